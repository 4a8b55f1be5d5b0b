package marking

import (
	"strings"
	"testing"

	"github.com/netpad-go/netpad/cli/internal/lockstep"
	"github.com/netpad-go/netpad/examples"
	"github.com/netpad-go/netpad/internal/script"
)

func mark(t *testing.T, text, against string) Verdict {
	t.Helper()
	s, err := script.Parse("test.pram", text)
	if err != nil {
		t.Fatal(err)
	}
	verdict, err := Mark(t.Context(), s, Options{Against: against, Progress: func(float64) {}})
	if err != nil {
		t.Fatal(err)
	}
	return verdict
}

func lesson(name string) (source string) {
	for _, s := range examples.Course() {
		if s.Name == name+".pram" {
			source = s.Source
		}
	}
	return source
}

func TestRightAnswersAgreeThoughTheyAreNotTheProgramsOwn(t *testing.T) {
	tiesReversed := strings.Replace(lesson("boruvka"), "(weight)", "([weight[e] * m - e for e in edges])", 1)
	for against, text := range map[string]string{
		"connected-components":    "output(mine=[-7 * c for c in spanning_forest()[1]])",
		"minimum-spanning-forest": tiesReversed,
		"spanning-forest":         lesson("boruvka"),
		"list-ranking":            lesson("list-ranking-jumping"),
		"breadth-first-order":     lesson("breadth-first-search"),
		"euler-tour":              lesson("tree-contraction"),
		"colouring":               "output(colour=list(vertices))",
	} {
		if v := mark(t, text, against); v.Difference != nil || v.Graphs < 400 {
			t.Errorf("against %s, after %d graphs: %v", against, v.Graphs, v.Difference)
		}
	}
}

func TestTheSmallestDifferenceIsFound(t *testing.T) {
	for _, c := range []struct {
		text, against, says string
		n, m                int
	}{
		{"output(c=[0] * n)", "connected-components", "have the same c, but belong apart", 2, 0},
		{"output(c=list(vertices))", "connected-components", "belong together", 2, 1},
		{lesson("liu-tarjan") + "result(components=1)", "connected-components", "is 1, but should be 2", 2, 0},
		{"result(x=1)", "connected-components", "output(component=…) on the vertices", 1, 0},
		{"while m > 0: pass\noutput(cut=[False] * m)", "cut-edges", "passed its limit", 2, 1},
		{strings.Replace(lesson("boruvka"), "rank(weight)", "list(edges)", 1),
			"minimum-spanning-forest", "weigh", 2, 2},
		{"rank = [0] * n\nfor k in range(6):\n" +
			" for e in edges: rank[source[e]] = rank[target[e]] + 1\noutput(rank=rank)",
			"list-ranking", "has rank 6, but should have 7", 8, 7},
	} {
		v := mark(t, c.text, c.against)
		if v.Difference == nil {
			t.Fatalf("%s agrees", c.text)
		}
		n, m := v.Smallest.Graph.NumVertices(), v.Smallest.Graph.NumEdges()
		if !strings.Contains(v.Difference.Error(), c.says) || n != c.n || m != c.m {
			t.Errorf("%s\ndiffers on %d vertices and %d edges: %v", c.text, n, m, v.Difference)
		}
	}
}

func TestEachRubricAcceptsItsProgramAndRefusesZeros(t *testing.T) {
	for name, r := range rubrics {
		m := marker{ctx: t.Context(), script: &script.Script{}, options: Options{Against: name}, rubric: r}
		refused := map[string]bool{}
		for i, s := range r.family.samples(1) {
			if i%4 != 0 {
				continue
			}
			expected, err := m.runProgram(s)
			if err != nil {
				t.Fatalf("%s on %v: %v", name, s, err)
			}
			for _, key := range r.results {
				if _, found := expected.Run.Result[key]; !found {
					t.Fatalf("%s has no result %s", name, key)
				}
			}
			for _, c := range r.criteria {
				own := lockstep.Column{Column: tableOf(expected.Graph, c.of).Column(c.column), Of: c.of}
				answer := lockstep.Answer{Columns: []lockstep.Column{own}, Result: expected.Run.Result}
				if err := m.compare(expected.Graph, answer, expected); err != nil {
					t.Fatalf("%s differs from itself on %v: %v", name, s, err)
				}
				zeros := cells{expected.Graph, c.of, c.column, make([]int64, own.Len()), numbers(own.Column)}
				refused[c.column] = refused[c.column] || c.judge(zeros) != nil
			}
		}
		for column, wasRefused := range refused {
			if !wasRefused {
				t.Errorf("%s accepts a %s of zeros", name, column)
			}
		}
	}
}
