// A working design with explicit routes, and the search that improves it, in AssemblyScript. `../kernel.ts` describes the exports.
export { spend, workDone } from '../../assembly/work';
import { createHubs, links } from './parts';
import { findLeastNewLinks } from './prices';
import { weights } from './score';
import { typical } from './style';

export { anneal, kick } from './annealing';
export { fraction, seedRandom } from './chance';
export { beginConstruction, construct, fixLink, inputAddress, shunOtherHubs } from './construction';
export { addSpan, addSpanRisk } from './fibre';
export { clearFocus } from './focus';
export { addIdleLink } from './idle-links';
export { addDemand, addOffer, addTermsRisk, createTerms, excuse, limitLengths, pairBasis, pairLength } from './problem';
export { setGeneralTerms, setLinkTerms, setSite } from './problem';
export { bestAddress, bestCost, bestLength, bestViolation, forgetBest, keepIfBest } from './snapshot';
export { addStar, annealSkeleton, beginSkeleton, endSkeleton, followSkeleton, weighDemands } from './skeleton/search';
export { favour } from './style';

/** Call it once the problem is written. */
export function prepare(): void {
  createHubs();
  findLeastNewLinks();
}

export function setTypical(price: f64, basis: f64, length: f64, load: f64): void {
  typical.price = price;
  typical.basis = basis;
  typical.length = length;
  typical.load = load;
}

export function setPenalties(overload: f64, port: f64, breach: f64): void {
  weights.overload = overload;
  weights.port = port;
  weights.breach = breach;
}

export function setSmoothing(slack: f64, bulk: f64): void {
  weights.slack = slack;
  weights.bulk = bulk;
}

export function linkCount(): i32 {
  return links.length;
}

export function priceOfLinkAt(place: i32): f64 {
  return links.at(place).price;
}
export { kickSkeleton } from './skeleton/kick';
