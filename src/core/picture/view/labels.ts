import { memoizeBoth } from '../../memoize';
import type { Point, SiteId } from '../../network/network';
import { toScreen, type Frame } from './camera';
import { spacingOf } from './fit-marks';
import { between, boxAround, clamp, contains, distance, overlap, type Box } from '../layout/geometry';
import type { Layout } from '../layout/layout';
import { CROSS_RADIUS, type LineMark, type Picture, type SiteMark } from '../marks/picture';
import { longestStroke, middleOf, screenStrokes, strokesOf, type Stroke } from './strokes';

export interface Label {
  readonly text: string;
  readonly fontSize: number;
  readonly bold: boolean;
  readonly colour: string;
  readonly opacity: number;
  /** It follows the middle of the line between these sites; a site's label names that site twice. */
  readonly anchor: readonly [SiteId, SiteId];
  /** From that point to the middle of the text, in pixels. */
  readonly offset: Point;
  /** Where the text stands apart from its site, a line joins them. It begins this far from the site's middle. */
  readonly leaderFrom?: number;
}

const LONGEST_TEXT = 28;
const MOST_LABELS = 150;
const FEW_SITES = 20;
/** How much further out a label that must be shown may go, in pixels, where it has no room beside its site. */
const LEADERS = [12, 24, 40, 60];
/** Text is a point smaller, and leaders are shorter, on a surface with a shorter side than this. */
const SMALL_SURFACE = 420;
const FADED_TEXT = 0.45;
/** The side of the square that each site has to itself, in pixels. Packed, no label could be told to its site. */
const ROOM = { crowded: 55, packed: 18 };
/** Clockwise from the right in eighths of a turn, the most readable first. */
const SIDES = [0, 4, 6, 2, 7, 1, 5, 3].map((eighth) => ({
  eighth,
  x: Math.cos((eighth * Math.PI) / 4),
  y: Math.sin((eighth * Math.PI) / 4),
}));

/** An estimate in a sans-serif font, a little generous, so that no font has to be loaded to choose labels. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const letter of text) {
    if (/[ijlI.,:;'| ]/.test(letter)) ems += 0.3;
    else if (/[mwMW@%]/.test(letter)) ems += 0.92;
    else if (letter >= '\u2e80') ems += 1.05;
    else ems += /[\p{Lu}\d]/u.test(letter) ? 0.68 : 0.58;
  }
  return ems * fontSize;
}

export function labelBox({ text, fontSize, bold, offset }: Label, at: Point, margin = 0): Box {
  const [x, y] = [at.x + offset.x, at.y + offset.y];
  const [across, down] = [(textWidth(text, fontSize) * (bold ? 1.12 : 1)) / 2 + margin, 0.6 * fontSize + margin];
  return { left: x - across, right: x + across, top: y - down, bottom: y + down };
}

/** A line's label lies on the line, so it gets a solid plate where a site's gets an outline. */
export function hasPlate({ anchor }: Label): boolean {
  return anchor[0] !== anchor[1];
}

export function anchorOf({ anchor: [source, target] }: Label, { layout }: Picture, frame: Frame): Point | undefined {
  return middleOf(layout, frame, { source, target });
}

/** In pixels. The casing, in the paper's colour, sets a leader apart from the links that it crosses. */
export const LEADER = { width: 1, casing: 3.5 };

export function leaderOf(label: Label, at: Point): Stroke | undefined {
  if (label.leaderFrom === undefined) return undefined;
  const { left, top, right, bottom } = labelBox(label, at);
  const end = { x: clamp(at.x, left, right), y: clamp(at.y, top, bottom) };
  return [between(at, end, label.leaderFrom / distance(at, end)), end];
}

/**
 * As many labels as fit without touching one another or a site, the most important first. A bold one, such as a hub's,
 * moves further out on a leader, or at last covers ordinary sites, before it is given up.
 */
