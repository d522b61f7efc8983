package cli_test

import (
	"encoding/csv"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/result"
)

func TestTheTableAddsUpToTheResult(t *testing.T) {
	for _, file := range []string{"figure1", "network", "network --unrooted", "testdata/weights.csv"} {
		for _, flags := range []string{
			"", "--algorithm lmp", "--algorithm moss-rabani", "--algorithm exact", "--polish", "--quota 6", "--budget 1000 --polish",
		} {
			line := "solve " + file + " " + flags
			var want, got result.Result
			if err := json.Unmarshal([]byte(output(t, "", line+" --json")), &want); err != nil {
				t.Fatal(err)
			}
			rows, err := csv.NewReader(strings.NewReader(output(t, "", line+" --csv"))).ReadAll()
			if err != nil {
				t.Fatal(err)
			}
			for _, row := range rows[1:] {
				cost, _ := amount.Parse(row[4])
				penalty, _ := amount.Parse(row[5])
				switch {
				case row[len(row)-1] == "false":
					got.Penalty = got.Penalty.Add(penalty)
				case row[0] == "vertex":
					got.Cost, got.Tree = got.Cost.Add(cost), append(got.Tree, row[1])
				default:
					got.Cost, got.Edges = got.Cost.Add(cost), append(got.Edges, [2]string(row[2:4]))
				}
			}
			if !slices.Equal(got.Tree, want.Tree) || len(got.Edges) != len(want.Edges) || got.Cost.Cmp(want.Cost) != 0 || got.Penalty.Cmp(want.Penalty) != 0 {
				t.Errorf("%s: the table has %+v, but the result is %+v", line, got, want)
			}
		}
	}
}
