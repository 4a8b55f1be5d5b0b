package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/examples"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/script"
)

// resolveProgram finds what a command's argument names: a built-in program, a script's file, or a program of the
// user's. The Builtin is nil for one that a manifest declares.
func resolveProgram(cmd *cobra.Command, name string) (catalogue.Program, programs.Builtin, error) {
	if builtin, found := programs.Find(name); found {
		return builtin.Describe(), builtin, nil
	}
	path := name
	if !namesScriptFile(name) {
		p, err := findProgram(cmd, name)
		if err != nil || p.Script == "" {
			return p, nil, err
		}
		path = p.Script
	}
	parsed, err := script.Read(path)
	if err != nil {
		return catalogue.Program{}, nil, err
	}
	s := programs.Script{Script: parsed, Print: func(line string) { fmt.Fprintln(cmd.ErrOrStderr(), "print:", line) }}
	return s.Describe(), s, nil
}

// namesScriptFile leaves to a manifest a name of its own that happens to end as a script's does.
func namesScriptFile(name string) bool {
	if !script.IsPath(name) {
		return false
	}
	declared, _ := external.Discover(nil)
	return !slices.ContainsFunc(declared, func(p catalogue.Program) bool { return p.Name == name })
}

// isUnreadableScript tells bad input from wrong usage, among the errors of resolveProgram.
func isUnreadableScript(err error) bool {
	_, isFault := errors.AsType[*script.Fault](err)
	missing, isMissing := errors.AsType[*fs.PathError](err)
	return isFault || isMissing && script.IsPath(missing.Path)
}

// reportFault writes a script's fault for another program to read, if one is listening.
func reportFault(cmd *cobra.Command, err error, wanted bool) {
	if fault, ok := errors.AsType[*script.Fault](err); ok && wanted {
		fault.WriteLine(cmd.ErrOrStderr())
	}
}

// course lists the sample scripts for the window's menu.
func course() (scripts []editor.ExampleScript) {
	for _, s := range examples.Course() {
		scripts = append(scripts, editor.ExampleScript(s))
	}
	return scripts
}
