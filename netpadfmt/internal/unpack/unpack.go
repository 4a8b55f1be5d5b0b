// Package unpack turns a file as people save it into UTF-8 text with line feeds:
// it undoes gzip, character encodings and old line endings.
package unpack

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

const headSize = 16 << 10

// ZipMagic starts a workbook, which Open passes on as it is.
const ZipMagic = "PK\x03\x04"

const (
	openSource = "open the graph file that it was made from"
	edgesAsCSV = "export its table of edges as CSV"
	writeFromR = "write the graph as GraphML with igraph's write_graph, or its table with write.csv"
)

var unreadable = []struct{ magic, kind, remedy string }{
	{"BZh91AY", "packed with bzip2", "unpack it, or pack it with gzip"},
	{"\xfd7zXZ\x00", "packed with xz", "unpack it, or pack it with gzip"},
	{"\x28\xb5\x2f\xfd", "packed with zstd", "unpack it, or pack it with gzip"},
	{"7z\xbc\xaf", "a 7-Zip archive", "unpack it first"},
	{"Rar!\x1a\x07", "a RAR archive", "unpack it first"},
	{
		"\xd0\xcf\x11\xe0", "an old Office file, such as XLS or Visio's VSD, or one with a password",
		"save its table as .xlsx without a password, or as CSV",
	},
	{"%PDF-", "a PDF document", openSource},
	{"%!PS", "a PostScript document", openSource},
	{`{\rtf`, "rich text (RTF)", "save it as plain text"},
	{"\x89PNG", "a picture", openSource},
	{"\xff\xd8\xff", "a picture", openSource},
	{"GIF89a", "a picture", openSource},
	{"SQLite format 3\x00", "an SQLite database", edgesAsCSV},
	{"PAR1\x15", "a Parquet table", edgesAsCSV},
	{"ARROW1\x00", "an Arrow table", edgesAsCSV},
	{"\x89HDF", "an HDF5 file", edgesAsCSV},
	{"\x93NUMPY", "a NumPy array", "write it as text with numpy.savetxt"},
	{"MATLAB 5.0 MAT", "a MATLAB data file", "write the matrix as CSV with writematrix"},
	{"\x80\x04\x95", "a Python pickle", "write the graph as GraphML, as with networkx.write_graphml"},
	{"\x80\x05\x95", "a Python pickle", "write the graph as GraphML, as with networkx.write_graphml"},
	{"RDX3\n", "an R data file", writeFromR},
	{"RDX2\n", "an R data file", writeFromR},
	{"X\n\x00\x00\x00", "an R data file", writeFromR},
	{"\xe2\x9b\xbe gt", "in graph-tool's binary format", "save the graph as GraphML"},
}

// HoldsDiagram reports whether a file starts like a PNG picture in which draw.io has saved its diagram.
func HoldsDiagram(head []byte) bool {
	return bytes.HasPrefix(head, []byte("\x89PNG")) &&
		(bytes.Contains(head, []byte("Xtmxfile\x00")) || bytes.Contains(head, []byte("XtmxGraphModel\x00")))
}

// Settings say how to open a file.
type Settings struct {
	Encoding string
	Binary   bool // the format is not text, so only gzip is undone
	Raw      bool // nor is gzip, whose first bytes may be data
	Progress func(fraction float64) error
}

// Open returns r's text as an Input.
func Open(r io.Reader, settings Settings, options codec.Options) (*codec.Input, error) {
	file := &progressReader{source: r, size: sizeOf(r), progress: settings.Progress}
	size := file.size
	source, head, err := peek(file)
	if err == nil && !settings.Raw && bytes.HasPrefix(head, []byte("\x1f\x8b")) {
		size *= 3
		source, head, err = peek(&gunzipper{file: file, packed: source})
	}
	if err != nil {
		return nil, err
	}
	if settings.Binary || bytes.HasPrefix(head, []byte(ZipMagic)) || HoldsDiagram(head) {
		return codec.NewInput(source, size, options), nil
	}
	for _, u := range unreadable {
		if bytes.HasPrefix(head, []byte(u.magic)) {
			return nil, codec.ErrorAt(0, u.remedy, "the file is %s", u.kind)
		}
	}
	var in *codec.Input
	decoded, err := decode(source, head, settings.Encoding, func() {
		in.Warn("the file is not UTF-8, so it was read as Windows-1252; "+
			"if letters look wrong, name its encoding with %s", in.Option("--encoding"))
	})
	if err != nil {
		return nil, err
	}
	in = codec.NewInput(&newlineNormalizer{source: decoded}, size, options)
	return in, nil
}

