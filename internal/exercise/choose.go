package exercise

import (
	"cmp"
	"errors"
	"slices"

	"moatviz/engine"
	"moatviz/engine/timeline"
)

var errUnsuitable = errors.New("the run does not make a good problem")

// chooseQuestions picks one question of each kind, and three on (⋆), of which one or
// two hold. The run must be short and reach the root, with whole times and no ties.
func chooseQuestions(run *engine.Run, d dice) ([]Question, error) {
	outline := run.Outline()
	reachesRoot := slices.ContainsFunc(outline, func(end timeline.PhaseEnd) bool { return end.Outcome == timeline.JoinedRoot })
	if len(outline) < 3 || len(outline) > 4 || !reachesRoot {
		return nil, errUnsuitable
	}
	found := candidates{header: run.Header(), byTopic: map[topic][]Question{}}
	for _, end := range outline {
		if !found.addPhase(end.Phase, run.Phase(end.Phase)) {
			return nil, errUnsuitable
		}
	}
	// A topic that fewer runs have is listed more often, so that no answer is a safe guess.
	thirdStar := []topic{starHolds, starHolds, starHolds, starFails, starFailsAlone}
	bound := []topic{boundOfEarlier, boundOfEarlier, boundOfEarlier, boundOfNow}
	wanted := []topic{
		{kind: Time}, {kind: Next}, starHolds, starFails, take(d, &thirdStar),
		{kind: Core}, {kind: FST}, {kind: CVtx}, {kind: Charge}, take(d, &bound),
	}
	var chosen []Question
	for _, topic := range wanted {
		// Two questions about one event would give each other away.
		left := slices.DeleteFunc(found.byTopic[topic], func(q Question) bool {
			return slices.ContainsFunc(chosen, func(other Question) bool { return inOrder(q, other) == 0 })
		})
		if len(left) == 0 {
			return nil, errUnsuitable
		}
		chosen = append(chosen, take(d, &left))
		found.byTopic[topic] = left
	}
	slices.SortFunc(chosen, inOrder)
	return chosen, nil
}

func inOrder(a, b Question) int { return cmp.Or(a.Phase-b.Phase, a.Event-b.Event) }
