// Package widgets holds the theme and the general controls that the window is built from.
// It knows nothing of graphs.
package widgets

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Theme is netpad's look. Its value is "light", "dark", or anything else to follow the system.
type Theme string

// IsDark reports whether the theme gives dark colours.
func (t Theme) IsDark() bool {
	return t == "dark" || t != "light" && fyne.CurrentApp().Settings().ThemeVariant() == theme.VariantDark
}

// palette gives each colour as 0xRRGGBBAA, light then dark.
var palette = map[fyne.ThemeColorName][2]uint32{
	theme.ColorNameBackground:          {0xf4f5f7ff, 0x23262cff},
	theme.ColorNameForeground:          {0x22272eff, 0xe2e5eaff},
	theme.ColorNamePlaceHolder:         {0x667080ff, 0x98a1aeff},
	theme.ColorNameDisabled:            {0xa8afb9ff, 0x626a76ff},
	theme.ColorNamePrimary:             {0x1f66d0ff, 0x6ea8ffff},
	theme.ColorNameForegroundOnPrimary: {0xffffffff, 0x10151dff},
	theme.ColorNameButton:              {0xe4e7ecff, 0x353a43ff},
	theme.ColorNameDisabledButton:      {0xeceef1ff, 0x2a2e35ff},
	theme.ColorNameHover:               {0x1b2a4414, 0xffffff14},
	theme.ColorNameFocus:               {0x1f66d030, 0x6ea8ff38},
	theme.ColorNameSelection:           {0x1f66d02c, 0x6ea8ff3c},
	theme.ColorNameSeparator:           {0xd9dde3ff, 0x3a3f48ff},
	theme.ColorNameInputBackground:     {0xffffffff, 0x1a1c21ff},
	theme.ColorNameInputBorder:         {0xcdd2daff, 0x454b56ff},
	theme.ColorNameMenuBackground:      {0xffffffff, 0x2c3037ff},
	theme.ColorNameOverlayBackground:   {0xf4f5f7ff, 0x2a2e35ff},
	theme.ColorNameHeaderBackground:    {0xeceef2ff, 0x2b2f36ff},
	theme.ColorNameScrollBar:           {0x1b2a4440, 0xffffff40},
	theme.ColorNameShadow:              {0x1b2a4430, 0x00000066},
	theme.ColorNameWarning:             {0xa35a00ff, 0xf2b45cff},
	theme.ColorNameError:               {0xc0302bff, 0xff8a80ff},
	colorNameParallel:                  {0x8a3ab9ff, 0xd2a0f5ff},
	colorNameQuoted:                    {0x1d7a46ff, 0x86cf9bff},
	colorNameFault:                     {0xc0302b24, 0xff8a8030},
}

// Color implements fyne.Theme.
func (t Theme) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	index, variant := 0, theme.VariantLight
	if t.IsDark() {
		index, variant = 1, theme.VariantDark
	}
	if pair, ours := palette[name]; ours {
		c := pair[index]
		return color.NRGBA{R: uint8(c >> 24), G: uint8(c >> 16), B: uint8(c >> 8), A: uint8(c)}
	}
	return theme.DefaultTheme().Color(name, variant)
}

// Size implements fyne.Theme.
func (Theme) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameText:
		return 13
	case theme.SizeNameSubHeadingText:
		return 16
	case theme.SizeNameInnerPadding:
		return 6
	case theme.SizeNameInlineIcon:
		return 18
	case theme.SizeNameScrollBar:
		return 10
	}
	return theme.DefaultTheme().Size(name)
}

// Font implements fyne.Theme.
func (Theme) Font(style fyne.TextStyle) fyne.Resource { return theme.DefaultTheme().Font(style) }

// Icon implements fyne.Theme.
func (Theme) Icon(name fyne.ThemeIconName) fyne.Resource { return theme.DefaultTheme().Icon(name) }
