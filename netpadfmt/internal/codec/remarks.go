package codec

import (
	"unicode"
	"unicode/utf8"

	"github.com/netpad-go/netpad/internal/edgetext"
)

// LikeMarkedID reports whether a field that would start a comment could be an id instead, as #tea or %C3%85land.
func LikeMarkedID(field []byte) bool {
	if !IsComment(field, edgetext.CommentMarks) {
		return false
	}
	next, _ := utf8.DecodeRune(field[1:])
	return unicode.IsLetter(next) || unicode.IsDigit(next) || next == '_'
}

// WarnOfComment says, once, that a line which could be an edge was taken for a comment.
func (in *Input) WarnOfComment(line int, id string) {
	in.WarnOnce("lines such as line %d were skipped as comments; if %.40q is a vertex, use %s",
		line, id, in.Option("--comments no"))
}
