import type * as english from '../en/drawing';
import { count } from '../numbers';

export const drawing: typeof english.drawing = {
  layer: (number, layers) => `Lage ${count(number)} von ${count(layers)}`,
  contents: (figure, number, coverage) =>
    `${figure} ${number === 1 ? 'Karton bedeckt' : 'Kartons bedecken'} ${coverage}`,
  below: 'Vorige Lage',
  above: 'Nächste Lage',
  slider: 'Lage',
  stack: 'Ganze Ladung',
  noHeights: 'Keine Höhen angegeben',
  arrow: 'Ein Pfeil kennzeichnet einen liegenden Karton und zeigt zu seinem Deckel.',
  tape: 'Das Klebeband eines Kartons läuft in Längsrichtung.',
};

export const viewer: typeof english.viewer = {
  load: (figure, number) => `Eine Palette mit ${figure} ${number === 1 ? 'Karton' : 'Kartons'}`,
  keys: 'Die Ladung. Zum Drehen ziehen oder die Pfeiltasten verwenden',
  turnLeft: 'Nach links drehen',
  turnRight: 'Nach rechts drehen',
  top: 'Von oben',
  order: 'Packreihenfolge',
  step: (box, boxes) => `Karton ${box} von ${boxes}`,
  carriesNothing: 'Nichts steht darauf',
  carriesBoxes: (figure, number) => `${figure} ${number === 1 ? 'Karton steht' : 'Kartons stehen'} darauf`,
  carries: (weight) => `Trägt ${weight}`,
  carriesOf: (weight, limit) => `Trägt ${weight} von höchstens ${limit}`,
  onDeck: 'Auf der Palette',
  onBoxes: (figure, number) => `Auf ${figure} ${number === 1 ? 'Karton' : 'Kartons'}`,
  supported: (share) => `${share} Auflage`,
};

export const sides: typeof english.sides = {
  upright: 'Stehend',
  mixed: 'Gekippt, wie die Pfeile zeigen',
  onSide: (face) => `Auf der Längsseite, Fläche ${face} oben`,
  onEnd: (face) => `Auf der Stirnseite, Fläche ${face} oben`,
};
