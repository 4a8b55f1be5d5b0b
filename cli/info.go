package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

// graphInfo is what `info --json` prints.
type graphInfo struct {
	Vertices   int    `json:"vertices"`
	Edges      int    `json:"edges"`
	Directed   bool   `json:"directed"`
	Arcs       int    `json:"arcs"`
	Format     string `json:"format"`
	Attributes struct {
		Vertices []attribute `json:"vertices"`
		Edges    []attribute `json:"edges"`
	} `json:"attributes"`
	Title    string   `json:"title,omitempty"`
	Graphs   int      `json:"graphs"`
	Warnings []string `json:"warnings"`
}

type attribute struct {
	Name string `json:"name"`
	Type string `json:"type"`
}

func infoCommand() *cobra.Command {
	var (
		input  readFlags
		asJSON bool
	)
	cmd := &cobra.Command{
		Use:   "info IN",
		Short: "Describe a graph file",
		Args:  takes("IN"),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			f, details, err := input.read(cmd, args[0])
			if err != nil {
				return err
			}
			warn(cmd, details.Warnings)
			g := f.Graph
			info := graphInfo{
				Vertices: g.NumVertices(),
				Edges:    g.NumEdges(),
				Directed: g.Directed,
				Arcs:     g.NumArcs(),
				Title:    f.Title,
				Format:   details.Format,
				Graphs:   max(1, details.Graphs),
				Warnings: append([]string{}, details.Warnings...),
			}
			info.Attributes.Vertices = attributes(&g.Vertices)
			info.Attributes.Edges = attributes(&g.Edges)
			if asJSON {
				return printJSON(cmd.OutOrStdout(), info)
			}
			_, err = fmt.Fprint(cmd.OutOrStdout(), columns(info.print))
			return err
		}),
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	input.register(cmd)
	return cmd
}

func attributes(table *graph.Table) []attribute {
	list := []attribute{}
	for _, c := range table.Columns() {
		list = append(list, attribute{c.Name(), c.Kind().String()})
	}
	return list
}

func (info graphInfo) print(w io.Writer) {
	if info.Title != "" {
		fmt.Fprintf(w, "Title\t%s\n", info.Title)
	}
	fmt.Fprintf(w, "Format\t%s\n", info.Format)
	if info.Graphs > 1 {
		fmt.Fprintf(w, "Graphs\t%s\n", words.Number(info.Graphs))
	}
	fmt.Fprintf(w, "Vertices\t%s\n", words.Number(info.Vertices))
	fmt.Fprintf(w, "Edges\t%s\n", words.Number(info.Edges))
	fmt.Fprintf(w, "Directed\t%t\n", info.Directed)
	if twoWay := info.Edges - info.Arcs; info.Directed && twoWay > 0 {
		fmt.Fprintf(w, "One-way arcs\t%s\n", words.Number(info.Arcs))
		fmt.Fprintf(w, "Two-way edges\t%s\n", words.Number(twoWay))
	}
	printAttributes(w, "Vertex columns", info.Attributes.Vertices)
	printAttributes(w, "Edge columns", info.Attributes.Edges)
}

func printAttributes(w io.Writer, heading string, list []attribute) {
	var names []string
	for _, a := range list {
		names = append(names, a.Name+" ("+a.Type+")")
	}
	if len(names) > 0 {
		fmt.Fprintf(w, "%s\t%s\n", heading, strings.Join(names, ", "))
	}
}
