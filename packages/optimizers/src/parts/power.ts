/**
 * `base ** exponent` for a positive base or a whole exponent, and an exponent of at least 0. The
 * last digit of the operator differs between versions of Node; that of products, `exp` and `log`
 * does not.
 */
export function power(base: number, exponent: number): number {
  let whole = Math.floor(exponent);
  let result = whole === exponent ? 1 : Math.exp((exponent - whole) * Math.log(base));
  for (let square = base; whole > 0; whole = Math.floor(whole / 2), square *= square)
    if (whole % 2 === 1) result *= square;
  return result;
}
