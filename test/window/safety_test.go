//go:build linux

package window_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestCancellingAHungProgram(t *testing.T) {
	d := newDesk(t)
	d.write("config/netpad/programs/hang.yaml",
		`{name: hang, menu: Algorithms, command: [sh, -c, "sleep 600 & echo $! > {dir}/pid; wait"]}`)
	d.launch("drawn.netpad")
	d.click(a)
	d.click(point{606, 44}) // Run, whose last top-level item is ours
	d.send("key %s Return", d.downTo("hang"))
	var process string
	d.waitFor("the program to start", func() bool {
		pid, _ := os.ReadFile(d.path("config/netpad/programs/pid"))
		process = "/proc/" + strings.TrimSpace(string(pid))
		return len(pid) > 0
	})
	d.send("mousemove %d %d click 1 key Escape", b.x, b.y) // the window still draws meanwhile
	d.waitFor("the program's child and files to go", func() bool {
		stat, err := os.ReadFile(process + "/stat")
		left, _ := os.ReadDir(d.path("tmp"))
		return (err != nil || strings.Contains(string(stat), ") Z")) && len(left) == 0
	})
	d.saved("drawn.netpad", "both vertices", sized(2, 0))
}

// downTo returns the presses of Down that reach a program in the Run menu.
func (d *desk) downTo(name string) string {
	cmd := exec.Command(netpad.Path(d.T), "programs", "--json")
	cmd.Env = []string{"XDG_CONFIG_HOME=" + d.path("config")}
	listing, err := cmd.Output()
	d.must(err)
	var programs []struct{ Name, Menu string }
	d.must(json.Unmarshal(listing, &programs))
	presses := ""
	for _, p := range programs {
		if p.Menu == "Algorithms" {
			presses += " Down"
		}
		if p.Name == name {
			break
		}
	}
	return presses
}

func TestRecoveryAfterAKill(t *testing.T) {
	d := newDesk(t)
	d.launch("drawn.netpad")
	d.drawTriangleWithTail()
	d.waitFor("the autosave", func() bool {
		copies, _ := filepath.Glob(d.path("config/netpad/autosave/*/*.netpad"))
		if len(copies) != 1 {
			return false
		}
		f, _, err := netpadfmt.ReadFile(copies[0], netpadfmt.ReadOptions{})
		return err == nil && sized(4, 4)(f.Graph)
	})
	d.kill()

	d.launch()
	d.press("Return") // Recover
	d.waitFor("the recovered tab", func() bool { return d.screen.Title() == "drawn.netpad • - netpad" })
	d.saved("drawn.netpad", "the recovered drawing", sized(4, 4))
	d.send("key ctrl+q")
	d.must(d.editor.Wait())
	if left, _ := filepath.Glob(d.path("config/netpad/autosave/*/*.netpad")); len(left) > 0 {
		t.Errorf("an orderly exit left %v", left)
	}
}

func TestNothingIsLostUnasked(t *testing.T) {
	d := newDesk(t)
	d.launch("drawn.netpad")
	d.click(a)
	d.saved("drawn.netpad", "the first save", sized(1, 0))

	const theirs = "netpad: 1\nedges: |\n  source,target\n  p,q\n"
	d.write("drawn.netpad", theirs)
	d.click(b)
	d.press("ctrl+s", "Escape") // asked about the other program's change
	d.press("ctrl+w", "Escape") // asked about the unsaved vertex
	if text, _ := os.ReadFile(d.path("drawn.netpad")); string(text) != theirs {
		t.Fatalf("the other program's file was overwritten with\n%s", text)
	}
	d.press("ctrl+shift+s")
	d.enter("mine")
	d.saved("mine.netpad", "both vertices under the new name", func(g *graph.Graph) bool {
		return cells(&g.Vertices, "x") == "200,400"
	})
}

func TestAFailedSaveKeepsTheFileAndTheWork(t *testing.T) {
	d := newDesk(t)
	d.launch("drawn.netpad")
	d.click(a)
	d.saved("drawn.netpad", "the first save", sized(1, 0))
	d.must(os.Chmod(d.path("drawn.netpad"), 0o444))
	d.click(b)
	d.press("ctrl+s", "Return") // the error offers Save As
	d.enter("elsewhere")
	d.saved("elsewhere.netpad", "both vertices under the new name", sized(2, 0))
	d.saved("drawn.netpad", "the old file to be whole", sized(1, 0))
}

func TestDamagedSettingsAndManifestsDoNotStopTheWork(t *testing.T) {
	const damage = "theme: [\x00\xff"
	d := newDesk(t)
	d.write("config/netpad/settings.yaml", damage)
	d.write("config/netpad/programs/broken.yaml", damage)
	d.launch("drawn.netpad")
	d.click(tail) // adds nothing, since the message is in the way
	d.press("Escape")
	d.click(a)
	d.saved("drawn.netpad", "the vertex drawn after the message", func(g *graph.Graph) bool {
		return cells(&g.Vertices, "x") == "200"
	})
	if kept, _ := os.ReadFile(d.path("config/netpad/settings.yaml.damaged")); string(kept) != damage {
		t.Errorf("the damaged settings were kept as %q", kept)
	}
}
