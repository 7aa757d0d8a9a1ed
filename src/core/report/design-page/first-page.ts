/** The page for whoever approves the design: what it costs, what it promises, and what else could be had. */
import type { Placed } from '../../design/align-sites';
import { assuranceOf, type Assurance } from '../../design/decision/assurance';
import type { NamedDesign } from '../../design/decision/baseline';
import type { Decision } from '../../design/decision/decision';
import { changesIn, countOf } from '../../design/decision/orders';
import { faultsOf, formatPayback, formatPrice, nounForItems } from '../../design/decision/phrases';
import { standingOf } from '../../design/decision/standing';
import { evaluateDesign, portsUsed } from '../../design/evaluation';
import { describeDifference, formatChange } from '../../figures';
import { lengthUnit } from '../../network/lengths';
import { hasTariff, type Network } from '../../network/network';
import { required } from '../../network/requirements';
import { siteName } from '../../network/sites';
import { costUnit, perPeriod } from '../../network/units';
import type { Picture } from '../../picture/marks/picture';
import { frameIn } from '../../picture/svg/design-svg';
import type { Frame } from '../../picture/view/camera';
import { counted, formatNumber, formatRoundedCost, joined, listed } from '../../wording';
import { html, type Markup } from '../markup';
import { FULL_MAP, isUpright, mapFigure } from './maps';
import { warningsPart } from './requirements';
import { sideBySide } from './side-by-side';

interface FirstPage extends Placed {
  readonly decision: Decision;
  readonly note?: string;
  readonly alternatives: readonly NamedDesign[];
  readonly map: { readonly picture: Picture; readonly caption: string };
}

/** Heights on paper, in the map's pixels. */
const PAGE = { height: 1215, heading: 270, line: 22, tableRow: 30, legend: 70, lettersAcross: 100 };
const SIDE_MAP = { width: 470, leastHeight: 380 };

export async function firstPage({ network, design, decision, note, alternatives, map }: FirstPage): Promise<Markup> {
  const { guarantees, risks } = assuranceOf({ network, design });
  const [warnings, comparison] = [
    warningsPart(network, design),
    sideBySide({ network, design }, decision, alternatives),
  ];
  const against = baselineFaults(decision);

  const opening = [...(note?.split('\n') ?? []), ...(against ? [against] : [])];
  const taken = heightOf(opening, PAGE.lettersAcross) + warnings.lines * PAGE.line + comparison.rows * PAGE.tableRow;
  const { frame, isCrowded } = fitMap(map.picture, taken, { guarantees, risks });

  const list = (heading: string, sentences: readonly string[]): Markup =>
    html`<div>
      <h2>${heading}</h2>
      <ul aria-label="${heading}">
        ${(sentences.length > 0 ? sentences : ['Nothing.']).map((sentence) => html`<li>${sentence}</li>`)}
      </ul>
    </div>`;
  return html`<div class="${isCrowded && 'crowded'}">
    ${warnings.markup} ${!!note && html`<p class="note">${note}</p>`}
    <p class="conclusion">${conclusion({ network, design }, decision)}</p>
    ${!!against && html`<p>${against}</p>`} ${figuresPart({ network, design }, decision)}
    <div class="overview ${isUpright(map.picture) && 'upright'}">
      ${await mapFigure(map.picture, frame, map.caption)}
      <div class="assurance">${list('What is guaranteed', guarantees)} ${list('What risk remains', risks)}</div>
    </div>
    ${comparison.markup}
  </div>`;
}

function heightOf(texts: readonly string[], lettersAcross: number): number {
  return (
    PAGE.line * texts.reduce((lines, text) => lines + Math.max(1, Math.ceil(text.length / lettersAcross)) + 0.2, 0)
  );
}

/** The map gets what the words leave of the page. Where that is too little, the page is crowded and is set smaller. */
function fitMap(
  picture: Picture,
  taken: number,
  { guarantees, risks }: Assurance,
): { frame: Frame; isCrowded: boolean } {
  const column = (texts: readonly string[], share: number): number =>
    2 * PAGE.line + heightOf(texts, share * PAGE.lettersAcross);
  const upright = isUpright(picture);
  const beside = upright ? column(guarantees, 0.42) + column(risks, 0.42) : 0;
  const below = upright ? 0 : Math.max(column(guarantees, 0.38), column(risks, 0.58));
  const room = PAGE.height - PAGE.heading - taken - below;
  const { width, leastHeight } = upright ? SIDE_MAP : { ...FULL_MAP, leastHeight: 240 };
  const mostHeight = Math.max(leastHeight, room - PAGE.legend);
  const isCrowded = room < Math.max(beside, leastHeight + PAGE.legend);
  return { frame: frameIn(picture, { width, leastHeight, mostHeight }), isCrowded };
}

