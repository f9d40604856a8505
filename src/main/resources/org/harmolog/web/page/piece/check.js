// The faults of an exercise: of its voices, and of its own numerals or those that are typed.

import { form, fromAddress } from "../parts/form.js";
import { answered, button, h } from "../parts/ui.js";
import { count, musical } from "../parts/words.js";
import { useAnswer } from "../server.js";
import { adjust, ask, store } from "../store.js";
import { Staves } from "./staves.js";

function findings(found, chosen) {
  const line = ({ printedBar, beat, text, rule }, at) =>
    h(
      "li.finding",
      {},
      button(`Bar ${printedBar}, beat ${beat}`, () => adjust({ finding: at + 1 }), "link", {
        "aria-pressed": at + 1 === chosen,
      }),
      ` ${musical(text)}. `,
      h("span.quiet", {}, rule),
    );
  const { length } = found.findings;
  return [
    h("h2", {}, length ? count(length, "fault") : "No faults"),
    found.pieces[0].voices === 0 &&
      h("p.quiet", {}, "It is in no fixed number of voices, so its part-writing is not checked."),
    h("ul.findings", {}, found.findings.map(line)),
  ];
}

export function Check({ piece }) {
  const asked = fromAddress({ against: "", off: "" });
  const fields = form(`check ${piece.address.document}`, asked);
  const found = useAnswer(...piece.route("/check", asked), { about: "Checking" });
  const chosen = Number(store.parameters.finding);
  const faults = found?.findings?.filter((_, at) => !chosen || at + 1 === chosen) ?? [];
  const submit = (values) => {
    fields.clear();
    ask("piece", { ...piece.address, tab: "check", ...values });
  };
  return h(
    "div.beside.marked-exercise",
    {},
    h("div.card.stage", {}, h(Staves, { piece, notes: faults.flatMap((own) => own.notes) })),
    h(
      "aside.card.report",
      {},
      answered(found, () => findings(found, chosen), asked.against),
      fields.element(
        "form.checking",
        submit,
        h("h3", {}, "Numerals to check against the notes"),
        fields.area("against", {
          rows: 2,
          "aria-label": "Numerals",
          placeholder: "C: I IV | V7 | I",
        }),
        h(
          "div.bar",
          {},
          fields.text("off", "Pass over", { size: 14, placeholder: "hidden_fifths" }),
          h("button", {}, "Check"),
        ),
      ),
    ),
  );
}
