package draw

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/raster"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// pixelLimit keeps a PNG within 1 GB of memory, or twice that if it is transparent.
const pixelLimit = 1 << 28

// pixelSize forgives a rounding error, which would add a row or a column.
func pixelSize(r Rect, scale float64) Point {
	return pt(math.Ceil(r.Width()*scale-1e-6), math.Ceil(r.Height()*scale-1e-6))
}

func writePNG(w io.Writer, page paint.Page) ([]string, error) {
	size := pixelSize(page.Area, page.Scale)
	if size.X*size.Y > pixelLimit {
		scale := page.Scale
		if page.Density > 0 {
			scale = page.Density
		}
		fitting := 0.99 * scale * math.Sqrt(pixelLimit/(size.X*size.Y))
		return nil, fmt.Errorf("at scale %g the picture would be %s by %s pixels, which is too large; "+
			"use a scale of at most %.3g, or SVG or PDF",
			scale, words.Number(int(size.X)), words.Number(int(size.Y)), fitting)
	}
	picture, missing := rasterize(context.Background(), page)
	if page.Density == 0 {
		return typeface.Warning(missing), png.Encode(w, picture)
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		return nil, err
	}
	_, err := w.Write(withResolution(file.Bytes(), page.Density*pixelsPerCM))
	return typeface.Warning(missing), err
}

// withResolution adds a pHYs chunk to a PNG file, by which documents give the picture its size on paper.
func withResolution(file []byte, pixelsToCM float64) []byte {
	const headerEnd, inMetres = 33, 1
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(100*pixelsToCM)))
	data := slices.Concat(perMetre, perMetre, []byte{inMetres})
	named := append([]byte("pHYs"), data...)
	length := binary.BigEndian.AppendUint32(nil, uint32(len(data)))
	sum := binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(named))
	return slices.Concat(file[:headerEnd], length, named, sum, file[headerEnd:])
}

// rasterize paints a page. The painter knows only opaque pixels, so a transparent page is painted on black and
// on white: the first is its premultiplied colour, and the difference is what shows through.
func rasterize(ctx context.Context, page paint.Page) (picture *image.RGBA, missing []rune) {
	if page.Background.A != 0 {
		return rasterizeOn(ctx, page, page.Background)
	}
	picture, missing = rasterizeOn(ctx, page, rgb(0x000000))
	onWhite, _ := rasterizeOn(ctx, page, rgb(0xffffff))
	for i := 0; i < len(picture.Pix); i += 4 {
		pixel := picture.Pix[i : i+4]
		through := onWhite.Pix[i+1] - min(pixel[1], onWhite.Pix[i+1])
		pixel[3] = max(255-through, pixel[0], pixel[1], pixel[2])
	}
	return picture, missing
}

func rasterizeOn(ctx context.Context, page paint.Page, paper color.NRGBA) (picture *image.RGBA, missing []rune) {
	size := pixelSize(page.Area, page.Scale)
	picture = image.NewRGBA(image.Rect(0, 0, max(int(size.X), 1), max(int(size.Y), 1)))
	missing = raster.Paint(ctx, picture, page.Area.Min, page.Scale, paper, func(c paint.Canvas) {
		if !page.Cropped() {
			page.Picture(c)
		}
		page.PaintLegend(c)
	})
	if page.Cropped() {
		pixels := Rect{Min: page.Crop.Min.Sub(page.Area.Min), Max: page.Crop.Max.Sub(page.Area.Min)}
		pixels = roundedOut(Rect{Min: pixels.Min.Times(page.Scale), Max: pixels.Max.Times(page.Scale)})
		window := image.Rect(int(pixels.Min.X), int(pixels.Min.Y), int(pixels.Max.X), int(pixels.Max.Y))
		origin := page.Area.Min.Add(pixels.Min.Times(1 / page.Scale))
		within := picture.SubImage(window).(*image.RGBA)
		missing = append(missing, raster.Paint(ctx, within, origin, page.Scale, paper, page.Picture)...)
	}
	return picture, missing
}

// Preview is a small image of a figure.
type Preview struct {
	Image         *image.RGBA
	Width, Height float64  // of the figure on paper, in centimetres
	Warnings      []string // about the figure in any format
}

// NewPreview paints a figure as [Export] would, as large as fits a size in pixels.
func NewPreview(ctx context.Context, f *netpadfmt.File, options Figure, within image.Point) (Preview, error) {
	page, warnings, err := options.layOut(ctx, f, 1)
	if err != nil {
		return Preview{}, err
	}
	if options.Width == 0 && options.Scale > 0 {
		page.Scale = options.Scale
	}
	paper := pt(page.Area.Width(), page.Area.Height()).Times(page.Scale / pixelsPerCM)
	page.Scale = min(float64(within.X)/page.Area.Width(), float64(within.Y)/page.Area.Height())
	picture, _ := rasterize(ctx, page)
	return Preview{picture, paper.X, paper.Y, warnings}, ctx.Err()
}
