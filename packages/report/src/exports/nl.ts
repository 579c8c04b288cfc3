import type { Expression } from '@rat/core';
import type { Constraint, Program, Sum, Variable } from './program.js';

// The format is that of David M. Gay, "Writing .nl Files". Expressions are in prefix order, a token a line.
const OPCODES = {
  '+': 'o0',
  '*': 'o2',
  '/': 'o3',
  '^': 'o5',
  max: 'o12',
  log: 'o43',
  exp: 'o44',
  sum: 'o54',
};
const RELATIONS = { '<=': 1, '>=': 2, '=': 4 };

/** The text form of the file that AMPL hands to a solver. */
export function nlText({ variables, objective, constraints }: Program): string {
  // The format wants the nonlinear constraints first.
  const rows = [...constraints.filter(isNonlinear), ...constraints.filter((row) => !isNonlinear(row))];
  const rates = variables.map(rateExpression);
  const lines = [
    header(variables.length, objective, rows),
    // As AMPL does, a constraint's constant moves over to its bound.
    rows.flatMap((row, index) => [`C${index}\t# ${row.id}`, nonlinearPart({ ...row, constant: 0 }, rates)]),
    [`O0 0\t# ${objective.of}`, nonlinearPart(objective, rates)],
    [`x${variables.length}`, ...variables.map(({ start }, index) => `${index} ${start}`)],
    rows.length === 0 ? [] : ['r', ...rows.map(bound)],
    ['b', ...variables.map(({ id }) => `${RELATIONS['>=']} 0\t# time_${id}`)],
    [`k${variables.length - 1}`, ...columnEnds(variables.length, rows)],
    rows.flatMap((row, index) => linearPart(`J${index}`, row)),
    linearPart('G0', objective),
  ];
  return `${lines.flat().join('\n')}\n`;
}

function isNonlinear({ of, terms }: Sum): boolean {
  return of === 'failureRate' && terms.length > 0;
}

function header(variables: number, objective: Sum, rows: readonly Constraint[]): string[] {
  const nonlinearRows = rows.filter(isNonlinear).length;
  const equations = rows.filter(({ limit }) => limit.relation === '=').length;
  const nonzeros = rows.reduce((count, { terms }) => count + terms.length, 0);
  // Counting every variable as nonlinear wherever any is lets them stay in the model's order.
  const inRows = nonlinearRows > 0 ? variables : 0;
  const inObjective = isNonlinear(objective) ? variables : 0;
  return [
    'g3 1 1 0\t# exported by RAT',
    ` ${variables} ${rows.length} 1 0 ${equations}\t# variables, constraints, objectives, ranges, equations`,
    ` ${nonlinearRows} ${Number(isNonlinear(objective))}\t# nonlinear constraints, objectives`,
    ' 0 0\t# network constraints',
    ` ${inRows} ${inObjective} ${Math.min(inRows, inObjective)}\t# nonlinear variables in constraints, objectives, both`,
    ' 0 0 0 1\t# network variables, functions, arithmetic, flags',
    ' 0 0 0 0 0\t# discrete variables',
    ` ${nonzeros} ${objective.terms.length}\t# nonzeros in the Jacobian, the gradient`,
    ' 0 0\t# longest names',
    ' 0 0 0 0 0\t# common expressions',
  ];
}

function rateExpression({ curve, elapsed, peak }: Variable, index: number): string {
  const total = elapsed === 0 ? `v${index}` : applied(OPCODES['+'], `n${elapsed}`, `v${index}`);
  const time = peak === undefined ? total : applied(OPCODES.max, '2', total, `n${peak}`);
  function prefix(expression: Expression): string {
    if (expression === 't') return time;
    if (typeof expression === 'number') return `n${expression}`;
    const operands = 'operand' in expression ? [expression.operand] : [expression.left, expression.right];
    return applied(OPCODES[expression.operator], ...operands.map(prefix));
  }
  return prefix(curve);
}

function applied(...tokens: string[]): string {
  return tokens.join('\n');
}

function nonlinearPart(sum: Sum, rates: readonly string[]): string {
  const parts = (isNonlinear(sum) ? sum.terms : []).map(({ variable, coefficient }) =>
    coefficient === 1 ? rates[variable] : applied(OPCODES['*'], `n${coefficient}`, rates[variable]),
  );
  if (sum.constant !== 0 || parts.length === 0) parts.push(`n${sum.constant}`);
  if (parts.length === 1) return parts[0];
  return (parts.length === 2 ? [OPCODES['+'], ...parts] : [OPCODES.sum, parts.length, ...parts]).join('\n');
}

function bound({ limit, constant }: Constraint): string {
  return `${RELATIONS[limit.relation]} ${limit.bound - constant}`;
}

/** The running count of the Jacobian's nonzeros, after each column but the last. */
function columnEnds(variables: number, rows: readonly Sum[]): number[] {
  const counts = new Array<number>(variables).fill(0);
  for (const { terms } of rows) for (const { variable } of terms) counts[variable]++;
  let total = 0;
  return counts.slice(0, -1).map((count) => (total += count));
}

/** It also gives the sparsity, so a variable that enters only through its curve is listed with a zero. */
function linearPart(segment: string, { of, terms }: Sum): string[] {
  if (terms.length === 0) return [];
  const entries = terms.map(
    ({ variable, coefficient }) => `${variable} ${of === 'testTime' ? coefficient : 0}`,
  );
  return [`${segment} ${terms.length}`, ...entries];
}
