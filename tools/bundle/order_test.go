package main

import (
	"fmt"
	"math/rand"
	"strings"
	"testing"

	"pathsolvers/internal/check/suite"
)

func moduleOnOurs(t *testing.T, goLine string, files map[string]string) string {
	module := t.TempDir()
	suite.WriteFile(t, module, "go.mod", fmt.Sprintf("module contest\n%s\nrequire pathsolvers v0.0.0\nreplace pathsolvers => %q\n", goLine, resolved("../..")))
	for name, text := range files {
		suite.WriteFile(t, module, name, text)
	}
	return module
}

// wantBothWays runs the program in app at home, and as a bundle on the oldest Go and on this one.
func wantBothWays(t *testing.T, goLine string, files map[string]string, input string) (output string) {
	t.Helper()
	module := moduleOnOurs(t, goLine, files)
	want := suite.Compile(t, "go", module, "./app").Answer(t, []byte(input))
	text := mustBundle(t, module, options{program: "./app", format: "native"})
	oldJudge := suite.BuildAlone(t, text).Answer(t, []byte(input))
	newJudge := suite.Compile(t, "go", t.TempDir(), suite.WriteFile(t, t.TempDir(), "main.go", text)).Answer(t, []byte(input))
	if users, _, _ := strings.Cut(text, "// The rest is from"); oldJudge != want || newJudge != want {
		t.Errorf("at home:\n%s\nGo 1.18:\n%s\nthis Go:\n%s\nfrom:\n%s", want, oldJudge, newJudge, users)
	}
	return want
}

func TestVariablesKeepTheirOrder(t *testing.T) {
	const sink = "package log\nvar Text string\nfunc Say(s string) int { Text += s; return 0 }"
	for name, each := range map[string]struct {
		files map[string]string
		want  string
	}{
		"a variable that reads": {map[string]string{"app/a.go": `package main
import ("fmt"; "os"; "pathsolvers/fastio")
var m int
func read() int { m = fastio.NewReader(os.Stdin).Int(); return 0 }
var _ = read()
var a = make([]int, m)
func main() { fmt.Println(len(a)) }`}, "5\n"},
		"a writer behind an interface": {map[string]string{"app/a.go": `package main
import ("os"; "pathsolvers/fastio")
var out interface{ Int(int, byte); Flush() error } = fastio.NewWriter(os.Stdout)
var _ = func() int { out.Int(1234, ' '); return 0 }()
func main() { out.Flush() }`}, "1234 "},
		"a copy of what an init has changed": {map[string]string{
			"lib/a.go": "package lib\nvar A = 1\nfunc init() { A = 2 }",
			"app/a.go": `package main; import ("contest/lib"; "fmt"); var b, c = lib.A, []int{lib.A}; func main() { fmt.Print(b, c) }`}, "2 [2]"},
		"a package with nothing to run takes no turn": {map[string]string{
			"log/a.go": sink, "z/a.go": "package z\nconst Name = \"a\"",
			"m/a.go":   `package m; import ("contest/log"; "contest/z"); var _ = log.Say(z.Name)`,
			"n/a.go":   `package n; import "contest/log"; var _ = log.Say("b")`,
			"app/a.go": `package main; import ("contest/log"; _ "contest/m"; _ "contest/n"; "fmt"); func main() { fmt.Print(log.Text) }`}, "ab"},
	} {
		each := each
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if got := wantBothWays(t, "go 1.21", each.files, "5"); got != each.want {
				t.Errorf("got %q at home", got)
			}
		})
	}
}

// randomPackages writes packages whose variables and init functions read, change and report each other.
func randomPackages(random *rand.Rand) map[string]string {
	files := map[string]string{"log/log.go": `package log
var Text string
var Sum = 1
func Say(who string, x int) int { Sum = (Sum*31 + x) % 997; Text += who + " "; return Sum }`}
	pick := func(words ...string) string { return words[random.Intn(len(words))] }
	names := []string{"a", "k", "m", "z"}
	random.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	names = append(names[:1+random.Intn(4)], "app")
	for i, name := range names {
		imports, known := `"contest/log"`, []string{"log.Sum"}
		for _, earlier := range names[:i] {
			if name == "app" || random.Intn(2) == 0 {
				imports += `; "contest/` + earlier + `"`
				known = append(known, earlier+".V0", earlier+".V3")
			}
		}
		uses := "func use() { _ = []int{" + strings.Join(known, ", ") + "}; fastio.ParseInt(nil) }\n"
		isIdle := name != "app" && random.Intn(5) == 0
		var declarations []string
		for v := 0; v < 4; v++ {
			who, other := fmt.Sprintf("%q", fmt.Sprint(name, v)), pick(known...)
			own := fmt.Sprint("V", v)
			declarations = append(declarations, "var "+own+" = "+pick(
				fmt.Sprint(v+1), other, "log.Say("+who+", 1)", "func() int { x := "+other+"; return log.Say("+who+", x) }()",
				"func() int { "+other+"++; return 7 }()",
				`func() int { return log.Say(`+who+`, fastio.NewReader(strings.NewReader("12 ")).Int()) }()`,
				`func() int { var b strings.Builder; var w interface{ Int(int, byte); Flush() error } = fastio.NewWriter(&b); w.Int(4321, ' '); w.Flush(); return log.Say(b.String(), 1) }()`,
			))
			known = append(known, own)
			if random.Intn(3) == 0 {
				declarations = append(declarations, "func init() { "+pick(known...)+" += 5; log.Say(\"init\"+"+who+", "+pick(known...)+") }")
			}
		}
		random.Shuffle(len(declarations), func(i, j int) { declarations[i], declarations[j] = declarations[j], declarations[i] })
		if name == "app" {
			imports += `; "fmt"`
			uses += "func main() { fmt.Println(log.Text, " + strings.Join(known, ", ") + ") }\n"
			name = "main"
		}
		folder := names[i] + "/"
		files[folder+"a.go"] = "package " + name + "\nimport (" + imports + `; "pathsolvers/fastio"; "strings")` + "\nvar _ strings.Builder\n" + uses + strings.Join(declarations, "\n")
		files[folder+"b.go"] = "package " + name + "\nimport \"contest/log\"\n" + pick(`var _ = log.Say("b", 2)`, `func init() { log.Say("b", 3) }`)
		if isIdle {
			files[folder+"a.go"] = "package " + name + "\nvar V0, V3 = 1, 2"
			delete(files, folder+"b.go")
		}
	}
	return files
}

func TestRandomProgramsOfSeveralPackages(t *testing.T) {
	seeds := map[bool]int64{false: 2, true: 12}[suite.Full()]
	for seed := int64(0); seed < seeds; seed++ {
		files := randomPackages(rand.New(rand.NewSource(seed)))
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			wantBothWays(t, "go 1.21", files, "")
		})
	}
}
