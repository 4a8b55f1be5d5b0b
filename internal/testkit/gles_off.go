//go:build !gles

package testkit

const windowTags = ""
