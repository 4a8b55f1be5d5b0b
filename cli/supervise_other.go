//go:build !linux

package cli

func supervise() (status int, supervised bool) { return 0, false }
