import { runningSums } from '../arithmetic.js';
import type { Bounds, Probe } from '../fitting/maximise.js';

/** A distribution on a line, whose log-density is straight between its nodes. */
export interface Distribution {
  readonly mode: number;
  /** ln of the integral of the density as it was given. */
  readonly logMass: number;
  /** Where a quantile lies: `share` of the way from node `cell` to the next. */
  locate(probability: number): { readonly x: number; readonly cell: number; readonly share: number };
}

/** Below e^−8 of its highest, the density is left out. */
const DEPTH = 8;
const WIDEST_CELL = 2;
const MOST_NODES = 80;

/** Tabulates a density with one hill, from a `start` near the top and a `step` near its width. */
export function tabulate(
  logDensity: (x: number) => number,
  start: number,
  step: number,
  bounds: Bounds,
): Distribution {
  const nodes: (Probe & { isSettled?: boolean })[] = [];
  let top: Probe = { x: start, value: -Infinity };
  function probe(x: number): Probe {
    const node = { x, value: logDensity(x) };
    if (node.value > top.value) top = node;
    return node;
  }

  nodes.push(probe(start));
  for (const side of [1, -1]) {
    let last = nodes[0];
    for (let stride = step; last.value > top.value - DEPTH; stride = Math.min(2 * stride, WIDEST_CELL)) {
      const x = Math.min(bounds.max, Math.max(bounds.min, last.x + side * stride));
      if (x === last.x) break;
      nodes.push((last = probe(x)));
    }
  }
  nodes.sort((a, b) => a.x - b.x);

  // Halve the highest unsettled cell, until each is nearly straight or too low to matter.
  const height = (cell: number): number =>
    nodes[cell].isSettled || !nodes[cell + 1]
      ? -Infinity
      : Math.max(nodes[cell].value, nodes[cell + 1].value);
  while (nodes.length < MOST_NODES) {
    const cell = nodes.reduce((highest, _, i) => (height(i) > height(highest) ? i : highest), 0);
    const depth = top.value - height(cell);
    if (!(depth < DEPTH - 2)) break;
    const [left, right] = [nodes[cell], nodes[cell + 1]];
    const middle = probe((left.x + right.x) / 2);
    const bend = Math.abs(middle.value - (left.value + right.value) / 2);
    left.isSettled = bend < 0.3 * (1 + depth) || right.x - left.x < step / 256;
    nodes.splice(cell + 1, 0, { ...middle, isSettled: left.isSettled });
  }
  return distributionThrough(nodes, top);
}

function distributionThrough(nodes: readonly Probe[], top: Probe): Distribution {
  const rises = nodes.slice(1).map((right, i) => right.value - nodes[i].value);
  const masses = rises.map((rise, i) => {
    if (!Number.isFinite(rise)) return 0;
    const higher = Math.exp(Math.max(nodes[i].value, nodes[i + 1].value) - top.value);
    const fall = Math.abs(rise);
    return (nodes[i + 1].x - nodes[i].x) * higher * (fall === 0 ? 1 : -Math.expm1(-fall) / fall);
  });
  const totals = runningSums(masses);
  const mass = totals.at(-1) ?? 0;
  return {
    mode: top.x,
    logMass: top.value + Math.log(mass),
    locate(probability) {
      const cell = totals.findIndex((total) => total >= probability * mass);
      const above = (totals[cell] - probability * mass) / masses[cell];
      const rise = rises[cell];
      // Measured from the cell's higher end, where no exponential can overflow.
      const share = rise > 0 ? 1 - fallingQuantile(above, rise) : fallingQuantile(1 - above, -rise);
      return { x: nodes[cell].x + share * (nodes[cell + 1].x - nodes[cell].x), cell, share };
    },
  };
}

/** Of the density e^(−fall·x) between 0 and 1. */
function fallingQuantile(probability: number, fall: number): number {
  return fall === 0 ? probability : Math.min(1, -Math.log1p(probability * Math.expm1(-fall)) / fall);
}
