export { readIdList } from "./id-list.js";
export { readTable, type TableLayout, type TableRow } from "./table.js";
