package hanwagner

import "github.com/netpad-go/netpad/maspar"

// What a viewer sees of each step.

func (s *supernodes) watchSearch(found search, ok maspar.Bool) {
	s.m.Watch("least vertex", s.least, maspar.From)
	s.m.Watch("way out", found.onto, maspar.Pointer)
	s.m.Watch("OK", ok, maspar.Highlight)
}

func showOK(supernodes *maspar.Shape, ok maspar.Bool) maspar.Caption {
	return maspar.Say("Of {supernode|supernodes}, {has a way out or is isolated|have a way out or are isolated}.",
		maspar.N(supernodes.Len()), ok)
}

func showMerged(left int, found search) maspar.Caption {
	return maspar.Say("That leaves {supernode|supernodes}, and finishes {component|components}.",
		maspar.N(left), found.isolated)
}
