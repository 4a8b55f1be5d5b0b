// Package xmltext reads and escapes the XML of graph files. It reads several times as fast as
// encoding/xml, which is slower than igraph. It ignores namespaces, and never expands or fetches
// an entity that a file defines.
package xmltext

import (
	"bytes"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

const malformed = "correct the XML, or export the file again"

// Visitor is called at the start of an element, with its name less any prefix. It may use Attr,
// and then Content or Children once. What it leaves unread is skipped.
type Visitor func(name []byte) error

// Scanner walks through a document.
type Scanner struct {
	in         *codec.Input
	attributes []attribute
	open       [codec.MaxNesting + 1]element
	depth      int
	empty      bool // the latest start tag also ended its element
}

type attribute struct{ name, value []byte }

type element struct {
	name, text []byte
	line       int
}

// Rooted returns a test of whether a file is XML whose root has the given name.
func Rooted(name string) func(head []byte) bool {
	const prolog = `(<\?.*?\?>\s*|<!--.*?-->\s*|<!DOCTYPE[^\[>]*(\[.*?\]\s*)?>\s*)*`
	start := codec.Pattern(`(?s)^\s*` + prolog + `<(\w+:)?` + name + `[\s>/]`)
	return func(head []byte) bool { return start().Match(head) }
}

// NewScanner returns a Scanner at the start of in.
func NewScanner(in *codec.Input) *Scanner { return &Scanner{in: in} }

// Root calls visit with each child of the root element, which must have the given name.
func (s *Scanner) Root(root string, visit Visitor) error {
	remedy := "name the file's real format with " + s.in.Option("--from")
	found := false
	err := s.Children(func(name []byte) error {
		if found {
			return s.in.Errorf("keep one document to a file", "a second document starts here")
		}
		found = true
		if string(name) != root {
			return s.in.Errorf(remedy, "the document is <%.40s>, not <%s>", name, root)
		}
		return s.Children(visit)
	})
	if err == nil && !found {
		return codec.ErrorAt(1, remedy, "the file has no <%s> element", root)
	}
	return err
}

// Attr returns an attribute of the element just started, or nil. It is valid until the scanner moves on.
func (s *Scanner) Attr(name string) []byte {
	for _, a := range s.attributes {
		if string(a.name) == name {
			return codec.Unescape(a.value)
		}
	}
	return nil
}

// Children reads to the end of the current element. visit may be nil.
func (s *Scanner) Children(visit Visitor) error { return s.read(visit, false) }

// Content is Children, and returns the element's own text, which is valid until its next sibling starts.
func (s *Scanner) Content(visit Visitor) ([]byte, error) {
	e := &s.open[s.depth]
	err := s.read(visit, true)
	return e.text, err
}

func (s *Scanner) read(visit Visitor, keepText bool) error {
	depth := s.depth
	e := &s.open[depth]
	e.text = e.text[:0]
	if s.empty {
		s.depth, s.empty = depth-1, false
		return nil
	}
	for {
		text, found := s.in.Until('<')
		if keepText {
			e.text = append(e.text, codec.Unescape(text)...)
		}
		next := s.in.Peek(1)
		if !found || len(next) == 0 {
			if depth == 0 {
				return nil
			}
			return s.in.Errorf(codec.Truncated, "<%.40s>, opened on line %d, is never closed", e.name, e.line)
		}
		var err error
		switch next[0] {
		case '/':
			return s.readEndTag()
		case '!', '?':
			err = s.readSpecial(e, keepText)
		default:
			err = s.readStartTag()
			if err == nil && visit != nil {
				name := s.open[s.depth].name
				err = visit(name[bytes.IndexByte(name, ':')+1:])
			}
			if err == nil && s.depth > depth {
				err = s.read(nil, false)
			}
		}
		if err != nil {
			return err
		}
	}
}

func (s *Scanner) readEndTag() error {
	tag, found := s.in.Until('>')
	switch e := &s.open[s.depth]; {
	case !found:
		return s.in.Errorf(codec.Truncated, "the file ends inside a tag")
	case s.depth == 0:
		return s.in.Errorf(malformed, "<%.40s> closes nothing", tag)
	case !bytes.Equal(bytes.TrimSpace(tag[1:]), e.name):
		return s.in.Errorf(malformed, "<%.40s> does not close <%.40s>, opened on line %d", tag, e.name, e.line)
	}
	s.depth--
	return nil
}

// readSpecial reads a comment, a CDATA section, a processing instruction or a declaration.
func (s *Scanner) readSpecial(e *element, keepText bool) error {
	start, skip, closer := s.in.Peek(8), 0, ">"
	switch {
	case bytes.HasPrefix(start, []byte("!--")):
		skip, closer = 3, "-->"
	case bytes.HasPrefix(start, []byte("![CDATA[")):
		skip, closer = 8, "]]>"
	case start[0] == '?':
		closer = "?>"
	case s.depth > 0:
		return s.in.Errorf("write < in text as &lt;", "a declaration stands inside an element")
	}
	for window := start; ; {
		length := bytes.Index(window[skip:], []byte(closer))
		if closer == ">" {
			length = declarationEnd(window)
		}
		if length >= 0 {
			if closer == "]]>" && keepText {
				e.text = append(e.text, window[skip:skip+length]...)
			}
			if closer == ">" && bytes.Contains(window[:length], []byte("<!ENTITY")) {
				s.in.Warn("the file defines XML entities, which are left as they are written and never expanded")
			}
			s.in.Consume(skip + length + len(closer))
			return nil
		}
		window = s.in.PeekMore()
		if window == nil {
			return s.in.Errorf(codec.Truncated, "the file ends before the next %s", closer)
		}
	}
}

// declarationEnd finds the > that ends a DOCTYPE, which may hold quotes and further declarations, or returns -1.
func declarationEnd(text []byte) int {
	depth := 0
	for at := 0; at < len(text); at++ {
		closer := ""
		switch c := text[at]; {
		case c == '"' || c == '\'':
			closer = string(c)
		case bytes.HasPrefix(text[at:], []byte("<!--")):
			closer = "-->"
		case c == '<':
			depth++
		case c == '>':
			depth--
			if depth < 0 {
				return at
			}
		}
		if closer != "" {
			length := bytes.Index(text[at+1:], []byte(closer))
			if length < 0 {
				break
			}
			at += length + len(closer)
		}
	}
	return -1
}
