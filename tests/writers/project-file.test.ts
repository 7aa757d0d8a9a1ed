import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Project } from '../../src/core/formats/project';
import { readProject, writeProject } from '../../src/core/formats/project-file';
import { InputError } from '../../src/core/input-error';
import type { Network } from '../../src/core/network/network';
import { thesisInstance } from '../../src/core/network/thesis-instance';
import { chain, exportedText, hostileNetworks, runOn } from './samples';

async function projectOf(revisions: Network[]): Promise<Project> {
  const plan = { entries: [{ algorithm: 'star' as const, parameters: {} }], seeds: [1], stop: { seconds: 2 }, jobs: 2 };
  const runs = await Promise.all(revisions.map(async (network, revision) => ({ ...(await runOn(network)), revision })));
  const compared = { ...runs[0], note: '=1\n<b>', start: runs[0].solution.design, comparison: { index: 0, entry: 0 } };
  const comparisons = [{ uid: 'c', plan, createdAt: '2026-01-02T03:04:05.000Z' }];
  return { name: 'Plan "B"', revisions, comparisons, runs: [compared, ...runs.slice(1)] };
}

const documentOf = (project: Project) => JSON.parse(new TextDecoder().decode(writeProject(project)));
const sample = await projectOf([chain, { ...chain, demands: chain.demands.slice(1) }]);

test('a project reads back whole', async () => {
  const readsBack = fc.asyncProperty(fc.array(hostileNetworks(), { minLength: 1, maxLength: 4 }), async (revisions) => {
    const project = await projectOf(revisions);
    expect(readProject(documentOf(project), 'p')).toEqual(project);
  });
  await fc.assert(readsBack, { seed: 1, numRuns: 60 });
});

test('a revision adds only its differences to the file', () => {
  const [first, second] = [thesisInstance(50, 1), thesisInstance(50, 1)];
  const edited = { ...second, links: second.links.map((link, i) => (i === 7 ? { ...link, cost: 99 } : link)) };
  const { earlierRevisions } = documentOf({ name: 'n', revisions: [first, edited], comparisons: [], runs: [] });
  expect(earlierRevisions).toEqual([{ links: { removed: [[7, edited.links[7]]], inserted: [[7, first.links[7]]] } }]);
});

test('a run file reads as a project with that run', async () => {
  const run = await runOn(chain);
  const { 'net.json': text } = await exportedText('json', { network: chain, run });
  expect(readProject(JSON.parse(text), 'net.json')).toEqual({
    name: 'net',
    revisions: [chain],
    comparisons: [],
    runs: [{ ...run, revision: 0 }],
  });
});

test('a project too large to be read back is not written', async () => {
  const run = { ...(await runOn(chain)), revision: 0, note: 'x'.repeat(2 ** 20) };
  const project = { name: 'net', revisions: [chain], comparisons: [], runs: Array(201).fill(run) };
  expect(() => writeProject(project)).toThrow('With 201 runs, this project is larger than the 200 MB');
});

test('a newer version is refused as such, whatever else has changed in it', () => {
  expect(() => readProject({ format: 'twopath-project', version: 4 }, 'p.twopath')).toThrow(
    /^p.twopath was written by a newer version.*Update Twopath/,
  );
});

test.each<[string, (document: ReturnType<typeof documentOf>) => unknown]>([
  ['network.links[1].cost: Too small', (document) => (document.network.links[1].cost = -1)],
  ['Two sites are named “A”', (document) => (document.network.sites[1].name = 'A')],
  ['run 2: The design costs 1.5, not 1.', (document) => (document.runs[1].solution.design.cost = 1)],
  ['run 2: it is marked optimal without a bound', (document) => (document.runs[1].solution.optimal = true)],
  ['run 2: its lower bound is above its cost', (document) => (document.runs[1].solution.lowerBound = 2)],
  ['run 1: its network is not in the file', (document) => (document.runs[0].revision = 2)],
  ['run 1: its comparison is not in the file', (document) => (document.runs[0].comparison.entry = 1)],
  [
    'earlierRevisions: The change does not fit',
    (document) => (document.earlierRevisions[0].demands.inserted[0][0] = 9),
  ],
  ['no valid version', (document) => delete document.version],
])('damage is named: %s', (message, damage) => {
  const document = documentOf(sample);
  damage(document);
  expect(() => readProject(document, 'p')).toThrow(message);
});

test('a file with any one value changed is either valid or refused with its name', () => {
  const text = JSON.stringify(documentOf(sample));
  const values = [...text.matchAll(/(?<=[:,[])(-?[\d.e-]+|true|false|null)(?=[,}\]])/g)];
  const replacements = fc.constantFrom('null', '-1', '0', '3', '1e99', '"x"', '[]', '{}');
  const survives = fc.property(fc.constantFrom(...values), replacements, ({ 0: value, index }, replacement) => {
    try {
      readProject(JSON.parse(text.slice(0, index) + replacement + text.slice(index + value.length)), 'p');
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(String(error)).toMatch(/: p (is damaged|was written by a newer)/);
      expect((error as Error).cause).not.toBeInstanceOf(TypeError);
    }
  });
  fc.assert(survives, { seed: 1, numRuns: 500 });
});

// These two were written by version 0.1.0, and every later version must read them. Never regenerate them.
const fixture = (name: string) =>
  readProject(JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')), name);

test('a project file of version 1 is still read', () => {
  const { name, revisions, comparisons, runs } = fixture('version-1.twopath');
  expect(name).toBe('Coast');
  expect(revisions.map((network) => [network.settings.linkRule, network.demands.length])).toEqual([
    ['listed', 2],
    ['routed', 3],
  ]);
  expect(comparisons.map(({ plan }) => plan.entries.map((entry) => entry.algorithm))).toEqual([
    ['star', 'dm-grasp-pr'],
  ]);
  expect(runs.map((run) => [run.revision, run.comparison?.entry, run.solution.design.cost])).toEqual([
    [0, undefined, 3.75],
    [1, 0, 3.5],
    [1, 1, 3.5],
  ]);
});

test('a run file of version 1 is still read', () => {
  expect(fixture('version-1.run.json').runs.map((run) => run.solution.design.cost)).toEqual([3.75]);
});
