import { InputError } from '../../../input-error';
import { checkUnpackedSize, READ_LIMITS } from '../limits';
import type { Origin } from '../origin';

/** Hands over a packed file piece by piece, so that one past the limits can be given up early. Checks its checksum. */
export type Unpack = (take: (piece: Uint8Array) => unknown) => Promise<void>;

/** A refusal by `take` is passed on. Any other failure is damage. */
export async function drained(
  fill: (sink: WritableStream<Uint8Array>) => Promise<unknown>,
  take: Parameters<Unpack>[0],
  damaged: Error,
): Promise<void> {
  await fill(new WritableStream({ write: (piece) => void take(piece) })).catch((error: unknown) => {
    throw error instanceof InputError ? error : damaged;
  });
}

/** `expected` is the size that the file declares, which may be false. */
export async function joined(unpack: Unpack, expected: number, origin: Origin): Promise<Uint8Array> {
  checkUnpackedSize(expected, READ_LIMITS.fileBytes, origin);
  let [whole, length] = [new Uint8Array(expected), 0];
  await unpack((piece) => {
    if (length + piece.length > whole.length) {
      checkUnpackedSize(length + piece.length, READ_LIMITS.fileBytes, origin, 'at least ');
      // Memory that is never written to costs nothing.
      const larger = new Uint8Array(READ_LIMITS.fileBytes);
      larger.set(whole.subarray(0, length));
      whole = larger;
    }
    whole.set(piece, length);
    length += piece.length;
  });
  return whole.subarray(0, length);
}

/** Each piece is unpacked whole before any of it is taken. */
function inPieces(bytes: Uint8Array, size = 2 ** 16): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.slice(at, (at += size))) : stream.close()),
  });
}

export function unpackGzip(bytes: Uint8Array, origin: Origin): Promise<Uint8Array> {
  const damaged = origin.error(0, 'the gzip file is damaged or cut short.');
  if (bytes.length < 18) throw damaged;
  // The last four bytes hold the size, unless the file is cut short. Nothing packs more than 1,032 to 1.
  const declared = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 4).getUint32(0, true);
  const isCredible = declared <= 1032 * bytes.length && (declared <= READ_LIMITS.fileBytes || bytes.length > 20e6);
  const unpacked = inPieces(bytes).pipeThrough(new DecompressionStream('gzip'));
  return joined((take) => drained((sink) => unpacked.pipeTo(sink), take, damaged), isCredible ? declared : 0, origin);
}
