package editor

import (
	"context"

	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/internal/backdrop"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// AddBackdrop puts a PNG, JPEG or GeoJSON file behind the graph in f, which it changes, in place of any backdrop.
// A map lines up with the vertices' longitudes and latitudes, for which they are laid out anew if need be.
func AddBackdrop(ctx context.Context, f *netpadfmt.File, path string) (warnings []string, err error) {
	source, err := backdrop.Read(path)
	if err != nil {
		return nil, err
	}
	g := f.Graph
	f.Drawing.Backdrop = source.LinedUp(g)
	if f.Drawing.Backdrop != nil {
		return cropMap(f), nil
	}
	options := layout.Options{File: f}
	if east, north := drawn.Degrees(&g.Vertices); east != nil && north != nil && source.InDegrees() {
		_, _, wasPlaced := g.Positions()
		if err := layout.Apply(ctx, g, "geographic", options); err != nil {
			return nil, err
		}
		if wasPlaced {
			warnings = []string{"the vertices are moved to their longitudes and latitudes"}
		}
		f.Drawing.Backdrop = source.LinedUp(g)
		if f.Drawing.Backdrop != nil {
			return append(warnings, cropMap(f)...), nil
		}
		// Too few of them lie apart, or at their places, to tell the map's scale.
		f.Drawing.Backdrop = source.Behind(g)
		return warnings, layout.Apply(ctx, g, "geographic", options)
	}
	if err := layout.Ensure(ctx, g, options); err != nil {
		return nil, err
	}
	f.Drawing.Backdrop = source.Behind(g)
	if source.IsMap() && g.NumVertices() > 0 {
		warnings = []string{"the map is not lined up, since the vertices have no coordinates of its kind"}
	}
	return warnings, nil
}

func cropMap(f *netpadfmt.File) (warnings []string) {
	switch dropped, anyNear := backdrop.Crop(f.Drawing.Backdrop, f.Graph); {
	case !anyNear:
		return []string{"the map does not reach the vertices, whose longitudes and latitudes may be swapped"}
	case dropped > 0:
		return []string{"the backdrop leaves out " + words.Count(dropped, "outline") + " far from the vertices"}
	}
	return nil
}
