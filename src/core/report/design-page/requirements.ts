/** What was asked of a design, and where it falls short. */
import { hubsVia, viasOf, type Design } from '../../design/design';
import { evaluateDesign } from '../../design/evaluation';
import { peakLoads, peakTransits, type PeakLoad } from '../../design/peak-loads';
import { weaknessesOf } from '../../design/weaknesses';
import { formatFactor } from '../../figures';
import { LINK_ATTRIBUTES, REQUIREMENT_LIST, SETTING_LIST, type RequirementKey } from '../../network/attributes';
import { candidatesOf } from '../../network/candidates';
import { describeLengths, lengthUnit } from '../../network/lengths';
import { hasTariff, type LinkRule, type Network } from '../../network/network';
import { attributesInUse, formatValue, hasRequirements, isRequired, required } from '../../network/requirements';
import type { Rule, Violation } from '../../network/requirements';
import { pairName, siteName } from '../../network/sites';
import { binds } from '../../network/traffic';
import { costUnit, volumeUnit } from '../../network/units';
import { counted, formatNumber, formatRoundedCost, listed } from '../../wording';
import { html, type Markup } from '../markup';
import { table } from './table';

const MOST_PER_RULE = 3;

/** Said before anything else, so that no reader takes a design for one that meets its requirements when it does not. */
export function warningsPart(network: Network, design: Design): { markup: Markup | false; lines: number } {
  const broken = evaluateDesign(network, design).violations.filter(({ excused }) => !excused);
  if (broken.length === 0) return { markup: false, lines: 0 };
  const headline = hasRequirements(network) ? 'This design does not meet its requirements' : 'This design is not valid';
  const first = broken.slice(0, MOST_PER_RULE).map(({ message }) => message);
  const rest = broken.length > first.length ? ['More are listed under Requirements.'] : [];
  const markup = html`<div class="broken">
    <strong>${headline}: ${counted(broken.length, 'fault')}.</strong>
    <ul>
      ${[...first, ...rest].map((item) => html`<li>${item}</li>`)}
    </ul>
  </div>`;
  return { markup, lines: 3 + first.length + rest.length };
}

/** All that the design breaks, and what is excused as no design could do better. */
function shortfallsPart(network: Network, design: Design): Markup {
  const { violations, unserved } = evaluateDesign(network, design);
  const broken = violations.filter(({ excused }) => !excused);
  const excused = violations.filter(({ rule, excused }) => excused && rule === 'min-routes');
  const names = unserved.map((demand) => pairName(network, demand));
  return html`${broken.length > MOST_PER_RULE && html`<div class="caveat">${violationList(broken)}</div>`}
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

/** How far the design goes under each requirement. */
const REACHED: Partial<Record<RequirementKey, (network: Network, design: Design) => string>> = {
  minRoutes(_, { routes }) {
    const counts = [...new Set(routes.map((route) => viasOf(route).length))].sort();
    return counts.length > 0 ? `${counts.join(' or ')} for each demand` : 'No routes';
  },
  maxDetour: (network, design) => `Longest ${formatFactor(weaknessesOf(network, design).longestDetour?.factor ?? 1)}`,
  maxRouteLength(network, design) {
    const { routeLength } = evaluateDesign(network, design);
    const lengths = design.routes.flatMap((route) => viasOf(route).map((via) => routeLength(route, via)));
    return `Longest ${formatRoundedCost(mostOf(lengths), lengthUnit(network))}`;
  },
  maxPorts(network, design) {
    const { busiestSite } = weaknessesOf(network, design);
    return busiestSite
      ? `Most: ${formatNumber(busiestSite.links)}, at ${siteName(network, busiestSite.site)}`
      : 'No links';
  },
  hubCost: (network, design) =>
    `${formatRoundedCost(evaluateDesign(network, design).hubCost, costUnit(network))} in all`,
  maxHubs: (network, design) => counted(evaluateDesign(network, design).hubs.length, 'hub'),
  maxHops: (_, design) => `Most: ${mostOf(design.routes.flatMap(viasOf).map((via) => hubsVia(via).length + 1))}`,
  maxLoad: (network, design) => mostVolume(network, peakLoads(network, design)),
  maxTransit: (network, design) => mostVolume(network, peakTransits(network, design)),
  trafficCost: (network, design) =>
    `${formatRoundedCost(evaluateDesign(network, design).trafficCost, costUnit(network))} in all`,
};

function mostOf(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

function mostVolume(network: Network, peaks: ReadonlyMap<number, PeakLoad>): string {
  return `Most: ${formatRoundedCost(mostOf([...peaks.values()].map(({ volume }) => volume)), volumeUnit(network))}`;
}

/** These set prices or volumes, and cannot be broken. */
const APPLIED: readonly string[] = ['hub-cost', 'traffic-cost', 'traffic-factor', 'horizon', 'spare', 'both-ways'];

const CANDIDATES: Record<LinkRule, string> = {
  listed: 'Only listed links may be built.',
  direct: 'A link may join any two sites directly.',
  routed: 'A link may join any two sites, along a path over the listed links, which are called spans here.',
};

/** A demand with too few routes survives nothing, and a link that is too small is over its utilisation. */
const ALSO_BROKEN_BY: Record<string, readonly Rule[] | undefined> = {
  'min-routes': ['no-route'],
  diversity: ['no-route', 'min-routes'],
  'max-utilisation': ['capacity'],
};

export function requirementsPart(network: Network, design: Design): Markup {
  const { violations, unavoidable } = evaluateDesign(network, design);
  const verdictOn = (rule: string): string => {
    if (APPLIED.includes(rule)) return rule.endsWith('cost') ? 'Paid' : 'Applied';
    const under = violations.filter((each) => each.rule === rule || ALSO_BROKEN_BY[rule]?.includes(each.rule));
    if (under.length === 0) return rule === 'diversity' && unavoidable.size > 0 ? 'Met where possible' : 'Met';
    return `${under.every(({ excused }) => excused) ? 'Not possible' : 'BROKEN'} in ${counted(under.length, 'place')}`;
  };
  const rows = REQUIREMENT_LIST.filter((each) => isRequired(network, each.key) && binds(network, each)).map(
    (requirement) => {
      const { key, label, help, rule, neutral } = requirement;
      const own = attributesInUse(network).find((attribute) => attribute.key === key);
      const asked = [
        required(network, key) !== neutral && formatValue(network, requirement, required(network, key)),
        own && `own values for ${counted(own.count, own.kind.slice(0, -1))}`,
      ];
      return [label, help, asked.filter(Boolean).join(', '), REACHED[key]?.(network, design) ?? '', verdictOn(rule)];
    },
  );
  for (const setting of SETTING_LIST) {
    const { key, label, help, rule, choices, neutral } = setting;
    const value = network.settings[key] ?? neutral;
    if (choices && value !== neutral && binds(network, setting))
      rows.push([label, help, choices[value], '', verdictOn(rule)]);
  }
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
      Each demand needs a route of up to ${counted(required(network, 'maxHops'), 'link')}. A site in the middle of a
      route is a hub. ${rows.length === 0 && 'Nothing more was asked of this design.'}
    </p>
    ${rows.length > 0 && table('Requirements', rows, columns)} ${shortfallsPart(network, design)}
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
    hasTariff(network) && 'Each link has the cheapest mix of the tariff’s modules that carries its peak load.',
    noTransit.length > 0 && `Never a hub: ${listed(noTransit, 10)}.`,
    excluded.length > 0 && `Excluded: ${listed(excluded, 10)}.`,
  ].filter((sentence) => sentence !== false);
}
