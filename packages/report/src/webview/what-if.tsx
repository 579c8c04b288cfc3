import { counted, type Param } from '@rat/core';
import { headlineOf, headlineText, plannedFigures, type Analysis } from '@rat/presenter';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Overrides } from '../messages.js';
import { useFilter } from '../widgets/filter.js';
import { useRemembered, type Host } from '../widgets/host.js';
import { ParamControl } from './param-control.js';

interface Props {
  readonly analysis: Analysis;
  /** As the host last reported them. */
  readonly overrides: Overrides;
  readonly canWrite: boolean;
  readonly host: Host;
}

/** Past this, a filter finds the rest. */
const MOST_PARAMS = 30;

/** Docked at the foot of the panel, where results that grow and shrink above cannot move it under the pointer. */
export function WhatIf({ analysis, overrides, canWrite, host }: Props): VNode {
  const { model, sweeps } = analysis;
  const params = adjustableParams(analysis);
  const [isOpen, setOpen] = useRemembered('what-if.open', true);
  // The host's answers lag behind a drag. Until it has caught up, what the user chose last is what the controls show.
  const [draft, setDraft] = useState<Overrides | null>(null);
  if (draft && isSame(draft, overrides)) setDraft(null);
  const { matches, field } = useFilter('params', 'params', params, MOST_PARAMS + 1);
  const values = new Map(Object.entries(draft ?? overrides));
  const changed = params.flatMap(({ name, written }) => {
    const value = values.get(name) ?? written;
    return value === written ? [] : [[name, value] as const];
  });

  function override(entries: readonly (readonly [string, number])[]): void {
    const next = Object.fromEntries(entries);
    setDraft(next);
    host.send({ type: 'override', overrides: next });
  }

  function writeBack(): void {
    setDraft(null);
    host.send({ type: 'writeBack', overrides: Object.fromEntries(changed) });
  }

  const figures = useMemo(() => plannedFigures(analysis), [analysis]);
  const headline = headlineOf(canWrite ? analysis : { ...analysis, model: undefined }, figures);
  return (
    <aside class="what-if" aria-label="What if">
      <div class="what-if-bar">
        <button class="disclosure" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          What if
        </button>
        <span class="result">{headlineText(headline)}</span>
        <button class="link" data-testid="reset" disabled={changed.length === 0} onClick={() => override([])}>
          Reset
        </button>
        <button
          class="action"
          data-testid="write-back"
          disabled={changed.length === 0 || !canWrite}
          onClick={writeBack}
        >
          Write to file
        </button>
      </div>
      {isOpen && field}
      <div class="params" hidden={!isOpen}>
        {matches.slice(0, MOST_PARAMS).map((param) => (
          <ParamControl
            key={param.name}
            param={param}
            value={values.get(param.name) ?? param.written}
            sweep={sweeps.find((sweep) => sweep.param === param.name)}
            start={model?.calendar?.start}
            modelUnit={model?.unit ?? null}
            onChange={(value) => {
              const others = changed.filter(([name]) => name !== param.name);
              override(value === param.written ? others : [...others, [param.name, value]]);
            }}
          />
        ))}
        {matches.length > MOST_PARAMS && (
          <p class="paging">
            Showing {MOST_PARAMS} of {counted(matches.length, 'param')}.
          </p>
        )}
      </div>
    </aside>
  );
}

/** A param that is worked out from others follows their sliders, and has none of its own. */
export function adjustableParams({ params }: Analysis): Param[] {
  return params.filter(({ formula }) => formula === undefined);
}

function isSame(a: Overrides, b: Overrides): boolean {
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([name, value]) => b[name] === value);
}
