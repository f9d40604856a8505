// Rules for a label that is a number, and their error beside that of the mean.

import { h, table } from "../parts/ui.js";
import { musical, percent, signed } from "../parts/words.js";
import { foldWords, verdicts } from "./validation.js";

const figure = (value) => String(Number(value.toPrecision(3)));
const errors = (name, { meanAbsoluteError, rootMeanSquareError }) => [
  name,
  figure(meanAbsoluteError),
  figure(rootMeanSquareError),
];

function ruleRow(model, rule) {
  const isValue = model === "tree" || rule.pattern === "";
  return h(
    "tr",
    { "--depth": rule.depth },
    h(
      "td",
      {},
      h("span.quiet", {}, `${rule.word || (rule.pattern ? "" : "start from")} `),
      musical(rule.pattern),
      h("div.quiet", {}, rule.sentence),
      rule.example && h("div.quiet", {}, rule.example.text),
    ),
    h("td.number", {}, isValue ? String(rule.value) : signed(rule.value)),
    h("td.number", {}, String(rule.count)),
    rule.importance !== null && h("td.number", {}, percent(rule.importance)),
  );
}

export function numberReport(id, learned) {
  const { model, label } = learned;
  const headings = {
    tree: ["test", label, "examples"],
    weighted: ["rule", "adds", "examples"],
    forest: ["test", "moves it by", "examples", "importance"],
  };
  return [
    h(
      "div.card",
      {},
      h("h3", {}, `On pieces that it had not seen, over ${foldWords(learned)}`),
      h("h2.score", {}, `${figure(learned.meanAbsoluteError)} off on average`),
      table(
        ["error", "mean absolute", "root mean square"],
        [errors("these rules", learned), errors("the mean", learned.ofMean)],
      ),
      verdicts(id, learned),
    ),
    h(
      "div.card.scroll",
      {},
      h(
        "table.rules",
        {},
        h(
          "tr",
          {},
          headings[model].map((name) => h("th", {}, name)),
        ),
        learned.rules.map((rule) => ruleRow(model, rule)),
      ),
    ),
  ];
}
