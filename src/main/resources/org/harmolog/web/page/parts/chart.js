// A piece as bars of chords, with its matches lit.

import { useState } from "../libraries.js";
import { link } from "../store.js";
import { playButton, sounding } from "./player.js";
import { pieceOf } from "./scope.js";
import { button, classes, h } from "./ui.js";
import { clock, count, musical } from "./words.js";

const BARS_SHOWN = 16;
const MARKS_SHOWN = 12;
let cards = 0;

export const keyOf = (chart) => musical(chart.key) + (chart.keyEstimated ? " (estimated)" : "");

export const similarLink = (piece) =>
  h("a.similar", { href: link("compare", { ask: "similar", ...piece }) }, "Similar");

/** A match as the whole piece counts its chords, though only a section of it is shown. */
export function inWhole({ chords }, { from, to }) {
  return { from: chords[from - 1].whole ?? from, to: chords[to - 1].whole ?? to };
}

/**
 * The bars of a piece, each with the indexes of its chords. Chords that have no bar get one each, a
 * bar in which a chord is held is empty, and a stretch that is left out is one bar that says so.
 */
export function bars(chords) {
  const all = [];
  chords.forEach((chord, index) => {
    const before = chords[index - 1];
    const afresh = chord.bar === null || !before || before.leftOut || chord.leftOut;
    const step = afresh ? 1 : chord.bar - before.bar;
    for (let held = 1; held < Math.min(step, BARS_SHOWN); held++)
      all.push({ number: parseInt(before.printedBar) + held, indexes: [], held: index - 1 });
    const unbarred = chord.start === undefined ? (chord.whole ?? index + 1) : clock(chord.start);
    if (step !== 0)
      all.push({ number: chord.printedBar ?? unbarred, indexes: [], leftOut: chord.leftOut });
    all.at(-1).indexes.push(index);
  });
  return all;
}

/** The marks of a piece by their names. Many of them are folded away. */
export function markList(marks) {
  const listed = marks.filter((mark) => mark.name !== "corrected");
  const item = (mark) => h("span", {}, h("span.quiet", {}, `${mark.where} `), mark.value);
  const row = (name) =>
    h(
      "tr",
      {},
      h("td", {}, name),
      h("td", {}, h("span.chips", {}, listed.filter((mark) => mark.name === name).map(item))),
    );
  return (
    listed.length > 0 &&
    h(
      "details.marks",
      { open: listed.length <= MARKS_SHOWN },
      h("summary", {}, count(listed.length, "mark")),
      h("table.terms", {}, [...new Set(listed.map((mark) => mark.name))].sort().map(row)),
    )
  );
}

/**
 * A long piece shows the bars around its first match, or around the chord that is playing, until
 * the whole is asked for. `opens` is what the piece's own view is opened with.
 */
function ChartCard({ chart, piece, opens, children }) {
  const [whole, setWhole] = useState(false);
  const [owner] = useState(() => `card ${cards++}`);
  const { chords, matches } = chart;
  const [first] = matches;
  const heard = Math.max(sounding(owner), sounding(`${owner} match`));
  const at = (match) => link("piece", { ...piece, ...opens, ...(match && inWhole(chart, match)) });
  const cell = (index) => {
    const match = matches.find(({ from, to }) => from <= index + 1 && index < to);
    const kinds = classes({ lit: match, sounding: index === heard });
    const name = musical(chords[index].name);
    if (!match || !piece) return h(`span.${kinds}`, {}, name);
    return h(`a.${kinds}`, { href: at(match), tabindex: index + 1 === match.from ? 0 : -1 }, name);
  };
  const all = bars(chords);
  const focus = heard >= 0 ? heard : (first?.from ?? 1) - 1;
  const bar = Math.max(
    0,
    all.findIndex(({ indexes }) => indexes.includes(focus)),
  );
  const from = Math.max(0, Math.min(bar - (bar % 8), all.length - BARS_SHOWN));
  const measure = ({ number, indexes, leftOut }, place, shown) =>
    leftOut
      ? h("div.measure.left-out", { title: "These bars are in another section" }, "⋯")
      : h(
          "div.measure",
          {},
          (place % 4 === 0 || shown[place - 1].leftOut) && h("small", {}, String(number)),
          indexes.map(cell),
        );
  const about = ["genre", "subgenre", "composer"].map((name) => chart.labels[name]);
  return h(
    "article.card",
    {},
    h(
      "div.bar",
      {},
      h("h2", {}, piece ? h("a.open", { href: at(first) }, chart.title) : chart.title),
      h("span.quiet", {}, [keyOf(chart), ...about].filter(Boolean).join(" · ")),
      h(
        "span.chips.end",
        {},
        piece && similarLink(piece),
        first &&
          playButton("Match", `${owner} match`, chords, { from: first.from - 1, to: first.to }),
        playButton("Piece", owner, chords),
        all.length > BARS_SHOWN &&
          button(whole ? "Fewer bars" : "All bars", () => setWhole(!whole)),
      ),
    ),
    h("div.chart", {}, (whole ? all : all.slice(from, from + BARS_SHOWN)).map(measure)),
    markList(chart.marks),
    children,
  );
}

/** A chart of an answer, which leads to its piece if that has an id. */
export const chartCard = (answer, chart, opens = {}, ...more) =>
  h(
    ChartCard,
    {
      key: `${chart.id} ${chart.title}`,
      chart,
      piece: chart.id > 0 && pieceOf(answer, chart.id),
      opens,
    },
    ...more,
  );
