// Package matpower reads MATPOWER's case files as data, and never runs them (R. D. Zimmerman and
// C. E. Murillo-Sánchez, "MATPOWER User's Manual", appendix B).
package matpower

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var signature = codec.Pattern(`(?m)^\s*(function\s+(mpc|\[baseMVA,[^\]]*\])\s*=|mpc\.(version|baseMVA|bus)\s*=)`)

// Sniff reports whether a file starts as a case does.
func Sniff(head []byte) bool { return signature().Match(head) }

// The columns of the two tables, in the manual's order. Those without a name are read apart.
var (
	busColumns = []string{
		"", "type", "load", "reactive_load", "shunt_conductance", "shunt_susceptance", "area",
		"voltage", "voltage_angle", "base_kv", "zone", "max_voltage", "min_voltage",
	}
	branchColumns = []string{
		"", "", "resistance", "reactance", "charging", "", "rate_b", "rate_c", "tap_ratio", "phase_shift",
		"", "min_angle", "max_angle",
	}
)

// The places of the cells that are read apart, from 0.
const (
	busType, isolatedType           = 1, 4
	branchRating, branchStatus      = 5, 10
	genOutput, genStatus, genRating = 1, 7, 8
)

type reader struct {
	*script
	in      *codec.Input
	builder *codec.Builder
	buses   map[string]int // the row of each bus

	metFormula bool
}

// Read reads the buses as vertices and the branches in service as edges. The other tables are kept as text.
func Read(in *codec.Input) (*graph.Graph, error) {
	s, err := scan(in)
	if err != nil {
		return nil, err
	}
	if s.tables["bus"] == nil {
		return nil, codec.ErrorAt(1, "open a MATPOWER case, or write it with savecase if code builds it",
			"the MATLAB file has no table of buses, and netpad never runs code")
	}
	if s.tables["branch"] == nil {
		return nil, in.Errorf(codec.Truncated, "the case has no table of branches")
	}
	r := &reader{script: s, in: in, builder: codec.NewBuilder(in), buses: map[string]int{}}
	for _, read := range []func() error{r.readBuses, r.readGenerators, r.readBranches} {
		if err := read(); err != nil {
			return nil, err
		}
	}
	r.keepTheRest()
	in.Title = s.function
	return r.builder.Graph()
}

// each calls visit for the rows of a table, which must be equally long and have the cells that are needed.
func (r *reader) each(table string, needed int, visit func(cells []string) error) error {
	rows := r.tables[table]
	for _, row := range rows {
		r.in.Line = row.line
		if want := max(needed, len(rows[0].cells)); len(row.cells) != want {
			return r.in.Errorf("write one number for each column", "the row of %s has %s, not %d",
				table, words.Count(len(row.cells), "cell"), want)
		}
		if err := visit(row.cells); err != nil {
			return err
		}
	}
	return nil
}

// number is missing for a cell that only MATLAB could work out.
func (r *reader) number(cell string) graph.Value {
	v, err := r.in.Quantity([]byte(cell), "cell")
	if err != nil && !r.metFormula {
		r.metFormula = true
		r.in.Warn("cells that are no plain number, such as %.40q on line %d, are left empty", cell, r.in.Line)
	}
	return v
}

// busID spells 1 and 1.0 alike.
func (r *reader) busID(cell string) (string, error) {
	number, err := strconv.ParseFloat(cell, 64)
	if err != nil || number != math.Trunc(number) || math.Abs(number) >= 1e15 {
		return "", r.in.Errorf("write a whole number", "%.40q is not the number of a bus", cell)
	}
	return strconv.Itoa(int(number)), nil
}

func (r *reader) bus(cell string) (row int, err error) {
	id, err := r.busID(cell)
	if err != nil {
		return 0, err
	}
	row, listed := r.buses[id]
	if !listed {
		return 0, r.in.Errorf("list it, or correct the number", "bus %s is not in the table of buses", id)
	}
	return row, nil
}

func (r *reader) store(t *codec.Table, row int, names, cells []string) {
	for i, cell := range cells {
		if i >= len(names) { // a solved case has its results here
			t.Set(fmt.Sprint("column_", i+1), row, r.number(cell))
		} else if names[i] != "" {
			t.Set(names[i], row, r.number(cell))
		}
	}
}

