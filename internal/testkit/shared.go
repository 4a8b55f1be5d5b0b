// Package testkit holds what the tests of several packages need.
package testkit

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Root returns the folder that holds go.mod.
func Root(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	for err == nil && dir != filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
		dir = filepath.Dir(dir)
	}
	t.Fatal("the test is not running inside the module")
	return ""
}

// SharedGraph returns the path of a file in the collection of real graphs beside the checkout,
// and skips the test where the collection is absent.
func SharedGraph(t testing.TB, name string) string {
	t.Helper()
	dir := filepath.Join(Root(t), "..", "shared", "graphs")
	if _, err := os.Stat(dir); err != nil {
		t.Skip("the real graphs in ../shared/graphs are absent")
	}
	return filepath.Join(dir, filepath.FromSlash(name))
}

// Expected returns the right answers for the real graphs: a map from column name to cell for each file.
func Expected(t testing.TB) []map[string]string {
	t.Helper()
	return expectedIn(t, "")
}

// ExpectedNetworks is Expected for the engineers' files, which lie beside the graphs.
func ExpectedNetworks(t testing.TB) []map[string]string {
	t.Helper()
	return expectedIn(t, "../networks/")
}

func expectedIn(t testing.TB, folder string) []map[string]string {
	t.Helper()
	data, err := os.ReadFile(SharedGraph(t, folder+"expected.tsv"))
	if errors.Is(err, fs.ErrNotExist) {
		t.Skipf("the real files in ../shared/graphs/%s are absent", folder)
	}
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimSpace(string(data)), "\n")
	header := strings.Split(lines[0], "\t")
	var rows []map[string]string
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range strings.Split(line, "\t") {
			row[header[i]] = cell
		}
		row["file"] = folder + row["file"]
		rows = append(rows, row)
	}
	return rows
}

// Tool returns the path of a program that `make test` installs.
// Without it the test is skipped, except under CI, where it fails.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil && os.Getenv("CI") != "" {
		t.Fatalf("%s is not installed", name)
	}
	if err != nil {
		t.Skipf("%s is not installed; `make test` installs it", name)
	}
	return path
}
