package netpadfmt

import (
	"bytes"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/yamltext"
)

// bulk holds a backdrop's image and outlines, by the stand-ins that take their place while the YAML is read.
// They run to megabytes, which the YAML library would go through several times.
type bulk map[string][]byte

// liftBulk takes out the long values that are written as netpad writes them. The lines keep their numbers.
func liftBulk(text []byte) (rest []byte, lifted bulk) {
	if len(text) < yamltext.LongText {
		return text, nil
	}
	lifted = bulk{}
	inBackdrop := false
	for line := range bytes.Lines(text) {
		if line[0] > ' ' {
			inBackdrop = string(line) == "backdrop:\n"
		}
		key, value, _ := bytes.Cut(line, []byte(`: "`))
		value, closed := bytes.CutSuffix(value, []byte("\"\n"))
		isBulk := inBackdrop && closed && (string(key) == "  image" || string(key) == "  outlines")
		if isBulk && len(value) >= yamltext.LongText && escapesOnlyLines(value) {
			standIn := "#" + string(key) + " held aside #"
			lifted[standIn] = value
			line = []byte(string(key) + `: "` + standIn + "\"\n")
		}
		rest = append(rest, line...)
	}
	return rest, lifted
}

// escapesOnlyLines reports whether a quoted text is plain ASCII, but for escaped line breaks.
func escapesOnlyLines(quoted []byte) bool {
	for i, b := range quoted {
		if b < ' ' || b > '~' || b == '"' || b == '\\' && !bytes.HasPrefix(quoted[i:], []byte(`\n`)) {
			return false
		}
	}
	return true
}

// restore puts the values back, in the backdrop and in what f remembers of the file's text.
func (b bulk) restore(f *File) {
	keys := &f.unknown.drawing
	texts := []*[]byte{&keys.backdrop.understood, &keys.backdrop.whole}
	for i := range keys.foreign {
		texts = append(texts, &keys.foreign[i].spelt, &keys.foreign[i].renamed)
	}
	for standIn, quoted := range b {
		for _, text := range texts {
			*text = bytes.Replace(*text, []byte(standIn), quoted, 1)
		}
		if backdrop := f.Drawing.Backdrop; backdrop != nil {
			value := strings.ReplaceAll(string(quoted), `\n`, "\n")
			backdrop.Image = strings.Replace(backdrop.Image, standIn, value, 1)
			backdrop.Outlines = strings.Replace(backdrop.Outlines, standIn, value, 1)
		}
	}
}
