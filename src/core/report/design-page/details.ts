/** The tables of a design's report: links, hubs and ports, failures, shared spans and routes. */
import { hubCostOf, hubNames, hubsVia, type Design, type DesignLink, type Route, type Via } from '../../design/design';
import { evaluateDesign, portsUsed } from '../../design/evaluation';
import { demandsAtStake, designFailures, sharedSpans, type Failure } from '../../design/failures';
import { designLoads } from '../../design/loads';
import { peakLoads } from '../../design/peak-loads';
import { detourOf, weaknessesOf } from '../../design/weaknesses';
import { candidatesOf } from '../../network/candidates';
import { lengthUnit } from '../../network/lengths';
import type { Demand, Network, Pair, Site, SiteId } from '../../network/network';
import { byPair, keyOf, pairKey } from '../../network/pairs';
import { spansOf } from '../../network/paths';
import { isRequired, required } from '../../network/requirements';
import { pairName, siteName } from '../../network/sites';
import { hasVolumes } from '../../network/traffic';
import { counted, formatNumber, formatRoundedCost } from '../../wording';
import { html, type Markup } from '../markup';
import { failureName, shareLost } from './summary';
import { MOST_ROWS, table, type Column } from './table';

const WORST = { overall: 10, ofEachKind: 3, byVolume: 5 };
/** A link over more spans is named by the first and the last few. */
const MOST_STOPS = 12;

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

export function linksPart(network: Network, design: Design): Markup {
  const { linkLength } = evaluateDesign(network, design);
  const [loads, peaks] = [designLoads(network, design).links, peakLoads(network, design)];
  const mustBuild = byPair(candidatesOf(network).mustBuild);
  const isRouted = network.settings.linkRule === 'routed';
  const remark = (link: DesignLink): string =>
    mustBuild.has(keyOf(link))
      ? ' (must build)'
      : !loads.has(keyOf(link)) && peaks.get(keyOf(link))?.routes
        ? ' (backup only)'
        : '';

  function linkTable(label: string, links: readonly DesignLink[], isPaid: boolean): Markup | false {
    const named = links.map((link) => ({ ...link, name: pairName(network, link) + remark(link) }));
    const normal = (link: Pair) => loads.get(keyOf(link));
    const columns: (Column<(typeof named)[number]> | false)[] = [
      { label: 'Link', text: ({ name }) => name },
      isRouted && { label: 'Runs through', text: (link) => stopsOf(network, link) },
      isPaid && { label: 'Cost', unit: network.settings.unit, figure: ({ cost }) => cost, isSummed: true },
      { label: 'Length', unit: lengthUnit(network), figure: linkLength, isSummed: true },
      { label: 'Demands', unit: 'normal', figure: (link) => normal(link)?.routes.length ?? 0 },
      { label: 'Demands', unit: 'worst failure', figure: (link) => peaks.get(keyOf(link))?.routes },
      hasVolumes(network) && { label: 'Volume', unit: 'normal', figure: (link) => normal(link)?.volume ?? 0 },
      hasVolumes(network) && {
        label: 'Volume',
        unit: 'worst failure',
        figure: (link) => peaks.get(keyOf(link))?.volume,
      },
    ];
    return (
      links.length > 0 &&
      table(
        label,
        named.sort((a, b) => inOrder(a.name, b.name)),
        columns,
      )
    );
  }
  const existing = linkTable(
    'Existing links',
    design.links.filter((link) => link.existing),
    false,
  );
  return html`<p>
      Size each link for its worst failure: that is the most it carries, in normal running or after any one
      ${isRouted ? 'link, hub or span' : 'link or hub'} fails and demands move to the routes that are left.
    </p>
    ${
      linkTable(
        'Links to build',
        design.links.filter((link) => !link.existing),
        true,
      ) || html`<p>No link needs to be built.</p>`
    }
    ${
      existing &&
      html`<h3>Existing links</h3>
        ${existing}`
    }`;
}

function stopsOf(network: Network, link: DesignLink): string {
  const stops = spansOf(network, link)
    .slice(1)
    .map(({ source }) => siteName(network, source));
  if (stops.length <= MOST_STOPS) return stops.join(', ');
  const half = MOST_STOPS / 2 - 1;
  return [...stops.slice(0, half), `${formatNumber(stops.length - 2 * half)} more`, ...stops.slice(-half)].join(', ');
}

