package player

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/internal/unionfind"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// largestForest is the most members that are drawn as trees.
const largestForest = 2000

// forestVariable returns the step's parent pointers, if they are few enough to draw.
func (p *Player) forestVariable() (parent view, found bool) {
	if p.step.Forest == "" {
		return view{}, false
	}
	parent = p.variable(p.step.Forest)
	return parent, len(parent.Cells) > 0 && len(parent.Cells) <= largestForest
}

// forestPlan is what keeps a forest steady from step to step.
type forestPlan struct {
	place  []int // of each member, in an order that puts trees side by side before they join
	height int   // the greatest in any step
}

// planForest looks through the steps that draw a forest without a break, round the current one.
func (p *Player) planForest(parent view) forestPlan {
	const mostSteps = 400
	first, last := p.index, p.index
	for first > 0 && p.Marks[first-1].Forest != "" {
		first--
	}
	for last+1 < p.Len() && p.Marks[last+1].Forest != "" {
		last++
	}
	n := len(parent.Cells)
	if plan, known := p.plans[[2]int{first, n}]; known {
		return plan
	}
	var plan forestPlan
	joined := unionfind.New(n)
	members := make([][]int, n) // of each set, at its root
	for v := range members {
		members[v] = []int{v}
	}
	for i := first; i <= last; i += 1 + (last-first)/mostSteps {
		step, err := p.Step(i) // Seek reports a step that cannot be read
		at := slices.IndexFunc(step.Variables, func(v trace.Variable) bool { return v.ID == step.Forest })
		if err != nil || len(step.Variables[at].Cells) != n {
			continue
		}
		parents := treeParents(step.Variables[at].Cells)
		plan.height = max(plan.height, slices.Max(depths(parents)))
		for v, up := range parents {
			if a, b := joined.Find(int32(v)), joined.Find(int32(max(up, 0))); up >= 0 && joined.Join(a, b) {
				members[min(a, b)] = append(members[min(a, b)], members[max(a, b)]...)
				members[max(a, b)] = nil
			}
		}
	}
	plan.place = make([]int, n)
	for place, v := range slices.Concat(members...) {
		plan.place[v] = place
	}
	p.plans[[2]int{first, n}] = plan
	return plan
}

// What treeParents gives a member with no parent.
const (
	atRoot   = -1
	notDrawn = -2
)

// treeParents makes a true forest of pointers. A cycle hangs from one of its members, and None is not drawn unless
// something points to it.
func treeParents(cells []int64) []int {
	parents := make([]int, len(cells))
	trees := unionfind.New(len(cells))
	for v, x := range slices.Backward(cells) {
		switch {
		case x == trace.None:
			parents[v] = notDrawn
		case x < 0 || x >= int64(len(cells)) || !trees.Join(int32(v), int32(x)):
			parents[v] = atRoot
		default:
			parents[v] = int(x)
		}
	}
	for _, up := range parents {
		if up >= 0 && parents[up] == notDrawn {
			parents[up] = atRoot
		}
	}
	return parents
}

func depths(parents []int) []int {
	depth := make([]int, len(parents))
	var of func(v int) int
	of = func(v int) int {
		if depth[v] == 0 && parents[v] >= 0 {
			depth[v] = of(parents[v]) + 1
		}
		return depth[v]
	}
	for v := range parents {
		of(v)
	}
	return depth
}

// layOut gives each tree a strip as wide as its share of the members, spreads its leaves over that, and centres
// each parent over its children. x runs from 0 to 1 and y is the depth. gap is the least distance between leaves.
func (plan forestPlan) layOut(parents []int) (at []draw.Point, gap float64) {
	children := make([][]int, len(parents))
	var roots []int
	present := 0
	for v, up := range parents {
		if up >= 0 {
			children[up] = append(children[up], v)
		} else if up == atRoot {
			roots = append(roots, v)
		}
		if up != notDrawn {
			present++
		}
	}
	size, leaves, earliest := make([]int, len(parents)), make([]int, len(parents)), slices.Clone(plan.place)
	inOrder := func(a, b int) int { return cmp.Compare(earliest[a], earliest[b]) }
	var measure func(v int)
	measure = func(v int) {
		size[v] = 1
		for _, c := range children[v] {
			measure(c)
			size[v] += size[c]
			leaves[v] += leaves[c]
			earliest[v] = min(earliest[v], earliest[c])
		}
		leaves[v] = max(leaves[v], 1)
		slices.SortFunc(children[v], inOrder)
	}
	at = make([]draw.Point, len(parents))
	var put func(v int, left, pitch, depth float64)
	put = func(v int, left, pitch, depth float64) {
		at[v] = draw.Point{X: left + pitch/2, Y: depth}
		for _, c := range children[v] {
			put(c, left, pitch, depth+1)
			left += pitch * float64(leaves[c])
			at[v].X = (at[children[v][0]].X + at[c].X) / 2
		}
	}
	for _, root := range roots {
		measure(root)
	}
	slices.SortFunc(roots, inOrder)
	const widestPitch = 0.2
	left := 0.0
	gap = 1
	for _, root := range roots {
		width := float64(size[root]) / float64(present)
		pitch := min(width/float64(leaves[root]), widestPitch)
		put(root, left+(width-pitch*float64(leaves[root]))/2, pitch, 0)
		left += width
		gap = min(gap, pitch)
	}
	return at, gap
}

