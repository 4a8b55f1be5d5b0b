package netpadfmt

import (
	"bytes"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/dimacs"
	"github.com/netpad-go/netpad/netpadfmt/internal/edgelist"
	"github.com/netpad-go/netpad/netpadfmt/internal/graph6"
	"github.com/netpad-go/netpad/netpadfmt/internal/metis"
	"github.com/netpad-go/netpad/netpadfmt/internal/table"
	"github.com/netpad-go/netpad/netpadfmt/internal/tgf"
)

// detect tells a file's format: by a start that only one format has, else by the extension,
// else by the shape of its lines.
func detect(in *codec.Input, name string, options ReadOptions) (*format, error) {
	const signatureSize = 8 << 10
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
	if err := refuseUnsupported(start, name); err != nil && !options.forTable() {
		return nil, err
	}
	if (named == nil || named.is(loose|tabular)) && !options.forTable() && edgelist.FromNetworkX(start) {
		return formatNamed("edgelist")
	}
	if named != nil && !named.is(loose) {
		return named, nil
	}
	if bytes.IndexByte(start, 0) >= 0 {
		return nil, notText(in)
	}
	return formatNamed(guessByShape(head, complete, options))
}

func notText(in *codec.Input) error {
	remedy := "open a graph file, or name its format with --from and its encoding with --encoding"
	if in.Place != "" {
		remedy = "open a graph file, or name its format and encoding with " + in.Place
	}
	return codec.ErrorAt(0, remedy, "the file is not text")
}

func guessByShape(head []byte, complete bool, options ReadOptions) string {
	switch packed, sparse := graph6.Fits(head, complete); {
	case options.forTable():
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
	delimiter, isTable := table.Sniff(head, complete)
	switch {
	case (isTable || options.forTable()) && delimiter == '\t':
		return "tsv"
	case isTable || options.forTable():
		return "csv"
	}
	return "edgelist"
}
