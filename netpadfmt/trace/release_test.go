package trace_test

import (
	"crypto/sha256"
	"fmt"
	"math"
	"testing"

	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// The file is a trace that release 1 wrote, with every view in it. Never write it again: each later
// release must read it to the same states.
func TestVersion1StillOpens(t *testing.T) {
	r, err := trace.ReadFile("testdata/version1.trace")
	if err != nil {
		t.Fatal(err)
	}
	defer r.Close()
	g := r.File.Graph
	if r.Title != "Strong orientation" || r.PEs != 4 || r.Columns != 2 || g.NumEdges() != 4 || g.ID(3) != "d" ||
		len(r.Marks) != 37 {
		t.Fatalf("the header is %+v, and there are %d steps", r.Header, len(r.Marks))
	}
	states, seconds := sha256.New(), 0.0
	for i := range r.Marks {
		s, err := r.Step(i)
		if err != nil {
			t.Fatal(err)
		}
		for _, place := range s.Path {
			fmt.Fprintln(states, place.Title, place.Round)
		}
		fmt.Fprintln(states, s.Line, s.Says, s.Busy, s.Requests)
		for _, v := range s.Variables {
			fmt.Fprintln(states, v.Name, v.On, v.View, v.Bool, v.Cells)
		}
		for _, c := range s.Costs {
			seconds += c.Seconds
		}
	}
	const digest = "349b67f636832ea7ddd4d0f9cb9ee08bcb40c1d97ce77768f945aec919db7e8f"
	if got := fmt.Sprintf("%x", states.Sum(nil)); got != digest || math.Abs(seconds-0.028254) > 1e-6 {
		t.Errorf("the states have the digest %s, and take %v seconds", got, seconds)
	}
}
