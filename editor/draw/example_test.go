package draw_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

func Example() {
	folder, err := os.MkdirTemp("", "figures")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)

	triangle := graph.New(3, []int32{0, 1, 2}, []int32{1, 2, 0})
	if err := layout.Apply(context.Background(), triangle, "circle", layout.Options{}); err != nil {
		log.Fatal(err)
	}
	f := &netpadfmt.File{Graph: triangle}
	for _, name := range []string{"triangle.png", "triangle.svg", "triangle.pdf", "triangle.tex"} {
		if _, err := draw.ExportFile(filepath.Join(folder, name), f, "", draw.Figure{}); err != nil {
			log.Fatal(err)
		}
	}

	written, _ := os.ReadDir(folder)
	for _, file := range written {
		fmt.Println(file.Name())
	}
	// Output:
	// triangle.pdf
	// triangle.png
	// triangle.svg
	// triangle.tex
}

func ExampleExport() {
	path := graph.New(3, []int32{0, 1}, []int32{1, 2})
	path.SetPositions([]float64{0, 100, 200}, []float64{0, 60, 0})

	var tikz bytes.Buffer
	if _, err := draw.Export(&tikz, &netpadfmt.File{Graph: path}, "tikz", draw.Figure{Theme: &draw.Dark}); err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(tikz.String()) {
		if strings.Contains(line, `\draw`) {
			fmt.Println(strings.TrimSpace(line))
		}
	}
	// Output:
	// \draw[link] (v1) -- (v2);
	// \draw[link] (v2) -- (v3);
}
