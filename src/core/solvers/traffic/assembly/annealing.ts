// Simulated annealing over moves that ruin a part of the design and recreate it.
import { array } from '../../assembly/memory';
import { spend, work } from '../../assembly/work';
import { fraction } from './chance';
import { ruinBundle, ruinChain, ruinSite, ruinStep } from './demand-moves';
import { exchangeHubs } from './exchanges';
import { focus } from './focus';
import { ruinHub } from './hub-moves';
import { beginMove, keepMove, lifted, undoMove } from './journal';
import { reviewLimits, ruinBreach, violation } from './limits';
import { ruinForOffer, ruinForSwap, ruinLink, ruinPath } from './link-moves';
import { links } from './parts';
import { recreate } from './recreate';
import { hubs, score, totals, weights } from './score';
import { keepIfBest } from './snapshot';
import { drawStyle, typical } from './style';
import * as tuning from './tuning';

enum Ruin {
  Chain,
  Bundle,
  Site,
  Step,
  Link,
  Swap,
  Offer,
  Path,
  Hub,
  Exchange,
  Breach,
  Count,
}

function shareOf(kind: Ruin): f64 {
  switch (kind) {
    case Ruin.Chain:
      return tuning.chainShare;
    case Ruin.Bundle:
      return tuning.bundleShare;
    case Ruin.Site:
      return tuning.siteShare;
    case Ruin.Step:
      return tuning.stepShare;
    case Ruin.Link:
      return tuning.linkShare;
    case Ruin.Swap:
      return tuning.swapShare;
    case Ruin.Offer:
      return tuning.offerShare;
    case Ruin.Path:
      return tuning.pathShare;
    case Ruin.Hub:
      return tuning.hubShare;
    case Ruin.Exchange:
      return tuning.exchangeShare;
    default:
      return tuning.breachShare;
  }
}

function ruin(kind: Ruin, limit: f64): void {
  switch (kind) {
    case Ruin.Chain:
      return ruinChain();
    case Ruin.Bundle:
      return ruinBundle();
    case Ruin.Site:
      return ruinSite();
    case Ruin.Step:
      return ruinStep();
    case Ruin.Link:
      return ruinLink();
    case Ruin.Swap:
      return ruinForSwap();
    case Ruin.Offer:
      return ruinForOffer();
    case Ruin.Path:
      return ruinPath();
    case Ruin.Hub:
      return ruinHub();
    case Ruin.Exchange:
      return exchangeHubs(limit - score());
    default:
      return ruinBreach();
  }
}

/** Each kind gets its share of the work, so a slow one is made seldom. The next is the one that is furthest behind. */
const turnOf = array<f64>(Ruin.Count);
let nextReview: i64 = 0;

function nextKind(): Ruin {
  let next = 0;
  for (let kind = 1; kind < Ruin.Count; kind++) if (turnOf[kind] < turnOf[next]) next = kind;
  return next;
}

export function anneal(stretch: f64, temperature: f64): void {
  for (const end = work + i64(stretch); work < end;) {
    if (work >= nextReview) {
      reviewLimits();
      nextReview = work + tuning.reviewWork + 100 * links.length;
    }
    const kind = nextKind();
    const began = work;
    const before = score();
    if (isDue(kind)) tryMove(kind, before - temperature * Math.log(1 - fraction()));
    // A kind that finds nothing to do gives its turn away.
    turnOf[kind] += f64(kind == Ruin.Exchange ? work - began : max(work - began, 3000)) / shareOf(kind);
  }
  keepIfBest(true);
}

/** After a kick, a move at the hubs would only undo it. */
function isDue(kind: Ruin): bool {
  return kind == Ruin.Breach ? violation() > 0 : kind != Ruin.Hub || focus.length == 0;
}

function tryMove(kind: Ruin, limit: f64): void {
  spend(150);
  beginMove();
  drawStyle();
  const hubsBefore = hubs.length;
  const overloadBefore = totals.overload;
  ruin(kind, limit);
  if (!recreate(limit + 1e-12 * abs(limit))) return undoMove();
  // A mild penalty lets loads find their places, but must not pay for closing a hub that they need.
  if (kind == Ruin.Hub || hubs.length < hubsBefore) {
    const surcharge = (tuning.closingPenalty * typical.price * (totals.overload - overloadBefore)) / typical.load;
    if (surcharge > 0 && score() + surcharge > limit) return undoMove();
  }
  keepMove();
  keepIfBest(false);
}

/** Makes a move at the hubs whatever it costs, and puts the focus on what it moved. Returns how many demands that is. */
export function kick(): i32 {
  const limit = score() + 0.5 * weights.breach;
  beginMove();
  drawStyle();
  ruinHub();
  if (lifted.length == 0 || !recreate(limit)) {
    undoMove();
    return 0;
  }
  keepMove();
  for (let place = 0; place < lifted.length; place++) focus.push(lifted.at(place));
  return lifted.length;
}
