/** What is known about each rule without loading the engine. */
import { ERROR_HANDLING, goFaq, LAWS_OF_REFLECTION, type Link, spec, WRAPPING_ERRORS } from "./links.js";

export type Level = "error" | "warning" | "note";

/** How often a maintainer accepts such a finding: `high` 9 times in 10, `medium` every other time, `low` less often. */
export type Confidence = "high" | "medium" | "low";

export interface RuleInfo {
  readonly id: string;
  readonly summary: string;
  /** The highest level that the rule gives by itself. */
  readonly level: Level;
  /** For the rule as a whole. A finding links what explains its cause. */
  readonly links: readonly [Link, ...Link[]];
}

export const RULES: readonly RuleInfo[] = [
  {
    id: "typed-nil",
    summary: "A nil pointer, map, slice, func or channel becomes an interface that is not nil",
    level: "error",
    links: [goFaq("nil_error")],
  },
  {
    id: "impossible-nil-check",
    summary: "A value is compared with nil where it cannot be nil",
    level: "warning",
    links: [goFaq("nil_error")],
  },
  {
    id: "nil-deref",
    summary: "A nil pointer, interface or func is used",
    level: "error",
    links: [spec("Selectors")],
  },
  {
    id: "use-before-error-check",
    summary: "A result that is nil on failure is used although the call may have failed",
    level: "error",
    links: [ERROR_HANDLING],
  },
  {
    id: "nil-map-write",
    summary: "An entry is written to a nil map",
    level: "error",
    links: [spec("Map_types")],
  },
  {
    id: "nil-channel",
    summary: "A nil channel is sent to, received from or closed",
    level: "error",
    links: [spec("Channel_types")],
  },
  {
    id: "nil-error-return",
    summary: "A failure branch passes on an error that is nil there",
    level: "error",
    links: [ERROR_HANDLING],
  },
  {
    id: "shadowed-error",
    summary: "`:=` hides an outer error, so a failure is lost",
    level: "warning",
    links: [spec("Declarations_and_scope")],
  },
  {
    id: "unchecked-assertion",
    summary: "A type assertion without a check is made on a value that can have another type",
    level: "warning",
    links: [spec("Type_assertions")],
  },
  {
    id: "impossible-assertion",
    summary: "A type assertion or case can never match",
    level: "error",
    links: [spec("Type_assertions"), goFaq("t_and_equal_interface")],
  },
  {
    id: "unreachable-type-case",
    summary: "An earlier case of a type switch takes all that a later one is meant for",
    level: "warning",
    links: [spec("Type_switches")],
  },
  {
    id: "reflect-nil",
    summary: "Reflection is used on a value that may be invalid or of the wrong kind",
    level: "error",
    links: [LAWS_OF_REFLECTION],
  },
  {
    id: "interface-comparison",
    summary: "A comparison of interfaces panics, or can never be true",
    level: "error",
    links: [spec("Comparison_operators"), goFaq("map_keys")],
  },
  {
    id: "non-pointer-target",
    summary: "A function that fills its argument is given no pointer, or a nil one",
    level: "error",
    links: [goFaq("pass_by_value")],
  },
  {
    id: "lost-receiver-write",
    summary: "A method changes its value receiver, and the change is lost",
    level: "warning",
    links: [goFaq("methods_on_values_or_pointers")],
  },
  {
    id: "unsafe-interface-write",
    summary: "The value inside an interface is overwritten through `unsafe`",
    level: "warning",
    links: [goFaq("pass_by_value")],
  },
  {
    id: "method-set",
    summary: "A type does not fit an interface, for a reason that the Go FAQ explains",
    level: "error",
    links: [
      goFaq("different_method_sets"),
      goFaq("t_and_equal_interface"),
      goFaq("convert_slice_of_interface"),
      goFaq("pointer_to_interface"),
    ],
  },
  {
    id: "concrete-error-result",
    summary: "A function declares a pointer to an error type where `error` belongs",
    level: "note",
    links: [goFaq("nil_error")],
  },
  {
    id: "pointer-to-interface",
    summary: "A pointer to an interface is never written through",
    level: "note",
    links: [goFaq("pointer_to_interface")],
  },
  {
    id: "wrapped-error-assertion",
    summary: "A type assertion or switch misses errors that are wrapped",
    level: "note",
    links: [WRAPPING_ERRORS],
  },
  {
    id: "redundant-nil-check",
    summary: "A nil check is made where `len` or `range` already covers nil",
    level: "note",
    links: [spec("Length_and_capacity")],
  },
];
