import { InputError } from '../input-error';
import { ThesisRandom } from '../random';
import { counted } from '../wording';
import { checkLimit } from './limits';
import type { Demand, Pair, SiteId } from './network';
import { keyOf } from './pairs';

/** The pairs i < j in row order. */
export function allPairs(sites: readonly SiteId[]): Demand[] {
  checkLimit('demands', (sites.length * (sites.length - 1)) / 2);
  const pairs: Demand[] = [];
  for (const [place, source] of sites.entries())
    for (let other = place + 1; other < sites.length; other++) pairs.push({ source, target: sites[other] });
  return pairs;
}

export function fromSitesToAll(chosen: readonly SiteId[], sites: readonly SiteId[]): Demand[] {
  const done = new Set<SiteId>();
  checkLimit('demands', chosen.length * (sites.length - 1) - (chosen.length * (chosen.length - 1)) / 2);
  return chosen.flatMap((source) => {
    done.add(source);
    return sites.filter((target) => !done.has(target)).map((target) => ({ source, target }));
  });
}

/** `count` distinct pairs, none of them among `taken`. */
export function randomPairs(
  sites: readonly SiteId[],
  count: number,
  seed: number,
  taken: readonly Pair[] = [],
): Demand[] {
  const free = (sites.length * (sites.length - 1)) / 2 - taken.length;
  if (count > free)
    throw new InputError(`There ${free === 1 ? 'is' : 'are'} only ${counted(free, 'pair')} of sites to choose from.`);
  checkLimit('demands', count);
  return drawPairs(new ThesisRandom(seed), sites, count, taken);
}

/** In the order and direction drawn, as the thesis's generator makes them. */
export function drawPairs(
  random: ThesisRandom,
  sites: readonly SiteId[],
  count: number,
  taken: readonly Pair[] = [],
): Demand[] {
  const seen = new Set(taken.map(keyOf));
  const pairs: Demand[] = [];
  while (pairs.length < count) {
    const pair = { source: sites[random.draw(sites.length)], target: sites[random.draw(sites.length)] };
    if (pair.source === pair.target || seen.has(keyOf(pair))) continue;
    seen.add(keyOf(pair));
    pairs.push(pair);
  }
  return pairs;
}

/** In their own order. Equal volumes go to the earlier demand. */
export function largestByVolume(demands: readonly Demand[], count: number): Demand[] {
  const largest = new Set(demands.toSorted((a, b) => (b.volume ?? 0) - (a.volume ?? 0)).slice(0, count));
  return demands.filter((demand) => largest.has(demand));
}
