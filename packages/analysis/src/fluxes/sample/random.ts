/** Random numbers that depend only on a seed and a stream's number: Doty-Humphrey's small fast counter generator. */
export class Random {
  private readonly state: Int32Array;

  constructor(seed: number, stream: number) {
    this.state = Int32Array.of(stream, seed, Math.floor(seed / 2 ** 32), 1);
    for (let round = 0; round < 20; round++) this.bits();
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return (this.bits() + 0.5) / 2 ** 32;
  }

  /** By Box and Muller's transform. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  private bits(): number {
    const { state } = this;
    const sum = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return sum >>> 0;
  }
}
