/** Types and the symbols that name things. Aliases are resolved away. */
import type { ChanDirection, Decl, FuncDecl, Ident } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";

export interface UnknownType {
  readonly kind: "unknown";
  /** `import/path.Name`, where the source spells a type of a package that was not found. */
  readonly name?: string;
  /** The same type as that source spells it: `yaml.Node`. */
  readonly spelling?: string;
}
export interface BasicType {
  readonly kind: "basic";
  /** As go/types prints it: `int`, `unsafe.Pointer`, `untyped nil`. `byte` is `uint8` and `rune` is `int32`. */
  readonly name: string;
  /** The name without `untyped`. */
  readonly plainName: string;
  readonly isUntyped: boolean;
}
export interface PointerType {
  readonly kind: "pointer";
  readonly element: Type;
}
export interface SliceType {
  readonly kind: "slice";
  readonly element: Type;
}
export interface ArrayType {
  readonly kind: "array";
  readonly length: bigint | undefined;
  readonly element: Type;
}
export interface MapType {
  readonly kind: "map";
  readonly key: Type;
  readonly element: Type;
}
export interface ChanType {
  readonly kind: "chan";
  readonly direction: ChanDirection;
  readonly element: Type;
}
export interface Signature {
  readonly kind: "func";
  readonly typeParams: readonly TypeParam[];
  /** The last parameter of a variadic function has a slice type. */
  readonly params: readonly VarSymbol[];
  readonly results: readonly VarSymbol[];
  readonly variadic: boolean;
}
export interface StructType {
  readonly kind: "struct";
  readonly fields: readonly VarSymbol[];
}
export interface InterfaceType {
  readonly kind: "interface";
  /** Embedded methods included. */
  readonly methods: readonly FuncSymbol[];
  /** False where something embedded is unknown, so that there may be more methods. */
  readonly complete: boolean;
  /** The types that a constraint lists. Undefined where it lists none, and so allows all. */
  readonly terms: readonly Term[] | undefined;
  /** Whether it embeds `comparable`. */
  readonly comparable: boolean;
}
/** `T`, or `~T` where `tilde` is set. */
export interface Term {
  readonly tilde: boolean;
  readonly type: Type;
}
export interface TupleType {
  readonly kind: "tuple";
  readonly elements: readonly Type[];
}
export interface NamedType {
  readonly kind: "named";
  readonly symbol: TypeSymbol;
  readonly typeArgs: readonly Type[];
  /** Never a named type. */
  readonly underlying: Type;
  /** Declared on this type itself, with either kind of receiver. */
  readonly methods: readonly FuncSymbol[];
  /** One of `methods`, without parsing the others. `unknown` where a syntax error may hide it. */
  method(name: string): FuncSymbol | "unknown" | undefined;
}
export interface TypeParam {
  readonly kind: "typeParam";
  readonly symbol: TypeSymbol;
  readonly constraint: Type;
}

export type Type =
  | UnknownType
  | BasicType
  | PointerType
  | SliceType
  | ArrayType
  | MapType
  | ChanType
  | Signature
  | StructType
  | InterfaceType
  | TupleType
  | NamedType
  | TypeParam;

/** Undefined where an unknown type hides the answer. */
export type Verdict = boolean | undefined;

/** Integers are bigints and floats are numbers. */
export type Constant = boolean | string | bigint | number;

export interface Package {
  /** An external test package has `_test` appended. */
  readonly importPath: string;
  readonly name: string;
  /** `tree`: the code under review. `dependency`: vendored or supplied source. `table`: standard, without bodies. */
  readonly origin: "tree" | "dependency" | "table";
  /** The `go` line of its go.mod, like `1.22` or `1.22.3`. */
  readonly goVersion: string | undefined;
  readonly files: readonly SourceFile[];
  lookup(name: string): GoSymbol | undefined;
}

/** A top-level declaration, where it stands. */
export interface Declaration<D extends Decl = Decl> {
  readonly package: Package;
  readonly file: SourceFile;
  readonly node: D;
}

interface Declared {
  /** Empty for an unnamed parameter or result. */
  readonly name: string;
  /** Undefined for what the language predeclares. */
  readonly package: Package | undefined;
  readonly file: SourceFile | undefined;
  readonly ident: Ident | undefined;
}
export interface VarSymbol extends Declared {
  readonly kind: "var";
  readonly role: "global" | "local" | "receiver" | "param" | "result" | "field";
  readonly type: Type;
  readonly embedded: boolean;
  /** A field's tag, unquoted. */
  readonly tag: string | undefined;
  /** The symbol as declared, before type arguments were put in; itself otherwise. */
  readonly generic: VarSymbol;
  /** For a global or a field of a top-level type, the declaration that holds it. */
  readonly declaration: Declaration | undefined;
}
export interface FuncSymbol extends Declared {
  readonly kind: "func";
  readonly type: Signature;
  /** For a method of an interface, its type is that interface, named where it has a name. */
  readonly receiver: VarSymbol | undefined;
  /** The symbol as declared, before type arguments were put in; itself otherwise. */
  readonly generic: FuncSymbol;
  /** Undefined for a method of an interface. */
  readonly declaration: Declaration<FuncDecl> | undefined;
}
export interface ConstSymbol extends Declared {
  readonly kind: "const";
  readonly type: Type;
  readonly value: Constant | undefined;
}
export interface TypeSymbol extends Declared {
  readonly kind: "type";
  readonly type: Type;
  readonly typeParams: readonly TypeParam[];
}
export interface ImportSymbol {
  readonly kind: "import";
  readonly name: string;
  readonly importPath: string;
  /** Undefined where the package was not found. */
  readonly imported: Package | undefined;
}
/** `len`, `append` and so on; those of package unsafe are named like `unsafe.Sizeof`. */
export interface BuiltinSymbol {
  readonly kind: "builtin";
  readonly name: string;
}
export interface NilSymbol {
  readonly kind: "nil";
  readonly name: "nil";
}

export type GoSymbol = VarSymbol | FuncSymbol | ConstSymbol | TypeSymbol | ImportSymbol | BuiltinSymbol | NilSymbol;
