// Package yamltext writes YAML that readers of YAML 1.1 and 1.2 all take the same way.
// go-yaml's encoder leaves some awkward texts and floats in forms that other libraries misread.
package yamltext

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var (
	plainText = codec.Pattern(`^[\pL_]([\pL\pN_ ,.;()/%+'-]*[\pL\pN_.)%])?$`)
	keyword   = codec.Pattern(`(?i)^(y|n|yes|no|on|off|true|false|null|nan|inf|infinity)$`)
)

// Printable reports whether YAML can hold r without an escape, in a literal block.
func Printable(r rune) bool {
	if r < 0x7f {
		return r >= ' ' || r == '\t' || r == '\n'
	}
	return r >= 0xa0 && r != 0x2028 && r != 0x2029 && r != 0xfeff && r != 0xfffe && r != 0xffff
}

// AppendEscaped appends text as it must stand between double quotes.
func AppendEscaped(b []byte, text string) []byte {
	for _, r := range text {
		switch i := strings.IndexRune("\"\\\n\r\t", r); {
		case i >= 0:
			b = append(b, '\\', `"\nrt`[i])
		case Printable(r):
			b = utf8.AppendRune(b, r)
		default:
			b = fmt.Appendf(b, `\u%04X`, r)
		}
	}
	return b
}

// LongText is the length from which a text is quoted without looking whether it need be.
const LongText = 4096

func appendText(b []byte, text string) []byte {
	if len(text) < LongText && plainText().MatchString(text) && !keyword().MatchString(text) {
		return append(b, text...)
	}
	return append(AppendEscaped(append(b, '"'), text), '"')
}

// appendFloat always writes a point, without which YAML 1.1 sees no float.
func appendFloat(b []byte, x float64) []byte {
	switch {
	case math.IsNaN(x):
		return append(b, ".nan"...)
	case math.IsInf(x, 1):
		return append(b, ".inf"...)
	case math.IsInf(x, -1):
		return append(b, "-.inf"...)
	}
	format := byte('f')
	if size := math.Abs(x); size != 0 && (size < 1e-6 || size >= 1e15) {
		format = 'e'
	}
	digits, exponent, scientific := strings.Cut(strconv.FormatFloat(x, format, -1, 64), "e")
	b = append(b, digits...)
	if !strings.Contains(digits, ".") {
		b = append(b, ".0"...)
	}
	if scientific {
		b = append(append(b, 'e'), exponent...)
	}
	return b
}
