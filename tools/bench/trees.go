package main

import (
	"crypto/sha256"
	"fmt"
	"math/rand"
	"os"
	"time"
)

// A treeShape hangs each vertex below an earlier one. Questions take up to so many steps.
type treeShape struct {
	name     string
	parentOf func(random *rand.Rand, v int) int
	steps    int
}

var treeShapes = []treeShape{
	{"random", (*rand.Rand).Intn, 30},
	{"deep", func(random *rand.Rand, v int) int { return max(0, v-1-random.Intn(4)) }, 100_000},
	{"binary", func(_ *rand.Rand, v int) int { return (v - 1) / 2 }, 40},
}

func (b *bench) trees() *table {
	t := newTable("Question", "Tree", "C++, ms", "Library, ms", "Library / C++", "MiB")
	solution := b.buildBundle("tools/bench/peers/ours/ontrees").args[0]
	for _, shape := range treeShapes {
		in := b.generateTree(shape)
		for _, question := range []string{"lca", "jump", "sums"} {
			ours := program(solution, question)
			in.want = b.hashOfAnswer(ours, in) // the C++ is checked against it
			r := b.run(race{rounds: 9, limit: 10 * time.Second, patience: time.Minute}, in, program("trees", question), ours)
			t.add(question, shape.name, r[0], r[1], r[1].over(r[0]), r[1].mebibytes())
		}
	}
	return t
}

// generateTree writes shuffled edges and as many questions, at Library Checker's size.
func (b *bench) generateTree(shape treeShape) *input {
	const n = 500_000
	random := rand.New(rand.NewSource(int64(b.seed)))
	name := random.Perm(n)
	text := fmt.Appendln(nil, n, n)
	for _, v := range random.Perm(n - 1) {
		text = fmt.Appendln(text, name[shape.parentOf(random, v+1)], name[v+1])
	}
	for q := 0; q < n; q++ {
		text = fmt.Appendln(text, random.Intn(n), random.Intn(n), random.Intn(shape.steps))
	}
	in := &input{file: b.path("tree.in")}
	b.fail(os.WriteFile(in.file, text, 0o666))
	return in
}

func (b *bench) hashOfAnswer(r runner, in *input) [sha256.Size]byte {
	r.input = in
	r.unchecked = true
	b.check(r, time.Minute)
	text, err := os.ReadFile(b.path("output"))
	b.fail(err)
	return sha256.Sum256(text)
}
