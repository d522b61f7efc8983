package cli

import (
	"cmp"
	"fmt"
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
	return cmp.Or(release, buildVersion(info))
}

// buildVersion adds the revision, unless Go has put it in the version or found a tag.
func buildVersion(info *debug.BuildInfo) string {
	const devel = "(devel)"
	name := cmp.Or(info.Main.Version, devel)
	for _, s := range info.Settings {
		if s.Key == "vcs.revision" && name == devel {
			return fmt.Sprintf("%s %.7s", name, s.Value)
		}
	}
	return name
}
