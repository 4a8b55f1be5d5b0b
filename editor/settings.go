package editor

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/goccy/go-yaml"

	"github.com/netpad-go/netpad/internal/atomicfile"
)

const maxRecent = 10

// Settings are the user's choices that outlast the window.
type Settings struct {
	Theme      string   `yaml:"theme"`  // system, light or dark
	Engine     string   `yaml:"engine"` // used by each program that has it
	Snap       bool     `yaml:"snap_to_grid"`
	HideLegend bool     `yaml:"hide_legend"`
	NoOverview bool     `yaml:"hide_overview,omitempty"`
	HidePanel  bool     `yaml:"hide_side_panel"`
	ShowTables bool     `yaml:"show_tables"`
	Width      float32  `yaml:"window_width"`
	Height     float32  `yaml:"window_height"`
	Recent     []string `yaml:"recent_files"`

	// The formats in which a graph, a picture and steps were last exported.
	GraphFormat   string `yaml:"graph_format,omitempty"`
	PictureFormat string `yaml:"picture_format,omitempty"`
	StepsFormat   string `yaml:"steps_format,omitempty"`

	CopyTikZ bool `yaml:"copy_picture_as_tikz,omitempty"` // rather than as SVG
}

// ConfigFolder returns the folder for netpad's settings, programs and autosaves.
func ConfigFolder() string {
	config, err := os.UserConfigDir()
	if err != nil {
		config = os.TempDir()
	}
	return filepath.Join(config, "netpad")
}

func settingsPath() string { return filepath.Join(ConfigFolder(), "settings.yaml") }

// LoadSettings always returns usable settings. A damaged file is set aside, and the error says so.
func LoadSettings() (Settings, error) {
	defaults := Settings{Theme: "system", Engine: "maspar", Width: 1280, Height: 800}
	s := defaults
	err := readYAML(settingsPath(), &s)
	if errors.Is(err, fs.ErrNotExist) {
		return defaults, nil
	}
	if err != nil {
		aside := settingsPath() + ".damaged"
		if err := os.Rename(settingsPath(), aside); err != nil {
			aside = settingsPath()
		}
		const problem = "the settings could not be read (%s), so the defaults apply; the file is kept as %s"
		return defaults, fmt.Errorf(problem, yaml.FormatError(err, false, false), aside)
	}
	if !(s.Width >= 400 && s.Width <= 16000 && s.Height >= 300 && s.Height <= 16000) {
		s.Width, s.Height = defaults.Width, defaults.Height
	}
	return s, nil
}

// Save writes the settings.
func (s *Settings) Save() error {
	if err := os.MkdirAll(ConfigFolder(), 0o700); err != nil {
		return err
	}
	return writeYAML(settingsPath(), *s)
}

// AddRecent puts a file at the top of the recent ones.
func (s *Settings) AddRecent(path string) {
	rest := slices.DeleteFunc(s.Recent, func(p string) bool { return p == path })
	s.Recent = append([]string{path}, rest[:min(len(rest), maxRecent-1)]...)
}

func readYAML[T Settings | Origin](path string, into *T) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return yaml.Unmarshal(data, into)
}

// writeYAML quotes every string, so that any file name reads back as it was.
func writeYAML[T Settings | Origin](path string, value T) error {
	quote := yaml.CustomMarshaler(func(s string) ([]byte, error) { return []byte(strconv.Quote(s)), nil })
	return atomicfile.Write(path, func(w io.Writer) error { return yaml.NewEncoder(w, quote).Encode(value) })
}
