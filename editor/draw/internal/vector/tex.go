package vector

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/netpad-go/netpad/editor/internal/maths"
)

// texText turns labels into LaTeX that needs only the outline fonts of a minimal TeX Live. Letters stay
// as they are in the source; the preamble declares those that pdflatex would not know.
type texText struct {
	declared map[rune]string
	cyrillic bool
	formulas bool
	missing  []rune
}

// Where the text font lacks a character, the typewriter font has it at its ASCII code.
var texEscapes = map[rune]string{
	'#': `\#`, '%': `\%`, '&': `\&`, '$': `{\char36}`, '{': `\{`, '}': `\}`, '_': `\texttt{\char95}`,
	'\\': `\textbackslash{}`, '~': `\texttt{\char126}`, '^': `\texttt{\char94}`, '"': `\texttt{\char34}`,
	'<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`, '`': `\texttt{\char18}`,
}

func (t *texText) line(spans []maths.Span) (latex string) {
	for _, span := range spans {
		if span.Formula == nil {
			latex += t.escape(span.Text)
			continue
		}
		t.formulas = true
		latex += "$" + span.Formula.LaTeX(t.escape) + "$"
	}
	return latex
}

func (t *texText) escape(text string) string {
	var out strings.Builder
	var previous rune
	for _, r := range text {
		if r == previous && strings.ContainsRune("-' ", r) {
			out.WriteString("{}") // or TeX would merge the two
		}
		previous = r
		if escaped, special := texEscapes[r]; special {
			out.WriteString(escaped)
			continue
		}
		out.WriteRune(r)
		if r < 0x80 {
			continue
		}
		definition, known := t.define(r)
		if !known {
			definition = `\fbox{?}`
			t.missing = append(t.missing, r)
		}
		t.declared[r] = definition
	}
	return out.String()
}

var texAccents = map[rune]string{
	0x300: "\\`", 0x301: `\'`, 0x302: `\^`, 0x303: `\~`, 0x304: `\=`, 0x306: `\u`, 0x307: `\.`, 0x308: `\"`,
	0x30a: `\r`, 0x30b: `\H`, 0x30c: `\v`, 0x323: `\d`, 0x326: `\c`, 0x327: `\c`, 0x328: `\c`, 0x331: `\b`,
}

var texSymbols = map[rune]string{
	'ß': `\ss`, 'æ': `\ae`, 'Æ': `\AE`, 'œ': `\oe`, 'Œ': `\OE`, 'ø': `\o`, 'Ø': `\O`, 'ł': `\l`, 'Ł': `\L`, 'ı': `\i`,
	'‘': `\textquoteleft`, '’': `\textquoteright`, '“': `\textquotedblleft`, '”': `\textquotedblright`,
	'–': `\textendash`, '—': `\textemdash`, '…': `\dots`, 0xa0: `\nobreakspace`,
	'¡': `\textexclamdown`, '¿': `\textquestiondown`,
}

var texMaths = map[rune]string{
	'×': `\times`, '÷': `\div`, '±': `\pm`, '−': `-`, '·': `\cdot`, '•': `\bullet`, '°': `^\circ`, '∞': `\infty`,
	'≤': `\leq`, '≥': `\geq`, '≠': `\neq`, '≈': `\approx`,
	'→': `\rightarrow`, '←': `\leftarrow`, '↔': `\leftrightarrow`,
	'∈': `\in`, '∅': `\emptyset`, '∪': `\cup`, '∩': `\cap`,
	'′': `'`, 'µ': `\mu`, '§': `\mathsection`, '£': `\mathsterling`,
	'«': `\ll`, '»': `\gg`, '¹': `^1`, '²': `^2`, '³': `^3`,
}

var (
	greekSmall = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu
		\nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`)
	greekCapital = strings.Fields(`A B \Gamma \Delta E Z H \Theta I K \Lambda M
		N \Xi O \Pi P \Sigma \Sigma T \Upsilon \Phi X \Psi \Omega`)
)

// cyrillicFont selects the AMS's Cyrillic at the current size.
const cyrillicFont = `\DeclareFontFamily{U}{wncyss}{}
\DeclareFontShape{U}{wncyss}{m}{n}{<-> wncyss10}{}
\providecommand{\cyrillic}[1]{{\usefont{U}{wncyss}{m}{n}\char#1}}
`

// cyrillicSlots holds the letters of that font at their codes, 16 to a line.
var cyrillicSlots = []rune("ЊЉЏЭІЄЂЋњљџэієђћ" + "ЮЖЙЁѴѲЅЯюжйёѵѳѕя" + "   Ѣ       ѣ    " + "            « » " +
	" АБЦДЕФГХИЈКЛМНО" + "ПЧРСТУВЩШЫЗ   ЬЪ" + " абцдефгхијклмно" + "пчрстувщшыз  №ьъ")

// define returns LaTeX for a character beyond ASCII.
func (t *texText) define(r rune) (latex string, known bool) {
	slot := slices.Index(cyrillicSlots, r)
	switch {
	case texSymbols[r] != "":
		return texSymbols[r], true
	case texMaths[r] != "":
		return `\ensuremath{` + texMaths[r] + `}`, true
	case r >= '₀' && r <= '₉':
		return fmt.Sprintf(`\ensuremath{_%d}`, r-'₀'), true
	case r >= 'α' && r <= 'ω':
		return `\ensuremath{` + greekSmall[r-'α'] + `}`, true
	case r >= 'Α' && r <= 'Ω':
		return `\ensuremath{\mathsf{` + greekCapital[r-'Α'] + `}}`, true
	case slot >= 0:
		t.cyrillic = true
		return fmt.Sprintf(`\cyrillic{%d}`, slot), true
	}
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) < 2 || texAccents[parts[1]] == "" || len(parts) > 2 {
		return "", false
	}
	switch base := parts[0]; {
	case (base == 'i' || base == 'і') && parts[1] < 0x320:
		latex = `\i`
	case base < 0x80:
		latex = string(base)
	default:
		// TeX's accents do not reach across fonts, so this one is laid over the letter.
		latex, known = t.define(base)
		return `{\ooalign{` + latex + `\cr\hidewidth` + texAccents[parts[1]] + `{}\hidewidth\cr}}`, known
	}
	return texAccents[parts[1]] + "{" + latex + "}", true
}
