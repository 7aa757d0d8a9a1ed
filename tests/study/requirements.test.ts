import { expect, test } from 'vitest';
import { runTable } from '../../src/core/report/run-table';
import { caveatsOf } from '../../src/core/study/conditions';
import { bestTrial } from '../../src/core/study/study';
import { raceTable, summaryTable, type ShownTable } from '../../src/core/study/tables';
import { countWins, thesisTables } from '../../src/core/study/thesis-tables';
import { arrivals, targetRange } from '../../src/core/study/over-time';
import { spreadChart } from '../../src/core/report/charts/spread';
import { conclusionOf, findingsOf, remarksOf, verdictsOf } from '../../src/core/study/verdicts';
import { group, MINED_COSTS, PLAIN_COSTS, studyOf } from './studies';

const asked = { requirements: ['Routes: 2'] };
const breaking = (cost: number) => ({ cost, breaches: [{ rule: 'min-routes', count: 12 } as const] });
const plain = group('grasp-pr', PLAIN_COSTS.map(breaking), asked);
const mined = group('dm-grasp-pr', MINED_COSTS.map(breaking), asked);
const auto = group('auto', [900, 910], asked);
const study = studyOf(plain, mined, auto);

const lines = ({ rows }: ShownTable) =>
  rows.map(({ cells }) => cells.map(({ text, strong }) => (strong ? `[${text}]` : text)).join(' '));

test('cheap designs that break a requirement are marked, and never ranked above one that meets them', () => {
  const table = summaryTable(study);
  expect(lines(table)).toEqual([
    '10 0 679* 687.5* 4.0 – 1.00 s',
    '10 0 676* 682.0* 3.1 – 1.00 s',
    '2 2 [900] [905.0] 7.1 0.56% 1.00 s',
  ]);
  expect(remarksOf(study)).toContain('GRASP-PR’s best design has too few routes for 12 demands.');
  expect(caveatsOf(study)).toEqual([
    'GRASP-PR and DM-GRASP-PR ignore the requirements (Routes: 2). To rank them against each other, compare them without the requirements.',
  ]);
  expect(conclusionOf(study)).toBe('Only Auto meets the requirements with every design.');
  expect([countWins([study], 2, 0).wins, countWins([study], 0, 2).wins]).toEqual([1, 0]);
  expect(lines(thesisTables([{ ...study, sites: 9 }])[0])).toEqual(['679* 687.5* 676* 682.0* [900] [905.0]']);
  expect(lines(raceTable(study, 700))[2]).toBe('0 of 2 – – –');
});

test('where every design breaks a requirement, none is the best, has a gap, wins or reaches a target', () => {
  const broken = studyOf(plain, mined, group('star', [breaking(471)], asked));
  expect(lines(summaryTable(broken))).toEqual([
    '10 0 679* 687.5* 4.0 – 1.00 s',
    '10 0 676* 682.0* 3.1 – 1.00 s',
    '1 0 471* 471.0* – – 1.00 s',
  ]);
  const [cost, time, wins] = thesisTables([{ ...broken, sites: 9 }]);
  expect([lines(cost), lines(wins)]).toEqual([['679* 687.5* 676* 682.0* 471*'], Array(3).fill('0 (0) : 0 (0)')]);
  expect(lines(time)[0]).toBe('1.000* 1.000* 0.0% 1.000*');
  expect(conclusionOf(broken)).toBe('None of these designs meets the requirements, so no algorithm wins.');
  expect(findingsOf(broken)).toEqual([]);
  expect(verdictsOf(broken)).toMatchObject(Array(3).fill({ better: null, test: null, significant: false }));
  expect(arrivals(broken.series[0], 9999)).toEqual([]);
  expect([...spreadChart(broken).table.rows][0].at(-1)).toBe('too few routes for 12 demands');
});

test('the suggested target comes from the valid designs', () => {
  const dear = group('grasp-pr', [breaking(600), breaking(2000)], asked);
  expect(targetRange(studyOf(dear, auto))).toMatchObject({ hardest: 900, suggested: 905 });
});

test('where only some of an algorithm’s designs meet them, its best is one of those', () => {
  const lucky = group('grasp-pr', [breaking(600), 800], asked);
  expect(bestTrial(lucky)?.cost).toBe(800);
  expect(lines(summaryTable(studyOf(lucky, auto))).map((line) => line.split(' ').slice(2, 4))).toEqual([
    ['[800]', '700.0*'],
    ['900', '[905.0]'],
  ]);
  expect(verdictsOf(studyOf(lucky, auto))).toMatchObject([{ cheaper: null, better: { label: 'Auto' }, test: null }]);
});

test.each([
  [false, 'Auto found no design in 1 of 3 runs. Its figures are those of the others.'],
  [true, 'Auto proved that no design can meet the requirements: A has 1 port.'],
])('a run without a design is counted and explained (proved: %s)', (proved, caveat) => {
  const { request, machine } = auto.trials[0];
  const noDesign = { proved, reasons: [{ rule: 'max-ports', sites: [0], message: 'A has 1 port.' } as const] };
  const empty = { request, machine, seconds: 1, iterations: 0, ending: 'time', concurrency: 1, noDesign } as const;
  const short = studyOf({ ...auto, emptyTrials: [empty] });
  expect(caveatsOf(short)).toEqual([caveat]);
  expect(lines(summaryTable(short))[0]).toMatch(/^3 2 \[900\] \[905.0\]/);
  expect([...runTable([short]).rows].map((row) => [row[4], row[10]])).toEqual([
    [900, ''],
    [910, ''],
    [null, 'no design'],
  ]);
});

test('costs are rounded for reading', () => {
  const [row] = lines(summaryTable(studyOf(group('auto', [11634.586, 11700.25]))));
  expect(row).toMatch(/^2 \[11,635\] \[11,667.4\] 46.4 /);
});
