package reduced

import "math/bits"

// Alpha is the factor α of Theorem 3.9 on n vertices, priced edges included:
// 28·⌈log₂ n⌉, and at least 28. KSS is within α + 1 of the optimum, and LMP's
// factor is 2α. docs/proof.md derives the constant.
func Alpha(n int) int { return 28 * bits.Len(uint(max(n, 2)-1)) }
