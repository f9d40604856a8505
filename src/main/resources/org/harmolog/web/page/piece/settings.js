// What holds for a whole piece: its text, its key and how it is read, and the list of its corrections.

import { readingFields } from "../library/library.js";
import { form } from "../parts/form.js";
import { button, h } from "../parts/ui.js";
import { clock, count, musical } from "../parts/words.js";
import { change } from "../server.js";
import { adjust } from "../store.js";

const FEWEST_ROWS = 2;
const MOST_ROWS = 12;

function described({ name, from, to, value, chord, key }, timed) {
  if (name === "text") return "the text was changed";
  if (name === "capo") return value ? "the capo applies" : "the capo does not apply";
  if (name !== "chord") return `${name}: ${musical(value) || "none"}`;
  const where = timed
    ? `${clock(Number(from))} to ${clock(Number(to))}`
    : `at ${[...new Set([from, to])].join(" to ")}`;
  const held = [chord, key && `in ${key}`].filter(Boolean).join(" ");
  return `${where}: ${musical(held) || "as it was"}`;
}

export function settings({ document, corrections, route, address, lines, chart }) {
  const setting = (name) => corrections.findLast((own) => own.name === name)?.value ?? "";
  const timed = document.kind === "recording";
  const sheet = document.id !== "corpus" && (document.typed || lines.length > 0);
  const names = [
    "key",
    ...(sheet ? ["notation", "capo"] : []),
    ...(timed ? ["require", "forbid"] : []),
  ];
  const fields = form(`settings ${address.document} ${address.piece}`, {
    ...Object.fromEntries(names.map((name) => [name, setting(name)])),
    text: document.text ?? "",
  });
  const then = () => (fields.clear(), adjust({ from: "", to: "", instead: "" }));
  const submit = ({ text, ...values }) =>
    change(...route("/set", values), { body: text, source: text, exact: true, then });
  const rows = Math.min(MOST_ROWS, fields.value("text").split("\n").length + 1);
  const last = corrections.at(-1);
  return fields.element(
    "form.settings",
    submit,
    document.typed &&
      fields.area("text", {
        rows: Math.max(FEWEST_ROWS, rows),
        "aria-label": "Chords",
        required: true,
      }),
    h(
      "div.bar",
      {},
      fields.text("key", "Key", {
        size: 9,
        placeholder: chart.keyEstimated ? "estimated" : "as stated",
      }),
      sheet && readingFields(fields),
      timed && [
        fields.text("require", "Require", { size: 10, placeholder: "ii V I" }),
        fields.text("forbid", "Forbid", { size: 10, placeholder: "V7" }),
      ],
      h("button.apply", {}, "Apply"),
      last && [
        button("Undo", () => change(...route("/undo"), { then }), "undo", {
          title: described(last, timed),
        }),
        h(
          "details.changes",
          {},
          h("summary", {}, count(corrections.length, "change")),
          h(
            "ol",
            {},
            corrections.map((own) => h("li", {}, described(own, timed))),
          ),
        ),
      ],
    ),
  );
}
