import { describe, expect, test } from 'vitest';
import { readInto, readNetwork } from '../../src/core/formats/read';
import { tariffOf } from '../../src/core/network/network';
import { siteName } from '../../src/core/network/sites';
import { demands, file, read, refusal, workbook } from './support';

const LINKS = file('from,to,km\nA,B,10\nB,C,20', { role: 'network' });
const modules = (content: string, name = 'tariff.csv') => file(content, { name, role: 'modules' });

/** Each row as a line such as "A-B Fast 1000 @500 +900 ×1 exit 50". */
function rowsOf({ network }) {
  return tariffOf(network).map(({ source, target, name, capacity, cost, rate, oneOff, inPlace, exitFee }) =>
    [
      source !== undefined && `${siteName(network, source)}-${siteName(network, target)}`,
      name,
      String(capacity),
      cost !== undefined && `@${cost}`,
      rate !== undefined && `/km ${rate}`,
      oneOff && `+${oneOff}`,
      inPlace && `×${inPlace}`,
      exitFee && `exit ${exitFee}`,
    ]
      .filter(Boolean)
      .join(' '),
  );
}

test('the documented columns are read as they stand, and only the capacity is needed', async () => {
  const table =
    'source,target,name,capacity,cost,rate,one_off,in_place,exit_fee\n,,Wave,10,5,2,,,\nA,B,Quote,40,70,,9,,\nB,A,Old,10,80,,,2,30';
  expect(rowsOf(await read(LINKS, modules(table)))).toEqual([
    'Wave 10 @5 /km 2',
    'A-B Quote 40 @70 +9',
    'B-A Old 10 @80 ×2 exit 30',
  ]);
  expect(rowsOf(await read(LINKS, modules('capacity\n10\n40')))).toEqual(['10', '40']);
});

describe('a workbook of sites, traffic, quotes and current circuits', () => {
  const sheets = {
    Sites: [
      ['Site', 'Latitude', 'Longitude'],
      ['Leeds', 53.8, -1.55],
      ['York', 53.96, -1.08],
      ['Hull', 53.74, -0.33],
    ],
    Traffic: [
      ['From', 'To', 'Peak (Mbps)'],
      ['Leeds', 'York', 800],
      ['York', 'Leeds', 300],
      ['Leeds', 'Hull', 90],
    ],
    Quotes: [
      ['Quotes received, March'],
      ['Carrier', 'A-End', 'B-End', 'Bandwidth', 'Monthly charge (GBP)', 'Installation cost', 'Term (months)'],
      ['Northern', 'Leeds', 'York', '1 Gbps', 500, 900, 36],
      ['Coastal', 'Leeds', 'York', '10G', '£1,200', 2000, 36],
      ['Coastal', 'York', 'Hull', 'STM-1', 310, 0, 12],
    ],
    'Current circuits': [
      ['Circuit ID', 'Site A', 'Site B', 'Speed', 'Annual rental', 'Contract end', 'Early termination fee'],
      ['X-17', 'Leeds', 'Hull', '100M', 4800, '2027-05-01', 1500],
    ],
  };
  const ROWS = [
    'Leeds-York Northern 1 Gbps 1000 @500 +900',
    'Leeds-York Coastal 10G 10000 @1200 +2000',
    'York-Hull Coastal STM-1 155.52 @310',
    'Leeds-Hull X-17 100 @400 ×1 exit 1500',
  ];

  test('comes to one unit, one currency and one period', async () => {
    const reading = await read(file(await workbook(sheets)));
    expect(rowsOf(reading)).toEqual(ROWS);
    expect(reading.network.settings).toMatchObject({
      volumeUnit: 'Mbps',
      currency: '£',
      period: 'month',
      linkRule: 'listed',
    });
    expect(reading.network.demands).toMatchObject([{ volume: 1100, largerVolume: 800 }, { volume: 90 }]);
    expect(reading.links).toHaveLength(3);
    expect(reading.warned).toMatch(/Current circuits”: its rows are taken as circuits that are in place today/);
  });

  test('is only offered to a script, until it asks', async () => {
    const bytes = await workbook(sheets);
    const unasked = await readNetwork([file(bytes, { role: 'network' })]);
    expect([unasked.network?.tariff, unasked.files[0].offers?.[0].corrections]).toEqual([
      undefined,
      { modules: 'listed' },
    ]);
    expect(rowsOf(await read(file(bytes, { role: 'network', corrections: { modules: 'listed' } })))).toEqual(ROWS);
  });
});

test('quotes beside a list of links leave its distances alone, in either order', async () => {
  const [links, quotes] = [
    file('from,to,km\nA,B,10\nB,C,20', { name: 'links.csv' }),
    file('from,to,capacity,cost\nA,B,10,500\nA,B,40,900', { name: 'quotes.csv' }),
  ];
  for (const files of [
    [links, quotes],
    [quotes, links],
  ]) {
    const reading = await read(...files);
    expect([reading.links, rowsOf(reading)]).toEqual([
      ['A-B 10', 'B-C 20'],
      ['A-B 10 @500', 'A-B 40 @900'],
    ]);
  }
});

