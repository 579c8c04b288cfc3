import { counted } from '@rat/core';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { verdictOf } from '../figures/verdict.js';
import type { Overrides } from '../messages.js';
import type { Analysis } from '../report.js';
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
  const { model, outcome, params, sweeps } = analysis;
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

  const { figure, headline } = verdictOf(canWrite ? model : undefined, outcome);
  return (
    <aside class="what-if" aria-label="What if">
      <div class="what-if-bar">
        <button class="disclosure" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          What if
        </button>
        <span class="result">
          {figure} {headline}
        </span>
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

function isSame(a: Overrides, b: Overrides): boolean {
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([name, value]) => b[name] === value);
}
