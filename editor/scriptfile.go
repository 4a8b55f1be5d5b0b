package editor

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"unicode/utf8"

	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/internal/script"
)

// maxScriptBytes is more than a script may have and still run, so that one which is too long can be cut down.
const maxScriptBytes = 1 << 20

// OpenScript reads a script's text. A name that does not exist gives an empty one, which will be saved under it.
func OpenScript(path string) (text string, origin Origin, err error) {
	path, err = filepath.Abs(path)
	if err != nil {
		return "", origin, err
	}
	origin = scriptOrigin(path)
	if origin.Stamp.Size > maxScriptBytes {
		return "", origin, fmt.Errorf("%s is too large to be a script", origin.Name)
	}
	data, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "", origin, nil
	case err == nil && !utf8.Valid(data):
		return "", origin, fmt.Errorf("%s is not text in UTF-8; save it so in the editor that wrote it", origin.Name)
	}
	return string(data), origin, err
}

func scriptOrigin(path string) Origin {
	return Origin{Name: filepath.Base(path), Path: path, Native: true, Stamp: stampOf(path)}
}

// SaveScript writes a script's text, atomically.
func SaveScript(path, text string) (Origin, error) {
	err := atomicfile.Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
	return scriptOrigin(path), err
}

// KeepScript is Keep for a script.
func (a *Autosave) KeepScript(slot int, origin Origin, text string) error {
	return a.keep(slot, origin, func(stem string) error {
		_, err := SaveScript(stem+script.Extension, text)
		return err
	})
}

// IsScript reports whether the orphan is a script, which RecoverScript reads, and no graph.
func (o Orphan) IsScript() bool { return o.isScript }

// RecoverScript returns the text of an orphaned script. The orphan stays.
func (o Orphan) RecoverScript() (string, error) {
	text, err := os.ReadFile(o.stem + script.Extension)
	return string(text), err
}
