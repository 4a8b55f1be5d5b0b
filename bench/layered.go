package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/legibility"
	"github.com/netpad-go/netpad/netpadfmt"
)

// graphvizSamples is where Debian's graphviz-doc has the sample digraphs.
const graphvizSamples = "/usr/share/doc/graphviz/examples/graphs/directed"

// layeredSuite gives layered and dot the same boxes and edges, times the whole commands, and scores the lines
// that each draws.
func layeredSuite(b *bench) {
	header("Graphs", "Crossings", "dot's", "Through boxes", "dot's", "Area over dot's", "At worst", "Time", "dot's",
		"Target")
	if samples := readSamples(); len(samples) > 0 {
		b.compareLayered(fmt.Sprintf("Graphviz's %d samples", len(samples)), samples, 0)
	}
	var small []*graph.Graph
	for _, kind := range digraphKinds {
		for _, n := range []int{20, 50, 100, 200} {
			small = append(small, kind.generate(n))
		}
	}
	b.compareLayered(fmt.Sprintf("%d random, of 20 to 200 vertices", len(small)), small, 0)
	for _, kind := range digraphKinds {
		if !kind.stallsDot {
			b.compareLayered(kind.name+", 2,000", []*graph.Graph{kind.generate(2000)}, 5)
		}
	}
	fmt.Println()
	header("Graph", "Time", "Peak memory")
	for _, kind := range digraphKinds {
		s, _ := b.layered(kind.generate(20_000), b.median)
		row(kind.name+", 20,000", fmt.Sprintf("%.1f s", s.wall), megabytes(s.peakBytes))
	}
}

// tally sums the scores of some drawings.
type tally struct {
	crossings, through int
	area, seconds      float64
}

func (t *tally) add(s sample, d legibility.Drawing) {
	t.crossings += d.Crossings()
	t.through += d.Through()
	t.area += d.Area()
	t.seconds += s.wall
}

// compareLayered prints a row. Runs are repeated only if there is a speedup to reach.
func (b *bench) compareLayered(name string, graphs []*graph.Graph, speedup float64) {
	run, target := b.once, "fewer, none, 1.25×"
	if speedup > 0 {
		run, target = b.median, fmt.Sprintf("no more, none, 1.25×, %g× faster", speedup)
	}
	var ours, theirs tally
	worst := 0.0
	for _, g := range graphs {
		ourRun, ourDrawing := b.layered(g, run)
		theirRun, theirDrawing := b.dot(g, run)
		ours.add(ourRun, ourDrawing)
		theirs.add(theirRun, theirDrawing)
		worst = max(worst, ourDrawing.Area()/theirDrawing.Area())
	}
	met := ours.crossings < theirs.crossings
	if speedup > 0 {
		met = ours.crossings <= theirs.crossings && theirs.seconds >= speedup*ours.seconds
	}
	row(name, strconv.Itoa(ours.crossings), strconv.Itoa(theirs.crossings),
		strconv.Itoa(ours.through), strconv.Itoa(theirs.through), times(ours.area/theirs.area), times(worst),
		fmt.Sprintf("%.2f s", ours.seconds), fmt.Sprintf("%.2f s", theirs.seconds),
		verdict(target, met && ours.through == 0 && ours.area <= 1.25*theirs.area))
}

func boxOf(g *graph.Graph, v int) (width, height float64) {
	return g.Vertices.Column(drawn.BoxWidth.Name).At(v).Float(), g.Vertices.Column(drawn.BoxHeight.Name).At(v).Float()
}

func (b *bench) layered(g *graph.Graph, run func(...string) sample) (sample, legibility.Drawing) {
	input, output := filepath.Join(b.folder, "layered-in.netpad"), filepath.Join(b.folder, "layered-out.netpad")
	_, err := netpadfmt.WriteFile(input, &netpadfmt.File{Graph: g}, "netpad")
	check(err)
	s := run(b.binary, "layout", "layered", input, "-o", output)
	f, _, err := netpadfmt.ReadFile(output, netpadfmt.ReadOptions{})
	check(err)
	return s, legibility.Of(f.Graph, func(v int) (width, height float64) { return boxOf(g, v) })
}

