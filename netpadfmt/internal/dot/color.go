package dot

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot/palette/brewer"

	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

const (
	black       = "#000000"
	white       = "#ffffff"
	lightGrey   = "#d3d3d3"
	transparent = "#ffffff00"
)

// firstColor returns the first colour of a list such as red;0.3:blue, and whether the others differ from it.
func firstColor(list string) (first string, several bool) {
	for item := range strings.SplitSeq(list, ":") {
		item, _, _ = strings.Cut(item, ";")
		first = cmp.Or(first, item)
		several = several || item != first
	}
	return first, several
}

// parseColor reads #rrggbb, hue, saturation and value, or a name in a scheme. It returns "" for anything else.
func parseColor(text, scheme string) string {
	if color := parseHSV(text); color != "" {
		return color
	}
	name := strings.ToLower(strings.ReplaceAll(text, " ", ""))
	if strings.HasPrefix(name, "#") {
		return look.Color(name)
	}
	if path, found := strings.CutPrefix(name, "/"); found {
		own, rest, hasScheme := strings.Cut(path, "/")
		if !hasScheme {
			return x11Color(path)
		}
		scheme, name = cmp.Or(own, scheme), rest
	}
	if strings.EqualFold(scheme, "svg") {
		return cmp.Or(look.Color(name), x11Color(name))
	}
	return cmp.Or(brewerColor(scheme, name), x11Color(name))
}

func parseHSV(text string) string {
	parts := strings.Fields(strings.ReplaceAll(text, ",", " "))
	if len(parts) != 3 && len(parts) != 4 {
		return ""
	}
	levels := [4]float64{3: 1}
	for i, part := range parts {
		level := look.ReadNumber([]byte(part))
		if level.Missing() {
			return ""
		}
		levels[i] = min(max(level.Float(), 0), 1)
	}
	hue, saturation, value := levels[0], levels[1], levels[2]
	channel := func(offset float64) float64 {
		k := math.Mod(offset+6*hue, 6)
		return math.Floor(255 * value * (1 - saturation*max(0, min(k, 4-k, 1))))
	}
	return look.RGB(channel(5), channel(3), channel(1), levels[3])
}

func x11Color(name string) string {
	base := strings.TrimRight(name, "0123456789")
	number, err := strconv.Atoi(name[len(base):])
	shades, shaded := x11Shades[base]
	switch {
	case err != nil:
	case (base == "gray" || base == "grey") && number <= 100:
		level := math.Floor(float64(number)*2.55 + 0.5)
		return look.RGB(level, level, level, 1)
	case shaded && number >= 1 && number <= len(shades):
		return fmt.Sprintf("#%06x", shades[number-1])
	}
	return cmp.Or(x11Names[name], look.Color(name))
}

// brewerColor returns a colour, counted from 1, of one of Cynthia Brewer's schemes, such as set19 or blues5.
func brewerColor(scheme, index string) string {
	number, err := strconv.Atoi(index)
	if err != nil || number < 1 {
		return ""
	}
	name, size := findScheme(brewer.QualitativePalettes, scheme)
	if size == 0 {
		name, size = findScheme(brewer.SequentialPalettes, scheme)
	}
	if size == 0 {
		name, size = findScheme(brewer.DivergingPalettes, scheme)
	}
	palette, err := brewer.GetPalette(brewer.TypeAny, name, size)
	if err != nil || number > size {
		return ""
	}
	r, g, b, _ := palette.Colors()[number-1].RGBA()
	return look.RGB(float64(r>>8), float64(g>>8), float64(b>>8), 1)
}

// findScheme splits a scheme into the name of one of the families and a size, which is 0 if there is none.
func findScheme[Family any](families map[string]Family, scheme string) (name string, size int) {
	for name := range families {
		if len(scheme) <= len(name) || !strings.EqualFold(scheme[:len(name)], name) {
			continue
		}
		if size, err := strconv.Atoi(scheme[len(name):]); err == nil {
			return name, size
		}
	}
	return "", 0
}
