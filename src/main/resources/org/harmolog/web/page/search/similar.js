// Tunes with the same changes, bar beside bar.

import { similarLink } from "../parts/chart.js";
import { pieceOf, scoped } from "../parts/scope.js";
import { answered, downloadButton, h, table } from "../parts/ui.js";
import { count, musical } from "../parts/words.js";
import { useAnswer } from "../server.js";
import { link, store } from "../store.js";

const chords = (names) => h("span.music", {}, musical(names.join(" ")));

/** A tune that opens to show its bars beside the question's. */
function resemblance(answer, question, found, open, heading = found.title) {
  return h(
    "details.card.tune",
    { open },
    h(
      "summary",
      {},
      h("strong", {}, `${found.score.toFixed(2)} `),
      h("span.music", {}, heading),
      h("span.quiet", {}, ` ${musical(found.fit)} `),
      h("a.open", { href: link("piece", pieceOf(answer, found.id)) }, "Open"),
      " ",
      similarLink(pieceOf(answer, found.id)),
    ),
    h(
      "div.scroll",
      {},
      table(
        ["bar", question.title, "bar", found.title, ""],
        found.bars.map((bar) => [
          bar.bar,
          chords(bar.chords),
          bar.otherBar,
          chords(bar.otherChords),
          h(
            "span.quiet",
            {},
            bar.otherBar === null ? "nothing like it" : musical(bar.substitutions.join("; ")),
          ),
        ]),
      ),
    ),
  );
}

export const heading = (summary, route, parameters) =>
  h(
    "p.bar",
    {},
    h("strong.summary", {}, summary),
    downloadButton("Download CSV", route, { ...parameters, format: "csv" }),
  );

export function Similar() {
  const { title, chords: typed, document, piece, other, id } = store.parameters;
  const parameters = {
    title,
    chords: typed,
    document,
    piece,
    other,
    id,
    ...scoped(store.parameters),
  };
  const found = useAnswer("api/similar", parameters, { about: "Comparing" });
  const draw = ({ question, similar }) => {
    const own = typed ? { title: "your chords" } : question;
    return [
      heading(`${count(similar.length, "tune")} like ${own.title}`, "api/similar", parameters),
      other &&
        similar.length === 0 &&
        h("p", {}, "These two have too little in common to be aligned."),
      similar.map((tune, at) => resemblance(found, own, tune, at === 0)),
    ];
  };
  return answered(found, draw, typed);
}

export function Duplicates() {
  const parameters = scoped(store.parameters);
  const found = useAnswer("api/duplicates", parameters, { about: "Comparing" });
  return answered(found, ({ duplicates }) => [
    heading(
      `The ${count(duplicates.length, "closest pair")} of near-duplicates`,
      "api/duplicates",
      parameters,
    ),
    duplicates.map((pair) =>
      resemblance(found, pair.question, pair, false, `${pair.question.title} and ${pair.title}`),
    ),
  ]);
}
