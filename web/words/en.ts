/** Every word that the page shows. A translation is a copy of this file. */

// Loading Python, and its failures.
const runtime = {
  steps: {
    download: 'Downloading the solver',
    python: 'Starting the solver',
    numpy: 'Starting the full search',
  },
  slow: 'Still loading. This may be a slow connection.',
  failed: 'The solver is not running.',
  kept: 'What you entered is kept.',
  notStarted:
    'The pallet planner is loading. If this text stays, its script could not run: it needs JavaScript, a web ' +
    'server (not a file:// address) that sends .js files as text/javascript, and Chrome 112, Firefox 114, ' +
    'Safari 16.4 or later.',
  retry: 'Try again',
  causes: {
    missing: 'One of its files is missing from the server. If the site was just updated, reload the page.',
    unreachable:
      'One of its files could not be fetched. Check the connection. A file from another site needs CORS headers.',
    stalled: 'Its download has stopped: nothing has arrived for two minutes. Check the connection.',
    damaged: 'One of its files arrived cut off or damaged.',
    mistyped:
      'The server sent one of its files with the wrong type. It must send the file itself, and .js as text/javascript.',
    policy:
      'The content security policy of this site blocks it. The site’s owner must allow what is named below.',
    browser: 'This browser is too old for it. It needs Chrome 112, Firefox 114, Safari 16.4 or later.',
    crashed: 'It stopped unexpectedly, perhaps for lack of memory.',
  },
};

// ---------------------------------------------------------------------------

// Working offline, and updates.
const offline = {
  states: {
    preparing: 'Preparing for offline use',
    ready: 'Ready offline',
    insecure: 'Online only: offline use needs an https:// address',
    unsupported: 'Online only: this browser doesn’t let the page keep a copy',
    incomplete: 'Online only: the offline copy could not be saved',
  },
  retry: 'Try again',
  updateReady: 'A new version is ready.',
  update: 'Update now',
};

// ---------------------------------------------------------------------------

// Importing box lists, and exports.
const codePages: Record<string, string> = {
  cp1252: 'Western European',
  cp1250: 'Central European',
  cp1254: 'Turkish',
  cp850: 'Western European, DOS',
  mac_roman: 'Western European, Mac',
  cp1251: 'Cyrillic',
  cp1253: 'Greek',
  cp1255: 'Hebrew',
  cp1256: 'Arabic and Persian',
  cp866: 'Cyrillic, DOS',
  gbk: 'Simplified Chinese',
  cp932: 'Japanese',
  cp949: 'Korean',
  cp950: 'Traditional Chinese',
};

const files = {
  title: 'Import a box list',
  choose: 'Choose a file',
  drop: 'or drop it here: Excel, CSV or JSON',
  paste: 'Or paste cells from a spreadsheet, with their header',
  pasteExample: 'Name, Length (cm), Width (cm), Quantity\nTea, 40, 30, 12',
  local: 'Your list stays on this device.',
  preview: 'Preview',
  pasted: 'Pasted cells',
  another: 'Choose another',
  edit: 'Edit the text',
  reading: 'Reading…',
  failed: (cause: string) => `The list could not be read. ${cause}`,
  sheet: 'Sheet',
  encoding: 'Encoding',
  encodingName: (name: string) => `${codePages[name] ?? name} (${name})`,
  decimal: 'Decimal mark',
  decimalPoint: 'Point, as in 1,200.5',
  decimalComma: 'Comma, as in 1.200,5',
  automatic: 'Automatic',
  table: 'The list, and what each column holds',
  row: 'Row',
  holds: (letter: string) => `What column ${letter} holds`,
  unitOf: (letter: string) => `Unit of column ${letter}`,
  asInFile: 'as listed',
  ignore: 'Ignore',
  fields: {
    name: 'Name',
    length: 'Length',
    width: 'Width',
    height: 'Height',
    size: 'L × W × H',
    weight: 'Weight',
    value: 'Value',
    quantity: 'Quantity',
    minimum: 'Minimum',
    rotate: 'May turn',
    max_layers_above: 'Layers above',
    unit: 'Size unit',
    weight_unit: 'Weight unit',
  },
  bad: '(error)',
  skipped: 'This row is skipped.',
  findings: 'Errors and notes',
  moreRows: (count: number) => `and ${plural(count, 'more row')}`,
  moreFaults: (count: number) => `… and ${count} more.`,
  skipRows: (count: number) => `Leave out the ${plural(count, 'row')} with errors`,
  cancel: 'Cancel',
  accept: (count?: number) => (count ? `Import ${plural(count, 'box type')}` : 'Import'),
  exports: {
    placements: 'Placements (CSV)',
    boxes: 'Box list (CSV)',
    drawing: 'Drawing (SVG)',
    problem: 'Problem (JSON)',
    result: 'Result (JSON)',
  },
};

