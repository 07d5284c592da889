package main

import (
	"fmt"
	"go/ast"
	"slices"
	"strings"

	"pathsolvers/internal/cli"
	"pathsolvers/internal/problem/itinerary"
	"pathsolvers/internal/problem/paths"
)

var formatsOfProblem = map[string][]string{
	ourModule + "/internal/problem/itinerary": itinerary.Formats(),
	ourModule + "/internal/problem/paths":     paths.Formats(),
}

// chooseEntry gives a solver a main that calls one format with one form of its
// method. The flags and all else are then unreachable.
func (p *program) chooseEntry(o options) error {
	f, declaration, literal := p.solverProgram()
	p.solver = f != nil
	if !p.solver {
		if o.format != cli.Native || o.textbook {
			return fmt.Errorf("-format and -textbook are for the five solvers, and %s is not one", o.program)
		}
		return nil
	}
	problem := p.named(literal.Type).Pkg()
	if known := formatsOfProblem[problem.Path()]; !slices.Contains(known, o.format) {
		return fmt.Errorf("%s has no format %q: there are %s", o.program, o.format, strings.Join(known, ", "))
	}
	form := "Tuned"
	format := ""
	method := ""
	if o.textbook {
		form = "Textbook"
	}
	for _, name := range problem.Scope().Names() {
		if ast.IsExported(name) && strings.EqualFold(name, strings.ReplaceAll(o.format, "-", "")) {
			format = name
		}
	}
	if format == "" {
		return fmt.Errorf("a bundle of %s cannot read -format %s, which is for the program alone", o.program, o.format)
	}
	for _, element := range literal.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok && mentions(pair.Key, form) {
			method = f.source(pair.Value)
		}
	}
	f.remove(declaration.Pos(), declaration.End())
	for _, each := range f.tree.Decls {
		if function, ok := each.(*ast.FuncDecl); ok && function.Name.Name == "main" {
			f.replace(function.Body, fmt.Sprintf("{ %s.Submit(%[1]s.%s, %s) }", problem.Name(), format, method))
		}
	}
	return p.edit()
}

// solverProgram finds a solver's "var program = problem.Program{...}".
func (p *program) solverProgram() (*file, ast.Decl, *ast.CompositeLit) {
	for _, f := range p.main().files {
		for _, declaration := range f.tree.Decls {
			for _, part := range parts(declaration) {
				if spec, ok := part.(*ast.ValueSpec); ok && spec.Names[0].Name == "program" && len(spec.Values) == 1 {
					literal, ok := spec.Values[0].(*ast.CompositeLit)
					if ok && formatsOfProblem[strings.TrimSuffix(qualifiedName(p.named(literal.Type)), ".Program")] != nil {
						return f, declaration, literal
					}
				}
			}
		}
	}
	return nil, nil, nil
}
