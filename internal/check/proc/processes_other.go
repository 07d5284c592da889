//go:build !linux

package proc

// Outside Linux there is no list of processes to read. One that has left its group cannot
// be found, and memory is known only when a command has ended.

func largestDescendant() int64 { return 0 }

func adoptOrphans() {}

func killOrphans() {}
