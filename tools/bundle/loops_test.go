package main

import (
	"fmt"
	"os/exec"
	"runtime"
	"strings"
	"testing"

	"pathsolvers/internal/check/suite"
)

func goRun(t *testing.T, dir string, args ...string) string {
	t.Helper()
	command := exec.Command("go", append([]string{"run", "-buildvcs=false"}, args...)...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatal(err, string(output))
	}
	return string(output)
}

func needOwnVariables(t *testing.T) {
	if minorVersion(runtime.Version()) < ownVariablesSince {
		t.Skip("this Go has only shared loop variables")
	}
}

func TestLoopsMeanTheSameOnEveryJudge(t *testing.T) {
	needOwnVariables(t)
	t.Parallel()
	source := string(suite.ReadFile(t, "testdata/traps/programs/loops/main.go"))
	meanings := map[string]bool{}
	for _, each := range []struct{ goLine, tag, program string }{
		{"go 1.21", "", "./a"}, {"go 1.22", "", "./a"}, {"go 1.22", "//go:build go1.21\n\n", "./a"}, {"go 1.22", "", "a/main.go"},
	} {
		module := t.TempDir()
		suite.WriteFile(t, module, "go.mod", "module contest\n"+each.goLine+"\n")
		suite.WriteFile(t, module, "a/main.go", each.tag+source)
		want, text := goRun(t, module, each.program), mustBundle(t, module, options{program: each.program, format: "native"})
		meanings[want] = true
		oldJudge := suite.BuildAlone(t, text).Answer(t, nil)
		newJudge := goRun(t, t.TempDir(), suite.WriteFile(t, t.TempDir(), "main.go", text))
		if oldJudge != want || newJudge != want {
			t.Errorf("%v: at home:\n%s\nGo 1.18:\n%s\nthis Go:\n%s\nfrom:\n%s", each, want, oldJudge, newJudge, text)
		}
	}
	if len(meanings) != 2 {
		t.Errorf("the source has %d meanings, not 2", len(meanings))
	}
}

func TestPlainLoopsStayAsTheyAre(t *testing.T) {
	t.Parallel()
	const body = `
	for i := 0; i < 3; i++ {
		i++
	}
	for _, row := range [][]int{{1}} {
		println(row[:], &row[0])
	}
	for _, b := range []*strings.Builder{{}} {
		b.Reset()
	}
	for _, p := range []*struct{ row [2]int }{{}} {
		println(p.row[:], &p.row)
	}
`
	for _, version := range []int{21, minorVersion(runtime.Version())} {
		module := t.TempDir()
		suite.WriteFile(t, module, "go.mod", fmt.Sprintf("module contest\ngo 1.%d\n", version))
		suite.WriteFile(t, module, "main.go", "package main\nimport \"strings\"\nfunc main() {"+body+"}\n")
		if text := mustBundle(t, module, options{program: ".", format: "native"}); !strings.Contains(text, body) {
			t.Errorf("Go 1.%d:\n%s", version, text)
		}
	}
}

func TestADoubtfulLoopIsNoted(t *testing.T) {
	needOwnVariables(t)
	t.Parallel()
	module := t.TempDir()
	suite.WriteFile(t, module, "go.mod", "module contest\ngo 1.21\n")
	suite.WriteFile(t, module, "lib/lib.go", "package lib\ntype hidden int\nvar All []hidden\n")
	suite.WriteFile(t, module, "a/main.go", "package main\nimport \"contest/lib\"\nfunc main() {\n\tfor _, x := range lib.All {\n\t\tprintln(&x)\n\t}\n}\n")
	// The folder's type has no name in main, and the file has one meaning alone and another in its folder.
	for _, program := range []string{"./a", "a/main.go"} {
		_, notes, err := bundle(module, options{program: program, format: "native"})
		if err != nil || len(notes) != 1 || !strings.Contains(notes[0], "main.go:4: ") || !strings.Contains(notes[0], "Go 1.22") {
			t.Errorf("%s: %q, %v", program, notes, err)
		}
	}
}

func TestALoopVariableNamedAfterAType(t *testing.T) {
	t.Parallel()
	wantBothWays(t, "go 1.21", map[string]string{"app/a.go": `package main
import "fmt"
type point struct{ x int }
type key string
func main() {
	var later []func()
	for p, point := range map[point]int{{1}: 2} {
		later = append(later, func() { fmt.Println(p, point) })
	}
	for key, point := range map[point]key{{3}: "k"} {
		later = append(later, func() { fmt.Println(key, point) })
	}
	for _, point := range []point{{4}, {5}} {
		later = append(later, func() { fmt.Println(point) })
	}
	for _, f := range later {
		f()
	}
}`}, "")
}
