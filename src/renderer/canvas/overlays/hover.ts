import type { Placed } from '../../../core/design/align-sites';
import { builtLinks } from '../../../core/design/built-links';
import { describeVia, hubsVia, viasOf, type Route } from '../../../core/design/design';
import { portsUsed } from '../../../core/design/evaluation';
import { demandsAtStake, designFailures, sharedSpans, type Failure } from '../../../core/design/failures';
import { designLoads } from '../../../core/design/loads';
import { peakLoads } from '../../../core/design/peak-loads';
import { memoize } from '../../../core/memoize';
import { ATTRIBUTES, type Keyed, type RowAttribute } from '../../../core/network/attributes';
import { candidatesOf } from '../../../core/network/candidates';
import { lengthUnit } from '../../../core/network/lengths';
import type { Network, Pair, Point } from '../../../core/network/network';
import { byPair, keyOf } from '../../../core/network/pairs';
import { spansOf } from '../../../core/network/paths';
import { formatValue, required } from '../../../core/network/requirements';
import { unroutableDemands } from '../../../core/network/routes';
import { findSite, pairName, siteName } from '../../../core/network/sites';
import { backupCounts } from '../../../core/picture/marks/design-lines';
import type { LineMark, Picture, SiteMark } from '../../../core/picture/marks/picture';
import type { Frame } from '../../../core/picture/view/camera';
import { markAt } from '../../../core/picture/view/pick';
import { counted, formatNumber, formatRoundedCost, listed, rounded } from '../../../core/wording';

export interface Hover {
  readonly mark: SiteMark | LineMark;
  readonly at: Point;
  readonly title: string;
  readonly facts: readonly string[];
}

/** It may be for an earlier revision of the network. */
interface HoveredDesign extends Placed {
  /** Whether its routes have been measured, which on a large network takes seconds. Failures wait for that. */
  readonly isJudged: boolean;
}

type Fact = string | false | undefined | null;

/** Working out every failure of a larger design would hold up the pointer. */
const MOST_ROUTES_FAILED = 10_000;

const linksOf = memoize(({ links }: Placed['design']) => byPair(links));
const portsOf = memoize(portsUsed);

/** What is at a point of the canvas, in words. */
export function hoverAt(
  picture: Picture,
  frame: Frame,
  at: Point,
  network: Network,
  shown: HoveredDesign | null,
): Hover | undefined {
  const mark = markAt(picture, frame, at);
  if (!mark) return undefined;
  const title = 'id' in mark ? siteName(network, mark.id) : pairName(network, mark);
  const facts =
    'id' in mark
      ? siteFacts(mark, network, shown)
      : (mark.kind === 'link' ? linkFacts : demandFacts)(mark, network, shown);
  return { mark, at, title, facts: [...new Set(facts)].filter((fact) => typeof fact === 'string') };
}

/** What the planner has said of this row: "No transit", "Ports: 4". */
function attributeFacts<Row>(
  network: Network,
  attributes: readonly Keyed<RowAttribute, keyof Row>[],
  row?: Row,
): Fact[] {
  return attributes.map((attribute) => {
    const value = row?.[attribute.key];
    return typeof value === 'number'
      ? `${attribute.label}: ${formatValue(network, attribute, value)}`
      : value === true && attribute.label;
  });
}

function siteFacts({ id }: SiteMark, network: Network, shown: HoveredDesign | null): Fact[] {
  const site = findSite(network, id);
  const own = network.demands.filter(({ source, target }) => source === id || target === id);
  const through = shown ? (designLoads(shown.network, shown.design).hubs.get(id)?.routes.length ?? 0) : 0;
  const backups = shown?.design.routes.filter((route) => route.backups?.flatMap(hubsVia).includes(id)).length ?? 0;
  const [links, ports] = [shown && portsOf(shown.design).get(id), required(network, 'maxPorts', site)];
  const uses = [through > 0 && counted(through, 'demand'), backups > 0 && counted(backups, 'backup')].filter(Boolean);
  return [
    own.length > 0 && `End of ${counted(own.length, 'demand')}`,
    uses.length > 0 && `Hub for ${uses.join(' and ')}`,
    !!links && counted(links, 'link') + (ports < Infinity ? ` on ${counted(ports, 'port')}` : ''),
    uses.length > 0 && lossFact(shown, 'If it fails', failuresOf(shown)?.hubs.get(id)),
    ...attributeFacts(network, ATTRIBUTES.sites, site),
    site && network.settings.metric !== null && !site.location && 'No coordinates',
    site?.location && site.position && 'Drawn away from its location',
  ];
}

