package tests

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pathsolvers/internal/check/gen"
	"pathsolvers/internal/check/instance"
	"pathsolvers/internal/check/suite"
)

const detour = "from,to,noise,metres\nA,B,60,100\nB,C,40,900\nC,D,40,900\nD,E,40,900\nB,E,50,100.5\nA,E,61,10\nF,G,1,1\n"

func TestTheShortestOfTheQuietestRoutes(t *testing.T) {
	t.Parallel()
	checkTables(t, instance.Itineraries, []tableCase{
		{"-length metres -source A -target E -path", detour, "60 200.5: A -> B -> E\n", ""},
		{"-length metres -source B -target E", detour, "40 2700.0\n", ""},
		{"-length 4 -maximin -source B -target E -path", detour, "60 110.0: B -> A -> E\n", ""},
		{"-length metres -source A -target G", detour, "INF\n", ""},
		{"-length metres -source A -target A", detour, "0 0.0\n", ""},
		{"-length metres", detour, "", "needs -target or -queries"},
		{"-length metres -target E -places 0", detour, "60 201\n", ""},
		{"-length length -target 1", "from,to,length,dB\n0,1,7.25,3\n", "3 7.25\n", ""},
		{"-length 4 -target 1", "0 1 3 7\n", "3 7\n", ""},
		{"-length yards -target E", detour, "", `line 1: header: -length yards is not among "from"`},
		{"-length to -target E", detour, "", "a column of vertices"},
		{"-length 0 -target E", detour, "", "from 1"},
		{"-length metres -target E", detour + "A,G,5,\n", "", "line 9: edge: the length, in column 4"},
		{"-length metres -target E -places 0", detour + "A,G,5,-0.2\n", "", `line 9: edge: the length "-0.2" is negative`},
		{"-length metres -target E", detour + "A,G,5,90000000000000000\n", "", "line 9: edge: the length is beyond"},
	})
}

type street struct{ u, v, noise, length int }

// bestWalk tries every simple route, and returns the least noise with the least length for it, or nil.
func bestWalk(streets []street, at, to, visited, noise, length int) (best []int) {
	if at == to {
		return []int{noise, length}
	}
	for _, s := range streets {
		if next := s.u + s.v - at; (s.u == at || s.v == at) && visited>>next&1 == 0 {
			found := bestWalk(streets, next, to, visited|1<<next, max(noise, s.noise), length+s.length)
			if found != nil && (best == nil || slices.Compare(found, best) < 0) {
				best = found
			}
		}
	}
	return best
}

func TestLengthsAgainstBruteForce(t *testing.T) {
	t.Parallel()
	const n = 6
	for seed := 0; seed < 120; seed++ {
		random, sign := gen.NewRandom(uint64(seed)), 1-seed/3%2*2 // the widest path is the quietest of the opposites
		var streets []street
		table, pairs := fmt.Sprintln(n, 3+seed%12), ""
		table += "u v noise metres\n"
		for len(streets) < 3+seed%12 {
			s := street{random.Below(n), random.Below(n), random.Below(4) - 1, random.Below(6)}
			streets = append(streets, s)
			table += fmt.Sprintln(s.u, s.v, sign*s.noise, s.length)
		}
		for pair := 0; pair < n*n; pair++ {
			pairs += fmt.Sprintln(pair/n, pair%n)
		}
		flags := []string{"-format", "edges", "-length", "metres", "-path", "-maximin=" + fmt.Sprint(sign < 0), "-queries", suite.WriteFile(t, t.TempDir(), "q", pairs)}
		answers := strings.Split(program(instance.Itineraries.Solvers()[seed%3]).Answer(t, []byte(table), flags...), "\n")
		for pair, line := range answers[:n*n] {
			u, v := pair/n, pair%n
			best := bestWalk(streets, u, v, 1<<u, -9, 0)
			got, route, _ := strings.Cut(line, ": ")
			switch {
			case best == nil:
				wantSame(t, table, map[int]string{1: "INF", -1: "-INF"}[sign], line)
			case u == v:
				wantSame(t, table, fmt.Sprint("0 0: ", u), line)
			default:
				wantSame(t, table, fmt.Sprint(sign*best[0], best[1]), got)
				wantSame(t, table+line, []int{u, v, best[1]}, measureWalk(streets, strings.Fields(route), best[0]))
			}
		}
	}
}

// measureWalk returns a route's ends, and its length by the shortest streets within a limit.
func measureWalk(streets []street, stops []string, limit int) []int {
	first, _ := strconv.Atoi(stops[0])
	at, total := first, 0
	for _, stop := range stops[1:] {
		next, _ := strconv.Atoi(stop)
		shortest := 1000
		for _, s := range streets {
			if s.noise <= limit && (s.u == at && s.v == next || s.u == next && s.v == at) {
				shortest = min(shortest, s.length)
			}
		}
		at, total = next, total+shortest
	}
	return []int{first, at, total}
}

func TestPicturesOfRoutes(t *testing.T) {
	t.Parallel()
	comb := func(teeth, length int) string { // a line, with teeth at each of its vertices
		text := "u v noise\n"
		for v := 0; v < 400; v++ {
			text += fmt.Sprintln(v, v+1, 1+v%length)
			for tooth := 1; tooth <= teeth; tooth++ {
				text += fmt.Sprintln(v, 500*tooth+v, 1)
			}
		}
		return strings.Replace(text, "noise", "w", 1)
	}
	for _, each := range []struct {
		commandLine, input string
		blue, red, faint   int
		caption            string
	}{
		{"itineraries_v1 -source A -target E", detour, 3, 1, 3, "its loudest edge, 60"},
		{"itineraries_v2 -length metres -target E", detour + "E,B,50,99\nB,E,70,1\n", 1, 1, 7, `label="50 (99.0)", color="#1a63c5"`},
		{"itineraries_v3 -maximin -source B -target E", detour, 1, 1, 5, "its narrowest edge, 60"},
		{"itineraries_v3 -target G", detour, 0, 0, 7, "there is no route from A to G"},
		{"itineraries_v3 -source B", detour, 5, 0, 2, `B\nstart`},
		{"itineraries_v3 -target 50", comb(2, 40), 49, 1, 103, "only the edges that touch the route"},
		{"itineraries_v3 -target 50", comb(9, 40), 49, 1, 0, "only the route is drawn"},
		{"spfa_tarjan -columns 1,2,4 -path D", detour, 3, 0, 4, "of length 1900.0"},
		{"spfa_segmented -reverse -source 50 -path 0", comb(2, 1), 50, 0, 103, "from 0 to 50, of length 50"},
		{"spfa_tarjan -path 9", comb(1, 1) + "2 0 -3\n", 3, 0, 4, "a negative cycle"},
	} {
		_, picture, _ := run(each.commandLine+" -format edges -dot", each.input)
		counts := []int{strings.Count(picture, `"#1a63c5", penwidth`), strings.Count(picture, `"#c5221f", penwidth`), strings.Count(picture, "dashed")}
		wantSame(t, each.commandLine, []int{each.blue, each.red, each.faint}, counts)
		wantParts(t, picture, each.caption, "start")
		suite.Need(t, "dot")
		status, _, warnings := suite.Executable("dot").Run(strings.NewReader(picture), "-Tsvg")
		wantSame(t, "dot: "+warnings, []any{0, false}, []any{status, strings.Contains(warnings, "Warning:")})
	}
}
