package paint

// Extent is a Canvas that only measures. Start it at Nowhere.
type Extent struct{ Rect }

// Stroke implements Canvas.
func (e *Extent) Stroke(s *Stroke) { e.Rect = e.Union(s.Bounds().Grown(s.Width / 2)) }

// Node implements Canvas.
func (e *Extent) Node(n *Node) { e.Rect = e.Union(n.Bounds()) }

// Box implements Canvas.
func (e *Extent) Box(b *Box) { e.Rect = e.Union(b.Rect) }

// Text implements Canvas. The margin allows for a viewer that substitutes a slightly wider font.
func (e *Extent) Text(t *Text) {
	r := t.Bounds()
	e.Rect = e.Union(Around(r.Centre(), 1.06*r.Width(), r.Height()))
}

// Area implements Canvas.
func (e *Extent) Area(a *Area) { e.Rect = e.Union(BoundsOf(a.Points)) }

// Image implements Canvas.
func (e *Extent) Image(i *Image) { e.Rect = e.Union(i.Rect) }

// Parts implements Canvas.
func (e *Extent) Parts(n int, body func(int, Canvas)) { InTurn(e, n, body) }

// Probe is a Canvas that notes whether anything touches a rectangle.
type Probe struct {
	Rect
	Touched bool
}

// Stroke implements Canvas.
func (p *Probe) Stroke(s *Stroke) {
	s.Flatten(1, func(a, b Point) {
		_, _, inside := p.Clip(a, b)
		p.Touched = p.Touched || inside
	})
}

// Node implements Canvas.
func (p *Probe) Node(n *Node) { p.Touched = p.Touched || p.Overlaps(n.Bounds()) }

// Box implements Canvas.
func (p *Probe) Box(b *Box) { p.Touched = p.Touched || p.Overlaps(b.Rect) }

// Text implements Canvas.
func (p *Probe) Text(t *Text) { p.Touched = p.Touched || p.Overlaps(t.Bounds()) }

// Area implements Canvas. What lies behind the graph may be covered.
func (p *Probe) Area(*Area) {}

// Image implements Canvas.
func (p *Probe) Image(*Image) {}

// Parts implements Canvas.
func (p *Probe) Parts(n int, body func(int, Canvas)) { InTurn(p, n, body) }
