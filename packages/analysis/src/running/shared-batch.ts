import { Claims } from "./claims.js";
import { type Assignment, HAS_SHARED_MEMORY, newFlags, revive } from "./messages.js";
import type { PoolWorker, SentAssignment, WorkerPool } from "./worker-pool.js";

/** Each block starts a solver afresh, so a thread gets no more than about this many. */
const MOST_BLOCKS_PER_THREAD = 8;

/**
 * The workers' part in one batch of tasks. With shared memory, each is sent the batch once and claims its own tasks.
 * Without it, each idle worker is dealt a block of them.
 */
export class SharedBatch {
  readonly claims: Claims;
  private readonly assignments: SentAssignment[] = [];
  private readonly assigned = new Set<PoolWorker>();

  constructor(
    private readonly pool: WorkerPool,
    private readonly work: Omit<Assignment, "claimFlags" | "state">,
    count: number,
    private readonly threadCount: number,
  ) {
    this.claims = new Claims(newFlags(count + 1));
  }

  get freeTasks(): number {
    return this.claims.count - this.claims.taken;
  }

  /** Whether more may come from the workers. */
  get isUnderWay(): boolean {
    return this.assignments.some(({ ended }) => !ended);
  }

  /** Whether tasks wait for a worker that is still starting. */
  get awaitsStart(): boolean {
    return this.freeTasks > 0 && this.pool.workers.some(({ isReady }) => !isReady);
  }

  /** Puts up to `size` workers to work. */
  distribute(size: number): void {
    if (this.freeTasks === 0) return;
    this.pool.growTo(size);
    for (const worker of this.pool.workers.slice(0, HAS_SHARED_MEMORY ? size : undefined)) {
      const isIdle = worker.isReady && worker.assignments.length === 0;
      if (this.freeTasks === 0 || (HAS_SHARED_MEMORY ? this.assigned.has(worker) : !isIdle)) continue;
      const claimFlags = HAS_SHARED_MEMORY ? this.claims.flags : this.deal();
      this.assigned.add(worker);
      this.assignments.push(this.pool.assign(worker, { ...this.work, claimFlags, state: newFlags(1) }));
    }
  }

  /** The items that have arrived since the last call. */
  collect(): unknown[] {
    for (const { failure } of this.assignments) if (failure) throw failure;
    return revive(this.assignments.flatMap(({ items }) => items.splice(0).flat()));
  }

  /** No one need wait for a worker that is still starting. */
  withdrawOffers(): void {
    if (HAS_SHARED_MEMORY) for (const sent of this.assignments) sent.withdraw();
  }

  /** Blocks shrink with the work that is left, so that the threads end together (guided self-scheduling). */
  private deal(): Int32Array {
    const { count, taken } = this.claims;
    const share = Math.max((count - taken) / 2, count / MOST_BLOCKS_PER_THREAD) / this.threadCount;
    const end = this.threadCount === 1 ? count : Math.min(count, taken + Math.ceil(share));
    const block = Claims.of(count);
    for (let task = 0; task < count; task++) (task >= taken && task < end ? this.claims : block).take(task);
    return block.flags;
  }
}
