package unpack

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var marks = []struct {
	bytes    string
	encoding encoding.Encoding
}{
	{"\xef\xbb\xbf", unicode.UTF8},
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

var (
	xmlDeclaration = codec.Pattern(`^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)`)
	dotDeclaration = codec.Pattern(`(?i)graph[^{\n]*\s*\{(?:[^"]|"[^"]*")*?\bcharset\s*=\s*"?([\w-]+)`)
)

// decode believes, in order: a byte-order mark, the user, the look of UTF-16, and the file's declaration.
// Otherwise the text is UTF-8, and bytes that cannot be are Windows-1252; guessed is then called.
func decode(source *bufio.Reader, head []byte, name string, guessed func()) (io.Reader, error) {
	var chosen encoding.Encoding
	if name != "" {
		chosen = lookUp(name)
		if chosen == nil {
			return nil, codec.ErrorAt(0, "use a name such as utf-8, utf-16le, windows-1250 or shift_jis",
				"the encoding %q is unknown", name)
		}
	}
	for _, mark := range marks {
		if bytes.HasPrefix(head, []byte(mark.bytes)) {
			chosen = mark.encoding
			_, _ = source.Discard(len(mark.bytes)) // they are buffered
			break
		}
	}
	if chosen == nil {
		chosen = sniffUTF16(head)
	}
	if chosen == nil {
		chosen = declared(head)
	}
	if chosen == nil || chosen == unicode.UTF8 && name == "" {
		return &fallbackDecoder{source: source, guessed: guessed}, nil
	}
	return chosen.NewDecoder().Reader(source), nil
}

func lookUp(name string) encoding.Encoding {
	for _, spelling := range []string{name, strings.ReplaceAll(name, "-", "")} {
		if e, err := htmlindex.Get(spelling); err == nil {
			return e
		}
	}
	e, _ := ianaindex.IANA.Encoding(name) // nil if unknown
	return e
}

// sniffUTF16 recognises UTF-16 without a mark: graph files are mostly ASCII, so every other byte is 0.
func sniffUTF16(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(head)/4 && zeros[0] <= len(head)/32:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > len(head)/4 && zeros[1] <= len(head)/32:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

func declared(head []byte) encoding.Encoding {
	found := xmlDeclaration().FindSubmatch(head)
	if found == nil && bytes.Contains(head, []byte("charset")) && !utf8.Valid(head) {
		found = dotDeclaration().FindSubmatch(head)
	}
	if found == nil {
		return nil
	}
	// A declaration that can be read as ASCII is not in UTF-16, whatever it says.
	if name := bytes.ToLower(found[1]); bytes.HasPrefix(name, []byte("utf")) || bytes.HasSuffix(name, []byte("ascii")) {
		return nil
	}
	return lookUp(string(found[1]))
}

// fallbackDecoder passes UTF-8 through and reads any other byte as Windows-1252.
type fallbackDecoder struct {
	source  *bufio.Reader
	guessed func()
	pending []byte
	err     error
}

func (r *fallbackDecoder) Read(p []byte) (n int, err error) {
	if len(r.pending) == 0 && r.err == nil {
		n, r.err = r.source.Read(p)
		if utf8.Valid(p[:n]) {
			return n, r.err
		}
		r.pending = r.repair(r.completed(p[:n:n]))
	}
	n = copy(p, r.pending)
	r.pending = r.pending[n:]
	if len(r.pending) > 0 {
		return n, nil
	}
	return n, r.err
}

// completed adds the rest of a character that the read cut in two.
func (r *fallbackDecoder) completed(text []byte) []byte {
	for range utf8.UTFMax - 1 {
		if r.err != nil {
			break
		}
		var next []byte
		next, r.err = r.source.Peek(1)
		if r.err != nil || utf8.RuneStart(next[0]) {
			break
		}
		text = append(text, next[0])
		_, _ = r.source.Discard(1) // it is buffered
	}
	return text
}

func (r *fallbackDecoder) repair(text []byte) []byte {
	if utf8.Valid(text) {
		return bytes.Clone(text)
	}
	r.guessed()
	repaired := make([]byte, 0, len(text)+len(text)/8)
	for len(text) > 0 {
		c, size := utf8.DecodeRune(text)
		if c == utf8.RuneError && size == 1 {
			c = charmap.Windows1252.DecodeByte(text[0])
		}
		repaired = utf8.AppendRune(repaired, c)
		text = text[size:]
	}
	return repaired
}
