import {
  FIRST_TOPIC_LINE,
  GRAPH_LINE,
  type Graph,
  type Header,
  type PremiseEntry,
  type ResultEntry,
} from "./batch-format.js";
import type { LinkChecker } from "./link.js";
import type { Topics } from "./topic.js";

/** A file that is being edited changes again at once, so a batch is not renewed for a few changes this soon. */
const RENEW_AFTER = { changedTopics: 8, milliseconds: 600_000 };

const LINE_FEED = 0x0a;

interface Review {
  /** The nodes with a premise that no longer holds. */
  readonly broken: ReadonlySet<number | null>;
  readonly changedTopics: number;
}

/** A batch as an earlier run has left it. */
export class StoredBatch {
  /** As far as they have been needed. */
  private readonly lineStarts = [0];
  private readonly header: Header;
  private readonly results: ReadonlyMap<string, ResultEntry>;
  private readonly soundLinks: Uint8Array;
  private review: Review | undefined;

  constructor(
    private readonly bytes: Buffer,
    private readonly topics: Topics,
  ) {
    this.header = this.parse<Header>(0);
    this.results = new Map(this.header.results.map((result) => [result[0], result]));
    this.soundLinks = new Uint8Array(this.header.links.length);
  }

  get text(): string {
    return this.bytes.toString();
  }

  get names(): Iterable<string> {
    return this.results.keys();
  }

  /**
   * The result, if all its grounds hold. Links are checked last and in their order, so that nothing is worked out for
   * them that working out the result itself would not ask for, or would ask for later.
   */
  find(name: string, checkLink: LinkChecker): { answer: string; read: () => string } | undefined {
    const result = this.results.get(name);
    if (!result) return undefined;
    const [, answer, node, links, line] = result;
    this.review ??= this.checkPremises();
    if (this.review.broken.has(node)) return undefined;
    for (const number of links) {
      if (this.soundLinks[number]) continue;
      const link = this.header.links[number] as Header["links"][number];
      if (checkLink(this.header.shelves[link[0]] as string, link[1]) !== link[2]) return undefined;
      this.soundLinks[number] = 1;
    }
    return { answer, read: () => this.line(line) };
  }

  /** Whether `renewed` would spare later runs enough questions. */
  get isDated(): boolean {
    const changed = this.review?.changedTopics ?? 0;
    return changed > (Date.now() - this.header.time > RENEW_AFTER.milliseconds ? 0 : RENEW_AFTER.changedTopics);
  }

  /** With today's versions, and without the results that do not hold for them. */
  renewed(): string {
    const { broken } = this.review ?? this.checkPremises();
    const header: Header = {
      ...this.header,
      time: Date.now(),
      topics: this.header.topics.map(([id]) => [id, this.topics.versionOf(id) ?? null]),
      results: this.header.results.filter(([, , node]) => !broken.has(node)),
    };
    return `${JSON.stringify(header)}\n${this.bytes.toString("utf8", this.lineStarts[1])}`;
  }

  private checkPremises(): Review {
    const broken = new Set<number>();
    let changedTopics = 0;
    this.header.topics.forEach(([id, version], index) => {
      if (version !== null && version === this.topics.versionOf(id)) return;
      if (version !== null) changedTopics++;
      const topic = this.topics.topicAt(id);
      for (const [node, wording, answer] of this.parse<PremiseEntry[]>(FIRST_TOPIC_LINE + index)) {
        if (topic?.answerTo(wording) !== answer) broken.add(node);
      }
    });
    (broken.size > 0 ? this.parse<Graph>(GRAPH_LINE) : []).forEach((parts, index) => {
      if (parts.some((part) => broken.has(part))) broken.add(-1 - index);
    });
    return { broken, changedTopics };
  }

  private parse<T>(line: number): T {
    return JSON.parse(this.line(line));
  }

  private line(number: number): string {
    const { bytes, lineStarts } = this;
    while (lineStarts.length <= number + 1)
      lineStarts.push(bytes.indexOf(LINE_FEED, lineStarts.at(-1)) + 1 || bytes.length + 1);
    return bytes.toString("utf8", lineStarts[number], (lineStarts[number + 1] as number) - 1);
  }
}
