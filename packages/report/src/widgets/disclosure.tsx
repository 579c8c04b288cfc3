import type { ComponentChildren, VNode } from 'preact';
import { useRemembered } from './host.js';

interface Props {
  readonly id: string;
  readonly summary: string;
  /** It holds until the reader opens or closes it. */
  readonly opensAtFirst?: boolean;
  readonly children: ComponentChildren;
}

export function Disclosure({ id, summary, opensAtFirst = false, children }: Props): VNode {
  const [chosen, choose] = useRemembered<boolean | null>(`${id}.open`, null);
  const isOpen = chosen ?? opensAtFirst;
  return (
    <details open={isOpen} onToggle={({ currentTarget: { open } }) => open !== isOpen && choose(open)}>
      <summary>{summary}</summary>
      {children}
    </details>
  );
}
