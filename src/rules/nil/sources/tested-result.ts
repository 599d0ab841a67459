/** The callee's source shows no nil, but other callers test its result. */
import type { Subject } from "../../../go/engine.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { calleeName } from "./followed.js";
import { callBehind, type NilSource } from "./source.js";

export const testedResult: NilSource = {
  class: "belief",
  reason: (code, proposal) => `Other callers expect ${calleeName(code, proposal)} to return nil at times`,
  propose(context, site) {
    const { code, index } = context;
    const { call } = callBehind(context, site) ?? {};
    const symbol = call?.callee.symbol;
    if (symbol?.package?.origin !== "tree" || call?.results.length !== 1 || isErrorType(site.slot.type))
      return undefined;
    const subject: Subject = { kind: "result", symbol, index: 0 };
    const { declaration } = code.info;
    const test = index
      .testsOf(subject, declaration.package)
      .items.find((it) => it.declaration.node !== declaration.node);
    const message = `this caller tests the result of ${code.quote(call.node.callee)} for nil`;
    return test && { key: call.node, call, subject, trace: [{ file: test.declaration.file, at: test.at, message }] };
  },
};
