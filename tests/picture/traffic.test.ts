import { describe, expect, test } from 'vitest';
import { routeOf, type Via } from '../../src/core/design/design';
import { designFailures } from '../../src/core/design/failures';
import { createDesign } from '../../src/core/design/pricing';
import { addToRiskGroup } from '../../src/core/network/edits/risk-groups';
import { createNetwork, type Network } from '../../src/core/network/network';
import { designPicture } from '../../src/core/picture/design-picture';
import { distance } from '../../src/core/picture/layout/geometry';
import { layoutOf } from '../../src/core/picture/layout/layout';
import { LIGHT } from '../../src/core/picture/marks/palette';
import { screenStrokes } from '../../src/core/picture/view/strokes';
import { hoverAt } from '../../src/renderer/canvas/overlays/hover';
import { linkFacts, spanFacts } from '../../src/renderer/canvas/overlays/link-facts';
import { networkOf, pairs } from '../design/by-hand';
import { frameOf, linesOf, pictureOf } from './support';

const labelsOf = ({ legend }) => legend.map(({ label }) => label);
const coloured = (picture, colour: string) => linesOf(picture, (line) => line.colour === colour);
const lineOf = ({ lines }, ends: string) => lines.find((line) => linesOf({ lines: [line] })[0] === ends);
const withVolumes = (network: Network, ...volumes: number[]): Network => ({
  ...network,
  demands: network.demands.map((demand, index) => ({ ...demand, volume: volumes[index] })),
});

/** "ABC" is the link A–C, on the path through B. Each demand has its list of vias. */
function designOf(network: Network, paths: string, ...vias: Via[][]) {
  const links = paths.split(' ').map((letters) => {
    const path = [...letters].map((letter) => letter.charCodeAt(0) - 65);
    return { source: path[0], target: path.at(-1), ...(network.settings.linkRule === 'routed' && { path }) };
  });
  return createDesign(network, { links, routes: network.demands.map((demand, i) => routeOf(demand, vias[i])) });
}

describe('a design with traffic', () => {
  const settings = { unit: 'km', currency: '£', period: 'month', volumeUnit: 'Mbit/s' };
  const plain = withVolumes(networkOf('AB70 AC20 AD30 CD40', 'AB AC', settings), 150, 10);
  const sized: Network = {
    ...plain,
    tariff: [
      { name: 'Fast', capacity: 100, cost: 500, oneOff: 360 },
      { name: 'Circuit 7', capacity: 20, cost: 90, inPlace: 1, ...pairs('AC')[0] },
    ],
  };
  const design = designOf(sized, 'AB AC', [null], [null]);
  const shown = { network: sized, design, isJudged: true };

  test('draws a link with 15 times the traffic thicker, though each has one demand', () => {
    const picture = pictureOf(plain, { design: designOf(plain, 'AB AC', [null], [null]) });
    expect(lineOf(picture, '0-1').width).toBeGreaterThan(2.5 * lineOf(picture, '0-2').width);
    expect(labelsOf(picture)).toContain('Link, by traffic (up to 150 Mbit/s)');
  });

  test('draws sized links by capacity, tells what is kept, and labels none with a length', () => {
    const picture = pictureOf(sized, { design, links: pairs('CD') });
    expect(labelsOf(picture)).toContain('Link, by capacity (up to 200 Mbit/s)');
    expect([...picture.lines, ...picture.highlight.lines].flatMap(({ text }) => text ?? [])).toEqual([
      '20 Mbit/s',
      '200 Mbit/s',
    ]);
    for (const each of [picture, designPicture(sized, design, LIGHT, {})])
      expect([coloured(each, LIGHT.kept), coloured(each, LIGHT.design)]).toEqual([['0-2'], ['0-1']]);
  });

  test('says a link’s modules, load and price, and gives a candidate no price', () => {
    const facts = (ends: string) => linkFacts(pairs(ends)[0], sized, shown).filter(Boolean);
    expect(facts('AB').slice(0, 3)).toEqual([
      'Design link · £1,000 a month, and £720 once',
      '2 × Fast',
      'Peak load 150 Mbit/s of 200 Mbit/s (75%)',
    ]);
    expect(facts('AC').slice(0, 2)).toEqual(['Design link · £90 a month', 'Circuit 7 (kept)']);
    expect(facts('CD')).toEqual(['Candidate link · 40 km long']);
  });

  test('brings out the one hub and the links that matter, where every site is a hub', () => {
    // Each of 30 sites on a ring joins its neighbours, and the demand through site 1 is a hundred times the others.
    const sites = Array.from({ length: 30 }, (_, id) => ({ id, name: `S${id}` }));
    const links = sites.map(({ id }) => ({ source: id, target: (id + 1) % 30, cost: 1 }));
    const demands = sites.map(({ id }) => ({ source: id, target: (id + 2) % 30, volume: id === 0 ? 100 : 1 }));
    const ring = createNetwork({ sites, links, demands });
    const routes = demands.map((demand) => routeOf(demand, [(demand.source + 1) % 30]));
    const picture = pictureOf(ring, { design: createDesign(ring, { links, routes }) });
    expect(picture.sites.filter(({ fill }) => fill === LIGHT.hub)).toMatchObject([{ id: 1 }]);
    expect(picture.sites.filter(({ rank }) => rank > 0).map(({ id }) => id)).toEqual([0, 1, 2]);
    expect(picture.sites[0].radius).toBeGreaterThan(2 * picture.sites[9].radius);
    expect(coloured(picture, LIGHT.hub)).toEqual(['0-1', '1-2']);
  });

  test('keeps apart two data centres that every branch is linked to', () => {
    const sites = Array.from({ length: 40 }, (_, id) => ({ id, name: `S${id}` }));
    const links = sites.flatMap(({ id }) =>
      [0, 1].flatMap((source) => (source < id ? { source, target: id, cost: 1 } : [])),
    );
    const { positions } = layoutOf(createNetwork({ sites, links }));
    expect(distance(positions.get(0), positions.get(1))).toBeGreaterThan(120);
  });
});

