import { startServer } from '@rat/language/server';
import { join } from 'node:path';
import { version } from '../package.json';

startServer({ workerFile: join(__dirname, 'worker.cjs'), version });
