import type { Expr, Field, Ident } from "../../go/syntax/ast.js";
import type { VarSymbol } from "../../go/types/model.js";
import { comparedWithNil } from "../../go/types/nil-tests.js";
import { underlying } from "../../go/types/predicates.js";
import { isSameSymbol } from "../../go/types/symbols.js";
import { Code } from "../code.js";
import type { Check, Problem, RuleContext } from "../rule.js";

const RULE = "pointer-to-interface";

export const pointerToInterface: Check = {
  rules: [RULE],
  *run(context) {
    const { code, wants } = context;
    if (!wants(RULE, "note")) return;
    const { func, body, declaration } = code.info;
    if (declaration.node.kind === "FuncDecl" && func && body) {
      const { params, results } = declaration.node.type;
      for (const [field, variable] of pairs(params, func.type.params)) {
        if (pointsToInterface(variable) && code.mentionsOf(variable).every((use) => onlyReads(code, use)))
          yield problemOf(code, field, variable);
      }
      for (const [field, variable] of pairs(results, func.type.results)) {
        if (pointsToInterface(variable) && !returnsPlace(code)) yield problemOf(code, field, variable);
      }
    }
    for (const struct of code.all("StructType")) {
      const type = code.all("TypeSpec").find((spec) => spec.type === struct);
      const shape = type && underlying(code.info.typeOf(type.name));
      for (const [field, variable] of shape?.kind === "struct" ? pairs(struct.fields, shape.fields) : []) {
        if (pointsToInterface(variable) && isNeverWrittenThrough(context, variable))
          yield problemOf(code, field, variable);
      }
    }
  },
};

/** Each variable with the group that declares it. */
function pairs(fields: readonly Field[], variables: readonly VarSymbol[]): [Field, VarSymbol][] {
  const groups = fields.flatMap((field) => (field.names.length > 0 ? field.names.map(() => field) : [field]));
  return variables.flatMap((variable, index) => (groups[index] ? [[groups[index], variable]] : []));
}

/** `*any` and `*error` are how decoders and deferred functions take a place to write to. */
function pointsToInterface({ type }: VarSymbol): boolean {
  if (type.kind !== "pointer" || type.element.kind !== "named" || !type.element.symbol.package) return false;
  const base = underlying(type.element);
  return base.kind === "interface" && base.methods.length > 0;
}

/** Whoever else gets the pointer may write through it. */
function onlyReads(code: Code, use: Expr): boolean {
  const parent = code.parentOf(use);
  if (parent?.kind === "BinaryExpr") return comparedWithNil(code.info, parent) !== undefined;
  if (parent?.kind !== "StarExpr") return false;
  const outer = code.parentOf(parent);
  return !(
    outer?.kind === "AssignStmt" &&
    outer.left.some((target) => target.start <= parent.start && parent.end <= target.end)
  );
}

/** `return &n.child` hands out a place for the caller to fill. */
function returnsPlace(code: Code): boolean {
  return code
    .all("UnaryExpr")
    .some(
      ({ operator, operand }) => operator === "&" && (operand.kind === "SelectorExpr" || operand.kind === "IndexExpr"),
    );
}

function isNeverWrittenThrough({ flow, index }: RuleContext, field: VarSymbol): boolean {
  return index.usersOf(field).every((declaration) => {
    const code = new Code(flow.program.infoOf(declaration));
    const names = (member: Ident): boolean => isSameSymbol(code.variableOf(member), field);
    return code
      .all("SelectorExpr")
      .filter(({ member }) => names(member))
      .every((use) => onlyReads(code, use) || code.all("AssignStmt").some(({ left }) => left.includes(use)));
  });
}

function problemOf(code: Code, { type }: Field, variable: VarSymbol): Problem {
  return {
    rule: RULE,
    cause: "interface-pointer",
    level: "note",
    at: type,
    title: `${code.quoteType(variable.type)} is a pointer to an interface, and nothing writes through it.`,
    detail:
      "An interface can hold a pointer by itself. A pointer to it has no methods, and adds a second way to be nil.",
    trace: [],
    advice: "Drop the `*`.",
  };
}
