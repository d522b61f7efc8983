// Code generated from the exported names of version 1. DO NOT EDIT.

// This file uses every exported name with the type that it had, so it stops
// compiling when a change would break someone's program.

package compat

import (
	"context"
	"embed"
	"io"
	"io/fs"
	"iter"
	"math/big"
	"net"
	"testing"

	"github.com/a-h/templ"

	"moatviz/cli"
	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/check"
	"moatviz/engine/format"
	"moatviz/engine/generate"
	"moatviz/engine/instance"
	"moatviz/engine/proof"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
	"moatviz/examples"
	"moatviz/static"
	"moatviz/templates"
	"moatviz/web"
	"moatviz/web/dot"
)

func is[T any](T) {}

func isComparable[T comparable]() {}

func zero[T any]() (value T) { return value }

func TestConstantsKeepTheirValues(t *testing.T) {
	for _, c := range []struct {
		name      string
		got, want any
	}{
		{"engine.Exact", engine.Exact, engine.Algorithm("exact")},
		{"engine.FrontierVertices", engine.FrontierVertices, int(20)},
		{"engine.KSS", engine.KSS, engine.Algorithm("kss")},
		{"engine.LMP", engine.LMP, engine.Algorithm("lmp")},
		{"engine.MossRabani", engine.MossRabani, engine.Algorithm("moss-rabani")},
		{"format.CSV", format.CSV, format.Format("csv")},
		{"format.DOT", format.DOT, format.Format("dot")},
		{"format.GraphML", format.GraphML, format.Format("graphml")},
		{"format.JSON", format.JSON, format.Format("json")},
		{"format.STP", format.STP, format.Format("stp")},
		{"result.Budget", result.Budget, string("budget")},
		{"result.Quota", result.Quota, string("quota")},
		{"timeline.C1", timeline.C1, timeline.Part("C1")},
		{"timeline.C2", timeline.C2, timeline.Part("C2")},
		{"timeline.C3", timeline.C3, timeline.Part("C3")},
		{"timeline.Exhausted", timeline.Exhausted, timeline.Outcome("exhausted")},
		{"timeline.JoinedRoot", timeline.JoinedRoot, timeline.Outcome("root")},
		{"timeline.MaxWeight", timeline.MaxWeight, string("mwcs")},
		{"timeline.NewComponent", timeline.NewComponent, timeline.Outcome("component")},
		{"timeline.RoleCore", timeline.RoleCore, timeline.Role("core")},
		{"timeline.RoleSuper", timeline.RoleSuper, timeline.Role("super")},
		{"timeline.RoleVertex", timeline.RoleVertex, timeline.Role("vertex")},
		{"timeline.Version", timeline.Version, int(1)},
	} {
		if c.got != c.want {
			t.Errorf("%s is %T(%[2]v), and was %T(%[3]v)", c.name, c.got, c.want)
		}
	}
}

// Package moatviz/cli.
func _() {
	is[func(context.Context, []string, io.Reader, io.Writer, io.Writer) int](cli.Run)
}

// Package moatviz/engine.
func _() {
	is((engine.Algorithm)(zero[string]()))
	is[func(context.Context, *instance.Instance) ([]result.Point, error)](engine.Frontier)
	is(engine.Options{})
	is[engine.Algorithm](engine.Options{}.Algorithm)
	is[int](engine.Options{}.Effort)
	is[bool](engine.Options{}.Polish)
	is[func(int, int)](engine.Options{}.Progress)
	is(engine.Run{})
	is[func() *result.Result](zero[*engine.Run]().Answer)
	is[func() *result.Certificate](zero[*engine.Run]().Certificate)
	is[func() iter.Seq[timeline.Event]](zero[*engine.Run]().Events)
	is[func() *timeline.Result](zero[*engine.Run]().Final)
	is[func() *timeline.Header](zero[*engine.Run]().Header)
	is[func() []timeline.PhaseEnd](zero[*engine.Run]().Outline)
	is[func(int) []timeline.Event](zero[*engine.Run]().Phase)
	is[func() *result.Result](zero[*engine.Run]().Result)
	is[func() string](zero[*engine.Run]().Root)
	is[func() []string](zero[*engine.Run]().Warnings)
	is[func(*instance.Instance, amount.Amount) *instance.Instance](engine.Scaled)
	is[func(context.Context, *instance.Instance, engine.Options) (*engine.Run, error)](engine.Solve)
	is[func(context.Context, *instance.Instance, string, amount.Amount, engine.Options) (*result.Result, error)](engine.SolvePartial)
	is[func(context.Context, *instance.Instance, engine.Options) ([]result.Step, error)](engine.Sweep)
}

