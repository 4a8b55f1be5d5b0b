package dot

import (
	"strings"
	"unicode/utf8"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var labelEscaper = strings.NewReplacer(`\`, `\\`, "\n", `\n`, "&", "&amp;")

// escapeLabel returns the label that Graphviz shows as text. A final line break only ends the last line there.
func escapeLabel(text string) string {
	if strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	return labelEscaper.Replace(text)
}

// swallowed finds a backslash that would escape the quote or the line end after it. DOT has no escape for a backslash
// itself: \\ stays two of them.
var swallowed = codec.Pattern(`(^|[^\\])(\\\\)*\\("|\r?\n|$)`)

func quotable(text string) bool {
	return !strings.Contains(text, `\`) || !swallowed().MatchString(text)
}

// writable reports whether DOT can hold a name or a value exactly, between quotes or else between < and >.
func writable(text string) bool {
	return !strings.Contains(text, "\x00") && (quotable(text) || !strings.ContainsAny(text, "<>"))
}

// legal returns text, or something like it if it is not writable.
func legal(text string) string {
	if writable(text) {
		return text
	}
	return strings.NewReplacer(`\`, `\\`, "\x00", "\ufffd").Replace(text)
}

func isBare(name string) bool {
	switch name {
	case "graph", "digraph", "subgraph", "node", "edge", "strict":
		return false
	}
	return strings.Trim(name, "abcdefghijklmnopqrstuvwxyz_") == ""
}

// quote writes writable text, in pieces short enough for Graphviz's scanner.
func (w *writer) quote(text string) *codec.Output {
	const longest = 8000
	if !quotable(text) {
		return w.Text("<", text, ">")
	}
	w.Text(`"`)
	start, escaping := 0, false
	for at, r := range text {
		if at-start > longest && !escaping {
			w.Text(`" + "`)
			start = at
		}
		escaping = r == '\\' && !escaping
		switch r {
		case '"':
			w.Text(`\"`)
		case 0:
			w.WarnOnce("DOT cannot hold the control character U+0000, so it is written as U+FFFD")
			w.Text("\ufffd")
		default:
			w.Buffer = utf8.AppendRune(w.Buffer, r)
		}
	}
	return w.Text(`"`)
}
