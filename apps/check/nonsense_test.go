package check_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"testing"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
)

// A checker is handed the answers of faulty programs, so it must return whatever they hold.
func TestNonsenseMakesNoCheckerPanic(t *testing.T) {
	for _, checker := range []any{
		check.Augmentation, check.Betweenness, check.BiconnectedComponents, check.BreadthFirstOrder, check.Colouring,
		check.Communities, check.ConnectedComponents, check.CoreNumbers, check.CrossingFree, check.CutEdges,
		check.DepthFirstOrder, check.Distances, check.EarDecomposition, check.EulerTour, check.Kuratowski,
		check.ListRank, check.LowestCommonAncestor, check.MaximumFlow, check.MinimumSpanningForest[float64],
		check.NoSTNumbering, check.OpenEarDecomposition, check.PageRank, check.STNumbering, check.ShortestPath,
		check.SpanningForest, check.Statistics, check.StrongOrientation, check.StronglyConnectedComponents,
		check.SubtreeMin, check.ThreeEdgeConnectedComponents, check.TopologicalOrder, check.TriconnectedComponents,
		check.WeakPoints,
	} {
		f := reflect.ValueOf(checker)
		random := rand.New(rand.NewPCG(1, 2))
		for range 10_000 {
			if !survivesNonsense(t, f, random) {
				break
			}
		}
	}
}

func survivesNonsense(t *testing.T, checker reflect.Value, random *rand.Rand) (survived bool) {
	n := random.IntN(4)
	g := graph.New(n, nil, nil)
	g.Directed = random.IntN(2) == 0
	for range random.IntN(2*n + 1) {
		g.AddEdge(random.IntN(n), random.IntN(n))
	}
	args := []reflect.Value{reflect.ValueOf(g)}
	for i := 1; i < checker.Type().NumIn(); i++ {
		args = append(args, reflect.New(checker.Type().In(i)).Elem())
		fillWithNonsense(args[i], g, random)
	}
	defer func() {
		if cause := recover(); cause != nil {
			source, target := g.Ends()
			t.Errorf("%s of %v on %d vertices with edges from %v to %v: %v",
				runtime.FuncForPC(checker.Pointer()).Name(), arguments(args[1:]), n, source, target, cause)
		}
	}()
	checker.Call(args)
	return true
}

func arguments(values []reflect.Value) (texts []string) {
	for _, v := range values {
		texts = append(texts, fmt.Sprint(v))
	}
	return texts
}

// fillWithNonsense favours lengths and indices that nearly fit g, so as to get past a checker's first tests.
func fillWithNonsense(v reflect.Value, g *graph.Graph, random *rand.Rand) {
	switch v.Kind() {
	case reflect.Bool:
		v.SetBool(random.IntN(2) == 0)
	case reflect.Int, reflect.Int32, reflect.Int64:
		v.SetInt([]int64{-2, -1, 0, 0, 0, 1, 1, 1, 2, 2, 3, 99}[random.IntN(12)])
	case reflect.Uint8:
		v.SetUint(uint64("SPQR?"[random.IntN(5)]))
	case reflect.Float64:
		v.SetFloat([]float64{-1, 0, 0, 0.5, 1, 1, 2, math.Inf(1), math.NaN()}[random.IntN(9)])
	case reflect.Slice:
		length := []int{g.NumVertices(), g.NumEdges(), random.IntN(3)}[random.IntN(3)]
		v.Set(reflect.MakeSlice(v.Type(), length, length))
		fallthrough
	case reflect.Array:
		for i := range v.Len() {
			fillWithNonsense(v.Index(i), g, random)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if v.Field(i).CanSet() {
				fillWithNonsense(v.Field(i), g, random)
			}
		}
	}
}
