import { decodeHTMLStrict } from 'entities/decode';
import type { Point } from '../../../network/network';
import { counted } from '../../../wording';
import { positionOf } from '../coordinates';
import type { Inventory } from '../inventory';
import { quoted, type FileContext, type Origin } from '../origin';
import { bestHeading, mentions, says } from '../text/headings';
import { all, child, descendants, parseXml, type XmlElement } from '../text/xml';
import { isNumeric } from '../values/numbers';
import type { Feature, Shape } from './feature';
import { readFeatures } from './features';

const NOT_READ: Readonly<Partial<Record<string, string>>> = {
  Polygon: 'an area',
  Model: 'a 3D model',
  GroundOverlay: 'a picture',
  PhotoOverlay: 'a picture',
  ScreenOverlay: 'a picture',
  Tour: 'a tour',
};

/** OGC KML 2.2 and 2.3, with Google's tracks. Its coordinates are always degrees. */
export function readKml(text: string, context: FileContext): Inventory {
  const { origin } = context;
  const root = parseXml(wellFormed(text), origin);
  const fields = descendants(root, 'SimpleField');
  const features: Feature[] = [];
  const linked: XmlElement[] = [];
  let described = 0;
  const collect = (element: XmlElement, isHidden: boolean): void => {
    const { name, line } = element;
    isHidden ||= /^(0|false)$/.test(child(element, 'visibility')?.text ?? '');
    if (name === 'NetworkLink') linked.push(element);
    else if (name === 'Placemark' || Object.hasOwn(NOT_READ, name)) {
      const shape: Shape = { points: [], parts: [] };
      addShape(shape, element, origin);
      features.push({ line, attributes: attributesOf(element, fields), ...shape });
      const description = child(element, 'description')?.text ?? '';
      if (description !== '' && !/<tr\b/i.test(description)) described++;
      if (isHidden && shape.points.length + shape.parts.length > 0)
        origin.warn(line, 'a placemark is hidden on the map, and is read all the same.');
    } else for (const inner of element.children) collect(inner, isHidden);
  };
  collect(root, false);

  for (const link of linked) {
    const href = descendants(link, 'href')[0]?.text ?? '';
    // A KMZ may keep each layer in a file of its own, and all of those are read.
    if (origin.name !== context.account.name && /^[^:]+\.kml$/i.test(href)) continue;
    const address = quoted(href);
    const fault = `it links to ${address}, which is not followed. In Google Earth, use “Save Place As” on its contents.`;
    if (features.length === 0) throw origin.error(link.line, fault);
    origin.warn(link.line, fault);
  }
  const inventory = readFeatures(features, context);
  if (described > 0) (context.account.leftOut ??= []).push(`any free text in ${counted(described, 'description')}`);
  return inventory;
}

