import { SECTIONS } from '../../packages/language/src/validation/catalogue.js';
import type { Entry } from '../../packages/language/src/validation/catalogue/entry.js';
import { loadModel } from '../../packages/language/src/index.js';

const INTRODUCTION = `# Diagnostics

Every message has a code, the same in the editor, in \`rat check\` and in JSON. An error leaves no plan; a warning or a note does not stand in the way of one.

Checks run in stages: syntax, names, meaning, failure data, solving. A stage waits until those before it find no error, so that one mistake gives one message. A check stops after 100 messages.

The examples with \`fit\` use the simulated histories in [packages/language/test/data](../packages/language/test/data).`;

const SEVERITIES = { error: 'Error', warning: 'Warning', info: 'Note' };

export async function diagnosticsPage(): Promise<string[]> {
  const blocks = [INTRODUCTION];
  for (const [heading, entries] of Object.entries(SECTIONS)) {
    blocks.push(`## ${heading}`);
    for (const [code, entry] of Object.entries<Entry>(entries))
      blocks.push(...(await entryBlocks(code, entry)));
  }
  return blocks;
}

async function entryBlocks(code: string, { severity, docs, example }: Entry): Promise<string[]> {
  const blocks = [`### ${code}`, `${SEVERITIES[severity]}. ${docs}`];
  if (example === undefined) return blocks;
  blocks.push(`\`\`\`rat ${code}\n${example}\n\`\`\``);

  // With no data host, an example that fits data shows no message.
  if (example.includes('fit(')) return blocks;
  const { diagnostics } = (await loadModel(example)).analyze();
  const lines = diagnostics.flatMap(({ range, message, fixes = [] }) => [
    `line ${range.start.line + 1}: ${message}`,
    ...fixes.map(({ title }) => `  fix: ${title}`),
  ]);
  return [...blocks, `\`\`\`text\n${lines.join('\n')}\n\`\`\``];
}
