import type { Page } from '@playwright/test';
import { createNetwork, type Network, type Point } from '../src/core/network/network.ts';
import { layoutOf } from '../src/core/picture/layout/layout.ts';
import { fitCamera, toScreen } from '../src/core/picture/view/camera.ts';
import { expect, test, type App } from './support/index.ts';
import { openExample, openNetwork, showPanel, solveWith } from './support/scenes.ts';

const canvas = (page: Page) => page.getByRole('application', { name: 'Network canvas' });
const legend = (page: Page) => page.getByRole('list', { name: 'Legend' });
const useTool = (page: Page, name: string) =>
  page
    .getByRole('button', { name: `${name} tool` })
    .first()
    .click();

/** What Cytoscape holds once the canvas is at rest: each site's place on the page, and the lines by their ends. */
async function drawn(page: Page) {
  await expect(canvas(page).locator('[data-settled=true]')).toBeVisible();
  return canvas(page)
    .locator('[data-settled] > div')
    .evaluate((container) => {
      const { cy } = Reflect.get(container, '_cyreg');
      const { left, top } = container.getBoundingClientRect();
      const place = ({ x, y }) => ({ x: Math.round(left + x), y: Math.round(top + y) });
      const lines = (selector) =>
        cy
          .edges(selector)
          .map((edge) => [edge.source().data('name'), edge.target().data('name')].sort().join('-'))
          .sort();
      return {
        sites: Object.fromEntries(cy.nodes().map((node) => [node.data('name'), place(node.renderedPosition())])),
        links: lines('[id ^= "link"]'),
        strongLinks: lines('[id ^= "link"][opacity > 0.8]'),
        demands: lines('[id ^= "demand"]'),
      };
    });
}

/** What is laid over that: the ends of its links by the way they are drawn, and of its demands. */
async function highlighted(page: Page) {
  const { sites } = await drawn(page);
  const paths = await canvas(page)
    .locator('svg')
    .evaluate((svg) => {
      const { left, top } = svg.getBoundingClientRect();
      return [...svg.querySelectorAll('path')].map((path) => ({
        ends: [0, path.getTotalLength()]
          .map((along) => path.getPointAtLength(along))
          .map(({ x, y }) => ({ x: left + x, y: top + y })),
        kind: path.getAttribute('d')?.includes('Q')
          ? 'demands'
          : path.hasAttribute('stroke-dasharray')
            ? 'brokenLinks'
            : 'links',
      }));
    });
  const nameAt = ({ x, y }: Point) =>
    Object.keys(sites).find((name) => Math.hypot(sites[name].x - x, sites[name].y - y) < 2);
  const of = (wanted: string) =>
    [
      ...new Set(paths.filter(({ kind }) => kind === wanted).map(({ ends }) => ends.map(nameAt).sort().join('-'))),
    ].sort();
  return { links: of('links'), brokenLinks: of('brokenLinks'), demands: of('demands') };
}

const expectHighlighted = (page: Page) => expect.poll(() => highlighted(page));
const expectDrawn = (page: Page) => expect.poll(() => drawn(page));

async function stored(app: App): Promise<Network> {
  const [{ id }] = await app.call('networks.list', {});
  return (await app.call('networks.open', { networkId: id })).network;
}

