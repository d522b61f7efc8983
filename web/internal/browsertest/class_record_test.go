package browsertest

import (
	"bytes"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/go-rod/rod/lib/input"
	"github.com/gorilla/websocket"
)

// A step is what a page did at once, without waiting for the server in between. It
// has one of files, socket and requests, or else it is a pause of the lecturer's.
type step struct {
	// move is the lecturer's latest move that the page had seen.
	move     int
	files    []fileRequest
	socket   string
	requests []string
}

// with returns the step with a part of its requests replaced.
func (s step) with(part *regexp.Regexp, replacement string) step {
	s.requests = slices.Clone(s.requests)
	for i, request := range s.requests {
		s.requests[i] = part.ReplaceAllLiteralString(request, replacement)
	}
	return s
}

type fileRequest struct{ uri, etag string }

// A recorder writes down the steps of one tab.
type recorder struct {
	mu    sync.Mutex
	steps []step
	// together is set while a further request would belong to the last step.
	together    bool
	lastMove    int
	lastTraffic time.Time
}

var (
	moveField = regexp.MustCompile(`"move":(\d+)`)
	noSecret  = regexp.MustCompile(`"secret":""`)
	voterName = regexp.MustCompile(`"voter":"[^"]*"`)
)

// moveIn returns the number of the move that a message holds, or 0.
func moveIn(message []byte) int {
	match := moveField.FindSubmatch(message)
	if match == nil {
		return 0
	}
	return must(strconv.Atoi(string(match[1])))
}

func (r *recorder) add(s step) {
	s.move, r.lastTraffic = r.lastMove, time.Now()
	r.steps = append(r.steps, s)
}

func (r *recorder) request(request *http.Request) {
	r.mu.Lock()
	defer r.mu.Unlock()
	file, last := fileRequest{request.RequestURI, request.Header.Get("If-None-Match")}, len(r.steps)-1
	switch {
	case websocket.IsWebSocketUpgrade(request):
		r.add(step{socket: request.RequestURI})
	case last >= 0 && !isPage(file.uri) && r.steps[last].files != nil && !isPage(r.steps[last].files[0].uri):
		r.steps[last].files = append(r.steps[last].files, file)
	default:
		r.add(step{files: []fileRequest{file}})
	}
	r.together = false
}

var pageURI = regexp.MustCompile(`^/\w*(\?|$)`)

func isPage(uri string) bool { return pageURI.MatchString(uri) }

// fromPage also numbers the lecturer's moves, in a field that the page ignores.
func (r *recorder) fromPage(message []byte) ([]byte, int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if bytes.Contains(message, []byte(`"type":"steer"`)) {
		r.lastMove++
		message = bytes.Replace(message, []byte(`"state":{`), fmt.Appendf(nil, `"state":{"move":%d,`, r.lastMove), 1)
		r.together = false
	}
	if !r.together {
		r.add(step{})
	}
	last := &r.steps[len(r.steps)-1]
	last.requests, r.together = append(last.requests, string(message)), true
	return message, 0
}

func (r *recorder) fromServer(message []byte) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.lastMove, r.together, r.lastTraffic = max(r.lastMove, moveIn(message)), false, time.Now()
}

func (r *recorder) quietFor() time.Duration {
	r.mu.Lock()
	defer r.mu.Unlock()
	return time.Since(r.lastTraffic)
}

func (r *recorder) pause() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.add(step{})
	r.together = false
}

// A lecture is all that the pages of a lecturer and of one student asked of the server.
type lecture struct {
	// The students arrive between the lecturer's preparation and the lesson.
	preparation, lesson, student []step
	secret                       string
}

// recordLecture gives a lecture in Chromium. The lecturer shows the diagrams of Figure 1
// while the student arrives, goes through a lesson, and asks a question.
func recordLecture(b *testing.B) lecture {
	server, stop := serve(b, "127.0.0.1:0", nil)
	defer stop()
	var ofLecturer, ofStudent recorder
	tabFor := func(r *recorder) *tab {
		addr := spy{r.request, r.fromPage, r.fromServer}.before(b, server)
		page := blankTab(b)
		page.addr = addr
		page.emulate("light", "no-preference")
		return page
	}
	lecturer, student := tabFor(&ofLecturer), tabFor(&ofStudent)
	letThemFinish := func() {
		for time.Sleep(time.Second); min(ofLecturer.quietFor(), ofStudent.quietFor()) < 2*time.Second; {
			time.Sleep(100 * time.Millisecond)
		}
		ofLecturer.pause()
	}

	lecturer.visit("/?v=1&example=figure1&step=1.4&tab=calls")
	lecturer.press(input.KeyL)
	lecturer.click(`#learn [data-action="room-start"]`)
	lecturer.until(`$("#room").open && location.search.includes("room=")`)
	lecturer.press(input.Escape)
	room := eval[string](lecturer, `new URLSearchParams(location.search).get("room")`)
	recorded := lecture{secret: eval[string](lecturer, fmt.Sprintf(`sessionStorage["moatviz.room.%s"]`, room))}
	student.visit("/?room=" + room)
	letThemFinish()
	prepared := len(ofLecturer.steps)

	lecturer.visit("/?lesson=07-ages&room=" + room)
	const next = `[data-action="slide-next"]`
	for letThemFinish(); eval[string](lecturer, "text('"+next+"')") != "Next lesson"; letThemFinish() {
		eval[any](lecturer, "$('"+next+"').click()")
	}

	lecturer.visit("/?v=1&example=star-just-fails&predict=1&step=1.4&room=" + room)
	student.arrive(`text("#quiz:not([hidden])").includes("Does (⋆) hold")`)
	letThemFinish()
	student.click(`[data-action="answer-yes"]`)
	lecturer.until(`text(".tally") === "yes1"`)

	lecturer.check(lecturer.page.Close())
	student.check(student.page.Close())
	recorded.preparation, recorded.lesson = ofLecturer.steps[:prepared], ofLecturer.steps[prepared:]
	recorded.student = ofStudent.steps
	return recorded
}
