package examples

import (
	"embed"
	"encoding/json"
	"io/fs"
	"strings"
)

// Links name lessons and count their slides, so a released lesson keeps its name
// and the order of its slides.
//
//go:embed lessons/*.json
var lessons embed.FS

// Lessons returns the course's files. Their names sort in the course's order.
func Lessons() fs.FS {
	files, err := fs.Sub(lessons, "lessons")
	if err != nil {
		panic(err) // the folder is embedded
	}
	return files
}

// Course returns the lessons in order. An entry's file is its name with ".json".
func Course() []Entry {
	names, _ := fs.Glob(Lessons(), "*.json")
	entries := make([]Entry, len(names))
	for i, name := range names {
		data, _ := fs.ReadFile(Lessons(), name)
		if err := json.Unmarshal(data, &entries[i]); err != nil {
			panic(err) // the files are embedded, and a test plays them
		}
		entries[i].Name = strings.TrimSuffix(name, ".json")
	}
	return entries
}
