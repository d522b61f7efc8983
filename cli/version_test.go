package cli

import (
	"runtime/debug"
	"testing"
)

func TestOnlyABuildWithNoVersionNamesItsRevision(t *testing.T) {
	for name, want := range map[string]string{"(devel)": "(devel) 0123456", "v1.0.0": "v1.0.0"} {
		info := &debug.BuildInfo{Main: debug.Module{Version: name}, Settings: []debug.BuildSetting{{Key: "vcs.revision", Value: "0123456789abcdef"}}}
		if got := buildVersion(info); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
