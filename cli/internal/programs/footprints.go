package programs

import (
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/memory"
)

// perEngine holds the bytes for each vertex and for each edge.
type perEngine map[string][2]int64

const simulator = catalogue.Simulator

// footprints holds the least memory that each program takes, by the leanest of an engine's algorithms.
// `go test -run Footprints -v -calibrate` measures it. What is not listed is never refused.
var footprints = map[string]perEngine{
	"connected-components":            {simulator: {21, 19}, serialEngine: {19, 11}, nativeEngine: {3, 0}},
	"spanning-forest":                 {simulator: {14, 27}, serialEngine: {15, 12}, nativeEngine: {2, 0}},
	"minimum-spanning-forest":         {simulator: {6, 47}, serialEngine: {2, 24}, nativeEngine: {12, 1}},
	"cut-edges":                       {simulator: {268, 5}, serialEngine: {18, 12}, nativeEngine: {3, 1}},
	"ear-decomposition":               {simulator: {260, 31}, serialEngine: {15, 18}},
	"strong-orientation":              {simulator: {264, 30}, serialEngine: {20, 12}},
	"list-ranking":                    {simulator: {32, 4}},
	"euler-tour":                      {simulator: {238, 6}},
	"range-minimum":                   {simulator: {270, 0}},
	"lowest-common-ancestor":          {simulator: {253, 36}},
	"biconnected-components":          {simulator: {271, 0}, serialEngine: {21, 21}, nativeEngine: {37, 2}},
	"open-ear-decomposition":          {simulator: {384, 76}, serialEngine: {17, 19}},
	"st-numbering":                    {simulator: {0, 139}, serialEngine: {0, 19}},
	"three-edge-connected-components": {simulator: {275, 0}, serialEngine: {25, 12}},
	"triconnected-components":         {serialEngine: {24, 58}},
	"planarity":                       {serialEngine: {92, 0}},
	"augment":                         {serialEngine: {59, 0}},
	"weak-points":                     {serialEngine: {31, 8}, nativeEngine: {37, 6}},
	"double-failures":                 {serialEngine: {39, 20}},
	"minimum-cut":                     {serialEngine: {22, 18}},
	"vertex-connectivity":             {serialEngine: {26, 12}},
	"disjoint-paths":                  {serialEngine: {17, 106}},
	"reliability":                     {serialEngine: {4, 80}},
	"shortest-path":                   {serialEngine: {14, 33}},
	"maximum-flow":                    {serialEngine: {25, 10}},
	"breadth-first-order":             {serialEngine: {21, 6}},
	"depth-first-order":               {serialEngine: {51, 25}},
	"strongly-connected-components":   {serialEngine: {6, 0}},
	"topological-order":               {serialEngine: {17, 3}},
	"colouring":                       {serialEngine: {61, 7}},
	"betweenness":                     {serialEngine: {112, 18}},
	"pagerank":                        {serialEngine: {45, 26}},
	"k-cores":                         {serialEngine: {21, 6}},
	"communities":                     {serialEngine: {3, 33}},
	"statistics":                      {serialEngine: {23, 26}},
}

func footprintOf(program, engine string) memory.Footprint {
	bytes := footprints[program][engine]
	return memory.Footprint{PerVertex: bytes[0], PerEdge: bytes[1]}
}
