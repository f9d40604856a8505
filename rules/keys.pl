% The weights of the tonal analysis; experiments/update-rules makes this file. Its data:
%   When in Rome, by Gotham, Tymoczko, DCML and others (CC BY-SA 4.0; DCML's files CC BY-NC-SA)
%   The DCML corpora, by Hentschel, Neuwirth, Rohrmeier and others (CC BY-NC-SA 4.0)
%   iReal Pro playlists, by members of its forum (no licence stated)
%   The iRb corpus, by Shanahan and Broze (no licence stated)
%   OpenEWLD, by Wikifonia's users and Simonetta (MIT)
%   The McGill Billboard corpus, by Burgoyne, Wild and Fujinaga (CC0)
%   Isophonics' Beatles annotations, by Harte and others (no licence stated)
%   The Nottingham Music Database, cleaned by Jukedeck (GPL-3.0)
%   Christmas-Songs, by its contributors (CC0)
%   Modulations by Rimsky-Korsakov and Reger, encoded by Nápoles López and others (CC BY-SA 4.0)
%   experiments/progressions.csv and experiments/exercises.pl, which are model-written
%
% Weights for Harmolog's tonal analysis: pass this file with --weights.

harmolog_model(keys, 3).
model_property(data, 'tasks/tonal.csv, tasks/modulations.csv, progressions.csv, exercises.pl').
model_property(examples, 15114).
model_property(seed, 1).

% style_weights(Style, Cue, Weights): the numerals count from the first chord.
style_weights(classical, chord, [
  'iaug6': 1.03, 'iø7': 0.56, 'i°': 0.52, 'i°7': 0.49, 'Isus4': 0.41, 'i': 0.31, 'I': 0.10,
  'I+': 0.05, 'I5': -0.12, 'I7': -0.14, 'imaj7': -0.17, 'Iadd6': -0.35, 'i7': -0.37,
  'Imaj7': -0.45, 'iadd6': -0.66]).
style_weights(jazz, chord, [
  'iadd6': 0.58, 'Imaj7': 0.57, 'Iadd6': 0.51, 'imaj7': 0.35, 'i7': 0.24, 'I7sus': 0.19,
  'i°7': 0.18, 'I+': 0.05, 'I7': -0.06, 'Isus2': -0.25, 'i': -0.37, 'i°': -0.39, 'Isus4': -0.39,
  'I': -0.44, 'iaug6': -0.44, 'I?': -0.50, 'I5': -0.67]).
style_weights(pop, chord, [
  'I5': 0.60, 'I?': 0.46, 'Isus2': 0.20, 'I': 0.12, 'Iadd6': -0.04, 'Imaj7': -0.14,
  'imaj7': -0.17, 'I7': -0.22, 'i°': -0.28, 'iø7': -0.46, 'i°7': -0.65, 'iaug6': -0.83]).
style_weights(blues, chord, [
  'I7': 0.12, 'imaj7': -0.05, 'iaug6': -0.17, 'I': -0.21, 'i': -0.22, 'i7': -0.33, 'I5': -0.35,
  'I+': -0.36, 'I?': -0.36, 'I7sus': -0.39, 'i°7': -0.45, 'iø7': -0.56, 'Isus4': -0.60,
  'iadd6': -0.77, 'Iadd6': -0.93, 'Imaj7': -1.87]).
style_weights(jazz, bass(root), [
  'i°': 0.29, 'i': 0.14, 'I7': 0.05, 'I': -0.08, 'I?': -0.58]).
style_weights(pop, bass(root), [
  'I?': 0.33, 'I': 0.21, 'i': 0.06, 'I7': -0.14, 'i°': -0.45]).
style_weights(blues, bass(root), [
  'I7': 0.13, 'i': -0.17, 'i°': -0.35, 'I?': -0.38, 'I': -0.43]).
style_weights(classical, bass(root), [
  'I?': 0.19, 'i°': 0.17, 'i': -0.15, 'I7': -0.41]).
style_weights(classical, bass(third), [
  'i°': 1.07, 'i': 0.98, 'I7': 0.60, 'I?': 0.54, 'I': 0.50]).
style_weights(pop, bass(third), [
  'I7': -0.18, 'I': -0.34, 'I?': -0.37, 'i': -0.55, 'i°': -0.72]).
style_weights(blues, bass(third), [
  'I?': -0.04, 'I7': -0.31, 'i°': -0.35, 'I': -0.87, 'i': -0.92]).
style_weights(jazz, bass(third), [
  'I7': -0.19, 'I?': -0.21, 'i': -0.46, 'i°': -0.71]).
style_weights(classical, bass(fifth), [
  'i°': 0.84, 'I7': 0.48, 'i': 0.35, 'I?': 0.18, 'I': 0.05]).
style_weights(jazz, bass(fifth), [
  'I': 0.04, 'I7': -0.12, 'i': -0.17, 'i°': -0.47]).
style_weights(blues, bass(fifth), [
  'I': -0.22, 'i°': -0.27, 'i': -0.55, 'I7': -0.83]).
style_weights(pop, bass(fifth), [
  'I?': -0.11, 'i°': -0.54]).
style_weights(classical, bass(seventh), [
  'I7': 0.58, 'i°': 0.56, 'I': 0.21, 'I?': 0.06, 'i': 0.04]).
style_weights(jazz, bass(seventh), [
  'i': 0.12, 'I': 0.10, 'i°': -0.39, 'I7': -0.41]).
style_weights(pop, bass(seventh), [
  'i': -0.09, 'i°': -0.21, 'I7': -0.28, 'I': -0.31]).
style_weights(blues, bass(seventh), [
  'I7': -0.09, 'i°': -0.18, 'i': -0.34]).
style_weights(classical, bass(foreign), [
  'I?': 0.11, 'i°': -0.20, 'I7': -0.36, 'i': -0.97, 'I': -1.30]).
style_weights(jazz, bass(foreign), [
  'i': 0.36, 'I': 0.27, 'i°': 0.08, 'I?': -0.04]).
style_weights(pop, bass(foreign), [
  'i': 0.33, 'I': 0.09, 'i°': 0.07]).
style_weights(blues, bass(foreign), [
  'I7': 0.23, 'I': 0.10, 'i': -0.53]).
style_weights(classical, spelling(far_flat), [
  'i°': 0.20, 'I': 0.17, 'I?': 0.15, 'I7': 0.08, 'i': 0.03]).
style_weights(jazz, spelling(far_flat), [
  'I7': 0.09, 'i': -0.04, 'I': -0.08, 'I?': -0.08, 'i°': -0.13]).
style_weights(pop, spelling(far_flat), [
  'i': 0.12, 'I': 0.03, 'I?': -0.05]).
style_weights(blues, spelling(far_flat), [
  'I7': -0.29, 'I': -0.65, 'i': -0.73]).
style_weights(classical, after, [
  'I7 IVsus4': 0.75, 'i°7 bii': 0.72, 'I ii7': 0.69, 'I vii°': 0.69, 'i° bII': 0.68,
  'I #iv°': 0.61, 'i iv7': 0.55, 'i ii°': 0.53, 'I7 iv': 0.52, 'I iv': 0.50, 'i7 IV': 0.49,
  'Isus4 i': 0.48, 'I5 I': 0.47, 'iø7 bII': 0.46, 'i #iv°7': 0.42, 'i°7 bVI7': 0.41,
  'iø7 IV': 0.39, 'I IVmaj7': 0.39, 'i° bii': 0.38, 'i vi°': 0.37, 'Iadd6 I': 0.36,
  'I #IV7': 0.36, 'i°7 bII7': 0.35, 'i II': 0.34, 'I7 ii': 0.34, 'i Vsus4': 0.34,
  'I #iv°7': 0.33, 'I7 IV': 0.32, 'iaug6 bII': 0.31, 'i7 II': 0.31, 'I Vsus4': 0.31,
  'I7 bII': 0.30, 'i° bVI': 0.28, 'i7 I7': 0.28, 'I #ivø7': 0.28, 'i I': 0.27, 'I? I': 0.27,
  'i° IV': 0.26, 'I Vadd6': 0.26, 'i° bVI7': 0.26, 'i° IV7': 0.25, 'i vii°7': 0.25,
  'i bVI': 0.24, 'I7sus v7': 0.24, 'Isus4 I': 0.23, 'i bII': 0.23, 'Imaj7 vi': 0.23,
  'i7 i7': 0.23, 'I7 iii°7': 0.23, 'i #ivaug6': 0.23, 'I7 I': 0.22, 'i°7 bVI': 0.22,
  'Imaj7 II7': 0.22, 'i V7': 0.22, 'Imaj7 IVmaj7': 0.21, 'i bvii': 0.21, 'i7 vi°': 0.21,
  'I? I7': 0.20, 'I+ vi': 0.20, 'i° bvii': 0.20, 'I7 bvii7': 0.20, 'Imaj7 II': 0.19,
  'I Imaj7': 0.19, 'Imaj7 V7': 0.19, 'i7 bVII7': 0.19, 'imaj7 i': 0.19, 'iaug6 #iv': 0.19,
  'I vi7': 0.19, 'I iii°': 0.19, 'i V7sus': 0.19, 'I7 IV5': 0.19, 'I7 bVII': 0.18, 'I I7': 0.18,
  'Isus4 V7': 0.18, 'I iii°7': 0.18, 'Iadd6 IV': 0.17, 'iaug6 #IV': 0.17, 'i bVII': 0.17,
  'I7 I7': 0.17, 'iø7 bVI7': 0.17, 'i V': 0.16, 'i7 bIIImaj7': 0.16, 'Isus2 I7': 0.16,
  'I7 #iv°': 0.16, 'I viø7': 0.16, 'I #ivaug6': 0.16, 'I7 VII': 0.15, 'i7 iv': 0.15,
  'I7 ii7': 0.15, 'Imaj7 vi7': 0.15, 'i iii°7': 0.15, 'i°7 bII': 0.14, 'iø7 #IV': 0.14,
  'iø7 bVI': 0.14, 'I7 Iadd6': 0.14, 'I IIadd6': 0.14, 'iø7 #IV7': 0.14, 'iaug6 bVI7': 0.14,
  'i ii': 0.14, 'i°7 #iv': 0.14, 'iø7 iø7': 0.14, 'Isus4 Isus4': 0.14, 'Imaj7 IIsus4': 0.14,
  'i7 IV7sus': 0.14, 'I7 VI': 0.13, 'I7 bVIImaj7': 0.13, 'i7 iø7': 0.13, 'iaug6 bII7': 0.12,
  'iø7 iv': 0.12, 'i ivø7': 0.12, 'I vø7': 0.12, 'I7 Isus2': 0.12, 'i Isus4': 0.12,
  'i°7 bIIsus4': 0.12, 'I7 I7sus': 0.12, 'I7 I?': 0.12, 'I7 III': 0.11, 'Iadd6 IVmaj7': 0.11,
  'i° biii': 0.11, 'i° iv': 0.11, 'I bvii': 0.11, 'i ii7': 0.11, 'I bvii7': 0.11,
  'I7 vi°7': 0.11, 'I IV': 0.10, 'I II7': 0.10, 'I V7': 0.10, 'i VI7': 0.10, 'I7sus iv': 0.10,
  'I bvii°7': 0.10, 'i7 Isus4': 0.10, 'I V7sus': 0.10, 'I bviiaug6': 0.10, 'I I?': 0.10,
  'iø7 bVII': 0.09, 'I7 #IV7': 0.09, 'iø7 bvii': 0.09, 'I bvi°': 0.09, 'I iiiø7': 0.09,
  'i bviø7': 0.09, 'Imaj7 I': 0.08, 'Imaj7 IVadd6': 0.08, 'Imaj7 Vmaj7': 0.08, 'Iadd6 I7': 0.08,
  'Iadd6 V7': 0.08, 'I bVI7': 0.08, 'I7sus i7': 0.08, 'I ivmaj7': 0.08, 'i° i°': 0.08,
  'i vii°': 0.08, 'iadd6 viiø7': 0.08, 'i7 IVsus4': 0.08, 'I7sus IVsus4': 0.08,
  'i II7sus': 0.08, 'I7 Imaj7': 0.07, 'i II7': 0.07, 'i7 IV7': 0.07, 'i7 bvii': 0.07,
  'Isus4 v7': 0.07, 'Imaj7 #iv°': 0.07, 'I7sus iø7': 0.07, 'I iiø7': 0.07, 'I ivø7': 0.07,
  'I viiø7': 0.07, 'I I+': 0.07, 'I7sus I7sus': 0.07, 'Imaj7 IIadd6': 0.06, 'Imaj7 Vadd6': 0.06,
  'i bIIImaj7': 0.06, 'I7sus I7': 0.06, 'iadd6 i': 0.06, 'I biii': 0.06, 'I v': 0.06,
  'I7 vi': 0.06, 'i i7': 0.06, 'i7 iii°7': 0.06, 'I7 iiiø7': 0.06, 'iø7 IVsus4': 0.06,
  'I+ IV': 0.05, 'I #IV': 0.05, 'i VI': 0.05, 'i bIImaj7': 0.05, 'i7 II7': 0.05, 'I7 #iv': 0.05,
  'I5 ii7': 0.05, 'iø7 iv7': 0.05, 'i° bIIsus4': 0.05, 'I I': 0.04, 'Isus4 Vmaj7': 0.04,
  'I7 VI7': 0.04, 'I7 bii': 0.04, 'I7 iø7': 0.04, 'i bIII+': 0.04, 'I7 IV+': 0.04,
  'Imaj7 Isus4': 0.04, 'I? I?': 0.04, 'Isus4 bII': 0.03, 'I7 #IV': 0.03, 'i Vmaj7': 0.03,
  'i VII7': 0.03, 'Isus2 i': 0.03, 'I iii': 0.03, 'I v7': 0.03, 'I7 bvi°7': 0.03,
  'I+ #ivø7': 0.03, 'iaug6 iaug6': 0.03, 'I? bVI': -0.03, 'i°7 VI': -0.03, 'I+ bVII': -0.03,
  'i° VIImaj7': -0.03, 'I+ bii7': -0.03, 'i° bVIsus4': -0.03, 'I? IV': -0.04, 'i°7 #IV': -0.04,
  'I5 V': -0.04, 'i bIIadd6': -0.04, 'iadd6 bVImaj7': -0.04, 'I bVIImaj7': -0.04,
  'Imaj7 III7': -0.04, 'Iadd6 vi': -0.04, 'Imaj7 iadd6': -0.04, 'iadd6 iadd6': -0.04,
  'i biiiadd6': -0.04, 'iadd6 i7': -0.04, 'Imaj7 ii7': -0.04, 'i7 bii°': -0.04,
  'i° biii°': -0.04, 'i i°7': -0.04, 'i°7 iiø7': -0.04, 'I7 VIIsus4': -0.04, 'I III7sus': -0.04,
  'I VI7sus': -0.04, 'I7 IImaj7': -0.05, 'i bVImaj7': -0.05, 'i°7 I7': -0.05,
  'Iadd6 IV7': -0.05, 'Iadd6 VI7': -0.05, 'Imaj7 i': -0.05, 'Isus4 ii': -0.05, 'I5 iv': -0.05,
  'Iadd6 iadd6': -0.05, 'I iiiadd6': -0.05, 'I7 vi7': -0.05, 'Imaj7 imaj7': -0.05,
  'Imaj7 vi°': -0.05, 'i iø7': -0.05, 'I IVsus2': -0.05, 'i I7sus': -0.05, 'I bIII7sus': -0.05,
  'Imaj7 V7sus': -0.05, 'I5 IV': -0.06, 'i° #IV': -0.06, 'iadd6 V': -0.06, 'i7 bVImaj7': -0.06,
  'i° bII7': -0.06, 'Isus4 II7': -0.06, 'I VII7': -0.06, 'i7 VII7': -0.06, 'i° vii': -0.06,
  'iadd6 vii7': -0.06, 'I Isus2': -0.06, 'i V5': -0.06, 'I? bVII?': -0.06, 'iadd6 II': -0.07,
  'i7 bIII': -0.07, 'iø7 VIImaj7': -0.07, 'imaj7 I7': -0.07, 'i7 iadd6': -0.07,
  'i7 vii7': -0.07, 'I vi°': -0.07, 'i7 bii°7': -0.07, 'Isus2 Isus4': -0.07,
  'Imaj7 VII7sus': -0.07, 'I+ VII': -0.08, 'I bIIIadd6': -0.08, 'Imaj7 IV7': -0.08,
  'i7 bVI7': -0.08, 'i° bii7': -0.08, 'i7 biii7': -0.08, 'i bvii7': -0.08, 'i7 imaj7': -0.08,
  'i i°': -0.08, 'i°7 biii°7': -0.08, 'Isus4 bVIIsus4': -0.08, 'Iadd6 II': -0.09,
  'iadd6 bVI': -0.09, 'i° ii7': -0.09, 'i°7 vii7': -0.09, 'i° vii°': -0.09, 'I bii°7': -0.09,
  'Iadd6 bvi°7': -0.09, 'I? II?': -0.09, 'I7sus I': -0.10, 'i°7 V': -0.10, 'i°7 bVII': -0.10,
  'I IVadd6': -0.10, 'I7sus IVmaj7': -0.10, 'I7 IV7': -0.10, 'i IV7': -0.10, 'i i': -0.10,
  'I i7': -0.10, 'I7 vii7': -0.10, 'Iadd6 bii°7': -0.10, 'Imaj7 viiø7': -0.10,
  'Isus2 IIsus4': -0.10, 'I bVIIsus4': -0.10, 'I bIII': -0.11, 'I7 bIII': -0.11, 'I V': -0.11,
  'i° VI': -0.11, 'I VII': -0.11, 'i° I7': -0.11, 'i bVI7': -0.11, 'i7 i': -0.11,
  'I ivadd6': -0.11, 'i°7 #iv7': -0.11, 'I bvii°': -0.11, 'I i°7': -0.11, 'i V+': -0.11,
  'I+ bIII': -0.12, 'i° VII': -0.12, 'Isus4 I7': -0.12, 'I bVII7': -0.12, 'i ivadd6': -0.12,
  'imaj7 i7': -0.12, 'i imaj7': -0.12, 'i° bii°': -0.12, 'i7 vii°7': -0.12, 'I IVsus4': -0.12,
  'I VIIsus4': -0.12, 'I7 bVI': -0.13, 'Iadd6 II7': -0.13, 'iø7 i°': -0.13, 'I biii°7': -0.13,
  'Iadd6 vii°7': -0.13, 'i°7 vii°7': -0.13, 'i VII+': -0.13, 'I5 Isus4': -0.13,
  'iadd6 v': -0.14, 'i vii': -0.14, 'i° vii7': -0.14, 'Iadd6 V': -0.15, 'imaj7 V': -0.15,
  'Imaj7 Imaj7': -0.15, 'I7 VIImaj7': -0.15, 'i biii': -0.15, 'I vii7': -0.15, 'I v°': -0.15,
  'i7 V': -0.16, 'I7 IVadd6': -0.16, 'I7sus IV': -0.17, 'I IV7': -0.17, 'i bvi': -0.17,
  'Iadd6 ii7': -0.17, 'I IIsus4': -0.18, 'I bVII': -0.19, 'Imaj7 I7': -0.19, 'iadd6 II7': -0.19,
  'Isus4 IV': -0.20, 'i7 bVI': -0.20, 'i° V7': -0.20, 'i bii': -0.20, 'I II': -0.22,
  'I VI7': -0.22, 'I7 IV7sus': -0.22, 'i iv': -0.23, 'I Isus4': -0.23, 'I II7sus': -0.23,
  'i IV': -0.24, 'i bVII7': -0.24, 'Imaj7 vii7': -0.24, 'I7 v': -0.25, 'i°7 bii7': -0.25,
  'i7 bVII': -0.26, 'I iv7': -0.26, 'i7 bII': -0.27, 'I VI': -0.27, 'Iadd6 Imaj7': -0.27,
  'iø7 IV7': -0.27, 'i IVsus4': -0.27, 'i7 bvii7': -0.28, 'i° I': -0.29, 'i7 ii7': -0.29,
  'Imaj7 VII7': -0.30, 'i7 V7': -0.31, 'I i': -0.32, 'I iii7': -0.34, 'I7 VII7': -0.36,
  'I i°': -0.39, 'I7 bVII7': -0.41, 'I7 V7': -0.43, 'Imaj7 Iadd6': -0.46, 'I bii°': -0.46,
  'I7 V': -0.59, 'I7 iv7': -0.88]).
style_weights(jazz, after, [
  'I7 IVadd6': 0.57, 'i7 VII7': 0.52, 'iø7 IV7': 0.50, 'I7 vii7': 0.49, 'I bVII': 0.46,
  'i7 IV7': 0.44, 'I7 #iv7': 0.39, 'I bVI': 0.38, 'Imaj7 VI7': 0.37, 'I7 vi': 0.32,
  'i iadd6': 0.32, 'I7 Vadd6': 0.31, 'i II7': 0.31, 'I7 i7': 0.31, 'I #IV': 0.30,
  'I7 ivadd6': 0.30, 'Iadd6 II7': 0.29, 'I7 VII7': 0.29, 'i biii': 0.29, 'Imaj7 bii7': 0.29,
  'I7sus bVII7sus': 0.29, 'Imaj7 VIImaj7': 0.28, 'iadd6 II7': 0.28, 'Iadd6 III7': 0.28,
  'i i': 0.28, 'i7 vii7': 0.28, 'i°7 #IV': 0.27, 'i° VI': 0.27, 'I VII': 0.27,
  'iadd6 IV7': 0.27, 'I VII7': 0.27, 'Imaj7 v7': 0.27, 'I bVImaj7': 0.26, 'Imaj7 VImaj7': 0.26,
  'I7 v': 0.26, 'Imaj7 #iv7': 0.26, 'I+ I': 0.25, 'iadd6 V7': 0.25, 'I7sus V7sus': 0.25,
  'i° bII7': 0.24, 'I7sus bIII7sus': 0.24, 'i V': 0.23, 'Imaj7 bii°7': 0.23, 'I+ IV': 0.22,
  'I7 IIadd6': 0.22, 'I bII': 0.21, 'I IV': 0.21, 'i°7 vii7': 0.21, 'I bii°7': 0.21,
  'I7sus IV7sus': 0.21, 'I7sus VI7sus': 0.21, 'I II': 0.20, 'i°7 bii7': 0.20, 'Imaj7 I': 0.19,
  'I VI': 0.19, 'I7 VIIadd6': 0.19, 'Imaj7 III7': 0.19, 'I7 #IV7': 0.19, 'I7 bvii': 0.19,
  'i7 vii°7': 0.19, 'Iadd6 I+': 0.19, 'i IVsus4': 0.19, 'Imaj7 bIII7': 0.18, 'Iadd6 IV7': 0.18,
  'I i': 0.18, 'Imaj7 iv': 0.18, 'I bvii°': 0.18, 'I7 VII7sus': 0.18, 'Isus4 IV': 0.17,
  'i7 #IV7': 0.17, 'iadd6 v': 0.17, 'i7 vi7': 0.17, 'i7 bii°': 0.17, 'Imaj7 bIImaj7': 0.16,
  'i7 bIImaj7': 0.16, 'I #IVmaj7': 0.16, 'i bVI7': 0.16, 'i ivadd6': 0.16, 'i7 iii7': 0.16,
  'I i°': 0.16, 'i7 bii°7': 0.16, 'i7 bVII7sus': 0.16, 'I bIII': 0.15, 'Iadd6 Imaj7': 0.15,
  'i° I7': 0.15, 'Imaj7 #IV7': 0.15, 'iadd6 bVI7': 0.15, 'iø7 VII7': 0.15, 'I iadd6': 0.15,
  'I IIsus4': 0.15, 'Imaj7 II': 0.14, 'i bIII7': 0.14, 'I7 IV7': 0.14, 'i° V7': 0.14,
  'Iadd6 VI7': 0.14, 'I vi': 0.14, 'Iadd6 ii7': 0.14, 'i iiø7': 0.14, 'I7 viø7': 0.14,
  'Imaj7 #IV7sus': 0.14, 'i I': 0.13, 'I7sus Iadd6': 0.13, 'i Imaj7': 0.13, 'I bIImaj7': 0.13,
  'Imaj7 ii': 0.13, 'Imaj7 viadd6': 0.13, 'Imaj7 viimaj7': 0.13, 'I V+': 0.13,
  'I7 VIIsus4': 0.13, 'Iadd6 V7sus': 0.13, 'Imaj7 V7sus': 0.13, 'i° I': 0.12, 'I+ Iadd6': 0.12,
  'i Vadd6': 0.12, 'Imaj7 bIIImaj7': 0.12, 'I7 IVmaj7': 0.12, 'I7 Vmaj7': 0.12, 'i° #IV7': 0.12,
  'Imaj7 i': 0.12, 'I7 biiiadd6': 0.12, 'i7 bii7': 0.12, 'i7 imaj7': 0.12, 'i7 V7sus': 0.12,
  'I7 #IV': 0.11, 'I V': 0.11, 'i7 #IVmaj7': 0.11, 'i7 V7': 0.11, 'I vii': 0.11,
  'I7 biii7': 0.11, 'I7 iv7': 0.11, 'i7 #iv7': 0.11, 'i v7': 0.11, 'Iadd6 biii°7': 0.11,
  'I7 I+': 0.11, 'I7 bII7sus': 0.11, 'I7sus VII7sus': 0.11, 'Imaj7 VI': 0.10,
  'i bIIIadd6': 0.10, 'i7 I7': 0.10, 'Imaj7 II7': 0.10, 'I7 bVI7': 0.10, 'i VII7': 0.10,
  'i bii': 0.10, 'i7 iv': 0.10, 'I iiadd6': 0.10, 'imaj7 i7': 0.10, 'I ii7': 0.10,
  'i vi°7': 0.10, 'Imaj7 iiiø7': 0.10, 'I IV7sus': 0.10, 'I7sus II': 0.09, 'i7 bVII': 0.09,
  'Iadd6 bII7': 0.09, 'iadd6 iii': 0.09, 'I7 vadd6': 0.09, 'I bviiadd6': 0.09, 'I7 bii7': 0.09,
  'I7sus iii7': 0.09, 'Imaj7 biii°7': 0.09, 'Imaj7 III': 0.08, 'Imaj7 #IV': 0.08,
  'i°7 VII': 0.08, 'I7 bII7': 0.08, 'Iadd6 bVI7': 0.08, 'Iadd6 VII7': 0.08, 'I7 iiiadd6': 0.08,
  'i°7 #iv7': 0.08, 'iø7 bvii7': 0.08, 'I7sus bvii7': 0.08, 'i7 bvimaj7': 0.08, 'I7 iv°': 0.08,
  'Isus4 bVIIsus4': 0.08, 'I III': 0.07, 'Iadd6 bIIadd6': 0.07, 'Isus4 bVImaj7': 0.07,
  'I7 VImaj7': 0.07, 'iadd6 bVIImaj7': 0.07, 'I7sus VII7': 0.07, 'I7 vii': 0.07,
  'Isus4 iimaj7': 0.07, 'I i°7': 0.07, 'Imaj7 i°7': 0.07, 'I bvi°7': 0.07, 'Imaj7 biiø7': 0.07,
  'i7 viø7': 0.07, 'i°7 III7sus': 0.07, 'i7 bII': 0.06, 'I7sus bII': 0.06, 'I7 bIII': 0.06,
  'I7 bIIadd6': 0.06, 'i°7 Imaj7': 0.06, 'I Vmaj7': 0.06, 'i° VIImaj7': 0.06, 'imaj7 I7': 0.06,
  'i bII7': 0.06, 'Iadd6 bVII7': 0.06, 'iø7 bii': 0.06, 'iadd6 iadd6': 0.06, 'i bviadd6': 0.06,
  'I7 bviiadd6': 0.06, 'iø7 viiadd6': 0.06, 'Iadd6 v7': 0.06, 'i7 vmaj7': 0.06, 'I v°': 0.06,
  'I I+': 0.06, 'imaj7 bVIIsus4': 0.06, 'I V7sus': 0.06, 'Imaj7 bVII7sus': 0.06, 'I7 III': 0.05,
  'Isus4 V': 0.05, 'Imaj7 Iadd6': 0.05, 'i°7 VIadd6': 0.05, 'I bIIImaj7': 0.05, 'i Vmaj7': 0.05,
  'I7 II7': 0.05, 'I bIII7': 0.05, 'Imaj7 IV7': 0.05, 'Imaj7 bVII7': 0.05, 'i7 bVII7': 0.05,
  'i ii': 0.05, 'i7 biii': 0.05, 'Imaj7 ivadd6': 0.05, 'I7 viadd6': 0.05, 'I iii7': 0.05,
  'iadd6 bvimaj7': 0.05, 'Imaj7 i°': 0.05, 'I7 ivø7': 0.05, 'i I+': 0.05, 'I II7sus': 0.05,
  'imaj7 II7sus': 0.05, 'imaj7 V': 0.04, 'I+ bVII': 0.04, 'i VII': 0.04, 'I bVIadd6': 0.04,
  'imaj7 bIImaj7': 0.04, 'I7sus IImaj7': 0.04, 'Imaj7 #IVmaj7': 0.04, 'i7 VIImaj7': 0.04,
  'iadd6 bII7': 0.04, 'I7 III7': 0.04, 'iadd6 iv': 0.04, 'i vii': 0.04, 'Imaj7 viiadd6': 0.04,
  'iadd6 vii7': 0.04, 'i° vii°': 0.04, 'I7 iv°7': 0.04, 'Iadd6 viiø7': 0.04, 'I IVsus4': 0.04,
  'i7 I7sus': 0.04, 'i7 bII7sus': 0.04, 'I7sus II7sus': 0.04, 'i7 #IV7sus': 0.04,
  'I7 VI7sus': 0.04, 'iadd6 I': 0.03, 'i°7 I': 0.03, 'imaj7 IVmaj7': 0.03,
  'iadd6 VIImaj7': 0.03, 'I III7': 0.03, 'Iadd6 V7': 0.03, 'I VI7': 0.03, 'I7 iii': 0.03,
  'i vi': 0.03, 'I biiiadd6': 0.03, 'iadd6 ii7': 0.03, 'Imaj7 biii7': 0.03, 'iø7 viimaj7': 0.03,
  'Imaj7 iiø7': 0.03, 'I7 bVII7sus': 0.03, 'I? I': -0.03, 'i° IV': -0.03, 'I7 Imaj7': -0.03,
  'Isus4 IVmaj7': -0.03, 'Isus2 I7': -0.03, 'Isus4 iv7': -0.03, 'i7 bvii7': -0.03,
  'i vii7': -0.03, 'I7 I5': -0.03, 'I V5': -0.03, 'Imaj7 bVII': -0.04, 'I7 bVIadd6': -0.04,
  'Imaj7 IIImaj7': -0.04, 'I7sus bVImaj7': -0.04, 'I7sus bII7': -0.04, 'i7 bVI7': -0.04,
  'i° bVI7': -0.04, 'Imaj7 iii': -0.04, 'Imaj7 #iv': -0.04, 'I iiiadd6': -0.04,
  'I viadd6': -0.04, 'Iadd6 vi7': -0.04, 'I7 vi7': -0.04, 'Imaj7 vii7': -0.04, 'I iii°7': -0.04,
  'I vii°7': -0.04, 'Imaj7 #ivø7': -0.04, 'Imaj7 III7sus': -0.04, 'i IV7sus': -0.04,
  'I VII7sus': -0.04, 'I? II?': -0.04, 'Iadd6 II': -0.05, 'i7 II': -0.05, 'i° #IV': -0.05,
  'Iadd6 V': -0.05, 'I Iadd6': -0.05, 'I7sus bIImaj7': -0.05, 'Imaj7 bVIImaj7': -0.05,
  'i7 bVIImaj7': -0.05, 'I? I7': -0.05, 'i bVII7': -0.05, 'i iv': -0.05, 'iadd6 #iv': -0.05,
  'i7 iadd6': -0.05, 'Imaj7 vadd6': -0.05, 'i° ii7': -0.05, 'Iadd6 iii7': -0.05,
  'iadd6 iv7': -0.05, 'iadd6 v7': -0.05, 'Isus4 v7': -0.05, 'Imaj7 vi7': -0.05,
  'Iadd6 vii7': -0.05, 'i° vii7': -0.05, 'iadd6 imaj7': -0.05, 'I7sus ivmaj7': -0.05,
  'iø7 iø7': -0.05, 'i bviø7': -0.05, 'I viø7': -0.05, 'i Vsus4': -0.05,
  'iadd6 bVII7sus': -0.05, 'I5 I': -0.06, 'i7 bIIIadd6': -0.06, 'I IVadd6': -0.06,
  'I7 bVIIadd6': -0.06, 'Imaj7 VIIadd6': -0.06, 'Iadd6 IVmaj7': -0.06, 'I+ IVmaj7': -0.06,
  'i°7 #IV7': -0.06, 'Imaj7 bVI7': -0.06, 'I7sus i': -0.06, 'i7 v': -0.06, 'i° vii': -0.06,
  'Iadd6 iiadd6': -0.06, 'iø7 biii7': -0.06, 'i°7 bvi7': -0.06, 'I7 iii°7': -0.06,
  'I iiø7': -0.06, 'i ivø7': -0.06, 'iadd6 viiø7': -0.06, 'i°7 bVI': -0.07, 'i° IImaj7': -0.07,
  'i7 Vmaj7': -0.07, 'Isus4 V7': -0.07, 'Imaj7 VII7': -0.07, 'I7 iv': -0.07,
  'Imaj7 biiiadd6': -0.07, 'Imaj7 imaj7': -0.07, 'Isus4 viø7': -0.07, 'I7 I?': -0.07,
  'i7 V': -0.08, 'Iadd6 #IVadd6': -0.08, 'Imaj7 I7': -0.08, 'i7 ii7': -0.08, 'I iv7': -0.08,
  'i7 IIsus4': -0.08, 'I VIsus4': -0.08, 'Imaj7 II7sus': -0.08, 'iø7 bVI': -0.09,
  'iadd6 bVImaj7': -0.09, 'iø7 #IV7': -0.09, 'i7 biiiadd6': -0.09, 'i7 ivadd6': -0.09,
  'Imaj7 #iv°': -0.09, 'i vii°7': -0.09, 'iadd6 viø7': -0.09, 'I Isus4': -0.09,
  'I7 V7sus': -0.09, 'I+ III': -0.10, 'i°7 VI': -0.10, 'Iadd6 bVII': -0.10, 'I7 bVImaj7': -0.10,
  'iø7 bVI7': -0.10, 'I7sus ii': -0.10, 'I iv': -0.10, 'Imaj7 ii7': -0.10, 'Imaj7 vi°': -0.10,
  'I bvii°7': -0.10, 'I biiø7': -0.10, 'I7 bII': -0.11, 'iadd6 V': -0.11, 'I7 VII': -0.11,
  'I Vadd6': -0.11, 'Iadd6 Vadd6': -0.11, 'iadd6 Vmaj7': -0.11, 'i bVIImaj7': -0.11,
  'I VIImaj7': -0.11, 'I7sus I7': -0.11, 'I7 vmaj7': -0.11, 'i° biii°': -0.11,
  'Imaj7 IV7sus': -0.11, 'Isus4 I': -0.12, 'Imaj7 bIII': -0.12, 'I7 bVII': -0.12,
  'iadd6 bIImaj7': -0.12, 'I7 bIIImaj7': -0.12, 'Imaj7 bVImaj7': -0.12, 'i7 i': -0.12,
  'imaj7 iadd6': -0.12, 'iø7 i7': -0.12, 'I7sus iv7': -0.12, 'I7 Isus4': -0.12,
  'i7 bIII7sus': -0.12, 'I7 I': -0.13, 'I+ bII': -0.13, 'I7sus IV': -0.13, 'I V7': -0.13,
  'i7 ii': -0.13, 'I7 v7': -0.13, 'I #iv°7': -0.13, 'I7sus iø7': -0.13, 'Isus4 I7': -0.14,
  'I7 bIII7': -0.14, 'Imaj7 V7': -0.14, 'I vii7': -0.14, 'I7 bii°': -0.14, 'i°7 i°7': -0.14,
  'iø7 IV7sus': -0.14, 'i V7sus': -0.14, 'i°7 bII': -0.15, 'iø7 #IV': -0.15, 'iadd6 bVI': -0.15,
  'i bVIIadd6': -0.15, 'i7 bVIIadd6': -0.15, 'i°7 bII7': -0.15, 'i7 bIII7': -0.15,
  'i V7': -0.15, 'I7sus iv': -0.15, 'i7 vii': -0.15, 'Iadd6 iadd6': -0.15, 'i ii°': -0.15,
  'I #iv°': -0.15, 'I vii°': -0.15, 'I7 IV7sus': -0.15, 'I7 IV': -0.16, 'iø7 IV': -0.16,
  'Iadd6 Iadd6': -0.16, 'i7 IVadd6': -0.16, 'i bIImaj7': -0.16, 'I iii': -0.16, 'I bvii': -0.16,
  'I iiiø7': -0.16, 'I #ivø7': -0.16, 'i bII': -0.17, 'Imaj7 IImaj7': -0.17,
  'i bIIImaj7': -0.17, 'I IVmaj7': -0.17, 'Iadd6 I7': -0.17, 'I7sus ii7': -0.17,
  'I biii°': -0.17, 'i vii°': -0.17, 'i VII+': -0.17, 'imaj7 IV7': -0.18, 'I7sus i7': -0.18,
  'i #iv°7': -0.18, 'i7 bVIIsus4': -0.18, 'I7sus I': -0.19, 'I7 II': -0.19, 'I v': -0.19,
  'i iv7': -0.19, 'I vi7': -0.19, 'i vi°': -0.19, 'I7 IVsus4': -0.19, 'i bVII': -0.20,
  'Imaj7 Vadd6': -0.20, 'I7 bVIImaj7': -0.20, 'i° IV7': -0.20, 'i° bii7': -0.20,
  'i7 iv7': -0.20, 'I bVIIadd6': -0.21, 'i7 II7': -0.21, 'i IV7': -0.21, 'Iadd6 IVadd6': -0.22,
  'i7 v7': -0.22, 'I7sus v7': -0.22, 'Iadd6 II7sus': -0.22, 'I7 V7': -0.23, 'i°7 bVI7': -0.23,
  'I i7': -0.23, 'Isus4 Isus4': -0.23, 'i I7sus': -0.23, 'I I': -0.24, 'i IV': -0.24,
  'I7 ii': -0.24, 'Imaj7 Vmaj7': -0.25, 'I bII7': -0.25, 'I+ iv7': -0.25, 'Imaj7 VI7sus': -0.25,
  'iø7 bII': -0.26, 'iø7 bVII': -0.26, 'I IV7': -0.27, 'i°7 bii': -0.27, 'Imaj7 VII+': -0.27,
  'i° bii': -0.28, 'i bvii': -0.28, 'Imaj7 iv7': -0.28, 'i7 iø7': -0.28, 'I ii': -0.29,
  'i i7': -0.29, 'i° bII': -0.30, 'I I7': -0.30, 'I v7': -0.30, 'i7 II7sus': -0.30,
  'i II': -0.31, 'Imaj7 IVmaj7': -0.31, 'I7 I7': -0.31, 'I #IV7': -0.31, 'Imaj7 IV': -0.32,
  'i7 bIIImaj7': -0.32, 'Isus4 i': -0.32, 'I Imaj7': -0.33, 'i v': -0.33, 'i7 i7': -0.36,
  'I7 I7sus': -0.36, 'I7 bvii7': -0.37, 'Imaj7 vi': -0.41, 'I7sus IVmaj7': -0.42,
  'i7 IV': -0.45, 'I7 V': -0.46, 'i7 IV7sus': -0.47]).
style_weights(pop, after, [
  'I7sus IVmaj7': 0.47, 'i IV7': 0.46, 'i bVII7': 0.43, 'I7 IV7sus': 0.41, 'i7 IV7sus': 0.41,
  'i IV': 0.39, 'Isus4 I7': 0.34, 'I iv7': 0.32, 'Imaj7 iv7': 0.32, 'i7 II7sus': 0.32,
  'I Isus4': 0.31, 'I bVII7': 0.30, 'I7sus IV': 0.29, 'I i°': 0.29, 'Imaj7 VII+': 0.29,
  'i I7sus': 0.29, 'I7 bIII7': 0.28, 'I vii7': 0.28, 'i VII+': 0.28, 'I7sus I': 0.27,
  'I7 II': 0.27, 'I ii': 0.27, 'Imaj7 VI7sus': 0.27, 'i7 bIII7': 0.26, 'Imaj7 VII7': 0.26,
  'I+ iv7': 0.26, 'I7 bVI': 0.25, 'I bVIIadd6': 0.25, 'iadd6 bVI': 0.24, 'Imaj7 IVmaj7': 0.24,
  'Imaj7 I7': 0.24, 'i7 i': 0.23, 'i7 i7': 0.23, 'iadd6 V': 0.22, 'Imaj7 Vmaj7': 0.22,
  'I7 II7': 0.22, 'i7 II7': 0.22, 'Iadd6 iadd6': 0.22, 'I biii°': 0.22, 'Iadd6 II7sus': 0.22,
  'Iadd6 IVadd6': 0.21, 'i7 bIIImaj7': 0.21, 'i7 ii7': 0.21, 'I7sus ii7': 0.21, 'I v7': 0.21,
  'I7 v7': 0.21, 'I7 vi7': 0.21, 'i° vii7': 0.21, 'Iadd6 V': 0.20, 'Iadd6 Iadd6': 0.20,
  'I7 bIIImaj7': 0.20, 'I7sus iv7': 0.20, 'Imaj7 Iadd6': 0.19, 'I IVadd6': 0.19,
  'i7 bVIIadd6': 0.19, 'I7 I7': 0.19, 'I7 VI7': 0.19, 'i7 iø7': 0.19, 'i7 bVIIsus4': 0.19,
  'Iadd6 II': 0.18, 'Imaj7 IImaj7': 0.18, 'imaj7 IV7': 0.18, 'i i7': 0.18, 'I? II?': 0.18,
  'i° I': 0.17, 'i7 ii': 0.17, 'i bvi': 0.17, 'I7 bvii7': 0.17, 'i° biii°': 0.17,
  'Imaj7 vi°': 0.17, 'I+ III': 0.16, 'i bVIIadd6': 0.16, 'iadd6 bVImaj7': 0.16, 'I7 V7': 0.16,
  'i7 vii': 0.16, 'i° ii7': 0.16, 'i7 bvii7': 0.16, 'I bii°': 0.16, 'I5 Isus4': 0.16,
  'i7 bIII7sus': 0.16, 'I+ bII': 0.15, 'I II': 0.15, 'I7 bIII': 0.15, 'i° VII': 0.15,
  'Imaj7 bVImaj7': 0.15, 'i7 v': 0.15, 'i° vii': 0.15, 'Imaj7 ii7': 0.15, 'iø7 i°': 0.15,
  'Iadd6 vii°7': 0.15, 'Imaj7 bIII': 0.14, 'i7 bIII': 0.14, 'Imaj7 IV': 0.14,
  'Imaj7 Vadd6': 0.14, 'iadd6 Vmaj7': 0.14, 'I7 bVImaj7': 0.14, 'I7sus ii': 0.14, 'i iv': 0.14,
  'i7 biiiadd6': 0.14, 'I ivadd6': 0.14, 'iø7 i7': 0.14, 'i V+': 0.14, 'I7 bVIIsus4': 0.14,
  'I VI': 0.13, 'i°7 bVII': 0.13, 'i7 IVadd6': 0.13, 'iadd6 bIImaj7': 0.13, 'I VI7': 0.13,
  'I iii': 0.13, 'i7 iadd6': 0.13, 'I7 iii7': 0.13, 'Imaj7 imaj7': 0.13, 'I biii°7': 0.13,
  'Imaj7 IV7sus': 0.13, 'I+ bIII': 0.12, 'i°7 V': 0.12, 'i7 bVI': 0.12, 'I+ VII': 0.12,
  'I Imaj7': 0.12, 'i7 bII7': 0.12, 'Isus4 II7': 0.12, 'Imaj7 vi': 0.12, 'i7 ivadd6': 0.12,
  'I7 iv7': 0.12, 'Imaj7 vii7': 0.12, 'I7 vmaj7': 0.12, 'i° bii°': 0.12, 'i°7 i°7': 0.12,
  'Iadd6 bvi°7': 0.12, 'iadd6 viø7': 0.12, 'I7 Isus4': 0.12, 'I VIsus4': 0.12, 'i°7 VI': 0.11,
  'I II7': 0.11, 'Imaj7 bVI7': 0.11, 'imaj7 iadd6': 0.11, 'I iiiadd6': 0.11, 'I iii7': 0.11,
  'i i°': 0.11, 'I? IV': 0.10, 'iø7 bVII': 0.10, 'I7 bVIImaj7': 0.10, 'i° bii7': 0.10,
  'I IVsus2': 0.10, 'Isus2 IIsus4': 0.10, 'I II7sus': 0.10, 'Imaj7 II7sus': 0.10,
  'iø7 IV7sus': 0.10, 'I? IV?': 0.10, 'I? bVII?': 0.10, 'I5 IV': 0.09, 'I5 V': 0.09,
  'I7sus VI': 0.09, 'Iadd6 bVII': 0.09, 'i7 bVII': 0.09, 'Iadd6 #IVadd6': 0.09,
  'I7 bVIIadd6': 0.09, 'I+ IVmaj7': 0.09, 'i7 Vmaj7': 0.09, 'i I7': 0.09, 'I+ I7': 0.09,
  'i° V7': 0.09, 'Isus4 ii': 0.09, 'Imaj7 iii': 0.09, 'iadd6 iv7': 0.09, 'iadd6 v7': 0.09,
  'i bvii7': 0.09, 'I vi°': 0.09, 'Iadd6 bii°7': 0.09, 'I vii°7': 0.09, 'I Isus2': 0.09,
  'I7 V7sus': 0.09, 'Imaj7 VII7sus': 0.09, 'I7 I5': 0.09, 'i7 bII': 0.08, 'I? bVI': 0.08,
  'i IVadd6': 0.08, 'I7 bIImaj7': 0.08, 'i° IImaj7': 0.08, 'I7sus bVImaj7': 0.08,
  'I VIImaj7': 0.08, 'I+ iv': 0.08, 'Imaj7 biiiadd6': 0.08, 'Imaj7 i7': 0.08,
  'Iadd6 iii7': 0.08, 'i°7 bvi7': 0.08, 'i°7 vii°7': 0.08, 'i7 IIsus4': 0.08, 'I VIIsus4': 0.08,
  'I5 I5': 0.08, 'I5 II5': 0.08, 'Iadd6 Vadd6': 0.07, 'Imaj7 bVIImaj7': 0.07, 'I7 bII7': 0.07,
  'i bVI7': 0.07, 'I7 v': 0.07, 'i vii': 0.07, 'I viadd6': 0.07, 'i° bvi7': 0.07,
  'Iadd6 vi7': 0.07, 'i vii7': 0.07, 'Isus4 viø7': 0.07, 'Isus2 Isus4': 0.07, 'i V5': 0.07,
  'I V': 0.06, 'i° V': 0.06, 'i7 bIIIadd6': 0.06, 'I7 bVIadd6': 0.06, 'Imaj7 VIIadd6': 0.06,
  'I7sus bIImaj7': 0.06, 'Isus4 bVIImaj7': 0.06, 'i°7 I7': 0.06, 'I5 I7': 0.06, 'I5 #IV7': 0.06,
  'I7 bVII7': 0.06, 'i bii': 0.06, 'I5 iv': 0.06, 'I v': 0.06, 'I7sus ivadd6': 0.06,
  'Imaj7 vadd6': 0.06, 'I7sus i7': 0.06, 'I+ bii7': 0.06, 'I7 ii7': 0.06, 'i7 biii7': 0.06,
  'Iadd6 vii7': 0.06, 'iadd6 imaj7': 0.06, 'i iii°': 0.06, 'i°7 biii°7': 0.06, 'i°7 iiø7': 0.06,
  'Imaj7 viiø7': 0.06, 'I7 II7sus': 0.06, 'Imaj7 III7sus': 0.06, 'iadd6 bVII7sus': 0.06,
  'I7 #IV5': 0.06, 'I? bIII?': 0.06, 'I? VII?': 0.06, 'Imaj7 bVII': 0.05, 'I Iadd6': 0.05,
  'i bIImaj7': 0.05, 'i bVImaj7': 0.05, 'i7 bVImaj7': 0.05, 'Iadd6 bVIImaj7': 0.05,
  'i7 bVIImaj7': 0.05, 'I7 VIImaj7': 0.05, 'I7sus IV7': 0.05, 'i7 V7': 0.05,
  'I7sus bVII7': 0.05, 'I7sus i': 0.05, 'I5 i': 0.05, 'i iii': 0.05, 'I7 VI+': 0.05,
  'Iadd6 IIsus4': 0.05, 'I IVsus4': 0.05, 'I7 bII5': 0.05, 'I5 V5': 0.05, 'Isus2 I': 0.04,
  'imaj7 V': 0.04, 'Isus4 bVII': 0.04, 'i7 Iadd6': 0.04, 'Imaj7 Imaj7': 0.04,
  'Isus4 IVmaj7': 0.04, 'iø7 VIImaj7': 0.04, 'I7sus bII7': 0.04, 'Imaj7 IV7': 0.04,
  'iø7 bVII7': 0.04, 'I i': 0.04, 'iadd6 #iv': 0.04, 'i° v': 0.04, 'I vi': 0.04,
  'Iadd6 vi': 0.04, 'Imaj7 iadd6': 0.04, 'iadd6 i7': 0.04, 'Isus4 iv7': 0.04, 'I v°': 0.04,
  'i° vii°': 0.04, 'I7 i°7': 0.04, 'I iiiø7': 0.04, 'i° bVIsus4': 0.04, 'I bVIIsus4': 0.04,
  'i° I7sus': 0.04, 'I VII7sus': 0.04, 'I III5': 0.04, 'I bIII': 0.03, 'Imaj7 V': 0.03,
  'i7 bIIadd6': 0.03, 'I bIIIadd6': 0.03, 'Imaj7 IIImaj7': 0.03, 'i bVIImaj7': 0.03,
  'I5 VII7': 0.03, 'Iadd6 viadd6': 0.03, 'i7 iv7': 0.03, 'I7sus vi7': 0.03, 'i vii°': 0.03,
  'i°7 ii°7': 0.03, 'I I7sus': 0.03, 'I bIII7sus': 0.03, 'i°7 I5': 0.03, 'I II5': 0.03,
  'I5 bVII5': 0.03, 'i bIII': -0.03, 'Iadd6 V7': -0.03, 'Iadd6 bVII7': -0.03,
  'imaj7 II7sus': -0.03, 'I7sus bII': -0.04, 'i VII': -0.04, 'imaj7 bIImaj7': -0.04,
  'Imaj7 #IVmaj7': -0.04, 'Iadd6 Vmaj7': -0.04, 'I III7': -0.04, 'i V7': -0.04,
  'Iadd6 bVI7': -0.04, 'iaug6 bVI7': -0.04, 'iø7 VII7': -0.04, 'i7 biii': -0.04,
  'I7 biiiadd6': -0.04, 'I7 iiiadd6': -0.04, 'Imaj7 ivadd6': -0.04, 'Imaj7 viiadd6': -0.04,
  'I bvii7': -0.04, 'i°7 vii7': -0.04, 'i7 vmaj7': -0.04, 'i7 bvimaj7': -0.04,
  'Imaj7 i°': -0.04, 'Imaj7 biii°7': -0.04, 'i bIII+': -0.04, 'i7 I7sus': -0.04,
  'I IV7sus': -0.04, 'i7 V7sus': -0.04, 'I7 VI7sus': -0.04, 'Imaj7 III': -0.05,
  'I Vmaj7': -0.05, 'iadd6 bVIImaj7': -0.05, 'iaug6 bII7': -0.05, 'I bIII7': -0.05,
  'I7 IV7': -0.05, 'Isus4 V7': -0.05, 'i°7 VII7': -0.05, 'i vi': -0.05, 'I iiadd6': -0.05,
  'i v7': -0.05, 'I bvi7': -0.05, 'i7 bii°': -0.05, 'I bvii°': -0.05, 'i bii°7': -0.05,
  'Iadd6 biii°7': -0.05, 'I7 vi°7': -0.05, 'I #ivø7': -0.05, 'I vø7': -0.05, 'I viø7': -0.05,
  'I7 I+': -0.05, 'i7 Isus4': -0.05, 'i7 IVsus4': -0.05, 'I7sus IVsus4': -0.05,
  'I7 VIIsus4': -0.05, 'I7sus I7sus': -0.05, 'i°7 I': -0.06, 'Iadd6 bIIadd6': -0.06,
  'I7 VImaj7': -0.06, 'i bIII7': -0.06, 'i° #IV7': -0.06, 'iadd6 iii': -0.06, 'i7 bvii': -0.06,
  'I vii': -0.06, 'imaj7 i7': -0.06, 'i ii7': -0.06, 'I7sus iii7': -0.06, 'Iadd6 v7': -0.06,
  'I bvi°': -0.06, 'I viiø7': -0.06, 'I7 Isus2': -0.06, 'imaj7 bVIIsus4': -0.06,
  'I7 bII7sus': -0.06, 'i II7sus': -0.06, 'Imaj7 bVII7sus': -0.06, 'I bviiaug6': -0.06,
  'Isus4 I': -0.07, 'I7sus II': -0.07, 'I7 IV': -0.07, 'i7 IV': -0.07, 'Imaj7 IVadd6': -0.07,
  'Isus4 bVImaj7': -0.07, 'Imaj7 i': -0.07, 'iø7 iv': -0.07, 'i°7 #iv': -0.07,
  'I7 vadd6': -0.07, 'I7sus bvii7': -0.07, 'Isus4 iimaj7': -0.07, 'I iii°7': -0.07,
  'i iiø7': -0.07, 'i°7 bIIsus4': -0.07, 'Imaj7 V7sus': -0.07, 'I I?': -0.07, 'I7 V': -0.08,
  'i VI': -0.08, 'I VII': -0.08, 'I7 bIIadd6': -0.08, 'i bIIIadd6': -0.08, 'I Vadd6': -0.08,
  'Iadd6 bII7': -0.08, 'i biii': -0.08, 'I iadd6': -0.08, 'I7 i7': -0.08, 'I7 iø7': -0.08,
  'Imaj7 IIsus4': -0.08, 'I bII': -0.09, 'I IV': -0.09, 'i°7 bVI': -0.09, 'I bVII': -0.09,
  'Imaj7 bIIImaj7': -0.09, 'i7 #IVmaj7': -0.09, 'I7sus I7': -0.09, 'iø7 IV7': -0.09,
  'i7 #IV7': -0.09, 'iadd6 bVI7': -0.09, 'i° biii': -0.09, 'i° iv': -0.09, 'i7 bii7': -0.09,
  'i iii°7': -0.09, 'I #iv°7': -0.09, 'i vi°7': -0.09, 'Imaj7 biiø7': -0.09, 'I I+': -0.09,
  'I7sus VII7sus': -0.09, 'i°7 #IV': -0.10, 'i bVI': -0.10, 'I IIadd6': -0.10,
  'Isus2 I7': -0.10, 'I? I7': -0.10, 'Imaj7 bIII7': -0.10, 'Imaj7 III7': -0.10,
  'Imaj7 #IV7': -0.10, 'i i': -0.10, 'Imaj7 ii': -0.10, 'I bviiadd6': -0.10, 'i°7 bii7': -0.10,
  'Imaj7 viimaj7': -0.10, 'i vii°7': -0.10, 'I V+': -0.10, 'i Vadd6': -0.11, 'i Imaj7': -0.11,
  'i7 bIImaj7': -0.11, 'iadd6 II7': -0.11, 'i° bii': -0.11, 'iaug6 #iv': -0.11,
  'iø7 bvii': -0.11, 'I vi7': -0.11, 'I7 bii°': -0.11, 'I iii°': -0.11, 'I7 viø7': -0.11,
  'i Isus4': -0.11, 'I #ivaug6': -0.11, 'I7 III': -0.12, 'iaug6 #IV': -0.12, 'I+ Iadd6': -0.12,
  'I7sus Iadd6': -0.12, 'i Vmaj7': -0.12, 'i ii': -0.12, 'Imaj7 viadd6': -0.12, 'i7 vi7': -0.12,
  'I7 #iv°': -0.12, 'Imaj7 bii°7': -0.12, 'I V7sus': -0.12, 'I7 VII7sus': -0.12,
  'iø7 #IV': -0.13, 'Imaj7 bIImaj7': -0.13, 'I IVmaj7': -0.13, 'Iadd6 II7': -0.13,
  'i7 bVII7': -0.13, 'I+ vi': -0.13, 'i7 #iv7': -0.13, 'I bvi°7': -0.13, 'i7 II': -0.14,
  'Imaj7 #IV': -0.14, 'i° #IV': -0.14, 'Imaj7 VI': -0.14, 'i°7 bII7': -0.14, 'imaj7 i': -0.14,
  'i° bvii': -0.14, 'I7 iii°7': -0.14, 'Iadd6 V7sus': -0.14, 'i II': -0.15, 'Iadd6 IV': -0.15,
  'i° IV': -0.15, 'i7 V': -0.15, 'I7 VIIadd6': -0.15, 'I IV7': -0.15, 'I i7': -0.15,
  'Imaj7 #IV7sus': -0.15, 'i7 bVII7sus': -0.15, 'I7 IV5': -0.15, 'i #ivaug6': -0.15,
  'I7 #IV': -0.16, 'I bII7': -0.16, 'i7 iv': -0.16, 'i7 iii7': -0.16, 'i7 vi°': -0.16,
  'Iadd6 I+': -0.16, 'I7sus IV7sus': -0.16, 'i V': -0.17, 'i° bII7': -0.17, 'iadd6 V7': -0.17,
  'i° bVI7': -0.17, 'I7sus VI7sus': -0.17, 'i° VI': -0.18, 'I #IVmaj7': -0.18,
  'i°7 #IV7': -0.18, 'i VII7': -0.18, 'i vi°': -0.18, 'I7 IIadd6': -0.19, 'I bIImaj7': -0.19,
  'I7 #IV7': -0.19, 'i7 vii7': -0.19, 'I bii°7': -0.19, 'I7 bii°7': -0.19, 'I7 I': -0.20,
  'I? I': -0.20, 'iø7 bII': -0.20, 'I7sus bIII7sus': -0.20, 'Iadd6 III7': -0.21,
  'i°7 bVI7': -0.21, 'Imaj7 v7': -0.21, 'iø7 IV': -0.22, 'I7 VII': -0.22, 'i II7': -0.22,
  'I I': -0.23, 'I+ I': -0.23, 'Imaj7 II': -0.23, 'I7 Vadd6': -0.23, 'I I7': -0.23,
  'I bVI7': -0.23, 'I7 I7sus': -0.23, 'iaug6 bII': -0.24, 'Imaj7 VImaj7': -0.24,
  'Imaj7 VIImaj7': -0.24, 'I VII7': -0.24, 'Isus4 i': -0.24, 'Imaj7 #iv7': -0.24,
  'I7sus bVII7sus': -0.24, 'i° bVI': -0.25, 'I7 iv': -0.25, 'I7sus V7sus': -0.25,
  'I bVImaj7': -0.26, 'i iv7': -0.26, 'I Vsus4': -0.26, 'i Vsus4': -0.26, 'Imaj7 II7': -0.27,
  'Imaj7 iv': -0.27, 'I7 ivadd6': -0.27, 'Imaj7 bii7': -0.27, 'Imaj7 I': -0.28,
  'I7 #iv7': -0.28, 'i #iv°7': -0.28, 'iadd6 IV7': -0.30, 'Imaj7 VI7': -0.30, 'I7 bvii': -0.30,
  'I7 vii7': -0.30, 'I #IV7': -0.31, 'I7 vi': -0.31, 'i iadd6': -0.31, 'I+ IV': -0.32,
  'I bVI': -0.32, 'I7 IVadd6': -0.32, 'I iv': -0.33, 'i7 I7': -0.34, 'i I': -0.37,
  'I #IV': -0.37, 'i ii°': -0.37, 'Iadd6 I': -0.38, 'i7 VII7': -0.40, 'I5 I': -0.42,
  'I7 bII': -0.43, 'i7 IV7': -0.43, 'I #iv°': -0.46, 'i° bII': -0.51, 'i°7 bii': -0.55,
  'I ii7': -0.57, 'I vii°': -0.57, 'I7 IVsus4': -0.65]).
style_weights(blues, after, [
  'I7 V': 0.40, 'I IV7': 0.30, 'I bII7': 0.27, 'I i7': 0.26, 'i7 V': 0.24, 'I7 I7sus': 0.24,
  'I7 bII': 0.22, 'I #IV7': 0.22, 'i7 v7': 0.21, 'I vi7': 0.21, 'i7 iv7': 0.20, 'I7 bii°': 0.20,
  'I I': 0.17, 'i° #IV': 0.17, 'I7 bvii': 0.17, 'I I7': 0.15, 'i°7 #IV7': 0.15, 'I7 V7': 0.14,
  'I7 VII': 0.13, 'i v': 0.13, 'i° bii7': 0.13, 'I bii°': 0.12, 'iø7 #IV': 0.11,
  'I7sus I7': 0.11, 'I biiø7': 0.11, 'i7 bVI7': 0.09, 'I7 bVII7': 0.08, 'I i': 0.08,
  'I7 bii°7': 0.07, 'i bIII': 0.06, 'imaj7 i7': 0.06, 'i imaj7': 0.05, 'I7 I': 0.04,
  'I bVI7': 0.04, 'i iv': 0.04, 'Iadd6 I7': 0.03, 'i7 iadd6': -0.03, 'I7 bii7': -0.03,
  'I7sus bIII7sus': -0.03, 'I7 I?': -0.03, 'i° bII': -0.04, 'i°7 bII': -0.04, 'I7 VI': -0.04,
  'I7 Iadd6': -0.04, 'I7 bIII7': -0.04, 'Iadd6 III7': -0.04, 'I7 IV7': -0.04, 'i VI7': -0.04,
  'iø7 VII7': -0.04, 'I? I7': -0.05, 'Imaj7 bII7': -0.05, 'i° bII7': -0.05, 'I7 III7': -0.05,
  'i V7': -0.05, 'Imaj7 VI7': -0.05, 'i° bii': -0.05, 'I7 ivadd6': -0.05, 'i7 viø7': -0.05,
  'I7 VII7sus': -0.05, 'i°7 bII7': -0.06, 'i7 bIII7': -0.06, 'I7 vii': -0.06, 'I v7': -0.06,
  'i7 bIII': -0.07, 'I7sus IV': -0.07, 'I7 Vadd6': -0.07, 'Imaj7 I7': -0.07, 'i° V7': -0.07,
  'I biii°7': -0.07, 'I7 Isus4': -0.07, 'I7sus IV7': -0.08, 'I7sus IV7sus': -0.08,
  'I7 bVI': -0.09, 'I7 Vmaj7': -0.09, 'I7 VIImaj7': -0.09, 'I I+': -0.09, 'I7 bVIIsus4': -0.09,
  'i7 IV7sus': -0.09, 'I7sus bVII7sus': -0.09, 'I7 II': -0.10, 'I7 III': -0.10, 'I VI7': -0.10,
  'Iadd6 VI7': -0.10, 'i ii': -0.10, 'i iiø7': -0.10, 'i7 bVII7': -0.12, 'I7sus V7sus': -0.12,
  'I V7': -0.13, 'I7 bVI7': -0.13, 'i7 VII7': -0.13, 'i bvii': -0.13, 'i7 ii7': -0.13,
  'i7 bvii7': -0.13, 'I VI': -0.14, 'i7 bII7': -0.14, 'Iadd6 V7': -0.14, 'i°7 bii': -0.14,
  'I III': -0.15, 'I7 #IV7': -0.15, 'I7 vi': -0.15, 'I i°': -0.15, 'i II': -0.16,
  'i7 bVII': -0.16, 'i7 I7': -0.16, 'Isus4 I7': -0.16, 'Iadd6 IV7': -0.16, 'i IV': -0.17,
  'I bVI': -0.17, 'Imaj7 VII7': -0.17, 'i7 iv': -0.17, 'I vii': -0.17, 'i i7': -0.17,
  'I bII': -0.18, 'I7 I7': -0.18, 'I7 VII7': -0.18, 'i7 i7': -0.18, 'i°7 #IV': -0.19,
  'i7 II7': -0.19, 'i7 IV7': -0.19, 'i v7': -0.19, 'I7 vii7': -0.19, 'I7 iii': -0.20,
  'i iv7': -0.20, 'I bIII': -0.21, 'Isus4 I': -0.22, 'i bIII7': -0.22, 'Imaj7 IV7': -0.22,
  'I bVII7': -0.22, 'i7 IV': -0.23, 'i V': -0.23, 'I7 bII7': -0.23, 'I7 II7': -0.23,
  'I7 ii': -0.24, 'I7 IV7sus': -0.24, 'I VII': -0.25, 'I7 VI7': -0.25, 'I7 iii7': -0.25,
  'I7 vi7': -0.25, 'i bII': -0.26, 'I7 bIII': -0.26, 'I ii7': -0.28, 'i I7': -0.30,
  'I v': -0.30, 'I7 v': -0.30, 'I7 IV': -0.31, 'i7 V7': -0.31, 'I7 IVadd6': -0.32,
  'I IV': -0.33, 'i bVII7': -0.33, 'I7 i7': -0.33, 'I iii': -0.38, 'i bVI7': -0.40,
  'I7 ii7': -0.41, 'I7 v7': -0.41, 'I7 iv': -0.45, 'i bVI': -0.46, 'I7 IVmaj7': -0.47,
  'i i': -0.48, 'I vi': -0.54, 'I iv': -0.56, 'i II7': -0.59, 'i bVII': -0.60, 'I bVII': -0.61,
  'iø7 IV7': -0.62, 'I II': -0.73, 'I ii': -0.80, 'I II7': -1.04, 'i IV7': -1.10]).
style_weights(classical, bass_motion(root_root), [
  'i° bII': 0.76, 'I #iv°': 0.64, 'I7 I7': 0.48, 'i° bVI7': 0.46, 'i° bii': 0.43, 'I7 I': 0.40,
  'i i': 0.38, 'i° bVI': 0.37, 'I7 ii': 0.36, 'i° IV': 0.34, 'i° iv': 0.34, 'i #iv°': 0.33,
  'I iv': 0.30, 'i II': 0.29, 'i° bvii': 0.28, 'I I': 0.27, 'I? I': 0.25, 'i vi°': 0.24,
  'i I': 0.23, 'I IV': 0.22, 'I7 #iv°': 0.22, 'I7 bII': 0.21, 'I iii°': 0.20, 'i bvii': 0.18,
  'I v': 0.16, 'I7 iii°': 0.16, 'I? bII': 0.15, 'i #IV?': 0.13, 'I #IV7': 0.12, 'I vii°': 0.12,
  'I? I7': 0.11, 'I bVI7': 0.11, 'I7 vi': 0.11, 'i° bII7': 0.10, 'i bvi°': 0.10, 'i bVII': 0.09,
  'i° #IV7': 0.09, 'i° biii': 0.09, 'I? #iv': 0.09, 'I I?': 0.09, 'i ii': 0.08, 'I7 v': 0.08,
  'i iii°': 0.08, 'i vii°': 0.08, 'i bII': 0.07, 'I7 IV': 0.07, 'I iv°': 0.07, 'i° vi°': 0.07,
  'i IV': 0.06, 'i° #IV': 0.06, 'i bVI': 0.06, 'I I7': 0.06, 'i° i°': 0.06, 'i° ii°': 0.06,
  'I7 VI': 0.05, 'i iv°': 0.05, 'I #IV': 0.04, 'I? #IV': 0.04, 'i VI7': 0.04, 'I ii': 0.04,
  'I7 ii°': 0.04, 'I vi°': 0.04, 'I7 vi°': 0.04, 'I7 I?': 0.03, 'I IV?': 0.03, 'I7 bii': -0.03,
  'i ii°': -0.03, 'I bvii°': -0.03, 'I7 II': -0.04, 'i° V7': -0.04, 'I bII': -0.05,
  'i bIII': -0.05, 'I? IV': -0.05, 'I7 bVI': -0.06, 'I7 VII': -0.06, 'I7 bIII7': -0.06,
  'i° ii': -0.06, 'I? bVII?': -0.06, 'i VII': -0.07, 'i II7': -0.07, 'I7 iii': -0.08,
  'i VII7': -0.09, 'I7 iv°': -0.09, 'I? II?': -0.09, 'i bII7': -0.10, 'i V7': -0.10,
  'i v': -0.11, 'i bii°': -0.11, 'i° V': -0.12, 'I V': -0.13, 'I III7': -0.13, 'i bVII7': -0.13,
  'i iv': -0.13, 'i° bii°': -0.13, 'i° vii°': -0.13, 'I III': -0.14, 'i bVI7': -0.14,
  'i bvi': -0.14, 'i° biii°': -0.14, 'I bVII7': -0.15, 'I VI': -0.17, 'i° VI': -0.17,
  'I II': -0.18, 'I V7': -0.18, 'I7 vii': -0.18, 'I7 bIII': -0.20, 'I bVII': -0.20,
  'i° I7': -0.20, 'I biii°': -0.20, 'I VI7': -0.23, 'i bii': -0.24, 'I IV7': -0.25,
  'I vii': -0.26, 'I II7': -0.27, 'i vii': -0.28, 'I7 IV7': -0.29, 'i IV7': -0.29,
  'i° IV7': -0.30, 'I7 VII7': -0.31, 'i° I': -0.32, 'I VII7': -0.32, 'I VII': -0.34,
  'i° VII': -0.34, 'i biii': -0.34, 'I7 V7': -0.36, 'I i°': -0.41, 'i° vii': -0.43,
  'I7 bVII7': -0.44, 'I7 V': -0.51, 'I bii°': -0.55]).
style_weights(jazz, bass_motion(root_root), [
  'I7 vii': 0.57, 'i VII7': 0.46, 'i bii°': 0.41, 'i° IV7': 0.38, 'i bii': 0.34,
  'I7 VII7': 0.33, 'I bii': 0.32, 'I7 #iv': 0.32, 'i IV7': 0.31, 'I i°': 0.30, 'I7 iv°': 0.29,
  'I7 #IV7': 0.28, 'i #IV7': 0.26, 'I bii°': 0.26, 'I #IV': 0.25, 'I7 bVI7': 0.25,
  'i iii': 0.25, 'i° I': 0.24, 'i° vii': 0.23, 'I bII': 0.22, 'i vii': 0.22, 'i ii°': 0.21,
  'I7 II': 0.20, 'I VII': 0.19, 'I7 biii': 0.19, 'i I': 0.18, 'i° VII7': 0.18, 'i vi': 0.18,
  'i biii': 0.17, 'i I7': 0.16, 'i° I7': 0.16, 'i° bII7': 0.16, 'I bIII7': 0.16, 'I7 IV7': 0.16,
  'I VI7': 0.16, 'I7 vi': 0.16, 'I III7': 0.15, 'I bvii°': 0.15, 'i° VII': 0.14,
  'I7 vii°': 0.14, 'I7 bIII': 0.13, 'i V': 0.13, 'I II7': 0.13, 'I7 III7': 0.13,
  'I bVII7': 0.13, 'I7 IV': 0.12, 'i VII': 0.12, 'i bII7': 0.12, 'I7 #IV': 0.11, 'I bVII': 0.11,
  'I V7': 0.11, 'I7 bvi': 0.11, 'i VI7': 0.10, 'i #iv': 0.10, 'i° vii°': 0.09, 'i bII': 0.08,
  'i° III7': 0.08, 'I7 iii': 0.08, 'I7 III': 0.07, 'I bVI': 0.07, 'i° VI': 0.07, 'i II7': 0.07,
  'I7 bII7': 0.06, 'i bVII7': 0.06, 'I7 iv': 0.06, 'I bIII': 0.05, 'I VI': 0.05, 'i V7': 0.05,
  'I7 vi°': 0.05, 'I7 VII': 0.04, 'I7 VI7': 0.04, 'I II': 0.03, 'i° V7': 0.03, 'i° bVII7': 0.03,
  'I7 bii': 0.03, 'I biii': 0.03, 'i° bvii': 0.03, 'i° iv°': 0.03, 'I? I': -0.03,
  'i° II': -0.03, 'i iii°': -0.03, 'i° biii': -0.04, 'I vi': -0.04, 'I? II?': -0.04,
  'i° bVI': -0.05, 'I vii°': -0.05, 'I #IV7': -0.06, 'I? I7': -0.07, 'I bII7': -0.07,
  'I7 bIII7': -0.07, 'i° iv': -0.07, 'i bVII': -0.08, 'i° bvi': -0.08, 'i i': -0.09,
  'I iii': -0.09, 'I7 v': -0.09, 'i° biii°': -0.09, 'i bIII7': -0.10, 'I7 bii°': -0.10,
  'i° #IV7': -0.11, 'i #iv°': -0.11, 'i° IV': -0.12, 'i iv': -0.12, 'I7 I': -0.13,
  'i ii': -0.13, 'I v': -0.13, 'I IV7': -0.14, 'i° i': -0.14, 'i bvii': -0.14, 'I7 iii°': -0.14,
  'I #iv°': -0.14, 'I IV': -0.15, 'I7 ii': -0.17, 'i v': -0.17, 'I7 bII': -0.18, 'i bVI': -0.18,
  'i i°': -0.18, 'I7 bVII': -0.19, 'i bIII': -0.20, 'i° i°': -0.20, 'I7 V7': -0.21,
  'i° bVI7': -0.22, 'i° bii': -0.22, 'I7 I7': -0.23, 'i° bVII': -0.24, 'I I': -0.29,
  'I iv': -0.30, 'I I7': -0.31, 'I vi°': -0.31, 'i II': -0.33, 'I7 bVI': -0.36, 'i IV': -0.43,
  'I7 V': -0.44, 'i° bII': -0.57]).
style_weights(blues, bass_motion(root_root), [
  'I7 V': 0.40, 'I IV7': 0.27, 'I i': 0.25, 'i v': 0.24, 'I7 bii°': 0.23, 'I #IV7': 0.21,
  'I7 bII': 0.19, 'i iv': 0.18, 'I bii°': 0.18, 'i° #IV7': 0.16, 'I7 bvii': 0.16,
  'I bII7': 0.15, 'i V': 0.14, 'I7 V7': 0.14, 'I V': 0.12, 'I I7': 0.11, 'i° bii': 0.10,
  'I7 VII': 0.07, 'i bIII': 0.06, 'I7 bVII7': 0.06, 'I bVI': -0.03, 'I7 bVI': -0.04,
  'I? I7': -0.04, 'I7 #iv': -0.04, 'I7 iii°': -0.04, 'I vii°': -0.05, 'i° I7': -0.06,
  'I7 bIII7': -0.06, 'I7 biii': -0.06, 'I VII7': -0.07, 'I7 bii': -0.07, 'i° vii': -0.07,
  'I7 i°': -0.07, 'I7 III7': -0.08, 'I V7': -0.08, 'i° VII7': -0.08, 'i vii°': -0.08,
  'i° bII': -0.09, 'i VI7': -0.09, 'i vii': -0.09, 'I #iv°': -0.09, 'I7 III': -0.10,
  'I VI': -0.10, 'I bIII7': -0.10, 'I VI7': -0.11, 'i II': -0.12, 'I III': -0.12,
  'I VII': -0.12, 'i i': -0.12, 'i ii°': -0.12, 'I bII': -0.13, 'I7 II': -0.13,
  'I7 #IV7': -0.14, 'i vi°': -0.14, 'I7 bVI7': -0.15, 'i biii': -0.15, 'I bIII': -0.16,
  'I7 I': -0.17, 'I i°': -0.17, 'I7 I7': -0.19, 'i° bII7': -0.20, 'I I': -0.21,
  'I7 VII7': -0.21, 'i IV': -0.23, 'i bII7': -0.23, 'I7 II7': -0.23, 'I7 VI7': -0.23,
  'I IV': -0.24, 'I7 bII7': -0.24, 'I bVII7': -0.25, 'i ii': -0.25, 'i VII7': -0.26,
  'I7 bIII': -0.27, 'i bIII7': -0.27, 'I vii': -0.27, 'i bII': -0.31, 'I7 vii': -0.32,
  'I7 iv': -0.34, 'I v': -0.35, 'I7 vi': -0.35, 'i bvii': -0.35, 'I7 i': -0.36, 'I7 IV': -0.37,
  'I iii': -0.37, 'I7 iii': -0.40, 'i IV7': -0.42, 'i I7': -0.47, 'I bVII': -0.48,
  'i bVII7': -0.48, 'I iv': -0.48, 'i bVI': -0.50, 'I7 ii': -0.60, 'I II': -0.61,
  'i° IV7': -0.61, 'I vi': -0.61, 'i bVII': -0.63, 'I7 v': -0.66, 'i II7': -0.71, 'I ii': -0.88,
  'I II7': -1.00]).
style_weights(pop, bass_motion(root_root), [
  'I7 bVI': 0.46, 'I II7': 0.30, 'I7 II7': 0.27, 'i° biii°': 0.25, 'i IV': 0.24, 'i i°': 0.24,
  'I7 bIII7': 0.23, 'i bVII7': 0.23, 'I biii°': 0.22, 'I II': 0.21, 'i° bVII': 0.21,
  'I7 v': 0.20, 'I vi°': 0.20, 'i bIII7': 0.19, 'I iii': 0.19, 'i° vii': 0.19, 'I i°': 0.19,
  'I7 bVII': 0.18, 'I? II?': 0.18, 'i bIII': 0.17, 'i bVI': 0.17, 'I VII7': 0.17, 'i° i': 0.17,
  'I7 bIII': 0.16, 'i° V': 0.16, 'I vii': 0.16, 'I VII': 0.15, 'I III': 0.14, 'I vi': 0.14,
  'I VI': 0.13, 'I bVII': 0.13, 'I7 iii': 0.13, 'I7 VI7': 0.12, 'i ii': 0.12, 'i° bvi': 0.12,
  'i° bii°': 0.12, 'i° II': 0.11, 'i II7': 0.11, 'I7 V7': 0.11, 'i° I': 0.10, 'I? IV': 0.10,
  'I V': 0.10, 'i° VI': 0.10, 'i° VII': 0.10, 'I7 bII7': 0.10, 'I? IV?': 0.10, 'I? bVII?': 0.10,
  'I V7': 0.09, 'I7 ii': 0.09, 'i bvii': 0.09, 'I7 i': 0.07, 'I7 iv': 0.07, 'i bvi': 0.07,
  'i IV7': 0.06, 'I bVII7': 0.06, 'I ii': 0.06, 'i° i°': 0.06, 'I? bIII?': 0.06,
  'I? VII?': 0.06, 'i° IV7': 0.05, 'i bVI7': 0.05, 'i° ii': 0.05, 'i biii': 0.05, 'i vii': 0.05,
  'i bVII': 0.04, 'i bII7': 0.04, 'i V7': 0.04, 'I7 IV': 0.03, 'i° I7': 0.03, 'I7 bVII7': 0.03,
  'i° vii°': 0.03, 'I V?': 0.03, 'i° #IV': -0.04, 'I7 VII': -0.04, 'i VII': -0.04,
  'I I7': -0.04, 'I7 I7': -0.04, 'i° #iv': -0.04, 'I bvii': -0.04, 'I bII': -0.05,
  'I7 III7': -0.05, 'I7 bVI7': -0.05, 'i° bVII7': -0.05, 'I? #iv': -0.05, 'I bii°': -0.05,
  'I iii°': -0.05, 'I7 II': -0.06, 'I IV': -0.06, 'I7 #IV': -0.06, 'I III7': -0.06,
  'i bii': -0.06, 'i v': -0.06, 'I I?': -0.06, 'i II': -0.07, 'i ii°': -0.07, 'i v°': -0.07,
  'i vii°': -0.07, 'i #IV?': -0.07, 'i bII': -0.08, 'I7 vi': -0.08, 'I bvii°': -0.08,
  'I7 I': -0.09, 'I7 biii': -0.09, 'I bII7': -0.10, 'i VI7': -0.10, 'I? bII': -0.11,
  'i i': -0.11, 'I7 #iv°': -0.11, 'I bVI7': -0.12, 'I7 V': -0.13, 'I IV7': -0.13,
  'i° VII7': -0.13, 'i #iv': -0.14, 'i vi': -0.15, 'I7 iv°': -0.15, 'I? I': -0.17,
  'I7 vi°': -0.17, 'i vi°': -0.17, 'i #IV7': -0.19, 'i VII7': -0.19, 'i iii': -0.19,
  'i° IV': -0.20, 'I7 #IV7': -0.20, 'I7 bII': -0.21, 'i V': -0.22, 'I7 bvii': -0.23,
  'I7 vii°': -0.23, 'i #iv°': -0.24, 'i° iv': -0.27, 'I7 bii°': -0.27, 'i° #IV7': -0.28,
  'I bii': -0.28, 'i bii°': -0.28, 'i° bii': -0.30, 'I #IV': -0.31, 'i° bVI': -0.31,
  'I7 #iv': -0.31, 'I7 vii': -0.31, 'I i': -0.32, 'i° bII7': -0.33, 'i° bVI7': -0.33,
  'i° bvii': -0.35, 'i I': -0.38, 'I #IV7': -0.39, 'i° bII': -0.41, 'I #iv°': -0.44]).
style_weights(jazz, bass_motion(root_third), [
  'I I7': 0.21, 'i° VI': 0.20, 'I7 V': 0.19, 'I IV7': 0.19, 'i bvi': 0.18, 'i V7': 0.17,
  'I I': 0.13, 'i° bvii': 0.11, 'i° #IV': 0.09, 'i #IV': 0.06, 'I VI': 0.06, 'I bVII': 0.06,
  'i bVI7': 0.04, 'I III7': -0.04, 'I VII7': -0.04, 'I7 I': -0.06, 'i IV': -0.06,
  'i ii°': -0.06, 'i bVI': -0.07, 'i° bVI': -0.08, 'i vi°': -0.08, 'i bIII': -0.09,
  'I7 VI': -0.09, 'I v': -0.11, 'i bII': -0.16, 'i IV7': -0.16, 'I7 I7': -0.17, 'I vi': -0.17,
  'I V7': -0.20, 'I ii': -0.25, 'I VI7': -0.26, 'i iv': -0.27, 'I IV': -0.28]).
style_weights(blues, bass_motion(root_third), [
  'I7 V': -0.03, 'I IV7': -0.05, 'i i': -0.06, 'I7 I7': -0.07, 'I V7': -0.10, 'i V7': -0.13,
  'i iv': -0.13, 'I V': -0.22, 'I I': -0.27]).
style_weights(pop, bass_motion(root_third), [
  'i i': 0.38, 'i bVII': 0.37, 'I V': 0.32, 'I7 I7': 0.24, 'I VI7': 0.23, 'I i': 0.22,
  'I7 I': 0.13, 'i° bvii': 0.12, 'i bII': 0.08, 'I II': 0.08, 'i bVII7': 0.07, 'I7 VI': 0.06,
  'I I7': 0.05, 'i bVI': 0.04, 'I VII7': 0.04, 'I7 iv': -0.04, 'i VI7': -0.05, 'i #IV': -0.06,
  'I V7': -0.06, 'I7 IV': -0.07, 'I VII': -0.07, 'i II7': -0.07, 'I7 bvii': -0.07,
  'I bvii': -0.08, 'I vii°': -0.08, 'i V': -0.09, 'i° #IV': -0.10, 'I7 bVI': -0.10,
  'i vi°': -0.10, 'I bII': -0.12, 'i° VI': -0.12, 'I7 ii': -0.12, 'I IV7': -0.13,
  'i ii°': -0.13, 'I iii': -0.17, 'I iv': -0.19, 'I bVII': -0.21, 'I III7': -0.22,
  'I #iv°': -0.24, 'I vi': -0.30, 'i bIII': -0.31, 'i iv': -0.34, 'I ii': -0.39,
  'I IV': -0.48]).
style_weights(classical, bass_motion(root_third), [
  'I IV': 0.64, 'i iv': 0.51, 'I ii': 0.49, 'i bIII': 0.41, 'I vi': 0.40, 'I V7': 0.32,
  'I #iv°': 0.31, 'I III7': 0.28, 'i ii°': 0.27, 'i vi°': 0.23, 'I iv': 0.22, 'I v': 0.19,
  'I bII': 0.18, 'I vii°': 0.17, 'I7 ii': 0.15, 'i IV7': 0.13, 'I iii': 0.13, 'I bVII': 0.12,
  'I bvii': 0.12, 'i V': 0.10, 'i° bVI': 0.10, 'i II7': 0.10, 'I7 IV': 0.09, 'I7 bVII': 0.08,
  'I VII': 0.07, 'i I7': 0.06, 'I III': 0.05, 'I7 bVI': 0.05, 'I II7': 0.05, 'I7 VI7': 0.05,
  'I7 bvii': 0.03, 'i° VI': -0.04, 'I IV7': -0.04, 'i bVII7': -0.04, 'I VI': -0.05,
  'I7 V': -0.06, 'I II': -0.09, 'I I7': -0.20, 'I i': -0.21, 'i bvi': -0.21, 'i° bvii': -0.24,
  'I V': -0.29, 'i i': -0.36, 'i bVII': -0.39]).
style_weights(jazz, bass_motion(root_fifth), [
  'i° #IV7': 0.18, 'I7 bVII7': 0.14, 'I vi': 0.14, 'I7 V': 0.09, 'I I': 0.08, 'i V': 0.08,
  'i bIII7': 0.08, 'I III7': 0.07, 'i bVI7': 0.05, 'i II7': 0.03, 'I7 IV': -0.07, 'I V7': -0.07,
  'I VII': -0.12, 'i V7': -0.13, 'i bVII': -0.16, 'i IV7': -0.18, 'i iv': -0.28,
  'I V': -0.37]).
style_weights(classical, bass_motion(root_fifth), [
  'I7 IV': 0.42, 'I V': 0.39, 'I II7': 0.29, 'I7 iv': 0.24, 'I7 iii': 0.13, 'I ii': 0.11,
  'I7 IV7': 0.10, 'I #iv°': 0.10, 'I7 #iv°': 0.09, 'i V7': 0.08, 'I v': 0.07, 'i I': 0.05,
  'I7 bVII': 0.04, 'I VII': 0.04, 'I III7': -0.05, 'I vi': -0.07, 'I bVII': -0.11,
  'i bIII7': -0.11, 'i° #IV7': -0.12, 'i IV': -0.13, 'I7 I7': -0.14, 'I iv': -0.14,
  'I iii': -0.22, 'i° #IV': -0.26, 'I IV': -0.38]).
style_weights(pop, bass_motion(root_fifth), [
  'I IV': 0.39, 'I iii': 0.24, 'I7 I7': 0.20, 'i iv': 0.18, 'I7 V7': 0.17, 'i IV7': 0.16,
  'I bVII': 0.11, 'I iv': 0.11, 'i IV': 0.10, 'I V7': 0.09, 'i bVII': 0.08, 'I I7': 0.07,
  'i v': 0.06, 'I III': 0.05, 'I IV7': 0.05, 'i V7': 0.05, 'I VII': 0.04, 'i I': -0.03,
  'I vi': -0.04, 'I #iv°': -0.05, 'I ii': -0.06, 'i bVI7': -0.07, 'I7 bVII7': -0.07,
  'I v': -0.11, 'I V': -0.15, 'I7 iii': -0.15, 'I7 IV': -0.22, 'i° #IV': -0.23, 'I7 iv': -0.23,
  'I II7': -0.32]).
style_weights(blues, bass_motion(root_fifth), [
  'i° #IV': 0.20, 'i° #IV7': -0.03, 'I V7': -0.03, 'I iii': -0.03, 'I7 IV7': -0.07,
  'I7 V': -0.08, 'I V': -0.10, 'i v': -0.15, 'I7 V7': -0.16, 'I7 IV': -0.17, 'I IV': -0.18]).
style_weights(classical, bass_motion(root_seventh), [
  'I V7': 0.39, 'I II7': 0.31, 'I ii': 0.22, 'I I': 0.13, 'I biii°': 0.10, 'i ii°': 0.07,
  'I vii°': 0.07, 'I biii': 0.06, 'I I7': 0.05, 'i I7': 0.04, 'i V7': 0.03, 'i° ii°': -0.04,
  'i° i°': -0.07, 'i bIII7': -0.09, 'I7 I7': -0.16, 'i i': -0.38]).
style_weights(pop, bass_motion(root_seventh), [
  'I I7': 0.15, 'i bvii': 0.15, 'i bIII7': 0.11, 'i° i°': 0.09, 'I7 I7': 0.08, 'i° ii°': 0.06,
  'I biii': -0.05, 'I biii°': -0.05, 'I bII': -0.08, 'i ii': -0.14, 'I I': -0.16, 'I ii': -0.17,
  'I II7': -0.30, 'I V7': -0.35]).
style_weights(jazz, bass_motion(root_seventh), [
  'i i': 0.34, 'i ii': 0.14, 'I bII': 0.11, 'i IV7': -0.07, 'I7 I7': -0.14, 'i bvii': -0.15,
  'I I7': -0.24]).
style_weights(blues, bass_motion(root_seventh), [
  'I7 I7': 0.13, 'i i': -0.15, 'I I7': -0.18]).
style_weights(classical, bass_motion(root_foreign), [
  'I7 I?': 0.03, 'i ii': -0.06, 'i bIII': -0.07, 'I vi': -0.07, 'I ii': -0.09, 'I I7': -0.11,
  'I II': -0.12, 'I bIII': -0.12, 'I IV': -0.12, 'I7 I7': -0.13, 'I bVII': -0.19, 'I V': -0.22,
  'i i': -0.69, 'I I': -0.74]).
style_weights(jazz, bass_motion(root_foreign), [
  'I II': 0.19, 'I7 I': 0.18, 'I vi': 0.16, 'I VI': 0.12, 'I ii': 0.12, 'I V': 0.10,
  'i ii': 0.08, 'i #IV': 0.05, 'I7 bII': 0.04, 'i V': 0.04, 'I7 i': 0.03, 'I I': -0.04,
  'i #iv': -0.04, 'i bII': -0.06, 'I bIII': -0.06, 'I7 I7': -0.08, 'i IV': -0.09, 'I IV': -0.10,
  'i i': -0.10, 'I7 II': -0.11, 'I7 V': -0.12, 'I VII7': -0.13, 'i bIII': -0.18, 'I7 IV': -0.18,
  'I7 bIII': -0.22]).
style_weights(pop, bass_motion(root_foreign), [
  'i i': 0.66, 'i bIII': 0.28, 'I7 bIII': 0.25, 'I IV': 0.22, 'I bIII': 0.19, 'I7 IV': 0.19,
  'I7 II': 0.17, 'I bVII': 0.17, 'i IV': 0.15, 'I7 I7': 0.15, 'I VII7': 0.15, 'I7 bVII': 0.14,
  'I7 V': 0.13, 'i bII': 0.11, 'I i': 0.09, 'I I': 0.07, 'i° V7': 0.04, 'i #iv': 0.04,
  'I7 #iv°': 0.04, 'I7 bII': -0.04, 'i V': -0.04, 'i #IV': -0.05, 'I II': -0.09, 'I vi': -0.09,
  'I VI': -0.11, 'I7 I': -0.14, 'I I7': -0.14]).
style_weights(blues, bass_motion(root_foreign), [
  'I I7': 0.17, 'I I': 0.12, 'I7 bVII': -0.09, 'i i': -0.11, 'I7 I': -0.12]).
style_weights(classical, bass_motion(third_root), [
  'I7 iv': 0.59, 'I7 IV': 0.56, 'i IV': 0.56, 'I V': 0.44, 'i° bII': 0.39, 'I II': 0.37,
  'I iv': 0.37, 'i IV7': 0.36, 'i° IV': 0.31, 'I I': 0.29, 'I7 I7': 0.27, 'i° IV7': 0.25,
  'I #IV7': 0.25, 'i II7': 0.23, 'i bIII7': 0.20, 'I I7': 0.18, 'i i': 0.17, 'i II': 0.16,
  'I7 I': 0.12, 'I? bII': 0.12, 'I vi': 0.11, 'i V7': 0.09, 'i° bVI7': 0.08, 'i° bii': 0.07,
  'i ii': 0.07, 'i bVII7': 0.06, 'i° biii': 0.06, 'I #iv°': 0.06, 'i iii°': 0.05,
  'I bvii°': 0.04, 'I iii°': 0.03, 'I7 bIII': -0.05, 'I7 V': -0.07, 'i bIII': -0.08,
  'I biii': -0.08, 'I iii': -0.08, 'i bII': -0.11, 'I7 V7': -0.12, 'I IV': -0.14,
  'I7 IV7': -0.14, 'i iv': -0.18, 'I biii°': -0.20, 'I bVII': -0.24, 'I bIII': -0.28,
  'i v': -0.29, 'I ii': -0.36]).
style_weights(jazz, bass_motion(third_root), [
  'I biii': 0.17, 'I IV': 0.16, 'I7 V': 0.15, 'I biii°': 0.15, 'I VI7': 0.14, 'I7 biii': 0.14,
  'I7 II7': 0.08, 'I #IV': 0.07, 'i V': 0.07, 'I ii': 0.07, 'I bIII': 0.06, 'I7 iii': 0.03,
  'i iv': -0.03, 'i ii°': -0.03, 'i° IV': -0.04, 'I7 I7': -0.04, 'i bIII7': -0.04,
  'i bVII': -0.05, 'I #IV7': -0.06, 'i i': -0.06, 'I vi': -0.06, 'I V7': -0.07, 'I iii': -0.07,
  'i vi°': -0.07, 'i IV': -0.09, 'I vii': -0.10, 'I V': -0.12, 'i° IV7': -0.12, 'I I': -0.13,
  'I7 ii': -0.15, 'I II7': -0.16, 'I7 IV': -0.21, 'i IV7': -0.30, 'I7 iv': -0.33]).
style_weights(pop, bass_motion(third_root), [
  'I7 IV7': 0.32, 'i v': 0.31, 'I ii': 0.30, 'I bVII': 0.25, 'i iv': 0.25, 'I7 ii': 0.20,
  'i bII': 0.16, 'I iii': 0.16, 'I7 V7': 0.15, 'i bIII': 0.10, 'I bIII': 0.09, 'I IV': 0.09,
  'I II7': 0.09, 'I7 bIII': 0.07, 'I vii': 0.06, 'I V7': 0.05, 'i vi°': 0.05, 'I IV7': 0.04,
  'I7 V': -0.04, 'I? bII': -0.06, 'i i': -0.06, 'I7 I7': -0.07, 'i IV7': -0.07, 'i° IV7': -0.08,
  'I7 biii': -0.08, 'i II': -0.09, 'i bIII7': -0.09, 'I7 I': -0.10, 'I7 iv': -0.10,
  'I #IV': -0.11, 'I VI7': -0.13, 'I I7': -0.15, 'I #IV7': -0.18, 'i° IV': -0.20, 'I I': -0.25,
  'I7 IV': -0.29, 'I iv': -0.30, 'i II7': -0.31, 'i° bII': -0.33, 'I II': -0.33, 'I V': -0.34,
  'i IV': -0.47]).
style_weights(blues, bass_motion(third_root), [
  'I I': 0.05, 'i iv': -0.03, 'i II7': -0.04, 'i IV7': -0.04, 'I ii': -0.04, 'I IV7': -0.08,
  'I7 iv': -0.13, 'I7 IV7': -0.15, 'I7 I7': -0.16, 'I IV': -0.17, 'I7 IV': -0.32]).
style_weights(classical, bass_motion(third_third), [
  'I ii': 0.46, 'I I': 0.32, 'i i': 0.29, 'I I7': 0.28, 'i bVII': 0.25, 'I vi': 0.16,
  'i bvii': 0.16, 'i° bII': 0.14, 'I II7': 0.11, 'I V7': 0.11, 'I IV': 0.10, 'I vii°': 0.10,
  'i bII': 0.08, 'I bVII': 0.07, 'i ii°': 0.06, 'i° VII': -0.05, 'I bii°': -0.07, 'I i°': -0.09,
  'I i': -0.18]).
style_weights(jazz, bass_motion(third_third), [
  'I VI': 0.03, 'I ii': -0.04, 'i° I7': -0.05, 'i i': -0.05, 'I I': -0.18]).
style_weights(pop, bass_motion(third_third), [
  'I i': 0.18, 'I bii°': 0.09, 'i I7': 0.08, 'i° VII': 0.05, 'i° I7': 0.05, 'I III7': 0.05,
  'I bVII': -0.03, 'I II7': -0.03, 'i bII': -0.06, 'I vii°': -0.07, 'i° bII': -0.09,
  'I V7': -0.09, 'i bvii': -0.09, 'I I': -0.13, 'I vi': -0.14, 'I IV': -0.17, 'i i': -0.18,
  'i bVII': -0.21, 'I I7': -0.21, 'I ii': -0.39]).
style_weights(classical, bass_motion(third_fifth), [
  'i bVII': 0.55, 'I V7': 0.14, 'I V': 0.12, 'i v': 0.12, 'I7 bVII': 0.09, 'I vii': 0.07,
  'I I7': 0.04, 'i i': 0.04, 'i° bvii': 0.04, 'I I': -0.04, 'i° bVI': -0.04, 'I bVII': -0.04,
  'I ii': -0.04, 'I bVI': -0.06, 'I7 I7': -0.09, 'i° V7': -0.09, 'I vi°': -0.10,
  'I7 bVI': -0.20, 'i V': -0.24]).
style_weights(pop, bass_motion(third_fifth), [
  'i V': 0.24, 'I7 I7': 0.16, 'I ii': 0.11, 'I vi°': 0.10, 'I I': 0.05, 'i° bVI': 0.05,
  'I i': 0.05, 'I vii': -0.03, 'I V': -0.06, 'I #IV': -0.08, 'I V7': -0.09, 'i V7': -0.10,
  'I VI': -0.11, 'I7 bVII': -0.12, 'i v': -0.14, 'i bVII': -0.54]).
style_weights(jazz, bass_motion(third_fifth), [
  'I VI': 0.15, 'I bVI': 0.12, 'I7 bVI': 0.12, 'I #IV': 0.10, 'i° V7': 0.09, 'i i': -0.03,
  'I ii': -0.04]).
style_weights(jazz, bass_motion(third_seventh), [
  'I7 iv': 0.08, 'I7 IV7': 0.05]).
style_weights(classical, bass_motion(third_seventh), [
  'I V7': 0.05]).
style_weights(classical, bass_motion(third_foreign), [
  'I I7': -0.03, 'I IV': -0.05, 'I7 I7': -0.07, 'I I': -0.10, 'i i': -0.10]).
style_weights(jazz, bass_motion(third_foreign), [
  'i i': 0.15, 'I I': 0.12, 'I7 iv': 0.06]).
style_weights(blues, bass_motion(third_foreign), [
  'I I': -0.06]).
style_weights(pop, bass_motion(third_foreign), [
  'I II': 0.04, 'I I7': 0.03, 'I7 iv': -0.04, 'i i': -0.07]).
style_weights(classical, bass_motion(fifth_root), [
  'I V7': 0.48, 'i V7': 0.39, 'I7 IV': 0.27, 'i V': 0.24, 'I7 IV7': 0.19, 'i° bII': 0.17,
  'I I': 0.15, 'I II7': 0.15, 'i° IV7': 0.13, 'I V': 0.11, 'i I7': 0.09, 'i° IV': 0.08,
  'i IV7': 0.07, 'i° #IV7': 0.07, 'I7 #IV7': 0.06, 'i i': 0.05, 'i° bii': 0.05, 'i v': 0.05,
  'I? bII': 0.04, 'I7 #iv°': -0.04, 'i ii°': -0.05, 'I7 VI7': -0.06, 'I #iv°': -0.06,
  'I vi': -0.07, 'I7 v': -0.08, 'I bvi°': -0.09, 'I7 I': -0.10, 'i IV': -0.10, 'I ii': -0.10,
  'I7 I7': -0.12, 'I v': -0.14, 'I VI7': -0.22]).
style_weights(jazz, bass_motion(fifth_root), [
  'I vi': 0.19, 'i bIII': 0.16, 'I7 I7': 0.16, 'I bvi°': 0.14, 'I #iv': 0.12, 'I7 iv': 0.11,
  'i iv': 0.11, 'I IV': 0.10, 'I7 IV': 0.07, 'I VI7': 0.07, 'i ii°': 0.05, 'I iii': 0.04,
  'I7 iii°': 0.04, 'I7 #iv°': 0.04, 'i #iv°': 0.04, 'i I7': -0.03, 'i bIII7': -0.04,
  'I7 #IV7': -0.05, 'I I7': -0.07, 'I III7': -0.08, 'I I': -0.09, 'I bII7': -0.09,
  'I ii': -0.10, 'i IV7': -0.11, 'I V': -0.12, 'I II7': -0.13, 'I7 IV7': -0.13, 'I7 v': -0.13,
  'I iv': -0.14, 'i v': -0.17, 'I #iv°': -0.17, 'i V': -0.23]).
style_weights(blues, bass_motion(fifth_root), [
  'I bII7': 0.10, 'i V': -0.04, 'I IV': -0.05, 'I7 IV': -0.06, 'I I7': -0.08, 'I7 V7': -0.09,
  'I7 I7': -0.11, 'I VI7': -0.13, 'I I': -0.15, 'i V7': -0.16, 'I7 IV7': -0.24, 'I V': -0.33,
  'I V7': -0.46]).
style_weights(pop, bass_motion(fifth_root), [
  'I #iv°': 0.25, 'I ii': 0.21, 'I7 v': 0.17, 'i IV': 0.16, 'I VI7': 0.16, 'I7 I': 0.12,
  'I iv': 0.12, 'I III7': 0.11, 'I v': 0.11, 'I I7': 0.10, 'I7 VI7': 0.09, 'I7 IV7': 0.08,
  'i v': 0.06, 'I7 V': 0.05, 'I V': 0.04, 'I7 bVII7': 0.04, 'i VII7': 0.04, 'I7 ii': 0.04,
  'I7 I7': 0.03, 'i bIII7': 0.03, 'i I7': -0.03, 'i i': -0.03, 'i iv': -0.04, 'I #iv': -0.07,
  'i° bII': -0.11, 'i° IV7': -0.16, 'i bIII': -0.17, 'i V7': -0.28, 'I7 IV': -0.33,
  'I V7': -0.33]).
style_weights(classical, bass_motion(fifth_third), [
  'I ii': 0.11, 'I7 I7': 0.05, 'i° bii': 0.04, 'I7 iv': 0.03, 'I IV': -0.04, 'I bIII': -0.05,
  'I I': -0.06, 'I III7': -0.13, 'I7 IV': -0.15]).
style_weights(jazz, bass_motion(fifth_third), [
  'I III7': 0.22, 'I I': 0.13, 'I II': 0.08, 'I III': 0.08, 'I7 iv': -0.09, 'I7 IV': -0.21]).
style_weights(pop, bass_motion(fifth_third), [
  'I7 IV': 0.28, 'I IV': 0.09, 'i IV7': 0.06, 'i° bII': 0.05, 'I bIII': 0.05, 'I7 iv': 0.05,
  'i bVI': 0.04, 'I III': -0.05, 'I III7': -0.06, 'I ii': -0.07, 'I I': -0.17]).
style_weights(blues, bass_motion(fifth_third), [
  'I I': 0.10]).
style_weights(pop, bass_motion(fifth_fifth), [
  'i bvii': 0.20, 'I i': 0.16, 'i V': 0.08, 'I I7': -0.04, 'I II7': -0.04, 'I7 VII7': -0.08,
  'I bVII': -0.14, 'i i': -0.19, 'I7 I7': -0.22]).
style_weights(classical, bass_motion(fifth_fifth), [
  'I7 I7': 0.28, 'I II7': 0.06, 'I bVII': -0.07, 'i bvii': -0.19]).
style_weights(jazz, bass_motion(fifth_fifth), [
  'I bVII': 0.18, 'i i': 0.17, 'I7 VII7': 0.09, 'I i': -0.12, 'I7 I7': -0.14]).
style_weights(classical, bass_motion(fifth_seventh), [
  'i vi°': 0.05, 'i bVI': 0.03, 'I vi': -0.07]).
style_weights(jazz, bass_motion(fifth_seventh), [
  'I vi': -0.07]).
style_weights(pop, bass_motion(fifth_seventh), [
  'I vi': 0.15]).
style_weights(classical, bass_motion(fifth_foreign), [
  'I7 I?': 0.06, 'I I': -0.03, 'I IV': -0.03, 'i II7': -0.04, 'I II7': -0.06]).
style_weights(jazz, bass_motion(fifth_foreign), [
  'I ii': 0.19, 'I II7': 0.17, 'I bVI': 0.11, 'i bVI': 0.08, 'I7 V7': 0.07, 'i IV': 0.05,
  'I VII': 0.04, 'I I': -0.32]).
style_weights(pop, bass_motion(fifth_foreign), [
  'I7 I7': 0.05, 'i II7': 0.05, 'I II': 0.04, 'I I': -0.03, 'I7 V7': -0.06, 'i bVI': -0.07,
  'I bVI': -0.10, 'I II7': -0.10, 'I ii': -0.15]).
style_weights(blues, bass_motion(fifth_foreign), [
  'I I': 0.31, 'I7 I7': -0.07]).
style_weights(classical, bass_motion(seventh_root), [
  'I vi': 0.17, 'I7 IV': 0.14, 'I7 IV7': 0.08, 'i° bvii': 0.08, 'i° VI': 0.07, 'i° bVI': 0.05,
  'i IV7': 0.05, 'i° bVI7': 0.05, 'I7 iv': 0.04, 'i° bii': 0.03, 'I7 vi': -0.05, 'I V': -0.08,
  'i bVII': -0.08, 'i° bVII': -0.08, 'I7 VI7': -0.08, 'i° bVII7': -0.08, 'i vi°': -0.08]).
style_weights(jazz, bass_motion(seventh_root), [
  'i vi°': 0.24, 'I V': 0.22, 'i bVI': 0.16, 'i vi': 0.11, 'i bvii': 0.11, 'I VII': 0.09,
  'I7 VI7': 0.09, 'I iii': 0.04, 'i IV7': -0.04, 'I7 vi': -0.04, 'I7 v': -0.05, 'I vii': -0.07,
  'I vi': -0.09, 'I7 IV': -0.10, 'i VI7': -0.11, 'I VI7': -0.12, 'i ii': -0.12]).
style_weights(pop, bass_motion(seventh_root), [
  'I7 vi': 0.16, 'i ii': 0.13, 'I VI7': 0.12, 'i° bVII7': 0.11, 'i° bVII': 0.10, 'i VI7': 0.10,
  'i bVII': 0.08, 'I vii': 0.07, 'I7 v': 0.05, 'i IV': 0.03, 'i° VI': -0.04, 'i vi°': -0.05,
  'I VII': -0.06, 'I vi': -0.06, 'i vi': -0.09, 'i bvii': -0.10, 'i bVI': -0.14,
  'I V': -0.18]).
style_weights(classical, bass_motion(seventh_third), [
  'I7 IV': 0.32, 'I7 iv': 0.21, 'I IV': 0.03]).
style_weights(jazz, bass_motion(seventh_third), [
  'I7 IV': -0.03]).
style_weights(pop, bass_motion(seventh_third), [
  'I7 iv': -0.15, 'I7 IV': -0.22]).
style_weights(blues, bass_motion(seventh_third), [
  'I7 IV': -0.06]).
style_weights(classical, bass_motion(seventh_fifth), [
  'I7 I': 0.08, 'I II7': 0.04, 'i ii°': 0.04]).
style_weights(pop, bass_motion(seventh_fifth), [
  'I7 II': 0.09, 'I7 I': -0.06]).
style_weights(jazz, bass_motion(seventh_fifth), [
  'I ii': -0.03, 'I7 II': -0.09]).
style_weights(classical, bass_motion(seventh_seventh), [
  'I7 I7': 0.07, 'i i': 0.07, 'i I7': -0.06]).
style_weights(jazz, bass_motion(seventh_seventh), [
  'i I7': 0.06]).
style_weights(pop, bass_motion(seventh_seventh), [
  'i i': -0.07]).
style_weights(pop, bass_motion(seventh_foreign), [
  'i i': 0.08, 'I7 I?': 0.07, 'I7 I': 0.06]).
style_weights(classical, bass_motion(seventh_foreign), [
  'I7 I7': -0.17]).
style_weights(blues, bass_motion(seventh_foreign), [
  'I7 I7': 0.16]).
style_weights(jazz, bass_motion(seventh_foreign), [
  'i i': -0.08]).
style_weights(classical, bass_motion(foreign_root), [
  'i i': 0.13, 'I I': 0.09, 'I? I?': 0.03, 'I bVI': -0.03, 'I7 I': -0.05, 'i bIII': -0.05,
  'i bvii': -0.05, 'i iv': -0.07, 'I VII': -0.09, 'i IV7': -0.11, 'I bVII': -0.13,
  'I7 iv': -0.13, 'i vi°': -0.13, 'I ii': -0.15, 'I7 IV': -0.17, 'i bVII': -0.19, 'I II': -0.22,
  'I IV': -0.23, 'I II7': -0.23, 'I V': -0.30, 'i bVI': -0.34, 'I vi': -0.35]).
style_weights(jazz, bass_motion(foreign_root), [
  'i IV7': 0.24, 'I bVI': 0.19, 'I VI7': 0.16, 'i II7': 0.15, 'i i': 0.13, 'I7 IV': 0.11,
  'I vii': 0.11, 'i bVI': 0.10, 'I VII': 0.09, 'i bvii': 0.08, 'I bII7': 0.06, 'I VII7': 0.05,
  'I bvi': 0.05, 'i° bII': 0.04, 'I7 bVII': 0.04, 'i iv': 0.04, 'i ii': -0.04, 'I iv': -0.05,
  'I VI': -0.06, 'I bVII7': -0.06, 'I bVII': -0.07, 'i V7': -0.07, 'i V': -0.10, 'I IV': -0.12,
  'I V7': -0.13, 'I I': -0.15, 'I biii': -0.16, 'I v': -0.17, 'I vi': -0.25]).
style_weights(pop, bass_motion(foreign_root), [
  'I IV': 0.31, 'I v': 0.25, 'I V': 0.20, 'i V': 0.17, 'I bVII': 0.16, 'I biii': 0.16,
  'i bVII': 0.15, 'I vi': 0.15, 'I II': 0.14, 'I VI': 0.13, 'I II7': 0.13, 'i vi°': 0.13,
  'i bVI': 0.12, 'i V7': 0.10, 'I bVII7': 0.09, 'I ii': 0.09, 'I V7': 0.08, 'I7 iv': 0.08,
  'I iv': 0.07, 'I? bVI': 0.06, 'I7 bVI7': 0.04, 'i ii': 0.04, 'i° ii°': 0.04, 'I7 bVII': -0.03,
  'I bII7': -0.04, 'I bVI7': -0.05, 'I bvi': -0.05, 'I vii': -0.07, 'I bVI': -0.10,
  'i II7': -0.10, 'I7 V7': -0.11, 'I VI7': -0.11, 'I7 I7': -0.12, 'i IV7': -0.13, 'I I': -0.14,
  'I7 I': -0.16, 'i i': -0.26]).
style_weights(blues, bass_motion(foreign_root), [
  'I vi': 0.25, 'I7 I': 0.18, 'I I': 0.14, 'I7 V7': 0.14, 'I7 I7': 0.10, 'I bVI7': 0.03,
  'I V': -0.05, 'I II7': -0.10]).
style_weights(jazz, bass_motion(foreign_third), [
  'I IV': 0.18, 'I bII': 0.11, 'i IV': 0.11, 'i IV7': 0.06, 'I7 i°': -0.05, 'I I': -0.06,
  'I7 I7': -0.07, 'i i': -0.21]).
style_weights(pop, bass_motion(foreign_third), [
  'i i': 0.29, 'i iv': 0.12, 'I7 I7': 0.11, 'I I': 0.08, 'I V': 0.08, 'I VI': 0.07,
  'I IV': 0.05, 'I7 i°': 0.05, 'I bII': -0.11]).
style_weights(blues, bass_motion(foreign_third), [
  'I7 I7': 0.07, 'I I': -0.09]).
style_weights(classical, bass_motion(foreign_third), [
  'i IV7': -0.04, 'I VI': -0.06, 'i i': -0.06, 'i iv': -0.06, 'I V': -0.12, 'i IV': -0.19,
  'I7 I7': -0.22, 'I IV': -0.28]).
style_weights(classical, bass_motion(foreign_fifth), [
  'I? I7': 0.06, 'I bVII': -0.03, 'I I': -0.06, 'I V': -0.10, 'I7 I7': -0.15]).
style_weights(jazz, bass_motion(foreign_fifth), [
  'I II': 0.09, 'I v': 0.09, 'I V': 0.03, 'I I': -0.06]).
style_weights(blues, bass_motion(foreign_fifth), [
  'I I': 0.10, 'I V': -0.10, 'I7 I7': -0.17]).
style_weights(pop, bass_motion(foreign_fifth), [
  'I7 I7': 0.27, 'I V': 0.06, 'I bVII': 0.06, 'I II': -0.04, 'I v': -0.08]).
style_weights(jazz, bass_motion(foreign_seventh), [
  'I VII': -0.09]).
style_weights(pop, bass_motion(foreign_seventh), [
  'I VII': 0.10, 'i i°': 0.06]).
style_weights(classical, bass_motion(foreign_foreign), [
  'i V': 0.05, 'i° vii°': -0.05, 'I7 I7': -0.14, 'i i': -0.16, 'I I': -0.21]).
style_weights(pop, bass_motion(foreign_foreign), [
  'I II': 0.09, 'i° vii°': 0.09, 'I vii': 0.06, 'I III': -0.06, 'I #IV': -0.06, 'i ii': -0.06,
  'I bVII': -0.13, 'I bVI': -0.17, 'I I': -0.19, 'I bIII': -0.22, 'I7 I7': -0.23,
  'I VII': -0.26]).
style_weights(blues, bass_motion(foreign_foreign), [
  'I7 I7': 0.31, 'I I': 0.21, 'I bVII': -0.06, 'I bVI': -0.07]).
style_weights(jazz, bass_motion(foreign_foreign), [
  'I VII': 0.27, 'I bIII': 0.23, 'I bVI': 0.19, 'I bVII': 0.19, 'i i': 0.11, 'I III': 0.07,
  'I #IV': 0.07, 'i ii': 0.07, 'i° vii°': -0.03, 'I II': -0.06, 'I7 I7': -0.12]).
style_weights(classical, boundary(section), [
  '': -0.88]).
style_weights(jazz, boundary(section), [
  '': 0.19]).
style_weights(pop, boundary(section), [
  '': 0.16]).
style_weights(blues, boundary(section), [
  '': 0.34]).
style_weights(classical, three, [
  'I I7 iv': 0.69, 'I V7 V7': 0.65, 'I7 IV IV': 0.62, 'i bVII bIII': 0.61, 'I ii VI': 0.61,
  'I #iv° V': 0.58, 'I II VI': 0.56, 'I I V7': 0.55, 'I7 I7 IV': 0.51, 'i bVII IV': 0.50,
  'i v bVII': 0.47, 'I iv i': 0.44, 'i° bII bII': 0.42, 'I vi V': 0.42, 'i vii° i': 0.42,
  'I I7 ii': 0.42, 'I V #iv°': 0.41, 'i V v': 0.40, 'I IV vii°': 0.40, 'i IV IV7': 0.39,
  'i V7 I': 0.38, 'I7 I IV': 0.38, 'i V bVII': 0.37, 'i IV7 IV7': 0.37, 'I V V7': 0.37,
  'i vi° bVII': 0.36, 'I IV I7': 0.34, 'I II II7': 0.34, 'I7 I7 iv': 0.34, 'I V vi': 0.34,
  'i iv bIII': 0.33, 'i° bII bVI': 0.33, 'i i IV7': 0.33, 'i V V7': 0.32, 'I ii vi': 0.32,
  'I7 iv bVII7': 0.31, 'i° IV bvii': 0.31, 'i° bVI7 bII': 0.30, 'i V7 bVI': 0.30,
  'i° bii bVI': 0.30, 'i° IV IV7': 0.30, 'i bVI bvii': 0.30, 'I V I': 0.29, 'I7 iv I': 0.29,
  'i bvii I': 0.29, 'I iv I7': 0.29, 'I ii vii°': 0.29, 'i iv I': 0.28, 'I7 bVII I7': 0.28,
  'i° bII bII7': 0.28, 'I I II7': 0.28, 'I7 ii v': 0.28, 'I #iv° vii': 0.28, 'i bII bVI': 0.27,
  'i ii bVII': 0.27, 'I vii° I': 0.26, 'i bVII IV7': 0.26, 'i° bII bVI7': 0.25, 'I7 I iv': 0.25,
  'I bVII v': 0.25, 'i° iv bvii': 0.25, 'i bIII IV': 0.24, 'I V V': 0.24, 'i II7 V': 0.24,
  'i i V': 0.24, 'i II bVII': 0.24, 'I IV7 bVII': 0.24, 'I IV i': 0.24, 'i° bii #iv': 0.24,
  'i i II': 0.23, 'i° bII #IV': 0.23, 'I V7 V': 0.23, 'i V7 V7': 0.23, 'I7 I7 v': 0.23,
  'i bVI ii°': 0.23, 'I ii V': 0.22, 'I7 III VII': 0.22, 'i° bVI7 bii': 0.22,
  'i bII bvii': 0.22, 'I vi #iv°': 0.22, 'I V II': 0.21, 'I ii III': 0.21, 'i V7 V': 0.21,
  'i i V7': 0.21, 'I I iv': 0.21, 'I IV v': 0.21, 'I #IV7 vii': 0.21, 'I iii II': 0.20,
  'i bIII bVI': 0.20, 'i V bVI': 0.20, 'I v bVII': 0.20, 'I #IV7 VII': 0.20, 'I7 I7 IV7': 0.20,
  'i #iv° V7': 0.20, 'I II7 iii': 0.20, 'I bVI7 I': 0.19, 'I7 ii IV': 0.19, 'I vi bVII': 0.19,
  'I #iv° VII': 0.19, 'i° #IV bII7': 0.19, 'I7 v v°': 0.19, 'i bII I': 0.18, 'i bIII7 II': 0.18,
  'I v II': 0.18, 'I bII V7': 0.18, 'i° bii bVI7': 0.18, 'i iv bVI7': 0.18, 'I V7 i': 0.18,
  'I i i': 0.18, 'I I ii': 0.18, 'i° bII7 #iv': 0.18, 'i iv ii°': 0.18, 'I V7 I': 0.17,
  'I7 ii I': 0.17, 'I7 IV II': 0.17, 'I i bIII': 0.17, 'i IV IV': 0.17, 'i bVII bVII7': 0.17,
  'I7 iii VII7': 0.17, 'i bvii bvii': 0.17, 'i° bii biii°': 0.17, 'I I #iv°': 0.17,
  'i ii° bIII': 0.16, 'I III7 III': 0.16, 'i° bvii IV': 0.16, 'I v II7': 0.16,
  'i vi° IV7': 0.16, 'I VI VI7': 0.16, 'I7 IV7 bVII7': 0.16, 'I7 IV VII7': 0.16, 'i II i': 0.16,
  'i IV ii': 0.16, 'i° bII biii': 0.16, 'i° bVI bII': 0.15, 'I7 bvii bIII7': 0.15,
  'i bVI bVII7': 0.15, 'i° bII bvii': 0.15, 'I I vii': 0.15, 'I IV iii°': 0.15, 'I II7 I': 0.14,
  'I IV V': 0.14, 'i V V': 0.14, 'i bVI bIII7': 0.14, 'I7 bVII IV7': 0.14, 'I7 #iv° v': 0.14,
  'I VII7 vi': 0.14, 'i i bvii': 0.14, 'I bVI bII': 0.13, 'I7 iv bII': 0.13, 'i IV7 IV': 0.13,
  'i° bVI bVI': 0.13, 'I i bVI': 0.13, 'I7 I? I7': 0.13, 'I II7 II7': 0.13, 'I7 IV i': 0.13,
  'i bVII ii': 0.13, 'i bIII iv': 0.13, 'i vi° v': 0.13, 'I7 IV bvii': 0.13, 'I7 IV I': 0.12,
  'I I7 bII': 0.12, 'I vi II': 0.12, 'i iv bVII': 0.12, 'I vii° I7': 0.12, 'i II7 II7': 0.12,
  'I7 iv II7': 0.12, 'i V7 VI7': 0.12, 'i IV bvii': 0.12, 'i i vii°': 0.12, 'I VI7 II': 0.11,
  'i ii° V': 0.11, 'I7 IV VI': 0.11, 'i IV7 bVII': 0.11, 'i° IV7 bVII': 0.11, 'I vi VII': 0.11,
  'I7 bII I7': 0.11, 'I vi II7': 0.11, 'I iv bIII7': 0.11, 'I V7 III7': 0.11, 'I iv V7': 0.11,
  'i i° VII7': 0.11, 'I v ii': 0.11, 'I bIII iv': 0.11, 'I7 II7 v': 0.11, 'I I vi': 0.11,
  'I V bii°': 0.11, 'I bVII iii°': 0.11, 'I ii I': 0.10, 'I I? I': 0.10, 'i v bIII': 0.10,
  'I I III': 0.10, 'i I7 IV': 0.10, 'I7 IV7 IV': 0.10, 'I iii° IV': 0.10, 'i vii° V': 0.10,
  'I I7 VI': 0.10, 'I7 ii bVII': 0.10, 'I7 I I7': 0.10, 'I i V7': 0.10, 'i v ii': 0.10,
  'I I v': 0.10, 'i I I': 0.09, 'I bII I': 0.09, 'I #iv° I': 0.09, 'i VI7 II': 0.09,
  'i V bIII': 0.09, 'i bVI bIII': 0.09, 'I I7 IV': 0.09, 'i° bII7 bII7': 0.09,
  'i bvi° bII7': 0.09, 'i i II7': 0.09, 'I vi° II7': 0.09, 'i° bvii IV7': 0.09,
  'i i° #IV7': 0.09, 'I? I V7': 0.09, 'I vii° V7': 0.09, 'i I7 i': 0.09, 'i bVI7 i': 0.09,
  'I bVII ii': 0.09, 'i IV7 v': 0.09, 'i #iv° v': 0.09, 'I bVII vi': 0.09, 'I vii v°': 0.09,
  'i v vi°': 0.09, 'i V I': 0.08, 'I7 vi IV': 0.08, 'I7 II7 bVII': 0.08, 'i iii° bVII': 0.08,
  'i° bVII IV7': 0.08, 'I II V7': 0.08, 'I #iv° V7': 0.08, 'I I i': 0.08, 'i II7 i': 0.08,
  'I II v': 0.08, 'I vii° vi': 0.08, 'i bVII vi°': 0.08, 'I7 iv vii°': 0.08, 'i v I': 0.07,
  'I iii° I': 0.07, 'i bVI bII': 0.07, 'I IV bIII': 0.07, 'I bVII bIII': 0.07, 'i I IV': 0.07,
  'I vii° IV': 0.07, 'I vii #IV': 0.07, 'I7 ii V': 0.07, 'i #iv° V': 0.07, 'I I7 bVII': 0.07,
  'I bVII I7': 0.07, 'i° bVI bVI7': 0.07, 'i bVII7 bVII7': 0.07, 'i° bVI bii': 0.07,
  'I vii° ii': 0.07, 'I vii vi': 0.07, 'I bvii bvii': 0.07, 'I #IV vii': 0.07,
  'I bvii° vii': 0.07, 'I I iii°': 0.07, 'I ii #iv°': 0.07, 'I #iv° #iv°': 0.07,
  'I7 IV vii°': 0.07, 'I7 I? I?': 0.07, 'i ii I': 0.06, 'i bvii bIII': 0.06, 'I vi III': 0.06,
  'i° IV IV': 0.06, 'i° IV7 IV': 0.06, 'I7 IV #IV': 0.06, 'I I V': 0.06, 'I bIII bVI': 0.06,
  'I7 I7 bVII': 0.06, 'i IV7 I7': 0.06, 'I7 #iv° I7': 0.06, 'I? #IV bII7': 0.06,
  'I i IV7': 0.06, 'I IV7 bVII7': 0.06, 'i #IV? i': 0.06, 'I I iii': 0.06, 'i bVII iv': 0.06,
  'I i iv': 0.06, 'I iv iv': 0.06, 'i i v': 0.06, 'I ii v': 0.06, 'I vi v': 0.06,
  'i° bii bvi': 0.06, 'I bII bvii': 0.06, 'I7 IV bii°': 0.06, 'I7 IV iii°': 0.06,
  'I II7 bvi°': 0.06, 'I7 IV7 vii°': 0.06, 'I7 I7 I?': 0.06, 'I biii I': 0.05, 'I I II': 0.05,
  'I II7 II': 0.05, 'I #iv° II': 0.05, 'i vi° II': 0.05, 'I iv bIII': 0.05, 'I v bIII': 0.05,
  'i ii V': 0.05, 'I iii V': 0.05, 'i° IV bVI': 0.05, 'i° #IV bVI': 0.05, 'I bIII7 bVI': 0.05,
  'i bvii bVI': 0.05, 'i° bvii bVI': 0.05, 'i IV VI': 0.05, 'I v VI': 0.05, 'i v I7': 0.05,
  'I i II7': 0.05, 'i° bII bIII7': 0.05, 'i° VII7 bIII7': 0.05, 'I #IV7 #IV7': 0.05,
  'i I V7': 0.05, 'i IV V7': 0.05, 'I7 VII7 bVII7': 0.05, 'i i ii': 0.05, 'i v iv': 0.05,
  'I II7 v': 0.05, 'I7 v v': 0.05, 'I vi vi': 0.05, 'i i ii°': 0.05, 'I7 bVII iii°': 0.05,
  'i bIII vi°': 0.05, 'I vi vii°': 0.05, 'I7 iv VII?': 0.05, 'I vi I': 0.04, 'I7 vi I': 0.04,
  'I bvii I': 0.04, 'i V IV': 0.04, 'i bvii IV': 0.04, 'i° i° IV': 0.04, 'i iii° IV': 0.04,
  'I vii V': 0.04, 'I VII bVII': 0.04, 'I7 #IV7 VII': 0.04, 'i IV I7': 0.04, 'I V I7': 0.04,
  'I iii° I7': 0.04, 'i° bVI7 bII7': 0.04, 'i° #iv bII7': 0.04, 'I? #iv bII7': 0.04,
  'I III III7': 0.04, 'I bIII IV7': 0.04, 'i v IV7': 0.04, 'I7 IV VI7': 0.04,
  'I7 III7 bVII7': 0.04, 'i° IV7 bVII7': 0.04, 'i VI i': 0.04, 'i IV7 i': 0.04, 'I7 i i': 0.04,
  'i bVI iv': 0.04, 'i ii v': 0.04, 'I IV vi': 0.04, 'I7 IV7 bvii': 0.04, 'i IV7 bvii': 0.04,
  'i° bVI7 bvii': 0.04, 'i iv bvii': 0.04, 'I vi vii': 0.04, 'I vii vii': 0.04,
  'i° bii i°': 0.04, 'I iv v°': 0.04, 'I I vi°': 0.04, 'I7 IV vi°': 0.04, 'I7 IV7 vi°': 0.04,
  'i i I': 0.03, 'I ii° I': 0.03, 'i° VII7 III': 0.03, 'I vi VI': 0.03, 'i V7 I7': 0.03,
  'I7 bii I7': 0.03, 'I7 IV7 II7': 0.03, 'I7 ii II7': 0.03, 'i ii° bVII7': 0.03,
  'I bIII i': 0.03, 'i bvii biii': 0.03, 'i° ii° biii': 0.03, 'i bII iv': 0.03, 'i v vi': 0.03,
  'I IV7 bvii': 0.03, 'I7 I7 i°': 0.03, 'I ii iii°': 0.03, 'I7 iv bvii°': 0.03,
  'I7 IV IV?': 0.03, 'I7 I I': -0.03, 'I7 I7 I': -0.03, 'I V bIII': -0.03, 'I VII IV': -0.03,
  'i V7 #IV': -0.03, 'i° ii° I7': -0.03, 'I V VI7': -0.03, 'i° iv° bVII7': -0.03,
  'I V VII7': -0.03, 'i bVI i': -0.03, 'I IV iii': -0.03, 'I7 IV iii': -0.03, 'I V iii': -0.03,
  'i IV bvi': -0.03, 'i° IV7 bvii': -0.03, 'I IV v°': -0.03, 'i° bii° II': -0.04,
  'i biii IV': -0.04, 'I IV7 V': -0.04, 'I #IV7 V': -0.04, 'i° ii V': -0.04, 'I bVI VI': -0.04,
  'i bIII bVII': -0.04, 'i bIII II7': -0.04, 'I V7 IV7': -0.04, 'I7 V7 IV7': -0.04,
  'i iv IV7': -0.04, 'i° bVI bVII7': -0.04, 'i iv bVII7': -0.04, 'I7 bii bii': -0.04,
  'I7 vi ii': -0.04, 'I iii biii': -0.04, 'i° bvii biii': -0.04, 'I vi iii': -0.04,
  'i bvii iv': -0.04, 'I bIII v': -0.04, 'i bVI v': -0.04, 'I II vi': -0.04, 'I iii vi': -0.04,
  'I7 bVI ii°': -0.04, 'i vi° ii°': -0.04, 'I III I': -0.05, 'I vii I': -0.05, 'I7 V II': -0.05,
  'I bVII II': -0.05, 'i vi° bIII': -0.05, 'i v IV': -0.05, 'I biii° IV': -0.05,
  'I I VI': -0.05, 'i bVI bVII': -0.05, 'I7 IV7 bVII': -0.05, 'i bii° bVII': -0.05,
  'i bII I7': -0.05, 'I bvii I7': -0.05, 'i bII bIII7': -0.05, 'I I7 IV7': -0.05,
  'I I7 V7': -0.05, 'I IV7 V7': -0.05, 'i iv V7': -0.05, 'I vi V7': -0.05, 'I IV VI7': -0.05,
  'i V7 i': -0.05, 'i IV iv': -0.05, 'i° biii° iv': -0.05, 'I ii bvii': -0.05,
  'i° V vii': -0.05, 'I vi° i°': -0.05, 'I ii biii°': -0.05, 'I II II': -0.06,
  'I bII bIII': -0.06, 'I #iv° IV': -0.06, 'I bII #IV': -0.06, 'I IV #IV': -0.06,
  'i bVI V': -0.06, 'I I7 V': -0.06, 'i v bVI': -0.06, 'i° i° bVII': -0.06, 'I7 iii I7': -0.06,
  'I7 iv bII7': -0.06, 'I I IV7': -0.06, 'i V7 IV7': -0.06, 'I7 V V7': -0.06,
  'I VII7 VII7': -0.06, 'i v i': -0.06, 'i° VII7 biii': -0.06, 'i bVII v': -0.06,
  'i° bii° ii°': -0.06, 'I ii° biii°': -0.06, 'i II III': -0.07, 'I III IV': -0.07,
  'I7 bII bVI': -0.07, 'I bVI bVII': -0.07, 'i° biii° bVII': -0.07, 'I vi° bVII': -0.07,
  'I I VII': -0.07, 'I7 IV bII7': -0.07, 'I7 V7 II7': -0.07, 'I7 ii IV7': -0.07,
  'i ii i': -0.07, 'i V iv': -0.07, 'I7 iv iv': -0.07, 'I7 V7 v': -0.07, 'i v v': -0.07,
  'I7 III i°': -0.07, 'i IV bii°': -0.07, 'I biii° I': -0.08, 'i VII7 bIII': -0.08,
  'I II III': -0.08, 'i V III': -0.08, 'I bvi° VI': -0.08, 'I iv bVII': -0.08,
  'i bvi bVII': -0.08, 'I VII VII': -0.08, 'I IV II7': -0.08, 'I7 II7 II7': -0.08,
  'I IV III7': -0.08, 'i V III7': -0.08, 'I vii III7': -0.08, 'I7 IV7 V7': -0.08,
  'I iv bVI7': -0.08, 'i bVII7 i': -0.08, 'i° #IV biii': -0.08, 'I V v': -0.08,
  'I7 IV vi': -0.08, 'I III7 vi': -0.08, 'I IV bvii': -0.08, 'I i° vii': -0.08,
  'i° vii bii°': -0.08, 'I7 V I': -0.09, 'I bVI I': -0.09, 'I II IV': -0.09, 'i° I V': -0.09,
  'I bIII V': -0.09, 'I bVI V': -0.09, 'i bVI bVI': -0.09, 'I7 V I7': -0.09, 'I7 i IV7': -0.09,
  'i° V7 V7': -0.09, 'i° #IV bVII7': -0.09, 'I vi VII7': -0.09, 'I bII bii': -0.09,
  'i bvii bii': -0.09, 'I7 iv bvi': -0.09, 'i i° biii°': -0.09, 'I bII II': -0.10,
  'I bVII VI': -0.10, 'i bvii i': -0.10, 'i° i° bvii': -0.10, 'I bIII IV': -0.11,
  'I7 II7 V': -0.11, 'I bII bVI': -0.11, 'I II bVII': -0.11, 'I ii I7': -0.11,
  'I7 ii I7': -0.11, 'I V7 II7': -0.11, 'i° VI III7': -0.11, 'I bii° V7': -0.11,
  'i bii bii': -0.11, 'I VI ii': -0.11, 'I iii iii': -0.11, 'i° bvii bvii': -0.11,
  'I ii ii°': -0.11, 'i ii° ii°': -0.11, 'I V iii°': -0.11, 'i° vii° bvii°': -0.11,
  'i° vii III': -0.12, 'I bVII V': -0.12, 'i VII7 bVII': -0.12, 'i° VII VII': -0.12,
  'i vii III7': -0.12, 'I i° V7': -0.12, 'i bVI7 bVI7': -0.12, 'I IV bVII7': -0.12,
  'I7 IV bVII7': -0.12, 'i bII i': -0.12, 'I vii iii': -0.12, 'i vii bvii': -0.12,
  'i° VI i°': -0.12, 'I7 III bvii°': -0.12, 'I bii° I': -0.13, 'I IV bII': -0.13,
  'I v IV': -0.13, 'i° IV #IV': -0.13, 'i V7 bVII': -0.13, 'I II VII': -0.13, 'I7 v II7': -0.13,
  'I7 bVII7 IV7': -0.13, 'I vii i': -0.13, 'I V7 ii': -0.13, 'i V vi': -0.13, 'I iv iv°': -0.13,
  'I IV #iv°': -0.13, 'i bVI vi°': -0.13, 'i° bVII vi°': -0.13, 'I II I': -0.14,
  'i V II': -0.14, 'I bVII IV': -0.14, 'I7 bVII7 IV': -0.14, 'i i IV': -0.14,
  'I bvii° V': -0.14, 'I iv bVI': -0.14, 'I7 iv I7': -0.14, 'I bii° II7': -0.14,
  'I V III7': -0.14, 'I vii° III7': -0.14, 'i bVI V7': -0.14, 'I III7 VI7': -0.14,
  'I IV ii': -0.14, 'I vi ii': -0.14, 'I7 bvii iv': -0.14, 'I i v': -0.14, 'I iv bvii': -0.14,
  'i ii bii°': -0.14, 'I7 iv ii°': -0.14, 'I7 IV biii°': -0.14, 'I bIII II': -0.15,
  'I IV III': -0.15, 'I7 bVII IV': -0.15, 'I iii VI': -0.15, 'i° vii III7': -0.15,
  'i V VI7': -0.15, 'I7 bIII v': -0.15, 'i II7 v': -0.15, 'I7 IV7 I': -0.16, 'I IV II': -0.16,
  'I bIII bVII': -0.16, 'I II VI7': -0.16, 'I biii° ii': -0.16, 'i V iii': -0.16,
  'I vi iv': -0.16, 'i V7 bIII': -0.17, 'I I bVII': -0.17, 'I7 IV7 I7': -0.17,
  'I iii I7': -0.17, 'i I7 IV7': -0.17, 'i vi° bVI7': -0.17, 'i i vi°': -0.17,
  'I bVII I': -0.18, 'I IV IV': -0.18, 'I iv V': -0.18, 'i IV bVI': -0.18, 'I7 I7 I7': -0.18,
  'i° #IV bIII7': -0.18, 'I bii° ii': -0.18, 'i V7 iv': -0.18, 'i bVI7 V7': -0.19,
  'i i° bVII': -0.20, 'I IV IV7': -0.20, 'i bIII i': -0.20, 'I IV iv': -0.20, 'I i° I': -0.21,
  'I vii II': -0.21, 'i bVII bVI': -0.21, 'I ii III7': -0.21, 'i i i': -0.21,
  'i vii° bvii': -0.21, 'I ii IV': -0.22, 'i bvii bIII7': -0.22, 'I7 IV iv': -0.22,
  'I VII III': -0.23, 'I IV I': -0.24, 'I7 V II7': -0.24, 'i v II7': -0.24, 'I IV V7': -0.24,
  'I7 iv bvii': -0.24, 'i V II7': -0.25, 'i bvi bIII': -0.26, 'I I7 I': -0.27, 'I VI II': -0.27,
  'I7 iv bVI': -0.28, 'i biii bVII': -0.28, 'I7 IV iv°': -0.28, 'I7 IV #iv°': -0.28,
  'I I I': -0.29, 'I III7 IV': -0.30, 'I7 VII7 iii': -0.30, 'I iv I': -0.31,
  'I VII7 iii': -0.34, 'i i iv': -0.34, 'I7 iv bIII': -0.35, 'I ii VI7': -0.35, 'i iv i': -0.35,
  'I bii° V': -0.36, 'I iii I': -0.37, 'I V II7': -0.37, 'i i bVI': -0.38, 'I IV7 I': -0.41,
  'I V bVII': -0.42, 'I VI7 II7': -0.42, 'I7 IV bVII': -0.44, 'I7 IV IV7': -0.47,
  'I i V': -0.82, 'i bVII i': -0.85]).
style_weights(pop, three, [
  'I7 V7 I7': 0.48, 'I ii VI7': 0.48, 'I7 iv iv': 0.47, 'i bVII i': 0.46, 'I VII7 iii': 0.43,
  'I IV V7': 0.37, 'i bVI bVI': 0.36, 'I iv bVI': 0.36, 'i bvii bIII7': 0.36, 'i IV7 i': 0.36,
  'i bIII ii': 0.36, 'i i° bVII': 0.35, 'I7 V I7': 0.35, 'I IV bVII7': 0.35, 'i bIII i': 0.35,
  'I7 V II': 0.34, 'I ii IV': 0.34, 'I VII7 VII7': 0.34, 'I IV iv': 0.34, 'i IV7 bVI': 0.32,
  'I vi VII7': 0.32, 'I V7 vi': 0.32, 'i i bVI': 0.31, 'i I7 IV7': 0.31, 'I iii vi': 0.31,
  'I7 ii I7': 0.30, 'I II VI7': 0.30, 'I V iii': 0.30, 'i bVII7 bIII': 0.29, 'I7 bVII IV': 0.29,
  'I IV II7': 0.29, 'I7 V7 IV7': 0.29, 'i iv V7': 0.29, 'I iv bvii': 0.29, 'i iv bVI': 0.28,
  'I7 IV bVII': 0.28, 'I7 bIII7 I7': 0.28, 'I7 V7 V7': 0.27, 'I7 VII7 bVII7': 0.27,
  'I7 iv bvii': 0.27, 'I VII III': 0.26, 'I v IV': 0.26, 'i bvii iv': 0.26, 'I vii vi': 0.26,
  'I7 IV7 I7': 0.25, 'I7 VI7 I7': 0.25, 'I7 IV V7': 0.25, 'I ii V7': 0.25, 'i i iv': 0.25,
  'I II vi': 0.25, 'i bVI bVII': 0.24, 'i V II': 0.23, 'i VII7 bIII': 0.23, 'I iii VI': 0.23,
  'I7 bIII bVII': 0.23, 'I IV III7': 0.23, 'I vi V7': 0.23, 'I I7 V': 0.22, 'i IV bVI': 0.22,
  'I I bVII': 0.22, 'I iii I7': 0.22, 'i bvii I7': 0.22, 'I II7 V7': 0.22, 'I IV7 V7': 0.22,
  'I II7 I': 0.21, 'I7 VI7 II': 0.21, 'I i V': 0.21, 'i vi° II7': 0.21, 'i V7 IV7': 0.21,
  'i V7 i': 0.21, 'I IV ii': 0.21, 'I7 bIII v': 0.21, 'I7 bVII7 I': 0.20, 'I7 v II7': 0.20,
  'I i v': 0.20, 'I bVII I': 0.19, 'I7 bII bIII': 0.19, 'I IV IV': 0.19, 'I ii I7': 0.19,
  'I7 iii I7': 0.19, 'I7 bIII II7': 0.19, 'i iv IV7': 0.19, 'i bVI V7': 0.19, 'I iii V7': 0.19,
  'I7 V7 VI7': 0.19, 'I VI7 VI7': 0.19, 'I iv bVII7': 0.19, 'I iii v': 0.19, 'I7 iv v': 0.19,
  'i i IV': 0.18, 'I7 VII7 V': 0.18, 'I iv V': 0.18, 'i bVII bVI': 0.18, 'i bVI VII': 0.18,
  'I V II7': 0.18, 'I bVII V7': 0.18, 'i bVII7 i': 0.18, 'I bVI iv': 0.18, 'i iv v': 0.18,
  'i IV7 bvii': 0.18, 'i vii bvii': 0.18, 'i bVI V': 0.17, 'I7 II I7': 0.17,
  'I7 bIII IV7': 0.17, 'I II VII7': 0.17, 'i V i': 0.17, 'i biii i': 0.17, 'i IV iv': 0.17,
  'i° biii° iv': 0.17, 'i° VI i°': 0.17, 'I vi° i°': 0.17, 'I7 III bvii°': 0.17,
  'I7 I7 II': 0.16, 'I7 IV bIII': 0.16, 'I7 II V': 0.16, 'I7 v I7': 0.16, 'I VI7 II7': 0.16,
  'i° IV7 bVII7': 0.16, 'i V VII7': 0.16, 'i V ii': 0.16, 'I #iv° ii': 0.16, 'i ii iii': 0.16,
  'I7 bVII vi': 0.16, 'I ii ii°': 0.16, 'I bVI I': 0.15, 'I biii° I': 0.15, 'I bVII7 IV': 0.15,
  'i° ii V': 0.15, 'I7 V VI': 0.15, 'i bIII bVII': 0.15, 'I iv bVII': 0.15, 'i° VII VII': 0.15,
  'I V IV7': 0.15, 'I7 bIII V7': 0.15, 'I III7 VII7': 0.15, 'I iii #iv': 0.15, 'I bIII v': 0.15,
  'I7 bVI bII': 0.14, 'i v II': 0.14, 'i v IV': 0.14, 'I biii° IV': 0.14, 'i IV bVII': 0.14,
  'i V7 bVII': 0.14, 'I vii bVII': 0.14, 'I7 IV I7': 0.14, 'I7 I7 I7': 0.14, 'I7 VII7 I7': 0.14,
  'I7 iv bII7': 0.14, 'I7 IV II7': 0.14, 'I bVII bIII7': 0.14, 'I7 bIII7 bVII7': 0.14,
  'I7 IV7 bVII7': 0.14, 'i v i': 0.14, 'i i° i': 0.14, 'i bvi bvii': 0.14, 'i ii° ii°': 0.14,
  'I7 bII iii°': 0.14, 'I7 iv bII': 0.13, 'i bvii bII': 0.13, 'I VI II': 0.13,
  'i bII bIII': 0.13, 'I IV III': 0.13, 'I7 #IV7 IV': 0.13, 'i iv V': 0.13, 'I I VI': 0.13,
  'i° bVII bVII': 0.13, 'I7 IV7 IV7': 0.13, 'I I7 VI7': 0.13, 'i V iv': 0.13,
  'I7 bVII7 iv': 0.13, 'I7 V7 v': 0.13, 'I VII bvii': 0.13, 'i° bVII vi°': 0.13,
  'I III I': 0.12, 'i bII II': 0.12, 'i V7 bIII': 0.12, 'i ii bIII': 0.12, 'i° vii III': 0.12,
  'i bVI IV': 0.12, 'i VII #IV': 0.12, 'i° I V': 0.12, 'I7 III VI': 0.12, 'I V bVII': 0.12,
  'I bVII bVII': 0.12, 'i i bVII': 0.12, 'I I VII': 0.12, 'I7 bVI bII7': 0.12,
  'I IV7 III7': 0.12, 'i IV7 #IV7': 0.12, 'I I VII7': 0.12, 'i i i': 0.12, 'I vii i': 0.12,
  'I ii ii': 0.12, 'I bii° ii': 0.12, 'i° bii iii': 0.12, 'i bVII v': 0.12, 'I IV bvii': 0.12,
  'i VII bvii': 0.12, 'i ii bvii': 0.12, 'i° i° bvii': 0.12, 'I V iii°': 0.12,
  'I bIII7 V': 0.11, 'I7 II7 I7': 0.11, 'I bvii I7': 0.11, 'I7 i° I7': 0.11,
  'i bIII7 II7': 0.11, 'i bIII IV7': 0.11, 'I7 VII IV7': 0.11, 'i bVI7 bVI7': 0.11,
  'i bVI7 bVII7': 0.11, 'I bII bii': 0.11, 'i bii bii': 0.11, 'I bII #iv': 0.11,
  'I V #iv': 0.11, 'I III vi': 0.11, 'i biii i°': 0.11, 'i ii bii°': 0.11, 'i i° biii°': 0.11,
  'I I7 I': 0.10, 'I iv I': 0.10, 'I bii° I': 0.10, 'I #iv° IV': 0.10, 'I bII bVI': 0.10,
  'I bvi° VI': 0.10, 'i bVII bVII': 0.10, 'I VI II7': 0.10, 'i bIII7 bIII7': 0.10,
  'I7 VII III7': 0.10, 'I vii° III7': 0.10, 'I IV IV7': 0.10, 'I7 I7 IV7': 0.10,
  'I7 II7 IV7': 0.10, 'I bVII #IV7': 0.10, 'I7 iv #IV7': 0.10, 'i v bVII7': 0.10,
  'i vi i': 0.10, 'I7 iv biii': 0.10, 'I vi iii': 0.10, 'I V v': 0.10, 'I iv v': 0.10,
  'I IV vi': 0.10, 'i vii° bvii': 0.10, 'I i° vii': 0.10, 'i IV bii°': 0.10, 'I7 bVI ii°': 0.10,
  'I7 IV iv°': 0.10, 'i i bII': 0.09, 'I7 iv bIII': 0.09, 'i V III': 0.09, 'I II7 IV': 0.09,
  'i° IV #IV': 0.09, 'I bVII V': 0.09, 'i bIII7 bVI': 0.09, 'I IV7 bVI': 0.09,
  'i biii bVII': 0.09, 'i bvi bVII': 0.09, 'I vi° bVII': 0.09, 'i I II7': 0.09,
  'I ii II7': 0.09, 'i bVII7 bIII7': 0.09, 'I7 IV IV7': 0.09, 'I bVI7 IV7': 0.09,
  'I7 bVII VI7': 0.09, 'I7 iv bVII7': 0.09, 'I #iv° VII7': 0.09, 'I7 bII biii': 0.09,
  'I iii biii': 0.09, 'I7 I7 iv': 0.09, 'i v iv': 0.09, 'I7 i v': 0.09, 'i° vii bii°': 0.09,
  'I IV I': 0.08, 'I7 V I': 0.08, 'i° V7 I': 0.08, 'I i° I': 0.08, 'i° IV7 bII': 0.08,
  'I7 v bIII': 0.08, 'I7 bII bVI': 0.08, 'i° i° bVII': 0.08, 'i° biii° bVII': 0.08,
  'I7 IV bII7': 0.08, 'i° bvi bII7': 0.08, 'I bIII II7': 0.08, 'i° vii III7': 0.08,
  'i ii IV7': 0.08, 'I7 VI7 VI7': 0.08, 'i i VI7': 0.08, 'I7 bVI VII7': 0.08, 'i° bVII i': 0.08,
  'I7 I7 i': 0.08, 'I bIII ii': 0.08, 'I7 I7 ii': 0.08, 'i IV7 ii': 0.08, 'I III iii': 0.08,
  'I7 bVI iv': 0.08, 'I iv iv': 0.08, 'I vi iv': 0.08, 'I7 IV v': 0.08, 'I7 vi bvi': 0.08,
  'i° #IV i°': 0.08, 'i° i i°': 0.08, 'I7 IV ii°': 0.08, 'I7 V v°': 0.08, 'I bIII7 I': 0.07,
  'i II bII': 0.07, 'I bIII II': 0.07, 'I7 V7 II': 0.07, 'I ii bIII': 0.07, 'i II III': 0.07,
  'I III IV': 0.07, 'i bII #IV': 0.07, 'i VI7 bVI': 0.07, 'I7 bVII7 bVI': 0.07,
  'i bvii bVI': 0.07, 'i bII bVII': 0.07, 'i bII I7': 0.07, 'I7 VI I7': 0.07,
  'I7 bII7 I7': 0.07, 'I V7 II7': 0.07, 'I7 V7 II7': 0.07, 'I II IV7': 0.07, 'I V7 IV7': 0.07,
  'I ii IV7': 0.07, 'i ii V7': 0.07, 'I bVI7 bVI7': 0.07, 'i° II VII7': 0.07,
  'I II7 VII7': 0.07, 'i bvii bii': 0.07, 'I II ii': 0.07, 'I V ii': 0.07, 'I VI ii': 0.07,
  'I7 II7 iii': 0.07, 'I vii iii': 0.07, 'i bVI iv': 0.07, 'i II v': 0.07, 'i IV v': 0.07,
  'i II7 v': 0.07, 'i ii v': 0.07, 'i v v': 0.07, 'i° I vi': 0.07, 'I IV vii': 0.07,
  'i bVII v°': 0.07, 'I VI7 I': 0.06, 'i v bIII': 0.06, 'I V7 IV': 0.06, 'I #iv IV': 0.06,
  'I7 bII7 #IV': 0.06, 'I7 vi V': 0.06, 'I7 I? bVI': 0.06, 'I bIII bVII': 0.06,
  'i° bii VII': 0.06, 'I7 VII I7': 0.06, 'i bIII7 I7': 0.06, 'i IV7 II7': 0.06,
  'i bIII bIII7': 0.06, 'i vii III7': 0.06, 'I I IV7': 0.06, 'I IV7 IV7': 0.06,
  'I7 ii IV7': 0.06, 'I7 I7 V7': 0.06, 'i i V7': 0.06, 'I #IV bVI7': 0.06, 'I7 V VI7': 0.06,
  'I bVII7 VI7': 0.06, 'I7 bVI bVII7': 0.06, 'i bvi bVII7': 0.06, 'I7 vi ii': 0.06,
  'i° bvii bvii': 0.06, 'I V vii': 0.06, 'i° V vii': 0.06, 'i° bii° ii°': 0.06,
  'I ii° biii°': 0.06, 'i v iii°': 0.06, 'i bVI vi°': 0.06, 'i° VII bvii°': 0.06,
  'i° vii° bvii°': 0.06, 'I IV7 vii°': 0.06, 'I bII II': 0.05, 'I IV II': 0.05,
  'I7 bVI bIII': 0.05, 'i IV7 bIII': 0.05, 'I7 II7 IV': 0.05, 'I #IV7 IV': 0.05,
  'i biii IV': 0.05, 'I II7 bVI': 0.05, 'I7 I bVII': 0.05, 'I7 ii bVII': 0.05,
  'I biii bVII': 0.05, 'I V VII': 0.05, 'I7 I I7': 0.05, 'i° ii° I7': 0.05,
  'I7 VII7 bII7': 0.05, 'I7 II II7': 0.05, 'I I7 #IV7': 0.05, 'I VII7 V7': 0.05,
  'I vi VI7': 0.05, 'i° bVI bVII7': 0.05, 'i° VII bVII7': 0.05, 'i° bII bii': 0.05,
  'I7 VI ii': 0.05, 'I V7 iii': 0.05, 'I7 IV7 iv': 0.05, 'I7 IV bvi': 0.05, 'I ii bvii': 0.05,
  'I7 VII vii': 0.05, 'I i vii': 0.05, 'I iii biii°': 0.05, 'I v iii°': 0.05, 'I? bVI I': 0.04,
  'I IV bII': 0.04, 'i IV7 bII': 0.04, 'I bVI7 bII': 0.04, 'i° bii° II': 0.04,
  'i bII III': 0.04, 'i #iv III': 0.04, 'i vii III': 0.04, 'i vi° bVI': 0.04, 'I bVI VI': 0.04,
  'I7 I7 bVII': 0.04, 'i VII7 bVII': 0.04, 'I VII VII': 0.04, 'I7 I7 VII': 0.04,
  'I II7 I7': 0.04, 'I7 II7 II7': 0.04, 'i ii II7': 0.04, 'i bII7 bIII7': 0.04,
  'I7 IV7 bIII7': 0.04, 'i° i IV7': 0.04, 'i v IV7': 0.04, 'I7 v VI7': 0.04, 'I7 I VII7': 0.04,
  'I7 bII i': 0.04, 'i bVI7 i': 0.04, 'I7 bII7 ii': 0.04, 'I i ii': 0.04, 'i° IV7 biii': 0.04,
  'i° bVII iv': 0.04, 'i bIII7 iv': 0.04, 'i° bII #iv': 0.04, 'I bIII #iv': 0.04,
  'i IV7 bvi': 0.04, 'I VII vi': 0.04, 'I7 III7 vi': 0.04, 'I biii vi': 0.04, 'i° bII i°': 0.04,
  'i° vii° bii°': 0.04, 'i° bII ii°': 0.04, 'I7 i° ii°': 0.04, 'I7 iv iv°': 0.04,
  'I7 #iv° iv°': 0.04, 'I IV v°': 0.04, 'I vii° vii°': 0.04, 'i i I': 0.03, 'I v I': 0.03,
  'i bII bII': 0.03, 'i bVI7 bII': 0.03, 'i II7 bIII': 0.03, 'I VII7 III': 0.03,
  'I I7 IV': 0.03, 'I i IV': 0.03, 'i ii IV': 0.03, 'I7 iii° IV': 0.03, 'I VI #IV': 0.03,
  'i IV V': 0.03, 'I7 II7 V': 0.03, 'I7 I bVI': 0.03, 'i v bVI': 0.03, 'i bVII II7': 0.03,
  'I7 bVI bIII7': 0.03, 'I vii IV7': 0.03, 'I7 bVII V7': 0.03, 'I bVII VI7': 0.03,
  'i bIII bVII7': 0.03, 'I7 bVII bVII7': 0.03, 'i° bVII bVII7': 0.03, 'i i bVII7': 0.03,
  'i IV i': 0.03, 'I7 bii bii': 0.03, 'I7 iv iii': 0.03, 'i V vi': 0.03, 'i° ii° ii°': 0.03,
  'I IV iv°': 0.03, 'I V v°': 0.03, 'I7 bVI v°': 0.03, 'i V I': -0.03, 'I bvii I': -0.03,
  'I bVII bII': -0.03, 'i IV IV': -0.03, 'i I bVI': -0.03, 'I7 VII7 bVI': -0.03,
  'I vii VI': -0.03, 'i iv bVII': -0.03, 'i i VII': -0.03, 'I bII7 bII7': -0.03,
  'I7 V II7': -0.03, 'I IV7 II7': -0.03, 'I7 ii II7': -0.03, 'I7 vi° II7': -0.03,
  'I7 bVI IV7': -0.03, 'I V7 #IV7': -0.03, 'i° bVI bVI7': -0.03, 'I7 IV7 VII7': -0.03,
  'I bII i': -0.03, 'i VI i': -0.03, 'i° bVI bii': -0.03, 'i bII bvii': -0.03,
  'i bIII biii°': -0.03, 'I II7 bvi°': -0.03, 'i bVII vi°': -0.03, 'I7 I7 I': -0.04,
  'I7 ii I': -0.04, 'I VI7 II': -0.04, 'I #iv° II': -0.04, 'I I7 bIII': -0.04,
  'i i bIII': -0.04, 'i IV7 III': -0.04, 'i VII7 III': -0.04, 'I I IV': -0.04, 'I7 V V': -0.04,
  'i i V': -0.04, 'I bVII7 VI': -0.04, 'i VII bVII': -0.04, 'I7 bvii VII': -0.04,
  'I7 I? I7': -0.04, 'I7 I7 bII7': -0.04, 'I7 I II7': -0.04, 'i V7 bIII7': -0.04,
  'i V III7': -0.04, 'I7 II7 III7': -0.04, 'i bVI IV7': -0.04, 'I7 IV #IV7': -0.04,
  'I7 V V7': -0.04, 'i V7 V7': -0.04, 'I #iv° V7': -0.04, 'i bIII7 bVI7': -0.04,
  'i biii bVI7': -0.04, 'i bIII7 bVII7': -0.04, 'I VII7 bVII7': -0.04, 'i iv ii': -0.04,
  'I v ii': -0.04, 'i bVII7 biii': -0.04, 'i bvii biii': -0.04, 'I VII iii': -0.04,
  'I II v': -0.04, 'i #iv° v': -0.04, 'i° VII bvi': -0.04, 'I I vi': -0.04, 'I i bvii': -0.04,
  'I #IV vii': -0.04, 'I7 V7 vii': -0.04, 'i ii vii': -0.04, 'I7 IV bii°': -0.04,
  'I I biii°': -0.04, 'I7 IV vii°': -0.04, 'I7 I7 I?': -0.04, 'I7 I? I?': -0.04,
  'I7 bVII I': -0.05, 'i II7 I': -0.05, 'I biii I': -0.05, 'I vi I': -0.05, 'I v bIII': -0.05,
  'I7 III III': -0.05, 'I II7 III': -0.05, 'i iv III': -0.05, 'i I7 IV': -0.05,
  'i V7 IV': -0.05, 'I vii IV': -0.05, 'I7 I7 V': -0.05, 'I7 ii V': -0.05, 'I bii° V': -0.05,
  'I IV VI': -0.05, 'i IV VI': -0.05, 'I v VI': -0.05, 'i I bVII': -0.05, 'I VI bVII': -0.05,
  'i° #IV7 VII': -0.05, 'i V I7': -0.05, 'i v I7': -0.05, 'i bVI7 II7': -0.05,
  'I bIII bIII7': -0.05, 'I7 #IV7 bIII7': -0.05, 'I #iv III7': -0.05, 'I7 #IV7 IV7': -0.05,
  'I vii° V7': -0.05, 'I7 iv bVI7': -0.05, 'I #IV VI7': -0.05, 'I bIII7 VI7': -0.05,
  'I v VI7': -0.05, 'I7 IV VII7': -0.05, 'I #iv VII7': -0.05, 'I bIII i': -0.05,
  'i bvii i': -0.05, 'I7 iv bii': -0.05, 'I7 I ii': -0.05, 'I bII ii': -0.05, 'I7 V7 ii': -0.05,
  'i biii iv': -0.05, 'i biii #iv': -0.05, 'I I v': -0.05, 'I ii v': -0.05, 'i bVII vi': -0.05,
  'i II bvii': -0.05, 'i IV bvii': -0.05, 'I I vii': -0.05, 'I III7 vii': -0.05,
  'I IV7 vii': -0.05, 'i bVI ii°': -0.05, 'i I I': -0.06, 'I ii° I': -0.06, 'I #iv° I': -0.06,
  'I I7 III': -0.06, 'I7 IV7 III': -0.06, 'i I IV': -0.06, 'I7 iv IV': -0.06,
  'I iii° IV': -0.06, 'I7 IV #IV': -0.06, 'I7 IV V': -0.06, 'i V7 bVI': -0.06,
  'I III VI': -0.06, 'I III7 VI': -0.06, 'I7 bII I7': -0.06, 'I7 bvii bIII7': -0.06,
  'i° bvii bIII7': -0.06, 'I II III7': -0.06, 'I7 IV III7': -0.06, 'I7 VII7 III7': -0.06,
  'i bII IV7': -0.06, 'i° bVII IV7': -0.06, 'i #IV7 IV7': -0.06, 'i V #IV7': -0.06,
  'i bVI7 #IV7': -0.06, 'i II7 V7': -0.06, 'I7 vii V7': -0.06, 'I bIII7 bVI7': -0.06,
  'I7 biii bVI7': -0.06, 'I bIII VI7': -0.06, 'i VII7 bVII7': -0.06, 'i bii i': -0.06,
  'i bii° ii': -0.06, 'I vii° ii': -0.06, 'i° bII7 #iv': -0.06, 'I vi #iv': -0.06,
  'I vii° vi': -0.06, 'I bII bvii': -0.06, 'I bvii bvii': -0.06, 'i bii vii': -0.06,
  'I V bii°': -0.06, 'i bIII iii°': -0.06, 'I7 bIII7 iii°': -0.06, 'I7 V7 I': -0.07,
  'I iv bIII': -0.07, 'I vi III': -0.07, 'I7 vi IV': -0.07, 'I vii° IV': -0.07,
  'I7 iv #IV': -0.07, 'I bIII V': -0.07, 'i bIII V': -0.07, 'I V bVI': -0.07,
  'I vi bVII': -0.07, 'I III VII': -0.07, 'I7 bVII I7': -0.07, 'i bVI III7': -0.07,
  'I7 IV7 III7': -0.07, 'I V7 III7': -0.07, 'i bVII IV7': -0.07, 'I i V7': -0.07,
  'I V bVI7': -0.07, 'I7 bVII7 bVI7': -0.07, 'i i bVI7': -0.07, 'I7 VII7 VII7': -0.07,
  'i bVII ii': -0.07, 'I #IV biii': -0.07, 'i iv biii': -0.07, 'I7 VII7 vi': -0.07,
  'I7 vi vi': -0.07, 'I i° bvii': -0.07, 'i IV7 bvii°': -0.07, 'I bII I': -0.08,
  'i IV I': -0.08, 'I I? I': -0.08, 'i° #IV bII': -0.08, 'i I7 bII': -0.08, 'i vi° II': -0.08,
  'I II bIII': -0.08, 'I I III': -0.08, 'i bvii IV': -0.08, 'I #IV7 V': -0.08, 'I iii V': -0.08,
  'I7 V7 bVI': -0.08, 'I I7 VI': -0.08, 'I7 IV7 bVII': -0.08, 'I IV VII': -0.08,
  'I7 bvii I7': -0.08, 'I i II7': -0.08, 'i bVI7 IV7': -0.08, 'i vi° IV7': -0.08,
  'I? I V7': -0.08, 'I bIII V7': -0.08, 'i bVI7 V7': -0.08, 'i bVII7 bVII7': -0.08,
  'I iii VII7': -0.08, 'I7 IV ii': -0.08, 'I7 bVI ii': -0.08, 'I vi ii': -0.08,
  'i V7 bvii': -0.08, 'i iv bvii': -0.08, 'I7 IV biii°': -0.08, 'I7 V bvi°': -0.08,
  'I7 IV7 I': -0.09, 'i° VI II': -0.09, 'I iii II': -0.09, 'I i bIII': -0.09,
  'i bvi III': -0.09, 'I7 bVII7 IV': -0.09, 'I iii IV': -0.09, 'I7 iv° IV': -0.09,
  'i° #IV #IV': -0.09, 'I IV bVI': -0.09, 'I v bVII': -0.09, 'i bii° bVII': -0.09,
  'I #IV VII': -0.09, 'i IV7 I7': -0.09, 'i° #IV bII7': -0.09, 'i° bvii IV7': -0.09,
  'i i° IV7': -0.09, 'i V7 VI7': -0.09, 'I I ii': -0.09, 'i bii ii': -0.09, 'I II7 iii': -0.09,
  'I7 VII7 iii': -0.09, 'i IV7 iv': -0.09, 'i° #IV bvi': -0.09, 'i i vi': -0.09,
  'i VII7 bvii': -0.09, 'i bvii bvii': -0.09, 'I7 IV II': -0.10, 'i bIII7 II': -0.10,
  'i ii° bIII': -0.10, 'I II III': -0.10, 'I bVI III': -0.10, 'I7 VII7 III': -0.10,
  'i IV7 V': -0.10, 'i VII bVI': -0.10, 'I7 bVI bVII': -0.10, 'I VII bVII': -0.10,
  'I7 bii° bVII': -0.10, 'I vii° I7': -0.10, 'i bvii bII7': -0.10, 'I7 VI7 II7': -0.10,
  'i v II7': -0.10, 'i bVI bVI7': -0.10, 'I7 #IV7 VII7': -0.10, 'i II7 i': -0.10,
  'I i i': -0.10, 'i iv i': -0.10, 'i vi° v': -0.10, 'I bVII vi': -0.10, 'I7 v vi': -0.10,
  'I7 IV bvii': -0.10, 'i v I': -0.11, 'I bVI IV': -0.11, 'I III7 IV': -0.11,
  'i° bvii IV': -0.11, 'I vii #IV': -0.11, 'I7 I V': -0.11, 'i I V': -0.11, 'I bII V': -0.11,
  'i II7 V': -0.11, 'I i bVI': -0.11, 'I #IV VI': -0.11, 'I bVII VI': -0.11, 'I IV bVII': -0.11,
  'i bVI bIII7': -0.11, 'i° bii bVI7': -0.11, 'I IV i': -0.11, 'i vi ii': -0.11,
  'I7 IV biii': -0.11, 'i bVII biii': -0.11, 'I bIII iv': -0.11, 'I7 #iv° v': -0.11,
  'i° bII bvii': -0.11, 'i i ii°': -0.11, 'I I I': -0.12, 'I VII I': -0.12, 'I bVI bII': -0.12,
  'i° bVI bII': -0.12, 'I I7 bII': -0.12, 'I bII bIII': -0.12, 'I7 ii IV': -0.12,
  'I II7 V': -0.12, 'I7 bii° V': -0.12, 'I7 i bVII': -0.12, 'I #iv° VII': -0.12,
  'I7 VII7 II7': -0.12, 'I7 bVII IV7': -0.12, 'I V #IV7': -0.12, 'I bVI7 V7': -0.12,
  'I VI VII7': -0.12, 'I i iv': -0.12, 'i iv bvi': -0.12, 'I bVII iii°': -0.12,
  'I IV7 I': -0.13, 'I III7 III': -0.13, 'I V V': -0.13, 'i V7 V': -0.13, 'i ii V': -0.13,
  'I bIII bVI': -0.13, 'I vi II7': -0.13, 'I bII V7': -0.13, 'I II V7': -0.13, 'I iv V7': -0.13,
  'I III VII7': -0.13, 'I7 iii VII7': -0.13, 'i I i': -0.13, 'i II i': -0.13, 'I ii vi': -0.13,
  'i bII I': -0.14, 'I IV bIII': -0.14, 'i bVI III': -0.14, 'i° bII #IV': -0.14,
  'I VII VI': -0.14, 'I I7 II7': -0.14, 'I v II7': -0.14, 'I I7 IV7': -0.14,
  'I bii #IV7': -0.14, 'i V V7': -0.14, 'i° bVI7 bii': -0.14, 'I #iv° v': -0.14,
  'i bvii bvi': -0.14, 'I7 V7 vi': -0.14, 'i v vi': -0.14, 'i IV7 vii': -0.14, 'I7 IV I': -0.15,
  'I V7 I': -0.15, 'I VII7 II': -0.15, 'I vii III': -0.15, 'I ii V': -0.15, 'I bII bVII': -0.15,
  'i I7 bVII': -0.15, 'I I7 I7': -0.15, 'i i I7': -0.15, 'I I II7': -0.15, 'I bii° V7': -0.15,
  'i ii° i': -0.15, 'i IV ii': -0.15, 'I7 IV7 ii': -0.15, 'I7 VI7 ii': -0.15, 'I IV iii': -0.15,
  'I7 IV iv': -0.15, 'I7 bvii iv': -0.15, 'I IV iii°': -0.15, 'I IV vii°': -0.15,
  'I vii° I': -0.16, 'i ii II': -0.16, 'I V7 V': -0.16, 'I II bVII': -0.16, 'I7 iv II7': -0.16,
  'i vi II7': -0.16, 'i v bIII7': -0.16, 'i ii° V7': -0.16, 'i bVII VI7': -0.16,
  'I7 IV7 i': -0.16, 'I7 bIII iv': -0.16, 'i v vi°': -0.16, 'I V I': -0.17, 'i bIII IV': -0.17,
  'I7 iv bVI': -0.17, 'I V VI': -0.17, 'i IV IV7': -0.17, 'I i IV7': -0.17, 'I VI7 V7': -0.17,
  'I V i': -0.17, 'i V7 iv': -0.17, 'I bvi° vi': -0.17, 'I vi vii': -0.17, 'i bII ii°': -0.17,
  'I #IV I': -0.18, 'I bVII bIII': -0.18, 'i iv bIII': -0.18, 'I V IV': -0.18, 'I I bVI': -0.18,
  'i° IV IV7': -0.18, 'I7 iv V7': -0.18, 'I7 IV bVI7': -0.18, 'i bIII VI7': -0.18,
  'I7 #iv VII7': -0.18, 'I I #iv°': -0.18, 'I v II': -0.19, 'I7 bVII7 bIII': -0.19,
  'I ii III': -0.19, 'I bIII7 bVI': -0.19, 'I7 III VII': -0.19, 'I iv I7': -0.19,
  'i° bII bII7': -0.19, 'i° VI III7': -0.19, 'I bii° #IV7': -0.19, 'i bVII7 VI7': -0.19,
  'I V vi': -0.19, 'i bVI bvii': -0.19, 'i° iv bvii': -0.19, 'I i I': -0.20, 'i i II': -0.20,
  'i bVII VI': -0.20, 'I VII7 bVII': -0.20, 'I iv bIII7': -0.20, 'i IV7 IV7': -0.20,
  'I V7 ii': -0.20, 'I #iv° vii': -0.20, 'I ii I': -0.21, 'I7 iv I': -0.21,
  'i° bII bVI7': -0.21, 'i vii° i': -0.21, 'I7 I iv': -0.21, 'i bIII iv': -0.21,
  'i° IV bvii': -0.21, 'I7 I IV': -0.22, 'i° bii bVI': -0.22, 'I bVII I7': -0.22,
  'i bII bVI': -0.23, 'i II bVII': -0.23, 'I7 iv IV7': -0.23, 'I VI VI7': -0.23,
  'i bVI bVII7': -0.23, 'I7 bII bvii': -0.23, 'I #IV7 vii': -0.23, 'I #IV7 VII': -0.24,
  'I II7 II7': -0.24, 'i° bii #iv': -0.24, 'i iv ii°': -0.24, 'i° bVI7 bII': -0.25,
  'I7 I7 IV': -0.25, 'i V bVI': -0.25, 'i vi° bVII': -0.25, 'i IV7 bVII7': -0.25,
  'i V v': -0.25, 'I ii III7': -0.26, 'i i v': -0.26, 'I II II7': -0.27, 'i i II7': -0.27,
  'I bVI7 I': -0.28, 'i iv I': -0.28, 'i° bII bVI': -0.28, 'i° IV7 bVII': -0.28,
  'I V7 I7': -0.28, 'I bVII v': -0.28, 'i bvii I': -0.29, 'i° bII7 #IV': -0.29, 'I IV v': -0.29,
  'i ii bVII': -0.30, 'I IV I7': -0.30, 'i bVI bII': -0.31, 'I V II': -0.31, 'I7 IV IV': -0.31,
  'i bII bIII7': -0.31, 'I7 IV i': -0.31, 'I bVI bVII': -0.32, 'I ii vii°': -0.32,
  'i° bII bII': -0.33, 'I7 bII bVII7': -0.33, 'I I7 ii': -0.33, 'i V7 I': -0.34,
  'I bVI bIII': -0.34, 'I V #iv°': -0.34, 'i bVII IV': -0.35, 'I V I7': -0.35, 'I I V7': -0.35,
  'i bIII bVI': -0.36, 'i v bVII': -0.36, 'I vi V': -0.37, 'i V bVII': -0.38, 'i V II7': -0.40,
  'I iv i': -0.40, 'I7 IV7 bvii': -0.40, 'I V7 V7': -0.42, 'i bVII bIII': -0.43,
  'I I7 iv': -0.45, 'I #iv° V': -0.48, 'I ii VI': -0.57, 'I II VI': -0.58]).
style_weights(blues, three, [
  'i iv i': 0.34, 'I7 bVII7 IV': 0.30, 'I V I7': 0.29, 'I IV7 I': 0.27, 'I7 II7 V7': 0.26,
  'I #IV7 V': 0.25, 'I i V': 0.25, 'i bIII VI7': 0.24, 'I vi II7': 0.23, 'i° #IV7 bIII7': 0.23,
  'I7 bII bVII7': 0.23, 'I7 IV iv': 0.23, 'I I vi': 0.23, 'I7 iv bVI': 0.22, 'i V II7': 0.22,
  'I7 IV7 V7': 0.22, 'I V bVI7': 0.22, 'I bII7 I': 0.21, 'I7 bVII7 IV7': 0.21,
  'I7 bIII7 iii°': 0.21, 'I I I': 0.20, 'I7 IV I': 0.20, 'I7 VII7 II7': 0.20,
  'i° #IV #IV': 0.19, 'i V7 iv': 0.19, 'I7 bvii iv': 0.19, 'I7 IV7 bvii': 0.19, 'I V7 I7': 0.18,
  'I7 bii° V': 0.17, 'i° bii #IV7': 0.17, 'I7 IV7 I': 0.16, 'I7 V II7': 0.16, 'i v bIII7': 0.16,
  'I bii° ii': 0.16, 'I I7 IV7': 0.15, 'I III7 VI7': 0.15, 'I7 bii° V7': 0.14,
  'I7 V bvi°': 0.14, 'I7 I V': 0.13, 'I7 IV7 bIII7': 0.13, 'I7 IV IV7': 0.13, 'I IV7 IV7': 0.13,
  'I7 IV #iv°': 0.13, 'I7 V V': 0.12, 'I bVI7 V7': 0.12, 'i bVI7 V7': 0.12, 'I7 VI7 ii': 0.12,
  'I7 V7 bVI': 0.11, 'I7 bII I7': 0.11, 'I I7 I7': 0.11, 'I bII7 I7': 0.11, 'i v II7': 0.11,
  'I7 bVII IV7': 0.11, 'i° #IV V7': 0.11, 'i IV7 bVII7': 0.11, 'I7 I7 I': 0.10,
  'I7 IV7 #iv°': 0.10, 'I7 I7 I7': 0.09, 'I7 iv I7': 0.09, 'I7 I7 bII7': 0.09,
  'I7 V7 II7': 0.09, 'i V bIII7': 0.09, 'I7 V V7': 0.09, 'i IV I': 0.08, 'I7 V7 I': 0.08,
  'I i IV': 0.08, 'I7 bII7 IV7': 0.08, 'I I7 V7': 0.08, 'I7 III7 VII7': 0.08,
  'I7 VII7 VII7': 0.08, 'I IV iv': 0.08, 'I7 II7 V': 0.07, 'I VI7 II7': 0.07,
  'I7 VII7 iii': 0.07, 'I bii° V': 0.06, 'I7 bVII7 VI7': 0.06, 'I IV I': 0.05, 'i i IV7': 0.05,
  'I vi vi': 0.05, 'I IV7 IV': 0.04, 'I V7 IV': 0.04, 'I7 I7 V': 0.04, 'I I I7': 0.04,
  'I7 IV VI7': 0.04, 'I VII7 I': 0.03, 'I7 VII7 III': 0.03, 'I I bVI7': 0.03,
  'i iv bIII': -0.03, 'i v bVI': -0.03, 'I IV7 II7': -0.03, 'I7 v II7': -0.03, 'I V IV7': -0.03,
  'i iv bVI7': -0.03, 'I7 V VI7': -0.03, 'i ii i': -0.03, 'I II7 I': -0.04, 'I7 iv I': -0.04,
  'I v I': -0.04, 'I7 V7 II': -0.04, 'i bVII bIII': -0.04, 'i bIII7 bVI': -0.04,
  'I IV7 bVII': -0.04, 'I bVII I7': -0.04, 'I I V7': -0.04, 'I i° V7': -0.04, 'i ii° V7': -0.04,
  'I7 VI7 VI7': -0.04, 'i bII i': -0.04, 'I VII7 iii': -0.04, 'I bVII I': -0.05,
  'I iv I': -0.05, 'I bVII7 IV': -0.05, 'I IV7 bVI': -0.05, 'I7 IV bII7': -0.05,
  'I7 iv bII7': -0.05, 'i V7 IV7': -0.05, 'I7 iv V7': -0.05, 'I iv bvii': -0.05,
  'I7 V v°': -0.05, 'I bVI7 I': -0.06, 'I7 IV7 IV': -0.06, 'i iv V': -0.06, 'I I bVII': -0.06,
  'I V II7': -0.06, 'I II7 II7': -0.06, 'I vi V7': -0.06, 'I I7 VI7': -0.06,
  'I7 #IV7 VII7': -0.06, 'i IV i': -0.06, 'i v i': -0.06, 'I7 V7 ii': -0.06, 'I V7 vi': -0.06,
  'I7 V7 vii': -0.06, 'I vi I': -0.07, 'i bIII bVII': -0.07, 'I IV II7': -0.07,
  'I7 bIII7 II7': -0.07, 'I7 vi II7': -0.07, 'I7 bIII7 IV7': -0.07, 'I7 I7 bVII7': -0.07,
  'i I7 iv': -0.07, 'I7 bVII7 iv': -0.07, 'I7 V I': -0.08, 'I I7 I': -0.08, 'I ii I': -0.08,
  'I7 IV7 bVI': -0.08, 'I7 I7 bVII': -0.08, 'I7 bVII I7': -0.08, 'I7 iv bVII7': -0.08,
  'I7 I I': -0.09, 'I V IV': -0.09, 'I7 IV7 I7': -0.09, 'I7 IV III7': -0.09, 'I7 iv IV7': -0.09,
  'i i i': -0.09, 'I7 IV7 iv': -0.09, 'I V I': -0.10, 'i iv bVII': -0.10, 'I7 I I7': -0.10,
  'i IV IV7': -0.10, 'I7 II7 IV7': -0.10, 'I7 bIII7 bVII7': -0.10, 'I iii vi': -0.10,
  'i v II': -0.11, 'I7 IV IV': -0.11, 'I I7 V': -0.11, 'I7 bII7 I7': -0.11, 'I7 V7 IV7': -0.11,
  'i v ii': -0.11, 'i iv bVI': -0.12, 'I7 VII7 I7': -0.12, 'I7 iii I7': -0.12,
  'I7 bIII V7': -0.12, 'I7 iii VI7': -0.12, 'I III7 VII7': -0.12, 'I bVII IV': -0.13,
  'I II V': -0.13, 'I IV IV7': -0.13, 'I7 VII7 #IV7': -0.13, 'I7 V7 V7': -0.13,
  'I7 V7 bVI7': -0.13, 'I7 II7 VI7': -0.13, 'I IV7 bVII7': -0.13, 'I IV ii': -0.13,
  'I7 iv iv': -0.13, 'i bVII7 bIII': -0.14, 'I IV V': -0.14, 'i IV bVII': -0.14,
  'I IV I7': -0.14, 'I7 II7 II7': -0.14, 'I7 i IV7': -0.14, 'I IV IV': -0.15, 'I7 V I7': -0.15,
  'i° #IV bIII7': -0.15, 'i I7 IV7': -0.15, 'i II7 V7': -0.15, 'I V7 V7': -0.15,
  'I7 bVII7 bVI7': -0.15, 'I7 III7 VI7': -0.15, 'I V7 I': -0.16, 'I7 V II': -0.16,
  'I I V': -0.16, 'i IV7 IV7': -0.16, 'i IV7 i': -0.16, 'I7 IV7 ii': -0.16, 'I7 IV v': -0.17,
  'i iv bvii': -0.17, 'I7 VI7 I7': -0.18, 'I7 VI7 II7': -0.18, 'I IV7 V7': -0.18,
  'I7 V7 VI7': -0.19, 'I IV bVII': -0.20, 'I7 bIII7 I7': -0.20, 'i V7 i': -0.20,
  'I I7 iv': -0.20, 'i IV7 bvii': -0.20, 'i V7 bVI': -0.21, 'I7 IV bVII': -0.21,
  'i iv V7': -0.21, 'I VI7 ii': -0.21, 'I7 bVII IV': -0.22, 'i V i': -0.22, 'i bVI7 i': -0.22,
  'i° IV7 bvii': -0.22, 'I I IV': -0.23, 'I IV V7': -0.23, 'I7 IV7 bVII7': -0.23,
  'I vi ii': -0.23, 'I7 I7 iv': -0.23, 'I7 IV V7': -0.24, 'I7 IV ii': -0.24, 'I III7 vi': -0.26,
  'I V vi': -0.27, 'I7 V7 vi': -0.28, 'I7 IV7 II7': -0.29, 'I7 bVII7 bIII7': -0.30,
  'I7 IV7 III7': -0.31, 'i II7 v': -0.31, 'I ii V7': -0.32, 'I7 ii V7': -0.32, 'I7 v I7': -0.35,
  'I II7 V7': -0.38, 'i iv bVII7': -0.38, 'I V II': -0.39, 'I II7 V': -0.39, 'I7 V7 I7': -0.40,
  'I7 IV I7': -0.41, 'I7 II7 I7': -0.41, 'I7 bVII7 I7': -0.43, 'I7 IV7 IV7': -0.45,
  'I7 iv bvii': -0.47, 'I7 VII7 bVII7': -0.48, 'I7 I7 IV': -0.51, 'I V V7': -0.58,
  'I7 VII7 III7': -0.59, 'I7 I7 IV7': -0.65]).
style_weights(jazz, three, [
  'I7 VII7 III7': 0.55, 'i V II7': 0.51, 'I7 V7 vi': 0.39, 'i bII bIII7': 0.38,
  'I bVI bVII': 0.37, 'I7 bVII7 I7': 0.36, 'I7 IV7 III7': 0.36, 'I ii III7': 0.36,
  'I iv I': 0.34, 'I V7 ii': 0.33, 'I7 iv IV7': 0.32, 'I iii I': 0.31, 'I bVI bIII': 0.31,
  'I III7 IV': 0.30, 'I7 II7 I7': 0.29, 'I7 #iv VII7': 0.29, 'I7 VI7 II7': 0.28,
  'I II7 V': 0.27, 'I bii° V7': 0.27, 'I7 IV7 ii': 0.27, 'I7 iv ii°': 0.27, 'I II bVII': 0.26,
  'i° VI III7': 0.26, 'I vi ii': 0.26, 'i bVI bII': 0.25, 'I V II': 0.25, 'I VI7 V7': 0.25,
  'I7 I7 IV7': 0.24, 'I V IV': 0.23, 'I7 IV7 II7': 0.23, 'i° #IV bIII7': 0.23,
  'I7 bVII7 bIII7': 0.23, 'I bii° #IV7': 0.23, 'i ii° V7': 0.23, 'I7 bVII7 bIII': 0.22,
  'I bVII VI': 0.22, 'i bVII VI': 0.22, 'I7 bVII7 bVI7': 0.22, 'I7 IV7 i': 0.22,
  'I7 i IV7': 0.21, 'i vi° bVI7': 0.21, 'i bVII7 VI7': 0.21, 'I7 IV biii°': 0.21,
  'I bVII IV': 0.20, 'I V VI': 0.20, 'I IV bVII': 0.20, 'I VII7 bVII': 0.20, 'i v II7': 0.20,
  'I bii° II7': 0.20, 'I7 IV bVI7': 0.20, 'I IV iii': 0.20, 'I III7 vi': 0.20, 'I ii I': 0.19,
  'I bII bIII': 0.19, 'i° bII7 #IV': 0.19, 'i bIII bVI': 0.19, 'i bii° bVII': 0.19,
  'I bVII I7': 0.19, 'I V II7': 0.19, 'I IV IV7': 0.19, 'I7 IV7 IV7': 0.19, 'I7 ii V7': 0.19,
  'I7 iv V7': 0.19, 'I7 iii VI7': 0.19, 'I7 bII bvii': 0.19, 'i IV7 vii': 0.19, 'I7 I I': 0.18,
  'I II III': 0.18, 'I bii° V': 0.18, 'I7 IV bVII': 0.18, 'i bVII VI7': 0.18, 'i V iii': 0.18,
  'i bvii bvi': 0.18, 'i bII ii°': 0.18, 'I i I': 0.17, 'I bvii° V': 0.17, 'I I bVI': 0.17,
  'i I7 bVII': 0.17, 'I7 VII7 #IV7': 0.17, 'I7 III7 VI7': 0.17, 'I7 IV i': 0.17,
  'i IV7 iv': 0.17, 'I I7 I': 0.16, 'I VII7 II': 0.16, 'i bvi bIII': 0.16, 'I vii III': 0.16,
  'I bIII V': 0.16, 'i bVI7 IV7': 0.16, 'I bii #IV7': 0.16, 'i° #IV bVII7': 0.16,
  'I7 #IV7 VII7': 0.16, 'I7 IV ii': 0.16, 'I7 V7 ii': 0.16, 'I7 V7 vii': 0.16, 'I V7 I': 0.15,
  'i ii II': 0.15, 'I II IV': 0.15, 'I7 IV V': 0.15, 'I bII bVII': 0.15, 'I II7 II7': 0.15,
  'i vi II7': 0.15, 'I7 iv bii': 0.15, 'i bii° ii': 0.15, 'I7 bIII iv': 0.15, 'I7 IV iv°': 0.15,
  'i i vi°': 0.15, 'I IV I': 0.14, 'i bVI III': 0.14, 'I7 iv° IV': 0.14, 'I II VII': 0.14,
  'i i II7': 0.14, 'i V III7': 0.14, 'i V #IV7': 0.14, 'i V VI7': 0.14, 'i I i': 0.14,
  'i bVII biii': 0.14, 'I IV v': 0.14, 'i i v': 0.14, 'i iv bvi': 0.14, 'i° IV7 bvii': 0.14,
  'I #IV I': 0.13, 'I i° I': 0.13, 'I bVI III': 0.13, 'I #IV VI': 0.13, 'I7 V7 I7': 0.13,
  'I7 bvii I7': 0.13, 'I IV7 II7': 0.13, 'i II7 V7': 0.13, 'I i° V7': 0.13, 'I V i': 0.13,
  'i bvii i': 0.13, 'i° #IV bvi': 0.13, 'i VII7 bvii': 0.13, 'I II bIII': 0.12,
  'I7 IV7 III': 0.12, 'I I IV': 0.12, 'I bIII7 bVI': 0.12, 'I7 IV7 bVI': 0.12, 'I VII VI': 0.12,
  'I I7 II7': 0.12, 'I7 II7 II7': 0.12, 'I V III7': 0.12, 'I7 vii V7': 0.12,
  'I bIII7 bVI7': 0.12, 'I7 V7 bVI7': 0.12, 'i i bVI7': 0.12, 'i bVI bVII7': 0.12,
  'I VI VII7': 0.12, 'I7 bVI ii': 0.12, 'i bii ii': 0.12, 'i bIII iv': 0.12, 'i V7 bvii': 0.12,
  'I IV #iv°': 0.12, 'I bIII IV': 0.11, 'I bVI V': 0.11, 'I II VI': 0.11, 'I7 bii° bVII': 0.11,
  'i i I7': 0.11, 'i bVI7 II7': 0.11, 'I7 vii III7': 0.11, 'i #IV7 IV7': 0.11,
  'I bIII V7': 0.11, 'I biii ii': 0.11, 'i vi ii': 0.11, 'I iii iii': 0.11, 'I vi #iv': 0.11,
  'I7 v vi': 0.11, 'I II II': 0.10, 'I IV II': 0.10, 'I VI II': 0.10, 'I bVII bIII': 0.10,
  'I iii IV': 0.10, 'I IV7 V': 0.10, 'I V bVI': 0.10, 'I III VI': 0.10, 'I7 vii I7': 0.10,
  'i bvii bII7': 0.10, 'I7 II7 III7': 0.10, 'i bVI IV7': 0.10, 'i° V7 V7': 0.10,
  'I7 biii bVI7': 0.10, 'I7 II7 VI7': 0.10, 'I VII7 bVII7': 0.10, 'I III VII7': 0.10,
  'i° #IV biii': 0.10, 'I7 iv bvi': 0.10, 'I7 VII7 vi': 0.10, 'i iv bvii': 0.10,
  'I vi vii': 0.10, 'I iv iv°': 0.10, 'i IV7 bvii°': 0.10, 'I II I': 0.09, 'I VII I': 0.09,
  'I bVI IV': 0.09, 'I IV #IV': 0.09, 'I bII V': 0.09, 'i° IV7 bVII': 0.09, 'I7 i bVII': 0.09,
  'I7 vi° II7': 0.09, 'I II III7': 0.09, 'i° I7 IV7': 0.09, 'I V #IV7': 0.09, 'I v° V7': 0.09,
  'I7 iv bVI7': 0.09, 'I v VI7': 0.09, 'I7 IV bVII7': 0.09, 'i VII7 bVII7': 0.09,
  'i bii i': 0.09, 'I #IV biii': 0.09, 'i° VII7 biii': 0.09, 'i i iv': 0.09, 'i II7 v': 0.09,
  'I7 IV vi': 0.09, 'i i vi': 0.09, 'i vii° bvii': 0.09, 'I IV7 vii': 0.09, 'I ii biii°': 0.09,
  'i bIII iii°': 0.09, 'i IV7 #iv°': 0.09, 'I bVI7 I': 0.08, 'I vii II': 0.08,
  'I III III': 0.08, 'i VII7 III': 0.08, 'i V7 #IV': 0.08, 'i IV7 V': 0.08, 'I7 bVI bVII': 0.08,
  'I VII bVII': 0.08, 'i° bii bII7': 0.08, 'i° III7 III7': 0.08, 'I #iv III7': 0.08,
  'I7 IV7 #IV7': 0.08, 'I7 IV7 bVI7': 0.08, 'i bVII7 bVI7': 0.08, 'i biii bVI7': 0.08,
  'I #IV VI7': 0.08, 'I7 iv VII7': 0.08, 'i bII i': 0.08, 'i v vi': 0.08, 'I bvi° vi': 0.08,
  'i° VII7 bvii': 0.08, 'I7 III i°': 0.08, 'i vi° ii°': 0.08, 'i I7 bII': 0.07,
  'I IV bIII': 0.07, 'I I7 bIII': 0.07, 'I7 iv bIII': 0.07, 'i vi° bIII': 0.07,
  'i iv III': 0.07, 'I VII IV': 0.07, 'I7 VII7 bVI': 0.07, 'i biii bVII': 0.07,
  'I #IV VII': 0.07, 'I7 #IV7 bIII7': 0.07, 'I7 IV III7': 0.07, 'i bII7 #IV7': 0.07,
  'i bVI7 #IV7': 0.07, 'I7 VI7 #IV7': 0.07, 'i bVI bVI7': 0.07, 'i IV7 bVI7': 0.07,
  'I bIII7 VI7': 0.07, 'I7 I7 bVII7': 0.07, 'i iv bVII7': 0.07, 'i° iv° bVII7': 0.07,
  'I bII ii': 0.07, 'I7 IV biii': 0.07, 'i bVII7 biii': 0.07, 'i iv biii': 0.07, 'I i vi': 0.07,
  'I III7 vii': 0.07, 'i bii vii': 0.07, 'i° I i°': 0.07, 'I I biii°': 0.07, 'I7 V bvii°': 0.07,
  'I7 V I': 0.06, 'I7 iii II': 0.06, 'I V bIII': 0.06, 'i bIII7 bIII': 0.06, 'I II V': 0.06,
  'i bIII V': 0.06, 'I #IV bVI': 0.06, 'i VII bVI': 0.06, 'I V bVII': 0.06, 'I V7 bVII': 0.06,
  'I7 bvii VII': 0.06, 'i i° VII': 0.06, 'i v° I7': 0.06, 'i bIII II7': 0.06,
  'i bVI III7': 0.06, 'I7 V7 III7': 0.06, 'I vii III7': 0.06, 'I7 #IV7 IV7': 0.06,
  'I i IV7': 0.06, 'i° bII7 #IV7': 0.06, 'I V7 #IV7': 0.06, 'I7 V7 #IV7': 0.06,
  'I biii° V7': 0.06, 'I7 V bVI7': 0.06, 'i bIII7 bVI7': 0.06, 'I IV VI7': 0.06,
  'I7 VII7 VI7': 0.06, 'I7 IV7 bVII7': 0.06, 'I V VII7': 0.06, 'i° VII VII7': 0.06,
  'i bVII i': 0.06, 'i iii i': 0.06, 'i ii° i': 0.06, 'i V7 ii': 0.06, 'I7 vi iv': 0.06,
  'i biii #iv': 0.06, 'i° bii bii°': 0.06, 'I VII7 iii°': 0.06, 'I7 IV7 iv°': 0.06,
  'i IV bII': 0.05, 'I bIII II': 0.05, 'i IV7 III': 0.05, 'i bvi III': 0.05, 'I7 bIII IV': 0.05,
  'I iv IV': 0.05, 'I vii IV': 0.05, 'I bII #IV': 0.05, 'I VI7 V': 0.05, 'i ii V': 0.05,
  'i I bVI': 0.05, 'I bVII7 VI': 0.05, 'I7 VII bVII': 0.05, 'I7 VII7 bVII': 0.05,
  'I IV VII': 0.05, 'I V bII7': 0.05, 'i V7 bIII7': 0.05, 'i° bvii bIII7': 0.05,
  'i i° IV7': 0.05, 'i #iv° IV7': 0.05, 'I II V7': 0.05, 'I bVII7 bVI7': 0.05,
  'I #iv VII7': 0.05, 'i ii i': 0.05, 'I7 I ii': 0.05, 'I II7 ii': 0.05, 'i iv ii': 0.05,
  'i° bvii biii': 0.05, 'I7 IV iii': 0.05, 'I7 VII7 iii': 0.05, 'i biii iv': 0.05,
  'i° I7 v': 0.05, 'I #iv° v': 0.05, 'i II bvii': 0.05, 'i bIII biii°': 0.05, 'I #IV7 I': 0.04,
  'I bVII7 I': 0.04, 'I vi I': 0.04, 'I IV bII': 0.04, 'I bVII bII': 0.04, 'I I bIII': 0.04,
  'i° vii #IV': 0.04, 'i I V': 0.04, 'I IV bVI': 0.04, 'i v bVI': 0.04, 'I7 vi bVI': 0.04,
  'I bIII bVII': 0.04, 'I VI bVII': 0.04, 'I7 IV7 bVII': 0.04, 'I7 vii° I7': 0.04,
  'i II7 bII7': 0.04, 'I7 IV7 bII7': 0.04, 'I7 V7 bII7': 0.04, 'i ii bII7': 0.04,
  'I7 I II7': 0.04, 'I bIII bIII7': 0.04, 'I iv bIII7': 0.04, 'I7 IV IV7': 0.04,
  'I VI VI7': 0.04, 'I VI bVII7': 0.04, 'i bIII7 bVII7': 0.04, 'i° bVII7 bVII7': 0.04,
  'I vii bVII7': 0.04, 'i IV7 VII7': 0.04, 'I7 v ii': 0.04, 'I i° ii': 0.04, 'I biii° ii': 0.04,
  'i vi° iv': 0.04, 'I #IV #iv': 0.04, 'I II7 #iv': 0.04, 'I bVII v': 0.04, 'i° VII bvi': 0.04,
  'i bVII vi': 0.04, 'I #IV7 vi': 0.04, 'I7 VII bvii': 0.04, 'I7 iv bvii': 0.04,
  'I V7 vii': 0.04, 'i ii vii': 0.04, 'i II7 bii°': 0.04, 'i° vii° bvii°': 0.04,
  'i II7 I': 0.03, 'i° #IV bII': 0.03, 'i° #IV7 VII': 0.03, 'I vi I7': 0.03,
  'I7 bii° II7': 0.03, 'i iv bIII7': 0.03, 'I VI7 bVI7': 0.03, 'i° I VI7': 0.03,
  'I bIII VI7': 0.03, 'i IV7 bVII7': 0.03, 'i IV i': 0.03, 'I bVII i': 0.03, 'i i i': 0.03,
  'I7 bIII ii': 0.03, 'I i iii': 0.03, 'I7 vii iii': 0.03, 'I VI7 v': 0.03, 'I7 V bvii': 0.03,
  'I7 bVII bvii': 0.03, 'i V vii': 0.03, 'i IV7 iii°': 0.03, 'I7 IV #iv°': 0.03,
  'i IV7 bII': -0.03, 'i bVI7 bII': -0.03, 'I bIII bIII': -0.03, 'i vii III': -0.03,
  'I7 #IV IV': -0.03, 'I II7 IV': -0.03, 'I biii° IV': -0.03, 'I7 iii° IV': -0.03,
  'I VI #IV': -0.03, 'I7 V7 bVI': -0.03, 'i bII bVII': -0.03, 'I7 I7 bVII': -0.03,
  'i iv bVII': -0.03, 'I7 i I7': -0.03, 'I7 i° I7': -0.03, 'I vii IV7': -0.03,
  'i° bVI7 bii': -0.03, 'I7 bII7 ii': -0.03, 'I II7 iii': -0.03, 'I7 II7 iii': -0.03,
  'I bIII v': -0.03, 'I7 bIII v': -0.03, 'I7 V7 v': -0.03, 'I VII vi': -0.03,
  'I7 III7 vi': -0.03, 'i° IV7 i°': -0.03, 'I VII7 I': -0.04, 'I vii° I': -0.04,
  'i V II': -0.04, 'I7 bVI bIII': -0.04, 'I ii bIII': -0.04, 'i #iv III': -0.04,
  'i bII #IV': -0.04, 'i° bII #IV': -0.04, 'I7 V V': -0.04, 'I ii VI': -0.04,
  'I7 iii I7': -0.04, 'I7 VII7 bII7': -0.04, 'I7 iv bII7': -0.04, 'i ii II7': -0.04,
  'i V bIII7': -0.04, 'i° VII7 bIII7': -0.04, 'I bIII IV7': -0.04, 'I I7 IV7': -0.04,
  'i° i IV7': -0.04, 'i vi° IV7': -0.04, 'i bIII V7': -0.04, 'I bVI7 bVI7': -0.04,
  'I7 v VI7': -0.04, 'I7 bII bVII7': -0.04, 'I II7 VII7': -0.04, 'i° bVII iv': -0.04,
  'I7 i iv': -0.04, 'I bIII #iv': -0.04, 'I7 IV bvi': -0.04, 'i IV7 bvi': -0.04,
  'I biii vi': -0.04, 'i bvii bvii': -0.04, 'i vii bvii': -0.04, 'I iii biii°': -0.04,
  'I7 iv iii°': -0.04, 'I bVII I': -0.05, 'i bvii bII': -0.05, 'i VI7 II': -0.05,
  'I7 #IV7 IV': -0.05, 'I #iv IV': -0.05, 'i V7 V': -0.05, 'I II7 bVI': -0.05,
  'I7 VII I7': -0.05, 'I7 I7 bII7': -0.05, 'i bvi° bII7': -0.05, 'I I II7': -0.05,
  'i IV7 II7': -0.05, 'I7 bvii bIII7': -0.05, 'I ii IV7': -0.05, 'I7 bvii IV7': -0.05,
  'I I7 #IV7': -0.05, 'i IV V7': -0.05, 'i ii V7': -0.05, 'I7 bVII7 VI7': -0.05,
  'I vi VI7': -0.05, 'i i bVII7': -0.05, 'I7 I VII7': -0.05, 'i bVII7 i': -0.05,
  'I7 VI7 ii': -0.05, 'I iii ii': -0.05, 'I7 bVI iv': -0.05, 'I II7 v': -0.05,
  'i bIII7 bvii': -0.05, 'i° iv bvii': -0.05, 'i° i i°': -0.05, 'I I bii°': -0.05,
  'i v iii°': -0.05, 'i bvii v°': -0.05, 'I vii v°': -0.05, 'I bVI I': -0.06,
  'i° IV7 bII': -0.06, 'I bVI7 bII': -0.06, 'I7 v bIII': -0.06, 'I vi° V': -0.06,
  'i VI7 bVI': -0.06, 'i° bVII bVII': -0.06, 'I v bVII': -0.06, 'I7 I7 VII': -0.06,
  'i bIII7 I7': -0.06, 'I7 VII7 I7': -0.06, 'I7 v II7': -0.06, 'i° IV IV7': -0.06,
  'I7 bII7 IV7': -0.06, 'I V7 IV7': -0.06, 'i V7 IV7': -0.06, 'i ii IV7': -0.06,
  'i bVI V7': -0.06, 'I #IV bVI7': -0.06, 'I7 III7 bVII7': -0.06, 'I7 VII7 bVII7': -0.06,
  'i° II VII7': -0.06, 'I7 III7 VII7': -0.06, 'I bVII ii': -0.06, 'I7 iv biii': -0.06,
  'i bII iv': -0.06, 'I7 bvii iv': -0.06, 'I V #iv': -0.06, 'i V v': -0.06, 'I i v': -0.06,
  'i bVI bvii': -0.06, 'i i bvii': -0.06, 'I I vii': -0.06, 'I7 IV7 #iv°': -0.06,
  'i° VII bvii°': -0.06, 'I7 ii I': -0.07, 'i II bII': -0.07, 'i II II': -0.07,
  'I7 V II': -0.07, 'i II7 V': -0.07, 'i vii° V': -0.07, 'I bVII bVII': -0.07,
  'i vi° bVII': -0.07, 'I VI II7': -0.07, 'i v bIII7': -0.07, 'I7 V7 IV7': -0.07,
  'I7 iv #IV7': -0.07, 'I7 I7 V7': -0.07, 'I IV i': -0.07, 'i IV7 ii': -0.07,
  'i° IV7 biii': -0.07, 'i° bII7 #iv': -0.07, 'I7 IV v': -0.07, 'I7 i v': -0.07,
  'I7 v v': -0.07, 'I7 vi bvi': -0.07, 'I #iv° vii': -0.07, 'i° bii biii°': -0.07,
  'i bVII v°': -0.07, 'I7 V7 I': -0.08, 'i v II': -0.08, 'I7 I7 IV': -0.08, 'I bIII7 V': -0.08,
  'I7 IV VI': -0.08, 'i bVII bVII': -0.08, 'I iv bVII': -0.08, 'I vi VII': -0.08,
  'I I7 I7': -0.08, 'I iv I7': -0.08, 'i° bvi bII7': -0.08, 'i bIII7 II7': -0.08,
  'I vi° II7': -0.08, 'I I IV7': -0.08, 'I bVI7 IV7': -0.08, 'i iv IV7': -0.08,
  'i i° #IV7': -0.08, 'I II7 V7': -0.08, 'I vi V7': -0.08, 'I7 bVII VI7': -0.08,
  'i bVI7 bVII7': -0.08, 'I7 bVI VII7': -0.08, 'I #iv° VII7': -0.08, 'i I7 i': -0.08,
  'I I iii': -0.08, 'I V7 iii': -0.08, 'i° bii iii': -0.08, 'i II v': -0.08,
  'I IV7 vii°': -0.08, 'i i vii°': -0.08, 'I IV7 I': -0.09, 'i bII bII': -0.09,
  'I7 bVI bII': -0.09, 'i IV7 IV': -0.09, 'i VII #IV': -0.09, 'I7 bII7 #IV': -0.09,
  'I7 II7 V': -0.09, 'i° ii V': -0.09, 'I #iv° V': -0.09, 'i IV7 bVII': -0.09, 'I7 I I7': -0.09,
  'I7 v I7': -0.09, 'I7 bVI bII7': -0.09, 'i I II7': -0.09, 'I VI7 II7': -0.09,
  'I ii II7': -0.09, 'i bIII bIII7': -0.09, 'I7 VII III7': -0.09, 'I IV7 III7': -0.09,
  'I7 VII IV7': -0.09, 'I bVII #IV7': -0.09, 'I IV V7': -0.09, 'I bVII V7': -0.09,
  'i iv bVI7': -0.09, 'I II VII7': -0.09, 'i i° VII7': -0.09, 'i i° i': -0.09, 'I IV ii': -0.09,
  'I V ii': -0.09, 'I7 VI ii': -0.09, 'i° bII biii': -0.09, 'i bVII iv': -0.09,
  'I VII bvii': -0.09, 'I IV vii': -0.09, 'i° VI i°': -0.09, 'I v iii°': -0.09,
  'I7 V bvi°': -0.09, 'I V I': -0.10, 'i° bII bII': -0.10, 'i bVI V': -0.10,
  'i° bVI bVI': -0.10, 'I7 V I7': -0.10, 'I7 bVII I7': -0.10, 'I bII7 I7': -0.10,
  'i IV7 #IV7': -0.10, 'i° #IV V7': -0.10, 'I II VI7': -0.10, 'I I VII7': -0.10,
  'i V7 i': -0.10, 'I7 I7 ii': -0.10, 'I7 bII biii': -0.10, 'i IV iv': -0.10,
  'i° biii° iv': -0.10, 'I III vi': -0.10, 'i° #IV i°': -0.10, 'I7 I7 i°': -0.10,
  'I vi° i°': -0.10, 'I7 IV ii°': -0.10, 'I7 iv iv°': -0.10, 'i ii bIII': -0.11,
  'i v IV': -0.11, 'I i V': -0.11, 'I7 bii° V': -0.11, 'i ii° V': -0.11, 'i bIII bVII': -0.11,
  'I I I7': -0.11, 'I V I7': -0.11, 'I bIII II7': -0.11, 'I7 IV II7': -0.11, 'I VI7 VI7': -0.11,
  'i i VI7': -0.11, 'i bvi bVII7': -0.11, 'I7 I7 i': -0.11, 'i iv i': -0.11, 'i vi i': -0.11,
  'I III iii': -0.11, 'I bII #iv': -0.11, 'i biii i°': -0.11, 'i bVI ii°': -0.11,
  'i bII II': -0.12, 'I7 IV bIII': -0.12, 'I7 V VI': -0.12, 'I7 II I7': -0.12,
  'I7 VI7 I7': -0.12, 'I IV III7': -0.12, 'I7 bIII IV7': -0.12, 'i v IV7': -0.12,
  'I I7 V7': -0.12, 'I7 bii° V7': -0.12, 'i VII bvii': -0.12, 'i ii bvii': -0.12,
  'I7 bII iii°': -0.12, 'i i I': -0.13, 'I iii II': -0.13, 'i V bIII': -0.13,
  'i VII7 bIII': -0.13, 'I7 I IV': -0.13, 'I V7 IV': -0.13, 'i V7 bVI': -0.13,
  'I7 III VI': -0.13, 'I vi bVII': -0.13, 'I bVII bIII7': -0.13, 'I ii V7': -0.13,
  'i #iv° V7': -0.13, 'I7 IV VI7': -0.13, 'i V VII7': -0.13, 'I ii ii': -0.13,
  'I #iv° ii': -0.13, 'i ii v': -0.13, 'I biii° I': -0.14, 'i i bII': -0.14, 'I7 I7 II': -0.14,
  'i IV IV': -0.14, 'I v IV': -0.14, 'i° #IV #IV': -0.14, 'I7 II V': -0.14, 'i bvii bVI': -0.14,
  'i i bVII': -0.14, 'I vii bVII': -0.14, 'I7 bIII7 I7': -0.14, 'I7 V II7': -0.14,
  'I7 V7 II7': -0.14, 'I III7 VI7': -0.14, 'i v iv': -0.14, 'i bII bvii': -0.14,
  'I bII7 I': -0.15, 'I7 bII bIII': -0.15, 'i bVI bIII': -0.15, 'i iv bIII': -0.15,
  'i bvii bIII': -0.15, 'i II7 II7': -0.15, 'i bVII IV7': -0.15, 'i ii iii': -0.15,
  'i bVI iv': -0.15, 'I iii #iv': -0.15, 'i bvi bvii': -0.15, 'I ii IV': -0.16,
  'i bVI VII': -0.16, 'I7 ii I7': -0.16, 'I7 VII7 II7': -0.16, 'i bIII IV7': -0.16,
  'i bVII bVII7': -0.16, 'I V7 i': -0.16, 'i V ii': -0.16, 'I7 bVII7 I': -0.17,
  'I7 VII7 V': -0.17, 'I7 bIII bVII': -0.17, 'i v bVII': -0.17, 'I7 V7 V7': -0.17,
  'I ii VI7': -0.17, 'i bIII i': -0.17, 'i biii i': -0.17, 'I iii v': -0.17, 'i iv v': -0.17,
  'I7 bVII vi': -0.17, 'i IV7 bvii': -0.17, 'I iv bvii': -0.17, 'I7 v v°': -0.17,
  'i bVII bIII': -0.18, 'i IV bVII': -0.18, 'I7 bIII II7': -0.18, 'I vi II7': -0.18,
  'I7 IV7 bIII7': -0.18, 'i IV IV7': -0.18, 'i iv V7': -0.18, 'I bii° ii': -0.18,
  'I iv v': -0.18, 'I vi #iv°': -0.18, 'I vi II': -0.19, 'I i IV': -0.19, 'i iv V': -0.19,
  'i i° bVII': -0.19, 'i vi° II7': -0.19, 'I7 bVII IV7': -0.19, 'i V V7': -0.19,
  'I V bVI7': -0.19, 'i bIII VI7': -0.19, 'i° IV7 bVII7': -0.19, 'i vii° i': -0.19,
  'I bVI iv': -0.19, 'I7 iv v': -0.19, 'I II vi': -0.19, 'I V vi': -0.19, 'I VII7 vi': -0.19,
  'I7 VI7 II': -0.20, 'I V V': -0.20, 'I7 bII I7': -0.20, 'i° bii #IV7': -0.20,
  'I iii V7': -0.20, 'i V i': -0.20, 'i bvii iv': -0.20, 'I7 I7 v': -0.20, 'I vi vi': -0.20,
  'I7 bIII7 iii°': -0.20, 'I7 IV I': -0.21, 'I IV V': -0.21, 'i i V': -0.21, 'i iv bVI': -0.21,
  'I IV II7': -0.21, 'i° #IV7 bIII7': -0.21, 'i bvii bIII7': -0.21, 'i i V7': -0.21,
  'I VII7 iii': -0.21, 'I I iv': -0.21, 'I7 ii bVII': -0.22, 'i bvii I7': -0.22,
  'I7 ii v': -0.22, 'i V7 V7': -0.23, 'I I7 iv': -0.23, 'I7 iv bII': -0.24, 'I IV bVII7': -0.24,
  'I7 iv bVII7': -0.24, 'I VII7 VII7': -0.24, 'I vi VII7': -0.24, 'I IV vii°': -0.24,
  'I #IV7 V': -0.25, 'I iv bVI': -0.25, 'I V7 V7': -0.25, 'I iv bVII7': -0.25,
  'I iii vi': -0.25, 'I7 IV7 V7': -0.26, 'i bII bIII': -0.27, 'i V V': -0.27,
  'i bVI bVI': -0.27, 'I7 IV V7': -0.27, 'I iv iv': -0.27, 'I7 bVII7 IV7': -0.28,
  'i v bIII': -0.29, 'i bVI bVII': -0.29, 'I IV7 IV7': -0.29, 'I I V7': -0.29,
  'I IV7 bVII': -0.30, 'I7 IV IV': -0.31, 'i bVII IV': -0.31, 'I I7 IV': -0.31,
  'i IV7 bVI': -0.31, 'I I vi': -0.31, 'i bVII7 bIII': -0.32, 'I7 II7 V7': -0.32,
  'I vii vi': -0.32, 'I V7 vi': -0.33, 'i IV7 i': -0.34, 'I IV iv': -0.34, 'I7 I7 iv': -0.36,
  'I7 iv iv': -0.36, 'I V iii': -0.37, 'I II7 I': -0.38, 'I7 bVII7 IV': -0.40,
  'i bIII ii': -0.40, 'I7 I7 I7': -0.41, 'I V V7': -0.42, 'I IV vi': -0.42, 'i i IV7': -0.44,
  'I ii vi': -0.46]).

% key_weights(Style, Mode, Cue, Weights): prolog/keys.pl says what each cue is.
key_weights(any, major, fit, [
  'I': 0.22, 'vi': 0.20, 'I?': 0.19, 'ii': 0.17, 'IV': 0.15, 'V7': 0.15, '#iv°': 0.14,
  'I7': 0.12, 'bVI': 0.11, 'bVII': 0.08, 'iii': 0.08, 'IV7': 0.07, 'bVII7': 0.07, 'iv': 0.07,
  'ii°': 0.07, 'bVII?': 0.07, 'bIII7': 0.06, 'biii°': 0.06, 'bIII': 0.05, 'V': 0.03,
  'vii°': 0.03, 'bvi°': -0.04, 'III': -0.05, 'II?': -0.05, 'bII': -0.06, 'i': -0.08, 'v': -0.08,
  'vi°': -0.08, 'III?': -0.08, 'VII?': -0.08, '#iv': -0.09, 'bVI?': -0.09, 'VI': -0.10,
  'biii': -0.10, 'VI?': -0.10, 'bii': -0.11, '#IV7': -0.12, 'i°': -0.12, 'bvii°': -0.12,
  'II': -0.13, 'vii': -0.14, 'bIII?': -0.16, 'iv°': -0.17, 'v°': -0.17, 'bvi': -0.18,
  'bvii': -0.31]).
key_weights(any, minor, fit, [
  'i': 0.28, 'bVI': 0.15, 'V7': 0.15, 'iv': 0.15, 'ii°': 0.15, 'bIII': 0.12, 'vii°': 0.10,
  'I?': 0.10, 'V': 0.09, 'iii': 0.08, 'vi°': 0.08, 'IV7': 0.07, 'IV?': 0.06, 'bVII7': 0.05,
  '#iv°': 0.05, 'biii°': 0.04, 'iii°': 0.04, 'v°': 0.04, 'bIII?': 0.04, '#IV?': 0.04,
  'bVI?': 0.04, 'bVI7': 0.03, 'bii°': -0.03, 'II': -0.04, 'ii': -0.04, '#IV': -0.05,
  'I7': -0.05, '#IV7': -0.05, 'bII?': -0.05, 'VI7': -0.06, 'VII7': -0.06, 'bii': -0.06,
  'II?': -0.06, 'bIII7': -0.07, 'bvii': -0.07, 'bvii°': -0.07, 'bvi°': -0.08, 'V?': -0.08,
  'III': -0.10, 'i°': -0.10, 'iv°': -0.10, 'vii': -0.11, 'bvi': -0.12, 'VII': -0.15,
  'III7': -0.15, 'VI': -0.18, 'biii': -0.22, '#iv': -0.23]).
key_weights(classical, major, fit, [
  'I': 0.11, '#iv°': 0.11, 'V7': 0.10, 'ii': 0.10, 'V': 0.09, 'vi': 0.09, 'II7': 0.06,
  'i': 0.05, 'bVI': 0.04, 'VI7': 0.04, 'bii°': 0.04, 'III': 0.03, 'vii°': 0.03, 'bvi': -0.03,
  'bIII': -0.04, 'bII7': -0.04, 'biii': -0.05, 'vii': -0.05, 'iii°': -0.05, 'iv°': -0.06,
  'II': -0.07, '#IV7': -0.07, 'v°': -0.07, 'bII': -0.08, 'bvii': -0.09, '#iv': -0.13,
  'IV7': -0.14]).
key_weights(classical, minor, fit, [
  'V': 0.17, 'iv': 0.15, 'vii°': 0.13, 'i': 0.12, 'bIII': 0.08, 'I': 0.07, 'v': 0.07,
  'V7': 0.06, 'ii°': 0.06, 'bII': 0.05, 'II7': 0.05, '#IV?': 0.05, 'bVI': 0.04, 'IV7': 0.04,
  'I7': 0.03, 'bVI7': 0.03, 'III7': -0.03, 'bii': -0.03, 'VI': -0.04, 'ii': -0.04, 'vi°': -0.04,
  'III': -0.05, 'bII7': -0.05, 'iii': -0.05, 'bii°': -0.05, 'II': -0.06, 'VI7': -0.06,
  'bvii': -0.06, 'VII': -0.07, 'bvi': -0.07, 'bvi°': -0.07, '#IV': -0.08, 'vi': -0.09,
  'biii': -0.10]).
key_weights(jazz, major, fit, [
  'I': 0.14, 'IV': 0.11, 'bVII7': 0.10, 'ii': 0.09, 'vi': 0.09, 'II7': 0.08, 'bII7': 0.07,
  'biii°': 0.07, 'bVI': 0.06, 'bVI7': 0.06, 'iv': 0.06, 'bII': 0.05, 'iii': 0.05, 'V7': 0.04,
  'ii°': 0.04, '#iv°': 0.04, 'bIII7': 0.03, 'bii°': -0.03, '#IV7': -0.04, 'biii': -0.04,
  'v': -0.04, 'IV7': -0.05, 'VI': -0.06, 'V': -0.07, 'i°': -0.07, 'VII': -0.08, 'bii': -0.08,
  'iv°': -0.08, 'v°': -0.08, 'vi°': -0.08, 'bvii°': -0.10, 'bvii': -0.13, 'bvi': -0.17]).
key_weights(jazz, minor, fit, [
  'i': 0.18, 'vi°': 0.15, 'iii': 0.12, 'V7': 0.10, 'ii°': 0.10, 'bIII': 0.09, 'iv': 0.08,
  'biii°': 0.07, 'bVI': 0.06, 'bII7': 0.06, 'bvii': 0.05, '#iv°': 0.04, 'bVII': -0.03,
  'VI7': -0.03, 'bIII7': -0.04, '#IV7': -0.04, 'ii': -0.04, 'V': -0.06, 'biii': -0.06,
  'vii': -0.06, 'v': -0.09, 'VI': -0.11, 'bvii°': -0.11, '#iv': -0.13, 'I': -0.15]).
key_weights(pop, major, fit, [
  'I?': 0.18, 'bVI': 0.12, 'bVII': 0.12, 'bIII': 0.11, 'I7': 0.11, 'bIII7': 0.11, 'IV': 0.10,
  'IV7': 0.10, 'vi': 0.10, 'I': 0.08, 'iv': 0.08, 'iii°': 0.08, 'VII': 0.07, 'ii°': 0.07,
  '#IV': 0.06, 'iii': 0.06, 'bVII?': 0.06, 'ii': 0.04, 'bvi': 0.04, 'vi°': 0.04, 'bVII7': 0.03,
  'bii': 0.03, 'bII': -0.04, 'III7': -0.04, 'bii°': -0.04, 'iv°': -0.04, 'v°': -0.04,
  'vii°': -0.04, 'II?': -0.04, 'VII7': -0.05, 'vii': -0.06, 'bII7': -0.07, 'II7': -0.07,
  'III?': -0.07, 'VII?': -0.07, 'II': -0.08, 'VI?': -0.08, 'III': -0.09, 'VI7': -0.09,
  'bVI?': -0.09, '#IV?': -0.10, 'i': -0.11, 'bvii': -0.14, 'bIII?': -0.15]).
key_weights(pop, minor, fit, [
  'IV7': 0.16, 'bVI7': 0.15, 'i': 0.13, 'bVI': 0.12, 'I?': 0.09, 'iii': 0.08, '#IV7': 0.07,
  'VI7': 0.07, 'vi': 0.07, 'II': 0.06, 'V7': 0.06, 'IV?': 0.06, 'bVI?': 0.06, 'bIII': 0.05,
  'bVII': 0.04, 'bVII7': 0.04, 'ii': 0.04, 'v': 0.04, 'bii°': 0.04, 'vi°': 0.04, 'bIII?': 0.04,
  'II?': -0.04, 'VII?': -0.04, 'bIII7': -0.05, '#iv': -0.05, 'bvi': -0.06, 'biii': -0.08,
  'i°': -0.08, 'V?': -0.09, 'II7': -0.12, 'VII': -0.13, 'bvii': -0.13, 'III7': -0.17]).
key_weights(blues, major, fit, [
  'IV7': 0.16, 'ii': 0.11, 'V7': 0.09, 'I': 0.07, 'I7': 0.07, 'vi': 0.06, 'V': 0.05,
  'bVII': 0.05, 'bIII7': -0.03, 'bVI7': -0.04, 'VII7': -0.04, 'bIII': -0.05, 'bVII7': -0.06,
  'II7': -0.08, 'i': -0.09]).
key_weights(blues, minor, fit, [
  'iv': 0.06, 'bIII7': 0.05, 'bVII': -0.04, 'V7': -0.04, 'bII7': -0.06, 'bIII': -0.07,
  'bVI7': -0.07, 'I7': -0.13]).
key_weights(any, major, present, [
  'I': 0.42, 'V7': 0.26, 'ii': 0.18, 'vi': 0.18, 'iv': 0.13, 'iii': 0.11, 'IV': 0.10,
  '#iv°': 0.10, 'bVI7': 0.08, 'biii°': 0.08, 'vii°': 0.08, 'ii°': 0.07, 'I?': 0.07, 'V': 0.05,
  'bVI': 0.05, '#iv': 0.05, 'bIII': 0.04, '#IV?': 0.04, 'V?': 0.03, 'iv°': -0.03, 'III': -0.04,
  'bii': -0.04, 'bIII?': -0.04, 'bII7': -0.05, 'VI': -0.06, 'bvi': -0.06, 'IV?': -0.06,
  'VI?': -0.06, '#IV': -0.07, 'iii°': -0.07, 'bvii°': -0.07, 'I7': -0.09, 'vi°': -0.09,
  'II': -0.10, 'VII': -0.10, 'VII7': -0.10, 'III?': -0.10, 'VII?': -0.10, 'i': -0.12,
  'v': -0.12, 'vii': -0.12, 'v°': -0.12, 'i°': -0.13, 'bvii': -0.18]).
key_weights(any, minor, present, [
  'i': 0.41, 'V7': 0.30, 'ii°': 0.16, 'iv': 0.14, 'bIII': 0.13, 'bVI': 0.13, 'vi°': 0.13,
  'V': 0.11, 'II7': 0.11, 'IV?': 0.10, 'II': 0.09, '#iv°': 0.09, '#IV?': 0.09, 'iii': 0.07,
  'bVII7': 0.06, 'I?': 0.06, 'v': 0.05, 'bvi': 0.05, 'v°': 0.05, 'vii°': 0.05, 'VI?': 0.05,
  'IV': 0.04, 'bVII': 0.03, 'III': -0.03, 'vii': -0.03, 'bii°': -0.03, '#IV': -0.04,
  'iv°': -0.04, 'bII?': -0.04, 'bII': -0.06, 'i°': -0.06, '#iv': -0.07, 'vi': -0.08,
  'ii': -0.09, 'biii': -0.10, 'VI': -0.11, 'bvii°': -0.11, 'III7': -0.16]).
key_weights(classical, major, present, [
  'ii': 0.12, 'I': 0.09, 'II7': 0.09, 'V7': 0.09, 'vi': 0.09, 'VI7': 0.08, '#iv°': 0.08,
  'vii°': 0.08, '#IV?': 0.08, 'IV': 0.07, 'V': 0.06, 'bii°': 0.05, 'iii': 0.04, 'iv': 0.03,
  'bii': -0.03, 'bvi': -0.03, 'bVI7': -0.05, 'VII7': -0.05, 'i°': -0.05, 'iv°': -0.05,
  'VII?': -0.05, '#IV7': -0.06, '#IV': -0.07, '#iv': -0.07, 'bvii': -0.07, 'vi°': -0.07,
  'IV7': -0.09, 'v°': -0.12, 'bII': -0.14]).
key_weights(classical, minor, present, [
  'i': 0.15, 'v': 0.14, 'V': 0.13, 'II7': 0.12, 'V7': 0.11, 'iv': 0.11, 'bIII': 0.09,
  'bVI': 0.09, 'ii°': 0.09, 'vii°': 0.09, 'II': 0.08, '#iv°': 0.08, '#IV?': 0.06, 'bVII': 0.05,
  'bVII7': 0.05, 'VII?': 0.04, 'I': 0.03, 'VI?': 0.03, 'II?': -0.03, 'bII7': -0.04,
  'bii': -0.04, 'vii': -0.04, 'bII?': -0.04, 'bVI?': -0.04, 'III7': -0.05, 'VI7': -0.05,
  'III': -0.06, 'biii': -0.07, 'VII': -0.08, '#IV': -0.13]).
key_weights(jazz, major, present, [
  'I': 0.37, 'biii°': 0.12, '#iv': 0.11, 'ii°': 0.11, 'bII': 0.10, 'bVI7': 0.09, 'iv': 0.08,
  'II7': 0.04, '#IV7': 0.04, 'V7': 0.04, 'vi': 0.03, 'v': -0.03, 'iii°': -0.03, 'bVII': -0.04,
  'I7': -0.04, 'i': -0.04, 'III': -0.05, 'VI': -0.05, 'vii': -0.05, 'bii°': -0.05, 'i°': -0.06,
  'bvi': -0.07, 'bvii': -0.07, 'bvii°': -0.09, 'V': -0.11]).
key_weights(jazz, minor, present, [
  'i': 0.17, 'V7': 0.11, 'iii': 0.11, 'vi°': 0.11, 'ii°': 0.10, 'bII7': 0.07, 'II7': 0.07,
  'bvi': 0.07, 'biii°': 0.07, 'II': 0.06, 'iv': 0.05, '#iv°': 0.03, 'vi': -0.03, 'i°': -0.03,
  'iv°': -0.03, 'III7': -0.04, 'IV7': -0.04, 'I': -0.05, 'V': -0.06, 'ii': -0.07, 'bVII': -0.08,
  'VI': -0.09, 'bvii°': -0.12]).
key_weights(pop, major, present, [
  'V7': 0.19, 'I': 0.13, 'bVI': 0.10, 'iv': 0.09, 'vi': 0.09, 'I?': 0.09, 'V': 0.08,
  'bvi': 0.08, 'ii': 0.07, 'bVI7': 0.06, 'iii': 0.05, 'bIII': 0.04, 'bVII7': 0.04, 'V?': 0.04,
  'IV': 0.03, 'bVII': 0.03, 'VI?': -0.03, 'VI': -0.04, 'VI7': -0.04, 'bIII?': -0.04,
  'VII?': -0.04, 'bii°': -0.05, 'bII7': -0.06, 'vii': -0.06, 'VII': -0.07, 'bvii': -0.07,
  'II7': -0.08, 'III7': -0.08, 'II': -0.09, 'VII7': -0.09, 'i': -0.09, 'III?': -0.10,
  'v': -0.13, 'I7': -0.16]).
key_weights(pop, minor, present, [
  'i': 0.27, 'V7': 0.23, 'bVI7': 0.09, 'bIII': 0.08, 'bVI': 0.08, 'IV?': 0.07, 'IV7': 0.06,
  'I': 0.05, 'V': 0.05, '#IV': 0.04, 'bVII': 0.04, '#IV7': 0.04, 'VI7': 0.04, 'bVI?': 0.04,
  'bVII7': 0.03, 'biii': -0.04, 'v': -0.04, '#iv': -0.05, 'II7': -0.06, 'bII': -0.09,
  'III7': -0.17]).
key_weights(blues, major, present, [
  'IV7': 0.12, 'V7': 0.03, 'II7': -0.03]).
key_weights(any, major, opening, [
  'I': 0.21, 'I7': 0.19, 'I?': 0.18, 'IV': 0.14, 'V': 0.06, 'IV7': 0.05, '#iv°': 0.05,
  'V7': 0.03, 'v°': -0.03, 'VII': -0.04, 'i°': -0.04, 'V?': -0.04, 'iv': -0.05, 'II7': -0.06,
  'bVI7': -0.06, 'VI7': -0.06, 'VI': -0.07, 'bii': -0.07, 'iv°': -0.07, 'bvi°': -0.07,
  'III7': -0.08, '#IV7': -0.09, '#iv': -0.09, 'bvii°': -0.09, 'bvii': -0.10, 'IV?': -0.10,
  'III': -0.12, 'bII7': -0.13, 'biii': -0.13, 'vii': -0.14, 'bvi': -0.15, 'bIII7': -0.16]).
key_weights(any, minor, opening, [
  'i': 0.37, 'I?': 0.10, 'V': 0.06, 'bVI': 0.05, 'iv': 0.05, 'I': 0.04, 'V7': 0.04, 'ii°': 0.04,
  'vii°': 0.04, 'I7': 0.03, 'v°': 0.03, 'bVII': -0.03, 'bII7': -0.04, 'IV?': -0.04, 'v': -0.05,
  'vii': -0.05, 'bII': -0.06, 'II': -0.06, 'bVII7': -0.06, 'VII7': -0.07, 'V?': -0.07,
  'VI7': -0.09, 'bVII?': -0.10, 'VI': -0.11, 'bvi': -0.11, 'ii': -0.12, 'iii': -0.12,
  '#iv': -0.14, 'bvii': -0.16, '#IV': -0.17, 'III': -0.19, 'VII': -0.22]).
key_weights(classical, major, opening, [
  'I': 0.22, 'V7': 0.07, 'IV': 0.06, 'biii°': 0.05, 'vii°': 0.04, 'II7': 0.03, 'bVI': -0.03,
  'biii': -0.04, 'I?': -0.04, 'III': -0.05, 'iii': -0.06, 'bVII': -0.08, 'vii': -0.09,
  'II': -0.15]).
key_weights(classical, minor, opening, [
  'i': 0.28, 'V': 0.14, 'I?': 0.04, '#IV': -0.03, 'VI7': -0.03, 'bVI': -0.04, 'iii': -0.05,
  'vi': -0.05, 'bii°': -0.05, 'VII': -0.06, 'II': -0.07, 'bIII': -0.07, 'ii': -0.08,
  'biii': -0.08, 'bVII': -0.12]).
key_weights(jazz, major, opening, [
  'I': 0.24, 'I7': 0.12, 'V': 0.10, 'vi': 0.10, 'IV': 0.09, '#iv°': 0.07, 'IV7': 0.06,
  '#IV7': -0.03, 'bVI7': -0.03, 'III': -0.04, 'bVI': -0.04, 'bvii': -0.04, 'vii': -0.04,
  'vii°': -0.04, 'VII': -0.05, 'iv°': -0.05, 'bvi°': -0.05, 'bvii°': -0.05, 'VI': -0.06,
  'bII7': -0.06, 'III7': -0.06, 'biii°': -0.06, 'bIII7': -0.09, 'biii': -0.09, 'iii°': -0.09,
  'bvi': -0.10, '#IV': -0.12, 'bVII': -0.12, 'VI7': -0.12]).
key_weights(jazz, minor, opening, [
  'i': 0.20, 'v°': 0.07, 'III7': 0.05, 'iv': 0.05, 'i°': 0.05, 'bIII7': 0.04, '#iv°': 0.04,
  'vii°': 0.04, 'bii°': 0.03, 'IV': -0.03, 'V': -0.03, 'bII': -0.04, 'vii': -0.04, 'I': -0.05,
  'bVII': -0.05, 'vi': -0.05, '#IV': -0.06, 'VII': -0.06, 'ii': -0.06, '#iv': -0.06,
  'iii': -0.08, 'VI': -0.09, 'III': -0.10, 'v': -0.10, 'II': -0.11, 'bvii': -0.12]).
key_weights(pop, major, opening, [
  'I?': 0.22, '#IV': 0.09, 'IV': 0.08, 'bVII': 0.08, 'i': 0.08, 'II': 0.07, 'bVI': 0.07,
  'I7': 0.07, 'bIII': 0.06, 'iii°': 0.06, 'bVII7': 0.04, 'iii': 0.04, 'bII': 0.03, 'VII': 0.03,
  'VII7': -0.03, 'III': -0.04, 'II7': -0.04, 'III7': -0.04, '#IV7': -0.04, 'bvi': -0.04,
  'vi': -0.04, 'V?': -0.04, 'bii': -0.05, '#iv': -0.05, 'bIII7': -0.08, 'IV?': -0.09,
  'I': -0.11]).
key_weights(pop, minor, opening, [
  'I': 0.10, 'i': 0.09, 'bVI': 0.08, 'I?': 0.08, 'vi': 0.07, 'IV': 0.06, 'I7': 0.06, 'V7': 0.06,
  'II': 0.05, 'bVII': 0.05, 'iv': 0.05, 'bIII': 0.04, 'biii': 0.03, 'v': 0.03, 'VI7': -0.03,
  'bIII?': -0.03, 'IV?': -0.03, '#iv': -0.04, 'i°': -0.04, 'III': -0.05, '#IV': -0.06,
  'VII': -0.07, 'bVII7': -0.08, 'V?': -0.08, 'V': -0.09, 'bVII?': -0.10, 'bvii': -0.11]).
key_weights(blues, major, opening, [
  'V7': 0.06, 'ii': 0.06, 'I7': 0.05, 'I': -0.03, 'II7': -0.04]).
key_weights(blues, minor, opening, [
  'bVII7': 0.06, 'I7': -0.03]).
key_weights(any, major, closing, [
  'V7': 0.16, 'I': 0.13, 'I7': 0.07, 'VI7': 0.07, 'ii': 0.07, 'v': 0.07, 'V?': 0.07,
  'bII': 0.06, 'V': 0.06, 'biii°': 0.06, 'IV': 0.05, 'III7': 0.05, '#iv°': 0.04, 'I?': 0.04,
  'bII7': 0.03, 'bVI7': -0.03, 'vii': -0.03, 'i°': -0.03, 'iv°': -0.03, 'VII?': -0.03,
  'VI?': -0.04, 'iv': -0.05, 'bIII?': -0.05, 'VII7': -0.06, 'bii': -0.06, 'III': -0.07,
  'II?': -0.07, 'VI': -0.08, 'bIII': -0.09, 'IV7': -0.09, 'biii': -0.09, '#iv': -0.11]).
key_weights(any, minor, closing, [
  'i': 0.20, 'V7': 0.18, 'I': 0.14, 'V': 0.08, 'bII7': 0.07, 'bVII?': 0.07, 'bII': 0.05,
  'ii': 0.05, 'bii°': 0.05, 'iii': -0.03, 'VII7': -0.04, 'iv°': -0.04, 'vi°': -0.04,
  '#IV': -0.05, 'III': -0.06, 'bVI7': -0.06, 'biii': -0.06, 'bIII7': -0.07, 'I7': -0.08,
  'III7': -0.08, 'bVII7': -0.08, '#IV7': -0.09, '#iv': -0.09, 'VI': -0.11, 'II7': -0.14,
  'II': -0.17]).
key_weights(classical, major, closing, [
  'I': 0.14, 'I7': 0.05, 'vii°': 0.05, 'V': 0.04, 'bVII': 0.04, 'II7': 0.04, 'ii': 0.04,
  'i': 0.03, '#IV7': -0.03, 'bII': -0.04, 'II': -0.04, '#IV': -0.04, 'bVI': -0.04, 'VII': -0.05,
  'III': -0.06]).
key_weights(classical, minor, closing, [
  'I': 0.19, 'i': 0.10, 'V': 0.09, 'I7': 0.04, 'vii°': 0.04, 'bII': -0.04, 'vi°': -0.05,
  'VI': -0.06, 'IV': -0.10, 'bVII': -0.10]).
key_weights(jazz, major, closing, [
  'I': 0.17, 'VI7': 0.13, 'bII': 0.09, 'bII7': 0.08, 'V7': 0.08, 'biii°': 0.08, 'III7': 0.05,
  'III': 0.03, 'II7': -0.04, 'bVI7': -0.05, 'IV': -0.06, 'biii': -0.06, 'bIII': -0.07,
  'vi': -0.09, 'bvii': -0.09, 'VI': -0.12, '#iv': -0.12, 'IV7': -0.13]).
key_weights(jazz, minor, closing, [
  'i': 0.21, 'V7': 0.17, 'bII7': 0.09, 'bII': 0.04, 'ii': 0.04, 'V': -0.03, 'VII': -0.03,
  'VI': -0.04, '#iv': -0.04, 'bVI7': -0.05, 'bVII': -0.06, 'vi': -0.06, 'vii': -0.07,
  'II': -0.09, 'I': -0.11, 'I7': -0.11, 'bVII7': -0.14, 'II7': -0.16, '#IV7': -0.16]).
key_weights(pop, major, closing, [
  'IV': 0.12, 'v': 0.12, 'V7': 0.11, 'V?': 0.07, 'V': 0.05, 'iii': 0.05, 'II': 0.04,
  '#IV7': 0.04, 'bvii': 0.04, 'I?': 0.04, 'VII': 0.03, 'ii': 0.03, 'vi': 0.03, 'VI7': -0.04,
  'bIII?': -0.04, 'bII7': -0.05, 'VII7': -0.06, 'III': -0.07, 'II?': -0.07, 'I': -0.11]).
key_weights(pop, minor, closing, [
  'IV': 0.09, 'I': 0.07, 'bVII?': 0.07, 'bII': 0.06, 'bIII': 0.06, 'V7': 0.06, 'bii': 0.05,
  'V': 0.04, 'bVII': 0.04, 'vi': 0.04, 'IV7': -0.04, 'bvi': -0.04, 'III7': -0.05, 'bvii': -0.05,
  'I?': -0.05, 'II7': -0.06, 'bIII7': -0.08, 'biii': -0.10, 'II': -0.11]).
key_weights(blues, major, closing, [
  'I7': 0.05, 'V7': 0.05]).
key_weights(any, major, last_rest, [
  'ii': 0.19, 'I': 0.18, 'iii': 0.08, 'V': 0.07, 'IV': 0.04, 'v': 0.04, 'bVII': 0.03,
  'vi': -0.03, 'II': -0.04, 'iv': -0.04, '#IV': -0.05, 'VI': -0.05, 'biii': -0.05,
  'bvii': -0.05, 'bIII': -0.07, 'bii': -0.07, '#iv': -0.08, 'vii': -0.08, 'bvi': -0.09]).
key_weights(any, minor, last_rest, [
  'i': 0.21, 'I': 0.10, 'bVI': 0.07, 'ii': 0.07, 'bII': 0.05, 'V': 0.04, 'iv': 0.04,
  '#iv': -0.04, 'vi': -0.04, 'bvii': -0.04, 'III': -0.05, 'bVII': -0.05, '#IV': -0.06,
  'VI': -0.11, 'biii': -0.11, 'II': -0.13]).
key_weights(classical, major, last_rest, [
  'I': 0.10, 'V': 0.06, 'ii': 0.04, 'iv': -0.04]).
key_weights(classical, minor, last_rest, [
  'I': 0.14, 'i': 0.08, 'V': 0.05, 'VI': -0.04, 'bVII': -0.05, 'IV': -0.07]).
key_weights(jazz, major, last_rest, [
  'I': 0.25, 'ii': 0.14, 'III': 0.06, 'iii': 0.06, 'bII': 0.04, 'VII': -0.03, 'biii': -0.03,
  'bii': -0.04, 'IV': -0.05, '#iv': -0.06, 'VI': -0.07, 'bvi': -0.07, 'bIII': -0.08,
  'vii': -0.08, 'bvii': -0.09, 'vi': -0.14]).
key_weights(jazz, minor, last_rest, [
  'i': 0.26, 'bVI': 0.09, 'ii': 0.06, 'V': -0.03, 'VI': -0.03, 'biii': -0.03, 'I': -0.05,
  'II': -0.07, 'bIII': -0.08, 'vi': -0.09, 'bVII': -0.14]).
key_weights(pop, major, last_rest, [
  'IV': 0.10, 'v': 0.08, 'iii': 0.06, 'V': 0.05, 'vi': 0.05, 'ii': 0.04, 'I': -0.07,
  'III': -0.08]).
key_weights(pop, minor, last_rest, [
  'bIII': 0.08, 'IV': 0.08, 'bII': 0.06, 'I': 0.03, 'bVII': 0.03, 'bvi': -0.03, 'biii': -0.06,
  'i': -0.07, 'II': -0.08]).
key_weights(blues, major, last_rest, [
  'I': 0.04]).
key_weights(any, major, section_start, [
  'I': 0.22, 'I7': 0.17, 'I?': 0.17, 'IV': 0.10, 'IV7': 0.07, '#iv°': 0.04, 'bVI': 0.03,
  'biii°': 0.03, 'VI': -0.04, 'iv°': -0.04, 'II7': -0.05, 'III': -0.06, 'bII7': -0.06,
  'bvi': -0.06, 'VII': -0.07, 'vii': -0.07, 'V?': -0.07, 'bii': -0.08, 'bvi°': -0.08,
  'IV?': -0.08, '#iv': -0.09, 'bvii°': -0.10, '#IV7': -0.11, 'VI7': -0.11, 'bvii': -0.12,
  'biii': -0.16, 'bIII7': -0.20]).
key_weights(any, minor, section_start, [
  'i': 0.33, 'I7': 0.10, 'I?': 0.09, 'bVI': 0.07, 'iv': 0.06, 'V': 0.05, 'IV7': 0.04,
  'ii°': 0.04, 'vii°': 0.03, 'II7': -0.03, 'VII7': -0.03, 'II': -0.05, 'bII7': -0.06,
  'bvii': -0.06, 'V?': -0.06, 'bII': -0.08, 'bVII?': -0.08, 'VI': -0.10, 'ii': -0.10,
  'bvi': -0.11, 'iii': -0.12, '#IV': -0.16, 'III': -0.17, '#iv': -0.17, 'VII': -0.22]).
key_weights(classical, major, section_start, [
  'I': 0.23, 'IV': 0.06, 'V7': 0.06, 'biii°': 0.05, 'II7': 0.04, 'vii°': 0.04, 'bVI': -0.03,
  'biii': -0.04, 'III': -0.05, 'iii': -0.06, 'bVII': -0.08, 'vii': -0.09, 'II': -0.16]).
key_weights(classical, minor, section_start, [
  'i': 0.28, 'V': 0.13, 'VI7': -0.03, 'bvi': -0.04, 'vi': -0.04, 'bii°': -0.04, 'iii': -0.05,
  'II': -0.06, 'bVI': -0.06, 'VII': -0.06, 'bIII': -0.07, 'ii': -0.08, 'biii': -0.08,
  'bVII': -0.12]).
key_weights(jazz, major, section_start, [
  'I': 0.24, 'IV': 0.09, 'I7': 0.08, 'vi': 0.08, 'IV7': 0.07, '#iv°': 0.06, 'V': 0.03,
  'VI': -0.03, 'bvii': -0.03, 'biii°': -0.03, 'bVII': -0.04, '#IV7': -0.05, 'bvii°': -0.05,
  'VII': -0.06, 'bvi°': -0.06, '#IV': -0.09, 'biii': -0.10, 'iii°': -0.10, 'bIII7': -0.12,
  'VI7': -0.16]).
key_weights(jazz, minor, section_start, [
  'i': 0.16, 'v°': 0.06, 'iv': 0.05, 'bVI': 0.04, 'III7': 0.04, 'IV7': 0.04, 'vi°': 0.04,
  'vii°': 0.04, 'i°': 0.03, 'IV': -0.03, '#IV': -0.03, 'bvii': -0.03, 'V': -0.04, 'II': -0.05,
  'VII': -0.06, 'ii': -0.06, '#iv': -0.07, 'iii': -0.08, 'VI': -0.09, 'v': -0.09,
  'III': -0.10]).
key_weights(pop, major, section_start, [
  'I?': 0.22, 'bVI': 0.12, '#IV': 0.10, 'I7': 0.09, 'i': 0.08, 'II': 0.07, 'bIII': 0.07,
  'iii°': 0.07, 'bVII': 0.06, 'IV': 0.03, 'bVII7': 0.03, 'vi': -0.03, '#IV7': -0.04,
  'V7': -0.04, 'bii': -0.05, 'V?': -0.06, 'bvii': -0.07, 'IV?': -0.07, '#iv': -0.08, 'I': -0.09,
  'bIII7': -0.09]).
key_weights(pop, minor, section_start, [
  'bVI': 0.10, 'I7': 0.10, 'v': 0.08, 'IV': 0.07, 'vi': 0.07, 'I?': 0.07, 'I': 0.06,
  'bIII': 0.06, 'iv': 0.06, 'i': 0.05, 'II': 0.04, 'bVII': 0.04, 'IV7': 0.04, 'V7': 0.04,
  'biii': 0.04, '#IV7': 0.03, 'ii': 0.03, '#iv': -0.03, 'bIII?': -0.03, 'bII': -0.04,
  'i°': -0.04, 'bVII7': -0.06, '#IV': -0.07, 'V': -0.07, 'V?': -0.07, 'VII': -0.08,
  'bvii': -0.08, 'bVII?': -0.08]).
key_weights(blues, major, section_start, [
  'ii': 0.06, 'V7': 0.05, 'I7': 0.04, 'II7': -0.03, 'I': -0.04]).
key_weights(blues, minor, section_start, [
  'bVII7': 0.06, 'I7': -0.03]).
key_weights(any, major, motion, [
  'IV bVII7': 0.28, 'IV7 I': 0.26, 'iv v': 0.24, 'V IV7': 0.23, 'iv I': 0.22, 'V7 IV7': 0.22,
  'i bIII7': 0.20, 'II #iv': 0.20, 'bIII7 bVI': 0.19, 'IV7 I7': 0.19, 'VII bvi': 0.19,
  'V7 I': 0.18, 'IV iv': 0.18, 'III7 vi': 0.18, 'II7 IV': 0.17, 'bVII V7': 0.17, 'VI7 ii': 0.17,
  'I III': 0.16, 'VII #IV': 0.16, 'vi IV': 0.16, '#IV III': 0.16, '#iv V': 0.15,
  'bVI bVII': 0.15, 'VI7 IV': 0.15, 'bVI V7': 0.15, 'I vi': 0.15, 'IV #iv°': 0.15,
  '#iv° V': 0.14, 'bVII7 I': 0.14, 'v VI': 0.14, 'bii #IV': 0.14, '#iv° I': 0.14,
  'I7 bVII': 0.14, 'bII7 I': 0.14, 'II7 V7': 0.14, 'ii ii°': 0.14, 'I? I': 0.13,
  '#IV VII': 0.13, 'III VII': 0.13, 'bIII7 bVII': 0.13, 'I bVI': 0.13, 'bVI bIII7': 0.13,
  'I v': 0.13, 'bIII bVI': 0.12, 'bVII bIII': 0.12, 'II VI': 0.12, 'IV bIII': 0.12,
  'bVII IV7': 0.12, 'vi III7': 0.12, 'I bVI7': 0.12, 'i I': 0.11, 'iii° III': 0.11,
  'biii° I': 0.11, 'bVII7 I7': 0.11, 'IV bVI7': 0.11, 'biii bVI7': 0.11, 'I VI7': 0.11,
  'bIII iv': 0.11, 'II7 vii': 0.11, 'I bvii': 0.11, 'vi #iv°': 0.11, 'bvi VII': 0.10,
  'vi II': 0.10, 'iv bIII': 0.10, 'II7 bIII7': 0.10, 'bIII7 bVI7': 0.10, 'vii iii': 0.10,
  'i v': 0.10, 'bvi biii': 0.10, 'biii bii': 0.10, 'I7 bII': 0.09, 'V I': 0.09, 'vi° bVI': 0.09,
  'ii V7': 0.09, 'vi II7': 0.09, 'ii VI7': 0.09, 'iii VII7': 0.09, 'bii° ii': 0.09,
  'III vi': 0.09, 'bvi bii': 0.09, 'bVII7 iii': 0.09, 'biii° ii': 0.09, 'I vii°': 0.09,
  'iii biii°': 0.09, 'iv #IV': 0.08, 'iii V': 0.08, 'bVI I': 0.08, 'VI II': 0.08, 'ii V': 0.08,
  'V? I': 0.08, 'IV I': 0.08, 'bVII IV': 0.08, 'ii° I': 0.08, 'IV V7': 0.08, 'bVI7 bII7': 0.08,
  '#iv VII7': 0.08, 'vii° III7': 0.08, 'I7 #IV7': 0.08, 'ii bVII7': 0.08, 'V #IV7': 0.08,
  'I i': 0.08, '#IV bvi': 0.08, 'bVII7 ii': 0.08, 'V bvi°': 0.08, 'bVI7 bII': 0.07,
  'I VI': 0.07, 'v IV': 0.07, 'bVII7 VII7': 0.07, 'ii bII7': 0.07, 'bVI7 ii': 0.07,
  'vi iii': 0.07, 'vi iv': 0.07, 'I iii°': 0.07, 'I? IV?': 0.07, 'IV? I?': 0.07, 'V7 V': 0.06,
  'v bVI': 0.06, 'IV V': 0.06, 'bVI7 bVII': 0.06, 'bVI7 I': 0.06, 'III VI': 0.06,
  'bVI bII': 0.06, 'bIII II': 0.06, 'I I7': 0.06, 'VI? VI7': 0.06, 'vi bVII7': 0.06,
  'bIII V7': 0.06, 'V VII7': 0.06, 'VI7 II7': 0.06, 'iii VI7': 0.06, '#IV7 II7': 0.06,
  'bIII7 I7': 0.06, 'VI vi': 0.06, 'V7 vi': 0.06, 'I iii': 0.06, 'I iv': 0.06, 'i iv': 0.06,
  'V7 ii': 0.06, 'v iv': 0.06, 'vii vi': 0.06, 'I i°': 0.06, 'iii iii°': 0.06, 'V #iv°': 0.06,
  'bVII vi°': 0.06, 'bVII? I?': 0.06, 'vi VI': 0.05, 'IV7 V': 0.05, 'VII II': 0.05,
  'bVII7 II': 0.05, 'VII7 III': 0.05, 'bvi bIII': 0.05, 'VI IV': 0.05, 'bVII bVI': 0.05,
  'I7 bIII7': 0.05, 'III7 VI7': 0.05, '#iv° VII7': 0.05, 'VI III7': 0.05, 'II bVII7': 0.05,
  '#IV v': 0.05, 'bvi° vi': 0.05, 'i° ii': 0.05, 'bii iii': 0.05, 'iii v': 0.05, 'bIII v': 0.05,
  'II v': 0.05, '#IV i': 0.05, 'ii vi': 0.05, 'IV ii': 0.05, 'I biii°': 0.05, 'VI7 ii°': 0.05,
  'V7 VI?': 0.05, 'V bVII?': 0.05, 'I V?': 0.05, 'II? bVII?': 0.05, 'bVII? VI?': 0.05,
  'III7 V': 0.04, 'I7 IV': 0.04, 'IV7 bVII': 0.04, 'I7 bVI': 0.04, 'vii V': 0.04, 'IV II': 0.04,
  'iv II': 0.04, 'bVII? V': 0.04, 'V IV': 0.04, 'VI V': 0.04, 'iii bIII': 0.04,
  '#IV #IV7': 0.04, 'I? I7': 0.04, 'ii° V7': 0.04, 'bII V7': 0.04, 'bii° V7': 0.04,
  'bVII7 IV7': 0.04, 'I7 bVI7': 0.04, 'bIII7 II7': 0.04, 'VII7 bVII7': 0.04, 'vii bVII7': 0.04,
  'III7 #iv': 0.04, 'v vii': 0.04, '#IV vii': 0.04, 'vi ii': 0.04, 'I #iv': 0.04,
  '#IV7 ii': 0.04, 'V iii': 0.04, 'bVI iv': 0.04, 'V7 iii': 0.04, 'bIII ii': 0.04,
  'ii biii°': 0.04, 'I I?': 0.04, 'I7 bIII': 0.03, 'bIII V': 0.03, 'vi III': 0.03,
  'bII bII7': 0.03, 'I bII7': 0.03, 'II bIII7': 0.03, 'IV7 V7': 0.03, 'I bIII7': 0.03,
  'III bVI7': 0.03, 'I7 IV7': 0.03, 'VII7 III7': 0.03, 'bVI bvi': 0.03, 'ii biii': 0.03,
  'V vi': 0.03, 'II7 iv': 0.03, 'VI ii': 0.03, 'bvii biii': 0.03, 'V biii': 0.03, 'vii v': 0.03,
  'bII7 vii': 0.03, 'iii biii': 0.03, 'VII7 vii°': 0.03, 'III7 vii°': 0.03, 'bVI V?': 0.03,
  'VII? bVII?': 0.03, 'I7 I': -0.03, 'V? V': -0.03, 'IV7 #IV': -0.03, 'bii° II': -0.03,
  'bII III': -0.03, 'IV7 bVI': -0.03, 'I IV': -0.03, 'IV bVII': -0.03, 'III bVII': -0.03,
  'bVII #IV': -0.03, 'V #IV': -0.03, 'III7 bIII': -0.03, 'bIII IV7': -0.03, 'V bVII7': -0.03,
  'vi° II7': -0.03, 'iv I7': -0.03, 'V bIII7': -0.03, 'iii I7': -0.03, '#iv II7': -0.03,
  'iii II7': -0.03, '#IV IV7': -0.03, 'VII bii': -0.03, 'II7 vi': -0.03, 'i vii': -0.03,
  'iv° iii': -0.03, 'vii° bvii': -0.03, 'vi bvi°': -0.03, 'I bIII?': -0.03, 'bIII7 bIII': -0.04,
  'v V': -0.04, 'V7 bVI': -0.04, 'II III': -0.04, 'i II': -0.04, 'bvii I': -0.04, 'VI I': -0.04,
  'IV VII': -0.04, 'VII7 V': -0.04, '#iv II': -0.04, 'I? bVI': -0.04, 'V III': -0.04,
  'IV7 II': -0.04, 'bVI #IV': -0.04, 'bVII7 bVI': -0.04, 'ii I': -0.04, 'vi V': -0.04,
  'v° IV': -0.04, 'I7 VII': -0.04, 'iv V7': -0.04, 'V7 bVII7': -0.04, 'V7 I7': -0.04,
  'bvii° bIII7': -0.04, 'I #IV7': -0.04, 'V bII7': -0.04, 'I7 V7': -0.04, 'bIII7 bVII7': -0.04,
  'VII7 V7': -0.04, 'V III7': -0.04, 'I7 VII7': -0.04, 'biii II7': -0.04, 'i ii': -0.04,
  '#iv bvi': -0.04, 'IV7 i': -0.04, 'iv i': -0.04, '#iv bii': -0.04, 'bii vi': -0.04,
  'iii i': -0.04, 'I7 bvii': -0.04, 'ii i': -0.04, 'III biii': -0.04, 'bIII7 ii': -0.04,
  'IV iv°': -0.04, 'bIII iii°': -0.04, 'I7 bii°': -0.04, 'IV bvi°': -0.04, 'VI? I?': -0.04,
  'II? I?': -0.04, 'V? IV?': -0.04, 'V? #IV?': -0.04, 'bII II': -0.05, 'bIII III': -0.05,
  'IV #IV': -0.05, 'bii II': -0.05, 'bvi° VI': -0.05, 'III #IV': -0.05, 'II7 III': -0.05,
  'vi I': -0.05, 'vii II': -0.05, 'iii VI': -0.05, '#iv VII': -0.05, 'bii° V': -0.05,
  'bvii IV': -0.05, 'V7 III': -0.05, 'III II': -0.05, '#iv° IV': -0.05, 'bVII bVII7': -0.05,
  'II III7': -0.05, 'III #IV7': -0.05, 'I7 III7': -0.05, 'III7 bVII7': -0.05, 'bVI IV7': -0.05,
  'bVII VI7': -0.05, 'VI7 bVI7': -0.05, 'bvi vi': -0.05, 'VI vii': -0.05, 'bVII i': -0.05,
  'IV7 v': -0.05, 'vii bii': -0.05, 'IV bvi': -0.05, 'I7 #iv': -0.05, 'bIII7 vi': -0.05,
  'bVI biii': -0.05, 'bii bvi': -0.05, 'bvii iv': -0.05, '#iv ii': -0.05, 'vi vi°': -0.05,
  'II biii°': -0.05, 'I VI?': -0.05, 'VI bVII': -0.06, 'V VI': -0.06, 'bVII bII': -0.06,
  'bvii bII': -0.06, 'II7 VI': -0.06, 'II7 bVII': -0.06, 'bvi III': -0.06, 'bII VII': -0.06,
  'III bIII': -0.06, 'III7 IV7': -0.06, 'ii bIII7': -0.06, 'v° I7': -0.06, 'IV VII7': -0.06,
  'III7 II7': -0.06, 'vi V7': -0.06, 'II bII7': -0.06, 'IV7 III7': -0.06, 'vi bVI7': -0.06,
  'iv vi': -0.06, 'I7 iv': -0.06, 'ii v': -0.06, 'bIII vi': -0.06, 'V ii': -0.06, 'I7 v': -0.06,
  'v iii': -0.06, 'VI v': -0.06, 'I7 vii': -0.06, '#IV V': -0.07, 'bIII7 IV': -0.07,
  'VI7 I': -0.07, 'bII IV': -0.07, 'IV VI': -0.07, 'VII III': -0.07, 'v I': -0.07,
  'V II': -0.07, 'V bIII': -0.07, 'i bVII': -0.07, 'III VI7': -0.07, 'i° IV7': -0.07,
  'IV bII7': -0.07, 'I VII7': -0.07, '#iv° v': -0.07, 'bVI bvii': -0.07, 'I7 ii': -0.07,
  'VII ii': -0.07, 'vii ii': -0.07, 'bII iv': -0.07, 'bVII ii': -0.07, 'IV7 bvii': -0.07,
  'IV i': -0.07, '#IV iv': -0.07, 'V7 #iv': -0.07, 'iv IV': -0.08, 'vi bVII': -0.08,
  'V7 bVII': -0.08, 'i IV': -0.08, 'biii bVII': -0.08, 'VI7 V': -0.08, '#IV IV': -0.08,
  'VI bVI': -0.08, 'IV7 III': -0.08, '#iv IV': -0.08, 'V7 bVI7': -0.08, 'II7 III7': -0.08,
  'II IV7': -0.08, 'iv° bVII7': -0.08, 'bii I7': -0.08, 'V7 i': -0.08, 'bVII7 biii': -0.08,
  'I7 vi': -0.08, 'bii i': -0.08, 'vi bvi': -0.08, 'vii I': -0.09, 'I7 II': -0.09, 'I V': -0.09,
  'V7 II': -0.09, 'iii I': -0.09, 'V I7': -0.09, 'V7 #IV7': -0.09, 'III iii': -0.09,
  'bVI7 vi': -0.09, 'iii iv': -0.09, 'v vi': -0.09, 'bIII i': -0.09, 'VI #iv': -0.09,
  'iv ii': -0.09, '#IV bVI': -0.10, 'II I': -0.10, 'V VI7': -0.10, 'II7 VII7': -0.10,
  'II I7': -0.10, 'IV III7': -0.10, 'V v': -0.10, '#IV7 vii': -0.10, 'iv bvii': -0.10,
  'V #iv': -0.10, 'VII bII': -0.11, 'VI7 bVII7': -0.11, 'V7 VI7': -0.11, 'VI7 I7': -0.11,
  'bVII III7': -0.11, 'bVII7 iv': -0.11, 'I II': -0.12, 'bVI VII': -0.12, 'III7 I': -0.12,
  'IV III': -0.12, 'bVII VI': -0.12, 'VII VII7': -0.12, 'VI7 III7': -0.12, 'bIII I7': -0.12,
  'bVII v': -0.12, 'IV iii°': -0.12, 'V VII': -0.13, 'VI III': -0.13, 'I7 II7': -0.13,
  'bVII7 bIII7': -0.13, 'VI7 V7': -0.13, 'II ii': -0.13, 'III7 VI': -0.14, 'bIII7 bvi': -0.14,
  'II vi': -0.14, 'vi v': -0.14, 'bVII7 IV': -0.15, 'ii I7': -0.15, 'II7 iii': -0.15,
  'ii bIII': -0.16, 'vi VII': -0.16, 'II7 I': -0.16, 'II7 v': -0.16, 'VII VI': -0.17,
  'iii vii': -0.17, 'I7 V': -0.18, 'I7 iii': -0.18, 'vi i': -0.20, 'i bIII': -0.22,
  'i V': -0.23, 'II7 I7': -0.26, 'V7 II7': -0.28]).
key_weights(any, minor, motion, [
  'i vi': 0.19, 'V bVI': 0.18, 'bII7 i': 0.18, 'VI7 ii': 0.17, 'IV7 i': 0.16, 'bIII IV': 0.15,
  'IV bVI': 0.15, 'IV7 II': 0.15, 'II bII': 0.15, 'I7 I': 0.14, 'bIII #IV': 0.14,
  'IV7 I7': 0.14, 'II vi': 0.14, 'i bVII7': 0.13, 'vi II': 0.12, 'V7 III': 0.12,
  'bVII I7': 0.12, 'IV7 bVI7': 0.12, 'I #IV7': 0.12, 'bIII7 bVII7': 0.12, 'V7 IV7': 0.12,
  'bVII i': 0.12, 'I7 bvii': 0.12, 'I? bIII?': 0.12, 'V7 bVI': 0.11, 'bVI bVII': 0.11,
  'i bIII': 0.11, 'ii° V': 0.11, '#IV7 I': 0.11, 'bVI V7': 0.11, 'ii° bII7': 0.11,
  'I? bVII?': 0.11, 'ii bIII': 0.10, 'bVII7 bIII': 0.10, 'I7 bVII': 0.10, 'v IV': 0.10,
  'bVI V': 0.10, 'bIII7 IV7': 0.10, 'bvii I7': 0.10, 'iii VI7': 0.10, 'bII bVII7': 0.10,
  'v IV7': 0.10, 'bVI7 V7': 0.10, 'ii iii': 0.10, 'bII bii°': 0.10, 'iv #iv°': 0.10,
  'bIII vi°': 0.10, 'bVI? IV?': 0.10, 'bII I': 0.09, 'i bII7': 0.09, 'bIII IV7': 0.09,
  'iv II7': 0.09, 'i biii': 0.09, 'biii bvi': 0.09, '#IV7 iv': 0.09, 'bII vii°': 0.09,
  'bIII? bVI?': 0.09, 'bvii I': 0.08, 'iv bVI': 0.08, 'II V': 0.08, 'bvi bII': 0.08,
  'VII #IV': 0.08, 'IV II': 0.08, 'i bVII': 0.08, 'V V7': 0.08, 'bII V7': 0.08,
  'bVI7 IV7': 0.08, 'IV iv': 0.08, 'bVII7 i': 0.08, 'V7 i': 0.08, 'iii i': 0.08, 'biii i': 0.08,
  'I bvii': 0.08, 'i bvii': 0.08, 'v iv': 0.08, 'I IV': 0.07, 'V II': 0.07, 'IV7 I': 0.07,
  'v bIII': 0.07, 'I? bVI': 0.07, 'bVII7 bIII7': 0.07, 'bvii bIII7': 0.07, 'bIII bVII7': 0.07,
  'IV I7': 0.07, 'iv v': 0.07, 'bVII bii': 0.07, 'bVI7 i': 0.07, 'bii v': 0.07, '#iv° i': 0.07,
  'IV iii': 0.07, 'i vii': 0.07, 'bIII I?': 0.07, 'I bII': 0.06, 'IV V': 0.06, 'iv V': 0.06,
  'IV? bIII': 0.06, 'bIII II': 0.06, 'I7 VII': 0.06, 'vi° bVI': 0.06, 'I I7': 0.06,
  'bVII7 I7': 0.06, 'II IV7': 0.06, 'IV VII7': 0.06, 'bVII IV7': 0.06, 'iii° iv': 0.06,
  'V7 bvii': 0.06, 'bIII v': 0.06, 'bIII7 v': 0.06, 'bVII7 biii': 0.06, 'iii bvii': 0.06,
  'bVI iv': 0.06, 'bIII7 i': 0.06, 'bII i': 0.06, 'vi° bvi': 0.06, 'IV ii°': 0.06,
  'ii vii°': 0.06, 'iv ii°': 0.06, 'ii° bii°': 0.06, 'I7 I?': 0.06, 'IV7 I?': 0.06,
  'bIII III': 0.05, 'V7 bVII': 0.05, 'bVI bII': 0.05, 'bVI7 bIII': 0.05, 'V7 bIII': 0.05,
  'bVI7 V': 0.05, 'i I7': 0.05, 'v° V7': 0.05, 'IV V7': 0.05, 'III V7': 0.05, 'bVI bII7': 0.05,
  'ii° V7': 0.05, 'v° I7': 0.05, 'bVII VI7': 0.05, 'vi° bVI7': 0.05, 'vi bvii': 0.05,
  'vii i': 0.05, 'V7 iv': 0.05, 'bVI v°': 0.05, 'i vii°': 0.05, 'IV? I?': 0.05, 'v IV?': 0.05,
  '#IV VI': 0.04, 'V bVII': 0.04, 'bvi VII': 0.04, 'bVII bIII': 0.04, 'bII V': 0.04,
  'bvi III': 0.04, 'ii° bII': 0.04, 'II II7': 0.04, 'i II7': 0.04, 'bIII V7': 0.04,
  'bVII? IV7': 0.04, 'I7 bVII7': 0.04, 'IV7 III7': 0.04, 'i VII7': 0.04, 'IV7 iv': 0.04,
  'i bii': 0.04, 'vii° i': 0.04, 'VI i': 0.04, 'vi i': 0.04, 'I7 iv': 0.04, 'V? i': 0.04,
  'V iv': 0.04, '#IV iv': 0.04, 'bvii vi': 0.04, 'II7 biii°': 0.04, 'bii° biii°': 0.04,
  'II7 bVII?': 0.04, 'VII7 I': 0.03, 'i bII': 0.03, '#IV bVI': 0.03, 'bIII bVI': 0.03,
  'v II': 0.03, 'ii I': 0.03, 'VII bVII': 0.03, 'III7 IV7': 0.03, 'bVI bVII7': 0.03,
  'bII7 bIII7': 0.03, 'ii IV7': 0.03, 'bIII7 V7': 0.03, 'VII7 bIII7': 0.03, 'IV7 II7': 0.03,
  'iv bIII7': 0.03, 'VI? bVI7': 0.03, 'IV? i': 0.03, 'vi bvi': 0.03, 'V7 v°': 0.03,
  'bvii vi°': 0.03, 'i I?': 0.03, 'I? bVI?': 0.03, 'bVI7 bVI': -0.03, 'bii° II': -0.03,
  'bvi bVII': -0.03, 'bIII V': -0.03, 'IV7 bVII': -0.03, 'i IV': -0.03, 'ii bVII': -0.03,
  'bVII V': -0.03, 'bVI7 bII7': -0.03, 'i IV7': -0.03, 'IV III7': -0.03, 'V vi': -0.03,
  'II v': -0.03, 'bvii iv': -0.03, 'V iii': -0.03, 'bVII7 bvi': -0.03, 'I? V?': -0.03,
  'bIII7 bIII': -0.04, 'VI bVII': -0.04, 'bII bIII': -0.04, 'bVII II': -0.04, 'IV bVII': -0.04,
  'V7 I': -0.04, 'bIII7 bVII': -0.04, 'II I': -0.04, '#IV III': -0.04, 'i° bVII': -0.04,
  'VII7 bVII': -0.04, 'bII bIII7': -0.04, 'bVI7 bVII7': -0.04, 'i bIII7': -0.04, 'V I7': -0.04,
  'bvii° bIII7': -0.04, 'bVI7 bIII7': -0.04, 'bIII bII7': -0.04, 'VI7 V7': -0.04,
  'bII I7': -0.04, 'VII7 bVII7': -0.04, 'biii II7': -0.04, 'V v': -0.04, 'bVI bvii': -0.04,
  'bVII ii': -0.04, 'bIII bvi': -0.04, 'bVI7 bii': -0.04, 'iv bvii': -0.04, 'i vi°': -0.04,
  'bVII? IV?': -0.04, 'i bVII?': -0.04, 'IV7 V': -0.05, 'biii IV': -0.05, 'bvi bIII': -0.05,
  'VII V': -0.05, 'bVI IV': -0.05, 'I? I7': -0.05, 'I II7': -0.05, 'I7 IV7': -0.05,
  'vi II7': -0.05, 'vii III7': -0.05, 'bVI bIII7': -0.05, 'V7 II7': -0.05, 'bVII7 IV7': -0.05,
  'IV bIII7': -0.05, 'bii° ii': -0.05, 'bVII7 iv': -0.05, 'bVII7 v': -0.05, 'I vii': -0.05,
  'i i°': -0.05, 'IV? V?': -0.05, 'iii I': -0.06, 'bII bVII': -0.06, 'bVII VI': -0.06,
  'v bVII7': -0.06, 'bVII II7': -0.06, 'iv° bVII7': -0.06, 'bIII I7': -0.06, 'bVI IV7': -0.06,
  'I7 i': -0.06, 'IV7 bvii': -0.06, 'II i': -0.06, 'i bii°': -0.06, 'v V': -0.07,
  'v bVII': -0.07, 'III7 VI': -0.07, '#IV bII': -0.07, 'bII7 I7': -0.07, 'bVII bvii': -0.07,
  'bIII iv': -0.07, 'bIII7 bvi': -0.07, 'ii vi': -0.07, 'I vi': -0.07, 'V #iv°': -0.07,
  'I bIII': -0.08, 'bVII bII': -0.08, 'VI7 bVI': -0.08, 'I7 V7': -0.08, 'iv bvi': -0.08,
  'bVII biii': -0.08, 'I7 v': -0.08, 'bVII vii°': -0.08, 'VII7 III': -0.09, 'biii bVI': -0.09,
  'bII bVI': -0.09, 'IV7 bVII7': -0.09, 'ii V7': -0.09, 'iv I7': -0.09, 'bVII7 V7': -0.09,
  'II7 i': -0.09, 'bII7 #IV': -0.10, '#IV bIII': -0.10, 'V7 IV': -0.10, 'I IV7': -0.10,
  'bIII7 bVI7': -0.10, 'v I7': -0.10, 'bII iv': -0.10, 'IV7 ii°': -0.10, 'II IV': -0.11,
  'bVI bVI7': -0.11, 'bIII biii': -0.11, 'IV bvii': -0.11, 'vi v': -0.11, 'IV7 bVI': -0.12,
  'bIII bII': -0.12, 'biii iv': -0.12, 'v vi': -0.13, 'ii i': -0.14, 'bVII vi': -0.14,
  'v I': -0.15, 'V7 I7': -0.15, 'IV ii': -0.15, 'V I': -0.16, 'vi I': -0.17, 'bvii i': -0.22,
  'I II': -0.24]).
key_weights(classical, major, motion, [
  '#iv° V': 0.11, 'V V7': 0.11, 'VI7 ii': 0.10, 'ii VI7': 0.08, 'I ii': 0.08, 'V IV': 0.07,
  'vi II7': 0.07, 'I iii': 0.07, 'IV #iv°': 0.07, 'IV V': 0.06, 'bIII bVI': 0.06, 'II7 V': 0.06,
  'vi II': 0.06, 'vi III7': 0.06, 'V vi': 0.06, 'I vii°': 0.06, 'iii IV': 0.05, 'v VI': 0.05,
  '#iv° I': 0.05, 'IV I': 0.05, 'IV iv': 0.05, 'bii° ii': 0.05, 'VI ii': 0.05, 'III7 vi': 0.05,
  'bVI iv': 0.05, 'V #iv°': 0.05, 'V7 V': 0.04, 'vii° I': 0.04, 'bIII7 bVI': 0.04, 'V7 I': 0.04,
  'VII #IV': 0.04, 'i bVI': 0.04, 'ii II7': 0.04, 'I IV7': 0.04, 'III vi': 0.04, 'V i': 0.04,
  'ii ii°': 0.04, 'I #iv°': 0.04, 'vi #iv°': 0.04, 'vi VI': 0.03, '#IV VII': 0.03, 'ii I': 0.03,
  '#iv° IV': 0.03, 'i bIII7': 0.03, 'iv bVII7': 0.03, 'bVI bIII7': 0.03, 'VII7 iii': 0.03,
  'vi ii': 0.03, 'II iii': -0.03, 'I iv': -0.03, 'IV iii°': -0.03, 'iv I7': -0.04,
  'vii iii': -0.04, 'vi v': -0.04, 'bvi° VI': -0.05, 'V I': -0.05, 'VII VII7': -0.05,
  'vi VII': -0.06, 'V7 II7': -0.06, 'III7 VI': -0.07, 'IV I7': -0.08, 'I7 iv': -0.08,
  'V II': -0.09, 'IV IV7': -0.09]).
key_weights(pop, major, motion, [
  'iv v': 0.23, 'II #iv': 0.22, 'IV7 I': 0.21, 'V IV7': 0.21, 'IV bVII7': 0.20, 'VII bvi': 0.19,
  '#iv V': 0.18, 'I III': 0.18, 'bIII7 bVI': 0.18, 'i bIII7': 0.18, 'VII #IV': 0.15,
  '#IV III': 0.15, 'I7 bVII': 0.15, 'V I': 0.14, 'III VII': 0.14, 'bIII7 bVII': 0.14,
  'iv I': 0.14, 'bVII V7': 0.14, 'I vi': 0.14, 'bVI bVII': 0.13, 'bii #IV': 0.13, 'vi IV': 0.13,
  'IV7 I7': 0.13, 'I? I': 0.12, 'bVI bIII7': 0.12, 'V7 IV7': 0.12, 'bVI V7': 0.12,
  'bvi bii': 0.12, 'v VI': 0.11, 'II7 IV': 0.11, '#IV VII': 0.11, 'bVII IV': 0.11,
  'II7 bIII7': 0.11, 'II7 V7': 0.11, 'vi iv': 0.11, 'iii° III': 0.10, 'iii V': 0.10,
  'bVII bIII': 0.10, 'V7 I': 0.10, 'II VI': 0.10, 'VI IV': 0.10, 'I VI': 0.10, 'vi° bVI': 0.10,
  'bIII V7': 0.10, 'bvi VII': 0.09, 'bVI I': 0.09, 'I bVI': 0.09, 'VI7 IV': 0.09,
  'IV bIII': 0.09, 'vi II7': 0.09, 'bVII IV7': 0.09, 'V7 vi': 0.09, 'III vi': 0.09, 'i v': 0.09,
  'bvi biii': 0.09, 'ii ii°': 0.09, 'I7 bII': 0.08, 'bIII bVI': 0.08, 'V? I': 0.08,
  'ii° I': 0.08, 'ii VI7': 0.08, 'bIII iv': 0.08, '#IV bvi': 0.08, 'I iv': 0.08,
  'bIII ii': 0.08, 'iii biii': 0.08, 'vi II': 0.07, 'bvi bIII': 0.07, 'iv bIII': 0.07,
  'ii V7': 0.07, 'vi III7': 0.07, 'IV ii': 0.07, 'biii bii': 0.07, 'biii ii': 0.07,
  'IV #iv°': 0.07, 'I? IV?': 0.07, 'IV? I?': 0.07, '#iv° V': 0.06, 'IV V': 0.06, 'VII II': 0.06,
  'I7 bIII': 0.06, 'bVI7 I': 0.06, 'bVI bII': 0.06, 'bII bVI': 0.06, 'bIII bVII': 0.06,
  'IV I': 0.06, 'v IV': 0.06, 'bIII II': 0.06, 'I I7': 0.06, 'VI? VI7': 0.06, 'IV V7': 0.06,
  'bVII7 I7': 0.06, 'ii III7': 0.06, 'IV bVI7': 0.06, 'V VII7': 0.06, 'I7 IV7': 0.06,
  'iii VII7': 0.06, 'ii bVII7': 0.06, 'IV iv': 0.06, 'VI7 vi': 0.06, 'V7 ii': 0.06,
  'ii vi': 0.06, 'vii v': 0.06, 'II7 vii': 0.06, 'iii iii°': 0.06, 'I vi°': 0.06,
  'bVII? I?': 0.06, 'i I': 0.05, 'III VI': 0.05, 'VI7 II': 0.05, 'ii V': 0.05, 'vi III': 0.05,
  'I7 bVI': 0.05, 'vii V': 0.05, 'I bVI7': 0.05, 'V #IV7': 0.05, 'bVI bvi': 0.05, 'VI vi': 0.05,
  'v vii': 0.05, 'VI7 ii': 0.05, 'VII7 iii': 0.05, 'I v': 0.05, 'vi iii': 0.05, 'V7 VI?': 0.05,
  'V bVII?': 0.05, 'I V?': 0.05, 'II? bVII?': 0.05, 'bVII? VI?': 0.05, 'v bVI': 0.04,
  'bVI7 bVII': 0.04, 'VI II': 0.04, 'v II': 0.04, 'bVII? V': 0.04, 'iii bIII': 0.04,
  'vi bVI': 0.04, 'IV IV7': 0.04, '#IV #IV7': 0.04, 'vii III7': 0.04, 'IV I7': 0.04,
  'VI III7': 0.04, 'bII I7': 0.04, 'ii bII7': 0.04, 'v bvii': 0.04, 'III7 vi': 0.04,
  'vi ii': 0.04, 'bvii biii': 0.04, 'iv #IV': 0.03, 'bVII7 bIII': 0.03, '#IV bIII': 0.03,
  'biii° I': 0.03, 'bVII bVI': 0.03, 'bII7 I': 0.03, 'I? I7': 0.03, 'iii ii': 0.03,
  'I I?': 0.03, 'bVI V?': 0.03, 'VII? bVII?': 0.03, 'II7 II': -0.03, 'I bII': -0.03,
  'bvi III': -0.03, 'VII bVI': -0.03, 'V7 IV': -0.03, 'iii II': -0.03, 'i II7': -0.03,
  'I IV7': -0.03, 'I #IV7': -0.03, 'vi IV7': -0.03, 'I7 VI7': -0.03, 'VII bii': -0.03,
  'IV vi': -0.03, 'ii v': -0.03, 'iv bvii': -0.03, 'I bIII?': -0.03, 'bII II': -0.04,
  'bIII III': -0.04, 'i bII': -0.04, 'bIII IV': -0.04, 'bII III': -0.04, 'IV bVI': -0.04,
  'IV7 bVI': -0.04, 'bII IV': -0.04, 'I IV': -0.04, 'IV bVII': -0.04, 'II7 V': -0.04,
  'iii VI': -0.04, '#iv VII': -0.04, 'v I': -0.04, 'biii bVII': -0.04, 'iii I': -0.04,
  'I? bVI': -0.04, 'bIII7 I': -0.04, 'III II': -0.04, 'V #IV': -0.04, 'III III7': -0.04,
  'VII VII7': -0.04, 'VI7 bVII7': -0.04, 'ii IV7': -0.04, 'bVII II7': -0.04, 'III VI7': -0.04,
  'II7 I7': -0.04, 'bVI7 vi': -0.04, 'V i': -0.04, 'IV i': -0.04, 'bVII iv': -0.04,
  'V #iv': -0.04, 'vi bvi': -0.04, 'VI? I?': -0.04, 'II? I?': -0.04, 'V? IV?': -0.04,
  'V? #IV?': -0.04, 'VI I': -0.05, 'vi I': -0.05, '#IV7 I': -0.05, 'III I': -0.05,
  'III7 IV7': -0.05, 'I II7': -0.05, 'V VI7': -0.05, 'II IV7': -0.05, 'V7 I7': -0.05,
  'V III7': -0.05, 'iii II7': -0.05, 'VI vii': -0.05, 'II7 vi': -0.05, 'v iii': -0.05,
  '#IV iv': -0.05, 'I VI?': -0.05, 'IV #IV': -0.06, 'VI bVII': -0.06, 'II III': -0.06,
  'bVII bII': -0.06, 'i IV': -0.06, 'V bIII': -0.06, 'I bIII7': -0.06, 'VI7 I7': -0.06,
  'VI7 II7': -0.06, 'bVII ii': -0.06, 'IV7 vi': -0.06, 'V ii': -0.06, 'VI #iv': -0.06,
  'VII7 I': -0.07, 'ii bIII': -0.07, 'vii I': -0.07, 'V7 bVII': -0.07, 'vii II': -0.07,
  'VII III': -0.07, 'iv bVII': -0.07, 'III7 I': -0.07, 'bII VII': -0.07, '#IV IV': -0.07,
  'V V7': -0.07, 'II III7': -0.07, 'V v': -0.07, 'I7 ii': -0.07, 'iii #iv': -0.07,
  'iv i': -0.07, 'I7 vi': -0.07, '#IV bVI': -0.08, 'I7 IV': -0.08, 'III7 VI': -0.08,
  'V7 II': -0.08, 'II VII': -0.08, 'bVI #IV': -0.08, 'III bIII': -0.08, 'V7 II7': -0.08,
  'vi i': -0.08, 'I7 v': -0.08, 'I #iv°': -0.08, 'V VI': -0.09, 'VII bII': -0.09,
  'bVI VII': -0.09, 'IV VI': -0.09, 'VI bVI': -0.09, 'v I7': -0.09, 'I V7': -0.09,
  'bIII I7': -0.09, 'III iii': -0.09, 'I7 iii': -0.09, 'bIII i': -0.09, '#IV V': -0.10,
  'vi VII': -0.10, 'IV III': -0.10, 'I7 V7': -0.10, 'bVII VI': -0.11, 'II I7': -0.11,
  'IV III7': -0.11, 'IV7 III7': -0.11, 'bVII i': -0.11, 'vi bVII': -0.12, 'V VII': -0.12,
  'bVII7 IV': -0.12, 'II I': -0.12, 'I bVII7': -0.12, 'I II': -0.13, 'I V': -0.13,
  'i bVII': -0.13, 'V I7': -0.13, 'II ii': -0.13, 'iii vii': -0.13, 'bVII v': -0.13,
  'vi v': -0.13, 'V III': -0.14, 'ii I7': -0.14, 'V7 i': -0.14, 'II vi': -0.14, 'VII VI': -0.15,
  'II7 iii': -0.15, 'II7 v': -0.15, 'II7 I': -0.16, 'iii VI7': -0.16, 'VI III': -0.17,
  'I7 V': -0.17, 'v vi': -0.17, 'i bIII': -0.18, 'i V': -0.27]).
key_weights(pop, minor, motion, [
  'VI7 ii': 0.17, 'IV bVI': 0.16, 'I7 I': 0.15, 'bIII IV': 0.14, 'bIII #IV': 0.14,
  'II vi': 0.14, 'V bVI': 0.13, 'bVII i': 0.13, 'IV7 i': 0.13, 'bVI bVII': 0.12, 'vi II': 0.12,
  'II bII': 0.12, 'iii VI7': 0.12, 'bvii bIII7': 0.12, 'I #IV7': 0.12, 'bVI7 V7': 0.12,
  'v iv': 0.12, '#IV7 I': 0.11, 'V7 III': 0.11, 'bVI V': 0.11, 'IV7 bVI7': 0.11,
  'bII bVII7': 0.11, 'bIII vi°': 0.11, 'I? bIII?': 0.11, 'I? bVII?': 0.11, 'iv bVI': 0.10,
  'II V': 0.10, 'IV7 II': 0.10, 'I I7': 0.10, 'ii iii': 0.10, 'biii bvi': 0.10,
  'bVI? IV?': 0.10, 'bvi bII': 0.09, 'V II': 0.09, 'v IV': 0.09, 'bII I': 0.09, 'bVII I7': 0.09,
  'bVI7 IV7': 0.09, 'V7 IV7': 0.09, 'i bVII7': 0.09, 'bVI7 i': 0.09, 'i vi': 0.09,
  'bIII? bVI?': 0.09, 'bvii I': 0.08, 'ii v': 0.08, 'I bII': 0.07, 'i bIII': 0.07,
  'bVII7 bIII': 0.07, 'v bIII': 0.07, 'IV II': 0.07, 'i bVI7': 0.07, 'v IV7': 0.07,
  'I bvii': 0.07, 'bIII I?': 0.07, 'ii bIII': 0.06, '#IV bVI': 0.06, 'I? bVI': 0.06,
  'i bVII': 0.06, 'IV? bIII': 0.06, 'bIII IV7': 0.06, 'IV V7': 0.06, 'II IV7': 0.06,
  'III V7': 0.06, 'bVII7 bIII7': 0.06, 'bIII bVII7': 0.06, 'bVI V7': 0.06, 'bVII bii': 0.06,
  'bVII7 biii': 0.06, '#IV iv': 0.06, 'i vii': 0.06, 'bII bii°': 0.06, 'IV7 I?': 0.06,
  'IV V': 0.05, '#IV VII': 0.05, 'bIII II': 0.05, 'i II7': 0.05, 'IV7 I7': 0.05,
  'vi° bVI7': 0.05, 'I i': 0.05, 'iv v': 0.05, 'vi i': 0.05, 'bVII iv': 0.05, 'bII i': 0.05,
  'I7 I?': 0.05, 'IV? I?': 0.05, 'v IV?': 0.05, 'V bVII': 0.04, 'V7 bVII': 0.04, 'V IV': 0.04,
  'bVII7 VII7': 0.04, 'v VI7': 0.04, 'ii IV7': 0.04, 'bVII? IV7': 0.04, 'VII7 i': 0.04,
  'VI i': 0.04, 'i biii': 0.04, 'IV vi': 0.04, 'V? i': 0.04, 'bii v': 0.04, 'bIII7 i': 0.04,
  'I7 bvii': 0.04, 'IV iii': 0.04, 'II7 bVII?': 0.04, 'bIII III': 0.03, 'i bII': 0.03,
  '#IV VI': 0.03, 'bVI bII': 0.03, 'I7 bVII': 0.03, 'V V7': 0.03, 'bVII bIII7': 0.03,
  'ii° V7': 0.03, 'VI? bVI7': 0.03, 'bVII7 i': 0.03, 'I? bVI?': 0.03, 'i° I': -0.03,
  'bVI IV': -0.03, 'IV bIII7': -0.03, 'I7 i': -0.03, 'V vi': -0.03, 'iv bvi': -0.03,
  'bIII bvi': -0.03, 'IV bvii': -0.03, 'V? I?': -0.03, 'bIII bII': -0.04, 'bVII VI': -0.04,
  'IV bVII7': -0.04, 'vi° II7': -0.04, 'i V7': -0.04, 'i bvi': -0.04, 'i i°': -0.04,
  'IV? V?': -0.04, 'I? V?': -0.04, 'bVII? IV?': -0.04, 'i bVII?': -0.04, 'bIII7 bIII': -0.05,
  'IV7 IV': -0.05, 'i IV': -0.05, 'i V': -0.05, 'iii I': -0.05, 'vi IV': -0.05,
  '#IV bIII': -0.05, 'I? I7': -0.05, 'iv V7': -0.05, 'v II7': -0.05, 'bVI IV7': -0.05,
  'bVII bvii': -0.05, 'I ii': -0.05, 'biii iv': -0.05, 'II7 v': -0.05, 'iv i': -0.05,
  'bVII bII': -0.06, 'bII bVI': -0.06, 'bII bVII': -0.06, 'v bVII7': -0.06, 'iv I7': -0.06,
  'bIII iv': -0.06, 'ii vi': -0.06, 'I bIII': -0.07, 'bIII bVI': -0.07, 'biii bVI': -0.07,
  'iv I': -0.07, 'bVI bVI7': -0.07, 'ii V7': -0.07, 'v vi': -0.07, 'vi v': -0.07, 'V VI': -0.08,
  'v bVII': -0.08, 'bVII bVII7': -0.08, 'i iv': -0.08, 'bVII vi': -0.08, 'II IV': -0.09,
  '#IV bII': -0.09, 'bII iv': -0.09, 'IV bVII': -0.10, 'I IV7': -0.10, 'ii i': -0.10,
  'V I': -0.11, 'v I': -0.11, 'IV7 bVI': -0.12, 'V7 IV': -0.12, 'i bIII7': -0.12, 'vi I': -0.13,
  'II v': -0.13, 'v I7': -0.16, 'IV ii': -0.20, 'I vi': -0.21, 'I II': -0.23,
  'bvii i': -0.26]).
key_weights(classical, minor, motion, [
  'I IV': 0.10, 'ii° V': 0.10, 'V bVI': 0.09, 'IV7 I7': 0.09, 'vii° i': 0.09, 'bII vii°': 0.09,
  'i IV7': 0.08, 'i I': 0.07, 'iv V': 0.07, 'bIII bVI': 0.07, 'bVI bIII': 0.07, 'V V7': 0.07,
  'i II7': 0.07, 'IV I7': 0.07, 'iv v': 0.07, 'bVII bIII': 0.06, 'V7 bVI': 0.05, 'i bIII': 0.05,
  'v II': 0.05, 'II II7': 0.05, 'bVII bVII7': 0.05, 'bIII V7': 0.05, 'I7 i': 0.05, 'i iv': 0.05,
  'iv ii°': 0.05, 'II7 V': 0.04, 'bII V': 0.04, 'IV7 I': 0.04, 'iv I': 0.04, 'ii I': 0.04,
  'IV VII7': 0.04, 'bVII IV7': 0.04, 'iii° iv': 0.04, 'V7 iv': 0.04, 'v iv': 0.04,
  'iv #iv°': 0.04, 'v bIII': 0.03, 'bIII IV7': 0.03, 'V i': 0.03, 'II7 v': 0.03, 'i v': 0.03,
  'iv i': 0.03, 'v vi°': 0.03, 'bII v°': 0.03, 'i vii°': 0.03, 'iv bIII': -0.03, 'I IV7': -0.04,
  'i V7': -0.04, 'iv I7': -0.04, 'IV bvii': -0.04, 'IV7 bvii': -0.04, 'V #iv°': -0.04,
  'v V': -0.05, 'bII bIII': -0.05, 'bII bVI': -0.05, 'I I7': -0.05, 'iv bVII7': -0.05,
  'i ii': -0.05, 'bVI i': -0.06, 'i vi°': -0.06, 'V I': -0.07, 'bVII i': -0.09]).
key_weights(jazz, major, motion, [
  'iv I': 0.20, 'IV bVII7': 0.20, 'vii iii': 0.16, 'I7 IV': 0.15, 'III7 vi': 0.15,
  'iii VI7': 0.13, 'bVII7 I': 0.12, 'bII7 I': 0.12, 'VI7 II7': 0.12, 'V7 I': 0.11,
  'bIII7 bVI7': 0.11, 'I VI7': 0.11, 'I i': 0.11, 'II7 IV': 0.10, 'VI7 IV': 0.10,
  'II7 V7': 0.10, 'bVI7 bII7': 0.10, 'biii bVI7': 0.10, 'IV iv': 0.10, 'I bIII7': 0.09,
  '#iv VII7': 0.09, 'vii° III7': 0.09, 'VI7 ii': 0.09, 'bVII7 iii': 0.09, 'I v': 0.09,
  'iii biii°': 0.09, 'bVI7 bII': 0.08, 'VII7 III': 0.08, 'iv v': 0.08, 'I bvii': 0.08,
  'I iii°': 0.08, 'i I': 0.07, 'I bVI': 0.07, 'bVII7 I7': 0.07, 'i bIII7': 0.07,
  'I7 #IV7': 0.07, 'vi IV7': 0.07, 'bii° ii': 0.07, 'bIII iv': 0.07, 'bVI7 ii': 0.07,
  'vi iii': 0.07, 'II7 vii': 0.07, 'vii vi': 0.07, 'biii° ii': 0.07, 'bIII IV': 0.06,
  'bIII7 bVI': 0.06, 'ii V': 0.06, '#iv° I': 0.06, 'II VII': 0.06, 'IV II': 0.06,
  'iv bIII': 0.06, 'bVII7 VII7': 0.06, 'I bVII7': 0.06, 'iii #iv': 0.06, 'vi #iv°': 0.06,
  'VI II': 0.05, 'bVII bIII': 0.05, 'bII7 #IV': 0.05, 'vi IV': 0.05, 'biii° I': 0.05,
  'I bII7': 0.05, 'vi bVII7': 0.05, 'IV bVI7': 0.05, 'I7 bIII7': 0.05, 'I III7': 0.05,
  'VII7 III7': 0.05, 'ii° V7': 0.05, 'II bVII7': 0.05, 'IV7 bIII7': 0.05, 'bVI V7': 0.05,
  'bIII7 II7': 0.05, 'VII7 bVII7': 0.05, '#IV v': 0.05, 'vi vii': 0.05, 'iii v': 0.05,
  'bVII7 ii': 0.05, '#IV i': 0.05, 'iv #IV': 0.04, 'v bVI': 0.04, 'bII bIII': 0.04,
  'V VI': 0.04, '#IV VI': 0.04, 'II VI': 0.04, 'IV bIII': 0.04, 'II bIII7': 0.04, 'ii V7': 0.04,
  'bII V7': 0.04, 'I bVI7': 0.04, 'I7 bVI7': 0.04, 'i bVI7': 0.04, 'bVII V7': 0.04,
  'bIII7 I7': 0.04, 'V #IV7': 0.04, 'II7 ii': 0.04, 'II v': 0.04, 'bii #iv': 0.04,
  'I #iv': 0.04, 'V biii': 0.04, '#IV7 ii': 0.04, 'V7 iii': 0.04, 'bII vii': 0.04, 'v iv': 0.04,
  'I i°': 0.04, 'IV #iv°': 0.04, 'VI7 ii°': 0.04, 'IV7 bVII': 0.03, 'III bVI7': 0.03,
  'bvi bII7': 0.03, 'IV7 I7': 0.03, 'vi III7': 0.03, '#IV7 II7': 0.03, 'ii bVII7': 0.03,
  'V7 III7': 0.03, 'bIII biii': 0.03, 'bVII i': 0.03, 'bIII v': 0.03, 'bII7 vii': 0.03,
  '#iv iii': 0.03, 'I vii': 0.03, 'ii ii°': 0.03, 'ii biii°': 0.03, 'III7 IV': -0.03,
  'IV bVII': -0.03, 'bVII7 bIII': -0.03, 'bvii IV': -0.03, 'I7 bVII': -0.03, 'II7 I': -0.03,
  'V V7': -0.03, 'II bII7': -0.03, 'I7 VII7': -0.03, 'vii ii': -0.03, 'III7 ii': -0.03,
  'bIII7 IV': -0.04, 'II IV': -0.04, 'VI IV': -0.04, 'I VI': -0.04, 'I7 VII': -0.04,
  'ii II7': -0.04, 'bVII I7': -0.04, 'VI I7': -0.04, 'VI7 III7': -0.04, 'VI V7': -0.04,
  'II7 iii': -0.04, 'IV7 v': -0.04, 'V7 vi': -0.04, 'ii iii': -0.04, 'VII ii': -0.04,
  'iv vi': -0.04, '#IV7 vii': -0.04, 'bIII vi': -0.04, 'IV vii': -0.04, 'I7 vi': -0.04,
  'V #iv': -0.04, 'bIII7 ii': -0.04, 'v I': -0.05, 'vi V': -0.05, 'IV7 III': -0.05,
  'vi bVI': -0.05, 'ii bIII7': -0.05, 'V VI7': -0.05, 'bvii° bIII7': -0.05, 'bVII III7': -0.05,
  'III7 bVII7': -0.05, 'ii VI7': -0.05, 'VII7 V7': -0.05, 'I VII7': -0.05, 'bVII VI7': -0.05,
  'VI7 bVI7': -0.05, 'VI7 vi': -0.05, '#iv° v': -0.05, 'bVII7 biii': -0.05, 'vi ii': -0.05,
  'I7 #iv': -0.05, 'bIII7 vi': -0.05, 'iii vii': -0.05, 'vi I': -0.06, 'II7 V': -0.06,
  'bII bVI': -0.06, 'III7 I': -0.06, 'iii I': -0.06, 'IV III': -0.06, 'VI7 bVII7': -0.06,
  'iii V7': -0.06, 'IV7 bVII7': -0.06, 'bVII7 bIII7': -0.06, 'i° IV7': -0.06, 'v° I7': -0.06,
  'vi V7': -0.06, 'VI ii': -0.06, 'VII7 iii': -0.06, 'V7 #iv': -0.06, 'I7 II': -0.07,
  'VI7 I': -0.07, 'VI7 II': -0.07, 'ii I': -0.07, 'I7 II7': -0.07, 'iv° bVII7': -0.07,
  'V7 II7': -0.07, 'VI7 V7': -0.07, 'bii I7': -0.07, 'iii iv': -0.07, 'bVII7 iv': -0.07,
  'I7 vii': -0.07, 'bii i': -0.07, 'IV iii°': -0.07, 'V7 bVI7': -0.08, 'V7 VI7': -0.08,
  'II7 VII7': -0.08, 'V7 #IV7': -0.08, 'I IV': -0.09, 'i ii': -0.09, 'bIII7 bvi': -0.09,
  'iv ii': -0.09, 'ii i': -0.09, 'ii bIII': -0.10, 'bVII IV': -0.10, '#iv° IV': -0.10,
  'vi i': -0.10, 'II7 v': -0.10, 'IV V': -0.11, 'i V': -0.11, 'V I': -0.12, 'II V7': -0.12,
  'I7 iii': -0.12, 'II7 I7': -0.13]).
key_weights(jazz, minor, motion, [
  'bII7 i': 0.17, 'i vi': 0.14, 'I7 bVII': 0.11, 'I7 bvii': 0.11, 'bIII bVI': 0.10,
  'VII #IV': 0.10, 'IV7 II': 0.10, 'ii° bII7': 0.10, 'bVI V7': 0.09, 'bVII7 i': 0.09,
  'ii bIII': 0.08, 'bII V7': 0.08, 'i biii': 0.08, 'IV7 i': 0.08, 'iii i': 0.08, 'i bvii': 0.08,
  '#IV7 iv': 0.08, 'vi° bVI': 0.07, 'i bII7': 0.07, 'bvii I7': 0.07, 'iv II7': 0.07,
  'I7 bVII7': 0.07, 'i bIII': 0.06, 'v #IV': 0.06, 'bIII7 IV7': 0.06, 'bVII7 I7': 0.06,
  'iv V7': 0.06, 'IV7 iv': 0.06, 'vi bvii': 0.06, 'bVII i': 0.06, 'V7 bvii': 0.06,
  'I7 iv': 0.06, 'i iv': 0.06, 'iii bvii': 0.06, 'biii i': 0.06, 'bVI ii°': 0.06,
  'V7 bVI': 0.05, 'IV I': 0.05, 'biii bVII': 0.05, 'bvi III': 0.05, 'I7 VII': 0.05,
  'I I7': 0.05, 'bVII I7': 0.05, 'bVI bII7': 0.05, 'bIII7 bVII7': 0.05, 'v IV7': 0.05,
  'V7 i': 0.05, 'VI7 ii': 0.05, 'vi° bvi': 0.05, 'iv #iv°': 0.05, 'bVII vi°': 0.05,
  'bvi VII': 0.04, 'bVI bII': 0.04, 'II bVII': 0.04, 'II bII': 0.04, 'ii° bII': 0.04,
  'III7 IV7': 0.04, 'bII7 bIII7': 0.04, 'IV7 I7': 0.04, 'IV7 II7': 0.04, 'i bVII7': 0.04,
  'IV7 III7': 0.04, 'i VII7': 0.04, 'IV iv': 0.04, 'biii° iii': 0.04, 'I iii': 0.04,
  'bIII7 v': 0.04, 'II7 v': 0.04, 'III7 vi': 0.04, 'iv i': 0.04, 'bIII i': 0.04, 'bVI iv': 0.04,
  'vi bvi': 0.04, 'bvii vi': 0.04, 'bVI vi°': 0.04, 'II7 biii°': 0.04, 'ii vii°': 0.04,
  'ii° bii°': 0.04, 'bVII7 bIII': 0.03, 'i VII': 0.03, 'i I7': 0.03, 'VII7 bIII7': 0.03,
  'II7 V7': 0.03, 'ii° V7': 0.03, '#IV IV7': 0.03, '#IV7 IV7': 0.03, 'iii bIII7': 0.03,
  '#IV bvi': 0.03, 'IV iii': 0.03, 'bIII vi°': 0.03, 'i I': -0.03, 'V I': -0.03,
  'III7 VI': -0.03, 'i II7': -0.03, 'bIII bVI7': -0.03, 'vii III7': -0.03, 'v vi': -0.03,
  'bvii i': -0.03, 'bVI i': -0.03, 'bIII7 bvi': -0.03, 'bVI7 bii': -0.03, 'v i': -0.03,
  'bVII7 iv': -0.03, 'v bVI': -0.04, 'II7 V': -0.04, 'bVI I7': -0.04, 'IV7 bVII7': -0.04,
  'bVII7 bIII7': -0.04, 'bvii° bIII7': -0.04, 'bII I7': -0.04, 'VII7 bVII7': -0.04,
  'biii II7': -0.04, 'V v': -0.04, 'IV7 ii': -0.04, 'bVII7 v': -0.04, 'bVII vi': -0.04,
  'IV7 V': -0.05, 'bII7 #IV': -0.05, 'V7 I': -0.05, 'I bVII': -0.05, 'bvii bVI': -0.05,
  'bVI7 bVII7': -0.05, 'I7 IV7': -0.05, 'i bVI7': -0.05, 'bII7 I7': -0.05, 'bIII biii': -0.05,
  'iv bvi': -0.05, 'bVII ii': -0.05, 'II7 i': -0.05, 'VII7 III': -0.06, 'VI7 bVI': -0.06,
  'bIII7 bVI7': -0.06, 'iv° bVII7': -0.06, 'vii° i': -0.06, 'biii iv': -0.06,
  'bVII vii°': -0.06, 'bVII I': -0.07, 'i IV7': -0.07, 'bVII V7': -0.07, 'I i': -0.07,
  'I7 i': -0.07, 'bIII bII': -0.08, 'IV bIII': -0.08, 'bIII iv': -0.08, 'ii i': -0.08,
  'v iv': -0.08, 'bVII7 V7': -0.09, 'bVI bvii': -0.09, 'IV7 ii°': -0.09, 'V7 I7': -0.11,
  'IV7 bVII': -0.13, 'ii v': -0.13]).
key_weights(blues, major, motion, [
  'IV7 I': 0.17, 'V7 IV7': 0.17, 'IV7 I7': 0.11, 'I V': 0.06, 'III7 VI7': 0.05, 'I I7': 0.04,
  'I V7': 0.04, 'bVII IV7': 0.04, 'I7 V': -0.06, 'II7 I7': -0.08, 'IV I7': -0.09,
  'V7 II7': -0.14]).
key_weights(blues, minor, motion, [
  'bVII7 bIII7': 0.13, 'bIII7 bVII7': 0.10, 'i V7': 0.08, 'iv i': 0.05, 'V7 I7': -0.03,
  'i v': -0.03]).
key_weights(any, major, first_motion, [
  'V7 I': 0.15, 'IV bVII7': 0.14, 'II #iv': 0.13, 'I7 bVII': 0.12, 'vi I': 0.11,
  'IV bIII': 0.11, 'i bIII7': 0.11, 'vi IV7': 0.11, 'V7 IV7': 0.11, 'iv I': 0.10,
  'I bIII7': 0.10, 'vii III7': 0.10, 'iii vi': 0.10, 'bVII I': 0.09, 'II VI': 0.09,
  'IV7 I': 0.09, 'I V7': 0.09, 'IV iv': 0.09, 'i iv': 0.09, 'ii vi': 0.09, 'IV #iv°': 0.09,
  'I? I': 0.08, 'bVI bVII': 0.08, 'vi IV': 0.08, '#IV III': 0.08, 'V IV': 0.08, 'v IV': 0.08,
  'V V7': 0.08, 'I #iv': 0.08, 'IV ii': 0.08, 'V iii': 0.08, 'ii ii°': 0.08, 'bIII bVI': 0.07,
  'VII #IV': 0.07, 'bVII V7': 0.07, 'bIII iv': 0.07, 'I bII': 0.06, 'v VI': 0.06, 'VI II': 0.06,
  'IV I': 0.06, 'IV V7': 0.06, 'I bVI7': 0.06, 'I7 bVI7': 0.06, 'IV II7': 0.06, 'V7 III7': 0.06,
  'I i': 0.06, 'V vi': 0.06, 'iii° III': 0.05, 'vi VI7': 0.05, 'I7 IV7': 0.05, 'III7 VI7': 0.05,
  'v I7': 0.05, 'bVI bIII7': 0.05, 'bVII IV7': 0.05, 'iii bIII7': 0.05, 'bVII bvii': 0.05,
  'ii iii': 0.05, 'iv #IV': 0.04, 'biii° III': 0.04, 'V I': 0.04, 'bVII bIII': 0.04,
  'I V': 0.04, 'II bIII7': 0.04, 'IV7 V7': 0.04, 'II7 IV7': 0.04, '#iv° VII7': 0.04,
  'i bVI7': 0.04, 'V IV7': 0.04, 'III vi': 0.04, 'I bvii': 0.04, 'I vii': 0.04, 'I vii°': 0.04,
  'vii° I': 0.03, 'V bVII': 0.03, 'ii IV': 0.03, 'I III': 0.03, 'bIII V': 0.03, 'i bVI': 0.03,
  'bVI IV': 0.03, 'II II7': 0.03, 'I7 bII7': 0.03, 'VI II7': 0.03, 'iii VII7': 0.03,
  'i VII7': 0.03, 'V biii': 0.03, 'VII bvi': 0.03, 'II7 ii°': 0.03, 'vi #iv°': 0.03,
  'I IV': -0.03, 'I7 V': -0.03, 'bVII bVI': -0.03, 'bVII I7': -0.03, 'V7 bVII7': -0.03,
  'iii° VI7': -0.03, 'bVI bvii': -0.03, 'vi i': -0.03, 'ii v': -0.03, 'vi bvi°': -0.03,
  'V7 V': -0.04, 'i bIII': -0.04, 'I7 IV': -0.04, 'bVI #IV': -0.04, 'iii II': -0.04,
  'bVI V': -0.04, 'ii V7': -0.04, 'iii VI7': -0.04, 'vii° III7': -0.04, 'IV VII7': -0.04,
  'IV I7': -0.04, 'I VI7': -0.04, 'bVII v': -0.04, 'iii ii': -0.04, 'vii vi': -0.04,
  'iii V7': -0.05, 'VI7 V7': -0.05, 'ii I7': -0.05, 'i ii': -0.05, 'bVII ii': -0.05,
  'bVII vi': -0.05, 'II V': -0.06, 'v I': -0.06, 'V7 bVI7': -0.06, 'i V7': -0.06,
  'II7 I7': -0.06, 'I iv': -0.06, 'vi ii': -0.06, 'vi iii': -0.06, 'bIII ii': -0.06,
  'ii VI': -0.07, 'I bVII': -0.07, 'II I': -0.07, 'V7 IV': -0.07, 'ii I': -0.07, 'V II7': -0.07,
  'vi bVI7': -0.07, 'vi v': -0.08, 'I II': -0.10, 'V7 I7': -0.11, 'vi V7': -0.11, 'V II': -0.12,
  'IV vi': -0.12, 'I I7': -0.13]).
key_weights(any, minor, first_motion, [
  'i bVII7': 0.15, 'V i': 0.11, 'i vi': 0.10, 'iv bVII': 0.09, 'bVI V7': 0.09, 'I IV': 0.08,
  'i V7': 0.08, 'i vii°': 0.08, 'I? bIII?': 0.08, 'i I': 0.07, 'i bII': 0.07, 'vi II': 0.07,
  'i bVII': 0.07, 'bIII II': 0.07, 'I7 I': 0.06, 'IV7 II': 0.06, 'bVI V': 0.06,
  'bVII7 bIII7': 0.06, 'bVI bVII': 0.05, 'bIII #IV': 0.05, 'II V': 0.05, 'bIII bIII7': 0.05,
  'IV VII7': 0.05, 'bVII i': 0.05, 'ii iii': 0.05, 'iv v': 0.05, 'V7 i': 0.05, 'biii bvi': 0.05,
  'IV7 i': 0.05, 'I7 bvii': 0.05, 'bVI v': 0.05, 'i V': 0.04, 'iv V7': 0.04, 'iv bVI7': 0.04,
  'i° IV7': 0.04, 'v° I7': 0.04, 'v IV7': 0.04, 'ii° bII7': 0.04, 'i biii': 0.04,
  'bVI7 i': 0.04, 'bIII7 i': 0.04, 'v iv': 0.04, 'i ii°': 0.04, 'bVII I': 0.03, 'bVI bII': 0.03,
  'bVII bVI': 0.03, 'ii° bII': 0.03, 'i IV7': 0.03, 'iv bVII7': 0.03, 'vii° III7': 0.03,
  'bII bii°': 0.03, 'bII vii°': 0.03, 'bIII I?': 0.03, 'I bVII': -0.03, 'v II7': -0.03,
  'v ii': -0.03, 'bVII bIII': -0.04, 'v I': -0.04, 'i I7': -0.04, 'I IV7': -0.04,
  'iv I7': -0.04, 'bVII v': -0.04, 'IV7 bVII': -0.05, 'i IV': -0.05, 'bIII I': -0.05,
  'i bIII7': -0.05, 'ii v': -0.05, 'bIII IV': -0.07, 'i bVI7': -0.09, 'bIII iv': -0.09,
  'bvii i': -0.09, 'V I': -0.10, 'bVI bIII': -0.12]).
key_weights(pop, major, first_motion, [
  'V7 I': 0.13, 'II #iv': 0.13, 'vi I': 0.12, 'I7 bVII': 0.12, 'iii vi': 0.11, 'bVII I': 0.10,
  'II VI': 0.10, '#IV III': 0.09, 'IV bVII7': 0.09, 'V vi': 0.09, 'I? I': 0.08, 'IV bIII': 0.08,
  'i bIII7': 0.08, 'i iv': 0.08, 'ii vi': 0.08, 'bVI bVII': 0.07, 'IV V7': 0.07,
  'bIII bVI': 0.06, 'VII #IV': 0.06, 'iv I': 0.06, 'V IV': 0.06, 'V iii': 0.06, 'v VI': 0.05,
  'I III': 0.05, 'vi IV': 0.05, 'V IV7': 0.05, 'V7 IV7': 0.05, 'bIII iv': 0.05, 'IV ii': 0.05,
  'iii° III': 0.04, 'V bVII': 0.04, 'ii IV': 0.04, 'bVII bIII': 0.04, 'bVII7 bIII': 0.04,
  'vi II': 0.04, 'IV I': 0.04, 'bVI IV': 0.04, 'bVII V': 0.04, 'II II7': 0.04,
  'bVI bIII7': 0.04, 'bVII IV7': 0.04, 'IV II7': 0.04, 'III vi': 0.04, 'I v': 0.04,
  'v IV': 0.03, 'IV III': 0.03, 'ii ii°': 0.03, 'ii I': -0.03, 'bVI V': -0.03, 'I III7': -0.03,
  'iii VI7': -0.03, 'ii I7': -0.03, 'II ii': -0.03, 'V7 V': -0.04, 'II I': -0.04,
  'I IV7': -0.04, 'ii V7': -0.04, 'I bVII7': -0.04, 'IV III7': -0.04, 'I iii': -0.04,
  'vi iii': -0.04, 'bVII vi': -0.04, 'I7 IV': -0.05, 'IV I7': -0.05, 'I VI7': -0.05,
  'vi v': -0.05, 'V II7': -0.06, 'V7 IV': -0.07, 'I I7': -0.07, 'IV vi': -0.07, 'V VI': -0.08,
  'V II': -0.08, 'I bVII': -0.08, 'vi ii': -0.08, 'I II': -0.10, 'vi V7': -0.10,
  'I ii': -0.10]).
key_weights(pop, minor, first_motion, [
  'i bVII7': 0.11, 'iv bVII': 0.10, 'I? bIII?': 0.08, 'I7 I': 0.07, 'vi II': 0.07, 'v IV': 0.07,
  'bIII #IV': 0.06, 'II V': 0.06, 'bVI bII': 0.06, 'bVI V7': 0.06, 'I i': 0.06, 'ii iii': 0.06,
  'biii bvi': 0.06, 'bVI bVII': 0.05, 'IV7 II': 0.05, 'bIII II': 0.05, 'bIII bIII7': 0.05,
  'bVII i': 0.05, 'V7 i': 0.05, 'v bIII': 0.04, 'v IV7': 0.04, 'bVI v': 0.04, 'I bII': 0.03,
  'bVII I': 0.03, 'bIII I?': 0.03, 'v I': -0.03, 'i bIII7': -0.03, 'i bVI': -0.04,
  'bIII I': -0.05, 'bIII bVI': -0.06, 'bIII IV': -0.07, 'i bIII': -0.08, 'i IV': -0.10,
  'bVI bIII': -0.10]).
key_weights(classical, minor, first_motion, [
  'I IV': 0.09, 'V i': 0.09, 'i I': 0.08, 'i vii°': 0.06, 'i V': 0.05, 'i bVII': 0.04,
  'v iv': 0.04, 'i bII': 0.03, 'i IV7': 0.03, 'i ii°': 0.03, 'bII vii°': 0.03, 'bIII iv': -0.03,
  'V I': -0.04, 'bIII bVII': -0.04, 'i vi°': -0.06]).
key_weights(jazz, minor, first_motion, [
  'i vi°': 0.09, 'i vi': 0.08, 'i V7': 0.07, 'iv V7': 0.05, 'iv bVII7': 0.05, 'i bII': 0.04,
  'i IV': 0.04, 'i bVII': 0.04, 'i° IV7': 0.04, 'v° I7': 0.04, 'bVI V7': 0.04, 'ii° bII7': 0.04,
  'i biii': 0.04, 'bIII v': 0.04, 'I7 bvii': 0.04, 'bVI V': 0.03, 'bIII7 bII7': 0.03,
  'i VII7': 0.03, 'iv v': 0.03, 'bvii bIII7': -0.03, 'I i': -0.03, 'i II7': -0.04,
  'bIII i': -0.05, 'i bVI7': -0.12]).
key_weights(classical, major, first_motion, [
  'I V': 0.09, 'I V7': 0.08, 'I ii': 0.08, 'biii° III': 0.04, 'V I': 0.04, 'v IV': 0.04,
  'I i': 0.04, 'I iii': 0.04, 'vi #iv°': 0.04, 'I vii°': 0.04, 'vii° I': 0.03, 'II7 V': 0.03,
  'V V7': 0.03, 'IV bVII': -0.03, 'V II': -0.04, 'I I7': -0.05, 'I iv': -0.06]).
key_weights(jazz, major, first_motion, [
  'I bIII7': 0.12, 'vi IV7': 0.12, 'I bVII7': 0.08, 'I #iv': 0.08, 'I III7': 0.06,
  'IV bVII7': 0.06, 'vii III7': 0.06, 'I7 bVI7': 0.06, 'I vii': 0.06, 'I i': 0.05, 'I V': 0.04,
  'II bIII7': 0.04, 'v I7': 0.04, '#iv° VII7': 0.04, 'I bVI7': 0.04, 'i bVI7': 0.04,
  'V iii': 0.04, 'I bvii': 0.04, 'V V7': 0.03, 'I7 bII7': 0.03, 'bVII V7': 0.03,
  'V7 III7': 0.03, 'IV iv': 0.03, 'V ii': 0.03, 'V biii': 0.03, 'iv V7': -0.03,
  'iii° VI7': -0.03, 'VII7 V7': -0.03, 'vi bVI7': -0.03, 'V7 I7': -0.04, 'vii° III7': -0.04,
  'iii ii': -0.04, 'v I': -0.05, 'I I7': -0.05, 'I7 V7': -0.05, 'V7 bVI7': -0.06,
  'ii I': -0.07]).
key_weights(blues, major, first_motion, [
  'V7 IV7': 0.08, 'I7 IV7': 0.04, 'V7 I7': -0.08]).
key_weights(blues, minor, first_motion, [
  'bVII7 bIII7': 0.04]).
key_weights(any, major, last_motion, [
  'V7 I': 0.24, 'iv v': 0.18, 'iv I': 0.17, 'I III': 0.15, 'IV bIII': 0.15, '#iv V': 0.14,
  'vii° I': 0.13, 'IV7 I': 0.13, 'II #iv': 0.13, 'VII bvi': 0.13, 'i I': 0.12, '#iv° V': 0.12,
  'ii V7': 0.12, 'bVII V7': 0.12, 'V7 IV7': 0.12, 'IV iv': 0.12, 'I vi': 0.12, 'VII #IV': 0.11,
  'bII7 I': 0.11, 'vi III7': 0.11, 'V IV7': 0.11, 'II7 ii': 0.11, 'bVI7 I': 0.10,
  'bii #IV': 0.10, 'ii V': 0.10, '#iv° I': 0.10, 'IV I': 0.10, 'bIII7 bVII': 0.10,
  '#IV III': 0.10, 'iv bIII': 0.10, 'i bIII7': 0.10, 'I v': 0.10, 'II7 vii': 0.10,
  'I7 bII': 0.09, 'I bIII': 0.09, 'III VI': 0.09, 'VI7 IV': 0.09, 'vii° III7': 0.09,
  'bVII IV7': 0.09, 'I bVI7': 0.09, 'I vii°': 0.09, 'V #iv°': 0.09, 'IV V': 0.08, 'v VI': 0.08,
  '#IV VII': 0.08, 'bIII bVII': 0.08, 'biii° I': 0.08, 'I7 bVII': 0.08, 'II7 V7': 0.08,
  'IV7 I7': 0.08, 'VI7 ii°': 0.08, 'IV7 V': 0.07, 'II7 IV': 0.07, 'V I': 0.07, 'II VI': 0.07,
  'vi IV': 0.07, 'bII I': 0.07, 'I bII7': 0.07, 'bVII7 I7': 0.07, 'iii V7': 0.07,
  'IV bVII7': 0.07, 'bIII7 bVI7': 0.07, 'bIII iv': 0.07, 'I iii': 0.07, 'bVII7 iii': 0.07,
  'v iv': 0.07, 'I? IV?': 0.07, 'bIII7 bVI': 0.06, 'bII bVI': 0.06, 'IV V7': 0.06,
  'bVI bIII7': 0.06, 'VI III7': 0.06, 'bvi° vi': 0.06, 'bvi bii': 0.06, 'bIII ii': 0.06,
  'IV #iv°': 0.06, 'iii biii°': 0.06, 'IV? I?': 0.06, 'v bVI': 0.05, 'bVI bVII': 0.05,
  'bVI7 bVII': 0.05, 'bvi VII': 0.05, 'bVI I': 0.05, 'VI II': 0.05, 'I7 IV': 0.05,
  'VII7 III': 0.05, 'V bII': 0.05, 'III VII': 0.05, 'VI IV': 0.05, 'v IV': 0.05, 'vi° V': 0.05,
  'II7 bII': 0.05, 'II7 bIII7': 0.05, 'III V7': 0.05, 'ii VI7': 0.05, 'I VI7': 0.05,
  'bVI V7': 0.05, 'I i': 0.05, 'IV v': 0.05, '#IV bvi': 0.05, 'biii iv': 0.05, 'I iv': 0.05,
  'VI7 ii': 0.05, 'vi ii': 0.05, 'IV ii': 0.05, 'biii° ii': 0.05, 'VII7 vii°': 0.05,
  'ii ii°': 0.05, 'I iii°': 0.05, 'V7 vii°': 0.05, '#iv° vii°': 0.05, 'I #iv°': 0.05,
  'vi #iv°': 0.05, 'I? I': 0.04, 'iv #IV': 0.04, 'II IV': 0.04, 'bVI bII': 0.04, 'V? I': 0.04,
  'bVII IV': 0.04, 'I bVI': 0.04, 'II VII': 0.04, 'IV II': 0.04, 'bVI7 V': 0.04, 'I I7': 0.04,
  'bVII bIII7': 0.04, 'iii VI7': 0.04, 'iv bVII7': 0.04, 'bII bVII7': 0.04, 'IV7 II7': 0.04,
  'bVI bvi': 0.04, 'bII biii': 0.04, 'v vii': 0.04, 'III vi': 0.04, 'V i': 0.04, '#IV i': 0.04,
  '#IV7 ii': 0.04, 'III7 bii': 0.04, 'biii bii': 0.04, 'iii ii': 0.04, 'vii vi': 0.04,
  'V7 bii°': 0.04, 'V7 iii°': 0.04, 'bVII vi°': 0.04, 'I V?': 0.04, 'VII7 II': 0.03,
  'bVI7 bII': 0.03, 'I7 bVI': 0.03, 'ii° I': 0.03, 'bvi V': 0.03, 'I7 bII7': 0.03,
  'bIII V7': 0.03, 'bII #IV7': 0.03, 'iii bIII7': 0.03, 'i° ii': 0.03, '#IV vii': 0.03,
  'IV iii': 0.03, 'bVII7 vi': 0.03, 'ii biii°': 0.03, 'III7 vii°': 0.03, 'VII7 I': -0.03,
  'V VII': -0.03, 'iv bVII': -0.03, 'II7 VI': -0.03, 'III I': -0.03, 'II I': -0.03,
  'V7 bVI7': -0.03, 'I7 III7': -0.03, 'II V7': -0.03, 'biii° bVI7': -0.03, 'bII bVI7': -0.03,
  'bVI7 III7': -0.03, 'IV II7': -0.03, 'V III7': -0.03, 'III7 II7': -0.03, 'VI7 V7': -0.03,
  '#iv° v': -0.03, 'bII7 #iv': -0.03, 'bIII vi': -0.03, 'bVII vi': -0.03, 'I7 vii': -0.03,
  'II? I?': -0.03, 'I7 I': -0.04, 'v V': -0.04, 'I bII': -0.04, 'bVI VI': -0.04, 'i II': -0.04,
  'IV bVI': -0.04, 'VI I': -0.04, 'VI7 I': -0.04, 'bII #IV': -0.04, 'V II': -0.04,
  'I7 V': -0.04, 'bII VII': -0.04, 'bIII7 II': -0.04, 'III VI7': -0.04, 'vii III7': -0.04,
  'iv° bVII7': -0.04, 'IV bII7': -0.04, 'vi IV7': -0.04, 'II7 VII7': -0.04, 'II bII7': -0.04,
  'IV7 III7': -0.04, 'VI7 bVI7': -0.04, 'V v': -0.04, 'bII ii': -0.04, 'vi i': -0.04,
  'I7 #iv': -0.04, 'vi bvi': -0.04, 'I7 II': -0.05, 'vi VII': -0.05, 'bVI bIII': -0.05,
  'V7 II': -0.05, 'IV bII': -0.05, 'vi V': -0.05, 'vi bVI': -0.05, 'VI VI7': -0.05,
  'VII VII7': -0.05, 'VI7 bVII7': -0.05, 'VI7 I7': -0.05, 'IV VI7': -0.05, 'I V7': -0.05,
  'I7 VII7': -0.05, 'VI vii': -0.05, 'IV7 bvii': -0.05, 'V7 i': -0.05, 'VI iii': -0.05,
  'VI #iv': -0.05, 'I7 vi': -0.05, 'vi v': -0.05, 'V #iv': -0.05, 'IV iii°': -0.05,
  'iv IV': -0.06, 'bIII III': -0.06, 'vi bVII': -0.06, 'bVI VII': -0.06, 'IV VI': -0.06,
  'bVI #IV': -0.06, 'VII VI': -0.06, 'II7 I': -0.06, 'IV7 III': -0.06, 'bVII bVII7': -0.06,
  'vi I7': -0.06, 'i° IV7': -0.06, 'bVII III7': -0.06, 'bVI7 vi': -0.06, 'V ii': -0.06,
  'bIII7 ii': -0.06, 'III #IV': -0.07, 'i bIII': -0.07, 'II7 bVI': -0.07, 'III7 I': -0.07,
  'iii I': -0.07, 'bII bVII': -0.07, 'III bIII': -0.07, 'I #IV7': -0.07, 'bVII VI7': -0.07,
  'III iii': -0.07, 'iv vi': -0.07, 'I7 v': -0.07, 'V iii': -0.07, 'v iii°': -0.07,
  '#IV bVI': -0.08, 'VII III': -0.08, 'I7 ii': -0.08, 'bVII7 bIII': -0.09, 'bVII7 IV': -0.09,
  'VI7 V': -0.09, '#IV IV': -0.09, 'bIII IV7': -0.09, 'v° I7': -0.09, 'II I7': -0.09,
  'I7 iii': -0.09, 'iii vii': -0.09, '#IV V': -0.10, 'vii I': -0.10, 'I II': -0.10,
  'v I': -0.10, 'II III7': -0.10, 'I7 II7': -0.10, 'I VII7': -0.10, 'I7 iv': -0.10,
  'II7 v': -0.10, 'iv i': -0.10, 'ii bIII': -0.11, 'II III': -0.11, 'III7 VI': -0.11,
  'i V': -0.11, 'i bVII': -0.11, 'ii I7': -0.11, 'II7 iii': -0.11, 'bVII ii': -0.11,
  'bVII v': -0.11, 'III II': -0.13, 'II7 I7': -0.13, '#IV7 vii': -0.13, 'iii VI': -0.14,
  'I V': -0.14, 'IV III': -0.15, 'v vi': -0.15, 'II vi': -0.17, 'V7 II7': -0.19]).
key_weights(any, minor, last_motion, [
  '#IV7 iv': 0.18, 'iv ii°': 0.16, 'VI7 ii': 0.15, 'bVI V7': 0.13, 'V7 i': 0.13, 'IV7 i': 0.13,
  'bIII IV': 0.12, 'V7 III': 0.11, 'II7 V7': 0.11, 'IV7 I7': 0.11, 'bVI7 V7': 0.11,
  'iv bVI': 0.10, 'ii° V': 0.10, 'II bII': 0.10, 'bVI V': 0.10, 'IV i': 0.10, 'V bVI': 0.09,
  'I7 bVII': 0.09, 'v #IV': 0.09, '#IV #IV7': 0.09, 'IV7 bVI7': 0.09, 'bVI bII7': 0.09,
  'II vi': 0.09, 'i v': 0.09, 'bIII #IV': 0.08, 'IV bVI': 0.08, '#IV7 I': 0.08, 'i bVII': 0.08,
  'V V7': 0.08, 'i I7': 0.08, 'i bII7': 0.08, 'VI7 II7': 0.08, 'bIII7 bVII7': 0.08,
  'bII7 i': 0.08, 'I? bVII?': 0.08, 'I7 I': 0.07, 'V7 bVI': 0.07, 'bVI bVII': 0.07,
  'vi II': 0.07, 'bvi III': 0.07, 'bIII7 IV7': 0.07, 'iv V7': 0.07, 'bIII V7': 0.07,
  'bii #IV7': 0.07, 'I #IV7': 0.07, 'V7 IV7': 0.07, 'bVII i': 0.07, 'iv bii': 0.07,
  'I7 bvii': 0.07, 'ii° bii°': 0.07, 'I? bIII?': 0.07, 'bIII III': 0.06, 'ii bIII': 0.06,
  'iv V': 0.06, 'V7 bVII': 0.06, 'bVI bII': 0.06, 'i IV': 0.06, 'III V7': 0.06, 'ii° V7': 0.06,
  'IV I7': 0.06, 'bVII IV7': 0.06, 'bII bVII7': 0.06, 'v IV7': 0.06, '#IV v': 0.06,
  'bVII7 i': 0.06, 'iv v': 0.06, 'bVI7 i': 0.06, 'bvi i': 0.06, 'I7 iv': 0.06, 'V7 iv': 0.06,
  'bII bii°': 0.06, 'bVI? IV?': 0.06, 'IV7 I': 0.05, 'v II': 0.05, 'IV II': 0.05,
  'IV? bIII': 0.05, 'bVI bVII7': 0.05, 'bVII I7': 0.05, 'bIII7 V7': 0.05, 'bVII7 bIII7': 0.05,
  'iii VI7': 0.05, 'bvii bIII7': 0.05, 'i bVI7': 0.05, 'bVI7 IV7': 0.05, 'iv II7': 0.05,
  'i bVII7': 0.05, 'IV7 iv': 0.05, 'vii i': 0.05, 'ii iii': 0.05, 'bVII bii': 0.05,
  'bVII7 biii': 0.05, 'bII i': 0.05, 'bii° biii°': 0.05, 'iv vii°': 0.05, 'bIII? bVI?': 0.05,
  'i bIII': 0.04, '#IV VII': 0.04, 'V7 I': 0.04, 'bvi bII': 0.04, 'bII I': 0.04,
  'ii° bII': 0.04, 'IV V7': 0.04, 'bII V7': 0.04, 'ii° bII7': 0.04, 'III bvi': 0.04,
  'bIII7 v': 0.04, 'V i': 0.04, 'v° i': 0.04, 'III biii': 0.04, 'iv #iv°': 0.04,
  'bVI ii°': 0.04, 'bvi ii°': 0.04, 'biii° ii°': 0.04, 'IV7 I?': 0.04, 'VII I': 0.03,
  'bvii I': 0.03, 'I? bVI': 0.03, 'v IV': 0.03, 'bVII7 I7': 0.03, '#IV7 II7': 0.03,
  'IV7 III7': 0.03, 'VII7 i': 0.03, 'vi° bvi': 0.03, 'bVII iii°': 0.03, 'bVII? I?': 0.03,
  'bIII I?': 0.03, 'VI bVII': -0.03, 'ii° bIII': -0.03, 'II IV': -0.03, 'bVI bVI7': -0.03,
  'bIII I7': -0.03, 'iv biii': -0.03, 'bVII vii°': -0.03, 'IV7 ii°': -0.03, 'bii° II': -0.04,
  'I7 IV': -0.04, '#IV bII': -0.04, 'bVI #IV': -0.04, 'vi° V': -0.04, 'bVII II7': -0.04,
  'V7 I7': -0.04, 'iv bVII7': -0.04, 'vi II7': -0.04, 'I7 V7': -0.04, 'bIII biii': -0.04,
  'bVI7 bii': -0.04, 'vi v': -0.04, 'i vi°': -0.04, '#iv° V': -0.05, 'bII bIII': -0.05,
  'vi I': -0.05, 'biii bVI': -0.05, 'bII bVII': -0.05, 'bVI IV': -0.05, 'III bIII': -0.05,
  'VI7 bVI': -0.05, 'VII7 bVII': -0.05, 'bII bIII7': -0.05, 'bII7 #IV7': -0.05,
  '#IV7 VII7': -0.05, 'vi° II7': -0.05, 'i V7': -0.05, 'bVII7 V7': -0.05, 'V vi': -0.05,
  'II v': -0.05, 'bVI biii': -0.05, 'bIII ii°': -0.05, 'I II': -0.06, 'bVII bII': -0.06,
  'bII7 #IV': -0.06, 'v I': -0.06, '#IV bIII': -0.06, 'bVII bVI': -0.06, 'bIII bIII7': -0.06,
  'bIII bVI7': -0.06, 'I7 IV7': -0.06, 'IV7 bVII7': -0.06, 'bVII biii': -0.06, 'bVII vi': -0.06,
  'II7 ii°': -0.06, 'V #iv°': -0.06, 'bIII7 bIII': -0.07, 'IV7 bVI': -0.07, 'V I': -0.07,
  'bvii bIII': -0.07, 'V7 IV': -0.07, 'biii iv': -0.07, 'v vi': -0.07, 'II7 i': -0.07,
  'I bIII': -0.08, 'v bVII': -0.08, 'I IV7': -0.08, 'bIII7 bVI7': -0.08, 'I7 i': -0.08,
  'bII iv': -0.08, 'bIII bvii': -0.08, 'i IV7': -0.09, 'IV ii': -0.09, 'VII7 III': -0.10,
  'bIII bII': -0.10, 'bII7 I7': -0.10, 'ii i': -0.11, 'IV7 bVII': -0.15, 'bvii i': -0.15]).
key_weights(jazz, major, last_motion, [
  'V7 I': 0.25, 'iv I': 0.14, 'II7 ii': 0.12, 'I v': 0.11, 'iii VI7': 0.10, 'vii° III7': 0.10,
  'IV iv': 0.10, 'bII7 I': 0.09, 'ii V7': 0.09, 'II7 vii': 0.09, 'VII7 III': 0.08,
  'bVII7 I7': 0.08, 'IV bVII7': 0.08, 'bIII7 bVI7': 0.08, 'I vii°': 0.08, 'II VII': 0.07,
  'vii iii': 0.07, 'bVII7 iii': 0.07, 'I iii°': 0.07, 'VI7 ii°': 0.07, 'vi #iv°': 0.07,
  'i I': 0.06, 'bVII I': 0.06, 'VI II': 0.06, 'VI7 IV': 0.06, 'IV bIII': 0.06, 'iv bIII': 0.06,
  'bII I': 0.06, 'II7 bII': 0.06, 'I bII7': 0.06, 'i V7': 0.06, 'I iii': 0.06, 'I7 bII': 0.05,
  'I bIII': 0.05, 'bVI7 I': 0.05, 'III VI': 0.05, 'I7 IV': 0.05, 'i IV': 0.05, 'I bVI': 0.05,
  'IV II': 0.05, 'bVI7 V': 0.05, 'I7 bII7': 0.05, 'iv v': 0.05, 'ii v': 0.05, 'vii vi': 0.05,
  'IV iii': 0.05, 'iii IV': 0.04, 'bVI bVII': 0.04, 'IV7 V': 0.04, 'bVI7 bVII': 0.04,
  'II7 IV': 0.04, 'VII7 II': 0.04, 'bVI bII': 0.04, 'IV7 bVII': 0.04, 'bII bVI': 0.04,
  'II VI': 0.04, 'biii I': 0.04, 'II7 V7': 0.04, 'I bVI7': 0.04, 'bII bVII7': 0.04,
  'II VII7': 0.04, 'I i': 0.04, 'bii° ii': 0.04, 'iii #iv': 0.04, 'VI7 ii': 0.04, '#IV i': 0.04,
  'III7 bii': 0.04, 'v iv': 0.04, 'I i°': 0.04, 'VII7 vii°': 0.04, 'V7 iii°': 0.04,
  'iii biii°': 0.04, 'bVI7 bVI': 0.03, 'ii V': 0.03, '#IV7 I': 0.03, '#iv° I': 0.03,
  'bII #IV7': 0.03, '#iv VII7': 0.03, 'iii bIII7': 0.03, 'V i': 0.03, '#IV7 ii': 0.03,
  'I vi': 0.03, 'biii° ii': 0.03, 'III7 vii°': 0.03, 'IV V': -0.03, 'V7 VI': -0.03,
  'bII #IV': -0.03, 'VI7 bVI': -0.03, 'biii° bVI7': -0.03, 'bVI7 III7': -0.03, 'bII I7': -0.03,
  'V7 vi': -0.03, 'ii iii': -0.03, 'iv vi': -0.03, 'I7 v': -0.03, 'I7 vii': -0.03,
  'II III': -0.04, 'I7 II': -0.04, 'bVII bIII': -0.04, 'VI7 II': -0.04, 'bIII bVII': -0.04,
  'vi V': -0.04, '#IV IV': -0.04, 'IV7 III': -0.04, 'iii IV7': -0.04, 'IV7 V7': -0.04,
  'iv° bVII7': -0.04, 'II7 I7': -0.04, 'I7 VII7': -0.04, 'VI7 bVI7': -0.04, 'V7 v': -0.04,
  'bII ii': -0.04, 'v bvii': -0.04, 'I7 #iv': -0.04, 'V ii': -0.04, 'iv i': -0.04,
  'v ii': -0.04, 'IV ii': -0.04, 'I7 vi': -0.04, 'I7 I': -0.05, 'VI7 I': -0.05,
  'bVII7 bIII': -0.05, 'v I': -0.05, 'bVI IV': -0.05, 'vi I7': -0.05, 'vii III7': -0.05,
  'i° IV7': -0.05, 'bVII VI7': -0.05, 'VI7 vi': -0.05, 'VII7 iii': -0.05, 'bVII v': -0.05,
  'biii ii': -0.05, 'III7 I': -0.06, 'iii I': -0.06, 'ii I': -0.06, 'IV III': -0.06,
  'I7 II7': -0.06, 'II7 iii': -0.06, 'II7 v': -0.06, 'V7 i': -0.06, 'ii vi': -0.06,
  'bVII vi': -0.06, 'bIII7 ii': -0.06, 'IV bVII': -0.07, 'bVII IV': -0.07, 'I I7': -0.07,
  'I7 iii': -0.07, 'v iii°': -0.07, 'II7 V': -0.08, 'II7 bVI': -0.08, 'I VI': -0.08,
  'V VI7': -0.08, 'II V7': -0.08, 'i V': -0.09, 'vi bVI': -0.09, 'I VII7': -0.09,
  '#IV7 vii': -0.09, 'v° I7': -0.11]).
key_weights(pop, minor, last_motion, [
  'VI7 ii': 0.14, 'bIII IV': 0.13, 'iv bVI': 0.11, 'bIII #IV': 0.09, 'V7 III': 0.09,
  'bVI V': 0.09, 'bVI7 V7': 0.09, 'II vi': 0.09, 'I7 I': 0.08, 'bVI bVII': 0.08, 'bvii I': 0.08,
  'IV bVI': 0.08, 'vi II': 0.08, '#IV7 I': 0.08, 'I I7': 0.08, 'IV7 bVI7': 0.08, 'I #IV7': 0.08,
  'IV i': 0.08, 'I? bVII?': 0.08, 'V bVI': 0.07, '#IV VII': 0.07, 'i IV': 0.07, 'i bVII': 0.07,
  'bIII V7': 0.07, 'iii VI7': 0.07, 'bvii bIII7': 0.07, 'bII bVII7': 0.07, 'IV7 i': 0.07,
  'I? bIII?': 0.07, 'V7 bVII': 0.06, 'i bVI7': 0.06, 'bVI7 IV7': 0.06, 'bVII i': 0.06,
  'bII i': 0.06, 'bVI? IV?': 0.06, 'bVII7 bIII': 0.05, 'v IV': 0.05, 'IV? bIII': 0.05,
  'II bII': 0.05, 'III V7': 0.05, 'V7 IV7': 0.05, 'VII7 i': 0.05, 'bVI7 i': 0.05,
  'bVII7 biii': 0.05, 'ii v': 0.05, 'i v': 0.05, 'bIII? bVI?': 0.05, 'i bIII': 0.04,
  'bvi bII': 0.04, 'I7 bVII': 0.04, 'IV V7': 0.04, 'bVI bVII7': 0.04, 'bVII I7': 0.04,
  'IV7 I7': 0.04, 'bVI V7': 0.04, 'iv v': 0.04, 'bVII bii': 0.04, 'biii bvi': 0.04,
  'IV7 I?': 0.04, 'i bII': 0.03, 'bVII bIII': 0.03, 'i bVI': 0.03, 'bVII7 VII7': 0.03,
  'bVII IV7': 0.03, 'v IV7': 0.03, 'bVII? I?': 0.03, 'bIII I?': 0.03, 'bVII bII': -0.03,
  'biii bVI': -0.03, 'bII bVII': -0.03, 'bIII bvii': -0.03, 'iv V': -0.04, '#IV bII': -0.04,
  '#IV bIII': -0.04, 'iv V7': -0.04, 'v bVII7': -0.04, 'V vi': -0.04, 'bII iv': -0.04,
  'II v': -0.04, 'II7 v': -0.04, 'iv i': -0.04, 'vi I': -0.05, 'V I': -0.05, 'bvii bIII': -0.05,
  'bIII bII': -0.05, 'bVII bVI': -0.05, 'I IV7': -0.05, 'i IV7': -0.05, 'bVI v': -0.05,
  'bII bIII': -0.06, 'IV7 bVI': -0.06, 'iv I': -0.06, 'V7 IV': -0.06, 'i bIII7': -0.06,
  'i iv': -0.06, 'I bIII': -0.07, 'v bVII': -0.07, 'I vi': -0.07, 'v I7': -0.08, 'ii i': -0.08,
  'i V7': -0.09, 'IV ii': -0.09, 'bIII bVI': -0.10, 'I II': -0.13, 'bvii i': -0.14]).
key_weights(jazz, minor, last_motion, [
  '#IV7 iv': 0.18, 'V7 i': 0.15, 'II7 V7': 0.14, 'iv V7': 0.12, 'iv ii°': 0.11, 'v #IV': 0.10,
  '#IV #IV7': 0.10, 'bVI V7': 0.10, 'i bII7': 0.08, 'bVI bII7': 0.08, 'bVII7 i': 0.08,
  'IV7 i': 0.08, 'iv bii': 0.08, 'bII7 i': 0.08, 'VI7 II7': 0.07, 'bii #IV7': 0.07,
  'I7 bvii': 0.07, 'bIII7 bVI': 0.06, 'bvi III': 0.06, 'I7 bVII': 0.06, 'II bII': 0.06,
  'ii° V7': 0.06, 'bVI7 V7': 0.06, '#IV v': 0.06, 'VI7 ii': 0.06, 'iv i': 0.06,
  'bIII III': 0.05, 'V7 bVI': 0.05, 'vi° bVI': 0.05, 'i I7': 0.05, 'IV7 iv': 0.05,
  'bVI ii°': 0.05, 'ii bIII': 0.04, 'i II': 0.04, 'i bIII7': 0.04, 'bII V7': 0.04,
  'bIII II7': 0.04, 'IV7 III7': 0.04, 'ii° bII7': 0.04, 'bVII i': 0.04, 'bvi i': 0.04,
  'III biii': 0.04, 'bVII iii°': 0.04, 'bvi ii°': 0.04, 'bIII bVI': 0.03, 'bVI bII': 0.03,
  'iv bIII': 0.03, 'ii° bII': 0.03, '#IV7 II7': 0.03, 'iv II7': 0.03, 'bIII7 v': 0.03,
  'i v': 0.03, 'bvii iv': 0.03, 'vi° bvi': 0.03, 'ii° bii°': 0.03, 'bII7 #IV': -0.03,
  'bVI7 bII': -0.03, 'VII7 bVII': -0.03, 'V7 I7': -0.03, 'VII7 bVII7': -0.03, 'bIII iv': -0.03,
  'biii iv': -0.03, 'bvii i': -0.03, '#IV iv': -0.03, 'i vi°': -0.03, 'i I': -0.04,
  'v bVI': -0.04, 'bvii bVI': -0.04, 'VI7 bVI': -0.04, 'bII7 #IV7': -0.04, '#IV7 VII7': -0.04,
  'II7 i': -0.04, 'ii i': -0.04, 'v iv': -0.04, 'IV7 ii°': -0.04, 'V7 I': -0.05,
  'bIII bVI7': -0.05, 'bIII7 bVI7': -0.05, 'iv bVII7': -0.05, 'bVII V7': -0.05,
  'bVII7 bIII': -0.06, 'bIII bII': -0.06, 'vi° II7': -0.06, 'II7 ii°': -0.06, 'VII7 III': -0.07,
  'I7 IV7': -0.07, 'I7 i': -0.07, 'ii v': -0.07, 'bII7 I7': -0.10, 'i IV7': -0.12,
  'IV7 bVII': -0.26]).
key_weights(pop, major, last_motion, [
  '#iv V': 0.16, 'I III': 0.16, 'iv v': 0.16, 'II #iv': 0.15, 'VII bvi': 0.12, 'VII #IV': 0.11,
  'IV7 I': 0.11, 'vi III7': 0.11, 'bIII bVII': 0.10, 'IV I': 0.10, 'bIII7 bVII': 0.10,
  'IV bIII': 0.10, 'I I7': 0.10, 'bVII V7': 0.10, 'I vi': 0.10, 'bii #IV': 0.09, 'iv I': 0.09,
  'I7 bVII': 0.09, 'i bIII7': 0.09, 'V IV7': 0.09, 'bvi bii': 0.09, 'bIII ii': 0.09,
  '#IV VII': 0.08, 'VI IV': 0.08, '#IV III': 0.08, 'iii V7': 0.08, 'IV ii': 0.08,
  'bIII7 bVI': 0.07, 'I VI': 0.07, 'iv bIII': 0.07, 'II7 bIII7': 0.07, 'IV7 I7': 0.07,
  'iii ii': 0.07, 'I? IV?': 0.07, 'i I': 0.06, 'IV V': 0.06, 'V I': 0.06, 'III VII': 0.06,
  'bVII IV': 0.06, 'vi IV': 0.06, 'ii V7': 0.06, 'bVI bIII7': 0.06, 'bVII IV7': 0.06,
  'ii VI7': 0.06, 'bVI V7': 0.06, 'bIII iv': 0.06, 'V7 vi': 0.06, 'III7 vi': 0.06,
  'IV? I?': 0.06, 'I? I': 0.05, 'I bIII': 0.05, 'bvi VII': 0.05, 'bVII bIII': 0.05,
  'bVI7 bII': 0.05, 'VI7 II': 0.05, 'v IV': 0.05, 'IV V7': 0.05, 'bIII V7': 0.05,
  'II7 V7': 0.05, 'biii bVI7': 0.05, 'I i': 0.05, '#IV bvi': 0.05, 'I iv': 0.05, 'III vi': 0.05,
  'vii v': 0.05, 'bVII VII': 0.04, 'v bVI': 0.04, 'bVI I': 0.04, 'V7 I': 0.04, 'bII bVI': 0.04,
  'bvi bIII': 0.04, 'I VI7': 0.04, 'bII biii': 0.04, 'IV v': 0.04, 'v vii': 0.04,
  'VII7 iii': 0.04, 'bvii biii': 0.04, 'v iv': 0.04, 'biii ii': 0.04, 'v VI': 0.03,
  'V? I': 0.03, 'V bII': 0.03, 'II VI': 0.03, 'bVII V': 0.03, 'bVI V': 0.03, 'V7 IV7': 0.03,
  'vi V7': 0.03, 'VI7 vi': 0.03, 'I v': 0.03, 'i v': 0.03, 'II7 vii': 0.03, 'ii ii°': 0.03,
  'I V?': 0.03, 'bIII III': -0.03, 'vi VII': -0.03, 'V7 bVII': -0.03, '#IV7 I': -0.03,
  'VI7 I7': -0.03, 'II ii': -0.03, 'V vi': -0.03, 'I7 ii': -0.03, 'iv vi': -0.03, 'iv i': -0.03,
  'vi v': -0.03, 'II? I?': -0.03, 'I bII': -0.04, 'III #IV': -0.04, 'IV bVI': -0.04,
  'V bVII': -0.04, 'bII #IV': -0.04, 'III7 VI': -0.04, 'v I': -0.04, '#IV bII': -0.04,
  'III I': -0.04, 'VII VI': -0.04, 'vi V': -0.04, 'III bIII': -0.04, 'VI bVI': -0.04,
  'IV III7': -0.04, 'VI iii': -0.04, 'iii vii': -0.04, 'V iii': -0.04, 'I vii': -0.04,
  '#IV bVI': -0.05, 'VII bII': -0.05, 'V VII': -0.05, 'VI III': -0.05, 'bII bVII': -0.05,
  'V III': -0.05, 'II I': -0.05, 'VI7 V': -0.05, 'bIII IV7': -0.05, 'V7 II7': -0.05,
  'IV7 III7': -0.05, 'V v': -0.05, 'II7 iii': -0.05, 'ii v': -0.05, 'V ii': -0.05,
  'VI #iv': -0.05, 'vi bVII': -0.06, 'i bIII': -0.06, 'IV VI': -0.06, 'V7 II': -0.06,
  'II7 I': -0.06, 'iii II': -0.06, 'I7 V7': -0.06, '#IV V': -0.07, 'II III': -0.07,
  'VII III': -0.07, 'bVII7 IV': -0.07, 'bIII I7': -0.07, 'II I7': -0.07, 'bVII v': -0.07,
  'ii bIII': -0.08, 'vii I': -0.08, 'I II': -0.08, 'iv bVII': -0.08, 'bVI bIII': -0.08,
  'iii VI7': -0.08, 'bVII i': -0.08, 'V7 i': -0.08, 'V V7': -0.09, 'I V7': -0.09,
  'ii I7': -0.09, 'II7 v': -0.09, 'I7 V': -0.10, 'III II': -0.10, 'i bVII': -0.10,
  'II III7': -0.10, 'v I7': -0.10, 'iii VI': -0.11, 'bVII ii': -0.11, 'IV III': -0.12,
  'i V': -0.14, 'v vi': -0.14, 'II vi': -0.15, 'I V': -0.19]).
key_weights(classical, minor, last_motion, [
  'V7 I': 0.12, 'iv V': 0.10, 'ii° V': 0.10, 'V V7': 0.09, 'i IV7': 0.06, 'IV7 I7': 0.06,
  'bVII v': 0.06, 'iv ii°': 0.06, 'v II': 0.05, 'IV I7': 0.05, 'V i': 0.05, 'I7 iv': 0.05,
  'IV i': 0.05, 'i v': 0.05, 'V7 iv': 0.05, 'iv vii°': 0.05, 'V bVI': 0.04, 'bIII bVI': 0.04,
  'bVI bIII': 0.04, 'IV7 I': 0.04, 'i V': 0.04, 'v° i': 0.04, 'II7 v': 0.03, 'bii° II': -0.03,
  'ii° bIII': -0.03, 'bII bIII': -0.03, 'I I7': -0.03, 'bIII bIII7': -0.03, 'V I': -0.04,
  'bIII7 bVI': -0.04, 'bvii I7': -0.04, 'i ii°': -0.04, 'V #iv°': -0.04, 'i II': -0.06]).
key_weights(classical, major, last_motion, [
  'vii° I': 0.12, 'V V7': 0.11, '#iv° V': 0.10, 'V #iv°': 0.09, 'ii V': 0.08, 'IV V': 0.07,
  '#iv° I': 0.07, 'I #iv°': 0.07, 'vi ii': 0.06, 'III V7': 0.05, 'V7 vii°': 0.05, 'v VI': 0.04,
  'III VI': 0.04, 'I7 IV': 0.04, 'V7 I': 0.04, 'VI III': 0.04, 'ii I': 0.04, 'vi° V': 0.04,
  'V vi': 0.04, '#iv° IV': 0.03, 'vi II7': 0.03, 'I bVI7': 0.03, 'bvi° vi': 0.03, 'V7 i': 0.03,
  'iii° IV': -0.03, 'VI VI7': -0.03, 'I i': -0.03, 'III7 VI': -0.04, 'V7 II7': -0.04,
  'ii vi': -0.05, 'V II': -0.06, 'I7 iv': -0.07]).
key_weights(blues, major, last_motion, [
  'IV7 I': 0.10, 'V7 IV7': 0.09, 'IV7 bVII7': 0.05, 'I7 V7': 0.05, 'I7 IV7': -0.04,
  'V7 II7': -0.08]).
key_weights(blues, minor, last_motion, [
  'bVII7 bIII7': 0.08, 'bIII7 bVII7': 0.06, 'i V7': 0.03]).
key_weights(any, major, exact_fit, [
  'Vsus4': 0.24, 'vi': 0.21, 'I?': 0.19, 'Iadd6': 0.17, 'bVImaj7': 0.17, 'biii°7': 0.15,
  'I': 0.14, 'IV': 0.14, 'I7': 0.14, 'ii': 0.14, 'bVII7': 0.12, 'ivadd6': 0.12, 'ii7': 0.12,
  '#iv°7': 0.12, 'bIIadd6': 0.11, 'V7': 0.11, 'iv7': 0.11, '#IV': 0.10, 'bVII': 0.10,
  'Vadd6': 0.10, 'iii7': 0.10, 'IVmaj7': 0.09, 'imaj7': 0.09, '#iv°': 0.09, 'iiø7': 0.09,
  'V7sus': 0.09, 'V': 0.08, 'II7': 0.08, 'vii°': 0.08, 'VII7sus': 0.08, 'I5': 0.08,
  'bIII': 0.07, 'bII+': 0.07, 'bIII7sus': 0.07, 'bVII?': 0.07, 'bVI': 0.06, 'Imaj7': 0.06,
  'IV7': 0.06, 'Isus2': 0.06, 'iii': 0.05, 'viadd6': 0.05, 'iii°7': 0.05, 'bVIIsus2': 0.05,
  'VII': 0.04, 'VI7': 0.04, 'vadd6': 0.04, 'vmaj7': 0.04, 'bii°': 0.04, 'bii°7': 0.04,
  'IV+': 0.04, 'bIII5': 0.04, '#ivaug6': 0.04, 'bVIIadd6': 0.03, 'bVI7': 0.03, 'iv°7': -0.03,
  'bII7sus': -0.03, '#IV7sus': -0.03, 'bii7': -0.04, 'biimaj7': -0.04, 'v°': -0.04,
  'biiiø7': -0.04, 'bVI+': -0.04, 'I7sus': -0.04, '#IVadd6': -0.05, 'i': -0.05, 'biii°': -0.05,
  'iv°': -0.05, 'ii°7': -0.05, 'VIsus4': -0.05, 'II?': -0.05, 'VII7': -0.06, 'biiiadd6': -0.06,
  'bviø7': -0.06, 'VI+': -0.06, 'Vsus2': -0.06, 'bVI?': -0.06, 'VII?': -0.06, 'bII': -0.07,
  'bVIImaj7': -0.07, 'v°7': -0.07, 'vii°7': -0.07, 'bIIIsus4': -0.07, 'IIIsus4': -0.07,
  'bVI5': -0.07, 'III?': -0.07, 'v': -0.08, 'bvii°7': -0.08, 'vø7': -0.08, 'bviiø7': -0.08,
  'bIIsus4': -0.08, 'VIIsus4': -0.08, 'IIImaj7': -0.09, 'iv': -0.09, 'IVsus4': -0.09,
  'VI?': -0.09, 'IImaj7': -0.10, '#IV7': -0.10, 'iø7': -0.10, 'ivø7': -0.10, 'IV5': -0.10,
  'bIIIadd6': -0.11, 'vi°': -0.11, '#IVsus4': -0.11, '#IV?': -0.11, '#iv': -0.12,
  'iadd6': -0.12, 'bvii7': -0.12, 'iimaj7': -0.13, 'Isus4': -0.13, 'VII5': -0.13,
  'biiø7': -0.14, 'bVII7sus': -0.14, 'vii': -0.15, '#IV5': -0.16, 'bIII?': -0.16,
  'VI7sus': -0.17, 'II7sus': -0.18, 'iiiadd6': -0.19, 'bvi7': -0.20, 'bvii': -0.21, 'V5': -0.22,
  'iiadd6': -0.25, 'II5': -0.28, 'Vmaj7': -0.31]).
key_weights(any, minor, exact_fit, [
  'bVImaj7': 0.27, 'viø7': 0.21, 'IV7sus': 0.20, 'IVadd6': 0.18, 'V+': 0.18, 'iadd6': 0.17,
  'i7': 0.17, 'i': 0.16, 'I5': 0.16, 'iiø7': 0.15, 'Vsus4': 0.15, 'bII5': 0.15, '#IVadd6': 0.14,
  'V7': 0.14, 'IVsus4': 0.14, 'V': 0.13, 'iv7': 0.13, 'I?': 0.11, 'bIII': 0.10, 'v': 0.10,
  'iii7': 0.10, 'bIIImaj7': 0.09, 'bviiadd6': 0.09, 'I7sus': 0.09, 'VI7sus': 0.08, 'II': 0.07,
  'bVI7': 0.07, 'bVII7sus': 0.07, 'biii°7': 0.06, '#iv°7': 0.06, '#ivaug6': 0.06, 'IV?': 0.06,
  'ivadd6': 0.05, 'iiimaj7': 0.05, 'vø7': 0.05, 'bVI?': 0.05, 'bIImaj7': 0.04, 'iv': 0.04,
  'vi': 0.04, 'vii°': 0.04, 'vii°7': 0.04, 'bIIIsus4': 0.04, 'bIII?': 0.04, 'viiø7': 0.03,
  'ii': -0.03, 'viadd6': -0.03, 'bIIIsus2': -0.03, 'IIIadd6': -0.04, 'bviadd6': -0.04,
  'biii7': -0.04, 'bvi°7': -0.04, 'IV+': -0.04, 'III7sus': -0.04, '#iv': -0.05, 'bii°7': -0.05,
  'ii°7': -0.05, 'I+': -0.05, 'IIsus4': -0.05, 'bVIIsus4': -0.05, 'II?': -0.05, 'VII?': -0.05,
  'bII': -0.06, '#IV7': -0.06, 'VII7': -0.06, 'bvi°': -0.06, 'II7sus': -0.06, 'bVI7sus': -0.06,
  'I': -0.07, 'Imaj7': -0.07, 'bii': -0.07, 'bvi': -0.07, 'v7': -0.07, 'iv°7': -0.07,
  'IIadd6': -0.08, 'vii7': -0.08, 'bII7sus': -0.08, 'VI': -0.09, 'Vadd6': -0.09, 'vi°': -0.09,
  'bVI5': -0.09, 'V?': -0.09, '#IV': -0.10, 'IImaj7': -0.10, 'Vmaj7': -0.10, 'vadd6': -0.10,
  'III7': -0.11, 'VI7': -0.11, 'bvii': -0.11, 'bIII7sus': -0.11, 'IV': -0.12, 'bIIadd6': -0.12,
  'I7': -0.12, 'i°7': -0.12, '#iv7': -0.13, 'bIIIadd6': -0.14, 'biii': -0.14, 'biiiadd6': -0.14,
  'IVmaj7': -0.16, 'VII': -0.18, 'Iadd6': -0.21]).
key_weights(classical, major, exact_fit, [
  'I': 0.12, 'ii': 0.12, 'V7': 0.11, 'vii°': 0.09, 'V': 0.08, 'bVIIadd6': 0.08, 'vi': 0.08,
  '#iv°7': 0.08, 'II7': 0.06, 'IVmaj7': 0.05, 'i': 0.05, 'bii°7': 0.05, 'Vsus4': 0.05,
  'VII7sus': 0.05, 'III': 0.04, 'iv7': 0.04, '#ivaug6': 0.04, 'bVI': 0.03, 'VI7': 0.03,
  'bii°': 0.03, '#iv°': 0.03, 'I7': -0.03, 'biii°': -0.03, 'bii': -0.04, 'biii': -0.04,
  'vi°': -0.04, 'vii°7': -0.04, 'biiø7': -0.04, 'iv': -0.05, 'vii': -0.05, 'bII': -0.06,
  'II': -0.06, 'v°7': -0.06, 'bII7': -0.07, '#IV7': -0.07, 'bvii': -0.07, '#iv': -0.10,
  'IV7': -0.14]).
key_weights(classical, minor, exact_fit, [
  'V': 0.15, 'iv': 0.12, 'i': 0.11, 'vii°7': 0.10, 'bIII': 0.08, 'v': 0.07, 'I': 0.06,
  'II7': 0.06, '#ivaug6': 0.06, 'bII': 0.05, 'IV7': 0.05, 'V7': 0.05, 'vii°': 0.05,
  'iiø7': 0.05, 'Vsus4': 0.05, 'I5': 0.05, 'bVI': 0.04, 'I7': 0.04, 'bVI7': 0.04, 'iv7': 0.04,
  '#iv°7': 0.04, 'vø7': 0.03, 'VI': -0.03, 'vi°7': -0.03, 'II': -0.04, 'III': -0.04,
  'Iadd6': -0.04, 'bVIIadd6': -0.04, 'bII7': -0.04, 'VI7': -0.04, 'bvii': -0.04, 'iii': -0.05,
  'vi°': -0.05, 'bii°7': -0.05, 'ii': -0.06, 'bvi': -0.06, '#IV': -0.07, 'VII': -0.08,
  'biii': -0.08, 'vi': -0.08]).
key_weights(jazz, major, exact_fit, [
  'Iadd6': 0.23, 'bVII7': 0.15, 'II7': 0.14, 'ivadd6': 0.14, 'ii7': 0.14, 'biii°7': 0.12,
  'IVmaj7': 0.09, 'bII7': 0.09, 'vi': 0.09, 'imaj7': 0.08, 'V7sus': 0.08, 'bIII': 0.07,
  'bVI': 0.07, 'bIIadd6': 0.07, 'bVI7': 0.07, 'VI7': 0.07, 'iii7': 0.07, 'IIsus4': 0.07,
  'V': 0.06, 'Imaj7': 0.06, 'bIII7sus': 0.06, 'Vadd6': 0.05, '#IVmaj7': 0.05, 'iii': 0.05,
  'iiø7': 0.05, 'vi7': 0.04, 'IV7sus': 0.04, 'IVadd6': 0.03, '#iv7': 0.03, '#iv°7': 0.03,
  'IIImaj7': -0.03, 'vii°7': -0.03, 'VII7sus': -0.03, 'vadd6': -0.04, 'biimaj7': -0.04,
  'biiø7': -0.04, 'bII7sus': -0.04, 'viø7': -0.05, 'VIsus4': -0.05, 'I': -0.06, 'bviiø7': -0.06,
  '#IV7sus': -0.06, 'IImaj7': -0.07, 'vø7': -0.07, 'IV7': -0.08, 'bvii7': -0.08,
  'iimaj7': -0.08, 'ivø7': -0.08, 'bvii°7': -0.09, 'iø7': -0.09, 'II7sus': -0.10,
  'bVII7sus': -0.10, 'iadd6': -0.12, 'bvi7': -0.12, 'iiiadd6': -0.15, 'VI7sus': -0.15,
  'VII': -0.16, 'iiadd6': -0.16, 'Vmaj7': -0.17]).
key_weights(jazz, minor, exact_fit, [
  'iadd6': 0.19, 'viø7': 0.14, 'bVImaj7': 0.13, 'V7': 0.12, 'IV7sus': 0.12, 'bIII': 0.11,
  'bIIImaj7': 0.10, 'bII7': 0.10, 'iiø7': 0.10, 'bviiadd6': 0.09, 'iv7': 0.09, 'II': 0.08,
  'biii°7': 0.08, 'bVII7sus': 0.08, 'IVadd6': 0.07, 'bIImaj7': 0.07, 'i': 0.07, 'i7': 0.07,
  'iii7': 0.06, 'viiø7': 0.06, 'II7': 0.05, 'iii': 0.05, 'ivadd6': 0.05, 'bvii7': 0.04,
  'iiimaj7': 0.04, '#iv°7': 0.04, 'vi°7': 0.04, 'VIImaj7': 0.03, 'IIadd6': -0.03, 'I7': -0.04,
  'VI7': -0.04, 'bVII7': -0.04, 'Iadd6': -0.05, 'iv': -0.05, 'vadd6': -0.05, 'vii°7': -0.05,
  'bVI7sus': -0.05, 'I': -0.06, 'bVI': -0.06, 'IImaj7': -0.06, 'Vmaj7': -0.06, '#IV7': -0.06,
  'imaj7': -0.06, 'bviiø7': -0.06, 'IVmaj7': -0.07, 'VImaj7': -0.07, 'v7': -0.07,
  'bIIadd6': -0.08, 'bVIadd6': -0.08, 'Imaj7': -0.08, 'IV7': -0.08, '#iv7': -0.08,
  'bII7sus': -0.08, 'V7sus': -0.08, 'biiiadd6': -0.09, 'bvii': -0.10, 'bIIIadd6': -0.13]).
key_weights(pop, major, exact_fit, [
  'bVImaj7': 0.23, 'Vsus4': 0.22, 'I?': 0.18, 'I7': 0.17, 'IV': 0.16, '#IV': 0.14, 'vi': 0.14,
  'iv7': 0.14, 'bVII': 0.13, 'bIII': 0.12, 'VII': 0.12, 'IV7': 0.11, 'iii°7': 0.11,
  'VII7sus': 0.11, 'bIII7': 0.10, 'bvi': 0.09, 'vadd6': 0.09, 'I5': 0.09, 'bIIadd6': 0.08,
  'bVII7': 0.07, 'viadd6': 0.07, 'iii7': 0.07, 'viø7': 0.07, 'Isus2': 0.07, 'I': 0.06,
  'Vadd6': 0.06, 'bii': 0.06, 'ii': 0.06, '#iv°': 0.06, 'bVII?': 0.06, 'bVI': 0.05,
  'biii': 0.05, 'ii°': 0.05, 'bII+': 0.05, 'bVIIsus2': 0.05, 'IIadd6': 0.04, 'IV+': 0.04,
  'V7sus': 0.04, 'bIII5': 0.04, 'ivmaj7': 0.03, 'VI7': -0.03, 'iiiadd6': -0.03, 'bVI+': -0.03,
  'v': -0.04, 'iadd6': -0.04, 'IV7sus': -0.04, 'II?': -0.04, 'IImaj7': -0.05, 'i7': -0.05,
  'I+': -0.05, 'bIIsus4': -0.05, 'i': -0.06, 'vi7': -0.06, 'Vsus2': -0.06, 'IVsus4': -0.06,
  'IVadd6': -0.07, 'vii': -0.07, '#IVsus4': -0.07, 'VI7sus': -0.07, 'bVI5': -0.07,
  'III?': -0.07, 'VII?': -0.07, 'bVIImaj7': -0.08, 'biiø7': -0.08, 'VIIsus4': -0.08,
  'VI?': -0.08, 'bvi7': -0.09, '#ivø7': -0.09, 'IIIsus4': -0.09, 'bVI?': -0.09,
  'bIIIadd6': -0.10, 'bVII7sus': -0.10, 'IV5': -0.10, '#IV?': -0.10, 'bvii': -0.11,
  'iiadd6': -0.11, 'Isus4': -0.13, 'I7sus': -0.13, 'II7sus': -0.13, 'VII5': -0.13,
  'IIImaj7': -0.15, 'bIII?': -0.15, '#IV5': -0.16, 'VII7': -0.18, 'bII7': -0.19, 'V5': -0.21,
  'Vmaj7': -0.24, 'II5': -0.27]).
key_weights(pop, minor, exact_fit, [
  'bVImaj7': 0.27, 'bVI7': 0.18, 'IV7sus': 0.17, 'IVadd6': 0.16, '#IVadd6': 0.16, 'I5': 0.15,
  'V+': 0.14, 'IVsus4': 0.14, 'I7sus': 0.14, 'bII5': 0.14, 'i7': 0.13, 'II': 0.11, 'viø7': 0.10,
  'Vsus4': 0.10, 'vi': 0.09, 'I?': 0.09, 'VI7sus': 0.08, 'IV7': 0.07, '#IV7': 0.07, 'v': 0.07,
  'iii7': 0.07, 'IV?': 0.06, 'bVI?': 0.06, 'bVIadd6': 0.05, 'bVII7': 0.05, 'i': 0.05,
  'vii': 0.05, 'bIIIsus4': 0.05, 'bVII': 0.04, 'bVIImaj7': 0.04, 'bIII?': 0.04, 'bIII': 0.03,
  'ii7': 0.03, 'Vadd6': -0.04, 'bIImaj7': -0.04, '#iv7': -0.04, 'II?': -0.04, 'VII?': -0.04,
  'iv': -0.05, 'i°7': -0.05, 'bVIIsus4': -0.05, 'bII': -0.06, 'bIIadd6': -0.06,
  '#IVmaj7': -0.06, 'II7': -0.07, 'II7sus': -0.08, 'IV': -0.09, 'vii7': -0.09, 'V?': -0.09,
  'VII': -0.10, 'bVI5': -0.10, 'Vmaj7': -0.12, 'I': -0.13, 'III7': -0.13, 'bvii7': -0.13,
  'I7': -0.14, 'bIII7sus': -0.15, 'IVmaj7': -0.17, 'Iadd6': -0.20]).
key_weights(blues, major, exact_fit, [
  'IV7': 0.16, 'V7': 0.10, 'ii': 0.10, 'vi': 0.08, 'I': 0.07, 'I7': 0.07, 'V': 0.04,
  'bVII': 0.04, 'VII7': -0.03, 'bIII': -0.05, 'bVI7': -0.05, 'II7': -0.07, 'bVII7': -0.07,
  'i': -0.08]).
key_weights(blues, minor, exact_fit, [
  'bIII7': 0.05, 'IV7sus': 0.04, 'iv7': 0.03, 'bVII': -0.03, 'IV7': -0.04, 'i': -0.04,
  'bII7': -0.05, 'V7': -0.05, 'bIII': -0.06, 'bVI7': -0.06, 'I7': -0.11]).
key_weights(any, major, exact_opening(fragment), [
  'I': 0.18, 'ii7': 0.12, 'iii7': 0.09, 'Imaj7': 0.07, 'II7': 0.06, 'ii': 0.06, 'I?': 0.06,
  'III7': 0.05, '#iv': -0.03, 'V7sus': -0.03, 'VI5': -0.03, 'IV7': -0.04, 'IV': -0.05,
  'I7sus': -0.05, 'II5': -0.06, 'Isus4': -0.07, 'I5': -0.09, 'V5': -0.11]).
key_weights(any, minor, exact_opening(fragment), [
  'I5': 0.34, 'i': 0.14, 'I7sus': 0.10, 'bVI7': 0.08, 'iiø7': 0.07, 'IV7sus': 0.06, 'bII': 0.05,
  'bVImaj7': 0.05, 'IV5': -0.03, 'bIII': -0.04, 'IV': -0.04, 'V': -0.04, 'iv': -0.04,
  'vi7': -0.04, 'I': -0.06, 'V5': -0.06, 'bvii7': -0.07, 'v7': -0.08, 'i7': -0.09]).
key_weights(classical, major, exact_opening(fragment), [
  'I': 0.10, 'ii7': 0.05, 'iii': 0.04]).
key_weights(classical, minor, exact_opening(fragment), [
  'bII': 0.07, 'i': 0.03]).
key_weights(pop, major, exact_opening(fragment), [
  'I': 0.15, 'iii7': 0.07, 'ii': 0.06, 'I?': 0.06, 'II7': 0.05, 'ii7': 0.05, 'II': 0.04,
  'vi7': 0.04, 'V': 0.03, 'VI5': -0.03, 'iii': -0.04, 'vi': -0.04, 'IV': -0.05, 'Isus4': -0.05,
  'II5': -0.06, 'I5': -0.09, 'V5': -0.11]).
key_weights(pop, minor, exact_opening(fragment), [
  'I5': 0.34, 'i': 0.12, 'I7sus': 0.05, 'bVImaj7': 0.04, 'IV5': -0.03, 'iv': -0.05, 'V5': -0.05,
  'i7': -0.06, 'v7': -0.07, 'I': -0.08, 'bIII': -0.08]).
key_weights(jazz, major, exact_opening(fragment), [
  'Imaj7': 0.08, 'ii7': 0.06, 'vi': 0.05, 'IVmaj7': 0.04, 'v7': 0.03, 'IV7': -0.04,
  'I7': -0.05]).
key_weights(jazz, minor, exact_opening(fragment), [
  'bVI7': 0.07, 'I7sus': 0.07, 'iiø7': 0.05, 'i7': -0.06]).
key_weights(blues, major, exact_opening(fragment), [
  'V7': 0.08]).
key_weights(any, major, exact_opening(phrase), [
  'iii7': 0.12, 'Imaj7': 0.11, 'I': 0.10, 'Iadd6': 0.10, 'I?': 0.09, 'IVmaj7': 0.08,
  'vii7': 0.07, 'II': 0.05, 'v': 0.05, 'ii7': 0.05, 'III': 0.04, 'vi7': 0.04, 'Vsus4': 0.04,
  'V': 0.03, 'III7': 0.03, 'i': 0.03, 'vi': 0.03, 'IV': -0.04, 'IIImaj7': -0.04,
  'iiadd6': -0.04, 'v7': -0.04, 'IVadd6': -0.05, '#iv7': -0.05, 'I7sus': -0.05, 'Vmaj7': -0.06,
  'II5': -0.06, 'V5': -0.06, 'VI5': -0.06, '#IVmaj7': -0.07, 'Isus4': -0.08, 'I5': -0.13]).
key_weights(any, minor, exact_opening(phrase), [
  'I5': 0.30, 'iadd6': 0.10, 'IV7sus': 0.10, 'bVImaj7': 0.08, 'iiø7': 0.08, 'v': 0.06,
  'I7sus': 0.06, 'i': 0.05, 'bVII': 0.04, 'bVII7': 0.03, 'vø7': 0.03, 'Vmaj7': -0.03,
  'i7': -0.05, 'biii7': -0.05, 'iii7': -0.05, 'bVIImaj7': -0.06, 'v7': -0.06, 'I': -0.13]).
key_weights(classical, major, exact_opening(phrase), [
  'I': 0.12, 'I7': 0.08]).
key_weights(jazz, major, exact_opening(phrase), [
  'Imaj7': 0.16, 'Iadd6': 0.13, 'IVmaj7': 0.10, 'iii7': 0.07, 'vii7': 0.05, 'ii7': 0.04,
  'vi7': 0.04, 'V': 0.03, 'III7': 0.03, 'ii': -0.03, 'I': -0.04, 'Vmaj7': -0.04, 'I7': -0.05,
  '#IVmaj7': -0.06]).
key_weights(pop, major, exact_opening(phrase), [
  'iii7': 0.08, 'I?': 0.08, 'I': 0.06, 'II': 0.05, 'V': 0.04, 'bVImaj7': 0.04, 'V7': 0.04,
  'Vsus4': 0.04, 'III': 0.03, 'VI': 0.03, 'v': 0.03, 'i7': 0.03, 'Imaj7': -0.03,
  'IVadd6': -0.04, 'v7': -0.04, 'IV': -0.05, 'I7sus': -0.05, 'II5': -0.06, 'V5': -0.06,
  'VI5': -0.06, 'Isus4': -0.08, 'I5': -0.12]).
key_weights(pop, minor, exact_opening(phrase), [
  'I5': 0.30, 'IV7sus': 0.09, 'bVImaj7': 0.07, 'v': 0.06, 'bVII': 0.04, 'vi': 0.04, 'iv7': 0.04,
  'I7sus': 0.04, 'i7': -0.05, 'v7': -0.05, 'i': -0.06, 'I': -0.14]).
key_weights(classical, minor, exact_opening(phrase), [
  'i': 0.13]).
key_weights(jazz, minor, exact_opening(phrase), [
  'iadd6': 0.11, 'iiø7': 0.07, 'vi7': 0.03, 'vø7': 0.03, 'i7': -0.04, 'iii7': -0.04]).
key_weights(any, major, exact_opening(section), [
  'I': 0.35, 'Imaj7': 0.10, 'I7': 0.08, 'IV7': 0.08, 'vi7': 0.05, 'bVImaj7': 0.04, 'I?': 0.04,
  '#IV': 0.03, 'Iadd6': 0.03, 'iii7': 0.03, 'iii°7': 0.03, 'bVI': -0.04, '#iv': -0.04,
  'V5': -0.04, 'vii': -0.05, 'bVII': -0.06, 'IVadd6': -0.07, 'Vmaj7': -0.07, 'VII': -0.08,
  'IV': -0.16]).
key_weights(any, minor, exact_opening(section), [
  'i': 0.11, 'I5': 0.10, 'v': 0.05, 'iadd6': 0.04, 'i7': 0.04, 'iv7': 0.04, 'bVImaj7': 0.03,
  'I': -0.03, 'bvii7': -0.03, 'bII': -0.04, 'bVIImaj7': -0.05, 'v7': -0.09]).
key_weights(classical, major, exact_opening(section), [
  'I': 0.11, 'V7': 0.04, 'Isus4': 0.04]).
key_weights(jazz, major, exact_opening(section), [
  'Imaj7': 0.07, 'I': -0.05]).
key_weights(pop, major, exact_opening(section), [
  'I': 0.33, 'Imaj7': 0.06, 'I7': 0.06, '#IV': 0.04, 'iii7': 0.04, 'vi7': 0.04, 'I?': 0.04,
  'III': -0.03, 'Isus4': -0.03, 'v7': -0.04, 'bVII': -0.06, 'IVadd6': -0.06, 'VII': -0.07,
  'IV': -0.18]).
key_weights(pop, minor, exact_opening(section), [
  'I5': 0.08, 'v': 0.06, 'I': -0.04, 'bII': -0.04, 'v7': -0.06]).
key_weights(blues, major, exact_opening(section), [
  'IV7': 0.03]).
key_weights(classical, minor, exact_opening(section), [
  'i': 0.18]).
key_weights(jazz, minor, exact_opening(section), [
  'iadd6': 0.04]).
key_weights(any, major, exact_opening(piece), [
  'I': 0.43, 'Imaj7': 0.17, 'I7': 0.16, 'I7sus': 0.11, 'Iadd6': 0.09, 'Vmaj7': 0.08, 'I?': 0.07,
  'biii°7': 0.06, 'V+': 0.05, '#IV': 0.04, 'v': 0.04, 'vi7': 0.04, '#iv7': 0.03, 'vimaj7': 0.03,
  '#ivø7': 0.03, 'i7': -0.03, 'Vadd6': -0.04, 'bIImaj7': -0.04, 'bII7': -0.04, '#IV7': -0.04,
  'iiadd6': -0.04, 'iiiadd6': -0.04, 'viadd6': -0.04, 'biiiø7': -0.04, 'VII7sus': -0.04,
  'iv': -0.05, 'bvi': -0.05, 'vii': -0.05, 'v7': -0.05, 'III7sus': -0.05, 'ii': -0.06,
  'VI7sus': -0.06, 'II5': -0.06, 'IV?': -0.06, 'III': -0.07, 'VImaj7': -0.07, 'iiiø7': -0.07,
  'bVII': -0.08, '#IVmaj7': -0.08, 'bVImaj7': -0.08, 'iii': -0.08, 'I+': -0.08, 'II7': -0.10,
  'V5': -0.10, 'vi': -0.11, 'bvi7': -0.11, 'bIII': -0.12, 'III7': -0.12, 'biii7': -0.12,
  'vii7': -0.14, 'IV': -0.22]).
key_weights(any, minor, exact_opening(piece), [
  'i': 0.28, 'I5': 0.15, 'i7': 0.14, 'iadd6': 0.09, 'V': 0.08, 'I?': 0.08, 'iø7': 0.07,
  'iv7': 0.06, 'bIII+': 0.06, 'III7': 0.05, 'biiø7': 0.03, 'II5': 0.03, 'Imaj7': -0.03,
  'IImaj7': -0.03, 'IVmaj7': -0.03, '#IVmaj7': -0.03, 'VIImaj7': -0.03, '#iv': -0.03,
  '#iv7': -0.03, 'VII': -0.04, 'bVIadd6': -0.04, 'V?': -0.04, 'IV': -0.05, 'bIImaj7': -0.05,
  'bIIImaj7': -0.05, 'bVI7': -0.05, 'bii°7': -0.05, 'bVII?': -0.05, 'VI7': -0.06,
  'bvii7': -0.06, 'bVI': -0.07, 'bVII': -0.08, 'v7': -0.08, 'bVIImaj7': -0.10, 'iii7': -0.10,
  'bVII7': -0.13, 'ii': -0.13, 'iv': -0.13, 'vi7': -0.14, 'bIII': -0.19]).
key_weights(classical, major, exact_opening(piece), [
  'I': 0.15, 'V7': 0.06, 'biii°7': 0.06, 'Isus4': 0.04, 'bIII': -0.04, 'bVII': -0.04,
  'iv': -0.04, 'I?': -0.04, 'III': -0.05, 'ii': -0.05, 'II': -0.11]).
key_weights(classical, minor, exact_opening(piece), [
  'i': 0.19, 'V': 0.11, 'I7': 0.04, 'iv7': 0.04, 'I?': 0.04, 'i7': -0.03, 'bii°7': -0.05,
  'bVI': -0.06, 'ii': -0.06, 'bIII': -0.07, 'iv': -0.07, 'bVII': -0.10]).
key_weights(jazz, major, exact_opening(piece), [
  'Imaj7': 0.16, 'I7sus': 0.12, 'Vmaj7': 0.09, 'I7': 0.09, 'V': 0.06, 'Iadd6': 0.06,
  'vi7': 0.06, '#ivø7': 0.05, 'IV7': 0.04, '#IV': 0.03, 'bVI': 0.03, 'VII7': 0.03,
  'iiiadd6': -0.03, 'viadd6': -0.03, 'biiiø7': -0.03, 'ii': -0.04, 'i7': -0.04, 'iiiø7': -0.04,
  'viiø7': -0.04, 'VII7sus': -0.04, 'Vadd6': -0.05, 'VImaj7': -0.05, 'VI7': -0.05,
  'III7sus': -0.05, 'IV': -0.06, 'bVII': -0.06, 'II7': -0.06, 'VI7sus': -0.06, 'I': -0.07,
  '#IVmaj7': -0.07, 'bVImaj7': -0.08, 'III7': -0.08, 'biii7': -0.09, 'bvi7': -0.10,
  'vii7': -0.12]).
key_weights(pop, major, exact_opening(piece), [
  'I': 0.45, 'I?': 0.12, 'I7': 0.10, 'Imaj7': 0.07, 'v': 0.07, 'Iadd6': 0.05, 'i': 0.05,
  'V+': 0.05, 'II': 0.04, '#IV': 0.03, 'VIImaj7': 0.03, 'Isus4': -0.03, 'bVI': -0.04,
  'iii': -0.04, 'ii7': -0.04, 'I+': -0.04, 'III7': -0.06, 'v7': -0.06, 'II5': -0.06,
  'IV?': -0.06, 'bIII': -0.07, 'III': -0.07, 'II7': -0.07, 'V': -0.08, 'V5': -0.09, 'vi': -0.13,
  'IV': -0.23]).
key_weights(pop, minor, exact_opening(piece), [
  'i7': 0.15, 'I5': 0.14, 'i': 0.12, 'V7': 0.08, 'I?': 0.05, 'vi': 0.04, 'II5': 0.03,
  'IV': -0.03, 'bVII': -0.03, 'V?': -0.03, 'bVI': -0.04, 'V': -0.05, 'bVII7': -0.05,
  'ii': -0.05, 'bVII?': -0.05, 'iv': -0.06, 'bIIImaj7': -0.10, 'v7': -0.11, 'bIII': -0.18]).
key_weights(jazz, minor, exact_opening(piece), [
  'i': 0.12, 'iadd6': 0.09, 'i7': 0.08, 'iø7': 0.07, 'III7': 0.06, 'iv7': 0.04, 'bIII7': 0.03,
  'biiø7': 0.03, 'viiø7': 0.03, 'viø7': -0.04, 'bVI7': -0.05, 'bvii7': -0.06, 'I7sus': -0.06,
  'bVII7': -0.07, 'iii7': -0.08, 'Imaj7': -0.10, 'bVIImaj7': -0.10, 'vi7': -0.11]).
key_weights(blues, major, exact_opening(piece), [
  'I7': 0.06]).
key_weights(any, major, exact_closing(fragment), [
  'V': 0.12, 'IV': 0.09, 'ii7': 0.08, 'II7': 0.07, 'VI7': 0.07, 'iii': 0.07, 'Vsus4': 0.07,
  'II': 0.06, 'IVadd6': 0.06, 'bII7': 0.05, 'v7': 0.05, 'bIII7sus': 0.04, 'IVmaj7': 0.03,
  'iv': 0.03, 'ivadd6': 0.03, 'VII': -0.03, 'Iadd6': -0.03, 'i': -0.03, 'IVsus4': -0.03,
  'I': -0.04, 'I7': -0.04, 'v': -0.04, 'vii7': -0.04, 'bIII5': -0.04, 'IV5': -0.04,
  'bVI5': -0.04, 'IV7': -0.06, 'V5': -0.07, 'Imaj7': -0.10, 'I5': -0.11]).
key_weights(any, minor, exact_closing(fragment), [
  'ii7': 0.13, 'bVII5': 0.11, 'bIII5': 0.10, 'IV5': 0.09, 'V': 0.08, 'V7': 0.08, 'iv': 0.07,
  'bVImaj7': 0.06, 'bVIImaj7': 0.06, 'I5': 0.05, 'bVII': 0.04, 'bIImaj7': 0.04, 'v': 0.04,
  'IV7sus': 0.04, 'v7': 0.03, 'I7': -0.04, 'i': -0.04, 'I': -0.05, 'bIII': -0.13,
  'i7': -0.19]).
key_weights(classical, major, exact_closing(fragment), [
  'IV': 0.12, 'V': 0.04, 'iv': 0.03, 'I': -0.10]).
key_weights(classical, minor, exact_closing(fragment), [
  'bVII': 0.05, 'V': 0.03, 'iv': 0.03, 'bII': -0.03, 'bIII': -0.04]).
key_weights(pop, major, exact_closing(fragment), [
  'V': 0.10, 'II': 0.07, 'v7': 0.07, 'iii': 0.06, 'Vsus4': 0.06, 'III': 0.03, 'bVI5': -0.03,
  'v': -0.04, 'bIII5': -0.04, 'IV5': -0.04, 'V5': -0.07, 'Imaj7': -0.10, 'I5': -0.11]).
key_weights(pop, minor, exact_closing(fragment), [
  'bVII5': 0.11, 'bIII5': 0.10, 'IV5': 0.09, 'ii7': 0.05, 'I5': 0.05, 'bVIImaj7': 0.04,
  'v7': 0.04, 'bVI': -0.03, 'I': -0.09, 'bIII': -0.11, 'i7': -0.17]).
key_weights(jazz, major, exact_closing(fragment), [
  'bII7': 0.08, 'VI7': 0.06, 'ii7': 0.06, 'IVadd6': 0.04, 'II7': 0.04, 'IVmaj7': 0.03,
  'V7': -0.04, 'Imaj7': -0.05, 'I7': -0.06, 'IV7': -0.07]).
key_weights(jazz, minor, exact_closing(fragment), [
  'ii7': 0.11, 'V7': 0.09, 'bVImaj7': 0.04, 'bIImaj7': 0.03, 'i': -0.05, 'i7': -0.10]).
key_weights(blues, major, exact_closing(fragment), [
  'V7': 0.07]).
key_weights(any, major, exact_closing(phrase), [
  'V': 0.16, 'bIImaj7': 0.11, 'ii7': 0.07, 'V7': 0.06, 'VI7': 0.06, 'VI': 0.05, 'Vmaj7': 0.05,
  'II7': 0.04, 'ivadd6': 0.04, 'V7sus': 0.04, 'I7': 0.03, 'Vsus4': 0.03, 'iiadd6': -0.03,
  'iii7': -0.03, 'VI7sus': -0.03, 'VII7': -0.04, 'IV7': -0.05, 'IVsus4': -0.05, 'IV5': -0.06,
  'V5': -0.06, 'I5': -0.12, 'Imaj7': -0.21]).
key_weights(any, minor, exact_closing(phrase), [
  'I5': 0.15, 'v7': 0.09, 'bIII5': 0.09, 'i': 0.07, 'V7': 0.06, '#IVmaj7': 0.05, 'iadd6': 0.05,
  'V': 0.04, 'IVadd6': 0.04, 'bVImaj7': 0.04, 'bII7': 0.04, 'bII5': 0.04, 'bVII5': 0.04,
  'bII': -0.03, 'bIII': -0.03, 'I7': -0.04, 'II7': -0.04, 'III7': -0.04, 'bVI': -0.05,
  'Iadd6': -0.05, 'I': -0.06, 'bvii7': -0.06, 'II': -0.07]).
key_weights(classical, major, exact_closing(phrase), [
  'V': 0.07, 'II': -0.04, 'I': -0.05]).
key_weights(classical, minor, exact_closing(phrase), [
  'I': 0.06, 'V': 0.03, 'i': -0.09]).
key_weights(pop, major, exact_closing(phrase), [
  'V': 0.14, 'VI': 0.06, 'I7': 0.06, 'I': 0.04, 'II7': 0.04, 'ii7': 0.04, 'v7': 0.04,
  'VII7': -0.04, 'IVsus4': -0.04, 'Imaj7': -0.05, 'i': -0.05, 'IV5': -0.06, 'V5': -0.06,
  'I5': -0.11]).
key_weights(pop, minor, exact_closing(phrase), [
  'I5': 0.15, 'i': 0.13, 'bIII5': 0.10, 'v7': 0.09, 'bVI7': 0.05, 'bII5': 0.04, 'bVII5': 0.04,
  'bII': -0.04, 'bIII': -0.04, 'II': -0.05, 'v': -0.06, 'bVI': -0.07, 'i7': -0.08,
  'I': -0.14]).
key_weights(jazz, major, exact_closing(phrase), [
  'bIImaj7': 0.10, 'V7': 0.07, 'Vmaj7': 0.06, 'ii7': 0.06, 'VIImaj7': 0.04, 'VI7': 0.04,
  'ivadd6': 0.04, 'V7sus': 0.04, '#IVmaj7': 0.03, 'IV7': -0.05, 'Imaj7': -0.20]).
key_weights(jazz, minor, exact_closing(phrase), [
  'V7': 0.08, 'iadd6': 0.06, 'i7': 0.06, '#IVmaj7': 0.05, 'bII7': 0.05]).
key_weights(blues, minor, exact_closing(phrase), [
  'i': 0.04]).
key_weights(any, major, exact_closing(section), [
  'V': 0.18, 'V7': 0.11, 'I': 0.09, 'Iadd6': 0.06, 'vi': 0.06, 'V7sus': 0.05, 'bVII7': 0.04,
  'iv7': 0.04, 'bVI': 0.03, 'bIImaj7': 0.03, 'biii°7': 0.03, 'IV': -0.03, 'bII7': -0.04,
  '#IV7': -0.04, '#iv': -0.04, 'Imaj7': -0.05, 'VII7': -0.05, 'vi7': -0.07, 'bVII': -0.08,
  'ii': -0.08, 'iv': -0.09]).
key_weights(any, minor, exact_closing(section), [
  'i7': 0.11, 'V7': 0.10, 'bii': 0.10, 'bVImaj7': 0.05, 'ii': 0.05, 'v7': 0.05, 'iv': 0.04,
  'I5': 0.04, 'biiadd6': 0.03, 'bII5': 0.03, 'bvii7': -0.03, 'bVI': -0.04, 'bIII7': -0.04,
  'III7': -0.04, 'bII': -0.05, 'II7': -0.07, 'bIII': -0.09]).
key_weights(classical, major, exact_closing(section), [
  'I': 0.06, 'VI': -0.05]).
key_weights(classical, minor, exact_closing(section), [
  'I': 0.03, 'V': 0.03, 'i': -0.04]).
key_weights(pop, major, exact_closing(section), [
  'V': 0.18, 'I': 0.05, 'V7': 0.05, 'vi': 0.05, 'bVI': 0.04, 'VII': 0.03, 'IV': -0.05,
  'bVII': -0.06, 'iv': -0.07, 'vi7': -0.07, 'ii': -0.09]).
key_weights(pop, minor, exact_closing(section), [
  'bii': 0.08, 'v7': 0.06, 'i': 0.04, 'ii': 0.04, 'I5': 0.04, 'bII5': 0.03, 'v': -0.03,
  'bII': -0.04, 'bIII': -0.10]).
key_weights(jazz, major, exact_closing(section), [
  'V7': 0.06, 'V7sus': 0.04, 'bIImaj7': 0.03, 'Imaj7': -0.04]).
key_weights(jazz, minor, exact_closing(section), [
  'V7': 0.13, 'i7': 0.09, 'bVImaj7': 0.04, 'II7': -0.03, 'bVII7': -0.03]).
key_weights(blues, major, exact_closing(section), [
  'IV7': 0.04]).
key_weights(any, major, exact_closing(piece), [
  'Imaj7': 0.19, 'I': 0.14, 'Iadd6': 0.14, 'II': 0.10, 'I7': 0.10, 'v': 0.09, 'bVIIadd6': 0.07,
  'VI': 0.06, 'III7': 0.06, 'bIIadd6': 0.05, 'vii°': 0.05, 'IV7sus': 0.05, 'vi': 0.04,
  'vii': 0.04, 'bVImaj7': 0.03, '#IV7': 0.03, 'viadd6': 0.03, 'V?': 0.03, 'bVIImaj7': -0.03,
  'bVII?': -0.03, 'VIadd6': -0.04, 'II7': -0.04, 'bVII7': -0.04, 'biii7': -0.04, 'I7sus': -0.04,
  'III7sus': -0.04, 'II?': -0.04, 'bIIIadd6': -0.05, 'VImaj7': -0.05, 'bIII': -0.06,
  'iv': -0.06, 'iii': -0.07, 'III': -0.09, 'IV': -0.09, 'IV7': -0.09, '#iv7': -0.09,
  'IVadd6': -0.10, 'V5': -0.10, 'bIIImaj7': -0.12, 'iv7': -0.12, 'vi7': -0.12]).
key_weights(any, minor, exact_closing(piece), [
  'I': 0.14, 'i7': 0.14, 'i': 0.11, 'bII7': 0.07, 'VII': 0.06, 'V7sus': 0.05, 'V': 0.04,
  'I5': 0.04, 'IV5': 0.04, 'IVadd6': 0.03, 'V7': 0.03, 'biiimaj7': 0.03, 'iv7': -0.03,
  'bVIIsus4': -0.03, 'II': -0.05, 'bVII': -0.05, 'IIIadd6': -0.05, '#IVmaj7': -0.05,
  'bVImaj7': -0.05, 'II7': -0.05, '#IV7': -0.05, 'vi7': -0.05, 'bIII': -0.06, 'bVIadd6': -0.06,
  'bVIIadd6': -0.06, 'Imaj7': -0.06, 'v': -0.06, 'iii7': -0.06, 'bVI': -0.07, 'bVII7sus': -0.07,
  'IVmaj7': -0.08, 'III': -0.09, 'VIImaj7': -0.09, 'iv': -0.09]).
key_weights(classical, major, exact_closing(piece), [
  'I': 0.20, 'vii°': 0.05, 'II7': 0.04, 'bVIIadd6': 0.03, 'bII': -0.03, 'vii': -0.04,
  'VI7': -0.05, 'III': -0.06, '#IV': -0.06, 'iii': -0.06, 'IV': -0.07]).
key_weights(classical, minor, exact_closing(piece), [
  'i': 0.19, 'I': 0.13, 'ii': 0.05, 'bVIIadd6': -0.03, 'bII': -0.04, 'bIII': -0.05, 'iv': -0.07,
  'IV': -0.11, 'bVII': -0.11]).
key_weights(jazz, major, exact_closing(piece), [
  'Imaj7': 0.19, 'Iadd6': 0.14, 'III7': 0.08, 'v': 0.07, 'VI7': 0.06, 'IV7sus': 0.06,
  'bIIadd6': 0.05, 'I7': 0.05, 'II': 0.04, 'biii°7': 0.04, 'III': 0.03, 'bII7': 0.03,
  'viadd6': 0.03, 'bII': -0.03, 'V': -0.03, 'VIadd6': -0.03, 'VImaj7': -0.03, 'bVII7sus': -0.03,
  'bIIIadd6': -0.04, 'bVIadd6': -0.04, 'bVI7': -0.04, 'bvii7': -0.04, 'III7sus': -0.04,
  'VII7sus': -0.04, 'II7': -0.05, 'biii7': -0.05, 'IVmaj7': -0.06, 'bVII': -0.07, '#iv7': -0.08,
  'bIIImaj7': -0.09, 'IV7': -0.11, 'iv7': -0.11, 'IVadd6': -0.13, 'vi7': -0.13,
  'Vadd6': -0.14]).
key_weights(jazz, minor, exact_closing(piece), [
  'i7': 0.19, 'bII7': 0.06, 'IV': 0.04, 'bIIIadd6': 0.04, 'V7': 0.04, 'bvii7': 0.04,
  'IVadd6': 0.03, 'biiimaj7': 0.03, 'bIII': -0.04, 'I7': -0.04, 'iii7': -0.04, 'IIIadd6': -0.05,
  '#IV7': -0.05, 'i': -0.05, 'vi7': -0.05, 'bVII7sus': -0.05, 'bVIadd6': -0.06, 'Imaj7': -0.06,
  'bVImaj7': -0.06, 'bVIImaj7': -0.06, 'bVII7': -0.06, 'IVmaj7': -0.08, '#IVmaj7': -0.08,
  'VIImaj7': -0.08, 'II7': -0.12]).
key_weights(pop, major, exact_closing(piece), [
  'II': 0.09, 'VI': 0.08, 'vii': 0.08, 'vi': 0.07, 'V7': 0.06, 'v': 0.06, '#IV7': 0.05,
  'Vadd6': 0.04, 'IVmaj7': 0.04, 'VII7sus': 0.04, 'VII': 0.03, 'bvii': 0.03, 'vii7': 0.03,
  'V?': 0.03, 'I5': -0.03, 'bVII?': -0.03, 'bIII': -0.04, 'IV': -0.04, 'bII7': -0.04,
  'iv': -0.04, 'II?': -0.04, 'II7': -0.05, 'I7sus': -0.07, 'III': -0.08, 'VII7': -0.08,
  'V5': -0.08]).
key_weights(pop, minor, exact_closing(piece), [
  'I': 0.06, 'IV': 0.05, 'VII': 0.04, 'v7': 0.04, 'I5': 0.04, 'VI': 0.03, 'IV5': 0.03,
  'bIII7': -0.03, 'bVIIadd6': -0.04, 'bIImaj7': -0.04, 'II': -0.05, 'i7': -0.05, 'v': -0.08]).
key_weights(blues, major, exact_closing(piece), [
  'I7': 0.04]).
key_weights(any, major, section_end, [
  'III7': 0.10, '#IV': 0.08, 'v': 0.08, 'VII': 0.06, '#IV7': 0.06, 'V': 0.05, 'VI': 0.05,
  'II': 0.04, 'I7': 0.04, 'iii': 0.03, 'bii': -0.03, 'III': -0.05, 'IV': -0.09, 'bVII7': -0.11,
  'II7': -0.12, 'ii': -0.15]).
key_weights(any, minor, section_end, [
  'bII7': 0.09, 'i': 0.08, 'bIII': 0.04, 'V7': 0.04, 'VI7': 0.04, 'bVII7': 0.04, 'bVI': -0.03,
  '#IV7': -0.03, 'II': -0.04, 'II7': -0.08]).
key_weights(classical, major, section_end, [
  'V': 0.05]).
key_weights(jazz, major, section_end, [
  'III7': 0.10, '#IV7': 0.06, '#IV': 0.05, 'v': 0.05, 'III': -0.03, 'II7': -0.05, 'iii': -0.06,
  'IV': -0.07, 'bVII7': -0.10]).
key_weights(jazz, minor, section_end, [
  'bII7': 0.08, 'bVII7': 0.05, 'iv': 0.05, 'VI7': 0.04, 'bIII': 0.03, 'I7': -0.03,
  '#IV7': -0.03, 'v': -0.04, 'II7': -0.07]).
key_weights(pop, major, section_end, [
  'iii': 0.08, 'VII': 0.06, 'V7': 0.05, 'v': 0.04, 'VI': 0.03, 'IV': -0.06, 'II7': -0.10,
  'ii': -0.13]).
key_weights(pop, minor, section_end, [
  'i': 0.06, 'I': 0.03, 'iv': -0.03]).
key_weights(any, major, phrase_start, [
  'IV': 0.19, 'vi': 0.17, 'I?': 0.17, 'II7': 0.11, 'IV7': 0.10, 'v': 0.10, 'V': 0.07,
  'ii': 0.07, '#IV': 0.06, 'iv': 0.05, 'bVI': 0.04, 'bVII': 0.04, 'iii': 0.04, 'i°': -0.03,
  'VII': -0.04, 'iv°': -0.04, 'v°': -0.04, 'VI7': -0.06, '#iv': -0.06, 'bII7': -0.07,
  'VII7': -0.07, 'biii': -0.08, 'bvii': -0.13]).
key_weights(any, minor, phrase_start, [
  'iv': 0.12, 'bIII': 0.08, 'bVI': 0.08, 'V7': 0.07, 'bVI7': 0.07, 'i': 0.07, 'ii°': 0.07,
  'I7': 0.06, 'IV': 0.05, 'bVII7': 0.05, 'v': 0.05, 'I?': 0.05, 'I': 0.03, 'v°': 0.03,
  'vi°': 0.03, 'VII7': -0.03, 'III': -0.04, 'bII': -0.05, 'bVII?': -0.05, 'bIII7': -0.07,
  '#iv': -0.08, 'bvi': -0.08]).
key_weights(classical, major, phrase_start, [
  'I': 0.10, 'IV': 0.06, 'I7': 0.05, 'vii°': 0.05, 'II7': 0.04, 'V': 0.03, 'iv': 0.03,
  'bII': -0.04, '#IV': -0.05, 'IV7': -0.05, '#iv': -0.06]).
key_weights(classical, minor, phrase_start, [
  'i': 0.14, 'I': 0.06, 'V': 0.05, 'iv': 0.05, 'v': 0.04, 'bIII7': -0.03, 'biii': -0.04,
  'vi': -0.04]).
key_weights(jazz, major, phrase_start, [
  'II7': 0.16, 'IV': 0.14, 'I': 0.10, 'vi': 0.08, 'v': 0.07, 'V': 0.06, 'IV7': 0.06,
  'vii': 0.04, 'V7': -0.03, 'II': -0.04, 'iii°': -0.04, 'vii°': -0.04, 'I7': -0.05,
  'VII': -0.07]).
key_weights(jazz, minor, phrase_start, [
  'i': 0.06, 'vi°': 0.06, 'bVI7': 0.05, 'iv': 0.05, 'V7': 0.04, 'bVII7': 0.04, 'ii°': 0.04,
  'v°': 0.03, 'VI': -0.03, 'bvi': -0.03, 'II': -0.04, 'bVII': -0.04, '#IV7': -0.04,
  'v': -0.12]).
key_weights(pop, major, phrase_start, [
  'I?': 0.16, 'IV': 0.12, 'vi': 0.12, '#IV': 0.10, 'II': 0.08, 'bVI': 0.08, 'iii°': 0.08,
  'bVII': 0.07, 'I7': 0.07, 'v': 0.07, 'iii': 0.06, 'VI': 0.04, 'ii': 0.04, 'iv': 0.04,
  'V': 0.03, 'V7': -0.05, 'VII7': -0.07, 'bvii': -0.07, '#iv': -0.09, 'I': -0.18]).
key_weights(pop, minor, phrase_start, [
  'v': 0.10, 'bIII': 0.09, 'bVI': 0.08, 'vi': 0.08, 'IV': 0.06, 'I7': 0.06, 'V7': 0.06,
  'I?': 0.06, 'VI': 0.05, 'IV7': 0.05, 'iv': 0.05, 'biii': 0.03, 'VII': -0.04, 'i°': -0.04,
  'bVII?': -0.04, 'bvii': -0.07, 'i': -0.10]).
key_weights(blues, major, phrase_start, [
  'IV7': 0.10, 'V7': 0.10, 'ii': 0.07, 'I7': -0.07]).
key_weights(blues, minor, phrase_start, [
  'bVII7': 0.06, 'i': -0.06]).
key_weights(any, major, phrase_end, [
  'VI7': 0.14, 'v': 0.13, 'V': 0.11, 'V7': 0.10, 'iii': 0.10, 'bVI': 0.08, 'biii°': 0.08,
  'bII7': 0.07, 'I?': 0.06, 'bII': 0.04, 'bIII': 0.04, 'iv': 0.04, 'VII7': -0.03, 'biii': -0.04,
  'bvi': -0.04, 'II?': -0.05, 'bIII?': -0.05, 'II': -0.06, 'IV7': -0.06, 'II7': -0.08,
  '#iv': -0.12]).
key_weights(any, minor, phrase_end, [
  'V': 0.10, 'i': 0.09, 'iii': 0.09, 'bVI': 0.07, 'V7': 0.07, 'bVII7': 0.07, 'I': 0.06,
  'bVII': 0.05, 'VI7': 0.05, 'bVII?': 0.05, 'bIII': 0.04, 'iv': 0.04, 'bIII7': 0.03,
  'vi°': 0.03, 'IV?': 0.03, 'bvi': -0.03, '#IV7': -0.06, '#iv': -0.06, '#IV': -0.07,
  'II7': -0.07, 'VI': -0.08, 'biii': -0.08, 'III7': -0.12]).
key_weights(classical, major, phrase_end, [
  'v': 0.08, 'VI7': 0.06, 'i': 0.05, 'iii': 0.05, 'IV': 0.04, 'vii°': 0.03, 'bVII': -0.04,
  'IV7': -0.04]).
key_weights(classical, minor, phrase_end, [
  'V': 0.09, 'I': 0.04, 'iv': 0.04, 'I7': 0.03, 'vii°': 0.03, 'i': -0.03]).
key_weights(jazz, major, phrase_end, [
  'bII7': 0.10, 'VI7': 0.10, 'biii°': 0.08, 'bII': 0.06, 'V7': 0.06, '#IV7': 0.05, 'III7': 0.04,
  'bVI7': 0.04, 'iv': 0.04, 'III': 0.03, 'VII': -0.03, 'ii': -0.03, 'VI': -0.05, 'IV7': -0.06,
  'biii': -0.06, 'II7': -0.07, 'I': -0.08]).
key_weights(jazz, minor, phrase_end, [
  'bVI': 0.10, 'iii': 0.09, 'bIII': 0.08, 'bvii': 0.08, 'V7': 0.05, 'VI7': 0.05, 'ii°': 0.04,
  'bVII': 0.03, 'vi°': 0.03, 'I7': -0.03, '#IV': -0.05, 'III7': -0.05, 'bVI7': -0.05,
  'vii°': -0.05, 'I': -0.08, '#IV7': -0.09, 'II7': -0.10]).
key_weights(pop, major, phrase_end, [
  'V': 0.11, 'iii': 0.09, 'v': 0.09, 'I?': 0.06, 'bIII': 0.05, 'bVI': 0.04, 'bVII7': 0.04,
  'vi': -0.03, 'II': -0.04, '#iv°': -0.04, 'II?': -0.05, 'bIII?': -0.05, 'II7': -0.06,
  '#iv': -0.07, 'VII7': -0.13]).
key_weights(pop, minor, phrase_end, [
  'I': 0.08, 'bVII7': 0.07, 'V': 0.06, 'i': 0.06, 'bii': 0.05, 'bVII?': 0.05, 'III': 0.04,
  'bVI7': 0.04, '#IV7': 0.03, 'vi': 0.03, 'vi°': 0.03, 'IV?': 0.03, 'v': -0.03, 'bvii': -0.03,
  'I?': -0.03, 'III7': -0.05, 'biii': -0.05, 'bvi': -0.07]).
key_weights(blues, minor, phrase_end, [
  'bIII7': 0.05]).
key_weights(any, major, longest(fragment), [
  'vi': 0.17, 'V': 0.08, 'II7': 0.06, 'i': 0.04, 'vii': 0.04, 'VI': 0.03, 'bVII': 0.03,
  'iv': -0.03, 'I': -0.13]).
key_weights(any, minor, longest(fragment), [
  'bII': 0.17, 'ii': 0.14, 'I': 0.05, 'bVII': 0.04, 'IV7': 0.04, 'I7': -0.05, 'bVI': -0.09,
  'i': -0.12]).
key_weights(classical, minor, longest(fragment), [
  'i': 0.04, 'bIII': 0.03, 'v': -0.04]).
key_weights(jazz, major, longest(fragment), [
  'vi': 0.08, 'ii': 0.05, 'II7': 0.04, 'I': -0.05]).
key_weights(pop, major, longest(fragment), [
  'vi': 0.11, 'V': 0.07, 'ii': -0.04, 'I': -0.13]).
key_weights(pop, minor, longest(fragment), [
  'bII': 0.15, 'bVII': 0.07, 'ii': 0.07, 'I': 0.04, 'bVI': -0.09, 'i': -0.11]).
key_weights(blues, major, longest(fragment), [
  'V7': 0.04]).
key_weights(classical, major, longest(fragment), [
  'vi': 0.04, 'ii': -0.07]).
key_weights(jazz, minor, longest(fragment), [
  'ii': 0.12, 'i': -0.15]).
key_weights(blues, minor, longest(fragment), [
  'i': -0.03]).
key_weights(any, major, longest(phrase), [
  'ii': 0.07, 'iii': 0.07, 'bII': 0.06, 'II': 0.06, 'I7': 0.06, 'I?': 0.06, 'V': 0.04,
  'vii': 0.03, 'bVII7': -0.03, '#iv': -0.03, 'bVII': -0.05, 'VI7': -0.09, 'iv': -0.10]).
key_weights(any, minor, longest(phrase), [
  'IV7': 0.07, 'bII': 0.05, 'iii': 0.05, 'I': 0.04, 'bVI7': 0.04, 'i': 0.03, 'IV': -0.04,
  'biii': -0.04, 'bVII': -0.06, 'bIII7': -0.06, 'I7': -0.09]).
key_weights(classical, major, longest(phrase), [
  'I': 0.09, 'IV': -0.05]).
key_weights(classical, minor, longest(phrase), [
  'V': 0.05, 'i': 0.04, 'bIII': -0.05]).
key_weights(jazz, major, longest(phrase), [
  'IV': 0.09, 'iii': 0.03, 'I': -0.08]).
key_weights(pop, major, longest(phrase), [
  'I7': 0.08, 'II': 0.06, 'iii': 0.06, 'ii': 0.05, 'vii': 0.05, 'I?': 0.05, 'bII': 0.04,
  'V': 0.04, 'VI7': -0.07, 'iv': -0.07, 'bVII': -0.09]).
key_weights(pop, minor, longest(phrase), [
  'I': 0.09, 'bII': 0.04, 'bVI7': 0.04, 'I7': -0.04, 'i': -0.04, 'IV': -0.06]).
key_weights(jazz, minor, longest(phrase), [
  'V7': 0.03, 'i': 0.03, 'I7': -0.04]).
key_weights(any, major, longest(section), [
  'I': 0.15, 'V': 0.13, 'I7': 0.10, 'vii': 0.05, 'II': -0.03, 'VI7': -0.03, 'bIII': -0.04,
  'bVII': -0.07, 'III': -0.10, 'bVI': -0.11, 'iv': -0.11]).
key_weights(classical, major, longest(section), [
  'I': 0.11]).
key_weights(classical, minor, longest(section), [
  'i': 0.04, 'bVII': -0.03]).
key_weights(jazz, major, longest(section), [
  'IV': 0.04]).
key_weights(pop, major, longest(section), [
  'V': 0.12, 'I7': 0.10, 'I': 0.06, 'vii': 0.06, 'bVII': -0.06, 'III': -0.07, 'iv': -0.08,
  'bVI': -0.10]).
key_weights(pop, minor, longest(section), [
  'I': 0.03, 'I7': -0.03]).
key_weights(any, minor, longest(section), [
  'i': 0.12, 'IV7': 0.05, 'I7': -0.07]).
key_weights(jazz, minor, longest(section), [
  'i': 0.08, 'V7': 0.03]).
key_weights(any, major, longest(piece), [
  'V': 0.18, 'VII7': 0.09, 'vi': 0.07, 'vii': 0.05, 'I': 0.04, 'III': 0.04, 'I7': 0.04,
  'bVI': -0.03, 'bvii': -0.03, 'IV': -0.05, 'III7': -0.05, 'biii': -0.05, 'iii': -0.05,
  'bii': -0.06, 'bvi': -0.06, '#IV7': -0.08, 'bII': -0.09, 'iv': -0.10, 'bIII7': -0.14,
  '#iv': -0.17]).
key_weights(any, minor, longest(piece), [
  'bII': 0.08, 'ii': 0.08, 'i': 0.07, 'bIII': 0.06, 'iv': 0.04, 'i°': 0.04, 'IV7': -0.03,
  'bii': -0.04, 'vii': -0.04, '#IV': -0.05, 'bVI': -0.06, 'iii': -0.06, 'II': -0.07,
  'IV': -0.08, 'biii': -0.09]).
key_weights(classical, major, longest(piece), [
  'I': 0.14, 'V7': 0.05, 'VI7': 0.05, 'v': 0.04, 'i': 0.03, 'I7': -0.05, 'vi': -0.07,
  'IV': -0.09]).
key_weights(classical, minor, longest(piece), [
  'i': 0.07, 'bII': 0.05, 'ii': 0.05, 'bVI': -0.04, 'IV7': -0.04, 'bVII': -0.05, 'I7': -0.06]).
key_weights(jazz, major, longest(piece), [
  'vi': 0.09, 'bVII': 0.07, 'VII7': 0.07, 'III': 0.06, 'V': 0.06, 'bVI7': 0.04, 'vii': 0.04,
  'V7': 0.03, 'ii': 0.03, 'VI7': -0.03, 'I': -0.04, 'bIII': -0.04, 'bvi': -0.04, 'iv': -0.05,
  'v': -0.07, 'iii': -0.08, 'III7': -0.09, 'bII': -0.11, '#iv': -0.11, 'bIII7': -0.13,
  '#IV7': -0.14]).
key_weights(jazz, minor, longest(piece), [
  'bIII': 0.07, 'V7': 0.07, 'i': 0.04, 'i°': 0.04, 'VII7': 0.03, 'bvii': 0.03, '#IV': -0.03,
  'IV7': -0.03, 'iii': -0.03, 'bVI7': -0.04, 'II7': -0.05, 'biii': -0.05, 'I': -0.09]).
key_weights(pop, major, longest(piece), [
  'V': 0.19, 'I7': 0.05, 'vi': 0.05, 'III7': 0.04, 'vii': 0.04, 'v': 0.03, 'I': -0.06,
  'bVI': -0.07, 'bVII': -0.07, 'V7': -0.07]).
key_weights(pop, minor, longest(piece), [
  'bIII': 0.05, 'ii': 0.04, 'iv': 0.04, 'I': 0.03, 'bII': 0.03, 'vi': 0.03, 'IV': -0.03,
  'V': -0.04, 'i': -0.04, 'bVI': -0.05, 'V7': -0.06]).
key_weights(blues, major, longest(piece), [
  'I7': 0.06, 'V7': -0.04]).
key_weights(any, major, bass_fit, [
  '1': 0.28, '4': 0.14, '5': 0.14, '6': 0.06, 'b6': -0.04, 'b3': -0.08, '#4': -0.08,
  'b2': -0.14]).
key_weights(any, minor, bass_fit, [
  '1': 0.28, '4': 0.09, 'b6': 0.07, '5': 0.06, 'b3': 0.03, '2': -0.08, '7': -0.09, 'b2': -0.14,
  '3': -0.15, '#4': -0.25]).
key_weights(classical, major, bass_fit, [
  '6': 0.13, '5': 0.11, '1': 0.07, 'b6': -0.03, 'b7': -0.08, 'b3': -0.09, 'b2': -0.14]).
key_weights(classical, minor, bass_fit, [
  '5': 0.15, '1': 0.13, '4': 0.07, 'b3': 0.06, 'b6': 0.06, '3': -0.07, '6': -0.08, '#4': -0.09,
  'b2': -0.15]).
key_weights(jazz, major, bass_fit, [
  '1': 0.15, '2': 0.08, '5': 0.04, '3': 0.03, '7': -0.04]).
key_weights(jazz, minor, bass_fit, [
  '1': 0.13, 'b6': 0.07, 'b2': 0.04, '6': 0.04, 'b7': 0.04, '4': -0.03, '5': -0.04, '7': -0.06,
  '#4': -0.08]).
key_weights(pop, major, bass_fit, [
  '1': 0.16, 'b7': 0.13, '4': 0.11, 'b6': 0.07, 'b3': 0.05, 'b2': -0.04, '2': -0.07,
  '3': -0.07]).
key_weights(pop, minor, bass_fit, [
  '1': 0.20, '4': 0.10, '6': 0.10, 'b6': 0.04, 'b2': -0.06, '3': -0.07, '#4': -0.08,
  '2': -0.13]).
key_weights(blues, major, bass_fit, [
  '4': 0.15, '1': 0.10, '6': 0.09, '5': 0.06, '3': -0.04, 'b7': -0.04, 'b3': -0.08]).
key_weights(blues, minor, bass_fit, [
  '6': -0.04, 'b2': -0.05, '2': -0.05, '5': -0.06, '1': -0.10, 'b6': -0.10]).
key_weights(any, major, scale(fragment), [
  '3': 0.21, '5': 0.15, '4': 0.13, '7': 0.09, '6': 0.08, '1': 0.06, '2': 0.06, 'b7': -0.17,
  'b2': -0.20]).
key_weights(any, minor, scale(fragment), [
  'b6': 0.16, '4': 0.11, '5': 0.11, '1': 0.07, 'b7': 0.07, 'b3': 0.06, '2': 0.05, 'b2': -0.07,
  '6': -0.10, '#4': -0.11, '3': -0.25]).
key_weights(classical, major, scale(fragment), [
  '6': 0.06, '5': 0.05, '7': 0.04, '3': 0.03, 'b7': -0.04, 'b2': -0.07, 'b3': -0.08]).
key_weights(classical, minor, scale(fragment), [
  'b6': 0.09, '7': 0.07, '4': 0.05, '2': 0.03]).
key_weights(jazz, major, scale(fragment), [
  '3': 0.06, '5': 0.06, 'b6': 0.05, '1': 0.04, '4': 0.04]).
key_weights(jazz, minor, scale(fragment), [
  '2': 0.05, 'b6': 0.05, '4': 0.04, '5': 0.04, '6': 0.04, '#4': -0.03, '3': -0.10]).
key_weights(pop, major, scale(fragment), [
  '3': 0.18, '#4': 0.08, '5': 0.07, '7': 0.07, '2': 0.06, '4': 0.06, 'b2': -0.13,
  'b7': -0.16]).
key_weights(pop, minor, scale(fragment), [
  '5': 0.11, 'b6': 0.10, 'b7': 0.09, '4': 0.08, '1': 0.07, 'b3': 0.05, 'b2': -0.04, '7': -0.04,
  '6': -0.09, '3': -0.17]).
key_weights(blues, major, scale(fragment), [
  '6': 0.10, 'b3': 0.08, '5': 0.08, '4': 0.07, '7': 0.07, '2': 0.04, '1': -0.03, '#4': -0.06,
  'b7': -0.06, 'b6': -0.11]).
key_weights(blues, minor, scale(fragment), [
  'b6': 0.04, '3': -0.03]).
key_weights(any, major, scale(phrase), [
  '3': 0.24, '5': 0.14, '1': 0.10, '7': 0.10, '4': 0.09, '#4': 0.08, '2': 0.05, '6': 0.05,
  'b6': 0.04, 'b7': -0.09, 'b3': -0.10, 'b2': -0.11]).
key_weights(any, minor, scale(phrase), [
  'b3': 0.12, '5': 0.12, '1': 0.09, 'b7': 0.09, 'b6': 0.08, '7': 0.08, '4': 0.06, '#4': -0.04,
  'b2': -0.06, '6': -0.06, '3': -0.13]).
key_weights(classical, major, scale(phrase), [
  '6': 0.07, '3': 0.05, '4': 0.04, '5': 0.04, 'b2': -0.06, 'b3': -0.07]).
key_weights(classical, minor, scale(phrase), [
  'b3': 0.06, 'b6': 0.06, 'b7': 0.06, '7': 0.05, '5': 0.04, 'b2': -0.06]).
key_weights(jazz, major, scale(phrase), [
  'b6': 0.11, '5': 0.06, '1': 0.05, '3': 0.05, '#4': 0.05, 'b2': -0.04, 'b3': -0.04]).
key_weights(jazz, minor, scale(phrase), [
  '#4': 0.04, 'b6': 0.04, '3': -0.04]).
key_weights(pop, major, scale(phrase), [
  '3': 0.20, '#4': 0.10, '7': 0.10, '5': 0.09, '4': 0.07, '1': 0.04, '2': 0.03, 'b3': -0.05,
  'b7': -0.10]).
key_weights(pop, minor, scale(phrase), [
  '5': 0.10, 'b7': 0.09, '1': 0.08, 'b3': 0.08, '7': 0.07, '6': -0.04, '3': -0.12]).
key_weights(blues, major, scale(phrase), [
  'b3': 0.12, '4': 0.03, '#4': -0.04]).
key_weights(blues, minor, scale(phrase), [
  '3': -0.03]).
key_weights(any, major, scale(section), [
  '3': 0.16, '4': 0.15, '1': 0.08, '5': 0.08, '#4': 0.07, 'b6': 0.06, '7': 0.06, '2': 0.05,
  'b2': -0.05, 'b3': -0.09, 'b7': -0.23]).
key_weights(any, minor, scale(section), [
  'b3': 0.12, '7': 0.12, '5': 0.11, '1': 0.10, 'b7': 0.07, '4': 0.06, '2': 0.05, 'b6': 0.04,
  '#4': -0.05, '6': -0.05, 'b2': -0.07, '3': -0.11]).
key_weights(classical, major, scale(section), [
  '4': 0.05, '6': 0.05, '3': 0.04, 'b2': -0.04, 'b7': -0.05]).
key_weights(classical, minor, scale(section), [
  '7': 0.06, 'b3': 0.05, '4': 0.04, '5': 0.03, 'b2': -0.06, '#4': -0.06]).
key_weights(jazz, major, scale(section), [
  'b6': 0.03, 'b2': -0.04]).
key_weights(jazz, minor, scale(section), [
  '7': 0.06, '2': 0.04, 'b3': 0.03, '5': 0.03, '3': -0.05]).
key_weights(pop, major, scale(section), [
  '3': 0.14, '4': 0.12, '#4': 0.12, '5': 0.06, '7': 0.06, 'b6': 0.05, '1': 0.04, 'b2': 0.03,
  '2': 0.03, 'b3': -0.05, 'b7': -0.23]).
key_weights(pop, minor, scale(section), [
  '5': 0.08, '1': 0.07, 'b3': 0.07, '7': 0.05, 'b7': 0.04, '6': -0.03, '3': -0.04]).
key_weights(any, major, scale(piece), [
  '4': 0.12, '#4': 0.12, '3': 0.11, '1': 0.08, '2': 0.08, '5': 0.08, '7': 0.08, '6': 0.07,
  'b6': 0.06, 'b7': -0.07]).
key_weights(any, minor, scale(piece), [
  '7': 0.08, 'b3': 0.06, 'b7': 0.06, '1': 0.05, '4': 0.05, '5': 0.05, '6': 0.04, 'b2': -0.07]).
key_weights(classical, major, scale(piece), [
  '4': 0.06, '#4': 0.06, '6': 0.04, '7': 0.03, 'b2': -0.05, 'b3': -0.06]).
key_weights(classical, minor, scale(piece), [
  '7': 0.06, 'b7': 0.05, '1': 0.04, 'b3': 0.04, '5': 0.04, '6': 0.04, 'b2': -0.08]).
key_weights(jazz, major, scale(piece), [
  'b6': 0.08, '4': 0.05, 'b2': 0.03, '3': 0.03, '#4': 0.03]).
key_weights(pop, major, scale(piece), [
  '#4': 0.13, 'b2': 0.08, '3': 0.08, '1': 0.05, '4': 0.05, '5': 0.05, '7': 0.05, '2': 0.04,
  'b3': 0.04, 'b7': -0.15]).
key_weights(pop, minor, scale(piece), [
  '7': 0.07, 'b3': 0.04, '1': 0.03, '6': 0.03]).
key_weights(any, major, three, [
  'II7 V7 I': 0.25, 'III7 vi II7': 0.24, 'IV V I': 0.23, 'I ii iii': 0.22, 'II #iv V': 0.21,
  'I I7 IV': 0.20, 'I IV V7': 0.20, 'IV vi V': 0.18, 'i bIII7 bVI': 0.18, 'vi II7 IV': 0.18,
  'bIII IV I7': 0.18, 'I7 iv v': 0.18, 'I V vi': 0.18, 'IV V iii': 0.18, 'vi IV bVII': 0.17,
  'ii bVII V': 0.17, 'I IV V': 0.17, 'I II7 V7': 0.17, 'vi I vi': 0.17, 'VII #IV VII': 0.16,
  'bVII IV I': 0.16, 'bIII ii IV': 0.16, 'IV iv I': 0.16, 'I bVII bVI': 0.16, 'V7 I IV': 0.16,
  'V iii vi': 0.16, 'III VII bvi': 0.16, 'I i v': 0.16, 'V II #iv': 0.16, '#IV III VII': 0.15,
  '#iv V II': 0.15, 'I v I7': 0.15, 'IV7 I7 V7': 0.15, 'III7 VI7 II7': 0.15, 'ii iii ii': 0.15,
  'iii ii vi': 0.15, 'bIII I bIII': 0.14, 'bIII iv bIII': 0.14, 'II I III': 0.14,
  'I vi II': 0.14, 'bVI bVII I': 0.14, 'IV V II': 0.14, 'I IV7 bVII': 0.14, 'VI7 ii V': 0.14,
  'I7 bVII I7': 0.14, 'V7 IV7 I7': 0.14, 'ii VI7 ii': 0.14, 'vii vi vii': 0.14,
  'VII bvi bii': 0.14, 'I vii vi': 0.14, 'ii I IV': 0.13, 'II VI V': 0.13, 'V IV7 I': 0.13,
  'bVI IV bIII': 0.13, 'IV bIII I': 0.13, 'II7 IV I': 0.13, 'v bVII IV': 0.13,
  'bvi bii #IV': 0.13, 'I v bVII': 0.13, 'II7 vi III7': 0.13, 'IV7 V7 I7': 0.13,
  'iv bIII iv': 0.13, 'IV I i': 0.13, 'VI7 ii iv': 0.13, 'bVII I bVII': 0.12, 'V7 IV7 V': 0.12,
  'bii #IV III': 0.12, 'IV V7 I': 0.12, 'IV bVII7 I': 0.12, 'vi iii IV': 0.12, 'iii ii I': 0.12,
  'bVII IV V': 0.12, 'V vi V7': 0.12, 'I V IV7': 0.12, 'bIII7 bVI7 bII7': 0.12,
  'iii VII7 iii': 0.12, 'vi III7 vi': 0.12, 'V I vi': 0.12, 'bVII vi ii': 0.12, 'V I ii': 0.12,
  'vi vii iii': 0.12, 'iii VI7 ii': 0.12, 'vii iii I': 0.11, 'VI V I': 0.11, 'iv v bVI': 0.11,
  'III vi V': 0.11, 'V7 V I': 0.11, 'II IV V': 0.11, 'II7 bIII7 bVII': 0.11, 'IV I7 bIII': 0.11,
  'IV7 V IV7': 0.11, 'I II7 bIII7': 0.11, 'iv v I7': 0.11, 'IV vi I7': 0.11,
  'I bIII7 bVI7': 0.11, 'I IV bVII7': 0.11, 'ii IV iii': 0.11, 'I iii biii': 0.11,
  'IV bVII vi': 0.11, 'V VII7 iii': 0.11, 'iii bIII ii': 0.11, 'v I7 iv': 0.11,
  '#IV VII #IV': 0.10, 'V7 I V': 0.10, 'VI vi I': 0.10, 'I7 bIII IV': 0.10, 'IV I bVII': 0.10,
  '#IV bvi VII': 0.10, 'IV bVI7 I': 0.10, 'bvi VII #IV': 0.10, 'IV iii bIII': 0.10,
  'vi IV bVI': 0.10, 'bVII7 IV7 bVII7': 0.10, 'bVI iv bVII7': 0.10, 'V7 iii VI7': 0.10,
  'bVI bVII I7': 0.10, 'V7 I I7': 0.10, 'I ii V7': 0.10, 'vi iii V7': 0.10, 'I V VII7': 0.10,
  'vi bVII vi': 0.10, 'V IV vi': 0.10, 'II7 vii iii': 0.10, 'bvi biii bii': 0.10,
  'bVII iv v': 0.10, 'bIII bVI bIII': 0.09, 'IV v IV': 0.09, 'iii I V': 0.09, 'I III IV': 0.09,
  'II III VI': 0.09, 'bVII7 VI7 IV': 0.09, 'iii° III II': 0.09, 'I IV bVII': 0.09,
  'VI II V': 0.09, 'v I7 IV': 0.09, 'IV7 bVII7 IV7': 0.09, 'VI7 ii VI7': 0.09,
  'bVII IV7 I7': 0.09, 'v ii VI7': 0.09, 'bVII ii bII7': 0.09, 'IV bVII7 VI7': 0.09,
  'V I I7': 0.09, 'I i IV7': 0.09, 'I iii° VI7': 0.09, 'vi II V7': 0.09, 'iv I iv': 0.09,
  'v IV v': 0.09, 'vi V7 vi': 0.09, 'I bIII ii': 0.09, 'VII bvi biii': 0.09, 'I III vi': 0.09,
  'V I iii': 0.09, 'iii biii° ii': 0.09, 'bII7 I i': 0.09, 'bVII bIII bVII': 0.08,
  'IV bIII IV': 0.08, 'bVII I7 bVII': 0.08, 'i ii I': 0.08, 'I7 IV II': 0.08,
  'bIII7 bVII IV': 0.08, 'IV #iv° V': 0.08, 'iii vi V': 0.08, 'ii vi IV': 0.08,
  'v ii bVII': 0.08, 'bVI V I': 0.08, 'I VI IV': 0.08, 'III II VI': 0.08, 'IV I7 bVII': 0.08,
  '#iv vii I': 0.08, 'IV bVI I': 0.08, 'IV II7 I': 0.08, 'II I bVII': 0.08, 'I iv bVI': 0.08,
  'I vi° bVI': 0.08, 'bIII bII I': 0.08, 'ii bII7 I': 0.08, 'II7 V II7': 0.08,
  'IV7 V7 IV7': 0.08, 'bVII7 ii bVII7': 0.08, 'III7 vi III7': 0.08, 'VII7 iii VII7': 0.08,
  'vii vi VII7': 0.08, 'bVII V7 I7': 0.08, 'IV ii V7': 0.08, 'II7 ii V7': 0.08, 'I V V7': 0.08,
  'ii iv bVII7': 0.08, 'vi II7 V7': 0.08, 'V7 I v': 0.08, 'vii V vii': 0.08, 'iii vi iii': 0.08,
  'iv I v': 0.08, 'vii I iii': 0.08, 'VI7 II7 ii': 0.08, 'iii I vii': 0.08, 'V vi ii': 0.08,
  'VII #IV bvi': 0.08, 'vii° III7 vi': 0.08, 'i v bvii': 0.08, 'IV bVII7 iii': 0.08,
  'IV vi iii': 0.08, 'I bIII I': 0.07, 'IV bVII IV': 0.07, 'V7 IV V': 0.07, 'IV ii IV': 0.07,
  'IV #iv° IV': 0.07, 'V #iv° V': 0.07, 'III VII #IV': 0.07, 'iv I V': 0.07, 'IV II V': 0.07,
  'bVI bIII7 bVII': 0.07, 'IV iii V': 0.07, 'V I bVII': 0.07, 'bVI7 V7 I': 0.07,
  'V7 I7 I': 0.07, 'IV7 I7 bVII': 0.07, 'bIII bVI bVII': 0.07, 'I7 IV V': 0.07,
  'iv bVII7 I': 0.07, 'bVII vi IV': 0.07, 'bVI7 I IV': 0.07, 'V bVII IV': 0.07, 'VI IV V': 0.07,
  'I7 bVI bVII': 0.07, 'bVII I7 bVI': 0.07, 'bIII7 bVII bIII7': 0.07, 'V II7 V7': 0.07,
  'bVII IV I7': 0.07, 'I bvii bIII7': 0.07, 'IV7 iii VI7': 0.07, 'bii #IV #IV7': 0.07,
  'v I I7': 0.07, 'bvi° vi II7': 0.07, 'ii I VI7': 0.07, 'V #IV7 II7': 0.07,
  'I biii bVI7': 0.07, 'I III7 VI7': 0.07, 'ii bVII7 ii': 0.07, 'VI7 I vii': 0.07,
  'I II7 ii': 0.07, 'vi II7 vii': 0.07, 'V bvi° vi': 0.07, 'II V v': 0.07, '#iv° V i': 0.07,
  'v VI ii': 0.07, 'V7 I ii': 0.07, 'V IV iii': 0.07, 'I V7 vi': 0.07, 'IV v ii': 0.07,
  'II #iv vii': 0.07, 'IV iii ii': 0.07, 'bIII7 bVI ii': 0.07, 'biii bVI7 ii': 0.07,
  'IV7 bVII vi°': 0.07, 'bIII bVII bIII': 0.06, 'bII I7 bII': 0.06, 'I iv I': 0.06,
  'vi bVI bVII': 0.06, 'I bIII II': 0.06, 'V I VI': 0.06, 'bVII V7 I': 0.06, 'vi II I': 0.06,
  'vii iii II': 0.06, 'biii bii #IV': 0.06, 'I VII IV': 0.06, 'V VI7 I': 0.06,
  '#IV III I': 0.06, '#iv° IV I': 0.06, 'iv V I': 0.06, 'I bVI V': 0.06, '#IV bIII bII': 0.06,
  'bVI bvi bIII': 0.06, 'I bIII7 bVI': 0.06, 'bIII7 bVI I': 0.06, 'vi° bVI #IV': 0.06,
  'bVII vi° V': 0.06, 'ii IV I': 0.06, 'iv bVII bIII': 0.06, '#iv VII7 III': 0.06,
  'ii° V7 I': 0.06, 'vi iii V': 0.06, 'ii ii° I': 0.06, 'iv #IV III': 0.06, 'I7 bII I7': 0.06,
  'VI II VI7': 0.06, 'VI7 IV bVII7': 0.06, 'IV7 bVII V7': 0.06, 'bII bVI bIII7': 0.06,
  'vi #iv° VII7': 0.06, '#iv° I VI7': 0.06, 'V IV bVII7': 0.06, '#IV7 II7 VI7': 0.06,
  'bIII7 bVI V7': 0.06, 'IV I VI7': 0.06, 'bVII7 VI7 II7': 0.06, 'iv bVI bVII7': 0.06,
  'iii VI VI7': 0.06, 'I7 V7 IV7': 0.06, 'IV bVII7 I7': 0.06, 'IV7 bVII7 I7': 0.06,
  'I iii VI7': 0.06, 'II7 IV7 I7': 0.06, 'ii V7 I7': 0.06, 'ii bVII7 I7': 0.06,
  'iii vi II7': 0.06, 'VI7 IV bVI7': 0.06, 'bVII7 iii VI7': 0.06, 'IV ii III7': 0.06,
  'v I v': 0.06, 'VI? VI7 vi': 0.06, 'I ii i': 0.06, 'vi ii vi': 0.06, 'v iv v': 0.06,
  'I VI7 ii': 0.06, 'I bii° ii': 0.06, 'v vi bvii': 0.06, 'V7 I vii': 0.06, 'iv I vi': 0.06,
  'I7 IV iv': 0.06, 'I7 i iv': 0.06, 'VI7 vi iii': 0.06, 'II v vi': 0.06, 'II II7 vii': 0.06,
  'VI7 II v': 0.06, 'bII I7 i': 0.06, 'ii vi #iv°': 0.06, 'vi° V #iv°': 0.06, 'I? IV? I?': 0.06,
  'V bVI V': 0.05, 'bVI bII bVI': 0.05, 'bVI bIII bVI': 0.05, 'bVII bVI bVII': 0.05,
  'V V7 V': 0.05, 'bVII ii bVII': 0.05, 'v vii V': 0.05, 'V7 ii V': 0.05, 'iii iii° III': 0.05,
  'iii V IV': 0.05, 'iii bVII IV': 0.05, 'iii I7 IV': 0.05, 'i iv bII': 0.05,
  'bVII VII I': 0.05, 'bII bVI bIII': 0.05, 'bIII bVII IV': 0.05, 'IV V7 V': 0.05,
  'I bII bIII': 0.05, 'III7 vi V': 0.05, 'V I VII': 0.05, 'bVII7 bIII II': 0.05,
  'IV III VI': 0.05, 'bvii vi II': 0.05, 'bII bIII #IV': 0.05, 'IV V bVII': 0.05,
  'VI VII II': 0.05, 'I7 bVII IV': 0.05, 'ii V7 V': 0.05, 'i v IV': 0.05, 'II vii V': 0.05,
  'VI II III': 0.05, 'bVII V7 IV': 0.05, 'ii vi VI': 0.05, 'vii° I V': 0.05, 'vi I IV': 0.05,
  'v IV bIII': 0.05, 'vi V IV': 0.05, 'v iv bIII': 0.05, 'bVII bIII V': 0.05, 'bVI V IV': 0.05,
  'III IV II': 0.05, 'IV7 bVII bIII': 0.05, 'VI ii V': 0.05, 'i v bVII': 0.05,
  'bVI bVII V': 0.05, 'bII V7 I': 0.05, 'I7 IV7 I7': 0.05, 'V IV7 V7': 0.05,
  'bIII7 iv bIII7': 0.05, '#IV7 ii V7': 0.05, 'IV bIII V7': 0.05, 'vi #iv VII7': 0.05,
  'V7 VI? VI7': 0.05, 'I i bIII7': 0.05, 'vi bvii I7': 0.05, 'I vii° III7': 0.05,
  'I IV IV7': 0.05, 'V IV I7': 0.05, 'I7 bVII IV7': 0.05, 'I7 #IV7 IV7': 0.05,
  'vii iii V7': 0.05, 'iv I II7': 0.05, 'V vi III7': 0.05, 'V7 vi III7': 0.05,
  'I7 IV bVII7': 0.05, 'VI7 ii° V7': 0.05, 'III7 vi bIII7': 0.05, 'v bVI v': 0.05,
  'iii V iii': 0.05, 'V vii v': 0.05, 'II vi ii': 0.05, 'ii vi ii': 0.05, 'vii v vii': 0.05,
  'VI II vii': 0.05, 'I7 VI7 ii': 0.05, 'III7 vi v': 0.05, 'bVI I i': 0.05, 'I VII iii': 0.05,
  'I IV7 iii': 0.05, 'vi VI ii': 0.05, 'v bVI i': 0.05, 'I IV iv': 0.05, 'I bVI iv': 0.05,
  'VI7 IV ii': 0.05, 'I bIII v': 0.05, 'bVII7 I7 iv': 0.05, 'bVI7 bVII iv': 0.05,
  'bVI bIII7 iv': 0.05, 'VI III7 #iv': 0.05, 'V I iv': 0.05, 'vii iii vi': 0.05,
  'vi iv v': 0.05, '#iv° iv iii': 0.05, 'bVII bvii vi': 0.05, 'I vi vii': 0.05,
  'vi IV #iv°': 0.05, 'IV? I? IV?': 0.05, 'I? bVII? I?': 0.05, 'iii V7 VI?': 0.05,
  'bVI I bVI': 0.04, 'IV I IV': 0.04, 'bvi bIII bVI': 0.04, 'IV IV7 IV': 0.04, 'I IV7 I': 0.04,
  'I iii I': 0.04, 'V bVII? V': 0.04, 'I bVI7 bII': 0.04, 'vii I bII': 0.04, 'I VII II': 0.04,
  'vi IV I': 0.04, 'II iii IV': 0.04, 'II v IV': 0.04, 'bVI V7 I': 0.04, 'bIII #IV bVI': 0.04,
  'bVI bIII bII': 0.04, 'V IV I': 0.04, '#IV #IV7 VII': 0.04, 'iii v VI': 0.04,
  'II VII bVI': 0.04, 'IV II VII': 0.04, 'VII iii IV': 0.04, 'IV7 IV I': 0.04, 'IV IV7 I': 0.04,
  'bVII7 I7 IV': 0.04, 'IV ii I': 0.04, 'VI II7 IV': 0.04, 'III vi I': 0.04, 'IV7 I II': 0.04,
  'bVII bVI V': 0.04, 'bIII II I': 0.04, 'I iii VI': 0.04, 'bIII IV bII': 0.04,
  'III VI II': 0.04, 'bVII bIII bVI': 0.04, 'I V bVII': 0.04, 'IV bII bIII': 0.04,
  'bVII bIII7 bVI': 0.04, 'ii V7 I': 0.04, 'II VI II7': 0.04, 'V IV V7': 0.04,
  'bII7 I bII7': 0.04, 'bVII7 VII7 bVII7': 0.04, 'bII7 I7 bII7': 0.04, 'VII7 bVII7 VII7': 0.04,
  'III7 vii° III7': 0.04, 'IV7 I V7': 0.04, 'bIII bVI V7': 0.04, 'biii° ii V7': 0.04,
  'VI7 II II7': 0.04, 'bIII biii bVI7': 0.04, 'V7 I II7': 0.04, 'vi VII7 III7': 0.04,
  'V i bIII7': 0.04, 'IV7 V II7': 0.04, 'IV I II7': 0.04, 'IV7 I7 II7': 0.04, 'ii IV I7': 0.04,
  '#iv° VII7 III7': 0.04, 'bII #iv VII7': 0.04, 'II v I7': 0.04, 'I #iv VII7': 0.04,
  'bVI7 ii V7': 0.04, 'II V ii': 0.04, 'i bVI i': 0.04, 'ii bVII ii': 0.04, 'ii V7 ii': 0.04,
  'vi IV7 vi': 0.04, 'iii #iv iii': 0.04, 'V7 I vi': 0.04, 'IV II v': 0.04, 'bVII V i': 0.04,
  'iii II #iv': 0.04, 'I i ii': 0.04, 'bIII v iv': 0.04, 'I i° ii': 0.04, 'ii biii° iii': 0.04,
  'I II iii': 0.04, 'iv v vi': 0.04, 'bIII bVI bvi': 0.04, 'VI IV ii': 0.04, 'i IV7 iv': 0.04,
  'I bII #iv': 0.04, 'bVI bIII ii': 0.04, 'II V vi': 0.04, 'vi V iii': 0.04, 'ii III7 vi': 0.04,
  'iv bVII7 i': 0.04, 'bIII v i': 0.04, 'iii IV ii': 0.04, 'iv bVII #iv°': 0.04,
  'ii V7 iii°': 0.04, 'I ii biii°': 0.04, 'V7 I iii°': 0.04, 'I? II? bVII?': 0.04,
  'vi II VI': 0.03, 'II VI II': 0.03, 'I bVI I': 0.03, 'ii° I II': 0.03, 'bII bII7 bII': 0.03,
  'VI iii VI': 0.03, 'I vii° I': 0.03, 'VII II I': 0.03, 'II7 V7 IV': 0.03, 'VI ii I': 0.03,
  'V iii bVII': 0.03, 'I VII7 III': 0.03, 'vi I II': 0.03, 'v II I': 0.03, 'IV7 V7 bVII': 0.03,
  'I III7 IV': 0.03, 'V7 IV7 I': 0.03, '#iv V7 I': 0.03, 'V vi II': 0.03, 'IV #iv° I': 0.03,
  'IV biii° I': 0.03, 'IV VI7 II': 0.03, 'bVII #iv° V': 0.03, 'VII II VI': 0.03,
  'vii V VI': 0.03, 'bvi bII7 #IV': 0.03, 'I7 i bVII': 0.03, 'bii iii VII': 0.03,
  'III vi II': 0.03, 'i iv bVII': 0.03, 'III7 VI III7': 0.03, 'I7 bII7 I7': 0.03,
  'V7 ii V7': 0.03, 'v VI VI7': 0.03, 'VII7 III bII7': 0.03, 'bIII bVII IV7': 0.03,
  'IV iv VI7': 0.03, 'I vii III7': 0.03, 'vi IV7 II7': 0.03, 'v i I7': 0.03, 'V7 vi II7': 0.03,
  'VI7 II7 V7': 0.03, 'bii #iv VII7': 0.03, 'bVI bVII7 V7': 0.03, 'vi III vi': 0.03,
  'v II7 v': 0.03, 'ii v ii': 0.03, 'ii V iii': 0.03, 'bVI V7 i': 0.03, 'ii iii #iv': 0.03,
  'bIII7 bVI bvi': 0.03, 'bII7 #IV v': 0.03, 'IV bVII ii': 0.03, 'V7 I iii': 0.03,
  'I VI vi': 0.03, 'III VI ii': 0.03, 'I V vii': 0.03, 'vii° I bii°': 0.03, 'I ii ii°': 0.03,
  'iii V bvi°': 0.03, 'IV I vii°': 0.03, 'III7 vi vii°': 0.03, 'bVII? V bVII?': 0.03,
  'bVII? I? bVII?': 0.03, 'I? VII? bVII?': 0.03, 'I? bVI I': -0.03, 'bIII i bIII': -0.03,
  'bIII I IV': -0.03, 'ii bIII IV': -0.03, 'V IV bVII': -0.03, 'vi V II': -0.03,
  'I II V': -0.03, 'bIII IV bVII': -0.03, 'II V VI': -0.03, 'I bIII bVI': -0.03,
  'ii V bVII': -0.03, 'VI7 bVII7 IV': -0.03, 'ii V7 bVII': -0.03, 'VI ii IV': -0.03,
  'vii iii V': -0.03, 'bVII I V': -0.03, 'I bVII VI': -0.03, 'I III7 VI': -0.03,
  'I II bVII': -0.03, 'iv bVI bIII': -0.03, 'III I II': -0.03, 'bVII VI bVI': -0.03,
  'III7 VI7 II': -0.03, 'bVII7 bIII7 bVI': -0.03, 'ii VI7 I': -0.03, 'ii v I': -0.03,
  'II V II7': -0.03, 'VI7 iv bVII7': -0.03, 'I IV II7': -0.03, 'III7 VI V7': -0.03,
  'bVII7 vi II7': -0.03, 'bVII IV IV7': -0.03, 'I IV7 V7': -0.03, 'V7 i bIII7': -0.03,
  'I IV VI7': -0.03, 'bII7 I7 VII7': -0.03, 'vi iii vi': -0.03, 'i V ii': -0.03,
  'V7 bVI7 vi': -0.03, 'II VII7 iii': -0.03, 'V v vi': -0.03, 'IV vi v': -0.03,
  'bVI bIII i': -0.03, 'I I7 iii': -0.03, 'bII I7 iv': -0.03, 'vi bVII ii': -0.03,
  'VII VII7 iii': -0.03, 'vi II7 ii': -0.03, 'III7 iii vi': -0.03, 'bVI I7 iv': -0.03,
  'I ii vi': -0.03, 'V vii iii': -0.03, 'iii° VI7 ii': -0.03, 'v i iv': -0.03,
  'v I7 #iv': -0.03, 'iv I IV': -0.04, 'VII VI VII': -0.04, 'I7 bVII I': -0.04,
  'I #IV7 I': -0.04, 'vi bIII bVII': -0.04, 'VI ii bVII': -0.04, 'I bII II': -0.04,
  'bIII bVI IV': -0.04, 'bVI V bVII': -0.04, 'bVII I7 I': -0.04, 'V III7 VI': -0.04,
  'I bii° II': -0.04, 'VI bVII I': -0.04, 'II7 I IV': -0.04, 'i bVII bIII': -0.04,
  'I ii bIII': -0.04, 'IV V VI': -0.04, 'I IV III': -0.04, 'iv iii VI': -0.04, 'I II IV': -0.04,
  'VI7 I II': -0.04, 'iii V VI': -0.04, 'v bVII I': -0.04, 'ii I V': -0.04,
  'bVII bVII7 bIII': -0.04, 'I7 V7 IV': -0.04, 'IV ii bVII': -0.04, 'iii vi bVII': -0.04,
  'iii vi VII': -0.04, 'III IV I': -0.04, 'ii bIII bVII': -0.04, 'vi bVII IV': -0.04,
  'V IV bIII': -0.04, 'III7 IV7 I': -0.04, 'I7 I? bVI': -0.04, 'bIII7 V I': -0.04,
  'bVII ii V': -0.04, 'IV iii II': -0.04, 'i bIII bVII': -0.04, 'IV bVII bIII': -0.04,
  'II7 V I': -0.04, 'V bIII IV': -0.04, 'V7 bIII IV': -0.04, 'IV III bIII': -0.04,
  'VI bVI V': -0.04, 'IV V7 bIII': -0.04, 'v vi IV': -0.04, 'II v I': -0.04, 'II7 v I': -0.04,
  'bVII I VI': -0.04, 'I7 IV I7': -0.04, 'IV7 bIII IV7': -0.04, 'V7 bVI7 V7': -0.04,
  'I7 II7 I7': -0.04, 'I V7 I7': -0.04, 'I7 VI7 I7': -0.04, 'II7 I7 II7': -0.04,
  'bVII7 VI7 bVII7': -0.04, 'bVII7 bIII I7': -0.04, 'I vi II7': -0.04, 'i vi° II7': -0.04,
  'vii I II7': -0.04, 'II III7 IV7': -0.04, 'VI7 ii I7': -0.04, 'vi v I7': -0.04,
  'IV V VI7': -0.04, 'IV7 bVII VI7': -0.04, 'vi I II7': -0.04, 'I7 IV IV7': -0.04,
  'I7 bVII7 IV7': -0.04, 'I7 i IV7': -0.04, 'V7 I7 II7': -0.04, 'I7 ii V7': -0.04,
  'vi I V7': -0.04, 'v I IV7': -0.04, 'i IV7 bVII7': -0.04, 'vi IV7 V7': -0.04,
  'iv bVII iv': -0.04, 'iii v iii': -0.04, 'iii vii iii': -0.04, 'v iii v': -0.04,
  'iii VI7 iv': -0.04, 'V bVII vi': -0.04, 'IV #iv° v': -0.04, 'I IV iii': -0.04,
  'bVII bIII ii': -0.04, 'I II7 iii': -0.04, 'IV7 V7 vi': -0.04, 'IV v vi': -0.04,
  'I V iv': -0.04, 'ii bVII v': -0.04, 'v I ii': -0.04, 'V II ii': -0.04, 'III7 vi i': -0.04,
  'IV V ii': -0.04, 'bII bVI bvii': -0.04, 'I II7 vi': -0.04, 'IV vi ii': -0.04,
  'bIII ii i': -0.04, 'ii V7 i': -0.04, 'VII iii vi': -0.04, 'I IV iii°': -0.04,
  'vi I VI?': -0.04, 'III VI III': -0.05, 'bII I bII': -0.05, 'vi I bVII': -0.05,
  'iii I IV': -0.05, 'ii I bIII': -0.05, 'I V7 II': -0.05, 'iii VI V': -0.05,
  'v vi bVII': -0.05, 'VI? II? I': -0.05, 'bVI IV I': -0.05, 'II7 II V': -0.05,
  'I V7 IV': -0.05, 'I ii IV': -0.05, 'IV v bVII': -0.05, 'v ii I': -0.05, 'I VI V': -0.05,
  'IV II I': -0.05, 'bVII I7 IV': -0.05, 'I vi V': -0.05, 'iii VI I': -0.05,
  'ii vi bVII': -0.05, 'II I VII': -0.05, 'II III I': -0.05, 'V7 bVII IV': -0.05,
  'bIII bVII bII': -0.05, 'VII bVII VI': -0.05, 'V7 I7 IV': -0.05, 'IV ii III': -0.05,
  '#IV7 I #IV7': -0.05, 'I bVII I7': -0.05, 'IV7 I7 IV7': -0.05, 'VI7 V7 VI7': -0.05,
  'iii ii III7': -0.05, 'I V III7': -0.05, 'I IV7 III7': -0.05, 'V II I7': -0.05,
  'V7 IV I7': -0.05, 'ii V7 bVI7': -0.05, 'I7 iii VI7': -0.05, 'II7 V I7': -0.05,
  'I7 IV7 bVII7': -0.05, 'IV7 bVII7 bIII7': -0.05, 'v I7 IV7': -0.05, 'iv bvii bIII7': -0.05,
  'I IV VII7': -0.05, 'iii IV iii': -0.05, 'i IV i': -0.05, 'ii V ii': -0.05,
  'iii II iii': -0.05, 'iv bVII7 iv': -0.05, 'vi I vii': -0.05, 'IV I v': -0.05,
  'vi V vii': -0.05, 'V vi vii': -0.05, 'IV ii vi': -0.05, 'iii I vi': -0.05, 'ii vi v': -0.05,
  'II? I vi': -0.05, 'IV V7 i': -0.05, 'V7 vi ii': -0.05, 'I7 IV bvi': -0.05, 'I I7 vi': -0.05,
  'III7 VI7 ii': -0.05, 'IV III7 iii': -0.05, 'I VI? II?': -0.05, 'I bII I': -0.06,
  'II7 V II': -0.06, 'bVII v bVII': -0.06, 'IV bVI V': -0.06, 'bVII7 IV I': -0.06,
  'bVII vi I': -0.06, 'I bVI bIII': -0.06, 'ii III7 IV': -0.06, 'ii I7 IV': -0.06,
  'II vi IV': -0.06, 'vi v I': -0.06, 'I II III': -0.06, 'V7 bVII I': -0.06, 'i bIII IV': -0.06,
  'V V7 I': -0.06, 'V ii I': -0.06, 'I bIII7 V': -0.06, 'I IV7 V': -0.06, 'IV VII7 I': -0.06,
  'IV7 III7 I': -0.06, 'IV iii I': -0.06, 'II V I': -0.06, 'iii VI II': -0.06,
  'IV I bIII': -0.06, 'I I7 bVII': -0.06, 'iii VI7 II': -0.06, 'vi II7 V': -0.06,
  'I V7 bVII': -0.06, 'II7 ii I': -0.06, 'III7 vi II': -0.06, 'vi ii V': -0.06,
  'V ii IV': -0.06, 'vi V bVI': -0.06, 'V7 II V7': -0.06, 'II7 I II7': -0.06, 'V7 I7 V7': -0.06,
  'bVI7 V7 bVI7': -0.06, 'bVII7 iv bVII7': -0.06, 'ii IV III7': -0.06, 'I7 V7 II7': -0.06,
  'bVII7 IV7 I7': -0.06, 'II7 vii III7': -0.06, 'II7 I7 V7': -0.06, 'VI7 vi II7': -0.06,
  'vi IV III7': -0.06, 'bVII ii V7': -0.06, 'VI ii V7': -0.06, 'ii bIII ii': -0.06,
  'vii iii vii': -0.06, 'II7 IV iii': -0.06, 'I7 VII7 iii': -0.06, 'VII7 iii biii': -0.06,
  'vi iii ii': -0.06, 'iv V i': -0.06, 'vi VII iii': -0.06, 'V7 II7 ii': -0.06,
  'II ii vi': -0.06, 'V7 i ii': -0.06, 'ii v vi': -0.06, 'II7 V vii': -0.06, 'I v vi': -0.06,
  'vii bVII vi': -0.06, 'i° IV7 bvii': -0.06, 'v ii iv': -0.06, 'bVI7 V v': -0.06,
  'III7 I #iv°': -0.06, 'IV I7 IV': -0.07, 'I7 bVII7 I': -0.07, 'IV i IV': -0.07,
  'bIII ii bIII': -0.07, 'vii I II': -0.07, 'II I IV': -0.07, 'ii IV V': -0.07, 'I I7 V': -0.07,
  'I VI7 V': -0.07, 'III II I': -0.07, 'iii V7 I': -0.07, 'II IV I': -0.07, 'bVI V #IV': -0.07,
  'IV7 bVII7 bIII': -0.07, 'VI7 bVII7 VI7': -0.07, 'V7 II7 V7': -0.07, 'I7 iii I7': -0.07,
  'II7 vi II7': -0.07, 'IV II7 V7': -0.07, 'V7 ii VI7': -0.07, 'v iii° VI7': -0.07,
  'iii iv V7': -0.07, 'IV vi bVI7': -0.07, 'bvi v I7': -0.07, 'I iii V7': -0.07,
  'II7 V7 I7': -0.07, 'iv ii iv': -0.07, 'bVII bIII i': -0.07, 'IV ii v': -0.07, 'V I i': -0.07,
  'I I7 iv': -0.07, 'ii V7 vi': -0.07, 'vi ii iii': -0.07, 'II V vii': -0.07,
  '#iv° IV iii': -0.07, 'vi II7 v': -0.07, '#IV bVI #IV': -0.08, 'I7 V I': -0.08,
  'bVI #IV bVI': -0.08, 'I I7 I': -0.08, 'I ii I': -0.08, 'IV vi IV': -0.08, 'IV I V': -0.08,
  'v I bVII': -0.08, 'vi V I': -0.08, 'i ii bIII': -0.08, 'bII I IV': -0.08, 'vi IV II': -0.08,
  'IV IV7 bVII': -0.08, 'III7 vi I': -0.08, 'I IV VI': -0.08, 'I ii bVII': -0.08,
  'II vi I': -0.08, 'I IV I7': -0.08, 'V7 IV V7': -0.08, 'IV iii° VI7': -0.08,
  'IV bVII I7': -0.08, 'i ii V7': -0.08, 'iii I7 iii': -0.08, 'ii iv ii': -0.08,
  'II V iii': -0.08, 'IV iii vi': -0.08, 'ii I v': -0.08, 'iii vi vii': -0.08,
  'IV I iii': -0.08, 'bVI7 I #iv°': -0.08, 'V IV V': -0.09, 'V iii VI': -0.09,
  'I bIII IV': -0.09, 'II I V': -0.09, 'IV I7 V7': -0.09, 'IV I bVII7': -0.09,
  'ii iii iv': -0.09, 'bVII I ii': -0.09, 'V v ii': -0.09, 'IV I ii': -0.09, 'vi° II7 v': -0.09,
  'bIII bII bIII': -0.10, 'bVII iv bVII': -0.10, 'bVII ii I': -0.10, 'bVII I II': -0.10,
  'IV bVI bVII': -0.10, 'VI I II': -0.10, 'V II7 I': -0.10, 'I bVII7 IV': -0.10,
  'V I7 IV': -0.10, 'II7 V7 II7': -0.10, 'ii I V7': -0.10, 'V VI7 II7': -0.10,
  'I7 II7 V7': -0.10, 'I bVII ii': -0.10, 'VII7 iii ii': -0.10, 'I VII7 iii': -0.10,
  'ii I vi': -0.10, 'I II vi': -0.10, 'I #iv° IV': -0.11, 'vi IV V': -0.11, 'I V II7': -0.11,
  'III7 vi V7': -0.11, 'bVII I V7': -0.11, 'I V iii': -0.11, 'bVII IV ii': -0.11,
  'bVII IV bVII': -0.12, 'bVII IV bIII': -0.12, 'bIII I bVII': -0.12, 'I V7 II7': -0.12,
  'II V V7': -0.12, 'V I II7': -0.12, 'II7 v I7': -0.12, 'III7 VI ii': -0.12, 'IV V IV': -0.13,
  'I V I': -0.13, 'V II I': -0.13, 'bVII I IV': -0.13, 'I7 IV bVII': -0.13, 'ii iii vi': -0.13,
  'I IV I': -0.14, 'vi V7 I': -0.14, 'V VI I': -0.14, 'iii I II': -0.14, 'iii vi II': -0.14,
  'V7 I VII7': -0.14, 'vi vii vi': -0.14, 'I vii I': -0.15, 'I iii IV': -0.15, 'I II7 I': -0.16,
  'IV bVII I': -0.16, 'I bVII V': -0.16, 'bVI bVII IV': -0.16, 'iii ii V7': -0.16,
  'V II vi': -0.16, 'vi bVII I': -0.18, 'V iii I': -0.19, 'IV vi I': -0.19, 'ii bVII IV': -0.20,
  'vi I V': -0.20, 'I V II': -0.21, 'IV V vi': -0.21, 'I i V': -0.22, 'ii I bVII': -0.22,
  'V vi V': -0.23]).
key_weights(any, minor, three, [
  'bVI bVII i': 0.21, 'i bvii bIII7': 0.20, 'i bVII7 bIII': 0.19, 'iv bVI bVII': 0.17,
  'bVI i bIII': 0.17, 'bVII IV i': 0.17, 'II V II': 0.16, 'v bIII IV': 0.15, 'i bVII iv': 0.15,
  'IV V i': 0.15, 'II vi II': 0.14, 'bII i bII': 0.14, 'bIII i bVI': 0.14, 'bVI iv V': 0.14,
  'bVII7 bIII7 bVII7': 0.14, 'bIII7 bVII7 bIII7': 0.14, 'IV7 i IV7': 0.14, 'VI7 ii V7': 0.14,
  'vi II vi': 0.14, 'bVI7 V7 i': 0.14, 'bIII bVI bIII': 0.13, 'bVII i bVII': 0.13,
  'v bVI bVII': 0.13, 'bIII #IV bVI': 0.13, 'bIII vi° bVI': 0.13, 'I IV I7': 0.13,
  'V7 i bVII7': 0.13, 'i bIII iv': 0.13, 'v iv bVI': 0.12, 'V7 i bIII': 0.12,
  'v iv bVII7': 0.12, 'i IV V7': 0.12, 'ii iii VI7': 0.12, 'ii bIII ii': 0.12,
  'V7 i bvii': 0.12, 'iii VI7 ii': 0.12, 'I #IV7 I': 0.11, 'I IV II': 0.11, 'bIII IV bVI': 0.11,
  'i IV bVI': 0.11, '#IV bVI bIII': 0.11, '#IV iv bIII': 0.11, 'I7 I bVII': 0.11,
  'bIII II bII': 0.11, 'IV v bIII': 0.11, 'biii bvi bII': 0.11, '#IV7 I #IV7': 0.11,
  'bvi bII bVII7': 0.11, 'bVII IV7 I7': 0.11, 'bIII v iv': 0.11, 'I7 IV I': 0.10,
  'V IV V': 0.10, 'bVII I IV': 0.10, 'v IV bIII': 0.10, 'iv bVII bIII': 0.10,
  'bvii bIII7 bVI': 0.10, 'I7 iv II7': 0.10, 'bVI bII i': 0.10, 'V V7 i': 0.10,
  'iv bVII i': 0.10, 'VI7 ii iii': 0.10, 'bVII iv v': 0.10, 'ii° bII7 i': 0.10,
  'bIII? bVI? IV?': 0.10, 'I? bIII? bVI?': 0.10, 'V II V': 0.09, 'IV I7 IV': 0.09,
  'I bvii I': 0.09, 'bIII ii bIII': 0.09, 'bvii bIII I': 0.09, 'bIII bVII IV': 0.09,
  'IV bIII I': 0.09, 'i bIII bVII': 0.09, 'bVI bIII #IV': 0.09, 'bVII v bVI': 0.09,
  'IV7 bVII IV7': 0.09, 'bVI7 IV7 bVI7': 0.09, 'bIII7 bVI V7': 0.09, 'v IV IV7': 0.09,
  'i biii i': 0.09, 'i vi i': 0.09, 'i IV iv': 0.09, 'i v iv': 0.09, 'bIII I bvii': 0.09,
  'iv bVII7 i': 0.09, 'IV7 I7 i': 0.09, 'i ii v': 0.09, 'II bII i': 0.09, 'bII vii° i': 0.09,
  'bVI? IV? I?': 0.09, 'bVI bIII bVI': 0.08, 'IV7 I IV': 0.08, 'bIII IV7 bIII': 0.08,
  'bVI bvii bVI': 0.08, 'V i bVI': 0.08, 'i bII bIII': 0.08, 'IV7 bIII bVI': 0.08,
  'i V7 bIII': 0.08, 'i bVII IV': 0.08, 'bIII iv bVI': 0.08, 'IV i bVII': 0.08,
  'bVII bIII IV': 0.08, 'bIII i bVII': 0.08, 'IV bVI bII': 0.08, 'i bVII7 bVI': 0.08,
  'iv v bIII': 0.08, 'vi V bVI': 0.08, 'IV7 II IV7': 0.08, 'V7 III V7': 0.08, 'I bVII I7': 0.08,
  'I7 bvii I7': 0.08, 'i V7 IV7': 0.08, 'i bVI V7': 0.08, 'bIII7 bVI bII7': 0.08,
  'vi i vi': 0.08, 'bII bVII7 biii': 0.08, 'bIII IV v': 0.08, 'bVI V7 i': 0.08, 'bVI v i': 0.08,
  'bvii I iv': 0.08, 'i bVII v': 0.08, 'IV V7 i': 0.08, 'v i ii': 0.08, 'IV7 bVII bii': 0.08,
  'bVI bVII iv': 0.08, 'vi° II7 v': 0.08, 'V7 bIII vi°': 0.08, 'IV? I? bIII?': 0.08,
  'II IV7 II': 0.07, 'III V7 III': 0.07, 'bVII I7 I': 0.07, 'IV I bVI': 0.07, 'ii I V': 0.07,
  'i v IV': 0.07, 'bII V7 bVI': 0.07, 'i V bVI': 0.07, 'iv II7 bII': 0.07, 'I7 I? bVI': 0.07,
  'I7 bVII I7': 0.07, 'I7 bVII7 I7': 0.07, 'bVI i bVI7': 0.07, 'bIII bVI7 IV7': 0.07,
  'ii I V7': 0.07, 'IV I I7': 0.07, 'bvii I7 bvii': 0.07, 'i IV7 i': 0.07, 'biii i biii': 0.07,
  'IV i v': 0.07, 'ii° V7 iv': 0.07, 'bVI bVII7 i': 0.07, 'i I7 iv': 0.07, 'IV bVI i': 0.07,
  'IV? bIII i': 0.07, 'I iv bvii': 0.07, 'bVII7 biii bvi': 0.07, 'i vi bvii': 0.07,
  'bII bii° i': 0.07, 'bVII? I? bVII?': 0.07, 'bII bIII bII': 0.06, 'bVII I bVII': 0.06,
  'bVI V bVI': 0.06, 'bVII I7 bVII': 0.06, 'iv bIII #IV': 0.06, 'II bIII III': 0.06,
  'II V7 III': 0.06, 'I bII bIII': 0.06, 'I bVI bIII': 0.06, 'iv V7 bVI': 0.06,
  'i ii bIII': 0.06, 'I? IV? bIII': 0.06, 'bII bIII IV': 0.06, 'V II I': 0.06, 'v iv bII': 0.06,
  'i bVI V': 0.06, 'bIII v bVII': 0.06, 'IV V bIII': 0.06, 'bII I VII': 0.06, 'II bII I': 0.06,
  'ii° V7 I': 0.06, 'bVII7 I7 bVII7': 0.06, 'V7 v° V7': 0.06, 'iv bVI V7': 0.06,
  'IV7 II V7': 0.06, 'iv bIII V7': 0.06, 'bVII vi° II7': 0.06, 'II7 bII V7': 0.06,
  'I7 i IV7': 0.06, 'i v IV7': 0.06, 'V7 i bII7': 0.06, 'i bIII V7': 0.06,
  'bvii bIII bVI7': 0.06, 'i bVI bVII7': 0.06, 'iv bIII v': 0.06, 'bVII7 VII7 i': 0.06,
  'bIII I v': 0.06, 'I V iv': 0.06, 'v° V7 i': 0.06, 'iii i vi': 0.06, 'V7 bVII ii': 0.06,
  'bVII7 bIII iv': 0.06, 'bvii I7 iv': 0.06, 'bVII7 i iv': 0.06, 'VII7 i v': 0.06,
  'bVII7 bIII v': 0.06, 'i bIII I?': 0.06, 'bIII I? IV?': 0.06, 'IV7 I? bVII?': 0.06,
  'V bVI V': 0.05, 'V bVII V': 0.05, 'I? bVI I': 0.05, 'V ii V': 0.05, 'bIII III IV': 0.05,
  'i IV7 II': 0.05, 'I7 I bIII': 0.05, 'V bIII bVII': 0.05, 'i II7 bIII': 0.05,
  'bVII iv bII': 0.05, 'v iv bVII': 0.05, 'bVI IV I': 0.05, 'bii v IV': 0.05, 'i bIII IV': 0.05,
  'IV7 II bVII': 0.05, '#IV bvi VII': 0.05, 'I7 VII #IV': 0.05, 'vi° bVI7 bIII': 0.05,
  'IV VII7 I': 0.05, 'iv bvii I': 0.05, 'bIII7 i bVII': 0.05, 'i ii° V': 0.05,
  'IV bVI bIII': 0.05, 'bvi VII #IV': 0.05, 'i V7 bVII': 0.05, 'IV7 iv bIII': 0.05,
  'i biii bVII': 0.05, 'bVII iv bVI': 0.05, 'IV V7 IV7': 0.05, 'IV7 bVI7 IV7': 0.05,
  'iv i IV7': 0.05, 'IV ii° V7': 0.05, 'ii bIII IV7': 0.05, 'bVII i II7': 0.05,
  'bvi v I7': 0.05, 'bVI v° I7': 0.05, 'i bIII IV7': 0.05, 'bIII vi° bVI7': 0.05,
  'iv bVII7 VII7': 0.05, 'ii v VI7': 0.05, 'I bIII i': 0.05, 'ii V ii': 0.05, 'iv v iv': 0.05,
  'V i v': 0.05, 'I7 iv bii': 0.05, 'bVI bIII i': 0.05, 'bIII bIII7 v': 0.05,
  'bii #IV7 iv': 0.05, 'V7 i vii': 0.05, 'i IV7 iv': 0.05, 'V7 IV7 i': 0.05, 'i II7 v': 0.05,
  'IV bVI7 i': 0.05, 'bVII bii v': 0.05, 'IV vi ii': 0.05, 'vi° bVI v': 0.05,
  'II7 bII7 i': 0.05, '#IV #IV7 iv': 0.05, 'ii° bii° biii°': 0.05, 'bVI7 ii° bii°': 0.05,
  'II bVII vi°': 0.05, 'I? bVII? I?': 0.05, 'bII bVI bII': 0.04, 'bVII V bVII': 0.04,
  'bIII bVII7 bIII': 0.04, 'bVII IV7 bVII': 0.04, 'I ii I': 0.04, 'bVII7 bII VII': 0.04,
  'vi ii bVII': 0.04, 'I V bIII': 0.04, 'i bVII bIII': 0.04, 'v I7 VII': 0.04, 'V7 IV7 I': 0.04,
  'I v IV': 0.04, 'ii° V bVI': 0.04, 'VI V IV': 0.04, 'i bVII bVI': 0.04, 'i iv bVI': 0.04,
  'bVII7 bIII bVI': 0.04, 'I VII bVII': 0.04, 'V7 i IV': 0.04, 'iv bvii bIII': 0.04,
  'IV7 i bIII': 0.04, 'bVI bVII V': 0.04, 'bIII bVII bIII7': 0.04, 'IV7 III7 IV7': 0.04,
  'iv bii #IV7': 0.04, 'IV7 II7 V7': 0.04, 'iv ii° V7': 0.04, 'iv bVII bVI7': 0.04,
  'i VII7 bIII7': 0.04, 'bIII IV bVI7': 0.04, 'i bVII IV7': 0.04, 'i ii IV7': 0.04,
  'I? bVII? IV7': 0.04, 'VII #IV #IV7': 0.04, 'iii bvii I7': 0.04, 'bVII bIII V7': 0.04,
  'I7 iv bVII7': 0.04, 'i bII7 i': 0.04, 'vii iii vii': 0.04, 'iii vii iii': 0.04,
  'vi iii bvii': 0.04, 'bIII #IV iv': 0.04, 'II7 biii° iii': 0.04, 'vi° bVII i': 0.04,
  'bVI bvi i': 0.04, 'i vi iii': 0.04, 'V bVI i': 0.04, 'I v iv': 0.04, '#IV7 iv i': 0.04,
  'i bIII v': 0.04, 'iv bVI i': 0.04, 'i iv v': 0.04, 'ii° V7 bvii': 0.04, 'I IV vi': 0.04,
  'bVII bIII v': 0.04, 'VII #IV bvi': 0.04, 'bIII bIII7 i': 0.04, 'biii° iii i': 0.04,
  'bVI7 i iv': 0.04, 'II7 V7 i': 0.04, 'v° I7 iv': 0.04, 'vii° III7 vi': 0.04, 'ii v i': 0.04,
  'bvii vi bvi': 0.04, 'bVI7 bII bii°': 0.04, 'vi II7 biii°': 0.04, 'bVI iv ii°': 0.04,
  'v IV ii°': 0.04, '#IV7 iv ii°': 0.04, 'vi bVII #iv°': 0.04, 'VII7 bIII vi°': 0.04,
  'II7 bVII? VI?': 0.04, 'I? bVI? bVII?': 0.04, 'bVI bII7 bVI': 0.03, 'I V7 I': 0.03,
  'V bVII bVI': 0.03, 'V7 III VI': 0.03, 'iv bII bVI': 0.03, 'VII bVII bIII': 0.03,
  'bIII iv V': 0.03, 'bVII i bIII': 0.03, 'bVII7 i bIII': 0.03, 'bIII7 v bVI': 0.03,
  'VII7 I IV': 0.03, 'i bVII #IV': 0.03, 'iv bVII I': 0.03, 'IV II I': 0.03, 'IV IV7 I': 0.03,
  'i bVI7 V': 0.03, 'I V bVII': 0.03, 'bVII7 bIII V7': 0.03, 'bVII? VI? bVI7': 0.03,
  'bvii bVI bvii': 0.03, 'bIII bVI iv': 0.03, 'IV i vii': 0.03, 'bVII #IV iv': 0.03,
  'V7 VI7 ii': 0.03, 'IV iv i': 0.03, 'bIII IV i': 0.03, 'bVI V iv': 0.03, 'V7 bVI iv': 0.03,
  'iii° VI7 ii': 0.03, 'bIII7 bVI ii°': 0.03, 'i II7 bVII?': 0.03, 'bVI bVII7 bVI': -0.03,
  'bVII v bVII': -0.03, 'bVI iv I': -0.03, 'bVI i bII': -0.03, 'bII VII V': -0.03,
  'i i° bVII': -0.03, 'i bII VII': -0.03, 'V7 I7 V7': -0.03, 'V7 IV7 V7': -0.03,
  'IV I V7': -0.03, 'i vi° II7': -0.03, 'bVI bvii bIII7': -0.03, 'V i bIII7': -0.03,
  'bVI i IV7': -0.03, 'V7 I7 IV7': -0.03, 'I IV ii': -0.03, 'IV bVII v': -0.03, 'V I vi': -0.03,
  'bIII I7 iv': -0.03, 'bII bIII iv': -0.03, 'bVII bIII ii': -0.03, 'iv bII i': -0.03,
  'bIII bVII7 i': -0.03, 'V7 I iv': -0.03, 'bVI bII bVI': -0.04, 'bIII I bIII': -0.04,
  'i IV bIII': -0.04, 'IV V bVII': -0.04, 'IV7 bVI bVII': -0.04, 'IV I bVII': -0.04,
  'bIII I bVI': -0.04, 'IV V7 I': -0.04, 'v i II': -0.04, 'i bvii bVI': -0.04,
  'bII bIII bVII': -0.04, 'bIII7 bVI I': -0.04, 'bVII vi° V': -0.04, 'bVII I bVI': -0.04,
  'I bIII bVII': -0.04, 'bIII bVI bII': -0.04, 'iv bvi bIII': -0.04, 'bVII7 i bVII7': -0.04,
  'bVII7 iv bVII7': -0.04, 'V7 i bVI7': -0.04, 'bIII iv V7': -0.04, 'bIII7 ii V7': -0.04,
  'i II7 V7': -0.04, 'i IV bVII7': -0.04, 'i v bVII7': -0.04, 'V7 i #IV7': -0.04,
  'i bVI i': -0.04, 'I? I7 i': -0.04, 'IV i iv': -0.04, 'bVII iv i': -0.04, 'IV ii v': -0.04,
  'bVI iv bvii': -0.04, 'bVII7 v i': -0.04, 'bVI V i': -0.04, 'v V i': -0.04,
  'IV IV7 bvii': -0.04, 'i bVI v': -0.04, 'iv V7 i': -0.04, 'IV7 bvii i': -0.04,
  'bVII II7 v': -0.04, 'bVI i iv': -0.04, 'V I iv': -0.04, 'v i iv': -0.04,
  'IV7 bVII vi°': -0.04, 'V7 i ii°': -0.04, 'i bVI vi°': -0.04, 'vi° V #iv°': -0.04,
  '#IV bVI #IV': -0.05, 'IV bVI IV': -0.05, 'V iv V': -0.05, 'bVI vi° bVI': -0.05,
  'i bVI bII': -0.05, 'v i bVI': -0.05, 'ii i IV': -0.05, 'IV7 bIII bVII': -0.05,
  'i v V': -0.05, 'II I bVII': -0.05, 'V bVII IV': -0.05, 'bVII bII bVI': -0.05,
  'v bVII IV': -0.05, 'ii V I': -0.05, 'IV I bIII': -0.05, 'I7 IV7 bVII': -0.05,
  'iv bVII V7': -0.05, 'V I IV7': -0.05, 'IV7 bVII7 bIII7': -0.05, 'bVII7 bIII7 bVI7': -0.05,
  'iv bvii bIII7': -0.05, 'i IV i': -0.05, 'i bVII i': -0.05, 'bVII ii i': -0.05,
  'bII i iv': -0.05, 'bIII ii v': -0.05, 'v bVI i': -0.05, 'v iv i': -0.05,
  'bVII bIII iv': -0.05, 'bVI bIII iv': -0.05, 'bIII iv i': -0.05, 'ii° V7 i': -0.05,
  'bII bVI i': -0.05, 'bVI IV bVI': -0.06, 'bVII iv bVII': -0.06, 'ii v bIII': -0.06,
  'iv bVII V': -0.06, 'bII i bIII': -0.06, 'ii bIII IV': -0.06, 'bVII I bIII': -0.06,
  'iv i bVII': -0.06, 'ii i bVI': -0.06, 'bVII bVI IV': -0.06, 'bII i bVI': -0.06,
  'I bVII bVI': -0.06, 'I IV7 bVII': -0.06, 'IV7 i V7': -0.06, 'i IV IV7': -0.06,
  'iv bVII iv': -0.06, 'v I v': -0.06, 'i bVII7 i': -0.06, 'bVII i ii': -0.06, 'i IV v': -0.06,
  'bVII V iv': -0.06, 'I7 i v': -0.06, 'bvii i iv': -0.06, 'I7 iv v': -0.06,
  'bIII7 bVI i': -0.06, 'bVII IV v': -0.06, 'bIII v i': -0.06, 'II v i': -0.06,
  'bVI bVII v': -0.06, 'bVI bIII v': -0.06, 'V #iv° V': -0.07, 'IV bVII bVI': -0.07,
  'V i bVII': -0.07, 'i v bIII': -0.07, 'bIII bVI V': -0.07, 'bVI bIII bII': -0.07,
  'bII bVI bVII': -0.07, 'bIII bVII I': -0.07, 'bVII bIII bVI': -0.07, 'bVI bIII bIII7': -0.07,
  'i bVII V7': -0.07, 'iv v I7': -0.07, 'bVI bIII V7': -0.07, 'i V i': -0.07, 'i iv i': -0.07,
  'i bvii i': -0.07, 'bIII bVI v': -0.07, 'bIII bII i': -0.07, 'i IV7 ii°': -0.07,
  'I II I': -0.08, 'bIII7 bVI bIII': -0.08, 'IV bIII V': -0.08, 'bvii i bII': -0.08,
  'I V IV': -0.08, 'bVII IV bIII': -0.08, 'bIII bII bVI': -0.08, 'bIII bIII7 bVI': -0.08,
  'iv bIII bII': -0.08, 'iv bVII7 bIII7': -0.08, 'iv bIII iv': -0.08, 'iv bVII7 iv': -0.08,
  'i bVII ii': -0.08, 'bVI bvii i': -0.08, 'IV i ii': -0.08, 'bVI i v': -0.08, 'I v I': -0.09,
  'bVI iv bVI': -0.09, 'bVI i bVII': -0.09, 'i IV7 bVI': -0.09, 'iv i bII': -0.09,
  'bVI iv bVII7': -0.09, 'IV7 ii° V7': -0.09, 'bVI v bVI': -0.10, 'v iv bIII': -0.10,
  'V7 i V7': -0.10, 'iv bVI iv': -0.10, 'v iv v': -0.10, 'bIII bVI i': -0.10,
  'bIII ii i': -0.10, 'i iv bII': -0.11, 'bVI bVII bIII': -0.11, 'bIII i iv': -0.11,
  'IV bVII i': -0.11, 'V7 i ii': -0.11, 'I bIII I': -0.12, 'bII bVI bIII': -0.12,
  'bVI bIII bVII7': -0.12, 'i ii V7': -0.12, 'ii V7 i': -0.12, 'bVI bVII bVI': -0.13,
  'bIII bII bIII': -0.13, 'iv i bVI': -0.13, 'bIII bVI bVII': -0.13, 'V7 i IV7': -0.13,
  'I bVII IV': -0.14, 'bII bIII bVI': -0.14, 'bVI v iv': -0.14, 'i iv bvii': -0.14,
  'bIII iv bIII': -0.16, 'IV v IV': -0.16, 'i bIII i': -0.16, 'iv bVI bIII': -0.17,
  'i V7 i': -0.18]).
key_weights(pop, major, three, [
  'IV V I': 0.27, 'II #iv V': 0.21, 'V7 I IV': 0.19, 'I IV V7': 0.18, 'vi IV bVII': 0.17,
  'bVII IV I': 0.17, 'IV vi V': 0.17, 'I I7 IV': 0.17, 'bIII IV I7': 0.17, 'III VII bvi': 0.17,
  'ii bVII V': 0.16, 'III7 vi II7': 0.16, 'vi I vi': 0.16, 'IV V iii': 0.16, 'V II #iv': 0.16,
  '#IV III VII': 0.15, 'IV V7 I': 0.15, '#iv V II': 0.15, 'VII bvi bii': 0.15, 'I7 iv v': 0.15,
  'I V vi': 0.15, 'VII #IV VII': 0.14, 'bIII ii IV': 0.14, 'I IV V': 0.14, 'i bIII7 bVI': 0.14,
  'I7 bVII I7': 0.14, 'IV ii V7': 0.14, 'ii iii ii': 0.14, 'V I vi': 0.14, 'V iii vi': 0.14,
  'I i v': 0.14, 'bIII I bIII': 0.13, 'II I III': 0.13, 'bVI bVII I': 0.13, 'II VI V': 0.13,
  'V IV7 I': 0.13, 'bVI IV bIII': 0.13, 'I bVII bVI': 0.13, 'vi II7 IV': 0.13, 'IV V II': 0.13,
  'bVII IV V': 0.13, 'II7 IV I': 0.13, 'v bVII IV': 0.13, 'bvi bii #IV': 0.13, 'I v bVII': 0.13,
  'I II7 V7': 0.13, 'iii ii vi': 0.13, 'V I ii': 0.13, 'bii #IV III': 0.12, 'V vi V7': 0.12,
  'I V IV7': 0.12, 'I ii iii': 0.12, 'bVII I bVII': 0.11, 'bIII iv bIII': 0.11, 'ii I IV': 0.11,
  'I7 bIII IV': 0.11, 'I III IV': 0.11, 'I VI IV': 0.11, 'IV bIII I': 0.11,
  'II7 bIII7 bVII': 0.11, 'IV I7 bIII': 0.11, 'I II7 bIII7': 0.11, 'V7 I I7': 0.11,
  'ii VI7 ii': 0.11, 'IV I i': 0.11, 'bVII I7 bVII': 0.10, 'VI V I': 0.10, 'iv v bVI': 0.10,
  'V7 V I': 0.10, 'II IV V': 0.10, 'IV I bVII': 0.10, '#IV bvi VII': 0.10, 'bvi VII #IV': 0.10,
  'I IV bVII': 0.10, 'II7 V7 I': 0.10, 'VI7 ii V': 0.10, 'bVI bVII I7': 0.10, 'vi II7 V7': 0.10,
  'vi iii V7': 0.10, 'iv bIII iv': 0.10, 'vii vi vii': 0.10, 'I iii biii': 0.10,
  'I vii vi': 0.10, 'v I7 iv': 0.10, 'bIII bVI bIII': 0.09, 'IV ii IV': 0.09, 'I vi II': 0.09,
  'V I bVII': 0.09, 'iii I V': 0.09, 'VI vi I': 0.09, 'III vi V': 0.09, 'vi iii IV': 0.09,
  'vi IV bVI': 0.09, 'II7 vi III7': 0.09, 'v ii VI7': 0.09, 'iv v I7': 0.09, 'iv I iv': 0.09,
  'v IV v': 0.09, 'V7 I vi': 0.09, 'V IV vi': 0.09, 'bVII vi ii': 0.09, 'vi vii iii': 0.09,
  'V VII7 iii': 0.09, 'bVII iv v': 0.09, '#IV VII #IV': 0.08, 'bVII bIII bVII': 0.08,
  'V7 IV V': 0.08, 'V7 IV7 V': 0.08, 'IV v IV': 0.08, 'i ii I': 0.08, 'I iv I': 0.08,
  'bIII bVII IV': 0.08, 'bIII7 bVII IV': 0.08, 'IV iii V': 0.08, 'iii vi V': 0.08,
  'ii vi IV': 0.08, 'IV I7 bVII': 0.08, '#iv vii I': 0.08, 'II III VI': 0.08, 'IV bVI I': 0.08,
  'iii° III II': 0.08, 'VI II V': 0.08, 'VI IV V': 0.08, 'bVII IV I7': 0.08, 'I IV bVII7': 0.08,
  'vi II V7': 0.08, 'I V VII7': 0.08, 'vi bVII vi': 0.08, 'v I v': 0.08, 'iii VII7 iii': 0.08,
  'ii IV iii': 0.08, 'IV bVII vi': 0.08, 'VII bvi biii': 0.08, 'bvi biii bii': 0.08,
  'I III vi': 0.08, 'V I iii': 0.08, 'V IV iii': 0.08, 'iii bIII ii': 0.08, 'iii biii ii': 0.08,
  'I bIII I': 0.07, 'V7 I V': 0.07, 'V I VI': 0.07, 'III VII #IV': 0.07, 'bVI bIII7 bVII': 0.07,
  'bVI V I': 0.07, 'III II VI': 0.07, 'IV bVI7 I': 0.07, 'IV bVII7 I': 0.07,
  'bVI bvi bIII': 0.07, 'bVII vi IV': 0.07, 'II I bVII': 0.07, 'I vi° bVI': 0.07,
  'bIII bII I': 0.07, 'V bVII IV': 0.07, 'I7 bVI bVII': 0.07, 'bVII I7 bVI': 0.07,
  'IV iii bIII': 0.07, 'bIII7 bVII bIII7': 0.07, 'bVII ii bII7': 0.07, 'v I I7': 0.07,
  'I ii V7': 0.07, 'I bIII ii': 0.07, 'VI7 I vii': 0.07, 'vii I iii': 0.07, 'VII #IV bvi': 0.07,
  'I V7 vi': 0.07, 'IV v ii': 0.07, 'II #iv vii': 0.07, 'IV iii ii': 0.07, 'IV vi iii': 0.07,
  'IV bVII IV': 0.06, 'bVI bII bVI': 0.06, 'bIII bVII bIII': 0.06, 'I IV7 I': 0.06,
  'vi bVI bVII': 0.06, 'I bIII II': 0.06, 'iv I V': 0.06, 'IV II V': 0.06, 'II7 V IV': 0.06,
  'vi II I': 0.06, 'ii iii IV': 0.06, 'v ii bVII': 0.06, 'V I VII': 0.06, 'IV V bVII': 0.06,
  'V VI7 I': 0.06, 'bIII bVI bVII': 0.06, 'I7 IV V': 0.06, 'I iv bVI': 0.06, 'iii ii I': 0.06,
  'bIII7 bVI I': 0.06, 'vi° bVI #IV': 0.06, 'ii IV I': 0.06, 'iv bVII bIII': 0.06,
  'vi iii V': 0.06, 'ii ii° I': 0.06, 'bII bVI bIII7': 0.06, 'bVII IV7 I7': 0.06,
  'I IV IV7': 0.06, 'ii I VI7': 0.06, 'IV vi I7': 0.06, 'IV I II7': 0.06, 'V7 I7 IV7': 0.06,
  'iii V iii': 0.06, 'vii V vii': 0.06, 'VI? VI7 vi': 0.06, 'vi III7 vi': 0.06,
  'vi V7 vi': 0.06, 'I ii i': 0.06, 'iii vi iii': 0.06, 'II V v': 0.06, 'v VI ii': 0.06,
  'VI7 vi iii': 0.06, 'V vi ii': 0.06, 'i v bvii': 0.06, 'bII7 I i': 0.06, 'I? IV? I?': 0.06,
  'IV? I? IV?': 0.06, 'V bVI V': 0.05, 'V I V': 0.05, 'bvi bIII bVI': 0.05, 'bII I7 bII': 0.05,
  'iii iii° III': 0.05, 'iii V IV': 0.05, 'iii bVII IV': 0.05, 'VII7 iii I': 0.05,
  'vii iii I': 0.05, 'bVII VII I': 0.05, 'bVII V7 I': 0.05, 'biii bii #IV': 0.05,
  'bVI V7 I': 0.05, 'VI VII II': 0.05, 'I7 bVII IV': 0.05, 'I III7 IV': 0.05, 'V7 I7 I': 0.05,
  'IV7 I7 bVII': 0.05, 'II vii V': 0.05, '#IV bIII bII': 0.05, 'IV IV7 I': 0.05,
  'IV iv I': 0.05, 'III vi I': 0.05, 'bIII II I': 0.05, 'bIII V7 I': 0.05, 'ii V I': 0.05,
  'ii V7 I': 0.05, 'ii bII7 I': 0.05, 'I7 bII I7': 0.05, 'IV7 V IV7': 0.05, 'II VI II7': 0.05,
  'IV7 V7 IV7': 0.05, 'vii vi VII7': 0.05, 'bVII V7 I7': 0.05, 'bVI iv bVII7': 0.05,
  'V7 VI? VI7': 0.05, 'IV bVII7 VI7': 0.05, 'I ii III7': 0.05, 'V I I7': 0.05,
  'bii #IV #IV7': 0.05, 'iii VI VI7': 0.05, 'I V V7': 0.05, 'IV bVII7 I7': 0.05,
  'vi ii V7': 0.05, 'ii I ii': 0.05, 'ii v ii': 0.05, 'ii i ii': 0.05, 'I II iii': 0.05,
  'I VII iii': 0.05, 'VI IV ii': 0.05, 'ii III7 vi': 0.05, 'II II7 vii': 0.05, 'VI7 ii v': 0.05,
  'I? bVII? I?': 0.05, 'iii V7 VI?': 0.05, 'III #IV III': 0.04, 'bVI I bVI': 0.04,
  'bVII bVI bVII': 0.04, 'I iii I': 0.04, 'v vii V': 0.04, 'V7 ii V': 0.04, 'IV #iv° IV': 0.04,
  'V bVII? V': 0.04, 'i iv bII': 0.04, 'I VII II': 0.04, 'I bII bIII': 0.04, 'III VI V': 0.04,
  'II iii IV': 0.04, 'III7 vi V': 0.04, 'V iii bVII': 0.04, 'bVII7 bIII II': 0.04,
  'IV III VI': 0.04, 'bII bIII #IV': 0.04, 'bIII #IV bVI': 0.04, 'vi I II': 0.04,
  'I VII IV': 0.04, '#IV #IV7 VII': 0.04, '#IV III I': 0.04, 'VII iii IV': 0.04,
  'VI II III': 0.04, 'IV II7 I': 0.04, 'bVII V7 IV': 0.04, 'bVII7 VI7 IV': 0.04, 'V v II': 0.04,
  'vi ii III': 0.04, 'vi I IV': 0.04, 'VI II7 IV': 0.04, 'bVI7 I IV': 0.04, 'IV7 I II': 0.04,
  'bVII bVI V': 0.04, 'bVI V IV': 0.04, 'IV VI7 II': 0.04, 'III IV II': 0.04, 'I V bVII': 0.04,
  'vii V VI': 0.04, 'bIII II bII': 0.04, 'bVII bIII7 bVI': 0.04, 'VI ii V': 0.04,
  'i v bVII': 0.04, 'iv #IV III': 0.04, 'II7 V II7': 0.04, 'I7 IV7 I7': 0.04, 'V II7 V7': 0.04,
  'bIII7 iv bIII7': 0.04, 'V7 vi V7': 0.04, 'bVII7 ii bVII7': 0.04, 'III7 vi III7': 0.04,
  'VI7 ii VI7': 0.04, 'V7 ii V7': 0.04, 'VI7 IV bVII7': 0.04, 'IV bIII V7': 0.04,
  'IV I VI7': 0.04, 'bIII ii V7': 0.04, 'V IV I7': 0.04, 'I7 bVII IV7': 0.04, 'V vi III7': 0.04,
  'III7 VI7 II7': 0.04, 'IV ii III7': 0.04, 'ii V7 ii': 0.04, 'V vii v': 0.04,
  'vii v vii': 0.04, 'I IV ii': 0.04, 'iii II #iv': 0.04, 'I i ii': 0.04, 'V7 I vii': 0.04,
  'iv v vi': 0.04, 'bIII bVI bvi': 0.04, 'I bIII v': 0.04, 'bVI7 bVII iv': 0.04,
  'bVI bIII7 iv': 0.04, 'bIII v i': 0.04, 'V7 I iv': 0.04, 'vi iv v': 0.04,
  'I? II? bVII?': 0.04, 'VI I VI': 0.03, 'IV I IV': 0.03, 'bVI bIII bVI': 0.03,
  'I bVII I': 0.03, 'VI iii VI': 0.03, 'II7 IV bIII': 0.03, 'VI I VII': 0.03,
  'bII bVI bIII': 0.03, 'II v IV': 0.03, 'i v IV': 0.03, 'ii vi V': 0.03, 'I bVI V': 0.03,
  'bVI #IV bIII': 0.03, 'bVII7 I7 IV': 0.03, 'VII IV V': 0.03, 'I iii VI': 0.03,
  'VII II VI': 0.03, 'III VI II': 0.03, 'I IV7 bVII': 0.03, 'II V7 I': 0.03, 'bVI bVII V': 0.03,
  'IV7 bVII V7': 0.03, 'bIII bVII IV7': 0.03, 'I i bIII7': 0.03, 'iv bVI bVII7': 0.03,
  'VII7 iii V7': 0.03, 'ii bVII7 ii': 0.03, 'VI II vii': 0.03, 'I V ii': 0.03, 'v bVI i': 0.03,
  'I bVI iv': 0.03, 'iii I vii': 0.03, 'vi V iii': 0.03, 'IV bVII ii': 0.03, 'V II iii': 0.03,
  'VI III7 #iv': 0.03, 'VI7 II v': 0.03, 'I iii iii°': 0.03, 'bVII? V bVII?': 0.03,
  'bVII? I? bVII?': 0.03, 'I? VII? bVII?': 0.03, 'I I7 I': -0.03, 'bIII ii bIII': -0.03,
  'vi bIII bVII': -0.03, 'VI ii bVII': -0.03, 'vi V I': -0.03, 'II7 II V': -0.03,
  'VI7 I II': -0.03, 'v bVII I': -0.03, 'I V IV': -0.03, 'V7 vi I': -0.03, 'vi IV III': -0.03,
  'I bIII7 V': -0.03, 'I VI7 V': -0.03, 'IV iii I': -0.03, 'vi bVII IV': -0.03,
  'I bIII bVI': -0.03, 'IV I bII': -0.03, 'I7 I? bVI': -0.03, 'bIII IV I': -0.03,
  'bVII7 IV V': -0.03, 'V7 bVII IV': -0.03, 'I vii bVII': -0.03, 'vi bVII I7': -0.03,
  'vi v I7': -0.03, 'IV V VI7': -0.03, 'ii V V7': -0.03, 'v I IV7': -0.03, 'ii bVII I7': -0.03,
  'II7 v I7': -0.03, 'vii I vii': -0.03, 'iii v iii': -0.03, 'v iii v': -0.03, 'vi v vi': -0.03,
  'vi I vii': -0.03, 'V v vi': -0.03, 'I VII7 iii': -0.03, 'IV7 III7 vi': -0.03,
  'IV v vi': -0.03, 'IV iii vi': -0.03, 'v I ii': -0.03, 'V7 i ii': -0.03, 'v ii iv': -0.03,
  'I II vii': -0.03, 'I bII I': -0.04, 'I II I': -0.04, 'III VI III': -0.04,
  'III II III': -0.04, 'I #IV7 I': -0.04, 'I7 bVII7 I': -0.04, 'I ii I': -0.04, 'V ii V': -0.04,
  'bIII i bIII': -0.04, 'ii I bIII': -0.04, 'I bII II': -0.04, 'bIII bVI IV': -0.04,
  'bIII I IV': -0.04, 'bVI V bVII': -0.04, 'V7 I bVII': -0.04, 'I II III': -0.04,
  'IV V VI': -0.04, 'iii V VI': -0.04, 'V7 IV I': -0.04, 'IV v bVII': -0.04, 'v ii I': -0.04,
  'iii vi bVII': -0.04, 'I VI V': -0.04, 'ii V bVII': -0.04, 'III7 IV7 I': -0.04,
  'IV iii II': -0.04, 'iii VI II': -0.04, 'bIII bVII bII': -0.04, 'V7 bIII IV': -0.04,
  'VI bVI V': -0.04, 'bVII VI bVI': -0.04, 'IV V7 bIII': -0.04, 'V7 I7 IV': -0.04,
  'I V7 bVII': -0.04, 'v vi IV': -0.04, 'III7 vi II': -0.04, 'ii v I': -0.04,
  'bVII I VI': -0.04, '#IV7 I #IV7': -0.04, 'I V7 I7': -0.04, 'I7 v I7': -0.04,
  'ii IV III7': -0.04, 'IV I7 V7': -0.04, 'II III7 IV7': -0.04, 'I V III7': -0.04,
  'I IV7 III7': -0.04, 'vi II II7': -0.04, 'V VI7 II7': -0.04, 'I IV7 V7': -0.04,
  'VII7 iii VI7': -0.04, 'i IV i': -0.04, 'iii II iii': -0.04, 'V bVII vi': -0.04,
  'vi V vii': -0.04, 'vi bVII ii': -0.04, 'vi I ii': -0.04, 'I V iv': -0.04, 'II I vii': -0.04,
  'I III7 vi': -0.04, '#iv° IV iii': -0.04, 'iii VI7 ii': -0.04, 'vi II7 v': -0.04,
  'bVI7 V v': -0.04, 'vi I VI?': -0.04, 'II7 V II': -0.05, 'I7 V I': -0.05, 'iv I IV': -0.05,
  'I7 iv I': -0.05, 'IV i IV': -0.05, 'bVII v bVII': -0.05, 'IV iii IV': -0.05,
  'vi I bVII': -0.05, 'iii I IV': -0.05, 'IV bVI V': -0.05, 'I V7 II': -0.05,
  'bVII vi I': -0.05, 'iii VI V': -0.05, 'I bVI bIII': -0.05, 'ii I7 IV': -0.05,
  'II vi IV': -0.05, 'vi v I': -0.05, 'VI? II? I': -0.05, 'bVI IV I': -0.05, 'V7 bVII I': -0.05,
  'i bIII IV': -0.05, 'IV ii bVII': -0.05, 'I I7 V': -0.05, 'I II7 V': -0.05, 'iii VI I': -0.05,
  'III II I': -0.05, 'I bVII VI': -0.05, 'II I VII': -0.05, 'I III7 VI': -0.05,
  'II IV I': -0.05, 'bVI V #IV': -0.05, 'vi II7 V': -0.05, 'vi ii V': -0.05, 'V ii IV': -0.05,
  'vi V bVI': -0.05, 'IV ii III': -0.05, 'I IV I7': -0.05, 'V7 II V7': -0.05,
  'IV vi bVI7': -0.05, 'V7 I VII7': -0.05, 'V II I7': -0.05, 'VI7 II7 V7': -0.05,
  'VI7 ii V7': -0.05, 'ii v I7': -0.05, 'i bVII i': -0.05, 'II7 IV iii': -0.05,
  'ii I vi': -0.05, 'II? I vi': -0.05, 'II ii vi': -0.05, 'v vi ii': -0.05, 'vi ii iii': -0.05,
  'IV V ii': -0.05, 'I I7 vi': -0.05, 'V vii iii': -0.05, 'III7 VI ii': -0.05,
  'VII7 iii vi': -0.05, 'III7 I #iv°': -0.05, 'bVI7 I #iv°': -0.05, 'I VI? II?': -0.05,
  'bVI #IV bVI': -0.06, 'IV I7 IV': -0.06, 'IV vi IV': -0.06, 'bVII7 IV I': -0.06,
  'vii I II': -0.06, 'I #iv° IV': -0.06, 'I II V': -0.06, 'III7 vi I': -0.06, 'I IV VI': -0.06,
  'IV I bIII': -0.06, 'I I7 bVII': -0.06, 'I ii bVII': -0.06, 'V7 I7 V7': -0.06,
  'ii iii VI7': -0.06, 'VII7 iii ii': -0.06, 'bVII I ii': -0.06, 'I IV iii': -0.06,
  'V I i': -0.06, 'II V vii': -0.06, '#IV bVI #IV': -0.07, 'bIII bII bIII': -0.07,
  'bVII i bVII': -0.07, 'bII I IV': -0.07, 'ii I V': -0.07, 'I V7 IV': -0.07, 'I ii IV': -0.07,
  'III7 vi V7': -0.07, 'IV I bVII7': -0.07, 'vi vii vi': -0.07, 'IV I v': -0.07,
  'V v ii': -0.07, 'iii vi vii': -0.07, 'IV I iii': -0.07, 'I vii I': -0.08, 'V iii VI': -0.08,
  'v I bVII': -0.08, 'II I IV': -0.08, 'v vi bVII': -0.08, 'ii IV V': -0.08, 'vi IV II': -0.08,
  'V II7 I': -0.08, 'V ii I': -0.08, 'VI I V': -0.08, 'II V I': -0.08, 'V I7 IV': -0.08,
  'II vi I': -0.08, 'V7 IV V7': -0.08, 'I V II7': -0.08, 'II7 V V7': -0.08, 'ii V ii': -0.08,
  'II V iii': -0.08, 'I V I': -0.09, 'V IV V': -0.09, 'IV I V': -0.09, 'vi vii I': -0.09,
  'bVII I II': -0.09, 'II I V': -0.09, 'II7 V I': -0.09, 'iv bVII iv': -0.09,
  'I bVII ii': -0.09, 'bVII IV ii': -0.09, 'ii I v': -0.09, 'vi iii ii': -0.09,
  'I II vi': -0.09, 'vi V7 I': -0.10, 'I bIII IV': -0.10, 'VI I II': -0.10, 'I bVII7 IV': -0.10,
  'I7 IV bVII': -0.10, 'vi IV V': -0.10, 'v I7 IV': -0.10, 'II7 vi II7': -0.10,
  'iii ii V7': -0.10, 'IV bVII I7': -0.10, 'I v vi': -0.10, 'bVII iv bVII': -0.11,
  'bVII ii I': -0.11, 'bVII IV bIII': -0.11, 'bIII I bVII': -0.11, 'ii I V7': -0.11,
  'V I II7': -0.11, 'bVII I V7': -0.11, 'ii iii vi': -0.11, 'IV V IV': -0.12, 'I II7 I': -0.12,
  'IV bVI bVII': -0.12, 'V II I': -0.12, 'V V7 I': -0.12, 'II V V7': -0.12, 'IV I ii': -0.12,
  'V II vi': -0.13, 'V VI I': -0.14, 'bVII I IV': -0.14, 'bVII I7 IV': -0.14, 'I V iii': -0.14,
  'I iii IV': -0.15, 'I bVII V': -0.15, 'bVI bVII IV': -0.15, 'iii I II': -0.15,
  'IV ii v': -0.15, 'I IV I': -0.16, 'bVII IV bVII': -0.16, 'vi bVII I': -0.17,
  'IV bVII I': -0.17, 'iii vi II': -0.17, 'ii bVII IV': -0.18, 'I i V': -0.18, 'V iii I': -0.19,
  'IV vi I': -0.19, 'vi I V': -0.19, 'I V II': -0.20, 'V vi V': -0.23, 'IV V vi': -0.24,
  'ii I bVII': -0.27]).
key_weights(pop, minor, three, [
  'bVI bVII i': 0.22, 'iv bVI bVII': 0.18, 'bVI i bIII': 0.17, 'II V II': 0.16,
  'bVII IV i': 0.16, 'bIII i bVI': 0.15, 'i bVII iv': 0.15, 'IV V i': 0.15, 'II vi II': 0.14,
  'i bVII7 bIII': 0.14, 'v bIII IV': 0.14, 'vi II vi': 0.14, 'i bIII iv': 0.14,
  'bIII #IV bVI': 0.13, 'V7 i bIII': 0.13, 'v iv bVII7': 0.13, 'VI7 ii V7': 0.13,
  'bVII i bVII': 0.12, 'bII i bII': 0.12, 'v iv bVI': 0.12, 'v bVI bVII': 0.12,
  'i IV bVI': 0.12, '#IV bVI bIII': 0.12, 'IV v bIII': 0.12, 'bVI iv V': 0.12,
  'IV7 i IV7': 0.12, 'i IV V7': 0.12, 'i ii v': 0.12, 'I #IV7 I': 0.11, 'i bVII IV': 0.11,
  'v IV bIII': 0.11, '#IV iv bIII': 0.11, 'bIII II bII': 0.11, 'biii bvi bII': 0.11,
  '#IV7 I #IV7': 0.11, 'bvi bII bVII7': 0.11, 'ii iii VI7': 0.11, 'V V7 i': 0.11,
  'bII bIII bII': 0.10, 'V II V': 0.10, 'V IV V': 0.10, 'V i bVI': 0.10, 'I IV II': 0.10,
  'bIII IV bVI': 0.10, 'bVII I IV': 0.10, 'i bVI V': 0.10, 'I7 I bVII': 0.10,
  'bvii bIII7 bVI': 0.10, 'bVI7 V7 i': 0.10, 'iv bVII i': 0.10, 'bVII iv v': 0.10,
  'iii VI7 ii': 0.10, 'bIII? bVI? IV?': 0.10, 'I? bIII? bVI?': 0.10, 'bIII ii bIII': 0.09,
  'bIII iv bVI': 0.09, 'IV i bVII': 0.09, 'IV bIII I': 0.09, 'IV bVI bII': 0.09,
  'bVII v bVI': 0.09, 'V7 i bVII7': 0.09, 'i bvii bIII7': 0.09, 'ii bIII ii': 0.09,
  'bIII v iv': 0.09, 'bIII IV v': 0.09, 'bVI bII i': 0.09, 'i v iv': 0.09, 'IV V7 i': 0.09,
  'v i ii': 0.09, 'bVI? IV? I?': 0.09, 'I bvii I': 0.08, 'bvii bIII I': 0.08,
  'iv bVII bIII': 0.08, 'bVI bIII #IV': 0.08, 'bVI7 IV7 bVI7': 0.08, 'bII bVII7 biii': 0.08,
  'bVI bIII i': 0.08, 'i IV iv': 0.08, 'VI7 ii iii': 0.08, 'bVI bVII iv': 0.08,
  'bVII7 biii bvi': 0.08, 'ii v i': 0.08, 'IV? I? bIII?': 0.08, 'bVII I bVII': 0.07,
  'i bII bIII': 0.07, 'IV I bVI': 0.07, 'V II I': 0.07, 'bIII vi° bVI': 0.07,
  'i bVII bVI': 0.07, 'I IV I7': 0.07, 'ii I V7': 0.07, 'IV I I7': 0.07, 'v IV IV7': 0.07,
  'V7 i bvii': 0.07, 'bvii I iv': 0.07, 'bIII I bvii': 0.07, 'IV? bIII i': 0.07,
  'I iv bvii': 0.07, 'bVII? I? bVII?': 0.07, 'bIII IV7 bIII': 0.06, 'III V7 III': 0.06,
  'bVI bvii bVI': 0.06, 'bVII I7 I': 0.06, 'I bII bIII': 0.06, 'I bVI bIII': 0.06,
  'bVII iv bII': 0.06, 'I? IV? bIII': 0.06, 'bII bIII IV': 0.06, 'I7 I? bVI': 0.06,
  'i bIII bVII': 0.06, 'II bII I': 0.06, 'bVII iv bVI': 0.06, 'vi V bVI': 0.06,
  'IV7 II IV7': 0.06, 'V7 III V7': 0.06, 'I bVII I7': 0.06, 'iv bVI V7': 0.06,
  'bIII bVI7 IV7': 0.06, 'i bVI V7': 0.06, 'bvii bIII bVI7': 0.06, 'I bIII i': 0.06,
  'i vi i': 0.06, 'bIII I v': 0.06, 'bVI bVII7 i': 0.06, 'IV7 bVII bii': 0.06,
  'bVII7 bIII v': 0.06, 'V7 bIII vi°': 0.06, 'i bIII I?': 0.06, 'bIII I? IV?': 0.06,
  'IV7 I? bVII?': 0.06, 'I? bVI I': 0.05, 'bVI V bVI': 0.05, 'II IV7 II': 0.05, 'I V7 I': 0.05,
  'V ii V': 0.05, 'iv bIII #IV': 0.05, 'vi ii bVII': 0.05, 'II bIII III': 0.05,
  'II V7 III': 0.05, 'I7 I bIII': 0.05, 'IV7 bIII bVI': 0.05, 'iv V7 bVI': 0.05,
  'v iv bVII': 0.05, 'bVI IV I': 0.05, 'i bIII IV': 0.05, 'ii I V': 0.05, 'i v IV': 0.05,
  'bVII bIII IV': 0.05, 'bIII v bVII': 0.05, 'bIII i bVII': 0.05, 'bIII7 i bVII': 0.05,
  'IV V bIII': 0.05, 'bII I VII': 0.05, 'iv v bIII': 0.05, 'bVI bVII V': 0.05,
  'IV7 bVI7 IV7': 0.05, 'bVI i bVI7': 0.05, 'IV7 II V7': 0.05, 'iv bIII V7': 0.05,
  'ii bIII IV7': 0.05, 'bIII vi° bVI7': 0.05, 'i V V7': 0.05, 'ii v VI7': 0.05, 'ii V ii': 0.05,
  'vi i vi': 0.05, 'IV i v': 0.05, 'bVI V7 i': 0.05, 'I V iv': 0.05, 'IV bVI i': 0.05,
  'V7 bVII ii': 0.05, 'i bVII v': 0.05, 'v VI7 ii': 0.05, 'VII7 i v': 0.05, 'IV vi ii': 0.05,
  'II bII i': 0.05, 'vi° bVI v': 0.05, 'I? bVII? I?': 0.05, 'V bVI V': 0.04, 'V bVII V': 0.04,
  'I7 IV I': 0.04, 'IV7 I IV': 0.04, 'bVII V bVII': 0.04, 'bIII bVII7 bIII': 0.04,
  'bVII IV7 bVII': 0.04, 'V7 i V': 0.04, 'bIII III IV': 0.04, 'bIII bVII IV': 0.04,
  'iv bII bVI': 0.04, 'i V7 bIII': 0.04, 'I I7 IV': 0.04, 'I v IV': 0.04, 'vi° bVI7 bIII': 0.04,
  'iv bvii I': 0.04, 'VI V IV': 0.04, 'i bVII7 bVI': 0.04, 'i iv bVI': 0.04, 'bVII bVI V': 0.04,
  'IV bVI bIII': 0.04, 'I VII bVII': 0.04, 'i V7 bVII': 0.04, 'V7 i IV': 0.04,
  'IV7 i bIII': 0.04, 'bVII7 bIII7 bVII7': 0.04, 'bIII7 bVII7 bIII7': 0.04,
  'iv bVII bVI7': 0.04, 'bIII IV bVI7': 0.04, 'i bIII IV7': 0.04, 'i V7 IV7': 0.04,
  'I? bVII? IV7': 0.04, 'i bIII V7': 0.04, 'i I i': 0.04, 'i IV7 i': 0.04, 'iv v iv': 0.04,
  'bIII #IV iv': 0.04, 'bIII bVI iv': 0.04, 'bVII7 VII7 i': 0.04, 'bVI v i': 0.04,
  'I v iv': 0.04, 'IV bVI7 i': 0.04, 'iv bVII7 i': 0.04, 'bVII7 i iv': 0.04, 'I IV vi': 0.04,
  'bVII bIII v': 0.04, 'bIII bIII7 i': 0.04, 'VII7 bIII vi°': 0.04, 'II7 bVII? VI?': 0.04,
  'I? bVI? bVII?': 0.04, 'I bVII I': 0.03, 'V bVII bVI': 0.03, 'VII bVII bIII': 0.03,
  'bii v IV': 0.03, 'II I V': 0.03, 'bVII7 i bIII': 0.03, 'i bVII #IV': 0.03, 'IV I7 I': 0.03,
  'bIII iv bVII': 0.03, 'ii i bVII': 0.03, 'I V bVII': 0.03, 'iv bvii bIII': 0.03,
  'I7 I I7': 0.03, 'bIII bVII bIII7': 0.03, 'IV V7 IV7': 0.03, 'i bVII IV7': 0.03,
  'i v IV7': 0.03, 'iv bVII7 VII7': 0.03, 'bVII? VI? bVI7': 0.03, 'vii iii vii': 0.03,
  'i vii i': 0.03, 'bVII bVI i': 0.03, 'iv bIII v': 0.03, 'IV i vii': 0.03, 'iv bVI i': 0.03,
  'bVII bii v': 0.03, 'bII bii° i': 0.03, 'vi bVII #iv°': 0.03, 'i II7 bVII?': 0.03,
  'I iv I': -0.03, 'bVI v bVI': -0.03, 'ii v bIII': -0.03, 'v i bVI': -0.03, 'i IV bIII': -0.03,
  'IV7 bVI bVII': -0.03, 'ii i bVI': -0.03, 'bIII IV bVII': -0.03, 'iv bIII bII': -0.03,
  'bVII i V': -0.03, 'IV7 bVII bIII': -0.03, 'iv i V7': -0.03, 'i bVII7 i': -0.03,
  'i v i': -0.03, 'bVII ii i': -0.03, 'IV bVI IV': -0.04, 'bIII I bIII': -0.04, 'V i V': -0.04,
  'i bVI bII': -0.04, 'ii i bIII': -0.04, 'bvii i bII': -0.04, 'IV V bVII': -0.04,
  'bIII I bVI': -0.04, 'IV7 bIII bVII': -0.04, 'bII i bVI': -0.04, 'II I bVII': -0.04,
  'i IV7 bVI': -0.04, 'bVII bII bVI': -0.04, 'ii V I': -0.04, 'bvii bIII bVI': -0.04,
  'IV I bIII': -0.04, 'I IV7 bVII': -0.04, 'i v bVII': -0.04, 'bVII7 i bVII7': -0.04,
  'bIII iv V7': -0.04, 'i bVII V7': -0.04, 'i IV bVII7': -0.04, 'i v bVII7': -0.04,
  'I? I7 i': -0.04, 'bVII7 bIII i': -0.04, 'bIII bVI v': -0.04, 'bIII ii v': -0.04,
  'v bVI i': -0.04, 'I7 i v': -0.04, 'bvii i iv': -0.04, 'I7 iv v': -0.04, 'bVI bIII iv': -0.04,
  'bIII iv i': -0.04, 'v i iv': -0.04, 'bII bVI i': -0.04, 'bVI bIII v': -0.04,
  'bVI bII bVI': -0.05, 'bVI IV bVI': -0.05, 'bVII iv bVII': -0.05, 'V iv V': -0.05,
  'iv bVII V': -0.05, 'IV bVII bVI': -0.05, 'ii i IV': -0.05, 'IV I bVII': -0.05,
  'V V7 I': -0.05, 'I bVII bVI': -0.05, 'iv i bII': -0.05, 'V bVII IV': -0.05,
  'v bVII IV': -0.05, 'IV7 i V7': -0.05, 'bIII i IV7': -0.05, 'i IV IV7': -0.05,
  'iv v I7': -0.05, 'V7 i IV7': -0.05, 'bVI bIII V7': -0.05, 'i IV i': -0.05,
  'iv bVII iv': -0.05, 'ii I ii': -0.05, 'iv bIII iv': -0.05, 'bVII iv i': -0.05,
  'v iv i': -0.05, 'bVII V iv': -0.05, 'bVII IV v': -0.05, 'bVI bVII v': -0.05,
  'bVI i v': -0.05, 'bVI i bVII': -0.06, 'i v bIII': -0.06, 'bVII I bIII': -0.06,
  'bVI bIII bII': -0.06, 'bIII bII bVI': -0.06, 'iv i bVII': -0.06, 'bVII bVI IV': -0.06,
  'bII bVI bVII': -0.06, 'bIII bVII I': -0.06, 'i IV bVII': -0.06, 'V7 i V7': -0.06,
  'iv bVII V7': -0.06, 'v I v': -0.06, 'i iv i': -0.06, 'v iv v': -0.06, 'IV bVII v': -0.06,
  'i bVII ii': -0.06, 'bVII bIII iv': -0.06, 'i IV v': -0.06, 'bIII v i': -0.06,
  'IV i ii': -0.06, 'v I7 iv': -0.06, 'I II I': -0.07, 'IV bIII V': -0.07, 'bII i bIII': -0.07,
  'ii bIII IV': -0.07, 'V i bVII': -0.07, 'bIII bVI V': -0.07, 'I V IV': -0.07,
  'bVI iv bVII7': -0.07, 'i bVII i': -0.07, 'i bvii i': -0.07, 'i iv bvii': -0.07,
  'I v I': -0.08, 'i iv V': -0.08, 'i bIII7 bVI': -0.08, 'i V i': -0.08, 'V7 i ii': -0.08,
  'bIII ii i': -0.08, 'bVI iv bVI': -0.09, 'iv i bVI': -0.09, 'bVII IV bIII': -0.09,
  'bIII bVI bVII': -0.09, 'v iv bIII': -0.09, 'bIII bVI bII': -0.09, 'iv bVI iv': -0.09,
  'bVII bIII i': -0.09, 'iv V7 i': -0.09, 'bIII bVI i': -0.09, 'bVI v iv': -0.09,
  'i iv bII': -0.10, 'i ii V7': -0.10, 'IV bVII i': -0.11, 'ii V7 i': -0.11, 'I bIII I': -0.12,
  'bII bVI bIII': -0.12, 'bVI bVII bIII': -0.12, 'bVI bIII bVII7': -0.12,
  'bIII bII bIII': -0.13, 'IV v IV': -0.13, 'I bVII IV': -0.13, 'bII bIII bVI': -0.13,
  'bIII iv bIII': -0.14, 'i V7 i': -0.14, 'bVI bVII bVI': -0.15, 'iv bVI bIII': -0.16,
  'i bIII i': -0.17, 'bIII i iv': -0.18]).
key_weights(jazz, major, three, [
  'II7 V7 I': 0.20, 'v I7 IV': 0.18, 'I v I7': 0.16, 'III7 vi II7': 0.16, 'iii VI7 ii': 0.15,
  'V7 I v': 0.14, 'I ii iii': 0.13, 'V7 I ii': 0.13, 'bIII7 bVI7 bII7': 0.12, 'II7 ii V7': 0.11,
  'I bIII7 bVI7': 0.11, 'IV iv I': 0.10, 'III7 VI7 II7': 0.10, 'II7 vii iii': 0.10,
  'VI7 ii iv': 0.10, 'vii iii I': 0.09, 'ii° V7 I': 0.09, 'I i IV7': 0.09, 'VI7 II7 V7': 0.09,
  'I vii vi': 0.09, 'IV bIII IV': 0.08, 'iv bVII7 I': 0.08, 'vi II7 IV': 0.08, 'iii ii I': 0.08,
  'V7 iii VI7': 0.08, 'IV7 iii VI7': 0.08, 'ii iv bVII7': 0.08, 'iii vi II7': 0.08,
  'vii vi vii': 0.08, 'I VI7 ii': 0.08, 'VI7 II7 ii': 0.08, 'I V vi': 0.08,
  'vii° III7 vi': 0.08, 'IV bVII7 iii': 0.08, 'bIII iv bIII': 0.07, 'ii vi IV': 0.07,
  'I IV7 bVII': 0.07, 'IV vi I7': 0.07, 'I biii bVI7': 0.07, 'I iii° VI7': 0.07,
  'ii V7 I7': 0.07, 'iv bIII iv': 0.07, 'vi II7 vii': 0.07, 'vi vii iii': 0.07,
  'vii iii vi': 0.07, 'iii biii° ii': 0.07, 'bIII7 bVI ii': 0.07, 'biii bVI7 ii': 0.07,
  'I7 IV II': 0.06, 'I bIII7 bVI': 0.06, '#iv VII7 III': 0.06, 'bII V7 I': 0.06,
  'I bvii bIII7': 0.06, 'bVII7 VI7 II7': 0.06, 'I II7 V7': 0.06, 'I iii VI7': 0.06,
  'I7 IV bVII7': 0.06, 'bVII7 iii VI7': 0.06, 'i I i': 0.06, 'iv I v': 0.06, 'I IV7 iii': 0.06,
  'I bVII vi': 0.06, 'IV iii IV': 0.05, 'I VII7 III': 0.05, 'bVI7 V7 I': 0.05,
  'II7 vi III7': 0.05, 'vi #iv VII7': 0.05, 'vi #iv° VII7': 0.05, 'IV bVII7 VI7': 0.05,
  'I7 #IV7 IV7': 0.05, 'V #IV7 II7': 0.05, 'vii iii V7': 0.05, 'III7 vi bIII7': 0.05,
  'vi IV7 vi': 0.05, 'iii #iv iii': 0.05, 'bVII vi ii': 0.05, 'iii I vii': 0.05,
  '#iv° iv iii': 0.05, 'bVII I bVII': 0.04, 'V7 IV7 V': 0.04, 'I i I': 0.04, 'vi vii I': 0.04,
  'II VII bVI': 0.04, 'IV II VII': 0.04, 'bVII7 VI7 IV': 0.04, 'I bVII bVI': 0.04,
  'bvi bII7 #IV': 0.04, 'IV iii bIII': 0.04, 'IV7 V IV7': 0.04, 'bVII7 VII7 bVII7': 0.04,
  'bII7 I7 bII7': 0.04, 'VII7 bVII7 VII7': 0.04, 'bVII7 ii bVII7': 0.04, 'VI7 iii VI7': 0.04,
  '#IV7 ii V7': 0.04, 'VII7 III bII7': 0.04, '#IV7 II7 VI7': 0.04, 'bIII biii bVI7': 0.04,
  'IV7 V7 I7': 0.04, 'vi VII7 III7': 0.04, 'I ii V7': 0.04, 'I IV bVII7': 0.04,
  'bii #iv VII7': 0.04, 'VI7 ii° V7': 0.04, 'I #iv VII7': 0.04, 'bVI7 ii V7': 0.04,
  'iii VII7 iii': 0.04, 'vi III7 vi': 0.04, 'ii bVII7 ii': 0.04, 'I II7 ii': 0.04,
  'I bii° ii': 0.04, 'IV I vi': 0.04, 'IV III7 vi': 0.04, 'V7 I i': 0.04, 'vi iii ii': 0.04,
  'iii bIII ii': 0.04, 'ii V7 iii°': 0.04, 'I ii biii°': 0.04, 'V7 I iii°': 0.04,
  'vii I bII': 0.03, 'bIII ii IV': 0.03, 'vii iii II': 0.03, 'bVI bVII I': 0.03,
  '#iv V7 I': 0.03, 'IV bVII7 I': 0.03, 'i IV7 V': 0.03, 'I7 i bVII': 0.03, 'bII7 I bII7': 0.03,
  'I7 bII7 I7': 0.03, 'III7 vii° III7': 0.03, '#iv° I VI7': 0.03, 'I vii III7': 0.03,
  'I vii° III7': 0.03, 'VI7 ii IV7': 0.03, 'III7 bvi bII7': 0.03, 'VII7 bVII7 VI7': 0.03,
  'bII #iv VII7': 0.03, 'IV ii III7': 0.03, 'iii VI7 iii': 0.03, 'vi ii vi': 0.03,
  '#iv iii #iv': 0.03, 'v iv v': 0.03, 'ii IV iii': 0.03, 'III bii #iv': 0.03,
  'v vi bvii': 0.03, 'III7 vi v': 0.03, 'bII7 #IV v': 0.03, 'I vi vii': 0.03, 'I v I': -0.03,
  'VII7 iii I': -0.03, 'bVII7 VI7 bVII7': -0.03, 'VI7 iv bVII7': -0.03, 'i vi° II7': -0.03,
  'iii I VII7': -0.03, 'II7 V I7': -0.03, 'IV7 bVII7 bIII7': -0.03, 'bII7 I7 VII7': -0.03,
  'iv bVII7 iv': -0.03, 'vi vii vi': -0.03, 'bIII7 bVI iv': -0.03, 'V7 iii vi': -0.03,
  'vi II7 ii': -0.03, 'ii vi v': -0.03, 'v I7 #iv': -0.03, 'I7 IV I': -0.04, 'I I7 I': -0.04,
  'ii III7 IV': -0.04, 'V V7 I': -0.04, 'I i V': -0.04, 'II7 V7 II7': -0.04,
  'VI7 V7 VI7': -0.04, 'bVII7 iv bVII7': -0.04, 'I vi II7': -0.04, 'IV ii V7': -0.04,
  'iii iv V7': -0.04, 'III7 vi V7': -0.04, 'IV iii VI7': -0.04, 'I7 i IV7': -0.04,
  'V VI7 II7': -0.04, 'I iii V7': -0.04, 'iii vi I7': -0.04, 'I7 iii VI7': -0.04,
  'VI ii V7': -0.04, 'iv bvii bIII7': -0.04, 'iii IV iii': -0.04, 'iii VI7 iv': -0.04,
  'IV #iv° v': -0.04, 'I7 VII7 iii': -0.04, 'VI7 II ii': -0.04, 'ii I vi': -0.04,
  'ii iii vi': -0.04, 'III7 VI7 ii': -0.04, 'IV V IV': -0.05, 'iii vi IV': -0.05,
  'vi V7 I': -0.05, 'IV7 bVII7 bIII': -0.05, 'II7 vii III7': -0.05, 'bvi v I7': -0.05,
  'VI7 vi II7': -0.05, 'VI7 II V7': -0.05, 'II7 V7 I7': -0.05, 'vi ii V7': -0.05,
  'iii I iii': -0.05, 'VII7 iii ii': -0.05, 'VII7 iii biii': -0.05, 'IV iii vi': -0.05,
  'III7 VI ii': -0.05, 'vi II7 v': -0.05, 'iii biii ii': -0.05, 'iii V7 I': -0.06,
  'II7 ii I': -0.06, 'V7 bVI7 V7': -0.06, 'VI7 bVII7 VI7': -0.06, 'v iii° VI7': -0.06,
  'ii iv ii': -0.06, 'iv ii iv': -0.06, 'I IV ii': -0.06, 'ii iii iv': -0.06, 'ii V7 vi': -0.06,
  'V7 vi ii': -0.06, 'i° IV7 bvii': -0.06, 'V I V': -0.07, 'V7 I IV': -0.07, 'vi II7 V': -0.07,
  'bVI7 V7 bVI7': -0.07, 'iii ii V7': -0.07, 'IV iii° VI7': -0.07, 'I7 IV7 bVII7': -0.07,
  'I vii I': -0.08, 'ii iii IV': -0.08, 'II7 v I7': -0.08, 'ii I ii': -0.08, 'vi° II7 v': -0.08,
  'II V7 I': -0.09, 'I V I': -0.10, 'V7 I VII7': -0.10, 'I VII7 iii': -0.10, 'I ii I': -0.11]).
key_weights(classical, major, three, [
  'V7 I IV': 0.08, 'III7 vi III7': 0.08, 'IV I V7': 0.08, 'I vi II': 0.07, 'ii I IV': 0.07,
  'ii VI7 ii': 0.07, 'IV bVII IV': 0.06, 'I I7 IV': 0.06, 'I IV V': 0.06, 'VI7 ii VI7': 0.06,
  'I V V7': 0.06, 'vi ii V7': 0.06, 'IV V vi': 0.06, 'V V7 I': 0.05, 'vii° I V': 0.05,
  'bVII vi° V': 0.05, 'I IV7 bVII': 0.05, 'vi II7 V': 0.05, 'II7 V II7': 0.05,
  'vi III7 vi': 0.05, '#iv° V i': 0.05, 'vi° V #iv°': 0.05, 'VII #IV VII': 0.04,
  'V #iv° V': 0.04, 'IV #iv° V': 0.04, 'IV iv I': 0.04, 'II7 V I': 0.04, 'V I I7': 0.04,
  'V I IV7': 0.04, 'I IV ii': 0.04, 'IV7 bVII vi°': 0.04, 'IV #iv° IV': 0.03, 'I vii° I': 0.03,
  'v ii bVII': 0.03, 'I II7 V': 0.03, 'ii vi VI': 0.03, 'i bIII7 bVI': 0.03, 'I IV bVII': 0.03,
  'I7 iv v': 0.03, 'IV I ii': 0.03, 'V I vii°': 0.03, 'I I7 I': -0.03, 'I I7 iv': -0.04,
  'V7 II7 ii': -0.04, 'V II V': -0.05, 'IV I7 IV': -0.05, 'I V II': -0.05, 'I bVII IV': -0.05,
  'IV IV7 bVII': -0.05, 'ii I vi': -0.05, 'vi V I': -0.06, 'I V7 II7': -0.06, 'ii V I': -0.07,
  'I IV I7': -0.07, 'V I V': -0.09, 'I V I': -0.10]).
key_weights(classical, minor, three, [
  'bIII bVI bIII': 0.12, 'bVI bIII bVI': 0.12, 'I IV I7': 0.10, 'bVII IV7 I7': 0.09,
  'bII vii° i': 0.09, 'IV I7 IV': 0.07, 'bIII bVII IV': 0.07, 'IV7 bVII IV7': 0.07,
  'i bVII v': 0.07, 'i bVII bIII': 0.06, 'i iv bVII': 0.06, 'bVII bVII7 bIII': 0.05,
  'i IV7 bVII': 0.05, 'I7 i IV7': 0.05, 'bVII IV i': 0.05, 'IV7 I7 i': 0.05, 'IV I IV': 0.04,
  'IV7 I IV': 0.04, 'IV IV7 IV': 0.04, 'V V7 I': 0.04, 'i iv V': 0.04, 'i ii° V': 0.04,
  'i bIII bVII': 0.04, 'I7 IV I': 0.03, 'iv ii° V': 0.03, 'bVII bIII IV': 0.03,
  'IV VII7 I': 0.03, 'iv bVII bIII': 0.03, 'iv v bIII': 0.03, 'II II7 v': 0.03, 'V V7 i': 0.03,
  'i II7 v': 0.03, 'bIII bIII7 bVI': -0.03, 'I IV7 bVII': -0.03, 'V I iv': -0.03,
  'bIII7 bVI bIII': -0.04, 'bVI i bVII': -0.04, 'iv bVII7 bIII': -0.04, 'i iv bVII7': -0.04,
  'bVI V7 i': -0.04, 'iv V7 i': -0.04, 'bIII bVII i': -0.04, 'V7 i V': -0.05, 'V #iv° V': -0.05,
  'bIII bVI bVII': -0.05, 'bVII bIII bVI': -0.05, 'i bVII i': -0.05, 'I I7 IV': -0.07,
  'i V7 i': -0.07, 'V7 i V7': -0.08]).
key_weights(jazz, minor, three, [
  'i bvii bIII7': 0.13, 'I7 iv II7': 0.10, 'ii° bII7 i': 0.10, 'bIII7 bVI V7': 0.09,
  'I7 bvii I7': 0.08, 'bII V7 bVI': 0.07, 'iv II7 bII': 0.07, 'I7 bVII7 I7': 0.07,
  'bvii I7 bvii': 0.07, 'bVI V7 i': 0.07, 'bVI7 V7 i': 0.07, 'iv V7 i': 0.07,
  'iv bVII7 i': 0.07, 'vi° II7 v': 0.07, 'i vi bvii': 0.07, 'bIII bVI bIII': 0.06,
  'bVII I7 bVII': 0.06, 'bVII i bVII': 0.06, 'I7 bVII I7': 0.06, 'IV7 i IV7': 0.06,
  'bVII vi° II7': 0.06, 'II7 bII V7': 0.06, 'V7 i bII7': 0.06, 'I7 iv bVII7': 0.06,
  'i iv bVII7': 0.06, 'i biii i': 0.06, 'V7 i bvii': 0.06, 'i IV7 iv': 0.06, 'iii i vi': 0.06,
  'i IV7 II': 0.05, 'i II7 bIII': 0.05, 'i ii bIII': 0.05, 'IV7 II bVII': 0.05, 'I I7 IV': 0.05,
  '#IV bvi VII': 0.05, 'bIII vi° bVI': 0.05, 'I7 VII #IV': 0.05, 'bvi VII #IV': 0.05,
  'bVII7 bIII bVI': 0.05, 'bvii bIII7 bVI': 0.05, 'IV7 iv bIII': 0.05, 'i biii bVII': 0.05,
  'bVII7 I7 bVII7': 0.05, 'bVII7 bIII7 bVII7': 0.05, 'bIII7 bVII7 bIII7': 0.05,
  'bIII i IV7': 0.05, 'bvi v I7': 0.05, 'VII #IV #IV7': 0.05, 'bIII7 bVI bII7': 0.05,
  'ii bIII ii': 0.05, 'biii i biii': 0.05, 'bVII7 bIII i': 0.05, 'bii #IV7 iv': 0.05,
  'VII #IV bvi': 0.05, 'II7 bII7 i': 0.05, '#IV #IV7 iv': 0.05, 'II bVII vi°': 0.05,
  'I7 IV I': 0.04, 'bVI bII7 bVI': 0.04, 'v I7 VII': 0.04, 'ii° V7 I': 0.04,
  'IV7 III7 IV7': 0.04, 'iv i IV7': 0.04, 'iv bii #IV7': 0.04, 'i VII7 bIII7': 0.04,
  'i iv V7': 0.04, 'iii bvii I7': 0.04, 'bVI ii° V7': 0.04, 'i bVII i': 0.04, 'i bII7 i': 0.04,
  'I7 iv bii': 0.04, 'vi iii bvii': 0.04, 'bVII bIII i': 0.04, 'II7 biii° iii': 0.04,
  'ii° V7 iv': 0.04, 'V7 i vii': 0.04, 'i vi iii': 0.04, '#IV7 iv i': 0.04, 'iv bIII i': 0.04,
  'ii° V7 bvii': 0.04, 'biii° iii i': 0.04, 'II7 V7 i': 0.04, 'vii° III7 vi': 0.04,
  'bvii vi bvi': 0.04, 'vi II7 biii°': 0.04, '#IV7 iv ii°': 0.04, 'i bVII7 bIII': 0.03,
  'bIII i bVII': 0.03, 'i bVII7 bVI': 0.03, 'V7 v° V7': 0.03, 'IV7 II7 V7': 0.03,
  'v IV IV7': 0.03, 'i IV7 i': 0.03, 'bVI bVII7 i': 0.03, 'iii° VI7 ii': 0.03,
  'bIII iv bIII': -0.03, 'bvii i bII': -0.03, 'ii V7 I': -0.03, 'V7 i bVI7': -0.03,
  'V7 i II7': -0.03, 'bVI i IV7': -0.03, 'iv V7 iv': -0.03, 'bVI bvii i': -0.03,
  'bIII7 bVI bvii': -0.03, 'bIII bII i': -0.03, 'bVI v bVI': -0.04, 'v i bVI': -0.04,
  'i IV7 V': -0.04, 'bIII7 ii V7': -0.04, 'IV7 bVII7 bIII7': -0.04, 'bVII7 bIII7 bVI7': -0.04,
  'V7 i #IV7': -0.04, 'i I i': -0.04, 'iv bIII iv': -0.04, 'i iv i': -0.04, 'bVII V7 i': -0.04,
  'ii° V7 i': -0.04, 'ii v i': -0.04, 'V7 i ii°': -0.04, 'i IV7 bVI': -0.05, 'i II7 V7': -0.05,
  'iv bVII7 bIII7': -0.05, 'iv bVII7 iv': -0.05, 'v iv v': -0.05, 'i iv bvii': -0.05,
  'i IV7 bvii': -0.06, 'i IV7 ii°': -0.06, 'IV7 ii° V7': -0.08, 'i V7 i': -0.09,
  'bVI v iv': -0.09, 'V7 i IV7': -0.12, 'i IV7 bVII': -0.14]).
key_weights(blues, major, three, [
  'IV7 I7 V7': 0.12, 'V7 IV7 I7': 0.12, 'bVII7 IV7 bVII7': 0.07, 'IV7 bVII7 IV7': 0.06,
  'IV7 V7 I7': 0.06, 'I7 V7 IV7': 0.04, 'I IV7 I': 0.03, 'bVII IV7 I7': 0.03,
  'V7 II7 V7': -0.03, 'I7 bVII7 IV7': -0.03, 'I7 V7 II7': -0.04, 'bVII7 IV7 I7': -0.05,
  'V7 I7 V7': -0.07, 'IV7 I7 IV7': -0.09]).
key_weights(blues, minor, three, [
  'bVII7 bIII7 bVII7': 0.11, 'bIII7 bVII7 bIII7': 0.11]).
key_weights(any, major, stay(fragment), [
  'I': 0.32, 'iii': 0.08, 'V': 0.06, 'vi': 0.05, 'IV': 0.04, 'vii': -0.04, 'iv': -0.05,
  'v': -0.06, 'III': -0.08, 'i': -0.08, '#iv': -0.09, 'bvi': -0.09, 'bVII': -0.10, 'bii': -0.10,
  'biii': -0.11, 'bvii': -0.11]).
key_weights(any, minor, stay(fragment), [
  'i': 0.24, 'I': 0.06, 'iv': 0.04, 'VII': -0.03, 'bii': -0.03, '#iv': -0.04, 'iii': -0.05,
  'vii': -0.05, 'II': -0.06, '#IV': -0.06, 'bVI': -0.06, 'VI': -0.06, 'III': -0.08,
  'bII': -0.09, 'bvi': -0.10, 'bvii': -0.11, 'V': -0.17]).
key_weights(classical, major, stay(fragment), [
  'I': 0.13, 'VI': 0.05, 'bIII': 0.04]).
key_weights(classical, minor, stay(fragment), [
  'i': 0.14, 'bII': -0.03, 'bIII': -0.04, 'V': -0.05]).
key_weights(jazz, major, stay(fragment), [
  'I': 0.17, 'vi': 0.11, 'IV': 0.10, 'iii': 0.08, 'ii': 0.05, 'i': -0.03, 'vii': -0.04,
  'III': -0.05, 'VI': -0.06, 'VII': -0.06, 'bvii': -0.06, 'v': -0.07, 'bVII': -0.08,
  '#iv': -0.09]).
key_weights(jazz, minor, stay(fragment), [
  'i': 0.05, 'v': 0.04, 'bIII': 0.03, 'II': -0.04, 'III': -0.04, '#IV': -0.04, 'bvii': -0.05,
  'bVII': -0.07]).
key_weights(pop, major, stay(fragment), [
  'I': 0.18, 'V': 0.08, 'VII': 0.04, 'biii': -0.03, 'iv': -0.03, '#iv': -0.03, 'i': -0.04,
  'bVII': -0.06, 'bvii': -0.07]).
key_weights(pop, minor, stay(fragment), [
  'i': 0.16, 'I': 0.08, 'biii': 0.03, 'bvi': -0.05, 'bII': -0.06, 'V': -0.08, 'bVI': -0.08]).
key_weights(blues, major, stay(fragment), [
  'I': 0.16, 'bIII': -0.04]).
key_weights(blues, minor, stay(fragment), [
  'i': 0.08]).
key_weights(any, major, stay(phrase), [
  'I': 0.29, 'vi': 0.08, 'VII': 0.05, 'i': 0.04, 'V': 0.03, 'ii': 0.03, 'VI': -0.04,
  'III': -0.05, 'iv': -0.05, 'bvi': -0.05, 'v': -0.07, '#IV': -0.08, 'bVII': -0.10,
  'bvii': -0.12, 'vii': -0.12, 'bii': -0.18, 'biii': -0.24, '#iv': -0.24]).
key_weights(any, minor, stay(phrase), [
  'i': 0.24, 'bIII': 0.06, 'I': 0.05, '#IV': -0.04, 'VII': -0.04, 'vii': -0.04, 'VI': -0.05,
  'II': -0.07, 'biii': -0.07, '#iv': -0.07, 'III': -0.08, 'bII': -0.10, 'bvii': -0.13,
  'V': -0.14, 'bvi': -0.17]).
key_weights(classical, major, stay(phrase), [
  'I': 0.11, 'ii': 0.09, 'VII': 0.05, 'i': 0.05, 'iv': -0.03, 'vii': -0.03, 'bVI': -0.04]).
key_weights(classical, minor, stay(phrase), [
  'i': 0.14, 'bIII': -0.03, 'V': -0.03, 'ii': -0.03, 'II': -0.04]).
key_weights(jazz, major, stay(phrase), [
  'I': 0.14, 'vi': 0.09, 'IV': 0.08, 'bVI': 0.07, 'iii': 0.06, 'i': 0.04, 'VII': -0.04,
  'VI': -0.05, 'bvi': -0.05, 'vii': -0.05, 'iv': -0.06, 'bvii': -0.06, 'II': -0.07,
  'biii': -0.07, 'bii': -0.09, 'v': -0.10, '#iv': -0.12]).
key_weights(jazz, minor, stay(phrase), [
  'i': 0.12, 'bIII': 0.09, 'iii': 0.05, 'iv': 0.05, 'bii': -0.04, 'VI': -0.05, 'bvi': -0.05,
  'bvii': -0.05, 'bII': -0.06, 'III': -0.07, 'II': -0.11, 'IV': -0.11]).
key_weights(pop, major, stay(phrase), [
  'I': 0.15, 'II': 0.08, 'V': 0.08, 'VII': 0.08, 'bIII': 0.04, 'bII': 0.03, 'bVII': -0.06,
  'bvii': -0.06, 'bii': -0.07, 'III': -0.08, '#iv': -0.08, 'biii': -0.11]).
key_weights(pop, minor, stay(phrase), [
  'i': 0.10, 'I': 0.08, 'ii': 0.07, 'vi': 0.05, 'bIII': 0.03, 'v': 0.03, '#IV': -0.03,
  'bVI': -0.03, 'bII': -0.04, 'bvi': -0.06, 'V': -0.07, 'bvii': -0.07]).
key_weights(blues, major, stay(phrase), [
  'I': 0.15, 'bIII': -0.03, 'V': -0.09]).
key_weights(blues, minor, stay(phrase), [
  'i': 0.05, 'bVII': 0.03]).
key_weights(any, major, stay(section), [
  'I': 0.28, 'i': 0.07, 'V': 0.05, 'II': 0.04, 'vi': 0.03, 'VII': -0.03, 'ii': -0.05,
  'bVI': -0.07, '#IV': -0.08, 'iii': -0.10, 'v': -0.10, 'bvii': -0.11, 'vii': -0.13,
  'bVII': -0.14, 'iv': -0.15, 'bvi': -0.15, 'biii': -0.19, 'bii': -0.23, '#iv': -0.25]).
key_weights(any, minor, stay(section), [
  'i': 0.31, 'bIII': 0.07, 'bii': 0.06, 'ii': 0.04, 'bvii': -0.06, 'II': -0.07, 'III': -0.08,
  '#IV': -0.08, 'VI': -0.08, '#iv': -0.08, 'bvi': -0.10, 'bII': -0.13, 'V': -0.15]).
key_weights(classical, major, stay(section), [
  'I': 0.19, 'i': 0.04, '#iv': -0.03, 'bVI': -0.04, 'vii': -0.04, 'iii': -0.06, 'iv': -0.07]).
key_weights(classical, minor, stay(section), [
  'i': 0.19, 'IV': 0.04, 'II': -0.04, 'V': -0.04, 'bVI': -0.05, 'vi': -0.07]).
key_weights(jazz, major, stay(section), [
  'I': 0.30, 'vi': 0.09, 'i': 0.04, 'bIII': -0.03, 'III': -0.03, 'iv': -0.03, 'ii': -0.04,
  'iii': -0.04, 'bII': -0.05, 'V': -0.05, '#iv': -0.05, 'bii': -0.06, 'vii': -0.08, 'VI': -0.14,
  'VII': -0.16, 'II': -0.18]).
key_weights(jazz, minor, stay(section), [
  'i': 0.17, 'bIII': 0.07, 'IV': -0.04, '#IV': -0.04, 'ii': -0.04, 'V': -0.05, 'III': -0.07,
  'II': -0.11]).
key_weights(pop, major, stay(section), [
  'II': 0.14, 'V': 0.10, 'VI': 0.09, 'I': 0.06, 'bII': 0.06, 'i': 0.04, 'IV': 0.03,
  'bvii': -0.04, 'bVI': -0.05, 'ii': -0.05, '#IV': -0.06, 'iv': -0.06, 'v': -0.06,
  'bVII': -0.07, 'bvi': -0.09, 'bii': -0.11, 'biii': -0.11, '#iv': -0.12]).
key_weights(pop, minor, stay(section), [
  'i': 0.15, 'ii': 0.08, 'bii': 0.07, 'biii': 0.04, 'vi': 0.03, 'bVII': -0.03, 'bvii': -0.06,
  'V': -0.08, 'bII': -0.10]).
key_weights(blues, major, stay(section), [
  'I': 0.06, 'IV': 0.04, 'V': -0.09]).
key_weights(any, major, stay(piece), [
  'I': 0.18, 'bII': 0.07, 'i': 0.06, 'III': 0.05, 'V': 0.04, 'vi': 0.04, '#IV': -0.05,
  'VII': -0.06, 'IV': -0.07, 'ii': -0.07, 'bIII': -0.08, 'bVI': -0.09, 'bii': -0.10,
  'bVII': -0.13, 'iii': -0.16, 'iv': -0.16, '#iv': -0.16, 'vii': -0.16, 'bvi': -0.17,
  'biii': -0.21, 'bvii': -0.21]).
key_weights(any, minor, stay(piece), [
  'i': 0.19, 'ii': 0.04, 'bvii': 0.04, 'bIII': 0.03, 'iv': -0.04, 'III': -0.05, 'IV': -0.05,
  'biii': -0.07, 'vii': -0.07, 'iii': -0.08, 'II': -0.09, '#iv': -0.09, 'bII': -0.11,
  'V': -0.11, 'VII': -0.13, '#IV': -0.15, 'VI': -0.16]).
key_weights(classical, major, stay(piece), [
  'I': 0.16, 'i': 0.08, 'II': -0.03, 'VI': -0.03, 'bII': -0.04, 'VII': -0.05, 'iii': -0.05,
  'bii': -0.08, 'biii': -0.10, 'vii': -0.10, '#iv': -0.11, 'bvii': -0.12, 'bVII': -0.17,
  'iv': -0.18]).
key_weights(classical, minor, stay(piece), [
  'i': 0.14, 'bIII': 0.08, 'v': 0.05, '#IV': -0.04, 'VI': -0.04, '#iv': -0.04, 'bvi': -0.04,
  'IV': -0.05, 'II': -0.07, 'bVII': -0.07, 'VII': -0.07, 'vi': -0.07, 'biii': -0.09,
  'bvii': -0.11]).
key_weights(jazz, major, stay(piece), [
  'I': 0.10, 'III': 0.06, '#IV': 0.06, 'i': 0.05, 'bVII': 0.04, 'iv': 0.04, 'v': 0.04,
  'vi': 0.04, 'bIII': -0.03, '#iv': -0.04, 'IV': -0.05, 'VI': -0.05, 'biii': -0.05,
  'bvii': -0.06, 'vii': -0.06, 'II': -0.08, 'bvi': -0.08, 'V': -0.09, 'iii': -0.22,
  'ii': -0.25]).
key_weights(jazz, minor, stay(piece), [
  'bvii': 0.09, 'i': 0.07, 'bVI': 0.05, 'biii': -0.03, '#iv': -0.03, 'III': -0.04, 'VII': -0.04,
  'v': -0.05, 'IV': -0.07, 'V': -0.08, 'iii': -0.08, '#IV': -0.09, 'VI': -0.12]).
key_weights(pop, major, stay(piece), [
  'bII': 0.15, 'II': 0.09, 'VI': 0.07, 'V': 0.06, 'I': 0.04, 'bVI': -0.03, 'ii': -0.03,
  'IV': -0.04, 'bIII': -0.05, 'III': -0.05, 'bvi': -0.06, 'bvii': -0.06, 'iv': -0.08,
  'bii': -0.10, '#iv': -0.10, 'bVII': -0.11, 'biii': -0.11, '#IV': -0.21]).
key_weights(pop, minor, stay(piece), [
  'i': 0.08, 'bii': 0.07, 'III': 0.04, 'vi': 0.03, 'bIII': -0.03, 'V': -0.04, 'vii': -0.04,
  'iv': -0.09, 'bII': -0.10]).
key_weights(blues, major, stay(piece), [
  'I': 0.08, 'IV': -0.03, 'V': -0.06]).
key_weights(any, major, first_key(fragment), [
  'I': 0.33, 'iii': 0.06, 'vi': 0.04, 'biii': -0.03, 'III': -0.04, '#iv': -0.04, 'bvii': -0.04,
  'bVII': -0.08]).
key_weights(any, minor, first_key(fragment), [
  'i': 0.19, 'bvii': -0.03, 'V': -0.05]).
key_weights(classical, major, first_key(fragment), [
  'I': 0.19, 'V': -0.03]).
key_weights(jazz, major, first_key(fragment), [
  'I': 0.11, 'vi': 0.08, 'IV': 0.06]).
key_weights(pop, major, first_key(fragment), [
  'I': 0.16, 'V': 0.05, 'IV': -0.03, 'bVII': -0.04]).
key_weights(pop, minor, first_key(fragment), [
  'i': 0.10, 'I': 0.03]).
key_weights(blues, major, first_key(fragment), [
  'I': 0.07]).
key_weights(classical, minor, first_key(fragment), [
  'i': 0.11]).
key_weights(any, major, first_key(phrase), [
  'I': 0.42, 'i': 0.06, 'biii': -0.05, 'bvii': -0.05, 'bII': -0.06, 'bii': -0.06, '#iv': -0.06,
  '#IV': -0.07, 'bVII': -0.07, 'III': -0.10]).
key_weights(any, minor, first_key(phrase), [
  'i': 0.28, 'I': 0.05, 'III': -0.03, 'V': -0.03, '#IV': -0.04, 'VI': -0.04, 'bvi': -0.04,
  'bvii': -0.04, 'bII': -0.05]).
key_weights(classical, major, first_key(phrase), [
  'I': 0.18]).
key_weights(classical, minor, first_key(phrase), [
  'i': 0.21, 'bIII': -0.04]).
key_weights(jazz, major, first_key(phrase), [
  'I': 0.30, 'vi': 0.05, 'IV': 0.04, 'II': -0.04, 'III': -0.04, '#IV': -0.04, 'bVII': -0.05,
  'bII': -0.06, 'VI': -0.07, 'VII': -0.14]).
key_weights(jazz, minor, first_key(phrase), [
  'i': 0.09, 'bIII': 0.05]).
key_weights(pop, major, first_key(phrase), [
  'I': 0.16, 'II': 0.04, 'V': 0.04, 'IV': -0.04, 'bVII': -0.05]).
key_weights(pop, minor, first_key(phrase), [
  'i': 0.09, 'I': 0.06]).
key_weights(blues, major, first_key(phrase), [
  'I': 0.06]).
key_weights(any, major, first_key(section), [
  'I': 0.38, 'V': 0.07, 'i': 0.05, 'vi': 0.04, 'iv': -0.03, 'III': -0.04, '#IV': -0.04,
  'VII': -0.04, 'vii': -0.04, 'bII': -0.05, 'bIII': -0.05, 'VI': -0.05, 'bii': -0.05,
  '#iv': -0.06, 'v': -0.06, 'II': -0.07, 'bVII': -0.07]).
key_weights(any, minor, first_key(section), [
  'i': 0.26, 'bIII': 0.04, 'IV': 0.03, 'III': -0.04, 'V': -0.05]).
key_weights(classical, major, first_key(section), [
  'I': 0.23, 'V': -0.03]).
key_weights(jazz, major, first_key(section), [
  'I': 0.14, 'vi': 0.06, 'II': -0.05]).
key_weights(jazz, minor, first_key(section), [
  'i': 0.06, 'bIII': 0.05]).
key_weights(pop, major, first_key(section), [
  'I': 0.19, 'V': 0.12, 'bIII': -0.04, 'bVII': -0.06, 'III': -0.07]).
key_weights(classical, minor, first_key(section), [
  'i': 0.22]).
key_weights(pop, minor, first_key(section), [
  'i': 0.06]).
key_weights(any, major, first_key(piece), [
  'I': 0.26, 'V': 0.14, 'bII': -0.03, '#IV': -0.04, 'VI': -0.04, 'IV': -0.06, 'bii': -0.06,
  'bvii': -0.06, 'bVI': -0.07, 'bVII': -0.07, 'VII': -0.07, 'biii': -0.08, 'iv': -0.08,
  '#iv': -0.12, 'bvi': -0.13, 'vii': -0.16]).
key_weights(any, minor, first_key(piece), [
  'i': 0.25, 'II': -0.03, 'V': -0.03, 'III': -0.05, 'IV': -0.05, 'iv': -0.05, 'bvi': -0.05,
  '#IV': -0.06, 'VI': -0.06, 'VII': -0.09, 'ii': -0.10]).
key_weights(classical, major, first_key(piece), [
  'I': 0.26, 'V': -0.04, 'vii': -0.04, 'bIII': -0.05, 'bVII': -0.05, 'iv': -0.13]).
key_weights(classical, minor, first_key(piece), [
  'i': 0.19, 'I': -0.05, 'bVII': -0.06, 'ii': -0.06]).
key_weights(jazz, major, first_key(piece), [
  'V': 0.14, 'vi': 0.07, 'III': 0.05, 'VII': -0.05, 'bvi': -0.06, '#iv': -0.07, 'vii': -0.07]).
key_weights(jazz, minor, first_key(piece), [
  'bIII': 0.06, 'i': 0.06, 'bvii': 0.04, 'III': -0.04, 'VI': -0.04, 'ii': -0.04, 'VII': -0.05,
  'IV': -0.07, 'iv': -0.07]).
key_weights(pop, major, first_key(piece), [
  'I': 0.12, 'V': 0.12, 'bVII': -0.03, 'vi': -0.03, 'IV': -0.05, 'III': -0.07]).
key_weights(pop, minor, first_key(piece), [
  'i': 0.10, 'I': 0.04, 'iv': -0.03, 'V': -0.04, 'bIII': -0.07]).
key_weights(blues, major, first_key(piece), [
  'I': 0.04]).
key_weights(any, major, last_key(fragment), [
  'I': 0.14, 'V': 0.07, 'IV': 0.05, 'ii': 0.03, 'iii': 0.03]).
key_weights(any, minor, last_key(fragment), [
  'i': 0.12, 'I': 0.05, 'bII': -0.04, 'V': -0.04, 'bVI': -0.04]).
key_weights(classical, major, last_key(fragment), [
  'IV': 0.03]).
key_weights(jazz, major, last_key(fragment), [
  'I': 0.05, 'IV': 0.05, 'iii': 0.03, 'vi': 0.03]).
key_weights(pop, major, last_key(fragment), [
  'V': 0.08, 'I': 0.06]).
key_weights(pop, minor, last_key(fragment), [
  'i': 0.07, 'I': 0.03, 'bVI': -0.04]).
key_weights(blues, major, last_key(fragment), [
  'I': 0.07]).
key_weights(classical, minor, last_key(fragment), [
  'i': 0.04]).
key_weights(any, major, last_key(phrase), [
  'V': 0.11, 'I': 0.09, 'VII': 0.07, 'bii': -0.03, 'biii': -0.05, '#iv': -0.05]).
key_weights(any, minor, last_key(phrase), [
  'i': 0.11, 'I': 0.04, 'iv': 0.04, 'v': 0.03, 'V': -0.05]).
key_weights(jazz, major, last_key(phrase), [
  'V': 0.06]).
key_weights(pop, major, last_key(phrase), [
  'V': 0.10, 'II': 0.06, 'VII': 0.05, 'bVII': -0.03]).
key_weights(blues, major, last_key(phrase), [
  'I': 0.06]).
key_weights(jazz, minor, last_key(phrase), [
  'i': 0.12, 'iv': 0.04]).
key_weights(any, major, last_key(section), [
  'I': 0.14, 'bII': 0.10, 'II': 0.09, 'V': 0.04, 'i': 0.04, '#IV': -0.04, '#iv': -0.04,
  'iv': -0.06]).
key_weights(any, minor, last_key(section), [
  'i': 0.19, 'bii': 0.06, 'ii': 0.04, 'V': -0.04]).
key_weights(classical, major, last_key(section), [
  'I': 0.06]).
key_weights(jazz, major, last_key(section), [
  'I': 0.18, 'VI': -0.03]).
key_weights(pop, major, last_key(section), [
  'II': 0.14, 'bII': 0.08, 'V': 0.07, 'VII': 0.04]).
key_weights(jazz, minor, last_key(section), [
  'i': 0.15]).
key_weights(pop, minor, last_key(section), [
  'i': 0.05, 'bii': 0.05, 'ii': 0.04]).
key_weights(any, major, last_key(piece), [
  'I': 0.23, 'bII': 0.15, 'II': 0.09, 'VI': 0.04, 'i': 0.04, 'VII': 0.03, 'IV': -0.04,
  'vi': -0.04, 'vii': -0.04, 'ii': -0.07, 'bvii': -0.07, 'bii': -0.09, 'biii': -0.11,
  'iv': -0.11, '#iv': -0.11, 'iii': -0.13, 'bIII': -0.14]).
key_weights(any, minor, last_key(piece), [
  'i': 0.23, 'ii': 0.05, 'I': 0.04, 'bvi': 0.04, 'bVI': -0.03, 'bVII': -0.03, 'bIII': -0.05,
  'iii': -0.05, 'V': -0.08, 'bII': -0.11]).
key_weights(classical, major, last_key(piece), [
  'I': 0.21, 'i': 0.06, 'VI': 0.03, 'iii': -0.03, 'V': -0.05, 'vi': -0.05, 'II': -0.06,
  'vii': -0.06, 'iv': -0.09]).
key_weights(classical, minor, last_key(piece), [
  'i': 0.18, 'I': 0.06, 'iv': -0.03, 'bVII': -0.06]).
key_weights(jazz, major, last_key(piece), [
  'I': 0.20, 'bII': 0.04, 'biii': -0.04, 'bvii': -0.05, 'IV': -0.07, 'bIII': -0.08, 'ii': -0.11,
  'iii': -0.11]).
key_weights(jazz, minor, last_key(piece), [
  'i': 0.15, 'bvii': 0.04, 'bVII': -0.04, 'iii': -0.04]).
key_weights(pop, major, last_key(piece), [
  'bII': 0.18, 'II': 0.16, 'VII': 0.07, 'VI': 0.04, 'bIII': -0.04, 'I': -0.05, '#IV': -0.11]).
key_weights(pop, minor, last_key(piece), [
  'IV': 0.05, 'bii': 0.04, 'bVII': 0.03]).
key_weights(any, major, early, [
  'I7': 0.19, 'I': 0.16, 'V': 0.10, 'bVII': 0.06, 'IV7': 0.05, 'I?': 0.05, '#IV': 0.04,
  'VI7': 0.04, 'VII': 0.03, 'bIII7': 0.03, 'V7': 0.03, '#iv': 0.03, 'biii°': 0.03, 'vii°': 0.03,
  'iv': -0.03, 'iii°': -0.03, 'bVI': -0.04, 'i°': -0.04, 'bvii°': -0.04, 'VI?': -0.04,
  'II': -0.05, 'II7': -0.05, 'bIII?': -0.05, 'IV?': -0.05, 'IV': -0.06, 'v': -0.06,
  'vi°': -0.06, 'III': -0.08, 'III7': -0.08, 'bVI7': -0.08, 'bIII': -0.10, 'biii': -0.10,
  '#IV7': -0.13, 'bII': -0.15, 'bvii': -0.15, 'bvi': -0.16]).
key_weights(any, minor, early, [
  'i': 0.27, 'V7': 0.11, 'bVI': 0.08, 'bII7': 0.06, 'I?': 0.06, 'I': 0.04, 'V': 0.04,
  'VII7': 0.04, 'iii°': 0.04, 'vi°': 0.04, 'bII': 0.03, 'vii°': 0.03, 'IV': -0.03,
  '#IV7': -0.03, 'bvi': -0.04, 'bvii°': -0.04, 'bIII7': -0.05, 'VI7': -0.05, 'iii': -0.05,
  'II?': -0.05, 'II7': -0.06, 'VI': -0.07, 'bVII': -0.07, 'VII': -0.07, 'bvii': -0.07,
  'bVI7': -0.08, 'vii': -0.11, 'I7': -0.13, 'ii': -0.14, '#iv': -0.14]).
key_weights(classical, major, early, [
  'I': 0.15, 'V7': 0.09, 'V': 0.07, 'biii°': 0.06, 'ii': 0.04, 'I?': -0.05, 'II': -0.06,
  'bVII': -0.06, 'biii': -0.06, 'I7': -0.07, 'iv': -0.08, 'bIII': -0.12]).
key_weights(classical, minor, early, [
  'i': 0.13, 'V': 0.07, 'V7': 0.06, 'v': 0.06, 'v°': 0.05, 'bIII': 0.04, 'bVI': 0.03,
  'iv': 0.03, 'I?': 0.03, 'I': -0.04, '#IV': -0.04, 'VII': -0.04, 'III7': -0.04, '#IV7': -0.04,
  'VI7': -0.04, 'VII7': -0.04, 'vi°': -0.05, 'ii': -0.06, 'vi': -0.08, 'bVII': -0.09]).
key_weights(jazz, major, early, [
  'I7': 0.17, 'V': 0.11, '#iv': 0.08, 'IV7': 0.06, '#IV': 0.05, 'bVII': 0.05, 'VI': 0.04,
  'iv': -0.03, 'biii°': -0.03, 'bIII': -0.04, 'vi°': -0.04, 'III7': -0.05, 'bVI7': -0.05,
  'v': -0.05, '#IV7': -0.06, 'biii': -0.06, 'IV': -0.07, 'bvii': -0.07, 'III': -0.08,
  'bII': -0.10, 'bvi': -0.12]).
key_weights(jazz, minor, early, [
  'i': 0.18, 'vi°': 0.10, 'bII7': 0.06, 'III7': 0.06, 'bIII': 0.05, 'VII7': 0.05, '#iv°': 0.05,
  'V': 0.04, 'V7': 0.04, 'iii°': 0.04, 'bVII7': -0.03, 'iii': -0.03, 'IV7': -0.04, 'vi': -0.04,
  'iv°': -0.04, 'II': -0.05, 'II7': -0.05, 'I': -0.06, 'v°': -0.06, 'VI': -0.08, '#iv': -0.08,
  'v': -0.08, 'ii': -0.09, 'I7': -0.10, 'bVI7': -0.13]).
key_weights(pop, major, early, [
  'I': 0.09, 'I7': 0.09, 'I?': 0.09, 'bVII': 0.07, 'VII': 0.06, 'bVII7': 0.04, 'iv': 0.04,
  'VI7': 0.03, 'VII7': -0.04, 'vi': -0.04, 'bvii': -0.04, 'IV?': -0.04, 'VI?': -0.04,
  'bVI': -0.06, 'II7': -0.06, '#IV7': -0.06, 'bII': -0.07, 'IV': -0.07, 'III': -0.08,
  'III7': -0.09]).
key_weights(pop, minor, early, [
  'i': 0.11, 'I': 0.10, 'V7': 0.07, 'II': 0.05, 'IV7': 0.05, 'bVI7': 0.05, 'bVI': 0.04,
  'I?': 0.04, '#iv': -0.03, 'V?': -0.03, 'vii': -0.04, 'bIII': -0.05, 'I7': -0.05, 'V': -0.08,
  'bvii': -0.08]).
key_weights(blues, major, early, [
  'I7': 0.10, 'II7': -0.03, 'V7': -0.08]).
key_weights(blues, minor, early, [
  'i': 0.04]).
key_weights(any, major, late, [
  'vii°': 0.16, 'bVI7': 0.09, 'I': 0.08, 'II': 0.08, 'I7': 0.07, 'bII7': 0.07, 'V7': 0.07,
  '#IV': 0.05, 'IV7': 0.05, 'ii': 0.05, 'v': 0.04, 'ii°': 0.04, 'bvi°': 0.04, 'bII': 0.03,
  'i': 0.03, 'iv°': -0.03, 'v°': -0.04, 'bVI?': -0.04, 'bIII': -0.05, 'bIII?': -0.05,
  'VI7': -0.06, '#iv': -0.06, 'iii': -0.07, 'vi': -0.07, 'i°': -0.08, 'II?': -0.08,
  'iii°': -0.11, 'bVII7': -0.12, 'bii': -0.12, 'bvii': -0.14]).
key_weights(any, minor, late, [
  'i': 0.17, 'V7': 0.11, 'I': 0.10, 'bvi': 0.10, 'I?': 0.07, 'VI7': 0.06, 'ii': 0.06,
  'vii°': 0.04, 'IV?': 0.04, 'VI': 0.03, 'iv': 0.03, 'i°': 0.03, 'II7': -0.03, 'VII7': -0.03,
  'bvii': -0.03, 'vi°': -0.03, 'bVII': -0.04, 'vi': -0.04, 'bii°': -0.04, '#iv°': -0.04,
  'bIII7': -0.05, '#IV7': -0.05, 'I7': -0.06, 'vii': -0.06, '#IV': -0.08, 'III7': -0.08,
  'biii': -0.10, '#iv': -0.13]).
key_weights(classical, major, late, [
  'vii°': 0.14, 'I': 0.13, 'V7': 0.09, 'V': 0.05, '#iv°': 0.05, 'bvi°': 0.04, '#IV?': 0.03,
  'bIII': -0.03, 'VI': -0.03, 'IV7': -0.03, 'VI7': -0.03, 'bii': -0.03, 'vii': -0.03,
  '#IV7': -0.04, 'VII7': -0.04, 'iii': -0.05, 'bvii': -0.05, '#iv': -0.07, 'iii°': -0.08]).
key_weights(classical, minor, late, [
  'i': 0.13, 'I': 0.10, 'V7': 0.10, 'V': 0.08, 'iv': 0.06, 'II7': 0.04, 'vii°': 0.04, 'v': 0.03,
  'VII': -0.03, 'bIII7': -0.03, 'biii': -0.03, 'bIII': -0.04, 'IV': -0.04, 'IV7': -0.04,
  'bii°': -0.04, 'bII7': -0.05, 'bvii': -0.05, 'vi°': -0.05, '#IV': -0.06, 'vi': -0.06,
  'III': -0.07, 'bVII': -0.10]).
key_weights(jazz, major, late, [
  'I': 0.10, 'III': 0.10, 'bII7': 0.10, 'i': 0.09, 'V7': 0.08, 'II': 0.06, '#IV': 0.06,
  'ii°': 0.06, 'bVI7': 0.05, 'biii°': 0.05, 'vii°': 0.05, 'bII': 0.04, 'bIII7': 0.04,
  'IV7': 0.04, 'vi°': 0.04, 'vii': -0.03, 'bIII': -0.04, 'VI': -0.04, '#IV7': -0.04,
  'bVII': -0.05, 'bii': -0.05, 'IV': -0.08, 'bvii': -0.08, 'bVII7': -0.09, '#iv°': -0.10,
  'vi': -0.14]).
key_weights(jazz, minor, late, [
  'i': 0.11, 'bvi': 0.10, 'VI7': 0.05, 'bii': 0.05, 'ii': 0.04, 'i°': 0.04, 'bVI': -0.03,
  'I7': -0.03, 'II7': -0.04, '#IV7': -0.04, '#iv': -0.07, '#IV': -0.12]).
key_weights(pop, major, late, [
  'II': 0.09, 'VII': 0.08, 'VI': 0.07, 'bVI7': 0.06, 'v': 0.06, 'biii': 0.05, 'iv': 0.05,
  'bII': 0.04, 'bVII': 0.04, '#IV7': 0.04, 'bii': -0.03, 'i': -0.04, '#iv': -0.04, 'iii': -0.05,
  'I': -0.07, 'bIII7': -0.07, 'II?': -0.08, 'III': -0.09, 'V7': -0.09]).
key_weights(pop, minor, late, [
  'IV7': 0.09, 'VI': 0.08, 'I': 0.07, 'IV': 0.06, 'I?': 0.06, 'bVII7': 0.05, 'iii': 0.05,
  'VI7': 0.04, 'ii': 0.04, 'IV?': 0.04, '#IV': 0.03, 'i': 0.03, 'III7': -0.03, '#iv': -0.04,
  'biii': -0.05, 'V': -0.07, 'II7': -0.07]).
key_weights(blues, major, late, [
  'I7': 0.08, 'V7': -0.04]).
key_weights(blues, minor, late, [
  'i': 0.03]).
key_weights(any, major, early_key, [
  'I': 0.18, 'V': -0.04, 'VII': -0.04, '#IV': -0.07, 'bVI': -0.07, 'II': -0.08, 'iii': -0.08,
  'bIII': -0.09, 'VI': -0.09, 'bVII': -0.09, 'v': -0.09, '#iv': -0.15, 'bII': -0.16,
  'bii': -0.17, 'bvii': -0.17, 'biii': -0.20, 'vii': -0.20, 'iv': -0.21, 'bvi': -0.23]).
key_weights(any, minor, early_key, [
  'i': 0.20, 'bIII': 0.06, 'v': 0.04, 'bII': -0.03, 'I': -0.05, 'biii': -0.06, 'iii': -0.06,
  'II': -0.09, 'III': -0.09, 'IV': -0.09, '#IV': -0.10, 'bii': -0.11, 'vii': -0.11, 'ii': -0.12,
  'iv': -0.12, '#iv': -0.12, 'V': -0.13, 'bvi': -0.13, 'VII': -0.14, 'VI': -0.17]).
key_weights(classical, major, early_key, [
  'I': 0.18, 'VI': 0.04, 'vi': 0.03, 'VII': -0.04, 'bii': -0.04, 'bvi': -0.04, 'II': -0.06,
  '#iv': -0.07, 'v': -0.07, 'bvii': -0.07, 'biii': -0.08, 'vii': -0.10, 'bIII': -0.11,
  'bVII': -0.15, 'iv': -0.21]).
key_weights(classical, minor, early_key, [
  'i': 0.14, 'bIII': 0.07, 'v': 0.05, '#iv': -0.03, 'bII': -0.04, 'iii': -0.04, 'vii': -0.04,
  'VII': -0.05, 'IV': -0.06, 'VI': -0.06, 'II': -0.07, 'bVII': -0.07, 'bii': -0.07,
  'III': -0.08, 'ii': -0.08, 'vi': -0.08, 'bvi': -0.09, 'bvii': -0.09, 'I': -0.10,
  'biii': -0.10]).
key_weights(jazz, major, early_key, [
  'vi': 0.06, 'V': 0.05, 'i': 0.04, 'I': 0.03, 'bVII': 0.03, '#iv': -0.04, 'VI': -0.05,
  'vii': -0.05, 'bii': -0.06, 'bII': -0.07, 'biii': -0.07, 'VII': -0.08, 'ii': -0.09,
  'iii': -0.10, 'bvi': -0.13]).
key_weights(jazz, minor, early_key, [
  'i': 0.08, 'bvii': 0.07, 'bIII': 0.05, 'bVI': 0.03, 'V': -0.05, 'ii': -0.05, '#iv': -0.05,
  '#IV': -0.06, 'III': -0.08, 'iv': -0.08, 'IV': -0.09, 'VII': -0.09, 'VI': -0.15]).
key_weights(pop, major, early_key, [
  'I': 0.07, 'VII': 0.05, 'i': 0.05, 'IV': 0.04, 'III': -0.05, 'V': -0.05, 'bII': -0.06,
  'bVII': -0.06, 'iv': -0.06, 'vi': -0.06, 'biii': -0.08, '#iv': -0.08, 'bvi': -0.08,
  'bvii': -0.08, 'vii': -0.10, 'bii': -0.11, '#IV': -0.12]).
key_weights(pop, minor, early_key, [
  'i': 0.08, 'vi': 0.05, 'I': 0.04, 'III': 0.04, 'bVII': 0.04, 'V': -0.05, 'bvii': -0.06,
  'iv': -0.09]).
key_weights(blues, major, early_key, [
  'I': 0.09, 'IV': -0.05, 'V': -0.06]).
key_weights(any, major, pedal, [
  '1': 0.14, 'b6': 0.07, '5': -0.08, '3': -0.12, '4': -0.15, '7': -0.15, '2': -0.16,
  '6': -0.21]).
key_weights(any, minor, pedal, [
  '1': 0.18, '6': 0.18, 'b3': 0.07, '7': 0.06, '2': 0.04, 'b7': 0.04, 'b2': -0.06, '4': -0.09,
  'b6': -0.09]).
key_weights(classical, major, pedal, [
  '4': 0.08, '3': -0.03, '5': -0.06]).
key_weights(classical, minor, pedal, [
  '1': 0.11]).
key_weights(jazz, major, pedal, [
  '5': 0.09, '1': 0.07, 'b6': 0.04, '4': -0.03, '7': -0.04, '6': -0.07, 'b7': -0.08]).
key_weights(jazz, minor, pedal, [
  'b3': 0.04, '5': -0.04, 'b6': -0.04, '4': -0.11]).
key_weights(pop, major, pedal, [
  '1': 0.11, 'b7': 0.07, 'b6': 0.04, '3': -0.10, '5': -0.13, '7': -0.17, '6': -0.19, '4': -0.20,
  '2': -0.21]).
key_weights(pop, minor, pedal, [
  '6': 0.18, '1': 0.13, '7': 0.07, '2': 0.06, 'b3': 0.04, '5': -0.04, 'b6': -0.11]).
key_weights(any, major, inverted(third), [
  'bVII': 0.07, 'iv': 0.07, 'V': 0.06, 'II7': 0.06, 'bVI': 0.05, 'vii°': 0.05, 'i': 0.04,
  'vii': -0.03, 'biii': -0.04, 'vi°': -0.04, 'bII': -0.05, 'IV': -0.05, 'bVII7': -0.05,
  'iii°': -0.05, 'III7': -0.06, 'VII7': -0.08, '#IV': -0.10, 'V7': -0.11, 'vi': -0.14]).
key_weights(any, minor, inverted(third), [
  'V7': 0.22, 'bII': 0.17, 'IV7': 0.15, 'i': 0.15, 'v': 0.08, 'vii°': 0.07, 'V': 0.06,
  'ii°': 0.04, 'iv': 0.03, 'IV': -0.03, 'biii': -0.03, 'iii': -0.03, 'bVII': -0.04,
  'bVI7': -0.05, 'vi': -0.06]).
key_weights(classical, major, inverted(third), [
  'ii': 0.12, 'II7': 0.05, 'V': 0.04, 'iv': 0.04, 'vii°': 0.04, '#IV': -0.04, 'iii°': -0.04,
  'vi°': -0.04, 'V7': -0.05, 'vi': -0.13]).
key_weights(classical, minor, inverted(third), [
  'bII': 0.14, 'IV7': 0.10, 'i': 0.07, 'vii°': 0.07, 'V': 0.06, 'iv': 0.04, 'v': 0.04,
  'ii°': 0.04, 'bIII': 0.03]).
key_weights(jazz, major, inverted(third), [
  'I': 0.08, 'V': -0.05, 'VI7': -0.05, 'VII7': -0.05, 'V7': -0.07, 'ii': -0.07, 'IV': -0.10]).
key_weights(jazz, minor, inverted(third), [
  'V7': 0.09, 'IV7': 0.08, 'iv': 0.07, 'bVI7': -0.03, 'i': -0.04, 'bIII': -0.05]).
key_weights(pop, major, inverted(third), [
  'bVII': 0.09, 'bVI': 0.07, 'V': 0.06, 'bII': -0.03, 'VII': -0.03, 'vi': -0.04, 'IV': -0.05,
  'VII7': -0.05, 'I': -0.07, '#IV': -0.07, 'V7': -0.07, 'ii': -0.08]).
key_weights(pop, minor, inverted(third), [
  'V7': 0.17, 'i': 0.17, 'bVI': 0.10, 'bII': 0.08, 'v': 0.04, 'I': -0.03, 'bVII': -0.04,
  'IV': -0.05, 'iv': -0.11]).
key_weights(any, major, inverted(fifth), [
  'iv': 0.14, 'bIII': 0.12, 'III7': 0.12, 'i': 0.08, 'V7': 0.07, 'bVII7': 0.05, 'IV': -0.04,
  'I': -0.05, 'VII7': -0.05, 'biii': -0.05, 'vi': -0.05, 'ii': -0.19]).
key_weights(any, minor, inverted(fifth), [
  'II': 0.13, 'bIII': 0.13, 'v': 0.09, 'iv': 0.07, 'IV': 0.06, 'iii': 0.04, 'ii°': 0.03,
  'bVII7': -0.04, 'i': -0.05, 'ii': -0.05, 'I': -0.07, 'bVII': -0.16]).
key_weights(classical, minor, inverted(fifth), [
  'IV': 0.12, 'bVI': 0.03, 'V': -0.03, 'bVII': -0.05]).
key_weights(jazz, major, inverted(fifth), [
  'V': 0.03, 'III7': 0.03, 'iv': 0.03, 'VI7': -0.03, 'IV': -0.05, 'I': -0.07, 'ii': -0.07]).
key_weights(jazz, minor, inverted(fifth), [
  'bIII': 0.09, 'IV': 0.07, 'VII': 0.04, 'bVII': -0.04]).
key_weights(pop, major, inverted(fifth), [
  'iv': 0.17, 'bIII': 0.12, 'III7': 0.12, 'III': -0.04, 'VI7': -0.04, 'vi': -0.04, 'IV': -0.05,
  'ii': -0.16]).
key_weights(pop, minor, inverted(fifth), [
  'II': 0.14, 'v': 0.09, 'iv': 0.06, 'bIII': 0.05, 'V': 0.03, 'IV': -0.04, 'ii': -0.04,
  'V7': -0.05, 'i': -0.05, 'bVII': -0.07, 'bII': -0.08, 'I': -0.11]).
key_weights(classical, major, inverted(fifth), [
  'i': 0.06, 'V7': 0.04, 'ii': -0.03]).
key_weights(any, major, inverted(seventh), [
  'vi': 0.21, 'i': 0.05, '#iv': 0.04, 'iii': -0.03, 'IV': -0.05, 'III7': -0.05, 'v': -0.05,
  'IV7': -0.14]).
key_weights(any, minor, inverted(seventh), [
  'bIII': 0.05, 'I7': 0.04, 'iv': -0.04, 'i': -0.14]).
key_weights(pop, minor, inverted(seventh), [
  'bIII7': 0.06, 'bIII': 0.05, 'I7': 0.05, 'iv': -0.04, 'i': -0.06]).
key_weights(classical, major, inverted(seventh), [
  'I7': 0.05, 'IV7': -0.04]).
key_weights(pop, major, inverted(seventh), [
  'vi': 0.15, 'II7': 0.03, 'IV7': -0.03]).
key_weights(jazz, major, inverted(seventh), [
  'vi': 0.13, '#iv': 0.05, 'iii': -0.04]).
key_weights(jazz, minor, inverted(seventh), [
  'i': -0.10]).
key_weights(any, major, inverted(foreign), [
  '#IV7': 0.12, 'II': 0.09, 'ii': 0.09, 'i': 0.06, 'V7': 0.03, 'VI': -0.04, 'v': -0.04,
  'I?': -0.04, 'bVII': -0.05, 'I7': -0.05, 'VII7': -0.05, 'iv': -0.06, 'vi': -0.11,
  'VII': -0.14, 'I': -0.17]).
key_weights(any, minor, inverted(foreign), [
  'ii': 0.14, 'I?': 0.08, 'bII': 0.07, 'bIII': 0.07, 'bVI': 0.07, 'v': 0.06, '#IV': 0.05,
  'iv': 0.05, 'biii°': 0.05, 'III': 0.04, 'IV7': 0.03, 'V7': -0.06, 'I': -0.14]).
key_weights(jazz, major, inverted(foreign), [
  'IV': 0.12, '#IV7': 0.09, 'bIII': 0.07, 'II': 0.04, 'bVII': -0.03, 'VII7': -0.03,
  'VII': -0.06, 'I': -0.25]).
key_weights(jazz, minor, inverted(foreign), [
  'bIII': 0.06, 'V': 0.04, 'v': 0.03, 'biii°': 0.03, 'bVI': -0.03, 'i': -0.06]).
key_weights(pop, major, inverted(foreign), [
  'ii': 0.08, 'II': 0.06, 'V7': 0.05, '#IV7': 0.04, 'VI7': 0.04, 'i': 0.04, 'IV': -0.04,
  'I?': -0.04, 'bII': -0.05, 'v': -0.05, 'III': -0.07, 'iv': -0.07, 'bVI': -0.09, 'VII': -0.09,
  'vi': -0.13]).
key_weights(pop, minor, inverted(foreign), [
  'ii': 0.14, 'bVI': 0.10, 'bII': 0.07, 'I?': 0.06, '#IV': 0.05, 'iv': 0.05, 'bIII': 0.04,
  'v': 0.04, 'III': 0.03, 'II': -0.07, 'V7': -0.07, 'I': -0.10]).
key_weights(blues, major, inverted(foreign), [
  'I': 0.04, 'IV': -0.03]).
key_weights(any, minor, landing(weak_beat), [
  'bVII bIII': 0.13, 'vi II': 0.12, 'II V': 0.11, 'iv v': 0.11, 'II vi': 0.11, 'bVI bVII': 0.08,
  'bVI7 IV7': 0.08, 'bIII i': 0.08, 'I? bVII?': 0.08, 'bVII I': 0.07, 'IV7 bVI7': 0.07,
  '#IV iv': 0.07, 'bIII bVII': 0.06, 'ii° V7': 0.06, 'I #IV7': 0.06, 'bVII bii': 0.06,
  'V i': 0.06, 'I? bIII?': 0.06, 'i bIII': 0.05, 'i bVI': 0.05, 'V V7': 0.05, 'v i': 0.05,
  'bVI? IV?': 0.05, 'bvii I': 0.04, '#IV7 I': 0.04, 'I bVII': 0.04, 'VI V': 0.04,
  'vi bvii': 0.04, 'i bII': 0.03, 'v bVI': 0.03, 'i bVII': 0.03, 'v #IV': 0.03,
  'bIII bVI7': 0.03, 'i v': 0.03, 'v V': -0.03, 'bII bVI': -0.03, 'bVII IV': -0.03,
  'bvii i': -0.03, 'bVI i': -0.04, 'iv V': -0.05, 'iv bVII': -0.05, 'bVII bVI': -0.05,
  'IV i': -0.06, 'bVI V7': -0.07, 'i IV': -0.09, 'i ii': -0.09, 'i V7': -0.12,
  'bVI bIII': -0.13]).
key_weights(any, major, landing(weak_beat), [
  '#IV III': 0.15, 'vi III7': 0.15, 'vii vi': 0.15, 'I iii': 0.13, 'VII bvi': 0.13,
  'bIII IV': 0.12, 'bVII IV': 0.11, 'IV bIII': 0.11, 'iv v': 0.10, 'I III': 0.09,
  'IV iii': 0.09, 'I7 IV': 0.08, 'IV7 V7': 0.06, 'ii III': 0.05, 'II VI': 0.05, 'vi V': 0.05,
  'V V7': 0.05, 'I II7': 0.05, 'I ii': 0.05, 'V7 ii': 0.05, 'ii vi': 0.05, 'I? I': 0.04,
  'I7 bII': 0.04, 'VII II': 0.04, 'ii bVII': 0.04, 'bVII V': 0.04, 'III7 vi': 0.04,
  'iv I': 0.03, 'bVI V': 0.03, 'ii VI7': 0.03, 'bIII bVI': -0.03, 'v I': -0.03, 'II? I?': -0.03,
  'iii IV': -0.04, 'II IV': -0.04, 'iii° VI7': -0.04, 'I7 VI7': -0.04, 'vi iii': -0.04,
  'bIII ii': -0.04, 'bVI v': -0.04, 'I II': -0.05, 'iii I': -0.05, 'vi IV': -0.05,
  'bVII bIII': -0.06, 'bVII bVI': -0.06, 'v vi': -0.06, 'IV V': -0.07, 'V I': -0.07,
  'iii II': -0.07, 'IV vi': -0.07, 'I vi': -0.09, 'iii ii': -0.09, 'V II': -0.10,
  'bVI bVII': -0.12, 'II I': -0.12, 'V IV': -0.16]).
key_weights(pop, major, landing(weak_beat), [
  '#IV III': 0.15, 'I iii': 0.13, 'bIII IV': 0.12, 'IV bIII': 0.12, 'VII bvi': 0.12,
  'vii vi': 0.12, 'I7 IV': 0.10, 'bVII IV': 0.10, 'vi III7': 0.10, 'I III': 0.08,
  'IV iii': 0.08, 'iv v': 0.07, 'iv I': 0.06, 'II VI': 0.05, 'bVII V': 0.05, 'I II7': 0.05,
  'ii VI7': 0.05, 'I7 bII': 0.04, 'ii III': 0.04, 'ii vi': 0.04, 'iii biii': 0.04,
  'VII II': 0.03, 'IV7 V7': 0.03, 'II IV': -0.03, 'I #IV7': -0.03, 'bIII ii': -0.03,
  'II? I?': -0.03, 'I II': -0.04, 'IV I': -0.04, 'iii I': -0.04, 'v vi': -0.04, 'iii IV': -0.05,
  'bIII bVI': -0.05, 'bVII bIII': -0.05, 'bVII bVI': -0.05, 'iii II': -0.06, 'vi iii': -0.06,
  'IV vi': -0.07, 'IV V': -0.08, 'V I': -0.08, 'iii ii': -0.08, 'V7 I': -0.09, 'V II': -0.09,
  'bVI bVII': -0.10, 'I vi': -0.10, 'II I': -0.13, 'V IV': -0.18]).
key_weights(pop, minor, landing(weak_beat), [
  'II V': 0.13, 'vi II': 0.13, 'II vi': 0.11, 'bVII bIII': 0.10, 'bVI bVII': 0.08,
  'bVI7 IV7': 0.08, 'iv v': 0.08, 'I? bVII?': 0.08, 'bVII I': 0.07, 'IV7 bVI7': 0.07,
  'bIII i': 0.07, 'i bVII': 0.06, 'I #IV7': 0.06, '#IV iv': 0.06, 'I? bIII?': 0.06, 'I V': 0.05,
  'bIII bVII': 0.05, 'bVI? IV?': 0.05, '#IV7 I': 0.04, 'i bVI': 0.04, 'I bVII': 0.04,
  'VI V': 0.04, 'bIII bVI7': 0.04, 'bVII bii': 0.04, 'i bII': 0.03, 'VI7 ii': 0.03, 'v i': 0.03,
  'v IV': -0.03, 'bVI i': -0.04, 'bVII bVI': -0.05, 'bVI V7': -0.05, 'iv V': -0.06,
  'iv bVII': -0.06, 'i ii': -0.06, 'IV i': -0.06, 'i IV': -0.09, 'bVI bIII': -0.13,
  'i V7': -0.14]).
key_weights(classical, minor, landing(weak_beat), [
  'bVII bIII': 0.06, 'V i': 0.06, 'V V7': 0.05, 'ii° V': 0.03]).
key_weights(classical, major, landing(weak_beat), [
  'vi III7': 0.05, 'V7 I': 0.04, 'V V7': 0.04, 'I ii': 0.03]).
key_weights(jazz, minor, landing(weak_beat), [
  'ii° V7': 0.07, 'iv v': 0.05, 'v #IV': 0.04, 'vi bvii': 0.04]).
key_weights(jazz, major, landing(weak_beat), [
  'vii vi': 0.05, 'vi III7': 0.04, 'iii ii': -0.03, 'iii° VI7': -0.04]).
key_weights(any, major, landing(half_bar), [
  'II7 V7': 0.14, 'bVI bVII': 0.13, 'ii III7': 0.13, 'II #iv': 0.13, 'V7 V': 0.12,
  'iii IV': 0.11, 'VII #IV': 0.11, 'vi IV': 0.11, 'IV V7': 0.11, 'II VI': 0.10, 'I I7': 0.10,
  'v IV': 0.09, 'vii° III7': 0.09, 'iii ii': 0.09, 'I vii': 0.09, 'bVII7 IV7': 0.08,
  '#IV bvi': 0.08, 'bIII ii': 0.08, 'V #iv°': 0.08, 'II V': 0.07, 'II7 V': 0.07,
  'IV bVII7': 0.07, 'I V7': 0.07, 'V IV7': 0.07, 'I vi': 0.07, 'bVII bIII': 0.06,
  'bVII IV': 0.06, 'vi III': 0.06, 'bIII I': 0.06, 'biii bVI7': 0.06, 'vi II7': 0.06,
  'I i': 0.06, 'vii iii': 0.06, 'VI V': 0.05, 'IV7 bIII': 0.05, 'IV III': 0.05,
  'bvi bII7': 0.05, 'bVII V7': 0.05, 'iv v': 0.05, 'v vi': 0.05, 'VI ii': 0.05, 'I7 iv': 0.05,
  'bIII bVI': 0.04, 'bVI IV': 0.04, 'V IV': 0.04, 'I7 bII7': 0.04, 'vi I7': 0.04,
  'bVII bIII7': 0.04, 'V7 I7': 0.04, 'I7 #IV7': 0.04, 'vi III7': 0.04, 'vi IV7': 0.04,
  'IV v': 0.04, 'V bvi°': 0.04, 'I? bVII?': 0.04, 'bII bII7': 0.03, 'IV VI7': 0.03,
  '#iv VII7': 0.03, 'bVI bIII7': 0.03, 'bVI V7': 0.03, 'V bVII?': 0.03, 'V7 I': -0.03,
  'i bVI': -0.03, 'V III': -0.03, 'bIII bII': -0.03, 'I II7': -0.03, 'I IV7': -0.03,
  'VI7 II7': -0.03, 'i° IV7': -0.03, 'iv I7': -0.03, 'II7 v': -0.03, 'I7 I': -0.04,
  'bIII IV': -0.04, 'bVII I': -0.04, 'iv bVII': -0.04, 'I bVI': -0.04, 'bVI #IV': -0.04,
  'bVII bVI': -0.04, 'V7 bVI7': -0.04, 'V I7': -0.04, 'v° I7': -0.04, 'V7 III7': -0.04,
  'ii v': -0.04, 'IV i': -0.04, 'iv I': -0.05, 'bII I': -0.05, 'II V7': -0.05, 'IV7 I7': -0.05,
  'IV III7': -0.05, 'vi ii': -0.05, 'IV bVII': -0.06, 'V II': -0.06, 'bVII I7': -0.06,
  'I7 IV7': -0.06, 'I VII7': -0.06, 'II ii': -0.06, 'IV I': -0.07, 'bVII VI': -0.07,
  'ii VI7': -0.07, 'IV vi': -0.07, 'III7 vi': -0.08, 'v I': -0.09, 'vi I': -0.10,
  'I7 IV': -0.10, 'I II': -0.11, 'iii II': -0.12, 'IV I7': -0.13, 'bVII ii': -0.13]).
key_weights(classical, major, landing(half_bar), [
  'V #iv°': 0.07, 'V7 V': 0.05, 'VII #IV': 0.04, 'V I': -0.06, 'V7 I': -0.08, 'IV I': -0.10]).
key_weights(pop, major, landing(half_bar), [
  'iii IV': 0.15, 'II #iv': 0.13, 'I I7': 0.12, 'bVI bVII': 0.11, 'vi IV': 0.10,
  'ii III7': 0.10, 'V7 V': 0.09, 'VII #IV': 0.09, 'II7 V7': 0.09, 'II VI': 0.08, 'IV V7': 0.08,
  '#IV bvi': 0.08, 'iii ii': 0.08, 'II V': 0.07, 'bVII bIII': 0.07, 'v IV': 0.07,
  'bIII ii': 0.07, 'vi III': 0.06, 'bIII I': 0.06, 'IV bVII7': 0.06, 'II7 V': 0.05,
  'bVII IV': 0.05, 'V IV': 0.05, 'VI V': 0.05, 'I V7': 0.05, 'I vi': 0.05, 'IV ii': 0.05,
  'I vii': 0.05, 'bIII bVI': 0.04, 'ii V': 0.04, 'bVI IV': 0.04, 'IV7 bIII': 0.04,
  'bVII bIII7': 0.04, 'IV v': 0.04, 'iv v': 0.04, 'I7 iv': 0.04, 'I? bVII?': 0.04,
  'IV VI7': 0.03, 'bVII? I?': 0.03, 'V bVII?': 0.03, 'I IV': -0.03, 'bIII bII': -0.03,
  'II V7': -0.03, 'IV I': -0.04, 'bVI #IV': -0.04, 'bVII bVI': -0.04, 'bII I': -0.04,
  'IV III7': -0.04, 'i iv': -0.04, 'vi ii': -0.04, 'bIII IV': -0.05, 'I VII7': -0.05,
  'ii v': -0.05, 'V iii': -0.05, 'IV bVII': -0.06, 'I III7': -0.06, 'I IV7': -0.06,
  'IV vi': -0.06, 'III7 vi': -0.06, 'V II': -0.07, 'iv I': -0.07, 'bVII VI': -0.07,
  'v I7': -0.08, 'vi I': -0.09, 'v I': -0.09, 'bVII I7': -0.09, 'IV I7': -0.10, 'ii VI7': -0.11,
  'bVII ii': -0.11, 'iii II': -0.12, 'I II': -0.13, 'I7 IV': -0.14]).
key_weights(any, minor, landing(half_bar), [
  'bIII IV': 0.13, 'bVI V7': 0.13, 'IV bVII': 0.12, 'IV V': 0.10, 'I7 IV': 0.10, 'II vi': 0.10,
  'iii VI7': 0.08, 'ii v': 0.08, 'bVII bVI': 0.07, 'iv bIII': 0.07, 'bIII V7': 0.07,
  'bvii bIII7': 0.07, 'bVII IV7': 0.07, 'bII bVII7': 0.07, 'biii bvi': 0.07, 'bIII vi°': 0.07,
  'bII V7': 0.06, 'bVI i': 0.06, 'i iv': 0.06, 'iv bvii': 0.06, 'i v': 0.06, 'iv ii°': 0.06,
  'bvii I': 0.05, 'i bIII': 0.05, 'i V7': 0.05, 'v ii': 0.05, 'i vii': 0.05, 'bIII? bVI?': 0.05,
  'I bII': 0.04, 'IV bVI': 0.04, '#IV VII': 0.04, 'bVII bIII': 0.04, 'i IV': 0.04, 'ii V': 0.04,
  'bii bVI': 0.04, 'bII I': 0.04, 'II bII': 0.04, 'ii° bII': 0.04, 'IV bVI7': 0.04,
  'IV VII7': 0.04, 'vi bvi': 0.04, 'V7 v°': 0.04, 'bIII II': 0.03, 'VII bVII': 0.03,
  'bVI bVII7': 0.03, 'v VI7': 0.03, 'I V7': 0.03, 'bII7 i': 0.03, 'ii° bii°': 0.03,
  'iv bII': -0.03, 'bVI V': -0.03, 'bVII bVII7': -0.03, 'iv I7': -0.03, 'bVI bVII': -0.04,
  'ii I': -0.04, 'ii° V7': -0.04, 'iv v': -0.04, 'bVI v': -0.04, 'v bVI': -0.05,
  'IV IV7': -0.05, 'ii V7': -0.05, 'bvii iv': -0.05, 'bII i': -0.05, 'bIII bVI': -0.06,
  'V IV': -0.06, 'bvii i': -0.06, 'iv i': -0.06, 'v iv': -0.06, 'bIII ii': -0.06,
  'V #iv°': -0.06, 'IV bIII': -0.07, 'v i': -0.08, 'V I': -0.10, 'IV I': -0.11, 'bVII V': -0.12,
  'iv V7': -0.13]).
key_weights(pop, minor, landing(half_bar), [
  'bIII IV': 0.12, 'bVI V7': 0.11, 'IV V': 0.10, 'iii VI7': 0.10, 'ii v': 0.10, 'II vi': 0.10,
  'IV bVII': 0.09, 'i V7': 0.09, 'bIII V7': 0.08, 'biii bvi': 0.08, 'i bIII': 0.07,
  'bII bVII7': 0.07, 'bVI i': 0.07, 'iv bvii': 0.07, 'I7 IV': 0.06, 'i IV': 0.06,
  'bVII bVI': 0.06, 'I bII': 0.05, 'IV bVI': 0.05, 'iv bIII': 0.05, 'bII I': 0.05,
  'bvii bIII7': 0.05, 'bIII vi°': 0.05, 'bIII? bVI?': 0.05, 'bvii I': 0.04, '#IV VII': 0.04,
  'ii V': 0.04, 'i bVII': 0.04, 'v ii': 0.04, 'i vii': 0.04, 'iv bVI': 0.03, 'bVII bIII': 0.03,
  'bIII II': 0.03, 'I V7': 0.03, 'bVI7 V7': 0.03, 'i v': 0.03, 'bVI bVII': -0.03,
  'bIII I': -0.03, 'v I7': -0.03, 'v iv': -0.03, 'IV IV7': -0.04, 'bII i': -0.04,
  'v bVI': -0.06, 'IV bIII': -0.06, 'V IV': -0.06, 'bIII bVI': -0.07, 'v i': -0.07,
  'V I': -0.08, 'iv i': -0.08, 'IV I': -0.09, 'bVII V': -0.10, 'iv V7': -0.13]).
key_weights(jazz, major, landing(half_bar), [
  'vii° III7': 0.09, 'vii iii': 0.09, 'v vi': 0.07, 'II7 V7': 0.06, 'biii bVI7': 0.06,
  'bvi bII7': 0.06, 'vi II7': 0.06, 'I ii': 0.06, 'ii III7': 0.05, 'I V7': 0.05,
  'vi III7': 0.05, 'I vii': 0.05, 'bVI bVII': 0.04, 'I7 bII7': 0.04, 'V7 I7': 0.04,
  '#iv VII7': 0.04, 'v I7': 0.04, 'vi IV7': 0.04, 'IV V7': 0.03, 'I7 #IV7': 0.03,
  'IV7 III7': 0.03, 'ii vi': 0.03, 'V I': -0.03, 'I7 IV7': -0.03, 'i° IV7': -0.03,
  'v° I7': -0.03, 'IV V': -0.04, 'V7 bVI7': -0.04, 'iii V7': -0.04, 'ii V7': -0.04,
  'iii vi': -0.04]).
key_weights(classical, minor, landing(half_bar), [
  'I IV': 0.08, 'I7 IV': 0.07, 'IV bVII': 0.04, 'bVII IV7': 0.04, 'bVII v': 0.04, 'iv V': 0.03,
  'V #iv°': -0.04]).
key_weights(jazz, minor, landing(half_bar), [
  'bII V7': 0.06, 'bVI V7': 0.05, 'ii° bII': 0.04, 'vi bvi': 0.04, 'bvii bIII7': 0.03,
  'iv ii°': 0.03, 'i IV7': -0.03, 'iv bVII7': -0.03, 'i V7': -0.04, 'i bVI7': -0.04,
  'ii° V7': -0.05, 'bVI v': -0.06, 'iv v': -0.07]).
key_weights(blues, major, landing(half_bar), [
  'bVII7 IV7': 0.08, 'IV7 I7': -0.05]).
key_weights(any, major, landing(even_bar), [
  'IV bVII7': 0.19, 'I v': 0.18, 'bIII bVI': 0.16, 'V IV7': 0.15, 'V7 IV7': 0.15, 'iv v': 0.15,
  'vi II': 0.14, 'IV7 I': 0.14, 'bIII iv': 0.14, 'IV bVI7': 0.13, 'ii VI7': 0.13,
  'bVII V7': 0.13, 'III7 vi': 0.13, 'IV #iv°': 0.13, 'iv I': 0.12, 'I7 bVII': 0.12,
  'II #iv': 0.12, 'I III': 0.11, 'ii V': 0.11, 'VII bvi': 0.11, 'ii ii°': 0.11, 'bii #IV': 0.10,
  'VII #IV': 0.10, 'IV bIII': 0.10, 'iii° III': 0.09, 'bVI bVII': 0.09, 'v VI': 0.09,
  'bvi VII': 0.09, 'V7 I': 0.09, 'I bVI': 0.09, 'II7 V7': 0.09, 'ii bVII7': 0.09, 'I VI7': 0.09,
  'i v': 0.09, 'vi iv': 0.09, 'II7 vii': 0.09, 'IV V': 0.08, '#IV VII': 0.08, 'bVII bIII': 0.08,
  'vi IV': 0.08, 'iii VII7': 0.08, 'IV iv': 0.08, 'III vi': 0.08, 'vi iii': 0.08,
  'I bvii': 0.08, '#iv V': 0.07, 'V bVII': 0.07, 'bIII7 bVI': 0.07, 'i bVI': 0.07,
  'IV7 bVII7': 0.07, 'bII V7': 0.07, 'IV7 I7': 0.07, 'iii v': 0.07, 'iii vi': 0.07,
  'vii iii': 0.07, 'i I': 0.06, '#iv° V': 0.06, 'bVI7 bVII': 0.06, 'bVI bII': 0.06,
  '#iv° I': 0.06, 'III VII': 0.06, 'bIII7 bVII': 0.06, 'vi bVII7': 0.06, 'iii bIII7': 0.06,
  'vi ii': 0.06, 'ii vi': 0.06, 'vi #iv°': 0.06, 'bVII vi°': 0.06, 'I? IV?': 0.06,
  'bIII V': 0.05, 'bII7 #IV': 0.05, 'bVII V': 0.05, 'bII7 I': 0.05, 'II7 bIII7': 0.05,
  'bVII7 VII7': 0.05, 'IV V7': 0.05, 'bVI bVII7': 0.05, 'bVII7 I7': 0.05, 'ii V7': 0.05,
  'biii bVI7': 0.05, 'ii° V7': 0.05, 'bVI bIII7': 0.05, 'I bVI7': 0.05, 'ii bII7': 0.05,
  'VI vi': 0.05, 'I iv': 0.05, 'VII7 iii': 0.05, 'i iv': 0.05, 'bVI7 ii': 0.05,
  'biii bii': 0.05, 'biii ii': 0.05, 'I vi°': 0.05, 'I vii°': 0.05, 'I I?': 0.05, 'v bVI': 0.04,
  'iv V': 0.04, 'VI II': 0.04, 'V? I': 0.04, 'IV I': 0.04, 'I7 bVI': 0.04, 'VI7 IV': 0.04,
  'v IV': 0.04, 'vi° bVI': 0.04, 'II II7': 0.04, 'IV IV7': 0.04, 'bvi° vi': 0.04,
  'iii #iv': 0.04, 'I biii': 0.04, 'bii iii': 0.04, 'I vi': 0.04, 'IV ii': 0.04, 'v iv': 0.04,
  'iii biii°': 0.04, 'VII I': 0.03, 'III V': 0.03, 'II V': 0.03, 'I VI': 0.03, 'bVII bVI': 0.03,
  'II7 IV7': 0.03, 'VI III7': 0.03, 'bVI7 V7': 0.03, 'ii biii': 0.03, 'I ii': 0.03,
  'III7 #iv': 0.03, 'IV vii°': 0.03, '#IV V': -0.03, 'bIII IV': -0.03, 'III #IV': -0.03,
  'IV bVI': -0.03, 'bVI VII': -0.03, 'IV bVII': -0.03, 'bVII7 IV': -0.03, 'V7 III': -0.03,
  'III II': -0.03, 'VII VI': -0.03, 'II III7': -0.03, 'V I7': -0.03, 'bVII7 bIII7': -0.03,
  'iv° bVII7': -0.03, 'VI V7': -0.03, 'III7 II7': -0.03, 'iii II7': -0.03, 'vi V7': -0.03,
  'II iii': -0.03, 'bVI bvii': -0.03, 'iv ii': -0.03, 'v iii': -0.03, 'ii i': -0.03,
  'vi vi°': -0.03, 'I7 I': -0.04, 'VII III': -0.04, 'iv bVII': -0.04, 'VI III': -0.04,
  'bVI IV': -0.04, 'I7 VI': -0.04, 'II I': -0.04, 'vi V': -0.04, 'V V7': -0.04,
  'bVII bVII7': -0.04, 'V7 bVI7': -0.04, 'ii III7': -0.04, 'V VII7': -0.04, 'bVII bIII7': -0.04,
  '#IV IV7': -0.04, 'IV7 III7': -0.04, 'IV vi': -0.04, '#IV7 vii': -0.04, 'V7 i': -0.04,
  'bVII7 biii': -0.04, 'ii v': -0.04, 'bVII iv': -0.04, 'bIII7 ii': -0.04, 'I7 I?': -0.04,
  'I bII': -0.05, 'III IV': -0.05, 'vi VII': -0.05, 'I V': -0.05, 'bvii IV': -0.05,
  'v bIII': -0.05, 'VI7 V': -0.05, 'III7 IV7': -0.05, 'V7 VI7': -0.05, 'I7 IV7': -0.05,
  'V7 I7': -0.05, 'vi° II7': -0.05, 'ii I7': -0.05, 'IV v': -0.05, 'ii iii': -0.05,
  'vii ii': -0.05, 'I7 iii': -0.05, 'VII iii': -0.05, 'vi v': -0.05, 'vii vi': -0.05,
  'IV iii°': -0.05, 'IV7 IV': -0.06, 'VII7 I': -0.06, 'II IV': -0.06, 'bVII bII': -0.06,
  'v I': -0.06, 'i V': -0.06, 'VI7 bVII7': -0.06, 'V VI7': -0.06, 'bVII I7': -0.06,
  'iii iv': -0.06, 'iii ii': -0.06, '#IV iv': -0.06, 'IV iv°': -0.06, 'V VI': -0.07,
  'bIII I': -0.07, 'II ii': -0.07, 'I vii': -0.07, 'VI I': -0.08, 'ii I': -0.08, 'V #iv': -0.08,
  'i bIII': -0.09, 'iii VI': -0.09, 'bIII bVII': -0.09, 'i bVII': -0.09, 'iii vii': -0.09,
  'bIII I7': -0.10, 'VI7 V7': -0.10, 'V v': -0.10, 'v vi': -0.10, 'I7 iv': -0.10, 'V ii': -0.10,
  'III7 VI': -0.11, 'vi i': -0.11, 'i IV': -0.12, 'I7 V': -0.12, 'IV III': -0.12,
  'iii I': -0.13, 'II7 I': -0.13, 'ii bIII': -0.14, 'V7 II7': -0.16, 'II7 I7': -0.16]).
key_weights(any, minor, landing(even_bar), [
  'i vi': 0.17, 'v iv': 0.16, 'bIII #IV': 0.15, 'IV7 II': 0.14, 'I7 I': 0.13, 'I7 bVII': 0.13,
  'IV bVI': 0.12, 'i bIII': 0.12, 'V7 III': 0.12, 'v IV': 0.12, 'bVII7 bIII7': 0.12,
  'V7 IV7': 0.12, 'I7 bvii': 0.12, 'IV7 i': 0.11, 'bIII bVI': 0.10, 'IV I7': 0.10,
  'IV7 I7': 0.10, 'i bvii': 0.10, 'bII bii°': 0.10, 'iv bII': 0.09, 'v bIII': 0.09,
  'bIII IV7': 0.09, 'ii iii': 0.09, 'bVI bVII': 0.08, 'IV I': 0.08, 'V IV': 0.08,
  'i bVII': 0.08, 'II bII': 0.08, 'i bVII7': 0.08, 'I7 iv': 0.08, 'bvi bII': 0.07,
  'IV bIII': 0.07, 'IV7 bVI7': 0.07, 'ii° V7': 0.07, 'i biii': 0.07, 'VI7 ii': 0.07,
  'bIII ii': 0.07, 'iv #iv°': 0.07, 'I7 I?': 0.07, 'bIII bVII': 0.06, 'bVI V': 0.06,
  'IV iv': 0.06, 'bVII i': 0.06, 'bVI iv': 0.06, 'bVI v': 0.06, 'bVII? I?': 0.06, 'V bVI': 0.05,
  'bVII7 bIII': 0.05, 'vi II': 0.05, 'bIII II': 0.05, 'i II7': 0.05, 'iv V7': 0.05,
  'i bIII7': 0.05, 'iv bVII7': 0.05, 'v° I7': 0.05, 'I7 bVII7': 0.05, 'bVI V7': 0.05,
  'bVI7 V7': 0.05, 'iv v': 0.05, 'I iii': 0.05, 'IV vi': 0.05, 'bVI7 i': 0.05, 'I? bIII?': 0.05,
  'i bII': 0.04, 'IV V': 0.04, 'V7 bVII': 0.04, 'IV7 bVII': 0.04, '#IV7 I': 0.04, 'V II': 0.04,
  'IV II': 0.04, 'I I7': 0.04, 'v° V7': 0.04, 'bVII I7': 0.04, 'bIII V7': 0.04, 'II7 V7': 0.04,
  'biii° iii': 0.04, 'bIII v': 0.04, 'bII i': 0.04, 'bII vii°': 0.04, 'bVI? IV?': 0.04,
  'IV? bIII?': 0.04, 'I bII': 0.03, 'VII7 I': 0.03, 'ii° V': 0.03, 'II7 bII': 0.03,
  'iv bVI7': 0.03, '#IV7 IV7': 0.03, 'vii i': 0.03, 'bII7 i': 0.03, '#IV7 iv': 0.03,
  'bIII IV': -0.03, 'bVII I': -0.03, 'bII7 #IV': -0.03, 'VII7 III': -0.03, 'IV IV7': -0.03,
  'i° IV7': -0.03, 'bIII biii': -0.03, 'biii iv': -0.03, 'vi ii': -0.03, 'v bVI': -0.04,
  'vi I': -0.04, 'bIII V': -0.04, 'bVI bIII': -0.04, 'i V': -0.04, 'V7 IV': -0.04,
  'bIII I7': -0.04, 'bVII7 bVI7': -0.04, 'bVII bvii': -0.04, 'iv bvi': -0.04, 'bVII ii': -0.04,
  'IV bvii': -0.04, 'i v': -0.04, 'iv i': -0.04, 'i bii°': -0.04, 'i vi°': -0.04,
  'bIII ii°': -0.04, 'bVII bII': -0.05, 'bVII IV': -0.05, 'bVI bVI7': -0.05, 'I IV7': -0.05,
  'i bVI7': -0.05, 'bII7 I7': -0.05, 'IV v': -0.05, 'ii v': -0.05, 'bVII vii°': -0.05,
  'IV7 bVI': -0.06, 'v bVII': -0.06, 'bVII bIII': -0.06, 'I bVII': -0.06, 'V7 I7': -0.06,
  'bVII vi': -0.06, 'i bVI': -0.07, 'bVII7 bVI': -0.07, 'bIII iv': -0.07, 'II7 i': -0.07,
  'i IV': -0.08, 'v I': -0.08, 'ii i': -0.08, 'I II': -0.09, 'bIII bII': -0.09, 'bvii i': -0.10,
  'IV ii': -0.10, 'bII bIII': -0.11, 'iv bvii': -0.11, 'V I': -0.12, 'i V7': -0.13]).
key_weights(pop, minor, landing(even_bar), [
  'v iv': 0.17, 'bIII #IV': 0.14, 'I7 I': 0.13, 'IV bVI': 0.11, 'V7 III': 0.11, 'v IV': 0.11,
  'v bIII': 0.10, 'IV7 II': 0.10, 'V IV': 0.09, 'bVII i': 0.09, 'ii iii': 0.09, 'IV7 i': 0.09,
  'IV bIII': 0.08, 'bVI bVII': 0.07, 'i bIII': 0.07, 'bvi bII': 0.07, 'I7 bVII': 0.07,
  'V7 IV7': 0.07, 'I7 I?': 0.07, 'IV7 bVII': 0.06, 'iv bII': 0.06, 'II bII': 0.06,
  'bVI V': 0.06, 'bIII IV7': 0.06, 'bVII7 bIII7': 0.06, 'VI7 ii': 0.06, 'i vi': 0.06,
  'bII bii°': 0.06, 'bVII? I?': 0.06, 'vi II': 0.05, '#IV7 I': 0.05, 'bIII bVII': 0.05,
  'IV I': 0.05, 'V II': 0.05, 'bVII I7': 0.05, 'i bVII7': 0.05, 'IV vi': 0.05, 'bIII ii': 0.05,
  'bIII vi°': 0.05, 'I? bIII?': 0.05, 'I bII': 0.04, 'V7 bVII': 0.04, 'bIII bIII7': 0.04,
  'IV I7': 0.04, 'i ii': 0.04, 'i biii': 0.04, 'bVI7 i': 0.04, 'bVI iv': 0.04, 'i bvii': 0.04,
  'bVI? IV?': 0.04, 'IV? bIII?': 0.04, 'IV II': 0.03, 'ii I': 0.03, 'bIII II': 0.03,
  'bVII bIII7': 0.03, 'bII bVII7': 0.03, 'bVI bIII': -0.03, 'i V': -0.03, 'II v': -0.03,
  'bIII IV': -0.04, 'I bVII': -0.04, 'V7 IV': -0.04, 'iv bIII': -0.04, 'v I7': -0.04,
  'iv bvii': -0.04, 'ii i': -0.04, 'bVII bII': -0.05, 'v bVII': -0.05, 'v I': -0.05,
  'bIII bII': -0.05, 'I IV7': -0.05, 'IV v': -0.05, 'i iv': -0.05, 'iv i': -0.05,
  'IV7 bVI': -0.06, 'i bVI': -0.06, 'bVII7 bVI': -0.06, 'bIII iv': -0.06, 'i v': -0.06,
  'IV bVII': -0.07, 'i IV': -0.07, 'I vi': -0.07, 'IV ii': -0.07, 'I II': -0.09, 'V I': -0.09,
  'bVII bIII': -0.09, 'bII bIII': -0.10, 'i V7': -0.10, 'bvii i': -0.13]).
key_weights(classical, minor, landing(even_bar), [
  'bIII bVI': 0.11, 'IV I7': 0.08, 'i II7': 0.07, 'IV7 I7': 0.07, 'i iv': 0.06, 'iv I': 0.05,
  'i I': 0.04, 'V V7': 0.04, 'i IV7': 0.04, 'bII vii°': 0.04, 'V7 i': -0.03, 'i vi°': -0.03,
  'i V7': -0.09]).
key_weights(jazz, major, landing(even_bar), [
  'IV bVII7': 0.14, 'III7 vi': 0.11, 'I v': 0.11, 'iv I': 0.09, 'II7 V7': 0.09, 'vii iii': 0.09,
  'I7 IV': 0.08, 'I VI7': 0.08, 'bIII iv': 0.08, 'I bvii': 0.08, 'I bVI': 0.07, 'I bVII': 0.07,
  'iii #iv': 0.07, 'II7 vii': 0.07, 'bII7 #IV': 0.06, 'ii V': 0.06, 'bII7 I': 0.06,
  'vi bVII7': 0.06, 'IV bVI7': 0.06, 'iii VI7': 0.06, 'ii° V7': 0.06, 'vi IV7': 0.06,
  'VI II': 0.05, 'IV II': 0.05, 'bVII7 VII7': 0.05, 'bII V7': 0.05, 'ii bVII7': 0.05,
  'iii v': 0.05, 'vi ii': 0.05, 'bVI7 ii': 0.05, 'IV ii': 0.05, 'iii biii°': 0.05, 'i I': 0.04,
  'VII I': 0.04, 'vi IV': 0.04, 'bVI7 bII7': 0.04, '#iv VII7': 0.04, 'v I7': 0.04, 'i V7': 0.04,
  'I bVII7': 0.04, 'IV III7': 0.04, 'I biii': 0.04, 'bii #iv': 0.04, 'vi iii': 0.04,
  'I vii°': 0.04, 'V III': 0.03, 'biii bVI7': 0.03, 'bVII V7': 0.03, 'IV iv': 0.03,
  'bii° ii': 0.03, 'bVI ii': 0.03, 'ii bIII': -0.03, 'ii IV': -0.03, 'I IV': -0.03,
  'iii I': -0.03, 'VI7 bVII7': -0.03, 'V7 VI7': -0.03, 'vi° II7': -0.03, 'bIII I7': -0.03,
  'I7 iii': -0.03, 'I7 iv': -0.03, 'bVII7 biii': -0.03, 'iv iii': -0.03, 'IV iii°': -0.03,
  'IV V': -0.04, 'v I': -0.04, 'bVII IV': -0.04, 'bIII I': -0.04, 'V IV': -0.04,
  'IV III': -0.04, 'bVII I7': -0.04, 'vi V7': -0.04, 'iii iv': -0.04, 'iv ii': -0.04,
  'bIII7 ii': -0.04, 'I VI': -0.05, 'V7 bVI7': -0.05, 'V VI7': -0.05, 'V7 I7': -0.05,
  'vi II7': -0.05, 'II7 I7': -0.05, 'vi i': -0.05, 'V7 i': -0.05, 'II V7': -0.06,
  'VI7 V7': -0.06, 'V I': -0.10, 'ii I': -0.10]).
key_weights(pop, major, landing(even_bar), [
  'V IV7': 0.15, 'iv v': 0.15, 'I III': 0.13, 'bIII bVI': 0.13, 'I7 bVII': 0.13, 'II #iv': 0.13,
  'vi II': 0.12, 'ii VI7': 0.12, 'V7 I': 0.11, 'bIII iv': 0.11, 'bii #IV': 0.10,
  'IV bVII7': 0.10, 'bVII V7': 0.10, 'I v': 0.10, 'VII bvi': 0.10, '#iv V': 0.09,
  'VII #IV': 0.09, 'IV7 I': 0.09, 'IV bIII': 0.09, 'vi iv': 0.09, 'iii° III': 0.08,
  'IV V': 0.08, 'iv I': 0.08, 'I VI': 0.08, 'II7 bIII7': 0.08, 'IV7 I7': 0.08, 'V7 IV7': 0.08,
  'I iv': 0.08, 'i v': 0.08, 'v VI': 0.07, 'V bVII': 0.07, 'bvi VII': 0.07, 'bVII bIII': 0.07,
  'bIII7 bVI': 0.07, 'ii V': 0.07, 'III VII': 0.07, 'IV bVI7': 0.07, 'ii bVII7': 0.07,
  'iii vi': 0.07, 'vi iii': 0.07, 'bVI bVII': 0.06, '#IV VII': 0.06, 'bIII7 bVII': 0.06,
  'vi IV': 0.06, 'bVII V': 0.06, 'IV IV7': 0.06, 'ii V7': 0.06, 'VI vi': 0.06, 'VII7 iii': 0.06,
  'biii ii': 0.06, 'ii ii°': 0.06, 'I? IV?': 0.06, 'bVI bII': 0.05, 'bVII IV': 0.05,
  'IV V7': 0.05, 'II7 V7': 0.05, 'iii VII7': 0.05, 'III vi': 0.05, 'i iv': 0.05, 'ii vi': 0.05,
  'I vi': 0.05, 'IV #iv°': 0.05, 'I vi°': 0.05, 'III7 IV': 0.04, 'bVI7 bVII': 0.04,
  'VI7 I': 0.04, 'II V': 0.04, 'V? I': 0.04, 'I bVI': 0.04, '#IV bIII': 0.04, 'v IV': 0.04,
  'bVII7 I7': 0.04, 'bVI bIII7': 0.04, 'I VI7': 0.04, 'vi ii': 0.04, 'bIII ii': 0.04,
  'I I?': 0.04, 'I7 bVI': 0.03, 'vi° bVI': 0.03, 'II II7': 0.03, 'II V7': 0.03, 'bII I7': 0.03,
  'V7 vi': 0.03, 'III7 vi': 0.03, 'IV iii': 0.03, 'vi bVII': -0.03, 'II IV': -0.03,
  'IV VI': -0.03, 'V III': -0.03, 'VII VI': -0.03, 'ii I': -0.03, 'bVII I7': -0.03,
  'I bIII7': -0.03, 'vi i': -0.03, 'V iii': -0.03, 'VII7 I': -0.04, 'bIII IV': -0.04,
  'ii III': -0.04, 'IV bVI': -0.04, 'bVII bII': -0.04, 'II7 V': -0.04, 'v bIII': -0.04,
  'I bVII': -0.04, 'V V7': -0.04, 'V7 II7': -0.04, 'I7 bVII7': -0.04, 'iii II7': -0.04,
  'II7 iii': -0.04, 'bIII v': -0.04, 'V i': -0.04, 'VII iii': -0.04, 'II7 v': -0.04,
  'bVII iv': -0.04, 'bIII I': -0.05, 'IV II': -0.05, 'bIII I7': -0.05, 'V III7': -0.05,
  'II ii': -0.05, 'ii iii': -0.05, 'II7 vi': -0.05, 'bVI iv': -0.05, 'iii ii': -0.05,
  'vii vi': -0.05, 'I #iv°': -0.05, 'I7 IV': -0.06, 'iii VI': -0.06, 'II I': -0.06,
  'V I7': -0.06, 'I V7': -0.06, 'IV III7': -0.06, 'I iii': -0.06, 'iii vii': -0.06,
  'vi v': -0.06, 'ii bIII': -0.07, 'i bIII': -0.07, 'iv bVII': -0.07, 'I V': -0.07,
  'bIII bVII': -0.07, 'I7 V': -0.07, 'i bVII': -0.07, 'VI7 II7': -0.07, 'V v': -0.07,
  'V ii': -0.07, 'V VI': -0.08, 'III7 VI': -0.08, 'VI III': -0.08, 'i V': -0.08,
  'IV III': -0.08, 'iii VI7': -0.08, 'IV v': -0.08, 'VI I': -0.09, 'I bVII7': -0.09,
  'i IV': -0.10, 'v vi': -0.10, 'iii I': -0.11, 'II7 I': -0.12, 'I vii': -0.12]).
key_weights(classical, major, landing(even_bar), [
  'IV I': 0.10, 'ii VI7': 0.09, 'IV #iv°': 0.07, 'bIII bVI': 0.06, 'I ii': 0.06, 'II7 V': 0.05,
  '#iv° V': 0.04, 'vi II': 0.04, 'I I7': 0.04, 'III vi': 0.04, 'VI7 ii': 0.04, 'iii IV': 0.03,
  'IV V': 0.03, 'v VI': 0.03, 'I IV7': 0.03, 'VII7 iii': 0.03, 'vi #iv°': 0.03, 'V7 II7': -0.04,
  'I7 iv': -0.05, 'IV I7': -0.08]).
key_weights(jazz, minor, landing(even_bar), [
  'i vi': 0.14, 'i bVII': 0.12, 'I7 bVII': 0.11, 'I7 bvii': 0.11, 'i bIII': 0.10,
  'IV7 II': 0.08, 'I7 iv': 0.08, 'i bvii': 0.08, 'i biii': 0.07, 'I I7': 0.06, 'iv V7': 0.06,
  'I7 bVII7': 0.06, 'bIII bVI': 0.05, 'IV I': 0.05, 'bVI bVII7': 0.05, 'i bIII7': 0.05,
  'II7 V7': 0.05, 'iv bVII7': 0.04, 'v° I7': 0.04, 'i bVII7': 0.04, 'biii° iii': 0.04,
  'I iii': 0.04, 'bIII ii': 0.04, 'bVI v': 0.04, 'iv #iv°': 0.04, 'bIII7 bVI': 0.03,
  'iv bIII': 0.03, 'II7 bII': 0.03, 'ii° V7': 0.03, '#IV7 IV7': 0.03, 'IV7 i': 0.03,
  'bII7 i': 0.03, 'I bVII': -0.03, 'i° IV7': -0.03, 'IV7 bVII': -0.04, 'i IV7': -0.04,
  'bVII V7': -0.04, 'bII7 I7': -0.04, 'bVI bvii': -0.04, 'ii v': -0.04, 'II7 i': -0.04,
  'ii i': -0.04, 'v bVI': -0.05, 'V7 I7': -0.05, 'i bVI7': -0.06, 'iv bvii': -0.06,
  'v i': -0.07]).
key_weights(blues, major, landing(even_bar), [
  'V7 IV7': 0.09, 'IV7 bVII7': 0.08, 'ii vi': 0.05, 'IV7 I': 0.04, 'I7 IV7': -0.07]).
key_weights(blues, minor, landing(even_bar), [
  'bVII7 bIII7': 0.13]).
key_weights(any, major, landing(third_bar), [
  'i bIII7': 0.19, 'II7 IV': 0.17, 'iv I': 0.16, 'IV7 I': 0.15, 'iv bIII': 0.13, 'V VII7': 0.13,
  'iii ii': 0.13, 'iii V': 0.12, 'ii I': 0.12, 'IV vi': 0.12, '#iv V': 0.11, 'V I': 0.11,
  'IV7 I7': 0.11, 'IV ii': 0.11, 'bVII7 I': 0.10, 'bVI I': 0.10, 'III VII': 0.10,
  'VI7 IV': 0.10, 'V IV': 0.10, 'bVII7 I7': 0.10, 'IV bVII7': 0.10, 'IV iv': 0.10,
  'III7 vi': 0.10, 'bVII7 iii': 0.10, '#iv° V': 0.09, 'bVII bIII': 0.09, 'bIII7 bVII': 0.09,
  'III7 VI7': 0.09, 'bVII IV7': 0.09, 'V vi': 0.09, 'bvi bii': 0.09, 'V7 ii': 0.09,
  'V iii': 0.09, 'VI II': 0.08, 'bIII7 bVI': 0.08, 'vi IV': 0.08, 'IV II': 0.08, 'bII7 I': 0.08,
  'V7 vi': 0.08, '#IV VII': 0.07, 'IV I': 0.07, 'V #IV7': 0.07, 'ii iii': 0.07, 'IV? I?': 0.07,
  'IV7 IV': 0.06, 'iv #IV': 0.06, 'IV V': 0.06, '#iv° I': 0.06, 'v bIII': 0.06, 'biii° I': 0.06,
  'vi° bVI': 0.06, 'II7 V7': 0.06, 'I VI7': 0.06, 'VII7 bVII7': 0.06, 'bii° ii': 0.06,
  'bVII7 ii': 0.06, 'VI7 ii': 0.06, 'bvi biii': 0.06, 'vi iii': 0.06, 'bVII vi': 0.06,
  'v VI': 0.05, 'II IV': 0.05, 'IV bVII': 0.05, 'I7 IV': 0.05, 'bVII bVI': 0.05, 'V7 IV': 0.05,
  'ii° I': 0.05, 'bVI bIII7': 0.05, '#IV v': 0.05, 'bVI iv': 0.05, 'V7 iii': 0.05,
  'vi #iv°': 0.05, 'I7 I?': 0.05, 'I7 bII': 0.04, 'IV7 V': 0.04, 'VII II': 0.04, 'ii IV': 0.04,
  'V7 I': 0.04, 'bII bVI': 0.04, 'II VI': 0.04, 'bVI bIII': 0.04, 'bIII II': 0.04,
  'vi bVI': 0.04, 'v V7': 0.04, 'bVII I7': 0.04, 'II V7': 0.04, 'bIII7 bVI7': 0.04,
  'vi II7': 0.04, 'bIII7 I7': 0.04, 'V IV7': 0.04, 'V7 IV7': 0.04, 'iv v': 0.04, 'III vi': 0.04,
  'vi ii': 0.04, '#IV i': 0.04, 'bVII iv': 0.04, 'II7 vii': 0.04, 'bII bIII': 0.03,
  'bVI7 I': 0.03, 'vi III': 0.03, 'i IV7': 0.03, 'iii VI7': 0.03, 'vii° III7': 0.03,
  '#iv iii': 0.03, 'bIII IV': -0.03, '#IV bVI': -0.03, 'III V': -0.03, 'i bIII': -0.03,
  '#IV7 VII': -0.03, 'II bII': -0.03, 'bVII VI': -0.03, 'iii I7': -0.03, 'IV7 III7': -0.03,
  'bVII7 iv': -0.03, 'bii° II': -0.04, 'I II': -0.04, 'V bVII': -0.04, 'biii bVII': -0.04,
  'I? bVI': -0.04, 'II7 I': -0.04, 'v IV': -0.04, 'IV IV7': -0.04, 'V VI7': -0.04,
  'I7 II7': -0.04, 'IV7 V7': -0.04, 'V7 VI7': -0.04, 'vi III7': -0.04, 'bVII7 V7': -0.04,
  'II7 I7': -0.04, 'IV III7': -0.04, 'I7 VII7': -0.04, 'IV7 bvii': -0.04, '#IV7 vii': -0.04,
  'bVI7 bii': -0.04, 'iii vi': -0.04, 'II7 vi': -0.04, 'v iii': -0.04, 'VII I': -0.05,
  'V7 II': -0.05, 'IV V7': -0.05, 'ii III7': -0.05, 'iv V7': -0.05, 'vi I7': -0.05,
  'V7 i': -0.05, 'I7 vi': -0.05, 'V7 V': -0.06, 'vi bVII': -0.06, 'vii I': -0.06, 'I IV': -0.06,
  'bVII V': -0.06, 'I bVII': -0.06, 'IV VI7': -0.06, 'I v': -0.06, 'VI7 I': -0.07,
  'II V': -0.07, 'I V': -0.07, 'VI III': -0.07, 'ii I7': -0.07, 'bVII v': -0.07, 'I7 V': -0.08,
  'I V7': -0.08, 'I7 ii': -0.08, 'II7 iii': -0.08, 'IV7 bVII7': -0.09, 'I ii': -0.09,
  'II vi': -0.09, 'vi v': -0.09, 'III7 I': -0.10, 'V7 II7': -0.10, 'II7 v': -0.10,
  'I7 V7': -0.11, 'I7 iii': -0.12, 'bVII7 IV': -0.13, 'bVII IV': -0.15, 'i V': -0.17]).
key_weights(pop, major, landing(third_bar), [
  'i bIII7': 0.14, 'II7 IV': 0.13, 'iii V': 0.13, 'IV7 I': 0.13, '#iv V': 0.12, 'V I': 0.12,
  'iii ii': 0.12, 'III VII': 0.10, 'iv bIII': 0.10, 'V VII7': 0.10, 'V7 vi': 0.10,
  'bvi bii': 0.10, 'vi ii': 0.10, 'bVI I': 0.09, 'bIII7 bVII': 0.09, 'iv I': 0.09,
  'IV vi': 0.09, 'IV ii': 0.09, 'IV V': 0.08, 'IV I': 0.08, 'vi II7': 0.08, 'VI II': 0.07,
  'IV II': 0.07, 'ii I': 0.07, 'IV I7': 0.07, 'bVII IV7': 0.07, 'V vi': 0.07, 'V iii': 0.07,
  'IV? I?': 0.07, 'bVI7 I': 0.06, 'bII bVI': 0.06, 'v bIII': 0.06, 'V IV': 0.06, 'II V7': 0.06,
  'II7 V7': 0.06, 'IV iv': 0.06, 'ii iii': 0.06, 'VI7 ii': 0.06, 'bvi biii': 0.06,
  'II IV': 0.05, 'VII II': 0.05, '#IV VII': 0.05, 'bVII bIII': 0.05, 'VI7 IV': 0.05,
  'vi IV': 0.05, 'V7 IV': 0.05, 'ii° I': 0.05, 'vi° bVI': 0.05, 'IV bVII7': 0.05,
  'I7 IV7': 0.05, 'i IV7': 0.05, 'bVII vi': 0.05, 'IV7 IV': 0.04, 'IV bVII': 0.04,
  'bIII7 bVI': 0.04, 'II VI': 0.04, 'VI IV': 0.04, 'vi bVI': 0.04, 'bVII I7': 0.04,
  'IV7 I7': 0.04, 'V IV7': 0.04, 'iv v': 0.04, 'III vi': 0.04, 'V7 ii': 0.04, 'vi iii': 0.04,
  'I7 I?': 0.04, 'iv #IV': 0.03, 'ii IV': 0.03, 'vi V': 0.03, 'bIII II': 0.03,
  'bVI bIII7': 0.03, 'II iii': 0.03, 'II7 vii': 0.03, 'I vii': 0.03, 'iii IV': -0.03,
  'V7 I': -0.03, 'V7 II': -0.03, 'I? bVI': -0.03, 'II I': -0.03, 'V7 I7': -0.03, 'II7 v': -0.03,
  'V7 V': -0.04, 'I II': -0.04, 'V bVII': -0.04, 'VI7 I': -0.04, 'II7 I': -0.04,
  'I III7': -0.04, 'VI7 II7': -0.04, 'bVII i': -0.04, 'ii v': -0.04, 'vii iii': -0.04,
  'I7 vi': -0.04, 'vi bVII': -0.05, 'bIII bVI': -0.05, 'III7 I': -0.05, 'I7 V7': -0.05,
  'II7 iii': -0.05, 'I7 iii': -0.05, 'bVII v': -0.05, 'vi v': -0.05, 'bIII IV': -0.06,
  'I7 V': -0.06, 'bVII V': -0.06, 'ii I7': -0.06, 'I7 ii': -0.06, 'I v': -0.06, 'IV iii': -0.06,
  'II V': -0.07, 'VI III': -0.07, 'V VI7': -0.07, 'I ii': -0.07, 'V7 i': -0.07, 'I V': -0.08,
  'iii vi': -0.08, 'II vi': -0.08, 'I V7': -0.10, 'bVII7 IV': -0.12, 'i V': -0.12,
  'bVII IV': -0.13]).
key_weights(any, minor, landing(third_bar), [
  'bVI bIII': 0.18, 'bVII7 bIII': 0.13, 'bIII7 bVII7': 0.12, 'V bVI': 0.11, 'bIII IV': 0.11,
  'bVII IV': 0.10, 'bIII bVII7': 0.10, 'i V7': 0.10, '#IV bVI': 0.09, 'ii bIII': 0.08,
  'iv V': 0.08, 'I IV': 0.08, 'bVI V': 0.08, 'bVII I7': 0.08, 'bvii I7': 0.08, 'I? bVI': 0.07,
  'II IV7': 0.07, 'iv II7': 0.07, 'VI7 ii': 0.07, 'V7 bIII': 0.06, 'bVII V': 0.06,
  'III V7': 0.06, 'i bVI7': 0.06, 'i VII7': 0.06, 'bVII i': 0.06, 'III7 vi': 0.06,
  'biii i': 0.06, 'I bvii': 0.06, 'IV iii': 0.06, 'i IV': 0.05, 'IV7 I': 0.05,
  'bVI7 bIII': 0.05, 'biii bVII': 0.05, 'v IV7': 0.05, 'IV v': 0.05, 'iv v': 0.05,
  'II7 v': 0.05, 'bVII iv': 0.05, 'iv i': 0.05, 'iii i': 0.05, '#IV7 iv': 0.05, 'bii° i': 0.05,
  'V7 bVI': 0.04, 'IV IV7': 0.04, 'IV7 iv': 0.04, 'vi ii': 0.04, '#iv° i': 0.04, 'IV7 i': 0.04,
  'bII7 i': 0.04, 'IV7 I?': 0.04, 'bIII V': 0.03, 'bVI bII': 0.03, 'bvii bIII': 0.03,
  'bII I': 0.03, 'I I7': 0.03, 'i bII7': 0.03, 'ii IV7': 0.03, 'vi i': 0.03, 'V? i': 0.03,
  'II vi': 0.03, 'bIII? bVI?': 0.03, 'v bIII': -0.03, 'i° bVII': -0.03, 'VI7 bVI': -0.03,
  'bIII V7': -0.03, 'I V7': -0.03, 'bvii i': -0.03, 'i iv': -0.03, 'bVII v': -0.03,
  'I bIII': -0.04, 'bVI I': -0.04, 'IV7 bVII': -0.04, 'iv bVII7': -0.04, 'I7 i': -0.04,
  'IV7 ii°': -0.04, 'ii° V7': -0.05, 'bvii iv': -0.05, 'bIII ii': -0.05, 'i ii°': -0.05,
  'bII bVI': -0.06, 'V i': -0.06, 'i v': -0.06, 'bIII i': -0.06, 'bVII I': -0.07,
  'iv bIII': -0.07, 'bIII bII': -0.08, 'i ii': -0.08, 'ii i': -0.08, 'bIII bVII': -0.09,
  'IV7 bVII7': -0.09, 'bVI i': -0.09, 'IV bVII': -0.10, 'IV7 bVI': -0.11, 'V I': -0.11,
  'i bIII7': -0.12, 'i bII': -0.13, 'i bVII': -0.14, 'i bIII': -0.15]).
key_weights(pop, minor, landing(third_bar), [
  'bVII7 bIII': 0.13, 'bVI bIII': 0.13, 'bIII IV': 0.11, '#IV bVI': 0.11, 'iv V': 0.09,
  'VI7 ii': 0.09, 'bIII bVII7': 0.08, 'V bVI': 0.07, 'bVII IV': 0.07, 'bVII V': 0.07,
  'bVI V': 0.07, 'bVII iv': 0.07, 'I IV': 0.06, 'I? bVI': 0.06, 'I I7': 0.06, 'i V7': 0.06,
  'IV v': 0.06, 'II IV7': 0.05, 'III V7': 0.05, 'I bvii': 0.05, 'ii bIII': 0.04, 'V II': 0.04,
  'V7 bIII': 0.04, 'IV V7': 0.04, 'i bVI7': 0.04, 'bVII i': 0.04, 'II vi': 0.04, 'v iv': 0.04,
  'IV iii': 0.04, 'IV7 I?': 0.04, 'v bVI': 0.03, 'bvii bIII': 0.03, 'I bVII': 0.03,
  'IV IV7': 0.03, 'bVII I7': 0.03, 'bII i': 0.03, 'bii° i': 0.03, 'bIII? bVI?': 0.03,
  'iv bII': -0.03, 'bVI v': -0.03, 'I bIII': -0.04, 'bvii i': -0.04, 'bVI i': -0.04,
  'ii i': -0.04, 'bII bVI': -0.05, 'iv bIII': -0.05, 'V i': -0.05, 'i v': -0.05,
  'bIII i': -0.05, 'i bvii': -0.05, 'bVII I': -0.06, 'i ii': -0.06, 'IV7 bVI': -0.07,
  'bIII bVI': -0.07, 'V I': -0.07, 'bIII bVII': -0.08, 'v bIII': -0.08, 'i bII': -0.09,
  'bIII bII': -0.09, 'i bIII7': -0.09, 'i bVII': -0.10, 'i iv': -0.10, 'IV bVII': -0.11,
  'i bIII': -0.16]).
key_weights(jazz, minor, landing(third_bar), [
  'i iv': 0.09, 'bvii I7': 0.07, 'iv II7': 0.07, 'bVII i': 0.07, 'bIII bVI': 0.06,
  'biii bVII': 0.06, 'III7 vi': 0.06, 'ii bIII': 0.05, 'bVII I7': 0.05, 'i VII7': 0.05,
  'bVII7 i': 0.05, 'II7 v': 0.05, 'iii i': 0.05, 'bIII7 bVII7': 0.04, 'IV7 iv': 0.04,
  'bII7 i': 0.04, '#IV7 iv': 0.04, 'bIII7 bVI': 0.03, 'V7 i': 0.03, 'biii i': 0.03,
  'bVI i': -0.03, 'bVII7 iv': -0.03, 'ii i': -0.03, 'v iv': -0.03, 'ii° V7': -0.04,
  'IV7 ii°': -0.04, 'i bII': -0.05, 'IV7 bVII7': -0.05, 'IV7 bVII': -0.09, 'i bVII': -0.11]).
key_weights(classical, major, landing(third_bar), [
  'V vi': 0.07, '#iv° V': 0.06, 'IV bVII': 0.05, 'bVII bIII': 0.05, 'ii I': 0.04, 'IV ii': 0.04,
  'VI7 ii': 0.03, 'ii V7': -0.04]).
key_weights(jazz, major, landing(third_bar), [
  'bVII7 I': 0.10, 'bVII7 iii': 0.10, 'i bIII7': 0.09, 'I7 IV': 0.08, 'V IV': 0.08,
  'III7 vi': 0.08, 'II7 IV': 0.07, 'bVII7 I7': 0.07, 'IV bVII7': 0.07, 'VII7 bVII7': 0.07,
  'iv I': 0.06, 'VI7 IV': 0.06, 'VI7 II7': 0.06, 'iii VI7': 0.06, 'V7 ii': 0.06, 'bVII I': 0.05,
  'V7 I': 0.05, 'II VII': 0.05, 'iv bIII': 0.05, 'bII7 I': 0.05, 'III7 VI7': 0.05,
  'V #IV7': 0.05, 'I i': 0.05, '#IV v': 0.05, 'bVII7 ii': 0.05, 'V7 iii': 0.05,
  'VII7 III': 0.04, 'ii I': 0.04, 'vii° III7': 0.04, 'ii iii': 0.04, '#IV i': 0.04,
  'vi iii': 0.04, '#iv iii': 0.04, 'bIII7 bVI': 0.03, 'V7 I7': 0.03, 'IV7 I7': 0.03,
  'IV vi': 0.03, 'IV7 vii°': 0.03, 'vi #iv°': 0.03, 'I I7': -0.03, 'bVI7 bii': -0.03,
  'vi v': -0.03, 'IV V': -0.04, 'III7 I': -0.04, 'V7 II7': -0.04, 'IV7 bVII7': -0.05,
  'IV7 V7': -0.06, 'ii III7': -0.06, 'I7 iii': -0.06, 'II7 v': -0.06, 'i V': -0.07,
  'II7 V': -0.08, 'I bVII': -0.09, 'vi ii': -0.12, 'I IV': -0.13]).
key_weights(classical, minor, landing(third_bar), [
  'bVI bIII': 0.10, 'i IV7': 0.06, 'i IV': 0.05, 'bVII7 bIII': 0.04, 'vii° i': 0.04,
  'bVII IV': 0.03, 'V7 i': -0.03, 'V I': -0.04]).
key_weights(blues, major, landing(third_bar), [
  'IV7 I': 0.11, 'I V': 0.07, 'III7 VI7': 0.05, 'IV7 I7': 0.05, 'vi ii': 0.04, 'IV I': -0.04,
  'I7 IV7': -0.04, 'I7 V7': -0.04]).
key_weights(blues, minor, landing(third_bar), [
  'bIII7 bVII7': 0.08, 'iv i': 0.04]).
key_weights(any, minor, landing(first_bar), [
  'bVII7 i': 0.08, 'i bIII': 0.07, 'VI7 ii': 0.07, 'bVI bII': 0.06, 'vi° bVI': 0.06,
  'bIII7 bVII7': 0.06, 'IV7 I7': 0.06, 'IV7 i': 0.06, 'I7 I': 0.05, 'V bVI': 0.05,
  'I7 VII': 0.05, 'iv bVII7': 0.05, 'iv i': 0.05, 'biii i': 0.05, 'bIII IV': 0.04,
  'iv bVI': 0.04, 'i bVI': 0.04, 'bvi III': 0.04, 'II V7': 0.04, 'i V7': 0.04, 'i bVII7': 0.04,
  'bii v': 0.04, 'II vi': 0.04, 'bVII iv': 0.04, 'bIII7 i': 0.04, 'I IV': 0.03,
  'bVII7 biii': 0.03, 'v bVI': -0.03, 'bII bIII': -0.03, 'i V': -0.03, 'v I7': -0.03,
  'I vi': -0.03, 'I bIII': -0.04, 'IV bVII': -0.04, 'IV7 bVII': -0.04, 'V7 I7': -0.04,
  'i iv': -0.04, 'bVII bVI': -0.05, 'ii i': -0.05, 'bVII bIII': -0.06, 'bIII7 bVI': -0.06,
  'bIII bII': -0.08, 'IV bIII': -0.10]).
key_weights(pop, minor, landing(first_bar), [
  'i bIII': 0.07, 'bVI bII': 0.06, 'I7 I': 0.05, 'bIII IV': 0.05, 'bVII iv': 0.05,
  'V bVI': 0.04, 'iv bIII': 0.04, 'I I7': 0.04, 'bVII7 i': 0.04, 'II vi': 0.04,
  'bVI bVII': 0.03, 'i bVI': 0.03, 'II V7': 0.03, 'bVI i': 0.03, 'I v': 0.03,
  'bIII bVII': -0.03, 'bIII bII': -0.03, 'bIII i': -0.03, 'ii i': -0.03, 'bIII iv': -0.05,
  'bVII bVI': -0.06, 'i iv': -0.06, 'IV bVII': -0.07, 'bVII bIII': -0.07, 'IV bIII': -0.08]).
key_weights(pop, major, landing(first_bar), [
  'V I': 0.14, 'I vi': 0.11, 'V7 I': 0.10, 'IV I': 0.10, 'IV7 bVII': 0.08, 'IV I7': 0.08,
  'bIII7 bVI': 0.07, 'v I': 0.07, 'VII #IV': 0.07, 'iii I': 0.07, 'ii v': 0.07, 'V iii': 0.07,
  'bVI I': 0.06, 'V II': 0.06, 'I bVI': 0.06, 'I ii': 0.06, 'bIII bVII': 0.05, 'IV7 I': 0.05,
  'II I': 0.05, '#IV III': 0.05, 'V IV': 0.05, 'iv bIII': 0.05, 'VI7 II7': 0.05, 'IV v': 0.05,
  'bIII IV': 0.04, 'III #IV': 0.04, 'II7 IV': 0.04, 'VI7 II': 0.04, 'I VI': 0.04,
  'I bVII': 0.04, 'I7 bVII': 0.04, 'bII I': 0.04, 'bVII I7': 0.04, 'I7 IV7': 0.04, 'i I': 0.03,
  'VI IV': 0.03, 'I i': 0.03, 'i iv': 0.03, 'V7 bVII': -0.03, 'III7 VI': -0.03, 'V bIII': -0.03,
  'I7 V7': -0.03, 'v vi': -0.03, 'iii vi': -0.03, 'IV V': -0.04, 'iii V': -0.04, 'i V': -0.04,
  'III I': -0.04, 'I v': -0.04, 'II7 V': -0.05, 'vi IV': -0.05, 'I II7': -0.05, 'I V7': -0.05,
  'IV ii': -0.05, 'vi V': -0.06, 'V vi': -0.06, 'II vi': -0.06, 'I II': -0.07, 'V7 IV': -0.08,
  'IV bVII': -0.12, 'I V': -0.13]).
key_weights(any, major, landing(first_bar), [
  'I7 IV7': 0.13, 'VI7 II7': 0.13, 'V I': 0.12, 'VI7 ii': 0.12, 'V7 I': 0.11, 'IV I': 0.11,
  'I vi': 0.10, 'bIII7 bVI': 0.09, 'IV7 bVII': 0.09, 'II7 IV': 0.08, 'v I': 0.08,
  '#IV III': 0.08, 'IV I7': 0.08, 'bVI I': 0.07, 'iv I': 0.07, 'V iii': 0.07, 'iii IV': 0.06,
  'bIII IV': 0.06, 'VII #IV': 0.06, 'I bVI': 0.06, 'I VI': 0.06, 'V IV': 0.06, 'vi II7': 0.06,
  'I i': 0.06, 'III7 vi': 0.06, 'VII7 I': 0.05, 'bIII bVII': 0.05, 'IV7 I': 0.05, 'iii I': 0.05,
  'I7 bVII': 0.05, 'iv bIII': 0.05, 'I7 bIII7': 0.05, '#IV7 II7': 0.05, 'bVI V7': 0.05,
  'II v': 0.05, 'ii v': 0.05, 'vii iii': 0.05, 'bVI7 bII': 0.04, 'I bVII': 0.04, 'II I': 0.04,
  'bIII bIII7': 0.04, 'bVII I7': 0.04, 'IV7 V7': 0.04, 'IV bVII7': 0.04, 'v I7': 0.04,
  'bIII7 I7': 0.04, 'I ii': 0.04, 'IV v': 0.04, 'iv v': 0.04, 'I iv': 0.04, 'i iv': 0.04,
  'bvi bii': 0.04, 'v iv': 0.04, 'biii° ii': 0.04, 'III IV': 0.03, 'III #IV': 0.03,
  'bII I': 0.03, 'I III7': 0.03, 'IV7 bIII7': 0.03, 'bIII7 II7': 0.03, 'bVII7 VI7': 0.03,
  'bVII7 ii': 0.03, 'ii V': -0.03, '#iv° IV': -0.03, 'ii V7': -0.03, 'I7 bVII7': -0.03,
  'V vi': -0.03, 'iv bvii': -0.03, 'IV iii°': -0.03, 'iii V': -0.04, 'i V': -0.04,
  'V bIII': -0.04, 'bVI IV': -0.04, 'IV7 III7': -0.04, 'I7 iii': -0.04, 'I7 vi': -0.04,
  'VI7 I': -0.05, 'III7 VI': -0.05, 'vi IV': -0.05, 'IV III': -0.05, 'I VII7': -0.05,
  'VII7 iii': -0.05, 'I v': -0.05, 'vii I': -0.06, 'I II': -0.06, 'V7 bVII': -0.06,
  'V7 I7': -0.06, 'I V7': -0.06, 'V7 vi': -0.06, 'II7 v': -0.07, 'II vi': -0.07, 'V7 IV': -0.08,
  'vi V': -0.08, 'V7 II7': -0.08, 'IV bVII': -0.09, 'IV ii': -0.11, 'I V': -0.13]).
key_weights(jazz, major, landing(first_bar), [
  'VI7 II7': 0.09, 'VI7 ii': 0.09, 'I7 IV7': 0.07, 'VII7 I': 0.06, 'iv I': 0.05, 'vi II7': 0.05,
  '#IV VI': 0.04, 'I7 IV': 0.04, 'bVI7 bII': 0.04, 'VII7 III': 0.04, 'I7 bIII7': 0.04,
  'IV7 bIII7': 0.04, 'bIII7 II7': 0.04, 'I i': 0.04, 'III7 vi': 0.03, 'biii° ii': 0.03,
  'VI7 II': -0.03, 'I VII7': -0.03, 'VI7 vi': -0.03, 'VII7 iii': -0.03, 'bVII7 I': -0.04,
  'V7 I7': -0.04, 'ii V7': -0.04, 'VI ii': -0.04, 'vii I': -0.05, 'II7 v': -0.06,
  'IV ii': -0.10]).
key_weights(classical, major, landing(first_bar), [
  'IV I': 0.04, 'I vi': 0.04, 'I IV': 0.03, 'V II': -0.04]).
key_weights(jazz, minor, landing(first_bar), [
  'bIII i': 0.07, 'I7 VII': 0.05, 'iv bVII7': 0.04, 'bVI V7': 0.04, 'VI7 ii': 0.04,
  'bVI iv': 0.04, 'biii i': 0.04, 'bvi III': 0.03, 'i V7': 0.03, 'bVII i': 0.03, 'IV7 i': 0.03,
  'bIII7 bVI': -0.03, 'i IV7': -0.03, 'V7 i': -0.03]).
key_weights(classical, minor, landing(first_bar), [
  'bVI bIII': 0.05]).
key_weights(blues, major, landing(first_bar), [
  'I7 IV7': 0.04]).
key_weights(blues, minor, landing(first_bar), [
  'bIII7 bVII7': 0.03]).
key_weights(any, major, held, [
  'V I': 0.20, 'iii V': 0.18, 'vi IV': 0.14, 'III7 vi': 0.14, 'IV I': 0.13, 'IV I7': 0.12,
  'bvi bii': 0.11, 'bVII I': 0.10, 'III VII': 0.10, 'V7 I7': 0.10, 'vi vii': 0.10,
  'bvi biii': 0.10, 'III VI': 0.09, 'vi II7': 0.09, 'V IV7': 0.09, '#iv° V': 0.08, 'v VI': 0.08,
  '#IV VII': 0.08, 'I7 IV': 0.08, 'i bVI': 0.08, 'bVII7 I7': 0.08, 'III vi': 0.08, 'i I': 0.07,
  'II7 IV': 0.07, 'VII #IV': 0.07, 'IV7 I': 0.07, 'IV v': 0.07, 'V vii': 0.07, 'VI7 ii': 0.07,
  'biii ii': 0.07, 'IV7 bVII': 0.06, '#IV7 VII': 0.06, 'VI7 II': 0.06, 'bVI bIII': 0.06,
  'IV bIII': 0.06, 'II7 bIII7': 0.06, 'iii V7': 0.06, 'II V7': 0.06, 'IV7 I7': 0.06,
  'bVII V7': 0.06, 'VII I': 0.05, 'II IV': 0.05, 'v bVII': 0.05, 'II VI': 0.05, 'bVI #IV': 0.05,
  'ii I': 0.05, '#IV7 IV': 0.05, 'I I7': 0.05, 'IV V7': 0.05, 'bVI bIII7': 0.05, 'I vi': 0.05,
  'I vii': 0.05, 'V7 V': 0.04, 'bVI7 bII': 0.04, 'iv bVII': 0.04, 'bII I': 0.04,
  'VI7 II7': 0.04, 'v I7': 0.04, 'iii VII7': 0.04, 'vi III7': 0.04, 'bVI V7': 0.04,
  'V7 vi': 0.04, 'II v': 0.04, 'V i': 0.04, 'bVI7 ii': 0.04, 'v bVI': 0.03, 'III #IV': 0.03,
  'bIII7 bVI': 0.03, 'V7 IV': 0.03, 'iii II': 0.03, 'bVII bVII7': 0.03, 'vi VII7': 0.03,
  'bIII V7': 0.03, 'bVII7 IV7': 0.03, 'bVII7 bIII': -0.03, 'IV II': -0.03, 'vi bVI': -0.03,
  'II7 V7': -0.03, 'v vi': -0.03, 'bIII i': -0.03, 'V bVI': -0.04, 'bVI bVII': -0.04,
  'VI III': -0.04, 'III I': -0.04, 'IV7 bVII7': -0.04, 'iii VI7': -0.04, 'bIII iv': -0.04,
  'V vi': -0.04, 'bVII i': -0.04, 'I7 iv': -0.04, 'II7 vi': -0.04, 'IV iii': -0.04,
  'bVII7 vi': -0.04, 'I bII': -0.05, 'vi I': -0.05, 'bVII bVI': -0.05, 'II I7': -0.05,
  'III7 iii': -0.05, 'II vi': -0.05, 'V ii': -0.05, 'IV V': -0.06, 'v I': -0.06,
  'bVI IV': -0.06, 'ii VI7': -0.06, 'ii v': -0.06, 'ii V7': -0.07, 'VII7 iii': -0.07,
  'I7 V7': -0.08, 'vi iii': -0.08, 'II7 V': -0.10, 'bVII IV': -0.10, 'iii I': -0.10,
  'I V7': -0.10, 'V7 II7': -0.10, 'iii vi': -0.10, 'I ii': -0.11, 'ii iii': -0.11, 'i V': -0.12,
  'IV7 V7': -0.13, 'I v': -0.13, 'I bVII': -0.14, 'I V': -0.18, 'I IV': -0.21]).
key_weights(pop, major, held, [
  'V I': 0.23, 'iii V': 0.17, 'IV I': 0.13, 'vi IV': 0.13, 'IV I7': 0.12, 'III VII': 0.11,
  'bvi bii': 0.11, 'VI7 II': 0.10, 'bVII I': 0.09, 'V7 I': 0.09, 'bvi biii': 0.09,
  'III VI': 0.08, '#IV VII': 0.08, 'IV v': 0.08, 'VII #IV': 0.07, 'V IV7': 0.07, 'V vii': 0.07,
  'III vi': 0.07, 'III7 vi': 0.07, 'VI7 ii': 0.07, 'bVI bIII': 0.06, 'IV7 I': 0.06,
  'V7 IV': 0.06, 'I I7': 0.06, 'II7 bIII7': 0.06, 'II V7': 0.06, 'II IV': 0.05, 'II7 IV': 0.05,
  'v bVII': 0.05, 'bIII I': 0.05, 'IV bIII': 0.05, 'bVI #IV': 0.05, 'bVI bIII7': 0.05,
  'vi vii': 0.05, 'biii ii': 0.05, 'V7 V': 0.04, 'bVII7 I': 0.04, 'v VI': 0.04,
  'IV7 bVII': 0.04, 'II VI': 0.04, 'i bVI': 0.04, 'bVII7 I7': 0.04, 'bVII V7': 0.04,
  'I vii': 0.04, 'i I': 0.03, 'III #IV': 0.03, 'iv bVII': 0.03, 'vi V': 0.03,
  'bVII bVII7': 0.03, 'V III7': 0.03, 'VI7 vi': 0.03, 'V7 vi': 0.03, 'I vi': 0.03,
  'bVI bVII': -0.03, 'IV bVII': -0.03, 'v I': -0.03, 'ii VI7': -0.03, 'IV V': -0.04,
  '#IV7 I': -0.04, 'bVI IV': -0.04, 'II I7': -0.04, 'VII7 iii': -0.04, 'vi I': -0.05,
  'VI III': -0.05, 'bVII bVI': -0.05, 'ii v': -0.05, 'II vi': -0.05, 'V ii': -0.05,
  'iii I': -0.06, 'i V': -0.07, 'IV7 V7': -0.07, 'vi iii': -0.07, 'bVII IV': -0.08,
  'V vi': -0.08, 'IV iii': -0.08, 'II7 V': -0.09, 'ii iii': -0.10, 'iii vi': -0.10,
  'I V7': -0.11, 'I ii': -0.11, 'I v': -0.12, 'I bVII': -0.14, 'I V': -0.19, 'I IV': -0.20]).
key_weights(jazz, major, held, [
  'I7 IV': 0.12, 'III7 vi': 0.09, 'V7 I7': 0.07, 'vi II7': 0.06, 'IV7 bVII': 0.04,
  'VII7 III': 0.04, 'vi IV': 0.04, 'VI7 II7': 0.04, 'IV7 I7': 0.04, 'vi vii': 0.04,
  'bVI7 ii': 0.04, 'i I': 0.03, '#IV7 VII': 0.03, '#IV7 IV': 0.03, 'iii V7': 0.03,
  'II7 V7': -0.03, 'VI7 bVI7': -0.03, 'bVII7 bIII': -0.04, 'IV7 V7': -0.05, 'ii V7': -0.08,
  'V7 I': -0.12]).
key_weights(any, minor, held, [
  'IV7 I7': 0.12, 'i ii': 0.12, 'bVII i': 0.11, 'II vi': 0.10, 'IV i': 0.10, 'iv i': 0.10,
  'V II': 0.09, 'bVI bIII': 0.09, 'I bVII': 0.09, '#IV7 I': 0.08, 'V bVI': 0.07, 'iv II7': 0.07,
  'IV v': 0.07, 'bII7 i': 0.07, 'bIII bVI': 0.06, 'IV7 i': 0.06, 'i IV': 0.05, 'v i': 0.05,
  'IV iii': 0.05, 'bVII I': 0.04, 'bIII7 bVI': 0.04, 'biii bVII': 0.04, 'iv bVII7': 0.04,
  'bIII bVII7': 0.04, 'v IV7': 0.04, 'VI7 ii': 0.04, 'bii v': 0.04, 'bII i': 0.04, 'V7 I': 0.03,
  'bVI7 bII': 0.03, 'II I': 0.03, 'IV V7': 0.03, '#IV7 iv': 0.03, '#iv° V': -0.03,
  'IV7 bVII': -0.03, 'VII7 III': -0.03, 'i IV7': -0.03, 'bVI iv': -0.03, 'iv I': -0.04,
  'bVII IV7': -0.04, 'I7 i': -0.04, 'i bII': -0.05, 'i bIII': -0.05, 'v bIII': -0.05,
  'bVII7 bIII7': -0.05, 'I7 IV': -0.06, 'V i': -0.06, 'v bVII': -0.07, 'I V7': -0.07,
  'i iv': -0.07, 'bVII v': -0.07, 'bII bVI': -0.09, 'i bVI': -0.09, 'bVII IV': -0.11,
  'IV bVII': -0.12, 'bVII bIII': -0.15]).
key_weights(pop, minor, held, [
  'bVII i': 0.13, 'i ii': 0.12, 'II vi': 0.10, 'V II': 0.09, 'I bVII': 0.09, '#IV7 I': 0.08,
  'IV v': 0.08, 'IV i': 0.07, 'bVI bIII': 0.06, 'V bVI': 0.05, 'iv i': 0.05, 'bIII i': 0.05,
  'bVII I': 0.04, 'IV7 I7': 0.04, 'VI7 ii': 0.04, 'II I': 0.03, 'IV7 i': 0.03, 'v bIII': -0.03,
  'i IV7': -0.03, 'IV V': -0.04, 'iv I': -0.04, 'I V7': -0.04, 'i bIII': -0.05, 'i iv': -0.05,
  'v bVII': -0.06, 'bVII v': -0.06, 'i bVI': -0.07, 'bII bVI': -0.08, 'bVII IV': -0.10,
  'IV bVII': -0.13, 'bVII bIII': -0.17]).
key_weights(classical, major, held, [
  '#iv° V': 0.06, 'V7 I': 0.05, 'ii I': 0.05, 'I vi': 0.04, 'VI ii': 0.03, 'III7 vi': 0.03,
  'VI7 ii': 0.03, 'V7 II7': -0.04, 'I V': -0.06, 'I IV': -0.09]).
key_weights(classical, minor, held, [
  'bIII bVI': 0.06, 'bVI bIII': 0.06, 'IV7 I7': 0.06, 'V i': -0.04]).
key_weights(jazz, minor, held, [
  'bIII7 bVI': 0.08, 'iv II7': 0.06, 'bII7 i': 0.06, 'iv i': 0.05, 'iv bVII7': 0.04,
  'bVI7 bII': 0.03, 'bVII7 bIII7': -0.04, 'IV7 bVII': -0.05]).
key_weights(blues, major, held, [
  'I V': 0.07, 'V7 I7': 0.05, 'IV I': -0.04]).
key_weights(any, major, root(fragment), [
  '1': 0.15, '3': 0.08, '6': 0.06, '4': 0.05, '5': 0.05, '2': 0.04, 'b2': -0.04, 'b7': -0.13,
  '7': -0.18]).
key_weights(any, minor, root(fragment), [
  '1': 0.15, '4': 0.07, '5': 0.07, 'b6': 0.04, '6': -0.05, '3': -0.06]).
key_weights(classical, major, root(fragment), [
  '1': 0.04, '4': 0.04, '5': 0.04, 'b7': -0.08, '7': -0.08]).
key_weights(classical, minor, root(fragment), [
  '5': 0.07, '4': 0.05, '#4': 0.05, '7': 0.04, '1': 0.03, 'b3': -0.04, '6': -0.05]).
key_weights(jazz, major, root(fragment), [
  '3': 0.07, 'b2': 0.04, 'b3': 0.04, '5': -0.11]).
key_weights(jazz, minor, root(fragment), [
  '2': 0.11, 'b3': 0.07, '7': -0.03, 'b7': -0.06]).
key_weights(pop, major, root(fragment), [
  '1': 0.12, '5': 0.06, '2': 0.05, 'b6': 0.05, '3': 0.04, '4': -0.04, 'b7': -0.07, 'b2': -0.08,
  '7': -0.14]).
key_weights(pop, minor, root(fragment), [
  '1': 0.16, '4': 0.08, 'b6': 0.03, '2': -0.09]).
key_weights(blues, major, root(fragment), [
  '5': 0.09, '4': 0.08, 'b7': -0.06]).
key_weights(any, major, root(phrase), [
  '1': 0.17, '5': 0.09, '4': 0.08, '3': 0.05, '2': 0.04, '#4': 0.04, '6': 0.04, 'b2': -0.04,
  'b3': -0.05, '7': -0.09, 'b7': -0.15]).
key_weights(any, minor, root(phrase), [
  '1': 0.18, '5': 0.11, '4': 0.10, '#4': 0.07, 'b6': 0.07, 'b2': -0.08]).
key_weights(classical, major, root(phrase), [
  '4': 0.07, '6': 0.06, '1': 0.05, '5': 0.05, 'b7': -0.05, 'b3': -0.07, 'b6': -0.09]).
key_weights(classical, minor, root(phrase), [
  '1': 0.07, '4': 0.07, '7': 0.05, '2': -0.03, '6': -0.03]).
key_weights(jazz, major, root(phrase), [
  '#4': 0.06, 'b6': 0.05, '6': 0.04, 'b7': 0.04, '7': 0.03, '5': -0.10]).
key_weights(jazz, minor, root(phrase), [
  '#4': 0.06, '5': 0.05, '2': 0.04]).
key_weights(pop, major, root(phrase), [
  '1': 0.15, '5': 0.12, '2': 0.05, '3': 0.04, 'b7': -0.15, '7': -0.17]).
key_weights(pop, minor, root(phrase), [
  '1': 0.15, '5': 0.08, '6': 0.07, '4': 0.06, '#4': 0.04, 'b6': 0.04, 'b2': -0.03, '2': -0.04,
  '7': -0.04]).
key_weights(blues, major, root(phrase), [
  '4': 0.09]).
key_weights(any, major, root(section), [
  '1': 0.24, '3': 0.14, '4': 0.12, '5': 0.11, '#4': 0.06, 'b6': 0.04, '2': -0.03, 'b3': -0.05,
  'b2': -0.06, 'b7': -0.16]).
key_weights(any, minor, root(section), [
  '1': 0.19, '5': 0.11, 'b6': 0.08, '4': 0.03, '#4': -0.05, 'b2': -0.10, '3': -0.16]).
key_weights(classical, major, root(section), [
  '1': 0.04, '4': 0.04, '6': 0.04, '5': 0.03, 'b6': -0.04, 'b3': -0.06]).
key_weights(classical, minor, root(section), [
  '4': 0.08, '5': 0.07, '1': 0.05, '7': 0.04, '3': -0.03, 'b2': -0.05]).
key_weights(jazz, major, root(section), [
  '1': 0.06, '5': 0.06, '2': 0.05, 'b7': 0.05, '4': 0.03, '7': -0.05]).
key_weights(jazz, minor, root(section), [
  '1': 0.07, '7': -0.03, '3': -0.05, '6': -0.07]).
key_weights(pop, major, root(section), [
  '1': 0.20, '3': 0.18, 'b6': 0.08, '#4': 0.07, '4': 0.06, '5': 0.04, '7': 0.03, '2': -0.06,
  'b7': -0.18]).
key_weights(pop, minor, root(section), [
  '1': 0.13, '5': 0.06, 'b6': 0.06, '6': 0.05, 'b2': -0.03, 'b3': -0.04, '2': -0.06,
  '3': -0.08]).
key_weights(any, major, root(piece), [
  '1': 0.15, '4': 0.09, '3': 0.07, '#4': 0.06, 'b6': 0.06, '7': 0.05, '2': 0.04, '5': 0.04,
  '6': 0.04, 'b7': -0.11]).
key_weights(any, minor, root(piece), [
  '1': 0.09, 'b7': 0.07, '7': 0.06, '4': 0.05, 'b3': 0.04, '5': 0.04, 'b6': 0.03]).
key_weights(classical, major, root(piece), [
  '6': 0.05, '7': 0.05, '3': 0.03]).
key_weights(classical, minor, root(piece), [
  'b6': 0.06, '1': 0.04, '2': 0.04, 'b7': 0.04, '7': 0.03, 'b2': -0.05]).
key_weights(jazz, major, root(piece), [
  '1': 0.07, '2': 0.06, 'b2': 0.05, '4': 0.05, '#4': 0.04, '6': -0.04]).
key_weights(jazz, minor, root(piece), [
  '3': 0.07, 'b2': 0.06, '#4': 0.05, '1': 0.04, 'b7': 0.04]).
key_weights(pop, major, root(piece), [
  'b6': 0.11, '3': 0.10, '1': 0.09, '#4': 0.06, '6': 0.05, '7': 0.05, '4': 0.04, 'b2': -0.05,
  'b7': -0.14]).
key_weights(pop, minor, root(piece), [
  '1': 0.06, '7': 0.06, '6': 0.03, '3': -0.03, 'b2': -0.06]).
key_weights(blues, major, root(piece), [
  '4': 0.04, '2': -0.03]).
key_weights(any, major, vamp(fragment), [
  'I II': 0.13, 'I v': 0.08, 'II VI': 0.06, 'bIII iv': 0.06, 'I7 bVII': 0.05, 'IV IV7': 0.05,
  'bIII I': 0.04, 'I7 IV7': 0.04, 'I iii': 0.04, 'iii I': 0.03, 'I iv': 0.03, 'V7 I': -0.03,
  'V IV': -0.03, 'I IV': -0.04, 'IV I': -0.04, 'vi II7': -0.04, 'II7 I': -0.05, 'V7 I7': -0.06,
  'I ii': -0.07, 'IV V': -0.08, 'vi ii': -0.08, 'V7 IV': -0.09]).
key_weights(any, minor, vamp(fragment), [
  'I7 bVII': 0.12, 'I7 bvii': 0.11, 'i IV7': 0.08, 'i ii': 0.07, 'i v': 0.07, 'IV bIII': 0.06,
  'bVII7 bIII7': 0.05, 'i iv': 0.05, 'i bvii': 0.05, 'i IV': 0.04, 'i bVII': 0.04,
  'vi II': 0.03, 'bVI bIII': 0.03, 'I bVII': -0.03, 'V7 iv': -0.03, 'bIII IV': -0.04,
  'bVII iv': -0.04, 'II7 i': -0.04, 'bVI bVII': -0.05, 'bVII7 bVI': -0.05, 'iv bVII': -0.06,
  'IV7 bIII': -0.06, 'bIII i': -0.08, 'iv i': -0.11]).
key_weights(pop, major, vamp(fragment), [
  'I II': 0.11, 'I7 bVII': 0.08, 'I v': 0.08, 'II VI': 0.06, 'bIII I': 0.05, 'IV IV7': 0.04,
  'bIII iv': 0.04, 'I iii': 0.03, 'II7 I': -0.03, 'IV I': -0.04, 'V IV': -0.05, 'I ii': -0.05,
  'vi ii': -0.05, 'IV V': -0.07, 'V7 IV': -0.07]).
key_weights(pop, minor, vamp(fragment), [
  'I7 bVII': 0.07, 'IV bIII': 0.06, 'i IV': 0.04, 'i ii': 0.04, 'i iv': 0.04, 'i v': 0.04,
  'vi II': 0.03, 'I bVII': -0.03, 'bIII IV': -0.04, 'bVI bVII': -0.04, 'bVII iv': -0.04,
  'iv bVII': -0.06, 'iv i': -0.07, 'bIII i': -0.08]).
key_weights(classical, major, vamp(fragment), [
  'I IV': -0.03]).
key_weights(classical, minor, vamp(fragment), [
  'bIII bVI': 0.03]).
key_weights(jazz, major, vamp(fragment), [
  'bIII iv': 0.04, 'I7 bVII': -0.05]).
key_weights(jazz, minor, vamp(fragment), [
  'I7 bVII': 0.11, 'I7 bvii': 0.10, 'i IV7': 0.07, 'i ii': 0.04, 'II7 i': -0.04]).
key_weights(blues, major, vamp(fragment), [
  'V7 I7': -0.03]).
key_weights(blues, minor, vamp(fragment), [
  'bVII7 bIII7': 0.03]).
key_weights(any, major, vamp(phrase), [
  'bIII iv': 0.10, 'bIII I': 0.09, 'I II': 0.08, 'I7 IV': 0.08, 'I7 bVII': 0.07, 'ii VI7': 0.07,
  'I v': 0.07, 'I bVII': 0.06, 'bVII I': 0.05, 'iii V': 0.05, 'ii vi': 0.05, 'iv I': 0.04,
  'I? bVII?': 0.04, 'bVII bIII': 0.03, 'IV I7': 0.03, 'V bVII?': 0.03, 'I7 IV7': -0.03,
  'IV v': -0.03, 'bIII IV': -0.04, 'iii vi': -0.04, 'vi iii': -0.04, '#IV VII': -0.05,
  'V7 IV': -0.05, 'vi III7': -0.05, 'vi ii': -0.05, 'V7 I7': -0.06, 'v I': -0.07, 'V ii': -0.07,
  'IV vi': -0.08, 'IV V': -0.09, 'V7 I': -0.10]).
key_weights(any, minor, vamp(phrase), [
  'bVII7 bIII7': 0.10, 'vi II': 0.09, 'bVII I': 0.08, 'i iv': 0.08, 'i bVI': 0.05, 'i IV': 0.04,
  'IV bIII': 0.04, 'i IV7': 0.04, 'i ii': 0.03, 'bIII i': 0.03, 'i vi': 0.03, 'bIII ii': 0.03,
  'bIII I': -0.04, 'bVII iv': -0.04, 'bVII bIII': -0.05, 'i V7': -0.05, 'bVII i': -0.05,
  'I IV': -0.06, 'iv bVII': -0.07, 'iv i': -0.08, 'i bIII': -0.09, 'bIII IV': -0.10,
  'bVI bVII': -0.10]).
key_weights(pop, major, vamp(phrase), [
  'bIII I': 0.09, 'I II': 0.08, 'I7 bVII': 0.08, 'I bVII': 0.07, 'bIII iv': 0.07, 'I v': 0.07,
  'I7 IV': 0.06, 'bVII I': 0.05, 'iii V': 0.05, 'iv I': 0.04, 'ii vi': 0.04, 'I? bVII?': 0.04,
  'bVII bIII': 0.03, 'I iii': 0.03, 'V bVII?': 0.03, 'bIII IV': -0.03, '#IV VII': -0.04,
  'IV bIII': -0.04, 'vi III7': -0.04, 'V IV': -0.05, 'V7 IV': -0.05, 'V7 I': -0.06,
  'v I': -0.06, 'V ii': -0.06, 'IV vi': -0.07, 'IV V': -0.09]).
key_weights(pop, minor, vamp(phrase), [
  'vi II': 0.09, 'bVII I': 0.08, 'i bVI': 0.05, 'IV bIII': 0.05, 'i IV7': 0.03, 'i iv': 0.03,
  'bIII i': 0.03, 'bVII bIII': -0.04, 'bIII I': -0.04, 'bVII i': -0.04, 'bVII iv': -0.04,
  'iv i': -0.04, 'I IV': -0.05, 'iv bVII': -0.07, 'bIII IV': -0.09, 'bVI bVII': -0.09,
  'i bIII': -0.09, 'bIII bVI': -0.09]).
key_weights(classical, major, vamp(phrase), [
  'IV I': 0.05, 'ii VI7': 0.05, 'I7 IV': 0.04, 'I V': -0.04, 'V7 I': -0.05, 'V I': -0.07]).
key_weights(classical, minor, vamp(phrase), [
  'bIII bVI': 0.05, 'i V7': -0.05]).
key_weights(blues, major, vamp(phrase), [
  'I V': 0.03]).
key_weights(jazz, minor, vamp(phrase), [
  'bVII7 bIII7': 0.04, 'i iv': 0.04, 'i v': 0.03, 'i vi': 0.03, 'iv i': -0.03, 'i V7': -0.05]).
key_weights(blues, minor, vamp(phrase), [
  'bVII7 bIII7': 0.08, 'i iv': 0.04]).
key_weights(jazz, major, vamp(phrase), [
  'bIII iv': 0.06]).
key_weights(any, major, vamp(section), [
  'V I': 0.09, 'I bVII': 0.08, 'bVII I': 0.04, 'iii V': 0.04, 'IV I': 0.04, 'V V7': 0.04,
  'I ii': 0.04, 'I v': 0.04, 'I V': -0.04, 'v I': -0.05, 'V IV': -0.06, 'I IV': -0.07]).
key_weights(any, minor, vamp(section), [
  'vi II': 0.06, 'bVII I': 0.03, '#IV7 I': 0.03, 'i v': 0.03]).
key_weights(pop, major, vamp(section), [
  'I bVII': 0.10, 'V I': 0.09, 'bVII I': 0.04, 'iii V': 0.04, 'IV I': 0.04, 'I v': 0.04,
  'V V7': 0.03, 'I ii': 0.03, 'I V': -0.04, 'v I': -0.05, 'I IV': -0.06, 'V IV': -0.06]).
key_weights(pop, minor, vamp(section), [
  'vi II': 0.06, 'bVII I': 0.03, '#IV7 I': 0.03]).
key_weights(any, major, vamp(piece), [
  'I V': 0.05, 'I ii': 0.04, 'iv I': 0.03, 'I IV': -0.05, 'IV I': -0.05]).
key_weights(any, minor, vamp(piece), [
  'bIII bVI': 0.04, 'vi II': 0.04, 'bVII i': -0.04]).
key_weights(classical, major, vamp(piece), [
  'I IV': -0.03]).
key_weights(classical, minor, vamp(piece), [
  'bIII bVI': 0.04]).
key_weights(pop, major, vamp(piece), [
  'I V': 0.05, 'V I': 0.04, 'I ii': 0.04, 'iv I': 0.03, 'I IV': -0.04, 'IV I': -0.04]).
key_weights(pop, minor, vamp(piece), [
  'vi II': 0.04, 'bVII i': -0.04]).
key_weights(any, major, plan(two_chords), [
  'I': 0.07, 'i': 0.06, 'bVII': 0.05, 'ii': -0.05, 'iv': -0.07, 'iii': -0.10]).
key_weights(any, minor, plan(two_chords), [
  'i': 0.12, 'ii': -0.03, 'bIII': -0.04, 'bVI': -0.04, 'I': -0.06, 'IV': -0.10]).
key_weights(pop, major, plan(two_chords), [
  'I': 0.07, 'i': 0.07, 'bVII': 0.05, 'iii': -0.05]).
key_weights(pop, minor, plan(two_chords), [
  'i': 0.08, 'bVI': -0.05, 'bVII': -0.05, 'I': -0.07, 'IV': -0.08, 'bIII': -0.09]).
key_weights(classical, major, plan(two_chords), [
  'ii': -0.03, 'iii': -0.03]).
key_weights(classical, minor, plan(two_chords), [
  'i': 0.05]).
key_weights(jazz, minor, plan(two_chords), [
  'i': 0.05]).
key_weights(any, major, plan(vamp), [
  'I': 0.25, 'I7': 0.09, 'v': -0.04, 'III7': -0.05, 'II7': -0.06, 'bVII': -0.07, 'V7': -0.12,
  'iii': -0.15, 'IV': -0.16, 'vi': -0.20, 'ii': -0.21]).
key_weights(any, minor, plan(vamp), [
  'i': 0.38, 'I7': 0.17, 'bVII': -0.04, 'II7': -0.04, 'V7': -0.04, 'bIII': -0.05, 'bVI': -0.06,
  'IV7': -0.07, 'bVII7': -0.07, 'iv': -0.09]).
key_weights(pop, major, plan(vamp), [
  'I': 0.31, 'I7': 0.06, 'V7': -0.06, 'iii': -0.06, 'bVII': -0.07, 'ii': -0.12, 'vi': -0.13,
  'IV': -0.15]).
key_weights(pop, minor, plan(vamp), [
  'i': 0.30, 'I7': 0.09, 'bIII': -0.03, 'bVII': -0.03, 'bVI': -0.05, 'iv': -0.05]).
key_weights(classical, major, plan(vamp), [
  'I7': -0.03]).
key_weights(jazz, major, plan(vamp), [
  'V7': -0.06, 'iii': -0.06, 'ii': -0.12]).
key_weights(jazz, minor, plan(vamp), [
  'i': 0.22, 'I7': 0.15, 'II7': -0.04, 'V7': -0.04]).
key_weights(blues, major, plan(vamp), [
  'I7': 0.08, 'V7': -0.03]).
key_weights(blues, minor, plan(vamp), [
  'i': 0.07]).
key_weights(any, major, plan(returns), [
  'i': 0.08, 'I': 0.07, 'I7': 0.07, 'v': 0.07, 'I?': 0.07, 'vi': 0.04, 'bII': -0.03,
  'biii': -0.03, '#iv': -0.04, 'V7': -0.06, 'III7': -0.08]).
key_weights(any, minor, plan(returns), [
  'I7': 0.08, 'i': 0.07, 'v°': 0.06, 'I': 0.05, 'bIII': 0.05, 'II': -0.03, 'v': -0.04,
  'vi': -0.04, 'bVII': -0.05, 'II7': -0.05, 'IV': -0.06, 'bIII7': -0.06, 'I?': -0.07]).
key_weights(classical, major, plan(returns), [
  'I': 0.07, 'V': 0.05]).
key_weights(classical, minor, plan(returns), [
  'i': 0.08, 'I': -0.07]).
key_weights(jazz, major, plan(returns), [
  'I7': 0.08, 'IV': 0.04, 'bVII': 0.04, 'iii': 0.03, 'V7': -0.05, 'I': -0.08]).
key_weights(jazz, minor, plan(returns), [
  'I': 0.06, 'v°': 0.06, 'i': 0.04]).
key_weights(pop, major, plan(returns), [
  'i': 0.09, 'v': 0.07, 'vi': 0.07, 'I?': 0.07, 'I': 0.05]).
key_weights(pop, minor, plan(returns), [
  'I7': 0.10, 'I': 0.07, 'bIII': 0.04, 'V7': -0.03, 'IV': -0.05, 'i': -0.05, 'I?': -0.07,
  'bVII': -0.08]).
key_weights(blues, major, plan(returns), [
  'I7': 0.05, 'IV7': 0.05, 'V7': -0.04, 'vi': -0.04]).
key_weights(blues, minor, plan(returns), [
  'i': 0.08]).
key_weights(any, major, plan(returns_by_cadence), [
  'I': 0.13, 'vi': 0.09, 'V7': 0.05, 'bIII': 0.04, 'bVII': 0.04, 'ii': -0.03, 'i': -0.10]).
key_weights(any, minor, plan(returns_by_cadence), [
  'i': 0.07, 'I': -0.04, 'bVII': -0.04, 'iv': -0.04, 'bVI': -0.05]).
key_weights(classical, major, plan(returns_by_cadence), [
  'I': 0.11, 'i': -0.04, 'ii': -0.05]).
key_weights(classical, minor, plan(returns_by_cadence), [
  'i': 0.12, 'bVI': -0.03, 'I': -0.08]).
key_weights(jazz, major, plan(returns_by_cadence), [
  'bVII': 0.05, 'vi': 0.05, 'IV': 0.03, 'i': -0.04]).
key_weights(pop, major, plan(returns_by_cadence), [
  'vi': 0.09, 'I': 0.07, 'bIII': 0.04, 'i': -0.05]).
key_weights(pop, minor, plan(returns_by_cadence), [
  'I': 0.04, 'i': -0.05]).
key_weights(jazz, minor, plan(returns_by_cadence), [
  'i': 0.03]).
key_weights(any, major, plan(returns_by_dominants), [
  'bVII': 0.08, 'IV': -0.05]).
key_weights(classical, major, plan(returns_by_dominants), [
  'I': 0.05, 'IV': -0.04]).
key_weights(jazz, major, plan(returns_by_dominants), [
  'bVII': 0.06, 'I': -0.05]).
key_weights(pop, major, plan(returns_by_dominants), [
  'I': 0.05, 'bVII': 0.03]).
key_weights(any, minor, plan(returns_by_dominants), [
  'i': 0.04]).
key_weights(jazz, minor, plan(returns_by_dominants), [
  'i': 0.04]).
key_weights(any, major, plan(stays_open), [
  'III': 0.08, 'bVI': 0.06, 'VI': 0.06, 'v': 0.06, 'I': 0.05, 'V': -0.03, 'vii': -0.03,
  'VII': -0.05, 'biii': -0.05, '#iv': -0.10]).
key_weights(any, minor, plan(stays_open), [
  'i': 0.07, 'I': 0.06, 'biii': 0.05, 'IV': -0.04, 'VII': -0.04, 'bvii': -0.04, 'VI': -0.05,
  '#IV': -0.07]).
key_weights(classical, major, plan(stays_open), [
  'I': 0.14, 'v': 0.04, 'bVI': -0.03, 'V': -0.05, 'ii': -0.05, 'bVII': -0.06]).
key_weights(classical, minor, plan(stays_open), [
  'i': 0.09, 'I': 0.04, 'ii': 0.04, 'V': 0.03, 'v': -0.06]).
key_weights(jazz, major, plan(stays_open), [
  'V': 0.05, 'iii': 0.04, 'ii': -0.05]).
key_weights(jazz, minor, plan(stays_open), [
  'bII': 0.05, 'iii': 0.04, 'bVI': -0.06]).
key_weights(pop, major, plan(stays_open), [
  'III': 0.09, 'bVI': 0.09, 'VI': 0.07, 'v': 0.06, 'ii': 0.05, 'bII': 0.03, 'II': 0.03,
  'V': -0.03, 'VII': -0.03, '#iv': -0.05]).
key_weights(pop, minor, plan(stays_open), [
  'biii': 0.06, 'I': 0.05, 'v': 0.04, 'bIII': 0.03, 'bVII': 0.03, '#IV': -0.05]).
key_weights(blues, major, plan(stays_open), [
  'bVII': 0.04, 'vi': -0.11]).
key_weights(blues, minor, plan(stays_open), [
  'i': 0.18]).
key_weights(any, major, plan(cadence_alone), [
  'I': 0.23, 'i': 0.07, 'II7': 0.06, 'I7': 0.05, 'vi': 0.05, '#IV': 0.04, 'VI': -0.05,
  'bVI': -0.06, 'II': -0.08, 'V7': -0.08, 'IV': -0.09, 'iii': -0.12, 'ii': -0.14]).
key_weights(any, minor, plan(cadence_alone), [
  'i': 0.20, 'I': 0.13, 'ii°': 0.10, 'IV': -0.04, 'bIII': -0.06, 'ii': -0.06, 'V': -0.07,
  'v': -0.08, 'iv': -0.09, 'bVI': -0.15]).
key_weights(classical, major, plan(cadence_alone), [
  'I': 0.14, 'V7': -0.04, 'IV': -0.07, 'ii': -0.07, 'iii': -0.07]).
key_weights(classical, minor, plan(cadence_alone), [
  'i': 0.18, 'ii°': 0.05, 'V': -0.04, 'iv': -0.10]).
key_weights(jazz, major, plan(cadence_alone), [
  'I': 0.10, 'v': 0.04, 'ii': -0.05]).
key_weights(jazz, minor, plan(cadence_alone), [
  'ii°': 0.06, 'i': 0.05, 'bVI': -0.05]).
key_weights(pop, major, plan(cadence_alone), [
  'I': 0.17, 'i': 0.05, 'vi': 0.05, 'II7': 0.04, '#IV': 0.03, 'I7': 0.03, 'v': -0.03,
  'bVI': -0.04, 'VI': -0.04, 'II': -0.06, 'IV': -0.07, 'V7': -0.07, 'iii': -0.07,
  'ii': -0.09]).
key_weights(pop, minor, plan(cadence_alone), [
  'I': 0.14, 'i': 0.10, 'IV': -0.03, 'V': -0.04, 'bVI': -0.13]).
key_weights(any, major, plan(six_four_alone), [
  'ii': 0.12, 'IV': 0.08, 'vi': -0.03, 'v': -0.04, 'I': -0.09]).
key_weights(classical, major, plan(six_four_alone), [
  'ii': 0.09, 'I': -0.04]).
key_weights(pop, major, plan(six_four_alone), [
  'ii': 0.07, 'IV': 0.05, 'I': -0.06]).
key_weights(any, minor, plan(six_four_alone), [
  'iv': 0.11, 'ii°': 0.08, 'i': -0.16]).
key_weights(classical, minor, plan(six_four_alone), [
  'iv': 0.08, 'ii°': 0.08, 'i': -0.12]).
key_weights(pop, minor, plan(six_four_alone), [
  'iv': 0.06, 'i': -0.10]).
key_weights(any, major, plan(approaches), [
  'IV': 0.14, 'iii': 0.13, 'ii': 0.12, 'I7': 0.09, 'V7': -0.08, 'I': -0.16]).
key_weights(any, minor, plan(approaches), [
  'I': 0.08, 'bVI': 0.04, 'V': -0.03, 'v': -0.09, 'i': -0.18]).
key_weights(classical, major, plan(approaches), [
  'iii': 0.07, 'ii': 0.06, 'I7': 0.05, 'IV': 0.04, 'V7': -0.04]).
key_weights(pop, major, plan(approaches), [
  'IV': 0.12, 'iii': 0.12, 'ii': 0.10, 'I7': 0.04, 'V7': -0.03, 'v': -0.04, 'I': -0.16]).
key_weights(pop, minor, plan(approaches), [
  'I': 0.08, 'bVI': 0.03, 'v': -0.06, 'i': -0.10]).
key_weights(classical, minor, plan(approaches), [
  'i': -0.09]).
key_weights(jazz, major, plan(approaches), [
  'vi': 0.08]).
key_weights(jazz, minor, plan(approaches), [
  'i': -0.14]).
key_weights(any, major, plan(wanders), [
  'vi': 0.11]).
key_weights(any, minor, plan(wanders), [
  'i': -0.10]).
key_weights(classical, major, plan(wanders), [
  'vi': 0.08]).
key_weights(classical, minor, plan(wanders), [
  'i': -0.07]).
key_weights(pop, major, plan(wanders), [
  'vi': 0.07]).
key_weights(pop, minor, plan(wanders), [
  'i': -0.06]).
key_weights(any, major, plan(leaves), [
  'I': 0.09, '#IV': 0.05, 'V': 0.04, 'vi': 0.03, 'biii': -0.05, 'bVI': -0.06, 'bvii': -0.06,
  'VII': -0.07, 'bii': -0.07, '#iv': -0.07, 'vii': -0.10]).
key_weights(any, minor, plan(leaves), [
  'i': 0.15, 'bII': -0.04, 'VI': -0.04, 'VII': -0.04, '#IV': -0.05, 'bVI': -0.05, 'biii': -0.05,
  'iii': -0.05, 'bvi': -0.05, 'bvii': -0.05, 'ii': -0.07]).
key_weights(classical, major, plan(leaves), [
  'I': 0.12, 'VI': -0.03, 'II': -0.04, '#IV': -0.04, 'bVI': -0.04, 'bII': -0.05,
  'vii': -0.06]).
key_weights(classical, minor, plan(leaves), [
  'i': 0.14, 'bVI': -0.03, 'bVII': -0.03, 'v': -0.03, 'ii': -0.04, 'biii': -0.04,
  'vi': -0.06]).
key_weights(jazz, major, plan(leaves), [
  'IV': 0.07, 'I': -0.08]).
key_weights(pop, major, plan(leaves), [
  '#IV': 0.07, 'bIII': 0.04, 'VII': -0.04, 'iii': -0.04, 'vii': -0.04]).
key_weights(pop, minor, plan(leaves), [
  'bVII': 0.04, 'vi': 0.04, 'IV': 0.03]).
key_weights(jazz, minor, plan(leaves), [
  'i': 0.06]).
key_weights(any, major, plan(leaves_soon), [
  'I': 0.17, 'IV': 0.06, 'iii': 0.05, 'ii': 0.03, '#IV': -0.03, 'bVI': -0.03, 'biii': -0.03,
  'bii': -0.04, 'vii': -0.04, 'bVII': -0.05, 'v': -0.09]).
key_weights(any, minor, plan(leaves_soon), [
  'i': 0.14, 'II': -0.04, 'ii': -0.04, 'biii': -0.04, 'bvi': -0.04, 'bVII': -0.05,
  'bIII': -0.06, 'IV': -0.06, 'bII': -0.07, 'V': -0.07, 'v': -0.12]).
key_weights(classical, major, plan(leaves_soon), [
  'I': 0.20, 'ii': 0.03, 'v': -0.03]).
key_weights(classical, minor, plan(leaves_soon), [
  'i': 0.11, 'II': -0.03, 'IV': -0.03, 'bII': -0.04, 'V': -0.05, 'v': -0.09]).
key_weights(jazz, major, plan(leaves_soon), [
  'IV': 0.07]).
key_weights(pop, major, plan(leaves_soon), [
  'I': 0.07, 'iii': 0.07, 'IV': 0.04, 'v': -0.03, 'bVII': -0.04, 'vi': -0.04]).
key_weights(pop, minor, plan(leaves_soon), [
  'i': 0.06, 'vi': 0.06, 'V': -0.03, 'v': -0.03, 'bIII': -0.06]).
key_weights(jazz, minor, plan(leaves_soon), [
  'i': 0.06]).
key_weights(any, major, plan(leaves_firmly), [
  'I': 0.12, 'VII': -0.03, 'biii': -0.04, '#iv': -0.04, 'bvii': -0.04, 'i': -0.05, 'bii': -0.05,
  'ii': -0.06, 'vii': -0.08]).
key_weights(any, minor, plan(leaves_firmly), [
  'i': 0.11, 'bVII': 0.03, 'iv': 0.03, 'iii': -0.03, 'bvi': -0.03, 'bvii': -0.03, 'vii': -0.04,
  'biii': -0.05, 'ii': -0.06, 'II': -0.09]).
key_weights(classical, major, plan(leaves_firmly), [
  'I': 0.12, 'vi': 0.03, 'ii': -0.03, 'vii': -0.04]).
key_weights(classical, minor, plan(leaves_firmly), [
  'i': 0.09, 'ii': -0.03, 'biii': -0.03, 'vi': -0.03, 'II': -0.06]).
key_weights(jazz, major, plan(leaves_firmly), [
  'IV': 0.06, 'I': -0.05]).
key_weights(pop, major, plan(leaves_firmly), [
  'bII': 0.05, 'V': -0.04, 'III': -0.05]).
key_weights(pop, minor, plan(leaves_firmly), [
  'bVII': 0.07, 'vi': 0.05, 'IV': 0.04, 'iv': 0.04]).
key_weights(jazz, minor, plan(leaves_firmly), [
  'i': 0.06]).
key_weights(any, major, plan(leaves_established), [
  'I7': 0.05, 'I': 0.04, 'bII': 0.04, 'IV': 0.03, 'VII': -0.03, '#IV7': -0.04, 'ii': -0.05,
  'iii': -0.07, 'VI': -0.09]).
key_weights(any, minor, plan(leaves_established), [
  'i': 0.09, 'v': 0.06, 'iv': 0.05, 'bVII': -0.03, 'bvii': -0.04]).
key_weights(classical, major, plan(leaves_established), [
  'v': 0.04, 'IV': 0.03, 'V': 0.03, 'ii': -0.05]).
key_weights(classical, minor, plan(leaves_established), [
  'v': 0.03, 'bVI': -0.05]).
key_weights(jazz, major, plan(leaves_established), [
  'IV': 0.07, 'vi': 0.05, 'I7': 0.04, 'II7': 0.04, '#IV7': -0.04, 'V7': -0.04, 'iii': -0.05,
  'I': -0.08]).
key_weights(jazz, minor, plan(leaves_established), [
  'bVI': 0.06, 'iv': 0.06, 'vi': -0.04]).
key_weights(pop, major, plan(leaves_established), [
  'I': 0.06, 'bII': 0.05, 'V': -0.04, 'iii': -0.05, 'VI': -0.06, 'vi': -0.06, 'ii': -0.07]).
key_weights(pop, minor, plan(leaves_established), [
  'i': 0.10, 'v': 0.05, 'bVII': -0.05, 'iv': -0.08]).
key_weights(any, major, plan(two_keys), [
  'I': 0.06, 'bII': 0.05, 'v': 0.04, 'bVII': -0.04, 'iii': -0.04, 'VI': -0.05, 'vi': -0.05]).
key_weights(any, minor, plan(two_keys), [
  'i': 0.05, 'iv': 0.03, 'bVI': -0.04]).
key_weights(classical, major, plan(two_keys), [
  'I': 0.05, 'v': 0.04, 'vi': -0.06]).
key_weights(pop, major, plan(two_keys), [
  'bII': 0.06, 'IV': 0.03, 'VI': -0.03, 'bVII': -0.05, 'V': -0.06]).
key_weights(classical, minor, plan(two_keys), [
  'iv': 0.04, 'v': 0.04]).
key_weights(pop, minor, plan(two_keys), [
  'i': 0.08]).
key_weights(any, major, plan(leaves_scale), [
  'I': 0.11, 'ii': 0.03, 'biii': -0.04, 'bVI': -0.06, 'bii': -0.06, '#iv': -0.06, 'bvi': -0.06,
  'bvii': -0.06, 'VII': -0.07, 'vii': -0.10]).
key_weights(any, minor, plan(leaves_scale), [
  'i': 0.13, 'bII': -0.04, 'VI': -0.04, 'VII': -0.04, '#IV': -0.05, 'bVI': -0.05, 'biii': -0.05,
  'iii': -0.05, 'bvi': -0.05, 'bvii': -0.05, 'v': -0.06, 'ii': -0.07]).
key_weights(classical, major, plan(leaves_scale), [
  'I': 0.13, 'vi': 0.04, 'II': -0.03, 'VI': -0.03, 'bvi': -0.03, '#IV': -0.04, 'bVI': -0.04,
  'bII': -0.05, 'vii': -0.05]).
key_weights(classical, minor, plan(leaves_scale), [
  'i': 0.10, 'bVI': -0.03, 'bVII': -0.03, 'ii': -0.04, 'biii': -0.04, 'vi': -0.05]).
key_weights(jazz, major, plan(leaves_scale), [
  'IV': 0.07, 'I': -0.08]).
key_weights(pop, major, plan(leaves_scale), [
  'bIII': 0.04, '#IV': 0.04, 'ii': 0.04, 'vii': -0.04, 'VII': -0.05]).
key_weights(pop, minor, plan(leaves_scale), [
  'vi': 0.05, 'bVII': 0.04, 'IV': 0.03, 'v': -0.07]).
key_weights(jazz, minor, plan(leaves_scale), [
  'i': 0.10]).
key_weights(any, major, plan(reaches_scale), [
  'I': 0.17, 'vi': 0.05, 'IV': 0.03, 'iii': 0.03, 'bvi': -0.03, 'biii': -0.04, 'VI': -0.05,
  'bVII': -0.05, 'bii': -0.06, '#iv': -0.06, 'bvii': -0.06, 'II': -0.09, 'vii': -0.09,
  'bIII': -0.11, 'III': -0.11, '#IV': -0.12, 'bVI': -0.12, 'VII': -0.17]).
key_weights(any, minor, plan(reaches_scale), [
  'i': 0.09, 'bIII': 0.05, 'v': 0.04, 'biii': -0.04, 'iii': -0.04, 'bvii': -0.04, 'ii': -0.06,
  'bvi': -0.06, 'VI': -0.07, 'III': -0.08, 'bII': -0.09, '#IV': -0.10, 'VII': -0.10]).
key_weights(classical, major, plan(reaches_scale), [
  'IV': 0.05, 'iii': 0.05, 'vi': 0.05, 'V': 0.04, '#IV': -0.04, 'bVI': -0.04, 'bII': -0.05,
  'vii': -0.05]).
key_weights(classical, minor, plan(reaches_scale), [
  'i': 0.06, 'V': 0.04, 'ii': -0.04, 'biii': -0.04, 'vi': -0.05]).
key_weights(jazz, major, plan(reaches_scale), [
  'I': 0.36, 'IV': -0.05, 'VI': -0.06, 'V': -0.09, 'III': -0.10, 'II': -0.12, 'VII': -0.13,
  'bIII': -0.14, '#IV': -0.16, 'bVI': -0.16, 'bVII': -0.17]).
key_weights(jazz, minor, plan(reaches_scale), [
  'i': 0.08, 'bVI': 0.05, 'II': -0.03, 'VII': -0.03, 'iv': -0.04, 'bVII': -0.05,
  'bII': -0.07]).
key_weights(pop, major, plan(reaches_scale), [
  'bII': 0.05, 'IV': 0.03, 'I': -0.03, 'vii': -0.03, 'VII': -0.04, 'III': -0.05]).
key_weights(pop, minor, plan(reaches_scale), [
  'v': 0.05, 'vi': 0.05, 'bIII': 0.03]).
key_weights(any, major, plan(leaves_in_parts), [
  'I': 0.06, 'IV': 0.04, 'v': 0.04, 'VI': -0.03, 'bvi': -0.03, 'II': -0.04, 'bvii': -0.04,
  'vii': -0.04, 'iii': -0.07, 'bII': -0.08]).
key_weights(any, minor, plan(leaves_in_parts), [
  'i': 0.13, 'bIII': 0.05, '#IV': -0.03]).
key_weights(classical, major, plan(leaves_in_parts), [
  'I': 0.09, 'bII': -0.03, '#IV': -0.03, 'II': -0.04, 'iii': -0.04, 'vii': -0.04]).
key_weights(jazz, major, plan(leaves_in_parts), [
  'I': -0.03]).
key_weights(jazz, minor, plan(leaves_in_parts), [
  'bIII': 0.04]).
key_weights(pop, major, plan(leaves_in_parts), [
  'IV': 0.05, 'v': 0.04, 'i': 0.03, 'iv': 0.03, 'bII': -0.03, 'I': -0.04, 'ii': -0.04,
  'V': -0.05, 'iii': -0.08]).
key_weights(pop, minor, plan(leaves_in_parts), [
  'bIII': 0.05, 'iv': 0.04]).
key_weights(classical, minor, plan(leaves_in_parts), [
  'i': 0.13, 'vi': -0.06]).
key_weights(any, major, plan_ends(two_chords), [
  'IV V7': 0.11, 'I bIII': 0.07, 'I bVII': 0.07, 'I vi': 0.06, 'I II': 0.05, 'bVII I': 0.05,
  'i IV': 0.05, 'i IV7': 0.05, 'V ii': 0.05, 'bII bIII': 0.04, 'I V': 0.04, 'III VII': 0.04,
  'bVII V': 0.04, 'bVI bIII7': 0.04, 'vi #iv°': 0.04, 'iv #IV': 0.03, 'vi II7': 0.03,
  'iii IV': -0.03, 'bVI bIII': -0.03, 'I iii': -0.03, 'I v': -0.03, 'bVI bVII': -0.04,
  'V II': -0.04, 'iii I': -0.04, 'bVII IV': -0.05, 'vi V': -0.06, 'ii vi': -0.06,
  'IV I7': -0.07, 'I II7': -0.08, 'iv I': -0.09]).
key_weights(any, minor, plan_ends(two_chords), [
  'i V': 0.13, 'i bVII': 0.08, 'bIII bVII7': 0.07, 'i bVI': 0.06, 'i V7': 0.06, 'iv i': 0.05,
  'i bII': 0.04, 'bVI i': 0.04, 'i IV7': -0.04, 'bIII IV': -0.05, 'I V': -0.06,
  'bVI bVII': -0.08, 'bIII i': -0.10]).
key_weights(pop, major, plan_ends(two_chords), [
  'IV V7': 0.10, 'I bVII': 0.07, 'I bIII': 0.06, 'I vi': 0.06, 'bVII I': 0.05, 'i IV': 0.05,
  'I II': 0.04, 'III VII': 0.04, 'bVII V': 0.04, 'i IV7': 0.04, 'bII bIII': 0.03, 'I V': 0.03,
  'V ii': 0.03, 'bVI bVII': -0.04, 'V II': -0.04, 'iv I': -0.04, 'vi V': -0.04, 'IV I7': -0.04,
  'bVII IV': -0.06, 'I II7': -0.07]).
key_weights(pop, minor, plan_ends(two_chords), [
  'i V': 0.08, 'i bVII': 0.07, 'i bVI': 0.05, 'bIII bVII7': 0.05, 'bVI i': 0.03,
  'bIII IV': -0.04, 'i IV7': -0.04, 'I V': -0.05, 'bVI bVII': -0.07, 'bIII i': -0.08]).
key_weights(classical, major, plan_ends(two_chords), [
  'vi #iv°': 0.05, 'IV I': -0.04]).
key_weights(classical, minor, plan_ends(two_chords), [
  'i V': 0.05, 'i vi°': -0.04]).
key_weights(jazz, minor, plan_ends(two_chords), [
  'i V': 0.04]).
key_weights(jazz, major, plan_ends(two_chords), [
  'IV V7': 0.05]).
key_weights(any, major, plan_ends(vamp), [
  'I II': 0.16, 'I7 IV7': 0.13, 'I I': 0.11, 'I bVII': 0.06, 'I v': 0.05, 'V I': 0.03,
  'I7 bVII': 0.03, 'II7 I': -0.05, 'bVII I': -0.06, 'IV IV': -0.07, 'IV V': -0.07,
  'V7 I7': -0.08, 'V7 IV': -0.09, 'ii V7': -0.09]).
key_weights(pop, major, plan_ends(vamp), [
  'I II': 0.15, 'I I': 0.14, 'I bVII': 0.06, 'I7 bVII': 0.06, 'I v': 0.04, 'IV IV': -0.05,
  'bVII I': -0.05, 'IV V': -0.06, 'V7 IV': -0.07]).
key_weights(any, minor, plan_ends(vamp), [
  'I7 bVII': 0.13, 'i IV7': 0.12, 'I7 bvii': 0.11, 'i ii': 0.10, 'i i': 0.08, 'i v': 0.08,
  'i IV': 0.06, 'i bvii': 0.06, 'i bII': 0.05, 'i iv': 0.04, 'V7 iv': -0.03, 'bVII7 bVI': -0.04,
  'II7 i': -0.04, 'IV7 bIII': -0.05]).
key_weights(pop, minor, plan_ends(vamp), [
  'I7 bVII': 0.08, 'i i': 0.08, 'i IV': 0.06, 'i ii': 0.06, 'i v': 0.05]).
key_weights(jazz, major, plan_ends(vamp), [
  'I7 IV7': 0.05, 'I7 bVII': -0.04, 'ii V7': -0.08]).
key_weights(jazz, minor, plan_ends(vamp), [
  'I7 bVII': 0.11, 'i IV7': 0.11, 'I7 bvii': 0.10, 'i ii': 0.06, 'i bvii': 0.03,
  'II7 i': -0.04]).
key_weights(blues, major, plan_ends(vamp), [
  'I7 IV7': 0.09, 'V7 I7': -0.04]).
key_weights(any, major, plan_ends(returns), [
  'I i': 0.10, 'I I': 0.07, 'i I': 0.07, 'V V7': 0.06, 'vi VI7': 0.06, 'ii ii': 0.06,
  'I7 I7': 0.05, 'i i': 0.05, 'I? I?': 0.05, 'v V': 0.04, 'bvi bVI': 0.04, 'IV7 IV7': 0.04,
  'I7 i': 0.04, 'v V7': 0.03, 'V7 V': -0.03, 'V7 V7': -0.03, 'vii vii': -0.03, 'VI7 vi': -0.04,
  'I I7': -0.06, 'ii II7': -0.08]).
key_weights(any, minor, plan_ends(returns), [
  'i i': 0.11, 'I I': 0.09, 'I7 I': 0.06, 'v° V7': 0.06, 'I7 i': 0.06, 'bIII bIII': 0.05,
  'IV7 IV7': 0.04, 'V V7': 0.03, 'IV IV': -0.04, 'V V': -0.04, 'bVII bVII': -0.04,
  'I? i': -0.04, 'I7 I7': -0.06, 'I i': -0.07, 'V7 v': -0.07, 'v v': -0.07, 'i I': -0.08]).
key_weights(jazz, major, plan_ends(returns), [
  'ii ii': 0.08, 'I7 I7': 0.07, 'vi VI7': 0.06, 'iii iii': 0.05, 'IV IV': 0.04,
  'bVII bVII': 0.04, 'i I': 0.04, 'bvi bVI': 0.04, 'IV IV7': -0.04, 'I i': -0.04,
  'V7 V7': -0.06, 'vi vi': -0.06, 'I I': -0.07]).
key_weights(pop, major, plan_ends(returns), [
  'I I': 0.07, 'vi vi': 0.07, 'i I': 0.06, 'I? I?': 0.05, 'V V7': 0.04, 'I i': 0.04,
  'i i': 0.04, 'ii II': 0.03, 'I7 I7': -0.03, 'V7 V': -0.06, 'I I7': -0.06]).
key_weights(pop, minor, plan_ends(returns), [
  'I I': 0.08, 'I7 I': 0.08, 'bIII bIII': 0.04, 'IV IV': -0.03, 'I? i': -0.03,
  'bVII bVII': -0.06, 'i I': -0.09]).
key_weights(jazz, minor, plan_ends(returns), [
  'i i': 0.08, 'v° V7': 0.06, 'I7 i': 0.05, 'I7 I7': -0.04, 'i I': -0.06]).
key_weights(classical, major, plan_ends(returns), [
  'I i': 0.11, 'V V7': 0.03, 'I I7': -0.04, 'ii II7': -0.04]).
key_weights(blues, major, plan_ends(returns), [
  'IV7 IV7': 0.05, 'I7 I7': 0.04, 'V7 V7': -0.03, 'vi vi': -0.06]).
key_weights(classical, minor, plan_ends(returns), [
  'i I7': 0.06, 'i i': 0.04, 'I i': -0.07, 'v v': -0.07]).
key_weights(blues, minor, plan_ends(returns), [
  'i i': 0.09]).
key_weights(any, major, plan_ends(returns_by_cadence), [
  'I I': 0.12, 'vi vi': 0.08, 'I i': 0.07, 'IV IV7': 0.05, 'bIII bIII': 0.04, 'V V': 0.04,
  'bVII bVII': 0.04, 'V7 V': 0.04, 'vi VI': 0.03, 'IV IV': -0.03, 'i i': -0.05, 'i I': -0.06]).
key_weights(any, minor, plan_ends(returns_by_cadence), [
  'i i': 0.05, 'bVII bVII': -0.03, 'iv iv': -0.03, 'bVI bVI': -0.05, 'I i': -0.06]).
key_weights(classical, major, plan_ends(returns_by_cadence), [
  'I i': 0.08, 'I I': 0.07, 'i I': -0.04]).
key_weights(classical, minor, plan_ends(returns_by_cadence), [
  'i i': 0.09, 'i I': 0.05, 'I I': -0.03, 'bVI bVI': -0.03, 'I i': -0.05]).
key_weights(jazz, major, plan_ends(returns_by_cadence), [
  'vi vi': 0.06, 'bVII bVII': 0.05, 'i i': -0.03]).
key_weights(pop, major, plan_ends(returns_by_cadence), [
  'I I': 0.09, 'vi vi': 0.06, 'bIII bIII': 0.05, 'vi VI': 0.05, 'IV IV7': 0.04, 'i I': -0.05]).
key_weights(pop, minor, plan_ends(returns_by_cadence), [
  'I I': 0.05, 'i i': -0.04]).
key_weights(any, major, plan_ends(returns_by_dominants), [
  'bVII bVII': 0.08, 'IV IV': -0.05]).
key_weights(classical, major, plan_ends(returns_by_dominants), [
  'I I': 0.05, 'IV IV': -0.04]).
key_weights(jazz, major, plan_ends(returns_by_dominants), [
  'bVII bVII': 0.06, 'I I': -0.05]).
key_weights(pop, major, plan_ends(returns_by_dominants), [
  'I I': 0.05, 'bVII bVII': 0.03]).
key_weights(any, minor, plan_ends(returns_by_dominants), [
  'i i': 0.04]).
key_weights(jazz, minor, plan_ends(returns_by_dominants), [
  'i i': 0.04]).
key_weights(any, major, plan_ends(stays_open), [
  'I VI': 0.12, 'bVI I': 0.11, 'VI I': 0.10, 'v I': 0.09, 'bVII I7': 0.08, 'iii V7': 0.08,
  'iii V': 0.07, 'iii I7': 0.07, 'I bII': 0.06, 'III #IV': 0.06, 'bVII I': 0.06, 'bVI IV': 0.06,
  '#IV III': 0.06, 'ii VI7': 0.06, 'bIII I7': 0.06, 'vi I': 0.05, 'I #IV': 0.05,
  'I bVII7': 0.05, 'iii ii': 0.05, 'iv V': 0.04, 'bVII II': 0.04, 'II V': 0.04, 'vi II': 0.04,
  'IV I': 0.04, 'V IV': 0.04, 'v IV': 0.04, 'bII bIII7': 0.04, 'bVI I7': 0.04, 'bVII II7': 0.04,
  'vi II7': 0.04, 'IV I7': 0.04, 'I VI7': 0.04, 'V III7': 0.04, 'vi V7': 0.04, '#IV bvi': 0.04,
  'ii iii': 0.04, 'IV vi': 0.04, 'VII biii': 0.04, 'ii v': 0.04, 'I bVI': 0.03, 'II #iv': 0.03,
  'IV V': -0.03, 'iv bIII': -0.03, 'I III7': -0.03, 'iii VII7': -0.03, 'iv I7': -0.03,
  'V bIII7': -0.03, 'vi IV7': -0.03, 'IV II7': -0.03, 'IV III7': -0.03, 'bVII ii': -0.03,
  'IV bVI': -0.04, 'I III': -0.04, '#IV VII': -0.04, 'bVII bIII': -0.04, 'ii VI': -0.04,
  'IV II': -0.04, 'I IV7': -0.04, 'bIII bVII7': -0.04, 'vi III7': -0.04, 'I iii': -0.04,
  'II vi': -0.04, 'IV ii': -0.04, 'I vii°': -0.04, 'bIII IV': -0.05, 'V VII': -0.05,
  'bVI bIII': -0.05, 'iii VII': -0.05, 'v bIII': -0.05, 'IV bIII': -0.05, 'vi V': -0.05,
  'IV III': -0.05, 'IV VI7': -0.05, 'I ii': -0.05, 'bVII vi': -0.05, 'V bIII': -0.06,
  'iii II': -0.06, 'bIII iv': -0.06, 'V vi': -0.06, 'VII I': -0.07, 'II IV': -0.07,
  'ii bVII': -0.07, 'ii V7': -0.07, 'V iii': -0.07, 'I bii°': -0.07, 'VI V': -0.08,
  'I VII': -0.08, 'V I7': -0.08, 'bVII V': -0.11, 'bVII V7': -0.11, 'iii IV': -0.12]).
key_weights(pop, major, plan_ends(stays_open), [
  'bVI I': 0.12, 'I VI': 0.11, 'VI I': 0.10, 'v I': 0.08, 'IV I': 0.08, 'ii VI7': 0.08,
  'bVII I': 0.07, 'iii V': 0.07, 'bIII I7': 0.07, 'I #IV': 0.06, 'bVI IV': 0.06,
  '#IV III': 0.06, 'bVII I7': 0.06, 'iii I7': 0.06, 'I bII': 0.05, 'III #IV': 0.05,
  'vi I': 0.05, 'II V': 0.05, 'iii ii': 0.05, 'bVII II': 0.04, 'V IV': 0.04, 'bVI I7': 0.04,
  'bVII II7': 0.04, 'I VI7': 0.04, 'I bVII7': 0.04, 'vi V7': 0.04, '#IV bvi': 0.04,
  'ii iii': 0.04, 'ii v': 0.04, 'IV iii': 0.04, 'vi II': 0.03, 'ii I': 0.03, 'v IV': 0.03,
  'bII bIII7': 0.03, 'II #iv': 0.03, 'VII biii': 0.03, 'IV bVI': -0.03, 'ii V': -0.03,
  'v bIII': -0.03, 'IV III': -0.03, 'I IV7': -0.03, 'bVII ii': -0.03, 'bVII vi': -0.03,
  'IV V': -0.04, 'V VI': -0.04, '#IV VII': -0.04, 'bVII bIII': -0.04, 'i IV': -0.04,
  'bVI bIII': -0.04, 'IV II': -0.04, 'vi V': -0.04, 'I bVI7': -0.04, 'IV III7': -0.04,
  'IV ii': -0.04, 'bIII IV': -0.05, 'IV bIII': -0.05, 'IV VI7': -0.05, 'i V7': -0.05,
  'bIII iv': -0.05, 'V vi': -0.05, 'II vi': -0.05, 'V iii': -0.05, 'VII I': -0.06,
  'II IV': -0.06, 'V bIII': -0.06, 'ii bVII': -0.06, 'iii II': -0.06, 'I bii°': -0.06,
  'I III': -0.07, 'VI V': -0.08, 'V I7': -0.08, 'I iii': -0.08, 'I ii': -0.09, 'bVII V7': -0.10,
  'bVII V': -0.11, 'iii IV': -0.12, 'vi III7': -0.13]).
key_weights(any, minor, plan_ends(stays_open), [
  'i bII': 0.17, 'bVI V': 0.15, 'i V': 0.10, 'bIII bVI7': 0.10, 'bIII iv': 0.10, 'bII i': 0.08,
  'i bVI': 0.07, 'v IV': 0.07, 'IV #iv°': 0.07, 'bIII V7': 0.06, 'V I7': 0.06, 'I bVI7': 0.06,
  'bVI V7': 0.06, 'i bii': 0.06, 'iv bVI': 0.05, 'biii bVII7': 0.05, 'I II': 0.04,
  'bVII bIII': 0.04, 'I V': 0.04, 'vii II7': 0.04, 'i VI7': 0.04, 'I iv': 0.04, 'i #iv': 0.04,
  'bIII i': 0.04, 'iii II7': 0.03, 'iv bii': 0.03, 'bIII bVI': -0.03, 'IV V7': -0.03,
  'bIII II': -0.04, 'i iv': -0.04, 'i II': -0.05, 'V I': -0.05, 'bIII bVII': -0.05,
  'v II': -0.05, 'i bIII7': -0.05, 'iv bII': -0.06, 'bIII I7': -0.06, 'i bVII7': -0.06,
  'v bVI': -0.07, 'bVI bVII7': -0.07, 'bVI I': -0.08, 'i IV': -0.09, 'bVII IV': -0.09,
  'bIII IV': -0.10, 'v bVII': -0.11, 'i bIII': -0.12, 'IV bVII': -0.14, 'bVI bIII': -0.15]).
key_weights(pop, minor, plan_ends(stays_open), [
  'i bII': 0.17, 'bIII iv': 0.10, 'bIII bVI7': 0.09, 'v IV': 0.08, 'bIII i': 0.08,
  'bVI V7': 0.07, 'IV #iv°': 0.07, 'bVI V': 0.06, 'V I7': 0.06, 'I bVI7': 0.06, 'i bVI': 0.05,
  'biii bVII7': 0.05, 'i bii': 0.05, 'bVI i': 0.05, 'I II': 0.04, 'iv bVI': 0.04,
  'bVII bIII': 0.04, 'v I': 0.04, 'I V': 0.04, 'vii II7': 0.04, 'bIII V7': 0.04, 'bVII i': 0.04,
  'I iv': 0.04, 'i #iv': 0.04, 'bII i': 0.04, 'iv bii': 0.03, 'iv bII': -0.03, 'iv bIII': -0.03,
  'bIII V': -0.04, 'bIII bVI': -0.04, 'V I': -0.04, 'bIII bVII': -0.04, 'i bIII7': -0.04,
  'bIII I7': -0.04, 'i bVII7': -0.04, 'bVI bVII7': -0.05, 'bVI I': -0.06, 'I V7': -0.06,
  'v bVI': -0.07, 'i IV': -0.07, 'I IV': -0.08, 'bVII IV': -0.08, 'bIII IV': -0.09,
  'v bVII': -0.09, 'i iv': -0.10, 'bVI bIII': -0.12, 'IV bVII': -0.13, 'i bIII': -0.14]).
key_weights(classical, minor, plan_ends(stays_open), [
  'bVI V': 0.12, 'i V': 0.10, 'i bvi': 0.06, 'i bVI': 0.05, 'i v': 0.04, 'iv bVII7': 0.03,
  'bIII iv': 0.03, 'i II': -0.03, 'i bVII7': -0.03, 'bIII i': -0.03, 'bVI i': -0.07]).
key_weights(classical, major, plan_ends(stays_open), [
  'I V': 0.13, 'I IV': 0.05, 'I VI': 0.04, 'I vi': 0.04, 'I iii': 0.03, 'ii I': -0.03,
  'I vii°': -0.03, 'I VII': -0.05, 'V I': -0.06, 'IV I': -0.11]).
key_weights(blues, minor, plan_ends(stays_open), [
  'i V': 0.03]).
key_weights(blues, major, plan_ends(stays_open), [
  'bVII I7': 0.04]).
key_weights(jazz, minor, plan_ends(stays_open), [
  'bII i': 0.05, 'i IV7': 0.03, 'iii II7': 0.03, 'bIII i': -0.03]).
key_weights(jazz, major, plan_ends(stays_open), [
  'vi III7': 0.05, 'I ii': 0.04, 'I vi': 0.04]).
key_weights(any, minor, plan_ends(cadence_alone), [
  'i bVII': 0.17, 'i v': 0.14, 'ii° i': 0.07, 'I bIII': 0.06, 'I IV': 0.06, 'i iv': 0.05,
  'I bVI': 0.04, 'bIII bVI': -0.07, 'V i': -0.07, 'iv i': -0.08, 'iv bIII': -0.12,
  'bVI i': -0.13]).
key_weights(pop, minor, plan_ends(cadence_alone), [
  'i bVII': 0.13, 'I bIII': 0.06, 'I IV': 0.06, 'I bVI': 0.04, 'i v': 0.03, 'bIII bVI': -0.04,
  'iv bIII': -0.04, 'V i': -0.04, 'bVI i': -0.11]).
key_weights(any, major, plan_ends(cadence_alone), [
  'I V': 0.17, 'I iii': 0.17, 'i bVI': 0.07, 'II7 I': 0.07, 'I iv': 0.07, 'vi I': 0.06,
  'I7 IV': 0.06, 'vi IV': 0.06, '#IV VII': 0.05, 'bVII bIII': 0.04, 'V I7': 0.03,
  'IV vi': -0.03, 'II I': -0.05, 'V7 IV': -0.05, 'ii vi': -0.05, 'V7 I': -0.06, 'ii I': -0.08,
  'ii IV': -0.09, 'IV I': -0.10, 'vi V': -0.11, 'bVII IV': -0.12, 'iii I': -0.13]).
key_weights(classical, major, plan_ends(cadence_alone), [
  'I V': 0.08, 'I iii': 0.06, 'vi I': 0.05, 'I iv': 0.04, 'v IV': -0.04, 'ii IV': -0.05,
  'iii I': -0.05, 'IV I': -0.07, 'vi V': -0.11]).
key_weights(pop, major, plan_ends(cadence_alone), [
  'I iii': 0.15, 'I V': 0.14, 'i bVI': 0.06, 'vi IV': 0.05, 'II7 I': 0.05, 'I iv': 0.05,
  'vi I': 0.04, '#IV VII': 0.04, 'I7 IV': 0.04, 'V7 IV': -0.03, 'v IV': -0.03, 'I IV': -0.04,
  'ii I': -0.04, 'vi V': -0.04, 'V7 I': -0.05, 'ii IV': -0.07, 'IV I': -0.07, 'iii I': -0.09,
  'bVII IV': -0.11]).
key_weights(classical, minor, plan_ends(cadence_alone), [
  'i bVII': 0.13, 'i v': 0.11, 'ii° i': 0.05, 'V i': -0.04, 'iv i': -0.07]).
key_weights(jazz, major, plan_ends(cadence_alone), [
  'v IV': 0.05, 'I iii': 0.05, 'ii I': -0.04]).
key_weights(jazz, minor, plan_ends(cadence_alone), [
  'i v': 0.05, 'ii° i': 0.03, 'bVI i': -0.04]).
key_weights(any, major, plan_ends(six_four_alone), [
  'ii I': 0.14, 'IV I': 0.08, 'v IV': -0.04, 'I V': -0.06]).
key_weights(pop, major, plan_ends(six_four_alone), [
  'ii I': 0.08, 'IV I': 0.05, 'I V': -0.04]).
key_weights(any, minor, plan_ends(six_four_alone), [
  'iv i': 0.12, 'ii° i': 0.08, 'i bVII': -0.09, 'i v': -0.11]).
key_weights(classical, major, plan_ends(six_four_alone), [
  'ii I': 0.11]).
key_weights(classical, minor, plan_ends(six_four_alone), [
  'iv i': 0.09, 'ii° i': 0.08, 'i bVII': -0.06, 'i v': -0.08]).
key_weights(pop, minor, plan_ends(six_four_alone), [
  'iv i': 0.06, 'i bVII': -0.05, 'i v': -0.05]).
key_weights(any, major, plan_ends(approaches), [
  'IV I': 0.18, 'iii I': 0.18, 'I7 IV': 0.09, 'ii I': 0.09, 'ii IV': 0.07, 'vi I': 0.04,
  'V I': 0.03, 'I IV': -0.03, 'I iii': -0.07, 'V7 I': -0.08, 'iii V': -0.14, 'I V': -0.15]).
key_weights(any, minor, plan_ends(approaches), [
  'iv i': 0.06, 'bVI i': 0.05, 'I bVII': 0.04, 'i v': -0.04, 'iv bVI': -0.09, 'i bVII': -0.09,
  'i bVI': -0.16]).
key_weights(jazz, major, plan_ends(approaches), [
  'vi I': 0.06, 'ii IV': 0.03]).
key_weights(jazz, minor, plan_ends(approaches), [
  'i bIII': -0.10]).
key_weights(pop, major, plan_ends(approaches), [
  'iii I': 0.17, 'IV I': 0.15, 'ii I': 0.10, 'ii IV': 0.04, 'I7 IV': 0.04, 'V7 I': -0.03,
  'I iii': -0.04, 'iii V': -0.10, 'I V': -0.12]).
key_weights(pop, minor, plan_ends(approaches), [
  'I bVII': 0.04, 'bVI i': 0.04, 'iv bVI': -0.04, 'i bVII': -0.07, 'i bVI': -0.15]).
key_weights(classical, major, plan_ends(approaches), [
  'iii I': 0.08, 'I7 IV': 0.05, 'IV I': 0.05, 'ii I': 0.03, 'V7 I': -0.04, 'I V': -0.04]).
key_weights(any, major, plan_ends(wanders), [
  'vi IV': 0.11]).
key_weights(any, minor, plan_ends(wanders), [
  'i bVI': -0.10]).
key_weights(classical, major, plan_ends(wanders), [
  'vi IV': 0.08]).
key_weights(classical, minor, plan_ends(wanders), [
  'i bVI': -0.07]).
key_weights(pop, major, plan_ends(wanders), [
  'vi IV': 0.07]).
key_weights(pop, minor, plan_ends(wanders), [
  'i bVI': -0.06]).
key_weights(any, major, plan_ends(leaves), [
  '#IV VII': 0.10, 'iii IV': 0.08, 'bII bVI': 0.08, 'IV VI': 0.07, 'vi IV': 0.07, 'I iii': 0.07,
  'IV I7': 0.05, 'bvi VII': 0.04, 'I III': 0.04, 'I ii': 0.04, 'III vi': 0.04, 'I bII': 0.03,
  'i bIII': 0.03, 'ii IV': 0.03, 'I #IV': 0.03, '#IV III': 0.03, 'vi iv': 0.03, 'iii ii': 0.03,
  'bVII vi': 0.03, 'VII I': -0.03, 'iii V': -0.03, 'bII IV': -0.03, 'ii bVII': -0.03,
  'I bVII': -0.04, 'IV bIII': -0.04, 'bII I': -0.04, 'bii I': -0.04, 'I IV7': -0.04,
  'I V7': -0.04, 'vi i': -0.04, 'vii I': -0.05, 'IV vi': -0.05, 'ii vi': -0.05, 'bVI I': -0.06,
  'vi iii': -0.06, 'IV ii': -0.07]).
key_weights(pop, major, plan_ends(leaves), [
  '#IV VII': 0.10, 'bII bVI': 0.08, 'iii IV': 0.06, 'I bII': 0.04, 'I II': 0.04, 'I III': 0.04,
  'IV VI': 0.04, 'I bVI': 0.04, 'IV I7': 0.04, 'i bIII': 0.03, 'bvi VII': 0.03, '#IV III': 0.03,
  'VII I': -0.03, 'V bVII': -0.03, 'I V7': -0.03, 'bVI I': -0.04, 'iii I': -0.04,
  'IV ii': -0.04, 'I IV': -0.05, 'I bVII': -0.05, 'IV vi': -0.05, 'iii V': -0.06]).
key_weights(classical, major, plan_ends(leaves), [
  'vi IV': 0.07, 'I iii': 0.07, 'I v': 0.07, 'I vi': 0.06, 'I bvii': 0.05, 'iii IV': 0.04,
  'IV VI': 0.04, 'I ii': 0.04, 'I VI': 0.03, 'I II': -0.04]).
key_weights(any, minor, plan_ends(leaves), [
  'i ii': 0.10, 'i VII': 0.07, 'IV bIII': 0.06, 'i vi': 0.06, 'bVII iv': 0.05, 'i v': 0.05,
  'bVII I': 0.04, 'v bVII': 0.04, 'bIII bVI': 0.04, 'I V': 0.04, 'i VI': 0.04, 'i iii': 0.04,
  'i III': 0.03, 'vi i': 0.03, 'bVI bIII': -0.03, 'iv bIII': -0.03, 'ii i': -0.03,
  'vi I': -0.04, 'biii i': -0.04, 'bIII IV': -0.05, 'bIII bVII': -0.05, 'IV i': -0.06,
  'iv bVI': -0.07]).
key_weights(classical, minor, plan_ends(leaves), [
  'i biii': 0.07, 'i v': 0.06, 'i vi': 0.05, 'bVII I': 0.04, 'i bIII': 0.04, 'bIII bVI': 0.04,
  'i bVII': 0.04, 'i ii': 0.04, 'iv I': 0.03, 'i VII': 0.03, 'bVI i': -0.03, 'IV i': -0.03,
  'bIII i': -0.04, 'bVII i': -0.05]).
key_weights(jazz, major, plan_ends(leaves), [
  'vi I': 0.04, 'I vi': -0.03]).
key_weights(jazz, minor, plan_ends(leaves), [
  'i bIII': -0.05]).
key_weights(pop, minor, plan_ends(leaves), [
  'iv i': 0.10, 'IV bIII': 0.07, 'vi i': 0.07, 'bIII i': 0.07, 'bVII iv': 0.06, 'v bVII': 0.05,
  'i ii': 0.05, 'i VII': 0.04, 'i iv': 0.04, 'i IV': 0.03, 'i bii': 0.03, 'bVII ii': 0.03,
  'v bIII': -0.03, 'i biii': -0.03, 'i v': -0.03, 'i bvi': -0.03, 'iv bVI': -0.04,
  'bIII bVII': -0.05, 'iv bIII': -0.05, 'bVI bIII': -0.08]).
key_weights(any, major, plan_ends(leaves_soon), [
  'iii IV': 0.10, 'I III': 0.08, 'IV I7': 0.08, 'I v': 0.07, 'I vii': 0.07, 'ii IV': 0.06,
  'I ii': 0.06, 'IV V': 0.05, 'i bIII': 0.05, 'I vi': 0.05, 'I bIII': 0.04, 'I bVI': 0.04,
  'I VI': 0.04, 'I iv': 0.04, 'I bvii': 0.04, 'I V': 0.03, 'IV bvii': 0.03, 'I II': -0.03,
  'bII I': -0.03, 'I IV7': -0.03, 'ii vi': -0.03, 'bVI I': -0.04, 'IV iii': -0.05, 'v I': -0.06,
  'v IV': -0.06, 'iii V': -0.07, 'I V7': -0.08, 'bVII IV': -0.09]).
key_weights(classical, major, plan_ends(leaves_soon), [
  'ii IV': 0.07, 'iii IV': 0.06, 'I iv': 0.05, 'I vii': 0.05, 'I v': 0.04, 'I bvii': 0.04,
  'I III': 0.03, 'iii I': -0.04]).
key_weights(pop, major, plan_ends(leaves_soon), [
  'iii IV': 0.07, 'IV V': 0.07, 'IV I7': 0.07, 'I III': 0.06, 'I V': 0.06, 'I bVI': 0.05,
  'i bIII': 0.04, 'I vi': 0.03, 'bVI I': -0.03, 'I II': -0.06, 'iii V': -0.07, 'bVII IV': -0.07,
  'I V7': -0.08]).
key_weights(any, minor, plan_ends(leaves_soon), [
  'i IV': 0.07, 'i iv': 0.07, 'i VII': 0.06, 'i vi': 0.06, 'i ii': 0.05, 'i iii': 0.05,
  'iv i': 0.05, 'vi i': 0.04, 'i III': 0.03, 'iv bIII': -0.03, 'v bVII': -0.04,
  'bVI bIII': -0.04, 'v i': -0.04, 'IV i': -0.05, 'bII i': -0.05, 'iv bVI': -0.07,
  'V i': -0.07]).
key_weights(classical, minor, plan_ends(leaves_soon), [
  'i iv': 0.08, 'i bVI': 0.05, 'iv i': 0.04, 'i vi': 0.03, 'i bIII': -0.06, 'V i': -0.06,
  'v i': -0.07]).
key_weights(pop, minor, plan_ends(leaves_soon), [
  'vi i': 0.07, 'i VII': 0.04, 'i bIII': 0.03, 'i IV': 0.03, 'i biii': -0.04]).
key_weights(jazz, major, plan_ends(leaves_soon), [
  'IV I': 0.05, 'I V': -0.04]).
key_weights(any, major, plan_ends(leaves_firmly), [
  'bII bVI': 0.08, 'I III': 0.06, 'I ii': 0.06, 'I bvii': 0.06, 'iii IV': 0.05, 'V I7': 0.05,
  'I bII': 0.04, 'bvi VII': 0.04, 'vi IV': 0.04, '#IV III': 0.03, 'IV bvii': 0.03,
  'VII I': -0.03, 'V vi': -0.03, 'vii I': -0.04, 'bii I': -0.04, 'vi i': -0.04, 'ii vi': -0.04,
  'vi iii': -0.04, 'IV ii': -0.04, 'iii V': -0.05, 'I IV7': -0.06, 'ii IV': -0.17]).
key_weights(pop, major, plan_ends(leaves_firmly), [
  'I III': 0.10, 'bII bVI': 0.08, 'I II': 0.06, 'I bII': 0.04, 'I bVI': 0.04, 'bvi VII': 0.03,
  '#IV III': 0.03, 'V I7': 0.03, 'III I': -0.03, 'I IV7': -0.03, 'iii V': -0.04,
  'I bVII': -0.05, 'ii IV': -0.13]).
key_weights(classical, major, plan_ends(leaves_firmly), [
  'I ii': 0.08, 'vi IV': 0.07, 'I bvii': 0.05, 'I v': 0.04, 'iii IV': 0.03, 'I vi': 0.03,
  'ii IV': -0.04]).
key_weights(any, minor, plan_ends(leaves_firmly), [
  'IV bIII': 0.10, 'i VII': 0.07, 'v bVII': 0.05, 'i ii': 0.05, 'bVII iv': 0.05, 'bVII I': 0.04,
  'iv I': 0.04, 'i VI': 0.04, 'vi i': 0.04, 'bIII i': 0.04, 'i bIII': 0.03, 'bVII ii': 0.03,
  'i iii': 0.03, 'bVI bIII': -0.03, 'bIII bVI': -0.04, 'IV bVII': -0.04, 'bIII bVII': -0.04,
  'II i': -0.04, 'i V': -0.05, 'v bIII': -0.05, 'iv bIII': -0.05, 'IV i': -0.05]).
key_weights(classical, minor, plan_ends(leaves_firmly), [
  'bVII I': 0.04, 'i bIII': 0.04, 'iv I': 0.04, 'IV bIII': 0.04, 'i biii': 0.04,
  'bVII i': -0.03, 'II i': -0.03, 'IV bVII': -0.04, 'i V': -0.04]).
key_weights(jazz, major, plan_ends(leaves_firmly), [
  'vi I': 0.05]).
key_weights(pop, minor, plan_ends(leaves_firmly), [
  'iv i': 0.09, 'IV bIII': 0.08, 'vi i': 0.08, 'i iv': 0.07, 'bIII i': 0.06, 'v bVII': 0.05,
  'bVII iv': 0.05, 'i bVI': 0.04, 'i VII': 0.04, 'i IV': 0.03, 'bVII ii': 0.03, 'IV I': -0.03,
  'bVI bIII': -0.04, 'i bVII': -0.04, 'i biii': -0.04, 'v i': -0.04, 'i v': -0.04]).
key_weights(any, major, plan_ends(leaves_established), [
  'I III': 0.07, 'I bII': 0.06, 'VI7 I': 0.05, 'I7 #IV': 0.05, 'bII bVI': 0.05, 'II7 I': 0.05,
  'v I': 0.04, 'I bVII': 0.04, 'ii I': 0.03, 'I v': 0.03, '#IV7 I': -0.03, 'I vii': -0.03,
  'vi iii': -0.04, 'ii IV': -0.05, 'bVII IV': -0.05, 'ii vi': -0.05, 'IV ii': -0.05,
  'iii I': -0.06, 'vi V': -0.06, 'VI I': -0.07, 'bVII I': -0.08, 'IV vi': -0.09]).
key_weights(pop, major, plan_ends(leaves_established), [
  'I III': 0.06, 'I bII': 0.05, 'bII bVI': 0.05, 'I II': 0.04, 'IV V': 0.03, 'VI I': -0.04,
  'ii IV': -0.04, 'iii I': -0.04, 'vi I': -0.06, 'IV vi': -0.06, 'bVII I': -0.08,
  'bVII IV': -0.10]).
key_weights(any, minor, plan_ends(leaves_established), [
  'i bVI': 0.07, 'i biii': 0.07, 'bVI i': 0.06, 'v bVII': 0.05, 'i v': 0.05, 'I V': 0.04,
  'IV I': 0.04, 'bIII I': 0.04, 'iv i': 0.04, 'bVII I': 0.03, 'i bii': 0.03, 'bIII bVII': -0.03,
  'i IV': -0.05, 'vi i': -0.06]).
key_weights(classical, major, plan_ends(leaves_established), [
  'I iii': 0.11, 'v I': 0.04, 'I II': -0.03]).
key_weights(classical, minor, plan_ends(leaves_established), [
  'bVII I': 0.05, 'i bVI': 0.04, 'bIII I': 0.04, 'i bVII': 0.04, 'i v': 0.04, 'IV I': 0.03,
  'iv I': 0.03, 'i iv': -0.04, 'i IV': -0.05, 'bVI i': -0.06]).
key_weights(jazz, major, plan_ends(leaves_established), [
  'ii I': 0.10, 'vi I': 0.08, 'II7 I': 0.06, 'VI7 I': 0.05, 'I7 #IV': 0.05, 'IV I': 0.04,
  '#IV7 I': -0.03, 'I V': -0.04, 'ii vi': -0.05, 'I iii': -0.06]).
key_weights(jazz, minor, plan_ends(leaves_established), [
  'bVI i': 0.07, 'i biii': 0.06, 'iv i': 0.06, 'i bVII': -0.04, 'vi i': -0.04,
  'i bIII': -0.08]).
key_weights(pop, minor, plan_ends(leaves_established), [
  'v bVII': 0.06, 'i v': 0.06, 'bVI i': 0.05, 'I V': 0.04, 'i bVI': 0.04, 'i bVII': 0.04,
  'i iv': 0.03, 'iv i': -0.05]).
key_weights(any, major, plan_ends(two_keys), [
  'I iii': 0.07, 'bII bVI': 0.06, 'I II': 0.05, 'v I': 0.04, 'IV I7': 0.04, 'IV V': -0.03,
  'I VI': -0.03, 'VI I': -0.04, 'vi I': -0.04, 'I V7': -0.04]).
key_weights(pop, major, plan_ends(two_keys), [
  'I II': 0.06, 'bII bVI': 0.06, 'IV I7': 0.03, 'vi I': -0.03, 'I V7': -0.04, 'V I': -0.05]).
key_weights(any, minor, plan_ends(two_keys), [
  'i bIII': 0.07, 'i bVI': 0.04, 'iv I': 0.03, 'i V': -0.03, 'bVI i': -0.03, 'i IV': -0.05]).
key_weights(classical, minor, plan_ends(two_keys), [
  'i bIII': 0.06, 'i bVI': 0.04, 'iv I': 0.03, 'i IV': -0.05]).
key_weights(pop, minor, plan_ends(two_keys), [
  'i bIII': 0.05]).
key_weights(classical, major, plan_ends(two_keys), [
  'v I': 0.04, 'I iii': 0.04]).
key_weights(any, major, plan_ends(leaves_scale), [
  'ii IV': 0.10, 'iii IV': 0.08, 'bII bVI': 0.08, 'IV VI': 0.07, 'I iii': 0.07, 'i bIII': 0.05,
  '#IV VII': 0.05, 'IV I7': 0.05, 'I III': 0.04, 'I ii': 0.04, 'III vi': 0.04, 'I bII': 0.03,
  'v bVII': 0.03, 'I #IV': 0.03, '#IV III': 0.03, 'vi iv': 0.03, 'iii ii': 0.03,
  'bVII vi': 0.03, 'VII I': -0.03, 'bII IV': -0.03, 'I bVII': -0.04, 'IV bIII': -0.04,
  'bII I': -0.04, 'bii I': -0.04, 'I IV7': -0.04, 'I V7': -0.04, 'vi i': -0.04, 'vii I': -0.05,
  'IV vi': -0.05, 'ii vi': -0.05, 'bVI I': -0.06, 'vi iii': -0.06, 'IV ii': -0.07]).
key_weights(pop, major, plan_ends(leaves_scale), [
  'bII bVI': 0.08, 'iii IV': 0.06, 'ii IV': 0.06, '#IV VII': 0.06, 'I bII': 0.04, 'I II': 0.04,
  'i bIII': 0.04, 'I III': 0.04, 'IV VI': 0.04, 'I bVI': 0.04, 'IV I7': 0.04, '#IV III': 0.03,
  'VII I': -0.03, 'V bVII': -0.03, 'iii I': -0.03, 'I V7': -0.03, 'IV ii': -0.03,
  'bVI I': -0.04, 'I bVII': -0.05, 'IV vi': -0.05]).
key_weights(classical, major, plan_ends(leaves_scale), [
  'ii IV': 0.08, 'I iii': 0.07, 'I v': 0.07, 'I vi': 0.06, 'I bvii': 0.05, 'iii IV': 0.04,
  'IV VI': 0.04, 'I ii': 0.04, 'I VI': 0.03, 'I II': -0.04]).
key_weights(any, minor, plan_ends(leaves_scale), [
  'i ii': 0.10, 'i bVI': 0.08, 'i VII': 0.07, 'IV bIII': 0.06, 'i vi': 0.06, 'bIII bVI': 0.05,
  'bVII iv': 0.05, 'i v': 0.05, 'bVII I': 0.04, 'I V': 0.04, 'i VI': 0.04, 'i iii': 0.04,
  'i III': 0.03, 'vi i': 0.03, 'bVI bIII': -0.03, 'iv bIII': -0.03, 'ii i': -0.03,
  'iv bVI': -0.04, 'biii i': -0.04, 'bIII IV': -0.05, 'bIII bVII': -0.05, 'IV i': -0.06,
  'i bIII': -0.08]).
key_weights(classical, minor, plan_ends(leaves_scale), [
  'i biii': 0.07, 'i v': 0.06, 'i vi': 0.05, 'bVII I': 0.04, 'bIII bVI': 0.04, 'i bVII': 0.04,
  'i ii': 0.04, 'iv I': 0.03, 'i bVI': 0.03, 'i VII': 0.03, 'bVI i': -0.03, 'IV i': -0.03,
  'i bIII': -0.04, 'bIII i': -0.04, 'bVII i': -0.05]).
key_weights(pop, minor, plan_ends(leaves_scale), [
  'iv i': 0.10, 'IV bIII': 0.07, 'vi i': 0.07, 'i bVI': 0.06, 'bVII iv': 0.06, 'bIII i': 0.06,
  'i ii': 0.05, 'i VII': 0.04, 'i iv': 0.04, 'i IV': 0.03, 'i bii': 0.03, 'bVII ii': 0.03,
  'i biii': -0.03, 'i v': -0.03, 'i bvi': -0.03, 'bIII bVII': -0.05, 'iv bIII': -0.05,
  'bVI bIII': -0.08, 'i bIII': -0.10]).
key_weights(jazz, major, plan_ends(leaves_scale), [
  'I vi': -0.03]).
key_weights(any, major, plan_ends(reaches_scale), [
  'I bII': 0.11, 'I bVI': 0.11, 'ii IV': 0.10, 'vi IV': 0.10, 'I VII': 0.10, 'I #IV': 0.09,
  'bII bVI': 0.09, 'iii IV': 0.08, 'I III': 0.08, 'I VI': 0.08, 'I II': 0.06, 'IV VI': 0.06,
  'IV I7': 0.06, 'i bIII': 0.04, 'I bIII': 0.03, 'v bVII': 0.03, 'vi iv': 0.03, 'iii ii': 0.03,
  'bVII vi': 0.03, 'II I': -0.03, 'vi iii': -0.03, 'I vi': -0.03, 'II IV': -0.04,
  'III V': -0.04, 'bIII I': -0.04, 'IV III': -0.04, 'bii I': -0.04, 'I III7': -0.04,
  'IV VI7': -0.04, 'I IV7': -0.04, 'vi i': -0.04, 'I iv': -0.04, 'vii I': -0.05,
  'bVII I': -0.05, 'bII IV': -0.05, 'ii I': -0.06, 'I V7': -0.06, 'bVI I': -0.07,
  'IV bIII': -0.07, 'VII I': -0.08, 'IV bVI': -0.08, '#IV I': -0.09, 'IV vi': -0.11]).
key_weights(jazz, major, plan_ends(reaches_scale), [
  'I #IV': 0.14, 'I bVI': 0.14, 'I II': 0.13, 'I III': 0.11, 'I VI': 0.11, 'I bVII': 0.11,
  'I IV': 0.10, 'I VII': 0.10, 'I bII': 0.09, 'I bIII': 0.09, 'I V': 0.04, 'IV iii': 0.03,
  'V I': -0.03, 'bVII I': -0.04, 'IV bVI': -0.04, 'bVI I': -0.04, 'bIII I': -0.04,
  'II I': -0.04, 'IV VI7': -0.04, 'VII I': -0.05, 'III I': -0.05, 'I V7': -0.05, '#IV I': -0.07,
  'I iii': -0.08]).
key_weights(pop, major, plan_ends(reaches_scale), [
  'bII bVI': 0.10, 'iii IV': 0.06, 'ii IV': 0.06, 'I bII': 0.04, 'I II': 0.04, 'i bIII': 0.04,
  'I III': 0.04, 'IV VI': 0.04, 'I bVI': 0.04, 'IV I7': 0.04, 'vi IV': 0.03, '#IV III': 0.03,
  'VII I': -0.03, 'V bVII': -0.03, 'ii I': -0.03, 'I V7': -0.03, 'I vi': -0.03, 'bVI I': -0.04,
  'iii I': -0.04, 'I IV': -0.05, 'I bVII': -0.05, 'IV vi': -0.08]).
key_weights(classical, major, plan_ends(reaches_scale), [
  'vi IV': 0.09, 'ii IV': 0.07, 'I v': 0.07, 'I iii': 0.05, 'I bvii': 0.05, 'iii IV': 0.04,
  'IV VI': 0.04, 'IV I': 0.04, 'I VI': 0.03, 'bVI I': -0.03, 'I V': -0.03, 'I II': -0.04,
  'ii I': -0.05]).
key_weights(any, minor, plan_ends(reaches_scale), [
  'i ii': 0.10, 'i bVII': 0.08, 'bIII bVI': 0.07, 'i VII': 0.07, 'IV bIII': 0.06, 'i vi': 0.06,
  'v bVII': 0.05, 'I V': 0.05, 'bVI I7': 0.05, 'i iii': 0.05, 'bVII iv': 0.05, 'bIII i': 0.05,
  'bVII I': 0.04, 'i VI': 0.04, 'i v': 0.04, 'i III': 0.03, 'V I': 0.03, 'vi i': 0.03,
  'i bIII': -0.03, 'bvi i': -0.03, 'ii i': -0.03, 'bVI bVII': -0.04, 'IV i': -0.04,
  'biii i': -0.04, 'iv bVI': -0.05, 'i bVI': -0.05, 'bIII IV': -0.06]).
key_weights(classical, minor, plan_ends(reaches_scale), [
  'i biii': 0.07, 'i bVII': 0.05, 'i vi': 0.05, 'bVII I': 0.04, 'bIII bVI': 0.04, 'i ii': 0.04,
  'V I': 0.03, 'iv I': 0.03, 'i VII': 0.03, 'i v': 0.03, 'bVI i': -0.03, 'IV i': -0.04,
  'i bVI': -0.07]).
key_weights(pop, minor, plan_ends(reaches_scale), [
  'IV bIII': 0.07, 'vi i': 0.07, 'bVII iv': 0.06, 'bIII i': 0.06, 'v bVII': 0.05,
  'i bVII': 0.05, 'i ii': 0.05, 'bIII bVI': 0.04, 'I V': 0.04, 'i VII': 0.04, 'i IV': 0.03,
  'i bii': 0.03, 'i biii': -0.03, 'i bvi': -0.03, 'i bIII': -0.07]).
key_weights(jazz, minor, plan_ends(reaches_scale), [
  'bVI i': 0.08, 'bVI I7': 0.05]).
key_weights(any, major, plan_ends(leaves_in_parts), [
  'IV VI': 0.07, 'IV I7': 0.06, 'I ii': 0.06, 'i bIII': 0.04, 'iv I': 0.04, 'I V': 0.03,
  'v IV': 0.03, 'I II': -0.04, 'IV bVII': -0.04, 'V I': -0.04, 'iii I': -0.04, 'iii IV': -0.05,
  'I V7': -0.05, 'ii IV': -0.14]).
key_weights(any, minor, plan_ends(leaves_in_parts), [
  'bIII bVI': 0.06, 'bVII iv': 0.05, 'i bVI': 0.04, 'IV bIII': 0.04, 'i VII': 0.04,
  'i vi': 0.04, 'i bII': 0.03, 'i bIII': 0.03, 'i ii': 0.03, 'bVII i': -0.04]).
key_weights(classical, major, plan_ends(leaves_in_parts), [
  'I v': 0.06, 'I vi': 0.05, 'I V': 0.04, 'I bvii': 0.04, 'IV VI': 0.03, 'iii IV': -0.03,
  'I II': -0.05, 'ii IV': -0.09]).
key_weights(classical, minor, plan_ends(leaves_in_parts), [
  'i biii': 0.05, 'i bII': 0.04, 'bIII bVI': 0.04, 'i v': 0.04, 'bIII i': -0.04]).
key_weights(pop, major, plan_ends(leaves_in_parts), [
  'v IV': 0.05, 'I ii': 0.05, 'IV VI': 0.04, 'iv I': 0.04, 'IV I7': 0.04, 'i bIII': 0.03,
  'I V7': -0.04, 'I iii': -0.04, 'I v': -0.04, 'I vi': -0.04, 'iii I': -0.05, 'ii IV': -0.06,
  'V I': -0.07]).
key_weights(pop, minor, plan_ends(leaves_in_parts), [
  'iv i': 0.07, 'bVII iv': 0.06, 'bVI i': 0.05, 'i bVI': 0.04, 'bIII i': 0.04, 'bIII bVI': 0.03,
  'IV bIII': 0.03, 'i bVII': -0.04, 'bVII i': -0.04, 'i v': -0.04]).
key_weights(jazz, major, plan_ends(leaves_in_parts), [
  'I vi': -0.05]).
key_weights(jazz, minor, plan_ends(leaves_in_parts), [
  'bIII i': 0.04]).
key_weights(any, major, one_scale(alone), [
  'VII': 0.25, 'I': 0.11, 'II': 0.06, 'bVI': 0.06, 'bVII': -0.16]).
key_weights(any, minor, one_scale(alone), [
  'bIII': 0.17, 'bVII': 0.11, 'bVI': 0.10, 'VII': -0.05, 'IV': -0.12, '#IV': -0.13,
  'bII': -0.14, 'I': -0.15]).
key_weights(classical, major, one_scale(alone), [
  'IV': 0.07, 'V': 0.04, 'VII': 0.04, 'bIII': 0.03, 'I': -0.08]).
key_weights(classical, minor, one_scale(alone), [
  'bVI': 0.04]).
key_weights(jazz, major, one_scale(alone), [
  'bVI': 0.14, 'bIII': 0.05, 'V': 0.05, 'I': -0.04]).
key_weights(jazz, minor, one_scale(alone), [
  'bVII': 0.06, 'bIII': -0.04]).
key_weights(pop, major, one_scale(alone), [
  'VII': 0.24, 'I': 0.13, 'II': 0.07, 'IV': -0.03, 'V': -0.05, 'bIII': -0.08, 'bVII': -0.15]).
key_weights(pop, minor, one_scale(alone), [
  'bIII': 0.16, 'bVII': 0.10, 'bVI': 0.07, 'V': 0.05, 'VII': -0.03, '#IV': -0.09, 'bII': -0.12,
  'I': -0.14, 'IV': -0.14]).
key_weights(blues, major, one_scale(alone), [
  'I': 0.09]).
key_weights(any, major, one_scale(opening), [
  'VII #IV': 0.19, 'II II': 0.15, 'IV I7': 0.12, 'bIII bIII': 0.10, 'VII VII': 0.10,
  'IV I?': 0.10, 'bVII bVII': 0.08, 'V V': 0.07, 'V I': 0.07, 'I iii': 0.07, 'bVI i': 0.07,
  'I IV': 0.05, 'I ii': 0.05, 'I I?': 0.05, 'IV bVII': 0.04, 'VII III': 0.04, 'bVI bIII': 0.04,
  'IV v': 0.04, 'I VI?': 0.04, 'bVII bIII': -0.03, 'I II': -0.04, 'IV I': -0.04,
  'bVII V': -0.04, 'I V?': -0.04, 'II V': -0.05, 'I VI': -0.05, 'bVII IV7': -0.05,
  'bVII I': -0.06, 'bVII IV': -0.06, 'IV vi': -0.06, 'bVI IV': -0.07, 'V vi': -0.07,
  'bVI I': -0.08, 'IV IV': -0.09, 'bIII I': -0.09, 'V iii': -0.13]).
key_weights(classical, major, one_scale(opening), [
  'IV I7': 0.11, 'I ii': 0.06, 'IV IV': 0.05, 'V I': 0.04, 'IV I': 0.04, 'IV bVII': -0.04,
  'I V': -0.07, 'I V7': -0.08, 'I I': -0.10]).
key_weights(classical, minor, one_scale(opening), [
  'bVI i': 0.05, 'bIII bIII': 0.04]).
key_weights(jazz, major, one_scale(opening), [
  'I V': 0.06, 'V I': 0.05, 'IV v': 0.04, 'bVI i': 0.04, 'I I': -0.05, 'I IV': -0.07,
  'IV I': -0.09]).
key_weights(pop, major, one_scale(opening), [
  'VII #IV': 0.19, 'II II': 0.15, 'IV I?': 0.10, 'VII VII': 0.09, 'IV I7': 0.09, 'I iii': 0.09,
  'bIII bIII': 0.08, 'V V': 0.07, 'I IV': 0.07, 'IV bVII': 0.07, 'bVII bVII': 0.06, 'I V': 0.05,
  'I I?': 0.05, 'VII III': 0.04, 'I VI?': 0.04, 'V I': 0.03, 'I ii': 0.03, 'IV v': 0.03,
  'bVII V': -0.04, 'I V?': -0.04, 'I II': -0.05, 'I VI': -0.05, 'bVII I': -0.06, 'IV I': -0.06,
  'II V': -0.07, 'bVII IV': -0.07, 'bVI IV': -0.07, 'IV vi': -0.07, 'bVI I': -0.08,
  'bIII I': -0.09, 'V vi': -0.09, 'V iii': -0.10, 'IV IV': -0.12]).
key_weights(pop, minor, one_scale(opening), [
  'bIII I': 0.38, 'bVII I': 0.27, 'bVI I': 0.27, 'V vi': 0.10, 'bIII i': 0.09, 'bVII v': 0.09,
  'bVI i': 0.08, 'bIII I7': 0.05, 'bVI I?': 0.05, 'bVI I7': 0.03, 'bIII iv': -0.03,
  'I I': -0.04, 'I IV': -0.04, 'bIII bVII7': -0.04, 'IV bVII': -0.05, 'bIII v': -0.05,
  'V I': -0.06, 'bVI bII': -0.06, 'bVII bIII': -0.06, 'bVI iv': -0.17]).
key_weights(any, minor, one_scale(opening), [
  'bIII I': 0.38, 'bVII I': 0.27, 'bVI I': 0.27, 'bVI I7': 0.11, 'bVI i': 0.10, 'bIII i': 0.10,
  'V vi': 0.09, 'bVII I7': 0.07, 'bVII v': 0.07, 'bVI I?': 0.04, 'bIII I7': 0.03, 'I IV': -0.04,
  'bIII V7': -0.04, 'I V7': -0.04, 'I vi': -0.04, 'bIII iv': -0.05, 'bVI bvii': -0.05,
  'IV bVII': -0.06, 'V I': -0.06, 'bIII bVII7': -0.06, 'bVII ii': -0.06, 'bVII bIII': -0.07,
  'bIII v': -0.07, 'bVI bII': -0.08, 'bVI iv': -0.19]).
key_weights(jazz, minor, one_scale(opening), [
  'bVI I7': 0.07, 'bVII i': 0.07, 'bIII iv': -0.04]).
key_weights(blues, major, one_scale(opening), [
  'I V7': 0.08]).
key_weights(any, major, one_scale(closing), [
  'I IV': 0.15, 'V II': 0.14, 'I V7': 0.14, 'VII VII': 0.13, 'II V': 0.10, 'VII III': 0.10,
  'IV IV': 0.09, 'bVI bIII7': 0.08, 'VII #IV': 0.07, 'V V': 0.06, 'bIII bIII': 0.05,
  'bVI I7': 0.05, 'I vi': 0.05, 'V iii': 0.05, 'IV v': 0.04, 'IV V?': 0.04, 'V II7': -0.03,
  'I II?': -0.03, 'bVII I': -0.04, 'I III7': -0.04, 'bIII bVII7': -0.05, 'I II': -0.06,
  'V vii': -0.06, 'bIII bVI': -0.07, 'IV I': -0.08, 'IV vi': -0.10, 'I I': -0.12,
  'bVII IV': -0.12, 'V I': -0.17]).
key_weights(any, minor, one_scale(closing), [
  'bIII I': 0.12, 'bIII v': 0.12, 'bIII IV': 0.11, 'bVII bVII': 0.10, 'bIII bVII': 0.10,
  'V vi': 0.09, 'bVII IV': 0.07, 'bVII I': 0.06, 'bVI bVI': 0.05, 'bVI I': 0.05, 'bVII v': 0.05,
  'bVII IV7': 0.04, 'bVII ii': 0.04, 'bVII bVII?': 0.04, 'bVI i': 0.03, 'bII bVI': -0.04,
  'bIII i': -0.04, 'IV I': -0.05, 'V II': -0.05, 'I V7': -0.05, 'bVI bIII7': -0.05,
  'V I': -0.06, 'I I': -0.07, 'bVII i': -0.08, 'bVI bIII': -0.09]).
key_weights(classical, major, one_scale(closing), [
  'I IV': 0.15, 'IV IV': 0.08, 'V V': 0.07, 'I I': -0.19]).
key_weights(classical, minor, one_scale(closing), [
  'bVI bVI': 0.09, 'bVII bVII': 0.04, 'bVII bIII': -0.07, 'bVI bII': -0.08]).
key_weights(jazz, major, one_scale(closing), [
  'IV IV': 0.08, 'bVI I7': 0.04, 'bVI bIII7': 0.04, 'I ii': 0.04, 'V iii': 0.04, 'IV I': -0.04,
  'IV bVII': -0.05, 'V I': -0.07, 'I I': -0.10]).
key_weights(pop, major, one_scale(closing), [
  'V II': 0.14, 'I V7': 0.13, 'VII VII': 0.11, 'II V': 0.10, 'VII III': 0.10, 'I IV': 0.08,
  'VII #IV': 0.07, 'IV v': 0.05, 'bVI bIII7': 0.04, 'I vi': 0.04, 'IV V?': 0.04, 'I II?': -0.03,
  'IV ii': -0.04, 'I II': -0.05, 'V vii': -0.05, 'IV I': -0.07, 'V II7': -0.08,
  'bIII bVI': -0.09, 'IV vi': -0.12, 'V I': -0.14, 'bVII IV': -0.14]).
key_weights(pop, minor, one_scale(closing), [
  'bIII I': 0.12, 'bIII bVII': 0.11, 'bIII IV': 0.10, 'V vi': 0.10, 'bIII v': 0.08,
  'bVII bVII': 0.07, 'bVII IV': 0.07, 'bVI i': 0.07, 'bVII I': 0.06, 'bVI I': 0.05,
  'bVII v': 0.04, 'bVII bVII?': 0.04, 'bVI bII': 0.03, 'I V7': -0.03, 'V II': -0.04,
  'bII bVI': -0.05, 'IV I': -0.05, 'bVII i': -0.05, 'V I': -0.06, 'I I': -0.07,
  'bVI bIII': -0.09]).
key_weights(blues, major, one_scale(closing), [
  'I V7': 0.10]).
key_weights(jazz, minor, one_scale(closing), [
  'bVII ii': 0.10, 'bVI bvii': 0.04, 'bIII v': 0.04, 'bVI i': -0.08, 'bVII i': -0.12,
  'bIII i': -0.12]).
key_weights(any, major, chord, [
  'Imaj7': 0.34, 'I': 0.26, 'V7': 0.25, 'Iadd6': 0.21, '#ivaug6': 0.20, '#iv°7': 0.16,
  'iiø7': 0.16, 'ii7': 0.14, 'V': 0.12, 'IVmaj7': 0.12, 'vii°': 0.12, 'I?': 0.11, 'IV': 0.10,
  'ii': 0.10, 'vi': 0.10, 'bii°7': 0.10, 'biii°7': 0.09, 'I+': 0.07, 'Vsus4': 0.07, 'I7': 0.06,
  'viiø7': 0.06, 'IIsus4': 0.06, 'biii7': 0.05, 'VII7sus': 0.05, 'bIII5': 0.05, 'ivadd6': 0.04,
  'iii7': 0.04, 'iv7': 0.04, 'ii°': 0.04, '#iv°': 0.04, 'VIsus4': 0.04, 'bIII7sus': 0.04,
  'II7': 0.03, 'vii°7': 0.03, 'bVI7sus': 0.03, 'bVII?': 0.03, 'i': -0.03, 'bVII+': -0.03,
  '#IVsus4': -0.03, 'viaug6': -0.03, 'III7': -0.04, 'iimaj7': -0.04, 'vø7': -0.04,
  'I7sus': -0.04, 'biiaug6': -0.04, 'bVII': -0.05, 'IV7': -0.05, 'bVI7': -0.05,
  'bviiadd6': -0.05, 'i7': -0.05, 'VII+': -0.05, 'V5': -0.05, 'iaug6': -0.05, 'iiaug6': -0.05,
  'vaug6': -0.05, 'viadd6': -0.06, 'viø7': -0.06, 'Isus4': -0.06, 'IVsus4': -0.06,
  'bIII?': -0.06, 'VII?': -0.06, 'bII': -0.07, 'iadd6': -0.07, 'bvii°': -0.07, '#iv7': -0.08,
  'biiiø7': -0.08, '#IV?': -0.08, 'II': -0.09, 'bIIIadd6': -0.09, 'bIImaj7': -0.09,
  'bIIImaj7': -0.09, 'VIImaj7': -0.09, 'VII7': -0.09, 'ivø7': -0.09, '#IV': -0.10,
  'iiiadd6': -0.10, 'vii7': -0.10, 'v°': -0.10, 'bvii°7': -0.10, 'II7sus': -0.10,
  'III7sus': -0.10, 'II5': -0.10, 'III?': -0.10, 'v': -0.11, 'ivaug6': -0.11, 'bviiaug6': -0.11,
  'iiadd6': -0.12, 'vi°7': -0.12, 'VII': -0.13, 'bVIImaj7': -0.13, 'bIII7': -0.13,
  'bvii7': -0.13, 'vi°': -0.13, 'ii°7': -0.13, 'bviiø7': -0.13, 'VI': -0.14, 'IImaj7': -0.14,
  'iø7': -0.14, 'III': -0.15, 'Vmaj7': -0.15, 'bII7': -0.15, '#IV7': -0.15, 'v°7': -0.15,
  'bviø7': -0.15, 'iv°': -0.16, 'iv°7': -0.16, 'IIIadd6': -0.17, 'bvi': -0.17, 'bii7': -0.17,
  'VImaj7': -0.18, 'bvi7': -0.20, 'biiø7': -0.21, 'biii': -0.22, 'bvii': -0.23, 'vii': -0.23,
  'bii': -0.24, '#iv': -0.24, 'IIImaj7': -0.26]).
key_weights(any, minor, chord, [
  'i': 0.29, 'iiø7': 0.22, 'V7': 0.20, '#ivaug6': 0.20, 'V': 0.18, 'iadd6': 0.17, 'i7': 0.17,
  '#iv°7': 0.16, 'bVImaj7': 0.14, 'vii°7': 0.14, 'bIII+': 0.11, 'ii°': 0.10, 'bVII7sus': 0.10,
  'iv': 0.09, 'vii°': 0.09, 'iii°7': 0.09, 'v°': 0.08, 'I5': 0.08, 'bviadd6': 0.07,
  'bviiadd6': 0.07, 'I7sus': 0.07, 'II7': 0.06, 'iv7': 0.06, 'viø7': 0.05, 'IVsus4': 0.05,
  'bII5': 0.05, 'I?': 0.05, 'V+': 0.04, 'VI7sus': 0.04, 'bVIIadd6': 0.03, '#IV7sus': 0.03,
  'bVII': -0.03, 'ii': -0.03, 'vadd6': -0.03, 'bVI5': -0.03, 'iaug6': -0.03, 'Iadd6': -0.04,
  'VIadd6': -0.04, 'IVmaj7': -0.04, 'bVII7': -0.04, 'biii°': -0.04, 'bii°7': -0.04, 'I+': -0.04,
  'IV+': -0.04, 'V7sus': -0.04, 'iiaug6': -0.04, '#IVmaj7': -0.05, 'bVIImaj7': -0.05,
  'viiadd6': -0.05, 'v7': -0.05, 'i°': -0.05, 'bVI+': -0.05, 'iiiaug6': -0.05, 'IV': -0.06,
  'Imaj7': -0.06, 'iii7': -0.06, 'bii°': -0.06, 'biii°7': -0.06, 'bVII+': -0.06,
  'II7sus': -0.06, 'ivaug6': -0.06, '#IV?': -0.06, 'V?': -0.06, 'VI?': -0.06, 'bII': -0.07,
  'IIadd6': -0.07, 'IIIadd6': -0.07, 'Vadd6': -0.07, 'VIIadd6': -0.07, 'IV7': -0.07,
  'vi°7': -0.07, 'bviø7': -0.07, 'biiiaug6': -0.07, 'bviaug6': -0.07, 'viaug6': -0.07,
  'bII?': -0.07, 'II?': -0.07, 'II': -0.08, 'bIIadd6': -0.08, 'bVI7': -0.08, 'VI7': -0.09,
  'iø7': -0.09, 'ivø7': -0.09, 'biiiadd6': -0.10, 'vi7': -0.10, 'v°7': -0.10, 'VImaj7': -0.11,
  'VIImaj7': -0.13, '#iv7': -0.13, 'bvi7': -0.14, 'IImaj7': -0.15, 'vii7': -0.15, 'bii7': -0.16,
  'IIImaj7': -0.17, 'bII7': -0.17, 'bIII7': -0.17, 'bvi°7': -0.17, 'biii': -0.18, 'bvi': -0.18,
  'vi': -0.19, '#IV': -0.20, 'VI': -0.20, '#IV7': -0.20, 'bvii': -0.20, 'biii7': -0.20,
  'bvi°': -0.20, 'vii': -0.21, 'VII7': -0.22, 'iii': -0.22, '#iv': -0.22, 'i°7': -0.22,
  'Vmaj7': -0.23, 'bii': -0.23, 'iv°': -0.23, 'III': -0.26, 'iv°7': -0.26, 'ii°7': -0.27,
  'III7': -0.29, 'VII': -0.31]).
key_weights(classical, major, chord, [
  'I': 0.29, 'V7': 0.20, 'ii7': 0.20, '#ivaug6': 0.19, 'V': 0.18, 'vii°': 0.13, 'bii°7': 0.09,
  '#iv°7': 0.09, 'iiø7': 0.08, 'I+': 0.08, 'VII7sus': 0.08, 'viiø7': 0.07, 'VIsus4': 0.07,
  'VI7sus': 0.07, 'IV5': 0.07, 'iv': 0.05, 'vi': 0.05, 'vii°7': 0.05, 'IIsus4': 0.05,
  'IVmaj7': 0.04, 'ii°': 0.04, 'IIIsus4': 0.04, 'V?': 0.04, 'I?': 0.03, 'bII': -0.03,
  'v7': -0.03, 'iø7': -0.03, 'bviø7': -0.04, 'biiaug6': -0.04, 'iiaug6': -0.04, 'bvi7': -0.05,
  'iaug6': -0.05, 'vaug6': -0.05, 'III7': -0.06, 'bvii°7': -0.06, 'viø7': -0.06, 'vi°7': -0.07,
  'VII': -0.08, 'Imaj7': -0.08, 'bVI7': -0.08, 'i°7': -0.08, 'ii°7': -0.08, 'I5': -0.08,
  '#IV7': -0.09, 'III': -0.10, '#IV': -0.10, 'VI': -0.10, 'I7': -0.10, 'iii': -0.10,
  'i7': -0.10, 'v°': -0.10, 'iiiø7': -0.10, 'ivaug6': -0.10, 'II': -0.11, 'bIII': -0.11,
  'i°': -0.11, 'bvii°': -0.11, 'v°7': -0.11, 'bviiaug6': -0.11, 'bVII7': -0.12, 'v': -0.12,
  'biiø7': -0.12, 'IVsus4': -0.12, 'vi°': -0.13, 'bvii': -0.14, 'bII7': -0.16, 'iv°': -0.16,
  'iv°7': -0.17, 'bii': -0.19, 'biii': -0.19, '#iv': -0.21, 'bvi': -0.22, 'vii': -0.22,
  'IV7': -0.24, 'bVII': -0.26]).
key_weights(classical, minor, chord, [
  'i': 0.27, 'V': 0.22, 'V7': 0.20, '#ivaug6': 0.20, '#iv°7': 0.16, 'vii°7': 0.15, 'iv': 0.13,
  'iiø7': 0.13, 'bIII+': 0.13, 'II7': 0.12, 'iii°7': 0.11, 'ii°': 0.10, 'vii°': 0.10,
  'v°': 0.09, 'I7': 0.07, 'bVImaj7': 0.06, 'ii7': 0.06, 'VII?': 0.06, 'I': 0.04, 'bviiø7': 0.04,
  'iv7': 0.03, 'IVsus4': 0.03, 'IV7': -0.03, 'viiø7': -0.03, 'I7sus': -0.03, 'IV7sus': -0.03,
  'bVI7': -0.04, 'i°': -0.04, 'bii°': -0.04, 'iiaug6': -0.04, 'IV': -0.05, 'bVI': -0.05,
  '#IV7': -0.05, 'iii7': -0.05, 'biii°': -0.05, 'v°7': -0.05, 'bVI+': -0.05, 'iiiaug6': -0.05,
  'V7sus': -0.06, 'ivaug6': -0.06, 'bVII7': -0.07, 'bVII+': -0.07, 'biiiaug6': -0.07,
  'bviaug6': -0.07, 'viaug6': -0.07, 'VII7': -0.09, 'i7': -0.09, 'vi°7': -0.09, 'VI': -0.10,
  'bIII7': -0.10, '#IV': -0.11, 'bIII': -0.12, 'III7': -0.13, 'bvii': -0.13, '#iv': -0.15,
  'vi': -0.15, 'bvi°7': -0.15, 'bii': -0.16, 'biii': -0.16, 'bvi°': -0.17, 'i°7': -0.17,
  'biii°7': -0.17, 'bVII': -0.18, 'bII7': -0.18, 'vii': -0.18, 'III': -0.19, 'bvi': -0.19,
  'iv°': -0.20, 'iv°7': -0.20, 'VII': -0.21, 'ii°7': -0.23, 'iii': -0.24]).
key_weights(jazz, major, chord, [
  'Imaj7': 0.40, 'Iadd6': 0.28, 'IVmaj7': 0.18, 'V7': 0.18, 'biii°7': 0.15, 'ii7': 0.14,
  '#iv°7': 0.13, 'iiø7': 0.10, 'iiiø7': 0.08, 'IVadd6': 0.07, 'ivadd6': 0.06, 'biii7': 0.06,
  'bII': 0.05, 'VI7': 0.05, 'iii7': 0.05, 'bVI7': 0.04, 'bVII7': 0.03, 'bVII': -0.03,
  'III7': -0.03, 'vadd6': -0.03, 'bviiadd6': -0.03, 'vii°7': -0.03, 'V7sus': -0.03,
  'bVIadd6': -0.04, 'iv': -0.04, 'biiadd6': -0.04, 'biiiø7': -0.04, 'bII7sus': -0.04,
  'II': -0.05, 'IIadd6': -0.05, 'iimaj7': -0.05, 'ivø7': -0.05, 'VII7sus': -0.05, 'VII': -0.06,
  'iadd6': -0.06, 'ii°7': -0.06, 'VIImaj7': -0.07, '#iv7': -0.07, 'vi°7': -0.07, 'vø7': -0.07,
  'bviø7': -0.07, 'III7sus': -0.07, 'bIImaj7': -0.08, 'IV7': -0.08, 'iiiadd6': -0.08,
  'viadd6': -0.08, 'iø7': -0.08, 'biiø7': -0.08, 'bviiø7': -0.08, 'bvii7': -0.09,
  'II7sus': -0.09, 'bIIIadd6': -0.10, 'bIIImaj7': -0.11, 'bVIImaj7': -0.11, 'bIII7': -0.11,
  'bvi7': -0.11, 'VI7sus': -0.11, 'iiadd6': -0.12, 'vii7': -0.12, 'IIIadd6': -0.13,
  'bii7': -0.13, 'bVImaj7': -0.15, 'IImaj7': -0.16, 'Vmaj7': -0.18, 'VImaj7': -0.18,
  'IIImaj7': -0.24]).
key_weights(jazz, minor, chord, [
  'iadd6': 0.19, 'i7': 0.18, 'iiø7': 0.14, 'i': 0.13, 'bVII7sus': 0.13, 'I7sus': 0.11,
  'V7': 0.08, 'bviadd6': 0.08, 'bviiadd6': 0.07, 'bIII': 0.06, 'IV': 0.06, 'bVImaj7': 0.06,
  'biii°7': 0.04, 'bIII7sus': 0.04, '#IV7sus': 0.04, 'VI7sus': 0.03, 'IIadd6': -0.03,
  'bIII7': -0.04, 'bvii': -0.04, 'iv°7': -0.04, 'v°7': -0.04, 'bvii°7': -0.04, 'vø7': -0.04,
  'IIIadd6': -0.05, 'IVadd6': -0.05, 'bVIadd6': -0.05, 'VIIadd6': -0.05, 'bii°7': -0.05,
  'bviø7': -0.05, 'I7': -0.06, 'ivø7': -0.06, 'bviiø7': -0.06, 'bIIadd6': -0.07, 'Imaj7': -0.07,
  'bVIImaj7': -0.07, 'IV7': -0.07, 'vi7': -0.07, 'bvi7': -0.08, 'biiø7': -0.08,
  'VIImaj7': -0.09, 'III7': -0.09, 'VII7': -0.09, '#iv7': -0.09, 'ii°7': -0.09, 'VImaj7': -0.10,
  'v': -0.10, 'bii7': -0.10, '#IV7': -0.11, 'IIImaj7': -0.12, 'biiiadd6': -0.12, 'vii7': -0.12,
  'biii7': -0.14, 'iø7': -0.15, 'IImaj7': -0.16, 'Vmaj7': -0.25]).
key_weights(pop, major, chord, [
  'bVImaj7': 0.11, 'I?': 0.10, 'IV': 0.08, 'I7': 0.08, 'ii': 0.08, 'bIII': 0.07, 'vi': 0.07,
  'iv7': 0.07, 'I': 0.06, 'bVII': 0.05, 'Vsus4': 0.05, 'bIII5': 0.05, 'vii7': 0.04,
  'IIadd6': 0.03, 'bII': -0.03, 'bVIImaj7': -0.03, '#ivø7': -0.03, 'VII': -0.04,
  'IVadd6': -0.04, 'Imaj7': -0.04, 'biii': -0.04, 'vii': -0.04, 'III7sus': -0.04,
  'bIII?': -0.04, 'Iadd6': -0.05, 'IVmaj7': -0.05, 'bvi7': -0.05, 'II7sus': -0.05, 'V5': -0.05,
  'VII?': -0.05, '#IV7': -0.06, 'VII7': -0.06, 'bii': -0.06, '#iv': -0.06, 'I7sus': -0.06,
  '#IV?': -0.06, 'III': -0.07, 'ii7': -0.07, 'i': -0.08, 'III?': -0.08, 'Isus4': -0.09,
  'bvii': -0.11, 'II5': -0.11, 'bII7': -0.13]).
key_weights(pop, minor, chord, [
  'i': 0.08, 'i7': 0.08, 'I5': 0.08, 'bVImaj7': 0.07, 'IV7': 0.05, 'I?': 0.05, 'bIII': 0.04,
  'bVII': 0.04, 'viø7': 0.04, 'IVadd6': 0.03, '#IVadd6': 0.03, 'I7sus': 0.03, 'bIIIadd6': -0.03,
  'Vmaj7': -0.04, 'II7': -0.04, 'biii': -0.04, 'iii': -0.04, 'bvi': -0.04, 'vi': -0.04,
  '#iv7': -0.04, 'vii7': -0.04, 'II7sus': -0.04, 'bVI5': -0.04, 'VI?': -0.04, 'I': -0.05,
  'bII?': -0.05, 'bII7': -0.06, 'bii': -0.06, 'iv': -0.06, 'bvii': -0.06, 'vii': -0.06,
  'biii7': -0.06, 'II?': -0.06, 'V?': -0.06, 'VII?': -0.06, 'bII': -0.07, 'II': -0.07,
  'bvi7': -0.07, '#iv': -0.08, 'V': -0.09, 'III': -0.14, '#IV': -0.14, 'III7': -0.14,
  'VI': -0.15, 'VII': -0.18]).
key_weights(blues, major, chord, [
  'IV7': 0.18, 'I7': 0.17, 'I': 0.15, 'V7': 0.15, 'bII7': -0.03, 'VI7': -0.04, 'III7': -0.05,
  '#IV7': -0.05, 'VII7': -0.05, 'bIII7': -0.06, 'II7': -0.08]).
key_weights(blues, minor, chord, [
  'III7': -0.03, 'VII7': -0.03, 'IV7': -0.04, 'bII7': -0.05, 'V7': -0.05, 'VI7': -0.05,
  'II7': -0.07, 'bVI7': -0.07, 'I7': -0.10]).
key_weights(any, major, length(under_a_bar), [
  'Imaj7': 0.10, 'i': 0.08, 'bII': 0.07, 'bIII': 0.07, 'bVI': 0.07, 'v7': 0.07, 'bVI7': 0.06,
  'iv': 0.06, 'vi': 0.06, 'viiø7': 0.06, 'III7': 0.05, '#iv°7': 0.05, 'I7': 0.04, 'bII7': 0.04,
  'VII7': 0.04, 'IIsus4': 0.04, 'bIII5': 0.04, '#IV': 0.03, 'II7': 0.03, 'i7': 0.03,
  'vii7': 0.03, 'ii°': 0.03, '#ivaug6': 0.03, 'I?': 0.03, 'Iadd6': -0.03, 'IV7': -0.03,
  'v°7': -0.03, 'V7sus': -0.03, 'bVImaj7': -0.04, 'bii': -0.04, 'biii': -0.04, 'ivadd6': -0.04,
  'bii7': -0.04, 'iimaj7': -0.04, 'iv°': -0.04, 'I7sus': -0.04, 'II5': -0.04, 'iiadd6': -0.05,
  'IIImaj7': -0.06, 'biiø7': -0.07]).
key_weights(any, minor, length(under_a_bar), [
  'ii': 0.08, 'I': 0.07, 'II': 0.07, 'v°': 0.07, '#ivaug6': 0.07, 'bviadd6': 0.06,
  'iii°7': 0.06, 'IV': 0.05, 'VI7': 0.05, 'V': 0.04, 'bIII7': 0.04, 'bvii7': 0.04, 'iiø7': 0.04,
  '#IV7sus': 0.04, 'VI7sus': 0.04, 'bII': 0.03, 'ivadd6': 0.03, 'viø7': 0.03, 'bIII+': 0.03,
  'I?': 0.03, 'bII7': -0.03, 'iv°7': -0.03, 'Vsus4': -0.03, 'bVI5': -0.03, 'i7': -0.04,
  'i°7': -0.04, 'V7sus': -0.04, 'iv°': -0.05, 'v°7': -0.05, '#iv': -0.06, 'imaj7': -0.06,
  'ii°7': -0.06, 'III7': -0.08]).
key_weights(classical, major, length(under_a_bar), [
  'iv': 0.07, 'bII': 0.06, 'i': 0.06, 'bVI': 0.05, 'viiø7': 0.05, 'I': 0.04, 'V': 0.04,
  'ii°': 0.04, 'VI7sus': 0.04, 'VII7sus': 0.04, 'bIII7': 0.03, 'VIsus4': 0.03, '#ivaug6': 0.03,
  'ii': -0.03, 'bvi': -0.03, 'biiø7': -0.03, 'I5': -0.03, 'biii': -0.04, 'bVII': -0.05,
  'I7': -0.05, 'IV7': -0.05, 'Imaj7': -0.06, 'IVsus4': -0.06]).
key_weights(classical, minor, length(under_a_bar), [
  'V': 0.07, 'ii': 0.07, 'v°': 0.07, 'iii°7': 0.06, '#ivaug6': 0.06, 'I': 0.05, 'II7': 0.05,
  'ii7': 0.05, 'IV': 0.04, 'I7': 0.04, 'i': 0.04, 'bII': 0.03, 'bVIIadd6': 0.03, 'IV7': 0.03,
  'vi°': 0.03, 'bIII+': 0.03, 'VII': -0.03, 'v°7': -0.03, 'iv°': -0.04, 'bIII': -0.05,
  'i7': -0.05, 'ii°7': -0.05, 'V7sus': -0.05, 'bVII': -0.07]).
key_weights(jazz, major, length(under_a_bar), [
  'Imaj7': 0.15, 'v7': 0.11, 'bII7': 0.07, 'bVI7': 0.07, 'vi': 0.06, 'VII7': 0.05, 'i7': 0.05,
  '#IV7': 0.04, 'i': 0.04, 'vi7': 0.03, 'bVIImaj7': -0.03, 'ivadd6': -0.03, 'iv7': -0.03,
  'iimaj7': -0.03, 'bVII': -0.04, 'bVII7': -0.04, 'iiadd6': -0.04, 'VI7sus': -0.04, 'I': -0.05,
  'I7sus': -0.05, 'IIImaj7': -0.06, 'bVImaj7': -0.09]).
key_weights(pop, major, length(under_a_bar), [
  'bvi': 0.07, 'bIII': 0.06, 'bVI': 0.06, 'II': 0.05, '#IV': 0.05, 'bVII': 0.05, 'vii7': 0.05,
  'bII': 0.04, 'I7': 0.04, 'iv7': 0.04, 'II7': 0.03, 'i': 0.03, 'bIII5': 0.03, 'V': -0.03,
  'IVmaj7': -0.03, 'Isus4': -0.03, 'II5': -0.04, 'ii7': -0.06, 'Iadd6': -0.07, 'V7': -0.07,
  'I': -0.08]).
key_weights(pop, minor, length(under_a_bar), [
  'II': 0.06, 'IV7': 0.06, 'I': 0.04, 'bIII': 0.04, 'bVII': 0.04, 'VI7': 0.04, 'ii': 0.04,
  'viø7': 0.03, 'I?': 0.03, 'bVI5': -0.03, 'iv': -0.05, 'V': -0.07, 'i': -0.07]).
key_weights(blues, major, length(under_a_bar), [
  'I': 0.03]).
key_weights(jazz, minor, length(under_a_bar), [
  'bviadd6': 0.07, 'vi7': 0.04, 'iiø7': 0.04, '#IV7sus': 0.04, '#IVmaj7': 0.03, 'bIII7': 0.03,
  'VI7': 0.03, 'v7': 0.03, 'V7': -0.03, 'IV7': -0.05, 'imaj7': -0.06, 'i': -0.10,
  'i7': -0.10]).
key_weights(any, major, length(one_bar), [
  'V7': 0.12, 'Imaj7': 0.11, 'Iadd6': 0.09, 'iiø7': 0.08, 'bIII': 0.06, 'bVI': 0.05,
  'iv7': 0.05, '#iv°7': 0.05, 'I5': 0.04, 'i7': 0.03, 'I?': 0.03, 'bIImaj7': -0.03,
  'bIIImaj7': -0.03, 'bvii': -0.03, 'bvi7': -0.03, '#ivø7': -0.03, 'bIIIadd6': -0.04,
  'bVIImaj7': -0.04, 'i': -0.04, 'iiadd6': -0.04, 'vii7': -0.04, 'vimaj7': -0.04,
  'V7sus': -0.04, 'IImaj7': -0.05, 'bIII7': -0.05, '#IV7': -0.05, 'VI7': -0.05, 'viiø7': -0.05,
  'II7': -0.06, 'III7': -0.06, 'iiiadd6': -0.06, 'VImaj7': -0.07, 'VII7': -0.08,
  'IIImaj7': -0.09]).
key_weights(any, minor, length(one_bar), [
  'V7': 0.11, 'bVImaj7': 0.09, 'i': 0.09, 'iiø7': 0.09, 'iadd6': 0.08, 'bIII': 0.07,
  'II7': 0.05, 'bVI7': 0.05, 'iii7': 0.05, 'iv7': 0.05, 'imaj7': 0.05, 'I7': 0.04,
  'bVII7': 0.04, 'vi7': 0.04, 'IV7sus': 0.04, 'V': 0.03, 'v': 0.03, 'ii7': 0.03,
  'bVII7sus': 0.03, '#ivaug6': 0.03, 'II': -0.03, 'IV7': -0.04, 'VII': -0.06, 'biii': -0.06,
  'i7': -0.06, 'Vmaj7': -0.08]).
key_weights(classical, major, length(one_bar), [
  'I': 0.09, 'V7': 0.07, 'iiø7': 0.04, 'I7': -0.05, 'v': -0.06, 'IV': -0.07]).
key_weights(classical, minor, length(one_bar), [
  'i': 0.13, 'V': 0.05, 'V7': 0.05, 'bVII7': -0.04, 'bVII': -0.05, 'IV7': -0.05]).
key_weights(jazz, major, length(one_bar), [
  'Imaj7': 0.15, 'Iadd6': 0.12, 'V7': 0.09, 'ii7': 0.08, 'IVmaj7': 0.05, 'iiø7': 0.05,
  'IVadd6': 0.04, 'IIadd6': -0.03, 'Vmaj7': -0.03, '#IV7': -0.03, 'bVI7': -0.03,
  'iiadd6': -0.03, 'vimaj7': -0.03, 'bIImaj7': -0.04, 'IImaj7': -0.04, 'I7': -0.04,
  'bIII7': -0.04, 'bii°7': -0.04, 'V7sus': -0.04, 'bVImaj7': -0.05, 'vi': -0.05,
  'iiiadd6': -0.05, 'I': -0.06, 'bIIImaj7': -0.06, 'IV7': -0.06, 'VImaj7': -0.08, 'III7': -0.08,
  'viiø7': -0.08, 'VI7': -0.09, 'VII7': -0.09, 'IIImaj7': -0.10]).
key_weights(jazz, minor, length(one_bar), [
  'V7': 0.12, 'iadd6': 0.09, 'bVImaj7': 0.08, 'i': 0.08, 'iiø7': 0.07, 'iv7': 0.06, 'I7': 0.05,
  'bVII7': 0.05, 'v7': 0.05, 'imaj7': 0.05, 'bVII7sus': 0.05, 'bIII': 0.04, 'IV': 0.04,
  'bII7': 0.04, 'II7': 0.04, 'bIII7': 0.04, 'iii7': 0.04, 'VI7': 0.03, 'Vmaj7': -0.07,
  'i7': -0.07]).
key_weights(pop, major, length(one_bar), [
  'bIII': 0.06, 'bVImaj7': 0.05, 'ii': 0.05, 'iv7': 0.05, 'I5': 0.04, 'VI': 0.03, 'VI7': 0.03,
  'I?': 0.03, 'i': -0.04, 'ii7': -0.04, 'I': -0.05, 'II7': -0.05, 'Imaj7': -0.06]).
key_weights(pop, minor, length(one_bar), [
  'bIII': 0.06, 'bVI7': 0.03, 'bVII7': 0.03, 'vi7': 0.03, 'V7': -0.04, 'i7': -0.04]).
key_weights(blues, major, length(one_bar), [
  'IV7': 0.08, 'V7': 0.07]).
key_weights(any, major, length(two_bars), [
  'I': 0.10, 'Imaj7': 0.07, 'III': 0.05, 'VII': 0.05, 'IVmaj7': 0.05, 'IV7': 0.04,
  'Iadd6': 0.03, 'VI7': -0.03, 'i': -0.03, 'iii': -0.03, 'iii7': -0.04, 'vii7': -0.04,
  'v7': -0.07, 'ii7': -0.09, 'vi7': -0.12]).
key_weights(any, minor, length(two_bars), [
  'i7': 0.24, 'iadd6': 0.11, 'V7': 0.06, 'i': 0.05, 'iiø7': 0.03, 'bVII7sus': 0.03,
  'VI7': -0.03, 'iv7': -0.03, 'IV': -0.04, 'V': -0.04, 'bII': -0.05, 'iv': -0.07]).
key_weights(classical, major, length(two_bars), [
  'I': 0.10, 'V7': 0.05]).
key_weights(pop, major, length(two_bars), [
  'I': 0.05, 'VII': 0.05, 'III': 0.03, 'v': 0.03, 'V7': -0.04]).
key_weights(jazz, major, length(two_bars), [
  'Imaj7': 0.09, 'IVmaj7': 0.04, 'v7': -0.03, 'VI7': -0.04, 'vii7': -0.05, 'iii7': -0.07,
  'ii7': -0.08, 'vi7': -0.15]).
key_weights(jazz, minor, length(two_bars), [
  'i7': 0.26, 'iadd6': 0.11, 'i': 0.07, 'V7': 0.06, 'ii7': 0.04, 'iiø7': 0.04, 'bVII7sus': 0.04,
  'iv': -0.03, 'iv7': -0.04]).
key_weights(blues, major, length(two_bars), [
  'I7': 0.07, 'IV7': 0.06]).
key_weights(pop, minor, length(two_bars), [
  'i7': 0.03, 'iv': -0.03]).
key_weights(any, major, length(four_bars), [
  'I': 0.11, 'Imaj7': 0.10, 'I7': 0.07, 'I?': 0.03, 'vi7': -0.05]).
key_weights(classical, major, length(four_bars), [
  'I': 0.03]).
key_weights(pop, major, length(four_bars), [
  'I': 0.09, 'I7': 0.04, 'I?': 0.03]).
key_weights(jazz, major, length(four_bars), [
  'Imaj7': 0.09, 'vi7': -0.04]).
key_weights(any, minor, length(four_bars), [
  'i7': 0.32, 'i': 0.06, 'vii7': -0.03, 'bvi7': -0.04, 'biii7': -0.06, 'iii7': -0.06,
  'vi7': -0.06]).
key_weights(jazz, minor, length(four_bars), [
  'i7': 0.29, 'bvi7': -0.03, 'biii7': -0.04, 'iii7': -0.05, 'vi7': -0.05]).
key_weights(pop, minor, length(four_bars), [
  'i7': 0.12]).
key_weights(any, major, tone, [
  '1': 0.33, '5': 0.26, '3': 0.15, '4': 0.15, '2': 0.12, '6': 0.06, '7': 0.05, 'b7': -0.18,
  'b3': -0.19, 'b6': -0.21, '#4': -0.28, 'b2': -0.37]).
key_weights(any, minor, tone, [
  '1': 0.24, '5': 0.24, 'b3': 0.12, '2': 0.10, '4': 0.08, 'b6': -0.04, 'b7': -0.11, '7': -0.18,
  '6': -0.28, 'b2': -0.32, '#4': -0.40, '3': -0.41]).
key_weights(classical, major, tone, [
  '5': 0.17, '1': 0.16, '2': 0.08, '4': 0.05, '3': 0.04, '7': 0.03, 'b6': -0.14, 'b3': -0.17,
  '#4': -0.20, 'b2': -0.23, 'b7': -0.30]).
key_weights(classical, minor, tone, [
  '5': 0.22, '1': 0.20, '2': 0.14, 'b3': 0.09, '4': 0.08, '7': 0.04, 'b6': 0.03, '#4': -0.16,
  'b2': -0.17, '6': -0.17, '3': -0.19, 'b7': -0.19]).
key_weights(jazz, major, tone, [
  '1': 0.27, '5': 0.16, '3': 0.12, '4': 0.10, '6': 0.06, '7': 0.04, 'b7': -0.09, 'b3': -0.15,
  'b6': -0.16, '#4': -0.17, 'b2': -0.27]).
key_weights(jazz, minor, tone, [
  '1': 0.11, '5': 0.11, 'b3': 0.10, '4': 0.06, '6': -0.11, 'b2': -0.15, '7': -0.18, '3': -0.23,
  '#4': -0.30]).
key_weights(pop, major, tone, [
  '1': 0.12, '5': 0.08, '3': 0.05, 'b7': 0.05, '2': 0.04, '4': 0.04, 'b3': 0.03, '6': 0.03,
  '#4': -0.03, 'b2': -0.07]).
key_weights(pop, minor, tone, [
  '1': 0.08, '5': 0.06, 'b3': 0.03, 'b6': -0.07, '6': -0.10, 'b2': -0.18, '7': -0.18,
  '3': -0.19, '#4': -0.19]).
key_weights(blues, major, tone, [
  '1': 0.20, '4': 0.19, '5': 0.19, '3': 0.15, '6': 0.09, 'b3': 0.07, 'b7': 0.06, 'b6': -0.09,
  '#4': -0.11, 'b2': -0.14]).
key_weights(blues, minor, tone, [
  'b3': -0.06, '5': -0.07, '1': -0.08, 'b2': -0.09, 'b6': -0.09, 'b7': -0.09, '4': -0.10,
  '2': -0.12, '3': -0.13, '7': -0.13, '#4': -0.14, '6': -0.14]).
key_weights(any, major, bass(third), [
  'ii': 0.18, '#IV?': 0.14, 'vii°': 0.12, 'II': 0.09, 'ii°': 0.08, 'iv': 0.07, 'IV': 0.06,
  'V7': 0.06, 'V': 0.05, 'iii': 0.05, 'bII': 0.04, 'II7': 0.04, 'v': -0.03, 'vi': -0.04,
  'IV7': -0.05, 'bVII7': -0.05, 'VII7': -0.05, 'bvi': -0.05, 'bIII?': -0.05, 'IV?': -0.05,
  'I7': -0.06, 'VI7': -0.06, 'vii': -0.06, 'i°': -0.06, 'bvii°': -0.06, 'bVII?': -0.06,
  'biii': -0.07, 'bII7': -0.08, '#iv': -0.08, 'vi°': -0.08, 'iv°': -0.10, 'v°': -0.11]).
key_weights(any, minor, bass(third), [
  '#IV?': 0.15, 'iv': 0.14, 'bII': 0.12, 'V7': 0.12, 'ii°': 0.12, 'vii°': 0.10, 'II7': 0.08,
  'IV': 0.06, 'bIII7': 0.06, 'ii': 0.06, 'v': 0.05, 'IV7': 0.03, 'v°': 0.03, 'VII': -0.03,
  'iv°': -0.03, 'bVII': -0.04, 'bVI7': -0.04, 'VII7': -0.04, 'i': -0.04, '#iv': -0.04,
  'vii': -0.04, 'bii°': -0.04, 'I': -0.05, 'III': -0.07, 'bvi': -0.08, 'i°': -0.08,
  'biii°': -0.08, 'bii': -0.09, 'iii': -0.09, 'bvii': -0.09, 'vi': -0.10, 'bvi°': -0.12]).
key_weights(classical, major, bass(third), [
  'ii': 0.18, '#IV?': 0.14, 'vii°': 0.11, 'V7': 0.09, 'II': 0.08, 'ii°': 0.08, 'IV': 0.07,
  'iv': 0.07, 'bII': 0.06, 'V': 0.06, 'iii': 0.06, 'I': -0.03, 'v': -0.03, 'vi': -0.03,
  'I7': -0.04, 'bii': -0.04, 'vii': -0.04, 'VI7': -0.05, 'bIII?': -0.05, 'IV?': -0.05,
  'bII7': -0.06, 'biii': -0.06, 'bvii°': -0.06, 'bVII?': -0.06, '#iv': -0.07, 'i°': -0.07,
  'bVII': -0.08, 'IV7': -0.10, 'iv°': -0.10, 'v°': -0.10, 'vi°': -0.10, 'bvi': -0.12]).
key_weights(classical, minor, bass(third), [
  'iv': 0.15, '#IV?': 0.14, 'bII': 0.13, 'ii°': 0.12, 'vii°': 0.10, 'II7': 0.08, 'IV': 0.07,
  'bIII7': 0.07, 'V7': 0.07, 'ii': 0.06, 'v': 0.04, 'v°': 0.03, 'I': -0.03, 'iv°': -0.03,
  'bVI': -0.04, 'i': -0.04, '#iv': -0.04, 'bii°': -0.04, 'III': -0.05, 'bVII': -0.05,
  'bvii': -0.07, 'bii': -0.08, 'iii': -0.08, 'bvi': -0.08, 'i°': -0.08, 'biii°': -0.08,
  'vi': -0.09, 'bvi°': -0.12]).
key_weights(pop, major, bass(third), [
  'II7': 0.05, 'I': -0.04, 'V7': -0.04]).
key_weights(pop, minor, bass(third), [
  'bVI': 0.03]).
key_weights(jazz, major, bass(third), [
  'III7': -0.03]).
key_weights(jazz, minor, bass(third), [
  'V7': 0.07, 'i': -0.03]).
key_weights(any, major, bass(fifth), [
  'i': 0.12, 'bii°': 0.10, 'iv': 0.08, 'bII': 0.05, 'bIII': 0.05, 'V7': 0.05, 'v': 0.05,
  'vii°': 0.05, 'I': 0.03, 'bVI': 0.03, '#iv°': -0.03, 'ii': -0.04, 'biii': -0.04, 'vi°': -0.04,
  'bvi°': -0.07, 'V': -0.08]).
key_weights(any, minor, bass(fifth), [
  'II7': 0.09, '#iv°': 0.07, 'II': 0.05, 'iii°': 0.05, 'bIII': 0.04, 'bVI7': 0.03, 'iv': 0.03,
  'biii': -0.03, 'bvi°': -0.03, 'bVI': -0.04, 'v': -0.04, 'I': -0.05, 'IV7': -0.05, 'i°': -0.05,
  'iv°': -0.05, 'ii': -0.08, 'bVII7': -0.09]).
key_weights(classical, major, bass(fifth), [
  'I': 0.10, 'i': 0.10, 'bii°': 0.10, 'v': 0.06, 'vii°': 0.05, 'VII7': 0.04, 'bII': 0.03,
  'III7': -0.03, 'vi°': -0.04, 'bvi°': -0.07, 'V': -0.08]).
key_weights(classical, minor, bass(fifth), [
  'II7': 0.08, '#iv°': 0.07, 'i': 0.05, 'iii°': 0.05, 'bII': 0.04, 'IV': 0.04, 'bvi°': -0.03,
  'IV7': -0.04, 'v': -0.05, 'i°': -0.05, 'iv°': -0.05, 'bVI': -0.06, 'ii': -0.06,
  'bVII7': -0.08]).
key_weights(jazz, major, bass(fifth), [
  'i': 0.03, 'I': -0.03]).
key_weights(jazz, minor, bass(fifth), [
  'bIII': 0.06, 'i': -0.04]).
key_weights(pop, major, bass(fifth), [
  'iv': 0.05, 'ii': -0.04, 'I': -0.08]).
key_weights(pop, minor, bass(fifth), [
  'II': 0.05, 'i': -0.07]).
key_weights(any, major, bass(seventh), [
  'vi': 0.07, 'V7': 0.05, 'IV': 0.04, 'i': 0.04, 'vii°': 0.03, 'VI7': -0.03, 'iii': -0.04,
  'iii°': -0.04, 'I': -0.06, '#iv°': -0.08, 'IV7': -0.10]).
key_weights(classical, major, bass(seventh), [
  'IV': 0.06, 'V7': 0.04, 'vii°': 0.03, 'VI7': -0.04, 'iii°': -0.06, 'IV7': -0.08,
  '#iv°': -0.08]).
key_weights(jazz, major, bass(seventh), [
  'i': 0.04, 'vi': 0.03, 'I': -0.04, 'iii': -0.04]).
key_weights(any, minor, bass(seventh), [
  'V7': 0.10, 'vii°': 0.07, 'IV7': 0.06, 'i': -0.04, 'iv°': -0.04, 'bVII7': -0.09]).
key_weights(classical, minor, bass(seventh), [
  'V7': 0.11, 'IV7': 0.06, 'vii°': 0.06, 'ii': 0.04, 'ii°': 0.03, 'iv°': -0.03,
  'bVII7': -0.09]).
key_weights(pop, major, bass(seventh), [
  'vi': 0.05]).
key_weights(pop, minor, bass(seventh), [
  'i': -0.04]).
key_weights(any, major, bass(foreign), [
  'bII': 0.07, 'II': 0.06, 'ii': 0.06, 'bIII': 0.05, '#IV': 0.04, 'vii°': 0.03, 'VI': -0.04,
  'I7': -0.04, 'IV': -0.08, 'I': -0.14]).
key_weights(any, minor, bass(foreign), [
  'bII': 0.06, 'bVI': 0.04, 'bVII': 0.04, 'ii': 0.04, 'III': 0.03, 'i': -0.08]).
key_weights(jazz, major, bass(foreign), [
  'bII': 0.06, 'bVII': -0.04, 'I': -0.13]).
key_weights(jazz, minor, bass(foreign), [
  'bIII': 0.03, 'i': -0.09]).
key_weights(pop, major, bass(foreign), [
  'ii': 0.05, 'II': 0.04, 'bIII': 0.04, '#IV': 0.04, 'VI': -0.03, 'vi': -0.03, 'IV': -0.07,
  'I': -0.10]).
key_weights(pop, minor, bass(foreign), [
  'bII': 0.04, 'bVI': 0.04, 'bVII': 0.04, 'ii': 0.04, 'I': -0.03, 'i': -0.04]).
key_weights(any, major, spelling(far_flat), [
  'bII7': 0.13, 'bII': 0.10, '#IV7': 0.09, '#IV': 0.07, 'I': 0.06, 'bVI7': 0.05, 'biii°': 0.05,
  'bii': 0.04, 'iv': 0.04, 'bvi°': 0.04, 'bIII7': 0.03, 'IV7': -0.04, 'III7': -0.05,
  'iii': -0.06, 'VII': -0.08, 'vi': -0.08, 'VI': -0.09, 'V': -0.10, 'II': -0.11, 'IV': -0.11,
  'II7': -0.13, 'VI7': -0.14, 'I7': -0.16]).
key_weights(any, minor, spelling(far_flat), [
  'bII': 0.09, 'bVI': 0.07, 'VII7': 0.07, '#IV': 0.06, '#IV7': 0.06, 'bvi': 0.06, 'v': -0.04,
  'bVII': -0.05, 'ii': -0.06, 'IV7': -0.07, 'V': -0.08, 'IV': -0.10, 'V7': -0.10, 'I': -0.15]).
key_weights(classical, major, spelling(far_flat), [
  'bII': 0.11, 'bVI7': 0.05, 'VII': -0.03, 'iii': -0.03, 'V': -0.04, 'vi': -0.04, 'II': -0.05,
  'VI': -0.05, 'IV': -0.11]).
key_weights(classical, minor, spelling(far_flat), [
  'bII': 0.11, 'bVI': 0.08, 'bvi': 0.04, '#IV': 0.03, 'bIII': -0.04, 'IV': -0.07, 'VII': -0.07,
  'I': -0.11, 'V': -0.11]).
key_weights(jazz, major, spelling(far_flat), [
  'I': 0.12, 'bII7': 0.12, '#IV7': 0.08, '#IV': 0.06, 'biii°': 0.05, 'bvi°': 0.05, 'bVI7': 0.04,
  'bvi': 0.03, 'III7': -0.03, 'bVI': -0.04, 'iii': -0.05, 'vi': -0.06, 'II7': -0.11,
  'VI7': -0.12, 'I7': -0.13]).
key_weights(jazz, minor, spelling(far_flat), [
  '#IV7': 0.06, 'IV7': -0.05, 'V7': -0.09]).
key_weights(pop, minor, spelling(far_flat), [
  'VII7': 0.03]).
key_weights(any, major, spelling(flat), [
  'bVI7': 0.17, 'bVI': 0.14, 'IV': 0.12, 'bVII7': 0.11, 'biii°': 0.11, 'biii': 0.10, 'iv': 0.10,
  'I': 0.09, 'bII7': 0.09, 'V7': 0.05, 'bIII7': 0.03, 'i': -0.04, 'bVII': -0.05, 'vii': -0.05,
  '#iv°': -0.05, 'vii°': -0.07, 'VII7': -0.14, 'I7': -0.17, 'vi': -0.17, 'iii': -0.18,
  'VII': -0.19, 'III': -0.20, 'II': -0.21, 'V': -0.21, 'VI': -0.22, 'III7': -0.25, 'II7': -0.30,
  'VI7': -0.31]).
key_weights(any, minor, spelling(flat), [
  'bVI': 0.17, 'bII7': 0.14, 'bVI7': 0.10, 'bII': 0.09, 'biii°': 0.09, 'iv': 0.08, 'bvi': 0.06,
  'bvii': 0.05, 'bvii°': 0.05, 'ii°': -0.04, 'ii': -0.05, 'III7': -0.06, 'VI7': -0.06,
  'IV': -0.07, 'bVII': -0.07, 'VII': -0.09, 'II7': -0.11, 'III': -0.12, 'VI': -0.12, 'v': -0.12,
  'I7': -0.15, 'V7': -0.17, 'II': -0.18, 'I': -0.26, 'V': -0.26]).
key_weights(classical, major, spelling(flat), [
  'IV': 0.13, 'bVI': 0.10, 'iv': 0.06, 'I': 0.05, 'bIII7': 0.05, 'bII': 0.04, 'V7': 0.04,
  'VI7': -0.03, 'iii': -0.05, 'bvi': -0.05, 'III': -0.07, 'V': -0.07, 'vi': -0.08, 'II': -0.09,
  'bVII': -0.09, 'VII': -0.09, 'VI': -0.11]).
key_weights(classical, minor, spelling(flat), [
  'bVI': 0.11, 'bII': 0.10, 'bIII7': 0.07, 'bvii°': 0.07, 'bvii': 0.06, 'bvi': 0.04,
  'IV': -0.04, 'VI': -0.05, 'bVII': -0.05, 'V7': -0.05, 'III': -0.06, 'v': -0.06, 'II': -0.09,
  'VII': -0.10, 'V': -0.17, 'I': -0.19]).
key_weights(jazz, major, spelling(flat), [
  'I': 0.13, 'bVI7': 0.13, 'bVII7': 0.11, 'biii': 0.11, 'bII7': 0.09, 'biii°': 0.09, 'IV': 0.05,
  'V7': 0.05, 'iv': 0.04, '#IV': 0.03, 'IV7': 0.03, '#iv°': -0.03, 'VI': -0.04, 'VII': -0.04,
  'i': -0.04, 'vii': -0.04, 'III': -0.05, 'II': -0.06, 'bIII': -0.07, 'vi': -0.07, 'V': -0.08,
  'VII7': -0.10, 'iii': -0.11, 'I7': -0.18, 'III7': -0.20, 'II7': -0.25, 'VI7': -0.25]).
key_weights(jazz, minor, spelling(flat), [
  'bII7': 0.14, 'biii°': 0.07, 'bVI7': 0.06, 'i': 0.06, 'bVI': 0.05, 'iv': 0.05, 'bII': 0.04,
  'bvi': 0.04, 'ii': -0.03, 'bIII7': -0.04, 'VI7': -0.05, 'V': -0.06, 'II7': -0.06, 'V7': -0.13,
  'I7': -0.14]).
key_weights(pop, major, spelling(flat), [
  'bVI': 0.10, 'bVI7': 0.05, 'bII': 0.04, 'III': -0.04, 'IV': -0.04, 'VI': -0.04, 'IV7': -0.04,
  'ii': -0.04, 'II': -0.05, 'I': -0.06, 'V7': -0.08, 'V': -0.11]).
key_weights(pop, minor, spelling(flat), [
  'bVI': 0.06, 'bVI7': 0.06, '#IV': 0.03, 'I': -0.05, 'V': -0.05]).
key_weights(any, major, spelling(sharp), [
  '#iv°': 0.17, 'iii': 0.10, '#iv': 0.10, 'vii°': 0.10, '#IV?': 0.09, '#IV7': 0.05,
  'VII7': 0.05, 'bii°': 0.05, 'II': 0.03, 'ii°': -0.04, 'bvii': -0.05, 'bIII7': -0.06,
  'bii': -0.07, 'vi°': -0.07, 'bVII': -0.08, 'bvi': -0.09, 'v': -0.12, 'i': -0.13,
  'bvii°': -0.13, 'iv': -0.15, 'IV': -0.16, 'IV7': -0.17, 'bVII7': -0.18, 'I7': -0.21,
  'v°': -0.21, 'i°': -0.23, 'iv°': -0.23]).
key_weights(any, minor, spelling(sharp), [
  'V': 0.18, 'V7': 0.17, 'ii°': 0.12, 'VI7': 0.10, 'i': 0.09, '#iv°': 0.09, '#IV?': 0.09,
  'II7': 0.08, 'iii°': 0.08, 'vi': 0.06, 'iii': 0.05, 'vii°': 0.05, 'bVI7': -0.03, 'v': -0.03,
  'bVII': -0.05, 'I7': -0.05, 'v°': -0.05, 'bII': -0.06, 'bVI': -0.06, 'bii°': -0.07,
  'bVII7': -0.08, 'biii': -0.08, 'biii°': -0.08, 'bvii': -0.10, 'bIII': -0.14, 'bIII7': -0.14,
  'i°': -0.15, 'iv': -0.16, 'bvii°': -0.18, 'IV7': -0.19, 'bvi°': -0.21, 'iv°': -0.25]).
key_weights(classical, major, spelling(sharp), [
  'iii': 0.11, 'vii°': 0.10, '#iv°': 0.09, '#IV?': 0.09, 'bii°': 0.06, 'VII': -0.04,
  'iii°': -0.04, 'bVI': -0.05, 'I7': -0.05, 'i': -0.05, 'iv': -0.05, 'ii°': -0.10, 'vi°': -0.10,
  'bvii°': -0.10, 'v°': -0.15, 'i°': -0.16, 'iv°': -0.16]).
key_weights(classical, minor, spelling(sharp), [
  'V': 0.21, '#iv°': 0.10, 'V7': 0.09, 'iii°': 0.09, '#IV?': 0.09, 'vii°': 0.05, 'II7': 0.04,
  'ii°': 0.04, 'i': 0.03, 'bIII': -0.03, 'I': -0.04, 'bVI': -0.04, 'biii°': -0.05, 'i°': -0.10,
  'bvii°': -0.13, 'bvi°': -0.16, 'iv°': -0.18]).
key_weights(jazz, major, spelling(sharp), [
  '#iv°': 0.11, 'I': 0.06, '#IV7': 0.05, 'iii': 0.05, '#iv': 0.05, 'ii': 0.04, 'bII': 0.03,
  'V7': 0.03, 'VII7': 0.03, 'iii°': 0.03, 'bIII7': -0.03, 'biii°': -0.03, 'i°': -0.04,
  'v°': -0.04, 'bvii°': -0.04, 'iv°': -0.05, 'IV': -0.08, 'v': -0.08, 'iv': -0.11, 'IV7': -0.12,
  'bVII7': -0.13, 'I7': -0.21]).
key_weights(jazz, minor, spelling(sharp), [
  'V7': 0.09, 'ii°': 0.09, 'II7': 0.07, 'VI7': 0.07, 'ii': 0.05, 'iii': 0.05, 'vi°': 0.04,
  'i': 0.03, 'bIII': -0.04, 'bVII7': -0.04, 'bvii': -0.04, 'vii': -0.04, 'iv°': -0.04,
  'i°': -0.05, 'iv': -0.07, 'bIII7': -0.08, 'I7': -0.10, 'IV7': -0.12]).
key_weights(pop, major, spelling(sharp), [
  '#iv': 0.07, 'vii': 0.04, 'I': -0.03, 'IV': -0.04, 'i': -0.04, 'V7': -0.06]).
key_weights(pop, minor, spelling(sharp), [
  'i': 0.06, 'vi': 0.04, 'v': -0.04, 'iv': -0.05]).
key_weights(any, major, spelling(far_sharp), [
  '#IV?': 0.13, '#iv°': 0.10, '#IV7': 0.09, 'bII7': 0.07, 'bIII': 0.05, 'vii°': 0.05,
  'bVI7': 0.04, 'VII7': 0.04, 'vii': 0.04, 'I': 0.03, 'bii°': 0.03, 'ii': -0.03, 'I?': -0.03,
  'bVII': -0.04, 'iv': -0.06, 'bVII7': -0.07, 'IV?': -0.07, 'IV': -0.08, 'II7': -0.08,
  'i': -0.08, 'vi°': -0.08, 'bVII?': -0.09, 'ii°': -0.11, 'iii°': -0.11, 'i°': -0.14,
  'IV7': -0.15, 'v': -0.15, 'v°': -0.15, 'I7': -0.16, 'iv°': -0.18]).
key_weights(any, minor, spelling(far_sharp), [
  'vii°': 0.24, '#IV?': 0.16, '#iv°': 0.15, 'vii': 0.10, 'bVI': 0.05, 'VII7': 0.05, 'iii': 0.05,
  'bII7': 0.04, 'bii': 0.04, 'VII?': 0.03, 'bVII': -0.03, 'IV7': -0.03, 'bVII7': -0.03,
  'I': -0.04, 'bIII?': -0.04, 'bVI?': -0.04, 'bIII': -0.05, 'bIII7': -0.05, 'vi°': -0.06,
  'biii°': -0.07, 'iii°': -0.08, 'iv': -0.11, 'bvi°': -0.12, 'ii°': -0.13, 'iv°': -0.14,
  'i°': -0.17]).
key_weights(jazz, major, spelling(far_sharp), [
  '#IV7': 0.08, '#iv°': 0.08, 'bii°': 0.07, 'bII7': 0.06, 'I': 0.05, 'biii°': 0.05,
  'bVI7': 0.04, 'bii': 0.04, 'IV': -0.03, 'vii°': -0.05, 'II7': -0.07, 'bVII7': -0.08,
  'iv': -0.09, 'v': -0.12, 'I7': -0.14, 'IV7': -0.14]).
key_weights(pop, major, spelling(far_sharp), [
  'I': -0.04, 'bVII': -0.04, 'IV': -0.06]).
key_weights(pop, minor, spelling(far_sharp), [
  'bVI': 0.07, 'vi°': 0.04]).
key_weights(jazz, minor, spelling(far_sharp), [
  'bII7': 0.05, 'vii': 0.05, 'VII7': 0.04, 'iii': 0.04, 'bvi': 0.04, '#iv°': 0.04, 'bii': 0.03,
  'bIII7': -0.03, 'iv': -0.06]).
key_weights(classical, minor, spelling(far_sharp), [
  'vii°': 0.24, '#IV?': 0.15, '#iv°': 0.14, 'vii': 0.05, 'VII?': 0.03, 'bIII?': -0.03,
  'biii°': -0.04, 'bVI?': -0.04, 'iii°': -0.05, 'bvi°': -0.07, 'iv°': -0.11, 'i°': -0.13,
  'vi°': -0.13, 'ii°': -0.21]).
key_weights(classical, major, spelling(far_sharp), [
  '#IV?': 0.13, 'vii°': 0.08, '#iv°': 0.04, 'vi°': -0.04, 'IV?': -0.06, 'bVII?': -0.08,
  'iii°': -0.09, 'i°': -0.10, 'iv°': -0.12, 'v°': -0.12, 'ii°': -0.13]).
key_weights(any, major, place(weak_beat), [
  'bII': 0.05, '#IV7': 0.05, 'v': 0.05, 'bIII': 0.04, 'VI': 0.04, 'iv': 0.04, 'vi': 0.04,
  'biii°': 0.03, 'I': -0.04, 'bVII7': -0.04, 'ii': -0.04, 'iv°': -0.05, 'IV7': -0.09]).
key_weights(any, minor, place(weak_beat), [
  'ii': 0.08, 'I7': 0.06, 'bIII7': 0.06, 'bII': 0.05, 'II': 0.05, 'v°': 0.04, 'vi°': 0.04,
  'vii°': 0.04, 'bVI7': 0.03, 'v': 0.03, 'iv°': -0.03, 'ii°': -0.04]).
key_weights(classical, major, place(weak_beat), [
  'v': 0.06, 'VI': 0.04, 'iv': 0.04, 'VII7': 0.03, 'bVII': -0.03, 'bvi': -0.05, 'IV7': -0.06]).
key_weights(classical, minor, place(weak_beat), [
  'ii': 0.08, 'I7': 0.07, 'bII': 0.04, 'v°': 0.04, 'vii°': 0.04, 'II': 0.03, 'bvii': 0.03,
  'ii°': -0.03]).
key_weights(pop, major, place(weak_beat), [
  'bVII': 0.05, 'bvi': 0.05, 'bII': 0.03, 'bIII': 0.03, 'V7': -0.05, 'ii': -0.05, 'I': -0.08]).
key_weights(pop, minor, place(weak_beat), [
  'I': 0.07, 'i': -0.04]).
key_weights(jazz, major, place(weak_beat), [
  '#IV7': 0.04, 'vi': 0.04, 'VI7': -0.05]).
key_weights(jazz, minor, place(weak_beat), [
  'bIII7': 0.06, 'i': -0.03]).
key_weights(any, major, place(half_bar), [
  '#iv°': 0.06, 'bIII': 0.05, '#IV': 0.05, 'bII7': 0.05, 'i': 0.05, 'v': 0.05, 'bVI': 0.04,
  'III7': 0.04, 'vii': 0.04, 'II': -0.03, 'bii': -0.04, 'III': -0.05, 'ii': -0.05]).
key_weights(any, minor, place(half_bar), [
  'V': 0.06, 'VI7': 0.06, 'bvi': 0.06, 'I': 0.04, 'IV': 0.04, 'bIII7': 0.04, '#IV7': 0.04,
  'VII': 0.03, 'vi': 0.03, 'I7': -0.03, 'II7': -0.04, '#iv°': -0.04, 'III7': -0.05,
  'bVI7': -0.07]).
key_weights(classical, major, place(half_bar), [
  'I': 0.06, '#iv°': 0.06, 'bVI': 0.05, 'VI7': 0.05, 'i': 0.04, 'iv': 0.03, 'VI': -0.04,
  'III': -0.05, 'V': -0.07, 'ii': -0.07]).
key_weights(classical, minor, place(half_bar), [
  'V': 0.12, 'I': 0.06, 'i': 0.05, 'ii': 0.05, 'I7': -0.03, 'bIII': -0.04, 'bVII': -0.05]).
key_weights(jazz, minor, place(half_bar), [
  '#IV7': 0.04, 'bvi': 0.04, 'bIII': 0.03, 'bvii': 0.03, 'IV7': -0.04, 'ii': -0.05,
  'bVI7': -0.06, 'i': -0.06]).
key_weights(pop, major, place(half_bar), [
  'v': 0.05, 'bIII': 0.04, '#IV': 0.04, 'II7': 0.04, 'bVII7': 0.04, 'VI': 0.03, 'iii': 0.03,
  '#iv': 0.03, 'bvi': 0.03, 'V7': -0.05, 'ii': -0.05, 'I': -0.06]).
key_weights(pop, minor, place(half_bar), [
  'VI7': 0.05, 'IV7': 0.04, 'IV': 0.03, 'V7': -0.03, 'V': -0.04, 'i': -0.05, 'iv': -0.05]).
key_weights(jazz, major, place(half_bar), [
  'bII7': 0.06, 'bVI7': 0.06, 'V7': 0.03, 'VII7': 0.03, 'vii': 0.03, '#iv°': 0.03,
  'bIII7': -0.04, 'iv': -0.04]).
key_weights(any, major, place(even_bar), [
  'bVI': 0.06, 'ii': 0.05, 'i': 0.04, 'biii°': 0.04, 'iii°': 0.04, 'ii°': 0.03, 'bvii°': -0.03,
  'IV': -0.04, 'bIII7': -0.04, 'III7': -0.04, '#IV7': -0.04, 'VI7': -0.04, 'iii': -0.04,
  'bii°': -0.04, 'iv°': -0.05]).
key_weights(any, minor, place(even_bar), [
  'V7': 0.07, 'I': 0.06, 'bvi': 0.06, 'bIII': 0.05, 'bVII7': 0.05, 'bII': 0.04, 'bIII7': 0.04,
  'VI7': 0.04, 'I7': 0.03, 'VI': -0.03, 'VII': -0.03, 'i°': -0.04, 'biii': -0.05,
  'vii': -0.10]).
key_weights(classical, major, place(even_bar), [
  'VI': 0.05, 'bII': 0.04, 'iv': 0.04, 'V': 0.03, 'IV': -0.04]).
key_weights(jazz, major, place(even_bar), [
  'I': 0.08, 'V7': 0.07, 'ii': 0.07, 'bII7': 0.03, 'i': 0.03, 'III': -0.03, 'IV7': -0.03,
  'iv': -0.04, 'bIII': -0.05, 'V': -0.05, 'I7': -0.05, 'iii': -0.05, 'VI': -0.06, 'III7': -0.06,
  'bii°': -0.06, 'VI7': -0.07, 'vi': -0.07]).
key_weights(jazz, minor, place(even_bar), [
  'V7': 0.08, 'bvi': 0.08, 'bVII7': 0.06, 'iv': 0.06, 'iii': 0.05, 'I': 0.04, 'bVI': 0.04,
  'bII7': 0.04, 'VI7': 0.04, 'ii°': 0.03, 'vii': -0.05]).
key_weights(pop, major, place(even_bar), [
  'bVI': 0.08, 'VII': 0.05, 'bVI7': 0.05, 'vi': 0.05, 'bIII': 0.04, '#IV': 0.04, 'VI7': 0.04,
  'III': 0.03, 'vii': 0.03, 'IV': -0.03, 'I': -0.05, 'V7': -0.05]).
key_weights(pop, minor, place(even_bar), [
  'II': 0.05, 'bIII': 0.04, 'iii': 0.04, 'bII': 0.03, 'I7': 0.03, 'i': -0.03]).
key_weights(classical, minor, place(even_bar), [
  'i': 0.08, 'iv': -0.04]).
key_weights(any, major, place(third_bar), [
  'I': 0.10, 'I7': 0.06, 'bIII7': 0.05, 'bIII': 0.04, 'ii°': 0.04, 'ii': 0.03, 'V': -0.03,
  'V7': -0.03, 'bii': -0.03, 'II7': -0.04, 'III7': -0.04, 'biii°': -0.04, 'bII7': -0.06,
  'VI7': -0.06, 'III': -0.08]).
key_weights(any, minor, place(third_bar), [
  'V7': 0.07, 'i': 0.07, 'iii': 0.06, 'bVI': 0.05, 'bVI7': 0.05, 'VII7': 0.05, 'II7': 0.04,
  'IV7': 0.03, '#iv°': 0.03, 'VI': -0.03, 'III': -0.05, 'iv': -0.06]).
key_weights(jazz, major, place(third_bar), [
  'I': 0.18, 'IV': 0.06, 'v': 0.03, 'II': -0.04, 'bVI': -0.04, 'bVII': -0.04, 'IV7': -0.04,
  'bII7': -0.05, 'bii': -0.05, 'VII7': -0.06, 'iii': -0.06, 'VI7': -0.07, 'III': -0.08]).
key_weights(jazz, minor, place(third_bar), [
  'i': 0.12, 'V7': 0.06, 'VII7': 0.05, 'ii': 0.04, 'iii': 0.04, 'bVI': 0.03, 'II7': 0.03,
  'v°': 0.03, 'V': -0.05, 'iv': -0.07]).
key_weights(pop, major, place(third_bar), [
  'II': 0.07, 'bIII': 0.06, 'VII': 0.04, 'VI': 0.03, 'I': -0.03, 'V': -0.03, 'II7': -0.05,
  'v': -0.05]).
key_weights(blues, major, place(third_bar), [
  'I7': 0.06, 'I': 0.04]).
key_weights(pop, minor, place(third_bar), [
  'iii': 0.04]).
key_weights(classical, major, place(third_bar), [
  'ii°': 0.03]).
key_weights(any, major, place(first_bar), [
  'I': 0.20, 'IV7': 0.07, 'I?': 0.07, 'IV': 0.06, '#IV': 0.06, 'I7': 0.05, 'i': 0.05,
  'ii°': 0.05, 'v': 0.04, 'II': -0.03, '#IV7': -0.03, 'bVII7': -0.03, 'bII7': -0.04,
  'VII7': -0.04, 'ii': -0.04, 'bVII': -0.06, 'VI7': -0.06, 'bvii': -0.06, 'III': -0.07,
  'bvi': -0.08]).
key_weights(any, minor, place(first_bar), [
  'i': 0.22, 'ii°': 0.08, 'I': 0.04, 'II7': 0.04, 'v': 0.04, '#iv°': 0.04, 'V': -0.04,
  'vi': -0.04, 'biii': -0.05, 'iii': -0.05, 'vii': -0.05, 'bII': -0.06, 'bvi': -0.08,
  'VII': -0.10, 'bVII': -0.11]).
key_weights(classical, major, place(first_bar), [
  'V7': 0.07, 'I': 0.06, 'vii°': 0.05, 'V': 0.03, 'i': 0.03, 'IV': -0.04]).
key_weights(classical, minor, place(first_bar), [
  'i': 0.09, 'V7': -0.03, 'iv': -0.03, 'bVII': -0.05]).
key_weights(jazz, major, place(first_bar), [
  'I': 0.25, 'IV': 0.10, 'II7': 0.04, 'v': 0.04, 'VII7': -0.03, 'bvii': -0.03, 'bII': -0.04,
  'bIII': -0.04, 'VII': -0.04, 'bvi': -0.04, 'ii': -0.05, 'bVII': -0.06, 'III7': -0.06,
  'VI7': -0.06, 'bVI': -0.10, 'II': -0.11, 'III': -0.11]).
key_weights(jazz, minor, place(first_bar), [
  'i': 0.19, 'ii°': 0.09, 'bVII7': 0.05, 'iv': 0.04, 'vi°': 0.04, 'bII': -0.04, 'bVII': -0.04,
  'iii': -0.04, 'bvi': -0.05, 'biii': -0.06]).
key_weights(pop, major, place(first_bar), [
  'I?': 0.08, '#IV': 0.06, 'bVI': 0.06, 'I7': 0.06, 'II': 0.05, 'VI': 0.05, 'I': 0.04,
  'bII': 0.03, 'V7': -0.04, 'V': -0.05]).
key_weights(pop, minor, place(first_bar), [
  'V': -0.08]).
key_weights(blues, major, place(first_bar), [
  'IV7': 0.06, 'V7': 0.04]).
key_weights(any, major, phrase(first), [
  'I': 0.82, 'IV': 0.23, 'I7': 0.18, 'V7': 0.14, 'I?': 0.12, 'IV7': 0.08, 'V': 0.07, 'ii': 0.07,
  'vi': 0.07, '#iv°': 0.06, 'vii°': 0.06, 'bVII7': -0.04, 'iv': -0.04, 'VI7': -0.05,
  'VII7': -0.05, 'iii': -0.05, '#IV': -0.06, 'vi°': -0.06, 'biii': -0.07, '#iv': -0.07,
  'bII7': -0.08, 'i': -0.08, 'bIII7': -0.10, 'bIII': -0.12, 'VI': -0.14, 'bVII': -0.14,
  'VII': -0.14, 'bvii': -0.14, 'vii': -0.14, 'bVI': -0.15, 'bii': -0.16, 'bII': -0.18,
  'bvi': -0.18, 'III': -0.19, 'II': -0.22]).
key_weights(any, minor, phrase(first), [
  'i': 0.68, 'I7': 0.09, 'ii°': 0.07, 'I?': 0.04, 'II7': -0.03, 'bIII7': -0.04, 'V': -0.06,
  'I': -0.07, '#iv': -0.08, 'bvii': -0.09, 'v': -0.11, 'bVI': -0.12, 'vii': -0.12, 'II': -0.13,
  'bIII': -0.13, 'vi': -0.13, 'VI': -0.14, 'biii': -0.14, 'IV': -0.15, '#IV': -0.15,
  'bII': -0.16, 'bvi': -0.16, 'iii': -0.17, 'III': -0.20, 'bVII': -0.22, 'VII': -0.23,
  'ii': -0.24]).
key_weights(classical, major, phrase(first), [
  'I': 0.36, 'V': 0.07, 'V7': 0.06, 'II': -0.04, 'bVII': -0.04, 'i': -0.04, 'vi': -0.05,
  'IV': -0.06, 'iii': -0.10]).
key_weights(classical, minor, phrase(first), [
  'i': 0.47, 'ii°': 0.05, 'V': 0.04, 'IV': -0.05, 'ii': -0.05, 'iv': -0.05, 'bVII': -0.09]).
key_weights(jazz, major, phrase(first), [
  'I': 0.60, 'IV': 0.19, 'I7': 0.12, '#iv°': 0.07, 'IV7': 0.04, 'vi': 0.04, 'bvii': -0.04,
  'vii': -0.04, 'VI7': -0.05, 'bIII': -0.06, 'bii': -0.07, 'bvi': -0.07, 'bII': -0.08,
  'VII': -0.08, 'V': -0.09, 'VI': -0.09, 'II': -0.12, 'III': -0.12, 'bVI': -0.12,
  'bVII': -0.12]).
key_weights(jazz, minor, phrase(first), [
  'i': 0.33, 'I7': 0.08, 'IV': -0.03, 'I': -0.04, 'III': -0.04, 'bvi': -0.04, 'vi': -0.04,
  'bIII': -0.05, 'VII': -0.06, 'iii': -0.06, 'V': -0.07, 'bII': -0.08, 'bVI': -0.08, 'v': -0.09,
  'ii': -0.10, 'bVII': -0.13]).
key_weights(pop, major, phrase(first), [
  'I': 0.33, 'IV': 0.21, 'vi': 0.13, 'I?': 0.12, 'ii': 0.10, 'V': 0.09, 'I7': 0.08, 'V7': 0.08,
  'vii': -0.03, 'bII': -0.05, 'II': -0.06, 'III': -0.08]).
key_weights(pop, minor, phrase(first), [
  'i': 0.24, 'I?': 0.03, 'II': -0.04, 'bIII': -0.04, 'IV': -0.04, 'bVII': -0.04, 'bvii': -0.04,
  'bvi': -0.05, '#IV': -0.06, 'III': -0.07, 'bII': -0.08, 'VII': -0.08, 'ii': -0.10,
  'V': -0.13]).
key_weights(blues, major, phrase(first), [
  'V7': 0.10, 'I': 0.06, 'I7': 0.06, 'IV7': 0.06]).
key_weights(any, major, phrase(last), [
  'V7': 0.52, 'I': 0.51, 'VI7': 0.22, 'ii': 0.17, 'V': 0.14, 'vi': 0.10, 'biii°': 0.09,
  'IV': 0.07, 'I?': 0.03, 'iii': -0.03, 'vi°': -0.03, 'bVI': -0.05, 'II7': -0.05, 'biii': -0.05,
  'bVII': -0.06, 'bIII7': -0.07, 'bVI7': -0.08, 'II': -0.09, '#iv': -0.09, 'v': -0.09,
  'bvi': -0.09, 'bii': -0.10, '#IV': -0.12, 'vii': -0.12, 'III': -0.13, 'VII': -0.13,
  'IV7': -0.13, '#IV7': -0.13, 'bvii': -0.13, 'bIII': -0.14, 'VI': -0.14, 'i': -0.14,
  'VII7': -0.15]).
key_weights(any, minor, phrase(last), [
  'i': 0.46, 'V7': 0.26, 'I': 0.14, 'V': 0.08, 'vii°': 0.06, 'ii°': 0.03, 'i°': -0.03,
  'iv': -0.04, 'v': -0.04, 'iv°': -0.04, 'bII': -0.05, 'bii': -0.06, 'bvi': -0.06, 'bVI': -0.07,
  '#iv': -0.07, 'vii': -0.08, '#IV': -0.09, 'VI7': -0.09, 'VII7': -0.09, 'iii': -0.10,
  'bIII': -0.12, 'vi': -0.12, 'III': -0.13, 'I7': -0.13, 'IV7': -0.13, 'VI': -0.14,
  'biii': -0.14, 'II7': -0.15, '#IV7': -0.15, 'bVII7': -0.15, 'VII': -0.16, 'bVI7': -0.16,
  'II': -0.17, 'IV': -0.17, 'III7': -0.18, 'bIII7': -0.19]).
key_weights(classical, major, phrase(last), [
  'I': 0.25, 'V7': 0.16, 'vii°': 0.05, 'ii': 0.04, 'V': 0.03, 'bVI': -0.03, 'VI': -0.03,
  'bVII': -0.04, 'VII': -0.04, 'bIII': -0.06, 'III': -0.06, 'IV': -0.06]).
key_weights(classical, minor, phrase(last), [
  'i': 0.25, 'I': 0.22, 'V': 0.16, 'V7': 0.10, 'vii°': 0.08, 'bIII': -0.06, 'bVI': -0.06,
  'IV': -0.08, 'bVII': -0.08]).
key_weights(jazz, major, phrase(last), [
  'VI7': 0.29, 'V7': 0.28, 'I': 0.19, 'biii°': 0.12, 'ii': 0.09, 'bII': 0.06, 'iv': 0.04,
  'bVI7': -0.03, '#IV': -0.04, 'iii': -0.04, 'v': -0.04, 'bvii': -0.04, 'vii': -0.04,
  'I7': -0.05, 'i': -0.06, '#IV7': -0.08, 'VII7': -0.09, 'IV7': -0.14]).
key_weights(jazz, minor, phrase(last), [
  'i': 0.25, 'V7': 0.21, 'vi': -0.03, 'V': -0.04, 'VI7': -0.04, 'VII7': -0.04, 'I': -0.05,
  'I7': -0.07, 'IV7': -0.07, '#IV7': -0.08, 'bVI7': -0.09, 'III7': -0.10, 'bVII7': -0.11,
  'II7': -0.13, 'bIII7': -0.14]).
key_weights(pop, major, phrase(last), [
  'V7': 0.30, 'I': 0.28, 'V': 0.17, 'IV': 0.12, 'vi': 0.12, 'ii': 0.11, 'I7': 0.07, 'I?': 0.03,
  'II': -0.03, '#IV': -0.04, 'bIII': -0.05, 'III': -0.05, 'VI': -0.05, 'bII': -0.08,
  'i': -0.08]).
key_weights(pop, minor, phrase(last), [
  'i': 0.16, 'III': -0.03, 'biii': -0.03, 'bII': -0.04, 'I7': -0.04, 'bVI': -0.05, 'VI': -0.05,
  'bIII': -0.06, '#IV': -0.06, 'IV': -0.07, 'VII': -0.07, 'II': -0.10]).
key_weights(blues, major, phrase(last), [
  'I': 0.11, 'I7': 0.11, 'V7': 0.11]).
key_weights(any, major, phrase(opens_section), [
  'I?': 0.04, 'VII': 0.03, 'V': -0.03, 'IV': -0.06, 'vi': -0.06]).
key_weights(pop, major, phrase(opens_section), [
  'I?': 0.04, 'II': 0.03, 'vi': -0.04, 'IV': -0.05, 'V': -0.08]).
key_weights(any, minor, phrase(opens_section), [
  'i': 0.10, 'ii°': 0.03]).
key_weights(jazz, minor, phrase(opens_section), [
  'i': 0.04, 'ii°': 0.03]).
key_weights(pop, minor, phrase(opens_section), [
  'i': 0.06]).
key_weights(any, major, phrase(closes_section), [
  'V7': -0.03, 'V': -0.04, 'III7': -0.04, 'VI7': -0.04, 'vi': -0.06]).
key_weights(pop, major, phrase(closes_section), [
  'V7': -0.03, 'V': -0.04, 'II7': -0.04]).
key_weights(any, minor, phrase(closes_section), [
  'V7': 0.06, 'i': 0.06]).
key_weights(classical, major, phrase(closes_section), [
  'V7': -0.04]).
key_weights(jazz, major, phrase(closes_section), [
  'VI7': -0.05]).
key_weights(jazz, minor, phrase(closes_section), [
  'i': 0.04]).
key_weights(any, major, stress(shorter), [
  'ii': 0.12, 'II': 0.10, 'VI': 0.08, 'ii°': 0.06, 'bII': 0.05, 'bVI': 0.04, 'V7': 0.04,
  'biii': 0.04, 'bvi': 0.04, 'bVII': 0.03, 'bii°': -0.04, 'iv°': -0.04, 'I': -0.05,
  'vi°': -0.05, 'II7': -0.07, 'bii': -0.07]).
key_weights(any, minor, stress(shorter), [
  'ii°': 0.16, 'V7': 0.12, 'ii': 0.10, 'bIII7': 0.09, 'IV': 0.07, 'bVII7': 0.06, 'V': 0.03,
  'VI7': 0.03, 'vii°': 0.03, 'iv': -0.03, 'vi': -0.03, 'v°': -0.03, 'III7': -0.04, 'iv°': -0.04,
  'I7': -0.05, 'biii': -0.06]).
key_weights(classical, major, stress(shorter), [
  'VI': 0.10, 'II': 0.05, 'vi': 0.05, 'bIII7': 0.04, 'VI7': 0.04, 'VII7': 0.04, 'ii°': 0.03,
  'IV7': -0.03, 'I7': -0.04, 'vi°': -0.04, 'II7': -0.06]).
key_weights(classical, minor, stress(shorter), [
  'ii': 0.11, 'V': 0.05, 'IV': 0.04, 'vii°': 0.03, 'i': -0.03, 'bIII': -0.04, 'bVII': -0.04]).
key_weights(jazz, major, stress(shorter), [
  'ii': 0.12, 'biii': 0.04, 'ii°': 0.03, 'II7': -0.03, 'vii°': -0.03, 'bii°': -0.04,
  'III7': -0.05, 'bVII7': -0.05, 'bii': -0.05, 'iv': -0.05, 'vi': -0.05, 'bVII': -0.06,
  'bIII7': -0.08, 'iii': -0.12, 'VI7': -0.13]).
key_weights(pop, major, stress(shorter), [
  'II': 0.08, 'iii': 0.05, 'bvi': 0.05, 'bII': 0.04, 'bVI': 0.04, 'bVII': 0.04, 'VI7': 0.04,
  'vii': 0.04, 'VI': 0.03, 'VII': 0.03, 'vi': -0.03, 'V7': -0.07, 'I': -0.08]).
key_weights(pop, minor, stress(shorter), [
  'IV7': 0.06, 'IV': 0.04, 'iii': 0.04, 'i': -0.05, 'iv': -0.05]).
key_weights(jazz, minor, stress(shorter), [
  'ii°': 0.16, 'V7': 0.15, 'bIII7': 0.08, 'bVII7': 0.08, 'v': 0.05, 'bII7': 0.03, 'ii': 0.03,
  'iii°': -0.04, 'biii': -0.05, 'v°': -0.06]).
key_weights(blues, major, stress(shorter), [
  'V7': 0.03]).
key_weights(any, major, stress(longer), [
  'I': 0.15, 'I7': 0.09, '#IV': 0.05, 'bii°': 0.05, 'VI7': 0.03, 'v': 0.03, 'I?': 0.03,
  'V7': -0.03, 'ii': -0.04, 'bvii': -0.04, 'V': -0.05, 'IV': -0.06, 'III': -0.08]).
key_weights(any, minor, stress(longer), [
  'i': 0.14, 'I': 0.09, 'II': 0.04, 'v': 0.03, '#IV?': 0.03, 'ii°': -0.03, 'vii°': -0.03,
  'V7': -0.05, 'VII': -0.06, 'iv': -0.09]).
key_weights(classical, major, stress(longer), [
  'VI7': 0.07, 'bii°': 0.05, 'I': 0.04, 'V7': 0.04, 'iv': 0.03, 'v': 0.03, 'II7': -0.03,
  'III': -0.04, 'IV': -0.10]).
key_weights(classical, minor, stress(longer), [
  'I': 0.06, 'V': 0.06, 'i': 0.05, '#IV?': 0.04, 'vii°': -0.03, 'ii°': -0.04, 'iv': -0.07]).
key_weights(jazz, major, stress(longer), [
  'I': 0.12, 'IV': 0.12, 'III': -0.03, 'iv': -0.04, 'II': -0.05, 'ii': -0.07, 'bVI': -0.08,
  'vi': -0.08]).
key_weights(pop, major, stress(longer), [
  'I7': 0.07, 'I': 0.06, '#IV': 0.05, 'VII': 0.05, 'bIII': 0.04, 'I?': 0.03, 'ii': -0.04,
  'V7': -0.05, 'IV': -0.06, 'V': -0.06]).
key_weights(pop, minor, stress(longer), [
  'I': 0.05, 'IV': 0.04, 'II': 0.03, 'V': -0.04]).
key_weights(jazz, minor, stress(longer), [
  'i': 0.25, 'iv': -0.06]).
key_weights(any, major, after, [
  'V7 Imaj7': 0.32, 'V7 vi': 0.22, 'I7 IVmaj7': 0.20, 'V7 Iadd6': 0.19, 'III I': 0.15,
  'viiø7 I': 0.13, 'IV7 I': 0.13, 'V I': 0.12, 'IV7 I7': 0.12, 'bVImaj7 V7': 0.12,
  'iii IV': 0.11, '#iv°7 I': 0.11, 'I7 IVadd6': 0.11, 'V V7': 0.11, 'IIImaj7 V7': 0.11,
  'iii V7': 0.11, 'v7 I7': 0.11, 'IV II7': 0.11, 'V7 IV7': 0.11, 'vii° I': 0.10, 'vi V': 0.10,
  'IV V7': 0.10, 'I bVI7': 0.10, 'ii7 bII7': 0.10, 'bII bII': 0.09, 'i I': 0.09, 'V7 I': 0.09,
  'IVmaj7 bVII7': 0.09, 'ii V7': 0.09, 'IVmaj7 ivadd6': 0.09, 'vi ii7': 0.09,
  'vi IIIsus4': 0.09, 'VI VI': 0.08, 'iv V': 0.08, 'bII V': 0.08, 'IV I': 0.08, 'ii7 V7': 0.08,
  'vi III7': 0.08, 'Iadd6 VI7': 0.08, 'IV ii': 0.08, 'iii ii': 0.08, 'I? I': 0.07, 'vi I': 0.07,
  'ii V': 0.07, 'vi II': 0.07, 'VII #IV': 0.07, 'vi IV': 0.07, 'ii II7': 0.07,
  'VII7sus VII7': 0.07, 'III V7': 0.07, 'I V7': 0.07, 'bVI bIII7': 0.07, 'Iadd6 VII7': 0.07,
  'iv iv': 0.07, 'I ii': 0.07, 'ii iv': 0.07, 'IImaj7 ii7': 0.07, 'bVII7 iii7': 0.07,
  'IV vii°': 0.07, 'IV viiø7': 0.07, 'I Vsus4': 0.07, 'IV5 IV': 0.06, 'VI I': 0.06,
  'bIII7 bVI': 0.06, 'ii7 V': 0.06, 'I+ IV': 0.06, '#ivaug6 I': 0.06, 'I V': 0.06,
  'bVII7 I7': 0.06, 'Iadd6 IV7': 0.06, 'IImaj7 V7': 0.06, 'bii°7 VI7': 0.06, 'VImaj7 V7': 0.06,
  'I7 bVII7': 0.06, 'v7 #IV7': 0.06, 'i i': 0.06, 'IIIsus4 iii': 0.06, 'ii vi': 0.06,
  'V iii': 0.06, 'IV7 iv7': 0.06, 'Imaj7 vi7': 0.06, 'IV #iv°': 0.06, 'I vii°': 0.06,
  'ii bii°': 0.06, 'V7 bvi°7': 0.06, 'iii7 biii°7': 0.06, 'V7 iiiø7': 0.06, 'ii V7sus': 0.06,
  'bVI bVI': 0.05, 'bVII bVII': 0.05, 'VI7 VI': 0.05, 'vi VI': 0.05, '#ivø7 V': 0.05,
  'IV V': 0.05, 'ii IV': 0.05, '#IV VII': 0.05, 'biii°7 I': 0.05, '#IV III': 0.05, 'V IV': 0.05,
  'I7 bVII': 0.05, 'IV IVmaj7': 0.05, 'Imaj7 bVImaj7': 0.05, 'bIIImaj7 bIImaj7': 0.05,
  'Iadd6 III7': 0.05, 'bIIImaj7 V7': 0.05, 'iiiø7 VI7': 0.05, '#ivø7 VII7': 0.05,
  'bIImaj7 V7': 0.05, 'VIImaj7 V7': 0.05, 'vi V7': 0.05, 'iii iii': 0.05, 'VIsus4 vi': 0.05,
  'bvi°7 vi': 0.05, 'V vi': 0.05, 'ii iii': 0.05, 'V i': 0.05, 'II7 v': 0.05, 'iii vi': 0.05,
  'i7 i7': 0.05, 'ii7 biii7': 0.05, 'vi7 vii7': 0.05, 'bii° bii°7': 0.05, 'IV #iv°7': 0.05,
  'IVmaj7 #iv°7': 0.05, 'IV7 #iv°7': 0.05, 'V bii°7': 0.05, 'iv vii°7': 0.05, 'I bvi°7': 0.05,
  'iii7 #ivø7': 0.05, 'VII7 iiiø7': 0.05, 'I I?': 0.05, 'bIII bIII': 0.04, 'ii II': 0.04,
  'V bVI': 0.04, '#iv7 V': 0.04, 'bVI I': 0.04, 'bIII bVI': 0.04, 'bVI bII': 0.04,
  'VI II': 0.04, 'bvi bII': 0.04, 'III VII': 0.04, 'v IV': 0.04, 'iv7 bIII': 0.04,
  'bVII7 Iadd6': 0.04, 'IV7 Iadd6': 0.04, 'bII7 Iadd6': 0.04, 'Iadd6 Imaj7': 0.04,
  'II7 IVmaj7': 0.04, 'vi Imaj7': 0.04, 'bVII7 VII7': 0.04, '#iv°7 V7': 0.04, 'IVmaj7 V7': 0.04,
  'bVImaj7 bII7': 0.04, '#iv7 VII7': 0.04, 'vi7 II7': 0.04, 'III VII7': 0.04, 'ii VI7': 0.04,
  'i7 bVI7': 0.04, '#iv° II7': 0.04, 'bVI7 V7': 0.04, 'ivadd6 III7': 0.04, 'vii° i': 0.04,
  '#IV bvi': 0.04, 'vi ii': 0.04, 'vi iv': 0.04, 'VII bvi': 0.04, 'v iv': 0.04,
  '#ivø7 ivadd6': 0.04, 'II7 ii7': 0.04, 'bIII iv7': 0.04, 'II #iv7': 0.04, 'VII7 iii7': 0.04,
  'vii7 iii7': 0.04, 'Iadd6 v7': 0.04, 'Iadd6 vi7': 0.04, 'II7 vii7': 0.04, 'VI7 #iv7': 0.04,
  'IV7 iii7': 0.04, 'i ii°': 0.04, 'Vmaj7 bvi°7': 0.04, 'Imaj7 biii°7': 0.04, 'VI bii°7': 0.04,
  'V7 bii°7': 0.04, 'bIImaj7 iiø7': 0.04, 'I iiø7': 0.04, 'bVImaj7 iiø7': 0.04,
  'III7 viiø7': 0.04, 'vi #ivø7': 0.04, 'I #ivaug6': 0.04, 'I? IV?': 0.04, '#ivaug6 V': 0.03,
  'bVImaj7 bVII': 0.03, 'iii7 V': 0.03, 'I IV': 0.03, 'IV bIII': 0.03, 'v7 bVImaj7': 0.03,
  'bVII7 Imaj7': 0.03, 'IVmaj7 IImaj7': 0.03, 'bvii7 bVImaj7': 0.03, 'bII7 Imaj7': 0.03,
  'II7 bIImaj7': 0.03, 'iii7 bIIImaj7': 0.03, 'IIsus4 II7': 0.03, 'IIIadd6 V7': 0.03,
  'II7 V7': 0.03, 'iii7 VI7': 0.03, 'bIIImaj7 VI7': 0.03, 'Iadd6 V7': 0.03, 'I7 V7': 0.03,
  'iii7 VII7': 0.03, 'bVIImaj7 V7': 0.03, 'bIIImaj7 II7': 0.03, 'II v': 0.03, 'III7 vi': 0.03,
  'IV7 viadd6': 0.03, 'I i7': 0.03, 'iv7 v7': 0.03, 'V7 i7': 0.03, 'bVI7 ii7': 0.03,
  'VI7 iii7': 0.03, 'bIIImaj7 ii7': 0.03, 'i imaj7': 0.03, 'ii7 biii°': 0.03, 'vi vii°': 0.03,
  'ii vii°': 0.03, 'iv ii°': 0.03, 'ii7 biii°7': 0.03, 'iii VII7sus': 0.03, 'I7 bII5': 0.03,
  'I5 bIII5': 0.03, 'I7 IV5': 0.03, 'bVII? I?': 0.03, 'IVsus4 IV': -0.03, 'I bII': -0.03,
  'vii7 I': -0.03, 'biii IV': -0.03, 'v° I': -0.03, 'iiiø7 VI': -0.03, 'Iadd6 V': -0.03,
  'iv bII': -0.03, 'II I': -0.03, 'ii7 I': -0.03, 'iii7 IVadd6': -0.03, 'III7 VIadd6': -0.03,
  'ii7 Iadd6': -0.03, 'ii IVmaj7': -0.03, 'vi7 bVImaj7': -0.03, 'vii°7 I7': -0.03,
  'iiadd6 V7': -0.03, 'VII V7': -0.03, 'VI vi': -0.03, 'Isus4 i': -0.03, 'VII bii': -0.03,
  'bVI7 bii': -0.03, 'biii bvi': -0.03, 'vi7 ii': -0.03, 'iii vii': -0.03, 'V7 vi7': -0.03,
  'ivadd6 vi7': -0.03, 'bIII7 bvi7': -0.03, 'IVmaj7 vii7': -0.03, 'V bii°': -0.03,
  'V7 bii°': -0.03, 'Imaj7 I7sus': -0.03, 'V7 V7sus': -0.03, 'biii bVI': -0.04, 'iiø7 V': -0.04,
  'VI III': -0.04, 'bvii IV': -0.04, 'VII V': -0.04, '#iv II': -0.04, 'bII VII': -0.04,
  '#iv III': -0.04, 'bvii bVI': -0.04, '#IV IV': -0.04, 'I Iadd6': -0.04, 'II7 Vadd6': -0.04,
  'VII7 IIIadd6': -0.04, 'ii7 bIIImaj7': -0.04, 'vii7 Imaj7': -0.04, 'vi7 Imaj7': -0.04,
  'bII7 #IVmaj7': -0.04, '#IV7 VIImaj7': -0.04, 'IVmaj7 Imaj7': -0.04, '#ivø7 IVmaj7': -0.04,
  'Vsus4 V7': -0.04, 'VI7 I7': -0.04, 'V VII7': -0.04, '#IV7 VII7': -0.04, 'i7 IV7': -0.04,
  'ivø7 bVII7': -0.04, 'III7 bVII7': -0.04, 'II7 VI7': -0.04, 'Imaj7 bVI7': -0.04,
  'III7 II7': -0.04, 'bVII VI7': -0.04, 'bIImaj7 I7': -0.04, 'biii7 II7': -0.04,
  'iv7 III7': -0.04, 'III iii': -0.04, 'bVI bvii': -0.04, 'bII #iv': -0.04, '#IV7 vii': -0.04,
  'III bii': -0.04, 'bIII ii': -0.04, 'VI7 iiadd6': -0.04, 'iimaj7 ii7': -0.04, 'I7 vi7': -0.04,
  'III7sus ii7': -0.04, 'bVII7 vi7': -0.04, 'vii° vii°7': -0.04, 'IV bvi°7': -0.04,
  'Imaj7 biiø7': -0.04, 'vi viiø7': -0.04, 'I iiiø7': -0.04, 'V Vsus4': -0.04,
  'I7 IVsus4': -0.04, 'I V7sus': -0.04, 'IV IV': -0.05, '#IV V': -0.05, 'III7 IV': -0.05,
  'bii° II': -0.05, 'bvi°7 VI': -0.05, 'ii7 IV': -0.05, 'i7 IV': -0.05, 'biii bVII': -0.05,
  'iv bIII': -0.05, 'Imaj7 Imaj7': -0.05, 'Vmaj7 IVmaj7': -0.05, 'II7sus Imaj7': -0.05,
  'bVI bVI7': -0.05, 'Imaj7 I7': -0.05, 'bVI7 bVI7': -0.05, 'VI7 bVII7': -0.05, 'I7 II7': -0.05,
  'V7 VI7': -0.05, 'VImaj7 II7': -0.05, 'bII7 #IV7': -0.05, 'vø7 I7': -0.05,
  'bviiø7 bIII7': -0.05, 'VI7 III7': -0.05, 'i V7': -0.05, 'VI7 V7': -0.05, 'ii I7': -0.05,
  'bvii7 VI7': -0.05, 'bIII iv': -0.05, 'v i': -0.05, 'vii iii': -0.05, 'ii7 vi': -0.05,
  'bVII v': -0.05, 'Imaj7 iadd6': -0.05, 'III7 viadd6': -0.05, 'V7 ii7': -0.05,
  'V7 vii°': -0.05, 'I #ivø7': -0.05, 'bVII iiiø7': -0.05, 'V7 I7sus': -0.05, 'I5 I': -0.06,
  'vi bVII': -0.06, 'viiaug6 I': -0.06, 'bII7 #IV': -0.06, 'VII VI': -0.06,
  'Imaj7 bIII7': -0.06, 'bvii7 bIII7': -0.06, 'biiø7 #IV7': -0.06, 'VII7 VI7': -0.06,
  'VII iii': -0.06, 'IV7 bvii': -0.06, 'VI iii': -0.06, 'v ii': -0.06, 'Imaj7 ivadd6': -0.06,
  'vi vi7': -0.06, 'Imaj7 iii7': -0.06, '#IV7 vii7': -0.06, 'I7 V': -0.07, 'vii V': -0.07,
  'iii° I': -0.07, 'VI7 V': -0.07, 'IV IV7': -0.07, 'II III7': -0.07, 'bii7 I7': -0.07,
  'vi vii': -0.07, 'bII7 #iv': -0.07, 'I v': -0.07, 'bII7 #iv7': -0.07, 'iii #iv°': -0.07,
  'iiiø7 IV': -0.08, 'vi VII': -0.08, 'bvii I': -0.08, 'i bVII': -0.08, 'bVII bVII7': -0.08,
  'V VI7': -0.08, 'II7 III7': -0.08, 'Imaj7 IV7': -0.08, 'Vmaj7 I7': -0.08, 'bVII i': -0.08,
  'I7 ii': -0.08, 'bIII7 bvi': -0.08, 'bVII7 bIIIadd6': -0.09, 'Vmaj7 Imaj7': -0.09,
  'III7 VImaj7': -0.09, 'iø7 IV7': -0.09, 'bviø7 bII7': -0.09, 'V7 II7': -0.09,
  'Imaj7 i7': -0.09, 'i7 ii7': -0.09, 'i II7': -0.10, 'biiiø7 bVI7': -0.10, 'V Imaj7': -0.11,
  'II7 I7': -0.11, 'Imaj7 VII7': -0.11, 'bII7 I7': -0.11, 'Imaj7 #ivø7': -0.11, 'v I': -0.13,
  'VI7 IImaj7': -0.13, 'VII7 IIImaj7': -0.14, 'II7 Vmaj7': -0.15, 'IV7 bVIImaj7': -0.16,
  'bVI7 bIImaj7': -0.16, 'bVII7 bIIImaj7': -0.16, 'bIII7 bVImaj7': -0.22]).
key_weights(any, minor, after, [
  'V7 iadd6': 0.20, 'V i': 0.16, 'V7 i': 0.16, 'V7 bVI': 0.15, 'i V': 0.14, 'IV7 vii°': 0.14,
  'i iiø7': 0.14, 'iv V': 0.13, 'iiø7 V7': 0.13, 'I7sus bvii7': 0.13, 'IV vii°': 0.13,
  'bVI V': 0.11, 'IV7 V7': 0.11, 'vii°7 i': 0.11, 'V bVI': 0.10, 'V7 I': 0.10, 'iv #iv°7': 0.10,
  '#iv°7 V': 0.09, 'I7sus bVIImaj7': 0.09, '#ivaug6 i': 0.09, 'iv vii°7': 0.09, 'i vii°7': 0.09,
  '#ivaug6 V': 0.08, 'iiø7 V': 0.08, 'IV V7': 0.08, 'bIII V7': 0.08, 'i V7': 0.08, 'I i': 0.08,
  'v iv': 0.08, 'bvi7 i7': 0.08, 'iii7 i7': 0.08, 'bII7 i7': 0.08, 'v iiø7': 0.08,
  'bvii7 I7sus': 0.08, 'i #ivaug6': 0.08, 'II7 II': 0.07, 'v bVI': 0.07, 'bIII IV': 0.07,
  'v bIII': 0.07, 'v IV': 0.07, 'iv V7': 0.07, 'bVImaj7 bII7': 0.07, 'iv II7': 0.07,
  'bVI V7': 0.07, 'bIII+ i': 0.07, 'VI7 ii7': 0.07, 'V7 imaj7': 0.07, 'iv7 #iv°7': 0.07,
  'bVImaj7 iiø7': 0.07, 'bII bII': 0.06, 'I7 I': 0.06, 'v V': 0.06, 'bIII V': 0.06, 'V I': 0.06,
  'bIII7 bVImaj7': 0.06, 'V V7': 0.06, 'i7 bII7': 0.06, 'bIII IV7': 0.06, 'bVImaj7 V7': 0.06,
  'vii° i': 0.06, '#iv°7 i': 0.06, 'bVII iv': 0.06, 'vii7 i7': 0.06, 'bVII7 i7': 0.06,
  'IV7 i7': 0.06, 'biii7 i7': 0.06, 'vii°7 #iv°7': 0.06, 'bIII iiø7': 0.06, 'vii° I': 0.05,
  'IV bVI': 0.05, 'vi II': 0.05, 'ii° V': 0.05, 'v° I': 0.05, 'V II': 0.05, 'bIII I': 0.05,
  'bVII7 V': 0.05, 'i7 bIImaj7': 0.05, 'bIIImaj7 bVImaj7': 0.05, 'II7 II7': 0.05,
  'bVII7sus bVII7': 0.05, 'i II7': 0.05, 'i bVI7': 0.05, 'bIII iv': 0.05, 'II vi': 0.05,
  'iv i': 0.05, 'bVI iv': 0.05, 'ii7 iiadd6': 0.05, 'bIIImaj7 bviadd6': 0.05, 'vi7 i7': 0.05,
  'bVIImaj7 ii7': 0.05, 'II7 v7': 0.05, 'bVImaj7 iv7': 0.05, 'bii7 i7': 0.05, 'v° v°': 0.05,
  'i #iv°': 0.05, 'iv ii°': 0.05, 'iiø7 vii°7': 0.05, 'bII vii°7': 0.05, 'II7 iiø7': 0.05,
  'bIII viø7': 0.05, 'bVI iiø7': 0.05, 'bIIImaj7 viø7': 0.05, 'vadd6 iiø7': 0.05,
  'I7 IVsus4': 0.05, 'II7 Vsus4': 0.05, 'bVII7 bIIIsus4': 0.05, 'bVIImaj7 I7sus': 0.05,
  'iv #ivaug6': 0.05, 'bVI #ivaug6': 0.05, 'Vsus4 V': 0.04, 'bVImaj7 bVII': 0.04, 'iv7 V': 0.04,
  'bvii° I': 0.04, 'iv bVI': 0.04, 'I IV': 0.04, 'ii V': 0.04, 'bVII bVI': 0.04, 'ii I': 0.04,
  'bVImaj7 V': 0.04, 'i7 bVIIadd6': 0.04, 'bIIImaj7 bIIImaj7': 0.04, 'bviadd6 bIIImaj7': 0.04,
  'viø7 bVImaj7': 0.04, 'bIIImaj7 bIII7': 0.04, 'bVImaj7 bVI7': 0.04, 'bVImaj7 bVII7': 0.04,
  'bIII7 IV7': 0.04, 'iv7 V7': 0.04, 'II7 V7': 0.04, 'bVII7 bIII7': 0.04, 'ii V7': 0.04,
  'i7 IV7': 0.04, 'iiiø7 VI7': 0.04, 'bIII7 bVII7': 0.04, '#iv°7 II7': 0.04, 'bII bVII7': 0.04,
  'bVI7 V7': 0.04, 'viø7 bVI7': 0.04, 'bVI i': 0.04, 'v i': 0.04, 'v7 i': 0.04, 'i v': 0.04,
  'bIII ii': 0.04, 'v v7': 0.04, 'bVIIadd6 ii7': 0.04, 'bII i7': 0.04, 'V v°': 0.04,
  'I iii°': 0.04, 'bVII ii°': 0.04, 'bvii v°': 0.04, 'I bvii°': 0.04, 'iv7 vii°7': 0.04,
  'V #iv°7': 0.04, 'iiadd6 iiiø7': 0.04, 'II7 vø7': 0.04, 'bIIImaj7 iiø7': 0.04,
  'iii7 VI7sus': 0.04, 'V #ivaug6': 0.04, 'I? bIII?': 0.04, 'I? bVII?': 0.04, 'bII II': 0.03,
  'i7 bII': 0.03, '#IVadd6 bVI': 0.03, 'V+ bVII': 0.03, 'VII+ bIII': 0.03, 'biiiø7 VII': 0.03,
  'iv7 bIII': 0.03, 'bIII #IVadd6': 0.03, 'V7 bVImaj7': 0.03, 'I I7': 0.03, 'bIII bIII7': 0.03,
  'Imaj7 I7': 0.03, 'i I7': 0.03, 'iadd6 bII7': 0.03, 'bviiadd6 bIII7': 0.03, 'viø7 II7': 0.03,
  'IV7 I7': 0.03, 'iii°7 I7': 0.03, 'iiø7 bII7': 0.03, 'iv bvii': 0.03, 'bIII i': 0.03,
  'iiø7 i': 0.03, 'ii7 iii7': 0.03, 'i7 iv7': 0.03, 'VI7sus ii7': 0.03, 'v vi°': 0.03,
  'ii vii°': 0.03, 'ii° #iv°7': 0.03, 'iii7 biii°7': 0.03, 'bIImaj7 iiø7': 0.03,
  '#ivaug6 Vsus4': 0.03, 'III7 IV7sus': 0.03, 'iv7 bVII7sus': 0.03, 'bvii7 bIII7sus': 0.03,
  'VI7sus #IV7sus': 0.03, 'i VII?': 0.03, 'bVIsus4 bVI': -0.03, 'II7 bIII': -0.03,
  'vii I': -0.03, 'bVI bII': -0.03, 'III7 VI': -0.03, 'v7 I': -0.03, 'bVI bVImaj7': -0.03,
  'bVImaj7 bVImaj7': -0.03, 'VI7 IImaj7': -0.03, 'VII7 IIImaj7': -0.03, 'VII VII7': -0.03,
  'V VI7': -0.03, 'bIII7 bVI7': -0.03, 'i7 V7': -0.03, 'IV II7': -0.03, 'iii iii': -0.03,
  'bII biii': -0.03, 'bIII7 iv': -0.03, 'iiø7 iv': -0.03, 'I iii': -0.03, 'IV7 bvii': -0.03,
  '#IV biii': -0.03, 'imaj7 i7': -0.03, 'ii v7': -0.03, '#IVmaj7 iv7': -0.03,
  'bIII7 ii7': -0.03, 'vii° vii°7': -0.03, 'bIII bVI': -0.04, 'IV bVII': -0.04,
  '#IV VII': -0.04, 'biii bVI': -0.04, 'V bII': -0.04, 'bvii bVI': -0.04, 'bII bII7': -0.04,
  'III III7': -0.04, 'bVI bVI7': -0.04, 'bII7 #IV7': -0.04, 'bVI7 bII7': -0.04, 'v7 I7': -0.04,
  'bvi7 bII7': -0.04, 'bVI IV7': -0.04, 'bIII biii': -0.04, 'i7 i': -0.04, 'Vsus4 v': -0.04,
  'II iii': -0.04, 'bvii i': -0.04, 'bII iv': -0.04, 'VII iii': -0.04, 'bVI7 bii': -0.04,
  'bvii biii': -0.04, 'vi iii': -0.04, 'i7 iadd6': -0.04, 'v7 vi7': -0.04, 'ii7 v7': -0.04,
  'bIIIadd6 i7': -0.04, 'vi7 v7': -0.04, 'I vii°': -0.04, '#iv°7 #iv°7': -0.04,
  'I7 iiø7': -0.04, 'i viø7': -0.04, 'iv7 iiø7': -0.04, 'i7 IV7sus': -0.04, 'V7 V': -0.05,
  'IVsus4 IV': -0.05, 'ii7 bIII': -0.05, 'viø7 bVII': -0.05, 'bII bIII': -0.05,
  'VII III': -0.05, 'bII7 #IV': -0.05, 'ii bVII': -0.05, 'vii°7 bVI': -0.05, 'IV bIII': -0.05,
  'vi V': -0.05, 'VII bVII': -0.05, 'V7 Iadd6': -0.05, 'bII7 #IVmaj7': -0.05,
  '#IV7 VIImaj7': -0.05, 'V7sus V7': -0.05, 'VII7 III7': -0.05, 'bviiø7 bIII7': -0.05,
  'I V7': -0.05, 'bvii IV7': -0.05, 'VI7 V7': -0.05, 'bVII7 i': -0.05, 'IV bvii': -0.05,
  'VII7 iii': -0.05, 'iii vi': -0.05, 'i7 bii7': -0.05, 'v7 ii7': -0.05, 'bvi7 v7': -0.05,
  'bVII7 vii°7': -0.05, 'ii7 iiø7': -0.05, 'iadd6 vø7': -0.05, 'IV7 iiø7': -0.05,
  'i Vsus4': -0.05, 'iiø7 bIII': -0.06, 'vi I': -0.06, 'VI II': -0.06, 'bIII7 bVI': -0.06,
  'iii I': -0.06, 'V7 Imaj7': -0.06, 'VI7 bVImaj7': -0.06, 'V bVII7': -0.06,
  'bviø7 bII7': -0.06, 'bVI bIII7': -0.06, 'I7 V7': -0.06, 'bVII7 IV7': -0.06,
  'biii bVII7': -0.06, '#IV bvi': -0.06, 'VII bvi': -0.06, 'v i7': -0.06, 'V vii°': -0.06,
  'bVII vi°': -0.06, 'I II': -0.07, 'i IV': -0.07, 'II VI': -0.07, '#IV bII': -0.07,
  'VI III': -0.07, 'VII #IV': -0.07, 'bvi bIII': -0.07, 'II7 Vmaj7': -0.07, '#iv°7 v': -0.07,
  '#IV vii': -0.07, 'VI ii': -0.07, '#IV7 vii': -0.07, 'biii7 iv7': -0.07, '#IV7 VII': -0.08,
  'III VII': -0.08, 'biii bVII': -0.08, 'bvii IV': -0.08, 'V bIII': -0.08, 'VI V': -0.08,
  'IV bVII7': -0.08, 'biii7 bVI7': -0.08, '#iv7 VII7': -0.08, '#IV bVI': -0.09, 'vii V': -0.09,
  'I7sus I7': -0.09, 'I bIII': -0.10, 'I II7': -0.10, 'i I': -0.11, 'v I': -0.11,
  'bVI7 bIImaj7': -0.11, 'vii7 III7': -0.11, 'iø7 IV7': -0.11, 'i bvii': -0.11,
  'bII bVI': -0.13]).
key_weights(classical, major, after, [
  'V7 vi': 0.24, 'V I': 0.19, 'III I': 0.17, 'V IV': 0.17, 'ii7 V': 0.15, 'IV V': 0.14,
  'vi I': 0.14, 'vi ii7': 0.14, 'viiø7 I': 0.13, 'VI I': 0.12, 'vi IV': 0.12, 'V V7': 0.12,
  'iii V7': 0.12, 'I V': 0.11, 'vi V': 0.11, 'IV II7': 0.11, 'V vi': 0.11, 'iii IV': 0.10,
  'vii° I': 0.10, 'V7 I': 0.10, 'IV I': 0.10, 'IV V7': 0.10, 'I ii7': 0.10, 'vi IIIsus4': 0.10,
  'bII bII': 0.09, 'VI VI': 0.09, 'III V7': 0.09, 'IV ii': 0.09, 'IVmaj7 V': 0.08, 'iv V': 0.08,
  'ii V': 0.08, '#iv°7 I': 0.08, 'ii V7': 0.08, 'V i': 0.08, 'i I': 0.07, 'I V7': 0.07,
  'IIIsus4 iii': 0.07, 'II7 v': 0.07, 'IV vii°': 0.07, 'V7 bvi°7': 0.07, 'IV viiø7': 0.07,
  'Isus4 I': 0.06, 'bII V': 0.06, '#ivaug6 I': 0.06, 'V III': 0.06, 'II7 I': 0.06,
  'VII7sus VII7': 0.06, 'V I7': 0.06, 'IV iv': 0.06, 'i i': 0.06, 'V7 i': 0.06, 'iv i': 0.06,
  'iii ii': 0.06, 'I vii°': 0.06, 'ii bii°': 0.06, 'bVI bVI': 0.05, 'IV5 IV': 0.05,
  '#ivø7 V': 0.05, 'I+ IV': 0.05, 'ii II7': 0.05, 'bii°7 VI7': 0.05, 'bvi°7 vi': 0.05,
  'i iv': 0.05, 'bii° bii°7': 0.05, 'VI bii°7': 0.05, 'V bii°7': 0.05, 'iv vii°7': 0.05,
  'I bvi°7': 0.05, 'I iiø7': 0.05, 'I I+': 0.05, 'I Vsus4': 0.05, 'VI7 VI': 0.04, 'ii II': 0.04,
  'vi VI': 0.04, 'V bVI': 0.04, 'ii IV': 0.04, 'iii V': 0.04, 'I IV': 0.04, 'vi II': 0.04,
  'VII #IV': 0.04, 'vi Imaj7': 0.04, 'VI7sus VI7': 0.04, 'IVmaj7 V7': 0.04, 'bVI bIII7': 0.04,
  'bVII IV7': 0.04, 'v II7': 0.04, '#iv° II7': 0.04, 'iii iii': 0.04, 'VIsus4 vi': 0.04,
  'vii° i': 0.04, 'v vi': 0.04, 'V7 iv': 0.04, 'ii7 ii7': 0.04, 'V vi7': 0.04, 'IV ii7': 0.04,
  'i ii°': 0.04, 'ii vii°': 0.04, 'I biii°7': 0.04, 'I Isus4': 0.04, 'ii V7sus': 0.04,
  'I #ivaug6': 0.04, 'bVII bVII': 0.03, '#ivaug6 V': 0.03, 'bIII7 bVI': 0.03, 'IV IVmaj7': 0.03,
  'I IVmaj7': 0.03, 'iv V7': 0.03, 'III VII7': 0.03, 'bvi°7 V7': 0.03, 'V iii': 0.03,
  'v iv': 0.03, 'iv ii°': 0.03, 'vi bvi°': 0.03, 'iii VII7sus': 0.03, 'v° I': -0.03,
  'iiiø7 VI': -0.03, 'V7 III': -0.03, 'i I7': -0.03, 'II III7': -0.03, 'Imaj7 II7': -0.03,
  'ii7 V7': -0.03, 'I VI7': -0.03, 'bII7 #iv': -0.03, '#IV7 vii': -0.03, 'vi ii': -0.03,
  'bIII i': -0.03, 'bIII ii': -0.03, 'V7 bii°': -0.03, 'IV bvi°7': -0.03, 'I I': -0.04,
  'I7 I': -0.04, 'II V': -0.04, 'II VI': -0.04, 'bVII IV': -0.04, 'vii V': -0.04,
  'bVII bVII7': -0.04, 'V VI7': -0.04, 'II7 III7': -0.04, 'iiiø7 VI7': -0.04, 'IV I7': -0.04,
  'I iii': -0.04, 'VII iii': -0.04, 'bIII7 bvi': -0.04, 'VI iii': -0.04, 'ii7 vi': -0.04,
  'vi7 vi7': -0.04, 'IV v7': -0.04, 'V bii°': -0.04, 'vii° vii°7': -0.04, 'bVII iiiø7': -0.04,
  'I5 I': -0.05, 'bii° II': -0.05, 'bvi°7 VI': -0.05, 'bVII I': -0.05, 'vi VII': -0.05,
  'I bIII': -0.05, 'iiø7 V': -0.05, 'bvii IV': -0.05, 'VI7 V': -0.05, 'bVII i': -0.05,
  'vi vii': -0.05, 'vi iii': -0.05, 'V7 vii°': -0.05, 'I iiiø7': -0.05, 'V Vsus4': -0.05,
  'III7 IV': -0.06, 'vi bVII': -0.06, 'vii I': -0.06, 'viiaug6 I': -0.06, 'IV bVII': -0.06,
  'VI7 II7': -0.06, 'viiø7 III7': -0.06, 'v ii': -0.06, 'iiiø7 IV': -0.07, 'v7 I': -0.07,
  'iii° I': -0.07, 'I I7': -0.07, 'v I7': -0.07, 'IV v': -0.07, 'I7 ii': -0.07,
  'iii #iv°': -0.07, 'bvii I': -0.08, 'I VI': -0.08, 'V Imaj7': -0.08, 'i II7': -0.08,
  'I v': -0.10, 'IVsus4 IV': -0.11, 'v I': -0.12, 'IV IV7': -0.12, 'I bVII': -0.16]).
key_weights(classical, minor, after, [
  'V7 bVI': 0.16, 'V i': 0.15, 'iv V': 0.14, 'i V': 0.13, 'IV7 V7': 0.13, 'iv V7': 0.13,
  'IV7 vii°': 0.13, 'V7 i': 0.12, 'IV vii°': 0.12, 'vii°7 i': 0.11, 'iv i': 0.11,
  'i iiø7': 0.11, '#iv°7 V': 0.10, 'IV i': 0.10, 'bVII iv': 0.10, 'iv #iv°7': 0.10, 'v V': 0.09,
  'v bVI': 0.09, 'V I': 0.09, 'V7 I': 0.09, 'bIII iv': 0.09, 'i iv': 0.09, '#ivaug6 i': 0.09,
  'iv vii°7': 0.09, '#ivaug6 V': 0.08, 'IV V7': 0.08, 'I i': 0.08, 'v iv': 0.08,
  'i #ivaug6': 0.08, 'II7 II': 0.07, 'V bVI': 0.07, 'bIII V': 0.07, 'iiø7 V': 0.07,
  'V V7': 0.07, 'ii V7': 0.07, 'iiø7 V7': 0.07, 'i ii': 0.07, 'i v': 0.07, 'bIII+ i': 0.07,
  'i vii°7': 0.07, 'bII bII': 0.06, 'I7 I': 0.06, 'v bIII': 0.06, 'bVII7 V': 0.06, 'v IV': 0.06,
  'bVI V': 0.06, 'II7 II7': 0.06, 'bIII IV7': 0.06, 'i V7': 0.06, 'iv II7': 0.06,
  'vii° i': 0.06, 'v i': 0.06, 'bIII ii': 0.06, 'v v7': 0.06, 'vii°7 #iv°7': 0.06,
  'bIII iiø7': 0.06, 'vii° I': 0.05, 'iv7 V': 0.05, 'iv bVII': 0.05, 'ii° V': 0.05,
  'v° I': 0.05, 'bIII I': 0.05, 'V IV': 0.05, 'v V7': 0.05, 'bIII V7': 0.05, 'bIII v': 0.05,
  'bVI i': 0.05, '#iv°7 i': 0.05, 'V iv': 0.05, 'iv iv7': 0.05, 'v° v°': 0.05, 'i #iv°': 0.05,
  'iv ii°': 0.05, 'iiø7 vii°7': 0.05, 'bII vii°7': 0.05, 'V #iv°7': 0.05, 'bVI iiø7': 0.05,
  'iv iiø7': 0.05, 'I7 IVsus4': 0.05, 'II7 Vsus4': 0.05, 'iv #ivaug6': 0.05, 'IV7 V': 0.04,
  'bvii° I': 0.04, 'IV bVI': 0.04, 'ii IV': 0.04, 'V II': 0.04, 'bVII bVI': 0.04, 'I I7': 0.04,
  'V7 I7': 0.04, 'i7 IV7': 0.04, 'viø7 II7': 0.04, 'bII bVI7': 0.04, 'V II7': 0.04,
  'iii°7 I7': 0.04, '#iv°7 II7': 0.04, 'bVII V7': 0.04, 'bVI iv': 0.04, 'V v°': 0.04,
  'I iii°': 0.04, 'bVII ii°': 0.04, 'ii vii°': 0.04, 'bvii v°': 0.04, 'bVII7 bIIIsus4': 0.04,
  'bVI #ivaug6': 0.04, 'V #ivaug6': 0.04, 'i VII?': 0.04, 'bIII IV': 0.03, 'bVI7 bII': 0.03,
  'bVImaj7 bIII': 0.03, 'biiiø7 VII': 0.03, 'i II7': 0.03, 'II7 V7': 0.03, 'bVI V7': 0.03,
  'bvii bvii': 0.03, 'iii° iv': 0.03, 'viiø7 i': 0.03, 'ii° #iv°7': 0.03, 'iv7 vii°7': 0.03,
  'v iiø7': 0.03, '#ivaug6 Vsus4': 0.03, '#IV VII': -0.03, '#IV7 VII': -0.03, 'i IV': -0.03,
  'iiø7 iv': -0.03, 'I iv': -0.03, '#IV7 vii': -0.03, 'i i7': -0.03, 'vii° vii°7': -0.03,
  'II7 bIII': -0.04, 'I bIII': -0.04, 'II V': -0.04, 'i bVII': -0.04, 'i bIIImaj7': -0.04,
  'v bVII7': -0.04, 'IV bVII7': -0.04, 'Vsus4 v': -0.04, 'IV bvii': -0.04, 'VII7 iii': -0.04,
  'I vii°': -0.04, '#iv°7 #iv°7': -0.04, 'iv7 iiø7': -0.04, 'V7 V': -0.05, 'iiø7 bIII': -0.05,
  'viø7 bVII': -0.05, 'v bVII': -0.05, 'bIII7 bVI': -0.05, 'bII bVI': -0.05, 'bVII IV': -0.05,
  'biii bVII': -0.05, 'vii°7 bVI': -0.05, 'bvii bVI': -0.05, 'bVI bIII7': -0.05, 'VI ii': -0.05,
  'bVII7 vii°7': -0.05, 'IV bVII': -0.06, 'vii V': -0.06, 'V7sus V7': -0.06, 'I II7': -0.06,
  'bVII I7': -0.06, 'V bVII7': -0.06, '#iv°7 v': -0.06, '#IV vii': -0.06, 'v i7': -0.06,
  'V vii°': -0.06, 'bVII vi°': -0.06, 'i Vsus4': -0.06, 'bVI bIII': -0.07, 'bvi bIII': -0.07,
  'i IV7': -0.07, 'I V7': -0.07, 'v I': -0.08, 'bvii IV': -0.08, 'bIII bVI': -0.09,
  'IVsus4 IV': -0.10, 'bVII7 i': -0.10, 'i I': -0.11, 'i bvii': -0.11, 'V bIII': -0.12,
  'i bIII': -0.13]).
key_weights(pop, major, after, [
  'VII #IV': 0.07, 'ii vi': 0.07, '#IV VII': 0.06, 'I I7': 0.06, 'vi7 II7': 0.06,
  'iv7 v7': 0.06, 'I III': 0.05, 'bIII bVI': 0.05, 'VI II': 0.05, 'III VII': 0.05, 'I VI': 0.05,
  '#IV III': 0.05, 'I7 bVII': 0.05, 'vi III7': 0.05, 'iv iv': 0.05, 'VII bvi': 0.05,
  'bIII bIII': 0.04, 'IVsus4 IV': 0.04, 'I? I': 0.04, '#iv7 V': 0.04, 'iii7 V': 0.04,
  'bVI bII': 0.04, 'Imaj7 IV': 0.04, 'vi II': 0.04, 'II VI': 0.04, 'bVII IV': 0.04,
  'IV bIII': 0.04, 'v IV': 0.04, 'iv7 bIII': 0.04, 'v7 bVImaj7': 0.04, 'IV7 I7': 0.04,
  'I bVI7': 0.04, 'ii iii': 0.04, 'V vii': 0.04, 'III7 vi': 0.04, 'iii vi': 0.04, 'vi ii': 0.04,
  'I i7': 0.04, 'bIII iv7': 0.04, 'II #iv7': 0.04, 'vii7 iii7': 0.04, 'I? IV?': 0.04,
  'iii IV': 0.03, 'bII bVI': 0.03, 'iii II': 0.03, 'I7 IV7': 0.03, 'IV I7': 0.03,
  'V7 IV7': 0.03, 'I ii': 0.03, '#IV bvi': 0.03, 'i7 ii': 0.03, 'vi iii': 0.03,
  'iii biii': 0.03, 'v7 iv7': 0.03, 'IV IVsus4': 0.03, 'I7 bII5': 0.03, 'I5 bIII5': 0.03,
  'IV I5': 0.03, 'bVII? I?': 0.03, 'IVmaj7 IV': -0.03, 'IVmaj7 V': -0.03, 'I7 IV': -0.03,
  'i7 IV': -0.03, 'ii7 I': -0.03, 'I Iadd6': -0.03, 'i V7': -0.03, 'I ii7': -0.03,
  'i7 ii7': -0.03, 'V ii7': -0.03, 'I bII': -0.04, 'VI III': -0.04, 'I7 V': -0.04,
  'III II': -0.04, 'i bVII': -0.04, 'iv bIII': -0.04, 'V Imaj7': -0.04, 'V7 II7': -0.04,
  'II7 v': -0.04, 'bVII v': -0.04, 'I Isus4': -0.04, 'IV IV': -0.05, 'Isus4 I': -0.05,
  'v I': -0.05, 'V7 Imaj7': -0.05, 'i V': -0.06, 'ii7 V7': -0.06, 'ii I7': -0.06, 'V i': -0.06,
  'VII7 iii': -0.07]).
key_weights(pop, minor, after, [
  'I7sus bVIImaj7': 0.06, 'bVImaj7 bVII': 0.05, 'vi II': 0.05, 'bVI V': 0.05, 'II vi': 0.05,
  'bIII IV': 0.04, 'IV7 bVII': 0.04, 'bvi bII': 0.04, 'i bVI7': 0.04, 'bII bVII7': 0.04,
  'bVI V7': 0.04, 'bIII viø7': 0.04, 'I? bVII?': 0.04, 'Vsus4 V': 0.03, 'V bVI': 0.03,
  '#IVadd6 bVI': 0.03, 'bvii I': 0.03, 'i bIII': 0.03, 'I IV': 0.03, 'II V': 0.03,
  'bVII7 bIII': 0.03, 'v bIII': 0.03, 'bIII #IVadd6': 0.03, 'bIII V7': 0.03, 'i IV7': 0.03,
  'bVII7 biii': 0.03, 'biii bvi': 0.03, 'ii7 iii7': 0.03, 'VI7sus ii7': 0.03, 'i VII+': 0.03,
  'iii7 VI7sus': 0.03, 'I? bIII?': 0.03, 'III VII': -0.03, 'ii bVII': -0.03, 'IV i': -0.03,
  'bIII ii7': -0.03, 'bII bIII': -0.04, 'I bIII': -0.04, '#IV bII': -0.04, 'IV bIII': -0.04,
  'VI V': -0.04, 'i7 i': -0.04, 'I II': -0.05, 'IV ii': -0.05, 'i IV': -0.06, 'bII bVI': -0.06,
  'II v': -0.06, 'i iv': -0.06, '#IV bVI': -0.07, 'iv i': -0.07]).
key_weights(blues, major, after, [
  'V7 IV7': 0.14, 'IV7 I': 0.11, 'I7 V7': 0.10, 'IV7 I7': 0.09, 'I IV7': 0.06, 'I I7': 0.05,
  'I V7': 0.05, 'V7 I': 0.03, 'V7 II7': -0.05]).
key_weights(jazz, major, after, [
  'V7 Imaj7': 0.35, 'I7 IVmaj7': 0.22, 'V7 Iadd6': 0.20, 'v7 I7': 0.13, 'bVImaj7 V7': 0.12,
  'I7 IVadd6': 0.11, 'IIImaj7 V7': 0.11, 'ii7 V7': 0.10, 'ii7 bII7': 0.10, 'IVmaj7 bVII7': 0.09,
  'iiiø7 VI7': 0.09, 'IVmaj7 ivadd6': 0.09, 'Iadd6 IV7': 0.08, 'Iadd6 VI7': 0.08,
  'bVII7 iii7': 0.08, 'ii V7': 0.07, 'IImaj7 ii7': 0.07, 'II7 ii7': 0.07, 'Imaj7 vi7': 0.07,
  'IV7 #iv°7': 0.07, 'bVII7 I7': 0.06, 'Iadd6 III7': 0.06, 'IImaj7 V7': 0.06, 'VI7 II7': 0.06,
  'VIImaj7 V7': 0.06, 'VImaj7 V7': 0.06, 'I7 bVII7': 0.06, 'Iadd6 VII7': 0.06, 'v7 #IV7': 0.06,
  'IV7 iv7': 0.06, 'Iadd6 v7': 0.06, 'iii7 biii°7': 0.06, 'V7 iiiø7': 0.06,
  'Imaj7 IVmaj7': 0.05, 'bIIImaj7 V7': 0.05, '#ivø7 VII7': 0.05, 'bIImaj7 V7': 0.05,
  'IV7 I7': 0.05, 'IV7 iii7': 0.05, 'Imaj7 biii°7': 0.05, 'bIImaj7 iiø7': 0.05,
  'iii7 #ivø7': 0.05, 'VII7 iiiø7': 0.05, 'III7 viiø7': 0.05, 'bVII7 Iadd6': 0.04,
  'IV7 Iadd6': 0.04, 'bII7 Iadd6': 0.04, 'bIIImaj7 bIImaj7': 0.04, 'bVII7 VII7': 0.04,
  'IIIadd6 V7': 0.04, 'bVImaj7 bII7': 0.04, 'iii7 VI7': 0.04, '#iv7 VII7': 0.04,
  'iiø7 V7': 0.04, 'bIIImaj7 VI7': 0.04, 'i7 bVI7': 0.04, 'bIIImaj7 II7': 0.04, 'bVI7 V7': 0.04,
  'vi ii': 0.04, '#ivø7 ivadd6': 0.04, 'i7 i7': 0.04, 'ii7 biii7': 0.04, 'vi7 vii7': 0.04,
  'V7 i7': 0.04, 'VII7 iii7': 0.04, 'VI7 iii7': 0.04, 'II7 vii7': 0.04, 'VI7 #iv7': 0.04,
  'IVmaj7 #iv°7': 0.04, 'Vmaj7 bvi°7': 0.04, 'ii7 biii°7': 0.04, 'bVImaj7 iiø7': 0.04,
  'II7 IVmaj7': 0.03, 'IVmaj7 IImaj7': 0.03, 'bII7 Imaj7': 0.03, 'II7 bIImaj7': 0.03,
  'bIII7 bVI7': 0.03, 'II7 bVI7': 0.03, 'vi7 bIII7': 0.03, 'bVIImaj7 V7': 0.03,
  'bIII7 II7': 0.03, 'ivadd6 III7': 0.03, 'VI7 ii7': 0.03, 'bVI7 ii7': 0.03, 'ii7 biii°': 0.03,
  'III7 VIadd6': -0.03, 'VI7 IIadd6': -0.03, 'II7sus Imaj7': -0.03, 'vi7 bVImaj7': -0.03,
  '#ivø7 IVmaj7': -0.03, 'VI7 bVII7': -0.03, 'ivø7 bVII7': -0.03, 'III7 bVII7': -0.03,
  'Imaj7 I7sus': -0.03, 'ii7 I': -0.04, 'II7 Vadd6': -0.04, 'VII7 IIIadd6': -0.04,
  'Imaj7 Imaj7': -0.04, 'bII7 #IVmaj7': -0.04, 'IVmaj7 Imaj7': -0.04, 'I7 II7': -0.04,
  'V7 VI7': -0.04, 'iii7 V7': -0.04, 'V7 I7': -0.04, 'iiadd6 V7': -0.04, 'bviiø7 bIII7': -0.04,
  'Imaj7 bVI7': -0.04, 'VI7 V7': -0.04, 'biii7 II7': -0.04, 'iv7 III7': -0.04,
  'bvii7 VI7': -0.04, 'VI7 iiadd6': -0.04, 'V7 v7': -0.04, 'V7 vi7': -0.04, 'i7 ii7': -0.04,
  'bVII7 vi7': -0.04, 'Imaj7 biiø7': -0.04, 'V7 I7sus': -0.04, '#IV7 VIImaj7': -0.05,
  'Vmaj7 IVmaj7': -0.05, 'VImaj7 II7': -0.05, 'bvii7 bIII7': -0.05, 'vii7 III7': -0.05,
  'biiø7 #IV7': -0.05, 'vi7 V7': -0.05, 'V7 i': -0.05, 'Imaj7 iadd6': -0.05,
  'III7 viadd6': -0.05, '#IV7 vii7': -0.05, 'V7 ii7': -0.05, 'vi viiø7': -0.05,
  'Imaj7 I7': -0.06, 'Imaj7 bIII7': -0.06, 'Imaj7 IV7': -0.06, 'Vmaj7 I7': -0.06,
  'iø7 IV7': -0.06, 'Imaj7 ivadd6': -0.06, 'Imaj7 iii7': -0.06, 'bII7 #iv7': -0.06,
  'bii7 I7': -0.07, 'bVII7 bIIIadd6': -0.08, 'biiiø7 bVI7': -0.08, 'bviø7 bII7': -0.08,
  'Vmaj7 Imaj7': -0.09, 'vø7 I7': -0.09, 'II7 I7': -0.09, 'Imaj7 i7': -0.09,
  'Imaj7 VII7': -0.10, 'Imaj7 #ivø7': -0.10, 'III7 VImaj7': -0.11, 'bII7 I7': -0.11,
  'VI7 IImaj7': -0.13, 'VII7 IIImaj7': -0.14, 'IV7 bVIImaj7': -0.15, 'bVI7 bIImaj7': -0.15,
  'II7 Vmaj7': -0.16, 'bVII7 bIIImaj7': -0.19, 'bIII7 bVImaj7': -0.23]).
key_weights(jazz, minor, after, [
  'V7 iadd6': 0.20, 'I7sus bvii7': 0.12, 'V7 i': 0.10, 'iiø7 V7': 0.09, 'bII7 i7': 0.08,
  'bvii7 I7sus': 0.08, 'bvi7 i7': 0.07, 'iii7 i7': 0.07, 'i iiø7': 0.07, 'bVImaj7 iiø7': 0.07,
  'i7 bIImaj7': 0.06, 'I7sus bVIImaj7': 0.06, 'i7 bII7': 0.06, 'bVImaj7 bII7': 0.06,
  'i7 bVII7': 0.06, 'vii7 i7': 0.06, 'bVIImaj7 ii7': 0.06, 'II7 v7': 0.06, 'VI7 ii7': 0.06,
  'V7 imaj7': 0.06, 'bVII7sus bVII7': 0.05, 'bIIImaj7 bviadd6': 0.05, 'IV7 i7': 0.05,
  'biii7 i7': 0.05, 'iv7 #iv°7': 0.05, 'bIIImaj7 viø7': 0.05, 'vadd6 iiø7': 0.05,
  'i7 bVIIadd6': 0.04, 'bIII7 bVImaj7': 0.04, 'bviadd6 bIIImaj7': 0.04, 'bIIImaj7 bIII7': 0.04,
  'bVImaj7 bVI7': 0.04, 'i I7': 0.04, 'bVImaj7 bVII7': 0.04, 'iiiø7 VI7': 0.04,
  'bVImaj7 V7': 0.04, 'ii7 iiadd6': 0.04, 'bVII7 i7': 0.04, 'bVIIadd6 ii7': 0.04,
  'i7 iv7': 0.04, 'bVImaj7 iv7': 0.04, 'bii7 i7': 0.04, 'II7 iiø7': 0.04, 'iiadd6 iiiø7': 0.04,
  'II7 vø7': 0.04, 'v iiø7': 0.04, 'bIIImaj7 iiø7': 0.04, 'bIIImaj7 bVImaj7': 0.03,
  'i7 I7': 0.03, 'iadd6 bII7': 0.03, 'bVII7 I7': 0.03, 'bviiadd6 bIII7': 0.03, 'bvii7 i7': 0.03,
  'vi7 i7': 0.03, 'iii7 biii°7': 0.03, 'III7 IV7sus': 0.03, 'VI7sus #IV7sus': 0.03,
  'I7 IVadd6': -0.03, 'iv bVII7': -0.03, 'VII7 bVII7': -0.03, 'I7 i7': -0.03,
  'bIII7 ii7': -0.03, 'V7 Iadd6': -0.04, 'IV7 bVIImaj7': -0.04, 'I7sus I7': -0.04,
  'i7 II7': -0.04, 'bvi7 bII7': -0.04, 'bvii7 bIII7': -0.04, 'bviø7 bII7': -0.04,
  'I7 iv': -0.04, 'IV7 iiø7': -0.04, 'bII7 #IVmaj7': -0.05, '#IV7 VIImaj7': -0.05,
  'VI7 IImaj7': -0.05, 'i7 iadd6': -0.05, 'i7 bii7': -0.05, 'bvi7 v7': -0.05,
  'iadd6 vø7': -0.05, 'ii7 v7': -0.06, 'v7 iv7': -0.06, 'II7 Vmaj7': -0.07,
  'VI7 bVImaj7': -0.07, 'biii7 bVI7': -0.07, '#iv7 VII7': -0.07, 'ivø7 bVII7': -0.08,
  'iø7 IV7': -0.09, 'V7 Imaj7': -0.10, 'bVI7 bIImaj7': -0.10, 'vii7 III7': -0.10]).
key_weights(blues, minor, after, [
  'bVII7 bIII7': 0.03]).
key_weights(any, major, before, [
  'V7 Imaj7': 0.33, 'I7 IVmaj7': 0.20, 'V7 vi': 0.20, 'V7 Iadd6': 0.19, 'ii7 V7': 0.17,
  'viiø7 I': 0.16, '#iv°7 I': 0.16, 'vii° I': 0.14, 'IV7 I': 0.12, 'IV7 I7': 0.12, 'I ii': 0.12,
  'IV #iv°7': 0.12, 'iv V': 0.11, 'bII7 Imaj7': 0.11, 'II7 V7': 0.11, 'iiø7 V7': 0.11,
  'I vi': 0.11, 'bVII7 iii7': 0.11, 'I? I': 0.10, 'bII V': 0.10, '#ivaug6 I': 0.10,
  'I7 IVadd6': 0.10, 'IVmaj7 bVII7': 0.10, 'v7 I7': 0.10, 'bVI7 V7': 0.10,
  'IVmaj7 ivadd6': 0.10, 'Imaj7 bvii7': 0.10, 'V7 I': 0.09, 'IV II7': 0.09, 'I iii': 0.09,
  'bVI7 ii7': 0.09, 'iii IV': 0.08, 'bIII7 bVI': 0.08, 'ii7 V': 0.08, 'V7 III': 0.08,
  '#IV7 IVmaj7': 0.08, 'I I7': 0.08, 'ii II7': 0.08, 'I II7': 0.08, 'V7 IV7': 0.08,
  'ii7 bII7': 0.08, 'I i': 0.08, 'IIIsus4 iii': 0.08, 'Imaj7 i7': 0.08, 'VII7 iii7': 0.08,
  'VI VI': 0.07, '#ivaug6 V': 0.07, 'I III': 0.07, 'VII #IV': 0.07, '#iv°7 V7': 0.07,
  'bVII7 I7': 0.07, 'VI7 II7': 0.07, 'vi III7': 0.07, 'VIsus4 vi': 0.07, 'iii ii': 0.07,
  'II7 ii7': 0.07, 'Imaj7 #iv7': 0.07, 'ii #iv°': 0.07, 'V7 bvi°7': 0.07, 'IV5 IV': 0.06,
  'I IV': 0.06, '#IV VII': 0.06, 'V I': 0.06, 'VI II': 0.06, 'I+ IV': 0.06, 'I V': 0.06,
  'IV I': 0.06, '#IV III': 0.06, 'iiø7 I': 0.06, 'bVII7 Imaj7': 0.06, 'Imaj7 bVImaj7': 0.06,
  'V V7': 0.06, 'vi VI7': 0.06, 'biii7 bVI7': 0.06, 'Iadd6 VI7': 0.06, 'Iadd6 bVII7': 0.06,
  'i i': 0.06, 'iii iii': 0.06, 'iv iv': 0.06, 'V i': 0.06, 'VI ii': 0.06, 'VI7 ii': 0.06,
  'V iii': 0.06, 'IVmaj7 iv7': 0.06, 'III7 vi7': 0.06, 'Imaj7 vii7': 0.06, 'IV #iv°': 0.06,
  'iii7 biii°7': 0.06, 'iii7 #ivø7': 0.06, 'I viiø7': 0.06, 'bIII bIII': 0.05, 'bVI bVI': 0.05,
  'vi VI': 0.05, '#ivø7 V': 0.05, 'bIII bVI': 0.05, 'II7 V': 0.05, '#iv° I': 0.05, 'I VI': 0.05,
  'II7 I': 0.05, 'v IV': 0.05, 'bVII7 Iadd6': 0.05, 'IV7 Iadd6': 0.05, 'bII7 Iadd6': 0.05,
  'Imaj7 bVIImaj7': 0.05, 'VI VI7': 0.05, 'VII7sus VII7': 0.05, 'Imaj7 bIII7': 0.05,
  'I III7': 0.05, 'Imaj7 III7': 0.05, 'III7 VI7': 0.05, 'vi II7': 0.05, 'iiiø7 VI7': 0.05,
  'Imaj7 #IV7': 0.05, 'I V7': 0.05, 'bVI bIII7': 0.05, 'bii°7 VI7': 0.05, 'Imaj7 VI7': 0.05,
  'I7 bVII7': 0.05, 'bIII7 II7': 0.05, 'IIsus4 ii': 0.05, 'bvi°7 vi': 0.05, 'ii iii': 0.05,
  'vi ii': 0.05, 'VII bvi': 0.05, 'IV7 iv7': 0.05, 'i7 i7': 0.05, 'Imaj7 bii7': 0.05,
  'iv7 v7': 0.05, 'Imaj7 iv7': 0.05, '#IV7 ii7': 0.05, 'IV7 iii7': 0.05, 'IV vii°': 0.05,
  'bii° bii°7': 0.05, 'V bvi°7': 0.05, 'IVmaj7 #iv°7': 0.05, 'IV7 #iv°7': 0.05,
  'VI bii°7': 0.05, 'V bii°7': 0.05, 'iv vii°7': 0.05, 'vi #iv°7': 0.05, 'vi7 viiø7': 0.05,
  'VI7 iiø7': 0.05, 'IV viiø7': 0.05, 'vi7 #ivø7': 0.05, 'Imaj7 viiø7': 0.05, 'I I+': 0.05,
  'ii V7sus': 0.05, 'bVII bVII': 0.04, 'i° I': 0.04, 'Vsus4 V': 0.04, '#iv7 V': 0.04,
  'iii° IV': 0.04, 'vii°7 I': 0.04, 'bVI I': 0.04, 'II V': 0.04, 'bVI7 bII': 0.04,
  'bII bVI': 0.04, 'bVII IV': 0.04, 'biii°7 I': 0.04, 'I7 bVII': 0.04, 'vi V': 0.04,
  'iv7 bIII': 0.04, 'ii° I': 0.04, 'bII7 I': 0.04, 'Iadd6 Imaj7': 0.04, 'II7 IVmaj7': 0.04,
  'IV bVIImaj7': 0.04, 'Imaj7 bII7': 0.04, 'IV V7': 0.04, 'iv V7': 0.04, 'Imaj7 IV7': 0.04,
  'ii V7': 0.04, 'ii° V7': 0.04, 'I7 V7': 0.04, 'v II7': 0.04, 'i7 bVI7': 0.04,
  'viiø7 V7': 0.04, 'bVI V7': 0.04, 'VII7 bVII7': 0.04, 'V v': 0.04, 'biii° iii': 0.04,
  'bvi° vi': 0.04, 'bii°7 ii': 0.04, '#IV bvi': 0.04, 'II v': 0.04, 'III7 vi': 0.04,
  'V7 iii': 0.04, 'v iv': 0.04, '#ivø7 ivadd6': 0.04, 'Iadd6 i7': 0.04, 'bii°7 ii7': 0.04,
  'biii°7 iii7': 0.04, 'bIII iv7': 0.04, 'vi7 vii7': 0.04, 'Imaj7 biii7': 0.04, 'II #iv7': 0.04,
  'vii7 iii7': 0.04, 'IVmaj7 vii7': 0.04, 'II7 vii7': 0.04, 'Iadd6 vii7': 0.04,
  'bIII7 ii7': 0.04, 'biii°7 ii7': 0.04, 'i ii°': 0.04, 'iv ii°': 0.04, 'ii7 vii°': 0.04,
  'i vii°': 0.04, 'v #iv°': 0.04, 'vi bii°7': 0.04, 'i #iv°7': 0.04, 'I iiø7': 0.04,
  'V viiø7': 0.04, 'VII7 iiiø7': 0.04, 'III7 viiø7': 0.04, 'V7 iiiø7': 0.04,
  '#iv°7 Vsus4': 0.04, 'I Vsus4': 0.04, 'vi IIIsus4': 0.04, 'II7 V7sus': 0.04, 'I? IV?': 0.04,
  'V V': 0.03, 'VI7 VI': 0.03, 'V bVI': 0.03, 'bII bIII': 0.03, 'bVImaj7 bVII': 0.03,
  'iii7 V': 0.03, 'bIII V': 0.03, 'bvi bII': 0.03, 'Vsus4 I': 0.03, 'III VII': 0.03,
  'ii bVII': 0.03, 'V IV': 0.03, '#iv°7 Iadd6': 0.03, 'v7 bVImaj7': 0.03,
  'bIII7sus bVImaj7': 0.03, 'bvii7 bVImaj7': 0.03, 'iii7 III7': 0.03, 'V? V7': 0.03,
  'bVII7 VII7': 0.03, 'IVmaj7 V7': 0.03, 'Iadd6 III7': 0.03, 'I IV7': 0.03, 'III VI7': 0.03,
  'III VII7': 0.03, 'ii VI7': 0.03, 'I bVI7': 0.03, 'Imaj7 bVI7': 0.03, 'viadd6 IV7': 0.03,
  'ivadd6 III7': 0.03, 'i7 ii': 0.03, 'iii7 vi': 0.03, 'v7 ii': 0.03, 'IV7 viadd6': 0.03,
  'VI iii7': 0.03, 'vii7 vi7': 0.03, 'i imaj7': 0.03, 'ii bii°': 0.03, 'vii°7 vii°7': 0.03,
  'Imaj7 biii°7': 0.03, 'bVI7 iiø7': 0.03, 'VI VIsus4': 0.03, 'VI7 IIsus4': 0.03,
  'iii VII7sus': 0.03, 'I7 bII5': 0.03, 'I5 bIII5': 0.03, 'I7 IV5': 0.03,
  '#ivaug6 #ivaug6': 0.03, 'I I?': 0.03, 'bVII? I?': 0.03, 'II7 III': -0.03, 'iii #IV': -0.03,
  'vi7 VII': -0.03, 'iii V': -0.03, 'iv bVI': -0.03, 'i7 IV': -0.03, 'Iadd6 V': -0.03,
  'iii7 IVadd6': -0.03, 'ii7 Iadd6': -0.03, 'I IVmaj7': -0.03, 'vi7 bVImaj7': -0.03,
  'v VI7': -0.03, 'IVmaj7 III7': -0.03, 'iv7 III7': -0.03, 'biii°7 iii': -0.03, 'vi7 ii': -0.03,
  'VI iii': -0.03, 'v ii': -0.03, 'VI #iv': -0.03, 'V7 vi7': -0.03, 'ii7 iii7': -0.03,
  'ivadd6 vi7': -0.03, 'IV7 bvii7': -0.03, 'i7 bvii7': -0.03, 'III7sus ii7': -0.03,
  'III7 biii7': -0.03, 'II7 bvi°': -0.03, 'I7 bii°7': -0.03, 'vi7 bvii°7': -0.03,
  'V7 iø7': -0.03, 'V Vsus4': -0.03, 'II7 II': -0.04, 'vi7 bVII': -0.04, 'II III': -0.04,
  'VI I': -0.04, 'V VII': -0.04, 'III7 VI': -0.04, 'IV7 bVII': -0.04, 'VI III': -0.04,
  'iii° I': -0.04, 'bII VII': -0.04, 'I Iadd6': -0.04, 'II7 Vadd6': -0.04, 'III7 VIadd6': -0.04,
  'Imaj7 Imaj7': -0.04, 'Imaj7 Vmaj7': -0.04, 'IVmaj7 Imaj7': -0.04, '#ivø7 IVmaj7': -0.04,
  'Iadd6 I7': -0.04, 'ii7 II7': -0.04, 'V7 bVI7': -0.04, 'VI7 VII7': -0.04, 'iii #IV7': -0.04,
  'Vmaj7 I7': -0.04, 'bVIImaj7 bIII7': -0.04, '#IV7 VII7': -0.04, 'bVII7 bIII7': -0.04,
  'II7 VI7': -0.04, 'bVImaj7 V7': -0.04, 'bII7 I7': -0.04, 'bVII i': -0.04, 'vi vii': -0.04,
  'IV vi': -0.04, 'bIII bvi': -0.04, 'bVII biii': -0.04, 'bVII7 biii': -0.04, 'ii v': -0.04,
  'ii7 vi': -0.04, 'ii i': -0.04, 'vi v': -0.04, 'Imaj7 ivadd6': -0.04, 'III7 viadd6': -0.04,
  'VI7 iiadd6': -0.04, 'vi vi7': -0.04, 'iimaj7 ii7': -0.04, 'bIImaj7 ii7': -0.04,
  'i7 ii7': -0.04, 'V ii7': -0.04, 'V7 ii7': -0.04, 'I7 vi7': -0.04, 'VI7 bvi7': -0.04,
  'V7 vii°': -0.04, 'vi7 #iv°': -0.04, 'iiiø7 IV': -0.05, 'ii7 IV': -0.05, 'iv bII': -0.05,
  'vii V': -0.05, 'bVII V': -0.05, 'VII VI': -0.05, 'V #IV': -0.05, 'bVII VI': -0.05,
  'VII7 IIIadd6': -0.05, 'Vmaj7 Imaj7': -0.05, 'bII7 #IVmaj7': -0.05, '#IV7 VIImaj7': -0.05,
  'II7sus Imaj7': -0.05, 'I7 VIImaj7': -0.05, 'IV7 IIImaj7': -0.05, 'bVI bVI7': -0.05,
  'bVI7 bVI7': -0.05, 'VI7 bVII7': -0.05, 'V VI7': -0.05, 'I7 II7': -0.05, 'V VII7': -0.05,
  'IImaj7 V7': -0.05, 'bvi°7 III7': -0.05, 'bVII VI7': -0.05, 'III7 bIII7': -0.05,
  'I7 ii': -0.05, 'bVI7 bii': -0.05, 'iv bvii': -0.05, 'vii iii': -0.05, 'III bii': -0.05,
  'bVII v': -0.05, 'vii7 ii7': -0.05, 'bVIImaj7 ii7': -0.05, 'bIII7 bvi7': -0.05,
  '#IV7 vii7': -0.05, 'bVII7 biii7': -0.05, 'IV7 vii7': -0.05, 'iii7 vii7': -0.05,
  'iii #iv°': -0.05, 'vii° vii°7': -0.05, 'V biiø7': -0.05, 'bVII iiiø7': -0.05,
  'I7 IVsus4': -0.05, 'I V7sus': -0.05, 'I5 I': -0.06, 'vi bVII': -0.06, 'bII #IV': -0.06,
  'IV bVII': -0.06, 'v I': -0.06, 'iiiø7 VI': -0.06, 'ii7 bIIImaj7': -0.06, 'V7 #IVmaj7': -0.06,
  'II III7': -0.06, 'II7 III7': -0.06, 'i II7': -0.06, 'bvii7 bIII7': -0.06, 'VI7 III7': -0.06,
  'II7 VII7': -0.06, 'ii I7': -0.06, 'bII #iv': -0.06, 'iii vii': -0.06, 'II vii': -0.06,
  '#iv° iii': -0.06, 'II7 v7': -0.06, 'I7 #iv7': -0.06, 'iv7 ii7': -0.06, 'IIImaj7 ii7': -0.06,
  'I7 vii7': -0.06, 'ii bvi°7': -0.06, 'V7 I7sus': -0.06, 'IV IV': -0.07, 'bvi°7 VI': -0.07,
  'I7 V': -0.07, 'VI7 V': -0.07, 'bVII7 bIIIadd6': -0.07, 'IIImaj7 V7': -0.07,
  'bVImaj7 bII7': -0.07, 'i7 IV7': -0.07, 'iø7 IV7': -0.07, 'bVI bvii': -0.07, 'I iv': -0.07,
  'Imaj7 iadd6': -0.07, 'bVImaj7 ii7': -0.07, 'ii7 i7': -0.07, 'I bii°7': -0.07, 'iii I': -0.08,
  'i bVII': -0.08, 'bVII bVII7': -0.08, 'biiiø7 bVI7': -0.08, 'bviø7 bII7': -0.08,
  'bviiø7 bIII7': -0.08, '#iv°7 v': -0.08, 'V7 #iv7': -0.08, 'bii° II': -0.09,
  'bII7 #IV': -0.09, 'III I': -0.09, 'V Imaj7': -0.09, 'v V7': -0.09, 'Isus4 i': -0.09,
  'bII7 #iv': -0.09, 'bIII7 bvi': -0.09, 'III7 ii7': -0.09, 'iv bIII': -0.10,
  'III7 VImaj7': -0.10, 'bII7 #IV7': -0.10, 'V7 II7': -0.10, 'II7 I7': -0.10, 'IV bvii': -0.10,
  'vi VII': -0.11, 'biiø7 #IV7': -0.11, 'V7 bii7': -0.11, 'IV IV7': -0.12, 'IV7 bvii': -0.12,
  'IImaj7 ii7': -0.12, 'bII7 #iv7': -0.12, 'I7 VII7': -0.13, 'VI vi': -0.13,
  'bVI7 bIImaj7': -0.14, 'V7 #IV7': -0.14, 'II7 Vmaj7': -0.15, 'VII7 IIImaj7': -0.16,
  'IV7 bVIImaj7': -0.17, 'VI7 IImaj7': -0.17, 'bVII7 bIIImaj7': -0.18,
  'bIII7 bVImaj7': -0.21]).
key_weights(any, minor, before, [
  'V7 iadd6': 0.19, 'iiø7 V7': 0.17, 'V7 i': 0.16, 'i bIII': 0.15, 'V v': 0.15,
  'IV7 vii°': 0.15, 'vii°7 i': 0.14, 'I7sus bvii7': 0.13, '#iv°7 V': 0.12, 'V bVII': 0.12,
  'V bIII': 0.12, 'i7 bvii7': 0.12, 'i bII': 0.11, 'iiø7 V': 0.11, 'II7 V7': 0.11,
  'bVI7 V7': 0.11, 'V i': 0.11, '#iv°7 i': 0.11, '#ivaug6 i': 0.11, 'i v': 0.11,
  'bII7 i7': 0.11, 'V7 bVI': 0.10, '#ivaug6 V': 0.10, 'bVI V': 0.10, 'IV V7': 0.10,
  'i II7': 0.10, 'I7 iv7': 0.10, 'i iiø7': 0.10, 'i I': 0.09, 'V bVI': 0.09, 'V7 I': 0.09,
  'i bVII': 0.09, 'I7sus bVIImaj7': 0.09, 'i bVI7': 0.09, 'i bVII7': 0.09, 'bII i': 0.09,
  'i7 bvi7': 0.09, 'IV vii°': 0.09, 'ii vii°': 0.09, 'iv #iv°7': 0.09, 'bvii7 I7sus': 0.09,
  'Vsus4 V': 0.08, 'iv V': 0.08, 'II V': 0.08, 'V I': 0.08, 'bIII7 bVImaj7': 0.08, 'V V7': 0.08,
  'iv7 V7': 0.08, 'i IV7': 0.08, 'vii° i': 0.08, 'bIII+ i': 0.08, 'iiø7 i': 0.08,
  'i7 biii7': 0.08, 'V7 iv7': 0.08, 'i V': 0.07, 'i bVI': 0.07, '#iv°7 V7': 0.07,
  'IV7 V7': 0.07, 'ii7 V7': 0.07, 'bVI V7': 0.07, 'bVII7 i7': 0.07, 'II7 v7': 0.07,
  'VI7 ii7': 0.07, 'i7 vi7': 0.07, '#IV7 iv7': 0.07, 'bIII ii°': 0.07, 'I7 I': 0.06,
  'IV7 V': 0.06, 'I IV': 0.06, 'v bIII': 0.06, 'v IV': 0.06, 'i bIImaj7': 0.06,
  'bIII bVImaj7': 0.06, 'i V7': 0.06, 'IVsus4 iv': 0.06, 'iii° iv': 0.06, 'iii°7 iv': 0.06,
  'i iv': 0.06, 'v7 i': 0.06, 'ii° i': 0.06, 'IV7 i7': 0.06, 'V7 imaj7': 0.06, 'bvii v°': 0.06,
  'iiø7 vii°7': 0.06, 'bII vii°7': 0.06, 'bIIImaj7 viø7': 0.06, 'bII bII': 0.05, 'II7 II': 0.05,
  'II7 V': 0.05, 'ii V': 0.05, 'vi II': 0.05, 'ii° V': 0.05, 'v° I': 0.05, 'bII V': 0.05,
  'V IV': 0.05, 'bVI7 V': 0.05, 'II7 II7': 0.05, 'i bIII7': 0.05, 'iv II7': 0.05,
  'bVI7 i': 0.05, 'I iv': 0.05, 'II vi': 0.05, 'ii7 iiadd6': 0.05, 'bIIImaj7 bviadd6': 0.05,
  'i7 iii7': 0.05, 'bIIImaj7 bvii7': 0.05, 'v° v°': 0.05, 'I iii°': 0.05, 'iv ii°': 0.05,
  'iv vii°7': 0.05, 'vii°7 #iv°7': 0.05, 'I7 IVsus4': 0.05, 'II7 Vsus4': 0.05,
  'bVIImaj7 I7sus': 0.05, 'i #ivaug6': 0.05, 'bvii° I': 0.04, 'ii I': 0.04, 'bVImaj7 V': 0.04,
  'bIIImaj7 bIIImaj7': 0.04, 'bVII7 bIIImaj7': 0.04, 'bviadd6 bIIImaj7': 0.04,
  'viø7 bVImaj7': 0.04, 'bVII7sus bVII7': 0.04, 'i7 bII7': 0.04, 'bIIImaj7 bVI7': 0.04,
  'bII bVI7': 0.04, 'bIII7 bVII7': 0.04, 'iii°7 I7': 0.04, 'bII bVII7': 0.04, 'bVII VI7': 0.04,
  'viiø7 i': 0.04, 'II v': 0.04, 'V iv': 0.04, '#IV iv': 0.04, 'bII7 i': 0.04, 'bvii7 i7': 0.04,
  'V7 bvii7': 0.04, 'bviadd6 i7': 0.04, 'v i7': 0.04, 'i7 iv7': 0.04, 'bII i7': 0.04,
  'ii° vii°': 0.04, 'iv7 #iv°7': 0.04, 'i vii°7': 0.04, 'iiadd6 iiiø7': 0.04, 'bIII viø7': 0.04,
  'bVI iiø7': 0.04, 'bVII7 bIIIsus4': 0.04, 'iii7 VI7sus': 0.04, '#iv°7 #ivaug6': 0.04,
  'I? bIII?': 0.04, 'I? bVII?': 0.04, 'IV V': 0.03, '#IVadd6 bVI': 0.03, 'bvii I': 0.03,
  'biiiø7 VII': 0.03, 'bIII I': 0.03, 'bIII #IVadd6': 0.03, 'i7 bVIIadd6': 0.03,
  'i7 bIImaj7': 0.03, 'i I7': 0.03, 'IV7 bVI7': 0.03, 'bviiadd6 bIII7': 0.03, 'IV7 I7': 0.03,
  'v ii': 0.03, 'v iv': 0.03, 'v v7': 0.03, 'VI7sus ii7': 0.03, 'i ii°': 0.03,
  'viø7 vii°': 0.03, 'I bvii°': 0.03, 'V #iv°7': 0.03, 'bVI7 iiø7': 0.03, 'iadd6 viø7': 0.03,
  'i VII+': 0.03, '#ivaug6 Vsus4': 0.03, 'III7 IV7sus': 0.03, 'VI7sus #IV7sus': 0.03,
  'iv #ivaug6': 0.03, 'bIIIadd6 bIII': -0.03, 'bVI VI': -0.03, 'bVII VII': -0.03, 'v VI': -0.03,
  'v7 I': -0.03, 'bvi bIII': -0.03, 'vii°7 bVI': -0.03, 'IV bIII': -0.03, 'III7 VImaj7': -0.03,
  'VII VII7': -0.03, 'v V7': -0.03, 'ivø7 bVII7': -0.03, 'V III7': -0.03, 'bVI IV7': -0.03,
  'bIII II7': -0.03, '#iv°7 IV7': -0.03, 'iii iii': -0.03, 'bII biii': -0.03, 'II iii': -0.03,
  'iiø7 iv': -0.03, 'bIII7 bvi': -0.03, 'bvii biii': -0.03, 'vi iii': -0.03, 'VII bvi': -0.03,
  'i7 i7': -0.03, 'bIII iv7': -0.03, 'V vi7': -0.03, 'ii v7': -0.03, 'IV7 vii7': -0.03,
  'IV7 iii7': -0.03, 'V bii°': -0.03, 'i vi°': -0.03, 'V7 iø7': -0.03, 'v V': -0.04,
  'II7 bIII': -0.04, 'ii7 bIII': -0.04, 'vi° bVII': -0.04, 'ii°7 bIII': -0.04,
  'viø7 bVII': -0.04, 'V VI': -0.04, 'VI II': -0.04, 'biii bVI': -0.04, 'V bII': -0.04,
  '#IV bII': -0.04, 'bVII IV': -0.04, 'biii bVII': -0.04, 'iii II': -0.04, 'bVII VI': -0.04,
  'IV7 bVIImaj7': -0.04, '#IV7 VIImaj7': -0.04, 'VI7 IImaj7': -0.04, 'biii7 bVI7': -0.04,
  'iv7 bVII7': -0.04, 'bvi7 bII7': -0.04, 'bviiø7 bIII7': -0.04, 'V7 II7': -0.04,
  'iiø7 I7': -0.04, 'ii7 bII7': -0.04, 'i7 i': -0.04, 'ii°7 biii': -0.04, 'bIII bvi': -0.04,
  'bVI bii': -0.04, 'VII iii': -0.04, 'VII7 iii': -0.04, 'bVI biii': -0.04, 'bvi biii': -0.04,
  'bIII7 bvi7': -0.04, 'V7 ii7': -0.04, 'i7 iiø7': -0.04, 'i7 viø7': -0.04, 'i V7sus': -0.04,
  'IVsus4 IV': -0.05, 'bIII bVI': -0.05, 'VII III': -0.05, 'III VII': -0.05, 'VI III': -0.05,
  'IV bII': -0.05, 'ii bVII': -0.05, 'bvi #IV': -0.05, 'IV7sus IV7': -0.05, 'i7 II7': -0.05,
  'IV bVII7': -0.05, 'VII7 III7': -0.05, 'biiø7 #IV7': -0.05, 'i7 #IV7': -0.05, 'I7 V7': -0.05,
  'i7 V7': -0.05, 'iv bIII7': -0.05, 'bIII biii': -0.05, 'bVII bvii': -0.05, 'vi° bvii': -0.05,
  'bVII7 i': -0.05, 'IV vi': -0.05, 'bII7 #iv': -0.05, 'iii vi': -0.05, 'bvi bii': -0.05,
  'bVII iv': -0.05, 'bIII i': -0.05, 'i7 iadd6': -0.05, 'ii7 v7': -0.05, 'v7 ii7': -0.05,
  'bIII ii7': -0.05, 'V7 #iv7': -0.05, 'i imaj7': -0.05, 'iv vii°': -0.05, '#iv°7 #iv°7': -0.05,
  'i7 vii°7': -0.05, 'IV7 iiø7': -0.05, 'bIII bIII+': -0.05, 'i7 IV7sus': -0.05,
  'bVII bVII': -0.06, 'IV7 bVII': -0.06, '#IV7 VII': -0.06, 'v I': -0.06, 'bII7 #IVmaj7': -0.06,
  'I II7': -0.06, 'V VI7': -0.06, 'v I7': -0.06, '#iv7 VII7': -0.06, 'v7 I7': -0.06,
  'bviø7 bII7': -0.06, 'bVII7 IV7': -0.06, 'V7 #IV7': -0.06, '#iv°7 v': -0.06, '#IV vii': -0.06,
  'bVI7 bii7': -0.06, 'bIII V': -0.07, 'IV bVII': -0.07, 'III7 VI': -0.07, 'bVII7 V': -0.07,
  'V7 Iadd6': -0.07, 'II7 Vmaj7': -0.07, 'bVI bVI7': -0.07, 'ii° biii': -0.07, 'I iii': -0.07,
  'v7 vi7': -0.07, 'V vii°': -0.07, 'bVII7 vii°7': -0.07, 'bIII vii°7': -0.07, 'I bIII': -0.08,
  'bII bVI': -0.08, 'VII #IV': -0.08, 'bVII V': -0.08, 'bVI7 bII7': -0.08, 'IV bvii': -0.08,
  'iiø7 bIII': -0.09, 'bII7 #IV': -0.09, 'bII7 #IV7': -0.09, 'bVI bvii': -0.09, 'I II': -0.10,
  'bVI bII': -0.10, 'II VI': -0.10, 'bVI7 bIImaj7': -0.10, 'I7sus I7': -0.10,
  'bVI bIII7': -0.10, 'Vsus4 v': -0.10, 'vii7 III7': -0.11, 'I i': -0.11, 'V7 Imaj7': -0.12,
  'IV7 bvii': -0.12, 'bVI7 bii': -0.12, 'iø7 IV7': -0.14]).
key_weights(classical, major, before, [
  'V7 vi': 0.22, 'ii7 V': 0.17, 'viiø7 I': 0.16, 'vii° I': 0.14, 'I V': 0.14, 'I ii': 0.14,
  '#iv°7 I': 0.12, 'I iii': 0.12, 'I vi': 0.12, 'iv V': 0.11, 'I IV': 0.11, 'I II7': 0.11,
  'IVmaj7 V': 0.10, 'V7 I': 0.10, 'VI VI': 0.09, 'bII V': 0.09, '#ivaug6 I': 0.09,
  'V III': 0.09, 'II7 I': 0.09, 'IV II7': 0.09, 'I i': 0.09, 'IV #iv°7': 0.09, 'V7 bvi°7': 0.09,
  'IIIsus4 iii': 0.08, 'I ii7': 0.08, '#ivaug6 V': 0.07, 'V I': 0.07, 'V7 III': 0.07,
  'I III7': 0.07, 'VIsus4 vi': 0.07, 'iii ii': 0.07, 'vi ii7': 0.07, 'ii #iv°': 0.07,
  'I II': 0.06, 'ii7 I': 0.06, 'iiø7 I': 0.06, 'ii II7': 0.06, 'V7 I7': 0.06, 'V v': 0.06,
  'i i': 0.06, 'bvi°7 vi': 0.06, 'V i': 0.06, 'VI ii': 0.06, 'VI7 ii': 0.06, 'I v': 0.06,
  'I viiø7': 0.06, 'I I+': 0.06, 'bVI bVI': 0.05, 'IV5 IV': 0.05, 'iii IV': 0.05, 'I III': 0.05,
  'I+ IV': 0.05, 'i V': 0.05, 'I I7': 0.05, 'V V7': 0.05, 'VI VI7': 0.05, 'vi VI7': 0.05,
  'VII7sus VII7': 0.05, '#iv°7 V7': 0.05, 'IVmaj7 V7': 0.05, 'iv V7': 0.05, 'v II7': 0.05,
  'bii°7 VI7': 0.05, 'viiø7 V7': 0.05, 'iii iii': 0.05, 'IIsus4 ii': 0.05, 'biii° iii': 0.05,
  'bVI i': 0.05, 'II7 v': 0.05, 'VII7 iii': 0.05, 'i iv': 0.05, 'iv i': 0.05, 'ii7 ii7': 0.05,
  'IV vii°': 0.05, 'i vii°': 0.05, 'bii° bii°7': 0.05, 'V bvi°7': 0.05, 'VI bii°7': 0.05,
  'V bii°7': 0.05, 'iv vii°7': 0.05, 'IV viiø7': 0.05, 'Isus4 I': 0.04, 'I? I': 0.04,
  'iii° IV': 0.04, 'vii°7 I': 0.04, '#ivø7 V': 0.04, 'IV VI': 0.04, 'bIII7 bVI': 0.04,
  'IV I': 0.04, 'VII #IV': 0.04, 'ii bVII': 0.04, 'IV II': 0.04, 'V IV': 0.04,
  'VI7sus VI7': 0.04, 'vi II7': 0.04, 'ii° V7': 0.04, 'I V7': 0.04, 'bVII IV7': 0.04,
  'V III7': 0.04, 'bvi° vi': 0.04, 'bii°7 ii': 0.04, 'V7 i': 0.04, 'IV ii': 0.04, 'V iii': 0.04,
  'v iv': 0.04, 'V vi7': 0.04, 'vi7 ii7': 0.04, 'iii ii7': 0.04, 'i ii°': 0.04, 'iv ii°': 0.04,
  'ii7 vii°': 0.04, 'v #iv°': 0.04, 'vi #iv°7': 0.04, 'I iiø7': 0.04, 'V viiø7': 0.04,
  '#iv°7 Vsus4': 0.04, 'vi IIIsus4': 0.04, 'VI7 VI': 0.03, 'Vsus4 V': 0.03, 'IV V': 0.03,
  'ii7 III': 0.03, 'IV bVIImaj7': 0.03, 'IV VI7': 0.03, 'II VI7': 0.03, 'vi7 V7': 0.03,
  'ii ii': 0.03, 'V vi': 0.03, 'V7 iii': 0.03, 'V iv': 0.03, 'V7 iv': 0.03, 'IV #iv°': 0.03,
  'ii bii°': 0.03, 'vii°7 vii°7': 0.03, 'vi bii°7': 0.03, 'i #iv°7': 0.03,
  '#ivaug6 #ivaug6': 0.03, 'vii I': -0.03, 'iii° I': -0.03, 'iii II': -0.03, 'iv bIII': -0.03,
  'iii #IV7': -0.03, 'v VI7': -0.03, 'I7 ii': -0.03, 'IV v7': -0.03, 'II7 bvi°': -0.03,
  'I7 IVsus4': -0.03, 'IV IV': -0.04, 'vi bVII': -0.04, 'bVII I': -0.04, 'Imaj7 II': -0.04,
  'iii #IV': -0.04, 'bII7 #IV': -0.04, 'IV7 bVII': -0.04, 'ii V': -0.04, 'II VI': -0.04,
  'vii V': -0.04, 'bVII bVII7': -0.04, 'IV I7': -0.04, 'bII #iv': -0.04, 'bII7 #iv': -0.04,
  'bIII7 bvi': -0.04, 'vi v': -0.04, 'V7 vii°': -0.04, 'vi7 #iv°': -0.04, 'V biiø7': -0.04,
  'I I': -0.05, 'I5 I': -0.05, 'iiiø7 IV': -0.05, 'vi I': -0.05, 'VI V': -0.05, 'VI7 V': -0.05,
  'i II7': -0.05, 'VI7 II7': -0.05, 'bvi°7 III7': -0.05, 'IV v': -0.05, 'I iv': -0.05,
  'vi7 vi7': -0.05, 'iii #iv°': -0.05, 'vii° vii°7': -0.05, 'I bii°7': -0.05,
  'bVII iiiø7': -0.05, 'V Vsus4': -0.05, 'v7 I': -0.06, 'iiiø7 VI': -0.06, 'V Imaj7': -0.06,
  'viiø7 III7': -0.06, 'bVII V7': -0.06, 'IV7 bvii': -0.06, '#iv° iii': -0.06,
  'ii bvi°7': -0.06, 'IVsus4 IV': -0.07, 'bvi°7 VI': -0.07, 'vi VII': -0.07, 'VI I': -0.07,
  'bVII V': -0.07, 'v V7': -0.07, '#iv°7 v': -0.07, 'v I7': -0.08, 'ii vi': -0.08,
  'bii° II': -0.09, 'IV bVII': -0.09, 'iii I': -0.09, 'Isus4 i': -0.09, 'IV bvii': -0.10,
  'III I': -0.11, 'VI vi': -0.12, 'IV IV7': -0.14]).
key_weights(classical, minor, before, [
  'i bIII': 0.17, 'V v': 0.16, 'i v': 0.16, 'IV7 vii°': 0.15, 'vii°7 i': 0.14, '#iv°7 V': 0.13,
  'i bVII': 0.13, 'i bII': 0.12, 'V bVII': 0.12, 'V bIII': 0.12, 'i iv': 0.12, 'V7 bVI': 0.11,
  'V7 i': 0.11, '#ivaug6 i': 0.11, '#ivaug6 V': 0.10, 'i IV': 0.10, 'iiø7 V': 0.10,
  'i bVI': 0.10, 'iiø7 V7': 0.10, 'V i': 0.10, '#iv°7 i': 0.10, 'ii vii°': 0.10, 'V I': 0.09,
  'V7 I': 0.09, 'V IV': 0.09, 'IV V7': 0.09, 'IV7 V7': 0.09, 'i II7': 0.09, 'i IV7': 0.09,
  'IV vii°': 0.09, 'i I': 0.08, 'V V7': 0.08, 'vii° i': 0.08, 'bIII+ i': 0.08, 'iv #iv°7': 0.08,
  'V bVI': 0.07, 'iv V': 0.07, 'II7 V': 0.07, 'i V': 0.07, 'V7 I7': 0.07, 'i bVII7': 0.07,
  'iii° iv': 0.07, 'V iv': 0.07, 'iiø7 i': 0.07, 'bII i': 0.07, 'bIII ii°': 0.07, 'I7 I': 0.06,
  'II7 II': 0.06, 'IV7 V': 0.06, 'v IV': 0.06, 'bVI V': 0.06, 'II7 II7': 0.06, '#iv°7 V7': 0.06,
  'iv V7': 0.06, 'i bIII7': 0.06, 'IVsus4 iv': 0.06, 'II v': 0.06, 'ii° i': 0.06,
  'bIII i7': 0.06, 'bvii v°': 0.06, 'bII vii°7': 0.06, 'i iiø7': 0.06, 'iv iiø7': 0.06,
  'bII bII': 0.05, 'Vsus4 V': 0.05, 'ii° V': 0.05, 'v° I': 0.05, 'bII V': 0.05,
  'i bIImaj7': 0.05, 'iii°7 I7': 0.05, 'iii°7 iv': 0.05, 'iv i': 0.05, 'v v7': 0.05,
  'v° v°': 0.05, 'I iii°': 0.05, 'iv vii°7': 0.05, 'vii°7 #iv°7': 0.05, 'iiø7 vii°7': 0.05,
  'I7 IVsus4': 0.05, 'II7 Vsus4': 0.05, 'IV V': 0.04, 'iv7 V': 0.04, 'bvii° I': 0.04,
  'II V': 0.04, 'ii V': 0.04, 'bIII bVImaj7': 0.04, 'i I7': 0.04, 'bII bVI7': 0.04,
  'i V7': 0.04, 'i bVI7': 0.04, 'bVI V7': 0.04, 'viiø7 i': 0.04, 'bIII iv': 0.04, 'I7 iv': 0.04,
  'v iv': 0.04, 'iv iv7': 0.04, 'v i7': 0.04, 'i ii°': 0.04, 'iv ii°': 0.04, 'ii° vii°': 0.04,
  'V #iv°7': 0.04, 'bVI iiø7': 0.04, 'bVII7 bIIIsus4': 0.04, '#iv°7 #ivaug6': 0.04,
  'i #ivaug6': 0.04, 'bVImaj7 bIII': 0.03, 'biiiø7 VII': 0.03, 'ii V7': 0.03, 'iv bVII7': 0.03,
  'bvii bvii': 0.03, 'v7 i': 0.03, 'viø7 vii°': 0.03, '#ivaug6 Vsus4': 0.03, 'iv #ivaug6': 0.03,
  'bVI bVI': -0.03, 'v V': -0.03, 'bVI VI': -0.03, 'ii bIII': -0.03, 'vi° bVII': -0.03,
  'bVII I7': -0.03, 'v I7': -0.03, 'iiø7 I7': -0.03, 'V bii°': -0.03, 'bVII bVII': -0.04,
  'ii°7 bIII': -0.04, 'bII7 #IV': -0.04, 'iv7 bVII': -0.04, 'bIII bVII': -0.04,
  'bvi bIII': -0.04, 'bVI bVI7': -0.04, 'ii°7 biii': -0.04, 'bVII i': -0.04, 'bIII bvi': -0.04,
  'bVII biii': -0.04, 'iv7 iiø7': -0.04, 'bIII bIII+': -0.04, 'II7 bIII': -0.05,
  'viø7 bVII': -0.05, 'IV7 bIII': -0.05, 'V7sus V7': -0.05, 'bIII V7': -0.05, 'I V7': -0.05,
  'bVII V7': -0.05, 'vi° bvii': -0.05, '#IV vii': -0.05, 'bVI bii': -0.05, 'bVII7 biii': -0.05,
  'iv vii°': -0.05, '#iv°7 #iv°7': -0.05, 'bVII IV': -0.06, '#iv°7 v': -0.06, 'bVII iv': -0.06,
  'bIII V': -0.07, 'bVI bII': -0.07, 'bVII7 V': -0.07, 'ii° biii': -0.07, 'bVI bvii': -0.07,
  'IV bvii': -0.07, 'V vii°': -0.07, 'bIII vii°7': -0.07, 'iiø7 bIII': -0.08,
  'bVI bIII7': -0.08, 'bVI7 bii': -0.08, 'bVII7 vii°7': -0.08, 'IVsus4 IV': -0.09,
  'IV7 bvii': -0.09, 'IV bVII': -0.10, 'bVII V': -0.10, 'Vsus4 v': -0.10, 'bIII bVI': -0.11,
  'IV7 bVII': -0.11, 'I i': -0.12, 'bVII7 i': -0.13, 'bIII i': -0.13]).
key_weights(pop, major, before, [
  'VI II': 0.08, 'VII #IV': 0.07, 'ii vi': 0.07, '#IV VII': 0.06, 'bVII IV': 0.06,
  'II7 V7': 0.06, 'iv7 v7': 0.06, 'IVsus4 IV': 0.05, 'I? I': 0.05, 'bIII bVI': 0.05,
  '#IV III': 0.05, 'I7 bVII': 0.05, 'v IV': 0.05, 'vi7 II7': 0.05, 'IV7 I7': 0.05,
  'iv iv': 0.05, 'VII bvi': 0.05, 'bIII bIII': 0.04, '#iv7 V': 0.04, 'iii7 V': 0.04,
  'I III': 0.04, 'bVI bII': 0.04, 'bII bVI': 0.04, 'II VI': 0.04, 'III VII': 0.04,
  'iii II': 0.04, 'iv7 bIII': 0.04, 'v7 bVImaj7': 0.04, 'vi III7': 0.04, '#IV bvi': 0.04,
  'I iii': 0.04, 'III7 vi': 0.04, 'bIII iv7': 0.04, 'II #iv7': 0.04, 'vii7 iii7': 0.04,
  'I? IV?': 0.04, 'iii IV': 0.03, 'bVI bVII': 0.03, 'bVII bIII': 0.03, 'Imaj7 IV': 0.03,
  'bIII7 bVI': 0.03, 'bIII bVII': 0.03, 'I VI': 0.03, 'bII I': 0.03, 'IV I7': 0.03,
  'V7 IV7': 0.03, 'ii iii': 0.03, 'i7 ii': 0.03, 'biii ii': 0.03, 'I i7': 0.03, 'VI iii7': 0.03,
  'v7 iv7': 0.03, 'IV IVsus4': 0.03, 'I7 bII5': 0.03, 'I5 bIII5': 0.03, 'IV I5': 0.03,
  'bVII? I?': 0.03, 'IV? I?': 0.03, 'IVmaj7 V': -0.03, 'I V': -0.03, 'I Iadd6': -0.03,
  'V I7': -0.03, 'iv bvii': -0.03, 'V ii7': -0.03, 'vi7 v7': -0.03, 'Isus4 I': -0.04,
  'v I': -0.04, 'I7 V': -0.04, 'V III': -0.04, 'i bVII': -0.04, 'iv bIII': -0.04,
  'V VI7': -0.04, 'V7 II7': -0.04, 'iii vii': -0.04, 'I ii7': -0.04, 'VI III': -0.05,
  'V7 Imaj7': -0.05, 'ii7 V7': -0.05, 'II7 v': -0.05, 'bVII v': -0.05, 'I Isus4': -0.05,
  'IV IV': -0.06, 'ii I7': -0.06, 'VII7 iii': -0.06, 'i V': -0.07]).
key_weights(pop, minor, before, [
  'i bIII': 0.06, 'I7sus bVIImaj7': 0.06, 'II V': 0.05, 'vi II': 0.05, 'II vi': 0.05,
  'V bVI': 0.04, 'bVImaj7 bVII': 0.04, 'I IV': 0.04, 'IV7 bVII': 0.04, 'bIII V7': 0.04,
  'bII bVII7': 0.04, 'i bVII7': 0.04, 'bVI V7': 0.04, 'I? bVII?': 0.04, 'Vsus4 V': 0.03,
  'bIII IV': 0.03, '#IVadd6 bVI': 0.03, 'bvii I': 0.03, 'bvi bII': 0.03, 'v bIII': 0.03,
  'bIII #IVadd6': 0.03, 'iv7 bVImaj7': 0.03, 'i bVI7': 0.03, 'bVImaj7 V7': 0.03, 'IV v': 0.03,
  'biii bvi': 0.03, 'VI7sus ii7': 0.03, 'bII i7': 0.03, 'bIII viø7': 0.03, 'i VII+': 0.03,
  'iii7 VI7sus': 0.03, 'I? bIII?': 0.03, 'bIII bIII': -0.03, 'I bIII': -0.03, 'bIII ii7': -0.03,
  'bVI7 bII': -0.04, 'II VI': -0.04, 'bIII bII': -0.04, 'i7 i': -0.04, 'II v': -0.04,
  'i iv': -0.04, 'iv i': -0.04, 'I vi': -0.04, 'IV ii': -0.05, 'V VI': -0.06, 'i IV': -0.07,
  'I II': -0.08]).
key_weights(jazz, major, before, [
  'V7 Imaj7': 0.37, 'I7 IVmaj7': 0.22, 'V7 Iadd6': 0.19, 'ii7 V7': 0.17, 'v7 I7': 0.12,
  'I7 IVadd6': 0.11, 'bII7 Imaj7': 0.11, 'iiø7 V7': 0.11, 'bVII7 iii7': 0.11,
  'IVmaj7 bVII7': 0.10, 'VI7 II7': 0.10, 'IVmaj7 ivadd6': 0.10, 'Imaj7 bvii7': 0.10,
  'bVI7 V7': 0.09, 'II7 ii7': 0.09, 'bVI7 ii7': 0.09, '#IV7 IVmaj7': 0.08, 'iiiø7 VI7': 0.08,
  'ii7 bII7': 0.08, 'Imaj7 i7': 0.08, 'III7 vi7': 0.08, 'VII7 iii7': 0.08, 'ii V7': 0.07,
  'Imaj7 #iv7': 0.07, 'Imaj7 vii7': 0.07, 'IV7 #iv°7': 0.07, 'bVII7 Imaj7': 0.06,
  'Imaj7 IVmaj7': 0.06, 'bVII7 I7': 0.06, 'Imaj7 bIII7': 0.06, 'Imaj7 IV7': 0.06,
  'Imaj7 #IV7': 0.06, 'Iadd6 VI7': 0.06, 'Iadd6 bVII7': 0.06, 'bIII7 II7': 0.06,
  'IVmaj7 iv7': 0.06, 'Imaj7 iv7': 0.06, 'IV7 iii7': 0.06, 'iii7 biii°7': 0.06,
  'iii7 #ivø7': 0.06, 'bVII7 Iadd6': 0.05, 'IV7 Iadd6': 0.05, 'Imaj7 bVImaj7': 0.05,
  'II7 V7': 0.05, 'III7 VI7': 0.05, 'biii7 bVI7': 0.05, 'IV7 I7': 0.05, 'Imaj7 VI7': 0.05,
  'I7 bVII7': 0.05, 'Imaj7 VII7': 0.05, 'VII7 bVII7': 0.05, 'IV7 iv7': 0.05, 'Imaj7 bii7': 0.05,
  'bIII7 ii7': 0.05, 'Imaj7 biii°7': 0.05, 'VII7 iiiø7': 0.05, 'III7 viiø7': 0.05,
  'bII7 I': 0.04, 'bII7 Iadd6': 0.04, 'Imaj7 bVIImaj7': 0.04, 'Imaj7 bII7': 0.04,
  'Iadd6 III7': 0.04, 'Imaj7 III7': 0.04, 'viiø7 III7': 0.04, 'Imaj7 bVI7': 0.04,
  'i7 bVI7': 0.04, '#ivø7 ivadd6': 0.04, 'Iadd6 i7': 0.04, 'i7 i7': 0.04, 'bii°7 ii7': 0.04,
  'biii°7 iii7': 0.04, 'Imaj7 biii7': 0.04, 'IVmaj7 vi7': 0.04, 'IVmaj7 vii7': 0.04,
  '#IV7 ii7': 0.04, 'II7 vii7': 0.04, 'Iadd6 vii7': 0.04, 'biii°7 ii7': 0.04,
  'IVmaj7 #iv°7': 0.04, 'vi7 viiø7': 0.04, 'VI7 iiø7': 0.04, 'V7 iiiø7': 0.04,
  'vi7 #ivø7': 0.04, 'Imaj7 viiø7': 0.04, '#iv°7 I': 0.03, '#iv°7 Iadd6': 0.03,
  'bvii7 bVImaj7': 0.03, 'bVII7 VII7': 0.03, 'bIII7 bVI7': 0.03, 'II7 bVI7': 0.03,
  'viadd6 IV7': 0.03, 'IV7 viadd6': 0.03, 'vi7 vii7': 0.03, 'VI7 iii7': 0.03, 'bVI7 iiø7': 0.03,
  'I bVII': -0.03, 'ii7 I': -0.03, 'Imaj7 Imaj7': -0.03, 'Vmaj7 Imaj7': -0.03,
  'II7sus Imaj7': -0.03, 'vi7 bVImaj7': -0.03, 'V7 V7': -0.03, 'iii7 IV7': -0.03,
  'bIIImaj7 V7': -0.03, 'I7 IV7': -0.03, 'iiadd6 V7': -0.03, 'iv7 III7': -0.03, 'vi ii7': -0.03,
  'ii7 i7': -0.03, 'III7 biii7': -0.03, 'I IV': -0.04, 'II7 Vadd6': -0.04, 'III7 VIadd6': -0.04,
  'VI7 IIadd6': -0.04, 'ii7 bIIImaj7': -0.04, 'IV7 IIImaj7': -0.04, 'V7 bVI7': -0.04,
  'V7 VI7': -0.04, 'vii7 III7': -0.04, 'iø7 IV7': -0.04, 'i V7': -0.04, 'vi7 V7': -0.04,
  'III7 bIII7': -0.04, 'Imaj7 ivadd6': -0.04, 'III7 viadd6': -0.04, 'VI7 iiadd6': -0.04,
  'bIImaj7 ii7': -0.04, 'V7 vi7': -0.04, 'bVIImaj7 ii7': -0.04, 'bIII7 bvi7': -0.04,
  '#IV7 vii7': -0.04, 'V7 ii7': -0.04, 'VI7 bvi7': -0.04, 'vi7 bvi7': -0.04, 'vi viiø7': -0.04,
  'V7 I7sus': -0.04, 'VII7 IIIadd6': -0.05, 'bII7 #IVmaj7': -0.05, '#IV7 VIImaj7': -0.05,
  'I7 VIImaj7': -0.05, 'I7 II7': -0.05, 'IImaj7 V7': -0.05, 'bvii7 bIII7': -0.05,
  'vø7 I7': -0.05, 'bII7 I7': -0.05, 'V7 i': -0.05, 'vii7 ii7': -0.05, 'IV7 vii7': -0.05,
  'bIIImaj7 ii7': -0.05, 'V7 #IVmaj7': -0.06, 'bII7 #IV7': -0.06, 'i7 IV7': -0.06,
  'biiiø7 bVI7': -0.06, 'bVII7 biii7': -0.06, 'I7 #iv7': -0.06, 'iv7 ii7': -0.06,
  'IIImaj7 ii7': -0.06, 'bVII7 bIIIadd6': -0.07, 'IIImaj7 V7': -0.07, 'bVImaj7 bII7': -0.07,
  'bviø7 bII7': -0.07, 'bviiø7 bIII7': -0.07, 'bVImaj7 V7': -0.07, 'Imaj7 iadd6': -0.07,
  'bVImaj7 ii7': -0.07, 'III7 ii7': -0.07, 'I7 vii7': -0.07, 'V7 I7': -0.08, 'II7 I7': -0.08,
  'V7 #iv7': -0.08, 'biiø7 #IV7': -0.09, 'I7 VII7': -0.11, 'bII7 #iv7': -0.11, 'V7 bii7': -0.11,
  'IImaj7 ii7': -0.12, 'V7 #IV7': -0.13, 'III7 VImaj7': -0.14, 'bVI7 bIImaj7': -0.15,
  'VII7 IIImaj7': -0.16, 'II7 Vmaj7': -0.17, 'IV7 bVIImaj7': -0.17, 'VI7 IImaj7': -0.17,
  'bVII7 bIIImaj7': -0.20, 'bIII7 bVImaj7': -0.22]).
key_weights(blues, major, before, [
  'V7 IV7': 0.14, 'IV7 I': 0.11, 'I7 V7': 0.10, 'IV7 I7': 0.09, 'I IV7': 0.06, 'I V7': 0.05,
  'V7 I': 0.04, 'V7 II7': -0.07]).
key_weights(jazz, minor, before, [
  'V7 iadd6': 0.19, 'i7 bvii7': 0.13, 'iiø7 V7': 0.12, 'I7sus bvii7': 0.12, 'V7 i': 0.11,
  'I7 iv7': 0.10, 'bII7 i7': 0.10, 'II7 V7': 0.08, 'bVI7 V7': 0.08, 'i7 bvi7': 0.08,
  'bvii7 I7sus': 0.08, 'ii7 V7': 0.07, 'i7 biii7': 0.07, 'II7 v7': 0.07, 'i iiø7': 0.07,
  'bIII7 bVImaj7': 0.06, 'I7sus bVIImaj7': 0.06, 'bvii7 i7': 0.06, 'VI7 ii7': 0.06,
  'IV7 i7': 0.06, 'i7 vi7': 0.06, '#IV7 iv7': 0.06, 'bVII7sus bVII7': 0.05, 'iv7 V7': 0.05,
  'bIIImaj7 bviadd6': 0.05, 'bVII7 i7': 0.05, 'i7 iii7': 0.05, 'i7 iv7': 0.05,
  'bIIImaj7 bvii7': 0.05, 'V7 iv7': 0.05, 'V7 imaj7': 0.05, 'i7 bIImaj7': 0.04,
  'bviadd6 bIIImaj7': 0.04, 'i7 bII7': 0.04, 'bVImaj7 bVII7': 0.04, 'bIIImaj7 bVI7': 0.04,
  'ii7 iiadd6': 0.04, 'V7 bvii7': 0.04, 'iiadd6 iiiø7': 0.04, 'bIIImaj7 viø7': 0.04,
  'i7 bVIIadd6': 0.03, 'VI7 II7': 0.03, 'i7 bVII7': 0.03, 'bviadd6 i7': 0.03, 'III7 vi7': 0.03,
  'iadd6 viø7': 0.03, 'III7 IV7sus': 0.03, 'VI7sus #IV7sus': 0.03, 'I7 IVadd6': -0.03,
  'VI7 bVImaj7': -0.03, 'I7sus I7': -0.03, 'iv bVII7': -0.03, 'i7 IV7': -0.03,
  'bvi7 bII7': -0.03, 'vø7 I7': -0.03, 'i7 V7': -0.03, 'i7 VII7': -0.03, 'bIII7 bvi7': -0.03,
  'IV7 vii7': -0.03, 'ii7 i7': -0.03, 'IV7 iii7': -0.03, 'V7 iø7': -0.03, '#IV7 VIImaj7': -0.04,
  'bII7 #IV7': -0.04, 'bvii7 bIII7': -0.04, 'biiø7 #IV7': -0.04, 'bviø7 bII7': -0.04,
  'i7 #IV7': -0.04, 'ii7 bII7': -0.04, 'i7 i7': -0.04, 'vi7 i7': -0.04, 'i7 iiø7': -0.04,
  'IV7 iiø7': -0.04, 'iv iiø7': -0.04, 'i7 viø7': -0.04, 'bII7 #IVmaj7': -0.05,
  '#iv7 VII7': -0.05, 'i7 iadd6': -0.05, 'bVI7 bii7': -0.05, 'V7 #iv7': -0.05,
  'V7 Iadd6': -0.06, 'IV7 bVIImaj7': -0.06, 'VI7 IImaj7': -0.06, 'V7 I7': -0.06,
  'V7 #IV7': -0.06, 'v7 iv7': -0.06, 'i7 II7': -0.07, 'II7 Vmaj7': -0.08, 'ivø7 bVII7': -0.08,
  'ii7 v7': -0.08, 'iø7 IV7': -0.09, 'bVI7 bIImaj7': -0.10, 'vii7 III7': -0.10,
  'V7 Imaj7': -0.15]).
key_weights(any, major, bass_motion(root_root), [
  'V7 I': 0.26, 'I7 IV': 0.16, 'IV #iv°': 0.16, 'IV7 I': 0.15, 'V I': 0.14, 'IV7 I7': 0.14,
  'III V7': 0.12, 'IV bVII7': 0.12, 'V7 vi': 0.12, 'bII7 I': 0.11, 'V7 IV7': 0.11,
  'ii bII7': 0.11, 'bVII7 I': 0.10, 'ii V7': 0.10, 'bVI V7': 0.10, 'III I': 0.09, 'IV iv': 0.09,
  'VII #IV': 0.08, 'iii° VI7': 0.08, 'I VI7': 0.08, 'V bvi°': 0.08, 'i I': 0.07, 'vi VI': 0.07,
  'I? I': 0.07, '#iv° V': 0.07, '#IV VII': 0.07, 'vi V': 0.07, 'bVII7 I7': 0.07, 'v I7': 0.07,
  'I bVI7': 0.07, 'bVII V7': 0.07, 'I vi': 0.07, 'III ii': 0.07, 'I i°': 0.07, 'ii biii°': 0.07,
  'I biii°': 0.07, 'bVI ii°': 0.07, 'IV V': 0.06, 'vi III': 0.06, 'I bVI': 0.06, 'V V7': 0.06,
  '#iv° VII7': 0.06, 'vi III7': 0.06, 'I7 bVII7': 0.06, 'II ii': 0.06, 'IV7 iv': 0.06,
  'bVII7 iii': 0.06, 'vi iii': 0.06, 'IV ii': 0.06, '#iv° iv': 0.06, 'i° I': 0.05,
  'iii IV': 0.05, 'bVI I': 0.05, 'ii V': 0.05, '#iv° I': 0.05, 'IV I': 0.05, 'bIII bII': 0.05,
  'I7 bVII': 0.05, 'I bII7': 0.05, 'IV V7': 0.05, 'bIII V7': 0.05, 'vi II7': 0.05,
  'bVI bIII7': 0.05, 'ii VI7': 0.05, 'VI V7': 0.05, 'bVII7 bVI7': 0.05, 'v #IV7': 0.05,
  'II7 ii': 0.05, 'bvi° vi': 0.05, 'V vi': 0.05, 'ii iv': 0.05, 'II #iv': 0.05, 'iii vi': 0.05,
  'II7 vii': 0.05, 'VI7 #iv': 0.05, 'I vii': 0.05, 'ii ii°': 0.05, 'IV7 #iv°': 0.05,
  'V7 bvi°': 0.05, 'V vii°': 0.05, 'vi #iv°': 0.05, 'iii biii°': 0.05, 'bVI bVI': 0.04,
  'I7 bII': 0.04, '#iv V': 0.04, 'iv V': 0.04, 'bIII bVI': 0.04, 'bii #IV': 0.04, 'vi II': 0.04,
  'III VII': 0.04, 'vi IV': 0.04, '#IV III': 0.04, 'VI V': 0.04, 'v IV': 0.04, 'iii bIII': 0.04,
  '#IV #IV7': 0.04, 'VI VI7': 0.04, 'bIII7 bIII7': 0.04, 'VII7 VII7': 0.04, 'bVII7 VII7': 0.04,
  'I III7': 0.04, 'III7 VI7': 0.04, 'VI7 II7': 0.04, 'ii° V7': 0.04, 'I7 #IV7': 0.04,
  'I V7': 0.04, 'IV I7': 0.04, 'iii VII7': 0.04, 'bVI7 V7': 0.04, 'v v': 0.04, 'ii biii': 0.04,
  'I ii': 0.04, 'iv v': 0.04, 'bVI7 ii': 0.04, 'VI7 iii': 0.04, 'VII bvi': 0.04,
  'biii bii': 0.04, 'iii #iv°': 0.04, 'VII7 iii°': 0.04, 'I bvi°': 0.04, 'V7 iii°': 0.04,
  'ii bii°': 0.04, 'I I?': 0.04, 'I? IV?': 0.04, 'VI7 VI': 0.03, 'v bVI': 0.03,
  'bVI bVII': 0.03, 'ii III': 0.03, 'I IV': 0.03, 'bvi bII': 0.03, 'bII I': 0.03,
  'bIII II': 0.03, 'bVI bII7': 0.03, 'ii VII7': 0.03, 'iii iii': 0.03, 'iii° iv': 0.03,
  '#IV bvi': 0.03, 'IV7 i': 0.03, 'ii bvii': 0.03, 'V bii°': 0.03, 'III7 vii°': 0.03,
  'bVII? I?': 0.03, '#IV #IV': -0.03, 'III V': -0.03, 'bII #IV': -0.03, 'II V': -0.03,
  'v II': -0.03, 'bvii IV': -0.03, 'V7 III': -0.03, 'ii I': -0.03, 'bVII VI': -0.03,
  '#iv IV': -0.03, 'vi bVI': -0.03, 'bVII bVII7': -0.03, 'iii IV7': -0.03, 'bvii I7': -0.03,
  'I bIII7': -0.03, 'vii III7': -0.03, 'bIII7 bVII7': -0.03, 'bvii IV7': -0.03,
  'VII7 VI7': -0.03, 'III vi': -0.03, 'iv° iii': -0.03, 'II biii°': -0.03, 'I II': -0.04,
  'II III': -0.04, '#IV bII': -0.04, 'bVII7 IV': -0.04, 'biii bVII': -0.04, 'bII VII': -0.04,
  '#iv III': -0.04, '#iv° IV': -0.04, 'bII7 bII7': -0.04, 'VI7 I7': -0.04, '#IV VII7': -0.04,
  'V I7': -0.04, 'VI II7': -0.04, 'III7 bVII7': -0.04, 'II7 VII7': -0.04, 'III7 II7': -0.04,
  'ii I7': -0.04, 'V7 v': -0.04, 'I bii': -0.04, 'bVI7 vi': -0.04, 'bvi vi': -0.04,
  '#iv° v': -0.04, 'bVII i': -0.04, 'I7 ii': -0.04, 'II7 iii': -0.04, 'IV7 v': -0.04,
  'bIII v': -0.04, 'bVII7 biii': -0.04, 'iv bvii': -0.04, 'v i': -0.04, 'bVII v': -0.04,
  'i vi': -0.04, 'VI v': -0.04, 'bvii vi': -0.04, 'I bii°': -0.04, 'I7 bii°': -0.04,
  'bIII ii°': -0.04, 'VII bII': -0.05, 'VII III': -0.05, '#IV IV': -0.05, 'I7 VII': -0.05,
  'V7 V7': -0.05, 'VI7 bVII7': -0.05, 'II7 III7': -0.05, 'i II7': -0.05, 'bII7 #IV7': -0.05,
  '#IV7 VII7': -0.05, 'i IV7': -0.05, 'bii° #IV7': -0.05, 'bvii° bIII7': -0.05,
  'vii° V7': -0.05, 'I VII7': -0.05, 'bvii° vii': -0.05, 'iv vi': -0.05, 'IV bvii': -0.05,
  'biii bvi': -0.05, 'II vi': -0.05, 'bVII iv': -0.05, 'V7 ii': -0.05, 'bVII7 iv': -0.05,
  'iii i': -0.05, 'II vii': -0.05, 'bIII i': -0.05, 'I7 vi': -0.05, 'ii i': -0.05,
  '#IV iv': -0.05, 'bVII7 vi': -0.05, 'bii i': -0.05, 'bVI vi°': -0.05, 'bVII vii°': -0.05,
  'vii I': -0.06, 'vi VII': -0.06, 'II7 V': -0.06, 'v I': -0.06, 'ii VI': -0.06,
  'I7 II7': -0.06, 'VII III7': -0.06, 'v° I7': -0.06, 'VI7 III7': -0.06, 'iii I7': -0.06,
  'bvii VI7': -0.06, 'IV7 bvii': -0.06, 'ii bIII': -0.07, 'bvii I': -0.07, 'i bVII': -0.07,
  'v V7': -0.07, 'V7 VI7': -0.07, 'i° IV7': -0.07, 'biii II7': -0.07, 'I i': -0.07,
  'II iii': -0.07, 'vi i': -0.07, 'VII iii': -0.07, 'II7 v': -0.07, 'bVI7 bii': -0.07,
  'iii vii': -0.07, 'III bii': -0.07, '#IV bVI': -0.08, 'i bIII': -0.08, 'II7 I': -0.08,
  'bvii bIII7': -0.08, 'V7 II7': -0.08, 'VI7 V7': -0.08, 'bii I7': -0.08, 'i ii': -0.08,
  '#IV7 VII': -0.09, 'bvi° bII7': -0.09, 'VI7 II': -0.10, 'I7 V': -0.10, 'biii° bVI7': -0.10,
  'II I': -0.11, 'bII7 I7': -0.11, 'bII7 #IV': -0.12, 'bIII7 bVI': -0.12, 'IV7 bVII': -0.12,
  'II7 I7': -0.13, 'bIII7 bvi': -0.13, '#IV7 vii': -0.13, 'VII7 III': -0.14, 'bII7 #iv': -0.14,
  'bVII7 bIII': -0.15, 'III7 VI': -0.16, 'bVI7 bII': -0.18]).
key_weights(any, minor, bass_motion(root_root), [
  'V i': 0.21, 'V7 i': 0.20, 'iv #iv°': 0.16, 'i I7': 0.13, 'I i': 0.13, 'vii° i': 0.13,
  'I7 bvii': 0.13, 'i V': 0.11, 'bII7 i': 0.11, 'V7 I': 0.10, 'bVI V': 0.10, 'bvi i': 0.10,
  'bVII7 bIII': 0.09, 'i bII7': 0.09, 'ii° V7': 0.09, 'bVI iv': 0.09, 'iv vii°': 0.09,
  'V bVI': 0.08, 'V7 bVI': 0.08, 'iv V': 0.08, 'bVII7 bVII7': 0.08, 'v ii°': 0.08,
  'I7 bVII': 0.07, 'i bVII7': 0.07, 'bVI V7': 0.07, 'VI7 ii': 0.07, 'IV7 i': 0.07,
  'iii i': 0.07, 'bIII ii°': 0.07, 'iv bVI': 0.06, 'I I7': 0.06, 'bIII7 IV7': 0.06,
  'bVI bII7': 0.06, 'i bVI7': 0.06, 'i VII7': 0.06, 'iii iii': 0.06, 'biii i': 0.06,
  'iv ii°': 0.06, 'V V': 0.05, 'bIII IV': 0.05, 'bIII V': 0.05, 'V I': 0.05, 'v bIII': 0.05,
  'bVII bVI': 0.05, 'vi° bVI': 0.05, 'V V7': 0.05, 'bvii I7': 0.05, 'bIII V7': 0.05,
  'iv bVII7': 0.05, 'bVI7 V7': 0.05, 'ii ii': 0.05, 'vi i': 0.05, 'ii° i': 0.05,
  'bVI vi°': 0.05, 'i ii°': 0.05, '#iv° V': 0.04, 'bvii° I': 0.04, 'bIII #IV': 0.04,
  'v II': 0.04, 'i bVII': 0.04, 'bVI bVII7': 0.04, 'iv V7': 0.04, 'IV7 bVI7': 0.04,
  'i bIII7': 0.04, 'bVII7 bIII7': 0.04, 'iii° VI7': 0.04, 'bIII7 bVII7': 0.04, 'IV7 III7': 0.04,
  'vii i': 0.04, 'bVII i': 0.04, 'bVI7 i': 0.04, 'i iv': 0.04, 'iv bvii': 0.04, 'v i': 0.04,
  'bVII iv': 0.04, 'i v': 0.04, 'iv i': 0.04, 'v iv': 0.04, 'IV iii': 0.04, 'II7 ii°': 0.04,
  'II7 v°': 0.04, 'iii biii°': 0.04, 'I? bIII?': 0.04, 'I? bVII?': 0.04, 'I I': 0.03,
  'I7 I': 0.03, '#IV? V': 0.03, 'bvii I': 0.03, 'IV bVI': 0.03, 'V7 bVII': 0.03, 'i bVI': 0.03,
  'V7 III': 0.03, 'bII7 bIII7': 0.03, 'bVII7 I7': 0.03, 'bII bVII7': 0.03, 'VI7 #IV7': 0.03,
  'v IV7': 0.03, 'ii° bII7': 0.03, 'vi° bVI7': 0.03, 'ii iii°': 0.03, 'i II': -0.03,
  'I bIII': -0.03, 'II IV': -0.03, 'I7 IV': -0.03, '#IV bIII': -0.03, 'bVII V': -0.03,
  'bII7 I': -0.03, 'VII7 bVII': -0.03, 'bII bII7': -0.03, 'v V7': -0.03, 'II V7': -0.03,
  'bvii° bIII7': -0.03, 'biii II7': -0.03, 'bIII biii': -0.03, 'VI vii': -0.03, 'V iii': -0.03,
  'VII bvi': -0.03, 'bIII7 ii': -0.03, 'vii° vii°': -0.03, 'bVII iii°': -0.03, 'iii V': -0.04,
  'vi I': -0.04, '#IV VII': -0.04, 'VI V': -0.04, 'IV7 bIII': -0.04, 'vi V': -0.04,
  'II II7': -0.04, 'III III7': -0.04, 'VII VII7': -0.04, 'bII bIII7': -0.04, 'bIII IV7': -0.04,
  'bII7 #IV7': -0.04, 'bIII7 bVI7': -0.04, 'bii #IV7': -0.04, 'bvi bII7': -0.04,
  'bvii IV7': -0.04, 'bVI IV7': -0.04, 'bII7 I7': -0.04, 'V v': -0.04, 'ii° biii': -0.04,
  '#iv° v': -0.04, 'v vi': -0.04, 'VI ii': -0.04, 'I7 iv': -0.04, 'ii v': -0.04, 'i #iv': -0.04,
  'ii vi': -0.04, 'II vii': -0.04, 'ii i': -0.04, 'bvi v': -0.04, 'I II': -0.05,
  'bII #IV': -0.05, 'II V': -0.05, 'IV bVII': -0.05, 'VII III': -0.05, 'bII bVI': -0.05,
  'II VI': -0.05, 'VI VI7': -0.05, 'bVI7 bII7': -0.05, 'bvi° bII7': -0.05, 'I7 V7': -0.05,
  'V7 II7': -0.05, 'biii bVII7': -0.05, 'VI7 V7': -0.05, 'ii bII7': -0.05, 'vii bVII7': -0.05,
  'i bii': -0.05, '#IV bvi': -0.05, 'i iii': -0.05, 'IV bvii': -0.05, 'bIII7 bvi': -0.05,
  'bVI7 bii': -0.05, 'bvi bii': -0.05, 'bii° i': -0.05, 'bvii vii°': -0.05, 'II7 bIII': -0.06,
  'bII bIII': -0.06, 'IV7 bVI': -0.06, 'VI II': -0.06, 'biii bVI': -0.06, 'III VII': -0.06,
  'VI III': -0.06, 'VII #IV': -0.06, 'VI7 bVI': -0.06, 'I II7': -0.06, 'v bVII7': -0.06,
  'v I7': -0.06, 'vi II7': -0.06, 'II iii': -0.06, '#IV7 vii': -0.06, 'biii bvii': -0.06,
  'vi v': -0.06, 'bVII7 vii°': -0.06, 'i v°': -0.06, 'IV7 ii°': -0.06, 'II7 V': -0.07,
  'IV7 bVII': -0.07, 'iv° bVII7': -0.07, 'i biii': -0.07, 'bvii biii': -0.07, 'i vi°': -0.07,
  'V bIII': -0.08, 'vii V': -0.08, 'bVII bvii': -0.08, 'biii iv': -0.08, 'VII7 III': -0.09,
  'i° IV7': -0.09, 'VI7 II': -0.10, 'v I': -0.10, '#IV bII': -0.10, '#iv VII7': -0.10,
  'biii bVI7': -0.11, 'III7 VI': -0.13, 'bII7 #IV': -0.14, 'vii III7': -0.14, '#IV7 VII': -0.15,
  'bVI7 bII': -0.19]).
key_weights(classical, major, bass_motion(root_root), [
  'V I': 0.23, 'V7 vi': 0.20, 'III I': 0.15, 'V vi': 0.15, 'IV ii': 0.13, 'IV V': 0.12,
  'vi I': 0.12, 'V V7': 0.11, 'iii IV': 0.10, 'VI I': 0.09, 'vi IV': 0.08, 'ii III': 0.07,
  'V7 I': 0.07, 'I V': 0.07, 'vi V': 0.07, 'i I': 0.06, 'iv V': 0.06, 'ii V': 0.06,
  'V IV': 0.06, 'IV #iv°': 0.06, 'V7 bvi°': 0.06, 'vi VI': 0.05, '#iv° V': 0.05, 'VI7 II': 0.05,
  'ii I': 0.05, 'VI VI7': 0.05, 'IV V7': 0.05, 'ii ii': 0.05, 'iii ii': 0.05, 'V vii°': 0.05,
  'ii IV': 0.04, 'iii V': 0.04, 'IV I': 0.04, 'VII #IV': 0.04, 'vi III': 0.04, 'iii I': 0.04,
  'V III': 0.04, 'bIII7 bIII7': 0.04, 'VII7 VII7': 0.04, 'ii VI7': 0.04, 'vi vi': 0.04,
  'v vi': 0.04, 'i iv': 0.04, 'V bii°': 0.04, 'VI7 VI': 0.03, '#IV VII': 0.03, 'ii vii°': 0.03,
  'III7 IV': -0.03, 'iii° IV': -0.03, 'I bIII': -0.03, 'bVII i': -0.03, 'ii v': -0.03,
  'bVII v': -0.03, 'I bii°': -0.03, 'V V': -0.04, 'vii I': -0.04, 'I III': -0.04, 'II I': -0.04,
  'IV IV7': -0.04, 'V7 V7': -0.04, 'ii V7': -0.04, 'II iii': -0.04, 'IV v': -0.04,
  'VII iii': -0.04, 'II7 V': -0.05, 'I7 I7': -0.05, 'vii° V7': -0.05, 'I i': -0.05,
  'biii° iii': -0.05, 'III vi': -0.05, 'vi bVII': -0.06, 'bvii I': -0.06, 'ii VI': -0.06,
  'IV bVII': -0.07, 'v I': -0.07, 'II V': -0.08, 'I bVII': -0.08, 'I v': -0.08]).
key_weights(classical, minor, bass_motion(root_root), [
  'V i': 0.22, 'V7 bVI': 0.15, 'V7 I': 0.15, 'vii° i': 0.14, 'I i': 0.12, 'V7 i': 0.11,
  'iv #iv°': 0.11, 'i V': 0.10, 'V I': 0.09, 'bVI V': 0.09, 'iv bVII7': 0.09, 'iv i': 0.09,
  'iv vii°': 0.09, 'iv V': 0.08, 'bVII bVI': 0.08, 'V V7': 0.07, 'v i': 0.07, 'v iv': 0.07,
  'v bVI': 0.06, 'ii V7': 0.06, 'bVII iv': 0.06, 'i ii°': 0.06, 'v V': 0.05, 'V bVI': 0.05,
  '#iv° V': 0.05, 'bIII V': 0.05, 'v II': 0.05, 'iv bvii': 0.05, 'i v': 0.05, 'I I': 0.04,
  'bIII IV': 0.04, 'bvii° I': 0.04, 'bVII7 bIII': 0.04, 'iv bVII': 0.04, 'bVII i': 0.04,
  'i iv': 0.04, 'ii° i': 0.04, 'bIII ii': 0.04, 'I7 I7': 0.03, 'bIII V7': 0.03, 'bIII v': 0.03,
  'V7 vii°': 0.03, 'I IV': -0.03, 'bIII bVI': -0.03, 'vii° vii°': -0.03, 'bVI7 bII': -0.04,
  'v I': -0.04, 'bvi bIII': -0.04, 'vii V': -0.04, 'bVI bVI7': -0.04, 'iv iv': -0.04,
  'v ii': -0.04, 'i I': -0.05, 'II7 bIII': -0.05, 'i II': -0.05, 'IV7 bVII': -0.05,
  'i IV7': -0.05, 'i i': -0.05, 'I iv': -0.05, 'i bvii': -0.05, 'bVII7 vii°': -0.05,
  'II V': -0.06, 'i IV': -0.06, '#iv° v': -0.07, 'IV bVII': -0.08, 'V bIII': -0.10,
  'bVII7 i': -0.11, 'i bIII': -0.13]).
key_weights(pop, major, bass_motion(root_root), [
  '#IV VII': 0.07, 'VII #IV': 0.07, 'vi iii': 0.07, 'II #iv': 0.06, 'I? I': 0.05, '#iv V': 0.05,
  'VI II': 0.05, 'bIII7 bVI': 0.05, 'vi II': 0.05, 'III VII': 0.05, 'I bVI': 0.05,
  '#IV III': 0.05, 'I7 bVII': 0.05, 'vi III7': 0.05, 'iv v': 0.05, 'VII bvi': 0.05,
  'bVI bVI': 0.04, 'I7 bII': 0.04, 'bVI I': 0.04, 'bii #IV': 0.04, 'II VI': 0.04, 'IV7 I': 0.04,
  'vi III': 0.04, 'IV bIII': 0.04, 'v IV': 0.04, 'vi V': 0.04, 'IV bVII7': 0.04, 'vi II7': 0.04,
  'vii III7': 0.04, 'IV7 I7': 0.04, 'I bVI7': 0.04, 'iii vi': 0.04, 'ii vi': 0.04,
  'I vii': 0.04, 'I? IV?': 0.04, 'v bVI': 0.03, 'bVI bVII': 0.03, 'I bIII': 0.03,
  'bIII bVI': 0.03, 'bVI bII': 0.03, 'bVII7 bIII': 0.03, 'IV I': 0.03, 'I VI': 0.03,
  'iv bIII': 0.03, 'IV V7': 0.03, 'IV I7': 0.03, 'bVII V7': 0.03, 'V7 IV7': 0.03,
  'bII I7': 0.03, 'v v': 0.03, 'bIII iv': 0.03, '#IV bvi': 0.03, 'I vi': 0.03, 'IV #iv°': 0.03,
  'I I?': 0.03, 'bVII? I?': 0.03, 'I bII': -0.03, 'VII bII': -0.03, 'I7 V': -0.03,
  'V7 II7': -0.03, 'VII V7': -0.03, 'vi vi': -0.03, 'I7 IV': -0.04, 'V VI7': -0.04,
  'ii I7': -0.04, 'ii ii': -0.04, 'bVII i': -0.04, 'v vi': -0.04, '#IV bII': -0.05,
  'VI III': -0.05, 'i V': -0.05, 'i bVII': -0.05, 'ii I': -0.05, 'iv i': -0.05,
  '#IV bVI': -0.06, 'II7 I': -0.06, 'V i': -0.06, 'II7 v': -0.06, 'I I': -0.07,
  'II I': -0.08]).
key_weights(pop, minor, bass_motion(root_root), [
  'iv bVI': 0.05, 'bVI V': 0.05, 'i IV7': 0.05, 'iii VI7': 0.05, 'i bVI7': 0.05, 'VI7 ii': 0.05,
  'bIII #IV': 0.04, 'i bIII': 0.04, 'I IV': 0.04, 'bVII7 bIII': 0.04, 'I7 bVII': 0.04,
  'bIII V7': 0.04, 'bII bVII7': 0.04, 'iii iii': 0.04, 'I? bVII?': 0.04, 'V V': 0.03,
  'V bVI': 0.03, 'bIII IV': 0.03, 'bvi bII': 0.03, 'v bIII': 0.03, 'I I7': 0.03, 'v IV7': 0.03,
  'IV v': 0.03, 'I iv': 0.03, 'bVII7 biii': 0.03, 'I? bIII?': 0.03, 'bII bIII': -0.03,
  'IV7 bVI': -0.03, 'VII #IV': -0.03, 'I vi': -0.03, 'v I': -0.04, 'bII bVI': -0.04,
  'bvii i': -0.04, 'iv i': -0.04, 'bIII ii': -0.04, '#IV bII': -0.05, 'ii V7': -0.05,
  'v I7': -0.05, 'II v': -0.06, 'IV ii': -0.07]).
key_weights(jazz, major, bass_motion(root_root), [
  'V7 I': 0.37, 'I7 IV': 0.27, 'v I7': 0.13, 'III V7': 0.11, 'ii bII7': 0.11, 'bVII7 I': 0.10,
  'bII7 I': 0.10, 'IV bVII7': 0.10, 'ii V7': 0.10, 'IV iv': 0.10, 'iii° VI7': 0.09,
  'bVI V7': 0.09, 'I vi': 0.09, 'I III7': 0.08, 'II7 ii': 0.08, 'bVII7 I7': 0.07,
  'IV7 I7': 0.07, 'II ii': 0.07, 'bVII7 iii': 0.07, 'I v': 0.07, '#iv° iv': 0.07,
  'IV #iv°': 0.07, 'ii biii°': 0.07, '#iv° VII7': 0.06, 'VII V7': 0.06, 'VI V7': 0.06,
  'I7 bVII7': 0.06, 'V bvi°': 0.06, 'IV7 #iv°': 0.06, 'iii #iv°': 0.06, 'I biii°': 0.06,
  'iv I': 0.05, 'bIII bII': 0.05, 'bVI bII7': 0.05, 'VI7 II7': 0.05, 'ii° V7': 0.05,
  'bVII7 bVI7': 0.05, 'v #IV7': 0.05, 'IV7 iv': 0.05, 'vi vii': 0.05, 'II7 vii': 0.05,
  'VI7 #iv': 0.05, 'bVI ii°': 0.05, 'iii biii°': 0.05, 'I bVI': 0.04, 'bVI bVI7': 0.04,
  'II7 II7': 0.04, 'I bII7': 0.04, 'bVII7 VII7': 0.04, 'bIII V7': 0.04, 'II V7': 0.04,
  'bIII7 bVI7': 0.04, 'I7 #IV7': 0.04, 'vi IV7': 0.04, 'I VI7': 0.04, 'bVII V7': 0.04,
  'bii° ii': 0.04, 'IV v': 0.04, 'VI ii': 0.04, 'bVI7 ii': 0.04, 'IV7 i': 0.04, 'VI7 iii': 0.04,
  'vi iii': 0.04, 'ii bvii': 0.04, 'vi v': 0.04, 'I i°': 0.04, 'VII7 iii°': 0.04,
  'V7 iii°': 0.04, '#iv° I': 0.03, 'IV II': 0.03, 'bvii bVI': 0.03, 'bII I': 0.03,
  '#IV7 IV': 0.03, 'iii bIII': 0.03, 'III7 VI7': 0.03, 'iii VI7': 0.03, '#iv VII7': 0.03,
  'bII V7': 0.03, 'IV I7': 0.03, 'I bVII7': 0.03, 'bVI7 V7': 0.03, 'ii biii': 0.03,
  'ii iv': 0.03, 'bVI ii': 0.03, 'II7 biii°': 0.03, 'III7 vii°': 0.03, 'V IV': -0.03,
  'vi bVI': -0.03, '#iv° IV': -0.03, 'VI7 bVII7': -0.03, 'IV7 V7': -0.03, 'I bIII7': -0.03,
  'iv° bVII7': -0.03, 'III7 bVII7': -0.03, 'II7 VII7': -0.03, 'V7 v': -0.03, 'ii ii': -0.03,
  'I bii': -0.03, 'vi i': -0.03, 'II7 v': -0.03, 'bVI7 bii': -0.03, 'bVII7 biii': -0.03,
  'I7 vii': -0.03, 'bii i': -0.03, 'bvii vi': -0.03, 'ii bIII': -0.04, 'ii I': -0.04,
  'iii IV7': -0.04, 'iii V7': -0.04, 'bvii° bIII7': -0.04, 'I VII7': -0.04, 'V7 vi': -0.04,
  'I7 iv': -0.04, 'vi iv': -0.04, 'ii i': -0.04, 'II7 I': -0.05, 'v V7': -0.05,
  'vii III7': -0.05, 'bii° #IV7': -0.05, 'iii I7': -0.05, 'iv vi': -0.05, 'bVII7 vi': -0.05,
  'I #iv°': -0.05, 'bII7 #IV': -0.06, 'V7 VI7': -0.06, 'V7 I7': -0.06, 'bvii bIII7': -0.06,
  'i° IV7': -0.06, 'VI7 V7': -0.06, 'vi V7': -0.06, 'bvii VI7': -0.06, 'i ii': -0.06,
  'I iii': -0.06, 'bIII7 bvi': -0.06, 'V7 ii': -0.06, 'V I': -0.07, '#IV7 VII': -0.07,
  'bii I7': -0.07, 'biii II7': -0.07, 'I7 II7': -0.08, 'VI II7': -0.08, 'biii° bVI7': -0.08,
  'bvi° bII7': -0.08, 'bII I7': -0.08, 'V I7': -0.09, 'bII7 #iv': -0.09, '#IV7 vii': -0.09,
  'v° I7': -0.10, 'I i': -0.10, 'bII7 I7': -0.11, 'II7 I7': -0.12, 'VII7 III': -0.14,
  'III7 VI': -0.15, 'IV7 bVII': -0.15, 'bVI7 bII': -0.17, 'VI7 II': -0.17, 'II7 V': -0.19,
  'bIII7 bVI': -0.21, 'bVII7 bIII': -0.24]).
key_weights(jazz, minor, bass_motion(root_root), [
  'V7 i': 0.15, 'i I7': 0.12, 'I7 bvii': 0.12, 'bII7 i': 0.11, 'bvi i': 0.10, 'i bII7': 0.09,
  'ii° V7': 0.09, 'bVII ii': 0.09, 'i bVII7': 0.08, 'v ii°': 0.08, 'bVII7 i': 0.07,
  'IV7 i': 0.07, 'iii i': 0.07, 'bVI iv': 0.07, 'bIII ii°': 0.07, 'I7 bVII': 0.06,
  'bVII7 bVII7': 0.06, 'bvii I7': 0.06, 'bVI bII7': 0.06, 'iv #iv°': 0.06, 'bVI ii°': 0.06,
  'bIII7 bVI': 0.05, 'bIII7 IV7': 0.05, 'vii i': 0.05, 'bIII bvi': 0.05, 'VI7 ii': 0.05,
  'biii i': 0.05, 'bVI vi°': 0.05, 'bIII bVI': 0.04, 'i IV': 0.04, 'bvi bIII': 0.04,
  'vi° bVI': 0.04, 'i bIII7': 0.04, 'IV7 bVII7': 0.04, 'iii° VI7': 0.04, 'IV7 III7': 0.04,
  'i VII7': 0.04, 'ii ii': 0.04, 'iv iv': 0.04, 'I iii': 0.04, 'i iv': 0.04, 'ii iii°': 0.04,
  'II7 v°': 0.04, 'i bVII': 0.03, 'bVI bVI7': 0.03, 'bII7 bIII7': 0.03, 'VI7 #IV7': 0.03,
  'bVI V7': 0.03, 'bVI7 V7': 0.03, 'II7 ii°': 0.03, 'iii biii°': 0.03, 'i II7': -0.03,
  'bVII V7': -0.03, '#IV7 i': -0.03, 'i #iv': -0.03, 'v iv': -0.03, 'bIII7 ii': -0.03,
  'bvi v': -0.03, 'v #iv°': -0.03, 'I7 IV': -0.04, 'v I7': -0.04, 'vi II7': -0.04,
  'bvi° bII7': -0.04, 'bII7 I7': -0.04, 'ii bII7': -0.04, 'vii bVII7': -0.04, 'I7 iv': -0.04,
  'IV7 ii°': -0.04, 'VI7 bVI': -0.05, 'i biii': -0.05, 'i iii': -0.05, 'bii° i': -0.05,
  'III7 VI': -0.06, 'v V7': -0.06, 'i bii': -0.06, 'i vi°': -0.06, '#IV7 VII': -0.07,
  'VII7 III': -0.07, 'i v°': -0.07, 'VI7 II': -0.08, 'biii bVI7': -0.08, '#iv VII7': -0.08,
  'ii v': -0.08, 'bII7 #IV': -0.09, 'V7 I': -0.09, 'i° IV7': -0.09, 'iv° bVII7': -0.09,
  'II7 V': -0.10, 'IV7 bVII': -0.10, 'bVI7 bII': -0.11, 'vii III7': -0.11]).
key_weights(blues, major, bass_motion(root_root), [
  'V7 IV7': 0.14, 'IV7 I': 0.11, 'I7 V7': 0.10, 'IV7 I7': 0.09, 'I IV7': 0.06, 'I I7': 0.05,
  'I V7': 0.05, 'I7 I7': 0.04, 'V7 I': 0.03, 'V7 I7': 0.03, 'V7 II7': -0.05]).
key_weights(blues, minor, bass_motion(root_root), [
  'bVII7 bIII7': 0.03]).
key_weights(any, major, bass_motion(root_third), [
  'IV II7': 0.17, 'vi ii': 0.15, 'V IV': 0.11, 'vi I': 0.10, 'ii vii°': 0.10, 'bII bII': 0.08,
  'ii V': 0.08, 'IV vii°': 0.07, 'IV V': 0.06, 'V7 vi': 0.06, 'vi II': 0.05, 'vi V': 0.05,
  'iii ii': 0.05, 'vi IV': 0.04, 'biii° I': 0.04, 'IV vi': 0.04, 'i v': 0.04, 'V7 iv': 0.04,
  'I vii°': 0.04, 'III III7': 0.03, 'V III7': 0.03, 'bVII V7': -0.03, 'I v': -0.03,
  'I bvi°': -0.03, 'IV bVII': -0.04, 'V7 I': -0.04, 'i V': -0.04, 'iii I': -0.04, 'I V7': -0.04,
  'iii #iv°': -0.04, 'iii bii°': -0.04, 'I II': -0.05, 'I #iv°': -0.05, 'I bVII': -0.06,
  'vi vi': -0.08, 'I VI': -0.09, 'I vi': -0.09, 'I VI7': -0.11]).
key_weights(any, minor, bass_motion(root_third), [
  'ii vii°': 0.10, 'i i': 0.08, 'v IV': 0.07, 'i V7': 0.07, 'bVI ii°': 0.07, 'v V': 0.06,
  'bIII V': 0.06, 'bIII bIII': 0.05, 'bVII bVII7': 0.05, 'iv II7': 0.05, 'i ii°': 0.05,
  'bVII ii°': 0.05, 'IV vii°': 0.05, 'v ii°': 0.05, 'i bII': 0.04, 'bIII I': 0.04,
  'iv iv': 0.04, 'biii° VII': 0.03, 'bVII iv': 0.03, 'bVI iv': 0.03, 'bIII ii°': 0.03,
  'V7 i': -0.03, 'vii° vii°': -0.03, 'i vi°': -0.03, 'bII bVI': -0.04, 'ii° V7': -0.04,
  'vii° i': -0.04, 'i v°': -0.04, 'v iii°': -0.04, 'IV IV': -0.05, 'iv i': -0.05,
  'bVII vi°': -0.05, 'i bVII': -0.06, 'V V7': -0.06, 'i bIII': -0.07, 'i I': -0.10]).
key_weights(classical, major, bass_motion(root_third), [
  'vi ii': 0.13, 'IV II7': 0.12, 'V IV': 0.11, 'ii vii°': 0.11, 'vi I': 0.10, 'ii V': 0.08,
  'vi IV': 0.08, 'bII bII': 0.07, 'vi V': 0.07, 'V7 vi': 0.07, 'IV vii°': 0.07, 'iii IV': 0.04,
  'IV V': 0.04, 'vi II': 0.04, 'III III7': 0.04, 'ii VI': 0.03, 'ii V7': 0.03, 'IV vi': 0.03,
  'i v': 0.03, 'V7 iv': 0.03, 'I v': -0.03, 'I bvi°': -0.03, 'IV IV': -0.04, 'I IV': -0.04,
  'V V7': -0.04, 'iii #iv°': -0.04, 'iii bii°': -0.04, 'I #iv°': -0.05, 'I bVII': -0.06,
  'vi vi': -0.06, 'I VI7': -0.07, 'I VI': -0.08, 'I vi': -0.08]).
key_weights(classical, minor, bass_motion(root_third), [
  'ii vii°': 0.10, 'i i': 0.09, 'v IV': 0.07, 'bVI ii°': 0.07, 'v V': 0.06, 'bIII V': 0.06,
  'bVII bVII7': 0.05, 'i ii°': 0.05, 'bVII ii°': 0.05, 'IV vii°': 0.05, 'v ii°': 0.05,
  'bIII bIII': 0.04, 'bIII I': 0.04, 'iv iv': 0.04, 'bVII iv': 0.04, 'bIII ii°': 0.04,
  'biii° VII': 0.03, 'bVII V': 0.03, 'bVI iv': 0.03, 'V7 i': -0.03, 'vii° vii°': -0.03,
  'i vi°': -0.03, 'IV IV': -0.04, 'bII bVI': -0.04, 'ii° V7': -0.04, 'vii° i': -0.04,
  'iv i': -0.04, 'i v°': -0.04, 'v iii°': -0.04, 'bVII vi°': -0.05, 'V V7': -0.06,
  'i bIII': -0.07, 'i I': -0.10]).
key_weights(pop, major, bass_motion(root_third), [
  'IV II7': 0.06, 'bVII IV': 0.03]).
key_weights(pop, minor, bass_motion(root_third), [
  'i bVII': -0.03]).
key_weights(jazz, minor, bass_motion(root_third), [
  'i V7': 0.05]).
key_weights(any, major, bass_motion(root_fifth), [
  '#iv° I': 0.13, 'VI7 ii': 0.08, 'vi I': 0.07, 'ii I': 0.07, 'II7 v': 0.05, 'V7 i': 0.05,
  'I IV': 0.04, 'II7 V': 0.04, 'III V7': 0.04, 'iii V7': 0.04, 'vi III7': 0.04, 'I iv': 0.04,
  'V i': 0.04, 'IV I': 0.03, 'III7 vi': 0.03, 'vi bii°': 0.03, 'I I': -0.03, 'IV I7': -0.03,
  'bii° V': -0.05, 'vi ii': -0.05, 'ii bvi°': -0.05, 'V II7': -0.06, 'V7 I': -0.09,
  'V I': -0.10]).
key_weights(classical, major, bass_motion(root_fifth), [
  '#iv° I': 0.10, 'ii I': 0.10, 'VI7 ii': 0.08, 'I IV': 0.07, 'iii V7': 0.07, 'V i': 0.05,
  'II7 v': 0.05, 'V7 i': 0.05, 'V V': 0.04, 'vi I': 0.04, 'II7 V': 0.04, 'III7 vi': 0.04,
  'III vi': 0.03, 'vi bii°': 0.03, 'I V': -0.03, 'vi V': -0.04, 'V I': -0.05, 'V II7': -0.05,
  'vi ii': -0.05, 'ii bvi°': -0.05, 'I I': -0.06, 'V7 I': -0.09]).
key_weights(any, minor, bass_motion(root_fifth), [
  '#iv° i': 0.06, 'i #iv°': 0.06, 'vi II': 0.05, 'II V': 0.04, 'I7 IV': 0.04, 'bII bVI7': 0.04,
  'i iv': 0.04, 'I IV': 0.03, 'iv i': 0.03, 'i bIII': -0.04, 'I V7': -0.04, 'V7 I': -0.05,
  'V i': -0.07, 'i v': -0.07, 'V7 i': -0.13]).
key_weights(classical, minor, bass_motion(root_fifth), [
  'i #iv°': 0.06, '#iv° i': 0.05, 'bII bVI7': 0.04, 'i iv': 0.04, 'iv i': 0.04, 'I IV': 0.03,
  'bIII V7': 0.03, 'bVI i': 0.03, 'vii° V7': -0.03, 'i bIII': -0.04, 'V7 I': -0.04,
  'I V7': -0.04, 'i v': -0.06, 'V i': -0.07, 'V7 i': -0.12]).
key_weights(pop, major, bass_motion(root_fifth), [
  'V I': -0.08]).
key_weights(pop, minor, bass_motion(root_fifth), [
  'vi II': 0.05, 'II V': 0.03]).
key_weights(any, major, bass_motion(root_seventh), [
  'IV V7': 0.08, 'V V7': 0.07, 'i i': 0.05, 'vi vi': 0.05, 'I ii': 0.05, 'II II7': 0.04,
  'IV IV': 0.03, 'I II7': -0.03, 'iii iii': -0.03]).
key_weights(any, minor, bass_motion(root_seventh), [
  'iv V7': 0.11, 'v v': 0.06, 'i V7': 0.05, 'i ii°': 0.04, 'i i': -0.04, 'i II7': -0.05,
  'bVII bVII7': -0.06]).
key_weights(classical, major, bass_motion(root_seventh), [
  'V V7': 0.09, 'IV V7': 0.08, 'II II7': 0.04, 'I ii': 0.03]).
key_weights(classical, minor, bass_motion(root_seventh), [
  'iv V7': 0.11, 'i V7': 0.05, 'v v': 0.05, 'i ii°': 0.04, 'I I7': -0.03, 'i II7': -0.05,
  'bVII bVII7': -0.06]).
key_weights(jazz, major, bass_motion(root_seventh), [
  'i i': 0.05]).
key_weights(pop, major, bass_motion(root_seventh), [
  'vi vi': 0.06]).
key_weights(pop, minor, bass_motion(root_seventh), [
  'i i': -0.03]).
key_weights(any, major, bass_motion(root_foreign), [
  'V V': 0.05, 'I II': 0.05, 'i i': 0.04, 'V IV': -0.03, 'vi I': -0.04, 'IV I': -0.04]).
key_weights(pop, major, bass_motion(root_foreign), [
  'V V': 0.05, 'I II': 0.03, 'I bVII': 0.03, 'IV IV': -0.04, 'vi I': -0.04, 'V IV': -0.04]).
key_weights(pop, minor, bass_motion(root_foreign), [
  'i bVII': 0.04, 'bIII bIII': -0.03, 'i i': -0.04]).
key_weights(any, minor, bass_motion(root_foreign), [
  'i bVII': 0.04, 'i i': -0.06]).
key_weights(jazz, minor, bass_motion(root_foreign), [
  'i i': -0.03]).
key_weights(any, major, bass_motion(third_root), [
  'vii° I': 0.14, 'ii V': 0.13, 'ii V7': 0.12, 'ii #iv°': 0.12, 'V7 I': 0.08, 'I V': 0.08,
  'V vi': 0.08, 'I vi': 0.07, 'bVII bIII': 0.06, 'i i': 0.06, 'bII V': 0.05, 'IV V': 0.04,
  'II V': 0.04, '#iv° VII': 0.04, 'IV I': 0.04, 'I7 I7': 0.04, 'V V': -0.03, 'I7 IV': -0.03,
  'bVII IV': -0.03, 'V V7': -0.03, 'III7 vi': -0.03, 'vi iii': -0.03, 'IV ii': -0.03,
  'VII? I': -0.04, 'vi I': -0.04, 'IV7 bVII': -0.04, 'vi III': -0.04, 'i II7': -0.04,
  'VII7 iii': -0.04, 'vi vi': -0.05, 'bii° ii': -0.06, 'VI7 ii': -0.06, 'ii VI': -0.07,
  'ii III': -0.08, 'v I': -0.08]).
key_weights(classical, major, bass_motion(third_root), [
  'vii° I': 0.14, 'ii V': 0.12, 'ii #iv°': 0.12, 'ii V7': 0.11, 'I vi': 0.10, 'I V': 0.09,
  'V7 I': 0.08, 'V vi': 0.08, 'IV V': 0.06, 'II V': 0.05, 'bII V': 0.05, 'i i': 0.05,
  '#iv° VII': 0.04, 'I7 I7': 0.04, 'I I': 0.03, 'IV7 bVII': -0.03, 'bVII IV': -0.03,
  'ii III7': -0.03, 'IV ii': -0.03, 'VII? I': -0.04, 'vi III': -0.04, 'i II7': -0.04,
  'VI7 ii': -0.04, 'VII7 iii': -0.04, 'vi I': -0.05, 'vi vi': -0.05, 'bii° ii': -0.06,
  'v I': -0.07, 'ii VI': -0.07, 'ii III': -0.09]).
key_weights(any, minor, bass_motion(third_root), [
  'V7 i': 0.18, 'iv V': 0.14, 'i V': 0.12, 'vii° i': 0.09, 'IV vii°': 0.08, 'v bVI': 0.07,
  '#IV? V': 0.07, 'iv V7': 0.06, 'i v': 0.06, 'ii° #iv°': 0.06, 'ii° V': 0.05, 'I I7': 0.05,
  'i ii': 0.05, 'IV7 vii°': 0.05, 'IV bVI': 0.04, 'V i': 0.04, 'IV i': 0.04, 'II7 II7': 0.03,
  'bVI bII': -0.03, 'bIII bVII': -0.03, 'i IV7': -0.03, 'iv bVII7': -0.03, 'V bII': -0.04,
  'IV bVII': -0.05, 'V vii°': -0.05, 'bVII IV': -0.06, 'IV7 IV7': -0.06, 'ii° bIII': -0.07,
  'vi° bVII': -0.07, 'v I': -0.07]).
key_weights(classical, minor, bass_motion(third_root), [
  'V7 i': 0.16, 'iv V': 0.14, 'i V': 0.13, 'vii° i': 0.09, 'IV vii°': 0.08, '#IV? V': 0.07,
  'iv V7': 0.07, 'i v': 0.07, 'v bVI': 0.06, 'ii° #iv°': 0.06, 'ii° V': 0.05, 'I I7': 0.05,
  'IV7 vii°': 0.05, 'V i': 0.04, 'IV i': 0.04, 'i ii': 0.03, 'IV7 bVII': -0.03, 'V bII': -0.03,
  'IV bVII': -0.04, 'IV7 IV7': -0.05, 'bVII IV': -0.06, 'V vii°': -0.06, 'ii° bIII': -0.07,
  'vi° bVII': -0.07, 'v I': -0.07]).
key_weights(pop, major, bass_motion(third_root), [
  'IV bVII': 0.04]).
key_weights(any, major, bass_motion(third_third), [
  'I ii': 0.09, 'vii° I': 0.07, 'IV V7': 0.06, 'vi vi': 0.05, 'v iv': 0.05, 'ii iii°': 0.04,
  'VI VI': 0.03, 'iii IV': 0.03, 'IV V': 0.03, 'vi V': 0.03, '#iv° #iv°': 0.03, '#iv° V': -0.03,
  'IV v': -0.03, 'I I': -0.04, 'bVII I': -0.04, 'ii I': -0.05, 'I II7': -0.11]).
key_weights(any, minor, bass_motion(third_third), [
  'IV7 V7': 0.10, 'V V7': 0.08, 'iv bIII': 0.06, 'IV V7': 0.06, 'bIII iv': 0.06, 'IV IV': 0.04,
  'IV7 V': 0.04, 'vii° V': 0.04, 'VII VII': 0.03, 'IV iv': 0.03, 'vi° v': 0.03, 'v° v°': 0.03,
  'iv ii°': 0.03, 'I i': -0.04, 'V7 V': -0.05, 'i V': -0.05, 'bVII i': -0.07, 'V V': -0.08,
  'i i': -0.08]).
key_weights(classical, major, bass_motion(third_third), [
  'I ii': 0.09, 'vii° I': 0.07, 'IV V7': 0.06, 'vi vi': 0.05, 'v iv': 0.05, 'ii iii°': 0.04,
  'VI VI': 0.03, 'iii IV': 0.03, 'IV V': 0.03, 'vi V': 0.03, '#iv° #iv°': 0.03, 'I I': -0.04,
  'bVII I': -0.04, 'ii I': -0.05, 'VI VI7': -0.05, 'I II7': -0.10]).
key_weights(classical, minor, bass_motion(third_third), [
  'IV7 V7': 0.10, 'V V7': 0.08, 'iv bIII': 0.06, 'IV V7': 0.06, 'bIII iv': 0.05, 'IV IV': 0.04,
  'IV7 V': 0.04, 'vii° V': 0.04, 'VII VII': 0.03, 'IV iv': 0.03, 'vi° v': 0.03, 'v° v°': 0.03,
  'iv ii°': 0.03, 'V7 V': -0.05, 'i V': -0.05, 'bVII i': -0.06, 'V V': -0.08, 'i i': -0.08]).
key_weights(any, major, bass_motion(third_fifth), [
  'II7 I': 0.05, 'IV I': 0.04, 'I V': -0.04]).
key_weights(classical, major, bass_motion(third_fifth), [
  'II7 I': 0.04, 'ii I': 0.04, 'IV I': 0.03, 'I V': -0.04]).
key_weights(any, minor, bass_motion(third_fifth), [
  '#IV? i': 0.06, 'bII i': 0.05, 'iv i': 0.04, 'iv iv': -0.03, 'i vii°': -0.05]).
key_weights(classical, minor, bass_motion(third_fifth), [
  '#IV? i': 0.06, 'bII i': 0.05, 'iv i': 0.04, 'i vii°': -0.05]).
key_weights(classical, major, bass_motion(third_seventh), [
  'V I7': 0.03, 'I V7': -0.06]).
key_weights(any, major, bass_motion(third_seventh), [
  'I V7': -0.06]).
key_weights(classical, major, bass_motion(fifth_root), [
  'I V7': 0.10, 'I V': 0.08, 'ii VI': 0.05, 'ii VI7': 0.04, 'I #iv°': 0.03, 'I bvi°': 0.03,
  'bvi° vi': -0.03, 'V7 vii°': -0.03, 'bvi° VI': -0.04, 'I I': -0.05]).
key_weights(any, major, bass_motion(fifth_root), [
  'I V7': 0.09, 'ii VI': 0.05, 'V7 V7': 0.04, 'ii VI7': 0.03, 'iii iii': 0.03, 'iii vi': 0.03,
  'I bvi°': 0.03, 'ii V7': -0.03, 'bvi° vi': -0.03, 'V7 vii°': -0.03, 'bvi° VI': -0.04,
  'ii vi': -0.04, 'IV V7': -0.05]).
key_weights(any, minor, bass_motion(fifth_root), [
  'bIII vi°': 0.07, 'vii° I': 0.06, 'V II': 0.06, 'vii° i': 0.06, 'II vi': 0.05, '#iv° V': 0.04,
  'iv i': 0.04, 'II7 V': 0.03, 'V7 I': -0.04, 'v II': -0.04, 'I V': -0.05, 'bVII7 bIII': -0.06,
  'I V7': -0.08]).
key_weights(classical, minor, bass_motion(fifth_root), [
  'vii° I': 0.06, 'vii° i': 0.06, '#iv° V': 0.04, 'II7 V': 0.03, 'V II': 0.03, 'i V': 0.03,
  'V7 I': -0.03, 'I V': -0.04, 'bVI bIII': -0.04, 'v II': -0.04, 'bVII7 bIII': -0.05,
  'I V7': -0.08]).
key_weights(jazz, major, bass_motion(fifth_root), [
  'V7 I': 0.03]).
key_weights(pop, major, bass_motion(fifth_root), [
  'I #iv°': -0.03, 'I V': -0.04]).
key_weights(pop, minor, bass_motion(fifth_root), [
  'II vi': 0.05, 'bIII vi°': 0.04, 'V II': 0.03]).
key_weights(any, major, bass_motion(fifth_third), [
  'bii° ii': 0.06, 'I II7': 0.05, 'I ii': 0.03, 'VI7 ii': -0.05, 'II7 V': -0.07]).
key_weights(classical, major, bass_motion(fifth_third), [
  'bii° ii': 0.06, 'I II7': 0.05, 'I ii': 0.04, 'VI7 ii': -0.04, 'II7 V': -0.05]).
key_weights(any, minor, bass_motion(fifth_third), [
  'vii° i': -0.08]).
key_weights(classical, minor, bass_motion(fifth_third), [
  'vii° i': -0.08]).
key_weights(any, major, bass_motion(fifth_fifth), [
  'VI7 VI7': 0.05, 'i i': 0.05, 'I I': -0.04, 'V7 V7': -0.04]).
key_weights(any, minor, bass_motion(fifth_fifth), [
  'i i': -0.05, 'V7 V7': -0.06]).
key_weights(classical, major, bass_motion(fifth_fifth), [
  'VI7 VI7': 0.05, 'V7 V7': -0.04]).
key_weights(classical, minor, bass_motion(fifth_fifth), [
  'V7 V7': -0.06]).
key_weights(any, major, bass_motion(seventh_root), [
  'vii° I': 0.04, 'vi IV': 0.03, 'vi #iv°': 0.03]).
key_weights(classical, major, bass_motion(seventh_root), [
  'vii° I': 0.04]).
key_weights(pop, major, bass_motion(seventh_root), [
  'vi IV': 0.03]).
key_weights(any, minor, bass_motion(seventh_root), [
  'iv ii°': -0.07]).
key_weights(jazz, minor, bass_motion(seventh_root), [
  'iv ii°': -0.05]).
key_weights(any, minor, bass_motion(seventh_third), [
  'ii° V7': 0.06, 'IV7 vii°': 0.05, 'bIII7 bVI': 0.03]).
key_weights(any, major, bass_motion(seventh_third), [
  'ii V7': 0.06, 'VII7 iii': 0.04, 'vi II7': -0.03, 'vii° III7': -0.04]).
key_weights(classical, major, bass_motion(seventh_third), [
  'ii V7': 0.06, 'VII7 iii': 0.04, 'vii° III7': -0.03]).
key_weights(classical, minor, bass_motion(seventh_third), [
  'ii° V7': 0.07, 'IV7 vii°': 0.05]).
key_weights(any, major, bass_motion(seventh_seventh), [
  'II7 II7': 0.03]).
key_weights(classical, major, bass_motion(seventh_seventh), [
  'II7 II7': 0.03]).
key_weights(any, major, bass_motion(foreign_root), [
  'ii I': 0.05, 'V II': 0.04, 'II I': 0.04, 'I II7': -0.03, 'V IV': -0.04, 'I IV': -0.05,
  'I V': -0.05]).
key_weights(pop, major, bass_motion(foreign_root), [
  'ii I': 0.05, 'V II': 0.04, 'II I': 0.03, 'V IV': -0.03, 'I IV': -0.04, 'I V': -0.04]).
key_weights(any, minor, bass_motion(foreign_root), [
  'bIII IV7': 0.04]).
key_weights(jazz, major, bass_motion(foreign_foreign), [
  'I I': -0.04]).
key_weights(pop, major, bass_motion(foreign_foreign), [
  'IV IV': -0.03]).
key_weights(any, major, bass_motion(foreign_foreign), [
  'bVII I': -0.04]).
key_weights(any, major, arrival(weak_beat), [
  'bII bII': 0.07, 'V V7': 0.07, 'vi III7': 0.06, 'vi V': 0.05, 'V7 vi': 0.05, 'II7 v': 0.05,
  'IV vii°': 0.05, 'ii vii°': 0.05, '#IV III': 0.04, 'IV V7': 0.04, 'III V7': 0.04,
  'iii V7': 0.04, 'vii vi': 0.04, 'bii° bii°': 0.04, 'VI I': 0.03, 'bVII IV': 0.03,
  'ii VI': 0.03, 'VII7 VII7': 0.03, 'VI bii°': 0.03, 'ii #iv°': 0.03, '#iv° V': -0.03,
  'II7 V': -0.03, 'ii I': -0.03, 'vi I7': -0.03, 'iii° VI7': -0.03, 'iii ii': -0.03,
  'I bii°': -0.03, 'V7 vii°': -0.03, 'V bii°': -0.03, 'IV IV': -0.04, 'IV I': -0.04,
  'vii° vii°': -0.04, 'I vii°': -0.04, 'V V': -0.05, 'I II': -0.05, 'V IV': -0.05,
  'I II7': -0.05, 'I IV': -0.06, 'V7 V7': -0.06, 'I V7': -0.06]).
key_weights(any, minor, arrival(weak_beat), [
  'IV vii°': 0.08, 'bII bII': 0.06, 'IV7 V7': 0.06, 'bIII IV': 0.04, 'II V': 0.04,
  'bVII bIII': 0.04, 'IV V7': 0.04, 'IV7 vii°': 0.04, 'vi II': 0.03, 'bvii bIII7': 0.03,
  'bIII bVII7': 0.03, 'bVII vii°': 0.03, 'V7 V7': -0.03, 'V i': -0.03, 'V7 i': -0.05,
  'V vii°': -0.05, 'I7 iv': -0.06, 'i V7': -0.07, 'i vii°': -0.07, 'V7 V': -0.09]).
key_weights(classical, major, arrival(weak_beat), [
  'V V7': 0.07, 'bII bII': 0.06, 'IV V7': 0.06, 'VI VI': 0.05, 'IV V': 0.05, 'vi I': 0.05,
  'iii V7': 0.05, 'V7 vi': 0.05, 'II7 v': 0.05, 'IV vii°': 0.05, 'ii V': 0.04,
  'VII7 VII7': 0.04, 'vi III7': 0.04, 'v v': 0.04, 'bii° bii°': 0.04, 'ii vii°': 0.04,
  'iii IV': 0.03, 'vii° I': 0.03, 'ii VI': 0.03, 'VI7 ii': 0.03, 'VI bii°': 0.03,
  'ii #iv°': 0.03, '#iv° V': -0.03, 'I I7': -0.03, 'I bii°': -0.03, 'V7 vii°': -0.03,
  'V bii°': -0.03, 'I III': -0.04, 'I7 IV': -0.04, 'v I': -0.04, 'V7 V7': -0.04, 'I V7': -0.04,
  'vii° vii°': -0.04, 'I vii°': -0.04, 'V vi': -0.05, 'I II': -0.07, 'I II7': -0.07]).
key_weights(classical, minor, arrival(weak_beat), [
  'IV vii°': 0.08, 'IV7 V7': 0.06, 'bII bII': 0.04, 'bIII V': 0.04, 'IV V7': 0.04,
  'IV7 vii°': 0.04, 'bIII IV': 0.03, 'bVII i': 0.03, 'IV i': 0.03, 'bIII ii': 0.03,
  'bVII vii°': 0.03, 'i I': -0.04, 'i V7': -0.04, 'V i': -0.04, 'V7 i': -0.04, 'i bIII': -0.05,
  'V vii°': -0.05, 'V7 V7': -0.06, 'I7 iv': -0.06, 'i vii°': -0.07, 'V7 V': -0.08]).
key_weights(pop, major, arrival(weak_beat), [
  'I7 IV': 0.04, '#IV III': 0.04, 'I iii': 0.03, 'vii vi': 0.03, 'V I': -0.03, 'I I': -0.04,
  'V V': -0.04, 'IV I': -0.04, 'V IV': -0.07, 'I IV': -0.10]).
key_weights(pop, minor, arrival(weak_beat), [
  'bVII bIII': 0.05, 'II V': 0.04, 'vi II': 0.03, 'i V7': -0.04, 'bVI bIII': -0.06]).
key_weights(any, major, arrival(half_bar), [
  'i i': 0.09, 'vii° I': 0.08, 'ii III7': 0.08, 'v I7': 0.08, 'VII #IV': 0.06, 'III V7': 0.06,
  'V7 I': 0.05, 'v IV': 0.05, '#iv VII7': 0.05, 'IV v': 0.05, 'V #iv°': 0.05, 'V V': 0.04,
  'bVI bVI': 0.04, 'bVII bIII': 0.04, 'II VI': 0.04, 'bIII7 bVI7': 0.04, 'iv bVII7': 0.04,
  '#iv° VII7': 0.04, 'bVI7 V7': 0.04, 'vii iii': 0.04, 'iii IV': 0.03, 'IV VI7': 0.03,
  'i IV7': 0.03, 'bVI V7': 0.03, 'v v': 0.03, 'II #iv': 0.03, 'I vii': 0.03, 'I IV': -0.03,
  'ii VI': -0.03, 'iii II': -0.03, 'V V7': -0.03, 'V7 V7': -0.03, 'I IV7': -0.03,
  'IV III7': -0.03, 'I ii': -0.03, 'ii iv': -0.03, 'vi ii': -0.03, 'II V': -0.04,
  'II7 V': -0.04, 'v I': -0.04, 'V II': -0.04, 'III vi': -0.04, 'I #iv°': -0.04,
  'VI7 II7': -0.05, 'ii V7': -0.05, 'III7 vi': -0.05, '#iv° V': -0.06, 'V7 I7': -0.07,
  'iv I': -0.08]).
key_weights(pop, major, arrival(half_bar), [
  'ii III7': 0.05, 'IV v': 0.05, 'II VI': 0.04, 'VII #IV': 0.04, 'V V': 0.03, 'II7 V': 0.03,
  'v IV': 0.03, 'II #iv': 0.03, 'v I': -0.03, 'iv I': -0.03, 'IV I7': -0.03, 'IV V': -0.04,
  'I IV': -0.04, 'V7 I': -0.05, 'ii V7': -0.07]).
key_weights(any, minor, arrival(half_bar), [
  'i V': 0.09, 'V7 I': 0.08, 'V i': 0.07, 'IV bVII': 0.05, 'iii VI7': 0.05, 'V7 i': 0.05,
  'bIII vi°': 0.05, 'V7 bVI': 0.04, 'vii° I': 0.04, 'i VII7': 0.04, 'bVI V7': 0.03,
  'v ii': 0.03, 'bIII bVI': -0.03, 'i iv': -0.03, 'bIII ii': -0.03, 'bVII V': -0.04,
  'iv i': -0.04, 'bVI v': -0.04, 'iv I': -0.05, 'i bVII': -0.05, 'i vi°': -0.07, 'iv V7': -0.08,
  'i i': -0.08]).
key_weights(classical, minor, arrival(half_bar), [
  'i V': 0.10, 'V i': 0.07, 'iv V': 0.06, 'V7 I': 0.06, 'V I': 0.05, 'V7 i': 0.05,
  'vii° I': 0.04, 'ii V7': 0.04, 'i v': 0.04, 'V7 bVI': 0.03, 'bVII iv': 0.03, 'i vi°': -0.03,
  'IV7 bVII': -0.04, 'iv I': -0.04, 'i i': -0.05]).
key_weights(classical, major, arrival(half_bar), [
  'V7 I': 0.09, 'vii° I': 0.08, 'V I': 0.05, 'V vi': 0.05, 'V #iv°': 0.05, 'I V': 0.04,
  'i i': 0.04, 'IV I': -0.03, 'I bVII': -0.03, 'bii° ii': -0.03, 'I ii': -0.03, 'III vi': -0.04,
  '#iv° V': -0.06, 'II V': -0.09, 'II7 V': -0.11]).
key_weights(pop, minor, arrival(half_bar), [
  'iii VI7': 0.05, 'IV bVII': 0.04, 'v ii': 0.03, 'bVII V': -0.04, 'i bVII': -0.04,
  'iv i': -0.05, 'iv V7': -0.07]).
key_weights(jazz, major, arrival(half_bar), [
  'v I7': 0.09, 'III V7': 0.06, 'V7 I': 0.05, '#iv VII7': 0.05, 'bIII7 bVI7': 0.04,
  'i IV7': 0.04, 'i i': 0.04, 'ii III7': 0.03, '#iv° VII7': 0.03, 'bVI7 V7': 0.03, 'v vi': 0.03,
  'iv I': -0.03, 'iii vi': -0.03, 'ii ii': -0.05, 'V7 I7': -0.06]).
key_weights(jazz, minor, arrival(half_bar), [
  'i vi°': -0.04, 'i i': -0.06]).
key_weights(any, major, arrival(even_bar), [
  'V7 I': 0.07, '#iv° V': 0.06, 'V7 IV7': 0.06, '#IV VII': 0.05, 'II V7': 0.05,
  'vii III7': 0.05, 'bVII V7': 0.05, 'III7 vi': 0.05, 'iii #iv°': 0.05, 'VII #IV': 0.04,
  'v I7': 0.04, 'IV I7': 0.04, 'i i': 0.04, 'II7 v': 0.04, 'vi iii': 0.04, 'II7 vii': 0.04,
  'bVI bVII': 0.03, 'iv I': 0.03, 'i bVI': 0.03, 'ii V7': 0.03, 'VI V7': 0.03, 'vi vii': 0.03,
  'bVI ii°': 0.03, 'V V7': -0.03, 'IV7 V7': -0.03, 'V7 I7': -0.03, 'I vii': -0.03,
  'I IV': -0.04, 'bIII7 bVI': -0.04, 'ii I': -0.04, 'V7 II7': -0.04, 'II7 I7': -0.04,
  'V7 ii': -0.04, 'vii vi': -0.04, 'I V': -0.05, 'V VI7': -0.05, 'I V7': -0.05, 'I #iv°': -0.05,
  'I I': -0.06, 'I I7': -0.06, 'vii° III7': -0.06, 'I VII7': -0.06, 'I bii°': -0.06,
  'iii VI7': -0.07, 'V7 iii': -0.07, 'iv iii': -0.07]).
key_weights(jazz, major, arrival(even_bar), [
  'V7 I': 0.15, 'iii #iv°': 0.06, 'v I7': 0.05, 'I7 IV': 0.04, 'II V7': 0.04, 'vi IV7': 0.04,
  'VI V7': 0.04, 'IV IV': 0.03, 'bVII V7': 0.03, 'bVI V7': 0.03, 'i i': 0.03, 'bVI ii': 0.03,
  'IV7 i': 0.03, 'II7 vii': 0.03, 'II7 V': -0.03, 'bVI7 bII': -0.03, 'V7 ii': -0.03,
  'I #iv°': -0.03, 'VII7 III': -0.04, 'ii I': -0.04, 'V7 V7': -0.04, 'I iv': -0.04,
  'I IV7': -0.05, 'I bii°': -0.05, 'IV7 bVII': -0.06, 'bVII7 bIII': -0.06, 'V7 iii': -0.06,
  'I I7': -0.07, 'V7 I7': -0.07, 'iii VI7': -0.07, 'vii° III7': -0.07, 'I VII7': -0.07,
  'iv iii': -0.07, 'bIII7 bVI': -0.09]).
key_weights(any, minor, arrival(even_bar), [
  'V7 bVI': 0.05, 'ii V7': 0.05, 'v ii°': 0.05, 'V7 I': 0.04, 'bVII7 bIII': 0.04, 'IV I': 0.04,
  'bVII7 bVII7': 0.04, 'i bvii': 0.04, 'bVI ii°': 0.04, 'V II': 0.03, 'bIII bIII7': 0.03,
  'ii° V7': 0.03, 'bIII bvi': 0.03, 'bVI v': 0.03, 'IV7 bVI': -0.03, 'i V7': -0.03,
  'i v°': -0.03, 'ii bIII': -0.04, 'i IV': -0.04, 'i iv': -0.04, 'i v': -0.04, 'IV bVII': -0.06,
  'i i': -0.06]).
key_weights(classical, major, arrival(even_bar), [
  '#iv° V': 0.05, 'vi ii': 0.03, 'V7 I': -0.03, 'I IV': -0.04, 'V V7': -0.04, 'V VI7': -0.04]).
key_weights(pop, major, arrival(even_bar), [
  'III7 vi': 0.05, '#IV VII': 0.04, 'bVI bII': 0.04, 'VII #IV': 0.04, 'IV I7': 0.03,
  'iii vi': 0.03, 'I IV': -0.04, 'I V': -0.04, 'I V7': -0.04, 'I7 IV': -0.05]).
key_weights(pop, minor, arrival(even_bar), [
  'IV7 bVII': 0.03, 'bVII bIII': -0.03, 'i V7': -0.03, 'V i': -0.03, 'iv i': -0.03,
  'IV bVII': -0.04, 'i IV': -0.04, 'V7 i': -0.05]).
key_weights(jazz, minor, arrival(even_bar), [
  'i bvii': 0.05, 'bVI ii°': 0.05, 'ii° V7': 0.04, 'v ii°': 0.04, 'bIII7 bVI': 0.03,
  'bVII7 bVII7': 0.03, 'ii V7': 0.03, 'bIII bvi': 0.03, 'I7 iv': 0.03, 'i v°': -0.03,
  'i i': -0.04, 'i II7': -0.05]).
key_weights(classical, minor, arrival(even_bar), [
  'i i': -0.03, 'i V7': -0.04, 'i iv': -0.04]).
key_weights(blues, major, arrival(even_bar), [
  'V7 IV7': 0.04]).
key_weights(any, major, arrival(third_bar), [
  'V7 I': 0.10, 'IV7 I7': 0.10, 'I7 IV': 0.07, 'IV7 I': 0.04, 'III7 vi': 0.04, 'III VII': 0.03,
  'II V7': 0.03, 'bIII7 bVI': -0.03, 'VI7 II': -0.03, 'bVII7 bIII': -0.03, 'VII7 III': -0.03,
  'IV iii': -0.03, 'I #iv°': -0.03, 'I vii°': -0.03, 'vii° I': -0.04, 'I V': -0.04,
  'bVII IV': -0.04, 'I V7': -0.04, 'I7 V7': -0.04, 'V7 v': -0.04, 'I v': -0.04, 'I iii': -0.05,
  'I bVII': -0.06]).
key_weights(classical, major, arrival(third_bar), [
  'IV I': 0.05, 'vii° I': -0.04]).
key_weights(any, minor, arrival(third_bar), [
  'bVII ii': 0.08, 'bVI bIII': 0.07, 'bIII ii°': 0.06, 'bIII7 bVI': 0.05, 'IV7 bVII': 0.05,
  'ii V7': 0.04, 'IV v': 0.03, 'bII7 #IV': -0.03, 'iv bIII': -0.03, 'i bIII': -0.04,
  'bVII i': -0.04, 'i ii': -0.04, 'i vi°': -0.04, 'II7 V': -0.05, 'V7 I': -0.05,
  'I7 iv': -0.05]).
key_weights(jazz, major, arrival(third_bar), [
  'V7 I': 0.23, 'I7 IV': 0.10, 'IV7 I7': 0.05, 'I7 V7': -0.03, 'V7 v': -0.03, 'I ii': -0.03,
  'VI7 ii': -0.03, 'II7 V': -0.04, 'VII7 III': -0.04, 'IV I': -0.04, 'I I7': -0.04,
  'bIII7 bVI': -0.05, 'VI7 II': -0.05, 'I vii°': -0.05, 'bVII7 bIII': -0.08, 'I iii': -0.08]).
key_weights(jazz, minor, arrival(third_bar), [
  'bVII ii': 0.08, 'bIII ii°': 0.07, 'V7 i': 0.06, 'ii V7': 0.04, 'II7 v': 0.04, 'II7 V': -0.03,
  'bVI7 bII': -0.03, 'bVII7 bIII': -0.04, 'V7 I': -0.06, 'I7 iv': -0.08]).
key_weights(pop, major, arrival(third_bar), [
  'III VII': 0.03, 'I V': -0.04, 'bVII IV': -0.04, 'I bVII': -0.05, 'V7 I': -0.09]).
key_weights(pop, minor, arrival(third_bar), [
  'bVI bIII': 0.05, 'IV7 bVII': 0.04, 'IV v': 0.03, 'bVII i': -0.04, 'V7 i': -0.05]).
key_weights(blues, major, arrival(third_bar), [
  'IV7 I': 0.03, 'IV7 I7': 0.03]).
key_weights(any, major, arrival(first_bar), [
  'V7 I': 0.05, 'iii I': 0.05, 'I7 IV7': 0.05, 'II v': 0.04, 'I IV': -0.03, 'ii I': -0.03,
  'VI7 ii': -0.04, 'I V': -0.05, 'vi V': -0.05, 'V ii': -0.05, 'II7 V7': -0.06]).
key_weights(any, minor, arrival(first_bar), [
  'vi i': 0.06, 'bvi i': 0.06, 'biii i': 0.06, 'VI7 ii': 0.04, 'iii i': 0.04, 'I IV': 0.03,
  'II7 ii°': 0.03, 'V i': -0.03, 'vii° i': -0.04, 'i iv': -0.04, 'i bvi': -0.04,
  'i biii': -0.05, 'i vi': -0.05, 'i iii': -0.06]).
key_weights(jazz, major, arrival(first_bar), [
  'V7 I': 0.11, 'I7 IV': 0.03, 'I iii': -0.03, 'bVII7 bIII': -0.05, 'VI7 ii': -0.05]).
key_weights(pop, major, arrival(first_bar), [
  'V II': 0.04, 'iii I': 0.03, 'vi V': -0.03, 'II7 V7': -0.03, 'V vi': -0.04, 'I V': -0.06]).
key_weights(classical, minor, arrival(first_bar), [
  'vii° i': -0.04]).
key_weights(jazz, minor, arrival(first_bar), [
  'bvi i': 0.05, 'V7 i': 0.05, 'biii i': 0.05, 'vi i': 0.04, 'VI7 ii': 0.04, 'iii i': 0.04,
  'i biii': -0.03, 'i iii': -0.05, 'i vi': -0.05]).
key_weights(pop, minor, arrival(first_bar), [
  'i iv': -0.04]).
key_weights(classical, major, arrival(first_bar), [
  'I vi': -0.03]).
key_weights(any, major, ends_three, [
  'v I7 IV': 0.22, 'ii V7 I': 0.16, 'VI7 ii V': 0.15, 'V V7 vi': 0.15, 'I ii iii': 0.14,
  'ii° V7 I': 0.13, 'ii vii° I': 0.13, 'IV vii° I': 0.12, 'III V7 I': 0.12, 'IV7 I7 V7': 0.11,
  'VII7 III V7': 0.11, 'vi vii° I': 0.10, 'bIII V7 I': 0.10, 'II7 V I': 0.10,
  'III7 vi II7': 0.10, 'I7 IV I': 0.09, 'II V IV': 0.09, 'IV #iv° I': 0.09, 'II7 V7 I': 0.09,
  'ii bII7 I': 0.09, 'bIII7 bVI V7': 0.09, 'IV I II7': 0.09, 'vi III iii': 0.09,
  'iv V7 i': 0.09, 'IV I vii°': 0.09, 'VII #IV VII': 0.08, 'VI ii I': 0.08, 'IV V7 I': 0.08,
  'ii III I': 0.08, 'VII7 iii VII7': 0.08, 'ii iv bVII7': 0.08, 'I III7 VI7': 0.08,
  'V bvi° vi': 0.08, 'VI7 II ii': 0.08, '#iv VII7 iii': 0.08, 'bii° ii bii°': 0.08,
  'I ii vii°': 0.08, '#IV VII #IV': 0.07, 'I IV7 I': 0.07, 'III vi III': 0.07, 'IV II7 V': 0.07,
  'VI V7 I': 0.07, 'bVI7 V7 I': 0.07, 'V7 IV7 I': 0.07, 'ii vi V': 0.07, 'I v I7': 0.07,
  'IV I V7': 0.07, 'I II7 II7': 0.07, 'V7 IV7 I7': 0.07, 'II V ii': 0.07, 'i i i': 0.07,
  'i i iv': 0.07, 'I V vi': 0.07, 'IV bVII7 iii': 0.07, 'II V II': 0.06, 'bVII IV7 bVII': 0.06,
  'VII V7 I': 0.06, 'VI vi I': 0.06, 'bVI V7 I': 0.06, 'ii I V': 0.06, 'III7 VI I': 0.06,
  'I bVII bVI': 0.06, 'VI ii IV': 0.06, 'II V I': 0.06, 'II V7 I': 0.06, 'V iii IV': 0.06,
  'bIII7 bVI bIII7': 0.06, 'I7 IV7 I7': 0.06, 'III7 vi III7': 0.06, 'iii° IV V7': 0.06,
  'ii V V7': 0.06, 'vi vi II7': 0.06, 'I V V7': 0.06, 'iii #iv° VII7': 0.06, 'bVI ii° V7': 0.06,
  'iii VII7 iii': 0.06, 'v II7 v': 0.06, 'V7 bvi° vi': 0.06, 'VII7 III ii': 0.06,
  'bVII7 bIII ii': 0.06, 'I7 IV iv': 0.06, 'IV7 bVII ii': 0.06, 'iii IV ii': 0.06,
  'V IV vii°': 0.06, 'bVI bVI bVI': 0.05, 'VI ii VI': 0.05, 'III7 vi III': 0.05,
  'iv v bVI': 0.05, 'bvi V7 I': 0.05, '#IV III VII': 0.05, 'II #iv V': 0.05, 'I vi IV': 0.05,
  'bII bII V': 0.05, 'I7 IV V': 0.05, 'IV II7 I': 0.05, 'I ii V': 0.05, 'vi II7 IV': 0.05,
  'bvi° vi III': 0.05, 'ii V I': 0.05, 'VI ii V': 0.05, 'I7 IV I7': 0.05, 'II7 V II7': 0.05,
  'I7 bVII7 I7': 0.05, 'I7 IV II7': 0.05, 'IV7 iii VI7': 0.05, 'II V V7': 0.05,
  'II7 I V7': 0.05, 'ii I V7': 0.05, 'I7 V7 IV7': 0.05, 'VII iii V7': 0.05,
  'bIII7 bVI bII7': 0.05, 'bVII7 bIII7 bVI7': 0.05, 'VII7 iii° VI7': 0.05, 'i IV7 i': 0.05,
  'vii vi vii': 0.05, 'V V vi': 0.05, 'V I vi': 0.05, 'vii° I ii': 0.05, 'III7 vi v': 0.05,
  'bVI7 V7 i': 0.05, 'V vii° i': 0.05, 'V iii ii': 0.05, 'I V7 vi': 0.05, 'I vii° vi': 0.05,
  'bIII7 bVI ii': 0.05, 'V II #iv': 0.05, 'iii° IV iii°': 0.05, 'III7 vi #iv°': 0.05,
  'I7 IV iii°': 0.05, 'I7 IV #iv°': 0.05, 'vi vi #iv°': 0.05, 'bII bII bII': 0.04,
  'bVI bII bVI': 0.04, 'VI V VI': 0.04, 'VI III7 VI': 0.04, 'bIII iv bIII': 0.04,
  'V7 i V': 0.04, 'I i° I': 0.04, '#iv V V': 0.04, 'iii I IV': 0.04, 'III iii IV': 0.04,
  'vii iii I': 0.04, 'III VII #IV': 0.04, 'I vi II': 0.04, 'iii° IV V': 0.04, 'vi III I': 0.04,
  'III I V': 0.04, 'VI7 ii I': 0.04, 'IV I bVII': 0.04, 'IV bIII bVII': 0.04, 'I IV V': 0.04,
  'ii VI VI': 0.04, 'IV bVII7 I': 0.04, 'vi I IV': 0.04, 'bIII bII I': 0.04,
  'bIII bVI bII': 0.04, 'V7 I IV': 0.04, 'vi II V': 0.04, 'ii VI I': 0.04, 'I v bVII': 0.04,
  'vi iii V': 0.04, 'bVII7 I7 bVII7': 0.04, 'VI7 ii VI7': 0.04, 'IV7 i IV7': 0.04,
  'VI7 iii VI7': 0.04, 'III7 vii° III7': 0.04, '#iv° I V7': 0.04, 'v VI VI7': 0.04,
  'IV ii V7': 0.04, 'VI7 #iv VII7': 0.04, 'V7 iii° VI7': 0.04, 'III7 VI V7': 0.04,
  'iii I V7': 0.04, 'biii ii V7': 0.04, 'II ii V7': 0.04, 'I7 IV V7': 0.04, 'IV7 I I7': 0.04,
  'ii VI7 VI7': 0.04, 'iii #iv VII7': 0.04, 'bvii ii V7': 0.04, 'VII7 bVII7 VI7': 0.04,
  'VII iii VI7': 0.04, 'vi ii V7': 0.04, 'bIII7 ii bII7': 0.04, 'iv I iv': 0.04,
  'iv bIII iv': 0.04, 'v IV v': 0.04, 'vi IV7 vi': 0.04, 'ii bii° ii': 0.04, 'vi II7 vii': 0.04,
  'II7 vii iii': 0.04, 'ii biii° iii': 0.04, 'I iii biii': 0.04, 'IV bVII vi': 0.04,
  'III VII bvi': 0.04, 'VI VI7 ii': 0.04, 'iii ii vi': 0.04, 'VII #IV bvi': 0.04,
  'IV v ii': 0.04, 'V vi iii': 0.04, 'I vii vi': 0.04, 'bVI v iv': 0.04, 'I bvi° vi': 0.04,
  'iii I ii': 0.04, 'VII7 III7 vi': 0.04, 'III7 vi ii': 0.04, 'V7 i iv': 0.04,
  'vii iii vi': 0.04, 'vii° iii vi': 0.04, 'iii biii ii': 0.04, '#iv° iv iii': 0.04,
  'IV V iii': 0.04, 'IV V7 iii': 0.04, 'ii V7 iii°': 0.04, 'vi ii vii°': 0.04,
  'I V7 bvi°': 0.04, 'IV7 iii biii°': 0.04, 'bIII7 bVI ii°': 0.04, 'V7 V V': 0.03,
  'IV7 bVII IV': 0.03, 'bIII bVII bIII': 0.03, 'V #iv° V': 0.03, 'I II II': 0.03,
  'IV II V': 0.03, 'IV #iv° V': 0.03, 'II7 V IV': 0.03, 'v ii bVII': 0.03, 'bvi° vi I': 0.03,
  '#IV bvi VII': 0.03, 'V i I': 0.03, 'V7 i I': 0.03, '#iv bII bII': 0.03, 'vi vi IV': 0.03,
  'II7 IV I': 0.03, 'VI II V': 0.03, 'III vi II': 0.03, 'bvi bii #IV': 0.03, 'VI II VI7': 0.03,
  'VII III VII7': 0.03, 'I7 I7 I7': 0.03, 'bIII7 bIII7 bIII7': 0.03, 'IV7 I V7': 0.03,
  'iii V7 V7': 0.03, 'II7 V V7': 0.03, 'II7 ii V7': 0.03, 'I IV V7': 0.03, 'v II II7': 0.03,
  'III VII7 VII7': 0.03, 'VI7 ii III7': 0.03, 'VII7 bvi V7': 0.03, 'V III III7': 0.03,
  'vi iii V7': 0.03, 'III7 vi bIII7': 0.03, 'bvi bvi bvi': 0.03, 'V7 I vi': 0.03,
  'I II7 ii': 0.03, 'I ii ii': 0.03, 'VII bvi bii': 0.03, 'vii I iii': 0.03, 'i IV7 iv': 0.03,
  'vi II7 ii': 0.03, 'I i v': 0.03, 'V iii iii': 0.03, 'vi bVI7 v': 0.03,
  'bvi° vi° bvii°': 0.03, 'bvi° vi #iv°': 0.03, 'II7 V bii°': 0.03, 'I I I': -0.03,
  'V IV V': -0.03, 'I ii I': -0.03, 'bVII ii I': -0.03, 'bVII IV IV': -0.03, 'iv I I': -0.03,
  'iv V7 I': -0.03, 'I i V': -0.03, 'I I bVII': -0.03, 'ii I I': -0.03, 'V #IV IV': -0.03,
  'VI7 VI7 V': -0.03, 'VI II7 V': -0.03, 'vi II7 V': -0.03, 'II7 v I': -0.03, 'I vi VII': -0.03,
  'V7 VI7 V7': -0.03, 'iii ii V7': -0.03, 'VI7 V II7': -0.03, 'i ii° V7': -0.03,
  'vii° vii° V7': -0.03, 'ii I I7': -0.03, 'V I v': -0.03, 'IV I iv': -0.03, 'I I iii': -0.03,
  'V7 V7 ii': -0.03, 'V v ii': -0.03, 'I bVII vi': -0.03, 'I ii vi': -0.03, 'VI7 II7 v': -0.03,
  'III vi ii': -0.03, 'IV IV iii': -0.03, 'vii° V7 vii°': -0.03, 'I I iii°': -0.03,
  'I ii bvi°': -0.03, 'V V #iv°': -0.03, 'I7 I I': -0.04, 'I7 V I': -0.04, 'III III7 IV': -0.04,
  'V7 I VI': -0.04, 'I bVII7 bIII': -0.04, 'I VII7 III': -0.04, 'II7 II V': -0.04,
  'II I V': -0.04, 'V7 I II': -0.04, 'vi vii° III': -0.04, 'ii bvi° VI': -0.04,
  'vii° V V': -0.04, 'I vi bVII': -0.04, 'I bVII I7': -0.04, 'II7 I II7': -0.04,
  'VI7 bVII7 VI7': -0.04, 'vii° I I7': -0.04, 'V I VI7': -0.04, 'I i II7': -0.04,
  'I vi II7': -0.04, 'ii° V V7': -0.04, 'I V7 V7': -0.04, 'bVII I V7': -0.04,
  'VI7 II7 V7': -0.04, 'vii iii VI7': -0.04, 'ii V ii': -0.04, 'IV #iv° v': -0.04,
  'V7 I vii': -0.04, 'I VII7 iii': -0.04, 'VII7 III iii': -0.04, 'ii V7 v': -0.04,
  'vi iii ii': -0.04, 'ii I vi': -0.04, 'II7 III7 vi': -0.04, 'V7 I iii': -0.04,
  'iii° VI ii': -0.04, 'v° I7 iv': -0.04, 'IV I iii': -0.04, 'I V bii°': -0.04,
  'I IV iii°': -0.04, 'V7 I #iv°': -0.04, 'V I V': -0.05, 'iv I IV': -0.05, 'I I7 I': -0.05,
  'I II7 I': -0.05, 'I I II': -0.05, 'I V II': -0.05, 'iii II V': -0.05, 'v ii I': -0.05,
  'V iii I': -0.05, 'IV v I': -0.05, 'iii° IV I': -0.05, '#iv VII7 III': -0.05,
  'bvii bIII7 bVI': -0.05, 'V7 V V7': -0.05, 'V7 I bIII7': -0.05, 'I ii VI7': -0.05,
  'ii bIII ii': -0.05, 'iii IV iii': -0.05, 'ii V7 ii': -0.05, '#iv° V vi': -0.05,
  'vi ii iii': -0.05, 'vii° III vi': -0.05, 'II7 V7 i': -0.05, 'V7 I v°': -0.05,
  'V I #iv°': -0.05, 'bVII V I': -0.06, 'iii bIII7 bVI': -0.06, 'I III7 VI': -0.06,
  'v I IV': -0.06, 'II7 V7 II7': -0.06, 'V7 II7 V7': -0.06, 'I vi III7': -0.06,
  'vi II II7': -0.06, 'vi V II7': -0.06, 'I iii VI7': -0.06, 'I V iii': -0.06,
  'vi VII iii': -0.06, 'V I bVII': -0.07, 'V II I': -0.07, 'bVII iii° IV': -0.07,
  'ii I bVII': -0.07, 'I bIII7 bVI': -0.07, 'V I IV': -0.07, 'V7 ii V7': -0.07,
  'IV I I7': -0.07, 'V7 I #IV7': -0.07, 'V vi #iv°': -0.07, 'V7 I V': -0.08,
  'IV IV bVII': -0.08, 'iv bVII7 bIII': -0.08, 'V7 I V7': -0.08, 'V7 I VII7': -0.08,
  'V7 V7 I7': -0.08, 'vii° V V7': -0.08, 'V7 I bVII': -0.09, 'I vi III': -0.09,
  'I ii VI': -0.09, 'iii VI7 II': -0.09, 'I IV I7': -0.09, 'ii V7 i': -0.09, 'I V II7': -0.10,
  'IV bVII I': -0.11, 'V7 I i': -0.12]).
key_weights(any, minor, ends_three, [
  'bVII i V': 0.18, 'V V7 I': 0.13, 'IV vii° i': 0.13, 'IV7 vii° i': 0.13, 'iv i V': 0.11,
  'bIII i V7': 0.11, 'ii° V7 i': 0.11, 'i V I': 0.10, 'bVII ii V7': 0.10, 'IV7 V7 i': 0.10,
  'II7 v ii°': 0.10, 'V V7 bVI': 0.09, 'i ii° V': 0.09, 'I7 bvii I7': 0.09, 'bIII ii° V7': 0.09,
  'bvii I7 bvii': 0.09, 'bVII IV vii°': 0.09, 'bVII7 bVII7 bIII': 0.08, 'v ii° V7': 0.08,
  'ii° V V7': 0.08, 'bVII i V7': 0.08, 'IV7 bVII i': 0.08, 'bVII bIII ii°': 0.08,
  'bII i bII': 0.07, 'iv #iv° V': 0.07, 'bIII i V': 0.07, 'IV7 i IV7': 0.07,
  'bIII7 bVI iv': 0.07, 'bVI V i': 0.07, 'i iv v': 0.07, '#IV? V V': 0.06, 'iv II7 V': 0.06,
  'bVII bIII IV': 0.06, 'i II7 V': 0.06, 'I7 iv V': 0.06, 'i bVII bVI': 0.06, 'bVI iv V': 0.06,
  'bVII bVII bVII7': 0.06, 'bII7 i bII7': 0.06, 'V7 i I7': 0.06, 'bVII7 i V7': 0.06,
  'bIII7 bVI bII7': 0.06, 'VI7 ii V7': 0.06, 'vi II vi': 0.06, 'i IV7 i': 0.06,
  'bVI V7 i': 0.06, 'bVI7 V7 i': 0.06, 'ii° V i': 0.06, 'II v i': 0.06, 'bIII IV7 vii°': 0.06,
  'bIII iv vii°': 0.06, 'bIII i ii°': 0.06, 'II V II': 0.05, 'bVII IV7 bVII': 0.05,
  'I iv I': 0.05, 'II v II': 0.05, 'II vi II': 0.05, 'bIII iv V': 0.05, 'bIII bIII7 bVI': 0.05,
  'iv iv bVII': 0.05, 'II v V': 0.05, 'vii° i IV': 0.05, 'bVII bIII V': 0.05,
  'bVII bVII7 V': 0.05, 'I7 bVII I7': 0.05, 'bVII7 bIII7 bVII7': 0.05,
  'bIII7 bVII7 bIII7': 0.05, '#iv° V V7': 0.05, '#iv° i V7': 0.05, 'bIII bIII IV7': 0.05,
  'IV bVII V7': 0.05, 'bVII7 bIII II7': 0.05, 'bIII IV7 V7': 0.05, 'II7 V V7': 0.05,
  'bVII7 bIII bIII7': 0.05, 'II v V7': 0.05, 'I7 IV7 bVII7': 0.05, 'bVI i V7': 0.05,
  'i bII7 i': 0.05, 'IV7 bvii iv': 0.05, 'I7 I iv': 0.05, '#iv° V7 i': 0.05, 'IV V i': 0.05,
  'IV V7 i': 0.05, 'I7 iv ii°': 0.05, 'I iii biii°': 0.05, 'bVII7 i ii°': 0.05, 'V i ii°': 0.05,
  'bIII bVI ii°': 0.05, 'I IV I': 0.04, 'I7 IV I': 0.04, 'V II V': 0.04, 'I I7 I': 0.04,
  'bVII I7 bVII': 0.04, 'bVII i bVII': 0.04, 'bIII v IV': 0.04, 'IV i V': 0.04,
  'iv V7 bVI': 0.04, 'ii I V': 0.04, 'bIII vi° bVI': 0.04, 'bII II V': 0.04, 'bVII I IV': 0.04,
  'bVI bVII7 bIII': 0.04, 'i ii V': 0.04, 'bVI i bIII': 0.04, 'i #iv° V': 0.04, 'i V bVI': 0.04,
  'vii° i V': 0.04, 'bVI bIII #IV': 0.04, 'biii bvi bII': 0.04, 'ii vii° I': 0.04,
  'II7 V II7': 0.04, 'bVI7 bII bVI7': 0.04, 'I7 bVII7 I7': 0.04, 'bVII7 bIII I7': 0.04,
  'bvi bII bVII7': 0.04, 'I7 iv II7': 0.04, 'bIII7 bVI V7': 0.04, 'iv bVII7 bVII7': 0.04,
  'II7 ii° V7': 0.04, 'bVII7 bIII IV7': 0.04, 'ii iii° VI7': 0.04, 'bVII7 V V7': 0.04,
  'bVII bVI V7': 0.04, 'bvii iv V7': 0.04, 'i bVI bVII7': 0.04, 'i iv bVII7': 0.04,
  'II7 v° I7': 0.04, 'i bII i': 0.04, 'bII bVII7 biii': 0.04, 'vi° bVII i': 0.04,
  'bVI iv i': 0.04, 'i IV7 iv': 0.04, 'VI7 ii ii': 0.04, 'IV7 V i': 0.04, 'iv V7 i': 0.04,
  'i i v': 0.04, 'VI7 ii iii': 0.04, 'bVI bVII iv': 0.04, 'V7 bVI iv': 0.04, 'II7 V7 i': 0.04,
  'iii° VI7 ii': 0.04, 'II7 bII7 i': 0.04, 'ii vii° i': 0.04, 'iii° I iii°': 0.04,
  'ii ii iii°': 0.04, 'bIII7 bVI vi°': 0.04, 'bVII7 bIII iii°': 0.04, 'vi° II7 v°': 0.04,
  'bIII7 bVI ii°': 0.04, 'I iv vii°': 0.04, 'bII bII bII': 0.03, 'bIII bVI bIII': 0.03,
  'bII bVI7 bII': 0.03, 'IV I7 IV': 0.03, 'IV7 bVII bVI': 0.03, 'i VII7 bIII': 0.03,
  'iv bVI bVII': 0.03, 'bVI bII bII': 0.03, 'ii° ii° V': 0.03, 'bII V7 bVI': 0.03,
  'i iv V': 0.03, 'iv vii° I': 0.03, 'biii° VII VII': 0.03, 'I7 iv bVI': 0.03, 'i v bVI': 0.03,
  'IV7 bVII7 bIII': 0.03, 'i IV7 bVII': 0.03, 'bVII7 I7 bVII7': 0.03, 'II7 v II7': 0.03,
  'iv iv V7': 0.03, 'iv i V7': 0.03, 'V7 i bVII7': 0.03, 'bIII7 IV7 V7': 0.03,
  'bIII iv bVII7': 0.03, 'bVII i IV7': 0.03, 'ii iii VI7': 0.03, 'ii° bVII bVII7': 0.03,
  'bIII i VII7': 0.03, 'bVI bVI7 V7': 0.03, 'iii iii iii': 0.03, 'I7 bvii i': 0.03,
  'bvii I i': 0.03, 'bVII7 bIII i': 0.03, 'bvii V7 i': 0.03, 'V7 i vii': 0.03,
  'bVI ii° i': 0.03, 'i V iv': 0.03, 'I7 iv iv': 0.03, 'i v iv': 0.03, 'iii° iv bvii': 0.03,
  'iv V i': 0.03, 'V7 bVII ii': 0.03, 'i bVII v': 0.03, 'iv bVII7 i': 0.03, 'I i v': 0.03,
  'vi° bVII iv': 0.03, 'ii V i': 0.03, 'iii VI7 ii': 0.03, 'i V7 bvii': 0.03,
  'iii° iv iii°': 0.03, 'IV IV vii°': 0.03, 'i ii° #iv°': 0.03, 'bIII i vii°': 0.03,
  'bvii iv v°': 0.03, 'VII7 bIII vi°': 0.03, 'V7 i #iv°': 0.03, 'V7 i #IV?': 0.03,
  'bVI bIII bVI': -0.03, 'i bVI bII': -0.03, 'V v bVI': -0.03, 'bVII IV I': -0.03,
  'IV bIII bVI': -0.03, 'I iv bIII': -0.03, 'V7 i bVII': -0.03, 'bVII IV bIII': -0.03,
  'vi° bVII bIII': -0.03, 'v ii bIII': -0.03, 'v iii° IV': -0.03, 'bVII7 iv bVII7': -0.03,
  'IV7 i V7': -0.03, 'iv ii° V7': -0.03, 'bIII7 ii V7': -0.03, 'i IV IV7': -0.03,
  'v II II7': -0.03, 'iv v° I7': -0.03, 'vii° i V7': -0.03, 'i biii bVI7': -0.03,
  'i iii VI7': -0.03, 'i i i': -0.03, 'i i iv': -0.03, 'I iv iv': -0.03, 'V7 i ii': -0.03,
  'bVII IV v': -0.03, 'bIII ii i': -0.03, 'vii° vii° vii°': -0.03, 'i i ii°': -0.03,
  'iv i ii°': -0.03, 'i i vii°': -0.03, 'IV v IV': -0.04, 'V i I': -0.04, 'V7 i I': -0.04,
  'V bVI bIII': -0.04, 'v bVII7 bIII': -0.04, 'i IV7 bVI': -0.04, 'bIII iv I': -0.04,
  'I7 IV bVII': -0.04, 'IV7 bVII bIII': -0.04, 'v I IV': -0.04, 'vii III7 VI': -0.04,
  'i iv bVII': -0.04, 'V7 I V7': -0.04, 'V7 ii V7': -0.04, 'V7 I II7': -0.04, 'i V7 V7': -0.04,
  'i i bVI7': -0.04, 'bVII V V7': -0.04, 'VI7 ii° V7': -0.04, 'v iv v': -0.04,
  'bVII7 vii° i': -0.04, 'bIII bVI v': -0.04, 'I I iv': -0.04, 'V bIII i': -0.04,
  'V7 i biii': -0.04, 'V I iv': -0.04, 'i iv bvii': -0.04, 'ii° bIII ii°': -0.04,
  'ii° V7 ii°': -0.04, 'i IV7 ii°': -0.04, 'V V vii°': -0.04, 'IV7 bVII vii°': -0.04,
  'bIII bIII bIII': -0.05, 'i V bIII': -0.05, 'ii° V V': -0.05, 'i V V': -0.05,
  'i IV bVII': -0.05, 'bii #IV7 VII': -0.05, 'V7 V V7': -0.05, 'IV7 ii° V7': -0.05,
  'i bVI bIII7': -0.05, 'bVI bvii i': -0.05, 'bVI v bVI': -0.06, 'i v II': -0.06,
  'II II7 V': -0.06, 'iv V bIII': -0.06, '#iv VII7 III': -0.06, 'ii° V7 I': -0.06,
  'i i II7': -0.06, 'i ii V7': -0.06, 'V7 i i': -0.06, 'bVII iii° iv': -0.06,
  'iv i bVII': -0.07, 'v I7 IV': -0.07, 'bvi bII7 #IV': -0.07, 'vi II7 V': -0.07,
  'V i V7': -0.07, 'i v° I7': -0.07, 'V i IV7': -0.07, 'V7 i IV7': -0.07, 'V7 V i': -0.07,
  'V vii° i': -0.07, 'iv iv ii°': -0.07, 'V i bIII': -0.08, 'V7 i IV': -0.08,
  'vii° i vii°': -0.08, 'V7 i v°': -0.08, 'V7 i V7': -0.09, 'v° I7 iv': -0.09, 'V i V': -0.10,
  'biii bVI7 bII': -0.10, 'V7 i vi°': -0.10, 'bVII bVII7 i': -0.12]).
key_weights(classical, major, ends_three, [
  'IV I V7': 0.16, 'V V7 vi': 0.16, 'VI7 ii V': 0.14, 'ii vii° I': 0.14, 'IV vii° I': 0.12,
  'III7 vi I': 0.12, 'II V II': 0.10, 'vi vii° I': 0.10, 'ii V V7': 0.10, 'ii I V': 0.09,
  'IV V I': 0.09, 'II V V7': 0.09, 'vi III iii': 0.09, 'I7 IV I': 0.08, 'IV I V': 0.08,
  'ii vi V': 0.08, 'VI ii IV': 0.08, 'ii III I': 0.08, 'II7 V I': 0.08, 'IV ii V7': 0.08,
  'iii IV V7': 0.08, 'I ii ii': 0.08, 'I ii vii°': 0.08, 'III vi III': 0.07, 'II V IV': 0.07,
  'IV I I': 0.07, 'IV V7 I': 0.07, 'iii V7 I': 0.07, 'VI ii V': 0.07, 'ii I V7': 0.07,
  'iv V7 i': 0.07, 'iii IV ii': 0.07, 'bii° ii bii°': 0.07, 'IV I vii°': 0.07, 'iii I IV': 0.06,
  'IV IV V': 0.06, 'IV II7 V': 0.06, 'III I V': 0.06, 'vi IV I': 0.06, 'V V7 I': 0.06,
  'II V I': 0.06, 'ii V I': 0.06, 'V iii IV': 0.06, 'vi ii V7': 0.06, 'V7 bvi° vi': 0.06,
  'vii° I ii': 0.06, 'IV V vi': 0.06, 'I V7 vi': 0.06, 'V IV vii°': 0.06, 'bVI bVI bVI': 0.05,
  'bVII IV7 bVII': 0.05, 'IV vi IV': 0.05, 'III7 vi III': 0.05, 'III iii IV': 0.05,
  'IV II V': 0.05, 'vi III I': 0.05, 'VI ii I': 0.05, 'I V IV': 0.05, 'bII bII V': 0.05,
  'I I V': 0.05, 'I7 IV V': 0.05, 'bvi° vi III': 0.05, 'vi I V': 0.05, 'V I7 IV': 0.05,
  'I V I7': 0.05, 'III7 vi III7': 0.05, 'VI7 ii VI7': 0.05, 'I II7 II7': 0.05,
  'iii° IV V7': 0.05, 'I V V7': 0.05, 'VII iii V7': 0.05, 'v II7 v': 0.05, 'IV I vi': 0.05,
  'V vii° i': 0.05, 'I V vi': 0.05, 'V vi iii': 0.05, 'I vii° vi': 0.05, 'bII bII bII': 0.04,
  'IV V IV': 0.04, 'IV7 bVII IV': 0.04, 'VII #IV VII': 0.04, 'VI ii VI': 0.04, 'V7 i V': 0.04,
  'VI vi I': 0.04, 'VI7 ii I': 0.04, 'ii ii V': 0.04, 'V i I': 0.04, 'I vi IV': 0.04,
  'ii VI VI': 0.04, 'vi I IV': 0.04, 'III7 VI I': 0.04, 'ii VI I': 0.04, 'vi IV V': 0.04,
  'V7 I7 IV': 0.04, 'I7 IV I7': 0.04, 'II7 V II7': 0.04, 'bIII7 bVI bIII7': 0.04,
  'VII7 iii VII7': 0.04, 'II7 I V7': 0.04, 'v II II7': 0.04, 'ii VI7 VI7': 0.04,
  'VII7 iii V7': 0.04, 'IV I II7': 0.04, 'i V7 i': 0.04, 'i i i': 0.04, 'I vi ii': 0.04,
  'V bvi° vi': 0.04, 'VI VI7 ii': 0.04, 'i i iv': 0.04, 'VI7 ii ii': 0.04, 'V vi ii': 0.04,
  'V7 vi ii': 0.04, 'V iii ii': 0.04, 'I bvi° vi': 0.04, 'iii I ii': 0.04, 'vii° iii vi': 0.04,
  'iii° IV iii°': 0.04, 'V7 I vii°': 0.04, 'I V7 bvi°': 0.04, 'II7 V bii°': 0.04,
  'bVII bVII bVII': 0.03, 'I IV I': 0.03, '#IV VII #IV': 0.03, 'ii VI7 II': 0.03,
  'VII7 iii I': 0.03, 'II V III': 0.03, 'II7 V IV': 0.03, 'VI VI II': 0.03, 'V IV I': 0.03,
  'I iii IV': 0.03, 'VI7 ii II': 0.03, 'I IV V': 0.03, 'I ii V': 0.03, 'III III7 I': 0.03,
  'III V7 I': 0.03, 'VI7 VI VI7': 0.03, 'VII III VII7': 0.03, 'VI7 II VI7': 0.03,
  'bIII7 bIII7 bIII7': 0.03, 'v VI VI7': 0.03, 'I IV II7': 0.03, 'vi I I7': 0.03,
  'iii I V7': 0.03, 'iii V7 V7': 0.03, 'III VII7 VII7': 0.03, 'bVII IV V7': 0.03,
  'vi I V7': 0.03, 'VII iii VI7': 0.03, 'VI7 ii V7': 0.03, 'ii VI ii': 0.03, 'iv V7 iv': 0.03,
  'ii bii° ii': 0.03, 'v #iv° v': 0.03, 'V V vi': 0.03, 'vi I ii': 0.03, 'III I vi': 0.03,
  'II II7 v': 0.03, 'VII7 iii iii': 0.03, 'ii V7 vi': 0.03, 'VII7 III vi': 0.03,
  'V7 i iv': 0.03, 'II7 II V': -0.03, 'II II7 V': -0.03, 'I i II7': -0.03, 'V7 V7 I7': -0.03,
  'I V7 V7': -0.03, 'I V VI7': -0.03, 'IV II7 v': -0.03, 'VII7 III iii': -0.03,
  'v VI ii': -0.03, 'vii° V7 vii°': -0.03, 'I I iii°': -0.03, 'I ii bvi°': -0.03,
  'V V #iv°': -0.03, 'V V V': -0.04, 'I iii I': -0.04, 'I v I': -0.04, 'III III7 IV': -0.04,
  'ii vi III': -0.04, 'V7 I bVII': -0.04, 'vi vii° III': -0.04, 'ii bvi° VI': -0.04,
  'V7 I bIII': -0.04, 'vii° V V': -0.04, 'I IV bVII': -0.04, 'I vi bVII': -0.04,
  'V7 V V7': -0.04, 'vii° I I7': -0.04, 'I vi II7': -0.04, 'ii° V V7': -0.04, 'vi V II7': -0.04,
  'iii I II7': -0.04, 'V7 I v': -0.04, 'ii V ii': -0.04, 'I V ii': -0.04, 'I V iii': -0.04,
  'vi VII iii': -0.04, 'I IV v': -0.04, 'iii° VI ii': -0.04, 'III vi ii': -0.04,
  'I V bii°': -0.04, 'I IV iii°': -0.04, 'V I #iv°': -0.04, 'bVII V I': -0.05,
  'V I bVII': -0.05, 'iii II V': -0.05, 'bVII I IV': -0.05, 'iii° IV I': -0.05,
  'V I VI7': -0.05, 'vi II II7': -0.05, 'IV I I7': -0.05, 'I ii V7': -0.05, 'I ii VI7': -0.05,
  '#iv° V vi': -0.05, 'vi iii ii': -0.05, 'vii° III vi': -0.05, 'I I I': -0.06, 'I V II': -0.06,
  'IV IV bVII': -0.06, 'I II V': -0.06, 'IV bVII I': -0.06, 'v I IV': -0.06, 'v I7 IV': -0.06,
  'I vi III7': -0.06, 'vi iii vi': -0.06, 'I I II': -0.07, 'bVII iii° IV': -0.07,
  'I ii VI': -0.07, 'iii vi II7': -0.07, 'V vi #iv°': -0.07, 'V I V': -0.08, 'I V II7': -0.08,
  'vii° V V7': -0.08, 'V7 I V': -0.09, 'I IV I7': -0.09, 'I vi III': -0.10, 'V7 I V7': -0.11]).
key_weights(classical, minor, ends_three, [
  'bVII i V': 0.17, 'V V7 I': 0.15, 'iv i V': 0.13, 'IV vii° i': 0.13, 'IV7 vii° i': 0.13,
  'V V7 bVI': 0.11, 'i v bVI': 0.10, 'bIII i V7': 0.10, 'IV7 V7 i': 0.10, 'bVII bIII ii°': 0.10,
  'i V I': 0.09, 'i ii° V': 0.09, 'bVII IV vii°': 0.09, 'ii° V V7': 0.08, 'bVII i V7': 0.08,
  'iv #iv° V': 0.07, 'bIII i V': 0.07, 'bVII bIII IV': 0.07, 'ii° V7 i': 0.07, 'II v II': 0.06,
  '#IV? V V': 0.06, 'I7 iv V': 0.06, 'iv i V7': 0.06, 'i vi° II7': 0.06, 'bIII ii° V7': 0.06,
  'iv i iv': 0.06, 'iv V i': 0.06, 'II v i': 0.06, 'bIII IV7 vii°': 0.06, 'bIII iv vii°': 0.06,
  'I iv I': 0.05, 'i bVII bIII': 0.05, 'II v V': 0.05, 'i II7 V': 0.05, 'bVII bVII7 V': 0.05,
  'iv bVII7 bIII': 0.05, 'bVII bVII bVII7': 0.05, '#iv° V V7': 0.05, '#iv° i V7': 0.05,
  'IV bVII V7': 0.05, 'II7 V V7': 0.05, 'II v V7': 0.05, 'i ii° V7': 0.05, 'bVII7 i V7': 0.05,
  'I7 I iv': 0.05, 'V7 I i': 0.05, 'i V iv': 0.05, 'IV V7 i': 0.05, 'ii° V i': 0.05,
  'ii vii° i': 0.05, 'bIII i ii°': 0.05, 'bIII iv bIII': 0.04, 'iv II7 V': 0.04,
  'bIII v IV': 0.04, 'IV i V': 0.04, 'vii° i IV': 0.04, 'i ii V': 0.04, 'i #iv° V': 0.04,
  'vii° i V': 0.04, 'bVII bIII V': 0.04, 'bVII bVII bVI': 0.04, 'ii V7 I': 0.04,
  'ii vii° I': 0.04, 'II7 V II7': 0.04, 'bVI7 bII bVI7': 0.04, 'II7 v II7': 0.04,
  'bIII IV7 V7': 0.04, 'bVII7 bIII IV7': 0.04, 'bVII7 V V7': 0.04, 'i bVI bVII7': 0.04,
  'IV7 bvii iv': 0.04, 'bIII7 bVI iv': 0.04, 'bVII7 bIII i': 0.04, 'bVII bIII ii': 0.04,
  '#iv° V7 i': 0.04, 'IV7 V i': 0.04, 'IV bVII i': 0.04, 'i i v': 0.04, 'bVII bIII v': 0.04,
  'iii° I iii°': 0.04, 'I7 iv ii°': 0.04, 'bVII7 i ii°': 0.04, 'V i ii°': 0.04,
  'I iv vii°': 0.04, 'V7 i #iv°': 0.04, 'bVII7 bIII bVII': 0.03, 'bII bVI7 bII': 0.03,
  'bVII IV7 bVII': 0.03, 'bIII iv V': 0.03, 'bVI iv I': 0.03, 'iv iv bVII': 0.03,
  'ii° ii° V': 0.03, 'iv vii° I': 0.03, 'biii° VII VII': 0.03, 'bVI iv V': 0.03,
  'bIII bIII IV7': 0.03, 'iv iv V7': 0.03, 'bVII bIII IV7': 0.03, 'i IV7 V7': 0.03,
  'ii° bVII bVII7': 0.03, 'bvii iv V7': 0.03, 'bVI i V7': 0.03, 'bvii I i': 0.03,
  'vi° bVII i': 0.03, 'bVI V i': 0.03, 'bVI ii° i': 0.03, 'II v v': 0.03, 'i v iv': 0.03,
  'iii° iv bvii': 0.03, 'IV7 bVII i': 0.03, 'vi° bVII iv': 0.03, 'bIII v i': 0.03,
  'ii V i': 0.03, 'V7 i iv': 0.03, 'iii° iv iii°': 0.03, 'IV IV vii°': 0.03, 'i ii° #iv°': 0.03,
  'bIII i vii°': 0.03, 'bvii iv v°': 0.03, 'V7 i #IV?': 0.03, 'V v bVI': -0.03,
  'bVII i I': -0.03, 'i iv bIII': -0.03, 'V bVI bIII': -0.03, 'v bVII7 bIII': -0.03,
  'v iii° IV': -0.03, 'i IV IV7': -0.03, 'ii° ii° V7': -0.03, 'V7 I II7': -0.03,
  'i V7 V7': -0.03, 'vii° i V7': -0.03, 'bVII V V7': -0.03, 'V7 i IV7': -0.03,
  'bVII7 vii° i': -0.03, 'I I iv': -0.03, 'I iv iv': -0.03, 'I7 iv v': -0.03, 'V I iv': -0.03,
  'vii° vii° vii°': -0.03, 'i i vii°': -0.03, 'bVI bVI bVI': -0.04, 'i V bIII': -0.04,
  'IV IV bVII': -0.04, 'V i I': -0.04, 'i IV bVII': -0.04, 'V7 V V7': -0.04, 'i v II7': -0.04,
  'v II II7': -0.04, 'I V7 V7': -0.04, 'bIII bVI v': -0.04, 'i i iv': -0.04,
  'ii° bIII ii°': -0.04, 'V V vii°': -0.04, 'iv i ii°': -0.04, 'i v II': -0.05,
  'ii° V V': -0.05, 'bIII iv bVI': -0.05, 'V7 i I': -0.05, 'iv i bVII': -0.05, 'V7 I V7': -0.05,
  'i bVI bIII7': -0.05, 'bVII iii° iv': -0.05, 'iv bIII bVI': -0.06, 'V7 i bVII': -0.06,
  'i bVII IV': -0.06, 'II II7 V': -0.06, 'i V V': -0.06, 'i bIII bVI': -0.06,
  'iv V bIII': -0.06, 'V i V7': -0.07, 'i i II7': -0.07, 'V i IV7': -0.07, 'V7 V i': -0.07,
  'V vii° i': -0.07, 'V i bIII': -0.08, 'V7 i V7': -0.08, 'vii° i vii°': -0.09, 'V i V': -0.10,
  'V7 i bIII': -0.10, 'V7 i IV': -0.10, 'bVII bVII7 i': -0.11]).
key_weights(pop, minor, ends_three, [
  'IV7 bVII i': 0.06, 'II vi II': 0.05, 'vi II vi': 0.05, 'bVI V7 i': 0.05, 'II V II': 0.04,
  'bII i bII': 0.04, 'iv bVI bVII': 0.04, 'bVI i bIII': 0.04, 'i bVII bVI': 0.04,
  'i IV7 bVII': 0.04, 'biii bvi bII': 0.04, 'bvi bII bVII7': 0.04, 'V7 i bVII7': 0.04,
  'bII bVII7 biii': 0.04, 'V II V': 0.03, 'I V7 I': 0.03, 'bVII I IV': 0.03, 'v bIII IV': 0.03,
  'v iv bVII7': 0.03, 'ii I V7': 0.03, 'bIII vi° bVI7': 0.03, 'ii iii VI7': 0.03,
  'bIII IV v': 0.03, 'IV V i': 0.03, 'bvii I iv': 0.03, 'iii VI7 ii': 0.03,
  'bVII7 biii bvi': 0.03, 'VII7 bIII vi°': 0.03, 'bVI bVII bVI': -0.03, 'bIII iv bIII': -0.03,
  'bIII v i': -0.03, 'bIII bII bIII': -0.04, 'iv i bVII': -0.04, 'i IV bVII': -0.04,
  'i iv bVII': -0.04, 'i ii V7': -0.04, 'bIII bIII bIII': -0.05, 'V7 i V7': -0.05,
  'ii V7 i': -0.05]).
key_weights(jazz, major, ends_three, [
  'v I7 IV': 0.28, 'ii V7 I': 0.21, 'ii° V7 I': 0.15, 'V7 I IV': 0.12, 'I v I7': 0.12,
  'II V7 I': 0.11, 'VII7 III V7': 0.11, 'III V7 I': 0.10, 'bIII7 bVI V7': 0.09,
  'III7 vi II7': 0.09, '#iv VII7 iii': 0.09, 'VI V7 I': 0.08, 'bIII V7 I': 0.08,
  'iii #iv° VII7': 0.08, 'ii iv bVII7': 0.08, 'I ii iii': 0.08, 'IV bVII7 iii': 0.08,
  'VII V7 I': 0.07, 'bVI V7 I': 0.07, 'bVI7 V7 I': 0.07, 'II7 V7 I': 0.07, 'ii bII7 I': 0.07,
  'bvi V7 I': 0.06, 'V7 I vi': 0.06, 'bVII7 bIII ii': 0.06, 'VI7 II ii': 0.06, 'IV I7 IV': 0.05,
  'bVII V7 I': 0.05, 'I7 IV7 I7': 0.05, 'I7 bVII7 I7': 0.05, 'IV7 i IV7': 0.05,
  'VI7 iii VI7': 0.05, 'III7 vii° III7': 0.05, 'IV7 iii VI7': 0.05, 'biii ii V7': 0.05,
  'II ii V7': 0.05, 'II7 ii V7': 0.05, 'I III7 VI7': 0.05, 'bIII7 bVI bII7': 0.05,
  'bVII7 bIII7 bVI7': 0.05, 'VII7 bVII7 VI7': 0.05, 'VII7 iii° VI7': 0.05, 'bVI ii° V7': 0.05,
  'i IV7 i': 0.05, 'III7 vi v': 0.05, 'bVI7 V7 i': 0.05, 'I7 IV iv': 0.05, 'III7 vi ii': 0.05,
  'bIII7 bVI ii': 0.05, 'bIII7 bVI ii°': 0.05, 'IV bVII7 I': 0.04, 'IV #iv° I': 0.04,
  'bVII7 I7 bVII7': 0.04, 'VII7 iii VII7': 0.04, 'VI7 #iv VII7': 0.04, 'V7 iii° VI7': 0.04,
  'III7 VI V7': 0.04, 'iii #iv VII7': 0.04, 'bvii ii V7': 0.04, 'I7 IV bVII7': 0.04,
  'bIII7 ii bII7': 0.04, 'V7 I v': 0.04, 'iii VII7 iii': 0.04, 'vi IV7 vi': 0.04,
  'vii vi vii': 0.04, 'vi II7 vii': 0.04, 'II7 vii iii': 0.04, 'I IV7 iii': 0.04,
  'I7 IV v': 0.04, 'VII7 III7 vi': 0.04, '#iv° iv iii': 0.04, 'VII7 iii #iv°': 0.04,
  'IV7 iii biii°': 0.04, 'bIII bVI bII': 0.03, 'ii vii° III7': 0.03, 'I IV7 III7': 0.03,
  'VII7 bvi V7': 0.03, 'II7 V VII7': 0.03, 'III7 vi bIII7': 0.03, 'V bvi° vi': 0.03,
  'vi II7 ii': 0.03, 'IV7 bVII ii': 0.03, 'vi bVI7 v': 0.03, 'vii iii vi': 0.03,
  'ii V7 iii°': 0.03, 'I bVII7 bIII': -0.03, 'I VII7 III': -0.03, 'I IV7 bVII': -0.03,
  'i IV7 bVII': -0.03, '#iv VII7 III': -0.03, 'VI7 bVII7 VI7': -0.03, 'V7 VI7 V7': -0.03,
  'iii IV V7': -0.03, 'II7 V I7': -0.03, 'II7 V7 I7': -0.03, 'ii I ii': -0.03, 'ii V7 v': -0.03,
  'v° I7 iv': -0.03, 'V7 I bii°': -0.03, 'I IV I': -0.04, 'iii V7 I': -0.04, 'I III7 VI': -0.04,
  'biii bVI7 bII': -0.04, 'VI7 V7 VI7': -0.04, 'ii V7 V7': -0.04, 'V7 I7 IV7': -0.04,
  'vii iii VI7': -0.04, 'I ii I': -0.05, 'bIII7 bVI bII': -0.05, 'V7 V7 I7': -0.05,
  'V7 I bIII7': -0.05, 'V7 I #IV7': -0.05, 'V7 I vii': -0.05, 'ii V7 vi': -0.05,
  'iii bIII7 bVI': -0.06, 'iii VI7 II': -0.06, 'V7 I #iv°': -0.06, 'I V7 I': -0.07,
  'bvii bIII7 bVI': -0.07, 'V7 I VII7': -0.07, 'V7 I I7': -0.07, 'I iii VI7': -0.07,
  'ii V7 ii': -0.07, 'I bIII7 bVI': -0.08, 'V7 ii V7': -0.08, 'V ii V7': -0.09,
  'ii V7 i': -0.09, 'vi II7 V': -0.10, 'iv bVII7 bIII': -0.11, 'V7 I i': -0.12]).
key_weights(pop, major, ends_three, [
  '#IV VII #IV': 0.06, 'VII #IV VII': 0.06, 'V I vi': 0.06, 'I ii iii': 0.06, 'iv v bVI': 0.05,
  '#IV III VII': 0.05, 'II #iv V': 0.05, 'V iii vi': 0.05, 'V II #iv': 0.05,
  'bVI bII bVI': 0.04, 'bIII iv bIII': 0.04, '#iv V V': 0.04, 'III VII #IV': 0.04,
  'II V IV': 0.04, 'IV I bVII': 0.04, 'IV bIII bVII': 0.04, 'vi vi IV': 0.04, 'II7 IV I': 0.04,
  'I IV bVII': 0.04, 'II7 V I': 0.04, 'V vi V7': 0.04, 'III7 vi III7': 0.04, 'V ii V7': 0.04,
  'IV I II7': 0.04, 'II V ii': 0.04, 'v IV v': 0.04, 'vi III7 vi': 0.04, 'i i i': 0.04,
  'VII bvi bii': 0.04, 'IV bVII vi': 0.04, 'III VII bvi': 0.04, 'iii ii vi': 0.04,
  'IV V iii': 0.04, 'bIII I bIII': 0.03, 'I vi II': 0.03, 'bii #IV III': 0.03,
  '#IV bvi VII': 0.03, 'VI II V': 0.03, 'bvi bii #IV': 0.03, 'I7 bII I7': 0.03,
  'III7 vi II7': 0.03, 'vi iii V7': 0.03, 'iv bIII iv': 0.03, 'V vi vi': 0.03, 'I i v': 0.03,
  'VII #IV bvi': 0.03, 'IV v ii': 0.03, 'IV I IV': -0.03, 'V IV V': -0.03, 'I I7 I': -0.03,
  'I ii I': -0.03, 'bVII ii I': -0.03, 'II I V': -0.03, 'IV vi I': -0.03, 'vi ii V': -0.03,
  'I v I7': -0.03, 'ii V ii': -0.03, 'V I i': -0.03, 'I IV I': -0.04, 'iv I IV': -0.04,
  'V vi V': -0.04, 'V7 I bVII': -0.04, 'ii I7 IV': -0.04, 'ii IV V': -0.04, 'V iii I': -0.04,
  'IV iv I': -0.04, 'vi I V': -0.04, 'iii ii V7': -0.04, 'bVII I V7': -0.04,
  'iii IV iii': -0.04, 'IV I iii': -0.04, 'I V I': -0.05, 'I II7 I': -0.05, 'V II I': -0.05,
  'I iii IV': -0.05, 'ii V7 I': -0.05, 'I I V': -0.06, 'IV bVII I': -0.07, 'ii I bVII': -0.07,
  'V I IV': -0.10]).
key_weights(blues, major, ends_three, [
  'IV7 I7 V7': 0.10, 'V7 IV7 I7': 0.08, 'I IV7 I': 0.05, 'V7 IV7 I': 0.05, 'I7 V7 IV7': 0.04]).
key_weights(jazz, minor, ends_three, [
  'bVII7 bVII7 bIII': 0.09, 'bVII ii V7': 0.09, 'I7 bvii I7': 0.08, 'v ii° V7': 0.08,
  'bvii I7 bvii': 0.08, 'ii° V7 i': 0.08, 'II7 v ii°': 0.08, 'IV7 i IV7': 0.06,
  'bII7 i bII7': 0.06, 'V7 i I7': 0.06, 'bIII7 bVI bII7': 0.06, 'i bIII7 bVI': 0.05,
  'IV7 bVII7 bIII': 0.05, 'bIII ii° V7': 0.05, 'i bII7 i': 0.05, 'i IV7 i': 0.05,
  'iv bVII7 i': 0.05, 'I iii biii°': 0.05, 'bVII7 bIII ii°': 0.05, 'bIII bvi bIII': 0.04,
  'bII i bII': 0.04, 'I7 bVII7 I7': 0.04, 'bIII7 bVI V7': 0.04, 'bVII7 bIII II7': 0.04,
  'bVII7 bIII bIII7': 0.04, 'iv bVII7 bVII7': 0.04, 'ii iii° VI7': 0.04, 'I7 IV7 bVII7': 0.04,
  'i iv bVII7': 0.04, 'II7 v° I7': 0.04, 'bVI7 V7 i': 0.04, 'II7 V7 i': 0.04, 'ii V7 i': 0.04,
  'iii° VI7 ii': 0.04, 'vi° II7 v': 0.04, 'II7 bII7 i': 0.04, 'ii ii iii°': 0.04,
  'vi° II7 v°': 0.04, 'I7 iv I7': 0.03, 'bVI iv bVII7': 0.03, 'iv I7 iv': 0.03,
  'VI7 ii ii': 0.03, 'bIII7 bVI ii°': 0.03, 'i vi II7': -0.03, 'V7 iv bVII7': -0.03,
  'bIII7 ii V7': -0.03, 'i biii bVI7': -0.03, 'i iii VI7': -0.03, 'i iv i': -0.03,
  'V7 i biii': -0.03, 'bii #IV7 VII': -0.04, 'iii VI7 II': -0.04, '#iv VII7 III': -0.04,
  'ii° V7 I': -0.04, 'VI7 ii° V7': -0.04, 'v V7 i': -0.04, 'bvi bII7 #IV': -0.05,
  'vi II7 V': -0.05, 'IV7 ii° V7': -0.05, 'i V7 i': -0.05, 'V7 i i': -0.05, 'V7 i ii': -0.05,
  'i i ii°': -0.05, 'V7 i v°': -0.06, 'biii bVI7 bII': -0.07, 'iv bVII7 bIII': -0.07,
  'i v° I7': -0.07, 'V7 i IV7': -0.07, 'iv iv ii°': -0.07, 'v° I7 iv': -0.08,
  'V7 i vi°': -0.08]).
key_weights(any, major, inside_three, [
  'v I7 IV': 0.23, 'ii vii° I': 0.16, 'ii V7 I': 0.14, 'ii° V7 I': 0.14, 'IV vii° I': 0.13,
  'IV #iv° I': 0.12, 'III V7 I': 0.12, 'V7 I IV': 0.11, 'ii bII7 I': 0.11, 'I ii iii': 0.11,
  'bIII V7 I': 0.10, 'IV7 I7 V7': 0.10, 'ii V V7': 0.10, 'vi V I': 0.09, 'IV V7 I': 0.09,
  'vi II V': 0.09, 'II7 V7 I': 0.09, 'vii° I II7': 0.09, 'V I vi': 0.09, 'V V7 vi': 0.09,
  'V bvi° vi': 0.09, 'V7 I vii': 0.09, 'V I ii': 0.09, '#iv VII7 iii': 0.09,
  'VII #IV VII': 0.08, 'I IV7 I': 0.08, 'IV II7 V': 0.08, 'VI V7 I': 0.08, 'vi vii° I': 0.08,
  'bVI7 V7 I': 0.08, 'IV II7 I': 0.08, 'II V7 I': 0.08, 'VII7 iii VII7': 0.08, 'IV I II7': 0.08,
  'V7 I v': 0.08, 'I7 IV iv': 0.08, 'vi III iii': 0.08, 'iii IV ii': 0.08, '#IV VII #IV': 0.07,
  'bVI V7 I': 0.07, 'V7 IV7 I': 0.07, 'bII bII V': 0.07, 'vii° I VI': 0.07, 'II7 V II7': 0.07,
  'V IV V7': 0.07, 'I7 IV7 I7': 0.07, 'iii vi V7': 0.07, 'ii I V7': 0.07, 'V7 IV7 I7': 0.07,
  'ii iv bVII7': 0.07, 'I III7 VI7': 0.07, 'vi IV V7': 0.07, 'bVI ii° V7': 0.07,
  'iii VII7 iii': 0.07, 'ii bii° ii': 0.07, 'i i iv': 0.07, 'iv V7 i': 0.07, 'V iii ii': 0.07,
  '#iv° VII7 iii': 0.07, 'V IV vii°': 0.07, 'bVII IV7 bVII': 0.06, 'V7 vi V': 0.06,
  'IV #iv° V': 0.06, 'III I V': 0.06, 'bvi V7 I': 0.06, 'bIII bII I': 0.06, 'ii V I': 0.06,
  'V iii IV': 0.06, 'bIII7 bVI bIII7': 0.06, 'III7 vi III7': 0.06, 'IV I V7': 0.06,
  'I II7 II7': 0.06, 'IV ii V7': 0.06, 'iv ii° V7': 0.06, 'II7 I V7': 0.06, 'II ii V7': 0.06,
  'vi vi II7': 0.06, 'bII ii° V7': 0.06, 'V7 I II7': 0.06, 'V7 I IV7': 0.06,
  'III7 VI7 II7': 0.06, 'I V7 i': 0.06, 'i i i': 0.06, 'V7 I bvii': 0.06, 'V7 I bii': 0.06,
  'IV bVII7 iii': 0.06, 'bii° ii bii°': 0.06, 'vii° I #iv°': 0.06, 'I V bvi°': 0.06,
  'I ii vii°': 0.06, 'bVI bVI bVI': 0.05, 'bVI bII bVI': 0.05, 'III vi III': 0.05,
  'III7 vi III': 0.05, 'I i° I': 0.05, 'vii iii I': 0.05, 'iv v bVI': 0.05, '#IV III VII': 0.05,
  'ii I V': 0.05, 'II #iv V': 0.05, 'ii vi V': 0.05, 'I vi IV': 0.05, 'IV bVII7 I': 0.05,
  'I ii V': 0.05, 'I bVII bVI': 0.05, 'vi II7 IV': 0.05, 'V7 vi III': 0.05, 'I7 IV I7': 0.05,
  'I V7 I7': 0.05, 'I7 bVII7 I7': 0.05, 'V vi V7': 0.05, 'IV7 i IV7': 0.05, 'iii I V7': 0.05,
  'iii V7 V7': 0.05, 'biii ii V7': 0.05, 'II7 ii V7': 0.05, 'I V V7': 0.05,
  'III7 vi VII7': 0.05, 'iii #iv° VII7': 0.05, 'I7 IV VI7': 0.05, 'bvii ii V7': 0.05,
  'VII7 iii° VI7': 0.05, 'v II7 v': 0.05, 'vi III7 vi': 0.05, 'vii vi vii': 0.05,
  'V V vi': 0.05, 'V7 I vi': 0.05, 'I II7 ii': 0.05, 'vi II7 vii': 0.05, 'I vi ii': 0.05,
  'V7 bvi° vi': 0.05, 'ii biii° iii': 0.05, 'VI VI7 ii': 0.05, 'V vi ii': 0.05, 'I V7 vi': 0.05,
  'I vii vi': 0.05, 'I vii° vi': 0.05, 'iii I ii': 0.05, 'III VI7 ii': 0.05, 'V7 i iv': 0.05,
  '#iv° iv iii': 0.05, 'V7 I #iv': 0.05, 'I V vii': 0.05, 'V II #iv': 0.05, 'V vi vii°': 0.05,
  'I7 IV #iv°': 0.05, 'VII7 iii #iv°': 0.05, 'bII bII bII': 0.04, 'V VI V': 0.04,
  'II V II': 0.04, 'VI III7 VI': 0.04, 'bIII iv bIII': 0.04, 'I ii° I': 0.04, 'V #iv° V': 0.04,
  'I I? I': 0.04, '#iv V V': 0.04, 'III iii IV': 0.04, 'III VII #IV': 0.04, 'bVII IV I': 0.04,
  'iv I V': 0.04, 'vi IV I': 0.04, 'iii vi V': 0.04, 'v ii bVII': 0.04, 'vi iv I': 0.04,
  'IV ii VI': 0.04, 'VI VI II': 0.04, 'IV bIII bVII': 0.04, 'iii II I': 0.04, 'iii ii I': 0.04,
  'ii #iv° I': 0.04, 'VI II VI7': 0.04, 'VI7 II VI7': 0.04, 'bVII7 I7 bVII7': 0.04,
  'VI7 ii VI7': 0.04, 'VI7 iii VI7': 0.04, 'III7 vii° III7': 0.04, '#iv° I V7': 0.04,
  'v VI VI7': 0.04, 'IV vi V7': 0.04, 'VI7 #iv VII7': 0.04, 'iv ii V7': 0.04, 'vi I I7': 0.04,
  'III ii V7': 0.04, 'IV7 iii VI7': 0.04, 'I7 V7 IV7': 0.04, 'I IV V7': 0.04, 'v II II7': 0.04,
  'I II7 V7': 0.04, 'ii VI7 VI7': 0.04, 'vii ii V7': 0.04, 'vi I V7': 0.04,
  'bVII7 bIII7 bVI7': 0.04, 'I7 VII7 bVII7': 0.04, 'VII7 bVII7 VI7': 0.04, 'III7 vi II7': 0.04,
  'vi ii V7': 0.04, 'III7 vi bIII7': 0.04, 'iv bIII iv': 0.04, 'i IV7 i': 0.04,
  'vi IV7 vi': 0.04, 'iii iii iii': 0.04, 'I ii ii': 0.04, 'II7 vii iii': 0.04,
  'IV bVII vi': 0.04, 'III VII bvi': 0.04, 'IV V7 vi': 0.04, 'vii I iii': 0.04,
  'i IV7 iv': 0.04, 'iii ii vi': 0.04, 'V vii° i': 0.04, 'V7 I ii': 0.04, 'I V vi': 0.04,
  'VII #IV bvi': 0.04, '#iv° VII iii': 0.04, 'VII7 III7 vi': 0.04, 'iii bIII7 ii': 0.04,
  'vii iii vi': 0.04, 'IV V iii': 0.04, 'biii bVI7 ii': 0.04, 'iii° IV iii°': 0.04,
  '#iv° V #iv°': 0.04, 'IV I vii°': 0.04, 'bIII bVII bIII': 0.03, 'I7 IV7 I': 0.03,
  'ii VI7 II': 0.03, 'I iv I': 0.03, 'VI ii VI': 0.03, 'V7 i V': 0.03, 'I vi I': 0.03,
  'IV II V': 0.03, 'IV ii V': 0.03, 'iii IV V': 0.03, 'II V IV': 0.03, 'bii #IV III': 0.03,
  'IV7 bVII bVII': 0.03, '#IV bvi VII': 0.03, 'III vi VI': 0.03, 'IV V I': 0.03,
  'ii VI VI': 0.03, 'vi I IV': 0.03, 'III I I': 0.03, 'vi iii IV': 0.03, 'II7 IV I': 0.03,
  'bIII bVI bII': 0.03, 'VI II V': 0.03, 'VI IV V': 0.03, 'vi V V': 0.03, 'II7 bII7 I': 0.03,
  'III vi II': 0.03, 'bvi bii #IV': 0.03, 'I v bVII': 0.03, 'V iii° IV': 0.03, 'bII V I': 0.03,
  'VI7 VI VI7': 0.03, 'I7 bII I7': 0.03, 'VII III VII7': 0.03, 'IV7 bVII IV7': 0.03,
  'bIII7 bIII7 bIII7': 0.03, 'V i V7': 0.03, 'II7 v II7': 0.03, 'I7 IV II7': 0.03,
  'IV7 I V7': 0.03, 'III7 ii V7': 0.03, 'V7 I VII7': 0.03, 'bii ii V7': 0.03,
  'bvi° vi II7': 0.03, 'vi VII7 III7': 0.03, 'III VII7 VII7': 0.03, 'iii #iv VII7': 0.03,
  'V III III7': 0.03, 'bVII7 bVI7 V7': 0.03, 'vi iii V7': 0.03, 'bIII7 ii bII7': 0.03,
  'I I i': 0.03, 'ii I iii': 0.03, 'VII bvi bii': 0.03, 'I iii biii': 0.03, 'I IV7 iii': 0.03,
  'bVI7 V7 i': 0.03, 'vi VI ii': 0.03, 'V7 i i': 0.03, '#iv° V i': 0.03, 'vi vii iii': 0.03,
  'V7 I biii': 0.03, 'bVI v iv': 0.03, 'vi bVI7 v': 0.03, 'I IV vii': 0.03, 'IV V7 iii': 0.03,
  'I IV bii°': 0.03, 'iii IV #iv°': 0.03, 'V7 i vi°': 0.03, 'bvi° vi° bvii°': 0.03,
  'I7 IV iii°': 0.03, 'I IV #iv°': 0.03, 'I ii #iv°': 0.03, 'I V7 bvi°': 0.03,
  'vi vi #iv°': 0.03, 'I IV vii°': 0.03, 'I7 V I': -0.03, 'iii° I IV': -0.03, 'iii II V': -0.03,
  'VI ii I': -0.03, 'v ii I': -0.03, 'I bII #IV': -0.03, 'iv I I': -0.03, 'I bVII V': -0.03,
  'i II7 V': -0.03, 'I bii° V': -0.03, 'ii° V I': -0.03, 'ii I I': -0.03, 'VI7 VI7 V': -0.03,
  'VI II7 V': -0.03, 'I7 IV7 bVII': -0.03, 'bvii bIII7 bVI': -0.03, 'V7 V V7': -0.03,
  'V II V7': -0.03, 'VI7 V7 VI7': -0.03, 'I V7 II7': -0.03, 'I bii° #IV7': -0.03,
  'vi II7 III7': -0.03, 'IV7 bVII bIII7': -0.03, 'VI7 II V7': -0.03, 'bVII I ii': -0.03,
  'ii IV v': -0.03, 'iii I vi': -0.03, 'vi vi ii': -0.03, 'I bVII v': -0.03, 'V7 V7 ii': -0.03,
  'IV I ii': -0.03, 'V7 I7 iv': -0.03, 'iii VI7 ii': -0.03, 'IV I iii': -0.03,
  'II7 V bvi°': -0.03, 'I I I': -0.04, 'I7 I I': -0.04, 'I II7 I': -0.04, 'i V7 I': -0.04,
  'III vi IV': -0.04, 'IV bVII V': -0.04, 'I V II': -0.04, 'bVII V I': -0.04, 'vi vi I': -0.04,
  'V7 V7 I': -0.04, 'I II7 V': -0.04, 'I i V': -0.04, 'ii bvi° VI': -0.04, 'vii° V V': -0.04,
  'bii° ii VI': -0.04, 'III vi I': -0.04, 'III7 vi I': -0.04, 'I ii VI': -0.04,
  'I I bVII': -0.04, 'ii VI I': -0.04, 'bVI V #IV': -0.04, 'vii III7 VI': -0.04,
  'IV vii° III': -0.04, 'V V V7': -0.04, 'I I7 I7': -0.04, 'VI7 bVII7 VI7': -0.04,
  'V7 II7 V7': -0.04, 'vii I II7': -0.04, 'VI7 V II7': -0.04, 'ii ii V7': -0.04,
  'V I II7': -0.04, 'IV I I7': -0.04, 'I V7 V7': -0.04, 'iii vi VII7': -0.04,
  'I vi bVI7': -0.04, 'bVII I V7': -0.04, 'vii iii VI7': -0.04, 'bVI7 bII V7': -0.04,
  'I iii VII7': -0.04, 'VI ii vi': -0.04, 'v I7 i': -0.04, 'vi VII iii': -0.04,
  'ii VI vi': -0.04, 'ii I vi': -0.04, 'II7 III7 vi': -0.04, 'vi vi iii': -0.04,
  'VI7 ii iv': -0.04, 'VI7 II7 v': -0.04, 'IV IV iii': -0.04, 'V I bii°': -0.04,
  'III vi vii°': -0.04, 'V V #iv°': -0.04, 'iv I IV': -0.05, 'I I7 I': -0.05, 'I VI7 II': -0.05,
  'V7 I I': -0.05, 'II I V': -0.05, 'bVII iii° IV': -0.05, 'VI7 ii IV': -0.05,
  'V ii III': -0.05, 'ii III I': -0.05, 'I IV7 bVII': -0.05, 'I bVII I7': -0.05,
  'II7 I II7': -0.05, 'III7 vi V7': -0.05, 'vi II II7': -0.05, 'I7 IV V7': -0.05,
  'vii° V V7': -0.05, 'I bVII VI7': -0.05, 'I iii VI7': -0.05, 'iii I II7': -0.05,
  'ii V7 ii': -0.05, 'I VII7 iii': -0.05, 'II V vi': -0.05, 'vi ii iii': -0.05,
  'v° I7 iv': -0.05, 'III7 vi ii': -0.05, 'I IV7 vii': -0.05, 'I ii iii°': -0.05,
  'III7 vi vii°': -0.05, 'bii° ii vii°': -0.05, 'V I V': -0.06, 'I7 IV I': -0.06,
  'IV I IV': -0.06, 'I bVII7 bIII': -0.06, 'III7 vi V': -0.06, 'VI7 ii I': -0.06,
  'I VII7 III': -0.06, 'iii bIII7 bVI': -0.06, 'iv bVII7 bIII': -0.06, 'I vi bVII': -0.06,
  'II7 V7 II7': -0.06, 'V7 ii V7': -0.06, 'III vi V7': -0.06, 'bIII7 bVI bII7': -0.06,
  'II7 V7 I7': -0.06, 'I #iv° VII7': -0.06, 'iii IV iii': -0.06, 'IV #iv° v': -0.06,
  'bVII IV ii': -0.06, 'II7 V7 i': -0.06, 'vii° I vii°': -0.06, 'IV IV bVII': -0.07,
  'IV bVII I': -0.07, 'I bIII7 bVI': -0.07, 'II7 V I': -0.07, 'bIII7 bVI V7': -0.07,
  'II7 V V7': -0.07, 'vi V II7': -0.07, 'V7 V7 I7': -0.07, 'I i IV7': -0.07, 'II7 V ii': -0.07,
  'IV ii vi': -0.07, 'II7 V vi': -0.07, 'I vi III': -0.08, 'ii I bVII': -0.08,
  'I III7 VI': -0.08, 'v I IV': -0.08, 'I V II7': -0.08, 'I ii VI7': -0.08, 'iii° IV I': -0.09,
  'I IV I7': -0.09, 'I vi III7': -0.09, 'ii V7 bii': -0.09, 'iii VI7 II': -0.10,
  'I vi VII': -0.10, 'II V I': -0.11, 'ii V7 i': -0.11, 'V7 I V7': -0.13]).
key_weights(any, minor, inside_three, [
  'IV vii° i': 0.14, 'iv i V': 0.13, 'V7 i bVII': 0.12, 'IV7 vii° i': 0.12, 'bIII ii° V7': 0.11,
  'V i bVI': 0.10, 'V i bVII': 0.10, 'I7 bvii I7': 0.10, 'bVII ii V7': 0.10, 'V i v': 0.10,
  'V7 i bvii': 0.10, 'IV7 V7 i': 0.10, 'bIII IV7 vii°': 0.10, 'V V7 I': 0.09, 'V7 i bII': 0.09,
  'v ii° V7': 0.09, 'bIII i V7': 0.09, 'bVII i V7': 0.09, 'bvii I7 bvii': 0.09, 'bVI V i': 0.09,
  'iv #iv° V': 0.08, 'iv V bIII': 0.08, 'bVI i V7': 0.08, 'bVI V7 i': 0.08, 'i I7 iv': 0.08,
  'i iv v': 0.08, 'i V I': 0.07, 'bII i bII': 0.07, 'bVII7 bVII7 bIII': 0.07, 'i V bVI': 0.07,
  'V7 i bIII': 0.07, 'bVII i V': 0.07, 'bVI iv V': 0.07, 'i V I7': 0.07, 'V7 i bVII7': 0.07,
  'VI7 ii V7': 0.07, 'bvi i bvi': 0.07, 'V7 i v': 0.07, 'IV V7 i': 0.07, 'ii° V7 i': 0.07,
  'v i V': 0.06, '#IV? V V': 0.06, 'V7 i bVI': 0.06, 'iv II7 V': 0.06, 'i V bIII': 0.06,
  'i II7 V': 0.06, 'i ii° V': 0.06, 'i #iv° V': 0.06, 'v bVI bIII': 0.06, 'i bVII bVI': 0.06,
  'bVII iv V': 0.06, 'i V bVII': 0.06, 'bVI ii° V': 0.06, 'bVII bVII bVII7': 0.06,
  'iv i V7': 0.06, 'V i bVII7': 0.06, 'ii° V V7': 0.06, 'bVII bVI V7': 0.06, 'i bII i': 0.06,
  'vi II vi': 0.06, 'i bII7 i': 0.06, 'i IV7 i': 0.06, 'vi i vi': 0.06, 'biii i biii': 0.06,
  'bVI7 V7 i': 0.06, 'bVI iv i': 0.06, 'bVI ii° i': 0.06, 'i V v': 0.06, 'V7 i iv': 0.06,
  'ii vii° i': 0.06, 'v bVI V': 0.05, 'II V II': 0.05, 'I7 IV I': 0.05, 'bVII7 bIII bVII': 0.05,
  'V II V': 0.05, 'i V7 I': 0.05, 'I iv I': 0.05, 'II v II': 0.05, 'II vi II': 0.05,
  'V V7 bVI': 0.05, 'bIII v IV': 0.05, 'IV i V': 0.05, 'bIII bIII7 bVI': 0.05,
  'bVII bVII7 bIII': 0.05, 'V i bII': 0.05, 'i ii V': 0.05, 'vii° i V': 0.05, 'V I IV': 0.05,
  'ii° V I': 0.05, 'I7 bVII I7': 0.05, 'bVII7 bIII7 bVII7': 0.05, 'bIII7 bVII7 bIII7': 0.05,
  'i V7 I7': 0.05, 'IV7 i IV7': 0.05, 'bII7 i bII7': 0.05, '#iv° V V7': 0.05, '#iv° i V7': 0.05,
  'II7 V V7': 0.05, 'II7 ii° V7': 0.05, 'bVII7 V V7': 0.05, 'bVII7 bIII bVI7': 0.05,
  'v II v': 0.05, 'vi° bVII i': 0.05, 'IV7 V i': 0.05, 'iv V7 i': 0.05, 'II7 V7 i': 0.05,
  'ii V7 i': 0.05, 'iii° VI7 ii': 0.05, 'II7 bII7 i': 0.05, 'ii° vii° i': 0.05,
  'bVII bIII ii°': 0.05, 'v IV vii°': 0.05, 'IV IV vii°': 0.05, 'i iv #iv°': 0.05,
  'vii° i #iv°': 0.05, 'V i ii°': 0.05, 'iv bIII ii°': 0.05, 'bII bII bII': 0.04,
  'iv V IV': 0.04, 'bVII I7 bVII': 0.04, 'I i I': 0.04, 'ii° bVII bIII': 0.04, 'iv V V': 0.04,
  'vii° i bII': 0.04, 'iv V7 bVI': 0.04, 'bVI iv I': 0.04, 'ii I V': 0.04, 'ii° ii° V': 0.04,
  'ii° #iv° V': 0.04, 'bIII vi° bVI': 0.04, 'bII II V': 0.04, 'bII i V': 0.04,
  'bVII I IV': 0.04, 'bVII bIII IV': 0.04, 'bVI bVII7 bIII': 0.04, 'vii° #iv° V': 0.04,
  'bVII bIII bVI': 0.04, 'biii bvi bII': 0.04, 'II7 V II7': 0.04, 'IV7 bVII IV7': 0.04,
  'bVI7 bII bVI7': 0.04, 'I7 bVII7 I7': 0.04, 'II7 v II7': 0.04, 'iv bVI V7': 0.04,
  'bvi bII bVII7': 0.04, 'vii° i II7': 0.04, 'bIII7 IV7 V7': 0.04, 'ii I V7': 0.04,
  'V V7 I7': 0.04, 'iv bVII7 bVII7': 0.04, 'bVII iv V7': 0.04, 'I7 IV7 bVII7': 0.04,
  'II7 v° I7': 0.04, 'bVI bVI7 V7': 0.04, 'bVI iv V7': 0.04, 'iii i iii': 0.04,
  'I7 bvii i': 0.04, 'iv V v': 0.04, 'IV7 bVII v': 0.04, 'bIII iii° iv': 0.04, 'I7 I iv': 0.04,
  'i V iv': 0.04, 'I I7 iv': 0.04, 'II v v': 0.04, 'VI7 ii ii': 0.04, 'v vii° i': 0.04,
  'VI7 ii iii': 0.04, 'vii° i v': 0.04, 'bIII V7 i': 0.04, 'bVI iii° iv': 0.04,
  'V7 bVI iv': 0.04, 'V7 I iv': 0.04, 'iii VI7 ii': 0.04, 'v I7 iv': 0.04, 'bII bII i': 0.04,
  'iii° I iii°': 0.04, 'ii ii iii°': 0.04, 'IV ii vii°': 0.04, 'V7 bVI ii°': 0.04,
  'v iv ii°': 0.04, 'bIII iv vii°': 0.04, 'V7 bVI iii°': 0.04, 'bIII i ii°': 0.04,
  'I IV I': 0.03, 'bIII bVI bIII': 0.03, 'I I7 I': 0.03, 'bII bVI7 bII': 0.03, 'bVI V I': 0.03,
  'iv bVI bVII': 0.03, 'bVI bII bII': 0.03, 'i V IV': 0.03, 'vii° i IV': 0.03,
  'bVI i bIII': 0.03, 'iv bvii I': 0.03, 'biii° VII VII': 0.03, 'V i bIII': 0.03,
  'i iv bVI': 0.03, 'IV bVII bIII': 0.03, 'bVI bIII #IV': 0.03, 'V7 i IV': 0.03,
  'bVII7 bIII bVII7': 0.03, 'bVII7 I7 bVII7': 0.03, 'IV7 III7 IV7': 0.03, 'IV i V7': 0.03,
  'bIII IV7 V7': 0.03, 'bIII II7 V7': 0.03, 'V7 i I7': 0.03, 'ii iii VI7': 0.03,
  'ii iii° VI7': 0.03, 'bIII i VII7': 0.03, 'bVII7 bIII VI7': 0.03, 'bVI ii° V7': 0.03,
  'I7 bVII i': 0.03, 'bII bVII7 biii': 0.03, 'ii° V7 iv': 0.03, '#iv° V7 i': 0.03,
  'bvii I iv': 0.03, 'V7 bVII ii': 0.03, 'IV7 bVII i': 0.03, 'iv bVII7 i': 0.03, 'i i v': 0.03,
  'iv #iv° i': 0.03, 'ii° V7 bvii': 0.03, 'V7 i biii': 0.03, 'vi° II7 v': 0.03,
  'bVII7 biii bvi': 0.03, 'i vii bvii': 0.03, 'bVII7 bIII iii°': 0.03, 'i ii° #iv°': 0.03,
  'vii° i vi°': 0.03, 'bVI bIII7 bVI': -0.03, 'I v I': -0.03, 'V7 V7 bVI': -0.03,
  'v v bVI': -0.03, 'IV IV bVII': -0.03, 'i bVI IV': -0.03, 'I iv V': -0.03,
  'bVI iv bIII': -0.03, 'bVII bIII V': -0.03, 'bIII iv I': -0.03, 'bVII7 iv bVII7': -0.03,
  'IV7 i V7': -0.03, 'i vi II7': -0.03, 'V7 iv bVII7': -0.03, 'i IV7 IV7': -0.03,
  'vii° i V7': -0.03, 'bVII7 vii° i': -0.03, 'I I iv': -0.03, 'i II v': -0.03,
  'ii° V7 ii°': -0.03, 'V V vii°': -0.03, 'i #iv° #iv°': -0.03, 'i iv I': -0.04,
  'i bVI bII': -0.04, 'II v bIII': -0.04, 'v i bVI': -0.04, 'iv i bVI': -0.04, 'ii° V V': -0.04,
  'bVII i IV': -0.04, 'bVI ii° bIII': -0.04, 'v bVII7 bIII': -0.04, 'i IV7 bVI': -0.04,
  'iv i bII': -0.04, 'bVII7 i V': -0.04, 'I IV bVII': -0.04, 'v I IV': -0.04,
  'bii #IV7 VII': -0.04, 'vii III7 VI': -0.04, 'ii° V7 I': -0.04, 'V7 V V7': -0.04,
  'V7 I V7': -0.04, 'i iv I7': -0.04, 'IV7 ii° V7': -0.04, 'i V7 V7': -0.04,
  'i biii bVI7': -0.04, 'i iii VI7': -0.04, 'VI7 ii° V7': -0.04, 'i i i': -0.04,
  'bVII bIII i': -0.04, 'bVII7 bIII i': -0.04, 'V V7 i': -0.04, 'i i iv': -0.04,
  'I iv iv': -0.04, 'bVII bIII iv': -0.04, 'V7 i ii': -0.04, 'bVII iii° iv': -0.04,
  'bII i bvii': -0.04, 'i bVI bvii': -0.04, 'II i i': -0.04, 'i IV7 ii°': -0.04,
  'bVII7 bIII ii°': -0.04, 'V7 i vii°': -0.04, 'iv iv vii°': -0.04, 'iv i ii°': -0.04,
  'i i vii°': -0.04, 'bIII bIII bIII': -0.05, 'IV v IV': -0.05, 'IV7 bVII V': -0.05,
  'iv i bVII': -0.05, 'IV7 bVII bIII': -0.05, '#iv VII7 III': -0.05, 'vi II7 V': -0.05,
  'i i II7': -0.05, 'i IV IV7': -0.05, 'i ii V7': -0.05, 'V7 i #IV7': -0.05, 'I V7 i': -0.05,
  'v iv v': -0.05, 'bIII i iv': -0.05, 'V bIII i': -0.05, 'IV bVII i': -0.05, 'iv I i': -0.05,
  'i II7 v': -0.05, 'v° I7 iv': -0.05, 'II v i': -0.05, 'bVII bIII vii°': -0.05,
  'i i ii°': -0.05, 'V7 i V': -0.06, 'bIII IV7 bVII': -0.06, 'v I7 IV': -0.06,
  'i iv bVII': -0.06, 'i v II7': -0.06, 'i bVI bIII7': -0.06, 'I7 iv V7': -0.06,
  'bVII bVII7 i': -0.06, 'V7 I i': -0.06, 'V vii° i': -0.06, 'iii° iv i': -0.06,
  'V i vi°': -0.06, 'bvi bII7 #IV': -0.07, 'V7 V i': -0.07, 'i IV bVII': -0.08,
  'i v° I7': -0.08, 'I iv i': -0.08, 'I7 iv i': -0.08, 'i iv bvii': -0.08, 'i v II': -0.09,
  'biii bVI7 bII': -0.09, 'V i V7': -0.09, 'vii° i vii°': -0.09, 'V7 i i': -0.10,
  'V i V': -0.12, 'V7 i V7': -0.13]).
key_weights(classical, major, inside_three, [
  'ii vii° I': 0.17, 'ii V V7': 0.14, 'IV vii° I': 0.13, 'V I ii': 0.12, 'V I IV': 0.11,
  'IV V I': 0.10, 'IV I V7': 0.10, 'vi V I': 0.09, 'IV V7 I': 0.09, 'IV ii V7': 0.09,
  'vii° I II7': 0.09, 'V V7 vi': 0.09, 'I ii ii': 0.09, 'vi III iii': 0.09, 'II V II': 0.08,
  'IV II7 V': 0.08, 'III I V': 0.08, 'vi vii° I': 0.08, 'ii I V': 0.08, 'iii IV V7': 0.08,
  'ii I V7': 0.08, 'V vi ii': 0.08, 'iii IV ii': 0.08, 'vi IV I': 0.07, 'bII bII V': 0.07,
  'vii° I VI': 0.07, 'V7 I IV': 0.07, 'vi II V': 0.07, 'V ii V7': 0.07, 'V7 I ii': 0.07,
  'V IV vii°': 0.07, 'I ii vii°': 0.07, 'IV vi IV': 0.06, 'III vi III': 0.06, 'IV II V': 0.06,
  'I vi IV': 0.06, 'iii V7 I': 0.06, 'ii V I': 0.06, 'V I7 IV': 0.06, 'vi ii V': 0.06,
  'V iii IV': 0.06, 'II7 V II7': 0.06, 'V7 I II7': 0.06, 'vi IV V7': 0.06, 'V7 I v': 0.06,
  'I V7 i': 0.06, 'ii bii° ii': 0.06, 'V I vi': 0.06, 'I vi ii': 0.06, 'V7 bvi° vi': 0.06,
  'IV V vi': 0.06, 'VI VI7 ii': 0.06, 'iv V7 i': 0.06, 'ii V7 vi': 0.06, 'V iii ii': 0.06,
  'V7 I iii': 0.06, 'I V7 vi': 0.06, 'I vii° vi': 0.06, 'bii° ii bii°': 0.06,
  'vii° I #iv°': 0.06, 'bVI bVI bVI': 0.05, 'V7 vi V': 0.05, 'III7 vi III': 0.05,
  'I vi I': 0.05, 'III iii IV': 0.05, 'IV I I': 0.05, 'iii V I': 0.05, 'V7 vi III': 0.05,
  'vi I V': 0.05, 'V7 I7 IV': 0.05, 'I I I7': 0.05, 'I V I7': 0.05, 'I V7 I7': 0.05,
  'VI7 ii VI7': 0.05, 'vi I I7': 0.05, 'II7 I V7': 0.05, 'ii V7 V7': 0.05, 'vi I V7': 0.05,
  'VI7 II ii': 0.05, 'V7 i iv': 0.05, 'V vi vii°': 0.05, 'I V bvi°': 0.05, 'bII bII bII': 0.04,
  'VII #IV VII': 0.04, 'bVII IV7 bVII': 0.04, 'iii IV IV': 0.04, 'iii I IV': 0.04,
  'II V III': 0.04, 'IV #iv° V': 0.04, 'vi V7 I': 0.04, 'VI VI II': 0.04, 'ii IV V': 0.04,
  'V IV I': 0.04, 'V V7 I': 0.04, 'I iii IV': 0.04, 'ii vi V': 0.04, 'V7 I II': 0.04,
  'ii VI VI': 0.04, 'IV II7 I': 0.04, 'I ii V': 0.04, 'III V7 I': 0.04, 'ii #iv° I': 0.04,
  'bIII7 bVI bIII7': 0.04, 'VI7 II VI7': 0.04, 'bIII7 bIII7 bIII7': 0.04, 'III7 vi III7': 0.04,
  'VII7 iii VII7': 0.04, 'I II7 II7': 0.04, 'iii I V7': 0.04, 'iii V7 V7': 0.04,
  'iii vi V7': 0.04, 'V7 I I7': 0.04, 'vi vi II7': 0.04, 'I V V7': 0.04, 'v II II7': 0.04,
  'ii VI7 VI7': 0.04, 'V vi II7': 0.04, 'I7 IV VI7': 0.04, 'IV I II7': 0.04, 'v II7 v': 0.04,
  'i i i': 0.04, 'V7 I vi': 0.04, 'IV I vi': 0.04, 'IV V7 vi': 0.04, 'VI VI ii': 0.04,
  'vi I ii': 0.04, 'II II7 v': 0.04, 'VI7 VI7 ii': 0.04, 'VII7 VII7 iii': 0.04, 'i i iv': 0.04,
  'VII7 iii iii': 0.04, 'V vii° i': 0.04, 'IV iii ii': 0.04, '#iv° VII iii': 0.04,
  'iii I ii': 0.04, 'iii° IV iii°': 0.04, 'I V7 bvi°': 0.04, '#IV VII #IV': 0.03,
  'ii VI7 II': 0.03, 'VI ii VI': 0.03, 'V7 i V': 0.03, 'ii iii IV': 0.03, 'iii ii V': 0.03,
  'IV ii VI': 0.03, 'ii V V': 0.03, 'VII7 VII7 III': 0.03, 'III vi VI': 0.03, 'I I V': 0.03,
  'vi I IV': 0.03, 'V iii° IV': 0.03, 'VI7 VI VI7': 0.03, 'VII III VII7': 0.03, 'V IV V7': 0.03,
  'V i V7': 0.03, '#iv° I V7': 0.03, 'v VI VI7': 0.03, 'I IV II7': 0.03, 'vi vi VII7': 0.03,
  'I V III7': 0.03, 'V V II7': 0.03, 'III VII7 VII7': 0.03, 'vi ii V7': 0.03, 'V I v': 0.03,
  'iii VII7 iii': 0.03, 'V V vi': 0.03, 'III I vi': 0.03, 'VI7 ii ii': 0.03, 'V7 vi ii': 0.03,
  '#iv° V #iv°': 0.03, 'I ii #iv°': 0.03, 'V V V': -0.03, 'iii II V': -0.03,
  'IV IV7 bVII': -0.03, 'V7 V7 I': -0.03, 'I II7 V': -0.03, 'bii° ii VI': -0.03,
  'III vi I': -0.03, 'IV vii° III': -0.03, 'V II V7': -0.03, 'I vii° III7': -0.03,
  'ii V ii': -0.03, 'vi ii vi': -0.03, 'II V vi': -0.03, 'II7 V vi': -0.03, 'ii VI vi': -0.03,
  'I III vi': -0.03, 'III7 vi ii': -0.03, 'V I bii°': -0.03, 'V7 I iii°': -0.03,
  'V7 I #iv°': -0.03, 'V I VI': -0.04, 'bVII V I': -0.04, 'III vi V': -0.04,
  'IV IV bVII': -0.04, 'V7 I I': -0.04, 'IV bVII I': -0.04, 'bVII iii° IV': -0.04,
  'ii bvi° VI': -0.04, 'iii IV I': -0.04, 'vii° V V': -0.04, 'I ii VI': -0.04,
  'V ii III': -0.04, 'ii° V I': -0.04, 'ii VI I': -0.04, 'VI7 ii V': -0.04, 'I vi bVII': -0.04,
  'vi II II7': -0.04, 'VI ii vi': -0.04, 'vi iii vi': -0.04, 'I vi v': -0.04,
  'III vi vii°': -0.04, 'V V #iv°': -0.04, 'I v I': -0.05, 'III vi IV': -0.05,
  'III7 vi IV': -0.05, 'VI ii I': -0.05, 'VI7 ii I': -0.05, 'bVII I IV': -0.05,
  'III7 vi I': -0.05, 'ii III I': -0.05, 'I v I7': -0.05, 'III vi V7': -0.05, 'I ii V7': -0.05,
  'vii° V V7': -0.05, 'iii I II7': -0.05, 'VI7 ii V7': -0.05, 'vi vi iii': -0.05,
  'I ii v': -0.05, 'bii° ii vii°': -0.05, 'I I I': -0.06, 'VII7 iii I': -0.06,
  'ii vi III': -0.06, 'vi vi I': -0.06, 'I II V': -0.06, 'v I7 IV': -0.06, 'V V V7': -0.06,
  'II7 V V7': -0.06, 'vi V II7': -0.06, 'I7 IV V7': -0.06, 'II7 V ii': -0.06, 'IV ii vi': -0.06,
  'I7 IV vi': -0.06, 'vii° I vii°': -0.06, 'I ii iii°': -0.06, 'III7 vi vii°': -0.06,
  'V I V': -0.07, 'I ii VI7': -0.07, 'i V7 I': -0.08, 'III7 vi V': -0.08, 'iii° IV I': -0.08,
  'v I IV': -0.08, 'I vi VII': -0.08, 'I vi III7': -0.08, 'I vi III': -0.09, 'II7 V I': -0.09,
  'I IV I7': -0.09, 'V7 I V7': -0.14, 'II V I': -0.16]).
key_weights(classical, minor, inside_three, [
  'iv i V': 0.15, 'IV vii° i': 0.14, 'V i bVII': 0.13, 'V7 i bVII': 0.12, 'IV7 vii° i': 0.12,
  'V V7 I': 0.11, 'V7 i bIII': 0.11, 'IV7 V7 i': 0.10, 'bIII IV7 vii°': 0.10, 'i v bVI': 0.09,
  'V i v': 0.09, 'V i bVI': 0.08, 'iv #iv° V': 0.08, 'v bVI bIII': 0.08, 'iv V bIII': 0.08,
  'iv i V7': 0.08, 'bIII i V7': 0.08, 'i V7 I': 0.07, 'i V bIII': 0.07, 'bIII ii° V7': 0.07,
  'bVII i V7': 0.07, 'V7 i IV7': 0.07, 'bVII7 bIII bVII': 0.06, 'i V I': 0.06, 'v i V': 0.06,
  '#IV? V V': 0.06, 'V V7 bVI': 0.06, 'V7 i bVI': 0.06, 'bIII v IV': 0.06, 'i ii V': 0.06,
  'i #iv° V': 0.06, 'bVII i V': 0.06, 'bVII iv V': 0.06, 'bVII bIII bVI': 0.06,
  'bVI ii° V': 0.06, 'i V I7': 0.06, 'ii° V V7': 0.06, 'v II v': 0.06, 'bVI ii° i': 0.06,
  'i V iv': 0.06, 'iv V i': 0.06, 'i V v': 0.06, 'IV V7 i': 0.06, 'i iv v': 0.06,
  'V7 I iv': 0.06, 'V i iv': 0.06, 'V7 i iv': 0.06, 'ii vii° i': 0.06, 'v bVI V': 0.05,
  'II v II': 0.05, 'IV i V': 0.05, 'i i bIII': 0.05, 'i II7 V': 0.05, 'i ii° V': 0.05,
  'bVII bVII bVI': 0.05, 'ii° V I': 0.05, 'i V bVII': 0.05, 'bVII bVII bVII7': 0.05,
  'bVI7 bII bVI7': 0.05, 'II7 v II7': 0.05, '#iv° V V7': 0.05, '#iv° i V7': 0.05,
  'V i bVII7': 0.05, 'i ii° V7': 0.05, 'bVII7 V V7': 0.05, 'bVI i V7': 0.05, 'V7 i v': 0.05,
  'i v i': 0.05, 'bVI V i': 0.05, 'IV7 V i': 0.05, 'iv V7 i': 0.05, 'ii° V7 i': 0.05,
  'ii° vii° i': 0.05, 'bVII bIII ii°': 0.05, 'v IV vii°': 0.05, 'vii° i #iv°': 0.05,
  'V i ii°': 0.05, 'iv bIII ii°': 0.05, 'iv V IV': 0.04, 'bII bVI7 bII': 0.04, 'V II7 V': 0.04,
  'I i I': 0.04, 'I iv I': 0.04, 'ii° bVII bIII': 0.04, 'iv II7 V': 0.04, 'vii° i bII': 0.04,
  'bVI iv I': 0.04, 'i V IV': 0.04, 'bVII bVII7 bIII': 0.04, 'ii° ii° V': 0.04,
  'ii° #iv° V': 0.04, 'V i bII': 0.04, 'V7 i bII': 0.04, 'i V bVI': 0.04, 'vii° i V': 0.04,
  'vii° #iv° V': 0.04, 'V I IV': 0.04, 'iv bVII7 bIII': 0.04, 'bVI iv V': 0.04,
  'II7 V II7': 0.04, 'IV i V7': 0.04, 'vii° i II7': 0.04, 'II7 V V7': 0.04, 'I i IV7': 0.04,
  'bVII bVI V7': 0.04, 'i iv i': 0.04, 'iv V v': 0.04, 'vi° bVII i': 0.04, 'I7 I iv': 0.04,
  'I I7 iv': 0.04, 'II v v': 0.04, 'v vii° i': 0.04, 'i i v': 0.04, 'vii° i v': 0.04,
  'bVI iii° iv': 0.04, 'iii° I iii°': 0.04, 'IV IV vii°': 0.04, 'bVII7 bIII iii°': 0.04,
  'i iv #iv°': 0.04, 'IV ii vii°': 0.04, 'V7 bVI ii°': 0.04, 'bIII iv vii°': 0.04,
  'V7 bVI iii°': 0.04, 'vii° i vi°': 0.04, 'i i bII': 0.03, 'bIII bIII bVI': 0.03,
  'bII i V': 0.03, 'bVII bIII IV': 0.03, 'biii° VII VII': 0.03, 'V7 i IV': 0.03,
  'bIII iv V7': 0.03, 'V V7 I7': 0.03, 'i IV7 V7': 0.03, 'V7 i bIII7': 0.03, 'bVII iv V7': 0.03,
  'bVI iv V7': 0.03, 'bVI iv i': 0.03, 'i ii° #iv°': 0.03, 'v bVI ii°': 0.03,
  'bIII i ii°': 0.03, 'i bVI bII': -0.03, 'bVII i I': -0.03, 'i bIII bIII': -0.03,
  'i bVI bIII': -0.03, 'i bVI IV': -0.03, 'bIII i bVI': -0.03, 'bVII i IV': -0.03,
  'v bVII7 bIII': -0.03, 'I V7 V7': -0.03, 'i V7 V7': -0.03, 'vii° i V7': -0.03,
  'bVII7 bIII V7': -0.03, 'bVII7 bIII i': -0.03, 'bIII i iv': -0.03, 'V bIII i': -0.03,
  'V7 V7 i': -0.03, 'IV bVII i': -0.03, 'i II7 v': -0.03, 'I7 iv v': -0.03,
  'bVII iii° iv': -0.03, 'II7 V i': -0.03, 'i bVI bvii': -0.03, 'V V vii°': -0.03,
  'V7 i vii°': -0.03, 'i #iv° #iv°': -0.03, 'bVI bVI bVI': -0.04, 'bVI bIII7 bVI': -0.04,
  'i iv I': -0.04, 'bIII i bIII': -0.04, 'II v bIII': -0.04, 'I IV IV': -0.04, 'ii° V V': -0.04,
  'bIII v bVI': -0.04, 'i V V': -0.04, 'bVI iv bIII': -0.04, 'bVI ii° bIII': -0.04,
  'bVII bIII V': -0.04, 'bVII7 i V': -0.04, 'bVII i bVI': -0.04, 'V7 V V7': -0.04,
  'V7 I V7': -0.04, 'i i i': -0.04, 'bVII7 vii° i': -0.04, 'V7 I i': -0.04, 'I iv iv': -0.04,
  'iv I i': -0.04, 'iv bIII i': -0.04, 'iv bVII7 i': -0.04, 'II v i': -0.04, 'II i i': -0.04,
  'V7 i vi°': -0.04, 'iv iv vii°': -0.04, 'iv i ii°': -0.04, 'i i vii°': -0.04,
  'IV7 bVII V': -0.05, 'bIII iv bVI': -0.05, 'I IV bVII': -0.05, 'i i II7': -0.05,
  'bIII i IV7': -0.05, 'i bVI bIII7': -0.05, 'i IV IV7': -0.05, 'I7 iv i': -0.05,
  'bVII bVII7 i': -0.05, 'V V7 i': -0.05, 'V7 i i': -0.05, 'II7 v i': -0.05,
  'bVII bIII vii°': -0.05, 'V7 i V': -0.06, 'iv bIII bVI': -0.06, 'IV IV bVII': -0.06,
  'I7 iv V7': -0.06, 'I V7 i': -0.06, 'i i iv': -0.06, 'V vii° i': -0.06, 'iii° iv i': -0.06,
  'V i vi°': -0.06, 'i bVII IV': -0.07, 'bIII IV7 bVII': -0.07, 'i IV bVII': -0.07,
  'i v II7': -0.07, 'i v II': -0.08, 'i bIII bVI': -0.08, 'I iv i': -0.08, 'V7 V i': -0.08,
  'V i V7': -0.09, 'vii° i vii°': -0.09, 'V7 i V7': -0.11, 'V i V': -0.13]).
key_weights(pop, minor, inside_three, [
  'bVI V7 i': 0.06, 'IV7 bVII i': 0.06, 'II vi II': 0.05, 'vi II vi': 0.05, 'II V II': 0.04,
  'V II V': 0.04, 'bII i bII': 0.04, 'iv bVI bVII': 0.04, 'i bVII bVI': 0.04,
  'biii bvi bII': 0.04, 'bvi bII bVII7': 0.04, 'V7 i bVII7': 0.04, 'bVI V i': 0.04,
  'bVII7 biii bvi': 0.04, 'bVII I IV': 0.03, 'bVI i bIII': 0.03, 'V7 i bIII': 0.03,
  'i IV7 bVII': 0.03, 'bVI iv V': 0.03, 'v iv bVII7': 0.03, 'ii I V7': 0.03, 'ii iii VI7': 0.03,
  'bII bVII7 biii': 0.03, 'bIII IV v': 0.03, 'bvii I iv': 0.03, 'iii VI7 ii': 0.03,
  'bVI bVII bVI': -0.03, 'bIII iv bIII': -0.03, 'iv i bVII': -0.04, 'i ii V7': -0.04,
  'ii V7 i': -0.04, 'bIII bIII bIII': -0.05, 'i iv bVII': -0.05, 'i IV bVII': -0.06,
  'V7 i V7': -0.06]).
key_weights(jazz, major, inside_three, [
  'v I7 IV': 0.28, 'ii V7 I': 0.19, 'ii° V7 I': 0.17, 'V7 I IV': 0.12, 'II V7 I': 0.12,
  'III V7 I': 0.10, 'ii bII7 I': 0.10, 'I v I7': 0.10, 'I7 IV iv': 0.10, '#iv VII7 iii': 0.10,
  'VI V7 I': 0.09, 'bIII V7 I': 0.09, 'bVI V7 I': 0.08, 'bVI7 V7 I': 0.08, 'II7 V7 I': 0.08,
  'II ii V7': 0.08, 'V7 I vii': 0.08, 'VII V7 I': 0.07, 'bvi V7 I': 0.07, 'IV #iv° I': 0.07,
  'iii #iv° VII7': 0.07, 'ii iv bVII7': 0.07, 'V7 I IV7': 0.07, 'IV bVII7 iii': 0.07,
  'IV I7 IV': 0.06, 'bVII V7 I': 0.06, 'V7 I VII7': 0.06, 'II7 ii V7': 0.06, 'V7 I #IV7': 0.06,
  'bVI ii° V7': 0.06, 'I vi ii': 0.06, 'V7 I bvii': 0.06, 'V7 I bii': 0.06, 'I7 IV vi': 0.06,
  '#iv° VII7 iii': 0.06, 'I7 IV7 I7': 0.05, 'I7 bVII7 I7': 0.05, 'IV7 i IV7': 0.05,
  'VI7 iii VI7': 0.05, 'III7 vii° III7': 0.05, 'V7 I bVI7': 0.05, 'iv ii° V7': 0.05,
  'biii ii V7': 0.05, 'bII ii° V7': 0.05, 'I III7 VI7': 0.05, 'bvii ii V7': 0.05,
  'VII7 bVII7 VI7': 0.05, 'VII7 iii° VI7': 0.05, 'i IV7 i': 0.05, 'V bvi° vi': 0.05,
  'I IV7 iii': 0.05, 'I ii iii': 0.05, '#iv° iv iii': 0.05, 'I IV vii': 0.05,
  'VII7 iii #iv°': 0.05, 'IV bVII7 I': 0.04, 'IV iv I': 0.04, 'bVII7 I7 bVII7': 0.04,
  'VII7 iii VII7': 0.04, 'I7 IV II7': 0.04, 'VI7 #iv VII7': 0.04, 'iv ii V7': 0.04,
  'IV7 iii VI7': 0.04, 'V7 I bIII7': 0.04, 'I7 IV bVII7': 0.04, 'bVII7 bIII7 bVI7': 0.04,
  'I7 VII7 bVII7': 0.04, 'VI ii V7': 0.04, 'III7 vi bIII7': 0.04, 'iii VII7 iii': 0.04,
  'vi IV7 vi': 0.04, 'vii vi vii': 0.04, 'I II7 ii': 0.04, 'vi II7 vii': 0.04,
  'II7 vii iii': 0.04, 'bVI7 V7 i': 0.04, 'I7 IV v': 0.04, 'V7 I biii': 0.04, 'I V vi': 0.04,
  'iii bIII7 ii': 0.04, 'V7 I #iv': 0.04, 'biii bVI7 ii': 0.04, 'I vi #iv°': 0.04,
  'V7 I biii°': 0.04, 'bIII bII I': 0.03, 'I7 IV I7': 0.03, 'ii vii° III7': 0.03,
  'bIII ii V7': 0.03, 'bii ii V7': 0.03, 'V7 I III7': 0.03, 'bVII7 bVI7 V7': 0.03,
  'bVII ii V7': 0.03, 'III7 VI7 II7': 0.03, 'bIII7 ii bII7': 0.03, 'iii VI7 iii': 0.03,
  'bIII I7 iv': 0.03, 'V III7 vi': 0.03, 'VII7 III7 vi': 0.03, 'vi bVI7 v': 0.03,
  'vii iii vi': 0.03, 'I VI7 II': -0.03, 'iii V7 I': -0.03, 'biii bVI7 bII': -0.03,
  '#iv VII7 III': -0.03, 'VI7 bVII7 VI7': -0.03, 'iii IV V7': -0.03, 'ii V7 V7': -0.03,
  'VII7 iii ii': -0.03, 'bVII7 bIII ii': -0.03, 'v I7 i': -0.03, 'VI7 ii iv': -0.03,
  'iii VI7 ii': -0.03, 'vi° II7 v': -0.03, 'VI7 V7 VI7': -0.04, 'VI7 II V7': -0.04,
  'vii iii VI7': -0.04, 'bVI7 bII V7': -0.04, 'ii I ii': -0.04, 'V7 I7 iv': -0.04,
  'v° I7 iv': -0.04, 'I IV I': -0.05, 'I bVII7 bIII': -0.05, 'I VII7 III': -0.05,
  'I III7 VI': -0.05, 'I IV7 bVII': -0.05, 'bvii bIII7 bVI': -0.05, 'I #iv° VII7': -0.05,
  'ii V7 vi': -0.05, 'III7 vi ii': -0.05, 'I IV7 vii': -0.05, 'I ii I': -0.06,
  'iii bIII7 bVI': -0.06, 'V7 V7 I7': -0.06, 'I i IV7': -0.06, 'bIII7 bVI bII7': -0.06,
  'V7 I7 IV7': -0.06, 'V ii V7': -0.07, 'V7 ii V7': -0.07, 'I iii VI7': -0.07,
  'II7 V7 I7': -0.07, 'ii V7 ii': -0.07, 'I V7 I': -0.08, 'iii VI7 II': -0.08,
  'I bIII7 bVI': -0.09, 'vi II7 V': -0.09, 'bIII7 bVI V7': -0.09, 'ii V7 i': -0.09,
  'ii V7 bii': -0.09, 'iv bVII7 bIII': -0.10]).
key_weights(pop, major, inside_three, [
  '#IV VII #IV': 0.06, 'VII #IV VII': 0.06, 'bVI bII bVI': 0.05, 'iv v bVI': 0.05,
  '#IV III VII': 0.05, 'II #iv V': 0.05, 'V vi V7': 0.05, 'V ii V7': 0.05, 'V I vi': 0.05,
  'V iii vi': 0.05, 'V II #iv': 0.05, 'bIII iv bIII': 0.04, '#iv V V': 0.04,
  'III VII #IV': 0.04, 'bVII IV I': 0.04, 'IV bIII bVII': 0.04, 'vi vi IV': 0.04,
  'II7 IV I': 0.04, 'VI II V': 0.04, 'III7 vi III7': 0.04, 'IV I II7': 0.04, 'vi II7 V7': 0.04,
  'iv bIII iv': 0.04, 'v IV v': 0.04, 'vi III7 vi': 0.04, 'i i i': 0.04, 'VII bvi bii': 0.04,
  'IV bVII vi': 0.04, 'III VII bvi': 0.04, 'I ii iii': 0.04, 'iii ii vi': 0.04,
  'IV V iii': 0.04, 'I bVI7 bII': 0.03, 'vii iii I': 0.03, 'bii #IV III': 0.03,
  'v ii bVII': 0.03, 'IV I bVII': 0.03, '#IV bvi VII': 0.03, 'IV V7 I': 0.03, 'IV II7 I': 0.03,
  'bVI bvi bIII': 0.03, 'bvi VII #IV': 0.03, 'bvi bii #IV': 0.03, 'I7 bII I7': 0.03,
  'I IV V7': 0.03, 'I II7 V7': 0.03, 'III7 vi II7': 0.03, 'vi iii V7': 0.03,
  'VII #IV bvi': 0.03, 'I vii vi': 0.03, 'V IV V': -0.03, 'ii IV V': -0.03, 'V iii I': -0.03,
  'IV iv I': -0.03, 'IV vi I': -0.03, 'III7 vi V7': -0.03, 'iii ii V7': -0.03, 'I IV I': -0.04,
  'I7 IV I': -0.04, 'I V I': -0.04, 'IV I IV': -0.04, 'iv I IV': -0.04, 'I II7 I': -0.04,
  'V vi V': -0.04, 'I V II': -0.04, 'ii I7 IV': -0.04, 'II I V': -0.04, 'vi I V': -0.04,
  'V7 I V7': -0.04, 'I ii I7': -0.04, 'I v I7': -0.04, 'bVII I V7': -0.04, 'iii IV iii': -0.04,
  'IV I iii': -0.04, 'I iii IV': -0.05, 'ii V7 I': -0.05, 'I V II7': -0.05, 'IV bVII I': -0.06,
  'I I V': -0.07, 'ii I bVII': -0.07, 'V I IV': -0.09]).
key_weights(blues, major, inside_three, [
  'IV7 I7 V7': 0.09, 'V7 IV7 I7': 0.07, 'I IV7 I': 0.05, 'V7 IV7 I': 0.05]).
key_weights(jazz, minor, inside_three, [
  'bVII ii V7': 0.10, 'V7 i bvii': 0.10, 'bVII7 bVII7 bIII': 0.08, 'I7 bvii I7': 0.08,
  'v ii° V7': 0.08, 'bvii I7 bvii': 0.08, 'bIII ii° V7': 0.07, 'ii V7 i': 0.07,
  'i bII7 i': 0.06, 'bvi i bvi': 0.06, 'i I7 iv': 0.06, 'V7 i iv': 0.06, 'i bIII7 bVI': 0.05,
  'IV7 bVII7 bIII': 0.05, 'bII7 i bII7': 0.05, 'bVII7 bIII bVI7': 0.05, 'i IV7 i': 0.05,
  'biii i biii': 0.05, 'iv bVII7 i': 0.05, 'iii° VI7 ii': 0.05, 'II7 bII7 i': 0.05,
  'bIII bvi bIII': 0.04, 'I7 bVII7 I7': 0.04, 'IV7 i IV7': 0.04, 'bIII II7 V7': 0.04,
  'ii iii° VI7': 0.04, 'I7 IV7 bVII7': 0.04, 'VI7 ii V7': 0.04, 'II7 v° I7': 0.04,
  'bVI ii° V7': 0.04, 'iv I7 iv': 0.04, 'vi i vi': 0.04, 'I7 bvii i': 0.04, 'bVI7 V7 i': 0.04,
  'II7 V7 i': 0.04, 'ii° V7 i': 0.04, 'vi° II7 v': 0.04, 'ii ii iii°': 0.04,
  'bIII bVII7 bIII': 0.03, 'bII i bII': 0.03, 'bVII7 I7 bVII7': 0.03, 'IV7 III7 IV7': 0.03,
  'I7 iv I7': 0.03, 'iv bVII7 bVII7': 0.03, 'II7 ii° V7': 0.03, 'bVI bVI7 V7': 0.03,
  'iii i iii': 0.03, 'VI7 ii ii': 0.03, 'ii° V7 bvii': 0.03, 'V7 i biii': 0.03,
  'i vii bvii': 0.03, 'i vi II7': -0.03, 'V7 i II7': -0.03, 'i vii i': -0.03, 'i II7 v': -0.03,
  'ii V7 I': -0.04, 'iii VI7 II': -0.04, '#iv VII7 III': -0.04, 'IV7 ii° V7': -0.04,
  'i vi° II7': -0.04, 'V7 iv bVII7': -0.04, 'i biii bVI7': -0.04, 'i iii VI7': -0.04,
  'VI7 ii° V7': -0.04, 'v° I7 iv': -0.04, 'I7 iv ii°': -0.04, 'bvi bII7 #IV': -0.05,
  'vi II7 V': -0.05, 'ii° V7 I': -0.05, 'V7 i #IV7': -0.05, 'V7 i ii': -0.05, 'i i ii°': -0.05,
  'bVII7 bIII bVI': -0.06, 'i V7 i': -0.06, 'biii bVI7 bII': -0.07, 'iv bVII7 bIII': -0.07,
  'i v° I7': -0.08, 'V7 i i': -0.08]).
key_weights(any, major, begins_three, [
  'ii° V7 I': 0.26, 'ii V7 I': 0.24, 'v I7 IV': 0.21, 'IV #iv° I': 0.15, 'II7 V7 I': 0.13,
  'I vii III7': 0.12, 'I I7 IV': 0.11, 'V7 I IV': 0.11, 'ii bII7 I': 0.11, 'ii I V7': 0.11,
  'III7 vi II7': 0.11, 'V bvi° vi': 0.11, 'vii° I II7': 0.10, 'I i IV7': 0.10,
  'I #iv VII7': 0.10, 'V7 I v': 0.10, 'ii V I': 0.09, 'VII7 iii VII7': 0.09, '#iv° I V7': 0.09,
  'IV7 I7 V7': 0.09, 'I bvii bIII7': 0.09, 'I vii° III7': 0.09, 'IV I II7': 0.09,
  'V7 I vii': 0.09, '#iv VII7 iii': 0.09, 'VII #IV VII': 0.08, 'I vi II': 0.08,
  'IV II7 I': 0.08, 'IV vii° I': 0.08, 'vii° I VI': 0.08, 'III7 VI7 II7': 0.08,
  'I iv bVII7': 0.08, 'VII7 iii VI7': 0.08, 'biii bVI7 ii': 0.08, 'I vi vii°': 0.08,
  '#IV VII #IV': 0.07, 'V7 IV7 I': 0.07, 'ii #iv° V': 0.07, 'iii ii I': 0.07, 'I IV bVII': 0.07,
  'II7 V II7': 0.07, 'I7 IV7 I7': 0.07, 'II7 I V7': 0.07, 'I iii VI7': 0.07, 'V I vi': 0.07,
  'I7 IV iv': 0.07, 'i i iv': 0.07, 'iv V7 i': 0.07, 'vii° I #iv°': 0.07, 'bVII IV7 bVII': 0.06,
  'III vi III': 0.06, 'V #iv° V': 0.06, 'vii iii I': 0.06, 'I V II': 0.06, 'IV #iv° V': 0.06,
  'bVI7 V7 I': 0.06, 'vii° I V': 0.06, 'I IV7 bVII': 0.06, 'ii vii° I': 0.06, 'I7 IV I7': 0.06,
  'bIII7 bVI bIII7': 0.06, 'III7 vi III7': 0.06, 'I v I7': 0.06, 'IV iv bVII7': 0.06,
  'II7 ii V7': 0.06, 'V V II7': 0.06, 'I biii bVI7': 0.06, 'V7 I IV7': 0.06, 'VI7 II7 V7': 0.06,
  'bVI7 ii V7': 0.06, 'v II7 v': 0.06, 'i i i': 0.06, 'V V vi': 0.06, 'V vi vi': 0.06,
  'V7 I bvii': 0.06, 'I ii iii': 0.06, 'VI VI7 ii': 0.06, 'V7 I bii': 0.06, '#iv° iv iii': 0.06,
  'I v iii°': 0.06, 'bII bII bII': 0.05, 'bVI bVI bVI': 0.05, 'II V II': 0.05,
  'bVI bII bVI': 0.05, 'I IV7 I': 0.05, 'V7 vi V': 0.05, 'bVII IV I': 0.05, 'iv I V': 0.05,
  'iv v bVI': 0.05, 'I vii° III': 0.05, '#IV III VII': 0.05, 'II #iv V': 0.05, 'I II7 V': 0.05,
  'I bIII7 bVI': 0.05, 'vi iii IV': 0.05, 'V vii° III': 0.05, 'I7 bVII7 I7': 0.05,
  'VI7 ii VI7': 0.05, 'IV7 I V7': 0.05, 'vi vi VII7': 0.05, 'vi #iv° VII7': 0.05,
  'IV7 iii VI7': 0.05, 'V7 IV7 I7': 0.05, 'vi vi II7': 0.05, 'I bii #IV7': 0.05,
  'bvi° vi II7': 0.05, 'III7 vi VII7': 0.05, 'VI7 ii III7': 0.05, 'iii #iv° VII7': 0.05,
  'I7 IV VI7': 0.05, 'IV vi II7': 0.05, 'VII7 bVII7 VI7': 0.05, 'VII7 iii° VI7': 0.05,
  'IV vii III7': 0.05, 'iii VII7 iii': 0.05, 'vi III7 vi': 0.05, 'vii vi vii': 0.05,
  'ii bii° ii': 0.05, 'vi II7 vii': 0.05, 'I7 VI7 ii': 0.05, 'IV bVII vi': 0.05, 'I IV v': 0.05,
  'V7 I ii': 0.05, 'I V7 vi': 0.05, 'V iii iii': 0.05, 'I vii vi': 0.05, 'vii iii vi': 0.05,
  'V7 I #iv': 0.05, 'I V vii': 0.05, 'V II #iv': 0.05, 'IV bVII7 iii': 0.05,
  'iii° IV iii°': 0.05, '#iv° V #iv°': 0.05, 'bii° ii bii°': 0.05, 'I7 IV #iv°': 0.05,
  'VII7 iii #iv°': 0.05, 'VI III7 VI': 0.04, 'bIII iv bIII': 0.04, 'III7 vi III': 0.04,
  'I ii° I': 0.04, '#iv V V': 0.04, '#iv° I V': 0.04, 'I bVI7 bII': 0.04, 'vii° V7 I': 0.04,
  'III iii IV': 0.04, 'I II II': 0.04, 'III VII #IV': 0.04, 'IV II V': 0.04, 'I VI7 II': 0.04,
  'I iii II': 0.04, 'v ii bVII': 0.04, 'vi iv I': 0.04, 'bvi bII7 I': 0.04, 'I ii III': 0.04,
  'II IV V': 0.04, 'II V V': 0.04, 'IV I bVII': 0.04, 'ii V7 V': 0.04, 'ii VI VI': 0.04,
  'IV V7 I': 0.04, 'IV bVII7 I': 0.04, 'I bVII bVI': 0.04, 'iii II I': 0.04, 'vi II7 IV': 0.04,
  'V7 vi III': 0.04, 'II7 IV I': 0.04, 'VI II V': 0.04, 'II7 bII7 I': 0.04, 'V iii IV': 0.04,
  'ii #iv° I': 0.04, 'bVII7 I7 bVII7': 0.04, 'I V7 I7': 0.04, 'IV7 i IV7': 0.04,
  'VI7 iii VI7': 0.04, 'III7 vii° III7': 0.04, '#IV7 ii V7': 0.04, 'IV I V7': 0.04,
  'I vi II7': 0.04, 'V7 I VII7': 0.04, 'ii° I V7': 0.04, 'V7 I II7': 0.04, 'ii VI7 VI7': 0.04,
  'I III7 VI7': 0.04, 'bVII7 bVI7 V7': 0.04, 'I iii° VI7': 0.04, 'bIII7 ii bII7': 0.04,
  'VI7 ii° V7': 0.04, 'III7 vi bIII7': 0.04, 'VI7 ii bVI7': 0.04, 'bVII7 iii VI7': 0.04,
  'IV vii° III7': 0.04, 'iv I iv': 0.04, 'iv bIII iv': 0.04, 'v IV v': 0.04, 'i IV7 i': 0.04,
  'I V7 i': 0.04, 'vi IV7 vi': 0.04, 'iii iii iii': 0.04, 'I II7 ii': 0.04, 'I VI7 ii': 0.04,
  'V ii vi': 0.04, 'VII bvi bii': 0.04, 'II7 vii iii': 0.04, 'vii° I ii': 0.04,
  'III VII bvi': 0.04, 'iv I vi': 0.04, 'bVI7 V7 i': 0.04, 'vii I iii': 0.04, 'VI7 II ii': 0.04,
  'vi II7 ii': 0.04, 'iii ii vi': 0.04, 'V vii° i': 0.04, '#iv° V i': 0.04, 'V iii ii': 0.04,
  'VII #IV bvi': 0.04, 'I III7 vi': 0.04, 'IV VI7 ii': 0.04, 'I iii vi': 0.04, 'bVI v iv': 0.04,
  'I bvi° vi': 0.04, 'VII7 III7 vi': 0.04, 'V7 i iv': 0.04, 'IV V iii': 0.04,
  'iv bVII7 iii': 0.04, 'I7 IV iii°': 0.04, 'I vi bvi°': 0.04, 'vi vi #iv°': 0.04,
  'V VI V': 0.03, 'I bVI I': 0.03, 'VI V VI': 0.03, 'I7 IV7 I': 0.03, 'VI ii VI': 0.03,
  'bii #IV III': 0.03, 'VI VI II': 0.03, 'bVII bIII bIII': 0.03, 'ii I V': 0.03,
  'ii II7 V': 0.03, '#IV bvi VII': 0.03, 'III vi VI': 0.03, 'V I II': 0.03,
  'bVI bvi bIII': 0.03, 'IV bVI7 bII': 0.03, 'bVII bIII V': 0.03, 'bvi bii #IV': 0.03,
  'I7 bII I7': 0.03, 'IV7 V IV7': 0.03, 'VI II VI7': 0.03, 'VII III VII7': 0.03,
  'VI7 II VI7': 0.03, 'bIII7 bIII7 bIII7': 0.03, 'V i V7': 0.03, 'VI ii VI7': 0.03,
  'V7 I bVI7': 0.03, '#IV? I V7': 0.03, 'V7 I VI7': 0.03, 'IV #iv° V7': 0.03, 'I vi III7': 0.03,
  'I i° IV7': 0.03, 'v II II7': 0.03, 'III VII7 VII7': 0.03, 'vi vii III7': 0.03,
  'V7 III III7': 0.03, 'V7 I #IV7': 0.03, 'bVI7 ii° V7': 0.03, 'i V7 i': 0.03, 'i IV7 iv': 0.03,
  'VI7 ii ii': 0.03, 'I i v': 0.03, 'I ii v': 0.03, 'V7 I biii': 0.03, 'V II iii': 0.03,
  'iii IV ii': 0.03, 'vii III7 vi': 0.03, 'vii° III7 vi': 0.03, 'iii vi ii': 0.03,
  'i i ii°': 0.03, 'bvi° vi° bvii°': 0.03, 'I II7 bvi°': 0.03, 'I7 IV vii°': 0.03,
  'I ii vii°': 0.03, 'I7 V I': -0.03, 'I vii I': -0.03, 'III I V': -0.03, 'vi vi I': -0.03,
  'VI7 ii I': -0.03, 'II7 II V': -0.03, 'ii IV V': -0.03, 'I iii IV': -0.03, 'IV bVII I': -0.03,
  'IV v I': -0.03, 'IV vi I': -0.03, 'VI7 ii IV': -0.03, 'VI I V': -0.03, 'ii I I': -0.03,
  'V V7 IV': -0.03, 'bII V7 I': -0.03, 'V V V7': -0.03, 'V7 ii V7': -0.03, 'bii° II II7': -0.03,
  'I V7 II7': -0.03, 'I I V7': -0.03, 'vi III III7': -0.03, 'bVII I V7': -0.03,
  'bVI7 bII V7': -0.03, 'I7 #iv° VII7': -0.03, 'ii V7 ii': -0.03, 'ii iii iv': -0.03,
  'ii V7 vi': -0.03, 'V7 I7 iv': -0.03, 'v° I7 iv': -0.03, 'IV IV iii': -0.03,
  'V I vii°': -0.03, 'I7 I I': -0.04, 'I7 IV I': -0.04, 'IV I IV': -0.04, 'I I7 I': -0.04,
  'I II7 I': -0.04, 'i V7 I': -0.04, 'I vii° I': -0.04, '#iv° II7 V': -0.04, 'bVII V I': -0.04,
  'IV ii V': -0.04, 'III7 vi V': -0.04, 'bVI bII7 I': -0.04, 'V7 I I': -0.04,
  'IV IV7 bVII': -0.04, 'I bVII V': -0.04, 'I i V': -0.04, 'vii° V V': -0.04,
  'iii vii° I': -0.04, 'II7 V I': -0.04, 'I VII bVII': -0.04, 'VI7 VI7 V': -0.04,
  'bii #IV7 VII': -0.04, 'vi II7 V': -0.04, 'vi ii V': -0.04, 'II7 I II7': -0.04,
  'VI7 bVII7 VI7': -0.04, 'V7 II7 V7': -0.04, 'vi v I7': -0.04, 'I IV7 III7': -0.04,
  'V7 #IV7 VII7': -0.04, 'ii IV V7': -0.04, 'VI7 V II7': -0.04, 'bii ii V7': -0.04,
  'I7 IV V7': -0.04, 'i ii V7': -0.04, 'iii vi VII7': -0.04, 'IV7 bVII bIII7': -0.04,
  'I7 IV7 bVII7': -0.04, 'bII7 #iv VII7': -0.04, 'vii iii VI7': -0.04, 'V7 bii #IV7': -0.04,
  'ii iv iii': -0.04, 'bVII IV ii': -0.04, 'v I7 i': -0.04, 'vi vi ii': -0.04,
  'II7 III vi': -0.04, 'vi ii iii': -0.04, 'I7 #iv° v': -0.04, 'IV I ii': -0.04,
  'bii° #IV7 vii': -0.04, 'IV I iii': -0.04, 'v I7 #iv': -0.04, 'vi IV vii°': -0.04,
  'V I bii°': -0.04, 'III vi vii°': -0.04, 'V V #iv°': -0.04, 'I I I': -0.05, 'V I V': -0.05,
  'iv I IV': -0.05, 'IV bVII V': -0.05, 'I bii° II': -0.05, 'bVI V7 I': -0.05, 'v ii I': -0.05,
  'ii bvi° VI': -0.05, 'bii° ii VI': -0.05, 'II V I': -0.05, 'v I IV': -0.05, 'ii VI I': -0.05,
  'I7 IV7 bVII': -0.05, 'I vi VII': -0.05, 'V I V7': -0.05, 'I I7 I7': -0.05,
  'II7 V7 II7': -0.05, 'III7 vi V7': -0.05, 'V7 #iv VII7': -0.05, 'ii ii V7': -0.05,
  'vii ii V7': -0.05, 'V7 I7 IV7': -0.05, 'VI ii V7': -0.05, 'iii IV iii': -0.05,
  'I7 VII7 iii': -0.05, 'vi iii ii': -0.05, 'ii VI vi': -0.05, 'ii I vi': -0.05,
  'II7 V7 i': -0.05, 'VI7 II7 v': -0.05, 'vii° I vii°': -0.05, 'III7 vi vii°': -0.05,
  'III I IV': -0.06, 'IV IV bVII': -0.06, 'bVII iii° IV': -0.06, 'iii° IV I': -0.06,
  'V I IV': -0.06, 'vii III7 VI': -0.06, 'iv ii V7': -0.06, 'III vi V7': -0.06,
  'III ii V7': -0.06, 'vi V II7': -0.06, 'I7 i IV7': -0.06, 'I V7 V7': -0.06,
  'vii° V V7': -0.06, 'bIII7 bVI bII7': -0.06, 'VI7 ii V7': -0.06, 'IV7 vii III7': -0.06,
  'II7 V ii': -0.06, 'vi VII iii': -0.06, 'II V vi': -0.06, 'II7 bvi° vi': -0.06,
  'ii° V7 i': -0.06, 'I bii° V': -0.07, 'ii I bVII': -0.07, '#iv VII7 III': -0.07,
  'III7 ii V7': -0.07, 'iii ii V7': -0.07, 'bIII7 bVI V7': -0.07, 'bIII ii V7': -0.07,
  'V7 V7 I7': -0.07, 'VII7 iii ii': -0.07, 'II7 V vi': -0.07, 'V ii vii°': -0.07,
  'V I I': -0.08, 'v V7 I': -0.08, 'i IV7 bVII': -0.08, 'bvii bIII7 bVI': -0.08,
  '#iv° VII7 III': -0.08, 'ii vi I': -0.08, 'bVII ii V7': -0.08, 'III V7 I': -0.09,
  'bVI ii V7': -0.10, 'ii V7 bii': -0.10, 'V7 I V7': -0.12, 'iv bVII7 bIII': -0.13,
  'II ii V7': -0.13, 'ii V7 i': -0.13, 'iii VI7 II': -0.15]).
key_weights(any, minor, begins_three, [
  'IV7 vii° i': 0.16, 'i bvii bIII7': 0.15, 'I7 iv bVII7': 0.15, 'i iv bVII7': 0.14,
  'ii° V7 i': 0.14, 'bVI7 V7 i': 0.12, 'V7 i bvii': 0.11, 'V7 i bVII': 0.10, 'vii° i V': 0.10,
  'II7 V7 i': 0.10, 'V7 i bII': 0.09, 'I7 bvii I7': 0.09, '#iv° V V7': 0.09,
  'bvii I7 bvii': 0.09, 'V i v': 0.09, 'i V v': 0.09, 'ii vii° i': 0.09, 'V i bVI': 0.08,
  'i bVII bIII': 0.08, 'ii° i V': 0.08, '#iv° i V7': 0.08, 'i bVII bVII7': 0.08,
  'IV V7 i': 0.08, 'IV7 V7 i': 0.08, 'bII i bII': 0.07, '#IV? V V': 0.07, 'V bIII bVI': 0.07,
  'V bIII bVII': 0.07, 'i ii° bIII': 0.07, 'V V7 I': 0.07, 'bII i V': 0.07, 'i bII bIII7': 0.07,
  'bVI V i': 0.07, 'i iv v': 0.07, 'II V II': 0.06, 'iv #iv° V': 0.06, 'i bVII7 bIII': 0.06,
  'V i bVII': 0.06, 'V7 i bIII': 0.06, 'i IV7 bVII': 0.06, 'II7 v II7': 0.06,
  'bII7 i bII7': 0.06, 'V i bVII7': 0.06, 'V7 i bVII7': 0.06, 'bIII bVI7 V7': 0.06,
  'II7 V V7': 0.06, 'ii° V V7': 0.06, 'ii° i V7': 0.06, 'i biii bVI7': 0.06, 'i bII i': 0.06,
  'vi II vi': 0.06, 'i IV7 i': 0.06, 'V7 i v': 0.06, 'vi° bVII i': 0.06, 'bVI V7 i': 0.06,
  'i I7 iv': 0.06, 'i iii° iv': 0.06, 'IV7 V i': 0.06, 'ii° V i': 0.06, 'ii V7 i': 0.06,
  'ii° vii° i': 0.06, 'bVII7 bIII bVII': 0.05, 'i V7 I': 0.05, 'II v II': 0.05,
  'II vi II': 0.05, 'V V7 bVI': 0.05, 'V7 i bVI': 0.05, 'vii° i bII': 0.05, 'i v II': 0.05,
  'iv bVII bVI': 0.05, 'v IV bVII': 0.05, 'bVII7 bVII7 bIII': 0.05, 'i i IV': 0.05,
  'ii° ii° V': 0.05, 'i bII #IV': 0.05, 'bVI bVII7 bIII': 0.05, 'i bIII7 bVI': 0.05,
  'iv V bIII': 0.05, 'i bIII bVII': 0.05, 'i V bVII': 0.05, 'bVII bVII bVII7': 0.05,
  'i V I7': 0.05, 'I7 bVII I7': 0.05, 'bVII7 bIII7 bVII7': 0.05, 'bIII7 bVII7 bIII7': 0.05,
  'IV7 i IV7': 0.05, 'V7 iv bVII7': 0.05, 'bvi v I7': 0.05, 'bII i V7': 0.05,
  'bVII7 bIII bVI7': 0.05, 'VI7 ii V7': 0.05, 'i bII7 i': 0.05, 'bIII7 bVI iv': 0.05,
  'VI7 ii ii': 0.05, '#iv° V7 i': 0.05, 'V I ii': 0.05, 'i II7 v': 0.05, 'iv V7 i': 0.05,
  'iv bVII7 i': 0.05, 'IV vii° i': 0.05, 'II7 bII7 i': 0.05, 'V7 i iv': 0.05, 'bII V i': 0.05,
  'v IV vii°': 0.05, 'IV IV vii°': 0.05, 'bIII i vi°': 0.05, 'vii° i #iv°': 0.05,
  'bII bII bII': 0.04, 'bIII bVI bIII': 0.04, 'I7 IV I': 0.04, 'V II V': 0.04, 'I I7 I': 0.04,
  'bVII I7 bVII': 0.04, 'bVII i bVII': 0.04, 'I iv I': 0.04, 'II V V': 0.04, 'i v IV': 0.04,
  'bVII I IV': 0.04, 'bVII bIII IV': 0.04, 'v i II': 0.04, 'iv vii° I': 0.04, 'i V bVI': 0.04,
  'vii° #iv° V': 0.04, 'ii° V I': 0.04, 'biii bvi bII': 0.04, 'II7 V II7': 0.04,
  'bVI7 bII bVI7': 0.04, 'V V7 V7': 0.04, 'II v II7': 0.04, 'bvi bII bVII7': 0.04,
  'iv i V7': 0.04, 'i vi° II7': 0.04, 'i bIII bIII7': 0.04, 'vii° i II7': 0.04,
  'v i bVII7': 0.04, 'vii bvii bIII7': 0.04, 'ii I V7': 0.04, 'V7 bvii bIII7': 0.04,
  'iv i II7': 0.04, 'VI7 II7 V7': 0.04, 'I7 bvii i': 0.04, 'bII bVII7 biii': 0.04,
  'I7 I iv': 0.04, 'II v v': 0.04, 'VI ii ii': 0.04, 'I7 iv iv': 0.04, 'v i i': 0.04,
  'bvii I iv': 0.04, 'IV7 bVII i': 0.04, 'i bVII v': 0.04, 'i i v': 0.04, 'VI7 ii iii': 0.04,
  'bVI iii° iv': 0.04, 'iii VI7 ii': 0.04, 'iii° VI7 ii': 0.04, 'iii° I iii°': 0.04,
  'ii ii iii°': 0.04, 'bIII7 bVI vi°': 0.04, 'V i ii°': 0.04, 'vii° i vi°': 0.04, 'I V I': 0.03,
  'bII bVI7 bII': 0.03, 'bVI bVI bVII': 0.03, 'iv V V': 0.03, 'iv II7 V': 0.03, 'iv i V': 0.03,
  'i bVI bIII': 0.03, 'V IV bVII': 0.03, 'bVI V I': 0.03, 'bVII bVII7 bIII': 0.03,
  'ii° #iv° V': 0.03, 'bIII vi° bVI': 0.03, 'bVI i bIII': 0.03, 'V bVII bIII': 0.03,
  'biii° VII VII': 0.03, '#IV iv bIII': 0.03, 'V7 I IV': 0.03, 'bVI bIII #IV': 0.03,
  'ii vii° I': 0.03, 'i V7 I7': 0.03, 'I7 bVII7 I7': 0.03, 'bIII bvii bIII7': 0.03,
  'i bvii I7': 0.03, 'iv #iv° V7': 0.03, '#IV7 iv bVII7': 0.03, 'ii iii VI7': 0.03,
  'ii iii° VI7': 0.03, 'I7 IV7 bVII7': 0.03, 'i bVII7 bVII7': 0.03, 'VI7 bVI7 V7': 0.03,
  'bVII7 bIII VI7': 0.03, 'I7 bVII i': 0.03, 'i v i': 0.03, 'IV7 bVII v': 0.03,
  'ii° V7 iv': 0.03, 'i I iv': 0.03, 'I I7 iv': 0.03, 'bIII7 V7 i': 0.03, 'bII7 i bvii': 0.03,
  'V7 bVI iv': 0.03, 'I iv bvii': 0.03, 'iii° iv iii°': 0.03, 'IV bVII vi°': 0.03,
  'bVII bIII ii°': 0.03, 'bVII7 bIII iii°': 0.03, 'i iv #iv°': 0.03, 'V7 bVI ii°': 0.03,
  'i v vi°': 0.03, 'bvii iv v°': 0.03, 'I v I': -0.03, 'v bIII bVI': -0.03,
  'bIII bVII IV': -0.03, 'iv bIII7 bVI': -0.03, 'bIII bVI V': -0.03, 'i IV7 V': -0.03,
  'i IV7 bVI': -0.03, 'I i bVI': -0.03, 'I7 IV bVII': -0.03, 'bVII7 iv bVII7': -0.03,
  'bIII ii° V7': -0.03, 'bVII7 bIII i': -0.03, 'bVII i i': -0.03, 'iii° iv i': -0.03,
  'bIII V i': -0.03, 'i vi° ii°': -0.03, 'bVI bIII bVI': -0.04, 'V7 i V': -0.04,
  'v v bVI': -0.04, 'II v bIII': -0.04, 'IV7 bVII V': -0.04, 'IV IV7 bVII': -0.04,
  'iv i bVII': -0.04, 'vi° bVII bIII': -0.04, 'i V V': -0.04, 'I i V': -0.04,
  'bIII vi° bVII': -0.04, 'vi° bVII V': -0.04, 'v bVII IV': -0.04, 'v iii° IV': -0.04,
  'V7 V V7': -0.04, 'V7 ii V7': -0.04, 'ii ii° V7': -0.04, 'vi° ii° V7': -0.04, 'I V i': -0.04,
  'v iv v': -0.04, 'bVII bVII7 i': -0.04, 'bIII i v': -0.04, 'v V i': -0.04, 'i bII iv': -0.04,
  'v V7 i': -0.04, 'i i iv': -0.04, 'IV bVII i': -0.04, 'V7 i ii': -0.04, 'i vi° v': -0.04,
  'i i vi': -0.04, 'i IV7 vii': -0.04, 'i i vii°': -0.04, 'bIII bIII bIII': -0.05,
  'IV IV bVII': -0.05, 'IV bVII bVII': -0.05, 'IV7 IV7 bVII': -0.05, 'bIII IV7 bVII': -0.05,
  'bii #IV7 VII': -0.05, '#iv VII7 III': -0.05, 'v i V7': -0.05, 'IV7 ii° V7': -0.05,
  'i V7 V7': -0.05, 'I7 iv V7': -0.05, 'V7 i #IV7': -0.05, 'V7 V i': -0.05, 'V i i': -0.05,
  'V vii° i': -0.05, 'iv I i': -0.05, 'v i iv': -0.05, 'i IV7 ii°': -0.05, 'V i vi°': -0.05,
  'i i vi°': -0.05, 'iv bVII7 bIII': -0.06, 'vi II7 V': -0.06, 'vii III7 VI': -0.06,
  'ii° V7 I': -0.06, 'i ii V7': -0.06, 'i i i': -0.06, 'I7 iv i': -0.06, 'bIII i iv': -0.06,
  'bVII bIII iv': -0.06, 'bIII vii° i': -0.06, 'vii° i vii°': -0.06, 'i i ii°': -0.06,
  'iv i ii°': -0.06, 'bIII i ii°': -0.06, 'IV7 bVII bIII': -0.07, 'I7 IV7 bVII': -0.07,
  'V7 I i': -0.07, 'bVI bIII7 bVI': -0.08, 'bIII i V': -0.08, 'iv bvii bIII7': -0.08,
  'I iv i': -0.08, 'v° I7 iv': -0.08, 'bvi bII7 #IV': -0.09, 'V i V7': -0.09, 'V i V': -0.10,
  'biii bVI7 bII': -0.10, 'v I7 IV': -0.11, 'V7 i V7': -0.11, 'V7 i i': -0.11]).
key_weights(classical, major, begins_three, [
  'ii I V7': 0.13, 'I I7 IV': 0.12, 'I V II': 0.11, 'V bvi° vi': 0.10, 'II V II': 0.09,
  'I IV bVII': 0.09, 'vii° I II7': 0.09, 'IV vii° I': 0.08, 'vii° I VI': 0.08, 'V7 I7 IV': 0.08,
  '#iv° I V7': 0.08, 'V7 I v': 0.08, 'ii #iv° V': 0.07, 'ii V I': 0.07, 'ii vii° I': 0.07,
  'VI7 II ii': 0.07, 'V7 I ii': 0.07, 'I III7 vi': 0.07, 'I iii vi': 0.07, 'vii° I #iv°': 0.07,
  'I vi vii°': 0.07, 'III vi III': 0.06, 'vii° I V': 0.06, 'II7 V II7': 0.06,
  'vi vi VII7': 0.06, 'II7 I V7': 0.06, 'V V II7': 0.06, 'IV V vi': 0.06, 'VI VI7 ii': 0.06,
  'I IV v': 0.06, 'V7 I iii': 0.06, 'I V7 vi': 0.06, 'I v iii°': 0.06, 'bVI bVI bVI': 0.05,
  'bVII IV7 bVII': 0.05, 'V #iv° V': 0.05, 'III iii IV': 0.05, 'IV II V': 0.05,
  'I vii° III': 0.05, 'ii I V': 0.05, 'IV I II': 0.05, 'V vii° III': 0.05, 'V7 I IV': 0.05,
  'VI7 ii VI7': 0.05, 'IV I II7': 0.05, 'I ii ii': 0.05, 'vii° I ii': 0.05, 'VI7 ii ii': 0.05,
  'VII7 iii iii': 0.05, 'iv V7 i': 0.05, 'V7 i iv': 0.05, 'bii° ii bii°': 0.05,
  'bII bII bII': 0.04, 'VII #IV VII': 0.04, 'V7 vi V': 0.04, 'III7 vi III': 0.04,
  'iii I IV': 0.04, 'vii° V7 I': 0.04, 'II V III': 0.04, 'I vi II': 0.04, 'IV #iv° V': 0.04,
  'ii iii IV': 0.04, 'vi ii I': 0.04, 'I ii III': 0.04, 'V7 I II': 0.04, 'ii VI VI': 0.04,
  'I II7 V': 0.04, 'IV II7 I': 0.04, 'IV #iv° I': 0.04, 'iii ii I': 0.04, 'ii #iv° I': 0.04,
  'I I I7': 0.04, 'bIII7 bVI bIII7': 0.04, 'VI7 II VI7': 0.04, 'I V7 I7': 0.04,
  'VI ii VI7': 0.04, 'III7 vi III7': 0.04, 'VII7 iii VII7': 0.04, 'V7 I VI7': 0.04,
  'IV ii V7': 0.04, 'I V III7': 0.04, 'ii° I V7': 0.04, 'vi vi II7': 0.04, 'V7 I II7': 0.04,
  'v II II7': 0.04, 'ii VI7 VI7': 0.04, 'i V7 i': 0.04, 'v II7 v': 0.04, 'i i i': 0.04,
  'ii bii° ii': 0.04, 'V V vi': 0.04, 'V ii vi': 0.04, 'I vi iii': 0.04, 'i i iv': 0.04,
  'V vii° i': 0.04, 'V vi ii': 0.04, 'V7 vi ii': 0.04, 'V iii ii': 0.04, 'vi biii° iii': 0.04,
  'V I iii': 0.04, 'I bvi° vi': 0.04, 'iii° IV iii°': 0.04, '#iv° V #iv°': 0.04,
  'I vi bvi°': 0.04, 'IV V IV': 0.03, '#IV VII #IV': 0.03, 'I ii I': 0.03, 'I ii° I': 0.03,
  'IV iii° IV': 0.03, 'iii IV IV': 0.03, 'VI VI II': 0.03, 'I IV IV': 0.03, 'I iii IV': 0.03,
  'III vi VI': 0.03, 'I I V': 0.03, 'V7 vi III': 0.03, 'vi II7 V': 0.03, 'VII III VII7': 0.03,
  'I7 IV I7': 0.03, 'bIII7 bIII7 bIII7': 0.03, 'V i V7': 0.03, '#IV? I V7': 0.03,
  'I IV IV7': 0.03, 'III VII7 VII7': 0.03, 'I7 IV VI7': 0.03, 'V7 III III7': 0.03,
  'ii bVII I7': 0.03, 'iv V7 iv': 0.03, 'ii ii ii': 0.03, 'V I vi': 0.03, 'VI VI ii': 0.03,
  'II II7 v': 0.03, 'VI7 VI7 ii': 0.03, 'VII7 VII7 iii': 0.03, 'i v iv': 0.03, '#iv° V i': 0.03,
  'IV bii° ii': 0.03, 'iii IV ii': 0.03, 'ii ii #iv°': 0.03, 'I II7 bvi°': 0.03,
  'I ii vii°': 0.03, 'IV bVII V': -0.03, 'IV I V': -0.03, 'bVII V7 I': -0.03, 'vi vi I': -0.03,
  'VII7 iii IV': -0.03, 'bVII I IV': -0.03, 'I IV V': -0.03, 'VI7 VI7 V': -0.03,
  'ii V7 I': -0.03, 'bii° II II7': -0.03, 'V I I7': -0.03, 'VI7 V II7': -0.03, 'I I V7': -0.03,
  'vi III III7': -0.03, 'I bii° ii': -0.03, 'II7 V vi': -0.03, 'vi vi iii': -0.03,
  'V I vii°': -0.03, 'i V7 I': -0.04, 'I vii° I': -0.04, '#iv° II7 V': -0.04,
  'III7 vi IV': -0.04, 'VII7 iii I': -0.04, 'V I VI': -0.04, 'IV ii V': -0.04,
  'I bii° II': -0.04, 'vi I I': -0.04, 'iii I V': -0.04, 'IV bVII bVII': -0.04, 'V7 I I': -0.04,
  'IV IV7 bVII': -0.04, 'vii° V V': -0.04, 'bii° ii VI': -0.04, 'iii vii° I': -0.04,
  'ii VI I': -0.04, 'I vi VII': -0.04, 'V V V7': -0.04, 'V I V7': -0.04, 'I V7 V7': -0.04,
  'II7 III vi': -0.04, 'vi VII iii': -0.04, 'II V vi': -0.04, 'V I bii°': -0.04,
  'III vi vii°': -0.04, 'V V #iv°': -0.04, 'III I IV': -0.05, 'bVII iii° IV': -0.05,
  'ii bvi° VI': -0.05, 'v I IV': -0.05, 'I I7 I7': -0.05, 'III vi V7': -0.05, 'vi V II7': -0.05,
  'I7 IV V7': -0.05, 'vi iii ii': -0.05, 'ii VI vi': -0.05, 'ii I vi': -0.05,
  'vii° I vii°': -0.05, 'I vi #iv°': -0.05, 'III7 vi vii°': -0.05, 'ii I IV': -0.06,
  'III7 vi V': -0.06, 'iii° IV I': -0.06, 'II7 V I': -0.06, 'ii IV V7': -0.06,
  'vii° V V7': -0.06, 'II7 V ii': -0.06, 'II7 bvi° vi': -0.06, 'I7 IV vi': -0.06,
  'vi IV vii°': -0.06, 'I I I': -0.07, 'V I V': -0.07, 'V I I': -0.07, 'V ii vii°': -0.07,
  'v V7 I': -0.08, 'v I7 IV': -0.08, 'ii vi I': -0.09, 'II V I': -0.11, 'V7 I V7': -0.15]).
key_weights(classical, minor, begins_three, [
  'IV7 vii° i': 0.16, 'i bVII bIII': 0.12, 'V i bVII': 0.10, 'V7 i bVII': 0.10,
  'i IV7 bVII': 0.10, 'V V7 I': 0.09, 'vii° i V': 0.09, '#iv° V V7': 0.09, 'i V v': 0.09,
  'ii° V7 i': 0.09, 'ii vii° i': 0.09, 'ii° i V': 0.08, 'i bVII bVII7': 0.08, 'V i v': 0.08,
  'i v i': 0.08, 'IV7 V7 i': 0.08, '#IV? V V': 0.07, 'V bIII bVII': 0.07, 'i ii° bIII': 0.07,
  'V7 i bIII': 0.07, 'II7 v II7': 0.07, '#iv° i V7': 0.07, 'V7 i IV7': 0.07, 'bVI V i': 0.07,
  'i II7 v': 0.07, 'V V7 bVI': 0.06, 'V i bVI': 0.06, 'iv #iv° V': 0.06, 'i bII bIII7': 0.06,
  'II7 V V7': 0.06, 'ii° V V7': 0.06, 'ii° i V7': 0.06, 'vi° bVII i': 0.06, 'i iii° iv': 0.06,
  'IV7 V i': 0.06, 'IV V7 i': 0.06, 'ii° V i': 0.06, 'i IV7 bvii': 0.06, 'ii° vii° i': 0.06,
  'bVII7 bIII bVII': 0.05, 'I iv I': 0.05, 'II v II': 0.05, 'V bIII bVI': 0.05,
  'vii° i bII': 0.05, 'i v II': 0.05, 'i bVI bIII': 0.05, 'v IV bVII': 0.05, 'ii° ii° V': 0.05,
  'i bII #IV': 0.05, 'V7 i bII': 0.05, 'bII i V': 0.05, 'v bVI bIII': 0.05, 'iv V bIII': 0.05,
  'i IV bVII': 0.05, 'i V bVII': 0.05, 'II7 V II7': 0.05, 'bVI7 bII bVI7': 0.05, 'i V I7': 0.05,
  'i bVII v': 0.05, 'i i v': 0.05, 'i iv v': 0.05, 'IV vii° i': 0.05, 'v IV vii°': 0.05,
  'IV IV vii°': 0.05, 'bIII i vi°': 0.05, 'vii° i #iv°': 0.05, 'bII bVI7 bII': 0.04,
  'bIII iv bIII': 0.04, 'i i bII': 0.04, 'V7 i bVI': 0.04, 'iv bVII bVI': 0.04,
  'i V bIII': 0.04, 'V IV bVII': 0.04, 'II V V': 0.04, 'bVII bIII IV': 0.04,
  'bVI bVII7 bIII': 0.04, 'v i II': 0.04, 'iv vii° I': 0.04, 'i bIII7 bVI': 0.04,
  'vii° #iv° V': 0.04, 'V bVII IV': 0.04, 'i bIII bVII': 0.04, 'ii° V I': 0.04, 'ii V7 I': 0.04,
  'i v bVII': 0.04, 'ii vii° I': 0.04, 'bVII bVII bVII7': 0.04, 'V V7 V7': 0.04,
  'II v II7': 0.04, 'iv i V7': 0.04, 'i bIII bIII7': 0.04, 'vii° i II7': 0.04,
  'V i bVII7': 0.04, 'i iv bVII7': 0.04, 'V7 i v': 0.04, 'bVI V7 i': 0.04, 'I7 I iv': 0.04,
  'i I iv': 0.04, 'i V iv': 0.04, 'I I7 iv': 0.04, 'II v v': 0.04, '#iv° V7 i': 0.04,
  'iv V i': 0.04, 'V I ii': 0.04, 'bVI iii° iv': 0.04, 'V7 I iv': 0.04, 'bII V i': 0.04,
  'iii° I iii°': 0.04, 'bVII bIII ii°': 0.04, 'bVII7 bIII iii°': 0.04, 'vii° i vi°': 0.04,
  'i V7 I': 0.03, 'bVI bVI bVII': 0.03, 'i i IV': 0.03, 'ii° #iv° V': 0.03,
  'biii° VII VII': 0.03, 'bVII bIII bVI': 0.03, 'V7 I IV': 0.03, 'ii V I': 0.03,
  'i vi° II7': 0.03, 'v i bVII7': 0.03, 'i ii° V7': 0.03, 'iv i II7': 0.03, 'v II v': 0.03,
  'I IV ii': 0.03, 'i v ii': 0.03, 'bIII iii° iv': 0.03, 'iii° iv iii°': 0.03,
  'i bVI ii°': 0.03, 'v bVI ii°': 0.03, 'V i ii°': 0.03, 'II7 v vi°': 0.03, 'V7 i ii°': 0.03,
  'iv bIII ii°': 0.03, 'bvii iv v°': 0.03, 'bVI bVI bVI': -0.03, 'II v bIII': -0.03,
  'bIII bVII IV': -0.03, 'IV7 IV7 bVII': -0.03, 'bIII v bVI': -0.03, 'I i V': -0.03,
  'v iv V7': -0.03, 'I V7 V7': -0.03, 'I i V7': -0.03, 'I7 iv i': -0.03, 'bVII i iv': -0.03,
  'I7 iv v': -0.03, 'iii° iv i': -0.03, 'bIII V i': -0.03, 'V7 i V': -0.04, 'IV7 bVII V': -0.04,
  'IV IV7 bVII': -0.04, 'bIII iv bVI': -0.04, 'vi° bVII bIII': -0.04, 'bIII IV7 bVII': -0.04,
  'i iv V': -0.04, 'bIII vi° bVII': -0.04, 'I i bVI': -0.04, 'vi° bVII V': -0.04,
  'IV7 bVII bIII': -0.04, 'v iii° IV': -0.04, 'V7 V V7': -0.04, 'i V7 V7': -0.04,
  'I V7 i': -0.04, 'bVII V i': -0.04, 'bVII bVII7 i': -0.04, 'V7 I i': -0.04, 'i vi° v': -0.04,
  'II7 v i': -0.04, 'v i iv': -0.04, 'i i vii°': -0.04, 'iv bIII bVI': -0.05, 'I I7 IV': -0.05,
  'i V V': -0.05, 'I7 iv V7': -0.05, 'I V i': -0.05, 'V i i': -0.05, 'V vii° i': -0.05,
  'bVII bIII iv': -0.05, 'iv I i': -0.05, 'v° I7 iv': -0.05, 'V i vi°': -0.05, 'i i i': -0.06,
  'V7 V i': -0.06, 'i i iv': -0.06, 'V7 i i': -0.06, 'vii° i vii°': -0.06, 'iv i ii°': -0.06,
  'bIII i ii°': -0.06, 'bVI bIII7 bVI': -0.07, 'IV IV bVII': -0.07, 'bIII V7 i': -0.07,
  'I iv i': -0.08, 'bIII vii° i': -0.08, 'V i V': -0.10, 'bIII i V': -0.10, 'V i V7': -0.10,
  'V7 i V7': -0.10]).
key_weights(pop, minor, begins_three, [
  'bVI V7 i': 0.06, 'IV7 bVII i': 0.06, 'II vi II': 0.05, 'vi II vi': 0.05, 'II V II': 0.04,
  'bII i bII': 0.04, 'i bVII7 bIII': 0.04, 'iv bVI bVII': 0.04, 'bVI i bIII': 0.04,
  'biii bvi bII': 0.04, 'bvi bII bVII7': 0.04, 'V7 i bVII7': 0.04, 'bII bVII7 biii': 0.04,
  'V II V': 0.03, 'I V7 I': 0.03, 'bVII i bVII': 0.03, 'bVII I IV': 0.03, 'i bVII bVI': 0.03,
  'v bIII IV': 0.03, 'ii I V7': 0.03, 'ii iii VI7': 0.03, 'v i i': 0.03, 'bvii I iv': 0.03,
  'iii VI7 ii': 0.03, 'bVII7 biii bvi': 0.03, 'iv i bVII': -0.03, 'bIII i iv': -0.03,
  'bVI bVII bVI': -0.04, 'bIII bII bIII': -0.04, 'bIII iv bIII': -0.04, 'i IV bVII': -0.04,
  'i iv bVII': -0.04, 'i ii V7': -0.04, 'ii V7 i': -0.04, 'bIII bIII bIII': -0.05,
  'V7 i V7': -0.05]).
key_weights(jazz, major, begins_three, [
  'ii V7 I': 0.30, 'v I7 IV': 0.27, 'ii° V7 I': 0.26, 'V7 I IV': 0.12, 'I vii III7': 0.11,
  'ii bII7 I': 0.10, 'I i IV7': 0.10, 'III7 vi II7': 0.10, 'I bvii bIII7': 0.09,
  'I iv bVII7': 0.09, 'I7 IV iv': 0.09, '#iv VII7 iii': 0.09, 'IV #iv° I': 0.08,
  'II7 V7 I': 0.08, 'vi #iv° VII7': 0.08, 'II7 ii V7': 0.08, 'iii #iv° VII7': 0.08,
  'VII7 iii VI7': 0.08, 'I #iv VII7': 0.08, 'V7 I vii': 0.08, 'biii bVI7 ii': 0.08,
  'IV iv I': 0.07, 'I v I7': 0.07, 'I vii° III7': 0.07, 'V7 I IV7': 0.07, 'I bii° ii': 0.07,
  'IV I7 IV': 0.06, 'bVI7 V7 I': 0.06, 'I bIII7 bVI': 0.06, 'V7 I bVI7': 0.06,
  'V7 I VII7': 0.06, 'IV iv bVII7': 0.06, 'I biii bVI7': 0.06, 'VI7 II7 V7': 0.06,
  'VII7 bVII7 VI7': 0.06, 'V7 I #IV7': 0.06, 'IV vii III7': 0.06, 'bVI7 ii V7': 0.06,
  'V7 I bvii': 0.06, 'V7 I bii': 0.06, 'I7 IV vi': 0.06, '#iv° iv iii': 0.06,
  'IV bVII7 iii': 0.06, 'I IV7 bVII': 0.05, 'I7 IV7 I7': 0.05, 'I7 bVII7 I7': 0.05,
  'IV7 i IV7': 0.05, 'VI7 iii VI7': 0.05, 'IV7 iii VI7': 0.05, 'I bii #IV7': 0.05,
  'IV vi II7': 0.05, 'III7 VI7 II7': 0.05, 'VII7 iii° VI7': 0.05, 'i IV7 i': 0.05,
  'vi II7 vii': 0.05, 'VII7 iii #iv°': 0.05, 'I bVI7 bII': 0.04, 'bvi bII7 I': 0.04,
  'II7 bII7 I': 0.04, 'I #IV7 VII': 0.04, 'bVII7 I7 bVII7': 0.04, 'VII7 iii VII7': 0.04,
  'III7 vii° III7': 0.04, '#IV7 ii V7': 0.04, 'I7 IV II7': 0.04, 'bvi° vi II7': 0.04,
  'V7 I bIII7': 0.04, 'V7 I III7': 0.04, 'bVII7 bVI7 V7': 0.04, 'I7 IV bVII7': 0.04,
  'bIII7 ii bII7': 0.04, 'III7 vi bIII7': 0.04, 'VI7 ii bVI7': 0.04, 'bVII7 iii VI7': 0.04,
  'iii VII7 iii': 0.04, 'vi IV7 vi': 0.04, 'vii vi vii': 0.04, 'II7 vii iii': 0.04,
  'bVI7 V7 i': 0.04, 'I7 IV v': 0.04, 'V7 I biii': 0.04, 'I V vi': 0.04, 'I vii vi': 0.04,
  'vii° III7 vi': 0.04, 'vii iii vi': 0.04, 'I IV vii': 0.04, 'V7 I #iv': 0.04,
  'iv bVII7 iii': 0.04, 'V7 I biii°': 0.04, 'I VI7 II': 0.03, 'IV bVII7 I': 0.03,
  'I III7 VI': 0.03, 'I7 IV I7': 0.03, 'vi #iv VII7': 0.03, 'ii vii° III7': 0.03,
  'VI7 ii III7': 0.03, 'IV vii° III7': 0.03, 'bVI7 ii° V7': 0.03, 'I biii° ii': 0.03,
  'vi II7 ii': 0.03, 'V7 i i': 0.03, 'VII7 III7 vi': 0.03, 'vi v v': 0.03, 'V7 I bii°': 0.03,
  'bVI bII7 I': -0.03, 'II V7 I': -0.03, 'biii bVI7 bII': -0.03, 'VI7 bVII7 VI7': -0.03,
  'VI7 V7 VI7': -0.03, 'V ii V7': -0.03, 'I IV7 III7': -0.03, 'V7 #IV7 VII7': -0.03,
  'ii V7 V7': -0.03, 'vii iii VI7': -0.03, 'bVI7 bII V7': -0.03, 'vii III7 VI': -0.04,
  'IV ii V7': -0.04, 'iv ii° V7': -0.04, 'bii ii V7': -0.04, 'vii ii V7': -0.04,
  'VI7 II V7': -0.04, 'II7 V7 I7': -0.04, 'V7 bii #IV7': -0.04, 'ii I ii': -0.04,
  'I7 VII7 iii': -0.04, 'v I7 i': -0.04, 'IV I ii': -0.04, 'V7 I7 iv': -0.04, 'v I7 #iv': -0.04,
  'I IV I': -0.05, 'bVI V7 I': -0.05, 'V7 ii V7': -0.05, 'III7 ii V7': -0.05,
  'iii ii V7': -0.05, 'V7 #iv VII7': -0.05, 'I7 i IV7': -0.05, 'bVII ii V7': -0.05,
  'I7 IV7 bVII7': -0.05, 'VI ii V7': -0.05, 'ii V7 ii': -0.05, 'ii iv iii': -0.05,
  'ii V7 vi': -0.05, 'ii° V7 i': -0.05, 'vi° II7 v': -0.05, 'III7 vi ii': -0.05,
  'I ii I': -0.06, 'V V7 I': -0.06, 'i IV7 bVII': -0.06, 'V7 V7 I7': -0.06,
  'bIII7 bVI bII7': -0.06, 'IV7 vii III7': -0.06, 'I V7 I': -0.07, '#iv VII7 III': -0.07,
  'iv ii V7': -0.07, 'III ii V7': -0.07, 'III V7 I': -0.08, 'bvii bIII7 bVI': -0.08,
  'bIII ii V7': -0.08, 'V7 I7 IV7': -0.08, 'VI7 ii V7': -0.08, 'bVI ii V7': -0.08,
  'VII7 iii ii': -0.08, '#iv° VII7 III': -0.09, 'bIII7 bVI V7': -0.09, 'ii V7 bii': -0.10,
  'iii VI7 II': -0.12, 'II ii V7': -0.12, 'ii V7 i': -0.12, 'vi II7 V': -0.14,
  'iv bVII7 bIII': -0.15]).
key_weights(pop, major, begins_three, [
  '#IV VII #IV': 0.06, 'VII #IV VII': 0.06, 'bVII IV I': 0.06, 'II7 V7 I': 0.06,
  'bVI bII bVI': 0.05, 'iv v bVI': 0.05, '#IV III VII': 0.05, 'II #iv V': 0.05,
  'II7 IV I': 0.05, 'V iii vi': 0.05, 'V II #iv': 0.05, 'bIII iv bIII': 0.04, '#iv V V': 0.04,
  'vii iii I': 0.04, 'III VII #IV': 0.04, 'I vi II': 0.04, 'II IV V': 0.04, 'IV I bVII': 0.04,
  'IV V7 I': 0.04, 'vi vi IV': 0.04, 'VI II V': 0.04, 'ii V I': 0.04, 'III7 vi III7': 0.04,
  'IV I II7': 0.04, 'vi II7 V7': 0.04, 'v IV v': 0.04, 'vi III7 vi': 0.04, 'i i i': 0.04,
  'V I vi': 0.04, 'VII bvi bii': 0.04, 'IV bVII vi': 0.04, 'III VII bvi': 0.04,
  'iii ii vi': 0.04, 'bIII I bIII': 0.03, 'I iii II': 0.03, 'bii #IV III': 0.03,
  'v ii bVII': 0.03, 'IV bIII bVII': 0.03, '#IV bvi VII': 0.03, 'bVI bvi bIII': 0.03,
  'vi II7 IV': 0.03, 'bvi VII #IV': 0.03, 'I IV bVII': 0.03, 'bvi bii #IV': 0.03,
  'I7 bII I7': 0.03, 'I ii V7': 0.03, 'III7 vi II7': 0.03, 'vi iii V7': 0.03,
  'iv bIII iv': 0.03, 'VII #IV bvi': 0.03, 'IV V iii': 0.03, 'I7 IV I': -0.03, 'I V I': -0.03,
  'IV I IV': -0.03, 'I I7 I': -0.03, 'I ii I': -0.03, 'I V IV': -0.03, 'IV iv I': -0.03,
  'IV vi I': -0.03, 'iii ii V7': -0.03, 'bVII I V7': -0.03, 'iii IV iii': -0.03,
  'I IV I': -0.04, 'iv I IV': -0.04, 'V vi V': -0.04, 'ii IV V': -0.04, 'vi I V': -0.04,
  'vi ii V': -0.04, 'V7 I V7': -0.04, 'IV I iii': -0.04, 'I II7 I': -0.05, 'ii I7 IV': -0.05,
  'I iii IV': -0.05, 'IV bVII I': -0.05, 'I I V': -0.06, 'ii I bVII': -0.07, 'V I IV': -0.09]).
key_weights(blues, major, begins_three, [
  'IV7 I7 V7': 0.08, 'V7 IV7 I': 0.06, 'V7 IV7 I7': 0.06, 'I IV7 I': 0.05, 'IV7 I V7': 0.03]).
key_weights(jazz, minor, begins_three, [
  'i bvii bIII7': 0.16, 'I7 iv bVII7': 0.16, 'i iv bVII7': 0.11, 'ii V7 i': 0.10,
  'V7 i bvii': 0.09, 'bVI7 V7 i': 0.09, 'ii° V7 i': 0.09, 'bVII7 bVII7 bIII': 0.08,
  'I7 bvii I7': 0.08, 'bvii I7 bvii': 0.08, 'II7 V7 i': 0.08, 'bII7 i bII7': 0.06,
  'bIII bVI7 V7': 0.06, 'i biii bVI7': 0.06, 'bVII7 bIII bVI7': 0.06, 'bvi v I7': 0.05,
  'i bII7 i': 0.05, 'i IV7 i': 0.05, 'iv bVII7 i': 0.05, 'II7 bII7 i': 0.05, 'V7 i iv': 0.05,
  'bIII bvi bIII': 0.04, 'i bIII7 bVI': 0.04, 'IV7 i IV7': 0.04, 'vii bvii bIII7': 0.04,
  'ii iii° VI7': 0.04, 'V7 bvii bIII7': 0.04, 'iv I7 iv': 0.04, 'I7 bvii i': 0.04,
  'VI7 ii ii': 0.04, 'iii° VI7 ii': 0.04, 'ii ii iii°': 0.04, 'bII i bII': 0.03,
  'IV7 bVII7 bIII': 0.03, 'I7 bVII7 I7': 0.03, 'bIII bvii bIII7': 0.03, '#IV7 iv bVII7': 0.03,
  'I7 IV7 bVII7': 0.03, 'VI7 II7 V7': 0.03, 'bII7 i bvii': 0.03, 'v I7 iv': 0.03,
  'bVI v iv': -0.03, 'i IV7 ii°': -0.03, 'bii #IV7 VII': -0.04, '#iv VII7 III': -0.04,
  'vii III7 VI': -0.04, 'IV7 ii° V7': -0.04, 'i II7 V7': -0.04, 'V7 i II7': -0.04,
  'i iv i': -0.04, 'i i vi': -0.04, 'i IV7 vii': -0.04, 'I7 iv ii°': -0.04, 'i vi° ii°': -0.04,
  'i i vi°': -0.04, 'ii V7 I': -0.05, 'V7 i #IV7': -0.05, 'V7 i ii': -0.05, 'v° I7 iv': -0.05,
  'i i ii°': -0.05, 'bVII7 bIII bVI': -0.06, 'iii VI7 II': -0.06, 'bvi bII7 #IV': -0.06,
  'vi II7 V': -0.06, 'biii bVI7 bII': -0.07, 'i V7 i': -0.07, 'ii° V7 I': -0.08,
  'i IV7 bvii': -0.08, 'i IV7 bVII': -0.09, 'V7 i i': -0.09, 'iv bVII7 bIII': -0.10]).
key_weights(any, major, ahead, [
  'ii': 0.14, '#iv°': 0.14, 'II7': 0.12, 'V7': 0.12, 'VI7': 0.12, 'I': 0.11, 'vi': 0.11,
  'IV': 0.09, 'V': 0.09, 'I7': 0.09, '#IV?': 0.09, 'vii°': 0.08, 'iii°': 0.07, 'I?': 0.07,
  'ii°': 0.06, 'iii': 0.05, 'bii°': 0.05, 'VI?': -0.03, 'bVII': -0.04, 'II?': -0.04,
  'VII?': -0.04, 'bII?': -0.05, 'bIII?': -0.05, 'IV7': -0.06, 'II': -0.07, 'III': -0.07,
  'III?': -0.07, 'VII7': -0.08, 'bIII': -0.09, 'bIII7': -0.09, 'VI': -0.10, 'vi°': -0.11,
  'bII': -0.12, 'bVI7': -0.12, 'v°': -0.13, 'i°': -0.15, 'iv°': -0.16, 'bII7': -0.19,
  'vii': -0.19, '#IV': -0.20, 'VII': -0.20, 'bvii°': -0.22, 'bii': -0.27, 'bvi': -0.27,
  '#IV7': -0.28, '#iv': -0.28, 'biii': -0.30, 'bvii': -0.32]).
key_weights(any, minor, ahead, [
  'bIII': 0.17, 'i': 0.16, 'iv': 0.15, 'V7': 0.14, 'bVII7': 0.12, 'bVI': 0.09, 'v': 0.09,
  'ii°': 0.09, 'iii°': 0.09, '#IV?': 0.09, 'I': 0.08, 'bVII': 0.08, '#iv°': 0.06, 'vii°': 0.06,
  'I7': 0.04, 'II7': 0.04, 'v°': 0.04, 'vi°': 0.04, 'I?': 0.04, 'ii': 0.03, 'II?': -0.06,
  'V?': -0.06, 'bIII7': -0.08, 'bVI7': -0.08, 'bII?': -0.08, 'VI?': -0.08, 'bvii': -0.09,
  'bii°': -0.10, 'biii°': -0.10, 'III?': -0.10, 'VI7': -0.11, 'i°': -0.12, 'bvi': -0.13,
  'II': -0.14, 'iii': -0.17, 'bvi°': -0.17, 'iv°': -0.18, 'bII7': -0.19, 'vi': -0.23,
  'vii': -0.26, 'VII7': -0.29, 'biii': -0.30, '#IV': -0.31, 'VII': -0.33, 'III': -0.34,
  'bii': -0.34, 'III7': -0.35, '#iv': -0.36, 'VI': -0.38, '#IV7': -0.39]).
key_weights(classical, major, ahead, [
  'ii': 0.18, 'II7': 0.15, 'V': 0.14, 'vi': 0.14, '#iv°': 0.13, '#IV?': 0.13, 'VI7': 0.11,
  'III7': 0.09, 'iii': 0.09, 'vii°': 0.07, 'III': 0.06, 'IV': 0.06, 'i': 0.06, 'V7': 0.05,
  'bii°': 0.05, 'iii°': 0.05, 'ii°': 0.04, 'II': 0.03, 'biii°': -0.03, 'III?': -0.04,
  'bVII?': -0.05, 'bVII': -0.06, 'VII': -0.09, 'v°': -0.10, 'bIII': -0.12, 'vi°': -0.12,
  'vii': -0.13, 'bII': -0.14, 'IV7': -0.15, 'bVI7': -0.15, 'bVII7': -0.15, 'i°': -0.15,
  'iv°': -0.15, 'bii': -0.16, 'bvii°': -0.17, 'bII7': -0.18, '#IV7': -0.18, 'bvii': -0.19,
  '#IV': -0.20, '#iv': -0.27, 'bvi': -0.27, 'biii': -0.31]).
key_weights(classical, minor, ahead, [
  'bIII': 0.16, 'v': 0.16, 'bVII': 0.13, 'iv': 0.13, 'II7': 0.12, '#IV?': 0.10, 'I': 0.08,
  'iii°': 0.08, '#iv°': 0.08, 'I7': 0.07, 'V7': 0.07, 'ii°': 0.07, 'IV': 0.06, 'bVII7': 0.05,
  'v°': 0.05, 'vii°': 0.05, 'bII': 0.04, 'V': 0.04, 'bVI': 0.04, 'VII?': 0.04, 'ii': 0.03,
  'bIII?': -0.03, 'bII?': -0.04, 'bVI7': -0.05, 'bvii': -0.05, 'VI?': -0.05, 'III?': -0.06,
  'i°': -0.07, 'bii°': -0.07, 'VI7': -0.10, 'biii°': -0.10, 'vi': -0.12, 'III7': -0.13,
  'vii': -0.13, 'bvi°': -0.14, 'VII7': -0.15, 'bvi': -0.15, 'iv°': -0.15, 'iii': -0.17,
  'bII7': -0.18, '#iv': -0.19, '#IV': -0.20, '#IV7': -0.22, 'biii': -0.22, 'VI': -0.23,
  'VII': -0.23, 'III': -0.24, 'bii': -0.26]).
key_weights(jazz, major, ahead, [
  'I': 0.16, 'V7': 0.12, 'IV': 0.11, 'ii': 0.10, 'VI7': 0.08, 'II7': 0.07, 'ii°': 0.04,
  'vi': 0.03, 'biii°': 0.03, 'VI': -0.04, 'IV7': -0.05, 'VII7': -0.05, 'III': -0.06,
  'biii': -0.06, 'bIII7': -0.07, 'V': -0.08, 'bVII': -0.08, '#iv': -0.08, 'bvii°': -0.08,
  'i': -0.09, '#IV7': -0.10, 'vii': -0.10, '#IV': -0.11, 'bvii': -0.12, 'II': -0.13,
  'VII': -0.14, 'bii': -0.15, 'bvi': -0.16]).
key_weights(jazz, minor, ahead, [
  'i': 0.19, 'bIII': 0.13, 'V7': 0.11, 'bVI': 0.10, 'bVII7': 0.10, 'iv': 0.10, 'vi°': 0.07,
  'bvii': 0.04, 'III': -0.06, 'VII': -0.06, 'IV7': -0.06, 'bvii°': -0.07, 'V': -0.08,
  '#IV': -0.09, 'bVII': -0.09, 'II': -0.12, 'i°': -0.12, 'bii': -0.14, 'vi': -0.14,
  'vii': -0.15, 'biii': -0.16, 'VII7': -0.17, '#iv': -0.17, 'III7': -0.18, 'VI': -0.19,
  '#IV7': -0.23]).
key_weights(pop, major, ahead, [
  'I7': 0.08, 'bVI': 0.07, 'I?': 0.07, 'I': 0.04, 'bIII': 0.04, 'iv': 0.03, 'vi': 0.03,
  'bII7': -0.03, 'III?': -0.03, 'VI': -0.04, 'bIII7': -0.04, '#iv': -0.04, '#IV?': -0.04,
  'VII?': -0.04, 'bii': -0.05, '#IV7': -0.06, 'VII7': -0.06, 'VII': -0.07, 'III': -0.09,
  'bvii': -0.13]).
key_weights(pop, minor, ahead, [
  'i': 0.11, 'bIII': 0.05, 'IV7': 0.05, 'bVII7': 0.05, 'bVII': 0.04, 'I?': 0.04, 'bvi': -0.03,
  'bII?': -0.03, 'V?': -0.03, '#IV7': -0.04, 'II?': -0.04, 'bII': -0.05, 'bii': -0.05,
  'bvii': -0.05, 'bII7': -0.07, 'II7': -0.07, 'biii': -0.07, 'II': -0.08, 'V': -0.08,
  'vii': -0.09, '#iv': -0.13, 'III': -0.14, '#IV': -0.14, 'VII': -0.15, 'III7': -0.15,
  'VI': -0.16]).
key_weights(blues, major, ahead, [
  'I': 0.10, 'I7': 0.08, 'IV7': 0.08, 'V7': 0.04, 'II7': -0.05]).
key_weights(blues, minor, ahead, [
  'I7': -0.03]).
key_weights(any, major, behind, [
  'I': 0.18, 'I7': 0.16, '#iv°': 0.13, 'vi': 0.12, 'IV': 0.10, 'vii°': 0.10, 'ii': 0.07,
  'I?': 0.07, 'II7': 0.06, 'IV7': 0.05, 'V7': 0.05, 'iii': 0.05, 'iv': 0.05, 'bii°': 0.05,
  '#IV?': 0.05, 'V': 0.04, 'VI7': 0.04, 'bvi°': 0.04, 'VII7': -0.04, 'v': -0.04, 'II?': -0.04,
  'VI?': -0.04, 'bVII': -0.05, 'III': -0.06, 'bII?': -0.06, 'VII?': -0.07, 'III?': -0.08,
  'II': -0.09, 'bIII': -0.10, 'bIII7': -0.10, 'VI': -0.13, 'i°': -0.13, 'v°': -0.13,
  'vi°': -0.13, 'bVI7': -0.15, 'bII': -0.17, 'VII': -0.17, '#IV': -0.20, 'vii': -0.21,
  'iv°': -0.21, 'bvii°': -0.21, '#IV7': -0.24, '#iv': -0.25, 'bII7': -0.26, 'bvi': -0.27,
  'bii': -0.31, 'biii': -0.33, 'bvii': -0.35]).
key_weights(any, minor, behind, [
  'i': 0.22, 'bIII': 0.19, 'iv': 0.16, 'bVII7': 0.15, 'vi°': 0.14, 'I7': 0.12, 'bVI': 0.11,
  'bVII': 0.10, 'v': 0.10, '#IV?': 0.08, 'IV7': 0.07, 'v°': 0.07, 'vii°': 0.07, 'V7': 0.05,
  'iii°': 0.05, 'I?': 0.05, 'I': 0.04, 'II7': 0.03, 'bII': -0.03, 'bvii°': -0.03, 'II?': -0.05,
  'V?': -0.05, 'i°': -0.07, 'bii°': -0.07, 'III?': -0.07, 'VI7': -0.08, 'VI?': -0.08,
  'bVI7': -0.10, 'bvii': -0.10, 'II': -0.11, 'biii°': -0.11, 'iv°': -0.15, 'bvi': -0.16,
  'bII7': -0.20, 'iii': -0.21, 'bvi°': -0.22, 'vi': -0.25, 'VII7': -0.26, 'biii': -0.26,
  '#IV': -0.30, '#IV7': -0.30, 'vii': -0.30, 'VII': -0.31, 'III7': -0.31, 'bii': -0.32,
  'III': -0.39, 'VI': -0.39, '#iv': -0.39]).
key_weights(classical, major, behind, [
  'ii': 0.16, 'vi': 0.14, 'II7': 0.10, 'IV': 0.09, 'V': 0.09, '#iv°': 0.09, 'III7': 0.08,
  'VI7': 0.08, '#IV?': 0.08, 'I': 0.07, 'III': 0.07, 'I7': 0.07, 'V7': 0.07, 'vii°': 0.07,
  'bii°': 0.06, 'bvi°': 0.06, 'II': 0.04, 'VI': -0.03, 'VI?': -0.03, 'bVI': -0.04, 'v': -0.04,
  'biii°': -0.04, 'bII?': -0.04, 'VII': -0.06, 'bVII7': -0.07, 'bIII': -0.11, 'v°': -0.11,
  'bII': -0.13, 'bVII': -0.13, 'bVI7': -0.13, 'iv°': -0.14, 'vi°': -0.14, 'i°': -0.16,
  'bvii°': -0.16, 'vii': -0.17, '#IV7': -0.18, '#IV': -0.19, 'IV7': -0.19, 'bii': -0.20,
  'bII7': -0.24, 'bvii': -0.24, 'bvi': -0.26, '#iv': -0.27, 'biii': -0.30]).
key_weights(classical, minor, behind, [
  'bIII': 0.17, 'bVII': 0.14, 'I7': 0.14, 'iv': 0.14, 'v': 0.14, 'i': 0.11, '#IV?': 0.09,
  'v°': 0.08, 'II7': 0.06, 'IV7': 0.06, 'bVII7': 0.06, 'vi°': 0.06, 'vii°': 0.06, 'I': 0.05,
  'ii': 0.05, 'iii°': 0.05, '#iv°': 0.05, 'bVI': 0.04, 'III?': -0.04, 'VI?': -0.04,
  'VI7': -0.06, 'bvii': -0.09, 'biii°': -0.10, 'iv°': -0.11, 'VII7': -0.16, 'bvi': -0.16,
  'vii': -0.16, 'III7': -0.17, '#IV7': -0.17, 'vi': -0.17, 'bII7': -0.18, 'biii': -0.18,
  '#IV': -0.19, 'iii': -0.19, 'bii': -0.20, 'bvi°': -0.20, 'VI': -0.22, 'VII': -0.23,
  '#iv': -0.23, 'III': -0.25]).
key_weights(jazz, major, behind, [
  'I': 0.21, 'I7': 0.07, 'IV': 0.06, 'IV7': 0.06, 'v': 0.06, 'biii°': 0.06, '#iv°': 0.06,
  'iii': 0.05, 'vii°': 0.05, 'bVII7': 0.03, 'i': -0.04, '#iv': -0.04, 'III': -0.05,
  'bII7': -0.06, '#IV7': -0.07, 'iv°': -0.07, 'V': -0.08, 'bvii°': -0.08, '#IV': -0.09,
  'bvii': -0.09, 'II': -0.10, 'bVII': -0.10, 'biii': -0.10, 'vii': -0.10, 'VI': -0.13,
  'VII': -0.16, 'bvi': -0.16, 'bii': -0.17]).
key_weights(jazz, minor, behind, [
  'i': 0.20, 'vi°': 0.17, 'bVII7': 0.14, 'iv': 0.13, 'bIII': 0.11, 'bVI': 0.11, 'bvii': 0.07,
  'bIII7': 0.05, 'vii°': 0.05, 'IV': 0.03, 'I7': 0.03, 'V7': 0.03, 'bVII': -0.03, 'ii': -0.03,
  '#iv°': -0.03, 'iv°': -0.05, '#IV': -0.06, 'i°': -0.06, 'bVI7': -0.07, 'vi': -0.08,
  'III7': -0.10, 'V': -0.11, 'bii°': -0.12, 'bvii°': -0.12, 'II': -0.13, 'VII7': -0.13,
  'III': -0.14, '#IV7': -0.14, 'bii': -0.14, 'VI': -0.18, 'biii': -0.18, 'vii': -0.18,
  '#iv': -0.19]).
key_weights(pop, major, behind, [
  'I7': 0.10, 'bVI': 0.07, 'I?': 0.07, 'iv': 0.06, 'I': 0.05, 'bIII': 0.04, 'IV7': 0.04,
  'vi': 0.04, 'bII': -0.03, 'bii°': -0.03, 'II': -0.04, 'VI': -0.04, 'VII': -0.04, 'V7': -0.04,
  'bVI7': -0.04, 'VII7': -0.04, 'ii': -0.04, '#IV?': -0.04, 'VII?': -0.04, 'bII7': -0.05,
  '#IV7': -0.05, 'biii': -0.05, '#iv': -0.05, 'III?': -0.05, 'bii': -0.06, 'III': -0.09,
  'bvii': -0.14]).
key_weights(pop, minor, behind, [
  'i': 0.11, 'IV7': 0.07, 'bIII': 0.06, 'bVII7': 0.06, 'bVII': 0.05, 'I?': 0.05, 'bVI': 0.04,
  'biii': -0.03, 'iii': -0.03, 'iv': -0.03, 'bvii': -0.03, 'bII?': -0.03, 'II?': -0.03,
  'VII?': -0.03, 'V?': -0.04, 'bII': -0.05, 'bII7': -0.05, 'vi': -0.05, 'II7': -0.06,
  'II': -0.07, 'bii': -0.07, 'vii': -0.08, 'V': -0.11, '#iv': -0.11, '#IV': -0.14,
  'III7': -0.15, 'III': -0.16, 'VII': -0.16, 'VI': -0.19]).
key_weights(blues, major, behind, [
  'IV7': 0.12, 'I': 0.09, 'I7': 0.09, 'II7': -0.05]).
key_weights(blues, minor, behind, [
  'I7': -0.05]).
key_weights(any, major, home(within), [
  'I': 0.26, 'iii': -0.07, 'ii': -0.09, 'V': -0.13, 'i': -0.14, 'bVI': -0.15, 'bVII': -0.16,
  'vii': -0.19, 'bIII': -0.20, 'bii': -0.20, 'III': -0.21, 'VI': -0.21, 'VII': -0.21,
  'iv': -0.21, '#iv': -0.21, 'v': -0.21, 'bvi': -0.21, 'II': -0.25, 'bII': -0.26, 'biii': -0.26,
  '#IV': -0.27, 'bvii': -0.28]).
key_weights(any, minor, home(within), [
  'i': 0.27, 'bVII': -0.05, 'bVI': -0.08, 'I': -0.12, 'vi': -0.14, 'ii': -0.16, 'IV': -0.17,
  'iii': -0.17, 'bii': -0.18, '#iv': -0.18, 'vii': -0.19, 'V': -0.21, 'bII': -0.23,
  'bvi': -0.23, 'bvii': -0.24, '#IV': -0.26, 'VII': -0.26, 'VI': -0.27, 'II': -0.28,
  'III': -0.28, 'biii': -0.28]).
key_weights(classical, major, home(within), [
  'vi': 0.17, 'IV': 0.15, 'V': 0.15, 'ii': 0.06, 'bVII': -0.03, 'II': -0.04, 'I': -0.05,
  'VI': -0.07, 'v': -0.07, 'III': -0.08, 'bII': -0.09, 'VII': -0.10, 'iv': -0.10, '#IV': -0.11,
  'bii': -0.11, 'bIII': -0.12, 'vii': -0.12, '#iv': -0.13, 'bvi': -0.13, 'biii': -0.16,
  'bvii': -0.18]).
key_weights(classical, minor, home(within), [
  'bIII': 0.07, 'iv': 0.07, 'v': 0.07, 'I': 0.06, 'bVII': 0.06, 'i': 0.04, 'ii': -0.05,
  'vi': -0.06, 'V': -0.07, 'bII': -0.09, '#IV': -0.10, 'iii': -0.10, '#iv': -0.10, 'II': -0.11,
  'III': -0.11, 'VII': -0.11, 'bii': -0.11, 'VI': -0.12, 'bvii': -0.12, 'vii': -0.14,
  'bvi': -0.15, 'biii': -0.19]).
key_weights(jazz, major, home(within), [
  'I': 0.26, 'bIII': -0.04, 'bVI': -0.05, '#iv': -0.05, 'vii': -0.05, 'III': -0.06,
  'bvi': -0.06, 'bvii': -0.06, 'VII': -0.07, 'bii': -0.07, '#IV': -0.09, 'VI': -0.09,
  'biii': -0.09, 'bVII': -0.10, 'iii': -0.10, 'vi': -0.12, 'bII': -0.13, 'iv': -0.13,
  'II': -0.14, 'IV': -0.14, 'v': -0.16, 'ii': -0.17, 'i': -0.21, 'V': -0.27]).
key_weights(jazz, minor, home(within), [
  'i': 0.32, 'bIII': 0.07, 'bii': -0.05, 'vi': -0.05, 'iii': -0.08, '#iv': -0.08, 'bvi': -0.08,
  'bII': -0.09, 'biii': -0.10, 'V': -0.12, 'ii': -0.12, 'bVI': -0.13, 'VII': -0.13,
  'bvii': -0.13, 'I': -0.14, 'III': -0.14, '#IV': -0.14, 'II': -0.16, 'VI': -0.16, 'IV': -0.17,
  'iv': -0.18]).
key_weights(pop, major, home(within), [
  'I': 0.23, 'IV': -0.07, 'bVII': -0.07, 'bii': -0.07, '#iv': -0.07, 'biii': -0.08, 'iv': -0.08,
  'bvi': -0.08, 'V': -0.09, 'ii': -0.09, 'iii': -0.09, 'vii': -0.09, 'bIII': -0.10, 'VI': -0.10,
  'v': -0.10, 'vi': -0.10, 'bvii': -0.10, 'bVI': -0.11, 'VII': -0.11, 'i': -0.12, 'bII': -0.13,
  'II': -0.13, 'III': -0.13, '#IV': -0.16]).
key_weights(pop, minor, home(within), [
  'i': 0.25, '#iv': -0.04, 'bii': -0.06, 'vi': -0.06, 'bVI': -0.07, 'bVII': -0.07, 'V': -0.08,
  'ii': -0.08, 'biii': -0.08, 'iii': -0.08, 'vii': -0.08, 'bIII': -0.09, '#IV': -0.09,
  'VI': -0.09, 'VII': -0.09, 'v': -0.09, 'bvi': -0.09, 'II': -0.10, 'bvii': -0.10, 'bII': -0.11,
  'iv': -0.11, 'III': -0.12, 'I': -0.14, 'IV': -0.15]).
key_weights(blues, major, home(within), [
  'I': 0.19, 'IV': -0.05, 'V': -0.05]).
key_weights(blues, minor, home(within), [
  'i': 0.09]).
key_weights(any, major, home(first), [
  'I': 0.89, 'bii': -0.04, 'biii': -0.04, 'bvi': -0.04, '#iv': -0.05, 'bvii': -0.05,
  'III': -0.06, 'VII': -0.06, 'bII': -0.07, 'bVII': -0.07, 'vii': -0.07, '#IV': -0.08,
  'bVI': -0.08, 'bIII': -0.09, 'VI': -0.10, 'iv': -0.10, 'ii': -0.11, 'v': -0.11, 'II': -0.12,
  'i': -0.13, 'V': -0.16, 'iii': -0.16, 'vi': -0.21, 'IV': -0.32]).
key_weights(any, minor, home(first), [
  'i': 0.76, 'III': -0.04, '#IV': -0.04, 'VI': -0.04, 'VII': -0.04, 'bvi': -0.04, 'vi': -0.04,
  'biii': -0.05, 'bvii': -0.05, 'II': -0.06, 'ii': -0.06, 'V': -0.08, 'I': -0.09, 'bVII': -0.11,
  'v': -0.11, 'bIII': -0.12, 'IV': -0.13, 'bVI': -0.15, 'iv': -0.15]).
key_weights(classical, major, home(first), [
  'I': 0.33, 'vi': -0.04, 'IV': -0.12]).
key_weights(classical, minor, home(first), [
  'i': 0.31, 'bIII': -0.03, 'iv': -0.05]).
key_weights(jazz, major, home(first), [
  'I': 0.43, 'II': -0.03, 'i': -0.04, 'iii': -0.05, 'IV': -0.07, 'vi': -0.08, 'V': -0.11]).
key_weights(jazz, minor, home(first), [
  'i': 0.43, 'bVI': -0.03, 'v': -0.04]).
key_weights(pop, major, home(first), [
  'I': 0.58, 'i': -0.04, 'iii': -0.05, 'ii': -0.08, 'V': -0.09, 'vi': -0.11, 'IV': -0.14]).
key_weights(pop, minor, home(first), [
  'i': 0.43, 'v': -0.04, 'bVII': -0.05, 'bIII': -0.09]).
key_weights(blues, major, home(first), [
  'I': 0.15]).
key_weights(blues, minor, home(first), [
  'i': 0.04]).
key_weights(any, major, home(last), [
  'I': 0.64, 'VII': -0.03, 'VI': -0.04, 'bIII': -0.05, 'biii': -0.05, '#iv': -0.05,
  'bvi': -0.06, 'vii': -0.06, 'III': -0.07, 'vi': -0.07, 'bvii': -0.07, 'IV': -0.08,
  '#IV': -0.08, 'i': -0.08, 'v': -0.08, 'bII': -0.10, 'bVII': -0.12, 'iv': -0.12]).
key_weights(any, minor, home(last), [
  'i': 0.56, 'bII': -0.03, 'vi': -0.03, 'VII': -0.04, 'bii': -0.04, 'ii': -0.04, 'biii': -0.04,
  'bvi': -0.04, 'bvii': -0.05, 'II': -0.06, 'III': -0.06, '#IV': -0.06, 'VI': -0.07, 'V': -0.08,
  'bVII': -0.08, 'IV': -0.09]).
key_weights(classical, major, home(last), [
  'I': 0.10, 'V': 0.04]).
key_weights(classical, minor, home(last), [
  'i': 0.10, 'bIII': 0.04]).
key_weights(jazz, major, home(last), [
  'I': 0.39, 'bVII': -0.04, 'iii': -0.05, 'V': -0.06, 'IV': -0.07, 'vi': -0.09]).
key_weights(jazz, minor, home(last), [
  'i': 0.42, 'IV': -0.03]).
key_weights(pop, major, home(last), [
  'I': 0.38, 'i': -0.03, 'bII': -0.04]).
key_weights(blues, major, home(last), [
  'I': 0.17]).
key_weights(pop, minor, home(last), [
  'i': 0.31]).
key_weights(blues, minor, home(last), [
  'i': 0.04]).
key_weights(any, major, confirmed(six_four_ends), [
  'I': 0.18, 'II': -0.04, 'bVII': -0.04, 'v': -0.04, 'vi': -0.05, 'IV': -0.07, 'iii': -0.08,
  'ii': -0.09]).
key_weights(any, minor, confirmed(six_four_ends), [
  'i': 0.25, 'I': 0.08, 'bIII': -0.03, 'IV': -0.04, 'v': -0.04, 'bVI': -0.05, 'bVII': -0.06]).
key_weights(classical, major, confirmed(six_four_ends), [
  'I': 0.13, 'II': -0.03, 'v': -0.03, 'vi': -0.03, 'IV': -0.05, 'iii': -0.06, 'ii': -0.07]).
key_weights(classical, minor, confirmed(six_four_ends), [
  'i': 0.22, 'I': 0.08, 'bVII': -0.04]).
key_weights(pop, major, confirmed(six_four_ends), [
  'I': 0.13, 'iii': -0.04]).
key_weights(pop, minor, confirmed(six_four_ends), [
  'i': 0.15]).
key_weights(any, major, confirmed(six_four_stays), [
  'I': 0.04, 'iii': 0.04, 'v': 0.03]).
key_weights(any, minor, confirmed(six_four_stays), [
  'V': 0.03, 'i': 0.03, 'bVII': -0.04, 'iv': -0.06, 'IV': -0.08, 'bVI': -0.09]).
key_weights(classical, major, confirmed(six_four_stays), [
  'I': 0.04, 'iii': 0.04, 'v': 0.04, 'vi': -0.03]).
key_weights(classical, minor, confirmed(six_four_stays), [
  'i': 0.05, 'V': 0.04, 'bVII': -0.05, 'iv': -0.06, 'IV': -0.07, 'bVI': -0.08]).
key_weights(pop, major, confirmed(six_four_stays), [
  'V': -0.03]).
key_weights(any, major, confirmed(six_four_leaves), [
  'I': 0.06, 'iii': 0.06, 'v': 0.05, 'ii': 0.04]).
key_weights(any, minor, confirmed(six_four_leaves), [
  'bIII': 0.04, 'i': 0.03, 'iv': -0.05, 'v': -0.06, 'V': -0.07]).
key_weights(classical, major, confirmed(six_four_leaves), [
  'I': 0.06, 'v': 0.05, 'ii': 0.04, 'iii': 0.04, 'vi': -0.03]).
key_weights(classical, minor, confirmed(six_four_leaves), [
  'bIII': 0.04, 'i': 0.04, 'iv': -0.06, 'v': -0.06, 'V': -0.07]).
key_weights(any, major, confirmed(double_dominant_ends), [
  'I': 0.13, 'V': -0.04]).
key_weights(classical, major, confirmed(double_dominant_ends), [
  'I': 0.04]).
key_weights(jazz, major, confirmed(double_dominant_ends), [
  'I': 0.06]).
key_weights(pop, major, confirmed(double_dominant_ends), [
  'IV': 0.05, 'I': 0.04]).
key_weights(any, minor, confirmed(double_dominant_ends), [
  'i': 0.08]).
key_weights(classical, minor, confirmed(double_dominant_ends), [
  'i': 0.03]).
key_weights(jazz, minor, confirmed(double_dominant_ends), [
  'i': 0.06]).
key_weights(any, major, confirmed(double_dominant_stays), [
  'IV': 0.05, 'V': 0.04]).
key_weights(any, minor, confirmed(double_dominant_stays), [
  'IV': 0.03]).
key_weights(classical, major, confirmed(double_dominant_stays), [
  'IV': 0.06, 'I': -0.03]).
key_weights(pop, major, confirmed(double_dominant_stays), [
  'V': 0.04]).
key_weights(any, major, confirmed(double_dominant_leaves), [
  'vi': 0.06, 'IV': 0.04, 'iv': -0.04, 'bvii': -0.04, 'bII': -0.06, 'i': -0.06,
  'bVII': -0.07]).
key_weights(any, minor, confirmed(double_dominant_leaves), [
  'bVI': 0.05, 'bIII': 0.04, 'IV': 0.03, 'i': 0.03, 'bvi': 0.03]).
key_weights(classical, major, confirmed(double_dominant_leaves), [
  'IV': 0.06, 'I': -0.03, 'bVII': -0.06]).
key_weights(jazz, major, confirmed(double_dominant_leaves), [
  'I': 0.07, 'vi': 0.06, 'IV': 0.03, 'v': -0.03, 'bII': -0.04, 'iv': -0.05]).
key_weights(jazz, minor, confirmed(double_dominant_leaves), [
  'bIII': 0.07, 'bVI': 0.04, 'bvi': 0.04]).
key_weights(pop, minor, confirmed(double_dominant_leaves), [
  'bVI': 0.04]).
key_weights(classical, minor, confirmed(double_dominant_leaves), [
  'i': 0.05]).
key_weights(any, major, confirmed(prepared_ends), [
  'I': 0.17, 'bii': -0.03, 'bIII': -0.04, 'biii': -0.04, '#IV': -0.05, 'III': -0.07,
  'bvii': -0.07, 'vii': -0.07, 'II': -0.08, 'bVI': -0.08, 'i': -0.08, 'ii': -0.08, 'iv': -0.08,
  'v': -0.09, 'bVII': -0.11, 'VI': -0.12]).
key_weights(any, minor, confirmed(prepared_ends), [
  'i': 0.23, 'I': 0.08, 'bIII': 0.07, 'VI': -0.03, 'iii': -0.03, 'bvi': -0.03, 'vi': -0.03,
  'VII': -0.04, 'V': -0.05, 'v': -0.05, 'bvii': -0.05, 'II': -0.06, '#IV': -0.06, 'bVI': -0.08,
  'biii': -0.08, 'bII': -0.12, 'IV': -0.12]).
key_weights(classical, major, confirmed(prepared_ends), [
  'I': 0.10, 'V': 0.05, 'vi': 0.05, 'bIII': -0.04, 'VI': -0.04, 'v': -0.04, 'bVII': -0.05,
  'IV': -0.07, 'ii': -0.10]).
key_weights(classical, minor, confirmed(prepared_ends), [
  'i': 0.18, 'I': 0.13, 'bVI': -0.03, 'biii': -0.03, 'IV': -0.04]).
key_weights(jazz, major, confirmed(prepared_ends), [
  'IV': 0.12, 'V': -0.03, 'vi': -0.05, 'i': -0.06]).
key_weights(pop, major, confirmed(prepared_ends), [
  'I': 0.13, 'vi': 0.07, 'VI': -0.03, 'bVII': -0.04]).
key_weights(pop, minor, confirmed(prepared_ends), [
  'bIII': 0.06, 'bVI': -0.03, 'I': -0.04, 'bII': -0.04, 'IV': -0.04]).
key_weights(jazz, minor, confirmed(prepared_ends), [
  'i': 0.15]).
key_weights(any, major, confirmed(prepared_stays), [
  'I': 0.07, 'iii': 0.06, 'IV': 0.04, 'vi': 0.04, 'V': 0.03, 'bVII': -0.05, 'II': -0.06,
  'III': -0.06, 'bVI': -0.06, 'biii': -0.06, 'bvii': -0.06, 'VI': -0.08, 'v': -0.08,
  'bvi': -0.08, '#iv': -0.10, 'bii': -0.11, 'iv': -0.11, '#IV': -0.12, 'vii': -0.15]).
key_weights(any, minor, confirmed(prepared_stays), [
  'bIII': 0.07, 'v': 0.07, 'i': 0.05, 'iv': 0.05, 'III': -0.03, 'II': -0.04, 'bVI': -0.05,
  'biii': -0.05, 'IV': -0.06, 'V': -0.07, 'vii': -0.07, 'bii': -0.08, 'bvi': -0.08,
  '#IV': -0.09, 'VI': -0.09, 'VII': -0.11, 'bII': -0.16]).
key_weights(classical, major, confirmed(prepared_stays), [
  'I': 0.06, 'i': 0.04, 'ii': 0.04, 'vi': 0.03, '#iv': -0.03, 'bii': -0.04, 'iv': -0.06,
  'bvii': -0.06, 'vii': -0.06, 'bVII': -0.10]).
key_weights(classical, minor, confirmed(prepared_stays), [
  'I': 0.07, 'bIII': 0.07, 'v': 0.06, 'iv': 0.05, 'i': 0.03, 'bii': -0.03, 'vii': -0.03,
  'II': -0.04, 'vi': -0.04, 'IV': -0.05, '#IV': -0.05, 'biii': -0.05, 'iii': -0.05]).
key_weights(jazz, major, confirmed(prepared_stays), [
  'IV': 0.15, 'iii': 0.11, 'I': 0.10, 'bii': -0.03, 'III': -0.04, 'VI': -0.04, 'v': -0.04,
  'vii': -0.05, 'II': -0.06, 'ii': -0.06, 'bVI': -0.07, 'bIII': -0.09, 'V': -0.16]).
key_weights(jazz, minor, confirmed(prepared_stays), [
  'ii': 0.04, 'v': 0.04, 'vi': 0.04, 'biii': -0.04, 'iv': -0.04, 'bII': -0.06, 'bVII': -0.08]).
key_weights(pop, major, confirmed(prepared_stays), [
  'V': 0.05, 'vi': 0.03, 'iv': -0.03, '#IV': -0.06, 'v': -0.06, 'iii': -0.11]).
key_weights(pop, minor, confirmed(prepared_stays), [
  'iv': 0.05, 'bVII': 0.03, 'i': -0.03, 'VI': -0.04, 'VII': -0.04, 'bII': -0.09,
  'bVI': -0.10]).
key_weights(any, major, confirmed(prepared_leaves), [
  'I': 0.18, 'IV': 0.15, 'vi': 0.08, 'iii': 0.05, 'bVI': -0.06, 'VII': -0.09, 'i': -0.09,
  'bVII': -0.10, 'bvi': -0.10, 'VI': -0.11, 'biii': -0.12, 'v': -0.12, '#iv': -0.13,
  'bII': -0.14, 'vii': -0.14, 'II': -0.16, 'bIII': -0.18, 'III': -0.18]).
key_weights(any, minor, confirmed(prepared_leaves), [
  'ii': 0.08, 'bIII': 0.07, 'i': 0.07, 'bVI': 0.03, 'iv': 0.03, 'biii': -0.04, '#iv': -0.04,
  'bvi': -0.04, 'bii': -0.06, 'bvii': -0.06, 'bVII': -0.08, 'VII': -0.10, 'III': -0.11,
  'V': -0.12, 'VI': -0.15, 'II': -0.18, '#IV': -0.18, 'bII': -0.19]).
key_weights(classical, major, confirmed(prepared_leaves), [
  'I': 0.04, '#IV': 0.04, 'V': 0.03, 'VI': -0.03, 'bIII': -0.04, 'v': -0.10]).
key_weights(classical, minor, confirmed(prepared_leaves), [
  'I': 0.08, 'iv': 0.08, 'bIII': 0.04, 'i': 0.04, 'v': 0.04, 'bII': -0.05, 'bVII': -0.05]).
key_weights(jazz, major, confirmed(prepared_leaves), [
  'IV': 0.29, 'I': 0.24, 'vi': 0.10, 'iii': 0.06, 'v': -0.04, '#IV': -0.05, 'bvi': -0.06,
  'VI': -0.07, 'iv': -0.07, 'biii': -0.08, 'VII': -0.09, '#iv': -0.09, 'i': -0.10, 'vii': -0.10,
  'bII': -0.13, 'V': -0.13, 'bVI': -0.14, 'III': -0.17, 'II': -0.20, 'bIII': -0.22,
  'bVII': -0.24]).
key_weights(jazz, minor, confirmed(prepared_leaves), [
  'i': 0.07, 'bIII': 0.05, 'bVI': 0.04, 'ii': 0.04, 'iv': -0.03, 'bvii': -0.05, 'bII': -0.09,
  'IV': -0.09, 'VI': -0.10, 'VII': -0.10, 'I': -0.11, 'III': -0.11, 'II': -0.12, '#IV': -0.13,
  'V': -0.13, 'bVII': -0.16]).
key_weights(pop, major, confirmed(prepared_leaves), [
  'bIII': 0.06, 'bVI': 0.04, '#IV': 0.03, 'iv': 0.03, 'IV': -0.06]).
key_weights(pop, minor, confirmed(prepared_leaves), [
  'ii': 0.07, 'IV': 0.04, 'bVI': 0.03, 'v': -0.03, 'bII': -0.04, 'i': -0.04]).
key_weights(any, major, confirmed(seventh_ends), [
  'I': 0.15, 'V': 0.04, 'ii': 0.04, 'II': -0.03, 'bVI': -0.03, 'bII': -0.04, 'iii': -0.04,
  'bIII': -0.05, 'bVII': -0.05, 'iv': -0.05, 'i': -0.06]).
key_weights(any, minor, confirmed(seventh_ends), [
  'i': 0.14, 'I': 0.06, 'ii': -0.03, 'biii': -0.03, 'bvii': -0.03, 'bII': -0.05, 'IV': -0.06,
  'V': -0.07, 'bVII': -0.08]).
key_weights(classical, major, confirmed(seventh_ends), [
  'I': 0.06, 'vi': 0.04]).
key_weights(classical, minor, confirmed(seventh_ends), [
  'I': 0.06, 'i': 0.04, 'bVII': -0.05]).
key_weights(jazz, major, confirmed(seventh_ends), [
  'I': 0.05, 'i': -0.03, 'iii': -0.04]).
key_weights(pop, major, confirmed(seventh_ends), [
  'I': 0.11, 'V': 0.05, 'IV': -0.03]).
key_weights(jazz, minor, confirmed(seventh_ends), [
  'i': 0.10]).
key_weights(pop, minor, confirmed(seventh_ends), [
  'i': 0.07]).
key_weights(any, major, confirmed(seventh_stays), [
  'iii': 0.08, 'bVI': 0.03, 'ii': 0.03, 'v': -0.05, '#IV': -0.07, 'bvii': -0.07, 'bii': -0.08,
  'bvi': -0.08, 'vii': -0.08, '#iv': -0.09]).
key_weights(any, minor, confirmed(seventh_stays), [
  'I': 0.05, 'bIII': 0.05, 'biii': 0.05, 'bVI': 0.04, 'iv': 0.04, 'VI': -0.04, 'IV': -0.05,
  'bVII': -0.05, 'vi': -0.05, 'II': -0.06, 'VII': -0.06, 'bii': -0.06, '#iv': -0.06,
  'bvi': -0.06, 'vii': -0.06, '#IV': -0.07, 'iii': -0.09, 'bII': -0.10, 'bvii': -0.11]).
key_weights(classical, major, confirmed(seventh_stays), [
  'ii': 0.07, 'iii': 0.07, 'i': 0.05, 'bVI': 0.04, 'vi': 0.04, 'V': 0.03]).
key_weights(classical, minor, confirmed(seventh_stays), [
  'bVI': 0.08, 'I': 0.03, 'IV': -0.03, 'i': -0.03, 'bVII': -0.04, 'bvii': -0.04,
  'bII': -0.05]).
key_weights(jazz, major, confirmed(seventh_stays), [
  'iii': 0.05, 'bVII': -0.03]).
key_weights(jazz, minor, confirmed(seventh_stays), [
  'bIII': 0.08, 'iv': 0.04]).
key_weights(pop, major, confirmed(seventh_stays), [
  'I': 0.04, 'IV': -0.03, 'v': -0.05]).
key_weights(pop, minor, confirmed(seventh_stays), [
  'I': 0.05, 'biii': 0.05, 'i': 0.04, 'bIII': 0.03, 'bII': -0.04, 'v': -0.04, 'bvii': -0.04,
  'V': -0.06, 'bVI': -0.06]).
key_weights(any, major, confirmed(seventh_leaves), [
  'I': 0.09, 'vi': 0.09, 'V': 0.07, 'ii': 0.07, 'IV': 0.05, 'bvi': -0.04, 'vii': -0.04,
  'bVII': -0.05, 'VII': -0.06, 'bVI': -0.08, 'bIII': -0.09, 'VI': -0.10, '#iv': -0.11,
  'bvii': -0.11, 'bII': -0.13, 'bii': -0.13]).
key_weights(any, minor, confirmed(seventh_leaves), [
  'bIII': 0.09, 'iv': 0.06, 'bVI': 0.05, 'i': 0.04, 'ii': 0.04, 'bvi': -0.04, 'III': -0.05,
  '#IV': -0.05, 'VI': -0.05, 'vii': -0.05, 'bii': -0.06, '#iv': -0.06, 'II': -0.10,
  'bVII': -0.10, 'bvii': -0.10]).
key_weights(classical, major, confirmed(seventh_leaves), [
  'II': 0.07, 'III': 0.05, 'V': 0.05, 'v': 0.05, 'vi': 0.03, 'I': -0.04]).
key_weights(classical, minor, confirmed(seventh_leaves), [
  'bIII': 0.06, 'iv': 0.04, 'v': -0.06]).
key_weights(jazz, major, confirmed(seventh_leaves), [
  'I': 0.21, 'vi': 0.09, 'ii': 0.06, 'IV': 0.05, 'i': 0.03, 'iii': -0.03, 'vii': -0.04,
  '#iv': -0.06, 'bii': -0.07, 'III': -0.08, 'bVII': -0.08, 'bvii': -0.08, 'bII': -0.11,
  'II': -0.11, 'bIII': -0.13, 'VI': -0.14, 'bVI': -0.15]).
key_weights(jazz, minor, confirmed(seventh_leaves), [
  'bIII': 0.10, 'bVI': 0.09, 'bvi': -0.04, 'bvii': -0.04]).
key_weights(pop, major, confirmed(seventh_leaves), [
  'V': 0.06, 'II': 0.04, 'bVI': 0.03, 'i': -0.04, 'v': -0.04, 'I': -0.05]).
key_weights(pop, minor, confirmed(seventh_leaves), [
  'ii': 0.04, 'bVII': -0.04]).
key_weights(any, major, confirmed(triad_ends), [
  'I': 0.09, 'IV': 0.04, 'VII': 0.03, 'v': -0.03, 'iii': -0.04, 'bVII': -0.07]).
key_weights(any, minor, confirmed(triad_ends), [
  'i': 0.14, 'bII': -0.03, 'v': -0.03, 'bIII': -0.04, 'iv': -0.04, 'bVI': -0.05]).
key_weights(classical, major, confirmed(triad_ends), [
  'I': 0.11, 'vi': 0.03]).
key_weights(classical, minor, confirmed(triad_ends), [
  'i': 0.09, 'IV': -0.03, 'bVI': -0.04]).
key_weights(pop, major, confirmed(triad_ends), [
  'IV': 0.05, 'I': 0.04, 'VII': 0.04, 'bVII': -0.05]).
key_weights(pop, minor, confirmed(triad_ends), [
  'i': 0.10, 'bIII': -0.05]).
key_weights(any, major, confirmed(triad_stays), [
  'VII': 0.07, 'vi': 0.07, 'II': 0.04, 'vii': 0.04, 'bII': 0.03, 'v': 0.03, 'iv': -0.03,
  '#iv': -0.03, 'bVII': -0.04, 'bii': -0.04, 'bvi': -0.05, 'bvii': -0.07, '#IV': -0.09]).
key_weights(any, minor, confirmed(triad_stays), [
  'v': 0.09, 'I': 0.04, 'vii': -0.04, 'bII': -0.05, 'II': -0.05, '#iv': -0.05, 'bvii': -0.05,
  'III': -0.06, 'biii': -0.06, 'iii': -0.06, 'VI': -0.07, 'VII': -0.07, '#IV': -0.09]).
key_weights(classical, major, confirmed(triad_stays), [
  'vi': 0.08, 'V': 0.06, 'VII': 0.05, 'iii': 0.04, 'i': 0.03, 'bvii': -0.04, 'iv': -0.06]).
key_weights(classical, minor, confirmed(triad_stays), [
  'v': 0.10, 'I': 0.03, 'bIII': 0.03, 'i': -0.03, '#iv': -0.03, '#IV': -0.04, 'biii': -0.04,
  'iii': -0.04, 'bvii': -0.04]).
key_weights(jazz, major, confirmed(triad_stays), [
  'I': -0.05, 'IV': -0.05]).
key_weights(jazz, minor, confirmed(triad_stays), [
  'IV': 0.03]).
key_weights(pop, major, confirmed(triad_stays), [
  'VII': 0.08, 'II': 0.07, 'bII': 0.04, 'v': 0.04, 'I': -0.03, 'i': -0.04, '#IV': -0.05]).
key_weights(pop, minor, confirmed(triad_stays), [
  'bii': 0.03, 'v': -0.07]).
key_weights(any, major, confirmed(triad_leaves), [
  'vi': 0.09, 'I': 0.06, 'V': 0.05, 'ii': 0.05, 'bII': 0.04, 'VII': 0.03, 'bVII': -0.04,
  'iii': -0.04, 'bvii': -0.05, 'II': -0.06]).
key_weights(any, minor, confirmed(triad_leaves), [
  'bII': 0.06, 'bVII': 0.04, '#IV': -0.04, 'bvii': -0.07]).
key_weights(classical, major, confirmed(triad_leaves), [
  'vi': 0.06, 'V': 0.04, 'VII': 0.04, 'ii': 0.04, 'iii': -0.05, 'II': -0.06]).
key_weights(classical, minor, confirmed(triad_leaves), [
  'bVII': 0.06, 'bvi': -0.04, 'bVI': -0.05, 'bvii': -0.06]).
key_weights(pop, major, confirmed(triad_leaves), [
  'vi': 0.06, 'I': 0.05]).
key_weights(pop, minor, confirmed(triad_leaves), [
  'bII': 0.06]).
key_weights(jazz, major, confirmed(triad_leaves), [
  'ii': 0.03]).
key_weights(jazz, minor, confirmed(triad_leaves), [
  'bvi': 0.05]).
key_weights(any, major, confirmed(inverted_ends), [
  'I': 0.06]).
key_weights(any, minor, confirmed(inverted_ends), [
  'i': 0.06, 'I': -0.09]).
key_weights(classical, major, confirmed(inverted_ends), [
  'I': 0.08]).
key_weights(classical, minor, confirmed(inverted_ends), [
  'i': 0.07, 'I': -0.07]).
key_weights(any, major, confirmed(inverted_stays), [
  'bVI': 0.08, 'vi': 0.06, 'V': 0.05, 'ii': 0.05, 'iii': 0.05, 'v': 0.04, 'bII': -0.03,
  '#IV': -0.05, 'bvii': -0.05, '#iv': -0.07, 'VII': -0.08, 'bvi': -0.09]).
key_weights(any, minor, confirmed(inverted_stays), [
  'bII': 0.06, 'v': 0.06, 'bIII': 0.05, 'bVI': 0.04, '#IV': -0.05, 'III': -0.07, 'VI': -0.07,
  'VII': -0.07, 'biii': -0.07, '#iv': -0.07, 'bvii': -0.07, 'IV': -0.08, 'iii': -0.09,
  'bvi': -0.09, 'bii': -0.10, 'vii': -0.10]).
key_weights(classical, major, confirmed(inverted_stays), [
  'iii': 0.09, 'vi': 0.08, 'ii': 0.07, 'bVI': 0.06, 'V': 0.05, 'VI': 0.04, 'v': 0.04,
  'bvii': -0.03, 'bVII': -0.04, 'bii': -0.04, '#iv': -0.06, 'VII': -0.07, 'bvi': -0.08]).
key_weights(classical, minor, confirmed(inverted_stays), [
  'v': 0.07, 'bII': 0.06, 'bIII': 0.06, 'bVI': 0.04, '#IV': -0.04, 'III': -0.06, 'IV': -0.06,
  'VI': -0.06, 'VII': -0.06, 'biii': -0.06, '#iv': -0.06, 'bvii': -0.06, 'iii': -0.08,
  'bvi': -0.08, 'vii': -0.09, 'bii': -0.10]).
key_weights(pop, major, confirmed(inverted_stays), [
  'bVII': 0.05, 'bVI': 0.04, 'bIII': 0.03, 'i': 0.03, 'iii': -0.03]).
key_weights(jazz, major, confirmed(inverted_stays), [
  'vi': -0.05, 'ii': -0.09]).
key_weights(jazz, minor, confirmed(inverted_stays), [
  'i': 0.05]).
key_weights(any, major, confirmed(inverted_leaves), [
  'vi': 0.09, 'V': 0.05, 'I': 0.03, 'II': 0.03, 'ii': 0.03, 'biii': -0.03, 'bvii': -0.03,
  'VI': -0.04, '#iv': -0.05, 'bvi': -0.05, '#IV': -0.08]).
key_weights(any, minor, confirmed(inverted_leaves), [
  'iv': 0.05, 'bIII': 0.04, 'IV': 0.03, 'V': 0.03, 'ii': -0.03, 'bVI': -0.04, 'vii': -0.04,
  'biii': -0.07]).
key_weights(classical, major, confirmed(inverted_leaves), [
  'vi': 0.11, 'V': 0.05, 'I': 0.03, 'bVII': -0.04, 'bvi': -0.04, '#iv': -0.05, 'bvii': -0.05,
  '#IV': -0.08]).
key_weights(classical, minor, confirmed(inverted_leaves), [
  'IV': 0.05, 'iv': 0.05, 'bIII': 0.04, 'vii': -0.03, 'bVI': -0.05, 'biii': -0.05]).
key_weights(jazz, major, confirmed(inverted_leaves), [
  'I': 0.04, 'v': 0.03, 'vi': -0.03, 'bVI': -0.04]).
key_weights(pop, major, confirmed(inverted_leaves), [
  'bVI': 0.05, 'vi': 0.05, 'bVII': 0.04, 'I': -0.07]).
key_weights(any, major, after_cadence(six_four), [
  'V': 0.05, 'iii': 0.05, 'vi': 0.04, 'I': -0.04]).
key_weights(any, minor, after_cadence(six_four), [
  'bIII': 0.06, 'v': 0.05, 'I': 0.03, 'IV': -0.04, 'iv': -0.04, 'i': -0.05]).
key_weights(classical, major, after_cadence(six_four), [
  'iii': 0.05, 'vi': 0.05, 'V': 0.04, 'I': -0.04]).
key_weights(classical, minor, after_cadence(six_four), [
  'bIII': 0.06, 'v': 0.05, 'I': 0.04, 'IV': -0.03, 'iv': -0.04, 'i': -0.05]).
key_weights(pop, major, after_cadence(six_four), [
  'V': 0.03, 'I': -0.03]).
key_weights(any, major, after_cadence(double_dominant), [
  'I': 0.09, 'iv': 0.07, 'V': 0.05, 'II': -0.04, 'bIII': -0.05, 'bVI': -0.05, 'iii': -0.05]).
key_weights(any, minor, after_cadence(double_dominant), [
  'bVI': 0.05, 'IV': 0.04, 'bVII': -0.03]).
key_weights(classical, major, after_cadence(double_dominant), [
  'I': 0.07, 'iv': 0.04, 'IV': -0.04]).
key_weights(pop, major, after_cadence(double_dominant), [
  'I': 0.05, 'V': 0.04]).
key_weights(jazz, major, after_cadence(double_dominant), [
  'iv': 0.03]).
key_weights(any, major, after_cadence(prepared), [
  'V': 0.09, 'iii': 0.05, 'vi': 0.05, 'IV': 0.04, 'i': 0.04, 'VI': -0.03, 'III': -0.04,
  'bVII': -0.04, 'biii': -0.04, 'bvii': -0.04, 'v': -0.05, 'bvi': -0.05, 'vii': -0.05,
  'bVI': -0.06, 'bii': -0.07, '#iv': -0.09, '#IV': -0.10, 'iv': -0.10, 'II': -0.11]).
key_weights(any, minor, after_cadence(prepared), [
  'bIII': 0.08, 'iv': 0.07, 'v': 0.04, 'I': -0.03, 'II': -0.03, 'III': -0.03, 'V': -0.03,
  'iii': -0.04, 'VI': -0.08, 'vii': -0.08, '#IV': -0.09, 'VII': -0.09, 'bvi': -0.09,
  'bII': -0.12]).
key_weights(classical, major, after_cadence(prepared), [
  'V': 0.13, 'vi': 0.06, 'i': 0.05, 'ii': 0.05, 'iii': 0.03, 'I': -0.04, 'vii': -0.04,
  'bvii': -0.05, 'II': -0.06, 'iv': -0.06, 'bVII': -0.07]).
key_weights(classical, minor, after_cadence(prepared), [
  'bIII': 0.08, 'iv': 0.07, 'bVII': 0.05, 'v': 0.04, 'II': -0.03, 'bvi': -0.03, 'IV': -0.04,
  'vii': -0.04, 'ii': -0.07, 'vi': -0.09]).
key_weights(jazz, major, after_cadence(prepared), [
  'I': 0.09, 'IV': 0.09, 'iii': 0.05, 'bVII': 0.04, 'VI': -0.04, 'ii': -0.04, 'v': -0.04,
  'II': -0.06, 'bIII': -0.10, 'bVI': -0.13, 'V': -0.21]).
key_weights(jazz, minor, after_cadence(prepared), [
  'bIII': 0.06, 'ii': 0.04, 'IV': -0.04]).
key_weights(pop, major, after_cadence(prepared), [
  'V': 0.05, '#IV': -0.04, 'v': -0.04, 'iii': -0.05]).
key_weights(pop, minor, after_cadence(prepared), [
  'iv': 0.05, 'bVII': 0.03, 'VII': -0.03, 'i': -0.05, 'bII': -0.06]).
key_weights(any, major, after_cadence(seventh), [
  'iii': 0.05, 'biii': -0.03, 'bIII': -0.04, 'VII': -0.04, 'bvi': -0.04, '#IV': -0.05,
  'v': -0.06, 'bii': -0.07, '#iv': -0.07, 'bvii': -0.07, 'vii': -0.07]).
key_weights(any, minor, after_cadence(seventh), [
  'biii': 0.05, 'bIII': 0.04, 'iv': 0.04, 'I': 0.03, 'v': -0.03, 'VI': -0.04, '#iv': -0.04,
  'VII': -0.05, 'iii': -0.05, 'bvi': -0.05, '#IV': -0.06, 'bvii': -0.07, 'vii': -0.07,
  'bII': -0.08]).
key_weights(classical, major, after_cadence(seventh), [
  'vi': 0.07, 'ii': 0.06, 'i': 0.05, 'II': 0.04]).
key_weights(classical, minor, after_cadence(seventh), [
  'bVI': 0.03, 'bII': -0.03, 'i': -0.04, 'bVII': -0.06]).
key_weights(jazz, major, after_cadence(seventh), [
  'iii': 0.03, 'bIII': -0.03]).
key_weights(pop, minor, after_cadence(seventh), [
  'I': 0.05, 'biii': 0.05, 'bIII': 0.04, 'V': -0.04, 'bVI': -0.05]).
key_weights(jazz, minor, after_cadence(seventh), [
  'iv': 0.04]).
key_weights(pop, major, after_cadence(seventh), [
  'i': -0.05]).
key_weights(any, major, after_cadence(triad), [
  'VII': 0.08, 'II': 0.05, 'vi': 0.05, 'iii': 0.04, 'bVI': 0.03, 'bii': -0.03, '#iv': -0.03,
  'bvi': -0.03, 'bvii': -0.04, '#IV': -0.08]).
key_weights(any, minor, after_cadence(triad), [
  'v': 0.10, 'iv': 0.03, 'bII': -0.04, 'VII': -0.04, 'bvi': -0.04, 'vii': -0.04, 'III': -0.05,
  'VI': -0.05, 'iii': -0.05, 'biii': -0.06, '#IV': -0.07, 'bvii': -0.07]).
key_weights(classical, major, after_cadence(triad), [
  'VII': 0.04, 'i': 0.04, 'iii': 0.04, 'iv': -0.06]).
key_weights(classical, minor, after_cadence(triad), [
  'v': 0.11, 'bIII': 0.05, 'iv': 0.04, 'iii': -0.03, 'biii': -0.04, 'bvii': -0.06]).
key_weights(jazz, major, after_cadence(triad), [
  'bVI': 0.03, 'IV': -0.04, 'I': -0.06]).
key_weights(pop, major, after_cadence(triad), [
  'VII': 0.07, 'vi': 0.05, 'bII': 0.03, 'II': 0.03, 'bVI': 0.03, 'v': 0.03, '#IV': -0.03,
  'I': -0.04, 'i': -0.05]).
key_weights(pop, minor, after_cadence(triad), [
  'IV': 0.04, 'i': -0.06]).
key_weights(any, major, after_cadence(inverted), [
  'bVI': 0.08, 'ii': 0.07, 'v': 0.05, 'I': 0.04, 'bVII': 0.03, 'bII': -0.03, '#IV': -0.04,
  'vii': -0.04, 'bii': -0.05, 'VII': -0.06, '#iv': -0.07, 'bvi': -0.07]).
key_weights(any, minor, after_cadence(inverted), [
  'bII': 0.05, 'V': -0.03, 'VI': -0.04, 'vi': -0.04, 'III': -0.05, 'biii': -0.05, '#IV': -0.06,
  'VII': -0.06, 'iii': -0.06, 'IV': -0.07, 'bii': -0.07, '#iv': -0.07, 'bvi': -0.08,
  'vii': -0.09]).
key_weights(classical, major, after_cadence(inverted), [
  'ii': 0.09, 'bVI': 0.06, 'v': 0.05, 'VI': 0.04, 'iii': 0.04, 'vi': 0.04, 'I': 0.03,
  'III': 0.03, 'bii': -0.05, 'VII': -0.06, '#iv': -0.06, 'bvi': -0.06]).
key_weights(classical, minor, after_cadence(inverted), [
  'bII': 0.05, 'bVI': 0.03, 'VI': -0.03, 'vi': -0.03, 'III': -0.04, 'VII': -0.04, 'biii': -0.04,
  'IV': -0.05, '#IV': -0.05, 'iii': -0.05, 'bii': -0.06, '#iv': -0.06, 'bvi': -0.07,
  'vii': -0.08]).
key_weights(pop, major, after_cadence(inverted), [
  'bVII': 0.05, 'bVI': 0.04, 'bIII': 0.03]).
key_weights(jazz, major, after_cadence(inverted), [
  'vi': -0.04, 'ii': -0.07]).
key_weights(jazz, minor, after_cadence(inverted), [
  'i': 0.03]).
key_weights(any, major, confirmed_twice(old_notes), [
  'iii': 0.04, 'bVII': -0.05, 'bIII': -0.06, '#iv': -0.07, 'bvi': -0.07, 'bii': -0.08,
  'biii': -0.08, 'vii': -0.08, '#IV': -0.09, 'bvii': -0.09, 'III': -0.10, 'bVI': -0.11,
  'II': -0.13, 'iv': -0.13]).
key_weights(any, minor, confirmed_twice(old_notes), [
  'iv': 0.03, 'bVI': -0.03, 'III': -0.04, 'IV': -0.04, 'V': -0.06, '#iv': -0.07, 'vii': -0.07,
  'VI': -0.08, 'bii': -0.08, 'iii': -0.08, 'bvii': -0.08, '#IV': -0.09, 'VII': -0.09,
  'bvi': -0.09, 'vi': -0.09]).
key_weights(classical, major, confirmed_twice(old_notes), [
  'iii': 0.04, 'v': 0.04, 'ii': 0.03, '#IV': -0.04, 'bii': -0.04, 'biii': -0.04, '#iv': -0.04,
  'bvi': -0.04, 'III': -0.05, 'bvii': -0.05, 'vii': -0.05, 'bVI': -0.06, 'bVII': -0.06,
  'II': -0.07, 'bIII': -0.07, 'iv': -0.07]).
key_weights(classical, minor, confirmed_twice(old_notes), [
  'I': 0.05, 'bVII': 0.05, 'bII': 0.04, 'bVI': 0.04, 'v': 0.04, 'bIII': 0.03, 'iv': 0.03,
  'VI': -0.04, 'VII': -0.04, 'iii': -0.04, '#iv': -0.04, 'bvii': -0.04, 'vii': -0.04,
  'II': -0.05, 'IV': -0.05, '#IV': -0.05, 'bii': -0.05, 'bvi': -0.05, 'vi': -0.05, 'ii': -0.07,
  'biii': -0.07, 'V': -0.08]).
key_weights(jazz, major, confirmed_twice(old_notes), [
  'IV': 0.07, 'iii': 0.06, 'bVII': 0.03, 'I': -0.06]).
key_weights(jazz, minor, confirmed_twice(old_notes), [
  'bIII': 0.07, 'bVI': 0.04, 'ii': 0.04, 'v': -0.05]).
key_weights(pop, major, confirmed_twice(old_notes), [
  'ii': 0.03, 'iv': -0.05, 'III': -0.06, '#IV': -0.06, 'II': -0.08, 'bVI': -0.08]).
key_weights(pop, minor, confirmed_twice(old_notes), [
  'biii': 0.05, 'iv': 0.04, 'i': -0.03, 'bVI': -0.04, 'III': -0.05, 'VI': -0.05, '#IV': -0.06,
  'VII': -0.06, 'bII': -0.07]).
key_weights(any, major, confirmed_twice(new_note), [
  'I': 0.06, 'IV': 0.06, 'iii': 0.04, 'v': 0.04, 'III': -0.04, '#IV': -0.04, 'bVII': -0.04,
  '#iv': -0.04, 'V': -0.05, 'bvi': -0.05, 'bII': -0.06, 'bii': -0.06, 'bvii': -0.06,
  'vii': -0.06, 'biii': -0.07, 'iv': -0.11, 'VI': -0.12, 'II': -0.14, 'bIII': -0.15]).
key_weights(any, minor, confirmed_twice(new_note), [
  'bIII': 0.05, 'I': 0.04, 'bVI': 0.04, 'biii': 0.03, 'bvii': 0.03, 'bII': -0.04, 'IV': -0.04,
  'V': -0.04, 'VI': -0.04, 'VII': -0.04, 'II': -0.05, '#IV': -0.05, '#iv': -0.05, 'vii': -0.05,
  'iii': -0.06, 'bvi': -0.07, 'v': -0.08]).
key_weights(classical, major, confirmed_twice(new_note), [
  'V': 0.08, 'i': 0.05, 'v': 0.05, 'VII': -0.03, 'bVII': -0.04, 'bvii': -0.05, 'iv': -0.07]).
key_weights(classical, minor, confirmed_twice(new_note), [
  'bVI': 0.07, 'bvii': 0.05, 'v': -0.04, 'bvi': -0.04, 'vi': -0.05, 'biii': -0.07,
  'IV': -0.08]).
key_weights(jazz, major, confirmed_twice(new_note), [
  'iii': 0.06, 'IV': 0.05, 'v': 0.04, 'i': -0.05, 'I': -0.06]).
key_weights(jazz, minor, confirmed_twice(new_note), [
  'I': 0.03, 'i': -0.03]).
key_weights(pop, major, confirmed_twice(new_note), [
  'I': 0.14, 'IV': 0.07, 'VII': 0.04, 'iv': -0.04, 'bVI': -0.05, 'i': -0.05, 'iii': -0.06,
  'III': -0.07, 'VI': -0.10, 'II': -0.11, 'bIII': -0.13, 'V': -0.18]).
key_weights(pop, minor, confirmed_twice(new_note), [
  'biii': 0.05, 'bIII': 0.04, 'iv': 0.04, 'bVII': 0.03, 'v': -0.04, 'bVI': -0.06]).
key_weights(any, major, apart(four_bars), [
  'I': 0.13, 'I7': 0.11, 'bVI7': 0.04, 'IV7': 0.03, 'bIII': -0.03, 'II': -0.04, 'bVI': -0.04,
  'v': -0.04, 'bVII': -0.05, 'VII7': -0.05, 'bII': -0.06, 'III7': -0.06]).
key_weights(any, minor, apart(four_bars), [
  'i': 0.29, 'I': 0.04, 'bVII': -0.03, '#IV7': -0.03, 'bII': -0.04, 'VII': -0.04, 'III7': -0.04,
  'VII7': -0.04, 'VI7': -0.05, 'bII7': -0.06, 'II7': -0.07, 'bii': -0.12, 'bvi': -0.15,
  'vii': -0.15, 'vi': -0.16, 'biii': -0.17, 'iii': -0.17]).
key_weights(jazz, major, apart(four_bars), [
  'I': 0.13, 'I7': 0.07, 'bVI7': 0.04, 'v': -0.03, 'bVII': -0.05]).
key_weights(jazz, minor, apart(four_bars), [
  'i': 0.29, 'VII': -0.03, 'bII': -0.04, 'bii': -0.12, 'bvi': -0.14, 'vii': -0.14, 'vi': -0.15,
  'biii': -0.16, 'iii': -0.16]).
key_weights(pop, minor, apart(four_bars), [
  'i': 0.17, 'I': 0.05, 'vii': -0.04, 'bvi': -0.07, 'iii': -0.08, 'vi': -0.09, 'biii': -0.10]).
key_weights(blues, major, apart(four_bars), [
  'I7': 0.08]).
key_weights(any, major, plan_start(two_chords), [
  'I': 0.22, 'iv': -0.03, 'II': -0.04, 'V': -0.04, 'ii': -0.04, 'iii': -0.08]).
key_weights(any, minor, plan_start(two_chords), [
  'i': 0.25, 'bVII': -0.03, 'IV': -0.05]).
key_weights(jazz, major, plan_start(two_chords), [
  'I': 0.07]).
key_weights(pop, major, plan_start(two_chords), [
  'I': 0.19, 'V': -0.04, 'iii': -0.05]).
key_weights(classical, minor, plan_start(two_chords), [
  'i': 0.11]).
key_weights(jazz, minor, plan_start(two_chords), [
  'i': 0.05]).
key_weights(pop, minor, plan_start(two_chords), [
  'i': 0.22]).
key_weights(blues, minor, plan_start(two_chords), [
  'i': 0.04]).
key_weights(any, major, plan_start(vamp), [
  'I': 0.19, 'V7': -0.04, 'v': -0.07, 'iii': -0.08, 'IV': -0.10, 'vi': -0.11, 'ii': -0.14]).
key_weights(pop, major, plan_start(vamp), [
  'I': 0.21, 'V': -0.04, 'vi': -0.06, 'ii': -0.07, 'IV': -0.10]).
key_weights(any, minor, plan_start(vamp), [
  'i': 0.29, 'I7': 0.13, 'iv': -0.04]).
key_weights(jazz, minor, plan_start(vamp), [
  'i': 0.18, 'I7': 0.11]).
key_weights(pop, minor, plan_start(vamp), [
  'i': 0.21, 'I7': 0.05]).
key_weights(jazz, major, plan_start(vamp), [
  'ii': -0.08]).
key_weights(any, major, plan_start(returns), [
  'I': 0.10, 'I7': 0.06, 'IV': 0.05, 'bVI': -0.03, 'bvi': -0.03, 'II7': -0.04, 'bii': -0.04,
  'bvii': -0.04, 'VI7': -0.05, 'ii': -0.05, 'biii': -0.05, 'vi': -0.05, 'III': -0.06,
  'vii': -0.06, 'iii': -0.08, 'iv': -0.09]).
key_weights(any, minor, plan_start(returns), [
  'i': 0.32, 'I7': 0.15, 'I': 0.12, 'V7': -0.04, 'ii': -0.05, 'IV': -0.07]).
key_weights(classical, major, plan_start(returns), [
  'I': 0.04]).
key_weights(classical, minor, plan_start(returns), [
  'i': 0.05, 'I': -0.03]).
key_weights(pop, major, plan_start(returns), [
  'IV': 0.05, 'I': 0.04]).
key_weights(pop, minor, plan_start(returns), [
  'I': 0.16, 'i': 0.10, 'I7': 0.07, 'IV': -0.04]).
key_weights(jazz, major, plan_start(returns), [
  'I7': 0.08, 'VI7': -0.03, 'V7': -0.04, 'biii': -0.04, 'iii': -0.05, 'iv': -0.06,
  'vi': -0.10]).
key_weights(jazz, minor, plan_start(returns), [
  'i': 0.27, 'I7': 0.11]).
key_weights(any, major, plan_start(returns_by_cadence), [
  'I': 0.26, 'biii': -0.04, 'iv': -0.04, 'vi': -0.06, 'ii': -0.07, 'iii': -0.07, 'IV': -0.12]).
key_weights(any, minor, plan_start(returns_by_cadence), [
  'i': 0.29, 'bVI': -0.05, 'iv': -0.06]).
key_weights(classical, major, plan_start(returns_by_cadence), [
  'I': 0.18, 'ii': -0.04, 'IV': -0.05]).
key_weights(jazz, major, plan_start(returns_by_cadence), [
  'I': 0.03, 'biii': -0.03, 'vi': -0.07]).
key_weights(pop, major, plan_start(returns_by_cadence), [
  'I': 0.14, 'IV': -0.07]).
key_weights(classical, minor, plan_start(returns_by_cadence), [
  'i': 0.17, 'iv': -0.04]).
key_weights(jazz, minor, plan_start(returns_by_cadence), [
  'i': 0.21]).
key_weights(any, major, plan_start(stays_open), [
  'I': 0.13, 'i': -0.03, 'vii': -0.03, 'bVII': -0.04, 'iv': -0.05, 'v': -0.05, 'iii': -0.06]).
key_weights(classical, major, plan_start(stays_open), [
  'I': 0.05, 'IV': -0.04]).
key_weights(pop, major, plan_start(stays_open), [
  'I': 0.10, 'ii': 0.04, 'iii': -0.03, 'iv': -0.03, 'v': -0.03, 'bVII': -0.04]).
key_weights(any, minor, plan_start(stays_open), [
  'i': 0.22]).
key_weights(classical, minor, plan_start(stays_open), [
  'i': 0.09]).
key_weights(pop, minor, plan_start(stays_open), [
  'i': 0.16]).
key_weights(blues, minor, plan_start(stays_open), [
  'i': 0.05]).
key_weights(any, major, plan_start(cadence_alone), [
  'I': 0.22, 'vi': 0.04, 'iii': -0.06, 'ii': -0.07, 'V': -0.09]).
key_weights(any, minor, plan_start(cadence_alone), [
  'i': 0.22, 'I': 0.06, 'ii°': 0.04, 'v': -0.03, 'V': -0.04, 'bVI': -0.09, 'iv': -0.09]).
key_weights(classical, major, plan_start(cadence_alone), [
  'I': 0.14, 'ii': -0.05]).
key_weights(jazz, major, plan_start(cadence_alone), [
  'I': 0.03]).
key_weights(pop, major, plan_start(cadence_alone), [
  'I': 0.16, 'vi': 0.03, 'iii': -0.04, 'V': -0.07]).
key_weights(pop, minor, plan_start(cadence_alone), [
  'i': 0.14, 'I': 0.07, 'bVI': -0.07]).
key_weights(classical, minor, plan_start(cadence_alone), [
  'i': 0.17, 'iv': -0.06]).
key_weights(jazz, minor, plan_start(cadence_alone), [
  'i': 0.05]).
key_weights(any, major, plan_start(six_four_alone), [
  'ii': 0.03]).
key_weights(any, minor, plan_start(six_four_alone), [
  'iv': 0.05, 'i': -0.06]).
key_weights(classical, minor, plan_start(six_four_alone), [
  'iv': 0.04, 'i': -0.04]).
key_weights(any, major, plan_start(approaches), [
  'IV': 0.14, 'ii': 0.12, 'iii': 0.12, 'vi': 0.04, 'I': -0.04]).
key_weights(pop, major, plan_start(approaches), [
  'IV': 0.12, 'iii': 0.11, 'ii': 0.10, 'I': -0.06]).
key_weights(any, minor, plan_start(approaches), [
  'i': -0.14]).
key_weights(classical, major, plan_start(approaches), [
  'ii': 0.05]).
key_weights(classical, minor, plan_start(approaches), [
  'i': -0.03]).
key_weights(pop, minor, plan_start(approaches), [
  'i': -0.08]).
key_weights(any, major, plan_start(wanders), [
  'vi': 0.10, 'iii': -0.03]).
key_weights(any, minor, plan_start(wanders), [
  'i': -0.07]).
key_weights(classical, major, plan_start(wanders), [
  'vi': 0.06]).
key_weights(classical, minor, plan_start(wanders), [
  'i': -0.03]).
key_weights(pop, major, plan_start(wanders), [
  'vi': 0.07]).
key_weights(pop, minor, plan_start(wanders), [
  'i': -0.04]).
key_weights(any, major, plan_start(leaves), [
  'I': 0.14, 'II': -0.03, 'bVII': -0.03, 'vii': -0.07]).
key_weights(any, minor, plan_start(leaves), [
  'i': 0.16, 'bVI': -0.03, 'bvii': -0.04, 'bVII': -0.05, 'ii': -0.05]).
key_weights(classical, major, plan_start(leaves), [
  'I': 0.11, 'iii': -0.03]).
key_weights(classical, minor, plan_start(leaves), [
  'i': 0.12, 'V': 0.03, 'bVII': -0.05]).
key_weights(pop, major, plan_start(leaves), [
  'I': 0.07]).
key_weights(pop, minor, plan_start(leaves), [
  'i': 0.05]).
key_weights(any, major, plan_start(leaves_soon), [
  'I': 0.26, 'ii': 0.03, 'vi': -0.03, 'vii': -0.05, 'v': -0.06, 'V': -0.08]).
key_weights(any, minor, plan_start(leaves_soon), [
  'i': 0.19, 'V': -0.04, 'bVI': -0.05, 'bVII': -0.05, 'bIII': -0.09, 'v': -0.10]).
key_weights(classical, major, plan_start(leaves_soon), [
  'I': 0.25, 'IV': -0.04, 'V': -0.05, 'vi': -0.06]).
key_weights(classical, minor, plan_start(leaves_soon), [
  'i': 0.18, 'bVI': -0.04, 'bVII': -0.04, 'bIII': -0.06, 'v': -0.06]).
key_weights(pop, major, plan_start(leaves_soon), [
  'I': 0.10, 'V': -0.03]).
key_weights(pop, minor, plan_start(leaves_soon), [
  'i': 0.06]).
key_weights(any, major, plan_start(leaves_firmly), [
  'I': 0.11, 'vii': -0.03]).
key_weights(any, minor, plan_start(leaves_firmly), [
  'i': 0.14, 'V': 0.05]).
key_weights(classical, major, plan_start(leaves_firmly), [
  'I': 0.08]).
key_weights(classical, minor, plan_start(leaves_firmly), [
  'i': 0.09, 'V': 0.05]).
key_weights(pop, major, plan_start(leaves_firmly), [
  'I': 0.05]).
key_weights(jazz, minor, plan_start(leaves_firmly), [
  'i': 0.04]).
key_weights(pop, minor, plan_start(leaves_firmly), [
  'i': 0.06]).
key_weights(any, major, plan_start(leaves_established), [
  'V': 0.08, 'v': 0.04]).
key_weights(classical, major, plan_start(leaves_established), [
  'V': 0.10, 'I': -0.04]).
key_weights(pop, major, plan_start(leaves_established), [
  'I': 0.05, 'IV': -0.04, 'vi': -0.04]).
key_weights(any, minor, plan_start(leaves_established), [
  'i': 0.04]).
key_weights(pop, minor, plan_start(leaves_established), [
  'i': 0.10]).
key_weights(pop, major, plan_start(two_keys), [
  'I': 0.03]).
key_weights(any, minor, plan_start(two_keys), [
  'i': 0.03]).
key_weights(pop, minor, plan_start(two_keys), [
  'i': 0.05]).
key_weights(any, major, plan_start(leaves_scale), [
  'I': 0.13, 'II': -0.03, 'bVII': -0.03, 'vii': -0.06]).
key_weights(any, minor, plan_start(leaves_scale), [
  'i': 0.10, 'V': 0.03, 'bVI': -0.03, 'bVII': -0.05]).
key_weights(classical, major, plan_start(leaves_scale), [
  'I': 0.11]).
key_weights(classical, minor, plan_start(leaves_scale), [
  'i': 0.05, 'V': 0.03, 'bVII': -0.05]).
key_weights(pop, major, plan_start(leaves_scale), [
  'I': 0.06, 'iii': 0.05]).
key_weights(pop, minor, plan_start(leaves_scale), [
  'i': 0.03]).
key_weights(any, major, plan_start(reaches_scale), [
  'I': 0.15, 'V': 0.06, 'vi': 0.05, 'IV': 0.03, 'VI': -0.04, 'bIII': -0.05, 'VII': -0.05,
  'vii': -0.05, 'II': -0.07, 'bVI': -0.07, 'bVII': -0.09]).
key_weights(any, minor, plan_start(reaches_scale), [
  'V': 0.06, 'i': 0.05, 'v': 0.03, 'bII': -0.05]).
key_weights(classical, major, plan_start(reaches_scale), [
  'IV': 0.08, 'V': 0.07, 'vi': 0.05, 'ii': 0.04, 'I': -0.07]).
key_weights(classical, minor, plan_start(reaches_scale), [
  'V': 0.06, 'v': 0.04, 'bIII': 0.03]).
key_weights(jazz, major, plan_start(reaches_scale), [
  'I': 0.24, 'III': -0.03, 'II': -0.04, 'bVI': -0.05, 'VI': -0.05, 'VII': -0.05, 'bIII': -0.06,
  'bVII': -0.09]).
key_weights(pop, major, plan_start(reaches_scale), [
  'I': 0.06, 'IV': -0.04]).
key_weights(jazz, minor, plan_start(reaches_scale), [
  'i': 0.03]).
key_weights(any, major, plan_start(leaves_in_parts), [
  'I': 0.13, 'iii': -0.12]).
key_weights(any, minor, plan_start(leaves_in_parts), [
  'i': 0.15, 'V': 0.04, 'iv': 0.04, 'bVII': -0.04]).
key_weights(classical, major, plan_start(leaves_in_parts), [
  'I': 0.10, 'iii': -0.08]).
key_weights(classical, minor, plan_start(leaves_in_parts), [
  'i': 0.12, 'V': 0.04, 'bVII': -0.03]).
key_weights(pop, major, plan_start(leaves_in_parts), [
  'I': 0.07, 'iii': -0.05]).
key_weights(pop, minor, plan_start(leaves_in_parts), [
  'i': 0.07]).
key_weights(any, minor, plan_end(two_chords), [
  'iv': 0.07, 'bVI': 0.05, 'I': -0.06]).
key_weights(pop, minor, plan_end(two_chords), [
  'bVI': 0.04, 'iv': 0.03, 'I': -0.04]).
key_weights(any, major, plan_end(two_chords), [
  'V7': 0.03]).
key_weights(any, major, plan_end(vamp), [
  'II': 0.08, 'bVII': 0.04, 'V7': -0.04, 'I': -0.05, 'IV': -0.06, 'V': -0.06, 'vi': -0.07,
  'ii': -0.09]).
key_weights(any, minor, plan_end(vamp), [
  'bvii': 0.13, 'IV7': 0.09, 'ii': 0.07, 'bII': 0.06, 'bVII': 0.06]).
key_weights(jazz, minor, plan_end(vamp), [
  'bvii': 0.12, 'IV7': 0.09, 'bII': 0.05, 'ii': 0.05]).
key_weights(pop, major, plan_end(vamp), [
  'II': 0.07, 'bVII': 0.04, 'I': -0.04, 'IV': -0.04, 'V': -0.07]).
key_weights(pop, minor, plan_end(vamp), [
  'ii': 0.05, 'bvii': 0.05, 'bVII': 0.03]).
key_weights(jazz, major, plan_end(vamp), [
  'ii': -0.04, 'V7': -0.06]).
key_weights(any, major, plan_end(returns), [
  'I': 0.11, 'I7': 0.07, 'IV': 0.04, 'III7': -0.03, 'i': -0.03, 'bIII': -0.04, 'vii': -0.04,
  'ii': -0.05, 'iii': -0.05, 'iv': -0.05]).
key_weights(any, minor, plan_end(returns), [
  'i': 0.28, 'I': 0.15, 'V7': 0.03, 'bVI': -0.05, 'IV': -0.06, 'V': -0.06, 'ii': -0.08]).
key_weights(classical, major, plan_end(returns), [
  'I': 0.03]).
key_weights(pop, major, plan_end(returns), [
  'I': 0.08, 'IV': 0.05, 'V7': 0.03, 'V': -0.04]).
key_weights(pop, minor, plan_end(returns), [
  'I': 0.16, 'i': 0.15, 'bVI': -0.03, 'IV': -0.04, 'V': -0.05]).
key_weights(jazz, major, plan_end(returns), [
  'I7': 0.09, 'V7': -0.04, 'vi': -0.04]).
key_weights(classical, minor, plan_end(returns), [
  'i': 0.06]).
key_weights(jazz, minor, plan_end(returns), [
  'i': 0.19]).
key_weights(any, major, plan_end(returns_by_cadence), [
  'I': 0.16, 'i': -0.06, 'IV': -0.13]).
key_weights(any, minor, plan_end(returns_by_cadence), [
  'i': 0.15, 'I': 0.04]).
key_weights(classical, major, plan_end(returns_by_cadence), [
  'I': 0.07, 'IV': -0.07]).
key_weights(classical, minor, plan_end(returns_by_cadence), [
  'i': 0.09, 'I': 0.04]).
key_weights(pop, major, plan_end(returns_by_cadence), [
  'I': 0.11, 'IV': -0.08]).
key_weights(jazz, minor, plan_end(returns_by_cadence), [
  'i': 0.08]).
key_weights(any, major, plan_end(stays_open), [
  'V': 0.13, 'V7': 0.12, 'IV': 0.06, 'vi': 0.04, 'bVII': -0.03, 'VII': -0.04, 'bVII7': -0.04,
  'i': -0.04, 'iii': -0.04, '#IV': -0.05, 'bII': -0.06, 'III': -0.06, 'bIII': -0.07,
  'bVI': -0.07, 'VI': -0.14]).
key_weights(any, minor, plan_end(stays_open), [
  'V': 0.17, 'V7': 0.10, 'i': 0.07, 'iv': 0.07, 'bVI': 0.04, 'I': -0.03, 'IV7': -0.05,
  'bIII': -0.06]).
key_weights(classical, major, plan_end(stays_open), [
  'I': 0.04, 'V7': 0.03]).
key_weights(classical, minor, plan_end(stays_open), [
  'V': 0.15, 'i': 0.10, 'V7': 0.04, 'bIII': -0.05]).
key_weights(pop, major, plan_end(stays_open), [
  'V': 0.12, 'V7': 0.10, 'IV': 0.07, 'vi': 0.07, '#IV': -0.03, 'bIII': -0.05, 'bVI': -0.05,
  'bII': -0.06, 'VI': -0.11]).
key_weights(pop, minor, plan_end(stays_open), [
  'V': 0.07, 'iv': 0.07, 'V7': 0.05, 'bVI': 0.03, 'bVII': 0.03]).
key_weights(any, major, plan_end(cadence_alone), [
  'I': 0.23, 'IV': 0.11, 'iv': 0.03, 'iii': -0.07, 'V': -0.15]).
key_weights(any, minor, plan_end(cadence_alone), [
  'i': 0.16, 'I': -0.03, 'bVI': -0.05, 'bIII': -0.06, 'v': -0.07, 'bVII': -0.11]).
key_weights(classical, major, plan_end(cadence_alone), [
  'I': 0.15, 'IV': 0.03]).
key_weights(classical, minor, plan_end(cadence_alone), [
  'i': 0.11, 'v': -0.03, 'bIII': -0.04, 'bVII': -0.06]).
key_weights(jazz, major, plan_end(cadence_alone), [
  'IV': 0.04]).
key_weights(pop, major, plan_end(cadence_alone), [
  'I': 0.22, 'IV': 0.07, 'iii': -0.06, 'V': -0.12]).
key_weights(pop, minor, plan_end(cadence_alone), [
  'i': 0.11, 'bIII': -0.03, 'bVII': -0.07]).
key_weights(any, major, plan_end(six_four_alone), [
  'I': 0.04]).
key_weights(any, major, plan_end(approaches), [
  'IV': 0.09, 'I': 0.04, 'V': -0.10]).
key_weights(classical, major, plan_end(approaches), [
  'IV': 0.05]).
key_weights(pop, major, plan_end(approaches), [
  'IV': 0.06, 'I': 0.04, 'V': -0.08]).
key_weights(any, minor, plan_end(approaches), [
  'i': -0.04]).
key_weights(any, major, plan_end(wanders), [
  'IV': 0.09, 'I': -0.10]).
key_weights(classical, major, plan_end(wanders), [
  'IV': 0.05, 'I': -0.06]).
key_weights(pop, major, plan_end(wanders), [
  'IV': 0.06, 'I': -0.06]).
key_weights(any, major, plan_end(leaves), [
  'I': 0.11, 'IV': 0.07, 'iv': 0.03, 'bVII': -0.03]).
key_weights(any, minor, plan_end(leaves), [
  'i': 0.14, 'bII': -0.03, 'IV': -0.05, 'bVII': -0.05]).
key_weights(classical, major, plan_end(leaves), [
  'I': 0.06, 'IV': 0.04, 'V': 0.03]).
key_weights(classical, minor, plan_end(leaves), [
  'i': 0.10, 'V': 0.03, 'IV': -0.03]).
key_weights(pop, major, plan_end(leaves), [
  'IV': 0.07, 'I': 0.06]).
key_weights(pop, minor, plan_end(leaves), [
  'i': 0.06]).
key_weights(any, major, plan_end(leaves_soon), [
  'I': 0.16, 'IV': 0.11, 'iv': 0.05, 'vi': -0.04, 'iii': -0.05, 'V': -0.08]).
key_weights(any, minor, plan_end(leaves_soon), [
  'i': 0.16, 'bVI': -0.04, 'v': -0.04, 'I': -0.05, 'bIII': -0.06, 'bVII': -0.06]).
key_weights(classical, major, plan_end(leaves_soon), [
  'I': 0.12, 'IV': 0.08]).
key_weights(classical, minor, plan_end(leaves_soon), [
  'i': 0.11, 'I': -0.03, 'bIII': -0.06]).
key_weights(pop, major, plan_end(leaves_soon), [
  'I': 0.09, 'IV': 0.08, 'V': -0.06]).
key_weights(pop, minor, plan_end(leaves_soon), [
  'i': 0.08, 'bVI': -0.03]).
key_weights(any, major, plan_end(leaves_firmly), [
  'I': 0.10]).
key_weights(classical, major, plan_end(leaves_firmly), [
  'V': 0.03]).
key_weights(pop, major, plan_end(leaves_firmly), [
  'I': 0.09]).
key_weights(any, minor, plan_end(leaves_firmly), [
  'i': 0.10]).
key_weights(classical, minor, plan_end(leaves_firmly), [
  'i': 0.08]).
key_weights(any, major, plan_end(leaves_established), [
  'I': 0.09, 'V': 0.05]).
key_weights(any, minor, plan_end(leaves_established), [
  'i': 0.09, 'bVI': -0.05]).
key_weights(classical, major, plan_end(leaves_established), [
  'V': 0.06, 'I': 0.04]).
key_weights(jazz, major, plan_end(leaves_established), [
  'IV': 0.04]).
key_weights(pop, major, plan_end(leaves_established), [
  'I': 0.07]).
key_weights(classical, minor, plan_end(leaves_established), [
  'i': 0.05]).
key_weights(pop, minor, plan_end(leaves_established), [
  'i': 0.06]).
key_weights(any, major, plan_end(two_keys), [
  'V': 0.04]).
key_weights(classical, major, plan_end(two_keys), [
  'V': 0.05]).
key_weights(pop, major, plan_end(two_keys), [
  'IV': 0.03]).
key_weights(any, major, plan_end(leaves_scale), [
  'I': 0.08, 'iv': 0.03]).
key_weights(any, minor, plan_end(leaves_scale), [
  'i': 0.14, 'I': 0.03, 'V': 0.03, 'IV': -0.04, 'bVII': -0.04]).
key_weights(classical, major, plan_end(leaves_scale), [
  'V': 0.03]).
key_weights(classical, minor, plan_end(leaves_scale), [
  'i': 0.10, 'V': 0.04]).
key_weights(pop, major, plan_end(leaves_scale), [
  'I': 0.09]).
key_weights(pop, minor, plan_end(leaves_scale), [
  'i': 0.06]).
key_weights(any, major, plan_end(reaches_scale), [
  'I': 0.08, 'IV': 0.08, 'V': 0.05, 'iv': 0.03, 'bVII': -0.05]).
key_weights(any, minor, plan_end(reaches_scale), [
  'i': 0.09, 'V7': 0.03, 'bII': -0.04, 'bVII': -0.04, 'IV': -0.05]).
key_weights(classical, major, plan_end(reaches_scale), [
  'V': 0.06, 'IV': 0.05]).
key_weights(classical, minor, plan_end(reaches_scale), [
  'i': 0.07, 'V': 0.04]).
key_weights(jazz, major, plan_end(reaches_scale), [
  'I': 0.12]).
key_weights(pop, major, plan_end(reaches_scale), [
  'IV': 0.07]).
key_weights(pop, minor, plan_end(reaches_scale), [
  'i': 0.04]).
key_weights(any, major, plan_end(leaves_in_parts), [
  'I': 0.11, 'V': 0.04, 'IV': -0.08]).
key_weights(any, minor, plan_end(leaves_in_parts), [
  'i': 0.08, 'V': 0.03]).
key_weights(classical, major, plan_end(leaves_in_parts), [
  'I': 0.08, 'V': 0.05, 'IV': -0.06]).
key_weights(classical, minor, plan_end(leaves_in_parts), [
  'i': 0.09, 'V': 0.03]).
key_weights(pop, major, plan_end(leaves_in_parts), [
  'I': 0.06]).
key_weights(any, major, home_at_start(two_chords), [
  'I': 0.10]).
key_weights(pop, major, home_at_start(two_chords), [
  'I': 0.08]).
key_weights(any, minor, home_at_start(two_chords), [
  'i': 0.08]).
key_weights(pop, minor, home_at_start(two_chords), [
  'i': 0.05]).
key_weights(any, minor, home_at_start(vamp), [
  'i': 0.08]).
key_weights(jazz, minor, home_at_start(vamp), [
  'i': 0.04]).
key_weights(pop, minor, home_at_start(vamp), [
  'i': 0.03]).
key_weights(any, major, home_at_start(returns), [
  'I': 0.22, 'vi': -0.04, 'IV': -0.05]).
key_weights(any, minor, home_at_start(returns), [
  'i': 0.17, 'bIII': -0.04]).
key_weights(classical, major, home_at_start(returns), [
  'I': 0.07]).
key_weights(jazz, major, home_at_start(returns), [
  'I': 0.09]).
key_weights(pop, major, home_at_start(returns), [
  'I': 0.14]).
key_weights(jazz, minor, home_at_start(returns), [
  'i': 0.11]).
key_weights(pop, minor, home_at_start(returns), [
  'i': 0.09]).
key_weights(any, major, home_at_start(returns_by_cadence), [
  'I': 0.11]).
key_weights(classical, major, home_at_start(returns_by_cadence), [
  'I': 0.05]).
key_weights(pop, major, home_at_start(returns_by_cadence), [
  'I': 0.04]).
key_weights(any, minor, home_at_start(returns_by_cadence), [
  'i': 0.09]).
key_weights(jazz, minor, home_at_start(returns_by_cadence), [
  'i': 0.06]).
key_weights(any, major, home_at_start(stays_open), [
  'I': 0.20, 'IV': -0.06]).
key_weights(classical, major, home_at_start(stays_open), [
  'I': 0.11]).
key_weights(pop, major, home_at_start(stays_open), [
  'I': 0.15]).
key_weights(any, minor, home_at_start(stays_open), [
  'i': 0.13]).
key_weights(classical, minor, home_at_start(stays_open), [
  'i': 0.05]).
key_weights(pop, minor, home_at_start(stays_open), [
  'i': 0.09]).
key_weights(any, major, home_at_start(cadence_alone), [
  'I': 0.13, 'vi': -0.04, 'ii': -0.07]).
key_weights(classical, major, home_at_start(cadence_alone), [
  'I': 0.04]).
key_weights(pop, major, home_at_start(cadence_alone), [
  'I': 0.09, 'ii': -0.04]).
key_weights(any, minor, home_at_start(cadence_alone), [
  'i': 0.18]).
key_weights(classical, minor, home_at_start(cadence_alone), [
  'i': 0.10]).
key_weights(pop, minor, home_at_start(cadence_alone), [
  'i': 0.12]).
key_weights(any, major, home_at_start(approaches), [
  'I': 0.06]).
key_weights(pop, major, home_at_start(approaches), [
  'I': 0.04]).
key_weights(any, major, home_at_start(leaves), [
  'I': 0.16, 'IV': -0.03, 'iii': -0.04]).
key_weights(any, minor, home_at_start(leaves), [
  'i': 0.15, 'bVI': -0.03]).
key_weights(classical, major, home_at_start(leaves), [
  'I': 0.10]).
key_weights(pop, major, home_at_start(leaves), [
  'I': 0.10]).
key_weights(classical, minor, home_at_start(leaves), [
  'i': 0.10]).
key_weights(pop, minor, home_at_start(leaves), [
  'i': 0.08]).
key_weights(any, major, home_at_start(leaves_soon), [
  'I': 0.15, 'IV': -0.03]).
key_weights(classical, major, home_at_start(leaves_soon), [
  'I': 0.09]).
key_weights(pop, major, home_at_start(leaves_soon), [
  'I': 0.08]).
key_weights(any, minor, home_at_start(leaves_soon), [
  'i': 0.10]).
key_weights(classical, minor, home_at_start(leaves_soon), [
  'i': 0.08]).
key_weights(any, major, home_at_start(leaves_firmly), [
  'I': 0.11]).
key_weights(classical, major, home_at_start(leaves_firmly), [
  'I': 0.06]).
key_weights(pop, major, home_at_start(leaves_firmly), [
  'I': 0.07]).
key_weights(any, minor, home_at_start(leaves_firmly), [
  'i': 0.11]).
key_weights(classical, minor, home_at_start(leaves_firmly), [
  'i': 0.06]).
key_weights(pop, minor, home_at_start(leaves_firmly), [
  'i': 0.06]).
key_weights(any, major, home_at_start(leaves_established), [
  'I': 0.06]).
key_weights(classical, major, home_at_start(leaves_established), [
  'I': 0.03]).
key_weights(any, major, home_at_start(two_keys), [
  'I': 0.04]).
key_weights(any, major, home_at_start(leaves_scale), [
  'I': 0.13, 'iii': -0.04]).
key_weights(classical, major, home_at_start(leaves_scale), [
  'I': 0.08]).
key_weights(pop, major, home_at_start(leaves_scale), [
  'I': 0.07]).
key_weights(any, minor, home_at_start(leaves_scale), [
  'i': 0.12]).
key_weights(classical, minor, home_at_start(leaves_scale), [
  'i': 0.08]).
key_weights(pop, minor, home_at_start(leaves_scale), [
  'i': 0.04]).
key_weights(any, major, home_at_start(reaches_scale), [
  'I': 0.13]).
key_weights(jazz, major, home_at_start(reaches_scale), [
  'I': 0.08]).
key_weights(pop, major, home_at_start(reaches_scale), [
  'I': 0.05]).
key_weights(any, minor, home_at_start(reaches_scale), [
  'i': 0.09]).
key_weights(classical, minor, home_at_start(reaches_scale), [
  'i': 0.05]).
key_weights(any, major, home_at_start(leaves_in_parts), [
  'I': 0.09]).
key_weights(classical, major, home_at_start(leaves_in_parts), [
  'I': 0.07]).
key_weights(any, minor, home_at_start(leaves_in_parts), [
  'i': 0.11]).
key_weights(classical, minor, home_at_start(leaves_in_parts), [
  'i': 0.09]).
key_weights(any, major, home_at_end(two_chords), [
  'I': 0.09]).
key_weights(pop, major, home_at_end(two_chords), [
  'I': 0.08]).
key_weights(any, minor, home_at_end(two_chords), [
  'i': 0.09]).
key_weights(pop, minor, home_at_end(two_chords), [
  'i': 0.06]).
key_weights(any, major, home_at_end(vamp), [
  'I': 0.04]).
key_weights(any, minor, home_at_end(vamp), [
  'i': 0.10]).
key_weights(jazz, minor, home_at_end(vamp), [
  'i': 0.06]).
key_weights(pop, minor, home_at_end(vamp), [
  'i': 0.05]).
key_weights(any, major, home_at_end(returns), [
  'I': 0.16, 'vi': -0.04]).
key_weights(any, minor, home_at_end(returns), [
  'i': 0.11, 'bIII': -0.04]).
key_weights(jazz, major, home_at_end(returns), [
  'I': 0.07]).
key_weights(pop, major, home_at_end(returns), [
  'I': 0.13]).
key_weights(jazz, minor, home_at_end(returns), [
  'i': 0.07]).
key_weights(pop, minor, home_at_end(returns), [
  'i': 0.08]).
key_weights(any, major, home_at_end(returns_by_cadence), [
  'I': 0.06, 'IV': -0.04]).
key_weights(classical, major, home_at_end(returns_by_cadence), [
  'IV': -0.04]).
key_weights(pop, major, home_at_end(returns_by_cadence), [
  'I': 0.04]).
key_weights(any, major, home_at_end(stays_open), [
  'VII': 0.09, 'bVII': 0.08, 'I': -0.06]).
key_weights(any, minor, home_at_end(stays_open), [
  'bIII': 0.06, 'vii': 0.06, 'bvii': 0.03]).
key_weights(classical, major, home_at_end(stays_open), [
  'I': -0.09]).
key_weights(classical, minor, home_at_end(stays_open), [
  'bIII': 0.04, 'i': -0.06]).
key_weights(pop, major, home_at_end(stays_open), [
  'bVII': 0.08, 'VII': 0.07, 'IV': -0.03]).
key_weights(pop, minor, home_at_end(stays_open), [
  'i': 0.04, 'vii': 0.04]).
key_weights(any, major, home_at_end(cadence_alone), [
  'ii': 0.09, 'IV': 0.07, 'vi': 0.06, 'I': -0.06]).
key_weights(any, minor, home_at_end(cadence_alone), [
  'bVI': 0.06, 'iv': 0.04, 'i': -0.11]).
key_weights(pop, major, home_at_end(cadence_alone), [
  'IV': 0.06, 'ii': 0.06, 'vi': 0.04, 'I': -0.08]).
key_weights(pop, minor, home_at_end(cadence_alone), [
  'bVI': 0.05, 'i': -0.08]).
key_weights(classical, major, home_at_end(cadence_alone), [
  'ii': 0.04]).
key_weights(classical, minor, home_at_end(cadence_alone), [
  'i': -0.10]).
key_weights(any, major, home_at_end(approaches), [
  'I': 0.05]).
key_weights(any, major, home_at_end(leaves), [
  'V': 0.05, 'iii': 0.05, 'vi': 0.04, 'bVII': 0.03, 'ii': 0.03, 'v': 0.03, 'i': -0.04,
  'I': -0.08]).
key_weights(any, minor, home_at_end(leaves), [
  'bIII': 0.03, 'i': -0.09]).
key_weights(pop, major, home_at_end(leaves), [
  'V': 0.05, 'IV': 0.04, 'bVII': 0.03, 'vi': 0.03, 'I': -0.09]).
key_weights(classical, major, home_at_end(leaves), [
  'iii': 0.03, 'v': 0.03, 'i': -0.03]).
key_weights(classical, minor, home_at_end(leaves), [
  'i': -0.05]).
key_weights(pop, minor, home_at_end(leaves), [
  'i': -0.07]).
key_weights(any, major, home_at_end(leaves_soon), [
  'IV': 0.06, 'vi': 0.05, 'ii': 0.03, 'iii': 0.03, 'I': -0.09]).
key_weights(classical, major, home_at_end(leaves_soon), [
  'I': -0.03]).
key_weights(pop, major, home_at_end(leaves_soon), [
  'IV': 0.05, 'I': -0.08]).
key_weights(any, minor, home_at_end(leaves_soon), [
  'i': -0.13]).
key_weights(classical, minor, home_at_end(leaves_soon), [
  'i': -0.09]).
key_weights(pop, minor, home_at_end(leaves_soon), [
  'i': -0.06]).
key_weights(any, major, home_at_end(leaves_firmly), [
  'V': 0.04, 'I': -0.07]).
key_weights(pop, major, home_at_end(leaves_firmly), [
  'I': -0.06]).
key_weights(any, minor, home_at_end(leaves_firmly), [
  'i': -0.05]).
key_weights(pop, minor, home_at_end(leaves_firmly), [
  'i': -0.04]).
key_weights(any, major, home_at_end(leaves_established), [
  'iii': 0.05, 'V': 0.04, 'I': -0.07]).
key_weights(pop, major, home_at_end(leaves_established), [
  'IV': 0.04, 'I': -0.10]).
key_weights(any, minor, home_at_end(leaves_established), [
  'i': -0.06]).
key_weights(pop, minor, home_at_end(leaves_established), [
  'i': -0.05]).
key_weights(any, major, home_at_end(leaves_scale), [
  'V': 0.06, 'ii': 0.04, 'bVII': 0.03, 'v': 0.03, 'i': -0.04, 'I': -0.11]).
key_weights(any, minor, home_at_end(leaves_scale), [
  'bIII': 0.03]).
key_weights(pop, major, home_at_end(leaves_scale), [
  'V': 0.06, 'IV': 0.05, 'bVII': 0.03, 'I': -0.12]).
key_weights(classical, major, home_at_end(leaves_scale), [
  'v': 0.03, 'i': -0.03]).
key_weights(pop, minor, home_at_end(leaves_scale), [
  'i': -0.04]).
key_weights(any, major, home_at_end(reaches_scale), [
  'bVII': 0.04, 'V': 0.03, 'ii': 0.03, 'v': 0.03, 'i': -0.03, 'I': -0.04]).
key_weights(classical, major, home_at_end(reaches_scale), [
  'I': 0.04, 'v': 0.03, 'IV': -0.04]).
key_weights(jazz, major, home_at_end(reaches_scale), [
  'I': -0.05]).
key_weights(pop, major, home_at_end(reaches_scale), [
  'bVII': 0.03, 'I': -0.06]).
key_weights(any, minor, home_at_end(reaches_scale), [
  'i': -0.07]).
key_weights(classical, minor, home_at_end(reaches_scale), [
  'i': -0.03]).
key_weights(pop, minor, home_at_end(reaches_scale), [
  'i': -0.07]).
key_weights(any, major, home_at_end(leaves_in_parts), [
  'V': 0.04, 'vi': 0.04, 'iii': 0.03]).
key_weights(any, minor, home_at_end(leaves_in_parts), [
  'i': -0.04]).
key_weights(pop, minor, home_at_end(leaves_in_parts), [
  'i': -0.03]).
key_weights(any, major, echo(same), [
  'I': 0.67, 'II': 0.15, 'v': -0.05, 'VI': -0.06, 'VII': -0.06, 'IV': -0.07, 'bII': -0.08,
  '#IV': -0.09, 'i': -0.16, 'bVII': -0.17, 'iv': -0.18, 'bIII': -0.21, 'iii': -0.22,
  'III': -0.28, 'vi': -0.37, 'ii': -0.43]).
key_weights(any, minor, echo(same), [
  'i': 0.74, 'ii': 0.14, 'iii': 0.06, 'I': 0.04, 'biii': -0.04, 'bII': -0.05, 'v': -0.08,
  'bVII': -0.14, 'iv': -0.23, 'bIII': -0.25, 'bVI': -0.29]).
key_weights(classical, major, echo(same), [
  'I': 0.33, 'v': -0.05, '#IV': -0.08, 'i': -0.09, 'iv': -0.10, 'III': -0.11, 'ii': -0.16,
  'iii': -0.19]).
key_weights(classical, minor, echo(same), [
  'i': 0.39, 'I': 0.12, 'iii': 0.06, 'iv': -0.07, 'bIII': -0.12, 'bVI': -0.15, 'bVII': -0.21]).
key_weights(jazz, major, echo(same), [
  'I': 0.55, 'II': -0.08, 'III': -0.08, 'bIII': -0.14, 'bVI': -0.14, 'ii': -0.24,
  'vi': -0.25]).
key_weights(jazz, minor, echo(same), [
  'i': 0.37, 'ii': 0.08, 'bVI': -0.15, 'iv': -0.16]).
key_weights(pop, major, echo(same), [
  'I': 0.24, 'II': 0.17, 'V': 0.10, 'bVI': 0.05, 'IV': -0.04, '#IV': -0.05, 'bII': -0.06,
  'i': -0.07, 'vi': -0.10, 'bVII': -0.11]).
key_weights(pop, minor, echo(same), [
  'i': 0.16, 'ii': 0.07, 'bIII': -0.11, 'I': -0.12]).
key_weights(any, major, echo(lifted), [
  'I': 0.24, 'bII': 0.08, 'II': 0.06, 'III': 0.06, 'VI': 0.04, 'vii': -0.05, 'IV': -0.06,
  'V': -0.06, 'v': -0.06, 'bVII': -0.07, 'iv': -0.07, 'vi': -0.15]).
key_weights(any, minor, echo(lifted), [
  'i': 0.29, 'biii': 0.18, 'bVI': -0.03, 'IV': -0.08, 'V': -0.09, 'I': -0.12, 'bVII': -0.13]).
key_weights(classical, major, echo(lifted), [
  'II': 0.18, 'bIII': 0.08, 'VI': 0.05, 'bVI': 0.04, 'vii': -0.04, 'V': -0.11]).
key_weights(classical, minor, echo(lifted), [
  'biii': 0.23, 'ii': 0.16, 'bii': 0.03, 'v': -0.04, 'IV': -0.07, 'V': -0.09, 'I': -0.11,
  'bVII': -0.11]).
key_weights(jazz, major, echo(lifted), [
  'V': 0.11, 'bII': 0.07, 'bIII': 0.07, 'IV': -0.06, 'I': -0.17]).
key_weights(pop, major, echo(lifted), [
  'I': 0.42, 'V': -0.05, 'IV': -0.07, 'II': -0.18, 'bIII': -0.20]).
key_weights(jazz, minor, echo(lifted), [
  'ii': 0.08, 'i': -0.06]).
key_weights(pop, minor, echo(lifted), [
  'i': 0.43, 'ii': -0.28]).
key_weights(any, major, echo(transposed), [
  'bVII': 0.16, 'I': 0.12, 'VI': 0.10, 'II': 0.05, 'iv': -0.07, 'IV': -0.08, 'vi': -0.09,
  'ii': -0.16, 'i': -0.23]).
key_weights(any, minor, echo(transposed), [
  'i': 0.07, 'bvii': 0.07, 'iv': 0.05, 'IV': -0.07, 'bVII': -0.08, 'bVI': -0.10,
  'bIII': -0.13]).
key_weights(classical, major, echo(transposed), [
  'bVII': 0.15, 'VI': 0.09, 'II': 0.06, 'vi': -0.09, 'ii': -0.15, 'i': -0.23]).
key_weights(classical, minor, echo(transposed), [
  'i': 0.18, 'bvii': 0.05, 'IV': -0.07, 'bVII': -0.08, 'bVI': -0.10, 'bIII': -0.13]).
key_weights(jazz, major, echo(transposed), [
  'V': 0.04]).
key_weights(pop, major, echo(transposed), [
  'I': 0.18, 'V': -0.05, 'IV': -0.20]).
key_weights(jazz, minor, echo(transposed), [
  'iv': 0.06, 'i': -0.09]).
key_weights(any, major, modulation, [
  'i': -0.87, 'vi': -0.92, 'III': -0.94, 'bVI': -0.96, 'bii': -0.97, 'ii': -1.00, '#iv': -1.01,
  'bIII': -1.02, 'iii': -1.02, 'bvi': -1.02, 'bII': -1.03, 'VI': -1.03, 'biii': -1.03,
  'VII': -1.04, 'IV': -1.05, 'V': -1.05, '#IV': -1.07, 'vii': -1.07, 'bvii': -1.08, 'II': -1.14,
  'iv': -1.17, 'bVII': -1.18, 'v': -1.20]).
key_weights(any, minor, modulation, [
  'I': -0.85, '#iv': -0.87, 'bii': -0.88, 'vii': -0.88, 'iv': -0.91, 'v': -0.92, 'bvi': -0.93,
  'bIII': -0.94, 'iii': -0.94, 'biii': -0.95, 'vi': -0.96, 'VII': -0.99, 'bVII': -1.00,
  'ii': -1.01, 'bvii': -1.01, 'III': -1.02, 'bVI': -1.02, '#IV': -1.04, 'VI': -1.05,
  'II': -1.08, 'bII': -1.10, 'V': -1.15, 'IV': -1.22]).
key_weights(classical, major, modulation, [
  'IV': -0.38, 'V': -0.39, 'ii': -0.49, '#IV': -0.51, 'vi': -0.51, 'bII': -0.52, '#iv': -0.54,
  'bii': -0.55, 'biii': -0.56, 'bvi': -0.56, 'VII': -0.57, 'iii': -0.57, 'bVI': -0.60,
  'VI': -0.61, 'bIII': -0.62, 'bvii': -0.62, 'III': -0.63, 'vii': -0.63, 'bVII': -0.67,
  'II': -0.68, 'v': -0.70, 'iv': -0.74, 'i': -0.84]).
key_weights(classical, minor, modulation, [
  'bVII': -0.49, 'bIII': -0.52, '#iv': -0.53, 'III': -0.56, 'VII': -0.56, '#IV': -0.57,
  'VI': -0.57, 'bVI': -0.58, 'bii': -0.58, 'iv': -0.58, 'v': -0.58, 'vii': -0.58, 'II': -0.60,
  'ii': -0.62, 'iii': -0.62, 'bvi': -0.62, 'biii': -0.63, 'bvii': -0.63, 'bII': -0.64,
  'vi': -0.64, 'V': -0.69, 'IV': -0.71, 'I': -0.84]).
key_weights(jazz, major, modulation, [
  'III': -0.34, 'bVI': -0.36, 'vi': -0.40, 'bIII': -0.44, 'VI': -0.45, 'II': -0.54,
  'bii': -0.54, 'iv': -0.55, 'iii': -0.56, 'vii': -0.57, 'VII': -0.58, 'bII': -0.59,
  'bVII': -0.62, 'v': -0.62, 'ii': -0.63, '#iv': -0.63, 'bvi': -0.63, 'bvii': -0.63,
  'biii': -0.64, '#IV': -0.69, 'i': -0.69, 'V': -0.82, 'IV': -0.89]).
key_weights(jazz, minor, modulation, [
  'vii': -0.36, 'bii': -0.38, 'iv': -0.40, 'bvi': -0.40, 'bIII': -0.41, 'biii': -0.43,
  'iii': -0.43, 'v': -0.43, 'vi': -0.43, '#iv': -0.53, 'VII': -0.54, 'bVI': -0.55, 'ii': -0.59,
  'V': -0.61, 'bVII': -0.61, 'III': -0.62, 'bvii': -0.62, 'I': -0.64, 'bII': -0.64, 'IV': -0.65,
  '#IV': -0.65, 'II': -0.66, 'VI': -0.67]).
key_weights(pop, major, modulation, [
  'i': -0.26, 'bii': -0.43, 'bvi': -0.44, 'biii': -0.45, '#iv': -0.45, 'VII': -0.48,
  'bvii': -0.49, '#IV': -0.50, 'vii': -0.50, 'bII': -0.51, 'iii': -0.56, 'iv': -0.57,
  'bIII': -0.58, 'bVI': -0.59, 'VI': -0.59, 'bVII': -0.60, 'II': -0.62, 'III': -0.62,
  'IV': -0.63, 'ii': -0.64, 'v': -0.65, 'V': -0.66, 'vi': -0.67]).
key_weights(pop, minor, modulation, [
  'I': -0.25, '#iv': -0.35, 'bii': -0.36, 'vii': -0.37, 'iii': -0.40, 'bvi': -0.40, 'vi': -0.40,
  'biii': -0.42, 'III': -0.44, 'VI': -0.45, 'VII': -0.45, '#IV': -0.46, 'bvii': -0.47,
  'bII': -0.49, 'II': -0.49, 'ii': -0.49, 'V': -0.57, 'bVI': -0.57, 'iv': -0.58, 'v': -0.59,
  'IV': -0.65, 'bVII': -0.68, 'bIII': -0.71]).
key_weights(blues, major, modulation, [
  'ii': -0.04, 'vi': -0.04, 'bII': -0.05, '#IV': -0.05, 'bIII': -0.06, 'VII': -0.06, 'i': -0.06,
  'bVI': -0.07, 'VI': -0.07, 'bVII': -0.07, 'II': -0.08, 'III': -0.08, 'IV': -0.11,
  'V': -0.11]).
key_weights(blues, minor, modulation, [
  'IV': -0.03, 'bVI': -0.03, 'V': -0.04, 'bIII': -0.05, 'bVII': -0.05, 'I': -0.07]).
key_weights(any, major, boundary(section), [
  '': -0.10]).
key_weights(jazz, major, boundary(section), [
  '': -0.06]).
key_weights(pop, major, boundary(section), [
  '': -0.06]).
key_weights(any, major, boundary(four_bars), [
  '': -0.44]).
key_weights(classical, major, boundary(four_bars), [
  '': -0.18]).
key_weights(jazz, major, boundary(four_bars), [
  '': -0.25]).
key_weights(pop, major, boundary(four_bars), [
  '': -0.30]).
key_weights(blues, major, boundary(four_bars), [
  '': -0.08]).
key_weights(any, major, boundary(bar_line), [
  '': -0.67]).
key_weights(classical, major, boundary(bar_line), [
  '': -0.23]).
key_weights(jazz, major, boundary(bar_line), [
  '': -0.45]).
key_weights(pop, major, boundary(bar_line), [
  '': -0.49]).
key_weights(blues, major, boundary(bar_line), [
  '': -0.15]).
key_weights(any, major, boundary(inside_bar), [
  '': -0.66]).
key_weights(classical, major, boundary(inside_bar), [
  '': -0.35]).
key_weights(jazz, major, boundary(inside_bar), [
  '': -0.54]).
key_weights(pop, major, boundary(inside_bar), [
  '': -0.48]).
key_weights(blues, major, boundary(inside_bar), [
  '': -0.10]).
key_weights(any, major, boundary(after_long), [
  '': -0.13]).
key_weights(classical, major, boundary(after_long), [
  '': 0.06]).
key_weights(jazz, major, boundary(after_long), [
  '': 0.04]).
key_weights(pop, major, boundary(after_long), [
  '': -0.37]).
key_weights(blues, major, boundary(after_long), [
  '': -0.11]).
key_weights(any, major, boundary(home_known), [
  '': -0.33]).
key_weights(classical, major, boundary(home_known), [
  '': -0.23]).
key_weights(jazz, major, boundary(home_known), [
  '': -0.07]).
key_weights(pop, major, boundary(home_known), [
  '': -0.22]).
key_weights(blues, major, boundary(home_known), [
  '': -0.15]).
key_weights(any, major, enters, [
  'ii V7 I': 0.41, 'III I': 0.18, 'ii° V7 I': 0.18, 'III V7': 0.16, 'vi V7 I': 0.14,
  'ii V I': 0.13, 'vi I': 0.12, 'VI I': 0.11, 'bVI V7': 0.10, 'vii ii': 0.10, 'bVI ii': 0.10,
  'III ii': 0.10, 'iv ii': 0.09, 'V7 I VII7': 0.09, 'i I': 0.08, 'bVI bII7': 0.08,
  'IV V7 I': 0.08, 'VI V7': 0.07, 'vii° I V': 0.07, 'vi I V': 0.07, 'II V7': 0.06,
  'ii iv': 0.06, 'I V V7': 0.06, 'V7 I bIII7': 0.06, 'V7 I IV7': 0.06, 'iii V': 0.05,
  'II ii': 0.05, 'bii ii': 0.05, 'VII ii': 0.05, 'V ii': 0.05, 'III7 ii': 0.05,
  'IV vii° I': 0.05, 'ii vii° I': 0.05, 'iii ii V7': 0.05, 'I iii ii': 0.05, 'V III': 0.04,
  'iii V7': 0.04, 'bIII V7': 0.04, 'bII ii': 0.04, 'IV V I': 0.04, 'ii I V7': 0.04,
  'V7 I #IV7': 0.04, 'V7 I bvii': 0.04, '#iv ii': 0.03, 'iii vii°': 0.03, 'iii vi V': 0.03,
  'V7 I VI7': 0.03, 'I ii V7': 0.03, 'vii° I ii': 0.03, 'iii°': -0.03, 'II7 II': -0.03,
  '#IV7 V': -0.03, 'V7 bVI': -0.03, 'VI7 bVII': -0.03, 'i° bII': -0.03, 'biii IV': -0.03,
  'II7 IV': -0.03, 'vii #IV': -0.03, 'bVI IV': -0.03, 'bvi° IV': -0.03, 'I VII': -0.03,
  'III bIII': -0.03, 'II7 bII': -0.03, 'bVI bVI7': -0.03, '#IV VII7': -0.03, 'bVII III7': -0.03,
  'VI7 III7': -0.03, 'iv II7': -0.03, 'I VII7': -0.03, 'i° bii': -0.03, 'v° bvi': -0.03,
  'vii° iii': -0.03, 'VI v': -0.03, 'V7 iv': -0.03, 'bii vii': -0.03, 'bVI v': -0.03,
  '#IV7 iv': -0.03, 'bii i': -0.03, 'vi° vi°': -0.03, 'bII v°': -0.03, 'III bvii°': -0.03,
  'VII iv°': -0.03, 'V7 iii°': -0.03, 'biii i°': -0.03, 'bvii vi°': -0.03, 'V V V': -0.03,
  'bVII I bVII': -0.03, 'i V I': -0.03, 'I II7 I': -0.03, 'I IV7 I': -0.03, 'i V7 I': -0.03,
  '#iv° I V': -0.03, 'vii° V I': -0.03, 'bVII IV I': -0.03, 'II7 V V': -0.03, 'ii ii V': -0.03,
  'V vi I': -0.03, 'V V IV': -0.03, 'II7 V I': -0.03, 'I V II7': -0.03, 'I vii° III7': -0.03,
  'vi I vi': -0.03, 'vi V vi': -0.03, 'vi II7 vi': -0.03, 'ii iii ii': -0.03,
  'III III7 vi': -0.03, 'III7 III7 vi': -0.03, 'V7 i i': -0.03, 'ii V7 vi': -0.03,
  'vii III7 vi': -0.03, 'iii VI7 biii': -0.03, 'v I7 #iv': -0.03, 'vii° I bii°': -0.03,
  'ii I vii°': -0.03, 'bvi°': -0.04, 'vi°': -0.04, 'bIII7 IV': -0.04, 'i II': -0.04,
  'vii II': -0.04, 'bVI I': -0.04, '#iv VII': -0.04, 'bii° V': -0.04, 'V bIII': -0.04,
  'VII V': -0.04, 'I VI': -0.04, 'bII bVII': -0.04, 'biii° I': -0.04, 'bVI #IV': -0.04,
  'bii VII': -0.04, 'VII bVII': -0.04, 'III7 bIII': -0.04, 'bVI7 V': -0.04, '#iv° IV': -0.04,
  'bIII bIII7': -0.04, 'IV V7': -0.04, 'VI VII7': -0.04, 'I7 II7': -0.04, 'biii IV7': -0.04,
  'bVII II7': -0.04, 'bii° V7': -0.04, 'III VII7': -0.04, '#IV bII7': -0.04, 'VII #IV7': -0.04,
  'biii bVII7': -0.04, 'I7 VI7': -0.04, 'IV7 II7': -0.04, 'V7 III7': -0.04, 'VII7 VI7': -0.04,
  'biii II7': -0.04, 'iii bIII7': -0.04, 'vi° bvii': -0.04, 'II7 iii': -0.04, 'iii #iv': -0.04,
  'iii v': -0.04, 'vii° ii': -0.04, 'VI7 iii': -0.04, 'bii bvi': -0.04, 'biii bvii': -0.04,
  '#iv bii': -0.04, 'bVII7 v': -0.04, 'VI7 v': -0.04, 'VII7 vi': -0.04, 'V #iv': -0.04,
  '#iv iv': -0.04, 'bvi° v': -0.04, 'bvii° vi': -0.04, 'VII vii°': -0.04, 'vii vii°': -0.04,
  'II biii°': -0.04, 'VI bvii°': -0.04, 'V vii°': -0.04, 'II7 #iv°': -0.04, 'vi bii°': -0.04,
  'VI biii°': -0.04, 'V7 bii°': -0.04, '#iv biii°': -0.04, 'bvi iv°': -0.04, '#iv iv°': -0.04,
  'I V I': -0.04, 'IV bIII IV': -0.04, 'V #iv° V': -0.04, 'bVII V7 I': -0.04, 'iii IV V': -0.04,
  'vi I I': -0.04, 'ii II7 V': -0.04, 'I V V': -0.04, 'IV iv I': -0.04, 'vi I7 IV': -0.04,
  'I7 IV bVII': -0.04, 'i IV7 bVII': -0.04, 'iv bVII7 bIII': -0.04, 'v I7 IV': -0.04,
  'VI ii V': -0.04, 'vi ii V': -0.04, 'vi #iv° V': -0.04, 'II7 II7 II7': -0.04,
  'III7 vi III7': -0.04, 'V7 i V7': -0.04, 'I7 v I7': -0.04, 'I VI7 II7': -0.04,
  'iv ii° V7': -0.04, 'vi #iv° VII7': -0.04, 'ii IV V7': -0.04, 'II ii V7': -0.04,
  'vi vi II7': -0.04, 'bii° ii V7': -0.04, 'I7 IV V7': -0.04, 'V7 I II7': -0.04,
  'vii° I V7': -0.04, 'I iii VI7': -0.04, 'iii VI7 II7': -0.04, 'IV7 bvii bIII7': -0.04,
  'bVII7 iii VI7': -0.04, 'iii IV iii': -0.04, 'ii V7 ii': -0.04, 'iv iv iv': -0.04,
  'vi ii vi': -0.04, 'I7 IV ii': -0.04, 'V iii vi': -0.04, 'IV III7 vi': -0.04,
  'V7 V7 i': -0.04, 'ii III vi': -0.04, 'V7 I ii': -0.04, 'I IV vi': -0.04, 'I V vi': -0.04,
  'IV VI7 ii': -0.04, 'I vii vi': -0.04, 'iii I ii': -0.04, 'V I vii°': -0.04, '#iv°': -0.05,
  'I? I': -0.05, 'bvii° VII': -0.05, 'VII? I': -0.05, 'v° I': -0.05, '#IV? I': -0.05,
  'I7 V': -0.05, 'bVII7 IV': -0.05, 'I bVI': -0.05, 'bii VI': -0.05, 'VI7 V': -0.05,
  'VI bVI': -0.05, '#IV7 #IV7': -0.05, 'ii II7': -0.05, 'V7 VI7': -0.05, 'III VI7': -0.05,
  'IV VII7': -0.05, 'II7 VI7': -0.05, 'bvi° III7': -0.05, 'III7 II7': -0.05,
  'III7 bIII7': -0.05, 'iv III7': -0.05, 'bvii VI7': -0.05, 'V v': -0.05, 'bVII bvii': -0.05,
  'bII biii': -0.05, 'bII iv': -0.05, 'bII #iv': -0.05, 'bIII bvi': -0.05, 'bII7 v': -0.05,
  '#IV biii': -0.05, 'biii° biii°': -0.05, 'III bvi°': -0.05, 'ii #iv°': -0.05,
  'II bvi°': -0.05, 'bIII vi°': -0.05, 'v bii°': -0.05, 'bvii v°': -0.05, 'VI bvi°': -0.05,
  'bVII vi°': -0.05, 'I II I': -0.05, 'IV V IV': -0.05, 'I I7 I': -0.05, 'I v I': -0.05,
  'V ii V': -0.05, '#iv° V V': -0.05, 'III7 vi IV': -0.05, 'IV I bVII': -0.05,
  'IV IV7 bVII': -0.05, 'V7 V7 I': -0.05, 'v V7 I': -0.05, 'vi vi IV': -0.05,
  'vi iii IV': -0.05, 'v I IV': -0.05, 'V vi IV': -0.05, 'I7 I7 I7': -0.05, 'I v I7': -0.05,
  'ii V V7': -0.05, 'V I II7': -0.05, 'IV I I7': -0.05, 'I7 IV7 bVII7': -0.05,
  'VI ii V7': -0.05, 'I #iv° VII7': -0.05, 'ii V ii': -0.05, 'i V i': -0.05, 'iv I iv': -0.05,
  'ii ii ii': -0.05, 'iii vi iii': -0.05, 'I ii ii': -0.05, 'I I7 iv': -0.05, 'V I ii': -0.05,
  'vi VII7 iii': -0.05, 'VI7 ii vii°': -0.05, 'V7 I bii°': -0.05, 'IV7 IV': -0.06,
  'II bIII': -0.06, 'III IV': -0.06, 'i bII': -0.06, 'vi bVII': -0.06, 'III #IV': -0.06,
  'VI VII': -0.06, 'v VI': -0.06, 'I bIII': -0.06, 'II IV': -0.06, 'IV bVI': -0.06,
  'vii° IV': -0.06, '#IV bII': -0.06, 'bvi III': -0.06, 'bII VII': -0.06, 'VII VI': -0.06,
  'biii bII': -0.06, '#IV #IV7': -0.06, 'i I7': -0.06, 'IV7 V7': -0.06, 'bVI I7': -0.06,
  'V I7': -0.06, 'bii° #IV7': -0.06, 'bVI bIII7': -0.06, 'bvii IV7': -0.06, 'I7 bVII7': -0.06,
  'bVII VI7': -0.06, '#iv IV7': -0.06, 'vi bVI7': -0.06, 'vii bVII7': -0.06, 'II7 ii': -0.06,
  'biii biii': -0.06, '#IV bvi': -0.06, 'ii° i': -0.06, 'iii biii': -0.06, 'bVI vi°': -0.06,
  'v vi°': -0.06, 'I biii°': -0.06, 'I7 #iv°': -0.06, 'iv vii°': -0.06, 'ii vii°': -0.06,
  'ii° vii°': -0.06, 'II bii°': -0.06, 'I iv I': -0.06, 'iii IV IV': -0.06, 'bVII I IV': -0.06,
  'iii IV I': -0.06, 'VI7 ii V': -0.06, 'I IV I7': -0.06, 'VI7 ii VI7': -0.06,
  'I7 IV bVII7': -0.06, 'III7 VI7 II7': -0.06, 'V7 I7 IV7': -0.06, 'i i i': -0.06,
  'vi bvi° vi': -0.06, 'I IV iii': -0.06, 'IV I vi': -0.06, 'I7 IV iv': -0.06,
  'ii° V7 i': -0.06, 'ii V7 bii': -0.06, '#iv° V #iv°': -0.06, 'V7 I #iv°': -0.06,
  'V bVI': -0.07, 'VII7 I': -0.07, 'iii IV': -0.07, 'ii° bIII': -0.07, 'v° bVI': -0.07,
  'VII bII': -0.07, 'bVI7 I': -0.07, 'biii bVI': -0.07, 'vii III': -0.07, 'vii° III': -0.07,
  '#iv II': -0.07, 'iii° I': -0.07, '#IV III': -0.07, '#iv III': -0.07, 'vi V': -0.07,
  'vii VI': -0.07, 'bVII VI': -0.07, 'VI7 bVI': -0.07, 'bII7 bII7': -0.07, 'iii III7': -0.07,
  '#iv° V7': -0.07, 'bVII7 I7': -0.07, 'bvii° bIII7': -0.07, 'bII bVI7': -0.07, 'IV7 I7': -0.07,
  'V7 #IV7': -0.07, 'ii bII7': -0.07, 'bvii° vii': -0.07, 'VII bii': -0.07, 'biii iv': -0.07,
  'V vii': -0.07, 'bVII7 ii': -0.07, '#IV vii': -0.07, 'bVI bii': -0.07, 'bvii biii': -0.07,
  'bIII7 vi': -0.07, 'bVII iv': -0.07, 'ii vi': -0.07, 'bII i': -0.07, 'bIII7 ii': -0.07,
  'biii° ii': -0.07, 'I ii°': -0.07, 'II #iv°': -0.07, 'i vi°': -0.07, 'vii bvi°': -0.07,
  'bIII ii°': -0.07, 'biii ii°': -0.07, 'I IV I': -0.07, 'V7 I V': -0.07, 'I bVII I': -0.07,
  'V IV V': -0.07, 'IV I7 IV': -0.07, 'I ii I': -0.07, 'I vi II': -0.07, 'I bVII IV': -0.07,
  'iii VI7 II': -0.07, 'vii° I I7': -0.07, 'I vi II7': -0.07, 'V I I7': -0.07,
  'ii V7 I7': -0.07, 'ii VI ii': -0.07, 'ii vi ii': -0.07, 'vi iii vi': -0.07,
  'I bii° ii': -0.07, 'V7 I vii°': -0.07, '#IV #IV': -0.08, 'VII I': -0.08, 'V bVII': -0.08,
  'i bIII': -0.08, 'iv bVI': -0.08, 'bvii bIII': -0.08, 'bii bVI': -0.08, 'bvi bIII': -0.08,
  'vii V': -0.08, 'IV II': -0.08, 'III II': -0.08, 'IV III': -0.08, 'bIII7 bIII7': -0.08,
  'vi VI7': -0.08, 'bVI bVII7': -0.08, 'VII III7': -0.08, 'bII7 #IV7': -0.08, 'iii° I7': -0.08,
  'IV II7': -0.08, 'bVI IV7': -0.08, 'II7 I7': -0.08, 'ii I7': -0.08, 'bII I7': -0.08,
  'II7 bII7': -0.08, 'bii I7': -0.08, 'III7 iii': -0.08, '#iv #iv': -0.08, 'bvi bvi': -0.08,
  'III #iv': -0.08, 'IV bvii': -0.08, 'biii bvi': -0.08, 'I7 v': -0.08, 'IV7 ii': -0.08,
  'I vii': -0.08, '#IV iv': -0.08, 'bvii vi': -0.08, '#iv° iv': -0.08, 'bvi° bvi°': -0.08,
  'bVII vii°': -0.08, 'ii biii°': -0.08, 'vi #iv°': -0.08, 'I II V': -0.08, 'ii IV I': -0.08,
  'V7 I7 IV': -0.08, 'ii ii I': -0.08, 'V7 V7 V7': -0.08, 'V7 ii V7': -0.08, 'II7 V V7': -0.08,
  'V7 I I7': -0.08, 'II7 V7 I7': -0.08, 'vi III vi': -0.08, 'i V7 i': -0.08,
  'iii VII7 iii': -0.08, 'V7 I vi': -0.08, 'V I iii': -0.08, 'ii ii vii°': -0.08,
  'ii bIII': -0.09, 'vi° bVII': -0.09, '#IV? V': -0.09, 'V VI': -0.09, 'v bVII': -0.09,
  'biii bVII': -0.09, 'iv bII': -0.09, 'bVII bVI': -0.09, 'iii II': -0.09, 'bII I': -0.09,
  'bIII II': -0.09, 'bII bII7': -0.09, 'bVI7 bVI7': -0.09, 'II III7': -0.09, 'vi VII7': -0.09,
  'bvii I7': -0.09, 'I III7': -0.09, 'V7 II7': -0.09, 'V7 IV7': -0.09, 'V7 v': -0.09,
  'bii bii': -0.09, 'bVI bvii': -0.09, 'VI vii': -0.09, 'bvii i': -0.09, 'II v': -0.09,
  'bii #iv': -0.09, 'bVI7 ii': -0.09, 'I v': -0.09, 'VI iii': -0.09, 'bvii iv': -0.09,
  'bII bvii': -0.09, 'III bii': -0.09, 'IV ii': -0.09, 'VI #iv': -0.09, 'VII bvi': -0.09,
  'iii ii': -0.09, 'v iv': -0.09, 'bvi v': -0.09, 'ii° ii°': -0.09, 'i ii°': -0.09,
  'IV vii°': -0.09, 'iii bii°': -0.09, 'iv iii°': -0.09, 'vii° I I': -0.09, 'I V II': -0.09,
  'I7 IV IV': -0.09, 'IV IV I': -0.09, 'I7 IV I7': -0.09, 'V7 I V7': -0.09, 'ii ii V7': -0.09,
  'ii v I7': -0.09, 'ii bii° ii': -0.09, 'V I vi': -0.09, 'ii III7 vi': -0.09, 'ii V7 i': -0.09,
  'vi II7 v': -0.09, 'III7 vi ii': -0.09, 'iii vi ii': -0.09, 'v bVI': -0.10, 'bVII7 I': -0.10,
  'bvii I': -0.10, 'VI V': -0.10, 'ii° I': -0.10, 'bIII IV7': -0.10, 'bIII7 bVI7': -0.10,
  'biii° bVI7': -0.10, 'bvi° bII7': -0.10, 'bIII bVII7': -0.10, 'bii° VI7': -0.10,
  '#iv° II7': -0.10, 'bIII7 II7': -0.10, 'bvii bvii': -0.10, 'i ii': -0.10, 'v vi': -0.10,
  'bvi bii': -0.10, 'v ii': -0.10, 'II vii': -0.10, 'ii i': -0.10, '#iv iii': -0.10,
  'bVII vi': -0.10, 'bVI7 v': -0.10, 'bii° bii°': -0.10, 'VI7 ii°': -0.10, 'II vii°': -0.10,
  'IV IV IV': -0.10, 'V i V': -0.10, 'V V I': -0.10, 'I7 I7 IV': -0.10, 'I #iv° V': -0.10,
  'biii° ii V7': -0.10, 'iii vi II7': -0.10, 'vi ii V7': -0.10, 'vi vi vi': -0.10,
  'I VI7 ii': -0.10, 'V V7 i': -0.10, 'I III7 vi': -0.10, 'biii': -0.11, 'I7 I': -0.11,
  'biii° III': -0.11, 'bvi° VI': -0.11, 'II III': -0.11, 'iii VI': -0.11, 'iii VII': -0.11,
  'bvii bVI': -0.11, '#IV IV': -0.11, 'V VI7': -0.11, 'iv V7': -0.11, 'vi I7': -0.11,
  'IV VI7': -0.11, 'bVII7 bIII7': -0.11, 'VI III7': -0.11, 'VI7 V7': -0.11, 'I7 VII7': -0.11,
  'I i': -0.11, 'III iii': -0.11, 'VI7 vi': -0.11, 'vii vii': -0.11, 'vi vii': -0.11,
  'bVII7 biii': -0.11, 'iv bvii': -0.11, 'II vi': -0.11, 'IV i': -0.11, 'I7 vi': -0.11,
  'iii° ii': -0.11, 'iii° iii°': -0.11, 'i #iv°': -0.11, 'V II7 V': -0.11, 'IV I V': -0.11,
  'V IV I': -0.11, '#iv° V I': -0.11, 'ii I I': -0.11, 'III7 vi II7': -0.11, 'ii V7 v': -0.11,
  'vi II7 ii': -0.11, 'III7 vi vi': -0.11, 'VI7 ii ii': -0.11, 'bii': -0.12, '#iv': -0.12,
  'bii° II': -0.12, '#IV bVI': -0.12, 'ii III': -0.12, 'iv bVII': -0.12, 'IV7 I': -0.12,
  'v bIII': -0.12, 'iv bIII': -0.12, 'I II7': -0.12, 'v VI7': -0.12, 'bVI7 bII7': -0.12,
  'i° IV7': -0.12, 'iv° bVII7': -0.12, 'I7 V7': -0.12, 'VII7 bVII7': -0.12, 'I7 ii': -0.12,
  'bIII v': -0.12, 'iii vii': -0.12, 'v #iv°': -0.12, 'IV bVII IV': -0.12, 'I7 IV I': -0.12,
  'V7 I I': -0.12, 'I I7 IV': -0.12, 'II V I': -0.12, 'vi II V': -0.12, 'II7 V7 I': -0.12,
  'II7 v I7': -0.12, 'iii° VI7 ii': -0.12, '#iv° VII7 iii': -0.12, 'VII VII': -0.13,
  'VII #IV': -0.13, 'V IV': -0.13, 'bVI V': -0.13, 'V V7': -0.13, 'bVII7 bVII7': -0.13,
  'VII7 VII7': -0.13, 'bVII I7': -0.13, 'VI II7': -0.13, '#IV7 VII7': -0.13, 'bVII IV7': -0.13,
  'IV7 III7': -0.13, '#IV7 IV7': -0.13, 'VI7 bVI7': -0.13, 'bVI i': -0.13, '#iv vii': -0.13,
  'II7 vi': -0.13, 'V iii': -0.13, 'IV7 iii': -0.13, 'V7 vii°': -0.13, 'IV iii°': -0.13,
  'V II V': -0.13, 'I IV IV': -0.13, 'II7 V II7': -0.13, 'II7 ii V7': -0.13, 'vi II7 V7': -0.13,
  'ii I ii': -0.13, 'ii V7 iii': -0.13, 'bvi': -0.14, 'bvii': -0.14, 'bII bIII': -0.14,
  'bII #IV': -0.14, 'i IV': -0.14, 'ii V': -0.14, 'III VII': -0.14, 'vi III': -0.14,
  'bvii IV': -0.14, 'vii° V': -0.14, 'V7 IV': -0.14, '#IV7 IV': -0.14, 'IV7 IV7': -0.14,
  'v II7': -0.14, 'IV III7': -0.14, 'bVI7 V7': -0.14, 'iv v': -0.14, 'VI ii': -0.14,
  'bVII7 iii': -0.14, 'vii° vi': -0.14, 'bVII7 vi': -0.14, 'I bii°': -0.14, 'IV I I': -0.14,
  'IV I ii': -0.14, 'bII7': -0.15, 'iv V': -0.15, 'bII7 #IV': -0.15, 'II7 I': -0.15,
  'i bVII': -0.15, 'bVII bVII7': -0.15, 'VII VII7': -0.15, 'i II7': -0.15, 'ii III7': -0.15,
  'I IV7': -0.15, 'IV bVII7': -0.15, 'bII7 I7': -0.15, 'bIII7 bvi': -0.15, 'bVI7 bii': -0.15,
  'iv iii': -0.15, 'iii #iv°': -0.15, 'VI7 II7 V7': -0.15, 'vii': -0.16, 'vii I': -0.16,
  'III VI': -0.16, 'II VI': -0.16, 'II VI7': -0.16, 'iii VII7': -0.16, 'iv I7': -0.16,
  'I VI7': -0.16, 'bII7 #iv': -0.16, 'iv i': -0.16, 'vii vi': -0.16, '#iv° #iv°': -0.16,
  'ii iii°': -0.16, 'I #iv°': -0.16, 'bVII iii°': -0.16, 'V I V': -0.16, '#IV': -0.17,
  'IV V': -0.17, 'VI III': -0.17, 'v II': -0.17, 'v IV': -0.17, 'bII7 I': -0.17,
  'bVII7 VI7': -0.17, 'bIII iv': -0.17, 'i v': -0.17, 'V7 iii': -0.17, 'v iii°': -0.17,
  'I IV bVII': -0.17, 'V7 V': -0.18, 'i bVI': -0.18, 'II I': -0.18, 'IV bIII': -0.18,
  'ii I': -0.18, '#iv° v': -0.18, 'vii iii': -0.18, 'ii I IV': -0.18, 'V I IV': -0.18,
  'V7 I IV': -0.18, 'ii VI7 ii': -0.18, 'vi III7 vi': -0.18, 'I II': -0.19, '#IV VII': -0.19,
  '#IV7 VII': -0.19, 'ii° V': -0.19, 'IV iv': -0.19, 'iii° iv': -0.19, 'V vi': -0.19,
  'bVII i': -0.19, 'IV7 bvii': -0.19, 'vi ii': -0.19, 'V7 ii': -0.19, 'vi iii': -0.19,
  'iii biii°': -0.19, 'vi bvi°': -0.19, 'ii': -0.20, 'bVI bVII': -0.20, 'VI II': -0.20,
  'bVI7 bII': -0.20, 'ii bVII': -0.20, 'I bVII': -0.20, 'III III7': -0.20, 'VII7 III7': -0.20,
  'bii #IV7': -0.20, 'bvii bIII7': -0.20, 'v° I7': -0.20, 'i V7': -0.20, 'II iii': -0.20,
  '#IV7 vii': -0.20, 'I vii°': -0.20, 'i vii°': -0.20, 'VII': -0.21, '#IV7': -0.21,
  'bVI7': -0.21, 'bIII bIII': -0.21, 'bVI bVI': -0.21, 'VI VI': -0.21, 'bVII I': -0.21,
  'II II7': -0.21, 'III7 III7': -0.21, 'vi° II7': -0.21, 'I iii': -0.21, 'VII iii': -0.21,
  'V #iv°': -0.21, 'vi II7 V': -0.21, 'v': -0.22, 'III III': -0.22, 'bVII bVII': -0.22,
  'bIII IV': -0.22, 'bII bVI': -0.22, 'ii VI': -0.22, 'IV7 bVII7': -0.22, 'vii° i': -0.22,
  'V7 vi': -0.22, 'ii iii': -0.22, 'ii bii°': -0.22, 'vii° III7 vi': -0.22, 'bIII7': -0.23,
  'i': -0.23, 'III7 IV': -0.23, 'VII III': -0.23, 'bvi bII7': -0.23, 'V i': -0.23, 'v i': -0.23,
  'bIII i': -0.23, 'iii VI7 ii': -0.23, 'bII': -0.24, 'IV IV7': -0.24, 'VI7 VI7': -0.24,
  '#iv VII7': -0.24, '#iv° VII7': -0.24, 'vii° V7': -0.24, 'I iv': -0.24, 'iii vi': -0.24,
  'III': -0.25, 'VI': -0.25, 'II II': -0.25, '#iv° I': -0.25, 'i V': -0.25, 'III7 VI7': -0.25,
  'bVII v': -0.25, 'IV iii': -0.25, 'iii': -0.26, 'bVI bII': -0.26, 'v I': -0.26,
  'bVI bIII': -0.26, 'I7 I7': -0.26, 'iii° VI7': -0.26, 'ii ii': -0.26, 'v v': -0.26,
  'biii° iii': -0.26, 'bVI iv': -0.26, 'vii° vii°': -0.26, 'VII7': -0.27, 'iv': -0.27,
  'V I': -0.27, 'III7 VI': -0.27, 'VII7 III': -0.27, 'IV I': -0.27, 'iv I': -0.27,
  'II7 II7': -0.27, 'ii VI7': -0.27, 'i iv': -0.27, 'IV I IV': -0.27, 'II': -0.28,
  'bVII7 bIII': -0.28, 'bIII bVII': -0.28, 'bVII IV': -0.28, 'I7 IV7': -0.28, 'iii iii': -0.28,
  'iii° IV': -0.29, 'VI VI7': -0.29, 'iv iv': -0.29, 'I vi': -0.29, 'vi': -0.30, 'IV IV': -0.30,
  'bVII bIII': -0.30, 'VI7 II': -0.30, 'II7 V7': -0.30, 'biii bVI7': -0.30, 'vi III7': -0.30,
  'IV #iv°': -0.30, 'bIII': -0.31, 'bIII7 bVI': -0.31, 'IV v': -0.31, '#iv° V': -0.32,
  'V II': -0.32, 'vi II7': -0.32, 'V II7': -0.32, 'i i': -0.32, 'ii v': -0.32,
  'VI7 ii V7': -0.32, 'bVI': -0.33, 'III7': -0.33, 'IV7 bVII': -0.33, 'i IV7': -0.33,
  'vi vi': -0.33, 'II7 v': -0.33, 'VI7 ii': -0.33, 'I I7': -0.34, 'vii III7': -0.34,
  'ii° V7': -0.34, 'III vi': -0.34, 'bVII7': -0.35, 'IV I7': -0.35, 'V': -0.36, 'IV7': -0.36,
  'V7': -0.36, 'bIII bVI': -0.36, 'V7 I7': -0.36, 'vii° III7': -0.36, 'bVII': -0.37,
  'bii° ii': -0.37, 'VI7 II7': -0.39, 'I7 iv': -0.39, 'VII7 iii': -0.39, 'VI7': -0.40,
  'iv bVII7': -0.40, 'V V': -0.41, 'I V': -0.41, 'II7': -0.42, 'iii VI7': -0.42, 'I ii': -0.42,
  'IV bVII': -0.43, 'bvi° vi': -0.43, 'V7 V7': -0.44, 'I V7': -0.44, 'V7 i': -0.45,
  'vii° I': -0.46, 'ii V7': -0.46, 'I I': -0.47, 'II V': -0.47, 'IV': -0.48, 'I7': -0.48,
  'I IV': -0.50, 'v I7': -0.53, 'I': -0.55, 'II7 V': -0.60, 'III7 vi': -0.60, 'I7 IV': -0.70,
  'V7 I': -0.70]).
key_weights(any, minor, enters, [
  'ii° V7 i': 0.18, 'bIII V': 0.13, 'IV7 vii° i': 0.12, 'v V': 0.11, 'bVII7 V': 0.11,
  'bvi i': 0.10, 'v ii°': 0.10, 'bVI V i': 0.10, 'iv V7 i': 0.10, 'ii V7 i': 0.10,
  'bVII iv': 0.09, 'biii i': 0.09, 'bIII vii°': 0.09, 'ii vii° i': 0.09, 'vi i': 0.08,
  'bVI V7 i': 0.08, 'IV7 V i': 0.08, 'iii i': 0.07, 'iv V i': 0.07, 'ii° V i': 0.07,
  'bVII V': 0.06, 'I i': 0.06, 'vii i': 0.06, 'i iv V': 0.06, 'bVII ii°': 0.05, 'iv i V': 0.05,
  'i ii° V7': 0.05, 'iv ii° i': 0.05, 'bvii V': 0.04, 'bIII V7': 0.04, 'i bii': 0.04,
  'i biii': 0.04, 'bVII ii': 0.04, 'i vi': 0.04, 'V i bVII': 0.04, 'i iv V7': 0.04,
  'vii° V V7': 0.04, 'bVI iv i': 0.04, 'v V7': 0.03, 'i iii': 0.03, 'bVI iv V': 0.03,
  'v ii° i': 0.03, 'bII V i': 0.03, 'v IV vii°': 0.03, 'v°': -0.03, 'vi°': -0.03,
  '#IV V': -0.03, 'III #IV': -0.03, 'bii bIII': -0.03, '#iv bVI': -0.03, 'bvi bVII': -0.03,
  'bII V': -0.03, 'vi° bIII': -0.03, 'bVI7 bIII': -0.03, 'vi° IV': -0.03, '#IV III': -0.03,
  'iii II': -0.03, 'bVI7 V': -0.03, 'biii IV7': -0.03, 'IV bVII7': -0.03, 'iii° VI7': -0.03,
  'III VII7': -0.03, 'VI III7': -0.03, 'bIII7 bVII7': -0.03, 'VII vii': -0.03, 'vi° i': -0.03,
  '#IV bvii': -0.03, 'V7 ii': -0.03, 'i° i°': -0.03, 'III iv°': -0.03, '#IV v°': -0.03,
  'biii iv°': -0.03, 'iii bii°': -0.03, 'V II V': -0.03, 'bIII iv bIII': -0.03,
  'vii° I I': -0.03, 'bVI bVII7 bIII': -0.03, 'bIII bVI bII': -0.03, 'V7 I IV': -0.03,
  'V7 i IV': -0.03, 'bVI i V': -0.03, 'bVII7 biii bVI7': -0.03, 'V7 i v': -0.03,
  'iii° iv iv': -0.03, 'bVII vii° i': -0.03, 'i bIII iv': -0.03, 'i I7 iv': -0.03,
  'i iv bvii': -0.03, 'i bVI ii°': -0.03, 'V7 i ii°': -0.03, 'i i vi°': -0.03,
  'iv i ii°': -0.03, 'IV7 IV': -0.04, 'III IV': -0.04, 'VII I': -0.04, 'II III': -0.04,
  'VI VII': -0.04, 'IV7 V': -0.04, 'i II': -0.04, 'iv V': -0.04, 'bVII bII': -0.04,
  'vi° II': -0.04, 'ii VI': -0.04, 'iii VII': -0.04, 'vi III': -0.04, 'biii VII': -0.04,
  'iii° I': -0.04, 'VII bVI': -0.04, 'III II': -0.04, 'bii VII': -0.04, 'bvi #IV': -0.04,
  'bIII II': -0.04, 'II7 bII': -0.04, 'vi° bVI': -0.04, 'bvii bVII7': -0.04, 'v VI7': -0.04,
  '#iv° VII7': -0.04, 'II VI7': -0.04, '#IV bII7': -0.04, 'I7 V7': -0.04, 'ii bVII7': -0.04,
  'bVII7 bVI7': -0.04, 'I7 VII7': -0.04, 'vii bVII7': -0.04, 'III iii': -0.04, 'VI vi': -0.04,
  'IV7 iv': -0.04, 'VII bii': -0.04, 'i ii': -0.04, 'bIII v': -0.04, 'IV vi': -0.04,
  'bII #iv': -0.04, 'bVI bii': -0.04, 'VI #iv': -0.04, 'iv biii': -0.04, 'VII bvii': -0.04,
  'bii° i': -0.04, 'V vi°': -0.04, 'bvii i°': -0.04, 'vii° ii°': -0.04, 'IV vi°': -0.04,
  'bVII7 ii°': -0.04, 'II bvi°': -0.04, 'V bii°': -0.04, 'IV7 vii°': -0.04, 'vii bvi°': -0.04,
  'bII i°': -0.04, 'bvi v°': -0.04, 'vi bvi°': -0.04, 'bVII bVII bVII': -0.04,
  'bVI bVII bVI': -0.04, 'IV bVII IV': -0.04, 'bVI bII bVI': -0.04, 'bVII bVI bVII': -0.04,
  'v iv V': -0.04, 'ii° bIII bIII': -0.04, '#iv° V V': -0.04, 'v i bVI': -0.04,
  'iv iv V': -0.04, 'i bVII7 bIII': -0.04, 'V7 i bVII': -0.04, 'bIII bIII bVI': -0.04,
  'bVII bVII bIII': -0.04, 'bIII bVI bVI': -0.04, 'bVII bIII bIII': -0.04, 'II7 V V': -0.04,
  'bVII7 bIII bIII': -0.04, 'i bVII IV': -0.04, 'i V V': -0.04, 'i bIII bVII': -0.04,
  'bvii bIII7 bVI': -0.04, 'IV7 i IV7': -0.04, 'iv iv V7': -0.04, 'i i IV7': -0.04,
  'II7 V7 I7': -0.04, 'iv I iv': -0.04, 'v II v': -0.04, 'iv bIII iv': -0.04, 'v v v': -0.04,
  'I iv i': -0.04, 'i iv i': -0.04, 'iv iii° iv': -0.04, 'vii° i i': -0.04, 'V7 i bvii': -0.04,
  'I I iv': -0.04, 'I7 IV iv': -0.04, 'i IV7 iv': -0.04, 'I iv iv': -0.04, 'i II7 v': -0.04,
  'bVI bIII iv': -0.04, 'iii° VI7 ii': -0.04, 'vi° II7 v': -0.04, 'v iv iv': -0.04,
  '#iv°': -0.05, 'bIII7 bIII': -0.05, 'bVII7 bVII': -0.05, 'I bII': -0.05, 'II bIII': -0.05,
  'I7 bII': -0.05, 'iii IV': -0.05, 'V VI': -0.05, 'biii IV': -0.05, 'bVI I': -0.05,
  'bvi bII': -0.05, 'v° I': -0.05, 'I bVI': -0.05, 'v bIII': -0.05, 'bvii #IV': -0.05,
  'bII bVII': -0.05, '#IV bIII': -0.05, 'vii° bVI': -0.05, 'bII VII': -0.05, 'IV7 bIII': -0.05,
  'vi° V': -0.05, 'III7 III7': -0.05, 'VII7 VII7': -0.05, 'bvi bVII7': -0.05,
  'bIII bVI7': -0.05, 'bII7 #IV7': -0.05, 'bii bVI7': -0.05, 'ii VI7': -0.05,
  'bvi bIII7': -0.05, 'i bVI7': -0.05, 'V7 IV7': -0.05, 'VI7 V7': -0.05, 'i bVII7': -0.05,
  'vi° V7': -0.05, '#IV IV7': -0.05, 'V v': -0.05, '#iv #iv': -0.05, 'bvii° vii': -0.05,
  'bvi bvii': -0.05, 'ii° iv': -0.05, 'I iii': -0.05, 'bII iv': -0.05, 'ii° v': -0.05,
  '#IV7 i': -0.05, 'vii° iv': -0.05, '#IV? i': -0.05, 'I v': -0.05, 'V ii': -0.05,
  'iii vii': -0.05, 'III bii': -0.05, 'II i': -0.05, 'bVI7 v': -0.05, 'bvi v': -0.05,
  '#iv° iv': -0.05, 'I bii°': -0.05, 'IV #iv°': -0.05, 'bVI vi°': -0.05, 'vi vii°': -0.05,
  'bIII vi°': -0.05, 'VII iv°': -0.05, 'bvi ii°': -0.05, 'ii bii°': -0.05, 'V V V': -0.05,
  'IV I IV': -0.05, 'V i V': -0.05, 'iv bIII bVI': -0.05, 'i iv bIII': -0.05,
  'bVI bVI7 bII': -0.05, 'V7 i bIII': -0.05, 'bVII7 bIII bVII7': -0.05, 'V7 V7 V7': -0.05,
  'V i V7': -0.05, 'vii° i IV7': -0.05, 'IV7 bvii bIII7': -0.05, 'i ii i': -0.05,
  'bVII bIII i': -0.05, 'bIII i iv': -0.05, 'V7 V7 i': -0.05, 'iv I i': -0.05, 'V7 i iv': -0.05,
  'iv iv ii°': -0.05, 'VI VI': -0.06, 'iv IV': -0.06, 'vii I': -0.06, 'bIII IV': -0.06,
  'vi II': -0.06, 'bVI #IV': -0.06, '#IV IV': -0.06, 'III7 bIII': -0.06, 'bIII bIII7': -0.06,
  'bII7 bII7': -0.06, '#iv° V7': -0.06, 'I II7': -0.06, 'ii° bVII7': -0.06, '#iv° II7': -0.06,
  'vi° IV7': -0.06, 'bVII7 VI7': -0.06, 'bvi V7': -0.06, 'bIII biii': -0.06, 'ii° biii': -0.06,
  'biii° iii': -0.06, 'bvi° vi': -0.06, 'VI vii': -0.06, 'IV7 v': -0.06, 'ii iii': -0.06,
  'v vi': -0.06, '#IV vii': -0.06, 'v° i': -0.06, '#IV7 iv': -0.06, 'v° v°': -0.06,
  'ii iii°': -0.06, 'I iii°': -0.06, '#IV i°': -0.06, 'bVI7 ii°': -0.06, 'I I I': -0.06,
  'I IV I': -0.06, 'V I V': -0.06, 'V7 I V': -0.06, 'V II7 V': -0.06, 'bVI bIII bVII': -0.06,
  'I I7 IV': -0.06, 'V i bIII': -0.06, 'IV bVII bIII': -0.06, 'v I7 IV': -0.06,
  'V7 I I7': -0.06, 'V7 I7 IV7': -0.06, 'i IV i': -0.06, 'i bVI i': -0.06, 'vii° I i': -0.06,
  'bVII7 bIII i': -0.06, 'bVI bVII i': -0.06, '#iv° V i': -0.06, 'bVI v iv': -0.06,
  'bIII vii° i': -0.06, 'I7 iv ii°': -0.06, 'V7 i vi°': -0.06, 'V i ii°': -0.06,
  'bIII bVI ii°': -0.06, '#iv': -0.07, 'vi bVII': -0.07, 'bii° II': -0.07, 'bVI V': -0.07,
  'VII bVII': -0.07, 'VI7 bVI': -0.07, 'III III7': -0.07, 'VII VII7': -0.07, 'iv V7': -0.07,
  'bvi° bII7': -0.07, 'bII bVII7': -0.07, 'II7 bII7': -0.07, 'bIII7 II7': -0.07,
  'bii bii': -0.07, 'bVII7 i': -0.07, 'bVI7 i': -0.07, 'III vi': -0.07, 'VII iii': -0.07,
  'bvi bii': -0.07, 'bii bvi': -0.07, 'bvi biii': -0.07, 'vi iii': -0.07, 'bvii iv': -0.07,
  'bVII7 v': -0.07, 'V iv': -0.07, 'II7 i': -0.07, 'v° iv': -0.07, 'vi° v': -0.07,
  'bVII vi': -0.07, '#iv iv': -0.07, 'vi° vi°': -0.07, 'V7 vii°': -0.07, 'VI7 ii°': -0.07,
  'I #iv°': -0.07, 'V7 ii°': -0.07, 'bvi iv°': -0.07, 'vi #iv°': -0.07, 'bIII bIII bIII': -0.07,
  'I V I': -0.07, 'I iv I': -0.07, 'bVII bVII7 bIII': -0.07, 'bVI bVII bIII': -0.07,
  'i bVI bVII': -0.07, 'i iv bVII': -0.07, 'iv ii° bIII': -0.07, 'iv ii° V7': -0.07,
  'bIII bVII i': -0.07, 'i IV7 bvii': -0.07, 'v I7 iv': -0.07, 'III III': -0.08,
  '#IV #IV': -0.08, 'I7 I': -0.08, 'II7 bIII': -0.08, 'i bIII': -0.08, 'iii V': -0.08,
  'vi I': -0.08, 'biii bVI': -0.08, 'II VI': -0.08, 'VII #IV': -0.08, 'bVII7 bVI': -0.08,
  'biii bII': -0.08, 'VI VI7': -0.08, 'VI7 VI7': -0.08, 'iv IV7': -0.08, 'bII bIII7': -0.08,
  'v bVII7': -0.08, 'II V7': -0.08, '#IV7 VII7': -0.08, 'v° bvi': -0.08, 'V vi': -0.08,
  'bIII7 iv': -0.08, '#iv° i': -0.08, 'bVII7 iv': -0.08, 'ii vi': -0.08, 'biii bvii': -0.08,
  'II vii': -0.08, 'biii i°': -0.08, 'IV iii°': -0.08, 'biii ii°': -0.08, 'I V7 I': -0.08,
  'bVII i bVII': -0.08, 'V7 i bVI': -0.08, 'bIII bIII7 bVI': -0.08, 'IV IV7 bVII': -0.08,
  'V7 V7 I': -0.08, 'bVII bIII bVI': -0.08, 'bVII7 bIII bVI': -0.08, 'I7 iv I7': -0.08,
  'V7 i V7': -0.08, 'i IV7 i': -0.08, 'i v i': -0.08, 'V i iv': -0.08, 'v i iv': -0.08,
  'i° bII': -0.09, 'I II': -0.09, 'VII bII': -0.09, 'I bIII': -0.09, 'bvii bII': -0.09,
  'III VI': -0.09, 'VI III': -0.09, 'iii I': -0.09, 'III bIII': -0.09, 'bII bII7': -0.09,
  'VII7 III7': -0.09, 'biii° bVI7': -0.09, 'v° I7': -0.09, 'bvii° bIII7': -0.09,
  'bII bVI7': -0.09, 'biii bVII7': -0.09, 'IV II7': -0.09, 'bII I7': -0.09, 'bII7 I7': -0.09,
  'I7 i': -0.09, 'vii vii': -0.09, 'bII biii': -0.09, 'II iii': -0.09, 'bIII iv': -0.09,
  '#IV bvi': -0.09, '#iv vii': -0.09, '#IV biii': -0.09, 'bIII7 i': -0.09, 'iii ii': -0.09,
  'V vii°': -0.09, 'iv ii°': -0.09, 'ii° vii°': -0.09, 'bvii vi°': -0.09,
  'bIII bVI bIII': -0.09, 'V7 I I': -0.09, 'ii V7 I': -0.09, 'i vi° bVII': -0.09,
  'iv i iv': -0.09, 'bii': -0.10, 'VII VII': -0.10, 'III VII': -0.10, 'bVI IV': -0.10,
  'VI V': -0.10, 'VI bVI': -0.10, 'bVI7 bVI7': -0.10, 'IV V7': -0.10, 'V I7': -0.10,
  'iii° I7': -0.10, 'bVII bvii': -0.10, 'biii iv': -0.10, 'bIII bvi': -0.10, 'IV bvii': -0.10,
  'bVII biii': -0.10, 'bVI iv': -0.10, 'VII bvi': -0.10, 'vi v': -0.10, '#iv° #iv°': -0.10,
  'bII v°': -0.10, 'i #iv°': -0.10, 'bVI bIII bVI': -0.10, 'V7 I V7': -0.10, 'V V i': -0.10,
  'V7 bVI': -0.11, 'vii V': -0.11, 'II I': -0.11, 'v IV': -0.11, 'bVI bVI7': -0.11,
  'i I7': -0.11, 'v II7': -0.11, 'bvii IV7': -0.11, '#IV7 IV7': -0.11, 'VI7 bVI7': -0.11,
  'VII7 bVII7': -0.11, 'iii iii': -0.11, 'vi° bvii': -0.11, 'bII7 #iv': -0.11,
  'bvii biii': -0.11, 'vii iii': -0.11, 'iv i': -0.11, 'iv v°': -0.11, 'bVI v°': -0.11,
  'bIII bVII bIII': -0.11, 'bIII bVII7 bIII': -0.11, 'i IV bVII': -0.11, 'iv bVII bIII': -0.11,
  'i iv bVII7': -0.11, 'V7 I i': -0.11, 'V7 i i': -0.11, 'vii': -0.12, 'V bVI': -0.12,
  'i IV': -0.12, 'bIII bII': -0.12, 'bVII bVI': -0.12, 'IV IV7': -0.12, 'i II7': -0.12,
  'III7 VI7': -0.12, 'bVI7 bII7': -0.12, 'IV iv': -0.12, 'biii biii': -0.12, 'vi vi': -0.12,
  'V iii': -0.12, 'V7 iv': -0.12, 'iii° iii°': -0.12, 'v iii°': -0.12, 'I vii°': -0.12,
  'V #iv°': -0.12, 'iv iv iv': -0.12, '#IV? V': -0.13, 'VI II': -0.13, 'VII III': -0.13,
  'III7 VI': -0.13, '#IV bII': -0.13, 'bii bVI': -0.13, 'biii bVII': -0.13, 'vi IV': -0.13,
  'I bVII': -0.13, 'V IV': -0.13, 'bII I': -0.13, 'bii #IV7': -0.13, 'i° IV7': -0.13,
  'IV I7': -0.13, 'VI ii': -0.13, 'biii bvi': -0.13, 'iii vi': -0.13, 'IV ii': -0.13,
  'v iv': -0.13, '#IV iv': -0.13, 'bVII iii°': -0.13, 'ii vii°': -0.13, 'bVII bIII bVII': -0.13,
  'i bVII bIII': -0.13, 'i bVII i': -0.13, 'iv I7 iv': -0.13, 'VI': -0.14, 'biii': -0.14,
  'i bII': -0.14, 'bvii bIII': -0.14, 'ii bVII': -0.14, 'vi V': -0.14, 'bIII7 bIII7': -0.14,
  'iv° bVII7': -0.14, 'V II7': -0.14, 'bVI bIII7': -0.14, 'II ii': -0.14, 'bvi bvi': -0.14,
  'bVI7 bii': -0.14, 'i v': -0.14, '#IV7': -0.15, 'vi° bVII': -0.15, 'bvii I': -0.15,
  'bII #IV': -0.15, '#IV VII': -0.15, 'bII7 #IV': -0.15, 'VII7 III': -0.15, 'ii I': -0.15,
  'bVII I7': -0.15, 'bvii I7': -0.15, '#iv VII7': -0.15, 'bvii i': -0.15, '#IV7 vii': -0.15,
  'VII7 iii': -0.15, 'I vi': -0.15, 'bII bvii': -0.15, 'i vi°': -0.15, 'bvii v°': -0.15,
  'bVII vi°': -0.15, 'iv iii°': -0.15, 'bvi': -0.16, '#IV7 VII': -0.16, 'ii V': -0.16,
  'v I': -0.16, 'V II': -0.16, 'v II': -0.16, 'vii III7': -0.16, 'vi° II7': -0.16,
  'bVI bvii': -0.16, 'v i': -0.16, 'v vi°': -0.16, 'i i i': -0.16, 'III': -0.17, 'iii': -0.17,
  'bII bII': -0.17, 'II II': -0.17, 'V7 V': -0.17, '#IV bVI': -0.17, 'bvi bIII': -0.17,
  'vii° V': -0.17, 'IV7 IV7': -0.17, 'bii° ii': -0.17, 'bVII i': -0.17, 'IV7 i': -0.17,
  'bII7 i': -0.17, 'iv bVII7 bIII': -0.17, '#IV': -0.18, 'vi': -0.18, 'ii bIII': -0.18,
  'v° bVI': -0.18, 'bvii IV': -0.18, 'iv bII': -0.18, 'IV bIII': -0.18, 'bvii bvii': -0.18,
  'III7 vi': -0.18, 'VI7 ii': -0.18, 'vi ii': -0.18, 'ii i': -0.18, 'ii° ii°': -0.18,
  'v #iv°': -0.18, 'V V7 I': -0.18, 'II': -0.19, 'VII': -0.19, 'VI7 II': -0.19,
  'bvi bII7': -0.19, 'ii ii': -0.19, 'i IV7 bVII': -0.19, 'III7': -0.20, 'bII bIII': -0.20,
  'IV V': -0.20, 'bVII I': -0.20, 'bvii bVI': -0.20, 'II7 II7': -0.20, 'I7 IV7': -0.20,
  'VI7 II7': -0.20, 'bVII7 bIII7': -0.20, 'bVII IV7': -0.20, 'i ii°': -0.20, 'VII7': -0.21,
  'bvii': -0.21, 'iii° IV': -0.21, 'i V': -0.21, 'i bVI': -0.21, 'bVI bVII7': -0.21,
  'bIII7 bVI7': -0.21, 'iv v': -0.21, 'bIII7 bvi': -0.21, 'bVII7 biii': -0.21, 'bVI v': -0.21,
  'V': -0.22, 'bII7': -0.22, 'ii': -0.22, 'bVII bVII': -0.22, 'vii° I': -0.22, 'iv bIII': -0.22,
  'iii VI7': -0.22, 'IV v': -0.22, 'i': -0.23, 'bVII IV': -0.23, 'I7 I7': -0.23,
  'II7 V7': -0.23, 'I ii': -0.23, 'IV7 bVII': -0.24, 'I V': -0.24, 'II II7': -0.24,
  'IV7 bVII7': -0.24, 'vi II7': -0.24, '#iv° v': -0.24, 'iv bvii': -0.24, 'v ii': -0.24,
  'bII i': -0.24, 'bVI bII': -0.25, 'ii° V': -0.25, 'bVII7 bVII7': -0.25, 'biii bVI7': -0.25,
  'I V7': -0.25, 'vii° V7': -0.25, 'ii v': -0.25, 'i vii°': -0.25, 'V7 i IV7': -0.25,
  'v': -0.26, 'iv bVII': -0.26, 'iv I': -0.26, 'i bVII': -0.26, 'iv I7': -0.26,
  'IV7 bvii': -0.26, 'II7': -0.27, 'ii° bIII': -0.27, 'V7 I7': -0.27, 'v I7': -0.27,
  'vii° vii°': -0.27, 'VI7': -0.28, 'bII bVI': -0.28, 'I I7': -0.28, 'iv iv': -0.28,
  'v v': -0.28, 'bII': -0.29, 'iv': -0.29, 'IV IV': -0.29, 'bIII bVI': -0.29, 'bVI7 bII': -0.29,
  'bIII bVII7': -0.29, 'bVI7 V7': -0.29, 'I iv': -0.29, 'bVII v': -0.29, 'I7': -0.30,
  'bIII7': -0.30, 'bvii bIII7': -0.31, 'ii° V7': -0.31, 'ii° i': -0.31, 'V i': -0.32,
  'bVI7': -0.33, 'I I': -0.33, '#iv° V': -0.33, 'bVI bVII': -0.33, 'II V': -0.33,
  'IV bVII': -0.33, 'IV I': -0.33, 'i iv': -0.33, 'V7': -0.34, 'bVI bVI': -0.34, 'V V7': -0.34,
  'ii V7': -0.34, 'bVII7': -0.35, 'V I': -0.35, 'V7 V7': -0.36, 'i IV7': -0.36, 'II7 v': -0.36,
  'IV': -0.37, 'I7 IV': -0.37, 'II v': -0.37, 'V V': -0.38, 'II7 V': -0.38, 'bIII7 bVI': -0.38,
  'i V7': -0.38, 'bVII': -0.39, 'bIII bIII': -0.39, 'bVI bIII': -0.39, 'iii° iv': -0.39,
  'I IV': -0.40, 'IV7': -0.41, 'bVII bVII7': -0.41, 'i i': -0.42, 'bIII': -0.44,
  'bIII bVII': -0.44, 'iv bVII7': -0.45, 'bVI': -0.46, 'I': -0.48, 'V7 I': -0.50,
  'bVII bIII': -0.51, 'vii° i': -0.52, 'I7 iv': -0.54, 'bVII7 bIII': -0.66, 'V7 i': -0.76]).
key_weights(classical, major, enters, [
  'III I': 0.24, 'vi I': 0.20, 'VI I': 0.16, 'V ii': 0.12, 'ii V I': 0.12, 'iii V7': 0.10,
  'i I': 0.09, 'IV V I': 0.09, 'IV V7 I': 0.09, 'IV vi': 0.08, 'vi V7 I': 0.08, 'vi I V': 0.08,
  'ii IV': 0.07, 'iii V': 0.07, 'I IV I': 0.07, 'vii° I V': 0.07, 'IV V': 0.06, 'III7 I': 0.06,
  'iii I': 0.06, 'V IV': 0.06, 'I V V7': 0.06, 'I ii V7': 0.06, 'vi IV': 0.05, 'V III': 0.05,
  'IV V7': 0.05, 'III V7': 0.05, 'I V7 I': 0.05, 'I vi I': 0.05, 'iii vi V': 0.05,
  'vi ii I': 0.05, 'IV vii° I': 0.05, 'ii vii° I': 0.05, 'V7 I VI7': 0.05, 'VI IV': 0.04,
  'ii vi': 0.04, 'iii vii°': 0.04, 'I V IV': 0.04, 'I IV V': 0.04, 'IV I II': 0.04,
  'ii I V7': 0.03, 'I IV V7': 0.03, 'IV I II7': 0.03, 'V7 I v': 0.03, 'vii° I ii': 0.03,
  'bII': -0.03, 'II': -0.03, 'i': -0.03, 'I? I': -0.03, 'i° bII': -0.03, 'bII #IV': -0.03,
  'iii VI': -0.03, 'biii bVII': -0.03, 'ii I': -0.03, 'bII bII7': -0.03, 'bVII7 bVII7': -0.03,
  'bVII I7': -0.03, 'vii° III7': -0.03, 'bVII IV7': -0.03, 'V v': -0.03, 'bii bii': -0.03,
  'bvii bvii': -0.03, 'bIII bvi': -0.03, 'bVI bii': -0.03, 'bVI7 bii': -0.03, 'iii vii': -0.03,
  'V7 iii': -0.03, 'vi° vi°': -0.03, 'v vi°': -0.03, 'i vi°': -0.03, 'bIII ii°': -0.03,
  'VI bvi°': -0.03, 'vii° V I': -0.03, 'ii II7 V': -0.03, 'v V7 I': -0.03, 'I V V': -0.03,
  'v I7 IV': -0.03, 'vi #iv° V': -0.03, 'V I II7': -0.03, 'vii° I V7': -0.03,
  'iii VII7 iii': -0.03, 'vi vi vi': -0.03, 'I ii ii': -0.03, 'ii III7 vi': -0.03,
  'iii I ii': -0.03, 'VI7 ii vii°': -0.03, 'V I vii°': -0.03, 'bIII': -0.04, 'iv': -0.04,
  'vii I': -0.04, 'bvii° VII': -0.04, 'bVII I': -0.04, 'bII7 #IV': -0.04, 'i IV': -0.04,
  'bVII IV': -0.04, 'bii bVI': -0.04, 'v bIII': -0.04, 'IV II': -0.04, 'iv V7': -0.04,
  'vi I7': -0.04, 'V7 I7': -0.04, 'ii iii': -0.04, 'bVI i': -0.04, 'IV bvii': -0.04,
  '#IV vii': -0.04, 'IV iii': -0.04, 'III bvi°': -0.04, 'V vii°': -0.04, 'vi bii°': -0.04,
  'II bvi°': -0.04, 'vi #iv°': -0.04, 'vii bvi°': -0.04, 'II bii°': -0.04, 'iii biii°': -0.04,
  'iv iii°': -0.04, 'I7 IV I': -0.04, 'V #iv° V': -0.04, 'I vi II': -0.04, 'I I7 IV': -0.04,
  'II V I': -0.04, 'ii V7 I': -0.04, 'I IV I7': -0.04, 'I7 IV I7': -0.04, 'V7 V7 V7': -0.04,
  'V7 i V7': -0.04, 'V I I7': -0.04, 'ii V V7': -0.04, 'i V i': -0.04, 'I I7 iv': -0.04,
  'III7 vi vi': -0.04, 'IV I ii': -0.04, 'V7 I #iv°': -0.04, 'VI': -0.05, 'bVII': -0.05,
  'ii': -0.05, 'I7 I': -0.05, 'VII? I': -0.05, 'v VI': -0.05, 'v° I': -0.05, '#IV? I': -0.05,
  'bIII bIII7': -0.05, 'bVI bVI7': -0.05, 'IV7 IV7': -0.05, '#iv° V7': -0.05, 'VI III7': -0.05,
  'bvi° III7': -0.05, 'bvii° vii': -0.05, 'IV7 bvii': -0.05, 'i v': -0.05, 'iv i': -0.05,
  'I vi': -0.05, 'ii° i': -0.05, 'biii° biii°': -0.05, 'I bii°': -0.05, 'bVII vii°': -0.05,
  'I ii°': -0.05, 'II #iv°': -0.05, 'v bii°': -0.05, 'IV IV IV': -0.05, 'iii IV IV': -0.05,
  '#iv° V V': -0.05, 'V V I': -0.05, 'I7 I7 IV': -0.05, 'IV IV I': -0.05, 'I II V': -0.05,
  'V7 I IV': -0.05, 'VI7 ii V': -0.05, 'II7 V V7': -0.05, 'ii VI ii': -0.05, 'i V7 i': -0.05,
  'vi bvi° vi': -0.05, 'V7 i i': -0.05, 'V': -0.06, '#IV VII': -0.06, 'bVI7 bII': -0.06,
  'vii° III': -0.06, 'bII bVI': -0.06, 'II VI': -0.06, 'bVI bIII': -0.06, 'VI III': -0.06,
  'V V7': -0.06, 'bVII bVII7': -0.06, 'VII7 VII7': -0.06, 'V VI7': -0.06, 'v VI7': -0.06,
  'VI7 II7': -0.06, 'II VI7': -0.06, 'I i': -0.06, 'vii vii': -0.06, 'I iii': -0.06,
  '#IV7 vii': -0.06, 'vii iii': -0.06, 'bIII vi°': -0.06, 'IV vii°': -0.06, 'iv vii°': -0.06,
  'ii° vii°': -0.06, 'v #iv°': -0.06, 'V I V': -0.06, 'V I IV': -0.06, 'ii I ii': -0.06,
  '#iv° V #iv°': -0.06, 'IV': -0.07, 'bVI': -0.07, 'VII VII': -0.07, 'ii° bIII': -0.07,
  'v° bVI': -0.07, 'VI II': -0.07, '#IV7 VII': -0.07, 'bIII bVII': -0.07, 'iii° I': -0.07,
  'II7 I': -0.07, 'V7 IV': -0.07, 'i II7': -0.07, 'iv I7': -0.07, 'v II7': -0.07,
  'II iii': -0.07, 'bVII i': -0.07, 'vi ii': -0.07, 'vi iii': -0.07, 'iii ii': -0.07,
  'ii #iv°': -0.07, 'V II V': -0.07, 'I7 IV IV': -0.07, 'I IV bVII': -0.07, 'ii ii I': -0.07,
  'vii° I I7': -0.07, 'ii ii V7': -0.07, 'vi III vi': -0.07, 'vi° bVII': -0.08, 'III VI': -0.08,
  'bVI bII': -0.08, 'iii VII': -0.08, 'bvii IV': -0.08, 'VII VII7': -0.08, 'v I7': -0.08,
  'iii VII7': -0.08, 'iii° I7': -0.08, 'II v': -0.08, 'bvi° bvi°': -0.08, 'iii bii°': -0.08,
  'V i V': -0.08, 'I IV IV': -0.08, 'IV I I': -0.08, 'vi II V': -0.08, 'ii bii° ii': -0.08,
  'VI7 ii ii': -0.08, '#IV? V': -0.09, 'bvii I': -0.09, 'i bVI': -0.09, 'bii° VI7': -0.09,
  '#iv° II7': -0.09, 'III iii': -0.09, 'I7 ii': -0.09, 'v i': -0.09, 'bIII i': -0.09,
  'iii° ii': -0.09, 'ii° ii°': -0.09, 'II vii°': -0.09, 'vii° I I': -0.09, 'V7 I I': -0.09,
  'I #iv° V': -0.09, 'II7 V II7': -0.09, 'V V7 i': -0.09, 'bIII bIII': -0.10, 'bvi° VI': -0.10,
  'ii III': -0.10, 'vi III': -0.10, 'ii bVII': -0.10, 'ii° I': -0.10, 'bVI iv': -0.10,
  'bVII v': -0.10, 'bii° bii°': -0.10, 'iii #iv°': -0.10, 'i #iv°': -0.10, '#iv° V I': -0.10,
  'ii I I': -0.10, 'vi II7 V': -0.10, 'ii VI7 ii': -0.10, 'bVI bVI': -0.11, 'biii° III': -0.11,
  'V I': -0.11, 'bVII bIII': -0.11, 'VII III': -0.11, 'III7 III7': -0.11, 'II7 v': -0.11,
  'iii° iii°': -0.11, 'i ii°': -0.11, 'ii iii°': -0.11, 'v iii°': -0.11, 'V II7 V': -0.11,
  'vi III7 vi': -0.11, 'bVII bVII': -0.12, 'bii° II': -0.12, 'bVII7 bIII': -0.12, 'v II': -0.12,
  'IV IV7': -0.12, 'i iv': -0.12, 'vii° vi': -0.12, 'V7 vii°': -0.12, 'I #iv°': -0.12,
  'bVII iii°': -0.12, 'IV iii°': -0.12, 'ii I IV': -0.12, 'I': -0.13, 'III7 IV': -0.13,
  'iv V': -0.13, 'bIII bVI': -0.13, 'bIII7 bVI': -0.13, 'II ii': -0.13, 'v v': -0.13,
  '#iv° v': -0.13, 'V7 vi': -0.13, 'ii v': -0.13, 'IV #iv°': -0.13, 'iv ii°': -0.13,
  'IV I IV': -0.13, 'VI VI': -0.14, 'V7 V': -0.14, 'III7 VI': -0.14, 'IV7 bVII': -0.14,
  'VII7 III': -0.14, 'vii° V': -0.14, 'II II7': -0.14, 'VI7 VI7': -0.14, 'ii° V7': -0.14,
  'iv iv': -0.14, 'IV v': -0.14, 'vi bvi°': -0.14, 'VI7 II': -0.15, 'V II': -0.15,
  'iii iii': -0.15, 'iii° iv': -0.15, '#iv° #iv°': -0.15, 'III III': -0.16, 'I7 I7': -0.16,
  'II7 II7': -0.16, 'i vii°': -0.16, 'II II': -0.17, 'v I': -0.17, '#iv° I': -0.17,
  'ii VI': -0.17, 'iv I': -0.17, 'III III7': -0.17, 'vi III7': -0.17, 'V i': -0.17,
  'ii bii°': -0.17, 'IV bVII': -0.18, 'I V': -0.18, 'ii VI7': -0.18, 'i i': -0.18,
  'I iv': -0.18, 'VII7 iii': -0.18, 'V #iv°': -0.18, 'ii° V': -0.19, 'I I7': -0.19,
  'i V7': -0.19, 'vii° i': -0.19, 'I ii': -0.19, 'I vii°': -0.19, 'VI VI7': -0.20,
  'V II7': -0.20, 'ii ii': -0.20, 'biii° iii': -0.20, 'I7 iv': -0.20, 'IV IV': -0.21,
  'I IV': -0.22, 'i V': -0.22, 'IV I7': -0.22, 'VII iii': -0.22, 'I V7': -0.23,
  'vii° V7': -0.23, 'vi vi': -0.23, 'VI ii': -0.25, 'vii° vii°': -0.25, 'V7 i': -0.27,
  'iii° IV': -0.28, 'III vi': -0.29, 'II V': -0.31, '#iv° V': -0.32, 'V V': -0.34, 'I I': -0.35,
  'V7 V7': -0.37, 'bvi° vi': -0.37, 'III7 vi': -0.37, 'bii° ii': -0.39, 'I7 IV': -0.42,
  'V7 I': -0.42, 'II7 V': -0.43, 'vii° I': -0.45, 'VI7 ii': -0.49]).
key_weights(classical, minor, enters, [
  'bIII V': 0.14, 'bVII iv': 0.14, 'bVII7 V': 0.12, 'iv V7 i': 0.12, 'IV7 vii° i': 0.12,
  'v V': 0.11, 'bVII V': 0.10, 'bIII vii°': 0.10, 'bIII V7': 0.09, 'I i': 0.09,
  'bVI V7 i': 0.09, 'ii vii° i': 0.09, 'bIII i': 0.08, 'bVI V i': 0.08, 'IV7 V i': 0.08,
  'v V7': 0.07, 'bVII V7': 0.07, 'iv V i': 0.07, 'ii° V i': 0.07, 'i ii° V7': 0.06,
  'bIII IV7': 0.05, 'IV i': 0.05, 'iv ii° i': 0.05, 'bIII IV': 0.04, 'bvii V': 0.04,
  'bVII ii°': 0.04, 'iv i V': 0.04, 'i iv V7': 0.04, 'vii° V V7': 0.04, 'i V7 i': 0.04,
  'ii° V7 i': 0.04, 'bVI i': 0.03, 'V i bVII': 0.03, 'V7 i bII': 0.03, 'iv V7 V7': 0.03,
  'bVI iv i': 0.03, 'v ii° i': 0.03, 'IV V i': 0.03, 'v IV vii°': 0.03, 'vi° IV': -0.03,
  'bVI IV': -0.03, 'VI VI7': -0.03, 'V v': -0.03, 'bVII bvii': -0.03, 'biii° iii': -0.03,
  'bvii° vii': -0.03, 'vi° i': -0.03, 'bVI7 bii': -0.03, 'biii bvi': -0.03, 'II i': -0.03,
  'i° i°': -0.03, 'V vi°': -0.03, 'IV7 vii°': -0.03, 'bvi ii°': -0.03, 'V7 ii°': -0.03,
  'bvi iv°': -0.03, 'bIII bIII bIII': -0.03, 'bVII bIII bVII': -0.03, 'bVI bIII bVI': -0.03,
  'v iv V': -0.03, 'vii° I I': -0.03, 'V7 i bVI': -0.03, 'i iv bVII': -0.03, 'V7 V7 V7': -0.03,
  'iv iv V7': -0.03, 'I iv i': -0.03, 'vii° V i': -0.03, 'iii° iv iv': -0.03, 'I I iv': -0.03,
  'I7 IV iv': -0.03, 'V7 i i': -0.03, 'iv iv ii°': -0.03, 'III III': -0.04, '#IV #IV': -0.04,
  'I7 I': -0.04, 'iv IV': -0.04, 'V bVI': -0.04, 'ii bIII': -0.04, 'biii IV': -0.04,
  'VI II': -0.04, 'VII III': -0.04, 'III7 VI': -0.04, 'vi° II': -0.04, 'V II': -0.04,
  'iii° I': -0.04, 'vii° bVI': -0.04, 'ii I': -0.04, 'vi° V': -0.04, 'bII I': -0.04,
  'bVI V': -0.04, 'bII bII7': -0.04, 'i I7': -0.04, 'iv IV7': -0.04, 'v bVII7': -0.04,
  'V7 I7': -0.04, 'vi° V7': -0.04, 'iii iii': -0.04, 'vi vi': -0.04, 'vii vii': -0.04,
  'bvi° vi': -0.04, 'bIII7 iv': -0.04, 'ii° iv': -0.04, 'III vi': -0.04, '#IV vii': -0.04,
  'VII iii': -0.04, '#IV7 vii': -0.04, 'ii° v': -0.04, 'I vi': -0.04, 'bIII7 i': -0.04,
  'I ii°': -0.04, 'ii iii°': -0.04, 'vi vii°': -0.04, 'vii° ii°': -0.04, 'bIII vi°': -0.04,
  '#IV i°': -0.04, 'biii i°': -0.04, 'vi #iv°': -0.04, 'V7 I V': -0.04, 'I V7 I': -0.04,
  'V II7 V': -0.04, 'V i V': -0.04, 'ii° bIII bIII': -0.04, '#iv° V V': -0.04, 'iv iv V': -0.04,
  'II7 V V': -0.04, 'I I7 IV': -0.04, 'bVII bVII7 bIII': -0.04, 'i V V': -0.04,
  'V7 I I7': -0.04, 'V7 i IV7': -0.04, 'iv I iv': -0.04, 'iv iii° iv': -0.04, 'vii° i i': -0.04,
  'I iv iv': -0.04, 'bII': -0.05, 'v': -0.05, 'VII VII': -0.05, 'V7 bVI': -0.05, 'i bII': -0.05,
  'bII #IV': -0.05, '#IV VII': -0.05, 'bII7 #IV': -0.05, '#IV7 VII': -0.05, 'VII7 III': -0.05,
  'bvii bIII': -0.05, 'v° I': -0.05, 'vi V': -0.05, 'IV IV7': -0.05, '#iv° V7': -0.05,
  'i II7': -0.05, 'bvii IV7': -0.05, 'ii° bVII7': -0.05, 'vi° IV7': -0.05, 'biii biii': -0.05,
  'ii° biii': -0.05, 'bVI bvii': -0.05, 'VII7 iii': -0.05, 'v° i': -0.05, 'vii° iv': -0.05,
  '#IV? i': -0.05, 'i v': -0.05, 'bII bvii': -0.05, 'bVI vi°': -0.05, 'I iii°': -0.05,
  'bVI ii°': -0.05, 'bvii vi°': -0.05, 'bIII bVII7 bIII': -0.05, 'bIII bIII7 bVI': -0.05,
  'V i V7': -0.05, 'I7 iv I7': -0.05, 'iv I i': -0.05, 'bIII bVI ii°': -0.05, 'IV V': -0.06,
  'i bVI': -0.06, 'ii bVII': -0.06, 'vi IV': -0.06, 'vii V': -0.06, 'i bVII': -0.06,
  'bIII bIII7': -0.06, 'bVI7 bVI7': -0.06, 'bII bVI7': -0.06, 'bVI bIII7': -0.06,
  '#iv° II7': -0.06, 'bvi bvi': -0.06, 'v° bvi': -0.06, 'iv v': -0.06, 'IV bvii': -0.06,
  'bVII biii': -0.06, 'V iv': -0.06, 'V7 iv': -0.06, 'v° iv': -0.06, 'vi° v': -0.06,
  'v° v°': -0.06, 'vi° vi°': -0.06, 'bVII7 ii°': -0.06, 'IV iii°': -0.06, 'I iv I': -0.06,
  'IV IV7 bVII': -0.06, 'V7 V7 I': -0.06, 'V i bIII': -0.06, 'iv bVII bIII': -0.06,
  'V7 I V7': -0.06, 'vii° I i': -0.06, '#iv° V i': -0.06, 'bIII vii° i': -0.06,
  'V i ii°': -0.06, 'bii° II': -0.07, 'bVI bVII': -0.07, 'bVII I': -0.07, 'v I': -0.07,
  'biii bVII': -0.07, 'bIII7 bIII7': -0.07, 'IV I7': -0.07, 'v II7': -0.07, '#iv° i': -0.07,
  'V7 vii°': -0.07, 'bII v°': -0.07, 'i vi°': -0.07, 'bVII7 bIII bIII': -0.07,
  'i IV bVII': -0.07, 'iv ii° bIII': -0.07, 'i i i': -0.07, 'V i iv': -0.07, 'IV': -0.08,
  'bVII': -0.08, 'bii bVI': -0.08, 'bvi bIII': -0.08, 'bvii bVI': -0.08, 'bvii I7': -0.08,
  'iv bVII7': -0.08, 'V II7': -0.08, 'IV v': -0.08, 'bIII bvi': -0.08, 'bIII7 bvi': -0.08,
  'bVII7 biii': -0.08, 'vi ii': -0.08, 'v iii°': -0.08, 'bIII ii°': -0.08, 'bVI v°': -0.08,
  'i bVII bIII': -0.08, 'V7 I I': -0.08, 'iv bVII7 bIII': -0.08, 'iv iv iv': -0.08,
  'bVI': -0.09, 'i° bII': -0.09, 'IV7 bVII': -0.09, 'VI7 II': -0.09, 'ii V': -0.09,
  'I V': -0.09, 'bVII IV': -0.09, 'IV7 IV7': -0.09, 'IV iv': -0.09, 'vi° bvii': -0.09,
  'I ii': -0.09, 'ii v': -0.09, 'ii i': -0.09, 'iv v°': -0.09, 'V vii°': -0.09, 'I #iv°': -0.09,
  'iv ii°': -0.09, 'ii° vii°': -0.09, 'i IV7 bVII': -0.09, 'i vi° bVII': -0.09, 'V V i': -0.09,
  'V7 I i': -0.09, 'bIII': -0.10, 'iv bIII': -0.10, 'bVI bVII7': -0.10, 'bVII I7': -0.10,
  'iii° I7': -0.10, 'ii ii': -0.10, 'bvii bvii': -0.10, 'VI ii': -0.10, 'VI7 ii': -0.10,
  'iv bvii': -0.10, 'bII i': -0.10, '#iv° #iv°': -0.10, 'bVII iii°': -0.10, 'i #iv°': -0.10,
  'ii vii°': -0.10, 'I vii°': -0.10, 'iv I7 iv': -0.10, 'bII bII': -0.11, 'bVII IV7': -0.11,
  'II ii': -0.11, 'bvii v°': -0.11, 'V #iv°': -0.11, 'bVII vi°': -0.11, 'II II': -0.12,
  'bVI bII': -0.12, 'iv bII': -0.12, 'bVI bVI7': -0.12, 'IV7 bvii': -0.12, 'iii° iii°': -0.12,
  'iv iii°': -0.12, 'v #iv°': -0.12, '#IV? V': -0.13, 'bvii I': -0.13, 'bII bVI': -0.13,
  'v II': -0.13, 'bvii IV': -0.13, 'II7 II7': -0.13, 'bii° ii': -0.13, 'v ii': -0.13,
  'bVI v': -0.13, 'v vi°': -0.13, 'vi° bVII': -0.14, 'iv bVII': -0.14, 'IV I': -0.15,
  'I7 I7': -0.15, 'bVII7 bVII7': -0.15, 'ii° V7': -0.15, 'I': -0.16, 'V7 V': -0.16,
  'bVI7 bII': -0.16, 'II7 v': -0.16, 'i iv': -0.16, 'bVII v': -0.16, 'i ii°': -0.16,
  'V V7 I': -0.16, 'vii° V': -0.17, 'bIII bVII7': -0.17, 'ii° ii°': -0.17, 'v° bVI': -0.18,
  'IV bVII': -0.18, 'bVI bIII': -0.18, 'iv I7': -0.18, 'v v': -0.18, 'bVII bVII': -0.19,
  'V I': -0.19, 'i V': -0.19, 'I V7': -0.19, 'iv iv': -0.19, 'II II7': -0.20, '#iv° v': -0.20,
  'IV IV': -0.21, 'iii° IV': -0.21, 'bIII7 bVI': -0.21, 'iv I': -0.21, 'vii° I': -0.22,
  'I IV': -0.22, 'i vii°': -0.22, 'I7 IV': -0.23, 'i': -0.24, 'II V': -0.24, 'bIII bVII': -0.24,
  'vii° V7': -0.24, 'I I': -0.25, 'ii° V': -0.25, 'I I7': -0.25, 'ii° bIII': -0.26,
  'i V7': -0.26, 'bVI bVI': -0.27, 'bIII bVI': -0.27, 'II7 V': -0.27, 'i i': -0.27,
  'vii° vii°': -0.27, 'V7 V7': -0.28, 'V V7': -0.30, 'ii° i': -0.30, 'V V': -0.31,
  'bVII bVII7': -0.31, 'V i': -0.31, 'bVII bIII': -0.32, 'I iv': -0.32, 'II v': -0.32,
  'bIII bIII': -0.33, '#iv° V': -0.33, 'V7 I': -0.33, 'I7 iv': -0.33, 'iii° iv': -0.37,
  'V7 i': -0.41, 'bVII7 bIII': -0.42, 'vii° i': -0.48]).
key_weights(jazz, major, enters, [
  'ii V7 I': 0.48, 'ii° V7 I': 0.21, 'II ii': 0.15, 'III V7': 0.14, 'bVI V7': 0.14,
  'bVI ii': 0.11, 'V7 I VII7': 0.10, 'V7 I IV7': 0.10, 'II V7': 0.09, 'bVI bII7': 0.09,
  'VI V7': 0.09, 'iv ii': 0.09, 'III ii': 0.09, 'bIII ii': 0.08, 'bIII V7': 0.07,
  'vii ii': 0.07, 'bVII ii': 0.07, 'VI ii': 0.07, 'bII V7': 0.06, 'VII V7': 0.06,
  'bii ii': 0.06, 'bVI ii°': 0.06, 'iv ii°': 0.06, 'V7 I bIII7': 0.06, 'VII ii': 0.05,
  '#iv ii': 0.05, 'III7 ii': 0.05, 'V7 I #IV7': 0.05, 'bIII bII': 0.04, 'bVII V7': 0.04,
  'bII ii': 0.04, 'ii iv': 0.04, 'bII ii°': 0.04, 'V7 I bvii': 0.04, 'V VII7': 0.03,
  'iii ii V7': 0.03, 'bIII': -0.03, 'V IV': -0.03, 'I I7': -0.03, 'IV VI7': -0.03,
  'biii II7': -0.03, 'iv III7': -0.03, 'iii v': -0.03, 'bVII7 ii': -0.03, 'bVII7 biii': -0.03,
  'v i': -0.03, 'ii biii°': -0.03, 'iii VI7 biii': -0.03, 'v I7 #iv': -0.03, 'bVI': -0.04,
  'vii': -0.04, 'I I': -0.04, 'VII7 I': -0.04, 'bVI7 I': -0.04, 'bII7 #IV': -0.04,
  '#IV7 VII': -0.04, 'biii° I': -0.04, 'ii I': -0.04, '#IV IV': -0.04, 'III7 III7': -0.04,
  'bVII7 I7': -0.04, 'bII7 #IV7': -0.04, 'bIII7 bVI7': -0.04, 'V7 IV7': -0.04, 'bII I7': -0.04,
  'III7 bIII7': -0.04, 'bvii VI7': -0.04, 'bii° ii': -0.04, 'VI7 ii': -0.04, 'vi ii': -0.04,
  'bII7 v': -0.04, 'ii vi': -0.04, 'bVII v': -0.04, 'I bii°': -0.04, 'V7 I7 IV': -0.04,
  'vi II7 V': -0.04, 'iv ii V7': -0.04, 'I iii VI7': -0.04, 'I7 IV bVII7': -0.04,
  'III7 VI7 II7': -0.04, 'bVII7 iii VI7': -0.04, 'ii° V7 i': -0.04, 'iii vi ii': -0.04,
  'bVII': -0.05, 'vii I': -0.05, 'bVI bII': -0.05, 'IV I': -0.05, 'iii I': -0.05,
  'VI7 bVI': -0.05, 'VI7 VI7': -0.05, 'ii III7': -0.05, 'iii V7': -0.05, 'bVII7 bIII7': -0.05,
  'bii° #IV7': -0.05, 'bvii° bIII7': -0.05, 'VI7 V7': -0.05, '#iv IV7': -0.05,
  'vii bVII7': -0.05, 'II7 ii': -0.05, 'III7 iii': -0.05, 'biii° iii': -0.05, 'bvi° vi': -0.05,
  'bVI7 bii': -0.05, 'I7 v': -0.05, 'V iii': -0.05, 'IV7 ii': -0.05, 'vii vi': -0.05,
  'iii biii': -0.05, 'V7 ii V7': -0.05, 'ii v I7': -0.05, 'ii VI7 ii': -0.05, 'I VI7 ii': -0.05,
  'V7 I vii°': -0.05, 'V': -0.06, 'III7 IV': -0.06, 'I IV': -0.06, 'bIII bVI': -0.06,
  'VII7 III': -0.06, 'IV7 I': -0.06, 'I IV7': -0.06, 'VI II7': -0.06, 'ii VI7': -0.06,
  'vi III7': -0.06, 'IV II7': -0.06, 'V7 #IV7': -0.06, 'ii bII7': -0.06, 'V7 v': -0.06,
  'bIII7 bvi': -0.06, 'i iv': -0.06, 'vii iii': -0.06, 'bVI iv': -0.06, 'biii° ii': -0.06,
  '#iv° iv': -0.06, 'III7 vi II7': -0.06, 'iii vi II7': -0.06, 'ii V7 bii': -0.06, 'iv': -0.07,
  'III7 VI': -0.07, '#iv° I': -0.07, 'I7 I7': -0.07, 'II7 II7': -0.07, 'V7 V7': -0.07,
  'V I7': -0.07, 'bVI7 bII7': -0.07, 'II7 bII7': -0.07, 'bii I7': -0.07, 'vi bVI7': -0.07,
  'VI7 vi': -0.07, 'vi vi': -0.07, 'iv v': -0.07, 'v vi': -0.07, 'IV vi': -0.07,
  'bII7 #iv': -0.07, 'bIII7 vi': -0.07, 'bIII7 ii': -0.07, 'bvi v': -0.07, 'bvii vi': -0.07,
  'ii vii°': -0.07, 'II7 V7 I': -0.07, 'II7 V7 I7': -0.07, 'ii V7 I7': -0.07, 'ii V7 i': -0.07,
  'bII7': -0.08, 'i': -0.08, 'iii IV': -0.08, 'bVII7 I': -0.08, 'bVI7 bII': -0.08,
  'VI7 II': -0.08, 'iv I': -0.08, '#IV7 VII7': -0.08, 'biii° bVI7': -0.08, 'bvi° bII7': -0.08,
  'I V7': -0.08, 'I VI7': -0.08, 'IV III7': -0.08, 'ii ii': -0.08, 'v v': -0.08,
  'IV7 bvii': -0.08, '#IV7 vii': -0.08, 'II7 vi': -0.08, 'VI7 ii°': -0.08, 'vi II7 V7': -0.08,
  'II7 v I7': -0.08, 'vi II7 v': -0.08, 'v': -0.09, 'bVII7 bIII': -0.09, 'i° IV7': -0.09,
  'iv° bVII7': -0.09, 'I7 VII7': -0.09, 'bIII7 II7': -0.09, 'I ii': -0.09, 'bVI7 ii': -0.09,
  'V7 iii': -0.09, 'vi ii V7': -0.09, '#iv° VII7 iii': -0.09, 'II7 V': -0.10, 'IV bVII7': -0.10,
  'i i': -0.10, 'bVI7 v': -0.10, 'biii° ii V7': -0.10, 'ii V7 v': -0.10, 'iii° VI7 ii': -0.10,
  'bIII7 bVI': -0.11, 'IV7 bVII': -0.11, 'VI7 bVI7': -0.11, 'VII7 bVII7': -0.11,
  'iii iii': -0.11, 'iv iv': -0.11, 'ii v': -0.11, 'VI7 II7 V7': -0.11, 'vi II7 ii': -0.11,
  'iii': -0.12, 'V I': -0.12, 'IV7 III7': -0.12, '#IV7 IV7': -0.12, 'bVI7 V7': -0.12,
  'ii iii': -0.12, 'V7 ii': -0.12, 'iv iii': -0.12, 'iii biii°': -0.12, 'II7 ii V7': -0.12,
  'ii V7 iii': -0.12, 'bIII7': -0.13, '#IV7': -0.13, 'bVI7': -0.13, '#IV7 IV': -0.13,
  'VII7 III7': -0.13, 'bII7 I7': -0.13, 'I vi': -0.13, 'IV iii': -0.13, 'IV7 iii': -0.13,
  'bVII7 vi': -0.13, 'vi': -0.14, 'bVII7 iii': -0.14, 'bII7 I': -0.15, 'IV7 bVII7': -0.15,
  'bvii bIII7': -0.15, 'v° I7': -0.15, 'vi° II7': -0.15, 'IV iv': -0.15, 'IV': -0.16,
  'bVII7 VI7': -0.16, 'I': -0.17, 'VII7': -0.17, 'I7 IV7': -0.17, 'II7 V7': -0.17,
  'III7 VI7': -0.17, 'bii #IV7': -0.17, 'V7 i': -0.17, 'IV #iv°': -0.17, 'vii° III7 vi': -0.17,
  'bvi bII7': -0.18, 'I7 iv': -0.18, '#iv VII7': -0.19, 'III7': -0.20, '#iv° VII7': -0.20,
  'II7 v': -0.20, 'iii vi': -0.20, 'iii VI7 ii': -0.20, 'V7 I7': -0.21, 'VII7 iii': -0.21,
  'bVII7': -0.22, 'ii° V7': -0.23, 'iii° VI7': -0.23, 'IV7': -0.24, 'i IV7': -0.25,
  'vi II7': -0.25, 'VI7': -0.26, 'biii bVI7': -0.27, 'II7': -0.28, 'I7 IV': -0.28,
  'VI7 II7': -0.28, 'V7': -0.29, 'vii III7': -0.29, 'VI7 ii V7': -0.29, 'vii° III7': -0.30,
  'III7 vi': -0.30, 'iv bVII7': -0.33, 'V7 I': -0.36, 'I7': -0.37, 'iii VI7': -0.40,
  'v I7': -0.41, 'ii V7': -0.44]).
key_weights(jazz, minor, enters, [
  'ii° V7 i': 0.16, 'ii V7 i': 0.12, 'bIII ii°': 0.10, 'bVII ii': 0.09, 'bvi i': 0.09,
  'v ii°': 0.09, 'bIII bVI': 0.07, 'vii i': 0.07, 'vi i': 0.07, 'biii i': 0.07, 'iii i': 0.06,
  'bVI ii°': 0.06, 'V ii°': 0.05, 'i biii': 0.04, 'II7 ii°': 0.04, 'II7 V7 i': 0.04, 'i': 0.03,
  'i bvi': 0.03, 'i vi': 0.03, 'IV': -0.03, 'bvi': -0.03, '#IV7 VII': -0.03,
  'bVII7 bVII7': -0.03, '#IV7 VII7': -0.03, 'ii ii': -0.03, 'VI7 ii': -0.03, 'bii° i': -0.03,
  'i IV7 iv': -0.03, 'V7 i vi°': -0.03, 'V7 i ii°': -0.03, 'bII': -0.04, 'III7 bIII': -0.04,
  'v V7': -0.04, 'bIII V7': -0.04, 'bIII bVI7': -0.04, 'VII7 III7': -0.04, 'bvi° bII7': -0.04,
  'vii° i': -0.04, 'bVI7 bii': -0.04, 'VII7 iii': -0.04, 'ii v': -0.04, 'v iv': -0.04,
  'i ii°': -0.04, 'i IV7 bVII': -0.04, 'iv ii° V7': -0.04, 'i IV7 i': -0.04, 'i V7 i': -0.04,
  'i i i': -0.04, 'V7 i i': -0.04, 'I': -0.05, 'bIII': -0.05, 'bVII': -0.05, 'iii': -0.05,
  'vi': -0.05, 'II7 V': -0.05, 'biii° bVI7': -0.05, 'bvii° bIII7': -0.05, 'bVII7 VI7': -0.05,
  'I7 i': -0.05, 'IV7 iv': -0.05, 'v v': -0.05, '#IV7 vii': -0.05, 'bVI7 v': -0.05,
  '#iv iv': -0.05, 'biii ii°': -0.05, 'i IV7 bvii': -0.05, 'V7 i iv': -0.05, 'v': -0.06,
  'I7 IV': -0.06, 'bVI7 bII': -0.06, 'VI7 bVI': -0.06, 'III7 VI7': -0.06, 'bVI7 bII7': -0.06,
  'II7 bII7': -0.06, 'bIII7 II7': -0.06, 'bvi V7': -0.06, 'bVII i': -0.06, 'iv v': -0.06,
  'bvii i': -0.06, '#IV7 i': -0.06, '#IV7 iv': -0.06, 'i vi°': -0.06, 'i iv bVII7': -0.06,
  'ii': -0.07, 'bvii': -0.07, 'V7 V7': -0.07, 'iv V7': -0.07, 'bVII V7': -0.07,
  'bII7 I7': -0.07, 'bVII7 biii': -0.07, 'i iv': -0.07, '#IV7': -0.08, 'IV7 bVII': -0.08,
  'V7 I': -0.08, 'i° IV7': -0.08, 'v° I7': -0.08, 'i V7': -0.08, 'iv iv': -0.08,
  'bIII7 bvi': -0.08, 'IV7 i': -0.08, 'bIII i': -0.08, 'VI7 ii°': -0.08, 'V7 i V7': -0.08,
  'iv° bVII7': -0.09, '#IV7 IV7': -0.09, 'VI7 bVI7': -0.09, 'VII7 bVII7': -0.09,
  'IV7 bvii': -0.09, 'III7 vi': -0.10, 'bVI': -0.11, 'bIII7 bVI': -0.11, 'bii #IV7': -0.11,
  '#iv VII7': -0.11, 'bII i': -0.11, 'III7': -0.12, 'bIII7 bVI7': -0.12, 'vii III7': -0.12,
  'v i': -0.12, 'VII7': -0.13, 'iv': -0.13, 'VI7 II7': -0.13, 'bVII7 bIII7': -0.13,
  'bII7': -0.14, 'II7': -0.15, 'I7 IV7': -0.15, 'IV7 bVII7': -0.15, 'V7 I7': -0.15,
  'bvi bII7': -0.15, 'bII7 i': -0.16, 'bVII7 bIII': -0.17, 'iii VI7': -0.17, 'VI7': -0.18,
  'vi II7': -0.18, 'i i': -0.18, 'I7': -0.19, 'bVII7': -0.19, 'biii bVI7': -0.19,
  'vi° II7': -0.19, 'II7 v': -0.19, 'bVI7': -0.20, 'ii° V7': -0.20, 'bIII7': -0.21,
  'V7 i IV7': -0.21, 'II7 V7': -0.23, 'bvii bIII7': -0.23, 'IV7': -0.25, 'bVI7 V7': -0.25,
  'I7 iv': -0.25, 'iv bVII7': -0.31, 'v I7': -0.31, 'V7': -0.32, 'i IV7': -0.37, 'ii V7': -0.37,
  'V7 i': -0.53]).
key_weights(pop, major, enters, [
  'vi V7 I': 0.08, 'ii V I': 0.05, 'I iii ii': 0.03, 'VII bII': -0.03, 'iii VI': -0.03,
  '#IV III': -0.03, 'iv V7': -0.03, 'i IV7': -0.03, 'bVI V7': -0.03, 'IV iv': -0.03,
  'bVII ii': -0.03, 'I7 iv': -0.03, 'II7 v': -0.03, 'I v': -0.03, 'v ii': -0.03,
  'V ii V': -0.03, 'I V II': -0.03, 'I I7 IV': -0.03, 'ii I ii': -0.03, 'bVI bVI': -0.04,
  'vi bVII': -0.04, 'vii I': -0.04, 'VI VII': -0.04, 'I bIII': -0.04, 'V bVII': -0.04,
  'ii IV': -0.04, 'v bVII': -0.04, 'bII #IV': -0.04, 'III VI': -0.04, 'III7 VI': -0.04,
  'VII7 III': -0.04, 'iv I': -0.04, 'i bVI': -0.04, 'bIII bII': -0.04, 'bII I': -0.04,
  'iii VI7': -0.04, 'vi III7': -0.04, 'iv iv': -0.04, 'v v': -0.04, 'V7 vi': -0.04,
  'iv v': -0.04, 'V7 i': -0.04, 'II vi': -0.04, 'i v': -0.04, 'iv i': -0.04, 'I V I': -0.04,
  'V I I': -0.04, 'ii V ii': -0.04, 'IV I vi': -0.04, 'bVII7': -0.05, 'v': -0.05,
  'II II': -0.05, 'bIII bIII': -0.05, 'bIII7 bVI': -0.05, 'VI7 II': -0.05, 'III II': -0.05,
  'II7 I': -0.05, 'V7 IV': -0.05, 'iii II': -0.05, 'iv bIII': -0.05, 'II II7': -0.05,
  'IV IV7': -0.05, 'bVII I7': -0.05, 'VI7 II7': -0.05, 'bVII V7': -0.05, 'i i': -0.05,
  'iii iii': -0.05, 'i ii': -0.05, 'v vi': -0.05, 'vii iii': -0.05, 'IV ii': -0.05,
  'vi v': -0.05, 'vii vi': -0.05, 'I I I': -0.05, 'I7 IV I': -0.05, 'I bVII I': -0.05,
  'V V I': -0.05, 'V7 I I': -0.05, 'I IV V': -0.05, 'I IV bVII': -0.05, 'V7 I I7': -0.05,
  'III7': -0.06, 'i': -0.06, 'II III': -0.06, 'II IV': -0.06, 'bVII7 bIII': -0.06,
  'iv bVII': -0.06, 'iii I': -0.06, 'bIII I': -0.06, 'i bVII': -0.06, 'bVI V': -0.06,
  'V7 V7': -0.06, 'II iii': -0.06, 'III vi': -0.06, 'VI ii': -0.06, 'bIII i': -0.06,
  'bVI iv': -0.06, 'IV bVII IV': -0.06, 'I ii I': -0.06, 'IV I bVII': -0.06, 'I bVII IV': -0.06,
  'V V7 I': -0.06, 'II V I': -0.06, 'II7 V7 I': -0.06, 'V7 I vi': -0.06, 'I V vi': -0.06,
  'II7': -0.07, 'IV7': -0.07, 'bVII bVII': -0.07, '#IV bVI': -0.07, 'vi I': -0.07,
  'i IV': -0.07, 'vi II': -0.07, 'VII #IV': -0.07, 'I II7': -0.07, 'V7 I7': -0.07,
  'bVII i': -0.07, 'i iv': -0.07, 'v i': -0.07, 'bVII v': -0.07, 'bIII ii': -0.07,
  'I V IV': -0.07, '#IV': -0.08, 'VI7': -0.08, '#IV VII': -0.08, 'VII III': -0.08,
  'IV7 bVII': -0.08, 'III VII': -0.08, 'VI III': -0.08, 'ii bVII': -0.08, 'V II7': -0.08,
  'bIII iv': -0.08, 'VII7 iii': -0.08, 'bVII vi': -0.08, 'IV V IV': -0.08, 'V IV V': -0.08,
  'V IV I': -0.08, 'VII': -0.09, 'I7': -0.09, 'iv': -0.09, 'iii IV': -0.09, 'bII bIII': -0.09,
  'V VI': -0.09, 'bVI bII': -0.09, 'II VI': -0.09, 'vi IV': -0.09, 'bVII bVI': -0.09,
  'v I7': -0.09, 'vi vi': -0.09, 'ii iii': -0.09, 'I iii': -0.09, 'iii ii': -0.09,
  'IV iii': -0.09, 'V7 I V': -0.09, 'V I vi': -0.09, 'IV I ii': -0.09, 'iii': -0.10,
  'IV IV': -0.10, 'VI V': -0.10, 'vi II7': -0.10, 'IV I7': -0.10, 'ii v': -0.10, 'V iii': -0.10,
  'bII': -0.11, 'VI': -0.11, 'ii': -0.11, 'v I': -0.11, 'IV bIII': -0.11, 'v IV': -0.11,
  'IV V7': -0.11, 'IV v': -0.11, 'vi iii': -0.11, 'V I V': -0.11, 'III': -0.12, 'vi': -0.12,
  'VI II': -0.12, 'I I7': -0.12, 'iii vi': -0.12, 'ii vi': -0.12, 'IV I V': -0.12,
  'bII bVI': -0.13, 'vi ii': -0.13, 'bVI bVII': -0.14, 'II I': -0.14, 'VI7 ii': -0.14,
  'I IV I': -0.14, 'V I IV': -0.14, 'V7 I V7': -0.14, 'V V': -0.15, 'I II': -0.15,
  'I bVII': -0.15, 'vi V': -0.15, 'V vi': -0.15, 'III7 vi': -0.15, 'II': -0.16, 'bIII': -0.16,
  'V7': -0.16, 'bIII bVI': -0.16, 'bVII bIII': -0.16, 'V II': -0.16, 'bVI bIII': -0.16,
  'ii I': -0.16, 'V V7': -0.16, 'II7 V7': -0.17, 'IV I IV': -0.17, 'bVI': -0.18,
  'bIII IV': -0.18, 'bVII I': -0.18, 'II7 V': -0.18, 'bIII bVII': -0.18, 'V7 I IV': -0.18,
  'bVII': -0.19, 'I I': -0.19, 'V I': -0.20, 'V IV': -0.20, 'I vi': -0.20, 'I7 IV': -0.21,
  'ii V7': -0.22, 'II V': -0.24, 'IV bVII': -0.24, 'ii V': -0.24, 'bVII IV': -0.25,
  'I V7': -0.26, 'I ii': -0.26, 'IV V': -0.27, 'V7 I': -0.27, 'V': -0.28, 'IV': -0.30,
  'IV I': -0.30, 'I V': -0.34, 'I IV': -0.38, 'I': -0.48]).
key_weights(pop, minor, enters, [
  'i iv V': 0.04, 'II7': -0.03, 'I bIII': -0.03, 'IV bVI': -0.03, 'VII III': -0.03,
  'bVI7 bII': -0.03, 'II VI': -0.03, 'ii bVII': -0.03, 'bVII IV7': -0.03, 'bVII V7': -0.03,
  'bVI i': -0.03, 'bVII ii': -0.03, 'VI7 ii': -0.03, 'V7 i iv': -0.03, 'VI': -0.04,
  'bIII7': -0.04, 'bvii': -0.04, 'ii bIII': -0.04, 'bII #IV': -0.04, '#IV VII': -0.04,
  'VI II': -0.04, 'III VII': -0.04, 'VI III': -0.04, 'VII #IV': -0.04, 'II I': -0.04,
  'vi V': -0.04, 'I I7': -0.04, 'bVII bVII7': -0.04, 'V7 V7': -0.04, 'v I7': -0.04,
  'bVI V7': -0.04, 'iv iv': -0.04, 'v v': -0.04, 'bVI bvii': -0.04, 'I v': -0.04,
  'IV7 i': -0.04, 'v ii': -0.04, 'bvii iv': -0.04, 'bIII ii': -0.04, 'bVI bIII bVI': -0.04,
  'i bVI bVII': -0.04, 'i i i': -0.04, 'bVI bVII i': -0.04, 'III': -0.05, 'bVII bVII': -0.05,
  'I II': -0.05, 'VII bII': -0.05, 'bvii bIII': -0.05, 'VI V': -0.05, 'ii I': -0.05,
  'V V7': -0.05, 'bIII IV7': -0.05, 'IV V7': -0.05, 'bVI bVII7': -0.05, 'i ii': -0.05,
  'bvii i': -0.05, 'iv bvii': -0.05, 'bIII i': -0.05, 'IV ii': -0.05, 'v iv': -0.05,
  'bIII bVI bIII': -0.05, 'bVII bIII bVII': -0.05, 'bIII bVII bIII': -0.05,
  'bVII i bVII': -0.05, 'i IV i': -0.05, '#IV': -0.06, 'VII': -0.06, 'IV IV': -0.06,
  'bVI bVI': -0.06, 'II7 V': -0.06, 'ii V': -0.06, 'v I': -0.06, '#IV bII': -0.06,
  'bvii bVI': -0.06, 'ii V7': -0.06, 'II7 v': -0.06, 'vi ii': -0.06, 'bII i': -0.06,
  'I7': -0.07, 'IV7': -0.07, 'V7': -0.07, 'bVII7': -0.07, 'I I': -0.07, 'I7 IV': -0.07,
  'bIII bII': -0.07, 'v IV': -0.07, 'iv V7': -0.07, 'i IV7': -0.07, 'iv bVII7': -0.07,
  'I V7': -0.07, 'bIII bVII7': -0.07, 'I ii': -0.07, 'iv v': -0.07, 'ii i': -0.07,
  'bVI v': -0.07, 'i v i': -0.07, 'II': -0.08, 'ii': -0.08, 'bIII bIII': -0.08, 'V V': -0.08,
  'IV7 bVII': -0.08, 'V II': -0.08, 'v bIII': -0.08, 'I bVII': -0.08, 'bIII v': -0.08,
  'I7 iv': -0.08, 'bVI iv': -0.08, 'bVII v': -0.08, 'i bIII': -0.09, 'bVI bII': -0.09,
  'i IV': -0.09, 'V IV': -0.09, 'ii v': -0.09, 'i bVII i': -0.09, 'v': -0.10, '#IV bVI': -0.10,
  'bIII7 bVI': -0.10, 'iv bIII': -0.10, 'IV v': -0.10, 'i v': -0.10, 'iv': -0.11, 'II V': -0.11,
  'iv bVII': -0.11, 'bVII bVI': -0.11, 'IV i': -0.11, 'IV V': -0.12, 'bVII I': -0.12,
  'i V7': -0.12, 'bII': -0.13, 'V7 I': -0.13, 'i bVI': -0.13, 'bIII iv': -0.13,
  'bII bIII': -0.14, 'IV bIII': -0.14, 'i i': -0.14, 'bII bVI': -0.15, 'bVII IV': -0.15,
  'IV bVII': -0.16, 'i bVII': -0.17, 'I IV': -0.18, 'V I': -0.18, 'i iv': -0.18, 'v i': -0.18,
  'iv i': -0.18, 'IV': -0.19, 'bVII7 bIII': -0.19, 'I V': -0.19, 'IV I': -0.19,
  'bIII IV': -0.20, 'V': -0.21, 'bVII': -0.21, 'bIII bVI': -0.21, 'bVII i': -0.21, 'bVI': -0.22,
  'i': -0.23, 'I': -0.24, 'bIII': -0.24, 'bVI bVII': -0.24, 'bVI bIII': -0.24,
  'bVII bIII': -0.26, 'bIII bVII': -0.26, 'V7 i': -0.28]).
key_weights(blues, major, enters, [
  'V7 I7': -0.03, 'II7 V7': -0.04, 'IV7 I7': -0.04, 'I7 V7': -0.05, 'V7': -0.07,
  'IV7 I': -0.07]).
key_weights(any, major, leaves, [
  'V7 I': 0.20, 'V7 vi': 0.09, 'bII V': 0.05, '#IV V': -0.03, 'V bVI': -0.03, 'i° bII': -0.03,
  'II III': -0.03, 'V7 bVII': -0.03, 'V I': -0.03, 'bii° V': -0.03, 'bIII I': -0.03,
  'V7 III': -0.03, 'bII VII': -0.03, 'bIII II': -0.03, 'iii III7': -0.03, 'vi VII7': -0.03,
  'I bIII7': -0.03, 'bIII bVI7': -0.03, 'bvi° bII7': -0.03, 'bIII bVII7': -0.03,
  'III VII7': -0.03, 'bVI bIII7': -0.03, 'bVI IV7': -0.03, 'bVII V7': -0.03, 'III7 II7': -0.03,
  'bVII bvii': -0.03, 'vi° bvii': -0.03, 'iii v': -0.03, 'vii ii': -0.03, 'V vii': -0.03,
  'bVI7 bii': -0.03, '#IV biii': -0.03, 'V #iv': -0.03, 'vi° vi°': -0.03, 'II7 #iv°': -0.03,
  'v bii°': -0.03, 'VI bvi°': -0.03, 'bII bII': -0.04, 'i° I': -0.04, 'VI bVII': -0.04,
  'i bII': -0.04, 'vii° I': -0.04, 'VII bII': -0.04, 'III V': -0.04, 'II7 IV': -0.04,
  'bVI7 I': -0.04, 'bVII7 IV': -0.04, 'V bIII': -0.04, 'bii VI': -0.04, '#iv II': -0.04,
  'bvi III': -0.04, 'V III': -0.04, 'bvi° IV': -0.04, 'VI7 V': -0.04, 'III bIII': -0.04,
  '#IV IV': -0.04, 'bII7 bII7': -0.04, 'bIII7 bIII7': -0.04, '#IV7 #IV7': -0.04, 'v V7': -0.04,
  'I7 II7': -0.04, 'V7 VI7': -0.04, 'VII III7': -0.04, 'biii° bVI7': -0.04, '#iv° VII7': -0.04,
  'bvii IV7': -0.04, 'vii V7': -0.04, 'bii° VI7': -0.04, 'iii° I7': -0.04, 'bVII7 V7': -0.04,
  'I bVII7': -0.04, 'I7 VII7': -0.04, 'VII vii': -0.04, 'biii biii': -0.04, 'I bii': -0.04,
  '#IV bvi': -0.04, 'vi i': -0.04, 'vii° ii': -0.04, 'bII iv': -0.04, 'bVI bii': -0.04,
  'I #iv': -0.04, 'II7 vi': -0.04, 'VI #iv': -0.04, 'iv ii': -0.04, 'V iv': -0.04,
  'III7 ii': -0.04, 'VII7 vi': -0.04, 'bvi v': -0.04, 'II #iv°': -0.04, 'V7 vii°': -0.04,
  'V iii°': -0.04, 'V7 #iv°': -0.04, 'v #iv°': -0.04, '#IV #IV': -0.05, 'IV7 IV': -0.05,
  'VII7 I': -0.05, 'vi VII': -0.05, 'VI I': -0.05, 'biii bVI': -0.05, 'vii III': -0.05,
  'bii bVI': -0.05, 'bvi bIII': -0.05, 'III7 I': -0.05, 'IV II': -0.05, '#IV III': -0.05,
  'VII VI': -0.05, '#iv III': -0.05, 'VII bVII': -0.05, 'bII7 I': -0.05, 'bVI bVI7': -0.05,
  'II III7': -0.05, 'bVI bVII7': -0.05, 'IV7 V7': -0.05, 'V I7': -0.05, 'V7 II7': -0.05,
  'ii bVII7': -0.05, '#iv° II7': -0.05, 'bvi° III7': -0.05, 'bVII VI7': -0.05,
  'II7 bII7': -0.05, 'bii I7': -0.05, 'III #iv': -0.05, 'VII bii': -0.05, 'II7 iii': -0.05,
  '#IV vii': -0.05, 'bVII7 biii': -0.05, 'bvii iv': -0.05, 'bII bvii': -0.05, 'IV7 ii': -0.05,
  'vii° vi': -0.05, '#IV iv': -0.05, 'ii ii°': -0.05, 'ii° ii°': -0.05, 'bVI vi°': -0.05,
  'bVII vii°': -0.05, 'V7 bii°': -0.05, 'vii bvi°': -0.05, 'II bii°': -0.05, 'bIII ii°': -0.05,
  'iv iii°': -0.05, 'iv IV': -0.06, 'v V': -0.06, 'v° bVI': -0.06, 'bvii I': -0.06,
  'iv bVII': -0.06, 'bvii bIII': -0.06, 'ii° V': -0.06, 'vii° IV': -0.06, 'IV7 I': -0.06,
  'biii bVII': -0.06, 'vii° V': -0.06, 'vii VI': -0.06, 'bVII VI': -0.06, 'bIII IV7': -0.06,
  'V VI7': -0.06, 'bvii I7': -0.06, 'iii V7': -0.06, 'bIII V7': -0.06, 'VI II7': -0.06,
  'bII V7': -0.06, 'VI III7': -0.06, 'bVII IV7': -0.06, 'vi IV7': -0.06, 'V7 III7': -0.06,
  'I7 bVII7': -0.06, 'VI7 V7': -0.06, 'bII I7': -0.06, 'bvii° vii': -0.06, 'bVI bvii': -0.06,
  'bvii i': -0.06, 'biii bvi': -0.06, 'bVII7 iii': -0.06, 'I7 v': -0.06, 'VI7 iii': -0.06,
  'iii vii': -0.06, 'III bii': -0.06, 'VII bvi': -0.06, 'I7 vi': -0.06, 'I bvii': -0.06,
  'iii° ii': -0.06, 'bVI7 v': -0.06, 'bvii vi': -0.06, 'V7 bvi°': -0.06, 'V vii°': -0.06,
  'ii #iv°': -0.06, 'i #iv°': -0.06, 'vi biii°': -0.06, 'I vii°': -0.06, 'iii biii°': -0.06,
  'ii II': -0.07, 'v bVI': -0.07, 'ii° bIII': -0.07, 'biii° III': -0.07, 'IV bVI': -0.07,
  'V bVII': -0.07, 'i bIII': -0.07, '#IV bII': -0.07, 'VI IV': -0.07, 'v bIII': -0.07,
  'iii° I': -0.07, 'bIII bIII7': -0.07, 'VII VII7': -0.07, 'bVII7 bVII7': -0.07, 'i I7': -0.07,
  'bVII I7': -0.07, 'bII7 #IV7': -0.07, 'iv° bVII7': -0.07, 'II7 I7': -0.07, 'vi bVI7': -0.07,
  'VI7 vi': -0.07, '#iv #iv': -0.07, 'bvi bvi': -0.07, 'IV bvii': -0.07, 'bii #iv': -0.07,
  'bvi bii': -0.07, 'bVII iv': -0.07, 'vi iv': -0.07, 'III ii': -0.07, '#iv° iii': -0.07,
  'bvi° bvi°': -0.07, 'V bvi°': -0.07, 'I biii°': -0.07, 'II bvi°': -0.07, 'bIII vi°': -0.07,
  'bVII iii°': -0.07, 'iv vii°': -0.07, 'ii bIII': -0.08, 'bvi° VI': -0.08, 'vi° bVII': -0.08,
  'bII bIII': -0.08, '#IV bVI': -0.08, 'iv bVI': -0.08, 'v bVII': -0.08, '#IV VII': -0.08,
  'v° I': -0.08, 'vii° III': -0.08, 'iii VII': -0.08, 'iv bII': -0.08, 'bVII V': -0.08,
  'bIII bII': -0.08, 'III II': -0.08, 'bvii bVI': -0.08, 'I VII': -0.08, 'ii II7': -0.08,
  'III VI7': -0.08, 'bIII7 bVI7': -0.08, 'bVI7 bII7': -0.08, 'i° IV7': -0.08, 'IV7 I7': -0.08,
  'iv I7': -0.08, 'iii I7': -0.08, 'ii I7': -0.08, 'IV7 III7': -0.08, 'III iii': -0.08,
  'bii bii': -0.08, 'bvii bvii': -0.08, 'VI vii': -0.08, 'I7 ii': -0.08, 'ii iv': -0.08,
  'I iii': -0.08, 'bIII v': -0.08, 'iv bvii': -0.08, 'VI iii': -0.08, 'V7 iv': -0.08,
  '#iv iii': -0.08, 'bII i': -0.08, 'biii° ii': -0.08, 'ii biii°': -0.08, 'ii bvi°': -0.08,
  'I vi°': -0.08, 'IV?': -0.09, 'III IV': -0.09, 'ii III': -0.09, 'II IV': -0.09,
  'bII #IV': -0.09, 'v II': -0.09, 'bVI IV': -0.09, 'bII I': -0.09, 'IV III': -0.09,
  'VII7 VII7': -0.09, 'IV VI7': -0.09, 'II VI7': -0.09, 'I7 V7': -0.09, 'iii VII7': -0.09,
  'IV III7': -0.09, 'vii vii': -0.09, '#iv vii': -0.09, 'IV i': -0.09, 'biii ii': -0.09,
  'iv iii': -0.09, '#iv° #iv°': -0.09, 'V7 iii°': -0.09, 'III?': -0.10, 'III III': -0.10,
  'III7 IV': -0.10, '#iv° V': -0.10, 'V VI': -0.10, 'bVII7 I': -0.10, 'iii VI': -0.10,
  'VII #IV': -0.10, 'bVI V': -0.10, 'III7 III7': -0.10, 'v VI7': -0.10, 'bVII7 bIII7': -0.10,
  'bvii bIII7': -0.10, 'IV II7': -0.10, 'bII7 I7': -0.10, 'bIII7 II7': -0.10, '#IV7 IV7': -0.10,
  'bvi V7': -0.10, 'V v': -0.10, 'vi vii': -0.10, 'bII7 #iv': -0.10, 'bIII7 bvi': -0.10,
  'IV7 bvii': -0.10, 'bIII7 ii': -0.10, 'bVII7 vi': -0.10, 'i ii°': -0.10, 'i vi°': -0.10,
  'bVI?': -0.11, 'bVII?': -0.11, 'VII VII': -0.11, 'i I': -0.11, 'V7 bVI': -0.11, 'iv V': -0.11,
  'bVI I': -0.11, 'bII7 #IV': -0.11, 'III I': -0.11, 'VI V': -0.11, 'bVII bVI': -0.11,
  'bVII bVII7': -0.11, 'IV7 IV7': -0.11, '#IV7 VII7': -0.11, 'bVI V7': -0.11,
  'VII7 bVII7': -0.11, 'iv v': -0.11, 'bVI i': -0.11, 'II v': -0.11, 'v iv': -0.11,
  'bVI v': -0.11, 'IV7 iii': -0.11, 'bii° bii°': -0.11, 'ii iii°': -0.11, 'iii #iv°': -0.11,
  'bVI ii°': -0.11, 'iii bii°': -0.11, 'iv ii°': -0.11, 'VI?': -0.12, 'iii IV': -0.12,
  'bii° II': -0.12, 'III VI': -0.12, 'II VI': -0.12, 'III VII': -0.12, 'VI III': -0.12,
  'I bVI': -0.12, 'i II7': -0.12, 'ii III7': -0.12, 'vi I7': -0.12, 'bii #IV7': -0.12,
  'v° I7': -0.12, 'v II7': -0.12, 'VII iii': -0.12, 'II vii': -0.12, 'ii i': -0.12,
  'bII?': -0.13, 'vi bVII': -0.13, '#IV7 VII': -0.13, 'II7 I': -0.13, 'V7 IV': -0.13,
  'i bVII': -0.13, 'iv bIII': -0.13, 'vi° II7': -0.13, 'V7 IV7': -0.13, 'bVII i': -0.13,
  'v iii°': -0.13, 'i vii°': -0.13, 'II?': -0.14, 'VI VI': -0.14, 'V7 V': -0.14, 'I bII': -0.14,
  'VII I': -0.14, 'bVI bII': -0.14, 'bVI7 bII': -0.14, 'vi III': -0.14, 'bvii IV': -0.14,
  'vii V': -0.14, 'iii II': -0.14, 'bvi bII7': -0.14, 'vii III7': -0.14, 'vi V7': -0.14,
  'bVII7 VI7': -0.14, 'II7 ii': -0.14, '#iv° v': -0.14, 'v vi': -0.14, '#IV7 vii': -0.14,
  'i v': -0.14, 'iv i': -0.14, 'V7 iii': -0.14, 'vi vii°': -0.14, 'I bvi°': -0.14,
  'vi #iv°': -0.14, 'ii bii°': -0.14, 'bIII?': -0.15, 'I7 I': -0.15, 'VII III': -0.15,
  'VII7 III': -0.15, 'ii bVII': -0.15, 'III III7': -0.15, 'biii bVI7': -0.15, '#iv VII7': -0.15,
  'vii° V7': -0.15, 'biii° iii': -0.15, 'i ii': -0.15, 'III vi': -0.15, 'II vi': -0.15,
  'bVII vi': -0.15, 'IV iii°': -0.15, 'vii I': -0.16, 'bVI bVII': -0.16, 'i IV': -0.16,
  'iv V7': -0.16, 'II V7': -0.16, 'II ii': -0.16, 'V7 v': -0.16, 'iii° iv': -0.16,
  'bVII ii': -0.16, 'v i': -0.16, 'bVI iv': -0.16, 'vii vi': -0.16, 'V bii°': -0.16,
  'V?': -0.17, 'bIII bIII': -0.17, 'iii V': -0.17, 'VI II': -0.17, 'ii VI': -0.17,
  'II7 II7': -0.17, 'VII7 III7': -0.17, 'ii VI7': -0.17, 'I VII7': -0.17, 'bIII iv': -0.17,
  'IV vi': -0.17, 'bIII ii': -0.17, 'vii° vii°': -0.17, 'vi bvi°': -0.17, 'I bIII': -0.18,
  'bVII bIII': -0.18, 'III7 VI': -0.18, 'bII bVI': -0.18, 'i bVI': -0.18, 'VI VI7': -0.18,
  'vi III7': -0.18, 'VI vi': -0.18, 'v v': -0.18, 'bvi° vi': -0.18, 'vii° i': -0.18,
  'V i': -0.18, 'V7 ii': -0.18, 'bIII i': -0.18, 'vi v': -0.18, 'I iii°': -0.18, 'I?': -0.19,
  'II II': -0.19, 'VI7 VI7': -0.19, 'i IV7': -0.19, 'IV iv': -0.19, 'bii° ii': -0.19,
  'v ii': -0.19, 'IV vii°': -0.19, 'bVII bVII': -0.20, 'bVII7 bIII': -0.20, '#iv° I': -0.20,
  'I V': -0.20, 'IV bIII': -0.20, 'II II7': -0.20, 'IV IV7': -0.20, 'VI7 II7': -0.20,
  'iv bVII7': -0.20, 'vii° III7': -0.20, 'bVII v': -0.20, 'VII?': -0.21, 'bVI bVI': -0.21,
  'iii° IV': -0.21, 'bIII7 bVI': -0.21, 'IV bVII7': -0.21, 'IV7 bVII7': -0.21,
  'iii° VI7': -0.21, 'vi iii': -0.21, 'I III': -0.22, 'vi II': -0.22, 'bIII bVII': -0.22,
  'bVI bIII': -0.22, 'I V7': -0.22, 'i i': -0.22, 'vii iii': -0.22, 'iii ii': -0.22,
  'IV #iv°': -0.22, 'I I': -0.23, 'bIII IV': -0.23, 'I7 I7': -0.23, 'IV V7': -0.23,
  'I III7': -0.23, 'I7 IV7': -0.23, 'IV I7': -0.23, 'bVI7 V7': -0.23, 'vi vi': -0.23,
  'II iii': -0.23, 'ii iii': -0.23, 'VI ii': -0.23, 'VII7 iii': -0.23, 'i iv': -0.23,
  '#IV?': -0.24, 'bVII I': -0.24, 'II V': -0.24, 'IV7 bVII': -0.24, 'I VI': -0.24,
  'III7 VI7': -0.24, 'i V7': -0.24, 'I i': -0.24, 'IV v': -0.24, 'I vi': -0.24,
  'iii iii': -0.25, 'V ii': -0.25, 'ii vi': -0.25, 'I vii': -0.25, 'I bii°': -0.25,
  'V #iv°': -0.25, 'VI7 II': -0.26, 'v I': -0.26, 'II I': -0.26, 'iv iv': -0.26, 'V vi': -0.26,
  'II7 v': -0.26, 'ii V': -0.27, 'i V': -0.27, 'vi V': -0.27, 'ii v': -0.27, 'IV ii': -0.27,
  'IV V': -0.28, 'ii IV': -0.28, 'II7 V': -0.28, 'V II': -0.28, 'V7 V7': -0.28, 'I II7': -0.28,
  'ii° V7': -0.28, 'I VI7': -0.28, 'I iv': -0.28, 'iii vi': -0.28, 'V iii': -0.28,
  'bIII bVI': -0.29, 'iii I': -0.29, 'v IV': -0.29, 'V II7': -0.29, 'IV iii': -0.29,
  'iv I': -0.30, 'V V': -0.31, 'I IV7': -0.31, 'vi IV': -0.32, 'ii vii°': -0.32, 'ii ii': -0.33,
  'I II': -0.34, 'I IV': -0.34, 'bVII IV': -0.34, 'ii I': -0.34, 'V V7': -0.34,
  'iii VI7': -0.34, 'vi I': -0.35, 'V7 I7': -0.35, 'vi ii': -0.35, 'I #iv°': -0.35,
  'I7 iv': -0.36, 'V7 i': -0.36, 'IV IV': -0.37, 'V IV': -0.37, 'I I7': -0.37, 'II7 V7': -0.37,
  'III7 vi': -0.37, 'I ii': -0.38, 'I7 IV': -0.39, 'I bVII': -0.39, 'IV bVII': -0.40,
  'I v': -0.40, 'iv°': -0.41, 'v I7': -0.42, 'vi II7': -0.42, 'v°': -0.43, 'IV I': -0.43,
  'i°': -0.46, 'bvii°': -0.46, 'bvi°': -0.47, 'bii°': -0.48, '#iv°': -0.48, 'vi°': -0.48,
  'bIII7': -0.49, 'biii°': -0.52, 'VI7 ii': -0.53, 'vii°': -0.54, 'ii V7': -0.54, 'iii°': -0.61,
  'ii°': -0.62, 'VII7': -0.66, 'bvii': -0.67, 'vii': -0.67, 'bii': -0.68, 'III': -0.69,
  'biii': -0.69, '#iv': -0.69, '#IV7': -0.70, 'bVI7': -0.70, 'bII': -0.71, 'i': -0.71,
  'iii': -0.75, 'VI': -0.76, 'II': -0.77, 'VII': -0.77, 'IV7': -0.77, 'iv': -0.77, 'bvi': -0.77,
  '#IV': -0.79, 'bVII': -0.79, 'bII7': -0.79, 'I7': -0.82, 'III7': -0.82, 'bVII7': -0.82,
  'v': -0.83, 'II7': -0.85, 'bVI': -0.87, 'VI7': -0.88, 'bIII': -0.89, 'vi': -0.89, 'I': -0.90,
  'IV': -0.98, 'ii': -1.01, 'V': -1.02, 'V7': -1.29]).
key_weights(any, minor, leaves, [
  'V i': 0.19, 'V7 i': 0.14, 'bvi i': 0.05, 'iv V': 0.03, 'bIII7 bIII': -0.03, 'bII V': -0.03,
  'vi° bIII': -0.03, 'vi° IV': -0.03, 'bII VII': -0.03, 'iii II': -0.03, 'bII7 bII7': -0.03,
  'III7 III7': -0.03, '#IV bVI7': -0.03, 'bVI bII7': -0.03, 'bvi bIII7': -0.03,
  'bIII I7': -0.03, 'bvii° vii': -0.03, 'ii iv': -0.03, 'bVI7 i': -0.03, 'ii° v': -0.03,
  'v° iv': -0.03, 'bII7 i': -0.03, 'bvi v': -0.03, 'ii ii°': -0.03, 'I bii°': -0.03,
  'bVII7 vii°': -0.03, 'bvii vii°': -0.03, 'bVI7 ii°': -0.03, 'V7 ii°': -0.03, 'vii I': -0.04,
  'bii° II': -0.04, 'vi I': -0.04, 'bVI I': -0.04, 'V I': -0.04, '#iv bII': -0.04,
  'vii° bVI': -0.04, 'VI7 bVI': -0.04, 'v VI7': -0.04, 'v bVII7': -0.04, 'bvii° bIII7': -0.04,
  'vii° III7': -0.04, 'bVII7 V7': -0.04, 'I7 bVII7': -0.04, 'III7 bIII7': -0.04,
  'VI7 bVI7': -0.04, 'bVII7 VI7': -0.04, 'i VII7': -0.04, 'V7 v': -0.04, '#iv #iv': -0.04,
  'VI vii': -0.04, 'ii iii': -0.04, 'I iii': -0.04, '#IV vii': -0.04, 'VII iii': -0.04,
  'bii #iv': -0.04, '#iv° i': -0.04, 'bii bvi': -0.04, 'ii vi': -0.04, 'bvi biii': -0.04,
  'III bii': -0.04, 'IV7 ii': -0.04, 'bVI7 iv': -0.04, 'V7 iv': -0.04, 'iv biii': -0.04,
  'IV iii': -0.04, 'bVII vi': -0.04, '#IV7 iv': -0.04, '#iv iv': -0.04, 'bIII iii°': -0.04,
  'bVII7 ii°': -0.04, 'iv vi°': -0.04, 'v vii°': -0.04, '#IV i°': -0.04, 'V bii°': -0.04,
  'VII iv°': -0.04, 'ii° vii°': -0.04, 'VI VI': -0.05, 'IV7 IV': -0.05, 'V7 V': -0.05,
  'iii IV': -0.05, '#iv V': -0.05, 'v bVI': -0.05, 'vi bVII': -0.05, 'bvi bII': -0.05,
  'II VI': -0.05, 'VII #IV': -0.05, 'iii° I': -0.05, 'biii bII': -0.05, 'bIII II': -0.05,
  'VII bVII': -0.05, 'III III7': -0.05, 'VI VI7': -0.05, 'VII VII7': -0.05, 'VI7 VI7': -0.05,
  'bVII I7': -0.05, 'bIII V7': -0.05, 'IV bVII7': -0.05, '#IV7 VII7': -0.05, 'VII7 III7': -0.05,
  'iii VI7': -0.05, 'vi° IV7': -0.05, 'V7 IV7': -0.05, 'I i': -0.05, 'bii bii': -0.05,
  'biii° iii': -0.05, 'bvi° vi': -0.05, 'v vi': -0.05, 'bvi bii': -0.05, 'bIII bvii': -0.05,
  'vi iii': -0.05, 'II7 i': -0.05, 'bVI7 v': -0.05, '#iv° #iv°': -0.05, 'ii iii°': -0.05,
  'vi vii°': -0.05, 'bIII vii°': -0.05, 'bvi iv°': -0.05, 'vi #iv°': -0.05, 'biii ii°': -0.05,
  'II7 bIII': -0.06, 'V bVII': -0.06, 'bVI #IV': -0.06, 'III bIII': -0.06, '#IV IV': -0.06,
  'VI bVI': -0.06, 'iv IV7': -0.06, 'biii IV7': -0.06, 'bvi bVII7': -0.06, 'bVII bIII7': -0.06,
  'bII bVI7': -0.06, 'biii bVII7': -0.06, 'bvii IV7': -0.06, 'bII bVII7': -0.06,
  'bII I7': -0.06, 'bIII7 II7': -0.06, 'bIII biii': -0.06, 'I7 i': -0.06, 'bIII7 iv': -0.06,
  'IV7 v': -0.06, 'i biii': -0.06, 'bVII biii': -0.06, 'bVII7 iv': -0.06, 'biii bvii': -0.06,
  'II vii': -0.06, 'bVII7 v': -0.06, 'iii ii': -0.06, 'I ii°': -0.06, 'bVI vii°': -0.06,
  'i iii°': -0.06, 'I #iv°': -0.06, 'biii i°': -0.06, 'IV iii°': -0.06, 'V #iv°': -0.06,
  'bvii vi°': -0.06, 'III III': -0.07, '#IV #IV': -0.07, 'iv IV': -0.07, 'II bIII': -0.07,
  '#iv° V': -0.07, 'I II': -0.07, 'VII bII': -0.07, 'bIII V': -0.07, 'III VI': -0.07,
  'VI III': -0.07, 'vii° V': -0.07, 'IV7 bIII': -0.07, 'bVII7 bVI': -0.07, 'bII bII7': -0.07,
  'I II7': -0.07, 'II V7': -0.07, 'III7 VI7': -0.07, 'VI7 II7': -0.07, '#iv VII7': -0.07,
  'bII V7': -0.07, 'V II7': -0.07, '#IV7 IV7': -0.07, 'V v': -0.07, 'ii° biii': -0.07,
  'v° bvi': -0.07, 'bII biii': -0.07, 'II iii': -0.07, '#IV bvi': -0.07, 'II v': -0.07,
  'bII7 #iv': -0.07, '#iv vii': -0.07, '#IV biii': -0.07, 'II i': -0.07, 'vi° v': -0.07,
  'iii° iii°': -0.07, 'iv #iv°': -0.07, 'I iii°': -0.07, 'bVII ii°': -0.07, 'IV7 vii°': -0.07,
  'VII VII': -0.08, 'I7 I': -0.08, 'v V': -0.08, 'I bII': -0.08, 'ii IV': -0.08, 'iii V': -0.08,
  'ii° bVI': -0.08, 'III VII': -0.08, 'i V': -0.08, 'iii I': -0.08, 'vi IV': -0.08,
  'bVI7 bII7': -0.08, 'IV I7': -0.08, 'bIII II7': -0.08, 'bII7 I7': -0.08, 'VII7 bVII7': -0.08,
  'bVI bvi': -0.08, 'bVII bvii': -0.08, 'vii vii': -0.08, 'vi° bvii': -0.08, 'vii° i': -0.08,
  'bIII bvi': -0.08, 'bvii biii': -0.08, 'V ii': -0.08, 'vi v': -0.08, 'i i°': -0.08,
  'IV #iv°': -0.08, 'i #iv°': -0.08, 'i° bII': -0.09, 'i II': -0.09, 'bvii I': -0.09,
  'I bIII': -0.09, 'III7 VI': -0.09, 'v° I': -0.09, 'I bVI': -0.09, 'V bIII': -0.09,
  'bVI IV': -0.09, 'VI V': -0.09, 'bvii I7': -0.09, 'V I7': -0.09, 'vii III7': -0.09,
  'ii° bVII7': -0.09, 'bVI IV7': -0.09, 'II ii': -0.09, 'IV7 iv': -0.09, 'vi vi': -0.09,
  'IV bvii': -0.09, 'bVI7 bii': -0.09, 'vii iii': -0.09, 'i v': -0.09, 'VII bvi': -0.09,
  'vi° vi°': -0.09, 'v vi°': -0.09, 'bVII iii°': -0.09, 'i v°': -0.09, 'bVI v°': -0.09,
  'VI?': -0.10, 'IV bVI': -0.10, '#IV VII': -0.10, 'VII III': -0.10, 'bii bVI': -0.10,
  'biii bVII': -0.10, 'bVII V': -0.10, 'bII I': -0.10, 'bVI7 bVI7': -0.10, 'v V7': -0.10,
  'I IV7': -0.10, 'bIII bVI7': -0.10, 'vi II7': -0.10, 'i° IV7': -0.10, 'iv° bVII7': -0.10,
  'bVI bIII7': -0.10, 'biii biii': -0.10, 'iii iii': -0.10, 'V vi': -0.10, 'biii iv': -0.10,
  'bII iv': -0.10, 'VI ii': -0.10, '#IV7 vii': -0.10, 'iii vi': -0.10, 'bvii v°': -0.10,
  'II?': -0.11, 'v bVII': -0.11, 'bII #IV': -0.11, 'VI II': -0.11, 'bII7 #IV': -0.11,
  'VII7 III': -0.11, 'biii bVI': -0.11, 'bvii IV': -0.11, 'vii V': -0.11, 'bIII I': -0.11,
  'II I': -0.11, 'I7 I7': -0.11, 'bIII7 bIII7': -0.11, 'bVII IV7': -0.11, 'bVII7 i': -0.11,
  'bvii i': -0.11, 'biii bvi': -0.11, 'V iii': -0.11, '#IV iv': -0.11, 'vii° vii°': -0.11,
  'bII ii°': -0.11, 'iv v°': -0.11, 'bII v°': -0.11, 'bVII vi°': -0.11, 'III?': -0.12,
  'iii° IV': -0.12, '#IV bVI': -0.12, '#IV7 VII': -0.12, 'bvi bIII': -0.12, 'ii bVII': -0.12,
  'II II7': -0.12, 'bii° ii': -0.12, 'bIII v': -0.12, 'bVII ii': -0.12, 'VII7 iii': -0.12,
  'bII bvii': -0.12, 'V iv': -0.12, 'bVII vii°': -0.12, 'bIII?': -0.13, 'i bII': -0.13,
  'V7 I': -0.13, 'VI7 II': -0.13, '#IV bII': -0.13, 'v II': -0.13, 'V IV': -0.13,
  'bVI bVI7': -0.13, 'II7 II7': -0.13, 'bvi bII7': -0.13, 'bVII V7': -0.13, 'bvi bvi': -0.13,
  'bvii bvii': -0.13, 'I v': -0.13, 'I vi': -0.13, 'IV?': -0.14, 'bVII?': -0.14, 'II II': -0.14,
  'ii I': -0.14, 'vi V': -0.14, 'bIII7 bVI7': -0.14, 'bVII7 bIII7': -0.14, 'v II7': -0.14,
  'IV v': -0.14, 'ii° ii°': -0.14, 'bVI vi°': -0.14, 'v #iv°': -0.14, 'I?': -0.15, 'V?': -0.15,
  'bVI?': -0.15, 'bIII IV7': -0.15, 'iv I7': -0.15, 'i bVI7': -0.15, 'vii° V7': -0.15,
  'bVI7 V7': -0.15, 'III7 vi': -0.15, 'IV i': -0.15, 'iv i': -0.15, 'V vii°': -0.15,
  'I vii°': -0.15, 'IV V': -0.16, 'bVII I': -0.16, 'V II': -0.16, 'bIII bII': -0.16,
  'bVII7 bVII7': -0.16, 'v I7': -0.16, 'i V7': -0.16, '#iv° v': -0.16, 'bVI bvii': -0.16,
  'iv v': -0.16, 'bIII7 bvi': -0.16, 'bVII7 biii': -0.16, 'ii° i': -0.16, 'bIII ii': -0.16,
  'iv vii°': -0.16, 'ii vii°': -0.16, 'v iii°': -0.16, 'bII?': -0.17, 'ii bIII': -0.17,
  'II V': -0.17, 'ii V': -0.17, 'v I': -0.17, 'bvii bIII': -0.17, 'iv bII': -0.17,
  'I bVII': -0.17, 'bVI bVII7': -0.17, 'i II7': -0.17, 'vi ii': -0.17, 'v ii': -0.17,
  'iv iii°': -0.17, 'iv I': -0.18, 'IV bIII': -0.18, 'IV7 IV7': -0.18, 'bvii bIII7': -0.18,
  'vi° II7': -0.18, 'bVI V7': -0.18, 'IV7 i': -0.18, 'bVI v': -0.18, 'bII bIII': -0.19,
  'i IV': -0.19, 'bVII bVII7': -0.19, 'biii bVI7': -0.19, 'IV iv': -0.19, 'iii° iv': -0.19,
  'I ii': -0.19, 'iv bvii': -0.19, 'v° bVI': -0.20, 'iv bVI': -0.20, 'bvii bVI': -0.20,
  'I I7': -0.20, 'IV V7': -0.20, 'iv V7': -0.20, 'bIII bVII7': -0.20, 'v v': -0.20,
  'bIII vi°': -0.20, 'IV vii°': -0.20, 'bII bII': -0.21, 'IV bVII': -0.21, 'bII bVI': -0.21,
  'bIII bIII7': -0.21, 'IV IV7': -0.21, 'V7 V7': -0.21, 'ii° V7': -0.21, 'ii ii': -0.21,
  'IV7 bvii': -0.21, 'IV ii': -0.21, 'i I': -0.22, 'vi° bVII': -0.22, 'II7 V': -0.22,
  'i bVII7': -0.22, 'ii v': -0.22, 'bVII iv': -0.22, 'bvii iv': -0.22, 'v iv': -0.22,
  'iv bVII': -0.23, 'bIII bVII': -0.23, 'v bIII': -0.23, 'I7 IV7': -0.23, 'bVI i': -0.23,
  'VI7 ii': -0.23, 'bII i': -0.23, 'bIII ii°': -0.23, 'VII?': -0.24, 'ii° bIII': -0.24,
  'bVI7 bII': -0.24, 'v IV': -0.24, 'II7 V7': -0.24, 'i ii': -0.24, 'ii° V': -0.25,
  'bVII IV': -0.25, 'i bVI': -0.25, 'I V7': -0.25, 'ii i': -0.25, 'IV7 bVII7': -0.26,
  'V7 I7': -0.26, 'bVII v': -0.26, 'ii V7': -0.27, 'iv ii°': -0.27, 'i vii°': -0.27,
  'IV I': -0.28, 'iv bVII7': -0.28, 'II7 v': -0.28, 'i bvii': -0.28, 'I7 IV': -0.29,
  'bIII7 bVI': -0.29, 'i i': -0.29, 'i vi°': -0.29, 'I I': -0.30, 'IV IV': -0.30,
  'bIII IV': -0.30, 'i ii°': -0.30, 'bVII bVII': -0.31, 'bVI bII': -0.31, 'bVI bIII': -0.31,
  'bVI iv': -0.31, 'V V': -0.32, 'I IV': -0.32, 'IV7 bVII': -0.32, 'bVII bVI': -0.32,
  'iv bIII': -0.32, 'bVI bVII': -0.33, 'V V7': -0.33, 'i iv': -0.33, 'bVI ii°': -0.33,
  '#IV?': -0.34, 'bVI bVI': -0.34, 'i bIII': -0.34, 'I V': -0.34, 'I iv': -0.34,
  'bIII bIII': -0.36, 'bVII bIII': -0.36, 'iv iv': -0.36, 'bVII7 bIII': -0.40, 'bIII iv': -0.41,
  'I7 iv': -0.41, 'iv°': -0.42, 'i bVII': -0.42, 'biii°': -0.44, 'v°': -0.44, 'bvi°': -0.44,
  'i°': -0.45, 'bvii°': -0.46, 'bii°': -0.47, 'bIII i': -0.47, 'bVII i': -0.48, 'v i': -0.48,
  'vi°': -0.49, 'bIII bVI': -0.52, 'iii°': -0.53, '#iv°': -0.59, 'i IV7': -0.60, 'bii': -0.61,
  'biii': -0.61, 'vii': -0.63, 'ii°': -0.63, 'iii': -0.64, 'bvii': -0.64, 'bvi': -0.65,
  'VII': -0.66, '#iv': -0.66, 'vi': -0.67, 'III': -0.70, 'bII': -0.74, 'VI': -0.74,
  'bVI7': -0.74, 'II': -0.75, 'v': -0.75, 'vii°': -0.75, '#IV': -0.76, 'IV7': -0.76,
  'iv': -0.76, 'VI7': -0.77, 'i': -0.78, 'bIII': -0.79, 'VII7': -0.80, 'III7': -0.81,
  'bVII': -0.82, '#IV7': -0.82, 'I': -0.84, 'bII7': -0.84, 'ii': -0.84, 'II7': -0.85,
  'IV': -0.86, 'bVI': -0.86, 'bIII7': -0.86, 'I7': -0.90, 'bVII7': -0.90, 'V': -1.01,
  'V7': -1.16]).
key_weights(classical, major, leaves, [
  'V7 vi': 0.15, 'V I': 0.13, 'V7 I': 0.05, 'bII V': 0.04, 'iv IV': -0.03, 'vi bVII': -0.03,
  'vii° I': -0.03, 'I bIII': -0.03, 'III VI': -0.03, 'I bVI': -0.03, 'bIII I': -0.03,
  'VI V': -0.03, 'ii° I': -0.03, 'bIII bIII7': -0.03, 'I7 IV7': -0.03, 'iii° VI7': -0.03,
  'II VI7': -0.03, 'vii vii': -0.03, 'vii° ii': -0.03, 'bVI i': -0.03, '#IV7 vii': -0.03,
  'V7 bii°': -0.03, 'V iii°': -0.03, 'bVI?': -0.04, 'VI?': -0.04, 'v V': -0.04, 'III IV': -0.04,
  'III7 IV': -0.04, 'vii° IV': -0.04, 'II VI': -0.04, 'VI III': -0.04, 'iii VII': -0.04,
  'III I': -0.04, 'i bVII': -0.04, 'iii II': -0.04, 'bVI V': -0.04, 'bVI bVI7': -0.04,
  'III7 III7': -0.04, 'v VI7': -0.04, 'vi I7': -0.04, 'I IV7': -0.04, 'bii° VI7': -0.04,
  'iii° I7': -0.04, 'bvi° III7': -0.04, 'vi V7': -0.04, 'V v': -0.04, 'bvii° vii': -0.04,
  'bVII i': -0.04, 'i ii': -0.04, 'v vi': -0.04, 'IV vi': -0.04, 'v i': -0.04, 'II vi': -0.04,
  'V7 ii': -0.04, 'II vii': -0.04, 'III ii': -0.04, 'vi v': -0.04, 'vii vi': -0.04,
  'vii° vi': -0.04, 'bVII vii°': -0.04, 'bIII vi°': -0.04, 'bVII iii°': -0.04, 'II bii°': -0.04,
  'II?': -0.05, 'ii II': -0.05, 'I bII': -0.05, 'V7 bVI': -0.05, 'VII7 I': -0.05,
  '#IV7 VII': -0.05, 'bVI7 bII': -0.05, 'ii° V': -0.05, 'bII bVI': -0.05, 'bIII bVII': -0.05,
  'ii bVII': -0.05, 'bVII bVII7': -0.05, 'IV7 IV7': -0.05, 'VII7 VII7': -0.05, 'ii III7': -0.05,
  'V7 I7': -0.05, 'iii VI7': -0.05, 'iv I7': -0.05, '#iv° II7': -0.05, 'bIII iv': -0.05,
  'i v': -0.05, 'iv i': -0.05, 'V7 iii': -0.05, 'iii° ii': -0.05, '#iv° iii': -0.05,
  'I vii': -0.05, 'ii° ii°': -0.05, 'V vii°': -0.05, 'ii #iv°': -0.05, 'II bvi°': -0.05,
  'vi biii°': -0.05, 'I vii°': -0.05, 'bII?': -0.06, 'V?': -0.06, 'VII VII': -0.06,
  'ii° bIII': -0.06, 'biii° III': -0.06, 'v° bVI': -0.06, 'bvii I': -0.06, 'bVI bII': -0.06,
  'bVII bIII': -0.06, 'VII III': -0.06, 'bVI bIII': -0.06, 'v II': -0.06, 'vii° V': -0.06,
  'VII VII7': -0.06, 'v I7': -0.06, 'v II7': -0.06, 'V III7': -0.06, 'bVII ii': -0.06,
  'II7 v': -0.06, 'III7 vi': -0.06, 'i #iv°': -0.06, 'iv vii°': -0.06, 'I vi°': -0.06,
  'III?': -0.07, 'i I': -0.07, 'VII I': -0.07, 'VI II': -0.07, 'i IV': -0.07, 'v° I': -0.07,
  'bvii IV': -0.07, 'iii° I': -0.07, 'V7 IV': -0.07, 'i II7': -0.07, 'I i': -0.07,
  'II ii': -0.07, 'V vi': -0.07, 'II v': -0.07, 'vi iii': -0.07, 'iii ii': -0.07,
  'bvi° bvi°': -0.07, 'bVI ii°': -0.07, 'i vi°': -0.07, 'v #iv°': -0.07, 'bIII?': -0.08,
  'bIII bIII': -0.08, 'vii I': -0.08, 'bvi° VI': -0.08, 'vi° bVII': -0.08, 'bIII7 bVI': -0.08,
  'VII7 III': -0.08, 'II7 I': -0.08, 'iv V7': -0.08, 'vii° III7': -0.08, 'I V7': -0.08,
  'ii VI7': -0.08, 'VII iii': -0.08, 'v ii': -0.08, 'bIII i': -0.08, 'IV ii': -0.08,
  'bVII v': -0.08, 'V bvi°': -0.08, 'i ii°': -0.08, 'ii iii°': -0.08, 'ii bvi°': -0.08,
  'iv ii°': -0.08, 'v iii°': -0.08, 'I7 I': -0.09, 'ii III': -0.09, 'II V': -0.09,
  'III7 VI': -0.09, 'bVII7 bIII': -0.09, 'vii° III': -0.09, 'vii V': -0.09, 'ii° V7': -0.09,
  'v v': -0.09, 'ii iii': -0.09, 'III vi': -0.09, 'iii vi': -0.09, 'vii iii': -0.09,
  'bVI iv': -0.09, '#iv° #iv°': -0.09, 'iii #iv°': -0.09, 'iii bii°': -0.09, 'I?': -0.10,
  'III III': -0.10, 'bVII bVII': -0.10, 'V7 V': -0.10, '#iv° V': -0.10, 'iv V': -0.10,
  'vi II': -0.10, 'vi III': -0.10, 'i bVI': -0.10, 'II7 II7': -0.10, 'I III7': -0.10,
  'VI vi': -0.10, 'biii° iii': -0.10, '#iv° v': -0.10, 'II iii': -0.10, 'IV #iv°': -0.10,
  'VI VI': -0.11, 'bVII I': -0.11, 'iii V': -0.11, 'bIII bVI': -0.11, 'IV7 bVII': -0.11,
  'II I': -0.11, 'IV IV7': -0.11, 'VI7 VI7': -0.11, 'IV v': -0.11, 'VII7 iii': -0.11,
  'vi ii': -0.11, 'IV iii': -0.11, 'bii° bii°': -0.11, 'vi vii°': -0.11, 'IV iii°': -0.11,
  'I I': -0.12, 'II II': -0.12, 'bii° II': -0.12, 'IV I': -0.12, 'III III7': -0.12,
  'VI VI7': -0.12, 'I7 I7': -0.12, 'IV V7': -0.12, 'vi II7': -0.12, 'vi vi': -0.12,
  'bii° ii': -0.12, 'i iv': -0.12, 'ii vi': -0.12, 'I vi': -0.12, 'i vii°': -0.12,
  'bVI bVI': -0.13, 'v I': -0.13, 'vi V': -0.13, 'bvi° vi': -0.13, 'I ii': -0.13, 'V i': -0.13,
  'V ii': -0.13, 'I bvi°': -0.13, 'ii bii°': -0.13, 'vi bvi°': -0.13, 'I II': -0.14,
  'IV V': -0.14, 'I IV': -0.14, 'II7 V': -0.14, '#iv° I': -0.14, 'ii VI': -0.14, 'v IV': -0.14,
  'II II7': -0.14, 'vii° V7': -0.14, 'i i': -0.14, 'iii° iv': -0.14, 'ii v': -0.14,
  'V iii': -0.14, 'V bii°': -0.14, 'vi #iv°': -0.14, 'ii IV': -0.15, 'VI7 II': -0.15,
  'bVII IV': -0.15, 'vi III7': -0.15, 'iii iii': -0.15, 'iv iv': -0.15, 'VII?': -0.16,
  'I VI': -0.16, 'IV I7': -0.16, 'I VI7': -0.16, 'vii° i': -0.16, 'V7 i': -0.16,
  'vii° vii°': -0.16, 'I bii°': -0.16, 'I iii°': -0.16, 'I III': -0.17, 'V II': -0.17,
  'vi IV': -0.17, 'I bVII': -0.17, 'V7 V7': -0.17, 'I II7': -0.17, 'ii V7': -0.17,
  'I iv': -0.17, 'I7 iv': -0.17, 'I7 IV': -0.18, 'ii V': -0.18, 'V IV': -0.18, 'VI ii': -0.18,
  '#IV?': -0.19, 'iv I': -0.19, 'I I7': -0.19, 'V II7': -0.19, 'IV bVII': -0.20, 'i V7': -0.20,
  'ii ii': -0.20, 'iii° IV': -0.21, 'vi I': -0.21, 'i V': -0.21, 'iii I': -0.21, 'I v': -0.22,
  'V #iv°': -0.22, 'V V': -0.23, 'ii I': -0.23, 'VI7 ii': -0.24, 'II7': -0.25, 'ii vii°': -0.25,
  'IV IV': -0.26, 'V V7': -0.26, 'IV vii°': -0.27, 'I7': -0.28, 'bII7': -0.28, 'VI7': -0.28,
  'bVII7': -0.28, 'I #iv°': -0.28, 'iv°': -0.29, 'III7': -0.30, 'bii': -0.31, 'bVII': -0.32,
  '#IV7': -0.32, 'iii': -0.32, 'bvi': -0.32, 'i°': -0.32, 'bVI7': -0.33, 'v': -0.33,
  'III': -0.34, 'bIII7': -0.34, 'IV7': -0.34, 'VII7': -0.34, 'biii°': -0.34, 'bvi°': -0.34,
  'bvii°': -0.34, 'bIII': -0.35, 'biii': -0.36, 'bII': -0.37, '#iv': -0.37, 'v°': -0.37,
  'vi°': -0.37, 'II': -0.38, 'bvii': -0.38, 'vii': -0.38, '#IV': -0.40, 'VI': -0.41,
  'bVI': -0.42, 'bii°': -0.42, '#iv°': -0.43, 'VII': -0.44, 'vi': -0.44, 'iii°': -0.44,
  'i': -0.45, 'IV': -0.46, 'ii': -0.50, 'ii°': -0.50, 'iv': -0.51, 'I': -0.52, 'vii°': -0.57,
  'V': -0.60, 'V7': -0.66]).
key_weights(classical, minor, leaves, [
  'V i': 0.17, 'V7 i': 0.14, 'V7 bVI': 0.05, 'iv V': 0.04, 'III III': -0.03, '#IV #IV': -0.03,
  'bii° II': -0.03, '#IV VII': -0.03, 'bII7 #IV': -0.03, '#IV7 VII': -0.03, 'VII7 III': -0.03,
  'biii bVI': -0.03, 'iii I': -0.03, 'vi° IV': -0.03, 'bVI IV': -0.03, 'vii° bVI': -0.03,
  'bIII bII': -0.03, 'bVI V': -0.03, 'bIII I7': -0.03, 'V v': -0.03, 'vii vii': -0.03,
  'bvi° vi': -0.03, 'II v': -0.03, 'III7 vi': -0.03, 'ii° v': -0.03, 'bIII ii': -0.03,
  'IV #iv°': -0.03, 'ii° vii°': -0.03, 'bvii vi°': -0.03, 'III?': -0.04, 'VII VII': -0.04,
  'V7 V': -0.04, 'I bII': -0.04, 'i bII': -0.04, 'ii bIII': -0.04, 'v bVII': -0.04,
  'VI II': -0.04, '#IV bII': -0.04, 'V bIII': -0.04, 'bIII I': -0.04, 'bII I': -0.04,
  'bII bII7': -0.04, 'II7 V7': -0.04, 'IV7 bVII7': -0.04, 'vi° II7': -0.04, 'V II7': -0.04,
  'II ii': -0.04, 'biii biii': -0.04, 'iii iii': -0.04, 'vi vi': -0.04, '#iv° i': -0.04,
  'V iii': -0.04, 'bVI v': -0.04, 'bII ii°': -0.04, 'bIII iii°': -0.04, 'iv #iv°': -0.04,
  'vi vii°': -0.04, 'bVI vii°': -0.04, 'iv vi°': -0.04, 'v vii°': -0.04, 'IV iii°': -0.04,
  'I?': -0.05, 'I7 I': -0.05, 'iv IV': -0.05, 'bII #IV': -0.05, 'iii° I': -0.05,
  'bVII V': -0.05, 'I bVII': -0.05, 'ii I': -0.05, 'bVI7 bVI7': -0.05, 'I7 IV7': -0.05,
  'v I7': -0.05, 'IV I7': -0.05, 'bVI bIII7': -0.05, 'bVII IV7': -0.05, 'vi° IV7': -0.05,
  'bVII V7': -0.05, 'ii° biii': -0.05, 'v° bvi': -0.05, 'bVII7 i': -0.05, 'iv v': -0.05,
  'bvii i': -0.05, 'bII iv': -0.05, 'VI7 ii': -0.05, 'bVII7 biii': -0.05, 'I v': -0.05,
  'I vi': -0.05, 'II i': -0.05, '#iv° #iv°': -0.05, 'bVI vi°': -0.05, 'I ii°': -0.05,
  'bVII ii°': -0.05, 'i iii°': -0.05, 'I #iv°': -0.05, 'bIII vii°': -0.05, 'V #iv°': -0.05,
  'V?': -0.06, 'bVII I': -0.06, 'IV bVII': -0.06, 'VI7 II': -0.06, 'ii° bVI': -0.06,
  'bIII bVII': -0.06, 'V II': -0.06, 'i V': -0.06, 'bii bVI': -0.06, 'biii bVII': -0.06,
  'ii bVII': -0.06, 'vii V': -0.06, 'I7 I7': -0.06, 'bIII7 bIII7': -0.06, 'iv IV7': -0.06,
  'v V7': -0.06, 'bVII I7': -0.06, 'i bVI7': -0.06, 'bvi bvi': -0.06, 'vi° bvii': -0.06,
  'vii° i': -0.06, 'bIII bvi': -0.06, 'IV bvii': -0.06, 'VI ii': -0.06, 'bIII7 bvi': -0.06,
  'vi ii': -0.06, 'bII bvii': -0.06, 'vi° v': -0.06, 'i i°': -0.06, 'bVII vii°': -0.06,
  'I iii°': -0.06, 'IV7 vii°': -0.06, 'bvii v°': -0.06, 'bVI?': -0.07, 'v V': -0.07,
  '#iv° V': -0.07, 'bvii I': -0.07, 'bIII V': -0.07, 'bvii bIII': -0.07, 'bvi bIII': -0.07,
  'bvii IV': -0.07, 'vii° V': -0.07, 'vi V': -0.07, 'bVI bVI7': -0.07, 'bvii bvii': -0.07,
  'I ii': -0.07, 'bVI bvii': -0.07, 'i ii': -0.07, 'iii° iii°': -0.07, 'v vi°': -0.07,
  'bVII iii°': -0.07, 'i v°': -0.07, 'bVI v°': -0.07, 'i II': -0.08, 'v° I': -0.08,
  'bII bVI': -0.08, 'II II7': -0.08, 'i I7': -0.08, 'bVI bVII7': -0.08, 'V7 I7': -0.08,
  'ii° V7': -0.08, 'iv i': -0.08, 'i #iv°': -0.08, 'i° bII': -0.09, 'i IV': -0.09,
  'ii V': -0.09, 'v I': -0.09, 'bVI bIII': -0.09, 'bvii bVI': -0.09, 'iv V7': -0.09,
  'ii V7': -0.09, 'ii° bVII7': -0.09, 'IV7 bvii': -0.09, 'ii v': -0.09, 'v ii': -0.09,
  'bII i': -0.09, 'vi° vi°': -0.09, 'iv v°': -0.09, 'bII v°': -0.09, 'bVII vi°': -0.09,
  'II II': -0.10, 'bIII IV': -0.10, 'II V': -0.10, 'v II': -0.10, 'iv bII': -0.10,
  'bVII bVI': -0.10, 'II7 II7': -0.10, 'bIII IV7': -0.10, 'i II7': -0.10, 'v II7': -0.10,
  'bii° ii': -0.10, 'bVI i': -0.10, 'iv bvii': -0.10, 'v #iv°': -0.10, 'bII?': -0.11,
  'iv bVI': -0.11, 'bIII bVII7': -0.11, 'i V7': -0.11, 'IV iv': -0.11, 'bVII iv': -0.11,
  'IV ii': -0.11, 'V iv': -0.11, 'v iv': -0.11, 'vii° vii°': -0.11, 'v iii°': -0.11,
  'iii° IV': -0.12, 'iv bVII': -0.12, 'IV I': -0.12, 'bVII IV': -0.12, 'IV7 IV7': -0.12,
  'i bVII7': -0.12, 'ii ii': -0.12, 'bVII v': -0.12, 'ii i': -0.12, 'II7 V': -0.13,
  'i bVI': -0.13, 'v bIII': -0.13, 'v IV': -0.13, 'IV V7': -0.13, 'iv I7': -0.13,
  'bvii iv': -0.13, 'ii vii°': -0.13, 'bVI bVII': -0.14, 'bIII bIII7': -0.14, 'V7 V7': -0.14,
  'vii° V7': -0.14, '#iv° v': -0.14, 'II7 v': -0.14, 'i bvii': -0.14, 'ii° ii°': -0.14,
  'I vii°': -0.14, 'iv iii°': -0.14, 'bVI7 bII': -0.15, 'iv I': -0.15, 'IV IV7': -0.15,
  'bVII bVII7': -0.15, 'bVII7 bVII7': -0.15, 'v v': -0.15, 'ii° i': -0.15, 'V vii°': -0.15,
  'bIII vi°': -0.15, 'bII bII': -0.16, 'bVII bIII': -0.16, 'i i': -0.16, 'iii° iv': -0.16,
  'iv vii°': -0.16, 'bIII ii°': -0.16, 'I7 IV': -0.17, 'iv bVII7': -0.17, 'i iv': -0.17,
  'bVI iv': -0.17, 'I IV': -0.18, 'IV7 bVII': -0.18, 'I V7': -0.18, 'IV vii°': -0.18,
  'VII?': -0.19, 'v° bVI': -0.19, 'i bIII': -0.19, 'bVI bII': -0.19, 'bIII7 bVI': -0.19,
  'i I': -0.20, 'I I7': -0.20, 'i vi°': -0.20, 'iv ii°': -0.20, 'bVII bVII': -0.21,
  'I V': -0.21, 'iv bIII': -0.21, 'I I': -0.22, 'IV IV': -0.22, 'vi° bVII': -0.22,
  'ii° bIII': -0.23, 'i ii°': -0.23, 'bVI bVI': -0.24, 'i vii°': -0.24, 'ii° V': -0.25,
  'IV7': -0.26, 'bVI7': -0.26, 'bVII7 bIII': -0.26, 'bVII i': -0.26, 'I7 iv': -0.26,
  'bIII bIII': -0.27, 'V V': -0.27, 'iv iv': -0.27, 'bIII iv': -0.27, 'VII7': -0.28,
  'v i': -0.28, 'V V7': -0.29, 'i IV7': -0.29, 'III7': -0.30, '#IV7': -0.30, 'i bVII': -0.30,
  'bIII i': -0.30, 'bVI ii°': -0.30, 'bII7': -0.31, 'VI7': -0.31, 'biii°': -0.31, 'iv°': -0.31,
  '#IV?': -0.31, '#iv': -0.32, 'bvi°': -0.32, 'bIII bVI': -0.32, 'vii': -0.33, 'bvii°': -0.33,
  'bIII7': -0.34, 'iii': -0.34, 'I iv': -0.34, 'bIII': -0.35, 'v': -0.35, 'bii': -0.36,
  'bvi': -0.36, 'VII': -0.38, 'II7': -0.38, 'bVII7': -0.38, 'bII': -0.39, 'i°': -0.39,
  'III': -0.40, 'bVII': -0.40, 'vi': -0.40, 'bii°': -0.40, 'ii': -0.41, 'IV': -0.42,
  '#IV': -0.42, 'vi°': -0.43, 'II': -0.44, 'bVI': -0.44, 'VI': -0.44, 'biii': -0.44,
  'iii°': -0.44, 'I7': -0.45, 'i': -0.48, 'I': -0.49, '#iv°': -0.49, 'bvii': -0.51,
  'ii°': -0.51, 'v°': -0.52, 'iv': -0.57, 'vii°': -0.65, 'V': -0.71, 'V7': -0.71]).
key_weights(jazz, major, leaves, [
  'V7 I': 0.33, 'I IV': 0.08, 'I vi': 0.03, 'ii VI7': -0.03, 'IV III7': -0.03, 'i i': -0.03,
  'bvi° vi': -0.03, 'v vi': -0.03, 'V iii': -0.03, 'vii vi': -0.03, 'bVI v': -0.03,
  'bvii vi': -0.03, 'ii biii°': -0.03, 'vii°': -0.04, 'IV bVII': -0.04, 'III7 VI': -0.04,
  'bVI7 bII': -0.04, '#iv° I': -0.04, 'I V': -0.04, 'I bVI': -0.04, 'bII7 I': -0.04,
  'I II7': -0.04, 'V I7': -0.04, 'bVI7 bII7': -0.04, 'i° IV7': -0.04, 'II7 bII7': -0.04,
  'bii I7': -0.04, 'II ii': -0.04, 'VI7 vi': -0.04, 'vi vi': -0.04, 'V vi': -0.04,
  'i ii': -0.04, 'iv v': -0.04, 'bII7 #iv': -0.04, 'V7 iii°': -0.04, 'VI7 II': -0.05,
  'bIII7 bVI7': -0.05, 'bVII7 bIII7': -0.05, 'iv° bVII7': -0.05, 'V7 IV7': -0.05,
  'vi bVI7': -0.05, 'iii iii': -0.05, 'V7 vi': -0.05, 'ii vi': -0.05, 'vi v': -0.05,
  'bIII7 bVI': -0.06, 'iv I': -0.06, 'vi IV': -0.06, 'IV V7': -0.06, '#IV7 VII7': -0.06,
  'bvii bIII7': -0.06, 'IV7 III7': -0.06, 'iv iv': -0.06, 'v v': -0.06, '#IV7 vii': -0.06,
  'ii v': -0.06, 'vii iii': -0.06, 'bVII7 iii': -0.06, 'bIII ii': -0.06, 'bVI7 v': -0.06,
  'biii ii': -0.06, 'iv iii': -0.06, 'ii vii°': -0.06, 'bVII7 bIII': -0.07, 'IV I': -0.07,
  'v° I7': -0.07, 'vi° II7': -0.07, 'bii° ii': -0.07, 'ii iv': -0.07, 'bVII vi': -0.07,
  'biii° ii': -0.07, 'bVII7 I': -0.08, 'II7 V': -0.08, 'I III7': -0.08, 'bii #IV7': -0.08,
  'bIII7 II7': -0.08, 'iii vi': -0.08, 'V7 iii': -0.08, 'I bii°': -0.08, 'v°': -0.09,
  'IV7 bVII': -0.09, 'I bVII': -0.09, 'I7 I7': -0.09, 'V7 V7': -0.09, 'vii III7': -0.09,
  'I VI7': -0.09, 'bII7 I7': -0.09, '#IV7 IV7': -0.09, 'bvi V7': -0.09, 'V7 ii': -0.09,
  'iii ii': -0.09, 'bVII7 vi': -0.09, 'IV #iv°': -0.09, 'II V7': -0.10, 'VII7 III7': -0.10,
  'bVI V7': -0.10, 'VII7 bVII7': -0.10, 'I iv': -0.10, 'VII7 iii': -0.10, 'IV ii': -0.10,
  'bIII7 ii': -0.10, 'I #iv°': -0.10, 'bii°': -0.11, '#iv°': -0.11, 'biii bVI7': -0.11,
  'bvi bII7': -0.11, 'I VII7': -0.11, 'IV iv': -0.11, 'II7 ii': -0.11, 'ii iii': -0.11,
  'I v': -0.11, 'IV7 iii': -0.11, 'I7 IV': -0.12, 'i IV7': -0.12, '#iv VII7': -0.12,
  'ii ii': -0.12, 'I vii': -0.12, 'IV iii': -0.12, 'VI7 II7': -0.13, 'vii° III7': -0.13,
  'bVII7 VI7': -0.13, 'iv°': -0.14, 'V I': -0.14, 'iii° VI7': -0.14, 'V7 v': -0.14,
  'I7 IV7': -0.15, 'III7 VI7': -0.15, 'IV7 bVII7': -0.15, 'iv bVII7': -0.15, 'bvii°': -0.16,
  'I I7': -0.16, 'IV bVII7': -0.16, 'I i': -0.16, 'vi°': -0.17, 'vi ii': -0.17, 'i°': -0.18,
  'II7 v': -0.18, 'ii°': -0.19, 'ii° V7': -0.19, 'I7 iv': -0.19, 'I ii': -0.20,
  'bVI7 V7': -0.21, 'bIII7': -0.22, 'I IV7': -0.22, 'V7 i': -0.22, 'bvi°': -0.23, 'I': -0.25,
  'biii°': -0.26, 'iv': -0.27, 'iii VI7': -0.27, 'II7 V7': -0.28, 'vi II7': -0.28, 'vii': -0.30,
  'V7 I7': -0.30, 'bvii': -0.31, 'i': -0.32, 'iii°': -0.32, 'III7 vi': -0.32, 'v I7': -0.33,
  'VI7 ii': -0.34, 'III': -0.35, 'VII': -0.35, '#iv': -0.35, 'VII7': -0.36, 'bVII': -0.38,
  'biii': -0.38, 'II': -0.39, 'bVI7': -0.40, 'bii': -0.40, '#IV': -0.41, 'VI': -0.41,
  'IV7': -0.41, 'ii V7': -0.42, 'bII': -0.43, '#IV7': -0.43, 'bVI': -0.44, 'V': -0.47,
  'iii': -0.48, 'bIII': -0.50, 'bvi': -0.52, 'bII7': -0.53, 'bVII7': -0.53, 'IV': -0.54,
  'III7': -0.54, 'v': -0.58, 'I7': -0.61, 'VI7': -0.65, 'vi': -0.65, 'II7': -0.69, 'ii': -0.75,
  'V7': -0.80]).
key_weights(jazz, minor, leaves, [
  'V7 i': 0.07, 'bvi i': 0.05, 'i I7': 0.04, 'vii i': 0.04, 'II7 V': -0.03, 'VI7 bVI': -0.03,
  'III7 bIII7': -0.03, 'bVII7 VI7': -0.03, 'v iv': -0.03, 'bVI vi°': -0.03, 'i bII': -0.04,
  'bVI7 bII': -0.04, 'i II7': -0.04, 'bIII bVI7': -0.04, '#iv VII7': -0.04, 'vi II7': -0.04,
  'i° IV7': -0.04, 'vii° i': -0.04, 'bVII i': -0.04, 'iv i': -0.04, '#IV7 iv': -0.04,
  'bVI7 v': -0.04, 'bIII ii°': -0.04, 'v bVI': -0.05, 'I7 IV': -0.05, 'bIII7 bVI': -0.05,
  'i bVI': -0.05, 'vii III7': -0.05, 'iv° bVII7': -0.05, 'bIII7 II7': -0.05, 'bIII7 bvi': -0.05,
  'bVII7 biii': -0.05, 'bVI iv': -0.05, 'bVI v': -0.05, 'IV7 bVII': -0.06, 'bVII7 bIII': -0.06,
  'V7 V7': -0.06, 'i bVI7': -0.06, '#IV7 IV7': -0.06, 'VII7 bVII7': -0.06, 'IV7 iv': -0.06,
  'i bvii': -0.06, 'ii i': -0.06, 'bII i': -0.06, 'iv V7': -0.07, 'bIII7 bVI7': -0.07,
  'v I7': -0.07, 'bVI V7': -0.07, 'bII7 I7': -0.07, 'iv iv': -0.07, 'III7 vi': -0.07,
  'iv ii°': -0.07, 'bvi bII7': -0.08, 'IV7 bvii': -0.08, 'i ii°': -0.08, 'V7 I': -0.09,
  'bVII7 bIII7': -0.09, 'i ii': -0.09, 'i°': -0.10, 'bii°': -0.10, 'vi°': -0.10,
  'vi° II7': -0.10, 'i i': -0.10, 'IV7 i': -0.10, 'bIII i': -0.10, 'i vi°': -0.10,
  'I7 IV7': -0.11, 'II7 v': -0.11, 'i iv': -0.11, 'v i': -0.11, 'V7 I7': -0.12,
  'biii bVI7': -0.13, 'iv bVII7': -0.13, 'bVI7 V7': -0.13, 'IV7 bVII7': -0.14,
  'bvii bIII7': -0.14, 'ii° V7': -0.14, 'VI7 ii': -0.14, 'bvii': -0.15, 'II7 V7': -0.15,
  'iv°': -0.16, 'ii V7': -0.16, 'biii': -0.17, 'iv': -0.17, 'biii°': -0.17, 'I7 iv': -0.17,
  'bvii°': -0.18, 'bvi°': -0.19, 'iii°': -0.21, '#iv°': -0.22, 'ii°': -0.24, 'VII': -0.26,
  'vii°': -0.27, 'vi': -0.29, 'bii': -0.30, 'iii': -0.31, 'bvi': -0.31, 'vii': -0.31,
  'III': -0.32, 'II': -0.33, 'i IV7': -0.35, 'VI': -0.36, 'V': -0.37, 'bII': -0.38,
  '#IV': -0.39, '#iv': -0.39, 'IV': -0.40, 'i': -0.44, 'v': -0.44, 'I': -0.45, 'bVII': -0.46,
  'ii': -0.46, 'bVI7': -0.49, 'VI7': -0.51, 'bVI': -0.53, 'bIII': -0.55, 'IV7': -0.55,
  'III7': -0.56, '#IV7': -0.57, 'VII7': -0.57, 'bII7': -0.58, 'II7': -0.61, 'bIII7': -0.61,
  'V7': -0.62, 'I7': -0.63, 'bVII7': -0.73]).
key_weights(pop, major, leaves, [
  'bii°': -0.03, 'ii°': -0.03, 'vii°': -0.03, 'III?': -0.03, 'II II': -0.03, 'bVI bVI': -0.03,
  'I bII': -0.03, 'vi bVII': -0.03, 'V VI': -0.03, 'II7 I': -0.03, 'iv bIII': -0.03,
  'I7 I7': -0.03, 'vi III7': -0.03, 'I VI7': -0.03, 'vi V7': -0.03, 'v vi': -0.03,
  'VII7 iii': -0.03, 'bVI iv': -0.03, 'vi v': -0.03, 'i°': -0.04, 'bIII bIII': -0.04,
  'I7 I': -0.04, 'vii I': -0.04, 'bII bIII': -0.04, '#IV bVI': -0.04, 'II IV': -0.04,
  'V bVII': -0.04, 'VI I': -0.04, 'iii V': -0.04, 'II VI': -0.04, 'VI III': -0.04,
  'I VI': -0.04, 'V7 IV': -0.04, 'i bVII': -0.04, 'iii II': -0.04, 'I i': -0.04,
  'bVII i': -0.04, 'i ii': -0.04, 'bVII ii': -0.04, 'III vi': -0.04, 'V7 i': -0.04,
  'v i': -0.04, 'bIII i': -0.04, 'bVII v': -0.04, 'vii vi': -0.04, 'I vii': -0.04,
  'III VI': -0.05, '#IV VII': -0.05, 'VII III': -0.05, 'III VII': -0.05, 'VII #IV': -0.05,
  'i i': -0.05, 'iii iii': -0.05, 'I iv': -0.05, 'II vi': -0.05, 'v ii': -0.05,
  'bIII ii': -0.05, 'bII?': -0.06, '#IV?': -0.06, 'bVII bVII': -0.06, 'ii bVII': -0.06,
  'v I7': -0.06, 'IV I7': -0.06, 'bIII iv': -0.06, 'I iii': -0.06, 'vii iii': -0.06,
  'bVII vi': -0.06, '#iv°': -0.07, 'bIII?': -0.07, 'bVI?': -0.07, 'VI?': -0.07, 'VII?': -0.07,
  'VI V': -0.07, 'V7 V7': -0.07, 'vi II7': -0.07, 'V II7': -0.07, 'II iii': -0.07,
  'ii iii': -0.07, 'VI7 ii': -0.07, 'i iv': -0.07, 'ii v': -0.07, 'VI II': -0.08, 'i IV': -0.08,
  'bVII bVI': -0.08, 'I II7': -0.08, 'II7 V7': -0.08, 'ii ii': -0.08, 'iii ii': -0.08,
  'II?': -0.09, 'IV?': -0.09, 'I bIII': -0.09, 'II7 V': -0.09, 'bII bVI': -0.09, 'iv I': -0.09,
  'IV iii': -0.09, 'bVII?': -0.10, 'iii I': -0.10, 'v IV': -0.10, 'I I7': -0.10, 'V V7': -0.10,
  'IV V7': -0.10, 'IV v': -0.10, 'IV vi': -0.10, 'ii vi': -0.10, 'I?': -0.11, 'V?': -0.11,
  'bVI bVII': -0.11, 'ii V': -0.11, 'vi II': -0.11, 'IV bIII': -0.11, 'vi vi': -0.11,
  'III7 vi': -0.11, 'I v': -0.11, 'V ii': -0.11, 'V iii': -0.11, 'V V': -0.12,
  'bIII bVI': -0.12, 'V II': -0.12, 'vi iii': -0.12, 'IV IV': -0.13, 'iii IV': -0.13,
  'ii IV': -0.13, 'bVII bIII': -0.13, 'V7 I': -0.13, 'v I': -0.13, 'bIII bVII': -0.13,
  'bVI bIII': -0.13, 'ii V7': -0.14, 'vi IV': -0.15, 'II I': -0.15, 'bIII IV': -0.16,
  'bVII I': -0.16, 'ii I': -0.16, 'V I': -0.17, 'vi V': -0.17, 'iii vi': -0.17, 'IV V': -0.18,
  'IV ii': -0.18, 'vi I': -0.19, 'IV bVII': -0.19, 'vi ii': -0.19, 'bVI7': -0.20, 'I II': -0.20,
  'II V': -0.20, 'I V7': -0.20, 'bII7': -0.21, 'I bVII': -0.21, 'I I': -0.23, 'bVII IV': -0.23,
  'V vi': -0.23, '#IV7': -0.24, 'V IV': -0.24, 'I ii': -0.24, 'bii': -0.25, 'biii': -0.25,
  'I7 IV': -0.25, 'I vi': -0.25, 'bvi': -0.27, 'VII7': -0.28, '#iv': -0.28, 'bII': -0.30,
  'I V': -0.30, 'bVII7': -0.31, 'i': -0.31, 'bvii': -0.32, 'bIII7': -0.33, 'IV7': -0.35,
  'VI7': -0.35, 'III7': -0.36, 'vii': -0.36, 'VII': -0.37, 'IV I': -0.37, '#IV': -0.40,
  'iii': -0.40, 'VI': -0.42, 'iv': -0.42, 'v': -0.42, 'II7': -0.44, 'vi': -0.45, 'I IV': -0.45,
  'III': -0.46, 'I7': -0.46, 'II': -0.48, 'bVI': -0.49, 'ii': -0.51, 'bIII': -0.55,
  'bVII': -0.57, 'V7': -0.57, 'V': -0.64, 'I': -0.65, 'IV': -0.68]).
key_weights(pop, minor, leaves, [
  'V i': 0.11, 'VI V': -0.03, 'ii V7': -0.03, 'v v': -0.03, 'iv i': -0.03, 'bvii iv': -0.03,
  'IV ii': -0.03, 'ii bIII': -0.04, 'IV bVI': -0.04, 'v bVII': -0.04, 'I7 IV': -0.04,
  'II I': -0.04, 'bvii bVI': -0.04, 'bVI bVII7': -0.04, 'i bVII7': -0.04, 'bvii i': -0.04,
  'I7 iv': -0.04, 'iv bvii': -0.04, 'vi ii': -0.04, 'IV7 i': -0.04, 'vi°': -0.05, 'VII?': -0.05,
  'V V': -0.05, 'II V': -0.05, 'ii V': -0.05, 'v I': -0.05, '#IV bII': -0.05, 'V II': -0.05,
  'bIII bVII7': -0.05, 'bVI V7': -0.05, 'I ii': -0.05, 'i bvii': -0.05, 'bII?': -0.06,
  'III?': -0.06, '#IV?': -0.06, 'I I': -0.06, 'IV IV': -0.06, 'i bII': -0.06, '#IV bVI': -0.06,
  'bvii bIII': -0.06, 'bIII bII': -0.06, 'v IV': -0.06, 'iv V7': -0.06, 'bIII v': -0.06,
  'VI?': -0.07, 'v bVI': -0.07, 'bIII7 bVI': -0.07, 'v bIII': -0.07, 'V IV': -0.07,
  'iv bVII7': -0.07, 'iv iv': -0.07, 'iv v': -0.07, 'ii v': -0.07, 'v iv': -0.07,
  'bII i': -0.07, 'II?': -0.08, 'V?': -0.08, 'bVI?': -0.08, 'bVI bVI': -0.08,
  'bVII bVII': -0.08, 'bVI bII': -0.08, 'IV7 bVII': -0.08, 'I bVII': -0.08, 'i ii': -0.08,
  'bVII iv': -0.08, 'bVII v': -0.08, 'ii i': -0.08, 'bVI v': -0.08, 'bIII?': -0.09,
  'bVII?': -0.09, 'bVII I': -0.09, 'iv bVI': -0.09, 'V7 I': -0.09, 'IV v': -0.09, 'I?': -0.10,
  'IV?': -0.10, 'bIII bIII': -0.10, 'bII bVI': -0.10, 'i IV7': -0.10, 'bII bIII': -0.11,
  'iv bVII': -0.11, 'i V7': -0.11, 'bVI iv': -0.11, 'IV V': -0.12, 'IV bIII': -0.12,
  'iv bIII': -0.12, 'IV i': -0.12, 'V I': -0.13, 'bVII7 bIII': -0.13, 'i IV': -0.13,
  'bVII IV': -0.13, 'i bVI': -0.13, 'bIII iv': -0.13, 'i v': -0.13, 'bVI i': -0.14,
  'IV bVII': -0.15, 'I V': -0.15, 'IV I': -0.15, 'I IV': -0.16, 'bIII bVII': -0.17,
  'i iv': -0.17, 'III7': -0.18, '#IV7': -0.18, 'VII7': -0.18, 'bIII IV': -0.18, 'i bIII': -0.18,
  'i bVII': -0.18, 'bii': -0.19, 'bVII bVI': -0.19, 'i i': -0.19, 'v i': -0.19, 'bIII i': -0.19,
  'bII7': -0.20, 'bVI bVII': -0.20, 'VI7': -0.21, '#iv': -0.23, 'bVI bIII': -0.25,
  'bVII i': -0.25, 'vii': -0.26, 'bIII bVI': -0.26, 'bVII bIII': -0.26, 'bVI7': -0.27,
  'bvi': -0.27, 'vi': -0.28, 'biii': -0.29, 'iii': -0.29, 'II7': -0.31, 'III': -0.32,
  'VII': -0.32, 'I7': -0.32, 'bVII7': -0.33, 'VI': -0.34, 'bIII7': -0.34, 'bvii': -0.35,
  '#IV': -0.36, 'IV7': -0.36, 'ii': -0.42, 'bII': -0.43, 'II': -0.43, 'V7': -0.44, 'i': -0.44,
  'iv': -0.46, 'I': -0.48, 'v': -0.48, 'V': -0.52, 'bVI': -0.56, 'bIII': -0.61, 'IV': -0.64,
  'bVII': -0.65]).
key_weights(blues, major, leaves, [
  'IV7 I7': -0.03, 'V7 IV7': -0.04, 'bII7': -0.05, '#IV7': -0.05, 'IV7 I': -0.05, 'bVI7': -0.07,
  'VII7': -0.07, 'III7': -0.08, 'VI7': -0.08, 'I': -0.09, 'bIII7': -0.09, 'bVII7': -0.11,
  'II7': -0.12, 'V7': -0.14, 'IV7': -0.15, 'I7': -0.17]).
key_weights(blues, minor, leaves, [
  'bII7': -0.04, 'VI7': -0.04, 'II7': -0.06, 'bVI7': -0.06, 'bIII7': -0.07, 'V7': -0.07,
  'bVII7': -0.07, 'I7': -0.08, 'IV7': -0.08]).
key_weights(any, major, plan_change(two_chords), [
  '': -0.22]).
key_weights(classical, major, plan_change(two_chords), [
  '': -0.07]).
key_weights(jazz, major, plan_change(two_chords), [
  '': -0.07]).
key_weights(pop, major, plan_change(two_chords), [
  '': -0.19]).
key_weights(blues, major, plan_change(two_chords), [
  '': -0.03]).
key_weights(any, major, plan_change(vamp), [
  '': -0.26]).
key_weights(classical, major, plan_change(vamp), [
  '': -0.06]).
key_weights(jazz, major, plan_change(vamp), [
  '': -0.20]).
key_weights(pop, major, plan_change(vamp), [
  '': -0.19]).
key_weights(any, major, plan_change(returns), [
  '': -0.22]).
key_weights(classical, major, plan_change(returns), [
  '': -0.07]).
key_weights(pop, major, plan_change(returns), [
  '': -0.29]).
key_weights(blues, major, plan_change(returns), [
  '': -0.09]).
key_weights(any, major, plan_change(returns_by_cadence), [
  '': -0.03]).
key_weights(classical, major, plan_change(returns_by_cadence), [
  '': -0.04]).
key_weights(classical, major, plan_change(returns_by_dominants), [
  '': 0.04]).
key_weights(any, major, plan_change(stays_open), [
  '': -0.29]).
key_weights(classical, major, plan_change(stays_open), [
  '': -0.08]).
key_weights(jazz, major, plan_change(stays_open), [
  '': -0.07]).
key_weights(pop, major, plan_change(stays_open), [
  '': -0.29]).
key_weights(blues, major, plan_change(stays_open), [
  '': -0.06]).
key_weights(classical, major, plan_change(cadence_alone), [
  '': 0.06]).
key_weights(pop, major, plan_change(cadence_alone), [
  '': 0.03]).
key_weights(any, major, plan_change(six_four_alone), [
  '': -0.09]).
key_weights(classical, major, plan_change(six_four_alone), [
  '': -0.07]).
key_weights(any, major, plan_change(approaches), [
  '': -0.27]).
key_weights(classical, major, plan_change(approaches), [
  '': -0.12]).
key_weights(jazz, major, plan_change(approaches), [
  '': -0.10]).
key_weights(pop, major, plan_change(approaches), [
  '': -0.24]).
key_weights(any, major, plan_change(wanders), [
  '': -0.11]).
key_weights(classical, major, plan_change(wanders), [
  '': -0.07]).
key_weights(pop, major, plan_change(wanders), [
  '': -0.08]).
key_weights(jazz, major, plan_change(leaves), [
  '': -0.05]).
key_weights(any, major, plan_change(leaves_soon), [
  '': -0.06]).
key_weights(classical, major, plan_change(leaves_soon), [
  '': -0.04]).
key_weights(pop, major, plan_change(leaves_soon), [
  '': -0.03]).
key_weights(jazz, major, plan_change(leaves_firmly), [
  '': -0.03]).
key_weights(jazz, major, plan_change(leaves_established), [
  '': -0.08]).
key_weights(any, major, plan_change(two_keys), [
  '': 0.09]).
key_weights(classical, major, plan_change(two_keys), [
  '': 0.09]).
key_weights(pop, major, plan_change(two_keys), [
  '': 0.03]).
key_weights(any, major, plan_change(leaves_scale), [
  '': -0.04]).
key_weights(jazz, major, plan_change(leaves_scale), [
  '': -0.05]).
key_weights(any, major, plan_change(reaches_scale), [
  '': -0.03]).
key_weights(any, major, plan_change(leaves_in_parts), [
  '': 0.04]).
key_weights(pop, major, plan_change(leaves_in_parts), [
  '': 0.06]).
key_weights(any, major, repeat_change(same_start), [
  '': -0.06]).
key_weights(classical, major, repeat_change(same_start), [
  '': 0.20]).
key_weights(jazz, major, repeat_change(same_start), [
  '': -0.13]).
key_weights(pop, major, repeat_change(same_start), [
  '': -0.16]).
key_weights(blues, major, repeat_change(same_start), [
  '': -0.06]).
key_weights(any, major, repeat_change(same_dominant), [
  '': -0.18]).
key_weights(jazz, major, repeat_change(same_dominant), [
  '': -0.10]).
key_weights(pop, major, repeat_change(same_dominant), [
  '': -0.15]).
key_weights(any, major, repeat_change(same_inside), [
  '': -0.30]).
key_weights(classical, major, repeat_change(same_inside), [
  '': -0.14]).
key_weights(jazz, major, repeat_change(same_inside), [
  '': -0.08]).
key_weights(pop, major, repeat_change(same_inside), [
  '': -0.28]).
key_weights(blues, major, repeat_change(same_inside), [
  '': -0.07]).
key_weights(classical, major, repeat_change(lifted_start), [
  '': -0.11]).
key_weights(jazz, major, repeat_change(lifted_start), [
  '': -0.04]).
key_weights(pop, major, repeat_change(lifted_start), [
  '': 0.22]).
key_weights(any, major, repeat_change(lifted_dominant), [
  '': 0.18]).
key_weights(classical, major, repeat_change(lifted_dominant), [
  '': -0.06]).
key_weights(pop, major, repeat_change(lifted_dominant), [
  '': 0.26]).
key_weights(any, major, repeat_change(lifted_inside), [
  '': -0.28]).
key_weights(classical, major, repeat_change(lifted_inside), [
  '': -0.20]).
key_weights(pop, major, repeat_change(lifted_inside), [
  '': -0.22]).
key_weights(any, major, repeat_change(transposed_start), [
  '': -0.06]).
key_weights(classical, major, repeat_change(transposed_start), [
  '': -0.05]).
key_weights(jazz, major, repeat_change(transposed_start), [
  '': -0.03]).
key_weights(pop, major, repeat_change(transposed_start), [
  '': 0.04]).
key_weights(any, major, repeat_change(transposed_dominant), [
  '': -0.07]).
key_weights(classical, major, repeat_change(transposed_dominant), [
  '': -0.04]).
key_weights(any, major, repeat_change(transposed_inside), [
  '': -0.21]).
key_weights(classical, major, repeat_change(transposed_inside), [
  '': -0.19]).
key_weights(pop, major, repeat_change(transposed_inside), [
  '': -0.07]).
