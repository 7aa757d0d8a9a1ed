/** The baseline, the design and the chosen scenarios in one table. */
import type { Placed } from '../../design/align-sites';
import { linksToday, scenarioBaseline, type NamedDesign } from '../../design/decision/baseline';
import type { Decision } from '../../design/decision/decision';
import { holdingsOf } from '../../design/decision/holdings';
import { oneOffOf, ordersBetween } from '../../design/decision/orders';
import { standingOf, type Standing } from '../../design/decision/standing';
import { hubsOf } from '../../design/design';
import { formatDelay } from '../../design/phrases';
import { isTransport, serviceOf } from '../../design/service';
import { weaknessesOf } from '../../design/weaknesses';
import { formatFactor } from '../../figures';
import { hasTariff } from '../../network/network';
import { hasCapacities } from '../../network/traffic';
import { costUnit, perPeriod } from '../../network/units';
import { counted, formatNumber, formatRoundedCost } from '../../wording';
import { html, type Markup } from '../markup';

interface Option extends NamedDesign, Standing {
  readonly cost: number;
  /** Absent for the baseline, which is there already. */
  readonly oneOff?: number;
}

type Row = readonly [label: string, cell: (option: Option) => string];

export function sideBySide(
  placed: Placed,
  { baseline, cost, oneOff }: Decision,
  alternatives: readonly NamedDesign[],
): { markup: Markup | false; rows: number } {
  if (!baseline && alternatives.length === 0) return { markup: false, rows: 0 };
  const { network } = placed;
  const before = baseline?.holdings ?? holdingsOf(network, linksToday(network));
  const others = alternatives
    .map((scenario) => scenarioBaseline(network, scenario))
    .map((other) => ({ ...other, oneOff: oneOffOf(ordersBetween(before, other.holdings)) }));
  const own = { ...placed, name: 'This design', cost, oneOff };
  const options = [...(baseline ? [baseline] : []), own, ...others].map((each): Option => ({
    ...each,
    ...standingOf(each),
  }));

  const rows = rowsFor(placed, options);
  const isOwn = (index: number): string => (index === (baseline ? 1 : 0) ? 'own' : '');
  const guessed = baseline?.kind === 'today' && baseline.design !== placed.design;
  const markup = html`<table class="options" aria-label="Side by side">
      <thead>
        <tr>
          <td></td>
          ${options.map(({ name }, index) => html`<th scope="col" class="${isOwn(index)}">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ([label, cell]) =>
            html`<tr>
              <th scope="row">${label}</th>
              ${options.map((option, index) => html`<td class="${isOwn(index)}">${cell(option)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
    <small>
      Each has its own sizes and prices, and is judged against the same traffic and failures.
      ${guessed && 'Today’s demands are taken to go direct where they can, and otherwise the shortest way.'}
    </small>`;
  return { markup, rows: rows.length + 2 + (options.length > 3 ? 1 : 0) };
}

function rowsFor({ network }: Placed, options: readonly Option[]): Row[] {
  const amount = (value?: number): string => (value === undefined ? '–' : formatRoundedCost(value, costUnit(network)));
  const rows: (Row | false)[] = [
    [`Cost${perPeriod(network) || (hasTariff(network) ? ' per period' : '')}`, ({ cost }) => amount(cost)],
    options.some(({ oneOff }) => oneOff) && ['One-off cost', ({ oneOff }) => amount(oneOff)],
    [
      'Links and hubs',
      ({ network: own, design }) =>
        `${formatNumber(design.links.length)} and ${formatNumber(hubsOf(own, design.routes).length)}`,
    ],
    options.some(({ unserved }) => unserved.length > 0) && [
      'Demands with no route',
      ({ unserved }) => formatNumber(unserved.length),
    ],
    options.some(({ underserved }) => underserved > 0) && [
      'Demands short of routes',
      ({ underserved }) => formatNumber(underserved),
    ],
    hasCapacities(network) && ['Links that are too small', ({ overloaded }) => formatNumber(overloaded.length)],
    ['Worst failure', worstFailureOf],
    options.every(({ network: own, design }) => serviceOf(own, design))
      ? [
          isTransport(network) ? 'Longest journey' : 'Longest delay',
          ({ network: own, design }) => formatDelay(serviceOf(own, design)?.normal.worst.delay ?? 0),
        ]
      : [
          'Longest detour',
          ({ network: own, design }) => formatFactor(weaknessesOf(own, design).longestDetour?.factor ?? 1),
        ],
  ];
  return rows.filter((row) => row !== false);
}

function worstFailureOf({ worstFailure, unserved }: Option): string {
  if (worstFailure) return `${counted(worstFailure.lost.length, 'demand')} lost`;
  return unserved.length > 0 ? 'No more lost' : 'Nothing lost';
}
