export { encodeText } from '@rat/fitting/text';
export type * from './analysis/api.js';
export { decodeModel } from './analysis/model-text.js';
export { format } from './analysis/model-text.js';
export { MAX_MODEL_BYTES } from './syntax/limits.js';
export { loadModel } from './analysis/load-model.js';
