package netpadfmt_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/netpadfmt"
)

// messagesOf returns the error and the warnings of a read as one text.
func messagesOf(name, text string, options netpadfmt.ReadOptions) string {
	_, details, err := netpadfmt.Read(strings.NewReader(text), name, options)
	return fmt.Sprint(err, details.Warnings)
}

func TestMessagesNameTheFlagOrItsPlace(t *testing.T) {
	const place = "Read Options"
	cases := []struct{ name, text, lead, flags string }{
		{"a.netpad", "title: a\n", "real format with ", "--from"},
		{"a.gml", "a 1\n", "real format with ", "--from"},
		{"a.graphml", "<a/>\n", "real format with ", "--from"},
		{"a.net", "a b\n", "real format with ", "--from"},
		{"a.graph", "a\n", "real format with ", "--from"},
		{"a.col", "e 1 2\n", "real format with ", "--from"},
		{"a.gw", "a b\n", "real format with ", "--from"},
		{"a.g6", "a b\n", "real format with ", "--from"},
		{"a.txt", "caf\xe9 b\n", "its encoding with ", "--encoding"},
		{"a.txt", "a b 1\nb c x\n", "as text with ", "--weight-column none"},
		{"a.csv", "a,b\nc,d\n", "if it is a header, use ", "--header yes"},
		{"a.csv", "a\nb\n", "the delimiter with ", "--delimiter"},
		{"a.csv", "0,1,0\n1,0,1\n0,1,0\n", "if it lists edges, use ", "--matrix no"},
		{"a.csv", "p,q,r\na,b,1\nc,d,2\n", "name them with ", "--source-column and --target-column"},
		{"a.csv", "from;to;weight\na;b;1.234\n", "decimal mark with ", "--decimal comma or --decimal point"},
	}
	for _, c := range cases {
		if got := messagesOf(c.name, c.text, netpadfmt.ReadOptions{}); !strings.Contains(got, c.lead+c.flags) {
			t.Errorf("%s %q: %s; want it to name %s", c.name, c.text, got, c.flags)
		}
		got := messagesOf(c.name, c.text, netpadfmt.ReadOptions{OptionsPlace: place})
		if !strings.Contains(got, c.lead+place) || strings.Contains(got, "--") {
			t.Errorf("%s %q: %s; want it to name %s and no flag", c.name, c.text, got, place)
		}
	}
}

func TestThePlaceIsNamedOnceAndLeavesTheUsersTextAlone(t *testing.T) {
	options := netpadfmt.ReadOptions{OptionsPlace: "100% here"}
	cases := []struct{ text, want string }{
		{"from,to,weight\na,b,use --header no\n", `"use --header no" is not a number`},
		{"a,b\nc,d\n", "if it is a header, use 100% here]"},
		{"\x00\x00\x00\x01\x02\x03 \x04\x05", "name its format and encoding with 100% here"},
	}
	for _, c := range cases {
		if got := messagesOf("a", c.text, options); !strings.Contains(got, c.want) {
			t.Errorf("%q: %s; want %s", c.text, got, c.want)
		}
	}
}

func TestThePlaceReachesPreviewsAndVertexTables(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.csv")
	if err := os.WriteFile(path, []byte("place\ncaf\xe9\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	options := netpadfmt.ReadOptions{OptionsPlace: "the choices here"}
	preview, err := netpadfmt.Preview(path, options)
	if err != nil || !strings.HasSuffix(fmt.Sprint(preview.Problem), "name the delimiter with the choices here") {
		t.Errorf("error %v, problem %v", err, preview.Problem)
	}
	options.VertexTable = path
	if got := messagesOf("a.txt", "a b\n", options); !strings.Contains(got, "its encoding with the choices here") {
		t.Errorf("the vertex table gave %s", got)
	}
}
