export { moveBelowCheck } from "./error-check-fix.js";
export { fixNilChannel, fixNilMap } from "./make-fix.js";
export { fixNilDeref } from "./nil-deref-fix.js";
