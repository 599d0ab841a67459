package doc
import go_ast "go/ast"
import go_doc_comment "go/doc/comment"
import go_token "go/token"
import io "io"
const AllDecls Mode = 1
const AllMethods Mode = 2
const PreserveAST Mode = 4
func (p *Package) Filter(f Filter)
func (p *Package) HTML(text string) []byte
func (p *Package) Markdown(text string) []byte
func (p *Package) Parser() *go_doc_comment.Parser
func (p *Package) Printer() *go_doc_comment.Printer
func (p *Package) Synopsis(text string) string
func (p *Package) Text(text string) []byte
func Examples(testFiles ...*go_ast.File) []*Example
func IsPredeclared(s string) bool
func New(pkg *go_ast.Package, importPath string, mode Mode) *Package
func NewFromFiles(fset *go_token.FileSet, files []*go_ast.File, importPath string, opts ...any) (*Package, error)
func Synopsis(text string) string
func ToHTML(w io.Writer, text string, words map[string]string)
func ToText(w io.Writer, text string, prefix string, codePrefix string, width int)
type Example struct{Name string; Suffix string; Doc string; Code go_ast.Node; Play *go_ast.File; Comments []*go_ast.CommentGroup; Output string; Unordered bool; EmptyOutput bool; Order int}
type Filter func(string) bool
type Func struct{Doc string; Name string; Decl *go_ast.FuncDecl; Recv string; Orig string; Level int; Examples []*Example}
type Mode int
type Note struct{Pos go_token.Pos; End go_token.Pos; UID string; Body string}
type Package struct{Doc string; Name string; ImportPath string; Imports []string; Filenames []string; Notes map[string][]*Note; Bugs []string; Consts []*Value; Types []*Type; Vars []*Value; Funcs []*Func; Examples []*Example; importByName map[string]string; syms map[string]bool}
type Type struct{Doc string; Name string; Decl *go_ast.GenDecl; Consts []*Value; Vars []*Value; Funcs []*Func; Methods []*Func; Examples []*Example}
type Value struct{Doc string; Names []string; Decl *go_ast.GenDecl; order int}
var IllegalPrefixes []string
