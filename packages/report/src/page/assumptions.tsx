import { isUncertain, listed, planOf, type Model, type ModelText, type Param } from '@rat/core';
import { dataInWords, formatParam, formatParamValue, type Analysis } from '@rat/presenter';
import type { VNode } from 'preact';
import { Disclosure } from '../widgets/disclosure.js';
import { useHost } from '../widgets/host.js';
import { Section } from '../widgets/text.js';

interface Props {
  /** Of the model's file. */
  readonly name: string;
  readonly model: Model;
  readonly analysis: Analysis;
  readonly proof: string | undefined;
}

/** What a reader who was handed the report, and has never seen the model, needs to know. */
export function Assumptions({ name, model, analysis: { params, outcome, fits }, proof }: Props): VNode {
  const { unit, sources } = model;
  const plan = planOf(outcome);
  const isWeighted =
    sources.some(({ weight, coverage }) => weight !== 1 || coverage !== 0) ||
    model.applications.some(({ frequency }) => frequency !== undefined);
  const terms = {
    Model: (
      <>
        <bdi>{name}</bdi>. Line numbers refer to it.
      </>
    ),
    Data: dataInWords(fits),
    Params:
      params.length > 0 &&
      listed(
        params.map((param) => settingOf(param, model)),
        'and',
        50,
      ),
    Proof: proof,
    'Test time':
      plan &&
      'A sum over components, as if they were tested one after another. One that applications share counts in each, but once in the total.',
    'System rate':
      plan &&
      isWeighted &&
      'The sum of all rates, each scaled by its weight, its use and the failures that coverage lets through. A component’s own rate is shown before coverage.',
    Curves:
      !isUncertain(model) && 'All were given by hand and count as exact. The result is as good as they are.',
    Units: unit === null && 'The model names none: times are in its own unit, and rates are per that unit.',
  };
  return (
    <footer>
      <dl class="terms" data-testid="assumptions">
        {Object.entries(terms).map(
          ([term, meaning]) =>
            meaning && (
              <>
                <dt>{term}</dt>
                <dd>{meaning}</dd>
              </>
            ),
        )}
      </dl>
    </footer>
  );
}

function settingOf(param: Param, model: Model): string {
  const { name, value, written, formula } = param;
  const setting = `${name} = ${formatParam(param, value, model.unit, 10)}`;
  if (formula !== undefined) return `${setting} (${formula})`;
  return value === written
    ? setting
    : `${setting} (what-if; the file says ${formatParamValue(param, written, 10)})`;
}

/** A longer text starts folded, and so is printed only if the reader opens it. */
const MOST_OPEN_LINES = 400;

/** The lines that a stand-alone report cites. A live page has the editor beside it. */
export function ModelTexts({
  name,
  texts = [],
}: {
  readonly name: string;
  readonly texts?: readonly ModelText[];
}): VNode | null {
  if (useHost() || texts.length === 0) return null;
  return (
    <Section title="The model" testId="model-text">
      {texts.map(({ file = name, text }) => {
        const lines = text.trimEnd().split(/\r\n?|\n/);
        const width = String(lines.length).length;
        return (
          <Disclosure id={`text.${file}`} summary={file} opensAtFirst={lines.length <= MOST_OPEN_LINES}>
            <pre class="listing">
              {lines.map((line, index) => `${String(index + 1).padStart(width)}  ${line}`).join('\n')}
            </pre>
          </Disclosure>
        );
      })}
    </Section>
  );
}
