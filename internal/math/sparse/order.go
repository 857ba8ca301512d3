package sparse

import (
	"context"
	"math"
	"slices"
)

// graph orders pivots by approximate minimum degree (Amestoy, Davis and Duff,
// 1996). Eliminating a row joins all its neighbours. That fill is never written
// out: it is kept as a clique, which absorbs the cliques that the row was in.
type graph struct {
	rows    []graphRow
	cliques []clique
	queue   *queue
	order   []int32
	// left counts the rows that are still to be eliminated.
	left int32

	// A row or clique whose stamp equals now has been seen in the present pass.
	now int32
	// byHash heads the lists of rows that may be twins.
	byHash []int32
}

// graphRow stands for weight rows with the same neighbours. Its weight is 0 once
// it is eliminated, set aside, or merged into a twin.
type graphRow struct {
	neighbours, cliques   []int32
	weight, degree, stamp int32
	// twins links the rows that it stands for.
	nextTwin, lastTwin int32
	hash, nextByHash   int32
}

// clique has size 0 once it is absorbed.
type clique struct {
	members []int32
	// size is the weight of its members, and outside that of those which are not
	// in the newest clique.
	size, outside, stamp int32
}

// pivotOrder returns the rows in an order that keeps the factor sparse.
func (p *Pattern) pivotOrder(ctx context.Context) ([]int32, error) {
	g, crowded := newGraph(p)
	for pivot := g.queue.cheapest(); pivot != none; pivot = g.queue.cheapest() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		g.eliminate(pivot)
	}
	return append(g.order, crowded...), nil
}

// newGraph eliminates the early rows. It sets aside the crowded ones, which would
// come last anyway and make every update slow.
func newGraph(p *Pattern) (g *graph, crowded []int32) {
	g = &graph{
		rows:    make([]graphRow, p.n),
		cliques: make([]clique, 0, p.n+len(p.cliques)),
		queue:   newQueue(p.n, 2*p.n+1),
		order:   make([]int32, 0, p.n),
		byHash:  slices.Repeat([]int32{none}, p.n),
	}
	neighbours := p.neighbours()
	waits := make([]bool, p.n)
	isEarly := func(i int32) bool { return p.timing[i] == early }
	crowd := mostNeighbours(p.n)
	for i := range int32(p.n) {
		if isEarly(i) {
			g.order = append(g.order, i)
			continue
		}
		rest := slices.DeleteFunc(neighbours[i], isEarly)
		if len(rest) > crowd {
			crowded = append(crowded, i)
			continue
		}
		waits[i] = p.timing[i] == afterNeighbour && len(rest) == len(neighbours[i])
		g.rows[i] = graphRow{neighbours: rest, weight: 1, nextTwin: none, lastTwin: i}
		g.left++
	}
	for _, i := range g.order {
		g.addFirstClique(neighbours[i])
	}
	for _, members := range p.cliques {
		g.addFirstClique(slices.Clone(members))
	}
	g.enqueueAll(waits)
	return g, crowded
}

// mostNeighbours is the count above which one of n rows is crowded. It is the usual 10√n,
// except that a small matrix is quickly ordered as it is.
func mostNeighbours(n int) int {
	const least, perRoot = 100, 10
	return max(least, int(perRoot*math.Sqrt(float64(n))))
}

func (g *graph) isGone(i int32) bool { return g.rows[i].weight == 0 }

func (g *graph) addFirstClique(members []int32) {
	members = slices.DeleteFunc(members, g.isGone)
	if len(members) > 1 {
		g.cliques = append(g.cliques, clique{members: members, size: int32(len(members))})
	}
}

// enqueueAll tells each row its cliques, and counts its exact degree.
func (g *graph) enqueueAll(waits []bool) {
	cliquesOf := grouped(len(g.rows), func(add func(list, value int32)) {
		for c := range g.cliques {
			for _, i := range g.cliques[c].members {
				add(i, int32(c))
			}
		}
	})
	seenBy := slices.Repeat([]int32{none}, len(g.rows))
	for i := range int32(len(g.rows)) {
		if g.isGone(i) {
			continue
		}
		row := &g.rows[i]
		row.neighbours = slices.DeleteFunc(row.neighbours, g.isGone)
		row.cliques = cliquesOf[i]
		seenBy[i] = i
		row.degree = markSeen(row.neighbours, seenBy, i)
		for _, c := range row.cliques {
			row.degree += markSeen(g.cliques[c].members, seenBy, i)
		}
		cost := row.degree
		if waits[i] {
			cost += int32(len(g.rows))
		}
		g.queue.push(i, cost)
	}
}

