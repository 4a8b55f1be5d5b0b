package vector

import (
	"bufio"
	"fmt"
	"maps"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// set returns the options and the LaTeX with which a node shows a line of text.
func (t *tikz) set(x *paint.Text) (style, latex string) {
	size := t.length(x.Font.Size)
	weight := ""
	if x.Font.Bold {
		weight = `\bfseries`
	}
	font := fmt.Sprintf(`\sffamily%s\fontsize{%s}{%[2]s}\selectfont`, weight, size)
	return fmt.Sprintf("font=%s, text=%s, text opacity=1", font, t.color(x.Color)), t.text.line(x.Font.Spans(x.Text))
}

// packages returns what a preamble needs for the picture.
func (t *tikz) packages() string {
	if t.text.formulas {
		return tikzPackages + ` \usepackage{amsmath, amssymb}`
	}
	return tikzPackages
}

// writeDefinitions declares the letters and colours that the picture uses.
func (t *tikz) writeDefinitions(out *bufio.Writer) {
	var declarations []string
	for _, r := range slices.Sorted(maps.Keys(t.text.declared)) {
		declarations = append(declarations, fmt.Sprintf(`\netpadletter{%c}{%s}`, r, t.text.declared[r]))
	}
	if t.text.cyrillic {
		fmt.Fprint(out, cyrillicFont)
	}
	section(out, "% Characters that pdflatex does not know by itself.\n"+letterMacro, declarations)
	section(out, "% Colours.", t.colors)
}

// letterMacro does what \DeclareUnicodeCharacter does, which LaTeX allows only in a preamble.
const letterMacro = `\def\netpadletter#1#2{\expandafter\def\csname u8:\detokenize{#1}\endcsname{#2}}`
