package test_test

import "github.com/netpad-go/netpad/editor/external"

// apidiff does not follow an alias or a field into an internal package. These declarations stop compiling
// if a type that release 1 offered in that way loses a field or a method, or if one changes its type.

var _ func(fraction float64, text string) = external.Progress(nil)

var _ = func(p external.Program, m external.Method, j external.Job) {
	_ = []string{p.Name, p.Title, p.Menu, p.Help, p.Manifest, p.Format, p.Command[0]}
	_ = []string{m.Engine, m.Algorithm, m.Title}
	_ = []string{j.Engine, j.Algorithm, j.Weight, j.Trace, j.Params["name"]}
	_ = []int{p.Key, j.PEs}
	_ = []uint64{j.Seed}
	_ = []bool{p.Weighted, j.Verify}
	_ = []external.Method{p.Methods[0]}
	_ = []external.Program{j.Program}
	_ = []func() bool{p.Traces, j.UsesSeed}
	_ = []func() []string{p.Engines}

	_ = []func(string) bool{j.Params.Has, j.Params.Bool}
	_ = []func(string) int{j.Params.Int}
	_ = []func(string) float64{j.Params.Float}
	for _, spec := range append(p.Parameters, m.Parameters...) {
		_ = []string{spec.Name, spec.Title, spec.Help, spec.Default, string(spec.Type), spec.Choices[0]}
		_ = []*float64{spec.Min, spec.Max}
		_ = []func(string) error{spec.Check}
	}
}
