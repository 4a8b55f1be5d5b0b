package typeface

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"golang.org/x/image/font/sfnt"
)

var fontFolders = []string{"/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts", `C:\Windows\Fonts`}

// wideFonts are the usual system fonts that cover Chinese, Japanese, Korean and symbols, best first.
var wideFonts = []string{
	"NotoSansCJK-Regular.ttc", "DroidSansFallbackFull.ttf", "wqy-microhei.ttc", "DejaVuSans.ttf",
	"Arial Unicode.ttf", "msyh.ttc", "malgun.ttf", "seguisym.ttf",
}

// fallbacks opens those that are installed, the first time that a character is missing.
// The files stay open, so that only the glyphs in use are read.
var fallbacks = sync.OnceValue(func() (fonts []*sfnt.Font) {
	paths := make([]string, len(wideFonts))
	for _, folder := range fontFolders {
		// Most systems lack most of the folders, and a font that cannot be read is only one fewer.
		_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
			if i := slices.Index(wideFonts, filepath.Base(path)); i >= 0 {
				paths[i] = path
			}
			return nil
		})
	}
	for _, path := range paths {
		if font, err := openFont(path); err == nil {
			fonts = append(fonts, font)
		}
	}
	return fonts
})

func openFont(path string) (font *sfnt.Font, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	collection, err := sfnt.ParseCollectionReaderAt(file)
	if err == nil {
		font, err = collection.Font(0)
	}
	if err != nil {
		file.Close()
	}
	return font, err
}
