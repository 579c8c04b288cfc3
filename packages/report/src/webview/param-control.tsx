import { dayOf, isoDateOf, type Day, type Param, type Sweep, type TimeUnit } from '@rat/core';
import { paramUnit } from '@rat/presenter';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Name } from '../widgets/text.js';
import { nearestStop, sliderStops } from './slider-stops.js';

interface Props {
  readonly param: Param;
  readonly value: number;
  readonly sweep: Sweep | undefined;
  /** The calendar's first day, which gives a date's slider its scale. */
  readonly start: Day | undefined;
  readonly modelUnit: TimeUnit | null;
  readonly onChange: (value: number) => void;
}

export function ParamControl({ param, value, sweep, start, modelUnit, onChange }: Props): VNode {
  // What is being typed stays as typed, "0." and "1e-" included, until the field is left.
  const [typed, setTyped] = useState<string | null>(null);
  const stops = sliderStops(param, sweep, start);
  const unit = paramUnit(param, modelUnit) ?? '';
  const problem = typed === null ? undefined : problemWith(typed, param);

  function type(text: string): void {
    setTyped(text);
    if (!problemWith(text, param)) onChange(valueOf(text, param));
  }

  function slide(stop: number): void {
    setTyped(null);
    onChange(stops[stop]);
  }

  return (
    <div class={value === param.written ? 'param' : 'param changed'}>
      <Name of={param} />
      <div class="track">
        <input
          type="range"
          min={0}
          max={stops.length - 1}
          value={nearestStop(stops, value)}
          aria-label={param.name}
          aria-valuetext={`${spelt(value, param)} ${unit}`.trim()}
          title={`The file says ${spelt(param.written, param)}`}
          data-testid="slider"
          data-param={param.name}
          onInput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
        />
        {problem && <span role="alert">{problem}</span>}
      </div>
      <input
        type="text"
        inputMode={param.unit === 'date' ? 'text' : 'decimal'}
        value={typed ?? spelt(value, param)}
        aria-label={`${param.name}, exact value`}
        aria-invalid={problem !== undefined}
        data-testid="field"
        data-param={param.name}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onBlur={() => setTyped(null)}
      />
      <span class="muted">{unit}</span>
    </div>
  );
}

/** As the file spells it. */
function spelt(value: number, { unit }: Param): string {
  return unit === 'date' ? isoDateOf(value) : String(value);
}

/** NaN where the text is no value of the param's kind. */
function valueOf(text: string, { unit }: Param): number {
  if (unit === 'date') return dayOf(text.trim()) ?? NaN;
  return /^\s*-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
}

function problemWith(text: string, param: Param): string | undefined {
  const { unit, whole, written, min, max = Infinity } = param;
  const value = valueOf(text, param);
  if (!Number.isFinite(value))
    return unit === 'date'
      ? `Type a date like ${isoDateOf(written)}`
      : `Type a number like ${whole ? 3 : 2.5}`;
  if (whole && !Number.isInteger(value)) return 'Type a whole number';
  if (value < min) return `At least ${spelt(min, param)}`;
  return value > max ? `At most ${spelt(max, param)}` : undefined;
}
