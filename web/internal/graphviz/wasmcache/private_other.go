//go:build !unix

package wasmcache

// private trusts dir: on Windows both candidates lie in the user's profile.
func private(string) bool { return true }
