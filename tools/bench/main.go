// Command bench checks the answers of the solvers and their peers, times them
// side by side, and prints the tables and chart that the docs hold.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"pathsolvers/internal/cli"
)

// A section is one table.
type section struct {
	name, about string
	run         func(*bench) *table
}

var sections = []section{
	{"itineraries", "v3, v2 and v3's bundle against C++", func(b *bench) *table { return b.itinerariesAt(1) }},
	{"paths", "the SPFA programs and a bundle against C++", func(b *bench) *table { return b.pathsAt(1) }},
	{"trees", "solutions on graph/tree against C++, as bundles", (*bench).trees},
	{"guard", "graphs that stall disassembly", (*bench).guard},
	{"methods", "v1, v2 and v3, textbook and tuned", (*bench).methods},

	{"library", "solutions on the library against the solvers, as bundles", (*bench).library},
	{"instructions", "millions executed, counted by valgrind", (*bench).instructions},
	{"segmenting", "segmented against bare SPFA", (*bench).segmenting},
	{"disassembly", "disassembly against bare SPFA", (*bench).disassembly},
	{"itineraries10", "at ten times contest size", func(b *bench) *table { return b.itinerariesAt(10) }},
	{"paths10", "at ten times contest size", func(b *bench) *table { return b.pathsAt(10) }},
	{"peers", "the SPFA programs against each baseline, LEMON and gonum", (*bench).peers},
	{"families", "the SPFA programs on every generated family", (*bench).pathFamilies},
	{"cities", "v3 and v2 on every generated family", (*bench).cityFamilies},
	{"pipes", "input from a pipe against input from a file", (*bench).pipes},
	{"bundles", "bundles against their programs and C++", (*bench).bundles},
}

// So many of the first sections make the default run, and stand in docs/benchmarks.md.
const quickSections = 5

func usage() string {
	text := "Usage: go run ./tools/bench [-write] [-all] [-seed N] [SECTION...]\n\n" +
		"  -write   put the default sections and the chart into docs/\n" +
		"  -all     run every section\n" +
		"  -seed N  for the generated inputs (default 1)\n\n" +
		"The default sections, which take under ten minutes:\n"
	for i, s := range sections {
		if i == quickSections {
			text += "The others:\n"
		}
		text += fmt.Sprintf("  %-15s%s\n", s.name, s.about)
	}
	return text
}

func main() {
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	write := flags.Bool("write", false, "")
	all := flags.Bool("all", false, "")
	seed := flags.Uint64("seed", 1, "")
	names, err := cli.Parse(flags, os.Args[1:])
	if errors.Is(err, flag.ErrHelp) {
		fmt.Print(usage())
		return
	}
	for _, name := range names {
		if !slices.ContainsFunc(sections, func(s section) bool { return s.name == name }) {
			err = fmt.Errorf("no section %q", name)
		}
	}
	if err != nil {
		fmt.Fprintf(os.Stderr, "bench: %v\n\n%s", err, usage())
		os.Exit(cli.BadInput)
	}
	for i, named := 0, len(names) > 0; i < len(sections); i++ {
		if *all || !named && i < quickSections {
			names = append(names, sections[i].name)
		}
	}
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	if err := run(ctx, names, *seed, *write); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, names []string, seed uint64, write bool) error {
	b, err := newBench(ctx, seed)
	if err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	b.buildAll()
	regions := map[string]string{"machine": b.machine()}
	fmt.Println(regions["machine"])
	for _, s := range sections {
		if b.err == nil && slices.Contains(names, s.name) {
			fmt.Printf("## %s: %s\n\n", s.name, s.about)
			regions[s.name] = s.run(b).String()
			fmt.Println()
		}
	}
	if b.err != nil {
		return b.err
	}
	return b.publish(regions, write)
}
