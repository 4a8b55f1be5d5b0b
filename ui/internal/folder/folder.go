// Package folder lists, filters and completes file names for the file chooser.
package folder

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Entry is a file or a folder.
type Entry struct {
	Name     string
	IsFolder bool
}

// Exists reports whether a path leads to a folder.
func Exists(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// List returns what a folder holds, its folders first.
func List(path string) ([]Entry, error) {
	found, err := os.ReadDir(path)
	var folders, files []Entry
	for _, entry := range found {
		if entry.IsDir() || !entry.Type().IsRegular() && Exists(filepath.Join(path, entry.Name())) {
			folders = append(folders, Entry{entry.Name(), true})
		} else {
			files = append(files, Entry{entry.Name(), false})
		}
	}
	return append(folders, files...), err
}

// Resolve returns the path that was typed while in a folder. A leading ~ is the user's home.
func Resolve(from, typed string) string {
	typed = strings.TrimSpace(typed)
	if home, err := os.UserHomeDir(); err == nil && (typed == "~" || strings.HasPrefix(typed, "~/")) {
		return filepath.Join(home, typed[1:])
	}
	if filepath.IsAbs(typed) {
		return filepath.Clean(typed)
	}
	return filepath.Join(from, typed)
}

// Matching returns the entries whose names hold some text, in any case: first those that begin with it.
// Hidden ones are left out unless the text begins with a dot.
func Matching(entries []Entry, text string) []Entry {
	beginning, others := split(entries, text)
	return slices.Concat(beginning, others)
}

func split(entries []Entry, text string) (beginning, others []Entry) {
	text = strings.ToLower(text)
	for _, entry := range entries {
		switch name := strings.ToLower(entry.Name); {
		case strings.HasPrefix(name, ".") && !strings.HasPrefix(text, "."):
		case strings.HasPrefix(name, text):
			beginning = append(beginning, entry)
		case strings.Contains(name, text):
			others = append(others, entry)
		}
	}
	return beginning, others
}

// Complete extends the beginning of a name as far as the entries agree. A folder's name gains a separator.
func Complete(entries []Entry, text string) string {
	candidates, others := split(entries, text)
	if len(candidates) == 0 && len(others) == 1 {
		candidates = others
	}
	switch {
	case text == "" || len(candidates) == 0:
		return text
	case len(candidates) == 1 && candidates[0].IsFolder:
		return candidates[0].Name + string(filepath.Separator)
	}
	shared := []rune(candidates[0].Name)
	for _, entry := range candidates[1:] {
		for !strings.HasPrefix(strings.ToLower(entry.Name), strings.ToLower(string(shared))) {
			shared = shared[:len(shared)-1]
		}
	}
	if len(candidates) > 1 && strings.EqualFold(string(shared), text) {
		return text
	}
	return string(shared)
}
