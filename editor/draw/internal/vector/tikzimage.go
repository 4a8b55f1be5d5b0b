package vector

import (
	"bufio"
	"fmt"
	"image"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/internal/words"
)

// texImageBytes is the largest image file that leaves pdflatex's default memory room for the rest.
const texImageBytes = 500_000

// tikzImage is a backdrop's image as a JPEG file, which the document holds in hexadecimal so as to stay one file.
type tikzImage struct {
	file     []byte
	pixels   image.Point
	area     paint.Rect
	warnings []string
}

func (t *tikz) Image(i *paint.Image) {
	t.image.area = i.Rect
	t.image.file, t.image.pixels = i.Bitmap.JPEG(t.page.Background, texImageBytes)
	if size := t.image.pixels; size.X < i.Bitmap.Width || size.Y < i.Bitmap.Height {
		const warning = "the backdrop is reduced to %s by %s pixels, which pdflatex can hold; a PDF keeps all of it"
		t.image.warnings = []string{fmt.Sprintf(warning, words.Number(size.X), words.Number(size.Y))}
	}
	t.put(`\node[anchor=north west, outer sep=0pt] at %s {\netpadbackdrop};`, t.at(i.Min))
}

const imageOpening = `%% The backdrop's image. Engines other than pdflatex leave it out.
\def\netpadbackdrop{}
\ifdefined\pdfobj\ifnum\pdfoutput>0
\begingroup\pdfcompresslevel=0
\immediate\pdfobj stream attr{/Type /XObject /Subtype /Image /Width %d /Height %d
  /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter [/ASCIIHexDecode /DCTDecode]}{%%
`

const imageClosing = `>}\endgroup
\setbox0\hbox to%[1]sbp{\pdfliteral{%[1]s 0 0 %[2]s 0 0 cm /Backdrop Do}\hss}\ht0=%[2]sbp
\immediate\pdfxform resources{/XObject <</Backdrop \the\pdflastobj\space 0 R>>}0
\edef\netpadbackdrop{\pdfrefxform\the\pdflastxform\relax}
\fi\fi
`

func (t *tikz) writeImage(out *bufio.Writer) {
	i := &t.image
	if i.file == nil {
		return
	}
	fmt.Fprintf(out, imageOpening, i.pixels.X, i.pixels.Y)
	for line := range slices.Chunk(i.file, 500) {
		fmt.Fprintf(out, "%X\n", line)
	}
	fmt.Fprintf(out, imageClosing, number(i.area.Width()*t.unit), number(i.area.Height()*t.unit))
}
