/** Compile errors that the Go FAQ explains. Any doubt about a type means silence. */

import { isGeneric } from "../../../go/engine.js";
import { hasGenerateDirective } from "../../../go/models/directives.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { typeToString } from "../../../go/types/format.js";
import { kindOf } from "../../../go/types/kinds.js";
import { implementsInterface, lookupMember, missingMethod } from "../../../go/types/members.js";
import type { FuncSymbol, Type } from "../../../go/types/model.js";
import { assignable, identical, isInterface, underlying } from "../../../go/types/predicates.js";
import type { Conversion } from "../../../go/types/type-info.js";
import type { Code } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { GAP } from "../../fixes/exits.js";
import { replace } from "../../fixes/layout.js";
import { statementLines } from "../../fixes/sketch.js";
import type { Check, Problem } from "../../rule.js";
import { takeAddress } from "../address.js";
import { withArticle } from "../wording.js";
import { placementsOf } from "./placements.js";

const RULE = "method-set";

export const methodSet: Check = {
  rules: [RULE],
  *run({ code }) {
    for (const conversion of [...code.info.conversions, ...constrainedArguments(code)]) {
      const problem = missingFromMethodSet(code, conversion);
      if (problem) yield problem;
    }
    for (const { callee } of code.all("CallExpr")) {
      const problem = calledThroughPointer(code, callee);
      if (problem) yield problem;
    }
    for (const { expr, to } of placementsOf(code, wrapsInterface)) {
      const problem = wrappedInterface(code, expr, to);
      if (problem) yield problem;
    }
  },
};

/** The arguments from which a type parameter is inferred, which must then have the methods of its constraint. */
function constrainedArguments(code: Code): Conversion[] {
  const { info } = code;
  const conversions: Conversion[] = [];
  for (const call of code.all("CallExpr")) {
    const target = info.targetOf(call);
    const generic =
      target.kind === "function" && call.callee.kind !== "IndexExpr" ? target.symbol?.generic.type : undefined;
    if (!generic?.typeParams.length) continue;
    for (const [position, expr] of call.args.entries()) {
      const [param, from] = [generic.params[position]?.type, info.typeOf(expr)];
      if (param?.kind === "typeParam" && generic.typeParams.includes(param) && from.kind === "named")
        conversions.push({ expr, index: undefined, from, to: param.constraint, site: "argument" });
    }
  }
  return conversions;
}

function calledThroughPointer(code: Code, callee: Expr): Problem | undefined {
  const type = callee.kind === "SelectorExpr" ? code.info.typeOf(callee.operand) : undefined;
  if (callee.kind !== "SelectorExpr" || type?.kind !== "pointer" || kindOf(type.element) !== "interface")
    return undefined;
  if (!lookupMember(type.element, callee.member.name)) return undefined;
  return {
    rule: RULE,
    level: "error",
    at: callee,
    title: `${code.quoteType(type)} has no method ${code.quote(callee.member)}.`,
    detail: "A pointer to an interface has no methods, so this does not compile.",
    trace: [
      {
        file: code.file,
        at: callee.operand,
        message: `${code.quote(callee.operand)} is ${withArticle(code.quoteType(type))}`,
      },
    ],
    cause: "interface-pointer",
    advice: `Drop the \`*\` from ${code.quoteType(type)}.`,
  };
}

/** A generated file that is not committed may give the type a method that hides the promoted one. */
function mayBeOverridden(type: Type, { name }: FuncSymbol): boolean {
  const owner = type.kind === "pointer" ? type.element : type;
  if (owner.kind !== "named" || !lookupMember(type, name, owner.symbol.package)?.embedded.length) return false;
  return owner.symbol.package?.files.some(hasGenerateDirective) === true;
}

