/** The top of a design's report: what it breaks, its main figures, and what was asked of it. */
import { viasOf, type Design } from '../../design/design';
import { evaluateDesign, portsUsed } from '../../design/evaluation';
import { demandsAtStake, type Failure } from '../../design/failures';
import { weaknessesOf } from '../../design/weaknesses';
import { LINK_ATTRIBUTES, REQUIREMENT_LIST, type RequirementKey } from '../../network/attributes';
import { candidatesOf } from '../../network/candidates';
import { describeLengths, lengthUnit } from '../../network/lengths';
import type { LinkRule, Network } from '../../network/network';
import { attributesInUse, formatValue, hasRequirements, isRequired, required } from '../../network/requirements';
import type { Rule, Violation } from '../../network/requirements';
import { describeRisk } from '../../network/risks';
import { pairName, siteName } from '../../network/sites';
import { describeOptimality, explainWideGap } from '../../runs/optimality';
import type { Solution } from '../../runs/run';
import { counted, formatNumber, formatPercent, formatRoundedCost, listed } from '../../wording';
import { html, type Markup } from '../markup';
import { table } from './table';

const MOST_PER_RULE = 3;

/** Said before anything else, so that no reader takes a design for one that meets its requirements when it does not. */
export function warningsPart(network: Network, design: Design): Markup {
  const { violations, unserved } = evaluateDesign(network, design);
  const broken = violations.filter(({ excused }) => !excused);
  const excused = violations.filter(({ rule, excused }) => excused && rule === 'min-routes');
  const headline = hasRequirements(network) ? 'This design does not meet its requirements' : 'This design is not valid';
  const names = unserved.map((demand) => pairName(network, demand));
  return html`${
    broken.length > 0 &&
    html`<div class="broken">
      <strong>${headline}: ${counted(broken.length, 'fault')}.</strong> ${violationList(broken)}
    </div>`
  }
  ${
    broken.length === 0 &&
    unserved.length > 0 &&
    html`<p class="caveat">
      ${counted(unserved.length, 'demand is', 'demands are')} skipped, as no design could serve them:
      ${listed(names, 5)}.
    </p>`
  }
  ${
    excused.length > 0 &&
    html`<div class="caveat">
      ${counted(excused.length, 'demand has', 'demands have')} fewer routes than asked for, as the network allows no
      more. ${violationList(excused)}
    </div>`
  }`;
}

function violationList(violations: readonly Violation[]): Markup {
  const items = [...new Set(violations.map(({ rule }) => rule))].flatMap((rule) => {
    const under = violations.filter((violation) => violation.rule === rule);
    const rest = under.length - MOST_PER_RULE;
    const messages = under.slice(0, MOST_PER_RULE).map(({ message }) => message);
    return rest > 0 ? [...messages, `… and ${formatNumber(rest)} more like these.`] : messages;
  });
  return html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;
}

/** "Hub Frankfurt", "Span Frankfurt – Giessen". */
export function failureName(network: Network, failure: Failure): string {
  return describeRisk(network, failure).replace(/^the (.)/, (_, first: string) => first.toUpperCase());
}

