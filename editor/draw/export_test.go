package draw

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
)

var awkward = []string{
	`<b>&`, `50% $x_1$ \end`, "Zürich", "Москва", `]]> (a) {b} #~^"|--`, "Łódź, Київ αβ", "東京 😀",
	"A very long label at the very edge of the picture", "],",
}

// showcase has every kind of figure, and the awkward labels.
func showcase(t *testing.T) *netpadfmt.File {
	const header = `title: "<A> & 😀"
directed: true
style: [{of: vertices, show: color, column: x}, {of: edges, show: highlight, column: cut, legend: 100% cut}]`
	const vertices = "id,x:float,y:float,shape / a,0,0, / b,150,0,square / c,300,0,diamond" +
		" / d,0,120,triangle / e,150,120,hexagon / f,300,120,star / g,0,240, / h,300,240, / i,150,240,"
	const edges = "source,target,cut:bool,dash,label / a,b,false,, / b,a,false,, / b,c,false,dashed,x_2 & y" +
		" / c,f,false,dotted, / d,e,true,, / a,a,false,, / e,i,false,,"
	f := parsed(t, header, vertices, edges)
	f.Graph.Vertices.Put(graph.TextColumn("label", awkward))
	return f
}

func exported(t *testing.T, f *netpadfmt.File, format string, options Figure) []byte {
	t.Helper()
	var out bytes.Buffer
	if _, err := Export(&out, f, format, options); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func laidOut(t *testing.T, f *netpadfmt.File, options Figure) paint.Page {
	t.Helper()
	page, _, err := options.layOut(t.Context(), f, 1)
	if err != nil {
		t.Fatal(err)
	}
	return page
}

// run starts a tool in a folder, after writing a file there, and returns its output.
func run(t *testing.T, folder, file string, content []byte, tool string, args ...string) string {
	t.Helper()
	if content != nil {
		if err := os.WriteFile(filepath.Join(folder, file), content, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.Command(testkit.Tool(t, tool), args...)
	cmd.Dir = folder
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, out)
	}
	return string(out)
}

// pdflatex compiles a document in a folder, and returns the log.
func pdflatex(t *testing.T, folder, file string, source []byte) string {
	t.Helper()
	return run(t, folder, file, source,
		"pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", file)
}

func decoded(t *testing.T, data []byte) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// checkLooksLikePNG requires a PDF's page to have the colour of the PNG export at each vertex and edge.
func checkLooksLikePNG(t *testing.T, f *netpadfmt.File, folder, file string) {
	t.Helper()
	got := decoded(t, []byte(run(t, folder, file, nil, "pdftoppm", "-r", "192", "-png", file)))
	want := decoded(t, exported(t, f, "png", Figure{}))
	if off := got.Bounds().Size().Sub(want.Bounds().Size()); max(off.X, -off.X, off.Y, -off.Y) > 1 {
		t.Fatalf("the page is %v and the PNG %v", got.Bounds(), want.Bounds())
	}
	page := laidOut(t, f, Figure{})
	var c transcript
	page.Picture(&c)
	page.PaintLegend(&c)
	spots := []Point{}
	for _, n := range c.nodes {
		spots = append(spots, n.Centre.Add(pt(-0.6*n.Radius, 0.2*n.Radius)))
	}
	for _, k := range c.strokes {
		if k.Width > 3 {
			spots = append(spots, k.At(0.4))
		}
	}
	for _, spot := range spots {
		at := spot.Sub(page.Area.Min).Times(2)
		a, b := colorAt(got, at), colorAt(want, at)
		if pt(float64(a.R)-float64(b.R), float64(a.B)-float64(b.B)).Length() > 40 {
			t.Errorf("at %v the page is %v and the PNG %v", at, a, b)
		}
	}
}

func TestSVGIsWellFormedWithLiteralText(t *testing.T) {
	decoder := xml.NewDecoder(bytes.NewReader(exported(t, showcase(t), "svg", Figure{})))
	var texts []string
	elements := map[string]int{}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.CharData:
			texts = append(texts, string(token))
		case xml.StartElement:
			elements[token.Name.Local]++
		}
	}
	for _, label := range append(slices.Clone(awkward), "<A> & 😀", "100% cut", "x_2 & y") {
		if !slices.Contains(texts, label) {
			t.Errorf("%q is missing", label)
		}
	}
	// Seven edges and the legend's sample; seven arrowheads and five shapes; four round vertices.
	if elements["path"] != 8 || elements["polygon"] != 12 || elements["circle"] != 4 {
		t.Errorf("the elements are %v", elements)
	}
}

