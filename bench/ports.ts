// How often Auto finds a design where the ports are just those of a design that exists.
import { runBundled } from './support/run-bundled.ts';

await runBundled('bench/ports/measure.ts');
