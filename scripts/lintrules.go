//go:build ruleguard

// Package scripts holds the lint rules that are our own. golangci-lint reads this file, and nothing compiles it.
package scripts

import "github.com/quasilyte/go-ruleguard/dsl"

func headerOnlyDeclares(m dsl.Matcher) {
	m.Match(
		`if $init; $_ { $*_ }`,
		`if $init; $_ { $*_ } else { $*_ }`,
		`if $init; $_ { $*_ } else if $*_ { $*_ }`,
		`if $init; $_ { $*_ } else if $*_ { $*_ } else { $*_ }`,
		`if $init; $_ { $*_ } else if $*_ { $*_ } else if $*_ { $*_ }`,
		`if $init; $_ { $*_ } else if $*_ { $*_ } else if $*_ { $*_ } else { $*_ }`,
		`switch $init; { $*_ }`,
		`switch $init; $_ { $*_ }`,
	).
		Where(!m["init"].Contains(`$*_ := $*_`)).
		Report("a header only declares; give this statement a line of its own")
}
