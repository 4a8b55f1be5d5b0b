package shares

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/internal/testranks"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestMain(m *testing.M) { testkit.Main(m) }

type outcome struct {
	shared   bool
	obstacle string
	warnings []string
	err      error
}

// label does a whole job, and fails unless every rank comes to the same end.
func label(t rapid.TB, ranks int, path string, out Output) outcome {
	out.Draft = atomicfile.Draft(out.Path)
	all := testranks.Run(ranks, func(r testranks.Rank) (o outcome) {
		w := cluster.Join(r)
		in, obstacle, err := Open(w, path, netpadfmt.ReadOptions{})
		if in == nil {
			return outcome{obstacle: obstacle, err: err}
		}
		defer in.Close()
		share, err := in.Read()
		if err == nil && in.Obstacle(out, netpadfmt.Vertices) == "" {
			labels := cluster.Hybrid(w, share, 1).Labels
			err = in.Write(out, &netpadfmt.File{}, Answer{Of: netpadfmt.Vertices, Column: "component", Labels: labels})
		}
		return outcome{shared: true, warnings: in.Warnings, err: err}
	})
	for _, o := range all {
		if o.shared != all[0].shared || o.obstacle != all[0].obstacle || (o.err == nil) != (all[0].err == nil) {
			t.Fatalf("the ranks disagree: %+v", all)
		}
	}
	return all[0]
}

func save(t rapid.TB, path, text string) string {
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func drawEdgeList(t *rapid.T) string {
	oneOf := func(texts ...string) string { return rapid.SampledFrom(texts).Draw(t, "text") }
	id := rapid.OneOf(rapid.Int64Range(0, 20), rapid.Int64Range(0, 1e18-1))
	weights := rapid.SampledFrom([][]string{{""}, {" 3", " -2", ""}, {" 7", "\t2.50", " 1e3", ""}}).Draw(t, "weights")
	text := oneOf("# Undirected graph\n", "# Directed graph\n")
	ending := oneOf("\n", "\r\n")
	for range rapid.IntRange(1, 30).Draw(t, "edges") {
		text += oneOf("", "", " ", "% 1 2"+ending, ending)
		text += fmt.Sprint(id.Draw(t, "u"), oneOf(" ", "\t", "  "), id.Draw(t, "v"))
		text += oneOf(weights...) + ending
	}
	return strings.TrimSuffix(text, oneOf("", ending))
}

func TestRanksWriteWhatOneProcessWould(t *testing.T) {
	dir := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		var path string
		if rapid.IntRange(0, 3).Draw(t, "format") > 0 {
			path = save(t, filepath.Join(dir, "g.snap"), drawEdgeList(t))
		} else {
			data := rapid.SliceOf(rapid.SampledFrom([]byte{0, 0, 0, 0, 0, '\n', 255})).Draw(t, "bytes")
			path = save(t, filepath.Join(dir, "g.mpig"), string(data[:len(data)/8*8]))
		}
		format := rapid.SampledFrom([]string{"netpad", "vertex-csv"}).Draw(t, "output")
		out := Output{Path: filepath.Join(dir, "out"), Format: format}
		if o := label(t, rapid.IntRange(1, 9).Draw(t, "ranks"), path, out); !o.shared || o.err != nil {
			t.Fatalf("got %+v", o)
		}
		f, _, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		var component []int64
		for _, least := range serial.ConnectedComponents(f.Graph) {
			component = append(component, int64(least)+1)
		}
		f.Graph.Vertices.Put(graph.IntColumn("component", component))
		var want bytes.Buffer
		if _, err := netpadfmt.Write(&want, f, out.Format); err != nil {
			t.Fatal(err)
		}
		if got, _ := os.ReadFile(out.Path); string(got) != want.String() && len(component) > 0 {
			t.Fatalf("got\n%s\nwant\n%s", got, &want)
		}
	})
}

func TestFaultsBeyondTheHead(t *testing.T) {
	const lines = 60_000
	many := strings.Repeat("1000 2000\n", lines)
	for name, c := range map[string]struct{ text, want string }{
		"one id":            {many + "7\n" + many + "8\n", `g.txt:60001: "7" is not an edge`},
		"a name":            {many + "a 7\n" + many + "8\n", "line 60001 holds more than plain numbers"},
		"leading zeros":     {many + "007 7\n", "line 60001 holds more"},
		"a weight in words": {many + "1 2 heavy\n", "line 60001 holds more"},
		"a very long line":  {many + "# " + strings.Repeat("x", len(many)) + "\n1 2\n", "line 60001 holds more"},
		"two-mode":          {"% bip unweighted\n1 1\n1 2\n", "the ids are not simply the first two numbers"},
		"cut short": {
			text: "# Nodes: 3 Edges: 70000\n" + many + "1000 2",
			want: "stops in mid-line after 60,001 of its 70,000 edges",
		},
		"fewer than declared": {"# Nodes: 2 Edges: 70000\n" + many, "declares 70,000 edges, but the file holds 60,000"},
		"counts on top":       {"2000 60000\n" + many, "may give the numbers of vertices and edges"},
	} {
		dir := t.TempDir()
		o := label(t, 4, save(t, filepath.Join(dir, "g.txt"), c.text), Output{})
		if said := fmt.Sprint(o.err, o.obstacle, o.warnings); !strings.Contains(said, c.want) {
			t.Errorf("%s: got %s", name, said)
		}
	}
}

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path := save(t, filepath.Join(dir, "g.txt"), "1 2\n3 4\n5 6\n")
	old := save(t, filepath.Join(dir, "out"), "old")
	draft := atomicfile.Draft(old)
	errs := testranks.Run(3, func(r testranks.Rank) error {
		out := Output{old, "netpad", draft}
		if r.Rank() == 2 {
			out.Draft = filepath.Join(dir, "on another host")
		}
		in, _, _ := Open(cluster.Join(r), path, netpadfmt.ReadOptions{})
		defer in.Close()
		return in.Write(out, &netpadfmt.File{}, Answer{Of: netpadfmt.Vertices, Column: "component"})
	})
	files, _ := os.ReadDir(dir)
	if text, _ := os.ReadFile(old); string(text) != "old" || len(files) != 2 || slices.Contains(errs, nil) ||
		!strings.Contains(errs[0].Error(), "rank 2 cannot reach its folder") {
		t.Errorf("left %q among %v, with %v", text, files, errs)
	}
}

func TestWeightsThatOnlyTheOrdinaryReaderKnows(t *testing.T) {
	for _, c := range []struct {
		text, column string
		want         bool
	}{
		{"1 2 5 1400\n2 3 6 1500\n", "", true},
		{"1 2 5 1400\n2 3 6 1500\n", "column4", false},
		{"1 2 {'weight': 3}\n", "", false},
		{strings.Repeat("1000 2000\n", 60_000) + "1 2 {'weight': 3}\n", "", false},
	} {
		path := save(t, filepath.Join(t.TempDir(), "g.txt"), c.text)
		in, obstacle, err := Open(cluster.Alone(), path, netpadfmt.ReadOptions{Weight: c.column})
		if in == nil {
			t.Fatalf("%.30q: got %q and %v", c.text, obstacle, err)
		}
		if in.CanWeigh(c.column) != c.want {
			t.Errorf("%.30q with the column %q: want %v", c.text, c.column, c.want)
		}
		in.Close()
	}
}