// Package moatviz/engine/amount.
func _() {
	isComparable[amount.Amount]()
	is[func(amount.Amount) amount.Amount](zero[amount.Amount]().Add)
	is[func(amount.Amount) int](zero[amount.Amount]().Cmp)
	is[func() (int64, bool)](zero[amount.Amount]().Int64)
	is[func() bool](zero[amount.Amount]().IsZero)
	is[func() ([]byte, error)](zero[amount.Amount]().MarshalText)
	is[func(amount.Amount) amount.Amount](zero[amount.Amount]().Mul)
	is[func(amount.Amount) amount.Amount](zero[amount.Amount]().Quo)
	is[func() *big.Rat](zero[amount.Amount]().Rat)
	is[func() int](zero[amount.Amount]().Sign)
	is[func() string](zero[amount.Amount]().String)
	is[func(amount.Amount) amount.Amount](zero[amount.Amount]().Sub)
	is[func([]byte) error](zero[*amount.Amount]().UnmarshalText)
	is[func(int64, int64) amount.Amount](amount.Frac)
	is[func(*big.Rat) amount.Amount](amount.FromRat)
	is[func(int64) amount.Amount](amount.Int)
	is[func(string) (amount.Amount, error)](amount.Parse)
}

// Package moatviz/engine/check.
func _() {
	is[func(*instance.Instance, iter.Seq[timeline.Event], *proof.Proof) error](check.Proof)
	is[func(*instance.Instance, *result.Result) error](check.Result)
	is[func(*instance.Instance, iter.Seq[timeline.Event]) error](check.Timeline)
}

// Package moatviz/engine/format.
func _() {
	isComparable[format.DOTAttribute]()
	is[string](format.DOTAttribute{}.Key)
	is[string](format.DOTAttribute{}.Value)
	is(format.DOTElement{})
	is[string](format.DOTElement{}.Name)
	is[string](format.DOTElement{}.Head)
	is[[]format.DOTAttribute](format.DOTElement{}.Attributes)
	is(format.DOTGraph{})
	is[[]format.DOTAttribute](format.DOTGraph{}.Attributes)
	is[[]format.DOTElement](format.DOTGraph{}.Nodes)
	is[[]format.DOTElement](format.DOTGraph{}.Edges)
	is((format.DOTParser)(zero[func(context.Context, string) (*format.DOTGraph, error)]()))
	isComparable[format.Error]()
	is[string](format.Error{}.File)
	is[int](format.Error{}.Line)
	is[int](format.Error{}.Column)
	is[string](format.Error{}.Cause)
	is[func() string](zero[*format.Error]().Error)
	isComparable[format.File]()
	is[string](format.File{}.Name)
	is[io.Reader](format.File{}.Content)
	is((format.Format)(zero[string]()))
	is[func() []format.Format](format.Formats)
	is(format.Options{})
	is[int64](format.Options{}.MaxBytes)
	is[int](format.Options{}.MaxVertices)
	is[int](format.Options{}.MaxEdges)
	is[format.DOTParser](format.Options{}.DOT)
	is[func(string, io.Reader) (*instance.Instance, []string, error)](format.Read)
	is[func(context.Context, format.Options, ...format.File) (*instance.Instance, []string, error)](format.ReadFiles)
	is[func(io.Writer, *instance.Instance, format.Format) error](format.Write)
	is[func(io.Writer, *instance.Instance, *result.Result) error](format.WriteAnswer)
	is[func(io.Writer, *instance.Instance) error](format.WriteJSON)
}

