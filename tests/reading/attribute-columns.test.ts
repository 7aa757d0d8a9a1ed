import { expect, test } from 'vitest';
import { readInto } from '../../src/core/formats/read';
import { ATTRIBUTES } from '../../src/core/network/attributes';
import { candidatesOf } from '../../src/core/network/candidates';
import { demands, file, read, refusal, sites } from './support';

const LINKS = 'from,to,cost\nA,B,1\nB,C,2';
const FILES = {
  sites: (heading, value, corrections?) => [LINKS, sites(`name,${heading}\nA,${value}\nB,\nC,`, corrections)],
  links: (heading, value, corrections?) => [file(`from,to,cost,${heading}\nA,B,1,${value}\nB,C,2,`, { corrections })],
  demands: (heading, value, corrections?) => [LINKS, demands(`from,to,${heading}\nA,C,${value}\nA,B,`, corrections)],
};
const ALL = Object.entries(ATTRIBUTES).flatMap(([owner, list]) => list.map((attribute) => ({ owner, ...attribute })));
const REQUIRED = ALL.filter(({ role }) => role === 'requirement');

const expected = ({ range, isList }) => (range ? 2 : isList ? ['yes'] : true);

test.each(ALL.filter(({ key }) => key !== 'largerVolume'))(
  '$column is read in any letter case, and a blank sets nothing',
  async ({ owner, key, column, range, isList }) => {
    const { network, warnings } = await read(...FILES[owner](column.toUpperCase(), range ? 2 : 'yes'));
    expect(network[owner][0][key]).toEqual(expected({ range, isList }));
    expect(network[owner][1]).not.toHaveProperty(key);
    expect(warnings).toEqual([]);
  },
);

test('a demand that is given both ways keeps its larger direction, also through an export', async () => {
  const bothWays = await read(LINKS, demands('from,to,volume\nA,C,4\nC,A,5\nA,C,3\nA,B,1'));
  const exported = await read(LINKS, demands('source,target,volume,larger_volume\nA,C,12,7\nA,B,1,'));
  expect(bothWays.network.demands).toEqual([
    { source: 0, target: 2, volume: 12, largerVolume: 7 },
    { source: 0, target: 1, volume: 1 },
  ]);
  expect(exported.network.demands).toEqual(bothWays.network.demands);
  expect(await refusal(LINKS, demands('from,to,volume,larger_volume\nA,C,12,13'))).toMatch(
    /line 2: its larger direction must be/,
  );
});

test.each(REQUIRED)('$column under another name is proposed, and not taken unasked', async (attribute) => {
  const { owner, key, column, otherHeadings, range } = attribute;
  for (const heading of [column.replaceAll('_', ' '), ...otherHeadings]) {
    const { network, files } = await read(...FILES[owner](heading, range ? 2 : 'yes'));
    expect(network[owner][0], heading).not.toHaveProperty(key);
    const [{ corrections }] = files.at(-1).offers;
    const taken = await read(...FILES[owner](heading, range ? 2 : 'yes', corrections));
    expect([taken.network[owner][0][key], taken.warnings], heading).toEqual([expected(attribute), []]);
  }
});

test.each([
  ['demands', 'min_routes', '0', 'must be a whole number from 1 to 3'],
  ['demands', 'min_routes', '1.5', 'must be a whole number from 1 to 3'],
  ['demands', 'max_route_length', '-4', 'must be a number of 0 or more'],
  ['sites', 'max_ports', 'lots', 'must be a whole number of 1 or more'],
  ['links', 'must_build', 'maybe', 'is neither yes nor no'],
])('%s: %s %s is refused by its row', async (owner, heading, value, cause) => {
  expect(await refusal(...FILES[owner](heading, value))).toContain(`line 2: “${value}” under “${heading}” ${cause}`);
});

test("a hub's cost follows the table's number format", async () => {
  const { network } = await read(LINKS, sites('name;hub_cost\nA;1.200,50\nB;800'));
  expect(network.sites.map(({ hubCost }) => hubCost)).toEqual([1200.5, 800, undefined]);
});

test('a requirement in the wrong list is announced', async () => {
  const { warned } = await read('from,to,cost,min_routes,max_detour\nA,B,1,2,1.2');
  expect(warned).toMatch(/“min_routes”\) is left out: it belongs in a list of demands[^]*“max_detour”.*whole network/);
});

test('a pair that is listed twice keeps the stricter values', async () => {
  const twice = demands('from,to,min_routes,max_route_length\nA,C,1,50\nC,A,2,90');
  const { network, warned } = await read('from,to,cost,must_build\nA,B,1,no\nB,A,1,yes\nB,C,2,', twice);
  expect(network.demands).toMatchObject([{ minRoutes: 2, maxRouteLength: 50 }]);
  expect(network.links[0].mustBuild).toBe(true);
  expect(warned).toMatch(/line 3.*The stricter is kept/);
});

test('a link must be built under the direct rule too, until a later file says no', async () => {
  const mustBuild = (network) => [...candidatesOf(network)].filter((link) => link.mustBuild).length;
  const { network } = await read('name,x,y\nA,0,0\nB,3,4\nC,0,4');
  const forced = (await readInto(network, [file('from,to,must_build\nA,B,yes')])).network;
  const freed = (await readInto(forced, [file('from,to,must_build\nA,B,no')])).network;
  expect([network, forced, freed].map(mustBuild)).toEqual([0, 1, 0]);
});
