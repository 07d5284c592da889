package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// oldestGo is the minor version of the oldest Go that a judge is known to run.
const oldestGo = 18

// checkPortable looks at the user's code. Ours is tested on every system.
func (p *program) checkPortable(o options) (err error) {
	p.eachFile(func(owner *pkg, f *file) {
		p.eachReference(owner, f, func(r reference) {
			if from := r.object.Pkg().Path(); err == nil && !o.linux && !owner.ours() && (from == "syscall" || from == "log/syslog") {
				err = fmt.Errorf("%s uses %s.%s, so it can be bundled only with -linux", f.name, from, r.object.Name())
			}
		})
	})
	return err
}

// verify type-checks the merged file, so that a broken one is never written. Its
// notes name what the oldest judge would refuse.
func (p *program) verify(text []byte) (notes []string, err error) {
	fileSet := token.NewFileSet()
	info := newInfo()
	tree, err := parser.ParseFile(fileSet, "main.go", text, 0)
	var checked *types.Package
	if err == nil {
		checked, err = (&types.Config{Importer: p.std}).Check("main", fileSet, []*ast.File{tree}, info)
	}
	if err != nil {
		return nil, fmt.Errorf("the merged file would not compile: %w", err)
	}
	for _, spec := range tree.Imports {
		if path, _ := strconv.Unquote(spec.Path.Value); !p.std.listed[path].Standard {
			notes = append(notes, fmt.Sprintf("the import %q stays as it is, so the judge must have that package", path))
		}
	}
	old := types.Config{Importer: p.std, GoVersion: fmt.Sprintf("go1.%d", oldestGo)}
	if _, err := old.Check("main", fileSet, []*ast.File{tree}, nil); err != nil {
		notes = append(notes, fmt.Sprintf("a judge with Go 1.%d will refuse it: %v", oldestGo, err))
	}
	for _, fault := range oldGenerics(fileSet, checked, tree, info) {
		notes = append(notes, fmt.Sprintf("a judge with Go 1.%d will refuse it: %s", oldestGo, fault))
	}
	// Without Go's lists of additions there is only one note the fewer.
	if newer, err := newerNames(info); err == nil && len(newer) > 0 {
		notes = append(notes, fmt.Sprintf("a judge with Go 1.%d lacks %s", oldestGo, strings.Join(newer, ", ")))
	}
	return notes, nil
}

var (
	errNoAPILists = errors.New("this Go has no api folder")
	// An addition is "pkg P, func F", "pkg P, method (T) M" or "pkg P, type T struct, F".
	addition = regexp.MustCompile(`(?m)^pkg ([^ ,]+)(?: \(linux-amd64\))?, (?:(?:func|const|var|type) (\w+)(?:\[.*?\])?(?: (?:struct|interface), (\w+))?|method \(\*?(\w+).*?\) (\w+)).*$`)
)

// newerNames returns the names used from the standard library that came after
// the oldest Go, by the lists that ship with Go itself.
func newerNames(info *types.Info) (newer []string, err error) {
	root, err := goCommand(".", "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	added := map[string]bool{}
	for minor := oldestGo + 1; ; minor++ {
		list, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "api", fmt.Sprintf("go1.%d.txt", minor)))
		if err != nil {
			break
		}
		for _, match := range addition.FindAllStringSubmatch(string(list), -1) {
			if !strings.Contains(match[0], "//deprecated") {
				added[strings.Join(slices.DeleteFunc(match[1:], func(part string) bool { return part == "" }), ".")] = true
			}
		}
	}
	if len(added) == 0 {
		return nil, errNoAPILists
	}
	for _, object := range info.Uses {
		if name := apiName(object); added[name] {
			newer = append(newer, name)
		}
	}
	slices.Sort(newer)
	return slices.Compact(newer), nil
}

// apiName returns "package.Name" or "package.Type.Member".
func apiName(object types.Object) string {
	if object.Pkg() == nil || object.Parent() != nil {
		return qualifiedName(object)
	}
	scope := object.Pkg().Scope()
	for _, name := range scope.Names() {
		if owner, ok := scope.Lookup(name).(*types.TypeName); ok && owner.Exported() {
			if member, _, _ := types.LookupFieldOrMethod(owner.Type(), true, object.Pkg(), object.Name()); member != nil && member.Pos() == object.Pos() {
				return qualifiedName(owner) + "." + object.Name()
			}
		}
	}
	return ""
}
