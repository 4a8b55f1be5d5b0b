// Package draw writes a graph as a PNG, SVG, PDF or TikZ figure.
//
// [ExportFile] writes the figure to a file, and [Export] to any writer. Both take a [netpadfmt.File], whose
// style and legend they show; wrap a bare graph as &netpadfmt.File{Graph: g}. A [Figure] chooses the part,
// the size and the theme, [Light] or [Dark], and [Formats] lists the formats. If the vertices have no positions,
// call layout.Ensure or layout.Apply first; otherwise they are set out in rows.
//
// The rest of the package serves the editor. The window's frames and every figure come from one [Scene]
// through one painter, so a figure looks like the screen.
package draw
