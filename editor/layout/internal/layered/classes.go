package layered

import "slices"

// The numbers in Options.Layers of the levels that nothing lies above, and below.
const FirstLayer, LastLayer = 1, 2

// classes numbers the sets of vertices that must share a level. A vertex that is free is a class by itself.
type classes struct {
	of          []int32
	count       int32
	first, last int32 // or none
}

func (p *part) layer(v int32) int32 {
	if p.layers == nil {
		return 0
	}
	return p.layers[v]
}

func (p *part) classes() classes {
	c := classes{of: make([]int32, len(p.vertices))}
	ofLayer := map[int32]int32{FirstLayer: none, LastLayer: none}
	for v := range c.of {
		layer := p.layer(int32(v))
		class, found := ofLayer[layer]
		if !found || class == none {
			class = c.count
			c.count++
		}
		if layer != 0 {
			ofLayer[layer] = class
		}
		c.of[v] = class
	}
	c.first, c.last = ofLayer[FirstLayer], ofLayer[LastLayer]
	return c
}

// classOrientations is orientations with each class taken as one vertex, so that no cycle runs through a class.
func (p *part) classOrientations(directed bool) [][]int32 {
	if p.layers == nil {
		return p.orientations(directed)
	}
	c := p.classes()
	contracted := &part{vertices: make([]int32, c.count)}
	for e, u := range p.Source {
		contracted.Source = append(contracted.Source, c.of[u])
		contracted.Target = append(contracted.Target, c.of[p.Target[e]])
	}
	turns := contracted.orientations(directed)
	for i, ofClass := range turns {
		if c.first != none {
			ofClass[c.first] = -1
		}
		if c.last != none {
			ofClass[c.last] = c.count
		}
		turns[i] = make([]int32, len(c.of))
		for v, class := range c.of {
			turns[i][v] = ofClass[class]
		}
	}
	return turns
}

// setLoneAside moves to the end of its level each vertex that only its layer ties to the rest, since anywhere else
// it could stand between two that an edge joins.
func (h *hierarchy) setLoneAside() {
	var lone []int32
	h.order = slices.DeleteFunc(h.order, func(i int32) bool {
		b := &h.blocks[i]
		isLone := b.kind == vertex && b.group == none && len(b.above)+len(b.below) == 0
		if isLone {
			lone = append(lone, i)
		}
		return isLone
	})
	h.order = append(h.order, lone...)
}
