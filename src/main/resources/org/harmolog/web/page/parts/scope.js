// Which pieces a question is about, and how they are grouped.

import { useAnswer } from "../server.js";
import { store } from "../store.js";
import { h } from "./ui.js";

const FACTS = ["section", "mode", "key", "style"];

export const SCOPE = { in: "", beside: "", where: "", section: "", by: "" };

export const scopeOf = (parameters) =>
  Object.fromEntries(Object.keys(SCOPE).map((name) => [name, parameters[name] ?? ""]));

const isOwn = (source) => !["", "corpus", "all"].includes(source ?? "");

/** The scope of an address or a form, as the server takes it. */
export function scoped(parameters) {
  const { beside, ...own } = scopeOf(parameters);
  return { ...own, in: beside && isOwn(own.in) ? `corpus,${own.in}` : own.in };
}

/** The labels of the pieces that a form has chosen. */
export function useLabels(fields) {
  const source = scoped(fields.values()).in;
  const found = useAnswer(source && "api/corpus", { in: source }, { about: "Reading the pieces" });
  return found && !found.error ? found : store.corpus;
}

/** The document and the number of a piece that has an id in an answer. */
export function pieceOf(answer, id) {
  const own = answer.documents?.find(({ first, pieces }) => first <= id && id < first + pieces);
  return own ? { document: own.id, piece: id - own.first + 1 } : { document: "corpus", piece: id };
}

/** The fields of the scope in a form. With `labels`, the pieces can also be grouped. */
export function scopeFields(fields, labels) {
  const submits = Boolean(labels);
  const source = fields.value("in");
  const documents = store.library.documents
    .filter(({ kind }) => ["chart", "score", "recording"].includes(kind))
    .map(({ id, title }) => [id, title]);
  const sources = [
    ["", "the corpus"],
    ["library", "my library"],
    ["all", "the corpus and my library"],
    ...documents.reverse(),
  ];
  if (!sources.some(([id]) => id === source)) sources.push([source, "a deleted document"]);
  const groups = labels && new Set([...labels.allLabels, ...FACTS, fields.value("by")]);
  groups?.delete("");
  return h(
    "div.scope",
    {},
    h(
      "div.bar",
      {},
      fields.select("in", "In", sources, { submits }),
      isOwn(source) && fields.check("beside", "beside the corpus", { submits }),
      fields.text("where", "Where", { size: 24, placeholder: "genre=jazz|popular" }),
      fields.text("section", "Section", { size: 12, placeholder: "verse,chorus" }),
      groups && fields.select("by", "By", [["", "nothing"], ...groups], { submits }),
    ),
    h(
      "p.hint",
      {},
      "Either of two values: ",
      h("code", {}, "genre=jazz|popular"),
      ". Two conditions: ",
      h("code", {}, "mode=minor and year>=1970"),
      ". Two sections: ",
      h("code", {}, "verse,chorus"),
      ".",
      groups && source && isOwn(source) && " Beside the corpus, By “source” compares the two.",
    ),
  );
}
