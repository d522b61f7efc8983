package exercise

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"testing"

	"moatviz/engine/check"
	"moatviz/engine/timeline"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var loadAll = sync.OnceValue(func() (all []*Problem) {
	for number := 1; number <= Count; number++ {
		all = append(all, must(Load(context.Background(), number)))
	}
	return all
})

func TestEveryProblemIsBalanced(t *testing.T) {
	want := map[Kind]int{Next: 1, Time: 1, Star: 3, Core: 1, FST: 1, CVtx: 1, Charge: 1, Bound: 1}
	for i, problem := range loadAll() {
		kinds, holds := map[Kind]int{}, 0
		for j, q := range problem.Questions {
			kinds[q.Kind]++
			if q.Accepts("yes") {
				holds++
			}
			if j > 0 && inOrder(problem.Questions[j-1], q) >= 0 {
				t.Errorf("problem %d: question %d does not come after the one before", i+1, j+1)
			}
		}
		if !maps.Equal(kinds, want) || holds < 1 || holds > 2 {
			t.Errorf("problem %d has the questions %v, and (⋆) holds in %d", i+1, kinds, holds)
		}
	}
}

func TestNoAnswerIsASafeGuess(t *testing.T) {
	type tally struct{ yes, all int }
	tallies := map[string]tally{}
	note := func(guess string, right bool) {
		counts := tallies[guess]
		if right {
			counts.yes++
		}
		counts.all++
		tallies[guess] = counts
	}
	for _, problem := range loadAll() {
		for _, q := range problem.Questions {
			switch q.Kind {
			case Star:
				note("(⋆) holds", q.Accepts("yes"))
			case Bound:
				note("the bound is the last dual", q.Accepts(problem.Run.Outline()[q.Phase-1].Dual.String()))
			case Next:
				_, stops := problem.Run.Phase(q.Phase)[q.Event+1].(*timeline.Deactivate)
				note("a moat stops next", stops)
			}
		}
	}
	for guess, counts := range tallies {
		t.Logf("%s: %d of %d", guess, counts.yes, counts.all)
		if 3*counts.yes < counts.all || 3*counts.yes > 2*counts.all {
			t.Errorf("%s in %d of %d questions, which is not between a third and two thirds", guess, counts.yes, counts.all)
		}
	}
}

// Lecturers have sent links to these problems, and students hold files of answers to them.
func TestProblemsNeverChange(t *testing.T) {
	hash, graphs := sha256.New(), map[string]bool{}
	for _, problem := range loadAll() {
		graph := fmt.Sprint(problem.Run.Header().Edges)
		for _, v := range problem.Instance.Vertices {
			graph += fmt.Sprint(" ", v.ID, v.Cost, v.Penalty)
		}
		graphs[graph] = true
		fmt.Fprintf(hash, "%s%s", graph, must(json.Marshal(problem.Questions)))
	}
	if got, want := fmt.Sprintf("%.8x", hash.Sum(nil)), "1d26d00df65738e7"; got != want || len(graphs) != Count {
		t.Errorf("there are %d different problems with the digest %s, want %d with %s", len(graphs), got, Count, want)
	}
}

func TestTheStockIsTheFirstSeedsThatSuit(t *testing.T) {
	var found []string
	for seed := uint64(1); len(found) < 5; seed++ {
		if _, err := fromSeed(t.Context(), seed); err == nil {
			found = append(found, fmt.Sprint(seed))
		} else if !errors.Is(err, errUnsuitable) {
			t.Fatal(err)
		}
	}
	if len(seeds) != Count || !slices.Equal(found, seeds[:5]) {
		t.Errorf("the search finds %v, and the stock of %d starts with %v", found, len(seeds), seeds[:5])
	}
}

func TestTheCheckerAcceptsEveryRun(t *testing.T) {
	for i, problem := range loadAll() {
		if err := check.Timeline(problem.Instance, problem.Run.Events()); err != nil {
			t.Errorf("problem %d: %v", i+1, err)
		}
	}
}

func TestAnAmountCountsInAnyNotation(t *testing.T) {
	q := Question{Kind: Time, Right: []string{"12"}}
	for answer, want := range map[string]bool{"12": true, "12.0": true, "24/2": true, "12.01": false, "": false, "twelve": false} {
		if q.Accepts(answer) != want {
			t.Errorf("%q is accepted: %t", answer, !want)
		}
	}
}

func TestAClassIsSpreadOverTheProblems(t *testing.T) {
	problems := map[int]bool{}
	for id := range 100 {
		problems[ProblemFor("Homework 3", fmt.Sprint("s", 20260000+id))] = true
	}
	// Chance alone would give about 95.
	if len(problems) < 88 {
		t.Errorf("100 students get only %d different problems", len(problems))
	}
}
