package netpadfmt

import (
	"math"
	"slices"

	"github.com/goccy/go-yaml"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/yamltext"
)

// What a picture holds besides the vertices and edges. docs/formats.md describes the fields.
type (
	// Drawing has the Groups, the Notes, the Backdrop and Math, which says that text between $ signs is maths.
	Drawing = drawn.Drawing
	// Group is a box round the vertices whose group cell is its ID, and the groups whose Parent is.
	Group = drawn.Group
	// Note is free Text, centred at X and Y.
	Note = drawn.Note
	// Backdrop is an Image or Outlines behind the graph.
	Backdrop = drawn.Backdrop
	// Projection says where a Backdrop that is a map has each longitude and latitude.
	Projection = drawn.Projection
)

// drawingKeys holds the keys of a Drawing as they were read.
type drawingKeys struct {
	groups, notes, backdrop entryAsRead
	// foreign has the entries of those names that are the user's own, such as "notes: ask about this".
	foreign []foreignEntry
}

type foreignEntry struct {
	key            string
	spelt, renamed []byte
}

// takeDrawingEntry reads one of a Drawing's keys, or keeps it as the user's if its value does not fit.
func (f *File) takeDrawingEntry(key string, value any, spelt []byte) {
	var read struct {
		Groups   []Group   `yaml:"groups"`
		Notes    []Note    `yaml:"notes"`
		Backdrop *Backdrop `yaml:"backdrop"`
	}
	_, err := yamltext.Decode(spelt, &read)
	keys := &f.unknown.drawing
	switch {
	case key == "math" && value == true:
		f.Drawing.Math = true
	case err == nil && len(read.Groups) > 0 && !slices.ContainsFunc(read.Groups, lacksID):
		f.Drawing.Groups = read.Groups
		keys.groups = rememberEntry(key, read.Groups, value)
	case err == nil && len(read.Notes) > 0 && allPlaced(read.Notes, value):
		f.Drawing.Notes = read.Notes
		keys.notes = rememberEntry(key, read.Notes, value)
	case err == nil && read.Backdrop != nil && read.Backdrop.Image+read.Backdrop.Outlines != "":
		f.Drawing.Backdrop = read.Backdrop
		keys.backdrop = rememberEntry(key, read.Backdrop, value)
	default:
		renamed := yamltext.AppendEntry(nil, "own_"+key, value)
		keys.foreign = append(keys.foreign, foreignEntry{key, spelt, renamed})
	}
}

func lacksID(g Group) bool { return g.ID == "" }

// allPlaced reports whether each note, as the file has it, states a finite position.
func allPlaced(notes []Note, asRead any) bool {
	items, _ := asRead.([]any)
	for i, item := range items {
		fields, _ := item.(yaml.MapSlice)
		stated := slices.ContainsFunc(fields, func(field yaml.MapItem) bool { return field.Key == "x" })
		if !stated || !codec.Finite(math.Abs(notes[i].X)+math.Abs(notes[i].Y)) {
			return false
		}
	}
	return true
}

func writeDrawing(out *codec.Output, f *File) {
	d, keys := f.Drawing, f.unknown.drawing
	written := map[string]bool{}
	write := func(key string, text []byte) {
		out.Buffer = append(out.Buffer, text...)
		written[key] = true
	}
	if d.Math {
		write("math", yamltext.AppendEntry(nil, "math", true))
	}
	if len(d.Groups) > 0 {
		write("groups", keys.groups.text("groups", d.Groups))
	}
	if len(d.Notes) > 0 {
		write("notes", keys.notes.text("notes", d.Notes))
	}
	if d.Backdrop != nil {
		write("backdrop", keys.backdrop.text("backdrop", d.Backdrop))
	}
	for _, entry := range keys.foreign {
		if written[entry.key] {
			out.Warn("the drawing needs the key %s, so the file's own is written as own_%[1]s", entry.key)
			out.Buffer = append(out.Buffer, entry.renamed...)
		} else {
			out.Buffer = append(out.Buffer, entry.spelt...)
		}
	}
}
