import { FIRST_TOPIC_LINE, type Header, type PremiseEntry, type ResultEntry } from "./batch-format.js";
import { type Ground, Grounds } from "./grounds.js";
import { Link } from "./link.js";
import { Premise, type Topics } from "./topic.js";

export interface FreshResult {
  readonly name: string;
  readonly answer: string;
  readonly json: string;
  readonly ground?: Ground | undefined;
}

/** Where a ground stands in the batch. */
interface Written {
  /** Null where it has no premise. */
  readonly node: number | null;
  readonly links: number[];
  readonly isCheckable: boolean;
}

const NO_LINKS: number[] = [];
const NO_GROUND: Written = { node: null, links: NO_LINKS, isCheckable: true };

/** Undefined where none of the results can be checked later. */
export function writeBatch(fresh: readonly FreshResult[], topics: Topics): string | undefined {
  const writer = new GroundWriter();
  const kept = fresh.map((result) => ({ result, ...writer.add(result.ground) })).filter((it) => it.isCheckable);
  if (kept.length === 0) return undefined;
  const firstValue = FIRST_TOPIC_LINE + writer.premises.size;
  const header: Header = {
    time: Date.now(),
    topics: [...writer.premises.keys()].map((id) => [id, topics.versionOf(id) ?? null]),
    shelves: [...writer.shelves.keys()],
    links: writer.links,
    results: kept.map(
      ({ result, node, links }, index): ResultEntry => [result.name, result.answer, node, links, firstValue + index],
    ),
  };
  const lines = [header, writer.graph, ...writer.premises.values()].map((line) => JSON.stringify(line));
  return [...lines, ...kept.map(({ result }) => result.json)].join("\n");
}

class GroundWriter {
  /** By the topic's id. */
  readonly premises = new Map<string, PremiseEntry[]>();
  readonly graph: number[][] = [];
  readonly shelves = new Map<string, number>();
  readonly links: Header["links"][number][] = [];
  private readonly written = new Map<Ground, Written>();
  private premiseCount = 0;

  add(ground: Ground | undefined): Written {
    if (!ground) return NO_GROUND;
    let written = this.written.get(ground);
    if (!written) {
      written = this.write(ground);
      this.written.set(ground, written);
    }
    return written;
  }

  private write(ground: Ground): Written {
    if (ground instanceof Grounds) return this.writeParts(ground.parts);
    if (ground instanceof Premise) return this.writePremise(ground);
    return ground instanceof Link ? this.writeLink(ground) : { node: null, links: NO_LINKS, isCheckable: false };
  }

  private writePremise({ topic: { id }, wording, answer }: Premise): Written {
    if (id === undefined) return NO_GROUND;
    const node = this.premiseCount++;
    const others = this.premises.get(id);
    if (others) others.push([node, wording, answer]);
    else this.premises.set(id, [[node, wording, answer]]);
    return { node, links: NO_LINKS, isCheckable: true };
  }

  private writeLink({ shelf, name, answer }: Link): Written {
    const number = this.shelves.get(shelf) ?? this.shelves.size;
    this.shelves.set(shelf, number);
    return { node: null, links: [this.links.push([number, name, answer]) - 1], isCheckable: true };
  }

  private writeParts(parts: readonly Ground[]): Written {
    const nodes: number[] = [];
    let links: Set<number> | undefined;
    let isCheckable = true;
    for (const part of parts) {
      const written = this.add(part);
      if (written.node !== null) nodes.push(written.node);
      for (const link of written.links) links = (links ?? new Set<number>()).add(link);
      isCheckable &&= written.isCheckable;
    }
    const node = nodes.length > 1 ? -this.graph.push([...new Set(nodes)]) : (nodes[0] ?? null);
    return { node, links: links ? [...links] : NO_LINKS, isCheckable };
  }
}
