package external

import (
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
