package drawn_test

import (
	"math"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

func TestEveryRowIsConsistent(t *testing.T) {
	for _, part := range []string{"vertices", "edges"} {
		seen := map[string]bool{}
		for _, c := range drawn.Of(part) {
			if seen[c.Name] {
				t.Errorf("%s have two columns called %s", part, c.Name)
			}
			seen[c.Name] = true
			if !c.Default.Missing() && (!c.Fits(c.Default) || c.Default.Kind() != c.Kind()) {
				t.Errorf("the default of %s, %v, does not fit it", c.Name, c.Default)
			}
			if (c.Field != drawn.NoField || c.Channel) && c.Title == "" {
				t.Errorf("%s is shown in the window without a title", c.Name)
			}
			if (c.Type == drawn.Choice) != (len(c.Choices) > 0) {
				t.Errorf("%s has choices or is a choice, but not both", c.Name)
			}
		}
	}
}

func TestCellsThatDoNotFit(t *testing.T) {
	for _, misfit := range []struct {
		column drawn.Column
		cell   graph.Value
	}{
		{drawn.X, graph.FloatValue(math.Inf(1))},
		{drawn.X, graph.TextValue("12")},
		{drawn.Size, graph.IntValue(0)},
		{drawn.Color, graph.TextValue("#12345")},
		{drawn.Shape, graph.TextValue("pear")},
		{drawn.Weight, graph.BoolValue(true)},
	} {
		if misfit.column.Fits(misfit.cell) {
			t.Errorf("%v fits the column %s", misfit.cell, misfit.column.Name)
		}
	}
}

func TestOnlyDataOutdatesAResult(t *testing.T) {
	for name, want := range map[string]bool{"color": true, "bend": true, "weight": false, "capacity": false} {
		if got := drawn.Edges.OnlyDrawn(name); got != want {
			t.Errorf("OnlyDrawn(%q) = %v", name, got)
		}
	}
}
