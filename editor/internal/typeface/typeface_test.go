package typeface

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/internal/maths"
)

var withMaths = Font{Size: 1, Math: true}

func glyphsOf(text string) []Glyph { return slices.Collect(withMaths.Glyphs(text)) }

// seen returns the characters of a line from left to right.
func seen(text string) (out string) {
	for _, g := range glyphsOf(text) {
		out += g.Searched()
	}
	return out
}

func TestPlainLinesAreNotShaped(t *testing.T) {
	for _, text := range []string{"AVA", "Zürich", "Москва αβ", "$5 to $10", `$\input x$`} {
		if withMaths.Set(text) != nil {
			t.Errorf("%q is shaped", text)
		}
	}
	if got := (Font{Size: 1}).Set("$x$"); got != nil {
		t.Error("maths is set though it is off")
	}
}

func TestScriptsAreSmallAndOffTheBaseline(t *testing.T) {
	g := glyphsOf("$x_i^2$")
	x, sub, sup := g[0], g[1], g[2]
	if x.Text != "𝑥" || x.Y != 0 || sub.Y <= 0 || sup.Y >= 0 || sub.Size >= x.Size || sup.X-sub.X > 0.1 {
		t.Errorf("x is %v, i %v and 2 %v", x.Point, sub.Point, sup.Point)
	}
}

func TestAPrimeStartsWithinTheHeightOfItsLetter(t *testing.T) {
	prime := glyphsOf("$s'$")[1]
	if foot := -prime.Y - prime.Size*prime.max.Y; foot > xHeight*formulaScale {
		t.Errorf("it starts %g ems up", foot)
	}
}

func TestSpacingFollowsTheClasses(t *testing.T) {
	for text, want := range map[string]float64{"$1+1$": 8, "$1=1$": 10, "$1,1$": 3, "$+1$": 0, "$(-1)$": 0} {
		spaces := withMaths.Width(text)
		for _, g := range glyphsOf(text) {
			spaces -= g.Size * g.Advance
		}
		if got := 18 * spaces / formulaScale; math.Abs(got-want) > 0.3 {
			t.Errorf("%s has %.2f mu of space, want %g", text, got, want)
		}
	}
}

func TestEverySymbolIsInTheEmbeddedFont(t *testing.T) {
	formulas := maths.Vocabulary()
	for _, alphabet := range []string{"rm", "it", "bf", "sf", "tt", "frak"} {
		formulas = append(formulas, `\math`+alphabet+"{ABCHIRZahz09}")
	}
	const capitals = "{ABCDEFGHIJKLMNOPQRSTUVWXYZ}"
	for _, formula := range append(formulas, `\mathbb`+capitals, `\mathcal`+capitals) {
		for _, g := range glyphsOf("$" + formula + "$") {
			if !g.thin || g.Missing {
				t.Errorf("%s needs %q from elsewhere", formula, g.Text)
			}
		}
	}
}

func TestWrapping(t *testing.T) {
	for text, want := range map[string]string{
		`if ($a + b \le c$), then`: `if|($a + b \le c$),|then`,
		"$5 to $10":                "$5|to|$10",
		"東京。大阪":                    "東|京。|大|阪",
	} {
		var lines []string
		for _, line := range withMaths.Block(text, 0.1).Lines {
			lines = append(lines, line.Text)
		}
		if got := strings.Join(lines, "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestATallFormulaPushesLinesApart(t *testing.T) {
	b := withMaths.Block("$\\dfrac ab$\n$\\dfrac ab$", 0)
	s := withMaths.Set(b.Lines[0].Text)
	if apart := b.Lines[1].Y - b.Lines[0].Y; apart <= s.ascent+s.descent || b.Height < 2*apart-1e-9 {
		t.Errorf("lines of height %g are %g apart in %g", s.ascent+s.descent, apart, b.Height)
	}
}

func TestMixedDirections(t *testing.T) {
	for text, want := range map[string]string{
		"אב גד":          "דג בא",
		"אב 12 cd":       "cd 12 בא",
		"ab גד 12 ef":    "ab 12 דג ef",
		"ab גד 1.5 הו x": "ab וה 1.5 דג x",
		"אב cd (ef)":     "cd (ef) בא",
		"אב $x+1$ גד":    "דג x+1 בא",
	} {
		if got := seen(text); got != want {
			t.Errorf("%q reads %q, want %q", text, got, want)
		}
	}
}

func needFont(t *testing.T, sample, debianPackage string) {
	t.Helper()
	if glyphsOf(sample)[0].Missing {
		t.Skipf("no font has %s; install %s", sample, debianPackage)
	}
}

func TestArabicJoins(t *testing.T) {
	needFont(t, "ع", "fonts-dejavu-core")
	alone, joined := glyphsOf("ع")[0], glyphsOf("ععع")[1]
	if slices.Equal(alone.Outline, joined.Outline) {
		t.Error("a letter between two others has its isolated form")
	}
}

func TestADevanagariVowelGoesBeforeItsConsonant(t *testing.T) {
	needFont(t, "क", "fonts-lohit-deva")
	consonant, syllable := glyphsOf("क")[0], glyphsOf("कि")
	last := func(g Glyph) Point { return g.Outline[len(g.Outline)-1].To }
	shift := last(syllable[0]).X - last(consonant).X
	if len(syllable) != 1 || math.Abs(shift-(syllable[0].Advance-consonant.Advance)) > 0.01 || shift <= 0 {
		t.Errorf("%d clusters, with the consonant moved by %g", len(syllable), shift)
	}
}

func FuzzBlock(f *testing.F) {
	f.Add(`$\sqrt[3]{\frac{\hat x_1'}{\left(\overline{}\right.}}$ and $\binom{}{\text{ }}\!\!$`)
	f.Add("אב (1) $x$ \u202eالقاهرة\u2029 हिन्दी ที่ 東京 😀\u200d")
	f.Fuzz(func(t *testing.T, text string) {
		b := withMaths.Block(text, 8)
		if size := b.Width + b.Height; !(size >= 0 && size < 1e6) {
			t.Errorf("the block is %g by %g", b.Width, b.Height)
		}
		for _, line := range b.Lines {
			for g := range withMaths.Glyphs(line.Text) {
				g.Masks(10*g.Size, 0, 0)
			}
		}
	})
}
