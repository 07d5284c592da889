// Package edgestore holds the edges or arcs of a library's graph, in the order of adding.
//
// It does the job of a []digraph.Arc in about half the memory. That matters because, in plain
// memory, first touching a page costs more than the work in it. So the list grows by chunks,
// each twice the last, where a slice would be copied. And an edge takes 8 bytes, with 4 or 8
// more only in a chunk whose weights need them. For 200,000 vertices, which need 18 bits:
//
//	bit  63          36 35      18 17       0
//	     | weight      | head     | tail     |
package edgestore

import (
	"math/bits"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/sys"
)

// Edges is a list of edges. A copy is for reading: no later Add changes it, but a SetWeight
// leaves only its tails to be trusted.
type Edges struct {
	Len    int
	chunks []chunk // the first holds 8 edges
	width  uint    // of a vertex, in bits: at least 16
}

type chunk struct {
	words []Word
	more  [][]int32 // what the words leave out of the weights, 32 bits at a time
}

// A Word has the tail, the head and the weight, from its low bit up. The weight is all
// in the high half, so it may change while results read the tail.
type Word struct{ low, high uint32 }

func (w Word) whole() int64 { return int64(w.high)<<32 | int64(w.low) }

const (
	firstBits  = 3
	firstChunk = 1 << firstBits
)

// NewEdges returns an empty list for a graph of n vertices.
func NewEdges(n int) Edges { return Edges{width: uint(bits.Len(uint(n) | 1<<15))} }

// vertexBits returns the width. Here and below, to mask a shift changes nothing, but it
// saves the compiler's test for a shift that is too long.
func (e *Edges) vertexBits() uint { return e.width & 31 }

func lowBits(count uint) uint32 { return 1<<count - 1 }

// find returns the chunk that holds an edge, and its index there. With the size of the first
// chunk added, an edge's number has the size of its own chunk as its highest bit.
func (e *Edges) find(i int) (c *chunk, at int) {
	highest := uint(bits.Len(uint(i+firstChunk))-1) & 63
	return &e.chunks[highest-firstBits], i + firstChunk - 1<<highest
}

func isPowerOfTwo(x int) bool { return x&(x-1) == 0 }

// Add appends an edge and returns its index.
func (e *Edges) Add(tail, head uint32, weight int64) int {
	i := e.Len
	if isPowerOfTwo(i + firstChunk) { // the last chunk is full
		e.chunks = append(e.chunks, chunk{words: sys.Large[Word](i + firstChunk)})
	}
	width := e.vertexBits()
	whole := (weight<<width|int64(head))<<width | int64(tail)
	c := &e.chunks[len(e.chunks)-1]
	at := i + firstChunk - len(c.words)
	c.words[at] = Word{uint32(whole), uint32(whole >> 32)}
	e.Len = i + 1
	if inWord := whole >> width >> width; inWord != weight {
		e.setRest(c, at, (weight-inWord)>>((64-2*width)&63))
	}
	return i
}

// SetWeight changes an edge's weight.
func (e *Edges) SetWeight(i int, weight int64) {
	c, at := e.find(i)
	start := 2 * e.width & 63 // the weight's first bit in the word
	startInHigh := start & 31
	w := &c.words[at]
	w.high = w.high&lowBits(startInHigh) | uint32(weight)<<startInHigh

	inWord := weight << start >> start
	e.setRest(c, at, (weight-inWord)>>((64-start)&63))
}

// setRest stores what a word leaves out. Each part is signed, so a small negative weight needs no
// more parts than a positive one.
func (e *Edges) setRest(c *chunk, at int, rest int64) {
	for k := 0; rest != 0 || k < len(c.more); k++ {
		if k == len(c.more) {
			e.chunks = append([]chunk(nil), e.chunks...) // copies of the list keep the old ones
			c, _ = e.find(len(c.words) - firstChunk)
			c.more = append(c.more, sys.Large[int32](len(c.words)))
		}
		part := int32(rest)
		c.more[k][at] = part
		rest = (rest - int64(part)) >> 32
	}
}

// Read returns the edges from one on, as many as the buffer and their chunk hold.
func (e *Edges) Read(from int, buffer []digraph.Arc) []digraph.Arc {
	c, at := e.find(from)
	words := arrays.First(arrays.First(c.words[at:], len(buffer)), e.Len-from)
	buffer = buffer[:len(words)]
	width := e.vertexBits()
	mask := lowBits(width)
	for i, w := range words {
		aboveTail := w.whole() >> width
		buffer[i] = digraph.Arc{Tail: w.low & mask, Head: uint32(aboveTail) & mask, Weight: aboveTail >> width}
	}
	for k, more := range c.more {
		shift := e.shiftOfPart(k)
		for i, part := range more[at:][:len(buffer)] {
			buffer[i].Weight += int64(part) << shift
		}
	}
	return buffer
}

// Starts takes a 0 for each vertex, and returns where its edges start once they are grouped by
// tail, or else by head.
func (e *Edges) Starts(byHead bool, counts []uint32) (starts []uint32) {
	mask := lowBits(e.vertexBits())
	shift := e.vertexBits() * uint(branchless.Bit(byHead)) & 31
	for i := range e.chunks {
		for _, w := range e.wordsOf(i) {
			counts[uint32(w.whole()>>shift)&mask]++
		}
	}
	arrays.CountsToStarts(counts)
	return counts
}

// ByTail returns the edges' numbers, each in the next free place of its tail. It moves those places on.
func (e *Edges) ByTail(next []uint32) []uint32 {
	grouped := sys.Large[uint32](e.Len)
	mask := lowBits(e.vertexBits())
	edge := uint32(0)
	for i := range e.chunks {
		words := e.wordsOf(i)
		for at := range words {
			place := &next[words[at].low&mask] // a result may do this while SetWeight writes the high half
			grouped[*place] = edge
			*place++
			edge++
		}
	}
	return grouped
}

// wordsOf returns those of a chunk that are in use.
func (e *Edges) wordsOf(chunk int) []Word {
	words := e.chunks[chunk].words
	return arrays.First(words, e.Len+firstChunk-len(words))
}

// At returns an edge.
func (e *Edges) At(i int) digraph.Arc {
	c, at := e.find(i)
	tail, head := e.Ends(c.words[at])
	weight := c.words[at].whole() >> (2 * e.vertexBits())
	for k, more := range c.more {
		weight += int64(more[at]) << e.shiftOfPart(k)
	}
	return digraph.Arc{Tail: tail, Head: head, Weight: weight}
}

func (e *Edges) shiftOfPart(k int) uint { return (64 - 2*e.width + 32*uint(k)) & 63 }

// Tail returns an edge's tail, and reads nothing that SetWeight writes.
func (e *Edges) Tail(i int) uint32 {
	c, at := e.find(i)
	return c.words[at].low & lowBits(e.vertexBits())
}

// Locate returns where an edge's word is, and does not wait for it.
func (e *Edges) Locate(i int) *Word {
	c, at := e.find(i)
	return &c.words[at]
}

// Ends returns the tail and the head in a word.
func (e *Edges) Ends(w Word) (tail, head uint32) {
	mask := lowBits(e.vertexBits())
	return w.low & mask, uint32(w.whole()>>e.vertexBits()) & mask
}
