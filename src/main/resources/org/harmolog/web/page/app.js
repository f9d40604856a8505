// Starts the views, and switches between them by the address.

import * as analyse from "./analyse.js";
import "./choose.js";
import * as compare from "./compare.js";
import "./harmonise.js";
import * as learn from "./learn.js";
import * as listen from "./listen.js";
import { stop } from "./player.js";
import * as scope from "./scope.js";
import * as score from "./score.js";
import * as search from "./search.js";
import { api, byId, count, fill } from "./ui.js";

const VIEWS = ["search", "compare", "analyse", "score", "harmonise", "listen", "learn"];
const dark = matchMedia("(prefers-color-scheme: dark)");

function route() {
  const [name, parameters] = location.hash.slice(1).split(/\?(.*)/s);
  const shown = VIEWS.includes(name) ? name : "search";
  for (const view of VIEWS) {
    const link = document.querySelector(`nav a[href="#${view}"]`);
    byId(`${view}-view`).hidden = view !== shown;
    if (view === shown) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  stop();
  const restore = {
    search: search.restore,
    compare: compare.restore,
    analyse: analyse.restore,
    score: score.restore,
  }[shown];
  byId("scope").hidden = shown !== "search" && shown !== "compare";
  restore?.(new URLSearchParams(parameters));
}

function setTheme(theme) {
  if (theme) document.documentElement.dataset.theme = localStorage.theme = theme;
  listen.repaint();
}

byId("theme").addEventListener("click", () => {
  const current = document.documentElement.dataset.theme ?? (dark.matches ? "dark" : "light");
  setTheme(current === "dark" ? "light" : "dark");
});
dark.addEventListener("change", listen.repaint);
setTheme(localStorage.theme);

// The first answer brings the cookie, so nothing else is asked before it.
const corpus = await api("api/corpus");
fill(byId("corpus"), corpus.error ?? `${count(corpus.pieces, "piece")} from ${corpus.name}`);
if (!corpus.error) [scope, analyse, learn].forEach((view) => view.prepare(corpus));
addEventListener("hashchange", route);
route();
listen.restore();
