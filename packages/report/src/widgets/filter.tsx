import type { VNode } from 'preact';
import { useHost, useRemembered } from './host.js';

/** A shorter list is read at a glance. */
const WORTH_FILTERING = 5;

/** The items whose names hold what was typed, whatever the case and accents, and the field to type it in. */
export function useFilter<T extends { readonly name: string }>(
  id: string,
  noun: string,
  items: readonly T[],
  shortest = WORTH_FILTERING,
): { matches: readonly T[]; field: VNode | null } {
  const host = useHost();
  const [query, setQuery] = useRemembered(`${id}.filter`, '');
  if (!host || (items.length < shortest && query === '')) return { matches: items, field: null };
  const wanted = folded(query.trim());
  const matches = wanted === '' ? items : items.filter(({ name }) => folded(name).includes(wanted));
  const field = (
    <div class="filter">
      <span role="status">{wanted !== '' && `${matches.length.toLocaleString('en')} found`}</span>
      <input
        type="search"
        value={query}
        placeholder={`Filter ${noun}`}
        aria-label={`Filter ${noun}`}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
      />
    </div>
  );
  return { matches, field };
}

function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}
