// Search by progression or by Prolog goal. The address holds the query and its scope.

import { Editor } from "../parts/editor.js";
import { form, fromAddress } from "../parts/form.js";
import { SCOPE, scopeFields, useLabels } from "../parts/scope.js";
import { button, h } from "../parts/ui.js";
import { musical } from "../parts/words.js";
import { ask, store } from "../store.js";
import { Answers } from "./goal.js";
import { Matches } from "./matches.js";
import { Start } from "./start.js";

const KINDS = [
  ["home_key", "Progression"],
  ["any_key", "In any key"],
  ["local_key", "In local keys"],
  ["prolog", "Prolog goal"],
];
const EXAMPLES = [
  ["home_key", "ii7 V7 I"],
  ["home_key", "bVII IV I"],
  ["home_key", "V7/V ... V I $"],
  ["home_key", "turnaround"],
  ["any_key", "ii7 bII7 I"],
  ["prolog", "match(P, (degree(4, min), degree(1, Quality)), From, To)"],
];

export function Search() {
  const asked = fromAddress({ kind: "home_key", q: "", ...SCOPE });
  const fields = form("search", asked);
  const labels = useLabels(fields);
  const search = (more) => {
    const values = { ...fields.values(), ...more };
    fields.clear();
    ask("search", { ...values, q: values.q.trim() });
  };
  const words = store.library.documents.filter(({ kind }) => kind === "word");
  const example = ([kind, q]) =>
    button(kind === "prolog" ? "iv I, in Prolog" : musical(q), () => search({ kind, q }), "music");
  const Result = asked.kind === "prolog" ? Answers : Matches;
  return [
    fields.element(
      "form.search",
      search,
      h(
        "div.bar.query",
        {},
        fields.select("kind", "", KINDS, { "aria-label": "What to search with" }),
        fields.value("kind") === "prolog"
          ? h(Editor, {
              goal: true,
              label: "Goal",
              value: fields.value("q"),
              onchange: (typed) => fields.set("q", typed),
            })
          : fields.text("q", "", { "aria-label": "Progression", placeholder: "ii7 V7 I" }, "wide"),
        h("button.primary", {}, "Search"),
      ),
      scopeFields(fields, labels),
    ),
    h(
      "p.chips.examples",
      {},
      h("span.quiet", {}, "Try"),
      [...words.map(({ title }) => ["home_key", title]), ...EXAMPLES].map(example),
    ),
    asked.q ? h(Result, { asked }) : h(Start, { asked, search }),
  ];
}
