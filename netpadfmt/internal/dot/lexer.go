// Package dot reads and writes Graphviz's DOT language. The parser is our own because gonum's
// refuses some valid files, such as those with "a" + "b" or a, b -> c, and has no limit on nesting.
package dot

import (
	"bytes"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// kind is a punctuation mark itself, or one of these.
type kind byte

const (
	end    kind = 0
	bare   kind = 'a'
	quoted kind = '"'
	html   kind = '<'
	edgeOp kind = '-'
)

type lexer struct {
	in   *codec.Input
	rest []byte
	line int

	// The current token. Quoted text keeps its backslashes, except those before quotes and line ends.
	kind kind
	text []byte
}

func (l *lexer) isID() bool { return l.kind == bare || l.kind == quoted || l.kind == html }

func (l *lexer) isKeyword(word string) bool {
	return l.kind == bare && len(l.text) == len(word) && strings.EqualFold(string(l.text), word)
}

func (l *lexer) take(n int) []byte {
	text := l.rest[:n]
	l.rest = l.rest[n:]
	l.line += bytes.Count(text, []byte{'\n'})
	return text
}

func (l *lexer) startsWith(prefix string) bool {
	return len(l.rest) >= len(prefix) && string(l.rest[:len(prefix)]) == prefix
}

func (l *lexer) skipSpace() error {
	for len(l.rest) > 0 {
		switch c := l.rest[0]; {
		case c == '\n':
			l.line++
			fallthrough
		case c <= ' ':
			l.rest = l.rest[1:]
		case c == '#' || l.startsWith("//"):
			comment, _, _ := bytes.Cut(l.rest, []byte{'\n'})
			l.take(len(comment))
		case l.startsWith("/*"):
			length := bytes.Index(l.rest[2:], []byte("*/"))
			if length < 0 {
				return l.unclosed("a comment", "*/")
			}
			l.take(length + 4)
		default:
			return nil
		}
	}
	return nil
}

func (l *lexer) unclosed(what, closer string) error {
	return codec.ErrorAt(l.line, "add the closing "+closer+", or copy the file again if it is cut short",
		"%s is never closed", what)
}

func isWordByte(c byte) bool {
	return c|0x20-'a' < 26 || c-'0' < 10 || c == '_' || c == '.' || c >= 0x80
}

// isExponentSign finds the sign in 1e-05, which scripts write without the quotes that DOT asks for.
func isExponentSign(text []byte, at int) bool {
	return (text[at] == '-' || text[at] == '+') && at >= 2 && at+1 < len(text) &&
		text[at-2]-'0' < 10 && text[at-1]|0x20 == 'e' && text[at+1]-'0' < 10
}

// advance moves to the next token.
func (l *lexer) advance() error {
	if err := l.skipSpace(); err != nil {
		return err
	}
	if len(l.rest) == 0 {
		l.kind, l.text = end, nil
		return nil
	}
	l.in.Line = l.line
	switch {
	case l.startsWith("--"), l.startsWith("->"):
		l.kind = edgeOp
		l.text = l.take(2)
	case l.rest[0] == '"':
		return l.readQuoted()
	case l.rest[0] == '<':
		return l.readHTML()
	case isWordByte(l.rest[0]) || l.rest[0] == '-' && len(l.rest) > 1 && (l.rest[1]-'0' < 10 || l.rest[1] == '.'):
		length := 1
		for length < len(l.rest) && (isWordByte(l.rest[length]) || isExponentSign(l.rest, length)) {
			length++
		}
		l.kind = bare
		l.text = l.rest[:length]
		l.rest = l.rest[length:]
	case bytes.IndexByte([]byte("{}[]=;,:"), l.rest[0]) >= 0:
		l.kind = kind(l.rest[0])
		l.text = l.rest[:1]
		l.rest = l.rest[1:]
	default:
		return l.in.Errorf("put the name or value that holds it in double quotes", "%q is not allowed here", l.rest[:1])
	}
	return nil
}

// readQuoted reads a string, and those joined to it with +.
func (l *lexer) readQuoted() error {
	l.kind, l.text = quoted, nil
	for {
		at := 1
		for ; at < len(l.rest) && l.rest[at] != '"'; at++ {
			if l.rest[at] == '\\' && at+1 < len(l.rest) {
				at++
				if bytes.HasPrefix(l.rest[at:], []byte("\r\n")) {
					at++
				}
				if l.rest[at] == '\n' {
					continue
				} else if l.rest[at] != '"' {
					l.text = append(l.text, '\\')
				}
			}
			l.text = append(l.text, l.rest[at])
		}
		if at == len(l.rest) {
			return l.unclosed("a string", "quote")
		}
		l.take(at + 1)
		if err := l.skipSpace(); err != nil || !l.startsWith("+") {
			return err
		}
		l.take(1)
		if err := l.skipSpace(); err != nil {
			return err
		}
		if !l.startsWith(`"`) {
			return l.in.Errorf("put what follows in double quotes", "+ joins only quoted strings")
		}
	}
}

func (l *lexer) readHTML() error {
	depth := 0
	for at, c := range l.rest {
		switch c {
		case '<':
			depth++
		case '>':
			depth--
		}
		if depth == 0 {
			l.kind = html
			l.text = l.take(at + 1)[1:at]
			return nil
		}
	}
	return l.unclosed("an HTML label", ">")
}
