package lockstep

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

func (e *evaluator) scan(a []value) value {
	cells := e.cellsOf("scan", a[0])
	on, op := cells.on, maspar.Sum
	if a[1] != nil {
		f, _ := a[1].(*builtin)
		if f == nil || !slices.Contains([]string{"sum", "min", "max"}, f.name) {
			e.fail("scan combines by sum, min or max, not by "+a[1].describe(),
				"call it as scan(a, max), or as scan(a, starts=flags) for segments")
		}
		op = reductions[f.name].op
	}
	if a[2] == nil {
		return e.noteRoutine(cells, e.newArray(on, on.longs(cells).Scan(op)), inPlace)
	}
	scanned := on.longs(cells).SegmentedScan(op, e.flagsBeside("scan", a[2], on))
	return e.noteRoutine(cells, e.newArray(on, scanned), inPlace)
}

func (e *evaluator) flagsBeside(who string, v value, on *pes) maspar.Bool {
	cells := e.cellsBeside(who, v, on)
	if kindOf(cells) == truths {
		return on.flags(cells)
	}
	return on.longs(cells).IsNot(0)
}

func (e *evaluator) sorted(a []value) value {
	cells := e.cellsOf("sorted", a[0])
	return e.noteRoutine(cells, e.sortCells(cells), ascending)
}

func (e *evaluator) sortCells(cells *plural) *array {
	on := cells.on
	e.spend(sortWeight * stepsOn(on.size()))
	switch kindOf(cells) {
	case truths:
		return e.newArray(on, on.ints(cells).Sort().Is(1))
	case narrow:
		return e.newArray(on, on.ints(cells).Sort())
	}
	return e.newArray(on, on.longs(cells).Sort())
}

func (e *evaluator) rank(a []value) value {
	var cells *plural
	if f, ok := a[0].(fractions); ok {
		cells = e.fresh(f.on, maspar.BlockIn(f.on.shape, f.keys))
	} else {
		cells = e.cellsOf("rank", a[0])
	}
	on := cells.on
	e.spend(sortWeight * stepsOn(on.size()))
	if kindOf(cells) == wide {
		return e.noteRanking(cells, e.newArray(on, on.longs(cells).Rank()))
	}
	return e.noteRanking(cells, e.newArray(on, on.ints(cells).Rank()))
}

// routine is a function of package kernel or apps, whose own steps appear in the trace.
func routine(name, parameters string, run implementation) *builtin {
	return &builtin{name: name, parameters: parameters, run: wholeArrays(func(e *evaluator, a []value) value {
		size := e.elements()
		for _, argument := range a {
			if list, ok := argument.(*array); ok {
				size = max(size, list.length())
			}
		}
		e.spend(sortWeight * stepsOn(size))
		e.routine = name
		result := run(e, a)
		e.checkModel()
		e.routine = ""
		return result
	})}
}

// indices returns cells on a set that must each name one of so many PEs.
func (e *evaluator) indices(v value, on *pes, limit int) maspar.Int {
	cells := e.cellsBeside(e.routine, v, on)
	addr := on.addresses(cells)
	outside := func() maspar.Bool { return addr.Below(0).Or(addr.Below(int32(limit)).Not()) }
	if pe, found := on.firstWhere(outside); found {
		deed := fmt.Sprintf("gives %s the index %s, which is out of range", e.routine, format(cells.get(pe), 0))
		e.failIn(on, pe, deed, fmt.Sprintf("keep it from 0 to %d; the tail of a list names itself", limit-1))
	}
	return addr
}

func (e *evaluator) listRank(a []value) value {
	on := e.cellsOf(e.routine, a[0]).on
	return e.newArray(on, kernel.ListRank(e.indices(a[0], on, on.size())))
}

func (e *evaluator) rotate(a []value) value {
	cells := e.cellsOf(e.routine, a[0])
	on := cells.on
	d := int(e.needScalar(e.routine, a[1]))
	// A rotation by nothing gives back what it was given.
	rotated := on.longs(cells).Clone()
	var starts *plural
	switch {
	case on.size() == 0:
	case a[2] == nil:
		rotated = kernel.Rotate(rotated, d)
	case d < -on.size() || d > on.size():
		e.fail("rotate cannot move segments further than the variable is long", "rotate by less")
	default:
		start := e.flagsBeside(e.routine, a[2], on)
		starts = &plural{on: on, v: start}
		rotated = kernel.SegmentedRotate(rotated, start, d)
	}
	if kindOf(cells) == truths {
		return e.noteRoutine(cells, e.newArray(on, rotated.Is(1)), rotation(d, starts))
	}
	return e.noteRoutine(cells, e.newArray(on, rotated), rotation(d, starts))
}

