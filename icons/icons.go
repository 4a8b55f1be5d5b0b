// Package icons embeds the icons drawn for netpad. It serves the netpad command.
package icons

import (
	"bytes"
	"embed"
	"fmt"
	"image/color"

	"fyne.io/fyne/v2"
)

//go:embed *.svg
var files embed.FS

// Get returns the named icon with its lines in the given colour. It panics if there is no such icon.
func Get(name string, ink color.Color) fyne.Resource {
	svg, err := files.ReadFile(name + ".svg")
	if err != nil {
		panic(err)
	}
	c := color.NRGBAModel.Convert(ink).(color.NRGBA)
	hex := fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
	// Fyne caches pictures by name, so the name carries the colour.
	return fyne.NewStaticResource(name+hex+".svg", bytes.ReplaceAll(svg, []byte("currentColor"), []byte(hex)))
}
