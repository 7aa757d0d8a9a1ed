import { listed } from '../../../wording';
import { areDesignLinks, DESIGN_COLUMNS } from '../../design-columns';
import { FIELDS_OF, type Field } from '../corrections';
import { quoted, type FileContext } from '../origin';
import { cellOf, type Cell, type Row } from '../table/cells/grid';
import { Assignment, chosenColumns, columnOf, headed, SAMPLE_ROWS, type Column, type Fields } from '../table/columns';
import { voice } from '../table/layout';
import { assignAttributes, attributeReader, type Owner } from '../table/list/attribute-columns';
import { headsUnits } from '../values/units';
import { attributeNames, isGiven, textOf, type Attributes } from './attributes';

/** A graph's own syntax gives these, and its cost and name have corrections of their own. */
const NOT_CHOSEN: readonly Field[] = ['source', 'target', 'id', 'name', 'cost'];

/** A graph's nodes, edges or demands as a table, whose columns are their attributes and are chosen as a list's are. */
export class AttributeTable {
  readonly columns: readonly Column[];
  readonly left: Assignment;

  constructor(
    readonly owner: Owner,
    readonly items: readonly { readonly line: number; readonly attributes: Attributes }[],
    readonly context: FileContext,
  ) {
    const { origin, corrections } = context;
    const names = attributeNames(items);
    const firsts = names.flatMap((name) => items.find(({ attributes }) => isGiven(attributes.get(name))) ?? []);
    const sample = [...new Set([...items.slice(0, SAMPLE_ROWS), ...firsts])];
    const cellsOf = (name: string): string[] => sample.map(({ attributes }) => textOf(attributes.get(name)));
    this.columns = names.map((name, index) => ({ ...columnOf(index, name, cellsOf(name)), isAttribute: true }));
    const wanted = Object.entries({ ...corrections.table?.columns, ...corrections.tables?.['']?.columns }).filter(
      ([field]) => FIELDS_OF[owner].includes(field as Field) && !NOT_CHOSEN.includes(field as Field),
    );
    const chosen = chosenColumns(this.columns, { columns: Object.fromEntries(wanted) });
    if (typeof chosen === 'string')
      throw origin.error(0, chosen.replace('it has no column', `its ${owner} have no attribute`));
    this.left = new Assignment(this.columns, chosen);
    voice(context, assignAttributes(this.left, owner));
  }

  get fields(): Fields {
    return this.left.fields;
  }

  /** With the cells of the columns that have been assigned so far. A map may have hundreds of others. */
  rows(): Row[] {
    const used = this.columns.filter(
      ({ index, heading }) => Object.values(this.fields).includes(index) || headsUnits(heading),
    );
    return this.items.map(({ line, attributes }) => {
      const cells: Cell[] = [];
      for (const { index, heading } of used) {
        const value = attributes.get(heading);
        cells[index] = cellOf(Array.isArray(value) ? value.join(';') : value);
      }
      return { line, cells };
    });
  }

  /** Adds what the planner says of each item to its record, and lists the attributes that went into nothing. */
  completed<Made extends object>(records: Made[], alsoUsed: readonly unknown[] = []): Made[] {
    const { owner, context, left } = this;
    const isDesign = areDesignLinks(this.columns.map(({ heading }) => heading));
    if (isDesign) for (const { attributes } of this.items) context.records?.push(attributes);
    const derived = owner === 'sites' ? DESIGN_COLUMNS.sites : isDesign ? DESIGN_COLUMNS.links : [];
    const ends = owner === 'sites' ? [] : [...headed(left.free, 'source'), ...headed(left.free, 'target')];
    const known = [...alsoUsed, ...derived, 'id', 'kind', ...ends.map(({ heading }) => heading)];
    const unused = left.free.flatMap(({ heading }) =>
      known.includes(heading) || headsUnits(heading) ? [] : quoted(heading),
    );
    if (unused.length > 0) (context.account.leftOut ??= []).push(`the ${owner}' ${listed(unused, 8)}`);
    const attributesIn = attributeReader(this, owner, context);
    return attributesIn ? this.rows().map((row, i) => ({ ...records[i], ...attributesIn(row) })) : records;
  }
}
