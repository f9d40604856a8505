// Numbers, chords and the server's messages, as the page says them.

/** The fields of the page that do what a flag of the command line does. */
const FIELDS = {
  "--where": "Where",
  "--section": "Section",
  "--key": "Key",
  "--notation": "Notation",
  "--capo": "“Apply capo”",
  "--numeric": "“as a number”",
  "--duplicates": "Near-duplicates",
  "--melody": "a count of the melody",
  "--towards": "Towards",
  "--against": "the numerals",
  "--marks": "a table of marks",
  "--bias": "the vocabulary",
};
const FLAG = /(?<=^|\s)--[a-z][a-z-]*/g;

/** A message without the folders of its file, and without advice that only a command can follow. */
export function said(message) {
  const clauses = message
    .replace(/^[^:'"]*[/\\](?=[^:/\\]*(:\d+)?: )/, "")
    .replace(/^(?:chart|goal)(?::(\d+))?: /, (_, line) => (line > 1 ? `line ${line}: ` : ""))
    .replace("similar --duplicates", "--duplicates")
    .split("; ")
    .map((clause) => clause.replace(FLAG, (flag) => FIELDS[flag] ?? flag));
  return clauses.filter((clause, at) => at === 0 || !clause.match(FLAG)).join("; ");
}

/** Real flats and sharps, for chords, keys and numerals. */
export const musical = (text) =>
  text
    .replace(
      /(?<=[A-G])b+(?![a-z]{2}(?<!ma|di|au|su|ad))|(?<![a-z]{2})b+(?=\d|[IViv]+(?![a-z]{2}(?<!ma)))|(?<=maj|sus|add)b(?=\d)/g,
      (flats) => "♭".repeat(flats.length),
    )
    .replaceAll("#", "♯");

export const percent = (share) =>
  share > 0 && share < 0.005 ? "<1%" : `${Math.round(100 * share)}%`;
export const signed = (value) => (value < 0 ? "−" : "+") + Math.abs(value).toFixed(2);
export const clock = (seconds) =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
const plural = (noun) => noun + (noun.endsWith("ch") ? "es" : "s");
export const count = (number, noun) =>
  `${number.toLocaleString("en")} ${number === 1 ? noun : plural(noun)}`;
