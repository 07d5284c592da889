package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
)

// A bench is one run. Its first error sticks, and later steps do nothing.
type bench struct {
	ctx           context.Context
	root, scratch string
	seed          uint64
	err           error
	bars          []bar
}

func newBench(ctx context.Context, seed uint64) (*bench, error) {
	b := &bench{ctx: ctx, seed: seed}
	root, err := b.command(".", "go", "list", "-m", "-f", "{{.Dir}}")
	b.root = strings.TrimSpace(root)
	if err == nil {
		b.scratch, err = os.MkdirTemp("", "pathsolvers-bench-")
	}
	return b, err
}

func (b *bench) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

func (b *bench) path(name string) string { return filepath.Join(b.scratch, name) }

func (b *bench) command(dir string, args ...string) (string, error) {
	command := exec.CommandContext(b.ctx, args[0], args[1:]...)
	var complaint strings.Builder
	command.Dir = dir
	command.Stderr = &complaint
	output, err := command.Output()
	if err != nil {
		err = fmt.Errorf("%s: %w: %s", args[0], err, strings.TrimSpace(complaint.String()))
	}
	return string(output), err
}

func (b *bench) buildAll() {
	_, err := b.command(b.root, "go", "build", "-buildvcs=false", "-o", b.scratch, "./itineraries_v1", "./itineraries_v2", "./itineraries_v3",
		"./spfa_tarjan", "./spfa_segmented", "./tools/bundle")
	b.fail(err)
	_, err = b.command(filepath.Join(b.root, "tools", "bench", "peers", "ours"), "go", "build", "-buildvcs=false", "-o", b.scratch, "./onlyio")
	b.fail(err)
	cpp := func(name string) []string {
		return []string{"g++", "-O3", "-march=native", "-std=c++17", "-w", "-o", b.path(name), name + ".cpp"}
	}
	b.buildPeer("cpp", cpp("itineraries"), "the C++ baseline of itineraries", "g++ on Linux (apt install g++)")
	b.buildPeer("cpp", cpp("paths"), "the C++ baselines of paths", "g++ on Linux (apt install g++)")
	b.buildPeer("cpp", cpp("trees"), "the C++ baseline of trees", "g++ on Linux (apt install g++)")
	for _, name := range []string{"itineraries", "paths"} { // valgrind lacks the newest instructions
		b.buildPeer("cpp", []string{"g++", "-O3", "-std=c++17", "-w", "-o", b.path(name + "-counted"), name + ".cpp"}, "counting the C++ of "+name, "g++ on Linux")
	}
	b.buildPeer("cpp", cpp("lemon"), "LEMON", "g++ and LEMON (apt install g++ liblemon-dev)")
	b.buildPeer("gonum", []string{"go", "build", "-buildvcs=false", "-o", b.scratch}, "gonum", "its module (go mod download, in tools/bench/peers/gonum)")
}

func (b *bench) buildPeer(folder string, args []string, name, needs string) {
	if _, err := b.command(filepath.Join(b.root, "tools", "bench", "peers", folder), args...); err != nil && b.err == nil {
		cause, _, _ := strings.Cut(err.Error(), "\n")
		fmt.Printf("Skipping %s, which needs %s.\n    %s\n", name, needs, cause)
	}
}

func (b *bench) buildBundle(program string, flags ...string) runner {
	name := filepath.Base(program) + "-bundle" + strings.Join(flags, "")
	text, err := b.command(b.root, append(append([]string{b.path("bundle")}, flags...), program)...)
	b.fail(err)
	b.fail(os.WriteFile(b.path("main.go"), []byte(text), 0o666))
	_, err = b.command(b.scratch, "go", "build", "-o", name, "main.go")
	b.fail(err)
	return runner{args: []string{name}}
}

func found(file, pattern, otherwise string) string {
	text, _ := os.ReadFile(file)
	if match := regexp.MustCompile(pattern).FindSubmatch(text); match != nil {
		return string(match[1])
	}
	return otherwise
}

func processor() string {
	return fmt.Sprintf("%s (family %s, model %s)", found("/proc/cpuinfo", `model name\s*: (.*)`, "An unknown processor"),
		found("/proc/cpuinfo", `cpu family\s*: (.*)`, "?"), found("/proc/cpuinfo", `model\s*: (.*)`, "?"))
}

// machine describes where the figures come from.
func (b *bench) machine() string {
	compiler, err := b.command(".", "g++", "-dumpfullversion")
	if err != nil {
		compiler = "not installed"
	}
	virtual := ""
	if found("/proc/cpuinfo", `(hypervisor)`, "") != "" {
		virtual = " of a virtual machine"
	}
	return fmt.Sprintf("%s, %d cores%s; %s/%s, transparent huge pages: %s; %s; g++ %s; seed %d.\n",
		processor(), runtime.NumCPU(), virtual,
		runtime.GOOS, runtime.GOARCH, found("/sys/kernel/mm/transparent_hugepage/enabled", `\[(\w+)\]`, "none"),
		runtime.Version(), strings.TrimSpace(compiler), b.seed)
}
