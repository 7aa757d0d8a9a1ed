import { safeFileStem } from '../../../core/formats/write/file-names';
import { fitCamera } from '../../../core/picture/view/camera';
import { withHighlight } from '../../../core/picture/editor/highlight';
import { networkPicture } from '../../../core/picture/editor/network-picture';
import { LIGHT } from '../../../core/picture/marks/palette';
import { pictureSvg } from '../../../core/picture/svg/svg';
import { saveFile } from '../../state/files';
import { library } from '../../state/library.svelte';
import { marks } from '../../state/marks.svelte';
import { editorContent, type Board } from './board.svelte';

const SIZE_OFF_SCREEN = { width: 1200, height: 800 };
const PNG_WIDTH_AT_LEAST = 2400;

let onScreen: Board | undefined;

/** Makes this the canvas that gets saved. Returns the function that withdraws it, as `$effect` wants. */
export function offerBoard(board: Board): () => void {
  onScreen = board;
  return () => void (onScreen === board && (onScreen = undefined));
}

/**
 * Saves what the canvas shows, or the whole network while another screen is open. Since it goes into documents, it is
 * always in the light colours and leaves out the selection. A failure stays, as its legend explains it.
 */
export async function savePicture(format: 'png' | 'svg'): Promise<void> {
  const name = library.current?.name ?? 'Network';
  const picture = withHighlight(networkPicture(onScreen?.content ?? editorContent(), LIGHT), undefined, marks.failure);
  const frame = onScreen?.viewport.frame ?? { ...fitCamera(picture.layout, SIZE_OFF_SCREEN), ...SIZE_OFF_SCREEN };
  const svg = await pictureSvg(picture, frame, name);
  await saveFile(`${safeFileStem(name)}.${format}`, format === 'svg' ? svg : await toPng(svg));
}

export async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.max(2, Math.ceil(PNG_WIDTH_AT_LEAST / image.width));
  const canvas = new OffscreenCanvas(scale * image.width, scale * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
