package netpadfmt

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const sndlibRing = `?SNDlib native format; type: network; version: 1.0
# network ring
META (
  origin = a survey (1998
)
NODES (
  A ( 10.0 0.0 )
  B (11 0)
  C ( 10 1 )
)
LINKS (
  L1 ( A B ) 40.00 0.00 1.50 0.00 ( 20.00 350.00 )
  L2 ( B C ) 0.00 0.00 1.00 0.00 ( )
)
DEMANDS (
  D1 ( A C ) 1 6.00 UNLIMITED
  D2 ( B A ) 1 4.00 UNLIMITED
)
ADMISSIBLE_PATHS (
  D1 (
    P_0 ( L1 L2 )
  )
)
`

const matpowerCase = `function mpc = three
%{
mpc.bus = [9 9 9];
%}
mpc.version = '2';
mpc.bus = [ %% in kW
	1	3	0;
	2.0, 1, 21.5;  5 1 ...
	   7
];
mpc.gen = [1 10 0 0 0 1 100 1 80; 1 0 0 0 0 1 100 1 20; 2 5 0 0 0 1 100 0 50];
mpc.branch = [
	1 2 0.1 0.2 0 150 0 0 0 0 1; % a line
	2 5 0.1 0.2 0 0 0 0 0 0 1;
	1 5 0.1 0.2 0 90 0 0 0 0 0;
];
mpc.bus_name = {
	'O''Hare 5%  ';
	'Mill; east';
	'Ford';
};
`

const tntpNetwork = "<NUMBER OF ZONES> 1\t\n<NUMBER OF NODES> 4\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 2\n" +
	"<END OF METADATA>\n\n~ \tTail\tHead\tCapacity (veh/h)\tLength (ft)\t;\n\t3\t1\t900\t5.5\t;\n\t1\t2\tinf\t2;\n"

const geoLines = `{"type": "FeatureCollection", "name": "ducts", "features": [
{"type": "Feature", "properties": {"fibres": 24}, "geometry":
  {"type": "LineString", "coordinates": [[0, -1], [1, 1], [2, -1]]}},
{"type": "Feature", "id": "hub", "properties": {"name": "Hub"}, "geometry": {"type": "Point", "coordinates": [2, -1]}},
{"type": "Feature", "properties": null, "geometry":
  {"type": "MultiLineString", "coordinates": [[[2.0, -1.0], [0, 1]], [[0, 1], [0, -1]]]}}]}`

var networkExamples = []example{
	{
		about: "SNDlib", name: "ring.txt", text: sndlibRing,
		want: "A B C / A-B B-C / v.longitude:float=10|11|10 / v.latitude:float=0|0|1 / v.load:float=10|4|6" +
			" / v.x:float=4999.81|5499.791|4999.81 / v.y:float=0|0|-500 / e.link:text=L1|L2" +
			" / e.capacity:float=40|0 / e.capacity_cost:float=0|0 / e.routing_cost:float=1.5|1" +
			" / e.setup_cost:float=0|0 / e.modules:text=20.00 350.00|",
	},
	{
		about: "SNDlib with pixels and nothing installed", name: "a.txt",
		text: "NODES (\n N1 ( 0 0 )\n N2 ( 300 400 )\n)\nLINKS (\n L ( N1 N2 ) 0.00 ( )\n)\n",
		want: "N1 N2 / N1-N2 / v.x:float=0|375 / v.y:float=0|-500 / e.link:text=L" +
			" / e.installed_capacity:float=0",
	},
	{
		about: "MATPOWER", name: "three.m", text: matpowerCase,
		want: "1 2 5 / 1-2 2-5 / v.label:text=O'Hare 5%|Mill; east|Ford / v.type:int=3|1|1" +
			" / v.load:float=0|21.5|7 / v.generation:float=100|0|0 / v.generator:bool=true|false|false" +
			" / e.capacity:float=150|+Inf / e.resistance:float=0.1|0.1 / e.reactance:float=0.2|0.2" +
			" / e.charging:int=0|0 / e.rate_b:int=0|0 / e.rate_c:int=0|0 / e.tap_ratio:int=0|0" +
			" / e.phase_shift:int=0|0",
		warning: "the branch 1–5 is out of service",
	},
	{
		about: "MATPOWER with code", name: "a.m",
		text:    "mpc.bus = [1 1 50/3];\nmpc.branch = [];\nmpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;\n",
		want:    "1 / / v.type:int=1 / v.generation:float=0 / v.generator:bool=false",
		warning: "line 3 changes the tables",
	},
	{
		about: "TNTP", name: "a_net.tntp", text: tntpNetwork,
		want: "1 2 3 4 / 3>1 1>2 / v.zone:bool=true|false|false|false / e.capacity:float=900|+Inf" +
			" / e.length:float=5.5|2",
		warning: "--vertex-table",
	},
	{
		about: "TNTP's trips", name: "a_trips.tntp", options: ReadOptions{Format: "tntp-nodes"},
		text: "<NUMBER OF ZONES> 2\n<END OF METADATA>\n\nOrigin \t1\n 1 : 0.0;  2 : 6.0;\nOrigin 3\n 1 : 1.5;\n",
		want: "1 2 3 / / v.load:float=7.5|6|1.5",
	},
	{
		about: "GeoJSON under another name", name: "ducts.json", text: geoLines,
		want: "hub 2 3 / 2-hub hub-3 3-2 / v.name:text=Hub|| / v.longitude:float=2|0|0" +
			" / v.latitude:float=-1|-1|1 / v.x:float=500|0|0 / v.y:float=500|500|0 / v.label:text=Hub||" +
			" / e.fibres:int=24|| / e.bend_points:text=250 0||",
	},
	{
		about: "a GeoJSON line that passes another's end", name: "a.geojson",
		text: `{"type": "MultiLineString", "coordinates": [[[0, 0], [400, 0], [500, 0]], [[400, 0], [400, 90]]]}`,
		want: "1 2 3 4 / 1-2 3-4 / v.easting:float=0|500|400|400 / v.northing:float=0|0|0|90" +
			" / v.x:float=0|500|400|400 / v.y:float=90|90|90|0 / e.bend_points:text=400 90|",
		warning: `lines pass through 1 vertex, such as "3"`,
	},
}

