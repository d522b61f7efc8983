package cli

import (
	"cmp"
	"runtime/debug"
)

// release is set by the release command, through the linker.
var release string

// version is the release's name, or else what Go recorded of the checkout.
func version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return cmp.Or(release, "unknown")
	}
	return cmp.Or(release, info.Main.Version, "(devel)")
}
