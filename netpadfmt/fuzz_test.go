package netpadfmt

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

// fuzz checks that any input gives a sound graph or a ParseError, and that the graph can be written and read again.
// With no format the content decides.
func fuzz(f *testing.F, format string) {
	examples := slices.Concat(formExamples, listExamples, toolExamples, jsonExamples, gexfExamples, numberedExamples,
		networkExamples, markupExamples)
	for _, e := range examples {
		_, details, _ := Read(strings.NewReader(e.text), e.name, e.options)
		if len(e.text) < 1000 && (format == "" || details.Format == format) {
			f.Add(e.text)
		}
	}
	for _, e := range faultyFiles {
		if named, _ := FormatOf(e.name); named.Name == format && len(e.text) < 500 {
			f.Add(e.text)
		}
	}
	if format == "dot" {
		f.Add(`digraph { bb="0,0,9,9" subgraph cluster { label=<a> p [shape=record label="{a|<b>c}" pos="1,2"] }
			q [pos="90,9" color="/set13/1:red"] p -> q [dir=back pos="s,1,1 2,2 30,50 60,9 80,9"] }`)
	}
	for _, d := range diagrams {
		if named, _ := FormatOf(d.name); named.Name == format {
			f.Add(d.text)
		}
	}
	again := "netpad"
	if chosen, err := formatNamed(format); err == nil && chosen.public().Writable {
		again = format
	}
	sample, _ := written(f, sampleFile(), again)
	f.Add(sample)
	if format == "" || format == "csv" {
		for _, e := range slices.Concat(matrixExamples, shapeExamples) {
			f.Add(e.text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, _, err := Read(strings.NewReader(text), "fuzz", ReadOptions{Format: format})
		if err != nil {
			if fault, ok := errors.AsType[*ParseError](err); !ok || fault.Cause == "" || fault.Remedy == "" {
				t.Fatalf("not a whole ParseError: %v", err)
			}
			return
		}
		g := file.Graph
		if g.NumVertices() > 3000 {
			return
		}
		ids := map[string]bool{"": true}
		for v := range g.NumVertices() {
			ids[g.ID(v)] = true
		}
		if len(ids) != g.NumVertices()+1 {
			t.Fatal("the ids are not distinct")
		}
		saved, warnings := written(t, file, again)
		back, _ := parsed(t, saved, "again", ReadOptions{Format: again})
		if back.Graph.NumEdges() != g.NumEdges() && !strings.Contains(warnings, "self-loops") {
			t.Fatalf("%d edges came back as %d from\n%s", g.NumEdges(), back.Graph.NumEdges(), saved)
		}
	})
}

func FuzzDetect(f *testing.F)       { fuzz(f, "") }
func FuzzNative(f *testing.F)       { fuzz(f, "netpad") }
func FuzzGraphML(f *testing.F)      { fuzz(f, "graphml") }
func FuzzGML(f *testing.F)          { fuzz(f, "gml") }
func FuzzDOT(f *testing.F)          { fuzz(f, "dot") }
func FuzzDrawIO(f *testing.F)       { fuzz(f, "drawio") }
func FuzzGEXF(f *testing.F)         { fuzz(f, "gexf") }
func FuzzPajek(f *testing.F)        { fuzz(f, "pajek") }
func FuzzJSON(f *testing.F)         { fuzz(f, "json") }
func FuzzCSV(f *testing.F)          { fuzz(f, "csv") }
func FuzzVertexTable(f *testing.F)  { fuzz(f, "vertex-csv") }
func FuzzEdgeList(f *testing.F)     { fuzz(f, "edgelist") }
func FuzzDIMACS(f *testing.F)       { fuzz(f, "dimacs") }
func FuzzMETIS(f *testing.F)        { fuzz(f, "metis") }
func FuzzMatrixMarket(f *testing.F) { fuzz(f, "mtx") }
func FuzzSparse6(f *testing.F)      { f.Add("Bw\n&DI?AO?\n"); fuzz(f, "sparse6") }
func FuzzTGF(f *testing.F)          { fuzz(f, "tgf") }
func FuzzSIF(f *testing.F)          { fuzz(f, "sif") }
func FuzzAdjacency(f *testing.F)    { fuzz(f, "adjlist") }
func FuzzBinaryList(f *testing.F)   { fuzz(f, "mpig") }
func FuzzLEDA(f *testing.F)         { fuzz(f, "leda") }
func FuzzSNDlib(f *testing.F)       { fuzz(f, "sndlib") }
func FuzzMATPOWER(f *testing.F)     { fuzz(f, "matpower") }
func FuzzTNTP(f *testing.F)         { fuzz(f, "tntp") }
func FuzzTNTPNodes(f *testing.F)    { fuzz(f, "tntp-nodes") }
func FuzzGeoJSON(f *testing.F)      { fuzz(f, "geojson") }
