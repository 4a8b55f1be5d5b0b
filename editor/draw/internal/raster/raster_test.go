package raster

import (
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

var white = color.NRGBA{255, 255, 255, 255}

// ink returns the area in pixels that a picture covers, in white on black.
func ink(t *testing.T, picture func(paint.Canvas)) (area float64) {
	dst := image.NewRGBA(image.Rect(0, 0, 200, 200))
	Paint(t.Context(), dst, paint.Point{}, 1, color.NRGBA{A: 255}, picture)
	for i := 0; i < len(dst.Pix); i += 4 {
		area += float64(dst.Pix[i]) / 255
	}
	return area
}

func checkArea(t *testing.T, name string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 0.04*want {
		t.Errorf("%s covers %.2f pixels, want %.2f", name, got, want)
	}
}

// Lines cross several bands, so a gap or an overlap at a seam would show.
func TestLinesCoverTheirAreaAtEveryAngle(t *testing.T) {
	centre := paint.Point{X: 100.3, Y: 96.1}
	for _, width := range []float64{0.3, 0.7, 1.5, 6} {
		for degrees := 0.0; degrees < 360; degrees += 7.5 {
			sin, cos := math.Sincos(degrees * math.Pi / 180)
			end := centre.Add(paint.Point{X: cos, Y: sin}.Times(80))
			s := paint.Stroke{Curve: paint.Bow(centre, end, 0), Color: white, Width: width}
			checkArea(t, "a line", ink(t, func(c paint.Canvas) { c.Stroke(&s) }), 80*width+math.Pi*width*width/4)
		}
	}
}

func TestShapesCoverTheirArea(t *testing.T) {
	area := func(n paint.Node) float64 {
		n.Centre = paint.Point{X: 90.4, Y: 63.8}
		return ink(t, func(c paint.Canvas) { c.Node(&n) })
	}
	for _, radius := range []float64{0.5, 3, 40} {
		checkArea(t, "a disc", area(paint.Node{Radius: radius, Fill: white}), math.Pi*radius*radius)
	}
	checkArea(t, "a ring", area(paint.Node{Radius: 30, Rim: white, RimWidth: 2}), 2*math.Pi*30*2)
	checkArea(t, "a diamond", area(paint.Node{Radius: 16, Shape: paint.Diamond, Fill: white}), 800)
	endless := paint.Bow(paint.Point{X: -1e12, Y: 50}, paint.Point{X: 1e12, Y: 50}, 0)
	line := paint.Stroke{Curve: endless, Color: white, Width: 3}
	checkArea(t, "a clipped line", ink(t, func(c paint.Canvas) { c.Stroke(&line) }), 600)
}

func TestTranslucentCurveIsNotDarkerAtItsJoints(t *testing.T) {
	s := paint.Stroke{
		Curve: paint.Bow(paint.Point{X: 20, Y: 40}, paint.Point{X: 180, Y: 60}, 70),
		Color: white,
		Width: 9,
	}
	whole := ink(t, func(c paint.Canvas) { c.Stroke(&s) })
	s.Color.A = 51
	checkArea(t, "a curve at a fifth", ink(t, func(c paint.Canvas) { c.Stroke(&s) }), whole/5)
}

func TestFaintLinesAddUpAsIfBlendedOneByOne(t *testing.T) {
	lines := func(alternate uint8) float64 {
		return ink(t, func(c paint.Canvas) {
			for i := range 3000 {
				from := paint.Point{X: float64(i * 37 % 200)}
				to := paint.Point{X: float64(i * 91 % 199), Y: 200}
				// A change of colour, here in blue alone, prevents the haze.
				c.Stroke(&paint.Stroke{
					Curve: paint.Bow(from, to, 0),
					Color: color.NRGBA{255, 255, alternate * uint8(i%2), 12},
					Width: 1,
				})
			}
		})
	}
	checkArea(t, "the haze", lines(0), lines(1))
}
