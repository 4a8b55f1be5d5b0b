package netpadfmt

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"sync"

	"github.com/goccy/go-yaml"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/native"
	"github.com/netpad-go/netpad/netpadfmt/internal/yamltext"
)

const version = 1

// unknownKeys holds what a later netpad or another program wrote, so that a save does not lose it.
type unknownKeys struct {
	entries    []byte // top-level keys, as YAML
	style, run entryAsRead
	drawing    drawingKeys

	ownsComputedKey bool // entries has a key of that name
}

// entryAsRead is a key as YAML: the part of it that we understood, and the whole.
type entryAsRead struct{ understood, whole []byte }

func rememberEntry(key string, understood, whole any) entryAsRead {
	e := entryAsRead{yamltext.AppendEntry(nil, key, understood), yamltext.AppendEntry(nil, key, whole)}
	if bytes.Equal(e.understood, e.whole) {
		return entryAsRead{}
	}
	return e
}

// text returns the entry for value, with its unknown keys if value has not changed.
func (e entryAsRead) text(key string, value any) []byte {
	if now := yamltext.AppendEntry(nil, key, value); !bytes.Equal(now, e.understood) {
		return now
	}
	return e.whole
}

func writeNative(out *codec.Output, f *File) {
	out.Text("netpad: ").Int(version).Line()
	if title := out.TakeTitle(); title != "" {
		out.Buffer = yamltext.AppendEntry(out.Buffer, "title", title)
	}
	out.Buffer = yamltext.AppendEntry(out.Buffer, "directed", f.Graph.Directed)
	if len(f.Style) > 0 {
		out.Buffer = append(out.Buffer, f.unknown.style.text("style", f.Style)...)
	}
	if f.Run != nil {
		out.Buffer = append(out.Buffer, f.unknown.run.text("run", f.Run)...)
	}
	writeComputed(out, f)
	writeDrawing(out, f)
	writeLayout(out, f)
	out.Buffer = append(out.Buffer, f.unknown.entries...)
	native.WriteTables(out, f.Graph)
}

var versionLine = codec.Pattern(`(?m)^["']?netpad["']? *: +(\d+)\s`)

// numericTitle finds a title such as 007 or 1.10, which YAML would read as a number and spell otherwise.
var numericTitle = codec.Pattern(`(?m)^title: +([-+.]?\d[\w.]*) *\n(?:[^ \n]|\z)`)

func readNative(in *codec.Input) (*File, error) {
	r := native.NewReader(in)
	err := r.Split()
	rest, lifted := liftBulk(r.Rest)
	r.Rest = rest
	// A newer file may differ in any way, so its version is the fault to report.
	if found := versionLine().FindSubmatch(r.Rest); found != nil {
		if err := checkVersion(in, string(found[1]), keyLine(r, "netpad")); err != nil {
			return nil, err
		}
	}
	if err != nil {
		return nil, err
	}
	if !bytes.Contains(r.Rest, []byte("netpad")) { // spares the YAML library a big file of another kind
		return nil, checkVersion(in, "", 1)
	}
	var known struct {
		Netpad   string    `yaml:"netpad"`
		Title    string    `yaml:"title"`
		Directed string    `yaml:"directed"`
		Style    []Mapping `yaml:"style"`
		Run      *Report   `yaml:"run"`
	}
	entries, err := yamltext.Decode(r.Rest, &known)
	if fault, ok := errors.AsType[*codec.Error](err); ok {
		fault.Line = r.FileLine(fault.Line)
	}
	if err != nil {
		return nil, err
	}
	if err := checkVersion(in, known.Netpad, keyLine(r, "netpad")); err != nil {
		return nil, err
	}
	f := &File{Title: known.Title, Style: known.Style, Run: known.Run}
	spellings := sync.OnceValue(func() yamltext.Spellings { return yamltext.SpellingsIn(r.Rest) })
	for _, entry := range entries {
		if err := f.takeEntry(r, entry, spellings); err != nil {
			return nil, err
		}
	}
	lifted.restore(f)
	f.Graph, err = r.Graph()
	if err != nil {
		return nil, err
	}
	switch strings.ToLower(known.Directed) {
	case "true", "yes":
		f.Graph.Directed = true
	case "false", "no", "":
	default:
		return nil, codec.ErrorAt(keyLine(r, "directed"), "write true or false", "directed is %.20q", known.Directed)
	}
	return f, nil
}

func (f *File) takeEntry(r *native.Reader, entry yaml.MapItem, spellings func() yamltext.Spellings) error {
	switch key := fmt.Sprint(entry.Key); key {
	case "netpad", "directed":
	case "title":
		if found := numericTitle().FindSubmatch(r.Rest); found != nil {
			f.Title = string(found[1])
		}
	case "style":
		f.unknown.style = rememberEntry(key, f.Style, entry.Value)
	case "run":
		if f.Run != nil {
			f.unknown.run = rememberEntry(key, f.Run, entry.Value)
		}
	case computedKey:
		text := spellings().Append(nil, entry)
		if !f.takeComputed(text) {
			f.unknown.entries = append(f.unknown.entries, text...)
		}
	case layoutKey:
		if text := spellings().Append(nil, entry); !f.takeLayout(text) {
			f.unknown.entries = append(f.unknown.entries, text...)
		}
	case "math", "groups", "notes", "backdrop":
		f.takeDrawingEntry(key, entry.Value, spellings().Append(nil, entry))
	case "vertices", "edges":
		text, isText := entry.Value.(string)
		if !isText && entry.Value != nil {
			return codec.ErrorAt(keyLine(r, key), `write them as CSV, indented under "`+key+`: |"`,
				"the %s are not a table", key)
		}
		return r.ReadText(key, text, keyLine(r, key))
	default:
		f.unknown.entries = spellings().Append(f.unknown.entries, entry)
	}
	return nil
}

func checkVersion(in *codec.Input, text string, line int) error {
	number, err := strconv.ParseFloat(text, 64)
	switch {
	case text == "":
		remedy := `start it with the line "netpad: 1", or name its real format with ` + in.Option("--from")
		return codec.ErrorAt(1, remedy, "the file has no netpad key")
	case err == nil && number > version:
		return codec.ErrorAt(line, "open it with a newer netpad",
			"the file is in version %.20s of the format, which is newer than this netpad's version %d", text, version)
	case err != nil || number != version:
		return codec.ErrorAt(line, `write "netpad: 1"`, "%.20q is not a version of the format", text)
	}
	return nil
}

func keyLine(r *native.Reader, key string) int {
	before, _, _ := bytes.Cut(append([]byte{'\n'}, r.Rest...), []byte("\n"+key+":"))
	return r.FileLine(bytes.Count(before, []byte{'\n'}) + 1)
}
