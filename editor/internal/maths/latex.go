package maths

import "strings"

// LaTeX writes the formula for amsmath and amssymb, without its dollar signs. Every command comes from this
// package's tables, and any other text goes through escape, so nothing in a label can reach TeX as a command.
func (f Formula) LaTeX(escape func(text string) string) string {
	var out strings.Builder
	afterWord := false
	for _, a := range f {
		latex := a.nucleusLaTeX(escape) + strings.Repeat("'", a.Primes)
		if a.Sup != nil {
			latex += "^{" + a.Sup.LaTeX(escape) + "}"
		}
		if a.Sub != nil {
			latex += "_{" + a.Sub.LaTeX(escape) + "}"
		}
		if afterWord && isLetter(rune(latex[0])) {
			out.WriteByte(' ') // or the letter would lengthen the command
		}
		out.WriteString(latex)
		stem := strings.TrimRightFunc(latex, isLetter)
		afterWord = stem != latex && strings.HasSuffix(stem, `\`)
	}
	return out.String()
}

func (a Atom) nucleusLaTeX(escape func(string) string) string {
	braced := func(f Formula) string { return "{" + f.LaTeX(escape) + "}" }
	switch a.Kind {
	case Symbol, Space:
		return a.command
	case Name:
		if a.command == `\operatorname` {
			return a.command + "{" + a.Text + "}"
		}
		return a.command
	case Prose:
		return `\text{` + escape(a.Text) + "}"
	case Fraction, DisplayFraction, Binomial:
		return a.command + braced(a.Body) + braced(a.Second)
	case Fenced:
		return `\left` + a.Second[0].command + " " + a.Body.LaTeX(escape) + `\right` + a.Second[1].command
	case Root:
		if a.Second == nil {
			break
		}
		index := a.Second.LaTeX(escape)
		if strings.Contains(index, "]") {
			index = "{" + index + "}"
		}
		return a.command + "[" + index + "]" + braced(a.Body)
	}
	return a.command + braced(a.Body)
}
