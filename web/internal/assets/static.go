package assets

import (
	"io/fs"

	"moatviz/static"
	"moatviz/web/internal/webfont"
)

// Static has all that a page may ask for under static/. Its ReadFile also reads
// the fonts of [webfont.Files], which are made on demand and are in no listing.
var Static fs.ReadFileFS = withFonts{static.FS}

type withFonts struct{ fs.FS }

func (files withFonts) ReadFile(name string) ([]byte, error) {
	if makeFont, ok := webfont.Files[name]; ok {
		return makeFont()
	}
	return fs.ReadFile(files.FS, name)
}
