package dot

import (
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// htmlMark starts a label that the file has between < and >. No UTF-8 text starts so.
const htmlMark = "\xff<"

// blank is the label that shows nothing, since a vertex without one shows its id.
const blank = " "

// leading is the distance between lines, in ems.
const leading = 1.2

// names holds what the escapes \G, \N, \E, \T and \H stand for.
type names struct{ graph, node, edge, tail, head string }

var (
	tableTag  = codec.Pattern(`(?is)<table\b[^>]*>`)
	imageTag  = codec.Pattern(`(?i)<img\b`)
	noBorder  = codec.Pattern(`(?i)\sborder\s*=\s*["']0["']`)
	cellRules = codec.Pattern(`(?i)\scellborder\s*=\s*["'][1-9]`)
	tableFill = codec.Pattern(`(?i)\sbgcolor\s*=\s*["']([^"']*)`)
)

// label returns the plain text of a label.
func (d *picture) label(text string, n names) string {
	markup, isHTML := strings.CutPrefix(text, htmlMark)
	if !isHTML {
		return string(codec.Unescape([]byte(expand(text, n))))
	}
	if tableTag().MatchString(markup) {
		d.lack("tables in labels (their text is kept)")
	}
	if imageTag().MatchString(markup) {
		d.lack("images")
	}
	return strings.NewReplacer(`\N`, n.node, `\G`, n.graph).Replace(look.PlainHTML(markup))
}

// expand replaces a label's escapes. \n, \l and \r end a line, so the last of them starts no other.
func expand(text string, n names) string {
	const longest = 1 << 16 // many escapes must not multiply a long name
	var label []byte
	for at := 0; at < len(text); at++ {
		if text[at] != '\\' || at+1 == len(text) {
			label = append(label, text[at])
			continue
		}
		at++
		switch which := strings.IndexByte("GNETH", text[at]); {
		case strings.IndexByte("nlr", text[at]) >= 0:
			label = append(label, '\n')
		case which < 0:
			label = append(label, text[at])
		case len(label) < longest:
			name := [...]string{n.graph, n.node, n.edge, n.tail, n.head}[which]
			label = append(label, expand(name, names{})...)
		}
	}
	return strings.TrimSuffix(string(label), "\n")
}

// recordReader reads a record's label: fields between bars, which turn from a row to a column within braces.
type recordReader struct {
	rest   string
	names  names
	fields int
}

// lines returns the text of the fields up to the next closing brace, side by side or one below the other.
func (r *recordReader) lines(across bool, depth int) (lines []string) {
	for {
		field := r.field(across, depth)
		for i, line := range field {
			switch {
			case !across || i >= len(lines):
				lines = append(lines, line)
			case len(lines[i]) < 1<<12:
				lines[i] += " | " + line
			}
		}
		if r.rest == "" {
			return lines
		}
		ender := r.rest[0]
		r.rest = r.rest[1:]
		if ender == '}' && depth > 0 {
			return lines
		}
	}
}

// field returns the lines of one field that are not empty, without its port.
func (r *recordReader) field(across bool, depth int) (lines []string) {
	var text []byte
	inPort := false
	r.fields++
	for r.rest != "" && r.rest[0] != '|' && r.rest[0] != '}' {
		c := r.rest[0]
		r.rest = r.rest[1:]
		switch {
		case c == '\\' && r.rest != "":
			if !inPort {
				text = append(text, c, r.rest[0])
			}
			r.rest = r.rest[1:]
		case c == '{' && depth < codec.MaxNesting:
			lines = append(lines, r.lines(!across, depth+1)...)
		case c == '<' || c == '>':
			inPort = c == '<'
		case c <= ' ' && !inPort:
			text = append(text, ' ')
		case !inPort:
			text = append(text, c)
		}
	}
	for line := range strings.Lines(expand(string(text), r.names)) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, string(codec.Unescape([]byte(strings.Join(words, " ")))))
		}
	}
	return lines
}

// recordLabel returns the plain text of a record's label.
func (d *picture) recordLabel(text string, n names) string {
	rankdir := strings.ToUpper(d.root.graph.own.get("rankdir"))
	r := recordReader{rest: text, names: n}
	lines := r.lines(rankdir != "LR" && rankdir != "RL", 0)
	if r.fields > 1 {
		d.lack("the compartments of records (their text is kept)")
	}
	return strings.Join(lines, "\n")
}
