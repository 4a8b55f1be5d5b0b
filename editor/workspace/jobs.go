package workspace

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

// Jobs knows the programs and what has been run, and so which job a command means.
type Jobs struct {
	builtin  []external.Program
	programs []external.Program // the built-in ones, and then the user's
	settings *editor.Settings
	recent   []external.Job // newest first
}

func (j *Jobs) discover() (problems []error) {
	j.programs, problems = external.Discover(j.builtin)
	return problems
}

// Programs returns the built-in programs and then the user's, for reading only.
func (j *Jobs) Programs() []external.Program { return j.programs }

// For returns the job that runs a program on the chosen engine, if it has that one.
func (j *Jobs) For(p external.Program) external.Job {
	if slices.Contains(p.Engines(), j.settings.Engine) {
		return external.Job{Program: p, Engine: j.settings.Engine}
	}
	return external.Job{Program: p}
}

// Last returns the job that was last run or watched, in any tab.
func (j *Jobs) Last() (job external.Job, found bool) {
	if len(j.recent) == 0 {
		return external.Job{}, false
	}
	return j.recent[0], true
}

// note remembers a job. It takes the place of any that a list of jobs would name alike.
func (j *Jobs) note(job external.Job) {
	const most = 8
	name := describe(job)
	others := slices.DeleteFunc(j.recent, func(other external.Job) bool { return describe(other) == name })
	j.recent = append([]external.Job{job}, others[:min(len(others), most-1)]...)
}

// Job returns the job that a command about "the program" means in this tab: that of its result if it has one,
// or else of the script that goes with it, or else the last job, or else the first program.
func (t *Tab) Job() external.Job {
	jobs := t.ws.Jobs
	report := t.doc.File().Run
	if s := t.script; s != nil && s.isOpen() {
		job, _ := s.refresh(s.job)
		if job.Program.Name != "" && (report == nil || report.Program == job.Program.Name) {
			return job
		}
	}
	last, found := jobs.Last()
	if found && (report == nil || report.Program == last.Program.Name) {
		return last
	}
	// Only a built-in program: what a file says must never start a user's command.
	for _, p := range jobs.builtin {
		if report != nil && p.Name == report.Program {
			return jobs.For(p)
		}
	}
	return jobs.For(jobs.programs[0])
}

// SetEngine chooses the engine for each program that has it.
func (w *Workspace) SetEngine(engine string) {
	w.ChangeSettings(func(s *editor.Settings) { s.Engine = engine })
}

// ReloadPrograms reads the user's manifests again, and says what it found.
func (w *Workspace) ReloadPrograms() {
	problems := w.Jobs.discover()
	w.on.ProgramsChanged()
	if len(problems) > 0 {
		w.on.Failed("Some manifests could not be used", asParagraphs(problems))
		return
	}
	found := words.Count(len(w.Jobs.programs)-len(w.Jobs.builtin), "program")
	folders := words.List(external.Folders(), "and")
	w.current.Notify(Notice{Text: "Found " + found + " of yours in " + folders + ".", Brief: true})
}

// describe names a job by its program, its algorithm and any options that are not the defaults.
func describe(job external.Job) string {
	text := job.Program.Title
	specs := job.Program.Parameters
	if m, found := methodOf(job); found {
		text += ": " + m.Title
		if m.Engine != external.Simulator {
			text += " (" + m.Engine + ")"
		}
		specs = slices.Concat(specs, m.Parameters)
	}
	for _, name := range slices.Sorted(maps.Keys(job.Params)) {
		value := job.Params[name]
		if !slices.ContainsFunc(specs, func(s param.Spec) bool { return s.Name == name && s.Default == value }) {
			text += ", " + name + "=" + value
		}
	}
	if job.PEs != 0 && job.PEs != catalogue.DefaultPEs {
		text += ", " + words.Count(job.PEs, "PE")
	}
	if job.Seed > 1 {
		text += fmt.Sprint(", seed ", job.Seed)
	}
	if job.Weight != "" {
		text += ", by " + job.Weight
	}
	return text
}

// methodOf returns the first method that has the engine and the algorithm, so far as the job names them.
func methodOf(job external.Job) (external.Method, bool) {
	for _, m := range job.Program.Methods {
		if m.Engine == cmp.Or(job.Engine, m.Engine) && m.Algorithm == cmp.Or(job.Algorithm, m.Algorithm) {
			return m, true
		}
	}
	return external.Method{}, false
}
