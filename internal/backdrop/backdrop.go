// Package backdrop makes a drawing's backdrop of an image or a map, and moves it.
package backdrop

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"image"
	_ "image/jpeg" // for image.Decode
	_ "image/png"  // for image.Decode
	"io"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
)

// A backdrop is held in the graph's file, so its own is bounded.
const (
	byteLimit  = 32 << 20
	pixelLimit = 50_000_000
)

// Source is a file that has been read: an image, or the lines of a map.
type Source struct {
	image         string // in base64
	width, height float64
	lines         [][]drawn.Point // with y growing northwards
}

// Read reads a PNG, JPEG or GeoJSON file.
func Read(path string) (*Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, byteLimit+1))
	if err != nil {
		return nil, err
	}
	s, err := parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s cannot be a backdrop: %w", path, err)
	}
	return s, nil
}

func parse(data []byte) (*Source, error) {
	if len(data) > byteLimit {
		return nil, fmt.Errorf("it is over %d MB; make it smaller or simpler first", byteLimit>>20)
	}
	if text := bytes.TrimLeft(data, "\ufeff \t\r\n"); bytes.HasPrefix(text, []byte("{")) {
		lines, err := readLines(text)
		return &Source{lines: lines}, err
	}
	config, format, err := image.DecodeConfig(bytes.NewReader(data))
	switch {
	case err != nil || format != "png" && format != "jpeg" || config.Width < 1 || config.Height < 1:
		return nil, errors.New("it is not a PNG, JPEG or GeoJSON file")
	case config.Width > pixelLimit/config.Height:
		return nil, fmt.Errorf("it has more than %s pixels; make it smaller first", words.Number(pixelLimit))
	}
	if _, _, err := image.Decode(bytes.NewReader(data)); err != nil {
		return nil, fmt.Errorf("the image is damaged (%w)", err)
	}
	encoded := base64.StdEncoding.EncodeToString(data)
	return &Source{image: encoded, width: float64(config.Width), height: float64(config.Height)}, nil
}

// IsMap reports whether the source has outlines, and not an image.
func (s *Source) IsMap() bool { return s.image == "" }

// Behind returns the source as a backdrop that covers the graph, in its own proportions.
func (s *Source) Behind(g *graph.Graph) *drawn.Backdrop {
	room := box{high: drawn.Point{X: 800, Y: 600}}
	if x, y, _ := g.Positions(); len(x) > 1 {
		room = boxRound(x, y)
	}
	cover := func(width, height float64) float64 {
		const margin = 1.2
		if scale := margin * max(room.width()/width, room.height()/height); scale > 0 && scale < math.Inf(1) {
			return scale
		}
		return 800 / max(width, height, 1e-9)
	}
	middle := room.centre()
	if !s.IsMap() {
		scale := cover(s.width, s.height)
		b := &drawn.Backdrop{Image: s.image, X: -s.width / 2, Y: -s.height / 2, Width: s.width, Height: s.height}
		return Moved(b, scale, middle)
	}
	extent := boxOf(s.lines)
	narrowing := 1.0
	if extent.inDegrees() {
		narrowing = narrowingAt(extent.centre().Y)
	}
	scale := cover(extent.width()*narrowing, extent.height())
	p := drawn.Projection{East: scale * narrowing, North: scale}
	p.X = middle.X - p.East*extent.centre().X
	p.Y = middle.Y + p.North*extent.centre().Y
	return s.projected(p, extent.inDegrees())
}

// projected returns the map as outlines. If it is in degrees, the geographic layout will keep to it.
func (s *Source) projected(p drawn.Projection, inDegrees bool) *drawn.Backdrop {
	digits := math.Pow(10, math.Ceil(6-math.Log10(max(p.East*boxOf(s.lines).width(), 1e-9))))
	digits = max(digits, 100)
	texts := make([]string, len(s.lines))
	for i, line := range s.lines {
		whole := p // a line goes to one side of the map in one piece
		whole.Wraps = false
		if p.Wraps && boxOf(s.lines[i:i+1]).centre().X < 0 {
			whole.X += 360 * p.East
		}
		points := make([]drawn.Point, len(line))
		for k, place := range line {
			at := whole.At(place.X, place.Y)
			points[k] = drawn.Point{X: math.Round(at.X*digits) / digits, Y: math.Round(at.Y*digits) / digits}
		}
		texts[i] = drawn.FormatPoints(points)
	}
	b := &drawn.Backdrop{Outlines: strings.Join(texts, "\n")}
	if inDegrees {
		b.Projection = p
	}
	return b
}

