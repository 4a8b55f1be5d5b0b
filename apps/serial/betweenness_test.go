package serial_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
)

func TestBetweennessAndDistancesAgainstAllPaths(t *testing.T) {
	for _, least := range []int{1, 4} {
		forAll(t, 7, least, func(t *rapid.T, s sample) {
			wantVertex := make([]float64, s.NumVertices())
			wantEdge := make([]float64, s.NumEdges())
			var farthest, sum, pairs float64
			for u := range int32(s.NumVertices()) {
				for v := range int32(s.NumVertices()) {
					length, vertices, edges := s.shortest(u, v)
					if u == v || u > v && !s.Directed || len(edges) == 0 {
						continue
					}
					farthest = max(farthest, length/10)
					sum += length / 10
					pairs++
					for i, path := range edges {
						for k, e := range path {
							wantEdge[e] += 1 / float64(len(edges))
							if k > 0 {
								wantVertex[vertices[i][k]] += 1 / float64(len(edges))
							}
						}
					}
				}
			}
			for e := range s.weights {
				s.weights[e] /= 10 // 0.1 + 0.2 must tie with 0.3
			}
			got := sure(serial.Betweenness(ctx, s.Graph, s.options()))
			if !slices.EqualFunc(got.OfVertex, wantVertex, near) || !slices.EqualFunc(got.OfEdge, wantEdge, near) {
				t.Fatalf("got %v and %v, want %v and %v", got.OfVertex, got.OfEdge, wantVertex, wantEdge)
			}
			must(t, check.Betweenness(s.Graph, s.weights, got))
			d := sure(serial.Distances(ctx, s.Graph, s.options()))
			if !near(d.Diameter, farthest) || !near(d.Mean*pairs, sum) {
				t.Fatalf("got %+v, want the diameter %v and the mean %v", d, farthest, sum/pairs)
			}
		})
	}
}

func TestBetweennessCountsMorePathsThanAFloatHolds(t *testing.T) {
	const n = 400
	g := graph.New(n, nil, nil)
	for e := range 8 * (n - 1) {
		g.AddEdge(e/8, e/8+1)
	}
	ofVertex := sure(serial.Betweenness(ctx, g, serial.Options{})).OfVertex
	for v, got := range ofVertex {
		if !near(got, float64(v*(n-1-v))) {
			t.Fatalf("vertex %d has %v", v, got)
		}
	}
}

func TestBetweennessStopsOnTheWay(t *testing.T) {
	running, cancel := context.WithCancel(t.Context())
	defer cancel()
	var last float64
	cancelOnceBegun := func(done float64) {
		last = done
		if done > 0 {
			cancel()
		}
	}
	_, err := serial.Betweenness(running, testgraph.Random(1000, 1000), serial.Options{Progress: cancelOnceBegun})
	if !errors.Is(err, context.Canceled) || last > 0.5 {
		t.Errorf("got %v, with %v done", err, last)
	}
}