// Package moatviz/engine/generate.
func _() {
	is[func() []generate.Family](generate.Families)
	isComparable[generate.Family]()
	is[string](generate.Family{}.Name)
	is[string](generate.Family{}.Description)
	is[string](generate.Family{}.N)
	is[int](generate.Family{}.MinN)
	is[int](generate.Family{}.MaxN)
	is[int](generate.Family{}.DefaultN)
	is[func(int) (*instance.Instance, error)](generate.Figure1)
	is[func(string, int, uint64) (*instance.Instance, error)](generate.New)
}

// Package moatviz/engine/instance.
func _() {
	isComparable[instance.Edge]()
	is[int](instance.Edge{}.U)
	is[int](instance.Edge{}.V)
	is[amount.Amount](instance.Edge{}.Cost)
	is(instance.Instance{})
	is[string](instance.Instance{}.Name)
	is[string](instance.Instance{}.Description)
	is[string](instance.Instance{}.Root)
	is[bool](instance.Instance{}.MaxWeight)
	is[[]instance.Vertex](instance.Instance{}.Vertices)
	is[[]instance.Edge](instance.Instance{}.Edges)
	is[func() error](zero[*instance.Instance]().Validate)
	isComparable[instance.Point]()
	is[float64](instance.Point{}.X)
	is[float64](instance.Point{}.Y)
	isComparable[instance.Vertex]()
	is[string](instance.Vertex{}.ID)
	is[amount.Amount](instance.Vertex{}.Cost)
	is[amount.Amount](instance.Vertex{}.Penalty)
	is[bool](instance.Vertex{}.Terminal)
	is[*instance.Point](instance.Vertex{}.At)
}

// Package moatviz/engine/proof.
func _() {
	is(proof.Bucket{})
	is[int](proof.Bucket{}.Number)
	is[amount.Amount](proof.Bucket{}.B)
	is[int](proof.Bucket{}.T)
	is[[]int](proof.Bucket{}.Members)
	is[amount.Amount](proof.Bucket{}.Sum)
	is[[]proof.Potential](proof.Bucket{}.Potential)
	is(proof.Chain{})
	is[string](proof.Chain{}.ID)
	is[int](proof.Chain{}.Factor)
	is[amount.Amount](proof.Chain{}.Rounding)
	is[[]proof.Term](proof.Chain{}.Terms)
	isComparable[proof.Charge]()
	is[int](proof.Charge{}.Phase)
	is[int](proof.Charge{}.Born)
	is[int](proof.Charge{}.Core)
	is[int](proof.Charge{}.Size)
	is[amount.Amount](proof.Charge{}.Penalty)
	is[bool](proof.Charge{}.Terminal)
	is[amount.Amount](proof.Charge{}.Age)
	is[amount.Amount](proof.Charge{}.C1)
	is[amount.Amount](proof.Charge{}.C2)
	is[amount.Amount](proof.Charge{}.C3)
	is[amount.Amount](proof.Charge{}.Phi)
	is[amount.Amount](proof.Charge{}.Limit)
	is[bool](proof.Charge{}.Holds)
	is[bool](proof.Charge{}.InTree)
	is[int](proof.Charge{}.Bucket)
	is[proof.Step](proof.Charge{}.Step)
	isComparable[proof.Inequality]()
	is[string](proof.Inequality{}.ID)
	is[int](proof.Inequality{}.Bucket)
	is[*int](proof.Inequality{}.Core)
	is[amount.Amount](proof.Inequality{}.Left)
	is[amount.Amount](proof.Inequality{}.Right)
	is[bool](proof.Inequality{}.Holds)
	is[proof.Step](proof.Inequality{}.Step)
	is[func(iter.Seq[timeline.Event]) (*proof.Proof, error)](proof.Of)
	isComparable[proof.Phase]()
	is[amount.Amount](proof.Phase{}.Time)
	is[amount.Amount](proof.Phase{}.Dual)
	is[amount.Amount](proof.Phase{}.Kept)
	is[proof.Step](proof.Phase{}.Step)
	isComparable[proof.Potential]()
	is[amount.Amount](proof.Potential{}.Beta)
	is[int](proof.Potential{}.K)
	is[amount.Amount](proof.Potential{}.Demanded)
	is[amount.Amount](proof.Potential{}.Drop)
	is[bool](proof.Potential{}.Holds)
	is[proof.Step](proof.Potential{}.Step)
	is(proof.Proof{})
	is[string](proof.Proof{}.Algorithm)
	is[int](proof.Proof{}.N)
	is[int](proof.Proof{}.Alpha)
	is[amount.Amount](proof.Proof{}.Largest)
	is[[]proof.Purchase](proof.Proof{}.Purchases)
	is[[]proof.Charge](proof.Proof{}.Charges)
	is[[]proof.Phase](proof.Proof{}.Phases)
	is[[]proof.Bucket](proof.Proof{}.Buckets)
	is[[]proof.Inequality](proof.Proof{}.Lemmas)
	is[[]proof.Chain](proof.Proof{}.Chains)
	is[[]proof.Inequality](proof.Proof{}.Findings)
	is(proof.Purchase{})
	is[int](proof.Purchase{}.Vertex)
	is[amount.Amount](proof.Purchase{}.Cost)
	is[amount.Amount](proof.Purchase{}.Paid)
	is[[]proof.Share](proof.Purchase{}.Shares)
	is[bool](proof.Purchase{}.InTree)
	is[proof.Step](proof.Purchase{}.Step)
	isComparable[proof.Share]()
	is[int](proof.Share{}.Core)
	is[timeline.Part](proof.Share{}.Part)
	is[amount.Amount](proof.Share{}.Amount)
	is[proof.Step](proof.Share{}.Step)
	isComparable[proof.Step]()
	is[int](proof.Step{}.Phase)
	is[int](proof.Step{}.Event)
	isComparable[proof.Term]()
	is[string](proof.Term{}.ID)
	is[string](proof.Term{}.Relation)
	is[amount.Amount](proof.Term{}.Value)
	is[bool](proof.Term{}.Holds)
	is[proof.Step](proof.Term{}.Step)
}

