// Rules about passages, the passages that they name, and what is typical of one class.

import { answered, button, downloadButton, h, table, warnings } from "../parts/ui.js";
import { count, musical, percent, signed } from "../parts/words.js";
import { ofDocument, useAnswer } from "../server.js";
import { adjust, store } from "../store.js";
import { markedPiece } from "./classify.js";
import { classFigures, confusions, foldWords, verdicts } from "./validation.js";

const quoted = ({ title, where, localKey, context }) =>
  h(
    "div.quiet",
    {},
    `${title}, ${where}, in ${musical(localKey)}: `,
    h("span.music", {}, musical(context)),
  );

const said = (words, examples) => [
  words.split(/(?<=;) /).map((clause) => h("div", {}, clause)),
  examples.filter(Boolean).map(quoted),
];

const DEGREES = "Degrees count from the major scale of the local key.";

function ruleRow({ pattern, example, label, weight, importance, coverage }) {
  const all = Object.values(coverage ?? {}).reduce((sum, own) => sum + own, 0);
  return [
    said(pattern || "always", [example]),
    label,
    weight === undefined ? "" : signed(weight),
    coverage ? `${coverage[label]} of ${all}` : percent(importance),
  ];
}

function Marked({ id, scope }) {
  const from = store.parameters.marked;
  const route = ofDocument(id, "/marked");
  const result = useAnswer(from && route, { ...scope, from }, { about: "Marking the pieces" });
  if (!from)
    return h(
      "p",
      {},
      button("Mark the pieces with these rules", () => adjust({ marked: 1 }), "mark-all"),
    );
  return answered(result, () =>
    h(
      "div.marked",
      {},
      result.marked.map((own) => markedPiece(result, own)),
      h(
        "p.bar",
        {},
        result.marked.length === 0 && `The rules name no ${from === "1" ? "" : "further "}passage.`,
        result.next && button("More pieces", () => adjust({ marked: result.next })),
        downloadButton("Download all as marks", route, { ...scope, format: "csv" }),
      ),
    ),
  );
}

export function passageReport(id, learned, scope) {
  const forest = learned.model === "forest";
  return [
    h(
      "div.columns",
      {},
      h(
        "div.card",
        {},
        h("h3", {}, "On pieces that it had not seen"),
        h("p", {}, `Over ${foldWords(learned)}.`),
        warnings(learned.cautions),
        verdicts(id, learned),
      ),
      confusions(learned),
    ),
    classFigures(learned),
    h(
      "div.card.scroll.passage-rules",
      {},
      h("h3", {}, `Rules for ${learned.label}, for each ${learned.each}`),
      table(
        [
          "rule",
          "class",
          learned.model === "weighted" ? "weight" : "",
          forest ? "importance" : "right",
        ],
        (forest ? learned.patterns : learned.rules).map(ruleRow),
      ),
      h("p.quiet", {}, DEGREES),
    ),
    h(Marked, { id, scope }),
  ];
}

export function typical(found) {
  const rows = found.rules.map((rule) => [
    said(rule.rule, rule.examples),
    ...[rule.coverage, rule.added, rule.elsewhere].map(percent),
    rule.lift.toFixed(1),
    rule.pieces,
    (rule.q < 0.001 ? "<0.001" : rule.q.toFixed(3)) + (rule.moreThanChance ? "\u00a0*" : ""),
  ]);
  return h(
    "div.card.scroll.typical",
    {},
    h("h3", {}, `Typical of ${found.class}: ${found.examples} against ${found.otherExamples}`),
    rows.length > 0
      ? table(["rule", "covers", "new", "elsewhere", "lift", "pieces", "q"], rows)
      : h("p", {}, "No rule is twice as common in this class as elsewhere."),
    h(
      "p.quiet",
      {},
      `${DEGREES} * is more than chance. q is the false discovery rate in ${count(found.testedPieces, "piece")} that the search did not see.`,
    ),
  );
}
