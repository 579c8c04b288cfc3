import type { VNode } from 'preact';
import { useHost, useRemembered } from './host.js';

export interface PageSize {
  /** On a live page, until the reader asks for more. */
  readonly live: number;
  /** In a stand-alone report, where nobody can ask. */
  readonly report: number;
}

/** The first few of a long list, and a footer that says so and offers more. */
export function usePaging<T>(
  id: string,
  items: readonly T[],
  size: PageSize,
  noun?: string,
): { shown: T[]; footer: VNode | null } {
  const host = useHost();
  const [count, setCount] = useRemembered(`${id}.count`, host ? size.live : size.report);
  const shown = items.slice(0, count);
  if (items.length <= Math.min(count, host ? size.live : Infinity)) return { shown, footer: null };
  const hasMore = items.length > count;
  const footer = (
    <p class="paging">
      Showing {shown.length.toLocaleString('en')} of {items.length.toLocaleString('en')}
      {noun && ` ${noun}`}.
      {host && (
        <button class="link" onClick={() => setCount(hasMore ? count * 3 : size.live)}>
          {hasMore ? 'Show more' : 'Show fewer'}
        </button>
      )}
      {host && hasMore && count > size.live && (
        <button class="link" onClick={() => setCount(size.live)}>
          Show fewer
        </button>
      )}
    </p>
  );
  return { shown, footer };
}
