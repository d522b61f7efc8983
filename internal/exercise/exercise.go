// Package exercise holds the stock of problems, and marks what students hand in.
// docs/exercises.md describes both.
//
// A problem is a small graph with ten questions about KSS's run on it. Links and
// answer files name a problem by its number, so a number must keep its graph, its
// questions and their answers for good. A test pins them.
package exercise

import (
	"context"
	_ "embed"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// Count is the number of problems. They are numbered from 1.
const Count = 1000

// stock has the first Count seeds that [fromSeed] accepts. Few seeds pass, so the
// search was done once, and a test repeats the start of it.
//
//go:embed seeds.txt
var stock string

var seeds = strings.Fields(stock)

// A Problem is a graph, KSS's run on it, and the questions in the order of the run.
type Problem struct {
	Instance  *instance.Instance
	Run       *engine.Run
	Questions []Question
}

// A Kind says what a question asks for.
type Kind string

// The kinds of question. Next, Core and CVtx are answered by a vertex's id, Star
// by "yes" or "no", and the others by an amount.
const (
	Next   Kind = "next"   // which constraint fills next
	Time   Kind = "time"   // when a vertex goes tight
	Star   Kind = "star"   // whether (⋆) holds
	Core   Kind = "core"   // which component is a merged moat's core
	FST    Kind = "fst"    // what a vertex costs in FST's auxiliary graph
	CVtx   Kind = "cvtx"   // which vertex CVtx's path buys
	Charge Kind = "charge" // what a core is charged for a path
	Bound  Kind = "bound"  // the best lower bound after a phase
)

// A Question is asked after an event of the run, about what follows.
type Question struct {
	Kind Kind `json:"kind"`
	// Phase and Event count from 1, as in a link's step.
	Phase int `json:"phase"`
	Event int `json:"event"`
	// About is the id of the vertex in question, if there is one.
	About string `json:"about,omitempty"`
	// Right lists the answers that count.
	Right []string `json:"right"`
}

// Accepts reports whether an answer is right. An amount may be written in any notation.
func (q Question) Accepts(answer string) bool {
	given, err := amount.Parse(answer)
	if err != nil {
		return slices.Contains(q.Right, answer)
	}
	right, err := amount.Parse(q.Right[0])
	return err == nil && given.Cmp(right) == 0
}

// Load returns the problem with a number from 1 to [Count].
func Load(ctx context.Context, number int) (*Problem, error) {
	if number < 1 || number > Count {
		return nil, fmt.Errorf("there is no problem %d; they are numbered from 1 to %d", number, Count)
	}
	seed, err := strconv.ParseUint(seeds[number-1], 10, 64)
	if err != nil {
		return nil, err
	}
	problem, err := fromSeed(ctx, seed)
	if err != nil {
		return nil, fmt.Errorf("problem %d: %w", number, err)
	}
	problem.Instance.Name = fmt.Sprint("Problem ", number)
	return problem, nil
}

// fromSeed fails with errUnsuitable if the seed's graph does not make a good problem.
func fromSeed(ctx context.Context, seed uint64) (*Problem, error) {
	random := newDice(seed)
	in := randomGraph(random)
	if in == nil {
		return nil, errUnsuitable
	}
	run, err := engine.Solve(ctx, in, engine.Options{})
	if err != nil {
		return nil, err
	}
	questions, err := chooseQuestions(run, random)
	return &Problem{in, run, questions}, err
}

// ProblemFor gives a student a problem of their own, by the FNV-1a hash of the
// characters of the set's name and the id. The page works out the same number.
func ProblemFor(set, student string) int {
	hash := uint32(2166136261)
	for _, character := range set + "\n" + student {
		hash = (hash ^ uint32(character)) * 16777619
	}
	// The low bits of this hash depend on the characters' low bits alone.
	return int((hash^hash>>16)%Count) + 1
}
