// Files that have an easy reading which gives a wrong network.
import { describe, expect, test } from 'vitest';
import { demands, read, refusal, sites, workbook } from './support';

const LINKS = 'from,to,cost\nAyr,Bath,1\nBath,Cork,2';

describe('what is no site', () => {
  test.each(['—', 'N/A', 'NULL', 'TBD', '(none)', '<NULL>'])('an end written %s', async (end) => {
    const reading = await read(`${LINKS}\nAyr,${end},3\n${end},Cork,4`);
    expect(reading.sites).toEqual(['Ayr', 'Bath', 'Cork']);
    expect(reading.warnings).toEqual([expect.stringMatching(/line 4: the end .* is no site.*1 more like it/)]);
  });

  test('but Nan is a town, and NA a region among regions', async () => {
    expect((await read('from,to,cost\nNan,Phrae,1')).sites).toContain('Nan');
    expect((await read('from,to,cost\nEU,NA,1\nEU,APAC,2')).sites).toContain('NA');
  });

  test.each([
    'A Port,A Device,Z Port,Z Device,km\nGi0/1,Ayr,Gi0/2,Bath,1\nGi0/2,Bath,Gi0/1,Cork,2',
    'Interface A,Device A,Interface B,Device B,Length\nmgmt0,Ayr,mgmt0,Bath,1\n1,Bath,2,Cork,2',
    'side_a_device,side_a_name,side_b_device,side_b_name,length\nAyr,Eth1,Bath,Eth2,1\nBath,Eth3,Cork,Eth1,2',
    'Ayr,xe-0/0/1,Bath,xe-0/0/1,1\nBath,xe-0/0/2,Cork,xe-0/0/2,2',
  ])('a port in a list of cables: %#', async (text) => {
    expect((await read(text)).links).toEqual(['Ayr-Bath 1', 'Bath-Cork 2']);
  });

  test.each([
    [',1,2,3,4,5', '5,281,340,584,485,1691'],
    [',1,2,3,4,Oi', 'Dj,281,340,584,485,1691'],
  ])('rounded totals of an O-D matrix, headed %s', async (header, totals) => {
    const rows = '1,0,50,210,330,591\n2,40,0,310,120,469\n3,90,70,0,35,195\n4,150,220,65,0,436';
    const reading = await read('from,to,cost\n1,2,1\n2,3,1\n3,4,1', demands(`${header}\n${rows}\n${totals}`));
    expect(reading.demands).toEqual(['1-2 90', '1-3 300', '1-4 480', '2-3 380', '2-4 340', '3-4 100']);
  });

  test('the numbers beside the names of a matrix, as in the Turkish postal data', async () => {
    const matrix = ',,1,2,3\nID,Name,Ayr,Bath,Cork\n1,Ayr,0,32,57\n2,Bath,32,0,90\n3,Cork,57,90,0';
    expect((await read(matrix)).links).toEqual(['Ayr-Bath 32', 'Ayr-Cork 57', 'Bath-Cork 90']);
  });

  test('a zone, which the list of nodes gives to a site', async () => {
    const reading = await read(
      'from_node_id,to_node_id,length\n1,2,5\n2,3,6',
      sites('node_id,zone_id,x_coord,y_coord\n1,,500,500\n2,3,900,800\n3,1,500,1100'),
      demands('o_zone_id,d_zone_id,volume\n1,3,100'),
    );
    expect(reading.demands).toEqual(['2-3 100']);
  });

  test("an amplifier in GNPy's workbook", async () => {
    const Nodes = [
      ['City', 'Type'],
      ['Ayr', 'ROADM'],
      ['Hut', 'ILA'],
      ['Bath', 'ROADM'],
    ];
    const Links = [
      ['Node A', 'Node Z', 'Distance (km)', 'Lineic att'],
      ['Ayr', 'Hut', 60],
      ['Bath', 'Hut', 45.5],
    ];
    expect(await read(await workbook({ Nodes, Links }))).toMatchObject({
      sites: ['Ayr', 'Bath'],
      links: ['Ayr-Bath 105.5'],
    });
  });
});

