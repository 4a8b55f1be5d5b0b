package xmltext

import (
	"bytes"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// What parseTag returns in place of a length.
const (
	incomplete = -1
	invalid    = -2
)

func (s *Scanner) readStartTag() error {
	for window := s.in.Peek(1); window != nil; window = s.in.PeekMore() {
		name, length := s.parseTag(window)
		if length == incomplete {
			continue
		}
		s.in.Consume(max(length, 0))
		if length == invalid {
			line, _, _ := bytes.Cut(window, []byte{'\n'})
			return s.in.Errorf("put every attribute's value in quotes, and write < in text as &lt;",
				"the tag that starts <%.40s is malformed", line)
		}
		if s.depth == codec.MaxNesting {
			return codec.TooDeep(s.in.Line)
		}
		s.depth++
		e := &s.open[s.depth]
		e.name = append(e.name[:0], name...)
		e.line = s.in.Line
		return nil
	}
	s.in.Consume(0)
	return s.in.Errorf(codec.Truncated, "the file ends inside a tag")
}

// endsName marks the bytes that cannot be part of a name.
var endsName = [256]bool{
	' ': true, '\t': true, '\n': true, '\r': true,
	'=': true, '/': true, '>': true, '<': true, '"': true, '\'': true,
}

func skipName(text []byte, at int) int {
	for at < len(text) && !endsName[text[at]] {
		at++
	}
	return at
}

func skipSpace(text []byte, at int) int {
	for at < len(text) && text[at] <= ' ' {
		at++
	}
	return at
}

// parseTag reads a start tag from just after its <.
func (s *Scanner) parseTag(text []byte) (name []byte, length int) {
	at := skipName(text, 0)
	name, s.attributes = text[:at], s.attributes[:0]
	if at == 0 {
		return nil, invalid
	}
	for {
		at = skipSpace(text, at)
		switch {
		case at < len(text) && text[at] == '>':
			return name, at + 1
		case at+1 >= len(text):
			return nil, incomplete
		case text[at] == '/' && text[at+1] == '>':
			s.empty = true
			return name, at + 2
		}
		end := skipName(text, at)
		equals := skipSpace(text, end)
		quote := skipSpace(text, equals+1)
		if quote >= len(text) {
			return nil, incomplete
		}
		if end == at || text[equals] != '=' || text[quote] != '"' && text[quote] != '\'' {
			return nil, invalid
		}
		size := bytes.IndexByte(text[quote+1:], text[quote])
		if size < 0 {
			return nil, incomplete
		}
		s.attributes = append(s.attributes, attribute{text[at:end], text[quote+1 : quote+1+size]})
		at = quote + size + 2
	}
}
