package trace

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func record(t rapid.TB, vertices int, steps []Step) (text []byte, end End) {
	t.Helper()
	var out bytes.Buffer
	file := &netpadfmt.File{Graph: graph.New(vertices, nil, nil)}
	w, err := NewWriter(&out, Header{"A \"run\"", file, 4, 2, false, "x = 1\n"})
	for i := 0; err == nil && i < len(steps); i++ {
		err = w.Write(steps[i])
	}
	if err == nil {
		end, err = w.Close(End{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return out.Bytes(), end
}

func mustRead(t rapid.TB, text []byte) *Recording {
	t.Helper()
	r, err := Read(bytes.NewReader(text), "run.trace")
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestEveryStateComesBackInAnyOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.SampledFrom([]int{1, 5, 2000}).Draw(t, "vertices")
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		var steps []Step
		var state []Variable
		for i := range rapid.IntRange(1, 30).Draw(t, "steps") {
			state = slices.DeleteFunc(copyVariables(nil, state), func(Variable) bool { return random.IntN(10) == 0 })
			if len(state) < 3 {
				state = append(state, Variable{
					ID: fmt.Sprint(i), Name: "x", On: Vertices, View: Label, Cells: make([]int64, n),
				})
			}
			for _, v := range state {
				for range []int{0, 1, 9, n}[random.IntN(4)] {
					v.Cells[random.IntN(n)] = []int64{None, math.MaxInt64, -7, random.Int64(), 12}[random.IntN(5)]
				}
			}
			mark := Mark{
				Path: []Place{{"phase", 0}, {"loop", i + 1}}, Line: "x ← <y>\n", Says: "Said.",
				Costs: []Cost{{"scan", 1, 0.25}}, SourceLine: i, Work: 9, Depth: 2,
				Rows: []string{state[0].ID}, Forest: state[0].ID,
			}
			flow := Flow{state[0].ID, state[len(state)-1].ID, []int64{0}, []int64{random.Int64N(int64(n))}, i%2 == 0}
			steps = append(steps, Step{mark, state, []int64{int64(i)}, []int64{1, 0, 2}, []Flow{flow}})
		}
		text, _ := record(t, n, steps)
		r := mustRead(t, text)
		defer r.Close()
		if r.Title != `A "run"` || r.File.Graph.NumVertices() != n || len(r.Marks) != len(steps) {
			t.Fatalf("read %+v with %d steps", r.Header, len(r.Marks))
		}
		for _, i := range random.Perm(len(steps)) {
			if got, err := r.Step(i); err != nil || !reflect.DeepEqual(got, steps[i]) {
				t.Fatalf("step %d differs (%v)", i, err)
			}
		}
	})
}

func TestLongRunsAreMergedAndSaySo(t *testing.T) {
	const total = 100_000
	steps := make([]Step, total)
	for i := range steps {
		path := []Place{{fmt.Sprint("phase ", i/6), 0}, {"loop", i/2%3 + 1}}
		steps[i] = Step{Mark: Mark{Path: path, Line: "count", Costs: []Cost{{"local", 1, 1}}},
			Variables: []Variable{{ID: "i", Name: "i", On: Vertices, Cells: []int64{int64(i)}}}}
	}
	text, end := record(t, 1, steps)
	r := mustRead(t, text)
	defer r.Close()
	covered, seconds := 0, 0.0
	for _, mark := range r.Marks {
		covered += 1 + mark.Merged
		seconds += mark.Costs[0].Seconds
	}
	last, err := r.Step(len(r.Marks) - 1)
	if err != nil || len(r.Marks) > 30_001 || covered != total || seconds != total ||
		last.Variables[0].Cells[0] != total-1 {
		t.Errorf("%d steps cover %d and %v seconds, and end with %v (%v)", len(r.Marks), covered, seconds,
			last.Variables, err)
	}
	if !strings.Contains(r.Note, "after step 10000") || r.Note != end.Note {
		t.Errorf("the note is %q", r.Note)
	}
}

const header = `{"netpad_trace": 1, "graph": "netpad: 1\nedges: |\n  source,target\n  a,b\n"}` + "\n"

func TestHandWrittenTrace(t *testing.T) {
	r := mustRead(t, []byte(header+
		`{"line": "a", "show": [{"name": "x", "values": [true, null]}], "later": 1}`+"\r\n\n"+
		`{"line": "b", "set": [{"id": "x", "at": [ 1 ], "values": [ -3 ]}]}`+"\n"+`{"end": {}}`))
	defer r.Close()
	if s, err := r.Step(1); err != nil || !slices.Equal(s.Variables[0].Cells, []int64{1, -3}) {
		t.Errorf("got %v, %v", s, err)
	}
}

func TestBadTracesAreExplained(t *testing.T) {
	const show = `{"line": "a", "show": [{"name": "x", "values": [1, 2]}]}` + "\n"
	for text, says := range map[string]string{
		"":                                    "run.trace:1: this is not a netpad trace",
		`{"traceEvents": []}`:                 "not a netpad trace",
		`{"netpad_trace": 2}`:                 "version 2",
		`{"netpad_trace": 1}`:                 "its graph",
		header + `{"end": {}}`:                "no steps",
		header + "{}\n":                       "run.trace:2: the step has no line",
		header + "{oops}\n{}\n":               "run.trace:2: invalid character",
		header + `{"line": 3}`:                "line cannot be a JSON number",
		header + show + "[1]\n.":              "a line cannot be a JSON array",
		header + `{"line": "a", "busy": [1]}`: "more PEs",
		header + `{"line": "a", "show": [{"name": "x", "values": [1]}]}`:                "1 values for 2 vertices",
		header + `{"line": "a", "show": [{"name": "x", "values": [1.5, 2]}]}`:           "1.5 is not a whole number",
		header + `{"line": "a", "set": [{"id": "x", "values": [1]}]}`:                   "not shown",
		header + show + `{"line": "a", "set": [{"id": "x", "at": [2], "values": [1]}]}`: "cell 2",
		header + show + `{"line": "a", "set": [{"id": "x", "at": [1], "values": []}]}`:  "0 values for 1 cells",
	} {
		_, err := Read(strings.NewReader(text), "run.trace")
		if _, ok := errors.AsType[*netpadfmt.ParseError](err); !ok || !strings.Contains(err.Error(), says) {
			t.Errorf("%s\ngives %v, want %q", text, err, says)
		}
	}
	whole := header + show + `{"end": {}}`
	for cut := len(`{"netpad_trace"`); cut < len(whole); cut++ {
		_, err := Read(strings.NewReader(whole[:cut]), "run.trace")
		if err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Fatalf("the first %d bytes give %v", cut, err)
		}
	}
}
