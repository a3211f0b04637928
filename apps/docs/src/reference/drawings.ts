import { namedModel, type Circuit } from '@qnscd/circuits';
import { drawSvg } from '@qnscd/circuits/drawing';
import { gradientCircuit, metricCircuits } from '@qnscd/estimators';

/** The width of a page's text, on a wide screen and on a phone. */
const WIDTHS = [624, 312];

/** The drawings of the page on the method, by file name: the very circuits that training runs. */
export function methodDrawings(): Record<string, string> {
  const model = namedModel('3q');
  const { single, sequential } = metricCircuits(model, { coordinates: [4, 8] });
  const circuits: Record<string, Circuit> = {
    model: model.circuit,
    gradient: gradientCircuit(model, { coordinate: 4 }),
    single,
    sequential,
    layer: gradientCircuit(model, { layer: 1, sign: 1 }),
  };
  const files = Object.entries(circuits).map(([name, circuit]) => [
    `${name}.svg`,
    WIDTHS.map((width) => drawSvg(circuit, { width }).trim()).join('\n'),
  ]);
  return Object.fromEntries(files);
}
