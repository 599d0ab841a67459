import type { Harm, Origin } from "../../../go/engine.js";
import type { Expr, Span } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import type { Type } from "../../../go/types/model.js";
import { isNil } from "../../../go/types/nil-tests.js";
import { identical, isErrorType, underlying } from "../../../go/types/predicates.js";
import type { Conversion } from "../../../go/types/type-info.js";
import { type Code, encloses } from "../../code.js";
import { asSketch, draft } from "../../fixes/draft.js";
import { GAP } from "../../fixes/exits.js";
import { replace } from "../../fixes/layout.js";
import { isPredeclared, spellType } from "../../fixes/names.js";
import { returnedError } from "../../fixes/neighbours.js";
import { loneDeclarationOf } from "../../fixes/variables.js";
import type { FixDraft, Replacement, RuleContext } from "../../rule.js";
import { fateOfError } from "../error-fate.js";
import { assignAfterCheck, checkOwnError, guardAssignment, guardDeclaration } from "./typed-nil-assignment.js";
import { convertBefore, guardReturn, splitReturn } from "./typed-nil-guard.js";
import { isInFailureBranch, mayRelyOnTypedNil } from "./typed-nil-sketch.js";

export interface TypedNil {
  readonly conversion: Conversion;
  /** Nil on every path. */
  readonly isCertain: boolean;
  readonly origin: Origin | undefined;
  readonly harm: Harm | undefined;
}

/** A declaration further up is seldom part of the same change, and only there can a suggestion be made. */
const NEAR_LINES = 6;
const RETYPE = "Declare the variable with the interface type";

export function fixTypedNil(context: RuleContext, found: TypedNil): FixDraft | undefined {
  const fix = convertOnlyValues(context.code, found);
  if (fix && isInFailureBranch(context.code, found)) {
    const description =
      "If this branch stands for a failure, give it a real error. If it stands for success, use a literal `nil`";
    return { description, replacements: [replace(found.conversion.expr, GAP)], isSketch: true };
  }
  return fix && mayRelyOnTypedNil(context, found) ? asSketch(fix) : fix;
}

function convertOnlyValues(code: Code, found: TypedNil): FixDraft | undefined {
  const { conversion } = found;
  const { expr, site, index } = conversion;
  if (site === "range" || !isPredeclared(code, "nil", expr.start)) return undefined;
  // Whoever hands a sure nil pointer to `any` may well want to show its type, or to test what happens.
  if (found.isCertain && site === "argument" && takesAnything(conversion.to)) return undefined;
  if (found.isCertain && index === undefined && canDrop(code, expr))
    return draft(code, "Use a literal `nil`", [replace(expr, "nil")]);
  const retyped = retype(code, conversion);
  const lineOf = (offset: number): number => code.file.positionOf(offset).line;
  const isNear =
    retyped?.length === 1 && retyped.every(({ start }) => lineOf(expr.start) - lineOf(start) <= NEAR_LINES);
  const guarded = isNear ? undefined : guard(code, found);
  return guarded && !(guarded.addsImport && retyped) ? guarded : draft(code, RETYPE, retyped);
}

function guard(code: Code, { conversion, origin }: TypedNil): FixDraft | undefined {
  // Where some failures come with a partial result, a test of the error would throw that away.
  const isFailure = origin?.cause === "failure" && origin.onFailure !== "sometimes";
  const statement = code.statementAt(conversion.expr)?.statement;
  if (!statement || conversion.site === "explicit") return undefined;
  if (statement.kind === "ReturnStmt" && conversion.site === "return") {
    const replacements =
      conversion.index === undefined
        ? guardReturn(code, statement, conversion)
        : splitReturn(code, statement, conversion, isFailure);
    const returned = draft(code, "Return a literal `nil` when there is no value", replacements);
    // With more than a value and its error, the lines get long and their names are made up.
    if (returned)
      return (code.functionAt(statement)?.signature.results.length ?? 0) > 2 ? asSketch(returned) : returned;
  }
  const checked = isFailure ? assignAfterCheck(code, statement, conversion) : undefined;
  if (checked) return draft(code, "Assign the result only after its error is checked", checked);
  const renamed = checkOwnError(code, statement, conversion);
  if (renamed) return draft(code, "Keep the error in a variable of its own type until it is checked", renamed);
  const assigned = guardAssignment(code, statement, conversion) ?? guardDeclaration(code, statement, conversion);
  const converted = draft(
    code,
    "Convert the value only when it is not nil",
    assigned ?? convertBefore(code, statement, conversion),
  );
  // For an `any`, the better change is mostly in the code that receives it. Splitting a call from its error is a matter of taste.
  // Where the error is returned beside it, checking that error first is the better change.
  const returnsItsError =
    isFailure && origin?.call && fateOfError(code, origin.call).checks.length === 0 && returnedError(code, statement);
  const hasStopgapName = converted?.replacements.some(({ text }) => /^var \S+OrNil/.test(text));
  const isClumsy = assigned
    ? conversion.index !== undefined && assigned.some(({ text }) => text.includes("} else {"))
    : takesAnything(conversion.to) ||
      isAppended(code, conversion) ||
      returnsItsError ||
      (hasStopgapName && !isErrorType(conversion.to));
  return isClumsy ? asSketch(converted) : converted;
}