// ---------------------------------------------------------------------------

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const words = {
  locale: 'en',
  direction: 'ltr',
  tagline: 'Pallet planner',
  close: 'Close',
  percent: (figure: string) => `${figure}%`,

  toolbar: {
    new: 'New',
    plans: 'Plans',
    plansTip: 'Save this plan, or open another',
    share: 'Share',
    export: 'Export',
    print: 'Print',
    floor: 'Floor view',
    preparing: 'Preparing the file…',
    exportFailed: (cause: string) => `The file could not be made. ${cause}`,
  },

  fields: {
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
  },

  pallet: {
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
  },

  boxes: {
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
  },

  search: {
    solving: 'Solving…',
    stale: 'Out of date',
    stop: 'Stop',
    longer: 'Search longer',
    again: 'Solve again',
    solve: 'Solve',
    stoppedEarly: 'Stopped before a layout was found.',
    noBoxes: 'Type a box’s length and width, or import a list, and the pallet appears here.',
    moreFaults: (count: number) => `And ${plural(count, 'more problem')}.`,
  },

  answer: {
    none: 'No load yet',
    total: (figure: string, count: number) => `${figure} ${count === 1 ? 'box' : 'boxes'}`,
    layering: (perLayer: string, layers: number) => `${perLayer} per layer, ${plural(layers, 'layer')}`,
    best: 'Best possible',
    within: (share: string) => `Within ${share} of the best possible`,
    value: 'Value',
    area: 'Value (box area)',
    coverage: 'Coverage',
    height: 'Height',
    weight: 'Weight',
    grouping: 'Grouping',
    together: 'Kept together',
    split: (splits: number) => plural(splits, 'split'),
  },

  drawing: {
    layer: (number: number, layers: number) => `Layer ${number} of ${layers}`,
    contents: (figure: string, count: number, coverage: string) =>
      `${figure} ${count === 1 ? 'box covers' : 'boxes cover'} ${coverage}`,
    below: 'Previous layer',
    above: 'Next layer',
    slider: 'Layer',
    stack: 'Whole load',
    noHeights: 'Heights not given',
    tape: 'The tape on a box runs along its length.',
  },

  legend: {
    title: 'Boxes in the load',
    count: (figure: string) => `× ${figure}`,
    left: (figure: string) => `${figure} left`,
    unused: (types: number) => `${plural(types, 'other type')} not loaded`,
    planRest: (figure: string) => `Plan the rest (${figure})`,
  },

  choices: {
    title: 'Layouts to choose from',
    mostValue: 'Most value',
    between: 'Fewer splits',
    together: 'All kept together',
    kept: 'This plan',
    paper: 'The paper’s method',
    worth: (value: string, priced: boolean) => (priced ? `Worth ${value}` : value),
    cost: (value: string, share: string) => `${value} less (${share})`,
  },

  details: {
    dispersion: (index: number) => `Dispersion index ${index}`,
    bound: (value: string) => `upper bound ${value}`,
    centre: (point: string) => `centre of gravity ${point}`,
    stopped: {
      optimal: 'proven',
      finished: 'search finished',
      time_limit: 'time was up',
      cancelled: 'stopped',
    },
    compare: 'Compare with the paper’s method',
  },

  floor: {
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
  },

  print: {
    title: 'Pallet plan',
    pallet: (sizes: string) => `Pallet ${sizes}`,
    boxes: 'Boxes',
    size: (unit: string) => `Size, ${unit}`,
    count: 'Count',
    left: 'Left over',
    layers: (numbers: string, count: number) => `${count === 1 ? 'Layer' : 'Layers'} ${numbers}`,
    moreNotes: (count: number) => `And ${plural(count, 'more note')} on screen.`,
  },

  plans: {
    title: 'Plans',
    name: 'Name for the plan on screen',
    untitled: 'Untitled plan',
    save: 'Save',
    list: 'Saved plans',
    none: 'No saved plans yet. A saved plan keeps its layout, and stays in this browser.',
    build: (name: string) => `Build ${name}`,
    delete: (name: string) => `Delete ${name}`,
    undelete: 'Undo the deletion',
    backUp: 'Back up all',
    restore: 'Restore from a file',
    asFile: 'Download the plan',
    saved: (name: string) => `Saved “${name}”.`,
    deleted: (name: string) => `Deleted “${name}”.`,
    unsaved: 'not saved',
    restored: (added: number, known: number) =>
      `Restored ${plural(added, 'plan')}.${known > 0 ? ` ${known} already here.` : ''}`,
    full: 'This browser’s storage is full, so your work is not being saved. Download it as a file to keep it.',
    blocked:
      'This browser blocks storage, so your work is not being saved. Download it as a file to keep it.',
    notABackup: 'This file is not a backup of dplp plans, or it is cut short. Nothing was changed.',
    damaged: 'A plan in this file is damaged. Nothing was changed.',
    unreadable: (count: number) => `${plural(count, 'saved plan')} can’t be opened by this version of dplp.`,
    newer: (format: number) =>
      `This was made by a newer dplp, in format ${format}. Update the page to open it.`,
  },

  share: {
    title: 'Share this plan',
    explained: 'The whole plan is inside the link, so nothing is sent to a server.',
    qr: 'QR code of the link',
    link: 'Link',
    copy: 'Copy link',
    embed: 'Copy embed code',
    copied: 'Copied.',
    toCopy: 'Text to copy',
    copyByHand: 'This browser won’t copy it for you. The text is selected, ready to copy.',
    noQr: 'This plan is too large for a QR code. Send the link or the file instead.',
    noLink: 'This plan is too large for a link or a QR code. Send the file instead, which opens under Plans.',
    damaged:
      'This link is damaged or cut short, so its plan can’t be opened. Ask for it again. Your own work is as it was.',
    oversized: 'This link is too large to open. Ask for the plan as a file. Your own work is as it was.',
    unsound: (cause: string) => `This layout failed the check, and must not be built. ${cause}`,
    visiting: 'This is a shared plan. Your own work is kept as it was.',
    leave: 'Back to my work',
    adopt: 'Work on this plan',
  },

  source: {
    notJson: (cause: string) => `The problem is not valid JSON: ${cause}`,
    unreachable: (address: string, cause: string) =>
      `The problem could not be fetched from ${address}: ${cause}`,
  },

  runtime,
  offline,
  files,
};
