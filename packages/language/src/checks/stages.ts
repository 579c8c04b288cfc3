import type { Model } from '@rat/core';
import { atMost, type Problem } from '../diagnostics/problem.js';
import type { Numbers } from '../model/numbers.js';
import type { Outline } from '../model/outline.js';
import type { Syntax } from '../syntax/parse.js';
import { checkApplications, checkFrequencies, checkSources } from './bodies.js';
import { checkFamilyCalls } from './calls.js';
import { checkConsequences } from './consequences.js';
import { checkDimensions } from './dimensions.js';
import { checkFitCalls } from './fit-calls.js';
import { checkGoal } from './goal.js';
import { checkMixedUnits } from './mixed-units.js';
import { checkDeclaredNames, checkParamChains, checkReferences } from './names.js';
import { checkRanges } from './ranges.js';
import { checkRelations } from './relations.js';
import { checkRepeats } from './repeats.js';
import { checkSweeps } from './sweeps.js';
import {
  checkPointlessAims,
  checkRepeatedInteractions,
  checkRepeatedUses,
  checkUnusedDefinitions,
  checkUnusedSources,
} from './warnings.js';

// Each stage runs only when those before it found nothing, so that one mistake gives one message.

export function nameErrors(syntax: Syntax): Problem[] {
  return run([checkDeclaredNames, checkReferences, checkParamChains], syntax);
}

export function meaningErrors(outline: Outline, numbers: Numbers): Problem[] {
  const shape = [checkRepeats, checkSources, checkApplications, checkFrequencies, checkRelations];
  const errors = run(
    [...shape, checkFamilyCalls, checkFitCalls, checkDimensions, checkRanges],
    outline,
    numbers,
  );
  return errors.length > 0
    ? errors
    : run([checkMixedUnits, checkSweeps, checkConsequences, checkGoal], outline, numbers);
}

/** The errors that setting a param can bring about. */
export function valueErrors(outline: Outline, numbers: Numbers): Problem[] {
  const errors = run([checkRanges], outline, numbers);
  return errors.length > 0 ? errors : run([checkConsequences], outline, numbers);
}

export function warnings(outline: Outline, model: Model): Problem[] {
  const checks = [
    checkUnusedSources,
    checkUnusedDefinitions,
    checkRepeatedUses,
    checkRepeatedInteractions,
    checkPointlessAims,
  ];
  return run(checks, outline, model);
}

function run<Input extends unknown[]>(
  checks: readonly NoInfer<(...input: Input) => Iterable<Problem>>[],
  ...input: Input
): Problem[] {
  return checks.flatMap((check) => atMost(check(...input)));
}
