package engine

import (
	"fmt"

	"moatviz/engine/amount"
)

// ParseThreshold reads a value for [Options.Threshold], such as "1.25" or "5/4".
// The empty text stands for the paper's 3/2.
func ParseThreshold(text string) (amount.Amount, error) {
	if text == "" {
		return amount.Amount{}, nil
	}
	threshold, err := amount.Parse(text)
	if err != nil {
		return amount.Amount{}, fmt.Errorf("the threshold: %w", err)
	}
	return threshold, checkThreshold(threshold)
}

func checkThreshold(threshold amount.Amount) error {
	switch {
	case threshold.Cmp(amount.Int(1)) < 0 || threshold.Cmp(amount.Int(2)) > 0:
		return fmt.Errorf("the threshold is from 1 to 2, not %s", threshold)
	case !threshold.Rat().Num().IsInt64():
		return fmt.Errorf("the threshold %s has more than 18 digits", threshold)
	}
	return nil
}

// threshold returns the threshold for an algorithm, or 0 if it is the paper's.
func (o Options) threshold(algorithm AlgorithmInfo) (amount.Amount, error) {
	switch {
	case o.Threshold.IsZero() || o.Threshold.Cmp(amount.Frac(3, 2)) == 0:
		return amount.Amount{}, nil
	case !algorithm.Has.Threshold:
		return amount.Amount{}, fmt.Errorf("%s has no test (⋆), so it takes no threshold", algorithm.Name)
	}
	return o.Threshold, checkThreshold(o.Threshold)
}
