import type { Network } from '../network/network';
import { formatVersionOf } from '../network/requirements';
import type { RunRecord } from '../runs/run';

/** The first members of Twopath's own files, with the highest version that this release reads. */
export const PROJECT_MARK = { format: 'twopath-project', version: 3 } as const;
export const RUN_MARK = { format: 'twopath-run', version: 3 } as const;

type Mark = typeof PROJECT_MARK | typeof RUN_MARK;

/** A file takes the lowest version that holds it, so an older release opens what it can and refuses what it would lose. */
export function markFor(
  { format }: Mark,
  networks: readonly Network[],
  {
    runs = [],
    scenarios = [],
    draft,
  }: { runs?: readonly RunRecord[]; scenarios?: readonly unknown[]; draft?: unknown } = {},
): { format: Mark['format']; version: number } {
  const least = draft ? 3 : scenarios.length > 0 || runs.some(({ choices }) => choices) ? 2 : 1;
  return { format, version: networks.reduce((version, network) => Math.max(version, formatVersionOf(network)), least) };
}

/** The mark of a parsed JSON document's kind of file, if it is a project or a run. */
export function markOf(document: unknown): Mark | undefined {
  return [PROJECT_MARK, RUN_MARK].find(({ format }) => format === (document as { format?: unknown } | null)?.format);
}
