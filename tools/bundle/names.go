package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A namer chooses the names of the merged file. A name changes only if it must,
// and then to one that occurs nowhere in the program, so nothing can shadow it.
type namer struct {
	*program
	spelled map[string]bool
	renamed map[types.Object]string
	members map[string]string // by types.Id, which tells packages apart
	imports map[*types.Package]string
}

// A reference is a use of a package-level name from another package.
type reference struct {
	owner  *pkg
	node   ast.Expr
	object types.Object
}

func (p *program) eachReference(owner *pkg, f *file, visit func(reference)) {
	ast.Inspect(f.tree, func(node ast.Node) bool {
		expr, _ := node.(ast.Expr)
		if object := p.named(expr); isTopLevel(object) && object.Pkg() != owner.types {
			visit(reference{owner, expr, object})
			return false
		}
		return true
	})
}

// shadows reports whether name would mean something local at the reference.
func (r reference) shadows(name string) bool {
	_, found := r.owner.types.Scope().Innermost(r.node.Pos()).LookupParent(name, r.node.Pos())
	_, isImport := found.(*types.PkgName)
	return found != nil && !isImport && !isTopLevel(found) && found.Parent() != types.Universe && found.Pkg() == r.owner.types
}

func (p *program) chooseNames() *namer {
	n := &namer{p, map[string]bool{}, map[types.Object]string{}, map[string]string{}, map[*types.Package]string{}}
	taken := map[string]bool{"init": true}
	var references []reference
	p.eachFile(func(owner *pkg, f *file) {
		eachIdent(f.tree, func(id *ast.Ident) {
			n.spelled[id.Name] = true
			if object := p.used(id); object != nil && object.Parent() == types.Universe {
				taken[id.Name] = true
			}
		})
		p.eachReference(owner, f, func(r reference) { references = append(references, r) })
	})
	// claim takes a name for the targets of some references, if it is free at each.
	claim := func(name string, concerns func(types.Object) bool) bool {
		free := !taken[name] && !slices.ContainsFunc(references, func(r reference) bool { return concerns(r.object) && r.shadows(name) })
		taken[name] = taken[name] || free
		return free
	}
	claimAll := func(owner *pkg) {
		scope := owner.types.Scope()
		for _, name := range scope.Names() {
			if object := scope.Lookup(name); !claim(name, func(o types.Object) bool { return o == object }) {
				n.renamed[object] = n.fresh(object.Pkg().Name(), name)
			}
		}
	}
	claimAll(p.main())
	for _, r := range references {
		if from := r.object.Pkg(); !p.owns(r.object) && n.imports[from] == "" {
			n.spelled[from.Name()] = true
			n.imports[from] = from.Name()
			if from.Name() == "main" || !claim(from.Name(), func(o types.Object) bool { return o.Pkg() == from }) {
				n.imports[from] = n.fresh("std", from.Name())
			}
		}
	}
	for i := len(p.packages) - 2; i >= 0; i-- {
		claimAll(p.packages[i])
	}
	n.followEmbeddedTypes()
	n.separateMembers()
	return n
}

// fresh returns an unused name, exported if the old one was.
func (n *namer) fresh(prefix, old string) string {
	if token.IsExported(old) {
		prefix = capitalised(prefix)
	}
	name := prefix + capitalised(old)
	for i := 2; n.spelled[name]; i++ {
		name = prefix + capitalised(old) + strconv.Itoa(i)
	}
	n.spelled[name] = true
	return name
}

func capitalised(name string) string {
	letters := []rune(name)
	letters[0] = unicode.ToUpper(letters[0])
	return string(letters)
}

// followEmbeddedTypes renames each embedded field with the type that names it.
func (n *namer) followEmbeddedTypes() {
	for id, object := range n.info.Defs {
		if field, ok := object.(*types.Var); ok && field.Embedded() && n.renamed[n.used(id)] != "" {
			n.renamed[field] = n.renamed[n.used(id)]
		}
	}
}

func (n *namer) nameOf(object types.Object) string {
	if name := n.renamed[object]; name != "" {
		return name
	}
	// Fields and methods are the objects that belong to no scope.
	if name := n.members[object.Id()]; name != "" && object.Parent() == nil && embeddedRank(object) > 0 {
		return name
	}
	return object.Name()
}

// rename edits a file to use the merged file's names.
func (n *namer) rename(owner *pkg, f *file) {
	n.eachReference(owner, f, func(r reference) {
		if n.owns(r.object) {
			f.replace(r.node, n.nameOf(r.object))
		} else {
			f.replace(r.node, n.imports[r.object.Pkg()]+"."+r.object.Name())
		}
	})
	eachIdent(f.tree, func(id *ast.Ident) {
		object := n.used(id)
		if object == nil {
			object = n.info.Defs[id]
		}
		isAliased := owner.ours() && n.renamed[object] != ""
		if (n.owns(object) || isAliased) && n.nameOf(object) != id.Name && object.Name() == id.Name {
			f.replace(id, n.nameOf(object))
		}
	})
	for _, declaration := range f.tree.Decls {
		n.renameInDoc(f, declaration)
	}
}

// renameInDoc keeps a doc comment starting with the name that it describes.
func (n *namer) renameInDoc(f *file, declaration ast.Decl) {
	var doc *ast.CommentGroup
	switch declaration := declaration.(type) {
	case *ast.FuncDecl:
		doc = declaration.Doc
	case *ast.GenDecl:
		doc = declaration.Doc
	}
	eachIdent(declaration, func(id *ast.Ident) {
		if object := n.info.Defs[id]; doc != nil && isTopLevel(object) && n.renamed[object] != "" {
			f.replace(doc.List[0], strings.Replace(doc.List[0].Text, " "+id.Name+" ", " "+n.renamed[object]+" ", 1))
		}
	})
}
