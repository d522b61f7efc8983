package site

import (
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strconv"

	"moatviz/engine/amount"
	"moatviz/engine/result"
)

// limitsPerSlider is about how many quotas, and how many budgets, are stored for a graph.
const limitsPerSlider = 10

// storedQuota has the replies that the Quota view needs.
type storedQuota struct {
	Read  json.RawMessage `json:"read"`
	Sweep json.RawMessage `json:"sweep"`
	// Lambdas are the values of λ whose runs are stored.
	Lambdas  []string        `json:"-"`
	Partials []storedPartial `json:"partials"`
}

type storedPartial struct {
	Problem string          `json:"problem"`
	Limit   string          `json:"limit"`
	Reply   json.RawMessage `json:"reply"`
}

func (c *client) recordQuota(plan *graphPlan) (stored *storedQuota, err error) {
	stored = &storedQuota{}
	if stored.Read, err = c.ask(request{"type": "read", "source": plan.source}); err != nil {
		return nil, err
	}
	var sweep struct{ Steps []result.Step }
	if stored.Sweep, err = c.ask(request{"type": "sweep", "source": plan.source}, &sweep); err != nil {
		return nil, err
	}
	stored.Lambdas = lambdasOf(sweep.Steps)
	var mostCost, mostProfit float64
	for _, step := range sweep.Steps {
		mostCost, mostProfit = max(mostCost, float(step.Cost)), max(mostProfit, float(step.Profit))
	}
	limits := map[string][]string{result.Quota: roundLimits(mostProfit), result.Budget: roundLimits(mostCost)}
	for _, problem := range []string{result.Quota, result.Budget} {
		for _, link := range plan.links {
			if link.Has(problem) && !slices.Contains(limits[problem], link.Get(problem)) {
				limits[problem] = append(limits[problem], link.Get(problem))
			}
		}
		for _, limit := range limits[problem] {
			reply, err := c.ask(request{"type": "partial", "source": plan.source, "problem": problem, "limit": limit})
			if _, impossible := errors.AsType[*refusal](err); impossible {
				continue
			} else if err != nil {
				return nil, err
			}
			stored.Partials = append(stored.Partials, storedPartial{problem, limit, reply})
		}
	}
	return stored, nil
}

// lambdasOf picks the first and the last λ that give each tree of a sweep. The line of a
// dual is at its most telling where the tree is about to change.
func lambdasOf(steps []result.Step) (lambdas []string) {
	sameTree := func(i, j int) bool {
		return j >= 0 && j < len(steps) && steps[i].Cost.Cmp(steps[j].Cost) == 0 && steps[i].Profit.Cmp(steps[j].Profit) == 0
	}
	for i, step := range steps {
		if !sameTree(i, i-1) || !sameTree(i, i+1) {
			lambdas = append(lambdas, step.Lambda.String())
		}
	}
	return lambdas
}

// roundLimits returns the multiples of a round unit from 0 up to most, and most itself.
func roundLimits(most float64) (limits []string) {
	if most <= 0 {
		return []string{"0"}
	}
	power := math.Pow(10, math.Floor(math.Log10(most/limitsPerSlider)))
	unit := power
	for _, factor := range []float64{2, 5, 10} {
		if most/unit > 1.5*limitsPerSlider {
			unit = factor * power
		}
	}
	for i := 0.0; i*unit < most; i++ {
		limits = append(limits, strconv.FormatFloat(i*unit, 'f', -1, 32))
	}
	return append(limits, strconv.FormatFloat(most, 'f', -1, 64))
}

func float(a amount.Amount) float64 {
	f, _ := a.Rat().Float64()
	return f
}
