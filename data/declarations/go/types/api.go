package types
import bytes "bytes"
import go_ast "go/ast"
import go_constant "go/constant"
import go_token "go/token"
import internal_types_errors "internal/types/errors"
import io "io"
import iter "iter"
import sync "sync"
const Bool BasicKind = 1
const Byte BasicKind = 8
const Complex128 BasicKind = 16
const Complex64 BasicKind = 15
const FieldVal SelectionKind = 0
const FieldVar VarKind = 6
const Float32 BasicKind = 13
const Float64 BasicKind = 14
const Int BasicKind = 2
const Int16 BasicKind = 4
const Int32 BasicKind = 5
const Int64 BasicKind = 6
const Int8 BasicKind = 3
const Invalid BasicKind = 0
const IsBoolean BasicInfo = 1
const IsComplex BasicInfo = 16
const IsConstType BasicInfo = 59
const IsFloat BasicInfo = 8
const IsInteger BasicInfo = 2
const IsNumeric BasicInfo = 26
const IsOrdered BasicInfo = 42
const IsString BasicInfo = 32
const IsUnsigned BasicInfo = 4
const IsUntyped BasicInfo = 64
const LocalVar VarKind = 2
const MethodExpr SelectionKind = 2
const MethodVal SelectionKind = 1
const PackageVar VarKind = 1
const ParamVar VarKind = 4
const RecvOnly ChanDir = 2
const RecvVar VarKind = 3
const ResultVar VarKind = 5
const Rune BasicKind = 5
const SendOnly ChanDir = 1
const SendRecv ChanDir = 0
const String BasicKind = 17
const Uint BasicKind = 7
const Uint16 BasicKind = 9
const Uint32 BasicKind = 10
const Uint64 BasicKind = 11
const Uint8 BasicKind = 8
const Uintptr BasicKind = 12
const UnsafePointer BasicKind = 18
const UntypedBool BasicKind = 19
const UntypedComplex BasicKind = 23
const UntypedFloat BasicKind = 22
const UntypedInt BasicKind = 20
const UntypedNil BasicKind = 25
const UntypedRune BasicKind = 21
const UntypedString BasicKind = 24
func (a *Alias) Obj() *TypeName
func (a *Alias) Origin() *Alias
func (a *Alias) Rhs() Type
func (a *Alias) SetTypeParams(tparams []*TypeParam)
func (a *Alias) String() string
func (a *Alias) TypeArgs() *TypeList
func (a *Alias) TypeParams() *TypeParamList
func (a *Alias) Underlying() Type
func (a *Array) Elem() Type
func (a *Array) Len() int64
func (a *Array) String() string
func (a *Array) Underlying() Type
func (b *Basic) Info() BasicInfo
func (b *Basic) Kind() BasicKind
func (b *Basic) Name() string
func (b *Basic) String() string
func (b *Basic) Underlying() Type
func (c *Chan) Dir() ChanDir
func (c *Chan) Elem() Type
func (c *Chan) String() string
func (c *Chan) Underlying() Type
func (check *Checker) Files(files []*go_ast.File) (err error)
func (conf *Config) Check(path string, fset *go_token.FileSet, files []*go_ast.File, info *Info) (*Package, error)
func (e *ArgumentError) Error() string
func (e *ArgumentError) Unwrap() error
func (err Error) Error() string
func (info *Info) ObjectOf(id *go_ast.Ident) Object
func (info *Info) PkgNameOf(imp *go_ast.ImportSpec) *PkgName
func (info *Info) TypeOf(e go_ast.Expr) Type
func (init *Initializer) String() string
func (kind VarKind) String() string
func (l *TypeList) At(i int) Type
func (l *TypeList) Len() int
func (l *TypeList) Types() iter.Seq[Type]
func (l *TypeParamList) At(i int) *TypeParam
func (l *TypeParamList) Len() int
func (l *TypeParamList) TypeParams() iter.Seq[*TypeParam]
func (m *Map) Elem() Type
func (m *Map) Key() Type
func (n *Named) Underlying() Type
func (obj *Builtin) String() string
func (obj *Const) String() string
func (obj *Const) Val() go_constant.Value
func (obj *Func) FullName() string
func (obj *Func) Origin() *Func
func (obj *Func) Pkg() *Package
func (obj *Func) Scope() *Scope
func (obj *Func) Signature() *Signature
func (obj *Func) String() string
func (obj *Label) String() string
func (obj *Nil) String() string
func (obj *PkgName) Imported() *Package
func (obj *PkgName) String() string
func (obj *TypeName) IsAlias() bool
func (obj *TypeName) String() string
func (obj *Var) Anonymous() bool
func (obj *Var) Embedded() bool
func (obj *Var) IsField() bool
func (obj *Var) Origin() *Var
func (obj *Var) String() string
func (obj *object) Exported() bool
func (obj *object) Id() string
func (obj *object) Name() string
func (obj *object) Parent() *Scope
func (obj *object) Pkg() *Package
func (obj *object) Pos() go_token.Pos
func (obj *object) String() string
func (obj *object) Type() Type
func (obj *object) order() uint32
func (obj *object) sameId(pkg *Package, name string, foldCase bool) bool
func (obj *object) scopePos() go_token.Pos
func (obj *object) setOrder(order uint32)
func (obj *object) setParent(parent *Scope)
func (obj *object) setScopePos(pos go_token.Pos)
func (obj *object) setType(typ Type)
func (p *Pointer) Elem() Type
func (p *Pointer) String() string
func (p *Pointer) Underlying() Type
func (pkg *Package) Complete() bool
func (pkg *Package) GoVersion() string
func (pkg *Package) Imports() []*Package
func (pkg *Package) MarkComplete()
func (pkg *Package) Name() string
func (pkg *Package) Path() string
func (pkg *Package) Scope() *Scope
func (pkg *Package) SetImports(list []*Package)
func (pkg *Package) SetName(name string)
func (pkg *Package) String() string
func (s *MethodSet) At(i int) *Selection
func (s *MethodSet) Len() int
func (s *MethodSet) Lookup(pkg *Package, name string) *Selection
func (s *MethodSet) Methods() iter.Seq[*Selection]
func (s *MethodSet) String() string
func (s *Scope) Child(i int) *Scope
func (s *Scope) Children() iter.Seq[*Scope]
func (s *Scope) Contains(pos go_token.Pos) bool
func (s *Scope) End() go_token.Pos
func (s *Scope) Innermost(pos go_token.Pos) *Scope
func (s *Scope) Insert(obj Object) Object
func (s *Scope) Len() int
func (s *Scope) Lookup(name string) Object
func (s *Scope) LookupParent(name string, pos go_token.Pos) (*Scope, Object)
func (s *Scope) Names() []string
func (s *Scope) NumChildren() int
func (s *Scope) Parent() *Scope
func (s *Scope) Pos() go_token.Pos
func (s *Scope) String() string
func (s *Scope) WriteTo(w io.Writer, n int, recurse bool)
func (s *Selection) Index() []int
func (s *Selection) Indirect() bool
func (s *Selection) Kind() SelectionKind
func (s *Selection) Obj() Object
func (s *Selection) Recv() Type
func (s *Selection) String() string
func (s *Selection) Type() Type
func (s *Signature) Params() *Tuple
func (s *Signature) Recv() *Var
func (s *Signature) RecvTypeParams() *TypeParamList
func (s *Signature) Results() *Tuple
func (s *Signature) String() string
func (s *Signature) TypeParams() *TypeParamList
func (s *Signature) Underlying() Type
func (s *Signature) Variadic() bool
func (s *Slice) Elem() Type
func (s *Slice) String() string
func (s *Slice) Underlying() Type
func (s *StdSizes) Alignof(T Type) (result int64)
func (s *StdSizes) Offsetsof(fields []*Var) []int64
func (s *StdSizes) Sizeof(T Type) int64
func (s *Struct) Field(i int) *Var
func (s *Struct) Fields() iter.Seq[*Var]
func (s *Struct) NumFields() int
func (s *Struct) Tag(i int) string
func (s *_TypeSet) IsAll() bool
func (s *_TypeSet) IsComparable(seen map[Type]bool) bool
func (s *_TypeSet) IsEmpty() bool
func (s *_TypeSet) IsMethodSet() bool
func (s *_TypeSet) LookupMethod(pkg *Package, name string, foldCase bool) (int, *Func)
func (s *_TypeSet) Method(i int) *Func
func (s *_TypeSet) NumMethods() int
func (s *_TypeSet) String() string
func (t *Interface) Complete() *Interface
func (t *Interface) Embedded(i int) *Named
func (t *Interface) EmbeddedType(i int) Type
func (t *Interface) EmbeddedTypes() iter.Seq[Type]
func (t *Interface) Empty() bool
func (t *Interface) ExplicitMethod(i int) *Func
func (t *Interface) ExplicitMethods() iter.Seq[*Func]
func (t *Interface) IsComparable() bool
func (t *Interface) IsImplicit() bool
func (t *Interface) IsMethodSet() bool
func (t *Interface) MarkImplicit()
func (t *Interface) Method(i int) *Func
func (t *Interface) Methods() iter.Seq[*Func]
func (t *Interface) NumEmbeddeds() int
func (t *Interface) NumExplicitMethods() int
func (t *Interface) NumMethods() int
func (t *Interface) String() string
func (t *Interface) Underlying() Type
func (t *Map) String() string
func (t *Map) Underlying() Type
func (t *Named) AddMethod(m *Func)
func (t *Named) Method(i int) *Func
func (t *Named) Methods() iter.Seq[*Func]
func (t *Named) NumMethods() int
func (t *Named) Obj() *TypeName
func (t *Named) Origin() *Named
func (t *Named) SetTypeParams(tparams []*TypeParam)
func (t *Named) SetUnderlying(u Type)
func (t *Named) String() string
func (t *Named) TypeArgs() *TypeList
func (t *Named) TypeParams() *TypeParamList
func (t *Struct) String() string
func (t *Struct) Underlying() Type
func (t *Term) String() string
func (t *Term) Tilde() bool
func (t *Term) Type() Type
func (t *Tuple) At(i int) *Var
func (t *Tuple) Len() int
func (t *Tuple) String() string
func (t *Tuple) Underlying() Type
func (t *Tuple) Variables() iter.Seq[*Var]
func (t *TypeParam) Constraint() Type
func (t *TypeParam) Index() int
func (t *TypeParam) Obj() *TypeName
func (t *TypeParam) SetConstraint(bound Type)
func (t *TypeParam) String() string
func (t *TypeParam) Underlying() Type
func (tv TypeAndValue) Addressable() bool
func (tv TypeAndValue) Assignable() bool
func (tv TypeAndValue) HasOk() bool
func (tv TypeAndValue) IsBuiltin() bool
func (tv TypeAndValue) IsNil() bool
func (tv TypeAndValue) IsType() bool
func (tv TypeAndValue) IsValue() bool
func (tv TypeAndValue) IsVoid() bool
func (u *Union) Len() int
func (u *Union) String() string
func (u *Union) Term(i int) *Term
func (u *Union) Terms() iter.Seq[*Term]
func (u *Union) Underlying() Type
func (v *Var) Kind() VarKind
func (v *Var) SetKind(kind VarKind)
func (x *term) String() string
func (xl termlist) String() string
func AssertableTo(V *Interface, T Type) bool
func AssignableTo(V Type, T Type) bool
func CheckExpr(fset *go_token.FileSet, pkg *Package, pos go_token.Pos, expr go_ast.Expr, info *Info) (err error)
func Comparable(T Type) bool
func ConvertibleTo(V Type, T Type) bool
func DefPredeclaredTestFuncs()
func Default(t Type) Type
func Eval(fset *go_token.FileSet, pkg *Package, pos go_token.Pos, expr string) (_ TypeAndValue, err error)
func ExprString(x go_ast.Expr) string
func Id(pkg *Package, name string) string
func Identical(x Type, y Type) bool
func IdenticalIgnoreTags(x Type, y Type) bool
func Implements(V Type, T *Interface) bool
func Instantiate(ctxt *Context, orig Type, targs []Type, validate bool) (Type, error)
func IsInterface(t Type) bool
func LookupFieldOrMethod(T Type, addressable bool, pkg *Package, name string) (obj Object, index []int, indirect bool)
func LookupSelection(T Type, addressable bool, pkg *Package, name string) (Selection, bool)
func MissingMethod(V Type, T *Interface, static bool) (method *Func, wrongType bool)
func NewAlias(obj *TypeName, rhs Type) *Alias
func NewArray(elem Type, len int64) *Array
func NewChan(dir ChanDir, elem Type) *Chan
func NewChecker(conf *Config, fset *go_token.FileSet, pkg *Package, info *Info) *Checker
func NewConst(pos go_token.Pos, pkg *Package, name string, typ Type, val go_constant.Value) *Const
func NewContext() *Context
func NewField(pos go_token.Pos, pkg *Package, name string, typ Type, embedded bool) *Var
func NewFunc(pos go_token.Pos, pkg *Package, name string, sig *Signature) *Func
func NewInterface(methods []*Func, embeddeds []*Named) *Interface
func NewInterfaceType(methods []*Func, embeddeds []Type) *Interface
func NewLabel(pos go_token.Pos, pkg *Package, name string) *Label
func NewMap(key Type, elem Type) *Map
func NewMethodSet(T Type) *MethodSet
func NewNamed(obj *TypeName, underlying Type, methods []*Func) *Named
func NewPackage(path string, name string) *Package
func NewParam(pos go_token.Pos, pkg *Package, name string, typ Type) *Var
func NewPkgName(pos go_token.Pos, pkg *Package, name string, imported *Package) *PkgName
func NewPointer(elem Type) *Pointer
func NewScope(parent *Scope, pos go_token.Pos, end go_token.Pos, comment string) *Scope
func NewSignature(recv *Var, params *Tuple, results *Tuple, variadic bool) *Signature
func NewSignatureType(recv *Var, recvTypeParams []*TypeParam, typeParams []*TypeParam, params *Tuple, results *Tuple, variadic bool) *Signature
func NewSlice(elem Type) *Slice
func NewStruct(fields []*Var, tags []string) *Struct
func NewTerm(tilde bool, typ Type) *Term
func NewTuple(x ...*Var) *Tuple
func NewTypeName(pos go_token.Pos, pkg *Package, name string, typ Type) *TypeName
func NewTypeParam(obj *TypeName, constraint Type) *TypeParam
func NewUnion(terms []*Term) *Union
func NewVar(pos go_token.Pos, pkg *Package, name string, typ Type) *Var
func ObjectString(obj Object, qf Qualifier) string
func RelativeTo(pkg *Package) Qualifier
func Satisfies(V Type, T *Interface) bool
func SelectionString(s *Selection, qf Qualifier) string
func SizesFor(compiler string, arch string) Sizes
func TypeString(typ Type, qf Qualifier) string
func Unalias(t Type) Type
func WriteExpr(buf *bytes.Buffer, x go_ast.Expr)
func WriteSignature(buf *bytes.Buffer, sig *Signature, qf Qualifier)
func WriteType(buf *bytes.Buffer, typ Type, qf Qualifier)
type Alias struct{obj *TypeName; orig *Alias; tparams *TypeParamList; targs *TypeList; fromRHS Type; actual Type}
type ArgumentError struct{Index int; Err error}
type Array struct{len int64; elem Type}
type Basic struct{kind BasicKind; info BasicInfo; name string}
type BasicInfo int
type BasicKind int
type Builtin struct{object; id builtinId}
type Chan struct{dir ChanDir; elem Type}
type ChanDir int
type Checker struct{conf *Config; ctxt *Context; fset *go_token.FileSet; pkg *Package; *Info; nextID uint64; objMap map[Object]*declInfo; objList []Object; impMap map[importKey]*Package; pkgPathMap map[string]map[string]bool; seenPkgMap map[*Package]bool; files []*go_ast.File; versions map[*go_ast.File]string; imports []*PkgName; dotImportMap map[dotImportKey]*PkgName; brokenAliases map[*TypeName]bool; unionTypeSets map[*Union]*_TypeSet; usedVars map[*Var]bool; usedPkgNames map[*PkgName]bool; mono monoGraph; firstErr error; methods map[*TypeName][]*Func; untyped map[go_ast.Expr]exprInfo; delayed []action; objPath []Object; objPathIdx map[Object]int; cleaners []cleaner; environment; posStack []positioner; indent int}
type Config struct{Context *Context; GoVersion string; IgnoreFuncBodies bool; FakeImportC bool; go115UsesCgo bool; _Trace bool; Error func(err error); Importer Importer; Sizes Sizes; DisableUnusedImportCheck bool; _ErrorURL string; _EnableAlias bool}
type Const struct{object; val go_constant.Value}
type Context struct{mu sync.Mutex; typeMap map[string][]ctxtEntry; nextID int; originIDs map[Type]int}
type Error struct{Fset *go_token.FileSet; Pos go_token.Pos; Msg string; Soft bool; go116code internal_types_errors.Code; go116start go_token.Pos; go116end go_token.Pos}
type Func struct{object; hasPtrRecv_ bool; origin *Func}
type ImportMode int
type Importer interface{Import(path string) (*Package, error)}
type ImporterFrom interface{ImportFrom(path string, dir string, mode ImportMode) (*Package, error); Importer}
type Info struct{Types map[go_ast.Expr]TypeAndValue; Instances map[*go_ast.Ident]Instance; Defs map[*go_ast.Ident]Object; Uses map[*go_ast.Ident]Object; Implicits map[go_ast.Node]Object; Selections map[*go_ast.SelectorExpr]*Selection; Scopes map[go_ast.Node]*Scope; InitOrder []*Initializer; FileVersions map[*go_ast.File]string}
type Initializer struct{Lhs []*Var; Rhs go_ast.Expr}
type Instance struct{TypeArgs *TypeList; Type Type}
type Interface struct{check *Checker; methods []*Func; embeddeds []Type; embedPos *[]go_token.Pos; implicit bool; complete bool; tset *_TypeSet}
type Label struct{object; used bool}
type Map struct{key Type; elem Type}
type MethodSet struct{list []*Selection}
type Named struct{check *Checker; obj *TypeName; allowNilRHS bool; allowNilUnderlying bool; inst *instance; mu sync.Mutex; state_ uint32; fromRHS Type; tparams *TypeParamList; underlying Type; finite bool; methods []*Func; loader func(*Named) ([]*TypeParam, Type, []*Func, []func())}
type Nil struct{object}
type Object interface{Exported() bool; Id() string; Name() string; Parent() *Scope; Pkg() *Package; Pos() go_token.Pos; String() string; Type() Type; order() uint32; sameId(pkg *Package, name string, foldCase bool) bool; scopePos() go_token.Pos; setOrder(uint32); setParent(*Scope); setScopePos(pos go_token.Pos); setType(Type)}
type Package struct{path string; name string; scope *Scope; imports []*Package; complete bool; fake bool; cgo bool; goVersion string}
type PkgName struct{object; imported *Package}
type Pointer struct{base Type}
type Qualifier func(*Package) string
type Scope struct{parent *Scope; children []*Scope; number int; elems map[string]Object; pos go_token.Pos; end go_token.Pos; comment string; isFunc bool}
type Selection struct{kind SelectionKind; recv Type; obj Object; index []int; indirect bool}
type SelectionKind int
type Signature struct{rparams *TypeParamList; tparams *TypeParamList; scope *Scope; recv *Var; params *Tuple; results *Tuple; variadic bool}
type Sizes interface{Alignof(T Type) int64; Offsetsof(fields []*Var) []int64; Sizeof(T Type) int64}
type Slice struct{elem Type}
type StdSizes struct{WordSize int64; MaxAlign int64}
type Struct struct{fields []*Var; tags []string}
type Term struct{tilde bool; typ Type}
type Tuple struct{vars []*Var}
type Type interface{String() string; Underlying() Type}
type TypeAndValue struct{mode operandMode; Type Type; Value go_constant.Value}
type TypeList struct{types []Type}
type TypeName struct{object}
type TypeParam struct{check *Checker; id uint64; obj *TypeName; index int; bound Type}
type TypeParamList struct{tparams []*TypeParam}
type Union struct{terms []*Term}
type Var struct{object; origin *Var; kind VarKind; embedded bool}
type VarKind uint8
type _TypeSet struct{methods []*Func; terms termlist; comparable bool}
type action struct{version goVersion; f func(); desc *actionDesc}
type actionDesc struct{pos positioner; format string; args []any}
type builtinId int
type cleaner interface{cleanup()}
type ctxtEntry struct{orig Type; targs []Type; instance Type}
type declInfo struct{file *Scope; version goVersion; lhs []*Var; vtyp go_ast.Expr; init go_ast.Expr; inherited bool; tdecl *go_ast.TypeSpec; fdecl *go_ast.FuncDecl; deps map[Object]bool}
type dotImportKey struct{scope *Scope; name string}
type environment struct{decl *declInfo; scope *Scope; version goVersion; iota go_constant.Value; errpos positioner; inTParamList bool; sig *Signature; isPanic map[*go_ast.CallExpr]bool; hasLabel bool; hasCallOrRecv bool; exprPos go_token.Pos}
type exprInfo struct{isLhs bool; mode operandMode; typ *Basic; val go_constant.Value}
type goVersion string
type importKey struct{path string; dir string}
type instance struct{orig *Named; targs *TypeList; expandedMethods int; ctxt *Context}
type monoEdge struct{dst int; src int; weight int; pos go_token.Pos; typ Type}
type monoGraph struct{vertices []monoVertex; edges []monoEdge; canon map[*TypeParam]*TypeParam; nameIdx map[*TypeName]int}
type monoVertex struct{weight int; pre int; len int; obj *TypeName}
type object struct{parent *Scope; pos go_token.Pos; pkg *Package; name string; typ Type; order_ uint32; scopePos_ go_token.Pos}
type operandMode byte
type positioner interface{Pos() go_token.Pos}
type term struct{tilde bool; typ Type}
type termlist []*term
var Typ []*Basic
var Universe *Scope
var Unsafe *Package
