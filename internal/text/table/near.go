package table

import (
	"bytes"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
)

// near returns the name that a user most likely meant, or nil if none is like it. Letter case
// counts for nothing, and up to a third of the letters may be wrong.
func (s *nameSet) near(typed []byte) (nearest []byte) {
	wanted := foldedStart(typed)
	fewest := uint32(len(wanted)/3 + 1)
	for v := 0; v < s.count() && fewest > 0; v++ {
		name := s.name(uint32(v))
		if edits := editDistance(wanted, foldedStart(name)); edits < fewest {
			fewest = edits
			nearest = name
		}
	}
	return nearest
}

// foldedStart returns the first letters in lower case. More would make each comparison slow.
func foldedStart(name []byte) []rune { return bytes.Runes(bytes.ToLower(arrays.First(name, 64))) }

// editDistance counts the letters to add, drop or change, by Wagner and Fischer's table, a row at a time.
func editDistance(a, b []rune) uint32 {
	row := arrays.Identity(make([]uint32, len(b)+1))
	for _, letter := range a {
		diagonal := row[0]
		row[0]++
		for j, other := range b {
			changed := diagonal + uint32(branchless.Bit(letter != other))
			diagonal = row[j+1]
			row[j+1] = branchless.Min(changed, branchless.Min(row[j], row[j+1])+1)
		}
	}
	return row[len(b)]
}
