import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { designFailures } from '../../src/core/design/failures';
import { completeDesign } from '../../src/core/design/complete';
import { CheapestPaths } from '../../src/core/network/cheapest-paths';
import { setLinkAttributes } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import type { Network } from '../../src/core/network/network';
import { keyOf } from '../../src/core/network/pairs';
import { withHighlight } from '../../src/core/picture/editor/highlight';
import { networkPicture } from '../../src/core/picture/editor/network-picture';
import { LIGHT } from '../../src/core/picture/marks/palette';
import { shareMarks } from '../../src/core/picture/marks/picture';
import { fitMarks } from '../../src/core/picture/view/fit-marks';
import { networkOf, pairs } from '../design/by-hand';
import { frameOf, linesOf, pictureOf } from './support';

const designOn = (network: Network, links: string) => completeDesign(network, { links: pairs(links) }).design;
const labelsOf = ({ legend }) => legend.map(({ label }) => label);
const coloured = (picture, colour: string) => linesOf(picture, (line) => line.colour === colour);

describe('a protected design', () => {
  // A (0) reaches E (4) through B (1), else C (2), else D (3).
  const network = networkOf('AB1 BE1 AC2 CE2 AD3 DE3', 'AE', { minRoutes: 3, unit: 'km' });
  const design = designOn(network, 'AB BE AC CE AD DE');

  test('has hubs that only backups use, and dashes the links that only they use', () => {
    const picture = pictureOf(network, { design });
    expect(picture.sites.filter(({ fill }) => fill === LIGHT.hub).map(({ name }) => name)).toEqual(['B', 'C', 'D']);
    expect(linesOf(picture, ({ dash }) => dash)).toEqual(['0-2', '0-3', '2-4', '3-4']);
    expect(labelsOf(picture)).toContain('Backup only');
  });

  test('tells a picked demand’s routes apart without colour, and gives their lengths', () => {
    const picture = pictureOf(network, { design, demands: pairs('AE') });
    const drawn = (style?: string) => linesOf(picture.highlight, ({ kind, dash }) => kind === 'link' && dash === style);
    expect([drawn(), drawn('dashed'), drawn('dotted')]).toEqual([
      ['0-1', '1-4'],
      ['0-2', '2-4'],
      ['0-3', '3-4'],
    ]);
    expect(labelsOf(picture)).toEqual(expect.arrayContaining(['Main route, 2 km', 'Backup 1, 4 km', 'Backup 2, 6 km']));
  });

  test('shows where a failed hub’s demands move to', () => {
    const picture = pictureOf(network, { design, failure: designFailures(network, design).hubs.get(1) });
    expect(coloured(picture.highlight, LIGHT.came)).toEqual(['0-2', '2-4']);
    expect(labelsOf(picture)).toEqual(['Failed hub', 'Down with it (2 links)', 'New routes (1 demand)']);
  });

  test('marks sites at fault, must-build links and the planner’s changes', () => {
    const strict = setLinkAttributes(network, pairs('AB'), { mustBuild: true });
    const content = { sitesAtFault: new Set([4]), byHand: { added: pairs('AC'), dropped: pairs('DE') } };
    const picture = pictureOf(strict, { design: designOn(strict, 'AB BE AC CE AD'), content });
    expect(picture.sites.filter(({ halo }) => halo === LIGHT.fault)).toMatchObject([{ name: 'E' }]);
    expect([
      linesOf(picture, ({ halo }) => halo),
      coloured(picture, LIGHT.came),
      coloured(picture, LIGHT.fault),
    ]).toEqual([['0-1'], ['0-2'], ['3-4']]);
    expect(labelsOf(picture)).toEqual(
      expect.arrayContaining(['At fault', 'Must build', 'Added by hand', 'Dropped by hand']),
    );
  });

  test('draws the demands that it leaves without a route', () => {
    const picture = pictureOf(network, { design: designOn(network, 'AB') });
    expect(linesOf(picture, ({ kind, colour }) => kind === 'demand' && colour === LIGHT.fault)).toEqual(['0-4']);
  });

  test('keeps its own marks whatever is picked, so that they are not drawn again', () => {
    const plain = networkPicture({ network, shown: { network, design } }, LIGHT);
    const picked = withHighlight(plain, { sites: new Set([0]), links: new Map(), demands: new Map() });
    const frame = frameOf(plain);
    expect(picked.highlight.fades).toBe(true);
    expect(shareMarks(fitMarks(picked, frame), fitMarks(withHighlight(plain), frame))).toBe(true);
  });
});

describe('under the routed rule', () => {
  // Every span ends at B (1).
  const network = networkOf('AB1 BC2 BD4 BE1', 'AC CD', { linkRule: 'routed', minRoutes: 2 });
  const design = designOn(network, 'AC AD CD');

  test('a picked link is drawn along its spans', () => {
    expect(coloured(pictureOf(network, { design, links: pairs('AD') }).highlight, LIGHT.picked)).toEqual([
      '0-1',
      '1-3',
    ]);
  });

  test('a picked demand shows the spans that its routes share', () => {
    expect(coloured(pictureOf(network, { design, demands: pairs('AC') }).highlight, LIGHT.fault)).toEqual([
      '0-1',
      '1-2',
    ]);
  });

  test('a cut span shows the demands that are lost, and the sites that are left with none', () => {
    const failure = designFailures(network, design).spans.get(keyOf(pairs('AB')[0]));
    const { highlight } = pictureOf(network, { design, failure });
    expect(linesOf(highlight, ({ kind }) => kind === 'demand')).toEqual(['0-2']);
    expect(highlight.sites.filter(({ fill }) => fill === LIGHT.fault)).toMatchObject([{ name: 'A' }]);
  });

  test('a design can be drawn along its spans, the busier the thicker', () => {
    const { lines } = pictureOf(network, { design, content: { alongSpans: true } });
    const used = lines.filter(({ colour }) => colour === LIGHT.design).sort((a, b) => b.width - a.width);
    expect(linesOf({ lines: used })).toEqual(['0-1', '1-2', '1-3']);
    expect(linesOf({ lines: used.slice(0, 1) })).toEqual(['1-2']);
  });

  test('drawing a network searches no path, and picking a site searches from that site alone', () => {
    const sites = Array.from({ length: 300 }, (_, id) => ({ id, name: `S${id}`, location: { x: id, y: id % 7 } }));
    const links = sites.slice(1).map(({ id }) => ({ source: id - 1, target: id, cost: 1, existing: id % 2 === 0 }));
    const chain = changeSettings({ ...network, sites, links }, { metric: 'euclidean', minRoutes: undefined });
    const search = vi.spyOn(CheapestPaths.prototype, 'searchFrom');
    onTestFinished(() => search.mockRestore());
    expect(pictureOf(chain).lines.filter(({ kind }) => kind === 'link')).toHaveLength(299);
    expect(search).not.toHaveBeenCalled();
    pictureOf(chain, { sites: [5] });
    expect(new Set(search.mock.calls.flat())).toEqual(new Set([5]));
  });
});
