// Package atomicfile replaces a file in one step, so that a failure or crash leaves the old one whole.
package atomicfile

import (
	"bufio"
	"compress/gzip"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Write gives path the bytes that fill writes, or leaves it as it was.
// It keeps the file's permissions and writes through a symbolic link.
func Write(path string, fill func(io.Writer) error) error {
	return WriteVia(path, Draft(path), fill)
}

// WriteCompressed is Write, but compresses the bytes with gzip if path ends in .gz, in any case.
func WriteCompressed(path string, fill func(io.Writer) error) error {
	if !strings.EqualFold(filepath.Ext(path), ".gz") {
		return Write(path, fill)
	}
	return Write(path, func(file io.Writer) error {
		packed := gzip.NewWriter(file)
		if err := fill(packed); err != nil {
			return err
		}
		return packed.Close()
	})
}

// Draft returns a fresh name for the file that will replace path.
func Draft(path string) string {
	return filepath.Join(filepath.Dir(resolved(path)), ".netpad-"+rand.Text()[:12]+".tmp")
}

// WriteVia is Write with a known draft, into which other processes may write while fill runs.
func WriteVia(path, draft string, fill func(io.Writer) error) error {
	if err := replace(path, draft, fill); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, withoutPath(err))
	}
	return nil
}

// resolved follows symbolic links, even to a file that does not exist yet.
func resolved(path string) string {
	const mostLinks = 40
	for range mostLinks {
		if target, err := filepath.EvalSymlinks(path); err == nil {
			return target
		}
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			folder, _ := filepath.EvalSymlinks(filepath.Dir(path)) // it exists, as the link does
			target = filepath.Join(folder, target)
		}
		path = target
	}
	return path
}

// isOpenStream reports whether path stands for a stream that is open already. If the shell has
// redirected that to a file, the file is not ours to replace.
func isOpenStream(path string) bool {
	return path == "/dev/stdout" || path == "/dev/stderr" || strings.HasPrefix(path, "/dev/fd/")
}

func replace(path, draft string, fill func(io.Writer) error) (err error) {
	old, statErr := os.Stat(path)
	if statErr == nil && (!old.Mode().IsRegular() || isOpenStream(path)) {
		return writeDevice(path, fill)
	}
	if statErr == nil && old.Mode().Perm()&0o222 == 0 {
		return errors.New("the file is read-only")
	}
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			_ = file.Close()
			_ = os.Remove(draft)
		}
	}()
	if statErr == nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err := buffered(file, fill); err != nil {
		return err
	}
	if err := file.Sync(); err != nil {
		return err
	}
	if err := file.Close(); err != nil {
		return err
	}
	return os.Rename(draft, resolved(path))
}

// writeDevice serves pipes and devices such as /dev/stdout, which a rename would destroy.
func writeDevice(path string, fill func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	err = buffered(file, fill)
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	return err
}

func buffered(file io.Writer, fill func(io.Writer) error) error {
	w := bufio.NewWriterSize(file, 1<<16)
	if err := fill(w); err != nil {
		return err
	}
	return w.Flush()
}

// withoutPath drops the draft's name, which would only puzzle the user.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}
