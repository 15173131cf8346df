import { drawingStyles } from '../../drawing/styles';
import { floorStyles } from '../../floor/styles';
import { controls } from '../../styles/controls';
import { tokens } from '../../styles/tokens';
import { answerStyles } from './answer';
import { editorStyles } from './editor';
import { particularsStyles } from './particulars';
import { shellStyles } from './shell';
import { tableStyles } from './table';

export const plannerStyles = [
  tokens,
  controls,
  drawingStyles,
  shellStyles,
  editorStyles,
  tableStyles,
  answerStyles,
  particularsStyles,
  floorStyles,
];
