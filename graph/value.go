package graph

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Kind is the type of a column's cells.
type Kind uint8

// The kinds of column.
const (
	Text Kind = iota
	Int
	Float
	Bool
)

// String returns "text", "int", "float" or "bool".
func (k Kind) String() string { return [...]string{"text", "int", "float", "bool"}[k] }

// Value is one cell. The zero Value is a missing cell.
// Values compare with ==, floats bit for bit, and can be map keys.
type Value struct {
	text    string
	bits    uint64
	kind    Kind
	present bool
}

// TextValue returns a Text value, or a missing one for "".
func TextValue(s string) Value { return Value{text: s, present: s != ""} }

// IntValue returns an Int value.
func IntValue(n int64) Value { return Value{bits: uint64(n), kind: Int, present: true} }

// FloatValue returns a Float value.
func FloatValue(x float64) Value { return Value{bits: math.Float64bits(x), kind: Float, present: true} }

// BoolValue returns a Bool value.
func BoolValue(b bool) Value {
	if b {
		return Value{bits: 1, kind: Bool, present: true}
	}
	return Value{kind: Bool, present: true}
}

// ParseValue reads s as a value of the given kind, undoing String. "" is a missing value.
func ParseValue(kind Kind, s string) (Value, error) {
	if kind == Text {
		return TextValue(s), nil
	}
	s = strings.TrimSpace(s)
	if s == "" {
		return Value{}, nil
	}
	var (
		v    Value
		err  error
		want string
	)
	switch kind {
	case Int:
		var n int64
		n, err = strconv.ParseInt(s, 10, 64)
		v, want = IntValue(n), "a whole number"
	case Float:
		var x float64
		x, err = strconv.ParseFloat(s, 64)
		v, want = FloatValue(x), "a number"
	default:
		var b bool
		b, err = strconv.ParseBool(s)
		v, want = BoolValue(b), "true or false"
	}
	if errors.Is(err, strconv.ErrRange) {
		return Value{}, fmt.Errorf("%.40q is too large for a 64-bit %s", s, kind)
	}
	if err != nil {
		return Value{}, fmt.Errorf("%.40q is not %s", s, want)
	}
	return v, nil
}

// Missing reports whether v is an empty cell.
func (v Value) Missing() bool { return !v.present }

// Kind returns v's type. A missing value is Text.
func (v Value) Kind() Kind { return v.kind }

// Int returns v as a whole number: a Float is truncated, true is 1, and text is 0.
func (v Value) Int() int64 {
	if v.kind == Float {
		return int64(v.Float())
	}
	return int64(v.bits)
}

// Float returns v as a number: true is 1, and text is 0.
func (v Value) Float() float64 {
	if v.kind == Float {
		return math.Float64frombits(v.bits)
	}
	return float64(int64(v.bits))
}

// Bool reports whether v is true, a number other than 0, or text.
func (v Value) Bool() bool { return v.text != "" || v.Float() != 0 }

// String returns the shortest text that ParseValue reads back as v.
func (v Value) String() string {
	if v.kind == Text {
		return v.text
	}
	var buffer [32]byte
	return string(v.Append(buffer[:0]))
}

// Append appends v.String() to b.
func (v Value) Append(b []byte) []byte {
	switch v.kind {
	case Int:
		return strconv.AppendInt(b, v.Int(), 10)
	case Bool:
		return strconv.AppendBool(b, v.Bool())
	case Float:
		// Exponents only where plain digits would be hard to read.
		if size := math.Abs(v.Float()); size != 0 && (size < 1e-6 || size >= 1e15) {
			return strconv.AppendFloat(b, v.Float(), 'e', -1, 64)
		}
		return strconv.AppendFloat(b, v.Float(), 'f', -1, 64)
	}
	return append(b, v.text...)
}