export function hubsPart(network: Network, design: Design): Markup {
  const [hubs, used] = [new Set(evaluateDesign(network, design).hubs), portsUsed(design)];
  const loads = designLoads(network, design).hubs;
  const backups = new Map<SiteId, number>();
  for (const route of design.routes)
    for (const hub of (route.backups ?? []).flatMap(hubsVia)) backups.set(hub, (backups.get(hub) ?? 0) + 1);
  const linksAt = ({ id }: Site): number => used.get(id) ?? 0;
  const sites = network.sites.toSorted((a, b) => linksAt(b) - linksAt(a) || inOrder(a.name, b.name));
  const limitOf = (site: Site): number => required(network, 'maxPorts', site);
  const ports = (site: Site): string =>
    formatNumber(linksAt(site)) + (limitOf(site) < Infinity ? ` of ${formatNumber(limitOf(site))}` : '');

  const hubTable = table(
    'Hubs',
    sites.filter(({ id }) => hubs.has(id)),
    [
      { label: 'Hub', text: ({ name }) => name },
      isRequired(network, 'hubCost') && {
        label: 'Cost',
        unit: network.settings.unit,
        figure: ({ id }) => hubCostOf(network, id),
        isSummed: true,
      },
      { label: 'Ports used', figure: linksAt },
      isRequired(network, 'maxPorts') && {
        label: 'Port limit',
        figure: (site) => (limitOf(site) < Infinity ? limitOf(site) : undefined),
      },
      { label: 'Main routes', unit: 'in transit', figure: ({ id }) => loads.get(id)?.routes.length ?? 0 },
      backups.size > 0 && { label: 'Backups', unit: 'in transit', figure: ({ id }) => backups.get(id) ?? 0 },
      hasVolumes(network) && { label: 'Volume', unit: 'in transit', figure: ({ id }) => loads.get(id)?.volume ?? 0 },
      {
        label: 'Demands lost',
        unit: 'if it fails',
        figure: ({ id }) => designFailures(network, design).hubs.get(id)?.lost.length,
      },
    ],
  );

  // Most sites have one or two links, so they are listed by that number and not in a row each.
  const others = new Map<string, string[]>();
  for (const site of sites)
    if (!hubs.has(site.id) && !others.get(ports(site))?.push(site.name)) others.set(ports(site), [site.name]);
  const otherTable = table(
    'Ports at other sites',
    [...others],
    [
      { label: 'Ports used', text: ([count]) => count },
      { label: 'Sites', text: ([, names]) => names.join(', ') },
    ],
  );
  return html`${hubs.size > 0 ? hubTable : html`<p>The design has no hub: every route is direct.</p>`}
  ${
    others.size > 0 &&
    html`<h3>Other sites</h3>
      ${otherTable}`
  }`;
}

export function failuresPart(network: Network, design: Design): Markup {
  const { all } = designFailures(network, design);
  const kinds = (['link', 'hub', 'span'] as const)
    .map((kind) => ({ kind, failures: all.filter((failure) => failure.kind === kind) }))
    .filter(({ failures }) => failures.length > 0);
  const worst = new Set([
    ...all.slice(0, WORST.overall),
    ...kinds.flatMap(({ failures }) => failures.slice(0, WORST.ofEachKind)),
    ...all.toSorted((a, b) => b.volumeLost - a.volumeLost).slice(0, WORST.byVolume),
  ]);
  const verdicts = kinds.map(({ kind, failures }) => {
    const harmful = failures.filter(({ lost }) => lost.length > 0).length;
    if (harmful === 0) return `No ${kind}’s failure loses a demand.`;
    return `${{ link: 'Links', hub: 'Hubs', span: 'Spans' }[kind]} whose failure loses demands: ${formatNumber(harmful)} of ${formatNumber(failures.length)}.`;
  });
  const share = (failure: Failure): string =>
    failure.lost.length > 0 ? `${shareLost(design, failure)} of ${formatNumber(demandsAtStake(design, failure))}` : '';
  if (all.length === 0) return html`<p>The design has nothing that could fail.</p>`;
  return html`<p>${verdicts.join(' ')}</p>
    ${table(
      'Worst failures',
      all.filter((failure) => worst.has(failure)),
      [
        { label: 'What fails', text: (failure) => failureName(network, failure) },
        { label: 'Links down', figure: ({ links }) => links.length },
        { label: 'Demands moved', figure: ({ moved }) => moved.length },
        hasVolumes(network) && { label: 'Volume lost', figure: ({ volumeLost }) => volumeLost },
        { label: 'Demands lost', figure: ({ lost }) => lost.length },
        all[0].lost.length > 0 && { label: 'Share', text: share },
      ],
    )}
    <small>
      ${worst.size < all.length && `Of ${counted(all.length, 'single failure')}, these are the worst, with the worst of each kind.`}
      A demand is lost when no route is left to it. A hub’s own demands are not counted.
    </small>`;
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

export function routesPart(network: Network, design: Design): Markup {
  const { routeLength, unserved } = evaluateDesign(network, design);
  const [routes, sharing] = [byPair(design.routes), new Set(weaknessesOf(network, design).sharingSpans)];
  const hubName = (via: Via): string => hubNames(network, via).join(' and ') || 'Direct';
  const ofRoute =
    <Cell>(cell: (route: Route) => Cell, otherwise: Cell) =>
    (demand: Demand): Cell => {
      const route = routes.get(keyOf(demand));
      return route ? cell(route) : otherwise;
    };
  const backupsOf = (route: Route): string =>
    (route.backups ?? [])
      .map((via) => `${hubName(via)} (${formatRoundedCost(routeLength(route, via), lengthUnit(network))})`)
      .join(', ') + (sharing.has(route) ? ' †' : '');
  const detour = (route: Route): number | undefined => {
    const { shortest, factor } = detourOf(network, design, route);
    return shortest > 0 ? factor : undefined;
  };
  // Where the list is cut, the demands that have no route must not be among those left out.
  const demands =
    network.demands.length > MOST_ROWS ? [...new Set([...unserved, ...network.demands])] : network.demands;
  return html`<p>
      The detour is the main route’s length over that of the demand’s shortest possible route.
      ${sharing.size > 0 && '† marks a backup that shares a span with its main route.'}
    </p>
    ${table('Routes', demands, [
      { label: 'Demand', text: (demand) => pairName(network, demand) },
      { label: 'Main route through', text: ofRoute(({ via }) => hubName(via), 'NO ROUTE') },
      { label: 'Length', unit: lengthUnit(network), figure: ofRoute<number | undefined>(routeLength, undefined) },
      { label: 'Detour', places: 2, figure: ofRoute(detour, undefined) },
      hasVolumes(network) && { label: 'Volume', figure: ({ volume }) => volume },
      design.routes.some((route) => route.backups) && { label: 'Backups through', text: ofRoute(backupsOf, '') },
    ])}`;
}
