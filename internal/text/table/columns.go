package table

import (
	"errors"
	"strconv"
	"strings"

	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/text/tidy"
)

// A role is what a column holds.
type role int

const (
	tail role = iota
	head
	weight
	back // the weight from head to tail
	length
	direction
	unread
	ignored // its name says that it has no other role
)

var roleNames = [unread]string{"tail", "head", "weight", "weight back", "length", "direction"}

// columns has each role's column, from 0, or none. Without a weight, every arc weighs 1.
type columns [unread]int

const none = -1

func edgeIn(tail, head, weight int) columns { return columns{tail, head, weight, none, none, none} }

// roleOf returns what a column is read for.
func (c columns) roleOf(column int) role {
	r := tail
	for r < unread && c[r] != column {
		r++
	}
	return r
}

// flag returns the flag that chooses the columns.
func (c columns) flag() string {
	text := "-columns " + strconv.Itoa(c[tail]+1) + "," + strconv.Itoa(c[head]+1)
	if c[weight] != none {
		text += "," + strconv.Itoa(c[weight]+1)
	}
	return text
}

// needed returns how many cells a row must have.
func (c columns) needed() int { return 1 + branchless.Max(c[weight], branchless.Max(c[tail], c[head])) }

// A choice is the user's word for the tail, the head and perhaps the weight: a column's
// number from 1, or its name.
type choice []string

func parseChoice(text string) (c choice, err error) {
	seen := map[string]bool{"": true}
	for _, word := range tidy.Cut(nil, []byte(text), ',', mostCells) {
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

// among finds the chosen columns. It is not ok, and gives 'u v w', unless it finds each and they differ.
func (c choice) among(names columnNames) (found columns, ok bool) {
	found = edgeIn(none, none, none)
	for role, word := range c {
		column := findColumn(word, names)
		if found.roleOf(column) != unread { // another role has it, or it is none
			break
		}
		found[role] = column
		if role == len(c)-1 {
			return found, true
		}
	}
	return edgeIn(0, 1, 2), false
}

// findColumn takes a column's number from 1, or its name.
func findColumn(word string, names columnNames) int {
	if number, err := strconv.Atoi(word); err == nil && number > 0 {
		return number - 1
	}
	return names.find(word)
}

// isNamedBy reports whether the choice needs a header, and this one will do.
func (c choice) isNamedBy(names columnNames) bool {
	_, byNumber := c.among(nil)
	_, found := c.among(names)
	return found && !byNumber
}

func (c choice) flag() string { return "-columns " + strings.Join(c, ",") }
