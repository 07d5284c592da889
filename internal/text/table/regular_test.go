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

func describe(source io.Reader) string {
	table, err := Read(records.NewScanner(source, records.Plain{}), nil, Options{})
	if err != nil {
		return err.Error()
	}
	text := fmt.Sprintln(table.N, table.Arcs, table.Places, table.Directed, table.Notes)
	for v := 0; v < table.N && table.Vertices.Named(); v++ {
		text += table.Vertices.Spelling().Vertex(v) + "\n"
	}
	return text
}

// A source that gives a byte at a time never has a whole row in the buffer.
func TestTheShortCutChangesNothing(t *testing.T) {
	headers := []string{"", "u v w", "x u v w", "u v x w", "u v", "source target type cost reverse_cost", "w u v"}
	odd := []string{"", " ", "#", "# x", "//", "-", "-0", "1.", ".5", "2.25", "2,5", "1e2", "+1", `"3"`, `""`, `"a,b"`, `"`, `5"`, "a b", " a", "a ", "\u00a0", "\u3000", "a\x7f", ";", "é", "\xe9",
		"a\u00a0b", "\x01", "\x1a", "Undirected", " Undirected\u00a0", "#N/A", "99999999999999999999", "50000000", "007", "00000001", "12345678.12345678", "-123456789012345", "1234567890123456", "%", "1|2", "1;2", "\t"}
	answered := 0
	for seed := int64(0); seed < 4000; seed++ {
		random := rand.New(rand.NewSource(seed))
		header := strings.Fields(headers[random.Intn(len(headers))])
		separator, end := string(",;\t |"[random.Intn(5)]), []string{"\n", "\r\n", "\r"}[random.Intn(3)]
		text := strings.Join(header, separator) + end
		if len(header) == 0 {
			header = []string{"u", "v", "w"}
		}
		for row := 0; row < 7; row++ {
			var cells []string
			for _, name := range header {
				cell := fmt.Sprint(random.Intn(12))
				if seed%2 == 0 && (name == "u" || name == "v") {
					cell = "n" + cell
				}
				if random.Intn(14) == 0 {
					cell = odd[random.Intn(len(odd))]
				}
				cells = append(cells, cell)
			}
			text += strings.Join(cells, separator) + strings.Repeat(separator, int(seed%5/4)) + end
		}
		want := describe(iotest.OneByteReader(strings.NewReader(text)))
		if got := describe(strings.NewReader(text)); got != want {
			t.Errorf("%q:\n%s\nand row by row:\n%s", text, got, want)
		}
		if !strings.HasPrefix(want, "line") {
			answered++
		}
	}
	if answered < 1000 {
		t.Errorf("only %d tables were read", answered)
	}
}
