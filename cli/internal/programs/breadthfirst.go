package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/cli/internal/narrate"
)

var breadthFirstOrder = program[search]{
	name:          "breadth-first-order",
	title:         "Breadth-first order",
	menu:          classicMenu,
	usesDirection: true,
	help:          "Numbers the vertices outwards from the selected one, nearest first.",
	params:        searchParams,
	methods:       searchBy("breadth-first", "Breadth-first search", serial.BreadthFirstOrder, narrate.BreadthFirst),
	check:         checkSearch(check.BreadthFirstOrder),
	present:       presentSearch,
}