func TestPDFHasRealTextInEmbeddedFonts(t *testing.T) {
	f := showcase(t)
	folder := t.TempDir()
	data := exported(t, f, "pdf", Figure{})
	text := run(t, folder, "a.pdf", data, "pdftotext", "-raw", "a.pdf", "-")
	for _, label := range append(slices.Clone(awkward), "100% cut") {
		if !strings.Contains(text, label) {
			t.Errorf("%q is missing from\n%s", label, text)
		}
	}
	for _, font := range strings.Split(strings.TrimSpace(run(t, folder, "", nil, "pdffonts", "a.pdf")), "\n")[2:] {
		if !strings.Contains(font, "Identity-H       yes") {
			t.Errorf("not embedded: %s", font)
		}
	}
	checkLooksLikePNG(t, f, folder, "a.pdf")
	if !bytes.Equal(data, exported(t, f, "pdf", Figure{})) {
		t.Error("the same picture gave another file")
	}
}

func TestTikZCompiles(t *testing.T) {
	f := showcase(t)
	folder := t.TempDir()
	var source bytes.Buffer
	warnings, err := Export(&source, f, "tikz", Figure{})
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], "3 characters") {
		t.Fatalf("got %q, %v", warnings, err)
	}
	for _, want := range []string{"{Москва}", "(v4) -- (v5)"} {
		if !strings.Contains(source.String(), want) {
			t.Errorf("%q is missing from the source", want)
		}
	}
	log := pdflatex(t, folder, "a.tex", source.Bytes())
	if !strings.Contains(log, "(1 page") {
		t.Errorf("not one page:\n%s", log)
	}
	text := run(t, folder, "", nil, "pdftotext", "-raw", "a.pdf", "-")
	for _, label := range []string{`<b>&`, `50% $x_1$ \end`, `(a) {b} #~^"|--`, "100% cut"} {
		if !strings.Contains(text, label) {
			t.Errorf("%q is missing from\n%s", label, text)
		}
	}
	checkLooksLikePNG(t, f, folder, "a.pdf")

	advised := strings.TrimPrefix(strings.Split(source.String(), "\n")[1], "%")
	const body = `\begin{document}\begin{center}\input{a}\end{center}\input{a}\par Afterwards\end{document}`
	pdflatex(t, folder, "paper.tex", []byte(`\documentclass{article}`+advised+body))
	text = run(t, folder, "", nil, "pdftotext", "-raw", "paper.pdf", "-")
	if strings.Count(text, "100% cut") != 2 || !strings.Contains(text, "Afterwards") {
		t.Errorf("a paper that inputs the figure twice reads\n%s", text)
	}
}

func TestTikZOfALargeGraphIsBareAndCompiles(t *testing.T) {
	f := generated(t, "path", param.Values{"vertices": "1600"})
	folder := t.TempDir()
	source := exported(t, f, "tikz", Figure{})
	nodes := bytes.Count(source, []byte(`\node`))
	lines := bytes.Count(source, []byte(") -- ("))
	if nodes > 0 || lines != 1599 {
		t.Errorf("%d nodes and %d lines", nodes, lines)
	}
	pdflatex(t, folder, "a.tex", source)
}

func TestAFigureGrowsUntilEveryLabelShows(t *testing.T) {
	f := generated(t, "grid", map[string]string{"rows": "20"})
	labels := make([]string, 400)
	for v := range labels {
		labels[v] = fmt.Sprint("Railway station ", v)
	}
	f.Graph.Vertices.Put(graph.TextColumn("label", labels))
	if shown := bytes.Count(exported(t, f, "svg", Figure{}), []byte(">Railway station ")); shown != len(labels) {
		t.Errorf("%d of %d labels are shown", shown, len(labels))
	}
}

