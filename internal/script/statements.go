package script

import (
	"cmp"
	"slices"
	"strings"

	"go.starlark.net/syntax"
)

// builder turns the parser's tree into ours, and refuses what a script cannot hold.
type builder struct {
	script   *Script
	lines    []string
	comments map[int]string

	place   *Place           // of the statement being built
	binds   map[string]Scope // of the function or comprehension being built
	inDef   bool
	inLoop  bool
	bound   map[string]bool // anywhere in the script
	callees map[*Place][]string
	names   []string // every mention so far
}

func newBuilder(s *Script, comments map[int]string) *builder {
	return &builder{
		script:   s,
		lines:    strings.Split(s.Source, "\n"),
		comments: comments,
		binds:    map[string]Scope{},
		bound:    map[string]bool{},
		callees:  map[*Place][]string{},
	}
}

func (b *builder) refuse(cause, remedy string) { refuse(b.place.Line, cause, remedy) }

func (b *builder) program(statements []syntax.Stmt) []Statement {
	body := b.block(statements, "")
	for place, callees := range b.callees {
		place.CallsDef = place.CallsDef || slices.ContainsFunc(callees, func(name string) bool { return b.bound[name] })
	}
	b.script.Seeded = slices.Contains(b.names, "random")
	b.script.Weighted = slices.Contains(b.names, "weight") && !b.bound["weight"]
	return body
}

// block builds statements that have the given comment unless they have their own.
func (b *builder) block(statements []syntax.Stmt, inherited string) (block []Statement) {
	paragraph := inherited
	for _, statement := range statements {
		start, _ := statement.Span()
		line := int(start.Line)
		if above := b.commentAbove(line); above != "" {
			paragraph = above
		} else if startsAfresh(statement) || line > 1 && strings.TrimSpace(b.lines[line-2]) == "" {
			paragraph = inherited
		}
		place := Place{Line: line, Text: b.code(line), Comment: cmp.Or(b.comments[line], paragraph)}
		if built := b.statement(statement, place, paragraph); built != nil {
			block = append(block, built)
		}
	}
	return block
}

// startsAfresh reports whether a statement is unlikely to be what a comment some lines above it describes.
func startsAfresh(statement syntax.Stmt) bool {
	switch s := statement.(type) {
	case *syntax.WhileStmt, *syntax.DefStmt:
		return true
	case *syntax.ExprStmt:
		call, ok := s.X.(*syntax.CallExpr)
		return ok && (nameOf(call.Fn) == "output" || nameOf(call.Fn) == "result")
	}
	return false
}

// code returns a line without its indentation and its comment.
func (b *builder) code(line int) string {
	text := strings.TrimSpace(b.lines[line-1])
	if comment, found := b.comments[line]; found {
		text = strings.TrimRight(strings.TrimSuffix(text, comment), "# \t")
	}
	return text
}

func (b *builder) commentAbove(line int) string {
	var parts []string
	for line--; b.comments[line] != "" && b.code(line) == ""; line-- {
		parts = append(parts, b.comments[line])
	}
	slices.Reverse(parts)
	return strings.Join(parts, " ")
}

// statement returns nil for one that does nothing.
func (b *builder) statement(statement syntax.Stmt, place Place, paragraph string) Statement {
	b.place = &place
	switch s := statement.(type) {
	case *syntax.AssignStmt:
		if s.Op != syntax.EQ {
			return b.update(s)
		}
		return b.assignment(s)
	case *syntax.ExprStmt:
		return b.alone(s.X)
	case *syntax.IfStmt:
		built := &If{Place: place}
		b.place = &built.Place
		built.Condition = b.expr(s.Cond)
		built.Then = b.block(s.True, place.Comment)
		built.Else = b.block(s.False, b.elseComment(s, place.Comment))
		return built
	case *syntax.WhileStmt:
		built := &While{Place: place}
		b.place = &built.Place
		built.Condition = b.expr(s.Cond)
		built.Body = b.loopBody(s.Body, paragraph) // a comment beside a while speaks of its condition
		return built
	case *syntax.ForStmt:
		built := &For{Place: place}
		b.place = &built.Place
		built.Target, built.Over = b.target(s.Vars), b.expr(s.X)
		built.Body = b.loopBody(s.Body, place.Comment)
		return built
	case *syntax.DefStmt:
		return b.def(s)
	case *syntax.ReturnStmt:
		if !b.inDef {
			b.refuse("return is outside any def", "give the answer with output(name=…) or result(name=…)")
		}
		built := &Return{Place: place}
		b.place = &built.Place
		built.Value = b.optional(s.Result)
		return built
	case *syntax.BranchStmt:
		return b.branch(s.Token)
	}
	return nil
}

func (b *builder) elseComment(s *syntax.IfStmt, inherited string) string {
	if len(s.False) == 0 {
		return inherited
	}
	line := int(s.ElsePos.Line)
	return cmp.Or(b.comments[line], b.commentAbove(line), inherited)
}

func (b *builder) branch(word syntax.Token) Statement {
	switch {
	case word == syntax.PASS:
		return nil
	case !b.inLoop:
		b.refuse(word.String()+" is outside any loop", "remove it, or indent it into one")
	case word == syntax.BREAK:
		return &Break{*b.place}
	}
	return &Continue{*b.place}
}

