import { readXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { completeDesign } from '../../src/core/design/complete';
import { readNetwork } from '../../src/core/formats/read';
import { readDesignLinks } from '../../src/core/formats/read/design-links';
import { writeExport } from '../../src/core/formats/write';
import { createNetwork } from '../../src/core/network/network';
import { keyOf } from '../../src/core/network/pairs';
import { exportedText } from './samples';

/** A triangle whose costs are its lengths. A–C needs two routes, so B is a hub. */
const network = createNetwork({
  sites: [
    { id: 0, name: 'A', location: { x: 10, y: 50 }, maxPorts: 2 },
    { id: 1, name: 'B', location: { x: 11, y: 51 }, hubCost: 7.5 },
    { id: 2, name: 'C', location: { x: 12, y: 50 } },
  ],
  links: [
    { source: 0, target: 1, cost: 3, mustBuild: true },
    { source: 1, target: 2, cost: 4 },
    { source: 0, target: 2, cost: 5 },
  ],
  demands: [
    { source: 0, target: 2, volume: 10, minRoutes: 2, maxRouteLength: 8 },
    { source: 0, target: 1, volume: 1 },
  ],
  settings: { metric: 'great-circle', costsAreLengths: true, maxDetour: 2 },
});
const { design } = completeDesign(network, { links: network.links });
const { design: unprotected } = completeDesign(network, { links: network.links.slice(0, 2) });

const rowsOf = (texts) => Object.values(texts)[0].trim().split('\r\n');

test("a link's peak is the most that it carries after any one failure", async () => {
  expect(rowsOf(await exportedText('links-csv', { network, design }))).toEqual([
    'source,target,cost,routes,volume,must_build,length,peak_routes,peak_volume',
    'A,B,3,1,1,yes,3,2,11',
    'B,C,4,0,0,no,4,1,10',
    'A,C,5,1,10,no,5,1,10',
  ]);
});

test('routes come with their requirements, lengths and backups', async () => {
  expect(rowsOf(await exportedText('routes-csv', { network, design }))).toEqual([
    'source,target,via,hops,volume,min_routes,max_route_length,length,backup_1_via,backup_1_hops,backup_1_length',
    'A,C,,1,10,2,8,5,B,2,7',
    'A,B,,1,1,,,3,,,',
  ]);
});

test('a workbook has the hubs, the split of the cost and the requirements', async () => {
  const { files } = await writeExport('xlsx', { name: 'net', network, design });
  const sheets = Object.fromEntries((await readXlsx(files[0].bytes)).sheets.map(({ name, rows }) => [name, rows]));
  expect(sheets.Hubs.slice(1)).toEqual([['B', 7.5, 2, 0, 0]]);
  expect(Object.fromEntries(sheets.Summary)).toMatchObject({
    Cost: 19.5,
    'Link cost': 12,
    'Hub cost': 7.5,
    'Meets the requirements': 'yes',
  });
  expect(sheets.Summary).toContainEqual(['Requirement', 'Detour limit: 2×']);
});

const DESIGN_FORMATS = [
  'links-csv',
  'links-csv-european',
  'routes-csv',
  'routes-csv-european',
  'xlsx',
  'graphml',
  'json',
  'geojson',
] as const;

test.each(DESIGN_FORMATS)('%s of a design reads back as its links, without a warning', async (format) => {
  const { files } = await writeExport(format, { name: 'net', network, design });
  const { links, warnings } = await readDesignLinks(network, files[0]);
  expect({ links: links.map(keyOf).sort(), warnings }).toEqual({ links: design.links.map(keyOf).sort(), warnings: [] });
});

test.each(DESIGN_FORMATS)('%s says in the file and in a note what a design breaks', async (format) => {
  const { files, notes } = await writeExport(format, { name: 'net', network, design: unprotected });
  const text =
    format === 'xlsx'
      ? JSON.stringify((await readXlsx(files[0].bytes)).sheets)
      : new TextDecoder().decode(files[0].bytes);
  expect(text).toContain('min-routes');
  expect(notes[0]).toMatch(/does not meet .* needs 2 routes but has 1/);
});

test.each(['links-csv', 'links-csv-european', 'xlsx', 'json', 'graphml', 'geojson'] as const)(
  "%s keeps the rows' requirements, and names the network's as left out",
  async (format) => {
    const { files, notes } = await writeExport(format, { name: 'net', network });
    const back = await readNetwork(files);
    const demands = format === 'graphml' || format === 'geojson' ? [] : network.demands;
    expect(back).toMatchObject({ warnings: [], network: { sites: network.sites, links: network.links, demands } });
    expect(notes[0]).toContain('the requirements for the whole network (detour limit 2×)');
  },
);

test("the thesis's format names each column that it lacks", async () => {
  const [note] = (await writeExport('thesis', { name: 'net', network })).notes;
  for (const column of ['max_ports', 'hub_cost', 'must_build', 'min_routes', 'max_route_length'])
    expect(note).toContain(column);
});
