package lprounding

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/mat"
	simplex "gonum.org/v1/gonum/optimize/convex/lp"
)

const (
	// Prices are rounded to multiples of 1/priceScale, and a cut must fall short of 1
	// by more than tolerance of them, so that noise adds no columns.
	priceScale = 1 << 40
	tolerance  = 1 << 16
	// Each capacity is raised by a random part of itself, up to this. That breaks the
	// ties on which the simplex method stalls, and makes the basis visible in the solution.
	perturbation = 1e-7
	mostRounds   = 500
	mostPivots   = 20_000
)

// floatBasis generates columns with gonum's simplex method, and returns the columns
// of the last basis. If the library fails, as it may on
// amounts of very different sizes, that is the basis before; the exact method goes on from any.
func (lp *program) floatBasis(ctx context.Context) (basic []int) {
	rows := len(lp.capacity)
	random := rand.NewPCG(1, 1)
	capacity, prices := make([]float64, rows), make([]*big.Int, rows)
	for row, most := range lp.capacity {
		noise := float64(random.Uint64()>>11) / (1 << 53)
		capacity[row] = float64(most) * (1 + perturbation*noise)
		basic, prices[row] = append(basic, row), new(big.Int)
	}
	for round := 0; round < mostRounds && lp.addShortCuts(prices); round++ {
		next, floats := lp.improve(ctx, basic, capacity)
		if next == nil {
			break
		}
		basic = next
		for row, price := range floats {
			prices[row].SetInt64(int64(max(0, min(price, 1)) * priceScale))
		}
	}
	return basic
}

// addShortCuts prefers cuts with few vertices, which take far fewer rounds to reach
// the optimum. It finds them by first adding a little to every price.
func (lp *program) addShortCuts(prices []*big.Int) bool {
	raised := zeros(len(prices))
	for row, price := range prices {
		raised[row].Add(price, big.NewInt(priceScale>>12))
	}
	whole := big.NewInt(priceScale - tolerance)
	return lp.addCuts(raised, whole) || lp.addCuts(prices, whole)
}

// improve solves the program on the columns that it has so far, from a feasible basis.
// It returns the optimal basis and its prices, or nil.
func (lp *program) improve(ctx context.Context, basic []int, capacity []float64) (next []int, prices []float64) {
	// The library panics on a basis that has become infeasible through rounding.
	defer func() {
		if recover() != nil {
			next = nil
		}
	}()
	// The library's time grows with the cube of the rows, so those in no cut are left out.
	var rows, columns, start []int
	for _, cut := range lp.columns[len(lp.capacity):] {
		rows = append(rows, cut.rows...)
	}
	slices.Sort(rows)
	rows = slices.Compact(rows)
	for j := range lp.columns {
		if _, used := slices.BinarySearch(rows, j); lp.isSlack(j) && !used {
			next = append(next, j)
			continue
		}
		if slices.Contains(basic, j) {
			start = append(start, len(columns))
		}
		columns = append(columns, j)
	}
	a, b, c := mat.NewDense(len(rows), len(columns), nil), make([]float64, len(rows)), make([]float64, len(columns))
	for i, row := range rows {
		b[i] = capacity[row]
	}
	for k, j := range columns {
		for _, row := range lp.columns[j].rows {
			i, _ := slices.BinarySearch(rows, row)
			a.Set(i, k, 1)
		}
		if !lp.isSlack(j) {
			c[k] = -1 // The library minimises.
		}
	}
	_, y, err := simplex.Simplex(c, &interruptible{a, ctx, len(rows) * (2*len(columns) + mostPivots)}, b, 1e-9, start)
	if err != nil {
		return nil, nil
	}

	// The library returns neither basis nor prices. The basis is the columns in use,
	// and the prices make each of those cost exactly what it gains.
	var transposed, gains []float64
	for k, j := range columns {
		if y[k] != 0 {
			next, transposed, gains = append(next, j), append(transposed, mat.Col(nil, k, a)...), append(gains, -c[k])
		}
	}
	var solved mat.VecDense
	if len(gains) != len(rows) || solved.SolveVec(mat.NewDense(len(rows), len(rows), transposed), mat.NewVecDense(len(rows), gains)) != nil {
		return nil, nil
	}
	prices = make([]float64, len(lp.capacity))
	for i, row := range rows {
		prices[row] = solved.AtVec(i)
	}
	return next, prices
}

// An interruptible matrix panics once its context has ended or it has been read too
// often. The library takes no context and has no limit on pivots, but it reads a column in each.
type interruptible struct {
	mat.Matrix
	ctx   context.Context
	reads int
}

func (m *interruptible) At(i, j int) float64 {
	m.reads--
	if m.reads < 0 || i == 0 && m.ctx.Err() != nil {
		panic("the simplex method was interrupted")
	}
	return m.Matrix.At(i, j)
}
