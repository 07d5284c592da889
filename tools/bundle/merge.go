package main

import (
	"fmt"
	"go/ast"
	"go/build/constraint"
	"go/format"
	"go/token"
	"go/types"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"pathsolvers/internal/cli"
)

// merge joins the user's packages, in the order in which Go initialises them, and
// then ours. Ours have no init functions, so their place does not matter.
func (p *program) merge(o options) ([]byte, error) {
	names := p.chooseNames()
	var head, users, ours string
	if o.terse {
		ours = names.abbreviate()
	}
	var imports []string
	for from, name := range names.imports {
		if name == path.Base(from.Path()) {
			name = ""
		}
		imports = append(imports, name+" "+strconv.Quote(from.Path()))
	}
	for i, each := range p.packages {
		earlyInit := slices.ContainsFunc(p.packages[i+1:], func(later *pkg) bool { return !later.ours() && p.computesVariables(later) })
		for _, f := range each.files {
			imports = append(imports, p.blankImports(f)...)
		}
		used := slices.ContainsFunc(each.files, declaresAnything)
		intro, code := names.flatten(each, earlyInit)
		section := fmt.Sprintf("\n// -------- %s --------\n\n", each.path)
		switch {
		case each == p.main() && users == "":
			head, users = intro, code
		case each == p.main():
			head = intro
			users += section + code
		case !used:
		case !each.ours():
			users += section + intro + "\n" + code
		default:
			ours = code + ours // the upper layers first
		}
	}
	if o.terse {
		ours = strings.ReplaceAll(ours, "\n\n", "\n")
	}
	if ours != "" {
		ours = "\n" + origin(o) + "\n\n" + ours
	}
	slices.Sort(imports)
	head += "package main\n\n"
	if len(imports) > 0 {
		head += "import (\n" + strings.Join(slices.Compact(imports), "\n") + "\n)\n"
	}
	text, err := format.Source([]byte(head + users + ours))
	if err == nil {
		text, err = format.Source(text) // comments may take a second pass to settle
	}
	if err != nil {
		return nil, fmt.Errorf("the merged file would not parse: %w", err)
	}
	return text, nil
}

// flatten returns a package's opening comments, and its code under the merged names.
func (n *namer) flatten(owner *pkg, earlyInit bool) (intro, code string) {
	var inits []string
	for _, f := range owner.files {
		n.rename(owner, f)
		if earlyInit {
			inits = append(inits, n.renameInits(owner, f)...)
		}
		if !declaresAnything(f) && n.solver {
			continue
		}
		intro += cutPreamble(f)
		f.applyEdits()
		code += string(f.text) + "\n"
	}
	if len(inits) > 0 {
		code += "// The package's init, which must run before later packages set their variables.\n" +
			"var _ = func() struct{} { " + strings.Join(inits, "(); ") + "(); return struct{}{} }()\n"
	}
	return intro, code
}

func origin(o options) string {
	command := "go run " + ourModule + "/tools/bundle"
	if o.format != cli.Native {
		command += " -format " + o.format
	}
	if o.linux {
		command += " -linux"
	}
	if o.textbook {
		command += " -textbook"
	}
	return fmt.Sprintf("// The rest is from %s, bundled by: %s %s", ourModule, command, filepath.Base(o.program))
}

func declaresAnything(f *file) bool {
	return slices.ContainsFunc(f.tree.Decls, func(declaration ast.Decl) bool { return len(parts(declaration)) > 0 })
}

// cutPreamble removes a file's package clause and imports, and returns the
// comments above and among them.
func cutPreamble(f *file) (comments string) {
	end := f.tree.Name.End()
	for _, declaration := range f.tree.Decls {
		if group, ok := declaration.(*ast.GenDecl); ok && group.Tok == token.IMPORT {
			end = group.End()
		}
	}
	for _, group := range f.tree.Comments {
		for _, comment := range group.List {
			if comment.Pos() < end && !constraint.IsGoBuild(comment.Text) && !constraint.IsPlusBuild(comment.Text) {
				comments += comment.Text + "\n"
			}
		}
	}
	f.edits = append(f.edits, edit{0, f.skip(f.offset(end), " ;"), ""})
	return comments
}

func (p *program) blankImports(f *file) (lines []string) {
	for _, spec := range f.tree.Imports {
		if imported, _ := strconv.Unquote(spec.Path.Value); spec.Name != nil && spec.Name.Name == "_" && p.std.listed[imported].ImportPath != "" {
			lines = append(lines, "_ "+strconv.Quote(imported))
		}
	}
	return lines
}

// computesVariables reports whether a package's variables could tell if another
// package's init had not run before them. In one file, every init runs last.
func (p *program) computesVariables(candidate *pkg) (computes bool) {
	for _, f := range candidate.files {
		for _, declaration := range f.tree.Decls {
			for _, part := range parts(declaration) {
				spec, _ := part.(*ast.ValueSpec)
				for i := 0; spec != nil && i < len(spec.Values); i++ {
					computes = computes || !p.pure(spec.Values[i])
					eachIdent(spec.Values[i], func(id *ast.Ident) {
						variable, ok := p.used(id).(*types.Var)
						computes = computes || ok && isTopLevel(variable)
					})
				}
			}
		}
	}
	return computes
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
