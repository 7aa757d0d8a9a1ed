import type { Pair, Point } from '../../network/network';
import { toScreen, type Frame } from './camera';
import { between, distance } from '../layout/geometry';
import type { Layout } from '../layout/layout';

export type Stroke = readonly [from: Point, to: Point];

/** From the middle of a world map to its side, in degrees of longitude. */
const HALF_WORLD = 180;

/**
 * How the line between two sites runs, in the picture's units. Where the shorter way is round the back of the globe,
 * it leaves the map at one side and comes in at the other.
 */
export function strokesOf({ positions, projection }: Layout, { source, target }: Pair): Stroke[] {
  const [from, to] = [positions.get(source), positions.get(target)];
  if (!from || !to) return [];
  if (!projection.globe || Math.abs(to.x - from.x) <= HALF_WORLD) return [[from, to]];
  const side = Math.sign(from.x - to.x) * HALF_WORLD;
  const { y } = between(from, to, (side - from.x) / (to.x + 2 * side - from.x || 1));
  return [
    [from, { x: side, y }],
    [{ x: -side, y }, to],
  ];
}

export function screenStrokes(layout: Layout, frame: Frame, line: Pair & { aside?: number }): Stroke[] {
  const strokes = strokesOf(layout, line).map(([from, to]): Stroke => [toScreen(frame, from), toScreen(frame, to)]);
  const { aside } = line;
  return aside ? strokes.map((stroke) => movedAside(stroke, aside)) : strokes;
}

function movedAside([from, to]: Stroke, pixels: number): Stroke {
  const share = pixels / (distance(from, to) || 1);
  const moved = ({ x, y }: Point): Point => ({ x: x - share * (to.y - from.y), y: y + share * (to.x - from.x) });
  return [moved(from), moved(to)];
}

/** Where a line has its label or its cross. */
export function middleOf(layout: Layout, frame: Frame, line: Pair): Point | undefined {
  const stroke = longestStroke(screenStrokes(layout, frame, line));
  return stroke && between(...stroke);
}

/** The one that has room for a label. */
export function longestStroke(strokes: readonly Stroke[]): Stroke | undefined {
  return strokes.toSorted((a, b) => distance(...b) - distance(...a)).at(0);
}
