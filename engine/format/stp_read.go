package format

import (
	"bytes"
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"moatviz/engine/instance"
)

var stpSection = regexp.MustCompile(`(?im)^\s*section[ \t:=]+(comment|graph)`)

// Sections go by their first word: "Node Weights", "Tree Decomposition".
var (
	dataSections = wordSet("graph terminal terminals node nodeweights")
	// quietSections only describe the instance or a solution.
	quietSections = wordSet("comment comments coordinates tree solution solutions run")
)

// An stpReader reads SteinLib, DIMACS and PACE files. It infers the kind of
// problem from the data, since the Problem line is often missing or wrong.
type stpReader struct {
	stpLine
	// section is empty between sections.
	section string
	started bool
	// first has the first line of each kind, which is where to point at a doubt.
	first map[stpKind]int
	// The counts that the file states, or −1, and those of the lines it has.
	edgesStated, terminalsStated int
	terminals, nodeWeights       int
	// priced marks the vertices whose prize or weight has been read.
	priced []bool
	root   int
	// texts has the parts of each text given in notes.
	texts map[int][]string
}

type stpKind int

const (
	edgeCount stpKind = iota
	terminalCount
	plainEdge
	pricedEdge
	plainTerminal
	prize
	signedWeight
	nodeWeight
	idNote
	maxWeightClaim
)

// The keys of stpReader.texts other than vertices.
const nameText, descriptionText = -1, -2

// startsSTP looks for the first line that SteinLib prescribes.
func startsSTP(s *source) bool {
	return bytes.HasPrefix(s.text[skipSpace(s.text, 0):], []byte(stpMagic))
}

// resemblesSTP looks for a section, since many files lack that line.
func resemblesSTP(s *source) bool { return stpSection.Match(s.head()) }

func readSTP(b *builder) error {
	r := &stpReader{first: map[stpKind]int{}, texts: map[int][]string{}, edgesStated: -1, terminalsStated: -1, root: -1}
	r.builder = b
	for at := 0; at < len(b.text); {
		line := b.restOfLine(at)
		r.split(at, string(line))
		at += len(line) + 1
		if r.keyword == "eof" {
			if rest := skipSpace(b.text, min(at, len(b.text))); rest < len(b.text) {
				b.warnAt(rest, "ignored the text after EOF")
			}
			return r.finish()
		}
		if r.readLine(); r.fault != nil {
			return r.err("")
		}
	}
	if r.section != "" {
		return b.errorf(len(b.text), "the file ends inside the section %s, before its END; it may have been cut short", quote(r.section))
	}
	return r.finish()
}

func (r *stpReader) saw(kind stpKind) bool {
	_, ok := r.first[kind]
	return ok
}

func (r *stpReader) mark(kind stpKind) {
	if !r.saw(kind) {
		r.first[kind] = r.at
	}
}

func (r *stpReader) readLine() {
	switch {
	case r.keyword == "":
		r.readNote()
	case r.keyword == "c": // PACE's comments
	case r.keyword == "end":
		r.section = ""
	case r.keyword == "section":
		r.startSection()
	case !r.started: // the magic line, or a title
	case r.section == "comment" || r.section == "comments":
		r.readComment()
	case r.section == "coordinates":
		r.readCoordinates()
	case r.section == "" || dataSections[r.section]:
		r.readData()
	}
}

func (r *stpReader) startSection() {
	if len(r.args) == 0 {
		r.failf(r.at, "the section has no name")
		return
	}
	r.section, r.started = fold(r.args[0].text), true
	if !dataSections[r.section] && !quietSections[r.section] {
		r.ignore(r.args[0].text, "(a section)")
	}
}

func (r *stpReader) readComment() {
	switch r.keyword {
	case "name":
		r.in.Name = r.quoted()
	case "remark":
		r.in.Description = cmp.Or(r.in.Description, r.quoted())
	case "problem":
		if namesMaxWeight(r.quoted()) {
			r.mark(maxWeightClaim)
		}
	case "nodes", "e", "t", "tp":
		r.failf(r.at, "%s stands in the section of comments", r.excerpt(r.at))
	}
}

// readCoordinates passes over places in more than two dimensions.
func (r *stpReader) readCoordinates() {
	if r.keyword != "dd" || !r.expect("DD v x y") {
		return
	}
	var xy [2]float64
	for i, word := range r.args[1:] {
		var err error
		if xy[i], err = parseCoordinate(word.text); err != nil {
			r.failf(word.at, "%w", err)
		}
	}
	if v := r.vertex(0, "a place"); r.fault == nil {
		r.in.Vertices[v].At = &instance.Point{X: xy[0], Y: xy[1]}
	}
}

// readNote reads a comment line that writeSTP may have written.
func (r *stpReader) readNote() {
	r.split(r.note.at, r.note.text)
	switch r.keyword {
	case "name":
		r.appendText(nameText)
	case "description":
		r.appendText(descriptionText)
	case "id":
		r.mark(idNote)
		r.args = r.args[:min(len(r.args), 1)]
		r.appendText(r.firstVertex("id v", "a note"))
	case "root":
		r.readRoot()
	case "terminal":
		if v := r.firstVertex("terminal v flag", "a note"); r.fault == nil {
			r.in.Vertices[v].Terminal = r.args[1].text != "false"
		}
	case "penalty":
		if v := r.firstVertex("penalty v amount", "a note"); r.fault == nil {
			r.in.Vertices[v].Penalty = r.amount("the penalty", parseAmount)
		}
	}
}

func (r *stpReader) appendText(key int) {
	text, err := strconv.Unquote(r.text[max(strings.IndexByte(r.text, '"'), 0):])
	if err != nil || text != strings.ToValidUTF8(text, "") {
		r.failf(r.at, "expected text in straight double quotes, but found %s", r.excerpt(r.at))
	}
	r.texts[key] = append(r.texts[key], text)
}

func (r *stpReader) finish() error {
	in := r.in
	if len(in.Vertices) == 0 {
		return r.errorf(0, `the instance has no vertices; the section Graph needs a count of "Nodes"`)
	}
	if err := r.checkKind(); err != nil {
		return err
	}
	r.checkCounts()
	in.Name = cmp.Or(strings.Join(r.texts[nameText], ""), in.Name)
	in.Description = cmp.Or(strings.Join(r.texts[descriptionText], ""), in.Description)
	for v := range in.Vertices {
		in.Vertices[v].ID = cmp.Or(strings.Join(r.texts[v], ""), strconv.Itoa(v+1))
	}
	if r.root >= 0 {
		in.Root = in.Vertices[r.root].ID
	}
	if r.saw(idNote) {
		if err := in.Validate(); err != nil {
			return r.errorf(r.first[idNote], "%v", err)
		}
	}
	return nil
}
