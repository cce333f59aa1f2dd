/** The methods that keep one value, each with its position. */
export const PICKS = {
  first: 1,
  second: 2,
  third: 3,
  fourth: 4,
  fifth: 5,
  sixth: 6,
  seventh: 7,
  eighth: 8,
  eight: 8,
  ninth: 9,
  tenth: 10,
  eleventh: 11,
  twelfth: 12,
} as const;