/** Scripts and people leave "AT&T" and a description's HTML unescaped. */
function wellFormed(text: string): string {
  return text.replace(
    /<!\[CDATA\[[^]*?(?:\]\]>|$)|<description>((?:(?!<!\[CDATA\[|<\/?description>)[^]){1,20000})<\/description>|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(\w{2,8};)?/g,
    (found, html?: string, entity = '') => {
      if (html) return `<description>${wellFormed(html.replaceAll('<', '&lt;'))}</description>`;
      if (found[0] !== '&') return found;
      const letter = decodeHTMLStrict(found);
      return /^[&<]/.test(letter) ? `&amp;${entity}` : letter;
    },
  );
}

function addShape(shape: Shape, element: XmlElement, origin: Origin): void {
  const { name, children } = element;
  const tuples = (): Point[] => all(element, 'coordinates').flatMap((list) => tuplesOf(list, origin));
  if (name === 'Point') shape.points.push(...tuples().slice(0, 1));
  else if (name === 'LineString' || name === 'LinearRing') shape.parts.push(tuples());
  else if (name === 'Track')
    shape.parts.push(
      all(element, 'coord').flatMap(({ text, line }) => (text ? positionOf(text.split(/\s+/), origin, line) : [])),
    );
  else if (Object.hasOwn(NOT_READ, name)) shape.otherShape = NOT_READ[name];
  else if (/^(Placemark|MultiGeometry|MultiTrack)$/.test(name))
    for (const inner of children) addShape(shape, inner, origin);
}

/** `longitude,latitude[,altitude]`, with white space between. Google Earth forgives spaces after the commas, and a comma after the altitude. */
function tuplesOf({ text, line }: XmlElement, origin: Origin): Point[] {
  const spaced = text.replace(/[ \t]*,[ \t]*/g, ',').replace(/(\.\d+,-?\d+\.\d+,-?[\d.]+),(?=\S)/g, '$1 ');
  const tuples = text === '' ? [] : spaced.split(/\s+/);
  return tuples.map((tuple) => {
    const axes = tuple.replace(/,$/, '').split(',');
    if (axes.length === 2 || axes.length === 3) return positionOf(axes, origin, line);
    throw origin.error(line, `expected “longitude,latitude” with decimal points, and found ${quoted(tuple)}.`);
  });
}

/** A field that is called "f1" may be shown as "Cost". */
function nameOfField(field: XmlElement | undefined, name = ''): string {
  const shown = decodeHTMLStrict(child(field, 'displayName')?.text.replace(/<[^<>]*>/g, '') ?? '').trim();
  const isTelling = (text: string): boolean =>
    (['cost', 'source', 'target', 'name'] as const).some((topic) => mentions(text, topic));
  return isTelling(shown) && !isTelling(name) ? shown : name;
}

/** `fields` are those that the file's schemas declare. */
function attributesOf(placemark: XmlElement, fields: readonly XmlElement[]): Map<string, unknown> {
  const found = new Map<string, unknown>(describedFields(child(placemark, 'description')));
  for (const data of child(placemark, 'ExtendedData')?.children ?? []) {
    const { name, attributes, text } = data;
    if (name === 'Data') found.set(nameOfField(data, attributes.name), child(data, 'value')?.text);
    else if (text !== '') found.set(name, text);
  }
  for (const { attributes, text } of all(placemark, 'ExtendedData', 'SchemaData', 'SimpleData')) {
    const declared = fields.find((field) => field.attributes.name === attributes.name);
    found.set(nameOfField(declared, attributes.name), text);
  }
  const name = child(placemark, 'name')?.text.replace(/\s+/g, ' ');
  // Converters make up a name such as "kml_12" for each placemark.
  if (!name || (/^kml_\d+$/.test(name) && bestHeading([...found.keys()], 'name'))) return found;
  // What the map shows comes before any field of the same name.
  return new Map([['name', name], ...[...found].filter(([key]) => key.toLowerCase() !== 'name')]);
}

/** ArcGIS writes a feature's fields as a table in its description, and people write "cost: 120" on a line. */
function describedFields(description: XmlElement | undefined): [string, string][] {
  const html = description?.text.slice(0, 20_000) ?? '';
  const plain = (text: string): string => decodeHTMLStrict(text.replace(/<[^<>]*>/g, '')).trim();
  const rows = html
    .split(/<tr\b/i)
    .map((row) => Array.from(row.matchAll(/<t[dh]\b[^<>]*>([^]*?)<\/t[dh]>/gi), (cell) => cell[1]));
  const lines = html
    .split(/<br\s*\/?>|<\/(?:p|li|div|h\d)>|\n/i)
    .map((line) => plain(line).split(/\s*[:=]\s+|=|(?<=\p{L}):(?!\/)/u));
  // In free text, only what plainly names a field is one.
  const isField = ([key, value = '']: readonly string[]): boolean =>
    /^\w+_\w+$/.test(key) ||
    (['cost', 'source', 'target'] as const).some((topic) => says(key, topic)) ||
    (key.split(' ').length <= 3 && isNumeric(value) && (mentions(key, 'price') || mentions(key, 'distance')));
  return (rows.length > 1 ? rows : lines.filter(isField))
    .filter((cells) => cells.length === 2)
    .map(([key, value]): [string, string] => [plain(key), plain(value).replace(/^<Null>$/, '')])
    .filter(([key]) => key !== '' && key.length <= 40);
}
