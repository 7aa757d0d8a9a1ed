import { dot, line, text } from '@observablehq/plot';
import { REQUIREMENTS, type RequirementKey } from '../../network/attributes';
import type { Network } from '../../network/network';
import { totalTraffic } from '../../network/traffic';
import { costUnit, volumeUnit } from '../../network/units';
import { ascending, describeEmptyPoint, formatSweepValue, networkAt, type SweepPoint } from '../../study/sweep';
import { withUnit } from '../../study/tables';
import { ALGORITHMS } from '../../runs/algorithms';
import { counted, formatNumber, formatRoundedCost, rounded } from '../../wording';
import type { Chart } from './chart';

/** More figures than this would run into one another. */
const MOST_LABELS = 10;

/** The values stand evenly spaced, from 0 along x, since "no limit" has no place on a scale. */
export function sweepChart(
  network: Network,
  key: RequirementKey,
  points: readonly SweepPoint[],
  chosen?: SweepPoint,
): Chart {
  const [{ label, rule }, unit] = [REQUIREMENTS[key], costUnit(network)];
  const { colour } = ALGORITHMS.auto;
  const sorted = points.toSorted((one, other) => ascending(one.value, other.value));
  const isTraffic = key === 'trafficFactor';
  const names = sorted.map(({ value }) => formatSweepValue(network, key, value));
  const traffic = (x: number): string => formatNumber(rounded(totalTraffic(networkAt(network, key, sorted[x].value))));
  const solved = sorted.flatMap((point, x) =>
    point.found ? { x, y: point.found.cost, found: point.found, point } : [],
  );
  const empty = sorted.flatMap((point, x) => (point.found ? [] : { x, y: 0, text: describeEmptyPoint(point) }));
  const stride = Math.ceil(sorted.length / MOST_LABELS);
  const isLabelled = ({ x }: { x: number }): boolean => x % stride === 0;
  const place = { x: 'x', y: 'y' };
  return {
    title: `Cost against ${label.toLowerCase()}`,
    caption: 'Each point is the cheapest design found for its value. Click one to see it.',
    key: [],
    plot: {
      ...(isTraffic && { marginBottom: 52 }),
      x: {
        label: isTraffic ? withUnit('Traffic factor and total traffic', volumeUnit(network)) : label,
        domain: [-0.5, sorted.length - 0.5],
        ticks: [...sorted.keys()].filter((x) => isLabelled({ x })),
        tickFormat: (x: number) => (isTraffic ? `${names[x]}\n${traffic(x)}` : names[x]),
      },
      y: { label: withUnit('Cost', unit), domain: [0, 1.12 * Math.max(0, ...solved.map(({ y }) => y)) || 1] },
      marks: [
        line(solved, { ...place, stroke: colour, strokeWidth: 2 }),
        dot(solved, { ...place, r: 4.5, fill: colour }),
        dot(
          solved.filter(({ point }) => point === chosen),
          { ...place, r: 8.5, stroke: colour, strokeWidth: 2 },
        ),
        text(solved.filter(isLabelled), { ...place, dy: -17, dx: 6, text: ({ y }) => formatNumber(rounded(y)) }),
        text(empty.filter(isLabelled), { ...place, dy: -16, text: 'text', lineWidth: 5, fillOpacity: 0.7 }),
      ],
    },
    readings: [
      ...solved.map(({ x, y, found }) => ({
        x,
        y,
        text: `${names[x]}: ${formatRoundedCost(y, unit)}\n${counted(found.linkCount, 'link')}, ${counted(found.hubCount, 'hub')}`,
      })),
      ...empty.map((point) => ({ ...point, text: `${names[point.x]}: ${point.text}` })),
    ],
    table: {
      columns: [rule.replaceAll('-', '_'), 'cost', 'lower_bound', 'links', 'hubs', 'result'],
      rows: sorted.map((point) => {
        const { cost = null, lowerBound = null, linkCount = null, hubCount = null } = point.found ?? {};
        return [
          point.value ?? 'none',
          cost,
          lowerBound,
          linkCount,
          hubCount,
          point.found ? point.status : describeEmptyPoint(point),
        ];
      }),
    },
  };
}
