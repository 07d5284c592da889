//go:build unix

package fastio

import (
	"os"
	"strings"
	"syscall"
	"testing"
)

func TestAClosedPipeEndsMainBySignal(t *testing.T) {
	gone, pipe, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	gone.Close()
	defer pipe.Close()
	command := solution(t)
	command.Stdin, command.Stdout = strings.NewReader("0"), pipe
	if command.Run(); command.ProcessState.Sys().(syscall.WaitStatus).Signal() != syscall.SIGPIPE {
		t.Error(command.ProcessState)
	}
}
