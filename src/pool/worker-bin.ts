// The file that a worker process starts with. It is bundled apart, to load the rest from the cache.
import path from 'node:path';
import { requireCompiled } from '../platform/code-cache.js';
import { DIST } from '../platform/package.js';
import { optimizeLater } from '../platform/tuning.js';

optimizeLater();
(requireCompiled(path.join(DIST, 'core.cjs'), 'worker') as { worker: () => void }).worker();
