import type { Dimension, TimeUnit } from '@rat/core';
import type { Mend, Problem } from '../diagnostics/problem.js';
import { quoted } from '../diagnostics/wording.js';
import type { Literal } from '../generated/ast.js';
import { writtenDimension } from '../model/literals.js';
import type { Outline } from '../model/outline.js';
import { declaredUnit, unitMentions } from '../model/unit.js';
import { documentedSpanOf } from '../syntax/parts.js';
import { inserting, replacing, spanOf } from '../syntax/span.js';
import { rewritten } from './dimensions.js';

/** One message for the whole file, on the first of whichever are fewer: bare values, or those with a unit. */
export function* checkMixedUnits(outline: Outline): Iterable<Problem> {
  if (declaredUnit(outline)) return;
  const mentions = unitMentions(outline);
  const bare = mentions.length > 0 ? bareValues(outline) : [];
  if (bare.length === 0) return;

  const { source } = outline;
  const [withUnit, without] = [spanOf(mentions[0].node), spanOf(bare[0][0])];
  const blameBare = bare.length <= mentions.length;
  const [span, other] = blameBare ? [without, withUnit] : [withUnit, without];
  const [here, there] = blameBare ? ['no unit', 'one'] : ['a unit', 'none'];
  const units = [...new Set(mentions.map(({ unit }) => unit))];
  const edits = bare.map(([literal, dimension]) =>
    replacing(spanOf(literal), rewritten(literal, dimension, source, units[0])),
  );
  yield {
    code: 'mixed-units',
    message:
      `${quoted(source.slice(span))} has ${here}, but ${quoted(source.slice(other))} on line ${source.lineOf(other)} has ${there}. ` +
      "Say with a 'unit' line what bare numbers are in, or give every time and rate a unit.",
    span,
    related: [{ message: `This has ${blameBare ? 'a' : 'no'} unit.`, span: other }],
    fixes: [
      ...units.map((unit) => addUnitLine(outline, unit)),
      {
        title:
          edits.length === 1
            ? `Write ${quoted(edits[0].newText)}`
            : `Write every bare time and rate in ${units[0]}s`,
        edits,
      },
    ],
  };
}

/** It goes after the title, or else before the first statement and its doc comment. */
export function addUnitLine({ file, source }: Outline, unit: TimeUnit): Mend {
  const [first] = file.statements;
  const { offset, end } = documentedSpanOf(first);
  const edit =
    first.$type === 'Title'
      ? inserting(end, `${source.newline}unit ${unit}`)
      : inserting(offset, `unit ${unit}${source.newline.repeat(2)}`);
  return { title: `Add 'unit ${unit}'`, edits: [edit] };
}

function bareValues({ slots }: Outline): [Literal, Dimension][] {
  const bare = slots.filter(({ literal, role }) => role.dimension !== 'number' && !writtenDimension(literal));
  return [...new Map(bare.map(({ literal, role }) => [literal, role.dimension]))];
}