describe('routes and failures on a design’s own paths', () => {
  // From A (0) to E (4): through B (1), C (2), or D (3). F (5) lies beside B.
  const settings = { linkRule: 'routed', unit: 'km', maxHops: 3, minRoutes: 2 } as const;
  const network = addToRiskGroup(
    networkOf('AB1 BE1 AC2 CE2 AD3 DE3 AF1 FB1', 'AE', settings),
    pairs('AC DE'),
    'Bridge',
  );
  const paths = 'ACE AB BE AF FB AD DE';
  const design = designOf(network, paths, [null, 1, [5, 1], 3]);
  const failures = designFailures(network, design);

  test('every route of a demand is drawn along its spans, side by side where they run together', () => {
    const picture = pictureOf(network, { design, demands: pairs('AE') });
    const routes = picture.legend.slice(0, 4);
    expect(routes.map(({ label, line }) => [label, coloured(picture.highlight, line.colour)])).toEqual([
      ['Main route, 4 km', ['0-2', '2-4']],
      ['Backup 1, 2 km', ['0-1', '1-4']],
      ['Backup 2, 3 km', ['0-5', '1-4', '1-5']],
      ['Backup 3, 6 km', ['0-3', '3-4']],
    ]);
    expect([coloured(picture.highlight, LIGHT.candidate), coloured(picture.highlight, LIGHT.fault)]).toEqual([
      ['1-4'],
      [],
    ]);
    const [one, other] = picture.highlight.lines
      .filter(({ aside }) => aside)
      .map((line) => screenStrokes(picture.layout, frameOf(picture), line)[0][0]);
    expect(distance(one, other)).toBeCloseTo(4.5);
    expect(picture.tracedSites).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('a risk group that takes every route is marked on its spans', () => {
    const { highlight } = pictureOf(network, { design: designOf(network, paths, [null, 3]), demands: pairs('AE') });
    expect(coloured(highlight, LIGHT.fault)).toEqual(['0-2', '3-4']);
  });

  test('a picked link shows its path, and the cheapest', () => {
    const picture = pictureOf(network, { design, links: pairs('AE') });
    expect(picture.legend.map(({ label, line }) => [label, coloured(picture.highlight, line.colour)])).toEqual([
      ['Its path, 4 km', ['0-2', '2-4']],
      ['Cheapest path, 2 km', ['0-1', '1-4']],
    ]);
  });

  test('a failed risk group cuts all its spans, and a whole site those that reach it', () => {
    const cutBy = (failure) => {
      const picture = pictureOf(network, { design, failure });
      expect(coloured(picture.highlight, LIGHT.came)).toEqual(['0-1', '1-4']);
      return [linesOf(picture.highlight, ({ halo }) => halo === LIGHT.fault), labelsOf(picture)[0]];
    };
    expect(cutBy(failures.groups.get('Bridge'))).toEqual([['0-2', '3-4'], 'Failed risk group “Bridge”']);
    expect(cutBy(failures.sites.get(2))).toEqual([['0-2', '2-4'], 'Failed site']);
  });

  test('a span says what runs over it', () => {
    expect(spanFacts(pairs('AC')[0], network, { network, design, isJudged: true }).filter(Boolean)).toEqual([
      'Span · 2 km',
      'Risk groups: Bridge',
      'Under 1 link',
      'If it is cut, no demand is lost',
    ]);
  });

  test('a demand with no route is told the hop limit', () => {
    const chain = networkOf('AB1 BC1 CD1 DE1', 'AE', { maxHops: 3 });
    const picture = { ...pictureOf(chain), sites: [] };
    const arc = { ...picture, lines: picture.lines.filter(({ kind }) => kind === 'demand') };
    const [[at]] = screenStrokes(arc.layout, frameOf(arc), arc.lines[0]);
    expect(hoverAt(arc, frameOf(arc), at, chain, null).facts).toContain('No route of up to three links');
  });
});
