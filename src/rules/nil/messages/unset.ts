/** A variable or field has no value. */
import { stepsOf } from "../../../go/engine.js";
import { isDecoded } from "../../../go/models/tags.js";
import type { AnyNode } from "../../../go/syntax/ast.js";
import type { Declaration, VarSymbol } from "../../../go/types/model.js";
import { isNil } from "../../../go/types/nil-tests.js";
import type { CauseId } from "../../causes.js";
import { type Code, encloses, quote } from "../../code.js";
import { hidersOf } from "../../errors/shadowed-error-fix.js";
import { assignmentsTo } from "../../fixes/variables.js";
import type { Case } from "../signals/case.js";
import { calleeOf, capitalized, consequence, isReceiver, type Scene, type Telling } from "./telling.js";

const BRANCHES: Partial<Record<AnyNode["kind"], string>> = {
  IfStmt: "the `if`",
  ForStmt: "the loop",
  RangeStmt: "the loop",
  SwitchStmt: "the `switch`",
  TypeSwitchStmt: "the `switch`",
  SelectStmt: "the `select`",
};

export function tellOfLiteral({ code, evidence }: Case, scene: Scene): Telling {
  const { use, name, harm, isCertain } = scene;
  const at = evidence?.origin.at ?? use.expr;
  if (use.callee && !isReceiver(use) && (isNil(code.info, use.expr) || encloses(use.expr, at))) {
    return {
      cause: "nil-argument",
      title: `${calleeOf(code, use)} does not accept ${isNil(code.info, use.expr) ? "`nil`" : `a nil ${name}`} here.`,
      detail: `${capitalized(harm)}.`,
      advice: `Pass a value, even an empty one, or make ${calleeOf(code, use)} accept nil.`,
    };
  }
  return {
    cause: use.slot.symbol?.role === "field" ? "cleared-field" : "unset-variable",
    title: `${name} ${isCertain ? "still holds" : "can still hold"} the nil from line ${code.lineOf(at)} here.`,
    detail: consequence(scene),
    ...(isCertain && { advice: `Give ${name} a value first.` }),
  };
}

export function tellOfZero({ code }: Case, scene: Scene): Telling {
  const { use, name, isNil, isCertain } = scene;
  const variable = use.callee?.use.input.includes(".") ? undefined : code.variableOf(use.expr);
  const [hider] = variable ? hidersOf(code, variable, use.expr) : [];
  if (hider) {
    return {
      cause: "hidden-variable",
      title: `The \`:=\` on line ${code.lineOf(hider)} declares a second ${name}, so this one ${isNil}.`,
      detail: consequence(scene),
      advice: `Assign with \`=\` on line ${code.lineOf(hider)}.`,
    };
  }
  const branch = variable && !isCertain ? branchThatSets(code, variable, scene) : undefined;
  return {
    cause: use.slot.symbol?.role === "field" ? "unset-field" : "unset-variable",
    title: branch
      ? `${name} stays nil when ${branch} does not assign it.`
      : `${name} starts out nil, and ${isCertain ? "nothing gives" : "not every path gives"} it a value before this use.`,
    detail: consequence(scene),
    advice: isCertain ? `Give ${name} a value first.` : `Give ${name} a value on every path, or handle the nil.`,
  };
}

/** The one statement that holds all assignments before the use. */
function branchThatSets(code: Code, variable: VarSymbol, { use }: Scene): string | undefined {
  const [first, ...others] = assignmentsTo(code, variable).filter(({ end }) => end <= use.expr.start);
  const outer = first && code.around(first).findLast((node) => BRANCHES[node.kind] && !encloses(node, use.expr));
  const holdsAll = outer && others.every((other) => encloses(outer, other));
  return holdsAll ? `${BRANCHES[outer.kind]} on line ${code.lineOf(outer)}` : undefined;
}

/** The literal or declaration that leaves a field out, as the subject of a sentence. */
export function omitterOf({ code, evidence }: Case): string {
  const step = stepsOf(evidence?.step).find(({ kind }) => kind === "omitted");
  if (!step) return "the code that creates the struct";
  return step.declaration.node === code.info.declaration.node
    ? `line ${code.lineOf(step.at)}`
    : nameOf(step.declaration);
}

export function tellOfOmitted(it: Case, scene: Scene): Telling {
  const { use, name, isNil } = scene;
  const field = quote(use.callee?.use.input.split(".").slice(1).at(-1) ?? use.slot.symbol?.name ?? "the field");
  return {
    cause: "unset-field",
    title: `${capitalized(omitterOf(it))} creates the struct without ${field}, so ${field === name ? "that field" : name} ${isNil} here.`,
    detail: consequence(scene),
    advice: `Set ${field} where the struct is created, or check it for nil here.`,
  };
}

export function tellOfNeverSet(_: Case, scene: Scene): Telling {
  const { use, name, harm } = scene;
  const { name: own = "", role } = use.slot.symbol ?? {};
  return {
    cause: role === "field" ? "unset-field" : "unset-variable",
    title: `Nothing in the module gives ${role === "field" ? "the field " : ""}${quote(own)} a value.`,
    detail: `So ${name} is nil here, and ${harm}.`,
    advice: `Set ${quote(own)} where ${role === "field" ? "the struct is created" : "it is declared"}.`,
  };
}

/** What shows that a field is nil at times, as a clause. It follows the first step of the source's trace. */
export function whyOptional({ subject, index, trace }: Case): { cause: CauseId; clause: string } {
  const symbol = subject?.kind === "variable" ? subject.symbol : undefined;
  const field = `the field ${quote(symbol?.name ?? "")}`;
  if (symbol?.package?.origin !== "tree")
    return { cause: "unset-field", clause: `${field} is documented to be nil at times` };
  if (isDecoded(symbol)) return { cause: "absent-field", clause: `${field} stays nil when the decoded input lacks it` };
  const at = trace()[0]?.at;
  const literal = index.literalsOf(symbol).items.find((one) => one.at === at);
  const write = index.writesOf(symbol).items.find((one) => one.at === at);
  const actor = nameOf((literal ?? write)?.declaration);
  if (write?.kind === "clears") return { cause: "cleared-field", clause: `${actor} sets ${field} to nil` };
  const clause =
    literal?.sets === "sometimes"
      ? `${actor} sets ${field} only under a condition`
      : literal?.sets === "never"
        ? `${actor} creates the struct without ${field}`
        : (literal ?? write)
          ? `${actor} sets ${field} to a result that can be nil`
          : `other code expects that ${field} can be nil`;
  return { cause: "unset-field", clause };
}

function nameOf(declaration: Declaration | undefined): string {
  return declaration?.node.kind === "FuncDecl" ? quote(declaration.node.name.name) : "a package-level declaration";
}
