// Package gml reads and writes the Graph Modelling Language
// (M. Himsolt, "GML: A Portable Graph File Format", 1997).
package gml

import (
	"bytes"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

type token uint8

const (
	end token = iota
	word
	quoted
	unclosed
	opening
	closing
)

type lexer struct {
	in   *codec.Input
	line []byte // what is left of the current line
	text []byte // of the latest word or string
	long []byte
}

func (l *lexer) next() token {
	for {
		at := 0
		for at < len(l.line) && l.line[at] <= ' ' {
			at++
		}
		l.line = l.line[at:]
		if len(l.line) > 0 && l.line[0] != '#' {
			break
		}
		var ok bool
		l.line, ok = l.in.Next()
		if !ok {
			return end
		}
	}
	line := l.line
	l.text, l.line = line[:1], line[1:]
	switch line[0] {
	case '[':
		return opening
	case ']':
		return closing
	case '"':
		return l.readString()
	}
	at := 1
	for at < len(line) && line[at] > ' ' && line[at] != '[' && line[at] != ']' && line[at] != '"' {
		at++
	}
	l.text, l.line = line[:at], line[at:]
	return word
}

func (l *lexer) readString() token {
	first := l.in.Line
	for l.long = l.long[:0]; len(l.long) < codec.MaxLine; {
		text, rest, found := bytes.Cut(l.line, []byte{'"'})
		l.long = append(l.long, text...)
		if found {
			l.text = codec.Unescape(l.long)
			l.line = rest
			return quoted
		}
		l.line, found = l.in.Next()
		if !found {
			break
		}
		l.long = append(l.long, '\n')
	}
	l.in.Line = first
	return unclosed
}
