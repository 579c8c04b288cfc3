import fc from 'fast-check';

const amount = (least, most) =>
  fc
    .integer({ min: 0, max: 1000 })
    .map((step) => Number((least * (most / least) ** (step / 1000)).toPrecision(2)));

const sometimes = (line, freq = 3) =>
  fc.oneof({ arbitrary: fc.constant(''), weight: freq }, { arbitrary: line, weight: 1 });
const text = (parts, ...values) => fc.tuple(...values).map((given) => String.raw(parts, ...given));

const time = fc.oneof(text`${amount(0.1, 8)}`, text`${amount(1, 50)} days`, text`${amount(20, 900)} h`);
const rate = fc.oneof(text`${amount(0.05, 8)}`, text`${amount(3, 400)} /year`, text`${amount(3e5, 4e7)} FIT`);

const target = fc.oneof(
  text`failureRate <= ${rate}`,
  fc.constant('failureRate <= target'),
  text`mtbf >= ${time}`,
  text`reliability >= ${fc.constantFrom('90%', '99%', '0.995', '99.9%')} over ${fc.constantFrom('1 h', '10 h')}`,
);
const budget = fc.oneof(text`testTime <= ${time}`, fc.constant('testTime <= budget'));

const growth = fc.oneof(
  text`exponential(rate: ${amount(1, 30)}, decay: ${amount(0.3, 3)})`,
  text`pareto(rate: ${amount(1, 30)}, scale: ${amount(0.3, 3)}, shape: ${amount(1, 4)})`,
  text`delayedS(faults: ${amount(3, 30)}, decay: ${amount(0.5, 3)})`,
);
const ownTime = text`testTime ${fc.constantFrom('<=', '>=', '=')} ${fc.oneof(time, fc.constant('budget'))}`;
const testable = text`growth ${growth}
${sometimes(fc.constant('coverage 50%'))}
${sometimes(ownTime)}
${sometimes(target, 8)}`;
const constant = text`failureRate = ${amount(0.01, 1)}`;

const NAMES = ['a', 'b', 'c', 'd'];
const application = text`uses ${fc.subarray(NAMES, { minLength: 1 }).map((names) => names.join(', '))}
${target}
${sometimes(budget)}`;

/** A small valid model, often infeasible, with each limit on a line of its own. */
export const randomModel = text`unit week
param target = ${rate}
param budget = ${time}
component a {
${testable}
}
component b {
${testable}
}
component c {
${testable}
}
component d {
${fc.oneof(testable, constant)}
}
${sometimes(text`interaction a, b { ${constant} }`)}
${fc.array(application, { minLength: 1, maxLength: 4 }).map((bodies) => bodies.map((body, i) => `application A${i} {\n${body}\n}`).join('\n'))}
${sometimes(budget, 1)}
minimize testTime
`;