func TestPNGScalesAndCropsNothing(t *testing.T) {
	f := showcase(t)
	small := decoded(t, exported(t, f, "png", Figure{Scale: 1, Theme: &Dark}))
	large := decoded(t, exported(t, f, "png", Figure{Scale: 3}))
	if large.Bounds().Size() != small.Bounds().Size().Mul(3) {
		t.Errorf("scale 1 is %v and scale 3 is %v", small.Bounds(), large.Bounds())
	}
	inner := small.Bounds().Inset(10)
	for y := range small.Bounds().Dy() {
		for x := range small.Bounds().Dx() {
			if !image.Pt(x, y).In(inner) && colorAt(small, pt(float64(x), float64(y))) != Dark.Background {
				t.Fatalf("there is ink in the margin at %d, %d", x, y)
			}
		}
	}
}

func TestEveryFormatTakesAnEmptyGraphAndReportsAFailedWrite(t *testing.T) {
	for _, format := range Formats() {
		if len(exported(t, &netpadfmt.File{Graph: &graph.Graph{}}, format.Name, Figure{})) == 0 {
			t.Errorf("%s wrote nothing", format.Name)
		}
		reader, closed := io.Pipe()
		reader.Close()
		if _, err := Export(closed, multigraph(t), format.Name, Figure{}); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s: %v", format.Name, err)
		}
	}
}

func TestBadFiguresAreRefused(t *testing.T) {
	for _, c := range []struct {
		format string
		scale  float64
		want   string
	}{
		{"bmp", 0, "png, svg, pdf or tikz"},
		{"svg", -1, "above 0"},
		{"png", 900, "scale of at most"},
		{"tikz", 900, "smaller scale"},
	} {
		_, err := Export(io.Discard, multigraph(t), c.format, Figure{Scale: c.scale})
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s at %g: %v", c.format, c.scale, err)
		}
	}
}

func TestSlidesHaveAPageEach(t *testing.T) {
	s := NewScene(multigraph(t), Light)
	view := s.Fit(640, 480)
	var out bytes.Buffer
	slides := []Slide{
		{s, view, Overlay{Caption: "Hook"}},
		{s, view, Overlay{Caption: "Jump", Marks: []Mark{{Kind: Badge, Text: "17"}}}},
	}
	if _, err := ExportSlides(&out, "Steps", slices.Values(slides)); err != nil {
		t.Fatal(err)
	}
	pages := strings.Split(run(t, t.TempDir(), "a.pdf", out.Bytes(), "pdftotext", "a.pdf", "-"), "\f")
	if len(pages) != 3 {
		t.Fatalf("the pages are %q", pages)
	}
	if !strings.Contains(pages[0], "Hook") || !strings.Contains(pages[1], "Jump") || !strings.Contains(pages[1], "17") {
		t.Errorf("the pages are %q", pages)
	}
}

func TestExportFileFollowsTheExtensionAndKeepsTheFileOnAnError(t *testing.T) {
	f := multigraph(t)
	path := filepath.Join(t.TempDir(), "figure.SVG")
	if _, err := ExportFile(path, f, "", Figure{}); err != nil {
		t.Fatal(err)
	}
	if _, err := ExportFile(path, &netpadfmt.File{}, "png", Figure{}); err == nil {
		t.Error("a file with no graph was drawn")
	}
	got, err := os.ReadFile(path)
	if err != nil || !bytes.Equal(got, exported(t, f, "svg", Figure{})) {
		t.Errorf("the file is not the SVG picture: %v", err)
	}
	_, err = ExportFile(path+".bmp", f, "", Figure{})
	if err == nil || !strings.Contains(err.Error(), ".png, .svg, .pdf, .tex or .tikz") {
		t.Errorf("an unknown extension gives %v", err)
	}
}
