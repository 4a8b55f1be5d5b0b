package table

import (
	"slices"

	"github.com/netpad-go/netpad/internal/edgetext"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

// evidence is how strongly the sample says that # or % at the start of a row belongs to an id, such as a hashtag.
type evidence uint8

const (
	none    evidence = iota
	likely           // such a row joins vertices that other rows name
	certain          // such ids stand in the second column too, where no comment starts
)

func isMarked(cell string) bool { return codec.IsComment([]byte(cell), edgetext.CommentMarks) }

// likeMarkedEdge reports whether a row that starts with a mark could be an edge.
func likeMarkedEdge(row []string) bool { return len(row) > 1 && codec.LikeMarkedID([]byte(row[0])) }

func (r *rows) weighMarks() evidence {
	if !slices.ContainsFunc(r.sample, likeMarkedEdge) {
		return none
	}
	uses := map[string]int{}
	for _, row := range r.sample {
		if len(row) < 2 || isMarked(row[0]) && !likeMarkedEdge(row) {
			continue
		}
		if codec.LikeMarkedID([]byte(row[1])) {
			return certain
		}
		uses[row[0]]++
		uses[row[1]]++
	}
	recurs := func(row []string) bool { return likeMarkedEdge(row) && max(uses[row[0]], uses[row[1]]) > 1 }
	if r.delimiter != ' ' && slices.ContainsFunc(r.sample, recurs) {
		return likely
	}
	return none
}

// isRemark reports whether a row above the table is a comment.
func (r *rows) isRemark(row []string) bool {
	if len(row) == 0 || !isMarked(row[0]) || r.in.Comments == codec.No {
		return false
	}
	return r.in.Comments == codec.Yes || r.markedIDs == none || !likeMarkedEdge(row)
}

// warnOfMarks names the other reading of the marked rows of a table without a header, which begins at start.
func (r *rows) warnOfMarks(start int) {
	at := slices.IndexFunc(r.sample, likeMarkedEdge)
	if at < 0 || r.in.Comments != codec.Auto || r.markedIDs == certain {
		return
	}
	row, body := r.sample[at], r.sample[start:]
	switch {
	case at >= start:
		r.in.Warn("line %d was read as an edge from %.40q; if such lines are comments, use %s",
			r.lines[at], row[0], r.in.Option("--comments yes"))
	case len(row) == len(body[0]) && (numeral.Is(row[1]) || !numeric(body, 1)):
		r.in.WarnOfComment(r.lines[at], row[0])
	}
}

// skipsAsRemark reports whether a row inside the table is a comment. CSV has none, so only a plain case is one.
func (r *rows) skipsAsRemark(cells [][]byte) bool {
	if !codec.IsComment(cells[0], edgetext.CommentMarks) || r.in.Comments == codec.No {
		return false
	}
	likeID := codec.LikeMarkedID(cells[0])
	switch {
	case r.in.Comments == codec.Yes, len(cells) == 1 && (!likeID || r.markedIDs == none):
		return true
	case r.delimiter == ' ' && !likeID:
		return true
	case len(cells[0]) > 1 && cells[0][1] == ' ':
		r.in.WarnOnce("line %d, which starts %.40q, was read as data; if such lines are comments, use %s",
			r.in.Line, cells[0], r.in.Option("--comments yes"))
	}
	return false
}
