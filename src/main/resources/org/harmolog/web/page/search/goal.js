// The answers to a Prolog goal, and the proof of any of them.

import { chartCard } from "../parts/chart.js";
import { scoped } from "../parts/scope.js";
import {
  PAGE,
  answered,
  button,
  downloadButton,
  h,
  pageOf,
  pager,
  problem,
  reveal,
  table,
  warnings,
} from "../parts/ui.js";
import { useAnswer } from "../server.js";
import { adjust, ask, store } from "../store.js";

const CHANGES_THE_PROGRAM = /assert|retract|abolish|record|table|dynamic|flag|setval|op\(/;

const proofTree = (steps) =>
  h(
    "ul.proof",
    {},
    steps.map((step) =>
      h(
        "li",
        {},
        h(
          step.holds ? "code" : "code.stopped",
          { title: step.prolog },
          step.holds ? step.step : `✗ ${step.step}`,
        ),
        h("span.quiet", {}, ` ${step.remark}`),
        step.steps.length > 0 && proofTree(step.steps),
      ),
    ),
  );

function proof({ proofs, answers }) {
  if (proofs.length === 0) return null;
  const [{ holds, steps }] = proofs;
  const values = Object.entries(answers[0] ?? {}).map((pair) => pair.join(" = "));
  const heading = holds ? `Why ${values.join(", ") || "it holds"}` : "How far it got";
  return h(
    "div.card.scroll.why-so",
    { key: heading, ref: reveal },
    h("h3", {}, heading),
    proofTree(steps),
  );
}

const whyButton = (number, text) => button(text, () => adjust({ why: number }), "why");

export function Answers({ asked }) {
  const { q } = asked;
  const page = pageOf(store.parameters);
  const first = PAGE * (page - 1);
  const scope = scoped(asked);
  // A link can carry any goal, so one that may change the program waits to be asked.
  const waits = CHANGES_THE_PROGRAM.test(q) && !store.submitted;
  const options = { body: q, version: "", about: "Running the goal" };
  const result = useAnswer(!waits && "api/query", { ...scope, offset: first }, options);
  const offset = Number(store.parameters.why) - 1;
  const why = useAnswer(!waits && offset >= 0 && "api/why", { ...scope, offset }, options);
  if (waits) return h("p.quiet", {}, "This goal may change the program. Press Search to run it.");
  if (!result?.answers || (result.error && result.answers.length === 0))
    return result && [problem(result, q), result.output && h("pre.card", {}, result.output)];
  const { answers } = result;
  const names = Object.keys(answers[0] ?? {});
  let summary = String(answers.length > 0);
  if (names.length) summary = `Answers ${first + 1} to ${first + answers.length}`;
  else if (page > 1 && !answers.length) summary = "No more answers";
  const row = (answer, at) => [
    ...names.map((name) => answer[name]),
    whyButton(first + at + 1, "Why?"),
  ];
  return [
    problem(result, q),
    warnings(result.warnings),
    pager(
      page,
      result.more && names.length > 0,
      (other) => ask("search", { ...asked, page: other }),
      summary,
      names.length > 0
        ? downloadButton("Download CSV", "api/query", { ...scope, format: "csv" }, { body: q })
        : page === 1 && whyButton(1, answers.length ? "Why?" : "Why not?"),
    ),
    answered(why, proof, q),
    result.output && h("pre.card", {}, result.output),
    names.length > 0 && h("div.card.scroll.answers", {}, table([...names, ""], answers.map(row))),
    result.charts.map((chart) => chartCard(result, chart)),
  ];
}
