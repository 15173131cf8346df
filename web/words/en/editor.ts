/** The pallet’s form and the table of boxes. */

export const fields = {
  name: 'Name',
  length: 'Length',
  width: 'Width',
  height: 'Height',
  weight: 'Weight',
  quantity: 'Quantity',
  value: 'Value',
  minimum: 'Minimum',
  max_layers_above: 'Layers above',
  rotate: 'May turn',
  max_height: 'Max height',
  max_weight: 'Max weight',
  overhang_length: 'End overhang',
  overhang_width: 'Side overhang',
  gap: 'Gap',
  min_support: 'Min support',
  interlock: 'Interlock the layers',
};

export const pallet = {
  title: 'Pallet',
  preset: 'Pallet type',
  custom: 'Custom size',
  units: { length: 'Unit of length', weight: 'Unit of weight' },
  deck: 'Deck height',
  more: 'Deck, overhang and stacking',
  set: (count: number) => `${count} set`,
  hint: 'A negative overhang keeps a margin. Max height includes the deck; max weight does not.',
  useRated: (load: string) => `Limit to the rated load, ${load}`,
  defaults: {
    length: '',
    width: '',
    max_height: '1 layer',
    max_weight: 'any',
    height: '0',
    overhang_length: '0',
    overhang_width: '0',
    gap: '0',
    min_support: '70',
  },
};

export const boxes = {
  title: 'Boxes',
  skip: 'Skip to the answer',
  undo: 'Undo',
  redo: 'Redo',
  import: 'Import',
  add: 'Add a box',
  unnamed: (number: number) => `Box ${number}`,
  cell: (field: string, row: number) => `${field} of box ${row}`,
  remove: (row: number) => `Remove box ${row}`,
  clear: 'Remove all',
  more: 'More columns',
  defaults: { quantity: 'any', minimum: '0', max_layers_above: 'any' },
  hint: 'Only length and width are needed. Paste from a spreadsheet, or drop a file here.',
  moreHint:
    'Quantity is the most in the whole load, and minimum the fewest. 0 layers above keeps a box on top.',
  atFault: 'This box is part of why there is no load.',
};