func (b *builder) loopBody(body []syntax.Stmt, comment string) []Statement {
	outer := b.inLoop
	b.inLoop = true
	block := b.block(body, comment)
	b.inLoop = outer
	return block
}

func (b *builder) assignment(s *syntax.AssignStmt) Statement {
	built := &Assign{Place: *b.place}
	b.place = &built.Place
	built.Value = b.expr(s.RHS)
	chain, isTuple := s.LHS.(*syntax.TupleExpr)
	if !isTuple || len(chain.List) == 0 {
		built.Targets = []Expr{b.target(s.LHS)}
		return built
	}
	for parts := chain.List; len(parts) > 0; {
		end := slices.IndexFunc(parts, func(x syntax.Expr) bool { return nameOf(x) == alsoMarker })
		if end < 0 {
			end = len(parts)
		}
		if end == 1 {
			built.Targets = append(built.Targets, b.target(parts[0]))
		} else {
			built.Targets = append(built.Targets, b.targets(parts[:end]))
		}
		parts = parts[min(end+1, len(parts)):]
	}
	return built
}

func (b *builder) update(s *syntax.AssignStmt) Statement {
	built := &Update{Place: *b.place, Op: Operator(strings.TrimSuffix(s.Op.String(), "="))}
	b.place = &built.Place
	value := s.RHS
	if word, rest := marked(value); word == powerMarker && len(rest) == 1 {
		built.Op, value = "**", rest[0]
	}
	built.Target, built.Value = b.target(s.LHS), b.expr(value)
	if _, isTuple := built.Target.(Tuple); isTuple {
		b.refuse(string(built.Op)+"= cannot change several variables", "give each a line of its own")
	}
	return built
}

// marked splits a tuple into the name that begins it, and the rest.
func marked(x syntax.Expr) (word string, rest []syntax.Expr) {
	if tuple, ok := x.(*syntax.TupleExpr); ok && len(tuple.List) > 0 {
		return nameOf(tuple.List[0]), tuple.List[1:]
	}
	return "", nil
}

func (b *builder) alone(x syntax.Expr) Statement {
	if _, isText := textOf(x); isText {
		return nil
	}
	switch word, rest := marked(x); word {
	case marker + "global":
		b.declare(rest, Global)
		return nil
	case marker + "nonlocal":
		b.declare(rest, Enclosing)
		return nil
	case marker + "assert":
		built := &Assert{Place: *b.place}
		b.place = &built.Place
		built.Condition = b.expr(rest[0])
		built.Message, _ = textOf(rest[len(rest)-1])
		return built
	}
	built := &Evaluate{Place: *b.place}
	b.place = &built.Place
	built.Value = b.expr(x)
	return built
}

func (b *builder) declare(names []syntax.Expr, scope Scope) {
	for _, x := range names {
		if nameOf(x) == "" {
			b.refuse("global and nonlocal take names alone", "assign on another line")
		}
		b.binds[nameOf(x)] = scope
	}
}

func (b *builder) bind(name string) {
	b.bound[name] = true
	if _, declared := b.binds[name]; !declared {
		b.binds[name] = Local
	}
}

func (b *builder) target(x syntax.Expr) Expr {
	switch x := x.(type) {
	case *syntax.ParenExpr:
		return b.target(x.X)
	case *syntax.TupleExpr:
		return b.targets(x.List)
	case *syntax.ListExpr:
		return b.targets(x.List)
	}
	built := b.expr(x)
	switch built := built.(type) {
	case Name:
		b.bind(string(built))
	case *Index:
	default:
		b.refuse("this cannot be assigned to", "assign to a name, or to one cell such as a[v]")
	}
	return built
}

func (b *builder) targets(list []syntax.Expr) (targets Tuple) {
	for _, x := range list {
		targets = append(targets, b.target(x))
	}
	return targets
}

func (b *builder) def(s *syntax.DefStmt) Statement {
	built := &Def{Place: *b.place}
	b.place = &built.Place
	name := nameOf(s.Name)
	b.bind(name)
	summary, _ := docstring(s.Body[0])
	summary, _, _ = strings.Cut(strings.TrimSpace(summary), "\n")
	body := func() []Statement { return b.block(s.Body, cmp.Or(summary, built.Comment)) }
	built.Function = b.function(name, s.Params, body)
	return built
}

func (b *builder) function(name string, parameters []syntax.Expr, body func() []Statement) *Function {
	f := &Function{Name: name, Binds: map[string]Scope{}}
	for _, x := range parameters {
		parameter, hasDefault := b.keyword(x)
		if !hasDefault {
			parameter.Name = nameOf(x)
		}
		if parameter.Name == "" || f.Binds[parameter.Name] == Local {
			b.refuse("each parameter needs a plain name of its own", "name them one by one")
		}
		f.Parameters = append(f.Parameters, parameter)
		f.Binds[parameter.Name] = Local
		b.bound[parameter.Name] = true
	}
	place, binds, inDef, inLoop := b.place, b.binds, b.inDef, b.inLoop
	b.binds, b.inDef, b.inLoop = f.Binds, true, false
	f.Body = body()
	b.place, b.binds, b.inDef, b.inLoop = place, binds, inDef, inLoop
	return f
}
