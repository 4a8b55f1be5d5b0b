package editor

import "github.com/netpad-go/netpad/netpadfmt"

// SetMath says whether text between $ signs in labels and notes is maths.
func (d *Document) SetMath(on bool) {
	switch {
	case on == d.file.Drawing.Math:
	case on:
		d.do("Turn maths on", setMath(true))
	default:
		d.do("Turn maths off", setMath(false))
	}
}

type setMath bool

func (on setMath) apply(f *netpadfmt.File) (edit, Change) {
	before := setMath(f.Drawing.Math)
	f.Drawing.Math = bool(on)
	return before, Looks
}
