/** Signals from the index: what the rest of the module does with the same field, map or callee. */

import { type Habit, habitIn, isTest, type Literal, rootOf, type Write, writesIn } from "../../../go/engine.js";
import { isOptionalField } from "../../../go/models/standard-library.js";
import { isDecoded, isMarkedOptional, isOneOf, isProtobufField } from "../../../go/models/tags.js";
import { basicNameOf, kindOf } from "../../../go/types/kinds.js";
import type { Declaration, VarSymbol } from "../../../go/types/model.js";
import { isExported } from "../../../go/types/predicates.js";
import { givesNil } from "../sources/optional-field.js";
import type { Case, Signal } from "./signal.js";

export const MODULE_SIGNALS = {
  "tested-elsewhere": ["Another function tests it for nil.", (it) => testsOf(it).length > 0],
  "tested-twice": ["At least two other functions test it.", (it) => testsOf(it).length > 1],
  "tested-nearby": [
    "Another function of this file tests it.",
    (it) => testsOf(it).some(({ declaration }) => declaration.file === it.code.file),
  ],
  "mostly-tested": ["More of the other functions test it than trust it.", (it) => testsOf(it).length > trusting(it)],
  "always-tested": ["No other function trusts it.", (it) => trusting(it) === 0],
  "mostly-trusted": [
    "For each function that tests it, more than three trust it.",
    (it) => trusting(it) > 3 * Math.max(testsOf(it).length, 1),
  ],
  "few-users": ["At most two other functions test or trust it.", (it) => testsOf(it).length + trusting(it) <= 2],
  tolerated: [
    "Another function goes on when it finds it nil.",
    (it) => testsOf(it).some(({ kind }) => kind === "tolerates"),
  ],
  validated: [
    "Another function fails when it finds it nil.",
    (it) => testsOf(it).some(({ kind }) => kind === "refuses"),
  ],
  defaulted: [
    "Another function fills it in when it finds it nil.",
    (it) => testsOf(it).some(({ kind }) => kind === "defaults"),
  ],
  "tested-here": [
    "This function tests it somewhere.",
    ({ code, subject }) => isTestHabit(subject && habitIn(code.info, subject)),
  ],
  "set-here": [
    "This function sets it.",
    (it) => withField(it, (field) => writesIn(it.code.info, field).some(({ kind }) => kind === "sets")),
  ],
  "callee-guards": ["A function that this one calls tests or sets it.", isGuardedByCallee],
  "caller-guards": ["A function that leads to this one tests or sets it.", isGuardedByCaller],
  "no-callers": [
    "Nothing in the module calls this function.",
    ({ code: { info }, index }) => info.func && index.callersOf(info.func).items.length === 0,
  ],
  exported: ["This function is exported.", ({ code }) => isExported(code.info.func?.name ?? "")],
  "of-receiver": ["It is a field of the receiver.", ({ site }) => site.slot.parts[0]?.symbol?.role === "receiver"],
  "of-parameter": ["It is reached from a parameter.", ({ site }) => rootOf(site.slot).symbol?.role === "param"],
  "via-accessor": ["It is read through a call or a variable.", ({ site }) => site.slot.kind !== "field"],
  decoded: ["A decoder fills the field in.", (it) => withField(it, isDecoded)],
  "marked-optional": ["The field's tag says that it may be absent.", (it) => withField(it, isMarkedOptional)],
  protobuf: ["It is a field of a protobuf message.", (it) => withField(it, isProtobufField)],
  "documented-optional": [
    "The standard library documents that the field can be nil.",
    (it) => withField(it, isOptionalField),
  ],
  "set-conditionally": [
    "The function that makes its struct sets it only under a condition.",
    (it) => literals(it).some(({ sets }) => sets === "sometimes"),
  ],
  "constructor-sets-conditionally": [
    "A constructor sets it only under a condition.",
    (it) => literals(it).some(({ sets, isConstructor }) => isConstructor && sets === "sometimes"),
  ],
  "left-out": ["A literal leaves the field out.", (it) => literals(it).some(({ sets }) => sets === "never")],
  "constructor-leaves-out": [
    "An exported constructor leaves the field out.",
    (it) => literals(it).some((literal) => isPublicOmission(it, literal)),
  ],
  "given-somewhere": [
    "A literal gives the field.",
    (it) => literals(it).some(({ sets }) => sets === "given" || sets === "always"),
  ],
  "set-later": ["Code other than the makers of its struct sets it.", (it) => laterWrites(it).length > 0],
  "only-set-lazily": ["Whatever sets it has first found it nil.", isOnlySetLazily],
  "cleared-elsewhere": [
    "Another function sets it to nil.",
    (it) => writes(it).some(({ kind, declaration }) => kind === "clears" && !isOwn(it, declaration)),
  ],
  "set-from-nil-result": [
    "It is set to the result of a function that can return nil.",
    (it) => [...literals(it), ...writes(it)].some((write) => givesNil(it, write)),
  ],
  "set-nowhere": [
    "Nothing but a literal sets the field.",
    (it) =>
      withField(
        it,
        (field) =>
          field.package?.origin === "tree" &&
          !isDecoded(field) &&
          it.index.writesOf(field).isComplete &&
          !writes(it).some(({ kind }) => kind === "sets"),
      ),
  ],
  "never-filled": ["Nothing puts an entry into the private map.", isNeverFilled],
  "of-request": ["It is a field of the request of an RPC method.", isOfRequest],
  "cleared-for-good": ["An exported method of its struct sets it to nil, and nothing sets it again.", isClearedForGood],
  "one-of": ["It is one alternative of a protobuf `oneof`.", (it) => withField(it, isOneOf)],
  "set-by-option": ["Only a functional option sets it.", isSetByOptionOnly],
} satisfies Record<string, Signal>;

