import {
  DefaultDocumentValidator,
  ValidationRegistry,
  type Cancellation,
  type LangiumCoreServices,
  type LangiumDocument,
  type MaybePromise,
  type ValidateSingleNodeOptions,
  type ValidationAcceptor,
  type ValidationOptions,
} from 'langium';
import type { ModelFile, RatAstType } from '../generated/ast.js';
import { Evaluator } from '../model/evaluator.js';
import { outlineOf } from '../model/outline.js';
import { locatorOf } from '../model/places.js';
import { closureOf } from '../services/imports.js';
import { syntaxOf } from '../syntax/parts.js';
import { spanOf, type Span } from '../syntax/span.js';
import { CATALOGUE } from './catalogue.js';
import * as calendar from './checks/calendar.js';
import { checkFamilyCalls } from './checks/calls.js';
import * as consequences from './checks/consequences.js';
import { checkDataDeclarations, checkFitCalls, checkUnusedData } from './checks/data.js';
import * as names from './checks/names.js';
import * as statements from './checks/statements.js';
import { checkSweeps } from './checks/sweeps.js';
import { checkGuessedUnits, checkMixedUnits, checkRangeUnits } from './checks/units.js';
import { checkValues } from './checks/values.js';
import * as warnings from './checks/warnings.js';
import { checkLongWorkday, checkShortWorkday } from './checks/workday.js';
import { atMost, isError, type Problem } from './problem.js';

/** A check sees a file together with its imports, through `values.outline`. */
type Check = (values: Evaluator) => Iterable<Problem>;

/** By Langium's validation category. */
const CHECKS = {
  names: [names.checkDeclaredNames, names.checkReferences, names.checkParamCircles],
  dates: [calendar.checkDates, calendar.checkWeekdays],
  statements: [
    statements.checkRepeats,
    statements.checkSources,
    statements.checkApplications,
    statements.checkFrequencies,
    statements.checkRelations,
    checkFamilyCalls,
    checkFitCalls,
    checkDataDeclarations,
  ],
  values: [checkValues],
  units: [checkMixedUnits, checkSweeps],
  consequences: [
    consequences.checkRangeEnds,
    consequences.checkCurves,
    consequences.checkLimits,
    consequences.checkFrequencySum,
    calendar.checkDeadline,
    calendar.checkDaysOff,
    calendar.checkTesterCounts,
  ],
  completeness: [
    statements.checkGoal,
    consequences.checkRecoveries,
    calendar.checkStart,
    calendar.checkUntestedComponents,
  ],
  oversights: [
    checkGuessedUnits,
    checkRangeUnits,
    warnings.checkUnusedSources,
    warnings.checkUnusedDefinitions,
    checkUnusedData,
    warnings.checkRepeatedUses,
    warnings.checkRepeatedInteractions,
    warnings.checkPointlessAims,
    calendar.checkUntestedInteractions,
    calendar.checkReadyDates,
    checkLongWorkday,
    checkShortWorkday,
  ],
} satisfies Record<string, Check[]>;

type Category = keyof typeof CHECKS;

/** A stage runs only if those before it found no error, so that one mistake gives one message. */
const STAGES: readonly (readonly Category[])[] = [
  ['names'],
  ['dates'],
  ['statements', 'values'],
  ['units', 'consequences', 'completeness'],
  ['oversights'],
];

/** The errors that setting a param can bring about. */
export function valueErrors(values: Evaluator): Problem[] {
  const run = (checks: readonly Check[]): Problem[] => checks.flatMap((check) => atMost(check(values)));
  const errors = run(CHECKS.values);
  return errors.length > 0 ? errors : run(CHECKS.consequences);
}

/**
 * Every check is registered on the root and loops over the outline. Langium awaits each check of each node, which
 * would be 600,000 promises for 100,000 components.
 */
export class RatValidationRegistry extends ValidationRegistry {
  constructor(services: LangiumCoreServices) {
    super(services);
    for (const [category, checks] of Object.entries<Check[]>(CHECKS)) {
      const onRoot = (file: ModelFile, accept: ValidationAcceptor): void => {
        const values = new Evaluator(outlineOf(file));
        for (const check of checks) report(atMost(check(values)), file, accept);
      };
      this.register<RatAstType>({ ModelFile: onRoot }, this, category);
    }
  }

  /** A check that throws is a bug in RAT, and is not to pass for a mistake in the model. */
  protected override async handleException(check: () => MaybePromise<void>): Promise<void> {
    await check();
  }
}

type Diagnostics = Awaited<ReturnType<DefaultDocumentValidator['validateDocument']>>;

/** Validates a document together with its imports. Each diagnostic's `data` is its Problem, which knows its file. */
export class RatDocumentValidator extends DefaultDocumentValidator {
  override async validateDocument(
    document: LangiumDocument,
    _options?: ValidationOptions,
    cancelToken?: Cancellation.CancellationToken,
  ): Promise<Diagnostics> {
    const file = document.parseResult.value as ModelFile;
    const diagnostics: Diagnostics = [];
    report(syntaxProblems(file), file, (...found) => diagnostics.push(this.toDiagnostic(...found)));
    for (const stage of STAGES) {
      if (problemsIn(diagnostics).some(isError)) break;
      diagnostics.push(...(await this.validateAst(file, { categories: [...stage] }, cancelToken)));
    }
    return diagnostics;
  }

  protected override validateSingleNodeOptions(): ValidateSingleNodeOptions {
    return { validateNode: true, validateChildren: false };
  }
}

export function problemsIn(diagnostics: Diagnostics): Problem[] {
  return diagnostics.map(({ data }) => data as Problem);
}

function report(problems: readonly Problem[], file: ModelFile, accept: ValidationAcceptor): void {
  const locate = locatorOf(file);
  for (const problem of problems) {
    const { code, message, span } = problem;
    accept(CATALOGUE[code].severity, message, { node: file, range: locate(span).range, code, data: problem });
  }
}

function syntaxProblems(root: ModelFile): Problem[] {
  const { files, failures } = closureOf(root);
  const problems = files.flatMap((file) => syntaxOf(file).problems.map((problem) => inFile(problem, file)));
  return [...problems, ...failures.map(({ node, ...failure }) => ({ ...failure, span: spanOf(node) }))];
}

/** The repairs work on text alone, and so leave open which file they speak of. */
function inFile({ span, related, fixes, ...problem }: Problem, file: ModelFile): Problem {
  const placed = <Part extends Span>(part: Part): Part => ({
    ...part,
    offset: part.offset,
    end: part.end,
    root: file.$cstNode?.root,
  });
  return {
    ...problem,
    span: placed(span),
    related: related?.map((note) => ({ ...note, span: placed(note.span) })),
    fixes: fixes?.map((fix) => ({ ...fix, edits: fix.edits.map(placed) })),
  };
}
