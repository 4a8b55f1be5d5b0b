package external

import (
	"bytes"
	"strings"

	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/script"
)

// keptBytes bounds what is remembered of a program that floods its standard error.
const keptBytes = 16 << 10

// messageLog takes a program's standard error, passes on its progress lines and keeps the end of the rest.
type messageLog struct {
	progress Progress
	line     []byte // not yet ended
	kept     []byte
	trimmed  bool
	fault    *Fault
}

func (l *messageLog) Write(p []byte) (int, error) {
	for line := range bytes.Lines(p) {
		l.line = append(l.line, line...)
		if line[len(line)-1] == '\n' || len(l.line) > keptBytes {
			l.endLine()
		}
	}
	return len(p), nil
}

func (l *messageLog) endLine() {
	fraction, text, isProgress := catalogue.ParseProgress(l.line)
	if fault, isFault := script.ParseFaultLine(l.line); isFault {
		l.fault = fault
	} else if !isProgress {
		l.kept = append(l.kept, l.line...)
	} else if l.progress != nil {
		l.progress(fraction, text)
	}
	l.line = l.line[:0]
	if len(l.kept) > 2*keptBytes {
		l.kept = append(l.kept[:0], l.kept[len(l.kept)-keptBytes:]...)
		l.trimmed = true
	}
}

func (l *messageLog) String() string {
	text := strings.ToValidUTF8(strings.TrimSpace(string(l.kept)+string(l.line)), "�")
	if l.trimmed {
		return "[earlier output left out]\n" + text
	}
	return text
}
