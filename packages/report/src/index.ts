export { loadPresenter } from "./load.js";
export { type Presenter, presentWith } from "./presenter.js";
export { figureOf, RENDERERS } from "./render.js";
export * from "./result.js";
export { cellText, counted, errorText, isNumeric, printable, Unrounded } from "./text/cells.js";
export { escherText } from "./text/escher.js";
export { jsonText } from "./text/json.js";
export { Layout, summaryText } from "./text/layout.js";
