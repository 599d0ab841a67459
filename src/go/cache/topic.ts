/** The analysis learns of the source by asking questions. A later run asks them again, and compares the answers. */
import { Ground, relyOn, unnoted } from "./grounds.js";
import { shortened } from "./hash.js";
import { firstWord } from "./key.js";

export interface Question<Owner, Value> {
  /** One word, which no other question has. */
  readonly name: string;
  /** It may read the owner and nothing else. */
  ask(owner: Owner, argument: string): Value;
  /** All that the asker can learn from the value, as text. By default, its JSON. */
  describe?(value: Value): string;
}

const QUESTIONS = new Map<string, Question<never, unknown>>();

/** Call it as a module loads, so that a run knows every question before it asks any. */
export function defineQuestion<Owner, Value>(question: Question<Owner, Value>): Question<Owner, Value> {
  if (QUESTIONS.has(question.name)) throw new Error(`two questions are called ${question.name}`);
  QUESTIONS.set(question.name, question);
  return question;
}

const UNASKED = Symbol();

/** That a question has a certain answer. */
export class Premise<Value = unknown> extends Ground {
  private known: Value | typeof UNASKED = UNASKED;
  private described: string | undefined;

  constructor(
    readonly topic: Topic<unknown>,
    private readonly question: Question<unknown, Value>,
    private readonly argument: string,
  ) {
    super();
  }

  get wording(): string {
    return `${this.question.name} ${this.argument}`;
  }

  get value(): Value {
    if (this.known === UNASKED) {
      this.known = unnoted(() => this.question.ask(this.topic.owner, this.argument));
    }
    return this.known;
  }

  get answer(): string {
    const { describe = JSON.stringify } = this.question;
    this.described ??= shortened(unnoted(() => describe(this.value)) ?? "");
    return this.described;
  }
}

/** What questions are about: a file, a package, or the surroundings of a package. */
export class Topic<Owner> {
  private readonly premises = new Map<object, Map<string, Premise>>();

  constructor(
    readonly owner: Owner,
    /** Finds it again in a later run. Without one, it is part of nilbot or made from other topics, and is not noted. */
    readonly id: string | undefined,
  ) {}

  /** Each question is worked out once. */
  ask<Value>(question: Question<Owner, Value>, argument = ""): Value {
    const premise = this.premise(question, argument);
    if (this.id !== undefined) relyOn(premise);
    return premise.value;
  }

  /** For a caller that reads the owner itself, and relies on the premise for that. */
  premise<Value>(question: Question<Owner, Value>, argument = ""): Premise<Value> {
    let byArgument = this.premises.get(question);
    if (!byArgument) {
      byArgument = new Map();
      this.premises.set(question, byArgument);
    }
    let premise = byArgument.get(argument);
    if (!premise) {
      premise = new Premise(this, question, argument);
      byArgument.set(argument, premise);
    }
    return premise as Premise<Value>;
  }

  answerTo(wording: string): string | undefined {
    const [name, argument] = firstWord(wording);
    const question = QUESTIONS.get(name) as Question<Owner, unknown> | undefined;
    return question && this.premise(question, argument).answer;
  }
}

/** The topics of one version of the source. */
export interface Topics {
  topicAt(id: string): Topic<unknown> | undefined;
  /** While it stays the same, so do all answers. It is far cheaper than any of them. Undefined where there is none. */
  versionOf(id: string): string | undefined;
}
