//go:build unix

package test_test

import "testing"

// The files under testdata/v1 are frozen: they stand for what users of release 1 have written.
func TestAVersion1ManifestStillRuns(t *testing.T) {
	s := newShell(t)
	out := s.run(`NETPAD_PROGRAMS="$CHECKOUT/test/testdata/v1/programs" \
		netpad run every-key - --json --progress --seed 7 --trace steps \
		--param rounds=9 --param root=a --param mass=m --param length=weight <<< "a b 2"`)
	s.expect(out, "progress 0.500 Half way", "progress 0.750",
		`"summary": "7|hello|9|0.5|true|up|a|m|weight"`, `"answer": 42`)
	s.expect(s.read("steps"), "asked")
}
