/** Where the standard library hands a program data, or failures, that the program does not choose. */

import { qualifiedName } from "../types/format.js";
import type { Type, VarSymbol } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";

const READS_INPUT =
  /^(?:os\.(?:Getenv|LookupEnv|Environ|ReadFile|ReadDir|Open|OpenFile)$|io\/ioutil\.Read(?:File|Dir)$|flag\.|fmt\.Scan|database\/sql\.Rows?\.Scan$|net\.Conn\.Read$)/;

const USES_SYSTEM =
  /^(?:(?:os|io|bufio|syscall|net|database|archive|compress|context|plugin|crypto\/tls)[./]|path\/filepath\.(?:Walk|Eval|Glob))/;
/** These only parse or prepare something. A file that is open can always be asked for its state. */
const STAYS_IN_MEMORY =
  /^(?:net\/(?:url|netip|mail)\.|net\.(?:Parse|Split)|net\/http\.(?:NewRequest|Parse|Request\.Cookie)|(?:archive|compress)\/.*Writer|database\/sql\.Open$|os\.File\.Stat$)/;

/** It gives the environment, the command line, a file's content or a peer's message. */
export function readsInput(qualified: string | undefined): boolean {
  return READS_INPUT.test(qualified ?? "");
}

/** `os.Args` and `os.Stdin`. */
export function holdsInput({ name, package: owner }: VarSymbol): boolean {
  return owner?.importPath === "os" && (name === "Args" || name === "Stdin");
}

/** A standard global that gives no data: a sentinel error, or a place to write to. */
export function isInert({ name, type, package: owner }: VarSymbol): boolean {
  return owner?.origin === "table" && (isErrorType(type) || /^(?:Stdout|Stderr|Discard)$/.test(name));
}

export function isHttpMessage(type: Type): boolean {
  const named = type.kind === "pointer" ? type.element : type;
  return named.kind === "named" && /^net\/http\.(?:Request|Response)$/.test(qualifiedName(named.symbol));
}

/** Its calls fail for reasons that no argument shows. */
export function failsAnyTime(qualified = ""): boolean {
  return USES_SYSTEM.test(qualified) && !STAYS_IN_MEMORY.test(qualified);
}

/** Of all that can fail at any time, this does so most often. */
export function usesNetwork(qualified = ""): boolean {
  return /^(?:net\.(?:Dial|Listen)|net\/http\.(?:Client\.)?(?:Get|Post|PostForm|Head|Do)$|database\/sql\.(?:DB|Conn|Tx)\.)/.test(
    qualified,
  );
}
