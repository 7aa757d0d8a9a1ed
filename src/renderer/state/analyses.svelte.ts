/** A large design takes seconds to analyse, so a worker does it while the page stays alive. */
import type { Placed } from '../../core/design/align-sites';
import { adoptAnalysis, isQuickToAnalyse, isSmall, type Analysis } from '../../core/design/analysis/analysis';
import type { Design } from '../../core/design/design';
import { designLoads } from '../../core/design/loads';
import { problemFingerprint } from '../../core/network/fingerprint';
import type { Network } from '../../core/network/network';
import { memoize } from '../../core/memoize';
import { report } from './notices.svelte';

/** The picture comes first: with two cores, a busy worker stretches the page's tasks to several times their length. */
const HEAD_START_MS_A_SITE = 0.25;

const analysedOn = memoize<Network, WeakSet<Design>>(() => new WeakSet());
/** A weak set is not reactive, so this tells of each addition to one. */
let analyses = $state(0);

/** Whether anything can be asked of the design without holding up the window. Reactive. */
export function isAnalysed({ network, design }: Placed): boolean {
  return isQuickToAnalyse(network) || (analyses > 0 && analysedOn(network).has(design));
}

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** What the screen needs of a design at once. For a large one, each is worked out beforehand in a task of its own. */
export async function prepareToDraw({ network, design }: Placed): Promise<void> {
  if (isSmall(network)) return;
  await nextTask();
  problemFingerprint(network);
  await nextTask();
  designLoads(network, design);
  await nextTask();
}

/** Returns the function that gives it up. Each design has its own worker, whose memory goes with it. */
export function analyseApart({ network, design }: Placed): () => void {
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- The bundler finds a worker by exactly this form.
  const worker = new Worker(new URL('./analysis-worker.ts', import.meta.url), { type: 'module' });
  // Receiving the analysis, taking it over and drawing it are a task each, so that input waits for one at most.
  let nextStep: ReturnType<typeof setTimeout> | undefined;
  const end = (): void => {
    worker.terminate();
    nextStep = setTimeout(() => {
      analysedOn(network).add(design);
      analyses++;
    });
  };
  worker.onmessage = ({ data }: MessageEvent<Analysis>) => {
    nextStep = setTimeout(() => {
      adoptAnalysis({ network, design }, data);
      end();
    });
  };
  // The page then works out for itself what it is asked.
  worker.onerror = ({ message = 'Its worker did not start.' }) => {
    report(new Error(`The design could not be analysed in the background. ${message}`));
    end();
  };
  // Text is made and copied several times faster than objects are cloned.
  const sending = setTimeout(
    () => worker.postMessage(JSON.stringify({ network, design })),
    HEAD_START_MS_A_SITE * network.sites.length,
  );
  return () => {
    [sending, nextStep].forEach(clearTimeout);
    worker.terminate();
  };
}
