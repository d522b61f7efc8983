package cli_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"moatviz/cli"
)

var update = flag.Bool("update", false, "rewrite the golden files")

type outcome struct {
	code           int
	stdout, stderr string
}

func run(t *testing.T, stdin, line string) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	code := cli.Run(t.Context(), strings.Fields(line), strings.NewReader(stdin), &stdout, &stderr)
	return outcome{code, stdout.String(), stderr.String()}
}

// output returns what a command prints, which must succeed without a warning.
func output(t *testing.T, stdin, line string) string {
	t.Helper()
	got := run(t, stdin, line)
	if got.code != 0 || got.stderr != "" {
		t.Fatalf("%s: %+v", line, got)
	}
	return got.stdout
}

// transcript runs a pipeline of commands and records how the last one ends.
func transcript(t *testing.T, pipeline string) string {
	t.Helper()
	var got outcome
	for line := range strings.SplitSeq(pipeline, " | ") {
		got = run(t, got.stdout, line)
	}
	return "$ moatviz " + strings.ReplaceAll(pipeline, " | ", " | moatviz ") + "\n" + got.String()
}

func (o outcome) String() string {
	text := o.stdout
	for line := range strings.Lines(o.stderr) {
		text += "stderr: " + line
	}
	return fmt.Sprintf("%sexit %d\n", text, o.code)
}

func golden(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("testdata", "golden", name+".txt")
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if got != string(want) {
		t.Errorf("the output differs from %s; go test ./cli -update rewrites it\n%s", path, got)
	}
}

