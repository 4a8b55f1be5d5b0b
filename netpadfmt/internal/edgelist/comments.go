package edgelist

import (
	"bytes"

	"github.com/netpad-go/netpad/internal/edgetext"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

// comments tells the comments of a list from the lines that start with an id such as #tea.
type comments struct {
	in        *codec.Input
	markedIDs bool // such ids stand in second place too, where no comment starts

	// The least and the most fields on the other lines, and whether the second is always a number.
	narrowest, widest int
	numeric           bool
}

func studyComments(in *codec.Input) comments {
	c := comments{in: in, narrowest: codec.MaxColumns, numeric: true}
	head, _ := in.Head()
	var fields [][]byte
	for _, line := range codec.HeadLines(head, "", 500) {
		fields = codec.Fields(fields, line)
		marked := codec.IsComment(line, edgetext.CommentMarks)
		if len(fields) < 2 || marked && !codec.LikeMarkedID(line) {
			continue
		}
		c.markedIDs = c.markedIDs || codec.LikeMarkedID(fields[1]) && (!marked || len(fields) < 4)
		if !marked {
			c.narrowest = min(c.narrowest, len(fields))
			c.widest = max(c.widest, len(fields))
			c.numeric = c.numeric && numeral.Is(string(fields[1]))
		}
	}
	return c
}

// skips reports whether a trimmed line is a comment, and warns if it could as well be an edge.
func (c comments) skips(line []byte) bool {
	switch {
	case !codec.IsComment(line, edgetext.CommentMarks), c.in.Comments == codec.No:
		return false
	case c.in.Comments == codec.Yes, !codec.LikeMarkedID(line):
		return true
	}
	fields := bytes.Fields(line)
	fits := len(fields) > 1 && (c.widest == 0 || c.narrowest <= len(fields) && len(fields) <= c.widest)
	if c.markedIDs {
		return !fits && (len(fields) < 2 || !codec.LikeMarkedID(fields[1]))
	}
	if fits && (!c.numeric || numeral.Is(string(fields[1]))) {
		c.in.WarnOfComment(c.in.Line, string(fields[0]))
	}
	return true
}
