/** Whether the module ever brings a nil to a parameter or a field. It tells a test that is needed from a needless one. */
import type { Call, Operand } from "../ir/ir.js";
import type { Source, Value } from "../ir/values/value.js";
import { isAlwaysSetField } from "../models/standard-library.js";
import { isDecoded } from "../models/tags.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import type { Declaration, FuncSymbol, VarSymbol } from "../types/model.js";
import { callSitesIn } from "./relations.js";
import type { Found } from "./search.js";
import type { Literal, Write } from "./writers.js";

/** `nil`: some code shows a nil. `set`: all the code that gives it a value is known, and none does. */
export type Nilness = "nil" | "set" | "unknown";

/** How many callers and constructors away the answer is looked for. */
const MAX_DEPTH = 3;

function combine(answers: readonly Nilness[], isComplete: boolean): Nilness {
  if (answers.includes("nil")) return "nil";
  return isComplete && answers.length > 0 && !answers.includes("unknown") ? "set" : "unknown";
}

interface Lists {
  callersOf(func: FuncSymbol): Found<Declaration>;
  literalsOf(field: VarSymbol): Found<Literal>;
  writesOf(field: VarSymbol): Found<Write>;
}

export class NilnessSearch {
  constructor(
    private readonly flow: Flow,
    private readonly index: Lists,
  ) {}

  /** A receiver has position 0. */
  ofInput(func: FuncSymbol, position: number, depth = MAX_DEPTH): Nilness {
    // Where only parameters have led this far, no caller has shown a nil.
    if (depth === 0) return "set";
    const { items, isComplete } = this.index.callersOf(func);
    const answers = callSitesIn(this.flow, func, items).map(({ flow, call }) =>
      this.ofArgument(flow, call, position, depth - 1),
    );
    return combine(answers, isComplete);
  }

  ofField(field: VarSymbol, depth = MAX_DEPTH): Nilness {
    if (isAlwaysSetField(field)) return "set";
    if (field.package?.origin !== "tree" || isDecoded(field)) return "unknown";
    const [literals, writes] = [this.index.literalsOf(field), this.index.writesOf(field)];
    if (writes.items.some(({ kind }) => kind === "clears")) return "nil";
    const answers = literals.items.map((literal): Nilness => {
      const { sets, input } = literal;
      if (sets !== "given" && sets !== "always") return sets === "unknown" ? "unknown" : "nil";
      const maker = input === undefined ? undefined : this.flow.program.functionOf(literal.declaration);
      return maker && input !== undefined ? this.ofInput(maker, input, depth) : "set";
    });
    return combine(answers, literals.isComplete && writes.isComplete);
  }

  private ofArgument(caller: DeclarationFlow, call: Call, position: number, depth: number): Nilness {
    const operand: Operand | undefined = call.args[position];
    if (!operand || operand.slot.fixed) return operand?.slot.fixed?.nil ? "nil" : "set";
    // Of a struct whose address is taken, nothing is noted.
    const values = caller.seen.arguments.get(operand)?.values ?? [];
    return combine(["set", ...values.map((value) => this.ofValue(caller, value, depth))], true);
  }

  private ofValue(caller: DeclarationFlow, { nil, evidence, doubted, sources }: Value, depth: number): Nilness {
    if (nil === false) return "set";
    // A result that is passed on with its error is nil only where the callee finds that error set.
    if (nil || evidence) return evidence?.origin.cause === "failure" ? "unknown" : "nil";
    const isOpen = doubted !== undefined && doubted.origin.cause !== "failure";
    return combine(
      sources.map((source) => this.ofSource(caller, source, depth)),
      !isOpen,
    );
  }

  private ofSource({ info, main, seen }: DeclarationFlow, source: Source, depth: number): Nilness {
    // A callee that shows a nil would have left evidence.
    if (!("role" in source)) return "paths" in source && seen.callsByResult.has(source) ? "set" : "unknown";
    if (source.role === "field") return depth > 0 ? this.ofField(source, depth - 1) : "unknown";
    const position = main.graph.inputs.findIndex(({ symbol }) => symbol === source);
    return info.func && position >= 0 ? this.ofInput(info.func, position, depth) : "unknown";
  }
}
