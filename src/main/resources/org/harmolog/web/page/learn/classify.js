// Classifies a piece or typed chords, gives the reasons, and shows what would make them another class.

import { chartCard } from "../parts/chart.js";
import { form, fromAddress } from "../parts/form.js";
import { answered, h, meter, table } from "../parts/ui.js";
import { count, musical, percent, signed } from "../parts/words.js";
import { ofDocument, useAnswer } from "../server.js";
import { adjust, ask, store } from "../store.js";

const SHIPPED = { genre: "the built-in genres", subgenre: "the built-in subgenres" };

function where({ fromBar, toBar, chords }) {
  const bars = fromBar === toBar ? `bar ${fromBar}` : `bars ${fromBar}–${toBar}`;
  return (fromBar === undefined ? "" : `${bars}: `) + musical(chords.join(" "));
}

const reasons = (claims) =>
  h(
    "table.terms",
    {},
    claims.map((claim) =>
      h(
        "tr",
        {},
        h(`td.number.${claim.share < 0 ? "against" : "for"}`, {}, signed(claim.share)),
        h("td", {}, musical(claim.rule), h("div.quiet", {}, claim.sentence)),
        h("td.music", {}, claim.holds ? claim.places.map(where).join("; ") : "absent"),
        h("td.quiet", {}, claim.evidence),
      ),
    ),
  );

function contrast({ label, missing, changes, chart }) {
  const verdict = chart
    ? `${count(changes.length, "change")} would make it ${label}`
    : `No changes were found to make it ${label}`;
  return [
    h(
      "div.card.scroll",
      {},
      missing.length > 0 && [h("h3", {}, `It lacks these signs of ${label}`), reasons(missing)],
      h("h3", {}, verdict),
      changes.map((change) => h("p", {}, change.text)),
    ),
    chart && chartCard({}, { ...chart, matches: changes.flatMap((change) => change.places) }),
  ];
}

/** The number that rules give to a piece, or to each of its passages. */
const values = (label, valued) =>
  valued.length === 0
    ? h("p", {}, "These chords have no such passage.")
    : valued.map((own) =>
        h(
          "div.card.scroll",
          {},
          h("h2", {}, `${label} ${Number(own.value.toPrecision(6))}`),
          own.context && h("p.music", {}, `${own.where}: ${musical(own.context)}`),
          reasons(own.reasons),
        ),
      );

/** The passages that rules name in one piece. */
export function markedPiece(answer, { charts, passages }) {
  const rows = passages.map((own) => [
    own.where,
    own.label,
    percent(own.probability),
    h("span.music", {}, musical(own.context)),
    h("span.quiet", {}, own.reason),
  ]);
  return chartCard(
    answer,
    charts[0],
    {},
    h(
      "div.named.scroll",
      {},
      rows.length > 0
        ? table(["where", "class", "probability", "chords", "why"], rows)
        : "The rules name no passage here.",
    ),
  );
}

function verdict(result) {
  if (result.marked) return result.marked.map((own) => markedPiece(result, own));
  const [piece] = result.pieces;
  if (piece.value !== undefined || piece.passages)
    return values(result.label, piece.passages ?? [piece]);
  const classes = Object.entries(piece.probabilities).map(([label, share]) =>
    meter(label, share, label !== piece.label && (() => adjust({ instead: label }))),
  );
  return [
    h(
      "div.card.scroll",
      {},
      h("h2", {}, piece.undecided ? "There is too little to tell" : piece.label),
      classes,
      h("p.quiet", {}, "Choose another class to see why it is not that."),
      reasons(piece.reasons),
    ),
    piece.instead && h("div.instead", {}, contrast(piece.instead)),
  ];
}

/** With no `subject` it asks for chords, and with no `model` for the rules. */
export function Classification({ subject = null, model = null }) {
  const asked = fromAddress({ rules: model ?? "genre", chords: "" });
  const fields = form("classify", asked);
  const shipped = asked.rules in SHIPPED;
  const route = shipped ? "api/classify" : ofDocument(asked.rules, "/classify");
  const result = useAnswer(
    (subject || asked.chords) && route,
    { ...subject, rules: shipped && asked.rules, instead: store.parameters.instead },
    { body: asked.chords, about: "Classifying" },
  );
  const learned = store.library.documents.filter(({ kind }) => kind === "rules");
  const choices = [...Object.entries(SHIPPED), ...learned.map(({ id, title }) => [id, title])];
  const submit = (typed) => {
    fields.clear();
    ask(store.view, { ...store.parameters, ...typed, instead: "" });
  };
  return h(
    "div.classification",
    {},
    fields.element(
      "form.bar",
      submit,
      !subject &&
        fields.text(
          "chords",
          "",
          {
            "aria-label": "Chords to classify",
            placeholder: "Chords to classify, such as C G Am F",
            required: true,
          },
          "wide",
        ),
      !model && fields.select("rules", "By", choices, { submits: Boolean(subject) }),
      !subject && h("button.primary", {}, "Classify"),
    ),
    answered(result, verdict, asked.chords),
  );
}
