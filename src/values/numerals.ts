// Numbers as text, both ways.
import { fraction, type Num, Ratio } from "./numbers.js";

/** The number that a well-formed numeral stands for. A fraction's denominator must not be 0. */
export function readNumber(numeral: string): Num {
  if (numeral.endsWith("nan.0")) return Number.NaN;
  if (numeral.endsWith("inf.0")) return Number(`${numeral.charAt(0)}Infinity`);
  if (/[.e]/i.test(numeral)) return Number(numeral);
  const [top = "", bottom = "1"] = numeral.split("/");
  return fraction(BigInt(top), BigInt(bottom));
}

/** Whether Racket would read a word as a number rather than as a name. */
export const looksNumeric = (word: string): boolean =>
  /^[+-]?(\d+\/\d+|\d+\.?\d*|\.\d+)([edfsl][+-]?\d+)?$/i.test(word);

export function printNumber(n: Num): string {
  if (n instanceof Ratio) return `${n.numerator}/${n.denominator}`;
  return typeof n === "bigint" ? String(n) : printFloat(n);
}

function printFloat(n: number): string {
  if (Number.isNaN(n)) return "+nan.0";
  if (!Number.isFinite(n)) return n > 0 ? "+inf.0" : "-inf.0";
  if (Object.is(n, -0)) return "-0.0";
  const [mantissa = "", power = ""] = n.toExponential().split("e");
  const exponent = Number(power);
  const paddingZeros = exponent + 1 - mantissa.replace(/\D/g, "").length;
  if (exponent < -4 || (exponent >= 14 && paddingZeros > 3)) return n.toExponential();
  return Number.isInteger(n) ? `${n}.0` : String(n);
}
