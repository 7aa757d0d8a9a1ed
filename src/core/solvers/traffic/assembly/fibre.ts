// The fibre map, and the search for a link's path over it.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { weighOpen, isBanned, isOpen, weightOf } from './exposure';
import { exists, List, list, lists, marks, record } from './list';
import { Part } from './parts';
import { siteCount, sitesFail } from './problem';
import { clearQueue, dequeue, enqueue, isQueueEmpty } from './queue';

/** No path but the cheapest may add up to a greater basis. */
export declare const longestPath: f64;

class Span {
  index: i32;
  /** Its two ends, combined by exclusive or: one end gives the other. */
  ends: i32;
  basis: f64;
  length: f64;
  risks: List<i32>;
}

const spans = list<Span>();
const spansAt = lists<Span>(siteCount);

export function addSpan(a: i32, b: i32, basis: f64, length: f64): Span {
  const span = record<Span>();
  span.index = spans.length;
  span.ends = a ^ b;
  span.basis = basis;
  span.length = length;
  span.risks = list<i32>();
  spans.push(span);
  spansAt[a].push(span);
  spansAt[b].push(span);
  return span;
}

export function addSpanRisk(span: Span, risk: i32): void {
  span.risks.push(risk);
}

class Path {
  /** The spans in order, from one end or the other. */
  spans: List<i32>;
  start: i32;
  /** What it adds to the basis of the cheapest path. */
  extraBasis: f64;
  length: f64;
  openRisks: f64;
}

/** The path that was last found or traced. */
export const path = record<Path>();
path.spans = list<i32>();

/** By site, once asked for: the basis of the cheapest path to it from every other. */
const distancesTo = array<StaticArray<f64>>(siteCount);
const weightTo = array<f64>(siteCount);
const lastSpan = array<Span>(siteCount);
const isReached = marks(siteCount);
const isDone = marks(siteCount);

function distances(root: i32): StaticArray<f64> {
  if (exists(distancesTo[root])) return distancesTo[root];
  const distance = (distancesTo[root] = array<f64>(siteCount));
  for (let site = 0; site < siteCount; site++) distance[site] = Infinity;
  distance[root] = 0;
  isDone.clear();
  clearQueue();
  for (enqueue(root, 0); !isQueueEmpty();) {
    const site = dequeue();
    if (isDone.has(site)) continue;
    isDone.add(site);
    for (let place = 0; place < spansAt[site].length; place++) {
      const span = spansAt[site].at(place);
      const next = span.ends ^ site;
      if (distance[site] + span.basis < distance[next]) enqueue(next, (distance[next] = distance[site] + span.basis));
    }
  }
  spend(20 * (siteCount + spans.length));
  return distance;
}

/**
 * Finds the path of least weight that takes no banned risk, by the A* method. Its weight is its basis, plus `aversion`
 * times that of each open risk, and `lengthWeight` for each unit of length. It gives up at `mostExtra` above the cheapest basis.
 */
export function findPath(a: i32, b: i32, aversion: f64, lengthWeight: f64, mostExtra: f64): bool {
  const goal = exists(distancesTo[a]) ? a : b;
  const start = a ^ b ^ goal;
  const ahead = distances(goal);
  const heaviest = ahead[start] + mostExtra;
  isReached.clear();
  isDone.clear();
  clearQueue();
  isReached.add(start);
  weightTo[start] = 0;
  for (enqueue(start, 0); !isQueueEmpty();) {
    const site = dequeue();
    if (site == goal) return traceBack(goal, start);
    if (isDone.has(site)) continue;
    isDone.add(site);
    const around = spansAt[site];
    for (let place = 0; place < around.length; place++) {
      const span = around.at(place);
      const next = span.ends ^ site;
      if (isDone.has(next)) continue;
      const risks = openRisksOnWay(span, next, goal);
      const weight = weightTo[site] + span.basis + lengthWeight * span.length + aversion * risks;
      if (risks == Infinity || weight + ahead[next] > heaviest) continue;
      if (isReached.has(next) && weight >= weightTo[next]) continue;
      isReached.add(next);
      weightTo[next] = weight;
      lastSpan[next] = span;
      enqueue(next, weight + ahead[next]);
    }
    spend(25 + 12 * around.length);
  }
  return false;
}

/** @inline */
function openRisksOnWay(span: Span, next: i32, goal: i32): f64 {
  const onSpan = weighOpen(span.risks);
  if (!sitesFail || onSpan == Infinity || next == goal || !isOpen.has(next)) return onSpan;
  return isBanned.has(next) ? Infinity : onSpan + weightOf[next];
}

function traceBack(goal: i32, start: i32): bool {
  path.spans.clear();
  for (let site = goal; site != start; site ^= lastSpan[site].ends) path.spans.push(lastSpan[site].index);
  return measurePath(goal, start);
}

/** Works out the figures of `path.spans`, which lead from `start` to `end`. Returns whether a link may take them. */
export function measurePath(start: i32, end: i32): bool {
  let basis = 0.0;
  path.start = start;
  path.length = 0;
  path.openRisks = 0;
  for (let place = 0, site = start; place < path.spans.length; place++) {
    const span = spans.at(path.spans.at(place));
    site ^= span.ends;
    basis += span.basis;
    path.length += span.length;
    path.openRisks += openRisksOnWay(span, site, end);
  }
  const cheapest = exists(distancesTo[end]) ? distancesTo[end][start] : distances(start)[end];
  path.extraBasis = max(0, basis - cheapest);
  return basis <= max(longestPath, cheapest * (1 + 1e-12));
}

/**
 * The span of `path` at this place, counted from the link's end `a`.
 * @inline
 */
function spanAlong(link: Part, place: i32): i32 {
  return path.spans.at(path.start == link.a ? place : path.spans.length - 1 - place);
}

export function isOnPath(link: Part): bool {
  if (link.spans.length != path.spans.length) return false;
  for (let place = 0; place < link.spans.length; place++)
    if (link.spans.at(place) != spanAlong(link, place)) return false;
  return true;
}

/** Gives a new link the spans and the risks of `path`. */
export function layOnPath(link: Part): void {
  const count = path.spans.length;
  for (let place = 0, site = link.a; place < count; place++) {
    const span = spans.at(spanAlong(link, place));
    link.spans.push(span.index);
    for (let index = 0; index < span.risks.length; index++) link.risks.push(span.risks.at(index));
    site ^= span.ends;
    if (sitesFail && site != link.b) link.risks.push(site);
  }
  spend(10 * count);
}
