package netpadfmt

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"fmt"
	"html"
	"math"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/testkit"
)

// describeDrawing is describe, with the groups and notes.
func describeDrawing(f *File) string {
	return fmt.Sprintf("%s / groups %v / notes %v /", describe(f.Graph), f.Drawing.Groups, f.Drawing.Notes)
}

func yEdNode(id, geometry, more string) string {
	box := strings.Fields(geometry)
	return fmt.Sprintf(`<node id=%q><data key="g"><y:ShapeNode><y:Geometry x=%q y=%q width=%q height=%q/>%s`+
		`</y:ShapeNode></data></node>`, id, box[0], box[1], box[2], box[3], more)
}

func yEdGroup(id, kind, members string) string {
	active := map[string]string{"group": "0", "folder": "1"}[kind]
	return `<node id="` + id + `" yfiles.foldertype="` + kind + `"><data key="g"><y:ProxyAutoBoundsNode>
		<y:Realizers active="` + active + `"><y:GroupNode><y:Geometry x="-20" y="-40" width="300" height="200"/>
		<y:Fill color="#EEEEEE"/><y:NodeLabel>Open</y:NodeLabel></y:GroupNode>
		<y:GroupNode><y:Geometry x="400" y="0" width="50" height="50"/><y:NodeLabel>Shut</y:NodeLabel></y:GroupNode>
		</y:Realizers></y:ProxyAutoBoundsNode></data><graph>` + members + `</graph></node>`
}

func mxShape(id, parent, value, style, geometry string) string {
	box := strings.Fields(geometry)
	return fmt.Sprintf(`<mxCell id=%q parent=%q value="%s" style=%q vertex="1">`+
		`<mxGeometry x=%q y=%q width=%q height=%q as="geometry"/></mxCell>`,
		id, parent, html.EscapeString(value), style, box[0], box[1], box[2], box[3])
}

func mxEdge(source, target, style, points string) string {
	return fmt.Sprintf(`<mxCell id="%s-%s" parent="1" source=%[1]q target=%[2]q style=%q edge="1">`+
		`<mxGeometry relative="1" as="geometry"><Array as="points">%s</Array></mxGeometry></mxCell>`,
		source, target, style, points)
}

func mxModel(cells ...string) string {
	return `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>` + strings.Join(cells, "") +
		`</root></mxGraphModel>`
}

