import { hueOf, parseHex } from '../rules/colours';
import { BACKGROUNDS, TOKEN_MODIFIERS, TOKEN_TYPES } from '../rules/styles';
import { BACKGROUND_SHADES, FOREGROUNDS } from '../views/palette';

const SCHEMES = { Mariana: 'dark', Monokai: 'dark', Breakers: 'light', Celeste: 'light', Sixteen: 'light' } as const;
/** Sublime colours the text of a region only if its scope also has a background, however faint. */
const FAINT = '#00000101';
const REGION_HUES = { redish: 0, orangish: 29, yellowish: 46, greenish: 95, cyanish: 180, bluish: 212, purplish: 280 };

/** The package's legend, its settings, and additions to Sublime's own colour schemes. */
export function sublimeFiles(notice: string): Record<string, string> {
  const json = (value: unknown): string => `// ${notice}\n${JSON.stringify(value, null, 2)}\n`;
  const shades = { ...FOREGROUNDS, ...BACKGROUND_SHADES };
  const fallbacks = Object.fromEntries(
    Object.entries(shades).map(([word, { dark }]) => [word, `region.${regionHue(dark)}`]),
  );
  const settings = {
    command: ['nestlight', '--stdio'],
    selector: 'source | text | embedding',
    // It matches nothing, so wherever LSP asks only one server, it asks the main one.
    priority_selector: 'source.nestlight',
    schemes: ['file', 'buffer'],
    settings: { nestlight: {} },
    semantic_tokens: Object.fromEntries(
      TOKEN_TYPES.filter((word) => word !== 'plain').map((word) => [word, `nestlight.${word}`]),
    ),
  };
  const rules = (scheme: 'dark' | 'light'): unknown[] => [
    { scope: 'nestlight.normal', foreground: scheme === 'dark' ? '#d8dee9' : '#333333', background: FAINT },
    ...Object.entries(FOREGROUNDS).map(([word, shade]) => ({
      scope: `nestlight.${word}`,
      foreground: shade[scheme],
      background: FAINT,
    })),
    ...Object.entries(BACKGROUND_SHADES).map(([word, shade]) => ({
      scope: `nestlight.${word}`,
      background: shade[scheme],
    })),
  ];
  const constants = { TYPES: TOKEN_TYPES, MODIFIERS: TOKEN_MODIFIERS, BACKGROUNDS, FALLBACKS: fallbacks };
  const oneRuleALine = (scheme: 'dark' | 'light'): string =>
    `// ${notice}\n{ "rules": [\n${rules(scheme)
      .map((rule) => `  ${JSON.stringify(rule)}`)
      .join(',\n')}\n] }\n`;
  return {
    'sublime/legend.py': `# ${notice}\n${Object.entries(constants)
      .map(([name, value]) => `${name} = ${JSON.stringify(value)}\n`)
      .join('')}`,
    'sublime/LSP-nestlight.sublime-settings': json(settings),
    ...Object.fromEntries(
      Object.entries(SCHEMES).map(([name, scheme]) => [`sublime/${name}.sublime-color-scheme`, oneRuleALine(scheme)]),
    ),
  };
}

/** Of the hues that every colour scheme has, the nearest. */
function regionHue(hex: string): string {
  const hue = hueOf(parseHex(hex) ?? []);
  const distance = (other: number): number => Math.min(Math.abs(hue - other), 360 - Math.abs(hue - other));
  return Object.entries(REGION_HUES).sort((a, b) => distance(a[1]) - distance(b[1]))[0][0];
}
