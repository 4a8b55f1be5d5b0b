package trace

import (
	"bytes"
	"fmt"
	"strconv"
)

// The lines of a trace.
type (
	headerRecord struct {
		Version int    `json:"netpad_trace"`
		Title   string `json:"title,omitempty"`
		PEs     int    `json:"pes,omitempty"`
		Columns int    `json:"columns,omitempty"`
		Weights bool   `json:"weights,omitempty"`
		Source  string `json:"source,omitempty"`
		Graph   string `json:"graph"`
	}
	stepRecord struct {
		Mark
		Hide     []string       `json:"hide,omitempty"`
		Show     []showRecord   `json:"show,omitempty"`
		Set      []changeRecord `json:"set,omitempty"`
		Busy     cells          `json:"busy,omitempty"`
		Requests cells          `json:"requests,omitempty"`
		Flows    []Flow         `json:"flows,omitempty"`
		End      *End           `json:"end,omitempty"` // alone, on the last line
	}
	showRecord struct {
		ID       string `json:"id,omitempty"`
		Name     string `json:"name"`
		On       string `json:"on"`
		View     View   `json:"view,omitempty"`
		Bool     bool   `json:"bool,omitempty"`
		Decimals int    `json:"decimals,omitempty"`
		Values   cells  `json:"values"`
	}
	changeRecord struct {
		ID     string `json:"id"`
		At     cells  `json:"at,omitempty"` // without it, Values replaces every cell
		Values cells  `json:"values"`
	}
)

// cells is a JSON array of whole numbers and nulls. It is most of a trace, so it avoids reflection.
type cells []int64

func (c cells) MarshalJSON() ([]byte, error) {
	text := append(make([]byte, 0, 2+6*len(c)), '[')
	for i, x := range c {
		if i > 0 {
			text = append(text, ',')
		}
		if x == None {
			text = append(text, "null"...)
		} else {
			text = strconv.AppendInt(text, x, 10)
		}
	}
	return append(text, ']'), nil
}

func (c *cells) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	if text[0] != '[' {
		return fmt.Errorf("%.20s is not a list", text)
	}
	*c = make(cells, 0, bytes.Count(text, []byte(","))+1)
	for rest := bytes.TrimSpace(text[1 : len(text)-1]); len(rest) > 0; {
		digits, x := 0, int64(0)
		for ; digits < len(rest) && rest[digits]-'0' <= 9; digits++ {
			x = 10*x + int64(rest[digits]-'0')
		}
		if digits > 0 && digits <= 18 && digits < len(rest) && rest[digits] == ',' {
			*c = append(*c, x)
			rest = rest[digits+1:]
			continue
		}
		var word []byte
		word, rest, _ = bytes.Cut(rest, []byte(","))
		x, err := parseCell(string(bytes.TrimSpace(word)))
		if err != nil {
			return err
		}
		*c = append(*c, x)
	}
	return nil
}

func parseCell(word string) (int64, error) {
	switch word {
	case "null":
		return None, nil
	case "false":
		return 0, nil
	case "true":
		return 1, nil
	}
	x, err := strconv.ParseInt(word, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%.20s is not a whole number, true, false or null", word)
	}
	return x, nil
}
