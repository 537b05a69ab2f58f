// JavaScript's ** is often off in the last digit, where Racket's expt is not. So the power is worked
// out as exp(y ln x) with far more bits than a float has, and rounded once.
import { Ratio, toFloat } from "./numbers.js";

/** Here a bigint n stands for n / 2^BITS. */
const BITS = 128n;
const ONE = 1n << BITS;
const LN2 = 0xb17217f7d1cf79abc9e3b39803f2f6afn;

const fixed = (n: number): bigint => BigInt(Math.round(n * Number(ONE)));

/** e^n as [m, k], meaning m × 2^k, by Taylor's series. */
function exp(n: bigint): [bigint, bigint] {
  const rest = n % LN2;
  let sum = 0n;
  for (let term = ONE, index = 1n; term !== 0n; index++) {
    sum += term;
    term = ((term * rest) >> BITS) / index;
  }
  return [sum, n / LN2];
}

/** A float's logarithm is a good guess g, and ln x = g + ln(1 + d) for a tiny d. */
function ln(x: number): bigint {
  const guess = fixed(Math.log(x));
  const [m, k] = exp(-guess);
  const scaled = x * 2 ** Number(k / 2n) * 2 ** Number(k - k / 2n);
  const d = ((fixed(scaled) * m) >> BITS) - ONE;
  return guess + d - ((d * d) >> (BITS + 1n));
}

/** x to the power y, for an x that is not negative. */
export function floatPower(x: number, y: number): number {
  if (x === 1) return 1;
  if (y === 2) return x * x;
  const rough = x ** y;
  if (rough === 0 || rough === 1 || !Number.isFinite(rough)) return rough;
  // A small whole power may fall just halfway between two floats, so it must be exact.
  if (Number.isInteger(x) && Number.isInteger(y) && y > 0) return Number(BigInt(x) ** BigInt(y));
  const [m, k] = exp((fixed(y) * ln(x)) >> BITS);
  return toFloat(k >= BITS ? m << (k - BITS) : new Ratio(m, 1n << (BITS - k)));
}
