//go:build unix

package test_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// pages returns the manual's text by file name.
func pages(t *testing.T) map[string]string {
	t.Helper()
	names, _ := fs.Glob(os.DirFS(".."), "docs/*.md")
	texts := map[string]string{}
	for _, name := range append(names, "README.md") {
		text, err := os.ReadFile(filepath.Join("..", name))
		if err != nil {
			t.Fatal(err)
		}
		texts[name] = string(text)
	}
	return texts
}

// blocks returns the contents of a page's code blocks in one language.
func blocks(page, language string) (contents []string) {
	for _, match := range regexp.MustCompile("(?ms)^```"+language+"\n(.*?)^```").FindAllStringSubmatch(page, -1) {
		contents = append(contents, match[1])
	}
	return contents
}

// Each page's sh blocks run in order, beside a copy of the examples. Commands that need a window,
// a cluster or minutes of time stand in console blocks.
func TestCommandsInTheManualRun(t *testing.T) {
	for name, page := range pages(t) {
		if script := strings.Join(blocks(page, "sh"), ""); script != "" {
			t.Run(filepath.Base(name), func(t *testing.T) {
				s := newShell(t)
				s.must(os.CopyFS(s.path("examples"), os.DirFS("../examples")))
				s.run(script)
			})
		}
	}
}

var (
	link        = regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]*))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
	codeBlock   = regexp.MustCompile("(?ms)^```.*?^```")
)

func anchors(page string) (names []string) {
	for _, match := range heading.FindAllStringSubmatch(page, -1) {
		names = append(names, strings.ReplaceAll(strings.ToLower(punctuation.ReplaceAllString(match[1], "")), " ", "-"))
	}
	return names
}

func TestLinksInTheManualLeadSomewhere(t *testing.T) {
	all := pages(t)
	for name, page := range all {
		if name != "README.md" && !strings.Contains(all["README.md"], "("+name+")") {
			t.Errorf("the README does not list %s", name)
		}
		for _, match := range link.FindAllStringSubmatch(codeBlock.ReplaceAllString(page, ""), -1) {
			target, anchor := name, match[2]
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(name), match[1])
			}
			_, err := os.Stat(filepath.Join("..", target))
			if err != nil || anchor != "" && !slices.Contains(anchors(all[target]), anchor) {
				t.Errorf("%s: nothing at %s", name, match[0])
			}
		}
	}
}

func TestTheManualNamesEveryProgram(t *testing.T) {
	s := newShell(t)
	for line := range strings.Lines(s.run("netpad programs")) {
		if name := strings.Fields(line)[0]; !strings.Contains(pages(t)["docs/programs.md"], "`"+name+"`") {
			t.Errorf("docs/programs.md does not name %s", name)
		}
	}
}

// The program on the library's page is built in a module of its own, as its reader would.
func TestTheLibraryServesAnotherModuleWithoutCgoOrFyne(t *testing.T) {
	s := newShell(t)
	page := pages(t)["docs/library.md"]
	s.write("main.go", blocks(page, "go")[0])
	s.run(`go mod init mine
		go mod edit -require ` + module + `@v0.0.0 -replace ` + module + `="$CHECKOUT"
		cp "$CHECKOUT/go.sum" .
		go build -mod=mod`)
	s.expect(s.run(`./mine "$CHECKOUT/examples/graphs/valley.netpad"`), blocks(page, "text")[0])

	const listPackages = `go list -deps -f '{{if and .CgoFiles (not .Standard)}}cgo:{{end}}{{.ImportPath}}'`
	compiled := strings.Fields(s.run(listPackages))
	for _, name := range []string{"graph", "netpadfmt", "maspar", "kernel", "apps"} {
		if !slices.Contains(compiled, module+"/"+name) {
			t.Errorf("the program does not use %s", name)
		}
	}
	for _, name := range compiled {
		if strings.HasPrefix(name, "cgo:") || strings.Contains(name, "fyne") {
			t.Errorf("the library compiles %s", name)
		}
	}
}
