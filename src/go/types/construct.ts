/** Makes symbols and types. Those with parts that are resolved on demand are classes. */
import type { FuncDecl, Ident } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";
import { Lazy } from "./lazy.js";
import type {
  Constant,
  ConstSymbol,
  Declaration,
  FuncSymbol,
  InterfaceType,
  NamedType,
  Package,
  PointerType,
  Signature,
  SliceType,
  Type,
  TypeParam,
  TypeSymbol,
  UnknownType,
  VarSymbol,
} from "./model.js";

export const UNKNOWN: UnknownType = { kind: "unknown" };
export const NONE: readonly never[] = [];

/** A name and where it is declared. */
export interface Origin {
  readonly name: string;
  readonly package: Package | undefined;
  readonly file: SourceFile | undefined;
  readonly ident: Ident | undefined;
}

export function predeclared(name: string): Origin {
  return { name, package: undefined, file: undefined, ident: undefined };
}

abstract class DeclaredSymbol {
  readonly name: string;
  readonly package: Package | undefined;
  readonly file: SourceFile | undefined;
  readonly ident: Ident | undefined;

  constructor(origin: Origin) {
    this.name = origin.name;
    this.package = origin.package;
    this.file = origin.file;
    this.ident = origin.ident;
  }
}

type VariableDetails = Partial<Pick<VarSymbol, "embedded" | "tag" | "generic" | "declaration">>;

export class Variable extends DeclaredSymbol implements VarSymbol {
  readonly kind = "var";
  readonly embedded: boolean;
  readonly tag: string | undefined;
  readonly generic: VarSymbol;
  readonly declaration: Declaration | undefined;
  private readonly known: Type;
  private readonly lazy: Lazy<Type> | undefined;

  constructor(
    origin: Origin,
    readonly role: VarSymbol["role"],
    type: Type | (() => Type),
    details?: VariableDetails,
  ) {
    super(origin);
    this.known = typeof type === "function" ? UNKNOWN : type;
    this.lazy = typeof type === "function" ? new Lazy<Type>(type, UNKNOWN) : undefined;
    this.embedded = details?.embedded ?? false;
    this.tag = details?.tag;
    this.generic = details?.generic ?? this;
    this.declaration = details?.declaration;
  }

  get type(): Type {
    return this.lazy ? this.lazy.get() : this.known;
  }
}

export interface Header {
  readonly type: Signature;
  readonly receiver: VarSymbol | undefined;
}

/** Stands in where a function's header depends on itself, as in `func f() [len(f())]int`. */
const UNKNOWN_HEADER: Header = {
  type: signature(
    [new Variable(predeclared(""), "param", sliceOf(UNKNOWN))],
    [new Variable(predeclared(""), "result", UNKNOWN)],
    true,
  ),
  receiver: undefined,
};

export class Func extends DeclaredSymbol implements FuncSymbol {
  readonly kind = "func";
  readonly generic: FuncSymbol;
  private readonly header: Lazy<Header>;

  constructor(
    origin: Origin,
    header: () => Header,
    readonly declaration: Declaration<FuncDecl> | undefined,
    generic?: FuncSymbol,
  ) {
    super(origin);
    this.header = new Lazy(header, UNKNOWN_HEADER);
    this.generic = generic ?? this;
  }

  get type(): Signature {
    return this.header.get().type;
  }

  get receiver(): VarSymbol | undefined {
    return this.header.get().receiver;
  }
}

interface Evaluated {
  readonly type: Type;
  readonly value?: Constant | undefined;
}

const NOT_EVALUATED: Evaluated = { type: UNKNOWN };

export class Const extends DeclaredSymbol implements ConstSymbol {
  readonly kind = "const";
  private readonly evaluated: Lazy<Evaluated>;

  constructor(origin: Origin, evaluate: () => Evaluated) {
    super(origin);
    this.evaluated = new Lazy(evaluate, NOT_EVALUATED);
  }

  get type(): Type {
    return this.evaluated.get().type;
  }

  get value(): Constant | undefined {
    return this.evaluated.get().value;
  }
}

export class TypeName extends DeclaredSymbol implements TypeSymbol {
  readonly kind = "type";
  private readonly resolved: Lazy<Type>;

  constructor(
    origin: Origin,
    resolve: (symbol: TypeSymbol) => Type,
    readonly typeParams: readonly TypeParam[] = NONE,
  ) {
    super(origin);
    this.resolved = new Lazy<Type>(() => resolve(this), UNKNOWN);
  }

  get type(): Type {
    return this.resolved.get();
  }
}

export interface MethodSource {
  all(): readonly FuncSymbol[];
  find(name: string): FuncSymbol | "unknown" | undefined;
}

export const NO_METHODS: MethodSource = { all: () => NONE, find: () => undefined };

export class Named implements NamedType {
  readonly kind = "named";
  private readonly resolved: Lazy<Type>;

  constructor(
    readonly symbol: TypeSymbol,
    readonly typeArgs: readonly Type[],
    underlying: () => Type,
    private readonly methodSource: MethodSource,
  ) {
    this.resolved = new Lazy<Type>(underlying, UNKNOWN);
  }

  get underlying(): Type {
    return this.resolved.get();
  }

  get methods(): readonly FuncSymbol[] {
    return this.methodSource.all();
  }

  method(name: string): FuncSymbol | "unknown" | undefined {
    return this.methodSource.find(name);
  }
}

export class TypeParameter implements TypeParam {
  readonly kind = "typeParam";
  readonly symbol: TypeSymbol;
  private readonly resolved: Lazy<Type>;

  constructor(origin: Origin, constraint: () => Type) {
    this.symbol = new TypeName(origin, () => this);
    this.resolved = new Lazy<Type>(constraint, UNKNOWN);
  }

  get constraint(): Type {
    return this.resolved.get();
  }
}

export function interfaceOf(parts: Partial<Omit<InterfaceType, "kind">>): InterfaceType {
  return { kind: "interface", methods: NONE, complete: true, terms: undefined, comparable: false, ...parts };
}

export function pointerTo(element: Type): PointerType {
  return { kind: "pointer", element };
}

export function sliceOf(element: Type): SliceType {
  return { kind: "slice", element };
}

export function signature(
  params: readonly VarSymbol[],
  results: readonly VarSymbol[],
  variadic = false,
  typeParams: readonly TypeParam[] = NONE,
): Signature {
  return { kind: "func", typeParams, params, results, variadic };
}
