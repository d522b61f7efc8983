package cli

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"moatviz/engine/check"
	"moatviz/engine/timeline"
)

func verifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify FILE RESULT",
		Short: "Check a result or a trace against its instance",
		Long: `Check what 'solve --json' or 'trace' printed, with code that shares no logic with
the solver, and list what was and was not verified. A fault is named and exits 1.
A result's lower bound is proved only if the result has a certificate.

RESULT must be for the instance's root, or for --root or --unrooted. If the instance
has no root but RESULT is for one, that is assumed. Either argument may be "-" for
standard input.`,
		Example: `  moatviz verify graph.json result.json
  moatviz solve figure1 --json --certificate | moatviz verify figure1 -
  moatviz trace nested-moats | moatviz verify nested-moats -`,
		Args: arguments(2, "FILE", "RESULT"),
		RunE: action(verify),
	}
	addRootFlags(cmd)
	return cmd
}

// A verification checks one file against an instance, and collects its findings.
type verification struct {
	in       input
	file     string
	findings [][]string
}

func verify(cmd *cobra.Command, args []string) error {
	if args[0] == stdinPath && args[1] == stdinPath {
		return usageError{errors.New("FILE and RESULT cannot both be standard input")}
	}
	in, err := load(cmd, args[0])
	if err != nil {
		return err
	}
	file, err := open(cmd, args[1])
	if err != nil {
		return err
	}
	defer file.Close()
	v := &verification{in: in, file: fileName(args[1])}
	// Windows PowerShell saves redirected output as UTF-16 with a byte-order mark.
	if err := v.run(bufio.NewReader(transform.NewReader(file, unicode.BOMOverride(transform.Nop)))); err != nil {
		return err
	}
	out := bufio.NewWriter(cmd.OutOrStdout())
	writeTable(out, v.findings)
	return out.Flush()
}

func (v *verification) run(r *bufio.Reader) error {
	lines := &lineReader{file: v.file, r: r}
	first, ok := lines.next()
	switch {
	case lines.err != nil:
		return lines.err
	case !ok:
		return fmt.Errorf("%s: the file is empty", v.file)
	case isEvent(first):
		return v.checkTrace(first, lines)
	}
	if start := bytes.TrimSpace(first); !bytes.HasPrefix(start, []byte("{")) && !bytes.HasPrefix(start, []byte("[")) {
		return fmt.Errorf("%s: this is not JSON; verify needs what 'solve --json' or 'trace' prints, not a summary or a table", v.file)
	}
	rest, err := io.ReadAll(r)
	if err != nil {
		return fmt.Errorf("%s: %w", v.file, err)
	}
	return v.checkResult(append(first, rest...), lines.number)
}

func (v *verification) checkResult(data []byte, firstLine int) error {
	res, err := readResult(v.file, data, firstLine)
	if err != nil {
		return err
	}
	unrooted := res.Unrooted != nil || res.Partial != nil && res.Root == ""
	if err := v.settleRoot(res.Root, unrooted); err != nil {
		return err
	}
	if err := check.Result(v.in.Instance, res); err != nil {
		return fmt.Errorf("%s: %w", v.file, err)
	}
	if res.Partial != nil {
		v.reportPartial(res)
		return nil
	}
	if res.Unrooted != nil && res.UnpolishedObjective != nil {
		v.verifiedTree(res.Tree, "")
	} else {
		v.verifiedTree(res.Tree, res.Root)
	}
	v.verified("objective %s = cost %s + penalty %s", res.Objective, res.Cost, res.Penalty)
	switch {
	case res.Certificate != nil:
		v.verified("lower bound %s, by a feasible dual of %s", res.LowerBound, count(len(res.Certificate.Sets), "set", "sets"))
	case res.Proved != nil:
		v.unverified("lower bound %s is unproved: an exact search has no certificate", res.LowerBound)
	default:
		v.unverified("lower bound %s is unproved: there is no certificate (solve --certificate adds one)", res.LowerBound)
	}
	if res.UnpolishedObjective != nil {
		v.unverified("the objective %s before polishing, except that it is no better", res.UnpolishedObjective)
	}
	v.unverified("that the algorithm produced these phases and this tree (verify a trace for that)")
	return nil
}

