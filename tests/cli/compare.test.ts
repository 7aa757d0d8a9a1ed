import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { folderWith, NET, SAMPLE } from './twopath';

const QUICK = '--seeds 2 --iterations 20';

describe('twopath compare', () => {
  test('by default, gives GRASP-PR the best and the mean of the thesis’s Table 1, beside the hybrids and the star', async () => {
    const { complete, seeds, networks, wins } = await folderWith().json('compare a100-1');
    const [plain, , , star] = networks[0].algorithms;
    expect([complete, seeds.length, networks[0].runs.length]).toEqual([true, 10, 31]);
    expect(networks[0].algorithms.map(({ label }) => label)).toEqual([
      'GRASP-PR',
      'DM-GRASP-PR',
      'MDM-GRASP-PR',
      'Star',
    ]);
    expect([plain.best, plain.mean, star.best]).toEqual([679, 687.5, 471]);
    expect(wins).toContainEqual({ winner: 'Star', loser: 'GRASP-PR', wins: 1, significant: 1 });
  });

  test('makes the same runs as solve, with each variant’s parameters', async () => {
    const folder = folderWith();
    const line =
      'compare a30-1 --algorithms grasp-pr,grasp-pr:pool-size=2 --pool-size 4 --no-baseline --seeds 7-7 --iterations 40';
    const { runs } = (await folder.json(line)).networks[0];
    const alone = async (size) =>
      (await folder.json(`solve a30-1 --algorithm grasp-pr --seed 7 --iterations 40 --pool-size ${size}`)).cost;
    expect(runs.map(({ label, cost }) => [label, cost])).toEqual([
      ['GRASP-PR (pool size 4)', await alone(4)],
      ['GRASP-PR (pool size 2)', await alone(2)],
    ]);
  });

  test('prints a summary, verdicts and the race to a target for one network', async () => {
    const { stdout, status } = await folderWith().run(`compare ${NET} --algorithms grasp-pr,auto --seeds 2 --target 5`);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^GRASP-PR +2 +5 +5\.0 +0\.0 +0\.00% /m);
    expect(stdout).toContain('No clear difference between GRASP-PR and Auto.');
    expect(stdout).toMatch(/^Auto +2 of 2 +[\d.]+% +–$/m);
  });

  test('prints the thesis’s tables for several networks, and writes HTML, CSV and JSON', async () => {
    const folder = folderWith();
    const { stdout } = await folder.run(
      `compare a25-1 a25-2 --algorithms grasp-pr ${QUICK} --out r.html --out r.csv --out r.json`,
    );
    const { networks } = JSON.parse(folder.read('r.json'));
    const [plain, star] = networks[1].algorithms;
    expect(stdout).toMatch(new RegExp(`^a25-2 +${plain.best} +${plain.mean.toFixed(1)} +${star.best}$`, 'm'));
    expect(stdout).toMatch(/^GRASP-PR : Star +0 \(0\) : 2 \(\d\)$/m);
    expect(folder.read('r.csv').trim().split('\r\n')).toHaveLength(1 + 2 * 3);
    expect(folder.read('r.csv')).toContain(`a25-2,Star,star,1,${star.best},`);
    expect(folder.read('r.html').match(/<h2>.*?<\/h2>/g)).toEqual(['<h2>a25-1</h2>', '<h2>a25-2</h2>']);
    expect(folder.names()).not.toContain('data');
  });

  // Only Linux shows a process's children in a file.
  describe.runIf(process.platform === 'linux')('midway', () => {
    /** With one job, the star has finished once a second solver is running, and that one runs for long. */
    async function underWay() {
      const folder = folderWith();
      const { pid, result } = folder.start(
        'compare a100-1 --algorithms star,grasp-pr --seeds 1 --time-limit 600 --jobs 1 --out r.json',
      );
      const solvers = new Set<string>();
      const look = () =>
        readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')
          .match(/\d+/g)
          ?.forEach((id) => solvers.add(id));
      await vi.waitUntil(() => (look(), solvers.size === 2), { timeout: 60_000, interval: 2 });
      return { pid, solver: Number([...solvers][1]), result, written: () => JSON.parse(folder.read('r.json')) };
    }

    test('Ctrl-C reports and writes the runs that have finished', async () => {
      const { pid, result, written } = await underWay();
      process.kill(-pid, 'SIGINT');
      expect(await result).toMatchObject({ status: 0, stderr: expect.stringContaining('1 of 2 runs finished') });
      expect(written()).toMatchObject({ complete: false, networks: [{ runs: [{ label: 'Star', cost: 471 }] }] });
    });

    test('a solver that dies fails its run alone', async () => {
      const { solver, result, written } = await underWay();
      process.kill(solver, 'SIGKILL');
      expect(await result).toMatchObject({ status: 1, stderr: expect.stringContaining('GRASP-PR failed on a100-1') });
      expect(written().networks[0].runs).toHaveLength(1);
    });
  });

  test.runIf(process.platform === 'linux')('writes its other files when one meets a full disk', async () => {
    const folder = folderWith();
    symlinkSync('/dev/full', join(folder.path, 'full.csv'));
    const result = await folder.run(`compare ${NET} --algorithms star --out full.csv --out r.json`);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('full.csv: the disk is full') });
    expect(JSON.parse(folder.read('r.json')).complete).toBe(true);
  });

  test.each([
    ['--algorithms grasp', '“grasp” is none of'],
    ['--algorithms auto,auto', 'twice'],
    ['--algorithms grasp-pr:patterns=3', 'no parameter'],
    ['--algorithms grasp-pr:pool-size', 'a parameter and a number'],
    ['--seeds 0', 'from 1 to 1000'],
    ['--seeds 9-3', '“9-3”'],
    ['--out r.pdf', '.html, .csv or .json'],
    ['--out net.csv', 'would replace'],
  ])('takes %s for a misuse', async (flags, message) => {
    expect(await folderWith().run(`compare ${NET} ${flags}`)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test.each([
    ['a25-1 missing.csv', 'missing.csv: there is no such file'],
    ['net.csv --demands far.csv', 'net.csv: 1 demand of 1 has no route'],
    ['a25-1 --out nowhere/r.html', 'its folder does not exist'],
  ])('refuses %s before any run', async (rest, message) => {
    const folder = folderWith({ ...SAMPLE, 'far.csv': 'source,target\nA,E\n' });
    expect(await folder.run(`compare ${rest} --time-limit 600`)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

test('where the requirements leave no design, that is a result: the status is 1 only if no run has one', async () => {
  const folder = folderWith();
  const line = `compare ${NET} --min-routes 3 --algorithms auto --seeds 1`;
  const { complete, networks } = await folder.json(line);
  expect(complete).toBe(true);
  expect(networks[0].runs).toMatchObject([{ label: 'Star', breaches: [{ rule: 'min-routes', count: 1 }] }]);
  expect(networks[0].runsWithoutDesign).toMatchObject([{ label: 'Auto', proved: true }]);
  const alone = await folder.run(`${line} --no-baseline --out r.html`);
  expect(alone).toMatchObject({ status: 1, stderr: expect.stringContaining('No run found a design') });
  expect(folder.read('r.html')).toContain('Auto proved that no design can meet the requirements');
});

test('under a tariff, every figure is money, and a target counts the runs that end at or below it', async () => {
  const folder = folderWith({
    'net.csv': 'source,target,km\nA,B,2\nB,C,3\nA,C,4\n',
    'traffic.csv': 'source,target,volume\nA,B,4\nB,C,4\nA,C,8\n',
  });
  // The two short links cost 5 km, and need two modules each: 2 × 200 + 2 × 300.
  const line = 'compare net.csv --demands traffic.csv --modules 10:100 --algorithms grasp-pr --seeds 2 --iterations 20';
  const { networks } = await folder.json(`${line} --target 800 --out r.html`);
  expect(networks[0].unit).toBe('');
  expect(networks[0].runs).toMatchObject(Array(3).fill({ cost: 1000, secondsToTarget: null }));
  expect(folder.read('r.html')).toContain('Listed cost of the links alone (km)');
});
