package main

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strings"
)

// declaredAs maps a type parameter of a receiver to that of its type, whose name nilbot uses.
var declaredAs = map[*types.TypeParam]*types.TypeParam{}

func noteReceiverNames(file *ast.File, info *types.Info) {
	for _, decl := range file.Decls {
		method, ok := decl.(*ast.FuncDecl)
		if !ok || method.Recv == nil || info.Defs[method.Name] == nil {
			continue
		}
		signature := info.Defs[method.Name].Type().(*types.Signature)
		for i := range signature.RecvTypeParams().Len() {
			named := types.Unalias(dereferenced(signature.Recv().Type())).(*types.Named)
			declaredAs[signature.RecvTypeParams().At(i)] = named.Origin().TypeParams().At(i)
		}
	}
}

// spell writes a type without aliases and parameter names, in the notation of nilbot's typeToString.
func spell(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return types.TypeString(types.Typ[t.Kind()], nil)
	case *types.Pointer:
		return "*" + spell(t.Elem())
	case *types.Slice:
		return "[]" + spell(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), spell(t.Elem()))
	case *types.Map:
		return "map[" + spell(t.Key()) + "]" + spell(t.Elem())
	case *types.Chan:
		element := spell(t.Elem())
		if t.Dir() == types.SendRecv && strings.HasPrefix(element, "<-") {
			element = "(" + element + ")"
		}
		return map[types.ChanDir]string{types.SendRecv: "chan ", types.SendOnly: "chan<- ", types.RecvOnly: "<-chan "}[t.Dir()] + element
	case *types.Signature:
		return "func" + spellSignature(t)
	case *types.Tuple:
		return "(" + join(t.Len(), ", ", func(i int) string { return spell(t.At(i).Type()) }) + ")"
	case *types.Struct:
		return "struct{" + join(t.NumFields(), "; ", func(i int) string { return spellField(t.Field(i)) }) + "}"
	case *types.Interface:
		return spellInterface(t)
	case *types.TypeParam:
		if declared := declaredAs[t]; declared != nil {
			t = declared
		}
		return t.Obj().Name()
	case *types.Named:
		name := t.Obj().Name()
		if t.Obj().Pkg() != nil {
			name = t.Obj().Pkg().Name() + "." + name
		}
		if args := t.TypeArgs(); args.Len() > 0 {
			name += "[" + join(args.Len(), ", ", func(i int) string { return spell(args.At(i)) }) + "]"
		}
		return name
	case *types.Union:
		return spellInterface(types.NewInterfaceType(nil, []types.Type{t}))
	}
	panic(fmt.Sprintf("unexpected %T", t))
}

func spellSignature(t *types.Signature) string {
	params := join(t.Params().Len(), ", ", func(i int) string {
		param := spell(t.Params().At(i).Type())
		if t.Variadic() && i == t.Params().Len()-1 {
			return "..." + strings.TrimPrefix(param, "[]")
		}
		return param
	})
	switch t.Results().Len() {
	case 0:
		return "(" + params + ")"
	case 1:
		return "(" + params + ") " + spell(t.Results().At(0).Type())
	}
	return "(" + params + ") " + spell(t.Results())
}

func spellField(field *types.Var) string {
	if field.Embedded() {
		return spell(field.Type())
	}
	return field.Name() + " " + spell(field.Type())
}

func spellInterface(t *types.Interface) string {
	var elements []string
	for i := range t.NumMethods() {
		elements = append(elements, t.Method(i).Name()+spellSignature(t.Method(i).Type().(*types.Signature)))
	}
	slices.Sort(elements)
	if terms := listedTypes(t); len(terms) > 0 {
		elements = append(elements, strings.Join(terms, " | "))
	} else if t.IsComparable() {
		elements = append(elements, "comparable")
	}
	if len(elements) == 0 {
		return "any"
	}
	return "interface{" + strings.Join(elements, "; ") + "}"
}

// listedTypes flattens the unions of a constraint. go/types does not export the type set, so intersections are not formed.
func listedTypes(t types.Type) (terms []string) {
	switch under := t.Underlying().(type) {
	case *types.Interface:
		for i := range under.NumEmbeddeds() {
			terms = append(terms, listedTypes(under.EmbeddedType(i))...)
		}
	case *types.Union:
		for i := range under.Len() {
			if term := under.Term(i); term.Tilde() {
				terms = append(terms, "~"+spell(term.Type()))
			} else {
				terms = append(terms, listedTypes(term.Type())...)
			}
		}
	default:
		terms = append(terms, spell(t))
	}
	return terms
}

func join(count int, separator string, item func(int) string) string {
	items := make([]string, count)
	for i := range items {
		items[i] = item(i)
	}
	return strings.Join(items, separator)
}
