package maspar

import "slices"

// variable is the storage of a plural variable.
type variable struct {
	shape *Shape
	words []uint64 // nil once its scope has ended
	name  string   // from Watch
	bytes int      // in each physical PE
	depth int      // of the scope that owns it
	used  int      // the number of variables made when it was last used

	uncounted bool // it was made aside
}

// memory hands out host buffers by scope and works out how much a real PE would have held.
type memory struct {
	scopes [][]*variable
	free   [][]uint64
	// growth[i] is the change in a PE's bytes when the i-th variable is made. A variable counts from
	// then until its last use, as a compiler would have it, however long its scope goes on.
	growth []int
}

// Scope runs body and then frees the variables that it made and did not keep.
func (m *Machine) Scope(body func()) {
	defer m.closeScopes(m.openScope())
	body()
}

func (m *Machine) openScope() (depth int) {
	m.memory.scopes = append(m.memory.scopes, nil)
	return len(m.memory.scopes) - 1
}

// closeScopes ends the scope at the given depth and any left open inside it.
func (m *Machine) closeScopes(depth int) {
	mem := &m.memory
	for d := len(mem.scopes) - 1; d >= depth; d-- {
		for _, v := range mem.scopes[d] {
			if v.depth == d {
				mem.end(v)
			}
		}
		mem.scopes = mem.scopes[:d]
	}
	if m.watching != nil {
		m.watching.forget(depth)
	}
}

// newVariable returns a variable of the given host size, whose cells hold rubbish.
func (s *Shape) newVariable(words, cellBytes int) *variable {
	mem := &s.m.memory
	if len(mem.scopes) == 0 {
		panic("maspar: machine used after Run returned")
	}
	if mem.growth == nil {
		mem.growth = []int{0}
	}
	v := &variable{shape: s, words: mem.take(words), bytes: cellBytes * s.ratio, depth: len(mem.scopes) - 1}
	mem.scopes[v.depth] = append(mem.scopes[v.depth], v)
	v.uncounted = s.m.aside
	if !v.uncounted {
		mem.begin(v)
	}
	return v
}

// begin starts to count v's bytes.
func (mem *memory) begin(v *variable) {
	mem.growth[len(mem.growth)-1] += v.bytes
	mem.growth = append(mem.growth, 0)
	v.used = len(mem.growth) - 1
}

// end frees v.
func (mem *memory) end(v *variable) {
	if !v.uncounted {
		mem.growth[v.used] -= v.bytes
	}
	mem.free = append(mem.free, v.words)
	v.words = nil
}

// take returns the smallest free buffer that is large enough and not wastefully so, or a new one.
func (mem *memory) take(words int) []uint64 {
	best := -1
	for i, buffer := range slices.Backward(mem.free) {
		if size := cap(buffer); size >= words && size <= 8*words && (best < 0 || size < cap(mem.free[best])) {
			best = i
		}
	}
	if best < 0 {
		// Shapes that keep growing would otherwise leave behind a buffer of every size.
		outgrown := func(buffer []uint64) bool { return cap(buffer) < words && cap(buffer) > words*3/4 }
		mem.free = slices.DeleteFunc(mem.free, outgrown)
		buffer := make([]uint64, words)
		preferHugePages(buffer)
		return buffer
	}
	buffer := mem.free[best]
	mem.free = slices.Delete(mem.free, best, best+1)
	return buffer[:words]
}

const neverGiven = "a plural variable was never given a value; make it from a shape first"

// use checks that v may take part in an instruction on s.
func (s *Shape) use(v *variable) {
	switch {
	case v == nil:
		s.m.misuse(neverGiven)
	case v.words == nil:
		s.m.misuse("a plural variable is used after the end of the Where, round or phase that made it; " +
			"make it earlier, or Keep it")
	case v.shape != s:
		s.m.misuse("one instruction mixes variables of the " + s.name + " and of the " + v.shape.name +
			"; move data between shapes with At or Send")
	}
	if !s.m.aside {
		v.used = len(s.m.memory.growth) - 1
	}
}

// home returns v's shape, having checked v.
func (v *variable) home() *Shape {
	if v == nil {
		panic(stop{&Error{Fault: Misuse, cause: neverGiven}})
	}
	v.shape.use(v)
	return v.shape
}

// peek is home for an observer, whose interest must not lengthen v's life.
func (v *variable) peek() *Shape {
	if v == nil || v.words == nil {
		return v.home()
	}
	return v.shape
}

func (v *variable) keep() {
	mem := &v.home().m.memory
	if outer := len(mem.scopes) - 2; outer >= 0 && v.depth > outer {
		v.depth = outer
		mem.scopes[outer] = append(mem.scopes[outer], v)
	}
}

func (mem *memory) peak() (peak int) {
	held := 0
	for _, change := range mem.growth {
		held += change
		peak = max(peak, held)
	}
	return peak
}