// dot reads the lines "node NAME X Y …" and "edge TAIL HEAD N X Y …" of the plain format, which are in inches.
func (b *bench) dot(g *graph.Graph, run func(...string) sample) (sample, legibility.Drawing) {
	const inch = 72
	var text strings.Builder
	text.WriteString("digraph { node [shape=box, fixedsize=true, label=\"\"]\n")
	for v := range g.NumVertices() {
		width, height := boxOf(g, v)
		fmt.Fprintf(&text, "%d [width=%f, height=%f]\n", v, width/inch, height/inch)
	}
	source, target := g.Ends()
	for e, u := range source {
		fmt.Fprintln(&text, u, "->", target[e])
	}
	path := filepath.Join(b.folder, "layered.gv")
	check(os.WriteFile(path, []byte(text.String()+"}\n"), 0o666))
	s := run("dot", "-Tplain", path)

	d := legibility.Drawing{Boxes: make([]r2.Box, g.NumVertices())}
	for line := range strings.Lines(strings.ReplaceAll(string(s.stdout), "\\\n", "")) {
		fields := strings.Fields(line)
		number := func(i int) float64 {
			x, err := strconv.ParseFloat(fields[i], 64)
			check(err)
			return x
		}
		point := func(i int) drawn.Point { return drawn.Point{X: inch * number(i), Y: inch * number(i+1)} }
		switch fields[0] {
		case "node":
			at := point(2)
			width, height := boxOf(g, int(number(1)))
			d.Boxes[int(number(1))] = r2.NewBox(at.X-width/2, at.Y-height/2, at.X+width/2, at.Y+height/2)
		case "edge":
			var curves []drawn.Cubic
			for i := 4; len(curves) < int(number(3))/3; i += 6 {
				curves = append(curves, drawn.Cubic{point(i), point(i + 2), point(i + 4), point(i + 6)})
			}
			d.Edges = append(d.Edges, legibility.Edge{
				Source: int32(number(1)), Target: int32(number(2)), Points: legibility.Flatten(curves),
			})
		}
	}
	return s, d
}

// withBoxes returns a digraph that has nothing but some edges and a box for each vertex.
func withBoxes(source, target []int32, widths, heights []float64) *graph.Graph {
	g := graph.New(len(widths), source, target)
	g.Directed = true
	g.Vertices.Put(graph.FloatColumn(drawn.BoxWidth.Name, widths))
	g.Vertices.Put(graph.FloatColumn(drawn.BoxHeight.Name, heights))
	return g
}

// readSamples keeps each sample's edges, and gives each vertex a box that would hold its name.
func readSamples() (graphs []*graph.Graph) {
	paths, err := filepath.Glob(filepath.Join(graphvizSamples, "*.gv*"))
	check(err)
	if len(paths) == 0 {
		fmt.Fprintf(os.Stderr, "%s is absent, so it is skipped\n", graphvizSamples)
	}
	for _, path := range paths {
		f, _, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
		check(err)
		widths := make([]float64, f.Graph.NumVertices())
		for v := range widths {
			widths[v] = min(max(16+7*float64(len(f.Graph.ID(v))), 54), 200)
		}
		source, target := f.Graph.Ends()
		graphs = append(graphs, withBoxes(source, target, widths, slices.Repeat([]float64{36}, len(widths))))
	}
	return graphs
}

// digraphKind makes random digraphs by choosing the vertices with an edge to each vertex v of n.
type digraphKind struct {
	name      string
	stallsDot bool // for minutes, at 2,000 vertices
	sources   func(random *rand.Rand, v, n int) []int
}

var digraphKinds = []digraphKind{
	{name: "Tree", sources: func(random *rand.Rand, v, _ int) []int { return []int{random.IntN(v)} }},
	{name: "Acyclic", sources: func(random *rand.Rand, v, _ int) []int {
		return oneOrTwo(random, func() int { return random.IntN(v) })
	}},
	{name: "Acyclic, short edges", sources: func(random *rand.Rand, v, _ int) []int {
		return oneOrTwo(random, func() int { return v - 1 - random.IntN(min(v, 20)) })
	}},
	{name: "In layers", sources: func(random *rand.Rand, v, n int) []int {
		width := int(math.Sqrt(float64(n)))
		if v < width {
			return nil
		}
		return oneOrTwo(random, func() int { return (v/width-1)*width + random.IntN(width) })
	}},
	{name: "Cyclic", stallsDot: true, sources: func(random *rand.Rand, _, n int) []int {
		return oneOrTwo(random, func() int { return random.IntN(n) })
	}},
}

func oneOrTwo(random *rand.Rand, draw func() int) []int {
	return []int{draw(), draw()}[:1+random.IntN(2)]
}

func (k digraphKind) generate(n int) *graph.Graph {
	random := rand.New(rand.NewPCG(1, uint64(n)))
	var source, target []int32
	widths, heights := make([]float64, n), make([]float64, n)
	for v := range n {
		widths[v], heights[v] = float64(30+random.IntN(90)), float64(20+random.IntN(40))
	}
	for v := 1; v < n; v++ {
		for _, u := range k.sources(random, v, n) {
			source, target = append(source, int32(u)), append(target, int32(v))
		}
	}
	return withBoxes(source, target, widths, heights)
}
