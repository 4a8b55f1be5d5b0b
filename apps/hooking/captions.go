package hooking

import "github.com/netpad-go/netpad/maspar"

// What a viewer sees of each step.

func (f *forest) watch() {
	f.m.Watch("parent", f.parent, maspar.Forest)
	if f.DeferJumping {
		f.m.Watch("active", f.active, maspar.Live)
	}
	if f.OneCopy {
		f.m.Watch("live", f.live, maspar.Live)
	}
}

func showStars(star maspar.Bool) maspar.Caption {
	return maspar.Say("{vertex is|vertices are} in stars.", star).
		Show("in a star", star, maspar.Highlight)
}

func showHooks(hooked maspar.Bool) maspar.Caption {
	return maspar.Say("{root hooks|roots hook} onto another tree.", hooked).
		Show("hooked", hooked, maspar.Highlight)
}

func showLeaves(active maspar.Bool) maspar.Caption {
	return maspar.Say("{leaf sits|leaves sit} out until the end, which leaves {vertex|vertices} active.",
		maspar.Changed(active), active)
}

func showHeads(head maspar.Bool) maspar.Caption {
	return maspar.Say("{vertex has|vertices have} heads.", head).
		Show("heads", head, maspar.Highlight)
}
