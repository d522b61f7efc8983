package wasmcache

import (
	"hash/crc32"
	"io"
	"os"
	"strconv"
	"time"
)

const (
	// An entry is trusted only if the file with this suffix holds its checksum.
	checksumSuffix = ".sum"
	// wazero writes an entry under this suffix, then renames it.
	unfinishedSuffix = ".tmp"
	// entryBytes is more than the compiled module takes.
	entryBytes = 16 << 20
)

// prepare clears damaged entries out of home, and reports whether go-graphviz
// can then use it safely.
func prepare(home string) bool {
	if os.MkdirAll(root(home), 0o700) != nil || !private(home) {
		return false
	}
	folders, err := os.ReadDir(root(home))
	if err != nil {
		return false
	}
	space := entryBytes
	for _, folder := range folders {
		if !folder.IsDir() {
			continue
		}
		dir := root(home) + separator + folder.Name()
		intact, ok := removeDamaged(dir)
		if !ok || !hasSpace(dir, 1) {
			return false
		}
		if intact > 0 {
			space = 1
		}
	}
	return hasSpace(root(home), space)
}

// root holds one folder of entries for each version of wazero.
func root(home string) string { return home + separator + "go-graphviz" }

// removeDamaged removes the entries that do not match their checksums, and counts the rest.
func removeDamaged(dir string) (intact int, ok bool) {
	files, err := os.ReadDir(dir)
	if err != nil {
		return 0, false
	}
	for _, file := range files {
		path := dir + separator + file.Name()
		switch {
		case hasSuffix(path, checksumSuffix):
		case hasSuffix(path, unfinishedSuffix):
			// Another process may still be writing a recent file, and would panic if it vanished.
			if info, err := file.Info(); err == nil && time.Since(info.ModTime()) > time.Hour {
				_ = os.Remove(path)
			}
		case matchesChecksum(path):
			intact++
		case os.RemoveAll(path) != nil || os.RemoveAll(path+checksumSuffix) != nil:
			return 0, false
		}
	}
	return intact, true
}

// writeChecksums records the checksum of each entry that has none. If that fails,
// a later start only has to compile again.
func writeChecksums(home string) {
	folders, _ := os.ReadDir(root(home))
	for _, folder := range folders {
		dir := root(home) + separator + folder.Name()
		files, _ := os.ReadDir(dir)
		for _, file := range files {
			path := dir + separator + file.Name()
			if hasSuffix(path, checksumSuffix) || hasSuffix(path, unfinishedSuffix) {
				continue
			}
			if _, err := os.Stat(path + checksumSuffix); err == nil {
				continue
			}
			if sum, err := checksum(path); err == nil {
				_ = os.WriteFile(path+checksumSuffix, []byte(sum), 0o600)
			}
		}
	}
}

func matchesChecksum(path string) bool {
	want, err := os.ReadFile(path + checksumSuffix)
	if err != nil {
		return false
	}
	got, err := checksum(path)
	return err == nil && got == string(want)
}

func checksum(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	sum := crc32.NewIEEE()
	size, err := io.Copy(sum, file)
	return strconv.FormatInt(size, 10) + " " + strconv.FormatUint(uint64(sum.Sum32()), 16), err
}

// hasSpace writes a file of that size, since permissions say nothing of a full
// or read-only disk.
func hasSpace(dir string, size int) bool {
	probe, err := os.CreateTemp(dir, "probe*"+unfinishedSuffix)
	if err != nil {
		return false
	}
	defer func() { _ = os.Remove(probe.Name()) }()
	_, err = probe.Write(make([]byte, size))
	return probe.Close() == nil && err == nil
}

// hasSuffix avoids importing strings, which may initialise after go-graphviz's
// other dependencies.
func hasSuffix(s, suffix string) bool {
	return len(s) >= len(suffix) && s[len(s)-len(suffix):] == suffix
}
