import type { DemandAttributes } from '../../../network/attributes';
import { tidy } from '../../../network/decimals';
import { LIMITS } from '../../../network/limits';
import type { Demand, Link } from '../../../network/network';
import { pairKey } from '../../../network/pairs';
import { isLargerDirection } from '../../../network/traffic';
import { NO_LINK, type Inventory } from '../inventory';
import { tooMany } from '../limits';
import { quoted } from '../origin';
import { attributesIn, stricterOf } from './attributes';
import type { SiteBook } from './site-book';
import type { EndFinder } from './sites';

/** Costs that differ by less than this share were only rounded differently. */
const NOISE = 1e-9;

/** A link listed twice keeps its lower cost, and the stricter of its attributes. */
export function enterLinks(
  links: Map<number, Link>,
  { links: listed, origin, tariff }: Inventory,
  find: EndFinder,
  book: SiteBook,
): void {
  for (const listing of listed) {
    const { line } = listing;
    const attributes = attributesIn(listing, 'links');
    const cost = listing.cost === NO_LINK ? null : listing.cost;
    const source = find(listing.source, line);
    const target = find(listing.target, line);
    if (listing.cost === NO_LINK && !Object.values(attributes ?? {}).includes(true)) continue;
    if (source === target) {
      origin.tally('loop', line, () => `a link from ${quoted(book.get(source).name)} to itself is skipped.`);
      continue;
    }
    const key = pairKey(source, target);
    const known = links.get(key);
    if (!known) {
      if (links.size >= LIMITS.links) throw origin.error(line, tooMany('links'));
      links.set(key, attributes ? { source, target, cost, ...attributes } : { source, target, cost });
      continue;
    }
    const lower = cost === null || known.cost === null ? (cost ?? known.cost) : Math.min(cost, known.cost);
    const name = (): string => book.nameOfPair({ source, target });
    const isRepeat = !tariff || tariff.isBesideLinks;
    if (isRepeat && cost !== null && known.cost !== null && Math.abs(cost - known.cost) > NOISE * cost)
      origin.tally('twice', line, () => `${name()} is listed at both ${known.cost} and ${cost}. The lower is kept.`);
    // The same link the other way round is only its second direction.
    else if (isRepeat && known.source === source)
      origin.tally('parallel', line, () => `${name()} is listed again. Parallel links are merged into one.`);
    const stricter = attributes && stricterOf(known, listing, 'links', name(), origin);
    if (known.cost !== lower || stricter) links.set(key, { ...known, cost: lower, ...stricter });
  }
}

/** The two directions of a pair are one demand, whose volume is their sum. It remembers the larger of them. */
export function enterDemands(
  demands: Map<number, Demand>,
  { demands: listed, origin }: Inventory,
  find: EndFinder,
  book: SiteBook,
): void {
  const returning = new Map<number, number>();
  for (const listing of listed) {
    const { line, volume, largerVolume } = listing;
    if (largerVolume !== undefined && !isLargerDirection(largerVolume, volume))
      throw origin.error(line, 'its larger direction must be from half of its volume to all of it.');
    const source = find(listing.source, line);
    const target = find(listing.target, line);
    const name = (): string => `the demand ${book.nameOfPair({ source, target })}`;
    if (volume === 0) {
      origin.tally('zero', line, () => `${name()} has a volume of 0, and is skipped.`);
      continue;
    }
    if (source === target) {
      origin.tally('self', line, () => `a demand from ${quoted(book.get(source).name)} to itself is skipped.`);
      continue;
    }
    const key = pairKey(source, target);
    const known = demands.get(key);
    if (!known) {
      if (demands.size >= LIMITS.demands) throw origin.error(line, tooMany('demands'));
      demands.set(key, { source, target, ...attributesIn(listing, 'demands') });
    } else {
      if (volume !== undefined && known.source === source)
        origin.tally('again', line, () => `${name()} is listed again. Its volumes are added.`);
      if (volume !== undefined && known.source !== source) returning.set(key, tidy((returning.get(key) ?? 0) + volume));
      const sum = volume === undefined ? undefined : bothWays(tidy((known.volume ?? 0) + volume), returning.get(key));
      demands.set(key, { ...known, ...stricterOf(known, listing, 'demands', book.nameOfPair(known), origin), ...sum });
    }
  }
}

function bothWays(volume: number, returning = 0): DemandAttributes {
  const largerVolume = Math.max(returning, tidy(volume - returning));
  return largerVolume < volume ? { volume, largerVolume } : { volume };
}
