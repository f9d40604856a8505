// The lint rules for the workbench's page. They need no package but ESLint itself.
const browser = `AbortController AudioContext Blob CSS CustomEvent Event FileReader GainNode Image Node Option OscillatorNode ResizeObserver URL URLSearchParams
  addEventListener cancelAnimationFrame clearInterval clearTimeout devicePixelRatio document fetch getComputedStyle history
  localStorage location matchMedia navigator requestAnimationFrame setInterval setTimeout window`;

const rules = `array-callback-return eqeqeq no-const-assign no-constant-condition no-dupe-else-if no-dupe-keys no-duplicate-case
  no-eval no-fallthrough no-implied-eval no-import-assign no-redeclare no-self-assign no-self-compare no-undef no-unreachable
  no-unsafe-negation no-unsafe-optional-chaining no-unused-vars no-var prefer-const use-isnan valid-typeof`;

const each = (names, value) => Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));

export default [
  {
    languageOptions: { ecmaVersion: 2022, sourceType: 'module', globals: each(browser, 'readonly') },
    rules: { ...each(rules, 'error'), eqeqeq: ['error', 'smart'] },
  },
];
