package cli

import (
	"bytes"
	"io"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"

	"github.com/netpad-go/netpad/internal/atomicfile"
)

// manCommand serves `make install`, so it is left out of the help.
func manCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "man DIR",
		Short:  "Write a man page for each command into a folder",
		Args:   takes("DIR"),
		Hidden: true,
		RunE:   action(func(cmd *cobra.Command, args []string) error { return writeManPages(cmd.Root(), args[0]) }),
	}
}

var indentedLines = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?m)(^  .*\n?)+`) })

func writeManPages(cmd *cobra.Command, folder string) error {
	for _, sub := range cmd.Commands() {
		if sub.IsAvailableCommand() {
			if err := writeManPages(sub, folder); err != nil {
				return err
			}
		}
	}
	// The help is taken for Markdown, which would run the rows of its tables together.
	cmd.Long = indentedLines().ReplaceAllString(cmd.Long+"\n", "\n```\n$0```\n")
	cmd.DisableAutoGenTag = true
	var page bytes.Buffer
	header := &doc.GenManHeader{Source: "netpad " + version, Manual: "netpad manual"}
	if err := doc.GenMan(cmd, header, &page); err != nil {
		return err
	}
	name := strings.ReplaceAll(cmd.CommandPath(), " ", "-") + ".1"
	return atomicfile.Write(filepath.Join(folder, name), func(w io.Writer) error {
		_, err := page.WriteTo(w)
		return err
	})
}
