/** The sources that the engine follows along paths. */
import type { Cause } from "../../../go/engine.js";
import type { NilSource } from "./source.js";

export const FOLLOWED: Readonly<Record<Cause, NilSource>> = {
  literal: { class: "certain" },
  token: { class: "certain" },
  zero: { class: "certain" },
  omitted: { class: "certain" },
  cleared: { class: "certain" },
  checked: { class: "contradiction" },
  missing: { class: "contract" },
  closed: { class: "contract" },
  mismatch: { class: "contract" },
  failure: { class: "contract" },
  lookup: { class: "belief" },
  result: { class: "callee" },
};
