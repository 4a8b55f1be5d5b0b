// Package examples embeds the sample graphs and scripts that the editor's Examples menu offers.
package examples

import (
	"embed"
	"io/fs"
)

//go:embed graphs/*.netpad
var files embed.FS

// Graphs returns the sample .netpad files.
func Graphs() fs.FS {
	graphs, err := fs.Sub(files, "graphs")
	if err != nil {
		panic(err) // the folder's name is a valid path
	}
	return graphs
}
