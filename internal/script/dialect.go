package script

import (
	"slices"
	"strings"
)

// Starlark's parser lacks some of Python's syntax. So the tokens are first rewritten, line for line, into forms that
// it does parse, with marker names by which the builder knows them again:
//
//	a < b <= c          a | __lt | b | __le | c      since | binds just tighter than a comparison
//	a ** b              a * __power * b
//	a **= b             a *= __power, b
//	a = b = c           a, __also, b = c
//	assert a, b         __assert, a, b               and likewise global and nonlocal
//	f(x for x in y)     f([x for x in y])
//
// Type annotations and the underscores in numbers are dropped.
const (
	marker      = "__"
	powerMarker = marker + "power"
	alsoMarker  = marker + "also"
	loadMarker  = marker + "load" // a keyword in Starlark alone
)

var comparisonMarkers = map[string]string{
	"<": "__lt", "<=": "__le", ">": "__gt", ">=": "__ge", "==": "__eq", "!=": "__ne", "is": "__is", "is not": "__isnt",
}

const (
	noImports    = "a script reaches nothing outside itself, and all its functions are built in"
	noExceptions = "test with if, or stop with assert"
)

// unsupported gives the remedy for each token that has no place in a script.
var unsupported = map[string]string{
	"import": noImports, "from": noImports,
	"try": noExceptions, "except": noExceptions, "finally": noExceptions, "raise": noExceptions,
	"class": "keep each field in a plural variable",
	"with":  "a script has no files to open",
	"del":   "leave it out, since a variable is freed when nothing names it",
	"yield": "return a list", "async": "use a parallel for", "await": "use a parallel for",
	"{": "use a plural variable in place of a dictionary or set",
	"/": "divide whole numbers with //", "/=": "divide whole numbers with //=",
	"&&": "write and", "||": "write or", "!": "write not",
	":=": "assign with =, on a line of its own",
	"@":  "leave it out",
}

// toStarlark returns the text that the parser is given.
func toStarlark(tokens []token) string {
	var text strings.Builder
	for len(tokens) > 0 {
		statement := tokens[:statementLength(tokens)]
		tokens = tokens[len(statement):]
		dropAnnotations(statement)
		markChainedAssignment(statement)
		bracketGenerators(statement)
		for i := range statement {
			text.WriteString(statement[i].space + respell(statement, i))
		}
	}
	return text.String()
}

var blockWords = []string{"if", "elif", "else", "for", "while", "def"}

// statementLength counts the tokens of a simple statement or of a block's heading, with the one that ends it.
func statementLength(tokens []token) int {
	isHeading := slices.Contains(blockWords, tokens[0].text)
	for i, t := range tokens {
		if t.depth == 0 && (t.text == "\n" || t.text == ";" || t.text == ":" && isHeading) {
			return i + 1
		}
	}
	return len(tokens)
}

func dropAnnotations(statement []token) {
	dropUntil := func(start int, ends ...string) {
		depth := statement[start].depth
		for i := start; i < len(statement); i++ {
			t := &statement[i]
			if t.depth < depth || t.depth == depth && slices.Contains(ends, t.text) {
				return
			}
			if t.text != "\n" {
				t.text = ""
			}
		}
	}
	first := statement[0]
	for i, t := range statement {
		switch {
		case first.text == "def" && t.text == ":" && t.depth == 1:
			dropUntil(i, ",", "=")
		case first.text == "def" && t.text == "->":
			dropUntil(i, ":")
		case i == 1 && t.text == ":" && first.isWord() && slices.ContainsFunc(statement, isAssignment):
			dropUntil(i, "=")
		}
	}
}

func isAssignment(t token) bool { return t.text == "=" && t.depth == 0 }

func markChainedAssignment(statement []token) {
	previous := -1
	for i, t := range statement {
		if t.text == "lambda" {
			return
		}
		if !isAssignment(t) {
			continue
		}
		if previous >= 0 {
			statement[previous].text = ", " + alsoMarker + ","
		}
		previous = i
	}
}

func bracketGenerators(statement []token) {
	var open []*token
	for i := range statement {
		t := &statement[i]
		switch {
		case t.text == "(" || t.text == "[" || t.text == "{":
			open = append(open, t)
		case t.text == "for" && len(open) > 0 && open[len(open)-1].text == "(":
			open[len(open)-1].text = "(["
		case t.depth < len(open):
			if open[t.depth].text == "([" {
				t.text = "])"
			}
			open = open[:t.depth]
		}
	}
}

// respell returns what stands for a statement's i-th token.
func respell(statement []token, i int) string {
	t := statement[i]
	var next token
	if i+1 < len(statement) {
		next = statement[i+1]
	}
	if remedy, found := unsupported[t.text]; found {
		refuse(t.line, "a script cannot use "+t.text, remedy)
	}
	switch {
	case t.text == "":
		return ""
	case t.isWord() && strings.HasPrefix(t.text, marker):
		refuse(t.line, "a name cannot begin with two underscores", "choose another, or leave the line out")
	case strings.EqualFold(t.text, "f") && next.isText() && next.space == "":
		refuse(t.line, "a script cannot format text", `give print or result the values themselves`)
	case t.text == "is" && next.text == "not":
		statement[i+1].text = ""
		return " | " + comparisonMarkers["is not"] + " | "
	case comparisonMarkers[t.text] != "":
		return " | " + comparisonMarkers[t.text] + " | "
	case t.text == "**":
		return " * " + powerMarker + " * "
	case t.text == "**=":
		return " *= " + powerMarker + ", "
	case t.text == "load":
		return loadMarker
	case i == 0 && (t.text == "assert" || t.text == "global" || t.text == "nonlocal"):
		return marker + t.text + ","
	case t.text[0] >= '0' && t.text[0] <= '9':
		return strings.ReplaceAll(t.text, "_", "")
	case t.isText() && strings.Contains(t.text, `\`) && i == 0:
		return "r" + t.text // a docstring may hold backslashes that Starlark refuses
	}
	return t.text
}
