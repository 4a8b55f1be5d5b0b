package draw

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// imageFile returns an image in base64 whose left half is red, and whose right half is blue.
func imageFile(t rapid.TB, format string, width, height int) string {
	picture := image.NewNRGBA64(image.Rect(0, 0, width, height))
	for i := range width * height {
		picture.Set(i%width, i/width, []color.NRGBA{rgb(0xff0000), rgb(0x0000ff)}[2*(i%width)/width])
	}
	return encoded(t, format, picture)
}

func encoded(t rapid.TB, format string, picture image.Image) string {
	var file bytes.Buffer
	err := png.Encode(&file, picture)
	if format == "jpeg" {
		file.Reset()
		err = jpeg.Encode(&file, picture, nil)
	}
	if err != nil {
		t.Fatal(err)
	}
	return base64.StdEncoding.EncodeToString(file.Bytes())
}

func withBackdrop(b drawn.Backdrop) *netpadfmt.File {
	return &netpadfmt.File{Graph: &graph.Graph{}, Drawing: drawn.Drawing{Backdrop: &b}}
}

func TestAnImageLiesWhereTheFilePutsIt(t *testing.T) {
	redAndBlue := map[Point]Point{pt(-60, 30): pt(255, 0), pt(60, 30): pt(0, 255), pt(0, 95): pt(255, 255)}
	for _, format := range []string{"png", "jpeg"} {
		f := withBackdrop(drawn.Backdrop{Image: imageFile(t, format, 64, 32), X: -100, Y: -20, Width: 200})
		s := NewScene(f, Light)
		if want := (Rect{Min: pt(-100, -20), Max: pt(100, 80)}); s.Bounds() != want {
			t.Errorf("%s: the bounds are %v", format, s.Bounds())
		}
		folder := t.TempDir()
		page := run(t, folder, "a.pdf", exported(t, f, "pdf", Figure{}), "pdftoppm", "-r", "96", "-png", "a.pdf")
		pictures := map[View]image.Image{
			{Origin: s.Bounds().Grown(pageMargin).Min, Zoom: 1}: decoded(t, []byte(page)),
			centred(0.1): rendered(t, s, centred(0.1), Overlay{}),
			centred(4):   rendered(t, s, centred(4), Overlay{}),
		}
		for view, picture := range pictures {
			for at, want := range redAndBlue {
				if got := colorAt(picture, view.ToScreen(at)); !near(pt(float64(got.R), float64(got.B)), want, 12) {
					t.Errorf("%s in %v: at %v is %v", format, view, at, got)
				}
			}
		}
	}
}

func TestAClosedOutlineIsFilledAtAnyZoom(t *testing.T) {
	// A square with a notch in its top, and a line beside it.
	const outlines = "-100 -100 0 0 100 -100 100 100 -100 100 -100 -100\n150 -100 150 100 250 100\n"
	s := NewScene(withBackdrop(drawn.Backdrop{Outlines: outlines}), Light)
	for at, filled := range map[Point]bool{pt(0, 50): true, pt(-90, -50): true, pt(0, -50): false, pt(170, 80): false} {
		for _, zoom := range []float64{0.5, 4, 1e7} {
			view := View{Origin: at.Sub(pt(50/zoom, 50/zoom)), Zoom: zoom, Width: 100, Height: 100}
			if got := colorAt(rendered(t, s, view, Overlay{}), pt(50, 50)); (got != Light.Background) != filled {
				t.Errorf("at zoom %g, %v is %v", zoom, at, got)
			}
		}
	}
}

func TestABadBackdropIsLeftOutWithAWarning(t *testing.T) {
	good, _ := base64.StdEncoding.DecodeString(imageFile(t, "png", 64, 64))
	huge := slices.Clone(good)
	binary.BigEndian.PutUint64(huge[16:], 30_000<<32|30_000)
	binary.BigEndian.PutUint32(huge[29:], crc32.ChecksumIEEE(huge[12:29]))
	for want, backdrop := range map[string]drawn.Backdrop{
		"not in base64":        {Image: "map.png"},
		"not a PNG or JPEG":    {Image: base64.StdEncoding.EncodeToString([]byte("plain text"))},
		"damaged":              {Image: base64.StdEncoding.EncodeToString(good[:len(good)/2])},
		"more than 50,000,000": {Image: base64.StdEncoding.EncodeToString(huge)},
		"1 outline":            {Outlines: "0 0 5 5\n1 2 3"},
	} {
		for _, format := range Formats() {
			warnings, err := Export(io.Discard, withBackdrop(backdrop), format.Name, Figure{})
			if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], want) {
				t.Errorf("%s, %s: %q, %v", want, format.Name, warnings, err)
			}
		}
	}
}

func TestALargeImageIsSavedWholeDecodedOnceAndReducedForTikZ(t *testing.T) {
	noise := image.NewGray(image.Rect(0, 0, 2000, 1500))
	if _, err := rand.NewChaCha8([32]byte{}).Read(noise.Pix); err != nil {
		t.Fatal(err)
	}
	original := withBackdrop(drawn.Backdrop{Image: encoded(t, "png", noise), Width: 400})
	path := filepath.Join(t.TempDir(), "large.netpad")
	if _, err := netpadfmt.WriteFile(path, original, "netpad"); err != nil {
		t.Fatal(err)
	}
	f, _, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
	if err != nil || *f.Drawing.Backdrop != *original.Drawing.Backdrop {
		t.Fatalf("the backdrop did not survive: %v", err)
	}
	if NewScene(f, Light).backdrop.image != NewScene(original, Dark).backdrop.image {
		t.Error("each scene decodes the image anew")
	}
	var source bytes.Buffer
	warnings, err := Export(&source, f, "tikz", Figure{})
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], "reduced to 1,000 by 750") {
		t.Fatalf("got %q, %v", warnings, err)
	}
	pdflatex(t, t.TempDir(), "a.tex", source.Bytes())
}
