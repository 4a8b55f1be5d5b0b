package workspace

import (
	"testing"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/netpadfmt"
)

// The generator is at the light end of a path, so what is cut off is not the smaller part.
const feeder = `graph [
	node [ id 1 label "a" generator 1 load 1 ] node [ id 2 label "b" generator 0 load 20 ]
	node [ id 3 label "c" generator 0 load 300 ]
	edge [ source 1 target 2 ] edge [ source 2 target 1 ] edge [ source 2 target 3 ] ]`

func TestWhatIfAnswersWithoutEditing(t *testing.T) {
	f := newFixture(t)
	f.Open(f.write("feeder.gml", feeder), netpadfmt.ReadOptions{})
	f.loop.Settle()
	tab := f.Current()
	tab.ToggleWhatIf()
	w := tab.WhatIf()
	click := func(part netpadfmt.Part, index int, want string) {
		t.Helper()
		w.Toggle(draw.Element{Part: part, Index: index})
		f.loop.Settle()
		expect(t, "the answer", w.Answer(), want)
	}
	const invitation = "Click links and sites to fail them, and again to restore them."
	click(netpadfmt.Edges, 0, "With 1 link down, nothing is cut off from the sources.")
	click(netpadfmt.Edges, 0, invitation)
	w.Together = true
	click(netpadfmt.Edges, 1, "With 2 links down, 2 sites are cut off from the sources (b, c), "+
		"with a load of 320 of 321. The network is in 2 parts.")
	click(netpadfmt.Edges, 0, invitation)
	w.SetColumn("sources", "")
	click(netpadfmt.Vertices, 1, "With 1 site down, 1 site is cut off (a), with a load of 1 of 321. "+
		"What failed had a load of 20 itself. The network is in 2 parts.")
	expect(t, "an undo step or a change", tab.Doc().CanUndo() || tab.Doc().Modified(), false)
	expect(t, "the edge columns", len(tab.Doc().Graph().Edges.Columns()), 0)

	f.grow()
	f.loop.Settle()
	expect(t, "the answer after an edit", w.Answer(), invitation)
}

func TestATNTPNetworkOffersItsNodeFile(t *testing.T) {
	f := newFixture(t)
	f.write("Town_node.tntp", "Node X Y ;\n1 0 0 ;\n2 700 0 ;\n")
	const network = "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n1 2 100 5 ;\n"
	f.Open(f.write("Town_net.tntp", network), netpadfmt.ReadOptions{})
	f.loop.Settle()
	offer := f.Current().Notice().Offer
	expect(t, "the offer", offer.Label, "Add Town_node.tntp")
	offer.Run()
	f.loop.Settle()
	expect(t, "the tabs", len(f.Tabs()), 1)
	expect(t, "an offer again", f.Current().Notice().Offer != nil, false)
}
