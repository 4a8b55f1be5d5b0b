package player_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/netpadfmt/trace"
)

func TestAScriptIsItsOwnPseudocode(t *testing.T) {
	second := []trace.Place{{Title: "while x:", Round: 2}}
	p := open(t,
		trace.Step{Mark: trace.Mark{Line: "x = 1", SourceLine: 4}},
		trace.Step{Mark: trace.Mark{Line: "x = 1", SourceLine: 8, Path: second}},
		trace.Step{Mark: trace.Mark{Line: "next ← next[next]", SourceLine: 9}},
	)
	p.Source = "\"\"\"Title.\n\"\"\"\n# Begin.\nx = 1\n\nwhile x:  # again\n\tif y:\n\t\tx = 1\nlist_rank(a)\n"
	for step, want := range []string{
		"x = 1*0 @0|while x:  # again @1|>if y: @1|>>x = 1 @1|list_rank(a) @2",
		"x = 1 @0|while x:  # again*2 @1|>if y: @1|>>x = 1*0 @1|list_rank(a) @2",
		"x = 1 @0|while x:  # again @1|>if y: @1|>>x = 1 @1|list_rank(a)*0 @2|>next ← next[next]*0 @2",
	} {
		must(t, p.Seek(step))
		var lines []string
		for _, l := range p.Code() {
			text := strings.Repeat(">", l.Indent) + l.Text
			if l.Active {
				text += fmt.Sprint("*", l.Round)
			}
			lines = append(lines, fmt.Sprint(text, " @", l.First))
		}
		if got := strings.Join(lines, "|"); got != want {
			t.Errorf("step %d lists\n%s, want\n%s", step, got, want)
		}
	}
}
