package tidy

import (
	"bytes"
	"errors"
)

// A Cleaner refuses the lines that no format reads. Its zero value is ready for use.
type Cleaner struct {
	commented bool // a DIMACS comment has stood above the header
	ended     bool // by Ctrl-Z
}

// Clean returns a respelled line without the Ctrl-Z that may end the file.
func (c *Cleaner) Clean(line []byte) ([]byte, error) {
	text := bytes.TrimRight(line, " \x1a")
	data, _ := CutComment(text)
	if hasControl(data) {
		return nil, errors.New("the line holds a control character; is the input binary, or UTF-16 without its byte-order mark?")
	}
	if c.ended && len(bytes.TrimSpace(data)) > 0 {
		return nil, errors.New("there is data after the Ctrl-Z that ends the file")
	}
	c.ended = c.ended || bytes.IndexByte(line[len(text):], ctrlZ) >= 0
	return text, nil
}

// Ended reports whether a Ctrl-Z has ended the file.
func (c *Cleaner) Ended() bool { return c.ended }

// RefuseOtherFormats knows other formats by a line above the header, which has so many fields.
func (c *Cleaner) RefuseOtherFormats(text []byte, width int) error {
	all := Words(text)
	if len(all) == 0 {
		return nil
	}
	first := bytes.ToLower(all[0])
	switch letter := dimacsLetter(text); {
	case bytes.HasPrefix(bytes.TrimLeft(first, "%"), []byte("matrixmarket")):
		return errors.New("this is a Matrix Market file, which no format reads")
	case string(first) == "*vertices":
		return errors.New("this is a Pajek file, which no format reads; keep only its rows 'u v w', and read them with -format edges -base 1, and -undirected if they stood under *Edges")
	case letter == 'c' && len(all) != width:
		c.commented = true
	case letter == 'p' && len(all) > 1 && string(all[1]) == "sp", letter != 0 && c.commented:
		return errors.New("this is a DIMACS file; spfa_tarjan and spfa_segmented read it with -format dimacs")
	}
	return nil
}
