package script_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/internal/script"
)

const sample = `"""A title.

Some help,
on two lines."""
# Set up,
# at length.
a = [0] * param("k", 3)
b = random(2)  # Beside.
c = vertex_param("from")
while b:  # Only the test.
    c = 1
    # A loop.
    for v in vertices:
        a[v] = a[a[v]]

    b = 0
# The end.
d = 1
output(a=a)
`

func captions(block []script.Statement) (list []string) {
	for _, statement := range block {
		list = append(list, fmt.Sprint(statement.At().Line, " ", statement.At().Comment))
		switch s := statement.(type) {
		case *script.While:
			list = append(list, captions(s.Body)...)
		case *script.For:
			list = append(list, captions(s.Body)...)
		}
	}
	return list
}

func TestAScriptDescribesItselfHoweverItWasSaved(t *testing.T) {
	want := []string{
		"7 Set up, at length.", "8 Beside.", "9 Set up, at length.", "10 Only the test.", "11 ",
		"13 A loop.", "14 A loop.", "16 ", "18 The end.", "19 ",
	}
	for _, text := range []string{
		sample,
		"\uFEFF" + strings.ReplaceAll(sample, "\n", "\r\n"),
		strings.ReplaceAll(sample, "\n", "\r"),
		strings.TrimSpace(strings.ReplaceAll(sample, "    ", "\t")),
		strings.ReplaceAll(sample, "\n", "  \n") + "   ",
	} {
		s, err := script.Parse("class/my one.PRAM", text)
		if err != nil {
			t.Fatal(err)
		}
		p := s.Program()
		described := fmt.Sprint(p.Name, "|", p.Title, "|", p.Help, "|", len(p.Parameters), s.Seeded, s.Pointers["a"])
		if described != "my one|A title|Some help, on two lines.|2 true true" {
			t.Errorf("it is described as %s", described)
		}
		if got := captions(s.Body); !slices.Equal(got, want) {
			t.Errorf("the captions are %q", got)
		}
	}
}

func TestWhatIsNoScriptIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"\xff\xfex\x00 \x00=\x00":                "UTF-8",
		"x = 1\n# caf\xe9":                       "UTF-8",
		"x = 1\x00\ny = 2":                       "UTF-8",
		strings.Repeat("x = 1\n", 50_000):        "limit of 256 KB",
		"x = " + strings.Repeat("-", 5000) + "1": "nesting",
	} {
		_, err := script.Parse("bad.pram", text)
		if fault, ok := errors.AsType[*script.Fault](err); !ok || !strings.Contains(fault.Cause, want) {
			t.Errorf("%.20q gives %v", text, err)
		}
	}
}
