//go:build unix

package tests

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"testing"

	"pathsolvers/internal/check/suite"
)

func folderOf(t *testing.T, files map[string]string) string {
	folder := t.TempDir()
	for name, text := range files {
		suite.WriteFile(t, folder, name, text)
	}
	return folder
}

func TestOnlyAPlainTitleIsDropped(t *testing.T) {
	t.Parallel()
	for first, status := range map[string]int{
		"Case #1: 42": 1, "Case 1:": 1, "Test 1": 1, "Output: 42": 1, "Answer 1": 1, "No solution": 1, "Sample Output 1: 42": 1,
		"Sample Output 1": 0, "输出 #1": 0, "Expected output:": 0,
	} {
		folder := oneFixture(t, city, first+"\n7\n")
		harness(t, status, "--cmd", "echo 7", "--dir", folder)
		harness(t, status, "itineraries_v3", "--dir", folder)
		harness(t, 0, "--cmd", "cat '"+folder+"'/*.out", "--dir", folder)
	}
	for _, want := range []string{"#1 42\n7\n", "Problem 1\n7\n", "7 # 8\n", "7,\n", "+7\n", "007\n"} {
		harness(t, 1, "--cmd", "echo 7", "--dir", oneFixture(t, city, want))
	}
}

func TestPublishedLayouts(t *testing.T) {
	t.Parallel()
	files := map[string]string{"1.out": "stale", "input.txt": "a stray file", "in/.DS_Store": ""}
	layouts := [][2]string{
		{"1.in", "1.ans"}, {"2.in", "2.out"}, {"polygon/01", "polygon/01.a"}, {"olympiad/input1.txt", "olympiad/output1.txt"},
		{"in/a.txt", "out/a.txt"}, {"in/b.in", "out/b.out"}, {"input/input00.txt", "output/output00.txt"},
	}
	for _, pair := range layouts {
		files[pair[0]], files[pair[1]] = pair[0], pair[0]
	}
	folder := folderOf(t, files)
	wantParts(t, harness(t, 0, "--cmd", "cat", "--dir", folder), fmt.Sprint("\n", len(layouts), " passed"))
	wantParts(t, harness(t, 1, "--cmd", "echo stale", "--dir", folder), "\n0 passed")
	suite.WriteFile(t, folder, "polygon/02", "")
	wantParts(t, harness(t, 1, "--cmd", "cat", "--dir", folder), "looked for 02.a", " 1 failed")
}

func TestAFolderNamedEdgesMayHoldNativeFiles(t *testing.T) {
	t.Parallel()
	wantParts(t, harness(t, 0, "--dir", folderOf(t, map[string]string{
		"edges/city.in": city, "edges/city.out": "7", "edges/net.in": network, "edges/net.out": "0\n5\n3",
		"edges/list.in": "0 1 5", "edges/list.out": "0\n5",
	})), "7 passed")
}

func TestChecker(t *testing.T) {
	t.Parallel()
	folder := oneFixture(t, "3\n", "10\n")
	script := suite.WriteFile(t, t.TempDir(), "check.sh", `[ $(($(cat "$1") + $(cat "$2"))) = $(cat "$3") ] || { echo no sum >&2; exit 1; }`)
	harness(t, 0, "--cmd", "echo 7", "--checker", "sh "+script, "--dir", folder)
	wantParts(t, harness(t, 1, "--cmd", "echo 10", "--checker", "sh "+script, "--dir", folder), "WA", "no sum")
	wantParts(t, harness(t, 1, "--cmd", "echo 10", "--checker", "no-such-checker", "--dir", folder), "the checker itself failed")
	wantParts(t, harness(t, 1, "--cmd", "exit 1", "--checker", "true", "--dir", folder), "RE")
	harness(t, 0, "--stress", "paths", "--rounds", "3", "--cmd", "echo", "--checker", "true")
}

func TestLibraryCheckerTakesAnyShortestPath(t *testing.T) {
	t.Parallel()
	const input = "4 5 0 3\n0 1 1\n1 3 1\n0 2 1\n2 3 1\n0 3 3\n"
	for _, want := range []string{"2 2\n0 1\n1 3\n", "2 2\n0 2\n2 3\n"} {
		harness(t, 0, "--format", "library-checker", "--dir", oneFixture(t, input, want))
	}
	for _, wrong := range []string{"3 1 0 3", "2 1 0 3", "2 2 0 1 2 3", "2 1 0 1", "2 2 0 2", "-1", ""} {
		wantParts(t, harness(t, 1, "--cmd", "echo "+wrong, "--format", "library-checker", "--dir", oneFixture(t, input, "2 2\n0 1\n1 3\n")), "WA")
	}
}

func TestTheStackIsRaised(t *testing.T) {
	if hard, _ := exec.Command("bash", "-c", "ulimit -Hs").Output(); runtime.GOOS != "linux" || string(hard) != "unlimited\n" {
		t.Skip("this system caps the stack")
	}
	t.Parallel()
	status, stdout, _ := suite.Executable("bash").Run(nil, "-c", `ulimit -Ss 8192; "$0" --dir "$1" --cmd 'ulimit -s'`, filepath.Join(bin, "harness"), oneFixture(t, "", "1048576"))
	wantSame(t, stdout, 0, status)
}

