/** The answer and what stands beside its drawings. */
import { plural } from './grammar';

export const answer = {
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
};

export const legend = {
  title: 'Boxes in the load',
  count: (figure: string) => `× ${figure}`,
  left: (figure: string) => `${figure} left`,
  unused: (types: number) => `${plural(types, 'other type')} not loaded`,
  planRest: (figure: string) => `Plan the rest (${figure})`,
};

export const choices = {
  title: 'Layouts to choose from',
  mostValue: 'Most value',
  between: 'Fewer splits',
  together: 'All kept together',
  kept: 'This plan',
  paper: 'The paper’s method',
  worth: (value: string, priced: boolean) => (priced ? `Worth ${value}` : value),
  cost: (value: string, share: string) => `${value} less (${share})`,
};

export const details = {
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
};
