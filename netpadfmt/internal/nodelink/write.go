package nodelink

import (
	"encoding/json"
	"math"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Write writes NetworkX's node-link form, with the edges under "links".
func Write(out *codec.Output, g *graph.Graph) error {
	write(out, g, "links")
	return nil
}

// WriteEdges is Write with the edges under "edges".
func WriteEdges(out *codec.Output, g *graph.Graph) error {
	write(out, g, "edges")
	return nil
}

// write puts a node or link on each line.
func write(out *codec.Output, g *graph.Graph, linkKey string) {
	multigraph := codec.HasParallelEdges(g)
	reserved := []string{"source", "target"}
	if key := g.Edges.Column("key"); multigraph && key != nil && !codec.TellsParallelsApart(g, key) {
		reserved = append(reserved, "key")
	}
	if codec.IsMixed(g) {
		out.Warn(`undirected edges are marked "directed": false, but NetworkX and D3 will take them for arcs`)
	}
	out.Line("{")
	out.Line(`  "directed": `, strconv.FormatBool(g.Directed), ",")
	out.Line(`  "multigraph": `, strconv.FormatBool(multigraph), ",")
	out.Text(`  "graph": {`)
	if title := out.TakeTitle(); title != "" {
		out.Text(`"name": `, quote(title))
	}
	out.Line("},")
	// JavaScript rounds longer numbers.
	numeric := codec.AllIDs(g, func(_ int, id []byte) bool {
		_, plain := codec.PlainNumber(id)
		return plain && len(id) <= 15
	})
	writeID := func(key string, v int) {
		out.Text(key)
		if numeric {
			out.Buffer = g.AppendID(out.Buffer, v)
		} else {
			out.Text(quote(g.ID(v)))
		}
	}
	writeList(out, "nodes", &g.Vertices, []string{"id"}, func(v int) { writeID(`"id": `, v) })
	out.Line(",")
	source, target := g.Ends()
	writeList(out, linkKey, &g.Edges, reserved, func(e int) {
		writeID(`"source": `, int(source[e]))
		writeID(`, "target": `, int(target[e]))
	})
	out.Line("\n}")
}

func writeList(out *codec.Output, name string, t *graph.Table, reserved []string, writeKeys func(row int)) {
	columns := t.Columns()
	keys := out.Keys(columns, func(name string) string { return name }, reserved...)
	for i := range keys {
		keys[i] = ", " + quote(keys[i]) + ": "
	}
	out.Text(`  "`, name, `": [`)
	for row := range t.Len() {
		if row > 0 {
			out.Text(",")
		}
		out.Line()
		out.Text("    {")
		writeKeys(row)
		for i, c := range columns {
			if c.Has(row) {
				writeValue(out.Text(keys[i]), c.At(row))
			}
		}
		out.Text("}")
	}
	out.Text("\n  ]")
}

func writeValue(out *codec.Output, v graph.Value) {
	switch x := v.Float(); {
	case v.Kind() == graph.Text:
		out.Text(quote(v.String()))
	case math.IsNaN(x):
		out.WarnOnce("JSON cannot hold NaN, so it is written as null")
		out.Text("null")
	case math.IsInf(x, 1):
		out.Text("1e999")
	case math.IsInf(x, -1):
		out.Text("-1e999")
	default:
		out.Buffer = codec.AppendPointed(out.Buffer, v)
	}
}

func quote(text string) string {
	quoted, _ := json.Marshal(text) // a string cannot fail
	return string(quoted)
}
