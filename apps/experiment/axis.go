package experiment

import (
	"math"
	"strconv"

	"gonum.org/v1/plot"

	"github.com/netpad-go/netpad/internal/words"
)

// axis is linear unless it has a base or names.
type axis struct {
	label string
	base  float64  // 2 or 10 for a logarithmic axis
	names []string // for the places 0, 1, 2…
}

// shows reports whether a value has a place on the axis.
func (a axis) shows(x float64) bool {
	return !math.IsNaN(x) && !math.IsInf(x, 0) && (a.base == 0 || x > 0)
}

// apply styles an axis that already spans its data.
func (a axis) apply(to *plot.Axis) {
	to.Label.Text = a.label
	to.Label.TextStyle.Font = lettering(11).Font
	to.Label.Padding = 4
	to.Tick.Label.Font = lettering(10).Font
	to.Padding = 0
	if to.Min > to.Max { // no data
		to.Min = 1
		to.Max = 2
	}
	switch {
	case a.names != nil:
		var ticks plot.ConstantTicks
		for i, name := range a.names {
			ticks = append(ticks, plot.Tick{Value: float64(i), Label: name})
		}
		to.Min = -0.5
		to.Max = float64(len(a.names)) - 0.5
		to.Tick.Marker = ticks
	case a.base != 0:
		room := max(1.1, math.Pow(to.Max/to.Min, 0.04))
		to.Min /= room
		to.Max *= room
		to.Scale = plot.LogScale{}
		to.Tick.Marker = plot.TickerFunc(a.logTicks)
	default:
		room := (to.Max - to.Min) * 0.03
		to.Min -= room
		to.Max += room
	}
}

// logTicks labels powers of the base, thinned to at most six, with 2 and 5 between if there are few.
func (a axis) logTicks(least, most float64) (ticks []plot.Tick) {
	first := math.Floor(math.Log(least) / math.Log(a.base))
	last := math.Log(most) / math.Log(a.base)
	span := math.Log(most/least) / math.Log(a.base)
	multiples := []float64{1}
	stride := math.Ceil(span / 6)
	if a.base == 10 && span < 2.5 {
		multiples = []float64{1, 2, 5}
	}
	for power := math.Floor(first/stride) * stride; power <= last; power += stride {
		for _, multiple := range multiples {
			if x := multiple * math.Pow(a.base, power); x >= least && x <= most {
				ticks = append(ticks, plot.Tick{Value: x, Label: a.tickLabel(x)})
			}
		}
	}
	if len(ticks) < 2 {
		return plot.DefaultTicks{}.Ticks(least, most)
	}
	return ticks
}

// tickLabel shortens large powers of 2, of which a narrow panel has many.
func (a axis) tickLabel(x float64) string {
	if a.base == 2 && x >= 1<<20 {
		return words.Number(int64(x)>>20) + "M"
	}
	if a.base == 2 && x >= 1<<10 {
		return words.Number(int64(x)>>10) + "K"
	}
	if x >= 1 {
		return words.Number(int64(math.Round(x)))
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 3, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}
