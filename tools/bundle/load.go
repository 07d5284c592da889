package main

import (
	"bytes"
	"fmt"
	"go/build"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
)

type loader struct {
	options
	modules   []module // the program's own, and ours
	home      string   // the folder in which go finds the program's imports
	goVersion int      // the minor version of the Go there
	found     map[string]*pkg
	imported  []string // the imports that stay imports
}

// load reads and type-checks a program, and refuses what no one file can hold.
func load(dir string, o options) (*program, error) {
	source, err := locate(dir, o.program)
	if err != nil {
		return nil, err
	}
	own := moduleAround(source)
	ours, err := findOurModule(own.root, dir)
	if err != nil {
		return nil, err
	}
	l := &loader{options: o, modules: []module{own, ours}, home: dir, found: map[string]*pkg{}}
	if own.root != "" {
		l.home = own.root
	}
	version, err := goCommand(l.home, "env", "GOVERSION")
	if err != nil {
		return nil, err
	}
	l.goVersion = minorVersion(string(version))
	if err := l.read("main", source); err != nil {
		return nil, err
	}
	p := &program{}
	p.std, err = loadLibrary(l.home, l.imported)
	if err != nil {
		return nil, err
	}
	p.packages = l.initialisationOrder(p.std)
	if len(p.packages) < len(l.found) {
		return nil, fmt.Errorf("the imports of %s form a cycle", o.program)
	}
	switch err := p.check(true); {
	case p.std.err != nil:
		return nil, p.std.err
	case err != nil && minorVersion(runtime.Version()) < l.goVersion:
		return nil, fmt.Errorf("%s does not compile with %s, which built this bundle (to use your newer Go, reinstall it): %w", o.program, runtime.Version(), err)
	case err != nil:
		return nil, fmt.Errorf("%s does not compile: %w", o.program, err)
	}
	if name := p.main().types.Name(); name != "main" || p.main().types.Scope().Lookup("main") == nil {
		return nil, fmt.Errorf("%s is not a program: it needs package main and func main", o.program)
	}
	return p, nil
}

var unbundledDirective = regexp.MustCompile(`(?m)^\s*//go:(embed|linkname|debug)\b`)

// read reads a package from a folder or a lone file, and then what it imports.
func (l *loader) read(path, source string) error {
	if l.found[path] != nil {
		return nil
	}
	listed, err := l.list(source)
	if err != nil {
		return err
	}
	read := &pkg{path: path, imports: listed.Imports, moduleGoVersion: l.goVersion, loneFile: listed.Dir != source}
	if around := moduleAround(listed.Dir); around.path != "" {
		read.moduleGoVersion = around.goVersion
	}
	l.found[path] = read
	for _, name := range listed.GoFiles {
		name = filepath.Join(listed.Dir, name)
		text, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		if sameFile(name, l.output) {
			return fmt.Errorf("-o %s would overwrite a source of the program", l.output)
		}
		if directive := unbundledDirective.Find(text); directive != nil {
			return fmt.Errorf("%s uses %s, which a bundle cannot hold", name, bytes.TrimSpace(directive))
		}
		text = append(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), '\n')
		text = bytes.TrimPrefix(text, []byte("\ufeff"))
		read.files = append(read.files, &file{name: name, goVersion: l.languageVersion(read, text), text: text, original: text})
	}
	for _, imported := range listed.Imports {
		folder := l.folderToBundle(imported)
		if folder == "" {
			l.imported = append(l.imported, imported)
		} else if err := l.read(imported, folder); err != nil {
			return err
		}
	}
	return nil
}

// languageVersion follows go: a file's own "//go:build go1.N" comes before its module's version.
func (l *loader) languageVersion(owner *pkg, text []byte) int {
	tree, err := parser.ParseFile(token.NewFileSet(), "", text, parser.PackageClauseOnly|parser.ParseComments)
	switch {
	case err == nil && tree.GoVersion != "":
		return minorVersion(tree.GoVersion)
	case owner.loneFile:
		return l.goVersion
	}
	return owner.moduleGoVersion
}

// folderToBundle returns where an imported package's source lies, or "" if it is to stay an import.
func (l *loader) folderToBundle(path string) string {
	for _, m := range l.modules {
		if inModule(m.path, path) && hasGoFiles(m.folder(path)) {
			return m.folder(path)
		}
	}
	if hasGoFiles(filepath.Join(build.Default.GOROOT, "src", path)) { // this only spares asking go
		return ""
	}
	if listed, err := goList(l.home, "-find", path); err == nil && len(listed) == 1 && listed[0].isUsersOwn() {
		return listed[0].Dir
	}
	return ""
}

func sameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return os.SameFile(first, second)
}

func hasGoFiles(folder string) bool {
	entries, _ := os.ReadDir(folder)
	return slices.ContainsFunc(entries, func(entry fs.DirEntry) bool { return filepath.Ext(entry.Name()) == ".go" })
}

// list picks a package's files. A portable bundle needs the same ones everywhere.
func (l *loader) list(source string) (*build.Package, error) {
	context := build.Default
	folder := source
	context.GOOS = "linux"
	context.GOARCH = "amd64"
	context.CgoEnabled = true
	if info, err := os.Stat(source); err == nil && !info.IsDir() {
		// As with go run, a named file counts whatever its build tags, and its neighbours do not.
		context.ReadDir = func(string) ([]fs.FileInfo, error) { return []fs.FileInfo{info}, nil }
		context.UseAllFiles = true
		folder = filepath.Dir(source)
	}
	context.BuildTags = []string{"purego"} // by custom, this picks the twin of any assembly
	var others []string
	if !l.linux {
		context.BuildTags = append(context.BuildTags, "portable")
		others = []string{"darwin", "windows"}
	}
	listed, err := context.ImportDir(folder, 0)
	if err != nil {
		return nil, err
	}
	if len(listed.CgoFiles)+len(listed.SFiles)+len(listed.SysoFiles) > 0 {
		return nil, fmt.Errorf("%s uses cgo or assembly, which a bundle cannot hold", source)
	}
	for _, context.GOOS = range others {
		if other, err := context.ImportDir(folder, 0); err != nil || !slices.Equal(other.GoFiles, listed.GoFiles) {
			return nil, fmt.Errorf("%s has different files for linux and %s, so it can be bundled only with -linux", source, context.GOOS)
		}
	}
	return listed, nil
}
