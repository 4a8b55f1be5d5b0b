package netpadfmt

import (
	"math"

	"github.com/netpad-go/netpad/graph"
)

// MarshalYAML returns the figures as plain Go values.
func (f Figures) MarshalYAML() (any, error) {
	values := make(map[string]any, len(f))
	for name, v := range f {
		switch {
		case v.Missing():
			values[name] = nil
		case v.Kind() == graph.Int:
			values[name] = v.Int()
		case v.Kind() == graph.Float:
			values[name] = v.Float()
		case v.Kind() == graph.Bool:
			values[name] = v.Bool()
		default:
			values[name] = v.String()
		}
	}
	return values, nil
}

// UnmarshalYAML reads a mapping of scalars. Lists and mappings inside it are no figures, and are skipped.
func (f *Figures) UnmarshalYAML(unmarshal func(any) error) error {
	var values map[string]any
	if err := unmarshal(&values); err != nil {
		return err
	}
	*f = make(Figures, len(values))
	for name, value := range values {
		switch value := value.(type) {
		case nil:
			(*f)[name] = graph.Value{}
		case int: // tagged !!int
			(*f)[name] = graph.IntValue(int64(value))
		case int64:
			(*f)[name] = graph.IntValue(value)
		case uint64:
			(*f)[name] = graph.IntValue(int64(value))
			if value > math.MaxInt64 {
				(*f)[name] = graph.FloatValue(float64(value))
			}
		case float64:
			(*f)[name] = graph.FloatValue(value)
		case bool:
			(*f)[name] = graph.BoolValue(value)
		case string:
			(*f)[name] = graph.TextValue(value)
		}
	}
	return nil
}
