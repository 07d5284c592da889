package main

import (
	"bytes"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pathsolvers/internal/text/tidy"
)

// decodedLines undoes a saved file's encoding and spelling.
func decodedLines(saved io.Reader) ([]line, error) {
	text, err := io.ReadAll(tidy.Decode(saved))
	all := lines(bytes.TrimRight(text, "\x1a \t\r\n"))
	for i := range all {
		all[i].text = strings.Join(strings.Fields(string(tidy.Respell(nil, []byte(all[i].text)))), " ")
	}
	return slices.DeleteFunc(all, func(l line) bool { return l.text == "" }), err
}

var (
	// No right program prints one of these, whatever the problem.
	plainTitle = regexp.MustCompile(`^(?i:((sample|example|expected) (output|answer)|输出样例|样例输出|出力例) ?#?\d*|(output|输出) ?(#\d+)?) ?[:：]?$`)
	// Some problems want one of these, but none of ours.
	likelyTitle = regexp.MustCompile(`^(?i:(sample |example )?(problem|input|output|输入|输出) ?#?(\d*|[a-z])):?$`)
	answerWord  = regexp.MustCompile(`^(?i:[-+]?[0-9]+(\.[0-9]+)?:?|-?inf|-?infinity|impossible|negative|cycle|yes|no)$`)
)

// printedMark opens an answer file whose next line looks like a title, and is none: a program has printed it.
const printedMark = "The answer as printed:\n"

// asPrinted returns what a program has printed, as an answer file from which nothing will be dropped.
func asPrinted(output []byte) []byte {
	all, _ := decodedLines(bytes.NewReader(output))
	if len(all) > 0 && (plainTitle.MatchString(all[0].text) || all[0].text+"\n" == printedMark) {
		return append([]byte(printedMark), output...)
	}
	return output
}

// cutPrintedMark undoes asPrinted, even if the file's line ends have been changed.
func cutPrintedMark(saved []byte) (answer []byte, isPrinted bool) {
	rest, isPrinted := bytes.CutPrefix(saved, []byte(strings.TrimSpace(printedMark)))
	if !isPrinted {
		return saved, false
	}
	return bytes.TrimPrefix(bytes.TrimPrefix(rest, []byte("\r")), []byte("\n")), true
}

// savedLines reads an answer file, without the titles that plainly say what they
// are. Only if the problem is known, so that nothing else can be wanted, does it
// drop comments and separators too, and then only if what remains is all answers.
func savedLines(saved []byte, knownProblem bool) ([]line, error) {
	all, err := decodedLines(bytes.NewReader(saved))
	for len(all) > 0 && plainTitle.MatchString(all[0].text) {
		all = all[1:]
	}
	if !knownProblem {
		return all, err
	}
	var answers []line
	for _, each := range all {
		text, _ := tidy.CutComment([]byte(each.text))
		words := answerWords(text)
		if len(words) > 0 {
			answers = append(answers, line{each.number, strings.Join(words, " ")})
		} else if title := strings.Join(strings.FieldsFunc(string(text), isSeparator), " "); title != "" && (len(answers) > 0 || !likelyTitle.MatchString(title) && !plainTitle.MatchString(title)) {
			return all, err
		}
	}
	if len(answers) == 0 {
		return all, err
	}
	return answers, err
}

func isSeparator(r rune) bool { return strings.ContainsRune(` ,;"`, r) }

// answerWords returns the words of a line of answers, or else nothing.
func answerWords(text []byte) (words []string) {
	fields, _, err := tidy.Split(nil, text)
	if err != nil {
		fields = [][]byte{bytes.TrimFunc(text, isSeparator)} // a padded NEGATIVE CYCLE
	}
	for _, word := range strings.Fields(string(bytes.Join(fields, []byte(" ")))) {
		if x, err := strconv.ParseInt(word, 10, 64); err == nil {
			word = strconv.FormatInt(x, 10)
		} else if !answerWord.MatchString(word) {
			return nil
		}
		words = append(words, word)
	}
	return words
}
