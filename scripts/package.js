import { setUp } from './lib/set-up.js';

await setUp();
const { writeVsix } = await import('./lib/vsix.js');
await writeVsix();
