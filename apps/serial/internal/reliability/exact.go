package reliability

import (
	"math"
	"slices"
)

// factor gives the chance of each way in which some of the links can join the vertices of its scope.
// The scope is in the order of elimination, and names the vertices by their places in it.
type factor struct {
	scope       []int32
	first, size int32 // its outcomes in the circuit
}

// product is a step that multiplied every outcome of one factor by every outcome of another.
type product struct {
	a, b factor
	sums []int32 // the outcome to which each term was added
}

// circuit holds the sums and products so far, so that they can be differentiated backwards.
type circuit struct {
	outcome  []partition
	chance   []float64
	products []product
	steps    int   // that are left
	root     int32 // the terminal that is never eliminated
}

// exact eliminates the vertices one by one, multiplying the factors that hold each. That is dynamic programming over
// a tree decomposition, so the time is linear in the links and exponential in the width. It tries so many orders, and
// gives up if the best needs more than so many steps, or when goOn says so.
//
// Reference: T. Wolle, "A Framework for Network Reliability Problems on Graphs of Bounded Treewidth", 2002.
func (n Network) exact(steps, orders int, goOn func(done float64) bool) (Answer, bool) {
	if n.terminals() < 2 {
		return Answer{Joined: 1, Importance: make([]float64, len(n.Links))}, true
	}
	var order []int32
	least := math.Inf(1)
	for seed := range uint64(orders) {
		if other, cost := n.eliminationOrder(seed); cost < least {
			order = other
			least = cost
		}
	}
	if order == nil {
		return Answer{}, false
	}
	rank := slices.Repeat([]int32{int32(len(order))}, len(n.Terminal))
	for i, v := range order {
		rank[v] = int32(i)
	}

	// Link i has the outcomes 2i, failed, and 2i + 1, working.
	const apart, together partition = 0x10, 0
	c := &circuit{steps: steps, root: int32(len(order))}
	buckets := make([][]factor, len(n.Terminal))
	for _, l := range n.Links {
		scope := []int32{min(rank[l.U], rank[l.V]), max(rank[l.U], rank[l.V])}
		buckets[scope[0]] = append(buckets[scope[0]], factor{scope, int32(len(c.chance)), 2})
		c.outcome = append(c.outcome, apart, together)
		c.chance = append(c.chance, l.Down, l.Up)
	}
	for i, v := range order {
		f, ok := c.eliminate(int32(i), n.Terminal[v], buckets[i])
		if !ok || !goOn(max(float64(i)/float64(4*len(order)), 1-float64(c.steps)/float64(steps))) {
			return Answer{}, false
		}
		next := len(order)
		if len(f.scope) > 0 {
			next = int(f.scope[0])
		}
		buckets[next] = append(buckets[next], f)
	}
	last, ok := c.eliminate(int32(len(order)), false, buckets[len(order)])
	if !ok {
		return Answer{}, false
	}
	return c.answer(last, len(n.Links)), true
}

// eliminate multiplies the factors of a vertex, and takes it out of their scope unless it is the last terminal.
func (c *circuit) eliminate(v int32, isTerminal bool, bucket []factor) (f factor, ok bool) {
	var alone partition
	if isTerminal {
		alone = 1 << marksFrom
	}
	f = factor{[]int32{v}, int32(len(c.chance)), 1}
	c.outcome = append(c.outcome, alone)
	c.chance = append(c.chance, 1)
	if len(bucket) == 0 {
		bucket = []factor{{first: f.first, size: 1}}
	}
	slices.SortStableFunc(bucket, func(a, b factor) int { return int(a.size - b.size) })
	for i, other := range bucket {
		c.steps -= int(f.size) * int(other.size)
		if c.steps < 0 {
			return factor{}, false
		}
		f = c.multiply(f, other, i == len(bucket)-1 && v != c.root)
	}
	return f, true
}

// multiply combines two factors over different links. With dropFirst, the first vertex leaves the scope.
func (c *circuit) multiply(a, b factor, dropFirst bool) factor {
	scope := slices.Concat(a.scope, b.scope)
	slices.Sort(scope)
	scope = slices.Compact(scope)
	var buffers [2][widestScope]uint8
	placesOfA := placesIn(scope, a.scope, buffers[0][:0])
	placesOfB := placesIn(scope, b.scope, buffers[1][:0])
	dropped := 0
	if dropFirst {
		dropped = 1
	}

	made := outcomes{circuit: c, first: int32(len(c.chance))}
	sums := make([]int32, 0, int(a.size)*int(b.size))
	for i := a.first; i < a.first+a.size; i++ {
		var ofA blocks
		if c.outcome[i] != broken {
			ofA = c.outcome[i].unpack(placesOfA)
		}
		for j := b.first; j < b.first+b.size; j++ {
			outcome := broken
			if c.outcome[i] != broken && c.outcome[j] != broken {
				both := ofA
				both.overlay(c.outcome[j], placesOfB)
				outcome = both.pack(dropped, len(scope))
			}
			sum := made.find(outcome)
			c.chance[sum] += c.chance[i] * c.chance[j]
			sums = append(sums, sum)
		}
	}
	c.products = append(c.products, product{a, b, sums})
	return factor{scope[dropped:], made.first, int32(len(c.chance)) - made.first}
}

// outcomes are those of the factor that is being made, at the end of the circuit.
type outcomes struct {
	*circuit
	first int32
	index map[partition]int32 // nil while they are few
}

// find returns the place of an outcome, which it adds if it is new.
func (o *outcomes) find(outcome partition) int32 {
	const few = 16
	if o.index == nil {
		if i := slices.Index(o.outcome[o.first:], outcome); i >= 0 {
			return o.first + int32(i)
		}
	} else if place, found := o.index[outcome]; found {
		return place
	}
	place := int32(len(o.outcome))
	o.outcome = append(o.outcome, outcome)
	o.chance = append(o.chance, 0)
	if o.index != nil {
		o.index[outcome] = place
	} else if place-o.first == few {
		o.index = map[partition]int32{}
		for i := o.first; i <= place; i++ {
			o.index[o.outcome[i]] = i
		}
	}
	return place
}

// answer reads the last factor, and finds each link's importance as a derivative. It differentiates the smaller of
// the two chances, which loses fewer digits.
func (c *circuit) answer(last factor, links int) (a Answer) {
	for i := last.first; i < last.first+last.size; i++ {
		if c.outcome[i] == broken {
			a.Split += c.chance[i]
		} else {
			a.Joined += c.chance[i]
		}
	}
	slope := make([]float64, len(c.chance))
	for i := last.first; i < last.first+last.size; i++ {
		if (c.outcome[i] == broken) == (a.Split < a.Joined) {
			slope[i] = 1
		}
	}
	for _, p := range slices.Backward(c.products) {
		sums := p.sums
		for i := p.a.first; i < p.a.first+p.a.size; i++ {
			for j, sum := range sums[:p.b.size] {
				slope[i] += slope[sum] * c.chance[int(p.b.first)+j]
				slope[int(p.b.first)+j] += slope[sum] * c.chance[i]
			}
			sums = sums[p.b.size:]
		}
	}
	a.Importance = make([]float64, links)
	for i := range links {
		const rounding = 1e-13
		if gain := math.Abs(slope[2*i] - slope[2*i+1]); gain > rounding*slope[2*i] {
			a.Importance[i] = min(gain, 1)
		}
	}
	return a
}
