export { analyze, filesAffectedBy } from "../analysis/analyze.js";
