package survey

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestReportsSayWhatIsSo(t *testing.T) {
	for _, c := range []struct {
		dot    string
		values param.Values
		want   []string
	}{
		{"graph {}", nil, []string{"0 sites, so no failure"}},
		{"graph {a--b--c--a}", param.Values{"availability": "0.9"}, []string{
			"No one link or site", "3 pairs of links", "a chance of 0.9720", "10.2 days", "No new link is needed",
		}},
		{"graph {a--b--c--d--a--c; b--d}", nil, []string{"No pair of links", "0.999 was assumed", "is a diagram"}},
		{"graph {a--b--c--a; d--e--f--d}", nil, []string{"2 separate parts", "the whole is 0", "With 2 new links"}},
		{"digraph {a->b->a; b->c->b}", nil, []string{"3 sites and 2 links", "applies to 2 pairs", "[1 a – c]"}},
		{"graph {a--b; b--a; b--c; c--b}", nil, []string{"a – b (no. 1) b – a (no. 2)", "Site b"}},
		{"graph {a [generator=1, load=1]; b [load=20]; c [load=300]; a--b--c}", nil, []string{
			"loss of site a, which cuts off 2 sites (b and c) with a load of 320, out of 321", "[Link b – c c 1 300]",
		}},
		{"graph {a--b [duct=x]; b--c; c--a [duct=x]}", nil, []string{"group x (2 links), which cuts off 1 site (a)"}},
		{"graph {a--b [duct=x]; b--c; c--a [duct=x]}", param.Values{"risk": "none"}, []string{"No one link"}},
	} {
		f, _, err := netpadfmt.Read(strings.NewReader(c.dot), "network.dot", netpadfmt.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		values, _ := param.Resolve(outage.ReportParameters, c.values)
		article, err := Write(t.Context(), f, Request{Values: values, Progress: func(float64, string) {}})
		if err != nil {
			t.Fatalf("%s: %v", c.dot, err)
		}
		for _, want := range c.want {
			if text := fmt.Sprint(article); !strings.Contains(text, want) {
				t.Errorf("the report on %s lacks %q:\n%s", c.dot, want, text)
			}
		}
		var pdf bytes.Buffer
		if _, err := draw.ExportArticle(&pdf, article); err != nil || bytes.Contains(pdf.Bytes(), []byte("NaN ")) {
			t.Errorf("the report on %s was not set: %v", c.dot, err)
		}
	}
}
