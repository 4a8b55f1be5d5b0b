package test_test

import "testing"

func TestInstallingAndRemoving(t *testing.T) {
	s := newShell(t)
	s.run(`DESTDIR=$PWD/stage "$CHECKOUT/packaging/install.sh" "/opt/my tools" "$(command -v netpad)"`)
	for name, want := range map[string]string{
		"applications/netpad.desktop":            `Exec="/opt/my tools/bin/netpad" %F`,
		"icons/hicolor/scalable/apps/netpad.svg": "<svg",
		"mime/packages/netpad.xml":               "*.netpad",
		"man/man1/netpad.1":                      "netpad-run(1)",
		"man/man1/netpad-convert.1":              "  graphml  ",
		"bash-completion/completions/netpad":     "complete ",
		"zsh/site-functions/_netpad":             "#compdef netpad",
		"fish/vendor_completions.d/netpad.fish":  "complete -c netpad",
	} {
		s.expect(s.read("stage/opt/my tools/share/"+name), want)
	}
	s.expect(s.run(`cd "stage/opt/my tools"
		bin/netpad --version
		bin/netpad __complete run cut-
		bin/netpad run cut-edges share/doc/netpad/examples/graphs/valley.netpad --verify --json`),
		"netpad version 1.", "cut-edges\tCut edges", `"verified": true`)

	s.run(`DESTDIR=$PWD/stage "$CHECKOUT/packaging/install.sh" "/opt/my tools" --remove`)
	if left := s.run("find stage -type f"); left != "" {
		t.Errorf("removing left\n%s", left)
	}
}
