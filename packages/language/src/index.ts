import type { Diagnostic } from '@rat/core';
import type { Encoding } from '@rat/fitting/text';
import type { LoadedModel, LoadOptions } from './analysis.js';

export type * from './analysis.js';
export { MAX_MODEL_BYTES } from './limits.js';

export declare function loadModel(text: string, options?: LoadOptions): Promise<LoadedModel>;
export declare function format(text: string): { text: string } | { diagnostics: Diagnostic[] };
export declare function decodeModel(
  bytes: Uint8Array,
): { text: string; encoding: Encoding } | { diagnostics: Diagnostic[] };
export { encodeText } from '@rat/fitting/text';
