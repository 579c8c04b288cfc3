import type { FittedData } from '@rat/fitting';
import {
  BUGS_ARE_NOT_FAILURES,
  dataSetsOf,
  descending,
  expectedInWords,
  formatCountRange,
  formatPeriod,
  formatRateNow,
  nounOf,
  recordInWords,
  rowsInWords,
  seenInWords,
  sum,
  verdictOn,
  type Analysis,
  type DataSet,
  type Figures,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { Disclosure } from '../widgets/disclosure.js';
import { useFilter } from '../widgets/filter.js';
import { usePaging } from '../widgets/paging.js';
import { Section } from '../widgets/text.js';
import { FitStatistics } from './fit-statistics.js';
import { ForecastChart } from './forecast-chart.js';

interface Props {
  readonly analysis: Analysis;
  readonly figures: Figures | undefined;
}

/** For each data set: what was seen, what is forecast, and how earlier forecasts fared. */
export function FailureData({ analysis, figures }: Props): VNode | null {
  const { fits } = analysis;
  const mostTestedFirst = descending(dataSetsOf(analysis), ({ sources }) =>
    sum(sources, (source) => figures?.sources[source].testTime ?? 0),
  );
  const { matches, field } = useFilter('fits', 'data sets', mostTestedFirst);
  const { shown, footer } = usePaging('fits', matches, { live: 3, report: 50 }, 'data sets');
  if (fits.length === 0) return null;
  const isOfBugs = nounOf(fits) === 'bug';
  const lead = [figures && expectedInWords(figures, fits), isOfBugs && BUGS_ARE_NOT_FAILURES]
    .filter(Boolean)
    .join(' ');
  return (
    <Section title={`${isOfBugs ? 'Bugs' : 'Failures'} so far, and to come`} lead={lead}>
      {field}
      {shown.map((dataSet) => (
        <DataSetCard dataSet={dataSet} figures={figures} />
      ))}
      {footer}
    </Section>
  );
}

function DataSetCard({
  dataSet: { name, data, sources },
  figures,
}: {
  readonly dataSet: DataSet;
  readonly figures: Figures | undefined;
}): VNode {
  const { projection } = data;
  const rate = formatRateNow(data);
  const planned = sources.length === 1 ? figures?.sources[sources[0]] : undefined;
  const expected = planned?.testTime ? planned.expectedFailures : undefined;
  return (
    <article class="fit" data-testid="fit">
      <h3>
        <bdi>{name}</bdi>
      </h3>
      <p class="caption">
        {seenInWords(data)}. {rate && `The rate is now ${rate}.`}{' '}
        {expected && `Its planned testing should find ${formatCountRange(expected)}.`}
      </p>
      {projection ? (
        <ForecastChart data={data} projection={projection} />
      ) : (
        <p class="card bad">{data.problem}</p>
      )}
      {recordInWords(data) && (
        <Disclosure id={`record.${name}`} summary={recordInWords(data) ?? ''}>
          <Record data={data} />
        </Disclosure>
      )}
      <Disclosure
        id={`statistics.${name}`}
        summary="How the data was read, and its statistics"
        opensAtFirst={!projection}
      >
        <p class="caption">
          <bdi class="path">{data.path}</bdi> {data.description}
        </p>
        <p class="caption" data-testid="rows">
          {rowsInWords(data)}
        </p>
        <FitStatistics data={data} />
      </Disclosure>
    </article>
  );
}

function Record({ data }: { readonly data: FittedData }): VNode {
  return (
    <div class="scroller" tabIndex={0} role="group" aria-label="Earlier forecasts">
      <table data-testid="record">
        <thead>
          <tr>
            <th scope="col">Forecast for</th>
            <th scope="col" class="number">
              From the data before
            </th>
            <th scope="col" class="number">
              What came
            </th>
            <th scope="col">Against the range</th>
          </tr>
        </thead>
        <tbody>
          {data.projection?.record.map((past) => (
            <tr>
              <th scope="row">{formatPeriod(data, past)}</th>
              <td class="number">{formatCountRange(past.forecast)}</td>
              <td class="number">{past.seen}</td>
              <td>{verdictOn(past)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
