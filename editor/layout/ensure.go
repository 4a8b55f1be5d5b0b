package layout

import (
	"context"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Ensure gives a position to every vertex that lacks one. If none has one, that is the layout which
// options.File asks for, or else force. Otherwise the new ones go near their neighbours and the rest stay.
// On an error, g is unchanged.
func Ensure(ctx context.Context, g *graph.Graph, options Options) error {
	if _, _, complete := g.Positions(); complete {
		return nil
	}
	var (
		old   []point
		known []bool
	)
	if g.Vertices.Column(drawn.X.Name) != nil { // or these lists might not fit, before the layout can say so
		old, known = positionsOf(g)
	}
	if !slices.Contains(known, true) {
		first, params := suited(options.File)
		options.Only, options.Params = nil, params
		return first.apply(ctx, g, options)
	}

	scale := ownScale(g, old, known)
	places := make([]point, g.NumVertices())
	for v, p := range old {
		places[v] = p.Times(1 / scale)
	}
	j := &job{ctx: ctx, graph: g, seed: options.Seed}
	if err := j.placeRest(places, known); err != nil {
		return err
	}
	x, y := coordinates(places, scale, point{})
	for v, p := range old {
		if known[v] {
			x[v], y[v] = p.X, p.Y
		}
	}
	g.SetPositions(x, y)
	return nil
}

// suited returns the layout that a file asks for, with its parameters, or else the default. The file may be nil.
func suited(f *netpadfmt.File) (Layout, map[string]string) {
	if f != nil {
		if l, found := Find(f.Layout.Name); found && l.adjust == nil {
			if _, err := param.Resolve(l.Params, f.Layout.Params); err != nil { // which must not keep a file shut
				return l, nil
			}
			return l, f.Layout.Params
		}
	}
	return layouts[0], nil
}

// placeRest places the vertices that are not known, of which at least one must be. It works outwards
// from the known ones, and sets the components that have none to the right of everything else.
func (j *job) placeRest(places []point, known []bool) error {
	if !slices.Contains(known, false) {
		return nil
	}
	adjacency := j.graph.Adjacency()
	placed := slices.Clone(known)
	taken := occupancy{}
	var queue []int32
	for v, is := range known {
		if is {
			queue = append(queue, int32(v))
			taken.add(places[v])
		}
	}
	children := make([]int32, len(places)) // placed from each vertex so far
	for at := 0; at < len(queue); at++ {
		if at%chunk == 0 && j.ctx.Err() != nil {
			return j.ctx.Err()
		}
		neighbours, _ := adjacency.At(int(queue[at]))
		for _, v := range neighbours {
			if placed[v] {
				continue
			}
			var anchors []point
			around, _ := adjacency.At(int(v))
			for _, w := range around {
				if placed[w] {
					anchors = append(anchors, places[w])
				}
			}
			reach := 0.8 + 0.25*math.Sqrt(float64(children[queue[at]]))
			places[v] = taken.clearSpot(anchors, reach, hash(j.seed, int(v)))
			placed[v] = true
			children[queue[at]]++
			queue = append(queue, v)
			taken.add(places[v])
		}
	}
	if len(queue) == len(places) {
		return nil
	}
	return j.placeApart(places, placed)
}

// placeApart lays out the vertices that are not placed by themselves, to the right of those that are.
func (j *job) placeApart(places []point, placed []bool) error {
	var settled []point
	isApart := make([]bool, len(placed))
	for v := range placed {
		if placed[v] {
			settled = append(settled, places[v])
		}
		isApart[v] = !placed[v]
	}
	apart, err := force(&job{ctx: j.ctx, graph: induced(j.graph, isApart), seed: j.seed})
	if err != nil {
		return err
	}
	low, high := bounds(settled)
	for v := range places {
		if isApart[v] {
			places[v] = apart[0].Add(plane.Pt(high.X+1, low.Y))
			apart = apart[1:]
		}
	}
	return j.ctx.Err()
}

// occupancy holds a few of the places in each square of side 1.
type occupancy map[point][]point

func (o occupancy) add(p point) {
	if square := (plane.Pt(math.Floor(p.X), math.Floor(p.Y))); len(o[square]) < 12 {
		o[square] = append(o[square], p)
	}
}

// clearance returns the distance to the nearest place, up to 1.
func (o occupancy) clearance(p point) float64 {
	nearest := 1.0
	for i := range 9 {
		for _, q := range o[plane.Pt(math.Floor(p.X)+float64(i%3-1), math.Floor(p.Y)+float64(i/3-1))] {
			nearest = min(nearest, p.Sub(q).Square())
		}
	}
	return math.Sqrt(nearest)
}

// clearSpot returns the middle of the anchors if that is free, or else the freest spot at reach from it.
func (o occupancy) clearSpot(anchors []point, reach float64, random uint64) point {
	const ways = 10
	middle := plane.Centroid(anchors)
	best := middle
	freest := o.clearance(middle)
	if freest > 0.6 {
		return middle
	}
	for i := 0; i < ways && freest < 0.79; i++ {
		spot := middle.Add(plane.Polar(reach, 2*math.Pi*(float64(i)/ways+float64(random%1024)/1024)))
		if free := o.clearance(spot); free > freest {
			best, freest = spot, free
		}
	}
	return best
}
