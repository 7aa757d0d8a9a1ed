import { checkUnpackedSize, READ_LIMITS } from '../limits';
import type { Origin } from '../origin';
import { joined } from '../packed/inflate';
import type { ZipEntry } from '../packed/zip';
import { parseXml, xmlParser, type XmlElement, type XmlVisitor } from '../text/xml';

/** The XML parts of a zipped workbook, each unpacked only while it is visited. */
export class Parts {
  readonly #entries: ReadonlyMap<string, ZipEntry>;
  /** Unpacked. */
  readonly size: number;

  constructor(
    entries: readonly ZipEntry[],
    readonly origin: Origin,
  ) {
    this.#entries = new Map(entries.map((entry) => [entry.path.toLowerCase(), entry]));
    this.size = entries.reduce((sum, { size }) => sum + size, 0);
    checkUnpackedSize(this.size, READ_LIMITS.unpackedBytes, origin);
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  /** For the small parts. */
  async tree(path: string): Promise<XmlElement> {
    const entry = this.#entryAt(path);
    const bytes = await joined(entry.unpack, entry.size, this.origin);
    return parseXml(decoderFor(bytes).decode(bytes), this.origin);
  }

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const parser = xmlParser(this.origin, visitor, 0);
    let decoder: TextDecoder | undefined;
    await this.#entryAt(path).unpack((piece) =>
      parser.write((decoder ??= decoderFor(piece)).decode(piece, { stream: true })),
    );
    parser.close();
  }

  #entryAt(path: string): ZipEntry {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) throw this.origin.error(0, `the workbook is damaged: it lacks ${path}.`);
    return entry;
  }
}

const decoderFor = (start: Uint8Array): TextDecoder => new TextDecoder(start[0] === 0xff ? 'utf-16le' : 'utf-8');
