package kernel

import "github.com/netpad-go/netpad/maspar"

// Branches answers a question in each active PE of a's shape: by which children of their lowest common
// ancestor the ways down to a and to b begin. An end that is itself the ancestor gets None. Ends in
// different trees get their roots. All vertices must be active, and a must differ from b.
//
// Of the vertices after the ancestor in preorder, up to an end, the last of the shallowest is that end's branch.
//
// Cost: a range table and two queries.
func Branches(f Forest, a, b maspar.Int) (towardsA, towardsB maspar.Int) {
	pairs := a.Shape()
	m := pairs.Machine()
	defer m.Phase("Branches").End()
	lastShallowest := depthTable(f)

	x, y := f.Preorder.At(a), f.Preorder.At(b)
	earlier := x.Min(y)
	lca := pairs.Const(0) // its preorder number; 0 lies above all the roots
	toEarlier := pairs.Const(maspar.None)
	toLater := lastShallowest(earlier, x.Max(y))
	pairs.Where(f.Depth.At(toLater).IsNot(0), func() { lca.Set(f.Preorder.At(f.Parent.At(toLater))) })
	pairs.Where(lca.Lt(earlier), func() { toEarlier.Set(lastShallowest(lca, earlier)) })

	towardsA, towardsB = noneEverywhere(pairs), noneEverywhere(pairs)
	aIsEarlier := x.Lt(y)
	towardsA.Set(maspar.Select(aIsEarlier, toEarlier, toLater))
	towardsB.Set(maspar.Select(aIsEarlier, toLater, toEarlier))
	m.Mark("branch ← the last of the shallowest vertices between the ancestor and each end",
		showBranches(f, pairs, towardsA, towardsB))
	return towardsA.Keep(), towardsB.Keep()
}

// depthTable builds a range table, and returns its query: of the vertices whose preorder numbers are
// greater than after and at most upTo, the last of those with the least depth.
func depthTable(f Forest) (lastShallowest func(after, upTo maspar.Int) maspar.Int) {
	vertices := f.Depth.Shape()
	base := int64(10) // a power of ten, so that a viewer can read the depth in a key
	for base <= int64(vertices.Len()) {
		base *= 10
	}
	key := f.Depth.Plus(1).Long().Times(base).Sub(f.Preorder.Long())
	vertices.Machine().Mark("key ← the depth, followed by the preorder number counted backwards", showKeys(key))
	table, vertexAt := preorderTable(f, key, RangeMin)
	return func(after, upTo maspar.Int) maspar.Int {
		least := table.Query(after, upTo.Plus(-1))
		depth := least.Div(base)
		preorder := depth.Plus(1).Times(base).Sub(least).Int()
		return vertexAt.At(preorder.Plus(-1))
	}
}