// Package moatviz/engine/result.
func _() {
	isComparable[result.Candidate]()
	is[string](result.Candidate{}.Method)
	is[amount.Amount](result.Candidate{}.Cost)
	is[amount.Amount](result.Candidate{}.Profit)
	is(result.Certificate{})
	is[[]result.Set](result.Certificate{}.Sets)
	is[[]string](result.Certificate{}.Tree)
	is(result.Partial{})
	is[string](result.Partial{}.Problem)
	is[amount.Amount](result.Partial{}.Limit)
	is[amount.Amount](result.Partial{}.Bound)
	is[int](result.Partial{}.BoundStep)
	is[[]result.Step](result.Partial{}.Steps)
	is[int](result.Partial{}.Below)
	is[int](result.Partial{}.Above)
	is[[]result.Candidate](result.Partial{}.Candidates)
	is[string](result.Partial{}.Method)
	is(result.Phase{})
	is[amount.Amount](result.Phase{}.Time)
	is[amount.Amount](result.Phase{}.Dual)
	is[[]string](result.Phase{}.Tree)
	is(result.Point{})
	is[amount.Amount](result.Point{}.Cost)
	is[amount.Amount](result.Point{}.Profit)
	is[[]string](result.Point{}.Tree)
	is[[][2]string](result.Point{}.Edges)
	is(result.Result{})
	is[string](result.Result{}.Algorithm)
	is[string](result.Result{}.Root)
	is[[]string](result.Result{}.Tree)
	is[[][2]string](result.Result{}.Edges)
	is[amount.Amount](result.Result{}.Cost)
	is[amount.Amount](result.Result{}.Penalty)
	is[amount.Amount](result.Result{}.Objective)
	is[amount.Amount](result.Result{}.LowerBound)
	is[*amount.Amount](result.Result{}.Profit)
	is[*amount.Amount](result.Result{}.UnpolishedObjective)
	is[*bool](result.Result{}.Proved)
	is[*result.Unrooted](result.Result{}.Unrooted)
	is[*result.Weight](result.Result{}.Weight)
	is[*result.Partial](result.Result{}.Partial)
	is[[]result.Phase](result.Result{}.Phases)
	is[*result.Certificate](result.Result{}.Certificate)
	is(result.Set{})
	is[[]string](result.Set{}.Vertices)
	is[[][2]string](result.Set{}.Edges)
	is[[]int](result.Set{}.Children)
	is[amount.Amount](result.Set{}.Y)
	is(result.Step{})
	is[amount.Amount](result.Step{}.Lambda)
	is[amount.Amount](result.Step{}.Cost)
	is[amount.Amount](result.Step{}.Profit)
	is[amount.Amount](result.Step{}.LowerBound)
	is[string](result.Step{}.BoundBy)
	is[amount.Amount](result.Step{}.Intercept)
	is[[]string](result.Step{}.Tree)
	is[[][2]string](result.Step{}.Edges)
	isComparable[result.Unrooted]()
	is[int](result.Unrooted{}.Roots)
	is[int](result.Unrooted{}.Tried)
	is[bool](result.Unrooted{}.Guaranteed)
	is[amount.Amount](result.Unrooted{}.RootedBound)
	isComparable[result.Weight]()
	is[amount.Amount](result.Weight{}.Value)
	is[amount.Amount](result.Weight{}.AtMost)
}

