package cli

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

func TestOpenMPIsAccountIsHeldBack(t *testing.T) {
	rule := strings.Repeat("-", 74) + "\n"
	said := "warning: a rank's own\n" + rule + "No slots\nare left.\n\nSome advice.\n" + rule +
		"[host:7] PRTE ERROR: lost\n" + rule + "More.\n" + rule + "netpad: bad input\n"
	var out strings.Builder
	m := &rankMessages{out: &out}
	_, _ = io.Copy(m, iotest.OneByteReader(strings.NewReader(said)))
	if out.String() != "warning: a rank's own\n" || m.failure != "bad input" || m.cause() != "No slots are left" {
		t.Errorf("got %q, %q and %q", out.String(), m.failure, m.cause())
	}
}
