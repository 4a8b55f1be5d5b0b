package pajek

import (
	"fmt"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// cmyk holds the percentages of cyan, magenta, yellow and black in those of Pajek's colours that SVG has no name for.
var cmyk = map[string][4]float64{
	"apricot": {0, 32, 52, 0}, "bittersweet": {0, 75, 100, 24}, "bluegreen": {85, 0, 33, 0},
	"brickred": {0, 89, 94, 28}, "burntorange": {0, 51, 100, 0}, "carnationpink": {0, 63, 0, 0},
	"cerulean": {94, 11, 0, 0}, "dandelion": {0, 29, 84, 0}, "emerald": {100, 0, 50, 0},
	"junglegreen": {99, 0, 52, 0}, "mahogany": {0, 85, 87, 35}, "melon": {0, 46, 50, 0},
	"mulberry": {34, 90, 0, 2}, "navyblue": {94, 54, 0, 0}, "olivegreen": {64, 0, 95, 40},
	"peach": {0, 50, 70, 0}, "periwinkle": {57, 55, 0, 0}, "pinegreen": {92, 0, 59, 25},
	"processblue": {96, 0, 0, 0}, "rawsienna": {0, 72, 100, 45}, "redorange": {0, 77, 87, 0},
	"redviolet": {7, 90, 0, 34}, "rhodamine": {0, 82, 0, 0}, "royalpurple": {75, 90, 0, 0},
	"rubinered": {0, 100, 13, 0}, "sepia": {0, 83, 100, 70}, "tealblue": {86, 0, 34, 2},
	"violetred": {0, 81, 0, 0}, "wildstrawberry": {0, 96, 39, 0}, "yelloworange": {0, 42, 100, 0},
	"canary": {0, 0, 50, 0}, "lfadedgreen": {10, 0, 20, 0}, "lightmagenta": {0, 20, 0, 0},
	"lightorange": {0, 20, 30, 0}, "lightpurple": {20, 20, 0, 0}, "lskyblue": {15, 5, 0, 0},
}

// color reads a name, Gray30, RGBFF8000 or RGB(1,0.5,0). For any other text it returns a missing value.
func color(field []byte) graph.Value {
	name := strings.ToLower(string(field))
	if known := look.Color(strings.Replace(name, "rgb", "#", 1)); known != "" {
		return graph.TextValue(known)
	}
	var r, g, b float64
	if _, err := fmt.Sscanf(name, "rgb(%g,%g,%g)", &r, &g, &b); err == nil {
		return graph.TextValue(look.RGB(255*r, 255*g, 255*b, 1))
	}
	ink, named := cmyk[name]
	if _, err := fmt.Sscanf(name, "gray%g", &ink[3]); err != nil && !named {
		return graph.Value{}
	}
	light := func(i int) float64 { return 255 * (100 - ink[i] - ink[3]) / 100 }
	return graph.TextValue(look.RGB(light(0), light(1), light(2), 1))
}
