/** Fields and globals that are used without a test although the module leaves them nil. */

import type { Flow, Guard, ObservedUse } from "../../go/engine.js";
import { type FieldSite, factsOf, literalsOf, mayBeAssigned, mayBeWritten, type Omission } from "../../go/engine.js";
import { isTestFile } from "../../go/models/files.js";
import { compactCode } from "../../go/syntax/scanner.js";
import { isNilable, kindOf } from "../../go/types/kinds.js";
import type { VarSymbol } from "../../go/types/model.js";
import { isExported } from "../../go/types/predicates.js";
import { quote } from "../code.js";
import type { RuleContext, TraceEntry } from "../rule.js";

export function whyUnset({ code, flow, own }: RuleContext, use: ObservedUse): TraceEntry | undefined {
  const { slot, values, place } = use;
  const { symbol } = slot;
  if (
    !symbol ||
    (use.callee && use.callee.use.input !== "0") ||
    symbol.package?.origin !== "tree" ||
    isTestFile(code.file)
  )
    return undefined;
  if (!values.every(({ nil }) => nil === undefined)) return undefined;
  if (symbol.role === "global") return neverMade(flow, symbol);
  if (symbol.role !== "field" || symbol.tag !== undefined) return undefined;
  const never = neverSet(flow, symbol);
  if (never || use.callee || slot.parts[0]?.symbol?.role !== "receiver") return never;
  if (!values.every(({ input }) => input !== undefined)) return undefined;
  // Other methods may only ever run once the field is there; an exported one cannot count on that.
  const isEntry = isExported(own.main.name) && place.run === own.main;
  const isUnguarded = (): boolean =>
    place.run.paths.guardsOf(place.block).every(({ branch, stopsFailure }) => branch.isLoop || stopsFailure);
  // A flag of the struct may tell the values without a map from the others.
  const readsFlag = ({ branch: { test } }: Guard): boolean => test.kind === "true" && test.slot.kind === "field";
  if (place.run.paths.guardsOf(place.block).some(readsFlag)) return undefined;
  if (use.kind === "map-write")
    return leftOutOfConstructor(flow, symbol) ?? (isEntry && isUnguarded() ? madeLazily(flow, symbol) : undefined);
  if (!isEntry || !mayBeAssigned(symbol) || !isUnguarded()) return undefined;
  return leftOutOfConstructor(flow, symbol, "sometimes");
}

function isWrittenAnywhere(flow: Flow, variable: VarSymbol): boolean {
  const { name, package: owner } = variable;
  if (!owner || mayBeWritten(variable)) return true;
  const written = new RegExp(`\\b${name}(?::|=(?!=)|,[^\\n()=]*=(?!=))|&[^\\n,]*\\b${name}\\b`);
  return flow.program.mentionsOf(name, owner).some(({ text }) => written.test(text));
}

/** A private map of maps that starts empty, and into which nothing ever puts an inner map. */
export function staysEmpty(flow: Flow, outer: VarSymbol | undefined): boolean {
  if (outer?.role !== "field" || outer.package?.origin !== "tree" || isExported(outer.name)) return false;
  const mentions = flow.program.mentionsOf(outer.name, outer.package).map(({ text }) => text);
  const harmless = new RegExp(
    String.raw`(?:len\(|delete\(|range )[\w.]+\.${outer.name}\b|\b${outer.name}(?:[:=](?:make\(|[^\n,{]*\{\})|(?: map)?\[[^\]\n]*\](?![=,]))`,
    "g",
  );
  const word = new RegExp(String.raw`\b${outer.name}\b`);
  return mentions.every((text) => !word.test(text.replace(harmless, "")));
}

function neverMade(flow: Flow, global: VarSymbol): TraceEntry | undefined {
  const { file, ident, name, type } = global;
  const isMade = kindOf(type) !== "map" && kindOf(type) !== "chan";
  if (!file || !ident || isMade || isExported(name) || type.kind === "named") return undefined;
  if (hasInitialValue(global) || isWrittenAnywhere(flow, global)) return undefined;
  return /^\/\/go:linkname /m.test(file.text)
    ? undefined
    : { file, at: ident, message: `${quote(name)} is never given a value` };
}

export function hasInitialValue({ declaration, name }: VarSymbol): boolean {
  const specs = declaration?.node.kind === "GenDecl" ? declaration.node.specs : [];
  const spec = specs.find((own) => own.kind === "ValueSpec" && own.names.some((ident) => ident.name === name));
  return spec?.kind !== "ValueSpec" || spec.values.length > 0;
}

export function neverSet(flow: Flow, field: VarSymbol): TraceEntry | undefined {
  // Whoever imports the package may set an exported field.
  const isOpen = isExported(field.name) && field.package?.name !== "main";
  if (
    isOpen ||
    !isNilable(field.type) ||
    (field.embedded && field.type.kind !== "pointer") ||
    (field.type.kind === "named" && kindOf(field.type) !== "interface") ||
    isWrittenAnywhere(flow, field)
  )
    return undefined;
  const { omitted, given } = literalsOf(flow, field);
  const site = given.length === 0 ? (omitted.find(({ isConstructor }) => isConstructor) ?? omitted[0]) : undefined;
  return site && entry(site, `the field ${quote(field.name)} is left unset, and nothing sets it later`);
}

/** A constructor leaves it out, and nothing else makes up for that. */
export function leftOutOfConstructor(
  flow: Flow,
  field: VarSymbol,
  only?: Omission["completion"],
): TraceEntry | undefined {
  const { omitted, given } = literalsOf(flow, field);
  // Beside a full value, it is the stub for a feature that is off.
  const isStub = ({ declaration }: Omission): boolean => given.some((full) => full.declaration === declaration);
  // A method's copy keeps a nil as it finds it, and its private parts serve one purpose.
  const isDerived = ({ declaration: { node }, completion }: Omission): boolean =>
    node.kind === "FuncDecl" &&
    node.receiver !== undefined &&
    given.length > 0 &&
    (completion === "sometimes" || !isExported(node.name.name));
  const site = omitted.find(
    (it) =>
      it.isConstructor &&
      it.completion !== "always" &&
      it.completion === (only ?? it.completion) &&
      !isStub(it) &&
      !isDerived(it),
  );
  const isInConstructor = ({ declaration }: FieldSite): boolean =>
    omitted.some((own) => own.declaration === declaration);
  if (!site || !factsOf(flow, field).assigned.every(isInConstructor)) return undefined;
  const how = site.completion === "never" ? "is left unset" : "is only set under a condition";
  return entry(site, `the field ${quote(field.name)} ${how}`);
}

/** Other methods make the map when they find it nil, and nothing makes it before. */
export function madeLazily(flow: Flow, field: VarSymbol): TraceEntry | undefined {
  const { repaired, assigned } = factsOf(flow, field);
  // Where nothing is written there, it is a step of setting up that the others come after.
  const writesEntry = new RegExp(`\\.${field.name}\\[`);
  const site = repaired.find(({ file, at, declaration }) =>
    writesEntry.test(compactCode(file.text.slice(at.end, declaration.node.end))),
  );
  const isLazy = assigned.every(({ declaration }) => repaired.some((test) => test.declaration === declaration));
  if (!site || !isLazy || literalsOf(flow, field).given.length > 0) return undefined;
  return entry(site, `the field ${quote(field.name)} is only made here, when it is first needed`);
}

function entry({ file, at }: FieldSite, message: string): TraceEntry {
  return { file, at, message };
}
