package maspar_test

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/maspar"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func run(t rapid.TB, config maspar.Config, program func(*maspar.Machine)) maspar.Report {
	t.Helper()
	report, err := maspar.Run(config, program)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// trial is a shape with random variables and a random active set, and the same in plain slices.
type trial struct {
	*rapid.T
	s          *maspar.Shape
	a, b, addr maspar.Int
	flag       maspar.Bool
	x, y, to   []int32
	on, active []bool
}

// forAll tries sizes on both sides of a bitset's word and of a host thread's chunk.
func forAll(t *testing.T, property func(trial)) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.SampledFrom([]int{0, 1, 2, 3, 5, 9, 30, 63, 64, 65, 128, 200, 1000, 70_000}).Draw(t, "n")
		density := rapid.SampledFrom([]int{0, 5, 50, 99, 100}).Draw(t, "percent active")
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		c := trial{T: t}
		var mask []int32
		for range n {
			c.x = append(c.x, random.Int32N(9)-4)
			c.y = append(c.y, int32(random.Uint32()))
			c.to = append(c.to, random.Int32N(int32(n)))
			mask = append(mask, random.Int32N(100))
		}
		run(t, maspar.Config{PEs: rapid.SampledFrom([]int{1, 6, 16, 16384}).Draw(t, "PEs")}, func(m *maspar.Machine) {
			c.s = m.Shape("cells", n)
			m.Scope(func() { c.s.Random(1).Int() }) // leaves rubbish in the buffers
			c.a, c.b, c.addr = c.s.BlockIn(c.x), c.s.BlockIn(c.y), c.s.BlockIn(c.to)
			c.flag = c.a.Is(0)
			active := c.s.BlockIn(mask).Below(int32(density))
			c.on, c.active = c.flag.BlockOut(), active.BlockOut()
			c.s.Where(active, func() { property(c) })
		})
	})
}

// each checks got against want, called in PE order, in the active PEs, and against zero in the others.
func each[T comparable](c trial, name string, got []T, want func(pe int) T) {
	c.Helper()
	for pe, cell := range got {
		var expected T
		if c.active[pe] {
			expected = want(pe)
		}
		if cell != expected {
			c.Fatalf("%s gives PE %d %v, want %v", name, pe, cell, expected)
		}
	}
}

func TestLocalOperations(t *testing.T) {
	forAll(t, func(c trial) {
		a, b, x, y := c.a, c.b, c.x, c.y
		each(c, "Add", a.Add(b).Sub(c.s.IProc()).BlockOut(), func(i int) int32 { return x[i] + y[i] - int32(i) })
		each(c, "Mul", a.Long().Mul(b.Long()).Times(3).Plus(1).BlockOut(), func(i int) int64 {
			return int64(x[i])*int64(y[i])*3 + 1
		})
		each(c, "Min", a.Min(b).Xor(a.Max(b)).And(b).BlockOut(), func(i int) int32 { return (x[i] ^ y[i]) & y[i] })
		each(c, "Mod", b.Div(3).Mod(c.s.Const(7)).BlockOut(), func(i int) int32 { return (y[i]/3%7 + 7) % 7 })
		each(c, "Log2", c.addr.Plus(1).Log2().Exp2().BlockOut(), func(i int) int32 {
			return 1 << int(math.Log2(float64(c.to[i]+1)))
		})
		each(c, "If", a.If(b.Lt(a), b).BlockOut(), func(i int) int32 { return max(x[i], y[i]) })
		each(c, "Le", a.Le(c.addr).Xor(a.Gt(b)).BlockOut(), func(i int) bool {
			return x[i] <= c.to[i] != (x[i] > y[i])
		})
		each(c, "Ne", a.Ne(c.addr).AndNot(c.flag).Or(a.Eq(b)).BlockOut(), func(i int) bool {
			return x[i] != c.to[i] && x[i] != 0 || x[i] == y[i]
		})

		a.Set(b)
		b.Fill(7)
		c.flag.Fill(true)
		gotA, gotB, gotFlag := a.BlockOut(), b.BlockOut(), c.flag.BlockOut()
		for i, active := range c.active {
			wantA, wantB, wantFlag := x[i], y[i], c.on[i]
			if active {
				wantA, wantB, wantFlag = y[i], 7, true
			}
			if gotA[i] != wantA || gotB[i] != wantB || gotFlag[i] != wantFlag {
				c.Fatalf("assignment left %d, %d, %v in PE %d, active %v", gotA[i], gotB[i], gotFlag[i], i, active)
			}
		}
	})
}

var operators = map[maspar.Op]func(x, y int32) int32{
	maspar.Sum: func(x, y int32) int32 { return x + y },
	maspar.Min: func(x, y int32) int32 { return min(x, y) },
	maspar.Max: func(x, y int32) int32 { return max(x, y) },
	maspar.Xor: func(x, y int32) int32 { return x ^ y },
}

