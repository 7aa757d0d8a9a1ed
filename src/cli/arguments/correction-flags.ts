import { InvalidArgumentError, type Command } from 'commander';
import { COORDINATES, ENCODINGS, FIELDS, FORMATS, idsOf, NUMBER_FORMATS } from '../../core/formats/read/corrections';
import { overlaid, PLACEHOLDERS, POINT_ORDERS, SEPARATORS, TABLE_KINDS } from '../../core/formats/read/corrections';
import type { Corrections, Field, Role, TableCorrections } from '../../core/formats/read/corrections';
import type { Reading } from '../../core/formats/read/reading';
import { wholeNumber } from './flags';

/** The files that a command reads. A flag's value is for the network unless it begins with another and a colon. */
export type Subject = Role | 'design';

interface Flag {
  readonly usage: string;
  readonly help: string;
  readonly parse: (text: string) => Corrections;
}

type Given = readonly { readonly subject: Subject; readonly corrections: Corrections }[];

const SPELLINGS: Readonly<Record<string, string>> = {
  ',': 'comma',
  ';': 'semicolon',
  '|': 'bar',
  '\t': 'tab',
  '\\t': 'tab',
  ' ': 'space',
  '.': 'point',
  utf8: 'utf-8',
  'utf-16': 'utf-16le',
  latin1: 'windows-1252',
  'iso-8859-1': 'windows-1252',
  cp850: 'ibm850',
  gbk: 'gb18030',
};

const dashed = (id: string): string => id.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function oneOf<Id extends string>(labels: Readonly<Record<Id, string>>, text: string): Id {
  const typed = text.toLowerCase().replace(/^cp(?=125\d$)/, 'windows-');
  const id = idsOf(labels).find(
    (id) =>
      [id.toLowerCase(), dashed(id)].includes(typed.replaceAll('_', '-')) || id === typed || id === SPELLINGS[typed],
  );
  if (id) return id;
  throw new InvalidArgumentError(`It must be one of ${choices(labels)}.`);
}

const choices = (labels: Readonly<Record<string, string>>): string => idsOf(labels).map(dashed).join(', ');

const orNone = (text: string): string | null => (text === 'none' ? null : text);
const column = (text: string): number | string | null => (/^\d+$/.test(text) ? Number(text) : orNone(text));
const table = (corrections: TableCorrections): Corrections => ({ table: corrections });

/** A value for every table of the file, or after a sheet's name and a !, for that one. */
function forTables(parse: (text: string) => TableCorrections): Flag['parse'] {
  return (text) => {
    const [, title, value] = /^([^=]*)!(.+)$/s.exec(text) ?? [];
    return value ? { tables: { [title]: parse(value) } } : table(parse(text));
  };
}

function columns(text: string): TableCorrections {
  const chosen: Partial<Record<Field, number | string | null>> = {};
  for (const part of text.split(/,(?=[^,=]*=)/)) {
    const [, field, value] = /^([^=]+)=(.+)$/.exec(part) ?? [];
    if (!field) throw new InvalidArgumentError('It must be like source=1,target=2,cost=Price.');
    const name = field.trim();
    chosen[name === 'x' ? 'longitude' : name === 'y' ? 'latitude' : oneOf(FIELDS, name)] = column(value.trim());
  }
  return { columns: chosen };
}

function sheet(text: string): Corrections {
  const [, title, kind] = /^(.+)=([a-z-]+)$/.exec(text) ?? [];
  return title ? { tables: { [title]: { kind: oneOf(TABLE_KINDS, kind) } } } : { sheet: text };
}