func TestTranscripts(t *testing.T) {
	for name, pipelines := range map[string][]string{
		"help": {"serve --help", "solve --help", "compare --help", "trace --help", "verify --help", "generate --help"},
		"solve": {
			"solve figure1",
			"solve nested-moats --certificate --algorithm KSS",
			"solve figure1 --root w1",
			"solve testdata/rootless.json --root 1 --certificate",
			"solve testdata/names.json --certificate",
			"generate figure1 --n 40 | solve - --certificate",
		},
		"algorithms": {
			"compare figure1",
			"compare harmonic",
			"solve testdata/floats.json --algorithm exact",
			"compare testdata/floats.json",
			"trace testdata/floats.json --algorithm exact | verify testdata/floats.json -",
			"solve figure1 --algorithm moss-rabani --certificate",
			"solve figure1 --algorithm lmp --certificate",
			"solve nested-moats --algorithm exact --certificate",
			"solve nested-moats --algorithm exact --json",
			"solve network --algorithm lmp --json --certificate | verify network -",
			"solve network --algorithm moss-rabani --json --certificate | verify network -",
			"solve network --algorithm exact --json | verify network -",
			"trace network --algorithm lmp | verify network -",
			"trace network --algorithm moss-rabani | verify network -",
			"trace network --algorithm exact | verify network -",
		},
		"unrooted": {
			"solve nested-moats --unrooted --certificate",
			"solve testdata/rootless.json --json",
			"solve testdata/weights.csv",
			"solve testdata/parallel.json --unrooted",
			"compare nested-moats --unrooted",
			"solve nested-moats --unrooted --json --certificate | verify nested-moats - --unrooted",
			"solve nested-moats --unrooted --json | verify nested-moats -",
			"trace nested-moats --unrooted | verify nested-moats - --unrooted",
			"solve figure1 --root r --unrooted",
		},
		"json": {"solve figure1 --json", "solve testdata/rootless.json --root 1 --json --certificate"},
		"csv": {
			"solve testdata/parallel.json --csv",
			"solve testdata/weights.csv --csv",
			"solve figure1 --csv --json",
			"solve figure1 --csv --certificate",
		},
		"trace":    {"trace testdata/rootless.json --root 3"},
		"generate": {"generate figure1 --n 2"},
		"verify": {
			"solve figure1 --json --certificate | verify figure1 -",
			"solve figure1 --json | verify figure1 -",
			"trace figure1 | verify figure1 -",
			"solve testdata/rootless.json --root 3 --json --certificate | verify testdata/rootless.json -",
			"trace testdata/rootless.json --root 3 | verify testdata/rootless.json -",
			"solve figure1 --root w1 --json --certificate | verify figure1 -",
			"trace figure1 --root w1 | verify figure1 -",
			"trace figure1 --root w1 | verify figure1 - --root w1",
			"solve figure1 --json | verify testdata/rootless.json -",
		},
		"bad-input": {
			"solve missing.json",
			"solve -",
			"solve testdata/negative.json",
			"solve figure1 --root nowhere",
			"trace testdata/unreachable.json",
			"serve testdata/unreachable.json --addr 127.0.0.1:0",
			"testdata/negative.json --addr 127.0.0.1:0",
			"verify figure1 -",
			"solve figure1 --root W1",
			"solve figure1 | verify figure1 -",
		},
		"bad-usage": {
			"verfy figure1",
			"nonsense",
			"solve",
			"solve figure1 extra",
			"solve figure1 --jsno",
			"solve missing.json --algorithm simplex",
			"verify figure1",
			"verify - -",
			"serve --addr 8080",
			"serve --base-url example.org/moatviz --addr 127.0.0.1:0",
			"serve --addr 127.0.0.1:65536",
			"serve --root r --addr 127.0.0.1:0",
			"generate torus --n 3",
			"generate figure1",
			"generate figure1 --n 0",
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

func TestHelpListsCommandsAndExamples(t *testing.T) {
	help := output(t, "", "--help")
	for _, word := range []string{"serve", "solve", "trace", "verify", "generate", "figure1", "nested-moats"} {
		if !strings.Contains(help, "\n  "+word+" ") {
			t.Errorf("%s is not listed in\n%s", word, help)
		}
	}
}

func TestAFileWinsOverAnExampleButAFolderDoesNot(t *testing.T) {
	file := output(t, "", "generate figure1 --n 5")
	t.Chdir(t.TempDir())
	if err := errors.Join(os.WriteFile("figure1", []byte(file), 0o644), os.Mkdir("nested-moats", 0o755)); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"figure1": "figure1-n5:", "nested-moats": "nested-moats:"} {
		if got := output(t, "", "solve "+name); !strings.HasPrefix(got, want) {
			t.Errorf("%s gives\n%s", name, got)
		}
	}
}

func TestTheSummaryOfManyPhasesIsShort(t *testing.T) {
	nodes, edges := []string{`{"id": "r"}`}, []string{}
	for i := 1; i <= 200; i++ {
		nodes = append(nodes, fmt.Sprintf(`{"id": "x%d", "cost": %[1]d}, {"id": "p%[1]d", "prize": 1000}`, i))
		edges = append(edges, fmt.Sprintf(`{"source": "r", "target": "x%d"}, {"source": "x%[1]d", "target": "p%[1]d"}`, i))
	}
	star := fmt.Sprintf(`{"nodes": [%s], "edges": [%s]}`, strings.Join(nodes, ","), strings.Join(edges, ","))
	golden(t, "many-phases", output(t, star, "solve - --root r --certificate"))
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("the disk is full") }

func TestLostOutputIsAFailure(t *testing.T) {
	result := output(t, "", "solve figure1 --json")
	for _, line := range []string{
		"solve figure1", "solve figure1 --json", "solve figure1 --csv", "trace figure1", "verify figure1 -", "generate figure1 --n 4",
	} {
		var stderr strings.Builder
		code := cli.Run(t.Context(), strings.Fields(line), strings.NewReader(result), fullDisk{}, &stderr)
		if code != 1 || stderr.String() != "moatviz: the disk is full\n" {
			t.Errorf("%s: exit %d, %q", line, code, &stderr)
		}
	}
}
