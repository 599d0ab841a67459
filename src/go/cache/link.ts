import { Ground } from "./grounds.js";

/** That another result has a certain value. If it is worked out anew and comes out the same, its users still hold. */
export abstract class Link extends Ground {
  /** The key of its shelf. */
  abstract readonly shelf: string;
  abstract readonly name: string;
  abstract readonly answer: string;
}

/** What the link of that name would say now. It may work out the result. */
export type LinkChecker = (shelf: string, name: string) => string | undefined;
