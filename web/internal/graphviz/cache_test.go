//go:build unix

package graphviz

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// These tests start workers, which initialise exactly as any command does.

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// isolate gives workers an empty cache and temporary directory.
func isolate(t *testing.T) (cache, temp string) {
	t.Helper()
	home, temp := t.TempDir(), t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_CACHE_HOME", home)
	t.Setenv("TMPDIR", temp)
	dir, err := os.UserCacheDir()
	must(t, err)
	must(t, os.MkdirAll(dir, 0o700))
	return filepath.Join(dir, "moatviz"), temp
}

func entries(t *testing.T, home string) []string {
	t.Helper()
	seals, err := filepath.Glob(filepath.Join(home, "go-graphviz", "*", "*.sum"))
	must(t, err)
	for i, seal := range seals {
		seals[i] = strings.TrimSuffix(seal, ".sum")
	}
	return seals
}

func TestTheCacheIsPrivateReusedAndRepaired(t *testing.T) {
	cache, temp := isolate(t)
	checkWorks(t, NewPool(1))
	if shared, _ := os.ReadDir(temp); len(shared) > 0 || len(entries(t, cache)) != 1 {
		t.Fatalf("want one entry in the user's cache alone; got %v there and %v in the shared folder", entries(t, cache), shared)
	}
	entry := entries(t, cache)[0]
	before, err := os.Stat(entry)
	must(t, err)

	checkWorks(t, NewPool(1))
	if after, err := os.Stat(entry); err != nil || !after.ModTime().Equal(before.ModTime()) {
		t.Errorf("an intact entry was not reused (%v)", err)
	}

	must(t, os.Truncate(entry, before.Size()/2))
	checkWorks(t, NewPool(1))
	if after, err := os.Stat(entry); err != nil || after.Size() != before.Size() {
		t.Errorf("a truncated entry was not rebuilt (%v)", err)
	}
}

func TestAnUnusableCacheIsPassedOver(t *testing.T) {
	cache, temp := isolate(t)
	// A file in the folder's place stops even the superuser.
	must(t, os.WriteFile(cache, nil, 0o600))
	checkWorks(t, NewPool(1))
	second := entries(t, filepath.Join(temp, "moatviz-*"))
	if len(second) != 1 {
		t.Fatalf("want one entry under the temporary directory, got %v", second)
	}

	// Others could plant code in an open folder, so it must not even be read.
	must(t, os.Chmod(filepath.Join(second[0], "..", "..", ".."), 0o777))
	must(t, os.Truncate(second[0], 1))
	checkWorks(t, NewPool(1))
	if info, err := os.Stat(second[0]); err != nil || info.Size() != 1 {
		t.Errorf("a folder that others can write to was used (%v)", err)
	}
}

func TestTheTemporaryDirectoryIsPutBack(t *testing.T) {
	if dir := os.TempDir(); dir == os.DevNull || strings.HasPrefix(filepath.Base(dir), "moatviz") && len(entries(t, dir)) > 0 {
		t.Errorf("the temporary directory is still %s", dir)
	}
}
