package placer

import (
	"iter"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// grid finds the items near a rectangle. What lies outside its area goes in the cells of its border.
type grid[T comparable] struct {
	origin        paint.Point
	side          float64 // of a cell
	columns, rows int
	cells         [][]T
}

func newGrid[T comparable](area paint.Rect) grid[T] {
	const usualSide, mostCells = 40, 128
	g := grid[T]{origin: area.Min, side: max(usualSide, area.Width()/mostCells, area.Height()/mostCells)}
	g.columns = g.index(area.Width(), mostCells) + 1
	g.rows = g.index(area.Height(), mostCells) + 1
	g.cells = make([][]T, g.columns*g.rows)
	return g
}

func (g *grid[T]) index(offset float64, count int) int {
	if !(offset > 0) {
		return 0
	}
	return int(min(offset/g.side, float64(count-1)))
}

// under visits the cells that a rectangle touches. An item may be in several of them.
func (g *grid[T]) under(r paint.Rect) iter.Seq[*[]T] {
	return func(yield func(*[]T) bool) {
		from, to := r.Min.Sub(g.origin), r.Max.Sub(g.origin)
		left, right := g.index(from.X, g.columns), g.index(to.X, g.columns)
		top, bottom := g.index(from.Y, g.rows), g.index(to.Y, g.rows)
		for row := top; row <= bottom; row++ {
			for column := left; column <= right; column++ {
				if !yield(&g.cells[row*g.columns+column]) {
					return
				}
			}
		}
	}
}

func (g *grid[T]) add(item T, r paint.Rect) {
	for cell := range g.under(r) {
		*cell = append(*cell, item)
	}
}

func (g *grid[T]) remove(item T, r paint.Rect) {
	for cell := range g.under(r) {
		*cell = slices.DeleteFunc(*cell, func(other T) bool { return other == item })
	}
}

// holds reports whether any item near a rectangle passes a test.
func (g *grid[T]) holds(r paint.Rect, test func(T) bool) bool {
	for cell := range g.under(r) {
		if slices.ContainsFunc(*cell, test) {
			return true
		}
	}
	return false
}
