/** A workbook's summary. Scripts read it, so rows are only ever added, and at the end. */
import type { Design } from '../../design/design';
import { decisionOf } from '../../design/decision/decision';
import { countOf } from '../../design/decision/orders';
import { describeHeadroom, describeShortfalls } from '../../design/decision/phrases';
import { headroomOf } from '../../design/decision/standing';
import { evaluateDesign } from '../../design/evaluation';
import { describeLengths, lengthUnit } from '../../network/lengths';
import { hasTariff } from '../../network/network';
import { describeRequirements, required } from '../../network/requirements';
import { explainUnavoidable } from '../../network/unavoidable';
import { costUnit, volumeUnit } from '../../network/units';
import { ALGORITHMS } from '../../runs/algorithms';
import { describeOptimality } from '../../runs/optimality';
import { DESIGN_SHEETS } from '../design-columns';
import { additionsTo, OUT_OF_DATE, type ExportContent } from './content';
import type { Cell, Table } from './tables';

/** One without a value is left out. */
type Fact = [item: string, value: Cell | undefined];

export function summaryTable(content: ExportContent, design: Design): Table {
  const facts = [...designFacts(content, design), ...decisionFacts(content, design)];
  if (content.isOutOfDate) facts.push(['Out of date', OUT_OF_DATE]);
  return {
    columns: DESIGN_SHEETS.Summary,
    rows: facts.flatMap(([item, value = null]) => (value === null ? [] : [[item, value]])),
  };
}

function designFacts({ name, network, run, claim, design: edited }: ExportContent, design: Design): Fact[] {
  const { linkCost, hubCost, hubs, unserved, violations, isValid } = evaluateDesign(network, design);
  const { request, solution, startedAt } = (!edited && run) || {};
  const bound = solution ?? claim;
  const requirements = describeRequirements(network);
  const verdict = violations.length > 0 ? 'no: see the sheet Violations' : 'yes';
  return [
    ['Network', name],
    ['Cost', design.cost],
    ['Unit', costUnit(network) || null],
    ['Lower bound', bound?.lowerBound],
    ['Optimality', bound && isValid ? describeOptimality({ ...bound, cost: design.cost }) : null],
    ['Links', design.links.length],
    ['Demands served', design.routes.length],
    ['Demands skipped', unserved.length || null],
    ['Algorithm', request && ALGORITHMS[request.algorithm].label],
    ['Seed', request?.seed],
    ['Iterations', solution?.iterations],
    ['Seconds', solution?.seconds],
    ['Started', startedAt],
    ['Link cost', linkCost],
    ['Hub cost', hubCost],
    ['Hubs', hubs.length],
    ['Lengths', describeLengths(network)],
    ['Unit of length', lengthUnit(network) || null],
    ...requirements.map((phrase): Fact => ['Requirement', phrase]),
    ['Meets the requirements', requirements.length + violations.length > 0 ? verdict : null],
  ];
}

function decisionFacts(content: ExportContent, design: Design): Fact[] {
  const [{ network }, { note, baseline: scenario }] = [content, additionsTo(content)];
  const { trafficCost, exitCost, unavoidable } = evaluateDesign(network, design);
  const headroom = headroomOf({ network, design });
  const general: Fact[] = [
    ...[...unavoidable].map(([risk, demands]): Fact => ['Unavoidable', explainUnavoidable(network, risk, demands)]),
    ['Period', network.settings.period],
    ['Unit of volume', volumeUnit(network) || null],
    ['Traffic cost', trafficCost || null],
    ['Room to grow', headroom && describeHeadroom(network, headroom)],
    ['Planner’s note', note],
  ];
  if (!hasTariff(network) && !scenario) return general;

  const { baseline, orders, cost, oneOff, saving, payback } = decisionOf({ network, design }, scenario);
  return [
    ...general,
    ['Exit fees, spread over the horizon', exitCost || null],
    ['Horizon, in periods', oneOff > 0 ? required(network, 'horizon') : null],
    ['Compared with', baseline?.name],
    ['Cost per period before', baseline?.cost],
    ['Cost per period, without one-off costs', cost],
    ['Saving per period', saving],
    ['One-off cost', oneOff],
    ['Payback, in periods', payback === undefined ? null : Number(payback.toFixed(4))],
    ['Circuits to order', countOf(orders, 'ordered')],
    ['Circuits to cancel', countOf(orders, 'cancelled')],
    ['Circuits to keep', countOf(orders, 'kept')],
    ...(baseline ? describeShortfalls(baseline) : []).map((sentence): Fact => ['Weakness before', sentence]),
  ];
}
