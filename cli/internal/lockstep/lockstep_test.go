package lockstep_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/cli/internal/lockstep"
	"github.com/netpad-go/netpad/examples"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

func runOn(t *testing.T, g *graph.Graph, text string, o lockstep.Options) (lockstep.Answer, *netpadfmt.Cost, error) {
	t.Helper()
	s, err := script.Parse("test.pram", text)
	if err != nil {
		return lockstep.Answer{}, nil, err
	}
	report := &netpadfmt.Report{}
	answer, err := lockstep.Run(t.Context(), s, &netpadfmt.File{Graph: g}, report, o)
	return answer, report.Cost, err
}

func numberOf(v graph.Value) int64 {
	if v.Kind() == graph.Bool {
		return bit(v.Bool())
	}
	return v.Int()
}

func numbers(c *graph.Column) (cells []int64) {
	for row := range c.Len() {
		cells = append(cells, numberOf(c.At(row)))
	}
	return cells
}

// kite is a triangle a, b, c with a tail from c to d, and e alone.
func kite() *graph.Graph {
	g := graph.New(5, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	g.SetIDs(graph.TextColumn("id", []string{"a", "b", "c", "d", "e"}))
	g.Vertices.Put(graph.IntColumn("value", []int64{3, 1, 4, 1, 5}))
	g.Vertices.Put(graph.BoolColumn("selected", []bool{false, true, false, true, false}))
	g.Edges.Put(graph.FloatColumn("weight", []float64{2.5, -1, 0.25, 7}))
	return g
}

// samples reads a file of scripts with a blank line between them. Each ends with what it should give, after "=> ".
func samples(t testing.TB, name string) (texts, wants []string) {
	t.Helper()
	file, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	for sample := range strings.SplitSeq(strings.TrimSpace(string(file)), "\n\n") {
		text, want, _ := strings.Cut(sample, "\n=> ")
		texts, wants = append(texts, text), append(wants, want)
	}
	return texts, wants
}

func TestWhatScriptsPrint(t *testing.T) {
	texts, wants := samples(t, "language.txt")
	for i, text := range texts {
		for _, path := range []string{"", filepath.Join(t.TempDir(), "steps.trace")} {
			var printed []string
			options := lockstep.Options{Print: func(line string) { printed = append(printed, line) }}
			options.Trace = path
			_, _, err := runOn(t, kite(), text, options)
			if got := strings.Join(printed, " | "); err != nil || got != wants[i] {
				t.Errorf("%s\nprints %s (%v)\nwant   %s", text, got, err, wants[i])
				break
			}
		}
	}
}

func TestFaults(t *testing.T) {
	texts, wants := samples(t, "faults.txt")
	for i, text := range texts {
		for _, path := range []string{"", filepath.Join(t.TempDir(), "steps.trace")} {
			options := lockstep.Options{StepLimit: 50_000}
			options.Trace = path
			if model, limited := strings.CutPrefix(text, "# pram="); limited {
				options.PRAM = model[:4]
			}
			_, _, err := runOn(t, kite(), text, options)
			fault, ok := errors.AsType[*script.Fault](err)
			if !ok || !strings.HasPrefix(err.Error(), "test.pram:"+wants[i]) || fault.Remedy == "" {
				t.Errorf("%s\ngives %v\nwant  test.pram:%s", text, err, wants[i])
				break
			}
		}
	}
}

func TestGraphsWithNothingInThem(t *testing.T) {
	const text = `
parent = [v for v in vertices]
flag = [parent[0] // n > 0 for v in vertices]
for e in edges:
    parent[source[e]] = 1 // m
output(parent=scan(sorted(parent)), flag=flag, w=rank(weight))
result(any=any([True for e in edges]), all=all([False for e in edges]), sum=sum(source), top=max(target, default=7))`
	for n := range 2 {
		answer, _, err := runOn(t, graph.New(n, nil, nil), text, lockstep.Options{})
		if err != nil {
			t.Fatal(err)
		}
		got := fmt.Sprint(answer.Result, answer.Columns[1].Kind(), answer.Columns[1].Len(), answer.Columns[2].Of)
		if want := fmt.Sprintf("map[all:true any:false sum:0 top:7] bool %dedges", n); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestEdgesAreToldFromVerticesWhenThereAreAsMany(t *testing.T) {
	const text = "output(a=[0] * m, b=[0] * n, c=[0 for i in parallel(len(source))], d=[0 for e in range(m)])"
	answer, _, err := runOn(t, graph.New(2, []int32{0, 1}, []int32{1, 0}), text, lockstep.Options{})
	var parts []netpadfmt.Part
	for _, c := range answer.Columns {
		parts = append(parts, c.Of)
	}
	if got := fmt.Sprint(parts); err != nil || got != "[edges vertices edges edges]" {
		t.Errorf("the columns are on %s (%v)", got, err)
	}
}

func TestCosts(t *testing.T) {
	const start = "a = [v for v in vertices]\n"
	for _, c := range []struct{ text, want string }{
		{"for v in vertices: a[v] = a[v] + 1", "EREW 15 3 map[local:3]"},
		{"for i in parallel(2): a[i] = a[i]", "EREW 9 3 map[local:3]"},
		{"for v in vertices: a[v] = a[a[v]]", "EREW 15 3 map[fetch:1 local:2]"},
		{"for v in vertices: a[v] = a[0]", "CREW 20 4 map[broadcast:1 fetch:1 local:2]"},
		{"for e in edges: a[source[e]] = target[e]", "CRCW 9 2 map[local:1 rsend:1]"},
		{"for e in edges: write_min(a, target[e], source[e])", "EREW 9 2 map[local:1 sendwith:1]"},
		{"a[1] = max(scan(a))", "EREW 16 4 map[acu:1 local:1 reduce:1 scan:1]"},
		// Only vertex 0 reads a[0], and it alone works on the right of the and.
		{"b = [not a[v] and a[0] < 1 for v in vertices]", "EREW 31 11 map[broadcast:3 fetch:1 local:6 reduce:1]"},
	} {
		_, cost, err := runOn(t, kite(), start+c.text, lockstep.Options{})
		if err != nil {
			t.Fatal(err)
		}
		delete(cost.Operations, "transfer")
		if got := fmt.Sprint(cost.PRAM, " ", cost.Work, cost.Depth, cost.Operations); got != c.want {
			t.Errorf("%s costs %s, want %s", c.text, got, c.want)
		}
	}
}

func TestMemoryIsFreedRoundByRound(t *testing.T) {
	bytesFor := func(rounds int) int64 {
		text := fmt.Sprintf("def f(a): return [a[v] + 1 for v in vertices]\na = [0] * n\n"+
			"for i in range(%d): a = f(a)\nb = [sum([a[v] + j for j in range(%[1]d)]) for v in vertices]", rounds)
		_, cost, err := runOn(t, kite(), text, lockstep.Options{})
		if err != nil {
			t.Fatal(err)
		}
		return cost.BytesPerPE
	}
	if few, many := bytesFor(5), bytesFor(500); few != many {
		t.Errorf("5 rounds need %d bytes, and 500 need %d", few, many)
	}
}

func TestRandomNumbersFollowTheSeed(t *testing.T) {
	draw := func(seed uint64) []int64 {
		const text = "output(a=[random(6) + 6 * random(6) for v in vertices])"
		answer, _, err := runOn(t, graph.New(2000, nil, nil), text, lockstep.Options{Seed: seed})
		if err != nil {
			t.Fatal(err)
		}
		return numbers(answer.Columns[0].Column)
	}
	drawn := slices.Compact(slices.Sorted(slices.Values(draw(1))))
	if !slices.Equal(draw(1), draw(1)) || slices.Equal(draw(1), draw(2)) || len(drawn) != 36 || drawn[35] != 35 {
		t.Errorf("two dice give %v, or do not follow the seed", drawn)
	}
}

func TestCancelEndsAnEndlessLoop(t *testing.T) {
	s, err := script.Parse("test.pram", "print(1)\nwhile True: pass")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	options := lockstep.Options{StepLimit: 1 << 62, Print: func(string) { cancel() }}
	_, err = lockstep.Run(ctx, s, &netpadfmt.File{Graph: kite()}, &netpadfmt.Report{}, options)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func readTrace(t *testing.T, path string) *trace.Recording {
	t.Helper()
	recording, err := trace.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { recording.Close() })
	return recording
}

func TestStepsAreLinesAndComments(t *testing.T) {
	const text = `"""Title."""
# Everyone {alone}.
parent = [v for v in vertices]
show(spare="hidden")

spare, far = [0] * n, [v > 2 for v in vertices]
for e in edges:
    if source[e] > target[e]:  # Backwards only
        parent[source[e]] = target[e]
parent[n] = 0`
	options := lockstep.Options{}
	options.Trace = filepath.Join(t.TempDir(), "steps.trace")
	if _, _, err := runOn(t, kite(), text, options); err == nil {
		t.Fatal("the last line did not fail")
	}
	recording := readTrace(t, options.Trace)
	var got []string
	for i := range recording.Marks {
		step, err := recording.Step(i)
		if err != nil {
			t.Fatal(err)
		}
		var shown []string
		for _, v := range step.Variables {
			shown = append(shown, v.Name+":"+string(v.View))
		}
		got = append(got, fmt.Sprint(step.SourceLine, " ", step.Says, " ", shown))
	}
	want := []string{
		"3 Everyone {alone}. parent runs from 0 to 4. [parent:pointer]",
		"6 far holds at 2 of the 5 vertices. [parent:pointer far:highlight]",
		"8 Backwards only. The condition holds at 1 of the 4 edges. [parent:pointer far:highlight active:live]",
		"9 Backwards only. parent changes at 1 of the 5 vertices. [parent:pointer far:highlight active:live]",
		"10 Stopped: the ACU writes parent[5], which is out of range, since parent has 5 cells. " +
			"[parent:pointer far:highlight]",
	}
	if !slices.Equal(got, want) || recording.Source != text || recording.Marks[2].Line != "if source[e] > target[e]:" {
		t.Errorf("the steps are\n%s", strings.Join(got, "\n"))
	}
}

func TestArrowsAreTheReadsAndWritesThatWereMade(t *testing.T) {
	const start = "a = [v * v % 5 for v in vertices]\n" // 0 1 4 4 1
	for text, want := range map[string]string{
		"for v in vertices:\n if v >= 3:\n  a[v] = a[v - 2]": "a[1 2]→a[3 4]",
		"for i in parallel(2):\n a[4 - i] = a[i]":            "a[0 1]→a[4 3] sent",
		"show(a='row')\nfor v in vertices:\n a[v] = a[a[v]]": "a[0 1 4 4 1]→a[0 1 2 3 4]",
		"b = [a[4 - v] for v in vertices]":                   "a[4 3 2 1 0]→b[0 1 2 3 4]",
		"b = sorted(a)":                                      "a[0 1 4 2 3]→b[0 1 2 3 4]",
		"b = rotate(a, -1, [v == 2 for v in vertices])":      "a[1 0 3 4 2]→b[0 1 2 3 4]",
		"b = scan([a[4 - v] for v in vertices])":             "the argument[0 1 2 3 4]→b[0 1 2 3 4]",
	} {
		options := lockstep.Options{}
		options.Trace = filepath.Join(t.TempDir(), "steps.trace")
		if _, _, err := runOn(t, kite(), start+text, options); err != nil {
			t.Fatal(err)
		}
		recording := readTrace(t, options.Trace)
		last, err := recording.Step(len(recording.Marks) - 1)
		if err != nil {
			t.Fatal(err)
		}
		names := map[string]string{}
		for _, v := range last.Variables {
			names[v.ID] = v.Name
		}
		got := ""
		for _, f := range last.Flows {
			if f.From != "" && f.To != "" {
				got += fmt.Sprintf("%s%v→%s%v", names[f.From], f.Sources, names[f.To], f.Targets)
			}
			if f.From != "" && f.Sent {
				got += " sent"
			}
		}
		if got != want {
			t.Errorf("%q has the arrows %q, want %q", text, got, want)
		}
	}
}

func TestRecordingChangesNoAnswerOrCost(t *testing.T) {
	for _, s := range examples.Course() {
		g := exampleGraph(t, s.Graph)
		plain, plainCost, err := runOn(t, g, s.Source, lockstep.Options{})
		options := lockstep.Options{}
		options.Trace = filepath.Join(t.TempDir(), "steps.trace")
		traced, tracedCost, tracedErr := runOn(t, g, s.Source, options)
		if err != nil || tracedErr != nil {
			t.Fatal(err, tracedErr)
		}
		if !reflect.DeepEqual(plain, traced) || !reflect.DeepEqual(plainCost, tracedCost) {
			t.Errorf("%s costs %+v, but %+v when recorded", s.Name, plainCost, tracedCost)
		}
		for _, mark := range readTrace(t, options.Trace).Marks {
			if mark.Says == "" || !strings.Contains(strings.Split(s.Source, "\n")[mark.SourceLine-1], mark.Line) {
				t.Errorf("%s has the step %+v", s.Name, mark)
			}
		}
	}
}

func exampleGraph(t *testing.T, name string) *graph.Graph {
	t.Helper()
	f, _, err := netpadfmt.ReadFile(filepath.Join("../../../examples/graphs", name), netpadfmt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return f.Graph
}

func FuzzScript(f *testing.F) {
	for _, name := range []string{"language.txt", "faults.txt"} {
		texts, _ := samples(f, name)
		for _, text := range texts {
			f.Add(text, false)
		}
	}
	for _, s := range examples.Course() {
		f.Add(s.Source, true)
	}
	f.Fuzz(func(t *testing.T, text string, traced bool) {
		options := lockstep.Options{StepLimit: 3000}
		if traced {
			options.Trace = filepath.Join(t.TempDir(), "steps.trace")
		}
		_, _, err := runOn(t, kite(), text, options)
		fault, isFault := errors.AsType[*script.Fault](err)
		if err != nil && (!isFault || fault.Line < 1 || fault.Cause == "" || fault.Remedy == "") {
			t.Fatalf("the error is no whole fault: %v", err)
		}
	})
}
