// Package generate makes graphs of well-known families: random, small-world and scale-free graphs, paths,
// trees, lattices and more. These are the families of the netpad generate command.
//
// [Find] a family by name, or list them with [All], and call [Family.Make]. The same parameters and seed
// give the same graph. A family with a natural drawing also sets the positions, about 100 units apart.
package generate

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

// sizeLimit caps the vertices and the edges, so that a slip of the keyboard cannot exhaust memory.
const sizeLimit = 1 << 26

// Family is a kind of graph that can be made at different sizes.
type Family struct {
	Name   string // as on the command line
	Title  string // as in a menu
	Group  string // the submenu; "" for none
	Help   string // one sentence
	Params []Param

	build func(b *builder, p param.Values) error
}

// Param describes one of a family's parameters: its Name, Title, Help and Type, its Default if it has
// one, and the Min and Max of a number.
type Param = param.Spec

// All returns every family, in menu order.
func All() []Family {
	return slices.Concat(
		grouped("Random",
			randomFamily, connectedFamily, twoEdgeConnectedFamily, tertiaryFamily, smallWorldFamily, scaleFreeFamily),
		grouped("From the Papers",
			meshFamily, denseFamily, intermediateFamily, sparseFamily, twoPercentFamily,
			sparseTorusFamily, sparseTorus3DFamily),
		[]Family{
			pathFamily, cycleFamily, starFamily, wheelFamily, completeFamily, bipartiteFamily, treeFamily,
			gridFamily, torusFamily, torus3DFamily, hypercubeFamily, petersenFamily,
		})
}

func grouped(group string, families ...Family) []Family {
	for i := range families {
		families[i].Group = group
	}
	return families
}

// Find returns the family with the given name.
func Find(name string) (Family, bool) {
	all := All()
	if i := slices.IndexFunc(all, func(f Family) bool { return f.Name == name }); i >= 0 {
		return all[i], true
	}
	return Family{}, false
}

// Make builds one graph from parameters written as on the command line; those left out take their defaults.
// The graph has positions only if the family has a natural drawing. An unknown parameter, an impossible
// size, more than 2²⁶ vertices or edges, or more than the memory can hold is an error.
func (f Family) Make(values map[string]string, seed uint64) (*graph.Graph, error) {
	if f.build == nil {
		return nil, errors.New("the family is empty; take one from Find or All")
	}
	p, err := param.Resolve(f.Params, values)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name, err)
	}
	b := &builder{random: rand.New(rand.NewPCG(seed, 1994)), bytesPerEdge: 8}
	if p.Bool("weights") {
		b.bytesPerEdge += 8
	}
	if err := f.build(b, p); err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name, err)
	}
	return b.graph(p.Bool("weights")), nil
}

// count declares a whole-number parameter. A usual value of 0 means that it has no default.
func count(name, title, help string, least, usual int) param.Spec {
	spec := param.Spec{
		Name: name, Title: title, Help: help, Type: param.Int,
		Min: new(float64(least)), Max: new(float64(sizeLimit)),
	}
	if usual != 0 {
		spec.Default = strconv.Itoa(usual)
	}
	return spec
}

func vertices(least, usual int) param.Spec {
	return count("vertices", "Vertices", "The number of vertices.", least, usual)
}

func fraction(name, title, help, usual string) param.Spec {
	return param.Spec{
		Name:    name,
		Title:   title,
		Help:    help,
		Type:    param.Float,
		Default: usual,
		Min:     new(0.0),
		Max:     new(1.0),
	}
}

func weights(usual bool) param.Spec {
	return param.Spec{
		Name: "weights", Title: "Random weights", Help: "Give each edge a random weight from 0 to 999.",
		Type: param.Bool, Default: strconv.FormatBool(usual),
	}
}

func tooLarge(size int, noun string) error {
	return fmt.Errorf("that would make %s, over the limit of %s; ask for a smaller graph",
		words.Count(size, noun), words.Number(sizeLimit))
}
