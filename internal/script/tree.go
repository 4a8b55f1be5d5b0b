package script

// Statement is one of the types below that embed a Place.
type Statement interface{ At() *Place }

// Place says where a statement stands.
type Place struct {
	Line int
	Text string // of that line, without its comment

	// Comment is the one beside the statement, or else the one that heads its paragraph or its block.
	Comment string

	// CallsDef says that the statement may call one of the script's own functions, which may change variables.
	CallsDef bool
}

// At returns p.
func (p *Place) At() *Place { return p }

// The statements. A target is a Name, an *Index, or a Tuple of targets.
type (
	// Assign is a = b = value.
	Assign struct {
		Place
		Targets []Expr
		Value   Expr
	}

	// Update is target += value, or the like.
	Update struct {
		Place
		Target Expr
		Op     Operator
		Value  Expr
	}

	// Evaluate is an expression that stands alone.
	Evaluate struct {
		Place
		Value Expr
	}

	If struct {
		Place
		Condition  Expr
		Then, Else []Statement
	}

	While struct {
		Place
		Condition Expr
		Body      []Statement
	}

	For struct {
		Place
		Target, Over Expr
		Body         []Statement
	}

	Def struct {
		Place
		Function *Function
	}

	Return struct {
		Place
		Value Expr
	}

	Break    struct{ Place }
	Continue struct{ Place }

	Assert struct {
		Place
		Condition Expr
		Message   string
	}
)

// Operator is an operator as it is written, such as "//" or "not in".
type Operator string

// Expr is one of the types below.
type Expr interface{ isExpr() }

// The expressions.
type (
	Number int64
	Truth  bool
	Text   string
	None   struct{}
	Name   string
	Tuple  []Expr
	List   []Expr

	Unary struct {
		Op Operator
		X  Expr
	}

	// Binary is arithmetic, "and" or "or".
	Binary struct {
		Op   Operator
		X, Y Expr
	}

	// Comparison has one more operand than it has operators.
	Comparison struct {
		Ops      []Operator
		Operands []Expr
	}

	// Choice is Then if Condition else Else.
	Choice struct{ Condition, Then, Else Expr }

	Index struct{ X, Index Expr }

	// Slice has None for each part that is left out.
	Slice struct{ X, Start, Stop, Step Expr }

	Field struct {
		X    Expr
		Name string
	}

	Call struct {
		Function  Expr
		Arguments []Expr
		Keywords  []Keyword
	}

	Comprehension struct {
		Element Expr
		Clauses []Clause // the first is a for

		// Binds holds the names of its own variables, and Mentions lists every name within it.
		Binds    map[string]Scope
		Mentions []string
	}

	// Function is a def or a lambda.
	Function struct {
		Name       string
		Parameters []Keyword // with their defaults, or nil
		Body       []Statement

		// Binds holds the names that it assigns or declares.
		Binds map[string]Scope
	}
)

// Keyword is name=value.
type Keyword struct {
	Name  string
	Value Expr
}

// Clause is "for Target in Value", or "if Value" where Target is nil.
type Clause struct{ Target, Value Expr }

// Scope says whose a name is.
type Scope uint8

// The scopes.
const (
	Enclosing Scope = iota
	Local
	Global
)

func (Number) isExpr()         {}
func (Truth) isExpr()          {}
func (Text) isExpr()           {}
func (None) isExpr()           {}
func (Name) isExpr()           {}
func (Tuple) isExpr()          {}
func (List) isExpr()           {}
func (*Unary) isExpr()         {}
func (*Binary) isExpr()        {}
func (*Comparison) isExpr()    {}
func (*Choice) isExpr()        {}
func (*Index) isExpr()         {}
func (*Slice) isExpr()         {}
func (*Field) isExpr()         {}
func (*Call) isExpr()          {}
func (*Comprehension) isExpr() {}
func (*Function) isExpr()      {}
