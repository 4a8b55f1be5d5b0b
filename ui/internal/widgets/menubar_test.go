package widgets

import (
	"strconv"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
)

func TestMenusStayInTheWindowAndFollowTheKeys(t *testing.T) {
	test.NewTempApp(t)
	window := test.NewTempWindow(t, container.NewStack())
	window.Resize(fyne.NewSize(400, 300))
	chosen := -1
	numbers := func(count int) *fyne.Menu {
		menu := fyne.NewMenu("")
		for i := range count {
			menu.Items = append(menu.Items, fyne.NewMenuItem(strconv.Itoa(i), func() { chosen = i }))
		}
		return menu
	}
	for _, count := range []int{8, 40} {
		bar := NewMenuBar(window.Canvas(), nil, nil)
		bar.PopUp(fyne.NewMenu("", &fyne.MenuItem{Label: "More", ChildMenu: numbers(count)}), fyne.NewPos(390, 290))
		layer := bar.layer
		for _, name := range []fyne.KeyName{fyne.KeyDown, fyne.KeyRight, fyne.KeyUp} {
			layer.TypedKey(&fyne.KeyEvent{Name: name})
		}
		for _, p := range layer.panels {
			from, to := p.Position(), p.Position().Add(p.Size())
			if from.X < 0 || from.Y < 0 || to.X > 400 || to.Y > 300 {
				t.Errorf("with %d items, a panel runs from %v to %v", count, from, to)
			}
		}
		p := layer.deepest()
		if bottom := p.active.Position().Y + p.active.Size().Height; bottom > p.scroll.Offset.Y+p.scroll.Size().Height {
			t.Errorf("the last of %d items is out of view", count)
		}
		layer.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
		if chosen != count-1 || bar.layer != nil {
			t.Errorf("of %d items, Enter chose %d and left the menu open: %v", count, chosen, bar.layer != nil)
		}
	}
}
