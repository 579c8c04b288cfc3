export { encodeText } from '@rat/fitting/text';
export type * from './analysis.js';
export { decodeModel } from './decode.js';
export { format } from './formatting/format.js';
export { MAX_MODEL_BYTES } from './limits.js';
export { loadModel } from './load-model.js';