export function chooseLabels(picture: Picture, frame: Frame): Label[] {
  const { layout, palette, highlight } = picture;
  const surface = { left: 0, top: 0, right: frame.width, bottom: frame.height };
  const lit = new Map(highlight?.sites.map((site) => [site.id, site]));
  const visible: Spot[] = [];
  for (const own of picture.sites) {
    const at = toScreen(frame, layout.positions.get(own.id) ?? { x: NaN, y: NaN });
    if (contains(surface, at))
      visible.push({ site: lit.get(own.id) ?? own, at, isFaded: !!highlight?.fades && !lit.has(own.id) });
  }
  const [discs, boldDiscs, texts] = [new BoxGrid(), new BoxGrid(), new BoxGrid()];
  for (const { site, at } of visible) (site.rank > 0 ? boldDiscs : discs).add(boxAround(at, site.radius));
  for (const line of highlight?.lines ?? []) {
    const middle = line.cross && middleOf(layout, frame, line);
    if (middle && contains(surface, middle)) boldDiscs.add(boxAround(middle, CROSS_RADIUS));
  }

  const labels: Label[] = [];
  function place(label: Label, point: Point, { overSites = false, margin = 1 } = {}): boolean {
    const box = labelBox(label, point);
    const inside = box.left >= 0 && box.top >= 0 && box.right <= frame.width && box.bottom <= frame.height;
    if (!inside || texts.touches(labelBox(label, point, margin)) || boldDiscs.touches(box)) return false;
    if (!overSites && discs.touches(box)) return false;
    const leader = leaderOf(label, point);
    const dots = leader ? [0.2, 0.4, 0.6, 0.8].map((share) => boxAround(between(...leader, share), 1)) : [];
    if (dots.some((dot) => texts.touches(dot))) return false;
    for (const taken of [box, ...dots]) texts.add(taken);
    return labels.push(label) > 0;
  }

  const { contenders, room } = contendersAmong(visible);
  const inks = inkAround(highlight?.fades ? highlight.lines : picture.lines, layout);
  const shrink = Math.min(frame.width, frame.height) < SMALL_SURFACE ? 1 : 0;
  for (const { site, at, isFaded } of contenders.slice(0, 4 * MOST_LABELS)) {
    if (labels.length >= MOST_LABELS || site.name === '') continue;
    const bold = site.rank > 0;
    const fontSize = (bold ? 12 : room < ROOM.crowded ? 10.5 : 11.5) - shrink;
    const style = { fontSize, bold, colour: palette.text, opacity: isFaded ? FADED_TEXT : 1 };
    const fits = (lead: number, rules?: Parameters<typeof place>[2]): boolean =>
      sidesOf(site, style, lead, inks.get(site.id)).some((label) => place(label, at, rules));
    if (!bold) fits(0, { margin: Math.max(2, 0.3 * (ROOM.crowded - room)) });
    else if (![0, ...LEADERS.slice(0, 2)].some((lead) => fits(lead, { margin: 2 })))
      [0, ...LEADERS.slice(0, shrink ? -1 : undefined)].some((lead) => fits(lead, { overSites: true, margin: 2 }));
  }

  for (const { source, target, text } of [
    ...(highlight?.fades ? [] : picture.lines),
    ...(highlight?.lines ?? []),
  ].reverse()) {
    if (text === undefined) continue;
    const stroke = longestStroke(screenStrokes(layout, frame, { source, target }));
    if (!stroke || distance(...stroke) < textWidth(text, 10.5) + 36) continue;
    const label = { text, fontSize: 10.5, bold: false, colour: palette.quietText, opacity: 1, offset: { x: 0, y: 0 } };
    place({ ...label, anchor: [source, target] }, between(...stroke), { margin: 3 });
  }
  return labels;
}

/** A site on the surface. */
interface Spot {
  readonly site: SiteMark;
  readonly at: Point;
  readonly isFaded: boolean;
}

