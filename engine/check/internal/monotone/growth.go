// Package monotone verifies a growth in which moats merge and never start again.
package monotone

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

// Rules vary the growth. The zero value is Moss and Rabani's.
type Rules struct {
	// EdgeCosts: a moat holds every priced edge between its vertices.
	EdgeCosts bool
	// StopAtMeeting: the growth ends at a vertex that is tight beside two active moats.
	StopAtMeeting bool
}

// A Growth replays the events straight from their definition: before each one it
// looks at every moat and every vertex beside one.
type Growth struct {
	*replay.Reader
	rules     Rules
	Now, Dual amount.Amount
	Sets      []certificate.Set
	// Dead marks the sets that spent their penalty.
	Dead map[int]bool
	// Rooted is the root's component, and Forest spans it and the moats.
	Rooted map[int]bool
	Forest [][2]int
	// Meeting is the event that ended the growth under StopAtMeeting.
	Meeting *timeline.MRTight
	// moats are the maximal sets outside the root's component, in ascending order.
	moats []*moat
	// loads has, for each vertex, the load from each moat, by the vertex that names the moat.
	loads map[int]map[int]amount.Amount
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

// Replay verifies a whole run with one growth. Its readPruning verifies the events
// that follow the growth, and returns the vertices that they keep.
func Replay(r *replay.Reader, rules Rules, readPruning func(*Growth) ([]int, error)) error {
	if err := r.CheckHeader(); err != nil {
		return err
	}
	r.Phase = 1
	rootTree, components := r.Components(r.Cheap())
	m, err := Read(r, rules, rootTree, components)
	if err != nil {
		return err
	}
	tree, err := readPruning(m)
	if err != nil {
		return err
	}
	end := &timeline.PhaseEnd{Phase: 1, Time: m.Now, Dual: m.Dual, Bound: m.Base.Add(m.Dual), Outcome: timeline.Exhausted}
	for _, v := range tree {
		end.Cost = end.Cost.Add(m.Vertices[v].ReducedCost)
	}
	if err := replay.Expect(r, end, "no moat is active"); err != nil {
		return err
	}
	if _, err := certificate.CheckLaminar(m.Graph, m.Sets); err != nil {
		return m.Errorf("%w", err)
	}
	r.Phase = 0
	return r.ReadResult(tree, &timeline.Result{LowerBound: end.Bound, BestPhase: 1})
}

// Read verifies a phase from its start to the last event of its growth.
func Read(r *replay.Reader, rules Rules, rootTree []int, components []timeline.Component) (*Growth, error) {
	m := &Growth{Reader: r, rules: rules, Dead: map[int]bool{}, Rooted: map[int]bool{}, loads: map[int]map[int]amount.Amount{}}
	if !rules.StopAtMeeting {
		m.Rooted = setOf(rootTree) // Otherwise the root's component grows like any other.
	}
	for i, c := range components {
		s := &moat{set: i, own: c, holds: setOf(c.Vertices), beside: setOf(c.Reaches), penalty: c.Penalty, terminal: c.Terminal, active: true}
		m.moats, m.Sets = append(m.moats, s), append(m.Sets, certificate.Set{Own: slices.Concat(c.Vertices, m.enclose(s))})
		components[i].Reaches = slices.Sorted(maps.Keys(s.beside))
		m.touch(c.Core, components[i].Reaches)
	}
	start, err := r.ReadStart(rootTree, components)
	if err != nil {
		return nil, err
	}
	for _, c := range components {
		m.Forest = append(m.Forest, c.Edges...)
	}
	if !rules.StopAtMeeting {
		m.Forest = append(m.Forest, start.RootTree.Edges...)
	}
	for m.Meeting == nil && slices.ContainsFunc(m.moats, func(s *moat) bool { return s.active }) {
		if err := m.readStep(); err != nil {
			return nil, err
		}
	}
	return m, nil
}

// enclose moves into a moat the priced edges that have both ends in it, if the rules say so.
func (m *Growth) enclose(s *moat) (inside []int) {
	if !m.rules.EdgeCosts {
		return nil
	}
	for v := range s.beside {
		if ends := m.Adjacent[v]; len(ends) == 2 && s.holds[ends[0]] && s.holds[ends[1]] {
			inside, s.holds[v] = append(inside, v), true
			delete(s.beside, v)
		}
	}
	return graph.Ascending(inside)
}

func (m *Growth) touch(lead int, vertices []int) {
	for _, v := range vertices {
		if m.loads[v] == nil {
			m.loads[v] = map[int]amount.Amount{}
		}
		m.loads[v][lead] = amount.Amount{}
	}
}

// nextEvent returns how long the moats can grow, and the vertex that is then
// tight, or none if a moat stops first. It reports false if nothing limits them.
func (m *Growth) nextEvent() (step amount.Amount, tight int, limited bool) {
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

func (m *Growth) readStep() error {
	step, v, limited := m.nextEvent()
	if !limited {
		return m.Errorf("a terminal cannot reach the root")
	}
	rule := fmt.Sprintf("constraint (2) becomes tight at time %s, and deactivations go first", m.Now.Add(step))
	if v != graph.None {
		rule = fmt.Sprintf("%s is the first vertex beside an active moat to make constraint (1) tight, at time %s", m.Name(v), m.Now.Add(step))
	}
	grow := &timeline.Grow{From: m.Now, To: m.Now.Add(step)}
	var stopped []int
	for _, s := range m.moats {
		if !s.active {
			continue
		}
		grow.Active++
		m.Dual, s.spent, m.Sets[s.set].Y = m.Dual.Add(step), s.spent.Add(step), m.Sets[s.set].Y.Add(step)
		for u := range s.beside {
			m.loads[u][s.own.Core] = m.loads[u][s.own.Core].Add(step)
		}
		if !s.terminal && graph.Equal(s.spent, s.penalty) {
			s.active, m.Dead[s.set], stopped = false, true, append(stopped, s.set)
		}
	}
	m.Now, grow.Dual = grow.To, m.Dual
	if step.Sign() > 0 {
		if err := replay.Expect(m.Reader, grow, rule); err != nil {
			return err
		}
	}
	if v == graph.None {
		return replay.Expect(m.Reader, &timeline.Deactivate{Time: m.Now, Sets: stopped}, rule)
	}
	return m.readTight(v, rule)
}

func (m *Growth) readTight(v int, rule string) error {
	want := &timeline.MRTight{Time: m.Now, Vertex: v}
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
	want.Root = link(m.Rooted)
	for _, lead := range slices.Sorted(maps.Keys(m.loads[v])) {
		want.Loads = append(want.Loads, timeline.Load{Core: lead, Load: m.loads[v][lead]})
	}
	if err := replay.Expect(m.Reader, want, rule); err != nil {
		return err
	}
	if m.rules.StopAtMeeting && want.Active > 1 {
		m.Meeting = want
		return nil
	}
	m.Forest = append(m.Forest, edges...)
	if !want.Root {
		return m.readMerge(&timeline.MRMerge{Set: len(m.Sets), Vertex: v, Children: want.Sets, Edges: edges}, around)
	}
	m.Rooted[v] = true
	for _, s := range around {
		maps.Copy(m.Rooted, s.holds)
	}
	return replay.Expect(m.Reader, &timeline.MRJoin{Vertex: v, Sets: want.Sets, Edges: edges}, m.Name(v)+" touches the root's component")
}

func (m *Growth) readMerge(want *timeline.MRMerge, around []*moat) error {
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
	want.Inside = m.enclose(merged)
	want.Reaches = slices.DeleteFunc(slices.Sorted(maps.Keys(merged.beside)), func(u int) bool { return leading.beside[u] })
	want.Core, want.Terminal, want.Spent = leading.own.Core, merged.terminal, merged.spent
	if !merged.terminal {
		want.Penalty = merged.penalty
	}
	m.touch(want.Core, want.Reaches)
	m.moats, m.Sets = append(m.moats, merged), append(m.Sets, certificate.Set{Own: append([]int{v}, want.Inside...), Children: want.Children})
	return replay.Expect(m.Reader, want, m.Name(v)+" does not touch the root's component, so the moats beside it merge")
}
