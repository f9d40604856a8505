// Plays chords with a small synthesiser. One thing plays at a time.

import { h } from "./ui.js";

const SECONDS_A_BEAT = 0.42;
let audio;
let stopCurrent = () => {};

export const stop = () => stopCurrent();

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

/** A button that plays the chords from one index up to another, and marks the element of each in turn. */
export function playButton(label, chords, elementOf, from = 0, to = chords.length) {
  const button = h("button.play", { type: "button" }, `▶ ${label}`);
  button.addEventListener("click", () => {
    const playing = button.getAttribute("aria-pressed") === "true";
    stop();
    if (playing) return;
    audio ??= new AudioContext();
    let timer, sound, marked;
    stopCurrent = () => {
      clearTimeout(timer);
      sound?.gain.cancelScheduledValues(0).setTargetAtTime(0, audio.currentTime, 0.03);
      marked?.classList.remove("sounding");
      button.setAttribute("aria-pressed", false);
    };
    const next = (index) => {
      if (index >= to) return stop();
      const chord = chords[index];
      const seconds =
        chord.end === undefined ? SECONDS_A_BEAT * (chord.beats ?? 4) : chord.end - chord.start;
      marked?.classList.remove("sounding");
      marked = elementOf(index) ?? marked;
      marked?.classList.add("sounding");
      sound = strike(chord, seconds);
      timer = setTimeout(next, 1000 * seconds, index + 1);
    };
    button.setAttribute("aria-pressed", true);
    next(from);
  });
  return button;
}
