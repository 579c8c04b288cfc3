import type { Diagnostic, Fix } from '@rat/core';
import type { VNode } from 'preact';
import { useHost } from '../widgets/host.js';
import { usePaging } from '../widgets/paging.js';
import { LineLink } from '../widgets/text.js';

interface Props {
  readonly diagnostics: readonly Diagnostic[];
}

const MOST_RELATED = 8;

/** The errors: a card for each conflict, and one for the rest. */
export function Problems({ diagnostics }: Props): VNode | null {
  const groups = new Map<number | undefined, Diagnostic[]>();
  for (const error of diagnostics.filter(({ severity }) => severity === 'error')) {
    const group = groups.get(error.conflict) ?? [];
    group.push(error);
    groups.set(error.conflict, group);
  }
  const { shown, footer } = usePaging('problems', [...groups], { live: 5, report: 100 });
  if (groups.size === 0) return null;
  return (
    <div class="problems">
      {shown.map(([conflict, errors]) => (
        <div class="card bad" data-testid={conflict === undefined ? 'errors' : 'conflict'}>
          {conflict !== undefined && (
            <h2>
              {groups.size > 1 && `Conflict ${conflict + 1}: `}
              {errors.length > 1 ? `${errors.length} limits collide` : 'A limit is out of reach'}
            </h2>
          )}
          <Messages id={`problem.${conflict}`} diagnostics={errors} />
        </div>
      ))}
      {footer}
    </div>
  );
}

export function Messages({ id, diagnostics }: Props & { readonly id: string }): VNode {
  const { shown, footer } = usePaging(id, diagnostics, { live: 6, report: 50 });
  const shared = sharedFixes(diagnostics);
  const related = relatedLines(diagnostics).slice(0, MOST_RELATED);
  return (
    <>
      <ul class="messages">
        {shown.map(({ range, message, fixes = [] }) => (
          <li>
            <LineLink line={range.start.line + 1} />
            <div>
              <p>{message}</p>
              <Fixes fixes={fixes.filter((fix) => !shared.has(keyOf(fix)))} />
            </div>
          </li>
        ))}
        {related.map(([line, message]) => (
          <li class="related">
            <LineLink line={line + 1} />
            <p>{message}</p>
          </li>
        ))}
      </ul>
      {footer}
      <Fixes fixes={[...shared.values()]} />
    </>
  );
}

/** Lines that have a part in the errors but no error of their own, such as the constant rates that form a floor. */
function relatedLines(diagnostics: readonly Diagnostic[]): [line: number, message: string][] {
  const own = new Set(diagnostics.map(({ range }) => range.start.line));
  const related = diagnostics
    .flatMap(({ related = [] }) => related)
    .filter(({ range }) => !own.has(range.start.line));
  return [...new Map(related.map(({ range, message }) => [range.start.line, message]))];
}

const keyOf = ({ title, edits }: Fix): string => JSON.stringify([title, edits[0]?.range]);

/** A fix that several messages offer, such as relaxing all targets together, is shown once, below them. */
function sharedFixes(diagnostics: readonly Diagnostic[]): Map<string, Fix> {
  const seen = new Set<string>();
  const shared = new Map<string, Fix>();
  for (const fix of diagnostics.flatMap(({ fixes = [] }) => fixes)) {
    if (seen.has(keyOf(fix))) shared.set(keyOf(fix), fix);
    seen.add(keyOf(fix));
  }
  return shared;
}

function Fixes({ fixes }: { readonly fixes: readonly Fix[] }): VNode | null {
  const host = useHost();
  if (fixes.length === 0) return null;
  return (
    <div class="fixes">
      {fixes.map((fix) =>
        host ? (
          <button class="action" data-testid="fix" onClick={() => host.send({ type: 'applyFix', fix })}>
            {fix.title}
          </button>
        ) : (
          <p class="fix">{fix.title}</p>
        ),
      )}
    </div>
  );
}
