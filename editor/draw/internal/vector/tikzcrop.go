package vector

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// clipped puts statements in a scope that crops them, if the page is cropped. Each layer needs its own.
func (t *tikz) clipped(lines []string) []string {
	if !t.page.Cropped() || len(lines) == 0 {
		return lines
	}
	opening := fmt.Sprintf(`\begin{scope} \clip %s rectangle %s;`, t.at(t.page.Crop.Min), t.at(t.page.Crop.Max))
	return slices.Concat([]string{opening}, lines, []string{`\end{scope}`})
}

// measurable moves a point that lies far outside a cropped page to where TeX can still measure it.
func (t *tikz) measurable(p paint.Point) paint.Point {
	if !t.page.Cropped() {
		return p
	}
	limit := texLongest / max(t.unit, 1)
	return paint.Point{X: min(max(p.X, -limit/8), limit), Y: min(max(p.Y, -limit/8), limit)}
}

// cut returns the parts of a stroke that lie on or near a cropped page. Unless that is all of it, they are lines
// between coordinates, since a vertex outside the page has no node.
func (t *tikz) cut(k *paint.Stroke) (parts []paint.Stroke, whole bool) {
	crop := t.page.Crop
	if bounds := k.Bounds(); !t.page.Cropped() || crop.Contains(bounds.Min) && crop.Contains(bounds.Max) {
		return nil, true
	}
	near := crop.Grown(k.Width + k.Head + k.Gap + 20)
	var run paint.Path
	finish := func(head float64) {
		if len(run) > 0 {
			part := *k
			part.Follow(run)
			part.Head = head
			part.Clipped = true
			parts = append(parts, part)
		}
		run = nil
	}
	k.Flatten(0.05, func(a, b paint.Point) {
		enter, leave, visible := near.Clip(a, b)
		if visible {
			run = append(run, paint.Curve{From: a.Towards(b, enter), To: a.Towards(b, leave)})
		}
		if !visible || leave < 1 {
			finish(0)
		}
	})
	if k.Head > 0 && len(run) > 0 { // the head needs a last piece that is longer than itself
		run = run.Steadied(k.Gap + k.Head)
	}
	finish(k.Head)
	return parts, false
}
