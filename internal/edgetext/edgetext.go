// Package edgetext reads the parts of an edge list: ids, weights and comments. netpadfmt's reader and the
// ranks of an MPI job both use it, so that they agree on what a file says.
package edgetext

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"regexp"
	"strconv"
	"sync"

	"github.com/netpad-go/netpad/graph"
)

// CommentMarks are the characters that start a comment line.
const CommentMarks = "#%"

// maxDigits is the most that always fit an int64.
const maxDigits = 18

// ID reads digits that are a number's only spelling, since 007 and 7 are different ids.
func ID(text []byte) (id int64, ok bool) {
	if len(text) == 0 || len(text) > maxDigits || text[0] == '0' && len(text) > 1 {
		return 0, false
	}
	for _, c := range text {
		c -= '0'
		if c > 9 {
			return 0, false
		}
		id = id*10 + int64(c)
	}
	return id, true
}

// LeadingID reads the digits at text[at:] and returns the position after them, or -1 if they are no [ID].
//
// Up to seven digits are converted at once, as one 64-bit word
// (D. Lemire, "Number Parsing at a Gigabyte per Second", 2021).
func LeadingID(text []byte, at int) (id int64, end int) {
	if at+8 <= len(text) {
		word, length := leadingDigits(binary.LittleEndian.Uint64(text[at:]))
		if length == 0 || byte(word) == 0 && length > 1 {
			return 0, -1
		}
		if length < 8 {
			return valueOf(word, length), at + length
		}
	}
	end = at
	for end < len(text) && text[end]-'0' <= 9 {
		end++
	}
	id, ok := ID(text[at:end])
	if !ok {
		return 0, -1
	}
	return id, end
}

// leadingDigits turns the digits among eight characters into their values, and counts those at the start.
func leadingDigits(characters uint64) (word uint64, length int) {
	word = characters ^ 0x3030303030303030
	nonDigits := (word + 0x7676767676767676 | word) & 0x8080808080808080
	return word, bits.TrailingZeros64(nonDigits) >> 3
}

// valueOf takes what leadingDigits returned for one to eight digits.
func valueOf(word uint64, length int) int64 {
	word <<= uint(64-8*length) & 63
	word = word * (10<<8 + 1) >> 8 & 0x00ff00ff00ff00ff
	word = word * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return int64(word * (10000<<32 + 1) >> 32)
}

// ShortPairs appends the ids of the rows from text[at:] on that hold just two of up to seven digits, with one
// delimiter between them. It returns the start of the first other row, or of one that is near the end of the text.
func ShortPairs(ids []int64, text []byte, at int, delimiter byte) (_ []int64, end int) {
	for at+16 <= len(text) {
		row := (*[16]byte)(text[at:])
		u, uLength := leadingDigits(binary.LittleEndian.Uint64(row[:]))
		v, vLength := leadingDigits(binary.LittleEndian.Uint64(row[uLength&7+1:]))
		last := uLength&7 + vLength&7 + 1
		if uint(uLength-1)|uint(vLength-1) > 7 || row[uLength&7] != delimiter || row[last] != '\n' {
			break
		}
		if byte(u) == 0 && uLength > 1 || byte(v) == 0 && vLength > 1 {
			break
		}
		ids = append(ids, valueOf(u, uLength), valueOf(v, vLength))
		at += last + 1
	}
	return ids, at
}

// Number reads a decimal number: Int if it is written as a whole one that fits, else Float.
func Number(text []byte) (v graph.Value, ok bool) {
	if n, ok := ID(text); ok {
		return graph.IntValue(n), true
	}
	if len(text) == 0 || bytes.ContainsAny(text, "xX_") {
		return v, false
	}
	if !bytes.ContainsAny(text, ".eEnN") {
		if n, err := strconv.ParseInt(string(text), 10, 64); err == nil {
			return graph.IntValue(n), true
		}
	}
	x, err := strconv.ParseFloat(string(text), 64)
	if err != nil {
		return v, false
	}
	return graph.FloatValue(x), true
}

// Counts are the sizes that a file declares.
type Counts struct{ Vertices, Edges int }

var countsComment = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?im)^#\s*nodes:\s*(\d{1,18})\s+edges:\s*(\d{1,18})`)
})

// DeclaredCounts reads the first of SNAP's comments "# Nodes: 5 Edges: 7" in text, or returns nil.
func DeclaredCounts(text []byte) *Counts {
	found := countsComment().FindSubmatch(text)
	if found == nil {
		return nil
	}
	vertices, _ := strconv.Atoi(string(found[1]))
	edges, _ := strconv.Atoi(string(found[2]))
	return &Counts{Vertices: vertices, Edges: edges}
}
