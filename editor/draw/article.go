package draw

import (
	"context"
	"fmt"
	"image/color"
	"io"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/vector"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Article is a text with pictures of graphs and tables, to be set on A4 pages.
type Article struct {
	Title, Subtitle string
	Sections        []Section
}

// Section is a part of an article. Whichever of its fields are set appear in this order.
type Section struct {
	Heading    string
	Paragraphs []string
	Columns    []TableColumn
	Rows       [][]string // with a cell for each column
	Picture    *netpadfmt.File
	Caption    string
}

// TableColumn is a column of a section's table.
type TableColumn struct {
	Title   string
	Numeric bool
}

// An A4 page and its type, in pixels of 1/96 inch.
const (
	paperWidth, paperHeight = 794, 1123
	paperMargin             = 72
	textWidth               = paperWidth - 2*paperMargin
	lineSpacing             = 1.45
)

var (
	titleFont   = typeface.Font{Size: 28, Bold: true}
	sectionFont = typeface.Font{Size: 18, Bold: true}
	bodyFont    = typeface.Font{Size: 13.5}
	smallFont   = typeface.Font{Size: 12}
)

// ExportArticle writes an article as a PDF whose text can be searched. The warnings tell of characters that it could
// not show.
func ExportArticle(w io.Writer, a Article) (warnings []string, err error) {
	var t typesetter
	t.newPage()
	t.paragraph(a.Title, titleFont, Light.Text, 0)
	t.paragraph(a.Subtitle, bodyFont, Light.Faint, 6)
	for _, s := range a.Sections {
		t.section(s)
	}
	var pages []paint.Page
	for i, figures := range t.pages {
		pages = append(pages, paint.Page{
			Title:      oneLine(a.Title, titleRunes),
			Area:       Rect{Max: pt(paperWidth, paperHeight)},
			Scale:      1,
			Background: Light.Background,
			Picture: func(c paint.Canvas) {
				for _, figure := range figures {
					figure(c)
				}
				footer := fmt.Sprintf("%s  ·  page %d of %d", oneLine(a.Title, 60), i+1, len(t.pages))
				at := pt(paperWidth/2, paperHeight-42)
				c.Text(&paint.Text{At: at, Text: footer, Font: smallFont, Color: Light.Faint})
			},
		})
	}
	return vector.PDF(w, slices.Values(pages))
}

// typesetter fills pages from the top.
type typesetter struct {
	pages [][]func(paint.Canvas)
	y     float64
}

func (t *typesetter) newPage() {
	t.pages = append(t.pages, nil)
	t.y = paperMargin
}

func (t *typesetter) room() float64 { return paperHeight - paperMargin - t.y }

// reserve turns the page unless so much room is left on it.
func (t *typesetter) reserve(height float64) {
	if height > t.room() {
		t.newPage()
	}
}

func (t *typesetter) add(figure func(paint.Canvas)) {
	last := len(t.pages) - 1
	t.pages[last] = append(t.pages[last], figure)
}

// write sets a line whose top is at y, and cuts it short to a width.
func (t *typesetter) write(text paint.Text, width float64) {
	for runes := len([]rune(text.Text)); runes > 1 && text.Font.Width(text.Text) > width+0.5; runes-- {
		text.Text = string([]rune(text.Text)[:runes-2]) + "…"
	}
	text.At.Y += text.Font.Size * lineSpacing / 2
	t.add(func(c paint.Canvas) { c.Text(&text) })
}

func (t *typesetter) paragraph(text string, font typeface.Font, ink color.NRGBA, spaceAfter float64) {
	const mostLines = 20
	lines := wrap(text, font, textWidth, mostLines)
	t.reserve(float64(len(lines)) * font.Size * lineSpacing)
	for _, line := range lines {
		t.write(paint.Text{At: pt(paperMargin, t.y), Text: line, Font: font, Align: paint.Start, Color: ink}, textWidth)
		t.y += font.Size * lineSpacing
	}
	t.y += spaceAfter
}

// openingHeight estimates what should stay on one page with a heading: its paragraphs and the start of its table.
func openingHeight(s Section) float64 {
	const headingHeight, keptRows, rowHeight = 40, 12, 24
	height := float64(headingHeight)
	for _, text := range s.Paragraphs {
		height += math.Ceil(bodyFont.Width(text)/textWidth)*bodyFont.Size*lineSpacing + 7
	}
	if len(s.Rows) > 0 {
		height += float64(min(len(s.Rows), keptRows))*rowHeight + tallestRow
	}
	return min(height, paperHeight/2)
}

func (t *typesetter) section(s Section) {
	if s.Heading != "" {
		t.y += 14
		t.reserve(openingHeight(s))
		t.paragraph(s.Heading, sectionFont, Light.Text, 4)
	}
	for _, text := range s.Paragraphs {
		t.paragraph(text, bodyFont, Light.Text, 7)
	}
	if len(s.Rows) > 0 {
		t.table(s.Columns, s.Rows)
	}
	if s.Picture != nil {
		t.picture(s.Picture)
	}
	if s.Caption != "" {
		t.paragraph(s.Caption, smallFont, Light.Faint, 8)
	}
}

// picture takes what is left of the page if that is enough, and leaves room for a caption.
func (t *typesetter) picture(f *netpadfmt.File) {
	const least, most, captionRoom = 380, 600, 44
	t.reserve(least + captionRoom)
	inset := NewScene(f, Light).pageWithin(textWidth, min(most, t.room()-captionRoom))
	at := pt((paperWidth-inset.Area.Width()*inset.Scale)/2, t.y)
	t.add(func(c paint.Canvas) { vector.Inset(c, inset, at) })
	t.y += inset.Area.Height()*inset.Scale + 4
}

// pageWithin lays out the scene and its legend to fit a size, with labels that can still be read on paper.
func (s *Scene) pageWithin(width, height float64) paint.Page {
	const reduction, labelRoom = 0.72, 110
	bounds := s.Bounds()
	zoom := min((width/reduction-labelRoom)/bounds.Width(), (height/reduction-labelRoom)/bounds.Height(), 1.5/s.Unit())
	m := pageMaker{scene: s, ctx: context.Background(), density: 2}
	f := m.frameAt(zoom)
	f.letter(true)
	page := m.pageOf(f)
	page.Scale = min(width/page.Area.Width(), height/page.Area.Height(), 0.9)
	return page
}
