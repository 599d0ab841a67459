import type { Signature, Type } from "../types/model.js";

const META = "k8s.io/apimachinery/pkg/apis/meta/v1";

/** A generated Kubernetes client, known by the options that it takes last, returns an empty object beside its error. */
export function failsWithObject({ params }: Signature): boolean {
  const options = params.findLast(({ type }) => type.kind !== "slice");
  return options !== undefined && /^(?:Get|List|Create|Update|Patch|Apply)Options$/.test(nameIn(META, options.type));
}

function nameIn(importPath: string, type: Type): string {
  if (type.kind === "named") return type.symbol.package?.importPath === importPath ? type.symbol.name : "";
  return type.kind === "unknown" && type.name?.startsWith(`${importPath}.`)
    ? type.name.slice(importPath.length + 1)
    : "";
}
