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
	sealSuffix = ".sum"
	// wazero writes an entry under this suffix, then renames it.
	draftSuffix = ".tmp"
	// entryRoom is more than the compiled module takes.
	entryRoom = 16 << 20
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
	room := entryRoom
	for _, folder := range folders {
		if !folder.IsDir() {
			continue
		}
		dir := root(home) + separator + folder.Name()
		intact, ok := sweep(dir)
		if !ok || !hasRoom(dir, 1) {
			return false
		}
		if intact > 0 {
			room = 1
		}
	}
	return hasRoom(root(home), room)
}

// root holds one folder of entries for each version of wazero.
func root(home string) string { return home + separator + "go-graphviz" }

// sweep removes the entries that do not match their seals, and counts the rest.
func sweep(dir string) (intact int, ok bool) {
	files, err := os.ReadDir(dir)
	if err != nil {
		return 0, false
	}
	for _, file := range files {
		path := dir + separator + file.Name()
		switch {
		case hasSuffix(path, sealSuffix):
		case hasSuffix(path, draftSuffix):
			// A recent draft may be another process's, which would panic without it.
			if info, err := file.Info(); err == nil && time.Since(info.ModTime()) > time.Hour {
				_ = os.Remove(path)
			}
		case sealed(path):
			intact++
		case os.RemoveAll(path) != nil || os.RemoveAll(path+sealSuffix) != nil:
			return 0, false
		}
	}
	return intact, true
}

// seal records the checksum of each entry that has none. A failure only costs a
// later start the time to compile again.
func seal(home string) {
	folders, _ := os.ReadDir(root(home))
	for _, folder := range folders {
		dir := root(home) + separator + folder.Name()
		files, _ := os.ReadDir(dir)
		for _, file := range files {
			path := dir + separator + file.Name()
			if hasSuffix(path, sealSuffix) || hasSuffix(path, draftSuffix) {
				continue
			}
			if _, err := os.Stat(path + sealSuffix); err == nil {
				continue
			}
			if sum, err := checksum(path); err == nil {
				_ = os.WriteFile(path+sealSuffix, []byte(sum), 0o600)
			}
		}
	}
}

func sealed(path string) bool {
	want, err := os.ReadFile(path + sealSuffix)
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

// hasRoom writes a file of that size, since permissions say nothing of a full
// or read-only disk.
func hasRoom(dir string, size int) bool {
	probe, err := os.CreateTemp(dir, "probe*"+draftSuffix)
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
