import { planOf, sweepValues, type Plan, type Sweep } from '@rat/core';
import type { Analysis } from '@rat/language';
import { setImmediate } from 'node:timers/promises';
import type { SetFlags } from './flags.js';
import type { ModelFile } from './model-file.js';
import { printable } from './text/cells.js';

const REDRAW_MS = 100;

/** Solves a file's sweeps point by point, shows progress on a terminal, and ends early on Ctrl-C. */
export class Sweeping {
  interrupted = false;
  private done = 0;
  private drawnAt = performance.now();

  constructor(
    private readonly file: ModelFile,
    private readonly set: SetFlags['set'],
  ) {}

  async *points(sweep: Sweep): AsyncGenerator<{ value: number; analysis: Analysis }> {
    const interrupt = (): void => void (this.interrupted = true);
    process.once('SIGINT', interrupt);
    try {
      let start: Plan | undefined;
      for (const value of sweepValues(sweep)) {
        if (this.interrupted) return;
        const analysis = this.file.analyze({ set: { ...this.set, [sweep.param]: value }, start });
        start = planOf(analysis.outcome) ?? start;
        yield { value, analysis };
        this.advance(sweep);
        // Signals arrive only between turns of the event loop.
        await setImmediate();
      }
    } finally {
      process.off('SIGINT', interrupt);
      draw('');
    }
  }

  private advance({ param }: Sweep): void {
    this.done++;
    if (performance.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = performance.now();
    const total = this.file.sweeps.reduce((sum, { steps }) => sum + steps, 0);
    draw(`Sweeping ${printable(param)}: ${this.done} of ${total} points. Ctrl-C stops.`);
  }
}

/** The cursor goes back to the start of the line, so that whatever is printed next covers the progress. */
function draw(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[K${line.slice(0, process.stderr.columns - 1)}\r`);
}
