package maths

import (
	"regexp"
	"strings"
	"testing"
)

var escapeForTest = strings.NewReplacer(
	"{", `\{`, "}", `\}`, "$", `\$`, "%", `\%`, "&", `\&`, "#", `\#`, "_", `\_`).Replace

// rewritten shows each formula as LaTeX in angle quotes.
func rewritten(line string) (out string) {
	for _, span := range Split(line) {
		if span.Formula == nil {
			out += span.Text
		} else {
			out += "«" + span.Formula.LaTeX(escapeForTest) + "»"
		}
	}
	return out
}

var examples = map[string]string{
	`$v_1$`:                          `«v_{1}»`,
	`ear $x_{i+1}^2$ of $G''$`:       `ear «x^{2}_{i+1}» of «G''»`,
	`$ α ≤ \beta x $`:                `«\alpha\leq\beta x»`,
	`$\frac12\sqrt[3]n$`:             `«\frac{1}{2}\sqrt[3]{n}»`,
	`$\left\langle a\right.$`:        `«\left\langle a\right.»`,
	`$a\not\in\mathbb R$`:            `«a\not\in\mathbb{R}»`,
	`$\text{50% \$}\log n$`:          `«\text{50\% \$}\log n»`,
	`$^2\operatorname{low}(\hat v)$`: `«{}^{2}\operatorname{low}(\hat{v})»`,
	`$T_{день}$`:                     `«T_{\text{день}}»`,
	`\$x\$ costs $5 per $n$`:         `$x$ costs $5 per «n»`,
}

func TestFormulasAreWrittenAgain(t *testing.T) {
	for line, want := range examples {
		if got := rewritten(line); got != want {
			t.Errorf("%s gives %s, want %s", line, got, want)
		}
	}
}

var literals = []string{
	`$5 to $10`, `5$ or 6$`, `$`, `$$x$$`, `$x^$`, `$x^1^2$`, `$x^2'$`, `${x$`, `$x}$`, `$\frac1$`, `$\left(x$`,
	`$\input{a}$`, `$\text{\input{a}}$`, `$^^5cinput$`, `$a%$`, `$a#b$`, `$a&b$`, `$a\\b$`, `$\operatorname{a b}$`,
	`$\mathbb{1}$`, `$\not x$`, `$\left x\right)$`, "$a\nb$",
	"$" + strings.Repeat("{", 50) + "x" + strings.Repeat("}", 50) + "$",
	"$" + strings.Repeat(`\hat`, 50) + " x$",
	"$" + strings.Repeat("x", longest+1) + "$",
}

func TestWhatDoesNotParseIsLiteral(t *testing.T) {
	for _, line := range literals {
		if got := rewritten(line); got != line {
			t.Errorf("%s gives %s", line, got)
		}
	}
}

func FuzzSplit(f *testing.F) {
	for line := range examples {
		f.Add(line)
	}
	for _, line := range literals {
		f.Add(line)
	}
	commands := regexp.MustCompile(`\\([a-zA-Z]+|.)`)
	f.Fuzz(func(t *testing.T, line string) {
		for _, span := range Split(line) {
			latex := span.Formula.LaTeX(func(string) string { return "text" })
			for _, command := range commands.FindAllString(latex, -1) {
				_, known := atoms()[command]
				if !known && command != `\right` && command != `\not` {
					t.Fatalf("%q carries %s", latex, command)
				}
			}
			bare := commands.ReplaceAllString(latex, " ")
			unbalanced := strings.Count(bare, "{") != strings.Count(bare, "}")
			if unbalanced || strings.ContainsAny(bare, "$%#&\\\n") || strings.Contains(bare, "^^") {
				t.Fatalf("%q is not safe", latex)
			}
		}
	})
}
