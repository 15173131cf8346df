/** The drawings of a load. */

export const drawing = {
  layer: (number: number, layers: number) => `Layer ${number} of ${layers}`,
  contents: (figure: string, count: number, coverage: string) =>
    `${figure} ${count === 1 ? 'box covers' : 'boxes cover'} ${coverage}`,
  below: 'Previous layer',
  above: 'Next layer',
  slider: 'Layer',
  stack: 'Whole load',
  noHeights: 'Heights not given',
  tape: 'The tape on a box runs along its length.',
};
