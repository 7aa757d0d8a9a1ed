import { designLoads } from '../../core/design/loads';
import { describeOptimality, explainWideGap } from '../../core/runs/optimality';
import { evaluateDesign, linksWithoutLength } from '../../core/design/evaluation';
import { sharedSpans } from '../../core/design/failures';
import { describeLengths } from '../../core/network/lengths';
import {
  describeRequirements,
  hasRequirements,
  isRequirementRule,
  limitsLengths,
  type Violation,
} from '../../core/network/requirements';
import type { Design } from '../../core/design/design';
import type { Network, Pair } from '../../core/network/network';
import { keyOf } from '../../core/network/pairs';
import { pairName, siteName } from '../../core/network/sites';
import { ALGORITHMS } from '../../core/runs/algorithms';
import type { Ending, Progress, RunRecord } from '../../core/runs/run';
import { counted, formatCost, formatNumber, formatSeconds, listed } from '../../core/wording';
import { aligned, type Fact } from './output';

const ENDED: Record<Ending, string> = {
  iterations: 'at the iteration limit',
  time: 'at the time limit',
  target: 'at the target',
  finished: 'by itself',
  stopped: 'early',
};

export function progressText({ cost, lowerBound, iterations, seconds }: Progress, unit: string): string {
  const parts = [
    cost === null ? 'starting' : `cost ${formatCost(cost, unit)}`,
    cost !== null && describeOptimality({ cost, lowerBound, optimal: false }),
    counted(iterations, 'iteration'),
    formatSeconds(seconds),
  ];
  return parts.filter(Boolean).join(' · ');
}

export function linkLines(network: Network, design: Design): string[] {
  const loads = designLoads(network, design).links;
  const rows = design.links.map((link) => [
    pairName(network, link),
    link.existing ? 'existing' : formatNumber(link.cost),
    formatNumber(loads.get(keyOf(link))?.routes.length ?? 0),
  ]);
  const table = [['Link', 'Cost', 'Routes'], ...rows];
  const widths = table[0].map((_, column) => table.reduce((most, row) => Math.max(most, row[column].length), 0));
  return table.map((row) =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join('  '),
  );
}

/** A heading and the pairs under it, or nothing where there are none. */
export function pairLines(network: Network, heading: string, pairs: readonly Pair[]): string[] {
  return pairs.length === 0 ? [] : [`${heading}:`, ...pairs.map((pair) => `  ${pairName(network, pair)}`), ''];
}

const MOST_PER_RULE = 5;

/** The first few under each rule, indented. JSON has them all. */
export function violationLines(violations: readonly Violation[]): string[] {
  return [...new Set(violations.map(({ rule }) => rule))].flatMap((rule) => {
    const under = violations.filter((violation) => violation.rule === rule);
    const rest =
      under.length > MOST_PER_RULE ? [`… and ${formatNumber(under.length - MOST_PER_RULE)} more like these.`] : [];
    return [...under.slice(0, MOST_PER_RULE).map(({ message }) => message), ...rest].map((line) => `  ${line}`);
  });
}

export function brokenRequirementLines(network: Network, design: Design): string[] {
  const broken = evaluateDesign(network, design).violations.filter(({ rule }) => isRequirementRule(rule));
  return broken.length === 0 ? [] : ['Requirements that it breaks:', ...violationLines(broken), ''];
}

/** What a reader of a design's lengths and backups must know. */
export function lengthWarnings(network: Network, design: Design): string[] {
  const unmeasured = linksWithoutLength(network, design.links).map((link) => pairName(network, link));
  const sharing = design.routes.filter((route) => sharedSpans(network, design, route).length > 0);
  return [
    unmeasured.length > 0 &&
      `${counted(unmeasured.length, 'link has no length and counts', 'links have no length and count')} 0: ${listed(unmeasured)}.`,
    sharing.length > 0 &&
      `The main and a backup route of ${counted(sharing.length, 'demand')} share a span, so one cut takes both: ` +
        `${listed(sharing.slice(0, 3).map((route) => `${pairName(network, route)} (on ${pairName(network, sharedSpans(network, design, route)[0])})`))}` +
        `${sharing.length > 3 ? ' and others' : ''}.`,
  ].filter((warning) => warning !== false);
}

export function designFacts(network: Network, design: Design): Fact[] {
  const { demands, settings } = network;
  const { links, routes } = design;
  const { cost, linkCost, hubCost, hubs, violations } = evaluateDesign(network, design);
  const inUnits = (amount: number): string => formatCost(amount, settings.unit);
  const existing = links.filter((link) => link.existing).length;
  const facts: Fact[] = [
    ['Cost', inUnits(cost) + (hubCost > 0 ? ` (links ${inUnits(linkCost)}, hubs ${inUnits(hubCost)})` : '')],
    ['Links', formatNumber(links.length) + (existing > 0 ? ` (${formatNumber(existing)} existing)` : '')],
    [
      'Hubs',
      hubs.length > 0
        ? listed(
            hubs.map((hub) => siteName(network, hub)),
            8,
          )
        : 'none',
    ],
    ['Demands', `${formatNumber(routes.length)} of ${formatNumber(demands.length)} served`],
  ];
  if (hasRequirements(network)) {
    const isMet = !violations.some(({ rule }) => isRequirementRule(rule) || rule === 'no-route');
    facts.push(['Requirements', `${isMet ? 'met' : 'NOT all met'} (${describeRequirements(network).join('; ')})`]);
  }
  if (limitsLengths(network)) facts.push(['', describeLengths(network)]);
  return facts;
}

export function runLines(network: Network, { request, solution }: RunRecord): string[] {
  const { design, lowerBound, optimal, iterations, seconds, ending } = solution;
  const { label, seeded } = ALGORITHMS[request.algorithm];
  const facts = designFacts(network, design);
  const optimality = describeOptimality({ cost: design.cost, lowerBound, optimal });
  if (optimality) facts.push(['Quality', optimality]);
  if (lowerBound !== null && !optimal) facts.push(['Lower bound', formatCost(lowerBound, network.settings.unit)]);
  const caveat = explainWideGap({ cost: design.cost, lowerBound, optimal });
  if (caveat) facts.push(['', caveat]);
  if (request.stop.target !== undefined && design.cost > request.stop.target) facts.push(['Target', 'not reached']);
  facts.push(
    ['Solver', seeded ? `${label}, seed ${request.seed}` : label],
    ['Run', `${counted(iterations, 'iteration')} in ${formatSeconds(seconds)}, ended ${ENDED[ending]}`],
  );
  return [
    ...pairLines(network, 'Skipped demands', evaluateDesign(network, design).unserved),
    ...brokenRequirementLines(network, design),
    ...aligned(facts),
  ];
}