/** Only the author knows whether the list should get a nil, or no element at all. */
function isAppended(code: Code, { expr }: Conversion): boolean {
  return code.calleeName(code.parentOf(expr)) === "append";
}

function takesAnything(type: Type): boolean {
  const base = underlying(type);
  return base.kind === "interface" && base.methods.length === 0;
}

/** A local variable that nothing else reads would no longer compile, and neither would an unused import. */
function canDrop(code: Code, expr: Expr): boolean {
  if (expr.kind === "CallExpr" && code.info.targetOf(expr).kind === "conversion")
    return expr.args.every((arg) => isNil(code.info, arg)) && !code.text(expr).includes(".");
  const variable = code.variableOf(expr);
  if (variable?.role !== "local") return variable !== undefined;
  return code.mentionsOf(variable).some((mention) => {
    const parent = code.parentOf(mention);
    // Each conversion may get this fix, so the last of them has to keep the variable in use.
    const mayGo = mention.start < expr.start && code.info.conversionsOf(mention).some(({ to }) => !takesAnything(to));
    return mention !== unparen(expr) && !mayGo && !(parent?.kind === "AssignStmt" && parent.left.includes(mention));
  });
}

/** `var body *Reader` becomes `var body io.Reader`, where it is only given new values and converted to that type. */
function retype(code: Code, { expr, to }: Conversion): Replacement[] | undefined {
  const variable = code.variableOf(expr);
  const declaration = variable && loneDeclarationOf(code, variable);
  if (!variable || !declaration || declaration.spec.values.length > 0) return undefined;
  const isConverted = (mention: Expr): boolean =>
    code.info.conversionsOf(mention).some((it) => it.site !== "range" && identical(it.to, to));
  const others = code.mentionsOf(variable).filter((mention) => !isConverted(mention));
  const values = others.map((mention) => valueAssignedTo(code, mention));
  const keepsType = (value: Expr | undefined): boolean =>
    value !== undefined && isNew(value) && identical(code.info.typeOf(value), variable.type) === true;
  if (values.length === 0 || !values.every(keepsType) || losesImport(code, declaration.type)) return undefined;
  const type = spellType(code, to, declaration.statement.start);
  return type && [...type.imports, replace(declaration.type, type.text)];
}

function valueAssignedTo(code: Code, target: Expr): Expr | undefined {
  const parent = code.parentOf(target);
  const isPaired = parent?.kind === "AssignStmt" && parent.left.length === parent.right.length;
  return isPaired ? parent.right[parent.left.indexOf(target)] : undefined;
}

/** Should a call give nil, the check of the fix finds that. Nothing would show it of a variable or a field. */
function isNew(value: Expr): boolean {
  return /^(?:CallExpr|CompositeLit)$/.test(value.kind) || (value.kind === "UnaryExpr" && value.operator === "&");
}

function losesImport(code: Code, type: Expr): boolean {
  const qualifiersIn = (span: Span): string[] =>
    code
      .all("Ident")
      .filter((name) => encloses(span, name) && code.info.symbolOf(name)?.kind === "import")
      .map(({ name }) => name);
  const elsewhere = [
    { start: 0, end: type.start },
    { start: type.end, end: code.root.end },
  ].flatMap(qualifiersIn);
  return qualifiersIn(type).some((name) => !elsewhere.includes(name));
}
