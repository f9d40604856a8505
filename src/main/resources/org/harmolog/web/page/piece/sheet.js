// A piece as a lead sheet: systems of numbered bars, with sections, keys, phrases and cadences marked.

import { bars } from "../parts/chart.js";
import { classes, h } from "../parts/ui.js";
import { musical } from "../parts/words.js";
import { pickable, picking, within } from "./picking.js";

/** For each chord, its reading. One that is struck again has the reading that it had. */
export function readings({ chart, analysis, heard }) {
  const starts = new Map(analysis?.chords.map((reading) => [reading.index - 1, reading]));
  let last = null;
  return chart.chords.map((chord, index) => {
    last = starts.get(index) ?? last;
    const reading = chord.root === null ? null : last;
    const numeral = heard?.[index].numeral;
    return {
      numeral: numeral ?? reading?.figured ?? "",
      key: numeral ? chord.localKey : reading?.key,
      role: reading?.function ?? "",
      start: reading ? reading.index : 0,
    };
  });
}

/** Whether a correction holds at each chord. */
export const correctedChords = ({ chart }) =>
  new Set(chart.marks.filter((mark) => mark.name === "corrected").map((mark) => mark.from - 1));

/** Bars with something in each for its chords. A bar in which a chord is held has a sign for that. */
export const systems = (chords, cell, properties = {}, place = (bar) => String(bar.number)) =>
  h(
    "div.sheet",
    properties,
    bars(chords).map((bar) => {
      const section = bar.indexes
        .filter((index) => chords[index].section !== chords[index - 1]?.section)
        .map((index) => chords[index].section)
        .find(Boolean);
      return h(
        `div.stave.${section ? "section" : ""}`,
        {},
        h("small.place", {}, place(bar), section && h("strong", {}, ` ${section}`)),
        h("div.readings", {}, bar.indexes.length ? bar.indexes.map(cell) : h("span.held", {}, "%")),
      );
    }),
  );

/**
 * A line above the chords runs for as long as a phrase does.
 *
 * @param shown the chords that are chosen, the matches to light, and the chord that is playing
 */
export function sheet(piece, { range, lit, playing }) {
  const { chords } = piece.chart;
  const all = readings(piece);
  const corrected = correctedChords(piece);
  const cadences = new Map(piece.analysis?.cadences.map((own) => [all[own.to - 1].start, own]));
  const phrases = new Set(piece.analysis?.tree.children.map((phrase) => phrase.from));
  const isLast = (index) => all[index + 1]?.start !== all[index].start;
  const ends = (index) =>
    index < 0 ||
    index === chords.length - 1 ||
    phrases.has(index + 2) ||
    (cadences.has(all[index].start) && isLast(index));
  let key;
  const cell = (index) => {
    const { numeral, role, start } = all[index];
    const cadence = start === index + 1 && cadences.get(start);
    const modulates = all[index].key && all[index].key !== key;
    key = all[index].key ?? key;
    const kinds = classes({
      [role]: true,
      begins: ends(index - 1),
      ends: ends(index),
      corrected: corrected.has(index),
      lit: lit.some((match) => within(match, index)),
      sounding: index === playing,
    });
    return h(
      `button.reading.${kinds}`,
      { type: "button", ...pickable(range, index) },
      h("small.key", {}, modulates && musical(key)),
      h("b", {}, musical(chords[index].name)),
      h("span.music.numeral", {}, musical(numeral)),
      h("small", {}, role),
      cadence && h("small.cadence", {}, `${cadence.kind.replaceAll("_", " ")} cadence`),
    );
  };
  const place = ({ number, indexes, held }) =>
    h(
      "span.bar-number",
      {
        "data-first": indexes[0] ?? held,
        "data-last": indexes.at(-1) ?? held,
        title: "Choose this bar",
      },
      String(number),
    );
  return systems(chords, cell, picking(chords.length), place);
}
