export { findSameFile, inputsOf, pathInModel } from './inputs.js';
export { replaceFile } from './replace-file.js';
export { causeOf } from './system-errors.js';