// Package moatviz/engine/timeline.
func _() {
	isComparable[timeline.Absorb]()
	is[int](timeline.Absorb{}.Core)
	is[timeline.Edge](timeline.Absorb{}.Edge)
	is[func() string](zero[*timeline.Absorb]().Kind)
	is(timeline.AuxGraph{})
	is[int](timeline.AuxGraph{}.Call)
	is[[]timeline.AuxNode](timeline.AuxGraph{}.Nodes)
	is[[][2]int](timeline.AuxGraph{}.Edges)
	is[func() string](zero[*timeline.AuxGraph]().Kind)
	isComparable[timeline.AuxNode]()
	is[timeline.Role](timeline.AuxNode{}.Role)
	is[int](timeline.AuxNode{}.Vertex)
	is[*int](timeline.AuxNode{}.Set)
	is[amount.Amount](timeline.AuxNode{}.Cost)
	is[bool](timeline.AuxNode{}.InTree)
	is(timeline.Buy{})
	is[int](timeline.Buy{}.Call)
	is[[]int](timeline.Buy{}.Vertices)
	is[amount.Amount](timeline.Buy{}.Cost)
	is[[]int](timeline.Buy{}.Cores)
	is[[]timeline.Edge](timeline.Buy{}.Edges)
	is[func() string](zero[*timeline.Buy]().Kind)
	isComparable[timeline.CVtxCall]()
	is[int](timeline.CVtxCall{}.Call)
	is[int](timeline.CVtxCall{}.Parent)
	is[int](timeline.CVtxCall{}.Set)
	is[int](timeline.CVtxCall{}.From)
	is[int](timeline.CVtxCall{}.Level)
	is[func() string](zero[*timeline.CVtxCall]().Kind)
	isComparable[timeline.CVtxReturn]()
	is[int](timeline.CVtxReturn{}.Call)
	is[func() string](zero[*timeline.CVtxReturn]().Kind)
	is(timeline.Charge{})
	is[int](timeline.Charge{}.Call)
	is[int](timeline.Charge{}.Core)
	is[timeline.Part](timeline.Charge{}.Part)
	is[amount.Amount](timeline.Charge{}.Amount)
	is[[]timeline.Share](timeline.Charge{}.Shares)
	is[func() string](zero[*timeline.Charge]().Kind)
	is(timeline.Component{})
	is[int](timeline.Component{}.Core)
	is[timeline.Tree](timeline.Component{}.Tree)
	is[amount.Amount](timeline.Component{}.Penalty)
	is[bool](timeline.Component{}.Terminal)
	is[[]int](timeline.Component{}.Reaches)
	isComparable[timeline.Core]()
	is[int](timeline.Core{}.Set)
	is[int](timeline.Core{}.Core)
	is[amount.Amount](timeline.Core{}.Age)
	is[func() string](zero[*timeline.Core]().Kind)
	is(timeline.Deactivate{})
	is[amount.Amount](timeline.Deactivate{}.Time)
	is[[]int](timeline.Deactivate{}.Sets)
	is[func() string](zero[*timeline.Deactivate]().Kind)
	is((timeline.Edge)(zero[[2]int]()))
	is[timeline.Event](nil)
	is[func() string](timeline.Event(nil).Kind)
	is[timeline.Event](&timeline.Absorb{})
	is[timeline.Event](&timeline.AuxGraph{})
	is[timeline.Event](&timeline.Buy{})
	is[timeline.Event](&timeline.CVtxCall{})
	is[timeline.Event](&timeline.CVtxReturn{})
	is[timeline.Event](&timeline.Charge{})
	is[timeline.Event](&timeline.Core{})
	is[timeline.Event](&timeline.Deactivate{})
	is[timeline.Event](&timeline.FSTCall{})
	is[timeline.Event](&timeline.FSTReturn{})
	is[timeline.Event](&timeline.Grow{})
	is[timeline.Event](&timeline.Header{})
	is[timeline.Event](&timeline.MRJoin{})
	is[timeline.Event](&timeline.MRMerge{})
	is[timeline.Event](&timeline.MRPrune{})
	is[timeline.Event](&timeline.MRTight{})
	is[timeline.Event](&timeline.Merge{})
	is[timeline.Event](&timeline.Path{})
	is[timeline.Event](&timeline.PhaseEnd{})
	is[timeline.Event](&timeline.PhaseStart{})
	is[timeline.Event](&timeline.Result{})
	is[timeline.Event](&timeline.Tight{})
	is(timeline.FSTCall{})
	is[int](timeline.FSTCall{}.Call)
	is[int](timeline.FSTCall{}.Parent)
	is[int](timeline.FSTCall{}.Set)
	is[int](timeline.FSTCall{}.Core)
	is[[]int](timeline.FSTCall{}.Ends)
	is[func() string](zero[*timeline.FSTCall]().Kind)
	isComparable[timeline.FSTReturn]()
	is[int](timeline.FSTReturn{}.Call)
	is[amount.Amount](timeline.FSTReturn{}.Charge)
	is[amount.Amount](timeline.FSTReturn{}.Age)
	is[func() string](zero[*timeline.FSTReturn]().Kind)
	isComparable[timeline.Grow]()
	is[amount.Amount](timeline.Grow{}.From)
	is[amount.Amount](timeline.Grow{}.To)
	is[int](timeline.Grow{}.Active)
	is[amount.Amount](timeline.Grow{}.Dual)
	is[func() string](zero[*timeline.Grow]().Kind)
	is(timeline.Header{})
	is[int](timeline.Header{}.Version)
	is[string](timeline.Header{}.Algorithm)
	is[string](timeline.Header{}.Name)
	is[int](timeline.Header{}.Root)
	is[[]timeline.Vertex](timeline.Header{}.Vertices)
	is[[]timeline.Edge](timeline.Header{}.Edges)
	is[[]int](timeline.Header{}.Cores)
	is[amount.Amount](timeline.Header{}.Base)
	is[amount.Amount](timeline.Header{}.RoundedTo)
	is[string](timeline.Header{}.Problem)
	is[func() string](zero[*timeline.Header]().Kind)
	isComparable[timeline.LMP]()
	is[amount.Amount](timeline.LMP{}.Kept)
	is[amount.Amount](timeline.LMP{}.Last)
	isComparable[timeline.Load]()
	is[int](timeline.Load{}.Core)
	is[amount.Amount](timeline.Load{}.Load)
	is(timeline.MRJoin{})
	is[int](timeline.MRJoin{}.Vertex)
	is[[]int](timeline.MRJoin{}.Sets)
	is[[]timeline.Edge](timeline.MRJoin{}.Edges)
	is[func() string](zero[*timeline.MRJoin]().Kind)
	is(timeline.MRMerge{})
	is[int](timeline.MRMerge{}.Set)
	is[int](timeline.MRMerge{}.Vertex)
	is[[]int](timeline.MRMerge{}.Children)
	is[int](timeline.MRMerge{}.Core)
	is[[]int](timeline.MRMerge{}.Reaches)
	is[[]timeline.Edge](timeline.MRMerge{}.Edges)
	is[amount.Amount](timeline.MRMerge{}.Penalty)
	is[bool](timeline.MRMerge{}.Terminal)
	is[amount.Amount](timeline.MRMerge{}.Spent)
	is[func() string](zero[*timeline.MRMerge]().Kind)
	is(timeline.MRPrune{})
	is[timeline.Tree](timeline.MRPrune{}.Tree)
	is[[]int](timeline.MRPrune{}.Dropped)
	is[amount.Amount](timeline.MRPrune{}.Saved)
	is[amount.Amount](timeline.MRPrune{}.Lost)
	is[func() string](zero[*timeline.MRPrune]().Kind)
	is(timeline.MRTight{})
	is[amount.Amount](timeline.MRTight{}.Time)
	is[int](timeline.MRTight{}.Vertex)
	is[[]int](timeline.MRTight{}.Sets)
	is[int](timeline.MRTight{}.Active)
	is[[]timeline.Load](timeline.MRTight{}.Loads)
	is[bool](timeline.MRTight{}.Root)
	is[func() string](zero[*timeline.MRTight]().Kind)
	is[func(timeline.Event) ([]byte, error)](timeline.Marshal)
	is(timeline.Merge{})
	is[int](timeline.Merge{}.Set)
	is[int](timeline.Merge{}.Vertex)
	is[[]int](timeline.Merge{}.Children)
	is[[]int](timeline.Merge{}.Reaches)
	is[func() string](zero[*timeline.Merge]().Kind)
	is((timeline.Outcome)(zero[string]()))
	is((timeline.Part)(zero[string]()))
	is(timeline.Path{})
	is[int](timeline.Path{}.Call)
	is[[]int](timeline.Path{}.Nodes)
	is[[]timeline.Edge](timeline.Path{}.Via)
	is[amount.Amount](timeline.Path{}.Cost)
	is[func() string](zero[*timeline.Path]().Kind)
	isComparable[timeline.PhaseEnd]()
	is[int](timeline.PhaseEnd{}.Phase)
	is[amount.Amount](timeline.PhaseEnd{}.Time)
	is[amount.Amount](timeline.PhaseEnd{}.Dual)
	is[amount.Amount](timeline.PhaseEnd{}.Bound)
	is[timeline.Outcome](timeline.PhaseEnd{}.Outcome)
	is[amount.Amount](timeline.PhaseEnd{}.Cost)
	is[*timeline.Edge](timeline.PhaseEnd{}.Edge)
	is[*int](timeline.PhaseEnd{}.Core)
	is[func() string](zero[*timeline.PhaseEnd]().Kind)
	is(timeline.PhaseStart{})
	is[int](timeline.PhaseStart{}.Phase)
	is[timeline.Tree](timeline.PhaseStart{}.RootTree)
	is[[]timeline.Component](timeline.PhaseStart{}.Components)
	is[func() string](zero[*timeline.PhaseStart]().Kind)
	is(timeline.Polished{})
	is[timeline.Tree](timeline.Polished{}.Tree)
	is[amount.Amount](timeline.Polished{}.Cost)
	is[amount.Amount](timeline.Polished{}.Penalty)
	is[amount.Amount](timeline.Polished{}.Objective)
	is[*result.Weight](timeline.Polished{}.Weight)
	is(timeline.Result{})
	is[timeline.Tree](timeline.Result{}.Tree)
	is[amount.Amount](timeline.Result{}.Cost)
	is[amount.Amount](timeline.Result{}.Penalty)
	is[amount.Amount](timeline.Result{}.Objective)
	is[amount.Amount](timeline.Result{}.LowerBound)
	is[int](timeline.Result{}.BestPhase)
	is[*timeline.LMP](timeline.Result{}.LMP)
	is[*timeline.Search](timeline.Result{}.Search)
	is[*result.Unrooted](timeline.Result{}.Unrooted)
	is[*result.Weight](timeline.Result{}.Weight)
	is[*timeline.Polished](timeline.Result{}.Polished)
	is[func() string](zero[*timeline.Result]().Kind)
	is((timeline.Role)(zero[string]()))
	isComparable[timeline.Search]()
	is[bool](timeline.Search{}.Proved)
	is[bool](timeline.Search{}.RoundingGap)
	is[int](timeline.Search{}.Nodes)
	isComparable[timeline.Share]()
	is[int](timeline.Share{}.Vertex)
	is[amount.Amount](timeline.Share{}.Amount)
	isComparable[timeline.Term]()
	is[int](timeline.Term{}.Core)
	is[amount.Amount](timeline.Term{}.Age)
	is[amount.Amount](timeline.Term{}.Load)
	is(timeline.Tight{})
	is[amount.Amount](timeline.Tight{}.Time)
	is[int](timeline.Tight{}.Vertex)
	is[[]int](timeline.Tight{}.Sets)
	is[[]timeline.Term](timeline.Tight{}.Terms)
	is[amount.Amount](timeline.Tight{}.Ages)
	is[amount.Amount](timeline.Tight{}.Threshold)
	is[bool](timeline.Tight{}.Star)
	is[bool](timeline.Tight{}.Root)
	is[func() string](zero[*timeline.Tight]().Kind)
	is(timeline.Tree{})
	is[[]int](timeline.Tree{}.Vertices)
	is[[]timeline.Edge](timeline.Tree{}.Edges)
	is[func([]byte) (timeline.Event, error)](timeline.Unmarshal)
	isComparable[timeline.Vertex]()
	is[string](timeline.Vertex{}.ID)
	is[*timeline.Edge](timeline.Vertex{}.Ends)
	is[amount.Amount](timeline.Vertex{}.Cost)
	is[amount.Amount](timeline.Vertex{}.Penalty)
	is[bool](timeline.Vertex{}.Terminal)
	is[amount.Amount](timeline.Vertex{}.ReducedCost)
	is[amount.Amount](timeline.Vertex{}.ReducedPenalty)
}

