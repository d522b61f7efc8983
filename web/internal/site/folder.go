package site

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
)

// manifestName is the file that lists what a site has, so that it can be replaced.
const manifestName = "moatviz-site.json"

type manifest struct {
	Version int      `json:"version"`
	Files   []string `json:"files"`
}

// CheckFolder returns an error unless a folder is missing, empty, or holds an earlier site.
func CheckFolder(folder string) error {
	_, err := earlierFiles(folder)
	return err
}

func earlierFiles(folder string) ([]string, error) {
	entries, err := os.ReadDir(folder)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, fmt.Errorf("cannot write into %s: %w", folder, errors.Unwrap(err))
	}
	// A hidden file, such as .git, is no part of what a host shows.
	if !slices.ContainsFunc(entries, func(entry fs.DirEntry) bool { return entry.Name()[0] != '.' }) {
		return nil, nil
	}
	var earlier manifest
	data, err := fs.ReadFile(os.DirFS(folder), manifestName)
	if err != nil || json.Unmarshal(data, &earlier) != nil || earlier.Version != 1 {
		return nil, fmt.Errorf("%s holds other files, which a site could overwrite; name a new or empty folder", folder)
	}
	return earlier.Files, nil
}

// Write puts a site's files in a folder. It removes those of an earlier site, and leaves any others.
func Write(folder string, files map[string][]byte) error {
	earlier, err := earlierFiles(folder)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return err
	}
	defer root.Close()
	for _, name := range earlier {
		if err := root.Remove(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	// The list comes first, so that a folder that was left half written can be written again.
	names := slices.Sorted(maps.Keys(files))
	list, err := json.MarshalIndent(manifest{1, names}, "", " ")
	if err != nil {
		return err
	}
	if err := root.WriteFile(manifestName, list, 0o644); err != nil {
		return err
	}
	for _, name := range names {
		if err := errors.Join(root.MkdirAll(path.Dir(name), 0o755), root.WriteFile(name, files[name], 0o644)); err != nil {
			return err
		}
	}
	return nil
}
