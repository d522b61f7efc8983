package socket

import (
	"fmt"
	"net"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"moatviz/web/internal/room"
)

// news reads until an update of the room passes a test.
func (c *client) news(wanted func(reply) bool) reply {
	c.t.Helper()
	for {
		if i := slices.IndexFunc(c.updates, wanted); i >= 0 {
			r := c.updates[i]
			c.updates = c.updates[i+1:]
			return r
		}
		c.updates = nil
		c.take()
	}
}

func hasState(state string) func(reply) bool {
	return func(r reply) bool { return string(r.State) == state }
}

func (c *client) host(secret string) reply {
	c.t.Helper()
	return c.want(c.send(`"type":"host","secret":%q`, secret), "hosting")
}

func (c *client) join(id string) *client {
	c.t.Helper()
	c.want(c.send(`"type":"join","room":%q`, id), "done")
	return c
}

func (c *client) steer(secret, state, question string) int {
	c.t.Helper()
	return c.send(`"type":"steer","secret":%q,"state":%s,"question":%q`, secret, state, question)
}

func TestOnlyTheSecretSteers(t *testing.T) {
	f := newFixture(t, nil)
	presenter := f.dial(t)
	r := presenter.host("")
	if !strings.HasSuffix(r.Link, "/?room="+r.Room) || r.Reachable || len(r.QR) < 21 || strings.Contains(r.Link, r.Secret) {
		t.Errorf("the invitation is %+v", r)
	}
	presenter.want(presenter.steer(r.Secret, `"first"`, ""), "done")
	follower := f.dial(t).join(r.Room)
	follower.news(hasState(`"first"`))

	for _, guess := range []string{"", r.Room, room.NewSecret()} {
		follower.wantError(follower.steer(guess, `"mine"`, ""), "no open room has this secret")
		follower.wantError(follower.send(`"type":"end","secret":%q`, guess), "no open room has this secret")
	}
	presenter.wantError(presenter.steer(r.Secret, `"`+strings.Repeat("x", 70_000)+`"`, ""), "may have")
	presenter.want(presenter.send(`"type":"end","secret":%q`, r.Secret), "done")
	if last := follower.news(func(r reply) bool { return r.Ended }); string(last.State) != `"first"` {
		t.Errorf("the room ends in the state %s", last.State)
	}
	follower.wantError(follower.send(`"type":"join","room":%q`, r.Room), "not open")

	if again := newFixture(t, nil).dial(t).host(r.Secret); again.Room != r.Room {
		t.Errorf("on another server the secret opens the room %s, want %s", again.Room, r.Room)
	}
}

func TestVotesCountOncePerVoter(t *testing.T) {
	f := newFixture(t, nil)
	presenter := f.dial(t)
	r := presenter.host("")
	presenter.want(presenter.steer(r.Secret, "1", "q1"), "done")
	vote := func(c *client, voter, question, choice string) int {
		return c.send(`"type":"vote","voter":%q,"question":%q,"choice":%q`, voter, question, choice)
	}
	a, b := f.dial(t), f.dial(t).join(r.Room)
	a.wantError(vote(a, "a", "q1", "Yes"), "join a room")
	a.join(r.Room).want(vote(a, "a", "q1", "No"), "done")
	a.want(vote(a, "a", "q1", "Yes"), "done")
	b.wantError(vote(b, "b", "q0", "No"), "not being asked")
	b.want(vote(b, "b", "q1", "Yes"), "done")
	if got := presenter.news(func(r reply) bool { return r.Tally["Yes"] == 2 }); len(got.Tally) != 1 || got.Followers != 2 {
		t.Errorf("the presenter sees %+v", got)
	}
	presenter.steer(r.Secret, "2", "q2")
	if got := presenter.news(func(r reply) bool { return r.Question == "q2" }); len(got.Tally) != 0 {
		t.Errorf("a new question starts with the votes %v", got.Tally)
	}
	if got := b.news(hasState("2")); got.Tally != nil || got.Question != "" {
		t.Errorf("a follower sees %+v", got)
	}
}

