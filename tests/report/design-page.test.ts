import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { designFromRoutes } from '../../src/core/design/from-search';
import { completeDesign } from '../../src/core/design/complete';
import { diffNetworks } from '../../src/core/network/change';
import { changeHandover } from '../../src/core/network/edits/handover';
import { setLinkAttributes } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { renameSite } from '../../src/core/network/edits/sites';
import type { Network } from '../../src/core/network/network';
import { randomNetwork } from '../../src/core/network/random-network';
import { writeDesignReport } from '../../src/core/report/design-page';
import { folderWith, NET } from '../cli/twopath';
import { networkOf, pairs } from '../design/by-hand';
import { smallWan, smallWanDesign } from '../design/small-wan';
import { startWorkbench, TOY } from '../workbench/support';

function read(page: string | Uint8Array) {
  const { document } = parseHTML(typeof page === 'string' ? page : new TextDecoder().decode(page));
  const words = (element) => element.textContent.replace(/\s+/g, ' ').trim();
  const all = (selector: string): string[] => [...document.querySelectorAll(selector)].map(words);
  const rows = (table: string, part = 'tbody'): string[] =>
    [...document.querySelectorAll(`table[aria-label="${table}"] ${part} tr`)].map((row) =>
      [...row.children].map(words).join('|'),
    );
  return { all, rows };
}

async function reportOn(network: Network, links: string, name = 'Ring') {
  const { files } = await writeDesignReport({
    name,
    network,
    design: completeDesign(network, { links: pairs(links) }).design,
  });
  return read(files[0].bytes);
}

const GUARANTEES = 'ul[aria-label="What is guaranteed"] li';
const RISKS = 'ul[aria-label="What risk remains"] li';

const withVolumes = (network: Network, ...volumes: number[]): Network => ({
  ...network,
  demands: network.demands.map((demand, index) => ({ ...demand, volume: volumes[index] })),
});

/** A ring. A–C goes through B (3) and else D (9); B–D goes through A (6, the first of two equals) and else C. */
const ring = withVolumes(networkOf('AB1 BC2 CD4 AD5', 'AC BD', { minRoutes: 2, hubCost: 10, unit: 'km' }), 7, 20);

describe('a design’s report', () => {
  test('has the figures that a count by hand gives', async () => {
    const { all, rows } = await reportOn(ring, 'AB BC CD AD');
    expect(all('.broken, .caveat')).toEqual([]);
    expect(all('.figures strong')).toEqual(['52 km', '4', '4']);
    expect(all('.figures small')[0]).toBe('links 12 km, hubs 40 km');
    expect(all(GUARANTEES)).toContain('Every demand survives the failure of any one link or hub.');
    // Cost, length, demands and then volume, each in normal running and in the worst failure.
    expect(rows('Links to build')).toEqual([
      'A – B|1|1|2|2|27|27',
      'A – D|5|5|1|2|20|27',
      'B – C|2|2|1|2|7|27',
      'C – D (backup only)|4|4|0|2|0|27',
    ]);
    expect(rows('Links to build', 'tfoot')).toEqual(['Total|12|12||||']);
    expect(rows('Hubs')).toEqual(['A|10|2|1|0|20|20|0', 'B|10|2|1|0|7|7|0', 'C|10|2|0|1|0|20|0', 'D|10|2|0|1|0|7|0']);
    expect(rows('Routes')).toEqual(['A – C|B|3|1.00|7|D (9 km)', 'B – D|A|6|1.00|20|C (6 km)']);
    expect(rows('Requirements').map((row) => row.split('|').slice(2).join('|'))).toEqual([
      '2|2 for each demand|Met',
      '10 km|40 km in all|Paid',
    ]);
  });

  test('says first of all what a design breaks', async () => {
    const network = setLinkAttributes(ring, pairs('CD'), { mustBuild: true });
    const { all, rows } = await reportOn(network, 'AB BC');
    expect(all('#decision .broken strong')).toEqual(['This design does not meet its requirements: 3 faults.']);
    expect(all('.broken li')).toEqual([
      'C – D must be built, and is missing.',
      'A – C needs 2 routes but has 1.',
      'The demand B – D has no route.',
    ]);
    expect(rows('Requirements').map((row) => row.split('|').at(-1))).toEqual([
      'BROKEN in 2 places',
      'Paid',
      'BROKEN in 1 place',
    ]);
    expect(rows('Routes')[1]).toMatch(/^B – D\|NO ROUTE/);
    expect(all(GUARANTEES).join()).not.toMatch(/surviv|Every demand/);
    expect(all(RISKS)[0]).toBe('1 demand has no route: B – D.');
  });

  test('takes a hub’s share of losses among the demands between other sites', async () => {
    const { all, rows } = await reportOn(networkOf('AB1 AC1 AD1 CD1', 'AB AC BC BD CD'), 'AB AC AD CD');
    expect(rows('Worst failures').slice(0, 2)).toEqual(['Link A – B|1|0|3|60% of 5', 'Hub A|3|0|2|67% of 3']);
    expect(all(RISKS)[0]).toBe('The worst failure, of the link A – B, loses 3 of the 5 demands (60%).');
  });

  test('names the spans that a main route shares with its backup', async () => {
    const network = networkOf('AB1 BC2 BD4', 'AC', { linkRule: 'routed', minRoutes: 2 });
    const { all, rows } = await reportOn(network, 'AC AD CD');
    expect(rows('Links to build')[0]).toBe('A – C|B|3|3|1|1');
    expect(rows('Shared spans')).toEqual(['A – B|2|1|1', 'B – C|2|1|1']);
    expect(all('#shared-spans .caveat')[0]).toMatch(/^For 1 of 1 demand,/);
    expect(all(GUARANTEES)).toContain('Every demand survives the failure of any one link or hub.');
    expect(all(RISKS)).toContain('The worst failure, of the span A – B, loses the 1 demand.');
    expect(all(RISKS)).toContain('For 1 demand with a backup, one span or whole site carries every route.');
    expect(all('#decision svg text')).toContain('Span in use, by demands carried');
  });

  test('keeps names as text, in the page and in its command', async () => {
    const name = `<img src=x onerror=alert(1)> $(x) it's`;
    const { all, rows } = await reportOn(renameSite(ring, 0, '</table><script>x</script>'), 'AB BC CD AD', name);
    expect(all('script, img, link, iframe')).toEqual([]);
    expect(all('h1')).toEqual([`Network design for ${name}`]);
    expect(rows('Routes')[0]).toMatch(/^<\/table><script>x<\/script> – C\|/);
    expect(all('code')[0]).toContain(`verify 'img src=x onerror=alert(1) $(x) it'\\''s.twopath' `);
  });

  test('cuts a long table, says so, and still totals every row', async () => {
    const network = randomNetwork({ sites: 120, demands: 5100, seed: 1, clustered: false });
    const design = designFromRoutes(
      network,
      network.demands.map((demand) => ({ ...demand, via: null })),
    );
    const { files, notes } = await writeDesignReport({ name: 'Mesh', network, design });
    const page = new TextDecoder().decode(files[0].bytes);
    expect(notes).toEqual([expect.stringContaining('stop at 5,000 rows')]);
    expect(page.match(/Only the first 5,000 of 5,100 rows/g)).toHaveLength(2);
    expect(page).toContain(`Total</th><td>${Math.round(design.cost).toLocaleString('en-US')}</td>`);
  });
});