// diagrams has for each file the parts that its description must have, between slashes.
var diagrams = []struct{ about, name, text, want, warning string }{
	{
		about: "boxes, labels and ports", name: "a.graphml",
		text: yEdStart +
			yEdNode("p", "0 0 100 40", `<y:Fill color="#FFCC00"/><y:BorderStyle color="#800000"/>
				<y:NodeLabel fontSize="20" textColor="#0000FF" modelName="sides" modelPosition="s">Mill</y:NodeLabel>
				<y:NodeLabel fontSize="10" modelName="free" x="110" y="10" width="20" height="20">7</y:NodeLabel>
				<y:Shape type="roundrectangle"/>`) +
			yEdNode("q", "200 100 60 40", `<y:NodeLabel modelPosition="b">low</y:NodeLabel>
				<y:NodeLabel modelPosition="t">&lt;html&gt;&lt;b&gt;high</y:NodeLabel><y:Shape type="octagon"/>`) +
			`<edge source="p" target="q"><data key="g"><y:PolyLineEdge><y:Path sx="50" sy="10" tx="0" ty="-20">
			<y:Point x="230" y="30"/></y:Path><y:LineStyle color="#FF0000" type="dashed" width="2"/></y:PolyLineEdge>
			</data></edge></graph></graphml>`,
		want: "p>q / v.label:text=Mill|high\nlow / v.x:float=50|230 / v.box_width:float=100|60" +
			" / v.shape:text=rounded|hexagon / v.outline_color:text=#800000| / v.label_side:text=below|inside" +
			" / v.label_size:float=20| / v.label_color:text=#0000ff| / v.yed_shape:text=|octagon" +
			" / e.bend_points:text=100 30 230 30 / e.dash:text=dashed / e.width:float=2 / notes [{7 120 20 0 10 }]",
		warning: "special shapes",
	},
	{
		about: "an arc and a Bézier curve", name: "a.graphml",
		text: yEdStart + yEdNode("p", "-5 -5 10 10", "") + yEdNode("q", "95 -5 10 10", "") +
			`<edge source="p" target="q"><data key="g"><y:ArcEdge><y:Arc ratio="1" type="fixedRatio"/></y:ArcEdge>
			</data></edge><edge source="p" target="q"><data key="g"><y:BezierEdge><y:Path><y:Point x="0" y="40"/>
			<y:Point x="100" y="40"/></y:Path></y:BezierEdge></data></edge></graph></graphml>`,
		want: "e.line_style:text=curved|curved / e.yed_curve:text=|bezier 0 0 0 40 100 40 100 0",
	},
	{
		about: "groups and a text", name: "a.graphml",
		text: yEdStart + yEdGroup("g", "group", yEdNode("p", "0 0 20 20", "")) +
			yEdGroup("f", "folder", yEdNode("q", "0 0 20 20", "")+yEdNode("r", "100 0 20 20", "")) +
			yEdNode("t", "0 300 80 20", `<y:Fill hasColor="false"/><y:BorderStyle hasColor="false"/>
				<y:NodeLabel>Draft</y:NodeLabel>`) + `<edge source="q" target="g"/></graph></graphml>`,
		want: "g p q r / q>g / v.x:float=130|10|375|475 / v.shape:text=none|square|square|square" +
			" / v.group:text=g|g|f|f / groups [{g Open  false #eeeeee} {f Shut  true }] / notes [{Draft 40 310 0 0 }]",
		warning: "is a note",
	},
	{
		about: "yEd Live", name: "a.graphml",
		text: `<graphml><key id="b" for="node" attr.name="NodeGeometry"/><key id="l" for="node" attr.name="NodeLabels"/>
			<key id="n" for="node" attr.name="NodeStyle"/><key id="e" for="edge" attr.name="EdgeStyle"/>
			<key id="w" for="edge" attr.name="EdgeGeometry"/><key id="p" for="port" attr.name="PortLocationParameter"/>
			<key id="s" attr.name="SharedData"/><data key="s"><y:SharedData>
			<yjs:SolidColorFill x:Key="1" color="DarkRed"/>
			<yjs:PolylineEdgeStyle x:Key="2" sourceArrow="{x:Static yjs:Arrow.Default}"><yjs:PolylineEdgeStyle.stroke>
			<yjs:Stroke fill="{y:GraphMLReference 1}" dashStyle="Dot"/></yjs:PolylineEdgeStyle.stroke>
			</yjs:PolylineEdgeStyle></y:SharedData></data><graph edgedefault="directed">
			<node id="p"><data key="b"><y:RectD X="0" Y="0" Width="40" Height="20"/></data><data key="n">
			<yjs:ShapeNodeStyle shape="ELLIPSE" fill="{y:GraphMLReference 1}"/></data><data key="l"><x:List>
			<y:Label Text="P" LayoutParameter="{x:Static y:ExteriorLabelModel.West}"/></x:List></data><port name="a">
			<data key="p"><y:FreeNodePortLocationModelParameter Ratio="0.75,0.5"/></data></port></node>
			<node id="q"><data key="b"><y:RectD X="90" Y="90" Width="20" Height="20"/></data></node>
			<edge source="p" target="q" sourceport="a"><data key="e"><y:GraphMLReference ResourceKey="2"/></data>
			<data key="w"><x:List><y:Bend Location="30,100"/></x:List></data></edge></graph></graphml>`,
		want: "q>p / v.shape:text=ellipse|square / v.color:text=#8b0000| / v.label_side:text=left|" +
			" / e.bend_points:text=30 100 30 10 / e.color:text=#8b0000 / e.dash:text=dotted",
		warning: "reverses",
	},
	{
		about: "a closed folder of yEd Live", name: "a.graphml",
		text: `<graphml><key id="b" for="node" attr.name="NodeGeometry"/><key id="x" for="node" attr.name="Expanded"/>
			<key id="v" for="node" attr.name="NodeViewState"/><graph><node id="f"><data key="x">false</data>
			<data key="b"><y:RectD X="0" Y="0" Width="90" Height="90"/></data><data key="v"><y:ViewState>
			<y:FolderNodeState Layout="200,0,40,40"><y:FolderNodeState.Labels><y:Label Text="Shut"/>
			</y:FolderNodeState.Labels></y:FolderNodeState></y:ViewState></data><graph><node id="p">
			<data key="b"><y:RectD X="30" Y="30" Width="30" Height="30"/></data></node>
			</graph></node></graph></graphml>`,
		want: "v.x:float=220 / v.y:float=20 / groups [{f Shut  true }]",
	},
	{
		about: "yEd's GML", name: "a.gml",
		text: `Creator "yFiles" graph [ directed 1
			node [ id 0 label "Site" graphics [ x 0 y 0 w 99 h 99 fill "#F5F5F5" ]
				LabelGraphics [ text "Site" ] isGroup 1 ]
			node [ id 1 label "A" graphics [ x 0 y 0 w 40 h 40 type "ellipse" outline "#0000FF" ]
				LabelGraphics [ text "A" fontSize 9 anchor "e" ] gid 0 ]
			node [ id 2 label "" graphics [ x 200 y 100 w 60 h 20 type "rectangle" ] LabelGraphics [ ] ]
			edge [ source 1 target 2 graphics [ fill "#000000" targetArrow "standard"
				Line [ point [ x 0 y 0 ] point [ x 215 y 0 ] point [ x 200 y 100 ] ] ] edgeAnchor [ xTarget 0.5 ] ]
			edge [ source 1 target 2 graphics [ fill "#000000" ] ] ]`,
		want: "1 2 / v.label:text=A|  / v.box_width:float=40|60 / v.shape:text=circle|square" +
			" / v.label_side:text=right| / v.group:text=0| / e.directed:bool=true|false" +
			" / e.bend_points:text=215 0 215 100|" +
			" / groups [{0 Site  false #f5f5f5}]",
	},
	{
		about: "shapes, a lane and a text", name: "a.drawio",
		text: mxModel(mxShape("l", "1", "Lane", "swimlane;", "100 100 300 200"),
			mxShape("p", "l", "<font style=\"font-size: 18px\">a &amp; b<div>c</div></font>",
				"ellipse;html=1;fillColor=#DAE8FC", "20 40 80 40"),
			`<object id="q" label="%host%" placeholders="1" host="db1" ports="8">`+
				mxShape("", "1", "", "shape=mxgraph.cisco.router;verticalLabelPosition=bottom", "500 140 40 40")+
				`</object>`,
			mxShape("t", "1", "Draft", "text;align=center;verticalAlign=middle", "0 0 60 20"),
			mxEdge("p", "q", "startArrow=block;endArrow=none", ""), mxShape("w", "p-q", "10G", "edgeLabel", "0 0 0 0"),
			mxEdge("q", "", "", "")),
		want: "p q / q>p / v.ports:int=|8 / v.label:text=a & b\nc|db1 / v.x:float=160|520 / v.y:float=160|160" +
			" / v.label_size:float=18|12 / v.label_side:text=inside|below / v.group:text=l| / e.label:text=10G" +
			" / groups [{l Lane  false }] / notes [{Draft 30 10 0 12 }]",
		warning: `loose end is left out (1 edge: one at "db1")`,
	},
	{
		about: "a class, a zone and a captioned icon", name: "a.drawio",
		text: mxModel(mxShape("z", "1", "Zone", "fillColor=#EEEEEE", "0 0 200 200"),
			mxShape("c", "1", "Order", "swimlane;childLayout=stackLayout", "20 20 100 60"),
			mxShape("r", "c", "+ id", "text", "0 30 100 30"), mxShape("g", "1", "", "group", "300 0 60 90"),
			mxShape("i", "g", "", "image", "0 0 60 60"), mxShape("n", "g", "Web", "text", "0 70 60 20"),
			mxShape("b", "1", "", "ellipse", "22 22 10 10"), mxEdge("r", "i", "endArrow=ERmany", "")),
		want: "c i / c-i / v.label:text=Order\n+ id|Web / v.group:text=z|" +
			" / groups [{z Zone  false #eeeeee}] / notes []",
		warning: "icons",
	},
	{
		about: "layers", name: "a.drawio",
		text: mxModel(`<mxCell id="2" parent="0" value="Plans" visible="0"/>`,
			mxShape("p", "1", "", "shape=mxgraph.networks.mail_server", "0 0 9 9"),
			mxShape("q", "2", "Q", "", "50 0 9 9")),
		want:    "v.label:text=mail server|Q / v.layer:text=Background|Plans / v.hide_in_picture:bool=|true",
		warning: "hides",
	},
}

