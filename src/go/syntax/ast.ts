/** The syntax tree: plain objects shaped like go/ast. As there, types are expressions. */

/** Offsets into `SourceFile.text`, in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

type Node<Kind extends string, Fields = unknown> = Span & { readonly kind: Kind } & Readonly<Fields>;

export type UnaryOperator = "+" | "-" | "!" | "^" | "&" | "<-" | "~";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "&^" | "<<" | ">>";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";
export type ChanDirection = "both" | "send" | "receive";

/** Also `nil`, `true`, `iota` and `_`: only scopes can tell what a name means. */
export type Ident = Node<"Ident", { name: string }>;
export type BasicLit = Node<"BasicLit", { literal: "int" | "float" | "imaginary" | "rune" | "string"; text: string }>;
/** `type` is absent where an enclosing literal supplies it. */
export type CompositeLit = Node<"CompositeLit", { type: Expr | undefined; elements: readonly Expr[] }>;
export type KeyValueExpr = Node<"KeyValueExpr", { key: Expr; value: Expr }>;
export type FuncLit = Node<"FuncLit", { type: FuncType; body: BlockStmt }>;
export type ParenExpr = Node<"ParenExpr", { operand: Expr }>;
export type SelectorExpr = Node<"SelectorExpr", { operand: Expr; member: Ident }>;
/** An element access or a generic instantiation. */
export type IndexExpr = Node<"IndexExpr", { operand: Expr; indices: readonly Expr[] }>;
export type SliceExpr = Node<
  "SliceExpr",
  { operand: Expr; low: Expr | undefined; high: Expr | undefined; max: Expr | undefined }
>;
export type TypeAssertExpr = Node<"TypeAssertExpr", { operand: Expr; type: Expr }>;
/** A call or a conversion. `spread` is a final `...`. */
export type CallExpr = Node<"CallExpr", { callee: Expr; args: readonly Expr[]; spread: boolean }>;
/** A dereference or a pointer type. */
export type StarExpr = Node<"StarExpr", { operand: Expr }>;
export type UnaryExpr = Node<"UnaryExpr", { operator: UnaryOperator; operand: Expr }>;
export type BinaryExpr = Node<"BinaryExpr", { operator: BinaryOperator; left: Expr; right: Expr }>;
export type BadExpr = Node<"BadExpr">;

/** A group of parameters, results, type parameters or struct fields, or one element of an interface. */
export type Field = Node<"Field", { names: readonly Ident[]; type: Expr; tag: string | undefined }>;
/** `...T` of a variadic parameter, or the `...` of `[...]T`. */
export type Ellipsis = Node<"Ellipsis", { element: Expr | undefined }>;
/** A slice type where `length` is absent. */
export type ArrayType = Node<"ArrayType", { length: Expr | undefined; element: Expr }>;
export type StructType = Node<"StructType", { fields: readonly Field[] }>;
export type FuncType = Node<
  "FuncType",
  { typeParams: readonly Field[]; params: readonly Field[]; results: readonly Field[] }
>;
export type InterfaceType = Node<"InterfaceType", { elements: readonly Field[] }>;
export type MapType = Node<"MapType", { key: Expr; value: Expr }>;
export type ChanType = Node<"ChanType", { direction: ChanDirection; element: Expr }>;

export type Expr =
  | Ident
  | BasicLit
  | CompositeLit
  | KeyValueExpr
  | FuncLit
  | ParenExpr
  | SelectorExpr
  | IndexExpr
  | SliceExpr
  | TypeAssertExpr
  | CallExpr
  | StarExpr
  | UnaryExpr
  | BinaryExpr
  | BadExpr
  | Ellipsis
  | ArrayType
  | StructType
  | FuncType
  | InterfaceType
  | MapType
  | ChanType;

