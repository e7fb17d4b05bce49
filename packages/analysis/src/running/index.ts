/** Running many problems, for the command and the library's entries. No part of the public library. */
export { type Finished, type Job, mapRows, runJob, type Shard, tasksOfShard } from "./job.js";
export { platform } from "./platform.js";
export { serve } from "./serve.js";
export { Threads } from "./threads.js";
export { defineWorks, type WorkContext } from "./work.js";