export function figuresPart(
  network: Network,
  design: Design,
  solution?: Pick<Solution, 'lowerBound' | 'optimal'>,
): Markup {
  const { cost, linkCost, hubCost, hubs, linkLength, isValid, unserved } = evaluateDesign(network, design);
  const { worstFailure, longestDetour } = weaknessesOf(network, design);
  const inUnits = (amount: number): string => formatRoundedCost(amount, network.settings.unit);
  const asLength = (length: number): string => formatRoundedCost(length, lengthUnit(network));
  const ports = portsUsed(design);
  const toBuild = design.links.filter((link) => !link.existing);
  const existing = design.links.length - toBuild.length;
  const length = toBuild.reduce((sum, link) => sum + linkLength(link), 0);
  // A bound holds for the designs that meet the requirements, and says nothing of one that does not.
  const bounded = isValid && solution ? { ...solution, cost } : undefined;
  const optimality = bounded && describeOptimality(bounded);
  const caveat = bounded && explainWideGap(bounded);

  const figures: (readonly [label: string, value: string, detail: string])[] = [
    [
      'Cost',
      inUnits(cost),
      hubCost > 0 ? `Links ${inUnits(linkCost)}, hubs ${inUnits(hubCost)}` : 'All of it for links',
    ],
    optimality
      ? ['Lower bound', inUnits(bounded.optimal ? cost : (bounded.lowerBound ?? 0)), `This design is ${optimality}`]
      : ['Lower bound', 'None', isValid ? 'A cheaper design may exist' : 'The design is not valid'],
    [
      'Links to build',
      formatNumber(toBuild.length),
      `Length ${asLength(length)}${existing > 0 ? `, beside ${counted(existing, 'existing link')}` : ''}`,
    ],
    [
      'Hubs',
      formatNumber(hubs.length),
      listed(
        hubs.toSorted((a, b) => (ports.get(b) ?? 0) - (ports.get(a) ?? 0)).map((hub) => siteName(network, hub)),
        4,
      ),
    ],
    worstFailure?.lost.length
      ? [
          'Worst single failure',
          `${counted(worstFailure.lost.length, 'demand')} lost`,
          `${failureName(network, worstFailure)}: ${shareLost(design, worstFailure)} of ${worstFailure.kind === 'hub' ? 'those between other sites' : 'those served'}${unserved.length > 0 ? `, besides ${formatNumber(unserved.length)} with no route` : ''}`,
        ]
      : unserved.length > 0
        ? ['Worst single failure', `${counted(unserved.length, 'demand')} with no route`, 'No failure loses another']
        : ['Worst single failure', 'No demand lost', ''],
    longestDetour
      ? [
          'Longest detour',
          `${longestDetour.factor.toFixed(2)}×`,
          `${pairName(network, longestDetour.route)}: ${asLength(longestDetour.length)} against ${asLength(longestDetour.shortest)}`,
        ]
      : ['Longest detour', 'None', ''],
  ];
  return html`<dl class="figures">
      ${figures.map(
        ([label, value, detail]) =>
          html`<div>
            <dt>${label}</dt>
            <dd><strong>${value}</strong><small>${detail}</small></dd>
          </div>`,
      )}
    </dl>
    ${!!caveat && html`<small>${caveat}</small>`}`;
}

/** Never 0% of something, nor 100% of less than all. */
export function shareLost(design: Design, failure: Failure): string {
  const share = failure.lost.length / demandsAtStake(design, failure);
  return share < 0.005 ? 'under 1%' : share < 1 && share >= 0.995 ? 'over 99%' : formatPercent(share, 0);
}

/** How far the design goes under each requirement. */
const REACHED: Partial<Record<RequirementKey, (network: Network, design: Design) => string>> = {
  minRoutes(_, { routes }) {
    const counts = [...new Set(routes.map((route) => viasOf(route).length))].sort();
    return counts.length > 0 ? `${counts.join(' or ')} for each demand served` : 'No routes';
  },
  maxDetour: (network, design) => `Longest ${(weaknessesOf(network, design).longestDetour?.factor ?? 1).toFixed(2)}×`,
  maxRouteLength(network, design) {
    const { routeLength } = evaluateDesign(network, design);
    const lengths = design.routes.flatMap((route) => viasOf(route).map((via) => routeLength(route, via)));
    return `Longest ${formatRoundedCost(
      lengths.reduce((most, length) => Math.max(most, length), 0),
      lengthUnit(network),
    )}`;
  },
  maxPorts(network, design) {
    const { busiestSite } = weaknessesOf(network, design);
    return busiestSite
      ? `Most: ${formatNumber(busiestSite.links)}, at ${siteName(network, busiestSite.site)}`
      : 'No links';
  },
  hubCost: (network, design) =>
    `${formatRoundedCost(evaluateDesign(network, design).hubCost, network.settings.unit)} in all`,
  maxHubs: (network, design) => counted(evaluateDesign(network, design).hubs.length, 'hub'),
};

