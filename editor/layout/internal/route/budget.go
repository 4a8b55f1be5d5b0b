package route

import "context"

// The steps that each kind of work counts for, roughly in proportion to its time.
const (
	cellSteps     = 1  // to clear a cell of a grid
	lookSteps     = 4  // to compare a box or a run with a segment or a window
	searchSteps   = 25 // to take a state from the queue and offer its neighbours
	obstacleSteps = 90 // to charge a grid for a box or a run
)

// budget counts the work of routing, and reports it.
type budget struct {
	effort, spent int
	progress      func(fraction float64)
	reported      float64
}

// allows reports whether there is effort left when so many of all the lines are done.
func (b *budget) allows(done, all int) bool {
	const reportEvery = 0.02
	fraction := min(max(float64(done)/float64(all), float64(b.spent)/float64(b.effort)), 1)
	if b.progress != nil && fraction >= b.reported+reportEvery {
		b.reported = fraction
		b.progress(fraction)
	}
	return b.spent < b.effort
}

// spend calls route for each line in order, until no effort is left or ctx is cancelled. If the lines are many,
// each gets only a hasty try at first, so that a few hard ones cannot use up the effort of all the easy ones.
func (b *budget) spend(ctx context.Context, order []int, route func(line int, hasty bool) (found bool)) {
	const manyLines = 1500
	done := 0
	for hasty, waiting := len(order) > manyLines, order; len(waiting) > 0; hasty = false {
		var hard []int
		for _, line := range waiting {
			if ctx.Err() != nil || !b.allows(done, len(order)) {
				return
			}
			if route(line, hasty) {
				done++
			} else if hasty {
				hard = append(hard, line)
			}
		}
		waiting = hard
	}
}
