// Package script reads the text of a .pram script, which docs/scripts.md specifies, and runs nothing.
// The editor learns a script's title, parameters and faults of syntax here; cli/internal/lockstep runs it.
package script

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"go.starlark.net/syntax"

	"github.com/netpad-go/netpad/internal/param"
)

// Extension ends the name of a script's file.
const Extension = ".pram"

const maxBytes = 256 << 10

// Script is a script whose syntax is sound.
type Script struct {
	Path   string
	Source string // with \n for every line's end

	// Name is the file's, without its extension. Title is the docstring's first line, or else Name,
	// and Help is the rest of the docstring.
	Name, Title, Help string

	// Parameters are those that calls of param and vertex_param declare.
	Parameters []param.Spec

	// Seeded and Weighted say that the script mentions random and weight.
	Seeded, Weighted bool

	// Pointers holds the names that the script indexes by themselves, as in parent[parent[v]].
	Pointers map[string]bool
	// Arrays holds the names that it indexes by arithmetic, as in total[v - d].
	Arrays map[string]bool
	// Linked says that it mentions the edges' ends.
	Linked bool

	Body []Statement
}

// IsPath reports whether a file's name is that of a script.
func IsPath(path string) bool { return strings.EqualFold(filepath.Ext(path), Extension) }

// Read reads and parses a script's file. An error in the text is a [*Fault].
func Read(path string) (*Script, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text, err := io.ReadAll(io.LimitReader(file, maxBytes+1))
	if err != nil {
		return nil, err
	}
	return Parse(path, string(text))
}

// Parse parses a script's text. The path serves only to name it. Any error is a [*Fault].
func Parse(path, text string) (s *Script, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *Fault:
			cause.File = path
			s, err = nil, cause
		default:
			panic(cause)
		}
	}()
	if len(text) > maxBytes {
		refuse(1, fmt.Sprintf("the file is larger than a script's limit of %d KB", maxBytes>>10),
			"keep data in the graph's columns")
	}
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	source := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(text, "\uFEFF"))
	s = &Script{Path: path, Source: source, Name: name, Title: name}
	s.Pointers, s.Arrays = map[string]bool{}, map[string]bool{}

	tokens, comments := tokenize(source)
	options := syntax.FileOptions{While: true, TopLevelControl: true, GlobalReassign: true, Recursion: true}
	file, err := options.Parse(path, toStarlark(tokens), 0)
	if err != nil {
		panic(syntaxFault(err, source))
	}
	s.readDocstring(file.Stmts)
	s.Body = newBuilder(s, comments).program(file.Stmts)
	return s, nil
}

func (s *Script) readDocstring(statements []syntax.Stmt) {
	if len(statements) == 0 {
		return
	}
	text, found := docstring(statements[0])
	title, help, _ := strings.Cut(strings.TrimSpace(text), "\n")
	if found && title != "" {
		s.Title = strings.TrimSuffix(strings.TrimSpace(title), ".")
		s.Help = strings.Join(strings.Fields(help), " ")
	}
}

func docstring(statement syntax.Stmt) (text string, found bool) {
	if alone, ok := statement.(*syntax.ExprStmt); ok {
		return textOf(alone.X)
	}
	return "", false
}

func textOf(x syntax.Expr) (text string, found bool) {
	if literal, ok := x.(*syntax.Literal); ok {
		text, found = literal.Value.(string)
	}
	return text, found
}
