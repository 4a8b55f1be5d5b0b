package editor

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// checkColumnName says why a new column cannot have the name, if it cannot.
func (d *Document) checkColumnName(part netpadfmt.Part, name string) error {
	if strings.TrimSpace(name) == "" {
		return errors.New("a column needs a name")
	}
	if _, taken := d.Field(part, name); taken {
		return fmt.Errorf("there is already a column called %q", name)
	}
	return nil
}

// AddColumn adds an empty column.
func (d *Document) AddColumn(part netpadfmt.Part, name string, kind graph.Kind) error {
	if err := d.checkColumnName(part, name); err != nil {
		return err
	}
	d.do("Add column", putColumn(part, graph.NewColumn(name, kind, d.Table(part).Len())))
	return nil
}

// RenameColumn renames a column. The styles that use it follow.
func (d *Document) RenameColumn(part netpadfmt.Part, name, newName string) error {
	if err := errors.Join(d.checkChangeable(part, name), d.checkColumnName(part, newName)); err != nil {
		return err
	}
	d.do("Rename column", renaming{part, name, newName})
	return nil
}

// renaming renames a column, and has the styles follow.
type renaming struct {
	part          netpadfmt.Part
	name, newName string
}

func (r renaming) apply(f *netpadfmt.File) (edit, Change) {
	part, name, newName := r.part, r.name, r.newName
	follow := func(style []netpadfmt.Mapping) []netpadfmt.Mapping {
		style = slices.Clone(style)
		for i, m := range style {
			if m.Column == name && (m.FromEnds && part == netpadfmt.Vertices || !m.FromEnds && m.Of == part) {
				style[i].Column = newName
			}
		}
		return style
	}
	return batch{
		swapColumn{part: part, name: name, column: tableOf(f.Graph, part).Column(name).Renamed(newName)},
		headerEdit(f, func(header *netpadfmt.File) {
			forgetComputed(header, part, name)
			header.Style = follow(header.Style)
			if header.Run != nil {
				report := *header.Run
				report.Style = follow(report.Style)
				header.Run = &report
			}
		}),
	}.apply(f)
}

// forgetComputed frees a column's name for the user, so that no program takes the next of that name for its own.
func forgetComputed(header *netpadfmt.File, part netpadfmt.Part, name string) {
	names := &header.Computed.Vertices
	if part == netpadfmt.Edges {
		names = &header.Computed.Edges
	}
	*names = slices.DeleteFunc(slices.Clone(*names), func(other string) bool { return other == name })
}

// RemoveColumn removes a column.
func (d *Document) RemoveColumn(part netpadfmt.Part, name string) error {
	if err := d.checkChangeable(part, name); err != nil {
		return err
	}
	forget := headerEdit(d.file, func(header *netpadfmt.File) { forgetComputed(header, part, name) })
	d.do("Remove column", swapColumn{part: part, name: name}, forget)
	return nil
}

func (d *Document) checkChangeable(part netpadfmt.Part, name string) error {
	if field, found := d.Field(part, name); !found || field.Fixed {
		return fmt.Errorf("the column %q cannot be renamed or removed", name)
	}
	return nil
}

// Mapping returns the user's mapping for a channel; its Column is empty if there is none.
func (d *Document) Mapping(part netpadfmt.Part, channel netpadfmt.Channel) netpadfmt.Mapping {
	for _, m := range slices.Backward(d.file.Style) {
		if m.Of == part && m.Show == channel {
			return m
		}
	}
	return netpadfmt.Mapping{Of: part, Show: channel}
}

// SetMapping replaces the user's mapping for m's channel, or removes it if m has no column.
// The last result gives up whatever styling would hide the choice.
func (d *Document) SetMapping(m netpadfmt.Mapping) {
	sameChannel := func(other netpadfmt.Mapping) bool { return other.Of == m.Of && other.Show == m.Show }
	d.do("Change style", headerEdit(d.file, func(header *netpadfmt.File) {
		header.Style = slices.DeleteFunc(header.Style, sameChannel)
		if m.Column == "" {
			return
		}
		header.Style = append(header.Style, m)
		d.uncover(header, m.Of, m.Show)
	}))
}

// SetTitle sets the graph's title.
func (d *Document) SetTitle(title string) {
	if title != d.file.Title {
		d.do("Set title", headerEdit(d.file, func(header *netpadfmt.File) { header.Title = title }))
	}
}
