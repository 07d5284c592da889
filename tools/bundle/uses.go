package main

import (
	"go/ast"
	"go/token"
	"go/types"
)

// uses tells what some code does with a variable, besides reading it.
type uses struct {
	assigned  bool // it, or a field or array element of it, gets a new value
	addressed bool // a pointer into it is made: by &, by slicing an array, or for a method
	captured  bool // a function literal names it
}

func (u uses) mayBeKept() bool { return u.addressed || u.captured }

// usesOf looks through some code, of which any part may be nil.
func (p *program) usesOf(variable types.Object, code ...ast.Node) (u uses) {
	isPart := func(expr ast.Expr) bool { return p.holder(expr) == variable }
	visit := func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncLit:
			eachIdent(node, func(id *ast.Ident) { u.captured = u.captured || p.info.Uses[id] == variable })
		case *ast.UnaryExpr:
			u.addressed = u.addressed || node.Op == token.AND && isPart(node.X)
		case *ast.SliceExpr:
			u.addressed = u.addressed || p.mayBeArray(node.X) && isPart(node.X)
		case *ast.SelectorExpr:
			u.addressed = u.addressed || p.takesAddress(node) && isPart(node.X)
		case *ast.IncDecStmt:
			u.assigned = u.assigned || isPart(node.X)
		case *ast.RangeStmt:
			u.assigned = u.assigned || isPart(node.Key) || isPart(node.Value)
		case *ast.AssignStmt:
			for _, target := range node.Lhs {
				u.assigned = u.assigned || isPart(target)
			}
		}
		return true
	}
	for _, part := range code {
		if part != nil {
			ast.Inspect(part, visit)
		}
	}
	return u
}

// holder returns the variable in whose own memory expr lies, as x does for x.a[1]; or nil.
func (p *program) holder(expr ast.Expr) types.Object {
	switch expr := expr.(type) {
	case *ast.Ident:
		return p.info.Uses[expr]
	case *ast.ParenExpr:
		return p.holder(expr.X)
	case *ast.IndexExpr:
		if p.mayBeArray(expr.X) {
			return p.holder(expr.X)
		}
	case *ast.SelectorExpr:
		selection := p.info.Selections[expr]
		if selection == nil { // a variable of another package
			return p.info.Uses[expr.Sel]
		}
		if !selection.Indirect() {
			return p.holder(expr.X)
		}
	}
	return nil
}

func (p *program) mayBeArray(expr ast.Expr) bool {
	t := p.info.TypeOf(expr)
	if t == nil {
		return false
	}
	switch t.Underlying().(type) {
	case *types.Array, *types.Interface: // only a type parameter is both an interface and indexed
		return true
	}
	return false
}

// takesAddress reports whether x.method passes a pointer into x as the receiver.
func (p *program) takesAddress(selector *ast.SelectorExpr) bool {
	selection := p.info.Selections[selector]
	if selection == nil || selection.Kind() != types.MethodVal {
		return false
	}
	method := selection.Obj()
	onValue, _, _ := types.LookupFieldOrMethod(selection.Recv(), false, method.Pkg(), method.Name())
	return onValue == nil
}
