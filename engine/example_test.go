package engine_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/check"
	"moatviz/engine/format"
	"moatviz/engine/generate"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// Read an instance, solve it, and have the checker prove the bound.
func Example() {
	in, _, err := format.Read("demo.json", strings.NewReader(`{
		"graph": {"root": "r"},
		"nodes": [{"id": "r"}, {"id": "x", "cost": 2.5}, {"id": "a", "penalty": 4}],
		"edges": [{"source": "r", "target": "x"}, {"source": "x", "target": "a"}]}`))
	if err != nil {
		log.Fatal(err)
	}
	run, err := engine.Solve(context.Background(), in, engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	res := run.Result()
	res.Certificate = run.Certificate()
	fmt.Println(res.Tree, res.Objective, res.LowerBound, check.Result(in, res))
	// Output: [r x a] 2.5 2.5 <nil>
}

// On the paper's Figure 1, one monotone growth proves far less than the phases do.
func ExampleSolve() {
	in, _ := generate.Figure1(20)
	for _, algorithm := range []engine.Algorithm{engine.MossRabani, engine.KSS, engine.Exact} {
		run, err := engine.Solve(context.Background(), in, engine.Options{Algorithm: algorithm})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(algorithm, run.Result().LowerBound)
	}
	// Output:
	// moss-rabani 41
	// kss 380
	// exact 403
}

func ExampleRun_Events() {
	in, _ := generate.Figure1(4)
	run, _ := engine.Solve(context.Background(), in, engine.Options{})
	for event := range run.Events() {
		if tight, ok := event.(*timeline.Tight); ok {
			fmt.Printf("%s is tight at τ = %s; (⋆) is %t\n", in.Vertices[tight.Vertex].ID, tight.Time, tight.Star)
		}
	}
	// Output:
	// v1 is tight at τ = 1; (⋆) is true
	// x is tight at τ = 2; (⋆) is false
}

func ExampleSolvePartial() {
	in, _ := generate.Figure1(4)
	res, err := engine.SolvePartial(context.Background(), in, result.Budget, amount.Int(12), engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(res.Cost, res.Profit)
	// Output: 12 24
}
