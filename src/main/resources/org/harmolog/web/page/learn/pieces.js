// Rules that classify whole pieces, with their examples and their confusions.

import { chartCard } from "../parts/chart.js";
import { playButton, sounding } from "../parts/player.js";
import { answered, button, h, meter } from "../parts/ui.js";
import { musical, percent, signed } from "../parts/words.js";
import { ofDocument, useAnswer } from "../server.js";
import { adjust, store } from "../store.js";
import { classFigures, confusions, foldWords, verdicts } from "./validation.js";

/** A rule's example, with a button that plays it, and how often the rule returns. */
function example({ example: own, stability, sounds }, owner) {
  const cell = (chord, index) =>
    h(`span.music.${index === sounding(owner) ? "sounding" : ""}`, {}, `${musical(chord)} `);
  return h(
    "div.quiet.example",
    {},
    playButton("Play", owner, sounds),
    ` ${own.title}, ${own.where}, in ${musical(own.key)}: `,
    own.chords.map(cell),
    stability !== undefined && `· returns in ${percent(stability)} of resamples`,
  );
}

/** What each class loses in a longer piece, where its patterns have room to occur. */
function room({ room, classes }) {
  const row = ({ changes, weights }) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, `from ${changes}`),
      classes.map((label) => h("td.number", {}, signed(weights[label]))),
    );
  return h(
    "div.card.scroll",
    {},
    h("h3", {}, "In a longer piece, some classes must show more of their patterns"),
    h(
      "table.room",
      {},
      h(
        "tr",
        {},
        ["changes", ...classes].map((name) => h("th", { scope: "col" }, name)),
      ),
      room.map(row),
    ),
  );
}

function Examples({ id, scope, rule }) {
  const found = useAnswer(ofDocument(id, "/examples"), { ...scope, rule });
  return answered(found, () => found.charts.map((chart) => chartCard(found, chart)));
}

export function pieceReport(id, learned, scope) {
  const { model, classes, sizes } = learned;
  const format = model === "forest" ? percent : signed;
  const rows = (rule, at) => {
    const open = store.parameters.rule === String(at + 1);
    const toggle = () => adjust({ rule: open ? "" : at + 1 });
    return [
      h(
        "tr",
        { "--depth": rule.depth },
        h(
          "td",
          {},
          h("span.quiet", {}, rule.word),
          rule.pattern &&
            button(musical(rule.pattern), toggle, "plain.music", { "aria-expanded": open }),
          h("div.quiet", {}, rule.sentence),
          rule.example && example(rule, `rule ${at}`),
        ),
        h(
          `td.number.${rule.weight < 0 ? "against" : "for"}`,
          {},
          rule.weight !== null && format(rule.weight),
        ),
        h("td", {}, rule.label),
        rule.counts.map((pieces, label) =>
          h("td", {}, meter(String(pieces), pieces / sizes[label], null, "")),
        ),
      ),
      open &&
        h(
          "tr.examples",
          {},
          h("td", { colspan: 3 + classes.length }, h(Examples, { id, scope, rule: at + 1 })),
        ),
    ];
  };
  const [low, high] = learned.interval.map(percent);
  const weight = { tree: "", weighted: "weight", forest: "importance" }[model];
  const headings = ["pattern", weight, "class", ...(model === "forest" ? [] : classes)];
  return [
    h(
      "div.columns",
      {},
      h(
        "div.card",
        {},
        h("h3", {}, "On pieces that it had not seen"),
        h("h2.score", {}, `${percent(learned.accuracy)} right`),
        h(
          "p",
          {},
          `Over ${foldWords(learned)}, with a 95% interval of ${low} to ${high}. Always naming the largest class gets ${percent(learned.majority)}.`,
        ),
        verdicts(id, learned),
      ),
      confusions(learned),
    ),
    classFigures(learned),
    h(
      "div.card.scroll",
      {},
      h("h3", {}, "Choose a pattern to see and hear its examples"),
      h(
        "table.rules",
        {},
        h(
          "tr",
          {},
          headings.map((name) => h("th", {}, name)),
        ),
        learned.rules.map(rows),
      ),
      h(
        "p.quiet",
        {},
        learned.legend.map((sign) => `${sign}. `),
      ),
    ),
    learned.room.length > 0 && room(learned),
  ];
}
