// Package nodelink reads and writes node-link JSON, as NetworkX and D3 use it, and reads its close
// relatives: the JSON Graph Format, Cytoscape.js, CX, Graphology and vis.js.
package nodelink

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var signature = codec.Pattern(`^\s*(\[\s*)?\{\s*"(\\.|[^"\\])*"\s*:`)

// Sniff reports whether a file starts with a JSON object, or a list of them.
func Sniff(head []byte) bool { return signature().Match(head) && !SniffGeoJSON(head) }

// document is valid JSON text, whose parts are known by where they start.
type document struct {
	in   *codec.Input
	text []byte

	counted, lineEnds int // so many line ends lie before this offset
}

func load(in *codec.Input) (*document, error) {
	text, err := in.Rest()
	if err != nil {
		return nil, err
	}
	d := &document{in: in, text: text}
	if json.Valid(text) {
		return d, nil
	}
	d.text = withoutPythonNumbers(text)
	fault, found := errors.AsType[*json.SyntaxError](json.Unmarshal(d.text, &struct{}{}))
	switch {
	case !found:
		return d, nil
	case strings.Contains(fault.Error(), "max depth"):
		return nil, codec.TooDeep(d.lineAt(int(fault.Offset)))
	case strings.Contains(fault.Error(), "'{' after top-level value"):
		return nil, codec.ErrorAt(d.lineAt(int(fault.Offset)-1), "export the graph as GraphML, CSV or one JSON object",
			"the file is JSON Lines, or several JSON documents in a row")
	case strings.Contains(fault.Error(), "unexpected end"),
		int(fault.Offset) >= len(d.text) && strings.Contains(fault.Error(), "' '"):
		return nil, codec.ErrorAt(d.lineAt(len(d.text)-1), codec.Truncated, "the JSON ends too early")
	}
	return nil, codec.ErrorAt(d.lineAt(int(fault.Offset)-1),
		"correct the JSON; look for a missing or extra comma, quote or bracket", "%v", fault)
}

var pythonNumber = codec.Pattern(`"(\\.|[^"\\])*"|\bNaN\b|\bInfinity\b`)

// withoutPythonNumbers replaces the NaN and Infinity that Python writes, though JSON has neither.
func withoutPythonNumbers(text []byte) []byte {
	if !bytes.Contains(text, []byte("NaN")) && !bytes.Contains(text, []byte("Infinity")) {
		return text
	}
	return pythonNumber().ReplaceAllFunc(text, func(word []byte) []byte {
		switch word[0] {
		case 'N':
			return []byte("null")
		case 'I':
			return []byte("1e999")
		}
		return word
	})
}

// lineAt counts on from the offset that it was last given, so a pass through the text costs linear time.
func (d *document) lineAt(offset int) int {
	offset = min(max(offset, 0), len(d.text))
	if offset < d.counted {
		d.counted, d.lineEnds = 0, 0
	}
	d.lineEnds += bytes.Count(d.text[d.counted:offset], []byte{'\n'})
	d.counted = offset
	return 1 + d.lineEnds
}
