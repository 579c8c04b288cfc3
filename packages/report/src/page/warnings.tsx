import { counted, type Diagnostic } from '@rat/core';
import { gravityOf, type Summary } from '@rat/presenter';
import type { VNode } from 'preact';
import { Disclosure } from '../widgets/disclosure.js';
import { useHost } from '../widgets/host.js';
import { Section } from '../widgets/text.js';
import { Messages } from './problems.js';

interface Props {
  readonly summary: Summary;
}

/** More would push the plan off the first page of a stand-alone report, which cannot fold them away on paper. */
const MOST_ABOVE_PLAN = 3;

/** The gravest is never folded: it stands first here, unless it already stands above as the largest risk. */
export function Warnings({ summary }: Props): VNode | null {
  const host = useHost();
  const warnings = withBestFix(summary.warnings);
  if (warnings.length === 0) return null;
  const onPaper = warnings.length <= MOST_ABOVE_PLAN ? warnings.length : 1;
  const unfolded = warnings.slice(0, host ? Number(!summary.risk?.warning) : onPaper);
  const rest = warnings.slice(unfolded.length);
  const more = counted(rest.length, 'more warning');
  return (
    <div class="card caution" data-testid="warnings">
      {unfolded.length > 0 && <Messages id="warnings.first" diagnostics={unfolded} />}
      {rest.length > 0 &&
        (host ? (
          <Disclosure id="warnings" summary={more}>
            <Messages id="warnings" diagnostics={rest} />
          </Disclosure>
        ) : (
          <p>
            <b>{more}</b>, listed at the end.
          </p>
        ))}
    </div>
  );
}

export function WarningsAtEnd({ summary: { warnings } }: Props): VNode | null {
  if (useHost() || warnings.length <= MOST_ABOVE_PLAN) return null;
  return (
    <Section title="More warnings">
      <Messages id="warnings" diagnostics={withBestFix(warnings.slice(1))} />
    </Section>
  );
}

/** Other fixes, and those that only tidy up, are left to the editor: here they would draw the eye from the plan. */
function withBestFix(warnings: readonly Diagnostic[]): Diagnostic[] {
  return warnings.map((warning) => ({
    ...warning,
    fixes: warning.fixes?.slice(0, gravityOf(warning) ? 1 : 0),
  }));
}
