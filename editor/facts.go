package editor

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Fact is one line of a report for people.
type Fact struct{ Name, Value string }

// RunFacts is a report in words, for the window's panel and the terminal alike.
type RunFacts struct{ Result, Method, Cost, Operations []Fact }

// DescribeRun puts a report's figures into words.
func DescribeRun(r *netpadfmt.Report) (facts RunFacts) {
	for _, key := range slices.Sorted(maps.Keys(r.Result)) {
		name := Sentence(strings.ReplaceAll(key, "_", " "))
		facts.Result = append(facts.Result, Fact{name, describeFigure(r.Result[key])})
	}
	facts.Method = describeMethod(r)
	if r.Cost != nil {
		facts.Cost = describeCost(r.Cost)
		facts.Operations = describeOperations(r.Cost)
	}
	return facts
}

func describeMethod(r *netpadfmt.Report) []Fact {
	facts := []Fact{{"Engine", r.Engine}, {"Algorithm", r.Algorithm}}
	facts = slices.DeleteFunc(facts, func(f Fact) bool { return f.Value == "" })
	t := r.Traffic
	if t == nil || len(t.Edges) == 0 {
		return facts
	}
	return append(facts,
		Fact{"Ranks", words.Number(len(t.Edges))},
		Fact{"Phases", words.Number(t.Phases)},
		Fact{"Messages", words.Number(t.Messages)},
		Fact{"Bytes between ranks", words.Number(t.Bytes)},
		Fact{"Edges on a rank", words.Number(slices.Min(t.Edges)) + " to " + words.Number(slices.Max(t.Edges))},
	)
}

func describeCost(cost *netpadfmt.Cost) []Fact {
	facts := []Fact{
		{"MP-1 time", words.Seconds(cost.ModelSeconds)},
		{"Iterations", words.Number(cost.Iterations)},
		{"Processors", words.Number(cost.PEs)},
		{"Memory per PE", words.Count(cost.BytesPerPE, "byte")},
	}
	if cost.Depth > 0 {
		facts = append(facts, Fact{"Work", words.Number(cost.Work)}, Fact{"Depth", words.Number(cost.Depth)})
	}
	if cost.PRAM != "" {
		facts = append(facts, Fact{"PRAM needed", cost.PRAM})
	}
	return facts
}

func describeOperations(cost *netpadfmt.Cost) (facts []Fact) {
	mostFirst := func(a, b string) int {
		return cmp.Or(cmp.Compare(cost.Operations[b], cost.Operations[a]), cmp.Compare(a, b))
	}
	for _, kind := range slices.SortedFunc(maps.Keys(cost.Operations), mostFirst) {
		if count := cost.Operations[kind]; count > 0 {
			facts = append(facts, Fact{kind, words.Number(count)})
		}
	}
	return facts
}

func describeFigure(v graph.Value) string {
	switch {
	case v.Kind() == graph.Bool && v.Bool():
		return "yes"
	case v.Kind() == graph.Bool:
		return "no"
	case v.Kind() == graph.Text:
		return v.String()
	case v.Kind() == graph.Int || v.Float() == float64(v.Int()):
		return words.Number(v.Int())
	case v.Float() > 0.9999 && v.Float() < 1: // a reliability, whose nines must not round to 1
		return strconv.FormatFloat(v.Float(), 'g', 16, 64)
	}
	return strconv.FormatFloat(v.Float(), 'g', 8, 64)
}

// Sentence gives text a capital first letter.
func Sentence(text string) string { return words.Sentence(text) }
