//go:build unix

package external

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

func path(t *testing.T) *netpadfmt.File {
	t.Helper()
	const text = `netpad: 1
title: Kept
vertices: |
  id,note
  lone,x
  a,y
  b,z
edges: |
  source,target
  a,b
`
	f, _, err := netpadfmt.Read(strings.NewReader(text), "g.netpad", netpadfmt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// shellJob is a program whose input and output are $1 and $2.
func shellJob(format, text string) Job {
	return Job{Program: Program{
		Name:     "test",
		Title:    "Test",
		Manifest: "test.yaml",
		Format:   format,
		Command:  []string{"sh", "-c", text, "sh", "{input}", "{output}"},
	}}
}

func TestFailuresSayWhyAndLeaveNoFiles(t *testing.T) {
	for text, want := range map[string]string{
		`echo oops >&2; exit 3`:    "exit status 3)\noops",
		`kill -9 $$`:               "killed",
		`true`:                     "wrote no output",
		`echo 'netpad: 99' > "$2"`: "unreadable: output.netpad:1",
		`yes flood | head -c 50000000 >&2; echo last >&2; exit 1`: "last",
	} {
		temporary := t.TempDir()
		t.Setenv("TMPDIR", temporary)
		_, err := Run(t.Context(), shellJob("netpad", text), path(t), nil)
		failure, ok := errors.AsType[*Failure](err)
		if !ok || !strings.Contains(err.Error(), want) || len(failure.Stderr) > 3*keptBytes {
			t.Errorf("%s: got %.300v, want a short failure with %q", text, err, want)
		}
		if left, _ := os.ReadDir(temporary); len(left) > 0 {
			t.Errorf("%s left %v", text, left)
		}
	}
}

func TestProgressLinesAreHeard(t *testing.T) {
	var heard []float64
	job := shellJob("netpad", `printf 'progress 0.25 a\nprogress 50%%\nprogress report\n' >&2; cp "$1" "$2"`)
	listen := func(fraction float64, _ string) { heard = append(heard, fraction) }
	_, err := Run(t.Context(), job, path(t), listen)
	if err != nil || !slices.Equal(heard, []float64{0.25, 0.5}) {
		t.Errorf("heard %v, error %v", heard, err)
	}
}

func TestAForeignFormatLosesNothing(t *testing.T) {
	result, err := Run(t.Context(), shellJob("edgelist", `sed '/^[^#]/s/$/ 7/' "$1" > "$2"`), path(t), nil)
	if err != nil {
		t.Fatal(err)
	}
	g := result.Graph
	if result.Title != "Kept" || g.NumVertices() != 3 {
		t.Errorf("title %q and %d vertices", result.Title, g.NumVertices())
	}
	if g.Vertices.Column("note") == nil || g.Edges.Column("weight").At(0).Float() != 7 {
		t.Errorf("columns %v and %v", g.Vertices.Columns(), g.Edges.Columns())
	}
	if style := result.Run.Style; len(style) != 1 || style[0].Column != "weight" {
		t.Errorf("the new column is shown by %+v", style)
	}
}

func TestParametersStayText(t *testing.T) {
	const awkward = `$(touch gone); {output} "a b"`
	job := shellJob("netpad", `printf %s "$3" >&2; exit 1`)
	job.Program.Command = append(job.Program.Command, "{param.p}")
	job.Program.Parameters = []param.Spec{{Name: "p", Type: param.Text}}
	job.Params = param.Values{"p": awkward}
	_, err := Run(t.Context(), job, &netpadfmt.File{Graph: &graph.Graph{}}, nil)
	if failure, ok := errors.AsType[*Failure](err); !ok || failure.Stderr != awkward {
		t.Errorf("the program saw %v, want %s", err, awkward)
	}
}

func TestABadManifestHidesNoOther(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("NETPAD_PROGRAMS", folder)
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	bad := map[string]string{
		"name: [x":                             "a.yaml:1",
		"name: x\ncommand: run it":             "a.yaml:2",
		"name: x":                              "no command",
		"":                                     "not a program name",
		"{name: taken, command: [a]}":          "already called",
		"{name: x, command: [a], format: doc}": "format",
		`{name: x, command: ["{param.n}"]}`:    "not declared",
		"{name: x, command: [a], parameters: [{name: n, type: int, default: 9, max: 5}]}": "at most 5",
	}
	write := func(name, text string) {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	write("b.yaml", "{name: good, command: [a, 1], later: key, "+
		"parameters: [{name: n, type: float, default: 0.5}, {name: b, type: bool, default: true}]}")
	for text, want := range bad {
		write("a.yaml", text)
		programs, problems := Discover([]Program{{Name: "taken"}})
		if len(programs) != 2 || programs[1].Name != "good" {
			t.Errorf("%q: got the programs %v, want taken and good", text, programs)
		}
		if len(problems) != 1 || !strings.Contains(problems[0].Error(), want) {
			t.Errorf("%q: got the problems %v, want %q", text, problems, want)
		}
	}
}
