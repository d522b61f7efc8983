// Package mossrabani verifies runs of Moss and Rabani's growth.
package mossrabani

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/check/internal/answer"
	"moatviz/engine/check/internal/certificate"
	"moatviz/engine/check/internal/graph"
	"moatviz/engine/check/internal/replay"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// monotone replays Moss and Rabani's growth straight from its definition: before
// each event it looks at every moat and every vertex beside one.
type monotone struct {
	*replay.Reader
	now, dual amount.Amount
	sets      []certificate.Set
	// moats are the maximal sets outside the root's component, in ascending order.
	moats  []*moat
	rooted map[int]bool
	// loads has, for each vertex, the load from each moat, by the vertex that names the moat.
	loads  map[int]map[int]amount.Amount
	forest [][2]int
}

type moat struct {
	set int
	// own is the initial component that the moat is named after.
	own            timeline.Component
	holds, beside  map[int]bool
	penalty, spent amount.Amount
	terminal       bool
	active         bool
}

func setOf(vertices []int) map[int]bool {
	set := make(map[int]bool, len(vertices))
	for _, v := range vertices {
		set[v] = true
	}
	return set
}

// CheckPhases verifies that a result lists one phase, which gives its bound.
func CheckPhases(g *graph.Graph, res *result.Result) error {
	if err := cmp.Or(answer.CheckPhaseCount(res, 1, 1), answer.CheckPhases(g, res.Phases, len(res.Phases))); err != nil {
		return err
	}
	return answer.CheckBestPhase(g, res)
}

// Replay verifies every event of a run.
func Replay(r *replay.Reader) error {
	if err := r.CheckHeader(); err != nil {
		return err
	}
	r.Phase = 1
	rootTree, components := r.Components(r.Cheap())
	start, err := r.ReadStart(rootTree, components)
	if err != nil {
		return err
	}
	m := &monotone{Reader: r, rooted: setOf(rootTree), loads: map[int]map[int]amount.Amount{}, forest: slices.Clone(start.RootTree.Edges)}
	for i, c := range components {
		m.moats = append(m.moats, &moat{set: i, own: c, holds: setOf(c.Vertices), beside: setOf(c.Reaches), penalty: c.Penalty, terminal: c.Terminal, active: true})
		m.sets, m.forest = append(m.sets, certificate.Set{Own: c.Vertices}), append(m.forest, c.Edges...)
		m.touch(c.Core, c.Reaches)
	}
	for slices.ContainsFunc(m.moats, func(s *moat) bool { return s.active }) {
		if err := m.readStep(); err != nil {
			return err
		}
	}
	tree, cost, err := m.readPrune()
	if err != nil {
		return err
	}
	end := &timeline.PhaseEnd{Phase: 1, Time: m.now, Dual: m.dual, Bound: m.Base.Add(m.dual), Outcome: timeline.Exhausted, Cost: cost}
	if err := replay.Expect(r, end, "no moat is active"); err != nil {
		return err
	}
	if _, err := certificate.CheckLaminar(m.Graph, m.sets); err != nil {
		return m.Errorf("%w", err)
	}
	r.Phase = 0
	return r.ReadResult(tree, &timeline.Result{LowerBound: end.Bound, BestPhase: 1})
}

func (m *monotone) touch(lead int, vertices []int) {
	for _, v := range vertices {
		if m.loads[v] == nil {
			m.loads[v] = map[int]amount.Amount{}
		}
		m.loads[v][lead] = amount.Amount{}
	}
}

// nextEvent returns how long the moats can grow, and the vertex that is then
// tight, or none if a moat stops first. It reports false if nothing limits them.
func (m *monotone) nextEvent() (step amount.Amount, tight int, limited bool) {
	rates := map[int]int64{}
	tight = graph.None
	for _, s := range m.moats {
		if !s.active {
			continue
		}
		if left := s.penalty.Sub(s.spent); !s.terminal && (!limited || left.Cmp(step) < 0) {
			step, limited = left, true
		}
		for v := range s.beside {
			rates[v]++
		}
	}
	for _, v := range slices.Sorted(maps.Keys(rates)) {
		slack := m.Vertices[v].ReducedCost
		for _, load := range m.loads[v] {
			slack = slack.Sub(load)
		}
		if left := slack.Quo(amount.Int(rates[v])); !limited || left.Cmp(step) < 0 {
			step, tight, limited = left, v, true
		}
	}
	return step, tight, limited
}