async function drag(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

async function chooseFromMenu(page: Page, { x, y }: Point, name: string): Promise<void> {
  await page.mouse.click(x, y, { button: 'right' });
  await page.getByRole('menuitem', { name }).click();
}

const middle = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const pairs = (...ends: number[][]) => ends.map(([source, target]) => ({ source, target }));

/** The cheapest design is the three spokes of Hub, at 300 + 300 + 200. */
const spokes = createNetwork({
  sites: [
    { id: 0, name: 'West', location: { x: 0, y: 0 } },
    { id: 1, name: 'Hub', location: { x: 300, y: 0 } },
    { id: 2, name: 'Évora', location: { x: 600, y: 0 } },
    { id: 3, name: '<b>North & co', location: { x: 300, y: 200 } },
  ],
  links: pairs([0, 1], [1, 2], [1, 3], [0, 3]).map((pair) => ({ ...pair, cost: null })),
  demands: pairs([0, 2], [2, 3], [0, 3]),
  settings: { metric: 'euclidean' },
});

test('draw a network, define demands, solve, undo, redo and restart', async ({ app, page }) => {
  await page.getByRole('navigation').getByRole('button', { name: 'New network' }).click();
  await expect(page.getByRole('heading', { name: 'An empty canvas' })).toBeVisible();
  const places = {
    'Site 1': { x: 340, y: 400 },
    'Site 2': { x: 540, y: 400 },
    'Site 3': { x: 740, y: 400 },
    'Site 4': { x: 540, y: 250 },
  };
  const [west, hub, east, north] = Object.values(places);
  for (const { x, y } of [west, hub, east, north]) await page.mouse.click(x, y);
  await expectDrawn(page).toMatchObject({ sites: places });

  await useTool(page, 'Link');
  for (const end of [west, east]) await drag(page, end, hub);
  await useTool(page, 'Demand');
  await drag(page, west, east);
  await drag(page, north, east);
  await expect(legend(page)).toContainText('Demand with no route');
  // The banner that says so has pushed the canvas down, but not the sites.
  await expectDrawn(page).toMatchObject({ sites: places, demands: ['Site 1-Site 3', 'Site 3-Site 4'] });

  await useTool(page, 'Link');
  await page.mouse.click(north.x, north.y);
  await page.mouse.click(hub.x, hub.y);
  await expect(legend(page)).not.toContainText('no route');
  await useTool(page, 'Select');
  for (const [end, cost] of [
    [west, '10'],
    [east, '20'],
    [north, '0.5'],
  ] as const) {
    await page.mouse.dblclick(middle(end, hub).x, middle(end, hub).y);
    await page.getByRole('textbox', { name: 'Link cost' }).fill(cost);
    await page.keyboard.press('Enter');
  }
  await page.mouse.dblclick(hub.x, hub.y);
  await page.keyboard.type('Middle');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Solve', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Design' })).toContainText('30.5');
  const solved = { strongLinks: ['Middle-Site 1', 'Middle-Site 3', 'Middle-Site 4'], demands: [] };
  await expectDrawn(page).toMatchObject(solved);

  await page.mouse.click(north.x, north.y);
  await page.keyboard.press('Delete');
  await expect(legend(page)).toContainText('Out-of-date design');
  await expectDrawn(page).toMatchObject({ links: ['Middle-Site 1', 'Middle-Site 3'] });
  await page.keyboard.press('ControlOrMeta+z');
  await expectDrawn(page).toMatchObject(solved);
  await expect(legend(page)).not.toContainText('Out-of-date');
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect.poll(async () => (await stored(app)).sites).toHaveLength(3);

  page = await app.restart();
  await expect(legend(page)).toContainText('Out-of-date design');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectDrawn(page).toMatchObject(solved);
  await app.expectAccessible();
});

test('a double click makes one site and names it, even while earlier ones are being saved', async ({ app, page }) => {
  await openNetwork(app, 'Empty', createNetwork({ settings: { metric: 'euclidean' } }));
  await drawn(page);
  for (const x of [300, 400, 500, 600]) await page.mouse.click(x, 300);
  await page.mouse.dblclick(450, 500);
  await page.keyboard.type('Depot');
  await page.keyboard.press('Enter');
  await expect
    .poll(async () => Object.keys((await drawn(page)).sites))
    .toEqual(['Site 1', 'Site 2', 'Site 3', 'Site 4', 'Depot']);
});

