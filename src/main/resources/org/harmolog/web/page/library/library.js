// The library: where chords are typed and files are dropped, and where all that work is listed.

import { useState } from "../libraries.js";
import { fileButton, form } from "../parts/form.js";
import { button, h, warnings } from "../parts/ui.js";
import { count } from "../parts/words.js";
import { change, create, linkTo, ofDocument } from "../server.js";
import { link, store, update } from "../store.js";

const NOTATIONS = ["english", "german", "dutch", "latin", "nashville", "roman", "lowercase"];
const EXAMPLE = "Cm7 | F7 | Bbmaj7 | Ebmaj7 | Am7b5 | D7 | Gm | Gm";
const PROGRAM = "% These clauses are known to every search and goal.\n";
const KINDS = { marks: "table of marks", rules: "learned rules", clauses: "learned clauses" };

/** One file is opened. Of several, each that cannot be read is named, and the rest go on. */
export async function addFiles(files) {
  const add = (file, run) =>
    run("api/documents", { name: file.name }, { body: file, about: `Reading ${file.name}` });
  if (files.length === 1) return void add(files[0], create);
  const remarks = [];
  let added = 0;
  for (const file of files) {
    if (await add(file, change)) added++;
    else if (store.notice?.cancelled) break;
    remarks.push(...(store.notice?.error ? [store.notice.error] : (store.notice?.warnings ?? [])));
  }
  const text = `${added} of ${count(files.length, "file")} are in your library.`;
  const action = added > 0 && { label: "Open", href: link("library") };
  update({ notice: { text, warnings: remarks, action } });
}

/** The fields that say how a sheet is read. */
export const readingFields = (fields) => [
  fields.select("notation", "Notation", [["", "auto"], ...NOTATIONS]),
  fields.check("capo", "Apply capo"),
];

function entry() {
  const fields = form("new", { text: "", key: "", notation: "", capo: "" });
  const submit = ({ text, ...settings }) => {
    const body = text.trim() ? text : EXAMPLE;
    create("api/documents", settings, { body, source: body, about: "Reading", then: fields.clear });
  };
  return fields.element(
    "form.card.entry",
    submit,
    h("h3", {}, "Type or paste chords"),
    fields.area("text", { rows: 7, "aria-label": "Chords", placeholder: EXAMPLE }),
    h(
      "div.bar",
      {},
      fields.text("key", "Key", { size: 9, placeholder: "estimated" }),
      readingFields(fields),
      h("button.primary", {}, "Analyse"),
    ),
  );
}

const dropZone = () =>
  h(
    "div.card.zone",
    {},
    h("h3", {}, "Or drop files anywhere"),
    h(
      "p",
      {},
      "Charts, song sheets and playlists. Scores, melodies and exercises. Recordings. Tables of marks, and Prolog.",
    ),
    h(
      "p.bar",
      {},
      fileButton("Choose files", addFiles, { id: "add-files" }),
      button("Write clauses", () =>
        create("api/documents", { kind: "program" }, { body: PROGRAM }),
      ),
    ),
  );

const restore = ({ id }) => change(ofDocument(id, "/restore"), {});

export function remove(document) {
  const action = { label: "Undo", run: () => restore(document) };
  const then = () => update({ notice: { text: `“${document.title}” is deleted.`, action } });
  return change(ofDocument(document.id), {}, { method: "DELETE", then });
}

const select = (element) => element && queueMicrotask(() => (element.focus(), element.select()));

/** Something that shows a document's title, with a button that turns it into a field. */
export function Renamable({ document, children }) {
  const [open, setOpen] = useState(false);
  const fields = form(`rename ${document.id}`, { title: document.title });
  const close = () => (fields.clear(), setOpen(false));
  if (!open)
    return [
      children,
      button("Rename", () => setOpen(true), "link.rename", {
        "aria-label": `Rename ${document.title}`,
      }),
    ];
  return fields.element(
    "form.chips.renaming",
    (values) => change(ofDocument(document.id, "/rename"), values, { then: close }),
    fields.text("title", "", {
      "aria-label": "Title",
      required: true,
      ref: select,
      onkeydown: (event) => event.key === "Escape" && close(),
    }),
    h("button", {}, "Save"),
    button("Cancel", close),
  );
}

function row(document) {
  const { kind, pieces, corrections, marks, added, title } = document;
  const facts = [
    KINDS[kind] ?? kind,
    pieces > 1 && count(pieces, "piece"),
    corrections > 0 && count(corrections, "change"),
    marks > 0 && count(marks, "mark"),
    new Date(added).toLocaleDateString("en-GB", { dateStyle: "medium" }),
  ];
  return h(
    "li.bar",
    { key: document.id, "data-id": document.id },
    h(Renamable, { document }, h("a.music.open", { href: linkTo(document) }, title)),
    h("span.quiet.end", {}, facts.filter(Boolean).join(" · ")),
    button("Delete", () => remove(document), "link.delete", { "aria-label": `Delete ${title}` }),
  );
}

const deletedRow = (document) =>
  h(
    "li.bar",
    { key: document.id, "data-id": document.id },
    h("span.music", {}, document.title),
    button("Restore", () => restore(document), "link.end"),
  );

export function Library() {
  const { documents, deleted } = store.library;
  return [
    h("div.columns.start", {}, entry(), dropZone()),
    warnings(store.library.warnings),
    h(
      "div.card",
      {},
      h("h3", {}, "Your library"),
      documents.length === 0 &&
        h(
          "p.quiet",
          {},
          "Whatever you type, drop or learn is kept here, with your corrections and marks. You can also ",
          h("a", { href: link("search") }, "search the corpus"),
          ".",
        ),
      h("ul.documents", {}, documents.toReversed().map(row)),
      deleted.length > 0 &&
        h(
          "details.deleted",
          {},
          h("summary", {}, `${deleted.length} deleted`),
          h("ul.documents", {}, deleted.map(deletedRow)),
        ),
    ),
  ];
}
