import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { runTable } from '../../src/core/report/run-table';
import { inBlocks } from '../../src/core/report/study-parts';
import { studyDocument } from '../../src/core/study/study-document';
import { raceTable } from '../../src/core/study/tables';
import { thesisTables } from '../../src/core/study/thesis-tables';
import { textWidth } from '../../src/core/report/charts/key';
import { dashOf, type Chart } from '../../src/core/report/charts/chart';
import { convergenceChart } from '../../src/core/report/charts/convergence';
import { drawChart } from '../../src/core/report/charts/draw';
import { phaseCharts } from '../../src/core/report/charts/phases';
import { spreadChart } from '../../src/core/report/charts/spread';
import { targetChart } from '../../src/core/report/charts/target';
import { reportHtml } from '../../src/core/report/study-page';
import { designFromRoutes } from '../../src/core/design/from-search';
import { createNetwork } from '../../src/core/network/network';
import { ALGORITHMS } from '../../src/core/runs/algorithms';
import { group, MINED_COSTS, PLAIN_COSTS, studyOf } from './studies';

const page = parseHTML('<!doctype html><html></html>').document;
const drawn = (chart: Chart) => drawChart(chart, { page, width: 600, height: 400, medium: 'file' });
const wordsOf = (chart: Chart) => [...drawn(chart).querySelectorAll('text')].map((text) => text.textContent);
const thesisLike = (star: number) =>
  studyOf(group('grasp-pr', PLAIN_COSTS), group('dm-grasp-pr', MINED_COSTS), group('star', [star]));

/** Costs drop by 100 after the mining. */
function traceOf(iterations: number, minedAfter: number) {
  const samples = Array.from({ length: iterations }, (_, index) => {
    const phase = (cost: number) => ({ cost: index < minedAfter ? cost : cost - 100, seconds: 0.002 });
    return { iteration: index + 1, construction: phase(900), localSearch: phase(800), relinking: phase(700) };
  });
  return { improvements: [], samples, stride: 1, minings: [{ iteration: minedAfter, seconds: 1, patterns: [] }] };
}

test('a chart that stands alone has its title, both axis labels and its key', () => {
  expect(wordsOf(convergenceChart({ ...thesisLike(680), unit: 'km' }, 'seconds'))).toEqual(
    expect.arrayContaining([
      'Best cost against time',
      'Time (s)',
      'Best cost so far (km)',
      'DM-GRASP-PR',
      'Star: 680 km',
    ]),
  );
});

test('a baseline far from the rest stays in the key, and off the axis', () => {
  const chart = spreadChart(thesisLike(471));
  expect(wordsOf(chart)).toContain('Star: 471, off the scale');
  expect(chart.plot.x?.domain).toEqual([expect.closeTo(675, 0), expect.closeTo(693, 0)]);
  expect(chart.table.rows).toHaveLength(21);
});

test('variants share their algorithm’s colour, and differ by dashes', () => {
  const study = studyOf(group('grasp-pr', [5, 6]), group('grasp-pr', [7, 8], { parameters: { poolSize: 5 } }));
  const lines = drawn(convergenceChart(study, 'iteration')).querySelectorAll(
    `g[stroke="${ALGORITHMS['grasp-pr'].colour}"]`,
  );
  expect([...lines].map((line) => line.getAttribute('stroke-dasharray'))).toEqual(['7 3', null]);
});

test('the time-to-target plot says how many runs got there, and exports the misses too', () => {
  const chart = targetChart(thesisLike(471), 679);
  expect(wordsOf(chart)).toEqual(
    expect.arrayContaining(['GRASP-PR: 1 of 10 reached it', 'DM-GRASP-PR: 2 of 10 reached it']),
  );
  expect(chart.table.rows.slice(0, 2)).toEqual([
    ['GRASP-PR', 679, 1, true, 0.5, 0.05, ''],
    ['GRASP-PR', 679, 2, false, null, null, ''],
  ]);
});

test('the means per iteration keep the step that a mining makes', () => {
  const [{ cost, seconds }] = phaseCharts([
    { series: thesisLike(1).series[1], seed: 1, trace: traceOf(1000, 503), unit: '' },
  ]);
  expect(new Set(cost.readings.map(({ y }) => y))).toEqual(new Set([900, 800, 700, 600]));
  expect(cost.caption).toContain('Mined after iteration 503.');
  expect(cost.table.rows.filter((row) => row[4])).toEqual([[503, 900, 800, 700, true]]);
  expect(seconds.readings[0].text).toContain('Relinking 2 ms');
});

