package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
)

var depthFirstOrder = program[search]{
	name:          "depth-first-order",
	title:         "Depth-first order",
	menu:          classicMenu,
	usesDirection: true,
	help:          "Numbers the vertices from the selected one, going as deep as it can before it turns back.",
	params:        searchParams,
	methods:       serialOnly("depth-first", "Depth-first search", fromChosenVertex(serial.DepthFirstOrder)),
	check:         checkSearch(check.DepthFirstOrder),
	present:       presentSearch,
}
