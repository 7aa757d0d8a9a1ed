import type { KeyItem } from './chart';

export const FONT_SIZE = 11.5;
const [ROW_HEIGHT, SAMPLE_WIDTH, SAMPLE_GAP, ITEM_GAP] = [18, 20, 6, 16];

/** An estimate, since the command line has no fonts to measure with. */
export function textWidth(text: string): number {
  const capitals = text.replace(/[^A-Z]/g, '').length;
  return FONT_SIZE * (0.53 * text.length + 0.2 * capitals);
}

/** Breaks at spaces, into lines no wider than this. */
export function wrapText(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export function svgElement(page: Document, tag: string, attributes: object, text?: string): SVGElement {
  const element = page.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  if (text !== undefined) element.textContent = text;
  return element;
}

/** Items stand side by side. One that is too long for a row takes several. */
function placeKey(
  items: readonly KeyItem[],
  width: number,
): { item: KeyItem; x: number; row: number; lines: string[] }[] {
  let [x, row] = [0, 0];
  return items.map((item) => {
    const itemWidth = SAMPLE_WIDTH + SAMPLE_GAP + textWidth(item.label);
    if (x > 0 && x + itemWidth > width) [x, row] = [0, row + 1];
    const placed = { item, x, row, lines: wrapText(item.label, width - SAMPLE_WIDTH - SAMPLE_GAP) };
    [x, row] = [x + itemWidth + ITEM_GAP, row + placed.lines.length - 1];
    return placed;
  });
}

export function keyHeight(items: readonly KeyItem[], width: number): number {
  const last = placeKey(items, width).at(-1);
  return last ? (last.row + last.lines.length) * ROW_HEIGHT : 0;
}

/** Drawn inside the chart, unlike Plot's own legends, so that an exported SVG has it too. */
export function drawKey(page: Document, items: readonly KeyItem[], top: number, width: number): SVGElement {
  const group = svgElement(page, 'g', { 'text-anchor': 'start' });
  for (const { item, x, row, lines } of placeKey(items, width)) {
    const { colour, dash, opacity } = item;
    const y = top + (row + 0.5) * ROW_HEIGHT;
    const stroke = { stroke: colour, 'stroke-width': 2.5, 'stroke-dasharray': dash, 'stroke-opacity': opacity };
    const left = x + SAMPLE_WIDTH + SAMPLE_GAP;
    group.append(
      svgElement(page, 'path', { d: `M${x},${y}h${SAMPLE_WIDTH}`, ...stroke }),
      ...lines.map((line, index) =>
        svgElement(page, 'text', { x: left, y: y + index * ROW_HEIGHT, dy: '0.34em' }, line),
      ),
    );
  }
  return group;
}
