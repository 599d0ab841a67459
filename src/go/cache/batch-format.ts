/**
 * A batch holds the results that one run has added to a shelf, with their grounds. It is lines of JSON: a header, the
 * graph, a line of premises for each topic, and a line for each result's value. Most runs parse little but the header.
 */

export interface Header {
  /** In milliseconds since 1970: when the topics had these versions. */
  readonly time: number;
  readonly topics: readonly (readonly [id: string, version: string | null])[];
  readonly shelves: readonly string[];
  readonly links: readonly (readonly [shelf: number, name: string, answer: string])[];
  readonly results: readonly ResultEntry[];
}

/** The links are in the order in which the result came to rely on them. */
export type ResultEntry = readonly [name: string, answer: string, node: number | null, links: number[], line: number];

/** Premises are the nodes 0, 1, 2 and so on. */
export type PremiseEntry = readonly [node: number, wording: string, answer: string];

/** The nodes -1, -2, -3 and so on, each as its parts. A part comes before the nodes that have it. */
export type Graph = readonly (readonly number[])[];

export const GRAPH_LINE = 1;
export const FIRST_TOPIC_LINE = 2;
