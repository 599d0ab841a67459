/** What added code has to say when it gives up. Only texts go by how names are spelt, never a verdict. */
import type { CallExpr, Expr, TypeAssertExpr } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { basicNameOf, isInteger } from "../../go/types/kinds.js";
import type { Type } from "../../go/types/model.js";
import type { Code } from "../code.js";

export interface Failure {
  /** Picks a status code: something is `missing`, an input is `invalid`, or the fault is `internal`. */
  readonly kind: "missing" | "invalid" | "internal";
  /** What is wrong, without values. */
  readonly text: string;
  /** The same as a format that names the key or type. */
  readonly detailed?: { readonly format: string; readonly args: readonly string[] } | undefined;
  /** The error variable that is set, if there is one. */
  readonly error?: string | undefined;
  /** What was tried, like `create request`. */
  readonly action?: string | undefined;
  /** The error that other code returns in the same case, as it can be written here. */
  readonly borrowed?: string | undefined;
  /** The text only says that there is no value, so the author should find a better one. */
  readonly isVague?: boolean;
  /** The value that is nil, which the added code must not use. */
  readonly unusable: string;
}

const VERBS = new Set(
  `build compile connect convert create decode dial download encode fetch find generate get list load lookup make open
  parse prepare query read resolve send start update write`.split(/\s+/),
);
const GENERIC_NAME = /^(?:val|values?|raw|each|elem|element|item|obj|tmp|res|ret)$/;
const FINDER = /\b(?:get|find|lookup|load|fetch|search|query|by|for)\b/;
/** Such a key must not get into a message, and from there into a log. */
const SECRET = /token|secret|passw|credential|(?:api|private|access)key|session|cookie/i;

/** `HTTPClientByID` gives `HTTP`, `client`, `by` and `ID`. */
export function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}{2,}\d*(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+\d*|\p{Lu}\d*/gu) ?? [];
  return words.map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()));
}

/** What to call a value in a message: by its variable where that says as much as its type. */
export function nounFor(name: string, type: Type): string {
  const base = type.kind === "pointer" ? type.element : type;
  const spelling = base.kind === "named" ? base.symbol.name : base.kind === "unknown" ? base.spelling : undefined;
  const [own, ofType] = [wordsOf(name), wordsOf(spelling?.split(".").at(-1) ?? "")];
  const isTelling = own.at(-1)?.toLowerCase() === ofType.at(-1)?.toLowerCase() && own.length >= ofType.length;
  if (isTelling || ofType.length === 0) return name.length > 2 ? own.join(" ") : ofType.join(" ") || "value";
  return ofType.join(" ");
}

function lastNameOf(expr: Expr): string {
  return expr.kind === "Ident" ? expr.name : expr.kind === "SelectorExpr" ? expr.member.name : "";
}

export function failedCall(code: Code, { callee }: CallExpr, error: string, unusable: string): Failure {
  const name = lastNameOf(callee);
  const [first = "", ...object] = wordsOf(name.replace(/(?:With)?(?:Context|Ctx)$/, ""));
  const verb = first === "new" ? "create" : first;
  const isQualified = callee.kind === "SelectorExpr" && callee.operand.kind === "Ident";
  const action = VERBS.has(verb) && object.length > 0 ? [verb, ...object].join(" ") : undefined;
  return {
    kind: "internal",
    text: `${isQualified ? code.text(callee) : name || "call"} failed`,
    error,
    action,
    unusable,
  };
}

export function missingResult(code: Code, call: CallExpr, noun: string, unusable: string): Failure {
  const name = lastNameOf(call.callee);
  if (code.calleeName(call) === "encoding/pem.Decode") return { kind: "invalid", text: "no PEM block found", unusable };
  if (!FINDER.test(wordsOf(name).join(" ")))
    return { kind: "internal", text: `${name || "the call"} returned no ${noun}`, isVague: true, unusable };
  const keys = call.args.filter((arg) => verbFor(code, arg));
  // `GetCertificateSubject` says more than its result's type `Name`.
  const sought = /^(?:get|find|lookup|load|fetch) (\S+ .+?)(?: (?:by|for|from|with|or) .*)?$/.exec(
    wordsOf(name).join(" "),
  )?.[1];
  const isFuller = sought && !noun.includes(" ") && !/\b(?:by|for|from|with|or)\b/.test(sought);
  return missingKey(code, keys.length === 1 ? keys[0] : undefined, isFuller ? sought : noun, unusable);
}

export function missingKey(code: Code, key: Expr | undefined, noun: string, unusable: string): Failure {
  const verb = key && code.isPure(key) && !SECRET.test(`${code.text(key)} ${noun}`) && verbFor(code, key);
  const detailed = verb ? { format: `${noun} ${verb} not found`, args: [code.text(key)] } : undefined;
  return { kind: "missing", text: `${noun} not found`, detailed, unusable };
}

function verbFor(code: Code, key: Expr): string | undefined {
  const type = code.info.typeOf(key);
  if (code.text(key).includes("\n")) return undefined;
  return basicNameOf(type) === "string" ? "%q" : isInteger(type) ? "%d" : undefined;
}

/** `source` is where the operand comes from, which may name a key. */
export function wrongType(code: Code, { operand, type }: TypeAssertExpr, source: Expr, unusable: string): Failure {
  const index = source.kind === "IndexExpr" ? source.indices[0] : undefined;
  const key = index && code.info.constantOf(index);
  const name = lastNameOf(unparen(operand));
  const subject =
    typeof key === "string" && /^[\w. -]+$/.test(key) ? key : name.length > 2 && !GENERIC_NAME.test(name) ? name : "";
  const wanted = code.info.typeOf(type);
  const spelt = /^[\p{L}\w.*]+$/u.test(code.text(type)) ? code.text(type) : "value of another type";
  const what =
    wanted.kind === "map"
      ? "map"
      : wanted.kind === "slice"
        ? "list"
        : basicNameOf(wanted) === "float64"
          ? "number"
          : spelt;
  const text = `expected ${subject && `${subject} to be `}${/^[aeio]/i.test(what) ? "an" : "a"} ${what}`;
  const isShown = code.isPure(operand) && !code.text(operand).includes("\n");
  return {
    kind: "invalid",
    text,
    detailed: isShown ? { format: `${text}, got %T`, args: [code.text(operand)] } : undefined,
    unusable,
  };
}
