package netpadfmt

import (
	"fmt"
	"strings"
	"testing"
)

func TestSpellingsAreNamedAndMergedOnRequest(t *testing.T) {
	for _, pair := range [][2]string{
		{"Quay", "QUAY"}, {"Straße", "STRASSE"}, {"Old Mill", "Old  Mill"}, {"Old Mill", "OldMill"}, {"a b",
			"a\u00a0b"},
		{"Acme Inc", "Acme Inc."}, {"AB1", "ＡＢ１"}, {"カ", "ｶ"}, {"ab", "a\u200bb"}, {"a", "'a'"},
		{"7", "007"}, {"7", "7.0"}, {"7", "+7"}, {"1200", "1.2E+03"}, {"1200", "1,200"}, {"0.5", ".50"},
	} {
		text := fmt.Sprintf("source\ttarget\n%s\tx\nx\ty\ny\t%s\n", pair[0], pair[1])
		f, details, err := Read(strings.NewReader(text), "a.tsv", ReadOptions{})
		named := fmt.Sprintf("%q and %q", pair[0], pair[1])
		if err != nil || f.Graph.NumVertices() != 4 || details.Spellings == "" ||
			!strings.Contains(details.Warnings[0], named) || !strings.Contains(details.Warnings[0], "--merge-ids") {
			t.Fatalf("%s: got %+v, %v", named, details, err)
		}
		want := fmt.Sprintf("%[1]s x y / %[1]s-x x-y y-%[1]s", pair[0])
		byFlag, warnings := parsed(t, text, "a.tsv", ReadOptions{MergeIDs: true})
		later, _ := MergeIDs(f.Graph)
		if describe(byFlag.Graph) != want || describe(later) != want || warnings != "" {
			t.Errorf("%s: merged to %q and %q, with %q", named, describe(byFlag.Graph), describe(later), warnings)
		}
	}
}

func TestOtherNamesAreNotSpellings(t *testing.T) {
	for _, pair := range [][2]string{
		{"a", "a'"}, {"C", "C++"}, {"5", "-5"}, {"5", ".5"}, {"1 23", "12 3"}, {"1,1", "1,10"}, {"10", "1"}, {".", "?"},
		{"resume", "résumé"}, {"x2", "x²"}, {"12345678901234567890", "12345678901234567891"}, {"10.0.0.1", "10.0.0.10"},
	} {
		if _, warnings := parsed(t, "from\tto\n"+pair[0]+"\t"+pair[1]+"\n", "a.tsv", ReadOptions{}); warnings != "" {
			t.Errorf("%q: %s", pair, warnings)
		}
	}
}

func TestSpellingsInOtherFormats(t *testing.T) {
	const composed, decomposed = "Zo\u00eb", "Zoe\u0308"
	const native = "netpad: 1\nvertices: |\n  id,n:int,m:int\n  a,1,\n  A,2,5\nedges: |\n  source,target\n  A,A\n"
	checkExamples(t, []example{
		{about: "DOT", text: "graph { hub -- a; a -- Hub }", want: "hub a Hub / hub-a a-Hub", warning: "--merge-ids"},
		{about: "labels that differ", text: "aB Ann\nAb Bo\n#\n", name: "a.tgf", want: "aB Ab / / v.label:text=Ann|Bo"},
		{
			about: "the same text", text: composed + " a\n" + decomposed + " b\n",
			want: composed + " a b / " + composed + "-a " + composed + "-b",
		},
		{
			about: "declared in the other form", text: composed + "\na\n#\na " + decomposed + "\n", name: "a.tgf",
			want: composed + " a / a-" + composed,
		},
		{
			about: "our own file", text: "netpad: 1\nedges: |\n  source,target\n  " + composed + "," + decomposed +
				"\n",
			want: composed + " " + decomposed + " / " + composed + "-" + decomposed,
		},
		{
			about: "attributes", text: native, options: ReadOptions{MergeIDs: true}, warning: `disagree on "n";`,
			want: "A / A-A / v.n:int=2 / v.m:int=5",
		},
	})
}
