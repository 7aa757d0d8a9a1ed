import { memoize } from '../../memoize';
import type { Point } from '../../network/network';
import type { Camera } from './camera';
import { boundsOf, clamp } from '../layout/geometry';
import type { Layout } from '../layout/layout';
import { FULL_RADIUS, type Highlight, type LineMark, type Picture, type SiteMark } from '../marks/picture';

const LEAST_RADIUS = 1.25;
const SAMPLE_SIZE = 100;

/** The side of the square that each of these points would have to itself, if they were spread evenly. */
export function spacingOf(points: readonly Point[]): number {
  const { left = 0, top = 0, right = 0, bottom = 0 } = boundsOf(points) ?? {};
  return Math.max(right - left, bottom - top) / Math.sqrt(points.length || 1);
}

/** To the nearest point that is elsewhere. It runs half a million times before a large network is first drawn. */
function gapAround({ x, y }: Point, points: readonly Point[]): number {
  let least = Infinity;
  for (let index = 0; index < points.length; index++) {
    const across = points[index].x - x;
    const down = points[index].y - y;
    const squared = across * across + down * down;
    if (squared > 0 && squared < least) least = squared;
  }
  return Math.sqrt(least);
}

/** Less than the even spacing where sites gather in clusters, judged by a sample's nearest neighbours. */
const layoutSpacing = memoize(({ positions }: Layout): number => {
  const points = [...positions.values()];
  const stride = Math.ceil(points.length / SAMPLE_SIZE);
  const gaps = points
    .filter((_, index) => index % stride === 0)
    .map((point) => gapAround(point, points))
    .sort((a, b) => a - b);
  return Math.min(spacingOf(points), 2.5 * (gaps[gaps.length >> 1] ?? 0));
});

/** By the radius of an ordinary site. Pictures that differ only in their highlight share these lists. */
const sizesOf = memoize<object, Map<number, unknown>>(() => new Map());

/** The picture with its marks shrunk to suit the room between sites, in steps, so that most zooms restyle nothing. */
export function fitMarks(picture: Picture, { scale }: Camera): Picture {
  const suited = Math.max(0.4 * (layoutSpacing(picture.layout) * scale) ** 0.6, 14 / Math.sqrt(picture.sites.length));
  const radius = clamp(1.2 ** Math.round(Math.log(suited) / Math.log(1.2)), LEAST_RADIUS, FULL_RADIUS);
  // Hubs and lines shrink less than sites do: they are what the picture is about.
  const gently = clamp(radius / 5, 0.75, 1);
  function resized<Mark>(marks: readonly Mark[], resize: (mark: Mark) => Mark): Mark[] {
    if (!sizesOf(marks).has(radius)) sizesOf(marks).set(radius, marks.map(resize));
    return sizesOf(marks).get(radius) as Mark[];
  }
  const marksOf = ({ sites, lines }: Picture | Highlight): { sites: SiteMark[]; lines: LineMark[] } => ({
    sites: resized(sites, (site) => ({ ...site, radius: radius + gently * (site.radius - FULL_RADIUS) })),
    lines: resized(lines, (line) => ({ ...line, width: Math.max(0.6, gently * line.width) })),
  });
  const { highlight } = picture;
  return { ...picture, ...marksOf(picture), highlight: highlight && { ...highlight, ...marksOf(highlight) } };
}
