package kss

import "container/heap"

// A queue yields its items in the order of their before method. The zero value
// is an empty queue.
type queue[T interface{ before(T) bool }] []T

func (q *queue[T]) push(x T) {
	*q = append(*q, x)
	heap.Fix(q, len(*q)-1)
}

func (q *queue[T]) pop() T {
	first := (*q)[0]
	heap.Pop(q)
	return first
}

// The rest is heap.Interface. Items bypass Push and Pop, which would box them.

func (q *queue[T]) Len() int           { return len(*q) }
func (q *queue[T]) Less(i, j int) bool { return (*q)[i].before((*q)[j]) }
func (q *queue[T]) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue[T]) Push(x any)         { *q = append(*q, x.(T)) }
func (q *queue[T]) Pop() any           { *q = (*q)[:len(*q)-1]; return nil }
