package editor

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// isUsers reports whether the column of a drawn one's name holds the user's own data.
func (d *Document) isUsers(part netpadfmt.Part, known drawn.Column) bool {
	column := d.Table(part).Column(known.Name)
	if known.Channel { // these may also have a colour's name, or capitals
		return holdsData(known, column, nil)
	}
	return column != nil && known.In(d.Table(part)) == nil && !isEmpty(column)
}

func isEmpty(c *graph.Column) bool {
	for row := range c.Len() {
		if c.Has(row) {
			return false
		}
	}
	return true
}

// claim frees the names of drawn columns. A column of the user's that has one of them gets another.
func (d *Document) claim(part netpadfmt.Part, columns ...drawn.Column) later {
	return func() (edits []edit) {
		for _, known := range columns {
			switch column := d.Table(part).Column(known.Name); {
			case d.isUsers(part, known):
				edits = append(edits, renaming{part, known.Name, d.nameAside(part, known.Name)})
			case column != nil && column.Kind() != known.Kind() && isEmpty(column):
				edits = append(edits, swapColumn{part: part, name: known.Name})
			}
		}
		return edits
	}
}

// nameAside returns the name under which a column of the user's is to be kept, and has them told.
func (d *Document) nameAside(part netpadfmt.Part, name string) string {
	free := d.Table(part).FreeName(name)
	d.notice = fmt.Sprintf("The drawing uses the name “%s”, so your column is now “%s”.", name, free)
	return free
}

// setDrawn gives rows one value in a drawn column. It spares the user's data, and leaves no empty column.
func (d *Document) setDrawn(part netpadfmt.Part, rows []int32, known drawn.Column, value graph.Value) later {
	return func() []edit {
		fill := later(func() []edit { return d.fill(part, rows, known.Name, value) })
		column := d.Table(part).Column(known.Name)
		filled := func(row int32) bool { return column.Has(int(row)) }
		switch {
		case len(rows) == 0:
			return nil
		case !value.Missing():
			return []edit{d.claim(part, known), fill}
		case column == nil || !slices.ContainsFunc(rows, filled) || d.isUsers(part, known):
			return nil
		}
		return []edit{fill, d.dropIfEmpty(part, known.Name)}
	}
}

func (d *Document) dropIfEmpty(part netpadfmt.Part, name string) later {
	return func() []edit {
		if column := d.Table(part).Column(name); column == nil || !isEmpty(column) {
			return nil
		}
		return []edit{swapColumn{part: part, name: name}}
	}
}

// drawnCell returns a cell of a drawn column, without asking whether all the others fit.
func (d *Document) drawnCell(part netpadfmt.Part, row int, known drawn.Column) graph.Value {
	if column := d.Table(part).Column(known.Name); column != nil && column.Has(row) && known.Fits(column.At(row)) {
		return column.At(row)
	}
	return graph.Value{}
}

// makeWayFor returns the edits that clear what would keep a newly typed value from showing.
func (d *Document) makeWayFor(part netpadfmt.Part, rows []int32, name string, value graph.Value) []edit {
	unset := func(known drawn.Column) edit { return d.setDrawn(part, rows, known, graph.Value{}) }
	known, isDrawn := drawn.Of(part).Find(name)
	switch {
	case !isDrawn || !known.Fits(value):
	case name == drawn.Size.Name && !d.isUsers(part, known), name == drawn.Shape.Name && value.String() == "none":
		return []edit{unset(drawn.BoxWidth), unset(drawn.BoxHeight)}
	case name == drawn.FitLabel.Name && value.Bool():
		return []edit{unset(drawn.BoxWidth), unset(drawn.BoxHeight), unset(drawn.LabelSide)}
	case name == drawn.LineStyle.Name && value.String() == straight:
		return d.bowsToCorners(rows)
	}
	return nil
}

// Style is how a vertex, an edge, a group and a note look, for as many of those as it was copied from.
type Style struct {
	looks map[netpadfmt.Part]look
}

// look has the cells that are not empty, by their columns' names.
type look map[string]graph.Value

var styledParts = []netpadfmt.Part{netpadfmt.Vertices, netpadfmt.Edges, Groups, Notes}

func styleColumns(part netpadfmt.Part) drawn.Table {
	switch part {
	case Groups:
		return drawn.Table{drawn.Color}
	case Notes:
		return drawn.Table{drawn.LabelSize, drawn.LabelColor}
	}
	return append(drawn.Of(part).WithField(drawn.AppearanceField), drawn.Of(part).WithField(drawn.TextField)...)
}

func (d *Document) lookOf(part netpadfmt.Part, row int32) look {
	cells := look{}
	for _, known := range styleColumns(part) {
		field, found := d.Field(part, known.Name)
		if found && !field.At(int(row)).Missing() && (isThing(part) || !d.isUsers(part, known)) {
			cells[known.Name] = field.At(int(row))
		}
	}
	return cells
}

// CopyStyle returns the look of the first selected element of each kind.
func (d *Document) CopyStyle() Style {
	style := Style{map[netpadfmt.Part]look{}}
	for _, part := range d.selection.Parts() {
		style.looks[part] = d.lookOf(part, d.selection.Rows(part)[0])
	}
	return style
}