describe('volumes', () => {
  test.each([
    ['10G', 10_000],
    ['2x10GE', 20_000],
    ['1.5 Gbit/s', 1500],
    ['3 MB/s', 24],
    ['STM-16', 2488.32],
    ['OC-3', 155.52],
    ['E1', 2.048],
  ])('%s among Mb/s is %d', async (written, volume) => {
    const reading = await read(LINKS, demands(`from,to,rate\nAyr,Bath,5 Mb/s\nBath,Cork,7 Mbps\nAyr,Cork,${written}`));
    expect(reading.demands).toEqual(['Ayr-Bath 5', `Ayr-Cork ${volume}`, 'Bath-Cork 7']);
    expect(reading.network.settings.volumeUnit).toBe('Mbps');
  });

  test.each(['A to B,B to A', 'in_mbps,out_mbps', 'forward,reverse', 'volume,return volume'])(
    'a column for each direction is added up: %s',
    async (headings) => {
      const { network } = await read(LINKS, demands(`from,to,${headings}\nAyr,Bath,100,20\nBath,Cork,0,5`));
      expect(network.demands).toMatchObject([{ volume: 120, largerVolume: 100 }, { volume: 5 }]);
    },
  );

  test('one that a lookup failed to find is announced', async () => {
    const { warned } = await read(LINKS, demands('from,to,volume\nAyr,Bath,5\nAyr,Cork,#N/A'));
    expect(warned).toMatch(/line 3: the volume “#N\/A” is no number/);
  });

  test("SNDlib's count routing units", async () => {
    const text = 'NODES (\n A ( 1 2 )\n B ( 2 3 )\n)\nLINKS (\n L ( A B ) 0 0 0 9 ( )\n)\n';
    expect((await read(`${text}DEMANDS (\n D ( A B ) 16 3 UNLIMITED\n)`)).demands).toEqual(['A-B 48']);
  });
});

test('a failed lookup does not drop a requirement', async () => {
  expect(await refusal(LINKS, demands('from,to,min_routes\nAyr,Cork,#N/A\nAyr,Bath,2'))).toMatch(/line 2: “#N\/A”/);
});

test.each(['p_down', 'Ausfall', 'failure probability'])('a leftover number headed %s is no cost', async (heading) => {
  expect((await read(`from,to,${heading}\nA,B,0.01\nB,C,0.002`)).links).toEqual(['A-B 1', 'B-C 1']);
});

test('small x and y in TNTP are a plane, with a warning', async () => {
  const { network, warned } = await read('Node\tX\tY\t;\n1\t0.5\t1.5\t;\n2\t1.25\t1.75\t;\n3\t2.5\t0.75\t;');
  expect([network.settings.metric, warned]).toEqual(['euclidean', expect.stringMatching(/plane/)]);
});

test('a cable that is decommissioned is no candidate, in a table or in OFDS', async () => {
  const nodes = ['A', 'B', 'C'].map((id, x) => ({ id, name: id, location: { type: 'Point', coordinates: [x, 50] } }));
  const spans = [
    { start: 'A', end: 'B', fibreLength: 80, status: 'operational' },
    { start: 'B', end: 'C', fibreLength: 90, status: 'decommissioned' },
  ];
  const table = 'from,to,cost,status\nA,B,80,active\nB,C,90,Decommissioned';
  for (const text of [JSON.stringify({ networks: [{ nodes, spans }] }), table])
    expect(await read(text)).toMatchObject({ links: ['A-B 80'], warned: expect.stringMatching(/decommissioned/i) });
});

test.each(['---\n- source: A\n  target: B\n', '# lab\nname: lab\ntopology:\n  nodes:\n    r1:\n      kind: x\n'])(
  'YAML is refused by name: %#',
  async (text) => expect(await refusal(text)).toMatch(/YAML/),
);

test('a row of data with rates in it does not make a list a tariff', async () => {
  const { links, network } = await read('from,to,cost,port a,port z\nA,B,1,10G,100G\nB,C,2,1G,10G');
  expect([links, network.tariff]).toEqual([['A-B 1', 'B-C 2'], undefined]);
});

describe('messages', () => {
  test('parallel cables are announced, and the two directions of one are not', async () => {
    expect((await read(`${LINKS}\nAyr,Bath,1`)).warned).toMatch(/line 4/);
    expect((await read(`${LINKS}\nBath,Ayr,1.0000000000001`)).warnings).toEqual([]);
  });

  test('two cities of one name are announced', async () => {
    const { warned } = await read('from,from state,to,to state,km\nPortland,OR,Salem,OR,70\nBoston,MA,Portland,ME,170');
    expect(warned).toMatch(/“Portland” is in both “OR” and “ME”/);
  });

  test('a name is suggested only when it is near', async () => {
    expect(await refusal(LINKS, demands('from,to\nAyr,Corck'))).toContain('“Cork”');
    expect(await refusal(LINKS, demands('from,to\nAyr,Zanzibar'))).not.toMatch(/Bath|Cork/);
  });
});