function linkFacts(link: Pair, network: Network, shown: HoveredDesign | null): Fact[] {
  const candidate = candidatesOf(network).get(link.source, link.target);
  const isBuilt = shown !== null && linksOf(shown.design).has(keyOf(link));
  const kind = candidate?.excluded ? 'Excluded' : candidate?.existing ? 'Existing' : isBuilt ? 'Design' : 'Candidate';
  const price =
    candidate?.cost === null ? 'no price yet' : formatRoundedCost(candidate?.cost ?? 0, network.settings.unit);
  const spans = candidate ? spansOf(network, (shown && linksOf(shown.design).get(keyOf(link))) ?? link) : [];
  const asSpan = failuresOf(shown)?.spans.get(keyOf(link));
  return [
    candidate && `${kind} link · ${price}`,
    ...attributeFacts(network, ATTRIBUTES.links, candidate).filter((fact) => fact !== kind),
    spans.length > 1 &&
      `Runs through ${listed(
        spans.slice(1).map(({ source }) => siteName(network, source)),
        4,
      )}`,
    ...(isBuilt ? loadFacts(link, shown) : []),
    asSpan && lossFact(shown, `A span under ${counted(asSpan.links.length, 'link')}. If it is cut`, asSpan),
  ];
}

function loadFacts(link: Pair, shown: HoveredDesign): Fact[] {
  const { network, design } = shown;
  const load = (demands: number, volume: number): string =>
    counted(demands, 'demand') + (volume > 0 ? `, volume ${formatNumber(rounded(volume))}` : '');
  const { routes = [], volume = 0 } = designLoads(network, design).links.get(keyOf(link)) ?? {};
  const failure = failuresOf(shown)?.links.get(keyOf(link));
  const peak = failure && peakLoads(network, design).get(keyOf(link));
  const backups = backupCounts(design).get(keyOf(link));
  return [
    routes.length > 0
      ? `Carries ${load(routes.length, volume)}`
      : backups
        ? `Backup only, for ${counted(backups, 'demand')}`
        : 'No route uses it',
    peak &&
      (peak.routes > routes.length || peak.volume > volume) &&
      `In its worst failure: ${load(peak.routes, peak.volume)}`,
    routes.length > 0 && lossFact(shown, 'If it fails', failure),
  ];
}

function demandFacts(pair: Pair, network: Network, shown: HoveredDesign | null): Fact[] {
  const same = (other: Pair): boolean => keyOf(other) === keyOf(pair);
  const route = shown?.design.routes.find(same);
  return [
    'Demand',
    ...attributeFacts(network, ATTRIBUTES.demands, network.demands.find(same)),
    ...(shown && route ? routeFacts(route, shown) : []),
    unroutableDemands(network).some(same)
      ? 'No route of one or two links'
      : shown?.network === network && !route && 'No route in this design',
  ];
}

function routeFacts(route: Route, { network, design }: Placed): Fact[] {
  const shared = sharedSpans(network, design, route).length;
  return [
    ...viasOf(route).map((via, place) => {
      const way = describeVia(network, via);
      const length = formatRoundedCost(builtLinks(network, design).routeLength(route, via), lengthUnit(network));
      return `${place === 0 ? 'Main route' : `Backup ${place}`}: ${way}, ${length}`;
    }),
    shared > 0 && `Main and backup share ${counted(shared, 'span')}`,
  ];
}

function failuresOf(shown: HoveredDesign | null): ReturnType<typeof designFailures> | undefined {
  return shown?.isJudged && shown.design.routes.length <= MOST_ROUTES_FAILED
    ? designFailures(shown.network, shown.design)
    : undefined;
}

function lossFact(shown: HoveredDesign | null, condition: string, failure?: Failure): Fact {
  if (!shown || !failure) return undefined;
  if (failure.lost.length === 0)
    return `${condition}, no demand${failure.kind === 'hub' ? ' between other sites' : ''} is lost`;
  const atStake = counted(demandsAtStake(shown.design, failure), 'demand');
  const [lost, which] = [failure.lost.length, failure.kind === 'hub' ? ' between other sites' : ''];
  return `${condition}, ${formatNumber(lost)} of ${atStake}${which} ${lost === 1 ? 'is' : 'are'} lost`;
}
