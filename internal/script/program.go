package script

import (
	"strconv"

	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
)

// Algorithm is the name of a script's one method.
const Algorithm = "script"

// DefaultStepLimit stops an endless loop within seconds.
const DefaultStepLimit = 10_000_000

// StepLimit is a parameter of every script, as is [catalogue.PRAMParameter].
var StepLimit = param.Spec{
	Name:    "step-limit",
	Title:   "Step limit",
	Type:    param.Int,
	Default: strconv.Itoa(DefaultStepLimit),
	Min:     new(1.0),
	Help:    "Stop a script that runs for more steps than this.",
}

// Program describes the script for a menu.
func (s *Script) Program() catalogue.Program {
	return catalogue.Program{
		Name:       s.Name,
		Title:      s.Title,
		Menu:       catalogue.UsersMenu,
		Help:       s.Help,
		Parameters: s.Parameters,
		Weighted:   s.Weighted,
		Script:     s.Path,
		Methods: []catalogue.Method{{
			Engine:     catalogue.Simulator,
			Algorithm:  Algorithm,
			Title:      "Script",
			Parameters: []param.Spec{catalogue.PRAMParameter, StepLimit},
			Seeded:     s.Seeded,
		}},
	}
}
