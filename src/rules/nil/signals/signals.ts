/** Every signal by its name. Each source and each reason for a doubt is a signal too. */
import type { DoubtReason } from "../../../go/engine.js";
import { DOUBT_WORDS } from "../../trace.js";
import { SOURCE_IDS, type SourceId } from "../sources/sources.js";
import { CALL_SIGNALS } from "./call.js";
import { CONVERSION_SIGNALS } from "./conversion.js";
import { FUNCTION_SIGNALS } from "./function.js";
import { MODULE_SIGNALS } from "./module.js";
import type { Signal } from "./signal.js";
import { SITE_SIGNALS } from "./site.js";

const FROM_SOURCES = Object.fromEntries(
  SOURCE_IDS.map((id): [string, Signal] => [`from-${id}`, [`Its source is \`${id}\`.`, ({ source }) => source === id]]),
) as Record<`from-${SourceId}`, Signal>;

const FROM_DOUBTS = Object.fromEntries(
  Object.entries(DOUBT_WORDS).map(([id, words]): [string, Signal] => [
    id,
    [`There is a doubt: ${words}.`, (it) => it.doubts().some(({ reason }) => reason === id)],
  ]),
) as Record<DoubtReason, Signal>;

export const SIGNALS = {
  ...FROM_SOURCES,
  ...FROM_DOUBTS,
  ...SITE_SIGNALS,
  ...FUNCTION_SIGNALS,
  ...CALL_SIGNALS,
  ...MODULE_SIGNALS,
  ...CONVERSION_SIGNALS,
};

export type SignalName = keyof typeof SIGNALS;
