// The frame of the page: its views, and the notices and jobs that stay in sight above them.

import { Choose } from "./learn/choose.js";
import { Learn } from "./learn/learn.js";
import { render } from "./libraries.js";
import { Document } from "./library/document.js";
import { Library, addFiles } from "./library/library.js";
import { stop } from "./parts/player.js";
import { scopeOf } from "./parts/scope.js";
import { button, h, problem, warnings } from "./parts/ui.js";
import { count } from "./parts/words.js";
import { Piece } from "./piece/piece.js";
import { Compare } from "./search/compare.js";
import { Search } from "./search/search.js";
import { cancelJob, refresh, send, watchJobs } from "./server.js";
import { link, place, readAddress, store, subscribe, update } from "./store.js";

const VIEWS = { Library, Search, Compare, Learn, Choose };
const SCOPED = ["search", "compare"];
const root = document.documentElement;

function toggleTheme() {
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const current = root.dataset.theme ?? (dark ? "dark" : "light");
  root.dataset.theme = localStorage.theme = current === "dark" ? "light" : "dark";
  update({});
}

/** A view opens as it was left. Search and Compare ask about the same pieces. */
function viewLink(label) {
  const view = label.toLowerCase();
  const shares = SCOPED.includes(view) && SCOPED.includes(store.view);
  const parameters =
    view === store.view ? {} : { ...store.visited[view], ...(shares && scopeOf(store.parameters)) };
  return h(
    "a",
    { href: link(view, parameters), "aria-current": view === store.view ? "page" : null },
    label,
  );
}

const job = ({ id, about, progress, cancel = () => cancelJob(id) }) =>
  h(
    "div.job.bar",
    { key: id },
    h("span", {}, `${about}…`, h("span.quiet", {}, ` ${progress}`)),
    button("Cancel", cancel, "cancel.end"),
  );

function notice(answer) {
  const { text, action, source } = answer;
  const close = () => update({ notice: null });
  return h(
    "div.notice.bar",
    {},
    h("div.said", {}, text, problem(answer, source), warnings(answer.warnings)),
    action?.href && h("a", { href: action.href, onclick: close }, action.label),
    action?.run && button(action.label, action.run),
    h("button.plain.close", { onclick: close, "aria-label": "Close the notice" }, "✕"),
  );
}

function App() {
  const { corpus, library, jobs, otherJobs, playing, view } = store;
  const views = { ...VIEWS, Piece, Document };
  const name = Object.keys(views).find((own) => own.toLowerCase() === view) ?? "Library";
  return [
    h(
      "header",
      {},
      h("h1", {}, "Harmolog"),
      h("nav", { "aria-label": "Views" }, Object.keys(VIEWS).map(viewLink)),
      h(
        "span.quiet",
        { id: "corpus" },
        corpus && `${count(corpus.pieces, "piece")} from ${corpus.name}`,
      ),
      h(
        "button.plain",
        { id: "theme", onclick: toggleTheme, "aria-label": "Switch between light and dark" },
        "◐",
      ),
    ),
    h(
      "div.notices",
      { role: "status" },
      [...jobs, ...otherJobs].map(job),
      store.notice && notice(store.notice),
      playing && button("■ Stop", stop, "stop"),
    ),
    h(
      "main",
      { tabindex: -1, "aria-busy": !library || jobs.length > 0 },
      corpus && library && h(views[name], { key: name }),
    ),
  ];
}

let shownPlace, shownSubject;

function draw() {
  const { view, parameters } = store;
  const subject = [view, parameters.document, parameters.id].join();
  if (place() !== shownPlace) stop();
  render(h(App), document.body);
  if (shownSubject && subject !== shownSubject) {
    document.querySelector("main").focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  [shownPlace, shownSubject] = [place(), subject];
  const heading = document.querySelector("main h2.title")?.textContent;
  document.title = heading ? `${heading} · Harmolog` : "Harmolog";
}

addEventListener("hashchange", () => readAddress());
addEventListener("focus", () => store.library && refresh());
addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  root.classList.add("dropping");
});
addEventListener("dragleave", () => root.classList.remove("dropping"));
addEventListener("drop", (event) => {
  root.classList.remove("dropping");
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  addFiles([...event.dataTransfer.files]);
});
if (localStorage.theme) root.dataset.theme = localStorage.theme;
subscribe(draw);
readAddress();

// This brings the cookie, so nothing else is asked before it.
await send("api/progress");
const corpus = await send("api/corpus", { job: crypto.randomUUID() });
update(corpus.error ? { notice: corpus } : { corpus });
await refresh();
watchJobs();
