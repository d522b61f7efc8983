package exact

import (
	"container/heap"
	"math/bits"
)

// A queue is a min-heap. Its methods put and take box no values.
type queue []entry

type entry struct {
	key int64
	id  int32
}

func (q *queue) Len() int           { return len(*q) }
func (q *queue) Less(i, j int) bool { return (*q)[i].key < (*q)[j].key }
func (q *queue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue) Push(x any)         { *q = append(*q, x.(entry)) }
func (q *queue) Pop() any           { *q = (*q)[:len(*q)-1]; return nil }

func (q *queue) put(key int64, id int32) {
	*q = append(*q, entry{key, id})
	heap.Fix(q, len(*q)-1)
}

func (q *queue) take() entry {
	least := (*q)[0]
	heap.Pop(q)
	return least
}

// steps is the work of putting an entry and taking it again.
func (q *queue) steps() int { return 8 + 3*bits.Len(uint(len(*q))) }