// Package moatviz/examples.
func _() {
	is[func() []examples.Entry](examples.Course)
	isComparable[examples.Entry]()
	is[string](examples.Entry{}.Name)
	is[string](examples.Entry{}.Title)
	is[func() fs.FS](examples.Lessons)
	is[func() []examples.Entry](examples.List)
	is[func(string) (*instance.Instance, error)](examples.Load)
}

// Package moatviz/static.
func _() {
	is[embed.FS](static.FS)
}

// Package moatviz/templates.
func _() {
	is[func(*instance.Instance) templ.Component](templates.Compare)
	is[func(*instance.Instance) templ.Component](templates.Edit)
	is[func(context.Context, templ.Component) context.Context](templates.Inline)
	is[func(*instance.Instance) templ.Component](templates.Lambda)
	is[func(*instance.Instance) templ.Component](templates.Proof)
	is[func(*instance.Instance) templ.Component](templates.Run)
	is[func(string) []string](templates.Sheets)
}

// Package moatviz/web.
func _() {
	is[func(context.Context, io.Writer, *instance.Instance, web.ExportOptions) error](web.Export)
	is(web.ExportOptions{})
	is[string](web.ExportOptions{}.Format)
	is[engine.Algorithm](web.ExportOptions{}.Algorithm)
	is[int](web.ExportOptions{}.Effort)
	is[string](web.ExportOptions{}.Step)
	is[string](web.ExportOptions{}.From)
	is[string](web.ExportOptions{}.To)
	is[string](web.ExportOptions{}.Theme)
	is[int](web.ExportOptions{}.Width)
	is[bool](web.ExportOptions{}.NoCaption)
	is[bool](web.ExportOptions{}.Whole)
	is[func(string)](web.ExportOptions{}.Warn)
	is[func(int, int)](web.ExportOptions{}.Progress)
	is[func() error](zero[web.ExportOptions]().Validate)
	isComparable[web.Options]()
	is[*instance.Instance](web.Options{}.Instance)
	is[func(context.Context, net.Listener, web.Options) error](web.Serve)
}

// Package moatviz/web/dot.
func _() {
	is[func(context.Context, string) (*format.DOTGraph, error)](dot.Parse)
}
