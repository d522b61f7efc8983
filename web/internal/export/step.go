package export

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"

	"moatviz/engine"
)

// A position is that of static/js/model/position.js.
type position struct {
	Phase int     `json:"phase"`
	Event int     `json:"event"`
	T     float64 `json:"t"`
}

// begun is the progress of an event that has only just started.
const begun = 0.001

// stepParts splits a step into the whole text, a line number, a phase, an event and
// the progress through that event. It returns nil if the text is not a step.
func stepParts(step string) []string {
	return regexp.MustCompile(`^(?:|start|end|polished|(\d{1,9})|([1-9]\d{0,8})\.([1-9]\d{0,8})(?:-(0\.\d+))?)$`).FindStringSubmatch(step)
}

func checkStep(step string) error {
	if stepParts(step) == nil {
		return fmt.Errorf("%q is not a step; write start, end, polished, 2.5 for event 5 of phase 2, 2.5-0.4 for 40%% of "+
			"the way through it, or the number of a line of the trace", step)
	}
	return nil
}

// steps returns the range to play. Formats that show one step show its end.
func (j *job) steps() (from, to position, err error) {
	first, last := cmp.Or(j.Step, j.From, "start"), cmp.Or(j.Step, j.To, "end")
	if first == "polished" && j.To == "" {
		last = first
	}
	if from, err = locate(j.run, first); err != nil {
		return from, to, err
	}
	if to, err = locate(j.run, last); err != nil {
		return from, to, err
	}
	order := cmp.Or(from.Phase-to.Phase, from.Event-to.Event)
	if order > 0 || order == 0 && from.T < 1 && from.T > to.T {
		err = fmt.Errorf("the range runs backwards: step %s comes after step %s", first, last)
	}
	return from, to, err
}

// locate finds a well-formed step.
func locate(run *engine.Run, step string) (position, error) {
	phases, parts := len(run.Outline()), stepParts(step)
	number := func(i int) int {
		n, _ := strconv.Atoi(parts[i])
		return n
	}
	switch {
	case step == "start":
		return position{0, 1, 1}, nil
	case step == "end":
		return position{phases + 1, 1, 1}, nil
	case step == "polished":
		return position{phases + 1, 2, 1}, nil
	case parts[1] != "":
		return locateLine(run, number(1))
	}
	at := position{number(2), number(3), 1}
	if phases == 0 {
		return at, fmt.Errorf("there is no step %s: this run has no phases, only the steps start and end", step)
	} else if at.Phase > phases {
		return at, fmt.Errorf("there is no step %s: the last phase is %d", step, phases)
	}
	if events := len(run.Phase(at.Phase)); at.Event > events {
		return at, fmt.Errorf("there is no step %s: phase %d ends at %[2]d.%d", step, at.Phase, events)
	}
	if t, err := strconv.ParseFloat(parts[4], 64); err == nil {
		at.T = max(t, begun)
	}
	return at, nil
}

// locateLine counts the trace's lines from 1, and takes 0 for the start too.
func locateLine(run *engine.Run, line int) (position, error) {
	phases, before := len(run.Outline()), 0
	for phase := range phases + 2 {
		events := 1
		if phase >= 1 && phase <= phases {
			events = len(run.Phase(phase))
		}
		if line <= before+events {
			return position{phase, max(line-before, 1), 1}, nil
		}
		before += events
	}
	return position{}, fmt.Errorf("there is no step %d: the trace has %d lines", line, before)
}
