package draw

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/internal/maths"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/netpadfmt"
)

// noted returns a drawing with maths on, and a note for each text.
func noted(t *testing.T, texts ...string) *netpadfmt.File {
	f := parsed(t, "math: true", "id,x:float,y:float / a,0,-60 / b,90,-60", "source,target / a,b")
	for i, text := range texts {
		f.Drawing.Notes = append(f.Drawing.Notes, netpadfmt.Note{Text: text, Y: 40 * float64(i), Size: 20})
	}
	return f
}

func TestTikZCompilesEveryFormulaAndCarriesNoCommand(t *testing.T) {
	texts := []string{
		`$x_{i+1}^2 G'' \frac12 \dfrac ab \binom nk \sqrt[3]{x} \left\langle \hat{\vec a}_1 \right. \not\in \not=$`,
		`$\mathbb R \mathcal F \mathfrak g \mathbf{x_1} \overline{uv} \operatorname{low} \text{50\% é^^5c} T_{день}$`,
		`$\input{absent}$ $\text{\input{absent}}$ $^^5cinput absent$ \$5`,
	}
	for row := range slices.Chunk(maths.Vocabulary(), 25) {
		texts = append(texts, "$"+strings.Join(row, " ")+"$")
	}
	folder := t.TempDir()
	source := exported(t, noted(t, texts...), "tikz", Figure{})
	if formulas := bytes.Count(source, []byte("{$")); formulas < len(texts)-1 {
		t.Errorf("%d of %d notes are formulas", formulas, len(texts)-1)
	}
	pdflatex(t, folder, "a.tex", source)
	if text := run(t, folder, "", nil, "pdftotext", "-raw", "a.pdf", "-"); !strings.Contains(text, `$\input{absent}$`) {
		t.Errorf("the command is not shown as typed in\n%s", text)
	}
}

func TestPDFShowsAndFindsEveryScript(t *testing.T) {
	for _, c := range []struct{ text, found, debianPackage string }{
		{text: `$\alpha xyz$`, found: "αxyz"},
		{text: "שלום עולם"},
		{text: "مدينة السلام", debianPackage: "fonts-dejavu-core"},
		{text: "हिन्दी दिल्ली", debianPackage: "fonts-lohit-deva"},
		{text: "กรุงเทพที่นี่", debianPackage: "fonts-tlwg-loma-otf"},
		{text: "北京大学", debianPackage: "fonts-wqy-microhei"},
	} {
		t.Run(c.text, func(t *testing.T) {
			for g := range (typeface.Font{}).Glyphs(c.text) {
				if g.Missing {
					t.Skipf("no font has %s; install %s", g.Text, c.debianPackage)
				}
			}
			if c.found == "" {
				c.found = c.text
			}
			f := noted(t, c.text)
			folder := t.TempDir()
			data := exported(t, f, "pdf", Figure{})
			text := run(t, folder, "a.pdf", data, "pdftotext", "a.pdf", "-")
			if !strings.Contains(text, c.found) || len(data) > 40_000 {
				t.Errorf("%d bytes read %q", len(data), text)
			}
			checkSameInk(t, f, folder, "a.pdf")
		})
	}
}

// checkSameInk requires a PDF's page to be about as dark as the PNG export in each square of a coarse grid.
func checkSameInk(t *testing.T, f *netpadfmt.File, folder, file string) {
	t.Helper()
	const scale, side = 4, 32
	got := decoded(t, []byte(run(t, folder, file, nil, "pdftoppm", "-r", fmt.Sprint(96*scale), "-png", file)))
	want := decoded(t, exported(t, f, "png", Figure{Scale: scale}))
	excess := map[[2]int]float64{}
	both := got.Bounds().Intersect(want.Bounds())
	for y := range both.Dy() {
		for x := range both.Dx() {
			at := pt(float64(x), float64(y))
			excess[[2]int{x / side, y / side}] += (float64(colorAt(got, at).G) - float64(colorAt(want, at).G)) / 255
		}
	}
	for square, pixels := range excess {
		if max(pixels, -pixels) > 0.1*side*side {
			t.Errorf("square %v differs by %.0f pixels", square, pixels)
		}
	}
}

func TestSVGHasFormulasAsOutlinesAndTheRestAsText(t *testing.T) {
	f := noted(t, `ear $P_1$`, `\$5`, "שלום")
	svg := string(exported(t, f, "svg", Figure{}))
	for _, want := range []string{">ear </text>", "<title>$P_1$</title></path>", ">$5</text>", `direction="rtl"`} {
		if !strings.Contains(svg, want) {
			t.Errorf("%s is missing", want)
		}
	}
	f.Drawing.Math = false
	if !bytes.Contains(exported(t, f, "svg", Figure{}), []byte(">ear $P_1$</text>")) {
		t.Error("with maths off, the note is not literal")
	}
}
