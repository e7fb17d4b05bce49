import { Claims } from "./claims.js";
import type { Crew, Duty, Member } from "./crew.js";
import { type Assignment, HAS_SHARED_MEMORY, newFlags, revive } from "./messages.js";

/** Each block starts a solver afresh, so a thread gets no more than about this many. */
const MOST_BLOCKS_PER_THREAD = 8;

/**
 * The workers' part in one work. With shared memory, each is sent the work once and claims its own tasks.
 * Without it, each idle worker is dealt a block of them.
 */
export class Shift<Item> {
  readonly claims: Claims;
  private readonly duties: Duty[] = [];
  private readonly enlisted = new Set<Member>();

  constructor(
    private readonly crew: Crew,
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
    return this.duties.some(({ ended }) => !ended);
  }

  /** Whether tasks wait for a worker that is still starting. */
  get awaitsStart(): boolean {
    return this.freeTasks > 0 && this.crew.members.some(({ isReady }) => !isReady);
  }

  /** Puts up to `size` workers to work. */
  staff(size: number): void {
    if (this.freeTasks === 0) return;
    this.crew.growTo(size);
    for (const member of this.crew.members.slice(0, HAS_SHARED_MEMORY ? size : undefined)) {
      const isIdle = member.isReady && member.duties.length === 0;
      if (this.freeTasks === 0 || (HAS_SHARED_MEMORY ? this.enlisted.has(member) : !isIdle)) continue;
      const claimFlags = HAS_SHARED_MEMORY ? this.claims.flags : this.deal();
      this.enlisted.add(member);
      this.duties.push(this.crew.assign(member, { ...this.work, claimFlags, state: newFlags(1) }));
    }
  }

  /** The items that have arrived since the last call. */
  collect(): Item[] {
    for (const { failure } of this.duties) if (failure) throw failure;
    return revive(this.duties.flatMap(({ batches }) => batches.splice(0).flat())) as Item[];
  }

  /** No one need wait for a worker that is still starting. */
  withdrawOffers(): void {
    if (HAS_SHARED_MEMORY) for (const duty of this.duties) duty.withdraw();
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
