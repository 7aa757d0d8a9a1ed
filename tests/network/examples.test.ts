import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProject } from '../../src/core/formats/project-file';
import { isGeographic } from '../../src/core/network/network';
import { createRequest } from '../../src/core/runs/request';
import { solve } from '../../src/core/solvers/solve';
import { designFaults } from '../design/faults';

test.each(readdirSync('resources/examples'))(
  '%s can be solved, and says so if its demands are invented',
  async (file) => {
    const { name, revisions } = readProject(JSON.parse(readFileSync(`resources/examples/${file}`, 'utf8')), file);
    expect(revisions[0].demands.length).toBeGreaterThan(0);
    const { design } = await solve(revisions[0], createRequest('auto', { stop: { iterations: 5 } }));
    expect(design?.routes).toHaveLength(revisions[0].demands.length);
    expect(designFaults(revisions[0], design)).toEqual([]);
    expect(name.includes('synthetic demands')).toBe(isGeographic(revisions[0].settings));
  },
);
