import type { Param, Sweep, TimeUnit } from '@rat/core';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { paramUnit } from '../figures/wording.js';
import { Name } from '../widgets/text.js';
import { nearestStop, sliderStops } from './slider-stops.js';

interface Props {
  readonly param: Param;
  readonly value: number;
  readonly sweep: Sweep | undefined;
  readonly modelUnit: TimeUnit | null;
  readonly onChange: (value: number) => void;
}

export function ParamControl({ param, value, sweep, modelUnit, onChange }: Props): VNode {
  // What is being typed stays as typed, "0." and "1e-" included, until the field is left.
  const [typed, setTyped] = useState<string | null>(null);
  const stops = sliderStops(param, sweep);
  const unit = paramUnit(param, modelUnit) ?? '';
  const problem = typed === null ? undefined : problemWith(typed, param);

  function type(text: string): void {
    setTyped(text);
    if (!problemWith(text, param)) onChange(Number(text));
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
          aria-valuetext={`${value} ${unit}`.trim()}
          title={`The file says ${param.written}`}
          data-testid="slider"
          data-param={param.name}
          onInput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
        />
        {problem && <span role="alert">{problem}</span>}
      </div>
      <input
        type="text"
        inputMode="decimal"
        value={typed ?? String(value)}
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

function problemWith(text: string, { min, max = Infinity }: Param): string | undefined {
  const value = Number(text);
  if (!/^\s*-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) || !Number.isFinite(value))
    return 'Type a number like 2.5';
  if (value < min) return `At least ${min}`;
  return value > max ? `At most ${max}` : undefined;
}
