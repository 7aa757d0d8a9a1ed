// How one move sees prices. Each move draws its own style, so that the same demands are put back in many ways.
import { chance, fraction } from './chance';
import { list, marks, record } from './list';
import { lengthsMatter, NONE, siteCount } from './problem';
import { weights } from './score';
import * as tuning from './tuning';

class Scale {
  /** The price and the basis of a typical link, and a typical load. */
  price: f64;
  basis: f64;
  length: f64;
  load: f64;
}

export const typical = record<Scale>();

class Style {
  /** As in `Weights`. */
  slack: f64;
  bulk: f64;
  /** Each price is raised at random by up to this share, and by up to `jitter`. */
  noise: f64;
  jitter: f64;
  /** A trifle for each unit of length, so that of routes that cost the same a short one is taken. */
  lengthJitter: f64;
  /** What a backup pays for a link that shares a risk with all routes before it, as a share of a typical link. */
  aversion: f64;
  lengthWeight: f64;
  /** What is left of the price of a favoured link, and of a new link or hub at a favoured site. */
  discount: f64;
  /** Whether to try middle sites that are neither hubs nor neighbours. */
  looksWide: bool;
  /** Whether a demand first takes what is left of its former routes, and with which two sites exchanged. */
  keepsRoutes: bool;
  replaced: i32;
  replacement: i32;
  /** Whether it then begins with any of them, and not with the main one. */
  reordersRoutes: bool;
  /** Whether only favoured sites should become hubs. */
  shunsOtherHubs: bool;
  /** Whether links at favoured sites stay cheap once they are built, which makes stars of them. */
  buildsStars: bool;
  /** How often a demand tries to do with the links that stand, each time on other routes, before it may build. */
  attemptsWithoutBuilding: i32;
}

export const style = record<Style>();
export const favouredSites = list<i32>();
export const isFavoured = marks(siteCount);

export function favour(site: i32): void {
  favouredSites.push(site);
  isFavoured.add(site);
}

export function favourNone(): void {
  favouredSites.clear();
  isFavoured.clear();
}

export function drawStyle(): void {
  const isTrue = chance(tuning.truePriceChance);
  style.slack = isTrue ? weights.slack : fraction() * tuning.mostSlackWeight;
  style.bulk = isTrue ? weights.bulk : fraction() * fraction() * tuning.mostBulkWeight;
  style.noise = fraction() * fraction() * tuning.mostNoise;
  style.jitter = typical.price * 1e-7;
  style.lengthJitter = (4 * style.jitter) / typical.length;
  if (chance(tuning.wildChance)) style.jitter = 2 * fraction() * typical.price;
  const aversion = fraction();
  style.aversion = 1e-5 + tuning.mostAversion * aversion * aversion * aversion;
  style.lengthWeight = (typical.basis / typical.length) * (lengthsMatter && chance(0.3) ? 4 * fraction() : 1e-9);
  style.discount = fraction() * tuning.mostDiscounted;
  style.looksWide = chance(tuning.wideChance);
  style.keepsRoutes = style.reordersRoutes = style.shunsOtherHubs = style.buildsStars = false;
  style.replaced = style.replacement = NONE;
  style.attemptsWithoutBuilding = 0;
  favourNone();
}
