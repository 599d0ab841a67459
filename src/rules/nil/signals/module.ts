/** Signals from the index: what the rest of the module does with the same field, map or callee. */
import {
  type Call,
  type Habit,
  habitIn,
  isTest,
  type Literal,
  rootOf,
  type Write,
  writesIn,
} from "../../../go/engine.js";
import { isGenerated } from "../../../go/models/files.js";
import { isOptionalField } from "../../../go/models/standard-library.js";
import { isDecoded, isMarkedOptional, isOneOf, isProtobufField } from "../../../go/models/tags.js";
import { basicNameOf, kindOf } from "../../../go/types/kinds.js";
import type { Declaration, Type, VarSymbol } from "../../../go/types/model.js";
import { isExported } from "../../../go/types/predicates.js";
import { whyNeverSet } from "../sources/never-set.js";
import { givesNil } from "../sources/optional-field.js";
import type { Case, Signals } from "./case.js";

/** How many calls away a caller's test is looked for, and how many callers at each step. */
const CALLER_DEPTH = 3;
const MAX_CALLERS = 6;

/** The field's own declaration shows these. */
export const FIELD_SIGNALS = {
  decoded: ["A decoder fills the field in.", ofField(isDecoded)],
  "marked-optional": ["The field's tag says that it may be absent.", ofField(isMarkedOptional)],
  "documented-optional": ["The standard library documents that the field can be nil.", ofField(isOptionalField)],
} satisfies Signals;

export const MODULE_SIGNALS = {
  "tested-elsewhere": ["Another function tests it for nil.", (it) => testsOf(it).length],
  "mostly-tested": ["More of the other functions test it than trust it.", (it) => testsOf(it).length > trusting(it)],
  "never-trusted": ["No other function dereferences it without a test.", (it) => trusting(it) === 0],
  "mostly-trusted": [
    "More than three trust it for each that tests it.",
    (it) => trusting(it) > 3 * Math.max(testsOf(it).length, 1),
  ],
  "few-users": ["At most two other functions test or trust it.", (it) => testsOf(it).length + trusting(it) <= 2],
  validated: [
    "Another function fails when it finds it nil.",
    (it) => testsOf(it).some(({ kind }) => kind === "refuses"),
  ],
  "handled-here": ["This function, or one that it has called, tests or sets it.", isHandledHere],
  "handled-by-caller": ["A function that leads to this one tests or sets it.", isHandledByCaller],
  "of-request": ["It is a field of a protobuf message that only generated code passes to this method.", isOfRequest],
  "never-written": ["Nothing ever sets the field.", ofField((field, it) => whyNeverSet(it, field))],
  "left-nil": ["Some code leaves the field out, clears it or gives it a result that can be nil.", isLeftNil],
  "set-conditionally": [
    "A constructor sets it only under a condition.",
    (it) => literals(it).some(({ sets, isConstructor }) => isConstructor && sets === "sometimes"),
  ],
  "constructor-leaves-out": ["A constructor for general use leaves the field out.", isLeftOutByConstructor],
  given: [
    "Some literal gives the field.",
    (it) => literals(it).some(({ sets }) => sets === "given" || sets === "always"),
  ],
  "set-later": ["Code other than the makers of its struct sets it, or may.", isSetLater],
  "set-lazily": ["Only code that finds it nil and then fills it sets it.", isSetLazily],
  "option-omitted": ["Only options set it, and a caller gives the constructor none.", isOptionOmitted],
  cleared: ["A method sets it to nil.", (it) => writes(it).some(({ kind }) => kind === "clears")],
  "cleared-by-caller": ["A caller of this function calls that method first, or meanwhile.", isClearedByCaller],
  "never-filled": ["Nothing puts an entry into the private map.", isNeverFilled],
} satisfies Signals;

function ofField<T>(ask: (field: VarSymbol, it: Case) => T): (it: Case) => T | undefined {
  return (it) => (it.subject?.kind === "variable" ? ask(it.subject.symbol, it) : undefined);
}

function isOther({ code }: Case, { declaration }: Habit): boolean {
  return declaration.node !== code.info.declaration.node;
}

export function testsOf(it: Case): Habit[] {
  return it.subject
    ? it.index.testsOf(it.subject, it.code.info.declaration.package).items.filter((test) => isOther(it, test))
    : [];
}

/** A list that is cut short may hide any number of them. */
export function trusting(it: Case): number {
  if (!it.subject) return 0;
  const { items, isComplete } = it.index.habitsOf(it.subject, it.code.info.declaration.package);
  const count = items.filter((habit) => habit.kind === "trusts" && isOther(it, habit)).length;
  return isComplete ? count : Math.max(count, testsOf(it).length, 1);
}

function literals(it: Case): readonly Literal[] {
  return ofField((field) => it.index.literalsOf(field).items)(it) ?? [];
}

function writes(it: Case): readonly Write[] {
  return ofField((field) => it.index.writesOf(field).items)(it) ?? [];
}

function laterWrites(it: Case): Write[] {
  return writes(it).filter(
    ({ kind, declaration }) => kind === "sets" && !literals(it).some((literal) => literal.declaration === declaration),
  );
}

function returns({ flow }: Case, { declaration }: Habit | Write, matches: (type: Type) => boolean): boolean {
  return flow.program.functionOf(declaration)?.type.results.some(({ type }) => matches(type)) ?? false;
}

function isSetLater(it: Case): boolean {
  return laterWrites(it).length > 0 || ofField((field) => it.index.writesOf(field).isComplete)(it) === false;
}