function conclusion({ network, design }: Placed, { baseline, orders, cost }: Decision): string {
  const noun = nounForItems({ network, design });
  const steps = [
    [noun === 'link' ? 'build' : 'order', countOf(orders, 'ordered')] as const,
    [noun === 'link' ? 'drop' : 'cancel', countOf(orders, 'cancelled')] as const,
    ['keep', countOf(orders, 'kept')] as const,
  ]
    .filter(([, count]) => count > 0)
    .map(([verb, count], index) => `${verb} ${index === 0 ? counted(count, noun) : formatNumber(count)}`);
  const action = `${joined(steps, 'and') || 'build nothing'}.`.replace(/^./, (first) => first.toUpperCase());
  if (!baseline) return `${action} That costs ${formatPrice(network, cost)}.`;
  const other = baseline.kind === 'today' ? 'today' : `“${baseline.name}”`;
  if (cost === baseline.cost)
    return `${action} ${changesIn(orders).length > 0 ? `That costs the same as ${other}.` : 'Nothing changes.'}`;
  const period = perPeriod(network);
  return `${action} That costs ${describeDifference(cost, baseline.cost, costUnit(network))}${period} than ${other}.`;
}

/** Without this, a design that costs more than a network which cannot do its job would look like a bad one. */
function baselineFaults({ baseline }: Decision): string | undefined {
  const faults = baseline ? faultsOf(standingOf(baseline)) : [];
  const name = baseline?.kind === 'today' ? 'Today’s network' : `“${baseline?.name}”`;
  return faults.length > 0 ? `${name} falls short: ${joined(faults, 'and')}.` : undefined;
}

type Figure = readonly [label: string, value: string, detail: string];

function figuresPart(placed: Placed, decision: Decision): Markup {
  const { network, design } = placed;
  const figures = decision.baseline ? againstBaseline(network, decision) : onItsOwn(placed, decision);
  const horizon = counted(required(network, 'horizon'), network.settings.period || 'period');
  const { oneOffCost } = evaluateDesign(network, design);
  const spread = oneOffCost === decision.oneOff ? 'the one-off cost' : 'its own one-off costs';
  return html`<dl class="figures">
      ${figures.map(
        ([label, value, detail]) =>
          html`<div>
            <dt>${label}</dt>
            <dd><strong>${value}</strong><small>${detail}</small></dd>
          </div>`,
      )}
    </dl>
    ${
      oneOffCost > 0 &&
      html`<small>With ${spread} spread over ${horizon}, the design costs ${formatPrice(network, design.cost)}.</small>`
    }`;
}

function periodOf(network: Network): string {
  return perPeriod(network).trim() || (hasTariff(network) ? 'per period' : '');
}

function againstBaseline(network: Network, decision: Decision): Figure[] {
  const { baseline, cost, oneOff, saving = 0, payback } = decision;
  const amount = (value: number): string => formatRoundedCost(value, costUnit(network));
  const [period, before] = [periodOf(network), baseline?.cost ?? 0];
  const change = saving === 0 ? '' : formatChange(cost, before).slice(1);
  const figures: Figure[] = [
    [baseline?.name ?? '', amount(before), period],
    ['This design', amount(cost), period],
    [saving < 0 ? 'Extra cost' : 'Saving', amount(Math.abs(saving)), [period, change].filter(Boolean).join(', ')],
  ];
  if (!hasTariff(network)) return figures;
  figures.push(['One-off cost', amount(oneOff), 'orders and exit fees']);
  return payback ? [...figures, ['Payback', formatPayback(network, decision), '']] : figures;
}

function onItsOwn({ network, design }: Placed, { cost, oneOff }: Decision): Figure[] {
  const { hubCost, trafficCost, hubs, linkLength } = evaluateDesign(network, design);
  const amount = (value: number): string => formatRoundedCost(value, costUnit(network));
  const ports = portsUsed(design);
  const toBuild = design.links.filter((link) => !link.existing);
  const length = toBuild.reduce((sum, link) => sum + linkLength(link), 0);
  const parts = Object.entries({ links: cost - hubCost - trafficCost, hubs: hubCost, traffic: trafficCost })
    .filter(([, part]) => part > 0 && hubCost + trafficCost > 0)
    .map(([name, part]) => `${name} ${amount(part)}`);
  const busiest = hubs.toSorted((a, b) => (ports.get(b) ?? 0) - (ports.get(a) ?? 0));
  return [
    ['Cost', amount(cost), [periodOf(network), parts.join(', ')].filter(Boolean).join(': ')],
    ...(oneOff > 0 ? [['One-off cost', amount(oneOff), 'paid on ordering'] as const] : []),
    ['Links to build', formatNumber(toBuild.length), `length ${formatRoundedCost(length, lengthUnit(network))}`],
    [
      'Hubs',
      formatNumber(hubs.length),
      listed(
        busiest.map((hub) => siteName(network, hub)),
        4,
      ),
    ],
  ];
}
