// A word that is taught by pointing: its rule, the passage that it asks about, and its matches.

import { chartCard, inWhole } from "../parts/chart.js";
import { form } from "../parts/form.js";
import { pieceOf } from "../parts/scope.js";
import { PAGE, answered, button, h, pageOf, pager, table } from "../parts/ui.js";
import { count, musical } from "../parts/words.js";
import { change, ofDocument, refresh, useAnswer } from "../server.js";
import { adjust, link, store } from "../store.js";
import { useLayoutEffect } from "../libraries.js";
import { markTable } from "./marks.js";
import { programEditor } from "./program.js";

/** What a word's marks suggest. Asking for it brings the word's rule up to date. */
export function useLesson(word) {
  const lesson = useAnswer(
    word && ofDocument(word.id, "/learn"),
    {},
    { body: "", version: word?.revision, about: "Learning from your marks" },
  );
  useLayoutEffect(() => void (lesson && refresh()), [lesson]);
  return lesson;
}

/** Buttons that mark a passage as an example of a word, or as none. */
function verdicts(word, answer, chart, choices) {
  const { document, piece } = pieceOf(answer, chart.id);
  const passage = { piece, ...inWhole(chart, chart.matches[0]), name: word.title };
  const say = (value) => change(ofDocument(document, "/mark"), { ...passage, value });
  return choices.map(([value, label]) =>
    button(label, () => store.jobs.length === 0 && say(value), value.replace("?", "skip")),
  );
}

export const ruleOf = ({ pattern, localKey, sentence }) => [
  h("p.sentence", {}, musical(sentence)),
  h(
    "p",
    {},
    h("code.pattern", {}, pattern),
    localKey && h("span.quiet", {}, " counted from the local key"),
  ),
];

const define = (word, parameters, options) =>
  change(ofDocument(word.id, "/define"), parameters, options);

function ownPattern(word) {
  const fields = form(`pattern ${word.id}`, { pattern: "", localKey: "" });
  return fields.element(
    "form.bar.own-pattern",
    (values) => define(word, values, { source: values.pattern, then: fields.clear }),
    fields.text("pattern", "Or a progression of your own", {
      required: true,
      placeholder: "IV iv I",
    }),
    fields.check("localKey", "in local keys"),
    h("button", {}, "Use it"),
  );
}

function rule(word, lesson) {
  const [best] = lesson?.patterns ?? [];
  const marked = best && `${lesson.yes} yes and ${lesson.no} no`;
  return h(
    "div.card.rule",
    {},
    h("h3", {}, word.edited || !best ? "The rule" : `The rule, from ${marked}`),
    word.edited
      ? h(
          "p.bar",
          {},
          "You chose this rule, so your marks do not change it.",
          button("Follow my marks again", () => define(word, {})),
        )
      : best && [
          ruleOf(best),
          !best.fits && h("p.against", {}, "No rule fits every mark. This one comes nearest."),
        ],
    lesson && !best && h("p", {}, "Choose some bars in any piece, and mark them yes."),
    programEditor(word),
    ownPattern(word),
  );
}

function question(word, lesson) {
  const [chart] = lesson.charts;
  if (!chart)
    return h("div.card.question", {}, "The rules that fit agree on every passage that is left.");
  const choices = [
    ["yes", "Yes"],
    ["no", "No"],
    ["?", "Skip"],
  ];
  return h(
    "div.question",
    {},
    h(
      "p.bar",
      {},
      h("strong", {}, `Is “${word.title}” in ${lesson.next.where} of ${chart.title}?`),
      verdicts(word, lesson, chart, choices),
    ),
    chartCard(lesson, { ...chart, marks: [] }, { word: word.id }),
  );
}

function others(word, { patterns }) {
  const wrong = (fault, passages) =>
    passages.map(({ title, chords }) =>
      h("div.against", {}, `${fault}: ${title}, ${musical(chords.join(" "))}`),
    );
  const row = ({ pattern, localKey, sentence, matches, pieces, missed, intruding }) => [
    h("code", {}, pattern),
    [musical(sentence), wrong("Misses a yes", missed), wrong("Matches a no", intruding)],
    matches,
    pieces,
    button("Use this", () => define(word, { pattern, localKey, sentence }), "link.use"),
  ];
  return h(
    "details.card.scroll.patterns",
    {},
    h("summary", {}, `${count(patterns.length, "rule")} that your marks suggest`),
    table(["pattern", "in words", "matches", "pieces", ""], patterns.map(row)),
  );
}

function matches(word, found, page) {
  const summary = `${count(found.count, "match")} in ${count(found.pieces, "piece")}`;
  const search = link("search", { q: word.title, in: "all" });
  const choices = [
    ["yes", "Yes"],
    ["no", "No"],
  ];
  const card = (chart) =>
    chartCard(
      found,
      { ...chart, marks: chart.marks.filter((mark) => mark.name === word.title) },
      { word: word.id },
      h(
        "p.chips",
        {},
        h("span.quiet", {}, "Is the first lit passage right?"),
        verdicts(word, found, chart, choices),
      ),
    );
  return h(
    "div.matches",
    {},
    pager(
      page,
      PAGE * page < found.pieces,
      (other) => adjust({ page: other }),
      summary,
      h("a.search", { href: search }, "Use it in Search"),
    ),
    found.charts.map(card),
  );
}

export function Word({ word }) {
  const lesson = useLesson(word);
  const page = pageOf(store.parameters);
  const found = useAnswer(
    lesson && "api/find",
    { q: word.title, in: "all", offset: PAGE * (page - 1) },
    { about: "Finding its matches" },
  );
  return [
    answered(lesson, () => lesson.patterns && question(word, lesson)),
    rule(word, lesson?.error ? null : lesson),
    lesson?.patterns && others(word, lesson),
    h(
      "details.card.scroll.answers",
      {},
      h("summary", {}, `Your ${count(word.marks, "mark")}`),
      markTable(word),
    ),
    answered(found, () => matches(word, found, page)),
  ];
}
