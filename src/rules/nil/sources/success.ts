/** An error is nil when its call succeeds, so `err.Error()` needs a test before it. */
import { isDocumentedNil } from "../../../go/models/standard-library.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { callBehind, isUse, type NilSource } from "./source.js";

export const success: NilSource = {
  class: "callee",
  propose(context, site) {
    const { code } = context;
    const isShown = isUse(site) && isErrorType(site.slot.type) && site.values.some(({ nil, stale }) => nil && !stale);
    const { call } = (isShown && callBehind(context, site)) || {};
    // Where the documentation names the nil, the engine has followed it.
    if (!call || isDocumentedNil(call.callee.qualified)) return undefined;
    const message = `${code.quote(call.node.callee)} can succeed, and its error is then nil`;
    return { key: call.node, call, trace: () => [{ file: code.file, at: call.node, message }] };
  },
};
