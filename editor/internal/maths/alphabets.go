package maths

import "golang.org/x/text/unicode/norm"

// alphabet gives the places of A, a and 0 among Unicode's mathematical letters. LaTeX has only the capitals
// of one that lacks a.
type alphabet struct{ capital, small, digit rune }

var italic = alphabet{'𝐴', '𝑎', '0'}

var alphabets = map[string]alphabet{
	`\mathrm`:   {'A', 'a', '0'},
	`\mathit`:   italic,
	`\mathbf`:   {'𝐀', '𝐚', '𝟎'},
	`\mathsf`:   {'𝖠', '𝖺', '𝟢'},
	`\mathtt`:   {'𝙰', '𝚊', '𝟶'},
	`\mathfrak`: {'𝔄', '𝔞', '0'},
	`\mathbb`:   {capital: '𝔸'},
	`\mathcal`:  {capital: '𝒜'},
}

// displaced are the letters that Unicode had before it had their alphabets, by the gap that each leaves.
var displaced = map[rune]rune{
	0x1d455: 'ℎ',
	0x1d49d: 'ℬ', 0x1d4a0: 'ℰ', 0x1d4a1: 'ℱ', 0x1d4a3: 'ℋ', 0x1d4a4: 'ℐ', 0x1d4a7: 'ℒ', 0x1d4a8: 'ℳ', 0x1d4ad: 'ℛ',
	0x1d506: 'ℭ', 0x1d50b: 'ℌ', 0x1d50c: 'ℑ', 0x1d515: 'ℜ', 0x1d51d: 'ℨ',
	0x1d53a: 'ℂ', 0x1d53f: 'ℍ', 0x1d545: 'ℕ', 0x1d547: 'ℙ', 0x1d548: 'ℚ', 0x1d549: 'ℝ', 0x1d551: 'ℤ',
}

// styled returns the form of an ASCII letter or digit.
func (a alphabet) styled(r rune) rune {
	switch {
	case isDigit(r):
		r += a.digit - '0'
	case isCapital(r):
		r += a.capital - 'A'
	default:
		r += a.small - 'a'
	}
	if elsewhere, moved := displaced[r]; moved {
		return elsewhere
	}
	return r
}

// Unstyled returns what a reader would type to search for a symbol, such as v for an italic v.
func Unstyled(symbol string) string { return norm.NFKC.String(symbol) }
