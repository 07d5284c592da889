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

// verify type-checks the merged file, so that a broken one is never written.
func (p *program) verify(text []byte) error {
	fileSet := token.NewFileSet()
	tree, err := parser.ParseFile(fileSet, "main.go", text, 0)
	if err == nil {
		_, err = (&types.Config{Importer: p.std}).Check("main", fileSet, []*ast.File{tree}, nil)
	}
	if err != nil {
		return fmt.Errorf("the merged file would not compile: %w", err)
	}
	return nil
}

// refusals returns a note for each thing that the oldest judge would refuse. It looks before the
// files are merged, so that it can give their own names and lines.
func (p *program) refusals() (notes []string) {
	var faults []string
	noted := map[string]bool{}
	p.eachFile(func(owner *pkg, f *file) {
		noteImport := func(path string, pos token.Pos) {
			if listed, stays := p.std.listed[path]; stays && !listed.Standard && !noted[path] {
				noted[path] = true
				notes = append(notes, fmt.Sprintf("%s: the import %q stays as it is, so the judge must have that package", f.where(pos), path))
			}
		}
		p.eachReference(owner, f, func(r reference) { noteImport(r.object.Pkg().Path(), r.node.Pos()) })
		for _, spec := range f.tree.Imports {
			if path, _ := strconv.Unquote(spec.Path.Value); spec.Name != nil && spec.Name.Name == "_" {
				noteImport(path, spec.Pos())
			}
		}
		faults = append(faults, p.oldGenerics(owner, f)...)
	})
	for _, fault := range append(p.newerSyntax(), faults...) {
		notes = append(notes, fmt.Sprintf("a judge with Go 1.%d will refuse it: %s", oldestGo, fault))
	}
	// Without Go's lists of additions there is only one note the fewer.
	if newer, err := p.newerNames(); err == nil && len(newer) > 0 {
		notes = append(notes, fmt.Sprintf("a judge with Go 1.%d lacks %s", oldestGo, strings.Join(newer, ", ")))
	}
	return notes
}

// newerSyntax returns the first thing in each package that go/types knows to need a later Go.
func (p *program) newerSyntax() (faults []string) {
	for _, each := range p.packages {
		var trees []*ast.File
		for _, f := range each.files {
			f.tree.GoVersion = "" // the bundle has no build line to raise it
			trees = append(trees, f.tree)
		}
		found := false
		old := types.Config{Importer: p, GoVersion: fmt.Sprintf("go1.%d", oldestGo), Error: func(err error) {
			// Cuts leave imports unused until the merge.
			if fault := err.(types.Error); !found && !strings.HasSuffix(fault.Msg, "and not used") {
				faults = append(faults, p.where(fault.Pos)+": "+fault.Msg)
				found = true
			}
		}}
		_, _ = old.Check(each.path, p.fileSet, trees, nil) // Error has had them all
	}
	return faults
}

// where is file.where for a position in any file.
func (p *program) where(pos token.Pos) (place string) {
	p.eachFile(func(_ *pkg, f *file) {
		if f.tree.FileStart <= pos && pos <= f.tree.FileEnd {
			place = f.where(pos)
		}
	})
	return place
}

var (
	errNoAPILists = errors.New("this Go has no api folder")
	// An addition is "pkg P, func F", "pkg P, method (T) M" or "pkg P, type T struct, F".
	addition = regexp.MustCompile(`(?m)^pkg ([^ ,]+)(?: \(linux-amd64\))?, (?:(?:func|const|var|type) (\w+)(?:\[.*?\])?(?: (?:struct|interface), (\w+))?|method \(\*?(\w+).*?\) (\w+)).*$`)
)

// newerNames returns the names used from the standard library that came after
// the oldest Go, by the lists that ship with Go itself. Each has the place of its first use.
func (p *program) newerNames() (newer []string, err error) {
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
	p.eachFile(func(_ *pkg, f *file) {
		eachIdent(f.tree, func(id *ast.Ident) {
			if object := p.info.Uses[id]; object != nil && !p.owns(object) && added[apiName(object)] {
				newer = append(newer, apiName(object)+" ("+f.where(id.Pos())+")")
				added[apiName(object)] = false
			}
		})
	})
	slices.Sort(newer)
	return newer, nil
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
