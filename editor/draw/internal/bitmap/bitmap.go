// Package bitmap decodes a backdrop's PNG or JPEG image, once, and within bounds.
package bitmap

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"slices"
	"strings"
	"sync"

	"github.com/netpad-go/netpad/internal/words"
)

// pixelLimit keeps a decoded image, with its reductions, within about 500 MB.
const pixelLimit = 50_000_000

// Bitmap is an image whose size is known, and whose pixels are decoded when first needed.
type Bitmap struct {
	Width, Height int

	file   []byte
	format string
	model  color.Model
	levels func() ([]*image.RGBA, error) // each half the size of the one before
}

// latest spares each edit of a document the decoding of its backdrop.
var latest struct {
	sync.Mutex
	encoded string
	bitmap  *Bitmap
	err     error
}

// Read returns the image of a PNG or JPEG file in base64.
func Read(encoded string) (*Bitmap, error) {
	latest.Lock()
	defer latest.Unlock()
	if encoded != latest.encoded || encoded == "" {
		latest.encoded = encoded
		latest.bitmap, latest.err = read(encoded)
	}
	return latest.bitmap, latest.err
}

func read(encoded string) (*Bitmap, error) {
	file, err := base64.StdEncoding.DecodeString(strings.ReplaceAll(encoded, " ", ""))
	if err != nil {
		return nil, errors.New("it is not in base64")
	}
	config, format, err := image.DecodeConfig(bytes.NewReader(file))
	switch {
	case err != nil || format != "png" && format != "jpeg" || config.Width < 1 || config.Height < 1:
		return nil, errors.New("it is not a PNG or JPEG image")
	case config.Width > pixelLimit/config.Height:
		return nil, fmt.Errorf("it has more than %s pixels", words.Number(pixelLimit))
	}
	b := &Bitmap{Width: config.Width, Height: config.Height, file: file, format: format, model: config.ColorModel}
	b.levels = sync.OnceValues(b.decode)
	return b, nil
}

func (b *Bitmap) decode() ([]*image.RGBA, error) {
	decoded, _, err := image.Decode(bytes.NewReader(b.file))
	if err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	level := image.NewRGBA(image.Rect(0, 0, b.Width, b.Height))
	draw.Draw(level, level.Rect, decoded, decoded.Bounds().Min, draw.Src)
	levels := []*image.RGBA{level}
	for max(level.Rect.Dx(), level.Rect.Dy()) > 1 {
		level = halved(level)
		levels = append(levels, level)
	}
	return levels, nil
}

func halved(from *image.RGBA) *image.RGBA {
	width, height := from.Rect.Dx(), from.Rect.Dy()
	to := image.NewRGBA(image.Rect(0, 0, (width+1)/2, (height+1)/2))
	for y := range to.Rect.Dy() {
		upper := from.Pix[2*y*from.Stride:]
		lower := from.Pix[min(2*y+1, height-1)*from.Stride:]
		for i := range to.Stride {
			left := i/4*8 + i%4
			right := min(left+4, 4*(width-1)+i%4)
			sum := int(upper[left]) + int(upper[right]) + int(lower[left]) + int(lower[right])
			to.Pix[y*to.Stride+i] = uint8((sum + 2) / 4)
		}
	}
	return to
}

// Err decodes the pixels, and says why that failed. The methods below need it to be nil.
func (b *Bitmap) Err() error {
	_, err := b.levels()
	return err
}

// Reduced returns, for reading only, the smallest reduction that is at least so many pixels wide, or else
// the image itself.
func (b *Bitmap) Reduced(width float64) *image.RGBA {
	levels, _ := b.levels()
	for _, level := range slices.Backward(levels) {
		if float64(level.Rect.Dx()) >= width {
			return level
		}
	}
	return levels[0]
}

// Portable returns a file, in the format "png" or "jpeg", that every viewer shows as netpad does.
func (b *Bitmap) Portable() (file []byte, format string) {
	const depth, interlace = 24, 28 // in a PNG's header
	switch {
	case b.format == "jpeg" && (b.model == color.YCbCrModel || b.model == color.GrayModel):
		return withoutExif(b.file), "jpeg"
	case b.format == "png" && b.file[depth] == 8 && b.file[interlace] == 0:
		return b.file, "png"
	}
	var out bytes.Buffer
	_ = png.Encode(&out, b.Reduced(float64(b.Width))) // a buffer cannot fail
	return out.Bytes(), "png"
}

// withoutExif drops a JPEG file's APP1 segments, by which some viewers would turn the image.
func withoutExif(file []byte) []byte {
	const app1, firstApp, lastApp = 0xe1, 0xe0, 0xef
	kept := slices.Clone(file[:2])
	rest := file[2:]
	for len(rest) > 4 && rest[0] == 0xff && rest[1] >= firstApp && rest[1] <= lastApp {
		length := min(2+int(rest[2])<<8+int(rest[3]), len(rest))
		if rest[1] != app1 {
			kept = append(kept, rest[:length]...)
		}
		rest = rest[length:]
	}
	return append(kept, rest...)
}

// JPEG returns the image on paper of some colour, as the largest reduction whose file is within a limit.
func (b *Bitmap) JPEG(paper color.Color, limit int) (file []byte, size image.Point) {
	const longestSide = 4096
	levels, _ := b.levels()
	for _, level := range levels {
		size = level.Rect.Size()
		if max(size.X, size.Y) > longestSide {
			continue
		}
		flat := image.NewRGBA(level.Rect)
		draw.Draw(flat, flat.Rect, image.NewUniform(paper), image.Point{}, draw.Src)
		draw.Draw(flat, flat.Rect, level, image.Point{}, draw.Over)
		var out bytes.Buffer
		_ = jpeg.Encode(&out, flat, &jpeg.Options{Quality: 88}) // a buffer cannot fail
		file = out.Bytes()
		if len(file) <= limit {
			break
		}
	}
	return file, size
}
