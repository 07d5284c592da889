// AtCoder ABC192 E: the earliest arrival by trains that leave each end of their line at every
// multiple of its period.
//
// An arc's cost depends on when it is reached. But to come later never gets one there sooner, so
// Dijkstra's algorithm still holds, with times for distances.
package main

import (
	"pathsolvers/fastio"
	"pathsolvers/graph/shortest"
)

type line struct {
	to               int
	duration, period int64
}

func main() { fastio.Main(solve) }

func solve(in *fastio.Reader, out *fastio.Writer) {
	n, m, start, goal := in.Int(), in.Int(), in.Int()-1, in.Int()-1
	lines := make([][]line, n)
	for ; m > 0; m-- {
		a, b, duration, period := in.Int()-1, in.Int()-1, in.Int64(), in.Int64()
		lines[a] = append(lines[a], line{b, duration, period})
		lines[b] = append(lines[b], line{a, duration, period})
	}

	f := shortest.NewFrontier(n)
	f.Offer(start, 0)
	for f.Next() {
		city, now := f.Current()
		for _, l := range lines[city] {
			departure := (now + l.period - 1) / l.period * l.period
			f.Offer(l.to, departure+l.duration)
		}
	}
	arrival := f.Distance(goal)
	if arrival == shortest.Unreached {
		arrival = -1
	}
	out.Int64(arrival, '\n')
}
