// Package drawio reads the diagrams of draw.io, which are models of mxGraph: a tree of cells, each with a style.
// A page may be compressed, and the file may lie inside an SVG or PNG picture.
package drawio

import (
	"bytes"
	"cmp"
	"compress/flate"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"io"
	"net/url"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/unpack"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

// Extensions are those that draw.io saves under.
const Extensions = ".drawio .dio .drawio.xml .drawio.svg .drawio.png"

// largestPage bounds what one compressed page may unpack to.
const largestPage = 64 << 20

const saveAgain = "open it in draw.io, and save it again"

var (
	isXML = xmltext.Rooted("(mxfile|mxGraphModel)")
	isSVG = xmltext.Rooted("svg")

	embedded = codec.Pattern(`\scontent=["'](&lt;|&#60;|%3C)(mxfile|mxGraphModel|\?xml)`)
)

// Sniff reports whether a file starts like one of draw.io's.
func Sniff(head []byte) bool {
	return bytes.Contains(head, []byte("mx")) && (isXML(head) || isSVG(head) && embedded().Match(head)) ||
		unpack.HoldsDiagram(head)
}

// Read reads the chosen page.
func Read(in *codec.Input) (*graph.Graph, error) {
	in.Graphs = 0
	p := &page{in: in}
	var err error
	if head, _ := in.Head(); unpack.HoldsDiagram(head) {
		err = p.readPNG()
	} else {
		err = p.readDocument(in, 0)
	}
	if err == nil && in.Graphs == 0 {
		const remedy = "save it from draw.io with a copy of the diagram in it, or name the file's real format with "
		err = codec.ErrorAt(1, remedy+in.Option("--from"), "the file has no diagram")
	}
	if err != nil {
		return nil, err
	}
	return p.graph()
}

// readDocument reads the file, or a document that lies so deep inside it.
func (p *page) readDocument(source *codec.Input, depth int) error {
	xml := xmltext.NewScanner(source)
	return xml.Children(func(name []byte) error {
		switch string(name) {
		case "svg":
			return p.readInner(string(xml.Attr("content")), depth)
		case "mxGraphModel":
			if p.isChosen || p.in.NextGraph() {
				return p.readModel(xml)
			}
		case "mxfile":
			return xml.Children(func(name []byte) error {
				if string(name) == "diagram" && !p.isChosen && p.in.NextGraph() {
					return p.readPage(xml, depth)
				}
				return nil
			})
		}
		return nil
	})
}

func (p *page) readPage(xml *xmltext.Scanner, depth int) error {
	if name := string(xml.Attr("name")); !automaticName().MatchString(name) {
		p.in.Title = name
	}
	p.isChosen = true
	defer func() { p.isChosen = false }()
	text, err := xml.Content(func(name []byte) error {
		if string(name) != "mxGraphModel" {
			return nil
		}
		return p.readModel(xml)
	})
	if err != nil || len(p.cells) > 0 {
		return err
	}
	return p.readInner(string(text), depth)
}

// automaticName matches Page-1 in any language.
var automaticName = codec.Pattern(`^(\pL+-\d+|第 ?\d+ ?[页頁]|ページ\d+)$`)

// readInner reads a document that is held as text: plain, escaped as in a URL, or also deflated and in base64.
func (p *page) readInner(text string, depth int) error {
	const deepest = 2 // a page, in a file, in a picture
	text = strings.TrimSpace(text)
	if text == "" || depth >= deepest {
		return nil
	}
	if text[0] != '<' && text[0] != '%' {
		digits := strings.TrimRight(strings.Join(strings.Fields(text), ""), "=")
		packed, err := base64.RawStdEncoding.DecodeString(digits)
		if err != nil {
			return p.in.Errorf(saveAgain, "the page is neither XML nor compressed as draw.io does it")
		}
		text, err = p.inflate(packed)
		if err != nil {
			return err
		}
	}
	if plain, err := url.PathUnescape(text); err == nil && strings.HasPrefix(text, "%") {
		text = plain
	}
	text = strings.ToValidUTF8(text, "\ufffd")
	if !strings.HasPrefix(strings.TrimSpace(text), "<") {
		return p.in.Errorf(saveAgain, "the compressed page does not hold XML")
	}
	inner := codec.NewInput(strings.NewReader(text), int64(len(text)), p.in.Options)
	err := p.readDocument(inner, depth+1)
	if fault, ok := errors.AsType[*codec.Error](cmp.Or(inner.Err(), err)); ok {
		fault.Line = max(p.in.Line, 1)
		return fault
	}
	return err
}

func (p *page) inflate(packed []byte) (string, error) {
	var text strings.Builder
	size, err := io.Copy(&text, io.LimitReader(flate.NewReader(bytes.NewReader(packed)), largestPage+1))
	if size > largestPage {
		return "", p.in.Errorf("save it from draw.io without compression",
			"the page unpacks to more than the limit of %d MB", largestPage>>20)
	}
	if err != nil {
		return "", p.in.Errorf(codec.Truncated, "the compressed page is damaged")
	}
	return text.String(), nil
}

// readPNG finds the chunk of text that holds the file.
func (p *page) readPNG() error {
	const signature, header, checksum = 8, 8, 4
	data, err := p.in.Rest()
	if err != nil {
		return err
	}
	for at := int64(signature); at+header <= int64(len(data)); {
		kind, end := string(data[at+4:at+header]), at+header+int64(binary.BigEndian.Uint32(data[at:]))
		if end > int64(len(data)) {
			return p.in.Errorf(codec.Truncated, "the picture ends inside a chunk")
		}
		keyword, body, _ := bytes.Cut(data[at+header:end], []byte{0})
		if string(keyword) == "mxfile" || string(keyword) == "mxGraphModel" {
			return p.readChunk(kind, body)
		}
		at = end + checksum
	}
	return nil
}

func (p *page) readChunk(kind string, body []byte) (err error) {
	text := string(body)
	if kind == "zTXt" && len(body) > 3 {
		body = body[1:]
		if body[0] == 0x78 { // zlib's header, which some versions leave out
			body = body[2:]
		}
		text, err = p.inflate(body)
	}
	if err != nil {
		return err
	}
	if strings.HasPrefix(text, "%") { // Java wrote some of these, with + for a space
		text = strings.ReplaceAll(text, "+", "%20")
	}
	if plain, err := url.PathUnescape(text); err == nil && strings.HasPrefix(text, "%25") {
		text = plain
	}
	return p.readInner(text, 0)
}
