package names

import (
	"bytes"
	"errors"
	"unicode"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/text/records"
)

// Unknown returns the error for a name that is not in the set.
func (s *Set) Unknown(name []byte) error {
	message := "no vertex is named " + records.Quote(name)
	if near := s.Near(name); near != nil {
		message += "; is it " + records.Quote(near) + "?"
		if hasLooseAccent(near) != hasLooseAccent(name) {
			message += " One of the two stores its accents apart from their letters (Unicode NFD)"
		}
	}
	return errors.New(message)
}

func hasLooseAccent(name []byte) bool { return bytes.IndexFunc(name, unicode.IsMark) >= 0 }

// Near returns the name that a user most likely meant, or nil if none is like it. Letter case
// counts for nothing, and up to a third of the letters may be wrong.
func (s *Set) Near(typed []byte) (nearest []byte) {
	wanted := foldedStart(typed)
	fewest := uint32(len(wanted)/3 + 1)
	for v := 0; v < s.Count() && fewest > 0; v++ {
		name := s.Name(uint32(v))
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
