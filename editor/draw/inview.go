package draw

// Shows reports whether any vertex or edge lies in a view.
func (s *Scene) Shows(view View) bool { return s.reaches(view, view.screen()) }

// ShowsAll reports whether every vertex lies in a view.
func (s *Scene) ShowsAll(view View) bool {
	bounds := view.rectToScreen(s.Bounds())
	return view.screen().Contains(bounds.Min) && view.screen().Contains(bounds.Max)
}

// LegendCovers reports whether the legend lies on the graph or its labels in a view.
func (s *Scene) LegendCovers(view View) bool {
	const clearance = 24
	size := s.legend.size()
	if size.X == 0 || size.X >= 0.75*view.Width || size.Y+legendMargin > view.Height {
		return false // it is not drawn
	}
	labelWidth, _ := s.labelRoom()
	card := legendPlace(size, view.Height).Grown(clearance)
	card.Max.X += max(0, labelWidth/2-clearance)
	return s.reaches(view, card)
}
