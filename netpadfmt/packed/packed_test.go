package packed

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/netpadfmt"
)

func TestPackingLosesNothing(t *testing.T) {
	var files []*netpadfmt.File
	for _, ids := range [][2]string{{"1", "2"}, {"7", "0"}, {"007", "7"}, {"a", "b"}} {
		text := strings.NewReplacer("U", ids[0], "V", ids[1]).Replace("netpad: 1\ndirected: true\nmine: 3\n" +
			"vertices: |\n  id,n:int,f:float,b:bool,t\n  U,,0.1,,x\n  V,-4,,true,\n" +
			"edges: |\n  source,target,w:int\n  U,V,\n  V,V,0\n")
		f, _, err := netpadfmt.Read(strings.NewReader(text), "pair", netpadfmt.ReadOptions{Format: "netpad"})
		must(t, err)
		files = append(files, f)
	}
	examples, _ := filepath.Glob("../../examples/graphs/*.netpad")
	if len(examples) == 0 {
		t.Fatal("there are no examples")
	}
	for _, path := range examples {
		f, _, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
		must(t, err)
		files = append(files, f)
	}
	path := filepath.Join(t.TempDir(), "packed")
	for _, f := range files {
		must(t, WriteFile(path, f))
		back, err := ReadFile(path)
		must(t, err)
		if got, want := textOf(t, back), textOf(t, f); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func textOf(t *testing.T, f *netpadfmt.File) string {
	var text strings.Builder
	_, err := netpadfmt.Write(&text, f, "netpad")
	must(t, err)
	return text.String()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
