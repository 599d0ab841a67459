/** All that a thread needs of the analysis. In a bundle, precompiled.ts stands in for this module. */
export { ParseCache } from "../go/syntax/parse-cache.js";
export { loadGrammar } from "../go/syntax/parser.js";
export { analyze, declarationsAffectedBy, joinReports } from "./analyze.js";
