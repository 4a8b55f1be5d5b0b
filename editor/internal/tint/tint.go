// Package tint mixes colours, for the scene and the player.
package tint

import "image/color"

// Mix goes a fraction t of the way from a to b, and keeps a's opacity. It works in whole 256ths and rounds
// towards a, which is quick enough for every vertex of a frame.
func Mix(a, b color.NRGBA, t float64) color.NRGBA {
	k := int(t * 256)
	part := func(from, to uint8) uint8 { return uint8(int(from) + (int(to)-int(from))*k/256) }
	return color.NRGBA{part(a.R, b.R), part(a.G, b.G), part(a.B, b.B), a.A}
}
