package gexf

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
)

// timeAttributes say when a node or edge exists. Each is kept as a column of text.
var timeAttributes = []string{"start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"}

// cell is a place in a part's table.
type cell struct {
	column string
	row    int
}

// spell returns the time of the element just started, as a moment or an interval such as [1, 5), or "".
func (r *reader) spell() string {
	attribute := func(name string) string { return string(r.xml.Attr(name)) }
	start, end := "["+attribute("start"), attribute("end")+"]"
	if open := attribute("startopen"); open != "" {
		start = "(" + open
	}
	if open := attribute("endopen"); open != "" {
		end = open + ")"
	}
	if start == "[" && end == "]" {
		return cmp.Or(attribute("timestamp"), attribute("timestamps"), attribute("intervals"))
	}
	return start + ", " + end
}

// readList adds what describe says of each child to a cell.
func (r *reader) readList(p *part, column string, row int, describe func() string) error {
	return r.xml.Children(func([]byte) error {
		p.addTo(column, row, describe())
		return nil
	})
}

func (p *part) addTo(column string, row int, text string) {
	if text != "" {
		p.lists[cell{column, row}] = append(p.lists[cell{column, row}], text)
	}
}

func (p *part) storeLists() {
	inOrder := func(a, b cell) int { return cmp.Or(cmp.Compare(a.row, b.row), cmp.Compare(a.column, b.column)) }
	for _, at := range slices.SortedFunc(maps.Keys(p.lists), inOrder) {
		p.Table.SetOwn(at.column, at.row, graph.TextValue(strings.Join(p.lists[at], "; ")))
	}
}
