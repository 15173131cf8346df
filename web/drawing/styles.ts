import { css } from 'lit';
import { stackStyles } from './stack-styles';

export const drawingStyles = css`
  .frame {
    position: relative;
  }
  .frame > svg {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
  }
  svg text {
    direction: ltr;
    text-anchor: middle;
    dominant-baseline: central;
    pointer-events: none;
  }
  .deck {
    fill: var(--deck);
    stroke: var(--deck-edge);
  }
  .deck-edge {
    fill: none;
    stroke: var(--ink);
    stroke-dasharray: 6 4;
    stroke-opacity: 0.6;
    pointer-events: none;
  }
  .beneath {
    fill: var(--muted);
    fill-opacity: 0.06;
    stroke: var(--muted);
    stroke-dasharray: 2 4;
    stroke-opacity: 0.7;
  }
  .covered {
    fill: var(--deck);
  }
  .ruler path {
    fill: none;
    stroke: var(--edge);
  }
  .ruler text {
    fill: var(--muted);
    font-size: 12px;
  }
  .box,
  .face {
    stroke: var(--ink);
    stroke-opacity: 0.75;
    stroke-linejoin: round;
  }
  .box {
    stroke-width: 1.4;
  }
  .face {
    stroke-width: 0.6;
    vector-effect: non-scaling-stroke;
  }
  .dense .box {
    stroke-width: 0.6;
  }
  .dense .face {
    stroke-width: 0.35;
  }
  .tape {
    fill: #fff;
    fill-opacity: 0.3;
    pointer-events: none;
  }
  .label {
    fill: var(--ink);
    font-weight: 600;
    unicode-bidi: plaintext;
  }
  .label.sizes {
    font-weight: 400;
    unicode-bidi: normal;
  }
  .tag {
    fill: var(--ink);
    font-weight: 650;
    pointer-events: none;
  }
  .tag circle {
    fill: #fff;
    stroke: var(--ink);
    stroke-width: 0.6;
  }
  .box.unlit {
    fill-opacity: 0.18;
    stroke-opacity: 0.3;
  }
  .label.unlit {
    fill: var(--muted);
  }
  .swatch {
    display: inline-grid;
    flex: none;
    place-items: center;
    min-inline-size: 22px;
    block-size: 22px;
    border-radius: 5px;
    color: var(--ink);
    font-size: 11px;
    font-weight: 650;
    print-color-adjust: exact;
    -webkit-print-color-adjust: exact;
  }
  ${stackStyles}
`;
