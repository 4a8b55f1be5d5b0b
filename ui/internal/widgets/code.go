package widgets

import (
	"math"
	"sort"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/internal/sourcetext"
)

const (
	codeTextSize  = 13
	codeRowHeight = 18
	codeMargin    = 6
)

// Code edits a script, with line numbers and colours. It wraps long lines.
type Code struct {
	widget.BaseWidget
	Content fyne.CanvasObject // the editor, clipped, with its scroll bar

	// OnFocus hears the editor take the keys, and OnMenu a right click.
	OnFocus func()
	OnMenu  func(at fyne.Position)

	surface      fyne.Canvas
	bar          *scrollBar
	text         *sourcetext.Buffer
	rows         []sourcetext.Row
	classes      []sourcetext.Class
	top          int     // the first row in view
	gutter       float32 // the width of the line numbers
	lit, faulty  int     // lines from 1, or 0 for none
	focused      bool
	wheel        float32 // scrolled, but by less than a row
	goalX        float32 // which Up and Down keep to, while the caret is at goalAt
	goalAt       int
	lastClick    time.Time
	lastClickAt  int
	clicksInARow int
}

// NewCode returns an editor of an empty text.
func NewCode(surface fyne.Canvas) *Code {
	c := &Code{surface: surface, text: sourcetext.New(""), goalAt: -1}
	c.ExtendBaseWidget(c)
	c.bar = newScrollBar(func(fraction float64) { c.scrollTo(int(math.Round(fraction * float64(c.lastTop())))) })
	c.Content = container.NewStack(container.NewClip(c), container.NewBorder(nil, nil, nil, c.bar))
	c.wrap()
	return c
}

// Set shows a text, with one line lit and one marked as at fault. Either may be 0, and a new one is scrolled to.
func (c *Code) Set(text *sourcetext.Buffer, lit, faulty int) {
	other := text != c.text
	c.text = text
	c.wrap()
	if other {
		c.top = 0
		c.showCaret()
	}
	if lit != c.lit {
		c.showLine(lit)
	}
	if faulty != c.faulty {
		c.showLine(faulty)
	}
	c.lit, c.faulty = lit, faulty
	c.scrollTo(c.top)
}

// HasFocus reports whether keys go to the editor.
func (c *Code) HasFocus() bool { return c.focused }

// Grab takes the focus, and scrolls to the caret.
func (c *Code) Grab() {
	c.surface.Focus(c)
	c.showCaret()
}

// Resize implements fyne.CanvasObject.
func (c *Code) Resize(size fyne.Size) {
	if size != c.Size() {
		c.BaseWidget.Resize(size)
		c.wrap()
		c.showLine(max(c.lit, c.faulty))
		c.scrollTo(c.top)
	}
}

func codeWidth(text string) float32 {
	return fyne.MeasureText(text, codeTextSize, fyne.TextStyle{Monospace: true}).Width
}

func columnWidth() float32 { return codeWidth("0000000000") / 10 }

func (c *Code) gutterWidth() float32 {
	lines := 1
	for _, r := range c.text.Runes() {
		if r == '\n' {
			lines++
		}
	}
	return whole(codeWidth(strconv.Itoa(max(lines, 10))) + 2*codeMargin)
}

func (c *Code) wrap() {
	const barWidth = 12
	c.gutter = c.gutterWidth()
	columns := (c.Size().Width - c.gutter - codeMargin - barWidth) / columnWidth()
	c.rows = sourcetext.Wrap(c.text.Runes(), int(columns))
	c.classes = sourcetext.Classify(c.text.Runes())
}

func (c *Code) rowsInView() int { return max(1, int((c.Size().Height-codeMargin)/codeRowHeight)) }

func (c *Code) lastTop() int { return max(0, len(c.rows)-c.rowsInView()) }

func (c *Code) scrollTo(top int) {
	c.top = max(0, min(top, c.lastTop()))
	c.Refresh()
}

func (c *Code) showRows(first, last int) {
	if c.Size().Height > 0 {
		c.scrollTo(min(max(c.top, last-c.rowsInView()+1), first))
	}
}

func (c *Code) showCaret() {
	row := sourcetext.RowOf(c.rows, c.text.Caret())
	c.showRows(row, row)
}

func (c *Code) showLine(line int) {
	const context = 2
	if line > 0 {
		first := sort.Search(len(c.rows), func(i int) bool { return c.rows[i].Line >= line })
		c.showRows(first-context, first+context)
	}
}

// xOf returns how far across the editor a place in a row is.
func (c *Code) xOf(row sourcetext.Row, place int) float32 {
	before := string(c.text.Runes()[row.From:place])
	return c.gutter + codeMargin + float32(row.Hang)*columnWidth() + codeWidth(before)
}

// placeIn returns the place in a row that is nearest to x. Beyond the rows lie the ends of the text.
func (c *Code) placeIn(index int, x float32) int {
	switch {
	case index < 0:
		return 0
	case index >= len(c.rows):
		return len(c.text.Runes())
	}
	row := c.rows[index]
	length := row.To - row.From
	if index+1 < len(c.rows) && c.rows[index+1].Continues {
		length-- // its end is the start of the next
	}
	return row.From + sort.Search(length, func(i int) bool { return c.xOf(row, row.From+i)+columnWidth()/2 > x })
}

func (c *Code) placeAt(p fyne.Position) int {
	return c.placeIn(c.top+int(math.Floor(float64(p.Y-codeMargin)/codeRowHeight)), p.X)
}

// MouseDown implements desktop.Mouseable. A second click selects the word, and a third the line.
func (c *Code) MouseDown(event *desktop.MouseEvent) {
	const doubleClickTime = 400 * time.Millisecond
	c.surface.Focus(c)
	if event.Button != desktop.MouseButtonPrimary {
		return
	}
	place := c.placeAt(event.Position)
	if place != c.lastClickAt || time.Since(c.lastClick) > doubleClickTime {
		c.clicksInARow = 0
	}
	c.lastClick, c.lastClickAt = time.Now(), place
	c.clicksInARow++
	switch c.clicksInARow {
	case 1:
		c.text.MoveTo(place, event.Modifier&fyne.KeyModifierShift != 0)
	case 2:
		c.text.Select(c.text.WordAt(place))
	default:
		c.text.Select(c.text.LineStart(place), c.text.LineEnd(place)+1)
	}
	c.Refresh()
}

// MouseUp implements desktop.Mouseable.
func (c *Code) MouseUp(event *desktop.MouseEvent) {
	if event.Button == desktop.MouseButtonSecondary {
		c.OnMenu(event.AbsolutePosition)
	}
}

// Dragged implements fyne.Draggable.
func (c *Code) Dragged(event *fyne.DragEvent) {
	if c.clicksInARow == 1 {
		c.text.MoveTo(c.placeAt(event.Position), true)
		c.showCaret()
	}
}

// DragEnd implements fyne.Draggable.
func (c *Code) DragEnd() {}

// Scrolled implements fyne.Scrollable.
func (c *Code) Scrolled(event *fyne.ScrollEvent) {
	const perRow = 8
	c.wheel -= event.Scrolled.DY
	rows := int(c.wheel / perRow)
	c.wheel -= float32(rows * perRow)
	c.scrollTo(c.top + rows)
}

// Cursor implements desktop.Cursorable.
func (c *Code) Cursor() desktop.Cursor { return desktop.TextCursor }
