import type { Call, Evidence, ObservedConversion, ObservedUse, Subject } from "../../../go/engine.js";
import { lookupMember } from "../../../go/types/members.js";
import type { RuleContext, TraceEntry } from "../../rule.js";

/** How a nil shows itself. The judge weighs each class in its own way. */
export type EvidenceClass =
  /** The function itself makes it nil, or leaves it unset. */
  | "certain"
  /** The function tests it for nil in one place and uses it without a test in another. */
  | "contradiction"
  /** It comes with an error or a false `ok`. */
  | "contract"
  /** A callee may return nil, with nothing beside it to tell. */
  | "callee"
  /** Other code of the module treats it as optional. */
  | "belief";

/** Where a nil does harm: it is dereferenced, or put into an interface. */
export type Site = ObservedUse | ObservedConversion;

/** One way in which a nil may get to a site. */
export interface Proposal {
  /** Proposals with the same key are one mistake, and give one finding. */
  readonly key: object;
  /** From where the nil comes. It is empty where a search of the module finds nothing to show one. */
  trace(): readonly TraceEntry[];
  /** Set where the engine has followed the nil along a path. */
  readonly evidence?: Evidence | undefined;
  /** The call that gives it. */
  readonly call?: Call | undefined;
  /** What to ask the rest of the module about. */
  readonly subject?: Subject | undefined;
}

export interface NilSource {
  readonly class: EvidenceClass;
  /** For a source that the engine does not follow. It is asked about the sites where no path shows the value to be set. */
  propose?(context: RuleContext, site: Site): Proposal | undefined;
}

export function isUse(site: Site): site is ObservedUse {
  return "kind" in site;
}

/** The call whose result a site's value is, and which result. */
export function callBehind({ own }: RuleContext, { values }: Site): { call: Call; index: number } | undefined {
  const slot = values[0]?.sources.find((source) => "paths" in source);
  const call = slot && own.seen.callsByResult.get(slot);
  return call && { call, index: call.results.indexOf(slot) };
}

/** The field that a site reads, or that its callee reads from the argument. */
export function fieldAt(site: Site): Subject | undefined {
  const callee = isUse(site) ? site.callee : undefined;
  const [, name, ...deeper] = callee?.use.input.split(".") ?? [];
  const inCallee =
    name && deeper.length === 0 ? lookupMember(site.slot.type, name, callee?.call.callee.symbol?.package) : undefined;
  const symbol = name ? inCallee?.symbol : site.slot.symbol;
  return symbol?.kind === "var" && symbol.role === "field" ? { kind: "variable", symbol: symbol.generic } : undefined;
}
