package workspace

import (
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestTheOfferToMergeOppositeArcsRunsAgainAndHoldsForTheTab(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.Doc().SetDirected(true)
	job := external.Job{Program: counter}
	job.Program.Parameters = []param.Spec{{Name: catalogue.MergeOpposite, Type: param.Bool}}
	run := func() {
		f.Run(job)
		f.loop.Settle()
	}
	run()
	expect(t, "the notice for one arc", f.Current().Notice(), Notice{})

	f.Doc().AddEdge(1, 0)
	run()
	offer := f.Current().Notice().Offer
	f.Current().Notify(Notice{})
	offer.Run()
	f.loop.Settle()
	run()
	for i, ran := range f.ran {
		expect(t, "merging", ran.Params.Bool(catalogue.MergeOpposite), i >= 2)
	}
	expect(t, "runs", len(f.ran), 4)
	expect(t, "the notice once it is accepted", f.Current().Notice(), Notice{})
}

func TestAColumnThatMakesWayForDirectionsIsNamed(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.must(f.Doc().AddColumn(netpadfmt.Edges, "directed", graph.Bool))
	f.Current().SetDirected(true)
	expect(t, "told", strings.Contains(f.Current().Notice().Text, "“directed_2”"), true)
}
