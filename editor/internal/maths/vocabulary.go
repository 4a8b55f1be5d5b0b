package maths

import (
	"maps"
	"slices"
)

// Vocabulary returns, in order, the commands and characters that stand alone as a symbol or a name.
func Vocabulary() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(atoms())), func(spelling string) bool {
		a := atoms()[spelling]
		return a.Kind != Symbol && a.Text == ""
	})
}
