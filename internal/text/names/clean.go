package names

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// windows1252 has the characters of the bytes from 0x80 to 0x9f. Each later byte is its own code.
var windows1252 = []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")

// Clean returns a name in UTF-8, without what cannot be seen: blanks around it, the
// difference that a no-break space makes, and marks of no width. It reports whether the
// name had another encoding.
func Clean(cell []byte) (name []byte, recoded bool) {
	if IsPlain(cell) {
		return cell, false
	}
	recoded = !utf8.Valid(cell)
	for len(cell) > 0 {
		char, size := utf8.DecodeRune(cell)
		if recoded {
			char, size = rune(cell[0]), 1
		}
		cell = cell[size:]
		switch {
		case recoded && 0x80 <= char && char < 0xa0:
			name = utf8.AppendRune(name, windows1252[char-0x80])
		case char == '\u00a0' || char == '\u202f':
			name = append(name, ' ')
		case char != '\ufeff' && char != '\u200b':
			name = utf8.AppendRune(name, char)
		}
	}
	return bytes.Trim(name, " "), recoded
}

// IsPlain is a quick test for most names that Clean leaves as they are.
func IsPlain(name []byte) bool {
	for _, char := range string(name) {
		if char < ' ' || char > '~' && (char == utf8.RuneError || !unicode.IsPrint(char)) {
			return false
		}
	}
	return len(name) > 0 && name[0] != ' ' && name[len(name)-1] != ' '
}