describe('a report for a decision', () => {
  const pageOf = async (network: Network, design = smallWanDesign) =>
    read((await writeDesignReport({ name: 'WAN', network, design })).files[0].bytes);

  test('sets the design against today, and lists what to order and cancel', async () => {
    const network = changeHandover(changeSettings(smallWan, { growth: 150, years: 1 }), { note: '<b>Approve</b>' });
    const { all, rows } = await pageOf(network);
    expect(all('#decision > div > p')).toEqual([
      '<b>Approve</b>',
      'Order 3 circuits, cancel 2 and keep 1. That costs £170 (28%) less a month than today.',
      'Today’s network falls short: 1 demand has no route and 1 link is too small for the traffic.',
    ]);
    expect(all('.figures strong')).toEqual(['£610', '£440', '£170', '£660', '3.9 months']);
    expect(all('.figures + small')).toEqual([expect.stringMatching(/over 10 months, the design costs £506 a month/)]);
    expect(all(GUARANTEES).slice(0, 3)).toEqual([
      'Every demand has a route.',
      'No link is more than 50% full.',
      'Traffic can grow by 100%. Then the link B – D is full.',
    ]);
    expect(rows('The sum')).toEqual(['Kept|1|90|90|', 'Cancelled|2|520||360', 'Ordered|3||350|300']);
    expect(rows('The sum', 'tfoot')).toEqual(['Total||610|440|660']);
    expect(['Order', 'Resize or replace', 'Cancel', 'Keep'].flatMap((list) => rows(list))).toEqual([
      'A – E|100M|100|100|50',
      'B – D|100M|100|100|50',
      'A – B|Circuit 1|1G|100|1,000|120|150|260',
      'A – D|Circuit 3|100|400|300',
      'A – C|Circuit 2|100|90',
    ]);
    expect(rows('Growth')).toEqual(['1|2.50|490|571|1|B – D to 1,000 Mbit/s']);
  });

  test('speaks of journeys and not of fibre where vehicles carry the traffic', async () => {
    const { all } = await pageOf(changeSettings(smallWan, { speed: 80 / 3600, hubDelay: 3_600_000 }));
    expect(all('.conclusion')[0]).toMatch(/^Order 3 modules/);
    expect(all(GUARANTEES).at(-1)).toBe('The longest journey is 1 h 15 min one way. Queues are not counted.');
    expect(all('main').join()).not.toMatch(/least available/);
  });

  test('names a cut that no design could survive, and promises no more than the rest', async () => {
    const settings = { linkRule: 'routed', minRoutes: 2, diversity: 'span' } as const;
    const network = networkOf('AB1 BC1 AC1 CD1', 'AD', settings);
    const links = [...pairs('AD AB'), { source: 1, target: 3, path: [1, 2, 3] }];
    const { all } = await pageOf(network, completeDesign(network, { links }).design);
    expect(all(GUARANTEES)[1]).toBe(
      'Every demand survives the failure of any one link, hub or span, except those named as unavoidable.',
    );
    expect(all(RISKS)).toContain('Unavoidable in any design: Only one span reaches D: C – D.');
  });

  test('has the paragraph, the baseline and the scenarios that are stored with the network', async () => {
    const app = startWorkbench();
    const ids = await app.create(smallWan);
    const keep = (name: string, links: string) => {
      const { design } = completeDesign(smallWan, { links: pairs(links) });
      return app.call('scenarios.keepDesign', { revisionId: ids.revisionId, name, design, source: 'hand' });
    };
    const [star, mesh, lean] = [
      await keep('Star', 'AB AC AD AE'),
      await keep('Mesh', 'AB AC AD AE BC BD'),
      await keep('Lean', 'AB AC BD AE'),
    ];
    const noted = changeHandover(smallWan, {
      note: 'Go lean.',
      baseline: star.uid,
      alternatives: [mesh.uid, 'deleted'],
    });
    const { revisionId } = await app.call('networks.edit', {
      networkId: ids.networkId,
      base: ids.revisionId,
      label: 'Write a paragraph',
      change: diffNetworks(smallWan, noted),
    });
    await app.call('files.exportShown', { design: { of: 'scenario', id: lean.id }, revisionId, format: 'html' });
    const { all, rows } = read(app.delivered[0].bytes);
    expect(all('.note, .conclusion')).toEqual([
      'Go lean.',
      'Order 1 circuit, cancel 1 and keep 3. That costs the same as “Star”.',
    ]);
    expect(rows('Side by side', 'thead')).toEqual(['|Star|This design|Mesh']);
    expect(rows('Side by side').slice(0, 3)).toEqual([
      'Cost a month|£440|£440|£640',
      'One-off cost|–|£50|£100',
      'Links and hubs|4 and 0|4 and 1|6 and 0',
    ]);
  });
});