func TestDiagramsAreRead(t *testing.T) {
	for _, d := range diagrams {
		t.Run(d.about, func(t *testing.T) {
			f, warnings := parsed(t, d.text, "-", ReadOptions{})
			got := "/ " + describeDrawing(f)
			for part := range strings.SplitSeq(d.want, " / ") {
				if !strings.Contains(got, "/ "+part+" /") {
					t.Errorf("%q lacks %q", got, part)
				}
			}
			if !strings.Contains(warnings, d.warning) || d.warning == "" && warnings != "" {
				t.Errorf("warned %q, want %q", warnings, d.warning)
			}
		})
	}
}

func TestDiagramsComeBackFromYEdsFormats(t *testing.T) {
	parts := func(f *File) []string { return slices.Sorted(strings.SplitSeq(describeDrawing(f), " / ")) }
	for _, d := range diagrams {
		f, _ := parsed(t, d.text, "-", ReadOptions{})
		for _, format := range []string{"graphml", "gml"} {
			text, _ := written(t, f, format)
			back, warnings := parsed(t, text, "-", ReadOptions{})
			if !slices.Equal(parts(back), parts(f)) || strings.Contains(warnings, "kept as") {
				t.Errorf("%s through %s:\ngot  %q\nwant %q\n%s", d.about, format, parts(back), parts(f), warnings)
			}
		}
	}
}

