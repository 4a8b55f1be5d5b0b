package netpadfmt

import (
	"fmt"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/dimacs"
	"github.com/netpad-go/netpad/netpadfmt/internal/dot"
	"github.com/netpad-go/netpad/netpadfmt/internal/drawio"
	"github.com/netpad-go/netpad/netpadfmt/internal/edgelist"
	"github.com/netpad-go/netpad/netpadfmt/internal/gexf"
	"github.com/netpad-go/netpad/netpadfmt/internal/gml"
	"github.com/netpad-go/netpad/netpadfmt/internal/graph6"
	"github.com/netpad-go/netpad/netpadfmt/internal/graphml"
	"github.com/netpad-go/netpad/netpadfmt/internal/leda"
	"github.com/netpad-go/netpad/netpadfmt/internal/matpower"
	"github.com/netpad-go/netpad/netpadfmt/internal/metis"
	"github.com/netpad-go/netpad/netpadfmt/internal/mpig"
	"github.com/netpad-go/netpad/netpadfmt/internal/mtx"
	"github.com/netpad-go/netpad/netpadfmt/internal/native"
	"github.com/netpad-go/netpad/netpadfmt/internal/nodelink"
	"github.com/netpad-go/netpad/netpadfmt/internal/pajek"
	"github.com/netpad-go/netpad/netpadfmt/internal/sndlib"
	"github.com/netpad-go/netpad/netpadfmt/internal/table"
	"github.com/netpad-go/netpad/netpadfmt/internal/tgf"
	"github.com/netpad-go/netpad/netpadfmt/internal/tntp"
)

// Format describes a file format. All of them can be read.
type Format struct {
	Name       string   // for --from and --to
	Title      string   // for people
	Extensions []string // with the dot; the usual one first
	Writable   bool
}

type format struct {
	name, title string
	extensions  string

	// sniff recognises a start that no other format has. It is nil where there is none.
	sniff  func(head []byte) bool
	read   func(*codec.Input) (*graph.Graph, error)
	write  func(*codec.Output, *graph.Graph) error
	traits trait
}

type trait uint8

const (
	own     trait = 1 << iota // read and written with its style and report, by readNative and writeNative
	tabular                   // has a Preview
	loose                     // its extensions are also used for other text, so the content decides
	binary                    // not text, so only gzip is undone
)

var formats = []format{
	{"netpad", "netpad", ".netpad", native.Sniff, nil, nil, own},
	{"graphml", "GraphML", ".graphml", graphml.Sniff, graphml.Read, graphml.Write, 0},
	{"gml", "GML", ".gml", gml.Sniff, gml.Read, gml.Write, 0},
	{"dot", "Graphviz DOT", ".dot .gv", dot.Sniff, dot.Read, dot.Write, 0},
	{"drawio", "draw.io diagram", drawio.Extensions, drawio.Sniff, drawio.Read, nil, 0},
	{"gexf", "GEXF", ".gexf", gexf.Sniff, gexf.Read, gexf.Write, 0},
	{"pajek", "Pajek", ".net .paj", pajek.Sniff, pajek.Read, pajek.Write, 0},
	{"cx", "Cytoscape CX", ".cx .cx2", nodelink.SniffCX, nodelink.Read, nil, 0},
	{"geojson", "GeoJSON", ".geojson", nodelink.SniffGeoJSON, nodelink.ReadGeoJSON, nodelink.WriteGeoJSON, 0},
	{"json", "Node-link JSON", ".json", nodelink.Sniff, nodelink.Read, nodelink.Write, 0},
	{"json-edges", "Node-link JSON for NetworkX 3.6", ".nx3.json", nil, nodelink.Read, nodelink.WriteEdges, 0},
	{"csv", "CSV edge table", ".csv", nil, table.Read, table.WriteCSV, tabular},
	{"tsv", "TSV edge table", ".tsv .tab", nil, table.Read, table.WriteTSV, tabular},
	{"vertex-csv", "CSV vertex table", ".vertices.csv", nil, table.ReadVertices, table.WriteVertices, 0},
	{"xlsx", "Excel workbook", ".xlsx .xlsm", table.SniffWorkbook, table.ReadWorkbook, nil, tabular},
	{"edgelist", "Edge list", ".edgelist .txt .edges .el .ncol", nil, edgelist.Read, edgelist.Write, loose},
	{"snap", "SNAP edge list", ".snap", nil, edgelist.Read, edgelist.WriteSNAP, 0},
	{"dimacs", "DIMACS", ".dimacs .col .gr .clq", dimacs.Sniff, dimacs.Read, dimacs.Write, 0},
	{"metis", "METIS", ".graph .metis", nil, metis.Read, metis.Write, 0},
	{"mtx", "Matrix Market", ".mtx .mm", mtx.Sniff, mtx.Read, mtx.Write, 0},
	{"graph6", "graph6", ".g6 .graph6", graph6.Sniff, graph6.Read, graph6.Write, 0},
	{"sparse6", "sparse6", ".s6 .sparse6", graph6.SniffSparse, graph6.Read, graph6.WriteSparse, 0},
	{"tgf", "Trivial Graph Format", ".tgf", nil, tgf.Read, tgf.Write, 0},
	{"mpig", "Binary edge list", ".mpig", nil, mpig.Read, mpig.Write, binary},
	{"leda", "LEDA", ".gw .leda .lgr", leda.Sniff, leda.Read, nil, 0},
	{"sndlib", "SNDlib", ".sndlib", sndlib.Sniff, sndlib.Read, nil, 0},
	{"matpower", "MATPOWER case", ".m", matpower.Sniff, matpower.Read, nil, 0},
	{"tntp", "TNTP network", ".tntp", tntp.Sniff, tntp.Read, nil, 0},
	{"tntp-nodes", "TNTP nodes or trips", ".tntp", nil, tntp.ReadVertices, nil, 0},
	{"adjlist", "Adjacency list", ".adjlist", nil, edgelist.ReadAdjacency, nil, 0},
	{"sif", "Cytoscape SIF", ".sif", nil, edgelist.ReadSIF, nil, 0},
}

func (f *format) is(t trait) bool { return f.traits&t != 0 }

func (f *format) public() Format {
	return Format{
		Name:       f.name,
		Title:      f.title,
		Extensions: strings.Fields(f.extensions),
		Writable:   f.write != nil || f.is(own),
	}
}

// Formats lists the formats, netpad's own first.
func Formats() []Format {
	list := make([]Format, len(formats))
	for i := range formats {
		list[i] = formats[i].public()
	}
	return list
}

// FormatOf returns the format that a path's extension names, in any case and before any .gz.
func FormatOf(path string) (Format, bool) {
	if f := formatByExtension(path); f != nil {
		return f.public(), true
	}
	return Format{}, false
}

func formatByExtension(path string) (found *format) {
	path = strings.TrimSuffix(strings.ToLower(path), ".gz")
	longest := 0
	for i := range formats {
		for extension := range strings.FieldsSeq(formats[i].extensions) {
			if strings.HasSuffix(path, extension) && len(extension) > longest {
				found = &formats[i]
				longest = len(extension)
			}
		}
	}
	return found
}

// formatNamed finds a format by its name or by one of its extensions.
func formatNamed(name string) (*format, error) {
	var names []string
	for i, f := range formats {
		if strings.EqualFold(f.name, name) {
			return &formats[i], nil
		}
		names = append(names, f.name)
	}
	if f := formatByExtension("." + name); f != nil {
		return f, nil
	}
	return nil, fmt.Errorf("there is no format called %q; use %s", name, words.List(names, "or"))
}
