package route

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
)

// cheapestPath searches by A* from the source's ports to the target's, and returns those two with the turns
// between them, or nil. A port lies inside its vertex, level with the centre or straight above or below it.
func (g *grid) cheapestPath(b *budget) []plane.Point {
	states := 2 * len(g.turn)
	arrived := int32(states) // one more state, beyond every port of the target
	g.cost = filled(g.cost, states+1, impassable)
	g.previous = filled(g.previous, states+1, plane.None)
	g.open.Clear()
	for a := range axis(2) {
		i, _ := slices.BinarySearch(g.stops[a], a.along(g.from.centre))
		for k, line := range g.stops[a.other()] {
			if g.from.isPort(a, line) {
				g.reach(g.node(a, i, k), a, plane.None, offCentreCost*math.Abs(line-a.across(g.from.centre)))
			}
		}
	}
	stride := [2]int{1, len(g.stops[horizontal])}
	for g.open.Len() > 0 {
		state, key := g.open.Pop()
		b.spent += searchSteps
		if state == arrived {
			return g.pathTo(g.previous[arrived])
		}
		node, a := int(state/2), axis(state%2)
		here, cost := g.place(node), float64(g.cost[state])
		if key > cost+g.estimate(here, a)+1e-6 {
			continue
		}
		if a.along(here) == a.along(g.to.centre) && g.to.isPort(a, a.across(here)) {
			total := float32(cost + offCentreCost*math.Abs(a.across(here)-a.across(g.to.centre)))
			if total < g.cost[arrived] {
				g.cost[arrived], g.previous[arrived] = total, state
				g.open.Push(arrived, float64(total))
			}
			continue
		}
		stops := g.stops[a]
		i := node / stride[a] % len(stops)
		if i > 0 {
			g.reach(node-stride[a], a, state, cost+stops[i]-stops[i-1]+float64(g.toll[a][node-stride[a]]))
		}
		if i+1 < len(stops) {
			g.reach(node+stride[a], a, state, cost+stops[i+1]-stops[i]+float64(g.toll[a][node]))
		}
		g.reach(node, a.other(), state, cost+float64(g.turn[node]))
	}
	return nil
}

func (g *grid) reach(node int, a axis, from int32, cost float64) {
	if state := int32(2*node) + int32(a); float32(cost) < g.cost[state] {
		g.cost[state], g.previous[state] = float32(cost), from
		g.open.Push(state, float64(g.cost[state])+g.estimate(g.place(node), a))
	}
}

// estimate is a lower bound on the cost from a place to the target, but for the greed.
func (g *grid) estimate(p plane.Point, a axis) float64 {
	way := g.to.centre.Sub(p)
	distance := math.Abs(way.X) + math.Abs(way.Y)
	if g.to.isPort(a, a.across(p)) {
		return g.greed * distance
	}
	return g.greed*distance + bendCost - 2
}

func (g *grid) pathTo(state int32) []plane.Point {
	path := []plane.Point{g.place(int(state / 2))}
	for ; g.previous[state] != plane.None; state = g.previous[state] {
		if g.previous[state]/2 == state/2 {
			path = append(path, g.place(int(state/2)))
		}
	}
	path = append(path, g.place(int(state/2)))
	slices.Reverse(path)
	return path
}
