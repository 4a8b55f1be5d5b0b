package serial

import "context"

// ticker returns what a long algorithm calls with the fraction of its work that is done.
// It passes on each further hundredth, and returns ctx's error.
func (o Options) ticker(ctx context.Context) func(done float64) error {
	reported := 0.0
	return func(done float64) error {
		if done >= reported+0.01 {
			reported = done
			o.report(min(done, 1))
		}
		return ctx.Err()
	}
}
