package workspace

import (
	"strings"
	"testing"

	"github.com/netpad-go/netpad/netpadfmt"
)

func TestOneClickMergesSpellingsAndNoFindingIsHidden(t *testing.T) {
	f := newFixture(t)
	f.Open(f.write("ring.txt", "#old quay\nquay mill\nmill farm\nfarm QUAY\n"), netpadfmt.ReadOptions{})
	f.loop.Settle()
	n := f.Current().Notice()
	if !strings.Contains(n.Text, `"quay" and "QUAY"`) || !strings.Contains(n.Text, "skipped as comments") {
		t.Fatalf("the notice is %q", n.Text)
	}
	n.Offer.Run()
	f.loop.Settle()
	expect(t, "vertices", f.Doc().Graph().NumVertices(), 3)
	expect(t, "edges", f.Doc().Graph().NumEdges(), 3)
	expect(t, "the next offer", f.Current().Notice().Offer.Label, "Read Options…")
	f.Doc().Undo()
	expect(t, "vertices after undo", f.Doc().Graph().NumVertices(), 4)
}
