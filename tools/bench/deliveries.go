package main

import "strings"

// This file has the sections on how code and input are delivered.

var deliveries = []struct{ program, family string }{
	{"itineraries_v3", "city-random"}, {"itineraries_v3", "city-path"}, {"itineraries_v3", "city-grid"},
	{"spfa_tarjan", "random"}, {"spfa_tarjan", "square"}, {"spfa_tarjan", "strip"}, {"spfa_tarjan", "strip-negative"}, {"spfa_tarjan", "hub-negative"},
	{"itineraries_v2", "city-random"}, {"spfa_segmented", "random"},
}

func (b *bench) pipes() *table {
	t := newTable("Program", "Input", "File, ms", "Pipe, ms", "Pipe / file")
	for _, each := range deliveries {
		r := b.run(usual(1), b.scaled(each.family, 1), program(each.program), runner{args: []string{each.program}, piped: true})
		t.add(each.program, each.family, r[0], r[1], r[1].over(r[0]))
	}
	return t
}

func (b *bench) bundles() *table {
	t := newTable("Program", "Input", "Program, ms", "-linux, ms", "-linux / program", "Portable, ms", "C++, ms", "Portable / C++")
	for _, each := range deliveries {
		in := b.scaled(each.family, 1)
		rival := program("itineraries")
		if strings.HasPrefix(each.program, "spfa") {
			rival = b.rival(each.family, in, 1)
		}
		r := b.run(usual(1), in, program(each.program), b.buildBundle(each.program, "-linux"), b.buildBundle(each.program), rival)
		t.add(each.program, each.family, r[0], r[1], r[1].over(r[0]), r[2], r[3], r[2].over(r[3]))
	}
	return t
}

func (b *bench) library() *table {
	t := newTable("Package", "Input", "Library, ms", "MiB", "Solver", "ms", "MiB", "Library / solver")
	solution := b.buildBundle("tools/bench/peers/ours/onlibrary").args[0]
	for _, each := range []struct {
		name, solver string
		families     []string
	}{
		{"minimax", "itineraries_v3", cityWorkloads},
		{"shortest", "spfa_tarjan", []string{"random", "square", "strip-negative", "hub-negative"}},
	} {
		bundle := b.buildBundle(each.solver)
		for _, family := range each.families {
			r := b.run(usual(1), b.scaled(family, 1), program(solution, each.name), bundle)
			t.add(each.name, family, r[0], r[0].mebibytes(), each.solver, r[1], r[1].mebibytes(), r[0].over(r[1]))
		}
	}
	return t
}
