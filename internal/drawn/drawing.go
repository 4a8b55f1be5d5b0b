package drawn

import "slices"

// Drawing is what a picture holds besides the vertices and edges. No program's answer depends on it.
type Drawing struct {
	// Groups are boxes round vertices. A vertex's group cell holds the id of its innermost group.
	Groups []Group
	Notes  []Note
	// Backdrop lies behind the graph, or is nil. Copies of a Drawing share it, so replace it rather than change it.
	Backdrop *Backdrop
	// Math says that text between $ signs in a label or note is maths.
	Math bool
}

// Clone returns a copy whose groups and notes can be changed without touching d's.
func (d Drawing) Clone() Drawing {
	d.Groups = slices.Clone(d.Groups)
	d.Notes = slices.Clone(d.Notes)
	return d
}

// Group is a named box round some vertices and groups. Its place and size follow from theirs.
type Group struct {
	ID        string `yaml:"id"`
	Label     string `yaml:"label,omitempty"`
	Parent    string `yaml:"parent,omitempty"` // the id of the group that holds this one
	Collapsed bool   `yaml:"collapsed,omitempty"`
	Color     string `yaml:"color,omitempty"` // the fill, as #rrggbb or #rrggbbaa
}

// Note is free text, centred at a position.
type Note struct {
	Text  string  `yaml:"text"`
	X     float64 `yaml:"x"`
	Y     float64 `yaml:"y"`
	Width float64 `yaml:"width,omitempty"` // at which the text wraps; 0 is never
	Size  float64 `yaml:"size,omitempty"`  // of the letters, as label_size
	Color string  `yaml:"color,omitempty"` // of the letters
}

// Backdrop is an image, outlines or both, in the units of x and y.
type Backdrop struct {
	// Image is a PNG or JPEG file in base64. X and Y are its top left corner.
	Image  string  `yaml:"image,omitempty"`
	X      float64 `yaml:"x,omitempty"`
	Y      float64 `yaml:"y,omitempty"`
	Width  float64 `yaml:"width,omitempty"`
	Height float64 `yaml:"height,omitempty"`

	// Outlines has a line of text, "x y x y …", for each polyline. One that ends where it starts is an area.
	Outlines string `yaml:"outlines,omitempty"`

	// Projection, unless zero, says that the backdrop is a map, to which the geographic layout keeps.
	Projection Projection `yaml:"projection,omitempty"`
}
