/** What the rest of the module shows. Each answer is worked out when it is first asked for, and never feeds a record. */

import { type Grounded, remember } from "../cache/grounds.js";
import type { Input } from "../dynamic/dynamic.js";
import type { InputUse } from "../exec/summary.js";
import type { Call } from "../ir/ir.js";
import type { NamedCallee } from "../models/callees.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import type { Expr } from "../syntax/ast.js";
import type { Declaration, FuncSymbol, Package, VarSymbol } from "../types/model.js";
import { SourcePackage } from "../types/source-package.js";
import { isInterfaceMethod } from "../types/symbols.js";
import type { Conversion, TypeInfo } from "../types/type-info.js";
import { type Argument, argumentsOf, type Callers, directCallersOf, mayKnowAllCallers } from "./arguments.js";
import { type Chooser, chooserOf, chooserOfArguments } from "./chooser.js";
import { allowNil } from "./consumers.js";
import { failsFromOutside } from "./failures.js";
import { detailOf, type Habit, habitsOf, type Subject, testsOf } from "./habits.js";
import { type Harm, harmOf, type Occasion } from "./harm.js";
import { type Nilness, NilnessSearch } from "./nilness.js";
import { type CallSite, callersOf, callSitesIn, implementationsOf } from "./relations.js";
import { declarationsUsing, type Found } from "./search.js";
import { type Literal, literalsOf, mayBeWritten, type Write, writesOf } from "./writers.js";

export class ModuleIndex {
  private readonly answers = new WeakMap<object, Map<string, Grounded<unknown>>>();
  private readonly implementations = new WeakMap<FuncSymbol, Grounded<FuncSymbol[]>>();

  constructor(private readonly flow: Flow) {}

  /** `from` is a package of the module to search, where the subject belongs to another. */
  testsOf(subject: Subject, from: Package): Found<Habit> {
    return this.remember(subject.symbol, `tests ${keyOf(subject, from)}`, () => testsOf(this.flow, subject, from));
  }

  habitsOf(subject: Subject, from: Package): Found<Habit> {
    return this.remember(subject.symbol, `habits ${keyOf(subject, from)}`, () => habitsOf(this.flow, subject, from));
  }

  writesOf(variable: VarSymbol): Found<Write> {
    return this.remember(variable, "writes", () => writesOf(this.flow, variable));
  }

  literalsOf(field: VarSymbol): Found<Literal> {
    return this.remember(field, "literals", () => literalsOf(this.flow, field));
  }

  mayBeWritten(variable: VarSymbol): boolean {
    return this.remember(variable, "written", () => mayBeWritten(this.flow, variable.generic));
  }

  callersOf(func: FuncSymbol): Found<Declaration> {
    return this.remember(func, "callers", () => callersOf(this.flow, func.generic));
  }

  /** The calls in the first few of `callersOf`. */
  callSitesOf(func: FuncSymbol): CallSite[] {
    return callSitesIn(this.flow, func, this.callersOf(func).items);
  }

  implementationsOf(method: FuncSymbol): readonly FuncSymbol[] {
    // Each instance of a generic interface has its own.
    return remember(this.implementations, method, () => implementationsOf(this.flow, method));
  }

  nilnessOfInput(func: FuncSymbol, position: number): Nilness {
    return this.remember(func, `input ${position}`, () => new NilnessSearch(this.flow, this).ofInput(func, position));
  }

  nilnessOfField(field: VarSymbol): Nilness {
    return this.remember(field, "nilness", () => new NilnessSearch(this.flow, this).ofField(field));
  }

  /** Who chooses the values of some expressions of one declaration. */
  chooserOf(info: TypeInfo, exprs: readonly Expr[]): Chooser {
    return chooserOf(this.flow, info, exprs);
  }

  /** Who chooses all that a function is given. It tells only whether that is `source`. */
  chooserOfArguments(info: TypeInfo): Chooser {
    return chooserOfArguments(this.flow, info);
  }

  failsFromOutside(callee: NamedCallee): boolean {
    return failsFromOutside(this.flow, callee);
  }

  /** The declarations, tests included, that may refer to a symbol. */
  usersOf(symbol: VarSymbol): Declaration[] {
    return declarationsUsing(this.flow, symbol);
  }

  /** The first few calls of a function outside tests, and whether they are all. */
  directCallersOf(callee: DeclarationFlow): Callers {
    return directCallersOf(this.flow, callee);
  }

  /** False where `directCallersOf` cannot give all, which is known without analysing a caller. */
  mayKnowAllCallers(callee: DeclarationFlow): boolean {
    return mayKnowAllCallers(this.flow, callee);
  }

  /** The dynamic values that callers pass for an input. */
  argumentsOf(callee: DeclarationFlow, input: Input): Argument[] {
    return argumentsOf(this.flow, callee, input);
  }

  /** Where an interface that holds a nil is compared with nil, or the nil is dereferenced. */
  harmOf(own: DeclarationFlow, conversion: Conversion, occasion: Occasion): Harm | undefined {
    return harmOf(this.flow, own, conversion, conversion.from, occasion);
  }

  /** For each method of the interface, whether the converted type's accepts a nil receiver. */
  allowNil(conversion: Conversion): boolean[] {
    return allowNil(this.flow, conversion);
  }

  /** What a call does with an argument without testing it. Through an interface, what most implementations do. */
  useOfArgument({ callee: { symbol, model } }: Call, position: number): InputUse | undefined {
    if (!symbol || model.isAssertion) return undefined;
    const useIn = (callee: FuncSymbol): InputUse | undefined =>
      this.flow.usesOf(callee, position).find(({ input }) => input === String(position));
    if (!isInterfaceMethod(symbol)) return useIn(symbol);
    const methods = position > 0 ? this.implementationsOf(symbol) : [];
    const sure = methods.map(useIn).filter((use) => use?.isSure);
    return 2 * sure.length >= methods.length ? sure[0] : undefined;
  }

  private remember<T>({ generic }: FuncSymbol | VarSymbol, question: string, answer: () => T): T {
    const known = this.answers.get(generic) ?? new Map<string, Grounded<unknown>>();
    this.answers.set(generic, known);
    return remember(known, question, answer) as T;
  }
}

function keyOf(subject: Subject, from: Package): string {
  const place = subject.symbol.package?.origin !== "tree" && from instanceof SourcePackage ? from.source.key : "";
  return `${detailOf(subject)} ${place}`;
}
