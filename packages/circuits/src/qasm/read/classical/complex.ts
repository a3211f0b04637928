import type { ComplexNumber } from './diagram';

export const polar = (size: number, angle: number): ComplexNumber => ({
  re: size * Math.cos(angle),
  im: size * Math.sin(angle),
});

export const times = (a: ComplexNumber, b: ComplexNumber): ComplexNumber => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

export const exponential = ({ re, im }: ComplexNumber): ComplexNumber => polar(Math.exp(re), im);

function power(a: ComplexNumber, b: ComplexNumber): ComplexNumber {
  const size = Math.hypot(a.re, a.im);
  if (size === 0) return { re: 0 ** b.re, im: 0 };
  return exponential(times(b, { re: Math.log(size), im: Math.atan2(a.im, a.re) }));
}

export const COMPLEX_OPERATORS: Readonly<
  Record<string, (a: ComplexNumber, b: ComplexNumber) => ComplexNumber>
> = {
  '+': (a, b) => ({ re: a.re + b.re, im: a.im + b.im }),
  '-': (a, b) => ({ re: a.re - b.re, im: a.im - b.im }),
  '*': times,
  '/': (a, { re, im }) => times(a, { re: re / (re * re + im * im), im: -im / (re * re + im * im) }),
  '**': power,
};
