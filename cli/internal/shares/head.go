package shares

import (
	"bytes"
	"errors"
	"io"
	"os"
	"reflect"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/edgetext"
	"github.com/netpad-go/netpad/netpadfmt"
)

// headSize is more than netpadfmt looks at to tell a format, so it judges a head as it would the whole file.
const headSize = 512 << 10

// head is what the start of a file tells of the rest.
type head struct {
	numeric, binary, directed bool
	tabular, oddWeights       bool // odd weights are not simply the third number of each line
	size                      int64
	declaredEdges             int // or -1
}

// studyHead leaves the judging to the ordinary reader. It also leaves any fault for that reader to report.
// The obstacle is what keeps an edge list from being read in shares.
func studyHead(path string, options netpadfmt.ReadOptions) (h head, obstacle string) {
	info, err := os.Stat(path)
	if err != nil || path == "-" || !info.Mode().IsRegular() {
		return head{}, ""
	}
	file, err := os.Open(path)
	if err != nil {
		return head{}, ""
	}
	defer file.Close()
	text, _ := io.ReadAll(io.LimitReader(file, headSize))
	start, details, err := netpadfmt.Read(bytes.NewReader(text), path, netpadfmt.ReadOptions{Format: options.Format})
	supported := netpadfmt.ReadOptions{Format: options.Format, Weight: options.Weight, Directed: options.Directed}
	h = head{binary: details.Format == "mpig", size: info.Size(), declaredEdges: -1}
	switch {
	case !h.binary && details.Format != "edgelist" && details.Format != "snap" && details.Format != "tsv":
		return head{}, ""
	case strings.HasSuffix(strings.ToLower(path), ".gz"):
		return head{}, "the file is compressed"
	case !reflect.DeepEqual(options, supported):
		return head{}, "a flag changes how the file is read"
	case h.binary:
		h.numeric = true
		h.directed = options.Directed == netpadfmt.Yes
		return h, ""
	case h.size > headSize:
		text = text[:bytes.LastIndexByte(text, '\n')+1]
		start, _, err = netpadfmt.Read(bytes.NewReader(text), path, netpadfmt.ReadOptions{Format: details.Format})
	}
	if err != nil {
		return head{}, ""
	}
	surveyed, err := survey(newRows(bytes.NewReader(text), 0, int64(len(text)), false))
	if errors.Is(err, errNotPlain) || surveyed.edges != start.Graph.NumEdges() {
		return head{}, ""
	}
	sameEnds, sameWeights := compareRows(text, start.Graph)
	if !sameEnds {
		return head{}, "the ids are not simply the first two numbers of each line"
	}
	h.oddWeights = !sameWeights
	h.tabular = details.Format == "tsv"
	if counts := edgetext.DeclaredCounts(text); counts != nil {
		h.declaredEdges = counts.Edges
	}
	h.numeric = true
	h.directed = options.Directed == netpadfmt.Yes || options.Directed == netpadfmt.Auto && start.Graph.Directed
	return h, ""
}

// compareRows reports what the ranks would read from a text as the ordinary reader did.
func compareRows(text []byte, g *graph.Graph) (sameEnds, sameWeights bool) {
	r := newRows(bytes.NewReader(text), 0, int64(len(text)), false)
	source, target := g.Ends()
	isNamed := func(v int32, id int64) bool { return g.ID(int(v)) == strconv.FormatInt(id, 10) }
	column := g.Edges.Column(drawn.Weight.Name)
	sameWeights = column == nil || column.Kind() == graph.Int || column.Kind() == graph.Float
	for e := range source {
		if r.next() != nil || !isNamed(source[e], r.u) || !isNamed(target[e], r.v) {
			return false, false
		}
		var theirs graph.Value
		if column != nil {
			theirs = column.At(e)
		}
		ours, _, _ := r.weight()
		if ours.Missing() != theirs.Missing() || !ours.Missing() && ours.Float() != theirs.Float() {
			sameWeights = false
		}
	}
	return true, sameWeights
}
