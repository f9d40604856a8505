// A document that holds no pieces: a word, a program, a table of marks, or something learned.

import { Model } from "../learn/model.js";
import { answered, downloadButton, h } from "../parts/ui.js";
import { ofDocument, useAnswer } from "../server.js";
import { store } from "../store.js";
import { Renamable } from "./library.js";
import { markTable } from "./marks.js";
import { programEditor } from "./program.js";
import { Word } from "./word.js";

function content(document) {
  const { id, kind } = document;
  if (kind === "word") return h(Word, { key: id, word: document });
  if (kind === "program") return h("div.card", {}, programEditor(document));
  if (kind === "marks") return h("div.card.scroll", {}, markTable(document));
  return h(Model, { key: id, document });
}

export function Document() {
  const { id = "none" } = store.parameters;
  return answered(useAnswer(ofDocument(id)), (document) => [
    h(
      "div.bar.heading",
      { "data-document": id },
      h(Renamable, { key: id, document }, h("h2.title", {}, document.title)),
      h("span.end", {}, downloadButton("Download", ofDocument(id, "/original"))),
    ),
    content(document),
  ]);
}
