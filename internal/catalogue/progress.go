package catalogue

import (
	"bytes"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// ErrorPrefix starts the line of standard error with which netpad ends in failure. A parent process finds
// the message by it.
const ErrorPrefix = "netpad: "

// Progress hears a program's progress lines, on any goroutine. fraction is from 0 to 1.
type Progress func(fraction float64, text string)

// WriteProgress writes the line by which a program tells the editor how far it is.
func WriteProgress(w io.Writer, fraction float64, text string) {
	fmt.Fprintf(w, "progress %.3f %s\n", fraction, text)
}

// ParseProgress reads "progress 0.25 some words" or "progress 25% some words".
func ParseProgress(line []byte) (fraction float64, text string, ok bool) {
	rest, ok := bytes.CutPrefix(line, []byte("progress "))
	if !ok {
		return 0, "", false
	}
	number, text, _ := strings.Cut(strings.TrimSpace(string(rest)), " ")
	number, percent := strings.CutSuffix(number, "%")
	fraction, err := strconv.ParseFloat(number, 64)
	if percent {
		fraction /= 100
	}
	return fraction, text, err == nil && fraction >= 0 && fraction <= 1
}
