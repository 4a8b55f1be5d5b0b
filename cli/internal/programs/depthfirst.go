package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/cli/internal/narrate"
)

var depthFirstOrder = program[search]{
	name:          "depth-first-order",
	title:         "Depth-first order",
	menu:          classicMenu,
	usesDirection: true,
	help:          "Numbers the vertices from the selected one, going as deep as it can before it turns back.",
	params:        searchParams,
	methods:       searchBy("depth-first", "Depth-first search", serial.DepthFirstOrder, narrate.DepthFirst),
	check:         checkSearch(check.DepthFirstOrder),
	present:       presentSearch,
}