// PasteStyle gives the selected elements the look that was copied from one of their kind.
func (d *Document) PasteStyle(style Style) { d.restyle("Paste style", style) }

// ClearStyle gives the selected elements, and new vertices, the default look.
func (d *Document) ClearStyle() {
	plain := Style{map[netpadfmt.Part]look{}}
	for _, part := range styledParts {
		plain.looks[part] = look{}
	}
	d.restyle("Clear style", plain)
}

func (d *Document) restyle(name string, style Style) {
	var edits []edit
	for _, part := range d.selection.Parts() {
		if cells, copied := style.looks[part]; copied {
			edits = append(edits, d.dress(part, d.selection.Rows(part), cells)...)
		}
	}
	if len(edits) == 0 {
		return
	}
	d.do(name, edits...)
	if vertices := d.selection.Vertices; len(vertices) > 0 && !d.selection.onlyGroups {
		d.useStyleOf(vertices[0])
	}
}

func (d *Document) dress(part netpadfmt.Part, rows []int32, cells look) (edits []edit) {
	for _, known := range styleColumns(part) {
		value := cells[known.Name]
		if isThing(part) {
			edits = append(edits, fillThings(part, rows, known.Name, value))
			continue
		}
		edits = append(edits, d.setDrawn(part, rows, known, value))
		if !value.Missing() {
			edits = append(edits, later(func() []edit { return d.uncoverColumn(part, known.Name) }))
		}
	}
	return edits
}

// lastStyle is the look that new vertices take, until the step that set it is undone.
type lastStyle struct {
	look  look
	steps int // that could be undone when it was set
}

func (d *Document) useStyleOf(v int32) {
	d.lastStyle = lastStyle{d.lookOf(netpadfmt.Vertices, v), len(d.history.undo)}
}

// inLastStyle dresses vertices that the edits before it have added.
func (d *Document) inLastStyle(vertices []int32) (edits batch) {
	for _, known := range styleColumns(netpadfmt.Vertices) {
		if value, set := d.lastStyle.look[known.Name]; set && !d.isUsers(netpadfmt.Vertices, known) {
			edits = append(edits, d.setDrawn(netpadfmt.Vertices, vertices, known, value))
		}
	}
	return edits
}

// Pinned reports whether vertices are selected, and all of them are pinned.
func (d *Document) Pinned() bool {
	loose := func(v int32) bool { return !d.drawnCell(netpadfmt.Vertices, int(v), drawn.Pinned).Bool() }
	return len(d.selection.Vertices) > 0 && !slices.ContainsFunc(d.selection.Vertices, loose)
}

// Pin keeps every layout from moving the selected vertices, or lets them go.
func (d *Document) Pin(on bool) {
	switch vertices := d.selection.Vertices; {
	case len(vertices) == 0:
	case on:
		d.do("Pin", d.setDrawn(netpadfmt.Vertices, vertices, drawn.Pinned, graph.BoolValue(true)))
	default:
		d.do("Unpin", d.setDrawn(netpadfmt.Vertices, vertices, drawn.Pinned, graph.Value{}))
	}
}

// Hide takes the selected vertices and edges out of the picture. They stay in the graph.
func (d *Document) Hide() {
	s := d.selection
	if len(s.Vertices)+len(s.Edges) == 0 {
		return
	}
	source, target := d.Graph().Ends()
	goesWithAnEnd := func(e int32) bool { return s.hasVertex(source[e]) || s.hasVertex(target[e]) }
	edges := slices.DeleteFunc(slices.Clone(s.Edges), goesWithAnEnd)
	d.do("Hide",
		d.setDrawn(netpadfmt.Vertices, s.Vertices, drawn.Hidden, graph.BoolValue(true)),
		d.setDrawn(netpadfmt.Edges, edges, drawn.Hidden, graph.BoolValue(true)))
	d.SelectNone()
}

// Hidden counts the hidden vertices, and the edges that are hidden on their own account.
func (d *Document) Hidden() (vertices, edges int) {
	if d.hidden == nil {
		d.hidden = &[2]int{len(d.hiddenRows(netpadfmt.Vertices)), len(d.hiddenRows(netpadfmt.Edges))}
	}
	return d.hidden[0], d.hidden[1]
}

func (d *Document) hiddenRows(part netpadfmt.Part) []int32 {
	flags := drawn.Hidden.In(d.Table(part))
	if flags == nil {
		return nil
	}
	return indicesWhere(flags.Len(), func(row int) bool { return flags.At(row).Bool() })
}

// ShowHidden brings all that is hidden back into the picture, and selects it.
func (d *Document) ShowHidden() {
	vertices, edges := d.hiddenRows(netpadfmt.Vertices), d.hiddenRows(netpadfmt.Edges)
	if len(vertices)+len(edges) == 0 {
		return
	}
	d.do("Show hidden",
		d.setDrawn(netpadfmt.Vertices, vertices, drawn.Hidden, graph.Value{}),
		d.setDrawn(netpadfmt.Edges, edges, drawn.Hidden, graph.Value{}))
	d.Select(vertices, edges)
}
