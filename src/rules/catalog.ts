/** What is known about each rule without loading the engine. */

export type Level = "error" | "warning" | "note";

/** How often a maintainer accepts such a finding: `high` 9 times in 10, `medium` every other time, `low` less often. */
export type Confidence = "high" | "medium" | "low";

export interface Link {
  readonly title: string;
  readonly url: string;
}

export interface RuleInfo {
  readonly id: string;
  readonly summary: string;
  /** The highest level that the rule gives by itself. */
  readonly level: Level;
  /** The explanation first; then the nearest entry of the Go FAQ, where the explanation is not one. */
  readonly links: readonly [Link, ...Link[]];
}

const faq = (anchor: string, title: string): Link => ({
  title: `Go FAQ: ${title}`,
  url: `https://go.dev/doc/faq#${anchor}`,
});
const spec = (anchor: string): Link => ({
  title: `Go spec: ${anchor.replaceAll("_", " ")}`,
  url: `https://go.dev/ref/spec#${anchor}`,
});
const blog = (name: string, title: string): Link => ({
  title: `Go blog: ${title}`,
  url: `https://go.dev/blog/${name}`,
});

export const NIL_ERROR_FAQ = faq("nil_error", "Why is my nil error value not equal to nil?");
const EXCEPTIONS_FAQ = faq("exceptions", "Why does Go not have exceptions?");
const NEW_AND_MAKE_FAQ = faq("new_and_make", "What's the difference between new and make?");
export const EQUAL_INTERFACE_FAQ = faq("t_and_equal_interface", "Why doesn't type T satisfy the Equal interface?");
export const CONVERT_SLICE_FAQ = faq("convert_slice_of_interface", "Can I convert a []T to an []interface{}?");
export const POINTER_TO_INTERFACE_FAQ = faq("pointer_to_interface", "When should I use a pointer to an interface?");
const PASS_BY_VALUE_FAQ = faq("pass_by_value", "When are function parameters passed by value?");

export const RULES: readonly RuleInfo[] = [
  {
    id: "typed-nil",
    summary: "A nil pointer, map, slice, func or channel becomes an interface that is not nil",
    level: "error",
    links: [NIL_ERROR_FAQ],
  },
  {
    id: "impossible-nil-check",
    summary: "A value is compared with nil where it cannot be nil",
    level: "warning",
    links: [NIL_ERROR_FAQ],
  },
  {
    id: "nil-deref",
    summary: "A nil pointer, interface or func is used",
    level: "error",
    links: [spec("Selectors"), NIL_ERROR_FAQ],
  },
  {
    id: "use-before-error-check",
    summary: "A result that is nil on failure is used although the call may have failed",
    level: "error",
    links: [EXCEPTIONS_FAQ],
  },
  {
    id: "nil-map-write",
    summary: "An entry is written to a nil map",
    level: "error",
    links: [spec("Map_types"), NEW_AND_MAKE_FAQ],
  },
  {
    id: "nil-channel",
    summary: "A nil channel is sent to, received from or closed",
    level: "error",
    links: [spec("Channel_types"), NEW_AND_MAKE_FAQ],
  },
  {
    id: "nil-error-return",
    summary: "A failure branch passes on an error that is nil there",
    level: "error",
    links: [EXCEPTIONS_FAQ],
  },
  {
    id: "shadowed-error",
    summary: "`:=` hides an outer error, so a failure is lost",
    level: "warning",
    links: [spec("Declarations_and_scope"), EXCEPTIONS_FAQ],
  },
  {
    id: "unchecked-assertion",
    summary: "A type assertion without a check is made on a value that can have another type",
    level: "warning",
    links: [spec("Type_assertions"), faq("variant_types", "Why does Go not have variant types?")],
  },
  {
    id: "impossible-assertion",
    summary: "A type assertion or case can never match",
    level: "error",
    links: [spec("Type_assertions"), EQUAL_INTERFACE_FAQ],
  },
  {
    id: "unreachable-type-case",
    summary: "An earlier case of a type switch takes all that a later one is meant for",
    level: "warning",
    links: [spec("Type_switches"), faq("implements_interface", 'Why doesn\'t Go have "implements" declarations?')],
  },
  {
    id: "reflect-nil",
    summary: "Reflection is used on a value that may be invalid or of the wrong kind",
    level: "error",
    links: [blog("laws-of-reflection", "The Laws of Reflection"), NIL_ERROR_FAQ],
  },
  {
    id: "interface-comparison",
    summary: "A comparison of interfaces panics, or can never be true",
    level: "error",
    links: [spec("Comparison_operators"), faq("map_keys", "Why don't maps allow slices as keys?")],
  },
  {
    id: "non-pointer-target",
    summary: "A function that fills its argument is given no pointer, or a nil one",
    level: "error",
    links: [PASS_BY_VALUE_FAQ],
  },
  {
    id: "lost-receiver-write",
    summary: "A method changes its value receiver, and the change is lost",
    level: "warning",
    links: [faq("methods_on_values_or_pointers", "Should I define methods on values or pointers?")],
  },
  {
    id: "unsafe-interface-write",
    summary: "The value inside an interface is overwritten through `unsafe`",
    level: "warning",
    links: [PASS_BY_VALUE_FAQ],
  },
  {
    id: "method-set",
    summary: "A type does not fit an interface, for a reason that the Go FAQ explains",
    level: "error",
    links: [
      faq("different_method_sets", "Why do T and *T have different method sets?"),
      EQUAL_INTERFACE_FAQ,
      CONVERT_SLICE_FAQ,
      POINTER_TO_INTERFACE_FAQ,
    ],
  },
  {
    id: "concrete-error-result",
    summary: "A function declares a pointer to an error type where `error` belongs",
    level: "note",
    links: [NIL_ERROR_FAQ],
  },
  {
    id: "pointer-to-interface",
    summary: "A pointer to an interface is never written through",
    level: "note",
    links: [POINTER_TO_INTERFACE_FAQ],
  },
  {
    id: "wrapped-error-assertion",
    summary: "A type assertion or switch misses errors that are wrapped",
    level: "note",
    links: [blog("go1.13-errors", "Working with Errors in Go 1.13"), EXCEPTIONS_FAQ],
  },
  {
    id: "redundant-nil-check",
    summary: "A nil check is made where `len` or `range` already covers nil",
    level: "note",
    links: [spec("Length_and_capacity"), NEW_AND_MAKE_FAQ],
  },
];