func (r *reader) readBuses() error {
	var names []string
	for _, row := range r.tables["bus_name"] {
		names = append(names, row.cells...)
	}
	if len(names) > 0 && len(names) != len(r.tables["bus"]) {
		r.in.Warn("bus_name has %s for %d buses, so it is not used",
			words.Count(len(names), "name"), len(r.tables["bus"]))
		names = nil
	}
	return r.each("bus", busType+2, func(cells []string) error {
		id, err := r.busID(cells[0])
		if err != nil {
			return err
		}
		row, err := r.builder.Declare([]byte(id))
		if err != nil {
			return err
		}
		r.buses[id] = row
		if names != nil {
			r.builder.Vertices.Set(drawn.Label.Name, row, graph.TextValue(unquoted(names[row])))
		}
		if r.number(cells[busType]).Float() == isolatedType {
			r.in.WarnOnce("buses of type 4, such as bus %s, are isolated in MATPOWER but keep their branches here", id)
		}
		r.store(&r.builder.Vertices, row, busColumns, cells)
		return nil
	})
}

// readGenerators gives each bus the megawatts that its generators in service can supply.
func (r *reader) readGenerators() error {
	generation := make([]float64, len(r.buses))
	err := r.each("gen", genRating+1, func(cells []string) error {
		row, err := r.bus(cells[0])
		if err == nil && r.number(cells[genStatus]).Float() > 0 {
			generation[row] += max(r.number(cells[genRating]).Float(), r.number(cells[genOutput]).Float(), 0)
		}
		return err
	})
	for row, megawatts := range generation {
		r.builder.Vertices.Set("generation", row, graph.FloatValue(megawatts))
		r.builder.Vertices.Set("generator", row, graph.BoolValue(megawatts > 0))
	}
	return err
}

func (r *reader) readBranches() error {
	var open []string
	rated := slices.ContainsFunc(r.tables["branch"], func(branch row) bool {
		return len(branch.cells) > branchRating && codec.Guess([]byte(branch.cells[branchRating])).Float() != 0
	})
	err := r.each("branch", branchStatus+1, func(cells []string) error {
		from, err := r.bus(cells[0])
		if err != nil {
			return err
		}
		to, err := r.bus(cells[1])
		if err != nil {
			return err
		}
		if status := r.number(cells[branchStatus]); !status.Missing() && status.Float() == 0 {
			open = append(open, cells[0]+"–"+cells[1])
			return nil
		}
		row, err := r.builder.AddEdge(int32(from), int32(to))
		if rated {
			r.builder.Edges.Set("capacity", row, unlimitedIfZero(r.number(cells[branchRating])))
		}
		r.store(&r.builder.Edges, row, branchColumns, cells)
		return err
	})
	if len(open) == 1 {
		r.in.Warn("the branch %s is out of service, and is left out", open[0])
	} else if len(open) > 1 {
		r.in.Warn("%d branches, such as %s, are out of service, and are left out", len(open), open[0])
	}
	return err
}

// unlimitedIfZero follows the format, in which a rating of 0 means none.
func unlimitedIfZero(rating graph.Value) graph.Value {
	if !rating.Missing() && rating.Float() == 0 {
		return graph.FloatValue(math.Inf(1))
	}
	return rating
}

func (r *reader) keepTheRest() {
	for _, name := range r.names {
		if name == "bus" || name == "branch" || name == "bus_name" {
			continue
		}
		var text strings.Builder
		for _, row := range r.tables[name] {
			text.WriteString(strings.Join(row.cells, " ") + "\n")
		}
		r.in.KeepAttribute(name, graph.TextValue(text.String()))
	}
	if lines := len(r.tables["dcline"]); lines > 0 {
		r.in.Warn("only the branches are edges, and not the %s", words.Count(lines, "DC line"))
	}
	if r.computesOn > 0 {
		r.in.Warn("line %d changes the tables, perhaps to other units; netpad never runs code, "+
			"so the values are as the tables have them", r.computesOn)
	}
}
