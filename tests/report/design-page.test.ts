import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { designFromRoutes } from '../../src/core/design/from-search';
import { completeDesign } from '../../src/core/design/complete';
import { setLinkAttributes } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { renameSite } from '../../src/core/network/edits/sites';
import type { Network } from '../../src/core/network/network';
import { randomNetwork } from '../../src/core/network/random-network';
import { writeDesignReport } from '../../src/core/report/design-page';
import { folderWith, NET } from '../cli/twopath';
import { networkOf, pairs } from '../design/by-hand';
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
    expect(all('.figures strong')).toEqual(['52 km', 'None', '4', '4', 'No demand lost', '1.00×']);
    expect(all('.figures small')[0]).toBe('Links 12 km, hubs 40 km');
    // Cost, length, demands and then volume, each in normal running and in the worst failure.
    expect(rows('Links to build')).toEqual([
      'A – B|1|1|2|2|27|27',
      'A – D|5|5|1|2|20|27',
      'B – C|2|2|1|2|7|27',
      'C – D (backup only)|4|4|0|2|0|27',
    ]);
    expect(rows('Links to build', 'tfoot')).toEqual(['Total|12|12||||']);
    expect(rows('Hubs')).toEqual(['A|10|2|1|0|20|0', 'B|10|2|1|0|7|0', 'C|10|2|0|1|0|0', 'D|10|2|0|1|0|0']);
    expect(rows('Routes')).toEqual(['A – C|B|3|1.00|7|D (9 km)', 'B – D|A|6|1.00|20|C (6 km)']);
    expect(rows('Requirements').map((row) => row.split('|').slice(2).join('|'))).toEqual([
      '2|2 for each demand served|Met',
      '10 km|40 km in all|Paid',
    ]);
  });

  test('says first of all what a design breaks', async () => {
    const network = setLinkAttributes(ring, pairs('CD'), { mustBuild: true });
    const { all, rows } = await reportOn(network, 'AB BC');
    expect(all('nav + .broken strong')).toEqual(['This design does not meet its requirements: 3 faults.']);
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
  });

  test('takes a hub’s share of losses among the demands between other sites', async () => {
    const { all, rows } = await reportOn(networkOf('AB1 AC1 AD1 CD1', 'AB AC BC BD CD'), 'AB AC AD CD');
    expect(rows('Worst failures').slice(0, 2)).toEqual(['Link A – B|1|0|3|60% of 5', 'Hub A|3|0|2|67% of 3']);
    expect(all('.figures small')[4]).toBe('Link A – B: 60% of those served');
  });

  test('names the spans that a main route shares with its backup', async () => {
    const network = networkOf('AB1 BC2 BD4', 'AC', { linkRule: 'routed', minRoutes: 2 });
    const { all, rows } = await reportOn(network, 'AC AD CD');
    expect(rows('Links to build')[0]).toBe('A – C|B|3|3|1|1');
    expect(rows('Shared spans')).toEqual(['A – B|2|1|1', 'B – C|2|1|1']);
    expect(all('#shared-spans .caveat')[0]).toMatch(/^For 1 of 1 demand,/);
    expect(all('#shared-spans svg text')).toContain('Span in use (thicker is busier)');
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

describe('the report is written', () => {
  test('by solve, with the bound and a command that gives the same page again', async () => {
    const folder = folderWith();
    const line = `solve ${NET} --algorithm exact --out design.html`;
    expect((await folder.run(line)).status).toBe(0);
    const { all } = read(folder.read('design.html'));
    expect(all('.figures strong').slice(0, 2)).toEqual(['5', '5']);
    expect(all('.figures small')[1]).toBe('This design is proved optimal');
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
