package cli_test

import (
	"os"
	"strings"
	"testing"

	"moatviz/cli"
)

func TestConvertingThroughEveryFormatLosesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	want := output(t, "", "generate set-cover --n 12 --seed 3")
	output(t, want, "convert - -o 0.json")
	from := "0.json"
	for _, to := range []string{"1.STP", "2.graphml", "3.dot", "4.csv", "5.json"} {
		output(t, "", "convert "+from+" -o "+to)
		from = to
	}
	if got := output(t, "", "convert 5.json -o - --format json"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestTwoTablesAreOneInstance(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("towns.csv", []byte("Name;Prize\r\nDepot;0\r\nMill;2,5\r\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	got := output(t, "from,to,cost\nDepot,Mill,2\n", "solve - --vertices towns.csv --root Depot")
	if !strings.Contains(got, "Objective    2 = cost 2 + penalty 0") {
		t.Errorf("got\n%s", got)
	}
}

func TestAFailedConversionLeavesTheOutputAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	output(t, "", "convert figure1 -o out.json")
	for line, code := range map[string]int{"convert - -o out.json": 1, "convert figure1 -o out.xlsx": 2, "convert figure1": 2} {
		if got := run(t, "{", line); got.code != code {
			t.Errorf("%s: %+v", line, got)
		}
	}
	if got := output(t, "", "solve out.json"); !strings.HasPrefix(got, "figure1-n4") {
		t.Errorf("out.json now gives\n%s", got)
	}
}

func TestAnInputIsNeverOverwritten(t *testing.T) {
	t.Chdir(t.TempDir())
	files := map[string]string{"e.csv": "from,to,cost,km\na,b,1,2\n", "v.csv": "id,prize\na,1\nb,2\n"}
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if err := os.Link("v.csv", "v.svg"); err != nil {
		t.Fatal(err)
	}
	stdin, err := os.Open("e.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer stdin.Close()
	for _, line := range []string{"convert e.csv -o ./e.csv", "convert e.csv -o v.csv", "convert - -o e.csv", "export e.csv -o v.svg"} {
		var said strings.Builder
		code := cli.Run(t.Context(), strings.Fields(line+" --vertices v.csv"), stdin, &said, &said)
		if code != 1 || !strings.Contains(said.String(), "would replace the input") {
			t.Errorf("%s: exit %d, %s", line, code, &said)
		}
	}
	for name, want := range files {
		if got, _ := os.ReadFile(name); string(got) != want {
			t.Errorf("%s is now %q", name, got)
		}
	}
}