func TestWhatIsChangedInYEdWins(t *testing.T) {
	f, _ := parsed(t, diagrams[0].text, "-", ReadOptions{})
	text, _ := written(t, f, "graphml")
	edits := strings.NewReplacer(`width="100.0"`, `width="80.0"`, `type="dashed"`, `type="line"`,
		`">Mill</y:`, `">Weir</y:`)
	back, _ := parsed(t, edits.Replace(text), "-", ReadOptions{})
	got := describe(back.Graph)
	if !strings.Contains(got, "box_width:float=80|60") || !strings.Contains(got, "=Weir|") ||
		strings.Contains(got, "dash") {
		t.Errorf("got %q", got)
	}
}

// geometry lists the numbers of yEd's boxes and bends, as the XML has them.
func geometry(text string) (numbers []float64, bends int) {
	for _, tag := range regexp.MustCompile(`<y:(Geometry|Point) [^>]*`).FindAllString(text, -1) {
		attributes := regexp.MustCompile(`(\w+)="([^"]*)"`).FindAllStringSubmatch(tag, -1)
		slices.SortFunc(attributes, slices.Compare)
		for _, a := range attributes {
			x, _ := strconv.ParseFloat(a[2], 64)
			numbers = append(numbers, x)
		}
	}
	return numbers, strings.Count(text, "<y:Point ")
}

func TestRealYEdFilesKeepTheirBoxesAndBends(t *testing.T) {
	for name, wantBends := range map[string]int{"yed-project-plan": 12, "yed-graph178": 478, "yed-uc01": 20} {
		original, err := os.ReadFile(testkit.SharedGraph(t, "graphml/"+name+".graphml"))
		if err != nil {
			t.Fatal(err)
		}
		text := string(original)
		for _, format := range []string{"netpad", "gml", "netpad", "graphml"} {
			f, _ := parsed(t, text, "-", ReadOptions{})
			text, _ = written(t, f, format)
		}
		want, _ := geometry(string(original))
		got, bends := geometry(text)
		if bends != wantBends || !slices.EqualFunc(got, want, func(x, y float64) bool { return math.Abs(x-y) < 1e-6 }) {
			t.Errorf("%s comes back with other boxes or bends (%d of %d)", name, bends, wantBends)
		}
	}
}

