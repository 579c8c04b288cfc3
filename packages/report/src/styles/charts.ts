import { css } from './css.js';

export const CHARTS = css`
  svg {
    display: block;
    overflow: visible;
  }
  svg text {
    fill: var(--muted);
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
  }
  .chart .marks {
    overflow: hidden;
  }
  .marks * {
    vector-effect: non-scaling-stroke;
  }
  .marks .visx-line {
    stroke: var(--grid);
  }
  .chart {
    padding: 0 12px 0 44px;
  }
  .x-title,
  .y-title {
    color: var(--muted);
    font-size: 0.88em;
  }
  .x-title {
    text-align: center;
  }
  .chart .x-title {
    margin-top: 22px;
  }
  .y-title {
    margin: 0 0 12px -44px;
  }
  .series-0 {
    --colour: var(--series-0);
  }
  .series-1 {
    --colour: var(--series-1);
    --dashes: 7 3;
  }
  .series-2 {
    --colour: var(--series-2);
    --dashes: 2 3;
  }
  .series-3 {
    --colour: var(--series-3);
    --dashes: 9 3 2 3;
  }
  .series-4 {
    --colour: var(--series-4);
    --dashes: 4 4;
  }
  .series-5 {
    --colour: var(--series-5);
    --dashes: 14 3;
  }
  .series-6 {
    --colour: var(--series-6);
    --dashes: 2 2 2 6;
  }
  .others {
    --colour: var(--faint);
  }
  .remainder {
    --colour: color-mix(in srgb, var(--faint) 55%, var(--paper));
  }
  .trough {
    --colour: color-mix(in srgb, var(--ink) 7%, transparent);
  }
  .ink {
    --colour: var(--ink);
  }
  .band {
    --colour: color-mix(in srgb, var(--series-0) 18%, transparent);
  }
  .gap {
    --colour: color-mix(in srgb, var(--bad) 16%, transparent);
  }
  rect,
  path,
  .dot {
    fill: var(--colour, none);
  }
  .segment {
    stroke: var(--paper);
  }
  .stroke {
    fill: none;
    stroke: var(--colour);
    stroke-dasharray: var(--dashes, none);
    stroke-linejoin: round;
    stroke-width: 2;
  }
  .thin {
    stroke-width: 1.2;
  }
  .thick {
    stroke-width: 3;
  }
  .large {
    r: 4.5px;
  }
  .hollow {
    fill: var(--paper);
    stroke: var(--ink);
    stroke-width: 1.5;
  }
  .marker {
    stroke: var(--ink);
    stroke-width: 2;
  }
  .rule {
    stroke: var(--muted);
    stroke-dasharray: 3 3;
  }
  svg .dot-label {
    paint-order: stroke;
    stroke: var(--paper);
    stroke-width: 4;
    fill: var(--ink);
    font-size: 0.92em;
    font-weight: 600;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 14px;
    color: var(--muted);
    font-size: 0.92em;
  }
  .legend li {
    display: flex;
    align-items: center;
    gap: 4px;
    max-width: min(36em, 100%);
  }
  .legend svg {
    flex: none;
  }
  .legend bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .legend + .bars,
  .chart + .legend,
  .chart + .caption {
    margin-top: 10px;
  }
  .bars {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr) max-content;
    align-items: center;
    column-gap: 12px;
  }
  .bars .value {
    min-width: 5.5em;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .bars .axis {
    grid-column: 2;
  }
  .pair,
  .multiples {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr));
    gap: 24px 32px;
  }
  .multiples {
    grid-template-columns: repeat(auto-fill, minmax(min(200px, 100%), 1fr));
    gap: 24px 20px;
  }
  /* The charts of a row line up, however their captions wrap. */
  .multiples figure {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
  }
  figcaption {
    font-size: 0.92em;
  }
  figcaption .title {
    display: flex;
    align-items: baseline;
    gap: 6px;
    font-size: 1.09em;
  }
  figcaption small {
    flex: none;
  }

  .pending {
    display: grid;
    place-items: center;
    height: 270px;
    border: 1px dashed var(--border);
    border-radius: 8px;
    color: var(--muted);
  }
  @media (max-width: 500px) {
    .bars {
      grid-auto-flow: dense;
      grid-template-columns: minmax(0, 1fr) max-content;
    }
    .bars > .name,
    .bars .value {
      margin-top: 6px;
    }
    .bars > svg,
    .bars .axis {
      grid-column: 1 / -1;
    }
  }
`;
