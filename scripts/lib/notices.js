import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

/**
 * The licences of the libraries that went into some bundles, which their terms ask us to pass on.
 * @param {readonly import('esbuild').Metafile[]} metafiles
 */
export function thirdPartyNotices(metafiles) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);

  /** @type {Map<string, string[]>} */
  const librariesByLicence = new Map();
  for (const folder of [...new Set(folders)].sort()) {
    const { library, licence } = describe(join(ROOT, folder));
    librariesByLicence.set(licence, [...(librariesByLicence.get(licence) ?? []), library]);
  }
  const sections = [...librariesByLicence].map(
    ([licence, libraries]) => `${libraries.join('\n')}\n\n${licence}`,
  );
  return ['RAT includes the libraries below, each under its own licence.', ...sections].join(
    `\n\n${'='.repeat(80)}\n\n`,
  );
}

/** @param {string} folder */
function describe(folder) {
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map(read);
  return { library: `${name} ${version}`, licence: texts.join('\n\n') || `Licence: ${license}` };
}