/** The sites that may get a label, the most important first, and the room that each has. */
function contendersAmong(visible: readonly Spot[]): { contenders: Spot[]; room: number } {
  const roomAmong = (spots: readonly Spot[]): number =>
    spots.length > FEW_SITES ? spacingOf(spots.map(({ at }) => at)) : Infinity;
  const isBold = ({ site }: Spot): boolean => site.rank > 0;
  const clear = roomAmong(visible) < ROOM.crowded ? visible.filter((spot) => !spot.isFaded || isBold(spot)) : visible;
  const room = roomAmong(clear);
  const contenders = clear.filter((spot) => room >= ROOM.packed || isBold(spot));
  return {
    contenders: contenders.sort((a, b) => Number(a.isFaded) - Number(b.isFaded) || b.site.rank - a.site.rank),
    room,
  };
}

/** The places around a site for its label, `lead` pixels further out than usual, those away from its lines first. */
function sidesOf(
  site: SiteMark,
  style: Omit<Label, 'text' | 'anchor' | 'offset'>,
  lead: number,
  ink: readonly number[] = [],
): Label[] {
  const letters = [...site.name.replace(/\s+/g, ' ')];
  const text = letters.length > LONGEST_TEXT ? `${letters.slice(0, LONGEST_TEXT - 1).join('')}…` : letters.join('');
  const leaderFrom = lead > 0 ? site.radius : undefined;
  const label: Label = { ...style, text, anchor: [site.id, site.id], offset: { x: 0, y: 0 }, leaderFrom };
  const { right, bottom } = labelBox(label, label.offset);
  const reach = site.radius + (site.halo ? 6 : 3) + lead;
  const inkAt = (eighth: number): number => ink[(eighth + 8) % 8] ?? 0;
  const crowding = ({ eighth }: (typeof SIDES)[number]): number =>
    inkAt(eighth) + 0.3 * (inkAt(eighth - 1) + inkAt(eighth + 1)) + 0.1 * (eighth % 2);
  // A corner must clear the square around the site, which is what other labels keep off too.
  const along = (share: number, half: number): number =>
    Math.round(share) * (Math.max(site.radius + 0.5, Math.abs(share) * reach) + half);
  return SIDES.toSorted((a, b) => crowding(a) - crowding(b)).map(({ x, y }) => ({
    ...label,
    offset: { x: along(x, right), y: along(y, bottom) },
  }));
}

/** For each site, how much line leaves it in each eighth of a turn. */
const inkAround = memoizeBoth((lines: readonly LineMark[], layout: Layout): ReadonlyMap<SiteId, number[]> => {
  const inks = new Map<SiteId, number[]>();
  function add(id: SiteId, from: Point, to: Point, amount: number): void {
    const ink = inks.get(id) ?? SIDES.map(() => 0);
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    ink[(Math.round((4 * angle) / Math.PI) + 8) % 8] += amount;
    inks.set(id, ink);
  }
  for (const line of lines) {
    const [first, last = first] = strokesOf(layout, line);
    if (!first) continue;
    add(line.source, first[0], first[1], line.width * line.opacity);
    add(line.target, last[1], last[0], line.width * line.opacity);
  }
  return inks;
});

const CELL = 48;

/** Boxes on a screen, filed by the cells that they cover, so that a test looks only at those nearby. */
class BoxGrid {
  readonly #cells = new Map<number, Box[]>();

  add(box: Box): void {
    for (const key of cellsOf(box)) {
      const cell = this.#cells.get(key);
      if (cell) cell.push(box);
      else this.#cells.set(key, [box]);
    }
  }

  touches(box: Box): boolean {
    return cellsOf(box).some((key) => this.#cells.get(key)?.some((other) => overlap(box, other)));
  }
}

function cellsOf({ left, top, right, bottom }: Box): number[] {
  const keys: number[] = [];
  for (let column = Math.floor(left / CELL); column <= right / CELL; column++) {
    for (let row = Math.floor(top / CELL); row <= bottom / CELL; row++) keys.push(column * 1024 + row);
  }
  return keys;
}
