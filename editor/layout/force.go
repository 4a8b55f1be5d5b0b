package layout

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/internal/cores"
)

// Pieces of up to smallPiece vertices can afford a term for every pair.
const smallPiece = 500

// force minimises stress, the sum over pairs of (drawn distance − d)² / d², where d is their distance in the graph.
func force(j *job) ([]point, error) {
	pieces := split(j.graph)
	j.measure(pieces)
	var large []*piece
	total := 0
	for i := range pieces {
		if pieces[i].size() > smallPiece {
			large = append(large, &pieces[i])
			total += pieces[i].size()
		}
	}
	cores.Each(len(pieces), func(i int) {
		if p := &pieces[i]; p.size() > 1 && p.size() <= smallPiece && j.ctx.Err() == nil {
			p.stressBySGD(j.ctx, j.seed, len(pieces) <= 50)
			p.straighten()
		}
	})

	done := 0
	nextFrame := time.Now()
	for _, p := range large {
		show := func(fraction float64) {
			// Frames take at most a fifth of the time, and have no effect on the result.
			began := time.Now()
			if j.show == nil || !began.After(nextFrame) {
				return
			}
			overall := (float64(done) + fraction*float64(p.size())) / float64(total)
			j.show(j.preview(pieces, p), overall)
			nextFrame = time.Now().Add(max(30*time.Millisecond, 4*time.Since(began)))
		}
		p.sparseStress(j.ctx, j.seed, func(fraction float64) { show(fraction / 2) })
		if p.lengths == nil {
			p.relax(j.ctx, func(fraction float64) { show((1 + fraction) / 2) })
			p.scale(p.handyScale())
		}
		if j.ctx.Err() != nil {
			return nil, j.ctx.Err()
		}
		p.straighten()
		done += p.size()
	}
	return j.pack(pieces), nil
}

// preview packs the pieces with the unfinished one at about its final scale, and leaves its places untouched.
func (j *job) preview(pieces []piece, unfinished *piece) []point {
	working := unfinished.places
	unfinished.places = slices.Clone(working)
	unfinished.scale(unfinished.handyScale())
	frame := j.pack(pieces)
	unfinished.places = working
	return frame
}

// pairTerm asks for two vertices to be some distance apart.
type pairTerm struct {
	u, v     int32
	distance float32
}

// stressBySGD moves one pair at a time towards its distance, by ever smaller steps. If thorough, it keeps
// the best of as many random starts as a few milliseconds allow.
//
// Cost: O(n²) for each of 30 sweeps.
// Reference: Zheng, Pawar and Goodman, "Graph Drawing by Stochastic Gradient Descent", 2018.
func (p *piece) stressBySGD(ctx context.Context, seed uint64, thorough bool) {
	const sweeps = 30
	n := p.size()
	terms := make([]pairTerm, 0, n*(n-1)/2)
	distances := make([]float32, n)
	hops, queue := make([]int32, n), make([]int32, n)
	diameter := 1.0
	for u := range int32(n) {
		if p.lengths == nil {
			p.search(u, hops, queue)
			for v := range u {
				distances[v] = float32(hops[v])
			}
		} else {
			p.shortestPaths(u, distances)
		}
		for v, distance := range distances[:u] {
			terms = append(terms, pairTerm{u, int32(v), distance})
			diameter = max(diameter, float64(distance))
		}
	}
	starts := 1
	if thorough {
		starts = min(max(30_000/len(terms), 1), 12)
	}
	random := rand.New(rand.NewPCG(seed, uint64(n)))
	places := make([]point, n)
	least := math.Inf(1)
	for range starts {
		for v := range places {
			places[v] = plane.Pt(random.Float64(), random.Float64())
		}
		for sweep := 0; sweep < sweeps && ctx.Err() == nil; sweep++ {
			if sweep%4 == 0 {
				random.Shuffle(len(terms), func(i, k int) { terms[i], terms[k] = terms[k], terms[i] })
			}
			// The paper's step size η falls exponentially, and each term's μ is η times its weight, up to 1.
			eta := diameter * diameter * math.Pow(0.03/(diameter*diameter), float64(sweep)/(sweeps-1))
			for _, t := range terms {
				want := float64(t.distance)
				offset := places[t.u].Sub(places[t.v])
				mu := min(eta/(want*want), 1)
				move := offset.Times(mu * (1 - want/(offset.Length()+1e-9)) / 2)
				places[t.u], places[t.v] = places[t.u].Sub(move), places[t.v].Add(move)
			}
		}
		rounds := min(max(400_000/len(terms), 4), 60)
		stress := majorise(places, terms, rounds)
		if stress < least {
			least = stress
			copy(p.places, places)
		}
	}
	if p.lengths != nil {
		return // evening the drawing out would falsify its lengths
	}
	if n > 70 {
		p.relax(ctx, func(float64) {})
		p.scale(p.handyScale())
	}
	p.makeRoom(seed)
}

