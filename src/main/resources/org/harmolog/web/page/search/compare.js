// The questions that compare pieces: counts, and tunes with the same changes.

import { form, fromAddress } from "../parts/form.js";
import { SCOPE, scopeFields, scopeOf, useLabels } from "../parts/scope.js";
import { h } from "../parts/ui.js";
import { ask, store } from "../store.js";
import { Counted, Counts } from "./counts.js";
import { Distances } from "./distances.js";
import { Duplicates, Similar } from "./similar.js";

const KINDS = ["progressions", "loops", "degrees", "transitions", "melody", "marks"];
const LEVELS = ["triads", "sevenths", "inversions", "roots"];
const FRAMES = [
  ["home_key", "from the home key"],
  ["local_key", "from local keys"],
];
const COUNT = {
  kind: "progressions",
  length: "4",
  level: "",
  frame: "home_key",
  over: "",
  name: "",
};
const RESULTS = {
  count: Counts,
  row: Counted,
  similar: Similar,
  duplicates: Duplicates,
  distances: Distances,
};

/** The fields that a kind of count has. */
function counting(values) {
  const { kind, length, level, frame, over, name } = values;
  const overChords = ["melody", "marks"].includes(kind);
  const levels =
    kind === "marks" ? ["any", ...LEVELS] : [...LEVELS, ...(overChords ? ["any"] : [])];
  const own = {
    kind,
    frame,
    level: levels.includes(level) ? level : levels[0],
    ...(["progressions", "loops"].includes(kind) && { length }),
    ...(overChords && { over }),
    ...(kind === "marks" && { name }),
  };
  return { own, levels };
}

export function Compare() {
  const { parameters } = store;
  const fields = form("compare", {
    ...fromAddress({ ...COUNT, ...SCOPE }),
    with: parameters.chords ? "chords" : "title",
    tune: parameters.chords ?? parameters.title ?? "",
  });
  const labels = useLabels(fields);
  const { own, levels } = counting(fields.values());
  const questions = {
    count: () => own,
    similar: ({ tune, with: kind }) =>
      tune ? { [kind]: tune } : { document: parameters.document, piece: parameters.piece },
    duplicates: () => ({}),
    distances: () => ({}),
  };
  /** A change of the scope asks the present question again, or else the one that is typed. */
  const submit = (values, pressed) => {
    const typed = values.tune && values.tune !== (parameters.chords ?? parameters.title);
    const present = parameters.ask in questions ? parameters.ask : "count";
    const question = pressed || (typed ? "similar" : present);
    fields.clear();
    ask("compare", { ask: question, ...questions[question](values), ...scopeOf(values) });
  };
  /** Enter in a field presses the button of its own row. */
  const row = (kind, ...children) =>
    h(
      `div.bar.${kind}`,
      {
        onkeydown: (event) => {
          if (event.key !== "Enter" || event.target.tagName !== "INPUT") return;
          event.preventDefault();
          event.target.form.requestSubmit(event.currentTarget.querySelector("button"));
        },
      },
      ...children,
    );
  const Result = RESULTS[parameters.ask];
  return [
    fields.element(
      "form.compare",
      submit,
      row(
        "counting",
        fields.select("kind", "", KINDS, { "aria-label": "What to count" }),
        "name" in own && fields.text("name", "called", { size: 9, placeholder: "anything" }),
        "over" in own && fields.text("over", "over", { size: 9, placeholder: "any chord" }),
        "length" in own && fields.text("length", "Chords", { type: "number", min: 1, max: 16 }),
        fields.select("level", "Level", levels, { value: own.level }),
        fields.select("frame", "", FRAMES, { "aria-label": "What numerals count from" }),
        h("button.primary", { value: "count" }, "Count"),
      ),
      row(
        "likeness",
        fields.select(
          "with",
          "",
          [
            ["title", "Title"],
            ["chords", "Chords"],
          ],
          { "aria-label": "What to ask with" },
        ),
        fields.text(
          "tune",
          "",
          { "aria-label": "A title or chords", placeholder: "Which tunes share its changes?" },
          "wide",
        ),
        h("button.primary", { value: "similar", disabled: !fields.value("tune") }, "Find similar"),
        h("button", { value: "duplicates" }, "Near-duplicates"),
        h("button", { value: "distances" }, "All distances"),
      ),
      row("scoping", scopeFields(fields, labels)),
    ),
    Result && h(Result, { key: parameters.ask, counting: counting(fromAddress(COUNT)).own }),
  ];
}
