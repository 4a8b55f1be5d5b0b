package cluster

// Spread deals rank 0's values, which must hold no pointers, out to the ranks in even, consecutive runs.
func Spread[T any](w *World, all []T) []T {
	length := max(1, (Gather(w, len(all))[0]+w.Ranks-1)/w.Ranks)
	mine := make([]T, 0, length)
	send := func(i int, p *post[T]) { p.add(i/length, all[i]) }
	deliver(w, len(all), send, func(value T) { mine = append(mine, value) })
	return mine
}

// Collect returns every rank's values, which must hold no pointers, in order on rank 0, and nothing on the others.
func Collect[T any](w *World, mine []T) (all []T) {
	type placed struct {
		at    int
		value T
	}
	total, first := w.Sum(len(mine))
	if w.Rank == 0 {
		all = make([]T, total)
	}
	send := func(i int, p *post[placed]) { p.add(0, placed{first + i, mine[i]}) }
	deliver(w, len(mine), send, func(p placed) { all[p.at] = p.value })
	return all
}

// Bundle returns a share of the wanted edges in which all those between the same two vertices are on one rank.
func (w *World) Bundle(share *Share, wanted func(u, v int32) bool) *Share {
	bundled := &Share{Vertices: share.Vertices}
	send := func(e int, p *post[edge]) {
		if u, v := share.Source[e], share.Target[e]; wanted(u, v) {
			p.add(int((u^v)%int32(w.Ranks)), edge{u, v})
		}
	}
	receive := func(e edge) {
		bundled.Source = append(bundled.Source, e.u)
		bundled.Target = append(bundled.Target, e.v)
	}
	deliver(w, len(share.Source), send, receive)
	return bundled
}
