//go:build cgo && !nogui

package main

import (
	_ "embed"

	"github.com/netpad-go/netpad/ui"
)

//go:embed docs/scripts.md
var scriptReference string

var window = ui.WithReference(scriptReference)
