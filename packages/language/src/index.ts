export { encodeText } from '@rat/fitting/text';
export type * from './analysis/api.js';
export { decodeModel } from './analysis/decode.js';
export { format } from './formatting/format.js';
export { MAX_MODEL_BYTES } from './syntax/limits.js';
export { loadModel } from './analysis/load-model.js';
