import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { designFromRoutes } from '../../src/core/design/from-search';
import { setExcluded, setLinkAttributes } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { deleteSites, setSiteAttributes } from '../../src/core/network/edits/sites';
import { randomNetwork } from '../../src/core/network/random-network';
import { unroutableDemands } from '../../src/core/network/routes';
import { thesisInstance } from '../../src/core/network/thesis-instance';
import { designPicture } from '../../src/core/picture/design-picture';
import { fitMarks } from '../../src/core/picture/view/fit-marks';
import { sharedLayout } from '../../src/core/picture/layout/layout';
import { LIGHT } from '../../src/core/picture/marks/palette';
import { marksSvg } from '../../src/core/picture/svg/svg-marks';
import { editedNetworks } from '../network/random-edits';
import { frameOf, linesOf, located, pairs, pictureOf } from './support';

const network = located(
  [
    [0, 0],
    [100, 0],
    [0, 100],
    [-100, 0],
    [0, -100],
  ],
  'euclidean',
  { demands: pairs([1, 2], [1, 3], [1, 4]) },
);
const through = (...hubs: (number | null)[]) =>
  designFromRoutes(
    network,
    network.demands.map((demand, index) => ({ ...demand, via: hubs[index] })),
  );
const star = through(0, 0, 0);
const coloured = (picture, colour: string) => linesOf(picture, (line) => line.colour === colour);
const labelsOf = ({ legend }) => legend.map(({ label }) => label);

