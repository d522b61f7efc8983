//go:build unix

package engine_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"syscall"
	"testing"
	"time"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/format"
	"moatviz/engine/instance"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/timeline"
)

var (
	folder = flag.String("instances", "", "a folder of .stp and .gr files for BenchmarkFiles")
	cold   = flag.Bool("cold", false, "time each job on memory fresh from the system, as in a new process, and not after a run to warm up")
)

// floor is one pass of Dijkstra's algorithm from the root and all the prizes, on
// a graph that is already indexed. All weight is on vertices, so each enters the
// binary heap once. The heap is written out, as a generic one would flatter the solver.
func floor(p *reduced.Problem) []int64 {
	type item struct {
		distance int64
		vertex   int
	}
	var heap []item
	distance := slices.Repeat([]int64{-1}, p.N())
	lift := func(hole int, x item) {
		for ; hole > 0 && x.distance < heap[(hole-1)/2].distance; hole = (hole - 1) / 2 {
			heap[hole] = heap[(hole-1)/2]
		}
		heap[hole] = x
	}
	for v, penalty := range p.Penalty {
		if penalty > 0 || v == p.Root {
			distance[v], heap = 0, append(heap, item{0, v})
		}
	}
	for len(heap) > 0 {
		first, last, hole := heap[0], len(heap)-1, 0
		for child := 1; child < last; child = 2*hole + 1 {
			if child+1 < last && heap[child+1].distance < heap[child].distance {
				child++
			}
			heap[hole], hole = heap[child], child
		}
		lift(hole, heap[last])
		heap = heap[:last]
		for _, v := range p.Neighbours(first.vertex) {
			if distance[v] < 0 {
				distance[v], heap = first.distance+p.Cost[v], append(heap, item{})
				lift(len(heap)-1, item{distance[v], v})
			}
		}
	}
	return distance
}

// A job is one of the things that a benchmark times in turn.
type job struct {
	do        func()
	times     []float64 // ms
	allocated float64   // MB
}

// run takes the processor time of the whole process, the collector's included.
// Other programs on the machine disturb that far less than they do the clock.
func (j *job) run(b *testing.B) {
	used := func() time.Duration {
		var usage syscall.Rusage
		if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
			b.Fatal(err)
		}
		return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
	}
	var before, after runtime.MemStats
	// Memory fresh from the system costs time. If a job could use what the one before
	// it had left, the smaller jobs would be spared that cost and the larger would not.
	if *cold {
		debug.FreeOSMemory()
	} else {
		j.do()
		runtime.GC()
	}
	runtime.ReadMemStats(&before)
	start, runs := used(), 0.0
	for ; used()-start < 20*time.Millisecond; runs++ {
		j.do()
	}
	j.times = append(j.times, (used()-start).Seconds()*1e3/runs)
	runtime.ReadMemStats(&after)
	j.allocated = float64(after.TotalAlloc-before.TotalAlloc) / 1e6 / runs
}

func (j *job) median() float64 { return slices.Sorted(slices.Values(j.times))[len(j.times)/2] }

func solving(b *testing.B, in *instance.Instance, algorithm engine.Algorithm) *job {
	return keepingFinal(b, in, engine.Options{Algorithm: algorithm}, new(*timeline.Result))
}

func keepingFinal(b *testing.B, in *instance.Instance, opts engine.Options, final **timeline.Result) *job {
	return &job{do: func() {
		run, err := engine.Solve(b.Context(), in, opts)
		if err != nil {
			b.Fatal(err)
		}
		*final = run.Final()
	}}
}

func reduce(b *testing.B, in *instance.Instance) *reduced.Problem {
	p, err := reduced.New(in)
	if err != nil {
		b.Fatal(err)
	}
	return p
}