// majorise finishes by stress majorisation, which makes symmetric graphs come out symmetric.
// It returns the stress before the last round.
func majorise(places []point, terms []pairTerm, rounds int) (stress float64) {
	moves := make([]point, len(places))
	weights := make([]float64, len(places))
	for range rounds {
		clear(moves)
		clear(weights)
		stress = 0
		for _, t := range terms {
			want := float64(t.distance)
			offset := places[t.u].Sub(places[t.v])
			length := offset.Length() + 1e-9
			weight := 1 / (want * want)
			move := offset.Times(weight * (1 - want/length))
			moves[t.u], moves[t.v] = moves[t.u].Sub(move), moves[t.v].Add(move)
			weights[t.u] += weight
			weights[t.v] += weight
			stress += weight * (length - want) * (length - want)
		}
		for v := range places {
			places[v] = places[v].Add(moves[v].Times(0.9 / weights[v]))
		}
	}
	return stress
}

// makeRoom enlarges a small, dense drawing and nudges vertices apart until none would touch.
func (p *piece) makeRoom(seed uint64) {
	const room = 0.46
	places := p.places
	low, high := bounds(places)
	if crowding := 1.9 * room * math.Sqrt(float64(len(places))) / max(high.X-low.X, high.Y-low.Y); crowding > 1 {
		p.scale(crowding)
	}
	fewEdges := len(places) <= 100 && len(p.adjacent) <= 5*len(places)
	for round, moved := 0, true; moved && round < 40; round++ {
		moved = false
		if fewEdges && round < 25 {
			moved = p.clearEdges()
		}
		for u := range places {
			for v := range u {
				if offset := places[u].Sub(places[v]); offset.Square() < 0.95*room*room {
					offset = offset.Add(jitter(seed, u*len(places)+v).Times(1e-3))
					move := offset.Times((room/offset.Length() - 1) * 0.4)
					places[u] = places[u].Add(move)
					places[v] = places[v].Sub(move)
					moved = true
				}
			}
		}
	}
}

// clearEdges nudges vertices off the edges that they would seem to be part of, and reports whether any moved.
func (p *piece) clearEdges() (moved bool) {
	const room = 0.22
	places := p.places
	for u := range int32(len(places)) {
		for _, w := range p.neighbours(u) {
			for v := int32(0); u < w && int(v) < len(places); v++ {
				edge, offset := places[w].Sub(places[u]), places[v].Sub(places[u])
				along := (offset.X*edge.X + offset.Y*edge.Y) / edge.Square()
				aside := offset.Sub(edge.Times(along))
				if v != u && v != w && along > 0 && along < 1 && aside.Square() < 0.9*room*room {
					move := aside.Times(0.25 * (room/(aside.Length()+1e-9) - 1))
					places[v] = places[v].Add(move)
					moved = true
					places[u] = places[u].Sub(move.Times(1 - along))
					places[w] = places[w].Sub(move.Times(along))
				}
			}
		}
	}
	return moved
}

// straighten turns the drawing so that it is wider than tall and, if its edges mostly meet at right
// angles as in a grid, so that they run level and upright.
func (p *piece) straighten() {
	centre := plane.Centroid(p.places)
	var long point // the principal axis, at twice its angle
	for _, at := range p.places {
		long = long.Add(at.Sub(centre).Turned(at.Sub(centre)))
	}
	angle := math.Atan2(long.Y, long.X) / 2

	var square point // the edges' directions, at four times their angles
	edges := 0.0
	for v := range int32(p.size()) {
		for _, w := range p.neighbours(v) {
			way := p.places[w].Sub(p.places[v])
			way = way.Turned(way).Times(1 / (way.Square() + 1e-12))
			square = square.Add(way.Turned(way))
			edges++
		}
	}
	if square.Length() > 0.6*edges {
		level := math.Atan2(square.Y, square.X) / 4
		angle = level + math.Round((angle-level)/(math.Pi/2))*math.Pi/2
	}
	turn := plane.Polar(1, -angle)
	for v, at := range p.places {
		p.places[v] = at.Sub(centre).Turned(turn)
	}
}
