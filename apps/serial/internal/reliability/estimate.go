package reliability

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
)

// sampler makes a wide network narrow. A link fails only if two coins both say so: the first with its chance of
// failing raised to a power below 1, and the second with what is left. The first coins are tossed, the links that they
// save are contracted, and the second coins are summed over exactly. That is unbiased, and it meets a cut of chance
// x in the far larger share xᵖᵒʷᵉʳ of the samples, so rare failures need no more samples than common ones.
//
// Reference: D. R. Karger, "A Fast and Simple Unbiased Estimator for Network (Un)reliability", 2016.
type sampler struct {
	random *rand.Rand
	steps  int // for the exact part of a sample
}

// thinning is a network with the chance that the first coin leaves each link in doubt.
type thinning struct {
	Network
	doubt []float64
}

func (n Network) thinned(power float64) thinning {
	t := thinning{n, make([]float64, len(n.Links))}
	for i, l := range n.Links {
		t.doubt[i] = max(l.Down, math.Pow(l.Down, power))
	}
	return t
}

func (s sampler) toss(t thinning) (minor Network, places []int32) {
	i := -1
	return t.contract(func(l Link) (Link, fate) {
		i++
		if s.random.Float64() >= t.doubt[i] {
			return l, working
		}
		l.Down /= t.doubt[i]
		l.Up = 1 - l.Down
		return l, open
	})
}

func always(float64) bool { return true }

// sample returns one unbiased answer, with importances only for the links at the given places. What is still too
// wide is thinned again, and at last left to chance.
func (s sampler) sample(t thinning, retries int) (a Answer, places []int32, splittable bool) {
	minor, places := s.toss(t)
	a, solved := minor.exact(s.steps, 1, always)
	switch {
	case solved:
	case retries > 0:
		var inner []int32
		a, inner, _ = s.sample(minor.thinned(0.6), retries-1)
		a.Importance = spread(a.Importance, inner, len(minor.Links))
	default:
		a = s.crudeSample(minor)
	}
	for i, place := range places {
		a.Importance[i] /= t.doubt[place]
	}
	return a, places, minor.terminals() > 1
}

// crudeSample settles every link. A failed one is important if its repair alone would join the terminals.
func (s sampler) crudeSample(n Network) Answer {
	parts, places := s.toss(n.thinned(1))
	a := Answer{Split: 1, Importance: make([]float64, len(n.Links))}
	switch parts.terminals() {
	case 0, 1:
		a.Joined = 1
		a.Split = 0
	case 2:
		for i, l := range parts.Links {
			if parts.Terminal[l.U] && parts.Terminal[l.V] {
				a.Importance[places[i]] = 1 / n.Links[places[i]].Down
			}
		}
	}
	return a
}

// leastPower finds by bisection how much doubt leaves the samples cheap to solve.
func (s sampler) leastPower(n Network) float64 {
	const trials, halvings = 8, 10
	tooLow, enough := 1e-3, 1.0
	for range halvings {
		power := math.Sqrt(tooLow * enough)
		t := n.thinned(power)
		solved := true
		for trial := 0; trial < trials && solved; trial++ {
			minor, _ := s.toss(t)
			solved = 4*len(minor.Links) <= s.steps
			if solved {
				_, solved = minor.exact(s.steps, 1, always)
			}
		}
		if solved {
			enough = power
		} else {
			tooLow = power
		}
	}
	return enough
}

func (n Network) estimate(o Options) (Answer, error) {
	size := len(n.Links) + len(n.Terminal)
	samples := cmp.Or(o.Samples, min(max(10_000_000/(size+1), 400), 20_000))
	s := sampler{random: rand.New(rand.NewPCG(o.Seed, 2016)), steps: 1000 + 2*size}
	power := s.leastPower(n)
	s.steps *= 50 // so that hardly any sample is too wide
	t := n.thinned(power)

	total := Answer{Importance: make([]float64, len(n.Links)), Samples: samples}
	var joined, split []float64
	splittable := 0.0
	for i := range samples {
		if err := o.Tick(0.5 + 0.5*float64(i)/float64(samples)); err != nil {
			return Answer{}, err
		}
		a, places, couldSplit := s.sample(t, 2)
		joined = append(joined, a.Joined)
		split = append(split, a.Split)
		for j, place := range places {
			total.Importance[place] += a.Importance[j] / float64(samples)
		}
		if couldSplit {
			splittable++
		}
	}
	for i, x := range total.Importance {
		total.Importance[i] = min(x, 1)
	}
	total.Joined = mean(joined)
	total.Split = mean(split)
	if total.Joined <= total.Split {
		total.Low, total.High = interval(joined, 1)
		return total, nil
	}
	// Raising every chance of failing to a power raises the network's at least as much (Barlow and Proschan, 1975).
	ceiling := math.Pow(chernoff(splittable/float64(samples), samples, 1), 1/power)
	low, high := interval(split, ceiling)
	total.Low = math.Nextafter(1-high, 0) // which must not round up to 1
	total.High = 1 - low
	return total, nil
}

func mean(values []float64) (sum float64) {
	for _, x := range values {
		sum += x
	}
	return sum / float64(len(values))
}

// interval bounds the expectation of values from 0 to 1 with 95% confidence. Where a few of them make up most of the
// sum, the normal law cannot be trusted, and it falls back on bounds that always hold, of which ceiling is one.
func interval(values []float64, ceiling float64) (low, high float64) {
	const enough, deviations = 50, 2.01 // Student's t for that many
	count := float64(len(values))
	average := mean(values)
	variance := 0.0 // relative to the square of the average
	for _, x := range values {
		variance += (x/average - 1) * (x/average - 1) / count
	}
	if slices.Max(values) == 0 || !(count/(1+variance) >= enough) {
		high = min(ceiling, chernoff(average, len(values), 1))
		return chernoff(average, len(values), 0), max(average, high)
	}
	unseen := 3 / count // the share of outcomes that so many samples may have missed
	margin := deviations*math.Sqrt(variance/count) + unseen
	return average * (1 - margin), min(1, average*(1+margin))
}

// chernoff returns the expectation, towards a limit of 0 or 1, beyond which so many values from 0 to 1 would have
// had this average with a chance below 1 in 80 (Hoeffding, 1963).
func chernoff(average float64, count int, limit float64) float64 {
	term := func(p, q float64) float64 {
		if p <= 0 {
			return 0
		}
		return p * math.Log(p/q)
	}
	near := average
	for range 60 {
		middle := (near + limit) / 2
		if float64(count)*(term(average, middle)+term(1-average, 1-middle)) < math.Log(80) {
			near = middle
		} else {
			limit = middle
		}
	}
	return limit
}
