import { capacityOf, type DesignLink } from '../../../core/design/design';
import { designLoads } from '../../../core/design/loads';
import { peakLoads } from '../../../core/design/peak-loads';
import { describeModules } from '../../../core/design/phrases';
import { sizeLink } from '../../../core/design/pricing';
import { formatShare } from '../../../core/figures';
import { ATTRIBUTES } from '../../../core/network/attributes';
import { candidatesOf } from '../../../core/network/candidates';
import { lengthUnit } from '../../../core/network/lengths';
import { hasTariff, type Network, type Pair } from '../../../core/network/network';
import { keyOf } from '../../../core/network/pairs';
import { lengthOf, lengthOfSpan, spansOf, type LaidLink } from '../../../core/network/paths';
import { siteName } from '../../../core/network/sites';
import { costUnit, perPeriod, volumeUnit } from '../../../core/network/units';
import { linksOf } from '../../../core/picture/editor/network-picture';
import { backupCounts, measureOf, weighedSpans } from '../../../core/picture/marks/weights';
import { counted, formatCost, formatRoundedCost, listed } from '../../../core/wording';
import { attributeFacts, describeLoad, failuresOf, lossFact, type Fact, type HoveredDesign } from './facts';

/** A sized link's peak load is worked out for a design this small even before that has been judged. */
const FEW_ROUTES = 1000;

export function spanFacts(span: Pair, network: Network, shown: HoveredDesign | null): Fact[] {
  const length = lengthOfSpan(network, span);
  const [used, cut] = [
    shown?.isJudged && weighedSpans(shown).get(keyOf(span)),
    failuresOf(shown)?.spans.get(keyOf(span)),
  ];
  const isSized = shown && used && measureOf(shown) === 'capacity';
  const capacity = isSized ? `, with ${formatRoundedCost(used.weight, volumeUnit(shown.network))} of capacity` : '';
  const row = network.links.find((each) => keyOf(each) === keyOf(span));
  return [
    length < Infinity ? `Span · ${formatRoundedCost(length, lengthUnit(network))}` : 'Span',
    ...attributeFacts(network, ATTRIBUTES.links, row),
    shown?.isJudged &&
      (used ? `Under ${counted(used.links, 'link')}${capacity}` : 'No link of the design runs over it'),
    lossFact(shown, 'If it is cut', cut),
  ];
}

export function linkFacts(pair: Pair, network: Network, shown: HoveredDesign | null): Fact[] {
  const candidate = candidatesOf(network).get(pair.source, pair.target);
  const built = shown ? linksOf(shown.design).get(keyOf(pair)) : undefined;
  const kind = candidate?.excluded ? 'Excluded' : candidate?.existing ? 'Existing' : built ? 'Design' : 'Candidate';
  const figure = shown && built ? priceOf(built, shown) : candidate && ownFigure(network, pair, candidate.cost);
  const asSpan = failuresOf(shown)?.spans.get(keyOf(pair));
  return [
    candidate && `${kind} link${figure ? ` · ${figure}` : ''}`,
    ...(shown && built
      ? [...sizeFacts(built, shown), pathFact(shown.network, built), ...loadFacts(built, shown)]
      : [candidate && pathFact(network, pair)]),
    ...attributeFacts(network, ATTRIBUTES.links, candidate).filter((fact) => fact !== kind),
    asSpan && lossFact(shown, `A span under ${counted(asSpan.links.length, 'link')}. If it is cut`, asSpan),
  ];
}

/** Under a tariff, a link has no price until it has a size. */
function ownFigure(network: Network, link: Pair, cost: number | null): Fact {
  if (!hasTariff(network)) return cost === null ? 'no price yet' : formatRoundedCost(cost, network.settings.unit);
  const [length, unit] = [lengthOf(network, link), lengthUnit(network)];
  return length !== undefined && unit !== costUnit(network) && `${formatRoundedCost(length, unit)} long`;
}

function peakOf(link: Pair, shown: HoveredDesign): number | undefined {
  const { network, design } = shown;
  const isQuick = failuresOf(shown) !== undefined || design.routes.length <= FEW_ROUTES;
  return isQuick ? peakLoads(network, design).get(keyOf(link))?.volume : undefined;
}

function priceOf(link: DesignLink, shown: HoveredDesign): string {
  const { network } = shown;
  if (!hasTariff(network)) return formatRoundedCost(link.cost, costUnit(network));
  const money = (figure: number): string => formatCost(figure, costUnit(network));
  const peak = peakOf(link, shown);
  const charge = peak === undefined ? undefined : sizeLink(network, link, peak);
  if (!charge) return `${money(link.cost)}${perPeriod(network)}, with any one-off charge spread`;
  return money(charge.price) + perPeriod(network) + (charge.oneOff > 0 ? `, and ${money(charge.oneOff)} once` : '');
}

function sizeFacts(link: DesignLink, shown: HoveredDesign): Fact[] {
  const capacity = capacityOf(link);
  if (!link.modules || capacity === undefined) return [];
  const amount = (volume: number): string => formatRoundedCost(volume, volumeUnit(shown.network));
  const peak = peakOf(link, shown);
  return [
    describeModules(link.modules.map((each) => (each.kept ? { ...each, name: `${each.name} (kept)` } : each))),
    peak === undefined
      ? `Capacity ${amount(capacity)}`
      : `Peak load ${amount(peak)} of ${amount(capacity)} (${formatShare(peak, capacity)})`,
  ];
}

function pathFact(network: Network, link: LaidLink): Fact {
  const stops = spansOf(network, link).map(({ source }) => siteName(network, source));
  return stops.length > 1 && `Runs through ${listed(stops.slice(1), 4)}`;
}

function loadFacts(link: DesignLink, shown: HoveredDesign): Fact[] {
  const { network, design } = shown;
  const { routes = [], volume = 0 } = designLoads(network, design).links.get(keyOf(link)) ?? {};
  const failure = failuresOf(shown)?.links.get(keyOf(link));
  const peak = failure && !link.modules && peakLoads(network, design).get(keyOf(link));
  const backups = backupCounts(design).get(keyOf(link));
  return [
    routes.length > 0
      ? `Carries ${describeLoad(network, routes.length, volume)}`
      : backups
        ? `Backup only, for ${counted(backups, 'demand')}`
        : 'No route uses it',
    peak &&
      (peak.routes > routes.length || peak.volume > volume) &&
      `In its worst failure: ${describeLoad(network, peak.routes, peak.volume)}`,
    routes.length > 0 && lossFact(shown, 'If it fails', failure),
  ];
}
