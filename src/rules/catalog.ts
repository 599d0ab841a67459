/** What is known about each rule without loading the engine. */

export type Level = "error" | "warning" | "note";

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

export const NIL_ERROR_FAQ = faq("nil_error", "Why is my nil error value not equal to nil?");
const EXCEPTIONS_FAQ = faq("exceptions", "Why does Go not have exceptions?");
const NEW_AND_MAKE_FAQ = faq("new_and_make", "What's the difference between new and make?");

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
];
