package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"runtime"
	"slices"
)

// Our go.mod names a Go before generic aliases, which makes go/types refuse them unless it is told.
func init() {
	if minorVersion(runtime.Version()) >= 23 {
		os.Setenv("GODEBUG", os.Getenv("GODEBUG")+",gotypesalias=1")
	}
}

// A program is a main package and all that it imports, besides its library.
type program struct {
	solver   bool   // it is one of the five
	packages []*pkg // in order of initialisation, so main is last
	std      *library
	fileSet  *token.FileSet
	info     *types.Info
}

type pkg struct {
	path    string
	files   []*file
	imports []string
	types   *types.Package

	moduleGoVersion int  // the minor version in its go.mod, or Go's own if it has none
	loneFile        bool // it was named as a file, which go compiles without regard to go.mod
}

func (p *program) main() *pkg { return p.packages[len(p.packages)-1] }

// ours reports whether a package is the library's, and not the user's.
func (p *pkg) ours() bool { return inOurs(p.path) }

func inOurs(path string) bool {
	return inModule(ourModule+"/fastio", path) || inModule(ourModule+"/graph", path) || inModule(ourModule+"/internal", path)
}

// Import implements types.Importer.
func (p *program) Import(path string) (*types.Package, error) {
	for _, candidate := range p.packages {
		if candidate.path == path {
			return candidate.types, nil
		}
	}
	return p.std.Import(path)
}

// owns reports whether an object is declared in the program.
func (p *program) owns(object types.Object) bool {
	return object != nil && slices.ContainsFunc(p.packages, func(each *pkg) bool { return each.types == object.Pkg() })
}

func (p *program) eachFile(visit func(*pkg, *file)) {
	for _, owner := range p.packages {
		for _, f := range owner.files {
			visit(owner, f)
		}
	}
}

func newInfo() *types.Info {
	return &types.Info{
		Types:      map[ast.Expr]types.TypeAndValue{},
		Defs:       map[*ast.Ident]types.Object{},
		Uses:       map[*ast.Ident]types.Object{},
		Scopes:     map[ast.Node]*types.Scope{},
		Selections: map[*ast.SelectorExpr]*types.Selection{},
	}
}

// check parses and type-checks the files' text. Between steps, imports may be
// unused, which only a strict check minds.
func (p *program) check(strict bool) (err error) {
	p.fileSet = token.NewFileSet()
	p.info = newInfo()
	config := types.Config{Importer: p, Error: func(fault error) {
		if typed, ok := fault.(types.Error); err == nil && (strict || !ok || !typed.Soft) {
			err = fault
		}
	}}
	for _, each := range p.packages {
		var trees []*ast.File
		for _, f := range each.files {
			f.tree, err = parser.ParseFile(p.fileSet, f.name, f.text, parser.ParseComments)
			if err != nil {
				return err
			}
			trees = append(trees, f.tree)
		}
		each.types, _ = config.Check(each.path, p.fileSet, trees, p.info)
		if err != nil {
			return err
		}
	}
	return nil
}

// edit applies the edits that wait, and checks the result.
func (p *program) edit() error {
	p.eachFile(func(_ *pkg, f *file) { f.applyEdits() })
	return p.check(false)
}

// used returns what an identifier refers to: for a member of a generic type's
// instance, the member as declared.
func (p *program) used(id *ast.Ident) types.Object {
	switch object := p.info.Uses[id].(type) {
	case *types.Func:
		return object.Origin()
	case *types.Var:
		return object.Origin()
	default:
		return object
	}
}

// named returns what a name or a qualified name refers to, or nil.
func (p *program) named(expr ast.Expr) types.Object {
	switch expr := expr.(type) {
	case *ast.Ident:
		return p.used(expr)
	case *ast.SelectorExpr:
		return p.used(expr.Sel)
	}
	return nil
}

func isTopLevel(object types.Object) bool {
	return object != nil && object.Pkg() != nil && object.Parent() == object.Pkg().Scope()
}

// pure reports whether evaluating expr has no effect.
func (p *program) pure(expr ast.Expr) bool {
	pure := true
	ast.Inspect(expr, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncLit:
			return false
		case *ast.UnaryExpr:
			pure = pure && node.Op != token.ARROW
		case *ast.CallExpr:
			pure = pure && (p.info.Types[node.Fun].IsType() || pureFunctions[qualifiedName(p.named(node.Fun))])
		}
		return pure
	})
	return pure
}

var pureFunctions = map[string]bool{"len": true, "cap": true, "make": true, "new": true, "errors.New": true}

func qualifiedName(object types.Object) string {
	switch {
	case isTopLevel(object):
		return object.Pkg().Path() + "." + object.Name()
	case object != nil && object.Parent() == types.Universe:
		return object.Name()
	}
	return ""
}