test.each([
  ['one run', studyOf(group('auto', [5]))],
  ['only the star', studyOf(group('star', [5]))],
  ['free designs', studyOf(group('auto', [0, 0]), group('star', [0]))],
  ['tiny costs', studyOf(group('auto', [1e-7, 3e-7]))],
])('every chart can be drawn for %s', (_, study) => {
  const [phases] = phaseCharts([{ series: study.series[0], seed: 1, trace: traceOf(1, 1), unit: '' }]);
  const curves = [false, true].map((logarithmic) => convergenceChart(study, 'seconds', logarithmic));
  for (const chart of [spreadChart(study), targetChart(study, 0), ...curves, phases.cost, phases.seconds]) {
    expect(drawn(chart).outerHTML).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test('with twelve long names, the key stays inside the chart and leaves the marks their room', () => {
  const parameters = { poolSize: 20, eliteSize: 12, minSupport: 3, patterns: 20, stablePercent: 5 };
  const study = studyOf(...Array.from({ length: 12 }, () => group('mdm-grasp-pr', [5, 6], { parameters })));
  const svg = drawChart(targetChart(study, 5), { page, width: 544, height: 340, medium: 'report' });
  const lines = [...svg.lastElementChild.querySelectorAll('text')];
  const ends = lines.map((line) => Number(line.getAttribute('x')) + textWidth(line.textContent));
  expect([lines.length, Math.max(...ends) <= 544]).toEqual([24, true]);
  expect(Number(svg.getAttribute('height')) - Number(lines[23].getAttribute('y'))).toBeGreaterThan(270);
  expect(new Set(study.series.map(dashOf)).size).toBe(12);

  const { columns, rows } = raceTable(study, 5);
  expect([columns.at(-1), rows[11].label.slice(0, 7)]).toEqual(['12', '12. MDM']);
  const [cost] = thesisTables([{ ...study, sites: 5 }]);
  const blocks = inBlocks(cost);
  expect(blocks.map(({ groups, columns }) => [groups?.length, columns.length])).toEqual(Array(3).fill([4, 9]));
  expect(blocks.flatMap(({ rows }) => rows[0].cells)).toEqual(cost.rows[0].cells);
});

test('whatever is exported from a partial study says so', async () => {
  const study = { ...thesisLike(680), shortfalls: ['Not complete.'] };
  for (const { title } of [spreadChart(study), targetChart(study, 680), convergenceChart(study, 'seconds')])
    expect(title).toMatch(/ \(partial\)$/);
  expect([studyDocument(study), studyDocument(thesisLike(680))]).toMatchObject([
    { complete: false },
    { complete: true },
  ]);
  expect([...runTable([study]).rows][0].at(-1)).toBe(false);
  const chapters = [{ study, exhibits: [], profiles: [] }];
  expect(await reportHtml({ chapters, warnings: [], date: new Date(0) }, page)).toContain('on Test (partial)</h1>');
});

describe('the report', () => {
  const hostile = '<img src=x onerror=alert(1)>"&amp;</svg></title>';

  async function report() {
    const sites = [hostile, 'B'].map((name, id) => ({ id, name }));
    const network = createNetwork({ sites, links: [{ source: 0, target: 1, cost: 3 }], settings: { unit: '<b>' } });
    const design = designFromRoutes(network, [{ source: 0, target: 1, via: null }]);
    const groups = [group('grasp-pr', PLAIN_COSTS, { qualifiers: [hostile] }), group('dm-grasp-pr', MINED_COSTS)];
    const study = { ...studyOf(...groups), name: hostile, unit: '<b>' };
    const exhibits = study.series.map((series) => ({ series, seed: 1, network, design }));
    const profiles = [{ series: study.series[1], seed: 1, trace: traceOf(20, 10), unit: '<b>' }];
    const source = await reportHtml(
      { chapters: [{ study, exhibits, profiles }], warnings: [hostile], date: new Date(0) },
      page,
    );
    return { source, document: parseHTML(source).document };
  }

  test('holds the tables, the verdicts, six charts and both designs', async () => {
    const { document } = await report();
    expect(document.querySelectorAll('table')).toHaveLength(2);
    expect(document.querySelector('li')?.textContent).toContain('DM-GRASP-PR finds cheaper designs');
    expect(document.body.textContent).toMatch(/Student’s two-sided t-test .* p < 0\.01\./);
    expect(document.querySelectorAll('figure > svg')).toHaveLength(8);
    expect([...document.querySelectorAll('circle title')].map((title) => title.textContent)).toContain(
      'DM-GRASP-PR\nMean 682.0',
    );
  });

  test('keeps names as text, and needs nothing from elsewhere', async () => {
    const { source, document } = await report();
    expect(document.querySelector('h1')?.textContent).toBe(`Algorithms compared on ${hostile}`);
    expect(document.querySelectorAll('img, b, script, link, [src], [href], [onerror]')).toHaveLength(0);
    expect(source).not.toContain('<img');
  });
});
