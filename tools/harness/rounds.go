package main

import (
	"fmt"
	"slices"

	"pathsolvers/internal/check/gen"
	"pathsolvers/internal/check/instance"
	"pathsolvers/internal/cli"
)

// A round is one generated input.
type round struct {
	family gen.Family
	gen.Options
	seed int64 // for the user's own generator, which needs nothing else
}

// command regenerates the round's input.
func (r round) command(format string) string {
	command := fmt.Sprintf("go run ./tools/gen %s -size %d -seed %d", r.family.Name, r.Size, r.Seed)
	if format != cli.Native {
		command += " -format " + format
	}
	return command
}

// A schedule starts with tiny inputs, then takes the families up a ladder of
// sizes. Rounds after those are small again, as small inputs find bugs soonest.
type schedule struct {
	families []gen.Family
	ladder   []round
	random   *gen.Random
}

const tinyRounds = 150

// Unless time-outs are being hunted, only these go all the way to contest size.
var largeFamilies = []string{"city-random", "city-line", "random", "backward-line", "hub-negative"}

func newSchedule(problem instance.Problem, seed int64, allLarge bool) *schedule {
	s := &schedule{families: gen.Families(problem), random: gen.NewRandom(uint64(seed))}
	for _, divisor := range []int{4096, 256, 64, 16, 4, 1} {
		for _, family := range s.families {
			if divisor >= 64 || allLarge || slices.Contains(largeFamilies, family.Name) {
				s.ladder = append(s.ladder, round{family: family, Options: gen.Options{Size: gen.ContestSize(problem) / divisor}})
			}
		}
	}
	return s
}

func (s *schedule) defaultRounds() int { return tinyRounds + len(s.ladder) }

func (s *schedule) round(index int) round {
	r := round{family: s.families[0], Options: gen.Options{Seed: uint64(s.random.Below(1_000_000))}}
	if step := index - tinyRounds; step >= 0 && step < len(s.ladder) {
		r.family = s.ladder[step].family
		r.Size = s.ladder[step].Size
		return r
	}
	if index%3 == 2 {
		r.family = s.families[index/3%len(s.families)]
	}
	r.Size = 1 + index/12
	if index >= tinyRounds {
		r.Size = 1 + s.random.Below(1<<(2+s.random.Below(7)))
	}
	return r
}
