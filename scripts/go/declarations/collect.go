package main

import (
	"fmt"
	"go/constant"
	"go/types"
	"strconv"
	"strings"
)

// An api holds the declarations of one system, by import path.
type api map[string]*packageAPI

type packageAPI struct {
	name string
	// declarations maps the text of each to the import specs that it needs.
	declarations map[string][]string
}

func newPackageAPI(name string) *packageAPI {
	return &packageAPI{name, map[string][]string{}}
}

// A collector gathers exported names, and every type that they lead to.
type collector struct {
	api  api
	seen map[types.Object]bool
}

func newCollector(into api) *collector {
	return &collector{into, map[types.Object]bool{}}
}

func (c *collector) addPackage(pkg *types.Package) {
	c.apiOf(pkg)
	for _, name := range pkg.Scope().Names() {
		if object := pkg.Scope().Lookup(name); object.Exported() {
			c.add(object)
		}
	}
}

func (c *collector) apiOf(pkg *types.Package) *packageAPI {
	if c.api[pkg.Path()] == nil {
		c.api[pkg.Path()] = newPackageAPI(pkg.Name())
	}
	return c.api[pkg.Path()]
}

func (c *collector) add(object types.Object) {
	if object.Pkg() == nil || object.Pkg() == types.Unsafe || c.seen[object] {
		return
	}
	c.seen[object] = true
	w := &writer{collector: c, pkg: object.Pkg()}
	text := w.declaration(object)
	c.apiOf(object.Pkg()).declarations[text] = w.imports
	if named, ok := object.Type().(*types.Named); ok && named.Obj() == object {
		for i := range named.NumMethods() {
			if method := named.Method(i); method.Exported() || isInterfaceMethod(method) {
				c.add(method)
			}
		}
	}
}

// isInterfaceMethod says whether an unexported method can make a type implement an exported interface.
func isInterfaceMethod(method *types.Func) bool {
	scope := method.Pkg().Scope()
	for _, name := range scope.Names() {
		object := scope.Lookup(name)
		if object.Exported() && types.IsInterface(object.Type()) {
			if found, _, _ := types.LookupFieldOrMethod(object.Type(), false, method.Pkg(), method.Name()); found != nil {
				return true
			}
		}
	}
	return false
}

// A writer spells one declaration.
type writer struct {
	*collector
	pkg     *types.Package
	imports []string
}

func (w *writer) declaration(object types.Object) string {
	name := object.Name()
	switch object := object.(type) {
	case *types.Const:
		if basic, ok := object.Type().(*types.Basic); ok && basic.Info()&types.IsUntyped != 0 {
			return fmt.Sprintf("const %s = %s", name, literal(object.Val(), basic))
		}
		basic := object.Type().Underlying().(*types.Basic)
		return fmt.Sprintf("const %s %s = %s", name, w.spell(object.Type()), literal(object.Val(), basic))
	case *types.Func:
		signature := object.Type().(*types.Signature)
		if receiver := signature.Recv(); receiver != nil {
			name = "(" + strings.TrimSpace(receiver.Name()+" "+w.spell(receiver.Type())) + ") " + name
		}
		return "func " + name + strings.TrimPrefix(w.spell(signature), "func")
	case *types.TypeName:
		if alias, ok := object.Type().(*types.Alias); ok {
			return fmt.Sprintf("type %s%s = %s", name, w.typeParams(alias.TypeParams()), w.spell(alias.Rhs()))
		}
		named := object.Type().(*types.Named)
		return fmt.Sprintf("type %s%s %s", name, w.typeParams(named.TypeParams()), w.spell(named.Underlying()))
	default:
		return fmt.Sprintf("var %s %s", name, w.spell(object.Type()))
	}
}

func literal(value constant.Value, basic *types.Basic) string {
	switch {
	case basic.Kind() == types.UntypedRune:
		code, _ := constant.Int64Val(value)
		return fmt.Sprintf(`'\U%08x'`, code)
	case basic.Info()&types.IsFloat != 0:
		number, _ := constant.Float64Val(value)
		return strconv.FormatFloat(number, 'e', -1, 64)
	default:
		return value.ExactString()
	}
}

func (w *writer) typeParams(list *types.TypeParamList) string {
	if list.Len() == 0 {
		return ""
	}
	var params []string
	for i := range list.Len() {
		params = append(params, list.At(i).Obj().Name()+" "+w.spell(list.At(i).Constraint()))
	}
	return "[" + strings.Join(params, ", ") + "]"
}

func (w *writer) spell(t types.Type) string {
	w.addMentioned(t)
	return types.TypeString(t, w.qualifier)
}

// qualifier names an import after its whole path, so that two packages of one name do not clash.
func (w *writer) qualifier(pkg *types.Package) string {
	if pkg == w.pkg {
		return ""
	}
	name := strings.NewReplacer("/", "_", ".", "_").Replace(pkg.Path())
	w.imports = append(w.imports, fmt.Sprintf("%s %q", name, pkg.Path()))
	return name
}

func (w *writer) addMentioned(t types.Type) {
	switch t := t.(type) {
	case interface {
		Obj() *types.TypeName
		TypeArgs() *types.TypeList
	}:
		if pkg := t.Obj().Pkg(); pkg != nil {
			w.add(pkg.Scope().Lookup(t.Obj().Name()))
		}
		for i := range t.TypeArgs().Len() {
			w.addMentioned(t.TypeArgs().At(i))
		}
	case *types.Map:
		w.addMentioned(t.Key())
		w.addMentioned(t.Elem())
	case interface{ Elem() types.Type }:
		w.addMentioned(t.Elem())
	case *types.Signature:
		for i := range t.TypeParams().Len() {
			w.addMentioned(t.TypeParams().At(i).Constraint())
		}
		w.addMentioned(t.Params())
		w.addMentioned(t.Results())
	case *types.Tuple:
		for i := range t.Len() {
			w.addMentioned(t.At(i).Type())
		}
	case *types.Struct:
		for i := range t.NumFields() {
			w.addMentioned(t.Field(i).Type())
		}
	case *types.Union:
		for i := range t.Len() {
			w.addMentioned(t.Term(i).Type())
		}
	case *types.Interface:
		for i := range t.NumEmbeddeds() {
			w.addMentioned(t.EmbeddedType(i))
		}
		for i := range t.NumExplicitMethods() {
			w.addMentioned(t.ExplicitMethod(i).Type())
		}
	}
}
