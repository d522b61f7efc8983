package room

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"time"
)

const (
	// maxAttachedBytes is for all rooms together.
	maxAttachedBytes = 128 << 20
	// After a restart, followers may ask for a graph before their presenter has sent it
	// again. For this long after the start, they wait for it.
	restartGrace = 30 * time.Second
)

// An attachment is a graph that is too large for a room's state. The presenter sends it
// once, and the state names it by its id.
type attachment struct{ id, text string }

// Attach gives a room the text of a graph, in place of its earlier one, and returns
// the id by which [Hub.Attachment] finds it. The id depends only on the text.
func (h *Hub) Attach(secret, text string) (id string, err error) {
	sum := sha256.Sum256([]byte(text))
	id = hex.EncodeToString(sum[:16])
	h.mu.Lock()
	defer h.mu.Unlock()
	r, err := h.find(secret)
	if err != nil {
		return "", err
	}
	needed := len(text) - len(r.graph.text)
	for _, other := range h.rooms {
		needed += len(other.graph.text)
	}
	// A presenter who comes back sends the graph again.
	for _, other := range h.abandonedRooms() {
		if needed > maxAttachedBytes && other != r {
			needed -= len(other.graph.text)
			other.graph = attachment{}
		}
	}
	if needed > maxAttachedBytes {
		return "", errors.New("the server's rooms hold too many large graphs to take this one")
	}
	r.graph = attachment{id, text}
	close(h.attached)
	h.attached = make(chan struct{})
	return id, nil
}

// Attachment returns the text of a graph that an open room holds.
func (h *Hub) Attachment(ctx context.Context, id string) (string, error) {
	ctx, cancel := context.WithDeadline(ctx, h.started.Add(restartGrace))
	defer cancel()
	for {
		text, attached := h.lookUp(id)
		if text != "" {
			return text, nil
		}
		select {
		case <-attached:
		case <-ctx.Done():
			return "", errors.New("this graph was on show in a room, and is not any more; ask the lecturer for its file")
		}
	}
}

// lookUp returns the text with that id, or else a channel that closes when it is worth looking again.
func (h *Hub) lookUp(id string) (text string, attached <-chan struct{}) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, r := range h.rooms {
		if r.graph.id == id {
			return r.graph.text, nil
		}
	}
	return "", h.attached
}
