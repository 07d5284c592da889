package tree

import (
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/prefetch"
	"pathsolvers/internal/engine/rooting"
	"pathsolvers/internal/sys"
)

// A room is the run of places that a subtree fills.
type room struct {
	start int32 // until it is known, ^parent, which is negative
	size  int32
	heavy int32 // the size of the heavy child's room, until that has been handed out
	end   int32 // light children get their rooms from here backwards
}

// decompose takes the vertices, and the order in which they were plucked. First touching memory
// costs as much as the work in it, so it reuses the memory of both.
func decompose(vertices rooting.Forest, order []uint32) *Tree {
	n := len(vertices)
	rooms := sys.Reuse[room](vertices)
	t := &Tree{vertexAt: sys.Large[uint32](n)}
	links := sys.Large[link](n)
	next := int32(0)
	for v, own := range vertices {
		size := int32(own.Below + 1)
		rooms[v] = room{start: ^int32(own.Parent), size: size}
		if own.IsRoot() {
			rooms[v] = room{start: next, size: size, end: next + size}
			t.vertexAt[next] = uint32(v)
			links[next] = newLink(None, size)
			next += size
		}
	}
	for _, own := range rooms {
		if own.start < 0 {
			parent := &rooms[^own.start]
			parent.heavy = branchless.Max(parent.heavy, own.size)
		}
	}
	t.handOutRooms(rooms, order, links)
	t.sizes = order[:n]
	// A room has four words, which are enough for the places and the three arrays below.
	t.places = sys.Reuse[int32](rooms)
	for v, own := range rooms {
		t.sizes[v] = uint32(own.size)
		t.places[v] = own.start
	}
	t.footholds = sys.Reuse[foothold](sys.Words(rooms)[n : 2*n])
	t.lineages = sys.Reuse[lineage](sys.Words(rooms)[2*n : 3*n])
	lineageAt := sys.Reuse[lineage](sys.Words(rooms)[3*n:])
	footholdAt := t.describe(links, lineageAt)
	for v, at := range t.places {
		t.footholds[v] = footholdAt[at]
		t.lineages[v] = lineageAt[at]
	}
	t.tabulateForks()
	return t
}

// A link is twice the place of a vertex's parent, plus 1 if the vertex is in a twig.
type link int32

func newLink(parent, size int32) link { return link(2*parent) + link(branchless.Bit(size <= twigSize)) }

func (l link) parent() int32 { return int32(l >> 1) }

func (l link) isInTwig() bool { return l&1 == 1 }

// prefetchRooms lets the cache misses of some vertices' rooms, and of their parents', overlap.
func prefetchRooms(rooms []room, vertices []uint32) {
	var loaded int32
	for _, v := range vertices {
		loaded += rooms[^rooms[v].start].size
	}
	prefetch.Keep(uint32(loaded))
}

// handOutRooms goes through order backwards, so that each parent has its room already. It puts each
// vertex and its link in their place.
func (t *Tree) handOutRooms(rooms []room, order []uint32, links []link) {
	const batchSize = 128
	for i := len(order) - 1; i >= 0; i-- {
		if i%batchSize == 0 && i > 0 {
			prefetchRooms(rooms, order[i-batchSize:i])
		}
		own := &rooms[order[i]]
		parent := &rooms[^own.start]
		if own.size == parent.heavy {
			parent.heavy = 0
			own.start = parent.start + 1
		} else {
			parent.end -= own.size
			own.start = parent.end
		}
		own.end = own.start + own.size
		t.vertexAt[own.start] = order[i]
		links[own.start] = newLink(parent.start, own.size)
	}
}

// describe lists the chains, and fills each place's lineage. It turns its link into its foothold.
func (t *Tree) describe(links []link, lineages []lineage) []foothold {
	t.blocks = make([]block, len(links)/32+1)
	t.chains = []chain{{offset: None}}
	footholds := sys.Reuse[foothold](links)
	for i, up := range links {
		at, parent := int32(i), up.parent()
		if (i+1)%32 == 0 {
			t.blocks[(i+1)/32].before = int32(len(t.chains) - 1)
		}
		anchor := at
		var own lineage
		switch {
		case up.isInTwig() && parent == None:
			anchor = None
			own = 1
		case up.isInTwig():
			anchor = footholds[parent].anchor()
			own = lineages[parent]<<(at-parent) | 1
		case parent != at-1:
			t.startChain(at, parent)
		}
		footholds[at] = newFoothold(anchor, own.count())
		lineages[at] = own
	}
	return footholds
}

func (t *Tree) startChain(top, parent int32) {
	level := t.levelAt(parent) + 1
	t.chains = append(t.chains, chain{level, top - level, t.chainAt(parent)})
	t.blocks[(top+1)/32].starts |= 1 << ((top + 1) % 32)
}

// tabulateForks makes a sparse table. With so few chains, it has fewer than n entries.
func (t *Tree) tabulateForks() {
	forks := make([]int32, len(t.chains)-1)
	for i, c := range t.chains[1:] {
		forks[i] = t.chains[c.parent].offset + c.top - 1
	}
	for half := 1; len(forks) > 0; half *= 2 {
		t.forks = append(t.forks, forks)
		var wider []int32
		if len(forks) > half {
			wider = make([]int32, len(forks)-half)
		}
		for i := range wider {
			wider[i] = branchless.Min(forks[i], forks[i+half])
		}
		forks = wider
	}
}
