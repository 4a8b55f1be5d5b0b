package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
)

var breadthFirstOrder = program[search]{
	name:          "breadth-first-order",
	title:         "Breadth-first order",
	menu:          classicMenu,
	usesDirection: true,
	help:          "Numbers the vertices outwards from the selected one, nearest first.",
	params:        searchParams,
	methods:       serialOnly("breadth-first", "Breadth-first search", fromChosenVertex(serial.BreadthFirstOrder)),
	check:         checkSearch(check.BreadthFirstOrder),
	present:       presentSearch,
}
