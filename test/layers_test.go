//go:build unix

package test_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/netpad-go/netpad"

// mayImport is the table in docs/architecture.md. A folder may also import from itself and,
// unless it is listed in standAlone, from the helpers in the root's internal folder.
var mayImport = map[string][]string{
	"":          {"cli", "ui"},
	"cli":       {"editor", "netpadfmt", "graph", "apps", "kernel", "maspar", "examples"},
	"ui":        {"editor", "netpadfmt", "graph", "icons"},
	"editor":    {"netpadfmt", "graph"},
	"netpadfmt": {"graph"},
	"graph":     {},
	"apps":      {"kernel", "maspar", "graph"},
	"kernel":    {"maspar"},
	"maspar":    {},
	"examples":  {"netpadfmt", "graph"},
	"icons":     {},
	"internal":  {"graph"},
}

var standAlone = []string{"", "maspar", "kernel", "icons"}

// goList returns a line for each package, split into words.
func goList(t *testing.T, args ...string) (lines [][]string) {
	t.Helper()
	cmd := exec.Command("go", append([]string{"list"}, args...)...)
	cmd.Dir = ".."
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(out)) {
		lines = append(lines, strings.Fields(line))
	}
	return lines
}

func folderOf(path string) (folder string, ours bool) {
	rest, ours := strings.CutPrefix(path, module)
	folder, _, _ = strings.Cut(strings.TrimPrefix(rest, "/"), "/")
	return folder, ours
}

func TestImportsFollowTheLayers(t *testing.T) {
	for _, line := range goList(t, "-e", "-tags", "mpi", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...") {
		from, _ := folderOf(line[0])
		// These are programs of their own, which may use the whole library as anyone's would.
		if from == "bench" || from == "test" || strings.HasPrefix(line[0], module+"/examples/programs/") {
			continue
		}
		allowed, known := mayImport[from]
		if !known {
			t.Errorf("%s is in no layer", line[0])
		}
		for _, imported := range line[1:] {
			to, ours := folderOf(imported)
			isHelper := to == "internal" && !slices.Contains(standAlone, from)
			if ours && to != from && !slices.Contains(allowed, to) && !isHelper {
				t.Errorf("%s imports %s", line[0], imported)
			}
			if strings.HasPrefix(imported, "fyne.io/") && from != "ui" && from != "icons" {
				t.Errorf("%s imports Fyne", line[0])
			}
		}
	}
}
