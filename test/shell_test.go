//go:build unix

// Package test_test holds the tests that concern the project as a whole.
package test_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/internal/testkit"
)

var netpad = testkit.Binary{Tags: "nogui"}

func TestMain(m *testing.M) {
	defer netpad.Remove()
	m.Run()
}

// shell is a user in a scratch folder, with netpad on the PATH and no configuration yet.
type shell struct {
	*testing.T
	folder string
}

func newShell(t *testing.T) shell {
	t.Parallel()
	return shell{t, t.TempDir()}
}

func (s shell) must(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s shell) path(name string) string { return filepath.Join(s.folder, name) }

func (s shell) write(name, text string) {
	s.must(os.MkdirAll(filepath.Dir(s.path(name)), 0o777))
	s.must(os.WriteFile(s.path(name), []byte(text), 0o666))
}

func (s shell) read(name string) string {
	s.Helper()
	text, err := os.ReadFile(s.path(name))
	s.must(err)
	return string(text)
}

// command returns a Bash script that stops at its first failure. $CHECKOUT is the project's folder.
func (s shell) command(script string) *exec.Cmd {
	cmd := exec.Command("bash", "-e", "-o", "pipefail", "-c", script)
	cmd.Dir = s.folder
	goFolder, err := exec.LookPath("go")
	s.must(err)
	// /usr/bin comes early for the system's Python, which is the one that has Debian's packages.
	folders := []string{filepath.Dir(netpad.Path(s.T)), filepath.Dir(goFolder), "/usr/bin", os.Getenv("PATH")}
	path := strings.Join(folders, ":")
	// Go finds its settings through the configuration folder, which changes.
	goSettings, err := exec.Command("go", "env", "GOENV").Output()
	s.must(err)
	cmd.Env = append(cmd.Environ(), "PATH="+path, "XDG_CONFIG_HOME="+s.path("config"), "NETPAD_PROGRAMS=",
		"CHECKOUT="+testkit.Root(s.T), "GOENV="+strings.TrimSpace(string(goSettings)))
	return cmd
}

// run runs a script that must succeed, and returns all that it printed.
func (s shell) run(script string) string {
	s.Helper()
	out, err := s.command(script).CombinedOutput()
	if err != nil {
		s.Fatalf("%s\n%v: %s", script, err, out)
	}
	return string(out)
}

func (s shell) expect(text string, parts ...string) {
	s.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			s.Errorf("want %q in:\n%.2000s", part, text)
		}
	}
}
