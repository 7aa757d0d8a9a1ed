import { boundsOf } from '../../picture/layout/geometry';
import type { Picture } from '../../picture/marks/picture';
import { detailFrame, frameIn, type MapRoom } from '../../picture/svg/design-svg';
import { pictureSvg } from '../../picture/svg/svg';
import type { Frame } from '../../picture/view/camera';
import { html, Markup } from '../markup';

/** Printed across an A4 page, a map of this width has labels of 7 points. */
export const FULL_MAP: MapRoom = { width: 860, leastHeight: 360, mostHeight: 800 };
/** Leaves room on a page for a wide map and its detail. */
const DETAIL_HEIGHT = 460;

export async function mapFigure(picture: Picture, frame: Frame, caption: string): Promise<Markup> {
  return html`<figure class="design">
    ${new Markup(await pictureSvg(picture, frame, caption))}
    <figcaption><small>${caption}.</small></figcaption>
  </figure>`;
}

/** The whole picture, and a closer look at its most crowded part if it has one. */
export async function mapPart(picture: Picture, caption: string): Promise<Markup> {
  const whole = await mapFigure(picture, frameIn(picture, FULL_MAP), caption);
  const detail = detailFrame(picture, FULL_MAP, DETAIL_HEIGHT);
  return html`${whole}${detail && (await mapFigure(picture, detail, `${caption}, where they are most crowded`))}`;
}

/** Whether it is better drawn beside a text than above it. */
export function isUpright({ layout }: Picture): boolean {
  const { left = 0, top = 0, right = 0, bottom = 0 } = boundsOf([...layout.positions.values()]) ?? {};
  return bottom - top > 0.85 * (right - left);
}
