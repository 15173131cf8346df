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
  arrow: 'An arrow marks a box that lies on a side, and points to its lid.',
  tape: 'The tape on a box runs along its length.',
};

export const viewer = {
  load: (figure: string, count: number) => `A pallet with ${figure} ${count === 1 ? 'box' : 'boxes'}`,
  keys: 'The load. Drag it or use the arrow keys to turn it',
  turnLeft: 'Turn left',
  turnRight: 'Turn right',
  top: 'From above',
  order: 'Building order',
  step: (box: string, boxes: string) => `Box ${box} of ${boxes}`,
  carriesNothing: 'Nothing rests on it',
  carriesBoxes: (figure: string, count: number) =>
    `${figure} ${count === 1 ? 'box rests' : 'boxes rest'} on it`,
  carries: (weight: string) => `Carries ${weight}`,
  carriesOf: (weight: string, limit: string) => `Carries ${weight} of at most ${limit}`,
  onDeck: 'On the deck',
  onBoxes: (figure: string, count: number) => `On ${figure} ${count === 1 ? 'box' : 'boxes'}`,
  supported: (share: string) => `${share} supported`,
};

/** Which side of a box is up. `face` is the size of the side that is. */
export const sides = {
  upright: 'Upright',
  mixed: 'Turned as the arrows show',
  onSide: (face: string) => `On its side, ${face} face up`,
  onEnd: (face: string) => `On its end, ${face} face up`,
};
