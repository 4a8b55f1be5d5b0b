//go:build gles

package testkit

// windowTags builds the editor on the OpenGL that the tests were built for, whose bindings are then already compiled.
const windowTags = "gles"
