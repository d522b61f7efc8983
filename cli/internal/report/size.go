package report

import (
	"fmt"
	"math"

	"moatviz/cli/internal/input"
	"moatviz/cli/internal/text"
	"moatviz/engine"
	"moatviz/engine/timeline"
)

// hugeBytes is the size of output that deserves a warning.
const hugeBytes = 50e6

// HugeResult returns a warning if the phases of a run's result are huge, or else "".
func HugeResult(in input.Instance, run *engine.Run) string {
	letters := 0
	for _, v := range in.Vertices {
		letters += len(v.ID) + len(`"", `)
	}
	size := float64(run.ResultPhasesSize()) * float64(letters) / float64(len(in.Vertices))
	if size < hugeBytes {
		return ""
	}
	return fmt.Sprintf("the result will be about %s, as each of its %d phases lists its whole tree; --no-phases leaves them out",
		byteCount(size), len(run.Outline()))
}

// HugeTrace returns a warning if a run's trace is huge, or else "". It estimates
// the size from a few phases, since only writing them all would tell.
func HugeTrace(in input.Instance, run *engine.Run) string {
	// No phase writes much more than bytesPerItem for each vertex and edge.
	const samples, bytesPerItem = 5, 500
	phases := len(run.Outline())
	if phases == 0 || float64(phases)*float64(len(in.Vertices)+len(in.Edges))*bytesPerItem < hugeBytes {
		return ""
	}
	var size float64
	taken := min(samples, phases)
	for i := range taken {
		for _, e := range run.Phase(1 + (2*i+1)*phases/(2*taken)) {
			// An event that cannot be written fails again when the trace is.
			line, _ := timeline.Marshal(e)
			size += float64(len(line)+1) * float64(phases) / float64(taken)
		}
	}
	if size < hugeBytes {
		return ""
	}
	return fmt.Sprintf("the trace will be about %s, in %s; 'solve --json --no-phases' gives just the answer",
		byteCount(size), text.Count(phases, "phase", "phases"))
}

// byteCount rounds a size of some megabytes or more to two digits.
func byteCount(size float64) string {
	step := math.Pow10(int(math.Log10(size)) - 1)
	size = math.Round(size/step) * step
	switch {
	case size >= 1e12:
		return fmt.Sprintf("%.3g TB", size/1e12)
	case size >= 1e9:
		return fmt.Sprintf("%.3g GB", size/1e9)
	}
	return fmt.Sprintf("%.3g MB", size/1e6)
}
