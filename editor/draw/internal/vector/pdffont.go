package vector

import (
	"bytes"
	"compress/zlib"
	"crypto/sha256"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/netpad-go/netpad/editor/internal/typeface"
)

// shapeFontName is what pages call the shapeFont.
const shapeFontName = "Shapes"

// shapeFont is one font of just the shapes that a PDF uses, whichever fonts they came from. A glyph is a whole
// cluster, so each has its own text, even where a script joins or reorders its letters.
type shapeFont struct {
	glyphs []fontGlyph // from code 1
	codes  map[fontGlyph]int
}

type fontGlyph struct {
	charstring, text string
	width            int
}

// code adds a shape to the font, unless it is an ornament or beyond the format's limits.
func (f *shapeFont) code(s *typeface.Shape) (code int, held bool) {
	const mostGlyphs, mostSegments, longestText = 65_000, 2000, 100
	if s.Text == "" || len(s.Text) > longestText || len(s.Outline) > mostSegments {
		return 0, false
	}
	g := fontGlyph{string(charstring(s)), s.Searched(), cffUnits(s.Advance)}
	if f.codes == nil {
		f.codes = map[fontGlyph]int{}
	}
	if f.codes[g] == 0 && len(f.glyphs) < mostGlyphs {
		f.glyphs = append(f.glyphs, g)
		f.codes[g] = len(f.glyphs)
	}
	return f.codes[g], f.codes[g] > 0
}

// objects returns the font as PDF objects with the numbers from first, of which the first is the font itself.
func (f *shapeFont) objects(first int) []string {
	var charstrings [][]byte
	var widths strings.Builder
	for _, g := range f.glyphs {
		charstrings = append(charstrings, []byte(g.charstring))
		fmt.Fprintln(&widths, g.width)
	}
	// The tag keeps the fonts of several figures apart in one paper.
	tag := sha256.Sum256(slices.Concat(charstrings...))
	for i := range tag {
		tag[i] = 'A' + tag[i]%26
	}
	name := string(tag[:6]) + "+NetpadShapes"
	return []string{
		fmt.Sprintf("<</Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /Identity-H"+
			" /DescendantFonts [%d 0 R] /ToUnicode %d 0 R>>", name, first+1, first+4),
		fmt.Sprintf("<</Type /Font /Subtype /CIDFontType0 /BaseFont /%s /FontDescriptor %d 0 R /W [1 [%s]]"+
			" /CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>>>>", name, first+2, &widths),
		fmt.Sprintf("<</Type /FontDescriptor /FontName /%s /Flags 4 /FontBBox [-1000 -1000 3000 2000] /ItalicAngle 0"+
			" /Ascent 905 /Descent -212 /CapHeight 700 /StemV 80 /FontFile3 %d 0 R>>", name, first+3),
		pdfStream("/Subtype /CIDFontType0C", cffFont(name, charstrings)),
		pdfStream("", f.toUnicode()),
	}
}

func pdfStream(entries string, content []byte) string {
	var packed bytes.Buffer
	z := zlib.NewWriter(&packed)
	_, _ = z.Write(content) // a buffer takes everything
	_ = z.Close()
	return fmt.Sprintf("<<%s /Filter /FlateDecode /Length %d>>\nstream\n%s\nendstream", entries, packed.Len(), &packed)
}

// toUnicode returns the map from codes to text, by which a viewer searches and copies.
func (f *shapeFont) toUnicode() []byte {
	const longestSection = 100
	out := bytes.NewBufferString("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n" +
		"/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange <0000> <FFFF> endcodespacerange\n")
	for section := range slices.Chunk(f.glyphs, longestSection) {
		fmt.Fprintf(out, "%d beginbfchar\n", len(section))
		for _, g := range section {
			fmt.Fprintf(out, "<%04X> <", f.codes[g])
			for _, unit := range utf16.Encode([]rune(g.text)) {
				fmt.Fprintf(out, "%04X", unit)
			}
			out.WriteString(">\n")
		}
		out.WriteString("endbfchar\n")
	}
	out.WriteString("endcmap CMapName currentdict /CMap defineresource pop end end\n")
	return out.Bytes()
}

// fpdfEnding matches how fpdf ends a file, from object 2, which holds every page's resources.
var fpdfEnding = regexp.MustCompile(
	`(?s)^\n2 0 obj\n(.*?/Font <<)(.*?)\nendobj\n.*\ntrailer\n<<\n/Size (\d+)\n(.*)>>\nstartxref\n(\d+)\n%%EOF\n$`)

// appendTo adds the font to a finished file as an incremental update (ISO 32000, 7.5.6), for fpdf can embed only
// a TrueType file, and reach only those of its glyphs that stand for one character.
func (f *shapeFont) appendTo(file *bytes.Buffer) error {
	start := max(0, bytes.LastIndex(file.Bytes(), []byte("\n2 0 obj\n")))
	ending := fpdfEnding.FindStringSubmatch(string(file.Bytes()[start:]))
	if ending == nil {
		return errors.New("the PDF has no list of fonts to add to")
	}
	beforeFonts, afterFonts, trailer, previous := ending[1], ending[2], ending[4], ending[5]
	first, err := strconv.Atoi(ending[3])
	if err != nil {
		return err
	}
	table := "xref\n0 1\n0000000000 65535 f \n"
	add := func(number int, object string) {
		table += fmt.Sprintf("%d 1\n%010d 00000 n \n", number, file.Len())
		fmt.Fprintf(file, "%d 0 obj\n%s\nendobj\n", number, object)
	}
	add(2, fmt.Sprintf("%s\n/%s %d 0 R%s", beforeFonts, shapeFontName, first, afterFonts))
	objects := f.objects(first)
	for i, object := range objects {
		add(first+i, object)
	}
	fmt.Fprintf(file, "%strailer\n<<\n/Size %d\n%s/Prev %s\n>>\nstartxref\n%d\n%%%%EOF\n",
		table, first+len(objects), trailer, previous, file.Len())
	return nil
}
