//go:build unix

package test_test

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/internal/testkit"
)

var (
	pdfWord   = regexp.MustCompile(`<word xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">([^<]*)`)
	pdfWidth  = regexp.MustCompile(`<page width="(\S+)"`)
	svgWidth  = regexp.MustCompile(`viewBox="0 0 (\S+)`)
	svgCircle = regexp.MustCompile(`<circle cx="(\S+)" cy="(\S+)" r="([^"]+)"`)
	noRoom    = regexp.MustCompile(`no room for (\d+)`)
)

func figureIn(text string) float64 {
	number, _ := strconv.ParseFloat(text, 64)
	return number
}

// printedWord is where pdftotext finds a word, in the units of the SVG.
type printedWord struct {
	left, top, right, bottom float64
	text                     string
}

// overprints lists the words of a PDF that lie on each other, or on a circle of the same figure's SVG without being
// its own label, at its centre.
func overprints(boxes, svg string) (faults []string, words int) {
	scale := figureIn(svgWidth.FindStringSubmatch(svg)[1]) / figureIn(pdfWidth.FindStringSubmatch(boxes)[1])
	circles := svgCircle.FindAllStringSubmatch(svg, -1)
	var seen []printedWord
	for _, match := range pdfWord.FindAllStringSubmatch(boxes, -1) {
		at := func(i int) float64 { return scale * figureIn(match[i]) }
		w := printedWord{at(1), at(2), at(3), at(4), match[5]}
		for _, other := range seen {
			if w.left < other.right && other.left < w.right && w.top < other.bottom && other.top < w.bottom {
				faults = append(faults, w.text+" on "+other.text)
			}
		}
		seen = append(seen, w)
		for _, circle := range circles {
			x, y, radius := figureIn(circle[1]), figureIn(circle[2]), figureIn(circle[3])
			own := math.Hypot((w.left+w.right)/2-x, (w.top+w.bottom)/2-y) < 2
			if !own && math.Hypot(max(w.left-x, 0, x-w.right), max(w.top-y, 0, y-w.bottom)) < radius {
				faults = append(faults, fmt.Sprintf("%s on the vertex at %g, %g", w.text, x, y))
			}
		}
	}
	return faults, len(seen)
}

func TestRealFiguresOverprintNothing(t *testing.T) {
	testkit.Tool(t, "pdftotext")
	const script = `for format in svg pdf; do netpad convert g.netpad g.$format --no-legend %s 2> warnings; done
pdftotext -bbox g.pdf g.html`
	files := []string{"graphml/zoo-Cogentco.graphml", "gml/zoo-Kdl.gml", "gml/zoo-Ntt.gml", "csv/got-edges.csv"}
	for _, file := range files {
		for name, prepare := range map[string]string{
			"plain": `netpad convert "$GRAPH" g.netpad`, "weak points": `netpad run weak-points "$GRAPH" -o g.netpad`,
		} {
			t.Run(file+" "+name, func(t *testing.T) {
				s := newShell(t)
				run := func(script string) {
					cmd := s.command(script)
					cmd.Env = append(cmd.Env, "GRAPH="+testkit.SharedGraph(t, file))
					if out, err := cmd.CombinedOutput(); err != nil {
						t.Fatalf("%v\n%s", err, out)
					}
				}
				run(prepare)
				for _, flags := range []string{"", "--width 17"} {
					run(fmt.Sprintf(script, flags))
					svg := s.read("g.svg")
					faults, words := overprints(s.read("g.html"), svg)
					placed := float64(strings.Count(svg, "<text"))
					all := placed
					if match := noRoom.FindStringSubmatch(s.read("warnings")); match != nil {
						all += figureIn(match[1])
					}
					t.Logf("with %q, %g of %g labels are placed", flags, placed, all)
					if len(faults) > 0 || words == 0 || flags == "" && placed < 0.9*all {
						t.Errorf("with %q, too few labels are placed, or these overlap: %q", flags, faults)
					}
				}
			})
		}
	}
}

func TestPictureFlagsChooseAPart(t *testing.T) {
	s := newShell(t)
	s.write("g.csv", "source,target,main\nAsh,Birch,true\nBirch,Cedar,false\nCedar,Damson,false\n")
	for flags, want := range map[string]string{
		"--select Cedar,Damson":   "Cedar Damson",
		"--select-column main":    "Ash Birch",
		"--no-labels --width 8.5": "",
	} {
		out, err := s.command("netpad convert g.csv - --to svg " + flags).Output()
		s.must(err)
		var shown []string
		for _, name := range []string{"Ash", "Birch", "Cedar", "Damson"} {
			if strings.Contains(string(out), ">"+name+"<") {
				shown = append(shown, name)
			}
		}
		if strings.Join(shown, " ") != want {
			t.Errorf("%s shows %q", flags, shown)
		}
	}
	for arguments, want := range map[string]string{
		"a.svg --select Elm": `no vertex with the id "Elm"`, "a.svg --select-column size": `no column "size"`,
		"a.svg --view 1,2,3": "two opposite corners", "a.svg --width 900": "from 2 to 200",
		"a.gml --width 9": "picture",
	} {
		out, err := s.command("netpad convert g.csv " + arguments).CombinedOutput()
		if err == nil || !strings.Contains(string(out), want) {
			t.Errorf("%s: %v, %s", arguments, err, out)
		}
	}
}
