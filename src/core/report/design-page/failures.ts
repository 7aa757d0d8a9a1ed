/** What failures do to a design: the worst ones, the spans that backups share, and delay and availability. */
import { failureKinds, KIND_NOUNS } from '../../design/decision/assurance';
import type { Design } from '../../design/design';
import { evaluateDesign } from '../../design/evaluation';
import { demandsAtStake, designFailures, sharedSpans, worstFirst, type Failure } from '../../design/failures';
import { formatAvailability, formatDelay, formatDowntime, nameOfFailure } from '../../design/phrases';
import { isTransport, serviceOf, showsAvailability } from '../../design/service';
import { weaknessesOf } from '../../design/weaknesses';
import { formatShare } from '../../figures';
import type { AssumptionKey } from '../../network/attributes';
import type { Network } from '../../network/network';
import { keyOf, pairKey } from '../../network/pairs';
import { assumed } from '../../network/requirements';
import { pairName } from '../../network/sites';
import { hasTraffic, hasVolumes } from '../../network/traffic';
import { explainUnavoidable } from '../../network/unavoidable';
import { volumeUnit } from '../../network/units';
import { counted, formatNumber, formatRoundedCost } from '../../wording';
import { html, type Markup } from '../markup';
import { table } from './table';

const WORST = { overall: 10, ofEachKind: 3, byVolume: 5 };

export function failuresPart(network: Network, design: Design): Markup {
  const known = designFailures(network, design);
  const sites = failureKinds(network).includes('site') ? known.sites.values() : [];
  const all = [...new Set([...known.all, ...sites])].sort(worstFirst);
  if (all.length === 0) return html`<p>The design has nothing that could fail.</p>`;
  const kinds = [...new Set(all.map(({ kind }) => kind))].map((kind) => ({
    kind,
    failures: all.filter((failure) => failure.kind === kind),
  }));
  const worst = new Set([
    ...all.slice(0, WORST.overall),
    ...kinds.flatMap(({ failures }) => failures.slice(0, WORST.ofEachKind)),
    ...all.toSorted((a, b) => b.volumeLost - a.volumeLost).slice(0, WORST.byVolume),
  ]);
  const counts = kinds.map(({ kind, failures }) => {
    const harmful = failures.filter(({ lost }) => lost.length > 0).length;
    return `${harmful > 0 ? formatNumber(harmful) : 'none'} of the ${counted(failures.length, KIND_NOUNS[kind])}`;
  });
  const share = (failure: Failure): string => {
    const atStake = demandsAtStake(design, failure);
    return failure.lost.length > 0 ? `${formatShare(failure.lost.length, atStake)} of ${formatNumber(atStake)}` : '';
  };
  const { unserved, unavoidable } = evaluateDesign(network, design);
  return html`<p>
      Failures that lose a demand: ${counts.join(', ')}.
      ${unserved.length > 0 && `Besides those, ${counted(unserved.length, 'demand has', 'demands have')} no route at all.`}
    </p>
    ${table(
      'Worst failures',
      all.filter((failure) => worst.has(failure)),
      [
        {
          label: 'What fails',
          text: (failure) => nameOfFailure(network, failure).replace(/^./, (first) => first.toUpperCase()),
        },
        { label: 'Links down', figure: ({ links }) => links.length },
        { label: 'Demands moved', figure: ({ moved }) => moved.length },
        hasVolumes(network) && {
          label: 'Volume lost',
          unit: volumeUnit(network),
          figure: ({ volumeLost }) => volumeLost,
        },
        { label: 'Demands lost', figure: ({ lost }) => lost.length },
        all[0].lost.length > 0 && { label: 'Share', text: share },
      ],
    )}
    <small>
      ${worst.size < all.length && `Of ${counted(all.length, 'single failure')}, these are the worst, with the worst of each kind.`}
      A demand is lost when no route is left to it. The own demands of a hub or site that fails are not counted.
    </small>
    ${
      unavoidable.size > 0 &&
      html`<h3>Failures that no design could survive</h3>
        ${table(
          'Unavoidable failures',
          [...unavoidable],
          [
            { label: 'Cause', text: ([risk, demands]) => explainUnavoidable(network, risk, demands) },
            { label: 'Demands with a backup that are lost', figure: ([, demands]) => demands.length },
          ],
        )}`
    }`;
}

/** For the `routed` rule, where links lie on spans. */
export function sharedSpansPart(network: Network, design: Design): Markup {
  if (!design.routes.some((route) => route.backups))
    return html`<p>Links that run along the same span fail together when it is cut.</p>`;
  const { sharingSpans } = weaknessesOf(network, design);
  if (sharingSpans.length === 0) return html`<p>No demand’s main route shares a span with its backups.</p>`;
  const sharing = new Map<number, number>();
  for (const route of sharingSpans)
    for (const key of sharedSpans(network, design, route).map(keyOf)) sharing.set(key, (sharing.get(key) ?? 0) + 1);
  const sharedBy = ({ sites: [a, b] }: Failure): number => sharing.get(pairKey(a, b)) ?? 0;
  const spans = [...designFailures(network, design).spans.values()]
    .filter(sharedBy)
    .sort((a, b) => sharedBy(b) - sharedBy(a));
  return html`<p class="caveat">
      For ${formatNumber(sharingSpans.length)} of ${counted(design.routes.length, 'demand')}, the main route and a
      backup run over the same span, so that one cut takes both.
    </p>
    ${table('Shared spans', spans, [
      { label: 'Span', text: ({ sites: [source, target] }) => pairName(network, { source, target }) },
      { label: 'Links over it', figure: ({ links }) => links.length },
      { label: 'Demands', unit: 'with main and backup on it', figure: sharedBy },
      { label: 'Demands lost', unit: 'if it is cut', figure: ({ lost }) => lost.length },
    ])}`;
}

export function servicePart(network: Network, design: Design): Markup | false {
  const service = serviceOf(network, design);
  if (!service) return false;
  const { normal, afterFailure, leastAvailable } = service;
  const rows = Object.entries({ 'In normal running': normal, 'After one failure, at worst': afterFailure }).flatMap(
    ([when, delays]) => (delays ? { when, ...delays } : []),
  );
  const setting = (key: AssumptionKey): string => formatNumber(assumed(network, key));
  const speed = isTransport(network)
    ? formatRoundedCost(3600 * assumed(network, 'speed'), 'km/h')
    : `${setting('speed')} km/s`;
  const atHubs = assumed(network, 'hubDelay');
  const { route, availability } = leastAvailable;
  return html`${table('Delay', rows, [
      { label: isTransport(network) ? 'Journey time' : 'Delay, one way', text: ({ when }) => when },
      { label: hasTraffic(network) ? 'Mean, weighted by volume' : 'Mean', text: ({ mean }) => formatDelay(mean) },
      { label: 'Longest', text: ({ worst }) => `${formatDelay(worst.delay)}, for ${pairName(network, worst.route)}` },
    ])}
    <p>
      Traffic is taken to travel at ${speed}${atHubs > 0 && `, and to spend ${formatDelay(atHubs)} at each hub`}.
      ${atHubs > 0 ? 'Queues are' : 'Hubs and queues are'} not counted.
    </p>
    ${
      showsAvailability(network) &&
      html`<p>
        The least available demand is ${pairName(network, route)}: ${formatAvailability(availability)}, or down
        ${formatDowntime(availability)}. That is with ${setting('cutRate')} cuts a year for each 1,000 km, and
        ${setting('repairHours')} hours to repair one. Equipment and risk groups are not counted.
      </p>`
    }`;
}
