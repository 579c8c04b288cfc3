import type { VNode } from 'preact';
import type { Figures } from '../figures/figures.js';
import { Section } from '../widgets/text.js';
import { Prices, pricesLead } from './prices.js';
import { SlackLimits } from './slack-limits.js';

export function Limits({ figures }: { readonly figures: Figures }): VNode | null {
  if (figures.limits.length === 0) return null;
  return (
    <Section title="What the limits cost" lead={pricesLead(figures)}>
      <Prices figures={figures} />
      <SlackLimits figures={figures} />
    </Section>
  );
}
