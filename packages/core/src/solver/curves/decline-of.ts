export { rateCurveOf as declineOf } from './from-growth.js';
