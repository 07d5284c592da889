package main

import (
	"bytes"
	"go/ast"
	"go/token"
	"go/types"
	"os"
	"slices"
)

// At home, Go initialises one package after another: its variables, and then its init functions.
// In one file it takes, again and again, the first variable that mentions none which is still to
// come, and runs every init last. The two agree if the packages stand in their order, and an
// init that must run early is called by a variable.

// initialisationOrder follows the linker: again and again, the first package by name whose imports
// are all done. Standard packages take turns too. One with nothing to run takes none.
func (l *loader) initialisationOrder(std *library) (order []*pkg) {
	waiting := map[string][]string{}
	for path, listed := range std.listed {
		waiting[path] = listed.Imports
	}
	for path, found := range l.found {
		waiting[path] = found.imports
	}
	idle := l.idlePackages()
	turn := func(path string) string {
		if idle[path] {
			return " " + path
		}
		return path + initTask
	}
	isWaiting := func(path string) bool { _, found := waiting[path]; return found }
	for {
		next := ""
		for path, imports := range waiting {
			if (next == "" || turn(path) < turn(next)) && !slices.ContainsFunc(imports, isWaiting) {
				next = path
			}
		}
		if next == "" {
			return order
		}
		delete(waiting, next)
		if l.found[next] != nil {
			order = append(order, l.found[next])
		}
	}
}

// initTask ends the name of the symbol that the compiler makes for a package with anything to run.
const initTask = "..inittask"

// idlePackages asks the compiler which packages have nothing to run, even in their imports. That
// matters only if the user has two packages whose order is open.
func (l *loader) idlePackages() map[string]bool {
	var own []string
	for path, found := range l.found {
		if path != "main" && !found.ours() {
			own = append(own, path)
		}
	}
	if len(own) < 2 {
		return nil
	}
	idle := map[string]bool{}
	all, _ := goList(l.home, append([]string{"-export", "-deps"}, own...)...) // a fault is found later, with its place
	for _, listed := range all {
		compiled, err := os.ReadFile(listed.Export)
		idle[listed.ImportPath] = err == nil && !bytes.Contains(compiled, []byte(initTask))
	}
	idle["unsafe"] = true
	return idle
}

// eachInitialiser visits the values of a package's variables, with the names that they are for.
func (candidate *pkg) eachInitialiser(visit func(f *file, names []*ast.Ident, value ast.Expr)) {
	for _, f := range candidate.files {
		for _, declaration := range f.tree.Decls {
			group, _ := declaration.(*ast.GenDecl)
			for i := 0; group != nil && group.Tok == token.VAR && i < len(group.Specs); i++ {
				spec := group.Specs[i].(*ast.ValueSpec)
				for _, value := range spec.Values {
					visit(f, spec.Names, value)
				}
			}
		}
	}
}

// computesVariables reports whether a user's package has variables that could tell if anything
// of an earlier package had not run before them.
func (p *program) computesVariables(candidate *pkg) (computes bool) {
	candidate.eachInitialiser(func(_ *file, _ []*ast.Ident, value ast.Expr) {
		computes = computes || !p.pure(value)
		eachIdent(value, func(id *ast.Ident) {
			_, isVariable := p.used(id).(*types.Var)
			computes = computes || isTopLevel(p.used(id)) && (isVariable || inOurs(p.used(id).Pkg().Path()))
		})
	})
	return computes && !candidate.ours()
}

// pinCopies writes "var b = a" as "var b = (*&a)" where a may have changed by then. Before Go 1.22,
// the compiler would copy the value that a was declared with, if both lay in one package.
func (p *program) pinCopies() error {
	declared := map[types.Object]bool{} // with a value that the compiler may work out
	var code []ast.Node
	runsEarly := false
	for _, each := range p.packages {
		each.eachInitialiser(func(_ *file, names []*ast.Ident, value ast.Expr) {
			runsEarly = runsEarly || !each.ours() && !p.pure(value)
			for _, name := range names {
				declared[p.info.Defs[name]] = declared[p.info.Defs[name]] || !each.ours() && p.pure(value)
			}
		})
		for _, f := range each.files {
			code = append(code, f.tree)
		}
	}
	for _, each := range p.packages {
		each.eachInitialiser(func(f *file, _ []*ast.Ident, value ast.Expr) {
			ast.Inspect(value, func(node ast.Node) bool {
				expr, _ := node.(ast.Expr)
				if variable := p.named(expr); declared[variable] {
					uses := p.usesOf(variable, code...)
					if (uses.assigned || uses.addressed) && (runsEarly || variable.Pkg() != each.types) {
						f.replace(expr, "(*&"+f.source(expr)+")")
					}
					return false
				}
				return p.mayBeCopied(expr)
			})
		})
	}
	return p.edit()
}

// mayBeCopied reports whether the compiler could work out an expression from its parts.
func (p *program) mayBeCopied(expr ast.Expr) bool {
	switch expr := expr.(type) {
	case *ast.CallExpr:
		return p.info.Types[expr.Fun].IsType()
	case *ast.UnaryExpr:
		_, isLiteral := expr.X.(*ast.CompositeLit)
		return isLiteral
	case *ast.CompositeLit, *ast.KeyValueExpr, *ast.ParenExpr:
		return true
	}
	return false
}

func (n *namer) renameInits(owner *pkg, f *file) (names []string) {
	for _, declaration := range f.tree.Decls {
		if function, ok := declaration.(*ast.FuncDecl); ok && function.Recv == nil && function.Name.Name == "init" {
			names = append(names, n.fresh(owner.types.Name(), "init"))
			f.replace(function.Name, names[len(names)-1])
		}
	}
	return names
}
