import type { Size } from '../../../core/picture/layout/geometry';
import type { Frame } from '../../../core/picture/view/camera';
import { anchorOf, hasPlate, labelBox, LEADER, leaderOf, type Label } from '../../../core/picture/view/labels';
import { mapOpacity, visibleRings, type Outlines } from '../../../core/picture/view/outline-map';
import { DARK, LIGHT, type Palette } from '../../../core/picture/marks/palette';
import type { Picture } from '../../../core/picture/marks/picture';
import { theme } from '../../state/theme.svelte';

export function currentPalette(): Palette {
  return theme.dark ? DARK : LIGHT;
}

/** The layer under the graph. */
export function paintMap(canvas: HTMLCanvasElement, frame: Frame, palette: Palette, outlines?: Outlines): void {
  canvas.hidden = !outlines || mapOpacity(frame) === 0;
  const context = canvas.hidden ? null : cleared(canvas, frame);
  if (!context || !outlines) return;
  canvas.style.opacity = String(mapOpacity(frame));
  context.fillStyle = palette.sea;
  context.fillRect(0, 0, frame.width, frame.height);
  Object.assign(context, { fillStyle: palette.paper, strokeStyle: palette.frontier, lineWidth: 0.8 });
  for (const ring of visibleRings(outlines, frame)) {
    context.beginPath();
    for (const { x, y } of ring) context.lineTo(x, y);
    context.closePath();
    context.fill();
    context.stroke();
  }
}

/** The layer over the graph. Cytoscape's own labels would pile up. */
export function paintLabels(canvas: HTMLCanvasElement, frame: Frame, picture: Picture, labels: readonly Label[]): void {
  const context = cleared(canvas, frame);
  if (!context) return;
  const family = getComputedStyle(canvas).fontFamily;
  Object.assign(context, { textAlign: 'center', lineJoin: 'round' });
  for (const label of labels) {
    const { text, fontSize, bold, colour, opacity, offset } = label;
    const anchor = anchorOf(label, picture, frame);
    if (!anchor) continue;
    const [x, y] = [anchor.x + offset.x, Math.round(anchor.y + offset.y + 0.35 * fontSize)];
    const leader = leaderOf(label, anchor);
    if (leader) {
      context.beginPath();
      for (const end of leader) context.lineTo(end.x, end.y);
      Object.assign(context, {
        lineWidth: LEADER.casing,
        strokeStyle: picture.palette.paper,
        globalAlpha: opacity,
      }).stroke();
      Object.assign(context, { lineWidth: LEADER.width, strokeStyle: colour }).stroke();
    }
    Object.assign(context, { lineWidth: 3.5, strokeStyle: picture.palette.paper });
    context.font = `${bold ? 600 : 400} ${fontSize}px ${family}`;
    context.globalAlpha = hasPlate(label) ? 1 : 0.85 * opacity;
    if (hasPlate(label)) {
      const { left, top, right, bottom } = labelBox(label, anchor, 1);
      context.fillStyle = picture.palette.paper;
      context.beginPath();
      context.roundRect(left, top, right - left, bottom - top, 4);
      context.fill();
    } else context.strokeText(text, x, y);
    context.globalAlpha = opacity;
    context.fillStyle = colour;
    context.fillText(text, x, y);
  }
}

/** In the screen's own pixels. */
export function pixelSize({ width, height }: Size): Size {
  return { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
}

function cleared(canvas: HTMLCanvasElement, frame: Frame): CanvasRenderingContext2D | null {
  const size = pixelSize(frame);
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  const context = canvas.getContext('2d');
  context?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context?.clearRect(0, 0, frame.width, frame.height);
  return context;
}
