import type { Declaration } from '@rat/core';
import type { ComponentChildren, VNode } from 'preact';
import { useHost } from './host.js';

interface SectionProps {
  readonly title: string;
  /** What the section shows, or better, what it comes to. */
  readonly lead?: ComponentChildren;
  readonly testId?: string;
  readonly children: ComponentChildren;
}

export function Section({ title, lead, testId, children }: SectionProps): VNode {
  return (
    <section aria-label={title} data-testid={testId}>
      <header>
        <h2>{title}</h2>
        {lead && <p class="lead">{lead}</p>}
      </header>
      {children}
    </section>
  );
}

/** A name from the model, which leads to its line. `bdi` keeps a right-to-left name from reordering its neighbours. */
export function Name({ of: { name, line, doc } }: { readonly of: Declaration }): VNode {
  const host = useHost();
  const title = doc ? `${name}\n${doc}` : name;
  if (!host) {
    return (
      <bdi class="name" title={title}>
        {name}
      </bdi>
    );
  }
  return (
    <button
      class="name"
      title={`${title}\nGo to line ${line}`}
      onClick={() => host.send({ type: 'reveal', line })}
    >
      <bdi>{name}</bdi>
    </button>
  );
}

export function LineLink({ line }: { readonly line: number }): VNode {
  const host = useHost();
  if (!host) return <span class="line">line {line}</span>;
  return (
    <button class="line link" onClick={() => host.send({ type: 'reveal', line })}>
      line {line}
    </button>
  );
}