func TestDrawIORoutes(t *testing.T) {
	const orthogonal = "edgeStyle=orthogonalEdgeStyle;jettySize=auto;"
	for _, c := range []struct{ style, points, want string }{
		{"", `<mxPoint x="90" y="7"/>`, "90 7"},
		{orthogonal, "", "240 20"},
		{orthogonal + "entryX=0;entryY=0.5", "", "140 20 140 120"},
		{orthogonal + "exitX=0;exitY=0.5;entryX=0.5;entryY=1", "", "-20 20 -20 160 240 160"},
		{orthogonal, `<mxPoint x="60" y="70"/><mxPoint x="240" y="70"/>`, "60 20 60 70 240 70"},
		{"edgeStyle=elbowEdgeStyle;elbow=vertical", "", "40 70 240 70"},
		{"edgeStyle=entityRelationEdgeStyle", "", "110 20 170 120"},
	} {
		text := mxModel(mxShape("p", "1", "", "", "0 0 80 40"), mxShape("q", "1", "", "", "200 100 80 40"),
			mxEdge("p", "q", c.style, c.points))
		f, _ := parsed(t, text, "-", ReadOptions{})
		if got := drawn.BendPoints.In(&f.Graph.Edges).At(0).String(); got != c.want {
			t.Errorf("%s %s bends at %q, want %q", c.style, c.points, got, c.want)
		}
	}
}

func compressedPage(xml string) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestSpeed)
	_, _ = w.Write([]byte(xml))
	_ = w.Close()
	return "<diagram>" + base64.StdEncoding.EncodeToString(packed.Bytes()) + "</diagram>"
}

func TestDrawIOsWrappings(t *testing.T) {
	second := mxModel(mxShape("p", "1", "1+1 é", "", "0 0 9 9"))
	file := `<mxfile><diagram name="Page-1">` + mxModel() + `</diagram>` +
		compressedPage(url.PathEscape(second)) + `</mxfile>`
	chunk := "mxfile\x00" + strings.ReplaceAll(url.PathEscape(file), "+", "%2B")
	for name, text := range map[string]string{
		"a.xml": file,
		"a.svg": `<?xml version="1.0"?><svg content="` + html.EscapeString(file) + `"><g/></svg>`,
		"a.png": "\x89PNG\r\n\x1a\n" + string([]byte{0, 0, byte(len(chunk) >> 8), byte(len(chunk))}) +
			"tEXt" + chunk,
	} {
		f, details, err := Read(strings.NewReader(text), name, ReadOptions{Graph: 2})
		if err != nil || details.Graphs != 2 || !strings.Contains(describe(f.Graph), "label:text=1+1 é") {
			t.Errorf("%s: %v, %+v", name, err, details)
		}
	}
	for want, text := range map[string]string{
		"limit of 64 MB":  "<mxfile>" + compressedPage(strings.Repeat(" ", 65<<20)) + "</mxfile>",
		"damaged":         "<mxfile><diagram>7Z1N</diagram></mxfile>",
		"hold each other": mxModel(mxShape("p", "q", "", "", "0 0 9 9"), mxShape("q", "p", "", "", "0 0 9 9")),
	} {
		_, _, err := Read(strings.NewReader(text), "a.drawio", ReadOptions{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestYEdSaysThatEdgeLabelsLoseTheirPlaces(t *testing.T) {
	const gml = `graph [ node [ id 0 ] edge [ source 0 target 0 LabelGraphics [ text "go" x 4 y 9 ] ] ]`
	const graphml = `<graphml xmlns:y="http://www.yworks.com/xml/graphml">
		<key id="e" for="edge" yfiles.type="edgegraphics"/><graph edgedefault="directed"><node id="a"/>
		<edge source="a" target="a"><data key="e"><y:PolyLineEdge><y:EdgeLabel x="4" y="9">go</y:EdgeLabel>
		</y:PolyLineEdge></data></edge></graph></graphml>`
	for name, text := range map[string]string{"g.gml": gml, "g.graphml": graphml} {
		if _, warnings := parsed(t, text, name, ReadOptions{}); !strings.Contains(warnings, "places of edge labels") {
			t.Errorf("%s warns %q", name, warnings)
		}
	}
}
