// Package param describes the typed parameters that programs, generators and layouts declare.
// One declaration drives the --param flag, the help text and the editor's dialog.
package param

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/internal/words"
)

// Type says which values a parameter takes.
type Type string

// The parameter types.
const (
	Text         Type = "text"
	Int          Type = "int"
	Float        Type = "float"
	Bool         Type = "bool"
	Choice       Type = "choice"
	Vertex       Type = "vertex"        // a vertex id
	VertexColumn Type = "vertex-column" // a column name
	EdgeColumn   Type = "edge-column"
	File         Type = "file" // the path of one to read
)

// Types lists every type.
var Types = []Type{Text, Int, Float, Bool, Choice, Vertex, VertexColumn, EdgeColumn, File}

// Spec declares one parameter. With no Default it may be left unset.
type Spec struct {
	Name    string   `json:"name"`
	Title   string   `json:"title,omitempty"`
	Help    string   `json:"help,omitempty"`
	Type    Type     `json:"type"`
	Default string   `json:"default,omitempty"`
	Choices []string `json:"choices,omitempty"`
	Min     *float64 `json:"min,omitempty"`
	Max     *float64 `json:"max,omitempty"`
}

// Check says why value does not suit the parameter, if it does not.
func (s Spec) Check(value string) error {
	var number float64
	switch s.Type {
	case Int:
		n, err := strconv.ParseInt(value, 10, 64)
		if err != nil {
			return fmt.Errorf("%s must be a whole number, not %q", s.Name, value)
		}
		number = float64(n)
	case Float:
		x, err := strconv.ParseFloat(value, 64)
		if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
			return fmt.Errorf("%s must be a number, not %q", s.Name, value)
		}
		number = x
	case Bool:
		if _, err := strconv.ParseBool(value); err != nil {
			return fmt.Errorf("%s must be true or false, not %q", s.Name, value)
		}
		return nil
	case Choice:
		if !slices.Contains(s.Choices, value) {
			return fmt.Errorf("%s must be %s, not %q", s.Name, words.List(s.Choices, "or"), value)
		}
		return nil
	default:
		return nil
	}
	if s.Min != nil && number < *s.Min {
		return fmt.Errorf("%s must be at least %.15g, not %s", s.Name, *s.Min, value)
	}
	if s.Max != nil && number > *s.Max {
		return fmt.Errorf("%s must be at most %.15g, not %s", s.Name, *s.Max, value)
	}
	return nil
}

// Values holds parameters by name, as typed. After Resolve, the getters cannot meet a bad value;
// they return zero for an unset one.
type Values map[string]string

// Resolve checks the given values against specs and fills in the defaults.
func Resolve(specs []Spec, given Values) (Values, error) {
	resolved := Values{}
	var names []string
	for _, s := range specs {
		names = append(names, s.Name)
		value, set := given[s.Name]
		if !set {
			value = s.Default
			if value == "" {
				continue
			}
		}
		if err := s.Check(value); err != nil {
			return nil, err
		}
		resolved[s.Name] = value
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if len(names) == 0 {
			return nil, fmt.Errorf("there is no parameter %q; this takes none", name)
		}
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf("there is no parameter %q; use %s", name, words.List(names, "or"))
		}
	}
	return resolved, nil
}

// Has reports whether the parameter was given or has a default.
func (v Values) Has(name string) bool {
	_, set := v[name]
	return set
}

// Int returns an Int parameter.
func (v Values) Int(name string) int {
	n, _ := strconv.Atoi(v[name])
	return n
}

// Float returns a Float parameter.
func (v Values) Float(name string) float64 {
	x, _ := strconv.ParseFloat(v[name], 64)
	return x
}

// Bool returns a Bool parameter.
func (v Values) Bool(name string) bool {
	b, _ := strconv.ParseBool(v[name])
	return b
}
