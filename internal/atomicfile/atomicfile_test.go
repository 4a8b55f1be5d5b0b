package atomicfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "file")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	failure := errors.New("interrupted")
	err := Write(path, func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<20))
		return failure
	})
	text, _ := os.ReadFile(path)
	if entries, _ := os.ReadDir(folder); !errors.Is(err, failure) || string(text) != "old" || len(entries) != 1 {
		t.Errorf("error %v, contents %.10q, folder %v", err, text, entries)
	}
}

func TestLinksAndPermissionsSurvive(t *testing.T) {
	path, link := filepath.Join(t.TempDir(), "file"), filepath.Join(t.TempDir(), "link")
	if err := errors.Join(os.WriteFile(path, []byte("old"), 0o600), os.Symlink(path, link)); err != nil {
		t.Fatal(err)
	}
	err := Write(link, writeNew)
	text, _ := os.ReadFile(path)
	if info, _ := os.Stat(path); err != nil || string(text) != "new" || info.Mode().Perm() != 0o600 {
		t.Errorf("error %v, contents %q, mode %v", err, text, info.Mode())
	}
}

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func TestOnlyANameEndingInGzIsCompressed(t *testing.T) {
	for name, compressed := range map[string]bool{"a.gz": true, "a.txt.GZ": true, "a.gz.txt": false, "gz": false} {
		path := filepath.Join(t.TempDir(), name)
		if err := WriteCompressed(path, writeNew); err != nil {
			t.Fatal(err)
		}
		text, err := os.ReadFile(path)
		if err == nil && compressed {
			text, err = gunzip(text)
		}
		if err != nil || string(text) != "new" {
			t.Errorf("%s: error %v, contents %q", name, err, text)
		}
	}
}

func gunzip(packed []byte) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(r)
}

func TestALinkToANewFileIsFollowed(t *testing.T) {
	folder := t.TempDir()
	link := filepath.Join(folder, "link")
	err := errors.Join(os.Symlink("file", link), Write(link, writeNew))
	if text, _ := os.ReadFile(filepath.Join(folder, "file")); err != nil || string(text) != "new" {
		t.Errorf("error %v, contents %q", err, text)
	}
}

func TestARedirectedStreamIsAddedTo(t *testing.T) {
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	if err != nil {
		t.Fatal(err)
	}
	defer log.Close()
	_, err = log.WriteString("old ")
	err = errors.Join(err, Write(fmt.Sprint("/dev/fd/", log.Fd()), writeNew))
	if text, _ := os.ReadFile(log.Name()); err != nil || string(text) != "old new" {
		t.Errorf("error %v, contents %q", err, text)
	}
}
