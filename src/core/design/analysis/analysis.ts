/**
 * All that is slow to work out about a design, as plain data. A worker calls `analyse`, and the page `adoptAnalysis`.
 * After that the usual functions answer at once, so their callers need not know where the work was done.
 */
import type { Network } from '../../network/network';
import type { Risk, RiskKind } from '../../network/risks';
import type { Placed } from '../align-sites';
import { designFailures, type Failure } from '../failures';
import { peaksOf, type PeakLoad } from '../peak-loads';
import { serviceOf, type Service } from '../service';
import { routeWeaknessesOf, type Detour } from '../weaknesses';
import { placeAmong } from './lists';
import { packFailures, riskOf, unpackFailures, type PackedFailures } from './packed-failures';
import { adoptVerdict, verdictOn, type Verdict } from './verdict';

/** A figure that names its failure by the risk alone. */
type Detached<Figure> = Omit<Figure, 'failure'> & { readonly failure?: Risk };

export interface Analysis {
  readonly verdict: Verdict;
  readonly failures: readonly (readonly [RiskKind, PackedFailures])[];
  readonly peaks: Record<'links' | 'hubs', readonly (readonly [number, Detached<PeakLoad>])[]>;
  readonly longestDetour?: Detour;
  /** By their places in the design. */
  readonly sharingSpans: readonly number[];
  readonly service?: Omit<Service, 'afterFailure'>;
  readonly afterFailure?: Detached<NonNullable<Service['afterFailure']>>;
}

const KINDS: readonly RiskKind[] = ['link', 'hub', 'span', 'group', 'site'];

/** Up to here, anything about a network alone is worked out within a few frames. */
export const isSmall = (network: Network): boolean => network.sites.length <= 300;

/** Whether that holds for its designs too. A route over spans can fail in many more ways. */
export function isQuickToAnalyse(network: Network): boolean {
  return isSmall(network) && network.demands.length <= (network.settings.linkRule === 'routed' ? 1250 : 5000);
}

export function analyse(placed: Placed): Analysis {
  const { network, design } = placed;
  const verdict = verdictOn(placed);
  const [failures, peaks] = [designFailures(network, design), peaksOf(network, design)];
  const { longestDetour, sharingSpans } = routeWeaknessesOf(network, design);
  const service = serviceOf(network, design);
  const detachEach = (loads: ReadonlyMap<number, PeakLoad>) =>
    [...loads].map(([key, peak]) => [key, detach(peak)] as const);
  return {
    verdict,
    failures: KINDS.map((kind) => [kind, packFailures(design, failures.ofKinds([kind]))]),
    peaks: { links: detachEach(peaks.links), hubs: detachEach(peaks.hubs) },
    longestDetour,
    sharingSpans: sharingSpans.map(placeAmong(design.routes)),
    service: service && { normal: service.normal, leastAvailable: service.leastAvailable },
    afterFailure: service?.afterFailure && detach(service.afterFailure),
  };
}

export function adoptAnalysis(placed: Placed, analysis: Analysis): void {
  const [{ network, design }, { peaks, longestDetour, service }] = [placed, analysis];
  adoptVerdict(placed, analysis.verdict);
  const failures = designFailures(network, design);
  for (const [kind, packed] of analysis.failures) failures.learn(kind, () => unpackFailures(design, packed));

  const attach = <Figure>({ failure: risk, ...figure }: Detached<Figure>) => {
    const failure = risk && failures.of(risk);
    return { ...figure, ...(failure && { failure }) };
  };
  const attachEach = (loads: Analysis['peaks']['links']) =>
    new Map(loads.map(([key, peak]) => [key, attach<PeakLoad>(peak)]));
  peaksOf.remember(network, design, { links: attachEach(peaks.links), hubs: attachEach(peaks.hubs) });

  const sharingSpans = analysis.sharingSpans.map((place) => design.routes[place]);
  routeWeaknessesOf.remember(network, design, { longestDetour, sharingSpans });

  const failure = analysis.afterFailure?.failure && failures.of(analysis.afterFailure.failure);
  const afterFailure = analysis.afterFailure && failure && { ...analysis.afterFailure, failure };
  serviceOf.remember(network, design, service && { ...service, afterFailure });
}

function detach<Figure extends { readonly failure?: Failure }>(figure: Figure): Detached<Figure> {
  return figure.failure ? { ...figure, failure: riskOf(figure.failure) } : figure;
}
