// What each part of Auto is worth. The parts are switched off in its source.
import { runBundled } from './support/run-bundled.ts';

await runBundled('bench/ablation/measure.ts');