// besideFloor times the floor, a rooted solve and any other jobs, in turn. It
// returns the solve's time.
func besideFloor(b *testing.B, in *instance.Instance, others ...*job) float64 {
	p := reduce(b, in)
	base, solve := &job{do: func() { floor(p) }}, solving(b, in, engine.KSS)
	for b.Loop() {
		for _, j := range append([]*job{base, solve}, others...) {
			j.run(b)
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(base.median(), "floor-ms")
	b.ReportMetric(solve.median(), "solve-ms")
	b.ReportMetric(solve.median()/base.median(), "solve/floor")
	b.ReportMetric(solve.allocated, "solve-MB")
	return solve.median()
}

func BenchmarkFamilies(b *testing.B) { benchSizes(b, benchFamilies, 10_000, 100_000, 1_000_000) }

func BenchmarkShapes(b *testing.B) { benchSizes(b, hardShapes, 10_000, 100_000) }

func benchSizes(b *testing.B, families []benchFamily, sizes ...int) {
	for _, family := range families {
		for _, n := range sizes {
			b.Run(fmt.Sprintf("%s/%d", family.name, n), func(b *testing.B) { besideFloor(b, family.draw(b, n)) })
		}
	}
}

// BenchmarkFiles roots a file that has no root where the unrooted solve does.
func BenchmarkFiles(b *testing.B) {
	if *folder == "" {
		b.Skip("no -instances folder")
	}
	files, err := os.ReadDir(*folder)
	if err != nil {
		b.Fatal(err)
	}
	for _, file := range files {
		if ext := filepath.Ext(file.Name()); ext != ".stp" && ext != ".gr" {
			continue
		}
		b.Run(file.Name(), func(b *testing.B) {
			rooted := benchFile(b, filepath.Join(*folder, file.Name()))
			unrooted := *rooted
			unrooted.Root = ""
			run, err := engine.Solve(b.Context(), rooted, engine.Options{})
			if err != nil {
				b.Fatal(err)
			}
			rooted.Root = rooted.Vertices[run.Header().Root].ID
			anywhere, monotone := solving(b, &unrooted, engine.KSS), solving(b, rooted, engine.MossRabani)
			solve := besideFloor(b, rooted, anywhere, monotone)
			b.ReportMetric(anywhere.median()/solve, "unrooted/solve")
			b.ReportMetric(monotone.median()/solve, "moss-rabani/solve")
		})
	}
}

// The time for each vertex should stay level once the fixed allowance no longer shows.
func BenchmarkPolish(b *testing.B) {
	for _, family := range []string{"grid", "geometric", "set-cover"} {
		for _, n := range []int{10_000, 100_000, 1_000_000} {
			b.Run(fmt.Sprint(family, "/", n), func(b *testing.B) {
				in := seeded(b, family, n, 1)
				var final *timeline.Result
				plain, polished := solving(b, in, engine.KSS), keepingFinal(b, in, engine.Options{Polish: true}, &final)
				for b.Loop() {
					plain.run(b)
					polished.run(b)
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(1e3*(polished.median()-plain.median())/float64(n), "µs/vertex")
				b.ReportMetric(polished.median()/plain.median(), "polished/solve")
				b.ReportMetric(new(gaps).add(final.Polished.Objective, final.Objective), "%saved")
			})
		}
	}
}

// BenchmarkExact fails if a bound or a tree contradicts the optimum in the table.
func BenchmarkExact(b *testing.B) {
	for _, row := range optimaRows(b) {
		b.Run(row[0], func(b *testing.B) {
			in, optimum := benchFile(b, filepath.Join(*optima, row[0])), testkit.Amount(b, row[4])
			var final *timeline.Result
			search := keepingFinal(b, in, engine.Options{Algorithm: engine.Exact}, &final)
			for b.Loop() {
				search.run(b)
			}
			// Some optima are given to four decimals only.
			if margin := amount.Frac(1, 10_000); final.LowerBound.Sub(margin).Cmp(optimum) > 0 || final.Objective.Add(margin).Cmp(optimum) < 0 {
				b.Errorf("the optimum %s is not from %s to %s", optimum, final.LowerBound, final.Objective)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(search.median(), "search-ms")
			b.ReportMetric(float64(final.Search.Nodes), "subproblems")
			b.ReportMetric(new(gaps).add(final.LowerBound, final.Objective), "%gap")
		})
	}
}

func benchFile(b *testing.B, path string) *instance.Instance {
	f, err := os.Open(path)
	if err != nil {
		b.Fatal(err)
	}
	defer f.Close()
	in, _, err := format.Read(path, f)
	if err != nil {
		b.Fatal(err)
	}
	return in
}
