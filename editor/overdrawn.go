package editor

import (
	"slices"

	"github.com/netpad-go/netpad/netpadfmt"
)

// hides reports whether a result's mapping keeps the user's choice for a channel from showing as chosen.
// A result that colours anything fades all other colours.
func hides(m netpadfmt.Mapping, part netpadfmt.Part, channel netpadfmt.Channel) bool {
	colors := func(c netpadfmt.Channel) bool { return c == netpadfmt.Color || c == netpadfmt.Highlight }
	return m.Of == part && m.Show == channel || colors(m.Show) && colors(channel)
}

// Overdrawn reports whether the last result's styling hides the user's own for a channel.
func (d *Document) Overdrawn(part netpadfmt.Part, channel netpadfmt.Channel) bool {
	hidden := func(m netpadfmt.Mapping) bool { return hides(m, part, channel) }
	return d.file.Run != nil && slices.ContainsFunc(d.file.Run.Style, hidden)
}

// uncover has the last result give up the styling that would hide the user's choice for a channel.
// Proposals keep theirs, which is all that tells them from real edges.
func (d *Document) uncover(header *netpadfmt.File, part netpadfmt.Part, channel netpadfmt.Channel) {
	if !d.Overdrawn(part, channel) || d.HasProposals() {
		return
	}
	hidden := func(m netpadfmt.Mapping) bool { return hides(m, part, channel) }
	changeReport(header, func(report *netpadfmt.Report) {
		report.Style = slices.DeleteFunc(slices.Clone(report.Style), hidden)
	})
}

// ColumnOverdrawn is Overdrawn for the cells of a column. A vertex's label shows beside a result's.
func (d *Document) ColumnOverdrawn(part netpadfmt.Part, name string) bool {
	channel := netpadfmt.Channel(name)
	showsBeside := channel == netpadfmt.Label && part == netpadfmt.Vertices
	return !showsBeside && channel != netpadfmt.Highlight && d.Overdrawn(part, channel)
}

// uncoverColumn returns the edits after which the cells of a column show.
func (d *Document) uncoverColumn(part netpadfmt.Part, name string) []edit {
	channel := netpadfmt.Channel(name)
	if !d.ColumnOverdrawn(part, name) {
		return nil
	}
	return []edit{headerEdit(d.file, func(header *netpadfmt.File) { d.uncover(header, part, channel) })}
}
