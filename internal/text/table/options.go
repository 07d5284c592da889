package table

import (
	"errors"
	"flag"

	"pathsolvers/internal/cli"
	"pathsolvers/internal/text/edgelist"
)

// Options say how to read a table.
type Options struct {
	Base, Places cli.OptionalInt
	Columns      choice // nil unless the user has chosen
	Names        bool   // vertices are names, even if they look like numbers

	Noise     bool // weights are noises: they are compared, and never added
	FromFirst bool // the search will start from the first vertex
}

// Flags are those that Define adds.
var Flags = []string{"base", "columns", "names", "places"}

// Define adds the flags that set the options.
func (o *Options) Define(set *flag.FlagSet) {
	set.Func("base", "number vertices from `B`, 0 or 1, in the input, flags and output", func(text string) error {
		if o.Base.Set(text) != nil || o.Base.Value&^1 != 0 {
			return errors.New("the base is 0 or 1")
		}
		return nil
	})
	set.Func("columns", "with -format edges: `U,V[,W]` are the columns to read, by name or by number from 1", func(text string) (err error) {
		o.Columns, err = parseChoice(text)
		return err
	})
	set.Func("places", "with -format edges: round weights to `K` decimal places, 0 to 9", func(text string) error {
		if o.Places.Set(text) != nil || o.Places.Value < 0 || o.Places.Value > edgelist.MostPlaces {
			return errors.New("the places are 0 to 9")
		}
		return nil
	})
	set.BoolVar(&o.Names, "names", false, "with -format edges: vertices are names, even with no header, or if they look like numbers")
}
