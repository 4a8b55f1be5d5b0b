package external

import (
	"os"
	"path/filepath"

	"github.com/netpad-go/netpad/internal/script"
)

// Fault is an error in a script, with its line.
type Fault = script.Fault

// ReadScript describes the .pram script in a file, so that [Run] can run it. An error in its text is a [*Fault].
func ReadScript(path string) (Program, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return Program{}, err
	}
	s, err := script.Read(path)
	if err != nil {
		return Program{}, err
	}
	return s.Program(), nil
}

// writeSource gives a job that carries its script's text a file of it in dir.
func writeSource(job *Job, dir string) error {
	p := &job.Program
	if p.Source == "" {
		return nil
	}
	p.Script = filepath.Join(dir, filepath.Base(p.Script))
	return os.WriteFile(p.Script, []byte(p.Source), 0o600)
}
