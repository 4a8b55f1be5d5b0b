package table

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

func smallTable(random *rand.Rand) string {
	cells := []string{"0", "1", "", "2", "a", "b", "x", "#a", "# c", "id", "V1", "from", "to", "_id", "_start", "_end"}
	cells = cells[:2+random.IntN(len(cells)-1)]
	delimiter, width := pick(random, ",", ",", " "), 1+random.IntN(4)
	var text strings.Builder
	for range random.IntN(6) {
		row := make([]string, pick(random, width, width, width, 1+random.IntN(5)))
		for i := range row {
			row[i] = pick(random, cells...)
		}
		text.WriteString(strings.Join(row, delimiter) + "\n")
	}
	return text.String()
}

// Under any options, a small table gives a graph or an error, and its preview foresees a fault in the columns.
func TestPreviewAndReadAgreeOnSmallTables(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 3))
	choice := func() codec.Choice { return pick(random, codec.Auto, codec.Auto, codec.Auto, codec.Yes, codec.No) }
	for range 3000 {
		text := smallTable(random)
		options := codec.Options{
			Header: choice(), Matrix: choice(), Comments: choice(), TargetColumn: pick(random, "", "", "", "", "3"),
			Shape: pick(random, "", "", "", "", codec.Edges, codec.Matrix, codec.TwoMode, codec.Vertices,
				codec.Neighbours),
		}
		func() {
			defer func() {
				if fault := recover(); fault != nil {
					t.Logf("%q with %+v", text, options)
					panic(fault)
				}
			}()
			input := func() *codec.Input { return codec.NewInput(strings.NewReader(text), 0, options) }
			Sniff([]byte(text), true, options)
			problem := PreviewText(input()).Problem
			if _, err := Read(input()); problem != nil && err == nil {
				t.Fatalf("%q with %+v is read, though its preview says %v", text, options, problem)
			}
		}()
	}
}
