package cli_test

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"moatviz/cli"
)

func rowsOf(t *testing.T, text string) (rows []map[string]string) {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, name := range records[0] {
			row[name] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func TestBulkRowsAreTheAnswersOfSolveInOrder(t *testing.T) {
	rows := rowsOf(t, output(t, "", "compare --family grid,figure1 --n 12,9 --seeds 3-4 --algorithms moss-rabani,kss --jobs 5 --csv"))
	next := 0
	for _, want := range []struct{ name, generate string }{
		{"grid-n12-s3", "grid --n 12 --seed 3"}, {"grid-n12-s4", "grid --n 12 --seed 4"},
		{"grid-n9-s3", "grid --n 9 --seed 3"}, {"grid-n9-s4", "grid --n 9 --seed 4"},
		{"figure1-n12", "figure1 --n 12"}, {"figure1-n9", "figure1 --n 9"},
	} {
		for _, algorithm := range []string{"moss-rabani", "kss"} {
			var res map[string]any
			if err := json.Unmarshal([]byte(output(t, output(t, "", "generate "+want.generate), "solve - --json --algorithm "+algorithm)), &res); err != nil {
				t.Fatal(err)
			}
			res["instance"] = want.name
			for _, column := range []string{"instance", "algorithm", "objective", "lower_bound", "cost", "penalty"} {
				if next >= len(rows) || rows[next][column] != res[column] {
					t.Fatalf("row %d of %v should have %s = %v", next, rows, column, res[column])
				}
			}
			next++
		}
	}
	if len(rows) != next {
		t.Errorf("there are %d rows, want %d", len(rows), next)
	}
}

func TestBulkCarriesOnPastBadFiles(t *testing.T) {
	got := run(t, "", "compare missing.json figure1 testdata/negative.json testdata/unreachable.json harmonic --algorithms kss,lmp --csv")
	var answers []string
	for _, row := range rowsOf(t, got.stdout) {
		answers = append(answers, row["instance"]+" "+row["objective"])
	}
	if want := "[figure1 19 figure1 22 harmonic 147 harmonic 147]"; fmt.Sprint(answers) != want || got.code != 1 {
		t.Errorf("got %v and exit %d, want %s and exit 1", answers, got.code, want)
	}
	for _, part := range []string{"missing.json: no such file", "negative.json:", "unreachable.json: no path joins", "3 of 5 instances failed"} {
		if strings.Count(got.stderr, part) != 1 {
			t.Errorf("standard error should have %q once:\n%s", part, got.stderr)
		}
	}
}

func TestBulkTranscripts(t *testing.T) {
	var all []string
	for _, line := range []string{
		"compare figure1 harmonic kss-wins --algorithms kss,moss-rabani,exact",
		"compare --family nested --seeds 1-3 --unrooted --algorithms moss-rabani,kss",
		"compare kss-wins --algorithms kss,moss-rabani,exact",
		"compare",
		"compare figure1 --n 5",
		"compare --family grids",
		"compare --family grid --n 1",
		"compare --family grid --seeds 9-1",
		"compare --family grid --seeds 0-18446744073709551615",
		"compare figure1 harmonic --algorithms kss,greedy",
		"compare figure1 harmonic --root r --unrooted",
	} {
		all = append(all, transcript(t, line))
	}
	// The lists of names grow, and the times vary.
	text := regexp.MustCompile(`(?m)(are: ).*$`).ReplaceAllString(strings.Join(all, "\n"), "$1…")
	golden(t, "bulk", regexp.MustCompile(`(?m)(\d\.\d{3} +)\d+\.\d\d$`).ReplaceAllString(text, "${1}0.00"))
}

func TestBulkStopsWhenInterrupted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var stdout, stderr strings.Builder
	code := cli.Run(ctx, strings.Fields("compare --family grid --n 5000 --seeds 1-1000"), nil, &stdout, &stderr)
	if want := "interrupted after 0 of 1000"; code != 1 || !strings.Contains(stderr.String(), want) {
		t.Errorf("got exit %d and %q, want %q", code, stderr.String(), want)
	}
}
