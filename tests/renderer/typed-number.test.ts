import fc from 'fast-check';
import { expect, test } from 'vitest';
import { localFormat, readNumber, readNumbers, typedText } from '../../src/renderer/ui/typed-number';

test.each([
  ['1,200.5', 1200.5],
  ['1.650,50', 1650.5],
  ['1,5', 1.5],
  ['0,125', 0.125],
  ['−3.7', -3.7],
  ['532 700', 532_700],
  ["1'200", 1200],
  ['2e3', 2000],
  [' ', undefined],
])('%s is %s in any locale', (text, value) => {
  for (const locale of ['en', 'de']) expect(readNumber(text, { locale })).toEqual({ value });
});

test.each(['1.2.3', '12 34', '12abc', '0x10', 'Infinity', '1e999'])('%s is refused', (text) => {
  expect(() => readNumber(text)).toThrow(`“${text}” is not a number`);
});

test('a column has one format, which any of its cells may settle', () => {
  expect(readNumbers(['175,596', '216,824', '', '108,13'], { locale: 'en' })).toEqual({
    value: [175.596, 216.824, undefined, 108.13],
  });
  expect(readNumbers(['1.250', '2.5'], { locale: 'de' })).toEqual({ value: [1.25, 2.5] });
  expect(() => readNumbers(['1.5', '2,5'])).toThrow('“1.5” has a decimal point, and “2,5” a decimal comma');
});

test('the locale settles a doubt, and the other reading is offered unless it is far-fetched', () => {
  expect(readNumber('1,250', { locale: 'en' })).toEqual({
    value: 1250,
    doubt: { message: '“1,250” is read as 1250. It could mean 1.25.', label: 'Read as 1.25', value: 1.25 },
  });
  expect(readNumber('1,250', { locale: 'de' })).toMatchObject({ value: 1.25, doubt: { value: 1250 } });
  expect(readNumber('55,000', { locale: 'de' })).toMatchObject({ value: 55, doubt: { value: 55_000 } });
  expect(readNumber('55,000', { locale: 'en' })).toEqual({ value: 55_000 });
  expect(readNumber('1.250', { locale: 'en' })).toEqual({ value: 1.25 });
  expect(readNumber('1.250', { locale: 'en', range: { min: 1, integer: true } })).toEqual({ value: 1250 });
});

test('a typed unit is converted to the field’s, or refused', () => {
  expect(readNumber('55000 EUR', { unit: '€' }).value).toBe(55_000);
  expect(readNumber('500 m', { unit: 'km' }).value).toBe(0.5);
  expect(readNumber('1.5×', { unit: 'times' }).value).toBe(1.5);
  expect(() => readNumber('€505', { unit: 'km' })).toThrow('“€505” is in €, but this is in km.');
  expect(() => readNumber('$5', { unit: '€' })).toThrow('is in $');
  expect(() => readNumber('5 km')).toThrow('takes a plain number');
});

test('what a field shows reads back as the same number, in any locale', () => {
  const figures = fc.oneof(
    fc.double({ min: -1e15, max: 1e15, noNaN: true }),
    fc.integer({ min: 0, max: 999_999 }).map((whole) => whole / 1000),
  );
  fc.assert(
    fc.property(figures, fc.constantFrom('en', 'de', 'fr', 'de-CH'), (figure, locale) => {
      expect(readNumber(typedText(figure, localFormat(locale)), { locale }).value).toBe(figure + 0);
    }),
    { seed: 1, numRuns: 300 },
  );
});
