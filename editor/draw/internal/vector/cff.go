package vector

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/internal/typeface"
)

// This file writes a font in the Compact Font Format, from Adobe's Technical Notes 5176 and 5177.

// cffEm is the units to the em that the format assumes.
const cffEm = 1000

// The operators of a charstring.
const (
	rlineto   = 5
	rrcurveto = 8
	endchar   = 14
	shortint  = 28
	rmoveto   = 21
)

func cffUnits(ems float64) int { return int(math.Round(ems * cffEm)) }

// charstring returns the program that draws a shape.
func charstring(s *typeface.Shape) (program []byte) {
	push := func(n int) {
		if n >= -107 && n <= 107 {
			program = append(program, byte(n+139))
		} else {
			program = binary.BigEndian.AppendUint16(append(program, shortint), uint16(n))
		}
	}
	var x, y int
	step := func(to typeface.Point) {
		toX, toY := cffUnits(to.X), cffUnits(-to.Y)
		push(toX - x)
		push(toY - y)
		x, y = toX, toY
	}
	push(cffUnits(s.Advance))
	for _, segment := range s.Outline {
		if segment.Verb == typeface.Cubic {
			step(segment.C1)
			step(segment.C2)
		}
		step(segment.To)
		verbs := [...]byte{typeface.Move: rmoveto, typeface.Straight: rlineto, typeface.Cubic: rrcurveto}
		program = append(program, verbs[segment.Verb])
	}
	return append(program, endchar)
}

func cffIndex(items ...[]byte) []byte {
	const offsetSize = 4
	index := binary.BigEndian.AppendUint16(nil, uint16(len(items)))
	if len(items) == 0 {
		return index
	}
	offset := uint32(1)
	index = binary.BigEndian.AppendUint32(append(index, offsetSize), offset)
	for _, item := range items {
		offset += uint32(len(item))
		index = binary.BigEndian.AppendUint32(index, offset)
	}
	return append(index, slices.Concat(items...)...)
}

// cffEntry returns an entry of a dictionary. Its length does not depend on the operands' values.
func cffEntry(operator string, operands ...int) (entry []byte) {
	const longint = 29
	for _, n := range operands {
		entry = binary.BigEndian.AppendUint32(append(entry, longint), uint32(n))
	}
	return append(entry, operator...)
}

// The operators of a dictionary.
const (
	cffBounds        = "\x05"
	cffCharset       = "\x0f"
	cffCharstrings   = "\x11"
	cffPrivate       = "\x12"
	cffNominalWidth  = "\x15"
	cffRegistry      = "\x0c\x1e"
	cffCount         = "\x0c\x22"
	cffFontArray     = "\x0c\x24"
	cffFontSelection = "\x0c\x25"
)

// cffFont returns a CID-keyed font whose glyphs, of which there is at least one, have the CIDs from 1.
func cffFont(name string, charstrings [][]byte) []byte {
	const firstOwnString = 391
	count := len(charstrings) + 1
	charset := binary.BigEndian.AppendUint16([]byte{2, 0, 1}, uint16(count-2))          // one range, from CID 1
	selection := binary.BigEndian.AppendUint16([]byte{3, 0, 1, 0, 0, 0}, uint16(count)) // one range, of font 0
	glyphs := cffIndex(append([][]byte{{endchar}}, charstrings...)...)
	private := cffEntry(cffNominalWidth, 0)

	// build needs to know where the parts after the head start.
	build := func(start int) (head, rest []byte) {
		place := func(part []byte) int {
			rest = append(rest, part...)
			return start + len(rest) - len(part)
		}
		top := slices.Concat(
			cffEntry(cffRegistry, firstOwnString, firstOwnString+1, 0),
			cffEntry(cffBounds, -cffEm, -cffEm, 3*cffEm, 2*cffEm),
			cffEntry(cffCount, count),
			cffEntry(cffCharset, place(charset)),
			cffEntry(cffFontSelection, place(selection)),
			cffEntry(cffCharstrings, place(glyphs)),
			cffEntry(cffFontArray, place(cffIndex(cffEntry(cffPrivate, len(private), place(private))))),
		)
		header := []byte{1, 0, 4, 4}
		names := cffIndex([]byte("Adobe"), []byte("Identity"))
		return slices.Concat(header, cffIndex([]byte(name)), cffIndex(top), names, cffIndex()), rest
	}
	head, _ := build(0)
	head, rest := build(len(head))
	return append(head, rest...)
}
