package main

import (
	"go/ast"
	"go/token"
	"go/types"
)

// A conversion puts a value that is no interface into one. go/types does not list these, so they are derived from its types.
type conversion struct {
	expr     ast.Expr
	index    *int
	from, to types.Type
	site     string
}

type finder struct {
	info    *types.Info
	results *types.Tuple
	found   func(conversion)
}

func findConversions(file *ast.File, info *types.Info, found func(conversion)) {
	ast.Walk(finder{info: info, found: found}, file)
}

func (f finder) Visit(node ast.Node) ast.Visitor {
	switch node := node.(type) {
	case *ast.FuncDecl:
		if object := f.info.Defs[node.Name]; object != nil {
			f.results = object.Type().(*types.Signature).Results()
		}
	case *ast.FuncLit:
		if signature, ok := f.core(node).(*types.Signature); ok {
			f.results = signature.Results()
		}
	case *ast.ReturnStmt:
		f.list(node.Results, "return", func(i int) types.Type { return f.results.At(i).Type() })
	case *ast.AssignStmt:
		if node.Tok == token.ASSIGN || node.Tok == token.DEFINE {
			f.list(node.Rhs, "assignment", func(i int) types.Type { return f.target(node.Lhs[i]) })
		}
	case *ast.ValueSpec:
		if node.Type != nil {
			f.list(node.Values, "assignment", func(int) types.Type { return f.info.TypeOf(node.Type) })
		}
	case *ast.SendStmt:
		if channel, ok := f.core(node.Chan).(*types.Chan); ok {
			f.one(node.Value, channel.Elem(), "send")
		}
	case *ast.IndexExpr:
		if container, ok := f.core(node.X).(*types.Map); ok && !f.info.Types[node.X].IsType() {
			f.one(node.Index, container.Key(), "key")
		}
	case *ast.BinaryExpr:
		if node.Op == token.EQL || node.Op == token.NEQ {
			f.comparison(node.X, node.Y)
		}
	case *ast.SwitchStmt:
		for _, clause := range node.Body.List {
			for _, test := range clause.(*ast.CaseClause).List {
				if node.Tag != nil {
					f.comparison(node.Tag, test)
				}
			}
		}
	case *ast.RangeStmt:
		f.rangeClause(node)
	case *ast.CompositeLit:
		f.literal(node)
	case *ast.CallExpr:
		f.call(node)
	}
	return f
}

func (f finder) note(c conversion) {
	if c.from == nil || c.to == nil || !isInterface(c.to) || isInterface(c.from) {
		return
	}
	if c.from = types.Default(c.from); c.from != types.Typ[types.UntypedNil] && c.from.Underlying() != types.Typ[types.Invalid] {
		f.found(c)
	}
}

func (f finder) one(expr ast.Expr, to types.Type, site string) {
	f.note(conversion{expr, nil, f.info.TypeOf(expr), to, site})
}

func (f finder) list(exprs []ast.Expr, site string, target func(int) types.Type) {
	for i, expr := range exprs {
		tuple, ok := f.info.TypeOf(expr).(*types.Tuple)
		if !ok {
			f.one(expr, target(i), site)
			continue
		}
		for index := range tuple.Len() {
			f.note(conversion{expr, &index, tuple.At(index).Type(), target(index), site})
		}
	}
}

func (f finder) target(expr ast.Expr) types.Type {
	if ident, ok := expr.(*ast.Ident); ok && ident.Name == "_" {
		return nil
	}
	return f.info.TypeOf(expr)
}

func (f finder) comparison(left, right ast.Expr) {
	f.one(left, f.info.TypeOf(right), "comparison")
	f.one(right, f.info.TypeOf(left), "comparison")
}

func (f finder) rangeClause(loop *ast.RangeStmt) {
	if loop.Tok != token.ASSIGN {
		return
	}
	var yielded []types.Type
	switch subject := dereferenced(f.core(loop.X)).Underlying().(type) {
	case *types.Map:
		yielded = []types.Type{subject.Key(), subject.Elem()}
	case *types.Chan:
		yielded = []types.Type{subject.Elem()}
	case interface{ Elem() types.Type }:
		yielded = []types.Type{types.Typ[types.Int], subject.Elem()}
	case *types.Basic:
		if yielded = []types.Type{f.info.TypeOf(loop.X)}; subject.Info()&types.IsString != 0 {
			yielded = []types.Type{types.Typ[types.Int], types.Typ[types.Rune]}
		}
	case *types.Signature:
		params := subject.Params().At(0).Type().Underlying().(*types.Signature).Params()
		for i := range params.Len() {
			yielded = append(yielded, params.At(i).Type())
		}
	}
	for i, variable := range []ast.Expr{loop.Key, loop.Value} {
		if variable != nil && i < len(yielded) {
			f.note(conversion{variable, nil, yielded[i], f.target(variable), "range"})
		}
	}
}

func (f finder) literal(literal *ast.CompositeLit) {
	for i, element := range literal.Elts {
		pair, isPair := element.(*ast.KeyValueExpr)
		if isPair {
			element = pair.Value
		}
		switch shape := dereferenced(f.core(literal)).Underlying().(type) {
		case *types.Struct:
			if isPair {
				f.one(element, f.info.TypeOf(pair.Key), "field")
			} else {
				f.one(element, shape.Field(i).Type(), "field")
			}
		case *types.Map:
			f.one(pair.Key, shape.Key(), "key")
			f.one(element, shape.Elem(), "element")
		case interface{ Elem() types.Type }:
			f.one(element, shape.Elem(), "element")
		}
	}
}

func (f finder) call(call *ast.CallExpr) {
	callee := f.info.Types[call.Fun]
	if callee.IsType() {
		f.one(call.Args[0], callee.Type, "explicit")
		return
	}
	// For a builtin, go/types records a signature that fits this very call.
	signature, ok := f.core(call.Fun).(*types.Signature)
	if !ok {
		return
	}
	site := "argument"
	if name, ok := call.Fun.(*ast.Ident); ok && callee.IsBuiltin() && name.Name == "delete" {
		site = "key"
	}
	last := signature.Params().Len() - 1
	f.list(call.Args, site, func(i int) types.Type {
		if signature.Variadic() && i >= last && !call.Ellipsis.IsValid() {
			return signature.Params().At(last).Type().(*types.Slice).Elem()
		}
		return signature.Params().At(i).Type()
	})
}

// core gives the underlying type of an expression; for a type parameter, that of the first type it lists.
func (f finder) core(expr ast.Expr) types.Type {
	t := f.info.TypeOf(expr)
	if t == nil {
		return types.Typ[types.Invalid]
	}
	for {
		switch under := t.Underlying().(type) {
		case *types.Union:
			t = under.Term(0).Type()
		case *types.Interface:
			if under.IsMethodSet() || under.NumEmbeddeds() == 0 {
				return under
			}
			t = under.EmbeddedType(0)
		default:
			return under
		}
	}
}

func isInterface(t types.Type) bool {
	_, isParam := types.Unalias(t).(*types.TypeParam)
	return !isParam && types.IsInterface(t)
}

func dereferenced(t types.Type) types.Type {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		return pointer.Elem()
	}
	return t
}