func peek(r io.Reader) (*bufio.Reader, []byte, error) {
	buffered := bufio.NewReaderSize(r, headSize)
	head, err := buffered.Peek(headSize)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return buffered, head, err
}

func sizeOf(r io.Reader) int64 {
	switch r := r.(type) {
	case interface{ Stat() (fs.FileInfo, error) }:
		if info, err := r.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	case interface{ Len() int }:
		return int64(r.Len())
	}
	return 0
}

// progressReader counts the bytes of the file itself, and reports progress.
type progressReader struct {
	source               io.Reader
	size, read, reported int64
	progress             func(float64) error
	err                  error
}

func (m *progressReader) Read(p []byte) (n int, err error) {
	if m.err != nil {
		return 0, m.err
	}
	n, m.err = m.source.Read(p)
	m.read += int64(n)
	if m.progress != nil && (m.reported == 0 || m.read-m.reported >= 256<<10 || m.err != nil) {
		fraction := 0.0
		m.reported = m.read
		if m.size > 0 {
			fraction = min(1, float64(m.read)/float64(m.size))
		}
		if err := m.progress(fraction); err != nil {
			n, m.err = 0, err
		}
	}
	return n, m.err
}

type gunzipper struct {
	file     *progressReader
	packed   io.Reader
	reader   *gzip.Reader
	unpacked int64
}

func (z *gunzipper) Read(p []byte) (n int, err error) {
	if z.reader == nil {
		z.reader, err = gzip.NewReader(z.packed)
	}
	if err == nil {
		n, err = z.reader.Read(p)
	}
	z.unpacked += int64(n)
	switch {
	case z.unpacked > min(codec.MaxUnpacked, max(codec.FreelyUnpacked, codec.MaxRatio*z.file.read)):
		return 0, codec.ErrorAt(0, "if it really is a graph, unpack it first",
			"the file unpacks to more than the limit of %d times its size or %d GB",
			codec.MaxRatio, codec.MaxUnpacked>>30)
	case err == nil, errors.Is(err, io.EOF), errors.Is(err, z.file.err):
		return n, err
	case errors.Is(err, io.ErrUnexpectedEOF):
		return 0, codec.ErrorAt(0, codec.Truncated, "the gzip data ends early")
	}
	return 0, codec.ErrorAt(0, "copy or pack the file again", "the gzip data is damaged")
}

// newlineNormalizer turns carriage returns into line feeds where the file ends its lines with them.
// In a file that starts with bare line feeds they are data, and stay.
type newlineNormalizer struct {
	source             io.Reader
	decided, translate bool
	afterReturn        bool
}

func (f *newlineNormalizer) Read(p []byte) (int, error) {
	if !f.decided {
		buffered, head, err := peek(f.source)
		if err != nil {
			return 0, err
		}
		feeds := bytes.Count(head, []byte("\n"))
		f.source, f.decided = buffered, true
		f.translate = bytes.IndexByte(head, '\r') >= 0 && feeds == bytes.Count(head, []byte("\r\n"))
	}
	n, err := f.source.Read(p)
	if !f.translate {
		return n, err
	}
	kept := 0
	for _, c := range p[:n] {
		if c != '\n' || !f.afterReturn {
			p[kept] = c
			if c == '\r' {
				p[kept] = '\n'
			}
			kept++
		}
		f.afterReturn = c == '\r'
	}
	return kept, err
}
