import { expect, test } from 'vitest';
import { packages } from '../../package-lock.json';

// `.npmrc` turns all install scripts off. Whoever adds a package that has one must see that it works without.
test('no package but these has an install script', () => {
  const scripted = Object.keys(packages).filter((path) => packages[path].hasInstallScript);
  expect(scripted).toEqual(['node_modules/better-sqlite3-12', 'node_modules/electron-winstaller']);
});

test('the lockfile names no registry', () => {
  expect(Object.entries(packages).filter(([, entry]) => 'resolved' in entry)).toEqual([]);
});
