import { type Dynamic, isProven, type Outside, satisfies, sinceOf } from "../../go/flow/dynamic/dynamic.js";
import type { Glimpse } from "../../go/flow/dynamic/insides.js";
import { INVALID } from "../../go/flow/dynamic/kind-set.js";
import { carriesInterface } from "../../go/flow/facts/kinds.js";
import { isTestFile } from "../../go/flow/module/relations.js";
import type { Span } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { qualifiedName } from "../../go/types/format.js";
import type { Type } from "../../go/types/model.js";
import type { Code } from "../code.js";
import { firmEvidence } from "../nil/suspicion.js";
import type { Problem, RuleContext, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";
import { checkAssertion } from "./assertion-fix.js";
import { recovers, type TypeTest } from "./assertions.js";
import { checkedElsewhere } from "./checked-elsewhere.js";
import { glimpseOf, isGuarded, passedAs, traceOfArgument, traceOfHeld, traceOfOutside } from "./clues.js";

const RULE = "unchecked-assertion";

export interface Risk {
  readonly detail: string;
  readonly trace: readonly TraceEntry[];
}

/** Containers whose users fill them with one type. */
const CONTAINER = /^(?:sync\.(?:Pool|Map)\.|sync\/atomic\.Value\.|container\/)/;

/** Standard packages that document one type for the errors of their functions. */
const ERROR_TYPES: readonly (readonly [callee: RegExp, type: string])[] = [
  [/^strconv\./, "strconv.NumError"],
  [/^net\/(?:url\.Parse|http\.(?:Client\.)?(?:Do|Get|Head|Post))/, "net/url.Error"],
  [/^os\.(?:Open|Create|L?[sS]tat|Mkdir|Remove|Ch|Readlink|Truncate)/, "io/fs.PathError"],
  [/^os\.(?:Link|Symlink|Rename)$/, "os.LinkError"],
  [/^os\/exec\.LookPath$/, "os/exec.Error"],
  [/^regexp[./]/, "regexp/syntax.Error"],
  [/^go\/parser\./, "go/scanner.ErrorList"],
  [/^net\.(?:Dial|Listen|\w*(?:Listener|Conn)\.)/, "net.OpError"],
  [/^net\./, "net.Error"],
];

export function uncheckedAssertion(context: RuleContext, test: TypeTest): Problem | undefined {
  const { code, wants } = context;
  const { operand, type, at } = test;
  const glimpse = test.form === "plain" && !isTestFile(code.file) ? glimpseOf(context, operand) : undefined;
  if (!glimpse) return undefined;
  const nil = nilRisk(context, test);
  if (!nil && isProven(glimpse.value, type)) return undefined;
  const isExcused = glimpse.value.isVetted || glimpse.value.isKindAsked || recovers(code, at);
  const risk = isExcused
    ? undefined
    : (typeRisk(context, test, glimpse) ?? nil ?? riskFromAfar(context, test, glimpse));
  if (!risk && (!wants(RULE, "note") || isProven(glimpse.value, type) || comesFromContainer(code, test)))
    return undefined;
  return {
    rule: RULE,
    level: risk ? "warning" : "note",
    at,
    title: `This assertion panics when ${code.quote(operand)} is not a ${code.quoteType(type)}.`,
    detail: risk?.detail ?? "Nothing in sight proves its type.",
    trace: [
      ...(risk?.trace ?? []),
      { file: code.file, at, message: `it is asserted to be a ${code.quoteType(type)}, without a check` },
    ],
    fix: () => checkAssertion(code, test),
    advice: "Use the form `v, ok := x.(T)`, and handle `!ok`.",
  };
}

function typeRisk(context: RuleContext, { type }: TypeTest, glimpse: Glimpse): Risk | undefined {
  const { code } = context;
  const { held, outside } = glimpse.value;
  const other = held.find(
    (one) =>
      satisfies(one.type, type) === false &&
      !isChosenByCaller(code, one.via) &&
      !isGuarded(context, glimpse, sinceOf(one)),
  );
  if (other) return { detail: `It can be a ${code.quoteType(other.type)} here.`, trace: traceOfHeld(code, other) };
  // A boolean may carry the answer of an earlier test to here.
  const test = held.find((one) => one.how === "tested" && satisfies(one.type, type));
  if (!outside || (test && isGuarded(context, glimpse, sinceOf(test)))) return undefined;
  // Errors are also told apart by their text, or by comparing them.
  if (outside.source === "error" && isGuarded(context, glimpse, sinceOf(outside))) return undefined;
  return outsideRisk(code, outside, type);
}

/** What a callee returns often follows from a constant or from the type of an argument. */
function isChosenByCaller(code: Code, via: Span | undefined): boolean {
  const call = code.all("CallExpr").find((candidate) => candidate === via);
  return (call?.args ?? []).some(
    (arg) =>
      code.info.constantOf(arg) !== undefined ||
      carriesInterface(code.info.typeOf(arg)) ||
      code.info.conversionsOf(arg).length > 0,
  );
}

function outsideRisk(code: Code, outside: Outside, type: Type): Risk | undefined {
  const named = type.kind === "pointer" ? type.element : type;
  const name = named.kind === "named" ? `${named.symbol.package?.importPath}.${named.symbol.name}` : "";
  if (ERROR_TYPES.some(([callee, made]) => made === name && callee.test(outside.callee ?? ""))) return undefined;
  const details: Record<Outside["source"], string> = {
    json: "Its type comes from the decoded input, where the value can also be missing or `null`.",
    decoded: "Its type comes from the decoded input, where the value can also be missing or `null`.",
    recover: "`recover` gives any value that was passed to `panic`, and a second panic hides the first.",
    plugin: "The plugin decides the type of its symbols.",
    error: "The call can fail with other errors too, or wrap this one.",
  };
  return { detail: details[outside.source], trace: traceOfOutside(code, outside) };
}

function nilRisk({ own }: RuleContext, { operand }: TypeTest): Risk | undefined {
  const sighting = own.seen.interfaces.get(operand);
  const evidence = (sighting ? firmEvidence(sighting) : []).find(
    ({ origin }) => origin.cause !== "lookup" && origin.onFailure !== "assumed",
  );
  return evidence && { detail: "It can be nil here, and nil has no type.", trace: traceOf(evidence.step) };
}

function riskFromAfar(context: RuleContext, test: TypeTest, glimpse: Glimpse): Risk | undefined {
  const { code } = context;
  const { input, kinds } = glimpse.value;
  for (const argument of passedAs(context, glimpse)) {
    const risk = argument.value ? passedRisk(code, test, argument.value, input?.relation === "self") : undefined;
    const isNil = !argument.value && input?.relation === "self" && kinds & INVALID;
    if (risk) return { ...risk, trace: [...risk.trace.slice(0, 1), traceOfArgument(argument)] };
    if (isNil) return { detail: "A caller passes nil, and nil has no type.", trace: [traceOfArgument(argument)] };
  }
  return unparen(test.operand).kind === "SelectorExpr" ? checkedElsewhere(context, test) : undefined;
}

function passedRisk(code: Code, { type }: TypeTest, value: Dynamic, isWhole: boolean): Risk | undefined {
  if (value.isVetted || value.isKindAsked || (isWhole && isProven(value, type))) return undefined;
  const other =
    isWhole && value.isClosed && value.held.every((one) => satisfies(one.type, type) === false) && value.held[0];
  if (other) return { detail: `A caller passes a ${code.quoteType(other.type)}.`, trace: [] };
  return value.outside && outsideRisk(code, value.outside, type);
}

function comesFromContainer(code: Code, { operand }: TypeTest): boolean {
  const name = code.variableOf(operand)?.ident;
  const definition = name && code.parentOf(name);
  const source = unparen((definition?.kind === "AssignStmt" ? definition.right[0] : undefined) ?? operand);
  const selector = source.kind === "CallExpr" ? source.callee : source;
  const member = selector.kind === "SelectorExpr" ? code.info.symbolOf(selector.member) : undefined;
  if (member?.kind === "var") return member.package?.importPath.startsWith("container/") === true;
  const isHeapPush = code.info.func?.name === "Push" && code.variableOf(operand)?.role === "param";
  return isHeapPush || (member?.kind === "func" && CONTAINER.test(qualifiedName(member)));
}
