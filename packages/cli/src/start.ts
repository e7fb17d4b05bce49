#!/usr/bin/env node
/** The command, built as dist/me.js. */
import module from "node:module";
import { startWatcher } from "./system/interrupt.js";

// Its thread starts while the rest loads.
startWatcher();
// From 22.1 on, Node can keep the compiled code of the modules that load after this call.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
await import("./main.js");
