import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Reporter } from 'vitest/node';

/** `npm test` prints it at its very end, since a long log may be read only from there. */
export const TROUBLE_FILE = join(import.meta.dirname, '..', '..', 'node_modules', '.cache', 'test-trouble.txt');

const firstLine = ({ message = '' }: { message?: string } = {}) => message.split('\n')[0].slice(0, 300);

/** Lists what failed, and what passed only when it was tried again. */
export const troubleReporter: Reporter = {
  onTestRunEnd(modules, unhandledErrors) {
    const lines = modules.flatMap((module) => [
      ...module.errors().map((error) => `Failed: ${module.relativeModuleId}: ${firstLine(error)}`),
      ...[...module.children.allTests()].flatMap((test) => {
        const { state, errors } = test.result();
        const verdict = state === 'failed' ? 'Failed' : test.diagnostic()?.flaky ? 'Passed only when tried again' : '';
        return verdict ? `${verdict}: ${module.relativeModuleId}, ${test.fullName}: ${firstLine(errors?.[0])}` : [];
      }),
    ]);
    const unhandled = unhandledErrors.map((error) => `Unhandled, in ${error.VITEST_TEST_PATH}: ${firstLine(error)}`);
    mkdirSync(dirname(TROUBLE_FILE), { recursive: true });
    writeFileSync(TROUBLE_FILE, [...lines, ...unhandled].join('\n'));
  },
};
