package player

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// laneKind says what a line of the rows holds.
type laneKind uint8

const (
	cellsNow    laneKind = iota
	cellsBefore          // as the step read them, above the row that it wrote
	heading              // says whose each column is
	arrows               // room for them
)

// lane is one line of the rows.
type lane struct {
	view
	kind        laneKind
	title       string
	label       func(i int) string // of a heading
	top, height float64            // within a band
}

func (l lane) hasCells() bool { return l.kind == cellsNow || l.kind == cellsBefore }

func (l lane) cell(i int) int64 {
	if l.kind == cellsBefore {
		return l.old[i]
	}
	return l.Cells[i]
}

func isArrow(f trace.Flow) bool { return f.From != "" && f.To != "" && len(f.Sources) > 0 }

// askedRows returns the step's rows, with the variables that its flows join. They come in the step's order
// if it lists them all, and otherwise as they were shown.
func (p *Player) askedRows() (rows []view) {
	ids := slices.Clone(p.step.Rows)
	for _, f := range p.step.Flows {
		ids = append(ids, f.From, f.To)
	}
	for _, v := range p.step.Variables {
		if slices.Contains(ids, v.ID) {
			rows = append(rows, p.locate(v))
		}
	}
	unlisted := func(v view) bool { return !slices.Contains(p.step.Rows, v.ID) }
	if !slices.ContainsFunc(rows, unlisted) {
		slices.SortStableFunc(rows, func(a, b view) int { return slices.Index(ids, a.ID) - slices.Index(ids, b.ID) })
	}
	return rows
}

// sourcesOf returns the variables from which arrows lead to one.
func (p *Player) sourcesOf(target string) (ids []string) {
	for _, f := range p.step.Flows {
		if isArrow(f) && f.To == target && !slices.Contains(ids, f.From) {
			ids = append(ids, f.From)
		}
	}
	return ids
}

// lanesOf stacks the rows, each under those that it was worked out from.
func (p *Player) lanesOf(rows []view) (lanes []lane) {
	feeds := func(v view) bool {
		return slices.ContainsFunc(p.step.Flows, func(f trace.Flow) bool { return isArrow(f) && f.From == v.ID })
	}
	for _, v := range rows {
		sources := p.sourcesOf(v.ID)
		if len(sources) == 0 && feeds(v) {
			continue
		}
		for _, id := range sources {
			source := lane{view: p.variable(id)}
			source.title = source.Name
			if source.old != nil && (id == v.ID || source.moves()) {
				source.kind = cellsBefore
				source.title += ", before"
			}
			lanes = append(lanes, source)
		}
		if len(sources) > 0 {
			lanes = append(lanes, lane{view: v, kind: arrows})
		}
		lanes = append(lanes, lane{view: v, title: v.Name})
	}
	return lanes
}

// withHeadings heads each run of lanes on one set. Where arrows come from above, the heading goes underneath.
func (p *Player) withHeadings(lanes []lane) (headed []lane) {
	var pending []lane
	on := ""
	for i, l := range lanes {
		if l.hasCells() && l.On != on {
			on = l.On
			headed = append(headed, pending...)
			pending = p.headings(l.view, lanes)
			if i == 0 || lanes[i-1].kind != arrows {
				headed = append(headed, pending...)
				pending = nil
			}
		}
		headed = append(headed, l)
	}
	return append(headed, pending...)
}

// headings returns the lanes that number a set's members and name their vertices, unless a row does that.
func (p *Player) headings(v view, lanes []lane) (headings []lane) {
	add := func(title string, label func(i int) string) {
		headings = append(headings, lane{view: v, kind: heading, title: title, label: label})
	}
	if v.On != trace.Vertices || !p.numberedFromZero() {
		title := "PE"
		if p.PEs == 0 {
			title = "place"
		}
		add(title, strconv.Itoa)
	}
	source, target := p.File.Graph.Ends()
	end := func(ends []int32) func(int) string {
		return func(i int) string {
			if e := p.elementOf(v, i); e.Part == netpadfmt.Edges {
				return p.vertexName(int64(ends[e.Index]))
			}
			return ""
		}
	}
	named := func(vertices []int64) func(int) string {
		return func(i int) string { return p.vertexName(vertices[i]) }
	}
	switch {
	case slices.ContainsFunc(lanes, func(l lane) bool { return l.On == v.On && l.View == trace.From }):
	case v.On == trace.Vertices:
		add("vertex", func(i int) string { return p.vertexName(int64(i)) })
	case v.site == onEdges || v.edges != nil:
		add("edge from", end(source))
		add("to", end(target))
	case v.site == alongArcs:
		add("arc from", named(v.from))
		add("to", named(v.to))
	case v.site == atVertices:
		add("vertex", named(v.from))
	}
	return headings
}

// numberedFromZero reports whether the first vertices bear the numbers of their PEs.
func (p *Player) numberedFromZero() bool {
	for v := range min(p.File.Graph.NumVertices(), 100) {
		if p.vertexName(int64(v)) != strconv.Itoa(v) {
			return false
		}
	}
	return true
}

// stack gives the lanes their places within a height, and returns what they take. Where they do not fit, rows that
// have no arrows are left out, from the last.
func (p *Player) stack(lanes []lane, room float64) (stacked []lane, height float64, leftOut int) {
	least := map[laneKind]float64{cellsNow: 16, cellsBefore: 16, heading: 11, arrows: 20}
	most := map[laneKind]float64{cellsNow: 26, cellsBefore: 26, heading: 13, arrows: 76}
	total := func(heights map[laneKind]float64) (sum float64) {
		for _, l := range stacked {
			sum += heights[l.kind]
		}
		return sum
	}
	stacked = p.withHeadings(lanes)
	for i := len(lanes) - 1; i >= 0 && total(least) > room && len(lanes) > 1; i-- {
		joined := func(f trace.Flow) bool { return isArrow(f) && (f.From == lanes[i].ID || f.To == lanes[i].ID) }
		if !slices.ContainsFunc(p.step.Flows, joined) {
			lanes = slices.Delete(lanes, i, i+1)
			stacked = p.withHeadings(lanes)
			leftOut++
		}
	}
	ease := min(max((room-total(least))/(total(most)-total(least)), 0), 1)
	squeeze := min(room/total(least), 1)
	for i, l := range stacked {
		stacked[i].top = height
		stacked[i].height = squeeze * (least[l.kind] + ease*(most[l.kind]-least[l.kind]))
		height += stacked[i].height
	}
	return stacked, height, leftOut
}