func (d *drafting) drawForest(parent view, area draw.Rect) {
	const tallest, longestLink = 22, 58
	const nodeShare = 0.64 // of a level's height
	tags, tagged := d.drawnOn(parent, trace.Label, trace.Name, trace.Order)
	title := parent.Name
	if tagged {
		title += ", with " + tags.Name
	}
	d.note(title, box(area.Min.X, area.Min.Y-2, area.Width(), noteHeight))
	area.Min.Y += noteHeight

	plan := d.planForest(parent)
	parents := treeParents(parent.Cells)
	at, gap := plan.layOut(parents)
	if progress := d.progress(); parent.old != nil && progress < 1 {
		before := treeParents(parent.old)
		was, _ := plan.layOut(before)
		for v := range at {
			if before[v] != notDrawn {
				at[v] = was[v].Towards(at[v], eased(progress))
			}
		}
	}
	levels := float64(max(plan.height, slices.Max(depths(parents))))
	gap *= area.Width()
	height := max(min(tallest, nodeShare*area.Height()/(levels+nodeShare), gap-1), 2)
	pitch := min((area.Height()-height)/max(levels, 1), longestLink)
	for v := range at {
		at[v] = draw.Point{X: area.Min.X + at[v].X*area.Width(), Y: area.Min.Y + height/2 + at[v].Y*pitch}
	}
	nodes := make([]draw.Tile, len(at))
	for v, up := range parents {
		if up != notDrawn {
			nodes[v] = d.node(parent, v, at[v], draw.Point{X: max(gap-2, height), Y: height})
		}
	}
	for v, up := range parents {
		if up == notDrawn {
			continue
		}
		if x := parent.Cells[v]; x >= 0 && x < int64(len(at)) && x != int64(v) {
			d.drawParentLink(parent, v, nodes[v].Rect, nodes[x].Rect, up == atRoot)
		}
		d.addSpot(nodes[v], parent, v, d.tip(parent, v, parent.Cells[v]))
	}
	if tagged && height >= 8 {
		d.drawTags(tags, nodes, parents)
	}
}

// node returns member v as a disc or a pill, in its colours on the graph.
func (d *drafting) node(parent view, v int, centre, room draw.Point) draw.Tile {
	tile := draw.Tile{Corner: room.Y / 2, Fill: tint.Mix(d.theme.Background, d.pointer, 0.12), Rim: d.pointer}
	width := room.Y
	if room.Y >= 9 {
		tile.Text = d.memberName(parent, int64(v))
		tile.Size = max(min(11, 0.7*room.Y, 11*(room.X-4)/max(textWidth(tile.Text, 11), 1)), 8)
		width = min(max(width, textWidth(tile.Text, tile.Size)+7), room.X)
	}
	tile.Rect = box(centre.X-width/2, centre.Y-room.Y/2, width, room.Y)
	d.fade(&tile, parent, v)
	d.Scene()
	vertex, ok := d.vertex(parent, v)
	if ok && parent.site == atVertices && d.vertexInks[vertex] != hex(d.fadedVertex) {
		if own, coloured := draw.ParseColor(d.vertexInks[vertex]); coloured {
			tile.Fill, tile.Ink = own, draw.Tile{}.Ink
		}
	}
	return tile
}

// drawParentLink points from one node to another. The link that closes a cycle is bowed.
func (d *drafting) drawParentLink(parent view, v int, child, above draw.Rect, closesCycle bool) {
	way := above.Centre().Sub(child.Centre()).Unit()
	rim := func(r draw.Rect, way draw.Point) draw.Point { // of the disc at the nearer end of a pill
		reach := (r.Width() - r.Height()) / 2
		return r.Centre().Add(way.Times(r.Height() / 2)).Add(draw.Point{X: reach * way.X * max(way.X, -way.X)})
	}
	link := draw.Link{From: rim(child, way), To: rim(above, way.Times(-1)), Color: d.pointer, Width: 1.1}
	link.Head = min(6, child.Height()/3, link.To.Sub(link.From).Length())
	if live, found := d.drawnOn(parent, trace.Live); found && !holds(live.Cells[v]) {
		link.Color = d.ghost
	}
	if parent.changed(v) {
		link.Color, link.Width = d.fresh, 1.8
	}
	if closesCycle {
		link.Bow = 10
	}
	d.Links = append(d.Links, link)
}

// drawTags writes each member's label beside its node, or else under it, wherever no other node is in the way.
func (d *drafting) drawTags(tags view, nodes []draw.Tile, parents []int) {
	for v, node := range nodes {
		if parents[v] == notDrawn {
			continue
		}
		tile := draw.Tile{Text: d.cellText(tags, tags.Cells[v]), Size: smallText, Ink: d.theme.Faint, Bold: true}
		if tags.changed(v) {
			tile.Ink = d.fresh
		}
		width := 1.15*textWidth(tile.Text, tile.Size) + 2
		beside := box(node.Max.X+1, node.Centre().Y-6, width, 10)
		under := box(node.Centre().X+2, node.Max.Y+1, width, 10)
		for _, tile.Rect = range []draw.Rect{beside, under} {
			inTheWay := func(other draw.Tile) bool { return other.Width() > 0 && other.Overlaps(tile.Rect) }
			if tile.Max.X < d.Width && tile.Max.Y < d.Height && !slices.ContainsFunc(nodes, inTheWay) {
				d.Tiles = append(d.Tiles, tile)
				break
			}
		}
	}
}
