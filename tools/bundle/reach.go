package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

// A unit is a declaration, or a part of one, that stays or goes as a whole.
type unit struct {
	node ast.Node
	kept bool
	ours bool
}

// A marker finds what main and the initialisers can reach.
type marker struct {
	*program
	units   map[ast.Node]*unit
	unitOf  map[types.Object]*unit
	methods []*types.Func

	// A method may be reached through an interface that asks for one like it.
	asked       map[string][]*types.Func
	libraries   map[string]bool
	allExported bool
	// The program declares or fills an interface, or has an import of its own. We ask for none of our public methods.
	programAsks bool
}

// Methods that the standard library looks for through unnamed interfaces.
var probedMethods = []string{"Error", "Unwrap", "Is", "As", "Timeout", "Temporary", "IsBoolFlag", "IsZero"}

// Packages that call methods by name.
var reflective = []string{"reflect", "text/template", "html/template", "net/rpc"}

// cutUnused removes unreachable declarations. A user's main package stays whole.
func (p *program) cutUnused() error {
	m := &marker{
		program: p, units: map[ast.Node]*unit{}, unitOf: map[types.Object]*unit{},
		asked: map[string][]*types.Func{}, libraries: map[string]bool{},
	}
	var roots []*unit
	p.eachFile(func(owner *pkg, f *file) {
		for _, declaration := range f.tree.Decls {
			for _, node := range parts(declaration) {
				u := m.declare(node)
				u.ours = owner.ours()
				if m.isRoot(owner, node) {
					roots = append(roots, u)
				}
			}
		}
	})
	for _, root := range roots {
		m.keep(root)
	}
	for m.keepDynamicMethods() {
	}
	m.removeUnkept()
	return p.edit()
}

// parts splits a declaration into units. Constants that lean on their place in
// a group stay together.
func parts(declaration ast.Decl) []ast.Node {
	group, ok := declaration.(*ast.GenDecl)
	if !ok {
		return []ast.Node{declaration}
	}
	if group.Tok == token.IMPORT {
		return nil
	}
	var specs []ast.Node
	together := false
	for _, spec := range group.Specs {
		specs = append(specs, spec)
		if values, ok := spec.(*ast.ValueSpec); ok && group.Tok == token.CONST {
			together = together || len(values.Values) == 0 || mentions(values, "iota")
		}
	}
	if together {
		return []ast.Node{declaration}
	}
	return specs
}

func mentions(node ast.Node, name string) (found bool) {
	eachIdent(node, func(id *ast.Ident) { found = found || id.Name == name })
	return found
}

func eachIdent(root ast.Node, visit func(*ast.Ident)) {
	ast.Inspect(root, func(node ast.Node) bool {
		if id, ok := node.(*ast.Ident); ok {
			visit(id)
		}
		return true
	})
}

func (m *marker) declare(node ast.Node) *unit {
	u := &unit{node: node}
	m.units[node] = u
	if function, ok := node.(*ast.FuncDecl); ok && function.Recv != nil {
		method := m.info.Defs[function.Name].(*types.Func)
		m.unitOf[method] = u
		m.methods = append(m.methods, method)
	}
	eachIdent(node, func(id *ast.Ident) {
		if object := m.info.Defs[id]; isTopLevel(object) {
			m.unitOf[object] = u
		}
	})
	return u
}

func (m *marker) isRoot(owner *pkg, node ast.Node) bool {
	if owner == m.main() && !m.solver {
		return true
	}
	switch node := node.(type) {
	case *ast.FuncDecl:
		return node.Recv == nil && (node.Name.Name == "init" || node.Name.Name == "main" && owner == m.main())
	case *ast.ValueSpec:
		return !owner.ours() && slices.ContainsFunc(node.Values, func(value ast.Expr) bool { return !m.pure(value) })
	}
	return false
}

func (m *marker) keep(u *unit) {
	if u == nil || u.kept {
		return
	}
	u.kept = true
	ast.Inspect(u.node, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.InterfaceType:
			m.programAsks = m.programAsks || !u.ours
			if asking, ok := m.info.Types[node].Type.(*types.Interface); ok {
				for i := 0; i < asking.NumMethods(); i++ {
					m.ask(asking.Method(i))
				}
			}
		case *ast.Ident:
			m.programAsks = m.programAsks || !u.ours && takesInterface(m.used(node))
			if object := m.used(node); isTopLevel(object) && !m.owns(object) {
				m.programAsks = m.programAsks || !u.ours
				m.useLibrary(object.Pkg().Path())
			} else {
				m.keep(m.unitOf[object])
			}
		}
		return true
	})
}

func takesInterface(object types.Object) bool {
	function, ok := object.(*types.Func)
	for i := 0; ok && i < function.Type().(*types.Signature).Params().Len(); i++ {
		if types.IsInterface(function.Type().(*types.Signature).Params().At(i).Type()) {
			return true
		}
	}
	return false
}

func (m *marker) ask(method *types.Func) { m.asked[method.Id()] = append(m.asked[method.Id()], method) }

func (m *marker) useLibrary(path string) {
	if !m.libraries[path] {
		m.libraries[path] = true
		// Nothing is known of how another module finds methods.
		m.allExported = m.allExported || slices.Contains(reflective, path) || !m.std.listed[path].Standard
		for _, method := range m.std.interfaceMethods(path) {
			m.ask(method)
		}
	}
}

// keepDynamicMethods reports whether it found more to keep.
func (m *marker) keepDynamicMethods() (found bool) {
	for _, method := range m.methods {
		if u := m.unitOf[method]; !u.kept && m.unitOf[receiver(method)].kept && m.mayBeCalled(method) {
			m.keep(u)
			found = true
		}
	}
	return found
}

func receiver(method *types.Func) *types.TypeName {
	owner := method.Type().(*types.Signature).Recv().Type()
	for {
		switch t := owner.(type) {
		case *types.Pointer:
			owner = t.Elem()
		case *types.Named:
			return t.Obj()
		case interface{ Rhs() types.Type }: // an alias
			owner = t.Rhs()
		}
	}
}

func (m *marker) mayBeCalled(method *types.Func) bool {
	if m.allExported && method.Exported() || slices.Contains(probedMethods, method.Name()) {
		return true
	}
	if m.unitOf[method].ours && isPublic(receiver(method)) && !m.programAsks && !m.solver {
		return false
	}
	has := method.Type().(*types.Signature)
	return slices.ContainsFunc(m.asked[method.Id()], func(asked *types.Func) bool {
		// Type parameters may stand on either side, so only the shape is compared.
		wants := asked.Type().(*types.Signature)
		return wants.Params().Len() == has.Params().Len() && wants.Results().Len() == has.Results().Len()
	})
}

func (m *marker) removeUnkept() {
	m.eachFile(func(_ *pkg, f *file) {
		for _, declaration := range f.tree.Decls {
			all := parts(declaration)
			gone := slices.DeleteFunc(slices.Clone(all), func(node ast.Node) bool { return m.units[node].kept })
			if len(gone) > 0 && len(gone) == len(all) {
				gone = []ast.Node{declaration}
			}
			for _, node := range gone {
				f.remove(node.Pos(), node.End())
			}
		}
	})
}
