package programs

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/hanwagner"
	"github.com/netpad-go/netpad/apps/hooking"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/maspar"
)

// simulatedComponents lists the algorithms for connected components on the simulator.
var simulatedComponents = []method[[]int32]{
	awerbuchShiloach(),
	tunable(printedAlgorithm, "Awerbuch-Shiloach, as printed", hooking.Code{Algorithm: hooking.AwerbuchShiloach}),
	tunable("shiloach-vishkin", "Shiloach-Vishkin", hooking.Code{Algorithm: hooking.ShiloachVishkin}),
	tunable("revised-deterministic", "Revised deterministic", hooking.Code{Algorithm: hooking.Revised}),
	seeded(preset("random-mate", "Random mate")),
	preset("code-a", "Code A: Shiloach-Vishkin, tuned"),
	preset("code-b", "Code B: A with edge condensation"),
	preset("code-c", "Code C: Awerbuch-Shiloach, tuned"),
	preset("code-d", "Code D: C with edge condensation"),
	preset("code-e", "Code E: revised, with deferred jumping"),
	preset("code-e-revised", "Code E with every tuning"),
	hanWagner("han-wagner", "Han-Wagner", hanwagner.Components),
	hanWagner("han-wagner-refined", "Han-Wagner, refined", hanwagner.RefinedComponents),
}

// switches are the tunings that are on or off.
var switches = []struct {
	name, title, help string
	field             func(*hooking.Code) *bool
}{
	{
		name:  "one-copy",
		title: "One copy of each edge",
		help:  "Store each edge once, and do each hook twice.",
		field: func(c *hooking.Code) *bool { return &c.OneCopy },
	},
	{
		name:  "first-iteration",
		title: "Special first iteration",
		help:  "Skip the search for stars in the first iteration.",
		field: func(c *hooking.Code) *bool { return &c.FirstIteration },
	},
	{
		name:  "live-edges",
		title: "Live edges",
		help:  "Drop an edge once its ends share a parent.",
		field: func(c *hooking.Code) *bool { return &c.LiveEdges },
	},
	{
		name:  "condense",
		title: "Edge condensation",
		help:  "Move the ends of edges to their parents.",
		field: func(c *hooking.Code) *bool { return &c.Condense },
	},
	{
		name:  "remove-duplicates",
		title: "Remove duplicates",
		help:  "Sort the edges in each iteration, and keep one between any two vertices.",
		field: func(c *hooking.Code) *bool { return &c.RemoveDuplicates },
	},
	{
		name:  "defer-jumping",
		title: "Deferred pointer jumping",
		help:  "Set leaves aside, and jump at the end.",
		field: func(c *hooking.Code) *bool { return &c.DeferJumping },
	},
	{
		name:  "hybrid-reads",
		title: "Hybrid reads",
		help:  "Jump by sorting, where reads would queue.",
		field: func(c *hooking.Code) *bool { return &c.HybridReads },
	},
}

var writeNames = []string{hooking.Arbitrary: "arbitrary", hooking.Priority: "priority", hooking.Hybrid: "hybrid"}

// tuningParams declares the tunings, with code's as their defaults.
func tuningParams(code hooking.Code) (specs []param.Spec) {
	for _, s := range switches {
		specs = append(specs, param.Spec{
			Name:    s.name,
			Title:   s.title,
			Help:    s.help,
			Type:    param.Bool,
			Default: strconv.FormatBool(*s.field(&code)),
		})
	}
	specs = append(specs, param.Spec{
		Name:    "writes",
		Title:   "Concurrent writes",
		Type:    param.Choice,
		Choices: writeNames,
		Default: writeNames[code.Writes],
		Help:    "Hook by rsend, by sendwith, or by sendwith in the first iteration only.",
	})
	if code.Algorithm == hooking.RandomMate {
		specs = append(specs, param.Spec{
			Name:    "switch",
			Title:   "Deterministic finish",
			Type:    param.Bool,
			Default: "true",
			Help:    "Switch to the deterministic code once the live edges are fewer than half the PEs.",
		})
	}
	return specs
}

// runTuned runs an algorithm with the job's tunings. One that is unset is off.
func runTuned(algorithm hooking.Algorithm, job *Job, g apps.Graph) (maspar.Int, int) {
	code := hooking.Code{
		Algorithm: algorithm,
		NoSwitch:  !job.Params.Bool("switch"),
		Writes:    hooking.Writes(max(0, slices.Index(writeNames, job.Params["writes"]))),
	}
	for _, s := range switches {
		*s.field(&code) = job.Params.Bool(s.name)
	}
	return code.Components(g, job.Seed)
}

// componentsCode finds the components on the machine, and counts the iterations of its main loop.
type componentsCode func(*Job, apps.Graph) (component maspar.Int, iterations int)

func tunable(algorithm, title string, code hooking.Code) method[[]int32] {
	run := func(job *Job, g apps.Graph) (maspar.Int, int) { return runTuned(code.Algorithm, job, g) }
	return iterating(algorithm, title, run, tuningParams(code)...)
}

func preset(algorithm, title string) method[[]int32] {
	code, _ := hooking.Preset(algorithm)
	return tunable(algorithm, title, code)
}

const printedAlgorithm = "awerbuch-shiloach-printed"

// awerbuchShiloach is the routine that the other programs build on. It takes no tunings, but scripts may give its
// name with some, and then mean the printed algorithm.
func awerbuchShiloach() method[[]int32] {
	m := onMachine("awerbuch-shiloach", "Awerbuch-Shiloach", func(_ *Job, g apps.Graph) []int32 {
		return apps.ConnectedComponents(g).BlockOut()
	})
	m.withOtherParams = printedAlgorithm
	return m
}

func hanWagner(algorithm, title string, code func(*maspar.Shape, *graph.Graph) (maspar.Int, int)) method[[]int32] {
	return iterating(algorithm, title, func(job *Job, g apps.Graph) (maspar.Int, int) {
		return code(g.Vertices, job.graph())
	})
}

// iterating is a method that reports the iterations of its main loop, as its paper does, in place of
// the rounds of all its loops.
func iterating(algorithm, title string, body componentsCode, params ...param.Spec) method[[]int32] {
	m := onMachine[[]int32](algorithm, title, nil, params...)
	m.compute = func(job *Job) ([]int32, error) {
		var iterations int
		answer, err := onMachine(algorithm, title, func(job *Job, g apps.Graph) []int32 {
			var component maspar.Int
			component, iterations = body(job, g)
			return component.BlockOut()
		}).compute(job)
		if err == nil {
			job.Report.Cost.Iterations = iterations
		}
		return answer, err
	}
	return m
}
