package maspar

// MaxMinor is the greatest minor part of a [Pair]. Subtracting from it reverses the minor order.
const MaxMinor = 1<<32 - 1

// Pair is a sort key of two parts that still lacks its second. The whole key orders PEs by the major part,
// and those that tie by the minor:
//
//	place := maspar.Major(block).Minor(ear.Long()).Rank()
//
// It takes two calls so that a PE need not hold the minor part while the major is widened.
type Pair struct{ major Long }

// Major begins a key with the part that counts first. It costs two local instructions.
func Major(a Int) Pair { return Pair{a.Long().Times(MaxMinor + 1)} }

// Minor completes the key with the part that breaks ties, which must lie from 0 to [MaxMinor].
// It costs one local instruction.
func (p Pair) Minor(b Long) Long { return p.major.Add(b) }
