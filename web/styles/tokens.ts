import { css } from 'lit';

const dark = css`
  color-scheme: dark;
  --ground: var(--dplp-background, #14171c);
  --surface: var(--dplp-surface, #1c2027);
  --text: var(--dplp-text, #e9ecf1);
  --muted: var(--dplp-muted, #a3acba);
  --line: var(--dplp-border, #323945);
  --accent: var(--dplp-accent, #8ab0ff);
  --on-accent: var(--dplp-on-accent, #0d1526);
  --edge: #6b7585;
  --danger: #ff9d94;
  --good: #6fd6a3;
  --caution: #f2c56b;
  --deck: #4a4034;
  --deck-edge: #8a7a64;
`;

/**
 * Colours and spacing, set once on the planner's `.root` and inherited by all that is inside it.
 * Sizes are in px, since a host page may redefine the rem.
 */
export const tokens = css`
  .root {
    all: initial;
    display: block;
    visibility: inherit;
    pointer-events: inherit;
    color-scheme: light;
    --ground: var(--dplp-background, #f5f6f8);
    --surface: var(--dplp-surface, #fff);
    --text: var(--dplp-text, #1a202b);
    --muted: var(--dplp-muted, #586273);
    --line: var(--dplp-border, #dfe3e9);
    --accent: var(--dplp-accent, #2457d6);
    --on-accent: var(--dplp-on-accent, #fff);
    --edge: #b3bbc7;
    --danger: #b42318;
    --good: #11683f;
    --caution: #b76e00;
    --deck: #e6d8bf;
    --deck-edge: #a8946f;
    --ink: #1a202b;
    --accent-soft: color-mix(in srgb, var(--accent) 10%, var(--surface));
    --danger-soft: color-mix(in srgb, var(--danger) 9%, var(--surface));
    --hover: color-mix(in srgb, var(--text) 6%, transparent);
    --radius: var(--dplp-radius, 8px);
    --control: 34px;
    --s1: 4px;
    --s2: 8px;
    --s3: 12px;
    --s4: 16px;
    --s5: 24px;
    color: var(--text);
    font: 14px/1.4 var(--dplp-font, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif);
    font-variant-numeric: tabular-nums;
    -webkit-text-size-adjust: 100%;
  }
  /* For what has no logical property. */
  .root {
    --forwards: 1;
    --start: left;
    --end: right;
  }
  .root[dir='rtl'] {
    --forwards: -1;
    --start: right;
    --end: left;
  }
  @media (pointer: coarse) {
    .root {
      --control: 44px;
    }
  }
  @media screen and (prefers-color-scheme: dark) {
    :host(:not([theme='light'])) .root {
      ${dark}
    }
  }
  @media screen {
    :host([theme='dark']) .root {
      ${dark}
    }
  }
`;
