/** How an analysis is defined. docs/architecture.md has an example. */
import type { Limits, Precision, SolverOptions, Status } from "@me/lp";
import type { Model } from "@me/model";
import type { Claims } from "./claims.js";
import type { Finished, Job } from "./job.js";
import type { Options } from "./options.js";

/** The questions of the manual, in its order. */
export const QUESTIONS = {
  inspection: "What is in the model, and is it sound?",
  fluxes: "How fast does the cell grow, and by which fluxes?",
  limits: "What limits growth, and why is there none?",
  deletions: "Which genes and reactions does it need?",
  media: "What is the least that makes it grow?",
  conditions: "What if the conditions change?",
  accuracy: "Can the numbers be trusted?",
  files: "How do I convert a file, solve any LP, or use a cluster?",
} as const;

/** What the command adds options for: a figure, Escher's data, `--shard` and `--resume`, and basis files. */
export type Feature = "plot" | "escher" | "shards" | "basisIn" | "basisOut";

/** What the front ends know of an analysis without loading it. It is the default export of `NAME.definition.ts`. */
export interface Definition<Declared extends Options = Options> {
  readonly name: string;
  readonly question: keyof typeof QUESTIONS;
  /** Its place among the answers to that question. Without one it comes last. */
  readonly rank?: number;
  readonly summary: string;
  readonly options: Declared;
  readonly features?: readonly Feature[];
  /** Whether the answer means little for a model without an objective. */
  readonly needsObjective?: boolean;
  readonly examples: readonly (readonly [commandLine: string, purpose: string])[];
  /** The name of another analysis, if these options ask for that one. */
  variant?(options: Readonly<Record<string, unknown>>): string | undefined;
}

export function define<Declared extends Options>(definition: Definition<Declared>): Definition<Declared> {
  return definition;
}

export interface Context {
  warn(message: string): void;
  /** Tells a person how a long task is going, if this thread has one to tell. */
  describe(text: string): void;
}

export interface SolveContext extends Context {
  /** For a `solve` that takes its tasks in an order of its own. */
  readonly claims: Claims;
}

/** What every result says of itself. `analysis` names the file in `@me/report` that shows it. */
export interface Labels {
  readonly analysis: string;
  readonly precision: Precision;
}

/**
 * The default export of `NAME.analysis.ts`. `plan` and `solve` may run on a worker, so what they take and give is plain
 * data and Quads. Their options hold the limits of the thread that they run on.
 */
export interface Analysis<
  Given = never,
  Planned = unknown,
  Row = unknown,
  Result = unknown,
  Subject = Model,
> {
  readonly name: string;
  readonly definition: Definition;
  /** What is done once, such as the model's own LP. */
  plan(subject: Subject, options: Given, context: Context): Planned;
  /** Set if the plan holds functions, and so must be made on the calling thread. */
  readonly plansInPlace?: boolean;
  /** The rows that follow from the plan, described but not yet solved. */
  job(plan: Awaited<Planned>, options: Given): Job<Row, Result>;
  solve?: Solve<never, Given, unknown>;
}

/** One thread's part of a batch. To iterate over `tasks` is to claim them, in runs of neighbours. */
export type Solve<Setup, Given, Item> = (
  setup: Setup,
  tasks: Iterable<number>,
  options: Given,
  context: SolveContext,
) => Iterable<Item> | AsyncIterable<Item>;

export type SolveOptions = SolverOptions & Limits;

type Parts<Given, Planned, Row, Result, Subject> = Omit<
  Analysis<Given, Planned, Row, Result, Subject>,
  "name" | "definition" | "solve"
> & {
  readonly name?: string;
  /** Unless the job has `batches`, its setup is the plan and it yields rows. */
  readonly solve?: Solve<Awaited<Planned>, Given, Finished<Row>> | Solve<never, Given, unknown>;
};

/** An analysis of many tasks, each of which gives a row. */
export function tableAnalysis<Given, Planned, Row, Result, Subject = Model>(
  definition: Definition,
  parts: Parts<Given, Planned, Row, Result, Subject>,
): Analysis<Given, Planned, Row, Result, Subject> {
  return { name: definition.name, definition, ...parts };
}

/** An analysis of one task, whose plan is its result. */
export function singleAnalysis<Given, Planned extends object>(
  definition: Definition,
  plan: (model: Model, options: Given, context: Context) => Planned,
  name = definition.name,
): Analysis<Given, Planned, never, Awaited<Planned>> {
  const job = (result: Awaited<Planned>): Job<never, Awaited<Planned>> => ({
    status: "optimal" as Status,
    count: 0,
    unit: "",
    pending: () => undefined as never,
    result: () => result,
  });
  return { name, definition, plan, job };
}