function isLeftNil(it: Case): boolean {
  const isOmitted = literals(it).some(({ sets }) => sets === "never" || sets === "sometimes");
  return (
    isOmitted ||
    writes(it).some(({ kind }) => kind === "clears") ||
    [...literals(it), ...writes(it)].some((write) => givesNil(it, write))
  );
}

/** Beside a full value, an omitting literal is the stub for a feature that is off, or serves one private purpose. */
function isLeftOutByConstructor(it: Case): boolean {
  const full = literals(it).filter(({ sets }) => sets === "given");
  return literals(it).some(({ sets, isConstructor, declaration }) => {
    const isPrivate = declaration.node.kind === "FuncDecl" && !isExported(declaration.node.name.name);
    return sets === "never" && isConstructor && !full.some((other) => isPrivate || other.declaration === declaration);
  });
}

/** Where no entry is written beside the test, it is a step of setting up that the others come after. */
function isSetLazily(it: Case): boolean {
  const doesIn = (kind: string, declaration: Declaration): boolean =>
    [...testsOf(it), ...writes(it)].some((other) => other.kind === kind && other.declaration === declaration);
  const setters = writes(it).filter(({ kind }) => kind === "sets");
  return (
    setters.length > 0 &&
    setters.every(({ declaration }) => doesIn("defaults", declaration) && doesIn("fills", declaration))
  );
}

function isOptionOmitted(it: Case): boolean {
  const isOption = (write: Write): boolean => returns(it, write, (type) => kindOf(type) === "func");
  if (laterWrites(it).length === 0 || !laterWrites(it).every(isOption)) return false;
  return literals(it).some(({ sets, isConstructor, declaration }) => {
    const maker = sets === "never" && isConstructor ? it.flow.program.functionOf(declaration) : undefined;
    const calls = maker?.type.variadic ? it.index.callSitesOf(maker) : [];
    return calls.some(({ call }) => call.node.args.length < (maker?.type.params.length ?? 0));
  });
}

function isClearedByCaller(it: Case): boolean {
  const { func } = it.code.info;
  const clearers = writes(it).flatMap(({ kind, declaration }) => (kind === "clears" ? [declaration.node] : []));
  const clears = (other: Call, call: Call): boolean =>
    other.mode === "now" &&
    (call.mode === "go" || other.node.end < call.node.start) &&
    other.args[0]?.slot === call.args[0]?.slot &&
    clearers.some((node) => node === other.callee.symbol?.generic.declaration?.node);
  const sites = func ? it.index.callSitesOf(func) : [];
  return sites.some(({ flow, call }) => [...flow.seen.calls.keys()].some((other) => clears(other, call)));
}

function isNeverFilled({ subject, index }: Case): boolean {
  if (subject?.kind !== "entry" || subject.symbol.role !== "field" || isExported(subject.symbol.name)) return false;
  const { items, isComplete } = index.writesOf(subject.symbol);
  return (
    isComplete &&
    items.length === 0 &&
    !index.literalsOf(subject.symbol).items.some(({ input, callee }) => input !== undefined || callee)
  );
}

function isOfRequest(it: Case): boolean {
  const { func } = it.code.info;
  const isFromMessage =
    ofField((field) => isProtobufField(field) && !isOneOf(field))(it) &&
    it.site.slot.parts[0]?.symbol?.role === "param";
  return (
    !!isFromMessage &&
    !!func?.receiver &&
    isExported(func.name) &&
    it.index.callersOf(func).items.every(({ file }) => isGenerated(file))
  );
}

/** Whether a call of the declaration leaves the value set, or tells whether it is. */
function ensures(it: Case, declaration: Declaration | undefined): boolean {
  const answers = (test: Habit): boolean =>
    test.kind !== "tolerates" || returns(it, test, (type) => basicNameOf(type) === "bool");
  const setters = writes(it).filter(({ kind }) => kind === "sets");
  return [...testsOf(it).filter(answers), ...setters].some((other) => other.declaration.node === declaration?.node);
}

function callsEnsurer(it: Case, declaration: Declaration | undefined): boolean {
  const callees = declaration?.package.origin === "tree" ? it.flow.program.infoOf(declaration).callees : [];
  return callees.some(({ generic }) => ensures(it, generic.declaration));
}

/** `s.init(); s.cache[key] = value`, and `if err := validate(spec); err != nil { return err }`. */
function isHandledHere(it: Case): boolean {
  const { code, own, site, subject } = it;
  const habit = subject && habitIn(code.info, subject);
  if (
    (habit && isTest(habit)) ||
    ofField((field) => writesIn(code.info, field).some(({ kind }) => kind === "sets"))(it)
  )
    return true;
  return [...own.seen.calls.keys()].some(({ node, callee, args }) => {
    const declaration = node.end <= site.expr.start ? callee.symbol?.generic.declaration : undefined;
    const isGivenHolder = args.some(({ slot }) => rootOf(slot) === rootOf(site.slot));
    return ensures(it, declaration) || (isGivenHolder && callsEnsurer(it, declaration));
  });
}

function isHandledByCaller(it: Case): boolean {
  const handles = (caller: Declaration): boolean =>
    testsOf(it).some(({ declaration }) => declaration === caller) || ensures(it, caller) || callsEnsurer(it, caller);
  let level = [it.code.info.declaration];
  for (let depth = 0; depth < CALLER_DEPTH; depth++) {
    const funcs = level.slice(0, MAX_CALLERS).flatMap((declaration) => it.flow.program.functionOf(declaration) ?? []);
    level = funcs.flatMap((func) => it.index.callersOf(func).items);
    if (level.some(handles)) return true;
  }
  return false;
}
