package draw

import (
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/graph/generate"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func generated(t testing.TB, name string, values param.Values) *netpadfmt.File {
	t.Helper()
	family, _ := generate.Find(name)
	g, err := family.Make(values, 1)
	if err != nil {
		t.Fatal(err)
	}
	return &netpadfmt.File{Graph: g}
}

// parsed reads a file from its header and tables, whose rows are separated by " / ".
func parsed(t testing.TB, header, vertices, edges string) *netpadfmt.File {
	t.Helper()
	rows := strings.NewReplacer(" / ", "\n  ").Replace
	text := "netpad: 1\n" + header + "\nvertices: |\n  " + rows(vertices) + "\nedges: |\n  " + rows(edges) + "\n"
	f, _, err := netpadfmt.Read(strings.NewReader(text), "test.netpad", netpadfmt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// zoomed magnifies a view about its middle.
func zoomed(v View, by float64) View {
	middle := v.screen().Centre()
	fixed := v.ToGraph(middle)
	v.Zoom *= by
	v.Origin = fixed.Sub(middle.Times(1 / v.Zoom))
	return v
}

func rendered(t testing.TB, s *Scene, view View, overlay Overlay) *image.RGBA {
	t.Helper()
	dst := image.NewRGBA(image.Rect(0, 0, int(view.Width), int(view.Height)))
	if !s.Render(t.Context(), dst, view, overlay, nil) {
		t.Fatal("a frame at rest is not sharp")
	}
	return dst
}

func colorAt(picture image.Image, p Point) color.NRGBA {
	return color.NRGBAModel.Convert(picture.At(int(p.X), int(p.Y))).(color.NRGBA)
}

// transcript is a canvas that keeps what it is given.
type transcript struct {
	strokes []paint.Stroke
	nodes   []paint.Node
	boxes   []paint.Box
	texts   []paint.Text
}

func (c *transcript) Stroke(s *paint.Stroke) {
	kept := *s
	kept.Before = slices.Clone(s.Before)
	c.strokes = append(c.strokes, kept)
}

func (c *transcript) Node(n *paint.Node) { c.nodes = append(c.nodes, *n) }
func (c *transcript) Box(b *paint.Box)   { c.boxes = append(c.boxes, *b) }
func (c *transcript) Area(*paint.Area)   {}
func (c *transcript) Image(*paint.Image) {}
func (c *transcript) Text(t *paint.Text) { c.texts = append(c.texts, *t) }

func (c *transcript) Parts(n int, body func(int, paint.Canvas)) { paint.InTurn(c, n, body) }

func (c *transcript) words() (all []string) {
	for _, t := range c.texts {
		all = append(all, t.Text)
	}
	return all
}

func transcribed(t testing.TB, s *Scene, view View, overlay Overlay) *transcript {
	c := &transcript{}
	s.newFrame(t.Context(), view, overlay, 1, 0).paint(c)
	return c
}
