export { withBoundsFile } from "./bounds-file.js";
export { withConstraintFile } from "./constraint-file.js";
export { readGroups } from "./group-file.js";
export { readIdList } from "./id-list.js";
export { withMediumFile } from "./medium-file.js";
export { readObserved } from "./observed-file.js";
export { readTable, type TableLayout, type TableRow } from "./table.js";
