package kernel

import (
	"errors"

	"github.com/netpad-go/netpad/maspar"
)

// SubtreeTotal combines a over each vertex's subtree by op, which must be Sum or Xor. All vertices must be active.
//
// Cost: a scan and three router accesses.
func SubtreeTotal[T maspar.Number](f Forest, op maspar.Op, a maspar.Plural[T]) (total maspar.Plural[T]) {
	a.Shape().Machine().Scope(func() {
		place := f.Preorder.Plus(-1)
		laidOut := a.Clone()
		laidOut.Send(place, a)
		through := laidOut.Scan(op)
		before := undo(op, through.At(place), a)
		last := place.Add(f.Size).Plus(-1)
		total = undo(op, through.At(last), before).Keep()
	})
	return total
}

// PathTotal combines a over each vertex and its ancestors by op, which must be Sum or Xor. All vertices must be active.
//
// Each value enters a scan in preorder at its own vertex, and is taken out again after the subtree.
//
// Cost: a scan and three router accesses, one of them a concurrent write.
func PathTotal[T maspar.Number](f Forest, op maspar.Op, a maspar.Plural[T]) (total maspar.Plural[T]) {
	vertices := a.Shape()
	vertices.Machine().Scope(func() {
		place := f.Preorder.Plus(-1)
		change := a.Clone()
		change.Send(place, a)
		after := place.Add(f.Size)
		vertices.Where(after.Below(int32(vertices.Len())), func() {
			inverse := undo(op, maspar.Const[T](vertices, 0), a)
			change.SendWith(op, after, inverse)
		})
		total = change.Scan(op).At(place).Keep()
	})
	return total
}

// undo takes part out of a total.
func undo[T maspar.Number](op maspar.Op, total, part maspar.Plural[T]) maspar.Plural[T] {
	if op == maspar.Xor {
		return total.Xor(part)
	}
	if op != maspar.Sum {
		err := errors.New("a total over a forest needs Sum or Xor; for extremes use SubtreeMin or SubtreeMax")
		total.Shape().Machine().Stop(err)
	}
	return total.Sub(part)
}
