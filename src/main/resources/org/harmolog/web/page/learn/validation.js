// The parts of a cross-validation's result that classes, passages and numbers share.

import { downloadButton, h, table, warnings as cautions } from "../parts/ui.js";
import { ofDocument } from "../server.js";

/** Such as "5 folds by artist". */
export const foldWords = ({ folds, rounds, groupBy }) =>
  `${rounds > 1 ? `${rounds} rounds of ` : ""}${folds} folds${groupBy ? ` by ${groupBy}` : ""}`;

/** How it compares with the baseline and with any rival, and the way to every prediction. */
export const verdicts = (id, { verdict, against, warnings }) => [
  cautions(warnings),
  h("p.verdict", {}, verdict),
  against &&
    h(
      "div.rival",
      {},
      against.verdict.map((line) => h("p", {}, line)),
    ),
  h(
    "p.predictions",
    {},
    downloadButton("Download the predictions", ofDocument(id, "/predictions")),
  ),
];

export const classFigures = ({ perClass }) =>
  h(
    "div.card.scroll.classes",
    {},
    h("h3", {}, "Each class"),
    table(
      ["class", "examples", "precision", "recall", "F", "95% interval", "baseline F"],
      perClass.map((own) => [
        own.label,
        own.examples,
        ...[own.precision, own.recall, own.f1].map((share) => share.toFixed(2)),
        own.interval.map((share) => share.toFixed(2)).join(" to "),
        own.baselineF1.toFixed(2),
      ]),
    ),
  );

function matrix({ classes, sizes, confusion, rounds }) {
  return h(
    "table.matrix",
    {},
    h(
      "tr",
      {},
      h("th", {}, "true \\ predicted"),
      classes.map((label) => h("th", { scope: "col" }, label)),
    ),
    classes.map((truth, at) =>
      h(
        "tr",
        {},
        h("th", { scope: "row" }, truth),
        classes.map((label) =>
          h(
            "td",
            { "--share": `${(100 * confusion[truth][label]) / (rounds * sizes[at])}%` },
            String(confusion[truth][label]),
          ),
        ),
      ),
    ),
  );
}

export const confusions = (learned) =>
  h("div.card.scroll", {}, h("h3", {}, "Confusions"), matrix(learned));
