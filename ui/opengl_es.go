//go:build gles

package ui

import "errors"

var errNoWindow = errors.New("the graphics driver gave no window; this build needs OpenGL ES 2.0, " +
	"so if the driver has only desktop OpenGL, build again with 'make run GL=desktop'")