test('moving sites changes the drawing and no cost', async ({ app, page }) => {
  await openNetwork(app, 'Spokes', spokes);
  await solveWith(page, 'Auto');
  const { West, Hub, Évora } = (await drawn(page)).sites;
  await page.keyboard.down('Shift');
  await drag(page, { x: West.x - 30, y: West.y - 30 }, { x: Hub.x + 30, y: Hub.y + 30 });
  await page.keyboard.up('Shift');
  await drag(page, Hub, { x: Hub.x, y: Hub.y + 80 });
  const lower = ({ x, y }) => ({ x, y: y + 80 });
  await expectDrawn(page).toMatchObject({ sites: { West: lower(West), Hub: lower(Hub), Évora } });
  await expect.poll(async () => (await stored(app)).sites.filter((site) => site.position)).toHaveLength(2);
  expect(await stored(app)).toMatchObject(spokes);
  await expect(legend(page)).not.toContainText('Out-of-date');

  await chooseFromMenu(page, lower(Hub), 'Put back');
  await expectDrawn(page).toMatchObject({ sites: { West, Hub } });
  await page.mouse.move(Hub.x, Hub.y);
  await page.mouse.down();
  await page.mouse.move(Hub.x + 50, Hub.y + 50);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expectDrawn(page).toMatchObject({ sites: { West, Hub } });
});

test('the wheel zooms about the pointer, a drag pans, and Fit goes back', async ({ app, page }) => {
  await openNetwork(app, 'Spokes', spokes);
  const { sites } = await drawn(page);
  await page.mouse.move(sites.Hub.x, sites.Hub.y);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await drawn(page)).sites.West.x).toBeLessThan(sites.West.x - 50);
  await drag(page, { x: 400, y: 560 }, { x: 440, y: 590 });
  const { Hub } = (await drawn(page)).sites;
  expect(Math.hypot(Hub.x - sites.Hub.x - 40, Hub.y - sites.Hub.y - 30)).toBeLessThan(2);
  await page.keyboard.press('f');
  await expectDrawn(page).toMatchObject({ sites });
});

test('the context menu marks links and sites', async ({ app, page }) => {
  await openNetwork(app, 'Spokes', spokes);
  const { West, Hub, Évora } = (await drawn(page)).sites;
  await chooseFromMenu(page, middle(West, Hub), 'Mark as existing');
  await expect(legend(page)).toContainText('Existing link');
  await chooseFromMenu(page, West, 'Mark as no transit');
  await expect(legend(page)).toContainText('No transit');
  await chooseFromMenu(page, middle(Évora, Hub), 'Exclude');
  await expect(legend(page)).toContainText('Demand with no route');
  await expect.poll(async () => (await stored(app)).overrides).toEqual([{ source: 1, target: 2, excluded: true }]);
  const { sites, links } = await stored(app);
  expect([sites[0].noTransit, links[0].existing]).toEqual([true, true]);

  await chooseFromMenu(page, (await drawn(page)).sites.Hub, 'Rename');
  await page.keyboard.type('West');
  await page.keyboard.press('Enter');
  await expect(page.getByText('There is already a site named “West”.')).toBeVisible();
});

test('a picked demand shows its route, and a picked link its demands', async ({ app, page }) => {
  await openNetwork(app, 'Spokes', spokes);
  await solveWith(page, 'Auto');
  const { West, Hub } = (await drawn(page)).sites;
  const { x, y } = middle(West, Hub);
  const redraws = await canvas(page)
    .locator('[data-settled] > div')
    .evaluateHandle((container) => {
      const seen: string[] = [];
      Reflect.get(container, '_cyreg').cy.on('render', () => seen.push('render'));
      return seen;
    });
  await page.mouse.click(x, y);
  await expectHighlighted(page).toMatchObject({ demands: ['<b>North & co-West', 'West-Évora'] });
  await expect(page.getByRole('tooltip')).toContainText(/Design link · 300\s*Carries 2 demands/);
  // Cytoscape answers a change of its container a tenth of a second later.
  await page.waitForTimeout(300);
  expect(await redraws.jsonValue(), 'redraws of the graph for a pick').toEqual([]);

  await showPanel(page, 'Demands');
  await page
    .getByRole('row', { name: /West.*Évora/ })
    .getByText('West')
    .click();
  await expectHighlighted(page).toMatchObject({ links: ['Hub-West', 'Hub-Évora'] });
});

