import type { Declaration } from '@rat/core';
import { formatLine, type Place } from '@rat/presenter';
import type { ComponentChildren, VNode } from 'preact';
import { useHost } from './host.js';

interface SectionProps {
  readonly title: string;
  /** What the section shows, or better, what it comes to. */
  readonly lead?: ComponentChildren;
  readonly testId?: string;
  readonly class?: string;
  readonly children: ComponentChildren;
}

export function Section({ title, lead, testId, children, ...section }: SectionProps): VNode {
  return (
    <section class={section.class} aria-label={title} data-testid={testId}>
      <header>
        <h2>{title}</h2>
        {lead && <p class="lead">{lead}</p>}
      </header>
      {children}
    </section>
  );
}

/** A name from the model, which leads to its line. `bdi` keeps a right-to-left name from reordering its neighbours. */
export function Name({ of: { name, line, file, doc } }: { readonly of: Declaration }): VNode {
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
      title={`${title}\nGo to ${formatLine({ line, file })}`}
      onClick={() => host.send({ type: 'reveal', line, file })}
    >
      <bdi>{name}</bdi>
    </button>
  );
}

export function LineLink({ to: { line, file } }: { readonly to: Place }): VNode {
  const host = useHost();
  const label = formatLine({ line, file });
  if (!host) return <span class="line">{label}</span>;
  return (
    <button class="line link" title={label} onClick={() => host.send({ type: 'reveal', line, file })}>
      {label}
    </button>
  );
}
