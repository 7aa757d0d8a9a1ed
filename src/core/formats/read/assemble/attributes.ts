import { ATTRIBUTES, REQUIREMENT_LIST } from '../../../network/attributes';
import { withField } from '../../../network/edits/with-field';
import type { PairRecord } from '../inventory';
import { quoted, type Origin } from '../origin';
import type { Owner } from '../table/list/attribute-columns';

type Values = Readonly<Partial<Record<string, unknown>>>;

/** Just the attributes that a record sets. `undefined`, for speed, where it sets none. */
export function attributesIn(record: object, owner: Owner): Values | undefined {
  let found: Record<string, unknown> | undefined;
  for (const { key } of ATTRIBUTES[owner]) {
    const value = (record as Values)[key];
    if (value !== undefined) (found ??= {})[key] = value;
  }
  return found;
}

/** What was read comes before what the item had, and a no clears a yes. */
export function withAttributes<Item extends object>(item: Item, record: object, owner: Owner): Item {
  const values = attributesIn(record, owner);
  if (!values) return item;
  return Object.entries(values).reduce(
    (next, [key, value]) =>
      withField(next, key as keyof Item, (value === false ? undefined : value) as Item[keyof Item]),
    item,
  );
}

/** For a pair that is listed twice: a yes holds, and so does the stricter requirement. */
export function stricterOf(first: object, second: PairRecord, owner: Owner, name: string, origin: Origin): Values {
  const [known = {}, added = {}] = [attributesIn(first, owner), attributesIn(second, owner)];
  const merged: Record<string, unknown> = { ...added, ...known };
  for (const [key, value] of Object.entries(added)) {
    const requirement = REQUIREMENT_LIST.find((each) => each.key === key);
    if (value === true) merged[key] = true;
    if (Array.isArray(value)) merged[key] = [...new Set([merged[key], value].flat())];
    if (!requirement || merged[key] === value) continue;
    merged[key] = (requirement.looser === 'higher' ? Math.min : Math.max)(Number(merged[key]), Number(value));
    origin.warn(second.line, `${name} has two values for ${quoted(requirement.label)}. The stricter is kept.`);
  }
  return merged;
}
