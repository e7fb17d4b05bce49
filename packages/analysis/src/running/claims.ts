/**
 * Which of a set of numbered tasks have been taken. Threads that hold the same shared memory divide the
 * work among themselves through it, each in the order that suits its own basis.
 */
export class Claims {
  readonly count: number;

  /** `flags` has a place for each task, and a last one that counts those taken. */
  constructor(readonly flags: Int32Array) {
    this.count = flags.length - 1;
  }

  /** For one thread. */
  static of(count: number): Claims {
    return new Claims(new Int32Array(count + 1));
  }

  static shared(count: number): Claims {
    return new Claims(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT * (count + 1))));
  }

  get taken(): number {
    return Atomics.load(this.flags, this.count);
  }

  /** A hint, since another thread may be first to `take` the task. */
  isFree(task: number): boolean {
    return this.flags[task] === 0;
  }

  /** Whether the task is now this thread's to do. */
  take(task: number): boolean {
    if (Atomics.compareExchange(this.flags, task, 0, 1) !== 0) return false;
    Atomics.add(this.flags, this.count, 1);
    return true;
  }

  /** Takes tasks until none is left, in runs of neighbours that are as long as other threads allow. */
  *walk(): Generator<number> {
    for (let task = this.openStart(); task >= 0; task = this.openStart()) {
      while (task < this.count && this.take(task)) yield task++;
    }
  }

  /** The middle of the longest free run, whose start another thread is nearing; -1 if nothing is free. */
  private openStart(): number {
    if (this.count > 0 && this.isFree(0)) return 0;
    let middle = -1;
    for (let task = 0, length = 0, longest = 0; task < this.count; task++) {
      length = this.isFree(task) ? length + 1 : 0;
      if (length <= longest) continue;
      longest = length;
      middle = task - ((length - 1) >> 1);
    }
    return middle;
  }
}
