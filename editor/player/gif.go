package player

import (
	"cmp"
	"image"
	"image/color"
	"image/gif"
	"io"
	"maps"
	"slices"
	"time"
)

const (
	frameTime = 70 * time.Millisecond
	// movingPixels bounds the memory taken by the frames within steps, after which steps just appear.
	movingPixels = 200 << 20
)

func (e *exporter) writeGIF(w io.Writer, scale float64) error {
	bounds := image.Rect(0, 0, int(filmWidth*scale), int(e.view.Height*scale))
	picture, previous := image.NewRGBA(bounds), image.NewRGBA(bounds)
	film := &gif.GIF{Config: image.Config{Width: bounds.Dx(), Height: bounds.Dy()}}
	pixels := 0
	shoot := func(shownFor time.Duration) {
		slide := e.slide()
		slide.Scene.Render(e.ctx, picture, slide.View, slide.Overlay, nil)
		frame := difference(picture, previous, color.RGBA(e.theme.Background))
		film.Image = append(film.Image, frame)
		film.Delay = append(film.Delay, int(shownFor/(10*time.Millisecond)))
		pixels += len(frame.Pix)
		picture, previous = previous, picture
	}
	err := e.visit(func() bool {
		if e.index > 0 && pixels < movingPixels {
			for e.elapsed = frameTime; e.Moving(); e.elapsed += frameTime {
				shoot(frameTime)
			}
		}
		shoot(e.readingTime() + 500*time.Millisecond)
		return true
	})
	if err != nil {
		return err
	}
	film.Delay[len(film.Delay)-1] *= 2
	return gif.EncodeAll(w, film)
}

// difference returns the part of picture that differs from previous, transparent where it does not.
func difference(picture, previous *image.RGBA, background color.RGBA) *image.Paletted {
	var changed image.Rectangle
	// The background is always exact, or what is rubbed out would leave a stain.
	counts := map[color.RGBA]int{background: len(picture.Pix)}
	eachChange := func(visit func(x, y int, c color.RGBA)) {
		for y := range picture.Rect.Dy() {
			row := picture.Stride * y
			if slices.Equal(picture.Pix[row:row+picture.Stride], previous.Pix[row:row+picture.Stride]) {
				continue
			}
			for x := range picture.Rect.Dx() {
				if c := picture.RGBAAt(x, y); c != previous.RGBAAt(x, y) {
					visit(x, y, c)
				}
			}
		}
	}
	eachChange(func(x, y int, c color.RGBA) {
		changed = changed.Union(image.Rect(x, y, x+1, y+1))
		counts[c]++
	})
	palette, index := choosePalette(counts)
	frame := image.NewPaletted(cmp.Or(changed, image.Rect(0, 0, 1, 1)), palette)
	eachChange(func(x, y int, c color.RGBA) { frame.SetColorIndex(x, y, index[c]) })
	return frame
}

// choosePalette takes colours from the commonest down, skipping any that is close to one already taken.
// The flat colours of a drawing thus stay exact, and the rest go to its anti-aliased rims. Index 0 is transparent.
func choosePalette(counts map[color.RGBA]int) (color.Palette, map[color.RGBA]uint8) {
	const size, near, flat = 128, 14 * 14, 400
	packed := func(c color.RGBA) int { return int(c.R)<<16 | int(c.G)<<8 | int(c.B) }
	commoner := func(a, b color.RGBA) int { return cmp.Or(counts[b]-counts[a], packed(a)-packed(b)) }
	colours := slices.SortedFunc(maps.Keys(counts), commoner)
	var chosen []color.RGBA
	nearest := func(c color.RGBA) (best, distance int) {
		distance = 1 << 30
		for i, other := range chosen {
			r := int(c.R) - int(other.R)
			g := int(c.G) - int(other.G)
			b := int(c.B) - int(other.B)
			if d := r*r + g*g + b*b; d < distance {
				best, distance = i, d
			}
		}
		return best, distance
	}
	palette := color.Palette{color.RGBA{}}
	for _, c := range colours {
		if len(palette) == size {
			break
		}
		if _, distance := nearest(c); distance > near || counts[c] > flat && len(palette) < size/4 {
			chosen = append(chosen, c)
			palette = append(palette, c)
		}
	}
	index := make(map[color.RGBA]uint8, len(colours))
	for _, c := range colours {
		best, _ := nearest(c)
		index[c] = uint8(best + 1)
	}
	return palette, index
}
