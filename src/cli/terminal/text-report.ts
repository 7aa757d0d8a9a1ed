import { designLoads } from '../../core/design/loads';
import { describeOptimality } from '../../core/runs/optimality';
import { evaluateDesign, linksWithoutLength } from '../../core/design/evaluation';
import { sharedSpans } from '../../core/design/failures';
import { describeLengths } from '../../core/network/lengths';
import {
  chosen,
  describeRequirements,
  formatValue,
  hasRequirements,
  isRequired,
  isRequirementRule,
  limitsLengths,
  required,
  type Violation,
} from '../../core/network/requirements';
import { capacityOf, type Design, type DesignLink } from '../../core/design/design';
import { yearsOf } from '../../core/design/growth';
import { peakLoads } from '../../core/design/peak-loads';
import { formatBound } from '../../core/figures';
import { REQUIREMENTS } from '../../core/network/attributes';
import type { Network, Pair } from '../../core/network/network';
import { keyOf } from '../../core/network/pairs';
import { pairName, siteName } from '../../core/network/sites';
import { explainUnavoidable } from '../../core/network/unavoidable';
import { costUnit, perPeriod } from '../../core/network/units';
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

const MODULES_COLUMN = 5;

export function linkLines(network: Network, design: Design): string[] {
  const loads = designLoads(network, design).links;
  const isSized = design.links.some(({ modules }) => modules);
  const sizeOf = (link: DesignLink): string[] => [
    formatNumber(peakLoads(network, design).get(keyOf(link))?.volume ?? 0),
    link.modules ? formatNumber(capacityOf(link) ?? 0) : '',
    link.modules?.map(({ count, name, kept }) => `${count} × ${name}${kept ? ' (kept)' : ''}`).join(', ') ?? 'no size',
  ];
  const rows = design.links.map((link) => [
    pairName(network, link),
    link.existing && link.cost === 0 ? 'existing' : formatNumber(link.cost),
    formatNumber(loads.get(keyOf(link))?.routes.length ?? 0),
    ...(isSized ? sizeOf(link) : []),
  ]);
  const table = [['Link', 'Cost', 'Routes', ...(isSized ? ['Peak load', 'Capacity', 'Modules'] : [])], ...rows];
  const widths = table[0].map((_, column) => table.reduce((most, row) => Math.max(most, row[column].length), 0));
  const padded = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : column === MODULES_COLUMN ? cell : cell.padStart(widths[column]);
  return table.map((row) => row.map(padded).join('  '));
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
  const isAsked = chosen(network, 'diversity') !== 'link';
  // Where cuts must be survived, a shared span is a violation, an unavoidable failure, or has a further backup.
  const sharing = isAsked ? [] : design.routes.filter((route) => sharedSpans(network, design, route).length > 0);
  const unavoidable = [...evaluateDesign(network, design).unavoidable].map(
    ([risk, demands]) =>
      `${explainUnavoidable(network, risk, demands)} No design keeps ${counted(demands.length, 'demand')} when it fails.`,
  );
  return [
    isAsked &&
      !isRequired(network, 'minRoutes') &&
      '--diversity protects nothing while every demand has one route. Add --min-routes 2.',
    ...unavoidable,
    unmeasured.length > 0 &&
      `${counted(unmeasured.length, 'link has no length and counts', 'links have no length and count')} 0: ${listed(unmeasured)}.`,
    sharing.length > 0 &&
      `The main and a backup route of ${counted(sharing.length, 'demand')} share a span, so one cut takes both: ` +
        `${listed(sharing.slice(0, 3).map((route) => `${pairName(network, route)} (on ${pairName(network, sharedSpans(network, design, route)[0])})`))}` +
        `${sharing.length > 3 ? ' and others' : ''}. Add --diversity span to prevent that.`,
  ].filter((warning) => warning !== false);
}

export function designFacts(network: Network, design: Design): Fact[] {
  const { demands } = network;
  const { links, routes } = design;
  const { hubs, violations } = evaluateDesign(network, design);
  const existing = links.filter((link) => link.existing).length;
  const facts: Fact[] = [
    ...costFacts(network, design),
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

function costFacts(network: Network, design: Design): Fact[] {
  const { cost, linkCost, hubCost, trafficCost, exitCost, recurringCost, oneOffCost, cancelled } = evaluateDesign(
    network,
    design,
  );
  const inUnits = (amount: number): string => formatCost(amount, costUnit(network));
  const others = Object.entries({ hubs: hubCost, traffic: trafficCost, 'exit fees': exitCost }).filter(
    ([, part]) => part > 0,
  );
  const parts = others.map(([name, part]) => `, ${name} ${inUnits(part)}`).join('');
  const facts: Fact[] = [
    ['Cost', inUnits(cost) + perPeriod(network) + (parts && ` (links ${inUnits(linkCost)}${parts})`)],
  ];
  if (oneOffCost > 0) {
    const horizon = formatValue(network, REQUIREMENTS.horizon, required(network, 'horizon'));
    facts.push(['', `${inUnits(recurringCost)} recurring, and ${inUnits(oneOffCost)} one-off, spread over ${horizon}`]);
  }
  const names = cancelled.map(({ name }) => name);
  if (names.length > 0) facts.push(['Cancelled', listed(names, 5)]);
  for (const { year, design: grown } of yearsOf(network, design))
    facts.push([`Year ${year}`, grown ? inUnits(grown.cost) + perPeriod(network) : 'more traffic than a limit allows']);
  return facts;
}

export function runLines(network: Network, { request, solution }: RunRecord): string[] {
  const { design, lowerBound, optimal, iterations, seconds, ending } = solution;
  const { label, seeded } = ALGORITHMS[request.algorithm];
  const facts = designFacts(network, design);
  const optimality = describeOptimality({ cost: design.cost, lowerBound, optimal });
  if (optimality) facts.push(['Quality', optimality]);
  if (lowerBound !== null && !optimal) facts.push(['Lower bound', formatBound(lowerBound, costUnit(network))]);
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
