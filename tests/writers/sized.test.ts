import fc from 'fast-check';
import { readXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { completeDesign } from '../../src/core/design/complete';
import { joinPath, splitPath } from '../../src/core/formats/design-columns';
import { readNetwork } from '../../src/core/formats/read';
import { writeExport } from '../../src/core/formats/write';
import type { ExportContent } from '../../src/core/formats/write/content';
import { describeOmissions, omissions } from '../../src/core/formats/write/omissions';
import { changeHandover } from '../../src/core/network/edits/handover';
import { setExcluded, setLinkAttributes } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { withTariff, type Network } from '../../src/core/network/network';
import { networkOf, pairs } from '../design/by-hand';
import { smallWan, smallWanDesign } from '../design/small-wan';
import { exportedText, HOSTILE_NAMES } from './samples';

const linesOf = (text: string) => text.trim().split('\r\n');

async function sheetsOf(content: Omit<ExportContent, 'name'>) {
  const { files } = await writeExport('xlsx', { name: 'net', ...content });
  const { sheets } = await readXlsx(files[0].bytes);
  return Object.fromEntries(sheets.map(({ name, rows }) => [name, rows.map((row) => row.join('|'))]));
}

/** A ring of spans A–B–C–D. The link A–C takes the long way, and B–D's backup has three links. */
const spans = networkOf('AB100 BC100 CD200 AD200', 'BD', { linkRule: 'routed', unit: 'km', maxHops: 3, minRoutes: 2 });
const ring: Network = withTariff(
  {
    ...setLinkAttributes(spans, pairs('CD'), { riskGroups: ['Bridge'], maxLoad: 99 }),
    sites: spans.sites.map((site) => ({ ...site, location: { x: [179, 178, -179, -178][site.id], y: site.id } })),
    demands: [{ ...pairs('BD')[0], volume: 12, largerVolume: 8 }],
    settings: { ...spans.settings, metric: 'great-circle' },
  },
  [{ name: '10G', capacity: 10, rate: 1, oneOff: 36 }],
);
const ringDesign = completeDesign(ring, {
  links: [
    ...pairs('AB'),
    { source: 1, target: 3, path: [1, 2, 3] },
    ...pairs('CD'),
    { source: 0, target: 2, path: [0, 3, 2] },
  ],
  routes: [{ source: 1, target: 3, via: null, backups: [[0, 2]] }],
}).design;

test('an edge list has paths, risk groups and sizes after the released columns', async () => {
  const { 'net.links.csv': text } = await exportedText('links-csv', { network: ring, design: ringDesign });
  expect(linesOf(text)).toEqual([
    'source,target,cost,routes,volume,length,peak_routes,peak_volume,max_load,risk_groups,path,modules,total_capacity,utilisation,sized_for,recurring_cost,one_off_cost',
    'A,B,101,0,0,100,1,8,,,A > B,10G,10,0.8,link B – D,100,36',
    'B,D,301,1,8,300,1,8,,Bridge,B > C > D,10G,10,0.8,,300,36',
    'C,D,201,0,0,200,1,8,99,Bridge,C > D,10G,10,0.8,link B – D,200,36',
    'A,C,401,0,0,400,1,8,,Bridge,A > D > C,10G,10,0.8,link B – D,400,36',
  ]);
});

test('routes have both hubs, their paths and, last of all, the larger direction', async () => {
  const { 'net.routes.csv': text } = await exportedText('routes-csv', { network: ring, design: ringDesign });
  const [header, row] = linesOf(text);
  expect(header).toBe(
    'source,target,via,hops,volume,length,backup_1_via,backup_1_hops,backup_1_length,path,backup_1_via_2,backup_1_path,delay_ms,availability,larger_volume',
  );
  expect(row).toMatch(/^B,D,,1,12,300,A,3,700,B > C > D,C,B > A > D > C > D,1\.5,0\.9989\d+,8$/);
});

test('GeoJSON draws a link along its spans, and cuts it at the antimeridian', async () => {
  const { 'net.geojson': text } = await exportedText('geojson', { network: ring, design: ringDesign });
  const { geometry } = JSON.parse(text).features.find(({ properties }) => properties.path === 'A > D > C');
  expect(JSON.stringify(geometry.coordinates)).toBe('[[[179,0],[180,1]],[[-180,1],[-178,3],[-179,2]]]');
});

test('a path reads back whatever its sites are called', () => {
  const names = fc.array(fc.constantFrom(...HOSTILE_NAMES, 'a > b', '>', 'a\\', '"a" > "b"'), { minLength: 2 });
  fc.assert(
    fc.property(names, (path) => void expect(splitPath(joinPath(path))).toEqual(path)),
    { seed: 3 },
  );
});

test('a workbook has the orders, the materials, the growth and the saving', async () => {
  const network = changeHandover(changeSettings(smallWan, { growth: 150, years: 1 }), { note: '=Approve' });
  const sheets = await sheetsOf({ network, design: smallWanDesign });
  expect(Object.keys(sheets).join(' ')).toBe(
    'Links Routes Sites Demands Summary Hubs Failures Orders Modules Ports Growth Tariff',
  );
  expect(sheets.Tariff).toEqual([
    'kind|source|target|name|capacity|cost|one_off|in_place|exit_fee',
    'any link|||100M|100|100|50||',
    'any link|||1G|1000|150|200||',
    'in place|A|B|Circuit 1|100|120||1|60',
    'in place|A|C|Circuit 2|100|90||1|500',
    'in place|A|D|Circuit 3|100|400||1|300',
  ]);
  expect(sheets.Orders).toEqual([
    'list|action|source|target|name|capacity|count|price_each|price_to_pay|price_spared|one_off|exit_fee',
    'order|order|A|E|100M|100|1|100|100||50|',
    'order|order|B|D|100M|100|1|100|100||50|',
    'resize|cancel|A|B|Circuit 1|100|1|120||120||60',
    'resize|order|A|B|1G|1000|1|150|150||200|',
    'cancel|cancel|A|D|Circuit 3|100|1|400||400||300',
    'keep|keep|A|C|Circuit 2|100|1|90|90|||',
  ]);
  expect(sheets.Growth[1]).toBe('1|2.5|490|571|1|B – D to 1,000 Mbit/s');
  expect(sheets.Summary).toEqual(
    expect.arrayContaining([
      'Cost|506',
      'Unit|£',
      'Saving per period|170',
      'One-off cost|660',
      'Planner’s note|=Approve',
    ]),
  );
});

test('a sized design’s exports read back as its links, with no doubt about the added columns', async () => {
  for (const [network, design] of [
    [ring, ringDesign],
    [smallWan, smallWanDesign],
  ] as const)
    for (const format of ['links-csv', 'xlsx', 'graphml', ...(network === ring ? ['geojson' as const] : [])] as const) {
      const { files } = await writeExport(format, { name: 'net', network, design });
      const reading = await readNetwork(files);
      expect(reading, format).toMatchObject({ network: { links: design.links.map(({ cost }) => ({ cost })) } });
      expect(
        reading.warnings.filter((warning) => !/no demands/.test(warning)),
        format,
      ).toEqual([]);
    }
});

test('a network’s CSV files and workbook carry its tariff, and the other formats say that they do not', async () => {
  const network = setExcluded(smallWan, pairs('AD'), true);
  const rows = [
    'source,target,name,capacity,cost,one_off,in_place,exit_fee',
    ',,100M,100,100,50,,',
    ',,1G,1000,150,200,,',
    'A,B,Circuit 1,100,120,,1,60',
    'A,C,Circuit 2,100,90,,1,500',
  ];
  expect(linesOf((await exportedText('links-csv', { network }))['net.modules.csv'])).toEqual(rows);
  expect((await sheetsOf({ network })).Tariff).toEqual(rows.map((row) => row.replaceAll(',', '|')));
  for (const format of ['links-csv', 'links-csv-european', 'xlsx'] as const) {
    const { files } = await writeExport(format, { name: 'net', network: smallWan });
    expect(await readNetwork(files), format).toMatchObject({ network: { tariff: smallWan.tariff } });
  }
  expect(describeOmissions('links-csv', smallWan, smallWanDesign)).toBe(
    'Leaves out the routes, the circuits to cancel and requirements',
  );
  expect(omissions('xlsx', network)).not.toContain('the tariff');
  expect(omissions('graphml', network)).toContain('the tariff');
  expect(omissions('links-csv', changeSettings(smallWan, { diversity: 'span' }), smallWanDesign)).toEqual([
    'the routes',
    'the circuits to cancel',
    'the requirements for the whole network (horizon 10 months, diversity span)',
  ]);
});