function isOwn({ code }: Case, declaration: Declaration): boolean {
  return declaration.node === code.info.declaration.node;
}

function isTestHabit(habit: Habit | undefined): boolean {
  return habit !== undefined && isTest(habit);
}

export function testsOf(it: Case): Habit[] {
  const all = it.subject ? it.index.testsOf(it.subject, it.code.info.declaration.package).items : [];
  return all.filter(({ declaration }) => !isOwn(it, declaration));
}

/** A list that is cut short may hide any number of them. */
export function trusting(it: Case): number {
  const found = it.subject && it.index.habitsOf(it.subject, it.code.info.declaration.package);
  const count =
    found?.items.filter(({ kind, declaration }) => kind === "trusts" && !isOwn(it, declaration)).length ?? 0;
  return found?.isComplete === false ? Math.max(count, testsOf(it).length) : count;
}

function withField<T>({ subject }: Case, ask: (field: VarSymbol) => T): T | undefined {
  return subject?.kind === "variable" ? ask(subject.symbol) : undefined;
}

function literals(it: Case): readonly Literal[] {
  return withField(it, (field) => it.index.literalsOf(field).items) ?? [];
}

function writes(it: Case): readonly Write[] {
  return withField(it, (field) => it.index.writesOf(field).items) ?? [];
}

function laterWrites(it: Case): Write[] {
  const isMaker = ({ declaration }: Write): boolean =>
    literals(it).some((literal) => literal.declaration === declaration);
  return writes(it).filter((write) => write.kind === "sets" && !isMaker(write));
}

/** Beside a full value, an omitting literal is the stub for a feature that is off. */
function isPublicOmission(it: Case, { sets, isConstructor, declaration }: Literal): boolean {
  const others = literals(it).filter((literal) => literal.sets === "given");
  const isPrivate = declaration.node.kind === "FuncDecl" && !isExported(declaration.node.name.name);
  const isStub = others.some((full) => isPrivate || full.declaration === declaration);
  return sets === "never" && isConstructor && !isStub;
}

function isOnlySetLazily(it: Case): boolean {
  // Where no entry is written beside the test, it is a step of setting up that the others come after.
  const isFilling = ({ declaration }: Habit): boolean =>
    writes(it).some((write) => write.kind === "fills" && write.declaration === declaration);
  const lazy = testsOf(it).filter((test) => test.kind === "defaults" && isFilling(test));
  const isLazy = ({ kind, declaration }: Write): boolean =>
    kind !== "sets" || lazy.some((test) => test.declaration === declaration);
  return lazy.length > 0 && writes(it).every(isLazy);
}

