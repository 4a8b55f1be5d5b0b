package ui

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// The options that are flags of `netpad run`.
var (
	weightSpec = param.Spec{Name: "weight", Title: "Weight column", Type: param.EdgeColumn}
	verifySpec = param.Spec{Name: "verify", Title: "Check the answer", Type: param.Bool, Default: "false"}
	pesSpec    = param.Spec{
		Name: "pes", Title: "Processors", Type: param.Int, Default: strconv.Itoa(catalogue.DefaultPEs), Min: new(1.0),
	}
)

// jobDialog builds a form from a program's declared methods and parameters.
type jobDialog struct {
	*modal
	ws        *workspace.Workspace
	job       external.Job
	specs     []param.Spec // of job.Params
	flags     param.Values
	flagSpecs []param.Spec

	help   *widget.Label
	form   *fyne.Container
	scroll *container.Scroll
	watch  fyne.CanvasObject // the button, once the dialog is shown
}

func askJob(ws *workspace.Workspace, dialogs *dialogs, job external.Job) *jobDialog {
	d := &jobDialog{
		modal: dialogs.newModal("Run a program"),
		ws:    ws,
		job:   job,
		flags: flagsOf(job),
		help:  widgets.Paragraph(""),
		form:  newForm(nil),
	}
	d.job.Params = param.Values{}
	maps.Copy(d.job.Params, job.Params)
	d.scroll = container.NewVScroll(widgets.Inset(0, 4, d.form))
	d.rebuild()
	d.show(modalWidth+60, widgets.Rows(-1, d.scroll, d.help),
		d.cancelChoice(),
		d.trying("Watch", func() error { return d.submit(ws.Watch) }),
		d.trying("Run", func() error { return d.submit(ws.Run) }))
	d.watch = d.buttons[1]
	d.offerWatch()
	return d
}

func flagsOf(job external.Job) param.Values {
	flags := param.Values{verifySpec.Name: strconv.FormatBool(job.Verify)}
	if job.PEs != 0 {
		flags[pesSpec.Name] = strconv.Itoa(job.PEs)
	}
	if job.Seed != 0 {
		flags[seedSpec.Name] = strconv.FormatUint(job.Seed, 10)
	}
	if job.Weight != "" {
		flags[weightSpec.Name] = job.Weight
	}
	return flags
}

func (d *jobDialog) rebuild() {
	p := d.job.Program
	d.specs = p.Parameters
	d.flagSpecs = nil
	rows := []formRow{d.programRow()}
	if len(p.Methods) > 0 {
		rows = append(rows, d.methodRows()...)
	}
	if d.job.UsesSeed() {
		d.flagSpecs = append(d.flagSpecs, seedSpec)
	}
	keepDeclared(d.job.Params, d.specs)
	keepDeclared(d.flags, d.flagSpecs)

	fields := paramFields{d.modal, d.ws.Doc().Graph()}
	rows = append(rows, fields.rows(d.specs, d.job.Params)...)
	rows = append(rows, fields.rows(d.flagSpecs, d.flags)...)
	fillForm(d.form, rows)
	d.help.SetText(p.Help)
	d.scroll.SetMinSize(fyne.NewSize(0, min(d.form.MinSize().Height, d.dialogs.room().Height-240)))
	if d.wasShown() {
		d.offerWatch()
	}
}

// offerWatch shows the Watch button only for a job that records its steps.
func (d *jobDialog) offerWatch() {
	widgets.SetVisible(d.watch, d.job.Traces())
	d.fit()
}

func keepDeclared(values param.Values, specs []param.Spec) {
	maps.DeleteFunc(values, func(name, _ string) bool {
		return !slices.ContainsFunc(specs, func(s param.Spec) bool { return s.Name == name })
	})
}

func (d *jobDialog) programRow() formRow {
	programs := d.ws.Jobs.Programs()
	var titles []string
	for _, p := range programs {
		titles = append(titles, p.Title)
	}
	return formRow{"Program", widgets.NewSelect(titles, d.job.Program.Title, func(i int) {
		d.job = d.ws.Jobs.For(programs[i])
		d.job.Params = param.Values{}
		d.rebuild()
	})}
}

// methodRows offers a built-in program's engines and algorithms, and adds the chosen one's options.
func (d *jobDialog) methodRows() []formRow {
	p := d.job.Program
	d.job.Engine = cmp.Or(d.job.Engine, p.Methods[0].Engine)
	var engines, algorithms []option[string]
	for _, engine := range p.Engines() {
		engines = append(engines, option[string]{engine, engineTitles[engine]})
	}
	var chosen external.Method // the job's algorithm if the engine has it, or else the engine's first
	for _, m := range p.Methods {
		if m.Engine != d.job.Engine {
			continue
		}
		if len(algorithms) == 0 || m.Algorithm == d.job.Algorithm {
			chosen = m
		}
		algorithms = append(algorithms, option[string]{m.Algorithm, m.Title})
	}
	d.job.Algorithm = chosen.Algorithm
	d.specs = slices.Concat(d.specs, chosen.Parameters)

	if p.Weighted {
		d.flagSpecs = append(d.flagSpecs, weightSpec)
	}
	if d.job.Engine == external.Simulator {
		d.flagSpecs = append(d.flagSpecs, pesSpec)
	}
	if p.Script != "" {
		return nil // it has one method, and no checker
	}
	d.flagSpecs = append(d.flagSpecs, verifySpec)
	return []formRow{
		{"Engine", d.rebuilding(engines, &d.job.Engine)},
		{"Algorithm", d.rebuilding(algorithms, &d.job.Algorithm)},
	}
}

// rebuilding returns a drop-down list that sets a field of the job and builds the form again.
func (d *jobDialog) rebuilding(options []option[string], field *string) *widgets.Select {
	return selectAmong(options, *field, func(value string) {
		*field = value
		d.rebuild()
	})
}

func (d *jobDialog) submit(start func(external.Job)) error {
	if _, err := param.Resolve(d.specs, d.job.Params); err != nil {
		return err
	}
	flags, err := param.Resolve(d.flagSpecs, d.flags)
	if err != nil {
		return err
	}
	d.job.Weight = flags[weightSpec.Name]
	d.job.PEs = flags.Int(pesSpec.Name)
	d.job.Seed = uint64(flags.Int(seedSpec.Name))
	d.job.Verify = flags.Bool(verifySpec.Name)
	start(d.job)
	return nil
}
