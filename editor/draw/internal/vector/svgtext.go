package vector

import (
	"fmt"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

func (s *svg) Text(t *paint.Text) {
	style := svgStyle(t.Color, t.Halo, 2*paint.HaloWidth) + ` font-size="` + number(t.Font.Size) +
		`" text-anchor="` + [...]string{paint.Middle: "middle", paint.Start: "start", paint.End: "end"}[t.Align] + `"`
	if t.Halo.A > 0 {
		style += ` paint-order="stroke"`
	}
	if t.Font.Bold {
		style += ` font-weight="bold"`
	}
	s.group(style)
	x, y := s.xy(paint.Point{X: t.At.X, Y: t.Baseline()})
	spaces := ""
	if strings.Contains(t.Text, "  ") {
		spaces = ` xml:space="preserve"`
	}
	fmt.Fprintf(s, `<text x="%s" y="%s"%s>%s</text>`+"\n", x, y, spaces, escapeXML(t.Text))
}
