package generate

import (
	"cmp"
	"errors"
	"slices"

	"github.com/netpad-go/netpad/internal/param"
)

// The probabilistic meshes of S. Lumetta, A. Krishnamurthy and D. Culler, "Towards Modeling the Performance
// of a Fast Connected Components Algorithm on Parallel Machines", 1995.
var meshFamily = Family{
	Name: "mesh", Title: "Probabilistic mesh", Help: "A 2D or 3D grid in which each edge is present by its own chance.",
	Params: []param.Spec{
		count("rows", "Rows", "The number of rows.", 1, 16),
		count("columns", "Columns", "The number of columns; as many as the rows if left out.", 1, 0),
		count("layers", "Layers", "The number of layers; more than 1 makes a 3D mesh.", 1, 1),
		fraction("probability", "Probability", "The chance of each edge.", "0.5"),
		{
			Name:    "wrap",
			Title:   "Wrap round",
			Help:    "Join opposite sides, as in a torus.",
			Type:    param.Bool,
			Default: "false",
		},
		weights(false),
	},
	build: func(b *builder, p param.Values) error {
		sides := []int{cmp.Or(p.Int("columns"), p.Int("rows")), p.Int("rows")}
		wrap := p.Bool("wrap")
		if layers := p.Int("layers"); layers > 1 {
			sides = append(sides, layers)
		}
		if wrap && slices.Min(sides) < 3 {
			return errors.New("a mesh that wraps round needs sides of 3 or more")
		}
		n := 1
		for _, side := range sides {
			n *= side
			if n > sizeLimit {
				return tooLarge(n, "vertex")
			}
		}
		possible := n * len(sides)
		for _, side := range sides {
			if !wrap {
				possible -= n / side
			}
		}
		// Drawing how many edges there are, and then which, is the same as drawing each by itself.
		present := 0
		chance := p.Float("probability")
		for range possible {
			if b.random.Float64() < chance {
				present++
			}
		}
		return b.lattice(n, sides, wrap, float64(present)/float64(max(1, possible)))
	},
}
