// An analysis as a lead sheet: systems of numbered bars, with sections, keys, phrases and cadences marked.

import { bars } from "./chart.js";
import { h, musical } from "./ui.js";

/** A button for each chord of the analysis. A line above them runs for as long as a phrase does. */
export function readings({ chart, chords, tree, cadences }, choose) {
  const cadenceAt = (place) =>
    cadences.find(
      ({ to }) => chords[place].index <= to && to < (chords[place + 1]?.index ?? Infinity),
    );
  const opens = (place) =>
    place === 0 ||
    place === chords.length ||
    cadenceAt(place - 1) ||
    tree.children.some((phrase) => phrase.from === chords[place].index);
  return chords.map((reading, place) => {
    const cadence = cadenceAt(place);
    const bar = chart.chords[reading.index - 1].printedBar;
    return h(
      `button.reading.${reading.function}.${opens(place) ? "begins" : ""}.${opens(place + 1) ? "ends" : ""}`,
      { onclick: () => choose(place), title: bar === null ? null : `bar ${bar}` },
      h("small.key", {}, reading.key !== chords[place - 1]?.key && musical(reading.key)),
      h("b", {}, musical(reading.name)),
      h("span.music", {}, musical(reading.figured)),
      h("small", {}, reading.function),
      cadence && h("small.cadence", {}, `${cadence.kind.replaceAll("_", " ")} cadence`),
    );
  });
}

export function sheet({ chart, chords }, buttons) {
  const own = new Map(chords.map((reading, place) => [reading.index - 1, buttons[place]]));
  const cells = chart.chords.map((chord, index) => ({
    element: own.get(index) ?? h("span.held", {}, musical(chord.name)),
    section: chord.section !== chart.chords[index - 1]?.section && chord.section,
  }));
  return h(
    "div.sheet",
    {},
    bars(chart.chords, cells).map((bar) => {
      const section = bar.cells.find((cell) => cell.section)?.section;
      return h(
        `div.stave.${section ? "section" : ""}`,
        {},
        h("small.place", {}, String(bar.number), section && h("strong", {}, ` ${section}`)),
        h(
          "div.readings",
          {},
          bar.cells.length ? bar.cells.map((cell) => cell.element) : h("span.held", {}, "%"),
        ),
      );
    }),
  );
}
