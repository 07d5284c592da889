package records

import "fmt"

// Advice returns what to add to the error about a value out of range, or "".
func (s *Scanner) Advice() string {
	if base, found := s.OtherBase(); found {
		return fmt.Sprintf("; the file seems to number vertices from %d, not from %d", base, 1-base)
	}
	if s.refused.Min < 0 { // only weights may be negative
		return "; with so many vertices a sum could overflow 64 bits"
	}
	return ""
}

// OtherBase returns the base that would allow the vertex that was refused.
func (s *Scanner) OtherBase() (base int64, found bool) {
	f, x := s.refused, s.refusedValue
	return 1 - f.Min, f.IsVertex && (f.Min == 1 && x == 0 || f.Min == 0 && x == f.Max+1)
}

// AdviceWithBase is Advice for a format that takes -base.
func (s *Scanner) AdviceWithBase() string {
	if base, found := s.OtherBase(); found {
		return fmt.Sprintf("%s: try -base %d", s.Advice(), base)
	}
	return s.Advice()
}
