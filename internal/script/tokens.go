package script

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// token is a word, number, text, operator or line's end, with the space that came before it.
type token struct {
	space, text string
	line        int
	depth       int // of brackets; a bracket counts as outside itself
}

func (t token) isWord() bool {
	first, _ := utf8.DecodeRuneInString(t.text)
	return first == '_' || unicode.IsLetter(first)
}

func (t token) isText() bool { return strings.HasSuffix(t.text, `"`) || strings.HasSuffix(t.text, "'") }

var tokenPattern = sync.OnceValue(func() *regexp.Regexp {
	const (
		space    = `(?:[ \t]|\\\n)*`
		long     = `"""(?:\\.|[^\\])*?"""|'''(?:\\.|[^\\])*?'''`
		short    = `"(?:\\.|[^\\"\n])*"|'(?:\\.|[^\\'\n])*'`
		operator = `\*\*=?|//=?|<<=?|>>=?|->|&&|\|\||[-+*/%&|^<>=!:]=`
	)
	return regexp.MustCompile(`(?s)^(` + space + `)(#[^\n]*|` + long + `|"""|'''|` + short + `|[\pL\d_]+|` +
		operator + `|.|$)`)
})

// tokenize splits a script into tokens, and returns its comments by line.
func tokenize(source string) (tokens []token, comments map[int]string) {
	comments = map[int]string{}
	var open []token
	for line := 1; source != ""; {
		match := tokenPattern().FindStringSubmatch(source)
		source = source[len(match[0]):]
		line += strings.Count(match[1], "\n")
		t := token{space: match[1], text: match[2], line: line, depth: len(open)}
		line += strings.Count(t.text, "\n")
		checkCharacters(t)
		switch t.text {
		case "(", "[", "{":
			open = append(open, t)
		case ")", "]", "}":
			open = closeBracket(open, t)
			t.depth--
		}
		if strings.HasPrefix(t.text, "#") {
			comments[t.line] = strings.TrimSpace(strings.TrimLeft(t.text, "#"))
		} else if t.text != "" {
			tokens = append(tokens, t)
		}
	}
	if len(open) > 0 {
		last := open[len(open)-1]
		refuse(last.line, "a "+last.text+" is never closed", "add its "+closers[last.text])
	}
	return tokens, comments
}

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

func closeBracket(open []token, closer token) []token {
	if len(open) == 0 {
		refuse(closer.line, "a "+closer.text+" closes nothing", "remove it, or add the bracket that it should close")
	}
	last := open[len(open)-1]
	if closers[last.text] != closer.text {
		refuse(last.line, fmt.Sprintf("a %s is closed by a %s", last.text, closer.text), "add its "+closers[last.text])
	}
	return open[:len(open)-1]
}

func checkCharacters(t token) {
	first, _ := utf8.DecodeRuneInString(t.text)
	switch {
	case strings.Contains(t.text, "\x00") || !utf8.ValidString(t.text):
		refuse(t.line, "the file is not text in UTF-8", "save it in that encoding")
	case t.text == `"` || t.text == "'" || t.text == `"""` || t.text == "'''":
		refuse(t.line, "a text is never closed", "add its "+t.text)
	case t.text == "" || t.text == "\n":
	case unicode.IsControl(first) || first >= utf8.RuneSelf && !t.isWord():
		refuse(t.line, fmt.Sprintf("the character %q (%U) has no meaning here", first, first),
			"retype it with plain spaces, quotes and operators")
	}
}
