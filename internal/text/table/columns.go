package table

import (
	"errors"
	"strconv"
	"strings"

	"pathsolvers/internal/engine/arrays"
)

// columns tell which cells of a row make an edge. They count from 0.
type columns struct {
	tail, head int
	weight     int // none if every arc weighs 1
}

const none = -1

var (
	usualColumns = columns{0, 1, 2}
	onlyEnds     = columns{0, 1, none}
)

// flag returns the flag that chooses the columns.
func (c columns) flag() string {
	text := "-columns " + strconv.Itoa(c.tail+1) + "," + strconv.Itoa(c.head+1)
	if c.weight != none {
		text += "," + strconv.Itoa(c.weight+1)
	}
	return text
}

// needed returns how many cells a row must have.
func (c columns) needed() (cells int) {
	for _, column := range [...]int{c.tail, c.head, c.weight} {
		if column >= cells {
			cells = column + 1
		}
	}
	return cells
}

// A choice is the user's word for the tail, the head and perhaps the weight: a column's
// number from 1, or its name.
type choice []string

func parseChoice(text string) (c choice, err error) {
	seen := map[string]bool{"": true}
	for _, word := range cut(nil, []byte(text), ',') {
		key := strings.ToLower(string(word))
		if number, err := strconv.Atoi(key); err == nil && number < 1 {
			key = ""
		} else if err == nil {
			key = strconv.Itoa(number)
		}
		c = append(c, string(word))
		seen[key] = true
	}
	if len(c) < 2 || len(c) > 3 || len(seen) != len(c)+1 {
		return nil, errors.New("give TAIL,HEAD or TAIL,HEAD,WEIGHT: different names, or different numbers, from 1")
	}
	return c, nil
}

// among finds the chosen columns. It is not ok unless it finds each, and they differ.
func (c choice) among(names columnNames) (_ columns, ok bool) {
	found := [3]int{none, none, none}
	for i, word := range c {
		column := findColumn(word, names)
		if column == none || column == found[0] || column == found[1] {
			return usualColumns, false
		}
		found[i] = column
	}
	return columns{found[0], found[1], found[2]}, c != nil
}

// findColumn takes a column's number from 1, or its name.
func findColumn(word string, names columnNames) int {
	if number, err := strconv.Atoi(word); err == nil && number > 0 {
		return number - 1
	}
	return names.find(word)
}

// hasNames reports whether the choice needs a header.
func (c choice) hasNames() bool {
	_, byNumber := c.among(nil)
	return c != nil && !byNumber
}

// isNamedBy reports whether the choice needs a header, and this one will do.
func (c choice) isNamedBy(names columnNames) bool {
	_, found := c.among(names)
	return found && c.hasNames()
}

func (c choice) flag() string { return "-columns " + strings.Join(c, ",") }

// adviseColumns says how to choose, for a table whose rows do not fit.
func (r *reader) adviseColumns(cells [][]byte) string {
	advice := "choose the columns with -columns TAIL,HEAD[,WEIGHT]"
	numbers := arrays.First(numbersIn(cells), 3)
	switch {
	case r.pairs:
		return "name the two columns 'from' and 'to'"
	case r.names != nil:
		return advice + ", among " + r.names.list()
	case r.named && len(cells) == 2:
		numbers = []int{0, 1}
	case r.named:
		return advice + ", and put a name that holds the separator in quotes"
	}
	switch len(numbers) {
	case 2:
		return columns{numbers[0], numbers[1], none}.flag() + " reads it as 'u v', with every weight 1"
	case 3:
		return columns{numbers[0], numbers[1], numbers[2]}.flag() + " reads those fields as 'u v w' and ignores the others"
	}
	return advice
}
