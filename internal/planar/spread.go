package planar

import (
	"context"
	"math"
)

// ring makes the graph biconnected, and joins its longest face to a cycle of new vertices round it.
// The graph must have three vertices or more.
func (m *mesh) ring() {
	m.biconnect()
	first, length := m.longestFace()
	walk := make([]int32, length)
	for i := range walk {
		walk[i] = first
		first = m.next[first]
	}
	n := int32(len(m.out))
	size := int32(4*math.Sqrt(float64(n))) + frameSize
	rim := make([]int32, size)
	for i := range size {
		rim[i] = m.newEdge(n+i, n+(i+1)%size)
		m.out = append(m.out, rim[i])
	}
	for i := range size {
		m.link(rim[i], rim[(i+1)%size])
	}
	// Each triangle has a spoke that runs inwards, an arc of the walk or of the rim, and a spoke that runs outwards.
	firstSpoke := m.newEdge(n, m.tail(walk[0]))
	spoke := firstSpoke
	for i, k := 0, 0; i < length || k < len(rim); {
		alongWalk := k == len(rim) || i < length && (2*i+1)*len(rim) <= (2*k+1)*length
		if alongWalk {
			i++
		} else {
			k++
		}
		following := firstSpoke
		if i < length || k < len(rim) {
			following = m.newEdge(n+int32(k)%size, m.tail(walk[i%length]))
		}
		if alongWalk {
			m.linkTriangle(spoke, walk[i-1], following^1)
		} else {
			m.linkTriangle(spoke, following^1, rim[k-1]^1)
		}
		spoke = following
	}
}

// areaPerVertex makes the edges of an even drawing about 1 long.
const areaPerVertex = 1.2

// spread fills a disc evenly with a triangulation whose vertices from n on are its rim. It returns nil if that fails.
//
// With every vertex at a weighted mean of its neighbours, no edges cross, whatever the weights. Each round
// strengthens the edges of the triangles that came out too large, and weakens those of the small ones.
//
// References: W. T. Tutte, "How to Draw a Graph", 1963; M. S. Floater, "One-to-One Piecewise Linear Mappings
// over Triangulations", 2003.
func (m *mesh) spread(ctx context.Context, n int32, rounds int) *tidier {
	t := &tidier{mesh: m, at: make([]point, len(m.out)), n: n, confined: true}
	radius := math.Sqrt(areaPerVertex * float64(n) / math.Pi)
	rim := t.at[n:]
	for i := range rim {
		sin, cos := math.Sincos(-2 * math.Pi * float64(i) / float64(len(rim)))
		rim[i] = point{radius * cos, radius * sin}
	}
	weights := make([]float64, len(m.head)/2)
	for e := range weights {
		weights[e] = 1
	}
	for round := range rounds {
		if ctx.Err() != nil {
			return nil
		}
		if round > 0 {
			t.reweigh(weights)
		}
		m.balance(t.at, n, weights, nil)
	}
	if !t.sound(t.at) || t.collapsed() {
		return nil
	}
	return t
}

// collapsed reports whether many triangles are far too small, as happens where cycles are nested deeply.
func (t *tidier) collapsed() bool {
	tiny := 0
	for a, v := range t.head {
		if v < t.n && area(t.at[t.tail(int32(a))], t.at[v], t.at[t.head[t.next[a]]]) < 1e-4 {
			tiny++
		}
	}
	return tiny > len(t.head)/20
}

// reweigh changes the weights towards giving all triangles one area.
func (t *tidier) reweigh(weights []float64) {
	for e := range weights {
		a := int32(2 * e)
		if t.head[a] >= t.n && t.tail(a) >= t.n {
			continue
		}
		p, q := t.at[t.tail(a)], t.at[t.head[a]]
		both := (area(p, q, t.at[t.head[t.next[a]]]) + area(q, p, t.at[t.head[t.next[a^1]]])) / 2
		weights[e] *= min(max(math.Pow(max(both, 0)/areaPerVertex, 0.7), 0.2), 4)
	}
	t.flipScaffolding(func(a int32) {
		sides := weights[t.next[a]/2] * weights[t.previous[a]/2] * weights[t.next[a^1]/2] * weights[t.previous[a^1]/2]
		weights[a/2] = math.Sqrt(math.Sqrt(sides))
	})
}
