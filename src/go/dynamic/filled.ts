/** The arguments that a call has a decoder fill, directly or through functions of the module. */

import { type Grounded, remember } from "../cache/grounds.js";
import type { Handling } from "../exec/observations.js";
import type { Call } from "../ir/ir.js";
import type { Decoder } from "../models/decoders.js";
import { decoderOf } from "../models/decoders.js";
import { calleesIn } from "../models/named-callee.js";
import type { Flow } from "../records/flow.js";
import type { Expr } from "../syntax/ast.js";
import { holdsAny } from "../types/kinds.js";
import type { Declaration, VarSymbol } from "../types/model.js";
import { isInterface } from "../types/predicates.js";

const MAX_WRAPPERS = 3;

export interface Filled {
  readonly expr: Expr;
  readonly decoder: Decoder;
  /** The calls that pass it on, each in its function. The last one is the decoder's. */
  readonly wrappers: readonly { readonly declaration: Declaration; readonly call: Call }[];
}

export function filledBy(flow: Flow, call: Call, depth = MAX_WRAPPERS): Filled[] {
  const { args, spread } = call.node;
  const { decoder } = call.callee.model;
  if (spread) return [];
  if (!decoder) {
    const filled = depth > 0 ? args.map((expr, index) => passedOn(flow, call, expr, index, depth)) : [];
    return filled.filter((one) => one !== undefined);
  }
  const { position, isVariadic } = decoder;
  return args.slice(position, isVariadic ? undefined : position + 1).map((expr) => ({ expr, decoder, wrappers: [] }));
}

/** A wrapper does nothing with its parameter but to have it filled. */
function passedOn(flow: Flow, { callee }: Call, expr: Expr, index: number, depth: number): Filled | undefined {
  const symbol = callee.symbol?.package?.origin === "tree" ? callee.symbol.generic : undefined;
  const param = symbol?.type.params[index];
  const declaration = symbol?.declaration;
  if (!declaration || !param || !takesAnyType(param) || !callsDecoder(flow, declaration, depth - 1)) return undefined;
  const [only, ...others] = flow.of(declaration).seen.handlingsOf(param).filter(doesMoreThanLook);
  if (only?.action.kind !== "argument" || others.length > 0) return undefined;
  const { call } = only.action;
  const inner = filledBy(flow, call, depth - 1).find((filled) => filled.expr === only.at);
  return inner && { ...inner, expr, wrappers: [{ declaration, call }, ...inner.wrappers] };
}

function doesMoreThanLook({ action }: Handling): boolean {
  if (action.kind !== "argument") return action.kind !== "test";
  return !action.call.callee.model.onlyLogs && action.call.callee.qualified !== "fmt.Errorf";
}

function takesAnyType({ type }: VarSymbol): boolean {
  return type.kind === "typeParam" || (isInterface(type) && holdsAny(type));
}

const decoderCalls = new WeakMap<Declaration, Map<number, Grounded<boolean>>>();

/** Whether it calls a decoder, or a function of the module that may wrap one. It needs types only, and no flow. */
export function callsDecoder(flow: Flow, declaration: Declaration, depth = MAX_WRAPPERS): boolean {
  const byDepth = decoderCalls.get(declaration) ?? new Map<number, Grounded<boolean>>();
  decoderCalls.set(declaration, byDepth);
  return remember(byDepth, depth, () =>
    calleesIn(flow.program.infoOf(declaration)).some(({ qualified, symbol }) => {
      if (decoderOf(qualified)) return true;
      const wrapper = depth > 0 && symbol?.package?.origin === "tree" ? symbol.generic : undefined;
      return (
        wrapper?.declaration &&
        wrapper.type.params.some(takesAnyType) &&
        callsDecoder(flow, wrapper.declaration, depth - 1)
      );
    }),
  );
}