const CANDIDATES: Record<LinkRule, string> = {
  listed: 'Only listed links may be built.',
  direct: 'A link may join any two sites directly.',
  routed: 'A link may join any two sites, along the cheapest path over the listed links, which are called spans here.',
};

export function requirementsPart(network: Network, design: Design): Markup {
  const { violations } = evaluateDesign(network, design);
  const verdictOn = (rule: Rule): string => {
    // A demand with no route at all has too few.
    const under = violations.filter(
      (each) => each.rule === rule || (rule === 'min-routes' && each.rule === 'no-route'),
    );
    if (under.length === 0) return rule === 'hub-cost' ? 'Paid' : 'Met';
    return `${under.every(({ excused }) => excused) ? 'Not possible' : 'BROKEN'} in ${counted(under.length, 'place')}`;
  };
  const rows = REQUIREMENT_LIST.filter(({ key }) => isRequired(network, key)).map((requirement) => {
    const { key, label, help, rule, neutral } = requirement;
    const own = attributesInUse(network).find((attribute) => attribute.key === key);
    const asked = [
      required(network, key) !== neutral && formatValue(network, requirement, required(network, key)),
      own && `own values for ${counted(own.count, own.kind.slice(0, -1))}`,
    ];
    return [
      label,
      help,
      asked.filter(Boolean).join(', '),
      REACHED[key]?.(network, design) ?? '',
      verdictOn(rule as Rule),
    ];
  });
  const { mustBuild } = candidatesOf(network);
  if (mustBuild.length > 0) {
    const { label, help } = LINK_ATTRIBUTES.mustBuild;
    const built = mustBuild.length - violations.filter(({ rule }) => rule === 'must-build').length;
    rows.push([
      label,
      help,
      counted(mustBuild.length, 'link'),
      `${formatNumber(built)} built`,
      verdictOn('must-build'),
    ]);
  }
  const columns = ['Requirement', 'Meaning', 'Asked for', 'This design', 'Verdict'].map((label, index) => ({
    label,
    text: (row: string[]) => row[index],
  }));
  return html`<p>
      A demand is a pair of sites that must be joined by a route of one or two links. The site in the middle of a route
      is a hub. ${rows.length === 0 && 'Nothing more was asked of this design.'}
    </p>
    ${rows.length > 0 && table('Requirements', rows, columns)}
    <p>${assumptions(network).join(' ')}</p>`;
}

function assumptions(network: Network): string[] {
  const { linkRule, fixedCharge, rate, maxLength, unit } = network.settings;
  const noTransit = network.sites.filter((site) => site.noTransit).map(({ name }) => name);
  const excluded = network.overrides.filter((link) => link.excluded).map((link) => pairName(network, link));
  const repriced = network.overrides.filter((link) => link.cost !== undefined && !link.excluded).length;
  const charge = fixedCharge > 0 ? `${formatRoundedCost(fixedCharge, unit)} plus ` : '';
  return [
    CANDIDATES[linkRule],
    maxLength !== null && `Links longer than ${formatNumber(maxLength)} are left out.`,
    (fixedCharge > 0 || rate !== 1) &&
      `A link that is priced by distance costs ${charge}${formatNumber(rate)} times that distance.`,
    repriced > 0 && `The planner set the cost of ${counted(repriced, 'link')}.`,
    describeLengths(network),
    noTransit.length > 0 && `Never a hub: ${listed(noTransit, 10)}.`,
    excluded.length > 0 && `Excluded: ${listed(excluded, 10)}.`,
  ].filter((sentence) => sentence !== false);
}
