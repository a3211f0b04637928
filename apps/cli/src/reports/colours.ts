/** The colours of Okabe and Ito, which stay distinct to colour-blind readers. */
export const COLOURS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#d55e00',
  '#cc79a7',
  '#56b4e9',
  '#666666',
];

/** Each built-in optimizer has one colour in every chart. The darker ones are Paul Tol's. */
const OWN_COLOURS = new Map([
  ['2-qnscd', COLOURS[0]],
  ['2-rqsgd', COLOURS[1]],
  ['6-rqsgd', COLOURS[2]],
  ['layer-asgd', COLOURS[3]],
  ['shadow-asgd', COLOURS[4]],
  ['layer-sgd', COLOURS[5]],
  ['gd', COLOURS[6]],
  ['2-qnscd-hybrid', '#332288'],
  ['rqsgd', '#117733'],
  ['layer-qngd', '#882255'],
  ['parameter-shift', '#999933'],
  ['spsa', '#44aa99'],
  ['qn-spsa', '#aa4499'],
  ['adam', '#663333'],
  ['qngd', '#cc6677'],
  ['layer-momentum', '#994400'],
  ['shadow-fit', '#b03070'],
  ['shift-asgd', '#004488'],
  ['echo-asgd', '#0099bb'],
]);

/** Any other optimizer gets one of these, by its name. */
const SPARE_COLOURS = ['#7b3fe4', '#cc1133', '#225555', '#8c6d1f', '#ee3399', '#66aa00', '#222255'];

const DASHES = [[], [7, 3], [2, 2], [8, 2, 2, 2], [12, 4], [4, 4], [1, 4], [10, 2, 2, 2, 2, 2]];

/** The brightness of the further lines of one colour. */
const SHADES = [1, 0.75, 1.3, 0.5];

export interface LineStyle {
  readonly colour: string;
  readonly dash: readonly number[];
}

export const OPTIMUM_STYLE: LineStyle = { colour: 'black', dash: [4, 3] };

export const GUESS_STYLE: LineStyle = { colour: '#888888', dash: [1.5, 2.5] };

export function colourOf(optimizer: string): string {
  const hash = [...optimizer].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 65521, 0);
  return OWN_COLOURS.get(optimizer) ?? SPARE_COLOURS[hash % SPARE_COLOURS.length];
}

/** Darker below 1, and mixed with white above. */
function shade(colour: string, brightness: number): string {
  return colour.replace(/\w\w/g, (digits) => {
    const level = parseInt(digits, 16);
    const shaded = brightness > 1 ? level + (255 - level) * (brightness - 1) : level * brightness;
    return Math.round(shaded).toString(16).padStart(2, '0');
  });
}

/** The style of a line, given how many lines of its colour come before it in the chart. */
export function styleOf(colour: string, earlier: number): LineStyle {
  return {
    colour: shade(colour, SHADES[earlier % SHADES.length]),
    dash: DASHES[earlier % DASHES.length],
  };
}
