// Package packed carries a file between the editor and a built-in program, many times faster than its text would.
// Both ends are the same executable, so the format is nobody else's and is never kept.
package packed

import (
	"bytes"
	"encoding/gob"
	"errors"
	"os"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Flag tells `netpad run` that its input and output are packed.
const Flag = "packed"

type file struct {
	Header         []byte // the file without its vertices and edges, as .netpad text
	Order          int
	Source, Target []int32

	IDs             column // with no cells if they count from 1
	Vertices, Edges []column
}

type column struct {
	Name    string
	Kind    graph.Kind
	Texts   []string
	Ints    []int64
	Floats  []float64
	Bools   []bool
	Missing []int32
}

// WriteFile packs f into a new file.
func WriteFile(path string, f *netpadfmt.File) error {
	g := f.Graph
	var header bytes.Buffer
	if _, err := netpadfmt.Write(&header, f.WithGraph(&graph.Graph{Directed: g.Directed}), "netpad"); err != nil {
		return err
	}
	p := file{Header: header.Bytes(), Order: g.NumVertices(), IDs: packIDs(g)}
	p.Source, p.Target = g.Ends()
	p.Vertices, p.Edges = packTable(&g.Vertices), packTable(&g.Edges)
	out, err := os.Create(path)
	if err != nil {
		return err
	}
	err = gob.NewEncoder(out).Encode(p)
	return errors.Join(err, out.Close())
}

// ReadFile unpacks what WriteFile wrote.
func ReadFile(path string) (*netpadfmt.File, error) {
	in, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer in.Close()
	var p file
	if err := gob.NewDecoder(in).Decode(&p); err != nil {
		return nil, err
	}
	f, _, err := netpadfmt.Read(bytes.NewReader(p.Header), "header", netpadfmt.ReadOptions{Format: "netpad"})
	if err != nil {
		return nil, err
	}
	g := graph.New(p.Order, p.Source, p.Target)
	g.Directed = f.Graph.Directed
	if ids := p.IDs.unpack(); ids.Len() > 0 {
		g.SetIDs(ids)
	}
	for _, c := range p.Vertices {
		g.Vertices.Put(c.unpack())
	}
	for _, c := range p.Edges {
		g.Edges.Put(c.unpack())
	}
	f.Graph = g
	return f, nil
}

// packIDs chooses the most compact form, as a reader of the text would.
func packIDs(g *graph.Graph) column {
	numbers := make([]int64, g.NumVertices())
	counting := true
	var id, plain []byte
	for v := range numbers {
		id = g.AppendID(id[:0], v)
		number, err := strconv.ParseInt(string(id), 10, 64)
		plain = strconv.AppendInt(plain[:0], number, 10)
		if err != nil || !bytes.Equal(id, plain) {
			return column{Kind: graph.Text, Texts: cells(len(numbers), g.ID)}
		}
		numbers[v] = number
		counting = counting && number == int64(v+1)
	}
	if counting {
		numbers = nil
	}
	return column{Kind: graph.Int, Ints: numbers}
}

func packTable(t *graph.Table) (columns []column) {
	for _, c := range t.Columns() {
		columns = append(columns, pack(c))
	}
	return columns
}

func pack(c *graph.Column) column {
	p := column{Name: c.Name(), Kind: c.Kind()}
	switch c.Kind() {
	case graph.Text:
		p.Texts = cells(c.Len(), func(row int) string { return c.At(row).String() })
		return p
	case graph.Int:
		p.Ints = c.Ints()
	case graph.Float:
		p.Floats = c.Floats()
	case graph.Bool:
		p.Bools = cells(c.Len(), func(row int) bool { return c.At(row).Bool() })
	}
	for row := range c.Len() {
		if !c.Has(row) {
			p.Missing = append(p.Missing, int32(row))
		}
	}
	return p
}

func (p column) unpack() (c *graph.Column) {
	switch p.Kind {
	case graph.Int:
		c = graph.IntColumn(p.Name, p.Ints)
	case graph.Float:
		c = graph.FloatColumn(p.Name, p.Floats)
	case graph.Bool:
		c = graph.BoolColumn(p.Name, p.Bools)
	default:
		c = graph.TextColumn(p.Name, p.Texts)
	}
	for _, row := range p.Missing {
		c.Set(int(row), graph.Value{})
	}
	return c
}

func cells[T string | bool](rows int, at func(row int) T) []T {
	all := make([]T, rows)
	for row := range all {
		all[row] = at(row)
	}
	return all
}
