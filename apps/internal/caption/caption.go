// Package caption holds the captions of the steps that the connected components algorithms share.
package caption

import "github.com/netpad-go/netpad/maspar"

// Components colours the components, each named after its least vertex. Counting them takes two instructions.
func Components(component maspar.Int, vertices *maspar.Shape) maspar.Caption {
	isLeast := component.Eq(vertices.IProc())
	return maspar.Say("The graph has {component|components}.", isLeast).Show("component", component, maspar.Colour)
}

// Jump tells of a round of pointer jumping on parent, which must be watched.
func Jump(parent maspar.Int) maspar.Caption {
	return maspar.Say("Pointer jumping halves each tree's height: {vertex moves|vertices move} up to a grandparent.",
		maspar.Changed(parent))
}
