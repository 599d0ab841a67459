// Oracle prints what go/types says of some packages and their tests, one line of JSON for each file.
//
//	go run ./oracle FOLDER PATTERN...
package main

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"log"
	"os"
	"strings"
	"unicode/utf8"

	"nilbot/scripts/load"
)

// A fact is about the expression between two offsets, in UTF-16 units.
type fact struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	Type  string `json:"type"`
	Value any    `json:"value,omitempty"`
	// The rest is for conversions.
	Index *int   `json:"index,omitempty"`
	To    string `json:"to,omitempty"`
	Site  string `json:"site,omitempty"`
}

type report struct {
	Path        string `json:"path"`
	Expressions []fact `json:"expressions"`
	Conversions []fact `json:"conversions"`
}

func main() {
	if len(os.Args) < 3 {
		log.Fatal("usage: oracle FOLDER PATTERN...")
	}
	config := load.Config{
		Fset: token.NewFileSet(),
		Dir:  os.Args[1],
		// The target that nilbot prefers.
		Env:        []string{"GOOS=linux", "GOARCH=amd64", "CGO_ENABLED=1"},
		Args:       append([]string{"-test"}, os.Args[2:]...),
		WithBodies: func(pkg *load.Package) bool { return !pkg.DepOnly },
	}
	encoder := json.NewEncoder(os.Stdout)
	reported := map[string]bool{}
	err := load.Each(config, func(pkg *load.Package) {
		if pkg.Info == nil {
			return
		}
		if len(pkg.Errors) > 0 && len(pkg.CgoFiles) == 0 {
			log.Printf("%s is left out: %v", pkg.ImportPath, pkg.Errors[0])
			return
		}
		for _, file := range pkg.Files {
			path := config.Fset.File(file.Pos()).Name()
			if !reported[path] {
				reported[path] = true
				if err := encoder.Encode(describe(config.Fset.File(file.Pos()), file, pkg.Info)); err != nil {
					log.Fatal(err)
				}
			}
		}
	})
	if err != nil {
		log.Fatal(err)
	}
}

func describe(source *token.File, file *ast.File, info *types.Info) report {
	offsets := utf16Offsets(source.Name())
	out := report{Path: source.Name(), Expressions: []fact{}, Conversions: []fact{}}
	about := func(expr ast.Expr, t types.Type) fact {
		return fact{Start: offsets[source.Offset(expr.Pos())], End: offsets[source.Offset(expr.End())], Type: spell(t)}
	}
	noteReceiverNames(file, info)
	// A constant expression that later specs repeat has a value for each, and go/types keeps only the last.
	var repeatedUntil token.Pos
	repeated := map[ast.Node]bool{}
	ast.Inspect(file, func(node ast.Node) bool {
		if decl, ok := node.(*ast.GenDecl); ok && decl.Tok == token.CONST {
			for i := 1; i < len(decl.Specs); i++ {
				repeated[decl.Specs[i-1]] = len(decl.Specs[i].(*ast.ValueSpec).Values) == 0
			}
		}
		if repeated[node] {
			repeatedUntil = node.End()
		}
		if expr, ok := node.(ast.Expr); ok {
			if t := typeOf(info, expr); t != nil {
				f := about(expr, t)
				if expr.Pos() >= repeatedUntil {
					f.Value = value(info.Types[expr])
				}
				out.Expressions = append(out.Expressions, f)
			}
		}
		return true
	})
	findConversions(file, info, func(c conversion) {
		f := about(c.expr, c.from)
		f.Index, f.To, f.Site = c.index, spell(c.to), c.site
		out.Conversions = append(out.Conversions, f)
	})
	return out
}

// typeOf gives nil for what has no type of its own: package names, labels, builtins, the blank name, names of C.
func typeOf(info *types.Info, expr ast.Expr) types.Type {
	recorded, ok := info.Types[expr]
	t := recorded.Type
	if ident, isIdent := expr.(*ast.Ident); isIdent && ident.Name == "_" {
		return nil
	} else if isIdent && !ok {
		switch object := info.Defs[ident].(type) {
		case *types.Const, *types.Func:
			t = object.Type()
		case *types.Var:
			if !object.Embedded() {
				t = object.Type()
			}
		}
	}
	if t == nil || recorded.IsBuiltin() || strings.Contains(spell(t), "invalid type") {
		return nil
	}
	// go/types gives a comma-ok form the type (T, bool), and nilbot gives it T.
	if tuple, ok := t.(*types.Tuple); ok && tuple.Len() == 2 {
		if _, isCall := ast.Unparen(expr).(*ast.CallExpr); !isCall {
			return tuple.At(0).Type()
		}
	}
	return t
}

// value gives a constant as JSON can hold it: an integer as its digits, and a string in quotes.
func value(recorded types.TypeAndValue) any {
	if recorded.Value == nil {
		return nil
	}
	under, _ := recorded.Type.Underlying().(*types.Basic)
	switch {
	case under == nil:
		return nil
	case under.Info()&types.IsBoolean != 0:
		return recorded.Value.String()
	case under.Info()&types.IsInteger != 0:
		return constant.ToInt(recorded.Value).ExactString()
	case recorded.Value.Kind() == constant.String && utf8.ValidString(constant.StringVal(recorded.Value)):
		return `"` + constant.StringVal(recorded.Value) + `"`
	}
	return nil
}

// utf16Offsets maps each byte offset of a file to the offset that nilbot uses.
func utf16Offsets(path string) []int {
	text, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	offsets := make([]int, len(text)+1)
	at, units := 0, 0
	if bytes.HasPrefix(text, []byte("\uFEFF")) {
		at = 3
	}
	for at < len(text) {
		char, size := utf8.DecodeRune(text[at:])
		offsets[at] = units
		at, units = at+size, units+1
		if char > 0xFFFF {
			units++
		}
	}
	offsets[len(text)] = units
	return offsets
}
