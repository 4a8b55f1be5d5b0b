//go:build cgo && !nogui

package main

import (
	_ "embed"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/ui"
)

//go:embed docs/scripts.md
var scriptReference string

func window(launch editor.Launch) error {
	launch.Reference = scriptReference
	return ui.Run(launch)
}
