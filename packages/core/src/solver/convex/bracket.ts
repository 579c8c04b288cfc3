const LEAST = 1e-300;
const GREATEST = 1e300;

/** What is known of a multiplier, which may be 0 or lie anywhere in six hundred decades. */
export class Bracket {
  /** −1 while even 0 may be enough. */
  private tooLow = -1;
  private tooHigh = Infinity;
  private leap = 2;

  record(multiplier: number, isTooLow: boolean): void {
    if (isTooLow) this.tooLow = multiplier;
    else this.tooHigh = multiplier;
  }

  get isClosed(): boolean {
    return this.tooLow >= Math.min(this.tooHigh * (1 - 1e-15), GREATEST) || this.tooHigh <= LEAST;
  }

  /** All that is known is that 0 is too low. */
  get hasNoScale(): boolean {
    return this.tooLow === 0 && this.tooHigh === Infinity;
  }

  contains(multiplier: number): boolean {
    return multiplier > this.tooLow && multiplier < Math.min(this.tooHigh, GREATEST);
  }

  /** The geometric middle. Towards an open end, each leap is the square of the last. */
  split(): number {
    if (this.tooLow < 0) return 0;
    if (this.tooLow > 0 && this.tooHigh < Infinity) return Math.sqrt(this.tooLow) * Math.sqrt(this.tooHigh);
    this.leap *= this.leap;
    if (this.tooHigh < Infinity) return Math.max(this.tooHigh / this.leap, LEAST);
    return Math.min(Math.max(this.tooLow, LEAST) * this.leap, GREATEST);
  }
}
