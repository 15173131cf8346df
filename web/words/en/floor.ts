/** The floor view. */

export const floor = {
  title: 'Floor view',
  exit: 'Exit',
  fullScreen: 'Full screen',
  byBox: 'By box',
  byLayer: 'By layer',
  turn: 'Turn view',
  progress: 'Boxes placed',
  place: (box: number, boxes: number, layer: number, layers: number) =>
    `Box ${box} of ${boxes}, layer ${layer} of ${layers}`,
  longSide: 'Long side towards you',
  shortSide: 'Short side towards you',
  square: 'Tape as drawn',
  you: 'You stand here',
  back: 'Back',
  next: 'Next',
  complete: 'Pallet complete',
  again: 'Build another',
};