// markSeen marks rows as seen by a viewer, and counts those that were not yet.
func markSeen(rows, seenBy []int32, viewer int32) (count int32) {
	for _, j := range rows {
		if seenBy[j] != viewer {
			seenBy[j] = viewer
			count++
		}
	}
	return count
}

func (g *graph) eliminate(pivot int32) {
	first := len(g.order)
	g.queue.remove(pivot)
	g.retire(pivot)
	members := g.gather(pivot)
	g.measureOverlaps(members)
	newest := int32(len(g.cliques))
	for _, i := range members {
		g.prune(i, newest)
	}
	g.mergeTwins(members)
	g.addClique(slices.DeleteFunc(members, g.isGone))
	// Rows that go together may come in any order. The callers' own is the safest.
	slices.Sort(g.order[first:])
}

// retire appends a row and its twins to the order.
func (g *graph) retire(i int32) {
	g.left -= g.rows[i].weight
	g.rows[i].weight = 0
	for ; i != none; i = g.rows[i].nextTwin {
		g.order = append(g.order, i)
	}
}

// gather stamps and returns all the pivot's neighbours, and absorbs its cliques.
func (g *graph) gather(pivot int32) []int32 {
	g.now++
	row := &g.rows[pivot]
	members := make([]int32, 0, row.degree)
	take := func(rows []int32) {
		for _, i := range rows {
			if other := &g.rows[i]; other.weight > 0 && other.stamp != g.now {
				other.stamp = g.now
				g.queue.remove(i)
				members = append(members, i)
			}
		}
	}
	take(row.neighbours)
	for _, c := range row.cliques {
		take(g.cliques[c].members)
		g.cliques[c] = clique{}
	}
	return members
}

func (g *graph) measureOverlaps(members []int32) {
	for _, i := range members {
		weight := g.rows[i].weight
		for _, at := range g.rows[i].cliques {
			c := &g.cliques[at]
			if c.stamp != g.now {
				c.stamp, c.outside = g.now, c.size
			}
			c.outside -= weight
		}
	}
}

// prune drops what the newest clique makes redundant, and bounds the row's degree
// outside it. A row with nothing outside goes with the pivot.
func (g *graph) prune(i, newest int32) {
	row := &g.rows[i]
	outside, hash := 0, 0
	cliques := row.cliques[:0]
	for _, at := range row.cliques {
		c := &g.cliques[at]
		if c.outside <= 0 {
			c.members, c.size = nil, 0
			continue
		}
		cliques = append(cliques, at)
		outside += int(c.outside)
		hash += int(at)
	}
	neighbours := row.neighbours[:0]
	for _, j := range row.neighbours {
		if other := &g.rows[j]; other.weight > 0 && other.stamp != g.now {
			neighbours = append(neighbours, j)
			outside += int(other.weight)
			hash += int(j)
		}
	}
	if outside == 0 {
		g.retire(i)
		return
	}
	cliques = append(cliques, newest)
	row.cliques, row.neighbours = cliques, neighbours
	row.degree = int32(min(int(row.degree), outside))
	row.hash = int32(hash % len(g.rows))
	row.nextByHash = g.byHash[row.hash]
	g.byHash[row.hash] = i
}

// mergeTwins lets one row stand for all that have the same neighbours and cliques.
// Both lists grow in the same order in every row, as a rule, so they compare directly.
func (g *graph) mergeTwins(members []int32) {
	for _, member := range members {
		if g.isGone(member) {
			continue
		}
		hash := g.rows[member].hash
		for i := g.byHash[hash]; i != none; i = g.rows[i].nextByHash {
			row := &g.rows[i]
			for j := row.nextByHash; j != none && row.weight > 0; j = g.rows[j].nextByHash {
				twin := &g.rows[j]
				if twin.weight > 0 && row.isTwinOf(twin) {
					row.weight += twin.weight
					twin.weight = 0
					g.rows[row.lastTwin].nextTwin = j
					row.lastTwin = twin.lastTwin
				}
			}
		}
		g.byHash[hash] = none
	}
}

func (r *graphRow) isTwinOf(other *graphRow) bool {
	return slices.Equal(r.cliques, other.cliques) && slices.Equal(r.neighbours, other.neighbours)
}

// addClique puts the members back in the queue with their new degrees.
func (g *graph) addClique(members []int32) {
	var size int32
	for _, i := range members {
		size += g.rows[i].weight
	}
	g.cliques = append(g.cliques, clique{members: members, size: size})
	for _, i := range members {
		row := &g.rows[i]
		row.degree = min(row.degree+size, g.left) - row.weight
		g.queue.push(i, row.degree)
	}
}
