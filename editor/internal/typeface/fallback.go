package typeface

import (
	"cmp"
	"io"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
)

// systemFonts lists the installed fonts, the first time that a character is missing. With none, it shows as a box.
var systemFonts = sync.OnceValue(func() []fontscan.Footprint {
	// The scan fails unless it can save its index.
	folder, usable := indexFolder()
	if !usable {
		scratch, err := os.MkdirTemp("", "netpad-fonts")
		if err != nil {
			return nil
		}
		defer os.RemoveAll(scratch)
		folder = scratch
	}
	fonts, _ := fontscan.SystemFonts(log.New(io.Discard, "", 0), folder)
	return fonts
})

func indexFolder() (folder string, usable bool) {
	cache, err := os.UserCacheDir()
	folder = filepath.Join(cache, "netpad", "fonts")
	if err != nil || os.MkdirAll(folder, 0o700) != nil {
		return "", false
	}
	probe, err := os.MkdirTemp(folder, "")
	return folder, err == nil && os.Remove(probe) == nil
}

// regionOf returns how the names of CJK fonts end whose forms of the Han characters suit a text.
func regionOf(text []rune) string {
	for _, r := range text {
		if unicode.In(r, unicode.Hiragana, unicode.Katakana) {
			return "jp"
		}
		if unicode.Is(unicode.Hangul, r) {
			return "kr"
		}
	}
	return "sc"
}

type fallbackKey struct {
	block  rune
	bold   bool
	region string
}

// blockSize is about how many neighbouring characters belong to one script.
const blockSize = 128

// The settings' lock guards these.
var (
	rankings    = map[fallbackKey][]*fontscan.Footprint{}
	systemFaces = map[fontscan.Location]*face{} // nil for one that cannot be read
)

// fallbackFor returns the best face for a character that Liberation Sans lacks, or that one if no font has it.
func fallbackFor(r rune, bold bool, region string) *face {
	if unicode.Is(unicode.Sm, r) && mathFace().has(r) {
		return mathFace()
	}
	key := fallbackKey{r / blockSize * blockSize, bold, region}
	ranking, known := rankings[key]
	if !known {
		ranking = rankFonts(key)
		rankings[key] = ranking
	}
	for _, candidate := range ranking {
		if !candidate.Runes.Contains(r) {
			continue
		}
		f, tried := systemFaces[candidate.Location]
		if !tried {
			f = openFace(candidate.Location)
			systemFaces[candidate.Location] = f
		}
		if f == nil {
			continue
		}
		if id, found := f.NominalGlyph(r); found && (unicode.IsSpace(r) || len(f.outline(id)) > 0) {
			return f
		}
	}
	return textFaces[bold]()
}

// rankFonts orders the fonts that have some of a block: upright sans-serif ones of the right weight first,
// and among those the one that has most of it.
func rankFonts(key fallbackKey) (ranking []*fontscan.Footprint) {
	weight := font.WeightNormal
	if key.bold {
		weight = font.WeightBold
	}
	costs := map[*fontscan.Footprint]float64{}
	fonts := systemFonts()
	for i := range fonts {
		f := &fonts[i]
		lacking := 0
		for r := key.block; r < key.block+blockSize; r++ {
			if !f.Runes.Contains(r) {
				lacking++
			}
		}
		if lacking == blockSize {
			continue
		}
		cost := float64(lacking) + math.Abs(float64(f.Aspect.Weight-weight))/2 + familyCost(f.Family, key.region)
		if f.Aspect.Style != font.StyleNormal || f.Aspect.Stretch != font.StretchNormal {
			cost += 500
		}
		costs[f] = cost
		ranking = append(ranking, f)
	}
	slices.SortStableFunc(ranking, func(a, b *fontscan.Footprint) int {
		return cmp.Or(cmp.Compare(costs[a], costs[b]), cmp.Compare(a.Family, b.Family))
	})
	return ranking
}

// systemSans are the sans-serif families of Windows and macOS whose names do not say so.
var systemSans = []string{"arial", "segoeui", "nirmalaui", "leelawadeeui", "microsoftyahei", "pingfang", "geezapro"}

// familyCost says how ill a family, named in small letters with no spaces, goes with Liberation Sans.
func familyCost(family, region string) float64 {
	starts := func(prefix string) bool { return strings.HasPrefix(family, prefix) }
	switch {
	case strings.Contains(family, "lastresort") || starts("unifont"):
		return 2000
	case strings.Contains(family, "mono") || strings.Contains(family, "emoji"):
		return 200
	case starts("notosanscjk") && !strings.HasSuffix(family, region):
		return 10
	case starts("notosans"):
		return 0
	case strings.Contains(family, "sans") || slices.ContainsFunc(systemSans, starts):
		return 30
	}
	return 100
}

// openFace returns nil for a font that cannot be read, which is only one fewer.
func openFace(at fontscan.Location) *face {
	file, err := os.Open(at.File)
	if err != nil {
		return nil
	}
	defer file.Close()
	loaders, err := opentype.NewLoaders(file)
	if err != nil || int(at.Index) >= len(loaders) {
		return nil
	}
	parsed, err := font.NewFont(loaders[at.Index])
	if err != nil {
		return nil
	}
	return newFace(font.NewFace(parsed))
}
