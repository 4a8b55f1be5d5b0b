// Package shares lets each rank of an MPI job read its own part of a numeric edge list or a .mpig file, and
// write its own part of the answer. All ranks make each call together, and all get the same error.
package shares

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

const cutShort = "it seems to be cut short, so copy or export it again"

// Input is one rank's part of a file. Its exported fields describe the whole.
type Input struct {
	Edges    int
	Directed bool
	Warnings []string

	world  *cluster.World
	path   string
	weight string // the name of the third column
	file   *os.File
	head   head
	mine   contents
	all    contents
	ids    []int64 // of the vertices whose labels this rank will hold
}

// contents describes a run of rows.
type contents struct {
	edges                      int
	first                      [2]int64
	greatestLater              int64 // id, after the first edge
	weights, fractions, extras bool
	dictionaries               bool // as NetworkX writes them
}

func survey(r *rows) (c contents, err error) {
	for err = r.next(); err == nil; err = r.next() {
		weight, more, err := r.weight()
		if err != nil {
			return c, err
		}
		c.edges++
		if c.edges == 1 {
			c.first = [2]int64{r.u, r.v}
		} else {
			c.greatestLater = max(c.greatestLater, r.u, r.v)
		}
		if !weight.Missing() {
			c.weights = true
			c.fractions = c.fractions || weight.Kind() == graph.Float
		}
		c.extras = c.extras || more
		c.dictionaries = c.dictionaries || more && weight.Missing()
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return c, err
}

func (c contents) followedBy(next contents) contents {
	if c.edges == 0 {
		return next
	}
	return contents{
		edges:         c.edges + next.edges,
		first:         c.first,
		greatestLater: max(c.greatestLater, next.greatestLater, next.first[0], next.first[1]),
		weights:       c.weights || next.weights,
		fractions:     c.fractions || next.fractions,
		extras:        c.extras || next.extras,
		dictionaries:  c.dictionaries || next.dictionaries,
	}
}

// Open checks every rank's part of the file. It returns no Input if one rank must read it all, and then
// names the obstacle if the user could remove it.
func Open(w *cluster.World, path string, options netpadfmt.ReadOptions) (in *Input, obstacle string, err error) {
	in = &Input{world: w, path: path, weight: drawn.Weight.Name}
	if strings.EqualFold(options.Weight, in.weight) {
		in.weight = options.Weight // as the ordinary reader spells it
	}
	if w.Rank == 0 {
		in.head, obstacle = studyHead(path, options)
	}
	in.head = cluster.Gather(w, in.head)[0]
	if !in.head.numeric {
		return nil, w.FirstText(obstacle), nil
	}
	if in.head.binary && in.head.size%binaryEdgeSize != 0 {
		lastEdge := in.head.size/binaryEdgeSize + 1
		return nil, "", fmt.Errorf("%s: the file stops in the middle of edge %d; %s", path, lastEdge, cutShort)
	}
	obstacle = w.FirstText(in.open())
	if obstacle == "" {
		obstacle, err = in.check()
	}
	if obstacle != "" || err != nil {
		in.Close()
		return nil, obstacle, err
	}
	in.Edges = in.all.edges
	in.Directed = in.head.directed
	return in, "", nil
}

// Close closes the file.
func (in *Input) Close() { _ = in.file.Close() }

func (in *Input) open() (obstacle string) {
	if info, err := os.Stat(in.path); err == nil && info.Size() == in.head.size {
		in.file, _ = os.Open(in.path)
	}
	if in.file == nil {
		return fmt.Sprintf("rank %d does not see the same file", in.world.Rank)
	}
	return ""
}

func (in *Input) rows() *rows {
	unit := int64(1)
	if in.head.binary {
		unit = binaryEdgeSize
	}
	boundary := func(rank int) int64 { return in.head.size / unit * int64(rank) / int64(in.world.Ranks) * unit }
	return newRows(in.file, boundary(in.world.Rank), boundary(in.world.Rank+1), in.head.binary)
}

func (in *Input) check() (obstacle string, err error) {
	w := in.world
	r := in.rows()
	in.mine, err = survey(r)
	_, linesBefore := w.Sum(r.lines)
	switch line := linesBefore + r.lines; {
	case errors.Is(err, errNotPlain):
		obstacle = fmt.Sprintf("line %d %v", line, err)
		err = nil
	case errors.Is(err, errNoEdge):
		const remedy = "write two ids on each line with a space between them"
		err = fmt.Errorf("%s:%d: %.40q %w; %s", in.path, line, bytes.TrimSpace(r.line), err, remedy)
	case err != nil:
		err = fmt.Errorf("rank %d cannot read %s: %w", w.Rank, in.path, err)
	}
	// A rank that stopped early has not counted its lines, so only the first to stop knows where it is.
	if _, stoppedBefore := w.Sum(len(obstacle)); stoppedBefore > 0 {
		err = nil
	}
	if err := w.Agree(err); err != nil {
		return "", err
	}
	obstacle = w.FirstText(obstacle)
	if obstacle != "" {
		return obstacle, nil
	}
	for _, part := range cluster.Gather(w, in.mine) {
		in.all = in.all.followedBy(part)
	}
	return "", in.checkCounts()
}

func (in *Input) checkCounts() error {
	declared := in.head.declaredEdges
	wanted := words.Count(declared, "edge")
	held := words.Number(in.all.edges)
	switch {
	case declared > in.all.edges && in.endsMidLine():
		return fmt.Errorf("%s: the file stops in mid-line after %s of its %s; %s", in.path, held, wanted, cutShort)
	case declared >= 0 && declared != in.all.edges:
		in.Warnings = []string{fmt.Sprintf("the header declares %s, but the file holds %s", wanted, held)}
	case declared < 0 && !in.head.binary && in.all.startsWithCounts():
		in.Warnings = []string{
			"the first line was read as an edge, but may give the numbers of vertices and edges; if so, remove it",
		}
	}
	return nil
}

// startsWithCounts reports whether the first edge could be the numbers of vertices and edges that follow.
func (c contents) startsWithCounts() bool {
	return c.edges > 1 && c.first[1] == int64(c.edges-1) && c.greatestLater <= c.first[0]
}

func (in *Input) endsMidLine() bool {
	last := []byte{'\n'}
	_, _ = in.file.ReadAt(last, in.head.size-1)
	return cluster.Gather(in.world, last[0])[0] != '\n'
}

// Read returns this rank's edges, with the vertices numbered as the ordinary reader numbers them.
func (in *Input) Read() (share *cluster.Share, err error) {
	r := in.rows()
	var fault error
	share, in.ids, err = in.world.Number(in.mine.edges, func() (u, v int64) {
		if err := r.next(); err != nil {
			fault = in.changed()
		}
		return r.u, r.v
	})
	return share, in.world.Agree(cmp.Or(err, fault))
}

// CanWeigh reports whether Weights tells all that the file says of the named column, or by default of the weights.
func (in *Input) CanWeigh(column string) bool {
	if in.head.oddWeights || in.all.dictionaries {
		return false
	}
	return !in.all.extras || !in.head.tabular && cmp.Or(column, in.weight) == in.weight
}

// Weights returns the weights of this rank's edges, or nil if the file has none.
func (in *Input) Weights() (*graph.Column, error) {
	if !in.all.weights {
		return nil, nil
	}
	column := graph.NewColumn(in.weight, in.weightKind(), in.mine.edges)
	err := in.eachEdge(func(e int, r *rows) { column.Set(e, in.weightOf(r)) })
	return column, in.world.Agree(err)
}

func (in *Input) weightKind() graph.Kind {
	if in.all.fractions {
		return graph.Float
	}
	return graph.Int
}

// weightOf returns a row's weight as the whole column holds it.
func (in *Input) weightOf(r *rows) graph.Value {
	weight, _, _ := r.weight()
	if in.all.fractions && !weight.Missing() {
		return graph.FloatValue(weight.Float())
	}
	return weight
}

// eachEdge reads this rank's edges again.
func (in *Input) eachEdge(visit func(e int, r *rows)) error {
	r := in.rows()
	for e := range in.mine.edges {
		if r.next() != nil {
			return in.changed()
		}
		visit(e, r)
	}
	return nil
}

func (in *Input) changed() error {
	return fmt.Errorf("%s changed during the run; run it again", in.path)
}
