package testkit

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

// Binary is the netpad command, built once for all the tests of a package that need it.
type Binary struct {
	// Tags are its build tags. Without any, it has the window.
	Tags string

	once   sync.Once
	folder string
	err    error
}

// Path builds the command if need be, and returns where it is.
func (b *Binary) Path(t testing.TB) string {
	t.Helper()
	root := Root(t)
	b.once.Do(func() { b.err = b.build(root) })
	if b.err != nil {
		t.Fatal(b.err)
	}
	return filepath.Join(b.folder, "netpad")
}

func (b *Binary) build(root string) (err error) {
	b.folder, err = os.MkdirTemp("", "netpad-test-")
	if err != nil {
		return err
	}
	build := exec.Command("go", "build", "-C", root, "-tags", cmp.Or(b.Tags, windowTags), "-ldflags=-s", "-o", b.folder)
	if out, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	return os.Chmod(b.folder, 0o755) // some tests run it as another user
}

// Remove deletes the command, if it was built.
func (b *Binary) Remove() { _ = os.RemoveAll(b.folder) }
