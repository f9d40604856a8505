// Requests. Each is a job that shows its progress and can be cancelled.

import { useLayoutEffect, useState } from "./libraries.js";
import { go, link, query, store, update } from "./store.js";

const POLL = 400;
const tabs = new BroadcastChannel("harmolog");
let polling = false;
let refreshes = 0;

export const ofDocument = (id, route = "") => `api/documents/${encodeURIComponent(id)}${route}`;

/** A route's JSON, or the file that it gives. A failure comes back as {error}. */
export async function send(path, parameters = {}, options = {}) {
  const { body, signal, method = body === undefined ? "GET" : "POST" } = options;
  const address = `${path}?${options.exact ? new URLSearchParams(parameters) : query(parameters)}`;
  try {
    const headers = { "Harmolog-Page": "1" };
    const response = await fetch(address, { method, body, signal, headers });
    const name = response.headers.get("Content-Disposition")?.split("''")[1];
    if (name) return { name: decodeURIComponent(name), file: await response.blob() };
    return await response.json();
  } catch {
    if (signal?.aborted) return { error: "It was cancelled.", cancelled: true };
    return { error: "The server does not answer. Is harmolog serve still running?", down: true };
  }
}

export async function cancelJob(id) {
  return (await send(`api/jobs/${encodeURIComponent(id)}/cancel`, {}, { body: "" })).stopped;
}

/** Starts a request. It stays among the jobs until what follows it is done. */
function start(path, parameters, options, follow) {
  const id = crypto.randomUUID();
  const control = new AbortController();
  const cancel = async () =>
    store.jobs.some((job) => job.id === id) && (await cancelJob(id)) && control.abort();
  const about = options.about ?? "Working";
  update({ jobs: [...store.jobs, { id, about, progress: "", cancel }] });
  watchJobs();
  const named = { ...parameters, job: id, about: options.changes ? about : "" };
  const result = send(path, named, { ...options, signal: control.signal })
    .then(follow)
    .finally(() => update({ jobs: store.jobs.filter((job) => job.id !== id) }));
  return { result, cancel };
}

/** Follows the progress of this tab's jobs, and of the changes that began elsewhere. */
export async function watchJobs() {
  if (polling) return;
  polling = true;
  do {
    await new Promise((resolve) => setTimeout(resolve, POLL));
    const before = store.jobs;
    const { jobs = [] } = await send("api/jobs");
    const isOwn = (job) => [...before, ...store.jobs].some((own) => own.id === job.id);
    const otherJobs = jobs.filter((job) => job.about && !isOwn(job));
    if (otherJobs.length < store.otherJobs.length) await refresh();
    const progress = (own) => jobs.find((job) => job.id === own.id)?.progress ?? own.progress;
    update({ otherJobs, jobs: store.jobs.map((own) => ({ ...own, progress: progress(own) })) });
  } while (store.jobs.length + store.otherJobs.length > 0);
  polling = false;
}

/** Fetches the list of documents. Whatever is shown of them is fetched again if it has changed. */
export async function refresh() {
  const own = ++refreshes;
  const library = await send("api/documents");
  if (own === refreshes && !library.error) update({ library });
}

tabs.addEventListener("message", () => (refresh(), watchJobs()));

/**
 * The answer to a question, or null while there is none. An answer to another question is never
 * given. It is asked again when its `version` changes, which by default is that of the project.
 */
export function useAnswer(path, parameters = {}, options = {}) {
  const question = path ? JSON.stringify([path, parameters, options.body]) : null;
  const version = `${store.asked} ${options.version ?? store.library.revision}`;
  const [got, setGot] = useState(null);
  useLayoutEffect(() => {
    if (!question) return undefined;
    let wanted = true;
    const job = start(path, parameters, options, async (answer) => {
      if (answer.stale) await refresh();
      else if (wanted) setGot({ question, answer });
    });
    return () => {
      wanted = false;
      job.cancel();
    };
  }, [question, version]);
  return question && got?.question === question ? got.answer : null;
}

/**
 * Changes the project. It gives the answer, or null once it has shown why there is none.
 * `then` is called with an answer while the job still counts as running.
 */
export function change(path, parameters, options = {}) {
  update({ notice: null });
  const own = { body: "", about: "Saving", ...options, changes: true };
  const job = start(path, parameters, own, async (answer) => {
    tabs.postMessage("changed");
    await refresh();
    if (answer.error) {
      update({ notice: { ...answer, source: options.source } });
      return null;
    }
    if (answer.warnings?.length) update({ notice: { warnings: answer.warnings } });
    options.then?.(answer);
    return answer;
  });
  tabs.postMessage("began");
  return job.result;
}

/** The address of a document. */
export const viewOf = ({ id, kind }) =>
  ["chart", "score", "recording"].includes(kind)
    ? { view: "piece", parameters: { document: id } }
    : { view: "document", parameters: { id } };

export const linkTo = (document) => link(viewOf(document).view, viewOf(document).parameters);

/** Makes a document and opens it. If the user has gone on to something else, it only says so. */
export function create(path, parameters, options) {
  const began = location.hash;
  const then = (made) => {
    options.then?.(made);
    if (location.hash === began) return go(viewOf(made).view, viewOf(made).parameters);
    const action = { label: "Open", href: linkTo(made) };
    update({ notice: { ...store.notice, text: `“${made.title}” is in your library.`, action } });
  };
  return change(path, parameters, { ...options, then });
}

export function save(name, file) {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(file);
  anchor.download = name;
  anchor.click();
  setTimeout(URL.revokeObjectURL, 60_000, anchor.href);
}

/** Saves what a route gives, or shows why it gave nothing. */
export const download = (path, parameters = {}, options = {}) =>
  start(path, parameters, { about: "Writing the file", ...options }, (answer) =>
    answer.error ? update({ notice: answer }) : save(answer.name, answer.file),
  ).result;