function missingFromMethodSet(code: Code, { expr, from, to, index }: Conversion): Problem | undefined {
  const missing = missingMethod(from, to);
  if (!missing || (missing.reason !== "pointerReceiver" && (isGeneric(from) || isGeneric(to)))) return undefined;
  if (mayBeOverridden(from, missing.method)) return undefined;
  const { method, found, reason } = missing;
  const name = `\`${method.name}\``;
  const common = {
    rule: RULE,
    level: "error",
    at: expr,
    title: `${code.quoteType(from)} does not implement ${code.quoteType(to)}.`,
  } as const;
  const declared = (message: string): Problem["trace"] => [
    ...(found?.file && found.ident ? [{ file: found.file, at: found.ident, message }] : []),
    { file: code.file, at: expr, message: `${code.quote(expr)} is used as ${withArticle(code.quoteType(to))}` },
  ];
  if (from.kind === "pointer" && isInterface(from.element) && implementsInterface(from.element, to)) {
    const isAddress = expr.kind === "UnaryExpr" && expr.operator === "&";
    return {
      ...common,
      detail: "A pointer to an interface has no methods, so this does not compile.",
      trace: declared(""),
      cause: "interface-pointer",
      fix: () =>
        isAddress ? draft(code, "Pass the interface itself", [replace(expr, code.text(expr.operand))]) : undefined,
      advice: "Use the interface itself, without a pointer.",
    };
  }
  if (reason === "signature" && found) {
    return {
      ...common,
      detail: `Its ${name} is ${withArticle(code.quoteType(found.type))}, and the interface needs exactly ${code.quoteType(method.type)}, so this does not compile.`,
      trace: declared(`${name} is declared with another signature`),
      cause: "method-signature",
      advice: `Give ${name} the signature that the interface declares.`,
      sketch: () => [
        `func (${GAP}) ${method.name}${typeToString(method.type, code.info.declaration.package).slice("func".length)}`,
      ],
    };
  }
  // A method that is absent may be in a generated file that is not committed.
  if (reason !== "pointerReceiver") return undefined;
  const pointerFits = implementsInterface({ kind: "pointer", element: from }, to);
  return {
    ...common,
    detail: `${name} has a pointer receiver, so it is only in the method set of the pointer, and this does not compile.`,
    trace: declared(`${name} has a pointer receiver`),
    cause: "pointer-receiver",
    fix: () => (pointerFits && index === undefined ? takeAddress(code, expr) : undefined),
    advice: "Use a pointer to the value.",
  };
}

function wrapsInterface(type: Type): boolean {
  const base = underlying(type);
  return (base.kind === "slice" || base.kind === "pointer" || base.kind === "map") && isInterface(base.element);
}

/** `[]T` for `[]I`, and `*T` for `*I`. */
function wrappedInterface(code: Code, expr: Expr, to: Type): Problem | undefined {
  const from = code.info.typeOf(expr);
  const [given, wanted] = [underlying(from), underlying(to)];
  if (!("element" in wanted) || isGeneric(from) || isGeneric(to) || assignable(from, to) !== false) return undefined;
  const common = {
    rule: RULE,
    level: "error",
    at: expr,
    title: `A ${code.quoteType(from)} is not ${withArticle(code.quoteType(to))}.`,
  } as const;
  const trace = [
    { file: code.file, at: expr, message: `${code.quote(expr)} is used as ${withArticle(code.quoteType(to))}` },
  ];
  if ("element" in given && identical(given.element, wanted.element) !== false) return undefined;
  if (wanted.kind === "pointer") {
    if (given.kind === "basic" || !implementsInterface(from, wanted.element)) return undefined;
    const detail = `It implements ${code.quoteType(wanted.element)}, but a pointer to an interface is no interface, so this does not compile.`;
    return {
      ...common,
      detail,
      trace,
      cause: "interface-pointer",
      advice: `Drop the \`*\` from ${code.quoteType(to)}.`,
    };
  }
  if (given.kind !== wanted.kind || !("element" in given) || !implementsInterface(given.element, wanted.element))
    return undefined;
  const detail = "Each element would have to be converted, and Go never does that by itself, so this does not compile.";
  return {
    ...common,
    detail,
    trace,
    cause: "slice-conversion",
    advice: `Copy the elements into a new ${code.quoteType(to)}.`,
    sketch: () => [
      `values := make(${typeToString(to, code.info.declaration.package)}, len(${code.text(expr)}))`,
      `for key, value := range ${code.text(expr)} {`,
      "\tvalues[key] = value",
      "}",
      ...statementLines(code, expr, "values"),
    ],
  };
}
