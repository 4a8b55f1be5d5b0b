package words

import "testing"

func TestWords(t *testing.T) {
	for _, test := range [][2]string{
		{Number(-123456), "-123,456"},
		{Number(999), "999"},
		{Count(1, "vertex"), "1 vertex"},
		{Count(1611, "cut vertex"), "1,611 cut vertices"},
		{Seconds(0.04152), "41.5 ms"},
		{Seconds(0.99999), "1 s"},
		{Seconds(4321.2), "4,321 s"},
		{List([]string{"a", "b", "c"}, "or"), "a, b or c"},
	} {
		if test[0] != test[1] {
			t.Errorf("got %q, want %q", test[0], test[1])
		}
	}
}