func (v *verification) checkTrace(first []byte, lines *lineReader) error {
	header, ok := lines.event(first).(*timeline.Header)
	switch {
	case lines.err != nil:
		return lines.err
	case !ok:
		return fmt.Errorf(`%s:%d: a trace starts with the event "run"`, v.file, lines.number)
	case header.Root < 0 || header.Root >= len(header.Vertices):
		return fmt.Errorf("%s:%d: the root %d is not one of the event's vertices", v.file, lines.number, header.Root)
	}
	root := header.Vertices[header.Root].ID
	rootless := v.in.Root == ""
	if !rootless {
		if err := v.settleRoot(root, false); err != nil {
			return err
		}
	}
	var events int
	var final *timeline.Result
	err := check.Timeline(v.in.Instance, func(yield func(timeline.Event) bool) {
		for e := timeline.Event(header); e != nil; e = lines.nextEvent() {
			// Only its last event says whether a trace is for a given root, and the
			// checker looks at the instance's root again only then.
			if final, _ = e.(*timeline.Result); final != nil && final.Unrooted == nil && rootless {
				lines.err = v.settleRoot(root, false)
			}
			if events++; !yield(e) {
				return
			}
		}
	})
	// To the checker, an unreadable line looks like the end of the trace.
	if lines.err != nil {
		return lines.err
	}
	if err != nil {
		return fmt.Errorf("%s: %w", v.file, err)
	}
	if final.Search == nil {
		v.verified("each of the %d events is what the algorithm does from the root %s", events, label(root))
	}
	v.verified("objective %s = cost %s + penalty %s", final.Objective, final.Cost, final.Penalty)
	if p := final.Polished; p != nil {
		v.verified("the polished tree, with objective %s = cost %s + penalty %s", p.Objective, p.Cost, p.Penalty)
	}
	switch {
	case final.Search != nil:
		v.unverified("lower bound %s is unproved: a trace does not hold the exact search", final.LowerBound)
	case final.Unrooted != nil && !header.Vertices[header.Root].Terminal:
		v.unverified("lower bound %s is unproved: a trace holds one root's run (verify a certificate for that)", final.LowerBound)
	case final.LMP != nil:
		v.verified("lower bound %s, by the duals of phase %d and the last", final.LowerBound, final.BestPhase)
	default:
		v.verified("lower bound %s, by the feasible dual of phase %d", final.LowerBound, final.BestPhase)
	}
	return nil
}

// settleRoot refuses an answer for another root: it solves a different problem.
func (v *verification) settleRoot(root string, unrooted bool) error {
	switch {
	case !v.in.hasVertex(root) && (root != "" || !unrooted):
		return fmt.Errorf("%s: the root %q is not a vertex of %s", v.file, root, v.in.file)
	case unrooted && v.in.Root != "":
		return fmt.Errorf("%s: this is for no root, but %s has the root %q; if that is intended, add --unrooted", v.file, v.in.file, v.in.Root)
	case unrooted:
	case v.in.Root == "":
		v.in.Root = root
		v.findings = append(v.findings, []string{
			"Assumed", fmt.Sprintf("the root %s, as the instance names none; other roots may do better", label(root)),
		})
	case v.in.Root != root:
		return fmt.Errorf("%s: this is for the root %q, but %s has the root %q; if that is intended, name it with --root or --unrooted",
			v.file, root, v.in.file, v.in.Root)
	}
	return nil
}

// verifiedTree takes an empty root for a tree that may lie anywhere.
func (v *verification) verifiedTree(tree []string, root string) {
	if root != "" {
		root = "the root " + label(root) + " and "
	}
	v.verified("the tree of %s is connected and holds %severy terminal", count(len(tree), "vertex", "vertices"), root)
}

func (v *verification) verified(format string, args ...any) {
	v.findings = append(v.findings, []string{"Verified", fmt.Sprintf(format, args...)})
}

func (v *verification) unverified(format string, args ...any) {
	v.findings = append(v.findings, []string{"Not verified", fmt.Sprintf(format, args...)})
}
