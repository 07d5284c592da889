package table

import (
	"fmt"
	"io"
	"math/rand"
	"strings"
	"testing"
	"testing/iotest"

	"pathsolvers/internal/text/records"
)

// describe tells all that comes of a table. With a sample of its first lines only, the rest can take the short cut.
func describe(source io.Reader, o Options, sampled int) (text string, shortRows int) {
	in := records.NewScanner(source, records.Plain{})
	r := read(in, nil, o, sampled)
	table, err := r.finishEdges()
	if err != nil {
		return err.Error(), r.shortRows
	}
	text = fmt.Sprintln(table.N, table.Arcs, table.Places, table.Directed, table.Notes)
	if table.Lengths != nil {
		text += fmt.Sprintln(table.Lengths.Arcs, table.Lengths.Places)
	}
	for v := 0; v < table.N && table.Vertices.Named(); v++ {
		text += table.Vertices.Spelling().Vertex(v) + "\n"
	}
	return text, r.shortRows
}

func TestOrdinaryRowsTakeTheShortCut(t *testing.T) {
	for _, c := range []struct{ top, row string }{
		{"", "%d %d 7\n"},
		{"u,v,w\n0,1,5,\n", "%d,%d,7\n"},
		{"u,v,w\n0, 1, 5 # odd\n", "%d,%d,7,\r\n"},
		{"   u    v  w\n", "%4d %4d  7\n"},
		{"from;to;km\n", "a %d;\"b %d\";7,5\n"},
		{"| from | to | km |\n|---|---|---|\n", "| a%d | b%d | 7 |\n"},
		{"u\tv\tdirected\tw\n", "%d\t%d\tfalse\t-7.25\n"},
		{"", "%d %d 7;\n"},
	} {
		text := c.top
		for i := 0; i < 1000; i++ {
			text += fmt.Sprintf(c.row, i, i+1)
		}
		if got, shortRows := describe(strings.NewReader(text), Options{}, 5); shortRows < 990 {
			t.Errorf("%q: only %d rows took it: %.80s", c.row, shortRows, got)
		}
	}
}

// A source that gives a byte at a time never has a whole row in the buffer.
func TestTheShortCutChangesNothing(t *testing.T) {
	headers := []string{"", "u v w", "x u v w", "u v x w", "u v", "source target type cost reverse_cost", "w u v", "u v directed w metres"}
	odd := []string{"", " ", "#", "# x", "//", "-", "-0", "1.", ".5", "2.25", "2,5", "1e2", "+1", `"3"`, `""`, `"a,b"`, `"`, `5"`, "a b", " a", "a ", "\u00a0", "\u3000", "a\x7f", ";", "é", "\xe9",
		"a\u00a0b", "\x01", "\x1a", "Undirected", " Undirected\u00a0", "#N/A", "99999999999999999999", "50000000", "007", "00000001", "12345678.12345678", "-123456789012345", "1234567890123456", "%", "1|2", "1;2", "\t", "--", "(3 rows)", "5;", "  7 ", "no", "|"}
	answered, shortRows := 0, 0
	for seed := int64(0); seed < 4000; seed++ {
		random := rand.New(rand.NewSource(seed))
		header := strings.Fields(headers[random.Intn(len(headers))])
		separator, end := string(",;\t |"[random.Intn(5)]), []string{"\n", "\r\n", "\r"}[random.Intn(3)]
		text := strings.Join(header, separator) + end
		if len(header) == 0 {
			header = []string{"u", "v", "w"}
		}
		for row := 0; row < 8; row++ {
			var cells []string
			for _, name := range header {
				cell := fmt.Sprint(random.Intn(12))
				if seed%2 == 0 && (name == "u" || name == "v") {
					cell = "n" + cell
				}
				if random.Intn(18) == 0 && row > 0 {
					cell = odd[random.Intn(len(odd))]
				}
				cells = append(cells, cell)
			}
			text += strings.Join(cells, separator+strings.Repeat(" ", int(seed%7/5))) + strings.Repeat(separator, int(seed%5/4)) + end
		}
		var o Options
		if len(header) == 5 && header[4] == "metres" {
			o.Length = "metres"
		}
		want, taken := describe(iotest.OneByteReader(strings.NewReader(text)), o, 2)
		got, rows := describe(strings.NewReader(text), o, 2)
		shortRows += rows
		if got != want || taken > 0 {
			t.Errorf("%q:\n%s\nand row by row:\n%s", text, got, want)
		}
		if !strings.HasPrefix(want, "line") {
			answered++
		}
	}
	if answered < 1000 || shortRows < 5000 {
		t.Errorf("only %d tables were read, and %d rows took the short cut", answered, shortRows)
	}
}
