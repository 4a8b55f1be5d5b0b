package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// writeFlags are the flags of every command that writes a graph or a picture.
type writeFlags struct {
	path, format string
	picture      pictureFlags
}

func (w *writeFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&w.format, "to", "", "write this `format`, whatever the output's name suggests")
	w.picture.register(cmd)
}

func (w *writeFlags) registerWithPath(cmd *cobra.Command) {
	w.register(cmd)
	const usage = "write the graph or its picture to this `file`; - is standard output"
	cmd.Flags().StringVarP(&w.path, "output", "o", "", usage)
}

func writableFormats() []netpadfmt.Format {
	graphs := slices.DeleteFunc(netpadfmt.Formats(), func(f netpadfmt.Format) bool { return !f.Writable })
	return append(graphs, draw.Formats()...)
}

func hasFormat(formats []netpadfmt.Format, name string) bool {
	return slices.ContainsFunc(formats, func(f netpadfmt.Format) bool { return f.Name == name })
}

func formatNames(formats []netpadfmt.Format, separator string) string {
	var names []string
	for _, f := range formats {
		names = append(names, f.Name)
	}
	return strings.Join(names, separator)
}

// resolve settles the format before any work is done. Its errors are wrong usage.
func (w *writeFlags) resolve() error {
	if w.format == "" {
		w.format = formatForPath(w.path)
	}
	known := formatNames(writableFormats(), ", ")
	switch {
	case w.format == "":
		const remedy = "give it a known extension, or add --to with one of"
		return usagef("cannot tell which format %s should have; %s %s", w.path, remedy, known)
	case !hasFormat(writableFormats(), w.format):
		return usagef("netpad does not write %s; use one of %s", w.format, known)
	}
	return w.picture.check(hasFormat(draw.Formats(), w.format))
}

func formatForPath(path string) string {
	if path == "-" || path == "" {
		return "netpad"
	}
	endsPath := func(extension string) bool { return strings.HasSuffix(strings.ToLower(path), extension) }
	for _, picture := range draw.Formats() {
		if slices.ContainsFunc(picture.Extensions, endsPath) {
			return picture.Name
		}
	}
	format, _ := netpadfmt.FormatOf(path)
	return format.Name
}

// write writes f after resolve. A picture of a graph without positions gets a force layout.
func (w *writeFlags) write(cmd *cobra.Command, f *netpadfmt.File) (err error) {
	var warnings []string
	switch {
	case hasFormat(draw.Formats(), w.format):
		warnings, err = w.writePicture(cmd, f)
	case w.path == "-":
		warnings, err = netpadfmt.Write(cmd.OutOrStdout(), f, w.format)
	default:
		warnings, err = netpadfmt.WriteFile(w.path, f, w.format)
	}
	warn(cmd, warnings)
	if err == nil && w.format == "json" {
		fmt.Fprintln(cmd.ErrOrStderr(), `note: the edges are under "links"; for NetworkX 3.6, which wants "edges",`,
			"use --to json-edges")
	}
	return err
}

func (w *writeFlags) writePicture(cmd *cobra.Command, f *netpadfmt.File) (warnings []string, err error) {
	figure := w.picture.figure()
	figure.Only, err = w.picture.selection(f)
	if err != nil {
		return nil, err
	}
	unstacked := drawn.Unstack(f.Graph)
	if err := layout.Ensure(cmd.Context(), f.Graph, layout.Options{File: f}); err != nil {
		return nil, err
	}
	err = writeTo(cmd, w.path, func(out io.Writer) (err error) {
		warnings, err = draw.Export(out, f, w.format, figure)
		return err
	})
	return append(unstacked, warnings...), err
}

// writeTo fills the file at path atomically, or standard output for "-".
func writeTo(cmd *cobra.Command, path string, fill func(io.Writer) error) error {
	if path == "-" {
		return fill(cmd.OutOrStdout())
	}
	return atomicfile.Write(path, fill)
}

func warn(cmd *cobra.Command, warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning)
	}
}

func printJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
