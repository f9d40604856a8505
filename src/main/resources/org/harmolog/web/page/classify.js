// Classifies typed chords, gives the reasons, and shows what would make them another class.

import { chartCard } from "./chart.js";
import { showMarked } from "./marked.js";
import { byId, control, count, fill, h, meter, musical, request, signed } from "./ui.js";

const status = byId("classify-status");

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
      { id: "classify-instead" },
      missing.length > 0 && [h("h3", {}, `It lacks these signs of ${label}`), reasons(missing)],
      h("h3", {}, verdict),
      changes.map((change) => h("p", {}, change.text)),
    ),
    chart && chartCard({ ...chart, matches: changes.flatMap((change) => change.places) }),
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

async function classify(instead = "") {
  const chords = control("classify-chords").value;
  const parameters = { rules: control("classify-rules").value, instead };
  const result = await request(status, chords, "api/classify", parameters, chords);
  if (!result) return;
  if (result.marked) return showMarked(result);
  const [piece] = result.pieces;
  if (piece.value !== undefined || piece.passages)
    return fill(byId("classify-result"), values(result.label, piece.passages ?? [piece]));
  const classes = Object.entries(piece.probabilities).map(([label, share]) =>
    meter(label, share, label !== piece.label && (() => classify(label))),
  );
  fill(
    byId("classify-result"),
    h(
      "div.card.scroll",
      {},
      h("h2", {}, piece.undecided ? "There is too little to tell" : piece.label),
      classes,
      h("p.quiet", {}, "Choose another class to see why it is not that."),
      reasons(piece.reasons),
    ),
    piece.instead && contrast(piece.instead),
  );
}

byId("classify-form").addEventListener("submit", (event) => {
  event.preventDefault();
  classify();
});
