//go:build !gles

package ui

import "errors"

var errNoWindow = errors.New("the graphics driver gave no window; the editor needs OpenGL 2.1, " +
	"and the commands in 'netpad --help' need none")