/** `s.init(); s.cache[key] = value`, and `if err := validate(spec); err != nil { return err }`. */
function isGuardedByCallee(it: Case): boolean {
  const guardians = guardiansOf(it);
  const leadsToGuardian = (declaration: Declaration | undefined, depth: number): boolean =>
    declaration?.package.origin === "tree" &&
    (guardians.has(declaration.node) ||
      (depth > 0 &&
        it.flow.program
          .infoOf(declaration)
          .callees.some(({ generic }) => leadsToGuardian(generic.declaration, depth - 1))));
  const holder = rootOf(it.site.slot);
  return [...it.own.seen.calls.keys()].some(({ node, callee, args }) => {
    const isGivenHolder = args.some(({ slot }) => rootOf(slot) === holder);
    return node.end <= it.site.expr.start && leadsToGuardian(callee.symbol?.generic.declaration, isGivenHolder ? 1 : 0);
  });
}

/** How many calls away a caller's test is looked for, and how many callers at each step. */
const CALLER_DEPTH = 3;
const MAX_CALLERS = 6;

function isGuardedByCaller(it: Case): boolean {
  const guardians = guardiansOf(it);
  const { program } = it.flow;
  const isGuardian = (declaration: Declaration): boolean =>
    guardians.has(declaration.node) ||
    testsOf(it).some((test) => test.declaration.node === declaration.node) ||
    program
      .infoOf(declaration)
      .callees.some(({ generic }) => generic.declaration && guardians.has(generic.declaration.node));
  let level = [it.code.info.declaration];
  for (let depth = 0; depth < CALLER_DEPTH; depth++) {
    const funcs = level.slice(0, MAX_CALLERS).flatMap((declaration) => program.functionOf(declaration) ?? []);
    level = funcs.flatMap((func) => it.index.callersOf(func).items);
    if (level.some(isGuardian)) return true;
  }
  return false;
}

function isNeverFilled({ subject, index }: Case): boolean {
  if (subject?.kind !== "entry" || subject.symbol.role !== "field" || isExported(subject.symbol.name)) return false;
  const { items, isComplete } = index.writesOf(subject.symbol);
  const isGiven = index.literalsOf(subject.symbol).items.some(({ input, callee }) => input !== undefined || callee);
  return isComplete && !isGiven && items.length === 0;
}

/** gRPC gives every method the form `func (s *Server) Name(ctx context.Context, request *Message) (*Reply, error)`. */
function isOfRequest(it: Case): boolean {
  const { receiver, name = "", type } = it.code.info.func ?? {};
  const isHandler = receiver && isExported(name) && type?.params.length === 2 && type.results.length === 2;
  return !!isHandler && it.site.slot.parts[0]?.symbol === type.params[1] && withField(it, isProtobufField) === true;
}

function isClearedForGood(it: Case): boolean {
  const isPublicMethod = ({ declaration: { node } }: Write): boolean =>
    node.kind === "FuncDecl" && node.receiver !== undefined && isExported(node.name.name);
  const clears = writes(it).filter((write) => write.kind === "clears" && !isOwn(it, write.declaration));
  return clears.some(isPublicMethod) && laterWrites(it).length === 0;
}

/** The functions after whose call it is set, or known to be: they set it, refuse a nil, or answer whether it is there. */
function guardiansOf(it: Case): Set<Declaration["node"]> {
  const answers = ({ declaration }: Habit): boolean =>
    it.flow.program.functionOf(declaration)?.type.results.some(({ type }) => basicNameOf(type) === "bool") ?? false;
  const tests = testsOf(it).filter((test) => test.kind !== "tolerates" || answers(test));
  return new Set(
    [...tests, ...writes(it).filter(({ kind }) => kind === "sets")].map(({ declaration }) => declaration.node),
  );
}

/** `func WithLog(l *Logger) Option { return func(s *Server) { s.log = l } }`. */
function isSetByOptionOnly(it: Case): boolean {
  const isOption = ({ declaration }: Write): boolean =>
    it.flow.program.functionOf(declaration)?.type.results.some(({ type }) => kindOf(type) === "func") ?? false;
  return laterWrites(it).length > 0 && laterWrites(it).every(isOption);
}
