import { render } from "preact";
import { App } from "./components/app.js";
import { embeddedModel } from "./state/embedded.js";
import { Memory } from "./state/memory.js";

embeddedModel().then((own) =>
  render(<App memory={new Memory(own)} />, document.body.appendChild(document.createElement("div"))),
);