test('a column for each bandwidth is a quote for each price', async () => {
  const reading = await read(
    LINKS,
    demands('from,to,Gbps\nA,C,2'),
    modules('From;To;100M;1G;10G\nA;B;90,5;300;n/a\nB;C;;410;1.250,00'),
  );
  expect(rowsOf(reading)).toEqual(['A-B 100M 0.1 @90.5', 'A-B 1G 1 @300', 'B-C 1G 1 @410', 'B-C 10G 10 @1250']);
});

test('bytes are not bits', async () => {
  expect(
    rowsOf(await read(LINKS, demands('from,to,volume (MB/s)\nA,C,50'), modules('capacity,cost\n1 Gbps,5'))),
  ).toEqual(['1 Gbps 125 @5']);
});

test('volumes without a unit are taken in the one that suits the capacities, with a warning', async () => {
  const reading = await read(LINKS, demands('from,to,volume\nA,C,400'), modules('capacity,cost\n1G,5\n10G,9'));
  expect([rowsOf(reading), reading.warned]).toEqual([
    ['1G 1000 @5', '10G 10000 @9'],
    expect.stringMatching(/taken to be in Mbps/),
  ]);
});

test('a second import replaces the rows of its own kind, and other imports keep the tariff', async () => {
  const { network } = await read(
    LINKS,
    modules('source,target,capacity,cost,in_place\n,,10,1,\nA,B,10,2,\nA,B,10,3,1'),
  );
  expect(rowsOf(await readInto(network, [modules('source,target,capacity,cost\nB,A,40,7')]))).toEqual([
    '10 @1',
    'A-B 10 @3 ×1',
    'B-A 40 @7',
  ]);
  expect((await readInto(network, [demands('from,to\nA,C')])).network?.tariff).toBe(network.tariff);
});

test.each([
  [
    'source,target,capacity,cost\nA,B,10,5\nA,C,10,5',
    /^tariff.csv, line 3: the row is for A – C, which is no candidate link/,
  ],
  ['source,target,capacity,cost\nA,Z,10,5', /^tariff.csv, line 2: the network has no site “Z”/],
  ['source,target,capacity,cost\nA,,10,5', /line 2: one end is missing beside “A”/],
  ['capacity,cost\n10,5\nfast,6', /line 3: “fast” is no capacity/],
  ['capacity,cost\n10G,5\n100,6', /line 3: the capacity “100” has no unit/],
  ['capacity,cost\n10,-5', /line 2: “-5” under “cost” must be a number from 0/],
  ['capacity,cost\n10,#N/A', /line 2: “#N\/A” under “cost” must be/],
  ['capacity,price\n10,5\n40,', /line 3: “40” has no price/],
  ['capacity,cost\n10,€5\n40,$9', /line 3: “\$9” is in \$, but other prices are in €/],
  ['capacity,cost,in_place\n10,5,2', /line 2: the row has circuits in place, but does not say between which sites/],
  ['source,target,capacity,in_place\nA,B,10,1.5', /line 2: “1.5” under “in_place” must be a whole number/],
  ['name,cost\nWave,5', /^tariff.csv: it has no table of modules/],
])('%j is refused', async (table, message) => {
  expect(await refusal(LINKS, modules(table))).toMatch(message);
});

test('capacities that do not convert into the volumes’ unit are refused', async () => {
  expect(await refusal(LINKS, demands('from,to,volume (t)\nA,C,5'), modules('capacity,cost\n10G,5'))).toMatch(
    /line 2: it is in Gbps, but the network's volumes are in t/,
  );
});

describe('SNDlib', () => {
  const text = `?SNDlib native format; type: network; version: 1.0
NODES (
 A ( 1 50 )
 B ( 2 50 )
 C ( 3 51 )
)
LINKS (
 L1 ( A B ) 622 40 0 0 ( 155 10 622 30 )
 L2 ( B C ) 0 0 0 0 ( 155 12 )
)
DEMANDS (
 D1 ( A C ) 1 5 3
 D2 ( A B ) 1 6 UNLIMITED
)`;

  test('gives its modules, what is installed and its hop limits when asked', async () => {
    const reading = await read(file(text, { role: 'network', corrections: { modules: 'listed' } }));
    expect(rowsOf(reading)).toEqual(['A-B 155 @10', 'A-B 622 @30', 'A-B 622 @40 ×1', 'B-C 155 @12']);
    expect([
      reading.network.links.map(({ existing }) => existing),
      reading.network.demands.map(({ maxHops }) => maxHops),
    ]).toEqual([
      [true, undefined],
      [3, undefined],
    ]);
  });

  test('otherwise says that it has them, and not that it has no costs', async () => {
    const { network, warned } = await read(file(text, { role: 'network' }));
    expect([network.tariff, network.demands[0].maxHops]).toEqual([undefined, undefined]);
    expect(warned).toMatch(/it lists modules with their prices/);
    expect(warned).not.toMatch(/no costs/);
  });
});
