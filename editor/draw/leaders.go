package draw

import (
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/placer"
)

// A leader is numbered by its length and then its direction.
const leaderWays = 24

var leaderLengths = [...]float64{11, 19, 29, 42, 58, 80, 110}

func leaderWay(leader int) Point {
	sin, cos := math.Sincos(2 * math.Pi * float64(leader%leaderWays) / leaderWays)
	return pt(cos, sin)
}

// ledSpot returns the place of a label of some size at the end of a leader from a node. The leader prefers to meet
// an end of the text.
func ledSpot(n *paint.Node, size Point, leader int, unit float64) placer.Spot {
	way := leaderWay(leader)
	from := n.Centre.Add(way.Times(n.Reach(way) + n.RimWidth/2))
	to := from.Add(way.Times(leaderLengths[leader/leaderWays] * unit))
	toCentre := pt(3*way.X, way.Y).Times(1 / max(3*math.Abs(way.X), math.Abs(way.Y)))
	centre := to.Add(pt(toCentre.X*(size.X/2+2*unit), 0.95*toCentre.Y*size.Y/2))
	box := paint.Around(centre, size.X, size.Y)
	return placer.Spot{Box: box, Leader: placer.Leader{From: from, To: to}, Choice: leader}
}

// spotsAway offers places at the end of a leader, on one side of a node if that is given.
func (l *labeller) spotsAway(n *paint.Node, size Point, side labelSide, rank int) []placer.Spot {
	lengths := len(leaderLengths)
	if rank > markedRank {
		lengths--
	}
	var toSide Point
	if side != automatic {
		toSide = offsetBeside(n, size, side, 1).Unit()
	}
	spots := make([]placer.Spot, 0, lengths*leaderWays)
	for leader := range lengths * leaderWays {
		if side != automatic && leaderWay(leader).Dot(toSide) < 0.8 {
			continue
		}
		spot := ledSpot(n, size, leader, l.gapUnit())
		spot.Cost = 2*leaderLengths[leader/leaderWays] + float64(l.crossed().taken(spot.Box))
		for _, along := range []float64{0.4, 0.8} { // a leader that runs along an edge is lost in it
			at := spot.Leader.From.Towards(spot.Leader.To, along)
			spot.Cost += 5 * float64(l.crossed().taken(paint.Around(at, 3, 3)))
		}
		spots = append(spots, spot)
	}
	return spots
}

// drawLeader draws a line that is finer than any edge, and in the colour of text.
func (l *labeller) drawLeader(leader placer.Leader) {
	if leader.Drawn() {
		line := paint.Curve{From: leader.From, To: leader.To}
		l.canvas.Stroke(&paint.Stroke{Curve: line, Color: l.theme.Text, Width: 0.45 * l.gapUnit()})
	}
}

// writeLedAsPlanned writes a label in the window at the end of the leader that the picture gives it, if the view
// has about as much room as the picture.
func (l *labeller) writeLedAsPlanned(o outerLabel) (written bool) {
	leader, led := l.planned.leader(int(o.node.Vertex - 1))
	if !led || !l.toScale && l.zoom < 0.8*l.planned.zoom {
		return false
	}
	b := l.measureBeside(&o)
	spot := ledSpot(&b.node, pt(b.Width, b.Height), leader, b.unit)
	if !l.legible(b.font) || l.room.overlap(spot.Box.Grown(-3*b.unit)) > 0 {
		return false
	}
	l.drawLeader(spot.Leader)
	l.writeAt(&b, spot.Box)
	return true
}
