package extent

import (
	"math"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/netpadfmt"
)

func read(t *testing.T, columns, row string) *Sizes {
	t.Helper()
	text := "netpad: 1\nvertices: |\n  id," + columns + "\n  a," + row + "\nedges: |\n  source,target,label\n  a,a,mm\n"
	f, _, err := netpadfmt.Read(strings.NewReader(text), "test.netpad", netpadfmt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return Of(f.Graph, false)
}

func TestVertex(t *testing.T) {
	// An m is 0.833 ems wide, and a line 1.2 high. A rectangle adds an em across and 0.8 down.
	const fitted = "label,label_size:float,shape,fit_label:bool,box_width:float,box_height:float,label_side"
	for _, c := range []struct {
		columns, row string
		want         Size
	}{
		{"label", "A long name", Size{24, 24}},
		{"size:float", "40", Size{40, 40}},
		{"size:float,box_width:float", "40,90", Size{90, 40}},
		{"box_width", "wide", Size{24, 24}},
		{fitted, "mmmm,20,square,true,,,", Size{86.6, 40}},
		{fitted, "mmmm,20,square,true,200,10,", Size{200, 40}},
		{fitted, "mmm mmm,20,square,true,90,,", Size{90, 64}},
		{fitted, "mmmm,20,square,true,,,below", Size{24, 24}},
		{fitted, "mmmm,20,none,,,,", Size{76.6, 32}},
		{fitted, "mmmm,20,,true,,,", Size{80.8, 80.8}},
	} {
		got := read(t, c.columns, c.row).Vertex(0)
		if math.Hypot(got.Width-c.want.Width, got.Height-c.want.Height) > 0.1 {
			t.Errorf("%s: got %v, want %v", c.row, got, c.want)
		}
	}
}

func TestLabels(t *testing.T) {
	sizes := read(t, "label,label_side", "mm,left")
	label, side := sizes.SideLabel(0)
	if side != "left" || label != sizes.EdgeLabel(0) || math.Hypot(label.Width-21.66, label.Height-15.6) > 0.1 {
		t.Errorf("the label is %v on the side %q, and the edge's %v", label, side, sizes.EdgeLabel(0))
	}
}
