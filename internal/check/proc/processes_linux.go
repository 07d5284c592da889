package proc

import (
	"bytes"
	"os"
	"path/filepath"
	"strconv"
	"syscall"
)

// A process is what /proc tells of one.
type process struct {
	pid, parent int
	resident    int64 // bytes
}

func listProcesses() (all []process) {
	files, _ := filepath.Glob("/proc/[0-9]*/stat")
	for _, file := range files {
		stat, _ := os.ReadFile(file) // "pid (name) state parent group ..."; it is empty if the process has ended
		fields := bytes.Fields(stat[bytes.LastIndexByte(stat, ')')+1:])
		const residentPages = 21
		if len(fields) > residentPages {
			all = append(all, process{
				pid:      number(filepath.Base(filepath.Dir(file))),
				parent:   number(string(fields[1])),
				resident: int64(number(string(fields[residentPages]))) * int64(os.Getpagesize()),
			})
		}
	}
	return all
}

func number(text string) int {
	x, _ := strconv.Atoi(text) // the kernel wrote it
	return x
}

// largestDescendant returns the most resident bytes that any process below this one has now.
// A command may start a process group of its own, as timeout does.
func largestDescendant() (resident int64) {
	children := map[int][]process{}
	for _, p := range listProcesses() {
		children[p.parent] = append(children[p.parent], p)
	}
	for below := children[os.Getpid()]; len(below) > 0; below = below[1:] {
		resident = max(resident, below[0].resident)
		below = append(below, children[below[0].pid]...)
	}
	return resident
}

// adoptOrphans makes this process the parent of any descendant that loses its
// own, so that even one that has left the process group can be found.
func adoptOrphans() {
	const setChildSubreaper = 36
	_, _, _ = syscall.RawSyscall(syscall.SYS_PRCTL, setChildSubreaper, 1, 0)
}

func killOrphans() {
	for killed := true; killed; {
		_, err := syscall.Wait4(-1, nil, syscall.WNOHANG, nil)
		if err == syscall.ECHILD {
			return
		}
		killed = false
		for _, p := range listProcesses() {
			if p.parent != os.Getpid() {
				continue
			}
			err := syscall.Kill(p.pid, syscall.SIGKILL)
			if err == nil {
				_, _ = syscall.Wait4(p.pid, nil, 0, nil)
				killed = true
			}
		}
	}
}