// Moved returns a backdrop that is magnified about the origin and then shifted.
func Moved(b *drawn.Backdrop, factor float64, shift drawn.Point) *drawn.Backdrop {
	to := func(x, y float64) drawn.Point {
		return drawn.Point{X: factor*x + shift.X, Y: factor*y + shift.Y}.Tidy()
	}
	moved := *b
	if b.Image != "" {
		corner := to(b.X, b.Y)
		size := drawn.Point{X: factor * b.Width, Y: factor * b.Height}.Tidy()
		if b.Width <= 0 && b.Height <= 0 { // it has its own size
			config, _, _ := image.DecodeConfig(base64.NewDecoder(base64.StdEncoding, strings.NewReader(b.Image)))
			size.X = factor * float64(config.Width)
		}
		moved.X, moved.Y, moved.Width, moved.Height = corner.X, corner.Y, size.X, size.Y
	}
	if p := b.Projection; p.Usable() {
		origin := to(p.X, p.Y)
		p.X, p.Y, p.East, p.North = origin.X, origin.Y, factor*p.East, factor*p.North
		moved.Projection = p
	}
	lines := strings.Split(b.Outlines, "\n")
	for i, line := range lines {
		points, readable := drawn.ParsePoints(line)
		for k, p := range points {
			points[k] = to(p.X, p.Y)
		}
		if readable {
			lines[i] = drawn.FormatPoints(points)
		}
	}
	moved.Outlines = strings.Join(lines, "\n")
	return &moved
}

// Crop drops the outlines that lie farther from the vertices than half their extent, so that a map of the world does
// not dwarf a network, and says how many. If none is near, it keeps them all and returns false.
func Crop(b *drawn.Backdrop, g *graph.Graph) (dropped int, anyNear bool) {
	x, y, _ := g.Positions()
	near := boxRound(x, y)
	margin := max(near.width(), near.height()) / 2
	lines := strings.Split(b.Outlines, "\n")
	all := len(lines)
	lines = slices.DeleteFunc(lines, func(line string) bool {
		points, _ := drawn.ParsePoints(line)
		return boxOf([][]drawn.Point{points}).gapTo(near) > margin
	})
	if len(lines) == 0 {
		return 0, false
	}
	b.Outlines = strings.Join(lines, "\n")
	return all - len(lines), true
}

type box struct{ low, high drawn.Point }

func boxRound(x, y []float64) box {
	return box{drawn.Point{X: slices.Min(x), Y: slices.Min(y)}, drawn.Point{X: slices.Max(x), Y: slices.Max(y)}}
}

func boxOf(lines [][]drawn.Point) box {
	b := box{drawn.Point{X: math.Inf(1), Y: math.Inf(1)}, drawn.Point{X: math.Inf(-1), Y: math.Inf(-1)}}
	for _, line := range lines {
		for _, p := range line {
			b.low = drawn.Point{X: min(b.low.X, p.X), Y: min(b.low.Y, p.Y)}
			b.high = drawn.Point{X: max(b.high.X, p.X), Y: max(b.high.Y, p.Y)}
		}
	}
	return b
}

func (b box) width() float64  { return b.high.X - b.low.X }
func (b box) height() float64 { return b.high.Y - b.low.Y }

func (b box) centre() drawn.Point {
	return drawn.Point{X: (b.low.X + b.high.X) / 2, Y: (b.low.Y + b.high.Y) / 2}
}

func (b box) gapTo(c box) float64 {
	return max(b.low.X-c.high.X, c.low.X-b.high.X, b.low.Y-c.high.Y, c.low.Y-b.high.Y)
}

func (b box) holds(c box) bool {
	return b.low.X <= c.low.X && b.low.Y <= c.low.Y && c.high.X <= b.high.X && c.high.Y <= b.high.Y
}

func (b box) inDegrees() bool {
	return box{drawn.Point{X: -181, Y: -91}, drawn.Point{X: 361, Y: 91}}.holds(b)
}
