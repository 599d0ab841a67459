/** What the language predeclares, and package unsafe. */
import {
  Const,
  Func,
  interfaceOf,
  Named,
  NO_METHODS,
  NONE,
  predeclared,
  signature,
  TypeName,
  Variable,
} from "./construct.js";
import type { BasicType, GoSymbol, Package, Type } from "./model.js";

export { UNKNOWN } from "./construct.js";

function basic(name: string): BasicType {
  return { kind: "basic", name, plainName: name, isUntyped: false };
}

function untyped(plainName: string): BasicType {
  return { kind: "basic", name: `untyped ${plainName}`, plainName, isUntyped: true };
}

export const BOOL = basic("bool");
export const STRING = basic("string");
export const INT = basic("int");
export const BYTE = basic("uint8");
export const RUNE = basic("int32");
export const UINT = basic("uint");
export const UINTPTR = basic("uintptr");
export const FLOAT32 = basic("float32");
export const FLOAT64 = basic("float64");
export const COMPLEX64 = basic("complex64");
export const COMPLEX128 = basic("complex128");
export const UNSAFE_POINTER = basic("unsafe.Pointer");

export const UNTYPED_BOOL = untyped("bool");
export const UNTYPED_STRING = untyped("string");
export const UNTYPED_INT = untyped("int");
export const UNTYPED_RUNE = untyped("rune");
export const UNTYPED_FLOAT = untyped("float");
export const UNTYPED_COMPLEX = untyped("complex");
export const UNTYPED_NIL = untyped("nil");

export const NO_VALUE: Type = { kind: "tuple", elements: NONE };
export const ANY_TYPE: Type = interfaceOf({});

function namedType(name: string, underlying: () => Type): TypeName {
  return new TypeName(predeclared(name), (symbol) => new Named(symbol, NONE, underlying, NO_METHODS));
}

const ERROR_METHOD = new Func(
  predeclared("Error"),
  () => ({
    type: signature(NONE, [new Variable(predeclared(""), "result", STRING)]),
    receiver: new Variable(predeclared(""), "receiver", ERROR_TYPE),
  }),
  undefined,
);
const ERROR_SYMBOL = namedType("error", () => interfaceOf({ methods: [ERROR_METHOD] }));
export const ERROR_TYPE: Type = ERROR_SYMBOL.type;

/** Its value depends on where it stands. */
export const IOTA = new Const(predeclared("iota"), () => ({ type: UNTYPED_INT }));

const BASIC_TYPES = [
  ...[BOOL, STRING, INT, BYTE, RUNE, UINT, UINTPTR, FLOAT32, FLOAT64, COMPLEX64, COMPLEX128],
  ...["int8", "int16", "int64", "uint16", "uint32", "uint64"].map(basic),
];
const BUILTINS =
  "append cap clear close complex copy delete imag len make max min new panic print println real recover";

function typeName(name: string, type: Type): TypeName {
  return new TypeName(predeclared(name), () => type);
}

const PREDECLARED: readonly GoSymbol[] = [
  ...BASIC_TYPES.map((type) => typeName(type.name, type)),
  typeName("byte", BYTE),
  typeName("rune", RUNE),
  typeName("any", ANY_TYPE),
  ERROR_SYMBOL,
  namedType("comparable", () => interfaceOf({ comparable: true })),
  ...[true, false].map((value) => new Const(predeclared(String(value)), () => ({ type: UNTYPED_BOOL, value }))),
  IOTA,
  { kind: "nil", name: "nil" },
  ...BUILTINS.split(" ").map((name): GoSymbol => ({ kind: "builtin", name })),
];

export const UNIVERSE: ReadonlyMap<string, GoSymbol> = new Map(PREDECLARED.map((symbol) => [symbol.name, symbol]));

const UNSAFE_BUILTINS = ["Add", "Alignof", "Offsetof", "Sizeof", "Slice", "SliceData", "String", "StringData"];
const UNSAFE_SYMBOLS = new Map<string, GoSymbol>([
  ["Pointer", typeName("Pointer", UNSAFE_POINTER)],
  ...UNSAFE_BUILTINS.map((name): [string, GoSymbol] => [name, { kind: "builtin", name: `unsafe.${name}` }]),
]);

export const UNSAFE_PACKAGE: Package = {
  importPath: "unsafe",
  name: "unsafe",
  origin: "table",
  goVersion: undefined,
  files: NONE,
  lookup: (name) => UNSAFE_SYMBOLS.get(name),
};
