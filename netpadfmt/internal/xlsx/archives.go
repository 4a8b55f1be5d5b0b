package xlsx

import (
	"archive/zip"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// otherArchive is a kind of zip archive that is no workbook, known by a piece of some part's path.
type otherArchive struct{ piece, kind, remedy string }

func (a otherArchive) refusal() error { return codec.ErrorAt(0, a.remedy, "the file is %s", a.kind) }

const saveAgain = "save it as .xlsx or CSV"

var (
	openDocument  = otherArchive{"meta-inf/manifest.xml", "in the OpenDocument format", saveAgain}
	otherArchives = []otherArchive{
		openDocument,
		{"xl/workbook.bin", "a binary Excel workbook", saveAgain},
		{"index/document.iwa", "a Numbers, Pages or Keynote document", "export its table as .xlsx or CSV"},
		{"visio/document.xml", "a Visio drawing",
			"open it in draw.io and save it there, or list its connectors in CSV"},
		{"word/document.xml", "a Word document", "copy its table into a spreadsheet, and " + saveAgain},
		{"ppt/presentation.xml", "a PowerPoint presentation", "list the diagram's edges in a CSV file"},
		{"cytoscapesession", "a Cytoscape session", "export the network from Cytoscape as GraphML"},
		{"project_xml", "a Gephi project", "export the graph from Gephi as GEXF"},
	}
)

func refuseOtherArchives(parts map[string]*zip.File) error {
	if parts["xl/workbook.xml"] != nil {
		return nil
	}
	for _, other := range otherArchives {
		for name := range parts {
			if strings.Contains(name, other.piece) {
				return other.refusal()
			}
		}
	}
	if parts["_rels/.rels"] == nil {
		return otherArchive{kind: "a zip archive", remedy: "unpack it, and open the graph file inside"}.refusal()
	}
	return nil
}
