import { InputError } from '../input-error';
import { MAX_SEED } from '../random';
import { ALGORITHMS, type AlgorithmId } from '../runs/algorithms';
import { createRequest, resolveParameters } from '../runs/request';
import type { RunRequest, Stop } from '../runs/run';
import { counted } from '../wording';
import { entryLabel } from './labels';

export const MOST_ENTRIES = 12;
export const MOST_SEEDS = 1000;

/** One column of a comparison. The same algorithm may enter twice, with different parameters. */
export interface Entry {
  readonly algorithm: AlgorithmId;
  readonly parameters: Readonly<Record<string, number>>;
}

export interface ComparisonPlan {
  readonly entries: readonly Entry[];
  readonly seeds: readonly number[];
  readonly stop: Stop;
  /** How many runs go at once. Each run has one process. */
  readonly jobs: number;
  /** The runs solve a copy of the network that has no requirements. */
  readonly ignoresRequirements?: boolean;
}

export interface PlannedRun {
  readonly entry: number;
  readonly request: RunRequest;
}

/** Seed by seed, so that a machine that warms up or gets busy slows every entry alike. */
export function plannedRuns({ entries, seeds, stop }: ComparisonPlan): PlannedRun[] {
  return seeds.flatMap((seed, round) =>
    entries.flatMap(({ algorithm, parameters }, entry) =>
      round > 0 && !ALGORITHMS[algorithm].seeded
        ? []
        : [{ entry, request: createRequest(algorithm, { parameters, seed, stop }) }],
    ),
  );
}

export function checkEntries(entries: readonly Entry[]): void {
  if (entries.length === 0 || entries.length > MOST_ENTRIES) {
    throw new InputError(`Choose from 1 to ${MOST_ENTRIES} algorithms.`);
  }
  entries.forEach(resolveParameters);
  const twin = entries.map((entry) => entryLabel(entry)).find((label, index, labels) => labels.indexOf(label) < index);
  if (twin) throw new InputError(`${twin} is there twice with the same parameters. Change one of them.`);
}

/** Reads "10" as seeds 1 to 10, or a list such as "3, 7, 20-25". A seed named twice counts once. */
export function parseSeeds(text: string): number[] {
  if (/^\s*\d+\s*$/.test(text)) return firstSeeds(Number(text));
  const parts = text.replace(/\s*(?:[-–]|\.\.|to)\s*/g, '-').split(/[\s,;]+/);
  const seeds = new Set<number>();
  for (const part of parts.filter(Boolean)) {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= MAX_SEED)) {
      throw new InputError(`“${part}” is not a seed or a range of seeds from 1 to ${MAX_SEED}. Write them like 1-10.`);
    }
    for (let seed = first; seed <= last && seeds.size <= MOST_SEEDS; seed++) seeds.add(seed);
  }
  if (seeds.size === 0) throw new InputError('Name at least one seed, like 1-10.');
  if (seeds.size > MOST_SEEDS) throw new InputError(`A comparison takes at most ${counted(MOST_SEEDS, 'seed')}.`);
  return [...seeds];
}

function firstSeeds(count: number): number[] {
  if (count >= 1 && count <= MOST_SEEDS) return Array.from({ length: count }, (_, index) => index + 1);
  const alone = count > 0 ? ` For the one seed ${count}, write ${count}-${count}.` : '';
  throw new InputError(`The number of seeds must be from 1 to ${MOST_SEEDS}.${alone}`);
}