func TestEachLayoutsSecondTestIsRun(t *testing.T) {
	t.Parallel()
	for input, answer := range map[string]string{
		"in2.txt": "ans2.txt", "in_2.txt": "out_2.txt", "road.in.2": "road.out.2", "I.2": "O.2", "ROAD2.IN": "ROAD2.OUT",
		"2.in.txt": "2.out.txt", "road_input_2.txt": "road_output_2.txt", "road.in2": "road.out2",
	} {
		folder := folderOf(t, map[string]string{"1.in": "a", "1.out": "a", input: "b", answer: "c"})
		wantParts(t, harness(t, 1, "--cmd", "cat", "--dir", folder), input, `expected "c"`, "\n\n1 passed, 1 failed")
	}
}

func TestDataWithNoPairIsNamed(t *testing.T) {
	t.Parallel()
	files := map[string]string{"1.in": "", "1.out": "", "main.go": "", "a.out": "", "input.go": "", "notes.txt": "", "invalid_input/1.in": ""}
	wantParts(t, harness(t, 0, "--cmd", "cat", "--dir", folderOf(t, files)), "\n\n1 passed")
	for _, name := range []string{"2.ans", "3.dat", "10.sol", "case4.txt", "expected.txt", "input.txt", "more.zip"} {
		files[name] = ""
	}
	wantParts(t, harness(t, 0, "--cmd", "cat", "--dir", folderOf(t, files)), "7 not run", "2.ans, 3.dat, 10.sol, case4.txt, expected.txt and 2 more", "unpacked")
	wantParts(t, harness(t, 1, "--cmd", "cat", "--dir", filepath.Join(folderOf(t, files), "more.zip")), "unpack it")
}

func TestLinkedFoldersRunOnceAndInOrder(t *testing.T) {
	t.Parallel()
	home := folderOf(t, map[string]string{
		"tests/own/10.in": "", "tests/own/10.out": "", "tests/own/2.in": "", "tests/own/2.out": "",
		"secret/1.in": "", "secret/1.out": "", "other/1.in": "",
	})
	for link, target := range map[string]string{"tests/linked": "secret", "tests/again": "tests/own", "secret/loop": "tests", "tests/up": ".", "tests/broken": "gone"} {
		if err := os.Symlink(filepath.Join(home, target), filepath.Join(home, link)); err != nil {
			t.Fatal(err)
		}
	}
	report := harness(t, 0, "--cmd", "cat", "--dir", filepath.Join(home, "tests"))
	wantSame(t, report, []string{"linked/1", "own/2", "own/10"}, regexp.MustCompile(`(?m)^\w+/\S+`).FindAllString(report, -1))
}

func TestTolerance(t *testing.T) {
	t.Parallel()
	for _, each := range []struct {
		want, got string
		status    int
	}{
		{"0.5", "0.500001", 0}, {"0.5", "0.5000011", 1}, {"-2000000", "-2.000002e6", 0}, {"2000000", "2000002.1", 1},
		{"0", "-0.000", 0}, {"Yes 1", "Yes 1.0", 0}, {"Yes 1", "yes 1", 1}, {"1 2", "1", 1}, {"1", "1 2", 1},
		{"1", "NaN", 1}, {"nan", "nan", 1}, {"INF", "INF", 0}, {"1e400", "inf", 1}, {"16", "0x10", 1}, {"0.5", "1/2", 1}, {"8", "010", 1},
	} {
		harness(t, each.status, "--cmd", "echo "+each.got, "--tolerance", "1e-6", "--dir", oneFixture(t, "", each.want+"\n"))
	}
	for _, args := range [][]string{{"--tolerance", "-1"}, {"--tolerance", "nan"}, {"--tolerance", "1", "--checker", "true"}, {"--memory", "0"}} {
		harness(t, 2, args...)
	}
}

func TestMemoryLimit(t *testing.T) {
	t.Parallel()
	folder, hog := oneFixture(t, "", "7"), `dd if=/dev/zero of=/dev/null bs=100000000 count=`
	wantParts(t, harness(t, 1, "--cmd", hog+"1; echo 7", "--memory", "64", "--dir", folder), "MLE", "the limit is 64")
	harness(t, 0, "--cmd", hog+"1; echo 7", "--memory", "256", "--dir", folder)
	if runtime.GOOS == "linux" { // it is stopped, or this would never end
		wantParts(t, harness(t, 1, "--cmd", hog+"1000000000; echo 7", "--memory", "64", "--timeout", "1e6", "--dir", folder), "MLE")
	}
}

func TestACheckerThatFailsGivesNoVerdict(t *testing.T) {
	t.Parallel()
	folder := oneFixture(t, "", "")
	check := func(script string) string {
		return harness(t, 1, "--cmd", "cat", "--checker", "sh "+suite.WriteFile(t, t.TempDir(), "check.sh", script), "--dir", folder)
	}
	for _, script := range []string{
		"exit 3", "exit 126", "exit 254", "kill -SEGV $$", "exit 134", "sh /no/such/checker.sh", "if then",
		`printf 'panic: oh\n\ngoroutine 1 [running]:\n' >&2; exit 2`,
		`printf 'Traceback (most recent call last):\nNameError: x\n' >&2; exit 1`,
		`echo "python3: can't open file 'c.py'" >&2; exit 2`,
	} {
		wantParts(t, check(script), "FAIL", "the checker itself failed")
	}
	for _, script := range []string{"exit 1", "exit 2", "exit 125", "exit 255", `printf 'Traceback (most recent call last):\nAssertionError\n' >&2; exit 1`} {
		wantParts(t, check(script), "WA", "the checker refuses it")
	}
}
