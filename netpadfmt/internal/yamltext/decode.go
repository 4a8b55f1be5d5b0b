package yamltext

import (
	"errors"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/token"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

const (
	remedy = "correct the YAML; the rows of a table must all be indented alike"

	// maxValues bounds the values outside the tables, since the library takes kilobytes for each.
	maxValues = 200_000
)

// Decode reads a mapping into known, and also returns all of its entries. Errors are of type *codec.Error.
func Decode(text []byte, known any) (entries yaml.MapSlice, err error) {
	defer func() {
		if fault := recover(); fault != nil { // the library panics on some malformed input
			entries = nil
			err = codec.ErrorAt(1, remedy, "the YAML cannot be read")
		}
	}()
	if err := checkTokens(lexer.Tokenize(string(text))); err != nil {
		return nil, err
	}
	if err := yaml.UnmarshalWithOptions(text, &entries, yaml.UseOrderedMap()); err != nil {
		return nil, explain(err)
	}
	if budget := maxValues + 2*len(text); !within(entries, &budget, 0) {
		return nil, codec.ErrorAt(1, "write the values out in full",
			"the YAML's aliases stand for far more than the limit for a file of this size")
	}
	if err := yaml.Unmarshal(text, known); err != nil {
		return nil, explain(err)
	}
	return entries, nil
}

// checkTokens refuses what would cost the library's parser too much.
func checkTokens(tokens token.Tokens) error {
	if len(tokens) > 3*maxValues {
		return codec.ErrorAt(tokens[3*maxValues].Position.Line, "put bulk data in the tables, as CSV",
			"the YAML has more than the limit of %d values", maxValues)
	}
	brackets := 0
	for _, t := range tokens {
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			brackets++
		case token.SequenceEndType, token.MappingEndType:
			brackets = max(0, brackets-1)
		}
		deepItem := brackets == 0 && t.Type == token.SequenceEntryType && t.Position.Column > 4*codec.MaxNesting
		if brackets > codec.MaxNesting || deepItem {
			return codec.TooDeep(t.Position.Line)
		}
	}
	return nil
}

// within reports whether a value, with its aliases written out, fits the budget and the limit on nesting.
func within(value any, budget *int, depth int) bool {
	ok := depth <= codec.MaxNesting
	*budget--
	switch value := value.(type) {
	case string:
		*budget -= len(value)
	case yaml.MapSlice:
		for i := 0; ok && i < len(value); i++ {
			ok = within(value[i].Key, budget, depth+1) && within(value[i].Value, budget, depth+1)
		}
	case []any:
		for i := 0; ok && i < len(value); i++ {
			ok = within(value[i], budget, depth+1)
		}
	}
	return ok && *budget >= 0
}

func explain(err error) error {
	line, cause := 1, err.Error()
	if fault, ok := errors.AsType[yaml.Error](err); ok && fault.GetToken() != nil {
		line = fault.GetToken().Position.Line
		cause = fault.GetMessage()
	}
	if fault, ok := errors.AsType[*yaml.TypeError](err); ok {
		cause = "a value is of the wrong type"
		if fault.Token != nil {
			cause = "the value " + fault.Token.Value + " is of the wrong type"
		}
	}
	cause, _, _ = strings.Cut(cause, "\n")
	return codec.ErrorAt(line, remedy, "%.200s", cause)
}
