package script

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"go.starlark.net/syntax"
)

// Fault is an error in a script's text or in its run.
type Fault struct {
	File string `json:"file"`
	Line int    `json:"line"` // from 1

	// PE is the virtual PE at fault, if one is. Vertex is the id of the vertex that it holds, or Edge
	// the number of its edge from 0. Cause says the same in words.
	PE     *int   `json:"pe,omitempty"`
	Vertex string `json:"vertex,omitempty"`
	Edge   *int   `json:"edge,omitempty"`

	Cause  string `json:"cause"`
	Remedy string `json:"remedy"`
}

func (f *Fault) Error() string {
	return fmt.Sprintf("%s:%d: %s; %s", f.File, f.Line, f.Cause, f.Remedy)
}

const faultPrefix = "fault "

// WriteLine writes the line by which a run tells the editor of its fault.
func (f *Fault) WriteLine(w io.Writer) {
	text, _ := json.Marshal(f) // texts and numbers cannot fail
	fmt.Fprintf(w, "%s%s\n", faultPrefix, text)
}

// ParseFaultLine reads what WriteLine wrote.
func ParseFaultLine(line []byte) (f *Fault, found bool) {
	text, found := strings.CutPrefix(string(line), faultPrefix)
	if !found || json.Unmarshal([]byte(text), &f) != nil || f == nil || f.Line < 1 {
		return nil, false
	}
	return f, true
}

// refuse ends Parse.
func refuse(line int, cause, remedy string) { panic(&Fault{Line: line, Cause: cause, Remedy: remedy}) }

// syntaxFault rewords the parser's error, which speaks of its grammar and of text that the user did not write.
func syntaxFault(err error, source string) *Fault {
	located, _ := errors.AsType[syntax.Error](err)
	message := located.Msg
	f := &Fault{Line: int(located.Pos.Line)}
	if strings.HasPrefix(message, "got newline") && located.Pos.Col == 1 {
		f.Line-- // the scanner has passed the line's end
	}
	f.Line = max(1, min(f.Line, strings.Count(strings.TrimRight(source, "\n"), "\n")+1))
	switch {
	case strings.HasSuffix(message, "want indent"):
		f.Cause, f.Remedy = "the block after a colon is missing or not indented", "indent it by four spaces"
	case strings.HasPrefix(message, "got indent"):
		f.Cause, f.Remedy = "this line is indented, but no block begins here", "line it up with the line above"
	case strings.HasPrefix(message, "unindent"):
		f.Cause, f.Remedy = "this line's indentation matches no block above it", "line it up with one, using spaces"
	case strings.HasPrefix(message, "got '=', want ':'"):
		f.Cause, f.Remedy = "a condition cannot assign with =", "compare with =="
	case strings.HasPrefix(message, "got newline, want ':'"):
		f.Cause, f.Remedy = "a colon is missing", "end the line with one"
	case strings.HasPrefix(message, "got else"), strings.HasPrefix(message, "got elif"):
		f.Cause, f.Remedy = "this else or elif belongs to no if", "line it up with its if; a loop takes no else"
	case strings.HasPrefix(message, "conditional expression"):
		f.Cause, f.Remedy = "this if has no else", "write x if condition else y"
	case strings.HasPrefix(message, "got newline"), strings.HasPrefix(message, "got end of file"):
		f.Cause, f.Remedy = "the line ends too soon", "complete it, or put brackets round what runs over several lines"
	case strings.HasPrefix(message, "got "):
		f.Cause, f.Remedy = "the syntax is wrong", "look for a missing or extra operator, comma or colon"
	default:
		f.Cause, f.Remedy = "the syntax is wrong: "+message, "write it as in Python"
	}
	return f
}
