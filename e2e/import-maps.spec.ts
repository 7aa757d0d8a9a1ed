import { strToU8, zipSync } from 'fflate';
import { writeFileSync } from 'node:fs';
import { expect, test } from './support/index.ts';

const pin = (name: string, at: string): string =>
  `<Placemark><name>${name}</name><Point><coordinates>${at}</coordinates></Point></Placemark>`;
const ROUTE = '<Placemark><LineString><coordinates>10.001,50 10,51 11,50</coordinates></LineString></Placemark>';

test('a KMZ is previewed with what was assumed, and can be priced as drawn', async ({ app, page }) => {
  const file = app.file('plan.kmz', '');
  writeFileSync(
    file,
    zipSync({ 'doc.kml': strToU8(`<kml>${pin('Ash', '10,50')}${pin('Elm', '11,50')}${ROUTE}</kml>`) }),
  );
  await app.chooseFiles(() => page.getByRole('button', { name: 'Import a network…' }).click(), file);
  const preview = page.getByRole('dialog', { name: /^Import/ });
  await expect(preview).toContainText('a line ends 71 m from “Ash”');
  await preview.getByRole('button', { name: 'Price them as drawn' }).click();
  await expect(preview).toContainText(/242\.9|243 km/);
  await preview.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(preview).toBeHidden();
  const { network } = await app.call('networks.open', { networkId: 1 });
  expect(network.links).toEqual([{ source: 0, target: 1, cost: 242.975 }]);
});

test('a file that no reading explains waits for the planner to say where its tables begin', async ({ app, page }) => {
  const file = app.file(
    'study.txt',
    'A 41.153 -8.612 1\nB 41.551 -8.423 2\nC 37.019 -7.931 1\nA B 5\nB C 6\nA C\nB C\n',
  );
  await app.chooseFiles(() => page.getByRole('button', { name: 'Import a network…' }).click(), file);
  const preview = page.getByRole('dialog', { name: /^Import/ });
  const finish = preview.getByRole('button', { name: 'Import', exact: true });
  await expect(preview).toContainText('What does “study.txt” hold?');
  await expect(finish).toBeDisabled();
  await preview.getByRole('textbox', { name: 'More tables at rows' }).fill('4, 6');
  await page.keyboard.press('Enter');
  await preview.getByRole('tab', { name: /from line 6/ }).click();
  await preview.getByRole('combobox', { name: 'Kind of table' }).selectOption({ label: 'List of demands' });
  await expect(finish).toBeEnabled();
  await finish.click();
  await expect(preview).toBeHidden();
  const { network } = await app.call('networks.open', { networkId: 1 });
  expect([network.sites.length, network.links.map(({ cost }) => cost), network.demands.length]).toEqual([3, [5, 6], 2]);
});
