package cli

import (
	"fmt"
	"io"
	"os"

	"pathsolvers/internal/text/records"
	"pathsolvers/internal/text/tidy"
)

// input remembers a failed read, which is no fault of the input's text.
type input struct {
	from  io.Reader
	err   error
	atEnd func()
}

func (in *input) Read(buffer []byte) (int, error) {
	count, err := in.from.Read(buffer)
	if err == io.EOF && in.atEnd != nil {
		in.atEnd()
		in.atEnd = nil
	} else if err != nil && err != io.EOF {
		in.err = err
	}
	return count, err
}

func newScanner(in *input) *records.Scanner {
	return records.NewScanner(tidy.Decode(in), &tidy.Style{})
}

// readOther has a function read another file, whose failures count as this input's own.
func (in *input) readOther(name string, stdin io.Reader, read func(*records.Scanner) error) error {
	other := &input{from: stdin}
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			in.err = err
			return err
		}
		defer file.Close()
		other.from = file
	}
	err := read(newScanner(other))
	in.err = other.err
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// output holds answers back until the whole input has proved good, so that a
// fault in a later test case still leaves standard output empty.
type output struct {
	to     io.Writer
	ready  *bool
	before func() // makes way on a terminal that shows progress or the trace
	held   []byte
}

func (out *output) Write(text []byte) (int, error) {
	length := len(text)
	if !*out.ready {
		out.held = append(out.held, text...)
		return length, nil
	}
	out.before()
	if out.held != nil {
		text = append(out.held, text...)
		out.held = nil
	}
	_, err := out.to.Write(text)
	return length, err
}

// mustWrite ends the run when a write fails: no one is left to read what would follow.
type mustWrite struct {
	to   io.Writer
	what string
}

func (v mustWrite) Write(text []byte) (int, error) {
	if _, err := v.to.Write(text); err != nil {
		panic(writeFailure{fmt.Errorf("cannot write the %s: %w", v.what, err)})
	}
	return len(text), nil
}
