package test_test

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

const precious = "netpad: 1\nedges: |\n  source,target\n  my,work\n"

// failing appends a command's exit status to what it prints.
func failing(command string) string { return command + ` || echo "status $?"` + "\n" }

func TestAFullDisk(t *testing.T) {
	s := newShell(t)
	s.write("old.netpad", precious)
	// A tiny disk that only these commands can see.
	const mount = "mkdir -p disk; mount -t tmpfs -o size=64k none disk\n"
	private := "unshare --mount"
	if os.Getuid() != 0 {
		private += " --map-root-user"
	}
	if out, err := s.command(private + ` sh -ec '` + mount + `'`).CombinedOutput(); err != nil {
		t.Skipf("this user may not mount a small disk: %s", out)
	}
	s.run("netpad generate random --vertices 20000 --edges 40000 -o big.netpad")
	s.write("copy/copy.yaml", `{name: copy, command: [cp, "{input}", "{output}"]}`)
	for _, command := range []string{
		"netpad convert big.netpad disk/mine --to netpad",
		"netpad convert big.netpad disk/mine --to svg",
		"netpad run cut-edges big.netpad --trace disk/mine",
		"TMPDIR=$PWD/disk NETPAD_PROGRAMS=copy netpad run copy big.netpad -o disk/mine --to netpad",
	} {
		const report = `cmp old.netpad disk/mine; echo "left: $(ls -A disk)."`
		s.write("script", mount+"cp old.netpad disk/mine\n"+failing(command)+report)
		s.expect(s.run(private+" sh -e script"), "no space left on device", "status 1", "left: mine.")
	}
}

func TestAReadOnlyFolder(t *testing.T) {
	s := newShell(t)
	s.write("shelf/mine.netpad", precious)
	s.must(os.Chmod(s.path("shelf"), 0o555))
	t.Cleanup(func() { s.must(os.Chmod(s.path("shelf"), 0o755)) })
	cmd := s.command(failing("netpad run cut-edges shelf/mine.netpad -o shelf/mine.netpad"))
	if os.Getuid() == 0 { // root may write anywhere
		const nobody = 65534
		s.must(os.Chmod(s.folder, 0o755))
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
		s.must(os.Chmod(filepath.Dir(s.folder), 0o755))
	}
	out, err := cmd.CombinedOutput()
	s.must(err)
	s.expect(string(out), "cannot write shelf/mine.netpad: permission denied", "status 1")
	if s.read("shelf/mine.netpad") != precious {
		t.Error("the file changed")
	}
}

func TestAKillDuringASave(t *testing.T) {
	s := newShell(t)
	// A kill that comes too late shows nothing, so it is tried again.
	for range 10 {
		s.write("mine.netpad", precious)
		cmd := s.command("exec netpad generate grid --vertices 1000000 -o mine.netpad")
		s.must(cmd.Start())
		start := time.Now()
		for !s.writingDraft() && s.read("mine.netpad") == precious && time.Since(start) < time.Minute {
			time.Sleep(time.Millisecond)
		}
		s.must(cmd.Process.Kill())
		_ = cmd.Wait()
		if s.writingDraft() {
			if s.read("mine.netpad") != precious {
				t.Error("the file changed")
			}
			return
		}
		s.expect(s.run("netpad info mine.netpad --json"), `"vertices": 1000000`)
	}
	t.Error("no save was caught half way")
}

func (s shell) writingDraft() bool {
	drafts, _ := filepath.Glob(s.path(".netpad-*.tmp"))
	for _, draft := range drafts {
		if info, err := os.Stat(draft); err == nil && info.Size() > 0 {
			return true
		}
	}
	return false
}

func TestADamagedManifest(t *testing.T) {
	s := newShell(t)
	s.write("mine.netpad", precious)
	s.write("config/netpad/programs/broken.yaml", "name: broken\ncommand: [cp, \"{inp\x00\xff")
	s.write("config/netpad/programs/sound.yaml", `{name: sound, command: [cp, "{input}", "{output}"]}`)
	s.expect(s.run("netpad run sound mine.netpad"),
		"broken.yaml:2: ", "; correct the YAML", "The program changed no column.")
}

func TestAProgramThatFloodsItsOutput(t *testing.T) {
	s := newShell(t)
	s.write("mine.netpad", precious)
	s.write("config/netpad/programs/flood.yaml",
		`{name: flood, command: [sh, -c, "head -c 200000000 /dev/zero; `+
			`head -c 200000000 /dev/zero | tr '\\0' x >&2; echo ' last words' >&2; exit 3"]}`)
	cmd := s.command("exec netpad run flood mine.netpad -o mine.netpad")
	out, _ := cmd.CombinedOutput()
	s.expect(strings.ReplaceAll(string(out), "xx", ""),
		"the program failed (exit status 3)", "[earlier output left out]", "last words")
	if cmd.ProcessState.ExitCode() != 1 || len(out) > 64<<10 || s.read("mine.netpad") != precious {
		t.Errorf("%v after %d bytes of messages, and the file is\n%s",
			cmd.ProcessState, len(out), s.read("mine.netpad"))
	}
}