func TestScansAndReductions(t *testing.T) {
	forAll(t, func(c trial) {
		var total int32
		seen := 0
		running := func(f func(x, y int32) int32, segmented bool) func(int) int32 {
			seen = 0
			return func(i int) int32 {
				total = f(total, c.y[i])
				if seen == 0 || segmented && c.on[i] {
					total = c.y[i]
				}
				seen++
				return total
			}
		}
		for op, f := range operators {
			each(c, "SegmentedScan", c.b.SegmentedScan(op, c.flag).BlockOut(), running(f, true))
			each(c, "Scan", c.b.Scan(op).BlockOut(), running(f, false))
			if got := c.b.Reduce(op); seen > 0 && got != total {
				c.Fatalf("Reduce gives %d, want %d", got, total)
			}
		}
		holds := int(c.flag.Int().Reduce(maspar.Sum))
		countsAgree := c.s.NumActive() == seen && c.flag.Count() == holds
		if !countsAgree || c.flag.Any() != (holds > 0) || c.flag.All() != (holds == seen) {
			c.Fatalf("counts disagree: %d of %d", holds, seen)
		}
		next := int32(-1)
		each(c, "Enumerate", c.s.Enumerate().BlockOut(), func(int) int32 {
			next++
			return next
		})
	})
}

func TestSortIsStable(t *testing.T) {
	forAll(t, func(c trial) {
		for _, key := range []maspar.Long{c.a.Long(), c.s.Random(2), c.b.Long()} {
			cells, places := key.BlockOut(), make([]int32, c.s.Len())
			var order []int
			for i, active := range c.active {
				if active {
					order = append(order, i)
				}
			}
			slices.SortFunc(order, func(i, j int) int { return cmp.Or(cmp.Compare(cells[i], cells[j]), i-j) })
			for place, i := range order {
				places[i] = int32(place)
			}
			each(c, "Rank", key.Rank().BlockOut(), func(i int) int32 { return places[i] })
			next := -1
			each(c, "Sort", key.Sort().BlockOut(), func(int) int64 {
				next++
				return cells[order[next]]
			})
		}
		if !slices.Equal(c.b.Rank().BlockOut(), c.b.Long().Rank().BlockOut()) {
			c.Fatal("32 and 64 bits rank differently")
		}
	})
}

func TestRouter(t *testing.T) {
	forAll(t, func(c trial) {
		each(c, "At", c.b.At(c.addr).BlockOut(), func(i int) int32 { return c.y[c.to[i]] })
		each(c, "Bool.At", c.flag.At(c.addr).BlockOut(), func(i int) bool { return c.on[c.to[i]] })
		each(c, "Array.At", maspar.Array[int32]{c.a, c.b}.At(c.flag.Int(), c.addr).BlockOut(), func(i int) int32 {
			if c.on[i] {
				return c.y[c.to[i]]
			}
			return c.x[c.to[i]]
		})

		// Each variable sends to itself, so every PE must read before any writes.
		sent := func(name string, got, start []int32, merge func(held, sent int32) int32) {
			want := slices.Clone(start)
			for i, active := range c.active {
				if active {
					want[c.to[i]] = merge(want[c.to[i]], start[i])
				}
			}
			if !slices.Equal(got, want) {
				c.Fatalf("%s delivers the wrong values", name)
			}
		}
		for op, f := range operators {
			target := c.s.BlockIn(c.y)
			target.SendWith(op, c.addr, target)
			sent("SendWith", target.BlockOut(), c.y, f)
		}
		c.b.RSend(c.addr, c.b)
		sent("RSend", c.b.BlockOut(), c.y, func(_, x int32) int32 { return x })
		var before, after []int32
		c.s.Everywhere(func() { before = c.flag.Int().BlockOut() })
		c.flag.SendWith(maspar.Xor, c.addr, c.flag)
		c.s.Everywhere(func() { after = c.flag.Int().BlockOut() })
		sent("Bool.SendWith", after, before, operators[maspar.Xor])
	})
}

func TestXNetWrapsRoundTheTorus(t *testing.T) {
	forAll(t, func(c trial) {
		columns, rows := c.s.Torus()
		distance := rapid.IntRange(0, 300).Draw(c.T, "distance")
		for direction, step := range [][2]int{{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}} {
			each(c, "XNet", c.b.XNet(maspar.Direction(direction), distance).BlockOut(), func(i int) int32 {
				row := (i/columns + step[1]*distance + 300*rows) % rows
				column := (i%columns + step[0]*distance + 300*columns) % columns
				from := row*columns + column
				if from >= len(c.y) {
					return 0
				}
				return c.y[from]
			})
		}
		each(c, "IXProc", c.s.IXProc().BlockOut(), func(i int) int32 { return int32(i % columns) })
	})
}
