// The best sequences through some candidates, under the user's own rules.

import { byId, control, fill, h, musical, request, signed, table } from "./ui.js";

const form = /** @type {HTMLFormElement} */ (byId("choose-form"));

function row(names, { numerals, score, rules }) {
  const terms = Object.entries(rules).map(([name, share]) => `${signed(share)} ${name}`);
  return [musical(names), musical(numerals.join(" ")), score.toFixed(2), terms.join("; ")];
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const rules = control("choose-rules").value;
  const given = Object.fromEntries(new FormData(form));
  const result = await request(byId("choose-status"), rules, "api/choose", given, rules);
  fill(
    byId("choose-result"),
    result &&
      h(
        "div.card",
        {},
        h("h2", {}, `In ${musical(result.key)}, as ${result.style}`),
        table(
          ["Chords", "Numerals", "Score", "Your rules"],
          result.ranking.map((sequence, at) => row(result.names[at], sequence)),
        ),
      ),
  );
});
