package paint

import (
	"math"
	"testing"
)

func TestDashesCoverHalfOfAnOutlineAndTurnItsCorners(t *testing.T) {
	dashes, covered := dashesAlong([]point{{0, 0}, {15, 0}, {15, 9}, {0, 9}}, 6), 0.0
	for _, ends := range dashes {
		covered += math.Hypot(ends[1][0]-ends[0][0], ends[1][1]-ends[0][1])
	}
	// Of the four dashes, the second and the fourth turn a corner.
	if len(dashes) != 6 || math.Abs(covered-24) > 1e-9 {
		t.Errorf("%d pieces cover %g of 48: %v", len(dashes), covered, dashes)
	}
}