func TestAConnectionHasOneVote(t *testing.T) {
	f := newFixture(t, nil)
	presenter := f.dial(t)
	r := presenter.host("")
	presenter.want(presenter.steer(r.Secret, "1", "q"), "done")
	eager := f.dial(t)
	for i := range 20 {
		eager.join(r.Room).want(eager.send(`"type":"vote","voter":"v%d","question":"q","choice":"No"`, i), "done")
	}
	other := f.dial(t).join(r.Room)
	other.want(other.send(`"type":"vote","voter":"w","question":"q","choice":"Yes"`), "done")
	if got := presenter.news(func(r reply) bool { return r.Tally["Yes"] == 1 }); got.Tally["No"] != 1 || got.Followers != 2 {
		t.Errorf("the presenter sees %v from %d followers", got.Tally, got.Followers)
	}
}

func TestFollowersOpenTheGraphThatARoomHolds(t *testing.T) {
	f := newFixture(t, nil)
	presenter, follower := f.dial(t), f.dial(t)
	r := presenter.host("")
	const attach = `"type":"attach","secret":%q,"text":"from,to,cost\nhere,there,1\n"`
	follower.wantError(follower.send(attach, r.Room), "no open room has this secret")
	id := presenter.want(presenter.send(attach, r.Secret), "attached").Attached
	if header := follower.want(follower.open("a", `"attached":"`+id+`"`), "opened").Header; !strings.Contains(string(header), "there") {
		t.Errorf("the follower got %s", header)
	}
}

func TestRoomsExpire(t *testing.T) {
	f := newFixture(t, nil, func(s *Server) { s.rooms = room.NewHub(time.Millisecond) })
	presenter := f.dial(t)
	r := presenter.host("")
	presenter.news(func(r reply) bool { return r.Ended })
	presenter.wantError(presenter.steer(r.Secret, "1", ""), "no open room")
}

// The moves add up to far more than the buffers of a follower who reads nothing.
func TestASlowFollowerHoldsUpNobody(t *testing.T) {
	f := newFixture(t, nil)
	presenter := f.dial(t)
	r := presenter.host("")
	slow, quick := f.dial(t).join(r.Room), f.dial(t).join(r.Room)
	const moves = 600
	state := func(i int) string { return fmt.Sprintf(`"%d%s"`, i, strings.Repeat("x", 50_000)) }
	for i := range moves {
		presenter.want(presenter.steer(r.Secret, state(i), ""), "done")
		quick.news(hasState(state(i)))
	}
	seen := 0
	slow.news(func(r reply) bool {
		seen++
		return hasState(state(moves - 1))(r)
	})
	if seen >= moves {
		t.Errorf("the slow follower was sent all %d moves, and did not skip to the latest", seen)
	}
}

func TestTheLinkIsOneThatOthersCanOpen(t *testing.T) {
	for _, c := range []struct{ origin, listening, want string }{
		{"http://localhost:8080", "127.0.0.1", "http://localhost:8080 false"},
		{"http://localhost:8080", "192.0.2.7", "http://192.0.2.7:8080 true"},
		{"https://moats.example", "0.0.0.0", "https://moats.example true"},
	} {
		origin, _ := url.Parse(c.origin)
		base, reachable := publicURL(origin, &net.TCPAddr{IP: net.ParseIP(c.listening), Port: 8080})
		if got := fmt.Sprint(base, " ", reachable); got != c.want {
			t.Errorf("%s on %s gives %s, want %s", c.origin, c.listening, got, c.want)
		}
	}
	var addresses []net.Addr
	for _, ip := range []string{"127.0.0.1", "fe80::1", "2001:db8::1", "192.0.2.7", "192.0.2.8"} {
		addresses = append(addresses, &net.IPNet{IP: net.ParseIP(ip)})
	}
	if got := firstPublic(addresses).String(); got != "192.0.2.7" {
		t.Errorf("the address chosen is %s", got)
	}
}