describe('the editor’s picture', () => {
  test('shows few candidates faintly, and the demands until a design serves them', () => {
    expect(coloured(pictureOf(network), LIGHT.candidate)).toHaveLength(10);
    expect(coloured(pictureOf(network), LIGHT.demand)).toEqual(['1-2', '1-3', '1-4']);
    expect(coloured(pictureOf(network, { design: star }), LIGHT.demand)).toEqual([]);
  });

  test('weighs links by their demands where the traffic factor leaves no traffic', () => {
    const loaded = { ...network, demands: network.demands.map((demand) => ({ ...demand, volume: 5 })) };
    const [some, none] = [1, 0].map((trafficFactor) =>
      labelsOf(pictureOf(changeSettings(loaded, { trafficFactor }), { design: star })),
    );
    expect([some[0], none[0]]).toEqual(['Link, by traffic (up to 15)', 'Link, by demands carried']);
  });

  test('shows many candidates for the selected site only, and says so', () => {
    const many = thesisInstance(30, 1);
    expect(coloured(pictureOf(many), LIGHT.candidate)).toEqual([]);
    expect(pictureOf(many)).toMatchObject({ notes: ['435 candidate links are too many to draw.'], waitsForSite: true });
    expect(coloured(pictureOf(deleteSites(many, [0]), { sites: [0] }), LIGHT.candidate)).toEqual([]);
    const picked = pictureOf(many, { sites: [0] });
    const highlight = picked.highlight ?? expect.unreachable();
    const [apart, joined] = [Infinity, 20].map((most) => marksSvg(highlight, picked.layout, frameOf(picked), most));
    const outlines = (svg: string) => svg.match(/M[^M"]+/g);
    expect(outlines(joined)).toEqual(outlines(apart));
    expect(apart.split('<path').length - joined.split('<path').length, 'paths saved of 29 candidates').toBe(28);
    expect(coloured(picked.highlight, LIGHT.candidate)).toEqual(
      Array.from({ length: 29 }, (_, i) => `0-${i + 1}`).sort(),
    );
    expect(picked.notes).toEqual(['Of 435 candidate links, only those of 1 are drawn.']);
  });

  test('makes hubs larger and busier links thicker', () => {
    const { sites, lines } = pictureOf(network, { design: star });
    const widthTo = (site: number) => lines.find(({ source, target }) => source === 0 && target === site).width;
    expect(sites[0].radius).toBeGreaterThan(1.5 * sites[1].radius);
    expect(widthTo(1)).toBeGreaterThan(1.5 * widthTo(2));
  });

  test('tells existing links and no-transit sites apart', () => {
    const picture = pictureOf(
      setSiteAttributes(setLinkAttributes(network, pairs([2, 3]), { existing: true }), [4], { noTransit: true }),
    );
    expect(coloured(picture, LIGHT.existing)).toEqual(['2-3']);
    expect(picture.sites.filter(({ shape }) => shape === 'rectangle')).toMatchObject([{ id: 4 }]);
    expect(labelsOf(picture)).toEqual(['Existing link', 'Candidate', 'Demand', 'No transit']);
  });

  test.each([
    ['demand', { demands: pairs([1, 3]) }, ['0-1', '0-3'], ['1-3']],
    ['link', { links: pairs([0, 2]) }, ['0-1', '0-2'], ['1-2']],
    ['hub', { sites: [0] }, ['0-1', '0-2', '0-3', '0-4'], ['1-2', '1-3', '1-4']],
  ])('lights the routes and demands of a picked %s', (_, picked, legs, demands) => {
    const { highlight } = pictureOf(network, { design: star, ...picked });
    expect([...new Set(coloured(highlight, LIGHT.design))]).toEqual(legs);
    expect(highlight.fades).toBe(true);
    expect(linesOf(highlight, (line) => line.kind === 'demand')).toEqual(demands);
  });

  test('leaves deleted sites and excluded links out of an out-of-date design', () => {
    const edited = setExcluded(deleteSites(network, [4]), pairs([0, 3]), true);
    const picture = pictureOf(edited, { design: star, madeFor: network, sites: [0] });
    expect(coloured(picture, LIGHT.stale)).toEqual(['0-1', '0-2']);
    expect([...linesOf(picture), ...linesOf(picture.highlight)].join()).not.toContain('4');
    expect(labelsOf(picture)).toContain('Out-of-date design');
  });

  test('flags exactly the demands with no route, and draws no line twice or to nowhere', () => {
    fc.assert(
      fc.property(editedNetworks(), (edited) => {
        const picture = pictureOf(edited, { sites: edited.sites.slice(0, 1).map(({ id }) => id) });
        const flagged = picture.lines.filter(({ kind, colour }) => kind === 'demand' && colour === LIGHT.fault);
        expect(linesOf({ lines: flagged })).toEqual(linesOf({ lines: unroutableDemands(edited) }));
        const links = linesOf(picture, ({ kind }) => kind === 'link');
        expect([...new Set(links)]).toEqual(links);
        const ids = picture.sites.map(({ id }) => id);
        expect(picture.lines.filter(({ source, target }) => !ids.includes(source) || !ids.includes(target))).toEqual(
          [],
        );
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('stays within what the canvas can draw at 5,000 sites and 50,000 demands', () => {
    const huge = randomNetwork({ sites: 5000, demands: 50_000, seed: 1, clustered: false });
    const design = designFromRoutes(
      huge,
      huge.demands.map((demand) => ({ ...demand, via: null })),
    );
    const picture = pictureOf(huge, { design, demands: [huge.demands[7]] });
    expect(picture.lines).toHaveLength(6000);
    expect(picture.notes).toContain('Showing the 6,000 busiest of the design’s 50,000 links.');
    expect(linesOf(picture.highlight, ({ kind, opacity }) => kind === 'link' && opacity === 1)).toEqual(
      linesOf({ lines: [huge.demands[7]] }),
    );
  });
});

describe('a design beside others', () => {
  const colour = '#e69f00';

  test('mutes the links that all have, and brings out its own', () => {
    const picture = designPicture(network, star, LIGHT, {
      colour,
      others: [through(0, 0, null), through(0, null, null)],
    });
    expect(coloured(picture, LIGHT.candidate)).toEqual(['0-1', '0-2']);
    expect(linesOf(picture, (line) => line.colour === colour && line.opacity === 1)).toEqual(['0-4']);
    expect(labelsOf(picture)).toEqual(['In all (2)', 'In some (1)', 'Only here (1)', 'Hub, by demands switched']);
  });

  test('shows the links that came and went, even to a site that is gone', () => {
    const later = deleteSites(network, [4]);
    const design = designFromRoutes(later, [
      { source: 1, target: 2, via: null },
      { source: 1, target: 3, via: 0 },
    ]);
    const picture = designPicture(later, design, LIGHT, { before: star, layout: sharedLayout([later, network]) });
    expect([coloured(picture, LIGHT.came), coloured(picture, LIGHT.fault)]).toEqual([['1-2'], ['0-2', '0-4']]);
    expect(picture.sites.map(({ id }) => id)).toContain(4);
  });

  test('lays a pattern over it, with links that it lacks', () => {
    const picture = designPicture(network, star, LIGHT, { colour, pattern: pairs([1, 0], [2, 3]) });
    expect([coloured(picture, LIGHT.text), coloured(picture, colour)]).toEqual([
      ['0-1', '2-3'],
      ['0-2', '0-3', '0-4'],
    ]);
  });

  test('leaves its links visible where every site is a hub and the canvas is small', () => {
    const many = thesisInstance(400, 1);
    const routes = many.demands.map(({ source, target }, i) => ({
      source,
      target,
      via: [source, target].includes(i % 400) ? null : i % 400,
    }));
    const picture = designPicture(many, designFromRoutes(many, routes), LIGHT, {});
    const covered = fitMarks(picture, frameOf(picture, 300, 300)).sites.reduce(
      (sum, { radius }) => sum + Math.PI * radius ** 2,
      0,
    );
    expect(covered).toBeLessThan(0.1 * 300 * 300);
  });
});
