package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/netpad-go/netpad/internal/catalogue"
)

// rankMessages passes on the ranks' standard error. It holds back their last word, which becomes our own error,
// and Open MPI's account of the job's end, which version 5 gives even when it is told to be quiet.
type rankMessages struct {
	out     io.Writer
	partial string
	failure string

	rules   int    // the ruled lines so far, between two of which Open MPI speaks
	account string // what it said first
}

func (m *rankMessages) Write(p []byte) (int, error) {
	text := m.partial + string(p)
	end := strings.LastIndexByte(text, '\n') + 1
	for line := range strings.Lines(text[:end]) {
		m.take(line)
	}
	m.partial = text[end:]
	return len(p), nil
}

func (m *rankMessages) take(line string) {
	failure, isFailure := strings.CutPrefix(line, catalogue.ErrorPrefix)
	isLog := strings.Contains(line, "] PRTE ERROR: ") || strings.Contains(line, "] PMIX ERROR: ")
	switch {
	case isFailure:
		m.failure = strings.TrimSpace(failure)
	case strings.HasPrefix(line, "--------------------"):
		m.rules++
	case m.rules == 1:
		m.account += line
	case m.rules%2 == 0 && !isLog:
		fmt.Fprint(m.out, line)
	}
}

// cause returns the first paragraph of Open MPI's account on one line, or "".
func (m *rankMessages) cause() string {
	paragraph, _, _ := strings.Cut(strings.TrimSpace(m.account), "\n\n")
	return strings.TrimSuffix(strings.Join(strings.Fields(paragraph), " "), ".")
}
