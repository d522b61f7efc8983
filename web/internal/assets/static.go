package assets

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"sync"

	"moatviz/static"
	"moatviz/web/internal/webfont"
)

// Static has all that a page may ask for under static/. Its ReadFile also reads
// the fonts of [webfont.Files], which are made on demand and are in no listing.
var Static fs.ReadFileFS = withFonts{static.FS}

// Version is a hash of all the embedded files, so it changes whenever one of them does.
var Version = sync.OnceValue(func() string {
	hash := sha256.New()
	// Embedded files can always be listed and read.
	_ = fs.WalkDir(static.FS, ".", func(name string, _ fs.DirEntry, _ error) error {
		data, _ := static.FS.ReadFile(name)
		fmt.Fprintf(hash, "%q %d %s", name, len(data), data)
		return nil
	})
	return fmt.Sprintf("%x", hash.Sum(nil)[:6])
})

type withFonts struct{ fs.FS }

func (files withFonts) ReadFile(name string) ([]byte, error) {
	if makeFont, ok := webfont.Files[name]; ok {
		return makeFont()
	}
	return fs.ReadFile(files.FS, name)
}
