import { InputError } from '../../core/input-error';
import { basicObstacle, unroutableObstacle } from '../../core/network/diagnosis';
import type { Network } from '../../core/network/network';
import { wayOutBy, waysOut } from '../../core/network/ways-out';
import { describeNoDesign } from '../../core/runs/no-design';
import type { NoDesign, Stop } from '../../core/runs/run';
import { canTryRemedies, findRemedies, TRIAL_REQUEST, type Remedy } from '../../core/study/remedies';
import { violationLines } from '../terminal/text-report';
import { warn } from '../terminal/output';

/** Refuses a network that no solver could take, and names the flags that would help. */
export function checkSolvable(network: Network): void {
  const obstacle = basicObstacle(network);
  if (obstacle?.rule === 'no-demands')
    throw new InputError(`${obstacle.message} Add --demands FILE, or --demands all for every pair of sites.`);
  if (obstacle) throw new InputError(unroutableAdvice(network));
  if (unroutableObstacle(network)) warn(unroutableAdvice(network));
}

/** Which demands have no route, and the flags that would help. */
export function unroutableAdvice(network: Network): string {
  const obstacle = unroutableObstacle(network);
  if (!obstacle) return '';
  if (network.settings.skipUnroutable) return `${obstacle.message} A design leaves them out.`;
  const flags = waysOut(network, [obstacle]).flatMap(({ flag, hint }) => (flag ? `${flag.padEnd(17)}  ${hint}` : []));
  return [obstacle.message, ...flags].join('\n  ');
}

/** The seconds for trying changes. They come on top of a time limit, which must hold within a second or two. */
const SECONDS_FOR_REMEDIES = { withLimit: 1.2, without: 6 };

/** Why a run has no design, and what to loosen. */
export async function noDesignAdvice(network: Network, result: NoDesign, stop: Stop): Promise<string> {
  const heading = describeNoDesign(result) + (result.proved ? '' : ' The nearest design breaks these:');
  const longer = result.proved ? [] : ['Give it longer with --time-limit.'];
  const isTried = canTryRemedies(network) && result.ending !== 'stopped';
  const remedies = isTried ? await triedRemedies(network, result, stop) : [];
  const ways =
    remedies.length > 0
      ? remedies.map((remedy) => wayOutBy(network, remedy, 'That gave a design.'))
      : waysOut(network, result.reasons);
  const advice = ways.map(({ label, flag, hint }) => `${flag ? `Try ${flag}` : `In the file: ${label}`}. ${hint}`);
  return [heading, ...violationLines(result.reasons), ...advice, ...longer].join('\n');
}

async function triedRemedies(network: Network, { reasons, seconds }: NoDesign, stop: Stop): Promise<Remedy[]> {
  const { solve } = await import('../../core/solvers/solve');
  const { withLimit, without } = SECONDS_FOR_REMEDIES;
  const deadline = performance.now() + 1000 * Math.min(without, (stop.seconds ?? Infinity) - seconds + withLimit);
  const isOver = (): boolean => performance.now() > deadline;
  return findRemedies(network, reasons, {
    solve: async (edited) => (await solve(edited, TRIAL_REQUEST, { stopRequested: isOver })).design,
    isOver,
  });
}