func rangeQuery(name string, op maspar.Op) *builtin {
	build := kernel.RangeMin[int64]
	if op == maspar.Max {
		build = kernel.RangeMax[int64]
	}
	return routine(name, "a first last", func(e *evaluator, a []value) value {
		cells := e.cellsOf(name, a[0])
		on := e.cellsOf(name, a[1]).on
		first, last := e.indices(a[1], on, cells.on.size()), e.indices(a[2], on, cells.on.size())
		if pe, found := on.firstWhere(func() maspar.Bool { return last.Lt(first) }); found {
			e.failIn(on, pe, "gives "+name+" a range that ends before it begins", "keep first <= last")
		}
		return e.newArray(on, build(cells.on.longs(cells)).Query(first, last))
	})
}

func (e *evaluator) spanningForest([]value) value {
	inForest, component := apps.SpanningForest(e.loaded)
	return tuple{e.newArray(e.edges, inForest), e.newArray(e.vertices, component)}
}

// tree is a rooted forest of the graph's vertices.
type tree struct {
	kernel.Forest
	parts []value // its variables, which it keeps from being swept
}

func (*tree) describe() string { return "a tree" }

func (e *evaluator) eulerTour(a []value) value {
	inForest, isRoot := e.flagsBeside(e.routine, a[0], e.edges), e.flagsBeside(e.routine, a[1], e.vertices)
	t := &tree{Forest: kernel.Preorder(kernel.EulerTour(e.loaded.U, e.loaded.V, inForest, isRoot))}
	for _, v := range []maspar.Int{t.Parent, t.ParentEdge, t.Preorder, t.Size, t.Depth} {
		t.parts = append(t.parts, e.hold(&plural{on: e.vertices, v: v}))
	}
	return t
}

// treeField returns a copy, so that no script can break the tree.
func (e *evaluator) treeField(t *tree, name string) (field value) {
	e.onACU(func() {
		switch name {
		case "parent":
			field = e.newArray(e.vertices, t.Parent.Clone())
		case "preorder":
			field = e.newArray(e.vertices, t.Preorder.Plus(-1))
		case "size":
			field = e.newArray(e.vertices, t.Size.Clone())
		case "depth":
			field = e.newArray(e.vertices, t.Depth.Clone())
		default:
			e.fail("a tree has no ."+name, "use .parent, .preorder, .size or .depth")
		}
	})
	return field
}

func (e *evaluator) needTree(v value) kernel.Forest {
	t, ok := v.(*tree)
	if !ok {
		e.failNeeds(e.routine, "a tree from euler_tour", v)
	}
	return t.Forest
}

var subtreeMin, subtreeMax = kernel.SubtreeMin[int64], kernel.SubtreeMax[int64]

func subtreeTotal(f kernel.Forest, a maspar.Long) maspar.Long {
	return kernel.SubtreeTotal(f, maspar.Sum, a)
}

func pathTotal(f kernel.Forest, a maspar.Long) maspar.Long { return kernel.PathTotal(f, maspar.Sum, a) }

func overTree(name string, compute func(kernel.Forest, maspar.Long) maspar.Long) *builtin {
	return routine(name, "tree a", func(e *evaluator, a []value) value {
		forest := e.needTree(a[0])
		return e.newArray(e.vertices, compute(forest, e.vertices.longs(e.cellsBeside(name, a[1], e.vertices))))
	})
}

func (e *evaluator) lowestCommonAncestor(a []value) value {
	forest := e.needTree(a[0])
	on, n := e.cellsOf(e.routine, a[1]).on, e.vertices.size()
	ancestor := kernel.LowestCommonAncestor(forest, e.indices(a[1], on, n), e.indices(a[2], on, n))
	return e.newArray(on, ancestor.Max(on.shape.Const(-1)))
}
