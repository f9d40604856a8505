// The Prolog of a program or a word, to be edited.

import { Editor } from "../parts/editor.js";
import { form } from "../parts/form.js";
import { button, h } from "../parts/ui.js";
import { said } from "../parts/words.js";
import { change, ofDocument } from "../server.js";

export function programEditor({ id, text, faults, corrections }) {
  const fields = form(`program ${id}`, { text }, true);
  const changed = fields.value("text") !== text;
  const keep = (route, body) =>
    change(ofDocument(id, route), { corrections }, { body, then: fields.clear });
  return fields.element(
    "form.program",
    (values) => keep("/text", values.text),
    h(Editor, {
      key: id,
      label: "Prolog",
      value: fields.value("text"),
      onchange: (typed) => fields.set("text", typed),
    }),
    faults.map((fault) => h("p.error", { role: "alert" }, said(fault))),
    h(
      "p.bar",
      {},
      h("button.primary", { disabled: !changed }, "Save"),
      changed && button("Discard", fields.clear),
      corrections > 0 && !changed && button("Undo", () => keep("/undo", ""), "undo"),
      h("span.quiet", {}, changed ? "Ctrl+Enter saves it." : "It is saved."),
    ),
  );
}
