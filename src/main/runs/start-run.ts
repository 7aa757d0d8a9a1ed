import type { Design } from '../../core/design/design';
import type { Network } from '../../core/network/network';
import { limitsLengths } from '../../core/network/requirements';
import { ALGORITHMS, ignoresRules } from '../../core/runs/algorithms';
import type { Improvement, Progress, RunRequest, RunResult, Solution } from '../../core/runs/run';
import { BestDesign } from './best-design';
import { Checker } from './checker';
import type { Spawn } from './child';
import { Lane, type Patience } from './lane';
import { mergeNoDesign, mergeProgress, mergeSolution, recordImprovements, settlesRun } from './merge-lanes';
import { packNetwork } from './packing';
import { RunFailure } from './run-failure';

export interface RunOptions {
  /** An earlier design to begin from. */
  readonly start?: Design;
  /** For a caller that must not block: each design is evaluated on these networks, in another process if that is slow. */
  readonly evaluatedOn?: readonly Network[];
  readonly patience?: Partial<Patience>;
  onProgress?(progress: Progress, improvements: readonly Improvement[]): void;
  /** Each new best, already checked. */
  onDesign?(design: Design): void;
}

export interface RunHandle {
  /** Rejects with an `InputError` where the solver refuses the network, and otherwise with a `RunFailure`. */
  readonly result: Promise<RunResult>;
  /** Asks for the best design so far, and kills what does not answer. */
  stop(): void;
  /** Like `stop`, without waiting for an answer. */
  kill(): void;
  /** What the run would leave if it were cut off now. */
  best(): Solution | undefined;
}

/** A lane's peak memory for each pair of sites, with uncollected garbage, and what all lanes may take together. */
const LANE_BYTES = { perPair: 35, perRun: 1.5e9 };

/** Solves in processes of its own, which are gone when the result settles. */
export function startRun(spawn: Spawn, network: Network, request: RunRequest, options: RunOptions = {}): RunHandle {
  const children = Array.from({ length: laneCount(network, request) }, () => spawn('solver-process'));
  const order = { type: 'solve', network: packNetwork(network), request, start: options.start } as const;
  const patience = { ...usualPatience(network, request), ...options.patience };
  const streamed: Improvement[] = [];
  let failure: Error | undefined;
  let allEnded: () => void;

  const checkers = (options.evaluatedOn ?? []).map((each) => new Checker(spawn, each));
  const bestDesign = new BestDesign(network, ignoresRules(request.algorithm, network), checkers, {
    onDesign(design, packed) {
      for (const lane of lanes) {
        if (lanes.length > 1 && design.cost < (lane.progress.cost ?? Infinity))
          lane.send({ type: 'shared', design: packed });
      }
      options.onDesign?.(design);
    },
    onFault: (fault) => fail(new RunFailure(fault)),
  });
  const lanes: Lane[] = children.map(
    (child, lane) =>
      new Lane(child, { ...order, lane }, patience, {
        onDesign: (design) => bestDesign.offer(design),
        onProgress(improvements) {
          const news = recordImprovements(streamed, improvements);
          options.onProgress?.(mergeProgress(lanes), news);
        },
        onEnd(error) {
          if (error) fail(error);
          else if (settlesRun(lanes[lane])) kill();
          if (lanes.every(({ ending }) => ending)) allEnded();
        },
      }),
  );

  function kill(): void {
    for (const lane of lanes) lane.end('stopped');
  }

  function fail(error: Error): void {
    failure ??= error;
    kill();
  }

  function best(): Solution | undefined {
    return bestDesign.checked && mergeSolution(lanes, bestDesign.checked, streamed);
  }

  const result = new Promise<void>((resolve) => (allEnded = resolve)).then(async () => {
    await bestDesign.settle();
    const found = best();
    if (failure) throw failure instanceof RunFailure ? new RunFailure(failure.message, found) : failure;
    const none = mergeNoDesign(lanes);
    if (found && (none?.proved || (found.lowerBound ?? 0) > found.design.cost)) {
      const unproved = { ...found, lowerBound: null, optimal: false };
      throw new RunFailure('The solver gave a lower bound above the cost of a valid design.', unproved);
    }
    const ending = found ?? none;
    if (!ending) throw new RunFailure('The run was stopped before it had a design.');
    return ending;
  });
  return { result, stop: () => lanes.forEach((lane) => lane.stop()), kill, best };
}

/** How many solver processes memory allows at once on this network. A limit on lengths doubles their tables. */
export function affordableProcesses(network: Network): number {
  const bytes = LANE_BYTES.perPair * network.sites.length ** 2 * (limitsLengths(network) ? 2 : 1);
  return Math.max(1, Math.floor(LANE_BYTES.perRun / bytes));
}

function laneCount(network: Network, { algorithm, jobs }: RunRequest): number {
  return ALGORITHMS[algorithm].parallel ? Math.min(jobs, affordableProcesses(network)) : 1;
}

function usualPatience({ sites, links }: Network, { algorithm }: RunRequest): Patience {
  // HiGHS reads no messages, and may have nothing to say for hours.
  if (algorithm === 'exact') return { grace: 1, silence: Infinity };
  // Pricing the candidates is one silent step: at worst a shortest-path search from every site.
  return { grace: 5, silence: 60 + (sites.length * (sites.length + links.length)) / 5e6 };
}
