package maths

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A formula beyond these bounds, in bytes and in levels of nesting, does not parse.
const longest, deepest = 1000, 12

// parser reads by recursive descent. After a failure there is nothing left to read, so every loop ends.
type parser struct {
	rest     string
	alphabet alphabet
	depth    int
	failed   bool
}

// parse returns nil unless it understands all of the source.
func parse(source string) Formula {
	if len(source) > longest || !utf8.ValidString(source) || strings.ContainsFunc(source, unicode.IsControl) {
		return nil
	}
	p := parser{rest: source, alphabet: italic}
	formula := p.until("")
	if p.failed {
		return nil
	}
	return formula
}

func (p *parser) require(condition bool) {
	if !condition {
		p.failed = true
		p.rest = ""
	}
}

// peek returns the next command or character after any spaces, or "" at the end.
func (p *parser) peek() string {
	p.rest = strings.TrimLeft(p.rest, " ")
	first, size := utf8.DecodeRuneInString(p.rest)
	if first != '\\' {
		return p.rest[:size]
	}
	letters := len(p.rest[1:]) - len(strings.TrimLeftFunc(p.rest[1:], isLetter))
	_, size = utf8.DecodeRuneInString(p.rest[1:])
	return p.rest[:1+max(letters, size)]
}

func (p *parser) next() string {
	token := p.peek()
	p.rest = p.rest[len(token):]
	return token
}

func (p *parser) take(token string) bool {
	found := p.peek() == token
	if found {
		p.next()
	}
	return found
}

// until reads atoms up to and including a closing token. The result is not nil.
func (p *parser) until(closing string) Formula {
	row := Formula{}
	for !p.failed && !p.take(closing) {
		var a Atom
		if token := p.peek(); token != "^" && token != "_" && token != "'" {
			a = p.nucleus()
		}
		if a.Kind != Space {
			p.scripts(&a)
		}
		row = append(row, a)
	}
	return row
}

func (p *parser) scripts(a *Atom) {
	for {
		switch {
		case p.take("'") || p.take("′") || p.take("’"):
			p.require(a.Sup == nil)
			a.Primes++
		case p.take("^"):
			p.require(a.Sup == nil)
			a.Sup = p.argument()
		case p.take("_"):
			p.require(a.Sub == nil)
			a.Sub = p.argument()
		default:
			return
		}
	}
}

// argument reads a group in braces, or one nucleus. The result is not nil.
func (p *parser) argument() Formula {
	if p.take("{") {
		return p.nested("}")
	}
	p.depth++
	p.require(p.depth <= deepest)
	a := p.nucleus()
	p.depth--
	return Formula{a}
}

func (p *parser) nested(closing string) Formula {
	p.depth++
	p.require(p.depth <= deepest)
	row := p.until(closing)
	p.depth--
	return row
}

func (p *parser) nucleus() Atom {
	token := p.next()
	r, _ := utf8.DecodeRuneInString(token)
	a, known := atoms()[token]
	switch {
	case known:
		p.arguments(&a)
		return a
	case token == "{":
		return Atom{Body: p.nested("}")}
	case isLetter(r) || isDigit(r):
		return Atom{Kind: Symbol, Rune: p.alphabet.styled(r), command: token}
	case token == `\not`:
		return p.negation()
	}
	// Other letters are text, which is taken a word at a time so that they join.
	p.require(token != "" && r >= utf8.RuneSelf)
	for p.rest != "" {
		r, size := utf8.DecodeRuneInString(p.rest)
		_, symbol := atoms()[string(r)]
		if symbol || r < utf8.RuneSelf {
			break
		}
		token += p.rest[:size]
		p.rest = p.rest[size:]
	}
	return Atom{Kind: Prose, Text: token, command: `\text`}
}

func (p *parser) arguments(a *Atom) {
	switch a.Kind {
	case Group:
		a.Body = p.inAlphabet(alphabets[a.command])
	case Fraction, DisplayFraction, Binomial:
		a.Body = p.argument()
		a.Second = p.argument()
	case Root:
		p.root(a)
	case Accent, Overline, Underline:
		a.Body = p.argument()
	case Fenced:
		left := p.fence()
		a.Class = Inner
		a.Body = p.nested(`\right`)
		a.Second = Formula{left, p.fence()}
	case Prose:
		a.Text = p.prose()
	case Name:
		if a.Text == "" {
			a.Class = Operator
			a.Text = p.prose()
			p.require(a.Text != "" && strings.TrimFunc(a.Text, isLetter) == "")
		}
	}
}

func (p *parser) root(a *Atom) {
	const costOfIndex = 2 // TeX sets what is under such a root four times
	outer := p.depth
	if p.take("[") {
		a.Second = p.nested("]")
		p.depth += costOfIndex
	}
	a.Body = p.argument()
	p.depth = outer
}

func (p *parser) inAlphabet(inner alphabet) Formula {
	outer := p.alphabet
	p.alphabet = inner
	body := p.argument()
	p.alphabet = outer
	if inner.small == 0 {
		for _, a := range body {
			p.require(a.Kind == Symbol && isCapital(rune(a.command[0])) && a.Sub == nil && a.Sup == nil)
		}
	}
	return body
}

func (p *parser) fence() Atom {
	a := atoms()[p.next()]
	p.require(a.Kind == Symbol && strings.ContainsRune(fences, a.Rune))
	if a.Rune == '.' {
		a.Rune = 0
	}
	return a
}

// negation reads a relation of which Unicode has a form with a stroke through it.
func (p *parser) negation() Atom {
	a := atoms()[p.next()]
	struck := []rune(norm.NFC.String(string(a.Rune) + "\u0338"))
	p.require(a.Class == Relation && len(struck) == 1)
	a.Rune = struck[0]
	a.command = `\not` + a.command
	return a
}

// prose reads text in braces, in which the only commands are escaped characters.
func (p *parser) prose() string {
	p.require(p.take("{"))
	var text strings.Builder
	for i := 0; i < len(p.rest) && p.rest[i] != '{'; i++ {
		if p.rest[i] == '}' {
			p.rest = p.rest[i+1:]
			return text.String()
		}
		if p.rest[i] == '\\' {
			i++
			if strings.IndexAny(p.rest[i:], "{}$%&#_ ") != 0 {
				break
			}
		}
		text.WriteByte(p.rest[i])
	}
	p.require(false)
	return ""
}
