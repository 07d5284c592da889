// AtCoder ABC176 D: the fewest warps from one cell of a maze to another. A step to a neighbour
// is free, and a warp goes anywhere in the 5 × 5 square around a cell.
//
// The 24 million arcs are never stored: each cell offers its own when its turn comes.
package main

import (
	"pathsolvers/fastio"
	"pathsolvers/graph/shortest"
)

func main() { fastio.Main(solve) }

func solve(in *fastio.Reader, out *fastio.Writer) {
	rows, columns := in.Int(), in.Int()
	readCell := func() int {
		row, column := in.Int()-1, in.Int()-1
		return row*columns + column
	}
	start, goal := readCell(), readCell()
	maze := make([][]byte, rows)
	for row := range maze {
		maze[row] = in.Word()
	}

	f := shortest.NewFrontier(rows * columns)
	f.Offer(start, 0)
	for f.Next() {
		cell, warps := f.Current()
		if cell == goal {
			out.Int64(warps, '\n')
			return
		}
		for down := -2; down <= 2; down++ {
			for right := -2; right <= 2; right++ {
				row, column := cell/columns+down, cell%columns+right
				if row < 0 || row >= rows || column < 0 || column >= columns || maze[row][column] == '#' {
					continue
				}
				cost := int64(1)
				if down*down+right*right == 1 {
					cost = 0
				}
				f.Offer(row*columns+column, warps+cost)
			}
		}
	}
	out.Text("-1\n")
}
