package netpadfmt

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testkit"
)

// Debian's igraph and NetworkX belong to the system's Python.
const systemPython = "/usr/bin/python3"

func TestOtherToolsReadWhatWeWrite(t *testing.T) {
	python := testkit.Tool(t, systemPython)
	testkit.Tool(t, "neato")
	if exec.Command(python, "-c", "import igraph, networkx, yaml").Run() != nil && os.Getenv("CI") == "" {
		t.Skip("igraph, NetworkX or PyYAML is not installed; `make test` installs them")
	}
	labels := []string{"Dépôt", `say "hi"`, "a<b & c", `back\`, "e"}
	controls := []string{"a\rb\r\n", "\x01\x1b\x7f", " \u0085\u2028\ufeff ", "\t: #\n\n  x\\", "🙂  two  spaces  "}
	files := map[string]*File{"graph": sampleFile(), "controls": sampleFile()}
	files["controls"].Graph.Vertices.Put(graph.TextColumn("label", controls))
	files["graph"].Run = &Report{Summary: "no", Result: Figures{
		"tiny": graph.FloatValue(1e-9), "count": graph.IntValue(3), "ok": graph.BoolValue(true),
	}}
	folder := t.TempDir()
	write := func(name, extension string) {
		if _, err := WriteFile(filepath.Join(folder, name+extension), files[name], ""); err != nil {
			t.Fatal(err)
		}
	}
	write("controls", ".netpad")
	for _, format := range Formats() {
		if format.Writable {
			write("graph", format.Extensions[0])
		}
	}

	command := exec.Command(python, filepath.Join("testdata", "peers.py"), folder)
	command.Stderr = t.Output()
	output, err := command.Output()
	var seen map[string]struct {
		Vertices int
		Weights  []float64
		Labels   []string
	}
	if err != nil || json.Unmarshal(output, &seen) != nil || len(seen) == 0 {
		t.Fatalf("%v: %s", err, output)
	}
	for peer, got := range seen {
		weights, names := []float64{1, 2, 3, 4, 7}, labels
		switch {
		case strings.HasSuffix(peer, "6"):
			weights = make([]float64, 5)
			names = []string{"0", "1", "2", "3", "4"}
		case strings.HasSuffix(peer, "edge list"), strings.HasSuffix(peer, "SNAP"):
			names = []string{"1", "2", "3", "4", "5"}
		case strings.HasSuffix(peer, "controls"):
			names = controls
		case strings.HasSuffix(peer, "Pajek"), peer == "igraph GML":
			// Some versions of these leave character references as they are.
			for i, label := range got.Labels {
				references := strings.NewReplacer("&#34;", `"`, "&#92;", `\`, "&#233;", "é", "&#244;", "ô")
				got.Labels[i] = references.Replace(label)
			}
		}
		if got.Vertices != 5 || !slices.Equal(got.Weights, weights) || !slices.Equal(got.Labels, names) {
			t.Errorf("%s saw %#v", peer, got)
		}
	}

	for name, want := range files {
		paths, _ := filepath.Glob(filepath.Join(folder, "requoted-"+name+"-*"))
		if len(paths) == 0 {
			t.Error("PyYAML wrote nothing")
		}
		for _, path := range paths {
			f, _, err := ReadFile(path, ReadOptions{})
			if err != nil || describe(f.Graph) != describe(want.Graph) || f.Title != want.Title ||
				!reflect.DeepEqual(f.Run, want.Run) {
				text, _ := os.ReadFile(path)
				t.Errorf("as PyYAML rewrote it, the file reads differently (%v):\n%s", err, text)
			}
		}
	}
}
