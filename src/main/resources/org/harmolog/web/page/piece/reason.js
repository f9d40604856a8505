// The reason for a chord: a few plain lines, and its terms folded away beneath.

import { balance, button, h, inFull, lines, terms } from "../parts/ui.js";
import { musical } from "../parts/words.js";
import { adjust, store } from "../store.js";

function rivals(why) {
  const compared = store.parameters.instead ?? why.instead?.name;
  return h(
    "p.chips.rivals",
    {},
    h("span.quiet", {}, "Rivals"),
    why.rivals.map((rival) =>
      button(musical(rival), () => adjust({ instead: rival }), "music", {
        key: rival,
        "aria-pressed": rival === compared,
      }),
    ),
  );
}

const byGrammar = (why) => [
  rivals(why),
  inFull(
    lines(why.sentences.slice(1)),
    why.instead && [
      h("h3", {}, musical(`With ${why.instead.name} instead`)),
      lines(why.instead.sentences),
      balance(why.name, why.instead.name, why),
    ],
    why.keyReasons.map((key) => [h("h3", {}, musical(`The key: ${key.rule}`)), terms(key.parts)]),
  ),
];

const byEvidence = (why, { keyReason } = why) =>
  inFull(
    lines(why.sentences),
    balance(why.numeral ?? why.name, why.instead.numeral ?? why.instead.name, why),
    keyReason && [
      h("h3", {}, "The key"),
      lines(keyReason.sentences),
      balance(keyReason.key, keyReason.instead, keyReason),
    ],
  );

export const reason = (why) =>
  h(
    "div.reason",
    {},
    h("div.plain", { "aria-live": "polite" }, lines(why.plain)),
    why.by === "grammar" ? byGrammar(why) : byEvidence(why),
  );
