import type { Command } from 'commander';
import { completeDesign } from '../../core/design/complete';
import { namedDesign, namedFailure, namedPair, namedViolation } from '../../core/formats/solution-document';
import { InputError } from '../../core/input-error';
import { candidatesOf } from '../../core/network/candidates';
import { legsVia, viasOf, type Design, type Route } from '../../core/design/design';
import { evaluateDesign, notCandidate } from '../../core/design/evaluation';
import { designFailures } from '../../core/design/failures';
import type { Link, Network, Pair } from '../../core/network/network';
import { byPair, keyOf } from '../../core/network/pairs';
import { isRequirementRule, type Violation } from '../../core/network/requirements';
import { demandsToServe, describeHops, routeRulesOf } from '../../core/network/routes';
import { pairName } from '../../core/network/sites';
import { counted } from '../../core/wording';
import { jsonOption } from '../arguments/flags';
import { addNetworkOptions, loadDesignLinks, loadNetwork, type NetworkOptions } from '../arguments/network-argument';
import { aligned, print, printJson, warn } from '../terminal/output';
import { brokenRequirementLines, designFacts, lengthWarnings, pairLines } from '../terminal/text-report';

/** The lists of pairs that a verdict holds: their names in JSON, and their headings in text. */
const PAIR_LISTS = {
  notCandidates: 'Links that are not candidates',
  unserved: 'Demands without a route',
  skipped: 'Skipped demands',
  unused: 'Links that the routes do not need',
} as const;
type PairLists = Record<keyof typeof PAIR_LISTS, readonly Pair[]>;
const KINDS = Object.keys(PAIR_LISTS) as (keyof PairLists)[];

const ROUTES_WERE_CHOSEN =
  'The file has no routes, so they were chosen here. Other routes and hubs over these links may cost less, or break less.';

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .summary('check an edge list from anywhere, and price it')
    .description(
      "Check an edge list, and price it at the network's costs. The status is 1 if it is not a valid design.",
    )
    .argument('<network>', 'a file, or a thesis instance such as a100-1')
    .argument('<design>', 'an edge list in any format, or a run file')
    .addOption(jsonOption());
  addNetworkOptions(command).action(verify);
}

async function verify(argument: string, file: string, options: NetworkOptions & { json?: boolean }): Promise<void> {
  const { network, warnings } = await loadNetwork(argument, options);
  const { links, routes, warnings: designWarnings } = await loadDesignLinks(file, network, options);
  const { design, notCandidates, isBestChoice } = completeDesign(network, { links, routes });
  const doubts = [
    ...doubtsAbout(network, links),
    ...lengthWarnings(network, design),
    ...(isBestChoice ? [] : [ROUTES_WERE_CHOSEN]),
    ...reroutingDoubt(routes, design),
  ];
  doubts.forEach(warn);
  const lists = pairListsOf(network, design, notCandidates);
  const violations = [
    ...notCandidates.map((link) => notCandidate(network, link)),
    ...evaluateDesign(network, design).violations,
  ];
  const faults = faultsOf(network, lists, violations);

  if (options.json) {
    printJson({
      valid: faults.length === 0,
      cost: design.cost,
      ...namedDesign(network, design),
      ...Object.fromEntries(KINDS.map((kind) => [kind, lists[kind].map((pair) => namedPair(network, pair))])),
      violations: violations.map((violation) => namedViolation(network, violation)),
      failures: designFailures(network, design).all.map((failure) => namedFailure(network, failure)),
      warnings: [...warnings, ...designWarnings, ...doubts],
    });
  } else {
    print(
      KINDS.flatMap((kind) => pairLines(network, PAIR_LISTS[kind], lists[kind])),
      brokenRequirementLines(network, design),
      aligned([['Design', faults.length === 0 ? 'valid' : 'not valid'], ...designFacts(network, design)]),
    );
  }
  if (faults.length > 0) throw new InputError(`${file} is not a valid design: ${faults.join(', and ')}.`);
}

function pairListsOf(network: Network, design: Design, notCandidates: readonly Pair[]): PairLists {
  const { unserved } = evaluateDesign(network, design);
  const toServe = new Set(demandsToServe(network));
  const legs = design.routes.flatMap((route) => viasOf(route).flatMap((via) => legsVia(route, via)));
  const used = byPair([...legs, ...candidatesOf(network).mustBuild]);
  return {
    notCandidates,
    unserved: unserved.filter((demand) => toServe.has(demand)),
    skipped: unserved.filter((demand) => !toServe.has(demand)),
    unused: design.links.filter((link) => !link.existing && !used.has(keyOf(link))),
  };
}

function faultsOf(
  network: Network,
  { notCandidates, unserved }: PairLists,
  violations: readonly Violation[],
): string[] {
  const broken = violations.filter(({ rule, excused }) => isRequirementRule(rule) && !excused).length;
  const misrouted = violations.filter(({ rule }) => rule === 'no-transit' || rule === 'bookkeeping');
  const hops = unserved.map((demand) => routeRulesOf(network).mostLinks(demand)).reduce((a, b) => Math.max(a, b), 1);
  return [
    notCandidates.length > 0 && counted(notCandidates.length, 'link is not a candidate', 'links are not candidates'),
    unserved.length > 0 &&
      `${counted(unserved.length, 'demand has', 'demands have')} no route of ${describeHops(hops)}`,
    misrouted.length > 0 &&
      `${counted(misrouted.length, 'route is', 'routes are')} not allowed (${misrouted[0].message.replace(/\.$/, '')})`,
    broken > 0 && `it breaks a requirement in ${counted(broken, 'place')}`,
  ].filter((fault) => fault !== false);
}

/** An export may have been edited, or be for other demands, and its routes then no longer cover the design. */
function reroutingDoubt(given: readonly Route[], { routes }: Design): string[] {
  const legsOf = (route: Route): string => String(viasOf(route).map((via) => legsVia(route, via).map(keyOf).sort()));
  const own = new Map(given.map((route) => [keyOf(route), legsOf(route)]));
  const count = given.length > 0 ? routes.filter((route) => own.get(keyOf(route)) !== legsOf(route)).length : 0;
  return count > 0
    ? [`For ${counted(count, 'demand')}, the file has no routes over its links, so they were chosen here.`]
    : [];
}

function doubtsAbout(network: Network, links: readonly Link[]): string[] {
  const candidates = candidatesOf(network);
  const mispriced = links.flatMap((link) => {
    const { cost = null, existing } = candidates.get(link.source, link.target) ?? {};
    if (existing || cost === null || link.cost === null || Math.abs(link.cost - cost) <= 1e-9 * cost) return [];
    return `${pairName(network, link)} is listed at ${link.cost} but costs ${cost}`;
  });
  const others = mispriced.length > 1 ? `, and ${counted(mispriced.length - 1, 'other differs', 'others differ')}` : '';
  return [
    mispriced.length > 0 && `${mispriced[0]}${others}. The network's costs are used.`,
    network.demands.length === 0 && 'The network has no demands, so only the links are checked. Add --demands.',
  ].filter((doubt) => doubt !== false);
}
