import { compile } from '../compile.js';
import type { Model } from '../model.js';
import { Probe } from './probe.js';
import { subproblem } from './subproblem.js';

/** Whether a plan is found that meets a model's limits. It is quicker than solving, and ignores the confidence. */
export function canMeet(model: Model, checkpoint?: () => void): boolean {
  const problem = compile(model);
  return new Probe(subproblem(problem, problem.constraints), checkpoint).findsPlan();
}
