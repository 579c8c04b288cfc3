import { planOf } from '@rat/core';
import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { figuresOf } from '../figures/figures.js';
import type { Report } from '../report.js';
import { Answer } from './answer.js';
import { Applications } from './applications.js';
import { Assumptions } from './assumptions.js';
import { Certainty } from './certainty.js';
import { Fits } from './fits.js';
import { GrowthCurves } from './growth-curves.js';
import { Limits } from './limits.js';
import { Masthead } from './masthead.js';
import { Matrix } from './matrix.js';
import { Problems } from './problems.js';
import { Sweeps } from './sweeps.js';
import { TestTimes } from './test-times.js';
import { TradeOff } from './trade-off.js';
import { Warnings, WarningsAtEnd } from './warnings.js';

interface Props {
  readonly report: Report;
  /** Given where the report is out of date: what to say about that, above it. */
  readonly staleNotice?: ComponentChildren;
}

/** The results, answer first. The webview and the stand-alone report both draw this. */
export function Page({ report: { name, analysis, sweeps, tradeOff }, staleNotice }: Props): VNode {
  const { model, outcome, diagnostics } = analysis;
  const plan = planOf(outcome);
  const figures = useMemo(() => model && plan && figuresOf(model, plan), [model, plan]);
  return (
    <main>
      <Masthead name={name} analysis={analysis} isStale={Boolean(staleNotice)} />
      {staleNotice}
      <div class={staleNotice ? 'results stale' : 'results'}>
        <Answer analysis={analysis} figures={figures} />
        {!staleNotice && <Problems diagnostics={diagnostics} />}
        {!staleNotice && <Warnings diagnostics={diagnostics} />}
        {figures && <TestTimes figures={figures} />}
        {figures && <Applications figures={figures} />}
        {figures && <Certainty figures={figures} />}
        {figures && <Limits figures={figures} />}
        {model && <Sweeps model={model} analysis={analysis} series={sweeps} />}
        {figures && analysis.sweeps.length === 0 && <TradeOff figures={figures} points={tradeOff} />}
        {figures && <GrowthCurves figures={figures} fits={analysis.fits} />}
        {figures && <Matrix figures={figures} />}
        <Fits analysis={analysis} />
        <WarningsAtEnd diagnostics={diagnostics} />
        {model && <Assumptions name={name} model={model} params={analysis.params} plan={plan} />}
      </div>
    </main>
  );
}
