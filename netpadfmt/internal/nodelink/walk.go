package nodelink

import (
	"bytes"
	"encoding/json"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// The library has checked the text, so walking it needs no checks. Its own tokens took five times as long.

// skipGaps passes over white space, commas and colons.
func (d *document) skipGaps(at int) int {
	for d.text[at] <= ' ' || d.text[at] == ',' || d.text[at] == ':' {
		at++
	}
	return at
}

func (d *document) isList(at int) bool   { return at >= 0 && d.text[at] == '[' }
func (d *document) isObject(at int) bool { return at >= 0 && d.text[at] == '{' }

func endsWord(c byte) bool { return c <= ' ' || c == ',' || c == ']' || c == '}' }

// end returns the position after the value at a position.
func (d *document) end(at int) int {
	for depth := 0; ; {
		switch d.text[at] {
		case '"':
			for at++; d.text[at] != '"'; at++ {
				if d.text[at] == '\\' {
					at++
				}
			}
		case '[', '{':
			depth++
		case ']', '}':
			depth--
		default:
			for depth == 0 && at+1 < len(d.text) && !endsWord(d.text[at+1]) {
				at++
			}
		}
		at++
		if depth == 0 {
			return at
		}
	}
}

// children yields the key and the position of each value in an object, or "" and each position in a list.
func (d *document) children(start int) func(yield func(key string, at int) bool) {
	return func(yield func(string, int) bool) {
		for at := d.skipGaps(start + 1); d.text[at] != '}' && d.text[at] != ']'; at = d.skipGaps(d.end(at)) {
			key := ""
			if d.isObject(start) {
				key = d.scalarAt(at).String()
				at = d.skipGaps(d.end(at))
			}
			if !yield(key, at) {
				return
			}
		}
	}
}

// first returns where the first value in a list or an object starts, or -1.
func (d *document) first(start int) int {
	if d.isList(start) || d.isObject(start) {
		for _, at := range d.children(start) {
			return at
		}
	}
	return -1
}

// members returns where the value of each key starts. It is empty for anything but an object, and for -1.
func (d *document) members(start int) map[string]int {
	starts := map[string]int{}
	if d.isObject(start) {
		for key, at := range d.children(start) {
			starts[key] = at
		}
	}
	return starts
}

// scalarAt returns a missing value for null, a list, an object or -1.
func (d *document) scalarAt(at int) graph.Value {
	if at < 0 || d.isList(at) || d.isObject(at) {
		return graph.Value{}
	}
	switch text := d.text[at:d.end(at)]; text[0] {
	case 'n':
		return graph.Value{}
	case 't', 'f':
		return graph.BoolValue(text[0] == 't')
	case '"':
		if bytes.IndexByte(text, '\\') < 0 {
			return graph.TextValue(string(text[1 : len(text)-1]))
		}
		var unescaped string
		_ = json.Unmarshal(text, &unescaped) // it is valid
		return graph.TextValue(unescaped)
	default:
		return number(text)
	}
}

func number(text []byte) graph.Value {
	v, ok := codec.Number(text)
	switch {
	case v.Kind() != graph.Int && !bytes.ContainsAny(text, ".eE"):
		return graph.TextValue(string(text)) // a float would round it
	case !ok:
		infinity, _ := strconv.ParseFloat(string(text), 64)
		return graph.FloatValue(infinity)
	}
	return v
}

// each calls visit with every item of a list, and sets the input's line.
// An item that is itself a list has the fields 0, 1, 2, a scalar has the field id, and so has an entry of an object.
func (d *document) each(start int, visit func(*item) error) (err error) {
	if !d.isList(start) && !d.isObject(start) {
		return codec.ErrorAt(d.lineAt(start), "write them between [ and ]", "the nodes or links are not a list")
	}
	var it item
	for key, at := range d.children(start) {
		d.in.Line = d.lineAt(at)
		it.fields = it.fields[:0]
		if d.isObject(start) {
			it.fields = append(it.fields, field{name: "id", value: graph.TextValue(key)})
		}
		if d.isObject(at) || d.isList(at) {
			err = d.flatten(&it, field{}, at, 1)
		} else {
			it.fields = append(it.fields, field{name: "id", value: d.scalarAt(at)})
		}
		if err == nil {
			err = visit(&it)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// flatten adds the fields in an object or a list. Their names start with that of outer.
func (d *document) flatten(it *item, outer field, start, depth int) (err error) {
	if depth > codec.MaxNesting || len(outer.name) > 1000 {
		return codec.TooDeep(d.in.Line)
	}
	count := 0
	for key, at := range d.children(start) {
		if d.isList(start) {
			key = strconv.Itoa(count)
			count++
		}
		switch name := outer.name + key; {
		case d.isList(at):
			it.fields = append(it.fields, field{name, d.joined(at), outer.wrapped})
		case !d.isObject(at):
			it.fields = append(it.fields, field{name, d.scalarAt(at), outer.wrapped})
		case name == "data" || name == "attributes" || name == "metadata":
			err = d.flatten(it, field{wrapped: true}, at, depth+1)
		case name == "position":
			err = d.flatten(it, outer, at, depth+1)
		default:
			err = d.flatten(it, field{name: name + ".", wrapped: outer.wrapped}, at, depth+1)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// joined returns a list of scalars with commas between them, and any other list as JSON.
func (d *document) joined(start int) graph.Value {
	var texts []string
	for _, at := range d.children(start) {
		if d.isList(at) || d.isObject(at) {
			return d.compact(start)
		}
		texts = append(texts, d.scalarAt(at).String())
	}
	return graph.TextValue(strings.Join(texts, ", "))
}
