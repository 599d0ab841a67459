package ast
import go_token "go/token"
import io "io"
import iter "iter"
import reflect "reflect"
const Bad ObjKind = 0
const Con ObjKind = 2
const FilterFuncDuplicates MergeMode = 1
const FilterImportDuplicates MergeMode = 4
const FilterUnassociatedComments MergeMode = 2
const Fun ObjKind = 5
const Lbl ObjKind = 6
const Pkg ObjKind = 1
const RECV ChanDir = 2
const SEND ChanDir = 1
const Typ ObjKind = 3
const Var ObjKind = 4
func (*ArrayType) exprNode()
func (*AssignStmt) stmtNode()
func (*BadDecl) declNode()
func (*BadExpr) exprNode()
func (*BadStmt) stmtNode()
func (*BasicLit) exprNode()
func (*BinaryExpr) exprNode()
func (*BlockStmt) stmtNode()
func (*BranchStmt) stmtNode()
func (*CallExpr) exprNode()
func (*CaseClause) stmtNode()
func (*ChanType) exprNode()
func (*CommClause) stmtNode()
func (*CompositeLit) exprNode()
func (*DeclStmt) stmtNode()
func (*DeferStmt) stmtNode()
func (*Ellipsis) exprNode()
func (*EmptyStmt) stmtNode()
func (*ExprStmt) stmtNode()
func (*ForStmt) stmtNode()
func (*FuncDecl) declNode()
func (*FuncLit) exprNode()
func (*FuncType) exprNode()
func (*GenDecl) declNode()
func (*GoStmt) stmtNode()
func (*Ident) exprNode()
func (*IfStmt) stmtNode()
func (*ImportSpec) specNode()
func (*IncDecStmt) stmtNode()
func (*IndexExpr) exprNode()
func (*IndexListExpr) exprNode()
func (*InterfaceType) exprNode()
func (*KeyValueExpr) exprNode()
func (*LabeledStmt) stmtNode()
func (*MapType) exprNode()
func (*ParenExpr) exprNode()
func (*RangeStmt) stmtNode()
func (*ReturnStmt) stmtNode()
func (*SelectStmt) stmtNode()
func (*SelectorExpr) exprNode()
func (*SendStmt) stmtNode()
func (*SliceExpr) exprNode()
func (*StarExpr) exprNode()
func (*StructType) exprNode()
func (*SwitchStmt) stmtNode()
func (*TypeAssertExpr) exprNode()
func (*TypeSpec) specNode()
func (*TypeSwitchStmt) stmtNode()
func (*UnaryExpr) exprNode()
func (*ValueSpec) specNode()
func (c *Comment) End() go_token.Pos
func (c *Comment) Pos() go_token.Pos
func (cmap CommentMap) Comments() []*CommentGroup
func (cmap CommentMap) Filter(node Node) CommentMap
func (cmap CommentMap) String() string
func (cmap CommentMap) Update(old Node, new Node) Node
func (d *BadDecl) End() go_token.Pos
func (d *BadDecl) Pos() go_token.Pos
func (d *Directive) End() go_token.Pos
func (d *Directive) ParseArgs() ([]DirectiveArg, error)
func (d *Directive) Pos() go_token.Pos
func (d *FuncDecl) End() go_token.Pos
func (d *FuncDecl) Pos() go_token.Pos
func (d *GenDecl) End() go_token.Pos
func (d *GenDecl) Pos() go_token.Pos
func (f *Field) End() go_token.Pos
func (f *Field) Pos() go_token.Pos
func (f *FieldList) End() go_token.Pos
func (f *FieldList) NumFields() int
func (f *FieldList) Pos() go_token.Pos
func (f *File) End() go_token.Pos
func (f *File) Pos() go_token.Pos
func (g *CommentGroup) End() go_token.Pos
func (g *CommentGroup) Pos() go_token.Pos
func (g *CommentGroup) Text() string
func (id *Ident) IsExported() bool
func (id *Ident) String() string
func (kind ObjKind) String() string
func (obj *Object) Pos() go_token.Pos
func (p *Package) End() go_token.Pos
func (p *Package) Pos() go_token.Pos
func (s *AssignStmt) End() go_token.Pos
func (s *AssignStmt) Pos() go_token.Pos
func (s *BadStmt) End() go_token.Pos
func (s *BadStmt) Pos() go_token.Pos
func (s *BlockStmt) End() go_token.Pos
func (s *BlockStmt) Pos() go_token.Pos
func (s *BranchStmt) End() go_token.Pos
func (s *BranchStmt) Pos() go_token.Pos
func (s *CaseClause) End() go_token.Pos
func (s *CaseClause) Pos() go_token.Pos
func (s *CommClause) End() go_token.Pos
func (s *CommClause) Pos() go_token.Pos
func (s *DeclStmt) End() go_token.Pos
func (s *DeclStmt) Pos() go_token.Pos
func (s *DeferStmt) End() go_token.Pos
func (s *DeferStmt) Pos() go_token.Pos
func (s *EmptyStmt) End() go_token.Pos
func (s *EmptyStmt) Pos() go_token.Pos
func (s *ExprStmt) End() go_token.Pos
func (s *ExprStmt) Pos() go_token.Pos
func (s *ForStmt) End() go_token.Pos
func (s *ForStmt) Pos() go_token.Pos
func (s *GoStmt) End() go_token.Pos
func (s *GoStmt) Pos() go_token.Pos
func (s *IfStmt) End() go_token.Pos
func (s *IfStmt) Pos() go_token.Pos
func (s *ImportSpec) End() go_token.Pos
func (s *ImportSpec) Pos() go_token.Pos
func (s *IncDecStmt) End() go_token.Pos
func (s *IncDecStmt) Pos() go_token.Pos
func (s *LabeledStmt) End() go_token.Pos
func (s *LabeledStmt) Pos() go_token.Pos
func (s *RangeStmt) End() go_token.Pos
func (s *RangeStmt) Pos() go_token.Pos
func (s *ReturnStmt) End() go_token.Pos
func (s *ReturnStmt) Pos() go_token.Pos
func (s *Scope) Insert(obj *Object) (alt *Object)
func (s *Scope) Lookup(name string) *Object
func (s *Scope) String() string
func (s *SelectStmt) End() go_token.Pos
func (s *SelectStmt) Pos() go_token.Pos
func (s *SendStmt) End() go_token.Pos
func (s *SendStmt) Pos() go_token.Pos
func (s *SwitchStmt) End() go_token.Pos
func (s *SwitchStmt) Pos() go_token.Pos
func (s *TypeSpec) End() go_token.Pos
func (s *TypeSpec) Pos() go_token.Pos
func (s *TypeSwitchStmt) End() go_token.Pos
func (s *TypeSwitchStmt) Pos() go_token.Pos
func (s *ValueSpec) End() go_token.Pos
func (s *ValueSpec) Pos() go_token.Pos
func (x *ArrayType) End() go_token.Pos
func (x *ArrayType) Pos() go_token.Pos
func (x *BadExpr) End() go_token.Pos
func (x *BadExpr) Pos() go_token.Pos
func (x *BasicLit) End() go_token.Pos
func (x *BasicLit) Pos() go_token.Pos
func (x *BinaryExpr) End() go_token.Pos
func (x *BinaryExpr) Pos() go_token.Pos
func (x *CallExpr) End() go_token.Pos
func (x *CallExpr) Pos() go_token.Pos
func (x *ChanType) End() go_token.Pos
func (x *ChanType) Pos() go_token.Pos
func (x *CompositeLit) End() go_token.Pos
func (x *CompositeLit) Pos() go_token.Pos
func (x *Ellipsis) End() go_token.Pos
func (x *Ellipsis) Pos() go_token.Pos
func (x *FuncLit) End() go_token.Pos
func (x *FuncLit) Pos() go_token.Pos
func (x *FuncType) End() go_token.Pos
func (x *FuncType) Pos() go_token.Pos
func (x *Ident) End() go_token.Pos
func (x *Ident) Pos() go_token.Pos
func (x *IndexExpr) End() go_token.Pos
func (x *IndexExpr) Pos() go_token.Pos
func (x *IndexListExpr) End() go_token.Pos
func (x *IndexListExpr) Pos() go_token.Pos
func (x *InterfaceType) End() go_token.Pos
func (x *InterfaceType) Pos() go_token.Pos
func (x *KeyValueExpr) End() go_token.Pos
func (x *KeyValueExpr) Pos() go_token.Pos
func (x *MapType) End() go_token.Pos
func (x *MapType) Pos() go_token.Pos
func (x *ParenExpr) End() go_token.Pos
func (x *ParenExpr) Pos() go_token.Pos
func (x *SelectorExpr) End() go_token.Pos
func (x *SelectorExpr) Pos() go_token.Pos
func (x *SliceExpr) End() go_token.Pos
func (x *SliceExpr) Pos() go_token.Pos
func (x *StarExpr) End() go_token.Pos
func (x *StarExpr) Pos() go_token.Pos
func (x *StructType) End() go_token.Pos
func (x *StructType) Pos() go_token.Pos
func (x *TypeAssertExpr) End() go_token.Pos
func (x *TypeAssertExpr) Pos() go_token.Pos
func (x *UnaryExpr) End() go_token.Pos
func (x *UnaryExpr) Pos() go_token.Pos
func FileExports(src *File) bool
func FilterDecl(decl Decl, f Filter) bool
func FilterFile(src *File, f Filter) bool
func FilterPackage(pkg *Package, f Filter) bool
func Fprint(w io.Writer, fset *go_token.FileSet, x any, f FieldFilter) error
func Inspect(node Node, f func(Node) bool)
func IsExported(name string) bool
func IsGenerated(file *File) bool
func MergePackageFiles(pkg *Package, mode MergeMode) *File
func NewCommentMap(fset *go_token.FileSet, node Node, comments []*CommentGroup) CommentMap
func NewIdent(name string) *Ident
func NewObj(kind ObjKind, name string) *Object
func NewPackage(fset *go_token.FileSet, files map[string]*File, importer Importer, universe *Scope) (*Package, error)
func NewScope(outer *Scope) *Scope
func NotNilFilter(_ string, v reflect.Value) bool
func PackageExports(pkg *Package) bool
func ParseDirective(pos go_token.Pos, c string) (Directive, bool)
func Preorder(root Node) iter.Seq[Node]
func PreorderStack(root Node, stack []Node, f func(n Node, stack []Node) bool)
func Print(fset *go_token.FileSet, x any) error
func SortImports(fset *go_token.FileSet, f *File)
func Unparen(e Expr) Expr
func Walk(v Visitor, node Node)
type ArrayType struct{Lbrack go_token.Pos; Len Expr; Elt Expr}
type AssignStmt struct{Lhs []Expr; TokPos go_token.Pos; Tok go_token.Token; Rhs []Expr}
type BadDecl struct{From go_token.Pos; To go_token.Pos}
type BadExpr struct{From go_token.Pos; To go_token.Pos}
type BadStmt struct{From go_token.Pos; To go_token.Pos}
type BasicLit struct{ValuePos go_token.Pos; ValueEnd go_token.Pos; Kind go_token.Token; Value string}
type BinaryExpr struct{X Expr; OpPos go_token.Pos; Op go_token.Token; Y Expr}
type BlockStmt struct{Lbrace go_token.Pos; List []Stmt; Rbrace go_token.Pos}
type BranchStmt struct{TokPos go_token.Pos; Tok go_token.Token; Label *Ident}
type CallExpr struct{Fun Expr; Lparen go_token.Pos; Args []Expr; Ellipsis go_token.Pos; Rparen go_token.Pos}
type CaseClause struct{Case go_token.Pos; List []Expr; Colon go_token.Pos; Body []Stmt}
type ChanDir int
type ChanType struct{Begin go_token.Pos; Arrow go_token.Pos; Dir ChanDir; Value Expr}
type CommClause struct{Case go_token.Pos; Comm Stmt; Colon go_token.Pos; Body []Stmt}
type Comment struct{Slash go_token.Pos; Text string}
type CommentGroup struct{List []*Comment}
type CommentMap map[Node][]*CommentGroup
type CompositeLit struct{Type Expr; Lbrace go_token.Pos; Elts []Expr; Rbrace go_token.Pos; Incomplete bool}
type Decl interface{declNode(); Node}
type DeclStmt struct{Decl Decl}
type DeferStmt struct{Defer go_token.Pos; Call *CallExpr}
type Directive struct{Tool string; Name string; Args string; Slash go_token.Pos; ArgsPos go_token.Pos}
type DirectiveArg struct{Arg string; Pos go_token.Pos}
type Ellipsis struct{Ellipsis go_token.Pos; Elt Expr}
type EmptyStmt struct{Semicolon go_token.Pos; Implicit bool}
type Expr interface{exprNode(); Node}
type ExprStmt struct{X Expr}
type Field struct{Doc *CommentGroup; Names []*Ident; Type Expr; Tag *BasicLit; Comment *CommentGroup}
type FieldFilter func(name string, value reflect.Value) bool
type FieldList struct{Opening go_token.Pos; List []*Field; Closing go_token.Pos}
type File struct{Doc *CommentGroup; Package go_token.Pos; Name *Ident; Decls []Decl; FileStart go_token.Pos; FileEnd go_token.Pos; Scope *Scope; Imports []*ImportSpec; Unresolved []*Ident; Comments []*CommentGroup; GoVersion string}
type Filter func(string) bool
type ForStmt struct{For go_token.Pos; Init Stmt; Cond Expr; Post Stmt; Body *BlockStmt}
type FuncDecl struct{Doc *CommentGroup; Recv *FieldList; Name *Ident; Type *FuncType; Body *BlockStmt}
type FuncLit struct{Type *FuncType; Body *BlockStmt}
type FuncType struct{Func go_token.Pos; TypeParams *FieldList; Params *FieldList; Results *FieldList}
type GenDecl struct{Doc *CommentGroup; TokPos go_token.Pos; Tok go_token.Token; Lparen go_token.Pos; Specs []Spec; Rparen go_token.Pos}
type GoStmt struct{Go go_token.Pos; Call *CallExpr}
type Ident struct{NamePos go_token.Pos; Name string; Obj *Object}
type IfStmt struct{If go_token.Pos; Init Stmt; Cond Expr; Body *BlockStmt; Else Stmt}
type ImportSpec struct{Doc *CommentGroup; Name *Ident; Path *BasicLit; Comment *CommentGroup; EndPos go_token.Pos}
type Importer func(imports map[string]*Object, path string) (pkg *Object, err error)
type IncDecStmt struct{X Expr; TokPos go_token.Pos; Tok go_token.Token}
type IndexExpr struct{X Expr; Lbrack go_token.Pos; Index Expr; Rbrack go_token.Pos}
type IndexListExpr struct{X Expr; Lbrack go_token.Pos; Indices []Expr; Rbrack go_token.Pos}
type InterfaceType struct{Interface go_token.Pos; Methods *FieldList; Incomplete bool}
type KeyValueExpr struct{Key Expr; Colon go_token.Pos; Value Expr}
type LabeledStmt struct{Label *Ident; Colon go_token.Pos; Stmt Stmt}
type MapType struct{Map go_token.Pos; Key Expr; Value Expr}
type MergeMode uint
type Node interface{End() go_token.Pos; Pos() go_token.Pos}
type ObjKind int
type Object struct{Kind ObjKind; Name string; Decl any; Data any; Type any}
type Package struct{Name string; Scope *Scope; Imports map[string]*Object; Files map[string]*File}
type ParenExpr struct{Lparen go_token.Pos; X Expr; Rparen go_token.Pos}
type RangeStmt struct{For go_token.Pos; Key Expr; Value Expr; TokPos go_token.Pos; Tok go_token.Token; Range go_token.Pos; X Expr; Body *BlockStmt}
type ReturnStmt struct{Return go_token.Pos; Results []Expr}
type Scope struct{Outer *Scope; Objects map[string]*Object}
type SelectStmt struct{Select go_token.Pos; Body *BlockStmt}
type SelectorExpr struct{X Expr; Sel *Ident}
type SendStmt struct{Chan Expr; Arrow go_token.Pos; Value Expr}
type SliceExpr struct{X Expr; Lbrack go_token.Pos; Low Expr; High Expr; Max Expr; Slice3 bool; Rbrack go_token.Pos}
type Spec interface{specNode(); Node}
type StarExpr struct{Star go_token.Pos; X Expr}
type Stmt interface{stmtNode(); Node}
type StructType struct{Struct go_token.Pos; Fields *FieldList; Incomplete bool}
type SwitchStmt struct{Switch go_token.Pos; Init Stmt; Tag Expr; Body *BlockStmt}
type TypeAssertExpr struct{X Expr; Lparen go_token.Pos; Type Expr; Rparen go_token.Pos}
type TypeSpec struct{Doc *CommentGroup; Name *Ident; TypeParams *FieldList; Assign go_token.Pos; Type Expr; Comment *CommentGroup}
type TypeSwitchStmt struct{Switch go_token.Pos; Init Stmt; Assign Stmt; Body *BlockStmt}
type UnaryExpr struct{OpPos go_token.Pos; Op go_token.Token; X Expr}
type ValueSpec struct{Doc *CommentGroup; Names []*Ident; Type Expr; Values []Expr; Comment *CommentGroup}
type Visitor interface{Visit(node Node) (w Visitor)}
