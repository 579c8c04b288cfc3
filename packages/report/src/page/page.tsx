import { isOutOfReach, plannedFigures, ROUGH_GUIDE, summaryOf } from '@rat/presenter';
import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Report } from '../report.js';
import { Answer } from './answer.js';
import { Applications, Availability } from './applications.js';
import { Assumptions, ModelTexts } from './assumptions.js';
import { Certainty } from './certainty.js';
import { FailureData } from './failure-data.js';
import { GrowthCurves } from './growth-curves.js';
import { Limits } from './limits.js';
import { Masthead } from './masthead.js';
import { Matrix } from './matrix.js';
import { NearestPlan } from './nearest-plan.js';
import { Problems } from './problems.js';
import { ReleaseOdds } from './release-odds.js';
import { Schedule } from './schedule.js';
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
  const { model, diagnostics } = analysis;
  const figures = useMemo(() => plannedFigures(analysis), [analysis]);
  const summary = useMemo(() => summaryOf(analysis, figures), [analysis, figures]);
  const isStale = Boolean(staleNotice);
  const isScheduled = Boolean(figures?.plan.schedule?.work.length);
  return (
    <main>
      <Masthead name={name} analysis={analysis} summary={summary} isStale={isStale} />
      {staleNotice}
      <div class={isStale ? 'results stale' : 'results'}>
        <Answer name={name} analysis={analysis} summary={summary} isStale={isStale} />
        {!isStale && <Problems diagnostics={diagnostics} />}
        {!isStale && <Warnings summary={summary} />}
        {figures && isOutOfReach(figures) && <p class="card caution">{ROUGH_GUIDE}</p>}
        <NearestPlan analysis={analysis} />
        {figures && (isScheduled ? <Schedule figures={figures} /> : <TestTimes figures={figures} />)}
        {figures && <ReleaseOdds figures={figures} />}
        {model && <Sweeps model={model} analysis={analysis} series={sweeps} />}
        {figures && isScheduled && <TestTimes figures={figures} />}
        {figures && <Certainty figures={figures} />}
        <FailureData analysis={analysis} figures={figures} />
        {figures && <Applications figures={figures} />}
        {figures && <Availability figures={figures} />}
        {figures && <Limits figures={figures} />}
        {figures && analysis.sweeps.length === 0 && <TradeOff figures={figures} points={tradeOff} />}
        {figures && <GrowthCurves figures={figures} fits={analysis.fits} />}
        {figures && <Matrix figures={figures} />}
        <WarningsAtEnd summary={summary} />
        {model && <Assumptions name={name} model={model} analysis={analysis} proof={summary.proof} />}
        <ModelTexts name={name} texts={analysis.texts} />
      </div>
    </main>
  );
}
