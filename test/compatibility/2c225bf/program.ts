import { solve } from 'rat-reliability';
import type { Allocation, Conflict, Diagnostic, Fit, Limit, Plan, PlannedLimit, Quantity, Result, SolveOptions } from 'rat-reliability';

const options: SolveOptions = { set: { budget: 2 }, directory: '.' };
const result: Result = await solve('', options);
export const diagnostics: readonly Diagnostic[] = result.diagnostics;

export function figures(): unknown[] {
  switch (result.status) {
    case 'optimal': {
      const plan: Plan = result;
      const limit: PlannedLimit = plan.limits[0];
      const allocation: Allocation = plan.components[0];
      const fit: Fit | null | undefined = allocation.fit;
      const quantities: Quantity[] = [plan.objective.kind, limit.quantity];
      return [plan.objective.value.toFixed(), limit.price.toFixed(), fit?.family.length, quantities];
    }
    case 'infeasible': {
      const conflict: Conflict = result.conflicts[0];
      const limit: Limit = conflict.limits[0];
      return [limit.bound.toFixed(), result.attainableConfidence];
    }
    case 'stopped':
      return [result.testTime];
    case 'unbounded':
    case 'invalid':
      return [];
  }
}
