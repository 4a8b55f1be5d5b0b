package netpadfmt

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/internal/testkit"
)

func TestWhatGraphMLAndGMLHold(t *testing.T) { checkExamples(t, markupExamples) }

func withArrows(source, target string) string {
	return `<data key="g"><y:PolyLineEdge><y:Arrows source="` + source + `" target="` + target +
		`"/></y:PolyLineEdge></data></edge>`
}

const yEdStart = `<graphml><key id="g" for="all" yfiles.type="graphics"/><graph edgedefault="directed">`

var markupExamples = []example{
	{
		about: "yEd's arrowheads",
		text: yEdStart + `<node id="p"/><node id="q"/><edge source="p" target="q">` + withArrows("standard", "none") +
			`<edge source="p" target="q">` + withArrows("none", "none") +
			`<edge source="p" target="q">` + withArrows("diamond", "plain") + `</graph></graphml>`,
		want:    "p q / q>p p>q p>q / e.directed:bool=true|false|true / e.yed_arrows:text=||diamond plain",
		warning: "reverses 1 edge",
	},
	{
		about: "a yEd drawing without arrowheads",
		text: yEdStart + `<node id="p"/><edge source="p" target="p">` + withArrows("none", "none") +
			`</graph></graphml>`,
		want: "p / p-p",
	},
	{
		about: "what stands in GraphML's tags",
		text: `<graphml><graph><node id="p" labels=":Town"><desc>Old</desc><port name="W"/></node>
			<edge source="p" target="p" label="ring" kind="road" targetport="W"/></graph></graphml>`,
		want: "p / p-p / v.labels:text=:Town / v.desc:text=Old / v.ports:text=W / e.label:text=ring" +
			" / e.kind:text=road / e.targetport:text=W",
	},
	{
		about: "two keys with one name",
		text: `<graphml><key id="a" for="node" attr.name="n" attr.type="long"/>
			<key id="b" for="node" attr.name="n" attr.type="double"/><graph><node id="p"><data key="a">1</data></node>
			<node id="q"><data key="b">2.5</data><data key="a">3</data></node></graph></graphml>`,
		want:    "p q / / v.n:float=1|2.5 / v.n_2:int=|3",
		warning: "several values",
	},
	{
		about: "an attribute called directed",
		text: `<graphml><key id="d0" for="edge" attr.name="directed" attr.type="boolean"/><graph edgedefault="directed">
			<node id="p"/><edge source="p" target="p"><data key="d0">false</data></edge></graph></graphml>`,
		want:    "p / p>p / e.directed_2:bool=false",
		warning: "directed_2",
	},
	{
		about: "release 1's mixed graph",
		text: `<graphml><key id="e0" for="edge" attr.name="directed" attr.type="boolean"/><graph edgedefault="directed">
			<node id="p"/><edge source="p" target="p"><data key="e0">false</data></edge></graph></graphml>`,
		want: "p / p>p / e.directed:bool=false",
	},
	{
		about: "an attribute called as a look is",
		text: `<graphml><key id="c" for="node" attr.name="color"/><key id="g" for="node"/><graph><node id="p">
			<data key="c">ripe</data><data key="g"><y:ShapeNode><y:Fill color="#00FF00"/></y:ShapeNode></data></node>
			</graph></graphml>`,
		want:    "p / / v.color_2:text=ripe / v.shape:text=square / v.color:text=#00ff00",
		warning: "color_2",
	},
	{
		about: "Gephi's mixed GML",
		text: `graph [ Creator "Gephi" directed 1 node [ id 1 ] node [ id 2 ]
			edge [ source 1 target 2 directed 1 ] edge [ source 2 target 2 directed 0 fill "#0000ff" ] ]`,
		want: "1 2 / 1>2 2>2 / e.color:text=|#0000ff / e.directed:bool=true|false",
	},
	{
		about: "GML's keys that only look like yEd's or Gephi's",
		text:  `graph [ node [ id 1 gid 1 fill "half" a_2 0 a 1 a 2 ] edge [ source 1 target 1 directed 1 ] ]`,
		want:  "1 / 1-1 / v.gid:int=1 / v.fill:text=half / v.a_2:int=0 / v.a:int=1 / v.a_3:int=2 / e.directed:int=1",
	},
}

func TestNetworkXKeepsTwinLabelsAndKeys(t *testing.T) {
	python := testkit.Tool(t, systemPython)
	if exec.Command(python, "-c", "import networkx").Run() != nil && os.Getenv("CI") == "" {
		t.Skip("NetworkX is not installed; `make test` installs it")
	}
	const file = "netpad: 1\nvertices: |\n  id,label\n  p,Twin\n  q,Twin\n" +
		"edges: |\n  source,target,key\n  p,q,k\n  p,q,k\n"
	f, _ := parsed(t, file, "-", ReadOptions{})
	stem := filepath.Join(t.TempDir(), "twins")
	for extension, want := range map[string]string{".graphml": "", ".gml": `label="id"`} {
		warnings, err := WriteFile(stem+extension, f, "")
		said := strings.Join(warnings, "\n")
		if err != nil || !strings.Contains(said, want) || want == "" && said != "" {
			t.Errorf("%s: %v, %q", extension, err, said)
		}
	}
	const script = `import sys, networkx as nx
for g in nx.read_graphml(sys.argv[1] + ".graphml"), nx.read_gml(sys.argv[1] + ".gml", label="id"):
    print(len(g), g.number_of_edges())`
	if got, err := exec.Command(python, "-c", script, stem).CombinedOutput(); string(got) != "2 2\n2 2\n" {
		t.Errorf("NetworkX saw %s (%v)", got, err)
	}
}
