package table

import (
	"errors"
	"flag"
	"strconv"

	"pathsolvers/internal/text/edgelist"
)

// Options say how to read a table.
type Options struct {
	Base, Places       int
	BaseGiven, Rounded bool   // a flag has given the one or the other
	Columns            choice // nil unless the user has chosen
	Length             string // the name or number of a column of lengths, or ""
	Names              bool   // vertices are names, even if they look like numbers

	Noise     bool // weights are noises: they are compared, and never added
	FromFirst bool // the search will start from the first vertex

	queriesOf *Vertices // if set, the rows are queries: they have no weights, and bring no new vertices
}

// record returns what messages call a row.
func (o Options) record() string {
	switch {
	case o.queriesOf != nil:
		return "query"
	case o.Noise:
		return "edge"
	}
	return "arc"
}

// isVertex reports whether a cell of a query is the name of a vertex.
func (o Options) isVertex(cell []byte) bool {
	if o.queriesOf == nil || !o.queriesOf.Named() {
		return false
	}
	_, found := o.queriesOf.names.Find(cell)
	return found
}

// Flags are those that Define adds.
var Flags = []string{"base", "columns", "names", "places"}

// Define adds the flags that set the options.
func (o *Options) Define(set *flag.FlagSet) {
	set.Func("base", "number vertices from `B`, 0 or 1, in the input, flags and output", func(text string) (err error) {
		o.Base, err = strconv.Atoi(text)
		o.BaseGiven = true
		if err != nil || o.Base < 0 || o.Base > 1 {
			return errors.New("the base is 0 or 1")
		}
		return nil
	})
	set.Func("columns", "with -format edges: `U,V[,W]` are the columns to read, by name or by number from 1", func(text string) (err error) {
		o.Columns, err = parseChoice(text)
		return err
	})
	set.Func("places", "with -format edges: round weights to `K` decimal places, 0 to 9", func(text string) (err error) {
		o.Places, err = strconv.Atoi(text)
		o.Rounded = true
		if err != nil || o.Places < 0 || o.Places > edgelist.MostPlaces {
			return errors.New("the places are 0 to 9")
		}
		return nil
	})
	set.BoolVar(&o.Names, "names", false, "with -format edges: vertices are names, even with no header, or if they look like numbers")
}