func TestEngineersFormats(t *testing.T) { checkExamples(t, networkExamples) }

func TestFaultyNetworks(t *testing.T) {
	for _, c := range []struct{ name, text, says string }{
		{"a.txt", strings.Replace(sndlibRing, "( B C )", "( B D )", 1), `:13: an edge uses undeclared vertex "D"`},
		{"a.txt", strings.Replace(sndlibRing, "40.00", "40,00", 1), `:12: the capacity "40,00" is not a number`},
		{"a.txt", sndlibRing[:strings.Index(sndlibRing, "  L2")], "LINKS section is never closed"},
		{"a.txt", "?SNDlib native format; type: solution; version: 1.0\n", "an SNDlib solution"},
		{"a.m", "disp('hello')\n", "never runs code"},
		{"a.m", strings.Replace(matpowerCase, "2 5 0.1", "2 6 0.1", 1), ":14: bus 6 is not in the table"},
		{"a.m", strings.Replace(matpowerCase, "2 5 0.1", "2 5 1 / 10", 1), ":14: the row of branch has 13 cells"},
		{"a.m", matpowerCase[:strings.Index(matpowerCase, "% a line")], "never closed"},
		{"a_node.tntp", "Node\tX\tY\t;\n1\t0\t0\t;\n", "as its vertex table"},
		{"a_net.tntp", strings.TrimSuffix(tntpNetwork, "\t;\n\t1\t2\tinf\t2;\n"), "stops in mid-line"},
		{"a.geojson", strings.Replace(geoLines, "[1, 1]", `["1", 1]`, 1), ":3: a position is not two numbers"},
		{"a.geojson", `{"type": "Feature", "geometry": {"type": "Circle"}}`, `"Circle" is not a type`},
	} {
		_, _, err := Read(strings.NewReader(c.text), c.name, ReadOptions{})
		if err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("got %v, want %q", err, c.says)
		}
	}
}

func TestTNTPTakesItsNodeFile(t *testing.T) {
	nodes := filepath.Join(t.TempDir(), "a_node.tntp")
	const text = "Node\tX\tY\t;\n1\t-96.7\t43.6\t;\n2\t-96.8\t43.6\t;\n3\t-96.7\t43.5\t;\n4\t-96.8\t43.5\t;\n"
	if err := os.WriteFile(nodes, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	f, warnings := parsed(t, tntpNetwork, "a_net.tntp", ReadOptions{VertexTable: nodes})
	x, y, complete := f.Graph.Positions()
	if warnings != "" || !complete || x[1] >= x[0] || y[2] <= y[0] || f.Graph.Vertices.Column("latitude") == nil {
		t.Errorf("got %s, and the warnings %q", describe(f.Graph), warnings)
	}
}

func TestGeoJSONKeepsTheCourseOfALine(t *testing.T) {
	f, _ := parsed(t, geoLines, "a.geojson", ReadOptions{})
	saved, warnings := written(t, f, "geojson")
	if warnings != "" || !strings.Contains(saved, `"coordinates": [[0, -1], [1, 1], [2, -1]]`) {
		t.Errorf("%s\n%s", warnings, saved)
	}
}

func TestGeoJSONEndsThatNearlyMeet(t *testing.T) {
	const text = `{"type": "MultiLineString", "coordinates": [[[8, 50], [8.1, 50]], [[8.1000001, 50], [8.2, 50]]]}`
	if _, warnings := parsed(t, text, "a.geojson", ReadOptions{}); !strings.Contains(warnings, `"2" and "3"`) {
		t.Errorf("warned %q", warnings)
	}
}
