import { planOf, sweepValues, type Plan, type Sweep } from '@rat/core';
import type { Analysis, AnalyzeOptions } from '@rat/language';
import { setImmediate } from 'node:timers/promises';
import { interruptibly } from './interruptibly.js';
import type { ModelFile } from './model-file.js';
import { printable } from './text/cells.js';

/** Quick points are solved in batches of about this long, since watching for Ctrl-C starts a thread each time. */
const BATCH_MS = 100;

interface Point {
  readonly value: number;
  readonly analysis: Analysis;
}

/** Solves a file's sweeps point by point, shows progress on a terminal, and ends at once on Ctrl-C. */
export class Sweeping {
  interrupted = false;
  private done = 0;

  constructor(
    private readonly file: ModelFile,
    private readonly options: AnalyzeOptions,
    private readonly showsProgress = true,
  ) {}

  async *points(sweep: Sweep): AsyncGenerator<Point> {
    const interrupt = (): void => void (this.interrupted = true);
    process.once('SIGINT', interrupt);
    try {
      const pending = this.solved(sweep);
      for (let left = sweep.steps; left > 0 && !this.interrupted;) {
        this.drawProgress(sweep);
        const batch = this.batchOf(pending);
        left -= batch.length;
        this.done += batch.length;
        yield* batch;
        // A signal that came meanwhile is delivered by a whole turn of the event loop; the first wait only ends this one.
        await setImmediate();
        await setImmediate();
      }
    } finally {
      process.off('SIGINT', interrupt);
      this.draw('');
    }
  }

  private *solved(sweep: Sweep): Generator<Point> {
    let start: Plan | undefined;
    for (const value of sweepValues(sweep)) {
      const set = { ...this.options.set, [sweep.param]: value };
      const analysis = this.file.analyze({ ...this.options, set, start });
      start = planOf(analysis.outcome) ?? start;
      yield { value, analysis };
    }
  }

  private batchOf(pending: Iterator<Point>): Point[] {
    const batch: Point[] = [];
    const deadline = performance.now() + BATCH_MS;
    this.interrupted = !interruptibly(() => {
      for (let next = pending.next(); !next.done; next = pending.next()) {
        batch.push(next.value);
        if (performance.now() > deadline) break;
      }
    });
    return batch;
  }

  private drawProgress({ param }: Sweep): void {
    const total = this.file.sweeps.reduce((sum, { steps }) => sum + steps, 0);
    this.draw(`Sweeping ${printable(param)}: ${this.done} of ${total} points. Ctrl-C stops.`);
  }

  /** The cursor goes back to the start of the line, so that whatever is printed next covers the progress. */
  private draw(line: string): void {
    if (this.showsProgress && process.stderr.isTTY)
      process.stderr.write(`\x1b[K${line.slice(0, process.stderr.columns - 1)}\r`);
  }
}
