package netpadfmt

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/dimacs"
	"github.com/netpad-go/netpad/netpadfmt/internal/edgelist"
	"github.com/netpad-go/netpad/netpadfmt/internal/foreign"
	"github.com/netpad-go/netpad/netpadfmt/internal/graph6"
	"github.com/netpad-go/netpad/netpadfmt/internal/metis"
	"github.com/netpad-go/netpad/netpadfmt/internal/table"
	"github.com/netpad-go/netpad/netpadfmt/internal/tgf"
)

const signatureSize = 8 << 10

// detect tells a file's format: by a start that only one format has, else by the extension,
// else by the shape of its lines.
func detect(in *codec.Input, name string, options ReadOptions) (*format, error) {
	head, complete := in.Head()
	if len(bytes.TrimSpace(head)) == 0 && complete {
		return nil, codec.ErrorAt(1, "check that it was saved or copied in full", "the file is empty")
	}
	start, named := head[:min(len(head), signatureSize)], formatByExtension(name)
	if named != nil && named.sniff != nil && (named.sniff(start) || named.is(own) && start[0] == '{') {
		return named, nil
	}
	// A table's cells may hold any text, so its header counts for more than a signature further down.
	if named != nil && named.is(tabular) && table.HasHeader(start) {
		return named, nil
	}
	for i := range formats {
		if formats[i].sniff != nil && formats[i].sniff(start) {
			return &formats[i], nil
		}
	}
	if options.forTable() && (named == nil || named.is(loose) || named.name == "adjlist") {
		delimiter, _ := table.Sniff(head, complete, in.Options)
		return formatNamed(splitBy(delimiter))
	}
	if err := foreign.Refuse(start, name); err != nil && !options.forTable() {
		return nil, err
	}
	if named != nil && (!named.is(loose|tabular) || named.name == "xlsx" || options.forTable()) {
		return named, nil
	}
	if bytes.IndexByte(start, 0) >= 0 {
		return nil, notText(in)
	}
	return guessByLines(in, named, isNamedList(name, start))
}

// isNamedList reports whether a file's extension is for edge lists alone and its lines have the shape of one.
// Its ids may then be anything, such as x=1 or +, that would otherwise look like code.
func isNamedList(name string, start []byte) bool {
	extension := path.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
	if named := formatByExtension(name); named == nil || named.name != "edgelist" || extension == ".txt" {
		return false
	}
	lines := codec.HeadLines(start, "#%", 100)
	return !slices.ContainsFunc(lines, func(line []byte) bool {
		width := len(bytes.Fields(line))
		return width != len(bytes.Fields(lines[0])) || width < 2 || width > 3
	})
}

// guessByLines tells apart the formats that have no signature. named is nil, or a table or a list by its extension.
func guessByLines(in *codec.Input, named *format, namedList bool) (*format, error) {
	head, complete := in.Head()
	start := head[:min(len(head), signatureSize)]
	switch {
	case in.Shape == "" && edgelist.ListsNeighbours(start):
		return formatNamed("adjlist")
	case edgelist.FromNetworkX(start):
		return formatNamed("edgelist")
	}
	isNamedTable := named != nil && named.is(tabular)
	if name := byCounts(head, complete); name != "" && !isNamedTable {
		return formatNamed(name)
	}
	err := foreign.RefuseByLines(start, in.Option("--from"))
	if err != nil && !namedList && !table.HasHeaderBelowTitle(start) {
		return nil, err
	}
	if isNamedTable {
		return named, nil
	}
	if delimiter, isTable := table.Sniff(head, complete, in.Options); isTable {
		return formatNamed(splitBy(delimiter))
	}
	if err := foreign.RefuseAsList(start, in.Option("--from")); err != nil {
		return nil, err
	}
	return formatNamed("edgelist")
}

func notText(in *codec.Input) error {
	remedy := "open a graph file, or name its format with --from and its encoding with --encoding"
	if in.Place != "" {
		remedy = "open a graph file, or name its format and encoding with " + in.Place
	}
	return codec.ErrorAt(0, remedy, "the file is not text")
}

// byCounts names the format whose lines must agree with each other, if the text's do, and is "" otherwise.
func byCounts(head []byte, complete bool) string {
	switch packed, sparse := graph6.Fits(head, complete); {
	case packed && sparse:
		return "sparse6"
	case packed:
		return "graph6"
	case dimacs.Sniff(head): // below more comments than a signature is looked for in
		return "dimacs"
	case tgf.Fits(head):
		return "tgf"
	case metis.Fits(head, complete):
		return "metis"
	}
	return ""
}

func splitBy(delimiter byte) string {
	if delimiter == '\t' {
		return "tsv"
	}
	return "csv"
}
