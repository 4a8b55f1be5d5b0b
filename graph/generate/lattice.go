package generate

import (
	"fmt"
	"math"

	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

var keepParam = fraction("keep", "Keep", "The fraction of the edges to keep, chosen at random.", "1")

func sheetParams(shortest int) []param.Spec {
	return []param.Spec{
		count("rows", "Rows", "The number of rows; 6 if left out.", shortest, 0),
		count("columns", "Columns", "The number of columns; as many as the rows if left out.", shortest, 0),
		count("vertices", "Vertices", "The number of vertices, in place of rows and columns.", shortest*shortest, 0),
		keepParam, weights(false),
	}
}

var gridFamily = Family{
	Name: "grid", Title: "Grid", Help: "Rows and columns, each vertex joined to the four around it.",
	Params: sheetParams(1),
	build: func(b *builder, p param.Values) error {
		rows, columns, err := sheet(p)
		if err != nil {
			return err
		}
		n := rows * columns
		if !p.Has("rows") && !p.Has("columns") && columns > 3*rows {
			// No good rectangle has this many vertices, so the last row falls short.
			columns = int(math.Ceil(math.Sqrt(float64(n))))
			rows = (n + columns - 1) / columns
		}
		return b.lattice(n, []int{columns, rows}, false, p.Float("keep"))
	},
}

var torusFamily = Family{
	Name: "torus", Title: "Torus", Help: "A grid whose rows and columns wrap round.",
	Params: sheetParams(3),
	build: func(b *builder, p param.Values) error {
		rows, columns, err := sheet(p)
		if err != nil {
			return err
		}
		if min(rows, columns) < 3 {
			side := max(3, int(math.Round(math.Sqrt(float64(rows*columns)))))
			return fmt.Errorf("%s make no rectangle with sides of 3 or more; try %d",
				words.Count(rows*columns, "vertex"), side*side)
		}
		return b.lattice(rows*columns, []int{columns, rows}, true, p.Float("keep"))
	},
}

var torus3DFamily = Family{
	Name: "torus-3d", Title: "Torus in 3D", Help: "A cube of vertices that wraps round in all three directions.",
	Params: []param.Spec{
		{
			Name:  "side",
			Title: "Side",
			Help:  "The vertices along each side; 3 if left out.",
			Type:  param.Int,
			Min:   new(3.0),
			Max:   new(1024.0),
		},
		count("vertices", "Vertices", "A cube number, in place of the side.", 27, 0),
		keepParam, weights(false),
	},
	build: func(b *builder, p param.Values) error {
		side := 3
		n := p.Int("vertices")
		if p.Has("side") {
			side = p.Int("side")
		} else if p.Has("vertices") {
			side = int(math.Round(math.Cbrt(float64(n))))
		}
		if cube := side * side * side; p.Has("vertices") && n != cube {
			return fmt.Errorf("a side of %d makes %d vertices, not %d; give the side alone, or a cube number",
				side, cube, n)
		}
		return b.lattice(side*side*side, []int{side, side, side}, true, p.Float("keep"))
	},
}

// sheet works out the rows and columns from whichever of them and the vertices were given.
func sheet(p param.Values) (rows, columns int, err error) {
	rows, columns, n := p.Int("rows"), p.Int("columns"), p.Int("vertices")
	switch {
	case n == 0 && rows == 0 && columns == 0:
		return 6, 6, nil
	case n == 0 && (rows == 0 || columns == 0):
		return rows + columns, rows + columns, nil
	case n == 0:
		return rows, columns, nil
	case rows == 0 && columns == 0:
		for rows = int(math.Sqrt(float64(n))); n%rows != 0; {
			rows--
		}
		columns = n / rows
	case rows == 0:
		rows = n / columns
	case columns == 0:
		columns = n / rows
	}
	if rows*columns != n {
		return 0, 0, fmt.Errorf("%s and %s do not make %s; leave one of the three out",
			words.Count(rows, "row"), words.Count(columns, "column"), words.Count(n, "vertex"))
	}
	return rows, columns, nil
}

// lattice makes the first n points of a box with the given sides, and keeps a fraction of their edges.
func (b *builder) lattice(n int, sides []int, wrap bool, keep float64) error {
	if n > sizeLimit {
		return tooLarge(n, "vertex")
	}
	eachEdge := func(visit func(u, v int)) {
		for v := range n {
			stride := 1
			for _, side := range sides {
				if last := v/stride%side == side-1; !last && v+stride < n {
					visit(v, v+stride)
				} else if last && wrap {
					visit(v, v-(side-1)*stride)
				}
				stride *= side
			}
		}
	}
	total := 0
	eachEdge(func(int, int) { total++ })
	m := int(math.Round(keep * float64(total)))
	if err := b.reserve(n, m); err != nil {
		return err
	}
	take := b.sampler(m, total)
	eachEdge(func(u, v int) {
		if take() {
			b.join(u, v)
			if v < u {
				b.bendLast(0.34 * spacing)
			}
		}
	})
	for v := range n {
		x := float64(v % sides[0])
		y := float64(v / sides[0] % sides[1])
		z := float64(v / sides[0] / sides[1])
		if len(sides) == 3 {
			x, y = 2.2*x+0.74*z, 2.2*y-0.55*z
		}
		b.place(v, spacing*x, spacing*y)
	}
	return nil
}
