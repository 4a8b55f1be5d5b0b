package xmltext

import (
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Attr is an attribute, with any prefix in its name.
type Attr struct{ Name, Value string }

// Element is a small part of a document, held whole. Its methods take nil for an element that has nothing.
type Element struct {
	Name     string
	Attrs    []Attr
	Text     string
	Children []*Element
}

// EachAttr calls visit with each attribute of the element just started.
func (s *Scanner) EachAttr(visit func(name, value []byte)) {
	for _, a := range s.attributes {
		visit(a.name, codec.Unescape(a.value))
	}
}

// Tree reads the element just started, which has this name.
func (s *Scanner) Tree(name []byte) (*Element, error) {
	room := 1 << 20
	return s.tree(name, &room)
}

func (s *Scanner) tree(name []byte, room *int) (*Element, error) {
	*room--
	if *room < 0 {
		return nil, s.in.Errorf(malformed, "one vertex, edge or value is made of over a million elements")
	}
	e := &Element{Name: string(name), Attrs: make([]Attr, 0, len(s.attributes))}
	s.EachAttr(func(name, value []byte) { e.Attrs = append(e.Attrs, Attr{string(name), string(value)}) })
	text, err := s.Content(func(name []byte) error {
		child, err := s.tree(name, room)
		e.Children = append(e.Children, child)
		return err
	})
	e.Text = string(text)
	return e, err
}

// Attr returns an attribute, or "".
func (e *Element) Attr(name string) string {
	for i := 0; e != nil && i < len(e.Attrs); i++ {
		if e.Attrs[i].Name == name {
			return e.Attrs[i].Value
		}
	}
	return ""
}

// Number returns an attribute that is a finite number, and otherwise 0.
func (e *Element) Number(name string) float64 { return codec.FiniteNumber(e.Attr(name)) }

// Child returns the first child with this name, or nil.
func (e *Element) Child(name string) *Element {
	for _, child := range e.All() {
		if child.Name == name {
			return child
		}
	}
	return nil
}

// All returns the children.
func (e *Element) All() []*Element {
	if e == nil {
		return nil
	}
	return e.Children
}

// First returns the first child, or nil.
func (e *Element) First() *Element {
	if len(e.All()) == 0 {
		return nil
	}
	return e.Children[0]
}

// AllText returns the text of the element and of all that is in it, with a space between the parts.
func (e *Element) AllText() string {
	if e == nil {
		return ""
	}
	text := []string{strings.TrimSpace(e.Text)}
	for _, child := range e.Children {
		if part := child.AllText(); part != "" {
			text = append(text, part)
		}
	}
	return strings.TrimSpace(strings.Join(text, " "))
}
