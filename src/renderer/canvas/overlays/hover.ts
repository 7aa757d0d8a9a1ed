import type { Placed } from '../../../core/design/align-sites';
import { builtLinks } from '../../../core/design/built-links';
import { describeVia, hubsVia, viasOf, type Route } from '../../../core/design/design';
import { portsUsed } from '../../../core/design/evaluation';
import { sharedSpans } from '../../../core/design/failures';
import { designLoads } from '../../../core/design/loads';
import { memoize } from '../../../core/memoize';
import { ATTRIBUTES } from '../../../core/network/attributes';
import { lengthUnit } from '../../../core/network/lengths';
import type { Network, Pair, Point } from '../../../core/network/network';
import { keyOf } from '../../../core/network/pairs';
import { asListed } from '../../../core/network/paths';
import { required } from '../../../core/network/requirements';
import { describeHops, unroutableDemands } from '../../../core/network/routes';
import { findSite, pairName, siteName } from '../../../core/network/sites';
import { loadOf } from '../../../core/network/traffic';
import { volumeUnit } from '../../../core/network/units';
import type { LineMark, Picture, SiteMark } from '../../../core/picture/marks/picture';
import type { Frame } from '../../../core/picture/view/camera';
import { markAt } from '../../../core/picture/view/pick';
import { counted, formatRoundedCost } from '../../../core/wording';
import { attributeFacts, describeLoad, failuresOf, lossFact, type Fact, type HoveredDesign } from './facts';
import { linkFacts, spanFacts } from './link-facts';

export interface Hover {
  readonly mark: SiteMark | LineMark;
  readonly at: Point;
  readonly title: string;
  readonly facts: readonly string[];
}

const portsOf = memoize(portsUsed);

/** What is at a point of the canvas, in words. */
export function hoverAt(
  picture: Picture,
  frame: Frame,
  at: Point,
  network: Network,
  shown: HoveredDesign | null,
  isSpan: (pair: Pair) => boolean = () => false,
): Hover | undefined {
  const mark = markAt(picture, frame, at);
  if (!mark) return undefined;
  const title =
    'id' in mark
      ? siteName(network, mark.id)
      : pairName(network, mark.kind === 'link' && isSpan(mark) ? asListed(network, mark) : mark);
  const facts =
    'id' in mark
      ? siteFacts(mark, network, shown)
      : (mark.kind === 'demand' ? demandFacts : isSpan(mark) ? spanFacts : linkFacts)(mark, network, shown);
  return { mark, at, title, facts: [...new Set(facts)].filter((fact) => typeof fact === 'string') };
}

function siteFacts({ id }: SiteMark, network: Network, shown: HoveredDesign | null): Fact[] {
  const site = findSite(network, id);
  const own = network.demands.filter(({ source, target }) => source === id || target === id);
  const transit = shown && designLoads(shown.network, shown.design).hubs.get(id);
  const through = transit?.routes.length ?? 0;
  const ownVolume = own.reduce((sum, demand) => sum + loadOf(network, demand), 0);
  const backups = shown?.design.routes.filter((route) => route.backups?.flatMap(hubsVia).includes(id)).length ?? 0;
  const [links, ports] = [shown && portsOf(shown.design).get(id), required(network, 'maxPorts', site)];
  const uses = [through > 0 && counted(through, 'demand'), backups > 0 && counted(backups, 'backup')].filter(Boolean);
  return [
    own.length > 0 && `End of ${describeLoad(network, own.length, ownVolume)}`,
    uses.length > 0 && `Hub for ${uses.join(' and ')}`,
    !!transit?.volume && `${formatRoundedCost(transit.volume, volumeUnit(network))} passes through`,
    !!links && counted(links, 'link') + (ports < Infinity ? ` on ${counted(ports, 'port')}` : ''),
    uses.length > 0 && lossFact(shown, 'If it fails', failuresOf(shown)?.hubs.get(id)),
    shown?.network.settings.linkRule === 'routed' &&
      lossFact(shown, 'If the whole site fails', failuresOf(shown)?.sites.get(id)),
    ...attributeFacts(network, ATTRIBUTES.sites, site),
    site && network.settings.metric !== null && !site.location && 'No coordinates',
    site?.location && site.position && 'Drawn away from its location',
  ];
}

function demandFacts(pair: Pair, network: Network, shown: HoveredDesign | null): Fact[] {
  const same = (other: Pair): boolean => keyOf(other) === keyOf(pair);
  const [demand, route] = [network.demands.find(same), shown?.design.routes.find(same)];
  return [
    'Demand',
    ...attributeFacts(network, ATTRIBUTES.demands, demand),
    ...(shown && route ? routeFacts(route, shown) : []),
    unroutableDemands(network).some(same)
      ? `No route of ${describeHops(required(network, 'maxHops', demand))}`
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
    shared > 0 && `The main route shares ${counted(shared, 'span')} with a backup`,
  ];
}
