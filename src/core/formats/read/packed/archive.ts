import { listed } from '../../../wording';
import { isAside } from '../asides';
import type { Corrections } from '../corrections';
import type { Inventory } from '../inventory';
import { withInventories } from '../known-network';
import { checkUnpackedSize, READ_LIMITS } from '../limits';
import { Origin, quoted, type FileContext } from '../origin';
import { SHAPEFILE } from '../other-formats';
import type { FileAccount } from '../reading';
import { mentions } from '../text/headings';
import { foldName } from '../text/names';
import { joined } from './inflate';
import type { ZipEntry } from './zip';

type ReadMember = (bytes: Uint8Array, context: FileContext) => Promise<Inventory[]>;

const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.[^./]|~\$|(Thumbs\.db|desktop\.ini)$)/i;
const NO_DATA =
  /(^|\/)(read[-_ ]?me|licen[cs]e|copying|notice|change(s|log)|citation|metadata|datapackage)[^/]*$|\.(md|rst|rtf|pdf|docx?|pptx?|html?|css|js|py|r|m|sh|bat|png|jpe?g|gif|svg|bmp|tiff?|dae|xs[dl]|qml|qmd|sld|prj|csvt|cpg|shp|shx|dbf|sb[nx]|qix|shp\.xml)$/i;
const MOST_MEMBERS = 100;
const CHOOSE = 'Choose one as the sheet, or unpack it.';

const quotedPath = ({ path }: ZipEntry): string => quoted(path);
const names = (members: readonly ZipEntry[]): string => listed(members.map(quotedPath), 6);
const nameOf = ({ path }: ZipEntry): string => path.slice(path.lastIndexOf('/') + 1);

/** The files of a zip archive are parts of one network, as the sheets of a workbook are, and are chosen like those. */
export async function readArchive(
  entries: readonly ZipEntry[],
  context: FileContext,
  read: ReadMember,
): Promise<Inventory[]> {
  const { origin, account, corrections, role } = context;
  const members = dataFiles(entries, context);
  checkUnpackedSize(
    members.reduce((sum, { size }) => sum + size, 0),
    READ_LIMITS.fileBytes,
    origin,
  );
  const originOf = (member: ZipEntry): Origin => new Origin(`${origin.name}/${member.path}`, origin.warnings);
  const unpack = (member: ZipEntry): Promise<Uint8Array> => joined(member.unpack, member.size, origin);
  if (members.length === 1) {
    const [member] = members;
    const sheet = isChosen(member, corrections.sheet) ? undefined : corrections.sheet;
    return read(await unpack(member), { ...context, origin: originOf(member), corrections: { ...corrections, sheet } });
  }

  const inventories: Inventory[] = [];
  const withLinks: ZipEntry[] = [];
  const guessed = new Map<ZipEntry, Inventory[]>();
  // Whether a list of pairs is links or demands is easier to tell once the links are known.
  const isDemands = (member: ZipEntry): number => Number(mentions(nameOf(member), 'demands'));
  for (const member of members.toSorted((a, b) => isDemands(a) - isDemands(b))) {
    const own: FileAccount = { name: account.name, role: account.role, tables: [] };
    const ownCorrections = correctionsOf(member, corrections);
    if (ownCorrections.table?.kind === 'ignored') continue;
    try {
      const found = await read(await unpack(member), {
        origin: originOf(member),
        role: role === 'network' ? undefined : role,
        corrections: ownCorrections,
        account: own,
        knownNetwork: { ...withInventories(context.knownNetwork, inventories), accompanied: true },
      });
      inventories.push(...found);
      if (!ownCorrections.table?.kind && !ownCorrections.tables?.['']) guessed.set(member, found);
      if (found.some(({ links }) => links.length > 0) && own.format !== 'kml') withLinks.push(member);
    } finally {
      const titled = own.tables.map((table) => ({ ...table, title: titleOf(member, table.title) }));
      Object.assign(account, { ...own, ...account, format: account.format ?? own.format });
      account.tables = [...account.tables, ...titled];
    }
  }
  if (withLinks.length > 1) throw origin.error(0, `it holds links in several files: ${names(withLinks)}. ${CHOOSE}`);
  const asides = [...guessed].filter(([member, own]) =>
    isAside(own, nameOf(member), inventories, context.knownNetwork),
  );
  for (const [member] of asides) originOf(member).warn(0, 'it is not imported, since it names no site of the network.');
  return inventories.filter((inventory) => !asides.some(([, own]) => own.includes(inventory)));
}

function dataFiles(entries: readonly ZipEntry[], { origin, corrections: { sheet } }: FileContext): ZipEntry[] {
  const files = entries.filter(({ path }) => !SYSTEM_FILE.test(path));
  const chosen = files.filter((file) => isChosen(file, sheet));
  if (chosen.length > 0) return chosen.slice(0, 1);
  const data = files.filter(({ path, size }) => size > 0 && !NO_DATA.test(path));
  if (files.some(({ path }) => /\.shp$/i.test(path)) && data.every(({ path }) => /\.(txt|xml)$/i.test(path)))
    throw origin.error(0, SHAPEFILE.replace('FILE.shp', '/vsizip/FILE.zip'));
  if (data.length === 0)
    throw origin.error(0, `it holds no file of a network${files.length > 0 ? `, only ${names(files)}` : ''}.`);
  if (data.length > 1 && sheet !== undefined)
    throw origin.error(0, `it has no file ${quoted(sheet)}. It has ${names(data)}.`);
  if (data.length > MOST_MEMBERS)
    throw origin.error(0, `it holds more files than the limit of ${MOST_MEMBERS}. ${CHOOSE}`);
  // The pictures in a KMZ are its icons.
  const isIcon = ({ path }: ZipEntry): boolean => /\.(png|jpe?g|gif|xsl)$/i.test(path) && /\.kml$/i.test(data[0].path);
  const kept = new Set(data);
  const others = files.filter((file) => !kept.has(file) && !isIcon(file));
  if (others.length > 0) origin.warn(0, `these files in it are left out: ${names(others)}.`);
  return data;
}

function isChosen(member: ZipEntry, sheet: string | undefined): boolean {
  return sheet !== undefined && [member.path, nameOf(member)].some((name) => foldName(name) === foldName(sheet));
}

function titleOf({ path }: ZipEntry, title: string): string {
  return title === '' ? path : `${path}: ${title}`;
}

/** A table's corrections are filed under its title in the archive, and its own file knows it by a shorter one. */
function correctionsOf(member: ZipEntry, { tables = {}, ...corrections }: Corrections): Corrections {
  const prefix = titleOf(member, ' ').slice(0, -1);
  const entries = Object.entries(tables);
  const whole = entries.find(([title]) => isChosen(member, title))?.[1];
  const sheets = entries.flatMap(([title, table]) =>
    title.startsWith(prefix) ? [[title.slice(prefix.length), table] as const] : [],
  );
  // The format that the preview shows is the first file's alone.
  return {
    ...corrections,
    format: undefined,
    table: { ...corrections.table, ...whole },
    tables: Object.fromEntries(sheets),
  };
}
