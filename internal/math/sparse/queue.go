package sparse

import "slices"

// none ends a linked list.
const none = -1

// queue holds rows by a small whole cost, in one linked list for each cost.
type queue struct {
	head, next, previous, cost []int32
	// least is a cost below which all lists are empty.
	least int32
}

func newQueue(rows, costs int) *queue {
	return &queue{
		head:     slices.Repeat([]int32{none}, costs),
		next:     make([]int32, rows),
		previous: make([]int32, rows),
		cost:     make([]int32, rows),
	}
}

func (q *queue) push(i, cost int32) {
	q.cost[i], q.next[i], q.previous[i] = cost, q.head[cost], none
	if q.head[cost] != none {
		q.previous[q.head[cost]] = i
	}
	q.head[cost] = i
	q.least = min(q.least, cost)
}

func (q *queue) remove(i int32) {
	next, previous := q.next[i], q.previous[i]
	if next != none {
		q.previous[next] = previous
	}
	if previous != none {
		q.next[previous] = next
	} else {
		q.head[q.cost[i]] = next
	}
}

// cheapest returns a row of least cost, or none.
func (q *queue) cheapest() int32 {
	for ; int(q.least) < len(q.head); q.least++ {
		if i := q.head[q.least]; i != none {
			return i
		}
	}
	return none
}
