// Something that was learned: how well it did, its rules, and its Prolog.

import { answered, h } from "../parts/ui.js";
import { ofDocument, useAnswer } from "../server.js";
import { Classification } from "./classify.js";
import { numberReport } from "./numbers.js";
import { passageReport } from "./passages.js";
import { pieceReport } from "./pieces.js";

/** Examples come from the pieces that it was learned from. */
function report(id, { asked, result }) {
  if (!result) return null;
  const scope = { in: asked.in, where: asked.where, section: asked.section };
  if (result.meanAbsoluteError !== undefined) return numberReport(id, result);
  return (asked.each ? passageReport : pieceReport)(id, result, scope);
}

export function Model({ document }) {
  const { id, kind, text } = document;
  const kept = useAnswer(ofDocument(id, "/report"), {}, { version: "" });
  if (kind === "clauses") return h("div.card.scroll", {}, h("pre.clauses", {}, text));
  return [
    h(Classification, { model: id }),
    answered(kept, () => report(id, kept)),
    h("details.card.scroll", {}, h("summary", {}, "The Prolog"), h("pre", {}, text)),
  ];
}
