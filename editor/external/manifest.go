package external

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/goccy/go-yaml"

	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/netpadfmt"
)

const maxManifestBytes = 1 << 20

// manifest is the YAML form. Unknown keys are ignored, so that a later version can add some.
type manifest struct {
	Name       string       `yaml:"name"`
	Title      string       `yaml:"title"`
	Menu       string       `yaml:"menu"`
	Help       string       `yaml:"help"`
	Command    []string     `yaml:"command"`
	Format     string       `yaml:"format"`
	Parameters []param.Spec `yaml:"parameters"`
}

// Folders returns the folders that are searched for manifests and scripts, in order.
func Folders() []string {
	folders := filepath.SplitList(os.Getenv("NETPAD_PROGRAMS"))
	folders = slices.DeleteFunc(folders, func(folder string) bool { return folder == "" })
	if config, err := os.UserConfigDir(); err == nil {
		folders = append(folders, filepath.Join(config, "netpad", "programs"))
	}
	return folders
}

// Discover returns the built-in programs followed by the user's, whose manifests and scripts lie in Folders
// or one level below them. One that cannot be used is a problem, and hides no other program.
func Discover(builtin []Program) (programs []Program, problems []error) {
	programs = slices.Clone(builtin)
	for _, folder := range Folders() {
		for _, path := range programPaths(folder, 1) {
			read := ReadManifest
			if script.IsPath(path) {
				read = ReadScript
			}
			p, err := read(path)
			if err != nil {
				problems = append(problems, err)
				continue
			}
			twin := slices.IndexFunc(programs, func(q Program) bool { return q.Name == p.Name })
			if twin < 0 {
				programs = append(programs, p)
			} else if programs[twin].Manifest != p.Manifest || programs[twin].Script != p.Script {
				clash := fmt.Errorf("%s: another program is already called %s; choose a different name", path, p.Name)
				problems = append(problems, clash)
			}
		}
	}
	return programs, problems
}

func programPaths(folder string, depth int) (paths []string) {
	entries, _ := os.ReadDir(folder) // most users have no such folder
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if ext := filepath.Ext(path); ext == ".yaml" || ext == ".yml" || script.IsPath(path) {
			paths = append(paths, path)
		} else if depth > 0 {
			paths = append(paths, programPaths(path, depth-1)...)
		}
	}
	return paths
}

// ReadManifest reads and checks one manifest.
func ReadManifest(path string) (Program, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return Program{}, err
	}
	if info, err := os.Stat(path); err == nil && info.Size() > maxManifestBytes {
		const remedy = "move it out of the programs folder"
		return Program{}, fmt.Errorf("%s: the file is too large for a manifest; %s", path, remedy)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return Program{}, err
	}
	m := manifest{Menu: catalogue.UsersMenu, Format: "netpad"}
	if err := yaml.Unmarshal([]byte(strings.TrimPrefix(string(data), "\uFEFF")), &m); err != nil {
		problem := &netpadfmt.ParseError{
			File:   path,
			Line:   1,
			Cause:  err.Error(),
			Remedy: "correct the YAML; command is a list such as [python3, my.py]",
		}
		if located, ok := errors.AsType[yaml.Error](err); ok && located.GetToken() != nil {
			problem.Line = located.GetToken().Position.Line
			problem.Cause = located.GetMessage()
		}
		return Program{}, problem
	}
	if err := m.check(); err != nil {
		return Program{}, fmt.Errorf("%s: %w", path, err)
	}
	return Program{
		Name:       m.Name,
		Title:      cmp.Or(m.Title, m.Name),
		Menu:       m.Menu,
		Help:       m.Help,
		Parameters: m.Parameters,
		Manifest:   path,
		Command:    m.Command,
		Format:     m.Format,
	}, nil
}

var (
	validName        = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\pL\pN_][\pL\pN_.-]*$`) })
	paramPlaceholder = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{param\.([^{}]*)\}`) })
)

func (m *manifest) check() error {
	if !validName().MatchString(m.Name) {
		return fmt.Errorf("%q is not a program name; set name to letters, digits and hyphens", m.Name)
	}
	if len(m.Command) == 0 {
		const example = `command: [python3, "{dir}/my.py", "{input}", "{output}"]`
		return errors.New("there is no command; add one such as " + example)
	}
	if format, known := formatNamed(m.Format); !known || !format.Writable {
		const remedy = "`netpad convert --help` lists those it can"
		return fmt.Errorf("netpad cannot both read and write the format %q; %s", m.Format, remedy)
	}
	for i := range m.Parameters {
		if err := checkParameter(&m.Parameters[i]); err != nil {
			return err
		}
	}
	for _, used := range paramPlaceholder().FindAllStringSubmatch(strings.Join(m.Command, " "), -1) {
		if !slices.ContainsFunc(m.Parameters, func(s param.Spec) bool { return s.Name == used[1] }) {
			return fmt.Errorf("the command uses %s, which is not declared; add it under parameters", used[0])
		}
	}
	return nil
}

func checkParameter(s *param.Spec) error {
	if s.Type == "" {
		s.Type = param.Text
	}
	switch {
	case !validName().MatchString(s.Name):
		return fmt.Errorf("%q is not a parameter name; use letters, digits and hyphens", s.Name)
	case !slices.Contains(param.Types, s.Type):
		return fmt.Errorf("parameter %s has the unknown type %q; use one of %v", s.Name, s.Type, param.Types)
	case s.Type == param.Choice && len(s.Choices) == 0:
		return fmt.Errorf("parameter %s offers nothing to choose; list its choices", s.Name)
	case s.Default != "":
		if err := s.Check(s.Default); err != nil {
			return fmt.Errorf("%w; change its default", err)
		}
	}
	return nil
}

func formatNamed(name string) (netpadfmt.Format, bool) {
	for _, format := range netpadfmt.Formats() {
		if format.Name == name {
			return format, true
		}
	}
	return netpadfmt.Format{}, false
}