const FLAGS: Readonly<Record<string, Flag>> = {
  inputFormat: {
    usage: '--input-format <format>',
    help: choices(FORMATS),
    parse: (text) => ({ format: oneOf(FORMATS, text) }),
  },
  encoding: {
    usage: '--encoding <name>',
    help: 'such as utf-8, windows-1250 or shift_jis',
    parse: (text) => ({ encoding: oneOf(ENCODINGS, text) }),
  },
  separator: {
    usage: '--separator <name>',
    help: choices(SEPARATORS),
    parse: (text) => ({ separator: oneOf(SEPARATORS, text) }),
  },
  decimal: {
    usage: '--decimal <mark>',
    help: 'point (1,234.5) or comma (1.234,5)',
    parse: forTables((text) => ({ numberFormat: oneOf(NUMBER_FORMATS, text) })),
  },
  sheet: {
    usage: '--sheet <name[=kind]>',
    help: 'read only this sheet, or say what kind of table it is',
    parse: sheet,
  },
  kind: {
    usage: '--kind <kind>',
    help: choices(TABLE_KINDS),
    parse: forTables((text) => ({ kind: oneOf(TABLE_KINDS, text) })),
  },
  headerRow: {
    usage: '--header-row <n>',
    help: "the header's line or row, or none",
    parse: forTables((text) => ({ headerRow: text === 'none' ? 0 : wholeNumber(0)(text) })),
  },
  blocks: {
    usage: '--blocks <n,...>',
    help: 'the lines or rows at which further tables begin, or none for one table',
    parse: forTables((text) => ({
      blocks: text === 'none' ? [] : text.split(',').map((line) => wholeNumber(1)(line)),
    })),
  },
  columns: {
    usage: '--columns <field=column,...>',
    help: `each a heading, a number from 1 or none; the fields are ${choices(FIELDS)}, x, y`,
    parse: forTables(columns),
  },
  costAttribute: {
    usage: '--cost-attribute <name>',
    help: 'the attribute or column that holds costs, or none to price by distance',
    parse: (text) => ({ costAttribute: orNone(text), ...table({ columns: { cost: column(text) } }) }),
  },
  nameAttribute: {
    usage: '--name-attribute <name>',
    help: "the attribute that names a graph's nodes, or none to use their ids",
    parse: (text) => ({ nameAttribute: orNone(text) }),
  },
  coordinates: {
    usage: '--coordinates <meaning>',
    help: choices(COORDINATES),
    parse: (text) => ({ coordinates: oneOf(COORDINATES, text) }),
  },
  pointOrder: {
    usage: '--point-order <order>',
    help: `of two coordinates in one cell: ${choices(POINT_ORDERS)}`,
    parse: forTables((text) => ({ pointOrder: oneOf(POINT_ORDERS, text) })),
  },
  placeholders: {
    usage: '--placeholders <meaning>',
    help: 'of a cost such as 99999 or the location 0, 0: missing or literal',
    parse: (text) => ({ placeholders: oneOf(PLACEHOLDERS, text) }),
  },
};

export function addCorrectionOptions(command: Command): Command {
  command.optionsGroup('Corrections to how a file is read (for a second file, as in --separator demands:tab):');
  for (const { usage, help, parse } of Object.values(FLAGS)) {
    command.option(usage, help, (text: string, earlier: Given = []): Given => {
      const [, subject = 'network', value] = /^(?:(demands|sites|modules|design):)?(.*)$/s.exec(text) as string[];
      return [...earlier, { subject: subject as Subject, corrections: parse(value) }];
    });
  }
  return command.optionsGroup('');
}

export function correctionsFor(subject: Subject, options: object): Corrections {
  return Object.keys(FLAGS)
    .flatMap((name) => (options as Record<string, Given | undefined>)[name] ?? [])
    .filter((given) => given.subject === subject)
    .reduce<Corrections>((all, { corrections }) => overlaid(all, corrections), {});
}

/** The warnings, each that has another reading with the flags that choose it. */
export function withFlags({ warnings, files }: Reading): string[] {
  const advice = new Map(
    files.flatMap((file) =>
      (file.offers ?? []).map(({ warning, label, corrections }) => {
        const prefix = file.role === 'network' ? '' : `${file.role}:`;
        const flags = flagsFor(corrections, file.tables.length > 1).map(
          ([flag, value]) => `${flag} ${forShell(prefix + value)}`,
        );
        return [warning, ` ${label}: ${flags.join(' ')}`];
      }),
    ),
  );
  return warnings.map((warning) => warning + (advice.get(warning) ?? ''));
}

/** Double quotes work in every shell but for a few signs, which bash would expand inside them. */
function forShell(value: string): string {
  if (/^[\p{L}\p{N}_=,:.-]+$/u.test(value)) return value;
  return /[!$`"\\]/.test(value) ? `'${value.replaceAll("'", `'\\''`)}'` : `"${value}"`;
}

function flagsFor(
  { tables = {}, ...own }: Corrections,
  hasSheets: boolean,
): (readonly [flag: string, value: string])[] {
  const flagOf = (name: string): string =>
    `--${name === 'format' ? 'input-format' : name === 'numberFormat' ? 'decimal' : dashed(name)}`;
  const forFile = Object.entries(own).map(([name, value]) => [flagOf(name), String(value ?? 'none')] as const);
  const forSheets = Object.entries(tables).flatMap(([title, { columns, ...rest }]) => {
    // The first table of a text file has no name. An empty one before the ! stands for it.
    const sheet = hasSheets ? `${title}!` : '';
    const fields = Object.entries(columns ?? {}).map(([field, which]) => `${dashed(field)}=${which ?? 'none'}`);
    return [...Object.entries(rest), ...(columns ? [['columns', fields.join()]] : [])].map(([name, value]) =>
      name === 'kind' && sheet && title
        ? (['--sheet', `${title}=${value}`] as const)
        : ([flagOf(name), sheet + (value || 'none')] as const),
    );
  });
  return [...forFile, ...forSheets];
}