describe('the report is written', () => {
  test('by solve, with the bound and a command that gives the same page again', async () => {
    const folder = folderWith();
    const line = `solve ${NET} --algorithm exact --out design.html`;
    expect((await folder.run(line)).status).toBe(0);
    const { all } = read(folder.read('design.html'));
    expect(all('.figures strong')[0]).toBe('5');
    expect(all('#appendix p')[0]).toMatch(/^No\. It is proved/);
    expect(all('code')).toEqual([`twopath ${line}`]);
  });

  test('for a stored run, with a command that repeats it on the project file', async () => {
    const folder = folderWith({});
    await folder.run('solve a30-1 --algorithm dm-grasp-pr --iterations 4 --seed 9 --pool-size 3 --out a30-1.twopath');
    await folder.run('convert a30-1.twopath --design --out design.html');
    const { all } = read(folder.read('design.html'));
    const again = await folder.json(all('code')[0].replace('twopath ', ''));
    expect(again).toMatchObject({
      algorithm: 'dm-grasp-pr',
      seed: 9,
      iterations: 4,
      cost: Number(all('.figures strong')[0]),
    });
    expect(all('#how-to-repeat-it p').at(-1)).toMatch(/gives the same design/);
    expect(await folder.run('convert a30-1 --out network.html')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Only a design has a report'),
    });
  });

  test('for a design that no run made, unless it is not this network’s', async () => {
    const app = startWorkbench();
    const ids = await app.create(changeSettings(TOY, { maxPorts: 2 }));
    const { design } = completeDesign(TOY, { links: TOY.links.slice(0, 3) });
    await app.call('files.exportDesign', { ...ids, design, format: 'html' });
    await app.call('files.exportDesign', { ...ids, design, format: 'links-csv' });
    expect(app.delivered.map(({ name }) => name)).toEqual(['Toy.html', 'Toy.links.csv']);
    expect(read(app.delivered[0].bytes).all('.broken li')).toEqual(['Hub has 3 links but 2 ports.']);

    const cheated = { ...design, cost: 1 };
    await expect(app.call('files.exportDesign', { ...ids, design: cheated, format: 'html' })).rejects.toThrow(
      'costs 6, not 1',
    );
    await expect(app.call('files.exportDesign', { ...ids, design, format: 'pdf' })).rejects.toThrow(
      'Only the desktop app',
    );
  });
});
