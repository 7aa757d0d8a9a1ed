import { InputError } from '../../input-error';
import { formatNumber } from '../../wording';
import type { Corrections, Role } from './corrections';
import type { FileAccount, Offer } from './reading';

const LONGEST_QUOTE = 60;
/** Of warnings about whole sheets or columns. Those about rows are folded from the second on. */
const MOST_ALIKE = 3;
const NAMES_AND_NUMBERS = /“[^”]*”(, | and )?|-?\d[\d.,]*( k?m\b)?/g;

export function quoted(value: unknown): string {
  const text = String(value).replace(/\s+/g, ' ');
  return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}

/** Warnings that differ only in their names and numbers make one sentence, however many they are. */
export class Warnings {
  readonly #alike = new Map<string, { shown: string[]; count: number }>();
  /** The other readings that its sentences speak of, in the order met. */
  readonly offers: Offer[] = [];

  /** Up to `most` of one kind are each told. */
  add(kind: string, describe: () => string, most = 1): void {
    const known = this.#alike.get(kind) ?? { shown: [], count: 0 };
    if (known.count === 0) this.#alike.set(kind, known);
    if (known.count++ < most) known.shown.push(describe());
  }

  say(sentence: string, most = MOST_ALIKE, kind = sentence.replace(NAMES_AND_NUMBERS, '')): void {
    if (!this.#alike.get(kind)?.shown.includes(sentence)) this.add(kind, () => sentence, most);
  }

  get sentences(): string[] {
    return [...this.#alike.values()].flatMap(({ shown, count }) =>
      count > shown.length ? `${shown[0]} (And ${formatNumber(count - 1)} more like it.)` : shown,
    );
  }
}

/** A file or a sheet, which words every error and warning about a place in it. Line 0 is the whole of it. */
export class Origin {
  constructor(
    readonly name: string,
    readonly warnings: Warnings,
    readonly unit: 'line' | 'row' = 'line',
  ) {}

  sheet(title: string): Origin {
    return new Origin(`${this.name}, sheet ${quoted(title)}`, this.warnings, 'row');
  }

  error(line: number, cause: string): InputError {
    return new InputError(this.#at(line, cause));
  }

  warn(line: number, message: string): void {
    this.warnings.say(this.#at(line, message), line > 0 ? 1 : MOST_ALIKE);
  }

  /** A warning about a guess, with the correction that takes the other way. `label` is an order: "Read as sites". */
  offer(line: number, message: string, label: string, corrections: Corrections): void {
    const warning = this.#at(line, message);
    this.warnings.say(warning, 1, warning);
    this.warnings.offers.push({ warning, label, corrections });
  }

  /** For what can happen on millions of rows, and is worded only once. */
  tally(kind: string, line: number, describe: () => string): void {
    this.warnings.add(kind + this.name, () => this.#at(line, describe()));
  }

  #at(line: number, message: string): string {
    return line > 0 ? `${this.name}, ${this.unit} ${line}: ${message}` : `${this.name}: ${message}`;
  }
}

/** What is known from outside a table, to guess by: the network that it joins, and what was read before it. */
export interface KnownNetwork {
  readonly hasLinks: boolean;
  readonly hasSite: (name: string) => boolean;
  /** Other files or sheets come with it. */
  readonly accompanied: boolean;
}

/** A table's row, a graph's edge or a route in JSON, by its headings. */
export type DesignRecord = ReadonlyMap<string, unknown>;

/** What a reader is told about its file, and the account that it fills in as it goes. */
export interface FileContext {
  readonly origin: Origin;
  readonly role?: Role;
  readonly corrections: Corrections;
  readonly account: FileAccount;
  readonly knownNetwork: KnownNetwork;
  /** Where the file is read as a design, this collects what may hold its paths and routes. */
  readonly records?: DesignRecord[];
}
