import { counted, type Diagnostic } from '@rat/core';
import type { VNode } from 'preact';
import { Disclosure } from '../widgets/disclosure.js';
import { useHost } from '../widgets/host.js';
import { Section } from '../widgets/text.js';
import { Messages } from './problems.js';

interface Props {
  readonly diagnostics: readonly Diagnostic[];
}

/** More would push the plan off the first page of a stand-alone report, which cannot fold them away on paper. */
const MOST_ABOVE_PLAN = 5;

export function Warnings({ diagnostics }: Props): VNode | null {
  const warnings = warningsIn(diagnostics);
  const host = useHost();
  if (warnings.length === 0) return null;
  const count = counted(warnings.length, 'warning');
  return (
    <div class="card caution" data-testid="warnings">
      {host || warnings.length <= MOST_ABOVE_PLAN ? (
        <Disclosure id="warnings" summary={count} opensAtFirst={!host || warnings.length <= 2}>
          <Messages id="warnings" diagnostics={warnings} />
        </Disclosure>
      ) : (
        <p>
          <b>{count}</b>, listed at the end.
        </p>
      )}
    </div>
  );
}

export function WarningsAtEnd({ diagnostics }: Props): VNode | null {
  const warnings = warningsIn(diagnostics);
  if (useHost() || warnings.length <= MOST_ABOVE_PLAN) return null;
  return (
    <Section title="Warnings">
      <Messages id="warnings" diagnostics={warnings} />
    </Section>
  );
}

/** Their fixes are left to the editor: here they would draw the eye from the plan. */
function warningsIn(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics
    .filter(({ severity }) => severity === 'warning')
    .map((warning) => ({ ...warning, fixes: [] }));
}