func (m *monotone) readStep() error {
	step, v, limited := m.nextEvent()
	if !limited {
		return m.Errorf("a terminal cannot reach the root")
	}
	rule := fmt.Sprintf("constraint (2) becomes tight at time %s, and deactivations go first", m.now.Add(step))
	if v != graph.None {
		rule = fmt.Sprintf("%s is the first vertex beside an active moat to make constraint (1) tight, at time %s", m.Name(v), m.now.Add(step))
	}
	grow := &timeline.Grow{From: m.now, To: m.now.Add(step)}
	var stopped []int
	for _, s := range m.moats {
		if !s.active {
			continue
		}
		grow.Active++
		m.dual, s.spent, m.sets[s.set].Y = m.dual.Add(step), s.spent.Add(step), m.sets[s.set].Y.Add(step)
		for u := range s.beside {
			m.loads[u][s.own.Core] = m.loads[u][s.own.Core].Add(step)
		}
		if !s.terminal && graph.Equal(s.spent, s.penalty) {
			s.active, stopped = false, append(stopped, s.set)
		}
	}
	if m.now, grow.Dual = grow.To, m.dual; step.Sign() > 0 {
		if err := replay.Expect(m.Reader, grow, rule); err != nil {
			return err
		}
	}
	if v == graph.None {
		return replay.Expect(m.Reader, &timeline.Deactivate{Time: m.now, Sets: stopped}, rule)
	}
	return m.readTight(v, rule)
}

func (m *monotone) readTight(v int, rule string) error {
	want := &timeline.MRTight{Time: m.now, Vertex: v}
	var around []*moat
	var edges [][2]int
	link := func(holds map[int]bool) bool {
		i := slices.IndexFunc(m.Adjacent[v], func(u int) bool { return holds[u] })
		if i >= 0 {
			edges = append(edges, [2]int{v, m.Adjacent[v][i]})
		}
		return i >= 0
	}
	m.moats = slices.DeleteFunc(m.moats, func(s *moat) bool {
		if !link(s.holds) {
			return false
		}
		around, want.Sets = append(around, s), append(want.Sets, s.set)
		if s.active {
			want.Active++
		}
		return true
	})
	want.Root = link(m.rooted)
	for _, lead := range slices.Sorted(maps.Keys(m.loads[v])) {
		want.Loads = append(want.Loads, timeline.Load{Core: lead, Load: m.loads[v][lead]})
	}
	if err := replay.Expect(m.Reader, want, rule); err != nil {
		return err
	}
	m.forest = append(m.forest, edges...)
	if !want.Root {
		return m.readMerge(&timeline.MRMerge{Set: len(m.sets), Vertex: v, Children: want.Sets, Edges: edges}, around)
	}
	m.rooted[v] = true
	for _, s := range around {
		maps.Copy(m.rooted, s.holds)
	}
	return replay.Expect(m.Reader, &timeline.MRJoin{Vertex: v, Sets: want.Sets, Edges: edges}, m.Name(v)+" touches the root's component")
}

func (m *monotone) readMerge(want *timeline.MRMerge, around []*moat) error {
	rank := func(flag bool) int {
		if flag {
			return 1
		}
		return 0
	}
	leading := slices.MaxFunc(around, func(a, b *moat) int {
		return cmp.Or(rank(a.active)-rank(b.active), rank(a.own.Terminal)-rank(b.own.Terminal),
			a.own.Penalty.Cmp(b.own.Penalty), b.own.Core-a.own.Core)
	})
	v := want.Vertex
	merged := &moat{set: want.Set, own: leading.own, holds: map[int]bool{v: true}, beside: setOf(m.Adjacent[v]), active: true}
	for _, s := range around {
		maps.Copy(merged.holds, s.holds)
		maps.Copy(merged.beside, s.beside)
		merged.penalty, merged.spent, merged.terminal = merged.penalty.Add(s.penalty), merged.spent.Add(s.spent), merged.terminal || s.terminal
	}
	maps.DeleteFunc(merged.beside, func(u int, _ bool) bool { return merged.holds[u] })
	want.Reaches = slices.DeleteFunc(slices.Sorted(maps.Keys(merged.beside)), func(u int) bool { return leading.beside[u] })
	want.Core, want.Terminal, want.Spent = leading.own.Core, merged.terminal, merged.spent
	if !merged.terminal {
		want.Penalty = merged.penalty
	}
	m.touch(want.Core, want.Reaches)
	m.moats, m.sets = append(m.moats, merged), append(m.sets, certificate.Set{Own: []int{v}, Children: want.Children})
	return replay.Expect(m.Reader, want, m.Name(v)+" does not touch the root's component, so the moats beside it merge")
}
