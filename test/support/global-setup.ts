import { prepare } from "../../scripts/setup/prepare.js";

/** No test may run a stale build, however vitest was started. */
export function setup(project) {
  prepare();
  project.onTestsRerun(prepare);
}