test('a network is drawn with the keyboard alone', async ({ app, page }) => {
  await openNetwork(app, 'Spokes', spokes);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('ControlOrMeta+f');
  await page.keyboard.type('evo');
  await expect(page.getByRole('option')).toHaveText(['Évora']);
  await app.expectAccessible();
  await press('Enter', 'd', 'Enter', 'ArrowLeft', 'Enter');
  await expect.poll(async () => (await stored(app)).demands.at(-1)).toEqual({ source: 2, target: 1 });

  await press('s', 'Enter', 'F2');
  await page.keyboard.type('Typed');
  await press('Enter', 'Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Rename' })).toBeVisible();
  await app.expectAccessible();
  await page.getByRole('menuitem', { name: 'Mark as no transit' }).press('Enter');
  await expect(canvas(page)).toBeFocused();
  const { Typed } = (await drawn(page)).sites;
  await press('Shift+ArrowDown', 'Shift+ArrowDown');
  await expectDrawn(page).toMatchObject({ sites: { Typed: { x: Typed.x, y: Typed.y + 20 } } });
  expect((await stored(app)).sites.at(-1)).toMatchObject({ name: 'Typed', noTransit: true });
});

test('an automatic layout stays still through edits and a restart', async ({ app, page }) => {
  const sites = [...'ABCDEF'].map((name, id) => ({ id, name }));
  const links = pairs([0, 1], [1, 2], [2, 3], [3, 4], [4, 5], [1, 4]).map((pair) => ({ ...pair, cost: 1 }));
  await openNetwork(app, 'Unplaced', createNetwork({ sites, links }));
  const before = (await drawn(page)).sites;
  await useTool(page, 'Link');
  await drag(page, before.A, before.F);
  await expect.poll(async () => (await stored(app)).links).toHaveLength(7);
  expect((await drawn(page)).sites).toEqual(before);
  page = await app.restart();
  await expectDrawn(page).toMatchObject({ sites: before, links: expect.arrayContaining(['A-F']) });
});

test('many candidates are drawn for the selected site only', async ({ page }) => {
  await openExample(page, 'Thesis instance');
  await expect(page.getByText(/4,950 candidate links are too many to draw/)).toBeVisible();
  const { sites, links } = await drawn(page);
  expect(links).toEqual([]);
  await page.mouse.click(sites['7'].x, sites['7'].y);
  await expect(page.getByText('Of 4,950 candidate links, only those of 7 are drawn.')).toBeVisible();
  expect((await highlighted(page)).links).toHaveLength(99);
});