export type BlockStmt = Node<"BlockStmt", { statements: readonly Stmt[] }>;
export type ExprStmt = Node<"ExprStmt", { expr: Expr }>;
export type SendStmt = Node<"SendStmt", { channel: Expr; value: Expr }>;
export type IncDecStmt = Node<"IncDecStmt", { operand: Expr; operator: "++" | "--" }>;
export type AssignStmt = Node<
  "AssignStmt",
  { left: readonly Expr[]; operator: "=" | ":=" | `${ArithmeticOperator}=`; right: readonly Expr[] }
>;
export type DeclStmt = Node<"DeclStmt", { decl: GenDecl }>;
export type GoStmt = Node<"GoStmt", { call: Expr }>;
export type DeferStmt = Node<"DeferStmt", { call: Expr }>;
export type ReturnStmt = Node<"ReturnStmt", { results: readonly Expr[] }>;
export type BranchStmt = Node<
  "BranchStmt",
  { keyword: "break" | "continue" | "goto" | "fallthrough"; label: Ident | undefined }
>;
export type LabeledStmt = Node<"LabeledStmt", { label: Ident; statement: Stmt | undefined }>;
export type IfStmt = Node<
  "IfStmt",
  { init: Stmt | undefined; condition: Expr; body: BlockStmt; otherwise: IfStmt | BlockStmt | undefined }
>;
/** `default` has no `tests`. The span ends with the clause's last statement, or with its colon. */
export type CaseClause = Node<"CaseClause", { tests: readonly Expr[]; body: readonly Stmt[] }>;
export type SwitchStmt = Node<
  "SwitchStmt",
  { init: Stmt | undefined; tag: Expr | undefined; clauses: readonly CaseClause[] }
>;
/** `switch init; binding := subject.(type)`. */
export type TypeSwitchStmt = Node<
  "TypeSwitchStmt",
  { init: Stmt | undefined; binding: Ident | undefined; subject: Expr; clauses: readonly CaseClause[] }
>;
/** `default` has no `communication`. */
export type CommClause = Node<
  "CommClause",
  { communication: SendStmt | ExprStmt | AssignStmt | undefined; body: readonly Stmt[] }
>;
export type SelectStmt = Node<"SelectStmt", { clauses: readonly CommClause[] }>;
export type ForStmt = Node<
  "ForStmt",
  { init: Stmt | undefined; condition: Expr | undefined; post: Stmt | undefined; body: BlockStmt }
>;
export type RangeStmt = Node<
  "RangeStmt",
  { key: Expr | undefined; value: Expr | undefined; declares: boolean; subject: Expr; body: BlockStmt }
>;

export type Stmt =
  | BlockStmt
  | ExprStmt
  | SendStmt
  | IncDecStmt
  | AssignStmt
  | DeclStmt
  | GoStmt
  | DeferStmt
  | ReturnStmt
  | BranchStmt
  | LabeledStmt
  | IfStmt
  | SwitchStmt
  | TypeSwitchStmt
  | SelectStmt
  | ForStmt
  | RangeStmt;

/** `path` is unquoted. `name` may be `.` or `_`. */
export type ImportSpec = Node<"ImportSpec", { name: Ident | undefined; path: string }>;
export type ValueSpec = Node<"ValueSpec", { names: readonly Ident[]; type: Expr | undefined; values: readonly Expr[] }>;
export type TypeSpec = Node<"TypeSpec", { name: Ident; typeParams: readonly Field[]; alias: boolean; type: Expr }>;
export type GenDecl = Node<"GenDecl", { keyword: "var" | "const" | "type"; specs: readonly (ValueSpec | TypeSpec)[] }>;
/** The body is only located here; `SourceFile.bodyOf` parses it. */
export type FuncDecl = Node<
  "FuncDecl",
  { receiver: Field | undefined; name: Ident; type: FuncType; bodySpan: Span | undefined }
>;
export type Decl = GenDecl | FuncDecl;

export type AnyNode = Expr | Stmt | Decl | Field | CaseClause | CommClause | ImportSpec | ValueSpec | TypeSpec;
