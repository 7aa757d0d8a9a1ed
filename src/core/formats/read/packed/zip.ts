import { Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { quoted, type Origin } from '../origin';
import { decodeAs } from '../text/code-pages';
import { drained, type Unpack } from './inflate';

export interface ZipEntry {
  /** With forward slashes, and none in front. */
  readonly path: string;
  /** Unpacked. An entry that turns out larger is refused as damaged. */
  readonly size: number;
  readonly unpack: Unpack;
}

const [STORED, DEFLATED] = [0, 8];
// Nothing is written to a disk, so no name is unsafe.
const OPTIONS = { useWebWorkers: false, checkCrc32: true, strictness: 'tolerant' } as const;

export async function zipEntries(bytes: Uint8Array, origin: Origin): Promise<ZipEntry[]> {
  const damaged = origin.error(0, 'the zip archive or workbook is damaged or cut short.');
  const entries = await new ZipReader(new Uint8ArrayReader(bytes), OPTIONS)
    .getEntries()
    .catch(() => Promise.reject(damaged));
  return entries.flatMap((entry) => {
    if (entry.directory) return [];
    const text = decodeAs(entry.rawFilename, 'utf-8');
    const path = (text.includes('\ufffd') ? entry.filename : text).replaceAll('\\', '/').replace(/^\//, '');
    const unpack: Unpack = (take) => {
      if (entry.encrypted) throw origin.error(0, 'it has a password. Unpack it first.');
      if (![STORED, DEFLATED].includes(entry.compressionMethod))
        throw origin.error(0, `${quoted(path)} is packed in a way that is not read. Unpack it first.`);
      return drained((sink) => entry.getData(sink), take, damaged);
    };
    return { path, size: entry.uncompressedSize, unpack };
  });
}
