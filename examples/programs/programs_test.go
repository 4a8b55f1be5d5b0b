// Package programs_test runs the sample programs through their manifests, as the menu does.
package programs_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	must(t, err)
	return string(text)
}

func run(t *testing.T, folder string, job external.Job, g *graph.Graph) (*netpadfmt.File, error) {
	t.Helper()
	var err error
	job.Program, err = external.ReadManifest(filepath.Join(folder, filepath.Base(folder)+".yaml"))
	must(t, err)
	return external.Run(t.Context(), job, &netpadfmt.File{Graph: g}, func(float64, string) {})
}

// runTraced returns a program's result, having checked that its trace ends with a variable equal to a vertex column.
func runTraced(t *testing.T, folder string, g *graph.Graph, variable, column string) *netpadfmt.File {
	t.Helper()
	job := external.Job{Trace: filepath.Join(t.TempDir(), "run.trace")}
	result, err := run(t, folder, job, g)
	must(t, err)
	r, err := trace.ReadFile(job.Trace)
	must(t, err)
	defer r.Close()
	last, err := r.Step(len(r.Marks) - 1)
	must(t, err)
	compared := 0
	for _, v := range last.Variables {
		if v.Name != variable {
			continue
		}
		for i, got := range v.Cells {
			compared++
			if want := result.Graph.Vertices.Column(column).At(i).Int(); got != want {
				t.Fatalf("the trace ends with %s %d at vertex %d, and the result has %d", variable, got, i+1, want)
			}
		}
	}
	if compared < g.NumVertices() {
		t.Fatalf("the trace ends without %s", variable)
	}
	return result
}

// blocks returns the contents of a page's code blocks in one language.
func blocks(page, language string) (contents []string) {
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(page, -1) {
		contents = append(contents, match[1])
	}
	return contents
}

// followTutorial does as the page says, with a scratch folder for home, and returns the program's folder.
func followTutorial(t *testing.T) string {
	page, home := read(t, "../../docs/tutorial.md"), t.TempDir()
	setUp := strings.NewReplacer("~/netpad", `"$CLONE"`, "~", `"$SCRATCH"`).Replace(blocks(page, "console")[0])
	shell := exec.Command(testkit.Tool(t, "bash"), "-ec", setUp)
	shell.Env = append(os.Environ(), "CLONE="+testkit.Root(t), "SCRATCH="+home)
	if out, err := shell.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	folder := filepath.Join(home, ".config", "netpad", "programs", "independent-set")
	for name, language := range map[string]string{"main.go": "go", "independent-set.yaml": "yaml"} {
		text := strings.Join(blocks(page, language), "\n")
		if text != read(t, filepath.Join("independent-set", name)) {
			t.Errorf("the tutorial's %s differs from the example's", name)
		}
		must(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666))
	}
	return folder
}

func TestTutorial(t *testing.T) {
	folder, g := followTutorial(t), testgraph.Random(200, 400)
	chosen := runTraced(t, folder, g, "chosen", "independent").Graph.Vertices.Column("independent")
	covered := make([]bool, g.NumVertices())
	source, target := g.Ends()
	for e, u := range source {
		v := target[e]
		if u != v && chosen.At(int(u)).Bool() && chosen.At(int(v)).Bool() {
			t.Errorf("both ends of edge %d are chosen", e+1)
		}
		covered[u], covered[v] = covered[u] || chosen.At(int(v)).Bool(), covered[v] || chosen.At(int(u)).Bool()
	}
	for v := range covered {
		if !covered[v] && !chosen.At(v).Bool() {
			t.Errorf("vertex %d could be added", v+1)
		}
	}
	_, err := run(t, folder, external.Job{Params: param.Values{"pram": "crew"}}, g)
	if err == nil || !strings.Contains(err.Error(), "both write best rival") {
		t.Errorf("on a CREW PRAM it gives %v", err)
	}
}

func TestTwoColouringTellsEvenRingsFromOdd(t *testing.T) {
	for _, n := range []int{8, 9} {
		ring := graph.New(n, nil, nil)
		for v := range n {
			ring.AddEdge(v, (v+1)%n)
		}
		result := runTraced(t, "two-colouring", ring, "side", "side")
		if got := result.Run.Result["bipartite"].Bool(); got != (n%2 == 0) {
			t.Errorf("a ring of %d is bipartite: %v", n, got)
		}
	}
}

func TestGreedyColouring(t *testing.T) {
	// The system's Python has the system's PyYAML.
	t.Setenv("PATH", "/usr/bin"+string(filepath.ListSeparator)+os.Getenv("PATH"))
	testkit.Tool(t, "python3")
	g := testgraph.Random(2500, 5000) // enough for it to merge steps
	class := runTraced(t, "greedy-colouring", g, "class", "colour_class").Graph.Vertices.Column("colour_class")
	source, target := g.Ends()
	for e, u := range source {
		if v := target[e]; u != v && class.At(int(u)).Int() == class.At(int(v)).Int() {
			t.Errorf("both ends of edge %d have one colour", e+1)
		}
	}
}
