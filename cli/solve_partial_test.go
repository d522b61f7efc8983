package cli_test

import (
	"context"
	"strings"
	"testing"

	"moatviz/cli"
)

func TestPolishAndPartialTranscripts(t *testing.T) {
	for name, pipelines := range map[string][]string{
		"polish": {
			"solve nested-moats --polish --algorithm lmp",
			"solve figure1 --polish",
			"solve nested-moats --polish --algorithm lmp --json --certificate | verify nested-moats -",
			"solve nested-moats --polish --unrooted --json --certificate | verify nested-moats - --unrooted",
			"trace nested-moats --polish --algorithm lmp | verify nested-moats -",
		},
		"partial": {
			"solve figure1 --budget 5",
			"solve harmonic --quota 300 --certificate --algorithm lmp",
			"solve figure1 --quota 0 --json",
			"solve figure1 --quota 25 --polish --json --certificate | verify figure1 -",
			"solve figure1 --budget 8 --json | verify figure1 -",
			"solve figure1 --budget 1000 --json | verify figure1 -",
			"solve testdata/rootless.json --quota 1 --json --certificate | verify testdata/rootless.json -",
			"solve figure1 --budget 8 --unrooted --json | verify figure1 -",
			"solve figure1 --quota 33",
			"solve figure1 --root x --budget 1",
			"solve figure1 --quota 1 --budget 1",
			"solve figure1 --quota -1",
			"solve figure1 --budget much",
			"solve figure1 --budget 5 --algorithm exact",
		},
	} {
		t.Run(name, func(t *testing.T) {
			var all []string
			for _, pipeline := range pipelines {
				all = append(all, transcript(t, pipeline))
			}
			golden(t, name, strings.Join(all, "\n"))
		})
	}
}

func TestCancelledWorkPrintsNoResult(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, line := range []string{"solve figure1", "solve figure1 --quota 9", "trace figure1 --polish", "compare figure1"} {
		var stdout, stderr strings.Builder
		code := cli.Run(ctx, strings.Fields(line), nil, &stdout, &stderr)
		if got := (outcome{code, stdout.String(), stderr.String()}); got != (outcome{1, "", "moatviz: interrupted\n"}) {
			t.Errorf("%s gives\n%s", line, got)
		}
	}
}
