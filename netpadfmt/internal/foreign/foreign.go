// Package foreign knows the kinds of text that netpad does not read, so that each is refused by name
// and none is misread as a table or a list of edges.
package foreign

import (
	"bytes"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// kind is a format, known by its extensions or by a pattern for its start in lower case, less any comments.
type kind struct {
	name, remedy string
	extensions   string
	start        func() *regexp.Regexp
}

func (k *kind) refusal() error { return codec.ErrorAt(1, k.remedy, "the file is %s", k.name) }

const settings = "a file of settings, such as YAML, TOML or INI"

const (
	exportAgain   = "export the graph as GraphML, GEXF or CSV"
	viaGephi      = "open it in Gephi, and export it as GEXF or GraphML"
	viaCytoscape  = "open it in Cytoscape, and export the network as GraphML"
	listEdges     = "list its edges in a CSV file with the header source,target"
	downloadAgain = "download the raw file that it stands for"
	openSource    = "open the graph file that it was made from"
	asTriples     = "export the triples as CSV with the header subject,predicate,object"
)

// xmlRoot matches XML whose root element fits the expression.
func xmlRoot(root string) func() *regexp.Regexp {
	const prolog = `(<\?.*?\?>\s*|<!--.*?-->\s*|<!doctype[^\[>]*(\[.*?\]\s*)?>\s*)*`
	return codec.Pattern(`(?s)^` + prolog + `<([\w.-]+:)?` + root)
}

var lgl = kind{"in the format LGL", "read it with igraph, and write it as GraphML", ".lgl", nil}

var kinds = []kind{
	{"a web page", downloadAgain, ".html .htm",
		codec.Pattern(`(?s)^(<\?.*?\?>\s*|<!--.*?-->\s*)*<(!doctype html|(html|head|body|div|table|` +
			`script|meta)[\s>])`)},
	{"a Git LFS pointer", downloadAgain, "", codec.Pattern(`^version \S+git-lfs`)},
	{"a web server's error message", "download it again", "", codec.Pattern(`^[45]\d\d:? (not found|forbidden)\s*$`)},

	{"an SVG picture", openSource, ".svg", xmlRoot(`svg[\s>]`)},
	{"in the format XGMML", viaCytoscape, ".xgmml", xmlRoot(`graph\s[^>]*xgmml`)},
	{"in the format GXL", "turn it into DOT with Graphviz's gxl2gv", ".gxl", xmlRoot(`gxl[\s>]`)},
	{"RDF or OWL", asTriples, ".rdf .owl", xmlRoot(`(rdf|ontology)[\s>]`)},
	{"a Visio drawing", "open it in draw.io and save it there", ".vdx", xmlRoot(`visiodocument[\s>]`)},
	{"a spreadsheet in XML", "save it as .xlsx or CSV", ".fods", xmlRoot(`(workbook[\s>]|document\s[^>]*spreadsheet)`)},
	{"an OpenStreetMap extract", "make a street network of it with OSMnx, and save that as GraphML", ".osm",
		xmlRoot(`osm[\s>]`)},

	{"a Mermaid diagram", listEdges, ".mmd .mermaid",
		codec.Pattern("(?s)^(---\\s.*?\\s---\\s*|(.*\n)?```mermaid\\s+)?" +
			`((graph|flowchart(-elk)?)[ \t]+(td|tb|bt|lr|rl)[ \t]*(;|\n|$)|(graph|flowchart)\s.*(-->| --- )|` +
			`((sequence|class|state|er|requirement)diagram(-v2)?|mindmap|gitgraph:?|c4context|\w+-beta)[ \t]*(\n|$))`)},
	{"a PlantUML diagram", listEdges, ".puml .plantuml .pu .iuml .wsd",
		codec.Pattern(`(?m)^@start(uml|mindmap|wbs|dot|chen|gantt)\b`)},
	{"a D2 diagram", listEdges, ".d2",
		codec.Pattern(`(?m)^direction: *(up|down|left|right)$|^\s*\S+\.(shape|style\.\S+): |` +
			`^\s*[\w.]+( \w+)* (->|<-|<->|--) [\w.]+( \w+)*: \S`)},
	{"a TikZ picture", openSource, ".tikz .pgf", codec.Pattern(`\\begin\{tikz(picture|cd)\}`)},
	{"a LaTeX document", openSource, ".tex", codec.Pattern(`^\\(documentclass|begin|usepackage|section)\b`)},

	{"in the format GDF", viaGephi, ".gdf", codec.Pattern(`^(node|edge)def>`)},
	{"in UCINET's format DL", viaGephi, ".dl", codec.Pattern(`^dl[\s,]+(n[rcm]?\s*=?\s*\d|format\s*=)`)},
	{"in Tulip's format TLP", "export it from Tulip as GML", ".tlp", codec.Pattern(`^\(tlp\s`)},
	{"in NetDraw's format VNA", viaGephi, ".vna", codec.Pattern(`^\*(node|tie) (data|properties)`)},
	lgl,
	{"in gSpan's format of t, v and e lines", listEdges, "", codec.Pattern(`^t (# )?\d+[ \d]*\r?\nv \d+ `)},
	{"DIMACS without its problem line", "start it with a line such as p edge 5 8, for 5 vertices and 8 edges", "",
		codec.Pattern(`^(e \d+ \d+( \d+)?\r?\n){2,}(e[ \d]*)?\s*$`)},
	{"in LEMON's format LGF", listEdges, ".lgf", codec.Pattern(`^@(nodes|arcs|edges)\b[^,;]*\n`)},
	{"a TSPLIB instance", listEdges, ".tsp .atsp .vrp",
		codec.Pattern(`(?m)^(edge_weight_type\s*:|node_coord_section)`)},
	{"in SteinLib's format STP", listEdges, ".stp", codec.Pattern(`^33d32945|^section (comment|graph)\s`)},
	{"in the assembly format GFA", listEdges, ".gfa", codec.Pattern(`^h\tvn:z:`)},
	{"a tree in the Newick or NEXUS format", listEdges, ".nwk .newick .nex", codec.Pattern(`^\(.*,.*\)[^\s(]*;\s*$`)},
	{"in the Stanford GraphBase's format", listEdges, "", codec.Pattern(`^\* graphbase graph`)},
	{"a TNTP file with no network that netpad can read",
		"open the one whose name ends in _net.tntp, and give this one as its vertex table", ".tntp",
		codec.Pattern(`^<(number of \w+|first thru node|total od flow)>`)},
	{"an SNDlib file with no network that netpad can read", listEdges, "", codec.Pattern(`^\?sndlib `)},
	{"MATLAB code with no MATPOWER case that netpad can read", listEdges, "",
		codec.Pattern(`^function\s+(\w+|\[[^\]]*\])\s*=`)},
	{"in Weka's format ARFF", "save it as CSV", ".arff", codec.Pattern(`^@relation\s.*\n\s*(%|@attribute)`)},
	{"NetworkX's multiline adjacency list", "write the graph with networkx.write_graphml", "",
		codec.Pattern(`^\S+ [1-9]\d*\n\S+ \{.*\}(\n|$)`)},

	{"RDF, as Turtle or N-Triples", asTriples, ".ttl .nt .nq .n3 .trig",
		codec.Pattern(`^(@?(prefix\s+\S*:|base)\s*<|(<\S+>|_:\S+)\s+<\S+>\s+\S.*\.[ \t]*(\n|$))`)},
	{"a Cypher script", "run it in Neo4j, and export the graph with apoc.export.csv or apoc.export.graphml",
		".cypher .cql .cyp",
		codec.Pattern(`^(:begin\s|(create|merge|match)\s*\(\w*\s*[:{)]|unwind [\[$]|load csv |` +
			`create (constraint|index) (on|for|\w+ (if|for))\b)`)},
	{"an SQL script", "run it, and export the table of edges as CSV", ".sql",
		codec.Pattern(`^((create|drop) (table|database) \S+\s*[(;e]|insert into \S+\s*[(v]|` +
			`begin transaction;|pragma \w+=)`)},
	{"a list in JSON or Python", listEdges, "", codec.Pattern(`^(\w+\s*=\s*)?\[\s*[\[(]\s*["'\d]`)},
	{"source code", "open a graph file, or run the program to write one",
		".py .go .js .ts .java .c .cc .cpp .h .hpp .cs .rs .rb .r .jl .php .sh .pl .lua " +
			".swift .kt .scala .hs .css .pram",
		codec.Pattern(`^<\?php`)},
	{settings, "open a graph file, or " + listEdges, ".yaml .yml .toml .ini .conf .cfg", nil},
}

var (
	leadingComments = codec.Pattern(`^(\s+|(#|%|//|-- |;).*|(?s:/\*.*?\*/))*`)
	anyXML          = codec.Pattern(`(?s)^(<\?xml\s.*?\?>\s*|<!--.*?-->\s*|<!DOCTYPE[^>]*>\s*)*<([\pL_][\w:.-]*)[\s>/]`)
)

// Refuse returns an error that names the kind of a file, by its name or its start, or nil if it is none of them.
func Refuse(start []byte, name string) error {
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
	text := bytes.ToLower(start)
	hasWords := !onlyNumbers(start)
	if hasWords {
		text = text[len(leadingComments().Find(text)):]
	}
	for i, k := range kinds {
		if hasWords && k.start != nil && k.start().Match(text) {
			return kinds[i].refusal()
		}
	}
	for i, k := range kinds {
		if slices.Contains(strings.Fields(k.extensions), extension) {
			return kinds[i].refusal()
		}
	}
	return nil
}

// onlyNumbers spares a plain list of numbers the time that it takes to compile the patterns.
func onlyNumbers(start []byte) bool {
	return !slices.ContainsFunc(codec.HeadLines(start, "#%", 200), func(line []byte) bool {
		return line[0] == 'e' || len(bytes.TrimLeft(line, "0123456789 \t,;.+-eE")) > 0
	})
}

func refuseXML(start []byte) error {
	if !bytes.HasPrefix(start, []byte("<")) {
		return nil
	}
	found := anyXML().FindSubmatch(start)
	closes := bytes.Contains(start, []byte("</")) || bytes.Contains(start, []byte("/>"))
	switch {
	case found != nil && (closes || len(found[1]) > 0 || bytes.Contains(start, []byte(`="`))):
		return codec.ErrorAt(1, exportAgain, "the file is XML of a kind that netpad does not read, <%.40s>", found[2])
	case bytes.HasPrefix(start, []byte("<?xml")), bytes.HasPrefix(start, []byte("<!")):
		return codec.ErrorAt(1, exportAgain, "the file is XML of a kind that netpad does not read")
	}
	return nil
}
