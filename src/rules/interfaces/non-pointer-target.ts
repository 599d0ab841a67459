import { type Decoder, decoderOf } from "../../go/flow/dynamic/decoders.js";
import { kindOf } from "../../go/flow/facts/kinds.js";
import type { Call } from "../../go/flow/graph/ir.js";
import { isNil } from "../../go/flow/graph/lower-condition.js";
import { isTestFile } from "../../go/flow/module/relations.js";
import type { Expr } from "../../go/syntax/ast.js";
import { implementsInterface, lookupMember } from "../../go/types/members.js";
import type { Type } from "../../go/types/model.js";
import { isInterface, underlying } from "../../go/types/predicates.js";
import { ERROR_TYPE } from "../../go/types/universe.js";
import { firmEvidence, isAlwaysNil } from "../nil/suspicion.js";
import type { Check, Problem, RuleContext, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";
import { takeAddress } from "./address.js";
import { glimpseOf, traceOfHeld } from "./clues.js";

const RULE = "non-pointer-target";

interface Target {
  readonly expr: Expr;
  readonly decoder: Decoder;
  /** The call that fills it, which may be inside a wrapper. */
  readonly filler: Call;
  readonly steps: readonly TraceEntry[];
}

interface Flaw {
  readonly what: string;
  readonly trace: readonly TraceEntry[];
  readonly needsAddress: boolean;
}

export const nonPointerTarget: Check = {
  rules: [RULE],
  *run(context) {
    const { code, own } = context;
    for (const call of own.seen.calls.keys()) {
      for (const target of call.node.spread ? [] : targetsOf(context, call)) {
        const flaw = flawOf(context, target);
        // Tests pass bad targets to see the error.
        if (flaw && !(isTestFile(code.file) && expectsFailure(context, call)))
          yield problemOf(context, call, target, flaw);
      }
    }
  },
};

function expectsFailure({ code }: RuleContext, { node }: Call): boolean {
  const listed = code.statementAt(node);
  const text = listed?.siblings.slice(listed.index, listed.index + 2).map((statement) => code.text(statement)) ?? [];
  return !/!= nil|NoError|\.As\(/.test(text.join());
}

function targetsOf(context: RuleContext, call: Call): Target[] {
  const decoder = decoderOf(call.callee.qualified);
  if (!decoder) return call.callee.symbol?.package?.origin === "tree" ? wrappedTargetsOf(context, call) : [];
  return filledBy(call, decoder).map((expr) => ({ expr, decoder, filler: call, steps: [] }));
}

function filledBy({ node }: Call, { position, isVariadic }: Decoder): Expr[] {
  return node.args.slice(position, isVariadic ? undefined : position + 1);
}

/** A function of the module that does nothing with its parameter but to have it filled. */
function wrappedTargetsOf({ code, flow }: RuleContext, { node, callee: { symbol } }: Call): Target[] {
  const declaration = symbol?.generic.declaration;
  return node.args.flatMap((expr, index) => {
    const [conversion] = code.info.conversionsOf(expr);
    const param = symbol?.generic.type.params[index];
    const mayBeWrong = conversion && (kindOf(conversion.from) !== "pointer" || expr.kind === "Ident");
    if (!declaration || !mayBeWrong || !param || !isInterface(param.type)) return [];
    if (
      !/\.\s*(?:Unmarshal|Decode|As|Scan)\w*\(/.test(
        declaration.file.text.slice(declaration.node.start, declaration.node.end),
      )
    )
      return [];
    const { seen, info } = flow.of(declaration);
    const [only, ...others] = seen.handlingsOf(param).filter(({ action }) => action.kind !== "test");
    const filler = only?.action.kind === "argument" && others.length === 0 ? only.action.call : undefined;
    const decoder = decoderOf(filler?.callee.qualified);
    if (!filler || !decoder || !filledBy(filler, decoder).some((filled) => filled === only?.at)) return [];
    const step = {
      file: info.declaration.file,
      at: filler.node,
      message: `\`${symbol?.name}\` passes it to \`${filler.callee.name}\``,
    };
    return [{ expr, decoder, filler, steps: [step] }];
  });
}

function flawOf(context: RuleContext, target: Target): Flaw | undefined {
  const { code, own } = context;
  const { expr, decoder, filler } = target;
  const type = code.info.typeOf(expr);
  // gob documents nil as the way to skip a value, and rpc sends its replies that way.
  if (isNil(code.info, expr)) {
    return /gob|rpc/.test(filler.callee.qualified ?? "") || target.steps.length > 0
      ? undefined
      : { what: "nil", trace: [], needsAddress: false };
  }
  const typed = [{ file: code.file, at: expr, message: `${code.quote(expr)} is a ${code.quoteType(type)}` }];
  if (isRefused(type, decoder)) return { what: "no pointer", trace: typed, needsAddress: true };
  if (kindOf(type) === "pointer" && filler.callee.name === "As" && !isErrorTarget(type)) {
    return {
      what: "the error itself, not a pointer to it",
      trace: typed,
      needsAddress: implementsInterface(type, ERROR_TYPE) === true,
    };
  }
  const [conversion] = code.info.conversionsOf(expr);
  const sighting = conversion ? own.seen.boxes.get(conversion) : own.seen.interfaces.get(expr);
  const [evidence] = sighting && isAlwaysNil(sighting) ? firmEvidence(sighting) : [];
  if (evidence?.origin.cause === "zero" || evidence?.origin.cause === "omitted") {
    return {
      what: "nil",
      trace: traceOf(evidence.step),
      needsAddress: decoder.accepts !== "scanner" && decoder.accepts !== "slice",
    };
  }
  const value =
    isInterface(type) && code.variableOf(expr)?.role === "local" ? glimpseOf(context, expr)?.value : undefined;
  const [held] = value?.isClosed && value.held.every((one) => isRefused(one.type, decoder)) ? value.held : [];
  return held && { what: "an interface that holds no pointer", trace: traceOfHeld(code, held), needsAddress: false };
}

function isRefused(type: Type, { accepts }: Decoder): boolean {
  const kind = kindOf(type);
  if (["pointer", "interface", "typeParam", "unknown", "tuple"].includes(kind) || kind === accepts) return false;
  const base = underlying(type);
  const mayHideMethods = base.kind === "struct" && base.fields.some(({ embedded }) => embedded);
  return accepts !== "scanner" || (!lookupMember(type, "Scan") && !mayHideMethods);
}

function isErrorTarget(type: Type): boolean {
  const pointer = underlying(type);
  if (pointer.kind !== "pointer" || ["interface", "typeParam"].includes(kindOf(pointer.element))) return true;
  return implementsInterface(pointer.element, ERROR_TYPE) !== false;
}

function problemOf({ code }: RuleContext, call: Call, { expr, filler, steps }: Target, flaw: Flaw): Problem {
  const name = code.quote(call.node.callee);
  const outcome =
    filler.callee.name === "As"
      ? "It panics as soon as there is an error."
      : "It returns an error, and nothing is stored.";
  return {
    rule: RULE,
    level: "error",
    at: expr,
    title: `${name} cannot fill ${code.quote(expr)}, which is ${flaw.what}.`,
    detail: `It gets a copy of its argument, so it needs a pointer to the place to write to. ${outcome}`,
    trace: [...flaw.trace, { file: code.file, at: call.node, message: `it is passed to ${name}` }, ...steps],
    fix: () => (flaw.needsAddress ? takeAddress(code, expr) : undefined),
    advice: "Pass the address of a variable.",
  };
}
