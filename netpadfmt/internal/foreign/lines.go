package foreign

import (
	"bytes"
	"regexp"
	"slices"
	"unicode"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// lineKinds are the kinds of text that have no signature, and are known by a share of their lines.
var lineKinds = []struct {
	name  string
	share float64
	line  func() *regexp.Regexp
}{
	{"a log", 0.5,
		codec.Pattern(`^\[?\d{4}[-/]\d\d[-/]\d\d[ T]\d\d:\d\d(:\d\d)?([.,]\d{3,})?(Z|[-+]\d\d:?\d\d)?\]? \S+ |` +
			`^\[?(\w{3} )?[A-Z][a-z]{2} +\d\d? \d\d:\d\d:\d\d[ .]|` + // syslog
			`^\S+ \S+ \S+ \[\d\d/\w{3}/\d{4}:|` + // a web server's
			`^\[ *\d+\.\d{3,}\] |^\[?\d\d:\d\d:\d\d([.,]\d+)?\]? \S+ \S+ |` +
			`^\[?(TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL)(\]|:| +\S+ \S+ )`)},
	{"source code", 0.3, codec.Pattern(`^[{}\[\]()]+[;,]?$|[\w)] ?\{$|\):$|[(=].*[\w)\]"'];$|^/[/*] |^\*/|` +
		`^(import|package|using|require) [\w.*"'/]+( as \w+)?;?$|^from [\w.]+ import |` +
		`^(def|func|function|fn|class) \w+ ?[(:{]|^(var|let|const) \w+ ?[=:]|^(if|for|while) .*[:{)]$|` +
		`^[\w.]+(\[[^\]]*\])? ?(=|:=|\+=|<-) ?([\w.]+\(|[\[{(])|^[\w.]+\([^()]*\)[;.]?$|^[\w.]+\(["'\[(].*\)$`)},
	{settings, 0.6,
		codec.Pattern(`^(- )?["\w.-]+:( [^\t]*)?$|^- \S[^\t]*$|^---$|^\[+[\w ."-]+\]+$|` +
			`^[\w.-]+ ?= ?[^,;\t]*$|^[\w.-]+ = `)},
	{"a list in JSON or Python", 0.9, codec.Pattern(`^[(\[][^\s,()]+, ?[^\s,()]+(, ?[\d.]+)?[)\]],?$`)},
	{"a makefile", 0.2, codec.Pattern(`^[\w.]+ ?[:?+]=( |$)|^-?include \S*(\.mk|Makefile)$|\$[({][A-Z_]+[)}]|\$[@<^]`)},
	{"a list of people", 0.5, codec.Pattern(`^[^<>@\t]+ <\S+@\S+>$`)},
	{"a diagram in text", 0.3, codec.Pattern(`^\S+ ?(-+\.?-+|==+)>(\||\S*[\[({])|[\])}] ?(-+\.?-+|==+)>|` +
		`^\S+ -+> \S+ -+> |^\S+ -+> [^;]*;$|^[|+│├└─┌ -]*[│├└┌]|^\w+-+>\w+;?$`)},
	{"code or markup", 0.5, codec.Pattern(`^([[:punct:]]+|\S+\s+([=:{}+*]+|[:+]=))(\s|$)`)},
}

var (
	commonWord = codec.Pattern(`(?i)\s(the|and|of|is|are|to|in|that|for|with|it|was|der|die|und|le|` +
		`la|les|de|el|que|et)\s`)
	sentence = codec.Pattern(`\pL{2}[.!?,:]( |$)`)
)

const ifEdges = "open a graph file, or if it does list edges, name its format with "

// RefuseByLines refuses XML, code, logs, settings and prose. flags names the option that reads the text all the same.
func RefuseByLines(start []byte, flags string) error {
	if isLGL(start) {
		return lgl.refusal()
	}
	if onlyNumbers(start) {
		return nil
	}
	if err := refuseXML(bytes.TrimSpace(start)); err != nil {
		return err
	}
	lines := codec.HeadLines(start, "#%", 200)
	if len(start) > 4<<10 && len(lines) > 1 {
		lines = lines[:len(lines)-1] // which may be cut off
	}
	remedy := ifEdges + flags
	if bytes.HasPrefix(start, []byte("#!/")) && !adjacencyHeader(start) {
		return codec.ErrorAt(1, remedy, "the file is a script")
	}
	if isRegular(lines) {
		return nil
	}
	for _, k := range lineKinds {
		if share(lines, k.line().Match) >= k.share {
			return codec.ErrorAt(1, remedy, "the file seems to be %s", k.name)
		}
	}
	if share(lines, isProse) >= 0.4 {
		return codec.ErrorAt(1, remedy, "the file seems to be prose")
	}
	return nil
}

// RefuseAsList refuses what is left over for a list of edges and is not like one: its lines differ in length,
// many run on in words, and none starts where another ends.
func RefuseAsList(start []byte, flags string) error {
	lines := codec.HeadLines(start, "#%", 200)
	heads, ends, widths := map[string]bool{}, map[string]bool{}, map[int]bool{}
	wordy := 0
	var fields [][]byte
	for _, line := range lines {
		line, _, _ = bytes.Cut(line, []byte(" #"))
		fields = codec.Fields(fields, line)
		if len(fields) < 2 {
			continue
		}
		heads[string(fields[0])] = true
		ends[string(fields[1])] = true
		widths[len(fields)] = true
		if len(fields) > 3 && hasLetter(fields[2]) && slices.ContainsFunc(fields[3:], hasLetter) {
			wordy++
		}
	}
	for id := range heads {
		if ends[id] {
			return nil
		}
	}
	if len(widths) == 1 || wordy == 0 || 4*wordy < len(lines) || isRegular(lines) {
		return nil
	}
	return codec.ErrorAt(1, ifEdges+flags, "the file seems to be text that lists no edges")
}

func hasLetter(field []byte) bool { return bytes.ContainsFunc(field, unicode.IsLetter) }

// isLGL reports whether lines such as "# a" head lists of neighbours, some of which head lists of their own.
func isLGL(start []byte) bool {
	if !bytes.HasPrefix(start, []byte("# ")) {
		return false
	}
	listed, head, leadsOn := map[string]bool{}, "", false
	for line := range bytes.Lines(start) {
		switch fields := bytes.Fields(line); {
		case len(fields) == 0:
		case len(fields) > 2, string(fields[0]) == head:
			return false
		case len(fields) == 2 && string(fields[0]) == "#":
			head = string(fields[1])
			leadsOn = leadsOn || listed[head]
		default:
			listed[string(fields[0])] = true
		}
	}
	return leadsOn
}

func adjacencyHeader(start []byte) bool { return bytes.Contains(start, []byte("\n# GMT ")) }

// share returns the part of the lines that pass the test. One line among several proves nothing.
func share(lines [][]byte, test func([]byte) bool) float64 {
	count := 0
	for _, line := range lines {
		if test(line) {
			count++
		}
	}
	if count == 1 && len(lines) > 1 {
		return 0
	}
	return float64(count) / float64(max(1, len(lines)))
}

func isProse(line []byte) bool {
	if bytes.ContainsAny(line, "。！？") {
		return true
	}
	words := len(bytes.Fields(line))
	hasCommonWord, hasSentence := commonWord().Match(line), sentence().Match(line)
	isList := bytes.Count(line, []byte(",")) >= words/2
	return !isList && (words >= 5 && hasCommonWord && hasSentence || words >= 8 && (hasCommonWord || hasSentence))
}

var (
	quotedCell = codec.Pattern(`"[^"]*"`)
	clockTime  = codec.Pattern(`:\d\d,\d{3}\b`)
)

// isRegular reports whether a sign splits nearly all lines into equally many cells, whatever text those hold.
// Text puts a space after its commas, and code puts them inside brackets.
func isRegular(lines [][]byte) bool {
	for _, delimiter := range []byte("\t,;|") {
		widths := map[int]int{}
		for _, line := range lines {
			cells := bytes.Split(quotedCell().ReplaceAll(line, []byte("q")), []byte{delimiter})
			if len(cells) > 1 && likeEnds(cells[0], cells[1]) && !clockTime().Match(line) {
				widths[len(cells)]++
			}
		}
		for _, count := range widths {
			if 10*count >= 8*len(lines) {
				return true
			}
		}
	}
	return false
}

func likeEnds(first, second []byte) bool {
	unbalanced := func(cell []byte) bool {
		return bytes.Count(cell, []byte("(")) != bytes.Count(cell, []byte(")")) ||
			bytes.Count(cell, []byte("[")) != bytes.Count(cell, []byte("]"))
	}
	clause := bytes.HasPrefix(second, []byte(" ")) && len(bytes.Fields(first))+len(bytes.Fields(second)) > 7
	return len(second) > 0 && !clause && !slices.ContainsFunc([][]byte{first, second}, unbalanced)
}
