// Package room keeps classrooms: one state that a presenter sets and followers
// watch, and the votes on one question. It knows nothing of sockets or of what
// the state means.
package room

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/base32"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"
)

// The limits, which docs/protocol.md states.
const (
	maxRooms   = 64
	maxMembers = 1000
	maxState   = 64 << 10
	maxText    = 100
	minSecret  = 20
	// Lifetime is how long a room outlasts its presenter's last move.
	Lifetime = 3 * time.Hour
)

// A Hub holds all the rooms under one lock, which is never held while anything
// is sent. It is safe for concurrent use.
type Hub struct {
	lifetime time.Duration
	mu       sync.Mutex
	rooms    map[string]*room
}

type room struct {
	id       string
	key      [sha256.Size]byte
	expiry   *time.Timer
	ended    bool
	state    json.RawMessage
	question string
	votes    map[string]string
	// members has true for a presenter.
	members map[*Member]bool
}

// A Member is one connection's place in a room.
type Member struct {
	// Changed holds a token when there is news. It has room for one, so a member
	// that falls behind skips to the latest state and holds up nobody.
	Changed chan struct{}
	hub     *Hub
	room    *room
}

// An Update is a room as a member sees it. Only a presenter sees followers and votes.
type Update struct {
	Room      string          `json:"room"`
	Ended     bool            `json:"ended,omitempty"`
	State     json.RawMessage `json:"state,omitempty"`
	Followers int             `json:"followers,omitempty"`
	Question  string          `json:"question,omitempty"`
	Tally     map[string]int  `json:"tally,omitempty"`
}

// NewHub returns a hub whose rooms end after a time without a move.
func NewHub(lifetime time.Duration) *Hub { return &Hub{lifetime: lifetime, rooms: map[string]*room{}} }

// NewSecret returns a secret for a new room.
func NewSecret() string { return rand.Text() }

// identify derives a room's id from its secret, so that the same secret opens the
// same room after a restart, and the id does not give the secret away.
func identify(secret string) (id string, key [sha256.Size]byte) {
	key = sha256.Sum256([]byte(secret))
	return strings.ToLower(base32.StdEncoding.EncodeToString(key[:])[:10]), key
}

var errSecret = errors.New("no open room has this secret")

// Host enters the room of a secret as its presenter, and opens it if need be.
func (h *Hub) Host(secret string) (*Member, error) {
	if len(secret) < minSecret || len(secret) > maxText {
		return nil, fmt.Errorf("a secret has %d to %d characters", minSecret, maxText)
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	id, key := identify(secret)
	if h.rooms[id] == nil {
		if len(h.rooms) >= maxRooms {
			return nil, fmt.Errorf("%d rooms are open already", maxRooms)
		}
		r := &room{id: id, key: key, votes: map[string]string{}, members: map[*Member]bool{}}
		r.expiry = time.AfterFunc(h.lifetime, func() {
			h.mu.Lock()
			defer h.mu.Unlock()
			h.end(r)
		})
		h.rooms[id] = r
	}
	r, err := h.find(secret)
	if err != nil {
		return nil, err
	}
	return h.admit(r, true)
}

func (h *Hub) find(secret string) (*room, error) {
	id, key := identify(secret)
	if r := h.rooms[id]; r != nil && r.key == key {
		return r, nil
	}
	return nil, errSecret
}

// Join enters a room as a follower.
func (h *Hub) Join(id string) (*Member, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	r := h.rooms[id]
	if r == nil {
		return nil, errors.New("this room is not open")
	}
	return h.admit(r, false)
}

// admit lets a presenter into a full room, who may just be reconnecting.
func (h *Hub) admit(r *room, presenter bool) (*Member, error) {
	if !presenter && len(r.members) >= maxMembers {
		return nil, fmt.Errorf("the room is full, with %d members", maxMembers)
	}
	m := &Member{Changed: make(chan struct{}, 1), hub: h, room: r}
	r.members[m] = presenter
	m.wake()
	r.wake(false)
	return m, nil
}

func (m *Member) wake() {
	select {
	case m.Changed <- struct{}{}:
	default:
	}
}

// wake tells the presenters, and the followers too if asked.
func (r *room) wake(followers bool) {
	for m, presenter := range r.members {
		if presenter || followers {
			m.wake()
		}
	}
}

// Steer sets a room's state. A new question starts with no votes.
func (h *Hub) Steer(secret string, state json.RawMessage, question string) error {
	if len(state) > maxState || len(question) > maxText {
		return fmt.Errorf("a room's state may have %d bytes, and its question %d", maxState, maxText)
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	r, err := h.find(secret)
	if err != nil {
		return err
	}
	if question != r.question {
		clear(r.votes)
	}
	r.state, r.question = state, question
	r.expiry.Reset(h.lifetime)
	r.wake(true)
	return nil
}

// End closes a room.
func (h *Hub) End(secret string) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	r, err := h.find(secret)
	if err == nil {
		h.end(r)
	}
	return err
}

func (h *Hub) end(r *room) {
	if !r.ended {
		r.ended = true
		r.expiry.Stop()
		delete(h.rooms, r.id)
		r.wake(true)
	}
}

// Close ends every room.
func (h *Hub) Close() {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, r := range h.rooms {
		h.end(r)
	}
}

// Room returns the id of the member's room.
func (m *Member) Room() string { return m.room.id }

// Leave gives up the member's place.
func (m *Member) Leave() {
	m.hub.mu.Lock()
	defer m.hub.mu.Unlock()
	delete(m.room.members, m)
	m.room.wake(false)
}

// Vote counts a choice on the room's question, in place of the voter's last.
func (m *Member) Vote(voter, question, choice string) error {
	m.hub.mu.Lock()
	defer m.hub.mu.Unlock()
	r := m.room
	switch _, voted := r.votes[voter]; {
	case question == "" || question != r.question:
		return errors.New("this question is not being asked")
	case voter == "" || choice == "" || max(len(voter), len(choice)) > maxText:
		return fmt.Errorf(`a vote needs a "voter" and a "choice" of up to %d bytes`, maxText)
	case !voted && len(r.votes) >= maxMembers:
		return fmt.Errorf("the question has %d votes already", maxMembers)
	}
	r.votes[voter] = choice
	r.wake(false)
	return nil
}

// Update returns the room as it is now.
func (m *Member) Update() Update {
	m.hub.mu.Lock()
	defer m.hub.mu.Unlock()
	r := m.room
	if !r.members[m] {
		return Update{Room: r.id, Ended: r.ended, State: r.state}
	}
	u := Update{Room: r.id, Ended: r.ended, Question: r.question, Tally: map[string]int{}}
	for _, presenter := range r.members {
		if !presenter {
			u.Followers++
		}
	}
	for _, choice := range r.votes {
		u.Tally[choice]++
	}
	return u
}
