package native

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/csvtext"
	"github.com/netpad-go/netpad/netpadfmt/internal/yamltext"
)

// WriteTables writes the keys vertices and edges.
func WriteTables(out *codec.Output, g *graph.Graph) {
	plainIDs, literalIDs := true, true
	var id []byte
	for v := range g.NumVertices() {
		id = g.AppendID(id[:0], v)
		if _, isNumber := codec.PlainNumber(id); !isNumber {
			plainIDs = plainIDs && !csvtext.NeedsQuotes(string(id), ',')
			literalIDs = fitsLiteral(out, string(id)) && literalIDs
		}
	}
	appendID := g.AppendID
	if !plainIDs {
		appendID = func(b []byte, v int) []byte { return csvtext.Append(b, g.ID(v), ',') }
	}
	writeCount(out, g.NumEdges())
	writeTable(out, "vertices", vertexKeys, &g.Vertices, literalIDs, appendID)
	source, target := g.Ends()
	writeTable(out, "edges", edgeKeys, &g.Edges, literalIDs, func(b []byte, e int) []byte {
		return appendID(append(appendID(b, int(source[e])), ','), int(target[e]))
	})
}

func writeTable(
	out *codec.Output, name string, keys []string, t *graph.Table, literal bool, appendKeys func([]byte, int) []byte,
) {
	columns := t.Columns()
	record := []byte(strings.Join(keys, ","))
	for i, written := range writtenNames(out, name, t, keys) {
		c := columns[i]
		record = csvtext.Append(append(record, ','), heading(written, c.Kind()), ',')
		literal = fitsLiteral(out, c.Name()) && literal
		for row := 0; c.Kind() == graph.Text && row < c.Len(); row++ {
			literal = fitsLiteral(out, c.At(row).String()) && literal
		}
	}
	writeRecord := writeLiteral
	if literal {
		out.Line(name, ": |")
	} else {
		writeRecord = writeEscaped
		out.Line(name, `: "\`)
	}
	writeRecord(out, record)
	for row := range t.Len() {
		record = appendKeys(record[:0], row)
		for _, c := range columns {
			record = append(record, ',')
			if c.Kind() == graph.Text {
				record = csvtext.Append(record, c.At(row).String(), ',')
			} else {
				record = c.At(row).Append(record)
			}
		}
		writeRecord(out, record)
	}
	if !literal {
		out.Line(`  "`)
	}
}

func fitsLiteral(out *codec.Output, text string) bool {
	if !utf8.ValidString(text) {
		out.Warn("bytes that are not UTF-8 text were replaced with U+FFFD")
		return false
	}
	return !strings.ContainsFunc(text, func(r rune) bool { return !yamltext.Printable(r) })
}

func writeLiteral(out *codec.Output, record []byte) {
	for more := true; more; {
		var line []byte
		line, record, more = bytes.Cut(record, []byte{'\n'})
		out.Buffer = append(append(append(out.Buffer, "  "...), line...), '\n')
	}
	out.Spill()
}

// writeEscaped keeps a record to a line inside one quoted scalar, by escaping the line break.
func writeEscaped(out *codec.Output, record []byte) {
	out.Buffer = yamltext.AppendEscaped(append(out.Buffer, "  "...), string(record))
	out.Line(`\n\`)
}
