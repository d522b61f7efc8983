//go:build unix

package wasmcache

import (
	"os"
	"syscall"
)

// private reports whether only this user can write to dir. The cache holds
// machine code, so whoever can write to it can run code as this user.
func private(dir string) bool {
	info, err := os.Lstat(dir)
	if err != nil || !info.IsDir() || info.Mode().Perm()&0o022 != 0 {
		return false
	}
	stat, ok := info.Sys().(*syscall.Stat_t)
	return ok && int(stat.Uid) == os.Geteuid()
}
