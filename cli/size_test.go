package cli_test

import (
	"fmt"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"moatviz/cli"
)

// risingPath has prizes that one component takes in one by one, so that the
// trees of its phases add up to the square of its length.
func risingPath(n int) string {
	var table strings.Builder
	fmt.Fprintf(&table, "SECTION Graph\nNodes %d\nEdges %d\n", n, n-1)
	for v := 1; v < n; v++ {
		fmt.Fprintf(&table, "E %d %d %d\n", v, v+1, v)
	}
	fmt.Fprintf(&table, "END\nSECTION Terminals\nTerminals %d\nRootP %[1]d\n", n)
	for v := 1; v < n; v++ {
		fmt.Fprintf(&table, "TP %d %d\n", v, 2*n)
	}
	return table.String() + "END\nEOF\n"
}

func TestAHugeOutputIsAnnouncedAndStreamed(t *testing.T) {
	for line, want := range map[string]string{
		"solve - --json": "the result will be about 140 MB, as each of its 6000 phases lists its whole tree; --no-phases",
		"trace -":        "the trace will be about ",
	} {
		var stderr strings.Builder
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		code := cli.Run(t.Context(), strings.Fields(line), strings.NewReader(risingPath(6000)), fullDisk{}, &stderr)
		runtime.ReadMemStats(&after)
		if code != 1 || !strings.HasPrefix(stderr.String(), "moatviz: warning: "+want) {
			t.Errorf("%s: exit %d, %q", line, code, &stderr)
		}
		if megabytes := (after.TotalAlloc - before.TotalAlloc) / 1e6; megabytes > 140 {
			t.Errorf("%s took %d MB before its first write", line, megabytes)
		}
	}
}

func TestWithoutPhasesTheResultIsSmall(t *testing.T) {
	if got := output(t, risingPath(6000), "solve - --json --no-phases"); strings.Contains(got, "phases") || len(got) > 200_000 {
		t.Errorf("the result has %d bytes, or the field phases", len(got))
	}
}

func TestWithoutPhasesTheRestIsTheSameAndVerifies(t *testing.T) {
	phases := regexp.MustCompile(`,\n  "phases": .*\]`)
	for _, flags := range []string{"", "--algorithm lmp --polish", "--algorithm moss-rabani", "--budget 5"} {
		whole := output(t, "", "solve figure1 --json --certificate "+flags)
		short := output(t, "", "solve figure1 --json --certificate --no-phases "+flags)
		if short == whole || short != phases.ReplaceAllString(whole, "") {
			t.Errorf("%s: got\n%s", flags, short)
		}
		if report := output(t, short, "verify figure1 -"); !strings.Contains(report, "by a feasible dual") {
			t.Errorf("%s: verify says\n%s", flags, report)
		}
		if got := run(t, strings.Replace(short, `"lower_bound": "`, `"lower_bound": "-`, 1), "verify figure1 -"); got.code != 1 {
			t.Errorf("%s: a false bound gives %v", flags, got)
		}
	}
	if got := run(t, "", "solve figure1 --no-phases"); got.code != 2 {
		t.Errorf("without --json: %v", got)
	}
}
