package table

import (
	"bytes"
	"fmt"
	"math/rand"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"pathsolvers/internal/text/records"
)

func readText(text string, o Options) (Table, error) {
	return Read(records.NewScanner(strings.NewReader(text), records.Plain{}), nil, o)
}

// verdict is what does not depend on the order of the rows: the edges, the decisions and the notes.
func verdict(text string, o Options) string {
	table, err := readText(text, o)
	if err != nil {
		return "refused"
	}
	var edges []string
	for _, a := range table.Arcs {
		spelling := table.Vertices.Spelling()
		edges = append(edges, fmt.Sprint(spelling.Vertex(int(a.Tail)), " ", spelling.Vertex(int(a.Head)), " ", a.Weight))
	}
	slices.Sort(edges)
	return fmt.Sprint(edges, table.Places, table.Facts, table.Notes)
}

func TestTheOrderOfTheRowsDoesNotChangeTheVerdict(t *testing.T) {
	headers := []string{"", "from to weight", "city1 city2 km", "from to km", "from to road minutes", "road target source cost", "u v w oneway", "u v road"}
	verdicts := map[bool]int{}
	for seed := int64(0); seed < 3000; seed++ {
		random := rand.New(rand.NewSource(seed))
		pick := func(words ...string) string { return words[random.Intn(len(words))] }
		header, separator := pick(headers...), pick(",", ";", "\t", " ", " | ")
		vertices := strings.Fields(pick("Ash Elm Fir", "0 1 2 3"))
		o := Options{Names: header == "" && vertices[0] == "Ash"}
		columns := strings.Fields(header)
		if header == "" {
			columns = []string{"u", "v", "w"}
		}
		rows := make([]string, 4+random.Intn(5))
		for i := range rows {
			var cells []string
			for _, column := range columns {
				cell := fmt.Sprint(random.Intn(90), pick("", "", ".5"))
				switch column {
				case "from", "to", "city1", "city2", "source", "target", "u", "v":
					cell = pick(vertices...)
				case "road":
					cell = pick("Quay", "Mall", "A5")
				case "oneway":
					cell = pick("yes", "no")
				default:
					if i == 0 && seed%2 == 0 {
						cell = pick("closed", "NA", "$5", "")
					}
				}
				cells = append(cells, cell)
			}
			rows[i] = strings.Join(cells, separator)
		}
		if header == "" && len(strings.Fields(strings.ReplaceAll(rows[0], separator, " "))) < 3 {
			continue // with no header, a first row of two cells is the counts or a title
		}
		if o.Names { // a first row of words whose vertices are nowhere else cannot be told from a header
			rows = append(rows, strings.Join([]string{"Ash", "Elm", "1"}, separator), strings.Join([]string{"Fir", "Elm", "1"}, separator))
		}
		top := pick("", "Paths of the north wood\n", "# exported\n") + strings.Join(strings.Fields(header), separator) + "\n"
		first := top + strings.Join(rows, "\n")
		want := verdict(first, o)
		verdicts[want == "refused"]++
		for turn := 0; turn < 4; turn++ {
			random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
			if text := top + strings.Join(rows, "\n"); verdict(text, o) != want {
				t.Fatalf("seed %d: %q gives %s,\nand %q gives %s", seed, first, want, text, verdict(text, o))
			}
		}
	}
	if verdicts[true] < 500 || verdicts[false] < 500 {
		t.Errorf("%d were refused, and %d read", verdicts[true], verdicts[false])
	}
}

func TestTheSampleIsBounded(t *testing.T) {
	for _, top := range []string{"# a remark\n", "#remark 7\n", "% 1 2 3\n\n"} {
		text := "# Undirected graph\n" + strings.Repeat(top, 50_000) + "# to from w\n" + strings.Repeat("1 0 5\n", 5000)
		if sample := newLines(strings.NewReader(text)).takeSample(sampleLines, false); len(sample) > 2*runEnds+sampleRows {
			t.Errorf("%q: the sample has %d lines", top, len(sample))
		}
		if table, err := readText(text, Options{}); err != nil || len(table.Arcs) != 5000 || table.Arcs[0].Tail != 0 || !table.Undirected {
			t.Errorf("%q: %d arcs, %v", top, len(table.Arcs), err)
		}
	}
}

func TestAHugeLineGetsAShortRefusalInLittleMemory(t *testing.T) {
	const size = 2 * longestLook
	for _, unit := range []string{"1 ", "a,", `{"a": 1}, `, `x""`} {
		var taken [2]int
		for i := range taken {
			text := "x" + strings.Repeat(unit, (i+1)*size/len(unit))
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			_, err := readText(text, Options{})
			runtime.ReadMemStats(&after)
			taken[i] = int(after.TotalAlloc - before.TotalAlloc)
			if err == nil || len(err.Error()) > 1000 {
				t.Errorf("%q: %.1100v", unit, err)
			}
		}
		if taken[1]-taken[0] > 20*size {
			t.Errorf("%q: %d bytes more allocate %d more", unit, size, taken[1]-taken[0])
		}
	}
}

var oneMessage = regexp.MustCompile(`^line [1-9]\d*: [^\n]+$`)

// FuzzTable reads any bytes as edges, and then as queries. The first byte chooses the flags.
func FuzzTable(f *testing.F) {
	for _, text := range []string{
		"5 0\n", "Roads\n# x\n3 2\nfrom,to,km\n0,1,5\n1,2,2.5\n", "\"a\" \"b\" \"w\"\n\"1\" x y 4\n", "u;v;w;directed\na;\"b\nc\";1,5;0\n(1 row)\n",
		"0 1 {'weight': 3}\n", "% sym positive\n1 2 3 4\n", "| u | v | cost | reverse_cost |\n|---|\n| a | #b | 1 | -1 |\n", ",0,1,2\n0,0,1,4\n\x1a",
	} {
		for flags := 0; flags < 256; flags += 7 {
			f.Add(uint8(flags), []byte(text))
		}
	}
	f.Fuzz(func(t *testing.T, flags uint8, text []byte) {
		o := Options{Names: flags&1 == 1, Noise: flags&2 == 2, Rounded: flags&4 == 4, FromFirst: true}
		o.Columns = []choice{nil, nil, {"1", "2"}, {"1", "2", "3"}, {"3", "1", "4"}, {"u", "v", "w"}, {"from", "2"}, {"1", "2", "km"}}[flags>>3&7]
		o.Length = []string{"", "", "4", "km"}[flags>>6]
		want, _ := describe(iotest.OneByteReader(bytes.NewReader(text)), o, 3)
		if got, _ := describe(bytes.NewReader(text), o, 3); got != want {
			t.Errorf("by the short cut: %q; without: %q", got, want)
		}
		table, err := readText(string(text), o)
		if err == nil {
			_, err = ReadPairs(records.NewScanner(bytes.NewReader(text), records.Plain{}), nil, table.Vertices)
		}
		if err != nil && !oneMessage.MatchString(err.Error()) {
			t.Errorf("the message is %q", err)
		}
	})
}
