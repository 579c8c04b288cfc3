import { unzipSync } from 'fflate';
import { checkSize } from '../limits.js';
import { walkXml } from './xml.js';

/** A workbook's zip file. The names of its parts are compared in lower case, as ECMA-376 has it. */
export interface Archive {
  sizeOf(part: string): number;
  /** Empty where there is no such part. */
  read(part: string): string;
}

export interface Relationship {
  readonly id?: string;
  /** The last word of its URI, such as "worksheet". */
  readonly type: string;
  readonly part: string;
}

/** A part's stated size is checked before it is unpacked, and it is never given more room than it states. */
export function openArchive(bytes: Uint8Array): Archive {
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (sizes.has(keyOf(name))) throw new Error('The archive lists a part twice.');
      sizes.set(keyOf(name), originalSize);
      return false;
    },
  });
  const sizeOf = (part: string): number => sizes.get(keyOf(part)) ?? 0;
  let unpacked = 0;
  return {
    sizeOf,
    read(part) {
      checkSize('Unpacked, the workbook', (unpacked += sizeOf(part)));
      const found = unzipSync(bytes, { filter: ({ name }) => keyOf(name) === keyOf(part) });
      return new TextDecoder().decode(Object.values(found).at(0));
    },
  };
}

/** The parts that a part refers to. Those of the archive itself are under the empty name. */
export function relationshipsOf(archive: Archive, source: string): Relationship[] {
  const folder = source.slice(0, source.lastIndexOf('/') + 1);
  const relationships: Relationship[] = [];
  walkXml(archive.read(`${folder}_rels/${source.slice(folder.length)}.rels`), {
    open(_, attribute) {
      const [target, type] = [attribute('Target'), attribute('Type')?.split('/').at(-1)];
      if (target && type) relationships.push({ id: attribute('Id'), type, part: resolved(folder, target) });
    },
  });
  return relationships;
}

function resolved(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function keyOf(name: string): string {
  return name.replaceAll('\\', '/').replaceAll('%20', ' ').replace(/^\//, '').toLowerCase();
}
