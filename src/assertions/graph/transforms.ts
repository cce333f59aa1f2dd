import { isNumeric, numberIn, typeOf } from './values.js';

/** Gives a value's new form, or undefined if the value is of the wrong type. */
export type Change = (value: unknown) => unknown;

export interface Transform<Nickname extends string = string> {
  readonly change: Change;
  readonly nicknames: readonly Nickname[];
}

function row<Nickname extends string>(
  change: Change,
  ...nicknames: Nickname[]
): Transform<Nickname> {
  return { change, nicknames };
}

function onText(change: (text: string) => string): Change {
  return (value) => (typeof value === 'string' ? change(value) : undefined);
}

function onParts(parts: RegExp, change: (part: string) => string): Change {
  return onText((text) => text.replace(parts, change));
}

function onNumber(change: (number: number) => number, whole = (big: bigint) => big): Change {
  return (value) => {
    if (typeof value === 'bigint') return whole(value);
    // Adding zero turns -0 into 0.
    return typeof value === 'number' ? change(value) + 0 : undefined;
  };
}

function toNumber(value: unknown): number | bigint | undefined {
  if (isNumeric(value)) return value;
  return typeof value === 'string' ? numberIn(value) : undefined;
}

const upper = (text: string): string => text.toUpperCase();
const lower = (text: string): string => text.toLowerCase();
const reverse = (text: string): string => [...text].reverse().join('');
const composed = (text: string): string => text.normalize('NFC');
const decomposed = (text: string): string => text.normalize('NFD');
const fraction = (number: number): number => number % 1;
const noFraction = (): bigint => 0n;

// prettier-ignore
export const TRANSFORMS = {
  asType:        row(typeOf,                         'type'),
  asUpper:       row(onParts(/[a-z]+/g, upper),      'upper', 'asUC', 'uc'),
  asLower:       row(onParts(/[A-Z]+/g, lower),      'lower', 'asLC', 'lc'),
  asUpperFirst:  row(onParts(/^[a-z]/, upper),       'upperfirst', 'asUCFirst', 'asUCfirst', 'ucfirst'),
  asLowerFirst:  row(onParts(/^[A-Z]/, lower),       'lowerfirst', 'asLCFirst', 'asLCfirst', 'lcfirst'),
  asReverse:     row(onText(reverse),                'reverse'),
  asUUpper:      row(onText(upper),                  'uupper', 'asUUC', 'uuc'),
  asULower:      row(onText(lower),                  'ulower', 'asULC', 'ulc'),
  asUUpperFirst: row(onParts(/^./u, upper),          'uupperfirst', 'asUUCFirst', 'asUUCfirst', 'uucfirst'),
  asULowerFirst: row(onParts(/^./u, lower),          'ulowerfirst', 'asULCFirst', 'asULCfirst', 'ulcfirst'),
  asUNFC:        row(onText(composed),               'unfc', 'uNFC', 'nfc'),
  asUNFD:        row(onText(decomposed),             'unfd', 'uNFD', 'nfd'),
  asNumber:      row(toNumber,                       'number', 'asNum', 'num'),
  asString:      row(String,                         'string', 'asStr', 'str'),
  asFloor:       row(onNumber(Math.floor),           'floor'),
  asCeil:        row(onNumber(Math.ceil),            'ceil'),
  asRound:       row(onNumber(Math.round),           'round'),
  asInteger:     row(onNumber(Math.trunc),           'integer', 'asInt', 'int'),
  asFraction:    row(onNumber(fraction, noFraction), 'fraction', 'asFrac', 'frac'),
};
