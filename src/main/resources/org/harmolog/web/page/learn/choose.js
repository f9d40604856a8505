// The best sequences through some candidates, under the user's own rules.

import { form, fromAddress } from "../parts/form.js";
import { answered, button, h, table } from "../parts/ui.js";
import { musical, signed } from "../parts/words.js";
import { create, useAnswer } from "../server.js";
import { ask, store } from "../store.js";

const FIELDS = {
  candidates: "C ? ? {F Dm} ? C",
  key: "",
  require: "",
  forbid: "",
  towards: "",
  rules: "",
};

function ranking({ key, style, ranking: sequences, names }) {
  const row = ({ numerals, score, rules }, at) => [
    h("span.music", {}, musical(names[at])),
    h("span.music", {}, musical(numerals.join(" "))),
    score.toFixed(2),
    Object.entries(rules)
      .map(([name, share]) => `${signed(share)} ${name}`)
      .join("; "),
    button("Keep and open", () => create("api/documents", { key }, { body: names[at] }), "link"),
  ];
  return h(
    "div.card.scroll.ranking",
    {},
    h("h2", {}, `In ${musical(key)}, as ${style}`),
    table(["chords", "numerals", "score", "your rules", ""], sequences.map(row)),
  );
}

export function Choose() {
  const { rules, ...asked } = fromAddress(FIELDS);
  const fields = form("choose", { ...asked, rules });
  const route = store.parameters.candidates && "api/choose";
  const result = useAnswer(route, asked, { body: rules, about: "Choosing" });
  return [
    fields.element(
      "form.card.choosing",
      (values) => (fields.clear(), ask("choose", values)),
      h("h3", {}, "Choose chords under your own rules"),
      h("p.hint", {}, "A ? is any chord, and braces hold the candidates for one place."),
      h(
        "p.bar",
        {},
        fields.text("candidates", "", { "aria-label": "Candidates", required: true }, "wide"),
        h("button.primary", {}, "Choose"),
      ),
      h(
        "p.bar",
        {},
        fields.text("key", "Key", { size: 9, placeholder: "estimated" }),
        fields.text("require", "Require", { size: 10, placeholder: "ii V I" }),
        fields.text("forbid", "Forbid", { size: 10, placeholder: "V IV" }),
        fields.text("towards", "Towards", { size: 8, placeholder: "jazz" }),
      ),
      fields.area("rules", {
        rows: 3,
        "aria-label": "Weighted rules",
        placeholder: "2 plagal close: IV I $",
      }),
    ),
    answered(result, ranking, rules),
  ];
}
