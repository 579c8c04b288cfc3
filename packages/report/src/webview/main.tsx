import type { PageMessage } from '../messages.js';

declare function acquireVsCodeApi(): { postMessage(message: PageMessage): void };

acquireVsCodeApi().postMessage({ type: 'ready' });
