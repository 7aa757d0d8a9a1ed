import { checkValue, type Attribute, type AttributeValue, type Keyed } from '../attributes';

/** The same item if nothing changes, so that a diff sees no edit. `undefined` removes the field, as storing would. */
export function withField<Item extends object, Key extends keyof Item>(item: Item, key: Key, value: Item[Key]): Item {
  if (item[key] === value) return item;
  const copy = { ...item, [key]: value };
  if (value === undefined) Reflect.deleteProperty(copy, key);
  return copy;
}

/** Checks the values, and returns the edit that sets them on one item. `undefined`, `false` and `[]` clear one. */
export function attributeSetter<Item extends object>(
  attributes: readonly Keyed<Attribute, keyof Item>[],
  values: { readonly [Key in keyof Item]?: unknown },
): (item: Item) => Item {
  const changes = attributes
    .filter(({ key }) => key in values)
    .map((attribute) => {
      const value = values[attribute.key] as AttributeValue | undefined;
      checkValue(attribute, value);
      return [
        attribute.key,
        (value === false || (Array.isArray(value) && value.length === 0) ? undefined : value) as Item[keyof Item],
      ] as const;
    });
  return (item) => changes.reduce((edited, [key, value]) => withField(edited, key, value), item);
}
