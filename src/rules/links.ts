/** Go's own documents, as findings link them. */

export interface Link {
  readonly title: string;
  readonly url: string;
}

const GO_FAQ = "https://go.dev/doc/faq#";

const QUESTIONS = {
  nil_error: "Why is my nil error value not equal to nil?",
  t_and_equal_interface: "Why doesn't type T satisfy the Equal interface?",
  convert_slice_of_interface: "Can I convert a []T to an []interface{}?",
  pointer_to_interface: "When should I use a pointer to an interface?",
  pass_by_value: "When are function parameters passed by value?",
  map_keys: "Why don't maps allow slices as keys?",
  methods_on_values_or_pointers: "Should I define methods on values or pointers?",
  different_method_sets: "Why do T and *T have different method sets?",
};

export function goFaq(anchor: keyof typeof QUESTIONS): Link {
  return { title: `Go FAQ: ${QUESTIONS[anchor]}`, url: GO_FAQ + anchor };
}

export function isGoFaq({ url }: Link): boolean {
  return url.startsWith(GO_FAQ);
}

export function spec(anchor: string): Link {
  return { title: `Go spec: ${anchor.replaceAll("_", " ")}`, url: `https://go.dev/ref/spec#${anchor}` };
}

export function blog(name: string, title: string): Link {
  return { title: `Go blog: ${title}`, url: `https://go.dev/blog/${name}` };
}

export function packageDoc(importPath: string, name: string): Link {
  return { title: `Package ${importPath}: ${name}`, url: `https://pkg.go.dev/${importPath}#${name}` };
}

export const ERROR_HANDLING = blog("error-handling-and-go", "Error handling and Go");
export const WRAPPING_ERRORS = blog("go1.13-errors", "Working with Errors in Go 1.13");
export const LAWS_OF_REFLECTION = blog("laws-of-reflection", "The Laws of Reflection");
