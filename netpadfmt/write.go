package netpadfmt

import (
	"cmp"
	"fmt"
	"io"

	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Write writes f in the named format, by default "netpad". The warnings say what the format could not hold.
// Equal files give equal bytes.
func Write(w io.Writer, f *File, format string) (warnings []string, err error) {
	chosen, err := formatNamed(cmp.Or(format, "netpad"))
	if err != nil {
		return nil, err
	}
	out := codec.NewOutput(w, f.Title)
	out.Drawing = f.Drawing
	switch {
	case chosen.is(own):
		writeNative(out, f)
	case chosen.write == nil:
		return nil, fmt.Errorf("netpad reads the %s format but does not write it; choose another", chosen.title)
	default:
		if err := chosen.write(out, f.Graph); err != nil {
			return nil, err
		}
		warnOfExtras(out, f)
	}
	return out.List, out.Flush()
}

// warnOfExtras names what only netpad's own format holds.
func warnOfExtras(out *codec.Output, f *File) {
	var lost []string
	if out.TakeTitle() != "" {
		lost = append(lost, "the title")
	}
	if len(f.Style) > 0 {
		lost = append(lost, "the style")
	}
	if f.Run != nil {
		lost = append(lost, "the last run's report")
	}
	if f.Run != nil && f.Run.Proposed != "" {
		lost = append(lost, "the proposed edges")
	}
	if len(out.Drawing.Groups) > 0 {
		lost = append(lost, "the groups")
	}
	if len(out.Drawing.Notes) > 0 {
		lost = append(lost, "the notes")
	}
	if out.Drawing.Backdrop != nil {
		lost = append(lost, "the backdrop")
	}
	if len(f.unknown.entries)+len(f.unknown.drawing.foreign) > 0 {
		lost = append(lost, "the file's extra keys")
	}
	if len(lost) > 0 {
		out.Lose(words.List(lost, "or"))
	}
}

// WriteFile replaces the file at path in one step, so that a failure leaves the old one whole.
// Without a format the extension names it. A path that ends in .gz is compressed.
func WriteFile(path string, f *File, format string) (warnings []string, err error) {
	if format == "" {
		byExtension, known := FormatOf(path)
		if !known {
			const remedy = "end it in .netpad or another known extension, or use --to"
			return nil, fmt.Errorf("cannot tell a format from the name %s; %s", path, remedy)
		}
		format = byExtension.Name
	}
	err = atomicfile.WriteCompressed(path, func(w io.Writer) error {
		warnings, err = Write(w, f, format)
		return err
	})
	return warnings, err
}
