// Plays chords, with a small synthesiser or from their recording. One thing plays at a time.

import { store, update } from "../store.js";
import { button } from "./ui.js";

const SECONDS_A_BEAT = 0.42;
const TICK = 40;
let audio;
let silence = null;

export function stop() {
  if (!silence) return;
  silence();
  silence = null;
  update({ playing: null });
}

/** The index of the chord that something is playing, or -1. */
export const sounding = (owner) => (store.playing?.owner === owner ? store.playing.index : -1);

/** The page follows the chord. */
function reach(owner, index) {
  update({ playing: { owner, index } });
  requestAnimationFrame(() => {
    for (const element of [...document.querySelectorAll(".sounding")].slice(0, 1))
      element.scrollIntoView({ block: "nearest", inline: "center" });
  });
}

function strike(chord, seconds) {
  const out = new GainNode(audio, { gain: 0 });
  const now = audio.currentTime;
  out.gain.setTargetAtTime(0.09, now, 0.008);
  out.gain.setTargetAtTime(0.025, now + 0.05, 0.6);
  out.gain.setTargetAtTime(0, now + seconds, 0.05);
  out.connect(audio.destination);
  const pitches =
    chord.root === null
      ? []
      : [36 + chord.bass, 48 + chord.bass, ...chord.notes.map((note) => 57 + ((note + 3) % 12))];
  for (const pitch of pitches) {
    const voice = new OscillatorNode(audio, {
      type: "triangle",
      frequency: 440 * 2 ** ((pitch - 69) / 12),
    });
    voice.connect(out);
    voice.start(now);
    voice.stop(now + seconds + 0.4);
  }
  return out;
}

function synthesise(owner, chords, from, to) {
  audio ??= new AudioContext();
  let timer, sound;
  silence = () => {
    clearTimeout(timer);
    sound?.gain.cancelScheduledValues(0).setTargetAtTime(0, audio.currentTime, 0.03);
  };
  const next = (index) => {
    if (index >= to) return stop();
    const chord = chords[index];
    const written =
      chord.end === undefined ? SECONDS_A_BEAT * (chord.beats ?? 4) : chord.end - chord.start;
    const seconds = chord.leftOut ? SECONDS_A_BEAT : written;
    reach(owner, index);
    sound = strike(chord, seconds);
    timer = setTimeout(next, 1000 * seconds, index + 1);
  };
  next(from);
}

function replay(owner, chords, from, to, recording) {
  const timer = setInterval(() => {
    const index = chords.findLastIndex((chord) => chord.start <= recording.currentTime + 0.01);
    if (recording.ended || index >= to) stop();
    else if (index !== sounding(owner)) reach(owner, index);
  }, TICK);
  silence = () => (clearInterval(timer), recording.pause());
  recording.currentTime = chords[from].start;
  reach(owner, from);
  recording.play().catch((error) => {
    if (error.name === "AbortError") return;
    stop();
    update({ notice: { error: `The browser cannot play it: ${error.message}` } });
  });
}

/** A button that plays the chords from one index up to another, and then stops them. */
export function playButton(label, owner, chords, options = {}) {
  const { from = 0, to = chords.length, recording } = options;
  const playing = store.playing?.owner === owner;
  const toggle = () => {
    stop();
    if (playing) return;
    if (recording) replay(owner, chords, from, to, recording);
    else synthesise(owner, chords, from, to);
  };
  return button(playing ? "■ Stop" : `▶ ${label}`, toggle, "play", { "aria-pressed": playing });
}