test('a picture too large for Cytoscape is painted, and can be picked, dragged and cut down', async ({ app, page }) => {
  // Three sites with room around them, beside a block of 1,600.
  const block = Array.from({ length: 1600 }, (_, id) => ({ id, name: `B${id}`, location: { x: id % 40, y: id / 40 } }));
  const apart = [
    { id: 1600, name: 'Left', location: { x: 60, y: 20 } },
    { id: 1601, name: 'Right', location: { x: 100, y: 20 } },
    { id: 1602, name: 'Top', location: { x: 80, y: 38 } },
  ];
  const links = [{ source: 1600, target: 1601, cost: 7 }];
  const network = createNetwork({ sites: [...block, ...apart], links, settings: { metric: 'euclidean' } });
  await openNetwork(app, 'Crowd', network);
  const painted = canvas(page).locator('[data-settled=true] > canvas');
  await expect(painted).toBeVisible();
  const box = await canvas(page).evaluate((surface): DOMRect => surface.getBoundingClientRect().toJSON());
  const frame = { ...fitCamera(layoutOf(network), box), width: box.width, height: box.height };
  const [left, right, top] = apart
    .map(({ id }) => toScreen(frame, layoutOf(network).positions.get(id) ?? frame.centre))
    .map(({ x, y }) => ({ x: Math.round(box.left + x), y: Math.round(box.top + y) }));
  const expectInk = (...points: Point[]) =>
    expect.poll(() =>
      painted.evaluate((bitmap: HTMLCanvasElement, points) => {
        const { left, top, width, height } = bitmap.getBoundingClientRect();
        const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
        copy?.drawImage(bitmap, 0, 0, width, height);
        return points.map(({ x, y }) => copy?.getImageData(x - left - 2, y - top - 2, 4, 4).data.some(Boolean));
      }, points),
    );
  await expectInk(top, middle(left, right), middle(left, top)).toEqual([true, true, false]);

  await page.mouse.click(middle(left, right).x, left.y);
  await expect(page.getByText('Selected: Left – Right')).toBeAttached();
  await expect(page.getByRole('tooltip')).toContainText('Left – Right');
  const lower = { x: right.x, y: right.y + 80 };
  await drag(page, right, lower);
  await expectInk(right, lower, middle(left, right), middle(left, lower)).toEqual([false, true, false, true]);

  await page.keyboard.down('Shift');
  await drag(page, { x: left.x - 30, y: top.y - 60 }, { x: box.left + 5, y: 2 * left.y - top.y + 60 });
  await page.keyboard.up('Shift');
  await page.keyboard.press('Delete');
  await expect(canvas(page).locator('[data-settled] > canvas')).toHaveCount(0);
  await expectDrawn(page).toMatchObject({ sites: { Left: left, Top: top }, links: ['Left-Right'] });
  await page.keyboard.press('ControlOrMeta+z');
  await expectInk(top, lower).toEqual([true, true]);
  await expect(canvas(page).locator('[data-settled] > div')).toHaveCount(0);
});

test('the canvas is saved as SVG and PNG, with its map', async ({ app, page }) => {
  await openExample(page, 'Iberian backbone');
  await solveWith(page, 'Auto');
  const svg = await app.exportAs('Picture (SVG)');
  const { Madrid } = (await drawn(page)).sites;
  await page.mouse.click(Madrid.x, Madrid.y);
  await expect(page.getByText('Selected: Madrid')).toBeAttached();
  expect((await app.exportAs('Picture (SVG)')).text, 'the picture, with a site selected').toBe(svg.text);
  expect(svg.text).toMatch(/^<svg .*>Madrid<\/text>/s);

  const png = await app.exportAs('Picture (PNG)');
  const corners = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context?.drawImage(image, 0, 0);
    return [5, image.width - 5].map((x) => [...(context?.getImageData(x, 5, 1, 1).data ?? [])]);
  }, png.bytes.toString('base64'));
  const [atlantic, france] = [
    [230, 237, 245, 255],
    [251, 252, 253, 255],
  ];
  expect(corners).toEqual([atlantic, france]);
});

/** West and East are joined through North, and for a backup through South, which is further off. */
const diamond = createNetwork({
  sites: [
    { id: 0, name: 'West', location: { x: 0, y: 0 } },
    { id: 1, name: 'North', location: { x: 400, y: 90 } },
    { id: 2, name: 'East', location: { x: 800, y: 0 } },
    { id: 3, name: 'South', location: { x: 400, y: -300 } },
  ],
  links: pairs([0, 1], [1, 2], [0, 3], [2, 3], [1, 3]).map((pair) => ({ ...pair, cost: null })),
  demands: pairs([0, 2]),
  settings: { metric: 'euclidean', minRoutes: 2 },
});

