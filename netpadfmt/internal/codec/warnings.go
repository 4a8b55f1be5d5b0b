package codec

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/internal/words"
)

// Warnings collects distinct messages for the user.
type Warnings struct {
	List []string
	seen []string
}

// Warn adds a message, unless it has been given already or there are too many to read.
func (w *Warnings) Warn(format string, args ...any) {
	const most = 50
	if len(w.List) >= most {
		return
	}
	if message := fmt.Sprintf(format, args...); !slices.Contains(w.List, message) {
		w.List = append(w.List, message)
	}
}

// WarnOnce adds only the first of the messages that have this format.
func (w *Warnings) WarnOnce(format string, args ...any) {
	if !slices.Contains(w.seen, format) {
		w.seen = append(w.seen, format)
		w.Warn(format, args...)
	}
}

// CheckCount warns if a header's count disagrees with the body.
func (w *Warnings) CheckCount(noun string, declared, found int) {
	const message = "the header declares %s, but the file holds %s"
	if found < declared {
		w.Warn(message+"; check that it is not cut short", words.Count(declared, noun), words.Number(found))
	} else if found > declared {
		w.Warn(message, words.Count(declared, noun), words.Number(found))
	}
}

// NoteRenamedDirections warns if the user's column called "directed" had to make way, and got the given name.
func (w *Warnings) NoteRenamedDirections(renamed string) {
	if renamed != "" {
		w.Warn(`the edge column "directed" is read as %q, since netpad keeps the directions under that name`, renamed)
	}
}
