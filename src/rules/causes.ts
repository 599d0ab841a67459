/**
 * What an author can overlook. A rule says what goes wrong and a cause says why, so the cause picks a finding's links
 * and its entry in docs/faq.md. The ids are public: never rename one.
 */
import {
  blog,
  ERROR_HANDLING,
  goFaq,
  LAWS_OF_REFLECTION,
  type Link,
  packageDoc,
  spec,
  WRAPPING_ERRORS,
} from "./links.js";

export interface CauseInfo {
  /** The rule that mostly reports it, and whose help includes its entry. */
  readonly rule: string;
  /** The Go FAQ comes first, where one of its entries explains the cause. */
  readonly links: readonly [Link, ...Link[]];
}

const of = (rule: string, ...links: [Link, ...Link[]]): CauseInfo => ({ rule, links });

const NIL_ERROR = goFaq("nil_error");
const JSON_AND_GO = blog("json", "JSON and Go");

export const CAUSES = {
  "typed-nil-error": of("typed-nil", NIL_ERROR),
  "typed-nil-value": of("typed-nil", NIL_ERROR),
  "typed-nil-on-failure": of("typed-nil", NIL_ERROR),
  "interface-never-nil": of("impossible-nil-check", NIL_ERROR),
  "error-never-nil": of("impossible-nil-check", packageDoc("fmt", "Errorf")),
  "value-never-nil": of("impossible-nil-check", spec("Allocation")),
  "concrete-error-type": of("concrete-error-result", NIL_ERROR),

  "wrong-operator": of("nil-deref", spec("Logical_operators"), spec("Operator_precedence")),
  "inverted-check": of("nil-deref", spec("If_statements")),
  "check-without-exit": of("nil-deref", spec("If_statements")),
  "unguarded-use": of("nil-deref", spec("Selectors")),
  "late-check": of("nil-deref", spec("Selectors")),
  "needless-nil-check": of("redundant-nil-check", spec("Length_and_capacity")),

  "unset-variable": of("nil-deref", spec("The_zero_value")),
  "hidden-variable": of("nil-deref", spec("Short_variable_declarations")),
  "nil-argument": of("nil-deref", spec("Selectors")),
  "unset-field": of("nil-deref", spec("Composite_literals")),
  "cleared-field": of("nil-deref", spec("Selectors")),
  "absent-field": of("nil-deref", JSON_AND_GO),
  "unmade-map": of("nil-map-write", spec("Map_types")),
  "unmade-channel": of("nil-channel", spec("Channel_types")),

  "nil-result": of("nil-deref", spec("Selectors")),
  "nil-with-nil-error": of("nil-deref", ERROR_HANDLING),
  "missing-entry": of("nil-deref", spec("Index_expressions")),
  "failed-assertion": of("nil-deref", spec("Type_assertions")),
  "closed-channel": of("nil-deref", spec("Receive_operator")),

  "use-before-check": of("use-before-error-check", ERROR_HANDLING),
  "dropped-error": of("use-before-error-check", ERROR_HANDLING),
  "error-without-exit": of("use-before-error-check", ERROR_HANDLING),
  "partial-error-check": of("use-before-error-check", ERROR_HANDLING),
  "use-after-failure": of("use-before-error-check", ERROR_HANDLING),
  "walk-error": of("use-before-error-check", packageDoc("path/filepath", "WalkFunc")),
  "nil-error-used": of("nil-deref", spec("Errors")),
  "wrong-error": of("nil-error-return", ERROR_HANDLING),
  "stale-error-check": of("nil-error-return", ERROR_HANDLING),
  "wrapped-nil-error": of("nil-error-return", packageDoc("github.com/pkg/errors", "Wrap")),
  "printed-nil-error": of("nil-error-return", packageDoc("fmt", "Errorf")),
  "failure-without-error": of("nil-error-return", ERROR_HANDLING),
  "hidden-error": of("shadowed-error", spec("Short_variable_declarations"), spec("Declarations_and_scope")),
  "wrapped-error": of("wrapped-error-assertion", WRAPPING_ERRORS),

  "decoded-type": of("unchecked-assertion", spec("Type_assertions"), JSON_AND_GO),
  "assertion-on-nil": of("unchecked-assertion", spec("Type_assertions")),
  "other-dynamic-type": of("unchecked-assertion", spec("Type_assertions")),
  "json-type": of("impossible-assertion", packageDoc("encoding/json", "Unmarshal")),
  "exact-type": of("impossible-assertion", spec("Type_assertions")),
  "case-order": of("unreachable-type-case", spec("Type_switches")),
  "uncomparable-value": of("interface-comparison", goFaq("map_keys"), spec("Comparison_operators")),
  "constant-type": of("interface-comparison", spec("Comparison_operators"), spec("Constants")),

  "reflect-kind": of("reflect-nil", packageDoc("reflect", "Value.IsNil")),
  "reflect-zero-value": of("reflect-nil", packageDoc("reflect", "Value.IsValid"), LAWS_OF_REFLECTION),
  "reflect-equality": of("reflect-nil", packageDoc("reflect", "Value")),

  "copied-target": of("non-pointer-target", goFaq("pass_by_value")),
  "value-receiver": of("lost-receiver-write", goFaq("methods_on_values_or_pointers")),
  "shared-interface-data": of("unsafe-interface-write", goFaq("pass_by_value")),
  "pointer-receiver": of("method-set", goFaq("different_method_sets")),
  "method-signature": of("method-set", goFaq("t_and_equal_interface")),
  "slice-conversion": of("method-set", goFaq("convert_slice_of_interface")),
  "interface-pointer": of("pointer-to-interface", goFaq("pointer_to_interface")),
} satisfies Record<string, CauseInfo>;

export type CauseId = keyof typeof CAUSES;

export const CAUSE_IDS = Object.keys(CAUSES) as CauseId[];
