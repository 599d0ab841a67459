import { isTestFile } from "../../go/models/files.js";
import { implementsInterface } from "../../go/types/members.js";
import { isNil } from "../../go/types/nil-tests.js";
import { identical, isErrorType } from "../../go/types/predicates.js";
import { ERROR_TYPE } from "../../go/types/universe.js";
import type { Check } from "../rule.js";

const RULE = "concrete-error-result";

export const concreteErrorResult: Check = {
  rules: [RULE],
  *run({ code, own, wants }) {
    const { func, declaration } = code.info;
    const type = func?.type.results.at(-1)?.type;
    const at = declaration.node.kind === "FuncDecl" ? declaration.node.type.results.at(-1)?.type : undefined;
    if (!wants(RULE, "note") || !func || !at || type?.kind !== "pointer" || isTestFile(code.file)) return;
    if (!implementsInterface(type, ERROR_TYPE)) return;
    const isBuilder = func.receiver && identical(func.receiver.type, type);
    // `func AsFailure(err error) *Failure` finds or converts an error, and its callers want the concrete type.
    const isFinder = func.type.params.some((param) => isErrorType(param.type));
    // A constructor always gives an error, so its result cannot become a typed nil.
    const isConstructor = own.main.returns.every(({ results }) => !results.at(-1)?.nil && !results.at(-1)?.evidence);
    if (isBuilder || isFinder || isConstructor) return;
    yield {
      rule: RULE,
      cause: "concrete-error-type",
      level: "note",
      at,
      title: `\`${func.name}\` returns a ${code.quoteType(type)} where \`error\` belongs.`,
      detail: "A caller that keeps the result in an `error` gets one that is not nil, even when the pointer is.",
      trace: code
        .all("ReturnStmt")
        .filter(({ results }) => results.slice(-1).some((result) => isNil(code.info, result)))
        .slice(0, 1)
        .map((statement) => ({ file: code.file, at: statement, message: `this nil is a ${code.quoteType(type)}` })),
      advice: "Declare the result as `error`. Callers that need the details can use `errors.As`.",
    };
  },
};