test('a protected design shows its backup, is failed, edited by hand and handed over', async ({ app, page, host }) => {
  await openNetwork(app, 'Diamond', diamond);
  await solveWith(page, 'Exact');
  const [main, backup] = [
    ['East-North', 'North-West'],
    ['East-South', 'South-West'],
  ];
  await expect(legend(page)).toContainText('Backup only');
  await showPanel(page, 'Links');
  const routes = page.getByRole('grid', { name: 'Links' }).locator('[data-column="3"]');
  await expect.poll(async () => (await routes.allInnerTexts()).sort()).toEqual(['', '1', '1', 'backup', 'backup']);
  await showPanel(page, 'Demands');
  await page
    .getByRole('row', { name: /West.*East/ })
    .getByText('West')
    .click();
  await expectHighlighted(page).toMatchObject({ links: main, brokenLinks: backup });
  await expect(legend(page)).toContainText(/Main route, 820\s*Backup 1, 1,000/);

  await showPanel(page, 'Result');
  await chooseFromMenu(page, (await drawn(page)).sites.North, 'Fail this hub');
  await expect(legend(page)).toContainText('New routes (1 demand)');
  await expectHighlighted(page).toMatchObject({ links: backup, brokenLinks: main });
  await canvas(page).press('Escape');
  await expectHighlighted(page).toMatchObject({ links: [], brokenLinks: [] });

  await page.getByRole('button', { name: 'Edit by hand' }).click();
  await expect(page.getByRole('button', { name: 'Site tool' })).toBeHidden();
  const { West, North, South } = (await drawn(page)).sites;
  await drag(page, North, South);
  await expect(legend(page)).toContainText('Added by hand');
  await page.mouse.click(middle(West, South).x, middle(West, South).y);
  await expect(legend(page)).toContainText(/Dropped by hand.*At fault/s);
  expect(await stored(app)).toEqual(diamond);
  await app.expectAccessible();

  const report = await app.exportAs('Report (web page)');
  expect(report.text).toContain('West – East needs 2 routes but has 1.');
  expect(report.text).toContain('1,710');
  if (host === 'browser') return;
  const pdf = await app.exportAs('Report (PDF)');
  expect([pdf.name, pdf.text.slice(0, 5)]).toEqual(['Diamond.pdf', '%PDF-']);
  expect(pdf.text.match(/\/Type \/Page\b/g)?.length).toBeGreaterThan(1);
});

test('spans are grouped, failed, drawn and deleted on the map', async ({ app, page }) => {
  const settings = { ...diamond.settings, linkRule: 'routed', diversity: 'span' } as const;
  const tariff = [{ name: '10G', capacity: 10, cost: 100, rate: 1 }];
  const demands = [{ source: 0, target: 2, volume: 4 }];
  await openNetwork(app, 'Fibre', { ...diamond, settings: { ...settings, currency: '€' }, tariff, demands });
  const { West, North, East, South } = (await drawn(page)).sites;
  await chooseFromMenu(page, middle(West, North), 'Add to risk group');
  await page.getByRole('combobox', { name: 'Risk group' }).fill('Bridge');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await stored(app)).links[0].riskGroups).toEqual(['Bridge']);

  await page.getByRole('button', { name: 'Solve', exact: true }).click();
  await expect(legend(page)).toContainText('Span in use, by capacity (up to 10)');
  await expect(page.getByRole('button', { name: 'Solve', exact: true })).toBeEnabled({ timeout: 60_000 });
  const { sites } = await drawn(page);
  const bridge = middle(sites.West, sites.North);
  await page.mouse.move(bridge.x, bridge.y);
  await expect(page.getByRole('tooltip')).toContainText(/Span · 410\s*Risk groups: Bridge\s*Under 1 link/);
  await chooseFromMenu(page, bridge, 'Fail the risk group Bridge');
  await expect(legend(page)).toContainText('Failed risk group “Bridge”');
  // The cross comes after every site, so that none can hide it.
  await expect(canvas(page).locator('svg > g:last-child > :last-child > line')).toHaveCount(2);
  await canvas(page).press('Escape');

  await useTool(page, 'Span');
  await drag(page, West, East);
  await expect.poll(async () => (await stored(app)).links).toHaveLength(6);
  await useTool(page, 'Select');
  await chooseFromMenu(page, middle(South, East), 'Delete 1 span');
  await expect.poll(async () => (await stored(app)).links).toMatchObject(pairs([0, 1], [1, 2], [0, 3], [1, 3], [0, 2]));
});
