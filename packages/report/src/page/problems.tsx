import type { Diagnostic, Fix } from '@rat/core';
import { errorsOf, formatLine, groupedBy, placeOf } from '@rat/presenter';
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
  const groups = groupedBy(errorsOf(diagnostics), ({ conflict }) => conflict);
  const { shown, footer } = usePaging('problems', [...groups], { live: 5, report: 100 });
  if (groups.size === 0) return null;
  return (
    <div class="problems">
      {shown.map(([conflict, group]) => (
        <div class="card bad" data-testid={conflict === undefined ? 'errors' : 'conflict'}>
          {conflict !== undefined && (
            <h2>
              {groups.size > 1 && `Conflict ${conflict + 1}: `}
              {group.length > 1 ? `${group.length} limits collide` : 'A limit cannot be met'}
            </h2>
          )}
          <Messages id={`problem.${conflict}`} diagnostics={group} />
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
      <Fixes fixes={[...shared.values()]} />
      <ul class="messages">
        {shown.map(({ message, fixes = [], ...diagnostic }) => (
          <li>
            <LineLink to={placeOf(diagnostic)} />
            <div>
              <p>{message}</p>
              <Fixes fixes={fixes.filter((fix) => !shared.has(keyOf(fix)))} />
            </div>
          </li>
        ))}
        {related.map((note) => (
          <li class="related">
            <LineLink to={placeOf(note)} />
            <p>{note.message}</p>
          </li>
        ))}
      </ul>
      {footer}
    </>
  );
}

/** Lines that have a part in the errors but no error of their own, such as the constant rates that form a floor. */
function relatedLines(diagnostics: readonly Diagnostic[]): NonNullable<Diagnostic['related']> {
  const own = new Set(diagnostics.map((diagnostic) => formatLine(placeOf(diagnostic))));
  const notes = diagnostics.flatMap(({ related = [] }) => related);
  const byLine = new Map(notes.map((note) => [formatLine(placeOf(note)), note]));
  return [...byLine].filter(([line]) => !own.has(line)).map(([, note]) => note);
}

const keyOf = ({ title, edits }: Fix): string => JSON.stringify([title, edits[0]?.file, edits[0]?.range]);

/** A fix that several messages offer, such as relaxing all targets together, is shown once, above them. */
function sharedFixes(diagnostics: readonly Diagnostic[]): Map<string, Fix> {
  const seen = new Set<string>();
  const shared = new Map<string, Fix>();
  for (const fix of diagnostics.flatMap(({ fixes = [] }) => fixes)) {
    if (seen.has(keyOf(fix))) shared.set(keyOf(fix), fix);
    seen.add(keyOf(fix));
  }
  return shared;
}

export function Fixes({ fixes }: { readonly fixes: readonly Fix[] }): VNode | null {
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
