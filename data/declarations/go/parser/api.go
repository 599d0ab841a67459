package parser
import go_ast "go/ast"
import go_token "go/token"
import io_fs "io/fs"
const AllErrors Mode = 32
const DeclarationErrors Mode = 16
const ImportsOnly Mode = 2
const PackageClauseOnly Mode = 1
const ParseComments Mode = 4
const SkipObjectResolution Mode = 64
const SpuriousErrors Mode = 32
const Trace Mode = 8
func ParseDir(fset *go_token.FileSet, path string, filter func(io_fs.FileInfo) bool, mode Mode) (pkgs map[string]*go_ast.Package, first error)
func ParseExpr(x string) (go_ast.Expr, error)
func ParseExprFrom(fset *go_token.FileSet, filename string, src any, mode Mode) (expr go_ast.Expr, err error)
func ParseFile(fset *go_token.FileSet, filename string, src any, mode Mode) (f *go_ast.File, err error)
type Mode uint
