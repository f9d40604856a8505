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
model_property(examples, 15111).
model_property(seed, 1).

% style_weights(Style, Cue, Weights): the numerals count from the first chord.
style_weights(classical, chord, [
  'iaug6': 0.99, 'iø7': 0.58, 'i°7': 0.54, 'i°': 0.51, 'Isus4': 0.39, 'i': 0.28, 'I': 0.09,
  'I7sus': 0.03, 'I5': -0.11, 'I7': -0.13, 'imaj7': -0.15, 'Iadd6': -0.34, 'i7': -0.34,
  'Imaj7': -0.47, 'iadd6': -0.72]).
style_weights(jazz, chord, [
  'iadd6': 0.61, 'Imaj7': 0.54, 'Iadd6': 0.52, 'imaj7': 0.33, 'i7': 0.25, 'i°7': 0.19,
  'I7sus': 0.18, 'I+': 0.09, 'iø7': 0.03, 'I7': -0.07, 'Isus2': -0.27, 'i°': -0.34,
  'Isus4': -0.42, 'iaug6': -0.44, 'i': -0.46, 'I': -0.47, 'I?': -0.55, 'I5': -0.64]).
style_weights(pop, chord, [
  'I5': 0.53, 'I?': 0.43, 'Isus2': 0.20, 'I': 0.10, 'Iadd6': -0.05, 'Imaj7': -0.10,
  'imaj7': -0.18, 'I7': -0.20, 'i°': -0.29, 'iø7': -0.39, 'i°7': -0.65, 'iaug6': -0.84]).
style_weights(blues, chord, [
  'I7': 0.16, 'imaj7': -0.03, 'iaug6': -0.14, 'I': -0.19, 'i7': -0.21, 'I5': -0.31, 'i': -0.32,
  'I+': -0.34, 'I?': -0.38, 'i°7': -0.42, 'I7sus': -0.44, 'Isus4': -0.56, 'iø7': -0.61,
  'iadd6': -0.75, 'Iadd6': -0.82, 'Imaj7': -1.79]).
style_weights(jazz, bass(root), [
  'i°': 0.30, 'i': 0.16, 'I7': 0.06, 'I': -0.06, 'I?': -0.60]).
style_weights(pop, bass(root), [
  'I?': 0.33, 'I': 0.19, 'i': 0.06, 'I7': -0.13, 'i°': -0.45]).
style_weights(blues, bass(root), [
  'I7': 0.16, 'i': -0.31, 'i°': -0.38, 'I?': -0.39, 'I': -0.41]).
style_weights(classical, bass(root), [
  'i°': 0.23, 'I?': 0.15, 'i': -0.16, 'I7': -0.42]).
style_weights(classical, bass(third), [
  'i°': 1.12, 'i': 0.94, 'I7': 0.57, 'I': 0.51, 'I?': 0.49]).
style_weights(pop, bass(third), [
  'I7': -0.18, 'I': -0.36, 'I?': -0.36, 'i': -0.51, 'i°': -0.69]).
style_weights(blues, bass(third), [
  'i°': -0.33, 'I7': -0.50, 'i': -0.89, 'I': -1.07]).
style_weights(jazz, bass(third), [
  'I?': -0.18, 'I7': -0.20, 'i': -0.50, 'i°': -0.71]).
style_weights(classical, bass(fifth), [
  'i°': 0.85, 'I7': 0.43, 'i': 0.31, 'I?': 0.18, 'I': 0.06]).
style_weights(jazz, bass(fifth), [
  'I': 0.12, 'I7': -0.07, 'i': -0.13, 'i°': -0.46]).
style_weights(pop, bass(fifth), [
  'I': -0.05, 'I?': -0.10, 'i°': -0.52]).
style_weights(blues, bass(fifth), [
  'I': -0.20, 'i°': -0.23, 'i': -0.59, 'I7': -0.89]).
style_weights(classical, bass(seventh), [
  'I7': 0.62, 'i°': 0.51, 'I': 0.25, 'I?': 0.08, 'i': 0.04]).
style_weights(jazz, bass(seventh), [
  'i': 0.12, 'I': 0.11, 'I7': -0.39, 'i°': -0.44]).
style_weights(pop, bass(seventh), [
  'i': -0.09, 'i°': -0.16, 'I7': -0.20, 'I': -0.35]).
style_weights(blues, bass(seventh), [
  'I7': -0.09, 'i°': -0.18, 'i': -0.36]).
style_weights(classical, bass(foreign), [
  'I?': 0.12, 'i°': -0.14, 'I7': -0.37, 'i': -1.05, 'I': -1.18]).
style_weights(jazz, bass(foreign), [
  'i': 0.39, 'I': 0.30, 'i°': 0.14, 'I7': -0.03, 'I?': -0.03]).
style_weights(pop, bass(foreign), [
  'i': 0.32, 'I': 0.06, 'I?': -0.05]).
style_weights(blues, bass(foreign), [
  'I7': 0.25, 'I': 0.14, 'i': -0.52]).
style_weights(classical, spelling(far_flat), [
  'i°': 0.20, 'I': 0.18, 'I?': 0.16, 'I7': 0.09, 'i': 0.08]).
style_weights(jazz, spelling(far_flat), [
  'I7': 0.10, 'I': -0.07, 'I?': -0.07, 'i°': -0.11]).
style_weights(blues, spelling(far_flat), [
  'I7': -0.30, 'I': -0.65, 'i': -0.76]).
style_weights(pop, spelling(far_flat), [
  'i': 0.07, 'i°': -0.04, 'I?': -0.07]).
style_weights(jazz, after, [
  'I7 IVadd6': 0.55, 'i7 VII7': 0.54, 'I bVII': 0.48, 'i7 IV7': 0.47, 'I7 vii7': 0.47,
  'iø7 IV7': 0.46, 'I bVI': 0.37, 'I #IV': 0.36, 'Imaj7 VI7': 0.36, 'I7 #iv7': 0.34,
  'I7 ivadd6': 0.32, 'Imaj7 VIImaj7': 0.31, 'I7 i7': 0.31, 'i°7 #IV': 0.30, 'I VII': 0.30,
  'I7 Vadd6': 0.30, 'iadd6 II7': 0.30, 'i iadd6': 0.30, 'i II7': 0.29, 'I7 VII7': 0.29,
  'i°7 bii7': 0.29, 'Imaj7 v7': 0.29, 'I7sus bVII7sus': 0.29, 'I bVImaj7': 0.28, 'I VII7': 0.28,
  'i i': 0.28, 'I i': 0.27, 'iadd6 IV7': 0.26, 'i° VI': 0.25, 'I7 IIadd6': 0.25,
  'Imaj7 VImaj7': 0.25, 'Iadd6 III7': 0.25, 'I7 vi': 0.25, 'Imaj7 bii7': 0.25,
  'Imaj7 #iv7': 0.25, 'Iadd6 II7': 0.24, 'i biii': 0.24, 'i°7 vii7': 0.24, 'i7 vii°7': 0.24,
  'I+ I': 0.23, 'I bii°7': 0.23, 'Imaj7 bii°7': 0.23, 'Iadd6 I+': 0.23, 'I7sus bIII7sus': 0.23,
  'I7sus V7sus': 0.23, 'I IV': 0.22, 'i° bII7': 0.22, 'iadd6 v': 0.22, 'I II': 0.21,
  'iadd6 V7': 0.21, 'i7 vii7': 0.21, 'Imaj7 I': 0.19, 'I bIII': 0.19, 'I+ IV': 0.19,
  'i V': 0.19, 'Imaj7 III7': 0.19, 'Iadd6 IV7': 0.19, 'Imaj7 #IV7': 0.19, 'iø7 VII7': 0.19,
  'Imaj7 iv': 0.19, 'i IVsus4': 0.19, 'Isus4 IV': 0.18, 'Imaj7 bIII7': 0.18, 'i7 #IV7': 0.18,
  'I7 v': 0.18, 'i ivadd6': 0.18, 'i7 iii7': 0.18, 'i7 vi7': 0.18, 'Iadd6 V7sus': 0.18,
  'I7sus VI7sus': 0.18, 'I7 VII7sus': 0.18, 'I7 VIIadd6': 0.17, 'I7 #IV7': 0.17,
  'Iadd6 VI7': 0.17, 'I vi': 0.17, 'i7 bii°7': 0.17, 'I bII': 0.16, 'I VI': 0.16,
  'I+ Iadd6': 0.16, 'Imaj7 bIImaj7': 0.16, 'i7 bIImaj7': 0.16, 'I7 IVmaj7': 0.16,
  'i7 #IVmaj7': 0.16, 'I7 Vmaj7': 0.16, 'Imaj7 viadd6': 0.16, 'i7 bii7': 0.16, 'I bvii°': 0.16,
  'i iiø7': 0.16, 'i Imaj7': 0.15, 'I bIImaj7': 0.15, 'Imaj7 bIIImaj7': 0.15, 'i° #IV7': 0.15,
  'I iadd6': 0.15, 'I IIsus4': 0.15, 'Imaj7 #IV7sus': 0.15, 'Imaj7 II': 0.14, 'I7 #IV': 0.14,
  'Iadd6 Imaj7': 0.14, 'I7 IV7': 0.14, 'i7 V7': 0.14, 'i° V7': 0.14, 'Iadd6 ii7': 0.14,
  'i7 imaj7': 0.14, 'i vi°7': 0.14, 'I #IVmaj7': 0.13, 'i bIII7': 0.13, 'i bVI7': 0.13,
  'Imaj7 ii': 0.13, 'I7 bvii': 0.13, 'I7 bii7': 0.13, 'Imaj7 viimaj7': 0.13, 'I i°': 0.13,
  'i I': 0.12, 'i° I': 0.12, 'Iadd6 bVI7': 0.12, 'Imaj7 i': 0.12, 'I7 biii7': 0.12,
  'i7 V7sus': 0.12, 'I7sus VII7sus': 0.12, 'I V': 0.11, 'Imaj7 VI': 0.11, 'I7 bII7': 0.11,
  'Imaj7 II7': 0.11, 'i ii': 0.11, 'I vii': 0.11, 'I7 biiiadd6': 0.11, 'imaj7 i7': 0.11,
  'I iii7': 0.11, 'I7 iv7': 0.11, 'i7 bii°': 0.11, 'I7 viø7': 0.11, 'I7sus IV7sus': 0.11,
  'Imaj7 V7sus': 0.11, 'i7 bVII7sus': 0.11, 'I7sus II': 0.10, 'i7 bVII': 0.10,
  'I7sus Iadd6': 0.10, 'i Vadd6': 0.10, 'i° I7': 0.10, 'I7 II7': 0.10, 'iadd6 bVI7': 0.10,
  'Imaj7 bVII7': 0.10, 'i bii': 0.10, 'I7 vii': 0.10, 'i7 vmaj7': 0.10, 'Iadd6 biii°7': 0.10,
  'Imaj7 biii°7': 0.10, 'I V+': 0.10, 'I III': 0.09, 'i°7 VII': 0.09, 'Isus4 bVImaj7': 0.09,
  'I7 VImaj7': 0.09, 'Iadd6 bII7': 0.09, 'i VII7': 0.09, 'iadd6 iii': 0.09, 'i7 iv': 0.09,
  'i vii': 0.09, 'i7 #iv7': 0.09, 'i°7 #iv7': 0.09, 'i v7': 0.09, 'Imaj7 iiiø7': 0.09,
  'I7 III': 0.08, 'i bIIIadd6': 0.08, 'Imaj7 #IVmaj7': 0.08, 'i7 I7': 0.08, 'Imaj7 IV7': 0.08,
  'I7 bVI7': 0.08, 'I7sus VII7': 0.08, 'i vi': 0.08, 'i biiiadd6': 0.08, 'I bviiadd6': 0.08,
  'Iadd6 v7': 0.08, 'I7 iv°': 0.08, 'Imaj7 biiø7': 0.08, 'Imaj7 iiø7': 0.08, 'I I+': 0.08,
  'I IVsus4': 0.08, 'Isus4 bVIIsus4': 0.08, 'I7 VIIsus4': 0.08, 'I7 bII7sus': 0.08,
  'Iadd6 bIIadd6': 0.07, 'i7 VIImaj7': 0.07, 'Iadd6 bVII7': 0.07, 'i7 bVII7': 0.07,
  'I7 viadd6': 0.07, 'iø7 viiadd6': 0.07, 'iadd6 vii7': 0.07, 'Isus4 iimaj7': 0.07,
  'iadd6 bvimaj7': 0.07, 'Imaj7 i°': 0.07, 'I7 iv°7': 0.07, 'I7 I+': 0.07, 'I7 bVI7sus': 0.07,
  'Iadd6 I': 0.06, 'i7 bII': 0.06, 'Imaj7 III': 0.06, 'I Vmaj7': 0.06, 'iadd6 bVIImaj7': 0.06,
  'i bII7': 0.06, 'I bIII7': 0.06, 'Iadd6 V7': 0.06, 'Imaj7 ivadd6': 0.06, 'I7 vadd6': 0.06,
  'I ii7': 0.06, 'iø7 bvii7': 0.06, 'I7sus bvii7': 0.06, 'i imaj7': 0.06, 'I7 ivø7': 0.06,
  'imaj7 bVIIsus4': 0.06, 'Imaj7 I7sus': 0.06, 'i7 bII7sus': 0.06, 'Imaj7 bVII7sus': 0.06,
  'I7 bIII': 0.05, 'i Iadd6': 0.05, 'i bVIadd6': 0.05, 'Imaj7 Imaj7': 0.05, 'i°7 Imaj7': 0.05,
  'I7sus #IVmaj7': 0.05, 'iadd6 iv': 0.05, 'I iiadd6': 0.05, 'I7 bviiadd6': 0.05,
  'Imaj7 biii7': 0.05, 'I i°7': 0.05, 'iø7 ivø7': 0.05, 'i7 viiø7': 0.05, 'Isus4 V': 0.04,
  'Imaj7 Iadd6': 0.04, 'I7 bIIadd6': 0.04, 'I IImaj7': 0.04, 'i Vmaj7': 0.04,
  'iadd6 VIImaj7': 0.04, 'i I7': 0.04, 'iadd6 I7': 0.04, 'I VI7': 0.04, 'iadd6 VII7': 0.04,
  'imaj7 v': 0.04, 'Imaj7 viiadd6': 0.04, 'iadd6 ii7': 0.04, 'I7sus iii7': 0.04,
  'imaj7 iv7': 0.04, 'I7 bvi7': 0.04, 'i7 bvimaj7': 0.04, 'I v°': 0.04, 'Imaj7 i°7': 0.04,
  'I bvi°7': 0.04, 'i vø7': 0.04, 'i7 viø7': 0.04, 'i I+': 0.04, 'I VIIsus4': 0.04,
  'imaj7 II7sus': 0.04, 'i°7 III7sus': 0.04, 'I IV7sus': 0.04, 'i7 #IV7sus': 0.04,
  'imaj7 IVmaj7': 0.03, 'I7 #IVmaj7': 0.03, 'imaj7 I7': 0.03, 'i°7 I7': 0.03,
  'Iadd6 VII7': 0.03, 'iadd6 iiø7': 0.03, 'I7 bVII7sus': 0.03, 'I IVadd6': -0.03,
  'I7 bVIIadd6': -0.03, 'I5 bVIIadd6': -0.03, 'Imaj7 bVI7': -0.03, 'i7 bVI7': -0.03,
  'Imaj7 #iv': -0.03, 'i7 v': -0.03, 'Imaj7 vadd6': -0.03, 'I bvii7': -0.03, 'I iiø7': -0.03,
  'I IVsus2': -0.03, 'i IV7sus': -0.03, 'i #ivaug6': -0.03, 'i7 I': -0.04, 'I? I': -0.04,
  'I7sus VI': -0.04, 'Imaj7 IVadd6': -0.04, 'I7 bVIadd6': -0.04, 'I7 Imaj7': -0.04,
  'iø7 bIImaj7': -0.04, 'i bVImaj7': -0.04, 'i bVIImaj7': -0.04, 'i7 bVIImaj7': -0.04,
  'Isus2 I7': -0.04, 'I? I7': -0.04, 'i° bVI7': -0.04, 'I bVII7': -0.04, 'Imaj7 VII7': -0.04,
  'I biii': -0.04, 'I7 iv': -0.04, 'i iv': -0.04, 'iadd6 #iv': -0.04, 'i7 biii7': -0.04,
  'Iadd6 iii7': -0.04, 'iø7 iv7': -0.04, 'Isus4 v7': -0.04, 'i7 bvi7': -0.04,
  'Iadd6 vi7': -0.04, 'i7 bvii7': -0.04, 'i vii7': -0.04, 'i° vii7': -0.04, 'i iii°': -0.04,
  'I7 iii°7': -0.04, 'I vø7': -0.04, 'iadd6 viiø7': -0.04, 'Iadd6 IIsus4': -0.04,
  'I7sus IVsus4': -0.04, 'Imaj7 II7sus': -0.04, 'Imaj7 III7sus': -0.04, 'I V5': -0.04,
  'I? II?': -0.04, 'Iadd6 IV': -0.05, 'i7 V': -0.05, 'i° IImaj7': -0.05,
  'Iadd6 bVIImaj7': -0.05, 'I7sus bII7': -0.05, 'I7sus i': -0.05, 'I iv7': -0.05,
  'Iadd6 vii7': -0.05, 'i ivø7': -0.05, 'Isus4 viø7': -0.05, 'I Vsus4': -0.05,
  'I7sus I7sus': -0.05, 'I7 II7sus': -0.05, 'iadd6 bVII7sus': -0.05, 'I VII7sus': -0.05,
  'i°7 I5': -0.05, 'i7 II': -0.06, 'Imaj7 V': -0.06, 'Isus4 V7': -0.06, 'i° vii': -0.06,
  'Iadd6 iiadd6': -0.06, 'Imaj7 biiiadd6': -0.06, 'iadd6 v7': -0.06, 'iadd6 imaj7': -0.06,
  'iø7 iø7': -0.06, 'Imaj7 #ivø7': -0.06, 'i bviø7': -0.06, 'iadd6 viø7': -0.06, 'I7 I?': -0.06,
  'Iadd6 II': -0.07, 'iadd6 V': -0.07, 'i°7 VI': -0.07, 'I7 bVII': -0.07, 'I7 VII': -0.07,
  'i7 bIIIadd6': -0.07, 'Iadd6 #IVadd6': -0.07, 'i7 bVIIadd6': -0.07, 'iadd6 Vmaj7': -0.07,
  'Imaj7 bVImaj7': -0.07, 'Imaj7 iii': -0.07, 'i7 biiiadd6': -0.07, 'i7 bviadd6': -0.07,
  'i°7 bvi7': -0.07, 'I biiø7': -0.07, 'i7 IIsus4': -0.07, 'i Vsus4': -0.07, 'I7 I': -0.08,
  'i°7 bVI': -0.08, 'I Iadd6': -0.08, 'iadd6 bIImaj7': -0.08, 'I+ IVmaj7': -0.08,
  'Imaj7 I7': -0.08, 'iø7 #IV7': -0.08, 'i7 i': -0.08, 'i7 ivadd6': -0.08, 'iø7 biii7': -0.08,
  'Imaj7 #iv°': -0.08, 'Imaj7 vi°': -0.08, 'i vii°7': -0.08, 'I7 V7sus': -0.08, 'I+ bII': -0.09,
  'I+ III': -0.09, 'I7sus IV': -0.09, 'iø7 bVI': -0.09, 'Iadd6 bVII': -0.09,
  'Iadd6 Vadd6': -0.09, 'Iadd6 iadd6': -0.09, 'i7 iadd6': -0.09, 'Imaj7 ii7': -0.09,
  'i° biii°': -0.09, 'I vii°7': -0.09, 'Imaj7 IV7sus': -0.09, 'I V7': -0.10, 'iø7 bVI7': -0.10,
  'i7 ii7': -0.10, 'iadd6 iv7': -0.10, 'I Isus4': -0.10, 'I7 bII': -0.11, 'I7 bIIImaj7': -0.11,
  'i7 Vmaj7': -0.11, 'i bVII7': -0.11, 'I7sus iv': -0.11, 'Imaj7 vi7': -0.11, 'i°7 i°7': -0.11,
  'I VIsus4': -0.11, 'i°7 bII': -0.12, 'i7 IVadd6': -0.12, 'i bIImaj7': -0.12,
  'I7 bVImaj7': -0.12, 'iadd6 bVImaj7': -0.12, 'I7sus ii': -0.12, 'imaj7 iadd6': -0.12,
  'I7sus iv7': -0.12, 'I7 v7': -0.12, 'I vii7': -0.12, 'I bvii°7': -0.12, 'I viø7': -0.12,
  'I7 Isus4': -0.12, 'i7 bIII7sus': -0.12, 'i V7sus': -0.12, 'I Vadd6': -0.13,
  'i bVIIadd6': -0.13, 'i bIIImaj7': -0.13, 'Isus4 I7': -0.13, 'i7 bIII7': -0.13,
  'Imaj7 V7': -0.13, 'i V7': -0.13, 'I iii': -0.13, 'I iv': -0.13, 'iø7 i7': -0.13,
  'Imaj7 imaj7': -0.13, 'I7 vmaj7': -0.13, 'I #iv°': -0.13, 'iø7 IV7sus': -0.13,
  'Imaj7 bIII': -0.14, 'I7 IV': -0.14, 'iø7 #IV': -0.14, 'I IVmaj7': -0.14, 'I VIImaj7': -0.14,
  'I7 bIII7': -0.14, 'i7 ii': -0.14, 'I bvii': -0.14, 'I vii°': -0.14, 'I7sus iø7': -0.14,
  'I7 II': -0.15, 'I7sus I7': -0.15, 'i7 vii': -0.15, 'I #ivø7': -0.15, 'i7 bVIIsus4': -0.15,
  'Imaj7 IImaj7': -0.16, 'Iadd6 I7': -0.16, 'I7 bii°': -0.16, 'I biii°': -0.16,
  'I #iv°7': -0.16, 'i #iv°7': -0.16, 'I7 IVsus4': -0.16, 'I7sus I': -0.17, 'iø7 IV': -0.17,
  'iadd6 bVI': -0.17, 'Iadd6 Iadd6': -0.17, 'i°7 bII7': -0.17, 'i7 II7': -0.17, 'I7 ii': -0.17,
  'i° bii7': -0.17, 'i iv7': -0.17, 'I iiiø7': -0.17, 'i VII+': -0.17, 'I7 IV7sus': -0.17,
  'imaj7 IV7': -0.18, 'i vii°': -0.18, 'Isus4 I': -0.19, 'i bII': -0.19, 'i IV7': -0.19,
  'I7sus i7': -0.19, 'i7 iv7': -0.19, 'i ii°': -0.19, 'i vi°': -0.19, 'Isus4 Isus4': -0.19,
  'I I': -0.20, 'Iadd6 IVadd6': -0.20, 'I bII7': -0.20, 'I ii': -0.20, 'I bVIIadd6': -0.21,
  'I v': -0.21, 'I7sus v7': -0.21, 'i IV': -0.22, 'I7 V7': -0.22, 'i I7sus': -0.22,
  'Iadd6 II7sus': -0.22, 'Imaj7 VI7sus': -0.22, 'iø7 bII': -0.23, 'Imaj7 Vmaj7': -0.23,
  'I7 bVIImaj7': -0.23, 'I i7': -0.23, 'I vi7': -0.23, 'iø7 bVII': -0.24, 'I I7': -0.24,
  'I IV7': -0.24, 'i7 v7': -0.24, 'i bVII': -0.25, 'i° IV7': -0.25, 'i°7 bVI7': -0.25,
  'I7sus ii7': -0.25, 'I+ iv7': -0.25, 'Imaj7 VII+': -0.25, 'Imaj7 IV': -0.26,
  'Imaj7 Vadd6': -0.26, 'i II': -0.27, 'i° bii': -0.27, 'I7 I7': -0.28, 'Imaj7 IVmaj7': -0.29,
  'i°7 bii': -0.29, 'i i7': -0.29, 'i v': -0.30, 'Imaj7 iv7': -0.30, 'I v7': -0.31,
  'I7 bvii7': -0.31, 'i7 iø7': -0.31, 'i° bII': -0.32, 'I Imaj7': -0.32, 'I #IV7': -0.33,
  'Isus4 i': -0.34, 'i7 bIIImaj7': -0.35, 'i bvii': -0.37, 'I7sus IVmaj7': -0.38,
  'i7 i7': -0.38, 'I7 I7sus': -0.38, 'i7 II7sus': -0.39, 'Imaj7 vi': -0.40, 'i7 IV': -0.42,
  'I7 V': -0.42, 'i7 IV7sus': -0.46]).
style_weights(pop, after, [
  'I7sus IVmaj7': 0.45, 'i IV7': 0.45, 'i bVII7': 0.44, 'I7 IV7sus': 0.43, 'i7 II7sus': 0.38,
  'i7 IV7sus': 0.38, 'i IV': 0.36, 'I bVII7': 0.33, 'Imaj7 iv7': 0.32, 'i VII+': 0.32,
  'Isus4 I7': 0.30, 'I iv7': 0.30, 'I i°': 0.29, 'I Isus4': 0.29, 'i I7sus': 0.29,
  'I7 II': 0.28, 'I7 bIII7': 0.28, 'I ii': 0.28, 'I7sus ii7': 0.28, 'I vii7': 0.28,
  'I+ iv7': 0.26, 'Imaj7 VII+': 0.26, 'I7sus I': 0.25, 'Imaj7 VII7': 0.25, 'I7sus IV': 0.24,
  'iadd6 bVI': 0.24, 'I bVIIadd6': 0.24, 'Imaj7 IVmaj7': 0.24, 'i7 bIII7': 0.24, 'i7 i': 0.24,
  'Imaj7 VI7sus': 0.24, 'i7 bIIImaj7': 0.23, 'I7 II7': 0.23, 'I v7': 0.23, 'Iadd6 II7sus': 0.23,
  'I VI': 0.22, 'Iadd6 Iadd6': 0.22, 'I7 VI7': 0.22, 'I bii°': 0.22, 'i7 iø7': 0.22,
  'Iadd6 II': 0.21, 'iadd6 bVImaj7': 0.21, 'Imaj7 I7': 0.21, 'i7 ii7': 0.21, 'I7sus iv7': 0.21,
  'Imaj7 Vmaj7': 0.20, 'i7 II7': 0.20, 'i7 i7': 0.20, 'I7 v7': 0.20, 'i° vii7': 0.20,
  'i° I': 0.19, 'I7 bVI': 0.19, 'Iadd6 IVadd6': 0.19, 'Imaj7 Vadd6': 0.19, 'I7 bIIImaj7': 0.19,
  'I7 I7': 0.19, 'i i7': 0.19, 'i7 bvii7': 0.19, 'I7 bIII': 0.18, 'Imaj7 Iadd6': 0.18,
  'imaj7 IV7': 0.18, 'Imaj7 imaj7': 0.18, 'I biii°': 0.18, 'Imaj7 bIII': 0.17, 'I+ III': 0.17,
  'iadd6 V': 0.17, 'i° VII': 0.17, 'I IVadd6': 0.17, 'Imaj7 IImaj7': 0.17, 'I7 V7': 0.17,
  'I VI7': 0.17, 'Imaj7 vi': 0.17, 'i° vii': 0.17, 'Iadd6 iadd6': 0.17, 'i7 bVIIsus4': 0.17,
  'i7 bIII7sus': 0.17, 'I II': 0.16, 'i7 bVI': 0.16, 'I7 bVImaj7': 0.16, 'I II7': 0.16,
  'i7 ii': 0.16, 'I7sus ii': 0.16, 'i7 iadd6': 0.16, 'I7 iv7': 0.16, 'I7 bvii7': 0.16,
  'I biii°7': 0.16, 'I7 bVIImaj7': 0.15, 'i iv': 0.15, 'i7 vii': 0.15, 'I7 vi7': 0.15,
  'i° biii°': 0.15, 'Imaj7 vi°': 0.15, 'i V+': 0.15, 'I5 Isus4': 0.15, 'I+ bIII': 0.14,
  'Imaj7 V': 0.14, 'i bVIIadd6': 0.14, 'Isus4 II7': 0.14, 'i7 v': 0.14, 'iø7 i7': 0.14,
  'Imaj7 ii7': 0.14, 'iadd6 iv7': 0.14, 'I7 vmaj7': 0.14, 'i° bii°': 0.14, 'Iadd6 vii°7': 0.14,
  'I? II?': 0.14, 'I5 IV': 0.13, 'I? IV': 0.13, 'Iadd6 V': 0.13, 'I Imaj7': 0.13,
  'i7 Vmaj7': 0.13, 'i bvi': 0.13, 'i7 biiiadd6': 0.13, 'I ivadd6': 0.13, 'i° ii7': 0.13,
  'iø7 i°': 0.13, 'Iadd6 bvi°7': 0.13, 'i7 IIsus4': 0.13, 'i7 bIII': 0.12, 'i°7 VI': 0.12,
  'i7 bVII': 0.12, 'i°7 bVII': 0.12, 'i7 IVadd6': 0.12, 'i bvii7': 0.12, 'Imaj7 vii7': 0.12,
  'I IVsus2': 0.12, 'I VIsus4': 0.12, 'I7 bVIIsus4': 0.12, 'Imaj7 IV7sus': 0.12, 'I? IV?': 0.12,
  'I+ bII': 0.11, 'I+ IVmaj7': 0.11, 'I7 bII7': 0.11, 'I iii': 0.11, 'imaj7 iadd6': 0.11,
  'i7 biii7': 0.11, 'I7 Isus4': 0.11, 'Isus2 IIsus4': 0.11, 'i° V': 0.10, 'I7sus VI': 0.10,
  'iø7 bVII': 0.10, 'I+ VII': 0.10, 'i7 bVIIadd6': 0.10, 'I7 bIImaj7': 0.10,
  'iadd6 Vmaj7': 0.10, 'Isus4 bVIImaj7': 0.10, 'I VIImaj7': 0.10, 'I+ I7': 0.10,
  'i7 bII7': 0.10, 'I iiiadd6': 0.10, 'i7 ivadd6': 0.10, 'i° bii7': 0.10, 'I+ bii7': 0.10,
  'I vi°': 0.10, 'I I7sus': 0.10, 'I5 I5': 0.10, 'Imaj7 IV': 0.09, 'iadd6 bIImaj7': 0.09,
  'Imaj7 bVImaj7': 0.09, 'iø7 VIImaj7': 0.09, 'i I7': 0.09, 'i7 bviadd6': 0.09,
  'i°7 bvi7': 0.09, 'Iadd6 bii°7': 0.09, 'i°7 iiø7': 0.09, 'iadd6 viø7': 0.09, 'I Isus2': 0.09,
  'i° bVIsus4': 0.09, 'I5 II5': 0.09, 'I? bVII?': 0.09, 'i bVImaj7': 0.08,
  'Iadd6 bVIImaj7': 0.08, 'i bVI7': 0.08, 'Isus4 ii': 0.08, 'Imaj7 iii': 0.08, 'I7 iii7': 0.08,
  'iadd6 v7': 0.08, 'Iadd6 vi7': 0.08, 'I7 i°7': 0.08, 'i°7 i°7': 0.08, 'I vii°7': 0.08,
  'iø7 IV7sus': 0.08, 'I7 V7sus': 0.08, 'Imaj7 VII7sus': 0.08, 'i°7 I5': 0.08, 'I5 V5': 0.08,
  'i7 bII': 0.07, 'i°7 V': 0.07, 'i7 Iadd6': 0.07, 'Iadd6 #IVadd6': 0.07, 'Imaj7 bVI7': 0.07,
  'I7 bVII7': 0.07, 'I5 i': 0.07, 'I+ iv': 0.07, 'I7 v': 0.07, 'Imaj7 biiiadd6': 0.07,
  'iadd6 i7': 0.07, 'Iadd6 iii7': 0.07, 'i° bvi7': 0.07, 'Iadd6 vii7': 0.07, 'i vii7': 0.07,
  'iadd6 imaj7': 0.07, 'Imaj7 viiø7': 0.07, 'I7 VI+': 0.07, 'Isus2 Isus4': 0.07,
  'Iadd6 IIsus4': 0.07, 'Imaj7 III7sus': 0.07, 'I7 #IV5': 0.07, 'i V5': 0.07, 'I? VII?': 0.07,
  'imaj7 V': 0.06, 'Iadd6 bVII': 0.06, 'Isus4 bVII': 0.06, 'Iadd6 Vadd6': 0.06,
  'I7 bVIadd6': 0.06, 'I7 bVIIadd6': 0.06, 'i° IImaj7': 0.06, 'Imaj7 bVIImaj7': 0.06,
  'I7 VIImaj7': 0.06, 'I5 I7': 0.06, 'I5 #IV7': 0.06, 'iø7 bVII7': 0.06, 'Imaj7 iadd6': 0.06,
  'I viadd6': 0.06, 'Imaj7 i7': 0.06, 'I iii7': 0.06, 'i7 iv7': 0.06, 'i7 bvi7': 0.06,
  'i i°': 0.06, 'I ii°': 0.06, 'i iii°': 0.06, 'Isus4 viø7': 0.06, 'Imaj7 II7sus': 0.06,
  'iadd6 bVII7sus': 0.06, 'i° III': 0.05, 'I? bVI': 0.05, 'I Iadd6': 0.05, 'i7 bIIIadd6': 0.05,
  'I5 bVIIadd6': 0.05, 'I7sus bVImaj7': 0.05, 'i7 bVIImaj7': 0.05, 'i°7 I7': 0.05,
  'I7sus bII7': 0.05, 'I7sus bVII7': 0.05, 'i bii': 0.05, 'i iii': 0.05, 'I5 iv': 0.05,
  'I7 ii7': 0.05, 'i vii°': 0.05, 'i7 iiø7': 0.05, 'I iiiø7': 0.05, 'Imaj7 #ivø7': 0.05,
  'I bVIIsus4': 0.05, 'I II7sus': 0.05, 'I7 II7sus': 0.05, 'I VII7sus': 0.05, 'I7 I5': 0.05,
  'I5 IV5': 0.05, 'I V7': 0.04, 'i7 V7': 0.04, 'I bvii': 0.04, 'I7sus ivadd6': 0.04,
  'Imaj7 vadd6': 0.04, 'Iadd6 biii°': 0.04, 'iø7 bvii°7': 0.04, 'I VIIsus4': 0.04,
  'I III5': 0.04, 'I? bIII?': 0.04, 'Isus4 bIII': 0.03, 'I bIIIadd6': 0.03,
  'Imaj7 VIIadd6': 0.03, 'I7sus IV7': 0.03, 'I v': 0.03, 'Iadd6 iv7': 0.03, 'I7 iii°': 0.03,
  'I i°7': 0.03, 'i7 vi°7': 0.03, 'i iø7': 0.03, 'I VI7sus': 0.03, 'i°7 I': -0.03,
  'i bVII': -0.03, 'i VII': -0.03, 'i V7': -0.03, 'i VI7': -0.03, 'I iiadd6': -0.03,
  'Imaj7 viiadd6': -0.03, 'Iadd6 ii7': -0.03, 'iadd6 ii7': -0.03, 'i imaj7': -0.03,
  'I7 bII7sus': -0.03, 'I7 bVII': -0.04, 'Imaj7 IVadd6': -0.04, 'I7sus #IVmaj7': -0.04,
  'I Vmaj7': -0.04, 'Isus4 Vmaj7': -0.04, 'iadd6 bVIImaj7': -0.04, 'iaug6 bII7': -0.04,
  'iø7 IV7': -0.04, 'Isus4 IV7': -0.04, 'Iadd6 V7': -0.04, 'Iadd6 bVII7': -0.04,
  'Imaj7 bVII7': -0.04, 'I7sus VII7': -0.04, 'iø7 iv': -0.04, 'I7 biiiadd6': -0.04,
  'Imaj7 biii7': -0.04, 'i vi7': -0.04, 'Iadd6 biii°7': -0.04, 'i7 vii°7': -0.04,
  'iø7 iø7': -0.04, 'I V+': -0.04, 'I7 Isus2': -0.04, 'Imaj7 V7sus': -0.04, 'i7 V7sus': -0.04,
  'Iadd6 VII7sus': -0.04, 'Isus4 I': -0.05, 'Isus4 bII': -0.05, 'I7 IV': -0.05,
  'I7 Iadd6': -0.05, 'I IImaj7': -0.05, 'iadd6 bVI7': -0.05, 'i7 bVI7': -0.05,
  'i°7 VII7': -0.05, 'iø7 VII7': -0.05, 'Isus4 iv': -0.05, 'Imaj7 ivadd6': -0.05,
  'I7 vadd6': -0.05, 'Isus4 v7': -0.05, 'I7sus bvii7': -0.05, 'Imaj7 i°': -0.05,
  'i7 bii°': -0.05, 'I iii°7': -0.05, 'I7 I+': -0.05, 'i7 Isus4': -0.05, 'i7 IVsus4': -0.05,
  'Imaj7 I7sus': -0.05, 'i7 bII7sus': -0.05, 'I7 V': -0.06, 'i VI': -0.06,
  'Iadd6 bIIadd6': -0.06, 'I7 bIIadd6': -0.06, 'i bIIIadd6': -0.06, 'I Vadd6': -0.06,
  'i bIII7': -0.06, 'Isus4 V7': -0.06, 'Iadd6 bVI7': -0.06, 'i° biii': -0.06,
  'iadd6 iii': -0.06, 'i°7 #iv': -0.06, 'i v': -0.06, 'Imaj7 vii': -0.06, 'I bvii7': -0.06,
  'i°7 vii7': -0.06, 'Isus4 iimaj7': -0.06, 'I viiø7': -0.06, 'Imaj7 IIsus4': -0.06,
  'imaj7 bVIIsus4': -0.06, 'I7sus I7sus': -0.06, 'i II7sus': -0.06, 'Imaj7 bVII7sus': -0.06,
  'I bII': -0.07, 'I IVmaj7': -0.07, 'I7 VImaj7': -0.07, 'Iadd6 bII7': -0.07, 'i° #IV7': -0.07,
  'Imaj7 i': -0.07, 'I7 ii': -0.07, 'i biii': -0.07, 'i7 bvii': -0.07, 'I bviiadd6': -0.07,
  'Iadd6 v7': -0.07, 'I vi7': -0.07, 'i7 vmaj7': -0.07, 'I7 v°': -0.07, 'i iii°7': -0.07,
  'i vi°7': -0.07, 'I7 iø7': -0.07, 'I vø7': -0.07, 'I viø7': -0.07, 'i°7 bIIsus4': -0.07,
  'I7sus IV7sus': -0.07, 'I bviiaug6': -0.07, 'i°7 bVI': -0.08, 'i Vadd6': -0.08,
  'Imaj7 #IVmaj7': -0.08, 'i Vmaj7': -0.08, 'Isus4 bVImaj7': -0.08, 'I bIII7': -0.08,
  'I iadd6': -0.08, 'I7 i7': -0.08, 'I7 bii°': -0.08, 'I bvi°': -0.08, 'I #ivø7': -0.08,
  'I7sus IVsus4': -0.08, 'I7sus VII7sus': -0.08, 'I I?': -0.08, 'I7sus II': -0.09,
  'I VII': -0.09, 'I7sus Iadd6': -0.09, 'I7 Vmaj7': -0.09, 'Iadd6 II7': -0.09,
  'Imaj7 bIII7': -0.09, 'i° bii': -0.09, 'Imaj7 ii': -0.09, 'i° iv': -0.09, 'i vi': -0.09,
  'imaj7 i7': -0.09, 'i°7 bii7': -0.09, 'Imaj7 viimaj7': -0.09, 'I I+': -0.09, 'i7 IV': -0.10,
  'Imaj7 #IV': -0.10, 'Isus2 I7': -0.10, 'Imaj7 III7': -0.10, 'I IV7': -0.10, 'i7 #IV7': -0.10,
  'iø7 bvii': -0.10, 'i ii7': -0.10, 'i7 vii7': -0.10, 'I iii°': -0.10, 'I7 #iv°': -0.10,
  'I #iv°7': -0.10, 'I V7sus': -0.10, 'I #ivaug6': -0.10, 'Iadd6 IV': -0.11, 'i bVI': -0.11,
  'i7 bIImaj7': -0.11, 'I? I7': -0.11, 'Imaj7 #IV7': -0.11, 'iaug6 #iv': -0.11,
  'Imaj7 biiø7': -0.11, 'I7 viø7': -0.11, 'i7 bVII7sus': -0.11, 'I7 III': -0.12,
  'I+ Iadd6': -0.12, 'Imaj7 bIIImaj7': -0.12, 'I7sus I7': -0.12, 'i° bII7': -0.12,
  'I7 #IV7': -0.12, 'iadd6 V7': -0.12, 'i i': -0.12, 'i° bvii': -0.12, 'i7 #iv7': -0.12,
  'i7 vi7': -0.12, 'I bvi°7': -0.12, 'I7 IV5': -0.12, 'i II': -0.13, 'I IV': -0.13,
  'i° IV': -0.13, 'i° #IV': -0.13, 'iø7 #IV': -0.13, 'iaug6 #IV': -0.13, 'Imaj7 VI': -0.13,
  'I bVII': -0.13, 'I IIadd6': -0.13, 'I7 VIIadd6': -0.13, 'i Imaj7': -0.13,
  'Imaj7 bIImaj7': -0.13, 'i°7 bII7': -0.13, 'I+ vi': -0.13, 'i7 bii7': -0.13, 'I bii°7': -0.13,
  'i Isus4': -0.13, 'I7 VII7sus': -0.13, 'i #ivaug6': -0.13, 'i°7 #IV': -0.14,
  'I #IVmaj7': -0.14, 'i7 #IVmaj7': -0.14, 'iadd6 II7': -0.14, 'imaj7 i': -0.14,
  'Imaj7 viadd6': -0.14, 'Imaj7 bii°7': -0.14, 'i vii°7': -0.14, 'i iiø7': -0.14,
  'I bII7': -0.15, 'i°7 #IV7': -0.15, 'i ii': -0.15, 'I? I': -0.16, 'iø7 bII': -0.16,
  'i7 bVII7': -0.16, 'i7 iv': -0.16, 'I7 iii°7': -0.16, 'I7sus VI7sus': -0.16, 'I i7': -0.17,
  'i7 iii7': -0.17, 'Imaj7 #IV7sus': -0.17, 'i7 II': -0.18, 'I7 IIadd6': -0.18,
  'Iadd6 III7': -0.18, 'i vi°': -0.18, 'i7 vi°': -0.18, 'I7 I': -0.19, 'i7 V': -0.19,
  'I7sus bIII7sus': -0.19, 'I I': -0.20, 'I7 #IV': -0.20, 'i V': -0.20, 'i° VI': -0.20,
  'I bIImaj7': -0.20, 'I I7': -0.20, 'i° bVI7': -0.20, 'Iadd6 I+': -0.20, 'Iadd6 V7sus': -0.20,
  'iaug6 bII': -0.21, 'I7 Vadd6': -0.21, 'i II7': -0.21, 'i VII7': -0.21, 'I7 iv': -0.22,
  'i iv7': -0.22, 'Imaj7 #iv7': -0.22, 'I7 #iv7': -0.22, 'Imaj7 v7': -0.22, 'I Vsus4': -0.22,
  'I+ I': -0.23, 'Imaj7 II': -0.23, 'I7 VII': -0.23, 'Imaj7 VImaj7': -0.23, 'I VII7': -0.23,
  'Imaj7 bii7': -0.23, 'i7 I7': -0.24, 'I bVI7': -0.24, 'i°7 bVI7': -0.24,
  'I7sus bVII7sus': -0.24, 'Imaj7 II7': -0.25, 'Imaj7 VI7': -0.25, 'Isus4 i': -0.25,
  'Imaj7 iv': -0.25, 'I7 bii°7': -0.25, 'I7sus V7sus': -0.25, 'i° bVI': -0.26,
  'I bVImaj7': -0.26, 'Imaj7 VIImaj7': -0.26, 'iø7 IV': -0.27, 'I bVI': -0.27, 'i #iv°7': -0.27,
  'i Vsus4': -0.27, 'I7 vii7': -0.28, 'I7 ivadd6': -0.29, 'I+ IV': -0.30, 'I7 IVadd6': -0.31,
  'iadd6 IV7': -0.31, 'i iadd6': -0.31, 'I iv': -0.32, 'Imaj7 I': -0.33, 'I #IV7': -0.33,
  'I7 bvii': -0.34, 'I7 I7sus': -0.34, 'I7 vi': -0.35, 'I5 I': -0.36, 'I #IV': -0.38,
  'i I': -0.39, 'i ii°': -0.39, 'i7 IV7': -0.41, 'i7 VII7': -0.41, 'Iadd6 I': -0.42,
  'I7 bII': -0.42, 'I #iv°': -0.48, 'i°7 bii': -0.51, 'i° bII': -0.52, 'I ii7': -0.56,
  'I vii°': -0.61, 'I7 IVsus4': -0.62]).
style_weights(blues, after, [
  'I7 V': 0.37, 'I i7': 0.26, 'I7 I7sus': 0.26, 'i7 V': 0.25, 'I bII7': 0.24, 'I IV7': 0.24,
  'I #IV7': 0.23, 'I I': 0.22, 'I7 bII': 0.22, 'i7 v7': 0.22, 'I7 bii°': 0.20, 'i v': 0.19,
  'I vi7': 0.19, 'i7 iv7': 0.17, 'I7 bvii': 0.16, 'i° #IV': 0.13, 'I I7': 0.13,
  'i°7 #IV7': 0.12, 'I7 VII': 0.11, 'I7sus I7': 0.11, 'I7 V7': 0.11, 'i° bii7': 0.11,
  'i7 bVI7': 0.10, 'i iv': 0.10, 'I bii°': 0.10, 'I biiø7': 0.09, 'i bIII': 0.08,
  'iø7 #IV': 0.08, 'Iadd6 I7': 0.08, 'I7 bVII7': 0.05, 'I i': 0.05, 'imaj7 i7': 0.05,
  'i imaj7': 0.05, 'I7 bii°7': 0.04, 'I bVI7': 0.03, 'i° bII': -0.03, 'I Imaj7': -0.03,
  'I iii7': -0.03, 'I7 VII7sus': -0.03, 'i° bII7': -0.04, 'i° V7': -0.04, 'i°7 bVI7': -0.04,
  'Iadd6 VII7': -0.04, 'i° bii': -0.04, 'i7 iadd6': -0.04, 'I #iv°7': -0.04, 'i iiø7': -0.04,
  'i7 viø7': -0.04, 'I V': -0.05, 'i7 bVI': -0.05, 'Imaj7 bII7': -0.05, 'I7 bIII7': -0.05,
  'I7 IV7': -0.05, 'iø7 VII7': -0.05, 'i ii': -0.05, 'I7 ivadd6': -0.05, 'I7 iv7': -0.05,
  'I7 I?': -0.05, 'i°7 bII': -0.06, 'I7sus IV': -0.06, 'I7 bVI': -0.06, 'i VI7': -0.06,
  'i7 bIII': -0.07, 'I7 Vadd6': -0.07, 'I? I7': -0.07, 'I7 bii7': -0.07, 'I biii°7': -0.07,
  'I I+': -0.07, 'I7 Vmaj7': -0.08, 'Imaj7 I7': -0.08, 'i°7 bII7': -0.08, 'I VI7': -0.08,
  'Imaj7 VI7': -0.08, 'i bvii': -0.08, 'I7 Isus4': -0.08, 'I7 bVIIsus4': -0.08,
  'i7 IV7sus': -0.08, 'i°7 bii': -0.09, 'i7 bIII7': -0.10, 'I v7': -0.10,
  'I7sus bVII7sus': -0.10, 'I7 VIImaj7': -0.11, 'I7 bVI7': -0.11, 'I7 vi': -0.11,
  'I7sus V7sus': -0.11, 'I V7': -0.12, 'Iadd6 VI7': -0.12, 'I vii': -0.12, 'I i°': -0.12,
  'I VI': -0.13, 'I7 II': -0.14, 'i II': -0.14, 'I7 I7': -0.14, 'i7 bII7': -0.14,
  'i7 VII7': -0.14, 'i7 iv': -0.14, 'i7 ii7': -0.14, 'I7 III': -0.15, 'Imaj7 VII7': -0.15,
  'i7 bvii7': -0.15, 'I III': -0.16, 'I bVI': -0.16, 'i7 I7': -0.16, 'Isus4 I7': -0.16,
  'i7 bVII7': -0.16, 'I7 iii': -0.16, 'i7 bVII': -0.17, 'i i7': -0.17, 'i iv7': -0.17,
  'i V': -0.18, 'I7 bII7': -0.18, 'Iadd6 IV7': -0.18, 'Iadd6 V7': -0.18, 'i v7': -0.18,
  'i bIII7': -0.19, 'I bII': -0.20, 'I7 VII7': -0.20, 'i°7 #IV': -0.21, 'I7 ii': -0.21,
  'I7 vii7': -0.21, 'I VII': -0.22, 'i7 II7': -0.22, 'I bVII7': -0.22, 'Isus4 I': -0.23,
  'I bIII': -0.23, 'I7 #IV7': -0.23, 'i7 i7': -0.23, 'i bII': -0.24, 'I7 v': -0.24,
  'i I7': -0.25, 'I7 II7': -0.25, 'I7 IV7sus': -0.25, 'I7 bIII': -0.26, 'Imaj7 IV7': -0.26,
  'I7 VI7': -0.26, 'i7 IV': -0.27, 'I v': -0.27, 'I7 iii7': -0.27, 'I7 IV': -0.28,
  'i7 IV7': -0.28, 'I7 vi7': -0.28, 'I7 iv': -0.29, 'I ii7': -0.29, 'I iii': -0.31,
  'i bVII7': -0.32, 'I vi': -0.32, 'I7 i7': -0.33, 'i7 V7': -0.34, 'i bVI7': -0.37,
  'I7 IVadd6': -0.42, 'i i': -0.42, 'I7 ii7': -0.42, 'I IV': -0.43, 'i bVI': -0.44,
  'I7 v7': -0.44, 'I7 IVmaj7': -0.50, 'i bVII': -0.53, 'I iv': -0.53, 'i II7': -0.56,
  'I II': -0.63, 'iø7 IV7': -0.63, 'I bVII': -0.68, 'I ii': -0.69, 'I II7': -1.04,
  'i IV7': -1.07]).
style_weights(classical, after, [
  'i°7 bii': 0.74, 'I vii°': 0.73, 'i° bII': 0.72, 'I ii7': 0.68, 'I7 IVsus4': 0.62,
  'I #iv°': 0.58, 'i ii°': 0.56, 'i7 IV': 0.53, 'Isus4 i': 0.49, 'I7 iv': 0.49, 'i iv7': 0.47,
  'i°7 bVI7': 0.46, 'I iv': 0.46, 'iø7 IV': 0.44, 'I5 I': 0.41, 'i #iv°7': 0.41,
  'iø7 bII': 0.39, 'I #IV7': 0.37, 'i° bii': 0.37, 'i°7 bII7': 0.36, 'i vi°': 0.36,
  'I #iv°7': 0.36, 'i Vsus4': 0.36, 'Iadd6 I': 0.35, 'I7 IV': 0.34, 'i7 II': 0.33,
  'I7 ii': 0.33, 'i II': 0.32, 'i° bVI': 0.31, 'I Vsus4': 0.31, 'I IVmaj7': 0.30, 'I7 I': 0.29,
  'I7 bII': 0.29, 'i I': 0.28, 'i° bVI7': 0.28, 'iaug6 bII': 0.27, 'i vii°7': 0.27,
  'I Vadd6': 0.26, 'i° IV7': 0.26, 'I #ivø7': 0.26, 'I7sus v7': 0.25, 'I7 iii°7': 0.25,
  'I? I': 0.24, 'i7 I7': 0.24, 'i7 i7': 0.24, 'i7 vi°': 0.24, 'Isus4 I': 0.23, 'i° IV': 0.23,
  'I? I7': 0.22, 'Imaj7 vi7': 0.22, 'I viø7': 0.22, 'Imaj7 II': 0.21, 'i°7 bVI': 0.21,
  'i bVII': 0.21, 'i #ivaug6': 0.21, 'i bVI': 0.20, 'I7 I7': 0.20, 'i7 bVII7': 0.20,
  'i bvii': 0.20, 'I iii°': 0.20, 'i7 IV7sus': 0.20, 'i V7sus': 0.20, 'i bII': 0.19,
  'Iadd6 IV': 0.19, 'I I7': 0.19, 'Isus4 V7': 0.19, 'imaj7 i': 0.19, 'iaug6 #iv': 0.19,
  'iø7 #IV': 0.18, 'I IIadd6': 0.18, 'Imaj7 IVmaj7': 0.18, 'Imaj7 II7': 0.18, 'I7 ii7': 0.18,
  'I vi7': 0.18, 'Isus4 Isus4': 0.18, 'iaug6 #IV': 0.17, 'I7 bVII': 0.17, 'I7 Iadd6': 0.17,
  'Isus2 I7': 0.17, 'iø7 bVI7': 0.17, 'i7 iv': 0.17, 'I7 vi': 0.17, 'I7 bvii7': 0.17,
  'I vø7': 0.17, 'I Imaj7': 0.16, 'Imaj7 V7': 0.16, 'i V7': 0.16, 'i° bvii': 0.16,
  'I7 #iv°': 0.16, 'I iii°7': 0.16, 'iø7 iø7': 0.16, 'i V': 0.15, 'I7 VII': 0.15,
  'i7 bIIImaj7': 0.15, 'iø7 #IV7': 0.15, 'I+ vi': 0.15, 'I7 IV5': 0.15, 'I #ivaug6': 0.15,
  'Imaj7 I': 0.14, 'Imaj7 vi': 0.14, 'I bvii7': 0.14, 'i Isus4': 0.14, 'i°7 bII': 0.13,
  'i7 IV7': 0.13, 'I7 #IV7': 0.13, 'i°7 #iv': 0.13, 'I7sus i7': 0.13, 'i iii°7': 0.13,
  'i7 iø7': 0.13, 'I7sus IVsus4': 0.13, 'I IV': 0.12, 'iø7 bVI': 0.12, 'Imaj7 IVadd6': 0.12,
  'i°7 bIIsus4': 0.12, 'I7sus I7sus': 0.12, 'I7 III': 0.11, 'I V7': 0.11, 'I bVI7': 0.11,
  'iaug6 bVI7': 0.11, 'i ii': 0.11, 'i° iv': 0.11, 'i ii7': 0.11, 'Isus4 v7': 0.11,
  'I bvi°': 0.11, 'Imaj7 IIsus4': 0.11, 'I bviiaug6': 0.11, 'I I?': 0.11, 'I7 I?': 0.11,
  'I7 VI': 0.10, 'I II7': 0.10, 'Iadd6 V7': 0.10, 'i VI7': 0.10, 'iø7 iv': 0.10,
  'i7 bvii': 0.10, 'iø7 iv7': 0.10, 'I bvii°7': 0.10, 'i ivø7': 0.10, 'i bviø7': 0.10,
  'I viiø7': 0.10, 'I7 Isus2': 0.10, 'i7 Isus4': 0.10, 'i bIIImaj7': 0.09, 'I7 bVIImaj7': 0.09,
  'I7sus I7': 0.09, 'iaug6 bII7': 0.09, 'i° i°': 0.09, 'I7 bii°7': 0.09, 'I iiiø7': 0.09,
  'I V7sus': 0.09, 'i bIImaj7': 0.08, 'i II7': 0.08, 'I7sus iv': 0.08, 'I7 #iv': 0.08,
  'I v': 0.08, 'I5 ii7': 0.08, 'I7 vi°7': 0.08, 'I7 iø7': 0.08, 'I7sus iø7': 0.08,
  'I7 iiiø7': 0.08, 'i7 IVsus4': 0.08, 'I7 I7sus': 0.08, 'Isus4 bII': 0.07, 'Imaj7 IV': 0.07,
  'Imaj7 Vmaj7': 0.07, 'Isus4 Vmaj7': 0.07, 'i VII7': 0.07, 'iadd6 i': 0.07, 'I biii': 0.07,
  'i° biii': 0.07, 'Isus4 iv': 0.07, 'iø7 bVII': 0.06, 'Iadd6 IVmaj7': 0.06, 'Iadd6 I7': 0.06,
  'i7 II7': 0.06, 'Imaj7 vii': 0.06, 'i i7': 0.06, 'I ivmaj7': 0.06, 'i7 iii°7': 0.06,
  'Imaj7 #iv°7': 0.06, 'iadd6 viiø7': 0.06, 'Iadd6 VII7sus': 0.06, 'Imaj7 #IV': 0.05,
  'iø7 bIImaj7': 0.05, 'iø7 II7': 0.05, 'Isus4 IV7': 0.05, 'Isus4 bVI7': 0.05, 'iø7 bvii': 0.05,
  'Imaj7 #iv°': 0.05, 'I vi°7': 0.05, 'iø7 vi°7': 0.05, 'i° iø7': 0.05, 'I iiø7': 0.05,
  'I ivø7': 0.05, 'i°7 bviø7': 0.05, 'I V5': 0.05, 'i°7 iaug6': 0.05, 'I+ IV': 0.04,
  'I7 #IV': 0.04, 'Imaj7 Vadd6': 0.04, 'I7 Imaj7': 0.04, 'I bIII7': 0.04, 'I v7': 0.04,
  'i vii°': 0.04, 'I7 bvi°7': 0.04, 'I I+': 0.04, 'I bVI+': 0.04, 'i II7sus': 0.04,
  'i°7 IV7': 0.03, 'I7 bii': 0.03, 'I iii': 0.03, 'I7 IV+': 0.03, 'Imaj7 Isus4': 0.03,
  'I7 IIsus4': 0.03, 'i°7 bII7sus': 0.03, 'iaug6 iaug6': 0.03, 'I biiaug6': 0.03,
  'Isus4 bVII': -0.03, 'i bIIadd6': -0.03, 'I7 bIIImaj7': -0.03, 'I+ I7': -0.03,
  'iadd6 V7': -0.03, 'I vii': -0.03, 'iadd6 i7': -0.03, 'I7 bii°': -0.03, 'i vi°7': -0.03,
  'Isus4 IIsus4': -0.03, 'i° III': -0.04, 'i° V': -0.04, 'i7 bVImaj7': -0.04,
  'Imaj7 bVIImaj7': -0.04, 'i v': -0.04, 'i7 v': -0.04, 'Imaj7 iadd6': -0.04, 'I7 i7': -0.04,
  'i° bii7': -0.04, 'Imaj7 ii7': -0.04, 'i° biii°': -0.04, 'Imaj7 vi°': -0.04, 'i° vii°': -0.04,
  'iø7 bvii°7': -0.04, 'i iø7': -0.04, 'I bIII7sus': -0.04, 'I? bVII?': -0.04,
  'iadd6 II': -0.05, 'I+ III': -0.05, 'i°7 #IV': -0.05, 'Imaj7 V': -0.05, 'i I7': -0.05,
  'imaj7 I7': -0.05, 'Iadd6 IV7': -0.05, 'iø7 VII7': -0.05, 'Isus4 ii': -0.05, 'I5 iv': -0.05,
  'Iadd6 iadd6': -0.05, 'i biiiadd6': -0.05, 'I iiiadd6': -0.05, 'iadd6 vii7': -0.05,
  'Imaj7 imaj7': -0.05, 'I7 i°7': -0.05, 'I V+': -0.05, 'i7 IIsus4': -0.05, 'i I7sus': -0.05,
  'I? IV?': -0.05, 'I? IV': -0.06, 'I bVI': -0.06, 'i°7 VI': -0.06, 'I+ VII': -0.06,
  'i° bII7': -0.06, 'I III7': -0.06, 'Imaj7 III7': -0.06, 'iø7 bVII7': -0.06, 'i7 VII7': -0.06,
  'I ii': -0.06, 'Iadd6 vi': -0.06, 'i i°': -0.06, 'I IVsus2': -0.06, 'Imaj7 V7sus': -0.06,
  'i V5': -0.06, 'iadd6 V': -0.07, 'i°7 V': -0.07, 'iadd6 bVImaj7': -0.07, 'i° I7': -0.07,
  'imaj7 i7': -0.07, 'i7 vii7': -0.07, 'i7 imaj7': -0.07, 'Iadd6 bii°7': -0.07,
  'i°7 biii°7': -0.07, 'i°7 iiø7': -0.07, 'I Isus2': -0.07, 'Isus2 Isus4': -0.07,
  'Imaj7 VII7sus': -0.07, 'iadd6 bVI': -0.08, 'i° VI': -0.08, 'I bIIIadd6': -0.08,
  'I7 bIImaj7': -0.08, 'i°7 I7': -0.08, 'Isus4 I7': -0.08, 'Iadd6 II7': -0.08, 'I7 IV7': -0.08,
  'i7 bVI7': -0.08, 'i° vii': -0.08, 'I+ bii7': -0.08, 'i7 biii7': -0.08, 'i°7 #iv7': -0.08,
  'i°7 vii7': -0.08, 'I v°': -0.08, 'I vi°': -0.08, 'i7 bii°7': -0.08, 'I bVIIsus4': -0.08,
  'I VI7sus': -0.08, 'I bIII': -0.09, 'i°7 bVII': -0.09, 'Isus4 II7': -0.09, 'Imaj7 IV7': -0.09,
  'i i': -0.09, 'i biii': -0.09, 'i° ii7': -0.09, 'I bii°7': -0.09, 'i°7 vii°7': -0.09,
  'i° bVIsus4': -0.09, 'I VIIsus4': -0.09, 'I? II?': -0.09, 'I7sus I': -0.10, 'i7 bIII': -0.10,
  'I5 IV': -0.10, 'i IV7': -0.10, 'i bVI7': -0.10, 'I7 vii7': -0.10, 'Isus4 bVIIsus4': -0.10,
  'I7sus IV': -0.11, 'I V': -0.11, 'I7sus IVmaj7': -0.11, 'iø7 VIImaj7': -0.11,
  'i imaj7': -0.11, 'Iadd6 vii°7': -0.11, 'Isus2 IIsus4': -0.11, 'I IVsus4': -0.11,
  'Iadd6 II': -0.12, 'I ivadd6': -0.12, 'I i7': -0.12, 'I bvii°': -0.12, 'I i°7': -0.12,
  'Iadd6 bvi°7': -0.12, 'i7 vii°7': -0.12, 'I5 Isus4': -0.12, 'I IIsus4': -0.12,
  'I II7sus': -0.12, 'I7 bIII': -0.13, 'I+ bIII': -0.13, 'imaj7 V': -0.13, 'I7 bVI': -0.13,
  'I IVadd6': -0.13, 'i bvii7': -0.13, 'i° vii7': -0.13, 'iø7 i°': -0.13, 'i V+': -0.13,
  'Iadd6 V': -0.14, 'I VII': -0.14, 'Imaj7 Imaj7': -0.14, 'Imaj7 I7': -0.14, 'I IV7': -0.14,
  'Imaj7 viiø7': -0.14, 'i° VII': -0.15, 'i° V7': -0.15, 'i ivadd6': -0.15, 'Iadd6 ii7': -0.15,
  'i° bii°': -0.15, 'I biii°7': -0.15, 'i7 V': -0.16, 'I7 IVadd6': -0.16, 'I bVII7': -0.16,
  'i7 i': -0.16, 'i bvi': -0.16, 'I vii7': -0.16, 'I7 VIImaj7': -0.17, 'iadd6 II7': -0.17,
  'iadd6 v': -0.17, 'i vii': -0.17, 'i bVII7': -0.19, 'i bii': -0.19, 'I7 v': -0.19,
  'i VII+': -0.19, 'I bVII': -0.20, 'I II': -0.21, 'i7 bVI': -0.21, 'Isus4 IV': -0.22,
  'I Isus4': -0.22, 'I7 IV7sus': -0.22, 'iø7 IV7': -0.23, 'i7 bII': -0.24, 'i IV': -0.24,
  'I VI7': -0.25, 'i iv': -0.25, 'Imaj7 vii7': -0.25, 'Iadd6 Imaj7': -0.27, 'I iv7': -0.27,
  'i IVsus4': -0.27, 'i7 bvii7': -0.28, 'I VI': -0.30, 'i7 ii7': -0.30, 'i° I': -0.31,
  'i7 bVII': -0.31, 'I7 VII7': -0.31, 'i°7 bii7': -0.31, 'Imaj7 VII7': -0.32, 'I iii7': -0.32,
  'I i': -0.33, 'i7 V7': -0.34, 'I7 bVII7': -0.39, 'I i°': -0.39, 'Imaj7 Iadd6': -0.46,
  'I bii°': -0.49, 'I7 V7': -0.52, 'I7 V': -0.62, 'I7 iv7': -0.84]).
style_weights(classical, bass_motion(root_root), [
  'i° bII': 0.74, 'I #iv°': 0.66, 'i° bVI7': 0.47, 'I7 I7': 0.46, 'i i': 0.42, 'i° bii': 0.42,
  'i° bVI': 0.39, 'i #iv°': 0.39, 'I7 I': 0.38, 'I7 ii': 0.38, 'i° iv': 0.37, 'i° IV': 0.33,
  'I iv': 0.29, 'i II': 0.28, 'i vi°': 0.27, 'I I': 0.26, 'i I': 0.24, 'i° bvii': 0.23,
  'I iii°': 0.23, 'I? I': 0.22, 'I IV': 0.22, 'I7 bII': 0.21, 'I7 #iv°': 0.20, 'i° bII7': 0.17,
  'I v': 0.16, 'I7 vi': 0.15, 'I7 iii°': 0.15, 'i #IV?': 0.15, 'I? bII': 0.14, 'I? I7': 0.13,
  'i bvii': 0.13, 'I vi°': 0.13, 'I vii°': 0.13, 'I7 IV': 0.11, 'I bVI7': 0.11, 'i bvi°': 0.11,
  'i° vi°': 0.11, 'i bVII': 0.10, 'i° biii': 0.10, 'I7 v': 0.10, 'I I?': 0.10, 'i bVI': 0.09,
  'I I7': 0.09, 'I #IV7': 0.09, 'i° i°': 0.09, 'i iii°': 0.09, 'i bII': 0.08, 'i° #IV': 0.08,
  'I? #iv': 0.08, 'i #iv': 0.07, 'i IV': 0.06, 'I? #IV': 0.06, 'I? bII7': 0.05, 'i ii': 0.05,
  'I7 vi°': 0.05, 'i vii°': 0.05, 'I7 VI': 0.04, 'i° #IV7': 0.04, 'I7 #iv': 0.04,
  'i° ii°': 0.04, 'I iv°': 0.04, 'I7 I?': 0.04, 'I bIII': 0.03, 'i VI7': 0.03, 'I7 iv': 0.03,
  'I7 bvii': 0.03, 'i I7': -0.03, 'i II7': -0.04, 'i° V7': -0.04, 'i VII7': -0.04,
  'I bvii°': -0.04, 'I? bVII?': -0.04, 'I bII': -0.05, 'i° II': -0.05, 'I? IV': -0.05,
  'i° VII7': -0.05, 'i° ii': -0.05, 'i iii': -0.05, 'I? IV?': -0.05, 'I7 bVI': -0.06,
  'i° vii°': -0.06, 'I bVI': -0.07, 'i bII7': -0.07, 'I7 bii': -0.07, 'i VII': -0.08,
  'I7 bIII7': -0.08, 'I7 iv°': -0.08, 'i bVII7': -0.09, 'I7 iii': -0.09, 'I? II?': -0.09,
  'I III7': -0.11, 'i v': -0.11, 'i bvi': -0.11, 'I V': -0.12, 'i V7': -0.12, 'i bVI7': -0.12,
  'i bii°': -0.12, 'i° bii°': -0.12, 'I II': -0.15, 'i° V': -0.15, 'i° I7': -0.15,
  'I III': -0.16, 'i° VI': -0.16, 'i iv': -0.17, 'I7 vii': -0.17, 'i° biii°': -0.17,
  'I bVII': -0.19, 'I V7': -0.19, 'I IV7': -0.20, 'I bVII7': -0.20, 'I7 IV7': -0.22,
  'i bii': -0.22, 'I biii°': -0.22, 'I7 bIII': -0.23, 'I VI': -0.23, 'I II7': -0.25,
  'I VII7': -0.25, 'I7 VII7': -0.26, 'I VI7': -0.27, 'I VII': -0.28, 'I vii': -0.28,
  'i° IV7': -0.29, 'i IV7': -0.30, 'i biii': -0.31, 'i vii': -0.32, 'i° I': -0.33,
  'i° VII': -0.34, 'I7 V7': -0.38, 'I7 bVII7': -0.42, 'I i°': -0.43, 'i° vii': -0.45,
  'I7 V': -0.51, 'I bii°': -0.58]).
style_weights(jazz, bass_motion(root_root), [
  'I7 vii': 0.54, 'i VII7': 0.44, 'i bii°': 0.39, 'i° IV7': 0.36, 'I7 VII7': 0.35,
  'i bii': 0.32, 'i IV7': 0.30, 'I i°': 0.30, 'I bii': 0.29, 'I7 iv°': 0.29, 'I7 #IV7': 0.28,
  'i° vii': 0.26, 'I bii°': 0.26, 'i #IV7': 0.25, 'I bII': 0.24, 'I #IV': 0.24, 'I7 II': 0.23,
  'I7 #iv': 0.23, 'I7 bVI7': 0.22, 'I VI7': 0.22, 'i° VII7': 0.22, 'i vi': 0.22, 'i iii': 0.21,
  'i ii°': 0.21, 'I VII': 0.20, 'i VI7': 0.19, 'i I': 0.18, 'I7 vi': 0.18, 'I bIII7': 0.17,
  'i vii': 0.17, 'i° I': 0.16, 'i VII': 0.16, 'I bVII7': 0.16, 'I7 biii': 0.16, 'i bII': 0.14,
  'I7 bIII': 0.14, 'I7 IV': 0.14, 'I7 #IV': 0.14, 'i° I7': 0.14, 'i bII7': 0.14, 'I7 IV7': 0.14,
  'i I7': 0.13, 'I III7': 0.13, 'i V': 0.12, 'I bVII': 0.12, 'i biii': 0.12, 'I bvii°': 0.12,
  'i° bII7': 0.11, 'I II7': 0.11, 'I7 iii': 0.11, 'I7 bvi': 0.11, 'I7 III': 0.10, 'I bVI': 0.10,
  'I7 bII7': 0.10, 'I V7': 0.10, 'I7 VI7': 0.09, 'I7 iv': 0.09, 'I7 vii°': 0.09, 'I bIII': 0.08,
  'i° bVII7': 0.08, 'I7 bii': 0.08, 'i #iv': 0.08, 'i° VII': 0.07, 'i V7': 0.07, 'i° V7': 0.07,
  'I7 II7': 0.06, 'I7 i': 0.06, 'i° #IV': 0.05, 'i° VI': 0.05, 'I7 VII': 0.05, 'i II7': 0.05,
  'I7 III7': 0.05, 'i° III7': 0.04, 'I bVI7': 0.04, 'I7 bVII7': 0.04, 'i bVII7': 0.04,
  'I vii': 0.04, 'i v°': 0.04, 'i° vii°': 0.04, 'I VI': 0.03, 'I i': 0.03, 'I V': -0.03,
  'I? I': -0.04, 'i bvi°': -0.04, 'I? II?': -0.04, 'I? I7': -0.05, 'i° #IV7': -0.05,
  'i iii°': -0.05, 'I7 I': -0.06, 'i bVII': -0.06, 'I bII7': -0.06, 'I7 bIII7': -0.06,
  'I #IV7': -0.06, 'I vi': -0.06, 'i bIII7': -0.07, 'I iii°': -0.08, 'I vii°': -0.08,
  'i iv': -0.09, 'i° bvi': -0.09, 'i° bVI': -0.10, 'I iii': -0.10, 'I7 v': -0.10, 'i ii': -0.11,
  'i° iv': -0.12, 'I7 bii°': -0.12, 'I IV': -0.13, 'I7 iii°': -0.13, 'i° IV': -0.14,
  'I IV7': -0.14, 'i i': -0.14, 'I v': -0.14, 'i bvii': -0.14, 'I7 bII': -0.15, 'i° i': -0.15,
  'I7 ii': -0.16, 'i #iv°': -0.17, 'i° bVII': -0.18, 'i° bVI7': -0.18, 'I7 bVII': -0.19,
  'I7 V7': -0.19, 'i° bii': -0.19, 'i bVI': -0.20, 'I #iv°': -0.20, 'i bIII': -0.21,
  'i v': -0.21, 'i i°': -0.21, 'i° i°': -0.21, 'I iv': -0.25, 'I I7': -0.26, 'I I': -0.27,
  'I7 I7': -0.28, 'I7 bVI': -0.31, 'I vi°': -0.31, 'i II': -0.33, 'I7 V': -0.42, 'i IV': -0.46,
  'i° bII': -0.54]).
style_weights(blues, bass_motion(root_root), [
  'I7 V': 0.37, 'i v': 0.28, 'I i': 0.25, 'I #IV7': 0.22, 'I7 bii°': 0.22, 'I IV7': 0.21,
  'i iv': 0.21, 'I7 bII': 0.18, 'I7 bvii': 0.16, 'i V': 0.15, 'I bII7': 0.13, 'i° #IV7': 0.13,
  'I bii°': 0.12, 'I I7': 0.11, 'I7 V7': 0.11, 'I V': 0.10, 'i bIII': 0.08, 'i° bii': 0.08,
  'I7 VII': 0.04, 'I7 bVII7': 0.03, 'I bVI': -0.03, 'I7 #iv°': -0.03, 'i IV': -0.04,
  'I7 #IV': -0.04, 'I7 #iv': -0.04, 'I7 i°': -0.05, 'I7 iii°': -0.05, 'I? I7': -0.06,
  'I7 biii': -0.06, 'i vii': -0.06, 'i° vii': -0.06, 'I vii°': -0.06, 'I7 bIII7': -0.07,
  'i vii°': -0.07, 'i° bII': -0.08, 'I VI': -0.08, 'i° VII7': -0.08, 'i° #IV': -0.09,
  'I V7': -0.09, 'I7 bii': -0.09, 'i ii°': -0.10, 'I #iv°': -0.10, 'i vi°': -0.10,
  'i° I7': -0.11, 'I bIII7': -0.11, 'I VI7': -0.11, 'I7 bVI7': -0.12, 'i II': -0.13,
  'I III': -0.13, 'I VII': -0.13, 'i VI7': -0.13, 'I i°': -0.13, 'I7 III': -0.14,
  'I VII7': -0.15, 'i biii': -0.15, 'I bII': -0.16, 'I bIII': -0.17, 'I7 bII7': -0.19,
  'I7 II': -0.20, 'i bII7': -0.20, 'I I': -0.21, 'i° bII7': -0.22, 'I7 VII7': -0.22,
  'I7 #IV7': -0.23, 'I7 II7': -0.24, 'i ii': -0.24, 'I vii': -0.25, 'I7 bIII': -0.27,
  'i bIII7': -0.27, 'I7 VI7': -0.27, 'I bVII7': -0.27, 'i VII7': -0.27, 'I7 I7': -0.28,
  'I7 iv': -0.28, 'i bII': -0.30, 'I7 vii': -0.30, 'I IV': -0.33, 'i bvii': -0.33,
  'I7 vi': -0.34, 'I7 IV': -0.36, 'I iii': -0.36, 'I7 i': -0.37, 'I v': -0.37, 'I7 I': -0.38,
  'I vi': -0.39, 'I7 iii': -0.40, 'i I7': -0.44, 'i bVII7': -0.48, 'I iv': -0.48,
  'i IV7': -0.50, 'I II': -0.51, 'i bVI': -0.51, 'I bVII': -0.52, 'i bVII': -0.56,
  'I7 ii': -0.59, 'i° IV7': -0.63, 'I7 v': -0.67, 'i II7': -0.73, 'I ii': -0.82,
  'I II7': -0.98]).
style_weights(pop, bass_motion(root_root), [
  'I7 bVI': 0.40, 'I II7': 0.33, 'I7 II7': 0.28, 'I II': 0.24, 'i IV': 0.24, 'i bVII7': 0.24,
  'i i°': 0.24, 'I biii°': 0.24, 'I7 bIII7': 0.23, 'i° biii°': 0.21, 'I7 bVII': 0.20,
  'i bIII7': 0.20, 'i° vii': 0.20, 'I i°': 0.20, 'I III': 0.19, 'i° V': 0.19, 'I VI': 0.19,
  'I VII7': 0.19, 'I7 v': 0.18, 'i° i': 0.17, 'I iii': 0.17, 'I vi': 0.17, 'i° I': 0.16,
  'I7 bIII': 0.16, 'i° bVII': 0.16, 'i° VII': 0.16, 'I7 bII7': 0.16, 'I vii': 0.16,
  'i bVI': 0.15, 'I7 VI7': 0.14, 'I? II?': 0.14, 'i bIII': 0.13, 'I7 V7': 0.13, 'i bvii': 0.13,
  'I vi°': 0.13, 'i° II': 0.12, 'i IV7': 0.12, 'I V7': 0.12, 'i° bvi': 0.12, 'i° bii°': 0.12,
  'I? IV?': 0.12, 'I? IV': 0.11, 'i° VI': 0.11, 'I bVII': 0.11, 'I VII': 0.11, 'I V': 0.10,
  'i II7': 0.10, 'i ii': 0.10, 'I7 iii': 0.10, 'i bvi': 0.10, 'i° IV7': 0.09, 'i biii': 0.09,
  'I? bVII?': 0.09, 'I ii': 0.08, 'I bVII7': 0.07, 'I? VII?': 0.07, 'I7 ii': 0.06,
  'I7 iv': 0.06, 'i° III': 0.05, 'i° I7': 0.05, 'i bVI7': 0.05, 'i I7': 0.04, 'I7 bVII7': 0.04,
  'i vii': 0.04, 'i° i°': 0.04, 'I ii°': 0.04, 'I? bIII?': 0.04, 'I7 IV': 0.03, 'i V7': 0.03,
  'i° ii': 0.03, 'i iv': 0.03, 'I III7': -0.03, 'I iii°': -0.03, 'i bvi°': -0.03, 'I7 I': -0.04,
  'i° #iv': -0.04, 'I7 bvi': -0.04, 'I7 VI': -0.05, 'I7 VII': -0.05, 'I I7': -0.05,
  'I7 VII7': -0.05, 'i v°': -0.05, 'I bvii°': -0.05, 'I bII': -0.06, 'i II': -0.06,
  'I IV': -0.06, 'i VII': -0.06, 'I7 I7': -0.06, 'I bIII7': -0.06, 'I7 biii': -0.06,
  'I iv': -0.06, 'I7 II': -0.07, 'I7 #IV': -0.07, 'i vii°': -0.07, 'I I?': -0.07,
  'i° #IV': -0.08, 'I7 #iv°': -0.08, 'i #IV?': -0.08, 'I bII7': -0.09, 'I IV7': -0.09,
  'I7 bVI7': -0.09, 'I? bII': -0.10, 'I7 V': -0.10, 'i v': -0.11, 'i ii°': -0.11,
  'i bII': -0.12, 'I7 #IV7': -0.12, 'i VI7': -0.12, 'i° VII7': -0.12, 'i bii': -0.12,
  'I7 vi': -0.12, 'I? I': -0.13, 'I bVI7': -0.14, 'i iii': -0.14, 'I7 iv°': -0.14, 'i i': -0.16,
  'I7 vi°': -0.16, 'i° IV': -0.17, 'I7 vii°': -0.17, 'i #iv': -0.18, 'i vi°': -0.18,
  'i vi': -0.20, 'i #IV7': -0.21, 'i VII7': -0.22, 'I7 bII': -0.23, 'i° bii': -0.23,
  'i bii°': -0.24, 'i V': -0.25, 'i #iv°': -0.25, 'I #IV': -0.26, 'I7 #iv': -0.26,
  'i° #IV7': -0.27, 'I7 bvii': -0.27, 'i° iv': -0.29, 'i° bII7': -0.30, 'I bii': -0.30,
  'i° bvii': -0.30, 'I7 vii': -0.30, 'i° bVI': -0.31, 'I7 bii°': -0.31, 'I #IV7': -0.32,
  'I i': -0.33, 'i° bVI7': -0.36, 'i I': -0.40, 'i° bII': -0.40, 'I #iv°': -0.42]).
style_weights(jazz, bass_motion(root_third), [
  'i° VI': 0.24, 'I I7': 0.21, 'I IV7': 0.21, 'I7 V': 0.20, 'i V7': 0.15, 'I I': 0.13,
  'i bvi': 0.12, 'i° bvii': 0.11, 'i #IV': 0.09, 'I bVII': 0.07, 'i° #IV': 0.05, 'I bVI': 0.05,
  'I7 IV': 0.04, 'I VI': 0.03, 'i° bII': -0.03, 'i IV': -0.03, 'I VII7': -0.03, 'I7 I': -0.04,
  'i bVI': -0.06, 'i° bVI': -0.06, 'i vi°': -0.06, 'i ii°': -0.07, 'I v': -0.08,
  'i bIII': -0.10, 'I7 VI': -0.11, 'i IV7': -0.13, 'I7 I7': -0.15, 'I vi': -0.17,
  'i bII': -0.18, 'I V7': -0.19, 'I ii': -0.19, 'I IV': -0.24, 'I VI7': -0.25, 'i iv': -0.28]).
style_weights(blues, bass_motion(root_third), [
  'i i': -0.03, 'I IV7': -0.06, 'I V7': -0.09, 'i V7': -0.09, 'i iv': -0.10, 'I7 I7': -0.13,
  'I V': -0.19, 'I I': -0.24]).
style_weights(pop, bass_motion(root_third), [
  'i bVII': 0.36, 'i i': 0.35, 'I V': 0.31, 'I7 I7': 0.27, 'I VI7': 0.25, 'I i': 0.21,
  'i bII': 0.11, 'i° bvii': 0.11, 'I II': 0.09, 'I7 I': 0.07, 'I7 VI': 0.07, 'I I7': 0.07,
  'i bVII7': 0.07, 'i bVI': 0.05, 'i° bII': 0.03, 'I bVI': -0.03, 'I bVI7': -0.03,
  'I III': -0.04, 'I7 bVII': -0.04, 'I V7': -0.04, 'I bvii': -0.04, 'i vi°': -0.04,
  'i II7': -0.05, 'I7 bvii': -0.05, 'I7 iv': -0.06, 'I7 vi': -0.06, 'i VI7': -0.07,
  'I7 IV': -0.08, 'i° #IV': -0.08, 'i #IV': -0.10, 'I7 bVI': -0.10, 'I bII': -0.11,
  'i V': -0.11, 'I7 ii': -0.11, 'i ii°': -0.13, 'I IV7': -0.14, 'I vii°': -0.14, 'i° VI': -0.15,
  'I iv': -0.17, 'I iii': -0.18, 'I III7': -0.19, 'I #iv°': -0.25, 'I bVII': -0.28,
  'I vi': -0.28, 'I ii': -0.31, 'i bIII': -0.35, 'i iv': -0.35, 'I IV': -0.60]).
style_weights(classical, bass_motion(root_third), [
  'I IV': 0.73, 'i iv': 0.52, 'i bIII': 0.44, 'I ii': 0.41, 'I vi': 0.38, 'I V7': 0.31,
  'I #iv°': 0.30, 'i ii°': 0.27, 'I III7': 0.24, 'I vii°': 0.23, 'I iv': 0.19, 'I bVII': 0.17,
  'I bII': 0.16, 'I v': 0.16, 'i vi°': 0.16, 'i IV7': 0.14, 'I7 ii': 0.13, 'I iii': 0.13,
  'i V': 0.10, 'i° bVI': 0.09, 'I bvii': 0.09, 'i II7': 0.08, 'I III': 0.07, 'I7 bVII': 0.07,
  'i I7': 0.05, 'i° bVI7': 0.05, 'I bVII?': 0.05, 'I7 IV': 0.04, 'i VI7': 0.04, 'I7 V': -0.07,
  'i° VI': -0.07, 'I IV7': -0.07, 'I II': -0.10, 'I I7': -0.20, 'I i': -0.20, 'i bvi': -0.20,
  'i° bvii': -0.23, 'I V': -0.27, 'i i': -0.34, 'i bVII': -0.39]).
style_weights(jazz, bass_motion(root_fifth), [
  'i° #IV7': 0.19, 'I7 bVII7': 0.11, 'I vi': 0.11, 'I I': 0.10, 'I7 V': 0.09, 'i bVI7': 0.08,
  'I III7': 0.07, 'i bIII7': 0.06, 'i V': 0.05, 'I iv': 0.04, 'I V7': -0.04, 'i° biii': -0.04,
  'I7 IV': -0.10, 'I VII': -0.11, 'i V7': -0.18, 'i IV7': -0.19, 'i bVII': -0.20, 'i iv': -0.25,
  'I V': -0.35]).
style_weights(blues, bass_motion(root_fifth), [
  'i° #IV': 0.16, 'i° #IV7': -0.03, 'I7 V': -0.04, 'I V7': -0.04, 'I7 IV7': -0.06, 'I I': -0.08,
  'I V': -0.09, 'i v': -0.14, 'I7 V7': -0.15, 'I7 IV': -0.17, 'I IV': -0.19]).
style_weights(classical, bass_motion(root_fifth), [
  'I V': 0.42, 'I7 IV': 0.39, 'I7 iv': 0.30, 'I II7': 0.28, 'I7 iii': 0.13, 'I ii': 0.12,
  'I #iv°': 0.10, 'i V7': 0.08, 'I7 IV7': 0.06, 'I v': 0.06, 'I VII': 0.05, 'I7 #iv°': 0.05,
  'i I': 0.04, 'I vi': -0.05, 'I bVII': -0.10, 'i bIII7': -0.11, 'I III7': -0.11,
  'i° #IV7': -0.11, 'I7 I7': -0.13, 'i IV': -0.15, 'I iv': -0.17, 'i° #IV': -0.18,
  'I iii': -0.24, 'I IV': -0.42]).
style_weights(pop, bass_motion(root_fifth), [
  'I IV': 0.41, 'I iii': 0.27, 'I7 I7': 0.21, 'i IV7': 0.16, 'I7 V7': 0.16, 'i iv': 0.16,
  'I iv': 0.12, 'i IV': 0.10, 'I bVII': 0.09, 'i bVII': 0.08, 'I V7': 0.08, 'i V7': 0.08,
  'I I7': 0.07, 'I III': 0.05, 'i i': 0.05, 'I vi': -0.03, 'I7 bVII7': -0.06, 'i bVI7': -0.08,
  'I ii': -0.08, 'I #iv°': -0.09, 'I v': -0.11, 'I7 iii': -0.15, 'I7 IV': -0.17, 'I V': -0.18,
  'i° #IV': -0.22, 'I7 iv': -0.29, 'I II7': -0.31]).
style_weights(classical, bass_motion(root_seventh), [
  'I V7': 0.38, 'I II7': 0.29, 'I ii': 0.24, 'I I': 0.12, 'I biii°': 0.10, 'i ii°': 0.09,
  'I VII': 0.08, 'I vii°': 0.07, 'i I7': 0.05, 'I #iv°': 0.05, 'i° i°': -0.06, 'I ii°': -0.06,
  'i° ii°': -0.06, 'i bIII7': -0.08, 'I7 I7': -0.16, 'i i': -0.40]).
style_weights(pop, bass_motion(root_seventh), [
  'I I7': 0.18, 'I7 I7': 0.18, 'i bvii': 0.15, 'i bIII7': 0.10, 'i° ii°': 0.08, 'i° i°': 0.07,
  'i IV7': 0.06, 'I biii°': -0.03, 'I VII': -0.06, 'i i': -0.08, 'I bII': -0.09, 'I ii': -0.11,
  'i ii': -0.11, 'I I': -0.14, 'I II7': -0.29, 'I V7': -0.34]).
style_weights(jazz, bass_motion(root_seventh), [
  'i i': 0.46, 'i ii': 0.12, 'I bII': 0.10, 'I ii°': 0.07, 'I ii': -0.09, 'i IV7': -0.11,
  'i bvii': -0.14, 'I I7': -0.18, 'I7 I7': -0.20]).
style_weights(blues, bass_motion(root_seventh), [
  'I7 I7': 0.09, 'I I7': -0.17, 'i i': -0.18]).
style_weights(classical, bass_motion(root_foreign), [
  'I vi': -0.07, 'I I7': -0.08, 'I ii': -0.08, 'i bIII': -0.09, 'i ii': -0.09, 'I bIII': -0.10,
  'I7 I7': -0.10, 'I IV': -0.12, 'I II': -0.16, 'I V': -0.22, 'I bVII': -0.24, 'I I': -0.73,
  'i i': -0.75]).
style_weights(pop, bass_motion(root_foreign), [
  'i i': 0.71, 'i bIII': 0.33, 'I7 bIII': 0.26, 'I7 IV': 0.21, 'I bIII': 0.20, 'I IV': 0.20,
  'I bVII': 0.18, 'i bII': 0.16, 'i IV': 0.16, 'I7 bVII': 0.15, 'I7 I7': 0.14, 'I VII7': 0.14,
  'I7 II': 0.13, 'I I': 0.12, 'I i': 0.08, 'I7 V': 0.06, 'I ii': -0.04, 'I II': -0.06,
  'I VI': -0.11, 'I vi': -0.11, 'I7 I': -0.12, 'I I7': -0.15]).
style_weights(blues, bass_motion(root_foreign), [
  'I I7': 0.17, 'I I': 0.11, 'I7 bVII': -0.10, 'i i': -0.11, 'I7 I': -0.12]).
style_weights(jazz, bass_motion(root_foreign), [
  'I II': 0.18, 'I vi': 0.18, 'I ii': 0.17, 'I7 I': 0.16, 'I VI': 0.12, 'I V': 0.11,
  'i ii': 0.06, 'I7 III': 0.03, 'I7 V': -0.05, 'I7 II': -0.07, 'I bIII': -0.07, 'I IV': -0.07,
  'i IV': -0.09, 'I7 I7': -0.09, 'i bII': -0.12, 'I VII7': -0.12, 'i i': -0.13, 'I7 IV': -0.17,
  'i bIII': -0.21, 'I7 bIII': -0.23]).
style_weights(classical, bass_motion(third_root), [
  'I7 iv': 0.58, 'i IV': 0.55, 'I7 IV': 0.47, 'I II': 0.45, 'I V': 0.43, 'i° bII': 0.38,
  'I iv': 0.35, 'I I': 0.31, 'i° IV': 0.30, 'i IV7': 0.30, 'i° IV7': 0.27, 'I #IV7': 0.25,
  'I I7': 0.23, 'I7 I7': 0.23, 'i II7': 0.23, 'i bIII7': 0.23, 'I vi': 0.15, 'i II': 0.14,
  'i i': 0.14, 'I? bII': 0.10, 'I7 I': 0.08, 'i° bVI7': 0.08, 'i bVII7': 0.08, 'i V7': 0.07,
  'i° bii': 0.07, 'i ii': 0.05, 'i iii°': 0.05, 'i bVII': 0.04, 'i° #IV': 0.03, 'i° biii': 0.03,
  'I7 bIII': -0.05, 'I biii': -0.06, 'I7 V': -0.08, 'i bII': -0.09, 'I IV': -0.10,
  'I iii': -0.11, 'i iv': -0.12, 'i bIII': -0.14, 'I7 IV7': -0.14, 'I7 V7': -0.15,
  'I biii°': -0.21, 'i v': -0.25, 'I bVII': -0.26, 'I bIII': -0.29, 'I ii': -0.38]).
style_weights(jazz, bass_motion(third_root), [
  'I7 V': 0.17, 'I IV': 0.16, 'I VI7': 0.16, 'I7 biii': 0.15, 'I biii°': 0.14, 'I biii': 0.10,
  'I7 II7': 0.09, 'i V': 0.08, 'I bIII': 0.07, 'I ii': 0.07, 'I bII': 0.05, 'I #IV': 0.05,
  'I bIII7': 0.05, 'I #iv': 0.04, 'i bII': -0.03, 'i IV': -0.03, 'i bIII7': -0.03,
  'I7 V7': -0.03, 'i vi°': -0.03, 'I7 IV7': -0.04, 'I V7': -0.04, 'I iii': -0.04, 'i iv': -0.04,
  'I v': -0.04, 'i ii°': -0.04, 'i° IV': -0.05, 'I #IV7': -0.05, 'I I': -0.07, 'I V': -0.09,
  'I II7': -0.09, 'i° IV7': -0.11, 'I vii': -0.12, 'i i': -0.13, 'I vi': -0.14, 'I7 ii': -0.15,
  'I7 IV': -0.19, 'i IV7': -0.30, 'I7 iv': -0.33]).
style_weights(pop, bass_motion(third_root), [
  'I7 IV7': 0.33, 'I ii': 0.29, 'I bVII': 0.27, 'i v': 0.27, 'I7 ii': 0.19, 'i iv': 0.19,
  'I7 V7': 0.18, 'I iii': 0.16, 'i bII': 0.15, 'i bIII': 0.15, 'I7 bIII': 0.11, 'I bIII': 0.09,
  'I V7': 0.07, 'I vii': 0.07, 'I IV': 0.06, 'I7 bVII': 0.04, 'i° ii': 0.04, 'I III7': -0.03,
  'I? bII': -0.04, 'I bIII7': -0.04, 'I #iv': -0.04, 'I7 I7': -0.05, 'i bVII7': -0.05,
  'I7 I': -0.06, 'I7 V': -0.07, 'I7 iv': -0.07, 'i II': -0.08, 'i° IV7': -0.08,
  'I7 biii': -0.09, 'I #IV': -0.11, 'I VI7': -0.13, 'i bIII7': -0.15, 'I #IV7': -0.17,
  'I I7': -0.19, 'i° IV': -0.21, 'i II7': -0.23, 'I7 IV': -0.25, 'I I': -0.28, 'I iv': -0.31,
  'i° bII': -0.32, 'I V': -0.33, 'I II': -0.42, 'i IV': -0.49]).
style_weights(blues, bass_motion(third_root), [
  'I I': 0.04, 'i II7': -0.04, 'i IV7': -0.04, 'I IV7': -0.06, 'I7 iv': -0.10, 'I7 I7': -0.14,
  'I IV': -0.15, 'I7 IV7': -0.16, 'I7 IV': -0.32]).
style_weights(classical, bass_motion(third_third), [
  'I ii': 0.46, 'I I': 0.33, 'I I7': 0.30, 'i i': 0.26, 'i bVII': 0.21, 'I vi': 0.19,
  'I V7': 0.16, 'i bvii': 0.16, 'I bVII': 0.15, 'I IV': 0.14, 'i° bII': 0.12, 'I vii°': 0.09,
  'i bII': 0.07, 'i ii°': 0.07, 'I VII': 0.05, 'I II7': 0.05, 'I i°': -0.07, 'i° VII': -0.08,
  'I bii°': -0.08, 'I i': -0.16]).
style_weights(jazz, bass_motion(third_third), [
  'I VI': 0.06, 'i° I7': -0.05, 'i i': -0.06, 'I ii': -0.08, 'I I': -0.16]).
style_weights(pop, bass_motion(third_third), [
  'I i': 0.14, 'I bii°': 0.11, 'i I7': 0.10, 'i° VII': 0.09, 'i° I7': 0.06, 'I i°': 0.04,
  'I III7': 0.03, 'i bII': -0.05, 'I vii°': -0.06, 'i° bII': -0.07, 'I bVII': -0.10,
  'i i': -0.12, 'I V7': -0.13, 'i bvii': -0.14, 'I vi': -0.16, 'I I': -0.17, 'I IV': -0.18,
  'i bVII': -0.20, 'I I7': -0.21, 'I ii': -0.34]).
style_weights(classical, bass_motion(third_fifth), [
  'i bVII': 0.54, 'I V': 0.16, 'I7 bVII': 0.13, 'i v': 0.12, 'I V7': 0.11, 'i i': 0.08,
  'I vii': 0.07, 'I7 VI7': 0.06, 'i° bvii': 0.05, 'I? #iv': 0.03, 'I bVII': -0.04,
  'I7 I7': -0.05, 'i° V7': -0.05, 'i° bVI': -0.08, 'I vi°': -0.12, 'I I': -0.13,
  'I7 bVI': -0.14, 'i V': -0.25]).
style_weights(pop, bass_motion(third_fifth), [
  'i V': 0.26, 'I7 I7': 0.13, 'I I': 0.12, 'I vi°': 0.12, 'i° bVI': 0.09, 'I ii': 0.07,
  'I i': 0.05, 'I #IV': -0.04, 'I vii': -0.04, 'I bVI': -0.07, 'I V7': -0.08, 'I VI': -0.11,
  'I V': -0.13, 'I7 bVII': -0.13, 'i V7': -0.13, 'i v': -0.13, 'i bVII': -0.54]).
style_weights(jazz, bass_motion(third_fifth), [
  'I VI': 0.15, 'I bVI': 0.14, 'I #IV': 0.06, 'I7 bVI': 0.06, 'i° V7': 0.06, 'i i': -0.03,
  'I ii': -0.05]).
style_weights(jazz, bass_motion(third_seventh), [
  'I7 IV7': 0.09]).
style_weights(pop, bass_motion(third_seventh), [
  'I7 IV7': -0.03, 'i IV7': -0.03]).
style_weights(classical, bass_motion(third_seventh), [
  'I V7': 0.06]).
style_weights(classical, bass_motion(third_foreign), [
  'I IV': -0.03, 'I I': -0.08, 'I7 I7': -0.10, 'i i': -0.12]).
style_weights(jazz, bass_motion(third_foreign), [
  'i i': 0.18, 'I I': 0.07, 'I7 iv': 0.05]).
style_weights(pop, bass_motion(third_foreign), [
  'I IV': 0.03, 'I7 iv': -0.05, 'i i': -0.10]).
style_weights(blues, bass_motion(third_foreign), [
  'I7 I7': 0.08]).
style_weights(classical, bass_motion(fifth_root), [
  'I V7': 0.51, 'i V7': 0.41, 'I7 IV': 0.32, 'i V': 0.18, 'I II7': 0.18, 'I7 IV7': 0.18,
  'i° bII': 0.17, 'i° IV7': 0.12, 'I I': 0.11, 'i° IV': 0.10, 'I7 #IV7': 0.08, 'I V': 0.07,
  'i° #IV7': 0.07, 'i v': 0.07, 'i IV7': 0.06, 'i I7': 0.05, 'i i': 0.05, 'I7 iii°': -0.03,
  'I7 v': -0.05, 'I vi': -0.05, 'I7 #iv°': -0.05, 'i IV': -0.06, 'I7 I7': -0.06,
  'I7 VI7': -0.06, 'i ii°': -0.06, 'i VII7': -0.07, 'I7 I': -0.08, 'I ii': -0.08,
  'I bvi°': -0.08, 'I #iv°': -0.09, 'I IV': -0.10, 'I v': -0.19, 'I VI7': -0.22]).
style_weights(jazz, bass_motion(fifth_root), [
  'I vi': 0.20, 'I IV': 0.15, 'I7 I7': 0.13, 'I VI7': 0.13, 'I bvi°': 0.13, 'i bIII': 0.12,
  'I7 IV': 0.11, 'I7 iv': 0.10, 'I #iv': 0.10, 'I iii': 0.08, 'i ii°': 0.06, 'I7 #iv°': 0.06,
  'i #iv°': 0.06, 'I7 V7': 0.05, 'i iv': 0.05, 'I7 iii°': 0.05, 'I7 bVI7': 0.03,
  'i bIII7': -0.06, 'i IV7': -0.06, 'I7 #IV7': -0.06, 'I V': -0.07, 'I bII7': -0.07,
  'I III7': -0.07, 'I I': -0.09, 'I #iv°': -0.10, 'I I7': -0.11, 'I7 IV7': -0.11, 'I ii': -0.11,
  'i v': -0.12, 'I II7': -0.14, 'I iv': -0.14, 'I7 v': -0.15, 'i V': -0.20]).
style_weights(blues, bass_motion(fifth_root), [
  'I bII7': 0.09, 'I I7': -0.03, 'I7 bVII7': -0.03, 'I7 iv': -0.03, 'I IV': -0.04, 'i V': -0.04,
  'I7 IV': -0.08, 'I I': -0.13, 'I7 V7': -0.13, 'I VI7': -0.13, 'I7 I7': -0.14, 'i V7': -0.20,
  'I7 IV7': -0.24, 'I V': -0.32, 'I V7': -0.50]).
style_weights(pop, bass_motion(fifth_root), [
  'I #iv°': 0.23, 'I ii': 0.20, 'I7 v': 0.18, 'I III7': 0.14, 'i IV': 0.12, 'I VI7': 0.12,
  'I I7': 0.11, 'I v': 0.11, 'I7 I': 0.09, 'I7 VI7': 0.09, 'i VII7': 0.09, 'i bIII7': 0.06,
  'I7 IV7': 0.06, 'I iv': 0.06, 'I7 ii': 0.05, 'I7 V': 0.04, 'i bVII': 0.04, 'I7 bVII7': 0.04,
  'I II7': -0.03, 'i° IV': -0.04, 'I #iv': -0.04, 'I vi': -0.04, 'i i': -0.08, 'i° bII': -0.12,
  'i bIII': -0.15, 'i° IV7': -0.15, 'i V7': -0.28, 'I V7': -0.32, 'I7 IV': -0.41]).
style_weights(jazz, bass_motion(fifth_third), [
  'I III7': 0.19, 'I I': 0.18, 'I II': 0.08, 'I III': 0.08, 'I7 iv': -0.13, 'I7 IV': -0.25]).
style_weights(pop, bass_motion(fifth_third), [
  'I7 IV': 0.27, 'i bVI': 0.07, 'I bIII': 0.06, 'I7 iv': 0.05, 'i° bII': 0.04, 'I IV': 0.04,
  'I II7': 0.03, 'I III7': -0.04, 'I III': -0.05, 'I ii': -0.08, 'I I': -0.17]).
style_weights(blues, bass_motion(fifth_third), [
  'I I': 0.07]).
style_weights(classical, bass_motion(fifth_third), [
  'I ii': 0.11, 'I7 I7': 0.08, 'I7 iv': 0.07, 'i° bii': 0.05, 'I bIII': -0.04, 'i bVI': -0.06,
  'I III7': -0.11, 'I7 IV': -0.14]).
style_weights(pop, bass_motion(fifth_fifth), [
  'i bvii': 0.20, 'I i': 0.15, 'i V': 0.07, 'I II7': -0.04, 'I VII': -0.08, 'I7 VII7': -0.08,
  'i i': -0.14, 'I bVII': -0.17, 'I7 I7': -0.20]).
style_weights(classical, bass_motion(fifth_fifth), [
  'I7 I7': 0.24, 'I II7': 0.06, 'I bVII': -0.10, 'i bvii': -0.19]).
style_weights(jazz, bass_motion(fifth_fifth), [
  'I bVII': 0.21, 'I7 VII7': 0.13, 'i i': 0.13, 'I VII': 0.09, 'I i': -0.10, 'I7 I7': -0.12]).
style_weights(classical, bass_motion(fifth_seventh), [
  'i vi°': 0.09, 'i bVI': 0.04, 'I V7': 0.04, 'i° bVI7': 0.03, 'I vi': -0.06]).
style_weights(jazz, bass_motion(fifth_seventh), [
  'i bVI': -0.04, 'i vi°': -0.05, 'I vi': -0.08]).
style_weights(pop, bass_motion(fifth_seventh), [
  'I vi': 0.15]).
style_weights(jazz, bass_motion(fifth_foreign), [
  'I ii': 0.19, 'I II7': 0.18, 'I bVI': 0.15, 'i bVI': 0.08, 'i IV': 0.07, 'I7 V7': 0.06,
  'I VII': 0.04, 'I I': -0.30]).
style_weights(pop, bass_motion(fifth_foreign), [
  'i II7': 0.09, 'I7 I7': 0.04, 'I7 V7': -0.05, 'I I': -0.07, 'i bVI': -0.07, 'I II7': -0.09,
  'I bVI': -0.13, 'I ii': -0.16]).
style_weights(blues, bass_motion(fifth_foreign), [
  'I I': 0.31, 'I7 I7': -0.08]).
style_weights(classical, bass_motion(fifth_foreign), [
  'I7 I?': 0.05, 'I II': -0.03, 'I II7': -0.08, 'i II7': -0.09]).
style_weights(classical, bass_motion(seventh_root), [
  'I7 IV': 0.14, 'i° bVI7': 0.14, 'I vi': 0.14, 'i° VI': 0.09, 'i° bvii': 0.09, 'I bII': 0.04,
  'I7 iv': 0.03, 'i° bvii°': -0.04, 'I V': -0.06, 'i bVII': -0.06, 'I7 VI7': -0.06,
  'i° bVII': -0.08, 'i vi°': -0.08, 'i° bVII7': -0.09]).
style_weights(jazz, bass_motion(seventh_root), [
  'i vi°': 0.25, 'I V': 0.21, 'i bVI': 0.20, 'I VII': 0.11, 'i bvii': 0.11, 'i vi': 0.08,
  'I7 VI7': 0.04, 'I vii': -0.04, 'i° bVI7': -0.05, 'I7 v': -0.08, 'I vi': -0.08,
  'I VI7': -0.09, 'I7 IV': -0.11, 'i VI7': -0.11, 'i ii': -0.12]).
style_weights(pop, bass_motion(seventh_root), [
  'i ii': 0.14, 'i bVII': 0.10, 'i VI7': 0.10, 'i° bVII7': 0.10, 'I7 vi': 0.10, 'I VI7': 0.09,
  'I7 v': 0.09, 'i° bVII': 0.06, 'I vii': 0.05, 'i° bvii°': 0.04, 'i IV': 0.03, 'i° VI': -0.03,
  'i vi': -0.06, 'i vi°': -0.06, 'I VII': -0.09, 'i bvii': -0.10, 'I V': -0.17,
  'i bVI': -0.18]).
style_weights(classical, bass_motion(seventh_third), [
  'I7 IV': 0.33, 'I7 iv': 0.26, 'I IV': 0.04, 'i° IV7': 0.03]).
style_weights(pop, bass_motion(seventh_third), [
  'I7 iv': -0.18, 'I7 IV': -0.22]).
style_weights(blues, bass_motion(seventh_third), [
  'I7 IV': -0.04]).
style_weights(classical, bass_motion(seventh_fifth), [
  'I7 I': 0.07, 'I II7': 0.06]).
style_weights(pop, bass_motion(seventh_fifth), [
  'I7 II': 0.14, 'I7 I': -0.05]).
style_weights(jazz, bass_motion(seventh_fifth), [
  'i II7': 0.04, 'I II7': -0.05, 'I7 II': -0.13]).
style_weights(classical, bass_motion(seventh_seventh), [
  'I7 I7': 0.07, 'i i': 0.06, 'i I7': -0.03]).
style_weights(pop, bass_motion(seventh_seventh), [
  'I7 I7': -0.03, 'i i': -0.06]).
style_weights(jazz, bass_motion(seventh_seventh), [
  'i I7': 0.04]).
style_weights(pop, bass_motion(seventh_foreign), [
  'i i': 0.12, 'I7 I?': 0.06, 'I7 I': 0.05]).
style_weights(classical, bass_motion(seventh_foreign), [
  'I7 I7': -0.17]).
style_weights(blues, bass_motion(seventh_foreign), [
  'I7 I7': 0.13]).
style_weights(jazz, bass_motion(seventh_foreign), [
  'i i': -0.10]).
style_weights(classical, bass_motion(foreign_root), [
  'I I': 0.07, 'i i': 0.05, 'I7 I7': 0.04, 'i V': -0.03, 'I bVI': -0.04, 'I7 I': -0.06,
  'i iv': -0.06, 'i bvii': -0.07, 'I VII': -0.08, 'i IV7': -0.08, 'i vi°': -0.12, 'I ii': -0.13,
  'I bVII': -0.15, 'I7 iv': -0.17, 'i bVII': -0.19, 'I7 IV': -0.20, 'I II7': -0.22,
  'I IV': -0.24, 'I II': -0.26, 'I V': -0.31, 'i bVI': -0.39, 'I vi': -0.39]).
style_weights(jazz, bass_motion(foreign_root), [
  'i IV7': 0.27, 'I bVI': 0.20, 'i II7': 0.17, 'i i': 0.16, 'I VII': 0.14, 'I7 IV': 0.13,
  'I VI7': 0.12, 'i bVI': 0.11, 'I bII7': 0.10, 'I vii': 0.10, 'i bvii': 0.08, 'i° bII': 0.06,
  'I VII7': 0.06, 'I I7': 0.05, 'I7 iv': 0.05, 'I7 bVII': 0.03, 'I7 V7': -0.03,
  'I bVII7': -0.04, 'i ii': -0.04, 'I iv': -0.04, 'I bVII': -0.06, 'I VI': -0.07, 'i V7': -0.08,
  'i V': -0.11, 'I V7': -0.11, 'I biii': -0.11, 'I IV': -0.12, 'I I': -0.14, 'I v': -0.15,
  'I vi': -0.24]).
style_weights(pop, bass_motion(foreign_root), [
  'I IV': 0.33, 'I II': 0.25, 'I V': 0.25, 'I v': 0.23, 'i bVII': 0.19, 'i V': 0.18,
  'I bVII': 0.17, 'I II7': 0.17, 'I ii': 0.16, 'I VI': 0.14, 'i bVI': 0.13, 'I vi': 0.13,
  'i vi°': 0.12, 'i V7': 0.11, 'I biii': 0.11, 'I iv': 0.07, 'I7 iv': 0.07, 'I bVII7': 0.06,
  'I? bVI': 0.05, 'i ii': 0.05, 'I V7': 0.04, 'I7 bVI7': 0.04, 'I bVI7': -0.05, 'I7 I7': -0.06,
  'I VI7': -0.06, 'I vii': -0.07, 'I bII7': -0.08, 'I I': -0.10, 'I bVI': -0.10, 'i II7': -0.10,
  'I7 V7': -0.11, 'I7 I': -0.15, 'i IV7': -0.18, 'i i': -0.22]).
style_weights(blues, bass_motion(foreign_root), [
  'I vi': 0.25, 'I7 I': 0.18, 'I I': 0.14, 'I7 V7': 0.13, 'I bVI7': 0.06, 'I V': -0.04,
  'I I7': -0.05, 'I II7': -0.09]).
style_weights(classical, bass_motion(foreign_third), [
  'I I': 0.06, 'I VI': -0.05, 'i IV7': -0.06, 'i iv': -0.06, 'i i': -0.07, 'I V': -0.13,
  'I7 I7': -0.18, 'i IV': -0.19, 'I IV': -0.26]).
style_weights(jazz, bass_motion(foreign_third), [
  'I IV': 0.19, 'I bII': 0.12, 'i IV': 0.11, 'i IV7': 0.08, 'I7 I7': -0.05, 'I7 i°': -0.06,
  'I I': -0.08, 'i i': -0.20]).
style_weights(blues, bass_motion(foreign_third), [
  'I7 I7': 0.03, 'I I': -0.05]).
style_weights(pop, bass_motion(foreign_third), [
  'i i': 0.28, 'I7 I7': 0.12, 'I V': 0.11, 'i iv': 0.10, 'I VI': 0.06, 'I7 i°': 0.06,
  'I IV': 0.04, 'I bII': -0.12]).
style_weights(blues, bass_motion(foreign_fifth), [
  'I I': 0.07, 'I V': -0.09, 'I7 I7': -0.18]).
style_weights(jazz, bass_motion(foreign_fifth), [
  'I II': 0.13, 'I v': 0.08, 'I V': 0.06, 'i i': 0.03]).
style_weights(pop, bass_motion(foreign_fifth), [
  'I7 I7': 0.27, 'I bVII': 0.05, 'I V': 0.03, 'I II': -0.07, 'I v': -0.07]).
style_weights(classical, bass_motion(foreign_fifth), [
  'I? I7': 0.03, 'I bVII': -0.03, 'I V': -0.07, 'I7 I7': -0.13]).
style_weights(jazz, bass_motion(foreign_seventh), [
  'i i': -0.05, 'I VII': -0.08]).
style_weights(pop, bass_motion(foreign_seventh), [
  'I VII': 0.09, 'i i°': 0.08, 'i i': 0.06]).
style_weights(classical, bass_motion(foreign_seventh), [
  'i i°': -0.03]).
style_weights(classical, bass_motion(foreign_foreign), [
  'i V': 0.07, 'I7 I7': -0.16, 'i i': -0.16, 'I I': -0.18]).
style_weights(pop, bass_motion(foreign_foreign), [
  'I II': 0.06, 'I vii': 0.06, 'i i': -0.04, 'I III': -0.08, 'I #IV': -0.10, 'I bVII': -0.10,
  'i ii': -0.10, 'I bVI': -0.15, 'I I': -0.16, 'I bIII': -0.24, 'I7 I7': -0.25,
  'I VII': -0.26]).
style_weights(blues, bass_motion(foreign_foreign), [
  'I7 I7': 0.34, 'I I': 0.19, 'I bVI': -0.06, 'I bVII': -0.07]).
style_weights(jazz, bass_motion(foreign_foreign), [
  'I VII': 0.27, 'I bIII': 0.25, 'I bVI': 0.18, 'I bVII': 0.17, 'i i': 0.16, 'I III': 0.11,
  'I #IV': 0.11, 'i ii': 0.10, 'I II': -0.03, 'I7 I7': -0.12]).
style_weights(classical, boundary(section), [
  '': -0.89]).
style_weights(jazz, boundary(section), [
  '': 0.19]).
style_weights(pop, boundary(section), [
  '': 0.16]).
style_weights(blues, boundary(section), [
  '': 0.32]).
style_weights(classical, three, [
  'I I7 iv': 0.77, 'I V7 V7': 0.64, 'i bVII bIII': 0.61, 'I II VI': 0.59, 'I ii VI': 0.59,
  'I7 IV IV': 0.58, 'I7 I7 IV': 0.57, 'I #iv° V': 0.53, 'i bVII IV': 0.48, 'i IV IV7': 0.48,
  'I I V7': 0.48, 'I vi V': 0.46, 'i° bII bII': 0.42, 'i v bVII': 0.42, 'I iv i': 0.42,
  'I I7 ii': 0.41, 'i V bVII': 0.40, 'I IV I7': 0.40, 'I7 I7 iv': 0.40, 'i vii° i': 0.39,
  'i V v': 0.39, 'I V #iv°': 0.39, 'I7 iv I': 0.37, 'I7 I IV': 0.37, 'I V vi': 0.37,
  'I IV vii°': 0.37, 'i IV7 IV7': 0.36, 'i i IV7': 0.36, 'I7 iv bVII7': 0.36, 'i V7 I': 0.35,
  'i° bII bVI': 0.35, 'i vi° bVII': 0.35, 'I V V7': 0.35, 'i iv bIII': 0.34, 'I II II7': 0.34,
  'i bVI bvii': 0.34, 'I ii vii°': 0.34, 'i° bVI7 bII': 0.31, 'i° IV bvii': 0.31,
  'i iv I': 0.30, 'i bvii I': 0.30, 'i ii bVII': 0.30, 'I I II7': 0.30, 'I vii° I': 0.29,
  'i bVII IV7': 0.29, 'i V V7': 0.29, 'I7 ii v': 0.29, 'I ii vi': 0.29, 'i° iv bvii': 0.28,
  'I V I': 0.27, 'i V7 V7': 0.27, 'i° bii #iv': 0.27, 'I #iv° vii': 0.27, 'i bIII IV': 0.26,
  'i V7 bVI': 0.26, 'i iv ii°': 0.25, 'I vi #iv°': 0.25, 'i bII bVI': 0.24, 'i° bii bVI': 0.24,
  'I7 bVII I7': 0.24, 'I iv I7': 0.24, 'I7 I7 v': 0.24, 'i bVI ii°': 0.24, 'i i II': 0.23,
  'i° bII #IV': 0.23, 'i i V': 0.23, 'i° IV IV7': 0.23, 'I7 I iv': 0.23, 'I bVII v': 0.23,
  'I V II': 0.22, 'i II7 V': 0.22, 'I IV7 bVII': 0.22, 'I7 III VII': 0.22, 'i° bII bII7': 0.22,
  'I IV i': 0.22, 'I7 IV II': 0.21, 'i II bVII': 0.21, 'i° bII bVI7': 0.21, 'I IV v': 0.21,
  'I #IV7 vii': 0.21, 'I ii III': 0.20, 'I V7 V': 0.20, 'i bVII bVII7': 0.20,
  'I7 IV7 bVII7': 0.20, 'i bII bvii': 0.20, 'I7 v v°': 0.20, 'I bVI7 I': 0.19, 'I vi II': 0.19,
  'i IV7 IV': 0.19, 'I v bVII': 0.19, 'I #IV7 VII': 0.19, 'I V7 i': 0.19, 'i° bVI7 bii': 0.19,
  'i° bII biii': 0.19, 'I II7 iii': 0.19, 'i° bII bvii': 0.19, 'i bvii bvii': 0.19,
  'I V7 I': 0.18, 'i° bVI bII': 0.18, 'I iii II': 0.18, 'I i bIII': 0.18, 'i ii° bIII': 0.18,
  'i V7 V': 0.18, 'I ii V': 0.18, 'i bIII bVI': 0.18, 'I #iv° VII': 0.18, 'I II7 II7': 0.18,
  'I v II7': 0.18, 'I bII V7': 0.18, 'i bVI bVII7': 0.18, 'i bII I': 0.17, 'I7 ii I': 0.17,
  'I #iv° I': 0.17, 'i bIII7 II': 0.17, 'i° bvii IV': 0.17, 'i V bVI': 0.17, 'I vi bVII': 0.17,
  'i iv bVI7': 0.17, 'I7 iii VII7': 0.17, 'I i i': 0.17, 'I I iv': 0.17, 'I I7 bII': 0.16,
  'i I7 IV': 0.16, 'i vi° IV7': 0.16, 'i i V7': 0.16, 'i #iv° V7': 0.16, 'I7 IV i': 0.16,
  'I I ii': 0.16, 'I bIII iv': 0.16, 'i° bII7 #iv': 0.16, 'i V I': 0.15, 'I7 iv bII': 0.15,
  'I v II': 0.15, 'I V V': 0.15, 'I vi° II7': 0.15, 'I7 I7 IV7': 0.15, 'i° bii bVI7': 0.15,
  'I7 II7 v': 0.15, 'I I #iv°': 0.15, 'I III7 III': 0.14, 'i° #IV bII7': 0.14, 'i II7 i': 0.14,
  'i bVII ii': 0.14, 'i i v': 0.14, 'I I vii': 0.14, 'I V bii°': 0.14, 'I IV iii°': 0.14,
  'I7 IV iii°': 0.14, 'I7 IV vii°': 0.14, 'i VI7 II': 0.13, 'I7 bII I7': 0.13, 'I7 I? I7': 0.13,
  'i II II7': 0.13, 'I V7 III7': 0.13, 'i IV ii': 0.13, 'i IV bvii': 0.13, 'I bII I': 0.12,
  'I IV V': 0.12, 'i V V': 0.12, 'i ii° V': 0.12, 'i iv bVII': 0.12, 'I7 iv II7': 0.12,
  'I7 bvii bIII7': 0.12, 'I7 bVII IV7': 0.12, 'I vii° V7': 0.12, 'i i° VII7': 0.12,
  'i II i': 0.12, 'i vi° v': 0.12, 'I VII7 vi': 0.12, 'i i bvii': 0.12, 'i° bii biii°': 0.12,
  'i I I': 0.11, 'I ii I': 0.11, 'i v I': 0.11, 'I IV bIII': 0.11, 'I7 ii IV': 0.11,
  'i° bVI bVI': 0.11, 'i IV7 bVII': 0.11, 'I7 ii bVII': 0.11, 'I7 I I7': 0.11, 'i IV7 I7': 0.11,
  'I vii° I7': 0.11, 'i II7 II7': 0.11, 'I i II7': 0.11, 'i i II7': 0.11, 'i V7 VI7': 0.11,
  'i bVI7 i': 0.11, 'I7 #iv° v': 0.11, 'I7 IV I': 0.10, 'I vii V': 0.10, 'i° IV7 bVII': 0.10,
  'i bvi° bII7': 0.10, 'i bVI bIII7': 0.10, 'I iv bIII7': 0.10, 'i i° #IV7': 0.10,
  'i IV V7': 0.10, 'I VI VI7': 0.10, 'i bVII7 bVII7': 0.10, 'I7 IV VII7': 0.10, 'i IV7 i': 0.10,
  'i bIII iv': 0.10, 'I I v': 0.10, 'I bII bvii': 0.10, 'I bVII iii°': 0.10, 'I vii v°': 0.10,
  'I I? I': 0.09, 'I bVI bII': 0.09, 'I II7 II': 0.09, 'I7 IV7 IV': 0.09, 'i° bVII IV7': 0.09,
  'I? I V7': 0.09, 'I II v': 0.09, 'I I vi': 0.09, 'I7 IV7 vii°': 0.09, 'i i vii°': 0.09,
  'I7 vi I': 0.08, 'I I II': 0.08, 'I I III': 0.08, 'i I IV': 0.08, 'I7 vi IV': 0.08,
  'I iii° IV': 0.08, 'I vii #IV': 0.08, 'I bIII7 bVI': 0.08, 'I i bVI': 0.08,
  'I bIII IV7': 0.08, 'i° bvii IV7': 0.08, 'I i V7': 0.08, 'I iv V7': 0.08,
  'I7 VII7 bVII7': 0.08, 'I bIII i': 0.08, 'I V i': 0.08, 'I bVII ii': 0.08, 'i IV7 v': 0.08,
  'I7 v v': 0.08, 'i #iv° v': 0.08, 'I #iv° #iv°': 0.08, 'I II7 bvi°': 0.08, 'I7 iv vii°': 0.08,
  'i ii I': 0.07, 'I vi I': 0.07, 'i bII bII': 0.07, 'i vi° II': 0.07, 'i V bIII': 0.07,
  'i bVI bIII': 0.07, 'I vi III': 0.07, 'i IV IV': 0.07, 'I I7 IV': 0.07, 'i #iv° V': 0.07,
  'i vii° V': 0.07, 'I I7 VI': 0.07, 'i° bii VI': 0.07, 'i iii° bVII': 0.07, 'I vi VII': 0.07,
  'i v I7': 0.07, 'I I #IV7': 0.07, 'i I V7': 0.07, 'I IV7 bVII7': 0.07, 'i° bVI bii': 0.07,
  'i° bii bii': 0.07, 'i ii v': 0.07, 'I bvi° vi': 0.07, 'I7 IV bvii': 0.07, 'I7 IV bii°': 0.07,
  'i i ii°': 0.07, 'I I iii°': 0.07, 'I ii #iv°': 0.07, 'I vi vii°': 0.07, 'I7 bVII I': 0.06,
  'I VII I': 0.06, 'I II7 I': 0.06, 'i i I': 0.06, 'i bVI bII': 0.06, 'i v bIII': 0.06,
  'I vii° IV': 0.06, 'I7 ii V': 0.06, 'I III7 VI': 0.06, 'I v VI': 0.06, 'I7 II7 bVII': 0.06,
  'I7 IV I7': 0.06, 'i° bVI7 bII7': 0.06, 'I vi II7': 0.06, 'i° VII7 bIII7': 0.06,
  'I vii #IV7': 0.06, 'I I VI7': 0.06, 'I I i': 0.06, 'I7 i i': 0.06, 'I VI7 ii': 0.06,
  'I v ii': 0.06, 'i bvii biii': 0.06, 'i bII iv': 0.06, 'I7 II v': 0.06, 'I II7 v': 0.06,
  'I vi vi': 0.06, 'I IV7 bvii': 0.06, 'i° bVI7 bvii': 0.06, 'i iv bvii': 0.06,
  'I #IV vii': 0.06, 'I ii iii°': 0.06, 'I7 iv VII?': 0.06, 'I7 V7 I': 0.05, 'I iii° I': 0.05,
  'I bVII bIII': 0.05, 'I7 iv IV': 0.05, 'i iii° IV': 0.05, 'I7 IV #IV': 0.05, 'I I V': 0.05,
  'I bIII bVI': 0.05, 'i° IV bVI': 0.05, 'i° #IV bVI': 0.05, 'i° bvii bVI': 0.05,
  'i IV VI': 0.05, 'i IV I7': 0.05, 'I V I7': 0.05, 'I7 #iv° I7': 0.05, 'I? #IV bII7': 0.05,
  'i° bII7 bII7': 0.05, 'I? #iv bII7': 0.05, 'I #iv° II7': 0.05, 'i vi° II7': 0.05,
  'i° bII bIII7': 0.05, 'I7 IV III7': 0.05, 'I #IV7 #IV7': 0.05, 'i° #IV7 #IV7': 0.05,
  'I II V7': 0.05, 'i v VI7': 0.05, 'I iv bVII7': 0.05, 'i ii° bVII7': 0.05, 'i i ii': 0.05,
  'i bVI iv': 0.05, 'I7 IV v': 0.05, 'I #iv° v': 0.05, 'I7 vi vi': 0.05, 'I #iv° vi': 0.05,
  'I bvii° vii': 0.05, 'i° bii i°': 0.05, 'I iv v°': 0.05, 'i bVII bII': 0.04,
  'i bIII bIII': 0.04, 'i bVII7 bIII': 0.04, 'i bvii bIII': 0.04, 'i° VII7 III': 0.04,
  'i° IV IV': 0.04, 'I iii IV': 0.04, 'i ii V': 0.04, 'I7 iv V': 0.04, 'i bvii bVI': 0.04,
  'I IV VI': 0.04, 'i I bVII': 0.04, 'I I7 bVII': 0.04, 'I7 vi bVII': 0.04, 'i V I7': 0.04,
  'I bVII I7': 0.04, 'I I7 I7': 0.04, 'I iii° I7': 0.04, 'I III III7': 0.04, 'I7 IV V7': 0.04,
  'I #iv° V7': 0.04, 'i IV bVII7': 0.04, 'i° VII7 VII7': 0.04, 'i #IV? i': 0.04,
  'I VII iii': 0.04, 'I i iv': 0.04, 'I7 I7 #iv': 0.04, 'I v v': 0.04, 'i° bii bvi': 0.04,
  'I bVII vi': 0.04, 'I I7 vi': 0.04, 'i° vi° bvii': 0.04, 'I III vii': 0.04,
  'i° bVI7 i°': 0.04, 'I7 bVII iii°': 0.04, 'I iv iii°': 0.04, 'I V7 bvi°': 0.04,
  'i i° bvi°': 0.04, 'i bIII vi°': 0.04, 'i bVII vi°': 0.04, 'i v vi°': 0.04,
  'I7 IV7 bIII': 0.03, 'I II7 III': 0.03, 'i° IV7 IV': 0.03, 'i V7 IV': 0.03, 'I iii #IV': 0.03,
  'I vi VI': 0.03, 'I I I7': 0.03, 'I I? I7': 0.03, 'I7 ii II7': 0.03, 'i° i° IV7': 0.03,
  'I7 III7 bVII7': 0.03, 'i° bvi° bVII7': 0.03, 'I vii° ii': 0.03, 'I7 IV7 iv': 0.03,
  'I vi vii': 0.03, 'I7 #iv #iv°': 0.03, 'I7 I? I?': 0.03, 'i bIII7 bIII': -0.03,
  'I I IV': -0.03, 'i bVI IV': -0.03, 'I7 IV V': -0.03, 'i bVI bVII': -0.03, 'I V VII': -0.03,
  'I bVII V7': -0.03, 'i° V7 V7': -0.03, 'I bVII VI7': -0.03, 'i V7 i': -0.03,
  'i° biii° iv': -0.03, 'i vi° ii°': -0.03, 'I V bvii°': -0.03, 'I III I': -0.04,
  'I7 I7 I': -0.04, 'i iv bII': -0.04, 'i v II': -0.04, 'i v IV': -0.04, 'I bII #IV': -0.04,
  'I I7 V': -0.04, 'I ii bVII': -0.04, 'I7 iii I7': -0.04, 'I7 bII bVII7': -0.04,
  'i ii i': -0.04, 'I v i': -0.04, 'i° bII bii': -0.04, 'i iv bii': -0.04, 'I bIII ii': -0.04,
  'i bVI v': -0.04, 'i° V vii': -0.04, 'I7 III i°': -0.04, 'I vi° i°': -0.04,
  'I7 IV7 #iv°': -0.04, 'I VI I': -0.05, 'I II II': -0.05, 'I7 V II': -0.05, 'I i° V': -0.05,
  'i bIII7 bVI': -0.05, 'i bIII bVII': -0.05, 'i° i° bVII': -0.05, 'I I VII': -0.05,
  'I7 V I7': -0.05, 'I7 i IV7': -0.05, 'I7 IV7 V7': -0.05, 'I iv bVI7': -0.05,
  'I VI7 VI7': -0.05, 'i° #IV bVII7': -0.05, 'I II VII7': -0.05, 'I V VII7': -0.05,
  'i IV i': -0.05, 'I iii biii': -0.05, 'i IV iv': -0.05, 'I IV iv°': -0.05, 'I IV v°': -0.05,
  'i° vii° bvii°': -0.05, 'I V bIII': -0.06, 'i vi° bIII': -0.06, 'I III III': -0.06,
  'I #iv° IV': -0.06, 'I IV #IV': -0.06, 'I bIII V': -0.06, 'i v bVI': -0.06, 'I I VI': -0.06,
  'I7 IV7 bVII': -0.06, 'i° biii° bVII': -0.06, 'I ii I7': -0.06, 'i° ii° I7': -0.06,
  'i bII bIII7': -0.06, 'I V7 IV7': -0.06, 'I7 ii IV7': -0.06, 'i° iv° bVII7': -0.06,
  'i° VII7 biii': -0.06, 'i° bvii biii': -0.06, 'i° bII ii°': -0.06, 'I7 i° ii°': -0.06,
  'I7 I I': -0.07, 'I bVI I': -0.07, 'I bII II': -0.07, 'i° bii° II': -0.07,
  'I bII bIII': -0.07, 'i V III': -0.07, 'I IV7 V': -0.07, 'I #IV7 V': -0.07,
  'i bvi bVII': -0.07, 'I VII VII': -0.07, 'i bII I7': -0.07, 'I bvii I7': -0.07,
  'I7 II7 II7': -0.07, 'i V7 IV7': -0.07, 'i v bVII7': -0.07, 'i v i': -0.07, 'I VI ii': -0.07,
  'i bii° ii': -0.07, 'i II v': -0.07, 'i bVII v': -0.07, 'I7 V7 v': -0.07, 'i v v': -0.07,
  'i° vii bii°': -0.07, 'i i° biii°': -0.07, 'I ii° biii°': -0.07, 'I IV #iv°': -0.07,
  'I biii° IV': -0.08, 'I7 bII bVI': -0.08, 'I7 ii I7': -0.08, 'i° VI III7': -0.08,
  'I vii° III7': -0.08, 'I7 V V7': -0.08, 'I IV VI7': -0.08, 'i° bVI bVII7': -0.08,
  'i bvii i': -0.08, 'I7 IV iii': -0.08, 'I7 iv iv': -0.08, 'I V v': -0.08, 'I7 IV vi': -0.08,
  'i° bvii bvii': -0.08, 'i° bii° ii°': -0.08, 'I II I': -0.09, 'i II III': -0.09,
  'I7 bVII IV': -0.09, 'i i IV': -0.09, 'i° I V': -0.09, 'I bVI V': -0.09, 'I7 II7 V': -0.09,
  'I II bVII': -0.09, 'I bVI bVII': -0.09, 'I iv bVII': -0.09, 'I vi° bVII': -0.09,
  'I7 iv bII7': -0.09, 'I IV III7': -0.09, 'i V III7': -0.09, 'I III7 VI7': -0.09,
  'I bII bii': -0.09, 'I7 bii bii': -0.09, 'I V7 ii': -0.09, 'i° #IV biii': -0.09,
  'I iii iii': -0.09, 'i V iv': -0.09, 'I7 iv bvi': -0.09, 'I iv bvii': -0.09,
  'I i° vii': -0.09, 'i IV bii°': -0.09, 'I biii° I': -0.10, 'I bII bVI': -0.10,
  'i bVI bVI': -0.10, 'I7 bVII7 IV7': -0.10, 'i iv V7': -0.10, 'I i° V7': -0.10,
  'I bii° V7': -0.10, 'I I7 VI7': -0.10, 'I vi VII7': -0.10, 'i bII i': -0.10,
  'i bVII7 i': -0.10, 'i bvii bii': -0.10, 'i ii° ii°': -0.10, 'I7 V I': -0.11,
  'i VII7 bIII': -0.11, 'I II IV': -0.11, 'i° IV #IV': -0.11, 'I bvii° V': -0.11,
  'I bvi° VI': -0.11, 'i VII7 bVII': -0.11, 'I7 I7 I7': -0.11, 'I V III7': -0.11,
  'I vii III7': -0.11, 'i bii bii': -0.11, 'i bvii iv': -0.11, 'I III7 vi': -0.11,
  'i° i° bvii': -0.11, 'I iv iv°': -0.11, 'i° bVII vi°': -0.11, 'i V II': -0.12,
  'I IV III': -0.12, 'i° vii III': -0.12, 'I bIII IV': -0.12, 'I bVII V': -0.12,
  'I7 IV7 I7': -0.12, 'I7 iv I7': -0.12, 'I IV II7': -0.12, 'i vii III7': -0.12,
  'i bVI7 bVI7': -0.12, 'I7 IV bVII7': -0.12, 'I7 bvii iv': -0.12, 'I ii ii°': -0.12,
  'I V iii°': -0.12, 'I bVII I': -0.13, 'I IV bII': -0.13, 'I v IV': -0.13, 'I iv bVI': -0.13,
  'I II VII': -0.13, 'I V7 II7': -0.13, 'I bii° II7': -0.13, 'I vii iii': -0.13,
  'I IV bvii': -0.13, 'i vii bvii': -0.13, 'i° VI i°': -0.13, 'I bii° I': -0.14,
  'I IV II': -0.14, 'i V7 bIII': -0.14, 'I iii VI': -0.14, 'I I bVII': -0.14,
  'I bIII bVII': -0.14, 'i V7 bVII': -0.14, 'i i° bVII': -0.14, 'i° VII VII': -0.14,
  'I7 v II7': -0.14, 'i° #IV bIII7': -0.14, 'I IV bVII7': -0.14, 'I vii i': -0.14,
  'I IV ii': -0.14, 'i bVI vi°': -0.14, 'I7 III bvii°': -0.14, 'i IV bVI': -0.15,
  'i vi° bVI7': -0.15, 'i V VI7': -0.15, 'i V iii': -0.15, 'I vi iv': -0.15, 'i V vi': -0.15,
  'i ii bii°': -0.15, 'I7 IV biii°': -0.15, 'i i vi°': -0.15, 'I bIII II': -0.16,
  'I bVII IV': -0.16, 'I ii III7': -0.16, 'i° vii III7': -0.16, 'I II VI7': -0.16,
  'I vi ii': -0.16, 'I bii° ii': -0.16, 'I biii° ii': -0.16, 'i II7 v': -0.16, 'I i v': -0.16,
  'I7 bVII7 IV': -0.17, 'I iv V': -0.17, 'I IV IV7': -0.17, 'I7 bIII v': -0.17,
  'i I7 IV7': -0.18, 'i bVI7 V7': -0.18, 'i V7 iv': -0.18, 'I7 iv ii°': -0.18,
  'I7 IV7 I': -0.19, 'I bVII VI': -0.19, 'I iii I7': -0.19, 'I i° I': -0.20, 'I ii IV': -0.20,
  'i bvii bIII7': -0.20, 'i bVI V7': -0.20, 'i i i': -0.20, 'I IV iv': -0.20,
  'i vii° bvii': -0.20, 'I IV IV': -0.21, 'I7 V II7': -0.21, 'i bIII i': -0.21,
  'i v II7': -0.22, 'I IV V7': -0.22, 'I7 iv bvii': -0.22, 'I vii II': -0.23, 'I IV I': -0.24,
  'I VII III': -0.24, 'I VI II': -0.25, 'i bvi bIII': -0.25, 'I7 iv bVI': -0.25,
  'I7 IV iv': -0.26, 'I7 IV iv°': -0.26, 'I III7 IV': -0.27, 'i bVII bVI': -0.27,
  'I I I': -0.28, 'I7 VII7 iii': -0.29, 'I iv I': -0.30, 'I7 iv bIII': -0.30,
  'i biii bVII': -0.31, 'i V II7': -0.31, 'I bii° V': -0.32, 'i i iv': -0.32, 'I ii VI7': -0.33,
  'I IV7 I': -0.34, 'i i bVI': -0.34, 'I I7 I': -0.35, 'I7 IV #iv°': -0.35, 'i iv i': -0.36,
  'I iii I': -0.37, 'I VI7 II7': -0.38, 'I VII7 iii': -0.38, 'I V II7': -0.40,
  'I V bVII': -0.42, 'I7 IV bVII': -0.50, 'I7 IV IV7': -0.51, 'i bVII i': -0.77,
  'I i V': -0.78]).
style_weights(jazz, three, [
  'i V II7': 0.48, 'I7 VII7 III7': 0.47, 'I7 iv IV7': 0.38, 'I7 bVII7 I7': 0.37,
  'I7 V7 vi': 0.37, 'I bVI bVII': 0.36, 'i bII bIII7': 0.36, 'I ii III7': 0.35, 'I iv I': 0.34,
  'I7 IV7 III7': 0.34, 'I bVI bIII': 0.33, 'I7 #iv VII7': 0.33, 'I V7 ii': 0.33,
  'I7 II7 I7': 0.31, 'I7 IV7 ii': 0.29, 'I7 VI7 II7': 0.28, 'I7 I7 IV7': 0.28,
  'I7 iv ii°': 0.28, 'I iii I': 0.27, 'I III7 IV': 0.27, 'I bii° V7': 0.27, 'I vi ii': 0.27,
  'I V II': 0.25, 'I II7 V': 0.25, 'I bii° #IV7': 0.25, 'I7 IV7 i': 0.25, 'I bVII VI': 0.24,
  'I II bVII': 0.24, 'i° VI III7': 0.23, 'I VI7 V7': 0.23, 'i bVII VI': 0.22, 'I7 i IV7': 0.22,
  'i ii° V7': 0.22, 'i bVII7 VI7': 0.22, 'I IV iii': 0.22, 'i bVI bII': 0.21, 'I V IV': 0.21,
  'I bVII IV': 0.21, 'I IV bVII': 0.21, 'I VII7 bVII': 0.21, 'I7 bVII7 bIII7': 0.21,
  'i II7 V7': 0.21, 'i IV7 vii': 0.21, 'I ii I': 0.20, 'I bii° V': 0.20, 'i bIII bVI': 0.20,
  'I bVII I7': 0.20, 'I7 IV7 II7': 0.20, 'i° #IV bIII7': 0.20, 'I7 IV bVI7': 0.20,
  'I7 bVII7 bVI7': 0.20, 'i bvii bvi': 0.20, 'I bII bIII': 0.19, 'I II IV': 0.19,
  'I bII bVII': 0.19, 'I7 IV bVII': 0.19, 'I V II7': 0.19, 'I bii° II7': 0.19, 'I7 iv V7': 0.19,
  'i vi° bVI7': 0.19, 'I7 IV biii°': 0.19, 'i bii° bVII': 0.18, 'i bVII VI7': 0.18,
  'i bII ii°': 0.18, 'I7 I I': 0.17, 'I V7 I': 0.17, 'I i I': 0.17, 'I7 bVII7 bIII': 0.17,
  'I bVI III': 0.17, 'I vii III': 0.17, 'i° bII7 #IV': 0.17, 'I V VI': 0.17, 'I II VII': 0.17,
  'i V III7': 0.17, 'I7 VII7 #IV7': 0.17, 'I7 III7 VI7': 0.17, 'I7 iii VI7': 0.17,
  'I7 IV bVII7': 0.17, 'I I7 I': 0.16, 'I VII7 II': 0.16, 'I7 II7 II7': 0.16, 'i v II7': 0.16,
  'I7 IV7 IV7': 0.16, 'I7 V7 bVI7': 0.16, 'I7 iv bii': 0.16, 'i bii° ii': 0.16,
  'i° #IV biii': 0.16, 'I III7 vi': 0.16, 'I7 bII bvii': 0.16, 'i° IV7 bvii': 0.16,
  'I IV I': 0.15, 'i ii II': 0.15, 'I I IV': 0.15, 'I VII VI': 0.15, 'i I7 bVII': 0.15,
  'i i II7': 0.15, 'i vi II7': 0.15, 'I IV IV7': 0.15, 'i I i': 0.15, 'I7 V7 ii': 0.15,
  'i v vi': 0.15, 'I7 V7 vii': 0.15, 'I7 IV iv°': 0.15, 'I II bIII': 0.14, 'I7 iv° IV': 0.14,
  'I bVI V': 0.14, 'I I bVI': 0.14, 'I7 i bVII': 0.14, 'i bVI7 IV7': 0.14, 'I7 ii V7': 0.14,
  'I7 vii V7': 0.14, 'I V i': 0.14, 'I7 IV ii': 0.14, 'i bVII biii': 0.14, 'i iv bvi': 0.14,
  'I7 v vi': 0.14, 'I II I': 0.13, 'I VI II': 0.13, 'I bVII bIII': 0.13, 'I II III': 0.13,
  'I bIII V': 0.13, 'I bvii° V': 0.13, 'I7 IV7 bVI': 0.13, 'I #IV VI': 0.13, 'i bIII II7': 0.13,
  'I I7 II7': 0.13, 'I7 vii III7': 0.13, 'i V VI7': 0.13, 'I7 II7 VI7': 0.13,
  'i° #IV bVII7': 0.13, 'I7 IV7 bVII7': 0.13, 'i VII7 bVII7': 0.13, 'I VI VII7': 0.13,
  'I7 #IV7 VII7': 0.13, 'i bvii i': 0.13, 'i bii ii': 0.13, 'I iii iii': 0.13,
  'I7 bIII iv': 0.13, 'i IV7 iv': 0.13, 'I bVI7 I': 0.12, 'I V bIII': 0.12, 'I7 IV7 III': 0.12,
  'I7 IV V': 0.12, 'I V bVI': 0.12, 'I bii #IV7': 0.12, 'I i° V7': 0.12, 'I bIII7 bVI7': 0.12,
  'I7 IV i': 0.12, 'i V iii': 0.12, 'i bIII iv': 0.12, 'i II7 v': 0.12, 'I7 IV vi': 0.12,
  'i VII7 bvii': 0.12, 'I I I': 0.11, 'i vi° bIII': 0.11, 'i bVI III': 0.11,
  'I bIII7 bVI': 0.11, 'I7 bii° bVII': 0.11, 'I7 bvii I7': 0.11, 'I IV7 II7': 0.11,
  'i bVI7 II7': 0.11, 'I V III7': 0.11, 'i bVII7 bVI7': 0.11, 'i biii bVI7': 0.11,
  'I vi #iv': 0.11, 'i° #IV bvi': 0.11, 'i vii° bvii': 0.11, 'i i vi°': 0.11, 'I i° I': 0.10,
  'i bvi bIII': 0.10, 'I bIII IV': 0.10, 'i IV7 V': 0.10, 'i ii bVII': 0.10, 'I #IV VII': 0.10,
  'i i I7': 0.10, 'i bvii bII7': 0.10, 'I II7 II7': 0.10, 'I7 vi° II7': 0.10,
  'I7 II7 III7': 0.10, 'I7 IV IV7': 0.10, 'I7 #IV7 IV7': 0.10, 'I7 IV7 bVI7': 0.10,
  'I7 iv bVI7': 0.10, 'i° iv° bVII7': 0.10, 'I7 bVI ii': 0.10, 'I biii ii': 0.10,
  'I7 v ii': 0.10, 'i vi ii': 0.10, 'i i v': 0.10, 'I7 VII7 vi': 0.10, 'i V7 bvii': 0.10,
  'I IV #iv°': 0.10, 'I7 IV #iv°': 0.10, 'I bVII7 I': 0.09, 'I vii II': 0.09, 'i iv III': 0.09,
  'I #IV bVI': 0.09, 'I III VI': 0.09, 'I V bVII': 0.09, 'I IV VII': 0.09, 'I7 bvii VII': 0.09,
  'i v° I7': 0.09, 'I II III7': 0.09, 'i° I7 IV7': 0.09, 'i V #IV7': 0.09, 'I V7 #IV7': 0.09,
  'I bIII V7': 0.09, 'i i bVI7': 0.09, 'i bVI bVII7': 0.09, 'i bII i': 0.09, 'i bVII i': 0.09,
  'i bii i': 0.09, 'i° VII7 biii': 0.09, 'i° VII7 bvii': 0.09, 'i bii vii': 0.09,
  'I vi vii': 0.09, 'i IV7 #iv°': 0.09, 'I #IV I': 0.08, 'i IV bII': 0.08, 'I III III': 0.08,
  'I bVI IV': 0.08, 'I iii IV': 0.08, 'i ii V': 0.08, 'I IV bVI': 0.08, 'I7 bIII7 bVI': 0.08,
  'i v bVI': 0.08, 'i° IV7 bVII': 0.08, 'I7 bII7 I7': 0.08, 'I7 IV III7': 0.08,
  'I7 V7 III7': 0.08, 'i #IV7 IV7': 0.08, 'I III VII7': 0.08, 'I7 IV biii': 0.08,
  'i bVII7 biii': 0.08, 'I7 vi iv': 0.08, 'I i vi': 0.08, 'i IV7 bvii°': 0.08, 'I7 V I': 0.07,
  'I IV bII': 0.07, 'I II II': 0.07, 'I IV II': 0.07, 'I I7 bIII': 0.07, 'i bIII7 bIII': 0.07,
  'I7 bIII IV': 0.07, 'I IV #IV': 0.07, 'i I V': 0.07, 'i bVII7 bVI': 0.07, 'I II VI': 0.07,
  'I VII bVII': 0.07, 'I7 IV7 bVII': 0.07, 'I7 VII7 bVII': 0.07, 'i biii bVII': 0.07,
  'i° #IV7 VII': 0.07, 'i i° VII': 0.07, 'i VI7 II7': 0.07, 'i bII7 #IV7': 0.07,
  'i° bII7 #IV7': 0.07, 'I7 V7 #IV7': 0.07, 'I7 VI7 #IV7': 0.07, 'I biii° V7': 0.07,
  'i bVI bVI7': 0.07, 'i bIII7 bVI7': 0.07, 'I bIII7 VI7': 0.07, 'I v VI7': 0.07,
  'I7 I7 bVII7': 0.07, 'i° VII VII7': 0.07, 'I7 I ii': 0.07, 'I #IV biii': 0.07, 'I IV v': 0.07,
  'i iv bvii': 0.07, 'i vi° ii°': 0.07, 'i bIII biii°': 0.07, 'I II7 biii°': 0.07,
  'I ii biii°': 0.07, 'I iv iv°': 0.07, 'I VII I': 0.06, 'I bVII bII': 0.06, 'I bII II': 0.06,
  'I I bIII': 0.06, 'I IV bIII': 0.06, 'I7 iv bIII': 0.06, 'I VII IV': 0.06, 'I iv IV': 0.06,
  'i V7 #IV': 0.06, 'I bIII bVII': 0.06, 'I VI bVII': 0.06, 'i VII7 bVII': 0.06,
  'I7 V7 I7': 0.06, 'I V bII7': 0.06, 'i° bii bII7': 0.06, 'i ii bII7': 0.06,
  'I7 #IV7 bIII7': 0.06, 'i° bvii bIII7': 0.06, 'I #iv III7': 0.06, 'i bVI IV7': 0.06,
  'I V #IV7': 0.06, 'I7 IV7 #IV7': 0.06, 'i° ii V7': 0.06, 'I7 V bVI7': 0.06,
  'I7 biii bVI7': 0.06, 'I #IV VI7': 0.06, 'i v VI7': 0.06, 'I VI bVII7': 0.06,
  'I7 VII bVII7': 0.06, 'i bIII7 bVII7': 0.06, 'I #iv VII7': 0.06, 'i ii° i': 0.06,
  'I bII ii': 0.06, 'i iv ii': 0.06, 'i° bvii biii': 0.06, 'I7 iv bvii': 0.06, 'i V vii': 0.06,
  'i° #IV bII': 0.05, 'i VII bII': 0.05, 'i VII7 III': 0.05, 'I7 VII #IV': 0.05,
  'I bII V': 0.05, 'I II V': 0.05, 'i bIII V': 0.05, 'I bIII bVI': 0.05, 'i ii bVI': 0.05,
  'i VII bVII': 0.05, 'I III VII': 0.05, 'i° III7 III7': 0.05, 'I vii III7': 0.05,
  'i bVI7 #IV7': 0.05, 'i° V7 V7': 0.05, 'I bIII VI7': 0.05, 'I7 VII7 VI7': 0.05,
  'I IV7 bVII7': 0.05, 'i IV7 bVII7': 0.05, 'I VII7 bVII7': 0.05, 'i iv bVII7': 0.05,
  'i i i': 0.05, 'I biii° ii': 0.05, 'I IV7 iii': 0.05, 'I7 IV7 iii': 0.05, 'i vi° iv': 0.05,
  'I II #iv': 0.05, 'I II7 #iv': 0.05, 'I7 VI bvi': 0.05, 'I7 iv bvi': 0.05, 'I #IV7 vi': 0.05,
  'i i vi': 0.05, 'I7 V bvii': 0.05, 'I7 bVII bvii': 0.05, 'I IV7 vii': 0.05, 'i° I i°': 0.05,
  'I7 III i°': 0.05, 'I V7 i°': 0.05, 'i bIII iii°': 0.05, 'I VII7 iii°': 0.05,
  'I7 IV7 iv°': 0.05, 'i II7 I': 0.04, 'I #IV7 I': 0.04, 'I vii I': 0.04, 'I7 biii bII': 0.04,
  'I7 iii II': 0.04, 'I bVII III': 0.04, 'I7 VII7 III': 0.04, 'I IV IV': 0.04,
  'I bII #IV': 0.04, 'i° vii #IV': 0.04, 'I IV7 V': 0.04, 'i I bVI': 0.04, 'i VII bVI': 0.04,
  'I7 VII7 bVI': 0.04, 'I7 bVI bVII': 0.04, 'i° I I7': 0.04, 'I vi I7': 0.04,
  'I7 IV7 bII7': 0.04, 'I7 bIII7 II7': 0.04, 'I7 vi II7': 0.04, 'i iv bIII7': 0.04,
  'i #iv° IV7': 0.04, 'I v° V7': 0.04, 'i IV7 bVI7': 0.04, 'i° I VI7': 0.04, 'I IV VI7': 0.04,
  'I V7 bVII7': 0.04, 'I V VII7': 0.04, 'i IV7 VII7': 0.04, 'I7 iv VII7': 0.04,
  'i #IV biii': 0.04, 'I7 IV7 biii': 0.04, 'I7 VII7 iii': 0.04, 'i i iv': 0.04,
  'i biii iv': 0.04, 'I bII7 #iv': 0.04, 'i° VII7 #iv': 0.04, 'i biii #iv': 0.04,
  'i V vi': 0.04, 'i bVII vi': 0.04, 'I bvi° vi': 0.04, 'i ii vii': 0.04, 'i° bii bii°': 0.04,
  'i° bii ii°': 0.04, 'I I biii°': 0.04, 'I7 vi bvi°': 0.04, 'I7 V bvii°': 0.04,
  'I III bVI': 0.03, 'I bIII VI': 0.03, 'I7 iv II7': 0.03, 'I7 bVI IV7': 0.03,
  'I bVII7 bVI7': 0.03, 'I vi bVII7': 0.03, 'I bVII i': 0.03, 'i bIII7 ii': 0.03,
  'i bVI7 vi': 0.03, 'i v vii': 0.03, 'I7 IV7 bII': -0.03, 'I VII II': -0.03, 'I VI7 II': -0.03,
  'i #iv III': -0.03, 'i bIII IV': -0.03, 'i II7 V': -0.03, 'i° I bVII': -0.03,
  'i iv bVII': -0.03, 'I7 VII7 I7': -0.03, 'I7 bvii bIII7': -0.03, 'I7 I7 V7': -0.03,
  'I IV i': -0.03, 'I I iii': -0.03, 'I II7 iii': -0.03, 'I biii vi': -0.03, 'I v vi': -0.03,
  'i IV7 bII': -0.04, 'i° IV7 bII': -0.04, 'I iv bII': -0.04, 'i II7 II': -0.04,
  'I7 bVI bIII': -0.04, 'i° bII #IV': -0.04, 'I7 V V': -0.04, 'i bVII bVI': -0.04,
  'I II7 bVI': -0.04, 'i VI7 bVI': -0.04, 'I biii bVII': -0.04, 'I II7 VII': -0.04,
  'i° VII7 bIII7': -0.04, 'i I7 IV7': -0.04, 'I7 V7 IV7': -0.04, 'i° i IV7': -0.04,
  'i ii IV7': -0.04, 'i vi° IV7': -0.04, 'i IV V7': -0.04, 'I II7 V7': -0.04,
  'I7 bVII VI7': -0.04, 'I7 III7 bVII7': -0.04, 'I7 VII7 bVII7': -0.04, 'I7 ii bVII7': -0.04,
  'i v i': -0.04, 'I bVII ii': -0.04, 'I7 iv biii': -0.04, 'i bII iv': -0.04,
  'i° IV7 iv': -0.04, 'i° bII7 #iv': -0.04, 'I IV7 #iv': -0.04, 'i bVII v': -0.04,
  'I7 VII bvi': -0.04, 'i° bVI7 bvii': -0.04, 'I IV vii': -0.04, 'i° IV7 i°': -0.04,
  'i° bii biii°': -0.04, 'I7 IV vi°': -0.04, 'I vi vii°': -0.04, 'I7 v I': -0.05,
  'I7 V II': -0.05, 'I7 v bIII': -0.05, 'I #IV7 IV': -0.05, 'i vii° V': -0.05,
  'I7 IV VI': -0.05, 'I ii VI': -0.05, 'I bVII bVII': -0.05, 'I v bVII': -0.05,
  'I7 I7 VII': -0.05, 'I7 v° I7': -0.05, 'i ii II7': -0.05, 'I7 v II7': -0.05,
  'i bVII7 bIII7': -0.05, 'I IV7 III7': -0.05, 'I bIII IV7': -0.05, 'i V7 IV7': -0.05,
  'I ii IV7': -0.05, 'I7 bvii IV7': -0.05, 'I7 iv #IV7': -0.05, 'i bIII V7': -0.05,
  'i bVI V7': -0.05, 'I #IV bVI7': -0.05, 'I bVII7 VI7': -0.05, 'i° II VII7': -0.05,
  'I II7 VII7': -0.05, 'I7 VII7 VII7': -0.05, 'i° bVII i': -0.05, 'I bIII ii': -0.05,
  'I7 bII7 ii': -0.05, 'I7 II7 iii': -0.05, 'I7 bVI iv': -0.05, 'I7 IV7 iv': -0.05,
  'I7 i iv': -0.05, 'I V #iv': -0.05, 'i IV v': -0.05, 'i° IV bvii': -0.05,
  'i bIII7 bvii': -0.05, 'I7 IV vii': -0.05, 'I7 IV7 #iv°': -0.05, 'i bVII v°': -0.05,
  'i bvii v°': -0.05, 'I vii v°': -0.05, 'i II bII': -0.06, 'I7 bVI bII': -0.06,
  'i V II': -0.06, 'i bII III': -0.06, 'I vi° V': -0.06, 'I II7 VI': -0.06,
  'i° bVII bVII': -0.06, 'I iv bVII': -0.06, 'I vi VII': -0.06, 'I7 II I7': -0.06,
  'I iv I7': -0.06, 'i bvi° bII7': -0.06, 'i IV7 II7': -0.06, 'I i III7': -0.06,
  'I I IV7': -0.06, 'i° IV IV7': -0.06, 'i ii V7': -0.06, 'I vi V7': -0.06,
  'I bVI7 bVI7': -0.06, 'I7 bII bVII7': -0.06, 'i bVI7 bVII7': -0.06, 'I i i': -0.06,
  'i IV7 ii': -0.06, 'I7 iv iii': -0.06, 'I7 IV7 v': -0.06, 'I7 V7 v': -0.06, 'I i v': -0.06,
  'i IV7 bvi': -0.06, 'I #iv° vii': -0.06, 'i° i i°': -0.06, 'I I bii°': -0.06,
  'I7 IV ii°': -0.06, 'I v iii°': -0.06, 'i i vii°': -0.06, 'i IV I': -0.07, 'I IV7 I': -0.07,
  'I7 IV7 I': -0.07, 'I vii° I': -0.07, 'i bII bII': -0.07, 'i II II': -0.07, 'i VI7 II': -0.07,
  'I7 I7 IV': -0.07, 'i IV7 IV': -0.07, 'I #iv IV': -0.07, 'I #iv° IV': -0.07,
  'I bIII7 V': -0.07, 'i° ii V': -0.07, 'I7 VII I7': -0.07, 'I bII7 I7': -0.07,
  'i bIII7 I7': -0.07, 'I7 I7 bII7': -0.07, 'i I II7': -0.07, 'I VI II7': -0.07,
  'i bIII bIII7': -0.07, 'I7 bII7 IV7': -0.07, 'i iv IV7': -0.07, 'i bII #IV7': -0.07,
  'i IV7 #IV7': -0.07, 'I IV V7': -0.07, 'i° #IV V7': -0.07, 'I I7 V7': -0.07,
  'I VI7 VI7': -0.07, 'i V VII7': -0.07, 'I II iii': -0.07, 'I7 bvii iv': -0.07, 'i V v': -0.07,
  'I7 i v': -0.07, 'i° iv bvii': -0.07, 'i vii bvii': -0.07, 'I V I': -0.08, 'I bVII I': -0.08,
  'I v I': -0.08, 'i° bII bII': -0.08, 'i IV IV': -0.08, 'I i V': -0.08, 'i° bVI bVI': -0.08,
  'I V I7': -0.08, 'I7 bVII I7': -0.08, 'I I7 I7': -0.08, 'i° bvi bII7': -0.08,
  'I I II7': -0.08, 'I7 II II7': -0.08, 'I I7 IV7': -0.08, 'I bVI7 IV7': -0.08,
  'I vi VI7': -0.08, 'i bIII bVII7': -0.08, 'I I VII7': -0.08, 'I7 I VII7': -0.08,
  'I II VII7': -0.08, 'I7 bVI VII7': -0.08, 'I #iv° VII7': -0.08, 'I I ii': -0.08,
  'I ii ii': -0.08, 'i° IV7 biii': -0.08, 'i° biii° iv': -0.08, 'i ii v': -0.08,
  'i i bvii': -0.08, 'I vi° i°': -0.08, 'I7 V7 I': -0.09, 'I bVI7 bII': -0.09, 'I7 I IV': -0.09,
  'I7 #IV7 IV': -0.09, 'I7 bii° V': -0.09, 'i vi° bVII': -0.09, 'I7 VI7 I7': -0.09,
  'I7 bVI bII7': -0.09, 'I vi° II7': -0.09, 'i bIII7 bIII7': -0.09, 'I7 bIII IV7': -0.09,
  'I V7 IV7': -0.09, 'I bVII #IV7': -0.09, 'i i° #IV7': -0.09, 'I7 IV VI7': -0.09,
  'I7 bVII7 VI7': -0.09, 'i V7 i': -0.09, 'i IV iv': -0.09, 'i bVI iv': -0.09, 'I7 IV v': -0.09,
  'I7 v v': -0.09, 'i° VI i°': -0.09, 'I7 bII iii°': -0.09, 'I IV7 vii°': -0.09,
  'I bVI I': -0.10, 'I7 ii I': -0.10, 'I7 bII bIII': -0.10, 'I #iv° V': -0.10, 'I7 V VI': -0.10,
  'i IV7 bVII': -0.10, 'I I I7': -0.10, 'I7 V I7': -0.10, 'I7 IV II7': -0.10, 'I ii II7': -0.10,
  'I bVII bIII7': -0.10, 'i #iv° V7': -0.10, 'i iv bVI7': -0.10, 'I II VI7': -0.10,
  'i i° VII7': -0.10, 'i i° i': -0.10, 'I IV ii': -0.10, 'I7 VI ii': -0.10, 'I7 I7 ii': -0.10,
  'i° bII biii': -0.10, 'I III iii': -0.10, 'i II v': -0.10, 'I II7 v': -0.10,
  'I III vi': -0.10, 'I VII bvii': -0.10, 'i ii bvii': -0.10, 'I I vii': -0.10,
  'i° #IV i°': -0.10, 'I7 I7 i°': -0.10, 'i° VII bvii°': -0.10, 'I biii° I': -0.11,
  'i v II': -0.11, 'i ii bIII': -0.11, 'i VII #IV': -0.11, 'i bVI V': -0.11, 'i V7 bVI': -0.11,
  'i bvii bVI': -0.11, 'I7 III VI': -0.11, 'i i bVII': -0.11, 'I7 bIII7 I7': -0.11,
  'I7 v I7': -0.11, 'I7 V7 II7': -0.11, 'I VI7 II7': -0.11, 'i v bIII7': -0.11,
  'I I7 #IV7': -0.11, 'I7 bii° V7': -0.11, 'i i VI7': -0.11, 'I7 I7 i': -0.11,
  'i bVII7 i': -0.11, 'I #iv° ii': -0.11, 'i° bii iii': -0.11, 'i biii i°': -0.11,
  'I7 iv iv°': -0.11, 'I7 V bvi°': -0.11, 'i i bII': -0.12, 'I7 IV bIII': -0.12,
  'i bVI bIII': -0.12, 'i VII7 bIII': -0.12, 'I7 bII7 #IV': -0.12, 'i ii° V': -0.12,
  'I7 I I7': -0.12, 'I7 V II7': -0.12, 'I IV III7': -0.12, 'I7 VII IV7': -0.12,
  'i bvi bVII7': -0.12, 'i vi i': -0.12, 'I7 bII biii': -0.12, 'I VII7 vi': -0.12,
  'i VII bvii': -0.12, 'i bVI ii°': -0.12, 'i V bIII': -0.13, 'I7 II V': -0.13,
  'i v IV7': -0.13, 'i iv i': -0.13, 'I bII #iv': -0.13, 'I iii #iv': -0.13, 'I iv v': -0.13,
  'i IV7 bvii': -0.13, 'i bII II': -0.14, 'I iii II': -0.14, 'i v IV': -0.14,
  'i° #IV #IV': -0.14, 'I V V': -0.14, 'i bIII bVII': -0.14, 'i bVII bVII': -0.14,
  'I vii bVII': -0.14, 'I bIII II7': -0.14, 'I bVII V7': -0.14, 'I V ii': -0.14,
  'i bVII iv': -0.14, 'I bII7 I': -0.15, 'I7 bVII7 I': -0.15, 'i bvii bIII': -0.15,
  'I7 VII7 V': -0.15, 'I7 bIII bVII': -0.15, 'I vi bVII': -0.15, 'I7 VII III7': -0.15,
  'i bIII IV7': -0.15, 'i° bii #IV7': -0.15, 'I iii V7': -0.15, 'I III7 VI7': -0.15,
  'i iv v': -0.15, 'I iv bvii': -0.15, 'i bvi bvii': -0.15, 'i bVII bIII': -0.16,
  'I v IV': -0.16, 'i bVI VII': -0.16, 'I7 ii I7': -0.16, 'I7 bIII II7': -0.16,
  'I7 VII7 II7': -0.16, 'I vi II7': -0.16, 'i vi° II7': -0.16, 'I7 V7 V7': -0.16,
  'I ii VI7': -0.16, 'i v iv': -0.16, 'I vi vi': -0.16, 'i bII bvii': -0.16, 'I7 I7 II': -0.17,
  'I ii IV': -0.17, 'I7 IV7 bIII7': -0.17, 'i bvii bIII7': -0.17, 'i bVII IV7': -0.17,
  'i V V7': -0.17, 'I ii V7': -0.17, 'i iv V7': -0.17, 'I V bVI7': -0.17, 'i bVII bVII7': -0.17,
  'i V i': -0.17, 'i biii i': -0.17, 'i ii iii': -0.17, 'I7 VI7 II': -0.18, 'i iv bIII': -0.18,
  'i i° bVII': -0.18, 'i II7 II7': -0.18, 'i bIII VI7': -0.18, 'I V7 i': -0.18,
  'i vii° i': -0.18, 'I bii° ii': -0.18, 'I iii v': -0.18, 'I7 bVII vi': -0.18,
  'I7 v v°': -0.18, 'I7 IV I': -0.19, 'i i I': -0.19, 'i iv bVI': -0.19, 'I7 bII I7': -0.19,
  'i bvii iv': -0.19, 'I vi II': -0.20, 'i bVII IV': -0.20, 'I V7 IV': -0.20, 'I i IV': -0.20,
  'i i V': -0.20, 'i iv V': -0.20, 'i v bVII': -0.20, 'i IV IV7': -0.20, 'i i V7': -0.20,
  'I7 ii v': -0.20, 'I vi #iv°': -0.20, 'i bII bIII': -0.21, 'i V7 V7': -0.21,
  'I IV bVII7': -0.21, 'i° IV7 bVII7': -0.21, 'i bIII i': -0.21, 'i V ii': -0.21,
  'I I iv': -0.21, 'I bVI iv': -0.21, 'I I7 iv': -0.21, 'I7 iv v': -0.21, 'I IV V': -0.22,
  'i IV bVII': -0.22, 'i° #IV7 bIII7': -0.22, 'I VII7 VII7': -0.22, 'I vi VII7': -0.22,
  'I II vi': -0.22, 'I7 bIII7 iii°': -0.22, 'I IV vii°': -0.22, 'I I7 IV': -0.23,
  'I7 bVII IV7': -0.23, 'I7 I7 v': -0.23, 'I iii vi': -0.23, 'I7 iv bII': -0.24,
  'I iv bVI': -0.24, 'I7 ii bVII': -0.24, 'I7 iv bVII7': -0.24, 'I V vi': -0.24,
  'I #IV7 V': -0.25, 'I IV7 bVII': -0.25, 'I VII7 iii': -0.25, 'I7 IV IV': -0.26,
  'i bvii I7': -0.26, 'I7 IV7 V7': -0.26, 'I iv bVII7': -0.26, 'I iv iv': -0.26, 'i V V': -0.27,
  'i bVI bVII': -0.27, 'I IV II7': -0.27, 'I I vi': -0.27, 'i v bIII': -0.28,
  'i bVI bVI': -0.28, 'I V7 V7': -0.29, 'I IV7 IV7': -0.30, 'I7 bVII7 IV7': -0.30,
  'I vii vi': -0.30, 'I7 II7 V7': -0.31, 'I II7 I': -0.32, 'I I V7': -0.32, 'I7 IV V7': -0.32,
  'I V V7': -0.32, 'I V7 vi': -0.33, 'I IV iv': -0.34, 'I7 I7 iv': -0.35, 'i bVII7 bIII': -0.36,
  'i IV7 bVI': -0.36, 'i IV7 i': -0.36, 'i bIII ii': -0.36, 'I IV vi': -0.36,
  'I7 bVII7 IV': -0.37, 'I7 I7 I7': -0.38, 'i i IV7': -0.40, 'I V iii': -0.40,
  'I7 iv iv': -0.41, 'I ii vi': -0.45]).
style_weights(pop, three, [
  'I7 iv iv': 0.52, 'I VII7 iii': 0.51, 'I7 V7 I7': 0.47, 'I ii VI7': 0.45, 'i bVII i': 0.45,
  'i bVI bVI': 0.38, 'i bIII i': 0.38, 'i IV7 bVI': 0.37, 'i IV7 i': 0.37, 'i I7 IV7': 0.36,
  'I IV II7': 0.35, 'I IV bVII7': 0.35, 'I IV iv': 0.35, 'I iv bVI': 0.34, 'I7 V I7': 0.34,
  'i iv V7': 0.33, 'i bvii bIII7': 0.32, 'I IV V7': 0.32, 'i bIII ii': 0.32, 'I ii IV': 0.31,
  'I vi VII7': 0.31, 'i bVII bVI': 0.30, 'I II VI7': 0.30, 'i bvii iv': 0.30, 'I7 V II': 0.29,
  'I7 IV bVII': 0.29, 'i i° bVII': 0.29, 'I7 V7 V7': 0.29, 'I VII7 VII7': 0.29, 'I V7 vi': 0.29,
  'I7 ii I7': 0.28, 'I7 V7 IV7': 0.28, 'I7 IV V7': 0.28, 'I7 VII7 bVII7': 0.28, 'i i iv': 0.28,
  'I II7 I': 0.27, 'I v IV': 0.27, 'I vii vi': 0.27, 'i bVII7 bIII': 0.26, 'I7 bVII IV': 0.26,
  'I ii V7': 0.26, 'I iii vi': 0.26, 'i iv bVI': 0.25, 'I7 bIII7 I7': 0.25, 'i bvii I7': 0.25,
  'i VII7 bIII': 0.24, 'i i bVI': 0.24, 'I bVII V7': 0.24, 'i V II': 0.23, 'I VII III': 0.23,
  'I I bVII': 0.23, 'I7 bIII bVII': 0.23, 'I7 IV7 I7': 0.23, 'I7 VI7 I7': 0.23,
  'I iii I7': 0.23, 'I IV III7': 0.23, 'i bVII7 i': 0.23, 'I IV ii': 0.23, 'I V iii': 0.23,
  'I II vi': 0.23, 'I bVII I': 0.22, 'I iii VI': 0.22, 'i bVI bVII': 0.22, 'I IV7 V7': 0.22,
  'I bVI iv': 0.22, 'I7 bIII v': 0.22, 'I iv bvii': 0.22, 'I7 iv bvii': 0.22,
  'i vii bvii': 0.22, 'I7 VI7 II': 0.21, 'i V7 IV7': 0.21, 'i V7 i': 0.21, 'I i v': 0.21,
  'I iii v': 0.21, 'I7 iv v': 0.21, 'i bVI VII': 0.20, 'I VI7 II7': 0.20, 'I7 V7 VI7': 0.20,
  'i° IV7 bVII7': 0.20, 'I7 III bvii°': 0.20, 'I bVI I': 0.19, 'I7 v I7': 0.19,
  'I7 v II7': 0.19, 'i bVI V7': 0.19, 'I II7 V7': 0.19, 'I vi V7': 0.19, 'i V ii': 0.19,
  'I IV IV': 0.18, 'I7 #IV7 IV': 0.18, 'I I7 V': 0.18, 'I iv V': 0.18, 'I7 IV I7': 0.18,
  'I7 VII7 I7': 0.18, 'I II VII7': 0.18, 'i° VI i°': 0.18, 'I7 I7 II': 0.17, 'I7 II V': 0.17,
  'i V7 bVII': 0.17, 'I7 IV7 IV7': 0.17, 'I I7 VI7': 0.17, 'i biii i': 0.17, 'i ii iii': 0.17,
  'i IV iv': 0.17, 'i IV7 bvii': 0.17, 'I ii ii°': 0.17, 'I7 bVII7 I': 0.16, 'I biii° I': 0.16,
  'i v II': 0.16, 'I7 IV bIII': 0.16, 'I #iv° IV': 0.16, 'I i V': 0.16, 'i IV bVI': 0.16,
  'i° VII VII': 0.16, 'I7 iii I7': 0.16, 'I7 iv bII7': 0.16, 'I7 bIII II7': 0.16,
  'I7 IV II7': 0.16, 'i bIII IV7': 0.16, 'I VI7 VI7': 0.16, 'I bii° ii': 0.16,
  'I #iv° ii': 0.16, 'i° bii iii': 0.16, 'i V iv': 0.16, 'I7 V7 v': 0.16, 'i iv v': 0.16,
  'I IV bvii': 0.16, 'I7 bII bIII': 0.15, 'i ii bIII': 0.15, 'i bVI V': 0.15, 'I7 VII7 V': 0.15,
  'I7 bII bVI': 0.15, 'I iv bVII': 0.15, 'I7 I7 I7': 0.15, 'I V II7': 0.15, 'I7 VII III7': 0.15,
  'I iv bVII7': 0.15, 'I7 bVII vi': 0.15, 'I vi° i°': 0.15, 'I7 bVI bII': 0.14,
  'i bII II': 0.14, 'i bII bIII': 0.14, 'i v IV': 0.14, 'I biii° IV': 0.14, 'i VII #IV': 0.14,
  'i bIII bVII': 0.14, 'I vii bVII': 0.14, 'I7 II7 I7': 0.14, 'i iv IV7': 0.14,
  'I7 bIII V7': 0.14, 'I7 bIII7 bVII7': 0.14, 'I III7 VII7': 0.14, 'i V i': 0.14,
  'i i° i': 0.14, 'I bIII ii': 0.14, 'I vi iv': 0.14, 'i° biii° iv': 0.14, 'i II v': 0.14,
  'i bVII v': 0.14, 'I IV vi': 0.14, 'i bvi bvii': 0.14, 'i i IV': 0.13, 'i° ii V': 0.13,
  'I I VI': 0.13, 'I7 V VI': 0.13, 'i i bVII': 0.13, 'i biii bVII': 0.13, 'I ii I7': 0.13,
  'I bvii I7': 0.13, 'i vi° II7': 0.13, 'i bIII7 bIII7': 0.13, 'I7 bIII IV7': 0.13,
  'I V IV7': 0.13, 'I7 VII IV7': 0.13, 'I7 II7 IV7': 0.13, 'I iii V7': 0.13,
  'I7 IV7 bVII7': 0.13, 'I bII #iv': 0.13, 'I VII bvii': 0.13, 'i° i° bvii': 0.13,
  'i ii bii°': 0.13, 'I I7 I': 0.12, 'i° vii III': 0.12, 'I II7 IV': 0.12, 'i iv V': 0.12,
  'I bvi° VI': 0.12, 'I V bVII': 0.12, 'i° bVII bVII': 0.12, 'I7 bVI bII7': 0.12,
  'I7 II II7': 0.12, 'I bIII II7': 0.12, 'I ii II7': 0.12, 'i bVII7 bIII7': 0.12,
  'I bVII7 VI7': 0.12, 'I vii i': 0.12, 'I7 bII biii': 0.12, 'i v iv': 0.12, 'I iii #iv': 0.12,
  'I III vi': 0.12, 'i VII bvii': 0.12, 'i ii° ii°': 0.12, 'I V iii°': 0.12, 'I IV I': 0.11,
  'I bii° I': 0.11, 'I bVII7 IV': 0.11, 'i° I V': 0.11, 'i IV bVII': 0.11, 'I bVII bVII': 0.11,
  'i bVII bVII': 0.11, 'I vi° bVII': 0.11, 'I7 II I7': 0.11, 'I7 bVII7 I7': 0.11,
  'I VI II7': 0.11, 'I bVII bIII7': 0.11, 'I7 IV IV7': 0.11, 'I I7 #IV7': 0.11,
  'i bVI7 bVI7': 0.11, 'i V VII7': 0.11, 'I #iv° VII7': 0.11, 'i i i': 0.11, 'i vi i': 0.11,
  'i bii bii': 0.11, 'i ii bvii': 0.11, 'I i° vii': 0.11, 'i IV bii°': 0.11,
  'i° bVII vi°': 0.11, 'I III I': 0.10, 'I bIII II': 0.10, 'i bVI IV': 0.10, 'i° IV #IV': 0.10,
  'I bIII7 V': 0.10, 'I7 III VI': 0.10, 'I I VII': 0.10, 'I7 bVII7 bIII7': 0.10,
  'I vii° III7': 0.10, 'I bVII #IV7': 0.10, 'i ii V7': 0.10, 'I I VII7': 0.10,
  'i° bVII i': 0.10, 'I iii biii': 0.10, 'I7 i v': 0.10, 'i v v': 0.10, 'I7 bII iii°': 0.10,
  'i° VII bvii°': 0.10, 'I iv I': 0.09, 'I i° I': 0.09, 'I7 iv bII': 0.09, 'I VI II': 0.09,
  'I VII II': 0.09, 'i II III': 0.09, 'I7 bII7 #IV': 0.09, 'i° bvi bII7': 0.09,
  'I V7 II7': 0.09, 'I IV7 III7': 0.09, 'I7 I7 IV7': 0.09, 'I ii IV7': 0.09, 'i ii IV7': 0.09,
  'I7 I7 V7': 0.09, 'i° VII bVII7': 0.09, 'I7 iv bVII7': 0.09, 'i v bVII7': 0.09,
  'i bvi bVII7': 0.09, 'i bvii bii': 0.09, 'I III iii': 0.09, 'I7 II7 iii': 0.09,
  'I7 bVII7 iv': 0.09, 'I iv iv': 0.09, 'I V #iv': 0.09, 'I bIII v': 0.09, 'I V v': 0.09,
  'i biii i°': 0.09, 'i° bII ii°': 0.09, 'I7 IV iv°': 0.09, 'I v I': 0.08, 'i V7 bIII': 0.08,
  'I7 iv bIII': 0.08, 'i v bIII': 0.08, 'I IV III': 0.08, 'i V III': 0.08, 'I7 II7 IV': 0.08,
  'I #iv IV': 0.08, 'I IV7 bVI': 0.08, 'I biii bVII': 0.08, 'i bvi bVII': 0.08,
  'I7 i° I7': 0.08, 'i IV7 II7': 0.08, 'i vii III7': 0.08, 'i° vii III7': 0.08,
  'i IV7 #IV7': 0.08, 'I7 iv #IV7': 0.08, 'I7 I V7': 0.08, 'I7 VI7 V7': 0.08,
  'I bVI7 bVI7': 0.08, 'i i VI7': 0.08, 'i° bVI bVII7': 0.08, 'i bVI7 bVII7': 0.08,
  'I7 bVI VII7': 0.08, 'I II7 VII7': 0.08, 'i v i': 0.08, 'I bII bii': 0.08, 'I7 iv iii': 0.08,
  'I vi iii': 0.08, 'I7 IV7 v': 0.08, 'i° I vi': 0.08, 'i vii° bvii': 0.08, 'i° vii bii°': 0.08,
  'i i° biii°': 0.08, 'I V v°': 0.08, 'I7 V I': 0.07, 'I VI I': 0.07, 'i i bII': 0.07,
  'I7 bVI bIII': 0.07, 'I7 v bIII': 0.07, 'i bII III': 0.07, 'I #IV7 IV': 0.07,
  'I bVII V': 0.07, 'I i° V': 0.07, 'I bII bVI': 0.07, 'i bII bVII': 0.07, 'I V VII': 0.07,
  'I7 VII I7': 0.07, 'i bIII7 I7': 0.07, 'i° ii° I7': 0.07, 'i I II7': 0.07,
  'i bIII7 II7': 0.07, 'I7 IV7 bIII7': 0.07, 'I IV IV7': 0.07, 'I bVI7 IV7': 0.07,
  'i bII #IV7': 0.07, 'i° V V7': 0.07, 'i i V7': 0.07, 'I7 V VI7': 0.07, 'I7 VI7 VI7': 0.07,
  'I vi VI7': 0.07, 'I7 bVI bVII7': 0.07, 'i IV i': 0.07, 'i° bII bii': 0.07, 'I ii ii': 0.07,
  'I7 iv biii': 0.07, 'I vii iii': 0.07, 'I7 IV v': 0.07, 'i IV7 bvi': 0.07, 'i° #IV i°': 0.07,
  'i° i i°': 0.07, 'I7 i° ii°': 0.07, 'i° bii° ii°': 0.07, 'I ii° biii°': 0.07,
  'i bVI vi°': 0.07, 'I bIII7 I': 0.06, 'i i I': 0.06, 'i° bii° II': 0.06, 'I V7 IV': 0.06,
  'I7 iii° IV': 0.06, 'i VI7 bVI': 0.06, 'i° i° bVII': 0.06, 'i° biii° bVII': 0.06,
  'I7 I I7': 0.06, 'i bII I7': 0.06, 'i II7 II7': 0.06, 'I i III7': 0.06, 'I II IV7': 0.06,
  'I IV7 IV7': 0.06, 'I7 ii IV7': 0.06, 'i v IV7': 0.06, 'I #IV bVI7': 0.06,
  'I7 bVII VI7': 0.06, 'i bIII bVII7': 0.06, 'I7 ii bVII7': 0.06, 'i° II VII7': 0.06,
  'I7 I7 i': 0.06, 'I7 iv i': 0.06, 'I7 bii bii': 0.06, 'I7 VI ii': 0.06, 'I7 I7 ii': 0.06,
  'I II iii': 0.06, 'I7 bVI iv': 0.06, 'i bIII7 iv': 0.06, 'I7 IV7 iv': 0.06,
  'i° bII #iv': 0.06, 'i IV v': 0.06, 'I iv v': 0.06, 'I II vii': 0.06, 'I7 iv iv°': 0.06,
  'I IV7 vii°': 0.06, 'i° V7 I': 0.05, 'i II bII': 0.05, 'i IV7 bII': 0.05, 'i° IV7 bII': 0.05,
  'i iv bII': 0.05, 'i bIII II': 0.05, 'I ii bIII': 0.05, 'i bvi bIII': 0.05, 'i biii IV': 0.05,
  'i bIII7 bVI': 0.05, 'i bvii bVI': 0.05, 'I7 I? bVI': 0.05, 'i° I bVII': 0.05,
  'I bIII bVII': 0.05, 'i IV7 bVII': 0.05, 'I7 ii bVII': 0.05, 'i° bii VII': 0.05,
  'I7 VI I7': 0.05, 'I7 IV bII7': 0.05, 'i bVII II7': 0.05, 'i ii II7': 0.05, 'i° i IV7': 0.05,
  'i° bII VI7': 0.05, 'i° bvii° bVII7': 0.05, 'I7 bII7 ii': 0.05, 'i IV7 ii': 0.05,
  'I7 vi ii': 0.05, 'i° IV7 biii': 0.05, 'i I iv': 0.05, 'I7 I7 iv': 0.05, 'i° IV7 iv': 0.05,
  'I7 i iv': 0.05, 'i II7 v': 0.05, 'I7 II7 vi': 0.05, 'I V vii': 0.05, 'i° bII i°': 0.05,
  'I IV iv°': 0.05, 'I IV v°': 0.05, 'i bVII v°': 0.05, 'I vii° vii°': 0.05, 'I? bVI I': 0.04,
  'i bVI7 bII': 0.04, 'I iv bII': 0.04, 'i bvii bII': 0.04, 'I IV II': 0.04, 'I7 V7 II': 0.04,
  'I7 bIII bIII': 0.04, 'i II7 bIII': 0.04, 'I7 V IV': 0.04, 'I I7 IV': 0.04, 'i bII #IV': 0.04,
  'I VI #IV': 0.04, 'I II7 bVI': 0.04, 'I7 bVII7 bVI': 0.04, 'i vi° bVI': 0.04,
  'I bVI VI': 0.04, 'I II7 VII': 0.04, 'I7 bII7 I7': 0.04, 'I7 bVI7 bIII7': 0.04,
  'I7 bVII V7': 0.04, 'I VII7 V7': 0.04, 'I iii° VI7': 0.04, 'I7 I VII7': 0.04, 'i bVI i': 0.04,
  'i VII7 i': 0.04, 'I v i': 0.04, 'I V ii': 0.04, 'I bII biii': 0.04, 'i bVII iv': 0.04,
  'I IV7 #iv': 0.04, 'I7 VII bvi': 0.04, 'I7 VII7 bvii': 0.04, 'i° bvii bvii': 0.04,
  'I IV vii': 0.04, 'I7 IV vii': 0.04, 'i° V vii': 0.04, 'I7 VII vii': 0.04, 'I vi bii°': 0.04,
  'i v iii°': 0.04, 'I7 V v°': 0.04, 'i bvii v°': 0.04, 'I7 bVII bIII': 0.03,
  'i bII7 III': 0.03, 'i #iv III': 0.03, 'I VI VI': 0.03, 'I7 iv I7': 0.03, 'I7 v° I7': 0.03,
  'i bII7 bIII7': 0.03, 'I7 IV7 VI7': 0.03, 'I7 #iv° VII7': 0.03, 'I VI ii': 0.03,
  'I7 IV bvi': 0.03, 'I biii vi': 0.03, 'I7 ii° i°': 0.03, 'I I bii°': 0.03, 'I7 bVI v°': 0.03,
  'i VII bII': -0.03, 'i° bii III': -0.03, 'I II IV': -0.03, 'I7 IV #IV': -0.03,
  'I7 IV V': -0.03, 'I iii V': -0.03, 'i° #IV bVI': -0.03, 'I7 IV7 bVI': -0.03,
  'I bIII VI': -0.03, 'I VII bVII': -0.03, 'i iv bVII': -0.03, 'I vi I7': -0.03,
  'I7 #iv° I7': -0.03, 'I V bII7': -0.03, 'I7 bvii bIII7': -0.03, 'i i IV7': -0.03,
  'i i° IV7': -0.03, 'i bVI7 #IV7': -0.03, 'I7 VI7 #IV7': -0.03, 'I7 iv bVI7': -0.03,
  'I IV7 bVII7': -0.03, 'I7 v ii': -0.03, 'i bVII7 biii': -0.03, 'i iv biii': -0.03,
  'I7 II v': -0.03, 'I I7 vi': -0.03, 'I vi vi': -0.03, 'I bvii bvii': -0.03,
  'I #IV vii': -0.03, 'I VII vii': -0.03, 'i ii vii': -0.03, 'I vii vii': -0.03,
  'i bIII iii°': -0.03, 'i II7 I': -0.04, 'I7 ii I': -0.04, 'I7 vi I': -0.04, 'I I bII': -0.04,
  'i bIII bII': -0.04, 'I7 ii IV': -0.04, 'I7 iv #IV': -0.04, 'I7 ii V': -0.04,
  'I bii° V': -0.04, 'I7 bIII7 bVI': -0.04, 'I v VI': -0.04, 'i VII bVII': -0.04,
  'I III VII': -0.04, 'i bVI I7': -0.04, 'i° #IV bII7': -0.04, 'i ii bII7': -0.04,
  'I7 vi° II7': -0.04, 'I7 #IV7 bIII7': -0.04, 'i° bvii bIII7': -0.04, 'I7 vii III7': -0.04,
  'I7 bVI IV7': -0.04, 'I7 #IV7 IV7': -0.04, 'i #IV7 IV7': -0.04, 'I7 i IV7': -0.04,
  'i bIII7 bVI7': -0.04, 'I7 biii bVI7': -0.04, 'I #IV VI7': -0.04, 'I v VI7': -0.04,
  'I VI bVII7': -0.04, 'i bIII7 bVII7': -0.04, 'I7 IV7 VII7': -0.04, 'I bVII i': -0.04,
  'I I ii': -0.04, 'I bII ii': -0.04, 'I7 V7 ii': -0.04, 'i biii iv': -0.04, 'I II #iv': -0.04,
  'I II v': -0.04, 'i bVII vi': -0.04, 'I III vii': -0.04, 'I7 IV bii°': -0.04,
  'i IV7 #iv°': -0.04, 'I vi I': -0.05, 'i IV bII': -0.05, 'i bVII bII': -0.05,
  'I I7 bIII': -0.05, 'I7 IV7 III': -0.05, 'i VII7 III': -0.05, 'I bVII IV': -0.05,
  'I iii° IV': -0.05, 'I bIII V': -0.05, 'I7 V V': -0.05, 'i ii bVI': -0.05, 'I III VI': -0.05,
  'i IV VI': -0.05, 'I VI bVII': -0.05, 'I vi bVII': -0.05, 'I7 I? I7': -0.05,
  'I7 I7 bII7': -0.05, 'i II II7': -0.05, 'i V III7': -0.05, 'I7 II7 III7': -0.05,
  'I V7 #IV7': -0.05, 'I vii° V7': -0.05, 'i i bVI7': -0.05, 'I bIII7 VI7': -0.05,
  'I #iv VII7': -0.05, 'I vi #iv': -0.05, 'I7 II7 v': -0.05, 'I7 IV vi': -0.05, 'i i vi': -0.05,
  'I7 IV bvii': -0.05, 'I7 bVII bvii': -0.05, 'I IV7 bvii': -0.05, 'i biii bvii': -0.05,
  'I V bii°': -0.05, 'i bVI ii°': -0.05, 'i bIII biii°': -0.05, 'I7 IV biii°': -0.05,
  'I7 bIII7 iii°': -0.05, 'I II7 bvi°': -0.05, 'i IV7 bvii°': -0.05, 'I I I': -0.06,
  'I7 I7 I': -0.06, 'I bVII bII': -0.06, 'i vi° II': -0.06, 'i iv III': -0.06, 'I iv IV': -0.06,
  'I vii° IV': -0.06, 'i bIII V': -0.06, 'I V V': -0.06, 'I vii V': -0.06, 'I #IV bVI': -0.06,
  'i bVII7 bVI': -0.06, 'I I7 VI': -0.06, 'I7 bvii VII': -0.06, 'I7 VI7 II7': -0.06,
  'I II III7': -0.06, 'I7 IV #IV7': -0.06, 'I bIII7 bVI7': -0.06, 'i biii bVI7': -0.06,
  'I i i': -0.06, 'I7 I ii': -0.06, 'I7 bVI ii': -0.06, 'i bVII ii': -0.06, 'I vi ii': -0.06,
  'I #IV biii': -0.06, 'i IV7 iv': -0.06, 'i V7 bvii': -0.06, 'i iv bvii': -0.06,
  'I iii II': -0.07, 'I bVII III': -0.07, 'i bvi III': -0.07, 'i I IV': -0.07,
  'i IV7 IV': -0.07, 'I7 vi IV': -0.07, 'I #IV7 V': -0.07, 'i VII bVI': -0.07,
  'I7 V7 bVI': -0.07, 'I i bVI': -0.07, 'I IV VI': -0.07, 'I7 IV7 bVII': -0.07,
  'I vii° I7': -0.07, 'i bVI7 II7': -0.07, 'I vi II7': -0.07, 'i bVI bIII7': -0.07,
  'I7 IV III7': -0.07, 'i bVI III7': -0.07, 'I7 IV7 III7': -0.07, 'i bVI7 IV7': -0.07,
  'I i IV7': -0.07, 'i° bvii IV7': -0.07, 'I V #IV7': -0.07, 'I bIII V7': -0.07,
  'I7 bVII7 bVI7': -0.07, 'I bIII VI7': -0.07, 'i bii i': -0.07, 'i bvii i': -0.07,
  'i iv ii': -0.07, 'i bvii biii': -0.07, 'I VII iii': -0.07, 'I7 VII7 iii': -0.07,
  'I i iv': -0.07, 'i° bII7 #iv': -0.07, 'I I v': -0.07, 'I7 VII7 vi': -0.07,
  'I i° bvii': -0.07, 'I7 IV iii°': -0.07, 'i I I': -0.08, 'i V I': -0.08, 'I I? I': -0.08,
  'I I II': -0.08, 'I vi II': -0.08, 'I I III': -0.08, 'I II III': -0.08, 'I vi III': -0.08,
  'I7 iv° IV': -0.08, 'I bII V': -0.08, 'I V bVI': -0.08, 'I7 bVI bVII': -0.08,
  'I7 bii° bVII': -0.08, 'I IV VII': -0.08, 'i° #IV7 VII': -0.08, 'i bVII IV7': -0.08,
  'i vi° IV7': -0.08, 'i V7 V7': -0.08, 'i° bii bVI7': -0.08, 'I7 IV bVII7': -0.08,
  'I7 VII7 VII7': -0.08, 'I7 IV ii': -0.08, 'I II7 iii': -0.08, 'I7 #iv° v': -0.08,
  'i vi° v': -0.08, 'i° #IV bvi': -0.08, 'I I vi': -0.08, 'I7 vi vi': -0.08, 'i IV bvii': -0.08,
  'i bii vii': -0.08, 'I VII7 I': -0.09, 'I7 IV II': -0.09, 'i° VI II': -0.09, 'i I7 IV': -0.09,
  'i V7 IV': -0.09, 'I ii V': -0.09, 'I7 bii° V': -0.09, 'I7 bII I7': -0.09, 'I? I V7': -0.09,
  'I II V7': -0.09, 'I V bVI7': -0.09, 'i bVI bVI7': -0.09, 'i V7 VI7': -0.09,
  'I iii VII7': -0.09, 'i iv i': -0.09, 'I7 iv bii': -0.09, 'i bii ii': -0.09,
  'i VII7 bvii': -0.09, 'I i bvii': -0.09, 'I7 V7 I': -0.10, 'I bVI bII': -0.10,
  'I bVI IV': -0.10, 'I III7 IV': -0.10, 'i IV7 V': -0.10, 'i I bVII': -0.10,
  'I IV bVII': -0.10, 'I v bVII': -0.10, 'I #iv° VII': -0.10, 'i bvii bII7': -0.10,
  'i° IV IV7': -0.10, 'i° bVII IV7': -0.10, 'I7 vii V7': -0.10, 'i v VI7': -0.10,
  'i bVII7 bVII7': -0.10, 'i VII7 bVII7': -0.10, 'I bIII i': -0.10, 'I7 IV biii': -0.10,
  'I bII bvii': -0.10, 'i i ii°': -0.10, 'I bII I': -0.11, 'i IV I': -0.11, 'I7 bVII I': -0.11,
  'I IV7 I': -0.11, 'I ii° I': -0.11, 'i bIII7 II': -0.11, 'I bII bIII': -0.11,
  'I II bIII': -0.11, 'I i bIII': -0.11, 'I iii IV': -0.11, 'I7 iv IV': -0.11,
  'i° bvii IV': -0.11, 'I7 I7 V': -0.11, 'i II7 V': -0.11, 'I IV bVI': -0.11, 'I #IV VI': -0.11,
  'I bVII VI': -0.11, 'I III7 VI': -0.11, 'I #IV VII': -0.11, 'i IV7 I7': -0.11,
  'I7 bvii I7': -0.11, 'I i II7': -0.11, 'I bii #IV7': -0.11, 'i V V7': -0.11, 'i vi ii': -0.11,
  'i bVII biii': -0.11, 'I ii vi': -0.11, 'i bvii bvii': -0.11, 'I bVII iii°': -0.11,
  'I7 V bvi°': -0.11, 'I #IV I': -0.12, 'I VII I': -0.12, 'I V7 I': -0.12, 'i ii° bIII': -0.12,
  'I II7 III': -0.12, 'I III7 III': -0.12, 'i i I7': -0.12, 'I V7 III7': -0.12,
  'I iv V7': -0.12, 'I III VII7': -0.12, 'I7 #IV7 VII7': -0.12, 'i I i': -0.12, 'i II i': -0.12,
  'i iv bvi': -0.12, 'i° bII bvii': -0.12, 'i° #IV bII': -0.13, 'I bVI III': -0.13,
  'i bVI III': -0.13, 'I7 VII7 III': -0.13, 'i° bII #IV': -0.13, 'i I V': -0.13,
  'I II7 V': -0.13, 'i V7 V': -0.13, 'I bIII bVI': -0.13, 'i bii° bVII': -0.13,
  'I I7 I7': -0.13, 'I bII V7': -0.13, 'i bVI7 V7': -0.13, 'I VI7 V7': -0.13, 'I i V7': -0.13,
  'I VI VII7': -0.13, 'I IV i': -0.13, 'i II7 i': -0.13, 'i° bVI7 bii': -0.13, 'i IV ii': -0.13,
  'I7 bIII iv': -0.13, 'I IV vii°': -0.13, 'I7 IV I': -0.14, 'I7 IV7 I': -0.14, 'i v I': -0.14,
  'I #iv° I': -0.14, 'i° bVI bII': -0.14, 'I I7 bII': -0.14, 'I vii III': -0.14,
  'I vii #IV': -0.14, 'I V VI': -0.14, 'I VII VI': -0.14, 'i I7 bVII': -0.14, 'I iv I7': -0.14,
  'I7 VII7 II7': -0.14, 'I I7 IV7': -0.14, 'I bVI7 V7': -0.14, 'I bii° V7': -0.14,
  'I VI VI7': -0.14, 'I7 iii VII7': -0.14, 'i ii° i': -0.14, 'I7 bvii iv': -0.14,
  'I7 V7 vi': -0.14, 'I7 v vi': -0.14, 'i v vi°': -0.14, 'I VII7 II': -0.15,
  'I7 bVII7 IV': -0.15, 'I I bVI': -0.15, 'I II bVII': -0.15, 'I7 i bVII': -0.15,
  'i° bII bII7': -0.15, 'i II7 V7': -0.15, 'i V7 iv': -0.15, 'i IV7 vii': -0.15,
  'I vii° I': -0.16, 'i ii II': -0.16, 'I7 bVII7 bIII': -0.16, 'i ii V': -0.16,
  'I I II7': -0.16, 'I v II7': -0.16, 'i v II7': -0.16, 'i vi II7': -0.16, 'I7 bVII IV7': -0.16,
  'i bVII VI7': -0.16, 'I7 IV7 i': -0.16, 'I7 VI7 ii': -0.16, 'I bIII iv': -0.16,
  'I #iv° v': -0.16, 'I vi vii': -0.16, 'i bII ii°': -0.16, 'I IV iii°': -0.16, 'I v II': -0.17,
  'i bIII IV': -0.17, 'I V IV': -0.17, 'i° bii bVI': -0.17, 'I7 iv bVI': -0.17,
  'I7 iv II7': -0.17, 'I iv bIII7': -0.17, 'i° VI III7': -0.17, 'I7 iv V7': -0.17,
  'i ii° V7': -0.17, 'i° bII bVI7': -0.17, 'i bIII VI7': -0.17, 'I7 IV iv': -0.17,
  'i bvii bvi': -0.17, 'i v vi': -0.17, 'i bII I': -0.18, 'I IV bIII': -0.18,
  'i iv bIII': -0.18, 'I V7 V': -0.18, 'I7 III VII': -0.18, 'i IV7 IV7': -0.18,
  'i vii° i': -0.18, 'i bIII iv': -0.18, 'I bvi° vi': -0.18, 'I7 bII bvii': -0.18,
  'I I #iv°': -0.18, 'i i II': -0.19, 'I ii III': -0.19, 'I bII bVII': -0.19,
  'I bii° #IV7': -0.19, 'i bVII7 VI7': -0.19, 'I V vi': -0.19, 'I i I': -0.20,
  'i bVII VI': -0.20, 'i II bVII': -0.20, 'I VII7 bVII': -0.20, 'I I7 II7': -0.20,
  'i v bIII7': -0.20, 'I7 V V7': -0.20, 'I7 IV bVI7': -0.20, 'I IV iii': -0.20,
  'I #iv° vii': -0.20, 'I bVII bIII': -0.21, 'i V bVI': -0.21, 'I V7 ii': -0.21,
  'I7 I iv': -0.21, 'i° IV bvii': -0.21, 'i° iv bvii': -0.21, 'I bIII7 bVI': -0.22,
  'I bVII I7': -0.22, 'I II7 II7': -0.22, 'I7 IV7 ii': -0.22, 'i V v': -0.22,
  'I #IV7 vii': -0.22, 'I V I': -0.23, 'I ii I': -0.23, 'i vi° bVII': -0.23,
  'I #IV7 VII': -0.23, 'I7 #iv VII7': -0.23, 'I bVII v': -0.23, 'I7 I IV': -0.24,
  'i bII bVI': -0.24, 'i° IV7 bVII': -0.24, 'i bVI bVII7': -0.24, 'I V i': -0.24,
  'i° bII7 #IV': -0.25, 'I V7 I7': -0.25, 'i IV IV7': -0.25, 'i° bii #iv': -0.25,
  'I IV v': -0.25, 'i iv I': -0.26, 'i° bVI7 bII': -0.26, 'I II II7': -0.26, 'I ii III7': -0.26,
  'i IV7 bVII7': -0.26, 'i iv ii°': -0.26, 'I7 IV IV': -0.27, 'i bVI bII': -0.28,
  'I bVI bVII': -0.28, 'I V I7': -0.28, 'I7 IV i': -0.28, 'I bVI7 I': -0.29, 'I7 iv I': -0.29,
  'i bII bIII7': -0.29, 'I7 iv IV7': -0.29, 'i i v': -0.29, 'i bvii I': -0.30,
  'i bVI bvii': -0.30, 'i V7 I': -0.31, 'I7 I7 IV': -0.31, 'i° bII bVI': -0.31,
  'i v bVII': -0.31, 'i i II7': -0.31, 'i° bII bII': -0.32, 'I I V7': -0.32, 'I V #iv°': -0.32,
  'I IV I7': -0.33, 'I V II': -0.34, 'i bVII IV': -0.34, 'I7 bII bVII7': -0.35,
  'I ii vii°': -0.36, 'I bVI bIII': -0.37, 'i bIII bVI': -0.37, 'I iv i': -0.37,
  'i V II7': -0.39, 'I V7 V7': -0.40, 'I vi V': -0.41, 'i ii bVII': -0.41, 'I7 IV7 bvii': -0.42,
  'I #iv° V': -0.43, 'i V bVII': -0.43, 'I I7 ii': -0.44, 'i bVII bIII': -0.46,
  'I ii VI': -0.54, 'I I7 iv': -0.56, 'I II VI': -0.57]).
style_weights(blues, three, [
  'i iv i': 0.35, 'I7 bVII7 IV': 0.32, 'I7 IV iv': 0.27, 'I #IV7 V': 0.26, 'I i V': 0.26,
  'I7 II7 V7': 0.26, 'I V I7': 0.24, 'I7 bII bVII7': 0.24, 'I I vi': 0.24, 'i V II7': 0.23,
  'i° #IV7 bIII7': 0.23, 'i bIII VI7': 0.23, 'I7 bIII7 iii°': 0.23, 'I IV7 I': 0.22,
  'I7 iv bVI': 0.22, 'I7 IV I': 0.21, 'I7 IV7 I': 0.21, 'I7 VII7 II7': 0.21, 'I7 IV7 V7': 0.21,
  'I V bVI7': 0.20, 'I7 bvii iv': 0.20, 'I bII7 I': 0.19, 'I vi II7': 0.19, 'i v bIII7': 0.19,
  'I7 bVII7 IV7': 0.19, 'I7 V V7': 0.19, 'I I I': 0.18, 'i V7 iv': 0.18, 'I V7 I7': 0.17,
  'I7 bVII IV7': 0.17, 'i° #IV #IV': 0.16, 'I I7 IV7': 0.16, 'I7 IV7 bvii': 0.16,
  'I III7 VI7': 0.15, 'I7 V bvi°': 0.15, 'I7 bii° V': 0.14, 'i v II7': 0.14, 'I7 bii° V7': 0.14,
  'I7 I7 I': 0.13, 'I7 I7 I7': 0.13, 'I7 V II7': 0.13, 'I IV7 IV7': 0.13, 'i° bii #IV7': 0.13,
  'I bVI7 V7': 0.13, 'i bVI7 V7': 0.13, 'I bii° ii': 0.13, 'i IV I': 0.12, 'I7 V V': 0.12,
  'I i IV': 0.11, 'I7 I7 V': 0.11, 'I7 V7 bVI': 0.11, 'I7 bII I7': 0.11, 'I7 IV7 bIII7': 0.11,
  'I7 V7 I': 0.10, 'I7 I7 bII7': 0.10, 'i IV7 bVII7': 0.10, 'I7 IV7 #iv°': 0.10,
  'I I7 I7': 0.09, 'I bII7 I7': 0.09, 'i° #IV V7': 0.09, 'I7 VII7 VII7': 0.09,
  'I7 VI7 ii': 0.09, 'I I7 II7': 0.08, 'I7 IV IV7': 0.08, 'I7 bII7 IV7': 0.08,
  'I7 VII7 iii': 0.08, 'I VI7 II7': 0.07, 'I7 bVII7 VI7': 0.07, 'I V iii': 0.07,
  'I vi vi': 0.07, 'I7 V7 II7': 0.06, 'i V bIII7': 0.06, 'I V7 IV7': 0.06, 'I I bVI7': 0.06,
  'I7 IV VI7': 0.06, 'I7 IV #iv°': 0.06, 'I V7 IV': 0.05, 'I7 I V': 0.05, 'i i IV7': 0.05,
  'I IV iv': 0.04, 'I7 II7 V': 0.03, 'I7 iv I7': 0.03, 'I7 V v': 0.03, 'I7 IV7 IV': -0.03,
  'I VI7 V7': -0.03, 'i iv bVI7': -0.03, 'I II I': -0.04, 'I II7 I': -0.04,
  'i bIII7 bVI': -0.04, 'I bVII I7': -0.04, 'I v I7': -0.04, 'i° #IV bII7': -0.04,
  'I7 bii° II7': -0.04, 'I7 V7 III7': -0.04, 'I7 bIII7 IV7': -0.04, 'i V7 IV7': -0.04,
  'i ii° V7': -0.04, 'I V VI7': -0.04, 'I7 V VI7': -0.04, 'I VII7 iii': -0.04,
  'I7 bVII7 iv': -0.04, 'I V7 vi': -0.04, 'I iv I': -0.05, 'I IV7 bVI': -0.05,
  'I I bVII': -0.05, 'i bIII bVII': -0.05, 'I IV7 bVII': -0.05, 'I7 IV bII7': -0.05,
  'I II7 II7': -0.05, 'I7 iv bIII7': -0.05, 'I7 VI7 V7': -0.05, 'I vi V7': -0.05,
  'i bVII7 bVI7': -0.05, 'I7 iv bVII7': -0.05, 'I7 #IV7 VII7': -0.05, 'I7 I I': -0.06,
  'I7 V I': -0.06, 'I v I': -0.06, 'i iv V': -0.06, 'I7 I7 bVII': -0.06, 'I V7 V7': -0.06,
  'I7 iv V7': -0.06, 'I7 V7 ii': -0.06, 'i I7 iv': -0.06, 'I7 IV7 iv': -0.06, 'I ii I': -0.07,
  'I II V': -0.07, 'I IV II7': -0.07, 'I I7 VI7': -0.07, 'i IV i': -0.07, 'I bVII I': -0.08,
  'i v II': -0.08, 'I I7 V': -0.08, 'I7 IV7 bVI': -0.08, 'I7 IV7 I7': -0.08,
  'I7 bIII7 II7': -0.08, 'I7 vi II7': -0.08, 'I IV IV7': -0.08, 'I7 iv I': -0.09,
  'i IV bVII': -0.09, 'I7 bVII I7': -0.09, 'I7 bII7 I7': -0.09, 'I7 iii I7': -0.09,
  'I7 IV III7': -0.09, 'I7 V7 vii': -0.09, 'I vi I': -0.10, 'I IV IV': -0.10, 'I V IV': -0.10,
  'I IV V': -0.10, 'i iv bVI': -0.10, 'I IV bVII': -0.10, 'i iv bVII': -0.10, 'I7 I I7': -0.10,
  'I7 iv bII7': -0.10, 'I7 IV II7': -0.10, 'i IV IV7': -0.10, 'I IV7 bVII7': -0.10,
  'i v ii': -0.10, 'I iii vi': -0.10, 'I I7 I': -0.11, 'I bVI7 I': -0.11, 'I7 II7 IV7': -0.11,
  'I7 bIII V7': -0.11, 'I7 V7 V7': -0.11, 'I7 bIII7 bVII7': -0.11, 'I III7 VII7': -0.11,
  'i° #IV bIII7': -0.12, 'I7 iv IV7': -0.12, 'I7 bVII7 bVI7': -0.12, 'I7 V II': -0.13,
  'i bVII7 bIII': -0.13, 'I bVII IV': -0.13, 'I I V': -0.13, 'I7 V I7': -0.13,
  'I7 VII7 I7': -0.13, 'I7 II7 II7': -0.13, 'I7 III7 VI7': -0.13, 'I7 iii VI7': -0.13,
  'I IV ii': -0.13, 'I7 IV bVII': -0.14, 'i I7 IV7': -0.14, 'I7 VII7 #IV7': -0.14,
  'i IV7 IV7': -0.15, 'I7 II7 VI7': -0.15, 'I7 iv iv': -0.15, 'i IV7 bVII': -0.16,
  'I IV I7': -0.16, 'i II7 V7': -0.16, 'i IV7 i': -0.16, 'I7 V7 IV7': -0.17, 'I7 i IV7': -0.17,
  'I7 VI7 I7': -0.18, 'I7 V7 bVI7': -0.18, 'i bVI7 i': -0.18, 'I7 IV7 ii': -0.18,
  'I7 IV v': -0.18, 'I V7 I': -0.19, 'I I IV': -0.19, 'I7 bIII7 I7': -0.19, 'i V i': -0.19,
  'i V7 bVI': -0.20, 'I I7 iv': -0.20, 'I V vi': -0.20, 'I IV V7': -0.21, 'i IV7 bvii': -0.21,
  'i iv bvii': -0.21, 'I7 bVII IV': -0.22, 'i iv V7': -0.22, 'I7 V7 VI7': -0.22,
  'i V7 i': -0.22, 'I IV7 V7': -0.23, 'I7 I7 iv': -0.23, 'I7 VI7 II7': -0.24, 'I VI7 ii': -0.24,
  'i° IV7 bvii': -0.24, 'I7 IV7 III7': -0.27, 'I7 IV V7': -0.27, 'I vi ii': -0.27,
  'I7 V7 vi': -0.27, 'I7 IV IV': -0.28, 'I7 IV ii': -0.28, 'I III7 vi': -0.28,
  'I7 IV7 II7': -0.30, 'I7 ii V7': -0.32, 'I7 IV7 bVII7': -0.32, 'I V II': -0.33,
  'I7 bVII7 bIII7': -0.33, 'I ii V7': -0.34, 'i II7 v': -0.34, 'I7 v I7': -0.35,
  'I7 IV7 IV7': -0.37, 'i iv bVII7': -0.37, 'I7 V7 I7': -0.38, 'I II7 V': -0.39,
  'I II7 V7': -0.42, 'I7 II7 I7': -0.43, 'I7 iv bvii': -0.46, 'I7 bVII7 I7': -0.47,
  'I7 VII7 bVII7': -0.50, 'I7 VII7 III7': -0.51, 'I V V7': -0.56, 'I7 IV I7': -0.57,
  'I7 I7 IV': -0.58, 'I7 I7 IV7': -0.68]).

% key_weights(Style, Mode, Cue, Weights): prolog/keys.pl says what each cue is.
key_weights(any, major, fit, [
  'I': 0.22, 'I?': 0.19, 'vi': 0.18, 'ii': 0.17, 'IV': 0.15, 'V7': 0.14, '#iv°': 0.14,
  'I7': 0.11, 'bVI': 0.09, 'bVII': 0.09, 'iii': 0.09, 'ii°': 0.08, 'bVII?': 0.08, 'IV7': 0.07,
  'bVII7': 0.06, 'iv': 0.06, 'biii°': 0.06, 'V': 0.04, 'bIII7': 0.04, '#IV?': -0.03,
  'bvi°': -0.05, 'II?': -0.05, 'IV?': -0.05, 'bII': -0.06, 'vi°': -0.06, 'bVI?': -0.06,
  'III?': -0.07, 'VII?': -0.07, 'III': -0.08, 'VI': -0.08, 'VII': -0.08, 'biii': -0.08,
  'bii': -0.09, 'v': -0.09, 'VI?': -0.09, '#IV7': -0.10, 'i': -0.10, '#iv': -0.10, 'II': -0.11,
  'i°': -0.12, 'iv°': -0.12, 'bvii°': -0.12, 'bIII?': -0.12, 'vii': -0.16, 'bvi': -0.18,
  'v°': -0.21, 'bvii': -0.30]).
key_weights(any, minor, fit, [
  'i': 0.25, 'bVI': 0.15, 'ii°': 0.15, 'V7': 0.14, 'iv': 0.14, 'bIII': 0.13, 'V': 0.10,
  'vii°': 0.09, 'I?': 0.09, 'IV7': 0.08, 'iii': 0.08, 'vi°': 0.08, 'IV?': 0.07, '#iv°': 0.06,
  'bII': 0.05, 'bVII7': 0.05, 'biii°': 0.05, '#IV?': 0.05, 'bIII?': 0.03, 'bvii°': -0.03,
  'bII7': -0.05, '#IV7': -0.05, 'ii': -0.05, 'VI?': -0.05, '#IV': -0.06, 'I7': -0.06,
  'VII7': -0.06, 'VI7': -0.07, 'bii': -0.07, 'bvi°': -0.07, 'II?': -0.07, 'V?': -0.07,
  'bvii': -0.08, 'vii': -0.08, 'bII?': -0.09, 'bIII7': -0.10, 'bvi': -0.10, 'iv°': -0.10,
  'III': -0.11, 'i°': -0.12, 'VII': -0.14, 'III7': -0.15, 'VI': -0.18, '#iv': -0.21,
  'biii': -0.24]).
key_weights(classical, major, fit, [
  'V7': 0.13, 'I': 0.11, '#iv°': 0.11, 'V': 0.09, 'vi': 0.09, 'ii': 0.08, 'II7': 0.07,
  'i': 0.06, 'III': 0.04, 'bii°': 0.04, 'bIII7': -0.03, 'iii°': -0.03, 'bvi': -0.04,
  'II': -0.05, 'vii': -0.05, '#IV7': -0.07, 'biii': -0.07, 'bvii': -0.09, 'bII': -0.10,
  'v°': -0.12, '#iv': -0.13, 'IV7': -0.14]).
key_weights(classical, minor, fit, [
  'V': 0.18, 'i': 0.15, 'iv': 0.14, 'vii°': 0.11, 'I': 0.09, 'V7': 0.09, 'bIII': 0.06,
  'v': 0.06, 'ii°': 0.06, 'bII': 0.05, 'II7': 0.05, 'bVI7': 0.05, '#IV?': 0.05, 'I7': 0.04,
  'IV7': 0.04, 'bVII': -0.04, 'VII': -0.04, 'bIII7': -0.04, 'iv°': -0.04, 'ii': -0.05,
  '#IV': -0.06, 'VI': -0.06, 'bII7': -0.06, 'vi': -0.06, 'bvii': -0.06, 'bvi°': -0.06,
  'II': -0.07, 'biii': -0.07, 'iii': -0.07, 'bvi': -0.07, 'vii': -0.07, 'VI7': -0.08]).
key_weights(jazz, major, fit, [
  'I': 0.13, 'IV': 0.12, 'bVII7': 0.11, 'ii': 0.09, 'bII7': 0.07, 'II7': 0.07, 'V7': 0.06,
  'vi': 0.06, 'bII': 0.05, 'bIII': 0.04, 'bVI7': 0.04, 'iii': 0.04, 'iv': 0.04, 'biii°': 0.04,
  '#iv°': 0.04, 'VI7': 0.03, 'ii°': 0.03, 'IV7': -0.04, 'vii': -0.04, 'II': -0.05, 'V': -0.05,
  'biii': -0.05, 'v': -0.05, 'VII': -0.06, 'i°': -0.06, 'v°': -0.06, 'VI': -0.07, 'iv°': -0.07,
  'vi°': -0.08, 'bii': -0.10, 'bvii°': -0.10, 'bvii': -0.12, 'bvi': -0.17]).
key_weights(jazz, minor, fit, [
  'i': 0.16, 'vi°': 0.14, 'iii': 0.12, 'ii°': 0.10, 'bIII': 0.08, 'V7': 0.07, 'iv': 0.07,
  'bVI': 0.06, 'biii°': 0.06, 'bII7': 0.05, 'bvii': 0.05, 'V': -0.04, 'bVII': -0.04,
  '#IV7': -0.04, 'VII7': -0.04, 'ii': -0.04, 'bIII7': -0.05, 'vii': -0.06, 'biii': -0.07,
  'VI': -0.08, 'bvii°': -0.09, 'v': -0.11, 'I': -0.13, '#iv': -0.15]).
key_weights(pop, major, fit, [
  'I?': 0.18, 'bVI': 0.13, 'vi': 0.11, 'IV': 0.10, 'bVII': 0.10, 'IV7': 0.10, 'I': 0.09,
  'bIII': 0.09, 'I7': 0.09, 'bIII7': 0.09, 'ii°': 0.08, 'iii°': 0.08, '#IV': 0.07, 'ii': 0.07,
  'iii': 0.06, 'iv': 0.06, 'bVII?': 0.06, 'bii': 0.05, 'biii': 0.05, 'VII': 0.04, 'bVII7': 0.04,
  'bvi': 0.03, 'IV?': -0.03, 'VII7': -0.04, 'v°': -0.04, 'II?': -0.04, 'II': -0.05,
  'iv°': -0.05, 'bVI?': -0.05, 'II7': -0.06, 'III?': -0.06, 'VI7': -0.07, 'vii': -0.07,
  'VII?': -0.07, 'VI?': -0.08, 'III': -0.09, 'bII7': -0.09, '#IV?': -0.10, 'i': -0.11,
  'bIII?': -0.13, 'bvii': -0.14]).
key_weights(pop, minor, fit, [
  'IV7': 0.15, 'bVI7': 0.14, 'bVI': 0.13, 'i': 0.12, 'iii': 0.08, 'vi': 0.08, 'I?': 0.08,
  'II': 0.07, 'VI7': 0.07, 'IV?': 0.07, 'bIII': 0.06, 'bVII': 0.06, 'V7': 0.04, 'bVII7': 0.04,
  'vi°': 0.04, 'bIII?': 0.04, 'bVI?': 0.04, 'I': 0.03, 'bii°': 0.03, '#iv': -0.04,
  'VII?': -0.04, 'bII7': -0.05, 'II?': -0.05, 'bII?': -0.06, 'bIII7': -0.07, 'i°': -0.07,
  'V?': -0.08, 'II7': -0.09, 'bvi': -0.09, 'biii': -0.11, 'bvii': -0.11, 'VII': -0.12,
  'III7': -0.17]).
key_weights(blues, major, fit, [
  'IV7': 0.13, 'I7': 0.08, 'V7': 0.08, 'I': 0.05, 'ii': 0.05, 'V': 0.04, 'bVII': 0.03,
  'VII7': -0.03, 'II7': -0.04, 'bIII': -0.05, 'bVI7': -0.05, 'i': -0.05, 'bVII7': -0.06]).
key_weights(blues, minor, fit, [
  'bIII7': 0.07, 'iv': 0.06, 'bVII7': 0.04, 'bIII': -0.04, 'bVII': -0.04, 'bII7': -0.05,
  'bVI7': -0.08, 'I7': -0.14]).
key_weights(any, major, present, [
  'I': 0.42, 'V7': 0.24, 'ii': 0.16, 'vi': 0.15, 'iii': 0.12, 'iv': 0.11, '#iv°': 0.10,
  'IV': 0.09, 'ii°': 0.09, 'biii°': 0.09, 'bVI7': 0.07, '#iv': 0.07, 'I?': 0.07, 'bIII': 0.06,
  'vii°': 0.06, 'bVI': 0.03, '#IV?': 0.03, 'biii': -0.04, 'iv°': -0.04, 'bii': -0.05,
  'II?': -0.05, '#IV': -0.06, 'bvi': -0.06, 'iii°': -0.06, 'IV?': -0.06, 'VI?': -0.06,
  'vi°': -0.07, 'VI': -0.08, 'VII': -0.08, 'bIII?': -0.08, 'I7': -0.09, 'VII7': -0.09,
  'III?': -0.09, 'VII?': -0.09, 'v': -0.10, 'bvii°': -0.11, 'II': -0.12, 'v°': -0.12,
  'i°': -0.13, 'i': -0.14, 'vii': -0.14, 'bvii': -0.20]).
key_weights(any, minor, present, [
  'i': 0.42, 'V7': 0.31, 'ii°': 0.16, 'bIII': 0.15, 'iv': 0.14, 'bVI': 0.13, 'vi°': 0.13,
  '#iv°': 0.12, 'V': 0.11, 'IV?': 0.10, '#IV?': 0.10, 'II7': 0.09, 'bVII7': 0.09, 'II': 0.08,
  'iii': 0.07, 'IV': 0.06, 'bvi': 0.06, 'vii°': 0.06, 'I?': 0.06, 'v': 0.05, 'I': 0.04,
  'VI?': 0.04, 'biii°': 0.03, 'bII': -0.03, '#IV': -0.03, 'bii°': -0.03, 'iv°': -0.04,
  'VI7': -0.06, 'bII?': -0.06, 'III': -0.07, 'i°': -0.07, '#iv': -0.08, 'bvii°': -0.08,
  'ii': -0.09, 'biii': -0.12, 'VI': -0.13, 'III7': -0.14]).
key_weights(classical, major, present, [
  'ii': 0.11, 'II7': 0.10, '#iv°': 0.10, 'I': 0.09, 'V7': 0.09, 'vi': 0.08, 'bii°': 0.08,
  '#IV?': 0.08, 'VI7': 0.06, 'iii': 0.06, 'IV': 0.05, 'V': 0.05, 'vii°': 0.05, 'III': 0.04,
  'bIII': 0.03, 'iv': 0.03, 'VII?': -0.03, '#IV': -0.04, 'bVI': -0.04, '#IV7': -0.04,
  'VII7': -0.04, 'i°': -0.04, 'bVI7': -0.05, 'bii': -0.05, 'vi°': -0.05, '#iv': -0.06,
  'IV7': -0.08, 'bvii': -0.10, 'bII': -0.12, 'v°': -0.14]).
key_weights(classical, minor, present, [
  'i': 0.16, 'V7': 0.13, 'V': 0.12, 'iv': 0.12, 'v': 0.12, 'II7': 0.10, 'ii°': 0.10,
  'bIII': 0.09, '#iv°': 0.09, 'vii°': 0.09, 'II': 0.07, 'bVI': 0.07, '#IV?': 0.06, 'I': 0.05,
  'bVII': 0.05, 'IV': 0.03, 'bVII7': 0.03, 'bii': -0.03, 'iii': -0.03, 'VI': -0.04,
  'bII7': -0.04, 'vii': -0.05, 'bII?': -0.05, 'II?': -0.05, 'bVI?': -0.05, 'III7': -0.06,
  'III': -0.07, 'VII': -0.07, 'biii': -0.07, '#IV': -0.09, 'VI7': -0.10]).
key_weights(jazz, major, present, [
  'I': 0.36, '#iv': 0.13, 'ii°': 0.10, 'biii°': 0.10, 'bII': 0.09, 'bVI7': 0.07, 'iv': 0.07,
  'V7': 0.06, '#IV7': 0.04, 'iii°': -0.03, 'I7': -0.04, 'bVII': -0.05, 'vii': -0.05,
  'VI': -0.06, 'bii°': -0.06, 'i': -0.07, 'bvi': -0.07, 'bvii': -0.07, 'i°': -0.07,
  'bvii°': -0.09, 'V': -0.14]).
key_weights(jazz, minor, present, [
  'i': 0.19, 'vi°': 0.12, 'V7': 0.11, 'iii': 0.11, 'ii°': 0.10, 'bvi': 0.09, 'biii°': 0.08,
  'bII7': 0.07, 'II7': 0.07, 'II': 0.06, 'VII': 0.04, 'iv': 0.04, '#iv°': 0.03, 'i°': -0.03,
  'IV7': -0.04, 'I': -0.05, 'V': -0.05, 'bVII': -0.06, 'ii': -0.07, 'VI': -0.08,
  'bvii°': -0.10]).
key_weights(pop, major, present, [
  'V7': 0.16, 'I': 0.14, 'bVI': 0.09, 'V': 0.07, 'bvi': 0.07, 'vi': 0.07, 'I?': 0.07,
  'bIII': 0.06, 'ii': 0.06, 'iii': 0.06, 'bVI7': 0.05, 'iv': 0.05, 'bVII': 0.03, 'bVII7': 0.03,
  'vii°': 0.03, 'bii°': -0.03, 'IV?': -0.03, 'II?': -0.04, 'VII': -0.05, '#IV?': -0.05,
  'VII?': -0.05, 'VI': -0.06, 'II7': -0.07, 'bvii': -0.07, 'bII7': -0.08, 'III7': -0.08,
  'v': -0.08, 'vii': -0.08, 'III?': -0.08, 'bIII?': -0.09, 'VII7': -0.11, 'II': -0.12,
  'i': -0.14, 'I7': -0.17]).
key_weights(pop, minor, present, [
  'i': 0.26, 'V7': 0.23, 'bVI7': 0.10, 'bIII': 0.09, 'IV7': 0.08, 'IV?': 0.08, 'bVI': 0.07,
  'I': 0.06, 'V': 0.06, 'bVII7': 0.06, 'I?': 0.04, '#IV?': 0.04, 'bVI?': 0.04, '#IV': 0.03,
  'bVII': 0.03, '#iv': -0.03, 'biii': -0.04, 'v': -0.04, 'II7': -0.05, 'bII': -0.06,
  'III7': -0.14]).
key_weights(blues, major, present, [
  'IV7': 0.11, 'V7': 0.04, 'I': 0.03, 'II7': -0.04]).
key_weights(any, major, opening, [
  'I': 0.19, 'I7': 0.18, 'I?': 0.16, 'IV': 0.13, '#iv°': 0.06, 'V': 0.05, 'IV7': 0.03,
  'vi': 0.03, 'biii°': 0.03, 'v': -0.03, 'bii°': -0.03, 'II7': -0.04, 'VI7': -0.04,
  'bvii°': -0.04, 'II': -0.05, 'VI': -0.05, 'i°': -0.05, 'bvi°': -0.05, 'V?': -0.05,
  'VII': -0.06, 'bVI7': -0.06, 'iv': -0.06, 'bii': -0.07, '#iv': -0.07, 'iv°': -0.08,
  'IV?': -0.08, '#IV7': -0.09, '#IV': -0.10, 'vii': -0.10, 'III': -0.11, 'III7': -0.12,
  'bvi': -0.12, 'bII7': -0.13, 'bvii': -0.13, 'biii': -0.15, 'bIII7': -0.16]).
key_weights(any, minor, opening, [
  'i': 0.36, 'I?': 0.12, 'iv': 0.07, 'vii°': 0.07, 'I': 0.05, 'V': 0.05, 'bVI': 0.05,
  'V7': 0.04, 'IV7': 0.03, 'VII7': -0.05, 'bIII?': -0.05, 'bII': -0.06, 'bVII7': -0.06,
  'v': -0.07, 'vii': -0.07, 'bVII?': -0.09, 'iii': -0.10, 'bvi': -0.10, 'V?': -0.10,
  'ii': -0.13, 'VI': -0.15, '#iv': -0.15, 'III': -0.19, '#IV': -0.19, 'VII': -0.20,
  'bvii': -0.26]).
key_weights(classical, major, opening, [
  'I': 0.23, 'V7': 0.07, 'vii°': 0.07, 'biii°': 0.06, 'IV': 0.04, 'II7': 0.03, 'biii': -0.03,
  'VII7': -0.04, '#iv': -0.04, 'bvii': -0.04, '#IV': -0.05, 'iii': -0.05, 'bVI': -0.06,
  'vii': -0.06, 'II': -0.13]).
key_weights(classical, minor, opening, [
  'i': 0.27, 'V': 0.12, 'vii°': 0.05, 'I?': 0.04, 'III': -0.03, 'VI': -0.03, 'v': -0.03,
  'bvii': -0.03, 'II': -0.04, '#IV': -0.04, 'bVII': -0.04, 'biii': -0.04, 'iii': -0.04,
  'bIII': -0.05, 'vi': -0.05, 'VII': -0.06, 'bii°': -0.06, 'bVI': -0.08, 'ii': -0.08]).
key_weights(jazz, major, opening, [
  'I': 0.23, 'I7': 0.13, 'V': 0.10, 'vi': 0.09, '#iv°': 0.09, 'IV': 0.08, 'IV7': 0.05,
  'V7': -0.03, 'bVI7': -0.04, 'i': -0.04, 'iv': -0.04, 'vii': -0.04, 'bII': -0.05, 'III': -0.05,
  'VI': -0.05, 'biii°': -0.05, 'iv°': -0.05, 'vii°': -0.05, 'bVI': -0.06, 'bII7': -0.06,
  'III7': -0.07, 'bvi': -0.07, 'iii°': -0.07, 'bvi°': -0.07, 'VII': -0.08, 'bvii': -0.08,
  'bVII': -0.09, 'bIII7': -0.09, 'biii': -0.09, 'VI7': -0.11, '#IV': -0.12]).
key_weights(jazz, minor, opening, [
  'i': 0.21, 'iv': 0.06, 'III7': 0.05, 'i°': 0.05, 'bIII7': 0.04, 'v°': 0.04, 'vii°': 0.04,
  'bVI': 0.03, 'bii°': 0.03, 'V': -0.03, 'bVII7': -0.04, 'VII7': -0.04, 'bvi': -0.04,
  'I': -0.05, '#IV': -0.05, 'iii': -0.05, 'bVII': -0.06, 'VII': -0.06, 'v': -0.06, 'vi': -0.06,
  'III': -0.07, 'ii': -0.07, '#iv': -0.07, 'VI': -0.09, 'II': -0.10, 'vii': -0.10,
  'bvii': -0.14]).
key_weights(pop, major, opening, [
  'I?': 0.20, 'IV': 0.08, 'bVII': 0.08, 'I7': 0.08, 'bVI': 0.07, 'II': 0.06, 'bIII': 0.06,
  'VII': 0.06, 'iii': 0.06, 'iii°': 0.06, 'bII': 0.05, 'i': 0.05, '#IV': 0.04, 'v': 0.03,
  'bII7': -0.03, '#IV7': -0.03, 'bii': -0.03, 'V?': -0.05, 'II7': -0.06, 'III': -0.07,
  'bIII7': -0.07, 'IV?': -0.07, 'I': -0.12]).
key_weights(pop, minor, opening, [
  'bVI': 0.11, 'I': 0.09, 'I?': 0.09, 'i': 0.08, 'vi': 0.07, 'bIII': 0.06, 'iv': 0.06,
  'II': 0.05, 'IV': 0.05, 'I7': 0.05, 'V7': 0.05, 'bVII': 0.04, 'biii': 0.04, 'v': 0.04,
  'IV7': 0.03, '#iv': -0.04, 'bIII?': -0.04, 'bII': -0.05, 'III': -0.05, '#IV': -0.07,
  'V': -0.07, 'VII': -0.07, 'bVII7': -0.07, 'bVII?': -0.08, 'bvii': -0.10, 'V?': -0.10]).
key_weights(blues, major, opening, [
  'V7': 0.05, 'ii': 0.04, 'I7': 0.03]).
key_weights(blues, minor, opening, [
  'bVII7': 0.07]).
key_weights(any, major, closing, [
  'V7': 0.14, 'I': 0.10, 'I7': 0.09, 'biii°': 0.08, 'V?': 0.08, 'bII': 0.06, 'V': 0.06,
  'VI7': 0.06, 'ii': 0.06, 'IV': 0.05, 'I?': 0.05, 'v': 0.04, 'vii°': 0.04, 'II': 0.03,
  'III7': 0.03, 'bvi': -0.03, 'bvii': -0.03, 'i': -0.04, 'vii': -0.04, 'III': -0.05,
  'VI': -0.05, 'VII7': -0.05, 'bVI7': -0.06, 'biii': -0.07, 'iv': -0.07, 'iv°': -0.07,
  'II?': -0.07, 'bIII': -0.08, 'IV7': -0.08, '#iv': -0.13]).
key_weights(any, minor, closing, [
  'i': 0.22, 'V7': 0.16, 'I': 0.15, 'bII': 0.08, 'V': 0.07, 'bii°': 0.06, 'bVII?': 0.06,
  'ii': 0.04, 'IV?': 0.03, 'bVI?': -0.03, 'VI': -0.04, '#IV': -0.05, 'bVI7': -0.05,
  'biii': -0.05, 'iii': -0.05, 'III': -0.06, 'III7': -0.06, 'bVII7': -0.06, 'bvi': -0.06,
  '#IV7': -0.08, '#iv': -0.08, 'I7': -0.09, 'II7': -0.17, 'II': -0.18]).
key_weights(classical, major, closing, [
  'I': 0.13, 'i': 0.06, 'vii°': 0.06, 'I7': 0.04, 'III7': 0.04, 'bII': -0.03, 'VII7': -0.04,
  'iv': -0.04, 'III': -0.05, 'bVI': -0.07, 'IV7': -0.07]).
key_weights(classical, minor, closing, [
  'I': 0.19, 'i': 0.11, 'V': 0.06, 'I7': 0.04, 'bIII': -0.03, 'ii°': -0.03, '#IV': -0.04,
  'iv': -0.05, 'bVII': -0.08, 'IV': -0.13]).
key_weights(jazz, major, closing, [
  'I': 0.16, 'VI7': 0.12, 'V7': 0.09, 'bII': 0.08, 'bII7': 0.08, 'biii°': 0.08, 'III': 0.06,
  'II': 0.04, 'III7': 0.04, 'ii': 0.03, 'iii': -0.04, 'II7': -0.05, 'bIII': -0.06, 'IV': -0.07,
  'biii': -0.07, 'bVI7': -0.08, 'bvii': -0.09, 'vi': -0.10, 'IV7': -0.11, '#iv': -0.12,
  'VI': -0.14]).
key_weights(jazz, minor, closing, [
  'i': 0.23, 'V7': 0.14, 'bII': 0.05, 'bII7': 0.05, 'ii': 0.04, 'III': -0.03, 'bVI': -0.03,
  'bvi': -0.04, '#iv°': -0.04, 'V': -0.05, 'bVII': -0.05, 'vi': -0.05, 'vii': -0.06,
  'II': -0.07, '#IV7': -0.10, 'bVII7': -0.13, 'I': -0.14, 'I7': -0.14, 'II7': -0.15]).
key_weights(pop, major, closing, [
  'IV': 0.09, 'v': 0.09, 'V': 0.08, 'V?': 0.08, 'iii': 0.07, '#IV7': 0.05, 'V7': 0.05,
  'bvii': 0.05, 'ii': 0.04, 'vi': 0.04, 'I?': 0.04, 'bVI7': 0.03, 'VII7': -0.05, 'II?': -0.06,
  'VI7': -0.08, 'III': -0.09, 'bII7': -0.09, 'I': -0.10]).
key_weights(pop, minor, closing, [
  'bII': 0.07, 'bVII?': 0.07, 'I': 0.06, 'IV': 0.05, 'V7': 0.05, 'bIII': 0.04, 'V': 0.04,
  'bVII': 0.04, '#iv°': 0.04, 'IV?': 0.04, 'vi': 0.03, 'bii°': 0.03, 'II7': -0.04,
  'bIII7': -0.05, 'III7': -0.05, 'I?': -0.06, 'bvi': -0.08, 'biii': -0.09, 'bvii': -0.11,
  'II': -0.13]).
key_weights(blues, major, closing, [
  'I7': 0.06, 'V7': 0.04]).
key_weights(blues, minor, closing, [
  'bIII7': 0.04]).
key_weights(any, major, last_rest, [
  'I': 0.17, 'ii': 0.16, 'V': 0.08, 'iii': 0.07, 'IV': 0.03, 'VII': -0.03, 'iv': -0.03,
  'II': -0.04, 'VI': -0.04, 'biii': -0.04, 'bii': -0.05, 'bvii': -0.05, 'bIII': -0.07,
  'vii': -0.08, '#iv': -0.10, 'bvi': -0.12]).
key_weights(any, minor, last_rest, [
  'i': 0.21, 'I': 0.09, 'bII': 0.07, 'bVI': 0.06, 'ii': 0.05, 'V': 0.04, 'iv': 0.04,
  'III': -0.03, 'bvi': -0.03, 'bvii': -0.03, 'VI': -0.04, '#IV': -0.05, 'vi': -0.05,
  'biii': -0.08, 'II': -0.17]).
key_weights(classical, major, last_rest, [
  'I': 0.10, 'i': 0.04, 'bVI': -0.05]).
key_weights(classical, minor, last_rest, [
  'I': 0.15, 'i': 0.07, 'V': 0.05, 'bVII': -0.03, 'IV': -0.05]).
key_weights(jazz, major, last_rest, [
  'I': 0.26, 'ii': 0.15, 'III': 0.08, 'bII': 0.04, 'iii': 0.04, 'biii': -0.03, 'VII': -0.04,
  'bii': -0.04, '#iv': -0.07, 'IV': -0.08, 'bvii': -0.08, 'vii': -0.08, 'bIII': -0.09,
  'bvi': -0.09, 'VI': -0.11, 'vi': -0.12]).
key_weights(jazz, minor, last_rest, [
  'i': 0.26, 'bVI': 0.07, 'ii': 0.05, 'V': -0.04, 'II': -0.06, 'bIII': -0.06, 'I': -0.07,
  'vi': -0.07, 'bVII': -0.11]).
key_weights(pop, major, last_rest, [
  'IV': 0.08, 'V': 0.08, 'vi': 0.06, 'iii': 0.05, 'v': 0.04, 'II': -0.03, 'I': -0.09,
  'III': -0.09]).
key_weights(pop, minor, last_rest, [
  'bII': 0.08, 'bIII': 0.07, 'iv': 0.05, 'I': 0.03, 'bVII': 0.03, 'biii': -0.05, 'bvi': -0.05,
  'bvii': -0.05, 'i': -0.06, 'II': -0.10]).
key_weights(blues, major, last_rest, [
  'I': 0.04]).
key_weights(any, major, section_start, [
  'I': 0.18, 'I7': 0.16, 'I?': 0.16, 'IV': 0.12, 'IV7': 0.06, '#iv°': 0.05, 'bIII': 0.04,
  'vi': 0.04, 'biii°': 0.04, 'III7': -0.04, 'i': -0.04, 'v': -0.04, 'bvi': -0.04, 'vii': -0.04,
  'i°': -0.04, 'iv°': -0.04, 'bvii°': -0.04, 'II': -0.05, 'IV?': -0.05, 'III': -0.06,
  '#IV': -0.06, 'bvi°': -0.06, 'bii': -0.07, 'V?': -0.07, 'VII': -0.08, 'bII7': -0.08,
  'VI7': -0.08, '#iv': -0.08, '#IV7': -0.11, 'bvii': -0.16, 'bIII7': -0.19, 'biii': -0.20]).
key_weights(any, minor, section_start, [
  'i': 0.31, 'I?': 0.10, 'I7': 0.07, 'vii°': 0.07, 'bVI': 0.06, 'IV7': 0.06, 'iv': 0.06,
  'V': 0.05, 'I': 0.04, 'ii°': 0.04, 'vii': -0.04, 'bIII?': -0.04, 'bVII?': -0.06, 'bII': -0.07,
  'bvii': -0.09, 'V?': -0.09, 'iii': -0.10, 'ii': -0.11, 'bvi': -0.12, 'VI': -0.13,
  '#IV': -0.16, '#iv': -0.17, 'III': -0.18, 'VII': -0.20]).
key_weights(classical, major, section_start, [
  'I': 0.23, 'vii°': 0.07, 'V7': 0.06, 'biii°': 0.06, 'IV': 0.05, 'II7': 0.04, 'i': -0.03,
  'biii': -0.03, 'VII7': -0.04, '#iv': -0.04, '#IV': -0.05, 'bVI': -0.05, 'bvii': -0.05,
  'iii': -0.06, 'vii': -0.06, 'II': -0.13]).
key_weights(classical, minor, section_start, [
  'i': 0.28, 'V': 0.11, 'vii°': 0.05, 'II': -0.03, 'III': -0.03, 'VI': -0.03, '#IV': -0.04,
  'bVII': -0.04, 'biii': -0.04, 'iii': -0.04, 'bIII': -0.05, 'vi': -0.05, 'bii°': -0.05,
  'VII': -0.06, 'ii': -0.06, 'bVI': -0.09]).
key_weights(jazz, major, section_start, [
  'I': 0.22, 'IV': 0.09, 'vi': 0.09, 'I7': 0.08, '#iv°': 0.07, 'IV7': 0.06, 'V': 0.04,
  'ii': 0.03, 'bII': -0.03, 'bII7': -0.03, 'bVII7': -0.03, 'i': -0.04, 'vii°': -0.04,
  'bVI': -0.05, '#IV7': -0.05, 'V7': -0.05, 'bvii': -0.05, 'VII': -0.08, 'iii°': -0.08,
  '#IV': -0.09, 'bvi°': -0.09, 'biii': -0.10, 'bIII7': -0.11, 'VI7': -0.15]).
key_weights(jazz, minor, section_start, [
  'i': 0.16, 'bVI': 0.07, 'III7': 0.04, 'i°': 0.03, 'v°': 0.03, 'vii°': 0.03, 'II': -0.04,
  'V': -0.04, 'vii': -0.04, 'VII': -0.05, 'iii': -0.05, 'v': -0.05, 'bvi': -0.06, 'III': -0.07,
  'ii': -0.08, '#iv': -0.08, 'VI': -0.09]).
key_weights(pop, major, section_start, [
  'I?': 0.19, 'bVI': 0.11, 'I7': 0.10, 'II': 0.07, 'bIII': 0.07, 'iii°': 0.07, 'IV': 0.06,
  '#IV': 0.06, 'bVII': 0.05, 'bII': 0.04, 'i': 0.04, 'iii': 0.03, 'II7': -0.04, 'V7': -0.04,
  'bii': -0.04, 'biii': -0.05, 'IV?': -0.05, '#iv': -0.06, 'V?': -0.06, 'bvii': -0.07,
  'bIII7': -0.08, 'I': -0.11]).
key_weights(pop, minor, section_start, [
  'bVI': 0.12, 'bIII': 0.09, 'I7': 0.08, 'v': 0.08, 'I?': 0.08, 'IV': 0.07, 'iv': 0.07,
  'vi': 0.07, 'I': 0.05, 'IV7': 0.05, 'biii': 0.05, 'II': 0.04, 'bVII': 0.04, 'i': 0.04,
  'V7': 0.03, 'bIII?': -0.05, 'V': -0.06, 'bvii': -0.06, 'bVII?': -0.06, '#IV': -0.07,
  'VII': -0.07, 'V?': -0.08, 'bII': -0.09]).
key_weights(blues, major, section_start, [
  'V7': 0.05, 'ii': 0.05]).
key_weights(blues, minor, section_start, [
  'bVII7': 0.07]).
key_weights(any, major, motion, [
  'IV7 I': 0.28, 'IV bVII7': 0.28, 'iv I': 0.25, 'V IV7': 0.25, 'iv v': 0.21, 'IV7 I7': 0.20,
  'VII bvi': 0.20, '#IV III': 0.19, 'i bIII7': 0.19, 'V7 IV7': 0.19, 'II #iv': 0.19,
  'V7 I': 0.18, 'bVII V7': 0.18, 'II7 IV': 0.17, 'VI7 IV': 0.16, 'IV iv': 0.16, 'III7 vi': 0.16,
  'VI7 ii': 0.16, '#iv° V': 0.15, 'bVII7 I': 0.15, 'bIII7 bVI': 0.15, 'I vi': 0.15,
  'ii ii°': 0.15, 'I? I': 0.14, 'I III': 0.14, 'bIII bVI': 0.14, 'bVII bIII': 0.14,
  'VII #IV': 0.14, 'bII7 I': 0.14, 'bVII7 I7': 0.14, 'I v': 0.14, 'bii #IV': 0.13,
  'vi IV': 0.13, 'I7 bVII': 0.13, 'IV #iv°': 0.13, '#iv V': 0.12, 'bVI bVII': 0.12,
  'v VI': 0.12, 'III VII': 0.12, 'IV bIII': 0.12, 'II7 V7': 0.12, 'vi III7': 0.12,
  'I bVI7': 0.12, 'bVI V7': 0.12, 'i I': 0.11, 'vi II': 0.11, 'I bVI': 0.11, 'ii V7': 0.11,
  'vi II7': 0.11, 'bVI bIII7': 0.11, 'III vi': 0.11, 'II7 vii': 0.11, 'iii biii°': 0.11,
  'iii° III': 0.10, '#IV VII': 0.10, 'II VI': 0.10, 'IV I': 0.10, 'bIII7 bVII': 0.10,
  'biii bVI7': 0.10, 'bVII IV7': 0.10, 'iii VII7': 0.10, 'I VI7': 0.10, 'biii bii': 0.10,
  'vi #iv°': 0.10, 'III VI': 0.09, '#iv° I': 0.09, 'bVII IV': 0.09, 'biii° I': 0.09,
  'iv bIII': 0.09, 'IV bVI7': 0.09, 'bIII V7': 0.09, 'bIII7 bVI7': 0.09, '#iv° VII7': 0.09,
  'vii° III7': 0.09, 'I7 #IV7': 0.09, 'ii VI7': 0.09, 'bIII iv': 0.09, 'bVI7 ii': 0.09,
  'bvi biii': 0.09, 'I iii°': 0.09, 'iii V': 0.08, 'bVI I': 0.08, 'bVI7 I': 0.08, 'V I': 0.08,
  'VII7 III': 0.08, 'ii° I': 0.08, 'vi° bVI': 0.08, '#iv VII7': 0.08, 'ii bVII7': 0.08,
  'V7 vi': 0.08, 'bVII7 ii': 0.08, 'bvi bii': 0.08, 'vii iii': 0.08, 'i v': 0.08,
  'vi iii': 0.08, 'I bvii': 0.08, 'biii° ii': 0.08, 'I vii°': 0.08, 'I7 bII': 0.07,
  'iv #IV': 0.07, 'bVI7 bII': 0.07, 'v IV': 0.07, 'II7 bIII7': 0.07, 'bVII7 VII7': 0.07,
  'vi bVII7': 0.07, 'IV V7': 0.07, 'bVI7 bII7': 0.07, 'V #IV7': 0.07, 'ii bII7': 0.07,
  'iii v': 0.07, 'bIII v': 0.07, 'I #iv': 0.07, 'bVII7 iii': 0.07, 'ii vi': 0.07,
  'V7 iii': 0.07, 'V #iv°': 0.07, 'bVII vi°': 0.07, 'I I?': 0.07, 'I? IV?': 0.07,
  'bVII? VI?': 0.07, 'V7 V': 0.06, 'IV7 V': 0.06, 'bIII #IV': 0.06, 'bVI bII': 0.06,
  'VI II': 0.06, 'ii V': 0.06, 'bIII bVII': 0.06, 'I VI': 0.06, 'I I7': 0.06, 'bII bII7': 0.06,
  'VI? VI7': 0.06, 'III7 VI7': 0.06, 'VI7 II7': 0.06, 'vii bVII7': 0.06, 'I i': 0.06,
  '#IV v': 0.06, 'bii° ii': 0.06, 'iii vi': 0.06, 'V7 ii': 0.06, 'V bvi°': 0.06, 'IV? I?': 0.06,
  'vi VI': 0.05, 'v bVI': 0.05, 'bVI7 bVII': 0.05, 'VII II': 0.05, 'bvi bIII': 0.05,
  'I7 bVI': 0.05, 'I VII': 0.05, 'iii bIII': 0.05, 'V VII7': 0.05, 'I7 IV7': 0.05,
  'iii VI7': 0.05, 'bVII7 IV7': 0.05, 'II bVII7': 0.05, 'bIII7 I7': 0.05, 'VII7 bVII7': 0.05,
  'VI vi': 0.05, 'v vii': 0.05, 'I iv': 0.05, 'vi iv': 0.05, 'v iv': 0.05, 'I i°': 0.05,
  'iii iii°': 0.05, 'V7 VI?': 0.05, 'bVII? I?': 0.05, 'II? bVII?': 0.05, 'bII7 bII': 0.04,
  'IV V': 0.04, 'I bIII': 0.04, 'bIII V': 0.04, 'bVII7 II': 0.04, 'I7 IV': 0.04, 'V? I': 0.04,
  'vi III': 0.04, 'VI IV': 0.04, 'IV II': 0.04, 'VI V': 0.04, 'I bII7': 0.04, 'II bIII7': 0.04,
  'I7 bIII7': 0.04, 'ii° V7': 0.04, 'III VII7': 0.04, 'I7 bVI7': 0.04, '#IV7 II7': 0.04,
  '#iv° II7': 0.04, 'IV7 bIII7': 0.04, 'bVI7 V7': 0.04, 'bVI bvi': 0.04, 'bII biii': 0.04,
  'V vi': 0.04, 'biii iv': 0.04, 'i° ii': 0.04, 'bii iii': 0.04, '#IV vii': 0.04, 'VI ii': 0.04,
  'i iv': 0.04, 'bvii biii': 0.04, 'vii v': 0.04, 'IV ii': 0.04, 'bVI iv': 0.04,
  'I biii°': 0.04, 'VI7 ii°': 0.04, 'VII7 iii°': 0.04, 'V bii°': 0.04, 'V iii°': 0.04,
  'V bVII?': 0.04, 'bII bIII': 0.03, 'IV7 bVII': 0.03, 'iv II': 0.03, 'iii° II': 0.03,
  '#IV #IV7': 0.03, 'I? I7': 0.03, 'iii bIII7': 0.03, 'ii biii': 0.03, 'III7 #iv': 0.03,
  'I iii': 0.03, 'vi ii': 0.03, 'vii vi': 0.03, 'iii biii': 0.03, 'V7 vii°': 0.03,
  'I bVII?': 0.03, 'bVI V?': 0.03, 'IV7 bVI': -0.03, '#iv VII': -0.03, 'IV7 II': -0.03,
  'V7 III': -0.03, 'bII VII': -0.03, 'III II': -0.03, 'iii II': -0.03, 'VII bVII': -0.03,
  'iv V7': -0.03, 'VII II7': -0.03, 'V7 bVII7': -0.03, 'bIII7 bVII7': -0.03, 'V bIII7': -0.03,
  'iii° I7': -0.03, 'IV II7': -0.03, 'bvii VI7': -0.03, 'bVII i': -0.03, '#iv bvi': -0.03,
  '#iv vi': -0.03, 'bVII biii': -0.03, 'v i': -0.03, 'bii bvi': -0.03, 'bvii v': -0.03,
  'I7 bvii': -0.03, 'bVII vii°': -0.03, 'vi bvi°': -0.03, 'II? I?': -0.03, 'I7 I': -0.04,
  'bIII7 bIII': -0.04, 'v V': -0.04, 'IV #IV': -0.04, 'IV7 #IV': -0.04, 'V7 bVI': -0.04,
  'VII7 I': -0.04, 'V7 VI': -0.04, 'IV bVI': -0.04, 'bVII bII': -0.04, 'VI7 II': -0.04,
  'III bVII': -0.04, 'VII7 V': -0.04, 'bvi III': -0.04, 'bvii #IV': -0.04, 'bVII7 V': -0.04,
  'bVI #IV': -0.04, 'ii I': -0.04, 'I7 VII': -0.04, '#iv° IV': -0.04, 'vi I7': -0.04,
  'bVII II7': -0.04, 'III VI7': -0.04, 'V7 I7': -0.04, 'I V7': -0.04, 'II7 VI7': -0.04,
  'VII7 V7': -0.04, 'V III7': -0.04, 'bVI IV7': -0.04, 'iii II7': -0.04, 'I VII7': -0.04,
  'bVII VI7': -0.04, 'VI7 bVI7': -0.04, '#iv° IV7': -0.04, 'bvi vi': -0.04, 'bvii° vii': -0.04,
  'vii bii': -0.04, 'IV vi': -0.04, 'V vii': -0.04, 'IV7 bvii': -0.04, 'biii bvi': -0.04,
  'V ii': -0.04, 'I7 v': -0.04, '#iv bii': -0.04, 'bvii iv': -0.04, 'VI v': -0.04,
  'III biii': -0.04, 'iv iii': -0.04, 'vi vi°': -0.04, 'II biii°': -0.04, 'I7 bii°': -0.04,
  'bVII iii°': -0.04, 'v iii°': -0.04, 'I VII?': -0.04, 'V? #IV?': -0.04, 'bIII III': -0.05,
  'bvi° VI': -0.05, 'II7 III': -0.05, 'i II': -0.05, 'bvii I': -0.05, 'VI I': -0.05,
  'VI7 I': -0.05, 'vi I': -0.05, 'bvii bII': -0.05, 'i IV': -0.05, 'bii° V': -0.05,
  'bvii IV': -0.05, 'bVII #IV': -0.05, 'I? bVI': -0.05, 'V III': -0.05, 'bVII7 bVI': -0.05,
  'III bIII': -0.05, 'III7 bIII': -0.05, 'bVI bVI7': -0.05, 'III7 IV7': -0.05, 'VI7 I7': -0.05,
  'I7 III7': -0.05, 'biii° bVI7': -0.05, 'V bII7': -0.05, 'I7 V7': -0.05, 'iii I7': -0.05,
  'III7 II7': -0.05, 'II bII7': -0.05, 'I7 VII7': -0.05, 'vi bVI7': -0.05, '#iv° v': -0.05,
  'bII iv': -0.05, 'V7 i': -0.05, 'bIII7 vi': -0.05, 'bii vi': -0.05, 'iii i': -0.05,
  'VII7 vi': -0.05, 'ii i': -0.05, 'i vii': -0.05, 'iv° iii': -0.05, 'V? IV?': -0.05,
  'bII II': -0.06, '#IV V': -0.06, 'vi bVII': -0.06, 'V VI': -0.06, 'iii VI': -0.06,
  'v I': -0.06, 'IV VII': -0.06, 'II7 VI': -0.06, 'biii bVII': -0.06, 'V bIII': -0.06,
  'VI7 V': -0.06, 'V7 bVI7': -0.06, 'III #IV7': -0.06, 'II7 III7': -0.06, 'v° I7': -0.06,
  'bvii° bIII7': -0.06, 'III7 bVII7': -0.06, 'IV bIII7': -0.06, 'IV7 v': -0.06, 'VII ii': -0.06,
  'ii v': -0.06, 'I7 #iv': -0.06, 'bIII i': -0.06, 'VI #iv': -0.06, 'I7 vii': -0.06,
  'vi bvi': -0.06, 'IV bvi°': -0.06, 'I VI?': -0.06, 'bii II': -0.07, 'I7 II': -0.07,
  'V7 bVII': -0.07, 'IV VI': -0.07, 'I V': -0.07, 'V II': -0.07, 'II bVII': -0.07,
  'II7 bVII': -0.07, 'VI7 bVII7': -0.07, 'ii bIII7': -0.07, 'II III7': -0.07, 'II IV7': -0.07,
  'iv° bVII7': -0.07, 'iv I7': -0.07, 'IV bII7': -0.07, 'V7 #IV7': -0.07, 'vii ii': -0.07,
  'bVII ii': -0.07, 'bIII vi': -0.07, 'IV i': -0.07, 'bVI biii': -0.07, 'iv ii': -0.07,
  'v iii': -0.07, 'V7 #iv': -0.07, 'IV iii°': -0.07, 'VI bVII': -0.08, 'bIII7 IV': -0.08,
  'bII IV': -0.08, '#IV IV': -0.08, 'VI bVI': -0.08, 'IV7 III': -0.08, '#iv IV': -0.08,
  'bVII bVII7': -0.08, 'IV III7': -0.08, 'IV7 III7': -0.08, 'bVI7 vi': -0.08, 'v vi': -0.08,
  'iv vi': -0.08, '#IV7 vii': -0.08, 'iv bvii': -0.08, '#IV iv': -0.08, 'IV iv°': -0.08,
  'iv IV': -0.09, 'VII bII': -0.09, 'V7 II': -0.09, 'II I': -0.09, 'i bVII': -0.09,
  'bVII III7': -0.09, 'bii I7': -0.09, 'III iii': -0.09, 'V v': -0.09, 'iii iv': -0.09,
  'bVI bvii': -0.09, 'I7 ii': -0.09, 'bVII7 biii': -0.09, 'I7 vi': -0.09, 'vi v': -0.09,
  'V #iv': -0.09, 'bii i': -0.09, 'V VII': -0.10, 'VII VII7': -0.10, 'V VI7': -0.10,
  'i° IV7': -0.10, 'IV VII7': -0.10, 'bVII7 iv': -0.10, 'I II': -0.11, '#IV bVI': -0.11,
  'bVI VII': -0.11, 'iii I': -0.11, 'bVII7 bIII7': -0.11, 'II I7': -0.11, 'VI7 V7': -0.11,
  'II vi': -0.11, 'bVII v': -0.11, 'vii I': -0.12, 'VI III': -0.12, 'V7 VI7': -0.12,
  'VI7 III7': -0.12, 'II7 VII7': -0.12, 'II ii': -0.12, 'I7 iv': -0.12, 'III7 VI': -0.13,
  'bVII7 IV': -0.13, 'III7 I': -0.13, 'VII VI': -0.13, 'IV III': -0.13, 'V I7': -0.13,
  'II7 iii': -0.13, 'bIII7 bvi': -0.13, 'VII III': -0.14, 'bIII I7': -0.14, 'iii vii': -0.14,
  'vi VII': -0.15, 'I7 V': -0.15, 'bVII VI': -0.15, 'I7 II7': -0.15, 'ii I7': -0.15,
  'II7 v': -0.15, 'i bIII': -0.16, 'II7 I': -0.17, 'I7 iii': -0.17, 'ii bIII': -0.18,
  'vi i': -0.19, 'II7 I7': -0.24, 'i V': -0.25, 'V7 II7': -0.27]).
key_weights(any, minor, motion, [
  'V bVI': 0.19, 'bII7 i': 0.19, 'IV bVI': 0.18, 'i vi': 0.18, 'bIII IV': 0.17, 'VI7 ii': 0.15,
  'I7 I': 0.14, 'IV7 II': 0.14, 'II bII': 0.14, 'i bVII7': 0.14, 'II vi': 0.14, 'IV7 i': 0.14,
  'bVI bVII': 0.13, 'bIII #IV': 0.13, 'bIII7 bVII7': 0.13, 'IV7 I7': 0.13, 'bVII i': 0.13,
  'V7 bVI': 0.12, 'vi II': 0.12, 'bVI V': 0.12, 'V V7': 0.12, 'bVII I7': 0.12, 'bvii I7': 0.12,
  'I7 bvii': 0.12, 'i bIII': 0.11, 'iv bVI': 0.11, 'ii° V': 0.11, 'V7 III': 0.11,
  'bVI V7': 0.11, 'IV iv': 0.11, 'bII vii°': 0.11, 'I? bIII?': 0.11, 'I? bVII?': 0.11,
  'ii bIII': 0.10, 'bvi bII': 0.10, 'I7 bVII': 0.10, 'i bVII': 0.10, 'I #IV7': 0.10,
  'bII bVII7': 0.10, 'V7 IV7': 0.10, 'v IV7': 0.10, 'ii° bII7': 0.10, 'biii bvi': 0.10,
  'bII bii°': 0.10, 'iv #iv°': 0.10, 'bvii I': 0.09, 'II V': 0.09, 'bVII7 bIII': 0.09,
  '#IV7 I': 0.09, 'i bII7': 0.09, 'iii VI7': 0.09, 'bvii bIII7': 0.09, 'bVII7 i': 0.09,
  'ii iii': 0.09, 'V7 i': 0.09, 'i bvii': 0.09, 'bIII vi°': 0.09, 'bIII? bVI?': 0.09,
  'bVI? IV?': 0.09, 'IV II': 0.08, 'IV? bIII': 0.08, 'bIII7 IV7': 0.08, 'bIII bVII7': 0.08,
  'IV I7': 0.08, 'bVI7 IV7': 0.08, 'biii i': 0.08, 'I bvii': 0.08, 'v iv': 0.08,
  '#IV7 iv': 0.08, 'iv ii°': 0.08, 'bIII I?': 0.08, 'V II': 0.07, 'VII #IV': 0.07,
  'v bIII': 0.07, 'I? bVI': 0.07, 'bII I': 0.07, 'i I7': 0.07, 'bIII IV7': 0.07, 'IV V7': 0.07,
  'IV7 bVI7': 0.07, 'bVII7 bIII7': 0.07, 'bII V7': 0.07, 'bVI7 V7': 0.07, 'i biii': 0.07,
  'iii bvii': 0.07, 'iii i': 0.07, 'V7 iv': 0.07, 'IV iii': 0.07, 'vi° bvi': 0.07,
  'IV7 I?': 0.07, 'iv V': 0.06, 'bVI bII': 0.06, 'bVII bIII': 0.06, 'IV7 I': 0.06, 'v IV': 0.06,
  'bIII II': 0.06, 'I I7': 0.06, 'bVII7 I7': 0.06, 'II IV7': 0.06, 'ii° V7': 0.06,
  'iv II7': 0.06, 'IV7 III7': 0.06, 'vi° bVI7': 0.06, 'I7 iv': 0.06, '#iv° i': 0.06,
  'bII i': 0.06, '#IV iv': 0.06, 'ii vii°': 0.06, 'i vii°': 0.06, 'I7 I?': 0.06, 'IV? I?': 0.06,
  'v IV?': 0.06, 'I bII': 0.05, 'bIII III': 0.05, 'IV V': 0.05, 'I IV': 0.05, 'v bII': 0.05,
  'V7 bIII': 0.05, 'bvi III': 0.05, 'V IV': 0.05, 'I7 VII': 0.05, 'bVI7 V': 0.05,
  'vi° bVI': 0.05, 'bVI bVII7': 0.05, 'i II7': 0.05, 'bIII V7': 0.05, 'v° I7': 0.05,
  'IV VII7': 0.05, 'bVII IV7': 0.05, 'bVII? IV7': 0.05, 'bVII VI7': 0.05, 'VII7 i': 0.05,
  'vi bvii': 0.05, 'vii° i': 0.05, 'iv v': 0.05, 'bVII bii': 0.05, 'V7 bvii': 0.05,
  'bIII v': 0.05, 'bIII7 v': 0.05, 'bVI7 i': 0.05, 'bVII7 biii': 0.05, 'V? i': 0.05,
  'bii v': 0.05, 'i vii': 0.05, 'ii° bii°': 0.05, 'II7 bVII?': 0.05, 'i bII': 0.04,
  'V7 bVII': 0.04, 'bvi VII': 0.04, 'iv bVII': 0.04, 'bVI7 bIII': 0.04, 'i bVI': 0.04,
  'VII bVII': 0.04, 'ii° bII': 0.04, 'v° V7': 0.04, 'III7 IV7': 0.04, 'III V7': 0.04,
  'VII7 bIII7': 0.04, 'bVI bII7': 0.04, 'VI7 #IV7': 0.04, 'bVII bVI7': 0.04, '#IV7 IV7': 0.04,
  'VI? bVI7': 0.04, 'IV7 iv': 0.04, 'I? i': 0.04, 'i bii': 0.04, 'iii° iv': 0.04, 'vi i': 0.04,
  'IV vi': 0.04, 'iii vii': 0.04, 'bVI iv': 0.04, 'bIII7 i': 0.04, 'vi bvi': 0.04,
  'bIII #iv°': 0.04, 'bVI v°': 0.04, 'I? IV?': 0.04, 'v #IV?': 0.04, 'iii IV': 0.03,
  'III VI': 0.03, 'bII V': 0.03, 'II bVI': 0.03, 'bIII I': 0.03, 'ii I': 0.03, 'I VII': 0.03,
  'bVII7 VII7': 0.03, 'VI7 II7': 0.03, 'i VII7': 0.03, 'VI i': 0.03, 'I iii': 0.03,
  'IV? i': 0.03, 'bvii vi': 0.03, '#IV? iv': 0.03, 'bII ii°': 0.03, 'II7 biii°': 0.03,
  'V7 vi°': 0.03, 'bii° biii°': 0.03, 'IV ii°': 0.03, 'I bvii°': 0.03, 'i I?': 0.03,
  'bVI7 bVI': -0.03, 'bVI7 bVII': -0.03, 'bVI I': -0.03, 'V7 I': -0.03, 'II I': -0.03,
  'VII7 bVII': -0.03, 'IV II7': -0.03, 'VI7 V7': -0.03, 'bII I7': -0.03, 'vi° bvii': -0.03,
  'I? iv': -0.03, 'v ii': -0.03, 'vii vi': -0.03, 'ii bii': -0.03, 'v #iv': -0.03,
  'ii ii°': -0.03, 'I I?': -0.03, 'I? II?': -0.03, 'V? I?': -0.03, 'VI bVII': -0.04,
  'V VI': -0.04, 'IV7 V': -0.04, 'bVII V': -0.04, '#IV III': -0.04, 'II7 I': -0.04,
  'bII7 I': -0.04, 'i bIII7': -0.04, 'iii V7': -0.04, 'bVI7 bII7': -0.04, 'vi II7': -0.04,
  'bVI7 bIII7': -0.04, 'I VII7': -0.04, 'VII7 bVII7': -0.04, 'V7 v': -0.04, 'bii° ii': -0.04,
  'II v': -0.04, 'bVII7 iv': -0.04, 'i v': -0.04, 'I vi': -0.04, 'II i': -0.04, 'i bii°': -0.04,
  'II? I?': -0.04, 'V? IV?': -0.04, 'bIII7 bIII': -0.05, 'I? I': -0.05, 'v bVII': -0.05,
  'i IV': -0.05, 'bIII7 bVII': -0.05, 'VII V': -0.05, 'bII bVII': -0.05, 'i° bVII': -0.05,
  'bVI7 bVII7': -0.05, 'i IV7': -0.05, 'vii III7': -0.05, 'iv° bVII7': -0.05,
  'bVI bIII7': -0.05, 'bIII I7': -0.05, 'bIII bII7': -0.05, 'bVI bvii': -0.05, 'bVII ii': -0.05,
  'IV7 bvii': -0.05, 'i bVII?': -0.05, 'bII bIII': -0.06, 'III7 VI': -0.06, 'bvi bIII': -0.06,
  'bIII bIII7': -0.06, 'v V7': -0.06, 'I? I7': -0.06, 'bVI IV7': -0.06, 'IV bIII7': -0.06,
  'bII7 I7': -0.06, 'bIII iv': -0.06, 'bIII7 bvi': -0.06, 'ii vi': -0.06, 'bVII7 v': -0.06,
  'i i°': -0.06, 'IV? V?': -0.06, 'VII7 III': -0.07, 'iii I': -0.07, 'bVI IV': -0.07,
  'bIII7 bVI7': -0.07, 'V7 II7': -0.07, 'bVII7 V7': -0.07, 'bVII bvii': -0.07,
  'bVII biii': -0.07, 'bvii iv': -0.07, 'II7 i': -0.07, 'I vii': -0.07, 'V #iv°': -0.07,
  'v V': -0.08, 'bVII bII': -0.08, 'bII7 #IV': -0.08, '#IV bII': -0.08, 'V7 IV': -0.08,
  'bVII VI': -0.08, 'bVI bVI7': -0.08, 'I II7': -0.08, 'v bVII7': -0.08, 'bVII II7': -0.08,
  'I7 IV7': -0.08, 'IV7 bVII7': -0.08, 'ii V7': -0.08, 'iv bvi': -0.08, 'bII iv': -0.08,
  'I7 v': -0.08, 'bVII vii°': -0.08, 'I bIII': -0.09, 'biii bVI': -0.09, 'VI7 bVI': -0.09,
  'v I7': -0.09, 'I7 V7': -0.09, '#IV bIII': -0.10, 'I IV7': -0.10, 'bVII7 IV7': -0.10,
  'iv I7': -0.10, 'biii iv': -0.10, 'IV7 ii°': -0.10, 'v I': -0.11, 'ii i': -0.11,
  'vi v': -0.11, 'II IV': -0.12, 'vi I': -0.12, 'bII bVI': -0.12, 'bIII bII': -0.12,
  'IV bvii': -0.12, 'IV7 bVI': -0.13, 'bIII biii': -0.13, 'v vi': -0.13, 'bVII vi': -0.13,
  'IV ii': -0.14, 'V I': -0.15, 'V7 I7': -0.15, 'I II': -0.18, 'bvii i': -0.18]).
key_weights(classical, major, motion, [
  '#iv° V': 0.12, 'V V7': 0.10, 'I iii': 0.10, 'II7 V': 0.09, 'VI7 ii': 0.09, 'V IV': 0.08,
  'vi II7': 0.08, 'I ii': 0.08, 'VI ii': 0.08, 'vi II': 0.07, 'bIII bVI': 0.06, 'IV bVII': 0.06,
  'bVII IV': 0.06, 'V vi': 0.06, 'ii ii°': 0.06, 'V #iv°': 0.06, 'IV I': 0.05, 'VII #IV': 0.05,
  'ii VI': 0.05, 'ii I': 0.05, 'ii VI7': 0.05, 'vi III7': 0.05, 'III vi': 0.05, 'V i': 0.05,
  'vi VI': 0.04, 'iii IV': 0.04, 'III VI': 0.04, 'V7 I': 0.04, 'III I': 0.04, 'i bIII7': 0.04,
  'I IV7': 0.04, 'III VII7': 0.04, 'IV iv': 0.04, 'V7 vi': 0.04, 'VII7 iii': 0.04, 'I v': 0.04,
  'I vi': 0.04, 'IV #iv°': 0.04, 'V bii°': 0.04, 'vi #iv°': 0.04, 'I vii°': 0.04,
  'bVII vi°': 0.04, 'V7 V': 0.03, 'IV V': 0.03, 'bVI bVII': 0.03, 'v VI': 0.03, 'vi° V': 0.03,
  'iv bVII7': 0.03, '#iv° II7': 0.03, 'V7 i': 0.03, 'bVI iv': 0.03, 'I #iv°': 0.03,
  'I bVII': -0.03, 'iv I7': -0.03, 'bvi° VI': -0.04, 'V7 II7': -0.04, 'II iii': -0.04,
  'bIII i': -0.04, 'vi v': -0.04, 'bIII bIII7': -0.05, 'VII VII7': -0.05, 'vi VII': -0.06,
  'III7 VI': -0.06, 'V II': -0.06, 'IV I7': -0.07, 'I7 iv': -0.08]).
key_weights(jazz, major, motion, [
  'iv I': 0.21, 'IV bVII7': 0.20, 'vii iii': 0.17, 'I7 IV': 0.16, 'bVII7 I': 0.13,
  'bII7 I': 0.13, 'III7 vi': 0.13, 'iii VI7': 0.12, 'II7 IV': 0.11, 'bVII7 I7': 0.11,
  'VI7 II7': 0.11, 'IV iv': 0.11, 'VI7 IV': 0.10, 'bIII7 bVI7': 0.10, 'I VI7': 0.10,
  'VI7 ii': 0.10, 'II7 vii': 0.10, 'I iii°': 0.10, 'V7 I': 0.09, 'VII7 III': 0.09,
  'II7 V7': 0.09, 'bVI7 bII7': 0.09, '#iv VII7': 0.09, 'vii° III7': 0.09, 'bVI7 ii': 0.09,
  'bVI7 bII': 0.08, 'iv bIII': 0.08, 'I bIII7': 0.08, 'biii bVI7': 0.08, 'I7 #IV7': 0.08,
  'bIII iv': 0.08, 'iii biii°': 0.08, 'i I': 0.07, 'bVII bIII': 0.07, 'II VII': 0.07,
  'IV II': 0.07, 'i bIII7': 0.07, 'vi IV7': 0.07, 'I bVII7': 0.07, 'IV7 bIII7': 0.07,
  'I i': 0.07, 'iv v': 0.07, 'bVII7 iii': 0.07, 'V7 iii': 0.07, 'vii vi': 0.07, 'bIII IV': 0.06,
  'ii V': 0.06, 'I bVI': 0.06, 'bVII7 VII7': 0.06, 'ii V7': 0.06, 'II bVII7': 0.06,
  '#IV v': 0.06, 'bii° ii': 0.06, 'vi vii': 0.06, 'iii v': 0.06, 'bVII7 ii': 0.06,
  'I #iv': 0.06, 'I v': 0.06, 'I bvii': 0.06, 'vi #iv°': 0.06, 'bII bIII': 0.05, 'VI II': 0.05,
  'I bII7': 0.05, 'I7 bIII7': 0.05, 'I III7': 0.05, '#iv° VII7': 0.05, 'IV7 I7': 0.05,
  'i bVI7': 0.05, 'bIII7 I7': 0.05, 'bVI V7': 0.05, 'VII7 bVII7': 0.05, 'biii° ii': 0.05,
  'V7 V': 0.04, 'V VI': 0.04, '#IV VI': 0.04, 'bII7 #IV': 0.04, 'bIII7 bVI': 0.04,
  '#iv° I': 0.04, 'vi IV': 0.04, 'IV bIII': 0.04, 'IV IV7': 0.04, 'II bIII7': 0.04,
  'vi bVII7': 0.04, 'IV bVI7': 0.04, 'v I7': 0.04, 'ii° V7': 0.04, 'bII V7': 0.04,
  'I bVI7': 0.04, 'I7 bVI7': 0.04, 'bVII V7': 0.04, 'V IV7': 0.04, 'iii #iv': 0.04,
  'bIII v': 0.04, 'II v': 0.04, 'bii #iv': 0.04, 'v iv': 0.04, 'VII7 iii°': 0.04,
  'I vii°': 0.04, 'v bVI': 0.03, 'bVI bII': 0.03, 'II VI': 0.03, 'III bVI7': 0.03,
  'bvi bII7': 0.03, 'V7 III7': 0.03, 'bIII7 II7': 0.03, 'bIII biii': 0.03, 'ii biii': 0.03,
  'v vi': 0.03, 'I biii': 0.03, 'VI7 iii': 0.03, 'V biii': 0.03, 'V iii': 0.03, 'bII vii': 0.03,
  'IV iii': 0.03, 'bVII vi': 0.03, 'I i°': 0.03, 'IV #iv°': 0.03, 'V bvi°': 0.03,
  'i bIII': -0.03, 'IV bVII': -0.03, 'VII III': -0.03, 'II7 bVII': -0.03, 'bVII V': -0.03,
  'III7 bIII': -0.03, '#iv IV': -0.03, 'bVII bVII7': -0.03, 'ii III7': -0.03, 'I VII7': -0.03,
  'bVII VI7': -0.03, 'I7 VII7': -0.03, 'II ii': -0.03, 'bVI bvii': -0.03, 'IV7 v': -0.03,
  'ii iii': -0.03, 'bIII vi': -0.03, 'VII7 vi': -0.03, '#IV iv': -0.03, 'biii ii': -0.03,
  'bIII7 IV': -0.04, 'II IV': -0.04, 'II7 V': -0.04, 'bVII7 bIII': -0.04, 'vii IV': -0.04,
  'II7 I': -0.04, 'IV III': -0.04, 'I7 VII': -0.04, 'I I7': -0.04, 'VI7 bVII7': -0.04,
  'V VI7': -0.04, 'bVII I7': -0.04, 'II7 III7': -0.04, 'VI I7': -0.04, 'vi I7': -0.04,
  'IV VII7': -0.04, 'iii I7': -0.04, 'VI V7': -0.04, 'ii I7': -0.04, 'bVI7 vi': -0.04,
  '#iv° v': -0.04, 'VII ii': -0.04, 'I7 iv': -0.04, '#IV7 vii': -0.04, 'iii vii': -0.04,
  'IV ii': -0.04, 'V #iv': -0.04, 'vii I': -0.05, 'vi I': -0.05, 'v I': -0.05, 'VI IV': -0.05,
  'V7 III': -0.05, 'IV7 III': -0.05, 'iv V7': -0.05, 'IV7 bVII7': -0.05, 'bVII7 bIII7': -0.05,
  'biii° bVI7': -0.05, 'bVII III7': -0.05, 'III7 bVII7': -0.05, 'VI7 III7': -0.05,
  'VII7 V7': -0.05, 'vi V7': -0.05, 'VI7 bVI7': -0.05, 'V7 vi': -0.05, 'VII7 iii': -0.05,
  'bIII7 vi': -0.05, 'III7 ii': -0.05, 'I7 II': -0.06, 'I VI': -0.06, 'vi bVI': -0.06,
  'V7 bVI7': -0.06, 'ii bIII7': -0.06, 'iii V7': -0.06, 'iv° bVII7': -0.06, 'v° I7': -0.06,
  'bvii° bIII7': -0.06, 'VI7 V7': -0.06, 'iv vi': -0.06, 'I7 #iv': -0.06, 'iv ii': -0.06,
  'IV iii°': -0.06, 'I7 I': -0.07, 'VI7 I': -0.07, 'VI7 II': -0.07, 'III7 I': -0.07,
  'iii I': -0.07, '#iv° IV': -0.07, 'V7 #IV7': -0.07, 'VI ii': -0.07, 'bVII7 biii': -0.07,
  'vi ii': -0.07, 'I7 vi': -0.07, 'V7 #iv': -0.07, 'bii i': -0.07, 'vi V': -0.08,
  'I7 II7': -0.08, 'V7 VI7': -0.08, 'V7 II7': -0.08, 'II7 VII7': -0.08, 'bii I7': -0.08,
  'bVII7 iv': -0.08, 'I7 vii': -0.08, 'I IV': -0.09, 'ii I': -0.09, 'i° IV7': -0.09,
  'iii iv': -0.09, 'II7 v': -0.09, 'bIII7 bvi': -0.09, 'ii i': -0.09, 'i ii': -0.10,
  'ii bIII': -0.11, 'vi i': -0.11, 'I7 iii': -0.11, 'IV V': -0.12, 'bVII IV': -0.12,
  'II V7': -0.13, 'II7 I7': -0.13, 'V I': -0.14, 'i V': -0.14]).
key_weights(pop, minor, motion, [
  'IV bVI': 0.18, 'VI7 ii': 0.16, 'V bVI': 0.15, 'bIII IV': 0.15, 'II vi': 0.15, 'I7 I': 0.14,
  'bIII #IV': 0.13, 'vi II': 0.13, 'iii VI7': 0.13, 'bVI bVII': 0.12, 'iv bVI': 0.12,
  'bVI V': 0.12, 'bvii bIII7': 0.12, 'bVII i': 0.12, 'v iv': 0.12, 'II V': 0.11,
  'bvi bII': 0.11, 'II bII': 0.11, 'I I7': 0.11, 'bII bVII7': 0.11, 'bVI7 V7': 0.11,
  'biii bvi': 0.11, 'IV7 i': 0.11, 'I? bIII?': 0.11, 'I? bVII?': 0.11, 'bvii I': 0.10,
  'V II': 0.10, 'V7 III': 0.10, 'I #IV7': 0.10, 'bVI7 i': 0.10, '#IV7 I': 0.09, 'IV7 II': 0.09,
  'bVI7 IV7': 0.09, 'bVI V7': 0.09, 'i vi': 0.09, 'I bvii': 0.09, 'bIII vi°': 0.09,
  'bIII? bVI?': 0.09, 'bVI? IV?': 0.09, 'ii bIII': 0.08, 'IV? bIII': 0.08, 'bVII I7': 0.08,
  'IV7 bVI7': 0.08, 'i bVI7': 0.08, 'V7 IV7': 0.08, 'ii iii': 0.08, 'bII i': 0.08,
  'bIII I?': 0.08, 'IV II': 0.07, 'bII I': 0.07, 'IV V7': 0.07, 'bVII7 bIII7': 0.07,
  'i bVII7': 0.07, 'bVII7 biii': 0.07, 'ii v': 0.07, '#IV iv': 0.07, 'IV7 I?': 0.07,
  'I bII': 0.06, 'i bIII': 0.06, 'bVI bII': 0.06, 'v bIII': 0.06, 'I? bVI': 0.06, 'i II7': 0.06,
  'bIII bVII7': 0.06, 'IV7 I7': 0.06, 'v IV7': 0.06, 'bII bii°': 0.06, 'IV? I?': 0.06,
  'bVII7 bIII': 0.05, 'V IV': 0.05, 'I7 bVII': 0.05, 'i bVII': 0.05, 'v IV': 0.05,
  'iv IV7': 0.05, 'II IV7': 0.05, 'vi° bVI7': 0.05, 'vi i': 0.05, 'IV vi': 0.05, 'V? i': 0.05,
  'I7 I?': 0.05, 'II7 bVII?': 0.05, 'v IV?': 0.05, 'bIII III': 0.04, 'i bII': 0.04,
  'IV V': 0.04, '#IV VII': 0.04, 'V7 bIII': 0.04, 'bIII II': 0.04, 'bVII7 VII7': 0.04,
  'v VI7': 0.04, 'III V7': 0.04, 'bIII V7': 0.04, 'bVII bIII7': 0.04, 'bIII7 bVII7': 0.04,
  'bVII? IV7': 0.04, 'VI? bVI7': 0.04, 'VII7 i': 0.04, 'I7 bvii': 0.04, 'IV iii': 0.04,
  'I? IV?': 0.04, 'III IV': 0.03, '#IV bVI': 0.03, 'bVII bIII': 0.03, 'IV7 bIII': 0.03,
  'vi V': 0.03, 'I VII': 0.03, 'VII bVII': 0.03, 'bIII IV7': 0.03, 'ii IV7': 0.03,
  'IV iv': 0.03, 'I? i': 0.03, 'iii vii': 0.03, 'i vii': 0.03, 'i° bVII': -0.03, 'V I7': -0.03,
  'bIII biii': -0.03, 'iv bvi': -0.03, 'bVII v': -0.03, 'i i°': -0.03, 'I? II?': -0.03,
  'V? IV?': -0.03, 'bIII7 bIII': -0.04, 'IV7 IV': -0.04, 'I? I': -0.04, 'bII bVII': -0.04,
  'bVI IV': -0.04, 'bVII VI': -0.04, 'ii V7': -0.04, 'vi° II7': -0.04, 'v II7': -0.04,
  'IV bIII7': -0.04, 'I ii': -0.04, 'bIII iv': -0.04, 'biii iv': -0.04, 'i v': -0.04,
  'ii vi': -0.04, 'i bvi': -0.04, 'V? I?': -0.04, 'i bVII?': -0.04, 'II? I?': -0.04,
  'v bVII': -0.05, 'i V': -0.05, 'iii I': -0.05, '#IV bIII': -0.05, 'bIII bII': -0.05,
  'I? I7': -0.05, 'bVII bvii': -0.05, 'bvii iv': -0.05, 'bVII bII': -0.06, 'bIII bVI': -0.06,
  'i IV': -0.06, 'iv V7': -0.06, 'v bVII7': -0.06, 'IV bVII7': -0.06, 'i V7': -0.06,
  'v vi': -0.06, 'vi v': -0.06, 'IV? V?': -0.06, 'I bIII': -0.07, 'bVI bVI7': -0.07,
  'iv I7': -0.07, 'IV bVII': -0.08, 'biii bVI': -0.08, 'bII bVI': -0.08, 'bII iv': -0.08,
  'iv i': -0.08, 'bVII vi': -0.08, 'V VI': -0.09, 'II IV': -0.09, 'iv I': -0.09,
  'bVII bVII7': -0.09, 'I IV7': -0.09, 'V I': -0.10, 'v I': -0.10, '#IV bII': -0.10,
  'i bIII7': -0.10, 'ii i': -0.10, 'IV7 bVI': -0.11, 'vi I': -0.11, 'V7 IV': -0.12,
  'v I7': -0.12, 'II v': -0.12, 'i iv': -0.12, 'I II': -0.16, 'IV ii': -0.17, 'I vi': -0.20,
  'bvii i': -0.24]).
key_weights(classical, minor, motion, [
  'V V7': 0.13, 'ii° V': 0.11, 'bII vii°': 0.11, 'iv V': 0.10, 'I IV': 0.10, 'V bVI': 0.09,
  'vii° i': 0.08, 'i II7': 0.07, 'IV I7': 0.07, 'IV7 I7': 0.07, 'v i': 0.07, 'iv ii°': 0.07,
  'i iv': 0.06, 'bVII v': 0.06, 'bVI v': 0.06, 'V7 bVI': 0.05, 'ii I': 0.05, 'i vii°': 0.05,
  'i bIII': 0.04, 'bVII bIII': 0.04, 'bIII IV7': 0.04, 'bIII V7': 0.04, 'i IV7': 0.04,
  'I7 i': 0.04, 'iii° iv': 0.04, 'i bvii': 0.04, 'i I': 0.03, 'iv bVII': 0.03, 'iv I': 0.03,
  'bVII IV7': 0.03, 'iv I7': -0.03, 'v V': -0.04, 'bIII7 bVI': -0.04, 'I IV7': -0.04,
  'IV7 bvii': -0.04, 'i vi°': -0.04, 'iv bVII7': -0.05, 'IV bvii': -0.05, 'V #iv°': -0.05,
  'bII bIII': -0.06, 'V I': -0.06, 'bVII i': -0.06, 'bII bVI': -0.07, 'I I7': -0.07]).
key_weights(jazz, minor, motion, [
  'bII7 i': 0.18, 'i vi': 0.12, 'bVII7 i': 0.11, 'I7 bvii': 0.11, 'bIII bVI': 0.10,
  'VII #IV': 0.10, 'IV7 II': 0.10, 'ii° bII7': 0.10, 'I7 bVII': 0.09, 'IV7 i': 0.09,
  'bVII i': 0.08, 'IV I': 0.07, 'i bII7': 0.07, 'iv V7': 0.07, 'bvii I7': 0.07, 'bII V7': 0.07,
  'i biii': 0.07, 'iii bvii': 0.07, 'iii i': 0.07, 'i bvii': 0.07, '#IV7 iv': 0.07,
  'ii bIII': 0.06, 'i bIII': 0.06, 'i bVII': 0.06, 'I I7': 0.06, 'bVI bVII7': 0.06,
  'i bVII7': 0.06, 'IV7 III7': 0.06, 'V7 bvii': 0.06, 'I7 iv': 0.06, 'V7 i': 0.06, 'i iv': 0.06,
  'biii i': 0.06, 'vi° bvi': 0.06, 'iv #iv°': 0.06, 'bVI ii°': 0.06, 'V7 bVI': 0.05,
  'bvi III': 0.05, 'I7 VII': 0.05, 'i VII': 0.05, 'v #IV': 0.05, 'bVII I7': 0.05,
  'bVI bII7': 0.05, 'IV7 I7': 0.05, 'I7 bVII7': 0.05, 'bVI V7': 0.05, 'IV iv': 0.05,
  'IV7 iv': 0.05, 'vi bvii': 0.05, 'I iii': 0.05, 'VI7 ii': 0.05, 'bVI vi°': 0.05,
  'bVII vi°': 0.05, 'bvi VII': 0.04, 'bVII7 bIII': 0.04, 'biii bVII': 0.04, 'II bVII': 0.04,
  'ii° bII': 0.04, 'vi° bVI': 0.04, 'i I7': 0.04, 'III7 IV7': 0.04, 'bII7 bIII7': 0.04,
  'bIII7 IV7': 0.04, 'bVII7 I7': 0.04, 'VII7 bIII7': 0.04, 'bvii bIII7': 0.04, 'ii° V7': 0.04,
  'bIII7 bVII7': 0.04, 'VI7 #IV7': 0.04, 'iv II7': 0.04, 'v IV7': 0.04, '#IV7 IV7': 0.04,
  'i VII7': 0.04, 'bIII7 v': 0.04, 'IV i': 0.04, 'iv i': 0.04, 'i bvi': 0.04, 'bIII i': 0.04,
  'vi bvi': 0.04, 'bvii vi': 0.04, 'II7 biii°': 0.04, 'ii vii°': 0.04, 'II bVI': 0.03,
  'bVII7 bVI': 0.03, 'II bII': 0.03, 'iii° VI7': 0.03, 'IV7 II7': 0.03, 'biii° iii': 0.03,
  'II7 v': 0.03, 'III7 vi': 0.03, 'bIII vi°': 0.03, 'V I': -0.03, 'bvii bVI': -0.03,
  'i II7': -0.03, 'ii V7': -0.03, 'vii III7': -0.03, 'bII I7': -0.03, 'V v': -0.03,
  'bIII7 bvi': -0.03, 'i I': -0.04, 'IV7 V': -0.04, 'bII7 #IV': -0.04, 'III7 VI': -0.04,
  'V7 bVI7': -0.04, 'bVI I7': -0.04, 'bIII7 bVI7': -0.04, 'VII7 bVII7': -0.04, 'v vi': -0.04,
  'iv bvi': -0.04, 'bVII7 iv': -0.04, 'VII7 III': -0.05, 'I bVII': -0.05, 'iv° bVII7': -0.05,
  'bII7 I7': -0.05, 'I i': -0.05, 'bIII biii': -0.05, 'I7 i': -0.05, 'biii iv': -0.05,
  'bvii i': -0.05, 'IV7 ii': -0.05, 'II7 i': -0.05, 'bVII vi': -0.05, 'VI7 bVI': -0.06,
  'bVI7 bVII7': -0.06, 'I7 IV7': -0.06, 'IV7 bVII7': -0.06, 'vii° i': -0.06, 'v i': -0.06,
  'bVII7 v': -0.06, 'bVII vii°': -0.06, 'bVII I': -0.07, 'V7 I': -0.07, 'bVII7 bIII7': -0.07,
  'i bVI7': -0.07, 'bVII ii': -0.07, 'ii i': -0.07, 'v iv': -0.07, 'bIII bII': -0.08,
  'i IV7': -0.08, 'bVI bvii': -0.08, 'IV7 ii°': -0.08, 'bVII7 V7': -0.09, 'IV bIII': -0.10,
  'V7 I7': -0.10, 'ii v': -0.10, 'bIII iv': -0.11, 'IV7 bVII': -0.15]).
key_weights(pop, major, motion, [
  'IV7 I': 0.23, 'V IV7': 0.21, 'iv v': 0.21, 'II #iv': 0.20, 'VII bvi': 0.20, 'IV bVII7': 0.19,
  '#IV III': 0.18, 'i bIII7': 0.17, 'bIII7 bVI': 0.16, 'iv I': 0.16, 'I III': 0.15,
  'III VII': 0.15, 'bVII V7': 0.15, '#iv V': 0.14, 'I7 bVII': 0.14, 'V7 IV7': 0.14,
  'I? I': 0.13, 'bVI bVII': 0.13, 'bii #IV': 0.13, 'IV7 I7': 0.13, 'VII #IV': 0.12,
  'bIII V7': 0.12, 'V7 vi': 0.12, 'I vi': 0.12, 'V I': 0.11, 'bVII bIII': 0.11,
  'bIII7 bVII': 0.11, 'vi IV': 0.11, 'bVI bIII7': 0.11, 'III vi': 0.11, 'bvi bii': 0.11,
  'v VI': 0.10, 'II7 IV': 0.10, 'iii V': 0.10, 'bIII bVI': 0.10, 'V7 I': 0.10, 'bVII IV': 0.10,
  'I VI': 0.10, 'IV bIII': 0.10, 'vi III7': 0.10, 'iii° III': 0.09, 'bVI I': 0.09,
  'II VI': 0.09, 'VI IV': 0.09, 'VI7 IV': 0.09, 'vi° bVI': 0.09, 'II7 V7': 0.09, 'vi II7': 0.09,
  'ii VI7': 0.09, 'bVI V7': 0.09, 'ii vi': 0.09, 'bvi biii': 0.09, 'vi iv': 0.09,
  '#IV VII': 0.08, 'I bVI': 0.08, 'II7 bIII7': 0.08, 'bVII IV7': 0.08, 'I v': 0.08, 'i v': 0.08,
  'ii ii°': 0.08, 'IV #iv°': 0.08, 'bVI7 I': 0.07, 'III VI': 0.07, 'vi II': 0.07,
  'bIII bVII': 0.07, 'IV I': 0.07, 'bvi bIII': 0.07, 'vi III': 0.07, 'v IV': 0.07,
  'ii° I': 0.07, 'I I7': 0.07, 'IV V7': 0.07, 'bVII7 I7': 0.07, 'vii III7': 0.07,
  'iii VII7': 0.07, 'ii bVII7': 0.07, 'bIII iv': 0.07, 'I iv': 0.07, 'III7 vi': 0.07,
  'vi iii': 0.07, 'vii v': 0.07, 'biii bii': 0.07, 'iii biii': 0.07, 'I? IV?': 0.07,
  'bVII? VI?': 0.07, 'i I': 0.06, 'I7 bII': 0.06, 'VII II': 0.06, 'I7 bIII': 0.06,
  'bII bVI': 0.06, 'I7 bVI': 0.06, 'iv bIII': 0.06, 'VI? VI7': 0.06, 'ii III7': 0.06,
  'bVI bvi': 0.06, 'v vii': 0.06, 'vi ii': 0.06, 'IV ii': 0.06, 'biii ii': 0.06, 'I vi°': 0.06,
  'I I?': 0.06, 'IV? I?': 0.06, 'bVI bII': 0.05, 'I VII': 0.05, 'IV bVI7': 0.05, 'V VII7': 0.05,
  'I7 IV7': 0.05, 'ii V7': 0.05, 'bIII ii': 0.05, 'iii iii°': 0.05, 'V7 VI?': 0.05,
  'bVII? I?': 0.05, 'II? bVII?': 0.05, 'iv #IV': 0.04, 'v bVI': 0.04, '#iv° V': 0.04,
  'IV V': 0.04, 'bVII7 I': 0.04, 'ii IV': 0.04, 'VI7 II': 0.04, 'V? I': 0.04, 'v II': 0.04,
  'vii V': 0.04, 'iii bIII': 0.04, 'bII bII7': 0.04, 'IV IV7': 0.04, '#IV #IV7': 0.04,
  'bVII I7': 0.04, 'I bVI7': 0.04, 'V #IV7': 0.04, 'VI vi': 0.04, 'biii iv': 0.04,
  'bIII v': 0.04, 'VI7 ii': 0.04, 'VII7 iii': 0.04, 'iii vi': 0.04, 'bvii biii': 0.04,
  'V7 ii': 0.04, 'V bVII?': 0.04, 'bVI7 bVII': 0.03, 'bVII V': 0.03, 'vi bVI': 0.03,
  'I? I7': 0.03, '#iv° VII7': 0.03, 'IV iv': 0.03, 'VI7 vi': 0.03, 'v bvii': 0.03,
  'III7 vii': 0.03, 'bVI iv': 0.03, 'II7 vii': 0.03, 'bVI V?': 0.03, 'bII II': -0.03,
  'V7 bVI': -0.03, 'iii IV': -0.03, 'IV7 bVI': -0.03, 'II7 V': -0.03, 'biii bVII': -0.03,
  'bII bVII': -0.03, 'bvii bVI': -0.03, 'I7 II7': -0.03, 'V7 VI7': -0.03, 'ii IV7': -0.03,
  'bVI bvii': -0.03, 'ii v': -0.03, 'IV i': -0.03, 'V ii': -0.03, 'iv i': -0.03,
  'bvii iv': -0.03, 'V #iv': -0.03, 'I bII': -0.04, 'bIII III': -0.04, 'i bII': -0.04,
  'bIII IV': -0.04, 'VI I': -0.04, 'vi I': -0.04, 'IV bVII': -0.04, 'i IV': -0.04,
  'III I': -0.04, 'VII V': -0.04, 'I? bVI': -0.04, 'VII bVI': -0.04, 'bIII7 I': -0.04,
  'bII VII': -0.04, 'III II': -0.04, 'III III7': -0.04, 'III7 IV7': -0.04, 'vi VII7': -0.04,
  'II IV7': -0.04, 'VI7 I7': -0.04, 'iv I7': -0.04, 'II7 I7': -0.04, 'iii II7': -0.04,
  'IV vi': -0.04, 'V i': -0.04, 'bVI biii': -0.04, 'bIII i': -0.04, 'VI #iv': -0.04,
  'I VII?': -0.04, 'V? #IV?': -0.04, 'IV #IV': -0.05, 'II III': -0.05, 'bVII bII': -0.05,
  'V7 bVII': -0.05, 'bII IV': -0.05, 'iv bVII': -0.05, '#IV7 I': -0.05, 'iii II': -0.05,
  'I II7': -0.05, 'I III7': -0.05, 'bVII II7': -0.05, 'vi IV7': -0.05, 'V III7': -0.05,
  'V v': -0.05, 'iii #iv': -0.05, 'bVI i': -0.05, 'bVII ii': -0.05, 'I7 vi': -0.05,
  'v iii': -0.05, '#IV iv': -0.05, 'V? IV?': -0.05, 'VII7 I': -0.06, 'IV bVI': -0.06,
  'vii II': -0.06, 'IV VI': -0.06, 'V bIII': -0.06, 'iii I': -0.06, 'V VI7': -0.06,
  'V7 I7': -0.06, 'I VI?': -0.06, 'ii bIII': -0.07, '#IV bVI': -0.07, 'VII bII': -0.07,
  'vi VII': -0.07, 'I7 IV': -0.07, 'bVI #IV': -0.07, 'III bIII': -0.07, '#IV IV': -0.07,
  'V V7': -0.07, 'I bIII7': -0.07, 'I V7': -0.07, 'vi i': -0.07, 'I7 iii': -0.07,
  'IV7 vi': -0.07, 'vi v': -0.07, '#IV V': -0.08, 'vii I': -0.08, 'V VI': -0.08,
  'bVI VII': -0.08, 'V7 II': -0.08, 'III7 I': -0.08, 'II VII': -0.08, 'II III7': -0.08,
  'I7 ii': -0.08, 'I #iv°': -0.08, 'III7 VI': -0.09, 'bVII7 IV': -0.09, 'II I': -0.09,
  'I7 V7': -0.09, 'III iii': -0.09, 'bVII i': -0.09, 'vi vii': -0.09, 'I7 v': -0.09,
  'VI bVII': -0.10, 'VI bVI': -0.10, 'bIII I7': -0.10, 'I bVII7': -0.10, 'IV7 III7': -0.10,
  'iii vii': -0.10, 'V VII': -0.11, 'VII III': -0.11, 'I V': -0.11, 'V7 II7': -0.11,
  'ii I7': -0.11, 'II vi': -0.11, 'vi bVII': -0.12, 'I II': -0.12, 'VII VI': -0.12,
  'IV III': -0.12, 'v I7': -0.12, 'II I7': -0.12, 'IV III7': -0.12, 'II ii': -0.12,
  'V7 i': -0.12, 'i bVII': -0.13, 'bVII VI': -0.13, 'i bIII': -0.14, 'VI III': -0.14,
  'II7 iii': -0.14, 'bVII v': -0.14, 'V I7': -0.15, 'II7 v': -0.15, 'V III': -0.16,
  'v vi': -0.16, 'I7 V': -0.17, 'iii VI7': -0.17, 'II7 I': -0.18, 'i V': -0.23]).
key_weights(blues, major, motion, [
  'IV7 I': 0.17, 'V7 IV7': 0.17, 'IV7 I7': 0.11, 'I V': 0.06, 'I IV7': 0.05, 'bVII IV7': 0.05,
  'I I7': 0.04, 'IV7 V7': 0.03, 'III7 VI7': 0.03, 'IV7 bVII7': 0.03, 'I V7': 0.03,
  'II7 V7': -0.03, 'I7 II7': -0.04, 'IV I7': -0.08, 'II7 I7': -0.09, 'V7 II7': -0.12]).
key_weights(blues, minor, motion, [
  'bVII7 bIII7': 0.14, 'bIII7 bVII7': 0.11, 'i V7': 0.08, 'iv i': 0.06]).
key_weights(any, major, first_motion, [
  'V7 I': 0.15, 'IV bVII7': 0.13, 'iii vi': 0.13, 'I7 bVII': 0.12, 'ii vi': 0.12,
  'II #iv': 0.11, 'bVII I': 0.10, 'i bIII7': 0.10, 'vii III7': 0.10, 'I V7': 0.10,
  'vi IV7': 0.10, 'II VI': 0.09, '#IV III': 0.09, 'V IV': 0.09, 'IV V7': 0.09, 'V7 IV7': 0.09,
  'IV ii': 0.09, 'ii ii°': 0.09, 'I? I': 0.08, 'v VI': 0.08, 'vi I': 0.08, 'bIII bVI': 0.08,
  'VII #IV': 0.08, 'iv I': 0.08, 'IV bIII': 0.08, 'IV iv': 0.08, 'i iv': 0.08, 'I #iv': 0.08,
  'V iii': 0.08, 'IV #iv°': 0.08, 'bVII bIII': 0.07, 'IV I': 0.07, 'IV7 I': 0.07, 'vi IV': 0.07,
  'v I7': 0.07, 'bVII V7': 0.07, 'bIII iv': 0.07, 'ii iii': 0.07, 'I bII': 0.06, 'vi II': 0.06,
  'v IV': 0.06, 'I7 IV7': 0.06, '#iv° VII7': 0.06, 'I bVI7': 0.06, 'V7 III7': 0.06,
  'iii bIII7': 0.06, 'iii° III': 0.05, 'biii° III': 0.05, 'vii° I': 0.05, 'bVI bVII': 0.05,
  'VI II': 0.05, 'bVII V': 0.05, 'II II7': 0.05, 'V V7': 0.05, 'I bIII7': 0.05,
  'bVI bIII7': 0.05, 'iii VII7': 0.05, 'I7 bVI7': 0.05, 'IV II7': 0.05, 'V IV7': 0.05,
  'I i': 0.05, 'V vi': 0.05, 'III vi': 0.05, 'V bVII': 0.04, 'I III': 0.04, 'bIII V': 0.04,
  'vi VI7': 0.04, 'II bIII7': 0.04, 'IV7 V7': 0.04, 'bVII IV7': 0.04, 'i bVI7': 0.04,
  'bVII bvii': 0.04, 'ii iv': 0.04, 'I vii°': 0.04, 'iv #IV': 0.03, 'I V': 0.03, 'bII7 I': 0.03,
  'I7 bII7': 0.03, 'III7 VI7': 0.03, 'vi II7': 0.03, 'IV7 I7': 0.03, 'bII biii': 0.03,
  'VII biii': 0.03, 'VII bvi': 0.03, 'I bvii': 0.03, 'IV iii': 0.03, 'I bVII?': 0.03,
  'V? V': -0.03, 'V7 bVII': -0.03, 'i bIII': -0.03, 'I7 IV': -0.03, 'iv V7': -0.03,
  'V7 bVII7': -0.03, 'bVII ii': -0.03, 'I vi': -0.03, 'V7 V': -0.04, 'v I': -0.04,
  'iii II': -0.04, 'iii VI7': -0.04, 'IV I7': -0.04, 'vi i': -0.04, 'II7 v': -0.04,
  'vi iii': -0.04, 'bVI v': -0.04, 'vi bvi°': -0.04, 'II V': -0.05, 'II I': -0.05,
  'bVI #IV': -0.05, 'V7 IV': -0.05, 'V7 bVI7': -0.05, 'ii V7': -0.05, 'IV VII7': -0.05,
  'i V7': -0.05, 'VI7 V7': -0.05, 'I iv': -0.05, 'bVII v': -0.05, 'iii ii': -0.05,
  'bIII ii': -0.05, 'bVII bVI': -0.06, 'vii° III7': -0.06, 'V II7': -0.06, 'vi bVI7': -0.06,
  'i ii': -0.06, 'II7 I7': -0.07, 'ii I7': -0.07, 'vi ii': -0.07, 'vi v': -0.07,
  'I bVII': -0.08, 'ii I': -0.08, 'I II': -0.09, 'V II': -0.09, 'vi V7': -0.09,
  'bVII vi': -0.09, 'I I7': -0.11, 'V7 I7': -0.14, 'IV vi': -0.16]).
key_weights(any, minor, first_motion, [
  'i bVII7': 0.14, 'iv bVII': 0.10, 'bVI bVII': 0.09, 'i vi': 0.09, 'V i': 0.08,
  'I? bIII?': 0.08, 'I IV': 0.07, 'vi II': 0.07, 'i V': 0.07, 'i bVII': 0.07, 'bIII II': 0.07,
  'bVII7 bIII7': 0.07, 'bVI v': 0.07, 'I7 I': 0.06, 'i I': 0.06, 'i bII': 0.06, 'II V': 0.06,
  'IV7 II': 0.06, 'bVI V7': 0.06, 'i vi°': 0.06, 'bVI bII': 0.05, 'iv V7': 0.05, 'V7 i': 0.05,
  'biii bvi': 0.05, 'IV7 i': 0.05, 'I7 bvii': 0.05, 'bVII I': 0.04, 'bIII #IV': 0.04,
  'IV bVII': 0.04, 'bVII bVI': 0.04, 'bVI V': 0.04, 'i° IV7': 0.04, 'v° I7': 0.04,
  'IV VII7': 0.04, 'i V7': 0.04, 'bIII v': 0.04, 'I v': 0.04, 'bIII7 i': 0.04, 'v iv': 0.04,
  'i ii°': 0.04, 'i vii°': 0.04, 'bIII I?': 0.04, 'I bII': 0.03, 'IV bVI': 0.03, 'v IV7': 0.03,
  'ii° bII7': 0.03, 'ii iii': 0.03, 'IV vi': 0.03, 'iv #iv°': 0.03, 'bII vii°': 0.03,
  'I7 I?': 0.03, 'I II': -0.03, 'v bVII': -0.03, 'bIII7 bVI': -0.03, 'v I7': -0.03,
  'v II7': -0.03, 'bII bIII': -0.04, 'bIII IV': -0.04, 'bIII V': -0.04, 'IV7 bVII': -0.04,
  'II I': -0.04, 'i bIII7': -0.04, 'ii v': -0.04, 'bVII v': -0.04, 'bVI bIII7': -0.05,
  'bIII iv': -0.05, 'bIII I': -0.07, 'bvii i': -0.07, 'i IV': -0.08, 'I V': -0.08,
  'i bVI7': -0.08, 'iv I7': -0.09, 'V I': -0.10, 'bVI bIII': -0.13]).
key_weights(pop, minor, first_motion, [
  'iv bVII': 0.11, 'i bVII7': 0.10, 'bVI bVII': 0.08, 'bVI bII': 0.08, 'I? bIII?': 0.08,
  'II V': 0.07, 'vi II': 0.07, 'biii bvi': 0.06, 'I7 I': 0.05, 'bIII #IV': 0.05, 'v IV': 0.05,
  'bVI V7': 0.05, 'ii iii': 0.05, 'V7 i': 0.05, 'bVI v': 0.05, 'I bII': 0.04, 'bVII I': 0.04,
  'v bIII': 0.04, 'IV7 II': 0.04, 'V IV': 0.04, 'bIII II': 0.04, 'I i': 0.04, 'I v': 0.04,
  'IV7 i': 0.04, 'bIII I?': 0.04, 'IV bVI': 0.03, 'IV bVII': 0.03, 'bIII bIII7': 0.03,
  'iv bvii': 0.03, 'bIII ii': 0.03, 'bIII bVI': -0.04, 'V I': -0.04, 'i bVI': -0.05,
  'bIII I': -0.05, 'bIII IV': -0.06, 'i bIII': -0.06, 'bVI bIII': -0.10, 'i IV': -0.13]).
key_weights(classical, minor, first_motion, [
  'I IV': 0.10, 'i I': 0.07, 'V i': 0.06, 'i V': 0.05, 'i bVI': 0.04, 'i bVII': 0.04,
  'iv i': 0.03, 'bII vii°': 0.03, 'V I': -0.03, 'I V': -0.04, 'bVI bIII': -0.05,
  'i vi°': -0.05]).
key_weights(pop, major, first_motion, [
  'V7 I': 0.13, 'iii vi': 0.13, 'I7 bVII': 0.12, 'II #iv': 0.11, 'ii vi': 0.11, 'bVII I': 0.10,
  'vi I': 0.10, '#IV III': 0.10, 'II VI': 0.09, 'IV V7': 0.09, 'IV bVII7': 0.09, 'I? I': 0.08,
  'V vi': 0.08, 'bVI bVII': 0.07, 'bIII bVI': 0.07, 'vi II': 0.07, 'i bIII7': 0.07,
  'v VI': 0.06, 'bVII IV': 0.06, 'VII #IV': 0.06, 'i iv': 0.06, 'V iii': 0.06,
  'bVII bIII': 0.05, 'IV I': 0.05, 'iv I': 0.05, 'vi IV': 0.05, 'IV bIII': 0.05, 'V IV': 0.05,
  'V IV7': 0.05, 'V7 IV7': 0.05, 'bIII iv': 0.05, 'III vi': 0.05, 'IV ii': 0.05,
  'iii° III': 0.04, 'iii IV': 0.04, 'V bVII': 0.04, 'I III': 0.04, 'bVII V': 0.04,
  'II II7': 0.04, 'vii III7': 0.04, 'I V7': 0.04, 'IV II7': 0.04, 'IV iv': 0.04, 'ii ii°': 0.04,
  'I7 bIII': 0.03, 'bIII V': 0.03, 'IV VI7': 0.03, 'bVI bIII7': 0.03, 'bVII IV7': 0.03,
  'I bIII': -0.03, 'IV bVI': -0.03, 'II V': -0.03, 'I V': -0.03, 'I IV7': -0.03, 'ii I7': -0.03,
  'IV III7': -0.03, 'ii I': -0.04, 'I I7': -0.04, 'I III7': -0.04, 'ii V7': -0.04,
  'iii VI7': -0.04, 'I VI7': -0.04, 'I bVII7': -0.04, 'I vi': -0.04, 'I7 IV': -0.05,
  'V II': -0.05, 'bVII bVI': -0.05, 'V II7': -0.05, 'I ii': -0.05, 'vi v': -0.05,
  'V7 IV': -0.06, 'I bVII': -0.07, 'IV I7': -0.07, 'bVII vi': -0.07, 'vi V7': -0.08,
  'I II': -0.10, 'IV vi': -0.11, 'vi ii': -0.11]).
key_weights(jazz, minor, first_motion, [
  'i vi°': 0.10, 'i vi': 0.08, 'iv V7': 0.06, 'i V7': 0.06, 'i bVII': 0.05, 'i bII': 0.04,
  'i bVI': 0.04, 'i VII': 0.04, 'iv bVII7': 0.04, 'i° IV7': 0.04, 'ii° bII7': 0.04,
  'iv v': 0.04, 'bIII v': 0.04, 'I7 bvii': 0.04, 'bIII7 bII7': 0.03, 'i biii': 0.03,
  'I i': -0.03, 'i II7': -0.04, 'bIII i': -0.04, 'i bVI7': -0.12]).
key_weights(classical, major, first_motion, [
  'I V7': 0.10, 'I V': 0.08, 'I ii': 0.08, 'V IV': 0.06, 'biii° III': 0.05, 'vii° I': 0.05,
  'I II7': 0.05, 'IV I': 0.04, 'I iii': 0.04, 'i iv': 0.04, 'I vii°': 0.04, 'bIII bVI': 0.03,
  'ii iii': 0.03, 'I VI7': -0.03, 'IV vi': -0.03, 'V II': -0.04, 'I bVII': -0.04, 'I iv': -0.05,
  'I I7': -0.06]).
key_weights(jazz, major, first_motion, [
  'vi IV7': 0.11, 'I bVII7': 0.09, 'v I7': 0.08, 'I #iv': 0.08, 'I bIII7': 0.07, 'I III7': 0.06,
  '#iv° VII7': 0.06, 'vii III7': 0.05, 'I bVI7': 0.05, 'I7 bVI7': 0.05, 'i bVI7': 0.05,
  'I i': 0.05, 'V iii': 0.05, 'I vii': 0.05, 'I V': 0.04, 'II bIII7': 0.04, 'IV V7': 0.04,
  'IV bVII7': 0.04, 'V7 III7': 0.04, 'I ii': 0.04, 'I bvii': 0.04, 'IV bIII': 0.03,
  'I7 bII7': 0.03, 'vi bVI7': -0.03, 'iii ii': -0.03, 'v I': -0.04, 'I I7': -0.04,
  'I II7': -0.04, 'iv V7': -0.04, 'i IV7': -0.04, 'I7 V7': -0.05, 'V7 bVI7': -0.06,
  'V7 I7': -0.06, 'vii° III7': -0.06, 'ii I': -0.07]).
key_weights(blues, major, first_motion, [
  'V7 IV7': 0.06, 'V7 I7': -0.07]).
key_weights(blues, minor, first_motion, [
  'bVII7 bIII7': 0.05]).
key_weights(any, minor, last_motion, [
  'iv ii°': 0.17, 'V7 i': 0.16, '#IV7 iv': 0.16, 'IV7 i': 0.15, 'iv bVI': 0.13, 'VI7 ii': 0.13,
  'II7 V7': 0.12, 'bIII IV': 0.11, 'bVI V7': 0.11, 'bVI7 V7': 0.11, 'bII7 i': 0.11,
  'V7 bVI': 0.10, 'IV bVI': 0.10, 'V7 III': 0.10, 'i I7': 0.10, 'IV7 I7': 0.10, 'bVII i': 0.10,
  'II vi': 0.10, 'I7 bVII': 0.09, 'II bII': 0.09, 'bVI V': 0.09, '#IV #IV7': 0.09,
  'i bII7': 0.09, 'bVI bVII7': 0.09, 'VI7 II7': 0.09, 'bIII7 bVII7': 0.09, 'IV i': 0.09,
  'I7 I': 0.08, 'V bVI': 0.08, 'vi II': 0.08, 'i bVII': 0.08, 'v #IV': 0.08, 'iv V7': 0.08,
  'ii° V7': 0.08, 'bVII7 i': 0.08, 'I7 bvii': 0.08, 'I? bVII?': 0.08, 'bIII #IV': 0.07,
  'V V7': 0.07, 'bIII V7': 0.07, 'bVI bII7': 0.07, 'bVII7 bIII7': 0.07, 'bii #IV7': 0.07,
  'IV I7': 0.07, 'bII bii°': 0.07, 'bIII III': 0.06, 'ii bIII': 0.06, '#IV7 I': 0.06,
  'bvi III': 0.06, 'IV? bIII': 0.06, 'bVII I7': 0.06, 'iii VI7': 0.06, 'v IV7': 0.06,
  'IV7 iv': 0.06, 'bvi i': 0.06, 'i v': 0.06, 'iv bii': 0.06, 'V7 iv': 0.06, 'ii° bii°': 0.06,
  'I? bIII?': 0.06, 'bVI? IV?': 0.06, 'bVI bVII': 0.05, 'bvii I': 0.05, 'i bIII': 0.05,
  '#IV VII': 0.05, 'bVI bII': 0.05, 'i IV': 0.05, 'ii° V': 0.05, 'IV7 I': 0.05, 'iv bII': 0.05,
  'bIII7 IV7': 0.05, 'bvii bIII7': 0.05, 'I #IV7': 0.05, 'V7 IV7': 0.05, 'i bVII7': 0.05,
  '#IV v': 0.05, 'iv v': 0.05, 'bVI7 i': 0.05, 'I7 iv': 0.05, 'bVII7 biii': 0.05, 'v iv': 0.05,
  'bII i': 0.05, 'bvi ii°': 0.05, 'bIII? bVI?': 0.05, 'bIII I?': 0.05, 'VII I': 0.04,
  'V7 bVII': 0.04, 'bvi bII': 0.04, 'v bII': 0.04, 'i bVI': 0.04, 'I? bVI': 0.04,
  'ii° bII': 0.04, 'bVII7 VII7': 0.04, 'IV V7': 0.04, 'bVII7 I7': 0.04, 'III V7': 0.04,
  'IV7 bVI7': 0.04, 'bIII7 V7': 0.04, 'bII bVII7': 0.04, 'bVI7 IV7': 0.04, 'IV7 III7': 0.04,
  'vii i': 0.04, 'ii iii': 0.04, 'v° i': 0.04, 'III biii': 0.04, 'bii° biii°': 0.04,
  'biii° ii°': 0.04, 'IV7 I?': 0.04, 'IV? I?': 0.04, 'III IV': 0.03, 'V7 I': 0.03,
  'bVI bIII': 0.03, 'VII bVII': 0.03, 'VII7 bIII7': 0.03, 'i bVI7': 0.03, 'iv II7': 0.03,
  '#IV7 IV7': 0.03, 'ii° bII7': 0.03, 'bVII bii': 0.03, 'III bvi': 0.03, 'bIII7 v': 0.03,
  '#iv° i': 0.03, 'vi° bvi': 0.03, 'bVI ii°': 0.03, 'bVII #iv°': 0.03, 'bII vii°': 0.03,
  'bVII? I?': 0.03, '#iv° V': -0.03, 'vi° bVII': -0.03, 'I7 IV': -0.03, 'III7 VI': -0.03,
  'bVII VI': -0.03, 'bvi bII7': -0.03, 'vi II7': -0.03, 'i V7': -0.03, 'VII7 bVII7': -0.03,
  'II v': -0.03, 'bVII biii': -0.03, 'bVII7 v': -0.03, 'V? IV?': -0.03, 'i I': -0.04,
  'v° bVI': -0.04, 'bII bIII': -0.04, 'II IV': -0.04, 'vi I': -0.04, 'bIII bVI': -0.04,
  'VI II': -0.04, 'II7 V': -0.04, 'biii bVI': -0.04, 'bvii #IV': -0.04, 'III bIII': -0.04,
  'v V7': -0.04, 'v bVII7': -0.04, 'bII7 #IV7': -0.04, 'bIII I7': -0.04, 'bVII7 V7': -0.04,
  'bIII bvii': -0.04, 'vi v': -0.04, 'bVII vi': -0.04, 'bVII vii°': -0.04, 'bVII7 ii°': -0.04,
  'bIII ii°': -0.04, 'bVI VII': -0.05, 'v I': -0.05, 'bII bVI': -0.05, '#IV bII': -0.05,
  'bVI IV': -0.05, 'II I': -0.05, 'V7 IV': -0.05, 'VI7 bVI': -0.05, 'VII7 bVII': -0.05,
  '#IV7 VII7': -0.05, 'I7 V7': -0.05, 'biii iv': -0.05, 'IV bvii': -0.05, 'II7 i': -0.05,
  'IV7 ii°': -0.05, 'i vi°': -0.05, 'bIII7 bIII': -0.06, 'I II': -0.06, 'V I': -0.06,
  'bII7 #IV': -0.06, 'bvii bIII': -0.06, '#IV bIII': -0.06, 'bVII bVI': -0.06, 'I7 IV7': -0.06,
  'bIII7 bVI7': -0.06, 'bIII biii': -0.06, 'I7 i': -0.06, 'bII iv': -0.06, 'II7 ii°': -0.06,
  'V #iv°': -0.06, 'v bVII': -0.07, 'VII7 III': -0.07, 'bIII bIII7': -0.07, 'V7 I7': -0.07,
  'vi° II7': -0.07, 'v vi': -0.07, 'bVII bII': -0.08, 'IV7 bVI': -0.08, 'I IV7': -0.08,
  'IV ii': -0.08, 'IV7 bVII7': -0.09, 'ii i': -0.09, 'bIII bII': -0.10, 'bII7 I7': -0.10,
  'I bIII': -0.11, 'i IV7': -0.11, 'IV7 bVII': -0.13, 'bvii i': -0.15]).
key_weights(jazz, major, last_motion, [
  'V7 I': 0.22, 'iv I': 0.14, 'bII7 I': 0.11, 'bVII7 I7': 0.11, 'iii VI7': 0.11, 'II7 ii': 0.11,
  'ii V7': 0.10, 'IV iv': 0.10, 'vii° III7': 0.09, 'I v': 0.09, 'II7 vii': 0.09, 'II VII': 0.08,
  'I vii°': 0.08, 'VII7 III': 0.07, 'iv bIII': 0.07, 'I bII7': 0.07, 'bIII7 bVI7': 0.07,
  'vii iii': 0.07, 'bVII7 iii': 0.07, 'I iii°': 0.07, 'i I': 0.06, 'bVII I': 0.06,
  'VI II': 0.06, 'IV II': 0.06, 'IV bIII': 0.06, 'IV bVII7': 0.06, 'II7 V7': 0.06, 'i V7': 0.06,
  'iv v': 0.06, 'I iii': 0.06, 'ii v': 0.06, 'IV iii': 0.06, 'VI7 ii°': 0.06, 'IV7 V': 0.05,
  'I bIII': 0.05, 'bVI7 I': 0.05, 'III VI': 0.05, 'I7 IV': 0.05, 'i IV': 0.05, 'bII bVI': 0.05,
  'II7 bII': 0.05, 'bVI7 V': 0.05, 'V7 bII7': 0.05, 'I7 bVII7': 0.05, 'VII7 vii°': 0.05,
  'vi #iv°': 0.05, 'iii IV': 0.04, 'bVI7 bVII': 0.04, 'II7 IV': 0.04, 'VII7 II': 0.04,
  'bVI bII': 0.04, 'ii V': 0.04, 'II VI': 0.04, 'VI7 IV': 0.04, 'biii I': 0.04, '#IV III': 0.04,
  'bII I': 0.04, 'I7 bII7': 0.04, 'I bIII7': 0.04, 'I bVI7': 0.04, 'bII bVII7': 0.04,
  'II VII7': 0.04, 'bii° ii': 0.04, 'V i': 0.04, 'I vi': 0.04, 'III7 bii': 0.04, 'v iv': 0.04,
  'vii vi': 0.04, 'ii biii°': 0.04, 'iii biii°': 0.04, 'bVI7 bVI': 0.03, 'I7 bII': 0.03,
  'bVII7 I': 0.03, '#IV7 I': 0.03, 'III III7': 0.03, 'IV IV7': 0.03, 'iv bVII7': 0.03,
  'V IV7': 0.03, 'iii bIII7': 0.03, 'bIII iv': 0.03, 'iv IV': -0.03, 'VI7 II': -0.03,
  'bIII bVII': -0.03, 'VI IV': -0.03, 'bIII I': -0.03, 'bVI IV': -0.03, 'IV7 III': -0.03,
  'bVII III7': -0.03, 'II7 iii': -0.03, 'ii iii': -0.03, 'v bvii': -0.03, 'iv vi': -0.03,
  'V ii': -0.03, 'II7 vi': -0.03, 'III ii': -0.03, 'bIII7 ii': -0.03, 'bVI7 v': -0.03,
  'I7 II': -0.04, 'bII #IV': -0.04, 'bVII7 bIII': -0.04, '#IV IV': -0.04, 'iii IV7': -0.04,
  'biii° bVI7': -0.04, 'iv° bVII7': -0.04, 'bII I7': -0.04, 'bVII VI7': -0.04, 'I7 #iv': -0.04,
  'I7 v': -0.04, 'iv i': -0.04, 'v ii': -0.04, 'IV ii': -0.04, 'bVII v': -0.04, 'v I': -0.05,
  'vi I7': -0.05, 'V7 II7': -0.05, 'II7 I7': -0.05, 'VI7 bVI7': -0.05, 'V7 v': -0.05,
  'I7 iii': -0.05, 'VII7 iii': -0.05, 'ii vi': -0.05, 'I7 vi': -0.05, 'biii ii': -0.05,
  'I7 I': -0.06, 'VI7 I': -0.06, 'III7 I': -0.06, 'vi V': -0.06, 'IV III': -0.06,
  'I7 II7': -0.06, 'IV7 V7': -0.06, 'VII7 III7': -0.06, 'vii III7': -0.06, 'I7 VII7': -0.06,
  'V7 vi': -0.06, 'v iii°': -0.06, 'II7 V': -0.07, 'iii I': -0.07, 'I I7': -0.07,
  'V VI7': -0.07, 'i° IV7': -0.07, 'I VII7': -0.07, 'II7 v': -0.07, 'bVII vi': -0.07,
  'IV bVII': -0.08, 'II7 bVI': -0.08, 'II V7': -0.08, 'V7 i': -0.08, 'bVII IV': -0.09,
  'i V': -0.09, 'I VI': -0.09, 'ii I': -0.09, '#IV7 vii': -0.09, 'vi bVI': -0.10,
  'v° I7': -0.11]).
key_weights(pop, minor, last_motion, [
  'iv bVI': 0.12, 'VI7 ii': 0.12, 'bIII IV': 0.11, 'bvii I': 0.11, 'bVI V': 0.11, 'II vi': 0.10,
  'IV bVI': 0.09, 'vi II': 0.09, 'I I7': 0.09, 'iii VI7': 0.09, 'I7 I': 0.08, 'bVI bVII': 0.08,
  'bIII #IV': 0.08, 'bIII V7': 0.08, 'bVII i': 0.08, 'bII i': 0.08, 'I? bVII?': 0.08,
  'V7 III': 0.07, 'bVI7 V7': 0.07, 'IV i': 0.07, 'IV7 i': 0.07, 'V bVI': 0.06, '#IV VII': 0.06,
  'i IV': 0.06, '#IV7 I': 0.06, 'i bVI': 0.06, 'I7 bVII': 0.06, 'i bVII': 0.06,
  'IV? bIII': 0.06, 'bvii bIII7': 0.06, 'I #IV7': 0.06, 'bVI7 IV7': 0.06, 'I? bIII?': 0.06,
  'bVI? IV?': 0.06, 'i bII': 0.05, 'i bIII': 0.05, 'bVII bIII': 0.05, 'bvi bII': 0.05,
  'IV7 bVI7': 0.05, 'IV7 I7': 0.05, 'i bVI7': 0.05, 'bII bVII7': 0.05, 'bVI7 i': 0.05,
  'bVII7 biii': 0.05, 'v iv': 0.05, 'bIII? bVI?': 0.05, 'bIII I?': 0.05, 'V7 bVII': 0.04,
  'bVII7 bIII': 0.04, 'II bII': 0.04, 'bVII7 VII7': 0.04, 'bVII I7': 0.04, 'III V7': 0.04,
  'V7 IV7': 0.04, 'IV iv': 0.04, 'IV v': 0.04, 'iv v': 0.04, 'biii bvi': 0.04, 'IV7 I?': 0.04,
  'IV? I?': 0.04, 'VII I': 0.03, 'bVI bII': 0.03, 'bVI bVII7': 0.03, 'iv bVII7': 0.03,
  'v IV7': 0.03, 'VII7 i': 0.03, 'ii v': 0.03, 'bII bii°': 0.03, 'bVII? I?': 0.03, 'v I': -0.03,
  '#IV bIII': -0.03, 'iv V7': -0.03, 'bII bIII': -0.04, 'bVII bII': -0.04, 'vi I': -0.04,
  'bvii bIII': -0.04, 'i IV7': -0.04, 'v I7': -0.04, 'bII iv': -0.04, 'II7 v': -0.04,
  '#IV bII': -0.05, 'iv I': -0.05, 'bVII bVI': -0.05, 'II v': -0.05, 'IV7 bVI': -0.06,
  'v bVII': -0.06, 'i V': -0.06, 'bIII bII': -0.06, 'V7 IV': -0.06, 'bIII bIII7': -0.06,
  'i bIII7': -0.06, 'I IV7': -0.06, 'iv i': -0.06, 'I vi': -0.06, 'bVI v': -0.06, 'V I': -0.07,
  'i iv': -0.07, 'IV ii': -0.07, 'ii i': -0.07, 'bIII bVI': -0.08, 'i V7': -0.09, 'iv V': -0.10,
  'I bIII': -0.10, 'bvii i': -0.12, 'I II': -0.13]).
key_weights(any, major, last_motion, [
  'V7 I': 0.23, 'IV bIII': 0.19, 'iv I': 0.16, 'iv v': 0.16, 'V IV7': 0.15, 'bVII V7': 0.14,
  'i I': 0.13, '#iv° V': 0.13, 'IV7 I': 0.13, '#IV III': 0.13, 'bII7 I': 0.13, 'II #iv': 0.13,
  '#iv V': 0.12, 'ii V7': 0.12, 'VII bvi': 0.12, 'I bIII': 0.11, 'I III': 0.11, 'III VI': 0.11,
  'bVII7 I7': 0.11, 'vi III7': 0.11, 'V7 IV7': 0.11, 'IV V': 0.10, 'bVI7 I': 0.10,
  'VII #IV': 0.10, 'i bIII7': 0.10, 'vii° III7': 0.10, 'IV7 I7': 0.10, 'vi ii': 0.10,
  'I vi': 0.10, 'vii° I': 0.09, 'ii V': 0.09, 'IV I': 0.09, 'I bVI7': 0.09, 'II7 ii': 0.09,
  'II7 vii': 0.09, 'IV7 V': 0.08, 'II7 IV': 0.08, 'V I': 0.08, '#iv° I': 0.08,
  'bIII7 bVII': 0.08, 'VI7 IV': 0.08, 'I7 bVII': 0.08, 'iv bIII': 0.08, 'I bII7': 0.08,
  'II7 V7': 0.08, 'bVII IV7': 0.08, 'IV iv': 0.08, 'I iii': 0.08, 'I v': 0.08, 'I vii°': 0.08,
  'V #iv°': 0.08, 'I? I': 0.07, '#IV VII': 0.07, 'bii #IV': 0.07, 'II VI': 0.07,
  'bIII bVII': 0.07, 'iii VI7': 0.07, 'bVI V7': 0.07, 'bVII7 iii': 0.07, 'IV #iv°': 0.07,
  'I7 bII': 0.06, 'bVI bVII': 0.06, 'bIII7 bVI': 0.06, 'VII7 III': 0.06, 'bII bVI': 0.06,
  'III VII': 0.06, 'bVII IV': 0.06, 'biii° I': 0.06, 'v IV': 0.06, 'ii° I': 0.06, 'I VII': 0.06,
  'III V7': 0.06, 'iii V7': 0.06, 'bIII V7': 0.06, 'IV bVII7': 0.06, 'bIII7 bVI7': 0.06,
  'bVI bIII7': 0.06, 'VI III7': 0.06, 'I i': 0.06, 'bIII iv': 0.06, 'biii iv': 0.06,
  'v iv': 0.06, 'V7 vii°': 0.06, 'VI7 ii°': 0.06, 'iii biii°': 0.06, 'I? IV?': 0.06,
  'bVI7 bVII': 0.05, 'bVII7 I': 0.05, 'v VI': 0.05, 'II IV': 0.05, 'bVI I': 0.05,
  'bVI bII': 0.05, 'bVI7 bII': 0.05, 'II VII': 0.05, 'II7 bII': 0.05, 'bVI7 V': 0.05,
  'bVII bIII7': 0.05, 'V7 bII7': 0.05, 'i V7': 0.05, 'ii bVII7': 0.05, 'bII bVII7': 0.05,
  'v vii': 0.05, 'VI7 ii': 0.05, 'iii ii': 0.05, 'bIII ii': 0.05, 'ii ii°': 0.05,
  '#iv° vii°': 0.05, 'ii III': 0.04, 'bIII V': 0.04, 'VI II': 0.04, 'I bVI': 0.04,
  'I7 bVI': 0.04, 'IV II': 0.04, 'bII I': 0.04, 'V V7': 0.04, 'I II7': 0.04, 'iv bVII7': 0.04,
  'vi II7': 0.04, 'ii VI7': 0.04, 'I VI7': 0.04, 'bVI bvi': 0.04, 'III vi': 0.04, 'VI ii': 0.04,
  'bvi bii': 0.04, 'biii bii': 0.04, 'biii° ii': 0.04, 'VII7 vii°': 0.04, 'ii biii°': 0.04,
  'I iii°': 0.04, 'vi #iv°': 0.04, 'IV? I?': 0.04, 'v bVI': 0.03, 'VII7 II': 0.03,
  'vii° III': 0.03, 'vi° V': 0.03, 'bii I': 0.03, 'IV IV7': 0.03, 'V II7': 0.03, 'VII V7': 0.03,
  'IV7 II7': 0.03, 'iii bIII7': 0.03, 'vi bvii': 0.03, 'bII biii': 0.03, '#IV vii': 0.03,
  'V i': 0.03, 'III7 bii': 0.03, 'iv biii': 0.03, 'I i°': 0.03, 'bVII vi°': 0.03,
  'bVII? VI?': 0.03, 'I bII': -0.03, 'V7 VI': -0.03, 'bII IV': -0.03, 'iii° VI': -0.03,
  'IV VII': -0.03, 'I7 V': -0.03, 'II7 VI': -0.03, 'IV bII': -0.03, 'VI7 bVII7': -0.03,
  'V7 VI7': -0.03, 'vii III7': -0.03, 'vi° II7': -0.03, 'VI7 III7': -0.03, 'iv I7': -0.03,
  'bIII I7': -0.03, 'iii II7': -0.03, 'bII I7': -0.03, 'II bII7': -0.03, 'II ii': -0.03,
  'VI vii': -0.03, 'vii bii': -0.03, 'vi i': -0.03, 'v i': -0.03, 'VI iii': -0.03,
  'bVI v': -0.03, 'bVII vi': -0.03, 'bIII7 ii': -0.03, 'bVI7 v': -0.03, 'vi bvi': -0.03,
  'ii vii°': -0.03, 'I VI?': -0.03, 'I7 II': -0.04, 'IV bVI': -0.04, 'VI7 I': -0.04,
  'vi I': -0.04, 'bVI bIII': -0.04, 'VII VI': -0.04, 'II? I': -0.04, 'bIII7 II': -0.04,
  'vi VI7': -0.04, 'bIII IV7': -0.04, 'IV7 V7': -0.04, 'v VI7': -0.04, 'VI7 I7': -0.04,
  'biii° bVI7': -0.04, 'I V7': -0.04, 'bII bVI7': -0.04, 'II VI7': -0.04, 'v II7': -0.04,
  'IV bII7': -0.04, 'II7 VII7': -0.04, 'vi vii': -0.04, 'bVII7 biii': -0.04, 'I7 #iv': -0.04,
  'bVII7 iv': -0.04, 'iii vii': -0.04, 'I7 vi': -0.04, 'bIII III': -0.05, 'V bVI': -0.05,
  'bVI VI': -0.05, 'IV VI': -0.05, 'bII #IV': -0.05, 'III7 VI': -0.05, 'bII bVII': -0.05,
  'II I': -0.05, 'bVI #IV': -0.05, 'VI7 V': -0.05, 'VII VII7': -0.05, 'IV VI7': -0.05,
  'II V7': -0.05, 'VII7 III7': -0.05, 'iv° bVII7': -0.05, 'I #IV7': -0.05, 'bVII III7': -0.05,
  'V III7': -0.05, 'VI7 bVI7': -0.05, 'bVI7 vi': -0.05, 'I7 ii': -0.05, 'iv i': -0.05,
  'bVII iii°': -0.05, 'iv IV': -0.06, 'v V': -0.06, 'VI bVII': -0.06, 'vi bVII': -0.06,
  'V bVII': -0.06, 'bVI VII': -0.06, 'i bIII': -0.06, 'V7 II': -0.06, 'IV7 III': -0.06,
  'vi bVI': -0.06, 'bVII bVII7': -0.06, 'I VII7': -0.06, 'bVII VI7': -0.06, 'I7 VII7': -0.06,
  'IV7 III7': -0.06, 'III iii': -0.06, 'V7 i': -0.06, 'V iii': -0.06, 'vi v': -0.06,
  'bVII7 bIII': -0.07, 'v I': -0.07, 'II7 bVI': -0.07, 'iii I': -0.07, 'bIII bIII7': -0.07,
  'vi I7': -0.07, 'vi IV7': -0.07, 'iv vi': -0.07, 'I7 v': -0.07, 'V #iv': -0.07,
  '#IV bVI': -0.08, 'VII III': -0.08, 'bVII7 IV': -0.08, 'i V': -0.08, 'III7 I': -0.08,
  'II7 I': -0.08, 'vi V': -0.08, 'III bIII': -0.08, '#IV IV': -0.08, 'i° IV7': -0.08,
  'IV II7': -0.08, 'V v': -0.08, 'I7 iii': -0.08, 'bVII v': -0.08, '#IV V': -0.09,
  'ii bIII': -0.09, 'vii I': -0.09, 'III #IV': -0.09, 'II III7': -0.09, 'v iii°': -0.09,
  'I II': -0.10, 'II III': -0.10, 'I7 II7': -0.10, 'II I7': -0.10, 'ii I7': -0.10, 'I V': -0.11,
  'III II': -0.11, 'II7 iii': -0.11, 'II7 v': -0.11, '#IV7 vii': -0.11, 'i bVII': -0.12,
  'II7 I7': -0.12, 'I7 iv': -0.12, 'iii VI': -0.13, 'v° I7': -0.13, 'bVII ii': -0.13,
  'II vi': -0.14, 'v vi': -0.15, 'IV III': -0.17, 'V7 II7': -0.18]).
key_weights(jazz, minor, last_motion, [
  'V7 i': 0.16, '#IV7 iv': 0.16, 'II7 V7': 0.15, 'iv V7': 0.12, 'bII7 i': 0.11, 'iv ii°': 0.11,
  '#IV #IV7': 0.10, 'bVII7 i': 0.10, 'IV7 i': 0.10, 'v #IV': 0.09, 'i bII7': 0.09,
  'ii° V7': 0.08, 'iv i': 0.08, 'bVI bII7': 0.07, 'VI7 II7': 0.07, 'bii #IV7': 0.07,
  'bVI V7': 0.07, 'bVI7 V7': 0.07, 'iv bii': 0.07, 'I7 bvii': 0.07, 'bIII7 bVI': 0.06,
  'bvi III': 0.06, 'II bII': 0.06, '#IV v': 0.06, 'VI7 ii': 0.06, 'i bVII': 0.05,
  'vi° bVI': 0.05, 'i I7': 0.05, 'IV7 iv': 0.05, 'bVI ii°': 0.05, 'V7 bVI': 0.04,
  'ii bIII': 0.04, 'bIII bVI': 0.04, 'I7 bVII': 0.04, 'ii° bII': 0.04, 'bVI bVII7': 0.04,
  'bIII II7': 0.04, 'IV7 III7': 0.04, 'ii° bII7': 0.04, 'bVII i': 0.04, 'bvi i': 0.04,
  'I7 iv': 0.04, 'II7 v': 0.04, 'i iv': 0.04, 'III biii': 0.04, 'bVII iii°': 0.04,
  'bvi ii°': 0.04, 'bIII III': 0.03, 'i II': 0.03, 'IV bVII': 0.03, 'i bIII7': 0.03,
  'VII7 bIII7': 0.03, '#IV7 IV7': 0.03, 'bIII7 v': 0.03, 'vi° bvi': 0.03, 'IV bIII': -0.03,
  'VII7 bVII': -0.03, 'i I': -0.04, 'v bVI': -0.04, 'VI7 II': -0.04, 'VI7 bVI': -0.04,
  'bIII bVI7': -0.04, 'bII7 #IV7': -0.04, 'bIII7 bVI7': -0.04, '#IV7 VII7': -0.04,
  'V7 I7': -0.04, 'bVII V7': -0.04, 'bVI bvii': -0.04, 'II7 i': -0.04, 'ii i': -0.04,
  'IV7 ii°': -0.04, 'bVII7 bIII': -0.05, 'bIII bII': -0.05, 'IV7 bVII7': -0.05, 'bvii i': -0.05,
  'bVII ii': -0.05, 'V7 I': -0.06, 'VII7 III': -0.06, 'iv bVII7': -0.06, 'vi° II7': -0.06,
  'ii v': -0.06, 'II7 ii°': -0.06, 'I7 i': -0.07, 'I7 IV7': -0.08, 'bIII iv': -0.08,
  'bII7 I7': -0.10, 'i IV7': -0.14, 'IV7 bVII': -0.27]).
key_weights(pop, major, last_motion, [
  'II #iv': 0.15, 'I III': 0.14, 'iv v': 0.14, '#iv V': 0.13, 'IV7 I': 0.13, 'IV bIII': 0.13,
  'bVII V7': 0.13, 'VII bvi': 0.12, 'vi III7': 0.11, 'V IV7': 0.11, 'VII #IV': 0.10,
  'I I7': 0.10, 'IV I': 0.09, '#IV III': 0.09, 'I7 bVII': 0.09, 'I vi': 0.09, 'i I': 0.08,
  'bIII bVII': 0.08, 'III VII': 0.08, 'bIII7 bVII': 0.08, 'iv I': 0.08, 'I VI': 0.08,
  'i bIII7': 0.08, 'bIII V7': 0.08, 'IV7 I7': 0.08, 'I i': 0.08, 'III7 vi': 0.08,
  'bIII ii': 0.08, 'IV V': 0.07, 'I bIII': 0.07, '#IV VII': 0.07, 'V I': 0.07,
  'bIII7 bVI': 0.07, 'bii #IV': 0.07, 'VI IV': 0.07, 'ii VI7': 0.07, 'bVI V7': 0.07,
  'bvi bii': 0.07, 'I? I': 0.06, 'bVI7 bII': 0.06, 'bVII IV': 0.06, 'iii V7': 0.06,
  'bVI bIII7': 0.06, 'V7 IV7': 0.06, 'vi ii': 0.06, 'iii ii': 0.06, 'I? IV?': 0.06,
  'bVI bVII': 0.05, 'bVII bIII': 0.05, 'iv bIII': 0.05, 'II7 bIII7': 0.05, 'biii bVI7': 0.05,
  'bVII IV7': 0.05, 'v vii': 0.05, 'ii vi': 0.05, 'vii v': 0.05, 'ii III': 0.04, 'ii IV': 0.04,
  'III VI': 0.04, 'bII bVI': 0.04, 'bvi bIII': 0.04, 'vi III': 0.04, 'v IV': 0.04,
  'IV V7': 0.04, 'ii III7': 0.04, 'ii V7': 0.04, 'vi II7': 0.04, 'IV I7': 0.04,
  'ii bVII7': 0.04, 'vi V7': 0.04, 'bIII iv': 0.04, 'ii iii': 0.04, 'I iv': 0.04,
  'VII7 iii': 0.04, 'bvii biii': 0.04, 'vi iv': 0.04, 'IV ii': 0.04, 'IV? I?': 0.04,
  'v bVI': 0.03, 'VII II': 0.03, 'bIII V': 0.03, 'bVI I': 0.03, 'VI7 II': 0.03, 'ii V': 0.03,
  'II VI': 0.03, 'I VII': 0.03, 'bVI V': 0.03, 'V II7': 0.03, 'VI III7': 0.03, 'bVI bvi': 0.03,
  'biii iv': 0.03, 'I iii': 0.03, 'biii bii': 0.03, 'iii biii': 0.03, 'bVII? VI?': 0.03,
  'bVI VI': -0.03, 'VI III': -0.03, 'VII VI': -0.03, 'III iii': -0.03, 'I VI?': -0.03,
  'III #IV': -0.04, '#IV bVI': -0.04, 'VII bII': -0.04, 'V VII': -0.04, 'iii II': -0.04,
  'vi V': -0.04, 'II? I': -0.04, 'III bIII': -0.04, 'vi IV7': -0.04, 'iii II7': -0.04,
  'iv vi': -0.04, 'VI #iv': -0.04, 'bVI v': -0.04, 'ii bIII': -0.05, 'IV bVI': -0.05,
  'vi I': -0.05, 'bII #IV': -0.05, '#IV bII': -0.05, 'V7 II': -0.05, 'bII bVII': -0.05,
  'VI bVI': -0.05, 'IV II7': -0.05, 'IV III7': -0.05, 'IV7 III7': -0.05, 'II ii': -0.05,
  'V vi': -0.05, 'ii v': -0.05, 'V iii': -0.05, 'bVII v': -0.05, 'vi bVII': -0.06,
  'i bIII': -0.06, 'IV VI': -0.06, 'iv bVII': -0.06, 'bVII7 IV': -0.06, 'II I': -0.06,
  'V V7': -0.06, 'I III7': -0.06, 'I7 V7': -0.06, 'bVII i': -0.06, 'II7 iii': -0.06,
  '#IV V': -0.07, 'VI bVII': -0.07, 'II III': -0.07, 'bVI bIII': -0.07, 'V7 II7': -0.07,
  'bIII I7': -0.07, 'V v': -0.07, 'vii I': -0.08, 'I II': -0.08, 'V bVII': -0.08,
  'V III': -0.08, 'II7 I': -0.08, 'II I7': -0.08, 'vi vii': -0.08, 'VII III': -0.09,
  'i V': -0.09, 'III II': -0.09, 'II III7': -0.09, 'ii I7': -0.09, 'V7 i': -0.09,
  'iii VI': -0.10, 'iii VI7': -0.10, 'I V7': -0.10, 'II7 v': -0.10, 'I7 V': -0.11,
  'i bVII': -0.11, 'v vi': -0.11, 'IV III': -0.12, 'bVII ii': -0.12, 'v I7': -0.13,
  'II vi': -0.14, 'I V': -0.16]).
key_weights(classical, minor, last_motion, [
  'V7 I': 0.11, 'iv V': 0.10, 'V V7': 0.09, 'iv ii°': 0.07, 'ii° V': 0.06, 'i IV7': 0.06,
  'IV i': 0.06, 'bVII v': 0.06, 'bVII7 bIII': 0.05, 'i V': 0.05, 'IV I7': 0.05, 'IV7 I7': 0.05,
  'V7 i': 0.05, 'IV7 I': 0.04, 'iv bII': 0.04, 'v° i': 0.04, 'V bVI': 0.03, 'V7 bVI': 0.03,
  'bIII iv': 0.03, 'bII vii°': 0.03, 'v° bVI': -0.03, 'bIII7 bVI': -0.03, 'i ii°': -0.03,
  'bvii I': -0.04, 'V #iv°': -0.05, 'I I7': -0.06]).
key_weights(classical, major, last_motion, [
  '#iv° V': 0.11, 'V V7': 0.11, 'vii° I': 0.09, 'V #iv°': 0.09, 'vi ii': 0.08, 'V7 I': 0.06,
  'bVII IV': 0.06, 'ii I': 0.06, 'III V7': 0.06, 'V7 i': 0.06, 'V7 vii°': 0.06, 'IV V': 0.05,
  'III VI': 0.05, 'ii V': 0.05, '#iv° I': 0.05, 'IV bVII': 0.04, 'VI III': 0.04,
  'IV bIII': 0.04, 'ii iii': 0.04, 'VI ii': 0.04, 'I #iv°': 0.04, 'vii° III': 0.03,
  'bIII bVII': 0.03, 'vi° V': 0.03, 'III vi': 0.03, 'iii° VI': -0.03, 'vi V': -0.03,
  'VII VII7': -0.03, 'IV I': -0.04, 'V II': -0.04, 'IV V7': -0.04, 'bVII iii°': -0.04,
  'ii vi': -0.06, 'I7 iv': -0.07]).
key_weights(blues, major, last_motion, [
  'IV7 I': 0.09, 'V7 IV7': 0.09, 'IV7 bVII7': 0.05, 'I7 IV7': -0.05, 'V7 II7': -0.06]).
key_weights(blues, minor, last_motion, [
  'bVII7 bIII7': 0.09, 'bIII7 bVII7': 0.07, 'i V7': 0.03]).
key_weights(any, major, exact_fit, [
  'Vsus4': 0.25, 'vi': 0.19, 'I?': 0.19, 'I': 0.15, 'IV': 0.15, 'bVImaj7': 0.15, 'biii°7': 0.14,
  'Iadd6': 0.13, 'I7': 0.13, 'ii': 0.13, '#iv°7': 0.13, 'ii7': 0.12, 'bVII': 0.11, 'V7': 0.11,
  'bIIadd6': 0.10, 'Imaj7': 0.10, 'bVII7': 0.10, 'bIII': 0.09, '#IV': 0.09, 'iiø7': 0.09,
  'I5': 0.09, 'IVmaj7': 0.08, 'II7': 0.08, 'ivadd6': 0.08, 'iii7': 0.08, 'iv7': 0.08,
  'imaj7': 0.08, '#iv°': 0.08, 'V7sus': 0.08, 'V': 0.07, 'bVIIadd6': 0.07, 'IV7': 0.07,
  'bVII?': 0.07, 'iii': 0.06, 'bii°7': 0.06, 'bII+': 0.06, 'bVIIsus2': 0.06, 'bIII7sus': 0.06,
  'VII7sus': 0.06, 'bVI': 0.05, 'vii°': 0.05, 'Isus2': 0.05, 'IIsus4': 0.05, 'VI7': 0.04,
  'vadd6': 0.04, 'ivmaj7': 0.04, 'viimaj7': 0.04, 'ii°': 0.04, 'VIImaj7': 0.03, 'bVI7': 0.03,
  'iii°7': 0.03, 'viiø7': 0.03, 'IV+': 0.03, 'IVsus2': 0.03, 'biimaj7': -0.03, 'v°': -0.03,
  'bII7sus': -0.03, 'VI5': -0.03, '#IVadd6': -0.04, 'biiiadd6': -0.04, 'Vsus2': -0.04,
  '#IV7sus': -0.04, 'II?': -0.04, 'IV?': -0.04, 'bII': -0.05, 'bVIImaj7': -0.05,
  'bIIsus4': -0.05, 'bVI?': -0.05, 'VII7': -0.06, 'i7': -0.06, 'bii7': -0.06, 'biiiø7': -0.06,
  'VI+': -0.06, 'IIIsus4': -0.06, 'VIsus4': -0.06, 'bVIIsus4': -0.06, 'III?': -0.06,
  '#IV7': -0.07, 'iv': -0.07, 'bviø7': -0.07, 'VII?': -0.07, 'bIIIadd6': -0.08, 'vii7': -0.08,
  'iv°': -0.08, 'ii°7': -0.08, 'bvii°7': -0.08, 'vii°7': -0.08, 'ivø7': -0.08, 'bviiø7': -0.08,
  '#IVsus4': -0.08, 'bVI5': -0.08, 'v': -0.09, 'vi°': -0.09, 'VI?': -0.09, 'IIImaj7': -0.10,
  'iimaj7': -0.10, 'iø7': -0.10, 'bIIIsus4': -0.10, 'VII5': -0.10, 'vii': -0.11,
  'IVsus4': -0.11, 'bVII7sus': -0.11, '#IV?': -0.11, 'IImaj7': -0.12, 'iadd6': -0.12,
  'biiø7': -0.12, 'VIIsus4': -0.12, '#IV5': -0.12, 'bIII?': -0.12, '#iv': -0.13, 'vø7': -0.13,
  'Isus4': -0.13, 'IV5': -0.13, 'iiiadd6': -0.14, 'bvii7': -0.14, 'VI7sus': -0.14,
  'bvi7': -0.18, 'bvii': -0.19, 'II7sus': -0.19, 'iiadd6': -0.21, 'V5': -0.22, 'Vmaj7': -0.28,
  'II5': -0.36]).
key_weights(any, minor, exact_fit, [
  'bVImaj7': 0.30, 'iadd6': 0.20, 'I5': 0.20, 'viø7': 0.19, 'IV7sus': 0.19, 'V+': 0.18,
  'i': 0.17, 'IVadd6': 0.16, 'bII5': 0.15, 'i7': 0.14, 'IVsus4': 0.14, 'Vsus4': 0.14,
  '#IVadd6': 0.13, 'V7': 0.13, 'iiø7': 0.13, 'V': 0.12, 'iv7': 0.12, 'bIII': 0.10,
  'I7sus': 0.10, 'I?': 0.10, 'iii7': 0.09, 'bVII7sus': 0.09, 'bIIImaj7': 0.08, 'v': 0.08,
  'ivadd6': 0.07, 'bviiadd6': 0.07, '#iv°7': 0.07, 'VI7sus': 0.07, 'IV?': 0.07, 'bIImaj7': 0.06,
  'ii°': 0.06, 'II': 0.05, 'bVI7': 0.05, 'iiimaj7': 0.05, 'vii°': 0.05, 'biii°7': 0.05,
  '#ivaug6': 0.05, 'vii°7': 0.04, 'vø7': 0.04, 'bIII?': 0.04, 'bIIIsus4': 0.03, 'bVI?': 0.03,
  'IIIadd6': -0.03, 'viadd6': -0.03, 'bii°7': -0.03, 'bvii°7': -0.03, 'bVIIsus2': -0.03,
  'VIsus4': -0.03, 'VI?': -0.03, 'bvimaj7': -0.04, 'ii°7': -0.04, 'I+': -0.04, 'VII?': -0.04,
  'bIII7': -0.05, 'ii': -0.05, 'bvi°': -0.05, 'bVIIsus4': -0.05, 'V7sus': -0.05, 'II?': -0.05,
  'Vadd6': -0.06, 'Imaj7': -0.06, '#IV7': -0.06, 'VII7': -0.06, 'vii7': -0.06, 'iv°7': -0.06,
  'III7sus': -0.06, 'bII?': -0.06, 'I': -0.07, 'IIadd6': -0.07, 'bvi': -0.07, 'biii7': -0.07,
  'bVI7sus': -0.07, 'V?': -0.07, 'IV': -0.08, 'vadd6': -0.08, 'v7': -0.08, 'II7sus': -0.08,
  'VI': -0.09, 'Vmaj7': -0.09, 'bII7sus': -0.09, 'bVI5': -0.09, '#IV': -0.10, 'IImaj7': -0.10,
  'vi°': -0.10, 'bIIIadd6': -0.11, 'III7': -0.11, 'bvii': -0.11, 'biiiadd6': -0.11,
  'i°7': -0.11, 'VI7': -0.12, 'IVmaj7': -0.13, 'bIII7sus': -0.13, 'VII': -0.14,
  'bIIadd6': -0.14, 'I7': -0.14, 'biii': -0.15, '#iv7': -0.16, 'Iadd6': -0.20]).
key_weights(classical, major, exact_fit, [
  'V7': 0.13, 'I': 0.12, '#iv°7': 0.10, 'II7': 0.09, 'ii': 0.09, 'vi': 0.09, 'bVIIadd6': 0.08,
  'V': 0.07, 'iv7': 0.07, 'Vsus4': 0.07, 'i': 0.06, 'vii°': 0.06, 'bii°7': 0.06, 'III': 0.05,
  'IVmaj7': 0.04, 'I+': 0.04, 'iii': 0.03, 'biii°7': 0.03, 'VII7sus': 0.03, 'v': -0.03,
  'bii': -0.04, 'v°7': -0.04, 'bVIIsus4': -0.04, 'II': -0.05, 'vii': -0.05, 'iii7': -0.05,
  'Isus4': -0.05, 'IVsus4': -0.05, '#IV7': -0.06, 'biii': -0.06, 'vii°7': -0.06, 'bvii': -0.07,
  'bII': -0.08, '#iv': -0.10, 'IV7': -0.13]).
key_weights(classical, minor, exact_fit, [
  'V': 0.16, 'i': 0.13, 'iv': 0.12, 'vii°7': 0.08, 'I': 0.07, 'V7': 0.07, 'bVI7': 0.07,
  'bIII': 0.06, 'II7': 0.06, 'v': 0.06, 'bII': 0.05, 'I7': 0.05, 'IV7': 0.05, 'ii°': 0.05,
  'vii°': 0.05, 'Vsus4': 0.05, '#ivaug6': 0.05, 'i7': 0.04, 'iv7': 0.04, '#iv°7': 0.04,
  'IVsus4': 0.04, 'I5': 0.04, 'VII': -0.04, 'bIII7': -0.04, 'ii': -0.04, 'vi°7': -0.04,
  '#IV': -0.05, 'VI': -0.05, 'biii': -0.05, 'vi': -0.05, 'bvii': -0.05, 'vi°': -0.05,
  'II': -0.06, 'bII7': -0.06, 'bvi': -0.06, 'vii': -0.06, 'VI7': -0.07, 'iii': -0.07]).
key_weights(jazz, major, exact_fit, [
  'Iadd6': 0.19, 'ii7': 0.15, 'bVII7': 0.14, 'II7': 0.12, 'biii°7': 0.11, 'ivadd6': 0.10,
  'IVmaj7': 0.09, 'bII7': 0.09, 'VI7': 0.09, 'IIsus4': 0.09, 'bIII': 0.08, 'vi': 0.07,
  'iii7': 0.07, 'bVI': 0.06, 'Imaj7': 0.06, 'imaj7': 0.06, 'V7sus': 0.06, 'V': 0.05,
  'bIIadd6': 0.05, 'bVI7': 0.05, 'VII7': 0.05, 'iiø7': 0.05, 'Vsus4': 0.05, 'bIII7sus': 0.05,
  'IVadd6': 0.04, 'viimaj7': 0.04, 'III': 0.03, '#IVmaj7': 0.03, '#iv7': 0.03, 'viiø7': 0.03,
  'IIImaj7': -0.03, 'bvi': -0.03, 'v7': -0.03, 'ii°7': -0.03, 'VII7sus': -0.03, 'iv': -0.04,
  'vadd6': -0.04, 'bii7': -0.04, 'vii7': -0.04, 'vii°7': -0.04, 'I': -0.05, 'IImaj7': -0.05,
  'bII7sus': -0.05, 'IV7': -0.06, 'ivø7': -0.06, 'viø7': -0.06, 'bviiø7': -0.06,
  '#IV7sus': -0.06, 'iimaj7': -0.07, 'VIsus4': -0.07, 'vø7': -0.08, 'bVII7sus': -0.08,
  'bvii7': -0.09, 'bvii°7': -0.09, 'iø7': -0.10, 'II7sus': -0.10, 'iadd6': -0.11,
  'VI7sus': -0.11, 'iiiadd6': -0.12, 'bvi7': -0.13, 'VII': -0.16, 'iiadd6': -0.16,
  'Vmaj7': -0.17]).
key_weights(jazz, minor, exact_fit, [
  'iadd6': 0.21, 'bVImaj7': 0.14, 'viø7': 0.13, 'bIII': 0.11, 'IV7sus': 0.11, 'V7': 0.10,
  'iiø7': 0.10, 'bII7': 0.09, 'bIImaj7': 0.08, 'bIIImaj7': 0.08, 'i': 0.08, 'i7': 0.08,
  'bVII7sus': 0.08, 'II': 0.07, 'IVadd6': 0.07, 'bviiadd6': 0.07, 'biii°7': 0.07, 'iii': 0.06,
  'ivadd6': 0.06, 'iii7': 0.06, 'iv7': 0.06, 'vi°7': 0.05, 'IV': 0.04, 'VIImaj7': 0.04,
  'II7': 0.04, 'bvii7': 0.04, 'iiimaj7': 0.04, '#iv°7': 0.04, 'viiø7': 0.04, '#IV7sus': 0.03,
  'VI7': -0.03, 'III7sus': -0.03, 'bVI7sus': -0.03, 'bII': -0.04, 'IIadd6': -0.04,
  'bIII7': -0.04, 'vadd6': -0.04, 'ii7': -0.04, 'IVmaj7': -0.05, 'I7': -0.05, 'bVII7': -0.05,
  'VII7': -0.05, 'imaj7': -0.05, 'bviiø7': -0.05, 'I': -0.06, 'Iadd6': -0.06, 'IImaj7': -0.06,
  'Vmaj7': -0.06, 'IV7': -0.06, 'Imaj7': -0.07, 'VImaj7': -0.07, 'biiiadd6': -0.07,
  'bVI': -0.08, '#IV7': -0.08, 'bII7sus': -0.08, 'bIIadd6': -0.09, 'bVIadd6': -0.09,
  'v7': -0.09, 'bvii': -0.10, '#iv7': -0.10, 'V7sus': -0.11, 'bIIIadd6': -0.12]).
key_weights(pop, major, exact_fit, [
  'bVImaj7': 0.23, 'Vsus4': 0.21, 'I?': 0.18, 'IV': 0.16, 'I7': 0.14, '#IV': 0.13, 'bVII': 0.13,
  'vi': 0.13, 'bIII': 0.12, 'IV7': 0.11, 'VII': 0.10, 'vadd6': 0.10, 'iv7': 0.10, 'iii°7': 0.10,
  'VII7sus': 0.10, 'I5': 0.10, 'ii': 0.09, 'bIII7': 0.08, 'I': 0.07, 'bIIadd6': 0.07,
  'bii': 0.07, 'biii': 0.07, 'bvi': 0.07, 'viø7': 0.07, 'bVI': 0.06, 'Imaj7': 0.06,
  'bVII7': 0.06, 'iii7': 0.06, 'ii°': 0.06, 'bVII?': 0.06, 'viadd6': 0.05, '#iv°': 0.05,
  'Isus2': 0.05, 'bVIIsus2': 0.05, 'II': 0.04, 'v7': 0.04, 'ivmaj7': 0.04, 'bII+': 0.04,
  'IVsus2': 0.04, '#iv': -0.03, 'vii': -0.03, 'bIIsus4': -0.03, 'VI5': -0.03, 'IV?': -0.03,
  'bIImaj7': -0.04, 'IVmaj7': -0.04, 'i': -0.04, 'iv': -0.04, 'v': -0.04, 'iadd6': -0.04,
  'Vsus2': -0.04, 'II?': -0.04, 'bvi7': -0.05, 'I+': -0.05, 'III7sus': -0.05, 'bVI?': -0.05,
  'bIIIsus4': -0.06, '#IVsus4': -0.06, 'IV7sus': -0.06, 'III?': -0.06, 'iiadd6': -0.07,
  'i7': -0.07, '#ivø7': -0.07, 'IVsus4': -0.07, 'bVII7sus': -0.07, 'VII?': -0.07,
  'IVadd6': -0.08, 'IIIsus4': -0.08, 'VI7sus': -0.08, 'bVI5': -0.08, 'VI?': -0.08,
  'bIIIadd6': -0.09, 'IImaj7': -0.09, 'bVIImaj7': -0.09, 'biiø7': -0.09, 'bvii': -0.10,
  'VII5': -0.10, '#IV?': -0.10, 'I7sus': -0.11, 'II7sus': -0.11, '#IV5': -0.11, 'Isus4': -0.12,
  'VIIsus4': -0.12, 'IV5': -0.13, 'bIII?': -0.13, 'IIImaj7': -0.14, 'VII7': -0.16,
  'bII7': -0.18, 'Vmaj7': -0.20, 'V5': -0.21, 'II5': -0.35]).
key_weights(pop, minor, exact_fit, [
  'bVImaj7': 0.29, 'I5': 0.19, 'bVI7': 0.16, 'IV7sus': 0.16, 'IVadd6': 0.15, '#IVadd6': 0.15,
  'bII5': 0.15, 'V+': 0.14, 'I7sus': 0.14, 'i7': 0.13, 'II': 0.12, 'IVsus4': 0.12,
  'Vsus4': 0.11, 'viø7': 0.10, 'vi': 0.09, 'I?': 0.08, 'iii7': 0.07, 'VI7sus': 0.07,
  'IV?': 0.07, 'bVIadd6': 0.06, 'IV7': 0.06, 'iv7': 0.06, 'bIII': 0.05, 'bVII': 0.05, 'v': 0.05,
  'vii': 0.05, 'bVII7': 0.04, 'i': 0.04, 'ii7': 0.04, '#ivø7': 0.04, 'bIIIsus4': 0.04,
  'bIII?': 0.04, 'bVI?': 0.04, '#IV7': 0.03, 'IImaj7': -0.03, 'biii': -0.03, 'bVIIsus2': -0.03,
  'bII': -0.04, 'Vadd6': -0.04, 'bII7': -0.04, 'II7': -0.04, 'biii7': -0.04, 'bvi7': -0.04,
  'vi°': -0.04, 'i°7': -0.04, 'bIIadd6': -0.05, '#iv7': -0.05, 'v7': -0.05, 'II?': -0.05,
  'VII?': -0.05, 'vii7': -0.06, 'bII?': -0.06, 'VII': -0.08, '#IVmaj7': -0.08, 'II7sus': -0.08,
  'V?': -0.08, 'IV': -0.09, 'iv': -0.09, 'I': -0.10, 'Vmaj7': -0.10, 'bvii7': -0.10,
  'bVI5': -0.10, 'III7': -0.14, 'I7': -0.15, 'bIII7sus': -0.15, 'IVmaj7': -0.17,
  'Iadd6': -0.20]).
key_weights(blues, major, exact_fit, [
  'IV7': 0.14, 'V7': 0.10, 'I7': 0.07, 'I': 0.06, 'V': 0.04, 'ii': 0.04, 'bIII': -0.04,
  'II7': -0.04, 'VII7': -0.04, 'i': -0.04, 'bVII7': -0.06, 'bVI7': -0.07]).
key_weights(blues, minor, exact_fit, [
  'bIII7': 0.07, 'IV7sus': 0.05, 'bVII7': 0.04, 'bIII': -0.04, 'bVII': -0.04, 'bII7': -0.05,
  'IV7': -0.05, 'bVI7': -0.08, 'I7': -0.11]).
key_weights(any, major, exact_opening(fragment), [
  'I': 0.17, 'ii7': 0.13, 'iii7': 0.12, 'Imaj7': 0.09, 'II7': 0.05, 'III7': 0.05, 'I?': 0.05,
  'VI': 0.04, 'ii': 0.04, 'Vsus4': 0.04, 'bIII7': -0.03, 'IV': -0.04, 'Vmaj7': -0.04,
  'IV7': -0.04, 'bVI7': -0.04, 'bVII7': -0.04, '#iv': -0.04, 'V7sus': -0.04, 'IV5': -0.04,
  'VII7': -0.05, 'II5': -0.05, 'VI5': -0.05, 'v': -0.07, 'Isus4': -0.07, 'I5': -0.07,
  'I7sus': -0.09, 'V5': -0.10]).
key_weights(any, minor, exact_opening(fragment), [
  'I5': 0.34, 'i': 0.14, 'I7sus': 0.11, 'iiø7': 0.09, 'bVI7': 0.08, 'IV7sus': 0.07,
  'bVImaj7': 0.05, 'bVII': 0.04, 'iv': -0.04, 'bIII': -0.05, 'V': -0.06, 'i7': -0.07,
  'V5': -0.07, 'v7': -0.08, 'bvii7': -0.08, 'I': -0.10]).
key_weights(classical, major, exact_opening(fragment), [
  'I': 0.10, 'ii7': 0.04]).
key_weights(classical, minor, exact_opening(fragment), [
  'bII': 0.05, 'i': 0.05]).
key_weights(pop, major, exact_opening(fragment), [
  'I': 0.16, 'iii7': 0.09, 'ii': 0.05, 'II': 0.04, 'ii7': 0.04, 'I?': 0.04, 'IV': -0.04,
  'Isus4': -0.04, 'IV5': -0.04, 'II5': -0.05, 'VI5': -0.05, 'I7sus': -0.06, 'v': -0.07,
  'I5': -0.07, 'V5': -0.10]).
key_weights(pop, minor, exact_opening(fragment), [
  'I5': 0.34, 'i': 0.10, 'I7sus': 0.07, 'bVImaj7': 0.05, 'IV7sus': 0.04, 'v7': -0.04,
  'V': -0.05, 'i7': -0.06, 'bIII': -0.07, 'iv': -0.07, 'V5': -0.07, 'I': -0.11]).
key_weights(jazz, major, exact_opening(fragment), [
  'Imaj7': 0.09, 'ii7': 0.08, 'vi': 0.06, 'iii7': 0.05, 'v7': 0.04, 'IVmaj7': 0.03,
  'I7sus': -0.04, 'I7': -0.05, 'IV7': -0.05]).
key_weights(jazz, minor, exact_opening(fragment), [
  'bVI7': 0.07, 'I7sus': 0.07, 'iiø7': 0.06, 'bvii7': -0.04]).
key_weights(blues, major, exact_opening(fragment), [
  'V7': 0.07]).
key_weights(any, major, exact_opening(phrase), [
  'Imaj7': 0.14, 'I': 0.11, 'Iadd6': 0.10, 'iii7': 0.09, 'v': 0.07, 'I?': 0.07, 'II': 0.06,
  'IVmaj7': 0.06, 'vi7': 0.06, 'V': 0.05, 'V7': 0.05, 'vii7': 0.05, 'vi': 0.04, 'iii°7': 0.04,
  'ii7': 0.03, '#iv': -0.03, 'vii': -0.03, 'I7sus': -0.03, 'I7': -0.04, 'viiø7': -0.04,
  'bIImaj7': -0.05, 'Vmaj7': -0.05, 'VIImaj7': -0.05, '#iv7': -0.05, 'V7sus': -0.05,
  'II5': -0.05, 'IV': -0.06, 'VI5': -0.07, 'V5': -0.08, 'I5': -0.09]).
key_weights(any, minor, exact_opening(phrase), [
  'I5': 0.27, 'bVImaj7': 0.09, 'IV7sus': 0.09, 'iiø7': 0.08, 'iadd6': 0.07, 'v': 0.06,
  'iv7': 0.05, 'I7sus': 0.05, 'i': 0.04, 'bVII7': 0.03, 'V5': -0.03, 'bII': -0.04,
  'bVIImaj7': -0.04, 'i7': -0.05, 'v7': -0.05, 'bvii7': -0.05, 'I': -0.11]).
key_weights(classical, major, exact_opening(phrase), [
  'I': 0.17, 'I7': 0.04]).
key_weights(classical, minor, exact_opening(phrase), [
  'i': 0.14, 'bIII': -0.04]).
key_weights(jazz, major, exact_opening(phrase), [
  'Imaj7': 0.17, 'Iadd6': 0.14, 'V': 0.07, 'IVmaj7': 0.07, 'ii7': 0.05, 'iii7': 0.05,
  'III7': 0.04, 'bVII': 0.03, 'vi7': 0.03, 'VIImaj7': -0.03, 'viiø7': -0.03, 'bIImaj7': -0.04,
  'I': -0.08, 'I7': -0.08]).
key_weights(pop, major, exact_opening(phrase), [
  'I': 0.07, 'II': 0.07, 'I?': 0.07, 'v': 0.06, 'V7': 0.05, 'iii7': 0.05, 'vi7': 0.05,
  'V': 0.04, 'bVImaj7': 0.04, 'v7': -0.05, 'Isus4': -0.05, 'I7sus': -0.05, 'II5': -0.05,
  'VI5': -0.07, 'IV': -0.08, 'V5': -0.08, 'I5': -0.09]).
key_weights(pop, minor, exact_opening(phrase), [
  'I5': 0.26, 'IV7sus': 0.08, 'v': 0.07, 'bVImaj7': 0.05, 'iv7': 0.04, 'V5': -0.03,
  'bII': -0.04, 'i7': -0.05, 'i': -0.06, 'v7': -0.06, 'I': -0.10]).
key_weights(jazz, minor, exact_opening(phrase), [
  'iadd6': 0.09, 'bVImaj7': 0.05, 'iiø7': 0.05, 'vi7': 0.04, 'i7': -0.04, 'bvii7': -0.04]).
key_weights(blues, minor, exact_opening(phrase), [
  'bVII7': 0.04]).
key_weights(any, major, exact_opening(section), [
  'I': 0.37, 'Imaj7': 0.09, 'I7': 0.09, 'iii7': 0.06, 'Iadd6': 0.05, 'I?': 0.05, 'ii': 0.03,
  'bVI': -0.04, 'VI': -0.04, '#iv': -0.04, 'Vmaj7': -0.05, 'IVadd6': -0.06, 'bIII': -0.07,
  'VII': -0.09, 'IV': -0.17]).
key_weights(any, minor, exact_opening(section), [
  'i': 0.09, 'bVImaj7': 0.05, 'i7': 0.05, 'I5': 0.05, 'iadd6': 0.04, 'bVII': 0.03, 'v': 0.03,
  'IV7sus': 0.03, 'I7': -0.04, 'I': -0.05, 'v7': -0.06]).
key_weights(classical, major, exact_opening(section), [
  'I': 0.15, 'II': -0.03]).
key_weights(classical, minor, exact_opening(section), [
  'i': 0.14, 'V': 0.03]).
key_weights(jazz, major, exact_opening(section), [
  'Imaj7': 0.06, 'I': -0.07]).
key_weights(pop, major, exact_opening(section), [
  'I': 0.35, 'I7': 0.08, 'iii7': 0.06, 'Imaj7': 0.04, 'I?': 0.04, 'VI': -0.03, 'v7': -0.04,
  'bIII': -0.07, 'VII': -0.07, 'IVadd6': -0.07, 'IV': -0.19]).
key_weights(pop, minor, exact_opening(section), [
  'I5': 0.05, 'bVII': 0.03, 'v': 0.03, 'I': -0.04, 'v7': -0.05]).
key_weights(jazz, minor, exact_opening(section), [
  'iadd6': 0.05]).
key_weights(any, major, exact_opening(piece), [
  'I': 0.39, 'Imaj7': 0.19, 'I7': 0.18, 'I7sus': 0.11, 'Iadd6': 0.07, 'Vmaj7': 0.07, 'I?': 0.07,
  'biii°7': 0.06, '#ivø7': 0.06, 'v': 0.05, '#iv7': 0.05, 'vi7': 0.04, 'V+': 0.04, 'bII': 0.03,
  'vimaj7': 0.03, 'bii': -0.03, 'iiiadd6': -0.03, 'V?': -0.03, 'bII7': -0.04, 'V7': -0.04,
  'vii': -0.04, 'viadd6': -0.04, 'i7': -0.04, 'iv7': -0.04, 'iiø7': -0.04, 'biiiø7': -0.04,
  'iiiø7': -0.04, 'VI7sus': -0.04, 'VII7sus': -0.04, 'III': -0.05, 'Vadd6': -0.05,
  'bIImaj7': -0.05, '#iv': -0.05, 'bvi': -0.05, 'v7': -0.05, 'III7sus': -0.05, 'IV?': -0.05,
  'bVII': -0.06, '#IV7': -0.06, 'ii': -0.06, 'II5': -0.06, 'bVImaj7': -0.07, 'I+': -0.07,
  'V5': -0.07, 'bIII': -0.08, 'VImaj7': -0.08, 'II7': -0.08, 'bvi7': -0.08, 'iv': -0.09,
  '#IVmaj7': -0.10, 'iii': -0.10, 'vi': -0.10, 'vii7': -0.10, 'biii7': -0.14, 'III7': -0.15,
  'IV': -0.20]).
key_weights(any, minor, exact_opening(piece), [
  'i': 0.29, 'i7': 0.14, 'I5': 0.14, 'iadd6': 0.10, 'I?': 0.10, 'iø7': 0.07, 'V': 0.06,
  'iv7': 0.06, 'III7': 0.05, 'bIII+': 0.05, 'bIIIsus4': 0.05, 'II5': 0.04, 'ivadd6': 0.03,
  'biiø7': 0.03, 'I': -0.03, 'IVmaj7': -0.03, '#iv7': -0.03, 'viø7': -0.03, '#IV': -0.04,
  'VI': -0.04, 'VII': -0.04, 'bVIadd6': -0.04, 'IImaj7': -0.04, '#IVmaj7': -0.04,
  'bVImaj7': -0.04, 'IV7': -0.04, 'V5': -0.04, 'V?': -0.04, 'bVII?': -0.04, 'bvii': -0.05,
  'bii°7': -0.05, 'bVI': -0.06, 'vii7': -0.06, 'v7': -0.07, 'IV': -0.08, 'bVII': -0.08,
  'bVI7': -0.08, 'ii': -0.08, 'bvii7': -0.08, 'bVII7': -0.10, 'iii7': -0.10, 'vi7': -0.13,
  'bVIImaj7': -0.14, 'iv': -0.14, 'bIII': -0.16]).
key_weights(classical, major, exact_opening(piece), [
  'I': 0.15, 'V7': 0.06, 'biii°7': 0.06, 'Isus4': 0.04, 'VI7': 0.03, 'I?': -0.03, 'II': -0.04,
  'III7': -0.04, 'iii': -0.04, 'I7': -0.05]).
key_weights(classical, minor, exact_opening(piece), [
  'i': 0.19, 'V': 0.09, 'I?': 0.04, 'bIII': -0.04, 'i7': -0.04, 'IV': -0.05, 'ii': -0.05,
  'bii°7': -0.05, 'iv': -0.07, 'bVI': -0.10]).
key_weights(jazz, major, exact_opening(piece), [
  'Imaj7': 0.18, 'I7sus': 0.12, 'I7': 0.11, 'Vmaj7': 0.08, 'V': 0.06, 'vi7': 0.06,
  '#ivø7': 0.06, 'Iadd6': 0.04, 'IV7': 0.04, '#IV': 0.03, 'bVI': 0.03, 'VII': 0.03,
  'IIadd6': 0.03, 'vimaj7': 0.03, 'biiiø7': -0.03, 'viiø7': -0.03, 'bIImaj7': -0.04,
  'bVIImaj7': -0.04, 'ii': -0.04, 'iii': -0.04, 'viadd6': -0.04, 'i7': -0.04, 'iiø7': -0.04,
  'III7sus': -0.04, 'VII7sus': -0.04, 'Vadd6': -0.05, 'V7': -0.05, 'VI7': -0.05, 'bvi7': -0.05,
  'iiiø7': -0.05, 'VI7sus': -0.05, 'IV': -0.06, 'VImaj7': -0.06, 'II7': -0.06, 'bVII': -0.07,
  'bVImaj7': -0.07, 'III7': -0.07, 'I': -0.08, 'biii7': -0.11, 'vii7': -0.11,
  '#IVmaj7': -0.13]).
key_weights(pop, major, exact_opening(piece), [
  'I': 0.41, 'I7': 0.11, 'I?': 0.10, 'v': 0.07, 'Imaj7': 0.06, 'II': 0.05, 'iii7': 0.05,
  'V+': 0.05, 'Iadd6': 0.04, 'bVI': -0.03, 'Isus4': -0.03, 'III7': -0.04, 'ii': -0.04,
  'iii': -0.04, 'I+': -0.04, 'IV?': -0.05, 'bIII': -0.06, 'V': -0.06, 'v7': -0.06, 'II5': -0.06,
  'II7': -0.07, 'V5': -0.07, 'III': -0.10, 'vi': -0.12, 'IV': -0.24]).
key_weights(pop, minor, exact_opening(piece), [
  'i': 0.15, 'I5': 0.14, 'i7': 0.11, 'I?': 0.08, 'V7': 0.06, 'v': 0.04, 'II5': 0.04,
  'bIIIsus4': 0.03, 'I': -0.03, 'I7': -0.03, 'bvii7': -0.03, 'IV': -0.04, 'bVImaj7': -0.04,
  'IV7': -0.04, 'V5': -0.04, 'V?': -0.04, 'bVII?': -0.04, 'bIIImaj7': -0.05, 'V': -0.06,
  'bVII': -0.06, 'iv': -0.07, 'v7': -0.07, 'bIII': -0.20]).
key_weights(jazz, minor, exact_opening(piece), [
  'iadd6': 0.10, 'i': 0.09, 'i7': 0.09, 'iø7': 0.07, 'III7': 0.06, 'iv7': 0.04, 'bIII7': 0.03,
  'biiø7': 0.03, 'viiø7': 0.03, 'vii7': -0.04, 'iiø7': -0.04, 'viø7': -0.04, 'bVII7': -0.05,
  'bVI7': -0.06, 'bvii7': -0.06, 'I7sus': -0.06, 'iii7': -0.08, 'Imaj7': -0.09,
  'bVIImaj7': -0.10, 'vi7': -0.10]).
key_weights(blues, major, exact_opening(piece), [
  'I7': 0.06, 'V7': -0.03]).
key_weights(any, major, exact_closing(fragment), [
  'V': 0.11, 'II7': 0.10, 'II': 0.09, 'IV': 0.08, 'IVadd6': 0.08, 'iii': 0.07, 'Vsus4': 0.07,
  'VI7': 0.06, 'ii7': 0.05, 'v7': 0.05, 'bII7': 0.04, 'iv': 0.04, 'IVmaj7': 0.03,
  'bIII7sus': 0.03, 'IIImaj7': -0.03, 'I7': -0.03, 'I': -0.04, 'iv7': -0.04, 'II7sus': -0.04,
  'bIII5': -0.04, 'IV5': -0.04, 'Iadd6': -0.05, 'IV7': -0.05, 'bVI5': -0.05, 'I5': -0.06,
  'V5': -0.06, 'Imaj7': -0.09, 'i': -0.09]).
key_weights(any, minor, exact_closing(fragment), [
  'ii7': 0.13, 'V7': 0.12, 'bVII5': 0.11, 'bIII5': 0.09, 'IV5': 0.09, 'V': 0.07, 'I5': 0.06,
  'bIImaj7': 0.05, 'bIIImaj7': 0.05, 'bVImaj7': 0.05, 'iv': 0.05, 'bVIImaj7': 0.04, 'v': 0.04,
  'vi': 0.04, 'v7': 0.04, 'IV7sus': 0.04, 'vi°': -0.04, 'I': -0.06, 'i': -0.06, 'bIII': -0.11,
  'i7': -0.17]).
key_weights(classical, major, exact_closing(fragment), [
  'IV': 0.11, 'V': 0.03, 'I': -0.10]).
key_weights(classical, minor, exact_closing(fragment), [
  'V': 0.03, 'bII': -0.03, 'bIII': -0.03, 'i': -0.05]).
key_weights(pop, major, exact_closing(fragment), [
  'V': 0.10, 'II': 0.09, 'II7': 0.06, 'iii': 0.06, 'v7': 0.06, 'Vsus4': 0.06, 'ii': -0.03,
  'bVI': -0.04, 'bIII5': -0.04, 'IV5': -0.04, 'i': -0.05, 'V5': -0.05, 'bVI5': -0.05,
  'I5': -0.06, 'Imaj7': -0.10]).
key_weights(pop, minor, exact_closing(fragment), [
  'bVII5': 0.11, 'bIII5': 0.09, 'IV5': 0.09, 'I5': 0.05, 'V7': 0.04, 'v7': 0.04,
  'bVIImaj7': 0.03, 'ii7': 0.03, 'IV': -0.04, 'bIII': -0.10, 'I': -0.13, 'i7': -0.14]).
key_weights(jazz, major, exact_closing(fragment), [
  'VI7': 0.08, 'bII7': 0.07, 'IVadd6': 0.06, 'II7': 0.05, 'ii7': 0.05, 'VII7': 0.04,
  'IVmaj7': 0.03, 'vi7': 0.03, 'Iadd6': -0.03, 'Imaj7': -0.04, 'IV7': -0.06, 'V7': -0.07]).
key_weights(jazz, minor, exact_closing(fragment), [
  'V7': 0.10, 'ii7': 0.10, 'bIImaj7': 0.05, 'bvii7': 0.03, 'i': -0.03, 'i7': -0.10]).
key_weights(blues, major, exact_closing(fragment), [
  'V7': 0.07]).
key_weights(any, major, exact_closing(phrase), [
  'V': 0.16, 'V7': 0.09, 'V7sus': 0.09, 'bIImaj7': 0.08, 'ii7': 0.06, 'Isus4': 0.06, 'I': 0.05,
  'VI': 0.05, 'Vmaj7': 0.05, 'I7': 0.04, 'iv7': 0.04, '#IV': 0.03, 'bVIIadd6': 0.03,
  'VIImaj7': 0.03, 'VI7': 0.03, 'V+': 0.03, 'VII': -0.03, 'iii7': -0.03, 'II7sus': -0.03,
  'biiø7': -0.04, 'IVsus4': -0.04, 'VII7': -0.05, 'iiadd6': -0.05, 'i': -0.06, 'V5': -0.06,
  'IV7': -0.07, 'IV5': -0.09, 'I5': -0.12, 'Imaj7': -0.20]).
key_weights(any, minor, exact_closing(phrase), [
  'I5': 0.14, 'v7': 0.10, 'i': 0.09, 'bIII5': 0.09, 'V': 0.06, 'bVImaj7': 0.06, 'iadd6': 0.06,
  '#IVmaj7': 0.05, 'III': 0.04, 'IVadd6': 0.04, '#ivø7': 0.04, 'bII5': 0.04, 'bII7': 0.03,
  'bii': 0.03, 'IVmaj7': -0.03, 'bII': -0.04, 'III7': -0.04, 'v': -0.04, 'bVI': -0.05,
  'Iadd6': -0.05, 'I': -0.07, 'II': -0.07]).
key_weights(classical, major, exact_closing(phrase), [
  'vi': 0.05, 'V': 0.04, 'ii': 0.04, 'I': -0.06]).
key_weights(classical, minor, exact_closing(phrase), [
  'V': 0.04, 'I': 0.03, 'i': -0.13]).
key_weights(pop, major, exact_closing(phrase), [
  'V': 0.15, 'I': 0.08, 'I7': 0.06, 'Isus4': 0.06, 'VI': 0.05, '#IV': 0.04, 'III7': 0.04,
  'iii': 0.03, 'VII7': -0.04, 'biiø7': -0.04, 'IVsus4': -0.04, 'ii': -0.05, 'V5': -0.05,
  'i': -0.09, 'IV5': -0.09, 'I5': -0.12]).
key_weights(pop, minor, exact_closing(phrase), [
  'i': 0.17, 'I5': 0.14, 'v7': 0.09, 'bIII5': 0.09, '#ivø7': 0.05, 'bII5': 0.04,
  'bVImaj7': 0.03, 'bVII': -0.03, 'V7': -0.04, 'bII': -0.05, 'i7': -0.05, 'II': -0.06,
  'v': -0.06, 'bVI': -0.08, 'I': -0.12]).
key_weights(jazz, major, exact_closing(phrase), [
  'V7': 0.11, 'ii7': 0.09, 'V7sus': 0.09, 'bIImaj7': 0.08, 'Vmaj7': 0.05, 'VIImaj7': 0.05,
  'vi7': 0.03, 'iiadd6': -0.03, 'IV7': -0.06, 'v7': -0.08, 'Imaj7': -0.21]).
key_weights(jazz, minor, exact_closing(phrase), [
  'V7': 0.09, 'iadd6': 0.07, 'i7': 0.06, '#IVmaj7': 0.05, 'bII7': 0.05]).
key_weights(blues, minor, exact_closing(phrase), [
  'bIII7': 0.03]).
key_weights(any, major, exact_closing(section), [
  'V': 0.18, 'V7': 0.15, 'bIImaj7': 0.09, 'I': 0.07, 'V7sus': 0.06, 'bVII7': 0.05, 'vi': 0.05,
  'Vsus4': 0.04, 'Imaj7': -0.03, 'III7': -0.04, 'iii7': -0.04, 'IV': -0.05, '#IV7': -0.05,
  'v': -0.05, 'bVII': -0.06, 'ii': -0.06, 'iv': -0.06, 'vi7': -0.06]).
key_weights(any, minor, exact_closing(section), [
  'i7': 0.11, 'bii': 0.09, 'V7': 0.08, 'bVImaj7': 0.06, 'v7': 0.05, 'ii': 0.03, 'II': -0.03,
  'bVI': -0.03, 'III7': -0.03, 'IV7': -0.04, 'bIII': -0.06]).
key_weights(classical, major, exact_closing(section), [
  'I': 0.06]).
key_weights(classical, minor, exact_closing(section), [
  'I': 0.05]).
key_weights(pop, major, exact_closing(section), [
  'V': 0.17, 'V7': 0.09, 'I': 0.04, 'vi': 0.04, 'bVII7': 0.03, 'v': -0.03, 'iv': -0.04,
  'bVII': -0.05, 'vi7': -0.05, 'IV': -0.06, 'ii': -0.08]).
key_weights(pop, minor, exact_closing(section), [
  'bii': 0.07, 'v7': 0.05, 'i': 0.04, 'ii': 0.04, 'II': -0.03, 'v': -0.04, 'bIII': -0.08]).
key_weights(jazz, major, exact_closing(section), [
  'bIImaj7': 0.08, 'V7': 0.08, 'V7sus': 0.05, 'Imaj7': -0.03, 'iii7': -0.03, 'i7': -0.04]).
key_weights(jazz, minor, exact_closing(section), [
  'i7': 0.11, 'V7': 0.08, 'IV7': -0.03]).
key_weights(any, major, exact_closing(piece), [
  'Imaj7': 0.20, 'Iadd6': 0.15, 'I': 0.13, 'II': 0.08, 'I7': 0.08, 'III7': 0.08, 'vii': 0.08,
  'vii°': 0.07, 'bVIIadd6': 0.06, 'v': 0.06, 'bIIadd6': 0.05, 'Isus4': 0.05, 'IV7sus': 0.05,
  'VI': 0.04, 'vi': 0.04, 'V?': 0.04, 'VI7': 0.03, 'biii°7': 0.03, 'bVII': -0.03,
  'VIadd6': -0.03, 'bVII7': -0.03, 'VII7': -0.03, 'bii': -0.03, 'bVIImaj7': -0.04, 'II7': -0.04,
  'IV7': -0.04, 'ii': -0.04, 'I5': -0.04, 'bIII': -0.05, 'biii7': -0.05, 'III7sus': -0.05,
  'II?': -0.05, 'III': -0.06, 'bIIIadd6': -0.06, 'VImaj7': -0.06, '#iv': -0.06, '#iv7': -0.06,
  'Vadd6': -0.07, 'IV': -0.08, 'bIIImaj7': -0.09, 'V5': -0.09, 'iv': -0.10, 'IVadd6': -0.11,
  'iv7': -0.13, 'vi7': -0.13]).
key_weights(any, minor, exact_closing(piece), [
  'I': 0.15, 'i7': 0.15, 'i': 0.14, 'I5': 0.07, 'VII': 0.06, 'VI': 0.05, 'bII5': 0.05,
  'IVadd6': 0.04, 'V7': 0.04, 'v7': 0.04, 'biiimaj7': 0.04, 'vø7': 0.04, 'V7sus': 0.03,
  'II': -0.03, 'bVII': -0.03, 'bVII7sus': -0.03, 'vi': -0.04, 'bVI': -0.05, 'IIIadd6': -0.05,
  'bVIIadd6': -0.05, 'bVImaj7': -0.05, '#IV7': -0.05, 'iii7': -0.05, 'IV': -0.06,
  'Imaj7': -0.06, 'I7': -0.06, 'v': -0.06, 'vi7': -0.06, '#IVmaj7': -0.07, 'bVIadd6': -0.08,
  'VIImaj7': -0.08, 'iv': -0.08, 'bIII': -0.09, 'III': -0.09, 'IVmaj7': -0.09, 'II7': -0.10]).
key_weights(classical, major, exact_closing(piece), [
  'I': 0.20, 'vii°': 0.07, 'bVIIadd6': 0.03, 'V5': -0.03, 'bVI': -0.04, 'ii': -0.04,
  'III': -0.05, 'iii': -0.05, 'iv': -0.05]).
key_weights(classical, minor, exact_closing(piece), [
  'i': 0.21, 'I': 0.14, 'vø7': 0.04, 'bVI': -0.05, 'bVII': -0.07, 'iv': -0.07, 'bIII': -0.08,
  'IV': -0.13]).
key_weights(jazz, major, exact_closing(piece), [
  'Imaj7': 0.19, 'Iadd6': 0.13, 'III7': 0.09, 'v': 0.06, 'IV7sus': 0.06, 'bIIadd6': 0.05,
  'VI7': 0.05, 'II': 0.04, 'III': 0.04, 'I7': 0.04, 'bII7': 0.03, 'biii°7': 0.03, 'VII': -0.03,
  'V': -0.04, 'bVIadd6': -0.04, 'III7sus': -0.04, 'bIIIadd6': -0.05, 'IVmaj7': -0.05,
  'VImaj7': -0.05, 'bvii7': -0.05, 'II7': -0.06, 'biii7': -0.06, 'bVII': -0.07, '#iv7': -0.07,
  'bIIImaj7': -0.08, 'IV7': -0.09, 'iv7': -0.11, 'IVadd6': -0.13, 'Vadd6': -0.14,
  'vi7': -0.14]).
key_weights(jazz, minor, exact_closing(piece), [
  'i7': 0.19, 'VII': 0.04, 'bvii7': 0.04, 'biiimaj7': 0.04, 'Isus4': 0.03, 'V7sus': 0.03,
  '#IV7': -0.03, 'IIIadd6': -0.04, 'bVImaj7': -0.04, 'iii7': -0.04, 'I7': -0.05, 'vi7': -0.05,
  'Imaj7': -0.06, '#IVmaj7': -0.06, 'bVIadd6': -0.07, 'bVIImaj7': -0.07, 'bVII7': -0.07,
  'IVmaj7': -0.08, 'VIImaj7': -0.08, 'II7': -0.10]).
key_weights(pop, major, exact_closing(piece), [
  'vii': 0.11, 'vi': 0.07, 'VI': 0.06, 'II': 0.05, 'Iadd6': 0.05, '#IV7': 0.05, 'v': 0.05,
  'IVmaj7': 0.04, 'Isus4': 0.04, 'VII7sus': 0.04, 'V?': 0.04, 'bII': 0.03, 'V': 0.03,
  'bvii': 0.03, 'bIII': -0.04, 'IV': -0.05, 'bII7': -0.05, 'II?': -0.05, 'III': -0.06,
  'VII7': -0.06, 'iv': -0.06, 'I7sus': -0.06, 'iii7': -0.07, 'I5': -0.07, 'V5': -0.07]).
key_weights(pop, minor, exact_closing(piece), [
  'VI': 0.06, 'I5': 0.06, 'I': 0.05, 'v7': 0.05, 'bII5': 0.05, 'VII': 0.04, 'bVIIadd6': -0.04,
  'bIImaj7': -0.04, 'bIIIadd6': -0.05, 'i7': -0.06, 'v': -0.08]).
key_weights(blues, major, exact_closing(piece), [
  'I7': 0.04]).
key_weights(any, major, section_end, [
  '#IV': 0.08, 'III7': 0.07, 'I7': 0.06, '#IV7': 0.06, 'v': 0.06, 'VI': 0.04, 'VII': 0.04,
  'V7': 0.04, 'iii': 0.04, 'bVII': -0.03, 'bIII7': -0.03, 'III': -0.05, 'IV': -0.07,
  'bVII7': -0.15, 'II7': -0.16, 'ii': -0.17]).
key_weights(any, minor, section_end, [
  'i': 0.09, 'V7': 0.08, 'bII7': 0.07, 'bIII': 0.06, 'VI7': 0.04, 'I7': -0.03, 'II': -0.04,
  'bVI': -0.05, '#IV7': -0.05, 'II7': -0.07]).
key_weights(classical, major, section_end, [
  'V': 0.03, 'I': -0.04]).
key_weights(jazz, major, section_end, [
  'III7': 0.07, '#IV': 0.05, 'I7': 0.05, '#IV7': 0.05, 'III': -0.04, 'ii': -0.04, 'IV': -0.06,
  'II7': -0.07, 'bVII7': -0.14]).
key_weights(jazz, minor, section_end, [
  'bII7': 0.07, 'V7': 0.06, 'VI7': 0.05, 'bVII7': 0.05, 'i': 0.05, 'bIII': 0.04, 'iv': 0.03,
  'I7': -0.04, 'bVI': -0.05, '#IV7': -0.05, 'II7': -0.07]).
key_weights(pop, major, section_end, [
  'V7': 0.08, 'iii': 0.08, 'v': 0.05, 'VI': 0.03, 'II': -0.03, 'IV': -0.05, 'bVII': -0.06,
  'II7': -0.13, 'ii': -0.14]).
key_weights(pop, minor, section_end, [
  'I': 0.05, 'i': 0.05, 'bIII': 0.04, 'bVII7': -0.03]).
key_weights(classical, minor, section_end, [
  'V7': 0.03]).
key_weights(any, major, phrase_start, [
  'IV': 0.22, 'vi': 0.15, 'I?': 0.15, 'IV7': 0.09, 'v': 0.09, 'II7': 0.08, '#IV': 0.07,
  'VI': 0.05, 'bVII': 0.05, 'ii': 0.05, 'iii': 0.05, 'V': 0.04, 'bVI': 0.04, 'I7': 0.03,
  '#IV7': -0.04, 'V?': -0.04, 'VII': -0.05, 'i°': -0.05, 'vi°': -0.05, 'bvii°': -0.05,
  'bII7': -0.06, 'biii': -0.07, 'VII7': -0.08, '#iv': -0.08, 'bIII7': -0.10, 'bvii': -0.15]).
key_weights(any, minor, phrase_start, [
  'iv': 0.10, 'IV': 0.09, 'bIII': 0.07, 'bVI7': 0.07, 'ii°': 0.07, 'bVI': 0.06, 'V7': 0.06,
  'i': 0.06, 'v': 0.06, 'I7': 0.05, 'IV7': 0.05, 'bVII7': 0.05, 'vii°': 0.05, 'vi°': 0.04,
  'II7': 0.03, 'I?': 0.03, 'III': -0.04, 'ii': -0.04, 'bIII?': -0.04, 'bVII?': -0.04,
  '#iv': -0.07, 'bIII7': -0.09, 'bvi': -0.09]).
key_weights(classical, major, phrase_start, [
  'I': 0.11, 'IV': 0.07, 'I7': 0.07, 'V7': 0.04, 'vii°': 0.04, 'i': 0.03, 'iv': 0.03,
  'bVII': -0.04, 'bVI': -0.05, 'IV7': -0.05, '#iv': -0.05, 'bvii': -0.05, 'bII': -0.06]).
key_weights(classical, minor, phrase_start, [
  'i': 0.15, 'I': 0.05, 'V': 0.05, 'bIII': 0.04, 'vii°': 0.04, 'IV': 0.03, 'ii°': 0.03,
  'bIII7': -0.04]).
key_weights(jazz, major, phrase_start, [
  'IV': 0.15, 'II7': 0.15, 'v': 0.09, 'I': 0.08, 'V': 0.06, 'IV7': 0.06, 'vi': 0.06,
  '#iv°': 0.04, 'vii': 0.03, 'ii°': 0.03, 'II': -0.03, 'vi°': -0.03, 'I7': -0.04, 'VII7': -0.04,
  'bIII7': -0.06, 'vii°': -0.07, 'VII': -0.09]).
key_weights(jazz, minor, phrase_start, [
  'i': 0.08, 'vi°': 0.06, 'bVI7': 0.05, 'iv': 0.05, 'II7': 0.04, 'bvii': 0.04, 'vii': -0.03,
  'II': -0.04, 'bVII': -0.04, '#IV7': -0.04, 'bIII': -0.06, 'v': -0.07]).
key_weights(pop, major, phrase_start, [
  'I?': 0.14, 'IV': 0.13, 'vi': 0.13, 'bVI': 0.11, '#IV': 0.10, 'v': 0.09, 'bVII': 0.08,
  'iii': 0.07, 'I7': 0.06, 'iii°': 0.06, 'II': 0.05, 'bII': 0.04, 'VI': 0.04, 'ii': 0.04,
  'V7': -0.04, 'V?': -0.04, 'VII7': -0.07, 'bvii': -0.09, '#iv': -0.10, 'I': -0.15]).
key_weights(pop, minor, phrase_start, [
  'v': 0.10, 'vi': 0.10, 'bIII': 0.09, 'IV': 0.08, 'bVI': 0.08, 'IV7': 0.08, 'V7': 0.07,
  'I7': 0.06, 'VI': 0.04, 'biii': 0.04, 'iv': 0.04, 'I?': 0.04, 'bVII': 0.03, 'bIII?': -0.03,
  'VII': -0.05, 'bvii': -0.05, 'i': -0.13]).
key_weights(blues, major, phrase_start, [
  'IV7': 0.09, 'V7': 0.08, 'ii': 0.04, 'I7': -0.06]).
key_weights(blues, minor, phrase_start, [
  'bVII7': 0.07]).
key_weights(any, major, phrase_end, [
  'VI7': 0.16, 'V7': 0.13, 'v': 0.12, 'biii°': 0.11, 'V': 0.09, 'bVI': 0.09, 'iii': 0.09,
  'bII': 0.05, 'bII7': 0.05, 'bIII': 0.04, 'I?': 0.04, '#IV': 0.03, '#IV7': 0.03, 'biii': -0.03,
  'VII': -0.04, 'VII7': -0.04, 'bii': -0.04, 'bIII?': -0.04, 'IV7': -0.05, 'II?': -0.05,
  'II': -0.06, 'II7': -0.09, '#iv': -0.11]).
key_weights(any, minor, phrase_end, [
  'i': 0.10, 'V': 0.08, 'iii': 0.08, 'I': 0.07, 'V7': 0.07, 'bVII7': 0.07, 'bVII?': 0.07,
  'bVII': 0.06, 'VI7': 0.04, 'vi': 0.04, 'bIII7': 0.03, 'IV?': 0.03, 'bvi': -0.03,
  'bVI?': -0.03, '#IV7': -0.04, '#IV': -0.06, 'VI': -0.07, 'II7': -0.07, 'III7': -0.07,
  '#iv': -0.07, 'biii': -0.10]).
key_weights(classical, major, phrase_end, [
  'IV': 0.07, 'i': 0.07, 'VI7': 0.04, 'biii°': 0.04, 'V': 0.03, 'V7': 0.03, 'iii': 0.03,
  'II': -0.04, 'IV7': -0.04, 'bvi°': -0.04]).
key_weights(classical, minor, phrase_end, [
  'V': 0.08, 'iv': 0.06, 'I': 0.05, 'I7': 0.03, 'i': -0.03, 'bIII': -0.04]).
key_weights(jazz, major, phrase_end, [
  'VI7': 0.14, 'bII7': 0.08, 'V7': 0.08, 'biii°': 0.06, 'bII': 0.05, 'III7': 0.04, '#IV7': 0.04,
  'bVI': 0.03, 'v': 0.03, 'VI': -0.05, 'I': -0.06, 'II7': -0.06, 'biii': -0.06, 'IV7': -0.07]).
key_weights(jazz, minor, phrase_end, [
  'bIII': 0.10, 'iii': 0.08, 'bVI': 0.07, 'bvii': 0.07, 'VI7': 0.05, 'i': 0.05, 'bII7': 0.04,
  'V7': 0.04, 'bII': 0.03, 'I7': -0.04, 'vii°': -0.04, '#IV': -0.06, '#IV7': -0.06, 'I': -0.07,
  'II7': -0.08]).
key_weights(pop, major, phrase_end, [
  'v': 0.12, 'iii': 0.09, 'bIII': 0.08, 'V': 0.07, 'bVI': 0.06, 'bVII7': 0.06, 'I?': 0.04,
  'ii': 0.03, '#iv°': -0.03, 'vi': -0.04, 'II?': -0.04, 'bIII?': -0.04, 'II7': -0.06,
  '#iv': -0.07, 'VII7': -0.11]).
key_weights(pop, minor, phrase_end, [
  'I': 0.09, 'bVII?': 0.07, 'bVII7': 0.05, 'i': 0.05, 'II': 0.04, 'III': 0.04, 'V': 0.04,
  'IV7': 0.04, 'bVII': 0.03, 'bVI7': 0.03, 'IV?': 0.03, 'I?': -0.03, 'iv': -0.04, 'III7': -0.05,
  'biii': -0.07, 'bvi': -0.09]).
key_weights(blues, major, phrase_end, [
  'I7': 0.06]).
key_weights(blues, minor, phrase_end, [
  'bIII7': 0.07]).
key_weights(any, major, longest(fragment), [
  'vi': 0.13, 'V': 0.08, 'vii': 0.06, 'II7': 0.05, 'i': 0.05, 'IV7': -0.03, 'V7': -0.03,
  'bVI': -0.04, 'iv': -0.04, 'I': -0.10]).
key_weights(any, minor, longest(fragment), [
  'ii': 0.16, 'bII': 0.15, 'IV7': 0.09, 'I': 0.06, 'bIII': 0.05, 'bVI': -0.03, 'I7': -0.04,
  'i': -0.16]).
key_weights(pop, major, longest(fragment), [
  'vi': 0.09, 'V': 0.07, 'vii': 0.03, 'bVI': -0.04, 'V7': -0.04, 'I': -0.11]).
key_weights(pop, minor, longest(fragment), [
  'bII': 0.15, 'ii': 0.08, 'bVII': 0.05, 'I': 0.04, 'bVI': -0.04, 'i': -0.16]).
key_weights(blues, major, longest(fragment), [
  'I': -0.04]).
key_weights(jazz, major, longest(fragment), [
  'ii': 0.07, 'vi': 0.07, 'V7': -0.03]).
key_weights(jazz, minor, longest(fragment), [
  'ii': 0.12, 'IV7': 0.05, 'i': -0.16]).
key_weights(classical, major, longest(fragment), [
  'vi': 0.03, 'ii': -0.07]).
key_weights(classical, minor, longest(fragment), [
  'i': 0.04]).
key_weights(any, major, longest(phrase), [
  'I': 0.06, 'iii': 0.06, 'vii': 0.06, '#IV': 0.05, 'I7': 0.05, 'bII': 0.04, 'II': 0.04,
  'ii': 0.04, 'I?': 0.03, '#iv': -0.04, 'bVII': -0.06, 'iv': -0.08]).
key_weights(any, minor, longest(phrase), [
  'IV7': 0.07, 'I': 0.04, 'bII': 0.04, 'bIII7': -0.03, 'IV': -0.05, 'bVII': -0.07,
  'I7': -0.09]).
key_weights(classical, major, longest(phrase), [
  'I': 0.10, 'IV': -0.04]).
key_weights(classical, minor, longest(phrase), [
  'V': 0.03, 'bIII': -0.05]).
key_weights(jazz, major, longest(phrase), [
  'IV': 0.10, 'V7': 0.05, 'vi': 0.04, 'ii': 0.03, 'I': -0.08]).
key_weights(jazz, minor, longest(phrase), [
  'IV7': 0.03, 'V7': 0.03, 'i': 0.03, 'bVII': -0.04, 'I7': -0.04]).
key_weights(pop, major, longest(phrase), [
  'iii': 0.07, 'vii': 0.07, '#IV': 0.05, 'I7': 0.05, 'II': 0.03, 'I?': 0.03, 'V7': -0.03,
  'iv': -0.08, 'bVII': -0.09]).
key_weights(pop, minor, longest(phrase), [
  'I': 0.06, 'bII': 0.05, 'I7': -0.03, 'i': -0.04, 'IV': -0.09]).
key_weights(any, major, longest(section), [
  'I': 0.14, 'V': 0.13, 'I7': 0.11, 'vii': 0.04, 'II': -0.06, 'III': -0.06, 'VI7': -0.06,
  'iv': -0.06, 'bVII': -0.07, 'bIII': -0.08, 'v': -0.09, 'bVI': -0.10]).
key_weights(any, minor, longest(section), [
  'i': 0.14, 'V7': 0.04, 'I': 0.03, 'iv': 0.03, 'I7': -0.09]).
key_weights(classical, major, longest(section), [
  'I': 0.09]).
key_weights(jazz, major, longest(section), [
  'IV': 0.05, 'I7': 0.04, 'V7': 0.04, 'VI7': -0.03, 'v': -0.04]).
key_weights(pop, major, longest(section), [
  'V': 0.14, 'I7': 0.09, 'I': 0.08, 'vi': 0.05, 'vii': 0.04, 'I?': 0.03, 'v': -0.03,
  'III': -0.06, 'iv': -0.06, 'bIII': -0.07, 'bVII': -0.08, 'bVI': -0.09]).
key_weights(pop, minor, longest(section), [
  'I': 0.03]).
key_weights(jazz, minor, longest(section), [
  'i': 0.09, 'I7': -0.03]).
key_weights(classical, minor, longest(section), [
  'i': 0.04]).
key_weights(any, major, longest(piece), [
  'V': 0.20, 'VII7': 0.08, 'vi': 0.06, 'bii°': 0.06, 'bVI7': 0.03, 'II7': -0.03, 'bVI': -0.05,
  'bvi': -0.05, 'biii': -0.06, 'III7': -0.08, 'iii': -0.08, '#IV7': -0.09, 'iv': -0.11,
  'bII': -0.12, 'bIII7': -0.14, '#iv': -0.16]).
key_weights(any, minor, longest(piece), [
  'bII': 0.09, 'i': 0.09, 'bVII': 0.06, 'ii': 0.06, 'bIII': 0.05, 'V7': 0.03, 'iii°': -0.03,
  '#IV7': -0.04, 'bii': -0.04, 'vii': -0.05, 'IV': -0.06, 'biii': -0.08, 'bVI': -0.13]).
key_weights(classical, major, longest(piece), [
  'I': 0.10, 'V7': 0.05, 'bii°': 0.05, 'i': 0.04, 'V': 0.03, 'iv': -0.03, 'IV': -0.07,
  'vi': -0.07]).
key_weights(classical, minor, longest(piece), [
  'i': 0.09, 'bII': 0.08, 'ii': 0.05, 'vii°': 0.03, 'II': -0.03, 'v': -0.03, 'I7': -0.04,
  'bVI': -0.08]).
key_weights(jazz, major, longest(piece), [
  'V': 0.09, 'bVII': 0.07, 'VII7': 0.06, 'vi': 0.05, 'III': 0.04, 'IV': 0.04, 'bVI7': 0.04,
  'i': 0.04, 'ii': 0.03, 'biii': -0.03, 'bvi': -0.04, 'VI7': -0.05, 'iv': -0.08, 'v': -0.09,
  'III7': -0.11, '#iv': -0.11, 'iii': -0.12, 'bIII7': -0.13, 'bII': -0.14, '#IV7': -0.14]).
key_weights(jazz, minor, longest(piece), [
  'i': 0.10, 'V7': 0.06, 'bIII': 0.04, 'VII7': 0.03, 'bvii': 0.03, 'IV': -0.04, 'bVI7': -0.04,
  'biii': -0.04, 'I': -0.11]).
key_weights(pop, major, longest(piece), [
  'V': 0.17, 'vi': 0.09, 'v': 0.05, 'bVI': -0.04, 'i': -0.04, 'V7': -0.05, 'I': -0.07,
  'bVII': -0.10]).
key_weights(pop, minor, longest(piece), [
  'bVII': 0.08, 'iv': 0.06, 'bIII': 0.05, 'IV7': 0.04, 'IV': -0.03, 'bvii': -0.04, 'V7': -0.05,
  'bVI': -0.07, 'i': -0.09]).
key_weights(blues, major, longest(piece), [
  'I7': 0.06, 'V7': -0.04]).
key_weights(any, major, bass_fit, [
  '1': 0.28, '4': 0.15, '5': 0.12, '6': 0.07, 'b3': -0.04, '#4': -0.07, '7': -0.07,
  'b2': -0.18]).
key_weights(any, minor, bass_fit, [
  '1': 0.28, '4': 0.09, 'b6': 0.09, '5': 0.07, '2': -0.08, '7': -0.11, 'b2': -0.13, '3': -0.17,
  '#4': -0.25]).
key_weights(classical, major, bass_fit, [
  '6': 0.12, '5': 0.10, '1': 0.08, '#4': 0.07, 'b6': -0.05, 'b3': -0.08, 'b7': -0.08,
  'b2': -0.14]).
key_weights(classical, minor, bass_fit, [
  '1': 0.16, '5': 0.16, '4': 0.08, 'b6': 0.08, 'b3': 0.06, 'b2': -0.09, '3': -0.09, '#4': -0.09,
  '6': -0.11]).
key_weights(jazz, major, bass_fit, [
  '1': 0.15, '2': 0.06, '3': 0.03]).
key_weights(jazz, minor, bass_fit, [
  '1': 0.14, 'b6': 0.06, '7': -0.05, '5': -0.06, '#4': -0.10]).
key_weights(pop, major, bass_fit, [
  '1': 0.16, '4': 0.13, 'b7': 0.12, 'b6': 0.08, 'b3': 0.07, '5': 0.04, 'b2': -0.05, '2': -0.06,
  '3': -0.06]).
key_weights(pop, minor, bass_fit, [
  '1': 0.19, '6': 0.12, '4': 0.07, 'b6': 0.05, 'b7': 0.05, '7': -0.03, '3': -0.07, '#4': -0.07,
  '2': -0.10]).
key_weights(blues, major, bass_fit, [
  '4': 0.14, '1': 0.09, '6': 0.06, '5': 0.05, 'b7': -0.03, 'b3': -0.06]).
key_weights(blues, minor, bass_fit, [
  'b3': 0.04, '1': -0.04, '5': -0.04, '2': -0.05, 'b2': -0.06, '6': -0.06, 'b6': -0.12]).
key_weights(any, major, scale(fragment), [
  '3': 0.19, '5': 0.14, '4': 0.10, '6': 0.10, '7': 0.10, '2': 0.09, '1': 0.08, 'b3': -0.04,
  'b7': -0.16, 'b2': -0.18]).
key_weights(any, minor, scale(fragment), [
  'b6': 0.14, '5': 0.11, '1': 0.09, '4': 0.08, 'b3': 0.07, 'b7': 0.06, '2': 0.04, '6': -0.10,
  'b2': -0.11, '#4': -0.13, '3': -0.21]).
key_weights(classical, major, scale(fragment), [
  '6': 0.06, '3': 0.04, '5': 0.04, '7': 0.04, 'b7': -0.07, 'b2': -0.08, 'b3': -0.10]).
key_weights(classical, minor, scale(fragment), [
  'b6': 0.09, '7': 0.07, '4': 0.04, '2': 0.03, 'b3': 0.03]).
key_weights(jazz, major, scale(fragment), [
  'b6': 0.07, '1': 0.04, 'b7': 0.04]).
key_weights(jazz, minor, scale(fragment), [
  'b6': 0.05, '4': 0.04, '2': 0.03, '6': 0.03, '#4': -0.05, '3': -0.09]).
key_weights(pop, major, scale(fragment), [
  '3': 0.18, '5': 0.08, '4': 0.06, '#4': 0.06, '7': 0.06, '2': 0.05, 'b2': -0.13,
  'b7': -0.15]).
key_weights(pop, minor, scale(fragment), [
  '5': 0.11, 'b6': 0.09, 'b7': 0.09, '1': 0.08, 'b3': 0.06, '4': 0.05, '7': -0.03, '#4': -0.04,
  'b2': -0.07, '6': -0.09, '3': -0.18]).
key_weights(blues, major, scale(fragment), [
  'b3': 0.12, '6': 0.11, '7': 0.08, '5': 0.07, '4': 0.06, 'b2': -0.03, '#4': -0.05, 'b7': -0.05,
  'b6': -0.10]).
key_weights(blues, minor, scale(fragment), [
  '3': -0.03, 'b7': -0.03]).
key_weights(any, major, scale(phrase), [
  '3': 0.22, '5': 0.16, '1': 0.11, '4': 0.11, '7': 0.10, '#4': 0.08, '6': 0.07, '2': 0.06,
  'b3': -0.09, 'b7': -0.11, 'b2': -0.12]).
key_weights(any, minor, scale(phrase), [
  'b3': 0.13, '5': 0.11, 'b7': 0.09, '1': 0.08, 'b6': 0.07, '7': 0.06, '4': 0.05, 'b2': -0.06,
  '#4': -0.06, '6': -0.06, '3': -0.15]).
key_weights(classical, major, scale(phrase), [
  '6': 0.08, '3': 0.06, '1': 0.04, '4': 0.04, '5': 0.04, '#4': 0.03, 'b2': -0.06,
  'b3': -0.08]).
key_weights(classical, minor, scale(phrase), [
  'b3': 0.06, 'b6': 0.06, '7': 0.05, 'b7': 0.04, '1': 0.03, '3': 0.03, '4': 0.03]).
key_weights(jazz, major, scale(phrase), [
  'b6': 0.11, '1': 0.06, '3': 0.06, '5': 0.06, '#4': 0.04, 'b3': -0.03]).
key_weights(jazz, minor, scale(phrase), [
  '7': 0.04, '3': -0.06]).
key_weights(pop, major, scale(phrase), [
  '3': 0.18, '5': 0.11, '7': 0.11, '#4': 0.10, '4': 0.08, '1': 0.05, '2': 0.05, 'b3': -0.04,
  'b7': -0.11]).
key_weights(pop, minor, scale(phrase), [
  'b3': 0.10, '5': 0.10, 'b7': 0.09, '1': 0.07, '7': 0.04, '6': -0.06, '3': -0.11]).
key_weights(blues, major, scale(phrase), [
  'b3': 0.08, '#4': -0.08]).
key_weights(blues, minor, scale(phrase), [
  '3': -0.04]).
key_weights(any, major, scale(section), [
  '4': 0.17, '3': 0.15, '5': 0.10, '1': 0.08, '#4': 0.08, '7': 0.07, 'b6': 0.04, '2': 0.03,
  '6': 0.03, 'b2': -0.05, 'b3': -0.06, 'b7': -0.23]).
key_weights(any, minor, scale(section), [
  '7': 0.12, 'b3': 0.11, '1': 0.10, '5': 0.10, 'b7': 0.08, '2': 0.07, '4': 0.05, 'b6': 0.03,
  'b2': -0.04, '#4': -0.05, '6': -0.06, '3': -0.12]).
key_weights(classical, major, scale(section), [
  '4': 0.06, '6': 0.05, '7': 0.05, '3': 0.04, '1': 0.03, '5': 0.03, '#4': -0.03, 'b7': -0.06,
  'b3': -0.07]).
key_weights(classical, minor, scale(section), [
  '7': 0.06, 'b3': 0.05, 'b2': -0.06]).
key_weights(jazz, minor, scale(section), [
  '7': 0.06, '2': 0.04, '1': 0.03, 'b3': 0.03, '5': 0.03, 'b7': 0.03, '3': -0.06]).
key_weights(pop, major, scale(section), [
  '#4': 0.15, '4': 0.14, '3': 0.12, '5': 0.07, 'b6': 0.06, '7': 0.06, '1': 0.05, 'b7': -0.25]).
key_weights(pop, minor, scale(section), [
  '1': 0.07, 'b3': 0.07, '7': 0.07, '5': 0.06, 'b7': 0.05, '6': -0.07]).
key_weights(any, major, scale(piece), [
  '3': 0.13, '4': 0.11, '1': 0.09, '2': 0.09, '#4': 0.09, '7': 0.09, '5': 0.08, 'b6': 0.06,
  '6': 0.06, 'b7': -0.08]).
key_weights(any, minor, scale(piece), [
  '7': 0.09, 'b3': 0.07, '1': 0.06, '6': 0.06, '5': 0.05, 'b7': 0.05, '4': 0.04, '3': -0.04,
  'b2': -0.08]).
key_weights(classical, major, scale(piece), [
  '4': 0.07, '#4': 0.06, '2': 0.04, '1': 0.03, '3': 0.03, '6': 0.03, 'b2': -0.07]).
key_weights(classical, minor, scale(piece), [
  '7': 0.06, 'b3': 0.05, 'b7': 0.05, '1': 0.04, '4': 0.03, '5': 0.03, 'b6': 0.03, '6': 0.03,
  'b2': -0.10]).
key_weights(jazz, major, scale(piece), [
  'b6': 0.08, '4': 0.06, '3': 0.04]).
key_weights(pop, major, scale(piece), [
  '3': 0.10, '#4': 0.10, '1': 0.06, 'b2': 0.06, '5': 0.06, '7': 0.06, '2': 0.05, '4': 0.04,
  'b7': -0.14]).
key_weights(pop, minor, scale(piece), [
  '6': 0.06, '7': 0.06, 'b3': 0.04, '1': 0.03, '5': 0.03]).
key_weights(any, major, three, [
  'II7 V7 I': 0.27, 'III7 vi II7': 0.24, 'I I7 IV': 0.22, 'I ii iii': 0.21, 'IV V I': 0.19,
  'I bVII bVI': 0.19, 'IV7 I7 V7': 0.18, 'IV V iii': 0.18, 'bVII IV I': 0.17, 'IV vi V': 0.17,
  'ii bVII V': 0.17, '#IV III VII': 0.17, 'II #iv V': 0.17, 'i bIII7 bVI': 0.17,
  'vi II7 IV': 0.17, 'I IV V7': 0.17, 'I V vi': 0.17, 'bIII IV I7': 0.16, 'V iii vi': 0.16,
  'I i v': 0.16, 'I7 iv v': 0.16, 'vi IV bVII': 0.15, 'I IV V': 0.15, 'I IV7 bVII': 0.15,
  'V7 IV7 I7': 0.15, 'III VII bvi': 0.15, 'iii ii vi': 0.15, 'bIII I bIII': 0.14,
  'V7 IV7 V': 0.14, 'II I III': 0.14, 'bIII ii IV': 0.14, 'bVI bVII I': 0.14, 'V IV7 I': 0.14,
  'IV V7 I': 0.14, 'II7 IV I': 0.14, 'V7 I IV': 0.14, 'IV7 V7 I7': 0.14, 'I ii V7': 0.14,
  'III7 VI7 II7': 0.14, 'vi I vi': 0.14, 'ii iii ii': 0.14, 'bVII I bVII': 0.13,
  'IV bVII IV': 0.13, 'VII #IV VII': 0.13, 'bIII iv bIII': 0.13, 'IV iv I': 0.13,
  'vi iii IV': 0.13, 'I7 bVII I7': 0.13, 'I v I7': 0.13, 'II7 vi III7': 0.13, 'I II7 V7': 0.13,
  'iv I iv': 0.13, 'ii VI7 ii': 0.13, 'vi III7 vi': 0.13, 'vii vi vii': 0.13,
  'VII bvi bii': 0.13, 'I vii vi': 0.13, 'V II #iv': 0.13, 'bii #IV III': 0.12,
  'III vi V': 0.12, 'V7 V I': 0.12, 'II IV V': 0.12, 'II VI V': 0.12, 'II III VI': 0.12,
  'IV bIII I': 0.12, '#iv V II': 0.12, 'IV V II': 0.12, 'VI7 ii V': 0.12, 'bvi bii #IV': 0.12,
  'IV7 V IV7': 0.12, 'bVI bVII I7': 0.12, 'vi II V7': 0.12, 'bIII7 bVI7 bII7': 0.12,
  'iv bIII iv': 0.12, 'iii VII7 iii': 0.12, 'II7 vii iii': 0.12, 'bVII vi ii': 0.12,
  'IV I i': 0.12, 'vi vii iii': 0.12, 'iii VI7 ii': 0.12, '#IV VII #IV': 0.11, 'I vi II': 0.11,
  'VI V I': 0.11, 'bVI IV bIII': 0.11, 'IV bVI7 I': 0.11, 'IV bVII7 I': 0.11, 'bVII IV V': 0.11,
  'v bVII IV': 0.11, 'I v bVII': 0.11, 'V vi V7': 0.11, 'V7 iii VI7': 0.11,
  'I bIII7 bVI7': 0.11, 'I iii° VI7': 0.11, 'vi iii V7': 0.11, 'vi V7 vi': 0.11, 'V I vi': 0.11,
  'IV bVII vi': 0.11, 'iii bIII ii': 0.11, 'bIII bVI bIII': 0.10, 'bVII bIII bVII': 0.10,
  'bVI bIII bVI': 0.10, 'I7 IV II': 0.10, 'ii I IV': 0.10, 'VI vi I': 0.10, 'iv v bVI': 0.10,
  'I III IV': 0.10, 'I7 IV V': 0.10, 'bIII7 bVI I': 0.10, 'iii° III II': 0.10,
  'I IV bVII': 0.10, 'v I7 IV': 0.10, 'IV iii bIII': 0.10, 'IV7 bVII7 IV7': 0.10,
  'bVII7 IV7 bVII7': 0.10, 'bVII IV7 I7': 0.10, 'V7 I I7': 0.10, 'I V IV7': 0.10,
  'iv v I7': 0.10, 'I IV bVII7': 0.10, 'vi bVII vi': 0.10, 'V IV vi': 0.10, 'I iii biii': 0.10,
  'V I ii': 0.10, 'VI7 ii iv': 0.10, 'bVII iv v': 0.10, 'bVII I7 bVII': 0.09, 'V #iv° V': 0.09,
  'v ii bVII': 0.09, 'bII bIII #IV': 0.09, 'IV I bVII': 0.09, 'III II VI': 0.09,
  '#iv vii I': 0.09, 'I7 bVI bVII': 0.09, 'ii° V7 I': 0.09, 'vi IV bVI': 0.09,
  'bVII V7 I7': 0.09, 'V I I7': 0.09, 'ii iv bVII7': 0.09, 'I V VII7': 0.09, 'v I v': 0.09,
  'ii vi ii': 0.09, 'vi II7 vii': 0.09, 'VII bvi biii': 0.09, 'bvi biii bii': 0.09,
  'I III vi': 0.09, 'V VII7 iii': 0.09, 'IV v ii': 0.09, 'iii biii° ii': 0.09,
  'bIII bVII bIII': 0.08, 'i ii I': 0.08, 'I iv I': 0.08, 'V I VI': 0.08, 'I7 bIII IV': 0.08,
  'V IV I': 0.08, 'IV bVI I': 0.08, 'vi I IV': 0.08, 'II I bVII': 0.08, 'II7 bIII7 bVII': 0.08,
  'I iv bVI': 0.08, 'iii ii I': 0.08, 'I vi° bVI': 0.08, 'bVI7 I IV': 0.08, 'VI II V': 0.08,
  'VI IV V': 0.08, 'IV I7 bIII': 0.08, 'bVII7 ii bVII7': 0.08, 'v ii VI7': 0.08,
  'bVI iv bVII7': 0.08, 'I II7 bIII7': 0.08, 'IV bVII7 VI7': 0.08, 'I IV IV7': 0.08,
  'I7 V7 IV7': 0.08, 'I i IV7': 0.08, 'ii V7 I7': 0.08, 'V7 I v': 0.08, 'vii I iii': 0.08,
  'VI7 II7 ii': 0.08, 'v VI ii': 0.08, 'II #iv vii': 0.08, 'v I7 iv': 0.08,
  'vii° III7 vi': 0.08, 'bII7 I i': 0.08, 'biii bVI7 ii': 0.08, 'I bIII I': 0.07,
  'V7 I V': 0.07, 'IV v IV': 0.07, 'vii iii I': 0.07, 'bII bVI bIII': 0.07,
  'bVI bIII7 bVII': 0.07, 'IV #iv° V': 0.07, 'iii I V': 0.07, 'bIII #IV bVI': 0.07,
  'I VI IV': 0.07, 'ii V7 V': 0.07, 'IV7 I7 bVII': 0.07, 'iv bVII7 I': 0.07, 'IV II7 I': 0.07,
  'bVII7 VI7 IV': 0.07, 'bVI bvi bIII': 0.07, 'III vi I': 0.07, 'bVII bIII V': 0.07,
  'bIII bII I': 0.07, 'vi° bVI #IV': 0.07, 'iv bVII bIII': 0.07, 'bVII I7 bVI': 0.07,
  '#iv VII7 III': 0.07, 'ii ii° I': 0.07, 'II7 V II7': 0.07, 'V II7 V7': 0.07,
  'III7 vi III7': 0.07, 'VII7 iii VII7': 0.07, 'VI7 IV bVII7': 0.07, 'IV7 bVII V7': 0.07,
  'bII bVI bIII7': 0.07, 'I i bIII7': 0.07, 'bVII ii bII7': 0.07, 'IV7 iii VI7': 0.07,
  'I vii° III7': 0.07, 'I V V7': 0.07, 'ii I VI7': 0.07, 'IV bVII7 I7': 0.07, 'IV vi I7': 0.07,
  'I biii bVI7': 0.07, 'I III7 VI7': 0.07, 'IV ii III7': 0.07, 'vii V vii': 0.07,
  'v IV v': 0.07, 'VI? VI7 vi': 0.07, 'ii bVII7 ii': 0.07, 'vi ii vi': 0.07, 'VI7 I vii': 0.07,
  'ii IV iii': 0.07, 'V7 I vi': 0.07, 'iv I v': 0.07, 'v vi bvii': 0.07, 'bVI I i': 0.07,
  'iv I vi': 0.07, 'I VII iii': 0.07, '#iv° V i': 0.07, 'i v bvii': 0.07, 'IV bVII7 iii': 0.07,
  'IV vi iii': 0.07, 'IV7 bVII vi°': 0.07, 'bVI I bVI': 0.06, 'bVI bII bVI': 0.06,
  'IV I IV': 0.06, 'bvi bIII bVI': 0.06, 'IV bIII IV': 0.06, 'v vii V': 0.06,
  'IV #iv° IV': 0.06, 'bIII7 bVII IV': 0.06, 'IV II V': 0.06, 'IV iii V': 0.06,
  'V I bVII': 0.06, 'vi IV I': 0.06, 'vii iii II': 0.06, 'ii vi V': 0.06, '#IV III I': 0.06,
  'bIII bVI bVII': 0.06, 'VI II III': 0.06, 'v IV bIII': 0.06, 'bVII vi° V': 0.06,
  'bIII IV bII': 0.06, 'I bIII bVII': 0.06, 'V bVII IV': 0.06, 'ii IV I': 0.06,
  'ii bII7 I': 0.06, 'vi iii V': 0.06, 'iv #IV III': 0.06, 'bIII7 bVII bIII7': 0.06,
  'I7 IV7 I7': 0.06, 'V IV7 V7': 0.06, 'V7 vi V7': 0.06, 'V7 ii V7': 0.06, 'vii vi VII7': 0.06,
  'IV bIII V7': 0.06, 'vi #iv° VII7': 0.06, 'V IV bVII7': 0.06, 'vi bvii I7': 0.06,
  'I bvii bIII7': 0.06, 'v I I7': 0.06, 'V IV I7': 0.06, 'I7 bVII IV7': 0.06,
  'I7 #IV7 IV7': 0.06, 'II7 ii V7': 0.06, 'bvi° vi II7': 0.06, 'IV7 V II7': 0.06,
  'I iii VI7': 0.06, 'vi II7 V7': 0.06, '#iv° VII7 III7': 0.06, 'ii bVII7 I7': 0.06,
  'iii vi II7': 0.06, 'bVI7 ii V7': 0.06, 'ii V7 ii': 0.06, 'I ii i': 0.06, 'V vii v': 0.06,
  'vii v vii': 0.06, 'v iv v': 0.06, 'I bIII ii': 0.06, 'iii II #iv': 0.06, 'I bii° ii': 0.06,
  'V bvi° vi': 0.06, 'II V v': 0.06, 'I7 i iv': 0.06, 'I bIII v': 0.06, 'iii I vii': 0.06,
  'VI7 vi iii': 0.06, 'V I iii': 0.06, 'I V7 vi': 0.06, 'VI7 II v': 0.06, 'vii iii vi': 0.06,
  'bIII7 bVI ii': 0.06, 'bVII bvii vi': 0.06, 'I vi vii': 0.06, 'V7 I iii°': 0.06,
  'vi° V #iv°': 0.06, 'VI I VI': 0.05, 'vi II VI': 0.05, 'I bVI I': 0.05, 'V7 IV V': 0.05,
  'ii° I II': 0.05, 'bII bII7 bII': 0.05, 'III VII7 III': 0.05, 'bII I7 bII': 0.05,
  'V7 ii V': 0.05, 'IV ii IV': 0.05, 'I I? I': 0.05, 'iii V IV': 0.05, 'vi bVI bVII': 0.05,
  'iv I V': 0.05, 'III7 vi V': 0.05, 'VI7 ii I': 0.05, 'ii vi IV': 0.05, 'biii bii #IV': 0.05,
  'V I VII': 0.05, 'bVI7 V7 I': 0.05, 'bvii vi II': 0.05, 'bVI bIII bII': 0.05,
  'VII #IV III': 0.05, 'I VII IV': 0.05, 'V VI7 I': 0.05, 'V7 I7 I': 0.05, 'II iii V': 0.05,
  'i v IV': 0.05, '#iv° V I': 0.05, 'II VII bVI': 0.05, 'IV II VII': 0.05, '#iv° IV I': 0.05,
  'VII iii IV': 0.05, 'IV IV7 I': 0.05, 'bVII V7 IV': 0.05, 'ii vi VI': 0.05,
  'bVII vi IV': 0.05, 'IV7 I II': 0.05, 'bVI V IV': 0.05, 'IV vi II': 0.05, 'III IV II': 0.05,
  'III VI II': 0.05, 'IV7 bVII bIII': 0.05, 'IV bII bIII': 0.05, 'bVII bIII7 bVI': 0.05,
  'bII V7 I': 0.05, 'I7 bII I7': 0.05, 'bII7 I bII7': 0.05, 'IV7 V7 IV7': 0.05,
  'VII7 bVII7 VII7': 0.05, 'VI7 ii VI7': 0.05, 'IV I V7': 0.05, 'IV ii V7': 0.05,
  'V7 VI? VI7': 0.05, 'biii° ii V7': 0.05, 'iv bVI bVII7': 0.05, 'bii #IV #IV7': 0.05,
  'IV7 bVII7 I7': 0.05, 'V #IV7 II7': 0.05, 'ii I bVII7': 0.05, 'I7 IV bVII7': 0.05,
  'I #iv VII7': 0.05, 'v bVI v': 0.05, 'II vi ii': 0.05, 'I II7 ii': 0.05, 'I IV7 iii': 0.05,
  'bIII bVI bvi': 0.05, 'I bVI iv': 0.05, 'II V vi': 0.05, 'vi IV iii': 0.05, 'II v vi': 0.05,
  'bVI7 bVII iv': 0.05, 'V II iii': 0.05, 'I VI vi': 0.05, 'II II7 vii': 0.05, 'V vi iii': 0.05,
  'bIII v i': 0.05, 'IV iii ii': 0.05, 'V I iv': 0.05, 'I V vii': 0.05, 'bII I7 i': 0.05,
  'ii vi #iv°': 0.05, 'I? IV? I?': 0.05, 'IV? I? IV?': 0.05, 'iii V7 VI?': 0.05,
  'V bVI V': 0.04, 'III #IV III': 0.04, 'VI V VI': 0.04, 'I iii I': 0.04, 'bVII ii bVII': 0.04,
  'I vi I': 0.04, 'iii iii° III': 0.04, 'I biii° I': 0.04, 'iii bVII IV': 0.04,
  'I bVI7 bII': 0.04, 'vii I bII': 0.04, 'bIII bVII IV': 0.04, 'III VII #IV': 0.04,
  'I VII II': 0.04, 'IV V7 V': 0.04, 'IV7 I7 V': 0.04, 'I iii II': 0.04, 'I bII bIII': 0.04,
  'iii IV V': 0.04, 'v bVI bVII': 0.04, 'vi II I': 0.04, 'II v IV': 0.04, 'VI ii I': 0.04,
  'iii vi V': 0.04, 'bVII7 bIII II': 0.04, 'IV III VI': 0.04, 'bVI V I': 0.04,
  'I VII7 III': 0.04, 'IV V bVII': 0.04, 'VI VII II': 0.04, 'vi I II': 0.04, 'v II I': 0.04,
  'I III7 IV': 0.04, 'IV I7 bVII': 0.04, 'II vii V': 0.04, 'iv V I': 0.04, 'I bVI V': 0.04,
  '#IV bIII bII': 0.04, 'bVI #IV bIII': 0.04, 'bVII7 I7 IV': 0.04, 'IV7 bVII7 I': 0.04,
  'I ii V': 0.04, 'vi ii III': 0.04, 'IV #iv° I': 0.04, 'vii° I V': 0.04, 'I V bVI': 0.04,
  'vi V IV': 0.04, 'vi I7 IV': 0.04, 'bIII V7 I': 0.04, 'IV VI7 II': 0.04, 'V vi III': 0.04,
  'ii III I': 0.04, 'bVII bIII bVI': 0.04, 'III vi II': 0.04, 'VI ii V': 0.04,
  'bVI bVII V': 0.04, 'VI II VI7': 0.04, 'II VI II7': 0.04, 'bVII7 VII7 bVII7': 0.04,
  'bIII7 iv bIII7': 0.04, 'V7 i V7': 0.04, 'III7 vii° III7': 0.04, 'VII7 III bII7': 0.04,
  'bVII IV I7': 0.04, 'IV7 I V7': 0.04, 'vi #iv VII7': 0.04, 'V7 I bVII7': 0.04,
  'vi III I7': 0.04, '#IV7 II7 VI7': 0.04, 'I7 IV III7': 0.04, 'bIII7 bVI V7': 0.04,
  'IV I VI7': 0.04, 'bVII7 VI7 II7': 0.04, 'IV iv VI7': 0.04, 'V7 I II7': 0.04,
  'I bVII V7': 0.04, 'vi VII7 III7': 0.04, 'V7 vi II7': 0.04, 'V i bIII7': 0.04,
  'vii iii V7': 0.04, 'IV V II7': 0.04, 'IV I II7': 0.04, 'V vi III7': 0.04, 'II7 IV7 I7': 0.04,
  'bII #iv VII7': 0.04, 'II v I7': 0.04, 'bii #iv VII7': 0.04, 'VI7 IV bVI7': 0.04,
  'III7 vi bIII7': 0.04, 'bVII7 iii VI7': 0.04, 'iii V iii': 0.04, 'vi III vi': 0.04,
  'iii #iv iii': 0.04, 'iii vi iii': 0.04, 'I IV ii': 0.04, 'VI II vii': 0.04, 'IV II v': 0.04,
  'I VI7 ii': 0.04, 'I i ii': 0.04, 'bIII v iv': 0.04, 'ii biii° iii': 0.04, 'III7 vi v': 0.04,
  'V I vii': 0.04, 'IV I vi': 0.04, 'iv v vi': 0.04, 'vi VI ii': 0.04, 'I7 IV iv': 0.04,
  'VI7 IV ii': 0.04, 'I i iv': 0.04, 'I bII #iv': 0.04, 'bII7 #IV v': 0.04, 'V7 I ii': 0.04,
  'bVII7 I7 iv': 0.04, 'ii III7 vi': 0.04, 'V vi ii': 0.04, 'bVI bVII iv': 0.04,
  'V IV iii': 0.04, 'bVI bIII7 iv': 0.04, 'VI III7 #iv': 0.04, 'III VI ii': 0.04,
  '#iv° iv iii': 0.04, 'ii V7 iii°': 0.04, 'vi IV #iv°': 0.04, '#iv° VII7 iii°': 0.04,
  'vi I VI': 0.03, 'vi IV VI': 0.03, 'I bVII I': 0.03, '#IV III #IV': 0.03, 'I IV7 I': 0.03,
  'I bVII7 I': 0.03, 'VI iii VI': 0.03, 'VII II I': 0.03, 'iii I7 IV': 0.03, 'i iv bII': 0.03,
  'bVII7 V7 I': 0.03, 'I bVII bIII': 0.03, 'II iii IV': 0.03, 'iv i bVI': 0.03,
  'III I bVI': 0.03, 'bVI V7 I': 0.03, 'bVII I bIII': 0.03, 'IV7 bIII bVII': 0.03,
  'VI7 V II': 0.03, 'vi VI7 II': 0.03, 'IV7 V7 bVII': 0.03, 'I #IV7 IV': 0.03, 'I VI7 IV': 0.03,
  'iii v VI': 0.03, '#iv V7 I': 0.03, '#IV bVI bII': 0.03, 'V IV II': 0.03, 'V v II': 0.03,
  'VI ii III': 0.03, 'V7 I bIII': 0.03, 'v iv bIII': 0.03, 'I III VI': 0.03,
  'bIII bVII I': 0.03, 'I bVI VI': 0.03, 'bVII bVI V': 0.03, 'V VI IV': 0.03, 'VII II VI': 0.03,
  'I7 i bVII': 0.03, 'I iv bVII': 0.03, 'bII7 bII bII7': 0.03, 'V IV V7': 0.03,
  'I7 bVII7 I7': 0.03, 'V vi bVI7': 0.03, '#IV7 ii V7': 0.03, 'v VI VI7': 0.03,
  'IV bVI V7': 0.03, 'IV7 bVI7 V7': 0.03, 'ii iii IV7': 0.03, 'V I VII7': 0.03,
  'bVI7 V7 I7': 0.03, 'I ii III7': 0.03, 'I vii III7': 0.03, 'iii VI VI7': 0.03,
  'II VI V7': 0.03, 'bIII biii bVI7': 0.03, 'v i I7': 0.03, '#IV v I7': 0.03, 'IV7 I I7': 0.03,
  'i II7 V7': 0.03, 'iv bVII7 I7': 0.03, 'IV7 bIII7 I7': 0.03, 'iii #iv VII7': 0.03,
  'VII7 III V7': 0.03, 'bvii bVI V7': 0.03, 'bVII7 bVI7 V7': 0.03, 'III7 bvi bII7': 0.03,
  'V7 I7 IV7': 0.03, 'VI7 II7 V7': 0.03, 'VI7 ii° V7': 0.03, 'bVI bVII7 V7': 0.03,
  'i I i': 0.03, 'vi IV7 vi': 0.03, 'V7 III7 bvi': 0.03, 'I i° ii': 0.03, 'ii iii #iv': 0.03,
  'v bVI i': 0.03, 'bIII7 bVI bvi': 0.03, 'vi iii biii': 0.03, 'I7 IV v': 0.03,
  'iv bVII7 i': 0.03, 'IV bVII ii': 0.03, 'V ii iii': 0.03, 'bVI v iv': 0.03, 'vi iv v': 0.03,
  'bVI bIII v': 0.03, '#iv° V #iv°': 0.03, 'iv bVII #iv°': 0.03, 'I ii biii°': 0.03,
  'ii ii° iv°': 0.03, 'bIII7 V bii°': 0.03, 'bVII? I? bVII?': 0.03, 'I? bVII? I?': 0.03,
  'bVII? VI? V?': 0.03, 'I? II? bVII?': 0.03, 'III II III': -0.03, 'I #IV7 I': -0.03,
  'vi bIII bVII': -0.03, 'ii bVII bIII': -0.03, 'v iv bVI': -0.03, 'bIII III IV': -0.03,
  'VI bVII I': -0.03, 'vi V I': -0.03, 'I II III': -0.03, 'I7 I IV': -0.03,
  'bIII IV bVI': -0.03, 'iii V VI': -0.03, 'vi V II': -0.03, 'bIII IV bVII': -0.03,
  'I vi V': -0.03, 'I vi° V': -0.03, 'III IV I': -0.03, 'I bIII bVI': -0.03,
  'iii bIII I': -0.03, 'bVI v IV': -0.03, 'bVII vi V': -0.03, 'II III I': -0.03,
  'bVI bII #IV': -0.03, 'I7 IV I7': -0.03, 'V7 VI7 V7': -0.03, 'I V7 I7': -0.03,
  'IV7 I7 IV7': -0.03, 'I7 VI7 I7': -0.03, 'bVII7 VI7 bVII7': -0.03, 'bVII7 bIII I7': -0.03,
  'V7 ii VI7': -0.03, 'i vi° II7': -0.03, 'I V III7': -0.03, 'VI7 vi II7': -0.03,
  'bVI bIII bIII7': -0.03, 'I iii V7': -0.03, 'vi I V7': -0.03, 'iii I II7': -0.03,
  'ii V ii': -0.03, 'iii vii iii': -0.03, 'i V ii': -0.03, 'v I7 vi': -0.03, 'V III7 vi': -0.03,
  'IV vi v': -0.03, 'bII I iv': -0.03, 'vi bVII ii': -0.03, 'VI7 II ii': -0.03,
  'bVII I iv': -0.03, 'I7 IV bvi': -0.03, 'v I iv': -0.03, 'vi II7 v': -0.03,
  'I iv bvii': -0.03, 'VII iii vi': -0.03, 'vi ii vii°': -0.03, 'V? IV? V?': -0.03,
  'IV7 bVII IV': -0.04, 'III VII III': -0.04, 'iv I IV': -0.04, 'I? bVI I': -0.04,
  'bVI IV bVI': -0.04, 'I7 bVII I': -0.04, 'bII I bII': -0.04, 'bVII v bVII': -0.04,
  'I bII II': -0.04, 'bVII bIII I': -0.04, 'bVII7 IV I': -0.04, 'bVII I7 I': -0.04,
  'ii V IV': -0.04, 'v I bVII': -0.04, 'ii I7 IV': -0.04, 'bVI IV I': -0.04, 'iv iii VI': -0.04,
  'II7 II V': -0.04, 'v bIII I': -0.04, 'ii I V': -0.04, 'IV IV7 bVII': -0.04,
  'bVII bVII7 bIII': -0.04, 'I7 V7 IV': -0.04, 'v ii I': -0.04, 'iii vi bVII': -0.04,
  'bII bIII bVI': -0.04, 'ii V VI': -0.04, 'I IV7 V': -0.04, 'I iii V': -0.04, 'iii V I': -0.04,
  'V IV bIII': -0.04, 'III7 IV7 I': -0.04, 'vi V7 IV': -0.04, 'ii vi bVII': -0.04,
  'I7 I? bVI': -0.04, 'V7 I III': -0.04, 'bVII7 IV V': -0.04, 'II I VII': -0.04,
  'bVII ii V': -0.04, 'i bIII bVII': -0.04, 'iv bVI bIII': -0.04, 'II V I': -0.04,
  'bIII bVII bII': -0.04, 'V bIII IV': -0.04, 'V7 bIII IV': -0.04, 'bVII VI bVI': -0.04,
  'IV V7 bIII': -0.04, 'III7 VI7 II': -0.04, 'vi II7 V': -0.04, 'I V7 bVII': -0.04,
  'v vi IV': -0.04, 'II v I': -0.04, 'V I V7': -0.04, '#IV7 I #IV7': -0.04, 'V7 bVI7 V7': -0.04,
  'I7 II7 I7': -0.04, 'II7 I7 II7': -0.04, 'VI7 V7 VI7': -0.04, 'I IV II7': -0.04,
  'iv i V7': -0.04, 'II III7 IV7': -0.04, 'vi v I7': -0.04, 'bIII IV V7': -0.04,
  'IV7 bVII VI7': -0.04, 'IV7 V7 VI7': -0.04, 'II7 V V7': -0.04, 'V7 IV I7': -0.04,
  'I7 bVII7 IV7': -0.04, 'I7 i IV7': -0.04, 'I IV7 V7': -0.04, 'V7 I7 II7': -0.04,
  'I7 ii V7': -0.04, 'I IV VI7': -0.04, 'II7 V I7': -0.04, 'ii bVII I7': -0.04,
  'IV7 bVII7 bIII7': -0.04, 'bII7 I7 VII7': -0.04, 'V7 i IV7': -0.04, 'iv bvii bIII7': -0.04,
  'iii II iii': -0.04, 'iv I7 iv': -0.04, 'iii v iii': -0.04, 'v iii v': -0.04,
  'V bVII vi': -0.04, 'IV I v': -0.04, 'IV #iv° v': -0.04, 'I III iii': -0.04,
  'bVII bIII ii': -0.04, 'bVI bIII i': -0.04, 'I II7 iii': -0.04, 'I7 VII7 iii': -0.04,
  'vi I ii': -0.04, 'ii bVII v': -0.04, 'bvi° vi ii': -0.04, 'ii IV vi': -0.04,
  'vi I iii': -0.04, 'V II ii': -0.04, 'IV V7 i': -0.04, 'V7 vi ii': -0.04,
  'bII bVI bvii': -0.04, 'I I7 vi': -0.04, 'I II7 vi': -0.04, 'bIII ii i': -0.04,
  'ii v i': -0.04, 'v i iv': -0.04, 'v I7 #iv': -0.04, 'IV III7 iii': -0.04,
  'IV iv° iii': -0.04, 'I IV iii°': -0.04, 'I III I': -0.05, 'bVII V bVII': -0.05,
  'I I7 I': -0.05, 'bIII i bIII': -0.05, 'iii I IV': -0.05, 'ii I bIII': -0.05,
  'VI ii bVII': -0.05, 'IV bVI V': -0.05, 'I IV II': -0.05, 'ii bIII IV': -0.05,
  'iii VI V': -0.05, 'ii III7 IV': -0.05, 'II vi IV': -0.05, 'IV V VI': -0.05,
  'i bIII IV': -0.05, 'v bVII I': -0.05, 'IV v bVII': -0.05, 'vi IV III': -0.05,
  'I VI7 V': -0.05, 'IV7 III7 I': -0.05, 'IV v I': -0.05, 'IV iii I': -0.05,
  'ii bIII bVII': -0.05, 'IV I bII': -0.05, 'VI V IV': -0.05, 'iii V7 I': -0.05,
  'bIII7 V I': -0.05, 'I III7 VI': -0.05, 'IV iii II': -0.05, 'I II bVII': -0.05,
  'V7 bVII IV': -0.05, 'IV I bIII': -0.05, 'VI bVI V': -0.05, 'VII bVII VI': -0.05,
  'II7 ii I': -0.05, 'ii v I': -0.05, 'I bVII I7': -0.05, 'bVI7 V7 bVI7': -0.05,
  'I7 iv I7': -0.05, 'bVII7 IV7 I7': -0.05, 'IV vi bVI7': -0.05, 'I IV7 III7': -0.05,
  'ii V7 bVI7': -0.05, 'bVII IV IV7': -0.05, 'bVII ii V7': -0.05, 'I7 iii VI7': -0.05,
  'v I IV7': -0.05, 'iii IV iii': -0.05, 'VII7 iii biii': -0.05, 'iii I vi': -0.05,
  'vi iii ii': -0.05, 'vi VII iii': -0.05, 'v I ii': -0.05, 'V7 i ii': -0.05,
  'II7 V vii': -0.05, 'bVII IV v': -0.05, 'IV vi ii': -0.05, 'I v vi': -0.05,
  'vii bVII vi': -0.05, '#iv° IV iii': -0.05, 'III7 VI7 ii': -0.05, 'v ii iv': -0.05,
  'IV I iii': -0.05, 'bVI7 V v': -0.05, 'IV iv iii': -0.05, 'III7 I #iv°': -0.05,
  'I7 IV iv°': -0.05, 'vi I VI?': -0.05, 'I bII I': -0.06, 'IV I7 IV': -0.06, 'IV i IV': -0.06,
  'vi I bVII': -0.06, 'I V7 II': -0.06, 'II I IV': -0.06, 'i bVII bIII': -0.06,
  'I ii bIII': -0.06, 'v vi bVII': -0.06, 'vi v I': -0.06, 'VI? II? I': -0.06, 'I II IV': -0.06,
  'IV VII7 I': -0.06, 'ii V bVII': -0.06, 'iii VI I': -0.06, 'III7 vi II': -0.06,
  'vi V bVI': -0.06, 'V7 II V7': -0.06, 'VI7 bVII7 VI7': -0.06, 'V7 II7 V7': -0.06,
  'II7 vi II7': -0.06, 'ii IV III7': -0.06, 'v iii° VI7': -0.06, 'iii iv V7': -0.06,
  'V II I7': -0.06, 'II7 I7 V7': -0.06, 'v I7 IV7': -0.06, 'I IV VII7': -0.06,
  'iv bVII7 iv': -0.06, 'iv ii iv': -0.06, 'II7 IV iii': -0.06, 'vi I vii': -0.06,
  'II V iii': -0.06, 'vi V vii': -0.06, 'I I7 iv': -0.06, 'ii vi v': -0.06, 'iv V i': -0.06,
  'II? I vi': -0.06, 'V7 II7 ii': -0.06, 'II V vii': -0.06, 'V vii iii': -0.06,
  'i° IV7 bvii': -0.06, 'IV ii iii': -0.06, 'I VI? II?': -0.06, 'II7 V II': -0.07,
  'bIII ii bIII': -0.07, 'IV I V': -0.07, 'vii I II': -0.07, 'II7 I IV': -0.07,
  'ii IV V': -0.07, 'II V VI': -0.07, 'IV II I': -0.07, 'bVII I7 IV': -0.07, 'I bIII7 V': -0.07,
  'III II I': -0.07, 'II IV I': -0.07, 'VI I V': -0.07, 'bVI V #IV': -0.07, 'I I7 bVII': -0.07,
  'II vi I': -0.07, 'I IV I7': -0.07, 'V7 IV V7': -0.07, 'bVII7 iv bVII7': -0.07,
  'I7 V7 II7': -0.07, 'II7 vii III7': -0.07, 'bvi v I7': -0.07, 'IV iii° VI7': -0.07,
  'IV I bVII7': -0.07, 'vi IV III7': -0.07, 'II7 v I7': -0.07, 'ii iv ii': -0.07,
  'V vi vii': -0.07, 'IV ii vi': -0.07, 'IV iii vi': -0.07, 'V I i': -0.07, 'II ii vi': -0.07,
  'ii v vi': -0.07, 'iii vi vii': -0.07, 'IV V ii': -0.07, 'IV I ii': -0.07, 'ii V7 i': -0.07,
  'bVI7 I #iv°': -0.07, '#IV bVI #IV': -0.08, 'bVI #IV bVI': -0.08, 'I7 bVII7 I': -0.08,
  'I ii I': -0.08, 'bVII iv bVII': -0.08, 'bII I IV': -0.08, 'I bVII IV': -0.08,
  'V V7 I': -0.08, 'V II7 I': -0.08, 'V ii I': -0.08, 'IV7 bVII7 bIII': -0.08,
  'iii VI7 II': -0.08, 'V ii IV': -0.08, 'V7 I7 V7': -0.08, 'I7 IV7 bVII7': -0.08,
  'II7 V7 I7': -0.08, 'IV ii v': -0.08, 'bVII IV ii': -0.08, 'V v ii': -0.08,
  'vi ii iii': -0.08, 'bVII IV bVII': -0.09, 'bIII bII bIII': -0.09, 'V iii VI': -0.09,
  'i ii bIII': -0.09, 'bVII IV bIII': -0.09, 'vi IV II': -0.09, 'bIII I bVII': -0.09,
  'I I7 V': -0.09, 'V7 I7 IV': -0.09, 'vi ii V': -0.09, 'II7 V7 II7': -0.09, 'I7 iii I7': -0.09,
  'IV I7 V7': -0.09, 'IV II7 V7': -0.09, 'V VI7 II7': -0.09, 'i ii V7': -0.09,
  'ii bIII ii': -0.09, 'iii I7 iii': -0.09, 'bVII bIII i': -0.09, 'I bVII ii': -0.09,
  'ii iii iv': -0.09, 'VII7 iii ii': -0.09, 'I IV iii': -0.09, 'I VII7 iii': -0.09,
  'ii I v': -0.09, 'ii V7 vi': -0.09, 'I II vi': -0.09, 'VII III VII': -0.10, 'I7 V I': -0.10,
  'IV vi IV': -0.10, 'I bVI bIII': -0.10, 'V VI I': -0.10, 'I bIII IV': -0.10,
  'IV bVI bVII': -0.10, 'I #iv° IV': -0.10, 'III7 vi I': -0.10, 'I IV VI': -0.10,
  'I7 IV bVII': -0.10, 'vi IV V': -0.10, 'I ii bVII': -0.10, 'I V7 II7': -0.10,
  'III7 vi V7': -0.10, 'ii I V7': -0.10, 'IV bVII I7': -0.10, 'I7 II7 V7': -0.10,
  'bVII I V7': -0.10, 'vi iii vi': -0.10, 'vi° II7 v': -0.10, 'II I V': -0.11,
  'I bVII7 IV': -0.11, 'bVII I IV': -0.11, 'I V II7': -0.11, 'V7 I VII7': -0.11,
  'II V V7': -0.11, 'V I II7': -0.11, 'bVII I ii': -0.11, 'ii I vi': -0.11, 'ii iii vi': -0.11,
  'I V I': -0.12, 'bVII ii I': -0.12, 'vi V7 I': -0.12, 'bVII I II': -0.12, 'V I7 IV': -0.12,
  'iii vi II': -0.12, 'III7 VI ii': -0.12, 'V IV V': -0.13, 'VI I II': -0.13,
  'bVI bVII IV': -0.13, 'I V iii': -0.13, 'IV V IV': -0.14, 'I II7 I': -0.14, 'I vii I': -0.14,
  'V II I': -0.14, 'vi I V': -0.14, 'vi vii vi': -0.14, 'I iii IV': -0.15, 'I bVII V': -0.15,
  'iii I II': -0.15, 'I IV I': -0.16, 'V II vi': -0.16, 'I V II': -0.17, 'vi bVII I': -0.17,
  'iii ii V7': -0.17, 'IV bVII I': -0.18, 'IV V vi': -0.18, 'ii bVII IV': -0.19,
  'V iii I': -0.19, 'IV vi I': -0.21, 'I i V': -0.23, 'V vi V': -0.24, 'ii I bVII': -0.24]).
key_weights(any, minor, three, [
  'bVI bVII i': 0.21, 'bVI i bIII': 0.20, 'i bvii bIII7': 0.18, 'i bVII7 bIII': 0.17,
  'bVII i bVII': 0.16, 'vi II vi': 0.16, 'i bIII iv': 0.16, 'IV V i': 0.16, 'iv bVI bVII': 0.15,
  'bVII7 bIII7 bVII7': 0.15, 'bIII7 bVII7 bIII7': 0.15, 'II vi II': 0.14, 'bII i bII': 0.14,
  'bIII i bVI': 0.14, 'v bIII IV': 0.14, 'bVI iv V': 0.14, 'v iv bVII7': 0.14, 'i IV V7': 0.14,
  'II V II': 0.13, 'I IV I7': 0.13, 'bvi bII bVII7': 0.13, 'bVII IV i': 0.13, 'bVI7 V7 i': 0.13,
  'V V7 i': 0.13, 'v iv bVI': 0.12, 'v bVI bVII': 0.12, 'bIII IV bVI': 0.12,
  'bIII #IV bVI': 0.12, 'iv bVII bIII': 0.12, 'biii bvi bII': 0.12, 'V7 i bVII7': 0.12,
  'ii iii VI7': 0.12, 'bVI bII i': 0.12, 'I IV II': 0.11, 'bIII vi° bVI': 0.11,
  'i IV bVI': 0.11, 'V7 i bIII': 0.11, '#IV iv bIII': 0.11, 'IV7 i IV7': 0.11,
  'bVII IV7 I7': 0.11, 'VI7 ii V7': 0.11, 'bIII v iv': 0.11, 'V7 i bvii': 0.11,
  'i bVII iv': 0.11, 'iv bVII i': 0.11, 'ii° bII7 i': 0.11, 'bIII bVI bIII': 0.10,
  'I7 IV I': 0.10, 'V IV V': 0.10, 'IV I7 IV': 0.10, 'I bvii I': 0.10, 'V i bVI': 0.10,
  'bvii bIII I': 0.10, 'I bVI bIII': 0.10, 'IV7 bIII bVI': 0.10, 'bIII iv bVI': 0.10,
  '#IV bVI bIII': 0.10, 'I7 I bVII': 0.10, 'i bIII bVII': 0.10, 'bIII II bII': 0.10,
  'bvii bIII7 bVI': 0.10, 'IV v bIII': 0.10, 'IV I I7': 0.10, 'i bVI bVII7': 0.10,
  'ii bIII ii': 0.10, 'i IV iv': 0.10, 'i I7 iv': 0.10, 'bvii I iv': 0.10, 'bIII I bvii': 0.10,
  'i ii v': 0.10, 'VI7 ii iii': 0.10, 'iii VI7 ii': 0.10, 'bII vii° i': 0.10, 'I #IV7 I': 0.09,
  'bIII ii bIII': 0.09, 'bIII bVII IV': 0.09, 'ii I V': 0.09, 'IV bVI bII': 0.09,
  'i bVII7 bVI': 0.09, 'IV V bIII': 0.09, 'bVII v bVI': 0.09, 'IV7 bVII IV7': 0.09,
  'I7 bvii I7': 0.09, 'i biii i': 0.09, 'i vi i': 0.09, 'bII bVII7 biii': 0.09,
  'bIII IV v': 0.09, 'bVI bVII7 i': 0.09, 'iv bVII7 i': 0.09, 'IV7 I7 i': 0.09,
  'I iv bvii': 0.09, 'bIII? bVI? IV?': 0.09, 'I? bIII? bVI?': 0.09, 'IV7 I IV': 0.08,
  'IV I bVI': 0.08, 'i V7 bIII': 0.08, 'I? IV? bIII': 0.08, 'bVII I IV': 0.08,
  'i bVII bVI': 0.08, 'v IV bIII': 0.08, 'I7 I? bVI': 0.08, 'vi V bVI': 0.08,
  '#IV7 I #IV7': 0.08, 'bVI i bVI7': 0.08, 'I7 iv II7': 0.08, 'bIII7 bVI V7': 0.08,
  'ii I V7': 0.08, 'i bVI V7': 0.08, 'bvii I7 bvii': 0.08, 'i bVII v': 0.08, 'bvii I7 iv': 0.08,
  'bVII7 biii bvi': 0.08, 'bIII I? IV?': 0.08, 'bVI? IV? I?': 0.08, 'IV? I? bIII?': 0.08,
  'bVII I bVII': 0.07, 'V II V': 0.07, 'bIII IV7 bIII': 0.07, 'II IV7 II': 0.07,
  'bVI bvii bVI': 0.07, 'i bII bIII': 0.07, 'i ii bIII': 0.07, 'V II I': 0.07,
  'i bVII IV': 0.07, 'IV i bVII': 0.07, 'bVII bIII IV': 0.07, 'i bVI V': 0.07,
  'IV bIII I': 0.07, 'bIII v bVII': 0.07, 'bIII i bVII': 0.07, 'bVI bIII #IV': 0.07,
  'bII I VII': 0.07, 'V7 i IV': 0.07, 'bVI bIII V': 0.07, 'IV7 II IV7': 0.07, 'I bVII I7': 0.07,
  'bVI7 IV7 bVI7': 0.07, 'bIII bVI7 IV7': 0.07, 'i V7 IV7': 0.07, 'bIII7 bVI bII7': 0.07,
  'bvii bIII bVI7': 0.07, 'v IV IV7': 0.07, 'vi i vi': 0.07, 'ii° V7 iv': 0.07,
  'bVI V7 i': 0.07, 'bVI v i': 0.07, 'i v iv': 0.07, 'IV bVI i': 0.07, 'iv bVI i': 0.07,
  'IV? bIII i': 0.07, 'bVII7 i iv': 0.07, 'v i ii': 0.07, 'II bII i': 0.07, 'i vi bvii': 0.07,
  'V7 bIII vi°': 0.07, 'bVI7 bII bii°': 0.07, 'i bIII I?': 0.07, 'bVII? I? bVII?': 0.07,
  'IV7 I? bVII?': 0.07, 'V bVI V': 0.06, 'bVI bIII bVI': 0.06, 'I? bVI I': 0.06,
  'bVI V bVI': 0.06, 'bVII I7 bVII': 0.06, 'III V7 III': 0.06, 'bIII bVII7 bIII': 0.06,
  'iv bIII #IV': 0.06, 'II bIII III': 0.06, 'I bII bIII': 0.06, 'i bIII IV': 0.06,
  'v iv bII': 0.06, 'bII V7 bVI': 0.06, 'iv bvii I': 0.06, 'i V bVI': 0.06, 'iv II7 bII': 0.06,
  'bVII bVI V': 0.06, 'I VII bVII': 0.06, 'II bII I': 0.06, 'iv v bIII': 0.06,
  'iv bvii bIII': 0.06, 'V7 III V7': 0.06, 'I7 bVII I7': 0.06, 'bVII i II7': 0.06,
  'bVII vi° II7': 0.06, 'I7 i IV7': 0.06, 'i v IV7': 0.06, 'V7 i bII7': 0.06, 'V i v': 0.06,
  'bVII7 VII7 i': 0.06, 'bIII I v': 0.06, 'V7 i vii': 0.06, 'IV V7 i': 0.06, 'i II7 v': 0.06,
  'IV7 bVII bii': 0.06, 'bIII IV i': 0.06, 'bVI bVII iv': 0.06, 'bVII7 bIII v': 0.06,
  'bVII iv v': 0.06, 'vi° II7 v': 0.06, 'bII bii° i': 0.06, 'bII bIII bII': 0.05,
  'I ii I': 0.05, 'IV iii IV': 0.05, 'vi ii bVII': 0.05, 'bIII III IV': 0.05, 'bVII I7 I': 0.05,
  'II V7 III': 0.05, 'i IV7 II': 0.05, 'i II7 bIII': 0.05, 'v iv bVII': 0.05,
  'bII bIII IV': 0.05, 'bVI IV I': 0.05, 'VII bVII bIII': 0.05, 'v I7 VII': 0.05,
  'bIII iv V': 0.05, 'IV7 II bVII': 0.05, '#IV bvi VII': 0.05, 'I7 VII #IV': 0.05,
  'vi° bVI7 bIII': 0.05, 'iv bVII I': 0.05, 'IV VII7 I': 0.05, 'bIII7 i bVII': 0.05,
  'VI V IV': 0.05, 'bvi VII #IV': 0.05, 'bVII iv bVI': 0.05, 'I7 I I7': 0.05,
  'I7 bVII7 I7': 0.05, 'iv i IV7': 0.05, 'V7 v° V7': 0.05, 'iv bVI V7': 0.05, 'IV7 II V7': 0.05,
  'bIII iv IV7': 0.05, 'bVI v° I7': 0.05, 'II7 bII V7': 0.05, 'bIII vi° bVI7': 0.05,
  'I? bVII? IV7': 0.05, 'iv bVII7 VII7': 0.05, 'VII #IV #IV7': 0.05, 'bVII7 bIII V7': 0.05,
  'i bII7 i': 0.05, 'vii iii vii': 0.05, 'biii i biii': 0.05, 'I7 iv bii': 0.05,
  'bii #IV7 iv': 0.05, 'bVI bvi i': 0.05, 'v° V7 i': 0.05, 'i IV7 iv': 0.05, 'V7 IV7 i': 0.05,
  'I v iv': 0.05, 'iii i vi': 0.05, 'V7 bVII ii': 0.05, 'i bIII v': 0.05, 'IV bVI7 i': 0.05,
  'IV iv i': 0.05, 'VII7 i v': 0.05, 'IV vi ii': 0.05, '#IV #IV7 iv': 0.05, 'V i vii°': 0.05,
  'II bVII vi°': 0.05, '#IV7 iv ii°': 0.05, 'vi bVII #iv°': 0.05, 'I? bVII? I?': 0.05,
  'II7 bVII? VI?': 0.05, 'bII bVI bII': 0.04, 'I bVII I': 0.04, 'bVI i bVI': 0.04,
  'V ii V': 0.04, 'bVII7 bII VII': 0.04, 'bVII bIII I': 0.04, 'V7 III VI': 0.04,
  'iv ii° V': 0.04, 'bVII iv bII': 0.04, 'bVI bIII I': 0.04, 'V7 IV7 I': 0.04,
  'bVII7 i bIII': 0.04, 'IV vi bVII': 0.04, 'V7 i I': 0.04, 'I v IV': 0.04, 'IV II I': 0.04,
  'IV IV7 I': 0.04, 'bIII iv bVII': 0.04, 'bVI v bIII': 0.04, 'i V7 bVI': 0.04,
  'v i bIII': 0.04, 'bIII IV I': 0.04, 'bVII ii V': 0.04, 'bVII7 bIII bVI': 0.04,
  'ii° V7 I': 0.04, 'IV7 iv bIII': 0.04, 'bIII iv bII': 0.04, 'bVII7 i bVI': 0.04,
  'bIII bVII bIII7': 0.04, 'IV V7 IV7': 0.04, 'bVII7 I7 bVII7': 0.04, 'IV7 bVI7 IV7': 0.04,
  'IV7 III7 IV7': 0.04, 'iv bii #IV7': 0.04, 'IV bVII V7': 0.04, 'bvi bIII bVII7': 0.04,
  'iv ii° V7': 0.04, 'ii bIII IV7': 0.04, 'iv bVII bVI7': 0.04, 'i VII7 bIII7': 0.04,
  'V7 i VII7': 0.04, 'bvi v I7': 0.04, 'bIII IV bVI7': 0.04, 'I7 IV IV7': 0.04,
  'i bVII IV7': 0.04, 'iv IV7 bVII7': 0.04, 'i ii IV7': 0.04, 'i bIII V7': 0.04, 'i V V7': 0.04,
  'ii v VI7': 0.04, 'iii bvii I7': 0.04, 'bVII i V7': 0.04, 'vi° bVI7 V7': 0.04,
  'I7 iv bVII7': 0.04, 'bVII? VI? bVI7': 0.04, 'ii V ii': 0.04, 'I V7 i': 0.04,
  'iii vii iii': 0.04, 'vi iii bvii': 0.04, 'bIII #IV iv': 0.04, 'IV i v': 0.04,
  'II7 biii° iii': 0.04, 'i vi iii': 0.04, 'V bVI i': 0.04, '#IV7 iv i': 0.04,
  '#IV? iv i': 0.04, 'bVII7 bIII iv': 0.04, 'vi IV iii': 0.04, 'I IV vi': 0.04,
  'VII #IV bvi': 0.04, 'bIII bIII7 i': 0.04, 'biii° iii i': 0.04, 'V7 bVI iv': 0.04,
  'vi° bVI v': 0.04, 'v° I7 iv': 0.04, 'II7 bII7 i': 0.04, 'ii v i': 0.04, 'bvii vi bvi': 0.04,
  'v #IV? iv': 0.04, 'vi II7 biii°': 0.04, 'v iv ii°': 0.04, 'bIII bVI ii°': 0.04,
  'i II7 bVII?': 0.04, 'V bVI bVII': 0.03, 'I V bIII': 0.03, 'V bIII bVII': 0.03,
  'iv bII bVI': 0.03, 'iv V7 bVI': 0.03, 'bVII7 iv bIII': 0.03, 'bVI v bII': 0.03,
  'ii° V bVI': 0.03, 'i bVII #IV': 0.03, 'i ii° V': 0.03, 'i iv bVI': 0.03, 'IV bVI bIII': 0.03,
  'V bIII IV': 0.03, 'i V7 bVII': 0.03, 'i biii bVII': 0.03, 'bIII7 ii bII': 0.03,
  'bVI bVII V': 0.03, 'i bvi bII7': 0.03, 'iv ii V7': 0.03, 'IV ii° V7': 0.03,
  'VI7 #IV7 IV7': 0.03, 'bII bVI iv': 0.03, 'bVI bIII i': 0.03, 'bVI iv i': 0.03,
  'bVII #IV iv': 0.03, 'VII7 bIII7 v': 0.03, 'ii° V7 bvii': 0.03, 'I V vi': 0.03,
  'bVI V iv': 0.03, 'ii bIII i': 0.03, 'II7 V7 i': 0.03, 'iii° VI7 ii': 0.03,
  'vii° III7 vi': 0.03, 'ii° bii° biii°': 0.03, 'v I bvii°': 0.03, 'bVI7 ii° bii°': 0.03,
  'v IV ii°': 0.03, 'I IV I': -0.03, 'V i V': -0.03, 'i bVI bII': -0.03, 'i IV bIII': -0.03,
  'i I7 IV': -0.03, 'bVII I V': -0.03, 'bIII7 bVI I': -0.03, 'i bII VII': -0.03,
  'IV7 bVII7 IV7': -0.03, 'IV ii V7': -0.03, 'IV7 bVII bVII7': -0.03, 'I IV V7': -0.03,
  'i bVI i': -0.03, 'i bVII i': -0.03, 'IV i iv': -0.03, 'I IV ii': -0.03, 'bVII ii i': -0.03,
  'IV ii v': -0.03, 'bVII vii° i': -0.03, 'ii i v': -0.03, '#iv° V i': -0.03, 'I7 IV v': -0.03,
  'bIII bVII7 i': -0.03, 'IV bVI IV': -0.04, 'bVI iv bVI': -0.04, 'V iv V': -0.04,
  'bVI vi° bVI': -0.04, 'v i bVI': -0.04, 'ii i IV': -0.04, 'IV V bVII': -0.04,
  'bIII I bVI': -0.04, 'IV V7 I': -0.04, 'v i II': -0.04, 'i v V': -0.04,
  'bII bIII bVII': -0.04, 'bVII i V': -0.04, 'bVII vi° V': -0.04, 'bVII I bVI': -0.04,
  'I bIII bVII': -0.04, 'v bVII IV': -0.04, 'iv bvi bIII': -0.04, 'i i° bVII': -0.04,
  'V7 I7 V7': -0.04, 'IV I V7': -0.04, 'bIII ii° V7': -0.04, 'i II7 V7': -0.04,
  'bVI i IV7': -0.04, 'V I IV7': -0.04, 'IV7 bVII7 bIII7': -0.04, 'i v bVII7': -0.04,
  'I? I7 i': -0.04, 'i ii° i': -0.04, 'bVII bIII i': -0.04, 'i IV7 ii': -0.04,
  'bIII I7 iv': -0.04, 'bVII iv i': -0.04, 'bVI iv bvii': -0.04, 'bII bIII iv': -0.04,
  'bIII bVI v': -0.04, 'bVII bIII ii': -0.04, 'v V i': -0.04, 'bVII7 bIII biii': -0.04,
  'v V7 i': -0.04, 'iv bII i': -0.04, 'bvii i iv': -0.04, 'IV7 bvii i': -0.04,
  'bVI I iv': -0.04, 'bIII bII i': -0.04, 'bVI I7 iv': -0.04, 'bVII II7 v': -0.04,
  'II v i': -0.04, 'IV7 bVII vi°': -0.04, 'vi° V #iv°': -0.04, 'bVI bII bVI': -0.05,
  'bVI IV bVI': -0.05, 'bIII bVI V': -0.05, 'bVII I bIII': -0.05, 'IV7 bIII bVII': -0.05,
  'bII i bVI': -0.05, 'bIII bVII I': -0.05, 'V bVII IV': -0.05, 'ii V I': -0.05,
  'I7 IV7 bVII': -0.05, 'bIII iv V7': -0.05, 'i IV IV7': -0.05, 'bVI bIII bIII7': -0.05,
  'i bVII V7': -0.05, 'i IV bVII7': -0.05, 'bVII7 bIII7 bVI7': -0.05, 'iv bvii bIII7': -0.05,
  'bVI bIII V7': -0.05, 'V7 i #IV7': -0.05, 'bVII7 v i': -0.05, 'bVII i ii': -0.05,
  'bII i iv': -0.05, 'v bVI i': -0.05, 'v iv i': -0.05, 'bVII bIII iv': -0.05, 'i IV v': -0.05,
  'i bVI v': -0.05, 'iv V7 i': -0.05, 'ii° V7 i': -0.05, '#IV bVI #IV': -0.06,
  'bIII7 bVI bIII': -0.06, 'bVII iv bVII': -0.06, 'ii v bIII': -0.06, 'iv bVII V': -0.06,
  'IV bIII V': -0.06, 'IV bVII bVI': -0.06, 'I V IV': -0.06, 'iv i bVII': -0.06,
  'ii i bVI': -0.06, 'bVII bVI IV': -0.06, 'II I bVII': -0.06, 'bVII bII bVI': -0.06,
  'V7 I IV': -0.06, 'I IV7 bVII': -0.06, 'bVII7 i bVII7': -0.06, 'bVII7 iv bVII7': -0.06,
  'v iv V7': -0.06, 'iv v I7': -0.06, 'iv bVII7 iv': -0.06, 'I7 i v': -0.06, 'bII bVI i': -0.06,
  'V #iv° V': -0.07, 'ii bIII IV': -0.07, 'bVI bIII bII': -0.07, 'bIII bII bVI': -0.07,
  'I bVII bVI': -0.07, 'bII bVI bVII': -0.07, 'V7 i V7': -0.07, 'V7 i bVI7': -0.07,
  'iv bVII V7': -0.07, 'iv bVII7 bIII7': -0.07, 'iv bVI iv': -0.07, 'iv bVII iv': -0.07,
  'v I v': -0.07, 'iv bIII iv': -0.07, 'i bVII7 i': -0.07, 'i bvii i': -0.07,
  'i bVII ii': -0.07, 'bVI bvii i': -0.07, 'bVII V iv': -0.07, 'bIII7 bVI i': -0.07,
  'bVI bIII iv': -0.07, 'bVII IV v': -0.07, 'bIII iv i': -0.07, 'bVI bVII v': -0.07,
  'bVI bIII v': -0.07, 'i IV7 ii°': -0.07, 'I v I': -0.08, 'bII i bIII': -0.08,
  'bvii i bII': -0.08, 'V i bVII': -0.08, 'i v bIII': -0.08, 'IV7 i V7': -0.08, 'i IV i': -0.08,
  'i iv i': -0.08, 'v iv v': -0.08, 'V7 i ii': -0.08, 'bIII v i': -0.08, 'IV i ii': -0.08,
  'ii V7 i': -0.08, 'v i iv': -0.08, 'bVI i v': -0.08, 'I II I': -0.09, 'bVI i bVII': -0.09,
  'bVII IV bIII': -0.09, 'bVI bVII bIII': -0.09, 'iv bIII bII': -0.09, 'v iv bIII': -0.09,
  'bVI v bVI': -0.10, 'iv i bVI': -0.10, 'iv i bII': -0.10, 'bVI iv bVII7': -0.10,
  'IV7 ii° V7': -0.10, 'i V i': -0.10, 'IV bVII i': -0.10, 'bIII ii i': -0.10,
  'I bIII I': -0.11, 'bIII bIII7 bVI': -0.11, 'bIII bVI bVII': -0.11, 'i IV7 bVI': -0.11,
  'bVII bIII bVI': -0.11, 'i ii V7': -0.11, 'bIII i iv': -0.11, 'i iv bII': -0.12,
  'iv bVI bIII': -0.12, 'bVI bIII bVII7': -0.12, 'i bIII i': -0.12, 'bIII bVI i': -0.12,
  'bVI v iv': -0.12, 'bII bVI bIII': -0.13, 'i iv bvii': -0.13, 'bIII bII bIII': -0.14,
  'bII bIII bVI': -0.14, 'V7 i IV7': -0.14, 'bVI bVII bVI': -0.15, 'I bVII IV': -0.15,
  'IV v IV': -0.16, 'i V7 i': -0.16, 'bIII iv bIII': -0.20]).
key_weights(pop, major, three, [
  'IV V I': 0.24, 'I I7 IV': 0.19, 'III7 vi II7': 0.19, 'bVII IV I': 0.17, 'ii bVII V': 0.17,
  '#IV III VII': 0.17, 'II #iv V': 0.17, 'IV V7 I': 0.17, 'V7 I IV': 0.17, 'IV V iii': 0.17,
  'IV vi V': 0.16, 'I bVII bVI': 0.16, 'I IV V7': 0.16, 'vi IV bVII': 0.15, 'bVI bVII I': 0.15,
  'I IV V': 0.15, 'bIII IV I7': 0.15, 'V iii vi': 0.15, 'III VII bvi': 0.15, 'V IV7 I': 0.14,
  'VII bvi bii': 0.14, 'I i v': 0.14, 'I7 iv v': 0.14, 'I V vi': 0.14, 'bIII I bIII': 0.13,
  'i bIII7 bVI': 0.13, 'II7 V7 I': 0.13, 'I7 bVII I7': 0.13, 'vi I vi': 0.13, 'ii iii ii': 0.13,
  'iii ii vi': 0.13, 'V II #iv': 0.13, 'II I III': 0.12, 'bIII ii IV': 0.12,
  'bii #IV III': 0.12, '#iv V II': 0.12, 'IV V II': 0.12, 'bVII IV V': 0.12, 'II7 IV I': 0.12,
  'v bVII IV': 0.12, 'bvi bii #IV': 0.12, 'bVI bVII I7': 0.12, 'iv I iv': 0.12,
  'bVII I bVII': 0.11, 'bVII I7 bVII': 0.11, 'II IV V': 0.11, 'I III IV': 0.11, 'II VI V': 0.11,
  'I VI IV': 0.11, 'bVI IV bIII': 0.11, 'vi II7 IV': 0.11, 'I v bVII': 0.11, 'I II7 V7': 0.11,
  'vi II7 V7': 0.11, 'vi iii V7': 0.11, 'v I v': 0.11, 'ii VI7 ii': 0.11, 'vi III7 vi': 0.11,
  'V I vi': 0.11, 'V7 I vi': 0.11, 'V I ii': 0.11, 'IV I i': 0.11, 'VII #IV VII': 0.10,
  'VI V I': 0.10, 'iv v bVI': 0.10, 'V7 V I': 0.10, 'II III VI': 0.10, 'vi iii IV': 0.10,
  'V vi V7': 0.10, 'II7 vi III7': 0.10, 'IV ii V7': 0.10, 'V7 I I7': 0.10, 'I V IV7': 0.10,
  'vi II V7': 0.10, 'bIII bVI bIII': 0.09, 'bVII bIII bVII': 0.09, 'bIII iv bIII': 0.09,
  'I iv I': 0.09, 'I7 bIII IV': 0.09, 'IV I bVII': 0.09, '#iv vii I': 0.09, 'IV bIII I': 0.09,
  'bIII7 bVI I': 0.09, 'I IV bVII': 0.09, 'I7 bVI bVII': 0.09, 'I IV IV7': 0.09,
  'I ii V7': 0.09, 'iv v I7': 0.09, 'iv bIII iv': 0.09, 'vi V7 vi': 0.09, 'I iii biii': 0.09,
  'I ii iii': 0.09, 'bVII iv v': 0.09, 'IV bVII IV': 0.08, '#IV VII #IV': 0.08,
  'bIII bVII bIII': 0.08, 'V7 IV7 V': 0.08, 'i ii I': 0.08, 'V I VI': 0.08, 'I vi II': 0.08,
  'IV iii V': 0.08, 'iii I V': 0.08, 'VI vi I': 0.08, 'III vi V': 0.08, 'v ii bVII': 0.08,
  'ii vi V': 0.08, 'bVI bvi bIII': 0.08, 'vi I IV': 0.08, 'II7 bIII7 bVII': 0.08,
  'iii° III II': 0.08, 'VI II V': 0.08, 'VI IV V': 0.08, 'bVII I7 bVI': 0.08,
  'IV I7 bIII': 0.08, 'VI7 ii V': 0.08, 'vi IV bVI': 0.08, 'v ii VI7': 0.08,
  'I II7 bIII7': 0.08, 'I V VII7': 0.08, 'VI7 I vii': 0.08, 'I IV ii': 0.08, 'V IV vi': 0.08,
  'IV bVII vi': 0.08, 'VII bvi biii': 0.08, 'bVII vi ii': 0.08, 'bvi biii bii': 0.08,
  'I V7 vi': 0.08, 'IV v ii': 0.08, 'II #iv vii': 0.08, 'v I7 iv': 0.08, 'I bIII I': 0.07,
  'bVI bIII bVI': 0.07, 'V7 IV V': 0.07, 'IV ii IV': 0.07, 'bIII bVII IV': 0.07,
  'bVI bIII7 bVII': 0.07, 'bII bIII #IV': 0.07, 'IV bVI I': 0.07, 'I7 IV V': 0.07,
  'IV bVI7 I': 0.07, 'IV bVII7 I': 0.07, 'II I bVII': 0.07, 'III vi I': 0.07, 'I vi° bVI': 0.07,
  'vi° bVI #IV': 0.07, 'ii IV I': 0.07, 'V7 vi V7': 0.07, 'bII bVI bIII7': 0.07,
  'bVII V7 I7': 0.07, 'I IV bVII7': 0.07, 'vi bVII vi': 0.07, 'v IV v': 0.07,
  'VI? VI7 vi': 0.07, 'iii VII7 iii': 0.07, 'vii vi vii': 0.07, 'vii I iii': 0.07,
  'vi IV iii': 0.07, 'ii III7 vi': 0.07, 'vi vii iii': 0.07, 'I III vi': 0.07,
  'V VII7 iii': 0.07, 'I vii vi': 0.07, 'iii bIII ii': 0.07, 'iii vi ii': 0.07,
  'iii biii ii': 0.07, 'IV vi iii': 0.07, 'bVI I bVI': 0.06, 'bVI bII bVI': 0.06,
  'V7 I V': 0.06, 'bvi bIII bVI': 0.06, 'I IV7 I': 0.06, 'IV v IV': 0.06, 'iii vi IV': 0.06,
  'bIII7 bVII IV': 0.06, 'V I bVII': 0.06, 'ii I IV': 0.06, 'iii vi V': 0.06, 'V I VII': 0.06,
  'bIII #IV bVI': 0.06, 'III II VI': 0.06, 'V IV I': 0.06, 'IV7 I7 bVII': 0.06,
  'I iv bVI': 0.06, 'bIII V7 I': 0.06, 'I bIII bVII': 0.06, 'V bVII IV': 0.06,
  'iv bVII bIII': 0.06, 'IV iii bIII': 0.06, 'bIII7 bVII bIII7': 0.06, 'III7 vi III7': 0.06,
  'bVII IV7 I7': 0.06, 'bVII ii bII7': 0.06, 'v I I7': 0.06, 'ii I VI7': 0.06,
  'IV bVII7 I7': 0.06, 'vi ii V7': 0.06, 'vii V vii': 0.06, 'I ii i': 0.06, 'ii vi ii': 0.06,
  'iii II #iv': 0.06, 'v VI ii': 0.06, 'VI7 vi iii': 0.06, 'V II iii': 0.06, 'IV iii ii': 0.06,
  'III #IV III': 0.05, 'VI I VI': 0.05, 'vi II VI': 0.05, 'I iii I': 0.05, 'v vii V': 0.05,
  'iii V IV': 0.05, 'IV II V': 0.05, 'II7 V IV': 0.05, 'vi II I': 0.05, 'vi ii I': 0.05,
  'ii vi IV': 0.05, 'bVI V7 I': 0.05, 'vi I II': 0.05, 'VII #IV III': 0.05, 'V VI7 I': 0.05,
  'I III7 IV': 0.05, 'IV I7 bVII': 0.05, 'IV IV7 I': 0.05, 'vi ii III': 0.05,
  'bVII vi IV': 0.05, 'v IV bIII': 0.05, 'IV7 I II': 0.05, 'bIII bII I': 0.05, 'bVI V IV': 0.05,
  'IV VI7 II': 0.05, 'IV vi II': 0.05, 'bIII II bII': 0.05, 'bVII bIII7 bVI': 0.05,
  'ii bII7 I': 0.05, 'vi iii V': 0.05, 'ii ii° I': 0.05, 'IV7 V IV7': 0.05, 'I7 IV7 I7': 0.05,
  'V II7 V7': 0.05, 'V7 ii V7': 0.05, 'bVII IV I7': 0.05, 'V7 VI? VI7': 0.05, 'I i bIII7': 0.05,
  'I ii III7': 0.05, 'ii I bVII7': 0.05, 'V7 I7 IV7': 0.05, 'iii V iii': 0.05, 'ii I ii': 0.05,
  'V vii v': 0.05, 'vii v vii': 0.05, 'ii i ii': 0.05, 'I bIII ii': 0.05, 'bVI I i': 0.05,
  'I VII iii': 0.05, 'II V v': 0.05, 'bIII bVI bvi': 0.05, 'I bIII v': 0.05, 'V I iii': 0.05,
  'I VI vi': 0.05, 'V IV iii': 0.05, 'VI7 ii v': 0.05, 'i v bvii': 0.05, 'bII7 I i': 0.05,
  'I? IV? I?': 0.05, 'IV? I? IV?': 0.05, 'iii V7 VI?': 0.05, 'V bVI V': 0.04, 'IV I IV': 0.04,
  'I bVI I': 0.04, '#IV III #IV': 0.04, 'ii° I II': 0.04, 'bII I7 bII': 0.04, 'VI iii VI': 0.04,
  'iii iii° III': 0.04, 'IV #iv° IV': 0.04, 'II7 IV bIII': 0.04, 'iii bVII IV': 0.04,
  'vi bVI bVII': 0.04, 'VII7 iii I': 0.04, 'bII bVI bIII': 0.04, 'III VII #IV': 0.04,
  'iv I V': 0.04, 'I VII II': 0.04, 'iii IV V': 0.04, 'v bVI bVII': 0.04, 'III VI V': 0.04,
  'III7 vi V': 0.04, 'biii bii #IV': 0.04, 'IV V bVII': 0.04, 'II iii V': 0.04,
  'II vii V': 0.04, '#IV III I': 0.04, 'VII iii IV': 0.04, '#IV bVI bII': 0.04,
  'bIII bVI bVII': 0.04, 'bVI bII bIII': 0.04, 'VI II III': 0.04, '#IV bIII bII': 0.04,
  'bVI #IV bIII': 0.04, 'IV II7 I': 0.04, 'bVII V7 IV': 0.04, 'bVI7 I IV': 0.04,
  'bIII II I': 0.04, 'V VI IV': 0.04, 'VII II VI': 0.04, 'ii V I': 0.04, 'I IV7 bVII': 0.04,
  'iv #IV III': 0.04, 'I7 bII I7': 0.04, 'II7 V II7': 0.04, 'II VI II7': 0.04,
  'IV7 V7 IV7': 0.04, 'IV7 bVII V7': 0.04, 'IV bIII V7': 0.04, 'bVI iv bVII7': 0.04,
  'IV I VI7': 0.04, 'bii #IV #IV7': 0.04, 'V IV I7': 0.04, 'I7 bVII IV7': 0.04,
  'V7 I II7': 0.04, 'IV V II7': 0.04, 'IV I II7': 0.04, 'III7 VI7 II7': 0.04,
  'IV ii III7': 0.04, 'vi III vi': 0.04, 'ii v ii': 0.04, 'iii vi iii': 0.04, 'vi ii vi': 0.04,
  'I V ii': 0.04, 'V I vii': 0.04, 'iii IV vi': 0.04, 'I bVI iv': 0.04, 'bVI bVII iv': 0.04,
  'bVI7 bVII iv': 0.04, 'IV bIII ii': 0.04, 'bIII v i': 0.04, 'VI7 II v': 0.04, 'I V vii': 0.04,
  'vi I VI': 0.03, 'V7 ii V': 0.03, 'VI I VII': 0.03, 'I bII bIII': 0.03, 'II v IV': 0.03,
  'vii iii II': 0.03, 'V iii bVII': 0.03, 'bVII7 bIII II': 0.03, 'bVI V I': 0.03,
  'VI VII II': 0.03, 'v II I': 0.03, 'bIII bIII7 bVI': 0.03, 'V7 I7 I': 0.03, 'V v II': 0.03,
  'I V bVI': 0.03, 'bVII bIII V': 0.03, 'bVII bVI V': 0.03, 'III IV II': 0.03,
  'bIII IV bII': 0.03, 'ii V7 I': 0.03, 'bVII7 ii bVII7': 0.03, 'VI7 IV bVII7': 0.03,
  'V vi bVI7': 0.03, 'II VI V7': 0.03, 'V vi III7': 0.03, 'II v I7': 0.03, 'iii VI iii': 0.03,
  'ii V7 ii': 0.03, 'vii III7 vii': 0.03, 'ii bVII7 ii': 0.03, 'II vi ii': 0.03,
  'ii IV iii': 0.03, 'I i ii': 0.03, 'bIII v iv': 0.03, 'bIII7 bVI bvi': 0.03, 'VI IV ii': 0.03,
  'vi V iii': 0.03, 'IV bVII ii': 0.03, 'II II7 vii': 0.03, 'bVI v iv': 0.03,
  'bVI bIII v': 0.03, 'bVII? I? bVII?': 0.03, 'I? bVII? I?': 0.03, 'bVII? VI? V?': 0.03,
  'I? II? bVII?': 0.03, 'I III I': -0.03, 'IV7 bVII IV': -0.03, 'IV III IV': -0.03,
  'I7 bVII7 I': -0.03, 'I7 iv I': -0.03, 'bIII ii bIII': -0.03, 'v iv bVI': -0.03,
  'I IV II': -0.03, 'II V III': -0.03, 'bVII bIII I': -0.03, 'ii bIII IV': -0.03,
  'V7 I bVII': -0.03, 'II7 I IV': -0.03, 'II7 II V': -0.03, 'I II IV': -0.03, 'v bIII I': -0.03,
  'bIII IV bVII': -0.03, 'I bIII7 V': -0.03, 'I bIII bVI': -0.03, 'I7 I? bVI': -0.03,
  'VII bVII VI': -0.03, 'v vi IV': -0.03, 'I V I7': -0.03, 'vi I II7': -0.03,
  'V VI7 II7': -0.03, 'iii II iii': -0.03, 'iii v iii': -0.03, 'v iii v': -0.03,
  'vi I vii': -0.03, 'I iii ii': -0.03, 'v I ii': -0.03, 'I I7 vi': -0.03, 'VII7 iii vi': -0.03,
  'bVI7 V v': -0.03, 'V? IV? V?': -0.03, 'I bII I': -0.04, 'II III II': -0.04,
  'bVI IV bVI': -0.04, 'bVII V bVII': -0.04, 'III II III': -0.04, 'I #IV7 I': -0.04,
  'I ii I': -0.04, 'bIII i bIII': -0.04, 'bVII v bVII': -0.04, 'I bII II': -0.04,
  'bIII bVI IV': -0.04, 'bVII7 IV I': -0.04, 'bVII vi I': -0.04, 'ii I7 IV': -0.04,
  'II vi IV': -0.04, 'I II III': -0.04, 'bVI IV I': -0.04, 'bIII IV bVI': -0.04,
  'i bIII IV': -0.04, 'v bVII I': -0.04, 'I V7 IV': -0.04, 'iii vi bVII': -0.04,
  'IV v I': -0.04, 'I iii V': -0.04, 'ii bIII bVII': -0.04, 'IV I bII': -0.04, 'VI V IV': -0.04,
  'III7 IV7 I': -0.04, 'V7 I III': -0.04, 'bVII7 IV V': -0.04, 'II I VII': -0.04,
  'I II bVII': -0.04, 'II IV I': -0.04, 'V7 bIII IV': -0.04, 'IV V7 bIII': -0.04,
  'iii VI7 II': -0.04, 'III7 vi II': -0.04, 'vi V bVI': -0.04, 'I IV I7': -0.04,
  '#IV7 I #IV7': -0.04, 'ii IV III7': -0.04, 'II III7 IV7': -0.04, 'IV vi bVI7': -0.04,
  'bIII IV V7': -0.04, 'I V III7': -0.04, 'vi II II7': -0.04, 'vi IV III7': -0.04,
  'I IV7 V7': -0.04, 'v I IV7': -0.04, 'ii bVII I7': -0.04, 'VI7 II7 V7': -0.04,
  'ii bIII ii': -0.04, 'i bVII i': -0.04, 'v I7 v': -0.04, 'iii I7 iii': -0.04,
  'V bVII vi': -0.04, 'bVII bIII i': -0.04, 'vi V vii': -0.04, 'vi bVII ii': -0.04,
  'ii IV vi': -0.04, 'II I vii': -0.04, 'iii VI7 ii': -0.04, 'III7 I #iv°': -0.04,
  'II7 V II': -0.05, 'iv I IV': -0.05, 'IV I7 IV': -0.05, 'bVII i bVII': -0.05,
  'IV i IV': -0.05, 'ii I bIII': -0.05, 'IV bVI V': -0.05, 'I V7 II': -0.05, 'ii V IV': -0.05,
  'iii VI V': -0.05, 'vi v I': -0.05, 'IV V VI': -0.05, 'I bVII IV': -0.05, 'IV v bVII': -0.05,
  'II V VI': -0.05, 'vi IV III': -0.05, 'III II I': -0.05, 'I bVII VI': -0.05,
  'IV iii II': -0.05, 'II V I': -0.05, 'IV I bIII': -0.05, 'bVI V #IV': -0.05,
  'VI bVI V': -0.05, 'bVII VI bVI': -0.05, 'vi II7 V': -0.05, 'V7 II V7': -0.05,
  'I V7 I7': -0.05, 'I7 v I7': -0.05, 'IV I7 V7': -0.05, 'IV II7 V7': -0.05,
  'IV I bVII7': -0.05, 'ii iii VI7': -0.05, 'VII7 iii VI7': -0.05, 'iii IV iii': -0.05,
  'vi iii vi': -0.05, 'II7 IV iii': -0.05, 'V III7 vi': -0.05, 'VII7 iii ii': -0.05,
  'vi I ii': -0.05, 'II ii vi': -0.05, 'vi ii iii': -0.05, 'II V vii': -0.05,
  'I III7 vi': -0.05, 'IV I iii': -0.05, 'bVI7 I #iv°': -0.05, 'vi I VI?': -0.05,
  '#IV bVI #IV': -0.06, 'VII III VII': -0.06, 'I vii I': -0.06, 'vi I bVII': -0.06,
  'iii I IV': -0.06, 'IV I V': -0.06, 'vii I II': -0.06, 'v I bVII': -0.06, 'VI? II? I': -0.06,
  'bII I IV': -0.06, 'ii I V': -0.06, 'I #iv° IV': -0.06, 'I I7 V': -0.06, 'I II7 V': -0.06,
  'iii VI I': -0.06, 'V ii IV': -0.06, 'V7 I7 V7': -0.06, 'III7 vi V7': -0.06,
  'V7 I VII7': -0.06, 'V II I7': -0.06, 'VI7 ii V7': -0.06, 'IV I v': -0.06, 'V I i': -0.06,
  'ii I vi': -0.06, 'II? I vi': -0.06, 'V v ii': -0.06, 'iii vi vii': -0.06,
  'III7 VI ii': -0.06, 'I VI? II?': -0.06, 'I7 V I': -0.07, 'bIII bII bIII': -0.07,
  'bVI #IV bVI': -0.07, 'IV vi IV': -0.07, 'V iii VI': -0.07, 'v vi bVII': -0.07,
  'ii IV V': -0.07, 'V II7 I': -0.07, 'ii V bVII': -0.07, 'III7 vi I': -0.07, 'I IV VI': -0.07,
  'I III7 VI': -0.07, 'I I7 bVII': -0.07, 'V7 I7 IV': -0.07, 'II7 V V7': -0.07,
  'ii V ii': -0.07, 'II V iii': -0.07, 'bVII IV ii': -0.07, 'IV V ii': -0.07,
  'I bVI bIII': -0.08, 'bVII IV bIII': -0.08, 'II7 V I': -0.08, 'vi IV V': -0.08,
  'v I7 IV': -0.08, 'I ii bVII': -0.08, 'II vi I': -0.08, 'V7 IV V7': -0.08,
  'iv bVII iv': -0.08, 'vi vii vi': -0.08, 'ii I v': -0.08, 'vi iii ii': -0.08,
  'ii iii vi': -0.08, 'I II vi': -0.08, 'I v vi': -0.08, 'bVII iv bVII': -0.09,
  'IV iii IV': -0.09, 'II I IV': -0.09, 'vi V7 I': -0.09, 'V VI I': -0.09, 'vi IV II': -0.09,
  'V ii I': -0.09, 'bIII I bVII': -0.09, 'I7 IV bVII': -0.09, 'V I7 IV': -0.09,
  'vi ii V': -0.09, 'I V II7': -0.09, 'I bVII ii': -0.09, 'bVII I ii': -0.09,
  'V vii iii': -0.09, 'I V I': -0.10, 'vi vii I': -0.10, 'I bIII IV': -0.10,
  'IV bVI bVII': -0.10, 'VI I V': -0.10, 'iii ii V7': -0.10, 'IV bVII I7': -0.10,
  'bVII I V7': -0.10, 'I IV iii': -0.10, 'II I V': -0.11, 'I bVII7 IV': -0.11,
  'II7 vi II7': -0.11, 'II V V7': -0.11, 'ii I V7': -0.11, 'V I II7': -0.11, 'IV I ii': -0.11,
  'V IV V': -0.12, 'bVII ii I': -0.12, 'bVII I II': -0.12, 'VI I II': -0.12, 'V II I': -0.12,
  'bVII I IV': -0.12, 'bVI bVII IV': -0.12, 'IV V IV': -0.13, 'I II7 I': -0.13,
  'I bVII V': -0.13, 'bVII IV bVII': -0.14, 'V V7 I': -0.14, 'I iii IV': -0.14,
  'bVII I7 IV': -0.14, 'vi I V': -0.14, 'iii I II': -0.15, 'IV ii v': -0.15, 'I V iii': -0.15,
  'I IV I': -0.16, 'I V II': -0.16, 'I i V': -0.16, 'V II vi': -0.16, 'vi bVII I': -0.17,
  'ii bVII IV': -0.17, 'iii vi II': -0.17, 'V iii I': -0.18, 'IV bVII I': -0.20,
  'IV vi I': -0.21, 'IV V vi': -0.22, 'V vi V': -0.23, 'ii I bVII': -0.28]).
key_weights(pop, minor, three, [
  'bVI bVII i': 0.21, 'bVI i bIII': 0.19, 'vi II vi': 0.16, 'IV V i': 0.16, 'iv bVI bVII': 0.15,
  'bIII i bVI': 0.15, 'i bIII iv': 0.15, 'II V II': 0.14, 'II vi II': 0.14, 'v bIII IV': 0.14,
  'v iv bVII7': 0.14, 'bII i bII': 0.13, 'i bVII7 bIII': 0.13, 'i IV bVI': 0.13,
  'V7 i bIII': 0.13, 'bvi bII bVII7': 0.13, 'i IV V7': 0.13, 'bVII IV i': 0.13,
  'bVII i bVII': 0.12, 'v iv bVI': 0.12, 'bIII #IV bVI': 0.12, 'biii bvi bII': 0.12,
  'VI7 ii V7': 0.12, 'i ii v': 0.12, 'v bVI bVII': 0.11, 'bIII iv bVI': 0.11, 'i bVI V': 0.11,
  'i bVII bVI': 0.11, '#IV iv bIII': 0.11, 'IV v bIII': 0.11, 'bVI iv V': 0.11,
  'IV7 i IV7': 0.11, 'ii iii VI7': 0.11, 'bIII v iv': 0.11, 'bVI bII i': 0.11,
  'i bVII iv': 0.11, 'iv bVII i': 0.11, 'V II V': 0.10, 'V IV V': 0.10, 'V i bVI': 0.10,
  'I IV II': 0.10, 'bvii bIII I': 0.10, 'bIII IV bVI': 0.10, 'IV bVI bII': 0.10,
  '#IV bVI bIII': 0.10, 'iv bVII bIII': 0.10, 'bvii bIII7 bVI': 0.10, 'bIII IV v': 0.10,
  'bVI7 V7 i': 0.10, 'V V7 i': 0.10, 'bvii I iv': 0.10, 'I iv bvii': 0.10, 'bII bIII bII': 0.09,
  'I bvii I': 0.09, 'bIII ii bIII': 0.09, 'I bVI bIII': 0.09, 'i bVII IV': 0.09,
  'bVII I IV': 0.09, 'v IV bIII': 0.09, 'I7 I bVII': 0.09, 'bIII II bII': 0.09, 'IV I I7': 0.09,
  'ii bIII ii': 0.09, 'bII bVII7 biii': 0.09, 'bIII I bvii': 0.09, 'v i ii': 0.09,
  'iii VI7 ii': 0.09, 'bVII7 biii bvi': 0.09, 'bIII? bVI? IV?': 0.09, 'I? bIII? bVI?': 0.09,
  'bVII I bVII': 0.08, 'I #IV7 I': 0.08, 'IV I bVI': 0.08, 'I? IV? bIII': 0.08, 'V II I': 0.08,
  'i bIII bVII': 0.08, 'bVII v bVI': 0.08, '#IV7 I #IV7': 0.08, 'V7 i bVII7': 0.08,
  'i IV iv': 0.08, 'bIII I? IV?': 0.08, 'bVI? IV? I?': 0.08, 'IV? I? bIII?': 0.08,
  'i bII bIII': 0.07, 'ii I V': 0.07, 'IV bIII I': 0.07, 'IV V bIII': 0.07,
  'bVI7 IV7 bVI7': 0.07, 'i bvii bIII7': 0.07, 'ii I V7': 0.07, 'i bVI V7': 0.07,
  'iv bVI i': 0.07, 'IV? bIII i': 0.07, 'IV V7 i': 0.07, 'ii v i': 0.07, 'i bIII I?': 0.07,
  'IV7 I? bVII?': 0.07, 'V bVI V': 0.06, 'bVI V bVI': 0.06, 'bIII IV7 bIII': 0.06,
  'bVI bvii bVI': 0.06, 'I bII bIII': 0.06, 'IV7 bIII bVI': 0.06, 'i V7 bIII': 0.06,
  'v iv bVII': 0.06, 'bII bIII IV': 0.06, 'IV i bVII': 0.06, 'bIII vi° bVI': 0.06,
  'bIII v bVII': 0.06, 'iv bvii I': 0.06, 'I7 I? bVI': 0.06, 'bVII bVI V': 0.06,
  'bVI bIII #IV': 0.06, 'II bII I': 0.06, 'V7 i IV': 0.06, 'iv bvii bIII': 0.06,
  'bVII iv bVI': 0.06, 'bVI bIII V': 0.06, 'vi V bVI': 0.06, 'I IV I7': 0.06,
  'IV7 II IV7': 0.06, 'bVII7 bIII7 bVII7': 0.06, 'bIII7 bVII7 bIII7': 0.06, 'iv bVI V7': 0.06,
  'bIII bVI7 IV7': 0.06, 'bvii bIII bVI7': 0.06, 'i vi i': 0.06, 'bVI bIII i': 0.06,
  'bIII I v': 0.06, 'bVI bVII7 i': 0.06, 'i v iv': 0.06, 'VI7 ii iii': 0.06, 'bIII IV i': 0.06,
  'bVI bVII iv': 0.06, 'bVII7 bIII v': 0.06, 'bVII iv v': 0.06, 'bVII? I? bVII?': 0.06,
  'I? bVI I': 0.05, 'I bVII I': 0.05, 'II IV7 II': 0.05, 'bIII bVII7 bIII': 0.05,
  'iv bIII #IV': 0.05, 'vi ii bVII': 0.05, 'II bIII III': 0.05, 'bIII III IV': 0.05,
  'bVII I7 I': 0.05, 'bVII iv bII': 0.05, 'bVI bIII I': 0.05, 'bVI IV I': 0.05,
  'i bIII IV': 0.05, 'vi° bVI7 bIII': 0.05, 'bVII bIII IV': 0.05, 'bIII7 i bVII': 0.05,
  'VI V IV': 0.05, 'I VII bVII': 0.05, 'bII I VII': 0.05, 'i IV7 bVII': 0.05,
  'bVI bVII V': 0.05, 'I7 I I7': 0.05, 'I bVII I7': 0.05, 'bVI i bVI7': 0.05,
  'bIII iv IV7': 0.05, 'bIII vi° bVI7': 0.05, 'I? bVII? IV7': 0.05, 'ii v VI7': 0.05,
  'vi i vi': 0.05, 'V7 i bvii': 0.05, 'bVI V7 i': 0.05, 'I v iv': 0.05, 'IV bVI i': 0.05,
  'i bVII v': 0.05, 'v VI7 ii': 0.05, 'bVII7 i iv': 0.05, 'IV vi ii': 0.05, 'V7 bIII vi°': 0.05,
  'I? bVII? I?': 0.05, 'II7 bVII? VI?': 0.05, 'bIII bVI bIII': 0.04, 'bII bVI bII': 0.04,
  'IV7 I IV': 0.04, 'III V7 III': 0.04, 'I V7 I': 0.04, 'V ii V': 0.04, 'IV iii IV': 0.04,
  'bIII bVII IV': 0.04, 'II V7 III': 0.04, 'iv bII bVI': 0.04, 'i ii bIII': 0.04,
  'VII bVII bIII': 0.04, 'bVII7 i bIII': 0.04, 'I v IV': 0.04, 'iv bVII I': 0.04,
  'bIII i bVII': 0.04, 'i bVII7 bVI': 0.04, 'bIII IV I': 0.04, 'iv v bIII': 0.04,
  'bVII7 bIII bVII7': 0.04, 'V7 III V7': 0.04, 'IV7 bVI7 IV7': 0.04, 'iv IV7 bVII7': 0.04,
  'i bIII V7': 0.04, 'v IV IV7': 0.04, 'bVII? VI? bVI7': 0.04, 'ii V ii': 0.04,
  'vii iii vii': 0.04, 'ii i ii': 0.04, 'bIII #IV iv': 0.04, 'bVII7 VII7 i': 0.04,
  'bVII V7 i': 0.04, 'bII bVI iv': 0.04, 'V7 bVII ii': 0.04, 'i II7 v': 0.04, 'IV bVI7 i': 0.04,
  'iv bVII7 i': 0.04, 'IV iv i': 0.04, 'VII7 i v': 0.04, 'I IV vi': 0.04, 'bIII bIII7 i': 0.04,
  'II bII i': 0.04, 'vi° bVI v': 0.04, 'vi bVII #iv°': 0.04, 'i II7 bVII?': 0.04,
  'bIII bVII bIII': 0.03, 'IV I7 IV': 0.03, 'bVI i bVI': 0.03, 'V7 i V': 0.03,
  'bVII bIII I': 0.03, 'IV bVI bVII': 0.03, 'II I V': 0.03, 'IV vi bVII': 0.03,
  'i bVII #IV': 0.03, 'bIII iv bVII': 0.03, 'VI7 II V': 0.03, 'iii VI7 II': 0.03,
  'bIII bVII bIII7': 0.03, 'IV7 II V7': 0.03, 'iv bIII V7': 0.03, 'ii bIII IV7': 0.03,
  'iv bVII bVI7': 0.03, 'bIII IV bVI7': 0.03, 'i V7 IV7': 0.03, 'iv bVII7 VII7': 0.03,
  'i V V7': 0.03, 'I bIII i': 0.03, 'iii vii iii': 0.03, 'bVII bVI i': 0.03, 'IV i v': 0.03,
  'bVI bvi i': 0.03, 'IV7 bVII bii': 0.03, 'bII bii° i': 0.03, '#IV bVI #IV': -0.03,
  'IV bVI IV': -0.03, 'bVI v bVI': -0.03, 'i bVI bII': -0.03, 'ii v bIII': -0.03,
  'ii i bIII': -0.03, 'V7 i bVII': -0.03, 'IV I bVII': -0.03, 'ii i bVI': -0.03,
  'i i° bVII': -0.03, 'bVII7 bVI bVII7': -0.03, 'i IV IV7': -0.03, 'iv v I7': -0.03,
  'i bVII bVII7': -0.03, 'bVI bIII V7': -0.03, 'bVII v i': -0.03, 'bII bIII iv': -0.03,
  'bVII bIII ii': -0.03, 'bIII ii v': -0.03, 'bIII bVII7 i': -0.03, 'bVI bII bVI': -0.04,
  'I iv I': -0.04, 'v i bVI': -0.04, 'IV bVII bVI': -0.04, 'IV V bVII': -0.04,
  'bVII I bIII': -0.04, 'bIII I bVI': -0.04, 'iv bIII bII': -0.04, 'i IV7 bVI': -0.04,
  'bIII bVII I': -0.04, 'bVII I bVI': -0.04, 'v bVII IV': -0.04, 'bVII bIII bVI': -0.04,
  'IV7 bVII bIII': -0.04, 'i v bVII': -0.04, 'V7 i V7': -0.04, 'iv i V7': -0.04,
  'bIII i IV7': -0.04, 'i v bVII7': -0.04, 'I? I7 i': -0.04, 'bvii i bvii': -0.04,
  'v iv v': -0.04, 'bVII iv i': -0.04, 'v bVI i': -0.04, 'i IV v': -0.04, 'I7 i v': -0.04,
  'bVI bIII iv': -0.04, 'II v i': -0.04, 'bII bVI i': -0.04, 'bVI IV bVI': -0.05,
  'bVII iv bVII': -0.05, 'bVI iv bVI': -0.05, 'IV bIII V': -0.05, 'bVI i bVII': -0.05,
  'i iv bIII': -0.05, 'I V IV': -0.05, 'IV7 bIII bVII': -0.05, 'bIII bIII7 bVI': -0.05,
  'V V7 I': -0.05, 'iv i bVII': -0.05, 'bVII bVI IV': -0.05, 'I bVII bVI': -0.05,
  'bVII i V': -0.05, 'V bVII IV': -0.05, 'bVII bII bVI': -0.05, 'i IV bVII': -0.05,
  'i IV bVII7': -0.05, 'V7 i IV7': -0.05, 'ii I ii': -0.05, 'i bVII7 i': -0.05,
  'i bVII ii': -0.05, 'v iv i': -0.05, 'bVII bIII iv': -0.05, 'i bVI v': -0.05,
  'bVII IV v': -0.05, 'v I7 iv': -0.05, 'bVI bIII v': -0.05, 'I IV I': -0.06, 'V iv V': -0.06,
  'iv bVII V': -0.06, 'ii bIII IV': -0.06, 'iv i bVI': -0.06, 'bIII bVI V': -0.06,
  'bIII bII bVI': -0.06, 'II I bVII': -0.06, 'iv i bII': -0.06, 'bII bVI bVII': -0.06,
  'bVII7 i bVII7': -0.06, 'bIII iv V7': -0.06, 'iv bVII iv': -0.06, 'iv V i': -0.06,
  'V7 i ii': -0.06, 'bIII iv i': -0.06, 'i iv bvii': -0.06, 'bVI bVII v': -0.06,
  'bVI i v': -0.06, 'V i bVII': -0.07, 'bVI bIII bII': -0.07, 'bIII bVI bVII': -0.07,
  'i bIII7 bVI': -0.07, 'bIII bVI bII': -0.07, 'iv bVII V7': -0.07, 'IV7 i V7': -0.07,
  'bVI iv bVII7': -0.07, 'iv bVI iv': -0.07, 'i bVII i': -0.07, 'i bvii i': -0.07,
  'IV bVII v': -0.07, 'bVII7 bIII i': -0.07, 'bVII V iv': -0.07, 'bIII v i': -0.07,
  'IV i ii': -0.07, 'bIII ii i': -0.07, 'ii V7 i': -0.07, 'I II I': -0.08, 'I v I': -0.08,
  'i v bIII': -0.08, 'bVII IV bIII': -0.08, 'bIII IV bVII': -0.08, 'i iv V': -0.08,
  'i ii V7': -0.08, 'i IV i': -0.08, 'v I v': -0.08, 'i iv i': -0.08, 'bVI v iv': -0.08,
  'bII i bIII': -0.09, 'bVI bVII bIII': -0.09, 'v iv bIII': -0.09, 'iv V7 i': -0.09,
  'v i iv': -0.09, 'i V i': -0.10, 'bVII bIII i': -0.10, 'IV bVII i': -0.10, 'I bIII I': -0.11,
  'i iv bII': -0.11, 'bIII bVI i': -0.11, 'bVI bIII bVII7': -0.12, 'IV v IV': -0.13,
  'bII bVI bIII': -0.13, 'I bVII IV': -0.13, 'bII bIII bVI': -0.13, 'iv bVI bIII': -0.13,
  'i bIII i': -0.13, 'i V7 i': -0.15, 'bIII bII bIII': -0.16, 'bVI bVII bVI': -0.17,
  'bIII iv bIII': -0.17, 'bIII i iv': -0.17]).
key_weights(jazz, major, three, [
  'II7 V7 I': 0.21, 'v I7 IV': 0.18, 'I v I7': 0.16, 'iii VI7 ii': 0.14, 'IV iv I': 0.13,
  'II7 vii iii': 0.13, 'I ii iii': 0.13, 'bIII7 bVI7 bII7': 0.12, 'III7 vi II7': 0.12,
  'V7 I v': 0.12, 'I bIII7 bVI7': 0.11, 'V7 I ii': 0.11, 'ii° V7 I': 0.10, 'V7 iii VI7': 0.10,
  'III7 VI7 II7': 0.10, 'iii vi II7': 0.10, 'vi II7 vii': 0.10, 'bIII iv bIII': 0.09,
  'vi II7 IV': 0.09, 'II7 ii V7': 0.09, 'ii iv bVII7': 0.09, 'I iii° VI7': 0.09,
  'I vii vi': 0.09, 'vii iii vi': 0.09, 'IV iii IV': 0.08, 'vii iii I': 0.08, 'I7 IV II': 0.08,
  'I i IV7': 0.08, 'VI7 II7 V7': 0.08, 'ii V7 I7': 0.08, 'iv bIII iv': 0.08, 'vii vi vii': 0.08,
  'vii° III7 vi': 0.08, 'biii bVI7 ii': 0.08, 'IV bIII IV': 0.07, 'V7 IV7 V': 0.07,
  'iv bVII7 I': 0.07, 'iii ii I': 0.07, 'I IV7 bVII': 0.07, '#iv VII7 III': 0.07,
  'IV7 iii VI7': 0.07, 'I biii bVI7': 0.07, 'I VI7 ii': 0.07, 'VI7 II7 ii': 0.07,
  'vi vii iii': 0.07, 'VI7 ii iv': 0.07, 'I V vi': 0.07, 'iii biii° ii': 0.07,
  'IV bVII7 iii': 0.07, 'bVII I bVII': 0.06, 'ii vi IV': 0.06, 'IV iii bIII': 0.06,
  'bII V7 I': 0.06, 'IV7 V IV7': 0.06, 'I7 #IV7 IV7': 0.06, 'IV7 V7 I7': 0.06, 'I ii V7': 0.06,
  'I7 IV bVII7': 0.06, 'bVI7 ii V7': 0.06, 'i I i': 0.06, 'vi ii vi': 0.06, 'bVII vi ii': 0.06,
  'iii bIII ii': 0.06, 'bIII7 bVI ii': 0.06, 'vi IV I': 0.05, 'I VII7 III': 0.05,
  'II VII bVI': 0.05, 'IV II VII': 0.05, 'bII7 I bII7': 0.05, 'VII7 bVII7 VII7': 0.05,
  'bVII7 ii bVII7': 0.05, 'VI7 iii VI7': 0.05, 'vi #iv° VII7': 0.05, 'I bvii bIII7': 0.05,
  'IV bVII7 VI7': 0.05, 'I vii° III7': 0.05, 'I II7 V7': 0.05, 'vii iii V7': 0.05,
  'I iii VI7': 0.05, 'I #iv VII7': 0.05, 'bVII7 iii VI7': 0.05, 'iii VII7 iii': 0.05,
  'vi IV7 vi': 0.05, 'ii vi ii': 0.05, 'ii IV iii': 0.05, 'iv I v': 0.05, 'v vi bvii': 0.05,
  'I IV7 iii': 0.05, 'IV III7 vi': 0.05, 'iii I vii': 0.05, 'I vi vii': 0.05, 'IV I7 IV': 0.04,
  'I i I': 0.04, 'vii I bII': 0.04, 'vi vii I': 0.04, 'V IV I': 0.04, 'IV bVII7 I': 0.04,
  'IV7 bVII7 I': 0.04, 'bVII7 VI7 IV': 0.04, 'IV #iv° I': 0.04, 'bVII7 VII7 bVII7': 0.04,
  'III7 vi IV7': 0.04, 'VII7 III bII7': 0.04, 'V7 I7 VI7': 0.04, 'vi #iv VII7': 0.04,
  'vi bvii I7': 0.04, 'bVII7 VI7 II7': 0.04, 'I vii III7': 0.04, 'bvi° vi II7': 0.04,
  'vi VII7 III7': 0.04, 'IV vi I7': 0.04, 'I IV bVII7': 0.04, '#iv° VII7 III7': 0.04,
  'bii #iv VII7': 0.04, 'III7 vi bIII7': 0.04, 'IV ii III7': 0.04, 'ii V7 ii': 0.04,
  'ii bVII7 ii': 0.04, 'ii iii ii': 0.04, 'iii #iv iii': 0.04, 'v iv v': 0.04,
  'I bii° ii': 0.04, 'IV bVII vi': 0.04, 'vi IV ii': 0.04, 'bII7 #IV v': 0.04,
  'I bVII vi': 0.04, '#iv° iv iii': 0.04, 'ii V7 iii°': 0.04, 'V7 I iii°': 0.04,
  '#iv° VII7 iii°': 0.04, 'V ii V': 0.03, 'iv v bVI': 0.03, 'III I bVI': 0.03,
  'bVI7 V7 I': 0.03, '#iv V7 I': 0.03, 'IV bVI7 I': 0.03, 'I bVII bVI': 0.03,
  'bvi bII7 #IV': 0.03, 'bVII7 I7 bVII7': 0.03, 'I7 bVII7 I7': 0.03, 'IV7 vi IV7': 0.03,
  'V7 i V7': 0.03, 'III7 vii° III7': 0.03, 'biii° ii V7': 0.03, 'bIII biii bVI7': 0.03,
  '#IV v I7': 0.03, 'I7 IV V7': 0.03, 'i bVI7 V7': 0.03, 'IV7 bIII7 I7': 0.03,
  'iii #iv VII7': 0.03, 'bvii bVI V7': 0.03, 'III7 bvi bII7': 0.03, 'bII #iv VII7': 0.03,
  'VI7 ii° V7': 0.03, 'bVI7 bII V7': 0.03, 'bVI ii V7': 0.03, 'V7 III7 bvi': 0.03,
  'I II7 ii': 0.03, 'III bii #iv': 0.03, 'ii biii° iii': 0.03, 'IV I vi': 0.03,
  'I7 IV iv': 0.03, 'II v vi': 0.03, 'I7 IV vi': 0.03, 'bVII bvii vi': 0.03, 'I ii biii°': 0.03,
  'IV vi IV': -0.03, 'i ii bIII': -0.03, 'I bVII IV': -0.03, 'bVII7 VI7 bVII7': -0.03,
  'vi ii III7': -0.03, 'II7 V I7': -0.03, 'iv bvii bIII7': -0.03, 'ii bIII ii': -0.03,
  'vi vii vi': -0.03, 'V7 iii vi': -0.03, 'ii vi v': -0.03, 'VI ii iii': -0.03,
  'biii° bVI7 bii': -0.03, 'I v I': -0.04, 'VII7 iii I': -0.04, 'II7 V7 II7': -0.04,
  'I7 iii I7': -0.04, 'IV ii V7': -0.04, 'III7 vi V7': -0.04, 'III7 ii V7': -0.04,
  'I7 i IV7': -0.04, 'V VI7 II7': -0.04, 'bVII ii V7': -0.04, 'I7 iii VI7': -0.04,
  'VI7 II V7': -0.04, 'v I7 IV7': -0.04, 'bII7 I7 VII7': -0.04, 'iii I iii': -0.04,
  'iii I7 iii': -0.04, 'vi iii vi': -0.04, 'iv ii iv': -0.04, 'VII7 iii ii': -0.04,
  'I7 VII7 iii': -0.04, 'VII7 iii biii': -0.04, 'IV iii vi': -0.04, 'VI7 II ii': -0.04,
  'III7 VI ii': -0.04, 'III7 VI7 ii': -0.04, 'iii biii ii': -0.04, 'v I7 #iv': -0.04,
  'IV iv iii': -0.04, 'I IV vii°': -0.04, 'I7 IV I': -0.05, 'V IV V': -0.05, 'I I7 I': -0.05,
  'iii vi IV': -0.05, 'V V7 I': -0.05, 'iii V7 I': -0.05, 'vi II7 V': -0.05, 'II7 ii I': -0.05,
  'I7 I I7': -0.05, 'V7 bVI7 V7': -0.05, 'VI7 V7 VI7': -0.05, 'bVII7 iv bVII7': -0.05,
  'v iii° VI7': -0.05, 'iii iv V7': -0.05, 'bvi v I7': -0.05, 'II7 v I7': -0.05,
  'iv bVII7 iv': -0.05, 'ii iv ii': -0.05, 'V7 I vi': -0.05, 'I vi ii': -0.05, 'IV V IV': -0.06,
  'IV7 bVII7 bIII': -0.06, 'VI7 bVII7 VI7': -0.06, 'bVI7 V7 bVI7': -0.06, 'II7 vii III7': -0.06,
  'IV iii° VI7': -0.06, 'I IV ii': -0.06, 'V7 vi ii': -0.06, 'ii V7 i': -0.06,
  'i° IV7 bvii': -0.06, 'V I V': -0.07, 'I i V': -0.07, 'V7 I VII7': -0.07, 'II7 V7 I7': -0.07,
  'vi ii V7': -0.07, 'ii iii iv': -0.07, 'V7 I IV': -0.08, 'I7 IV7 bVII7': -0.08,
  'I vii I': -0.09, 'iii ii V7': -0.09, 'ii V7 vi': -0.09, 'vi° II7 v': -0.09, 'I V I': -0.10,
  'ii iii IV': -0.10, 'II V7 I': -0.10, 'I VII7 iii': -0.10, 'ii I ii': -0.11,
  'I ii I': -0.13]).
key_weights(classical, major, three, [
  'IV bVII IV': 0.13, 'IV V vi': 0.08, 'ii I IV': 0.07, 'I IV bVII': 0.07, 'IV I V7': 0.07,
  'V #iv° V': 0.06, 'bVII IV I': 0.06, 'I I7 IV': 0.06, 'V I I7': 0.06, 'I V V7': 0.06,
  'vi ii V7': 0.06, 'vii° I V': 0.05, 'bVII vi° V': 0.05, 'V7 I IV': 0.05, 'I IV7 bVII': 0.05,
  'II7 V II7': 0.05, 'III7 vi III7': 0.05, 'vi III7 vi': 0.05, '#iv° V i': 0.05,
  'vi° V #iv°': 0.05, 'IV I IV': 0.04, 'bVII IV bVII': 0.04, 'VII #IV VII': 0.04,
  'I vi I': 0.04, 'I vi II': 0.04, 'III vi V': 0.04, 'v ii bVII': 0.04, 'V7 V I': 0.04,
  'V V7 I': 0.04, '#iv° V I': 0.04, 'I II7 V': 0.04, 'IV ii I': 0.04, 'vi V IV': 0.04,
  'i bIII7 bVI': 0.04, 'II7 V I': 0.04, 'vi II7 V': 0.04, 'ii V V7': 0.04, 'ii VI ii': 0.04,
  'ii VI7 ii': 0.04, 'I iii vi': 0.04, 'IV7 bVII vi°': 0.04, '#IV VII #IV': 0.03,
  'V IV I': 0.03, 'bIII bVII I': 0.03, 'ii III I': 0.03, 'VI7 ii VI7': 0.03, 'IV V V7': 0.03,
  'V I IV7': 0.03, 'IV I vi': 0.03, 'IV I ii': 0.03, 'V vi V': -0.03, 'vi ii I': -0.03,
  'VI VI7 II': -0.03, 'vi IV V': -0.03, 'IV I V': -0.04, 'IV V I': -0.04, 'V I V': -0.05,
  'IV I7 IV': -0.05, 'I V7 II7': -0.05, 'ii I vi': -0.05, 'I IV I': -0.06, 'I V II': -0.06,
  'vi V I': -0.06, 'I bVII IV': -0.06, 'ii V I': -0.06, 'bVII IV v': -0.06, 'I V I': -0.07,
  'I IV I7': -0.07]).
key_weights(classical, minor, three, [
  'I IV I7': 0.11, 'bII vii° i': 0.10, 'i bVII v': 0.08, 'IV I7 IV': 0.07, 'bIII bVII IV': 0.07,
  'IV7 bVII IV7': 0.07, 'bVII IV7 I7': 0.07, 'bIII bVI bIII': 0.06, 'bVI bIII bVI': 0.05,
  'iv ii° V': 0.05, 'i bVII bIII': 0.05, 'iv bVII bIII': 0.05, 'i IV7 bVII': 0.05,
  'bVII IV i': 0.05, 'V V7 i': 0.05, 'i I7 iv': 0.05, 'V i vii°': 0.05, 'IV I IV': 0.04,
  'v i bVII': 0.04, 'V V7 I': 0.04, 'bVII bVII7 bIII': 0.04, 'bIII IV bVII': 0.04,
  'i iv V': 0.04, 'I7 i IV7': 0.04, 'IV7 I7 i': 0.04, 'i bVII7 bIII': 0.03, 'i IV bVII': 0.03,
  'i iv bVII': 0.03, 'I7 IV IV7': 0.03, 'V i iv': 0.03, 'bVI i bVII': -0.03,
  'I IV7 bVII': -0.03, 'bVI iv bVII7': -0.03, 'i bVI i': -0.03, 'iv V7 i': -0.03,
  'bIII bIII7 bVI': -0.04, 'bIII bVI bVII': -0.04, 'iv bVII7 bIII': -0.04, 'V7 i V7': -0.04,
  'i ii° i': -0.04, 'i iv bVII7': -0.05, 'i V i': -0.05, 'V #iv° V': -0.06, 'I I7 IV': -0.06,
  'bVII bIII bVI': -0.07]).
key_weights(jazz, minor, three, [
  'i bvii bIII7': 0.13, 'ii° bII7 i': 0.11, 'bVII i bVII': 0.08, 'I7 bvii I7': 0.08,
  'I7 iv II7': 0.08, 'bIII7 bVI V7': 0.08, 'bvii I7 bvii': 0.07, 'i biii i': 0.07,
  'bVI7 V7 i': 0.07, 'iv bVII7 i': 0.07, 'i vi bvii': 0.07, 'bVII7 bIII bVI': 0.06,
  'bVII vi° II7': 0.06, 'V7 i bII7': 0.06, 'i iv V7': 0.06, 'I7 iv bVII7': 0.06,
  'i bVII i': 0.06, 'V7 i bvii': 0.06, 'iv V7 i': 0.06, 'vi° II7 v': 0.06,
  'bIII bVI bIII': 0.05, 'I7 IV I': 0.05, 'bVII I7 bVII': 0.05, 'i IV7 II': 0.05,
  'v I7 VII': 0.05, 'IV7 II bVII': 0.05, 'I I7 IV': 0.05, '#IV bvi VII': 0.05,
  'I7 VII #IV': 0.05, 'bII V7 bVI': 0.05, 'iv II7 bII': 0.05, 'bvi VII #IV': 0.05,
  'bvii bIII7 bVI': 0.05, 'I7 bVII I7': 0.05, 'bIII7 bVII7 bIII7': 0.05, 'I7 bVII7 I7': 0.05,
  'bvi v I7': 0.05, 'II7 bII V7': 0.05, 'VII #IV #IV7': 0.05, 'bIII7 bVI bII7': 0.05,
  'bVI ii° V7': 0.05, 'i bII7 i': 0.05, 'bVII7 bIII i': 0.05, 'bVI bVII7 i': 0.05,
  'bii #IV7 iv': 0.05, 'bVI V7 i': 0.05, 'i IV7 iv': 0.05, 'iii i vi': 0.05,
  'VII #IV bvi': 0.05, 'V7 i iv': 0.05, '#IV #IV7 iv': 0.05, 'II bVII vi°': 0.05,
  '#IV7 iv ii°': 0.05, 'bIII bVI ii°': 0.05, 'i II7 bIII': 0.04, 'i ii bIII': 0.04,
  'bIII vi° bVI': 0.04, 'bIII i bVII': 0.04, 'i bVII7 bVI': 0.04, 'biii bVI7 bII': 0.04,
  'IV7 iv bIII': 0.04, 'i biii bVII': 0.04, 'bVII7 bIII7 bVII7': 0.04, 'IV7 III7 IV7': 0.04,
  'IV7 i IV7': 0.04, 'iv i IV7': 0.04, 'i bvi bII7': 0.04, 'iv bii #IV7': 0.04,
  'bIII i IV7': 0.04, 'i VII7 bIII7': 0.04, 'iii bvii I7': 0.04, 'i bVI bVII7': 0.04,
  'vi° bVI7 V7': 0.04, 'i iv bVII7': 0.04, 'ii bIII ii': 0.04, 'biii i biii': 0.04,
  'I7 iv bii': 0.04, 'vi iii bvii': 0.04, 'bVII bIII i': 0.04, 'II7 biii° iii': 0.04,
  'ii° V7 iv': 0.04, 'V7 i vii': 0.04, 'i vi iii': 0.04, 'i I7 iv': 0.04, '#IV7 iv i': 0.04,
  'biii° iii i': 0.04, 'iii° VI7 ii': 0.04, 'II7 bII7 i': 0.04, 'bvii vi bvi': 0.04,
  'vi II7 biii°': 0.04, 'bII i bII': 0.03, 'ii° V7 I': 0.03, 'bIII7 ii bII': 0.03,
  'bVII7 I7 bVII7': 0.03, 'bVII i II7': 0.03, 'VI7 #IV7 IV7': 0.03, 'bIII7 v I7': 0.03,
  'v IV IV7': 0.03, 'VII7 bIII7 v': 0.03, 'ii° V7 bvii': 0.03, 'vii° III7 vi': 0.03,
  'I iii biii°': 0.03, 'v i bVI': -0.03, 'bVII7 iv bVII7': -0.03, 'i IV7 ii': -0.03,
  'bVI bvii i': -0.03, 'V7 i ii°': -0.03, 'I i I': -0.04, 'bVI v bVI': -0.04,
  'bvii i bII': -0.04, 'i bVI7 V7': -0.04, 'V7 i II7': -0.04, 'IV7 bVII7 bIII7': -0.04,
  'bVII7 bIII7 bVI7': -0.04, 'V7 i #IV7': -0.04, 'iv bIII iv': -0.04, 'i ii i': -0.04,
  'bVII7 v i': -0.04, 'bIII7 bVI bvii': -0.04, 'bIII ii i': -0.04, 'ii° V7 i': -0.04,
  'bIII iv bIII': -0.05, 'ii V7 I': -0.05, 'V7 i bVI7': -0.05, 'iv bVII7 bIII7': -0.05,
  'i I i': -0.05, 'v iv v': -0.05, 'i iv bvii': -0.05, 'i II7 V7': -0.06, 'iv bVII7 iv': -0.06,
  'i IV7 ii°': -0.06, 'i IV7 bVI': -0.07, 'i V7 i': -0.08, 'IV7 ii° V7': -0.09,
  'bVI v iv': -0.09, 'V7 i IV7': -0.12, 'i IV7 bVII': -0.15]).
key_weights(blues, major, three, [
  'IV7 I7 V7': 0.14, 'V7 IV7 I7': 0.12, 'IV7 bVII7 IV7': 0.07, 'bVII7 IV7 bVII7': 0.06,
  'IV7 V7 I7': 0.06, 'I7 V7 IV7': 0.05, 'I IV7 I': 0.04, 'bVII IV7 I7': 0.04,
  'I7 V7 II7': -0.04, 'I7 bVII7 IV7': -0.04, 'bVII7 IV7 I7': -0.05, 'V7 I7 V7': -0.06,
  'IV7 I7 IV7': -0.09]).
key_weights(blues, minor, three, [
  'bVII7 bIII7 bVII7': 0.12, 'bIII7 bVII7 bIII7': 0.12]).
key_weights(any, major, stay(fragment), [
  'I': 0.33, 'iii': 0.07, 'ii': 0.06, 'V': 0.04, 'vi': 0.04, 'biii': -0.03, 'bvi': -0.03,
  'bII': -0.04, 'vii': -0.05, 'III': -0.06, 'i': -0.08, 'bii': -0.08, 'bVII': -0.09,
  'iv': -0.09, '#iv': -0.09, 'v': -0.09, 'bvii': -0.13]).
key_weights(any, minor, stay(fragment), [
  'i': 0.23, 'I': 0.04, 'biii': -0.03, 'bVI': -0.05, 'vii': -0.05, 'II': -0.06, 'III': -0.06,
  'VI': -0.06, 'bii': -0.06, '#iv': -0.06, '#IV': -0.07, 'bvii': -0.08, 'bvi': -0.10,
  'bII': -0.12, 'V': -0.15]).
key_weights(classical, major, stay(fragment), [
  'I': 0.12, 'II': 0.04, 'VI': 0.04]).
key_weights(classical, minor, stay(fragment), [
  'i': 0.14, 'bII': -0.03, 'V': -0.05]).
key_weights(jazz, major, stay(fragment), [
  'I': 0.18, 'vi': 0.12, 'IV': 0.08, 'iii': 0.06, 'ii': 0.05, 'III': -0.03, 'i': -0.03,
  'bVII': -0.05, 'bii': -0.05, 'bvii': -0.05, 'VI': -0.06, 'iv': -0.08, 'v': -0.08,
  '#iv': -0.09, 'VII': -0.11]).
key_weights(jazz, minor, stay(fragment), [
  'i': 0.06, 'bIII': 0.05, 'I': 0.03, 'bVI': 0.03, 'bvii': -0.03, 'III': -0.04, 'II': -0.05,
  '#IV': -0.05, 'bVII': -0.05]).
key_weights(pop, major, stay(fragment), [
  'I': 0.19, 'V': 0.07, 'VII': 0.06, 'iii': 0.04, 'VI': 0.03, 'IV': -0.04, 'bVII': -0.04,
  'v': -0.04, 'bvii': -0.06]).
key_weights(pop, minor, stay(fragment), [
  'i': 0.15, 'vi': 0.05, 'I': 0.04, 'ii': 0.04, 'bII': -0.06, 'bVI': -0.07, 'bvi': -0.07,
  'V': -0.09]).
key_weights(blues, major, stay(fragment), [
  'I': 0.16, 'vi': -0.03, 'bIII': -0.05]).
key_weights(blues, minor, stay(fragment), [
  'i': 0.09]).
key_weights(any, major, stay(phrase), [
  'I': 0.29, 'vi': 0.08, 'VII': 0.06, 'i': 0.03, 'iv': -0.05, 'III': -0.06, 'vii': -0.06,
  '#IV': -0.08, 'v': -0.09, 'bvii': -0.09, 'bVII': -0.10, 'bvi': -0.13, 'bii': -0.17,
  'biii': -0.23, '#iv': -0.26]).
key_weights(any, minor, stay(phrase), [
  'i': 0.23, 'bIII': 0.07, 'v': 0.05, 'I': 0.04, 'vi': 0.04, 'iv': 0.03, 'II': -0.04,
  'VI': -0.05, 'VII': -0.06, '#iv': -0.06, 'vii': -0.08, 'III': -0.09, 'bII': -0.10,
  '#IV': -0.11, 'bvi': -0.14, 'bvii': -0.14, 'V': -0.16]).
key_weights(classical, major, stay(phrase), [
  'I': 0.09, 'ii': 0.08, 'VII': 0.05, 'i': 0.03, 'vi': 0.03, 'iii': -0.04, 'bVI': -0.05,
  'vii': -0.06]).
key_weights(classical, minor, stay(phrase), [
  'i': 0.12, 'IV': 0.03, 'V': -0.04]).
key_weights(jazz, major, stay(phrase), [
  'I': 0.17, 'vi': 0.09, 'IV': 0.08, 'i': 0.05, 'iii': 0.05, 'bVI': 0.04, 'VI': -0.03,
  'iv': -0.03, 'bVII': -0.04, 'vii': -0.06, 'II': -0.07, 'biii': -0.07, 'bvii': -0.07,
  'bvi': -0.08, 'bii': -0.10, '#iv': -0.13, 'v': -0.13]).
key_weights(jazz, minor, stay(phrase), [
  'i': 0.13, 'bIII': 0.09, 'iv': 0.05, 'iii': 0.03, 'VI': -0.03, 'bII': -0.04, 'bii': -0.04,
  'ii': -0.04, 'III': -0.05, 'bvi': -0.05, 'IV': -0.07, 'bvii': -0.08, 'II': -0.13]).
key_weights(pop, major, stay(phrase), [
  'I': 0.15, 'VII': 0.10, 'II': 0.08, 'V': 0.06, 'bIII': 0.05, '#IV': -0.04, 'bvii': -0.05,
  'bVII': -0.06, 'bii': -0.06, '#iv': -0.08, 'biii': -0.11, 'III': -0.13]).
key_weights(pop, minor, stay(phrase), [
  'i': 0.10, 'I': 0.05, 'ii': 0.05, 'v': 0.05, 'vi': 0.05, 'bvii': -0.05, '#IV': -0.06,
  'bvi': -0.09, 'bII': -0.10, 'V': -0.10]).
key_weights(blues, major, stay(phrase), [
  'I': 0.17, 'V': -0.06]).
key_weights(blues, minor, stay(phrase), [
  'bVII': 0.05, 'bIII': 0.03, 'V': -0.04]).
key_weights(any, major, stay(section), [
  'I': 0.29, 'i': 0.06, 'V': 0.05, 'bII': 0.03, 'vi': 0.03, 'bVI': -0.06, 'VII': -0.06,
  'vii': -0.09, 'iii': -0.11, 'iv': -0.11, 'bvi': -0.11, 'v': -0.12, '#IV': -0.13,
  'bVII': -0.14, 'bvii': -0.17, 'biii': -0.20, '#iv': -0.21, 'bii': -0.25]).
key_weights(any, minor, stay(section), [
  'i': 0.30, 'bIII': 0.08, 'bii': 0.07, 'ii': 0.06, 'biii': 0.04, 'iv': 0.04, 'bVII': -0.03,
  'IV': -0.04, 'bVI': -0.05, 'II': -0.06, '#iv': -0.06, 'III': -0.08, 'VI': -0.08, 'bII': -0.09,
  '#IV': -0.11, 'bvi': -0.11, 'bvii': -0.12, 'V': -0.17]).
key_weights(classical, major, stay(section), [
  'I': 0.16, 'i': 0.05, 'ii': 0.03, 'iii': -0.04, 'bvii': -0.04, 'vii': -0.04, 'bVII': -0.05,
  'iv': -0.07]).
key_weights(classical, minor, stay(section), [
  'i': 0.15, 'bVII': 0.03, 'vi': -0.03, 'bVI': -0.04, 'bvi': -0.04, 'II': -0.06]).
key_weights(jazz, major, stay(section), [
  'I': 0.31, 'i': 0.05, 'vi': 0.04, 'bIII': -0.03, 'biii': -0.03, 'III': -0.04, '#IV': -0.05,
  'V': -0.06, 'bII': -0.07, 'bii': -0.07, '#iv': -0.07, 'vii': -0.07, 'VII': -0.13, 'VI': -0.16,
  'II': -0.19]).
key_weights(jazz, minor, stay(section), [
  'i': 0.18, 'bIII': 0.08, 'I': 0.04, 'IV': -0.04, 'VI': -0.04, '#IV': -0.05, 'III': -0.08,
  'II': -0.13]).
key_weights(pop, major, stay(section), [
  'II': 0.14, 'bII': 0.09, 'I': 0.08, 'V': 0.08, 'VI': 0.07, 'bIII': 0.05, 'ii': -0.04,
  'iv': -0.04, 'bVI': -0.05, 'bvi': -0.05, 'bvii': -0.06, '#IV': -0.07, 'bVII': -0.07,
  'iii': -0.07, 'biii': -0.09, 'v': -0.09, '#iv': -0.11, 'bii': -0.12]).
key_weights(pop, minor, stay(section), [
  'i': 0.15, 'ii': 0.09, 'bii': 0.07, 'biii': 0.06, 'vi': 0.04, 'iv': 0.03, 'bVI': -0.04,
  'bvii': -0.09, 'bII': -0.12, 'V': -0.12]).
key_weights(blues, major, stay(section), [
  'I': 0.07]).
key_weights(any, major, stay(piece), [
  'I': 0.18, 'bII': 0.08, 'i': 0.07, 'vi': 0.05, 'V': 0.04, 'v': -0.03, 'VI': -0.06,
  'IV': -0.07, 'VII': -0.07, 'bii': -0.07, 'bIII': -0.08, 'iii': -0.09, 'bVI': -0.10,
  'ii': -0.10, 'bVII': -0.12, 'vii': -0.14, 'iv': -0.15, '#iv': -0.16, 'bvii': -0.17,
  'bvi': -0.18, 'biii': -0.19]).
key_weights(any, minor, stay(piece), [
  'i': 0.18, 'bVII': -0.03, 'vii': -0.04, 'III': -0.06, '#iv': -0.07, 'IV': -0.08, 'bII': -0.09,
  'II': -0.09, 'VII': -0.09, 'biii': -0.09, 'iii': -0.10, 'V': -0.14, 'VI': -0.15,
  '#IV': -0.17]).
key_weights(classical, major, stay(piece), [
  'I': 0.12, 'i': 0.10, 'V': 0.04, 'VI': -0.03, 'VII': -0.03, 'bvi': -0.03, 'II': -0.05,
  'bII': -0.06, 'bVI': -0.07, 'bii': -0.07, 'biii': -0.07, '#iv': -0.07, 'vii': -0.09,
  'bvii': -0.13, 'bVII': -0.14, 'iv': -0.20]).
key_weights(classical, minor, stay(piece), [
  'i': 0.15, 'bIII': 0.05, 'I': 0.04, 'bVII': -0.03, 'ii': -0.04, '#IV': -0.05, 'VI': -0.05,
  'iii': -0.05, '#iv': -0.05, 'IV': -0.06, 'biii': -0.06, 'vi': -0.06, 'vii': -0.06,
  'bvi': -0.07, 'II': -0.11, 'bvii': -0.11]).
key_weights(jazz, major, stay(piece), [
  'I': 0.10, 'III': 0.08, '#IV': 0.06, 'i': 0.05, 'bVII': 0.04, 'iv': 0.04, 'vi': 0.03,
  'IV': -0.03, '#iv': -0.05, 'biii': -0.06, 'bvii': -0.06, 'vii': -0.06, 'bvi': -0.09,
  'II': -0.10, 'V': -0.10, 'ii': -0.13, 'iii': -0.18]).
key_weights(jazz, minor, stay(piece), [
  'bvii': 0.10, 'i': 0.06, 'VII': -0.03, 'III': -0.04, 'v': -0.05, 'V': -0.06, 'iii': -0.06,
  'IV': -0.07, '#IV': -0.11, 'VI': -0.12]).
key_weights(pop, major, stay(piece), [
  'bII': 0.12, 'II': 0.11, 'V': 0.08, 'I': 0.06, 'VI': 0.04, 'III': -0.05, 'IV': -0.05,
  'i': -0.05, 'bVI': -0.06, 'bvi': -0.07, 'iv': -0.09, '#iv': -0.09, 'biii': -0.10,
  'bii': -0.12, 'bVII': -0.13, '#IV': -0.15]).
key_weights(pop, minor, stay(piece), [
  'i': 0.08, 'bii': 0.07, 'III': 0.04, 'iv': -0.06, 'V': -0.08, 'bII': -0.11]).
key_weights(blues, major, stay(piece), [
  'I': 0.07, 'V': -0.06]).
key_weights(any, major, first_key(fragment), [
  'I': 0.36, 'iii': 0.05, 'vi': 0.04, '#iv': -0.04, 'bvii': -0.04, '#IV': -0.05, 'bVII': -0.06,
  'v': -0.06]).
key_weights(any, minor, first_key(fragment), [
  'i': 0.18, 'bIII': 0.03, 'bvii': -0.04, 'V': -0.06]).
key_weights(classical, major, first_key(fragment), [
  'I': 0.20, 'IV': -0.04]).
key_weights(jazz, major, first_key(fragment), [
  'I': 0.13, 'vi': 0.08, 'IV': 0.05, 'VII': -0.04]).
key_weights(jazz, minor, first_key(fragment), [
  'bIII': 0.03]).
key_weights(pop, major, first_key(fragment), [
  'I': 0.19, 'V': 0.04, 'bVII': -0.03, 'IV': -0.05]).
key_weights(blues, major, first_key(fragment), [
  'I': 0.07]).
key_weights(classical, minor, first_key(fragment), [
  'i': 0.11]).
key_weights(pop, minor, first_key(fragment), [
  'i': 0.09]).
key_weights(any, major, first_key(phrase), [
  'I': 0.44, 'i': 0.04, 'v': -0.03, 'VI': -0.04, 'bii': -0.04, 'bvii': -0.04, '#IV': -0.05,
  'biii': -0.05, 'bII': -0.07, '#iv': -0.07, 'bVII': -0.09, 'III': -0.11]).
key_weights(any, minor, first_key(phrase), [
  'i': 0.27, 'I': 0.05, 'bvi': -0.03, 'III': -0.05, '#IV': -0.05, 'bVI': -0.05, 'VII': -0.05,
  'bII': -0.07, 'bvii': -0.07]).
key_weights(classical, major, first_key(phrase), [
  'I': 0.21, 'iii': -0.03]).
key_weights(jazz, major, first_key(phrase), [
  'I': 0.31, 'IV': 0.05, 'vi': 0.05, 'III': -0.04, 'v': -0.04, 'bII': -0.05, 'VI': -0.08,
  'bVII': -0.09, 'VII': -0.14]).
key_weights(jazz, minor, first_key(phrase), [
  'i': 0.09, 'bIII': 0.03]).
key_weights(pop, major, first_key(phrase), [
  'I': 0.16, 'VII': 0.05, 'II': 0.04, 'V': 0.03, 'III': -0.04, 'IV': -0.04]).
key_weights(pop, minor, first_key(phrase), [
  'i': 0.08, 'I': 0.03, 'bVI': -0.03]).
key_weights(blues, major, first_key(phrase), [
  'I': 0.07]).
key_weights(classical, minor, first_key(phrase), [
  'i': 0.23]).
key_weights(any, major, first_key(section), [
  'I': 0.38, 'V': 0.04, 'i': 0.03, 'vi': 0.03, 'bII': -0.03, 'VI': -0.03, 'VII': -0.04,
  'III': -0.05, 'bVI': -0.05, 'bii': -0.05, '#iv': -0.06, 'v': -0.06, 'II': -0.08, '#IV': -0.08,
  'bVII': -0.09]).
key_weights(any, minor, first_key(section), [
  'i': 0.24, 'bIII': 0.05, 'V': -0.04]).
key_weights(classical, major, first_key(section), [
  'I': 0.24]).
key_weights(classical, minor, first_key(section), [
  'i': 0.20, 'bVI': -0.03]).
key_weights(jazz, major, first_key(section), [
  'I': 0.14, 'II': -0.07]).
key_weights(jazz, minor, first_key(section), [
  'i': 0.06, 'bIII': 0.05]).
key_weights(pop, major, first_key(section), [
  'I': 0.19, 'V': 0.07, 'vi': 0.04, 'bVI': -0.03, 'III': -0.04, 'bVII': -0.06]).
key_weights(pop, minor, first_key(section), [
  'i': 0.06]).
key_weights(any, major, first_key(piece), [
  'I': 0.26, 'V': 0.10, 'v': -0.03, 'bVI': -0.05, 'IV': -0.06, 'bVII': -0.06, '#IV': -0.07,
  'bii': -0.07, 'bvii': -0.09, 'iv': -0.10, 'biii': -0.11, 'vii': -0.12, '#iv': -0.13,
  'bvi': -0.15]).
key_weights(any, minor, first_key(piece), [
  'i': 0.25, 'V': -0.03, '#iv': -0.03, 'bvi': -0.04, 'iv': -0.05, 'IV': -0.06, '#IV': -0.06,
  'VII': -0.06, 'III': -0.07, 'VI': -0.10, 'ii': -0.12]).
key_weights(classical, major, first_key(piece), [
  'I': 0.21, 'bIII': -0.04, 'V': -0.04, 'iv': -0.10]).
key_weights(classical, minor, first_key(piece), [
  'i': 0.19, 'I': -0.05, 'bVI': -0.05, 'ii': -0.10]).
key_weights(jazz, major, first_key(piece), [
  'V': 0.10, 'vi': 0.07, 'III': 0.06, 'I': 0.04, 'IV': -0.03, 'biii': -0.03, 'vii': -0.04,
  'bvi': -0.06, '#iv': -0.07]).
key_weights(jazz, minor, first_key(piece), [
  'bIII': 0.07, 'i': 0.07, 'bvii': 0.04, 'bVII': 0.03, 'III': -0.04, 'VII': -0.04, 'VI': -0.05,
  'ii': -0.05, 'IV': -0.07, 'iv': -0.07]).
key_weights(pop, major, first_key(piece), [
  'I': 0.14, 'V': 0.09, 'bVI': -0.04, 'bvi': -0.04, 'III': -0.06, 'IV': -0.06, '#IV': -0.06,
  'bVII': -0.08]).
key_weights(pop, minor, first_key(piece), [
  'i': 0.11, 'I': 0.04, 'iv': -0.05, 'bIII': -0.08]).
key_weights(blues, major, first_key(piece), [
  'I': 0.04]).
key_weights(any, major, last_key(fragment), [
  'I': 0.15, 'V': 0.07, 'ii': 0.03]).
key_weights(any, minor, last_key(fragment), [
  'i': 0.12, 'I': 0.04, 'ii': 0.03, 'bII': -0.05, 'V': -0.06]).
key_weights(classical, major, last_key(fragment), [
  'IV': 0.03]).
key_weights(jazz, major, last_key(fragment), [
  'I': 0.06, 'vi': 0.05, 'IV': 0.04]).
key_weights(pop, major, last_key(fragment), [
  'I': 0.08, 'V': 0.08]).
key_weights(pop, minor, last_key(fragment), [
  'i': 0.06, 'bVI': -0.04]).
key_weights(blues, major, last_key(fragment), [
  'I': 0.06]).
key_weights(classical, minor, last_key(fragment), [
  'i': 0.04]).
key_weights(any, major, last_key(phrase), [
  'V': 0.10, 'VII': 0.10, 'I': 0.08, 'bIII': 0.04, 'vi': 0.04, 'II': 0.03, 'bii': -0.04,
  'biii': -0.05, '#iv': -0.06]).
key_weights(any, minor, last_key(phrase), [
  'i': 0.08, 'iv': 0.04, 'v': 0.04, 'bIII': 0.03, 'V': -0.05]).
key_weights(classical, major, last_key(phrase), [
  'ii': 0.05, 'vi': 0.04, 'I': -0.04]).
key_weights(classical, minor, last_key(phrase), [
  'bVII': 0.04, 'i': -0.04]).
key_weights(jazz, major, last_key(phrase), [
  'V': 0.05]).
key_weights(jazz, minor, last_key(phrase), [
  'i': 0.09, 'iv': 0.05, 'bIII': 0.03, 'II': -0.03]).
key_weights(pop, major, last_key(phrase), [
  'V': 0.09, 'VII': 0.07, 'II': 0.06, 'I': 0.03]).
key_weights(blues, major, last_key(phrase), [
  'I': 0.06]).
key_weights(any, major, last_key(section), [
  'I': 0.14, 'II': 0.10, 'bII': 0.09, 'i': 0.06, 'IV': 0.03, 'bii': -0.03, 'bvii': -0.03,
  'iv': -0.06]).
key_weights(any, minor, last_key(section), [
  'i': 0.19, 'bii': 0.06, 'ii': 0.04, 'V': -0.06]).
key_weights(classical, major, last_key(section), [
  'i': 0.04, 'I': 0.03]).
key_weights(jazz, major, last_key(section), [
  'I': 0.17, 'VI': -0.04]).
key_weights(jazz, minor, last_key(section), [
  'i': 0.15, 'I': 0.04]).
key_weights(pop, major, last_key(section), [
  'II': 0.14, 'bII': 0.10, 'VII': 0.04, 'V': 0.03]).
key_weights(classical, minor, last_key(section), [
  'i': 0.04]).
key_weights(pop, minor, last_key(section), [
  'i': 0.05, 'bii': 0.04, 'ii': 0.04]).
key_weights(any, major, last_key(piece), [
  'I': 0.22, 'bII': 0.16, 'II': 0.11, 'i': 0.05, 'V': -0.04, 'bVI': -0.04, 'bVII': -0.04,
  'ii': -0.05, 'bvii': -0.06, 'bii': -0.08, 'bIII': -0.09, 'iii': -0.09, '#iv': -0.10,
  'biii': -0.12, 'iv': -0.14]).
key_weights(any, minor, last_key(piece), [
  'i': 0.23, 'I': 0.06, 'ii': 0.03, 'bvi': 0.03, 'bII': -0.03, 'IV': -0.04, '#IV': -0.04,
  'bVI': -0.04, 'bIII': -0.05, 'V': -0.05, 'iii': -0.05, 'vi': -0.06]).
key_weights(classical, major, last_key(piece), [
  'I': 0.20, 'i': 0.07, 'bvii': -0.03, 'VII': -0.05, 'V': -0.07, 'iv': -0.10]).
key_weights(classical, minor, last_key(piece), [
  'i': 0.19, 'I': 0.08, 'bVII': -0.04, 'iv': -0.04, 'v': -0.04, 'IV': -0.08]).
key_weights(jazz, major, last_key(piece), [
  'I': 0.19, 'bII': 0.05, 'bVII': 0.04, 'VI': -0.04, 'vi': -0.05, 'bIII': -0.06, 'ii': -0.06,
  'biii': -0.06, 'bvii': -0.06, 'IV': -0.08, 'iii': -0.12]).
key_weights(jazz, minor, last_key(piece), [
  'i': 0.14, 'bvii': 0.04, 'bIII': -0.04, 'IV': -0.04, 'iii': -0.04]).
key_weights(pop, major, last_key(piece), [
  'bII': 0.18, 'II': 0.15, 'VII': 0.05, 'vi': 0.04, 'VI': 0.03, 'bIII': -0.03, 'I': -0.04,
  'bVII': -0.06, 'iv': -0.06]).
key_weights(pop, minor, last_key(piece), [
  'bii': 0.04, 'IV': 0.03]).
key_weights(any, major, early, [
  'I7': 0.20, 'I': 0.14, 'V': 0.11, 'IV7': 0.07, 'bVII': 0.06, 'V7': 0.05, '#iv': 0.04,
  'biii°': 0.04, 'I?': 0.04, 'VI7': 0.03, 'III': -0.03, 'i°': -0.03, 'iv': -0.04, 'vii': -0.04,
  'vi°': -0.04, 'bIII?': -0.04, 'II': -0.05, 'II?': -0.05, 'IV?': -0.05, 'bvii°': -0.06,
  'VI?': -0.06, 'IV': -0.07, 'bVI7': -0.07, '#IV7': -0.08, 'biii': -0.08, 'v': -0.08,
  'III7': -0.10, 'bIII': -0.11, 'bII': -0.16, 'bvi': -0.16, 'bvii': -0.17]).
key_weights(any, minor, early, [
  'i': 0.24, 'V7': 0.10, 'I?': 0.08, 'bVI': 0.07, 'bII7': 0.06, 'vi°': 0.06, 'VII7': 0.05,
  'bII': 0.04, 'IV': -0.03, 'II7': -0.03, '#IV7': -0.03, 'bvi': -0.04, 'iv°': -0.04,
  'VII': -0.05, 'bIII7': -0.05, 'vi': -0.05, 'bii°': -0.05, 'II?': -0.05, 'VI7': -0.07,
  'iii': -0.07, 'bvii': -0.07, 'vii': -0.09, 'bVI7': -0.12, 'VI': -0.13, 'I7': -0.14,
  '#iv': -0.15, 'ii': -0.16]).
key_weights(classical, major, early, [
  'V7': 0.16, 'I': 0.13, 'V': 0.10, 'ii': 0.07, 'biii°': 0.07, 'II7': 0.05, 'III': 0.04,
  'I?': -0.03, 'I7': -0.04, '#IV7': -0.04, 'biii': -0.04, 'iv': -0.04, '#iv': -0.04,
  'bvii': -0.06, 'II': -0.09, 'bIII': -0.13]).
key_weights(classical, minor, early, [
  'i': 0.15, 'V7': 0.07, 'bIII': 0.05, 'V': 0.05, 'v': 0.05, 'iv': 0.04, 'ii°': 0.04,
  'v°': 0.04, '#IV': -0.03, 'bVII': -0.04, 'vi': -0.04, 'vii': -0.04, 'VI': -0.05,
  'bIII7': -0.05, 'III7': -0.05, 'iii': -0.05, 'bii°': -0.05, 'III': -0.06, 'bvii': -0.06,
  'VI7': -0.08, 'ii': -0.08]).
key_weights(jazz, major, early, [
  'I7': 0.16, 'V': 0.13, '#iv': 0.09, '#IV': 0.06, 'IV7': 0.06, 'VI': 0.04, 'bVII': 0.04,
  'i': 0.03, 'III': -0.04, 'III7': -0.04, 'biii°': -0.04, 'vi°': -0.04, 'IV': -0.05,
  'bVI7': -0.05, 'v': -0.05, 'biii': -0.06, 'iv': -0.06, 'bvii': -0.07, 'bII': -0.11,
  'bvi': -0.12]).
key_weights(jazz, minor, early, [
  'i': 0.16, 'vi°': 0.08, 'bII7': 0.07, 'III7': 0.05, 'VII7': 0.05, 'bVI': 0.04, 'iii°': 0.04,
  '#iv°': 0.04, 'i°': 0.03, 'v°': -0.03, 'II': -0.04, 'II7': -0.04, 'IV7': -0.04, 'vi': -0.04,
  'vii': -0.04, 'iv°': -0.04, 'I': -0.06, 'VI': -0.07, 'v': -0.08, 'I7': -0.09, 'ii': -0.11,
  '#iv': -0.11, 'bVI7': -0.13]).
key_weights(pop, major, early, [
  'I7': 0.08, 'I': 0.07, 'I?': 0.07, 'bVII': 0.06, 'VII': 0.05, 'bVII7': 0.05, 'iii': 0.03,
  'bII7': -0.03, 'VII7': -0.03, 'II?': -0.04, 'IV?': -0.04, 'II7': -0.05, 'IV': -0.06,
  'bvii': -0.06, 'VI?': -0.06, 'bII': -0.08, 'III7': -0.09]).
key_weights(pop, minor, early, [
  'I': 0.11, 'i': 0.10, 'V7': 0.07, 'II': 0.06, 'bVI': 0.06, 'IV7': 0.06, 'I?': 0.06,
  'bII': 0.04, 'bIII': -0.03, 'I7': -0.04, 'bIII7': -0.04, 'bvii': -0.05, 'V': -0.06,
  'iv': -0.06]).
key_weights(blues, major, early, [
  'I7': 0.13, 'II7': -0.03, 'V7': -0.08]).
key_weights(blues, minor, early, [
  'i': 0.04]).
key_weights(any, major, late, [
  'vii°': 0.14, 'bVI7': 0.10, 'ii': 0.09, 'I': 0.08, 'I7': 0.08, 'II': 0.07, 'bII7': 0.07,
  'ii°': 0.07, 'IV7': 0.06, 'V7': 0.06, '#IV': 0.05, 'v': 0.05, 'VII': 0.04, 'iii': -0.03,
  'iv°': -0.03, 'bIII?': -0.03, 'VII7': -0.04, 'bVI?': -0.04, 'VI?': -0.04, 'bIII': -0.05,
  'vii': -0.05, 'i°': -0.05, 'VI7': -0.06, 'vi': -0.06, 'II?': -0.07, 'v°': -0.08, '#iv': -0.09,
  'bVII7': -0.11, 'bvii': -0.11, 'iii°': -0.11, 'bii': -0.14]).
key_weights(any, minor, late, [
  'i': 0.16, 'I': 0.13, 'V7': 0.12, 'bvi': 0.08, 'V': 0.06, 'I?': 0.06, 'ii': 0.05, 'bII': 0.04,
  'vii°': 0.04, 'IV7': 0.03, 'III': -0.03, '#IV7': -0.03, 'bvii': -0.04, '#iv°': -0.04,
  'bVII': -0.05, 'I7': -0.05, 'vii': -0.05, 'III7': -0.09, 'II7': -0.10, 'vi': -0.10,
  '#IV': -0.11, 'biii': -0.11, '#iv': -0.14]).
key_weights(classical, major, late, [
  'V7': 0.15, 'I': 0.13, 'vii°': 0.10, 'i': 0.05, '#iv°': 0.05, '#IV?': 0.05, 'V': 0.04,
  'bVII': 0.04, 'bII': -0.03, 'IV7': -0.03, 'iv': -0.03, 'VII7': -0.04, 'bii': -0.04,
  '#IV7': -0.05, 'biii': -0.05, '#iv': -0.05, 'bvii': -0.06, 'v°': -0.06, 'iii°': -0.09]).
key_weights(classical, minor, late, [
  'i': 0.15, 'V7': 0.14, 'I': 0.11, 'V': 0.10, 'iv': 0.07, 'bvi': 0.03, 'IV7': -0.03,
  'vii': -0.03, 'vi°': -0.03, 'bII7': -0.04, 'VI7': -0.04, 'bvii': -0.04, 'vi': -0.05,
  'bVI': -0.06, 'III': -0.07, 'IV': -0.07, '#IV': -0.09, 'bVII': -0.12]).
key_weights(jazz, major, late, [
  'I': 0.12, 'III': 0.10, 'bII7': 0.10, 'V7': 0.10, 'i': 0.09, 'bVI7': 0.06, 'vii°': 0.06,
  'II': 0.05, '#IV': 0.05, 'ii°': 0.05, 'IV7': 0.04, 'bIII7': 0.03, 'iv°': -0.03, '#IV7': -0.04,
  'i°': -0.04, 'IV': -0.05, 'bVII': -0.05, 'bvii': -0.05, 'VI': -0.07, 'bii': -0.07,
  'vii': -0.07, 'bVII7': -0.09, '#iv°': -0.10, 'vi': -0.14]).
key_weights(jazz, minor, late, [
  'i': 0.12, 'bvi': 0.09, 'bii': 0.06, 'VI7': 0.04, 'i°': 0.04, 'vi°': 0.04, 'ii': 0.03,
  '#IV7': -0.03, 'bVI': -0.04, 'II7': -0.05, '#iv': -0.08, '#IV': -0.11]).
key_weights(pop, major, late, [
  'VII': 0.08, 'ii': 0.08, 'II': 0.07, 'bVI7': 0.07, 'biii': 0.07, 'v': 0.07, 'VI': 0.06,
  '#IV7': 0.05, 'I7': 0.04, 'v°': -0.03, 'III': -0.04, 'bII7': -0.04, 'VI7': -0.04,
  'iii': -0.04, '#iv': -0.04, 'bVII7': -0.05, 'II?': -0.07, 'I': -0.08, 'i': -0.08,
  'V7': -0.13]).
key_weights(pop, minor, late, [
  'IV7': 0.09, 'I': 0.08, 'IV': 0.08, 'VI': 0.08, 'bVII7': 0.06, 'I?': 0.06, 'iii': 0.04,
  'bVI?': 0.04, '#IV': 0.03, 'VII': 0.03, 'IV?': 0.03, 'v': -0.03, 'biii': -0.04, '#iv': -0.04,
  'V': -0.06, 'iv': -0.06, 'II7': -0.09, 'vi': -0.09]).
key_weights(blues, major, late, [
  'I7': 0.10, 'V7': -0.06]).
key_weights(blues, minor, late, [
  'i': 0.04]).
key_weights(any, major, early_key, [
  'I': 0.21, 'i': 0.04, 'vi': 0.03, 'III': -0.04, 'bVII': -0.05, 'VII': -0.05, 'bVI': -0.06,
  'VI': -0.06, '#IV': -0.07, 'iii': -0.07, 'v': -0.09, 'II': -0.11, 'bIII': -0.11, 'bii': -0.11,
  'bII': -0.14, '#iv': -0.14, 'vii': -0.16, 'bvii': -0.17, 'iv': -0.19, 'biii': -0.20,
  'bvi': -0.26]).
key_weights(any, minor, early_key, [
  'i': 0.20, 'bIII': 0.07, 'v': 0.04, 'bII': -0.06, 'biii': -0.06, 'I': -0.08, 'VII': -0.08,
  'vii': -0.08, 'II': -0.09, 'iii': -0.09, 'III': -0.10, 'bii': -0.10, 'iv': -0.10,
  '#IV': -0.11, 'V': -0.11, 'IV': -0.12, 'ii': -0.12, '#iv': -0.12, 'bvi': -0.12,
  'VI': -0.22]).
key_weights(classical, major, early_key, [
  'I': 0.18, 'VI': 0.05, '#iv': -0.03, 'bii': -0.04, 'biii': -0.05, 'bvi': -0.05, 'bVI': -0.06,
  'iii': -0.07, 'II': -0.09, 'vii': -0.09, 'bvii': -0.12, 'bIII': -0.13, 'bVII': -0.15,
  'iv': -0.20]).
key_weights(classical, minor, early_key, [
  'i': 0.16, 'bIII': 0.07, 'v': 0.05, 'bVII': -0.04, 'bII': -0.05, '#IV': -0.05, 'V': -0.05,
  'vi': -0.05, 'III': -0.06, 'bii': -0.06, 'VI': -0.07, 'biii': -0.07, 'I': -0.08, 'IV': -0.08,
  'bvii': -0.08, 'vii': -0.08, 'iii': -0.09, 'bvi': -0.09, 'II': -0.11, 'ii': -0.11]).
key_weights(jazz, major, early_key, [
  'bVII': 0.06, 'vi': 0.06, 'I': 0.05, 'V': 0.04, 'III': 0.03, 'bIII': -0.03, 'v': -0.03,
  'VI': -0.04, 'ii': -0.04, 'II': -0.05, '#iv': -0.05, 'bII': -0.06, 'IV': -0.06, 'VII': -0.06,
  'iii': -0.07, 'biii': -0.08, 'bvi': -0.15]).
key_weights(jazz, minor, early_key, [
  'i': 0.07, 'bvii': 0.07, 'bIII': 0.04, 'I': -0.03, 'bii': -0.03, 'V': -0.04, 'II': -0.05,
  'VII': -0.05, '#IV': -0.06, 'iv': -0.06, 'III': -0.07, 'IV': -0.07, 'ii': -0.07, '#iv': -0.07,
  'VI': -0.16]).
key_weights(pop, major, early_key, [
  'I': 0.09, 'VII': 0.05, 'IV': 0.03, 'bVI': -0.03, 'vi': -0.03, 'V': -0.05, 'iv': -0.06,
  '#iv': -0.07, 'bVII': -0.08, 'biii': -0.08, 'bII': -0.09, 'III': -0.09, 'bvi': -0.09,
  'bvii': -0.09, 'vii': -0.11, 'bii': -0.12, '#IV': -0.16]).
key_weights(pop, minor, early_key, [
  'i': 0.09, 'bVI': 0.05, 'I': 0.03, 'vi': 0.03, 'bvii': -0.05, 'iv': -0.14]).
key_weights(blues, major, early_key, [
  'I': 0.08, 'V': -0.06]).
key_weights(any, major, pedal, [
  '1': 0.16, 'b6': 0.06, 'b2': 0.04, '3': -0.08, '5': -0.10, '2': -0.11, '6': -0.17, '4': -0.19,
  '7': -0.19]).
key_weights(any, minor, pedal, [
  '1': 0.21, '6': 0.19, 'b3': 0.06, '7': 0.05, '5': -0.04, '4': -0.07, 'b6': -0.09]).
key_weights(classical, major, pedal, [
  '4': 0.06, '1': 0.05, '3': -0.03, '7': -0.03, '5': -0.04]).
key_weights(classical, minor, pedal, [
  '1': 0.09, 'b2': -0.03]).
key_weights(jazz, major, pedal, [
  '1': 0.09, '5': 0.05, 'b6': 0.03, '4': -0.05, '6': -0.05, '7': -0.06, 'b7': -0.11]).
key_weights(jazz, minor, pedal, [
  '#4': 0.04, '5': -0.04, 'b6': -0.04, '4': -0.10]).
key_weights(pop, major, pedal, [
  '1': 0.09, 'b7': 0.07, 'b2': 0.04, '3': -0.07, '5': -0.12, '7': -0.14, '2': -0.17, '6': -0.19,
  '4': -0.23]).
key_weights(pop, minor, pedal, [
  '6': 0.20, '1': 0.16, '7': 0.06, 'b3': 0.04, 'b6': -0.10]).
key_weights(any, major, inverted(third), [
  'II7': 0.12, 'V': 0.07, 'bVII': 0.07, 'iv': 0.06, 'II': 0.05, 'i': 0.05, 'ii': 0.04,
  'vii°': 0.04, '#iv°': 0.03, 'biii': -0.04, 'VI7': -0.05, 'vii': -0.05, 'iii°': -0.05,
  '#IV': -0.06, 'bII': -0.08, 'IV': -0.08, 'VII7': -0.08, 'V7': -0.11, 'vi': -0.12]).
key_weights(any, minor, inverted(third), [
  'i': 0.17, 'bII': 0.16, 'V7': 0.16, 'IV7': 0.13, 'v': 0.10, 'vii°': 0.08, 'V': 0.07,
  'ii°': 0.03, 'bVI7': -0.04, 'vi': -0.04, 'bVII': -0.05, 'II': -0.06]).
key_weights(classical, major, inverted(third), [
  'ii': 0.10, 'II7': 0.09, 'V': 0.07, '#iv': -0.03, 'V7': -0.04, 'iii°': -0.04, 'vi': -0.12]).
key_weights(classical, minor, inverted(third), [
  'bII': 0.11, 'i': 0.10, 'IV7': 0.09, 'vii°': 0.08, 'V': 0.06, 'v': 0.06, 'iv': 0.05,
  'ii°': 0.04, 'bIII': 0.03]).
key_weights(jazz, major, inverted(third), [
  'I': 0.08, 'bVII': 0.04, 'VI7': -0.04, 'VII7': -0.04, 'ii': -0.05, 'V': -0.06, 'V7': -0.06,
  'IV': -0.09]).
key_weights(jazz, minor, inverted(third), [
  'V7': 0.09, 'IV7': 0.05, 'iv': 0.05, 'bIII': -0.06]).
key_weights(pop, major, inverted(third), [
  'bVII': 0.07, 'V': 0.06, 'bVI': 0.06, 'II': 0.05, 'i': 0.03, 'bII': -0.04, 'IV': -0.07,
  'I': -0.08, 'V7': -0.09]).
key_weights(pop, minor, inverted(third), [
  'V7': 0.15, 'i': 0.14, 'bVI': 0.10, 'bII': 0.08, 'v': 0.06, 'IV7': 0.04, 'I': -0.04,
  'IV': -0.06, 'iv': -0.12]).
key_weights(any, major, inverted(fifth), [
  'iv': 0.15, 'III7': 0.13, 'bIII': 0.11, 'i': 0.10, 'V7': 0.07, 'bVII7': 0.05, 'V': 0.04,
  'bIII7': -0.04, 'biii': -0.04, 'I': -0.05, 'vi': -0.05, 'IV': -0.08, 'ii': -0.18]).
key_weights(any, minor, inverted(fifth), [
  'II': 0.16, 'bIII': 0.11, 'v': 0.08, 'iv': 0.07, 'ii°': 0.06, 'IV': 0.05, 'VII': 0.04,
  'V7': -0.05, 'bII': -0.06, 'i': -0.06, 'I': -0.09, 'bVII': -0.15]).
key_weights(classical, minor, inverted(fifth), [
  'IV': 0.13, 'bVII': -0.08]).
key_weights(jazz, major, inverted(fifth), [
  'i': 0.04, 'IV': -0.04, 'I': -0.08, 'ii': -0.08]).
key_weights(jazz, minor, inverted(fifth), [
  'bIII': 0.08, 'IV': 0.08, 'VII': 0.04, 'i': -0.03, 'bVII': -0.04]).
key_weights(pop, major, inverted(fifth), [
  'iv': 0.17, 'III7': 0.14, 'bIII': 0.13, 'V7': 0.05, 'i': 0.05, 'vi': -0.08, 'IV': -0.10,
  'ii': -0.17]).
key_weights(pop, minor, inverted(fifth), [
  'II': 0.16, 'v': 0.10, 'iv': 0.07, 'bIII': 0.06, 'IV': -0.05, 'bVII': -0.05, 'i': -0.07,
  'I': -0.08, 'bII': -0.08, 'V7': -0.10]).
key_weights(classical, major, inverted(fifth), [
  'i': 0.04]).
key_weights(any, major, inverted(seventh), [
  'vi': 0.22, 'i': 0.05, '#iv': 0.04, 'IV': -0.05, 'v': -0.05, 'III7': -0.07, 'IV7': -0.12]).
key_weights(any, minor, inverted(seventh), [
  'I7': 0.06, 'bIII': 0.04, 'bIII7': 0.03, 'i': -0.15]).
key_weights(pop, minor, inverted(seventh), [
  'bIII7': 0.07, 'I7': 0.05, 'bIII': 0.03, 'i': -0.04]).
key_weights(classical, major, inverted(seventh), [
  'I7': 0.03, 'III7': -0.05]).
key_weights(pop, major, inverted(seventh), [
  'vi': 0.16, 'IV7': -0.04]).
key_weights(jazz, major, inverted(seventh), [
  'vi': 0.12, '#iv': 0.04, 'iii': -0.06]).
key_weights(jazz, minor, inverted(seventh), [
  'i': -0.11]).
key_weights(any, major, inverted(foreign), [
  'ii': 0.15, 'II': 0.11, '#IV7': 0.11, 'i': 0.08, 'V7': 0.04, 'VI7': 0.04, 'bii': -0.03,
  'bVII': -0.04, 'VII7': -0.04, 'v': -0.04, 'I?': -0.04, 'I7': -0.08, 'vi': -0.11, 'VI': -0.14,
  'VII': -0.14, 'I': -0.20]).
key_weights(any, minor, inverted(foreign), [
  'ii': 0.14, 'bIII': 0.08, 'I?': 0.08, 'bII': 0.06, '#IV': 0.05, 'bVI': 0.05, 'biii°': 0.05,
  'vi': -0.03, 'I': -0.04, 'V7': -0.05, 'i': -0.06]).
key_weights(jazz, major, inverted(foreign), [
  'IV': 0.10, 'bIII': 0.09, '#IV7': 0.08, 'III': 0.05, 'II': 0.04, 'ii': 0.04, 'bII': 0.03,
  'bVII': -0.05, 'VII': -0.08, 'I': -0.31]).
key_weights(jazz, minor, inverted(foreign), [
  'bIII': 0.07, 'bVI': -0.03, 'i': -0.05]).
key_weights(pop, major, inverted(foreign), [
  'ii': 0.13, 'II': 0.09, 'i': 0.05, 'VI7': 0.04, '#IV': 0.03, '#IV7': 0.03, 'bII': -0.03,
  'I7': -0.03, 'I?': -0.03, 'bIII': -0.04, 'I': -0.05, 'III': -0.05, 'IV': -0.05, 'bVI': -0.05,
  'VII': -0.05, 'v': -0.05, 'VI': -0.10, 'vi': -0.13]).
key_weights(pop, minor, inverted(foreign), [
  'ii': 0.15, 'bVI': 0.09, 'bII': 0.07, 'I?': 0.06, '#IV': 0.05, 'bIII': 0.04, 'bVII': 0.04,
  'vi': -0.03, 'II': -0.06, 'V7': -0.06]).
key_weights(blues, major, inverted(foreign), [
  'I': 0.04, 'V7': 0.04]).
key_weights(any, major, landing(weak_beat), [
  '#IV III': 0.17, 'vi III7': 0.15, 'I iii': 0.15, 'vii vi': 0.15, 'VII bvi': 0.14,
  'bIII IV': 0.10, 'IV bIII': 0.10, 'I III': 0.09, 'iv v': 0.09, 'bVII IV': 0.08, 'ii vi': 0.07,
  'IV iii': 0.07, 'vii° I': 0.06, 'vi V': 0.06, 'I II7': 0.06, 'VI? VI7': 0.05, 'IV7 V7': 0.05,
  'ii VI7': 0.05, 'III7 vi': 0.05, 'I7 bII': 0.04, 'bVII I': 0.04, 'ii III': 0.04,
  'I bVII': 0.04, 'V V7': 0.04, 'V7 ii': 0.04, 'I? I': 0.03, 'VII II': 0.03, 'II VI': 0.03,
  'ii bVII': 0.03, 'I ii': 0.03, 'I II': -0.03, 'V I': -0.03, 'I7 VI7': -0.03, 'v vi': -0.03,
  'bVII v': -0.03, 'IV I': -0.04, 'iii I': -0.04, 'I I7': -0.04, 'II III7': -0.04,
  'iii° VI7': -0.04, 'IV iv': -0.04, 'vi iii': -0.04, 'II? I?': -0.04, 'iii IV': -0.05,
  'bIII bVI': -0.05, 'vi IV': -0.05, 'bIII ii': -0.05, 'IV vi': -0.06, 'V II': -0.07,
  'IV V': -0.08, 'II I': -0.08, 'bVII bVI': -0.08, 'iii II': -0.08, 'iii ii': -0.08,
  'I vi': -0.09, 'bVII bIII': -0.10, 'bVI bVII': -0.12, 'V IV': -0.19]).
key_weights(pop, major, landing(weak_beat), [
  '#IV III': 0.17, 'I iii': 0.13, 'VII bvi': 0.13, 'IV bIII': 0.11, 'vi III7': 0.11,
  'vii vi': 0.11, 'bIII IV': 0.10, 'bVII IV': 0.09, 'I III': 0.07, 'iv v': 0.07, 'I7 IV': 0.06,
  'IV iii': 0.06, 'VI? VI7': 0.05, 'ii VI7': 0.05, 'ii vi': 0.05, 'III VII': 0.04, 'iv I': 0.04,
  'I bVII': 0.04, 'VI VI7': 0.04, 'I II7': 0.04, 'I7 bII': 0.03, 'bVII V': 0.03,
  'iii biii': 0.03, 'V iii': -0.03, 'II? I?': -0.03, 'V7 I': -0.04, 'iii I': -0.04,
  'I V7': -0.04, 'vi ii': -0.04, 'vi iii': -0.04, 'bIII ii': -0.04, 'V I': -0.05, 'IV I': -0.05,
  'IV vi': -0.05, 'bIII bVI': -0.06, 'bVII bVI': -0.06, 'iii ii': -0.06, 'iii IV': -0.07,
  'I IV': -0.07, 'V II': -0.07, 'iii II': -0.07, 'bVII bIII': -0.08, 'IV V': -0.09,
  'bVI bVII': -0.09, 'II I': -0.11, 'I vi': -0.11, 'V IV': -0.21]).
key_weights(any, minor, landing(weak_beat), [
  'bVII bIII': 0.12, 'vi II': 0.12, 'iv v': 0.12, 'II vi': 0.11, 'bVI bVII': 0.10,
  'bIII i': 0.10, 'II V': 0.09, 'v i': 0.09, 'I? bVII?': 0.08, 'bVII I': 0.07,
  'bIII bVII': 0.07, 'bVI7 IV7': 0.07, '#IV iv': 0.07, 'i bIII': 0.06, 'i bVI': 0.06,
  'IV? bIII': 0.06, 'V i': 0.06, 'I? bIII?': 0.06, 'bvii I': 0.05, 'IV7 bVI7': 0.05,
  'bVII bii': 0.05, 'bVI? IV?': 0.05, 'i bII': 0.04, 'ii° V': 0.04, '#IV7 I': 0.04, 'i V': 0.04,
  'bvii bIII7': 0.04, 'I #IV7': 0.04, 'vi bvii': 0.04, 'I ii': 0.04, 'v bVI': 0.03,
  'i bVII': 0.03, 'v #IV': 0.03, 'V V7': 0.03, 'ii V7': 0.03, 'iv bVII': -0.03, 'iv V': -0.04,
  'bVII bVI': -0.04, 'v IV': -0.04, 'v iv': -0.04, 'bII bVI': -0.05, 'i IV': -0.07,
  'bVI V7': -0.07, 'i ii': -0.07, 'IV i': -0.08, 'i V7': -0.12, 'bVI bIII': -0.15]).
key_weights(pop, minor, landing(weak_beat), [
  'vi II': 0.13, 'II V': 0.11, 'II vi': 0.11, 'bVII bIII': 0.10, 'bVI bVII': 0.09,
  'bIII i': 0.09, 'bVII I': 0.08, 'iv v': 0.08, 'I? bVII?': 0.08, 'bVI7 IV7': 0.07, 'v i': 0.07,
  'i bIII': 0.06, 'bIII bVII': 0.06, 'i bVI': 0.06, 'IV? bIII': 0.06, '#IV iv': 0.06,
  'I? bIII?': 0.06, 'bvii I': 0.05, 'i bVII': 0.05, 'IV7 bVI7': 0.05, 'bVI? IV?': 0.05,
  'i bII': 0.04, '#IV7 I': 0.04, 'I V': 0.04, 'I #IV7': 0.04, 'bIII bVI7': 0.03, 'v IV': -0.03,
  'iv bVII': -0.04, 'bVII bVI': -0.04, 'i iv': -0.04, 'bVI V7': -0.05, 'i ii': -0.06,
  'iv V': -0.07, 'i IV': -0.08, 'IV i': -0.08, 'i V7': -0.13, 'bVI bIII': -0.17]).
key_weights(classical, major, landing(weak_beat), [
  'V7 I': 0.08, 'vii° I': 0.06, 'vi III7': 0.06, 'I V': 0.05, 'vi V': 0.03, 'V V7': 0.03,
  'I vii°': 0.03, 'I7 IV': -0.03]).
key_weights(classical, minor, landing(weak_beat), [
  'V i': 0.06, 'V V7': 0.05, 'ii° V': 0.04, 'i V': 0.04]).
key_weights(jazz, major, landing(weak_beat), [
  'vii vi': 0.06, 'v IV': 0.03, 'ii V7': -0.04, 'iii° VI7': -0.04, 'iii ii': -0.04]).
key_weights(jazz, minor, landing(weak_beat), [
  'ii° V7': 0.05, 'iv v': 0.05, 'v #IV': 0.04, 'ii V7': 0.04, 'vi bvii': 0.04]).
key_weights(any, major, landing(half_bar), [
  'I I7': 0.14, 'IV V7': 0.14, 'II #iv': 0.13, 'ii III7': 0.12, 'II7 V7': 0.12, 'iii IV': 0.11,
  'V7 V': 0.10, 'II V': 0.10, 'v IV': 0.09, 'biii bVI7': 0.09, 'I V7': 0.09, 'vi IV': 0.08,
  'IV bVII7': 0.08, 'vii° III7': 0.08, 'V IV7': 0.08, 'I i': 0.08, 'I vii': 0.08,
  'V #iv°': 0.08, 'bVI bVII': 0.07, 'II VI': 0.07, 'vii iii': 0.07, 'iii ii': 0.07,
  'bIII ii': 0.07, 'bVII IV': 0.06, 'bIII I': 0.06, 'VI V': 0.06, 'IV III': 0.06,
  'bvi bII7': 0.06, 'vi II7': 0.06, 'bVII7 IV7': 0.06, 'IV7 bIII': 0.05, 'I VII': 0.05,
  'IV VI7': 0.05, 'vi III7': 0.05, 'bVII V7': 0.05, 'bVI V7': 0.05, 'iv v': 0.05, 'v vi': 0.05,
  'I v': 0.05, 'ii vi': 0.05, 'I vi': 0.05, 'II7 V': 0.04, 'vi III': 0.04, 'V IV': 0.04,
  'I7 bII7': 0.04, 'bVII bIII7': 0.04, 'I7 #IV7': 0.04, 'bVI7 V7': 0.04, 'VI7 vi': 0.04,
  'biii° iii': 0.04, 'IV v': 0.04, 'v bvii': 0.04, 'VI ii': 0.04, 'I7 iv': 0.04, 'IV V': 0.03,
  'III VI': 0.03, 'V7 I7': 0.03, 'I7 bVII7': 0.03, 'V vi': 0.03, 'bVI v': 0.03, 'IV #IV': -0.03,
  'II III': -0.03, 'V I': -0.03, 'bVII7 bIII': -0.03, 'iv bVII': -0.03, 'i V': -0.03,
  'I bVI': -0.03, 'V III': -0.03, 'I IV7': -0.03, 'IV7 I7': -0.03, 'II ii': -0.03, 'V v': -0.03,
  'II7 v': -0.03, 'i v': -0.03, 'bVI bII': -0.04, 'IV I': -0.04, 'bIII bII': -0.04,
  'bVI #IV': -0.04, 'V7 bVI7': -0.04, 'V I7': -0.04, 'i° IV7': -0.04, 'I VII7': -0.04,
  'I7 VII7': -0.04, 'IV i': -0.04, 'IV bVII': -0.05, 'V II': -0.05, 'II V7': -0.05,
  'I7 IV7': -0.05, 'V7 III7': -0.05, 'III7 vi': -0.05, 'V7 I': -0.06, 'bVII bVI': -0.06,
  'bVII VI': -0.06, 'IV III7': -0.06, 'vi I': -0.07, 'I7 IV': -0.07, 'IV vi': -0.07,
  'v I': -0.08, 'ii VI7': -0.08, 'vi ii': -0.08, 'bVII I7': -0.09, 'bVII I': -0.10,
  'iii II': -0.11, 'bVII ii': -0.11, 'I II': -0.13, 'IV I7': -0.14]).
key_weights(pop, major, landing(half_bar), [
  'iii IV': 0.13, 'II #iv': 0.13, 'I I7': 0.11, 'ii III7': 0.10, 'II V': 0.08, 'vi IV': 0.08,
  'IV V7': 0.08, 'II7 V7': 0.08, 'I V7': 0.08, 'bIII I': 0.07, 'v IV': 0.07, 'V7 V': 0.06,
  'II VI': 0.06, 'IV bVII7': 0.06, 'bVI bVII': 0.05, 'VI V': 0.05, 'I VII': 0.05,
  'IV VI7': 0.05, 'bVII bIII7': 0.05, 'IV v': 0.05, 'I vi': 0.05, 'iii ii': 0.05,
  'bIII ii': 0.05, 'IV V': 0.04, 'II7 V': 0.04, 'bII bVI': 0.04, 'bVII IV': 0.04,
  'vi III': 0.04, 'I i': 0.04, 'VI7 vi': 0.04, 'V vi': 0.04, 'iv v': 0.04, 'I7 iv': 0.04,
  'I vii': 0.04, 'bVII bIII': 0.03, 'I bVII': 0.03, 'V IV': 0.03, 'IV7 bIII': 0.03,
  'iii V7': 0.03, 'ii bII7': 0.03, 'v bvii': 0.03, 'bIII IV': -0.03, 'I IV': -0.03,
  'bVI bII': -0.03, 'bVI bIII': -0.03, 'bVI #IV': -0.03, 'V V7': -0.03, 'iii VI7': -0.03,
  'I VII7': -0.03, 'V vii': -0.03, 'i iv': -0.03, 'I #iv°': -0.03, 'IV bVII': -0.04,
  'bIII bII': -0.04, 'II V7': -0.04, 'I7 IV7': -0.04, 'IV III7': -0.04, 'vi ii': -0.04,
  'V iii': -0.04, 'iv I': -0.05, 'bVII bVI': -0.05, 'I IV7': -0.05, 'I ii': -0.05,
  'bVII I': -0.06, 'vi I': -0.06, 'bVII VI': -0.06, 'I III7': -0.06, 'v I7': -0.06,
  'III7 vi': -0.06, 'ii v': -0.06, 'V II': -0.07, 'IV vi': -0.07, 'v I': -0.08,
  'bVII I7': -0.08, 'ii VI7': -0.10, 'bVII ii': -0.10, 'I7 IV': -0.13, 'iii II': -0.13,
  'IV I7': -0.13, 'I II': -0.15]).
key_weights(any, minor, landing(half_bar), [
  'bVI V7': 0.14, 'bIII IV': 0.13, 'IV bVII': 0.12, 'IV V': 0.11, 'iii VI7': 0.10,
  'I7 IV': 0.09, 'II vi': 0.09, 'bII bVII7': 0.08, 'biii bvi': 0.08, 'iv bvii': 0.08,
  'bvii I': 0.07, 'bVII bIII': 0.07, 'bVII7 bIII': 0.07, 'i IV': 0.07, 'bVII bVI': 0.07,
  'IV bVI': 0.06, 'iv bIII': 0.06, 'bIII V7': 0.06, 'bvii bIII7': 0.06, 'bII V7': 0.06,
  'bVII IV7': 0.06, 'bVI i': 0.06, 'ii v': 0.06, 'bIII vi°': 0.06, 'I V7': 0.05, 'i v': 0.05,
  'iv ii°': 0.05, 'I bII': 0.04, 'bVII IV': 0.04, 'bii bVI': 0.04, 'ii° bII': 0.04,
  'IV VII7': 0.04, 'v ii': 0.04, 'V7 v°': 0.04, 'bIII? bVI?': 0.04, 'bIII I?': 0.04,
  'i bIII': 0.03, '#IV VII': 0.03, 'IV bVI7': 0.03, 'bVI bII7': 0.03, 'i V7': 0.03,
  'vi bvi': 0.03, 'IV IV7': -0.03, 'bVII bVII7': -0.03, 'iv bVII7': -0.03, 'bIII II7': -0.03,
  'bVII iv': -0.03, 'ii I': -0.04, 'bVI V': -0.04, 'bIII bIII7': -0.04, 'ii V7': -0.04,
  'v I7': -0.04, 'I7 i': -0.04, 'IV v': -0.04, 'bIII ii': -0.04, 'v bVI': -0.05, 'V IV': -0.05,
  'v i': -0.05, 'bvii iv': -0.05, 'bII i': -0.05, 'V #iv°': -0.05, 'V I': -0.06, 'iv v': -0.06,
  'bvii i': -0.06, 'bVI v': -0.07, 'IV I': -0.08, 'IV bIII': -0.08, 'bIII bVI': -0.09,
  'iv i': -0.09, 'bVII V': -0.12, 'iv V7': -0.14]).
key_weights(pop, minor, landing(half_bar), [
  'bIII IV': 0.12, 'iii VI7': 0.12, 'IV V': 0.11, 'bVI V7': 0.11, 'ii v': 0.10, 'IV bVII': 0.09,
  'iv bvii': 0.09, 'II vi': 0.09, 'i IV': 0.08, 'bII bVII7': 0.08, 'biii bvi': 0.08,
  'bVII bIII': 0.07, 'bIII V7': 0.07, 'bVI i': 0.07, 'bvii I': 0.06, 'IV bVI': 0.06,
  'i V7': 0.06, 'i ii': 0.06, 'I bII': 0.05, 'I7 IV': 0.05, 'bVII bVI': 0.05, 'i bVII': 0.05,
  'iv bIII': 0.05, 'bVI7 V7': 0.05, 'V7 i': 0.05, 'bIII vi°': 0.05, 'i bIII': 0.04,
  'bvii bIII7': 0.04, 'v ii': 0.04, 'bIII? bVI?': 0.04, 'bIII I?': 0.04, 'iv bVI': 0.03,
  '#IV VII': 0.03, 'I V7': 0.03, 'bVI V': -0.03, 'bVII iv': -0.03, 'bVI v': -0.03,
  'v I7': -0.04, 'v i': -0.04, 'IV i': -0.04, 'v bVI': -0.05, 'V I': -0.05, 'V IV': -0.05,
  'IV I': -0.06, 'IV bIII': -0.06, 'iv i': -0.09, 'bIII bVI': -0.11, 'bVII V': -0.11,
  'iv V7': -0.12]).
key_weights(jazz, major, landing(half_bar), [
  'vii iii': 0.10, 'vii° III7': 0.09, 'biii bVI7': 0.08, 'v I7': 0.07, 'bvi bII7': 0.07,
  'I ii': 0.07, 'v vi': 0.07, 'IV V7': 0.06, 'ii III7': 0.05, 'I I7': 0.04, 'I7 bII7': 0.04,
  'II7 V7': 0.04, 'vi II7': 0.04, 'ii vi': 0.04, 'I vii': 0.04, 'V IV7': 0.03, 'V iii': 0.03,
  'bVII I': -0.03, 'I7 VII7': -0.03, 'V7 bVI7': -0.04, 'iii V7': -0.04, 'i° IV7': -0.04,
  'iii vi': -0.05]).
key_weights(classical, minor, landing(half_bar), [
  'I IV': 0.08, 'I7 IV': 0.07, 'iv V': 0.06, 'bVII7 bIII': 0.05, 'bVII IV7': 0.05,
  'IV bVII': 0.04, 'bVII v': 0.04, 'V #iv°': -0.04]).
key_weights(classical, major, landing(half_bar), [
  'V #iv°': 0.06, 'II V': 0.03, 'bVII IV': 0.03, 'VII #IV': 0.03, 'IV I': -0.07, 'V I': -0.08,
  'V7 I': -0.11]).
key_weights(jazz, minor, landing(half_bar), [
  'bII V7': 0.05, 'bVI V7': 0.05, 'ii° bII': 0.04, 'vi bvi': 0.04, 'iv ii°': 0.03,
  'ii° V7': -0.03, 'iv bVII7': -0.04, 'iv v': -0.06, 'bVI v': -0.08]).
key_weights(blues, major, landing(half_bar), [
  'bVII7 IV7': 0.06, 'IV7 I7': -0.03]).
key_weights(any, major, landing(even_bar), [
  'bIII bVI': 0.19, 'vi II': 0.18, 'V IV7': 0.18, 'iv I': 0.17, 'IV bVII7': 0.16, 'I v': 0.14,
  'ii VI7': 0.13, 'bVII V7': 0.13, 'V7 IV7': 0.13, 'bIII iv': 0.13, 'I III': 0.12,
  'bVII bIII': 0.12, 'IV7 I': 0.12, 'IV bVI7': 0.12, 'iv v': 0.12, 'VII bvi': 0.12,
  'ii ii°': 0.12, 'I7 bVII': 0.11, 'IV #iv°': 0.11, 'bVI bVII': 0.10, 'v VI': 0.10,
  'bii #IV': 0.10, 'ii V': 0.10, 'IV7 I7': 0.10, 'iii VII7': 0.10, 'III7 vi': 0.10,
  'iii vi': 0.10, 'i v': 0.10, 'iii° III': 0.09, '#iv° V': 0.09, 'V7 I': 0.09, 'VII #IV': 0.09,
  'I bVI': 0.09, 'vi IV': 0.09, 'II7 V7': 0.09, 'II #iv': 0.09, 'III vi': 0.09, 'II7 vii': 0.09,
  'IV V': 0.08, 'III VII': 0.08, 'IV bIII': 0.08, 'IV7 bVII7': 0.08, 'bII V7': 0.08,
  'ii bVII7': 0.08, 'vi iii': 0.08, 'bIII V': 0.07, 'I VI7': 0.07, 'ii vi': 0.07,
  'iii biii°': 0.07, '#iv V': 0.06, 'bVI7 bVII': 0.06, 'V bVII': 0.06, '#IV VII': 0.06,
  'bII7 I': 0.06, 'II7 bIII7': 0.06, 'bVII7 VII7': 0.06, 'vi bVII7': 0.06, 'bVII7 I7': 0.06,
  'i bIII7': 0.06, 'vii III7': 0.06, '#iv° VII7': 0.06, 'iii bIII7': 0.06, 'IV iv': 0.06,
  'iii v': 0.06, 'vi ii': 0.06, 'vi iv': 0.06, 'bVII vi°': 0.06, 'bIII #IV': 0.05,
  'bII7 #IV': 0.05, 'bIII7 bVI': 0.05, 'IV I': 0.05, 'I7 bVI': 0.05, 'i bVI': 0.05,
  'bVII V': 0.05, 'II II7': 0.05, 'ii V7': 0.05, 'vii iii': 0.05, 'bVI7 ii': 0.05,
  'biii ii': 0.05, 'V bii°': 0.05, 'I I?': 0.05, 'i I': 0.04, 'VII I': 0.04, 'bVII7 I': 0.04,
  'bVI bII': 0.04, 'II VI': 0.04, 'bVII IV': 0.04, 'VI7 IV': 0.04, 'I VI': 0.04, 'I VII': 0.04,
  'vi° bVI': 0.04, 'bVI bIII7': 0.04, 'i V7': 0.04, 'vi III7': 0.04, 'ii biii': 0.04,
  'bii° ii': 0.04, 'V7 vi': 0.04, 'iii #iv': 0.04, 'VII7 iii': 0.04, 'IV ii': 0.04,
  'biii bii': 0.04, 'v iv': 0.04, 'vi #iv°': 0.04, 'I vii°': 0.04, 'I? IV?': 0.04, 'V7 V': 0.03,
  'v bVI': 0.03, 'iv V': 0.03, 'ii IV': 0.03, 'V IV': 0.03, 'IV IV7': 0.03, 'I IV7': 0.03,
  'biii bVI7': 0.03, '#iv VII7': 0.03, 'ii° V7': 0.03, 'VI III7': 0.03, 'I bVI7': 0.03,
  'I biii': 0.03, 'VI ii': 0.03, 'VI7 ii': 0.03, 'bVI ii': 0.03, 'I vi°': 0.03,
  'II? bII?': 0.03, '#IV bVI': -0.03, 'bVI VII': -0.03, 'II7 bVII': -0.03, 'v bIII': -0.03,
  'III II': -0.03, 'III bIII': -0.03, '#iv IV': -0.03, 'bVII bVII7': -0.03, 'V7 bVI7': -0.03,
  'VI7 III7': -0.03, 'II I7': -0.03, 'III7 II7': -0.03, 'I7 ii': -0.03, 'I7 iii': -0.03,
  'iv vi': -0.03, 'iii i': -0.03, 'v iii': -0.03, 'III7 ii': -0.03, 'vi vi°': -0.03,
  'I bII': -0.04, 'vii° I': -0.04, 'bVII bII': -0.04, 'VI7 II': -0.04, 'v I': -0.04,
  'bII I': -0.04, 'ii bIII7': -0.04, 'V7 I7': -0.04, 'i IV7': -0.04, 'I V7': -0.04,
  'iv I7': -0.04, 'V III7': -0.04, 'I bVII7': -0.04, '#IV IV7': -0.04, 'IV7 III7': -0.04,
  'iv III7': -0.04, 'IV vi': -0.04, 'ii i': -0.04, 'iii ii': -0.04, 'iv iii': -0.04,
  'III IV': -0.05, '#IV V': -0.05, 'bIII IV': -0.05, 'vi VII': -0.05, 'v bVII': -0.05,
  'I V': -0.05, 'bvii IV': -0.05, 'bIII I': -0.05, 'bVI IV': -0.05, 'II I': -0.05,
  'bVII VI': -0.05, 'II III7': -0.05, 'V VI7': -0.05, 'V I7': -0.05, 'vi° II7': -0.05,
  'ii iii': -0.05, 'vii ii': -0.05, 'bVII iv': -0.05, '#IV iv': -0.05, 'I7 I': -0.06,
  'VI I': -0.06, 'i bIII': -0.06, 'IV VI': -0.06, 'VII III': -0.06, 'bIII bVII': -0.06,
  'ii I': -0.06, 'III7 IV7': -0.06, 'VI7 bVII7': -0.06, 'V7 VI7': -0.06, 'vi I7': -0.06,
  'I7 IV7': -0.06, 'iii iv': -0.06, 'V ii': -0.06, 'bVII vi': -0.06, 'VII7 I': -0.07,
  'I7 V': -0.07, 'i V': -0.07, 'II ii': -0.07, 'V v': -0.07, 'IV v': -0.07, 'I vii': -0.07,
  'ii I7': -0.08, 'ii v': -0.08, 'iii vii': -0.08, 'V iii': -0.08, 'vii vi': -0.08,
  'IV iv°': -0.08, 'V VI': -0.09, 'II IV': -0.09, 'III7 VI': -0.09, 'iii VI': -0.09,
  'i bVII': -0.09, 'bVII I7': -0.09, 'v vi': -0.09, 'V #iv': -0.09, 'VI7 V7': -0.10,
  'vi i': -0.10, 'II7 I': -0.11, 'bIII I7': -0.11, 'I7 iv': -0.12, 'i IV': -0.13,
  'ii bIII': -0.14, 'IV III': -0.14, 'V7 II7': -0.15, 'iii I': -0.17, 'II7 I7': -0.17]).
key_weights(any, minor, landing(even_bar), [
  'IV bVI': 0.16, 'i vi': 0.16, 'I7 I': 0.14, 'bIII #IV': 0.13, 'IV7 II': 0.13, 'I7 bVII': 0.13,
  'bVII7 bIII7': 0.13, 'v iv': 0.13, 'V7 III': 0.12, 'I7 bvii': 0.12, 'i bIII': 0.11,
  'iv bII': 0.10, 'bIII IV7': 0.10, 'IV7 I7': 0.10, 'V7 IV7': 0.10, 'i bvii': 0.10,
  'bVI v': 0.10, 'bII bii°': 0.10, 'V IV': 0.09, 'v IV': 0.09, 'ii iii': 0.09, 'bVI bVII': 0.08,
  'v bIII': 0.08, 'IV bIII': 0.08, 'i bVII': 0.08, 'bVI V': 0.08, 'IV I7': 0.08, 'IV iv': 0.08,
  'I7 iv': 0.08, 'I7 I?': 0.08, 'V bVI': 0.07, 'bIII bVI': 0.07, 'bvi bII': 0.07, 'IV I': 0.07,
  'II bII': 0.07, 'II7 V7': 0.07, 'IV7 i': 0.07, 'bIII ii': 0.07, 'iv #iv°': 0.07,
  'ii° V': 0.06, 'bIII bVII': 0.06, 'V II': 0.06, 'bIII II': 0.06, 'v° I7': 0.06,
  'i biii': 0.06, 'I iii': 0.06, 'bII vii°': 0.06, 'bVII? I?': 0.06, 'I? bIII?': 0.06,
  'i bII': 0.05, 'V7 bVII': 0.05, 'IV II': 0.05, 'iv V7': 0.05, 'bIII V7': 0.05,
  'bVII bIII7': 0.05, 'bVI V7': 0.05, 'iv v': 0.05, 'IV vi': 0.05, 'VI7 ii': 0.05,
  'bVI iv': 0.05, 'bII i': 0.05, 'II V': 0.04, 'IV7 bVII': 0.04, 'vi II': 0.04, 'I I7': 0.04,
  'v° V7': 0.04, 'bVI bVII7': 0.04, 'bVII I7': 0.04, 'IV7 bVI7': 0.04, 'iv bVII7': 0.04,
  'bIII bVII7': 0.04, 'i bVII7': 0.04, 'bVI7 V7': 0.04, 'bVII i': 0.04, 'bVI? IV?': 0.04,
  'VII7 I': 0.03, 'iii IV': 0.03, 'IV V': 0.03, 'iv bVI': 0.03, 'bII bVII7': 0.03,
  '#IV7 IV7': 0.03, 'IV? bIII?': 0.03, 'v #IV?': 0.03, 'vi I': -0.03, 'bVII IV': -0.03,
  'bVI bVI7': -0.03, 'bVI IV7': -0.03, 'v vi': -0.03, 'V i': -0.03, 'bVII7 iv': -0.03,
  'bIII ii°': -0.03, 'v bVII': -0.04, 'bIII V': -0.04, 'bVI bIII': -0.04, 'I bVII': -0.04,
  'V7 IV': -0.04, 'bVII7 bVI': -0.04, 'IV7 bVII7': -0.04, 'ii V7': -0.04, 'i° IV7': -0.04,
  'iv I7': -0.04, 'bII iv': -0.04, 'IV bvii': -0.04, 'ii v': -0.04, 'iv i': -0.04,
  'II7 i': -0.04, 'i i°': -0.04, 'v bVI': -0.05, 'bIII IV': -0.05, 'IV7 bVI': -0.05,
  'I IV7': -0.05, 'I V7': -0.05, 'bIII I7': -0.05, 'bVII7 bVI7': -0.05, 'bIII biii': -0.05,
  'bVII vi': -0.05, 'bVII bII': -0.06, 'bVII bIII': -0.06, 'i bVI': -0.06, 'II I': -0.06,
  'bIII bII': -0.06, 'bII7 I7': -0.06, 'bVII vii°': -0.06, 'bIII iv': -0.07, 'bVII ii': -0.07,
  'i v': -0.07, 'ii i': -0.07, 'I II': -0.08, 'bII bIII': -0.08, 'bvii i': -0.08,
  'iv bvii': -0.08, 'IV ii': -0.08, 'v I': -0.09, 'V I': -0.10, 'i V7': -0.10, 'i IV': -0.12]).
key_weights(jazz, major, landing(even_bar), [
  'IV bVII7': 0.11, 'II7 V7': 0.10, 'iv I': 0.09, 'bIII iv': 0.09, 'III7 vi': 0.09,
  'I VI7': 0.08, 'vii iii': 0.08, 'I v': 0.08, 'I7 IV': 0.07, 'IV II': 0.07, 'bII7 I': 0.07,
  'II7 vii': 0.07, 'bII7 #IV': 0.06, 'bVII7 VII7': 0.06, 'bII V7': 0.06, 'iii #iv': 0.06,
  'iii biii°': 0.06, 'ii V': 0.05, 'I bVI': 0.05, 'vi bVII7': 0.05, 'IV bVI7': 0.05,
  'iii VI7': 0.05, 'v I7': 0.05, 'ii° V7': 0.05, 'i V7': 0.05, 'vi IV7': 0.05, 'IV III7': 0.05,
  'bii #iv': 0.05, 'bVI7 ii': 0.05, 'I vii°': 0.05, 'i I': 0.04, 'VII I': 0.04, 'VI II': 0.04,
  'bVII bIII': 0.04, 'vi IV': 0.04, 'I bVII': 0.04, '#iv VII7': 0.04, '#iv° VII7': 0.04,
  'iii v': 0.04, 'vi ii': 0.04, 'bVI ii': 0.04, 'bIII bVI': 0.03, 'bVI7 bII': 0.03,
  'V III': 0.03, 'IV I7': 0.03, 'iii VII7': 0.03, 'ii bVII7': 0.03, 'I bVII7': 0.03,
  'iii bIII7': 0.03, 'IV iv': 0.03, 'ii biii': 0.03, 'I bvii': 0.03, 'I iii°': 0.03,
  'ii IV': -0.03, 'I7 VII': -0.03, 'V VI7': -0.03, 'V7 VI7': -0.03, 'I V7': -0.03,
  'iv III7': -0.03, 'i ii': -0.03, 'bII7 #iv': -0.03, 'bVII7 biii': -0.03, 'I7 I': -0.04,
  'ii bIII': -0.04, 'IV I': -0.04, 'iii I': -0.04, 'vi V': -0.04, 'I I7': -0.04,
  'V7 bVI7': -0.04, 'VI7 bVII7': -0.04, 'ii bIII7': -0.04, 'vi I7': -0.04, 'vi° II7': -0.04,
  'ii iii': -0.04, 'I7 iv': -0.04, 'iv iii': -0.04, 'IV V': -0.05, 'I IV': -0.05,
  'bVII IV': -0.05, 'bVII I7': -0.05, 'iii iv': -0.05, 'vi i': -0.05, 'V7 i': -0.05,
  'III7 ii': -0.05, 'VI7 V7': -0.06, 'I VI': -0.07, 'II V7': -0.07, 'II7 I7': -0.07,
  'V I': -0.11, 'ii I': -0.11]).
key_weights(pop, major, landing(even_bar), [
  'V IV7': 0.16, 'bIII bVI': 0.15, 'I III': 0.14, 'vi II': 0.14, 'ii VI7': 0.13,
  'bVII bIII': 0.12, 'I7 bVII': 0.12, 'iv v': 0.12, 'iv I': 0.11, 'I VI': 0.11, 'VII bvi': 0.11,
  'bii #IV': 0.10, 'III VII': 0.10, 'bVII V7': 0.10, 'bIII iv': 0.10, '#iv V': 0.09,
  'v VI': 0.09, 'VII #IV': 0.09, 'IV7 I7': 0.09, 'II #iv': 0.09, 'iii vi': 0.09, 'i v': 0.09,
  'IV V': 0.08, 'bVI bVII': 0.08, 'V7 I': 0.08, 'ii V': 0.08, 'vi IV': 0.08, 'IV bVII7': 0.08,
  'V7 IV7': 0.08, 'III vi': 0.08, 'I v': 0.08, 'vi iii': 0.08, 'iii° III': 0.07, 'IV7 I': 0.07,
  'bVII V': 0.07, 'II7 bIII7': 0.07, 'IV bVI7': 0.07, 'iii VII7': 0.07, 'ii bVII7': 0.07,
  'ii vi': 0.07, 'ii ii°': 0.07, 'V bVII': 0.06, 'ii IV': 0.06, 'bIII7 bVI': 0.06,
  'I bVI': 0.06, 'IV bIII': 0.06, 'V7 vi': 0.06, 'vi iv': 0.06, 'biii ii': 0.06, 'VI7 I': 0.05,
  '#IV VII': 0.05, 'IV V7': 0.05, 'i bIII7': 0.05, 'ii V7': 0.05, 'bVI bIII7': 0.05,
  'I iv': 0.05, 'VII7 iii': 0.05, 'IV #iv°': 0.05, 'I I?': 0.05, 'bVI7 bVII': 0.04,
  'bIII #IV': 0.04, 'bIII V': 0.04, 'II VI': 0.04, 'bVII IV': 0.04, 'I7 bVI': 0.04,
  'I VII': 0.04, 'II II7': 0.04, 'IV IV7': 0.04, 'bVII7 I7': 0.04, 'vi III7': 0.04,
  'III7 vi': 0.04, 'I vi°': 0.04, 'I? IV?': 0.04, 'iii V': 0.03, 'bvi bIII': 0.03, 'V IV': 0.03,
  'iii II': 0.03, 'vi° bVI': 0.03, 'IV7 bVII7': 0.03, 'vii III7': 0.03, 'VI vi': 0.03,
  'i iv': 0.03, 'I vi': 0.03, 'bIII ii': 0.03, 'II? bII?': 0.03, 'VII7 I': -0.03,
  'VII III': -0.03, 'I bIII7': -0.03, 'i IV7': -0.03, 'vi IV7': -0.03, 'ii iii': -0.03,
  'I iii': -0.03, 'V ii': -0.03, 'I7 v': -0.03, 'iv i': -0.03, 'IV iv°': -0.03, 'I7 I': -0.04,
  'bIII IV': -0.04, 'v bVII': -0.04, 'iii VI': -0.04, 'iv bVII': -0.04, 'VI III': -0.04,
  'bIII I': -0.04, 'bVI IV': -0.04, 'bVII I7': -0.04, 'ii I7': -0.04, 'IV III7': -0.04,
  'V v': -0.04, 'II7 v': -0.04, 'iii ii': -0.04, 'IV bVI': -0.05, 'i bIII': -0.05,
  'IV VI': -0.05, 'II7 V': -0.05, 'I7 V': -0.05, 'V III': -0.05, 'I bVII': -0.05,
  'i bVII': -0.05, 'V V7': -0.05, 'I II7': -0.05, 'VI7 II7': -0.05, 'v I7': -0.05,
  'I V7': -0.05, 'V7 II7': -0.05, 'bIII I7': -0.05, 'V III7': -0.05, 'II ii': -0.05,
  'ii v': -0.05, 'bVII iv': -0.05, 'II7 vi': -0.05, 'iii vii': -0.05, 'bVII vi': -0.05,
  'I #iv°': -0.05, 'III7 VI': -0.06, 'I V': -0.06, 'bIII bVII': -0.06, 'i V': -0.06,
  'II I': -0.06, 'ii bIII': -0.07, 'II IV': -0.07, 'VI I': -0.07, 'IV II': -0.07, 'V I7': -0.07,
  'V iii': -0.07, 'iii VI7': -0.08, 'IV v': -0.08, 'V VI': -0.09, 'v vi': -0.09,
  'vii vi': -0.09, 'i IV': -0.10, 'II7 I': -0.10, 'I bVII7': -0.10, 'I vii': -0.10,
  'IV III': -0.11, 'iii I': -0.14]).
key_weights(pop, minor, landing(even_bar), [
  'v iv': 0.16, 'IV bVI': 0.15, 'I7 I': 0.14, 'bIII #IV': 0.13, 'V7 III': 0.10, 'v bIII': 0.09,
  'IV7 II': 0.09, 'IV bIII': 0.09, 'V IV': 0.09, 'I7 bVII': 0.09, 'v IV': 0.09, 'ii iii': 0.09,
  'bVI V': 0.08, 'bVII7 bIII7': 0.08, 'bVI bVII': 0.07, 'bvi bII': 0.07, 'V II': 0.07,
  'iv bII': 0.07, 'bIII IV7': 0.07, 'IV7 i': 0.07, 'I7 I?': 0.07, 'II bII': 0.06,
  'V7 IV7': 0.06, 'bVII i': 0.06, 'IV vi': 0.06, 'bII bii°': 0.06, 'bVII? I?': 0.06,
  'I? bIII?': 0.06, 'i bIII': 0.05, 'IV7 bVII': 0.05, 'IV II': 0.05, 'bVII I7': 0.05,
  'bVI V7': 0.05, 'VI7 ii': 0.05, 'i vi': 0.05, 'bII i': 0.05, 'bIII ii': 0.05, 'bVI v': 0.05,
  'V7 bVII': 0.04, 'iv bVI': 0.04, 'vi II': 0.04, 'bIII bVII': 0.04, 'bIII II': 0.04,
  'bVII bIII7': 0.04, 'bII bVII7': 0.04, 'bIII bvii': 0.04, 'bVI iv': 0.04, 'bIII vi°': 0.04,
  'bVI? IV?': 0.04, 'V bVI': 0.03, 'bIII V7': 0.03, 'i ii': 0.03, 'bVI7 i': 0.03,
  'i bvii': 0.03, 'IV? bIII?': 0.03, 'v bVI': -0.03, 'v bVII': -0.03, 'I IV': -0.03,
  'bVI bIII': -0.03, 'bVII ii': -0.03, 'i iv': -0.03, 'IV bVII': -0.04, 'II I': -0.04,
  'V7 IV': -0.04, 'iv bIII': -0.04, 'I IV7': -0.04, 'v I7': -0.04, 'ii i': -0.04,
  'bVII bII': -0.05, 'IV7 bVI': -0.05, 'bVII7 bVI': -0.05, 'bII bIII': -0.06, 'bIII iv': -0.06,
  'iv i': -0.06, 'I vi': -0.06, 'IV ii': -0.06, 'I II': -0.07, 'bVII bIII': -0.07,
  'bIII IV': -0.08, 'V I': -0.08, 'v I': -0.08, 'i bVI': -0.08, 'i v': -0.08, 'i IV': -0.10,
  'bvii i': -0.11, 'i V7': -0.13]).
key_weights(jazz, minor, landing(even_bar), [
  'i bIII': 0.12, 'i bVII': 0.12, 'i vi': 0.12, 'I7 bvii': 0.11, 'I7 bVII': 0.09,
  'IV7 II': 0.08, 'bVI bVII7': 0.08, 'iv V7': 0.07, 'II7 V7': 0.07, 'I7 iv': 0.07,
  'i bvii': 0.07, 'IV I': 0.06, 'I I7': 0.06, 'i biii': 0.06, 'v° I7': 0.05, 'bVI v': 0.05,
  'iv #iv°': 0.05, 'bIII bVI': 0.04, 'i bIII7': 0.04, 'I7 bVII7': 0.04, 'IV iv': 0.04,
  'biii° iii': 0.04, 'iv v': 0.04, 'I iii': 0.04, 'V7 i': 0.04, '#IV7 IV7': 0.03, 'I vi': 0.03,
  'v bVI': -0.03, 'bVII V7': -0.03, 'ii v': -0.03, 'V7 I': -0.04, 'I bVII': -0.04,
  'i IV7': -0.04, 'ii V7': -0.04, 'iv bvii': -0.04, 'II7 i': -0.04, 'IV7 bVII7': -0.05,
  'i bVI7': -0.05, 'bII7 I7': -0.05, 'bVI bvii': -0.05, 'v i': -0.05, 'ii i': -0.07]).
key_weights(classical, major, landing(even_bar), [
  'I ii': 0.07, '#iv° V': 0.06, 'bIII bVI': 0.06, 'vi II': 0.06, 'IV I': 0.06, 'ii VI7': 0.06,
  'I iii': 0.05, 'ii ii°': 0.05, 'IV V': 0.04, 'II7 V': 0.04, 'I v': 0.04, 'IV #iv°': 0.04,
  'iv V': 0.03, 'bVII IV': 0.03, 'ii VI': 0.03, 'ii I': 0.03, 'I IV7': 0.03, 'III vi': 0.03,
  'VI ii': 0.03, 'VI7 ii': 0.03, 'bVII vi°': 0.03, 'V7 II7': -0.03, 'I7 iv': -0.03,
  'VI7 II': -0.04, 'I IV': -0.05, 'IV I7': -0.06]).
key_weights(classical, minor, landing(even_bar), [
  'bIII bVI': 0.06, 'IV I7': 0.06, 'IV7 I7': 0.06, 'bII vii°': 0.06, 'iv bVII': 0.05,
  'ii° V': 0.05, 'V V7': 0.04, 'i II7': 0.04, 'i iv': 0.04, 'iv I': 0.03, 'iv bII': 0.03,
  'bVI bIII': -0.03, 'iv bIII': -0.03, 'i IV': -0.04, 'bVI ii°': -0.04, 'bVII i': -0.05]).
key_weights(blues, major, landing(even_bar), [
  'V7 IV7': 0.10, 'IV7 bVII7': 0.08, 'IV7 I': 0.04, 'I7 IV7': -0.09]).
key_weights(blues, minor, landing(even_bar), [
  'bVII7 bIII7': 0.14]).
key_weights(any, major, landing(third_bar), [
  'IV7 I': 0.18, 'II7 IV': 0.16, 'iv I': 0.16, 'i bIII7': 0.16, 'iii ii': 0.14, 'iii V': 0.13,
  'bVII7 I7': 0.13, 'IV7 I7': 0.12, 'bVII7 I': 0.11, 'V I': 0.11, 'bVII bIII': 0.11,
  'VI7 IV': 0.11, 'iv bIII': 0.11, 'V VII7': 0.11, 'bVI I': 0.10, 'IV I': 0.10,
  'bIII7 bVII': 0.10, 'IV ii': 0.10, '#iv V': 0.09, 'IV II': 0.09, 'III7 VI7': 0.09,
  'bVII IV7': 0.09, 'IV iv': 0.09, 'V vi': 0.09, 'III7 vi': 0.09, 'bvi bii': 0.09,
  'bVII7 iii': 0.09, 'iv #IV': 0.08, 'bIII7 bVI': 0.08, 'V IV': 0.08, 'V7 IV': 0.08,
  'ii I': 0.08, 'IV bVII7': 0.08, 'vi II7': 0.08, 'V7 vi': 0.08, 'IV vi': 0.08, 'III vi': 0.08,
  'V iii': 0.08, 'V7 iii': 0.08, 'vi #iv°': 0.08, '#iv° V': 0.07, 'IV7 V': 0.07, 'I7 IV': 0.07,
  '#iv° I': 0.07, 'bVI bIII': 0.07, 'bII7 I': 0.07, 'II V7': 0.07, 'ii iii': 0.07,
  'bVII7 ii': 0.07, 'bVII vi': 0.07, 'bVI7 I': 0.06, 'VI II': 0.06, 'bIII bVII': 0.06,
  'ii° I': 0.06, 'vi° bVI': 0.06, 'i IV7': 0.06, 'bVI bIII7': 0.06, 'VII7 bVII7': 0.06,
  '#IV v': 0.06, 'bIII v': 0.06, 'vi ii': 0.06, 'bVII iv': 0.06, 'bvi biii': 0.06,
  'vi iii': 0.06, 'I7 I?': 0.06, 'I? I': 0.05, 'v VI': 0.05, 'VII II': 0.05, 'vi IV': 0.05,
  'V #IV7': 0.05, 'V7 ii': 0.05, 'bVI iv': 0.05, 'IV7 IV': 0.04, 'I7 bII': 0.04,
  'bII bIII': 0.04, 'IV V': 0.04, 'bVII I': 0.04, 'I bIII': 0.04, 'IV bVII': 0.04,
  '#IV VII': 0.04, 'III VII': 0.04, 'bVII bVI': 0.04, 'I II7': 0.04, 'bVII I7': 0.04,
  'bIII V7': 0.04, 'II7 V7': 0.04, 'bVI II7': 0.04, 'VI7 ii': 0.04, '#iv vii': 0.04,
  'V ii': 0.04, 'II7 vii': 0.04, 'IV7 vii°': 0.04, 'IV? I?': 0.04, 'II IV': 0.03, 'ii IV': 0.03,
  'vi III': 0.03, 'III I': 0.03, 'III II': 0.03, 'iii bIII': 0.03, 'II II7': 0.03,
  'I bII7': 0.03, 'VII7 III7': 0.03, 'ii° V7': 0.03, 'bIII7 I7': 0.03, 'V7 IV7': 0.03,
  'bvii vi': 0.03, 'I bII': -0.03, 'V III': -0.03, 'VI #IV': -0.03, 'bVII V': -0.03,
  'IV7 V7': -0.03, 'iv V7': -0.03, 'I #IV7': -0.03, 'II7 I7': -0.03, 'IV7 vii': -0.03,
  'bVII7 iv': -0.03, 'iv° iii': -0.03, 'bIII IV': -0.04, 'I? bVI': -0.04, 'bVI #IV': -0.04,
  'II7 I': -0.04, 'V VI7': -0.04, 'vi I7': -0.04, 'IV VI7': -0.04, 'v I7': -0.04,
  'IV II7': -0.04, 'bIII7 bvi': -0.04, 'V7 i': -0.04, 'bVII v': -0.04, 'VII I': -0.05,
  'I IV': -0.05, 'IV V7': -0.05, 'I7 II7': -0.05, 'V I7': -0.05, 'iii I7': -0.05,
  'ii I7': -0.05, 'IV III7': -0.05, 'IV7 III7': -0.05, 'I ii': -0.05, 'II7 v': -0.05,
  'IV7 bvii': -0.05, 'iii vi': -0.05, 'v iii': -0.05, 'vii I': -0.06, 'VI7 I': -0.06,
  'I V': -0.06, 'bVI7 bii': -0.06, 'I II': -0.07, 'II V': -0.07, 'I7 V': -0.07, 'V7 II': -0.07,
  'V7 VI7': -0.07, 'IV7 bVII7': -0.07, 'V7 II7': -0.07, 'vi III7': -0.07, 'I v': -0.07,
  'I7 vi': -0.07, 'vi v': -0.07, 'vi bVII': -0.08, 'VI III': -0.08, 'I bVII': -0.08,
  'ii III7': -0.09, 'I V7': -0.09, 'I7 ii': -0.09, 'II7 iii': -0.09, 'I7 iii': -0.09,
  'III7 I': -0.10, 'II vi': -0.10, 'I7 V7': -0.12, 'bVII7 IV': -0.15, 'bVII IV': -0.16,
  'i V': -0.16]).
key_weights(pop, major, landing(third_bar), [
  'IV7 I': 0.15, 'iii V': 0.13, 'i bIII7': 0.13, 'vi ii': 0.13, 'iii ii': 0.13, 'II7 IV': 0.12,
  'V I': 0.12, 'bVI I': 0.10, 'IV I': 0.10, 'bIII7 bVII': 0.10, 'bvi bii': 0.10, '#iv V': 0.09,
  'iv I': 0.09, 'V VII7': 0.09, 'V7 vi': 0.09, 'IV ii': 0.09, 'IV II': 0.08, 'iv bIII': 0.08,
  'V vi': 0.08, 'V iii': 0.08, 'IV V': 0.07, 'bVI7 I': 0.07, 'V7 IV': 0.07, 'ii I': 0.07,
  'II V7': 0.07, 'II7 V7': 0.07, 'i IV7': 0.07, 'vi II7': 0.07, 'bVII IV7': 0.07, 'IV vi': 0.07,
  'iv #IV': 0.06, 'VI II': 0.06, 'bVII bIII': 0.06, 'bIII bVII': 0.06, 'I7 IV7': 0.06,
  'ii iii': 0.06, 'bIII v': 0.06, 'III vi': 0.06, 'VI7 ii': 0.06, 'bvi biii': 0.06,
  'I? I': 0.05, 'VII II': 0.05, 'VI7 IV': 0.05, 'V IV': 0.05, 'ii° I': 0.05, 'vi° bVI': 0.05,
  'bVII I7': 0.05, 'bIII V7': 0.05, 'IV bVII7': 0.05, 'IV7 I7': 0.05, 'vi iii': 0.05,
  'bVII vi': 0.05, 'I7 I?': 0.05, 'III IV': 0.04, 'I bIII': 0.04, 'bIII7 bVI': 0.04,
  'bII bVI': 0.04, 'III VII': 0.04, 'bVI bIII': 0.04, 'vi bVI': 0.04, 'IV I7': 0.04,
  'bVI bIII7': 0.04, 'IV iv': 0.04, 'i ii': 0.04, 'bVII iv': 0.04, 'IV? I?': 0.04,
  'IV7 V': 0.03, 'vi I': 0.03, 'bVII7 bIII': 0.03, 'vi III': 0.03, 'III7 vi': 0.03,
  'bVI iv': 0.03, 'I vii': 0.03, 'VII I': -0.03, 'vii I': -0.03, 'bIII bVI': -0.03,
  'V7 I': -0.03, 'VI7 II7': -0.03, 'ii I7': -0.03, 'vii vi': -0.03, 'iii IV': -0.04,
  'I? bVI': -0.04, 'V7 I7': -0.04, 'bVII i': -0.04, 'I7 ii': -0.04, 'II7 v': -0.04,
  'I7 vi': -0.04, 'vi v': -0.04, 'V7 II': -0.05, 'III7 I': -0.05, 'I bVII': -0.05,
  'II7 I': -0.05, 'V VI7': -0.05, 'I III7': -0.05, 'II7 iii': -0.05, 'VI III': -0.06,
  'I7 V': -0.06, 'I7 V7': -0.06, 'ii v': -0.06, 'I v': -0.06, 'bVII v': -0.06, 'vi bVII': -0.07,
  'I II': -0.07, 'bIII IV': -0.07, 'II V': -0.07, 'iii vi': -0.07, 'V7 i': -0.08, 'I V': -0.09,
  'I V7': -0.09, 'II vi': -0.09, 'i V': -0.11, 'bVII IV': -0.12, 'bVII7 IV': -0.12]).
key_weights(any, minor, landing(third_bar), [
  'bVI bIII': 0.17, 'bVII7 bIII': 0.15, 'V bVI': 0.13, 'bIII7 bVII7': 0.13, 'bIII IV': 0.12,
  'i V7': 0.10, '#IV bVI': 0.08, 'bvii I7': 0.08, 'ii bIII': 0.07, 'bVII IV': 0.07,
  'I? bVI': 0.07, 'bVI V': 0.07, 'II IV7': 0.07, 'bIII bVII7': 0.07, 'VI7 ii': 0.07,
  'bvii bIII': 0.06, 'bII I': 0.06, 'bVII I7': 0.06, 'III V7': 0.06, 'iv II7': 0.06,
  'v IV7': 0.06, 'IV v': 0.06, 'biii i': 0.06, 'I bvii': 0.06, 'IV iii': 0.06, 'bIII V': 0.05,
  'I IV': 0.05, 'bVI bII': 0.05, 'i IV': 0.05, 'V7 bIII': 0.05, 'bVII V': 0.05, 'i bVI7': 0.05,
  'i VII7': 0.05, 'vi ii': 0.05, 'IV7 i': 0.05, 'bII7 i': 0.05, 'IV7 I?': 0.05, 'IV7 I': 0.04,
  'IV V7': 0.04, 'iv V7': 0.04, 'ii IV7': 0.04, 'i bVII7': 0.04, 'III7 vi': 0.04, 'V? i': 0.04,
  '#iv° i': 0.04, 'IV i': 0.04, 'iv i': 0.04, 'iii i': 0.04, 'bIII7 i': 0.04, '#IV7 iv': 0.04,
  'bii° i': 0.04, 'bVI v°': 0.04, 'i II': 0.03, 'iv V': 0.03, 'V II': 0.03, 'biii bVII': 0.03,
  'I bVII': 0.03, 'bVII7 bVI': 0.03, 'I I7': 0.03, 'IV7 iv': 0.03, 'vii° i': 0.03,
  'bVI? bVII?': 0.03, 'bIII? bVI?': 0.03, 'IV V': -0.03, 'IV bVII7': -0.03, 'I7 V7': -0.03,
  'bVI V7': -0.03, 'iv bvii': -0.03, 'bVI I': -0.04, 'V7 I': -0.04, 'i V': -0.04,
  'iv bIII': -0.04, 'i° bVII': -0.04, 'VI7 bVI': -0.04, 'V7 I7': -0.04, 'bVII7 bIII7': -0.04,
  'v I7': -0.04, 'ii° V7': -0.04, 'bvii i': -0.04, 'II v': -0.04, 'V i': -0.05, 'i ii°': -0.05,
  'IV7 ii°': -0.05, 'bVII I': -0.06, 'i ii': -0.06, 'bVII7 v': -0.06, 'I bIII': -0.07,
  'bII bVI': -0.07, 'i bIII7': -0.07, 'IV7 bVII7': -0.07, 'i v': -0.07, 'bVII v': -0.07,
  'bIII ii': -0.07, 'bVI i': -0.08, 'bIII i': -0.08, 'bIII bII': -0.09, 'ii i': -0.09,
  'IV7 bVI': -0.10, 'bIII bVII': -0.10, 'i bVII': -0.10, 'V I': -0.11, 'i bII': -0.12,
  'IV bVII': -0.12, 'i bIII': -0.15]).
key_weights(classical, minor, landing(third_bar), [
  'bVI bIII': 0.07, 'i IV7': 0.05, 'vii° i': 0.05, 'V bVI': 0.04, 'bVII7 bIII': 0.03,
  'bVI v': 0.03, 'V i': -0.04]).
key_weights(pop, minor, landing(third_bar), [
  'bVI bIII': 0.15, 'bVII7 bIII': 0.13, 'bIII IV': 0.11, '#IV bVI': 0.09, 'VI7 ii': 0.09,
  'V bVI': 0.08, 'i V7': 0.08, 'IV v': 0.08, 'bVI V': 0.07, 'iv V': 0.06, 'I? bVI': 0.06,
  'bVII V': 0.06, 'I I7': 0.06, 'I bvii': 0.06, 'ii bIII': 0.05, 'bIII V': 0.05, 'V II': 0.05,
  'bVII IV': 0.05, 'IV V7': 0.05, 'II IV7': 0.05, 'bIII bVII7': 0.05, 'i bVI7': 0.05,
  'IV iii': 0.05, 'IV7 I?': 0.05, 'bVI bII': 0.04, 'bvii bIII': 0.04, 'i bVI': 0.04,
  'I bVII': 0.04, 'bII I': 0.04, 'III V7': 0.04, 'bVII iv': 0.04, 'bIII7 bVII7': 0.03,
  'V? i': 0.03, 'bVI? bVII?': 0.03, 'bIII? bVI?': 0.03, 'bVI I': -0.03, 'IV bVII7': -0.03,
  'i ii': -0.03, 'II v': -0.03, 'i V': -0.04, 'I ii': -0.04, 'bVI v': -0.04, 'bVII I': -0.05,
  'bIII bVI': -0.05, 'iv bIII': -0.05, 'bvii i': -0.05, 'bVII v': -0.05, 'i bvii': -0.05,
  'I bIII': -0.06, 'IV7 bVI': -0.06, 'bII bVI': -0.06, 'i bIII7': -0.06, 'bVI i': -0.06,
  'bIII i': -0.06, 'ii i': -0.06, 'bIII bII': -0.07, 'i v': -0.07, 'V I': -0.08, 'i bII': -0.09,
  'bIII bVII': -0.09, 'i bVII': -0.09, 'i iv': -0.10, 'IV bVII': -0.12, 'i bIII': -0.15]).
key_weights(jazz, minor, landing(third_bar), [
  'i iv': 0.09, 'bVII i': 0.07, 'bIII bVI': 0.06, 'bvii I7': 0.06, 'iv II7': 0.05,
  'bVII7 i': 0.05, 'III7 vi': 0.05, 'bII7 i': 0.05, 'biii bVII': 0.04, 'bVII I7': 0.04,
  'iv V7': 0.04, 'i VII7': 0.04, 'IV7 iv': 0.04, 'V7 i': 0.04, 'iii i': 0.04, 'biii i': 0.04,
  '#IV7 iv': 0.04, 'ii bIII': 0.03, 'bIII7 bVII7': 0.03, 'IV7 v': 0.03, 'II7 v': 0.03,
  'IV7 i': 0.03, 'I i': -0.03, 'i bII': -0.04, 'IV7 bVII7': -0.04, 'ii° V7': -0.04,
  'v i': -0.04, 'ii i': -0.04, 'v iv': -0.04, 'bVII7 v': -0.05, 'IV7 ii°': -0.05,
  'i bVII': -0.07, 'IV7 bVII': -0.10]).
key_weights(classical, major, landing(third_bar), [
  'V vi': 0.08, 'IV bVII': 0.07, 'bVII bIII': 0.07, 'vi II7': 0.05, 'VI ii': 0.05,
  '#iv° V': 0.04, 'V7 vi': 0.04, 'III vi': 0.04, 'I7 IV': 0.03, 'vi V': -0.03, 'V II': -0.04,
  'ii V7': -0.04, 'I IV': -0.05]).
key_weights(jazz, major, landing(third_bar), [
  'bVII7 I': 0.11, 'bVII7 I7': 0.10, 'I7 IV': 0.09, 'bVII7 iii': 0.09, 'iv I': 0.08,
  'VI7 IV': 0.07, 'i bIII7': 0.07, 'V7 iii': 0.07, 'II7 IV': 0.06, 'II VII': 0.06,
  'IV bVII7': 0.06, 'iii VI7': 0.06, 'VII7 bVII7': 0.06, '#IV v': 0.06, 'bVII7 ii': 0.06,
  'III7 vi': 0.06, 'V IV': 0.05, 'VI7 II7': 0.05, 'vi #iv°': 0.05, 'bVII I': 0.04,
  'bIII7 bVI': 0.04, '#iv° I': 0.04, 'iv bIII': 0.04, 'bII7 I': 0.04, 'III7 VI7': 0.04,
  'ii V7': 0.04, 'ii iii': 0.04, 'V7 ii': 0.04, 'V7 I': 0.03, 'IV bIII': 0.03, 'ii I': 0.03,
  'I bII7': 0.03, 'i II7': 0.03, 'V #IV7': 0.03, 'iii ii': 0.03, '#iv iii': 0.03,
  'IV7 vii°': 0.03, 'IV7 bVII7': -0.03, 'bVI7 V7': -0.03, 'II7 v': -0.03, 'IV V': -0.04,
  'III7 I': -0.04, 'I bVII': -0.04, 'I7 iii': -0.04, 'IV7 bvii': -0.04, 'I I7': -0.05,
  'bVI7 bii': -0.05, 'bVII IV': -0.07, 'i V': -0.07, 'IV7 V7': -0.07, 'II7 V': -0.08,
  'ii III7': -0.08, 'I IV': -0.09, 'vi ii': -0.09]).
key_weights(blues, major, landing(third_bar), [
  'IV7 I': 0.12, 'I V': 0.06, 'IV7 I7': 0.06, 'III7 VI7': 0.03, 'I7 V7': -0.06]).
key_weights(blues, minor, landing(third_bar), [
  'bIII7 bVII7': 0.10]).
key_weights(any, minor, landing(first_bar), [
  'bIII7 bVII7': 0.07, 'bVII i': 0.07, 'bVII7 i': 0.07, 'bIII IV': 0.06, 'i bIII': 0.06,
  'i bVII7': 0.06, 'I IV': 0.05, 'bVI bII': 0.05, 'i bVI': 0.05, 'IV7 bIII': 0.05,
  'I7 VII': 0.05, 'iv bVII7': 0.05, 'IV7 I7': 0.05, 'i V7': 0.05, 'VI7 ii': 0.05,
  'bVII7 biii': 0.05, 'biii i': 0.05, 'bII i': 0.05, 'I7 I': 0.04, 'V bVI': 0.04,
  'bvi III': 0.04, 'II bII': 0.04, 'IV7 i': 0.04, 'iv i': 0.04, 'bII7 bIII': 0.03,
  'iv bVI': 0.03, 'IV IV7': 0.03, 'II V7': 0.03, 'bII7 i': 0.03, 'IV? I?': 0.03,
  'bVII7 bIII': -0.03, 'iv bVII': -0.03, 'bII VII': -0.03, 'bVII7 bIII7': -0.03, 'I ii': -0.03,
  'II7 v': -0.03, 'IV bVII': -0.04, 'bIII7 bVI': -0.04, 'i IV7': -0.04, 'i V': -0.05,
  'bVII bVI': -0.05, 'I7 IV7': -0.05, 'bIII iv': -0.05, 'bVII bIII': -0.06, 'IV7 bVII': -0.06,
  'i iv': -0.07, 'bII bIII': -0.08, 'bIII bII': -0.08, 'IV bIII': -0.10]).
key_weights(pop, minor, landing(first_bar), [
  'bIII IV': 0.06, 'i bIII': 0.06, 'bVI bII': 0.05, 'bVII i': 0.05, 'bII i': 0.05, 'I7 I': 0.04,
  'IV7 bIII': 0.04, 'bVII7 biii': 0.04, 'V bVI': 0.03, 'bVI bVII': 0.03, 'i bVI': 0.03,
  'I I7': 0.03, 'i V7': 0.03, 'I v': 0.03, 'IV? I?': 0.03, 'bIII bVII': -0.04,
  'bVI bIII': -0.04, 'bIII bII': -0.04, 'bVII7 bIII': -0.05, 'bII bIII': -0.06,
  'IV bVII': -0.06, 'bVII bVI': -0.06, 'bVII bIII': -0.07, 'bIII i': -0.07, 'i iv': -0.08,
  'IV bIII': -0.09]).
key_weights(any, major, landing(first_bar), [
  'I7 IV7': 0.14, 'V7 I': 0.12, 'VI7 II7': 0.12, 'IV I': 0.11, 'I vi': 0.11, 'bVI I': 0.10,
  'IV7 bVII': 0.10, 'VI7 ii': 0.10, 'V I': 0.09, 'I VI': 0.09, '#IV III': 0.09, 'II7 IV': 0.08,
  'v I': 0.08, 'vi II7': 0.08, 'V iii': 0.08, 'IV7 I': 0.07, 'iv I': 0.07, 'IV I7': 0.07,
  'ii v': 0.07, 'bIII7 bVI': 0.06, 'bVI7 bII': 0.06, 'bIII bVII': 0.06, 'VII #IV': 0.06,
  'iv bIII': 0.06, 'III7 vi': 0.06, 'bIII IV': 0.05, 'V IV': 0.05, 'bVII I7': 0.05,
  'IV bVII7': 0.05, 'bVII7 IV7': 0.05, 'I i': 0.05, 'i I': 0.04, 'III #IV': 0.04,
  'bVI bII': 0.04, 'I bVI': 0.04, 'iii I': 0.04, 'bII I': 0.04, 'bVI V7': 0.04, 'IV v': 0.04,
  'II v': 0.04, 'V7 iii': 0.04, 'ii III': 0.03, '#IV VI': 0.03, 'I bVII': 0.03, 'I7 bVII': 0.03,
  'I7 bIII7': 0.03, 'bIII7 II7': 0.03, 'i iv': 0.03, 'bvi bii': 0.03, 'biii bii': 0.03,
  'v iv': 0.03, 'V bVII': -0.03, 'VII III': -0.03, 'vi IV': -0.03, 'bVI IV': -0.03,
  'I II7': -0.03, 'ii vi': -0.03, 'V7 bVII': -0.04, 'III7 VI': -0.04, 'i V': -0.04,
  'vii I': -0.05, 'IV II': -0.05, 'I7 II7': -0.05, 'I V7': -0.05, 'I VII7': -0.05,
  'I7 iii': -0.05, 'VI7 I': -0.06, 'IV bVII': -0.06, 'vi V': -0.06, 'V vi': -0.06,
  'V7 IV': -0.07, 'IV III': -0.07, 'V7 II7': -0.07, 'II7 v': -0.07, 'VII7 iii': -0.07,
  'IV V': -0.08, 'II vi': -0.09, 'IV ii': -0.09, 'I V': -0.10]).
key_weights(pop, major, landing(first_bar), [
  'V7 I': 0.13, 'V I': 0.10, 'v I': 0.10, 'I vi': 0.10, 'IV I': 0.09, 'ii v': 0.09,
  'V iii': 0.09, 'bVI I': 0.08, 'IV7 bVII': 0.08, 'I VI': 0.08, 'bIII7 bVI': 0.07,
  'IV I7': 0.07, 'VII #IV': 0.06, 'IV7 I': 0.06, 'iii I': 0.06, '#IV III': 0.06,
  'III #IV': 0.05, 'bVI bII': 0.05, 'VI7 II': 0.05, 'bIII bVII': 0.05, 'bII I': 0.05,
  'bVII I7': 0.05, 'I7 IV7': 0.05, 'VI7 II7': 0.05, 'i I': 0.04, 'iv I': 0.04, 'I bVII': 0.04,
  'V IV': 0.04, 'iv bIII': 0.04, 'VI I': 0.03, 'II7 IV': 0.03, 'V II': 0.03, 'IV7 I7': 0.03,
  'IV v': 0.03, 'biii bii': 0.03, 'III7 VI': -0.03, 'II I7': -0.03, 'II7 v': -0.03,
  'i V': -0.04, 'III I': -0.04, 'IV II': -0.04, 'vi V': -0.04, 'I7 IV': -0.05, 'II7 V': -0.05,
  'I II7': -0.05, 'I V7': -0.05, 'I7 V7': -0.05, 'V7 IV': -0.06, 'IV bVII': -0.07,
  'IV V': -0.09, 'I V': -0.09, 'II vi': -0.09, 'V vi': -0.10]).
key_weights(jazz, major, landing(first_bar), [
  'VI7 ii': 0.10, 'VI7 II7': 0.07, 'vi II7': 0.07, 'bVI7 bII': 0.06, 'I7 IV7': 0.06,
  'I7 IV': 0.05, 'VII7 I': 0.04, '#IV VI': 0.04, 'iv I': 0.04, 'II v': 0.04, 'V7 iii': 0.04,
  'IV7 bIII7': 0.03, 'bIII7 II7': 0.03, 'I i': 0.03, 'biii° ii': 0.03, 'bVII7 I': -0.03,
  'I iii': -0.03, 'vii I': -0.04, 'I ii': -0.04, 'I7 iii': -0.04, 'VI ii': -0.04,
  'II7 v': -0.05, 'VII7 iii': -0.05, 'vi ii': -0.05, 'VI7 II': -0.06, 'IV ii': -0.09]).
key_weights(classical, minor, landing(first_bar), [
  'V7 i': 0.03, 'bIII bVI': -0.04, 'bIII i': -0.04]).
key_weights(jazz, minor, landing(first_bar), [
  'bIII i': 0.08, 'bVII i': 0.06, 'I7 VII': 0.05, 'bVII7 i': 0.05, 'VI7 ii': 0.04, 'iv i': 0.04,
  'biii i': 0.04, 'bVI ii°': 0.04, 'bvi III': 0.03, 'i V7': 0.03, 'bVI iv': 0.03,
  'bIII7 bVI': -0.03, 'V7 i': -0.04]).
key_weights(classical, major, landing(first_bar), [
  'IV I': 0.06, 'I vi': 0.06, 'V i': 0.04, 'I V7': -0.03, 'I V': -0.05]).
key_weights(blues, major, landing(first_bar), [
  'I7 IV7': 0.05]).
key_weights(blues, minor, landing(first_bar), [
  'bIII7 bVII7': 0.04]).
key_weights(any, major, held, [
  'V I': 0.25, 'iii V': 0.18, 'vi IV': 0.16, 'IV I': 0.15, 'IV I7': 0.13, 'III7 vi': 0.13,
  'I7 IV': 0.12, 'III VII': 0.12, 'V IV7': 0.12, 'bvi bii': 0.11, 'bVII I': 0.10,
  'III VI': 0.09, 'i bVI': 0.09, 'V7 I7': 0.09, 'vi vii': 0.09, 'bvi biii': 0.09,
  '#iv° V': 0.08, 'v VI': 0.08, 'VI7 II': 0.08, 'IV7 I': 0.08, 'IV bIII': 0.08, 'I I7': 0.08,
  'bVII7 I7': 0.08, 'IV7 I7': 0.08, 'IV v': 0.08, 'V vii': 0.08, 'i I': 0.07, 'VII #IV': 0.07,
  'vi II7': 0.07, 'III vi': 0.07, 'VII I': 0.06, 'II IV': 0.06, 'II7 IV': 0.06,
  'IV7 bVII': 0.06, 'bVI bIII': 0.06, 'ii I': 0.06, 'VI7 vi': 0.06, 'VI7 ii': 0.06,
  'III #IV': 0.05, 'v bVII': 0.05, 'II7 bIII7': 0.05, 'II V7': 0.05, 'v I7': 0.05,
  'bVI bIII7': 0.05, 'iii VII7': 0.05, 'bVII V7': 0.05, 'II v': 0.05, 'bVI7 ii': 0.05,
  'I vi': 0.05, 'biii ii': 0.05, 'v bVI': 0.04, 'ii III': 0.04, 'bII7 #IV': 0.04,
  'bVI7 bII': 0.04, 'iv bVII': 0.04, 'iv I': 0.04, 'bvi bIII': 0.04, 'iii II': 0.04,
  '#IV7 IV': 0.04, 'IV V7': 0.04, 'iii V7': 0.04, 'bIII V7': 0.04, 'I vii': 0.04, 'V7 V': 0.03,
  '#IV7 VII': 0.03, 'II VI': 0.03, 'V7 IV': 0.03, 'VI7 II7': 0.03, 'bVI V7': 0.03, 'I7 i': 0.03,
  'III IV': -0.03, 'V bVI': -0.03, 'v IV': -0.03, 'ii V7': -0.03, 'iii VI7': -0.03,
  'ii VI7': -0.03, 'I iv': -0.03, 'II7 vi': -0.03, 'V II7': -0.04, 'III7 iii': -0.04,
  'V7 i': -0.04, 'V ii': -0.04, 'vi iii': -0.04, 'I bII': -0.05, 'IV V': -0.05,
  'bVI bVII': -0.05, 'I7 V': -0.05, 'bVII bVI': -0.05, 'II7 V7': -0.05, 'vii vi': -0.05,
  'vi I': -0.06, 'bVI IV': -0.06, 'I7 iv': -0.06, 'VII7 iii': -0.06, 'II vi': -0.06,
  'ii vi': -0.06, 'II I7': -0.07, 'bVII i': -0.07, 'I7 V7': -0.08, 'ii v': -0.08,
  'iii vi': -0.08, 'iii I': -0.09, 'V7 II7': -0.09, 'bVII IV': -0.10, 'II7 V': -0.11,
  'I bVII': -0.11, 'I V7': -0.11, 'I ii': -0.11, 'ii iii': -0.11, 'i V': -0.12, 'IV7 V7': -0.13,
  'I v': -0.14, 'I IV': -0.16, 'I V': -0.19]).
key_weights(pop, major, held, [
  'V I': 0.26, 'iii V': 0.17, 'vi IV': 0.15, 'IV I': 0.13, 'III VII': 0.12, 'IV I7': 0.12,
  'bvi bii': 0.12, 'V7 I': 0.11, 'bVII I': 0.10, 'VI7 II': 0.10, 'IV v': 0.09, 'V IV7': 0.08,
  'III7 vi': 0.08, 'bvi biii': 0.08, 'III VI': 0.07, 'VII #IV': 0.07, 'IV7 I': 0.07,
  'IV bIII': 0.07, 'I I7': 0.07, 'V vii': 0.07, 'II IV': 0.06, 'V7 IV': 0.06, 'II7 bIII7': 0.06,
  'VI7 vi': 0.06, 'III vi': 0.06, 'VI7 ii': 0.06, 'III #IV': 0.05, 'bVII7 I': 0.05,
  'v VI': 0.05, 'v bVII': 0.05, 'bVI bIII': 0.05, 'II V7': 0.05, 'bVI bIII7': 0.05,
  'II7 IV': 0.04, 'iv I': 0.04, 'bvi bIII': 0.04, 'i bVI': 0.04, 'bIII I': 0.04, 'vi V': 0.04,
  'bVII7 I7': 0.04, 'v I7': 0.04, 'bVII V7': 0.04, 'vi vii': 0.04, 'I vi': 0.04,
  'biii ii': 0.04, 'i I': 0.03, 'IV7 bVII': 0.03, 'iv bVII': 0.03, 'bVI #IV': 0.03,
  'bIII V7': 0.03, 'V III7': 0.03, 'ii IV': -0.03, 'I7 V': -0.03, 'I7 V7': -0.03, 'I iv': -0.03,
  'bVI bVII': -0.04, 'III7 VI': -0.04, '#IV7 I': -0.04, 'VI III': -0.04, 'bVI IV': -0.04,
  'bVII bVI': -0.04, 'vi iii': -0.04, 'vii vi': -0.04, 'IV iii': -0.04, 'vi I': -0.05,
  'V II7': -0.05, 'II I7': -0.05, 'V vi': -0.05, 'bVII i': -0.05, 'ii v': -0.05, 'I II': -0.06,
  'IV bVII': -0.06, 'iii I': -0.06, 'II vi': -0.06, 'ii vi': -0.06, 'bVII IV': -0.07,
  'i V': -0.07, 'IV7 V7': -0.07, 'iii vi': -0.08, 'ii iii': -0.09, 'II7 V': -0.11,
  'I V7': -0.11, 'I bVII': -0.12, 'I v': -0.12, 'I IV': -0.13, 'I ii': -0.13, 'I V': -0.19]).
key_weights(any, minor, held, [
  'i ii': 0.12, 'IV7 I7': 0.10, 'II vi': 0.10, 'bVI bIII': 0.09, 'V bVI': 0.08, '#IV7 I': 0.08,
  'IV v': 0.08, 'IV i': 0.08, 'V II': 0.07, 'bVII i': 0.07, 'iv i': 0.07, 'IV I': 0.06,
  'I bVII': 0.06, 'iv II7': 0.06, 'v i': 0.06, 'V7 I': 0.05, 'VI7 ii': 0.05, 'IV7 i': 0.05,
  'VII7 I': 0.04, 'bIII bVI': 0.04, 'bIII7 bVI': 0.04, 'i IV': 0.04, 'V bIII': 0.04,
  'IV V7': 0.04, 'bIII bVII7': 0.04, 'v IV7': 0.04, 'bIII i': 0.04, 'V7 iv': 0.04, 'v iv': 0.04,
  'bVI bII': 0.03, 'biii bVII': 0.03, 'bVI V': 0.03, 'IV7 II7': 0.03, 'bII7 i': 0.03,
  'iv I7': -0.03, 'II7 v': -0.03, '#iv° V': -0.04, 'v bIII': -0.04, 'bVII IV7': -0.04,
  'bVI i': -0.04, 'II v': -0.04, 'ii v': -0.04, 'i IV7': -0.05, 'iv v': -0.05, 'v bVII': -0.06,
  'IV7 bVII': -0.06, 'I V7': -0.06, 'I7 i': -0.06, 'i iv': -0.06, 'i bII': -0.07,
  'I7 IV': -0.07, 'bVII v': -0.07, 'bII bVI': -0.08, 'i bVI': -0.09, 'bVII IV': -0.10,
  'IV bVII': -0.13, 'bVII bIII': -0.14]).
key_weights(jazz, major, held, [
  'I7 IV': 0.15, 'V7 I7': 0.07, 'vi II7': 0.06, 'III7 vi': 0.06, 'IV7 I7': 0.05, 'vi vii': 0.05,
  'bVI7 ii': 0.05, 'IV7 bVII': 0.04, 'IV I7': 0.04, 'VII I': 0.03, 'bVI7 bII': 0.03,
  'vi IV': 0.03, '#IV7 IV': 0.03, 'I bII': -0.03, 'bVII7 bIII': -0.03, 'VI7 bVI7': -0.03,
  'IV7 V7': -0.04, 'II7 V7': -0.04, 'I V7': -0.04, 'ii V7': -0.05, 'V7 I': -0.10]).
key_weights(pop, minor, held, [
  'i ii': 0.13, 'II vi': 0.10, 'IV v': 0.09, '#IV7 I': 0.08, 'V II': 0.08, 'bVII i': 0.08,
  'I bVII': 0.07, 'bVI bIII': 0.06, 'VI7 ii': 0.06, 'IV i': 0.06, 'V bVI': 0.05, 'iv i': 0.05,
  'bIII i': 0.05, 'bVI bII': 0.04, 'V bIII': 0.04, 'bVI V': 0.04, 'IV7 I7': 0.04, 'IV7 i': 0.04,
  'bIII bVI': 0.03, 'bIII I': 0.03, 'IV V7': 0.03, 'IV V': -0.03, 'I7 IV': -0.03,
  'IV bVII7': -0.03, 'I V7': -0.03, 'I7 i': -0.03, 'V7 i': -0.03, 'i iv': -0.03, 'I V': -0.04,
  'v bIII': -0.04, 'i IV7': -0.04, 'iv v': -0.04, 'bVI i': -0.04, 'v bVII': -0.05,
  'bII bVI': -0.05, 'iv I': -0.05, 'bVII v': -0.06, 'i bVI': -0.07, 'bVII IV': -0.08,
  'IV bVII': -0.13, 'bVII bIII': -0.16]).
key_weights(jazz, minor, held, [
  'bIII7 bVI': 0.08, 'V7 i': 0.08, 'iv II7': 0.06, 'v iv': 0.04, 'bVII7 bIII7': -0.03,
  'i bII': -0.04, 'IV7 bVII': -0.07]).
key_weights(classical, major, held, [
  '#iv° V': 0.07, 'ii I': 0.07, 'V I': 0.06, 'IV I': 0.05, 'III7 vi': 0.04, 'VI7 ii': 0.04,
  'III VI': 0.03, 'bVII IV': -0.03, 'I V': -0.07, 'I IV': -0.11]).
key_weights(classical, minor, held, [
  'V7 I': 0.07, 'bVI bIII': 0.05, 'IV7 I7': 0.05, 'IV i': 0.04, '#iv° V': -0.03,
  'V7 i': -0.04]).
key_weights(blues, major, held, [
  'I V': 0.06, 'V7 I7': 0.04]).
key_weights(any, major, root(fragment), [
  '1': 0.17, '3': 0.05, '4': 0.05, '5': 0.04, '2': 0.03, 'b7': -0.13, '7': -0.13]).
key_weights(any, minor, root(fragment), [
  '1': 0.16, '4': 0.09, '5': 0.08, '#4': 0.05, '6': -0.03, '7': -0.05]).
key_weights(classical, major, root(fragment), [
  '1': 0.05, '3': 0.04, '4': 0.04, '2': 0.03, 'b6': -0.03, '7': -0.08, 'b7': -0.10]).
key_weights(classical, minor, root(fragment), [
  '5': 0.08, '#4': 0.05, '1': 0.04, '4': 0.04, 'b3': -0.05]).
key_weights(jazz, major, root(fragment), [
  'b3': 0.04, '3': 0.03, '5': -0.11]).
key_weights(jazz, minor, root(fragment), [
  '2': 0.10, 'b3': 0.07, '7': -0.05]).
key_weights(pop, major, root(fragment), [
  '1': 0.15, '5': 0.05, 'b6': 0.03, 'b3': -0.05, 'b7': -0.08, '7': -0.11]).
key_weights(pop, minor, root(fragment), [
  '1': 0.16, '4': 0.08, '5': 0.06, 'b2': -0.04, '2': -0.07]).
key_weights(blues, major, root(fragment), [
  '4': 0.12, '5': 0.09, 'b7': -0.08]).
key_weights(any, major, root(phrase), [
  '1': 0.19, '4': 0.07, '5': 0.07, '3': 0.06, '6': 0.06, '#4': 0.04, 'b3': -0.05, '7': -0.05,
  'b7': -0.14]).
key_weights(any, minor, root(phrase), [
  '1': 0.19, '5': 0.10, '4': 0.07, '#4': 0.06, 'b6': 0.06, '2': -0.03, '3': -0.03,
  'b2': -0.07]).
key_weights(classical, major, root(phrase), [
  '6': 0.08, '1': 0.06, '4': 0.05, 'b3': -0.05, 'b6': -0.07, 'b7': -0.07]).
key_weights(classical, minor, root(phrase), [
  '1': 0.08, '7': 0.08, '4': 0.06, 'b6': 0.03, '6': -0.03]).
key_weights(jazz, major, root(phrase), [
  '6': 0.04, 'b7': 0.04, '7': 0.03, '5': -0.10]).
key_weights(jazz, minor, root(phrase), [
  '#4': 0.06, '5': 0.05, '2': 0.04, '6': 0.04, '1': 0.03, 'b6': 0.03, 'b2': -0.03,
  '7': -0.04]).
key_weights(pop, major, root(phrase), [
  '1': 0.16, '5': 0.12, '2': 0.03, '3': 0.03, 'b7': -0.14, '7': -0.15]).
key_weights(pop, minor, root(phrase), [
  '1': 0.15, '6': 0.07, '4': 0.06, '5': 0.06, 'b3': 0.04, '2': -0.06, '7': -0.06]).
key_weights(blues, major, root(phrase), [
  '4': 0.06, '5': 0.04, '2': -0.06]).
key_weights(any, major, root(section), [
  '1': 0.27, '3': 0.12, '4': 0.10, '5': 0.10, '#4': 0.06, '6': 0.05, 'b6': 0.04, '2': -0.03,
  'b2': -0.05, 'b3': -0.06, 'b7': -0.18]).
key_weights(any, minor, root(section), [
  '1': 0.17, '5': 0.12, 'b6': 0.08, '#4': -0.04, 'b2': -0.07, '3': -0.16]).
key_weights(classical, major, root(section), [
  '1': 0.06, '6': 0.06, '4': 0.04, 'b6': -0.04, 'b7': -0.07, 'b3': -0.08]).
key_weights(classical, minor, root(section), [
  '4': 0.07, '5': 0.07, '1': 0.04, '7': 0.04, 'b2': -0.05]).
key_weights(jazz, major, root(section), [
  '5': 0.07, 'b7': 0.06, '1': 0.04, '4': 0.04, '#4': 0.04]).
key_weights(jazz, minor, root(section), [
  '1': 0.06, '#4': -0.05, '3': -0.07, '6': -0.07]).
key_weights(pop, major, root(section), [
  '1': 0.23, '3': 0.15, 'b6': 0.08, '#4': 0.06, '4': 0.03, '2': -0.07, 'b7': -0.21]).
key_weights(pop, minor, root(section), [
  '1': 0.12, '5': 0.08, '6': 0.08, 'b6': 0.06, '2': -0.03, '3': -0.07]).
key_weights(any, major, root(piece), [
  '1': 0.15, '4': 0.09, '3': 0.08, '#4': 0.08, 'b6': 0.07, '5': 0.05, '2': 0.03, 'b7': -0.12]).
key_weights(any, minor, root(piece), [
  '1': 0.11, 'b3': 0.06, '4': 0.06, '7': 0.06, '5': 0.05, 'b7': 0.05, '2': 0.03, '#4': 0.03,
  '3': -0.03, 'b2': -0.04]).
key_weights(classical, major, root(piece), [
  '4': 0.05, '1': 0.04, '6': 0.04, '#4': 0.03]).
key_weights(classical, minor, root(piece), [
  '2': 0.08, 'b7': 0.05, '1': 0.04, 'b3': 0.04, '4': 0.04, '5': 0.04, 'b6': 0.04, '7': 0.04,
  'b2': -0.04, '3': -0.04]).
key_weights(jazz, major, root(piece), [
  '1': 0.08, 'b2': 0.05, '#4': 0.05, '2': 0.04, '4': 0.04, 'b6': 0.03, '6': -0.05]).
key_weights(jazz, minor, root(piece), [
  'b2': 0.06, '3': 0.06, '1': 0.05, 'b7': 0.05, '#4': 0.03]).
key_weights(pop, major, root(piece), [
  '3': 0.11, 'b6': 0.10, '1': 0.09, '#4': 0.08, '7': 0.08, '6': 0.04, '5': 0.03, 'b2': -0.05,
  'b7': -0.14]).
key_weights(pop, minor, root(piece), [
  '7': 0.07, '1': 0.06, 'b3': 0.04, '3': -0.05, 'b2': -0.07]).
key_weights(blues, major, root(piece), [
  '4': 0.03]).
key_weights(any, minor, vamp(fragment), [
  'I7 bVII': 0.12, 'I7 bvii': 0.11, 'i IV7': 0.10, 'bVII7 bIII7': 0.07, 'i ii': 0.07,
  'vi II': 0.06, 'bVI bIII': 0.05, 'IV bIII': 0.05, 'i iv': 0.05, 'i v': 0.05, 'i IV': 0.04,
  'IV7 II': 0.04, 'i bVII': 0.04, 'I7 I': 0.03, 'i V': -0.03, 'bVII iv': -0.03, 'I IV': -0.04,
  'II7 i': -0.04, 'IV7 bIII': -0.05, 'bVII7 bVI': -0.05, 'iv bVII': -0.06, 'bVI bVII': -0.07,
  'iv i': -0.09]).
key_weights(jazz, minor, vamp(fragment), [
  'I7 bVII': 0.10, 'I7 bvii': 0.10, 'i IV7': 0.08, 'i bII': 0.05, 'bVI bIII': 0.04,
  'i ii': 0.04, 'II7 i': -0.04]).
key_weights(pop, major, vamp(fragment), [
  'I II': 0.12, 'I v': 0.10, 'I7 bVII': 0.09, 'iv I': 0.04, 'iii IV': 0.03, 'bIII I': 0.03,
  'V IV': -0.03, 'II7 I': -0.04, 'IV I': -0.06, 'vi ii': -0.06, 'IV V': -0.07,
  'V7 IV': -0.08]).
key_weights(any, major, vamp(fragment), [
  'I II': 0.13, 'I v': 0.09, 'I7 bVII': 0.06, 'ii bVII7': 0.05, 'iv I': 0.04, 'IV bIII': 0.04,
  'ii vi': 0.04, 'vi I': 0.03, 'bIII I': 0.03, 'I7 IV7': 0.03, 'bVI IV': -0.03, 'I ii': -0.04,
  'II7 I': -0.05, 'ii V7': -0.06, 'IV V': -0.08, 'V7 I7': -0.08, 'vi ii': -0.08, 'IV I': -0.09,
  'V7 IV': -0.09]).
key_weights(pop, minor, vamp(fragment), [
  'I7 bVII': 0.08, 'vi II': 0.06, 'IV bIII': 0.05, 'i IV7': 0.04, 'i ii': 0.04, 'i v': 0.04,
  'i IV': 0.03, 'IV7 II': 0.03, 'I IV': -0.03, 'bVII iv': -0.03, 'bIII i': -0.04,
  'iv bVII': -0.05, 'iv i': -0.05, 'bVI bVII': -0.06]).
key_weights(classical, minor, vamp(fragment), [
  'bIII bVI': 0.03]).
key_weights(jazz, major, vamp(fragment), [
  'ii bVII7': 0.04, 'IV I': -0.04, 'I7 bVII': -0.04, 'ii V7': -0.05]).
key_weights(blues, major, vamp(fragment), [
  'V7 I7': -0.05]).
key_weights(blues, minor, vamp(fragment), [
  'bVII7 bIII7': 0.05]).
key_weights(pop, minor, vamp(phrase), [
  'vi II': 0.08, 'bVII I': 0.07, 'bVII7 bIII7': 0.05, 'i bII': 0.04, 'i IV': 0.04, 'i iv': 0.04,
  'bIII IV': -0.03, 'bIII I': -0.03, 'bVII iv': -0.03, 'bVII bVI': -0.04, 'bVII i': -0.04,
  'bVII bIII': -0.05, 'bVI bVII': -0.06, 'i bIII': -0.07, 'bIII bVI': -0.07, 'iv bVII': -0.07,
  'I bVII': -0.08]).
key_weights(any, major, vamp(phrase), [
  'bIII iv': 0.11, 'I II': 0.09, 'iii V': 0.08, 'I bVII': 0.08, 'bIII I': 0.07, 'I7 bVII': 0.07,
  'bVII I': 0.06, 'I7 IV': 0.06, 'I v': 0.06, 'bVI bII': 0.04, 'VII #IV': 0.04,
  'bVII bIII': 0.03, 'iii vi': -0.03, 'V7 I7': -0.04, 'V ii': -0.04, 'V vi': -0.05,
  'vi iii': -0.05, 'bIII IV': -0.06, 'IV bVII': -0.06, 'V7 I': -0.07, 'V7 IV': -0.07,
  'IV vi': -0.07, 'IV V': -0.08, 'v I': -0.10, 'I7 IV7': -0.10]).
key_weights(any, minor, vamp(phrase), [
  'bVII7 bIII7': 0.12, 'vi II': 0.08, 'bVII I': 0.07, 'i iv': 0.07, 'i IV': 0.05, 'i bVI': 0.04,
  'i vi': 0.04, 'i v': 0.03, 'bIII ii': 0.03, 'bVII iv': -0.03, 'bIII IV': -0.04, 'I IV': -0.04,
  'bIII bVI': -0.04, 'bIII I': -0.04, 'iv i': -0.04, 'bVI bVII': -0.05, 'bVII bVI': -0.05,
  'bVII i': -0.06, 'i bIII': -0.07, 'bVII bIII': -0.07, 'iv bVII': -0.08, 'I bVII': -0.08]).
key_weights(pop, major, vamp(phrase), [
  'I bVII': 0.10, 'I II': 0.09, 'iii V': 0.08, 'bIII iv': 0.08, 'bIII I': 0.07, 'I7 bVII': 0.07,
  'I v': 0.07, 'bVII I': 0.05, 'V I': 0.05, 'I7 IV': 0.05, 'bVI bII': 0.03, 'I I7': 0.03,
  'I7 IV7': -0.03, 'I IV': -0.04, 'IV bVII': -0.04, 'V vi': -0.04, 'V ii': -0.04,
  'bIII IV': -0.06, 'V7 I': -0.06, 'V7 IV': -0.06, 'IV vi': -0.06, 'IV V': -0.07,
  'v I': -0.09]).
key_weights(jazz, minor, vamp(phrase), [
  'bVII7 bIII7': 0.04, 'i vi': 0.04, 'i v': 0.03]).
key_weights(blues, major, vamp(phrase), [
  'I7 IV7': -0.08]).
key_weights(blues, minor, vamp(phrase), [
  'bVII7 bIII7': 0.10]).
key_weights(jazz, major, vamp(phrase), [
  'bIII iv': 0.09, 'I ii': -0.06]).
key_weights(any, major, vamp(section), [
  'I bVII': 0.07, 'I ii': 0.06, 'I v': 0.06, 'iii V': 0.04, 'V I': 0.04, 'bVII bIII': 0.04,
  'IV I': 0.04, 'bVII I': 0.03, 'IV V': -0.03, 'V IV': -0.03, 'v I': -0.04, 'I IV': -0.06]).
key_weights(any, minor, vamp(section), [
  'vi II': 0.07, 'bVII I': 0.03, 'i V7': 0.03, 'i iv': 0.03, 'bIII i': 0.03, 'bVII i': -0.04]).
key_weights(pop, major, vamp(section), [
  'I bVII': 0.06, 'I ii': 0.06, 'I v': 0.06, 'iii V': 0.04, 'bVII bIII': 0.04, 'IV I': 0.04,
  'bVII I': 0.03, 'V I': 0.03, 'IV V': -0.03, 'v I': -0.04, 'I IV': -0.06]).
key_weights(pop, minor, vamp(section), [
  'vi II': 0.07, 'bVII I': 0.03, 'bIII i': 0.03, 'bVII i': -0.04]).
key_weights(any, major, vamp(piece), [
  'I ii': 0.06, 'V I': 0.04, 'I IV': -0.06]).
key_weights(classical, major, vamp(piece), [
  'I IV': -0.04]).
key_weights(pop, major, vamp(piece), [
  'I ii': 0.06, 'V I': 0.05, 'I IV': -0.05]).
key_weights(any, minor, vamp(piece), [
  'I bVII': 0.04, 'bVII i': -0.06]).
key_weights(pop, minor, vamp(piece), [
  'I bVII': 0.04, 'bVII i': -0.06]).
key_weights(any, major, plan(two_chords), [
  'I': 0.08, 'i': 0.07, 'bII': 0.04, 'bVII': 0.03, 'ii': -0.05, 'iv': -0.05, 'iii': -0.08]).
key_weights(any, minor, plan(two_chords), [
  'i': 0.11, 'bIII': -0.04, 'bVII': -0.04, 'ii': -0.04, 'IV': -0.06, 'I': -0.08,
  'bVI': -0.08]).
key_weights(pop, major, plan(two_chords), [
  'i': 0.08, 'I': 0.05, 'bVII': 0.03, 'vi': -0.04, 'iii': -0.07]).
key_weights(pop, minor, plan(two_chords), [
  'i': 0.10, 'IV': -0.05, 'I': -0.06, 'bIII': -0.07, 'bVI': -0.08]).
key_weights(classical, major, plan(two_chords), [
  'vi': 0.03, 'iii': -0.04]).
key_weights(classical, minor, plan(two_chords), [
  'i': 0.06]).
key_weights(jazz, major, plan(two_chords), [
  'ii': -0.04]).
key_weights(any, major, plan(vamp), [
  'I': 0.24, 'I7': 0.07, 'III7': -0.04, 'bVII': -0.07, 'II7': -0.10, 'V7': -0.10, 'iii': -0.16,
  'IV': -0.18, 'vi': -0.20, 'ii': -0.22]).
key_weights(any, minor, plan(vamp), [
  'i': 0.38, 'I7': 0.17, 'IV': -0.03, 'bVII': -0.04, 'V7': -0.04, 'iv': -0.04, 'bIII': -0.06,
  'bVI': -0.06, 'II7': -0.06, 'IV7': -0.07, 'bVII7': -0.07]).
key_weights(pop, major, plan(vamp), [
  'I': 0.31, 'I7': 0.05, 'V': -0.04, 'II7': -0.04, 'V7': -0.05, 'bVII': -0.06, 'iii': -0.07,
  'IV': -0.14, 'vi': -0.14, 'ii': -0.16]).
key_weights(pop, minor, plan(vamp), [
  'i': 0.30, 'I7': 0.10, 'bIII': -0.04, 'bVII': -0.04, 'bVI': -0.05, 'iv': -0.05]).
key_weights(jazz, major, plan(vamp), [
  'V7': -0.05, 'iii': -0.07, 'ii': -0.12]).
key_weights(jazz, minor, plan(vamp), [
  'i': 0.23, 'I7': 0.15, 'V7': -0.03, 'II7': -0.04]).
key_weights(blues, major, plan(vamp), [
  'I7': 0.07, 'V7': -0.04]).
key_weights(blues, minor, plan(vamp), [
  'i': 0.05]).
key_weights(any, major, plan(returns), [
  'i': 0.08, 'I7': 0.07, 'v': 0.07, 'I': 0.06, 'I?': 0.06, 'bvi': 0.05, 'bVII': 0.04,
  'IV7': 0.04, 'V': 0.03, 'VI': 0.03, 'iii°': 0.03, 'III?': 0.03, 'bvii': -0.03, '#IV': -0.04,
  'bii': -0.04, '#iv': -0.05, 'V7': -0.06, 'VI7': -0.08, 'iv': -0.10]).
key_weights(any, minor, plan(returns), [
  'I7': 0.11, 'i': 0.06, 'bIII': 0.05, 'I': 0.03, 'IV7': 0.03, 'bVII7': -0.03, 'bvii': -0.03,
  'bVII': -0.04, 'II7': -0.04, 'bVI7': -0.04, 'biii': -0.04, 'i°': -0.04, 'v': -0.05,
  'bIII7': -0.06, 'IV': -0.08, 'vi': -0.09, 'I?': -0.09]).
key_weights(classical, major, plan(returns), [
  'I': 0.04, 'iii': -0.03]).
key_weights(classical, minor, plan(returns), [
  'i': 0.09, 'v': -0.03, 'I': -0.08]).
key_weights(jazz, major, plan(returns), [
  'I7': 0.06, 'i': 0.06, 'IV': 0.05, 'bVII': 0.05, 'bvi': 0.05, 'v': 0.04, 'bII7': 0.03,
  'iv': -0.06, 'V7': -0.07, 'I': -0.09]).
key_weights(jazz, minor, plan(returns), [
  'i': 0.06, 'I': 0.05, 'I7': 0.05]).
key_weights(pop, major, plan(returns), [
  'i': 0.09, 'I': 0.07, 'v': 0.06, 'I?': 0.06, 'vi': 0.04, 'iii°': 0.04, 'I7': -0.05]).
key_weights(pop, minor, plan(returns), [
  'I7': 0.11, 'I': 0.05, 'bIII': 0.04, 'II': -0.03, 'i': -0.03, 'vi': -0.03, 'IV': -0.06,
  'bVII': -0.06, 'I?': -0.08]).
key_weights(blues, major, plan(returns), [
  'I7': 0.06, 'IV7': 0.06, 'V7': -0.05]).
key_weights(blues, minor, plan(returns), [
  'i': 0.05]).
key_weights(any, major, plan(returns_by_cadence), [
  'I': 0.14, 'vi': 0.10, 'II': -0.04, 'i': -0.08]).
key_weights(any, minor, plan(returns_by_cadence), [
  'i': 0.08, 'I': -0.04, 'bVII': -0.04, 'bVI': -0.06]).
key_weights(classical, major, plan(returns_by_cadence), [
  'I': 0.12]).
key_weights(classical, minor, plan(returns_by_cadence), [
  'i': 0.13, 'I': -0.07]).
key_weights(jazz, major, plan(returns_by_cadence), [
  'IV': 0.06, 'vi': 0.06, 'bVII': 0.04, 'I': -0.03, 'i': -0.04]).
key_weights(pop, major, plan(returns_by_cadence), [
  'vi': 0.09, 'I': 0.08]).
key_weights(pop, minor, plan(returns_by_cadence), [
  'I': 0.04, 'bVI': -0.03, 'i': -0.06]).
key_weights(any, major, plan(returns_by_dominants), [
  'bVII': 0.07, 'I': 0.04, 'IV': -0.07]).
key_weights(classical, major, plan(returns_by_dominants), [
  'I': 0.06, 'IV': -0.05]).
key_weights(jazz, major, plan(returns_by_dominants), [
  'bVII': 0.05, 'I': -0.04]).
key_weights(pop, major, plan(returns_by_dominants), [
  'I': 0.05, 'bVII': 0.03]).
key_weights(any, minor, plan(returns_by_dominants), [
  'i': 0.05]).
key_weights(jazz, minor, plan(returns_by_dominants), [
  'i': 0.04]).
key_weights(any, major, plan(stays_open), [
  'III': 0.09, 'v': 0.07, 'bVI': 0.06, 'I': 0.05, 'bIII': 0.05, 'V': -0.03, 'biii': -0.03,
  '#iv': -0.10]).
key_weights(any, minor, plan(stays_open), [
  'i': 0.08, 'biii': 0.05, 'V': 0.04, 'bIII': 0.03, 'bII': -0.03, 'II': -0.04, 'VII': -0.04,
  'bvii': -0.04, 'VI': -0.06, '#IV': -0.07]).
key_weights(classical, major, plan(stays_open), [
  'I': 0.11, 'bIII': 0.07, 'III': 0.04, 'iv': 0.04, 'v': 0.03, 'bVI': -0.04, 'II': -0.07,
  'bVII': -0.07]).
key_weights(classical, minor, plan(stays_open), [
  'i': 0.09, 'ii': 0.05, 'V': 0.04, 'bVII': -0.03, 'v': -0.05]).
key_weights(jazz, major, plan(stays_open), [
  'V': 0.09, 'bVII': 0.05, 'I': -0.06, 'ii': -0.11]).
key_weights(jazz, minor, plan(stays_open), [
  'bVI': -0.05]).
key_weights(pop, major, plan(stays_open), [
  'III': 0.09, 'bVI': 0.08, 'v': 0.07, 'bII': 0.04, 'II': 0.04, 'bIII': 0.04, 'VI': 0.04,
  '#IV': 0.03, 'V': -0.05, '#iv': -0.06]).
key_weights(pop, minor, plan(stays_open), [
  'biii': 0.05, 'bIII': 0.04, '#IV': -0.04, 'iii': -0.04, 'bII': -0.08]).
key_weights(blues, major, plan(stays_open), [
  'bVII': 0.06, 'vi': -0.05]).
key_weights(blues, minor, plan(stays_open), [
  'i': 0.14]).
key_weights(any, major, plan(cadence_alone), [
  'I': 0.21, 'I7': 0.05, 'II7': 0.05, 'vi': 0.03, 'bIII': -0.03, 'bVI': -0.03, 'VI': -0.05,
  'II': -0.07, 'V7': -0.08, 'IV': -0.10, 'iii': -0.11, 'ii': -0.13]).
key_weights(any, minor, plan(cadence_alone), [
  'i': 0.21, 'I': 0.13, 'ii°': 0.10, 'bVII': -0.03, 'bIII': -0.04, 'V': -0.06, 'v': -0.07,
  'iv': -0.09, 'bVI': -0.14]).
key_weights(classical, major, plan(cadence_alone), [
  'I': 0.14, 'V7': -0.04, 'iii': -0.05, 'IV': -0.07, 'ii': -0.07]).
key_weights(classical, minor, plan(cadence_alone), [
  'i': 0.18, 'ii°': 0.04, 'bVI': -0.03, 'V': -0.04, 'iv': -0.10]).
key_weights(jazz, major, plan(cadence_alone), [
  'I': 0.11, 'v': 0.04, 'ii': -0.04]).
key_weights(jazz, minor, plan(cadence_alone), [
  'i': 0.06, 'ii°': 0.06, 'bVI': -0.05]).
key_weights(pop, major, plan(cadence_alone), [
  'I': 0.16, 'II7': 0.04, 'vi': 0.04, 'II': -0.03, 'VI': -0.04, 'iii': -0.05, 'V7': -0.06,
  'v': -0.06, 'IV': -0.07, 'ii': -0.08]).
key_weights(pop, minor, plan(cadence_alone), [
  'I': 0.14, 'i': 0.12, 'v': -0.03, 'bVI': -0.12]).
key_weights(any, major, plan(six_four_alone), [
  'ii': 0.11, 'IV': 0.07, 'V': 0.03, 'v': -0.03, 'vi': -0.03, 'I': -0.09]).
key_weights(classical, major, plan(six_four_alone), [
  'ii': 0.09, 'V': 0.03, 'I': -0.06]).
key_weights(pop, major, plan(six_four_alone), [
  'IV': 0.05, 'ii': 0.05, 'I': -0.06]).
key_weights(any, minor, plan(six_four_alone), [
  'iv': 0.12, 'ii°': 0.06, 'i': -0.15]).
key_weights(classical, minor, plan(six_four_alone), [
  'iv': 0.09, 'ii°': 0.06, 'i': -0.11]).
key_weights(pop, minor, plan(six_four_alone), [
  'iv': 0.06, 'i': -0.09]).
key_weights(any, major, plan(approaches), [
  'iii': 0.14, 'IV': 0.13, 'ii': 0.10, 'I7': 0.07, 'V': 0.04, 'vi': 0.04, 'V7': -0.06,
  'I': -0.16]).
key_weights(any, minor, plan(approaches), [
  'I': 0.07, 'v': -0.07, 'i': -0.15]).
key_weights(classical, major, plan(approaches), [
  'ii': 0.07, 'iii': 0.06, 'IV': 0.04, 'I7': 0.03, 'I': -0.04]).
key_weights(pop, major, plan(approaches), [
  'iii': 0.13, 'IV': 0.11, 'ii': 0.06, 'v': -0.03, 'I': -0.16]).
key_weights(pop, minor, plan(approaches), [
  'I': 0.08, 'v': -0.08, 'i': -0.09]).
key_weights(classical, minor, plan(approaches), [
  'i': -0.10]).
key_weights(jazz, major, plan(approaches), [
  'vi': 0.05]).
key_weights(jazz, minor, plan(approaches), [
  'i': -0.12]).
key_weights(any, major, plan(wanders), [
  'vi': 0.11]).
key_weights(any, minor, plan(wanders), [
  'i': -0.09]).
key_weights(classical, major, plan(wanders), [
  'vi': 0.07]).
key_weights(classical, minor, plan(wanders), [
  'i': -0.06]).
key_weights(pop, major, plan(wanders), [
  'vi': 0.08]).
key_weights(pop, minor, plan(wanders), [
  'i': -0.06]).
key_weights(any, major, plan(leaves), [
  'I': 0.06, 'V': 0.04, 'vi': 0.03, '#IV': -0.03, 'VII': -0.04, 'biii': -0.04, 'bii': -0.05,
  'bvii': -0.05, '#iv': -0.06, 'vii': -0.09]).
key_weights(any, minor, plan(leaves), [
  'i': 0.15, '#IV': -0.04, 'bVI': -0.04, 'VI': -0.04, 'bvii': -0.04, 'VII': -0.05, 'bII': -0.06,
  'iii': -0.06, 'bvi': -0.06, 'ii': -0.07]).
key_weights(classical, major, plan(leaves), [
  'I': 0.12, 'III': 0.04, '#IV': -0.03, 'vii': -0.05, 'bII': -0.08]).
key_weights(classical, minor, plan(leaves), [
  'i': 0.15, 'IV': -0.03, 'bVI': -0.03, 'bII': -0.04, 'ii': -0.04, 'vi': -0.07]).
key_weights(jazz, major, plan(leaves), [
  'IV': 0.08, 'V': 0.03, 'I': -0.11]).
key_weights(pop, major, plan(leaves), [
  'i': 0.03, 'III': -0.04]).
key_weights(pop, minor, plan(leaves), [
  'II': 0.04, 'bVII': 0.04, 'vi': 0.04, 'i': 0.03, 'bvii': -0.03]).
key_weights(jazz, minor, plan(leaves), [
  'i': 0.04]).
key_weights(any, major, plan(leaves_soon), [
  'I': 0.16, 'IV': 0.06, 'iii': 0.05, 'VII': -0.03, 'biii': -0.03, '#IV': -0.04, 'bii': -0.04,
  'vii': -0.04, 'bII': -0.05, 'bVI': -0.05, 'bVII': -0.06, 'v': -0.12]).
key_weights(any, minor, plan(leaves_soon), [
  'i': 0.14, 'bvi': -0.04, 'II': -0.05, 'ii': -0.05, 'v': -0.05, 'IV': -0.06, 'biii': -0.06,
  'bvii': -0.06, 'V': -0.07, 'bIII': -0.09]).
key_weights(classical, major, plan(leaves_soon), [
  'I': 0.21, 'ii': 0.04, 'v': -0.05, 'bVI': -0.06]).
key_weights(classical, minor, plan(leaves_soon), [
  'i': 0.11, 'biii': -0.03, 'bvii': -0.03, 'V': -0.05, 'bVII': -0.07, 'v': -0.08]).
key_weights(jazz, major, plan(leaves_soon), [
  'IV': 0.10, 'I': -0.06]).
key_weights(pop, major, plan(leaves_soon), [
  'I': 0.07, 'iii': 0.05, 'IV': 0.04, 'i': 0.04, 'III': -0.03, 'vi': -0.04, 'v': -0.06]).
key_weights(pop, minor, plan(leaves_soon), [
  'i': 0.07, 'vi': 0.06, 'bIII': -0.08]).
key_weights(jazz, minor, plan(leaves_soon), [
  'i': 0.07]).
key_weights(any, major, plan(leaves_firmly), [
  'I': 0.09, 'biii': -0.03, '#iv': -0.03, 'bii': -0.04, 'bIII': -0.05, '#IV': -0.05,
  'vii': -0.07]).
key_weights(any, minor, plan(leaves_firmly), [
  'i': 0.11, 'bVII': 0.05, 'vii': -0.03, 'II': -0.04, 'iii': -0.04, 'bvi': -0.04,
  'ii': -0.05]).
key_weights(classical, major, plan(leaves_firmly), [
  'I': 0.10, 'II': -0.04, 'vii': -0.04, 'bII': -0.05]).
key_weights(classical, minor, plan(leaves_firmly), [
  'i': 0.09, 'II': -0.03, 'vi': -0.04]).
key_weights(jazz, major, plan(leaves_firmly), [
  'IV': 0.07, 'I': -0.06]).
key_weights(pop, major, plan(leaves_firmly), [
  'I': 0.04, 'bII': 0.04, 'ii': -0.03, 'III': -0.05]).
key_weights(pop, minor, plan(leaves_firmly), [
  'bVII': 0.06, 'vi': 0.06, 'IV': 0.04, 'v': 0.04]).
key_weights(jazz, minor, plan(leaves_firmly), [
  'i': 0.04]).
key_weights(any, major, plan(leaves_established), [
  'bVI': 0.04, 'I7': 0.04, 'bVII': -0.03, '#IV7': -0.03, 'iii': -0.05, 'ii': -0.06,
  'VI': -0.09]).
key_weights(any, minor, plan(leaves_established), [
  'i': 0.09, 'v': 0.07, 'iv': 0.04, 'bII': -0.03, 'bvii': -0.04, 'vi': -0.06]).
key_weights(classical, minor, plan(leaves_established), [
  'i': 0.04, 'v': 0.04, 'bVI': -0.06]).
key_weights(jazz, major, plan(leaves_established), [
  'IV': 0.07, 'I7': 0.04, 'vi': 0.04, '#IV7': -0.03, 'V7': -0.04, 'I': -0.07]).
key_weights(jazz, minor, plan(leaves_established), [
  'bVI': 0.05, 'iv': 0.05, 'vi': -0.03]).
key_weights(pop, major, plan(leaves_established), [
  'I': 0.08, 'bII': 0.04, 'bVI': 0.04, 'IV': -0.03, 'V': -0.03, 'iii': -0.04, 'ii': -0.06,
  'VI': -0.07, 'vi': -0.07, 'bVII': -0.14]).
key_weights(pop, minor, plan(leaves_established), [
  'i': 0.10, 'v': 0.05, 'bVII': -0.06, 'iv': -0.07]).
key_weights(classical, major, plan(leaves_established), [
  'ii': -0.04]).
key_weights(any, major, plan(two_keys), [
  'bII': 0.05, 'v': 0.03, 'VI': -0.06, 'vi': -0.08]).
key_weights(any, minor, plan(two_keys), [
  'i': 0.10, 'IV': -0.03]).
key_weights(pop, major, plan(two_keys), [
  'bII': 0.05, 'I': 0.04, 'II': 0.04, 'VI': -0.04, 'V': -0.05, 'bVII': -0.05, 'vi': -0.07]).
key_weights(pop, minor, plan(two_keys), [
  'i': 0.12, 'bIII': -0.10]).
key_weights(classical, major, plan(two_keys), [
  'v': 0.03, 'vi': -0.03]).
key_weights(classical, minor, plan(two_keys), [
  'i': 0.04]).
key_weights(any, major, plan(leaves_scale), [
  'I': 0.07, 'ii': 0.04, '#IV': -0.03, 'VII': -0.04, 'biii': -0.04, 'bvii': -0.04, 'bii': -0.05,
  '#iv': -0.05, 'bvi': -0.05, 'vii': -0.09]).
key_weights(any, minor, plan(leaves_scale), [
  'i': 0.13, '#IV': -0.04, 'bVI': -0.04, 'VI': -0.04, 'v': -0.04, 'VII': -0.05, 'iii': -0.05,
  'bvi': -0.05, 'bII': -0.06, 'ii': -0.06]).
key_weights(classical, major, plan(leaves_scale), [
  'I': 0.13, 'III': 0.04, '#IV': -0.03, 'vii': -0.05, 'bII': -0.08]).
key_weights(classical, minor, plan(leaves_scale), [
  'i': 0.12, 'IV': -0.03, 'bVI': -0.03, 'bII': -0.04, 'ii': -0.04, 'vi': -0.06]).
key_weights(jazz, major, plan(leaves_scale), [
  'IV': 0.08, 'V': 0.03, 'I': -0.11]).
key_weights(pop, major, plan(leaves_scale), [
  'i': 0.04, 'vi': -0.03, 'III': -0.04]).
key_weights(pop, minor, plan(leaves_scale), [
  'vi': 0.05, 'II': 0.04, 'i': 0.04, 'bVII': 0.03, 'v': -0.03]).
key_weights(jazz, minor, plan(leaves_scale), [
  'i': 0.04]).
key_weights(any, major, plan(reaches_scale), [
  'I': 0.15, 'iii': 0.05, 'vi': 0.04, 'biii': -0.04, 'bvi': -0.04, 'bvii': -0.04, 'bii': -0.05,
  '#iv': -0.05, 'II': -0.06, 'III': -0.08, 'bVI': -0.08, 'vii': -0.08, 'bIII': -0.11,
  '#IV': -0.14, 'VII': -0.15]).
key_weights(any, minor, plan(reaches_scale), [
  'i': 0.09, 'bIII': 0.05, 'v': 0.05, 'iii': -0.05, 'bvi': -0.05, 'ii': -0.06, 'III': -0.08,
  '#IV': -0.08, 'VI': -0.08, 'VII': -0.09, 'bII': -0.11]).
key_weights(classical, major, plan(reaches_scale), [
  'IV': 0.06, 'iii': 0.05, 'bVII': 0.04, 'I': 0.03, 'V': 0.03, 'vi': 0.03, '#IV': -0.03,
  'vii': -0.04, 'bII': -0.08]).
key_weights(classical, minor, plan(reaches_scale), [
  'i': 0.07, 'V': 0.04, 'IV': -0.03, 'ii': -0.03, 'vi': -0.06]).
key_weights(jazz, major, plan(reaches_scale), [
  'I': 0.36, 'VI': -0.03, 'IV': -0.05, 'V': -0.08, 'III': -0.10, 'II': -0.11, '#IV': -0.13,
  'bVI': -0.13, 'bIII': -0.14, 'VII': -0.14, 'bVII': -0.17]).
key_weights(jazz, minor, plan(reaches_scale), [
  'bVI': 0.05, 'i': 0.05, 'VII': -0.03, 'iv': -0.03, 'II': -0.05, 'bII': -0.07]).
key_weights(pop, major, plan(reaches_scale), [
  'bII': 0.04, '#IV': -0.03, 'III': -0.06]).
key_weights(pop, minor, plan(reaches_scale), [
  'v': 0.06, 'vi': 0.05, 'II': 0.04, 'bIII': 0.04, 'I': 0.03]).
key_weights(any, major, plan(leaves_in_parts), [
  'I': 0.10, 'bVII': 0.06, 'i': 0.05, 'v': 0.04, 'III': 0.03, '#IV': -0.03, 'bvi': -0.03,
  'ii': -0.04, 'II': -0.06, 'bVI': -0.08, 'iii': -0.08, 'bII': -0.09]).
key_weights(any, minor, plan(leaves_in_parts), [
  'i': 0.13, 'bIII': 0.03, 'ii': -0.04, 'bII': -0.05]).
key_weights(classical, major, plan(leaves_in_parts), [
  'I': 0.15, 'bVII': 0.05, 'III': 0.04, 'vii': -0.03, 'II': -0.04, 'bII': -0.05, 'bVI': -0.05,
  'iii': -0.05]).
key_weights(classical, minor, plan(leaves_in_parts), [
  'i': 0.14, 'bII': -0.03, 'IV': -0.05, 'vi': -0.07]).
key_weights(jazz, minor, plan(leaves_in_parts), [
  'bIII': 0.04]).
key_weights(pop, major, plan(leaves_in_parts), [
  'IV': 0.06, 'i': 0.05, 'v': 0.05, 'I': -0.03, 'V': -0.03, 'bVI': -0.03, 'ii': -0.03,
  'iii': -0.08]).
key_weights(pop, minor, plan(leaves_in_parts), [
  'bIII': 0.05]).
key_weights(any, major, plan_ends(two_chords), [
  'IV V7': 0.09, 'I bVII': 0.07, 'I vi': 0.07, 'vi #iv°': 0.06, 'bII bIII': 0.05,
  'bVII I': 0.05, 'I bIII': 0.05, 'i IV': 0.05, 'iv #IV': 0.04, 'I II': 0.04, 'i IV7': 0.04,
  'vi II7': 0.04, 'bVI bIII7': 0.04, 'IV v': 0.04, 'vi bVII': -0.03, 'v I': -0.03,
  'bVI bIII': -0.03, 'I ii': -0.03, 'IV V': -0.04, 'V II': -0.04, 'IV I7': -0.04,
  'vi ii': -0.04, 'bVII IV': -0.05, 'I II7': -0.05, 'ii V7': -0.06, 'ii vi': -0.07,
  'iv I': -0.10]).
key_weights(any, minor, plan_ends(two_chords), [
  'i V': 0.15, 'i bII': 0.06, 'i bVI': 0.06, 'bIII bVII7': 0.05, 'v i': 0.04, 'iv i': 0.03,
  'I V': -0.04, 'i vi°': -0.04, 'bIII IV': -0.05, 'i IV7': -0.06, 'bVI bVII': -0.07,
  'bIII i': -0.09]).
key_weights(pop, major, plan_ends(two_chords), [
  'IV V7': 0.08, 'I bVII': 0.07, 'I vi': 0.06, 'bVII I': 0.05, 'i IV': 0.05, 'bII bIII': 0.04,
  'I bIII': 0.04, 'i IV7': 0.04, 'iii IV': -0.03, 'V IV': -0.03, 'I ii': -0.03, 'V II': -0.04,
  'I II7': -0.04, 'bVII IV': -0.05, 'iv I': -0.05]).
key_weights(pop, minor, plan_ends(two_chords), [
  'i V': 0.09, 'i bII': 0.05, 'i bVI': 0.05, 'bIII bVII7': 0.03, 'I V': -0.03, 'i IV7': -0.03,
  'bIII IV': -0.05, 'bIII i': -0.06, 'bVI bVII': -0.07]).
key_weights(classical, major, plan_ends(two_chords), [
  'vi #iv°': 0.06, 'IV I': -0.04]).
key_weights(classical, minor, plan_ends(two_chords), [
  'i V': 0.06, 'i vi°': -0.05]).
key_weights(jazz, minor, plan_ends(two_chords), [
  'i V': 0.05]).
key_weights(jazz, major, plan_ends(two_chords), [
  'IV V7': 0.04]).
key_weights(any, major, plan_ends(vamp), [
  'I II': 0.15, 'I7 IV7': 0.13, 'I I': 0.12, 'I bVII': 0.07, 'I v': 0.05, 'V7 I': 0.03,
  'I7 bVII': 0.03, 'V IV': -0.03, 'II7 I': -0.04, 'ii iii': -0.04, 'IV V': -0.05,
  'bVII I': -0.05, 'V7 I7': -0.07, 'V7 IV': -0.08, 'ii V7': -0.09, 'IV IV': -0.10]).
key_weights(pop, major, plan_ends(vamp), [
  'I I': 0.14, 'I II': 0.13, 'I bVII': 0.07, 'I7 bVII': 0.07, 'I v': 0.04, 'V IV': -0.03,
  'IV V': -0.04, 'bVII I': -0.05, 'V7 IV': -0.06, 'IV IV': -0.07]).
key_weights(any, minor, plan_ends(vamp), [
  'i i': 0.14, 'I7 bVII': 0.12, 'i IV7': 0.12, 'i ii': 0.12, 'I7 bvii': 0.11, 'i v': 0.08,
  'i IV': 0.07, 'i bvii': 0.07, 'i bII': 0.06, 'II7 i': -0.04, 'IV7 bIII': -0.05,
  'bVII7 bVI': -0.05]).
key_weights(jazz, minor, plan_ends(vamp), [
  'i IV7': 0.11, 'I7 bVII': 0.10, 'I7 bvii': 0.10, 'i ii': 0.07, 'i bvii': 0.04, 'i bII': 0.03,
  'II7 i': -0.04]).
key_weights(pop, minor, plan_ends(vamp), [
  'i i': 0.11, 'I7 bVII': 0.08, 'i IV': 0.07, 'i ii': 0.07, 'i v': 0.06, 'i bvii': 0.03]).
key_weights(jazz, major, plan_ends(vamp), [
  'I7 IV7': 0.04, 'I7 bVII': -0.04, 'ii V7': -0.08]).
key_weights(blues, major, plan_ends(vamp), [
  'I7 IV7': 0.10, 'V7 I7': -0.04]).
key_weights(any, major, plan_ends(returns), [
  'vi VI7': 0.09, 'I i': 0.09, 'I I': 0.06, 'i I': 0.06, 'bvi bVI': 0.06, 'v V7': 0.06,
  'i i': 0.06, 'ii ii': 0.06, 'v V': 0.05, 'IV7 IV7': 0.05, 'bVII bVII': 0.04, 'V V7': 0.04,
  'I7 I7': 0.04, 'VI vi': 0.04, 'iii° iii': 0.04, 'III? iii': 0.03, 'III III': -0.03,
  'VI7 VI7': -0.04, 'iv iv': -0.04, '#IV #IV': -0.05, 'V7 V': -0.06, 'I I7': -0.06,
  'ii II7': -0.08]).
key_weights(any, minor, plan_ends(returns), [
  'I I': 0.10, 'i i': 0.10, 'I7 I': 0.06, 'IV7 IV7': 0.06, 'I7 i': 0.06, 'bIII bIII': 0.04,
  'IV7 iv': -0.04, 'v v': -0.04, 'IV IV': -0.05, 'V v': -0.05, 'I? i': -0.05, 'vi vi': -0.07,
  'i I': -0.09, 'I i': -0.09]).
key_weights(jazz, major, plan_ends(returns), [
  'bvi bVI': 0.07, 'vi VI7': 0.07, 'i I': 0.06, 'ii ii': 0.06, 'bVII bVII': 0.05, 'I7 I7': 0.05,
  'v V7': 0.05, 'IV IV': 0.04, 'iv iv': -0.03, 'ii II7': -0.04, 'V7 V7': -0.05, 'I I': -0.09,
  'vi vi': -0.12]).
key_weights(jazz, minor, plan_ends(returns), [
  'i i': 0.10, 'I7 i': 0.06, 'I I': 0.05, 'IV7 IV7': 0.03, 'i I': -0.07]).
key_weights(pop, major, plan_ends(returns), [
  'I I': 0.09, 'i i': 0.06, 'i I': 0.05, 'V7 V7': 0.05, 'v V': 0.04, 'V V7': 0.04,
  'VI vi': 0.03, 'ii II7': -0.03, 'III III': -0.04, 'I I7': -0.05, 'V7 V': -0.07,
  'I7 I7': -0.07]).
key_weights(pop, minor, plan_ends(returns), [
  'I I': 0.08, 'I7 I': 0.07, 'bIII bIII': 0.04, 'IV7 IV7': 0.03, 'V V': -0.03, 'I? i': -0.03,
  'IV IV': -0.04, 'bVII bVII': -0.04, 'i I': -0.09]).
key_weights(classical, major, plan_ends(returns), [
  'I i': 0.13, 'v V': 0.03, 'I I7': -0.04, 'ii II7': -0.04]).
key_weights(blues, major, plan_ends(returns), [
  'I7 I7': 0.05, 'IV7 IV7': 0.05, 'V7 V7': -0.04, 'vi vi': -0.04]).
key_weights(classical, minor, plan_ends(returns), [
  'i I7': 0.06, 'i i': 0.06, 'v v': -0.06, 'I i': -0.09]).
key_weights(blues, minor, plan_ends(returns), [
  'i i': 0.07]).
key_weights(any, major, plan_ends(returns_by_cadence), [
  'I I': 0.11, 'I i': 0.09, 'vi vi': 0.09, 'IV IV7': 0.07, 'vi VI': 0.03, 'ii ii': -0.04,
  'i I': -0.06, 'I I7': -0.06]).
key_weights(any, minor, plan_ends(returns_by_cadence), [
  'V V': 0.04, 'i I': 0.04, 'i i': 0.04, 'I I': 0.03, 'bVII bVII': -0.04, 'bVI bVI': -0.06,
  'I i': -0.08]).
key_weights(classical, major, plan_ends(returns_by_cadence), [
  'I i': 0.10, 'I I': 0.05]).
key_weights(classical, minor, plan_ends(returns_by_cadence), [
  'i i': 0.08, 'i I': 0.06, 'V V': 0.04, 'I i': -0.06]).
key_weights(jazz, major, plan_ends(returns_by_cadence), [
  'vi vi': 0.06, 'bVII bVII': 0.04, 'IV IV7': 0.04, 'I I7': -0.04]).
key_weights(pop, major, plan_ends(returns_by_cadence), [
  'I I': 0.09, 'vi vi': 0.07, 'vi VI': 0.04, 'IV IV7': 0.03, 'i I': -0.04]).
key_weights(pop, minor, plan_ends(returns_by_cadence), [
  'I I': 0.05, 'bVI bVI': -0.03, 'i i': -0.06]).
key_weights(any, major, plan_ends(returns_by_dominants), [
  'bVII bVII': 0.07, 'I I': 0.04, 'IV IV': -0.07]).
key_weights(classical, major, plan_ends(returns_by_dominants), [
  'I I': 0.05, 'IV IV': -0.05]).
key_weights(jazz, major, plan_ends(returns_by_dominants), [
  'bVII bVII': 0.05, 'I I': -0.04]).
key_weights(pop, major, plan_ends(returns_by_dominants), [
  'I I': 0.05, 'bVII bVII': 0.03]).
key_weights(any, minor, plan_ends(returns_by_dominants), [
  'i i': 0.04]).
key_weights(jazz, minor, plan_ends(returns_by_dominants), [
  'i i': 0.04]).
key_weights(any, major, plan_ends(stays_open), [
  'v I': 0.10, 'iii V7': 0.10, 'VI I': 0.09, 'bVI I': 0.09, 'I VI': 0.09, 'bVII I': 0.08,
  'bVI I7': 0.07, 'vi II7': 0.07, 'bIII I7': 0.07, 'I bVII7': 0.07, 'I IV': 0.06, 'I bVI': 0.06,
  'bVII I7': 0.06, 'iii ii': 0.06, 'I bII': 0.05, 'iv V': 0.05, 'i bIII': 0.05, 'vi I': 0.05,
  'IV I': 0.05, '#IV III': 0.05, 'bII bIII7': 0.05, 'ii VI7': 0.05, 'vi V7': 0.05,
  'IV vi': 0.05, 'iii bii°': 0.05, 'IV #IV': 0.04, 'iii V': 0.04, 'II V': 0.04, 'V IV': 0.04,
  'v IV': 0.04, 'IV I7': 0.04, 'bVII IV7': 0.04, 'iii I7': 0.04, 'ii iii': 0.04, 'IV iii': 0.04,
  'III #IV': 0.03, 'bIII V': 0.03, 'III VI': 0.03, 'I #IV': 0.03, 'II VI': 0.03,
  'VII biii': 0.03, 'I iv': 0.03, 'v i': 0.03, 'VII bvi': 0.03, 'IV V': -0.03, 'IV bII': -0.03,
  'V VII7': -0.03, 'ii V7': -0.03, 'II vi': -0.03, 'I bIII': -0.04, 'iv bIII': -0.04,
  'IV III': -0.04, 'iii IV7': -0.04, 'I IV7': -0.04, 'bIII bVII7': -0.04, 'iv I7': -0.04,
  'V bIII7': -0.04, 'I VII7': -0.04, 'V i': -0.04, 'V bIII': -0.05, 'VII V': -0.05,
  'ii bVII': -0.05, 'v bIII': -0.05, 'vi V': -0.05, 'bVI V': -0.05, 'IV II7': -0.05,
  'bVII V7': -0.05, 'IV ii': -0.05, 'V iii': -0.05, 'bVII vi': -0.05, 'I III': -0.06,
  'I III7': -0.06, 'ii I7': -0.06, 'bVII ii': -0.06, 'VII I': -0.07, 'bIII bVI': -0.07,
  'VI V': -0.07, 'I VII': -0.07, 'I ii': -0.07, 'bIII iv': -0.07, 'II IV': -0.08,
  'iii II': -0.08, 'vi bVII7': -0.08, 'IV VI7': -0.08, 'V I7': -0.08, 'I bii°': -0.08,
  'V VI': -0.09, 'iii IV': -0.13, 'bVII V': -0.14]).
key_weights(pop, major, plan_ends(stays_open), [
  'bVI I': 0.11, 'VI I': 0.09, 'v I': 0.09, 'I VI': 0.09, 'IV I': 0.08, 'iii V7': 0.08,
  'bVI I7': 0.07, 'ii VI7': 0.07, 'bIII I7': 0.07, 'bVII I': 0.06, 'I #IV': 0.06,
  'I bVII7': 0.06, 'iii ii': 0.06, 'I bII': 0.05, 'i bIII': 0.05, 'vi I': 0.05, 'I IV': 0.05,
  'II V': 0.05, '#IV III': 0.05, 'vi II7': 0.05, 'iii V': 0.04, 'I bVI': 0.04,
  'bII bIII7': 0.04, 'vi V7': 0.04, 'IV #IV': 0.03, 'II VI': 0.03, 'V II': 0.03, 'bVI IV': 0.03,
  'V IV': 0.03, 'v IV': 0.03, 'bVII I7': 0.03, 'iii I7': 0.03, 'I VI7': 0.03, 'bVII i': 0.03,
  'ii iii': 0.03, 'IV vi': 0.03, 'v i': 0.03, 'IV iii': 0.03, 'IV V': -0.03, 'IV III': -0.03,
  'IV II7': -0.03, 'V bIII': -0.04, 'ii bVII': -0.04, 'v bIII': -0.04, 'IV bIII': -0.04,
  'vi V': -0.04, 'bVI V': -0.04, 'I IV7': -0.04, 'ii I7': -0.04, 'V iii': -0.04,
  'bVII vi': -0.04, 'V VI7': -0.05, 'i V7': -0.05, 'bIII iv': -0.05, 'bVII ii': -0.05,
  'IV ii': -0.05, 'VII I': -0.06, 'bIII bVI': -0.06, 'VI V': -0.06, 'bVII V7': -0.06,
  'II IV': -0.07, 'I III': -0.07, 'iii II': -0.08, 'IV VI7': -0.08, 'V I7': -0.08,
  'V VI': -0.09, 'I ii': -0.09, 'I bii°': -0.09, 'bVII V': -0.13, 'vi III7': -0.13,
  'iii IV': -0.14]).
key_weights(any, minor, plan_ends(stays_open), [
  'i bII': 0.16, 'bVI V': 0.15, 'bIII iv': 0.12, 'i bVI': 0.09, 'bIII V7': 0.09,
  'IV #iv°': 0.09, 'i V': 0.08, 'i bII7': 0.08, 'V I7': 0.08, 'biii bVII7': 0.07, 'i #iv': 0.06,
  'v IV': 0.05, 'bIII bVI7': 0.05, 'bVI V7': 0.05, 'bIII i': 0.05, 'bVII I': 0.04, 'I V': 0.04,
  'v bIII': 0.04, 'i bii': 0.04, 'ii vi': 0.04, 'bVI II7': 0.03, 'bIII V': -0.04,
  'bVII bIII': -0.04, 'iv I7': -0.04, 'i bVII7': -0.04, 'bIII v': -0.04, 'iv i': -0.04,
  'i II': -0.05, 'bIII bVI': -0.05, 'v II': -0.05, 'bIII II': -0.05, 'I V7': -0.05,
  'v bVII': -0.06, 'V I': -0.06, 'i bIII7': -0.06, 'v bVI': -0.07, 'bVI I': -0.07,
  'bIII bVII': -0.07, 'bVII IV': -0.07, 'bIII IV': -0.09, 'i IV': -0.09, 'bVI bVII7': -0.10,
  'i bIII': -0.11, 'IV bVII': -0.12, 'bVI bIII': -0.20]).
key_weights(pop, minor, plan_ends(stays_open), [
  'i bII': 0.17, 'bIII iv': 0.11, 'V I7': 0.09, 'IV #iv°': 0.09, 'bIII i': 0.08, 'i bVI': 0.07,
  'bVI V': 0.07, 'biii bVII7': 0.07, 'bVII I': 0.05, 'I V': 0.05, 'v bIII': 0.05, 'v IV': 0.05,
  'bIII bVI7': 0.05, 'bVI V7': 0.05, 'bIII V7': 0.04, 'bVI i': 0.04, 'i #iv': 0.04,
  'i bii': 0.03, 'v bVII': -0.04, 'bIII bVI': -0.04, 'V I': -0.04, 'iv bIII': -0.04,
  'bIII V': -0.05, 'I IV': -0.05, 'i IV7': -0.05, 'I V7': -0.05, 'bIII v': -0.05, 'i iv': -0.05,
  'v bVI': -0.06, 'bVI I': -0.06, 'bIII IV': -0.07, 'bIII bVII': -0.07, 'bVI bVII7': -0.07,
  'i bIII7': -0.07, 'bVII IV': -0.08, 'i IV': -0.09, 'i bIII': -0.11, 'IV bVII': -0.12,
  'bVI bIII': -0.16]).
key_weights(jazz, major, plan_ends(stays_open), [
  'vi III7': 0.06, 'bVII I': 0.04, 'V I': 0.04, 'iii IV7': -0.04, 'I III7': -0.04,
  'ii V7': -0.04, 'I V7': -0.04, 'vi bVII7': -0.07]).
key_weights(classical, major, plan_ends(stays_open), [
  'I V': 0.11, 'I IV': 0.06, 'iv V': 0.04, 'bIII V': 0.04, 'I vi': 0.04, 'iii V7': 0.03,
  'I V7': -0.03, 'II V': -0.04, 'V I': -0.04, 'ii I': -0.04, 'bVII V': -0.05, 'I VII': -0.06,
  'IV I': -0.07]).
key_weights(classical, minor, plan_ends(stays_open), [
  'bVI V': 0.12, 'i V': 0.09, 'i bvi': 0.06, 'i v': 0.04, 'bIII iv': 0.03, 'i II': -0.03,
  'bIII II': -0.03, 'bVI i': -0.07]).
key_weights(jazz, minor, plan_ends(stays_open), [
  'i bII7': 0.08, 'bIII V7': 0.06, 'i IV7': 0.04, 'i bVII7': -0.03, 'i V7': -0.05]).
key_weights(blues, major, plan_ends(stays_open), [
  'bVII I7': 0.05]).
key_weights(any, minor, plan_ends(cadence_alone), [
  'i bVII': 0.18, 'i v': 0.14, 'ii° i': 0.09, 'I bIII': 0.06, 'I IV': 0.06, 'i iv': 0.05,
  'I bVI': 0.04, 'bIII bVI': -0.06, 'V i': -0.07, 'iv i': -0.09, 'bVI i': -0.13]).
key_weights(pop, minor, plan_ends(cadence_alone), [
  'i bVII': 0.14, 'I bIII': 0.06, 'I IV': 0.06, 'i v': 0.05, 'I bVI': 0.04, 'V i': -0.03,
  'bVI i': -0.11]).
key_weights(any, major, plan_ends(cadence_alone), [
  'I iii': 0.17, 'I V': 0.14, 'I iv': 0.08, 'I7 IV': 0.07, 'bVII bIII': 0.06, 'vi IV': 0.06,
  'II7 I': 0.06, 'vi I': 0.05, 'iv I': 0.04, 'i bVI': 0.04, 'I bVII': 0.04, 'I IV': -0.04,
  'V7 IV': -0.04, 'vii° vi': -0.04, 'II I': -0.06, 'ii IV': -0.07, 'V7 I': -0.07, 'IV I': -0.07,
  'ii I': -0.07, 'vi V': -0.08, 'ii vi': -0.09, 'iii I': -0.11, 'bVII IV': -0.14]).
key_weights(classical, major, plan_ends(cadence_alone), [
  'I V': 0.09, 'I iii': 0.06, 'vi I': 0.05, 'I iv': 0.05, 'bVII bIII': 0.03, 'V7 I': -0.03,
  'v IV': -0.04, 'ii IV': -0.06, 'IV I': -0.06, 'iii I': -0.06, 'vi V': -0.09]).
key_weights(pop, major, plan_ends(cadence_alone), [
  'I iii': 0.15, 'I V': 0.11, 'I iv': 0.06, 'vi IV': 0.05, 'bVII bIII': 0.04, 'I7 IV': 0.04,
  'II7 I': 0.04, 'I IV': -0.04, 'V7 I': -0.04, 'IV I': -0.04, 'ii I': -0.04, 'iii I': -0.07,
  'v IV': -0.08, 'bVII IV': -0.11]).
key_weights(classical, minor, plan_ends(cadence_alone), [
  'i bVII': 0.13, 'i v': 0.11, 'ii° i': 0.04, 'V i': -0.05, 'iv i': -0.08]).
key_weights(jazz, major, plan_ends(cadence_alone), [
  'I iii': 0.06, 'v IV': 0.05]).
key_weights(jazz, minor, plan_ends(cadence_alone), [
  'i v': 0.06, 'ii° i': 0.05, 'bVI i': -0.05]).
key_weights(any, major, plan_ends(six_four_alone), [
  'ii I': 0.13, 'IV I': 0.07, 'V I': 0.03, 'I IV': -0.03, 'ii vi': -0.04, 'I V': -0.06]).
key_weights(classical, major, plan_ends(six_four_alone), [
  'ii I': 0.10, 'V I': 0.03, 'I IV': -0.03]).
key_weights(pop, major, plan_ends(six_four_alone), [
  'IV I': 0.06, 'ii I': 0.06, 'I V': -0.04]).
key_weights(any, minor, plan_ends(six_four_alone), [
  'iv i': 0.13, 'ii° i': 0.06, 'i bVII': -0.09, 'i v': -0.10]).
key_weights(classical, minor, plan_ends(six_four_alone), [
  'iv i': 0.10, 'ii° i': 0.06, 'i bVII': -0.06, 'i v': -0.07]).
key_weights(pop, minor, plan_ends(six_four_alone), [
  'iv i': 0.06, 'i bVII': -0.05, 'i v': -0.05]).
key_weights(any, major, plan_ends(approaches), [
  'iii I': 0.19, 'IV I': 0.15, 'ii I': 0.08, 'ii IV': 0.07, 'I7 IV': 0.07, 'vi I': 0.06,
  'V I': 0.05, 'I IV': -0.03, 'V7 I': -0.06, 'I iii': -0.06, 'iii V': -0.15, 'I V': -0.17]).
key_weights(any, minor, plan_ends(approaches), [
  'iv i': 0.09, 'I bVII': 0.04, 'bVI i': 0.04, 'v bIII': -0.04, 'i v': -0.04, 'iv bVI': -0.08,
  'i bVII': -0.09, 'i bVI': -0.13]).
key_weights(classical, major, plan_ends(approaches), [
  'iii I': 0.07, 'IV I': 0.05, 'ii I': 0.05, 'ii IV': 0.04, 'I7 IV': 0.03, 'I V': -0.06]).
key_weights(classical, minor, plan_ends(approaches), [
  'i bIII': -0.03]).
key_weights(jazz, major, plan_ends(approaches), [
  'vi I': 0.05, 'ii IV': 0.04]).
key_weights(jazz, minor, plan_ends(approaches), [
  'i bIII': -0.08]).
key_weights(pop, major, plan_ends(approaches), [
  'iii I': 0.17, 'IV I': 0.12, 'ii I': 0.07, 'V I': 0.04, 'vi I': 0.03, 'I iii': -0.03,
  'iii V': -0.11, 'I V': -0.13]).
key_weights(pop, minor, plan_ends(approaches), [
  'I bVII': 0.04, 'iv i': 0.04, 'iv bVI': -0.04, 'i bVII': -0.06, 'i bVI': -0.15]).
key_weights(any, major, plan_ends(wanders), [
  'vi IV': 0.11]).
key_weights(any, minor, plan_ends(wanders), [
  'i bVI': -0.09]).
key_weights(classical, major, plan_ends(wanders), [
  'vi IV': 0.07]).
key_weights(classical, minor, plan_ends(wanders), [
  'i bVI': -0.06]).
key_weights(pop, major, plan_ends(wanders), [
  'vi IV': 0.08]).
key_weights(pop, minor, plan_ends(wanders), [
  'i bVI': -0.06]).
key_weights(any, major, plan_ends(leaves), [
  'iii IV': 0.07, 'IV VI': 0.06, 'bII bVI': 0.06, 'ii IV': 0.05, 'V IV': 0.05, 'I iii': 0.05,
  'I #IV': 0.04, 'vi IV': 0.04, 'V I7': 0.04, 'IV I7': 0.04, 'IV bvii': 0.04, 'vi iv': 0.04,
  'i bIII': 0.03, 'I ii': 0.03, 'vii I': -0.03, 'bIII I': -0.03, 'bii I': -0.03,
  'bVII ii': -0.03, 'VII I': -0.04, 'bII IV': -0.04, 'ii bVII': -0.04, 'vi V': -0.04,
  'I IV7': -0.04, 'I V7': -0.04, 'iii V': -0.05, 'IV bIII': -0.05, 'bVI I': -0.06,
  'I bVII': -0.06, 'bII I': -0.06, 'IV ii': -0.06, 'vi iii': -0.07]).
key_weights(pop, major, plan_ends(leaves), [
  'bII bVI': 0.07, 'iii IV': 0.05, 'I III': 0.05, 'VI I': 0.04, 'IV VI': 0.04, 'vi iv': 0.04,
  'I bII': 0.03, 'I bVI': 0.03, 'V vi': -0.03, 'I bVII': -0.04, 'IV vi': -0.04, 'iii V': -0.05,
  'I IV': -0.05]).
key_weights(classical, major, plan_ends(leaves), [
  'I vi': 0.07, 'ii IV': 0.05, 'vi IV': 0.05, 'I ii': 0.05, 'iii IV': 0.04, 'I iii': 0.04,
  'I vii': 0.04, 'v IV': -0.04, 'bVI I': -0.05]).
key_weights(any, minor, plan_ends(leaves), [
  'IV bIII': 0.07, 'bIII bVI': 0.06, 'i VII': 0.06, 'i bVII': 0.05, 'i ii': 0.05, 'i iii': 0.05,
  'bVII I': 0.04, 'v bVII': 0.04, 'vii V': 0.04, 'i v': 0.04, 'i VI': 0.03, 'i iv': 0.03,
  'I bIII': -0.03, 'iv bIII': -0.03, 'bvi i': -0.03, 'ii i': -0.04, 'bIII IV': -0.05,
  'bIII bVII': -0.07, 'iv bVI': -0.08, 'bVI bIII': -0.09]).
key_weights(classical, minor, plan_ends(leaves), [
  'i bVII': 0.06, 'bVII I': 0.04, 'i bIII': 0.04, 'i v': 0.04, 'bIII bVI': 0.03, 'iv I': 0.03,
  'V bIII': 0.03, 'IV bIII': 0.03, 'i VII': 0.03, 'i iv': 0.03, 'bVII i': -0.03, 'ii i': -0.03,
  'i IV': -0.04, 'bVI i': -0.04, 'bIII i': -0.04, 'IV i': -0.05]).
key_weights(pop, minor, plan_ends(leaves), [
  'i ii': 0.08, 'vi i': 0.07, 'iv i': 0.06, 'IV bIII': 0.05, 'bIII i': 0.05, 'v bVII': 0.04,
  'bIII bVI': 0.04, 'vii V': 0.04, 'bVII iv': 0.04, 'i bVI': 0.03, 'bIII IV': -0.03,
  'iv bIII': -0.03, 'bIII bVII': -0.06, 'bVI bIII': -0.07]).
key_weights(any, major, plan_ends(leaves_soon), [
  'IV I7': 0.10, 'iii IV': 0.09, 'I III': 0.09, 'I v': 0.07, 'I vi': 0.07, 'I V': 0.06,
  'I bVI': 0.06, 'I bvii': 0.06, 'i bIII': 0.05, 'ii IV': 0.05, 'I VI': 0.05, 'V IV': 0.05,
  'IV bvii': 0.05, 'vi IV': 0.04, 'I ii': 0.04, 'iv I': 0.03, 'I iv': 0.03, 'II I': -0.03,
  'bII I': -0.03, 'I IV7': -0.03, 'bVI I': -0.04, 'bVII IV': -0.05, 'vi i': -0.05,
  'v IV': -0.06, 'iii V': -0.07, 'v I': -0.07, 'I V7': -0.11]).
key_weights(classical, major, plan_ends(leaves_soon), [
  'I III': 0.08, 'iii IV': 0.07, 'ii IV': 0.06, 'I ii': 0.05, 'I iv': 0.05, 'I bvii': 0.05,
  'I vi': 0.04, 'I V': 0.03, 'iv I': 0.03, 'I v': 0.03, 'bVI I': -0.04, 'iii I': -0.06]).
key_weights(classical, minor, plan_ends(leaves_soon), [
  'i IV': 0.06, 'i ii': 0.05, 'i vi': 0.05, 'i bVI': 0.04, 'i iv': 0.04, 'iv i': 0.04,
  'i biii': 0.03, 'i bvii': 0.03, 'i bII': -0.03, 'i bIII': -0.03, 'bVII i': -0.04,
  'V i': -0.05]).
key_weights(pop, major, plan_ends(leaves_soon), [
  'IV I7': 0.09, 'I V': 0.06, 'iii IV': 0.05, 'I bVI': 0.05, 'i bIII': 0.04, 'I III': 0.04,
  'I vi': 0.04, 'IV V': 0.03, 'v I': -0.03, 'vi I': -0.04, 'bVII IV': -0.04, 'I II': -0.05,
  'I V7': -0.09]).
key_weights(any, minor, plan_ends(leaves_soon), [
  'i IV': 0.11, 'i ii': 0.08, 'i vi': 0.07, 'iv i': 0.05, 'i VII': 0.04, 'vi i': 0.04,
  'i iii': 0.04, 'i VI': 0.03, 'v bIII': -0.03, 'bvii i': -0.04, 'IV i': -0.04, 'bIII i': -0.04,
  'biii i': -0.04, 'iv bVI': -0.05, 'v bVII': -0.05, 'V i': -0.05]).
key_weights(pop, minor, plan_ends(leaves_soon), [
  'vi i': 0.07, 'i bIII': 0.05, 'i IV': 0.05]).
key_weights(jazz, major, plan_ends(leaves_soon), [
  'IV I': 0.05, 'I V': -0.03]).
key_weights(any, major, plan_ends(leaves_firmly), [
  'bII bVI': 0.07, 'V I7': 0.07, 'I bvii': 0.06, 'IV bvii': 0.05, 'I bII': 0.04, 'iii IV': 0.04,
  'I IV': 0.04, 'ii I': 0.04, 'I III': 0.03, 'I #IV': 0.03, 'bVI I': -0.03, 'V II': -0.03,
  'bIII IV': -0.04, 'vi iii': -0.04, 'IV ii': -0.04, 'I bVII': -0.05, 'bII I': -0.05,
  'vi i': -0.05, 'iii V': -0.06, 'I IV7': -0.07, 'ii IV': -0.17]).
key_weights(pop, major, plan_ends(leaves_firmly), [
  'I III': 0.09, 'bII bVI': 0.07, 'V I7': 0.06, 'I bII': 0.05, 'I bVI': 0.05, 'v IV': 0.04,
  'I II': 0.03, 'IV bvii': 0.03, 'iii V': -0.03, 'I bVII': -0.05, 'I IV7': -0.06,
  'ii IV': -0.12]).
key_weights(classical, major, plan_ends(leaves_firmly), [
  'I bvii': 0.06, 'vi IV': 0.05, 'I ii': 0.04, 'I v': 0.04, 'iii IV': 0.03, 'I vi': 0.03,
  'iii I': -0.03, 'ii IV': -0.04]).
key_weights(any, minor, plan_ends(leaves_firmly), [
  'IV bIII': 0.07, 'v bVII': 0.05, 'i VII': 0.05, 'i bvii': 0.05, 'bVII I': 0.04,
  'i bIII': 0.04, 'vi i': 0.04, 'i iii': 0.04, 'bVII iv': 0.04, 'bIII i': 0.04, 'i VI': 0.03,
  'i bVII': -0.03, 'ii i': -0.03, 'bVI bIII': -0.04, 'i V': -0.04, 'bIII bVII': -0.05,
  'II i': -0.05]).
key_weights(classical, minor, plan_ends(leaves_firmly), [
  'i bvii': 0.06, 'i bIII': 0.05, 'i biii': 0.05, 'bVII I': 0.04, 'IV bIII': 0.04, 'iv I': 0.03,
  'i V': -0.03, 'i IV': -0.04, 'II i': -0.04]).
key_weights(pop, minor, plan_ends(leaves_firmly), [
  'vi i': 0.08, 'iv i': 0.06, 'v bVII': 0.05, 'IV bIII': 0.05, 'bVII iv': 0.04, 'bIII i': 0.04,
  'i bVI': 0.03, 'bIII bVII': -0.03, 'bVI bIII': -0.04, 'i bVII': -0.06]).
key_weights(any, major, plan_ends(leaves_established), [
  'I bIII': 0.07, 'VI7 I': 0.05, 'I7 #IV': 0.05, 'bII bVI': 0.05, 'II7 I': 0.05, 'I bII': 0.04,
  'I III': 0.04, 'bVI V': 0.04, 'IV V': 0.03, 'v I': 0.03, 'bVI bIII': 0.03, 'bIII IV': -0.03,
  '#IV7 I': -0.03, 'bIII I': -0.03, 'bVI I': -0.04, 'ii vi': -0.04, 'IV ii': -0.04,
  'VI I': -0.05, 'vi iii': -0.05, 'iii I': -0.06, 'vi V': -0.06, 'ii IV': -0.08, 'IV vi': -0.08,
  'bVII I': -0.09]).
key_weights(pop, major, plan_ends(leaves_established), [
  'I III': 0.06, 'I VI': 0.06, 'bII bVI': 0.05, 'I bII': 0.04, 'I II': 0.04, 'I bIII': 0.04,
  'IV V': 0.03, 'bVI V': 0.03, 'I V7': 0.03, 'ii IV': -0.04, 'iii I': -0.04, 'IV vi': -0.04,
  'VI I': -0.05, 'bVII I': -0.06, 'vi I': -0.06, 'bVII IV': -0.13]).
key_weights(any, minor, plan_ends(leaves_established), [
  'i bVI': 0.10, 'i v': 0.10, 'bVII I': 0.05, 'v bVII': 0.05, 'iv I': 0.05, 'i bVII': 0.05,
  'i ii': 0.05, 'I V': 0.04, 'i biii': 0.04, 'bIII bVII': -0.04, 'iv bIII': -0.04,
  'bVII i': -0.04, 'i IV': -0.05, 'bVI bIII': -0.05, 'i V': -0.05, 'vi i': -0.05]).
key_weights(classical, minor, plan_ends(leaves_established), [
  'i v': 0.07, 'bVII I': 0.06, 'iv I': 0.06, 'i bVI': 0.06, 'i bVII': 0.06, 'i V': -0.04,
  'bVI i': -0.04, 'i IV': -0.05, 'iv i': -0.08]).
key_weights(jazz, major, plan_ends(leaves_established), [
  'ii I': 0.10, 'vi I': 0.07, 'VI7 I': 0.05, 'I7 #IV': 0.05, 'II7 I': 0.05, 'IV I': 0.04,
  '#IV7 I': -0.03, 'I V': -0.04, 'vi iii': -0.04, 'ii vi': -0.05, 'I iii': -0.06]).
key_weights(jazz, minor, plan_ends(leaves_established), [
  'i biii': 0.06, 'bVI i': 0.06, 'iv i': 0.06, 'vi i': -0.03, 'i bVII': -0.04,
  'i bIII': -0.07]).
key_weights(pop, minor, plan_ends(leaves_established), [
  'i bVI': 0.07, 'i v': 0.06, 'v bVII': 0.05, 'I V': 0.03, 'i iv': 0.03, 'iv i': -0.04]).
key_weights(classical, major, plan_ends(leaves_established), [
  'V I': 0.04, 'I iii': 0.04, 'v I': 0.03, 'ii I': -0.03, 'I IV': -0.04, 'IV vi': -0.06]).
key_weights(any, major, plan_ends(two_keys), [
  'I bIII': 0.10, 'bII bVI': 0.06, 'I iii': 0.05, 'v I': 0.03, 'I ii': 0.03, 'VI I': -0.04,
  'vi I': -0.07]).
key_weights(pop, major, plan_ends(two_keys), [
  'I bIII': 0.08, 'bII bVI': 0.06, 'I IV': 0.05, 'II I': 0.03, 'VI I': -0.03, 'V I': -0.06,
  'vi I': -0.07]).
key_weights(any, minor, plan_ends(two_keys), [
  'i bIII': 0.09, 'i bVI': 0.05, 'i IV': -0.04]).
key_weights(pop, minor, plan_ends(two_keys), [
  'i bIII': 0.09]).
key_weights(classical, major, plan_ends(two_keys), [
  'I ii': 0.04, 'v I': 0.03]).
key_weights(classical, minor, plan_ends(two_keys), [
  'i IV': -0.04]).
key_weights(any, major, plan_ends(leaves_scale), [
  'ii IV': 0.11, 'iii IV': 0.07, 'IV VI': 0.06, 'bII bVI': 0.06, 'i bIII': 0.05, 'V IV': 0.05,
  'I iii': 0.05, 'I #IV': 0.04, 'V I7': 0.04, 'IV I7': 0.04, 'IV bvii': 0.04, 'vi iv': 0.04,
  'I ii': 0.03, 'vii I': -0.03, 'vi IV': -0.03, 'bIII I': -0.03, 'bii I': -0.03,
  'bVII ii': -0.03, 'VII I': -0.04, 'bII IV': -0.04, 'vi V': -0.04, 'I IV7': -0.04,
  'I V7': -0.04, 'IV bIII': -0.05, 'bVI I': -0.06, 'I bVII': -0.06, 'bII I': -0.06,
  'IV ii': -0.06, 'vi iii': -0.07]).
key_weights(pop, major, plan_ends(leaves_scale), [
  'bII bVI': 0.07, 'ii IV': 0.06, 'iii IV': 0.05, 'I III': 0.05, 'VI I': 0.04, 'i bIII': 0.04,
  'IV VI': 0.04, 'vi iv': 0.04, 'I bII': 0.03, 'I bVI': 0.03, 'V vi': -0.03, 'vi IV': -0.04,
  'I bVII': -0.04, 'IV vi': -0.04]).
key_weights(classical, major, plan_ends(leaves_scale), [
  'ii IV': 0.10, 'I vi': 0.07, 'I ii': 0.05, 'iii IV': 0.04, 'I iii': 0.04, 'I vii': 0.04,
  'iii I': -0.03, 'v IV': -0.04, 'bVI I': -0.05]).
key_weights(any, minor, plan_ends(leaves_scale), [
  'bIII bVI': 0.07, 'i bVI': 0.07, 'IV bIII': 0.07, 'i VII': 0.06, 'i bVII': 0.05, 'i ii': 0.05,
  'i iii': 0.05, 'bVII I': 0.04, 'vii V': 0.04, 'i v': 0.04, 'i VI': 0.03, 'i iv': 0.03,
  'I bIII': -0.03, 'iv bIII': -0.03, 'bvi i': -0.03, 'ii i': -0.04, 'bIII IV': -0.05,
  'bIII bVII': -0.07, 'i bIII': -0.08, 'bVI bIII': -0.09]).
key_weights(classical, minor, plan_ends(leaves_scale), [
  'i bVII': 0.06, 'bVII I': 0.04, 'bIII bVI': 0.04, 'i v': 0.04, 'iv I': 0.03, 'V bIII': 0.03,
  'IV bIII': 0.03, 'i VII': 0.03, 'i iv': 0.03, 'bVII i': -0.03, 'ii i': -0.03, 'i IV': -0.04,
  'bVI i': -0.04, 'bIII i': -0.04, 'IV i': -0.05]).
key_weights(pop, minor, plan_ends(leaves_scale), [
  'i ii': 0.08, 'vi i': 0.07, 'i bVI': 0.06, 'iv i': 0.06, 'IV bIII': 0.05, 'bIII bVI': 0.04,
  'vii V': 0.04, 'bVII iv': 0.04, 'bIII i': 0.04, 'bIII IV': -0.03, 'iv bIII': -0.03,
  'bIII bVII': -0.06, 'i bIII': -0.07, 'bVI bIII': -0.07]).
key_weights(any, major, plan_ends(reaches_scale), [
  'I #IV': 0.12, 'I bVI': 0.11, 'ii IV': 0.10, 'I III': 0.09, 'bII bVI': 0.09, 'I bII': 0.08,
  'iii IV': 0.07, 'vi IV': 0.07, 'I VI': 0.07, 'IV I7': 0.06, 'IV VI': 0.05, 'I VII': 0.05,
  'I II': 0.04, 'I bIII': 0.04, 'i bIII': 0.04, 'V IV': 0.04, 'V I7': 0.04, 'IV bvii': 0.04,
  'vi iv': 0.04, 'bVII IV': 0.03, 'vii I': -0.03, 'bVI bVII': -0.03, 'bIII bVII': -0.03,
  'bii I': -0.03, 'I III7': -0.03, 'vi iii': -0.03, 'bIII V': -0.04, 'IV bII': -0.04,
  'ii I': -0.04, 'IV VI7': -0.04, 'I IV7': -0.04, 'IV II': -0.05, 'I V7': -0.05, 'I iv': -0.05,
  'bVII I': -0.06, 'bII IV': -0.06, '#IV I': -0.06, 'bIII I': -0.06, 'IV bVI': -0.07,
  'VII I': -0.09, 'bVI I': -0.09, 'IV bIII': -0.10]).
key_weights(jazz, major, plan_ends(reaches_scale), [
  'I #IV': 0.13, 'I bVI': 0.13, 'I II': 0.12, 'I VI': 0.12, 'I bII': 0.10, 'I bVII': 0.10,
  'I VII': 0.10, 'I III': 0.09, 'I IV': 0.08, 'I bIII': 0.05, 'IV I7': 0.04, 'I V': 0.03,
  'IV bVI': -0.03, 'bVII IV': -0.03, 'VI IV': -0.03, 'bIII I': -0.03, 'IV bIII': -0.03,
  'IV III': -0.03, 'V I': -0.04, 'IV VI7': -0.04, 'I V7': -0.04, 'VII I': -0.05, '#IV I': -0.05,
  'I iii': -0.08]).
key_weights(pop, major, plan_ends(reaches_scale), [
  'bII bVI': 0.09, 'iii IV': 0.05, 'ii IV': 0.05, 'I III': 0.05, 'VI I': 0.04, 'i bIII': 0.04,
  'IV VI': 0.04, 'I bVI': 0.04, 'vi iv': 0.04, 'I bII': 0.03, 'III I': -0.03, 'iii I': -0.04,
  'I bVII': -0.04, 'IV vi': -0.04, 'I IV': -0.05, 'I vi': -0.07]).
key_weights(classical, major, plan_ends(reaches_scale), [
  'ii IV': 0.09, 'vi IV': 0.07, 'iii IV': 0.04, 'IV I': 0.04, 'I vii': 0.04, 'bVII IV': 0.03,
  'ii I': -0.03, 'I V': -0.05, 'bVI I': -0.06]).
key_weights(any, minor, plan_ends(reaches_scale), [
  'i bVII': 0.10, 'bIII bVI': 0.07, 'IV bIII': 0.06, 'i VII': 0.06, 'v bVII': 0.05, 'I V': 0.05,
  'bVI I7': 0.05, 'i ii': 0.05, 'i iii': 0.05, 'bIII i': 0.05, 'bVII I': 0.04, 'vii V': 0.04,
  'v i': 0.04, 'i VI': 0.03, 'iv bVI': -0.03, 'bvi i': -0.03, 'I bIII': -0.04, 'i bIII': -0.04,
  'i bVI': -0.04, 'ii i': -0.04, 'bIII bVII': -0.05, 'bIII IV': -0.06, 'bVI bIII': -0.08]).
key_weights(classical, minor, plan_ends(reaches_scale), [
  'i bVII': 0.08, 'bVII I': 0.04, 'bIII bVI': 0.04, 'iv I': 0.03, 'V bIII': 0.03,
  'IV bIII': 0.03, 'i VII': 0.03, 'bVI i': -0.03, 'ii i': -0.03, 'i IV': -0.04, 'IV i': -0.05,
  'i bVI': -0.07]).
key_weights(pop, minor, plan_ends(reaches_scale), [
  'i ii': 0.08, 'vi i': 0.07, 'bIII i': 0.07, 'v bVII': 0.05, 'bIII bVI': 0.05, 'vii V': 0.05,
  'IV bIII': 0.05, 'i bVII': 0.04, 'bVII iv': 0.04, 'v i': 0.03, 'bIII IV': -0.03,
  'i bIII': -0.07]).
key_weights(jazz, minor, plan_ends(reaches_scale), [
  'bVI i': 0.07, 'bVI I7': 0.05]).
key_weights(any, major, plan_ends(leaves_in_parts), [
  'I ii': 0.07, 'i bIII': 0.05, 'IV VI': 0.05, 'IV I7': 0.05, 'iv I': 0.04, 'I bIII': 0.03,
  'I #IV': 0.03, 'bVII V': 0.03, 'v IV': 0.03, 'V I7': 0.03, 'V I': -0.03, 'bVI I': -0.04,
  'iii I': -0.04, 'bII I': -0.04, 'I IV7': -0.04, 'IV ii': -0.04, 'bIII I': -0.05,
  'I V7': -0.05, 'iii IV': -0.07, 'ii IV': -0.17]).
key_weights(any, minor, plan_ends(leaves_in_parts), [
  'i bII': 0.06, 'bIII bVI': 0.05, 'i bVI': 0.05, 'i bIII': 0.04, 'i VII': 0.04, 'bIII i': 0.04,
  'V bIII': 0.03, 'i V': -0.04, 'bVII i': -0.04]).
key_weights(classical, major, plan_ends(leaves_in_parts), [
  'I ii': 0.05, 'I vi': 0.04, 'V IV': 0.03, 'I II': -0.03, 'V I': -0.04, 'iii IV': -0.05,
  'ii IV': -0.11]).
key_weights(classical, minor, plan_ends(leaves_in_parts), [
  'i bII': 0.09, 'i bIII': 0.05, 'bIII bVI': 0.04, 'V bIII': 0.03, 'i VII': 0.03, 'vi i': -0.04,
  'IV i': -0.05]).
key_weights(pop, major, plan_ends(leaves_in_parts), [
  'i bIII': 0.05, 'I bVII': 0.05, 'v IV': 0.05, 'IV VI': 0.04, 'IV I7': 0.03, 'I iii': -0.04,
  'I v': -0.04, 'I vi': -0.04, 'iii I': -0.05, 'ii IV': -0.08]).
key_weights(pop, minor, plan_ends(leaves_in_parts), [
  'i bVI': 0.06, 'bVI i': 0.05, 'bIII i': 0.05, 'bVII iv': 0.04, 'iv i': 0.04,
  'i bVII': -0.05]).
key_weights(jazz, major, plan_ends(leaves_in_parts), [
  'I vi': -0.04]).
key_weights(jazz, minor, plan_ends(leaves_in_parts), [
  'bIII i': 0.05]).
key_weights(any, major, one_scale(alone), [
  'VII': 0.22, 'I': 0.11, 'bVI': 0.05, 'bIII': -0.03, 'bVII': -0.14]).
key_weights(any, minor, one_scale(alone), [
  'bIII': 0.14, 'bVI': 0.11, 'bVII': 0.10, 'VII': -0.05, 'I': -0.12, 'bII': -0.14, 'IV': -0.14,
  '#IV': -0.14]).
key_weights(classical, major, one_scale(alone), [
  'IV': 0.11, 'V': 0.04, 'I': -0.08]).
key_weights(classical, minor, one_scale(alone), [
  'bVI': 0.04]).
key_weights(jazz, major, one_scale(alone), [
  'bVI': 0.14, 'bIII': 0.05, 'V': 0.04, 'I': -0.05]).
key_weights(jazz, minor, one_scale(alone), [
  'bVII': 0.07, 'bIII': -0.04]).
key_weights(pop, major, one_scale(alone), [
  'VII': 0.21, 'I': 0.13, 'II': 0.05, 'bVI': -0.03, 'bIII': -0.09, 'bVII': -0.11]).
key_weights(pop, minor, one_scale(alone), [
  'bIII': 0.15, 'bVII': 0.10, 'bVI': 0.09, 'V': 0.04, 'VII': -0.04, '#IV': -0.10, 'bII': -0.12,
  'I': -0.14, 'IV': -0.16]).
key_weights(blues, major, one_scale(alone), [
  'I': 0.08, 'bVII': -0.03]).
key_weights(any, major, one_scale(opening), [
  'VII #IV': 0.15, 'II II': 0.12, 'IV I7': 0.12, 'bVII bVII': 0.10, 'VII VII': 0.10,
  'IV I?': 0.10, 'bIII bIII': 0.09, 'IV bVII': 0.09, 'I iii': 0.09, 'bVI i': 0.07, 'V V': 0.06,
  'I ii': 0.06, 'bVI bIII': 0.05, 'I IV': 0.04, '#IV VII': 0.04, 'V I': 0.04, 'bVII i': 0.03,
  'bVII V': -0.03, 'I I': -0.04, 'I II': -0.04, 'V vi': -0.04, 'bVII bIII': -0.05,
  'I V?': -0.05, 'bVII I': -0.06, 'I VI': -0.06, 'bVI IV': -0.06, 'bVI I': -0.07, 'II V': -0.07,
  'V vii': -0.07, 'IV IV': -0.08, 'bVII IV': -0.08, 'bIII I': -0.09, 'IV vi': -0.09,
  'bVII IV7': -0.10, 'V iii': -0.12]).
key_weights(any, minor, one_scale(opening), [
  'bIII I': 0.37, 'bVI I': 0.26, 'bVII I': 0.25, 'bVI i': 0.11, 'bVI I7': 0.10, 'V vi': 0.10,
  'bVII v': 0.09, 'bIII i': 0.08, 'bVII I7': 0.06, 'bIII bIII': 0.04, 'bIII bVII': 0.04,
  'bVII i': 0.04, 'I ii': 0.03, 'bVI I?': 0.03, 'V I': -0.04, 'bIII bVII7': -0.04, 'I V': -0.05,
  'bIII v': -0.05, 'bVII ii': -0.05, 'IV bVII': -0.06, 'bVII bIII': -0.07, 'bVI bvii': -0.07,
  'bVI bII': -0.08, 'bIII iv': -0.08, 'bVI iv': -0.16]).
key_weights(classical, major, one_scale(opening), [
  'IV I7': 0.13, 'IV I': 0.06, 'I ii': 0.06, 'IV IV': 0.05, 'V I': 0.05, 'I V': -0.07,
  'I I': -0.09, 'I V7': -0.09]).
key_weights(jazz, major, one_scale(opening), [
  'I V': 0.08, 'V I': 0.04, 'IV v': 0.04, 'I I': -0.05, 'I IV': -0.08, 'IV I': -0.08]).
key_weights(pop, major, one_scale(opening), [
  'VII #IV': 0.15, 'II II': 0.12, 'I iii': 0.12, 'IV bVII': 0.11, 'VII VII': 0.09,
  'IV I7': 0.09, 'IV I?': 0.09, 'bVII bVII': 0.08, 'I IV': 0.08, 'bIII bIII': 0.06, 'V V': 0.05,
  'I V': 0.05, 'I ii': 0.05, 'bVII i': 0.05, '#IV VII': 0.03, 'bVII V': -0.03, 'I II': -0.04,
  'IV I': -0.04, 'bVII IV7': -0.04, 'bVII I': -0.05, 'bVII bIII': -0.05, 'V vii': -0.05,
  'I V?': -0.05, 'I VI': -0.06, 'bVI IV': -0.06, 'bVI I': -0.07, 'II V': -0.07, 'V vi': -0.07,
  'bVII IV': -0.09, 'bIII I': -0.09, 'V iii': -0.09, 'IV vi': -0.10, 'IV IV': -0.13]).
key_weights(pop, minor, one_scale(opening), [
  'bIII I': 0.37, 'bVI I': 0.26, 'bVII I': 0.25, 'V vi': 0.11, 'bVII v': 0.11, 'bVI i': 0.09,
  'bIII i': 0.07, 'bIII bVII': 0.05, 'bVI I?': 0.04, 'bIII bIII': 0.03, 'bVI I7': 0.03,
  'I IV': -0.03, 'bIII bVI': -0.03, 'I V': -0.03, 'bVII IV': -0.03, 'V I': -0.04,
  'bVI bvii': -0.04, 'IV bVII': -0.05, 'bVI bII': -0.05, 'bVII bIII': -0.05, 'bIII iv': -0.07,
  'bVI iv': -0.17]).
key_weights(jazz, minor, one_scale(opening), [
  'bVII i': 0.09, 'bVI I7': 0.06, 'bIII bVI': 0.04, 'bIII iv': -0.04]).
key_weights(blues, major, one_scale(opening), [
  'I V7': 0.07, 'bVII IV7': -0.05]).
key_weights(classical, minor, one_scale(opening), [
  'bVI i': 0.06]).
key_weights(any, major, one_scale(closing), [
  'I IV': 0.15, 'V II': 0.12, 'I V7': 0.12, 'IV IV': 0.11, 'VII VII': 0.10, 'VII III': 0.09,
  'bVI bIII7': 0.09, 'II V': 0.08, 'V V': 0.07, 'bVI I7': 0.06, 'IV v': 0.06, 'I vi': 0.06,
  'VII #IV': 0.05, 'V iii': 0.05, 'IV I?': 0.05, 'II II': 0.04, 'bIII bIII': 0.04,
  'IV V7': 0.04, 'IV V?': 0.04, 'I ii': 0.03, 'bIII v': 0.03, 'bVII IV7': -0.03, 'V vi': -0.03,
  'bVII I': -0.04, 'bIII I': -0.04, 'I iii': -0.04, 'IV ii': -0.04, 'I III7': -0.05,
  'IV I7': -0.05, 'I II': -0.06, 'bIII bVI': -0.06, 'bIII bVII7': -0.07, 'V vii': -0.07,
  'IV I': -0.08, 'IV vi': -0.08, 'bVII IV': -0.09, 'I I': -0.11, 'V I': -0.18]).
key_weights(any, minor, one_scale(closing), [
  'bIII I': 0.13, 'bIII bVII': 0.11, 'V vi': 0.11, 'bIII v': 0.11, 'bIII IV': 0.10,
  'bVII bVII': 0.08, 'bVII I': 0.07, 'bVI I': 0.07, 'bVII v': 0.07, 'bVII IV': 0.06,
  'bVI IV': 0.05, 'bVII ii': 0.05, 'bVI bVII': 0.04, 'bVII IV7': 0.04, 'bVI i': 0.04,
  'bVII bVII?': 0.03, 'I V': -0.03, 'V II': -0.04, 'bVI bIII7': -0.04, 'bIII i': -0.04,
  'bIII bVI': -0.05, 'bII bVI': -0.05, 'IV I': -0.05, 'V I': -0.06, 'I I': -0.08,
  'bVI bIII': -0.08, 'bVII i': -0.08]).
key_weights(classical, major, one_scale(closing), [
  'I IV': 0.19, 'IV IV': 0.11, 'V V': 0.07, 'IV I': 0.04, 'I V': -0.04, 'I I': -0.18]).
key_weights(classical, minor, one_scale(closing), [
  'bVI bVI': 0.06, 'bVII bVII': 0.03, 'bVI bII': -0.06, 'bVII bIII': -0.07]).
key_weights(jazz, major, one_scale(closing), [
  'IV IV': 0.09, 'I ii': 0.06, 'bVI I7': 0.05, 'V iii': 0.05, 'bVI bIII7': 0.04, 'V II': 0.03,
  'IV I': -0.05, 'I I': -0.09, 'V I': -0.09]).
key_weights(pop, major, one_scale(closing), [
  'I V7': 0.14, 'V II': 0.11, 'VII VII': 0.09, 'VII III': 0.09, 'I IV': 0.08, 'II V': 0.08,
  'IV v': 0.08, 'VII #IV': 0.05, 'I vi': 0.05, 'IV bVII': 0.04, 'I V': 0.04, 'bVI bIII7': 0.04,
  'IV V?': 0.04, 'IV I?': 0.04, 'II II': 0.03, 'V V': 0.03, 'V vi': -0.03, 'bVII I': -0.04,
  'bIII I': -0.04, 'IV I7': -0.04, 'IV ii': -0.04, 'V II7': -0.05, 'I II': -0.06,
  'V vii': -0.06, 'bIII bVI': -0.08, 'IV I': -0.08, 'bVII IV': -0.09, 'IV vi': -0.11,
  'V I': -0.15]).
key_weights(pop, minor, one_scale(closing), [
  'bIII I': 0.13, 'V vi': 0.11, 'bIII bVII': 0.10, 'bIII IV': 0.09, 'bVI i': 0.09,
  'bVII I': 0.07, 'bVI I': 0.07, 'bIII v': 0.07, 'bVII v': 0.07, 'bVII IV': 0.06,
  'bVII bVII': 0.05, 'bVI bVII': 0.05, 'bVI IV': 0.05, 'bVI bII': 0.04, 'bVII bVII?': 0.03,
  'bIII bVI': -0.03, 'V II': -0.03, 'bIII iv': -0.03, 'I V': -0.04, 'bVII i': -0.04,
  'bII bVI': -0.05, 'V I': -0.06, 'IV I': -0.06, 'bVI bIII': -0.06, 'I I': -0.09]).
key_weights(jazz, minor, one_scale(closing), [
  'bVII ii': 0.11, 'bVII bIII': 0.05, 'bVI bvii': 0.03, 'bIII v': 0.03, 'bVI i': -0.08,
  'bVII i': -0.13, 'bIII i': -0.13]).
key_weights(blues, major, one_scale(closing), [
  'I V7': 0.08, 'bVII IV7': -0.05]).
key_weights(any, major, chord, [
  'Imaj7': 0.31, 'V7': 0.26, 'I': 0.25, '#ivaug6': 0.21, 'Iadd6': 0.19, '#iv°7': 0.17,
  'iiø7': 0.16, 'ii7': 0.15, 'V': 0.13, 'I?': 0.13, 'vi': 0.11, 'IV': 0.10, 'IVmaj7': 0.10,
  'ii': 0.10, 'vii°': 0.10, 'bii°7': 0.10, 'biii°7': 0.09, 'I7': 0.08, 'I+': 0.07,
  'Vsus4': 0.07, 'ivadd6': 0.05, 'ii°': 0.05, 'viiø7': 0.05, 'IIsus4': 0.05, 'VII7sus': 0.05,
  'II7': 0.04, 'iii7': 0.04, 'iv7': 0.04, 'biii7': 0.03, 'imaj7': 0.03, 'vii°7': 0.03,
  'bVI7sus': 0.03, 'bIII5': 0.03, 'V?': 0.03, 'bVII?': 0.03, 'iiimaj7': -0.03, 'Vsus2': -0.03,
  'bviaug6': -0.03, 'viaug6': -0.03, 'bVII': -0.04, 'bVI7': -0.04, 'i': -0.04, 'biiadd6': -0.04,
  'i7': -0.04, 'i°7': -0.04, 'vø7': -0.04, 'IVsus4': -0.04, 'I7sus': -0.04, 'biiiaug6': -0.04,
  'bviiadd6': -0.05, 'iimaj7': -0.05, 'VII+': -0.05, 'Isus4': -0.05, 'bVI5': -0.05,
  'iaug6': -0.05, 'biiaug6': -0.05, 'iiaug6': -0.05, 'IV7': -0.06, 'viadd6': -0.06,
  'viø7': -0.06, 'V5': -0.06, 'vaug6': -0.06, 'iadd6': -0.07, 'v°': -0.07, 'bvii°': -0.07,
  'II7sus': -0.07, 'bIII?': -0.07, '#IV?': -0.07, 'VII?': -0.07, 'bIImaj7': -0.08,
  'vii7': -0.08, 'bII': -0.09, 'bIIIadd6': -0.09, 'III7sus': -0.09, 'II5': -0.09,
  'VIImaj7': -0.10, 'VII7': -0.10, 'iiiadd6': -0.10, '#iv7': -0.10, 'bvii°7': -0.10,
  'biiiø7': -0.10, 'ivø7': -0.10, 'bviiaug6': -0.10, 'III?': -0.10, 'II': -0.11,
  'bIIImaj7': -0.11, 'bIII7': -0.11, 'ivaug6': -0.11, '#IV': -0.12, 'v': -0.12, 'iiadd6': -0.12,
  'bII7': -0.13, 'bvii7': -0.13, 'ii°7': -0.13, 'iø7': -0.13, 'bviiø7': -0.13, 'vi°7': -0.14,
  'bviø7': -0.14, 'IIIadd6': -0.15, 'Vmaj7': -0.15, 'bVIImaj7': -0.15, '#IV7': -0.15,
  'iv°': -0.15, 'VI': -0.16, 'VII': -0.16, 'IImaj7': -0.16, 'vi°': -0.16, 'iv°7': -0.16,
  'v°7': -0.17, 'III': -0.18, 'bvi': -0.19, 'bii7': -0.19, 'VImaj7': -0.20, 'biii': -0.20,
  'biiø7': -0.20, 'bvii': -0.22, 'vii': -0.22, 'bvi7': -0.22, '#iv': -0.23, 'bii': -0.24,
  'IIImaj7': -0.28]).
key_weights(any, minor, chord, [
  'i': 0.32, 'iiø7': 0.23, 'V7': 0.22, '#ivaug6': 0.22, 'V': 0.17, 'i7': 0.16, '#iv°7': 0.16,
  'vii°7': 0.15, 'iadd6': 0.14, 'bVImaj7': 0.12, 'bIII+': 0.12, 'iv': 0.11, 'ii°': 0.11,
  'vii°': 0.10, 'I7sus': 0.09, 'bviadd6': 0.08, 'v°': 0.08, 'iii°7': 0.08, 'iv7': 0.07,
  'bVII7sus': 0.07, 'bviiadd6': 0.06, 'viø7': 0.06, 'IVsus4': 0.06, 'bII5': 0.06, 'I5': 0.05,
  'II7': 0.04, 'ivmaj7': 0.04, 'V+': 0.04, 'I?': 0.04, 'bIIIsus4': 0.03, '#ivadd6': -0.03,
  'viadd6': -0.03, 'bii°7': -0.03, 'biii°7': -0.03, 'V7sus': -0.03, 'III?': -0.03,
  'bIII': -0.04, 'IV7': -0.04, 'vadd6': -0.04, 'biii°': -0.04, 'viiø7': -0.04, 'I+': -0.04,
  'IV+': -0.04, 'IIsus4': -0.04, 'iiaug6': -0.04, 'ivaug6': -0.04, 'bVII?': -0.04,
  'VIadd6': -0.05, 'viiadd6': -0.05, 'bVI+': -0.05, 'bVII+': -0.05, 'II7sus': -0.05,
  'bVI5': -0.05, 'iiiaug6': -0.05, 'V?': -0.05, 'Vadd6': -0.06, 'Imaj7': -0.06,
  '#IVmaj7': -0.06, 'bVI7': -0.06, 'bVII7': -0.06, 'ii': -0.06, 'bii°': -0.06, 'bviø7': -0.06,
  'biiiaug6': -0.06, 'VI?': -0.06, 'IV': -0.07, 'bVII': -0.07, 'Iadd6': -0.07, 'bIIadd6': -0.07,
  'IIadd6': -0.07, 'VIIadd6': -0.07, 'IVmaj7': -0.07, 'ivø7': -0.07, 'bviaug6': -0.07,
  'viaug6': -0.07, 'bII?': -0.07, 'II?': -0.07, '#IV?': -0.07, 'bII': -0.08, 'IIIadd6': -0.08,
  'iii7': -0.08, 'II': -0.09, 'vi°7': -0.09, 'VI7': -0.10, 'i°': -0.10, 'v°7': -0.10,
  'biiiadd6': -0.12, 'VImaj7': -0.13, 'bII7': -0.13, '#IV7': -0.14, 'vi7': -0.14, 'iø7': -0.14,
  'VIImaj7': -0.15, 'bii7': -0.15, 'bvi7': -0.15, 'IImaj7': -0.16, 'vi': -0.16, '#iv7': -0.16,
  'IIImaj7': -0.17, 'bvi°7': -0.17, 'bIII7': -0.18, 'biii7': -0.18, 'vii7': -0.18, 'i°7': -0.18,
  '#iv': -0.19, 'bvii': -0.19, 'vii': -0.19, 'VII7': -0.20, 'Vmaj7': -0.21, 'iii': -0.21,
  'bvi': -0.21, 'bvi°': -0.21, 'biii': -0.22, 'iv°': -0.22, 'iv°7': -0.22, '#IV': -0.24,
  'VI': -0.24, 'bii': -0.27, 'III': -0.28, 'ii°7': -0.29, 'III7': -0.31, 'VII': -0.32]).
key_weights(classical, major, chord, [
  'I': 0.26, '#ivaug6': 0.21, 'ii7': 0.19, 'V7': 0.18, 'V': 0.17, 'vii°': 0.11, 'bii°7': 0.09,
  '#iv°7': 0.09, 'I+': 0.08, 'VIsus4': 0.07, 'VII7sus': 0.07, 'IV5': 0.07, 'iv': 0.06,
  'iiø7': 0.06, 'viiø7': 0.06, 'VI7sus': 0.06, 'V?': 0.06, 'vi': 0.05, 'vii°7': 0.05,
  'ii°': 0.04, 'IIsus4': 0.04, 'IIIsus4': 0.04, 'ii': 0.03, 'viaug6': -0.03, 'bII': -0.04,
  'bviø7': -0.04, 'biiiaug6': -0.04, 'bvi7': -0.05, 'iaug6': -0.05, 'biiaug6': -0.05,
  'iiaug6': -0.05, 'VII': -0.06, 'Imaj7': -0.06, 'v7': -0.06, 'bvii°7': -0.06, 'vaug6': -0.06,
  '#IV': -0.07, 'III7': -0.07, '#IV7': -0.07, 'bVI7': -0.07, 'bVII7': -0.07, 'ii°7': -0.07,
  'vi°7': -0.07, 'iii': -0.08, 'v°': -0.08, 'i°7': -0.08, 'viø7': -0.08, 'I5': -0.08,
  'bIII': -0.09, 'i7': -0.09, 'bvii°': -0.09, 'I7': -0.10, 'i°': -0.10, 'bviiaug6': -0.10,
  'II': -0.11, 'III': -0.11, 'VI': -0.11, 'v': -0.11, 'IVsus4': -0.11, 'ivaug6': -0.11,
  'biiø7': -0.12, 'iiiø7': -0.12, 'bvii': -0.13, 'v°7': -0.13, 'iv°': -0.15, 'vi°': -0.15,
  'iv°7': -0.16, 'bII7': -0.17, 'IV7': -0.19, 'bii': -0.19, 'biii': -0.19, 'bvi': -0.19,
  '#iv': -0.20, 'vii': -0.21, 'bVII': -0.22]).
key_weights(classical, minor, chord, [
  'i': 0.29, 'V': 0.23, '#ivaug6': 0.21, 'V7': 0.19, '#iv°7': 0.16, 'vii°7': 0.16, 'iiø7': 0.15,
  'iv': 0.14, 'II7': 0.12, 'bIII+': 0.12, 'ii°': 0.11, 'vii°': 0.10, 'iii°7': 0.09, 'I7': 0.08,
  'v°': 0.08, 'ii7': 0.07, 'bVImaj7': 0.06, 'VII?': 0.05, 'I': 0.04, 'iv7': 0.04, 'vø7': 0.04,
  'bIIIsus4': 0.04, 'bIImaj7': 0.03, 'bVI': -0.03, 'VI7': -0.04, 'bii°': -0.04, 'viiø7': -0.04,
  'bVI+': -0.04, 'I7sus': -0.04, 'iiaug6': -0.04, 'ivaug6': -0.04, 'IV7': -0.05, 'biii°': -0.05,
  'v°7': -0.05, 'V7sus': -0.05, 'iiiaug6': -0.05, '#IV7': -0.06, 'bVI7': -0.06, 'bVII7': -0.06,
  'VII7': -0.06, 'iii7': -0.06, 'bVII+': -0.06, 'biiiaug6': -0.06, 'IV': -0.07,
  'bviaug6': -0.07, 'viaug6': -0.07, 'bIII7': -0.08, 'i°': -0.08, 'VI': -0.10, 'III7': -0.10,
  'bvii': -0.11, 'i7': -0.11, 'vi°7': -0.11, 'vi': -0.12, '#iv': -0.13, 'bIII': -0.14,
  '#IV': -0.14, 'bvi°7': -0.14, 'biii': -0.15, 'bvi': -0.15, 'biii°7': -0.15, 'i°7': -0.16,
  'iv°7': -0.16, 'bVII': -0.17, 'bII7': -0.17, 'III': -0.18, 'vii': -0.18, 'bvi°': -0.18,
  'bii': -0.19, 'VII': -0.20, 'iv°': -0.21, 'ii°7': -0.24, 'iii': -0.25]).
key_weights(jazz, major, chord, [
  'Imaj7': 0.40, 'Iadd6': 0.23, 'V7': 0.18, 'IVmaj7': 0.16, 'biii°7': 0.15, 'ii7': 0.13,
  '#iv°7': 0.13, 'iiø7': 0.12, 'IVadd6': 0.06, 'VI7': 0.06, 'iiiø7': 0.06, 'bII': 0.05,
  'bVII7': 0.05, 'ivadd6': 0.05, 'iii7': 0.05, 'bIII': 0.04, 'biii7': 0.04, 'imaj7': 0.04,
  'bII7': 0.03, 'II7': 0.03, 'bVI7': 0.03, 'IIsus4': 0.03, 'iv': -0.03, 'vadd6': -0.03,
  'bviiadd6': -0.03, 'VII7sus': -0.03, 'IIadd6': -0.04, 'bII7sus': -0.04, 'bVII': -0.05,
  'Vadd6': -0.05, 'vii': -0.05, 'bvii°7': -0.05, 'biiiø7': -0.05, 'II7sus': -0.05, 'IV7': -0.06,
  'iadd6': -0.06, 'biiadd6': -0.06, 'ivø7': -0.06, 'III7sus': -0.06, 'bIIIadd6': -0.07,
  'VIImaj7': -0.07, 'viadd6': -0.07, '#iv7': -0.07, 'iimaj7': -0.07, 'ii°7': -0.07,
  'vi°7': -0.07, 'iø7': -0.07, 'bviiø7': -0.07, 'bIImaj7': -0.08, 'vii7': -0.08, 'vø7': -0.08,
  'bviø7': -0.08, 'VI7sus': -0.08, 'VII': -0.09, 'iiiadd6': -0.09, 'biiø7': -0.09,
  'bVIImaj7': -0.11, 'bvii7': -0.11, 'IIIadd6': -0.12, 'bVImaj7': -0.12, 'bvi7': -0.12,
  'iiadd6': -0.13, 'bIIImaj7': -0.14, 'bIII7': -0.14, 'Vmaj7': -0.15, 'bii7': -0.16,
  'VImaj7': -0.18, 'IImaj7': -0.19, 'IIImaj7': -0.26]).
key_weights(jazz, minor, chord, [
  'iadd6': 0.18, 'i7': 0.15, 'iiø7': 0.14, 'i': 0.12, 'V7': 0.10, 'bVII7sus': 0.10,
  'bviadd6': 0.09, 'I7sus': 0.09, 'bIII': 0.07, 'bviiadd6': 0.06, 'IV': 0.05, 'bVImaj7': 0.05,
  'biii°7': 0.05, 'bII7': 0.03, 'IVmaj7': -0.03, 'bVIImaj7': -0.03, 'viiadd6': -0.03,
  'vii°7': -0.03, 'iii7': -0.04, 'IIadd6': -0.05, 'IIIadd6': -0.05, 'bVIadd6': -0.05,
  'IV7': -0.05, 'bvii': -0.05, 'bii°7': -0.05, 'ivø7': -0.05, 'vø7': -0.05, 'bviø7': -0.05,
  'VIIadd6': -0.06, 'Imaj7': -0.06, 'bIII7': -0.06, 'iv°7': -0.06, 'v°7': -0.06, 'biiø7': -0.06,
  'bviiø7': -0.06, 'I7': -0.07, 'v': -0.07, 'VII7': -0.08, 'bIIadd6': -0.09, 'vi7': -0.09,
  'ii°7': -0.09, 'VImaj7': -0.10, '#IV7': -0.10, 'bii7': -0.10, 'bvi7': -0.10, 'VIImaj7': -0.11,
  'III7': -0.12, 'biii7': -0.12, '#iv7': -0.12, 'IIImaj7': -0.13, 'biiiadd6': -0.13,
  'vii7': -0.16, 'iø7': -0.16, 'IImaj7': -0.21, 'Vmaj7': -0.28]).
key_weights(pop, major, chord, [
  'I?': 0.12, 'bVImaj7': 0.09, 'I7': 0.09, 'vi': 0.09, 'IV': 0.08, 'ii': 0.08, 'bIII': 0.07,
  'iv7': 0.07, 'I': 0.06, 'bVII': 0.05, 'Vsus4': 0.05, 'vii7': 0.04, 'IIadd6': 0.03,
  'Vadd6': 0.03, 'III7': 0.03, 'bII': -0.04, 'IVadd6': -0.04, 'bVI5': -0.04, '#iv': -0.05,
  'II7sus': -0.05, 'bIII?': -0.05, 'bii': -0.06, 'ii7': -0.06, 'bvi7': -0.06, 'V5': -0.06,
  '#IV?': -0.06, 'VII?': -0.06, 'VII': -0.07, 'VII7': -0.07, 'I7sus': -0.07, 'III': -0.08,
  'Isus4': -0.08, 'III?': -0.08, 'i': -0.09, 'II5': -0.09, 'bvii': -0.11, 'bII7': -0.14]).
key_weights(pop, minor, chord, [
  'i': 0.10, 'i7': 0.08, 'bVImaj7': 0.07, 'IV7': 0.06, 'I7sus': 0.06, 'bVII7': 0.05, 'I5': 0.05,
  'bII5': 0.05, 'IVadd6': 0.04, 'bVI7': 0.04, 'viø7': 0.04, 'I?': 0.04, 'bVII': 0.03,
  '#IVadd6': 0.03, 'bVIImaj7': 0.03, 'IVsus4': 0.03, 'bii7': -0.03, 'vii7': -0.03,
  'III?': -0.03, 'I7': -0.04, 'VII7': -0.04, 'vi': -0.04, '#iv7': -0.04, 'bvi7': -0.04,
  'II7sus': -0.04, '#IV?': -0.04, 'IVmaj7': -0.05, 'biii7': -0.05, 'bII?': -0.05, 'VI?': -0.05,
  'II': -0.06, 'Vmaj7': -0.06, 'bVI5': -0.06, 'V?': -0.06, 'VII?': -0.06, 'biii': -0.07,
  '#iv': -0.07, 'II?': -0.07, 'II7': -0.08, 'bii': -0.08, 'I': -0.09, 'V': -0.09, 'bII7': -0.09,
  'bvi': -0.09, 'bvii': -0.09, 'bII': -0.13, 'III7': -0.13, 'III': -0.15, '#IV': -0.16,
  'VI': -0.18, 'VII': -0.19]).
key_weights(blues, major, chord, [
  'IV7': 0.20, 'I7': 0.19, 'I': 0.14, 'V7': 0.12, 'V': -0.04, 'bII7': -0.04, 'III7': -0.04,
  'VII7': -0.04, '#IV7': -0.05, 'bIII7': -0.06, 'II7': -0.07]).
key_weights(blues, minor, chord, [
  'III7': -0.03, 'VII7': -0.04, 'V7': -0.05, 'VI7': -0.05, 'bII7': -0.06, 'bVI7': -0.07,
  'I7': -0.08, 'II7': -0.08]).
key_weights(any, major, length(under_a_bar), [
  'i': 0.09, 'bII': 0.08, 'Imaj7': 0.08, 'v7': 0.08, 'bVI': 0.07, 'iv': 0.07, '#IV': 0.06,
  'viiø7': 0.06, 'bIII': 0.05, 'I7': 0.05, 'vi': 0.05, '#iv°7': 0.05, '#ivaug6': 0.05,
  'III7': 0.04, '#IV7': 0.04, 'bVI7': 0.04, 'VII7': 0.04, 'vii7': 0.04, 'ii°': 0.04,
  'IIadd6': 0.03, 'bVIIadd6': 0.03, 'iii°7': 0.03, 'VII7sus': 0.03, 'bVIImaj7': -0.03,
  'biii': -0.03, 'iiadd6': -0.03, 'bvi7': -0.03, 'I7sus': -0.04, 'IV7': -0.05, 'ivadd6': -0.05,
  'IIImaj7': -0.06, 'biiø7': -0.07]).
key_weights(any, minor, length(under_a_bar), [
  'ii': 0.07, 'bviadd6': 0.07, 'v°': 0.07, 'II': 0.06, 'bvii7': 0.06, 'viø7': 0.06, 'I': 0.05,
  'VI7': 0.05, 'iii7': 0.05, '#ivaug6': 0.05, 'V': 0.04, '#IVmaj7': 0.04, 'II7': 0.04,
  'bIII7': 0.04, 'iii°7': 0.04, '#iv°7': 0.04, 'bII5': 0.04, 'bII': 0.03, 'bVImaj7': 0.03,
  'IV7': 0.03, 'bVII7': 0.03, 'vi7': 0.03, 'bIII+': 0.03, 'VI7sus': 0.03, 'iv°': -0.03,
  'i°7': -0.03, 'V7sus': -0.03, 'III7': -0.04, 'bii': -0.04, 'bvi°': -0.04, 'ii°7': -0.04,
  'bVI5': -0.04, 'VII': -0.05, 'i7': -0.06, 'imaj7': -0.08]).
key_weights(classical, major, length(under_a_bar), [
  'iv': 0.09, 'i': 0.08, 'bII': 0.05, 'VII': 0.05, '#ivaug6': 0.05, 'bVI': 0.04, 'v': 0.04,
  '#IV': 0.03, 'VII7': 0.03, 'ii7': 0.03, 'ii°': 0.03, 'VIsus4': 0.03, 'VII7sus': 0.03,
  'ii': -0.04, 'biiø7': -0.04, 'IVsus4': -0.04, 'I5': -0.04, 'I7': -0.05, 'biii': -0.05,
  'Imaj7': -0.06]).
key_weights(classical, minor, length(under_a_bar), [
  'ii7': 0.08, 'V': 0.07, 'ii': 0.07, 'v°': 0.07, 'II7': 0.06, '#iv°7': 0.06, 'i': 0.05,
  'bII': 0.04, 'I7': 0.04, 'iii°7': 0.04, 'vii°7': 0.04, 'vø7': 0.04, 'bIII+': 0.04,
  '#ivaug6': 0.04, 'I': 0.03, 'II': 0.03, 'IV7': 0.03, 'biii': 0.03, 'ii°7': -0.03,
  'bIII': -0.04, 'V7sus': -0.04, 'i7': -0.06]).
key_weights(jazz, major, length(under_a_bar), [
  'Imaj7': 0.13, 'v7': 0.10, 'bII7': 0.06, '#IV7': 0.06, 'vi': 0.05, 'bVI7': 0.04, 'VII7': 0.04,
  'i7': 0.04, 'vi7': 0.04, '#iv°7': 0.04, 'viiø7': 0.04, 'Iadd6': 0.03, 'V7': 0.03,
  'vimaj7': 0.03, 'bVIImaj7': -0.03, 'bIII7': -0.03, 'iv': -0.03, 'VII': -0.04, 'ivadd6': -0.04,
  'I7sus': -0.04, 'V7sus': -0.04, 'iv7': -0.05, 'IIImaj7': -0.06, 'bVImaj7': -0.06,
  'I': -0.07]).
key_weights(pop, major, length(under_a_bar), [
  '#IV': 0.07, 'bVI': 0.06, 'VI': 0.06, 'vii7': 0.06, 'bII': 0.05, 'II': 0.05, 'bIII': 0.05,
  'II7': 0.04, 'III7': 0.04, 'bvi': 0.04, 'I7': 0.03, 'II5': -0.03, 'V7': -0.04, 'ii7': -0.04,
  'I': -0.09]).
key_weights(pop, minor, length(under_a_bar), [
  'IV7': 0.06, 'iii': 0.05, 'vi': 0.05, 'I': 0.04, 'II': 0.04, 'bVII7': 0.04, 'vii': 0.04,
  'bII5': 0.03, 'V': -0.04, 'bVI5': -0.04, 'V7': -0.05, 'iv': -0.05, 'i': -0.06]).
key_weights(blues, major, length(under_a_bar), [
  'I': 0.03]).
key_weights(jazz, minor, length(under_a_bar), [
  'bviadd6': 0.08, '#IVmaj7': 0.05, 'iii7': 0.05, 'vi7': 0.05, 'biii°7': 0.04, 'bvii7': 0.03,
  'V7': -0.03, 'imaj7': -0.06, 'i': -0.09, 'i7': -0.11]).
key_weights(any, major, length(one_bar), [
  'Imaj7': 0.10, 'V7': 0.10, 'Iadd6': 0.09, 'bIII': 0.07, 'iiø7': 0.07, 'bVI': 0.05, 'i7': 0.05,
  'iv7': 0.05, '#iv°7': 0.05, 'II': 0.04, 'IVmaj7': 0.04, 'ii7': 0.04, '#ivaug6': 0.04,
  'bIIadd6': 0.03, 'I?': 0.03, 'bVIImaj7': -0.03, 'biiø7': -0.03, 'IIIadd6': -0.04, 'I7': -0.04,
  'II7': -0.04, 'vi7': -0.04, 'vii7': -0.04, '#ivø7': -0.04, 'bIIIadd6': -0.05,
  'bIIImaj7': -0.05, 'Vmaj7': -0.05, 'i': -0.05, 'iiadd6': -0.05, 'iiiadd6': -0.05,
  'bii7': -0.05, 'vimaj7': -0.05, 'V5': -0.05, 'IImaj7': -0.06, '#IV7': -0.06, 'VII7': -0.06,
  'viiø7': -0.06, 'III7': -0.07, 'VI7': -0.08, 'IIImaj7': -0.09, 'VImaj7': -0.09]).
key_weights(any, minor, length(one_bar), [
  'V7': 0.10, 'i': 0.10, 'iadd6': 0.10, 'iiø7': 0.09, 'bVImaj7': 0.08, 'II7': 0.08,
  'bVI7': 0.07, 'bVII7': 0.06, 'iv7': 0.06, 'bIII': 0.05, 'iii7': 0.05, 'imaj7': 0.05,
  'I7': 0.04, 'ii7': 0.04, 'vi7': 0.04, 'VI7': 0.03, 'VImaj7': -0.03, 'bVIImaj7': -0.03,
  '#IV7': -0.03, 'iø7': -0.03, 'IImaj7': -0.04, 'ii': -0.04, 'i7': -0.04, 'VII': -0.05,
  'II': -0.06, 'Vmaj7': -0.11]).
key_weights(classical, major, length(one_bar), [
  'I': 0.09, 'V7': 0.04, '#ivaug6': 0.04, 'bIII': 0.03, 'vii°': 0.03, 'ii': -0.04, 'v': -0.04,
  'IV': -0.07]).
key_weights(classical, minor, length(one_bar), [
  'i': 0.11, 'V': 0.03, 'V7': 0.03, 'bVI7': 0.03, 'IV': -0.03, 'IV7': -0.03, 'II': -0.04,
  'bVII7': -0.04, 'bVII': -0.07]).
key_weights(jazz, major, length(one_bar), [
  'Imaj7': 0.13, 'Iadd6': 0.11, 'ii7': 0.09, 'IVmaj7': 0.08, 'V7': 0.07, 'iiø7': 0.06,
  'IV': -0.03, 'iiadd6': -0.03, 'iii7': -0.03, 'vii7': -0.03, 'bii°7': -0.03, 'IIIadd6': -0.04,
  'Vmaj7': -0.04, '#IV7': -0.04, 'iiiadd6': -0.04, 'bii7': -0.04, 'I': -0.05, 'bIImaj7': -0.05,
  'bIII7': -0.05, 'vi': -0.05, 'vimaj7': -0.05, 'IImaj7': -0.06, 'VII7': -0.06,
  'bIIImaj7': -0.07, 'bVImaj7': -0.07, 'IV7': -0.07, 'IIImaj7': -0.08, 'VImaj7': -0.08,
  'III7': -0.08, 'viiø7': -0.08, 'VI7': -0.09]).
key_weights(jazz, minor, length(one_bar), [
  'V7': 0.11, 'i': 0.11, 'iadd6': 0.09, 'bVImaj7': 0.07, 'II7': 0.07, 'iv7': 0.07, 'iiø7': 0.07,
  'bIII': 0.05, 'I7': 0.05, 'bII7': 0.05, 'bVII7': 0.05, 'imaj7': 0.05, 'VI7': 0.04,
  'ii7': 0.04, 'iii7': 0.04, 'v7': 0.04, 'i7': -0.04, 'Vmaj7': -0.09]).
key_weights(pop, major, length(one_bar), [
  'bIII': 0.05, 'VI': 0.05, 'bVImaj7': 0.05, 'iv7': 0.05, 'II': 0.04, 'ii': 0.04, 'vi': 0.04,
  'iii': 0.03, 'vii': 0.03, 'i7': 0.03, 'I?': 0.03, 'bIIIadd6': -0.03, 'IVadd6': -0.04,
  'Imaj7': -0.04, 'V5': -0.04, 'i': -0.05, 'I': -0.06, 'ii7': -0.06]).
key_weights(pop, minor, length(one_bar), [
  'bIII': 0.04, 'bVI7': 0.04, 'bVII7': 0.04, '#IVadd6': 0.03, 'vi7': 0.03, 'II': -0.06]).
key_weights(blues, major, length(one_bar), [
  'IV7': 0.07, 'V7': 0.07, 'I': 0.04]).
key_weights(any, major, length(two_bars), [
  'I': 0.12, 'Imaj7': 0.12, 'III': 0.05, 'Iadd6': 0.05, 'IVmaj7': 0.05, 'I7': 0.04, 'IV7': 0.04,
  'i': -0.04, 'v7': -0.06, 'ii7': -0.07, 'iii7': -0.07, 'vi7': -0.10]).
key_weights(any, minor, length(two_bars), [
  'i7': 0.22, 'iadd6': 0.09, 'V7': 0.06, 'i': 0.06, 'ii7': 0.05, 'iiø7': 0.04, 'IV': -0.03,
  'bVII': -0.03, 'bVIImaj7': -0.04, 'iv': -0.06, 'iv7': -0.06, 'V': -0.07]).
key_weights(classical, major, length(two_bars), [
  'I': 0.12, 'V7': 0.04, 'IV': -0.06]).
key_weights(pop, major, length(two_bars), [
  'I': 0.07, 'III': 0.03, 'I7': 0.03, 'V7': -0.04, 'v7': -0.04]).
key_weights(pop, minor, length(two_bars), [
  'V': -0.05]).
key_weights(blues, major, length(two_bars), [
  'I7': 0.07, 'IV7': 0.07, 'I': 0.04]).
key_weights(jazz, major, length(two_bars), [
  'Imaj7': 0.12, 'IVmaj7': 0.06, 'Iadd6': 0.04, 'II7': 0.04, 'vii7': -0.05, 'ii7': -0.07,
  'iii7': -0.08, 'vi7': -0.14]).
key_weights(jazz, minor, length(two_bars), [
  'i7': 0.27, 'iadd6': 0.09, 'V7': 0.07, 'i': 0.06, 'ii7': 0.05, 'iiø7': 0.04,
  'bVIImaj7': -0.03, 'iv': -0.04, 'iv7': -0.07]).
key_weights(classical, minor, length(two_bars), [
  'i': 0.04]).
key_weights(any, major, length(four_bars), [
  'I': 0.13, 'Imaj7': 0.11, 'I7': 0.05, 'I?': 0.03, 'IV': -0.03]).
key_weights(classical, major, length(four_bars), [
  'I': 0.03]).
key_weights(pop, major, length(four_bars), [
  'I': 0.11, 'I?': 0.03]).
key_weights(jazz, major, length(four_bars), [
  'Imaj7': 0.11]).
key_weights(any, minor, length(four_bars), [
  'i7': 0.30, 'i': 0.07, 'bvi7': -0.04, 'biii7': -0.06, 'iii7': -0.06, 'vi7': -0.06]).
key_weights(jazz, minor, length(four_bars), [
  'i7': 0.28, 'biii7': -0.04, 'iii7': -0.05, 'vi7': -0.05]).
key_weights(pop, minor, length(four_bars), [
  'i7': 0.10]).
key_weights(any, major, tone, [
  '1': 0.28, '5': 0.23, '3': 0.15, '4': 0.14, '2': 0.10, '6': 0.07, '7': 0.03, 'b3': -0.17,
  'b7': -0.21, 'b6': -0.22, '#4': -0.28, 'b2': -0.37]).
key_weights(any, minor, tone, [
  '1': 0.22, '5': 0.22, 'b3': 0.10, '2': 0.08, '4': 0.06, 'b6': -0.06, 'b7': -0.09, '7': -0.18,
  '6': -0.26, 'b2': -0.33, '3': -0.39, '#4': -0.40]).
key_weights(classical, major, tone, [
  '1': 0.18, '5': 0.17, '2': 0.09, '3': 0.08, '4': 0.07, '7': 0.03, 'b6': -0.15, 'b3': -0.18,
  '#4': -0.22, 'b2': -0.23, 'b7': -0.29]).
key_weights(classical, minor, tone, [
  '5': 0.23, '1': 0.22, '2': 0.13, 'b3': 0.08, '4': 0.07, '7': 0.05, '#4': -0.16, 'b2': -0.17,
  '6': -0.17, '3': -0.20, 'b7': -0.21]).
key_weights(jazz, major, tone, [
  '1': 0.24, '5': 0.16, '3': 0.12, '4': 0.08, '6': 0.06, '7': 0.04, 'b7': -0.10, 'b3': -0.14,
  '#4': -0.16, 'b6': -0.16, 'b2': -0.27]).
key_weights(jazz, minor, tone, [
  '1': 0.11, '5': 0.11, 'b3': 0.09, '4': 0.06, '6': -0.12, 'b2': -0.15, '7': -0.19, '3': -0.24,
  '#4': -0.30]).
key_weights(pop, major, tone, [
  '1': 0.08, '5': 0.06, '4': 0.04, '6': 0.04, 'b7': 0.04, '3': 0.03, '#4': -0.04, '7': -0.04,
  'b2': -0.07]).
key_weights(pop, minor, tone, [
  '1': 0.07, '5': 0.06, 'b6': -0.06, '6': -0.09, '3': -0.16, 'b2': -0.18, '#4': -0.18,
  '7': -0.19]).
key_weights(blues, major, tone, [
  '1': 0.20, '5': 0.18, '3': 0.16, '4': 0.16, 'b3': 0.07, '6': 0.07, 'b7': 0.07, 'b6': -0.08,
  'b2': -0.11, '#4': -0.11]).
key_weights(blues, minor, tone, [
  'b3': -0.05, '5': -0.06, '1': -0.07, 'b7': -0.08, '4': -0.09, 'b6': -0.09, 'b2': -0.10,
  '2': -0.12, '3': -0.12, '7': -0.12, '6': -0.13, '#4': -0.15]).
key_weights(any, major, bass(third), [
  '#IV?': 0.16, 'ii': 0.15, 'vii°': 0.12, 'iv': 0.09, 'ii°': 0.09, 'II': 0.08, 'IV': 0.06,
  'iii': 0.06, 'V7': 0.05, 'bII': 0.04, 'V': 0.03, 'v': -0.03, 'bII?': -0.03, 'iii°': -0.04,
  'bvi°': -0.04, 'I7': -0.05, 'VII7': -0.05, 'bvi': -0.05, 'bIII?': -0.05, 'bVII7': -0.06,
  'i°': -0.06, 'IV?': -0.06, 'IV7': -0.07, '#iv': -0.07, 'bvii°': -0.07, 'bVII?': -0.07,
  'VI7': -0.08, 'vii': -0.08, 'bII7': -0.09, 'vi°': -0.09, 'biii': -0.10, 'iv°': -0.11,
  'v°': -0.12]).
key_weights(any, minor, bass(third), [
  '#IV?': 0.17, 'iv': 0.15, 'V7': 0.14, 'bII': 0.13, 'ii°': 0.12, 'vii°': 0.12, 'bIII7': 0.08,
  'ii': 0.07, 'IV': 0.06, 'II7': 0.06, 'v': 0.04, 'v°': 0.04, 'bii°': -0.03, 'bVII': -0.04,
  'bVI7': -0.04, 'i': -0.04, 'vi°': -0.04, 'I': -0.05, 'III': -0.05, '#iv': -0.05, 'vii': -0.05,
  'VII7': -0.06, 'iv°': -0.06, 'bvi': -0.07, 'i°': -0.07, 'bvii': -0.08, 'biii°': -0.08,
  'bii': -0.09, 'iii': -0.09, 'vi': -0.11, 'bvi°': -0.13]).
key_weights(classical, major, bass(third), [
  'ii': 0.19, '#IV?': 0.16, 'vii°': 0.12, 'iv': 0.10, 'ii°': 0.09, 'II': 0.08, 'IV': 0.08,
  'V7': 0.08, 'bII': 0.06, 'iii': 0.06, 'V': 0.03, 'bVII7': -0.03, 'bII?': -0.03, 'I7': -0.04,
  'bii': -0.04, 'v': -0.04, 'iii°': -0.04, 'bvi°': -0.04, '#iv': -0.05, 'bIII?': -0.05,
  'bVII': -0.06, 'bII7': -0.06, 'VI7': -0.06, 'vii': -0.06, 'IV?': -0.06, 'bvii°': -0.07,
  'bVII?': -0.07, 'biii': -0.08, 'i°': -0.08, 'bvi': -0.10, 'vi°': -0.10, 'IV7': -0.11,
  'iv°': -0.11, 'v°': -0.11]).
key_weights(classical, minor, bass(third), [
  '#IV?': 0.17, 'iv': 0.15, 'bII': 0.12, 'ii°': 0.12, 'vii°': 0.12, 'bIII7': 0.09, 'V7': 0.08,
  'IV': 0.07, 'ii': 0.07, 'II7': 0.05, 'v°': 0.04, 'v': 0.03, 'I': -0.03, 'bii°': -0.03,
  'vi°': -0.03, 'III': -0.04, 'bVI': -0.04, 'VII7': -0.04, 'vii': -0.04, '#iv': -0.05,
  'bVII': -0.06, 'i': -0.06, 'bvi': -0.06, 'bvii': -0.06, 'iv°': -0.06, 'i°': -0.07,
  'bii': -0.08, 'iii': -0.08, 'biii°': -0.08, 'vi': -0.10, 'bvi°': -0.13]).
key_weights(jazz, major, bass(third), [
  'III7': -0.04, 'VI7': -0.04]).
key_weights(jazz, minor, bass(third), [
  'V7': 0.08]).
key_weights(pop, major, bass(third), [
  'II7': 0.05, 'V7': -0.03]).
key_weights(any, major, bass(fifth), [
  'iv': 0.11, 'bii°': 0.10, 'i': 0.09, 'bII': 0.05, 'bIII': 0.05, 'v': 0.05, 'bVI': 0.04,
  'V7': 0.04, 'vii°': 0.04, 'iv°': -0.03, 'biii': -0.04, '#iv°': -0.04, 'vi°': -0.04,
  'ii': -0.05, 'bvi°': -0.08, 'V': -0.11]).
key_weights(any, minor, bass(fifth), [
  'II7': 0.08, '#iv°': 0.07, 'bIII': 0.06, 'iii°': 0.06, 'II': 0.05, 'bII': 0.04, 'vii°': 0.04,
  'bvi°': -0.03, 'I': -0.04, 'bVII': -0.04, 'bVI': -0.05, 'i°': -0.05, 'IV7': -0.06, 'v': -0.06,
  'iv°': -0.06, 'ii': -0.07, 'bVII7': -0.11]).
key_weights(classical, major, bass(fifth), [
  'bii°': 0.10, 'I': 0.09, 'i': 0.08, 'v': 0.06, 'bII': 0.04, 'iv': 0.04, 'vii°': 0.04,
  'iv°': -0.03, 'vi°': -0.03, '#iv°': -0.04, 'bvi°': -0.08, 'V': -0.09]).
key_weights(classical, minor, bass(fifth), [
  'II7': 0.07, '#iv°': 0.07, 'bII': 0.06, 'iii°': 0.06, 'i': 0.05, 'vii°': 0.04, 'IV7': -0.04,
  'i°': -0.04, 'ii': -0.05, 'iv°': -0.05, 'v': -0.07, 'bVII7': -0.08]).
key_weights(jazz, minor, bass(fifth), [
  'bIII': 0.08, 'IV': 0.04, 'i': -0.03]).
key_weights(pop, major, bass(fifth), [
  'iv': 0.06, 'bIII': 0.03, 'V7': 0.03, 'ii': -0.04, 'V': -0.05, 'I': -0.07]).
key_weights(pop, minor, bass(fifth), [
  'II': 0.05, 'bIII': 0.04, 'iii': 0.04, 'i': -0.08]).
key_weights(jazz, major, bass(fifth), [
  'iv': 0.04, 'ii': -0.05]).
key_weights(any, major, bass(seventh), [
  'V7': 0.06, 'vi': 0.06, 'IV': 0.04, 'vii°': 0.04, 'i': 0.03, 'I': -0.04, 'iii': -0.04,
  'iii°': -0.04, 'IV7': -0.08, '#iv°': -0.08]).
key_weights(classical, major, bass(seventh), [
  'IV': 0.05, 'V7': 0.05, 'vii°': 0.05, 'ii': 0.04, 'VI7': -0.04, 'IV7': -0.06, 'iii°': -0.06,
  '#iv°': -0.08]).
key_weights(any, minor, bass(seventh), [
  'V7': 0.11, 'IV7': 0.06, 'vii°': 0.06, 'i': -0.04, 'bVII7': -0.08]).
key_weights(classical, minor, bass(seventh), [
  'V7': 0.12, 'IV7': 0.06, 'vii°': 0.06, 'ii': 0.04, 'i': -0.03, 'bVII7': -0.08]).
key_weights(jazz, major, bass(seventh), [
  'vi': 0.05, 'iii': -0.05]).
key_weights(pop, major, bass(seventh), [
  'vi': 0.03]).
key_weights(any, major, bass(foreign), [
  'bII': 0.06, 'bIII': 0.05, '#IV': 0.04, 'ii': 0.04, 'i': 0.03, 'VI': -0.04, 'I7': -0.04,
  'VII': -0.05, 'IV': -0.08, 'I': -0.13]).
key_weights(any, minor, bass(foreign), [
  'bII': 0.06, 'ii': 0.06, 'bVII': 0.05, 'iv': 0.04, 'bVI': 0.03, 'i': -0.07]).
key_weights(jazz, major, bass(foreign), [
  'bII': 0.05, 'vi': 0.03, 'IV': -0.03, 'bVII': -0.03, 'iv': -0.04, 'I': -0.15]).
key_weights(jazz, minor, bass(foreign), [
  'iv': 0.04, 'bIII': 0.03, 'i': -0.06]).
key_weights(pop, major, bass(foreign), [
  'ii': 0.04, 'IV': -0.07, 'I': -0.09]).
key_weights(pop, minor, bass(foreign), [
  'ii': 0.07, 'bII': 0.05, 'bVII': 0.05, 'i': -0.05]).
key_weights(blues, major, bass(foreign), [
  'I': 0.04]).
key_weights(any, major, spelling(far_flat), [
  'bII': 0.13, 'bII7': 0.11, '#IV7': 0.09, 'I': 0.07, 'bVI7': 0.06, 'biii°': 0.06, '#IV': 0.05,
  'bvi°': 0.04, 'iv': 0.03, 'IV7': -0.04, 'iii': -0.04, 'VII': -0.05, 'III7': -0.06,
  'IV': -0.09, 'vi': -0.09, 'V': -0.10, 'VI': -0.11, 'II': -0.12, 'II7': -0.13, 'VI7': -0.13,
  'I7': -0.14]).
key_weights(any, minor, spelling(far_flat), [
  'bVI': 0.10, 'bII': 0.09, '#IV7': 0.07, 'VII7': 0.07, 'bvi': 0.07, '#IV': 0.06, 'I7': -0.03,
  'v': -0.04, 'bVII': -0.05, 'II7': -0.05, 'ii': -0.06, 'IV7': -0.09, 'V7': -0.10, 'IV': -0.11,
  'V': -0.11, 'I': -0.13]).
key_weights(classical, major, spelling(far_flat), [
  'bII': 0.13, 'bVI7': 0.05, 'iii': -0.03, 'V': -0.04, 'vi': -0.04, 'VI': -0.05, 'II': -0.06,
  'IV': -0.11]).
key_weights(classical, minor, spelling(far_flat), [
  'bVI': 0.11, 'bII': 0.10, 'bvi': 0.06, '#IV': 0.03, 'IV': -0.07, 'VII': -0.07, 'I': -0.11,
  'V': -0.13]).
key_weights(jazz, major, spelling(far_flat), [
  'bII7': 0.11, 'I': 0.10, '#IV7': 0.07, 'bVI7': 0.06, '#IV': 0.05, 'biii°': 0.05, 'bvi°': 0.05,
  'V': -0.03, 'bVI': -0.03, 'III7': -0.03, 'iii': -0.04, 'bii°': -0.04, 'vi': -0.05,
  'II7': -0.10, 'VI7': -0.11, 'I7': -0.12]).
key_weights(jazz, minor, spelling(far_flat), [
  '#IV7': 0.07, '#IV': 0.03, 'IV7': -0.06, 'V7': -0.10]).
key_weights(pop, minor, spelling(far_flat), [
  'VII7': 0.03]).
key_weights(any, major, spelling(flat), [
  'bVI': 0.14, 'bVI7': 0.14, 'I': 0.13, 'iv': 0.12, 'IV': 0.11, 'bII7': 0.11, 'bVII7': 0.11,
  'biii°': 0.11, 'biii': 0.09, 'bIII7': 0.05, 'V7': 0.04, 'v': -0.04, 'iii°': -0.04,
  'bVII': -0.05, '#iv°': -0.05, 'i': -0.06, 'vii': -0.06, '#IV7': -0.07, 'vii°': -0.08,
  'VII7': -0.15, 'I7': -0.16, 'VII': -0.17, 'III': -0.18, 'iii': -0.19, 'vi': -0.21,
  'VI': -0.22, 'V': -0.23, 'II': -0.24, 'VI7': -0.25, 'II7': -0.26, 'III7': -0.27]).
key_weights(any, minor, spelling(flat), [
  'bVI': 0.15, 'bII7': 0.12, 'bVI7': 0.11, 'bII': 0.10, 'biii°': 0.10, 'iv': 0.08, 'bvi': 0.07,
  'biii': 0.05, 'bIII7': 0.04, 'bvii°': 0.04, '#IV7': 0.03, 'bVII': -0.03, 'ii°': -0.05,
  'III7': -0.06, 'VI7': -0.06, 'ii': -0.06, 'IV': -0.09, 'III': -0.11, 'I7': -0.11, 'v': -0.11,
  'VI': -0.12, 'VII': -0.13, 'II7': -0.14, 'V7': -0.19, 'II': -0.20, 'I': -0.26, 'V': -0.31]).
key_weights(classical, major, spelling(flat), [
  'IV': 0.13, 'bVI': 0.12, 'iv': 0.07, 'bIII7': 0.06, 'I': 0.04, 'bII': 0.04, 'bIII': 0.04,
  'III7': -0.03, 'II7': -0.04, 'VI7': -0.04, 'bVII7': -0.04, 'iii': -0.05, 'bvi': -0.05,
  'III': -0.06, 'V': -0.08, 'bVII': -0.08, 'VII': -0.08, 'vi': -0.08, 'II': -0.09,
  'VI': -0.11]).
key_weights(classical, minor, spelling(flat), [
  'bII': 0.11, 'bVI': 0.08, 'bIII7': 0.08, 'bvii': 0.06, 'bvii°': 0.05, 'biii': 0.04,
  'iv': 0.04, 'bvi': 0.04, 'III': -0.03, 'IV': -0.03, 'V7': -0.03, 'VI': -0.04, 'bVII': -0.05,
  'VII': -0.07, 'v': -0.07, 'II': -0.09, 'I': -0.15, 'V': -0.20]).
key_weights(jazz, major, spelling(flat), [
  'I': 0.15, 'bVII7': 0.12, 'bVI7': 0.11, 'biii': 0.11, 'bII7': 0.10, 'biii°': 0.10, 'IV': 0.06,
  'V7': 0.05, 'iv': 0.05, '#IV': 0.03, 'IV7': 0.03, 'bVII': -0.03, '#iv°': -0.03, 'III': -0.04,
  '#IV7': -0.04, 'vii°': -0.04, 'VI': -0.05, 'i': -0.05, 'bIII': -0.06, 'vii': -0.06,
  'II': -0.08, 'V': -0.10, 'VII7': -0.10, 'vi': -0.10, 'iii': -0.12, 'I7': -0.18, 'VI7': -0.19,
  'II7': -0.20, 'III7': -0.20]).
key_weights(jazz, minor, spelling(flat), [
  'bII7': 0.13, 'biii°': 0.09, 'bVI7': 0.08, 'iv': 0.05, 'i': 0.04, 'bvi': 0.04, 'bVI': 0.03,
  'VII': -0.03, 'I': -0.04, 'II': -0.04, 'ii': -0.05, 'V': -0.07, 'II7': -0.08, 'I7': -0.09,
  'VI7': -0.09, 'V7': -0.16]).
key_weights(pop, major, spelling(flat), [
  'bVI': 0.10, 'bII': 0.04, 'III': -0.04, 'VI': -0.04, 'II': -0.05, 'IV': -0.07, 'V7': -0.08,
  'V': -0.11]).
key_weights(pop, minor, spelling(flat), [
  'bVI': 0.08, 'bVI7': 0.06, 'bVII': 0.03, 'I': -0.05, 'V': -0.05]).
key_weights(any, major, spelling(sharp), [
  '#iv°': 0.16, 'iii': 0.11, 'vii°': 0.09, '#IV?': 0.09, '#iv': 0.08, '#IV7': 0.06,
  'VII7': 0.06, 'bii°': 0.05, 'I': 0.04, 'biii°': -0.03, 'bii': -0.05, 'bIII7': -0.06,
  'bvii': -0.06, 'vi°': -0.06, 'bVII': -0.08, 'bvi': -0.09, 'bVII7': -0.11, 'bvii°': -0.12,
  'i': -0.13, 'v': -0.15, 'IV': -0.16, 'iv': -0.16, 'I7': -0.18, 'IV7': -0.18, 'i°': -0.21,
  'v°': -0.21, 'iv°': -0.23]).
key_weights(any, minor, spelling(sharp), [
  'V': 0.17, 'V7': 0.13, 'II7': 0.11, 'VI7': 0.09, 'ii°': 0.09, '#iv°': 0.09, 'i': 0.08,
  '#IV?': 0.08, 'iii': 0.07, 'vi': 0.07, 'iii°': 0.07, 'vii°': 0.05, 'III7': 0.04, 'v': -0.03,
  'vii': -0.03, 'I7': -0.04, 'bVI7': -0.04, 'bII': -0.05, 'v°': -0.05, 'bVII': -0.06,
  'bvi': -0.06, 'bii°': -0.07, 'biii': -0.08, 'biii°': -0.09, 'bVI': -0.10, 'bVII7': -0.10,
  'bIII7': -0.14, 'iv': -0.14, 'bIII': -0.16, 'IV7': -0.17, 'bvii': -0.17, 'i°': -0.18,
  'bvii°': -0.18, 'bvi°': -0.20, 'iv°': -0.25]).
key_weights(classical, major, spelling(sharp), [
  'vii°': 0.10, '#IV?': 0.10, 'iii': 0.09, '#iv°': 0.08, 'bii°': 0.06, 'vi': 0.04,
  'iii°': -0.03, 'I7': -0.05, 'iv': -0.05, 'i': -0.06, 'bVI': -0.07, 'ii°': -0.07,
  'bvii°': -0.08, 'vi°': -0.12, 'v°': -0.14, 'i°': -0.15, 'iv°': -0.16]).
key_weights(classical, minor, spelling(sharp), [
  'V': 0.21, '#iv°': 0.10, 'iii°': 0.08, '#IV?': 0.07, 'V7': 0.06, 'vii°': 0.05, 'VII7': 0.04,
  'ii°': 0.04, 'bIII': -0.03, 'bVI': -0.05, 'biii°': -0.05, 'i°': -0.12, 'bvii°': -0.13,
  'bvi°': -0.15, 'iv°': -0.18]).
key_weights(jazz, major, spelling(sharp), [
  '#iv°': 0.11, 'I': 0.08, 'iii': 0.07, '#IV7': 0.05, 'V7': 0.05, 'VII7': 0.04, 'ii': 0.04,
  '#iv': 0.04, 'i°': -0.03, 'bvii°': -0.03, 'bvi': -0.04, 'iv°': -0.04, 'bvi°': -0.04,
  'v°': -0.05, 'bIII7': -0.06, 'bVII7': -0.07, 'IV': -0.10, 'iv': -0.11, 'v': -0.11,
  'IV7': -0.12, 'I7': -0.20]).
key_weights(jazz, minor, spelling(sharp), [
  'II7': 0.09, 'V7': 0.08, 'VI7': 0.07, 'iii': 0.07, 'ii°': 0.06, 'ii': 0.04, 'vi': 0.04,
  'i': 0.03, 'vi°': 0.03, 'vii': -0.03, 'v°': -0.03, 'bVI': -0.04, 'iv°': -0.04, 'i°': -0.05,
  'bIII': -0.06, 'bVII7': -0.06, 'iv': -0.07, 'I7': -0.08, 'bIII7': -0.08, 'bvii': -0.10,
  'IV7': -0.11]).
key_weights(pop, major, spelling(sharp), [
  'III': 0.05, '#iv': 0.05, 'vii': 0.05, 'I': -0.03, 'VI': -0.03, 'bVII': -0.03, 'IV': -0.04,
  'V7': -0.06]).
key_weights(pop, minor, spelling(sharp), [
  'i': 0.05, 'I': 0.04, 'v': -0.04, 'iv': -0.07]).
key_weights(any, major, spelling(far_sharp), [
  '#IV?': 0.13, '#IV7': 0.10, '#iv°': 0.09, 'bII7': 0.06, 'bVI7': 0.06, 'vii': 0.06,
  'vii°': 0.06, 'VII7': 0.05, 'bIII': 0.04, '#IV': 0.03, 'bii°': 0.03, 'I?': -0.03, 'V?': -0.03,
  'III7': -0.04, 'ii': -0.04, 'bVII': -0.05, 'bVII7': -0.05, 'ii°': -0.07, 'vi°': -0.07,
  'IV?': -0.07, 'i': -0.09, 'bVII?': -0.09, 'II7': -0.11, 'IV': -0.12, 'IV7': -0.14,
  'iii°': -0.14, 'v°': -0.14, 'i°': -0.15, 'v': -0.16, 'I7': -0.17, 'iv°': -0.18]).
key_weights(any, minor, spelling(far_sharp), [
  'vii°': 0.24, '#IV?': 0.17, '#iv°': 0.15, 'vii': 0.12, 'bii': 0.06, 'bVI': 0.05, 'VII?': 0.05,
  'VII7': 0.04, 'iii': 0.04, 'I': -0.03, 'bVII': -0.04, 'bVI?': -0.04, 'bIII': -0.05,
  'bIII7': -0.05, 'IV7': -0.05, 'biii°': -0.05, 'iii°': -0.07, 'iv': -0.10, 'bvi°': -0.11,
  'ii°': -0.13, 'iv°': -0.13, 'i°': -0.18]).
key_weights(jazz, major, spelling(far_sharp), [
  '#IV7': 0.09, 'bII7': 0.07, '#iv°': 0.07, 'bVI7': 0.06, 'vii': 0.06, 'bii°': 0.05,
  'biii°': 0.05, 'I': 0.04, 'bii': 0.04, 'III7': -0.03, 'vi°': -0.03, 'IV': -0.04, 'i': -0.04,
  'vii°': -0.04, 'bVII7': -0.05, 'iv': -0.05, 'II7': -0.08, 'IV7': -0.12, 'v': -0.13,
  'I7': -0.15]).
key_weights(pop, major, spelling(far_sharp), [
  'bVI': 0.04, 'I': -0.04, 'bVII': -0.05, 'IV': -0.06]).
key_weights(pop, minor, spelling(far_sharp), [
  'bVI': 0.05, 'vi°': 0.03]).
key_weights(jazz, minor, spelling(far_sharp), [
  'vii': 0.06, 'bii': 0.05, '#iv°': 0.05, 'bII7': 0.04, 'iii': 0.03, 'bvi': 0.03, 'i': -0.03,
  'iv': -0.07]).
key_weights(classical, minor, spelling(far_sharp), [
  'vii°': 0.26, '#IV?': 0.16, '#iv°': 0.13, 'vii': 0.06, 'VII?': 0.05, 'biii°': -0.03,
  'iii°': -0.04, 'bVI?': -0.04, 'bvi°': -0.07, 'iv°': -0.08, 'i°': -0.13, 'vi°': -0.14,
  'ii°': -0.18]).
key_weights(classical, major, spelling(far_sharp), [
  '#IV?': 0.13, 'vii°': 0.09, '#iv°': 0.04, 'vi°': -0.03, 'IV?': -0.07, 'bVII?': -0.08,
  'iii°': -0.09, 'ii°': -0.10, 'i°': -0.11, 'iv°': -0.12, 'v°': -0.12]).
key_weights(any, major, place(weak_beat), [
  'bIII': 0.07, '#IV7': 0.06, 'bII': 0.05, 'v': 0.05, 'III': 0.04, 'VI': 0.04, 'VII': 0.04,
  'iv': 0.04, 'ii': -0.03, 'vii': -0.03, 'I': -0.04, 'II7': -0.04, 'bVII7': -0.04,
  'IV7': -0.07]).
key_weights(any, minor, place(weak_beat), [
  'II': 0.07, 'bIII7': 0.07, 'v°': 0.07, 'I7': 0.06, '#iv°': 0.05, 'bII': 0.04, 'ii': 0.04,
  'v': 0.04, 'bvii': 0.04, 'vii': 0.04, 'vii°': 0.04, 'I': 0.03, 'II7': 0.03, 'vi': 0.03,
  'III': -0.03, 'ii°': -0.04, 'iv°': -0.04, 'bvi°': -0.04]).
key_weights(classical, major, place(weak_beat), [
  'iv': 0.05, 'v': 0.05, 'bII': 0.04, 'VI': 0.04, 'VII': 0.04, 'VII7': 0.04, 'II7': -0.03,
  'bvi': -0.04, 'IV7': -0.05]).
key_weights(classical, minor, place(weak_beat), [
  'ii': 0.08, 'I7': 0.07, 'v°': 0.07, 'II': 0.06, '#iv°': 0.05, 'II7': 0.04, 'bIII7': 0.04,
  'bvii': 0.04, 'vii°': 0.04, 'bII': 0.03, 'v': 0.03, 'bIII': -0.03, 'iv°': -0.03,
  'ii°': -0.04]).
key_weights(pop, major, place(weak_beat), [
  'bIII': 0.04, 'bvi': 0.04, 'V7': -0.04, 'I': -0.09]).
key_weights(pop, minor, place(weak_beat), [
  'I': 0.05, 'II': 0.05, 'vi': 0.04, 'iii': 0.03, 'IV': -0.03, 'i': -0.05]).
key_weights(jazz, major, place(weak_beat), [
  '#IV7': 0.04, 'ii': -0.03, 'II7': -0.04, 'VI7': -0.04]).
key_weights(jazz, minor, place(weak_beat), [
  'bIII7': 0.04]).
key_weights(any, major, place(half_bar), [
  'bVI': 0.05, '#iv°': 0.05, 'bIII': 0.04, 'III7': 0.04, '#IV7': 0.04, 'i': 0.04, '#iv': 0.04,
  'vii': 0.04, '#IV': 0.03, 'v': 0.03, 'bii': -0.03, 'II': -0.05, 'III': -0.05]).
key_weights(any, minor, place(half_bar), [
  'V': 0.09, 'bIII7': 0.05, 'ii': 0.05, 'bvi': 0.05, 'vi': 0.05, 'IV': 0.04, 'VI7': 0.04,
  'bVII7': 0.03, 'vii': 0.03, 'bVI7': -0.04]).
key_weights(classical, major, place(half_bar), [
  'I': 0.08, '#IV': 0.04, 'iv': 0.04, '#iv°': 0.04, 'bVI': 0.03, 'iii°': -0.03, 'bvii°': -0.03,
  'VI': -0.04, 'V': -0.05, 'ii': -0.05, 'iii': -0.05, 'III': -0.07]).
key_weights(classical, minor, place(half_bar), [
  'V': 0.15, 'i': 0.06, 'ii': 0.06, 'I': 0.04, 'V7': 0.04, 'bIII': -0.04, 'bVII': -0.07]).
key_weights(jazz, major, place(half_bar), [
  '#IV7': 0.06, 'bII7': 0.04, 'bVI7': 0.04, 'VII7': 0.04, '#iv°': 0.04, 'iii': 0.03, 'I': -0.03,
  'bVII': -0.03, 'bIII7': -0.05, 'iv': -0.06]).
key_weights(jazz, minor, place(half_bar), [
  'bIII': 0.04, 'bvi': 0.04, 'iv': 0.03, 'biii°': 0.03, 'i': -0.07]).
key_weights(pop, major, place(half_bar), [
  'bIII': 0.05, 'VI': 0.05, '#iv': 0.04, 'v': 0.04, 'vii': 0.04, 'bVI': 0.03, 'vi': -0.04,
  'I': -0.05]).
key_weights(pop, minor, place(half_bar), [
  'VI7': 0.05, 'IV': 0.04, 'bVII7': 0.04, 'ii': 0.04, 'vi': 0.04, 'V7': -0.03, 'iv': -0.03,
  'i': -0.07]).
key_weights(any, major, place(even_bar), [
  'bVI': 0.08, 'I': 0.04, 'bII': 0.04, 'iv': 0.04, 'v': 0.04, 'biii°': 0.04, 'iii°': 0.04,
  'II': 0.03, 'bIII7': -0.03, 'iii': -0.03, 'III7': -0.05, '#IV7': -0.05, 'VI7': -0.05,
  'bii°': -0.05, 'IV': -0.06, 'iv°': -0.06]).
key_weights(any, minor, place(even_bar), [
  'V7': 0.07, 'iii': 0.07, 'bvi': 0.07, 'bII': 0.06, 'bVII7': 0.06, 'I': 0.05, 'bIII': 0.04,
  'VI7': 0.04, 'ii°': 0.04, 'ii': 0.03, 'i°': -0.03, 'III': -0.04, 'bii': -0.04, 'VI': -0.05,
  'VII': -0.06, 'biii': -0.07, 'vii': -0.10]).
key_weights(classical, major, place(even_bar), [
  'iv': 0.05, '#IV?': 0.05, 'bII': 0.04, 'III': 0.03, 'V': 0.03, 'IV': -0.04, 'vi': -0.04]).
key_weights(jazz, major, place(even_bar), [
  'I': 0.09, 'V7': 0.08, 'ii': 0.05, 'bII7': 0.04, 'bIII': -0.03, 'VI': -0.03, 'III': -0.05,
  'I7': -0.05, 'bIII7': -0.05, 'VI7': -0.05, 'bii°': -0.05, 'IV7': -0.06, 'vi': -0.06,
  'iii': -0.07, 'III7': -0.08]).
key_weights(jazz, minor, place(even_bar), [
  'V7': 0.09, 'iii': 0.07, 'bvi': 0.07, 'bVII7': 0.05, 'ii°': 0.05, 'I': 0.04, 'bII7': 0.04,
  'VI7': 0.04, 'ii': 0.04, 'iv': 0.04, 'vii': -0.04, 'biii': -0.05, 'v°': -0.05]).
key_weights(pop, major, place(even_bar), [
  'bVI': 0.09, 'vi': 0.05, 'II': 0.04, '#IV': 0.04, 'iv': 0.04, 'vii': 0.04, 'VII': 0.03,
  'bVI7': 0.03, 'VII7': 0.03, 'IV': -0.04, 'ii': -0.04]).
key_weights(pop, minor, place(even_bar), [
  'bII': 0.04, 'iii': 0.04, 'I': 0.03, 'bIII': 0.03, 'i': -0.03, 'V7': -0.04]).
key_weights(classical, minor, place(even_bar), [
  'i': 0.04, 'vii°': 0.03]).
key_weights(any, major, place(third_bar), [
  'I': 0.13, 'bIII7': 0.05, 'ii°': 0.05, 'I?': 0.03, 'V7': -0.03, 'bII7': -0.04, 'II7': -0.04,
  'VI7': -0.05, 'III': -0.07]).
key_weights(any, minor, place(third_bar), [
  'II7': 0.08, 'i': 0.08, 'bVI': 0.05, 'VII7': 0.05, 'ii': 0.05, 'iii': 0.05, 'bVI7': 0.04,
  'V7': 0.03, 'III': -0.04, 'VII': -0.05, 'II': -0.06, 'iv': -0.08]).
key_weights(classical, major, place(third_bar), [
  'vi': 0.05, 'iv': 0.04, 'ii°': 0.03, 'II': -0.03]).
key_weights(classical, minor, place(third_bar), [
  'bII': 0.04, 'V': 0.04]).
key_weights(jazz, major, place(third_bar), [
  'I': 0.17, 'IV': 0.06, 'v': 0.03, 'bII7': -0.03, 'bVI': -0.04, 'iv': -0.04, 'bIII': -0.05,
  'VI7': -0.05, 'bii': -0.05, 'VII7': -0.06, 'iii': -0.06, 'V': -0.07, 'III': -0.09]).
key_weights(jazz, minor, place(third_bar), [
  'i': 0.11, 'II7': 0.07, 'ii': 0.06, 'bVI': 0.05, 'V7': 0.05, 'VII7': 0.05, 'iii': 0.03,
  'V': -0.05, 'iv': -0.08]).
key_weights(pop, major, place(third_bar), [
  'II': 0.07, 'vii': 0.05, 'bII': 0.04, 'bIII': 0.04, 'VI': 0.04, 'v': -0.04, 'II7': -0.05]).
key_weights(pop, minor, place(third_bar), [
  'IV': 0.03, 'iv': -0.04]).
key_weights(blues, major, place(third_bar), [
  'I7': 0.07, 'I': 0.05]).
key_weights(any, major, place(first_bar), [
  'I': 0.16, 'IV7': 0.08, 'I7': 0.07, 'I?': 0.07, '#IV': 0.04, 'ii°': 0.04, 'v': 0.03,
  'III7': -0.03, 'VI7': -0.03, 'bii': -0.03, 'iii': -0.03, '#iv': -0.03, 'bVII7': -0.04,
  'bvi': -0.05, 'bvii': -0.05, 'VII7': -0.06, 'III': -0.07, 'bVII': -0.10]).
key_weights(any, minor, place(first_bar), [
  'i': 0.18, 'ii°': 0.08, 'bVII7': 0.04, 'I': 0.03, 'bIII': 0.03, 'bVI7': 0.03, 'bII': -0.04,
  'II': -0.04, '#IV': -0.04, 'vii': -0.04, 'iii': -0.05, 'V': -0.06, 'biii': -0.06,
  'bvi': -0.07, 'bVII': -0.08, 'VII': -0.08]).
key_weights(classical, major, place(first_bar), [
  'I': 0.08, 'V7': 0.05, 'II': -0.04]).
key_weights(classical, minor, place(first_bar), [
  'i': 0.08, 'bVI': -0.04, 'bVII': -0.05, 'iv': -0.06]).
key_weights(jazz, major, place(first_bar), [
  'I': 0.21, 'IV': 0.09, 'II7': 0.03, 'iii': -0.03, 'bvii': -0.03, 'bII': -0.04, 'bVII7': -0.04,
  'VI': -0.05, 'VII7': -0.05, 'bIII': -0.06, 'bVII': -0.06, 'VI7': -0.06, 'III7': -0.07,
  'II': -0.08, 'III': -0.08, 'bVI': -0.10]).
key_weights(jazz, minor, place(first_bar), [
  'i': 0.18, 'ii°': 0.07, 'bVII7': 0.06, 'II7': 0.03, 'vii': -0.03, 'bII': -0.04, 'bVII': -0.05,
  'biii': -0.05, 'bvi': -0.05]).
key_weights(pop, major, place(first_bar), [
  'I?': 0.07, 'II': 0.05, 'I7': 0.05, 'I': 0.04, '#IV': 0.04, 'bVI': 0.04, 'VI': 0.04,
  'bII': 0.03, 'vii': 0.03]).
key_weights(pop, minor, place(first_bar), [
  'V': -0.08]).
key_weights(blues, major, place(first_bar), [
  'IV7': 0.07]).
key_weights(any, major, phrase(first), [
  'I': 0.83, 'IV': 0.23, 'I7': 0.21, 'V7': 0.15, 'I?': 0.13, 'IV7': 0.09, 'V': 0.08, 'ii': 0.08,
  'vi': 0.06, '#iv°': 0.06, 'vii°': 0.06, '#IV7': -0.04, 'VI7': -0.04, 'i': -0.05, 'iii': -0.05,
  'VII7': -0.06, 'iv': -0.06, '#iv': -0.07, '#IV': -0.08, 'bII7': -0.08, 'biii': -0.09,
  'bIII7': -0.10, 'VII': -0.11, 'bIII': -0.12, 'bVI': -0.15, 'bvii': -0.15, 'VI': -0.16,
  'bvi': -0.16, 'vii': -0.16, 'bVII': -0.17, 'bii': -0.17, 'bII': -0.19, 'II': -0.23,
  'III': -0.24]).
key_weights(any, minor, phrase(first), [
  'i': 0.68, 'I7': 0.10, 'ii°': 0.09, 'I?': 0.03, 'V': -0.04, 'V7': -0.04, 'iv': -0.04,
  'bii': -0.05, 'I': -0.06, 'II7': -0.06, 'bIII7': -0.07, 'v': -0.08, 'bIII': -0.10,
  'bvii': -0.10, 'vii': -0.10, 'biii': -0.12, '#iv': -0.12, 'vi': -0.12, 'bII': -0.15,
  'II': -0.15, 'bVI': -0.15, 'iii': -0.16, 'bvi': -0.17, 'VI': -0.18, 'III': -0.19, 'IV': -0.19,
  'ii': -0.21, '#IV': -0.22, 'bVII': -0.23, 'VII': -0.24]).
key_weights(classical, major, phrase(first), [
  'I': 0.38, 'V7': 0.06, 'V': 0.04, 'v': -0.03, 'IV': -0.04, 'bVI': -0.04, 'II': -0.07,
  'bVII': -0.08, 'vi': -0.10, 'iii': -0.12]).
key_weights(classical, minor, phrase(first), [
  'i': 0.49, 'V': 0.08, 'ii°': 0.08, 'vi': -0.03, 'iv': -0.04, 'IV': -0.05, 'bVI': -0.05,
  'bVII': -0.08]).
key_weights(jazz, major, phrase(first), [
  'I': 0.62, 'IV': 0.20, 'I7': 0.14, '#iv°': 0.08, 'vi': 0.06, 'iii': 0.04, 'vii°': 0.04,
  'II7': 0.03, 'IV7': 0.03, 'bIII': -0.04, 'VI7': -0.05, 'bvii': -0.05, 'vii': -0.05,
  'VII': -0.07, 'bii': -0.07, 'bvi': -0.07, 'bII': -0.08, 'V': -0.09, 'VI': -0.10,
  'bVII': -0.10, 'bVI': -0.11, 'II': -0.13, 'III': -0.13]).
key_weights(jazz, minor, phrase(first), [
  'i': 0.32, 'I7': 0.08, 'vi': -0.03, 'II': -0.04, 'III': -0.04, '#IV': -0.04, 'VI': -0.04,
  'bvi': -0.04, 'I': -0.05, 'iii': -0.05, 'bIII': -0.06, 'bII': -0.07, 'V': -0.07, 'VII': -0.07,
  'IV': -0.08, 'bVI': -0.09, 'ii': -0.09, 'v': -0.09, 'bVII': -0.14]).
key_weights(pop, major, phrase(first), [
  'I': 0.31, 'IV': 0.20, 'I?': 0.13, 'V': 0.12, 'vi': 0.12, 'V7': 0.10, 'ii': 0.09, 'I7': 0.06,
  'bIII': -0.03, 'bii': -0.03, 'II': -0.04, '#iv': -0.04, 'bvii': -0.04, 'vii': -0.04,
  'bII': -0.06, 'III': -0.11]).
key_weights(pop, minor, phrase(first), [
  'i': 0.25, 'I7': 0.04, 'bVII': -0.03, 'bvi': -0.04, 'bvii': -0.04, 'II': -0.06, 'III': -0.06,
  'IV': -0.06, 'VI': -0.06, 'bII': -0.07, 'VII': -0.08, '#IV': -0.09, 'ii': -0.10,
  'V': -0.16]).
key_weights(blues, major, phrase(first), [
  'V7': 0.09, 'I7': 0.07, 'IV7': 0.07, 'I': 0.04]).
key_weights(any, major, phrase(last), [
  'V7': 0.54, 'I': 0.51, 'VI7': 0.25, 'V': 0.16, 'ii': 0.15, 'vi': 0.11, 'biii°': 0.10,
  'IV': 0.07, 'I7': 0.05, 'I?': 0.04, 'iv': 0.03, 'iii': -0.05, 'biii': -0.06, 'bVI': -0.07,
  'II7': -0.07, 'bVI7': -0.08, 'v': -0.08, '#iv': -0.09, 'i': -0.10, 'bvi': -0.10, 'II': -0.11,
  '#IV': -0.11, '#IV7': -0.11, 'bii': -0.11, 'bIII7': -0.12, 'VII7': -0.12, 'IV7': -0.13,
  'bvii': -0.13, 'bIII': -0.14, 'III': -0.14, 'VII': -0.14, 'VI': -0.15, 'vii': -0.15]).
key_weights(any, minor, phrase(last), [
  'i': 0.47, 'V7': 0.25, 'I': 0.15, 'V': 0.05, 'vii°': 0.04, 'ii°': 0.03, 'bii': -0.04,
  'bII7': -0.05, '#iv': -0.05, 'v': -0.05, 'bII': -0.06, 'iv': -0.06, 'vii': -0.06,
  'bVI': -0.07, 'bvi': -0.09, 'VI7': -0.10, 'VII7': -0.10, 'vi': -0.10, '#IV': -0.11,
  '#IV7': -0.11, 'bVI7': -0.11, 'bIII': -0.12, 'iii': -0.12, 'VI': -0.13, 'I7': -0.13,
  'biii': -0.14, 'II': -0.15, 'III': -0.16, 'III7': -0.16, 'IV7': -0.16, 'bVII7': -0.16,
  'II7': -0.17, 'IV': -0.19, 'VII': -0.19, 'bIII7': -0.19]).
key_weights(classical, major, phrase(last), [
  'I': 0.26, 'V7': 0.15, 'vii°': 0.05, 'V': 0.04, 'VI': -0.03, 'bVI': -0.04, 'bVII': -0.04,
  'bIII': -0.05, 'IV': -0.05, 'III': -0.06]).
key_weights(classical, minor, phrase(last), [
  'i': 0.27, 'I': 0.23, 'V': 0.13, 'V7': 0.09, 'vii°': 0.06, 'bII': -0.04, 'bIII': -0.06,
  'bVI': -0.06, 'bVII': -0.09, 'IV': -0.10]).
key_weights(jazz, major, phrase(last), [
  'V7': 0.31, 'VI7': 0.30, 'I': 0.20, 'biii°': 0.12, 'ii': 0.10, 'iv': 0.05, 'bII': 0.04,
  'IV': 0.04, 'I7': -0.04, 'II7': -0.04, 'i': -0.04, 'v': -0.04, 'bvii': -0.04, 'bIII7': -0.06,
  '#IV7': -0.06, 'vii': -0.07, 'VII7': -0.08, 'IV7': -0.14]).
key_weights(jazz, minor, phrase(last), [
  'i': 0.26, 'V7': 0.22, 'V': -0.03, 'VI7': -0.03, 'biii': -0.03, 'VII7': -0.04, 'iv': -0.04,
  'I': -0.06, '#IV7': -0.06, 'bVI7': -0.06, 'III7': -0.09, 'IV7': -0.09, 'I7': -0.11,
  'II7': -0.13, 'bIII7': -0.14, 'bVII7': -0.14]).
key_weights(pop, major, phrase(last), [
  'V7': 0.30, 'I': 0.28, 'V': 0.18, 'vi': 0.13, 'IV': 0.11, 'ii': 0.10, 'I7': 0.06, 'I?': 0.04,
  '#IV': -0.04, 'bVI': -0.04, 'VII': -0.04, 'III': -0.05, 'VI': -0.05, 'i': -0.05, 'bII': -0.07,
  'bIII': -0.07]).
key_weights(pop, minor, phrase(last), [
  'i': 0.16, 'bVI': -0.03, 'iii': -0.03, 'bII': -0.04, 'III': -0.04, 'II7': -0.04,
  'biii': -0.04, 'bIII': -0.05, 'iv': -0.05, 'IV': -0.06, '#IV': -0.06, 'VI': -0.07,
  'VII': -0.08, 'II': -0.10]).
key_weights(blues, major, phrase(last), [
  'I7': 0.14, 'V7': 0.10, 'I': 0.08]).
key_weights(any, major, phrase(opens_section), [
  'I': 0.05, 'I7': 0.05, 'VII': 0.03, 'V': -0.05, 'IV': -0.06, 'vi': -0.07, 'ii': -0.08]).
key_weights(pop, major, phrase(opens_section), [
  'I': 0.05, 'II': 0.04, 'I7': 0.03, 'vi': -0.04, 'IV': -0.06, 'V': -0.06, 'ii': -0.06]).
key_weights(any, minor, phrase(opens_section), [
  'i': 0.11]).
key_weights(jazz, major, phrase(opens_section), [
  'vi': -0.05]).
key_weights(jazz, minor, phrase(opens_section), [
  'i': 0.05]).
key_weights(pop, minor, phrase(opens_section), [
  'i': 0.06]).
key_weights(jazz, major, phrase(closes_section), [
  'I': 0.04, 'III7': -0.04, 'vi': -0.04, 'VI7': -0.05]).
key_weights(any, major, phrase(closes_section), [
  'iii': 0.03, 'ii': -0.03, 'VI7': -0.04, 'III7': -0.06, 'vi': -0.09]).
key_weights(any, minor, phrase(closes_section), [
  'i': 0.08, 'V7': 0.06]).
key_weights(classical, major, phrase(closes_section), [
  'V7': -0.05]).
key_weights(jazz, minor, phrase(closes_section), [
  'i': 0.06, 'V7': 0.05]).
key_weights(pop, major, phrase(closes_section), [
  'iii': 0.04, 'ii': -0.03, 'vi': -0.05]).
key_weights(any, major, stress(shorter), [
  'ii': 0.09, 'II': 0.08, 'VI': 0.07, 'bII': 0.05, 'V7': 0.05, 'ii°': 0.05, 'bVI': 0.04,
  'biii': 0.04, 'I7': -0.03, 'VI7': -0.03, 'bii': -0.05, 'bii°': -0.05, 'iv°': -0.05,
  'I': -0.06, 'II7': -0.06]).
key_weights(any, minor, stress(shorter), [
  'ii°': 0.16, 'V7': 0.14, 'ii': 0.09, 'bIII7': 0.08, 'IV': 0.06, 'bVII7': 0.06, 'iii': 0.04,
  'bvii': 0.04, 'bvi°': -0.03, 'iv': -0.04, 'i': -0.05, 'iv°': -0.05, 'I7': -0.06,
  'biii': -0.06]).
key_weights(classical, major, stress(shorter), [
  'VI': 0.08, 'iv': 0.06, 'vi': 0.06, 'VI7': 0.05, 'II': 0.04, 'bIII7': 0.04, 'VII7': 0.04,
  'I7': -0.04, 'II7': -0.06]).
key_weights(classical, minor, stress(shorter), [
  'ii': 0.12, 'IV': 0.05, 'II7': 0.05, 'v°': 0.04, '#iv°': 0.03, 'vii°': 0.03, 'vi°': -0.04,
  'bIII': -0.05, 'i': -0.05]).
key_weights(pop, major, stress(shorter), [
  'iii': 0.07, 'II': 0.05, 'VI': 0.05, 'bII': 0.04, 'III': 0.04, 'bVI': 0.04, 'ii': 0.04,
  'bvi': 0.04, 'vii': 0.04, 'III7': 0.03, 'vi': -0.03, 'I7': -0.04, 'V7': -0.04, 'I': -0.08]).
key_weights(pop, minor, stress(shorter), [
  'iii': 0.06, 'IV7': 0.05, 'IV': 0.03, 'i': -0.06, 'iv': -0.07]).
key_weights(jazz, major, stress(shorter), [
  'ii': 0.09, 'v': 0.05, 'biii': 0.04, 'V7': 0.03, 'vi': -0.03, 'bIII7': -0.05, 'III7': -0.05,
  'bii': -0.05, 'bii°': -0.06, 'iv': -0.08, 'VI7': -0.11, 'iii': -0.13]).
key_weights(jazz, minor, stress(shorter), [
  'ii°': 0.17, 'V7': 0.16, 'bIII7': 0.07, 'bVII7': 0.06, 'v': 0.04, 'i': 0.03, 'ii': 0.03,
  'v°': -0.05, 'biii': -0.06]).
key_weights(any, major, stress(longer), [
  'I': 0.15, 'I7': 0.09, '#IV': 0.04, 'I?': 0.04, 'v': 0.03, 'V': -0.04, 'V7': -0.04,
  'vi': -0.04, 'IV': -0.05, 'III': -0.07, 'ii': -0.09]).
key_weights(any, minor, stress(longer), [
  'i': 0.16, 'I': 0.07, 'II': 0.03, 'II7': 0.03, 'bVI7': 0.03, 'vii°': -0.03, 'V7': -0.04,
  'VII': -0.06, 'iv': -0.10]).
key_weights(classical, major, stress(longer), [
  'I': 0.04, 'VII7': 0.03, 'v': 0.03, 'II7': -0.03, 'IV': -0.10]).
key_weights(classical, minor, stress(longer), [
  'I': 0.07, 'V': 0.05, 'II': 0.04, 'i': 0.03, 'ii°': -0.03, 'iv': -0.07]).
key_weights(jazz, major, stress(longer), [
  'I': 0.15, 'IV': 0.07, 'II7': 0.06, 'bVI': -0.05, 'II': -0.07, 'III': -0.07, 'ii': -0.07,
  'vi': -0.09]).
key_weights(pop, major, stress(longer), [
  'I7': 0.09, 'I': 0.04, 'II': 0.04, '#IV': 0.04, 'vii': 0.04, 'I?': 0.04, 'VII': 0.03,
  'IV': -0.04, 'V7': -0.05, 'ii': -0.07]).
key_weights(pop, minor, stress(longer), [
  'I': 0.04, 'vi': 0.04, 'V7': -0.04, 'V': -0.07]).
key_weights(jazz, minor, stress(longer), [
  'i': 0.24, 'iv': -0.07]).
key_weights(any, major, after, [
  'V7 Imaj7': 0.31, 'V7 vi': 0.22, 'I7 IVmaj7': 0.20, 'V7 Iadd6': 0.18, 'III I': 0.15,
  'bVImaj7 V7': 0.14, 'viiø7 I': 0.13, 'V I': 0.13, 'IV7 I': 0.12, 'IV7 I7': 0.12,
  'iii IV': 0.11, 'V7 I': 0.11, '#iv°7 I': 0.11, 'vi IV': 0.11, 'V V7': 0.11, 'IV V7': 0.11,
  'IIImaj7 V7': 0.11, 'V7 IV7': 0.11, 'IVmaj7 ivadd6': 0.11, 'vii° I': 0.10, 'I7 IVadd6': 0.10,
  'ii V7': 0.10, 'v7 I7': 0.10, 'IV II7': 0.10, 'bII bII': 0.09, 'i I': 0.09, 'vi I': 0.09,
  'IV I': 0.09, 'iii V7': 0.09, 'IVmaj7 bVII7': 0.09, 'ii7 bII7': 0.09, 'vi ii7': 0.09,
  'vi IIIsus4': 0.09, 'VI VI': 0.08, 'VI I': 0.08, 'ii7 V': 0.08, 'vi V': 0.08,
  'IVmaj7 V7': 0.08, 'bIIImaj7 V7': 0.08, 'ii7 V7': 0.08, 'Iadd6 VII7': 0.08, 'IV ii': 0.08,
  'IV vii°': 0.08, 'iv V': 0.07, 'bIII7 bVI': 0.07, 'ii V': 0.07, 'bII V': 0.07, 'I V': 0.07,
  'VII #IV': 0.07, 'ii II7': 0.07, 'VII7sus VII7': 0.07, 'bVII7 I7': 0.07, 'Iadd6 IV7': 0.07,
  'I V7': 0.07, 'bVI bIII7': 0.07, 'vi III7': 0.07, 'I bVI7': 0.07, 'bii°7 VI7': 0.07,
  'Iadd6 VI7': 0.07, 'IIIsus4 iii': 0.07, 'I ii': 0.07, 'V vi': 0.07, 'I vii°': 0.07,
  'V7 bvi°7': 0.07, '#ivø7 V': 0.06, 'vi II': 0.06, '#IV III': 0.06, 'IV7 Iadd6': 0.06,
  'IV IVmaj7': 0.06, 'III V7': 0.06, 'VImaj7 V7': 0.06, 'v7 #IV7': 0.06, 'i i': 0.06,
  'iii iii': 0.06, 'V iii': 0.06, 'iii ii': 0.06, 'IImaj7 ii7': 0.06, 'IV7 iv7': 0.06,
  'II7 vii7': 0.06, 'IVmaj7 #iv°7': 0.06, 'iii7 biii°7': 0.06, 'IV viiø7': 0.06,
  'ii V7sus': 0.06, 'VI7 VI': 0.05, 'vi VI': 0.05, 'I? I': 0.05, 'IV V': 0.05, 'bIII bVI': 0.05,
  '#IV VII': 0.05, 'bVI bII': 0.05, 'VI II': 0.05, '#ivaug6 I': 0.05, 'biii°7 I': 0.05,
  'V IV': 0.05, 'I7 bVII': 0.05, 'v IV': 0.05, 'bVII7 Iadd6': 0.05, 'bII7 Iadd6': 0.05,
  'bVII7 Imaj7': 0.05, 'bIIImaj7 bIImaj7': 0.05, 'VI VI7': 0.05, 'bVII7 VII7': 0.05,
  '#iv°7 V7': 0.05, 'Iadd6 III7': 0.05, 'bVImaj7 bII7': 0.05, 'I7 bVII7': 0.05, 'iv iv': 0.05,
  'ii iv': 0.05, 'V i': 0.05, 'ii vi': 0.05, 'VII bvi': 0.05, 'II7 ii7': 0.05,
  'ii7 biii7': 0.05, 'I ii7': 0.05, 'bVII7 iii7': 0.05, 'Iadd6 v7': 0.05, 'Iadd6 vi7': 0.05,
  'Imaj7 vi7': 0.05, 'IV #iv°': 0.05, 'ii bii°': 0.05, 'bii° bii°7': 0.05, 'IV #iv°7': 0.05,
  'Imaj7 biii°7': 0.05, 'bVImaj7 iiø7': 0.05, 'V7 iiiø7': 0.05, 'vi #ivø7': 0.05,
  'ii7 viiø7': 0.05, 'I Vsus4': 0.05, 'Imaj7 V7sus': 0.05, 'I? IV?': 0.05, 'bVI bVI': 0.04,
  'bVII bVII': 0.04, 'ii II': 0.04, 'IV5 IV': 0.04, 'bII bIII': 0.04, 'iii7 V': 0.04,
  'bVII bIII': 0.04, 'bvi bII': 0.04, 'I+ IV': 0.04, 'iii VII': 0.04, 'i bVI': 0.04,
  'ii I': 0.04, 'VIadd6 Vadd6': 0.04, 'v7 bVImaj7': 0.04, 'II7 IVmaj7': 0.04, 'vi Imaj7': 0.04,
  'IVmaj7 IImaj7': 0.04, 'bVImaj7 #IVmaj7': 0.04, 'bIImaj7 Imaj7': 0.04, 'iii7 bIIImaj7': 0.04,
  'II7 bIII7': 0.04, 'ii III7': 0.04, 'IIIadd6 V7': 0.04, 'IImaj7 V7': 0.04, 'II7 V7': 0.04,
  'VI7 II7': 0.04, '#iv7 VII7': 0.04, 'vi7 II7': 0.04, 'iiiø7 VI7': 0.04, '#ivø7 VII7': 0.04,
  'bIImaj7 V7': 0.04, 'III VII7': 0.04, 'I7 V7': 0.04, 'VIImaj7 V7': 0.04, 'bVIImaj7 V7': 0.04,
  'vi V7': 0.04, 'bIIImaj7 II7': 0.04, 'ivadd6 III7': 0.04, 'VIsus4 vi': 0.04, 'vii° i': 0.04,
  'bvi°7 vi': 0.04, 'ii iii': 0.04, 'vi ii': 0.04, 'iii7 vi': 0.04, 'v iv': 0.04,
  'I ivadd6': 0.04, '#ivø7 ivadd6': 0.04, 'v7 v7': 0.04, 'biii°7 iii7': 0.04, 'iii7 #iv7': 0.04,
  'iv7 v7': 0.04, 'vi7 vii7': 0.04, 'VII7 iii7': 0.04, 'vii7 iii7': 0.04, 'VI7 #iv7': 0.04,
  'IV7 iii7': 0.04, 'IV bii°': 0.04, 'ii vii°': 0.04, 'Vmaj7 bvi°7': 0.04, 'VI bii°7': 0.04,
  'V bii°7': 0.04, 'V7 bii°7': 0.04, 'I bvi°7': 0.04, 'bIImaj7 iiø7': 0.04, 'I iiø7': 0.04,
  'iii7 #ivø7': 0.04, 'VII7 iiiø7': 0.04, 'viø7 iiø7': 0.04, 'II7 V7sus': 0.04, 'I7 bII5': 0.04,
  'I #ivaug6': 0.04, 'I I?': 0.04, 'IV? I?': 0.04, '#ivaug6 V': 0.03, 'bVImaj7 bVII': 0.03,
  'ii IV': 0.03, 'I IV': 0.03, '#iv° I': 0.03, 'bVII IV': 0.03, 'V Vadd6': 0.03,
  'Vadd6 VIadd6': 0.03, 'Iadd6 Imaj7': 0.03, 'Imaj7 bVImaj7': 0.03, 'bvii7 bVImaj7': 0.03,
  'bII7 Imaj7': 0.03, 'IIsus4 II7': 0.03, 'Iadd6 V7': 0.03, 'ii VI7': 0.03, 'iii7 VII7': 0.03,
  'V IV7': 0.03, 'bII5 I7': 0.03, 'i7 ii': 0.03, 'VII7sus iii': 0.03, 'I vi': 0.03,
  'III7 ii': 0.03, 'I i7': 0.03, 'i7 i7': 0.03, 'bIII iv7': 0.03, 'VImaj7 ii7': 0.03,
  'i imaj7': 0.03, 'ii ii°': 0.03, 'ii7 biii°': 0.03, 'bvi° vi°': 0.03, 'VI7 bii°': 0.03,
  'iv ii°': 0.03, 'IV7 #iv°7': 0.03, 'ii7 biii°7': 0.03, 'Iadd6 biii°7': 0.03,
  'IV IVsus4': 0.03, 'IV Vsus4': 0.03, 'iii VII7sus': 0.03, 'IV #ivaug6': 0.03,
  'bVII? I?': 0.03, 'I bII': -0.03, '#IV V': -0.03, 'VII V': -0.03, 'bVI V': -0.03,
  'VI7 IIadd6': -0.03, 'ii7 bIIImaj7': -0.03, 'ii IVmaj7': -0.03, 'V7sus Imaj7': -0.03,
  'bVI bVI7': -0.03, 'vii°7 I7': -0.03, 'VI7 I7': -0.03, 'III7 bVII7': -0.03, 'II7 VI7': -0.03,
  'bIII7 bVII7': -0.03, 'iii7 I7': -0.03, 'II I7': -0.03, 'I7 VII7': -0.03, 'biii7 II7': -0.03,
  '#iv°7 v': -0.03, '#IV7 vii': -0.03, 'ii v': -0.03, 'vii iii': -0.03, 'bVII iv': -0.03,
  'VI #iv': -0.03, 'bVII vi': -0.03, 'iii iadd6': -0.03, 'IV7 vi7': -0.03, 'bIII7 bvi7': -0.03,
  'vii° biii°7': -0.03, 'vi viiø7': -0.03, 'bVII iiiø7': -0.03, 'Imaj7 I7sus': -0.03,
  'IV IV': -0.04, 'bvi°7 VI': -0.04, 'viiaug6 I': -0.04, 'biii IV': -0.04, 'VII III': -0.04,
  'biii bVI': -0.04, '#IV bII': -0.04, 'VI III': -0.04, '#iv II': -0.04, 'bII VII': -0.04,
  'III II': -0.04, '#iv III': -0.04, 'bvii bVI': -0.04, 'ii7 I': -0.04, 'II7 Vadd6': -0.04,
  'III7 VIadd6': -0.04, 'V Vmaj7': -0.04, 'vii7 Imaj7': -0.04, 'IVmaj7 Imaj7': -0.04,
  'II7sus Imaj7': -0.04, 'III7 bIIImaj7': -0.04, 'Imaj7 I7': -0.04, 'bVI7 bVI7': -0.04,
  'V7 VI7': -0.04, 'VImaj7 II7': -0.04, 'biiø7 #IV7': -0.04, 'VII V7': -0.04,
  'bvii7 VI7': -0.04, 'III iii': -0.04, 'biii°7 iii': -0.04, 'bIII iv': -0.04,
  'bVI bvii': -0.04, 'bVII i': -0.04, 'vi vii': -0.04, 'v i': -0.04, 'vi7 ii': -0.04,
  'VI iii': -0.04, 'iii vii': -0.04, 'ii7 vi': -0.04, 'III bii': -0.04, 'VI7 iiadd6': -0.04,
  'VI7 vi7': -0.04, 'iii7 iii7': -0.04, 'ii7 iii7': -0.04, 'v7 vi7': -0.04, 'ivadd6 vi7': -0.04,
  'iii7 vii7': -0.04, 'III7sus ii7': -0.04, 'V7 vii°': -0.04, 'vi bii°': -0.04,
  'Imaj7 biiø7': -0.04, 'I iiiø7': -0.04, 'I #ivø7': -0.04, 'II7 Vsus4': -0.04,
  'V7 I7sus': -0.04, 'bII7 #IV': -0.05, 'I7 V': -0.05, 'VII7 IIIadd6': -0.05,
  'Imaj7 Imaj7': -0.05, 'bII7 #IVmaj7': -0.05, '#IV7 VIImaj7': -0.05, 'I7sus IVmaj7': -0.05,
  'Vmaj7 IVmaj7': -0.05, 'VI7 bVII7': -0.05, 'I7 II7': -0.05, 'bII7 #IV7': -0.05, 'i V7': -0.05,
  'VII7 VI7': -0.05, 'ii I7': -0.05, 'bVII VI7': -0.05, 'iv7 III7': -0.05, 'IV7 bvii': -0.05,
  'bIII i': -0.05, 'III7 viadd6': -0.05, 'vi vi7': -0.05, 'iimaj7 ii7': -0.05, 'V7 ii7': -0.05,
  'I7 vi7': -0.05, 'bVII7 vi7': -0.05, 'I7 IVsus4': -0.05, 'I5 I': -0.06, 'III7 IV': -0.06,
  'bii° II': -0.06, 'biii bVII': -0.06, 'vii V': -0.06, 'iii° I': -0.06, 'VII VI': -0.06,
  'i bVII': -0.06, '#ivø7 IVmaj7': -0.06, 'Imaj7 IV7': -0.06, '#IV7 VII7': -0.06,
  'ivø7 bVII7': -0.06, 'bviiø7 bIII7': -0.06, 'VI7 III7': -0.06, 'v ii': -0.06, 'bVII v': -0.06,
  'Imaj7 iadd6': -0.06, 'Imaj7 ivadd6': -0.06, 'Imaj7 iii7': -0.06, 'iii #iv°': -0.06,
  'V Vsus4': -0.06, 'vi VII': -0.07, 'bvii I': -0.07, 'iiø7 V': -0.07, 'IV IV7': -0.07,
  'bVII bVII7': -0.07, 'II III7': -0.07, 'V VI7': -0.07, 'Imaj7 bIII7': -0.07,
  'bvii7 bIII7': -0.07, 'VI7 V7': -0.07, 'VII iii': -0.07, 'bII7 #iv': -0.07,
  'bII7 #iv7': -0.07, '#IV7 vii7': -0.07, 'IV bvi°7': -0.07, 'iiiø7 IV': -0.08, 'VI7 V': -0.08,
  'bVII7 bIIIadd6': -0.08, 'Vmaj7 I7': -0.08, 'iø7 IV7': -0.08, 'vø7 I7': -0.08,
  'bviø7 bII7': -0.08, 'bii7 I7': -0.08, 'bIII7 bvi': -0.08, 'I v': -0.08, 'i7 ii7': -0.08,
  'vi bVII': -0.09, 'II7 III7': -0.09, 'i II7': -0.09, 'V7 II7': -0.09, 'bII7 I7': -0.09,
  'I7 ii': -0.09, 'Imaj7 i7': -0.09, 'biiiø7 bVI7': -0.10, 'v I': -0.11, 'III7 VImaj7': -0.11,
  'Imaj7 VII7': -0.11, 'Imaj7 #ivø7': -0.11, 'II7 Vmaj7': -0.12, 'VI7 IImaj7': -0.12,
  'V Imaj7': -0.13, 'II7 I7': -0.13, 'Vmaj7 Imaj7': -0.14, 'VII7 IIImaj7': -0.15,
  'IV7 bVIImaj7': -0.16, 'bVII7 bIIImaj7': -0.16, 'bVI7 bIImaj7': -0.17,
  'bIII7 bVImaj7': -0.26]).
key_weights(any, minor, after, [
  'V7 iadd6': 0.19, 'V7 bVI': 0.16, 'V i': 0.16, 'V7 i': 0.15, 'i V': 0.14, 'i iiø7': 0.14,
  'iv V': 0.13, 'I7sus bvii7': 0.13, 'IV7 vii°': 0.13, 'iiø7 V7': 0.12, 'IV vii°': 0.12,
  'bVI V': 0.11, 'I7sus bVIImaj7': 0.10, 'bIII IV7': 0.10, 'IV7 V7': 0.10, 'vii°7 i': 0.10,
  'iv #iv°7': 0.10, 'i #ivaug6': 0.10, 'V bVI': 0.09, '#iv°7 V': 0.09, 'V7 I': 0.09,
  'IV V7': 0.09, '#ivaug6 i': 0.09, 'bII7 i7': 0.09, 'v bVI': 0.08, 'iiø7 V': 0.08,
  'v IV': 0.08, 'iv V7': 0.08, 'bVImaj7 V7': 0.08, 'I i': 0.08, 'v iv': 0.08, 'bvi7 i7': 0.08,
  'iii7 i7': 0.08, 'iv vii°7': 0.08, 'i vii°7': 0.08, 'v iiø7': 0.08, 'bvii7 I7sus': 0.08,
  'II7 II': 0.07, 'bIII V7': 0.07, 'bVImaj7 bII7': 0.07, 'i V7': 0.07, 'bVI V7': 0.07,
  'bIII iv': 0.07, 'bIII+ i': 0.07, 'VI7 ii7': 0.07, 'V7 imaj7': 0.07, 'bIII iiø7': 0.07,
  'vii° I': 0.06, 'bIII IV': 0.06, 'v° I': 0.06, 'v bIII': 0.06, 'bVII7 V': 0.06, 'V V7': 0.06,
  'II7 II7': 0.06, 'i7 bII7': 0.06, 'i bVI7': 0.06, 'iv II7': 0.06, 'vii° i': 0.06,
  'bVI iv': 0.06, 'bVII7 i7': 0.06, 'vi7 i7': 0.06, 'IV7 i7': 0.06, 'v° v°': 0.06,
  'ii vii°': 0.06, 'iv7 #iv°7': 0.06, 'bVImaj7 iiø7': 0.06, 'II7 Vsus4': 0.06, 'bII bII': 0.05,
  'I7 I': 0.05, 'v V': 0.05, '#ivaug6 V': 0.05, 'IV bVI': 0.05, 'V I': 0.05, 'vi II': 0.05,
  'i7 bVII': 0.05, 'iv7 bIII': 0.05, 'i7 bIImaj7': 0.05, 'bIIImaj7 bVImaj7': 0.05,
  'bIII7 bVImaj7': 0.05, 'viø7 bVImaj7': 0.05, 'I I7': 0.05, 'bIII7 IV7': 0.05, 'II vi': 0.05,
  'bVII iv': 0.05, 'bIII ii': 0.05, 'ii7 iiadd6': 0.05, 'bIIImaj7 bviadd6': 0.05,
  'vii7 i7': 0.05, 'bVIImaj7 ii7': 0.05, 'II7 v7': 0.05, 'i7 iv7': 0.05, 'bii7 i7': 0.05,
  'i #iv°': 0.05, 'iv7 vii°7': 0.05, 'iiø7 vii°7': 0.05, 'bII vii°7': 0.05, 'II7 iiø7': 0.05,
  'bIII viø7': 0.05, 'bIIImaj7 viø7': 0.05, 'vadd6 iiø7': 0.05, 'bVII7 bIIIsus4': 0.05,
  'bVIImaj7 I7sus': 0.05, 'Vsus4 V': 0.04, 'bII II': 0.04, 'iv7 V': 0.04, 'iv bVI': 0.04,
  'bIII V': 0.04, 'V II': 0.04, 'bIII I': 0.04, 'bVI7 V': 0.04, 'bIII #IVadd6': 0.04,
  'bIIImaj7 bIIImaj7': 0.04, 'bVImaj7 bVI7': 0.04, 'I7 I7': 0.04, 'v V7': 0.04,
  'bVII7sus bVII7': 0.04, 'bVImaj7 bVII7': 0.04, 'iv7 V7': 0.04, 'IV7 bVI7': 0.04,
  'i7 bIII7': 0.04, 'II7 V7': 0.04, 'ii V7': 0.04, 'i7 IV7': 0.04, 'iiiø7 VI7': 0.04,
  'bII bVII7': 0.04, 'bIIImaj7 II7': 0.04, 'bVI7 V7': 0.04, 'viø7 bVI7': 0.04,
  'bvii bvii': 0.04, 'iii° iv': 0.04, 'bVI7 i': 0.04, 'v7 i': 0.04, '#iv°7 i': 0.04,
  'i v': 0.04, 'iv i': 0.04, 'bIII i': 0.04, 'i iadd6': 0.04, 'V7 bviiadd6': 0.04, 'v v7': 0.04,
  'iadd6 i7': 0.04, 'ii7 iii7': 0.04, 'bviadd6 i7': 0.04, 'biii7 i7': 0.04, 'V v°': 0.04,
  'bVII ii°': 0.04, 'bIIImaj7 iii°7': 0.04, 'ii° #iv°7': 0.04, 'vii°7 #iv°7': 0.04,
  'V #iv°7': 0.04, 'iii7 biii°7': 0.04, 'iiadd6 iiiø7': 0.04, 'bVI iiø7': 0.04,
  'I7 IVsus4': 0.04, 'iii7 VI7sus': 0.04, 'bVI #ivaug6': 0.04, 'I? bIII?': 0.04,
  '#IVadd6 bVI': 0.03, 'bVImaj7 bVII': 0.03, 'bvii° I': 0.03, 'ii V': 0.03, 'bvi bII': 0.03,
  'biiiø7 VII': 0.03, 'bVII bVI': 0.03, 'ii I': 0.03, 'II bII': 0.03, 'bVImaj7 V': 0.03,
  'bviadd6 bIIImaj7': 0.03, 'v7 #IVmaj7': 0.03, 'bIII bIII7': 0.03, 'bVIIadd6 bVII7': 0.03,
  'Imaj7 I7': 0.03, 'iadd6 bII7': 0.03, 'bVII7 bIII7': 0.03, 'viø7 II7': 0.03, 'bII V7': 0.03,
  'bIII7 bVII7': 0.03, 'IV7 I7': 0.03, 'iv7 I7': 0.03, 'bVII VI7': 0.03, 'viiø7 i': 0.03,
  'bIII v': 0.03, 'v i': 0.03, '#iv° i': 0.03, 'iiø7 i': 0.03, 'bII i': 0.03, 'IV7 iv7': 0.03,
  'iv iv7': 0.03, '#IVmaj7 v7': 0.03, 'bVIIadd6 ii7': 0.03, 'VI7sus ii7': 0.03,
  'i7 bvii7': 0.03, 'biii7 ii7': 0.03, 'v vi°': 0.03, 'I iii°': 0.03, '#iv°7 vii°': 0.03,
  'iv ii°': 0.03, 'bvii v°': 0.03, 'I bvii°': 0.03, 'bIII #iv°7': 0.03, 'bIImaj7 iiø7': 0.03,
  'bIIImaj7 iiø7': 0.03, 'i VII+': 0.03, '#ivaug6 Vsus4': 0.03, 'bvii7 bIII7sus': 0.03,
  'i bII5': 0.03, '#iv°7 #ivaug6': 0.03, 'iv #ivaug6': 0.03, 'V #ivaug6': 0.03,
  'bVI? IV?': 0.03, 'IVsus4 IV': -0.03, 'bVIsus4 bVI': -0.03, 'v°7 bVI': -0.03,
  'bIII bVI': -0.03, 'bVI bII': -0.03, 'bII7 #IV': -0.03, 'biii bVI': -0.03, 'bVII IV': -0.03,
  'VI7 IImaj7': -0.03, 'VII VII7': -0.03, 'V VI7': -0.03, 'VII7 III7': -0.03, 'i IV7': -0.03,
  'v7 I7': -0.03, 'bIII biii': -0.03, 'iii iii': -0.03, 'bvii i': -0.03, 'I iii': -0.03,
  'V7sus i': -0.03, 'vi iii': -0.03, 'V7 ii7': -0.03, 'V7 vø7': -0.03, 'I7 iiø7': -0.03,
  'v iiiø7': -0.03, 'bVI5 bVII5': -0.03, 'vii I': -0.04, 'ii7 bIII': -0.04, 'bII bIII': -0.04,
  'i bIII': -0.04, 'vi I': -0.04, 'bVII II': -0.04, 'IV bVII': -0.04, 'V bII': -0.04,
  'bvi bIII': -0.04, 'ii bVII': -0.04, 'IV bIII': -0.04, 'vi V': -0.04, 'VII bVII': -0.04,
  'bVI bVImaj7': -0.04, 'VII7 IIImaj7': -0.04, 'bIIImaj7 bIImaj7': -0.04, 'bII bII7': -0.04,
  'III III7': -0.04, 'IV7sus IV7': -0.04, 'V7sus V7': -0.04, 'II V7': -0.04,
  'bIII7 bVI7': -0.04, 'I V7': -0.04, 'biii bVII7': -0.04, 'ii7 bII7': -0.04, 'II iii': -0.04,
  '#IV bvi': -0.04, 'bVI bvii': -0.04, 'bIII7 iv': -0.04, 'iiø7 iv': -0.04, 'bII iv': -0.04,
  'IV bvii': -0.04, 'VII iii': -0.04, 'bVI7 bii': -0.04, 'iii vi': -0.04, 'bvii biii': -0.04,
  'biii bvii': -0.04, 'i7 iadd6': -0.04, 'v7 vi7': -0.04, 'v i7': -0.04, 'v7 ii7': -0.04,
  'bIIIadd6 i7': -0.04, 'vi7 v7': -0.04, '#IVmaj7 iv7': -0.04, 'vii° vii°7': -0.04,
  'ii7 iiø7': -0.04, 'iadd6 vø7': -0.04, 'iv7 iiø7': -0.04, 'i Vsus4': -0.04,
  'i7 IV7sus': -0.04, '#IV bVI': -0.05, 'bVII I': -0.05, '#IV VII': -0.05, 'VII III': -0.05,
  'iii I': -0.05, 'bvii bVI': -0.05, 'V7 Iadd6': -0.05, '#IV7 VIImaj7': -0.05, 'V bVII7': -0.05,
  'bII7 #IV7': -0.05, 'bVI7 bII7': -0.05, 'bviiø7 bIII7': -0.05, 'bVI bIII7': -0.05,
  'bVI IV7': -0.05, 'VI7 V7': -0.05, '#iv°7 v': -0.05, 'bVII7 i': -0.05, 'IV7 bvii': -0.05,
  'VII7 iii': -0.05, 'VII bvi': -0.05, 'i7 bii7': -0.05, 'bvi7 v7': -0.05, 'V vii°': -0.05,
  '#iv°7 #iv°7': -0.05, 'IV7 iiø7': -0.05, 'V7 V': -0.06, 'iiø7 bIII': -0.06,
  'bIII7 bVI': -0.06, 'i IV': -0.06, '#IV bII': -0.06, 'V bIII': -0.06, 'vii°7 bVI': -0.06,
  'bII7 #IVmaj7': -0.06, 'V7 Imaj7': -0.06, 'IV bVII7': -0.06, 'bvi7 bII7': -0.06,
  'bviø7 bII7': -0.06, 'I7 V7': -0.06, 'bvii IV7': -0.06, '#IV vii': -0.06, 'VI ii': -0.06,
  'biii7 iv7': -0.06, 'viø7 bVII': -0.07, 'II VI': -0.07, 'VI III': -0.07, 'VII #IV': -0.07,
  'biii bVII': -0.07, 'bvii IV': -0.07, 'I II7': -0.07, 'biii7 bVI7': -0.07, 'bVII7 IV7': -0.07,
  '#IV7 vii': -0.07, 'I II': -0.08, 'VI II': -0.08, '#IV7 VII': -0.08, 'III VII': -0.08,
  'vii V': -0.08, 'VI V': -0.08, 'II7 Vmaj7': -0.08, 'VI7 bVImaj7': -0.08, 'I7sus I7': -0.08,
  'bVII vi°': -0.08, 'bVII7 vii°7': -0.08, 'i I': -0.09, 'I bIII': -0.09, 'v I': -0.10,
  '#iv7 VII7': -0.10, 'bVI7 bIImaj7': -0.11, 'vii7 III7': -0.11, 'iø7 IV7': -0.11,
  'bII bVI': -0.12, 'i bvii': -0.13]).
key_weights(classical, major, after, [
  'V7 vi': 0.25, 'V I': 0.18, 'III I': 0.16, 'IV V': 0.15, 'ii7 V': 0.15, 'V IV': 0.15,
  'vi I': 0.14, 'vi ii7': 0.14, 'viiø7 I': 0.13, 'VI I': 0.12, 'I V': 0.12, 'vi IV': 0.12,
  'V V7': 0.12, 'vi V': 0.11, 'iii V7': 0.11, 'IV II7': 0.11, 'vii° I': 0.10, 'IVmaj7 V': 0.10,
  'IV I': 0.10, 'V vi': 0.10, 'bII bII': 0.09, 'VI VI': 0.09, 'iii IV': 0.09, 'IV V7': 0.09,
  'I ii7': 0.09, 'vi IIIsus4': 0.09, 'i I': 0.08, 'V7 I': 0.08, '#iv°7 I': 0.08, 'III V7': 0.08,
  'ii V7': 0.08, 'V i': 0.08, 'IV ii': 0.08, 'IV vii°': 0.08, 'Isus4 I': 0.07, 'iv V': 0.07,
  'II7 I': 0.07, 'bii°7 VI7': 0.07, 'IIIsus4 iii': 0.07, 'iii ii': 0.07, 'I vii°': 0.07,
  'V7 bvi°7': 0.07, 'bII V': 0.06, 'ii II7': 0.06, 'I V7': 0.06, 'i i': 0.06, 'iii iii': 0.06,
  'ii7 ii7': 0.06, 'IV viiø7': 0.06, 'I Vsus4': 0.06, 'VI7 VI': 0.05, '#ivø7 V': 0.05,
  'ii V': 0.05, '#ivaug6 I': 0.05, 'VII #IV': 0.05, 'iii VII': 0.05, 'V III': 0.05,
  'IV IVmaj7': 0.05, 'VI7sus VI7': 0.05, 'VII7sus VII7': 0.05, 'IVmaj7 V7': 0.05, 'V I7': 0.05,
  'IV iv': 0.05, 'II7 v': 0.05, 'V7 i': 0.05, 'i iv': 0.05, 'iv i': 0.05, 'IV bii°': 0.05,
  'ii vii°': 0.05, 'ii bii°': 0.05, 'bii° bii°7': 0.05, 'I I+': 0.05, 'bVI bVI': 0.04,
  'ii II': 0.04, 'vi VI': 0.04, 'IV5 IV': 0.04, 'ii IV': 0.04, '#IV VII': 0.04,
  'bIII7 bVI': 0.04, 'bvi bII': 0.04, 'vi II': 0.04, 'I+ IV': 0.04, 'vi Imaj7': 0.04,
  'VI VI7': 0.04, 'V? V7': 0.04, '#iv°7 V7': 0.04, 'bVI bIII7': 0.04, 'vii° i': 0.04,
  'bvi°7 vi': 0.04, 'v iv': 0.04, 'V vi7': 0.04, 'I biii°7': 0.04, 'VI bii°7': 0.04,
  'V bii°7': 0.04, 'I bvi°7': 0.04, 'I iiø7': 0.04, 'I Isus4': 0.04, 'I #ivaug6': 0.04,
  '#ivaug6 V': 0.03, 'iiø7 I': 0.03, 'bvi°7 V7': 0.03, 'VIsus4 vi': 0.03, 'V iv': 0.03,
  'V7 iv': 0.03, 'iv ii°': 0.03, 'V7 viiø7': 0.03, 'ii V7sus': 0.03, 'iii VII7sus': 0.03,
  'IV #ivaug6': 0.03, 'V7 V?': 0.03, 'bVII I': -0.03, 'biii IV': -0.03, 'I7 IV': -0.03,
  'V II': -0.03, 'II I': -0.03, 'V7 V7': -0.03, 'II III7': -0.03, 'Imaj7 II7': -0.03,
  'I7 IV7': -0.03, 'I VI7': -0.03, 'III iii': -0.03, 'biii°7 iii': -0.03, 'I iii': -0.03,
  'bII7 #iv': -0.03, '#IV7 vii': -0.03, 'V ii': -0.03, 'vii° biii°7': -0.03, 'I7 IVsus4': -0.03,
  'V7 I5': -0.03, 'bvi°7 VI': -0.04, 'viiaug6 I': -0.04, 'I II': -0.04, 'vi VII': -0.04,
  'vii V': -0.04, 'V7 III': -0.04, 'bVII bVII7': -0.04, 'II7 III7': -0.04, 'viiø7 III7': -0.04,
  'IV I7': -0.04, 'bIII7 bvi': -0.04, 'VI iii': -0.04, 'vi iii': -0.04, 'bIII i': -0.04,
  'V7 vii°': -0.04, 'vi bii°': -0.04, 'I iiiø7': -0.04, 'vii I': -0.05, 'Imaj7 II': -0.05,
  'II V': -0.05, 'iiiø7 VI7': -0.05, 'VII iii': -0.05, 'II7 Vsus4': -0.05, 'I5 I': -0.06,
  'vi bVII': -0.06, 'bii° II': -0.06, 'iii° I': -0.06, 'VI7 V': -0.06, 'VI7 II7': -0.06,
  'IV v': -0.06, 'bVII i': -0.06, 'v ii': -0.06, 'iii #iv°': -0.06, 'IV bvi°7': -0.06,
  'V Vsus4': -0.06, 'iiiø7 IV': -0.07, 'I I7': -0.07, 'v I7': -0.07, 'I7 ii': -0.07,
  'IV v7': -0.07, 'bvii I': -0.08, 'v7 I': -0.08, 'iiø7 V': -0.08, 'V Imaj7': -0.08,
  'i II7': -0.08, 'I VI': -0.09, 'I v': -0.09, 'IVsus4 IV': -0.10, 'III7 IV': -0.10,
  'v I': -0.10, 'IV IV7': -0.11, 'I bVII': -0.16]).
key_weights(classical, minor, after, [
  'V7 bVI': 0.18, 'V i': 0.15, 'i V': 0.14, 'IV7 vii°': 0.13, 'iv V': 0.12, 'IV7 V7': 0.12,
  'iv V7': 0.12, 'IV vii°': 0.12, '#iv°7 V': 0.10, 'IV V7': 0.10, 'vii°7 i': 0.10,
  'bIII iv': 0.10, 'V7 i': 0.10, 'iv #iv°7': 0.10, 'v bVI': 0.09, 'V7 I': 0.09, 'ii V7': 0.09,
  '#ivaug6 i': 0.09, 'IV i': 0.09, 'bVII iv': 0.09, 'iv i': 0.09, 'v iv': 0.09, 'i iiø7': 0.09,
  'i #ivaug6': 0.09, 'V bVI': 0.08, 'V I': 0.08, 'iiø7 V': 0.08, 'I i': 0.08, 'v i': 0.08,
  'i v': 0.08, 'iv vii°7': 0.08, 'II7 II': 0.07, 'v V': 0.07, 'bIII V': 0.07, 'v bIII': 0.07,
  'bVII7 V': 0.07, 'V IV': 0.07, 'v IV': 0.07, 'bVI V': 0.07, 'V V7': 0.07, 'II7 II7': 0.07,
  'bIII v': 0.07, 'i iv': 0.07, 'vii° I': 0.06, 'iv bVII': 0.06, 'v° I': 0.06, 'bIII IV7': 0.06,
  'iiø7 V7': 0.06, 'vii° i': 0.06, 'bIII+ i': 0.06, 'v v7': 0.06, 'v° v°': 0.06, 'i #iv°': 0.06,
  'ii vii°': 0.06, 'i vii°7': 0.06, 'bIII iiø7': 0.06, 'II7 Vsus4': 0.06, 'bII bII': 0.05,
  'I7 I': 0.05, '#ivaug6 V': 0.05, 'bIII IV': 0.05, 'iv7 V': 0.05, 'bVII bVI': 0.05,
  'I I7': 0.05, 'v V7': 0.05, 'V7 I7': 0.05, 'viø7 II7': 0.05, 'iv II7': 0.05,
  'bvii bvii': 0.05, 'i ii': 0.05, 'iv iv7': 0.05, 'iv7 vii°7': 0.05, 'iiø7 vii°7': 0.05,
  'bII vii°7': 0.05, 'V #iv°7': 0.05, 'I7 IVsus4': 0.05, 'bVIIsus4 bVII': 0.04,
  'bVI7 bII': 0.04, 'V II': 0.04, 'bVII V': 0.04, 'I7 I7': 0.04, 'bIII V7': 0.04,
  'bII bVI7': 0.04, 'i V7': 0.04, 'iii°7 I7': 0.04, 'iii° iv': 0.04, 'bVI i': 0.04,
  'bVI iv': 0.04, 'V iv': 0.04, 'bIII ii': 0.04, 'V v°': 0.04, 'bVII ii°': 0.04,
  'ii° #iv°7': 0.04, 'vii°7 #iv°7': 0.04, 'bVI iiø7': 0.04, 'iv iiø7': 0.04,
  'bVII7 bIIIsus4': 0.04, 'bVI #ivaug6': 0.04, 'bvii° I': 0.03, 'biiiø7 VII': 0.03,
  'bIII I': 0.03, 'bVII7 bIIImaj7': 0.03, 'i7 IV7': 0.03, 'bII V7': 0.03, 'viiø7 i': 0.03,
  '#iv° i': 0.03, '#iv°7 i': 0.03, 'I ii7': 0.03, 'v vi°': 0.03, 'I iii°': 0.03,
  '#iv°7 vii°': 0.03, 'iv ii°': 0.03, 'bvii v°': 0.03, 'bVII vii°7': 0.03, 'bIImaj7 vø7': 0.03,
  '#ivaug6 Vsus4': 0.03, '#iv°7 #ivaug6': 0.03, 'iv #ivaug6': 0.03, 'V #ivaug6': 0.03,
  'v°7 bVI': -0.03, 'i bVII': -0.03, 'bvii IV7': -0.03, 'IV v': -0.03, 'bII iv': -0.03,
  '#IV7 vii': -0.03, 'i iv7': -0.03, 'v i7': -0.03, 'I bIII': -0.04, 'II V': -0.04,
  'VI II': -0.04, 'bIII7 bVI': -0.04, '#IV7 VII': -0.04, 'v bVII7': -0.04, 'iiø7 iv': -0.04,
  'I iv': -0.04, 'VII7 iii': -0.04, 'vii° vii°7': -0.04, 'i Vsus4': -0.04, 'iiø7 bIII': -0.05,
  'v bVII': -0.05, 'IV bVII': -0.05, 'i IV': -0.05, 'bVI bIII': -0.05, 'bvi bIII': -0.05,
  'vii V': -0.05, 'vii°7 bVI': -0.05, 'I II7': -0.05, 'bVII I7': -0.05, 'V bVII7': -0.05,
  '#iv°7 v': -0.05, '#IV vii': -0.05, 'VI ii': -0.05, 'i i7': -0.05, 'V vii°': -0.05,
  '#iv°7 #iv°7': -0.05, 'V7 V': -0.06, 'bvii IV': -0.06, 'bvii bVI': -0.06, 'V7sus V7': -0.06,
  'I V7': -0.06, 'IVsus4 IV': -0.07, 'v I': -0.07, 'viø7 bVII': -0.08, 'bVII vi°': -0.08,
  'bVII7 vii°7': -0.08, 'V bIII': -0.09, 'i I': -0.10, 'bIII bVI': -0.10, 'i IV7': -0.10,
  'bVII7 i': -0.10, 'i bvii': -0.11, 'i bIII': -0.13]).
key_weights(pop, major, after, [
  'I III': 0.07, 'I VI': 0.07, 'VII #IV': 0.06, 'vi III7': 0.06, 'iv7 v7': 0.06, 'iii7 V': 0.05,
  'bIII bVI': 0.05, 'VI II': 0.05, '#IV III': 0.05, 'I7 bVII': 0.05, 'v IV': 0.05,
  'IV I7': 0.05, 'III7 vi': 0.05, 'ii vi': 0.05, 'VII bvi': 0.05, 'I? IV?': 0.05,
  'IVsus4 IV': 0.04, '#IV VII': 0.04, 'bVI bII': 0.04, 'bVII bIII': 0.04, 'II VI': 0.04,
  'III VII': 0.04, 'bVII IV': 0.04, 'I bVI': 0.04, 'vi IV': 0.04, 'IV bIII': 0.04,
  'V7 IV7': 0.04, 'iv iv': 0.04, 'IV v': 0.04, 'I iii': 0.04, 'vi ii': 0.04, 'iii7 vi': 0.04,
  'I i7': 0.04, 'vii7 iii7': 0.04, 'I7 bII5': 0.04, 'IV? I?': 0.04, 'bIII bIII': 0.03,
  'I? I': 0.03, 'bii #IV': 0.03, 'bIII bVII': 0.03, 'v7 bVImaj7': 0.03, 'I I7': 0.03,
  'I7 IV7': 0.03, 'vi7 II7': 0.03, 'IV7 I7': 0.03, 'bII5 I7': 0.03, 'i7 ii': 0.03,
  'II #iv': 0.03, 'V vii': 0.03, 'bvi bii': 0.03, 'vi iii': 0.03, 'bIII iv7': 0.03,
  'II7 vii7': 0.03, 'IV IVsus4': 0.03, 'v II7sus': 0.03, 'bVII? I?': 0.03, 'IV IV': -0.03,
  'vi bVII': -0.03, 'V III': -0.03, 'III II': -0.03, 'II7 I': -0.03, 'i bVII': -0.03,
  'iv bIII': -0.03, 'ii7 I': -0.03, 'V VI7': -0.03, 'V I7': -0.03, 'i V7': -0.03,
  'bVII ii': -0.03, 'vi vi7': -0.03, 'vi7 v7': -0.03, 'v I': -0.04, 'V Imaj7': -0.04,
  'Vmaj7 Imaj7': -0.04, 'V7 Imaj7': -0.04, 'ii7 V7': -0.04, 'v7 I7': -0.04, 'V7 II7': -0.04,
  'II7 v': -0.04, 'vi7 ii': -0.04, 'bVII v': -0.04, 'v7 vi7': -0.04, 'vi7 ii7': -0.04,
  'V ii7': -0.04, 'Isus4 I': -0.05, 'VII III': -0.05, 'i V': -0.05, 'ii I7': -0.06,
  'V i': -0.06, 'VII7 iii': -0.07]).
key_weights(blues, major, after, [
  'V7 IV7': 0.15, 'IV7 I': 0.11, 'I7 V7': 0.10, 'IV7 I7': 0.10, 'I I': 0.05, 'I I7': 0.05,
  'I IV7': 0.05, 'I V7': 0.05, 'V7 II7': -0.05]).
key_weights(jazz, major, after, [
  'V7 Imaj7': 0.35, 'I7 IVmaj7': 0.22, 'V7 Iadd6': 0.17, 'bVImaj7 V7': 0.14, 'IIImaj7 V7': 0.12,
  'v7 I7': 0.12, 'IVmaj7 ivadd6': 0.11, 'I7 IVadd6': 0.10, 'ii7 V7': 0.10, 'ii7 bII7': 0.09,
  'Iadd6 IV7': 0.08, 'IVmaj7 bVII7': 0.08, 'ii V7': 0.08, 'iiiø7 VI7': 0.08, 'VI7 II7': 0.07,
  'Iadd6 VI7': 0.07, 'Iadd6 VII7': 0.07, 'IImaj7 ii7': 0.07, 'II7 ii7': 0.07, 'Iadd6 v7': 0.07,
  'bVII7 I7': 0.06, 'Iadd6 III7': 0.06, 'bIIImaj7 V7': 0.06, 'iiø7 V7': 0.06, 'VImaj7 V7': 0.06,
  'I7 bVII7': 0.06, 'bVII7 iii7': 0.06, 'Imaj7 biii°7': 0.06, 'iii7 biii°7': 0.06,
  'bVII7 Iadd6': 0.05, 'IV7 Iadd6': 0.05, 'bII7 Iadd6': 0.05, 'Imaj7 IVmaj7': 0.05,
  'bIIImaj7 bIImaj7': 0.05, 'bVImaj7 bII7': 0.05, '#ivø7 VII7': 0.05, 'v7 #IV7': 0.05,
  'IV7 iv7': 0.05, 'Imaj7 vi7': 0.05, 'II7 vii7': 0.05, 'IV7 iii7': 0.05, 'IVmaj7 #iv°7': 0.05,
  'IV7 #iv°7': 0.05, 'iii7 #ivø7': 0.05, 'bVImaj7 iiø7': 0.05, 'bII bIII': 0.04,
  'bVII7 Imaj7': 0.04, 'IVmaj7 IImaj7': 0.04, 'bVImaj7 #IVmaj7': 0.04, 'bvii7 bVImaj7': 0.04,
  'bII7 Imaj7': 0.04, 'iii7 bIIImaj7': 0.04, 'bVII7 VII7': 0.04, 'IIIadd6 V7': 0.04,
  'IImaj7 V7': 0.04, 'bIII7 bVI7': 0.04, '#iv7 VII7': 0.04, 'bIImaj7 V7': 0.04,
  'VIImaj7 V7': 0.04, 'bVIImaj7 V7': 0.04, 'bIIImaj7 II7': 0.04, 'vi ii': 0.04,
  '#ivø7 ivadd6': 0.04, 'vi7 vi7': 0.04, 'ii7 biii7': 0.04, 'biii°7 iii7': 0.04,
  'iii7 #iv7': 0.04, 'VImaj7 ii7': 0.04, 'III7 vi7': 0.04, 'VI7 ii7': 0.04, 'VII7 iii7': 0.04,
  'vii7 iii7': 0.04, 'VI7 #iv7': 0.04, 'Vmaj7 bvi°7': 0.04, 'ii7 biii°7': 0.04,
  'bIImaj7 iiø7': 0.04, 'VII7 iiiø7': 0.04, 'III7 viiø7': 0.04, 'V7 iiiø7': 0.04,
  'vi #ivø7': 0.04, 'VIadd6 Vadd6': 0.03, 'ii III7': 0.03, 'III7 VI7': 0.03, 'bIII7 II7': 0.03,
  'ivadd6 III7': 0.03, 'Iadd6 vi7': 0.03, 'ii7 biii°': 0.03, 'Iadd6 biii°7': 0.03,
  'II7 V7sus': 0.03, 'Imaj7 V7sus': 0.03, 'I II': -0.03, 'V7sus Imaj7': -0.03,
  'III7 bIIImaj7': -0.03, 'vi7 bVImaj7': -0.03, 'III7 bVII7': -0.03, 'I7 VII7': -0.03,
  'biii7 II7': -0.03, 'iimaj7 ii7': -0.03, 'V7 vi7': -0.03, 'i7 ii7': -0.03,
  'Imaj7 I7sus': -0.03, 'V7 I7sus': -0.03, 'III7 VIadd6': -0.04, 'VI7 IIadd6': -0.04,
  'Imaj7 Imaj7': -0.04, 'I7sus IVmaj7': -0.04, 'IVmaj7 Imaj7': -0.04, 'Vmaj7 IVmaj7': -0.04,
  '#ivø7 IVmaj7': -0.04, 'V7 bVI7': -0.04, 'I7 II7': -0.04, 'V7 VI7': -0.04,
  'VImaj7 II7': -0.04, 'vii7 III7': -0.04, 'biiø7 #IV7': -0.04, 'bviiø7 bIII7': -0.04,
  'bvii7 VI7': -0.04, 'VI7 iiadd6': -0.04, 'V7 v7': -0.04, 'VI7 vi7': -0.04, 'iii7 iii7': -0.04,
  'Imaj7 biiø7': -0.04, 'ii7 I': -0.05, 'II7 Vadd6': -0.05, 'VII7 IIIadd6': -0.05,
  'bII7 #IVmaj7': -0.05, '#IV7 VIImaj7': -0.05, 'Imaj7 IV7': -0.05, 'Vmaj7 I7': -0.05,
  'bvii7 bIII7': -0.05, 'ivø7 bVII7': -0.05, 'VI7 V7': -0.05, 'iv7 III7': -0.05,
  'Imaj7 iadd6': -0.05, 'III7 viadd6': -0.05, 'vi viiø7': -0.05, 'Imaj7 I7': -0.06,
  'Imaj7 bIII7': -0.06, 'iø7 IV7': -0.06, 'vi7 V7': -0.06, 'Imaj7 ivadd6': -0.06,
  'Imaj7 iii7': -0.06, 'bII7 #iv7': -0.06, '#IV7 vii7': -0.06, 'V7 ii7': -0.06,
  'bVII7 vi7': -0.06, 'bVII7 bIIIadd6': -0.07, 'bviø7 bII7': -0.07, 'bii7 I7': -0.08,
  'Imaj7 i7': -0.08, 'Vmaj7 Imaj7': -0.09, 'biiiø7 bVI7': -0.09, 'II7 I7': -0.09,
  'bII7 I7': -0.09, 'Imaj7 #ivø7': -0.09, 'vø7 I7': -0.10, 'Imaj7 VII7': -0.11,
  'II7 Vmaj7': -0.12, 'III7 VImaj7': -0.12, 'VI7 IImaj7': -0.13, 'VII7 IIImaj7': -0.15,
  'IV7 bVIImaj7': -0.16, 'bVI7 bIImaj7': -0.17, 'bVII7 bIIImaj7': -0.18,
  'bIII7 bVImaj7': -0.27]).
key_weights(pop, minor, after, [
  'I7sus bVIImaj7': 0.07, 'bVImaj7 bVII': 0.05, 'vi II': 0.05, 'i bVI7': 0.05, 'II vi': 0.05,
  'I IV': 0.04, 'IV7 bVII': 0.04, 'bVII7 bIII': 0.04, 'bvi bII': 0.04, 'bVI V': 0.04,
  'bIII #IVadd6': 0.04, 'bII bVII7': 0.04, 'bVImaj7 V7': 0.04, 'biii bvi': 0.04,
  'iii vii': 0.04, 'ii7 iii7': 0.04, 'VI7sus ii7': 0.04, 'bIII viø7': 0.04, 'iii7 VI7sus': 0.04,
  'I? bIII?': 0.04, 'bIII IV': 0.03, '#IVadd6 bVI': 0.03, 'bIII IV7': 0.03, 'bIII V7': 0.03,
  'i IV7': 0.03, 'i bVII7': 0.03, 'viø7 bVI7': 0.03, 'bVII7 biii': 0.03, 'vii iii': 0.03,
  'i VII+': 0.03, 'bVI? IV?': 0.03, 'bII bIII': -0.03, 'IV i': -0.03, 'IV ii': -0.03,
  'i7 IV7sus': -0.03, 'bVI5 bVII5': -0.03, '#IV bII': -0.04, 'VI V': -0.04, 'bVI IV7': -0.04,
  'I II': -0.05, 'i iv': -0.05, 'iv i': -0.05, 'i IV': -0.06, 'II v': -0.06, '#IV bVI': -0.07,
  'bII bVI': -0.07]).
key_weights(jazz, minor, after, [
  'V7 iadd6': 0.19, 'I7sus bvii7': 0.12, 'V7 i': 0.10, 'iiø7 V7': 0.09, 'bII7 i7': 0.09,
  'i iiø7': 0.08, 'bVImaj7 bII7': 0.07, 'bvi7 i7': 0.07, 'iii7 i7': 0.07, 'V7 imaj7': 0.07,
  'bvii7 I7sus': 0.07, 'I7sus bVIImaj7': 0.06, 'i7 bII7': 0.06, 'vii7 i7': 0.06,
  'bVII7 i7': 0.06, 'II7 v7': 0.06, 'VI7 ii7': 0.06, 'IV7 i7': 0.06, 'bVImaj7 iiø7': 0.06,
  'i7 bIImaj7': 0.05, 'bVImaj7 bVI7': 0.05, 'bVII7sus bVII7': 0.05, 'bVImaj7 V7': 0.05,
  'i iadd6': 0.05, 'bIIImaj7 bviadd6': 0.05, 'bVIImaj7 ii7': 0.05, 'iv7 #iv°7': 0.05,
  'bIIImaj7 viø7': 0.05, 'vadd6 iiø7': 0.05, 'bIII7 bVImaj7': 0.04, 'bVImaj7 bVII7': 0.04,
  'i7 bIII7': 0.04, 'iiiø7 VI7': 0.04, 'iv7 I7': 0.04, 'i7 bVII7': 0.04, 'bIIImaj7 II7': 0.04,
  'ii7 iiadd6': 0.04, 'V7 bviiadd6': 0.04, 'i7 iv7': 0.04, 'biii7 i7': 0.04, 'bii7 i7': 0.04,
  'iii7 biii°7': 0.04, 'II7 iiø7': 0.04, 'iiadd6 iiiø7': 0.04, 'v iiø7': 0.04,
  'bIIImaj7 iiø7': 0.04, 'iv7 bIII': 0.03, 'i7 bIIImaj7': 0.03, 'bviadd6 bIIImaj7': 0.03,
  'i7 bVImaj7': 0.03, 'v7 #IVmaj7': 0.03, 'viø7 bVImaj7': 0.03, 'iadd6 bII7': 0.03,
  'iv7 V7': 0.03, 'bVI7 V7': 0.03, 'iadd6 i7': 0.03, '#IVmaj7 v7': 0.03, 'bVIIadd6 ii7': 0.03,
  'bviadd6 i7': 0.03, 'bVImaj7 iv7': 0.03, 'biii7 ii7': 0.03, 'bIIImaj7 iii°7': 0.03,
  'V7 Iadd6': -0.03, 'VII7 IIImaj7': -0.03, 'iv bVII7': -0.03, 'v7 bVImaj7': -0.04,
  'IV7 bVIImaj7': -0.04, 'I7sus I7': -0.04, 'V7 I7': -0.04, 'i IV7': -0.04, 'bviø7 bII7': -0.04,
  'VII7 bVII7': -0.04, 'ii7 bII7': -0.04, 'I7 iv': -0.04, 'i7 iadd6': -0.04, 'I7 i7': -0.04,
  'v7 iv7': -0.04, 'bvi7 v7': -0.04, 'V7 vø7': -0.04, 'iadd6 vø7': -0.04, 'IV7 iiø7': -0.04,
  'bII7 #IVmaj7': -0.05, '#IV7 VIImaj7': -0.05, 'VI7 IImaj7': -0.05, 'bvii7 bIII7': -0.05,
  'i iv': -0.05, 'i7 bii7': -0.05, 'biii7 bVI7': -0.06, 'bvi7 bII7': -0.06,
  'VI7 bVImaj7': -0.07, 'ii7 v7': -0.07, 'II7 Vmaj7': -0.08, 'V7 Imaj7': -0.09,
  '#iv7 VII7': -0.09, 'ivø7 bVII7': -0.09, 'bVI7 bIImaj7': -0.10, 'vii7 III7': -0.10,
  'iø7 IV7': -0.10]).
key_weights(blues, minor, after, [
  'bVII7 bIII7': 0.03]).
key_weights(any, major, before, [
  'V7 Imaj7': 0.33, 'I7 IVmaj7': 0.21, 'V7 vi': 0.20, 'V7 Iadd6': 0.17, '#iv°7 I': 0.16,
  'ii7 V7': 0.16, 'viiø7 I': 0.15, 'vii° I': 0.14, 'I iii': 0.13, 'I vi': 0.13, 'iiø7 V7': 0.12,
  'IV7 I7': 0.12, 'IVmaj7 ivadd6': 0.12, 'iv V': 0.11, 'ii7 V': 0.11, 'IV7 I': 0.11,
  'I II7': 0.11, 'I ii': 0.11, 'IV #iv°7': 0.11, 'bII V': 0.10, 'I7 IVadd6': 0.10,
  'bII7 Imaj7': 0.10, 'IVmaj7 bVII7': 0.10, 'II7 V7': 0.10, 'V7 I': 0.09, '#ivaug6 I': 0.09,
  'I I7': 0.09, 'v7 I7': 0.09, 'V7 IV7': 0.09, 'Imaj7 i7': 0.09, 'VII7 iii7': 0.09,
  'bVI7 ii7': 0.09, 'bVII7 iii7': 0.09, 'VI VI': 0.08, 'iii IV': 0.08, '#ivaug6 V': 0.08,
  'bIII7 bVI': 0.08, 'V7 III': 0.08, 'bVII7 Imaj7': 0.08, 'Imaj7 bVIImaj7': 0.08,
  '#iv°7 V7': 0.08, 'IV II7': 0.08, 'I i': 0.08, 'IIIsus4 iii': 0.08, 'Imaj7 #iv7': 0.08,
  'Imaj7 bvii7': 0.08, 'I? I': 0.07, 'I III': 0.07, 'I V': 0.07, 'I VI': 0.07, '#IV III': 0.07,
  'II7 I': 0.07, 'IV7 Iadd6': 0.07, '#IV7 IVmaj7': 0.07, 'VI VI7': 0.07, 'ii II7': 0.07,
  'IVmaj7 V7': 0.07, 'bVII7 I7': 0.07, 'Imaj7 bIII7': 0.07, 'Imaj7 III7': 0.07, 'VI7 II7': 0.07,
  'I V7': 0.07, 'Imaj7 VI7': 0.07, 'bVI7 V7': 0.07, 'ii7 bII7': 0.07, 'VIsus4 vi': 0.07,
  'VI ii': 0.07, 'VI7 ii': 0.07, 'iii ii': 0.07, 'IVmaj7 iv7': 0.07, 'II7 ii7': 0.07,
  'ii #iv°': 0.07, 'V7 bvi°7': 0.07, 'vi #iv°7': 0.07, 'bII bIII': 0.06, 'I IV': 0.06,
  'V I': 0.06, 'VI II': 0.06, '#iv° I': 0.06, 'IV I': 0.06, 'bVII IV': 0.06, 'VII #IV': 0.06,
  'iiø7 I': 0.06, 'bVII7 Iadd6': 0.06, 'vi VI7': 0.06, 'Imaj7 IV7': 0.06, 'ii V7': 0.06,
  'biii7 bVI7': 0.06, 'vi III7': 0.06, 'bii°7 VI7': 0.06, 'Iadd6 VI7': 0.06, 'i i': 0.06,
  'iii iii': 0.06, 'V i': 0.06, 'V iii': 0.06, 'Iadd6 i7': 0.06, 'Imaj7 bii7': 0.06,
  'III7 vi7': 0.06, 'II7 vii7': 0.06, 'iii7 biii°7': 0.06, 'V V': 0.05, 'IV5 IV': 0.05,
  '#ivø7 V': 0.05, 'II V': 0.05, 'bIII bVI': 0.05, '#IV VII': 0.05, 'bII bVI': 0.05,
  'v IV': 0.05, 'ii° I': 0.05, 'bII7 Iadd6': 0.05, 'III7 IVmaj7': 0.05, 'IV bVIImaj7': 0.05,
  'Imaj7 bVImaj7': 0.05, 'V V7': 0.05, 'VII7sus VII7': 0.05, 'Imaj7 bII7': 0.05, 'I III7': 0.05,
  'III7 VI7': 0.05, 'ii° V7': 0.05, 'bVI bIII7': 0.05, 'I7 V7': 0.05, 'I7 VI7': 0.05,
  'Iadd6 bVII7': 0.05, 'bIII7 II7': 0.05, 'V v': 0.05, 'ii iii': 0.05, 'vi ii': 0.05,
  'iii7 vi': 0.05, 'VII bvi': 0.05, 'V7 iii': 0.05, 'v iv': 0.05, '#ivø7 ivadd6': 0.05,
  'IV7 iv7': 0.05, 'biii°7 iii7': 0.05, 'iv7 v7': 0.05, 'IVmaj7 vi7': 0.05, 'Imaj7 iv7': 0.05,
  'vii7 iii7': 0.05, 'IVmaj7 vii7': 0.05, '#IV7 ii7': 0.05, 'bIII7 ii7': 0.05, 'IV7 iii7': 0.05,
  'IV #iv°': 0.05, 'IV vii°': 0.05, 'V bvi°7': 0.05, 'IVmaj7 #iv°7': 0.05, 'Imaj7 biii°7': 0.05,
  'VI bii°7': 0.05, 'iii7 #ivø7': 0.05, 'VI7 iiø7': 0.05, 'ii7 viiø7': 0.05, 'vi7 #ivø7': 0.05,
  'I viiø7': 0.05, 'I I+': 0.05, 'II7 V7sus': 0.05, 'ii V7sus': 0.05, 'I? IV?': 0.05,
  'bVI bVI': 0.04, 'vi VI': 0.04, 'Vsus4 V': 0.04, 'vii°7 I': 0.04, 'iii7 V': 0.04,
  'bVI I': 0.04, 'bVI bII': 0.04, 'bVII bIII': 0.04, 'II7 V': 0.04, 'bvi bII': 0.04,
  'I+ IV': 0.04, '#ivø7 I': 0.04, 'vi IV': 0.04, 'IV II': 0.04, 'biii°7 I': 0.04,
  'I7 bVII': 0.04, 'VIadd6 Vadd6': 0.04, 'v7 bVImaj7': 0.04, 'II7 IVmaj7': 0.04,
  'bvii7 bVImaj7': 0.04, 'bIImaj7 Imaj7': 0.04, 'bVII7 VII7': 0.04, 'IV V7': 0.04,
  'iv V7': 0.04, 'IVmaj7 bVI7': 0.04, 'vi II7': 0.04, 'Imaj7 #IV7': 0.04, 'I7 bVII7': 0.04,
  'bVI V7': 0.04, 'VII7 bVII7': 0.04, 'iii7 bIII7': 0.04, 'iv iv': 0.04, 'IIsus4 ii': 0.04,
  'bvi° vi': 0.04, 'bii°7 ii': 0.04, 'bvi°7 vi': 0.04, 'II v': 0.04, 'III7 vi': 0.04,
  'I ivadd6': 0.04, 'v7 v7': 0.04, 'bii°7 ii7': 0.04, 'I ii7': 0.04, 'Imaj7 biii7': 0.04,
  'Imaj7 vii7': 0.04, 'biii°7 ii7': 0.04, 'iv ii°': 0.04, 'i vii°': 0.04, 'bii° bii°7': 0.04,
  'IV7 #iv°7': 0.04, 'vi bii°7': 0.04, 'V bii°7': 0.04, 'V7 bii°7': 0.04, 'I iiø7': 0.04,
  'VII7 iiiø7': 0.04, '#iv°7 Vsus4': 0.04, 'Imaj7 V7sus': 0.04, 'I7 bII5': 0.04, 'IV? I?': 0.04,
  'bVII bVII': 0.03, 'VI7 VI': 0.03, 'iii° IV': 0.03, '#iv°7 V': 0.03, 'bVImaj7 bVII': 0.03,
  'ivadd6 I': 0.03, 'V IV': 0.03, 'V Vadd6': 0.03, 'Vadd6 VIadd6': 0.03, 'Iadd6 Imaj7': 0.03,
  'IImaj7 VIImaj7': 0.03, 'IIsus4 II7': 0.03, 'V? V7': 0.03, 'Iadd6 III7': 0.03,
  'iiiø7 VI7': 0.03, 'IVadd6 I7': 0.03, 'bVII7 IV7': 0.03, 'I VI7': 0.03, 'V IV7': 0.03,
  'ivadd6 III7': 0.03, 'bII5 I7': 0.03, 'biii° iii': 0.03, 'V vi': 0.03, 'i7 ii': 0.03,
  'VII7sus iii': 0.03, 'bVI iv': 0.03, 'V iv': 0.03, 'i7 i7': 0.03, 'bIII iv7': 0.03,
  'vi7 vii7': 0.03, 'Iadd6 vi7': 0.03, '#iv7 iii7': 0.03, 'vii7 vi7': 0.03, 'i imaj7': 0.03,
  'bvi° vi°': 0.03, 'i ii°': 0.03, 'VI7 bii°': 0.03, 'ii7 vii°': 0.03, 'i #iv°7': 0.03,
  'iv vii°7': 0.03, 'I bvi°7': 0.03, 'vi7 viiø7': 0.03, 'V viiø7': 0.03, 'IV viiø7': 0.03,
  'bVI7 iiø7': 0.03, 'III7 viiø7': 0.03, 'V7 iiiø7': 0.03, 'IV IVsus4': 0.03, 'IV Vsus4': 0.03,
  'VI7 IIsus4': 0.03, 'ii7 Vsus4': 0.03, 'I #ivaug6': 0.03, 'bVII? I?': 0.03, 'VI I': -0.03,
  '#IV bII': -0.03, 'V II': -0.03, 'VI III': -0.03, 'iii° I': -0.03, 'bVII V': -0.03,
  'V7 bVImaj7': -0.03, 'vi bVIImaj7': -0.03, 'IVmaj7 Imaj7': -0.03, 'ii7 II7': -0.03,
  'VI7 VII7': -0.03, 'V VII7': -0.03, 'vø7 I7': -0.03, 'II7 VI7': -0.03, 'IVmaj7 III7': -0.03,
  'bVImaj7 V7': -0.03, 'ii° biii': -0.03, 'ii7 iii': -0.03, 'vi7 ii': -0.03, 'bVII iv': -0.03,
  'V #iv': -0.03, 'vi viadd6': -0.03, 'iii iadd6': -0.03, 'IV v7': -0.03, 'i7 ii7': -0.03,
  'I7 iii7': -0.03, 'III7 biii7': -0.03, 'VI7 bvi7': -0.03, 'vi7 bvi7': -0.03,
  'I7 bii°7': -0.03, 'Imaj7 #ivø7': -0.03, 'II III': -0.04, 'II7 III': -0.04, 'IV bVII': -0.04,
  'IV7 bVII': -0.04, 'iv bII': -0.04, 'bII VII': -0.04, 'III II': -0.04, 'V #IV': -0.04,
  'II7 Vadd6': -0.04, 'VI7 IIadd6': -0.04, 'V Vmaj7': -0.04, 'Imaj7 Imaj7': -0.04,
  'II7sus Imaj7': -0.04, 'III7 bIIImaj7': -0.04, 'IV7 IIImaj7': -0.04, 'bVI bVI7': -0.04,
  'Iadd6 I7': -0.04, 'bVI7 bVI7': -0.04, 'VI7 bVII7': -0.04, 'Vmaj7 I7': -0.04,
  'bVIImaj7 bIII7': -0.04, 'bVII7 bIII7': -0.04, 'ivø7 bVII7': -0.04, 'VI7 V7': -0.04,
  'iv7 III7': -0.04, 'biii°7 iii': -0.04, 'IV vi': -0.04, 'bII #iv': -0.04, 'bIII bvi': -0.04,
  'bVI bii': -0.04, 'bVII biii': -0.04, 'vii iii': -0.04, 'VI #iv': -0.04,
  'Imaj7 ivadd6': -0.04, 'III7 viadd6': -0.04, 'VI7 iiadd6': -0.04, 'vi vi7': -0.04,
  'iii7 iii7': -0.04, '#iv°7 v7': -0.04, 'vi7 i7': -0.04, 'vii7 ii7': -0.04,
  'bVIImaj7 ii7': -0.04, 'ivadd6 vi7': -0.04, 'II7 v7': -0.04, 'IV7 bvii7': -0.04,
  'IV7 vii7': -0.04, 'V ii7': -0.04, 'I7 vi7': -0.04, 'iv7 ii7': -0.04, 'vi7 v7': -0.04,
  'I7 vii7': -0.04, 'V7 vii°': -0.04, 'II7 bvi°': -0.04, 'ii bvi°7': -0.04, 'bVII iiiø7': -0.04,
  'II7 II': -0.05, 'I5 I': -0.05, 'iiiø7 IV': -0.05, 'V VII': -0.05, 'bII #IV': -0.05,
  'iiiø7 VI': -0.05, 'I7 V': -0.05, 'vii V': -0.05, 'VII VI': -0.05, 'bVII VI': -0.05,
  'III7 VIadd6': -0.05, 'ii7 bIIImaj7': -0.05, 'I7sus IVmaj7': -0.05, 'Imaj7 Vmaj7': -0.05,
  '#ivø7 IVmaj7': -0.05, 'V7 bVI7': -0.05, 'I7 II7': -0.05, 'iii #IV7': -0.05,
  'IImaj7 V7': -0.05, 'bvi°7 III7': -0.05, 'III7 bIII7': -0.05, 'bVI7 bii': -0.05,
  'III bii': -0.05, 'ii i': -0.05, 'iimaj7 ii7': -0.05, 'bIII7 bvi7': -0.05, 'V7 ii7': -0.05,
  'i7 bvii7': -0.05, 'iii #iv°': -0.05, 'vi7 #iv°': -0.05, 'I bii°7': -0.05, 'V biiø7': -0.05,
  'I7 IVsus4': -0.05, 'IV IV': -0.06, 'bvi°7 VI': -0.06, 'v I': -0.06, 'iii I': -0.06,
  'bVII7 bIIIadd6': -0.06, 'VII7 IIIadd6': -0.06, 'bII7 #IVmaj7': -0.06, '#IV7 VIImaj7': -0.06,
  'I7 VIImaj7': -0.06, 'V7 #IVmaj7': -0.06, 'II III7': -0.06, 'V VI7': -0.06, 'II7 III7': -0.06,
  'i II7': -0.06, 'bVImaj7 bII7': -0.06, 'iø7 IV7': -0.06, 'bVII VI7': -0.06, 'I7 ii': -0.06,
  'I iv': -0.06, 'IV bvii': -0.06, 'ii v': -0.06, 'iii vii': -0.06, '#iv° iii': -0.06,
  'ii7 iii7': -0.06, '#IV7 vii7': -0.06, 'I7 #iv7': -0.06, 'iii7 vii7': -0.06,
  'IIImaj7 ii7': -0.06, 'ii7 i7': -0.06, 'V Vsus4': -0.06, 'V7 I7sus': -0.06, 'vi bVII': -0.07,
  'VI7 V': -0.07, 'i bVII': -0.07, 'iv bIII': -0.07, 'bVII bVII7': -0.07, '#IV7 VII7': -0.07,
  'i7 IV7': -0.07, 'VI7 III7': -0.07, 'II7 VII7': -0.07, 'ii I7': -0.07, 'II vii': -0.07,
  'bVII v': -0.07, 'Imaj7 iadd6': -0.07, 'bVImaj7 ii7': -0.07, 'bII7 #IV': -0.08,
  'Vmaj7 Imaj7': -0.08, 'IIImaj7 V7': -0.08, 'bvii7 bIII7': -0.08, 'biiiø7 bVI7': -0.08,
  'bviø7 bII7': -0.08, 'bviiø7 bIII7': -0.08, 'Isus4 i': -0.08, 'bVI bvii': -0.08,
  'III7 ii7': -0.08, 'III I': -0.09, 'v V7': -0.09, 'bII7 #IV7': -0.09, '#iv°7 v': -0.09,
  'bII7 #iv': -0.09, 'bIII7 bvi': -0.09, 'bii° II': -0.10, 'V Imaj7': -0.10, 'V7 bii7': -0.10,
  'V7 #iv7': -0.10, 'vi VII': -0.11, 'biiø7 #IV7': -0.11, 'V7 II7': -0.11, 'II7 I7': -0.11,
  'IV7 bvii': -0.11, 'II7 Vmaj7': -0.12, 'bII7 #iv7': -0.12, 'III7 VImaj7': -0.13,
  'IV IV7': -0.13, 'I7 VII7': -0.13, 'VI vi': -0.13, 'IImaj7 ii7': -0.13, 'bVI7 bIImaj7': -0.16,
  'VI7 IImaj7': -0.16, 'V7 #IV7': -0.16, 'VII7 IIImaj7': -0.17, 'IV7 bVIImaj7': -0.18,
  'bVII7 bIIImaj7': -0.18, 'bIII7 bVImaj7': -0.24]).
key_weights(any, minor, before, [
  'V7 iadd6': 0.18, 'i bIII': 0.17, 'iiø7 V7': 0.16, 'V v': 0.16, 'V7 i': 0.16,
  'IV7 vii°': 0.15, 'vii°7 i': 0.13, 'I7sus bvii7': 0.13, '#iv°7 V': 0.12, 'i bVII7': 0.12,
  '#ivaug6 i': 0.12, 'bII7 i7': 0.12, 'V7 bVI': 0.11, 'iiø7 V': 0.11, 'V bIII': 0.11,
  'I7 iv7': 0.11, 'i7 bvii7': 0.11, 'i iiø7': 0.11, 'i I': 0.10, 'i bII': 0.10, 'V bVII': 0.10,
  'IV V7': 0.10, 'i bVI7': 0.10, 'bVI7 V7': 0.10, 'V i': 0.10, 'ii vii°': 0.10, 'i bVI': 0.09,
  'i bVII': 0.09, 'bVI V': 0.09, 'I7sus bVIImaj7': 0.09, 'II7 V7': 0.09, 'vii° i': 0.09,
  'i v': 0.09, 'IV vii°': 0.09, 'iv #iv°7': 0.09, 'bvii7 I7sus': 0.09, 'V bVI': 0.08,
  'V I': 0.08, 'V7 I': 0.08, 'ii7 V7': 0.08, 'bVI V7': 0.08, '#iv°7 i': 0.08, 'bII i': 0.08,
  'i7 vi7': 0.08, 'V7 iv7': 0.08, 'Vsus4 V': 0.07, '#ivaug6 V': 0.07, 'iv V': 0.07, 'i V': 0.07,
  'v IV': 0.07, 'bIII7 bVImaj7': 0.07, 'V V7': 0.07, 'IV7 V7': 0.07, 'i II7': 0.07,
  'iv7 V7': 0.07, 'IVsus4 iv': 0.07, 'iii° iv': 0.07, 'bVI7 i': 0.07, 'i iv': 0.07,
  'bIII+ i': 0.07, 'iiø7 i': 0.07, 'bVII7 i7': 0.07, 'i7 biii7': 0.07, 'i7 iii7': 0.07,
  'II7 v7': 0.07, 'VI7 ii7': 0.07, 'IV7 i7': 0.07, 'i7 bvi7': 0.07, 'V7 imaj7': 0.07,
  'II7 II': 0.06, 'v° I': 0.06, 'bVI7 V': 0.06, 'i bIImaj7': 0.06, 'viø7 bVImaj7': 0.06,
  'i IV7': 0.06, 'iii°7 iv': 0.06, 'v7 i': 0.06, 'i7 iv7': 0.06, 'bIIImaj7 bvii7': 0.06,
  '#IV7 iv7': 0.06, 'v° v°': 0.06, 'bIII ii°': 0.06, 'iiø7 vii°7': 0.06, 'bII vii°7': 0.06,
  'II7 Vsus4': 0.06, 'bVIImaj7 I7sus': 0.06, 'i #ivaug6': 0.06, 'I7 I': 0.05, 'I IV': 0.05,
  'II V': 0.05, 'II7 V': 0.05, 'ii V': 0.05, 'vi II': 0.05, 'bIII bVImaj7': 0.05,
  'II7 II7': 0.05, 'i7 bII7': 0.05, '#iv°7 V7': 0.05, 'i V7': 0.05, 'bVImaj7 V7': 0.05,
  'II vi': 0.05, 'V iv': 0.05, 'ii7 iiadd6': 0.05, 'bIIImaj7 bviadd6': 0.05, 'bviadd6 i7': 0.05,
  'I iii°': 0.05, 'bvii v°': 0.05, 'iv vii°7': 0.05, 'bIII viø7': 0.05, 'bIIImaj7 viø7': 0.05,
  'I7 IVsus4': 0.05, 'bII bII': 0.04, 'IV7 V': 0.04, 'iv7 V': 0.04, 'ii° V': 0.04,
  'bII V': 0.04, 'v bIII': 0.04, 'V IV': 0.04, 'ii I': 0.04, 'iv7 bIII': 0.04,
  'bIIImaj7 bIIImaj7': 0.04, 'bviadd6 bIIImaj7': 0.04, 'I7 I7': 0.04, 'bVII7sus bVII7': 0.04,
  'iv V7': 0.04, 'IV7 bVI7': 0.04, 'bIII7 bVII7': 0.04, 'iii°7 I7': 0.04, 'bII bVII7': 0.04,
  'bVII VI7': 0.04, 'bvii bvii': 0.04, 'v iv': 0.04, 'ii° i': 0.04, 'i iadd6': 0.04,
  'bvii7 i7': 0.04, 'v i7': 0.04, 'bIII i7': 0.04, 'i ii°': 0.04, 'viø7 vii°': 0.04,
  'ii° vii°': 0.04, 'iv7 #iv°7': 0.04, 'iv7 vii°7': 0.04, 'vii°7 #iv°7': 0.04, 'V #iv°7': 0.04,
  'i vii°7': 0.04, 'iiadd6 iiiø7': 0.04, 'bVII7 bIIIsus4': 0.04, 'iii7 VI7sus': 0.04,
  '#iv°7 #ivaug6': 0.04, 'I? bIII?': 0.04, '#IVadd6 bVI': 0.03, 'bvii I': 0.03, 'bvii° I': 0.03,
  'biiiø7 VII': 0.03, 'bVImaj7 V': 0.03, 'bIII #IVadd6': 0.03, 'bVII7 bIIImaj7': 0.03,
  'I I7': 0.03, 'bII bVI7': 0.03, 'IV7 I7': 0.03, 'vii° V7': 0.03, 'iv II7': 0.03,
  'bVII bVI7': 0.03, 'bIIIadd6 II7': 0.03, 'viø7 bVI7': 0.03, 'viiø7 i': 0.03, 'I iv': 0.03,
  'V5 i': 0.03, 'IV7 i': 0.03, 'bVI iv': 0.03, 'bVII v': 0.03, 'bIII ii': 0.03, 'bII7 i': 0.03,
  'v v7': 0.03, 'iadd6 i7': 0.03, 'bVII i7': 0.03, 'III7 vi7': 0.03, 'VI7sus ii7': 0.03,
  'VII7 iv7': 0.03, 'biii°7 ii7': 0.03, 'iv ii°': 0.03, 'I bvii°': 0.03, 'ii° #iv°7': 0.03,
  'bVI iii°7': 0.03, 'i VII+': 0.03, '#ivaug6 Vsus4': 0.03, 'bVI? IV?': 0.03, 'V7 V': -0.03,
  'Isus4 I': -0.03, 'bVI VI': -0.03, 'ii°7 bIII': -0.03, 'biii bVI': -0.03, '#IV bII': -0.03,
  'IV bIII': -0.03, 'bvi #IV': -0.03, 'III7 VImaj7': -0.03, 'VI7 IImaj7': -0.03,
  'VII7 IIImaj7': -0.03, 'VI7 bVImaj7': -0.03, 'VII VII7': -0.03, 'I II7': -0.03,
  'bIII7 bVI7': -0.03, 'V III7': -0.03, 'bVI IV7': -0.03, 'II iii': -0.03, 'VII iii': -0.03,
  'bII7 #iv': -0.03, 'bIII7 bvi': -0.03, '#IV7 vii': -0.03, 'bvii biii': -0.03,
  'V7sus i': -0.03, 'bVI biii': -0.03, 'V vi7': -0.03, 'ii7 v7': -0.03, 'bVI v°7': -0.03,
  'V7 bVI5': -0.03, 'bVI5 bVII5': -0.03, 'IVsus4 IV': -0.04, 'ii7 bIII': -0.04, 'II III': -0.04,
  'v VI': -0.04, 'bIII bVI': -0.04, '#IV VII': -0.04, 'vii°7 bVI': -0.04, 'iii II': -0.04,
  'IV7 bVIImaj7': -0.04, '#IV7 VIImaj7': -0.04, 'IV bVII7': -0.04, 'VII7 III7': -0.04,
  'biii7 bVI7': -0.04, 'iii7 VI7': -0.04, 'v7 I7': -0.04, 'vi7 II7': -0.04,
  'bviiø7 bIII7': -0.04, 'I7 V7': -0.04, 'i7 V7': -0.04, 'bVII V7': -0.04, 'iv bIII7': -0.04,
  'iiø7 I7': -0.04, 'bIII biii': -0.04, 'ii°7 biii': -0.04, 'bVII7 i': -0.04, 'iiø7 iv': -0.04,
  'IV vi': -0.04, 'bIII bvi': -0.04, 'bVI bii': -0.04, 'VII7 iii': -0.04, 'iii vi': -0.04,
  'bvi bii': -0.04, 'bVII iv': -0.04, 'biii bvii': -0.04, 'bII bvii': -0.04, 'i7 iadd6': -0.04,
  'bII7 #iv7': -0.04, 'IV7 vii7': -0.04, 'v7 ii7': -0.04, 'bIII ii7': -0.04, 'i imaj7': -0.04,
  'bVII vi°': -0.04, 'i7 vii°7': -0.04, 'v iiiø7': -0.04, 'i V7sus': -0.04, 'v V': -0.05,
  'bVII I': -0.05, 'VII III': -0.05, 'V bII': -0.05, 'III VII': -0.05, 'VI III': -0.05,
  'bVII IV': -0.05, 'ii bVII': -0.05, 'i7 II7': -0.05, 'iv7 bVII7': -0.05, 'bvi7 bII7': -0.05,
  'V7 II7': -0.05, 'V7 #IV7': -0.05, 'ii7 bII7': -0.05, 'bVII bvii': -0.05, '#IV vii': -0.05,
  'V7 v7': -0.05, 'V7 ii7': -0.05, 'IV7 iii7': -0.05, 'V7 #iv7': -0.05, 'iv vii°': -0.05,
  'IV7 iiø7': -0.05, 'bIII bIII+': -0.05, 'i7 IV7sus': -0.05, 'bVII bVII': -0.06, 'V VI': -0.06,
  'VI II': -0.06, 'III7 VI': -0.06, 'IV7 bVII': -0.06, 'v I': -0.06, 'bII bVI': -0.06,
  'bII7 #IVmaj7': -0.06, 'bVI bVI7': -0.06, 'biiø7 #IV7': -0.06, 'bviø7 bII7': -0.06,
  'bVII7 IV7': -0.06, 'vi° bvii': -0.06, '#iv°7 v': -0.06, 'I iii': -0.06, 'bIII7 bvi7': -0.06,
  'bVI7 bii7': -0.06, '#iv°7 #iv°7': -0.06, 'viø7 bVII': -0.07, 'I bIII': -0.07,
  'IV bVII': -0.07, '#IV7 VII': -0.07, 'bVII7 V': -0.07, 'V7 Iadd6': -0.07, 'IV7sus IV7': -0.07,
  'V VI7': -0.07, 'v I7': -0.07, '#iv7 VII7': -0.07, 'ii° biii': -0.07, 'IV bvii': -0.07,
  'bIII i': -0.07, 'v7 vi7': -0.07, 'V vii°': -0.07, 'bVII7 vii°7': -0.07, 'bIII V': -0.08,
  'bII7 #IV': -0.08, 'VII #IV': -0.08, 'bVII V': -0.08, 'iiø7 bIII': -0.09, 'II7 Vmaj7': -0.09,
  'bVI7 bII7': -0.09, 'Vsus4 v': -0.09, 'bIII vii°7': -0.09, 'I II': -0.10, 'bVI bII': -0.10,
  'II VI': -0.10, 'V7 Imaj7': -0.10, 'I7sus I7': -0.10, 'bII7 #IV7': -0.10, 'bVI bIII7': -0.10,
  'bVI7 bIImaj7': -0.11, 'vii7 III7': -0.11, 'I i': -0.11, 'bVI bvii': -0.11, 'bVI7 bii': -0.12,
  'iø7 IV7': -0.13, 'IV7 bvii': -0.14]).
key_weights(classical, major, before, [
  'V7 vi': 0.23, 'ii7 V': 0.18, 'viiø7 I': 0.15, 'I V': 0.15, 'vii° I': 0.14, 'I iii': 0.14,
  'I ii': 0.13, '#iv°7 I': 0.12, 'IVmaj7 V': 0.11, 'I IV': 0.11, 'I II7': 0.11, 'I vi': 0.11,
  'iv V': 0.10, 'II7 I': 0.10, 'VI VI': 0.09, 'bII V': 0.09, '#ivaug6 I': 0.09, 'IV II7': 0.09,
  'I i': 0.09, '#ivaug6 V': 0.08, 'I III7': 0.08, 'IIIsus4 iii': 0.08, 'I ii7': 0.08,
  'V7 bvi°7': 0.08, 'V7 I': 0.07, 'V III': 0.07, 'V7 III': 0.07, 'vi VI7': 0.07, 'V v': 0.07,
  'iii iii': 0.07, 'VI ii': 0.07, 'VI7 ii': 0.07, 'iii ii': 0.07, 'ii #iv°': 0.07,
  'IV #iv°7': 0.07, 'I I+': 0.07, 'I II': 0.06, 'V I': 0.06, 'iiø7 I': 0.06, 'I I7': 0.06,
  'ii II7': 0.06, '#iv°7 V7': 0.06, 'V7 I7': 0.06, 'bii°7 VI7': 0.06, 'VIsus4 vi': 0.06,
  'V i': 0.06, 'I v': 0.06, 'ii7 ii7': 0.06, 'V bvi°7': 0.06, 'vi #iv°7': 0.06, 'iii IV': 0.05,
  '#ivø7 V': 0.05, 'bIII7 bVI': 0.05, 'VII #IV': 0.05, 'VI VI7': 0.05, 'VII7sus VII7': 0.05,
  'V? V7': 0.05, 'IVmaj7 V7': 0.05, 'iv V7': 0.05, 'ii° V7': 0.05, 'I V7': 0.05, 'vi7 V7': 0.05,
  'i i': 0.05, 'bvi°7 vi': 0.05, 'VII7 iii': 0.05, 'i iv': 0.05, 'IV vii°': 0.05,
  'VI bii°7': 0.05, 'I viiø7': 0.05, 'bVI bVI': 0.04, 'Isus4 I': 0.04, 'IV5 IV': 0.04,
  'IV V': 0.04, 'IV VI': 0.04, '#IV VII': 0.04, 'I+ IV': 0.04, '#ivø7 I': 0.04, 'i V': 0.04,
  'IV II': 0.04, 'ii7 I': 0.04, 'V V7': 0.04, 'VI7sus VI7': 0.04, 'IV VI7': 0.04,
  'vi II7': 0.04, 'viiø7 V7': 0.04, 'V III7': 0.04, 'IIsus4 ii': 0.04, 'biii° iii': 0.04,
  'bii°7 ii': 0.04, 'V vi': 0.04, 'iv i': 0.04, 'IV ii': 0.04, 'V7 iii': 0.04, 'V iv': 0.04,
  'v iv': 0.04, 'V vi7': 0.04, 'vi ii7': 0.04, 'iii ii7': 0.04, 'iv ii°': 0.04, 'i vii°': 0.04,
  'bii° bii°7': 0.04, 'vi bii°7': 0.04, 'V bii°7': 0.04, 'I iiø7': 0.04, 'V viiø7': 0.04,
  '#iv°7 Vsus4': 0.04, 'VI7 VI': 0.03, 'iii° IV': 0.03, 'vii°7 I': 0.03, 'ii7 III': 0.03,
  'I III': 0.03, 'bvi bII': 0.03, 'IV I': 0.03, 'iv I': 0.03, 'bii°7 V7': 0.03,
  'bVII IV7': 0.03, 'v II7': 0.03, 'V iii': 0.03, 'vi7 ii7': 0.03, 'viiø7 iii7': 0.03,
  'i ii°': 0.03, 'ii7 vii°': 0.03, 'iv vii°7': 0.03, 'vi viiø7': 0.03, 'I #ivø7': 0.03,
  'IV viiø7': 0.03, 'I Vsus4': 0.03, 'vi IIIsus4': 0.03, 'II VI7sus': 0.03, 'I #ivaug6': 0.03,
  'vi bVII': -0.03, 'bVII I': -0.03, 'iii #IV': -0.03, 'ii7 IV': -0.03, 'bII7 #IV': -0.03,
  'vii V': -0.03, 'iii° I': -0.03, 'Imaj7 IVmaj7': -0.03, 'v VI7': -0.03, 'iiiø7 VI7': -0.03,
  'I7 ii': -0.03, 'IV vi': -0.03, 'v ii': -0.03, 'vi7 vi7': -0.03, 'Imaj7 #ivø7': -0.03,
  'II7 Vsus4': -0.03, 'IV IV': -0.04, 'II7 II': -0.04, 'III7 IV': -0.04, 'vi I': -0.04,
  'iiiø7 VI': -0.04, 'VI V': -0.04, 'iii II': -0.04, 'I Imaj7': -0.04, 'bVII bVII7': -0.04,
  'iii #IV7': -0.04, 'vii°7 i': -0.04, 'bII7 #iv': -0.04, 'iii #iv°': -0.04, 'V7 vii°': -0.04,
  'II7 bvi°': -0.04, 'I bii°7': -0.04, 'ii bvi°7': -0.04, 'bVII iiiø7': -0.04,
  'I7 IVsus4': -0.04, 'I5 I': -0.05, 'iiiø7 IV': -0.05, 'IV bVII': -0.05, 'ii V': -0.05,
  'i II7': -0.05, 'VI7 II7': -0.05, 'viiø7 III7': -0.05, 'IV I7': -0.05, 'bvi°7 III7': -0.05,
  'I iv': -0.05, 'bIII7 bvi': -0.05, 'iii vi': -0.05, '#iv° iii': -0.05, 'vi7 #iv°': -0.05,
  'V biiø7': -0.05, 'IVsus4 IV': -0.06, 'bvi°7 VI': -0.06, 'Imaj7 II': -0.06, 'VI I': -0.06,
  'v7 I': -0.06, 'bVII V': -0.06, 'VI7 V': -0.06, 'V Imaj7': -0.06, 'v V7': -0.06,
  'bVII V7': -0.06, 'IV7 bvii': -0.06, 'ii vi': -0.06, 'vi v': -0.06, 'IV v7': -0.06,
  'V Vsus4': -0.06, 'vi VII': -0.07, 'iii I': -0.08, 'Isus4 i': -0.08, '#iv°7 v': -0.08,
  'IV bvii': -0.08, 'v I7': -0.09, 'bii° II': -0.10, 'III I': -0.11, 'VI vi': -0.12,
  'IV IV7': -0.14]).
key_weights(classical, minor, before, [
  'i bIII': 0.18, 'V v': 0.17, 'i v': 0.16, 'IV7 vii°': 0.15, 'V7 bVI': 0.13, 'i bVII': 0.13,
  'vii°7 i': 0.13, '#iv°7 V': 0.12, 'V bIII': 0.12, 'i bVI': 0.12, 'i bII': 0.11,
  'V bVII': 0.11, 'iiø7 V': 0.11, 'i iv': 0.11, '#ivaug6 i': 0.11, 'IV V7': 0.10, 'V7 i': 0.10,
  'ii vii°': 0.10, 'i I': 0.09, 'V I': 0.09, 'i IV': 0.09, 'V IV': 0.09, 'iiø7 V7': 0.09,
  'vii° i': 0.09, 'V i': 0.09, 'IV vii°': 0.09, 'V7 I': 0.08, 'IV7 V7': 0.08, 'V7 I7': 0.08,
  'iv #iv°7': 0.08, 'V bVI': 0.07, '#ivaug6 V': 0.07, 'i V': 0.07, 'v IV': 0.07, 'V V7': 0.07,
  'i II7': 0.07, 'i IV7': 0.07, 'i bVII7': 0.07, 'IVsus4 iv': 0.07, 'iii° iv': 0.07,
  '#iv°7 i': 0.07, 'bIII+ i': 0.07, 'V iv': 0.07, 'v i7': 0.07, 'bIII i7': 0.07, 'II7 II': 0.06,
  'II7 V': 0.06, 'v° I': 0.06, 'bVI V': 0.06, 'II7 II7': 0.06, 'iv V7': 0.06, 'iii°7 iv': 0.06,
  'iiø7 i': 0.06, 'bII i': 0.06, 'v° v°': 0.06, 'bIII ii°': 0.06, 'iiø7 vii°7': 0.06,
  'bII vii°7': 0.06, 'i iiø7': 0.06, 'II7 Vsus4': 0.06, 'i #ivaug6': 0.06, 'I7 I': 0.05,
  'Vsus4 V': 0.05, 'IV7 V': 0.05, 'iv V': 0.05, 'iv7 V': 0.05, 'i bIImaj7': 0.05,
  'bIII bVImaj7': 0.05, 'i bVI7': 0.05, 'bvii bvii': 0.05, 'bIII iv': 0.05, 'II v': 0.05,
  'v v7': 0.05, 'I iii°': 0.05, 'bvii v°': 0.05, 'iv vii°7': 0.05, 'V #iv°7': 0.05,
  'I7 IVsus4': 0.05, 'bII bII': 0.04, 'bVIIsus4 bVII': 0.04, 'IV V': 0.04, 'ii V': 0.04,
  'iv bVII': 0.04, 'ii° V': 0.04, 'bII V': 0.04, 'bVII7 bIIImaj7': 0.04, 'I I7': 0.04,
  'I7 I7': 0.04, '#iv°7 V7': 0.04, 'ii V7': 0.04, 'iv bVII7': 0.04, 'bII bVI7': 0.04,
  'iii°7 I7': 0.04, 'bVI V7': 0.04, 'iv i': 0.04, 'v iv': 0.04, 'ii° i': 0.04, 'iv iv7': 0.04,
  'i ii°': 0.04, 'viø7 vii°': 0.04, 'vii°7 #iv°7': 0.04, 'bVII7 bIIIsus4': 0.04,
  '#iv°7 #ivaug6': 0.04, 'bIII bIII': 0.03, 'bvii° I': 0.03, 'ii7 V': 0.03, 'I bVI': 0.03,
  'v bIII': 0.03, 'biiiø7 VII': 0.03, 'II II7': 0.03, 'i I7': 0.03, 'i bIII7': 0.03,
  'V I7': 0.03, 'vii° V7': 0.03, 'viiø7 i': 0.03, 'I7 iv': 0.03, 'v7 i': 0.03, 'iv ii°': 0.03,
  'ii° vii°': 0.03, 'ii° #iv°7': 0.03, 'iv7 vii°7': 0.03, 'bVI iii°7': 0.03, 'i vii°7': 0.03,
  'bIImaj7 vø7': 0.03, 'iv iiø7': 0.03, '#ivaug6 Vsus4': 0.03, 'bVII bVII': -0.03,
  'V7 V': -0.03, 'bVI VI': -0.03, 'bIII bVII': -0.03, 'v I7': -0.03, 'iiø7 I7': -0.03,
  'VII7 iii': -0.03, 'bVI v°7': -0.03, 'v V': -0.04, 'II7 bIII': -0.04, 'i7 II': -0.04,
  'v I': -0.04, 'V bII': -0.04, 'bVII IV': -0.04, 'vii°7 bVI': -0.04, 'IV7 bIII': -0.04,
  'bvii bVI': -0.04, 'V VI7': -0.04, 'iiø7 bVII7': -0.04, 'ii°7 biii': -0.04, 'iiø7 iv': -0.04,
  '#IV vii': -0.04, 'bVI bii': -0.04, 'bVII vi°': -0.04, 'bIII bIII+': -0.04, 'bVI bII': -0.05,
  'iv7 bVII': -0.05, 'V7sus V7': -0.05, 'I V7': -0.05, 'vi° bvii': -0.05, 'IV bvii': -0.05,
  'iv vii°': -0.05, 'bIII V': -0.06, 'bIII V7': -0.06, 'bVI bIII7': -0.06, 'bVII V7': -0.06,
  '#iv°7 v': -0.06, 'bVII i': -0.06, '#iv°7 #iv°7': -0.06, 'IVsus4 IV': -0.07, 'bVII7 V': -0.07,
  'ii° biii': -0.07, 'bVI bvii': -0.07, 'bVII iv': -0.07, 'V vii°': -0.07, 'iiø7 bIII': -0.08,
  'viø7 bVII': -0.08, 'bVII V': -0.08, 'bVI7 bii': -0.08, 'bVII7 vii°7': -0.08,
  'IV bVII': -0.09, 'Vsus4 v': -0.09, 'bIII vii°7': -0.09, 'bIII bVI': -0.11, 'IV7 bVII': -0.11,
  'I i': -0.11, 'bVII7 i': -0.11, 'IV7 bvii': -0.11, 'bIII i': -0.13]).
key_weights(pop, major, before, [
  'VI II': 0.08, 'bVII IV': 0.06, '#IV III': 0.06, 'v IV': 0.06, 'I iii': 0.06, 'III7 vi': 0.06,
  'iv7 v7': 0.06, 'IVsus4 IV': 0.05, 'iii7 V': 0.05, 'I III': 0.05, 'bIII bVI': 0.05,
  'bVI bII': 0.05, 'II VI': 0.05, 'VII #IV': 0.05, 'I VI': 0.05, 'II7 V7': 0.05,
  'vi III7': 0.05, 'ii vi': 0.05, 'VII bvi': 0.05, 'I? IV?': 0.05, 'I? I': 0.04, 'II V': 0.04,
  '#IV VII': 0.04, 'bVII bIII': 0.04, 'bIII7 bVI': 0.04, 'bII bVI': 0.04, 'bIII bVII': 0.04,
  'I7 bVII': 0.04, 'ii V7': 0.04, 'IV I7': 0.04, 'IV7 I7': 0.04, 'V7 IV7': 0.04, 'iv iv': 0.04,
  'iii7 vi': 0.04, 'I vi': 0.04, 'vii7 iii7': 0.04, 'I7 bII5': 0.04, 'IV? I?': 0.04,
  'bIII bIII': 0.03, 'bVI bVII': 0.03, 'bii #IV': 0.03, 'III VII': 0.03, 'IV I': 0.03,
  'I VII': 0.03, 'v7 bVImaj7': 0.03, 'vi7 II7': 0.03, 'bII5 I7': 0.03, 'i7 ii': 0.03,
  'bvi bii': 0.03, 'I i7': 0.03, 'bIII iv7': 0.03, 'II7 vii7': 0.03, 'IV IVsus4': 0.03,
  'v II7sus': 0.03, 'bVII? I?': 0.03, 'vi bVII': -0.03, 'vi VII': -0.03, 'Vmaj7 Imaj7': -0.03,
  'v7 I7': -0.03, 'IV iv': -0.03, 'bVI bvii': -0.03, 'vi vi7': -0.03, 'vi7 ii7': -0.03,
  'IV IV': -0.04, 'Isus4 I': -0.04, 'VII III': -0.04, 'v I': -0.04, 'I V': -0.04,
  'V III': -0.04, 'i bVII': -0.04, 'iv bIII': -0.04, 'V7 Imaj7': -0.04, 'V I7': -0.04,
  'iii VII7': -0.04, 'II7 v': -0.04, 'V7 i': -0.04, 'vi7 ii': -0.04, 'iii vii': -0.04,
  'V ii7': -0.04, 'vi7 v7': -0.04, 'V VI7': -0.05, 'V7 II7': -0.05, 'bVII v': -0.05,
  'i V': -0.06, 'ii I7': -0.06, 'VII7 iii': -0.07]).
key_weights(pop, minor, before, [
  'I7sus bVIImaj7': 0.07, 'i bIII': 0.06, 'i bVII7': 0.06, 'vi II': 0.05, 'i bVI7': 0.05,
  'II vi': 0.05, 'bVImaj7 bVII': 0.04, 'I IV': 0.04, 'IV7 bVII': 0.04, 'bVII7 bIII': 0.04,
  'bvi bII': 0.04, 'bIII V7': 0.04, 'bII bVII7': 0.04, 'bVImaj7 V7': 0.04, 'bVI7 i': 0.04,
  'biii bvi': 0.04, 'VI7sus ii7': 0.04, 'bIII viø7': 0.04, 'iii7 VI7sus': 0.04,
  'I? bIII?': 0.04, '#IVadd6 bVI': 0.03, 'II V': 0.03, 'bVI7 bIII': 0.03, 'bIII #IVadd6': 0.03,
  'viø7 bVI7': 0.03, 'bVII i': 0.03, 'vii iii': 0.03, 'iii vii': 0.03, 'ii7 iii7': 0.03,
  'i VII+': 0.03, 'bVI? IV?': 0.03, 'bIII bIII': -0.03, 'bVI bII': -0.03, 'bVI7 bII': -0.03,
  'bVI IV7': -0.03, 'iv i': -0.03, 'I vi': -0.03, 'i7 IV7sus': -0.03, 'bVI5 bVII5': -0.03,
  'II VI': -0.04, 'bIII bII': -0.04, 'IV ii': -0.04, 'II v': -0.05, 'i IV': -0.06,
  'V VI': -0.07, 'I II': -0.08]).
key_weights(blues, major, before, [
  'V7 IV7': 0.14, 'IV7 I': 0.12, 'I7 V7': 0.10, 'IV7 I7': 0.10, 'I I': 0.04, 'I IV7': 0.04,
  'I V7': 0.04, 'I I7': 0.03, 'V7 II7': -0.07]).
key_weights(jazz, major, before, [
  'V7 Imaj7': 0.38, 'I7 IVmaj7': 0.22, 'V7 Iadd6': 0.17, 'ii7 V7': 0.17, 'iiø7 V7': 0.13,
  'v7 I7': 0.11, 'IVmaj7 ivadd6': 0.11, 'I7 IVadd6': 0.10, 'bII7 Imaj7': 0.10,
  'IVmaj7 bVII7': 0.10, 'VI7 II7': 0.10, 'Imaj7 i7': 0.09, 'II7 ii7': 0.09, 'VII7 iii7': 0.09,
  'bVI7 ii7': 0.09, 'bVII7 iii7': 0.09, 'ii V7': 0.08, 'III7 vi7': 0.08, 'Imaj7 bvii7': 0.08,
  'bVII7 Imaj7': 0.07, 'Imaj7 bVIImaj7': 0.07, 'Imaj7 bIII7': 0.07, 'Imaj7 IV7': 0.07,
  'iiiø7 VI7': 0.07, 'Imaj7 VI7': 0.07, 'ii7 bII7': 0.07, 'Imaj7 bii7': 0.07,
  'Imaj7 #iv7': 0.07, 'bVII7 Iadd6': 0.06, 'IV7 Iadd6': 0.06, '#IV7 IVmaj7': 0.06,
  'bVII7 I7': 0.06, 'Imaj7 III7': 0.06, 'III7 VI7': 0.06, 'Iadd6 VI7': 0.06, 'Imaj7 VII7': 0.06,
  'bIII7 II7': 0.06, 'Iadd6 i7': 0.06, 'IVmaj7 iv7': 0.06, 'Imaj7 iv7': 0.06,
  'IVmaj7 vii7': 0.06, 'IV7 iii7': 0.06, 'IV7 #iv°7': 0.06, 'Imaj7 biii°7': 0.06,
  'iii7 biii°7': 0.06, 'bII7 Iadd6': 0.05, 'III7 IVmaj7': 0.05, 'Imaj7 IVmaj7': 0.05,
  'Imaj7 bII7': 0.05, 'biii7 bVI7': 0.05, 'Iadd6 bVII7': 0.05, 'I7 bVII7': 0.05,
  'bVI7 V7': 0.05, 'VII7 bVII7': 0.05, '#ivø7 ivadd6': 0.05, 'biii°7 iii7': 0.05,
  '#IV7 ii7': 0.05, 'II7 vii7': 0.05, 'bIII7 ii7': 0.05, 'IVmaj7 #iv°7': 0.05,
  'iii7 #ivø7': 0.05, 'bII bIII': 0.04, 'bvii7 bVImaj7': 0.04, 'III7 III7': 0.04,
  'bVII7 VII7': 0.04, 'Iadd6 III7': 0.04, 'viiø7 III7': 0.04, 'Imaj7 #IV7': 0.04,
  'iii7 bIII7': 0.04, 'IV7 iv7': 0.04, 'vi7 vi7': 0.04, 'Imaj7 biii7': 0.04, 'IVmaj7 vi7': 0.04,
  'vii7 iii7': 0.04, 'Imaj7 vii7': 0.04, 'biii°7 ii7': 0.04, 'VII7 iiiø7': 0.04,
  'IVmaj7 viiø7': 0.04, 'III7 viiø7': 0.04, 'vi7 #ivø7': 0.04, 'II7 V7sus': 0.04,
  'bII7 I': 0.03, 'VIadd6 Vadd6': 0.03, 'Imaj7 bVImaj7': 0.03, 'IImaj7 VIImaj7': 0.03,
  'IV7 #IV7': 0.03, 'ii III7': 0.03, 'II7 V7': 0.03, 'bIII7 bVI7': 0.03, 'IVadd6 I7': 0.03,
  'Imaj7 bVI7': 0.03, 'i7 bVI7': 0.03, 'ivadd6 III7': 0.03, 'bii°7 ii7': 0.03, 'IV7 i7': 0.03,
  'VI7 #iv7': 0.03, 'VI7 iiø7': 0.03, 'bVI7 iiø7': 0.03, 'vi #ivø7': 0.03, 'Imaj7 Imaj7': -0.03,
  'IVmaj7 Imaj7': -0.03, 'III7 bIIImaj7': -0.03, 'vi7 bVImaj7': -0.03, 'bVIImaj7 bIII7': -0.03,
  'ivø7 bVII7': -0.03, 'bIImaj7 V7': -0.03, 'II7 VII7': -0.03, 'VI7 V7': -0.03,
  'bII7 I7': -0.03, 'III7 bIII7': -0.03, 'V7 i': -0.03, 'VI7 iiadd6': -0.03, 'iii7 iii7': -0.03,
  'bVIImaj7 ii7': -0.03, 'IVmaj7 iii7': -0.03, 'III7 biii7': -0.03, 'VI7 bvi7': -0.03,
  'vi viiø7': -0.03, 'V7 I7sus': -0.03, 'I II': -0.04, 'II7 Vadd6': -0.04,
  'ii7 bIIImaj7': -0.04, 'I7sus IVmaj7': -0.04, 'IV7 IIImaj7': -0.04, '#ivø7 IVmaj7': -0.04,
  'I7 II7': -0.04, 'V7 VI7': -0.04, 'bIIImaj7 V7': -0.04, 'vii7 III7': -0.04, 'iø7 IV7': -0.04,
  'vi7 V7': -0.04, 'bVImaj7 V7': -0.04, 'iv7 III7': -0.04, 'Imaj7 ivadd6': -0.04,
  'III7 viadd6': -0.04, 'V7 v7': -0.04, 'iimaj7 ii7': -0.04, '#iv°7 v7': -0.04, 'V7 vi7': -0.04,
  'ii7 iii7': -0.04, 'vii7 ii7': -0.04, 'bIII7 bvi7': -0.04, 'IV7 bvii7': -0.04,
  'bVII7 biii7': -0.04, 'vi ii7': -0.04, 'IV7 vii7': -0.04, 'bIIImaj7 ii7': -0.04,
  'I7 vii7': -0.04, 'vi7 bvi7': -0.04, 'ii7 I': -0.05, 'III7 VIadd6': -0.05,
  'VI7 IIadd6': -0.05, 'VII7 IIIadd6': -0.05, 'I7 VIImaj7': -0.05, 'V7 #IVmaj7': -0.05,
  'V7 bVI7': -0.05, 'bII7 #IV7': -0.05, 'iv7 ii7': -0.05, 'bVII7 bIIIadd6': -0.06,
  'bII7 #IVmaj7': -0.06, '#IV7 VIImaj7': -0.06, 'IImaj7 V7': -0.06, 'bVImaj7 bII7': -0.06,
  'V7 I7': -0.06, 'i7 IV7': -0.06, 'bvii7 bIII7': -0.06, 'vø7 I7': -0.06, 'bviiø7 bIII7': -0.06,
  'Imaj7 iadd6': -0.06, '#IV7 vii7': -0.06, 'I7 #iv7': -0.06, 'V7 ii7': -0.06,
  'IIImaj7 ii7': -0.06, 'IIImaj7 V7': -0.07, 'biiiø7 bVI7': -0.07, 'bviø7 bII7': -0.07,
  'bVImaj7 ii7': -0.07, 'III7 ii7': -0.07, 'II7 I7': -0.08, 'biiø7 #IV7': -0.09,
  'V7 bii7': -0.10, 'V7 #iv7': -0.10, 'bII7 #iv7': -0.11, 'I7 VII7': -0.12, 'II7 Vmaj7': -0.13,
  'IImaj7 ii7': -0.13, 'V7 #IV7': -0.14, 'III7 VImaj7': -0.16, 'IV7 bVIImaj7': -0.17,
  'bVI7 bIImaj7': -0.17, 'VI7 IImaj7': -0.17, 'VII7 IIImaj7': -0.17, 'bVII7 bIIImaj7': -0.20,
  'bIII7 bVImaj7': -0.25]).
key_weights(jazz, minor, before, [
  'V7 iadd6': 0.18, 'iiø7 V7': 0.12, 'i7 bvii7': 0.12, 'I7sus bvii7': 0.12, 'bII7 i7': 0.12,
  'V7 i': 0.11, 'I7 iv7': 0.11, 'II7 V7': 0.09, 'ii7 V7': 0.08, 'bVI7 V7': 0.08, 'i iiø7': 0.08,
  'bvii7 I7sus': 0.08, 'i7 biii7': 0.07, 'II7 v7': 0.07, 'bVII7 i7': 0.06, 'i7 iii7': 0.06,
  'VI7 ii7': 0.06, 'i7 iv7': 0.06, 'bIIImaj7 bvii7': 0.06, 'IV7 i7': 0.06, 'i7 bvi7': 0.06,
  'i7 vi7': 0.06, '#IV7 iv7': 0.06, 'V7 imaj7': 0.06, 'bIII7 bVImaj7': 0.05,
  'I7sus bVIImaj7': 0.05, 'i7 bII7': 0.05, 'iv7 V7': 0.05, 'i iadd6': 0.05,
  'bIIImaj7 bviadd6': 0.05, 'bviadd6 i7': 0.05, 'V7 iv7': 0.05, 'i7 bIImaj7': 0.04,
  'bviadd6 bIIImaj7': 0.04, 'viø7 bVImaj7': 0.04, 'bVII7sus bVII7': 0.04, 'bVImaj7 bVII7': 0.04,
  'ii7 iiadd6': 0.04, 'bvii7 i7': 0.04, 'iiadd6 iiiø7': 0.04, 'iv7 bIII': 0.03, 'iv7 I7': 0.03,
  'iadd6 i7': 0.03, 'III7 vi7': 0.03, 'VII7 iv7': 0.03, 'bIImaj7 i7': 0.03, 'biii°7 ii7': 0.03,
  'bIIImaj7 viø7': 0.03, 'v7 bVImaj7': -0.03, 'bIIImaj7 bVImaj7': -0.03, 'iv7 bVII7': -0.03,
  'vø7 I7': -0.03, 'i7 V7': -0.03, 'i7 i7': -0.03, 'bII7 #iv7': -0.03, 'IV7 bvii7': -0.03,
  'iv iiø7': -0.03, 'i7 viø7': -0.03, '#IV7 VIImaj7': -0.04, 'I7sus I7': -0.04, 'i IV7': -0.04,
  'iv bVII7': -0.04, 'biiø7 #IV7': -0.04, 'bviø7 bII7': -0.04, 'i7 iadd6': -0.04,
  'vi7 i7': -0.04, 'IV7 vii7': -0.04, 'IV7 ii7': -0.04, 'V7 Iadd6': -0.05, 'bII7 #IV7': -0.05,
  'bvi7 bII7': -0.05, 'bvii7 bIII7': -0.05, 'V7 #IV7': -0.05, 'ii7 bII7': -0.05,
  'bIII7 bvi7': -0.05, 'v7 iv7': -0.05, 'IV7 iii7': -0.05, 'V7 #iv7': -0.05, 'IV7 iiø7': -0.05,
  'bII7 #IVmaj7': -0.06, 'IV7 bVIImaj7': -0.06, 'VI7 IImaj7': -0.06, 'i7 II7': -0.06,
  '#iv7 VII7': -0.06, 'bVI7 bii7': -0.06, 'ivø7 bVII7': -0.08, 'ii7 v7': -0.08,
  'II7 Vmaj7': -0.09, 'V7 I7': -0.09, 'bVI7 bIImaj7': -0.10, 'vii7 III7': -0.10,
  'iø7 IV7': -0.10, 'V7 Imaj7': -0.13]).
key_weights(blues, minor, before, [
  'bVII7 bIII7': 0.03]).
key_weights(any, major, bass_motion(root_root), [
  'V7 I': 0.29, 'IV #iv°': 0.17, 'V I': 0.16, 'IV7 I': 0.15, 'I7 IV': 0.14, 'III V7': 0.13,
  'IV7 I7': 0.13, 'bVI V7': 0.13, 'bVII7 I': 0.11, 'bII7 I': 0.11, 'IV bVII7': 0.11,
  'V7 IV7': 0.11, 'ii bII7': 0.11, 'i I': 0.10, 'III I': 0.10, 'v I7': 0.09, 'I VI7': 0.09,
  'IV iv': 0.09, 'I vi': 0.09, '#iv° V': 0.08, 'IV V': 0.08, 'ii V': 0.08, 'VII #IV': 0.08,
  'bVII7 I7': 0.08, 'ii V7': 0.08, 'V bvi°': 0.08, 'I biii°': 0.08, 'bVI ii°': 0.08,
  '#iv° I': 0.07, 'I bVI': 0.07, 'vi V': 0.07, 'V V7': 0.07, 'IV V7': 0.07, 'bIII V7': 0.07,
  'iii° VI7': 0.07, 'bVII V7': 0.07, 'V vi': 0.07, 'vi iii': 0.07, 'vi VI': 0.06,
  '#IV VII': 0.06, 'VI VI7': 0.06, '#iv° VII7': 0.06, 'IV I7': 0.06, 'bVI bIII7': 0.06,
  'ii VI7': 0.06, 'vi III7': 0.06, 'I bVI7': 0.06, 'II ii': 0.06, 'IV7 iv': 0.06, 'V7 vi': 0.06,
  'iii vi': 0.06, 'IV ii': 0.06, 'I i°': 0.06, 'ii biii°': 0.06, 'I? I': 0.05, 'iii IV': 0.05,
  'ii III': 0.05, 'iv V': 0.05, 'iii V': 0.05, 'bVI I': 0.05, 'vi III': 0.05, 'vi IV': 0.05,
  '#IV III': 0.05, 'bII I': 0.05, 'VII7 VII7': 0.05, 'I bII7': 0.05, 'bVII7 VII7': 0.05,
  'VI7 II7': 0.05, 'VI V7': 0.05, 'I7 bVII7': 0.05, 'v #IV7': 0.05, 'II7 ii': 0.05,
  'bvi° vi': 0.05, 'I ii': 0.05, 'iv v': 0.05, 'i iv': 0.05, 'bVII7 iii': 0.05, 'II7 vii': 0.05,
  'ii ii°': 0.05, 'IV7 #iv°': 0.05, 'V7 bvi°': 0.05, 'V vii°': 0.05, 'vi #iv°': 0.05,
  'iii biii°': 0.05, 'I I?': 0.05, 'I? IV?': 0.05, 'i° I': 0.04, 'I7 bII': 0.04, 'V VI': 0.04,
  'bii #IV': 0.04, 'III VII': 0.04, 'IV I': 0.04, 'biii° I': 0.04, 'bIII bII': 0.04,
  'I7 bVII': 0.04, 'v IV': 0.04, 'iii bIII': 0.04, '#IV #IV7': 0.04, 'bIII7 bIII7': 0.04,
  '#iv° V7': 0.04, 'I III7': 0.04, 'bVI bII7': 0.04, 'II7 V7': 0.04, 'vi II7': 0.04,
  'I7 #IV7': 0.04, 'iii iii': 0.04, 'v v': 0.04, 'ii biii': 0.04, 'II #iv': 0.04,
  'III7 vi': 0.04, 'VI7 ii': 0.04, 'vii iii': 0.04, 'IV7 i': 0.04, 'VII bvi': 0.04,
  'VI7 #iv': 0.04, 'III ii': 0.04, '#iv° iv': 0.04, 'bvi° vi°': 0.04, 'IV? I?': 0.04,
  'vii° I': 0.03, 'bvi bII': 0.03, 'iii I': 0.03, 'I VI': 0.03, 'IV II': 0.03, 'VI V': 0.03,
  'bIII7 bVI7': 0.03, 'III7 VI7': 0.03, 'ii° V7': 0.03, 'iii VII7': 0.03, 'i bVI7': 0.03,
  'iii° iv': 0.03, 'ii iv': 0.03, 'bvii ii': 0.03, 'bVI7 ii': 0.03, 'ii vi': 0.03,
  'biii bii': 0.03, 'I vii': 0.03, 'vi° bvii°': 0.03, 'VII7 iii°': 0.03, 'III7 vii°': 0.03,
  'V7 iii°': 0.03, 'bVII? I?': 0.03, '#IV #IV': -0.03, 'I II': -0.03, 'II V': -0.03,
  'i V': -0.03, 'bii VI': -0.03, '#iv II': -0.03, 'bVII VI': -0.03, 'i IV7': -0.03,
  'III7 bVII7': -0.03, 'bIII7 bVII7': -0.03, 'vi V7': -0.03, 'II7 iii': -0.03, 'vii bii': -0.03,
  'I7 iii': -0.03, 'IV bvii': -0.03, 'bVII7 iv': -0.03, 'bvii iv': -0.03, 'VI #iv': -0.03,
  'v iii': -0.03, 'VII7 vi': -0.03, 'bvi v': -0.03, 'iv° iii': -0.03, 'I7 bii°': -0.03,
  'vi bVII': -0.04, 'vii I': -0.04, 'iii° IV': -0.04, 'II III': -0.04, 'i II': -0.04,
  'III V': -0.04, '#IV bII': -0.04, 'ii VI': -0.04, 'biii bVII': -0.04, 'ii bVII': -0.04,
  'bII VII': -0.04, 'VII VI': -0.04, 'i bVII': -0.04, '#iv III': -0.04, 'I7 VII': -0.04,
  'III7 bIII': -0.04, '#iv IV': -0.04, 'vi bVI': -0.04, 'bVII bVII7': -0.04, 'VI7 bVII7': -0.04,
  'V VI7': -0.04, 'VI II7': -0.04, 'bii° #IV7': -0.04, 'vii° V7': -0.04, 'II7 VII7': -0.04,
  'IV III7': -0.04, 'bVI7 vi': -0.04, 'IV7 v': -0.04, 'i ii': -0.04, 'v vi': -0.04,
  'bIII v': -0.04, 'III vi': -0.04, 'bii #iv': -0.04, 'v i': -0.04, 'II vi': -0.04,
  'bVII v': -0.04, 'I7 vi': -0.04, 'VI v': -0.04, 'ii i': -0.04, '#IV iv': -0.04,
  'bvii vi': -0.04, 'vi bvii°': -0.04, 'bIII ii°': -0.04, 'VII bII': -0.05, 'vi VII': -0.05,
  'bvii I': -0.05, 'II7 V': -0.05, 'bII7 bII7': -0.05, 'I7 II7': -0.05, '#IV VII7': -0.05,
  'V I7': -0.05, 'iv° bVII7': -0.05, 'bvii° bIII7': -0.05, 'iii I7': -0.05, 'ii I7': -0.05,
  'bvii VI7': -0.05, 'I bii': -0.05, 'bvii° vii': -0.05, 'II iii': -0.05, 'VII iii': -0.05,
  'II7 v': -0.05, 'IV7 bvii': -0.05, 'ii v': -0.05, 'biii bvi': -0.05, 'bVII iv': -0.05,
  'V7 ii': -0.05, 'iii i': -0.05, 'bii i': -0.05, 'bVI vi°': -0.05, 'bVII7 IV': -0.06,
  '#iv° IV': -0.06, 'V7 V7': -0.06, 'v V7': -0.06, 'II7 III7': -0.06, 'V7 VI7': -0.06,
  'I bIII7': -0.06, 'bII7 #IV7': -0.06, 'i° IV7': -0.06, 'I VII7': -0.06, 'I i': -0.06,
  'I7 ii': -0.06, 'iv vi': -0.06, 'ii bIII': -0.07, 'i bIII': -0.07, 'VII III': -0.07,
  'VII III7': -0.07, '#IV7 VII7': -0.07, 'VI7 III7': -0.07, 'bII7 I7': -0.07, 'biii II7': -0.07,
  'bVI7 bii': -0.07, 'II vii': -0.07, 'bVII7 vi': -0.07, 'bVII vii°': -0.07, '#IV bVI': -0.08,
  '#IV7 VII': -0.08, 'I7 V': -0.08, 'II7 I': -0.08, 'i II7': -0.08, 'v° I7': -0.08,
  'bvi° bII7': -0.08, 'V7 II7': -0.08, 'bii I7': -0.08, 'vi i': -0.08, 'iii vii': -0.08,
  'v ii': -0.08, 'bIII i': -0.08, 'III bii': -0.08, 'v I': -0.09, 'bvii bIII7': -0.09,
  'bIII7 bVI': -0.10, 'VI7 II': -0.10, 'biii° bVI7': -0.10, 'II I': -0.11, 'VI7 V7': -0.11,
  'bII7 #IV': -0.12, 'IV7 bVII': -0.12, 'bIII7 bvi': -0.13, '#IV7 vii': -0.13, 'II7 I7': -0.14,
  'bII7 #iv': -0.14, 'III7 VI': -0.15, 'VII7 III': -0.15, 'bVII7 bIII': -0.16,
  'bVI7 bII': -0.20]).
key_weights(any, minor, bass_motion(root_root), [
  'V i': 0.21, 'V7 i': 0.20, 'iv #iv°': 0.17, 'I i': 0.12, 'I7 bvii': 0.12, 'bII7 i': 0.12,
  'i I7': 0.11, 'vii° i': 0.11, 'bvi i': 0.11, 'V7 I': 0.10, 'i V': 0.10, 'bVI V': 0.10,
  'i bVII7': 0.10, 'bVII7 bIII': 0.09, 'i bII7': 0.09, 'ii° V7': 0.09, 'bVI iv': 0.09,
  'v ii°': 0.09, 'V7 bVI': 0.08, 'iv V': 0.08, 'I7 bVII': 0.08, 'i bVI7': 0.08, 'iv vii°': 0.08,
  'i bVII': 0.07, 'vi° bVI': 0.07, 'bVII7 bVII7': 0.07, 'bVI V7': 0.07, 'bVII i': 0.07,
  'VI7 ii': 0.07, 'IV7 i': 0.07, 'iii i': 0.07, 'bIII ii°': 0.07, 'V bVI': 0.06, 'iv bVI': 0.06,
  'V I': 0.06, 'I I7': 0.06, 'i bIII7': 0.06, 'bVI bII7': 0.06, 'i VII7': 0.06, 'V V': 0.05,
  'bVII bVII': 0.05, 'I7 I': 0.05, 'V V7': 0.05, 'bVII I7': 0.05, 'bIII7 IV7': 0.05,
  'bvii I7': 0.05, 'ii ii': 0.05, 'iii iii': 0.05, 'bVI7 i': 0.05, 'i iv': 0.05,
  'bVII iv': 0.05, 'v iv': 0.05, 'ii° i': 0.05, 'bVI vi°': 0.05, 'i ii°': 0.05, 'iv ii°': 0.05,
  'bIII IV': 0.04, 'bIII #IV': 0.04, 'IV bVI': 0.04, 'bIII V': 0.04, 'i bVI': 0.04,
  'v bIII': 0.04, 'v IV': 0.04, 'bVI7 V': 0.04, 'bVI bVII7': 0.04, 'iv V7': 0.04,
  'IV7 bVI7': 0.04, 'bIII V7': 0.04, 'bVII7 bIII7': 0.04, 'iv bVII7': 0.04, 'iii° VI7': 0.04,
  'bII V7': 0.04, 'bIII7 bVII7': 0.04, 'bII bVII7': 0.04, 'bIII II7': 0.04, 'bVI7 V7': 0.04,
  'vii i': 0.04, 'bVII7 i': 0.04, 'vi i': 0.04, 'bVII ii': 0.04, 'v i': 0.04, 'bIII bvii': 0.04,
  'IV i': 0.04, 'i v': 0.04, 'biii i': 0.04, 'vi° bvi': 0.04, 'iii biii°': 0.04,
  'I? bIII?': 0.04, 'I I': 0.03, 'bvii° I': 0.03, 'IV7 IV7': 0.03, 'I #IV7': 0.03,
  'vi° bVI7': 0.03, 'ii iii': 0.03, 'bIII v': 0.03, 'iv i': 0.03, 'IV iii': 0.03, 'v° v°': 0.03,
  'bIII vi°': 0.03, 'bVI? IV?': 0.03, 'bVI bVI': -0.03, 'V7 V': -0.03, 'i I': -0.03,
  'I bIII': -0.03, 'II IV': -0.03, 'IV7 bVI': -0.03, 'III VI': -0.03, 'bII bVI': -0.03,
  'vii° V': -0.03, '#IV bIII': -0.03, 'V IV': -0.03, 'bvii° bIII7': -0.03, 'bVII IV7': -0.03,
  'biii bVII7': -0.03, 'bIII I7': -0.03, 'bII I7': -0.03, 'biii II7': -0.03, 'ii° biii': -0.03,
  '#IV bvi': -0.03, 'v vi': -0.03, 'i #iv': -0.03, 'bVII7 iv': -0.03, 'III bii': -0.03,
  'V iii': -0.03, 'bIII7 ii': -0.03, 'bvi v': -0.03, 'VI7 ii°': -0.03, 'iii V': -0.04,
  'vi I': -0.04, 'IV bVII': -0.04, 'vi V': -0.04, 'bvii bVI': -0.04, 'VII7 bVII': -0.04,
  'i VII': -0.04, 'bII bII7': -0.04, 'III III7': -0.04, 'v bVII7': -0.04, 'bii #IV7': -0.04,
  'I7 V7': -0.04, 'V7 II7': -0.04, 'bVII7 IV7': -0.04, 'bvii IV7': -0.04, 'bII7 I7': -0.04,
  'bIII biii': -0.04, 'v v': -0.04, 'bIII7 iv': -0.04, 'i iii': -0.04, 'IV bvii': -0.04,
  'VI ii': -0.04, 'I7 iv': -0.04, 'bvi bii': -0.04, 'ii vi': -0.04, 'II7 bIII': -0.05,
  'I II': -0.05, 'bII bIII': -0.05, 'i II': -0.05, 'II V': -0.05, '#IV VII': -0.05,
  'VII III': -0.05, 'I7 IV': -0.05, 'biii bVI': -0.05, 'II VI': -0.05, 'III VII': -0.05,
  'VI III': -0.05, 'VII #IV': -0.05, 'VI V': -0.05, 'VI VI7': -0.05, 'VII VII7': -0.05,
  'II V7': -0.05, 'bII7 #IV7': -0.05, 'bIII7 bVI7': -0.05, 'bVI7 bII7': -0.05,
  'bvi° bII7': -0.05, 'bVI bIII7': -0.05, 'VI7 V7': -0.05, 'vii bVII7': -0.05, 'II iii': -0.05,
  'bIII7 bvi': -0.05, 'bVI7 bii': -0.05, 'bvii biii': -0.05, 'biii bvii': -0.05,
  'II vii': -0.05, 'ii i': -0.05, 'vi v': -0.05, 'bii° i': -0.05, 'bvii vii°': -0.05,
  'IV7 ii°': -0.05, 'bII #IV': -0.06, 'I II7': -0.06, 'V7 I7': -0.06, 'vi II7': -0.06,
  'iv° bVII7': -0.06, 'bVI IV7': -0.06, 'ii bII7': -0.06, 'V v': -0.06, 'i biii': -0.06,
  '#IV7 vii': -0.06, 'bII bvii': -0.06, 'i v°': -0.06, 'VI II': -0.07, 'v I': -0.07,
  '#IV bII': -0.07, 'V bIII': -0.07, 'vii V': -0.07, 'v I7': -0.07, 'bvi bII7': -0.07,
  'bVII bvii': -0.07, 'IV7 bVII': -0.08, 'i vi°': -0.08, 'II7 V': -0.09, 'VII7 III': -0.09,
  'biii iv': -0.09, 'bVII7 vii°': -0.09, 'VI7 II': -0.10, 'biii bVI7': -0.10, 'i° IV7': -0.10,
  'III7 VI': -0.12, '#iv VII7': -0.12, 'bII7 #IV': -0.14, 'vii III7': -0.14, '#IV7 VII': -0.15,
  'bVI7 bII': -0.17]).
key_weights(classical, major, bass_motion(root_root), [
  'V I': 0.23, 'V7 vi': 0.21, 'III I': 0.15, 'V vi': 0.15, 'IV V': 0.13, 'VI I': 0.10,
  'V V7': 0.10, 'IV ii': 0.10, 'ii III': 0.09, 'vi I': 0.09, 'iii IV': 0.08, 'vi IV': 0.08,
  'V7 bvi°': 0.07, 'i I': 0.06, '#iv° V': 0.06, 'vi V': 0.06, 'ii VI7': 0.06, 'IV #iv°': 0.06,
  'vi VI': 0.05, 'iv V': 0.05, 'V7 I': 0.05, 'I V': 0.05, 'VII #IV': 0.05, 'iii I': 0.05,
  'VI VI7': 0.05, 'bIII7 bIII7': 0.05, 'IV V7': 0.05, 'i iv': 0.05, 'V vii°': 0.05,
  'vii° I': 0.04, '#IV VII': 0.04, 'VI7 II': 0.04, 'ii V': 0.04, 'IV I': 0.04, 'V IV': 0.04,
  'VII7 VII7': 0.04, 'bvi° vi': 0.04, 'iii V': 0.03, 'bvi bII': 0.03, 'vi III': 0.03,
  '#iv° V7': 0.03, 'ii ii': 0.03, 'v v': 0.03, 'vi vi': 0.03, 'bVII ii': 0.03, 'iii ii': 0.03,
  'I v°': 0.03, 'I II': -0.03, 'bVII VI': -0.03, 'bVII i': -0.03, 'I iv': -0.03,
  'VII iii': -0.03, 'ii v': -0.03, 'bVII v': -0.03, 'V V': -0.04, 'iii° IV': -0.04,
  'I III': -0.04, 'II7 V': -0.04, 'ii VI': -0.04, 'ii V7': -0.04, 'vii° V7': -0.04,
  'I i': -0.04, 'II iii': -0.04, 'III vi': -0.04, 'v ii': -0.04, 'vi bVII': -0.05,
  'bvii I': -0.05, 'IV bVII': -0.05, 'II I': -0.05, 'I7 I7': -0.05, 'V7 V7': -0.05,
  'I7 ii': -0.05, 'III7 IV': -0.06, 'v I': -0.06, 'biii° iii': -0.06, 'I bVII': -0.07,
  'IV v': -0.08, 'I v': -0.08, 'II V': -0.10]).
key_weights(classical, minor, bass_motion(root_root), [
  'V i': 0.21, 'V7 bVI': 0.15, 'V7 I': 0.15, 'I i': 0.13, 'vii° i': 0.13, 'V7 i': 0.12,
  'iv #iv°': 0.12, 'i V': 0.11, 'V I': 0.10, 'bVII bVI': 0.10, 'bVI V': 0.09, 'iv i': 0.09,
  'ii V7': 0.08, 'iv bVII7': 0.08, 'v i': 0.08, 'v iv': 0.08, 'iv vii°': 0.08, 'V V7': 0.07,
  'bVII bVII': 0.06, 'v bVI': 0.06, 'iv V': 0.06, 'iv bVII': 0.06, 'bIII v': 0.06,
  'bVII iv': 0.06, 'bVI iv': 0.06, 'V bVI': 0.05, 'bIII IV': 0.05, 'bIII V': 0.05,
  'bVII7 bIII': 0.05, 'bVII i': 0.05, 'ii° i': 0.05, 'i ii°': 0.05, 'V V': 0.04, 'v V': 0.04,
  'v bIII': 0.04, 'IV7 IV7': 0.04, 'bVII7 bVII7': 0.04, 'i v': 0.04, 'bII v°': 0.04,
  '#iv° V': 0.03, 'bvii° I': 0.03, 'v II': 0.03, 'bIII ii': 0.03, 'v° v°': 0.03,
  'II7 bIII': -0.03, 'VI7 II': -0.03, 'bvi bIII': -0.03, 'vii° V': -0.03, 'V v': -0.03,
  'bVI bVI': -0.04, 'bVI bVI7': -0.04, 'IV v': -0.04, 'i I': -0.05, 'i II': -0.05,
  'IV bVII': -0.05, 'IV7 bVII': -0.05, 'v I': -0.05, 'iv iv': -0.05, '#iv° v': -0.05,
  'I iv': -0.05, 'II V': -0.06, 'i IV': -0.06, 'i IV7': -0.07, 'i i': -0.07,
  'bVII7 vii°': -0.07, 'V bIII': -0.09, 'i bIII': -0.11, 'bVII7 i': -0.11]).
key_weights(pop, minor, bass_motion(root_root), [
  'bVII7 bIII': 0.06, 'i bVI7': 0.06, 'i bVII7': 0.06, 'VI7 ii': 0.06, 'I7 bVII': 0.05,
  'i IV7': 0.05, 'iii VI7': 0.05, 'bVII i': 0.05, 'bIII #IV': 0.04, 'iv bVI': 0.04,
  'I IV': 0.04, 'IV7 bVII': 0.04, 'v IV': 0.04, 'I I7': 0.04, 'bVII I7': 0.04, 'bIII V7': 0.04,
  'bII bVII7': 0.04, 'I? bIII?': 0.04, 'I7 I': 0.03, 'bIII IV': 0.03, 'i bIII': 0.03,
  'bvi bII': 0.03, 'i bVII': 0.03, 'bVI V': 0.03, 'I #IV7': 0.03, 'vi° bVI7': 0.03,
  'iii iii': 0.03, 'bVII7 i': 0.03, 'ii iii': 0.03, 'bVII7 biii': 0.03, 'biii bvi': 0.03,
  'bVI? IV?': 0.03, 'V7 bVI': -0.03, 'bII bVI': -0.03, 'bVI IV7': -0.03, 'V IV': -0.04,
  'ii V7': -0.04, 'bvii i': -0.04, 'iv i': -0.04, '#IV bII': -0.05, 'v I7': -0.05,
  'II v': -0.06, 'IV ii': -0.06]).
key_weights(pop, major, bass_motion(root_root), [
  'I bVI': 0.07, 'I III': 0.06, 'VII #IV': 0.06, 'I VI': 0.06, 'vi III7': 0.06, 'vi iii': 0.06,
  '#IV VII': 0.05, 'bIII7 bVI': 0.05, 'bii #IV': 0.05, '#IV III': 0.05, 'I7 bVII': 0.05,
  'v IV': 0.05, 'IV bVII7': 0.05, 'iv v': 0.05, 'II #iv': 0.05, 'VII bvi': 0.05, 'I? IV?': 0.05,
  'I? I': 0.04, 'I7 bII': 0.04, 'II V': 0.04, 'V I': 0.04, 'bVI bII': 0.04, 'VI II': 0.04,
  'ii V': 0.04, 'III VII': 0.04, 'bIII7 bVII': 0.04, 'IV7 I': 0.04, 'vi III': 0.04,
  'vii III7': 0.04, 'IV I7': 0.04, 'V7 IV7': 0.04, 'iii vi': 0.04, 'ii vi': 0.04,
  'IV? I?': 0.04, 'bVI I': 0.03, 'II VI': 0.03, 'bVII IV': 0.03, 'vi V': 0.03, 'IV V7': 0.03,
  'iii V7': 0.03, 'IV7 I7': 0.03, 'bII I7': 0.03, 'vii iii': 0.03, 'I vi': 0.03,
  'IV #iv°': 0.03, 'bVII? I?': 0.03, 'V III': -0.03, 'VII V7': -0.03, 'V7 i': -0.03,
  'v I': -0.04, 'I V': -0.04, 'VI III': -0.04, 'i V': -0.04, 'i bVII': -0.04, 'V VI7': -0.04,
  'V7 II7': -0.04, 'IV III7': -0.04, 'ii ii': -0.04, 'vi vi': -0.04, 'bVII ii': -0.04,
  'II7 v': -0.04, 'iv i': -0.04, '#IV bVI': -0.05, '#IV bII': -0.05, 'ii I7': -0.05,
  'V i': -0.05, 'v vi': -0.06, 'II I': -0.07, 'II7 I': -0.08]).
key_weights(jazz, major, bass_motion(root_root), [
  'V7 I': 0.38, 'I7 IV': 0.26, 'III V7': 0.13, 'v I7': 0.12, 'bVII7 I': 0.11, 'bII7 I': 0.11,
  'bVI V7': 0.11, 'IV bVII7': 0.10, 'ii V7': 0.10, 'IV iv': 0.10, 'IV #iv°': 0.10,
  'ii bII7': 0.09, 'iii° VI7': 0.08, 'II7 ii': 0.08, 'bVII7 I7': 0.07, 'I v': 0.07,
  'I vi': 0.07, 'ii biii°': 0.07, 'bVI ii°': 0.07, 'I III7': 0.06, 'bIII V7': 0.06,
  'bVI bII7': 0.06, 'VI7 II7': 0.06, 'ii° V7': 0.06, '#iv° VII7': 0.06, 'VI V7': 0.06,
  'II ii': 0.06, 'IV7 iv': 0.06, 'II7 vii': 0.06, 'I biii°': 0.06, 'V VI': 0.05,
  'bIII bII': 0.05, 'iii bIII': 0.05, 'VII V7': 0.05, 'I VI7': 0.05, 'bVII V7': 0.05,
  'I7 bVII7': 0.05, 'v #IV7': 0.05, 'VI ii': 0.05, 'bVII7 iii': 0.05, 'VI7 #iv': 0.05,
  '#iv° iv': 0.05, 'I i°': 0.05, 'V bvi°': 0.05, 'IV7 #iv°': 0.05, 'iii #iv°': 0.05,
  'iii biii°': 0.05, 'III7 IV': 0.04, 'IV II': 0.04, 'VI V': 0.04, 'bvii bVI': 0.04,
  'bII I': 0.04, 'II7 II7': 0.04, 'I bII7': 0.04, 'bVII7 VII7': 0.04, 'bIII7 bVI7': 0.04,
  'I7 #IV7': 0.04, 'IV I7': 0.04, 'IV7 I7': 0.04, 'VI7 ii': 0.04, 'vii iii': 0.04,
  'bVI ii': 0.04, 'IV7 i': 0.04, 'vi iii': 0.04, 'VII7 iii°': 0.04, 'I IV': 0.03,
  '#iv° I': 0.03, 'IV7 I': 0.03, 'bVI bVI7': 0.03, 'II7 V7': 0.03, 'III7 VI7': 0.03,
  '#iv VII7': 0.03, 'i bVI7': 0.03, 'I bVII7': 0.03, 'ii biii': 0.03, 'biii° iii': 0.03,
  'bVII ii': 0.03, 'bVI7 ii': 0.03, 'ii bvii': 0.03, 'ii ii°': 0.03, 'II7 biii°': 0.03,
  'I iii°': 0.03, 'ii I': -0.03, '#iv IV': -0.03, 'vi bVI': -0.03, '#iv° IV': -0.03,
  'iii IV7': -0.03, 'III7 bVII7': -0.03, 'i ii': -0.03, 'v ii': -0.03, 'ii bIII': -0.04,
  'II7 I': -0.04, 'III7 bIII': -0.04, 'I I7': -0.04, 'v V7': -0.04, 'V7 bVI7': -0.04,
  '#IV7 VII7': -0.04, 'vii III7': -0.04, 'bii° #IV7': -0.04, 'bvii° bIII7': -0.04,
  'I bii': -0.04, 'V7 vi': -0.04, 'vi i': -0.04, 'iv vi': -0.04, 'I7 iv': -0.04, 'bii i': -0.04,
  'bvi v': -0.04, 'V7 VI7': -0.05, 'I bIII7': -0.05, 'V7 I7': -0.05, 'iv° bVII7': -0.05,
  'I VII7': -0.05, 'bvii VI7': -0.05, 'I #iv°': -0.05, 'I7 II7': -0.06, 'bvii bIII7': -0.06,
  'i° IV7': -0.06, 'biii II7': -0.06, 'VI7 vi': -0.06, 'ii ii': -0.06, 'I iii': -0.06,
  'bIII7 bvi': -0.06, '#IV7 VII': -0.07, 'VI II7': -0.07, 'bvi° bII7': -0.07, 'VI7 V7': -0.07,
  'bII I7': -0.07, 'I i': -0.07, 'V7 ii': -0.07, 'bVII7 vi': -0.07, 'bII7 #IV': -0.08,
  'vi V7': -0.08, 'bII7 I7': -0.08, 'bii I7': -0.08, 'V I7': -0.09, 'biii° bVI7': -0.09,
  'bII7 #iv': -0.09, '#IV7 vii': -0.09, 'V I': -0.10, 'v° I7': -0.10, 'II7 I7': -0.12,
  'II7 V': -0.14, 'III7 VI': -0.14, 'IV7 bVII': -0.16, 'VII7 III': -0.16, 'VI7 II': -0.17,
  'bVI7 bII': -0.18, 'bIII7 bVI': -0.24, 'bVII7 bIII': -0.24]).
key_weights(jazz, minor, bass_motion(root_root), [
  'V7 i': 0.12, 'I7 bvii': 0.12, 'bII7 i': 0.12, 'i I7': 0.11, 'bvi i': 0.11, 'i bII7': 0.10,
  'ii° V7': 0.09, 'bVII ii': 0.08, 'v ii°': 0.08, 'bVII7 i': 0.07, 'bIII ii°': 0.07,
  'bVII7 bVII7': 0.06, 'bvii I7': 0.06, 'bVI bII7': 0.06, 'i bVII7': 0.06, 'bIII II7': 0.06,
  'IV7 i': 0.06, 'iii i': 0.06, 'bIII7 bVI': 0.05, 'I7 bVII': 0.05, 'i bIII7': 0.05,
  'bVI V7': 0.05, 'vii i': 0.05, 'bVI iv': 0.05, 'iv #iv°': 0.05, 'bVI ii°': 0.05,
  'i bIII': 0.04, 'bvi bIII': 0.04, 'vi° bVI': 0.04, 'bIII7 IV7': 0.04, 'iii° VI7': 0.04,
  'i VII7': 0.04, 'I iii': 0.04, 'bIII bvi': 0.04, 'VI7 ii': 0.04, 'biii i': 0.04,
  'bVI vi°': 0.04, 'i bII': 0.03, 'i IV': 0.03, 'i bVII': 0.03, 'v #IV': 0.03, 'bVI bVI7': 0.03,
  'II7 V7': 0.03, 'bII V7': 0.03, 'I7 bVII7': 0.03, 'bVI7 V7': 0.03, 'ii ii': 0.03,
  'vi° bvi': 0.03, 'ii iii°': 0.03, 'iii biii°': 0.03, 'biii II7': -0.03, 'I7 i': -0.03,
  'i iii': -0.03, 'i #iv': -0.03, 'v iv': -0.03, 'bIII7 ii': -0.03, 'VI7 ii°': -0.03,
  'v #iv°': -0.03, 'v bVI': -0.04, 'I7 IV': -0.04, 'bvi° bII7': -0.04, 'bII7 I7': -0.04,
  'vii bVII7': -0.04, 'i biii': -0.04, 'I7 iv': -0.04, 'IV7 ii°': -0.04, 'V7 I7': -0.05,
  'bvi bII7': -0.05, 'ii bII7': -0.05, 'bii° i': -0.05, 'III7 VI': -0.06, 'v V7': -0.06,
  'i bii': -0.06, '#IV7 VII': -0.07, 'biii bVI7': -0.07, 'i v°': -0.07, 'i vi°': -0.07,
  'VI7 II': -0.08, 'VII7 III': -0.08, 'ii v': -0.08, 'bII7 #IV': -0.09, 'II7 V': -0.09,
  '#iv VII7': -0.09, 'iv° bVII7': -0.09, 'V7 I': -0.10, 'bVI7 bII': -0.10, 'i° IV7': -0.10,
  'IV7 bVII': -0.11, 'vii III7': -0.11]).
key_weights(blues, major, bass_motion(root_root), [
  'V7 IV7': 0.15, 'IV7 I': 0.11, 'I7 V7': 0.10, 'IV7 I7': 0.10, 'I I7': 0.05, 'I7 I7': 0.04,
  'I IV7': 0.04, 'I V7': 0.04, 'V7 II7': -0.05]).
key_weights(blues, minor, bass_motion(root_root), [
  'bVII7 bIII7': 0.03]).
key_weights(any, major, bass_motion(root_third), [
  'IV II7': 0.19, 'vi ii': 0.14, 'V IV': 0.13, 'vi I': 0.12, 'ii vii°': 0.12, 'bII bII': 0.09,
  'IV V': 0.08, 'V7 vi': 0.07, 'IV vii°': 0.07, 'ii V': 0.06, 'vi V': 0.06, 'vi II': 0.05,
  'I V': 0.05, 'ii V7': 0.05, 'IV ii': 0.05, 'iv I': 0.04, 'biii° I': 0.04, 'III III7': 0.04,
  'I ii': 0.04, 'IV vi': 0.04, 'V7 iv': 0.04, 'I vii°': 0.04, 'bVI #IV?': 0.04, 'VI VI': 0.03,
  'bVII IV': 0.03, 'iii ii': 0.03, 'I bII': -0.03, 'IV I': -0.03, 'iii I': -0.03, 'ii v': -0.03,
  'I v': -0.03, 'V bii°': -0.03, 'vii° V': -0.04, 'I #iv°': -0.04, 'IV bVII': -0.05,
  'i V': -0.05, 'bVII V7': -0.05, 'I II': -0.07, 'vi vi': -0.07, 'I bVII': -0.09,
  'I VI7': -0.09, 'I vi': -0.09, 'I VI': -0.10]).
key_weights(any, minor, bass_motion(root_third), [
  'i i': 0.09, 'i V7': 0.08, 'ii vii°': 0.08, 'v IV': 0.07, 'IV vii°': 0.07, 'bIII bIII': 0.06,
  'bIII V': 0.06, 'V IV': 0.06, 'bVI ii°': 0.06, 'v V': 0.05, 'i bII': 0.05, 'iv II7': 0.05,
  'bVII ii°': 0.05, 'v ii°': 0.05, 'bVII7 V': 0.04, 'bVII bVII7': 0.04, 'iv iv': 0.04,
  'bVII iv': 0.04, 'bVI bII': 0.03, 'bVII V': 0.03, 'i IV': -0.03, 'ii° V7': -0.03,
  'vii° i': -0.03, 'V i': -0.03, 'iv i': -0.03, 'i bvii': -0.03, 'IV IV': -0.04, 'V7 i': -0.04,
  'v iii°': -0.04, 'bII bVI': -0.05, 'V V7': -0.05, 'vii° vii°': -0.05, 'i v°': -0.05,
  'bVII vi°': -0.05, 'i bVII': -0.06, 'i I': -0.09, 'i bIII': -0.09]).
key_weights(classical, major, bass_motion(root_third), [
  'IV II7': 0.13, 'V IV': 0.12, 'vi ii': 0.12, 'ii vii°': 0.12, 'vi I': 0.11, 'bII bII': 0.09,
  'vi IV': 0.08, 'vi V': 0.08, 'ii V': 0.07, 'V7 vi': 0.07, 'IV vii°': 0.07, 'IV V': 0.05,
  'ii V7': 0.05, 'iii IV': 0.04, 'III III7': 0.04, 'I ii': 0.04, 'IV ii': 0.04, 'V7 iv': 0.04,
  'I vii°': 0.04, 'bVI #IV?': 0.04, 'VI VI': 0.03, 'vi II': 0.03, 'IV II': 0.03, 'i V': -0.03,
  'ii v': -0.03, 'V bii°': -0.03, 'vii° V': -0.04, 'I #iv°': -0.04, 'I II': -0.05,
  'IV bVII': -0.05, 'I VI7': -0.06, 'vi vi': -0.06, 'I vi': -0.08, 'I VI': -0.09,
  'I bVII': -0.09]).
key_weights(classical, minor, bass_motion(root_third), [
  'v IV': 0.08, 'ii vii°': 0.08, 'i i': 0.07, 'IV vii°': 0.07, 'bIII bIII': 0.06,
  'bIII V': 0.06, 'bVI ii°': 0.06, 'v V': 0.05, 'V IV': 0.05, 'bVII ii°': 0.05, 'v ii°': 0.05,
  'bVII V': 0.04, 'bVII7 V': 0.04, 'bVII bVII7': 0.04, 'iv iv': 0.04, 'bVII iv': 0.04,
  'bVI bII': 0.03, 'iv II7': 0.03, 'v iv': 0.03, 'bII bVI': -0.03, 'ii° V7': -0.03,
  'vii° i': -0.03, 'V i': -0.03, 'V7 i': -0.04, 'v iii°': -0.04, 'V V7': -0.05,
  'vii° vii°': -0.05, 'i v°': -0.05, 'bVII vi°': -0.05, 'i I': -0.09, 'i bIII': -0.09]).
key_weights(pop, major, bass_motion(root_third), [
  'IV II7': 0.08, 'IV I': -0.03]).
key_weights(pop, minor, bass_motion(root_third), [
  'i bVII': -0.04]).
key_weights(jazz, minor, bass_motion(root_third), [
  'i V7': 0.06]).
key_weights(any, major, bass_motion(root_fifth), [
  '#iv° I': 0.13, 'VI7 ii': 0.08, 'ii I': 0.06, 'vi I': 0.05, 'I IV': 0.05, 'I iv': 0.05,
  'II7 v': 0.05, 'V7 i': 0.05, 'IV I': 0.04, 'II7 V': 0.03, 'III V7': 0.03, 'V i': 0.03,
  'ii V': -0.03, 'I I': -0.04, 'bii° V': -0.04, 'vi ii': -0.05, 'ii bvi°': -0.05,
  'V II7': -0.06, 'V I': -0.07, 'V7 I': -0.08]).
key_weights(classical, major, bass_motion(root_fifth), [
  '#iv° I': 0.09, 'VI7 ii': 0.09, 'ii I': 0.08, 'I IV': 0.07, 'iii V7': 0.05, 'V i': 0.05,
  'II7 v': 0.05, 'V7 i': 0.05, 'V V': 0.04, 'II7 V': 0.04, 'IV I': 0.04, 'bVII7 bIII': 0.03,
  'vi ii': -0.04, 'V I': -0.05, 'I V': -0.05, 'V II7': -0.05, 'ii bvi°': -0.05, 'I I': -0.06,
  'V7 I': -0.09]).
key_weights(any, minor, bass_motion(root_fifth), [
  'i #iv°': 0.07, '#iv° i': 0.06, 'vi II': 0.05, 'iv i': 0.05, 'I7 IV': 0.04, 'i iv': 0.04,
  'vii iii': 0.04, 'IV i': 0.04, 'I IV': 0.03, 'bII bVI7': 0.03, 'vii° V7': -0.03,
  'V7 I': -0.04, 'i i': -0.04, 'I V7': -0.05, 'i v': -0.07, 'V i': -0.08, 'V7 i': -0.13]).
key_weights(pop, major, bass_motion(root_fifth), [
  'ii V': -0.03, 'V I': -0.05]).
key_weights(classical, minor, bass_motion(root_fifth), [
  'i #iv°': 0.07, 'iv i': 0.06, '#iv° i': 0.05, 'bII bVI7': 0.04, 'i V7': 0.04, 'bVI i': 0.04,
  'i iv': 0.03, 'IV i': 0.03, 'V7 I': -0.03, 'i i': -0.03, 'vii° V7': -0.04, 'I V7': -0.05,
  'i v': -0.06, 'V i': -0.07, 'V7 i': -0.12]).
key_weights(pop, minor, bass_motion(root_fifth), [
  'vi II': 0.05, 'vii iii': 0.04, 'i IV': -0.03, 'v i': -0.03]).
key_weights(any, major, bass_motion(root_seventh), [
  'V V7': 0.08, 'IV V7': 0.08, 'vi vi': 0.07, 'I ii': 0.07, 'i i': 0.05, 'II II7': 0.04,
  'vi V7': 0.03, 'iii iii': -0.04, 'I II7': -0.05]).
key_weights(any, minor, bass_motion(root_seventh), [
  'iv V7': 0.11, 'i V7': 0.06, 'v v': 0.06, 'i ii°': 0.04, 'i II7': -0.04, 'i i': -0.04,
  'bVII bVII7': -0.09]).
key_weights(classical, major, bass_motion(root_seventh), [
  'V V7': 0.09, 'IV V7': 0.06, 'I ii': 0.04, 'I II7': -0.03]).
key_weights(classical, minor, bass_motion(root_seventh), [
  'iv V7': 0.11, 'i V7': 0.06, 'v v': 0.05, 'i ii°': 0.04, 'bIII IV7': 0.03, 'i II7': -0.04,
  'bVII bVII7': -0.08]).
key_weights(jazz, major, bass_motion(root_seventh), [
  'vi vi': 0.05, 'i i': 0.04]).
key_weights(pop, major, bass_motion(root_seventh), [
  'vi vi': 0.04]).
key_weights(any, major, bass_motion(root_foreign), [
  'V V': 0.05, 'i i': 0.03, 'IV V': -0.04, 'V IV': -0.04, 'IV I': -0.05]).
key_weights(pop, major, bass_motion(root_foreign), [
  'V V': 0.05, 'II7 IV': 0.03, 'vi I': -0.03, 'IV I': -0.03, 'V IV': -0.04]).
key_weights(any, minor, bass_motion(root_foreign), [
  'i ii': 0.04, 'i bII': 0.03, 'i bVII': 0.03, 'i i': -0.04, 'v v': -0.04]).
key_weights(pop, minor, bass_motion(root_foreign), [
  'i bII': 0.03, 'i bVII': 0.03, 'i ii': 0.03, 'i i': -0.04]).
key_weights(any, major, bass_motion(third_root), [
  'vii° I': 0.15, 'ii V': 0.12, 'ii #iv°': 0.11, 'V7 I': 0.09, 'I V': 0.07, 'V vi': 0.07,
  'bII V': 0.06, 'II V': 0.05, 'bVII bIII': 0.05, 'i i': 0.05, 'I vi': 0.05, 'IV vii°': 0.05,
  '#iv° VII': 0.04, 'IV I': 0.04, 'vi V': 0.04, 'ii V7': 0.04, 'I7 I7': 0.03, 'V V': -0.03,
  'V II': -0.03, 'bVII IV': -0.03, 'V V7': -0.03, 'i II7': -0.03, 'III7 vi': -0.03,
  'VII? I': -0.04, 'vi I': -0.04, 'IV7 bVII': -0.04, 'vi vi': -0.04, 'ii iii': -0.04,
  'vii° biii°': -0.04, 'VII7 iii': -0.05, 'IV ii': -0.05, 'v I': -0.06, 'bii° ii': -0.06,
  'ii III': -0.07, 'ii VI': -0.07, 'VI7 ii': -0.08]).
key_weights(classical, major, bass_motion(third_root), [
  'vii° I': 0.15, 'ii V': 0.12, 'ii V7': 0.12, 'I vi': 0.12, 'ii #iv°': 0.11, 'V7 I': 0.09,
  'I V': 0.08, 'V vi': 0.07, 'II V': 0.06, 'bII V': 0.06, 'IV vii°': 0.05, 'I I': 0.04,
  'IV V': 0.04, '#iv° VII': 0.04, 'vi V': 0.04, 'I7 I7': 0.04, 'i i': 0.04, 'V V': -0.03,
  'vi I': -0.03, 'IV7 bVII': -0.03, 'ii iii': -0.03, 'VII? I': -0.04, 'V II': -0.04,
  'vi vi': -0.04, 'vii° biii°': -0.04, 'VI7 ii': -0.05, 'IV ii': -0.05, 'v I': -0.06,
  'bii° ii': -0.06, 'ii VI': -0.07, 'ii III': -0.08]).
key_weights(any, minor, bass_motion(third_root), [
  'V7 i': 0.18, 'iv V': 0.13, 'i V': 0.12, 'vii° i': 0.12, 'IV vii°': 0.09, 'v bVI': 0.07,
  '#IV? V': 0.07, 'i ii': 0.07, 'i v': 0.07, 'I I7': 0.06, 'ii° #iv°': 0.06, 'IV7 vii°': 0.06,
  'V i': 0.05, 'iv V7': 0.04, 'IV i': 0.04, 'IV bVI': 0.03, 'ii° V': 0.03, 'II7 II7': 0.03,
  'V7 bvii': 0.03, 'V V7': -0.03, 'iv i': -0.03, 'V bII': -0.04, 'bVII IV': -0.04,
  'bVII i': -0.04, 'vi° bVII': -0.05, 'IV bVII': -0.05, 'V vii°': -0.05, 'IV7 IV7': -0.06,
  'iv bVII7': -0.06, 'ii° bIII': -0.07, 'v I': -0.07]).
key_weights(classical, minor, bass_motion(third_root), [
  'V7 i': 0.15, 'iv V': 0.13, 'i V': 0.13, 'vii° i': 0.12, 'i v': 0.09, 'IV vii°': 0.09,
  '#IV? V': 0.07, 'v bVI': 0.06, 'I I7': 0.06, 'ii° #iv°': 0.06, 'IV7 vii°': 0.06,
  'iv V7': 0.05, 'V i': 0.05, 'i ii': 0.04, 'IV i': 0.04, 'ii° V': 0.03, 'IV bVII': -0.04,
  'IV7 bVII': -0.04, 'V bII': -0.04, 'bVII IV': -0.04, 'bVII i': -0.04, 'iv i': -0.04,
  'V vii°': -0.04, 'vi° bVII': -0.05, 'IV7 IV7': -0.05, 'iv bVII7': -0.05, 'v I': -0.06,
  'ii° bIII': -0.07]).
key_weights(jazz, minor, bass_motion(third_root), [
  'V7 bvii': 0.03, 'V7 i': 0.03]).
key_weights(jazz, major, bass_motion(third_root), [
  'VI7 ii': -0.03]).
key_weights(any, major, bass_motion(third_third), [
  'IV V7': 0.09, 'vii° I': 0.08, 'I ii': 0.08, 'IV V': 0.05, 'v iv': 0.05, 'VI VI': 0.04,
  'iii IV': 0.04, 'vi III': 0.04, 'vi vi': 0.04, '#iv° #iv°': 0.04, 'ii VI': 0.03,
  'ii iii°': 0.03, 'I vii°': 0.03, 'I I': -0.03, 'iii° IV': -0.04, '#iv° V': -0.05,
  'bVII I': -0.05, 'I II7': -0.10]).
key_weights(any, minor, bass_motion(third_third), [
  'IV7 V7': 0.09, 'IV V7': 0.07, 'V V7': 0.06, 'V bVI': 0.05, 'iv bIII': 0.05, 'bIII iv': 0.05,
  'IV IV': 0.04, 'V7 bVI': 0.04, 'vii° V': 0.04, 'IV iv': 0.04, 'bIII IV': -0.03, 'V7 V': -0.04,
  'I i': -0.04, 'i iv': -0.04, 'ii° i': -0.04, 'bVII i': -0.05, 'V V': -0.07, 'i V': -0.08,
  'i i': -0.11]).
key_weights(classical, major, bass_motion(third_third), [
  'IV V7': 0.09, 'I ii': 0.09, 'vii° I': 0.08, 'VI VI': 0.05, 'IV V': 0.05, 'v iv': 0.05,
  'iii IV': 0.04, 'vi III': 0.04, 'vi vi': 0.04, '#iv° #iv°': 0.04, 'ii VI': 0.03,
  'ii iii°': 0.03, 'I vii°': 0.03, 'I I': -0.03, 'iii° IV': -0.04, 'bVII I': -0.04,
  'VI VI7': -0.04, '#iv° V': -0.05, 'I II7': -0.10]).
key_weights(classical, minor, bass_motion(third_third), [
  'IV7 V7': 0.09, 'IV V7': 0.07, 'V V7': 0.06, 'iv bIII': 0.05, 'IV iv': 0.05, 'bIII iv': 0.05,
  'IV IV': 0.04, 'V bVI': 0.04, 'V7 bVI': 0.04, 'vii° V': 0.04, 'I i': -0.03, 'i iv': -0.03,
  'V7 V': -0.04, 'bVII i': -0.04, 'ii° i': -0.04, 'V V': -0.07, 'i V': -0.08, 'i i': -0.11]).
key_weights(any, major, bass_motion(third_fifth), [
  'II7 I': 0.06, 'ii I': 0.05, 'IV I': 0.04, 'I V': -0.05]).
key_weights(classical, major, bass_motion(third_fifth), [
  'ii I': 0.07, 'IV I': 0.04, 'II7 I': 0.04, 'I V': -0.05]).
key_weights(any, minor, bass_motion(third_fifth), [
  '#IV? i': 0.06, 'bII i': 0.04, 'i vii°': -0.04]).
key_weights(classical, minor, bass_motion(third_fifth), [
  '#IV? i': 0.06, 'bII i': 0.04, 'i vii°': -0.04]).
key_weights(any, major, bass_motion(third_seventh), [
  'V I7': 0.04, 'I V7': -0.06]).
key_weights(classical, major, bass_motion(third_seventh), [
  'V I7': 0.04, 'I V7': -0.06]).
key_weights(classical, major, bass_motion(fifth_root), [
  'I V7': 0.09, 'I V': 0.08, 'ii VI': 0.05, 'ii VI7': 0.05, 'i V': 0.04, 'V7 V7': 0.04,
  'IV bVII': 0.03, 'I I': -0.04, 'bvi° VI': -0.04, 'IV I7': -0.04, 'bvi° vi': -0.05]).
key_weights(any, major, bass_motion(fifth_root), [
  'V7 V7': 0.06, 'I V7': 0.06, 'ii VI': 0.04, 'iii iii': 0.04, 'IV bVII': 0.03, 'ii VI7': 0.03,
  'ii V7': -0.03, 'bvi° VI': -0.04, 'IV V7': -0.04, 'V ii': -0.04, 'ii vi': -0.04,
  'bvi° vi': -0.05]).
key_weights(any, minor, bass_motion(fifth_root), [
  'bIII vi°': 0.07, 'V II': 0.06, '#iv° V': 0.05, 'vii° I': 0.05, 'vii° i': 0.05, 'II vi': 0.05,
  'IV I': 0.04, 'iii vii': 0.04, 'II7 V': 0.03, 'IV IV7': 0.03, 'iv bVII7': 0.03, 'V7 I': -0.05,
  'I V': -0.05, 'v II': -0.06, 'bVII7 bIII': -0.07, 'I V7': -0.08]).
key_weights(classical, minor, bass_motion(fifth_root), [
  '#iv° V': 0.05, 'vii° I': 0.05, 'V II': 0.05, 'vii° i': 0.05, 'i v': 0.04, 'II7 V': 0.03,
  'I V': -0.03, 'bVI bIII': -0.04, 'iv I7': -0.04, 'V7 I': -0.05, 'bVII7 bIII': -0.05,
  'v II': -0.06, 'I V7': -0.08]).
key_weights(jazz, major, bass_motion(fifth_root), [
  'V7 I': 0.03]).
key_weights(pop, minor, bass_motion(fifth_root), [
  'II vi': 0.05, 'iii vii': 0.04, 'bIII vi°': 0.04, 'i v': -0.04]).
key_weights(jazz, minor, bass_motion(fifth_root), [
  'bIII vi°': 0.03]).
key_weights(any, major, bass_motion(fifth_third), [
  'bii° ii': 0.08, 'I II7': 0.06, 'iii° IV': 0.04, 'I ii': 0.03, 'V7 i': 0.03,
  'II7 V': -0.07]).
key_weights(classical, major, bass_motion(fifth_third), [
  'bii° ii': 0.08, 'I II7': 0.06, 'iii° IV': 0.04, 'I ii': 0.04, 'V7 i': 0.03, 'VI7 ii': -0.04,
  'II7 V': -0.06]).
key_weights(any, minor, bass_motion(fifth_third), [
  'IV7 bVII': 0.03, 'i #IV?': 0.03, 'vii° i': -0.07]).
key_weights(classical, minor, bass_motion(fifth_third), [
  'i #IV?': 0.03, 'vii° i': -0.07]).
key_weights(any, major, bass_motion(fifth_fifth), [
  'VI7 VI7': 0.05, 'i i': 0.04, 'V7 V7': -0.06]).
key_weights(any, minor, bass_motion(fifth_fifth), [
  'V7 V7': -0.04, 'i i': -0.04]).
key_weights(classical, major, bass_motion(fifth_fifth), [
  'VI7 VI7': 0.05, 'V7 V7': -0.06]).
key_weights(classical, minor, bass_motion(fifth_fifth), [
  'V7 V7': -0.04]).
key_weights(any, major, bass_motion(fifth_foreign), [
  'I IV': -0.03]).
key_weights(any, major, bass_motion(seventh_root), [
  'vi #iv°': 0.04, 'vi IV': 0.03, 'ii I': 0.03]).
key_weights(any, minor, bass_motion(seventh_root), [
  'iv ii°': -0.08]).
key_weights(jazz, major, bass_motion(seventh_root), [
  'vi #iv°': 0.03]).
key_weights(jazz, minor, bass_motion(seventh_root), [
  'iv ii°': -0.06]).
key_weights(any, minor, bass_motion(seventh_third), [
  'IV7 vii°': 0.07, 'ii° V7': 0.05, 'IV7 bVII': 0.03, 'V7 i': 0.03]).
key_weights(classical, minor, bass_motion(seventh_third), [
  'IV7 vii°': 0.07, 'ii° V7': 0.06, 'V7 i': 0.04, 'IV7 bVII': 0.03]).
key_weights(any, major, bass_motion(seventh_third), [
  'ii V7': 0.06, 'vi II7': -0.03]).
key_weights(classical, major, bass_motion(seventh_third), [
  'ii V7': 0.07, 'V7 i': -0.03]).
key_weights(any, major, bass_motion(foreign_root), [
  'ii I': 0.04, 'V II': 0.03, 'V iii': 0.03, 'IV V': -0.03, 'I IV': -0.05, 'I V': -0.06]).
key_weights(any, minor, bass_motion(foreign_root), [
  'bVI bVII': 0.04, 'bIII IV7': 0.04, 'ii i': 0.04, 'i IV7': -0.03]).
key_weights(pop, minor, bass_motion(foreign_root), [
  'bVI bVII': 0.04]).
key_weights(pop, major, bass_motion(foreign_root), [
  'V II': 0.04, 'ii I': 0.04, 'V iii': 0.03, 'I IV': -0.04, 'I V': -0.04]).
key_weights(any, major, bass_motion(foreign_fifth), [
  'IV I': -0.04]).
key_weights(jazz, major, bass_motion(foreign_foreign), [
  'I I': -0.03]).
key_weights(any, major, bass_motion(foreign_foreign), [
  'vi vi': 0.04, 'bII bIII': 0.03, 'bVII I': -0.04]).
key_weights(any, minor, bass_motion(foreign_foreign), [
  'bIII ii': 0.03]).
key_weights(pop, minor, bass_motion(foreign_foreign), [
  'bIII ii': 0.03]).
key_weights(any, major, arrival(weak_beat), [
  'bII bII': 0.08, 'vi I': 0.06, 'V V7': 0.06, 'vi III7': 0.06, 'V7 vi': 0.06, 'IV vii°': 0.06,
  'bVII IV': 0.05, 'V7 i': 0.05, 'vii vi': 0.05, '#IV III': 0.04, 'vi V': 0.04, 'I iii': 0.04,
  'VI ii': 0.04, 'II II': 0.03, 'VI VI': 0.03, 'vii° I': 0.03, 'bIII IV': 0.03,
  'VII7 VII7': 0.03, 'III V7': 0.03, 'ii vii°': 0.03, 'I7 iv': -0.03, 'V7 vii°': -0.03,
  'vii° III': -0.04, 'V IV': -0.04, 'I V7': -0.04, 'vi iii': -0.04, 'iii ii': -0.04,
  'I #iv°': -0.04, 'IV IV': -0.05, 'IV I': -0.05, 'V7 V7': -0.05, 'I i': -0.05, 'I II': -0.06,
  'I II7': -0.06, 'vii° vii°': -0.06]).
key_weights(any, minor, arrival(weak_beat), [
  'IV7 vii°': 0.08, 'IV vii°': 0.07, 'bII bII': 0.05, 'vi II': 0.05, 'IV7 V7': 0.05,
  'vi° II7': 0.04, 'vii iii': 0.04, 'II vi': 0.04, 'ii vii°': 0.04, 'II7 V': 0.03,
  'bIII bVII': 0.03, 'bIII bVII7': 0.03, 'VI7 ii': 0.03, 'v I': -0.03, 'bVII bVII7': -0.03,
  'V7 V7': -0.03, 'i IV': -0.04, 'iv bVII': -0.04, 'i V': -0.04, 'vii° V': -0.04,
  'I7 iv': -0.04, 'iv i': -0.04, 'ii° i': -0.05, 'V vii°': -0.05, 'i bIII': -0.06,
  'i V7': -0.06, 'V7 V': -0.07, 'i vii°': -0.07]).
key_weights(classical, major, arrival(weak_beat), [
  'bII bII': 0.08, 'VI VI': 0.06, 'ii V': 0.06, 'V V7': 0.06, 'V7 vi': 0.06, 'IV vii°': 0.06,
  'vi I': 0.05, 'VII7 VII7': 0.05, 'V7 i': 0.05, 'IV V7': 0.04, 'vi III7': 0.04, 'VI ii': 0.04,
  'vii° I': 0.03, 'IV V': 0.03, 'iii V7': 0.03, 'ii vii°': 0.03, 'I III': -0.03,
  'V7 vii°': -0.03, 'IV IV': -0.04, 'vii° III': -0.04, 'I bVII': -0.04, 'V7 V7': -0.04,
  'I i': -0.04, 'I II': -0.05, 'I V': -0.05, 'I #iv°': -0.05, 'I7 IV': -0.06,
  'vii° vii°': -0.06, 'I II7': -0.07]).
key_weights(classical, minor, arrival(weak_beat), [
  'IV7 vii°': 0.08, 'IV vii°': 0.07, 'IV7 V7': 0.05, 'ii vii°': 0.04, 'II7 V': 0.03,
  'bIII bVII': 0.03, 'iv I': 0.03, 'bVII V': 0.03, 'IV V7': 0.03, 'bvii bvii': 0.03,
  'v i': 0.03, 'i I': -0.04, 'i V': -0.04, 'vii° V': -0.04, 'i V7': -0.04, 'i bIII': -0.05,
  'V7 V7': -0.05, 'I7 iv': -0.05, 'ii° i': -0.05, 'V vii°': -0.05, 'V7 V': -0.07,
  'i vii°': -0.07]).
key_weights(pop, major, arrival(weak_beat), [
  'bVII IV': 0.05, '#IV III': 0.04, 'I iii': 0.04, 'vii vi': 0.04, 'vi V': 0.03, 'I IV': -0.03,
  'ii V': -0.03, 'IV I': -0.06, 'V IV': -0.07]).
key_weights(pop, minor, arrival(weak_beat), [
  'bVII bIII': 0.05, 'vi II': 0.05, 'vii iii': 0.04, 'II vi': 0.04, 'i IV': -0.04,
  'iv i': -0.04]).
key_weights(jazz, major, arrival(weak_beat), [
  'vii vi': 0.03]).
key_weights(any, major, arrival(half_bar), [
  'vii° I': 0.12, 'V7 I': 0.08, 'ii III7': 0.07, 'v I7': 0.06, 'i i': 0.06, 'III V7': 0.05,
  '#iv VII7': 0.05, 'bVII bIII': 0.04, 'II VI': 0.04, 'VII #IV': 0.04, 'v IV': 0.04,
  'bIII7 bVI7': 0.04, 'bVI7 V7': 0.04, 'v v': 0.04, 'vii iii': 0.04, 'I vii': 0.04,
  'VI V': 0.03, 'vi II7': 0.03, 'bVI V7': 0.03, 'II #iv': 0.03, 'vi #iv°': 0.03, 'I IV': -0.03,
  'II7 V': -0.03, 'v I': -0.03, 'VI7 II7': -0.03, 'IV III7': -0.03, 'ii ii': -0.03,
  'ii iv': -0.03, 'ii III': -0.04, 'I bVII': -0.04, 'iii II': -0.04, 'IV I7': -0.04,
  'I #iv°': -0.04, 'I IV7': -0.05, '#iv° V': -0.06, 'IV I': -0.06, 'iv I': -0.08]).
key_weights(any, minor, arrival(half_bar), [
  'i V': 0.10, 'V i': 0.10, 'V7 I': 0.09, 'IV bVII': 0.04, 'iii VI7': 0.04, 'II vi': 0.04,
  'bIII vi°': 0.04, 'vii° I': 0.03, 'iv V': 0.03, 'bvi bIII': 0.03, 'bII V7': 0.03, 'i v': 0.03,
  'bVII i': -0.03, 'bVI i': -0.04, 'bIII ii': -0.04, 'iv I': -0.05, 'i vi°': -0.06,
  'bIII bVI': -0.07, 'iv V7': -0.07, 'i i': -0.07]).
key_weights(classical, major, arrival(half_bar), [
  'vii° I': 0.12, 'V7 I': 0.08, 'V I': 0.07, 'I V': 0.06, 'VII #IV': 0.04, 'vi V': 0.04,
  'V vi': 0.03, 'ii III': -0.03, 'I IV': -0.03, 'I bVII': -0.03, 'IV I': -0.05, '#iv° V': -0.06,
  'II7 V': -0.08, 'II V': -0.11]).
key_weights(classical, minor, arrival(half_bar), [
  'i V': 0.11, 'V i': 0.10, 'V7 I': 0.08, 'iv V': 0.07, 'ii V7': 0.06, 'V7 i': 0.04,
  'vii° I': 0.03, 'V I': 0.03, 'IV7 bVII': -0.03, 'i i': -0.04, 'bVI i': -0.04, 'I iv': -0.04,
  'iv I': -0.05]).
key_weights(pop, major, arrival(half_bar), [
  'ii III7': 0.06, 'II V': 0.04, 'II VI': 0.04, 'v IV': 0.04, 'II7 V': 0.03, 'V IV': 0.03,
  'II #iv': 0.03, 'I vii': 0.03, 'v I': -0.03, 'v I7': -0.03, 'I IV': -0.04, 'ii V7': -0.04,
  'IV I7': -0.04, 'I7 IV': -0.05]).
key_weights(pop, minor, arrival(half_bar), [
  'IV bVII': 0.04, 'iii VI7': 0.04, 'II vi': 0.04, 'bIII bVI': -0.04, 'IV i': -0.04,
  'iv V7': -0.08]).
key_weights(jazz, major, arrival(half_bar), [
  'v I7': 0.08, 'III V7': 0.05, '#iv VII7': 0.05, 'vi vi': 0.05, 'bIII7 bVI7': 0.04,
  'vii iii': 0.04, 'V7 I': 0.03, 'i IV7': 0.03, 'bVI7 V7': 0.03, 'bVII vi': 0.03, 'iv I': -0.03,
  'I7 I7': -0.03, 'I IV7': -0.03, 'iii vi': -0.03, 'I bii°': -0.04, 'ii ii': -0.06]).
key_weights(jazz, minor, arrival(half_bar), [
  'iv bVII7': -0.04, 'i vi°': -0.04, 'i V7': -0.05, 'i i': -0.07]).
key_weights(any, minor, arrival(even_bar), [
  'ii V7': 0.06, 'i bvii': 0.06, 'bVII7 bIII': 0.05, 'IV I': 0.05, 'ii° V7': 0.05,
  'vii° i': 0.04, 'bIII bvi': 0.04, 'bVI ii°': 0.04, 'v ii°': 0.04, 'V7 bVI': 0.03,
  'bIII #IV': 0.03, 'IV7 bVII': 0.03, 'v IV': 0.03, 'I I7': 0.03, 'bVI v': 0.03,
  'bIII IV': -0.03, 'i IV7': -0.03, 'i V7': -0.03, 'i v°': -0.03, 'i I': -0.04,
  'IV7 bVI': -0.04, 'IV bVII': -0.04, 'iii° iv': -0.04, 'i iv': -0.04, 'i v': -0.05]).
key_weights(classical, minor, arrival(even_bar), [
  'vii° i': 0.04, 'V7 bVI': 0.03, 'ii V7': 0.03, 'i I': -0.03, 'i iv': -0.03, 'i V7': -0.05]).
key_weights(any, major, arrival(even_bar), [
  'V7 IV7': 0.07, 'V7 I': 0.06, 'vi iii': 0.06, '#IV VII': 0.05, 'II II7': 0.05, 'v I7': 0.05,
  'bVII V7': 0.05, 'i i': 0.05, 'III7 vi': 0.05, '#iv° V': 0.04, 'iv I': 0.04, 'vi III7': 0.04,
  'vii ii': 0.04, 'V vii': 0.04, 'bVII ii': 0.04, 'i iv': 0.04, 'II7 vii': 0.04,
  'IV #iv°': 0.04, 'iii #iv°': 0.04, 'bVI ii°': 0.04, 'II V': 0.03, 'bIII bVI': 0.03,
  'bVI bII': 0.03, 'vi III': 0.03, 'vi IV': 0.03, 'VI V': 0.03, 'V7 IV': 0.03, 'III7 IV': -0.03,
  'V I7': -0.03, 'II7 I7': -0.03, 'v vi': -0.03, 'V7 i': -0.03, 'V7 ii': -0.03, 'II7 V': -0.04,
  'bVI7 bII': -0.04, 'II I': -0.04, 'V VI7': -0.04, 'VI7 II7': -0.04, 'V7 II7': -0.04,
  'I VII7': -0.04, 'ii iii': -0.04, 'vii vi': -0.04, 'I vii': -0.04, 'I #iv°': -0.04,
  'I I7': -0.05, 'V V7': -0.05, 'vi vi': -0.05, 'I IV': -0.06, 'V7 I7': -0.06, 'V7 iii': -0.06,
  'iv iii': -0.06, 'iii VI7': -0.07, 'I bii°': -0.07, 'vii° III7': -0.08]).
key_weights(classical, major, arrival(even_bar), [
  '#iv° V': 0.04, 'vi III7': 0.03, 'vi ii': 0.03, 'I vii°': 0.03, 'I V7': -0.03, 'V7 I': -0.04,
  'V V7': -0.04, 'VI7 ii': -0.04, 'I IV': -0.05]).
key_weights(pop, minor, arrival(even_bar), [
  'bVII7 bIII': 0.04, 'bIII #IV': 0.03, 'IV7 bVII': 0.03, 'IV I': 0.03, 'bVII bIII': -0.03,
  'V7 i': -0.03, 'IV i': -0.03, 'bIII IV': -0.04, 'i V7': -0.04, 'iv i': -0.04]).
key_weights(pop, major, arrival(even_bar), [
  'III7 vi': 0.04, 'ii vi': 0.04, 'vi iii': 0.04, 'bVI bII': 0.03, 'II II7': 0.03,
  'iii vi': 0.03, 'I bIII': -0.03, 'I iii': -0.03, 'vi ii': -0.03, 'I IV': -0.04,
  'II7 V': -0.04, 'ii V': -0.04, 'ii iii': -0.04, 'I7 IV': -0.08]).
key_weights(jazz, major, arrival(even_bar), [
  'V7 I': 0.16, 'v I7': 0.06, 'iii #iv°': 0.05, 'bVII V7': 0.03, 'II7 vii': 0.03,
  'bVI ii°': 0.03, 'VI7 II': -0.03, 'V7 V7': -0.03, 'bVI7 bII': -0.04, 'VII7 III': -0.04,
  'vi vi': -0.04, 'I iv': -0.04, 'V7 i': -0.04, 'V7 ii': -0.04, 'IV7 bVII': -0.05,
  'bVII7 bIII': -0.05, 'I I7': -0.05, 'I IV7': -0.05, 'iii VI7': -0.05, 'I VII7': -0.05,
  'I bii°': -0.05, 'V7 iii': -0.06, 'iv iii': -0.06, 'V7 I7': -0.07, 'vii° III7': -0.07,
  'bIII7 bVI': -0.09]).
key_weights(jazz, minor, arrival(even_bar), [
  'ii° V7': 0.05, 'i bvii': 0.05, 'bVI ii°': 0.05, 'I7 iv': 0.04, 'v ii°': 0.04, 'i bII7': 0.03,
  'ii V7': 0.03, 'bIII bvi': 0.03, 'i IV7': -0.03, 'i v°': -0.03]).
key_weights(blues, major, arrival(even_bar), [
  'V7 IV7': 0.04]).
key_weights(any, minor, arrival(third_bar), [
  'bIII7 bVI': 0.08, 'bVII ii': 0.08, 'bIII ii°': 0.06, 'bVI bIII': 0.05, 'iv V': 0.04,
  'IV7 bVII': 0.04, 'ii° V7': 0.04, 'bVII7 i': 0.04, 'iv bVII': 0.03, 'ii V7': 0.03,
  'IV7 i': 0.03, 'V i': -0.03, 'ii° i': -0.03, 'i bIII': -0.04, 'i bVII': -0.05, 'V7 I': -0.06,
  'I7 iv': -0.06]).
key_weights(classical, minor, arrival(third_bar), [
  'iv V': 0.03, 'ii° i': -0.03]).
key_weights(any, major, arrival(third_bar), [
  'V7 I': 0.10, 'IV7 I7': 0.07, 'I7 IV': 0.06, 'III7 vi': 0.06, 'V iii': 0.05, 'IV7 I': 0.04,
  'iii V7': 0.04, 'bVI bIII7': 0.03, 'IV vi': 0.03, 'VI7 II': -0.03, 'vi I7': -0.03,
  'I7 V7': -0.03, 'V7 II7': -0.03, 'V7 v': -0.03, 'iii vi': -0.03, 'V7 ii': -0.03, 'I i': -0.04,
  'IV iii': -0.04, 'I vii°': -0.04, 'I bVII': -0.05, 'I iii': -0.05, 'bVII IV': -0.07]).
key_weights(classical, major, arrival(third_bar), [
  'V7 I': -0.04, 'V II': -0.04]).
key_weights(jazz, major, arrival(third_bar), [
  'V7 I': 0.23, 'I7 IV': 0.10, 'IV7 I7': 0.03, 'III7 VI': -0.03, 'IV I': -0.03, 'I I7': -0.03,
  'VII7 III': -0.04, 'bIII7 bVI': -0.05, 'VI7 II': -0.05, 'I vii°': -0.05, 'II7 V': -0.06,
  'bVII7 bIII': -0.07, 'I iii': -0.08]).
key_weights(jazz, minor, arrival(third_bar), [
  'bVII ii': 0.08, 'bIII ii°': 0.08, 'bIII7 bVI': 0.06, 'V7 i': 0.05, 'ii V7': 0.04,
  'ii° V7': 0.04, 'bVI7 bII': -0.04, 'bVII7 bIII': -0.04, 'V7 I': -0.06, 'I7 iv': -0.08]).
key_weights(pop, major, arrival(third_bar), [
  'II7 V': 0.04, 'III7 vi': 0.03, 'I bVII': -0.04, 'bVII IV': -0.06, 'V7 I': -0.09]).
key_weights(blues, major, arrival(third_bar), [
  'IV7 I': 0.04, 'IV7 I7': 0.04]).
key_weights(pop, minor, arrival(third_bar), [
  'i bVII': -0.03, 'V7 i': -0.06]).
key_weights(any, major, arrival(first_bar), [
  'V VI': 0.04, 'bVI bII': 0.04, 'V7 I': 0.04, 'V II': 0.04, 'iii I': 0.04, 'I7 IV7': 0.04,
  'VI7 II7': 0.04, 'I7 IV': 0.03, 'I II7': -0.03, 'II7 V7': -0.03, 'VII7 III7': -0.03,
  'I iii': -0.03, 'VI7 ii': -0.03, 'I v': -0.03, 'vi IV': -0.04, 'vi V': -0.04, 'I IV': -0.06,
  'I V': -0.06]).
key_weights(any, minor, arrival(first_bar), [
  'vi i': 0.06, 'bvi i': 0.06, 'VI7 ii': 0.05, 'iii i': 0.05, 'biii i': 0.05, 'II7 ii°': 0.05,
  'I IV': 0.04, 'bVII7 i': 0.04, 'V7 i': 0.04, 'vii° i': -0.03, 'i bvi': -0.04, 'i iii': -0.05,
  'i vi': -0.05, 'i biii': -0.06]).
key_weights(classical, major, arrival(first_bar), [
  'I IV': -0.05, 'V7 I': -0.06]).
key_weights(pop, major, arrival(first_bar), [
  'V II': 0.05, 'iii I': 0.03, 'I IV': -0.03, 'vi IV': -0.03, 'I V': -0.06]).
key_weights(jazz, major, arrival(first_bar), [
  'V7 I': 0.09, 'I7 IV': 0.05, 'bVII ii': 0.03, 'bVII7 bIII': -0.04, 'III7 vi': -0.04]).
key_weights(jazz, minor, arrival(first_bar), [
  'V7 i': 0.06, 'bvi i': 0.05, 'II7 ii°': 0.05, 'vi i': 0.04, 'VI7 ii': 0.04, 'iii i': 0.04,
  'biii i': 0.04, 'i biii': -0.03, 'V7 v°': -0.03, 'i iii': -0.04, 'i vi': -0.05]).
key_weights(any, major, ends_three, [
  'v I7 IV': 0.21, 'ii V7 I': 0.16, 'VI7 ii V': 0.16, 'V V7 vi': 0.15, 'III V7 I': 0.14,
  'ii vii° I': 0.14, 'I ii iii': 0.14, 'ii° V7 I': 0.13, 'vi vii° I': 0.12, 'IV vii° I': 0.12,
  'IV7 I7 V7': 0.12, 'VII7 III V7': 0.12, 'bIII V7 I': 0.10, 'II7 V I': 0.10, 'VI ii I': 0.09,
  'IV V7 I': 0.09, 'IV #iv° I': 0.09, 'ii III I': 0.09, 'ii bII7 I': 0.09, 'bIII7 bVI V7': 0.09,
  'V7 IV7 I7': 0.09, 'IV I II7': 0.09, 'V bvi° vi': 0.09, 'VI7 II ii': 0.09, 'IV I vii°': 0.09,
  'I ii vii°': 0.09, 'II V II': 0.08, 'IV II7 V': 0.08, 'II V IV': 0.08, 'bVI7 V7 I': 0.08,
  'II7 V7 I': 0.08, 'ii iv bVII7': 0.08, 'vi III iii': 0.08, 'iv V7 i': 0.08, 'I V vi': 0.08,
  '#iv VII7 iii': 0.08, '#IV VII #IV': 0.07, 'I7 IV I': 0.07, 'VII #IV VII': 0.07,
  'I IV7 I': 0.07, 'III vi III': 0.07, 'VI ii IV': 0.07, 'VII7 iii VII7': 0.07, 'IV I V7': 0.07,
  'I II7 II7': 0.07, 'vi vi II7': 0.07, 'I III7 VI7': 0.07, 'bVI ii° V7': 0.07, 'i i i': 0.07,
  'VII7 III ii': 0.07, 'iii IV ii': 0.07, 'IV bVII7 iii': 0.07, 'bIII bVII bIII': 0.06,
  'bVII IV7 bVII': 0.06, 'III I V': 0.06, 'VI V7 I': 0.06, 'bVI V7 I': 0.06, 'ii vi V': 0.06,
  'I vi IV': 0.06, 'bII bII V': 0.06, 'I7 IV V': 0.06, 'IV II7 I': 0.06, 'I bVII bVI': 0.06,
  'V7 I IV': 0.06, 'ii V I': 0.06, 'II V7 I': 0.06, 'V iii IV': 0.06, 'bIII7 bVI bIII7': 0.06,
  'III7 vi III7': 0.06, 'I v I7': 0.06, 'IV ii V7': 0.06, 'iii° IV V7': 0.06, 'I7 V7 IV7': 0.06,
  'I V V7': 0.06, 'bIII7 bVI bII7': 0.06, 'II V ii': 0.06, 'v II7 v': 0.06, 'i i iv': 0.06,
  'IV7 bVII ii': 0.06, 'bIII7 bVI ii': 0.06, 'bii° ii bii°': 0.06, 'VI V VI': 0.05,
  'III7 vi III': 0.05, 'III iii IV': 0.05, 'vii iii I': 0.05, 'II7 V IV': 0.05,
  'III7 vi V': 0.05, 'bvi V7 I': 0.05, '#IV III VII': 0.05, 'V7 IV7 I': 0.05, 'ii VI VI': 0.05,
  'bvi° vi III': 0.05, 'ii VI I': 0.05, 'III vi II': 0.05, 'VI ii V': 0.05, 'I7 IV7 I7': 0.05,
  'I7 bVII7 I7': 0.05, 'IV7 i IV7': 0.05, 'iii I V7': 0.05, 'I IV7 III7': 0.05,
  'biii ii V7': 0.05, 'II V V7': 0.05, 'II7 I V7': 0.05, 'I7 IV V7': 0.05, 'iii #iv VII7': 0.05,
  'I7 IV bVII7': 0.05, 'bVII7 bIII7 bVI7': 0.05, 'VII7 bVII7 VI7': 0.05, 'III7 vi II7': 0.05,
  'i IV7 i': 0.05, 'iii VII7 iii': 0.05, 'vi II7 vii': 0.05, 'II7 vii iii': 0.05,
  'V7 bvi° vi': 0.05, 'ii biii° iii': 0.05, 'vii° I ii': 0.05, 'III7 vi v': 0.05,
  'III VII bvi': 0.05, 'bVI7 V7 i': 0.05, 'VI VI7 ii': 0.05, 'V iii ii': 0.05, 'bVI v iv': 0.05,
  'vi bVI7 v': 0.05, 'III7 vi ii': 0.05, 'III7 vi #iv°': 0.05, 'vi ii vii°': 0.05,
  'I7 IV iii°': 0.05, 'V IV vii°': 0.05, 'bII bII bII': 0.04, 'bVI bVI bVI': 0.04,
  'V VI V': 0.04, 'bVI bII bVI': 0.04, 'IV7 bVII IV': 0.04, 'VI III7 VI': 0.04,
  'bII I7 bII': 0.04, 'VI ii VI': 0.04, 'VI7 ii VI': 0.04, 'I vi I': 0.04, 'VII V7 I': 0.04,
  'bVII IV I': 0.04, 'I vi II': 0.04, 'iii° IV V': 0.04, 'vi III I': 0.04, 'VI vi I': 0.04,
  'iv v bVI': 0.04, 'VI7 ii I': 0.04, 'bvi° vi I': 0.04, 'IV bIII bVII': 0.04, 'V7 i I': 0.04,
  '#iv bII bII': 0.04, 'IV bVII7 I': 0.04, 'I ii V': 0.04, 'vi vi IV': 0.04,
  'bIII IV bII': 0.04, 'II V I': 0.04, 'bIII bVI bII': 0.04, 'VI II V': 0.04,
  'bvi bii #IV': 0.04, 'I v bVII': 0.04, 'vi iii V': 0.04, 'I7 bII I7': 0.04, 'VI II VI7': 0.04,
  'I7 IV I7': 0.04, 'II7 V II7': 0.04, 'I7 bVII I7': 0.04, 'bVII7 I7 bVII7': 0.04,
  'IV7 bVII7 IV7': 0.04, 'V vi V7': 0.04, 'II7 v II7': 0.04, 'VI7 ii VI7': 0.04,
  'v VI VI7': 0.04, 'I IV II7': 0.04, 'VI7 #iv VII7': 0.04, 'iii V7 V7': 0.04,
  'IV7 iii VI7': 0.04, 'II7 V V7': 0.04, 'ii V V7': 0.04, 'ii I V7': 0.04, 'II ii V7': 0.04,
  'II7 ii V7': 0.04, 'iv I I7': 0.04, 'I II7 V7': 0.04, 'IV7 bVII7 I7': 0.04,
  'iii #iv° VII7': 0.04, 'VII iii V7': 0.04, 'bvii ii V7': 0.04, 'vi I V7': 0.04,
  'vi iii V7': 0.04, 'bIII7 ii bII7': 0.04, 'VII7 iii° VI7': 0.04, 'II7 V ii': 0.04,
  'v IV v': 0.04, 'vii vi vii': 0.04, 'ii bii° ii': 0.04, 'V V vi': 0.04, 'V7 I vi': 0.04,
  'I II7 ii': 0.04, 'VII bvi bii': 0.04, 'bVII vi ii': 0.04, 'vii I iii': 0.04,
  'i IV7 iv': 0.04, 'vi II7 ii': 0.04, 'iii ii vi': 0.04, 'V vii° i': 0.04, 'V I ii': 0.04,
  'I i v': 0.04, 'I V7 vi': 0.04, 'V iii iii': 0.04, 'I vii vi': 0.04, 'I bvi° vi': 0.04,
  'VII7 III7 vi': 0.04, 'V7 i iv': 0.04, 'vii iii vi': 0.04, 'vii° iii vi': 0.04,
  '#iv° iv iii': 0.04, 'IV V iii': 0.04, 'IV V7 iii': 0.04, 'iii° IV iii°': 0.04,
  'v° I v°': 0.04, 'bvi° vi° bvii°': 0.04, 'I7 IV #iv°': 0.04, 'I V7 bvi°': 0.04,
  'vi vi #iv°': 0.04, 'IV7 iii biii°': 0.04, 'II7 V bii°': 0.04, 'bIII7 bVI ii°': 0.04,
  'I? IV? I?': 0.04, 'bIII bVI bIII': 0.03, 'bIII iv bIII': 0.03, 'V7 i V': 0.03,
  'I i° I': 0.03, '#iv V V': 0.03, '#iv° I V': 0.03, 'VII7 iii I': 0.03, '#iv° #iv° V': 0.03,
  'I II II': 0.03, 'IV #iv° V': 0.03, 'bVII7 bIII bII': 0.03, 'bii #IV III': 0.03,
  'iii I V': 0.03, 'bII bIII #IV': 0.03, 'IV I bVII': 0.03, 'VII #IV III': 0.03, 'ii I V': 0.03,
  'II #iv V': 0.03, 'VI7 ii II': 0.03, 'vi #iv° II': 0.03, 'I IV V': 0.03, 'vi I IV': 0.03,
  'vi II7 IV': 0.03, 'III7 vi I': 0.03, 'bIII bII I': 0.03, 'II7 IV I': 0.03, 'III VI II': 0.03,
  'ii #iv° I': 0.03, 'VII III VII7': 0.03, 'v II V7': 0.03, 'V IV V7': 0.03,
  'bIII7 bIII7 bIII7': 0.03, 'bVII7 IV7 bVII7': 0.03, 'III7 vii° III7': 0.03, '#iv° I V7': 0.03,
  'I7 IV II7': 0.03, 'iv ii V7': 0.03, 'V7 iii° VI7': 0.03, 'bvi° vi II7': 0.03,
  'I IV V7': 0.03, 'IV7 I I7': 0.03, 'vi VII7 III7': 0.03, 'III VII7 VII7': 0.03,
  'I bii° V7': 0.03, 'VII7 bvi V7': 0.03, 'bVII7 bIII V7': 0.03, 'I I7 VI7': 0.03,
  'I iii° VI7': 0.03, 'vi ii V7': 0.03, 'bVII7 iii VI7': 0.03, 'ii III ii': 0.03,
  'I ii ii': 0.03, 'V vi vi': 0.03, 'I iii biii': 0.03, 'IV bVII vi': 0.03,
  'bVII7 bIII ii': 0.03, 'I7 IV iv': 0.03, 'vi vii iii': 0.03, 'VI7 ii iv': 0.03,
  'IV bVII ii': 0.03, 'V VII7 iii': 0.03, 'IV7 I7 ii': 0.03, 'V vi iii': 0.03,
  'I vii° vi': 0.03, '#iv° VII iii': 0.03, 'iii I ii': 0.03, 'iii biii ii': 0.03,
  'iii VI7 biii': 0.03, 'bii° bii° bii°': 0.03, 'vi II7 biii°': 0.03, 'bvi° vi #iv°': 0.03,
  'IV? I? IV?': 0.03, 'I7 V I': -0.03, 'I II7 I': -0.03, 'V I7 V': -0.03, 'V ii V': -0.03,
  'I vii I': -0.03, 'bVII ii I': -0.03, 'iii II V': -0.03, 'I bVII7 bIII': -0.03,
  'vi bVI7 I': -0.03, 'vi v I': -0.03, 'I VII7 III': -0.03, 'ii IV V': -0.03, 'I v IV': -0.03,
  'I #iv° IV': -0.03, 'ii v I': -0.03, 'vi #iv° V': -0.03, 'I vi VII': -0.03,
  'II7 I II7': -0.03, 'VI7 V7 VI7': -0.03, 'I vii° III7': -0.03, 'vi II II7': -0.03,
  'VI7 V II7': -0.03, 'ii vii° V7': -0.03, 'I V7 V7': -0.03, 'bVII I V7': -0.03,
  'iii I II7': -0.03, 'VI7 II7 V7': -0.03, 'vi vii vi': -0.03, 'V7 I vii': -0.03,
  'vi iii ii': -0.03, 'I IV v': -0.03, 'I V v': -0.03, 'ii I vi': -0.03, 'V7 V7 ii': -0.03,
  'IV V ii': -0.03, 'I ii vi': -0.03, 'I V bii°': -0.03, 'III7 vi vii°': -0.03,
  'V V #iv°': -0.03, 'I7 I I': -0.04, 'I I7 I': -0.04, 'V7 I VI': -0.04, 'II7 II V': -0.04,
  'vi vi II': -0.04, 'v ii I': -0.04, 'I II V': -0.04, 'V7 I II': -0.04, 'I V V': -0.04,
  'I bVII V': -0.04, 'IV v I': -0.04, 'V V7 III': -0.04, 'VI II7 V': -0.04, 'V7 V V7': -0.04,
  'I bVII I7': -0.04, 'VI7 bVII7 VI7': -0.04, 'V7 VI7 V7': -0.04, 'iv V V7': -0.04,
  'I i II7': -0.04, 'bVII v I7': -0.04, 'III7 vi V7': -0.04, 'vi V II7': -0.04,
  'ii ii V7': -0.04, 'I7 ii V7': -0.04, 'i ii° V7': -0.04, 'I vi bVI7': -0.04, 'ii I I7': -0.04,
  'ii bIII ii': -0.04, 'IV ii vi': -0.04, 'V I i': -0.04, 'VII7 III iii': -0.04,
  'ii V7 v': -0.04, 'V7 I bii': -0.04, 'v VI ii': -0.04, 'II7 bvi° vi': -0.04,
  'V7 I iii': -0.04, 'III vi ii': -0.04, 'IV IV iii': -0.04, 'I IV iii°': -0.04,
  'I IV bvi°': -0.04, 'V I #iv°': -0.04, 'V I V': -0.05, 'iv I IV': -0.05, 'I V II': -0.05,
  'V iii I': -0.05, 'vi vii° III': -0.05, 'bVII iii° IV': -0.05, 'iii° IV I': -0.05,
  'vii° V V': -0.05, 'ii I bVII': -0.05, 'v I IV': -0.05, 'bvii bIII7 bVI': -0.05,
  'V7 II7 V7': -0.05, 'vii° I I7': -0.05, 'V I VI7': -0.05, 'I vi II7': -0.05,
  'ii° V V7': -0.05, 'V7 I bIII7': -0.05, 'I V VI7': -0.05, 'I ii VI7': -0.05,
  'I iii VI7': -0.05, 'vii iii VI7': -0.05, 'ii V7 ii': -0.05, 'IV #iv° v': -0.05,
  'I V iii': -0.05, 'I VII7 iii': -0.05, 'I7 VII7 iii': -0.05, 'II7 III7 vi': -0.05,
  'vi ii iii': -0.05, 'v° I7 iv': -0.05, 'V7 I V': -0.06, 'bVII V I': -0.06, 'V I bVII': -0.06,
  'iii bIII7 bVI': -0.06, 'I III7 VI': -0.06, 'iv bVII7 bIII': -0.06, '#iv VII7 III': -0.06,
  'V7 ii V7': -0.06, 'I vi III7': -0.06, 'V7 I #IV7': -0.06, 'iii IV iii': -0.06,
  'vi VII iii': -0.06, 'vii° III vi': -0.06, 'III III7 IV': -0.07, 'II I V': -0.07,
  'I bIII7 bVI': -0.07, 'I ii VI': -0.07, 'V I IV': -0.07, 'V7 I V7': -0.07,
  'II7 V7 II7': -0.07, 'vii° V V7': -0.07, 'V vi #iv°': -0.07, 'IV bVII I': -0.08,
  'IV I I7': -0.08, 'ii V ii': -0.08, 'ii V7 i': -0.08, 'I I II': -0.09, 'V II I': -0.09,
  'I IV I7': -0.09, 'V7 I VII7': -0.09, 'V7 V7 I7': -0.09, 'V7 I bVII': -0.10, 'I V II7': -0.10,
  'I vi III': -0.11, 'IV IV bVII': -0.11, 'iii VI7 II': -0.11, 'V7 I i': -0.11]).
key_weights(any, minor, ends_three, [
  'bVII i V': 0.16, 'IV vii° i': 0.13, 'V V7 I': 0.12, 'IV7 vii° i': 0.12, 'iv i V': 0.11,
  'ii° V7 i': 0.11, 'V V7 bVI': 0.10, 'bIII i V7': 0.10, 'bVII ii V7': 0.10, 'i V I': 0.09,
  'I7 bvii I7': 0.09, 'bIII ii° V7': 0.09, 'bvii I7 bvii': 0.09, 'IV7 bVII i': 0.09,
  'IV7 V7 i': 0.09, 'II7 v ii°': 0.09, 'bVII IV vii°': 0.09, 'bII i bII': 0.08,
  'bIII i V': 0.08, 'bVII7 bVII7 bIII': 0.08, 'i ii° V': 0.08, 'IV7 i IV7': 0.08,
  'v ii° V7': 0.08, 'iv #iv° V': 0.07, 'I7 iv V': 0.07, 'bII7 i bII7': 0.07,
  'bVII7 bIII II7': 0.07, 'bVII i V7': 0.07, 'bVII7 i V7': 0.07, 'VI7 ii V7': 0.07,
  'i IV7 i': 0.07, 'bVI V7 i': 0.07, 'iv V i': 0.07, 'IV V7 i': 0.07, 'i iv v': 0.07,
  'bVII bIII ii°': 0.07, 'iv II7 V': 0.06, 'iv iv bVII': 0.06, 'bVII bIII IV': 0.06,
  'bVII bVII7 V': 0.06, 'bVI iv V': 0.06, 'bVII bVII bVII7': 0.06, 'I7 bVII I7': 0.06,
  'bIII7 bVI V7': 0.06, 'ii° V V7': 0.06, 'II v V7': 0.06, 'bIII7 bVI bII7': 0.06,
  'i bII7 i': 0.06, 'bIII7 bVI iv': 0.06, 'bVI V i': 0.06, 'II v i': 0.06, 'ii vii° i': 0.06,
  'I7 iv ii°': 0.06, 'bIII IV7 vii°': 0.06, 'I IV I': 0.05, 'I I7 I': 0.05,
  'bVII I7 bVII': 0.05, 'bVII i bVII': 0.05, 'I iv I': 0.05, 'II vi II': 0.05, '#IV? V V': 0.05,
  'bIII v IV': 0.05, 'IV i V': 0.05, 'bIII iv V': 0.05, 'bIII bIII7 bVI': 0.05, 'II v V': 0.05,
  'bIII vi° bVI': 0.05, 'bVII bIII V': 0.05, 'bVII7 bIII7 bVII7': 0.05,
  'bIII7 bVII7 bIII7': 0.05, '#iv° V V7': 0.05, 'bIII bIII IV7': 0.05, 'IV bVII V7': 0.05,
  'IV iv V7': 0.05, 'II7 ii° V7': 0.05, 'bVII7 bIII IV7': 0.05, 'i iv bVII7': 0.05,
  'bVI i V7': 0.05, 'vi II vi': 0.05, 'IV7 bvii iv': 0.05, 'bIII bVI iv': 0.05,
  'bVII7 bIII i': 0.05, 'bVI7 V7 i': 0.05, 'I7 iv iv': 0.05, 'i v iv': 0.05, '#iv° V7 i': 0.05,
  'bVI bVII iv': 0.05, 'ii° V i': 0.05, 'v° v° v°': 0.05, 'I iii biii°': 0.05,
  'bIII iv vii°': 0.05, 'bII bII bII': 0.04, 'II V II': 0.04, 'I7 IV I': 0.04, 'IV I IV': 0.04,
  'bVII IV7 bVII': 0.04, 'II v II': 0.04, 'v iv V': 0.04, 'i bVII bIII': 0.04,
  'bVI bII bII': 0.04, 'ii I V': 0.04, 'bII II V': 0.04, 'vii° i IV': 0.04, 'bVII I IV': 0.04,
  'i II7 V': 0.04, 'bII V7 bVI': 0.04, 'i i V': 0.04, 'i ii V': 0.04, 'bVI i bIII': 0.04,
  'i #iv° V': 0.04, 'i V bVI': 0.04, 'i bVII7 bVI': 0.04, 'vii° i V': 0.04, 'i v bVI': 0.04,
  'ii° V I': 0.04, 'bVI bIII #IV': 0.04, 'iv bIII bIII': 0.04, 'IV7 bVII7 bIII': 0.04,
  'biii bvi bII': 0.04, 'bVI7 bII bVI7': 0.04, 'I7 bVII7 I7': 0.04, '#iv° i V7': 0.04,
  'bvi bII bVII7': 0.04, 'I7 iv II7': 0.04, 'V7 i bVII7': 0.04, 'bIII IV7 V7': 0.04,
  'II7 V V7': 0.04, 'iv bVII7 bVII7': 0.04, 'V7 i I7': 0.04, 'ii iii VI7': 0.04,
  'bVII7 V V7': 0.04, 'bvii iv V7': 0.04, 'I7 IV7 bVII7': 0.04, 'i bII i': 0.04,
  'vii iii vii': 0.04, 'iii vii iii': 0.04, 'bvii I i': 0.04, 'bII bVII7 biii': 0.04,
  'bVI iv i': 0.04, 'I7 I iv': 0.04, 'VI7 bVII ii': 0.04, 'VI7 ii ii': 0.04, 'v vii° i': 0.04,
  'IV V i': 0.04, 'IV bVII i': 0.04, 'i bVII v': 0.04, 'VI7 ii iii': 0.04, 'ii V i': 0.04,
  'iii VI7 ii': 0.04, 'iii° VI7 ii': 0.04, 'i V7 bvii': 0.04, 'II7 bII7 i': 0.04,
  'ii° vii° i': 0.04, 'ii ii iii°': 0.04, 'bVII7 i ii°': 0.04, 'V i vii°': 0.04,
  'bVII7 bIII iii°': 0.04, 'V i ii°': 0.04, 'V7 i ii°': 0.04, 'v i ii°': 0.04,
  'bIII i vii°': 0.04, 'I iv vii°': 0.04, 'bIII i ii°': 0.04, 'v bVI V': 0.03, 'v i V': 0.03,
  'iv iv V': 0.03, 'iv bVII bVI': 0.03, 'i bVII7 bIII': 0.03, 'i VII7 bIII': 0.03,
  'II V V': 0.03, 'bIII bVII bVI': 0.03, 'ii° ii° V': 0.03, 'bVI bVII7 bIII': 0.03,
  'biii° VII VII': 0.03, 'ii V7 I': 0.03, 'ii vii° I': 0.03, 'II7 V II7': 0.03, 'IV i V7': 0.03,
  'bIII7 IV7 V7': 0.03, 'bIII II7 V7': 0.03, 'bVII7 bIII bIII7': 0.03, 'bIII vi° bVI7': 0.03,
  'i bII V7': 0.03, 'bIII iv bVII7': 0.03, 'ii iii° VI7': 0.03, 'V7 i bIII7': 0.03,
  'bIII i VII7': 0.03, 'bVII bIII V7': 0.03, 'i bVI bVII7': 0.03, 'bVI bVI7 V7': 0.03,
  'i V i': 0.03, 'I7 iv i': 0.03, 'I7 bvii i': 0.03, 'V7 i vii': 0.03, 'i V iv': 0.03,
  'i IV7 iv': 0.03, 'II v v': 0.03, 'I i v': 0.03, 'i i v': 0.03, 'V7 bVI iv': 0.03,
  'vi° II7 v': 0.03, 'vi° v v': 0.03, 'IV iv iii': 0.03, 'iii° iv iii°': 0.03,
  'bIII7 bVI vi°': 0.03, 'VII7 bIII vi°': 0.03, 'bVI bII v°': 0.03, 'bIII7 bVI ii°': 0.03,
  'V7 i #iv°': 0.03, 'bIII? bVI? IV?': 0.03, 'I? bIII? bVI?': 0.03, 'V7 i #IV?': 0.03,
  'IV bIII bVI': -0.03, 'iv i bVI': -0.03, 'i ii° bIII': -0.03, 'V i I': -0.03,
  'vi° bVII bIII': -0.03, 'V bVI bIII': -0.03, 'IV bVII II': -0.03, 'iv bVI bIII': -0.03,
  'IV7 bVII bIII': -0.03, 'I7 IV7 bVII': -0.03, 'V7 bVI V7': -0.03, 'V7 iv V7': -0.03,
  'iv ii° V7': -0.03, 'i IV IV7': -0.03, 'V v I7': -0.03, 'V i I7': -0.03, 'v II II7': -0.03,
  'i i i': -0.03, 'bIII bVI v': -0.03, 'bVI i i': -0.03, 'I I iv': -0.03, 'i II7 v': -0.03,
  'ii° i i': -0.03, 'i i ii°': -0.03, 'vii° i ii°': -0.03, 'V V vii°': -0.03, 'I i vi°': -0.03,
  'IV v IV': -0.04, 'i i II': -0.04, 'bVII IV bIII': -0.04, 'ii° iv V': -0.04, 'V7 i I': -0.04,
  'I7 IV bVII': -0.04, 'v I IV': -0.04, 'vii III7 VI': -0.04, 'V7 I V7': -0.04,
  'V7 ii V7': -0.04, 'V7 I II7': -0.04, 'i i bVI7': -0.04, 'i biii bVI7': -0.04,
  'VI7 ii° V7': -0.04, 'bVII bVII i': -0.04, 'bVII7 vii° i': -0.04, 'bVI bvii i': -0.04,
  'v bVI i': -0.04, 'I iv iv': -0.04, 'I7 iv v': -0.04, 'V7 i biii': -0.04, 'bVII IV v': -0.04,
  'V I iv': -0.04, 'II V7 i': -0.04, 'vii° vii° vii°': -0.04, 'bIII bIII bIII': -0.05,
  'v° bVI bVI': -0.05, 'i V bIII': -0.05, 'V7 i bVII': -0.05, 'ii° V V': -0.05,
  'II II7 V': -0.05, 'i V V': -0.05, 'i IV bVII': -0.05, 'i V bVII': -0.05,
  'bii #IV7 VII': -0.05, 'V7 V V7': -0.05, 'IV7 ii° V7': -0.05, 'i bVI bIII7': -0.05,
  'i V7 V7': -0.05, 'v iv v': -0.05, 'V bIII i': -0.05, 'V7 i i': -0.05, 'iii° iv i': -0.05,
  'i iv bvii': -0.05, 'i i vii°': -0.05, 'bVI v bVI': -0.06, 'i v II': -0.06,
  'iv i bVII': -0.06, 'V i bIII': -0.06, 'iv V bIII': -0.06, '#iv VII7 III': -0.06,
  'bvi bII7 #IV': -0.06, 'vi II7 V': -0.06, 'ii° V7 I': -0.06, 'i i II7': -0.06,
  'i ii V7': -0.06, 'bVII iii° iv': -0.06, 'ii° V7 ii°': -0.06, 'v I7 IV': -0.07,
  'V7 i IV': -0.07, 'V i V7': -0.07, 'i v° I7': -0.07, 'V7 i IV7': -0.07, 'V7 V i': -0.07,
  'V vii° i': -0.07, 'iv iv ii°': -0.07, 'V7 i V7': -0.08, 'vii° i vii°': -0.08,
  'V7 i v°': -0.08, 'V i IV7': -0.09, 'v° I7 iv': -0.09, 'biii bVI7 bII': -0.10,
  'V7 i vi°': -0.10, 'V i V': -0.11, 'bVII bVII7 i': -0.11]).
key_weights(classical, major, ends_three, [
  'IV I V7': 0.17, 'ii vii° I': 0.15, 'V V7 vi': 0.15, 'vi vii° I': 0.13, 'VI7 ii V': 0.13,
  'IV vii° I': 0.12, 'II V II': 0.10, 'III7 vi I': 0.10, 'II7 V I': 0.10, 'ii V V7': 0.10,
  'I7 IV I': 0.09, 'ii vi V': 0.09, 'IV V I': 0.09, 'I ii vii°': 0.09, 'IV V7 I': 0.08,
  'VI ii IV': 0.08, 'ii III I': 0.08, 'iii IV V7': 0.08, 'II V V7': 0.08, 'vi III iii': 0.08,
  'III vi III': 0.07, 'iii I IV': 0.07, 'IV I V': 0.07, 'VI ii I': 0.07, 'ii I V': 0.07,
  'V V7 I': 0.07, 'vi IV V': 0.07, 'IV ii V7': 0.07, 'ii I V7': 0.07, 'vi ii V7': 0.07,
  'I ii ii': 0.07, 'iv V7 i': 0.07, 'IV I vii°': 0.07, 'IV V IV': 0.06, 'IV IV V': 0.06,
  'IV II7 V': 0.06, 'II V IV': 0.06, 'III I V': 0.06, 'IV I I': 0.06, 'iii V7 I': 0.06,
  'ii VI I': 0.06, 'V7 I7 IV': 0.06, 'VI ii V': 0.06, 'I II7 II7': 0.06, 'iii° IV V7': 0.06,
  'I V V7': 0.06, 'V7 bvi° vi': 0.06, 'vii° I ii': 0.06, 'IV V vi': 0.06, 'I V7 vi': 0.06,
  'iii IV ii': 0.06, 'bii° ii bii°': 0.06, 'VII #IV VII': 0.05, 'IV vi IV': 0.05,
  'III7 vi III': 0.05, 'III iii IV': 0.05, 'VII7 iii I': 0.05, 'vi III I': 0.05,
  'I vi IV': 0.05, 'bII bII V': 0.05, 'ii VI VI': 0.05, 'bvi° vi III': 0.05, 'V I7 IV': 0.05,
  'III7 vi III7': 0.05, 'VII iii V7': 0.05, 'i V7 i': 0.05, 'V bvi° vi': 0.05, 'III I vi': 0.05,
  'V vi ii': 0.05, 'I V vi': 0.05, 'V IV vii°': 0.05, 'bVI bVI bVI': 0.04, '#IV VII #IV': 0.04,
  'IV7 bVII IV': 0.04, 'iii iii IV': 0.04, 'IV II V': 0.04, 'II7 V IV': 0.04, 'III7 vi V': 0.04,
  'VI7 ii I': 0.04, 'VII7 VII7 III': 0.04, 'ii ii V': 0.04, 'I7 IV V': 0.04, 'vi I IV': 0.04,
  'vi I V': 0.04, 'II V I': 0.04, 'ii V I': 0.04, 'V iii IV': 0.04, 'VI II VI7': 0.04,
  'VII III VII7': 0.04, 'II7 V II7': 0.04, 'bIII7 bVI bIII7': 0.04, 'I V I7': 0.04,
  'bIII7 bIII7 bIII7': 0.04, 'VI7 ii VI7': 0.04, 'VII7 iii VII7': 0.04, 'I IV II7': 0.04,
  'iii I V7': 0.04, 'iii V7 V7': 0.04, 'II7 I V7': 0.04, 'VI7 ii V7': 0.04, 'II7 V ii': 0.04,
  'vi I ii': 0.04, 'VI VI7 ii': 0.04, 'VI7 VI7 ii': 0.04, 'i i iv': 0.04, 'VI7 ii ii': 0.04,
  'VII7 iii iii': 0.04, 'V vii° i': 0.04, 'ii V7 vi': 0.04, 'V iii ii': 0.04, 'I bvi° vi': 0.04,
  'I vii° vi': 0.04, 'vii° iii vi': 0.04, 'v° I v°': 0.04, 'I V7 bvi°': 0.04,
  'II7 V bii°': 0.04, 'bII bII bII': 0.03, 'IV bVII IV': 0.03, 'bVII IV bVII': 0.03,
  'bVII IV7 bVII': 0.03, 'VI ii VI': 0.03, 'V7 i V': 0.03, 'VI7 ii VI': 0.03,
  '#iv° #iv° V': 0.03, 'II V III': 0.03, 'iii° IV V': 0.03, 'ii III IV': 0.03, 'iii I V': 0.03,
  'bvi° vi I': 0.03, 'I I IV': 0.03, 'I V IV': 0.03, 'V i I': 0.03, 'V7 i I': 0.03,
  'vi #iv° II': 0.03, '#IV? V I': 0.03, 'I I V': 0.03, '#iv bII bII': 0.03, 'I ii V': 0.03,
  'III V7 I': 0.03, 'III vi II': 0.03, 'ii #iv° I': 0.03, 'VI7 II VI7': 0.03, 'v VI VI7': 0.03,
  'III VII7 VII7': 0.03, 'I bii° V7': 0.03, 'IV I II7': 0.03, 'vi I V7': 0.03, 'v II7 v': 0.03,
  'i i i': 0.03, 'V V vi': 0.03, 'VII7 iii ii': 0.03, 'IV I vi': 0.03, 'I ii iii': 0.03,
  'IV bVII ii': 0.03, 'I III7 vi': 0.03, 'V vi iii': 0.03, '#iv° VII iii': 0.03,
  'V7 i iv': 0.03, 'iii° IV iii°': 0.03, 'bii° bii° bii°': 0.03, 'V V V': -0.03,
  'I II I': -0.03, 'I v I': -0.03, 'ii vi III': -0.03, 'IV bVII I': -0.03, 'I V V': -0.03,
  'V7 I bIII': -0.03, 'VI vi IV': -0.03, 'vi #iv° V': -0.03, 'V7 V7 I7': -0.03,
  'ii vii° V7': -0.03, 'I V7 V7': -0.03, 'VII7 III iii': -0.03, 'II7 bvi° vi': -0.03,
  'I V bii°': -0.03, 'V V #iv°': -0.03, 'I I I': -0.04, 'I iii I': -0.04, '#iv° II7 V': -0.04,
  'V7 I bVII': -0.04, 'iii II V': -0.04, 'II7 II V': -0.04, 'II I V': -0.04, 'bVII I IV': -0.04,
  'iv V7 I': -0.04, 'iii° IV I': -0.04, 'V V7 III': -0.04, 'I vi bVII': -0.04,
  'I vi II7': -0.04, 'vi V II7': -0.04, 'I ii V7': -0.04, 'V7 I v': -0.04, 'I V ii': -0.04,
  'vi iii ii': -0.04, 'v VI ii': -0.04, 'I IV bvi°': -0.04, 'V I #iv°': -0.04,
  'ii iii° IV': -0.05, 'vi vii° III': -0.05, 'bVII iii° IV': -0.05, 'vii° V V': -0.05,
  'V7 V V7': -0.05, 'vii° I I7': -0.05, 'iv V V7': -0.05, 'ii° V V7': -0.05, 'I ii VI7': -0.05,
  'iii I II7': -0.05, 'ii V ii': -0.05, 'vi VII iii': -0.05, 'I IV iii°': -0.05,
  'III III7 IV': -0.06, 'bVII V I': -0.06, 'V I bVII': -0.06, 'I ii VI': -0.06, 'v I IV': -0.06,
  'v I7 IV': -0.06, 'V I VI7': -0.06, 'I vi III7': -0.06, 'IV I I7': -0.06, 'I IV v': -0.06,
  'vii° III vi': -0.06, 'I V II': -0.07, 'I V II7': -0.07, 'vii° V V7': -0.07,
  'vi iii vi': -0.07, 'V vi #iv°': -0.07, 'V I V': -0.08, 'V7 I V': -0.08, 'I I II': -0.08,
  'I II V': -0.08, 'iii vi II7': -0.08, 'IV IV bVII': -0.09, 'I IV I7': -0.09, 'V7 I V7': -0.11,
  'I vi III': -0.12]).
key_weights(classical, minor, ends_three, [
  'bVII i V': 0.16, 'V V7 I': 0.14, 'IV vii° i': 0.13, 'V V7 bVI': 0.12, 'iv i V': 0.12,
  'IV7 vii° i': 0.12, 'bIII i V7': 0.10, 'bVII bIII ii°': 0.10, 'i V I': 0.09, 'i v bVI': 0.09,
  'bVII IV vii°': 0.09, 'i ii° V': 0.08, 'IV7 V7 i': 0.08, 'iv #iv° V': 0.07, 'bIII i V': 0.07,
  'bVII bIII IV': 0.07, 'ii° V V7': 0.07, 'bVII i V7': 0.07, 'iv V i': 0.07, 'I7 iv V': 0.06,
  'bVII bVII7 V': 0.06, 'iv i V7': 0.06, 'i vi° II7': 0.06, 'bVII7 i V7': 0.06, 'IV V7 i': 0.06,
  'II v i': 0.06, 'ii vii° i': 0.06, 'bIII IV7 vii°': 0.06, 'bIII iv bIII': 0.05,
  'I iv I': 0.05, '#IV? V V': 0.05, 'bIII v IV': 0.05, 'IV i V': 0.05, 'II v V': 0.05,
  'i ii V': 0.05, 'bVII bVII bVII7': 0.05, '#iv° V V7': 0.05, 'IV iv V7': 0.05,
  'bIII ii° V7': 0.05, 'II v V7': 0.05, 'bVII7 bIII IV7': 0.05, 'V7 I i': 0.05, 'i V iv': 0.05,
  'i v iv': 0.05, 'ii° V i': 0.05, 'ii V7 i': 0.05, 'v° v° v°': 0.05, 'bIII iv vii°': 0.05,
  'bVII bVII bVII': 0.04, 'v bVI V': 0.04, 'I I7 I': 0.04, 'bVII IV7 bVII': 0.04,
  'II v II': 0.04, 'v iv V': 0.04, 'iv II7 V': 0.04, 'i bVII bIII': 0.04, 'bIII iv V': 0.04,
  'II V V': 0.04, 'vii° i IV': 0.04, 'i II7 V': 0.04, 'i #iv° V': 0.04, 'vii° i V': 0.04,
  'bVII bVII bVI': 0.04, 'ii° V I': 0.04, 'iv bIII bIII': 0.04, 'ii V7 I': 0.04,
  'iv bVII7 bIII': 0.04, 'II7 V II7': 0.04, 'bVI7 bII bVI7': 0.04, '#iv° i V7': 0.04,
  'bIII bIII IV7': 0.04, 'IV bVII V7': 0.04, 'IV i V7': 0.04, 'bIII IV7 V7': 0.04,
  'II7 V V7': 0.04, 'i ii° V7': 0.04, 'bVII7 V V7': 0.04, 'i V i': 0.04, 'IV7 bvii iv': 0.04,
  'iv i iv': 0.04, 'bVII7 bIII i': 0.04, 'I7 I iv': 0.04, 'v vii° i': 0.04, '#iv° V7 i': 0.04,
  'IV bVII i': 0.04, 'IV7 bVII i': 0.04, 'i i v': 0.04, 'bVII bIII v': 0.04, 'bIII v i': 0.04,
  'ii° V7 i': 0.04, 'ii° vii° i': 0.04, 'iii° iv iii°': 0.04, 'I7 iv ii°': 0.04,
  'bVII7 i ii°': 0.04, 'V i vii°': 0.04, 'V i ii°': 0.04, 'bIII i vii°': 0.04,
  'I iv vii°': 0.04, 'V7 i #iv°': 0.04, 'bII bVI7 bII': 0.03, 'v i V': 0.03, 'iv iv bVII': 0.03,
  'ii° ii° V': 0.03, 'i i V': 0.03, 'biii° VII VII': 0.03, 'bVII bIII V': 0.03,
  'ii vii° I': 0.03, 'II7 v II7': 0.03, 'bvii iv V7': 0.03, 'i bVI bVII7': 0.03,
  'bvii I i': 0.03, 'bIII7 bVI iv': 0.03, 'v V7 i': 0.03, 'II v v': 0.03, 'I i v': 0.03,
  'ii V i': 0.03, 'vi° v v': 0.03, 'V7 i ii°': 0.03, 'bVI bII v°': 0.03, 'bIII i ii°': 0.03,
  'V7 i #IV?': 0.03, 'i i II': -0.03, 'iv V bVI': -0.03, 'i iv bIII': -0.03, 'V i I': -0.03,
  'v II II7': -0.03, 'I V7 V7': -0.03, 'bVII bVII i': -0.03, 'bVII7 vii° i': -0.03,
  'V7 V7 i': -0.03, 'iv bVII7 i': -0.03, 'II V7 i': -0.03, 'vii° i ii°': -0.03,
  'V V vii°': -0.03, 'bIII bVII IV': -0.04, 'i V bIII': -0.04, 'IV IV bVII': -0.04,
  'II II7 V': -0.04, 'bIII iv bVI': -0.04, 'ii° iv V': -0.04, 'V bVI bIII': -0.04,
  'i V bVII': -0.04, 'V7 V V7': -0.04, 'i v II7': -0.04, 'i bVI bIII7': -0.04,
  'ii° ii° V7': -0.04, 'bIII bVI v': -0.04, 'V bIII i': -0.04, 'I iv iv': -0.04,
  'vii° vii° vii°': -0.04, 'v° bVI bVI': -0.05, 'i v II': -0.05, 'iv bIII bVI': -0.05,
  'ii° V V': -0.05, 'V7 i I': -0.05, 'iv i bVII': -0.05, 'i IV bVII': -0.05, 'V7 I V7': -0.05,
  'i V7 V7': -0.05, 'V7 i IV7': -0.05, 'V7 i i': -0.05, 'iii° iv i': -0.05, 'i i vii°': -0.05,
  'i V V': -0.06, 'i bIII bVI': -0.06, 'iv V bIII': -0.06, 'i i i': -0.06,
  'bVII iii° iv': -0.06, 'V i bIII': -0.07, 'V i V7': -0.07, 'i i II7': -0.07, 'V7 V i': -0.07,
  'V vii° i': -0.07, 'V7 i bVII': -0.08, 'V7 i V7': -0.08, 'V i IV7': -0.08,
  'vii° i vii°': -0.08, 'V7 i bIII': -0.09, 'V i V': -0.10, 'V7 i IV': -0.10,
  'bVII bVII7 i': -0.10]).
key_weights(pop, minor, ends_three, [
  'IV7 bVII i': 0.07, 'II vi II': 0.05, 'vi II vi': 0.05, 'bVI V7 i': 0.05, 'bII i bII': 0.04,
  'iv bVI bVII': 0.04, 'bVII I IV': 0.04, 'bVI i bIII': 0.04, 'i IV7 bVII': 0.04,
  'biii bvi bII': 0.04, 'IV7 i IV7': 0.04, 'bvi bII bVII7': 0.04, 'V7 i bVII7': 0.04,
  'ii iii VI7': 0.04, 'vii iii vii': 0.04, 'iii vii iii': 0.04, 'I IV I': 0.03, 'II V II': 0.03,
  'IV I IV': 0.03, 'I V7 I': 0.03, 'bIII #IV bVI': 0.03, 'v iv bVII7': 0.03, 'ii I V7': 0.03,
  'bIII vi° bVI7': 0.03, 'bII bVII7 biii': 0.03, 'iii VI7 ii': 0.03, 'bVII7 biii bvi': 0.03,
  'VII7 bIII vi°': 0.03, 'bIII? bVI? IV?': 0.03, 'I? bIII? bVI?': 0.03, 'bIII bII bIII': -0.04,
  'bIII iv bIII': -0.04, 'v i bVII': -0.04, 'i ii V7': -0.04, 'i bIII i': -0.04,
  'i bVII i': -0.04, 'bIII v i': -0.04, 'ii V7 i': -0.04, 'V7 i iv': -0.04,
  'bIII bIII bIII': -0.05]).
key_weights(blues, major, ends_three, [
  'IV7 I7 V7': 0.10, 'V7 IV7 I7': 0.09, 'I IV7 I': 0.04, 'V7 IV7 I': 0.04, 'I I I': 0.03,
  'I7 I7 I7': 0.03, 'I7 V7 IV7': 0.03]).
key_weights(jazz, major, ends_three, [
  'v I7 IV': 0.28, 'ii V7 I': 0.21, 'V7 I IV': 0.15, 'ii° V7 I': 0.15, 'III V7 I': 0.12,
  'I v I7': 0.11, 'VII7 III V7': 0.11, 'II V7 I': 0.10, 'I ii iii': 0.10, 'bIII7 bVI V7': 0.09,
  '#iv VII7 iii': 0.09, 'bVI7 V7 I': 0.08, 'bIII V7 I': 0.08, 'ii iv bVII7': 0.08,
  'III7 vi II7': 0.08, 'VI V7 I': 0.07, 'bVI V7 I': 0.07, 'II7 V7 I': 0.07, 'ii bII7 I': 0.07,
  'IV bVII7 iii': 0.07, 'VII V7 I': 0.06, 'bvi V7 I': 0.06, 'I IV7 III7': 0.06,
  'iii #iv° VII7': 0.06, 'bIII7 bVI bII7': 0.06, 'VII7 bVII7 VI7': 0.06, 'bVI ii° V7': 0.06,
  'V7 I vi': 0.06, 'III7 vi v': 0.06, 'VI7 II ii': 0.06, 'bIII7 bVI ii': 0.06, 'IV I7 IV': 0.05,
  'bVII V7 I': 0.05, 'IV #iv° I': 0.05, 'I7 bVII7 I7': 0.05, 'IV7 i IV7': 0.05,
  'ii vii° III7': 0.05, 'IV7 iii VI7': 0.05, 'biii ii V7': 0.05, 'II ii V7': 0.05,
  'II7 ii V7': 0.05, 'bVII7 bIII7 bVI7': 0.05, 'i IV7 i': 0.05, 'vi II7 vii': 0.05,
  'II7 vii iii': 0.05, 'bVI7 V7 i': 0.05, 'vi bVI7 v': 0.05, '#iv° iv iii': 0.05,
  'bIII7 bVI ii°': 0.05, 'VI V VI': 0.04, 'vii iii I': 0.04, 'bVII7 I7 bVII7': 0.04,
  'VII7 iii VII7': 0.04, 'III7 vii° III7': 0.04, 'VI7 #iv VII7': 0.04, 'vi vi II7': 0.04,
  'iii #iv VII7': 0.04, 'bVII7 bIII V7': 0.04, 'I III7 VI7': 0.04, 'bvii ii V7': 0.04,
  'I iii° VI7': 0.04, 'I7 IV bVII7': 0.04, 'bIII7 ii bII7': 0.04, 'VII7 iii° VI7': 0.04,
  'bVII7 bIII ii': 0.04, 'vi VI7 ii': 0.04, 'vi II7 ii': 0.04, 'III7 vi vi': 0.04,
  'IV7 bVII ii': 0.04, 'III7 vi ii': 0.04, 'IV7 iii biii°': 0.04, 'V VI V': 0.03,
  'bVII7 bIII bII': 0.03, 'I #IV7 IV': 0.03, 'IV bVII7 I': 0.03, 'I bVII bVI': 0.03,
  'I7 IV I7': 0.03, 'I7 IV II7': 0.03, 'iv ii V7': 0.03, 'V7 iii° VI7': 0.03,
  'vi #iv° VII7': 0.03, 'III7 VI V7': 0.03, 'VII7 bvi V7': 0.03, 'bVII7 iii VI7': 0.03,
  'V7 I v': 0.03, 'iii VII7 iii': 0.03, 'vii vi vii': 0.03, 'iii VI7 #iv': 0.03,
  'V bvi° vi': 0.03, 'ii biii° iii': 0.03, 'I7 IV v': 0.03, 'VII7 III7 vi': 0.03,
  'vii iii vi': 0.03, 'iii VI7 biii': 0.03, 'III7 vi #iv°': 0.03, 'vi II7 biii°': 0.03,
  'vi vi #iv°': 0.03, 'V7 I bVII': -0.03, 'vi V7 I': -0.03, 'V V7 I': -0.03,
  'V7 bVI7 V7': -0.03, 'V7 VI7 V7': -0.03, 'ii ii V7': -0.03, 'ii ii ii': -0.03,
  'V7 I vii': -0.03, 'I VII7 iii': -0.03, 'V7 I bii': -0.03, 'ii V7 vi': -0.03,
  'IV iii ii': -0.03, 'I IV I': -0.04, 'I V I': -0.04, 'I ii I': -0.04, 'I III7 VI': -0.04,
  'bIII7 bVI bII': -0.04, 'i IV7 bVII': -0.04, 'VI7 bVII7 VI7': -0.04, 'II7 V7 II7': -0.04,
  'VI7 V7 VI7': -0.04, 'III7 vi V7': -0.04, 'ii V7 V7': -0.04, 'vii iii VI7': -0.04,
  'V7 I #IV7': -0.04, 'iii ii iii': -0.04, 'I7 VII7 iii': -0.04, 'ii V7 v': -0.04,
  'VI7 ii ii': -0.04, 'v° I7 iv': -0.04, 'vi° II7 v': -0.04, 'I V7 I': -0.05,
  'biii bVI7 bII': -0.05, '#iv VII7 III': -0.05, 'V7 V7 I7': -0.05, 'V7 I bIII7': -0.05,
  'I iii VI7': -0.05, 'V7 I bii°': -0.05, 'V7 I #iv°': -0.05, 'iii bIII7 bVI': -0.06,
  'vi II7 V': -0.06, 'bvii bIII7 bVI': -0.06, 'V7 ii V7': -0.07, 'V7 I I7': -0.07,
  'ii V7 i': -0.07, 'I bIII7 bVI': -0.08, 'iii VI7 II': -0.08, 'V ii V7': -0.08,
  'ii V7 ii': -0.08, 'V7 I VII7': -0.09, 'V7 I i': -0.10, 'iv bVII7 bIII': -0.11]).
key_weights(pop, major, ends_three, [
  'IV I II7': 0.06, '#IV VII #IV': 0.05, 'VII #IV VII': 0.05, '#IV III VII': 0.05,
  'V vi V7': 0.05, 'V ii V7': 0.05, 'v IV v': 0.05, 'III VII bvi': 0.05, 'bIII bVII bIII': 0.04,
  'iv v bVI': 0.04, 'IV I bVII': 0.04, 'II7 IV I': 0.04, 'II7 V I': 0.04, 'bvi bii #IV': 0.04,
  'I7 bII I7': 0.04, 'i i i': 0.04, 'V I vi': 0.04, 'VII bvi bii': 0.04, 'I ii iii': 0.04,
  'IV V iii': 0.04, 'I? IV? I?': 0.04, 'bVI bII bVI': 0.03, 'bVII I7 bVII': 0.03,
  'bII I7 bII': 0.03, 'IV v IV': 0.03, '#iv V V': 0.03, 'bVII IV I': 0.03, 'II V IV': 0.03,
  'bii #IV III': 0.03, 'iii vi V': 0.03, 'VII #IV III': 0.03, 'IV bIII bVII': 0.03,
  'I7 bVII IV': 0.03, 'VI VI7 II': 0.03, 'II #iv V': 0.03, 'I IV bVII': 0.03, 'VI7 ii V': 0.03,
  'vi iii V7': 0.03, 'II V ii': 0.03, 'vi III7 vi': 0.03, 'V vi vi': 0.03, 'V iii vi': 0.03,
  'iii ii vi': 0.03, 'IV I i': 0.03, 'I i v': 0.03, 'V iii iii': 0.03, 'IV? I? IV?': 0.03,
  'II I V': -0.03, 'I iii IV': -0.03, 'I v I7': -0.03, 'bVII I V7': -0.03, 'iii IV iii': -0.03,
  'I vi ii': -0.03, 'I V I': -0.04, 'iv I IV': -0.04, 'I I7 I': -0.04, 'ii I7 IV': -0.04,
  'ii IV V': -0.04, 'V II I': -0.04, 'V iii I': -0.04, 'IV vi I': -0.04, 'vi ii V': -0.04,
  'I V II7': -0.04, 'iii ii V7': -0.04, 'ii V ii': -0.04, 'IV V vi': -0.04, 'I II7 I': -0.05,
  'V vi V': -0.05, 'V7 I bVII': -0.05, 'I I V': -0.05, 'ii V7 I': -0.05, 'ii I bVII': -0.06,
  'IV bVII I': -0.07, 'V I IV': -0.07]).
key_weights(jazz, minor, ends_three, [
  'v ii° V7': 0.08, 'bVII ii V7': 0.08, 'bvii I7 bvii': 0.08, 'ii° V7 i': 0.08,
  'bVII7 bVII7 bIII': 0.07, 'I7 bvii I7': 0.07, 'bII7 i bII7': 0.07, 'II7 v ii°': 0.07,
  'IV7 i IV7': 0.06, 'bVII7 bIII II7': 0.06, 'bIII ii° V7': 0.06, 'bIII7 bVI bII7': 0.06,
  'i bII7 i': 0.06, 'i IV7 i': 0.06, 'i bIII7 bVI': 0.05, 'bIII7 bVI V7': 0.05, 'V7 i I7': 0.05,
  'iv bVII7 i': 0.05, 'I iii biii°': 0.05, 'IV7 bVII7 bIII': 0.04, 'I7 bVII7 I7': 0.04,
  'bIII II7 V7': 0.04, 'I7 IV7 bVII7': 0.04, 'bVI7 V7 i': 0.04, 'II7 V7 i': 0.04,
  'iii° VI7 ii': 0.04, 'vi° II7 v': 0.04, 'i V7 bvii': 0.04, 'II7 bII7 i': 0.04,
  'ii ii iii°': 0.04, 'bVII7 bIII ii°': 0.04, 'bII V7 bVI': 0.03, 'iv bVII7 bVII7': 0.03,
  'II7 ii° V7': 0.03, 'ii iii° VI7': 0.03, 'i iv bVII7': 0.03, 'iv I7 iv': 0.03,
  'VI7 bVII ii': 0.03, 'i IV7 iv': 0.03, 'IV iv iii': 0.03, 'bii #IV7 VII': -0.03,
  'V7 v° I7': -0.03, 'i i bVI7': -0.03, 'i biii bVI7': -0.03, 'V7 i biii': -0.03,
  'iii VI7 II': -0.04, 'VI7 ii° V7': -0.04, 'i V7 i': -0.04, 'i iv i': -0.04, 'v iv v': -0.04,
  'v V7 i': -0.04, '#iv VII7 III': -0.05, 'bvi bII7 #IV': -0.05, 'vi II7 V': -0.05,
  'ii° V7 I': -0.05, 'V7 i IV7': -0.05, 'V7 i v°': -0.05, 'i i ii°': -0.05, 'IV7 ii° V7': -0.06,
  'i v° I7': -0.07, 'biii bVI7 bII': -0.08, 'v° I7 iv': -0.08, 'iv iv ii°': -0.08,
  'iv bVII7 bIII': -0.09, 'V7 i vi°': -0.09]).
key_weights(blues, minor, ends_three, [
  'bIII7 bVII7 bIII7': 0.03]).
key_weights(any, major, inside_three, [
  'v I7 IV': 0.22, 'ii vii° I': 0.17, 'III V7 I': 0.15, 'ii V7 I': 0.14, 'V I ii': 0.14,
  'IV vii° I': 0.13, 'ii° V7 I': 0.13, 'IV #iv° I': 0.12, 'V7 I IV': 0.12, 'IV7 I7 V7': 0.12,
  'vi vii° I': 0.10, 'bIII V7 I': 0.10, 'ii bII7 I': 0.10, 'I ii iii': 0.10, 'IV II7 V': 0.09,
  'bVI7 V7 I': 0.09, 'IV V7 I': 0.09, 'IV II7 I': 0.09, 'II7 V7 I': 0.09, 'IV ii V7': 0.09,
  'V7 IV7 I7': 0.09, 'IV I II7': 0.09, 'V bvi° vi': 0.09, 'V7 I vii': 0.09, 'iii IV ii': 0.09,
  '#iv VII7 iii': 0.09, 'I IV7 I': 0.08, 'III I V': 0.08, 'vi V I': 0.08, 'VI V7 I': 0.08,
  'bVI V7 I': 0.08, 'bII bII V': 0.08, 'II V7 I': 0.08, 'vii° I II7': 0.08, 'ii V V7': 0.08,
  'ii iv bVII7': 0.08, 'bVI ii° V7': 0.08, 'V7 I v': 0.08, 'V I vi': 0.08, 'V V7 vi': 0.08,
  'V7 I bii': 0.08, 'vi III iii': 0.08, 'II V II': 0.07, '#IV VII #IV': 0.07,
  'VII #IV VII': 0.07, 'I vi I': 0.07, 'vii° I VI': 0.07, 'ii V I': 0.07, 'vi II V': 0.07,
  'V IV V7': 0.07, 'V vi V7': 0.07, 'VII7 iii VII7': 0.07, 'vi vi II7': 0.07,
  'I III7 VI7': 0.07, 'V7 I IV7': 0.07, 'ii bii° ii': 0.07, 'V7 I vi': 0.07, 'V7 I bvii': 0.07,
  'i i iv': 0.07, 'V iii ii': 0.07, 'V IV vii°': 0.07, 'I ii vii°': 0.07, 'bVII IV7 bVII': 0.06,
  'III iii IV': 0.06, 'bvi V7 I': 0.06, 'V7 IV7 I': 0.06, 'I vi IV': 0.06, 'V iii IV': 0.06,
  'II7 V II7': 0.06, 'bIII7 bVI bIII7': 0.06, 'III7 vi III7': 0.06, 'IV I V7': 0.06,
  'iv ii° V7': 0.06, 'iii I V7': 0.06, 'iii V7 V7': 0.06, 'biii ii V7': 0.06, 'II7 I V7': 0.06,
  'ii I V7': 0.06, 'II ii V7': 0.06, 'iii VII7 iii': 0.06, 'i i i': 0.06, 'I II7 ii': 0.06,
  'VI VI7 ii': 0.06, 'iv V7 i': 0.06, 'I V vi': 0.06, '#iv° VII7 iii': 0.06,
  '#iv° iv iii': 0.06, 'IV bVII7 iii': 0.06, 'vii° I #iv°': 0.06, 'I V bvi°': 0.06,
  'V VI V': 0.05, 'bVI bII bVI': 0.05, 'bIII bVII bIII': 0.05, 'V7 vi V': 0.05,
  'III vi III': 0.05, 'III7 vi III': 0.05, 'vii iii I': 0.05, 'bVII IV I': 0.05,
  'IV #iv° V': 0.05, '#IV III VII': 0.05, 'ii VI VI': 0.05, 'I bVII bVI': 0.05,
  'bIII bII I': 0.05, 'V7 vi III': 0.05, 'VI II VI7': 0.05, 'I7 IV7 I7': 0.05, 'I V7 I7': 0.05,
  'I7 bVII7 I7': 0.05, 'II7 v II7': 0.05, 'V ii V7': 0.05, 'IV7 i IV7': 0.05, 'I II7 II7': 0.05,
  'vi I I7': 0.05, 'iii vi V7': 0.05, 'I7 V7 IV7': 0.05, 'II7 ii V7': 0.05, 'bII ii° V7': 0.05,
  'V7 I II7': 0.05, 'I V V7': 0.05, 'I II7 V7': 0.05, 'III7 vi VII7': 0.05, 'bvii ii V7': 0.05,
  'vi I V7': 0.05, 'I7 IV bVII7': 0.05, 'vi IV V7': 0.05, 'III7 VI7 II7': 0.05,
  'bVII7 bIII7 bVI7': 0.05, 'I7 VII7 bVII7': 0.05, 'VII7 bVII7 VI7': 0.05, 'I I i': 0.05,
  'I V7 i': 0.05, 'v II7 v': 0.05, 'vi II7 vii': 0.05, 'II7 vii iii': 0.05, 'V7 bvi° vi': 0.05,
  'ii biii° iii': 0.05, 'III VII bvi': 0.05, 'bVII vi ii': 0.05, 'I7 IV iv': 0.05,
  'V vi ii': 0.05, 'I vii vi': 0.05, 'bVI v iv': 0.05, 'VII7 III7 vi': 0.05, 'vi bVI7 v': 0.05,
  'V7 i iv': 0.05, 'vii iii vi': 0.05, 'V7 I #iv': 0.05, 'biii bVI7 ii': 0.05,
  'bii° ii bii°': 0.05, 'V vi vii°': 0.05, 'bII bII bII': 0.04, 'bVI bVI bVI': 0.04,
  'bIII bVI bIII': 0.04, 'IV bVII IV': 0.04, 'VI V VI': 0.04, 'bII I7 bII': 0.04,
  'IV v IV': 0.04, 'I i° I': 0.04, '#iv° #iv° V': 0.04, 'I7 IV II': 0.04, 'iv I V': 0.04,
  'bii #IV III': 0.04, 'iv v bVI': 0.04, 'iii vi V': 0.04, 'iii ii V': 0.04, 'IV ii VI': 0.04,
  'IV V I': 0.04, 'IV bVII7 I': 0.04, 'I ii V': 0.04, 'vi II7 IV': 0.04, 'vi iii IV': 0.04,
  'VI II V': 0.04, 'II7 bII7 I': 0.04, 'III vi II': 0.04, 'bvi bii #IV': 0.04, 'I v bVII': 0.04,
  'ii #iv° I': 0.04, 'I7 bII I7': 0.04, 'VII III VII7': 0.04, 'I7 IV I7': 0.04,
  'VI7 II VI7': 0.04, 'bIII7 bIII7 bIII7': 0.04, 'bVII7 I7 bVII7': 0.04, 'IV7 bVII7 IV7': 0.04,
  'V i V7': 0.04, '#iv° I V7': 0.04, 'v VI VI7': 0.04, 'VI7 #iv VII7': 0.04, 'iv ii V7': 0.04,
  'III ii V7': 0.04, 'IV7 iii VI7': 0.04, 'I IV V7': 0.04, 'vi VII7 III7': 0.04,
  'iii #iv VII7': 0.04, 'I bii° V7': 0.04, 'iii #iv° VII7': 0.04, 'vii ii V7': 0.04,
  'I7 IV VI7': 0.04, 'vi ii V7': 0.04, 'bIII7 ii bII7': 0.04, 'VII7 iii° VI7': 0.04,
  'i IV7 i': 0.04, 'vi III7 vi': 0.04, 'vii vi vii': 0.04, 'V V vi': 0.04, 'I vi ii': 0.04,
  'VII bvi bii': 0.04, 'vii I iii': 0.04, 'III III7 vi': 0.04, 'i IV7 iv': 0.04,
  'iii ii vi': 0.04, 'V7 I ii': 0.04, 'V I iii': 0.04, 'V VII7 iii': 0.04, 'I V7 vi': 0.04,
  'V iii iii': 0.04, 'I vii° vi': 0.04, '#iv° VII iii': 0.04, 'iii I ii': 0.04,
  'III VI7 ii': 0.04, 'iii bIII7 ii': 0.04, 'IV V iii': 0.04, 'I V vii': 0.04,
  'iii IV #iv°': 0.04, 'bvi° vi° bvii°': 0.04, 'I IV #iv°': 0.04, 'I7 IV #iv°': 0.04,
  'vi II7 biii°': 0.04, 'VII7 iii #iv°': 0.04, 'vi IV #iv°': 0.04, 'vi vi #iv°': 0.04,
  'ii vi vii°': 0.04, 'I? IV? I?': 0.04, 'bVI bIII bVI': 0.03, 'bIII iv bIII': 0.03,
  'VI7 ii VI': 0.03, 'I ii° I': 0.03, 'I biii° I': 0.03, 'I I? I': 0.03, '#iv V V': 0.03,
  'bVII V7 I': 0.03, 'vi IV I': 0.03, 'bvi bII7 I': 0.03, 'VI VI II': 0.03,
  'bII bIII #IV': 0.03, 'ii V V': 0.03, 'VII #IV III': 0.03, 'IV bIII bVII': 0.03,
  'I7 bVII IV': 0.03, 'ii I V': 0.03, 'II #iv V': 0.03, 'III vi VI': 0.03, 'iii ii I': 0.03,
  'bIII IV bII': 0.03, 'II7 IV I': 0.03, 'bIII bVI bII': 0.03, 'bVII bIII bVI': 0.03,
  'iv bVII bIII': 0.03, 'vi V V': 0.03, 'ii biii° I': 0.03, 'IV7 bVII IV7': 0.03,
  'I7 bVII I7': 0.03, 'bVII7 IV7 bVII7': 0.03, 'VI7 ii VI7': 0.03, 'V7 bii° V7': 0.03,
  'III7 vii° III7': 0.03, 'IV #iv° V7': 0.03, 'iii IV V7': 0.03, 'III7 vi bVI7': 0.03,
  'V7 I I7': 0.03, 'bvi° vi II7': 0.03, 'IV7 bVII7 I7': 0.03, 'III VII7 VII7': 0.03,
  'I I7 VI7': 0.03, 'vi iii V7': 0.03, 'v IV v': 0.03, 'v iv v': 0.03, 'bIII I7 iv': 0.03,
  'I ii ii': 0.03, 'IV bVII vi': 0.03, 'bIII II7 v': 0.03, 'bVI7 V7 i': 0.03, 'VI7 II ii': 0.03,
  'III7 vi vi': 0.03, 'III bvi° vi': 0.03, 'V vii° i': 0.03, 'I i v': 0.03, 'vi vii iii': 0.03,
  'iii vi ii': 0.03, 'I IV vii': 0.03, 'bII7 I i': 0.03, 'IV V7 iii': 0.03, '#iv° V #iv°': 0.03,
  'v° I v°': 0.03, 'V7 i vi°': 0.03, 'I7 IV iii°': 0.03, 'I ii #iv°': 0.03, 'IV? I? IV?': 0.03,
  'I I I': -0.03, 'vi bVII VI': -0.03, 'I7 ii I': -0.03, 'VII7 iii I': -0.03, 'I I II': -0.03,
  'iii #iv° V': -0.03, 'V II I': -0.03, 'V iii I': -0.03, 'I bII #IV': -0.03,
  'bii° ii V': -0.03, 'I V V': -0.03, 'i II7 V': -0.03, 'ii bvi° VI': -0.03, 'I ii VI': -0.03,
  'V ii III': -0.03, 'ii° V I': -0.03, 'bVI V #IV': -0.03, 'I7 IV7 bVII': -0.03,
  'V7 VI7 V7': -0.03, 'I7 V7 II7': -0.03, 'I VII7 III7': -0.03, 'vi II II7': -0.03,
  'vii° III7 III7': -0.03, 'I bii° #IV7': -0.03, 'IV I I7': -0.03, 'bVII I V7': -0.03,
  'I V VI7': -0.03, 'V7 III III7': -0.03, 'I I7 VII7': -0.03, 'iii ii iii': -0.03,
  'V7 I7 vi': -0.03, 'vi vi ii': -0.03, 'V7 V7 ii': -0.03, 'III7 VI ii': -0.03,
  'I IV7 vii': -0.03, 'V I bii°': -0.03, 'iii° IV vii°': -0.03, 'I7 I I': -0.04,
  'I I7 I': -0.04, 'I V II': -0.04, 'bVII V I': -0.04, 'vi vi I': -0.04, 'V7 I I': -0.04,
  'IV IV7 bVII': -0.04, 'V7 V7 I': -0.04, 'vi vi II': -0.04, 'I II V': -0.04, 'I bVII V': -0.04,
  'I II7 V': -0.04, 'vi vii° III': -0.04, 'III vi I': -0.04, 'ii III I': -0.04,
  'I IV7 bVII': -0.04, 'VI II7 V': -0.04, '#iv VII7 III': -0.04, 'I vi bVII': -0.04,
  'V V V7': -0.04, 'V II V7': -0.04, 'VI7 bVII7 VI7': -0.04, 'V7 II7 V7': -0.04,
  'VI7 V7 VI7': -0.04, 'I vi II7': -0.04, 'vii I II7': -0.04, 'VI7 V II7': -0.04,
  'I i IV7': -0.04, 'I7 IV V7': -0.04, 'vii° V V7': -0.04, 'I vi bVI7': -0.04,
  'bVII IV V7': -0.04, 'I bVII VI7': -0.04, 'I iii VI7': -0.04, 'IV7 bVII bIII7': -0.04,
  'ii I I7': -0.04, 'VI ii vi': -0.04, 'VII7 III ii': -0.04, 'bVII7 bIII ii': -0.04,
  'I7 VII7 iii': -0.04, 'vi VII iii': -0.04, 'ii VI vi': -0.04, 'ii I vi': -0.04,
  'vii° III vi': -0.04, 'II7 V7 i': -0.04, 'III7 vi ii': -0.04, 'I II7 bvi°': -0.04,
  'V V #iv°': -0.04, 'i V7 I': -0.05, 'III vi IV': -0.05, 'I VI7 II': -0.05, 'VI7 ii I': -0.05,
  'I VII7 III': -0.05, 'I i V': -0.05, 'vii° V V': -0.05, 'iv bVII7 bIII': -0.05,
  'IV vii° III': -0.05, 'I bVII I7': -0.05, 'II7 I II7': -0.05, 'II7 V V7': -0.05,
  'ii ii V7': -0.05, 'iii I II7': -0.05, 'II7 V7 I7': -0.05, 'vii iii VI7': -0.05,
  'bVI7 bII V7': -0.05, 'I iii VII7': -0.05, 'I #iv° VII7': -0.05, 'II7 V ii': -0.05,
  'ii V7 ii': -0.05, 'I7 IV ii': -0.05, 'I VII7 iii': -0.05, 'II V vi': -0.05, 'I ii v': -0.05,
  'vi ii iii': -0.05, 'IV I ii': -0.05, 'iii VI7 ii': -0.05, 'IV IV iii': -0.05,
  'vii° I vii°': -0.05, 'I ii iii°': -0.05, 'II7 V bvi°': -0.05, 'III vi vii°': -0.05,
  'V I V': -0.06, 'i V I': -0.06, 'iv I IV': -0.06, 'I bVII7 bIII': -0.06,
  'iii bIII7 bVI': -0.06, 'IV bVII I': -0.06, 'ii I bVII': -0.06, 'v I IV': -0.06,
  'V7 ii V7': -0.06, 'III vi V7': -0.06, 'vi V II7': -0.06, 'bIII7 bVI bII7': -0.06,
  'iii IV iii': -0.06, 'ii V ii': -0.06, 'bVII IV ii': -0.06, 'II7 III7 vi': -0.06,
  'v° I7 iv': -0.06, 'III7 vi vii°': -0.06, 'bii° ii vii°': -0.06, 'I7 IV I': -0.07,
  'III7 vi I': -0.07, 'II7 V I': -0.07, 'II7 V7 II7': -0.07, 'III7 vi V7': -0.07,
  'bIII7 bVI V7': -0.07, 'I ii VI7': -0.07, 'IV #iv° v': -0.07, 'II7 V vi': -0.07,
  'II I V': -0.08, 'iii° IV I': -0.08, 'I bIII7 bVI': -0.08, 'I III7 VI': -0.08,
  'I vi III7': -0.08, 'V7 V7 I7': -0.08, 'IV ii vi': -0.08, 'I vi VII': -0.09, 'I V II7': -0.09,
  'I vi III': -0.10, 'I IV I7': -0.10, 'ii V7 bii': -0.10, 'IV IV bVII': -0.11,
  'iii VI7 II': -0.11, 'V7 I V7': -0.11, 'ii V7 i': -0.11, 'II V I': -0.12]).
key_weights(any, minor, inside_three, [
  'IV vii° i': 0.15, 'iv i V': 0.13, 'V7 i bIII': 0.12, 'IV7 vii° i': 0.12, 'V i bVI': 0.11,
  'bIII ii° V7': 0.11, 'bIII IV7 vii°': 0.11, 'V i v': 0.10, 'iv #iv° V': 0.09,
  'V7 i bVII': 0.09, 'V7 i bII': 0.09, 'I7 bvii I7': 0.09, 'v ii° V7': 0.09, 'bIII i V7': 0.09,
  'bVII ii V7': 0.09, 'V7 i bvii': 0.09, 'IV7 V7 i': 0.09, 'i V I': 0.08, 'V V7 I': 0.08,
  'bVI iv V': 0.08, 'bVII i V7': 0.08, 'VI7 ii V7': 0.08, 'bVI i V7': 0.08,
  'bvii I7 bvii': 0.08, 'V7 i v': 0.08, 'bVI V i': 0.08, 'bVI V7 i': 0.08, 'IV V7 i': 0.08,
  'i iv v': 0.08, 'bII i bII': 0.07, 'bIII v IV': 0.07, 'i V bIII': 0.07, 'V i bVII': 0.07,
  'bVII7 bVII7 bIII': 0.07, 'iv V bIII': 0.07, 'i bII7 i': 0.07, 'i IV7 i': 0.07,
  'bvi i bvi': 0.07, 'ii° V7 i': 0.07, 'ii vii° i': 0.07, 'v bVI V': 0.06, 'i V7 I': 0.06,
  'v i V': 0.06, '#IV? V V': 0.06, 'iv II7 V': 0.06, 'IV i V': 0.06, 'i ii V': 0.06,
  'i V bVI': 0.06, 'bVII i V': 0.06, 'ii° V I': 0.06, 'bVII bVII bVII7': 0.06, 'i V I7': 0.06,
  'I7 bVII I7': 0.06, 'IV7 i IV7': 0.06, 'bII7 i bII7': 0.06, 'V7 i bVII7': 0.06,
  'i bII i': 0.06, 'vi i vi': 0.06, 'bVI7 V7 i': 0.06, 'bVI iv i': 0.06, 'i I7 iv': 0.06,
  'V7 i iv': 0.06, 'ii° vii° i': 0.06, 'I7 IV I': 0.05, 'bVII7 bIII bVII': 0.05, 'I iv I': 0.05,
  'II vi II': 0.05, 'v iv V': 0.05, 'V V7 bVI': 0.05, 'V7 i bVI': 0.05, 'bIII bIII7 bVI': 0.05,
  'bIII vi° bVI': 0.05, 'V i bII': 0.05, 'i II7 V': 0.05, 'i ii° V': 0.05, 'i #iv° V': 0.05,
  'v bVI bIII': 0.05, 'vii° i V': 0.05, 'bVII iv V': 0.05, 'V I IV': 0.05, 'bVI ii° V': 0.05,
  'bVII7 bIII7 bVII7': 0.05, 'bIII7 bVII7 bIII7': 0.05, 'i V7 I7': 0.05, '#iv° V V7': 0.05,
  'bvi bII bVII7': 0.05, 'vii° i II7': 0.05, 'ii° V V7': 0.05, 'II7 ii° V7': 0.05,
  'bVII7 V V7': 0.05, 'vi II vi': 0.05, 'biii i biii': 0.05, 'bIII iii° iv': 0.05,
  'bVI ii° i': 0.05, 'v vii° i': 0.05, 'iv V i': 0.05, 'i V v': 0.05, 'V7 I iv': 0.05,
  'bII bII bII': 0.04, 'iv V IV': 0.04, 'I IV I': 0.04, 'II V II': 0.04, 'bIII bVII bIII': 0.04,
  'IV I IV': 0.04, 'V II V': 0.04, 'I I7 I': 0.04, 'bVII I7 bVII': 0.04, 'I i I': 0.04,
  'II v II': 0.04, 'i i bIII': 0.04, 'bVI V I': 0.04, 'bVI bII bII': 0.04, 'ii I V': 0.04,
  'bVII bVII7 bIII': 0.04, 'iv iv bVII': 0.04, 'ii° ii° V': 0.04, 'ii° #iv° V': 0.04,
  'bII II V': 0.04, 'vii° i IV': 0.04, 'bII i V': 0.04, 'bVII bIII IV': 0.04,
  'bII V7 bVI': 0.04, 'i bVII7 bVI': 0.04, 'V i bIII': 0.04, 'i iv bVI': 0.04, 'i v bVI': 0.04,
  'vii° #iv° V': 0.04, 'IV bVII bIII': 0.04, 'i V bVII': 0.04, 'bIII II bII': 0.04,
  'V7 i IV': 0.04, 'biii bvi bII': 0.04, 'IV7 bVII IV7': 0.04, 'bVI7 bII bVI7': 0.04,
  'I7 bVII7 I7': 0.04, '#iv° i V7': 0.04, 'IV iv V7': 0.04, 'IV i V7': 0.04, 'iv i V7': 0.04,
  'V i bVII7': 0.04, 'bIII7 IV7 V7': 0.04, 'bIII II7 V7': 0.04, 'ii I V7': 0.04,
  'iv bVII7 bVII7': 0.04, 'ii iii VI7': 0.04, 'V7 i bIII7': 0.04, 'bVII bVI V7': 0.04,
  'bVII iv V7': 0.04, 'I7 IV7 bVII7': 0.04, 'bVI bVI7 V7': 0.04, 'bVI iv V7': 0.04,
  'vii iii vii': 0.04, 'iii vii iii': 0.04, 'iii i iii': 0.04, 'I7 bvii i': 0.04,
  'bIII7 bVI iv': 0.04, 'IV7 bVII v': 0.04, 'bII bVII7 biii': 0.04, 'i V iv': 0.04,
  'I I7 iv': 0.04, 'II v v': 0.04, 'I7 iv iv': 0.04, 'VI7 ii ii': 0.04, 'IV7 bVII i': 0.04,
  'iv V7 i': 0.04, 'VI7 ii iii': 0.04, 'II7 V7 i': 0.04, 'ii V7 i': 0.04, 'iii VI7 ii': 0.04,
  'iii° VI7 ii': 0.04, 'vi° II7 v': 0.04, 'II7 bII7 i': 0.04, 'V i iv': 0.04,
  'i vii bvii': 0.04, 'v° v° v°': 0.04, 'ii ii iii°': 0.04, 'bVII bIII ii°': 0.04,
  'v IV vii°': 0.04, 'IV IV vii°': 0.04, 'i iv #iv°': 0.04, 'V i ii°': 0.04, 'v i ii°': 0.04,
  'vii° i vi°': 0.04, 'bIII i ii°': 0.04, 'bII bVI7 bII': 0.03, 'bIII bVII7 bIII': 0.03,
  'iv bVI V': 0.03, 'iv bVII bVI': 0.03, 'iv V7 bVI': 0.03, 'bVI iv I': 0.03,
  'bIII #IV bVI': 0.03, 'II V V': 0.03, 'bVII7 bIII bIII': 0.03, 'i v IV': 0.03,
  'vi° bVI7 bIII': 0.03, 'bVII I IV': 0.03, 'bVI bVII7 bIII': 0.03, 'i i V': 0.03,
  'bVI i bIII': 0.03, 'biii° VII VII': 0.03, 'bVII bIII bVI': 0.03, 'bVI bIII #IV': 0.03,
  'iv bIII bIII': 0.03, 'IV7 bVII7 bIII': 0.03, 'bVII7 bIII bVII7': 0.03,
  'bVII7 I7 bVII7': 0.03, 'iv bVI V7': 0.03, 'bVII7 bIII II7': 0.03, 'bIII iv V7': 0.03,
  'bIII vi° bVI7': 0.03, 'ii iii° VI7': 0.03, 'bvii iv V7': 0.03, 'i iv bVII7': 0.03,
  'bVII7 bIII VI7': 0.03, 'bVI II7 V7': 0.03, 'bvii V7 i': 0.03, 'vi° bVII i': 0.03,
  'i v iv': 0.03, '#iv° V7 i': 0.03, 'IV7 V i': 0.03, 'bvii I iv': 0.03, 'i bVII v': 0.03,
  'I i v': 0.03, 'iv #iv° i': 0.03, 'v I7 iv': 0.03, 'IV iv iii': 0.03, 'iii° iv iii°': 0.03,
  'I iii biii°': 0.03, 'bIII bIII vi°': 0.03, 'IV ii vii°': 0.03, 'V bVI ii°': 0.03,
  'vii° i #iv°': 0.03, 'bIII iv vii°': 0.03, 'V7 bVI iii°': 0.03, 'VII7 bIII vi°': 0.03,
  'bIII? bVI? IV?': 0.03, 'I? bIII? bVI?': 0.03, 'i bVI7 bII': -0.03, 'II7 v V': -0.03,
  'V V bII': -0.03, 'iv i bII': -0.03, 'IV7 bVII bIII': -0.03, 'I7 IV7 bVII': -0.03,
  'bii #IV7 VII': -0.03, 'V7 bVI V7': -0.03, 'iv bVII V7': -0.03, 'bVI bIII bVII7': -0.03,
  'V7 v° I7': -0.03, 'V7 i #IV7': -0.03, 'bVII bVII i': -0.03, 'bVII bIII i': -0.03,
  'bVII7 bIII i': -0.03, 'i IV7 ii': -0.03, 'bIII i iv': -0.03, 'bVI i i': -0.03,
  'I I iv': -0.03, 'V7 i ii': -0.03, 'bVI bVI iv': -0.03, 'bVII IV v': -0.03, 'II i i': -0.03,
  'vii° vii° vii°': -0.03, 'i IV7 ii°': -0.03, 'i #iv° #iv°': -0.03, 'bIII bVII vii°': -0.03,
  'i bVI bII': -0.04, 'v v bVI': -0.04, 'II v bIII': -0.04, 'v i bVI': -0.04, 'i i II': -0.04,
  'IV IV bVII': -0.04, 'ii° V V': -0.04, 'iv i bVII': -0.04, 'I iv V': -0.04,
  'bVI ii° bIII': -0.04, 'bVII7 i V': -0.04, 'vi II7 V': -0.04, 'vii III7 VI': -0.04,
  'ii° V7 I': -0.04, 'i iv bVII': -0.04, 'V7 V V7': -0.04, 'V7 I V7': -0.04, 'i iv I7': -0.04,
  'IV7 ii° V7': -0.04, 'i IV7 IV7': -0.04, 'i biii bVI7': -0.04, 'i iii VI7': -0.04,
  'VI7 ii° V7': -0.04, 'v bVI v': -0.04, 'iv bVII iv': -0.04, 'I V7 i': -0.04, 'i i i': -0.04,
  'bVII bVII7 i': -0.04, 'bVII7 vii° i': -0.04, 'v bVI i': -0.04, 'I iv iv': -0.04,
  'IV bVII i': -0.04, 'bVII bIII iv': -0.04, 'I7 iv v': -0.04, 'bVII iii° iv': -0.04,
  'II v i': -0.04, 'V i vi°': -0.04, 'iv i ii°': -0.04, 'bIII bIII bIII': -0.05,
  'IV v IV': -0.05, 'V7 i V': -0.05, 'i iv I': -0.05, 'v° bVI bVI': -0.05, 'IV7 bVII V': -0.05,
  'iv i bVI': -0.05, 'I IV bVII': -0.05, 'v I IV': -0.05, '#iv VII7 III': -0.05,
  'i i II7': -0.05, 'i v II7': -0.05, 'i IV IV7': -0.05, 'i V7 V7': -0.05, 'i ii V7': -0.05,
  'I7 iv V7': -0.05, 'v iv v': -0.05, 'V V7 i': -0.05, 'iv I i': -0.05, 'bII i bvii': -0.05,
  'i bVI bvii': -0.05, 'v° I7 iv': -0.05, 'ii° V7 ii°': -0.05, 'i i ii°': -0.05,
  'v I7 IV': -0.06, 'bvi bII7 #IV': -0.06, 'i bVI bIII7': -0.06, 'I iv i': -0.06,
  'I7 iv i': -0.06, 'V bIII i': -0.06, 'V vii° i': -0.06, 'iii° iv i': -0.06,
  'bVII bIII vii°': -0.06, 'i i vii°': -0.06, 'V7 V i': -0.07, 'V7 I i': -0.07,
  'i II7 v': -0.07, 'i v° I7': -0.08, 'V7 i i': -0.08, 'vii° i vii°': -0.08, 'i IV bVII': -0.09,
  'biii bVI7 bII': -0.09, 'V i V7': -0.09, 'i iv bvii': -0.09, 'i v II': -0.10,
  'V7 i V7': -0.13, 'V i V': -0.14]).
key_weights(classical, major, inside_three, [
  'ii vii° I': 0.18, 'IV vii° I': 0.13, 'ii V V7': 0.13, 'IV I V7': 0.12, 'V I ii': 0.12,
  'vi V I': 0.10, 'vi vii° I': 0.10, 'IV V I': 0.10, 'II V II': 0.09, 'IV II7 V': 0.09,
  'IV ii V7': 0.09, 'ii I V7': 0.09, 'V vi ii': 0.09, 'III I V': 0.08, 'bII bII V': 0.08,
  'IV V7 I': 0.08, 'I I I7': 0.08, 'iii IV V7': 0.08, 'vii° I II7': 0.08, 'V V7 vi': 0.08,
  'I ii ii': 0.08, 'V7 I ii': 0.08, 'vi III iii': 0.08, 'vii° I VI': 0.07, 'vi II V': 0.07,
  'V7 I7 IV': 0.07, 'V ii V7': 0.07, 'V7 I II7': 0.07, 'V7 bvi° vi': 0.07, 'V7 I iii': 0.07,
  'iii IV ii': 0.07, 'V IV vii°': 0.07, 'I ii vii°': 0.07, 'IV vi IV': 0.06, 'III vi III': 0.06,
  'I vi I': 0.06, 'III iii IV': 0.06, 'ii I V': 0.06, 'I vi IV': 0.06, 'V I IV': 0.06,
  'V7 I IV': 0.06, 'V I7 IV': 0.06, 'I V7 I7': 0.06, 'iii I V7': 0.06, 'vi IV V7': 0.06,
  'V I vi': 0.06, 'IV V vi': 0.06, 'VI VI7 ii': 0.06, 'iv V7 i': 0.06, 'ii V7 vi': 0.06,
  'V iii ii': 0.06, 'I V7 vi': 0.06, 'vii° I #iv°': 0.06, 'VII #IV VII': 0.05, 'V7 vi V': 0.05,
  'IV II V': 0.05, 'vi IV I': 0.05, 'ii VI VI': 0.05, 'iii V I': 0.05, 'iii V7 I': 0.05,
  'V7 vi III': 0.05, 'vi ii V': 0.05, 'II7 V II7': 0.05, 'III7 vi III7': 0.05,
  'VI7 ii VI7': 0.05, 'vi I I7': 0.05, 'iii V7 V7': 0.05, 'II7 I V7': 0.05, 'ii V7 V7': 0.05,
  'I bii° V7': 0.05, 'vi ii V7': 0.05, 'V I v': 0.05, 'V7 I v': 0.05, 'I V7 i': 0.05,
  'ii bii° ii': 0.05, 'I vi ii': 0.05, 'VI VI ii': 0.05, 'III I vi': 0.05, 'VI7 VI7 ii': 0.05,
  'I vii° vi': 0.05, 'I V bvi°': 0.05, 'bVI bVI bVI': 0.04, 'IV V IV': 0.04,
  '#IV VII #IV': 0.04, 'bVII IV7 bVII': 0.04, 'III7 vi III': 0.04, 'iii I IV': 0.04,
  '#iv° #iv° V': 0.04, 'II V III': 0.04, 'vi V7 I': 0.04, 'IV ii VI': 0.04, 'ii V V': 0.04,
  'V IV I': 0.04, 'V V7 I': 0.04, 'VII7 VII7 III': 0.04, 'ii vi V': 0.04, 'V7 I II': 0.04,
  'IV II7 I': 0.04, 'I ii V': 0.04, 'III V7 I': 0.04, 'ii V I': 0.04, 'V iii IV': 0.04,
  'ii #iv° I': 0.04, 'VI II VI7': 0.04, 'VII III VII7': 0.04, 'bIII7 bVI bIII7': 0.04,
  'VI7 II VI7': 0.04, 'I V I7': 0.04, 'bIII7 bIII7 bIII7': 0.04, 'V i V7': 0.04,
  'VII7 iii VII7': 0.04, 'I IV II7': 0.04, 'I II7 II7': 0.04, 'iii vi V7': 0.04,
  'V7 I I7': 0.04, 'vi I V7': 0.04, 'iii VII7 iii': 0.04, 'vi I ii': 0.04, 'VI7 II ii': 0.04,
  'i i iv': 0.04, 'VII7 iii iii': 0.04, 'V I iii': 0.04, '#iv° VII iii': 0.04, 'iii I ii': 0.04,
  'V7 i iv': 0.04, 'bii° ii bii°': 0.04, 'V vi vii°': 0.04, 'ii vi vii°': 0.04,
  'bII bII bII': 0.03, 'IV bVII IV': 0.03, 'V7 I VI': 0.03, 'bVII IV I': 0.03,
  'IV #iv° V': 0.03, 'iii ii V': 0.03, 'VI VI II': 0.03, 'I iii IV': 0.03, 'III vi VI': 0.03,
  'V #iv° I': 0.03, 'IV I I': 0.03, 'vi I IV': 0.03, 'vi I V': 0.03, 'bVII7 bIII bVII7': 0.03,
  'V IV V7': 0.03, 'VI ii VI7': 0.03, 'IV V V7': 0.03, 'v VI VI7': 0.03, 'vi vi II7': 0.03,
  'I V V7': 0.03, 'III VII7 VII7': 0.03, 'V vi II7': 0.03, 'I7 IV VI7': 0.03, 'V V vi': 0.03,
  'V bvi° vi': 0.03, 'IV V7 vi': 0.03, 'VII7 VII7 iii': 0.03, 'VI7 ii ii': 0.03,
  'III bvi° vi': 0.03, 'V vii° i': 0.03, 'iii iii ii': 0.03, 'v° I v°': 0.03, 'I ii #iv°': 0.03,
  'I V7 bvi°': 0.03, 'I iii I': -0.03, '#iv° II7 V': -0.03, 'vi iii I': -0.03,
  'iii #iv° V': -0.03, 'V7 I I': -0.03, 'IV IV7 bVII': -0.03, 'ii bvi° VI': -0.03,
  'iii IV I': -0.03, 'ii° V I': -0.03, 'V7 V V7': -0.03, 'V7 III III7': -0.03,
  'ii VI vi': -0.03, 'vi vi iii': -0.03, 'I vi v': -0.03, 'iii° IV vii°': -0.03,
  'IV I IV': -0.04, 'I v I': -0.04, 'III vi V': -0.04, 'VI7 ii I': -0.04, 'V7 V7 I': -0.04,
  'bVII I IV': -0.04, 'iv V7 I': -0.04, 'vi vii° III': -0.04, 'III vi I': -0.04,
  'ii III I': -0.04, 'VI7 ii V': -0.04, 'I vi bVII': -0.04, 'V II V7': -0.04, 'I V II7': -0.04,
  'bii° ii V7': -0.04, 'vii° V V7': -0.04, 'VI7 ii V7': -0.04, 'ii V ii': -0.04,
  'VI ii vi': -0.04, 'vi iii vi': -0.04, 'vii° III vi': -0.04, 'I II7 bvi°': -0.04,
  'V V #iv°': -0.04, 'I I I': -0.05, 'i V I': -0.05, 'III vi IV': -0.05, 'III7 vi IV': -0.05,
  'VII7 iii I': -0.05, 'V I VI': -0.05, 'bVII V I': -0.05, 'ii vi III': -0.05, 'VI ii I': -0.05,
  'II I V': -0.05, 'vii° V V': -0.05, 'III7 vi I': -0.05, 'v I7 IV': -0.05,
  'IV vii° III': -0.05, 'I v I7': -0.05, 'III vi V7': -0.05, 'I ii V7': -0.05,
  'II7 V ii': -0.05, 'II7 V vi': -0.05, 'vii° I vii°': -0.05, 'III vi vii°': -0.05,
  'vi vi I': -0.06, 'III7 vi V': -0.06, 'V V V7': -0.06, 'II7 V V7': -0.06, 'vi V II7': -0.06,
  'I ii VI7': -0.06, 'iii I II7': -0.06, 'IV ii vi': -0.06, 'I ii v': -0.06, 'I ii iii°': -0.06,
  'III7 vi vii°': -0.06, 'bii° ii vii°': -0.06, 'IV IV bVII': -0.07, 'I II V': -0.07,
  'iii° IV I': -0.07, 'v I IV': -0.07, 'I vi VII': -0.07, 'I7 IV V7': -0.07, 'I7 IV vi': -0.07,
  'V I V': -0.08, 'II7 V I': -0.08, 'I vi III7': -0.08, 'i V7 I': -0.09, 'I IV I7': -0.09,
  'I vi III': -0.10, 'V7 I V7': -0.13, 'II V I': -0.19]).
key_weights(classical, minor, inside_three, [
  'IV vii° i': 0.15, 'iv i V': 0.14, 'IV7 vii° i': 0.12, 'V i bVII': 0.11, 'V7 i bVII': 0.11,
  'V V7 I': 0.11, 'bIII IV7 vii°': 0.11, 'V7 i bIII': 0.10, 'V i bVI': 0.09, 'i v bVI': 0.09,
  'iv i V7': 0.09, 'bIII i V7': 0.09, 'V i v': 0.09, 'IV7 V7 i': 0.09, 'i V I': 0.08,
  'bIII v IV': 0.08, 'iv #iv° V': 0.08, 'v bVI bIII': 0.08, 'i V7 I': 0.07, 'V V7 bVI': 0.07,
  'V7 i bVI': 0.07, 'i V bIII': 0.07, 'iv V bIII': 0.07, 'IV V7 i': 0.07, 'ii vii° i': 0.07,
  'v bVI V': 0.06, '#IV? V V': 0.06, 'V7 i bII': 0.06, 'i ii V': 0.06, 'ii° V I': 0.06,
  'i V I7': 0.06, 'bVII i V7': 0.06, 'i V iv': 0.06, 'iv V i': 0.06, 'i iv v': 0.06,
  'V7 I iv': 0.06, 'ii V7 i': 0.06, 'V i iv': 0.06, 'ii° vii° i': 0.06, 'bVII7 bIII bVII': 0.05,
  'v i V': 0.05, 'v iv V': 0.05, 'IV i V': 0.05, 'i i bIII': 0.05, 'i v bIII': 0.05,
  'V i bII': 0.05, 'i II7 V': 0.05, 'i ii° V': 0.05, 'i #iv° V': 0.05, 'bVII i V': 0.05,
  'bVII iv V': 0.05, 'bVII bVII bVI': 0.05, 'bVII bIII bVI': 0.05, 'bVI ii° V': 0.05,
  'bVII bVII bVII7': 0.05, 'bVI7 bII bVI7': 0.05, '#iv° V V7': 0.05, 'vii° i II7': 0.05,
  'bIII ii° V7': 0.05, 'ii° V V7': 0.05, 'i ii° V7': 0.05, 'bVII7 V V7': 0.05, 'V7 i v': 0.05,
  'i iv i': 0.05, 'i v i': 0.05, 'bVI ii° i': 0.05, 'II v v': 0.05, 'v vii° i': 0.05,
  'V7 i iv': 0.05, 'bVII bIII ii°': 0.05, 'bVII bVII bVII': 0.04, 'iv V IV': 0.04,
  'bII bVI7 bII': 0.04, 'I i I': 0.04, 'II v II': 0.04, 'i i bII': 0.04, 'iv II7 V': 0.04,
  'II V V': 0.04, 'ii° ii° V': 0.04, 'ii° #iv° V': 0.04, 'i V bVI': 0.04, 'vii° i V': 0.04,
  'vii° #iv° V': 0.04, 'V I IV': 0.04, 'i V bVII': 0.04, 'iv bIII bIII': 0.04, 'V7 i IV': 0.04,
  'bVI iv V': 0.04, 'II7 v II7': 0.04, 'IV iv V7': 0.04, 'IV i V7': 0.04, 'bIII iv V7': 0.04,
  'I i IV7': 0.04, 'V7 i IV7': 0.04, 'bVI i V7': 0.04, 'bVI iv V7': 0.04, 'bVI V i': 0.04,
  'i v iv': 0.04, 'i V v': 0.04, 'iv V7 i': 0.04, 'iii° iv iii°': 0.04, 'v° v° v°': 0.04,
  'I7 iv ii°': 0.04, 'v IV vii°': 0.04, 'IV IV vii°': 0.04, 'V i ii°': 0.04, 'V7 i ii°': 0.04,
  'vii° i vi°': 0.04, 'bIII bVII bIII': 0.03, 'I I7 I': 0.03, 'I iv I': 0.03,
  'vii° i bII': 0.03, 'bVI iv I': 0.03, 'bVII7 bIII bIII': 0.03, 'i V IV': 0.03,
  'vii° i IV': 0.03, 'bII i V': 0.03, 'bVII bIII IV': 0.03, 'V i II': 0.03,
  'biii° VII VII': 0.03, 'bIII II bII': 0.03, 'ii V7 I': 0.03, 'iv bVII7 bIII': 0.03,
  'II7 V II7': 0.03, '#iv° i V7': 0.03, 'V i bVII7': 0.03, 'bVII bVI V7': 0.03,
  'bVII iv V7': 0.03, 'bVII ii° V7': 0.03, 'IV7 bVII v': 0.03, 'bVI vii° i': 0.03,
  'I7 I iv': 0.03, 'I I7 iv': 0.03, 'v V7 i': 0.03, 'I i v': 0.03, 'V7 i ii': 0.03,
  'vi° v v': 0.03, 'bVII7 bIII iii°': 0.03, 'IV ii vii°': 0.03, 'V bVI ii°': 0.03,
  'vii° i #iv°': 0.03, 'bIII iv vii°': 0.03, 'V7 bVI iii°': 0.03, 'bIII i bIII': -0.03,
  'i bVI bII': -0.03, 'i bVII7 bIII': -0.03, 'i iv bIII': -0.03, 'iv i bVI': -0.03,
  'I IV IV': -0.03, 'V bVII7 bIII': -0.03, 'bIII i IV7': -0.03, 'i IV7 IV7': -0.03,
  'bVII7 bIII V7': -0.03, 'bVII bVII i': -0.03, 'bIII i iv': -0.03, 'I iv iv': -0.03,
  'IV bVII i': -0.03, 'II V i': -0.03, 'II7 V i': -0.03, 'vii° vii° vii°': -0.03,
  'i #iv° #iv°': -0.03, 'bIII bVII vii°': -0.03, 'i iv I': -0.04, 'II v bIII': -0.04,
  'IV7 bVII V': -0.04, 'bIII bVII IV': -0.04, 'ii° V V': -0.04, 'bIII iv bVI': -0.04,
  'bIII v bVI': -0.04, 'i V V': -0.04, 'bVII i IV': -0.04, 'I iv V': -0.04,
  'bVI iv bIII': -0.04, 'bVI ii° bIII': -0.04, 'bVII7 i V': -0.04, 'bVII i bVI': -0.04,
  'V7 V V7': -0.04, 'i i II7': -0.04, 'i IV IV7': -0.04, 'bVII7 bIII i': -0.04,
  'bVII bVII7 i': -0.04, 'bVII7 vii° i': -0.04, 'i i iv': -0.04, 'iv I i': -0.04,
  'iv bIII i': -0.04, 'iv bVII7 i': -0.04, 'bVII iii° iv': -0.04, 'i bVI bvii': -0.04,
  'II7 v i': -0.04, 'V i vi°': -0.04, 'iv i ii°': -0.04, 'V7 i V': -0.05, 'v° bVI bVI': -0.05,
  'bVI i bVII': -0.05, 'bIII i bVI': -0.05, 'I IV bVII': -0.05, 'V7 I V7': -0.05,
  'i bVI bIII7': -0.05, 'i V7 V7': -0.05, 'I V7 i': -0.05, 'I7 iv i': -0.05, 'V7 I i': -0.05,
  'V bIII i': -0.05, 'V V7 i': -0.05, 'V7 V7 i': -0.05, 'i II7 v': -0.05, 'V7 i vi°': -0.05,
  'i i vii°': -0.05, 'iv bIII bVI': -0.06, 'IV IV bVII': -0.06, 'I7 iv V7': -0.06,
  'I iv i': -0.06, 'V vii° i': -0.06, 'iii° iv i': -0.06, 'bVII bIII vii°': -0.06,
  'bIII IV7 bVII': -0.07, 'i bIII bVI': -0.07, 'i v II7': -0.07, 'i i i': -0.07,
  'V7 V i': -0.07, 'V7 i i': -0.07, 'i v II': -0.08, 'vii° i vii°': -0.08, 'i IV bVII': -0.09,
  'V i V7': -0.09, 'V7 i V7': -0.11, 'V i V': -0.12]).
key_weights(pop, minor, inside_three, [
  'IV7 bVII i': 0.06, 'II vi II': 0.05, 'bvi bII bVII7': 0.05, 'vi II vi': 0.05,
  'bVI V7 i': 0.05, 'bII i bII': 0.04, 'bVI i bIII': 0.04, 'biii bvi bII': 0.04,
  'bVI iv V': 0.04, 'V7 i bVII7': 0.04, 'ii iii VI7': 0.04, 'vii iii vii': 0.04,
  'iii vii iii': 0.04, 'iii VI7 ii': 0.04, 'I IV I': 0.03, 'IV I IV': 0.03,
  'bIII #IV bVI': 0.03, 'iv bVI bVII': 0.03, 'vi° bVI7 bIII': 0.03, 'bVII I IV': 0.03,
  'V7 i bIII': 0.03, 'i IV7 bVII': 0.03, 'v iv bVII7': 0.03, 'ii I V7': 0.03,
  'bIII vi° bVI7': 0.03, 'bVI i V7': 0.03, 'bII bVII7 biii': 0.03, 'bVI iv i': 0.03,
  'bVII7 biii bvi': 0.03, 'VII7 bIII vi°': 0.03, 'bIII? bVI? IV?': 0.03, 'I? bIII? bVI?': 0.03,
  'V7 i V7': -0.03, 'V7 i ii': -0.03, 'bIII v i': -0.03, 'v i bVII': -0.04, 'i IV bVII': -0.04,
  'i ii V7': -0.04, 'ii V7 i': -0.04, 'bIII bIII bIII': -0.05, 'bIII iv bIII': -0.05]).
key_weights(jazz, major, inside_three, [
  'v I7 IV': 0.28, 'ii V7 I': 0.19, 'ii° V7 I': 0.16, 'V7 I IV': 0.14, 'III V7 I': 0.12,
  'II V7 I': 0.11, 'bVI V7 I': 0.09, 'bVI7 V7 I': 0.09, 'bIII V7 I': 0.09, 'ii bII7 I': 0.09,
  'V7 I vii': 0.09, '#iv VII7 iii': 0.09, 'VI V7 I': 0.08, 'II7 V7 I': 0.08, 'I v I7': 0.08,
  'II ii V7': 0.08, 'ii iv bVII7': 0.08, 'bvi V7 I': 0.07, 'IV #iv° I': 0.07, 'V7 I IV7': 0.07,
  'bVI ii° V7': 0.07, 'I7 IV iv': 0.07, 'V7 I bii': 0.07, 'I7 IV vi': 0.07,
  'IV bVII7 iii': 0.07, 'IV I7 IV': 0.06, 'VII V7 I': 0.06, 'bVII V7 I': 0.06,
  'V7 I VII7': 0.06, 'biii ii V7': 0.06, 'II7 ii V7': 0.06, 'iii #iv° VII7': 0.06,
  'VII7 bVII7 VI7': 0.06, 'V bvi° vi': 0.06, 'V7 I bvii': 0.06, 'I ii iii': 0.06,
  '#iv° VII7 iii': 0.06, '#iv° iv iii': 0.06, 'I7 bVII7 I7': 0.05, 'IV7 i IV7': 0.05,
  'iv ii V7': 0.05, 'ii vii° III7': 0.05, 'iv ii° V7': 0.05, 'V7 I bIII7': 0.05,
  'V7 I III7': 0.05, 'bvii ii V7': 0.05, 'I7 IV bVII7': 0.05, 'VI ii V7': 0.05,
  'V7 I #IV7': 0.05, 'i IV7 i': 0.05, 'vi II7 vii': 0.05, 'I vi ii': 0.05, 'II7 vii iii': 0.05,
  'III7 vi vi': 0.05, 'vi bVI7 v': 0.05, 'I IV vii': 0.05, 'biii bVI7 ii': 0.05, 'V VI V': 0.04,
  'vii iii I': 0.04, 'II7 bII7 I': 0.04, 'I7 IV I7': 0.04, 'bVII7 I7 bVII7': 0.04,
  'VII7 iii VII7': 0.04, 'III7 vii° III7': 0.04, 'V7 I bVI7': 0.04, 'I7 IV II7': 0.04,
  'VI7 #iv VII7': 0.04, 'I IV7 III7': 0.04, 'IV7 iii VI7': 0.04, 'bII ii° V7': 0.04,
  'iii #iv VII7': 0.04, 'I III7 VI7': 0.04, 'bVII ii V7': 0.04, 'III7 VI7 II7': 0.04,
  'bVII7 bIII7 bVI7': 0.04, 'I7 VII7 bVII7': 0.04, 'bIII7 ii bII7': 0.04, 'VII7 iii° VI7': 0.04,
  'bIII I7 iv': 0.04, 'I7 IV v': 0.04, 'iii bIII7 ii': 0.04, 'vii iii vi': 0.04,
  'V7 I #iv': 0.04, 'V7 I bii°': 0.04, 'vi II7 biii°': 0.04, 'VII7 iii #iv°': 0.04,
  'vi vi #iv°': 0.04, 'VI V VI': 0.03, 'bvi bII7 I': 0.03, 'I #IV7 IV': 0.03,
  'IV bVII7 I': 0.03, 'iv bVII7 I': 0.03, 'ii biii° I': 0.03, 'V7 I bVII7': 0.03,
  'bIII7 II7 V7': 0.03, 'vi vi II7': 0.03, 'vii ii V7': 0.03, 'vii vi vii': 0.03,
  'I II7 ii': 0.03, 'V III7 vi': 0.03, 'ii biii° iii': 0.03, 'bVI7 V7 i': 0.03,
  'VII7 III7 vi': 0.03, 'V7 I biii°': 0.03, 'I V I': -0.03, 'VI7 bVII7 VI7': -0.03,
  'I VII7 III7': -0.03, 'ii V7 V7': -0.03, 'I bii° #IV7': -0.03, 'VI7 II V7': -0.03,
  'I I7 VII7': -0.03, 'I VI7 ii': -0.03, 'I VII7 iii': -0.03, 'VI7 ii ii': -0.03,
  'I IV7 vii': -0.03, 'I IV I': -0.04, 'I ii I': -0.04, 'I VI7 II': -0.04,
  'I bVII7 bIII': -0.04, 'I VII7 III': -0.04, 'i IV7 bVII': -0.04, 'biii bVI7 bII': -0.04,
  '#iv VII7 III': -0.04, 'bvii bIII7 bVI': -0.04, 'II7 V7 II7': -0.04, 'VI7 V7 VI7': -0.04,
  'V ii V7': -0.04, 'I i IV7': -0.04, 'vii iii VI7': -0.04, 'bVI7 bII V7': -0.04,
  'I #iv° VII7': -0.04, 'ii ii ii': -0.04, 'iii ii iii': -0.04, 'I7 VII7 iii': -0.04,
  'ii V7 vi': -0.04, 'V7 I7 iv': -0.04, 'iii VI7 ii': -0.04, 'vi° II7 v': -0.04,
  'I IV7 bVII': -0.05, 'V7 I7 IV7': -0.05, 'bVII7 bIII ii': -0.05, 'v° I7 iv': -0.05,
  'I V7 I': -0.06, 'iii bIII7 bVI': -0.06, 'I III7 VI': -0.06, 'vi II7 V': -0.06,
  'V7 V7 I7': -0.06, 'I iii VI7': -0.06, 'bIII7 bVI bII7': -0.06, 'II7 V7 I7': -0.06,
  'III7 vi ii': -0.06, 'V7 ii V7': -0.07, 'bIII7 bVI V7': -0.08, 'ii V7 ii': -0.08,
  'ii V7 i': -0.08, 'I bIII7 bVI': -0.09, 'iii VI7 II': -0.09, 'iv bVII7 bIII': -0.10,
  'ii V7 bii': -0.10]).
key_weights(pop, major, inside_three, [
  'V vi V7': 0.06, 'V ii V7': 0.06, 'IV I II7': 0.06, '#IV VII #IV': 0.05, 'VII #IV VII': 0.05,
  '#IV III VII': 0.05, 'v IV v': 0.05, 'III VII bvi': 0.05, 'bVI bII bVI': 0.04, 'V7 I V': 0.04,
  'bIII bVII bIII': 0.04, 'IV v IV': 0.04, 'bVII IV I': 0.04, 'bii #IV III': 0.04,
  'iv v bVI': 0.04, 'IV II7 I': 0.04, 'II7 IV I': 0.04, 'VI II V': 0.04, 'bvi bii #IV': 0.04,
  'I7 bII I7': 0.04, 'i i i': 0.04, 'V I vi': 0.04, 'VII bvi bii': 0.04, 'IV V iii': 0.04,
  'I? IV? I?': 0.04, 'V VI V': 0.03, 'bIII bVI bIII': 0.03, 'bII I7 bII': 0.03, 'I vi I': 0.03,
  '#iv V V': 0.03, 'I bVI7 bII': 0.03, 'iii vi V': 0.03, 'VII #IV III': 0.03,
  'IV bIII bVII': 0.03, 'I7 bVII IV': 0.03, 'II #iv V': 0.03, 'vi II7 V7': 0.03,
  'vi iii V7': 0.03, 'vi III7 vi': 0.03, 'V iii vi': 0.03, 'I ii iii': 0.03, 'bVII vi ii': 0.03,
  'iii ii vi': 0.03, 'IV I i': 0.03, 'I i v': 0.03, 'V iii iii': 0.03, 'I vii vi': 0.03,
  'IV? I? IV?': 0.03, 'I V I': -0.03, 'I I7 I': -0.03, 'ii IV V': -0.03, 'IV vi I': -0.03,
  'vi ii V': -0.03, 'I ii I7': -0.03, 'iii ii V7': -0.03, 'ii V ii': -0.03, 'iv I IV': -0.04,
  'I II7 I': -0.04, 'ii I7 IV': -0.04, 'II I V': -0.04, 'V V7 I': -0.04, 'V iii I': -0.04,
  'ii V7 I': -0.04, 'I v I7': -0.04, 'III7 vi V7': -0.04, 'bVII I V7': -0.04,
  'iii IV iii': -0.04, 'IV V vi': -0.04, 'IV I ii': -0.04, 'V vi V': -0.05, 'IV bVII I': -0.05,
  'V7 I V7': -0.05, 'I7 IV I': -0.06, 'I I V': -0.06, 'ii I bVII': -0.06, 'I V II7': -0.06,
  'V I IV': -0.07]).
key_weights(blues, major, inside_three, [
  'IV7 I7 V7': 0.10, 'V7 IV7 I7': 0.09, 'I IV7 I': 0.05, 'V7 IV7 I': 0.05, 'I7 I7 I7': 0.03,
  'I7 V7 IV7': 0.03]).
key_weights(jazz, minor, inside_three, [
  'v ii° V7': 0.09, 'bVII ii V7': 0.09, 'V7 i bvii': 0.09, 'I7 bvii I7': 0.08,
  'bVII7 bVII7 bIII': 0.07, 'bIII ii° V7': 0.07, 'i bII7 i': 0.07, 'bvii I7 bvii': 0.07,
  'bII7 i bII7': 0.06, 'i IV7 i': 0.06, 'bvi i bvi': 0.06, 'i I7 iv': 0.06, 'ii V7 i': 0.06,
  'i bIII7 bVI': 0.05, 'IV7 i IV7': 0.05, 'bIII II7 V7': 0.05, 'iv I7 iv': 0.05,
  'biii i biii': 0.05, 'iv bVII7 i': 0.05, 'ii° V7 i': 0.05, 'vi° II7 v': 0.05,
  'bIII bvi bIII': 0.04, 'IV7 bVII7 bIII': 0.04, 'I7 IV7 bVII7': 0.04, 'VI7 ii V7': 0.04,
  'bVI bVI7 V7': 0.04, 'vi i vi': 0.04, 'bVI7 V7 i': 0.04, 'II7 V7 i': 0.04,
  'iii° VI7 ii': 0.04, 'II7 bII7 i': 0.04, 'V7 i iv': 0.04, 'i vii bvii': 0.04,
  'ii ii iii°': 0.04, 'bII V7 bVI': 0.03, 'I7 bVII7 I7': 0.03, 'II7 ii° V7': 0.03,
  'ii iii° VI7': 0.03, 'bVII7 bIII bVI7': 0.03, 'V7 i v': 0.03, 'iii i iii': 0.03,
  'I7 bvii i': 0.03, 'v I7 iv': 0.03, 'I iii biii°': 0.03, 'V7 i #IV7': -0.03,
  'i IV7 ii': -0.03, 'v V7 i': -0.03, 'i II7 v': -0.03, 'V7 i ii': -0.03, 'iii VI7 II': -0.04,
  '#iv VII7 III': -0.04, 'vi II7 V': -0.04, 'i vi° II7': -0.04, 'V7 v° I7': -0.04,
  'i biii bVI7': -0.04, 'i iii VI7': -0.04, 'VI7 ii° V7': -0.04, 'i iv i': -0.04,
  'v iv v': -0.04, 'v° I7 iv': -0.04, 'I7 iv ii°': -0.04, 'bvi bII7 #IV': -0.05,
  'IV7 ii° V7': -0.05, 'i V7 i': -0.05, 'V7 i i': -0.05, 'i i ii°': -0.05, 'ii° V7 I': -0.06,
  'biii bVI7 bII': -0.07, 'iv bVII7 bIII': -0.08, 'i v° I7': -0.08, 'bVII7 bIII bVI': -0.09]).
key_weights(blues, minor, inside_three, [
  'bIII7 bVII7 bIII7': 0.03]).
key_weights(any, major, begins_three, [
  'ii° V7 I': 0.26, 'ii V7 I': 0.25, 'v I7 IV': 0.21, 'IV #iv° I': 0.14, 'II7 V7 I': 0.12,
  'ii I V7': 0.12, 'I I7 IV': 0.11, 'V7 I IV': 0.11, 'IV7 I7 V7': 0.11, 'I vii III7': 0.11,
  'I i IV7': 0.11, 'V bvi° vi': 0.11, 'ii V I': 0.10, 'ii bII7 I': 0.10, 'I #iv VII7': 0.10,
  'V7 I v': 0.10, 'IV II7 I': 0.09, '#iv° I V7': 0.09, 'I bvii bIII7': 0.09, 'IV I II7': 0.09,
  'V7 I vii': 0.09, 'biii bVI7 ii': 0.09, 'II V II': 0.08, 'I vi II': 0.08, 'vii° I VI': 0.08,
  'VII7 iii VII7': 0.08, 'vii° I II7': 0.08, 'II7 I V7': 0.08, 'V7 IV7 I7': 0.08,
  'I iii VI7': 0.08, 'VII7 iii VI7': 0.08, 'V7 I bii': 0.08, '#iv VII7 iii': 0.08,
  '#IV VII #IV': 0.07, 'VII #IV VII': 0.07, 'bVII IV I': 0.07, 'V7 IV7 I': 0.07,
  'ii #iv° V': 0.07, 'IV vii° I': 0.07, 'I IV bVII': 0.07, 'vi vi II7': 0.07, 'V7 I IV7': 0.07,
  'III7 VI7 II7': 0.07, 'I iv bVII7': 0.07, 'V7 I bvii': 0.07, '#iv° iv iii': 0.07,
  'vii° I #iv°': 0.07, 'I vi vii°': 0.07, 'bVII IV7 bVII': 0.06, 'III vi III': 0.06,
  'vii iii I': 0.06, 'bVI7 V7 I': 0.06, 'vii° I V': 0.06, 'I bIII7 bVI': 0.06,
  'vi iii IV': 0.06, 'ii vii° I': 0.06, 'II7 V II7': 0.06, 'bIII7 bVI bIII7': 0.06,
  'III7 vi III7': 0.06, 'I v I7': 0.06, 'vi #iv° VII7': 0.06, 'I vii° III7': 0.06,
  'II7 ii V7': 0.06, 'I bii #IV7': 0.06, 'I biii bVI7': 0.06, 'IV vi II7': 0.06,
  'VI7 II7 V7': 0.06, 'VII7 bVII7 VI7': 0.06, 'IV vii III7': 0.06, 'bVI7 ii V7': 0.06,
  'bVII7 iii VI7': 0.06, 'IV vii° III7': 0.06, 'i i i': 0.06, 'V V vi': 0.06,
  'vi II7 vii': 0.06, 'I7 VI7 ii': 0.06, 'V vi vi': 0.06, 'I ii iii': 0.06, 'VI VI7 ii': 0.06,
  'i i iv': 0.06, 'V I ii': 0.06, 'iv V7 i': 0.06, 'I v iii°': 0.06, 'bII bII bII': 0.05,
  'bVI bII bVI': 0.05, 'bIII bVII bIII': 0.05, 'I IV7 I': 0.05, 'I vi I': 0.05,
  'V #iv° V': 0.05, '#iv° I V': 0.05, 'III iii IV': 0.05, 'I II II': 0.05, 'IV #iv° V': 0.05,
  '#IV III VII': 0.05, 'ii VI VI': 0.05, 'I II7 V': 0.05, 'iii ii I': 0.05, 'I IV7 bVII': 0.05,
  'II7 bII7 I': 0.05, 'I7 IV I7': 0.05, 'I7 IV7 I7': 0.05, 'I V7 I7': 0.05, 'I7 bVII7 I7': 0.05,
  'VI7 ii VI7': 0.05, '#IV7 ii V7': 0.05, 'IV7 iii VI7': 0.05, 'bvi° vi II7': 0.05,
  'III7 vi VII7': 0.05, 'I7 IV bVII7': 0.05, 'III7 vi II7': 0.05, 'VI7 ii° V7': 0.05,
  'v II7 v': 0.05, 'ii bii° ii': 0.05, 'V I vi': 0.05, 'II7 vii iii': 0.05, 'III VII bvi': 0.05,
  'VI7 II ii': 0.05, 'iii ii vi': 0.05, 'I IV v': 0.05, 'V iii iii': 0.05, 'I vii vi': 0.05,
  'bVI v iv': 0.05, 'vii iii vi': 0.05, 'V7 I #iv': 0.05, 'IV bVII7 iii': 0.05,
  'I7 IV iii°': 0.05, 'vi vi #iv°': 0.05, 'bVI bVI bVI': 0.04, 'V VI V': 0.04,
  'bIII bVI bIII': 0.04, 'VI V VI': 0.04, 'I V7 I': 0.04, 'bII I7 bII': 0.04, 'V7 vi V': 0.04,
  'III7 vi III': 0.04, '#iv V V': 0.04, 'vii° V7 I': 0.04, 'I V II': 0.04, 'iv I V': 0.04,
  'I VI7 II': 0.04, 'IV II7 V': 0.04, 'I iii II': 0.04, 'iv v bVI': 0.04, 'bvi bII7 I': 0.04,
  'I ii III': 0.04, 'I vii° III': 0.04, 'V V I': 0.04, 'ii V7 V': 0.04, 'III vi VI': 0.04,
  '#iv° V7 I': 0.04, 'IV V7 I': 0.04, 'IV bVII7 I': 0.04, 'iv bVII7 I': 0.04,
  'I bVII bVI': 0.04, 'IV bVI7 bII': 0.04, 'V7 vi III': 0.04, 'V vii° III': 0.04,
  'II7 IV I': 0.04, 'VI II V': 0.04, 'V7 I7 IV': 0.04, 'bvi bii #IV': 0.04, 'I7 bII I7': 0.04,
  'IV7 V IV7': 0.04, 'VI II VI7': 0.04, 'bVII7 I7 bVII7': 0.04, 'IV7 bVII7 IV7': 0.04,
  'II7 v II7': 0.04, 'IV7 i IV7': 0.04, 'IV7 I V7': 0.04, 'vi vi VII7': 0.04,
  'vi #iv VII7': 0.04, 'IV #iv° V7': 0.04, 'ii° I V7': 0.04, 'I #IV7 IV7': 0.04,
  'I7 V7 IV7': 0.04, 'IV iv bVII7': 0.04, 'I i° IV7': 0.04, 'V V II7': 0.04, 'I II7 V7': 0.04,
  'iii #iv VII7': 0.04, 'VI7 ii III7': 0.04, 'iii #iv° VII7': 0.04, 'I7 IV VI7': 0.04,
  'I III7 VI7': 0.04, 'I iii° VI7': 0.04, 'bIII7 ii bII7': 0.04, 'VII7 iii° VI7': 0.04,
  'v IV v': 0.04, 'i IV7 i': 0.04, 'I V7 i': 0.04, 'iii VII7 iii': 0.04, 'vi III7 vi': 0.04,
  'vii vi vii': 0.04, 'V7 I vi': 0.04, 'I II7 ii': 0.04, 'V ii vi': 0.04, 'VII bvi bii': 0.04,
  'I biii° ii': 0.04, 'vii° I ii': 0.04, 'IV bVII vi': 0.04, 'bVI7 V7 i': 0.04,
  'bVII vi ii': 0.04, 'vii I iii': 0.04, 'I7 IV iv': 0.04, 'III vi vi': 0.04, 'V7 I ii': 0.04,
  'I III7 vi': 0.04, 'I V7 vi': 0.04, 'I iii vi': 0.04, 'I bvi° vi': 0.04, 'IV bii° ii': 0.04,
  'iii IV ii': 0.04, 'VII7 III7 vi': 0.04, 'V7 i iv': 0.04, 'iii vi ii': 0.04, 'IV V iii': 0.04,
  'I V vii': 0.04, 'bII7 I i': 0.04, 'iii° IV iii°': 0.04, '#iv° V #iv°': 0.04,
  'bii° ii bii°': 0.04, 'I V bii°': 0.04, 'bvi° vi° bvii°': 0.04, 'I7 IV #iv°': 0.04,
  'I V #iv°': 0.04, 'I I7 #iv°': 0.04, 'VII7 iii #iv°': 0.04, 'I? IV? I?': 0.04,
  'VI III7 VI': 0.03, 'bIII iv bIII': 0.03, 'I ii° I': 0.03, 'I7 IV II': 0.03, 'IV II V': 0.03,
  'bii #IV III': 0.03, 'iii iii V': 0.03, 'V7 V I': 0.03, 'bII bIII #IV': 0.03, 'II VI V': 0.03,
  'IV I bVII': 0.03, 'VII #IV III': 0.03, 'I7 bVII IV': 0.03, 'VI VI7 II': 0.03,
  'II #iv V': 0.03, 'V I II': 0.03, 'I ii V': 0.03, 'i bIII7 bVI': 0.03, 'bIII bVII I': 0.03,
  'bIII IV bII': 0.03, 'III vi II': 0.03, 'ii #iv° I': 0.03, 'bii° ii I': 0.03,
  'VII III VII7': 0.03, 'bVI7 bII bVI7': 0.03, 'bIII7 bIII7 bIII7': 0.03,
  'bVII7 IV7 bVII7': 0.03, 'V i V7': 0.03, 'VI ii VI7': 0.03, 'VI7 iii VI7': 0.03,
  'III7 vii° III7': 0.03, 'IV I V7': 0.03, 'VI7 #iv VII7': 0.03, 'ii vii° III7': 0.03,
  'V7 I bVII7': 0.03, 'I7 #IV7 IV7': 0.03, 'V7 I II7': 0.03, 'iv I I7': 0.03,
  'vi VII7 III7': 0.03, 'IV7 bVII7 I7': 0.03, 'III VII7 VII7': 0.03, 'vi vii III7': 0.03,
  'V7 I bIII7': 0.03, 'V III III7': 0.03, 'V7 III III7': 0.03, 'bVII7 bIII7 bVI7': 0.03,
  'III7 vi bIII7': 0.03, 'bVI7 ii° V7': 0.03, 'iv V iv': 0.03, 'i V7 i': 0.03,
  'iii iii iii': 0.03, 'v iv v': 0.03, 'I VI7 ii': 0.03, 'i IV7 iv': 0.03, 'V vii° i': 0.03,
  'I i v': 0.03, 'V iii ii': 0.03, 'V I iii': 0.03, 'V II iii': 0.03, 'IV VI7 ii': 0.03,
  'vii° V vi': 0.03, 'vii III7 vi': 0.03, 'vii° III7 vi': 0.03, 'vi bVI7 v': 0.03,
  '#iv° IV7 iii': 0.03, 'v° I v°': 0.03, 'i i ii°': 0.03, 'I ii vii°': 0.03, 'IV? I? IV?': 0.03,
  'I7 I I': -0.03, 'I I7 I': -0.03, 'IV bVII V': -0.03, 'ii I7 IV': -0.03, 'V VI I': -0.03,
  'IV bVII bVII': -0.03, 'V7 I I': -0.03, 'v ii I': -0.03, 'I #iv° IV': -0.03, 'I VI7 V': -0.03,
  'I i V': -0.03, 'IV v I': -0.03, 'IV vi I': -0.03, 'III vi I': -0.03, 'v I IV': -0.03,
  'ii VI I': -0.03, 'V V7 IV': -0.03, 'IV III III': -0.03, 'bII V7 I': -0.03,
  'V7 VI7 V7': -0.03, 'V II VI7': -0.03, 'I V7 II7': -0.03, 'V7 #IV7 VII7': -0.03,
  'vii ii V7': -0.03, 'I vi bVI7': -0.03, 'bVII I V7': -0.03, 'ii I I7': -0.03,
  'V7 I7 IV7': -0.03, 'V7 bii #IV7': -0.03, 'VI ii vi': -0.03, 'VII7 III ii': -0.03,
  'vi iii ii': -0.03, 'V7 V7 ii': -0.03, 'V7 I7 ii': -0.03, 'I7 #iv° v': -0.03,
  'III7 VI ii': -0.03, 'II7 V7 i': -0.03, 'vi bVII iii°': -0.03, 'I I I': -0.04, 'i V I': -0.04,
  'V vi V': -0.04, 'I vii I': -0.04, '#iv° II7 V': -0.04, 'IV ii V': -0.04, 'I bii° II': -0.04,
  'ii V IV': -0.04, 'vi vi I': -0.04, 'bVI bII7 I': -0.04, 'bVI V7 I': -0.04, 'II7 II V': -0.04,
  'ii IV V': -0.04, 'vi vi II': -0.04, 'bVII iii° IV': -0.04, 'ii bvi° VI': -0.04,
  '#iv° V II': -0.04, 'II7 V I': -0.04, 'vi II7 V': -0.04, 'iii bii° II': -0.04,
  'II7 I II7': -0.04, 'I I7 I7': -0.04, 'VI7 bVII7 VI7': -0.04, 'V7 ii V7': -0.04,
  'bii° II II7': -0.04, '#iv ii V7': -0.04, 'bIII ii V7': -0.04, 'V I I7': -0.04,
  'VI7 V II7': -0.04, 'I7 i IV7': -0.04, 'I V7 V7': -0.04, 'i ii V7': -0.04, 'I V VI7': -0.04,
  'bVII IV V7': -0.04, 'IV7 bVII bIII7': -0.04, 'bII7 #iv VII7': -0.04, 'VI7 ii V7': -0.04,
  'vii iii VI7': -0.04, 'bVI7 bII V7': -0.04, 'I7 #iv° VII7': -0.04, 'ii V7 ii': -0.04,
  'bVII7 bIII ii': -0.04, 'IV ii vi': -0.04, 'II7 III vi': -0.04, 'vi ii iii': -0.04,
  'VI7 II7 v': -0.04, 'v° I7 iv': -0.04, 'IV IV iii': -0.04, 'v I7 #iv': -0.04,
  'V I bii°': -0.04, 'II7 V bvi°': -0.04, 'bii° ii vii°': -0.04, 'V V #iv°': -0.04,
  'V I V': -0.05, 'I7 IV I': -0.05, 'i V7 I': -0.05, 'vi I I': -0.05, 'II I V': -0.05,
  'IV IV7 bVII': -0.05, 'I bVII V': -0.05, 'I bii° V': -0.05, 'iii° IV I': -0.05,
  'vii° V V': -0.05, 'ii I bVII': -0.05, 'III7 vi I': -0.05, 'V I IV': -0.05,
  'bii #IV7 VII': -0.05, 'vii III7 VI': -0.05, 'I vi VII': -0.05, 'V7 II7 V7': -0.05,
  'iv ii V7': -0.05, 'iii ii V7': -0.05, 'vi v I7': -0.05, 'V7 #iv VII7': -0.05,
  'ii IV V7': -0.05, 'vi V II7': -0.05, 'bii ii V7': -0.05, 'vii° V V7': -0.05,
  'II7 V ii': -0.05, 'ii V ii': -0.05, 'ii iv iii': -0.05, 'bVII IV ii': -0.05,
  'vi vi ii': -0.05, 'ii VI vi': -0.05, 'ii I vi': -0.05, 'IV I ii': -0.05,
  'bii° #IV7 vii': -0.05, 'ii° V7 i': -0.05, 'vii° I vii°': -0.05, 'III vi vii°': -0.05,
  'iv I IV': -0.06, 'III I IV': -0.06, 'II V I': -0.06, 'I7 IV7 bVII': -0.06,
  'bvii bIII7 bVI': -0.06, 'vi ii V': -0.06, 'ii vi I': -0.06, 'V I V7': -0.06,
  'III vi V7': -0.06, 'III7 ii V7': -0.06, 'bIII7 bVI V7': -0.06, 'bIII7 bVI bII7': -0.06,
  'VI ii V7': -0.06, 'iii IV iii': -0.06, 'VII7 iii ii': -0.06, 'vi VII iii': -0.06,
  'II V vi': -0.06, 'II7 bvi° vi': -0.06, 'III7 vi vii°': -0.06, 'V I I': -0.07,
  'II7 V7 II7': -0.07, 'III7 vi V7': -0.07, 'III ii V7': -0.07, 'V7 V7 I7': -0.07,
  'ii ii V7': -0.07, 'IV7 vii III7': -0.07, 'I7 VII7 iii': -0.07, 'II7 V vi': -0.07,
  'III V7 I': -0.08, '#iv VII7 III': -0.08, 'bVII ii V7': -0.08, 'V ii vii°': -0.08,
  'IV IV bVII': -0.09, 'v V7 I': -0.09, 'i IV7 bVII': -0.09, '#iv° VII7 III': -0.10,
  'V7 I V7': -0.10, 'bVI ii V7': -0.10, 'ii V7 bii': -0.10, 'iv bVII7 bIII': -0.11,
  'II ii V7': -0.13, 'ii V7 i': -0.13, 'iii VI7 II': -0.16]).
key_weights(any, minor, begins_three, [
  'IV7 vii° i': 0.16, 'i bvii bIII7': 0.15, 'I7 iv bVII7': 0.14, 'ii° V7 i': 0.14,
  'i iv bVII7': 0.13, 'bVI7 V7 i': 0.11, 'vii° i V': 0.10, '#iv° V V7': 0.10, 'V7 i bvii': 0.10,
  'V7 i bII': 0.09, 'V7 i bIII': 0.09, 'I7 bvii I7': 0.09, 'bvii I7 bvii': 0.09, 'V i v': 0.09,
  'i V v': 0.09, 'IV V7 i': 0.09, 'ii vii° i': 0.09, 'V i bVI': 0.08, 'i bVII bIII': 0.08,
  'ii° i V': 0.08, 'i bVII bVII7': 0.08, 'V7 i v': 0.08, 'II7 V7 i': 0.08, 'bII i bII': 0.07,
  'V bIII bVI': 0.07, 'iv #iv° V': 0.07, 'V bIII bVII': 0.07, 'i bVII7 bIII': 0.07,
  'V7 i bVII': 0.07, 'i ii° bIII': 0.07, 'V V7 I': 0.07, 'IV7 i IV7': 0.07, 'bII7 i bII7': 0.07,
  'i IV7 i': 0.07, 'bVI V i': 0.07, 'bVI V7 i': 0.07, 'IV7 V7 i': 0.07, 'i iv v': 0.07,
  'i V7 I': 0.06, '#IV? V V': 0.06, 'V V7 bVI': 0.06, 'iv bVII bVI': 0.06, 'i i IV': 0.06,
  'ii° ii° V': 0.06, 'I7 bVII I7': 0.06, '#iv° i V7': 0.06, 'i bII bIII7': 0.06,
  'V7 i bVII7': 0.06, 'ii° V V7': 0.06, 'ii° i V7': 0.06, 'VI7 ii V7': 0.06, 'i bII i': 0.06,
  'i bII7 i': 0.06, 'i iii° iv': 0.06, 'IV vii° i': 0.06, 'ii° vii° i': 0.06,
  'bVII7 bIII bVII': 0.05, 'I I7 I': 0.05, 'bVII I7 bVII': 0.05, 'bVII i bVII': 0.05,
  'II vi II': 0.05, 'iv i V': 0.05, 'v IV bVII': 0.05, 'V i bVII': 0.05,
  'bVII7 bVII7 bIII': 0.05, 'bIII vi° bVI': 0.05, 'i bII #IV': 0.05, 'bII i V': 0.05,
  'bVII bIII IV': 0.05, 'bVI bVII7 bIII': 0.05, 'ii° V I': 0.05, 'bVII bVII bVII7': 0.05,
  'i V I7': 0.05, 'bVII7 bIII7 bVII7': 0.05, 'bIII7 bVII7 bIII7': 0.05, 'II7 v II7': 0.05,
  'i bIII bIII7': 0.05, 'vii° i II7': 0.05, 'V7 iv bVII7': 0.05, 'bIII bVI7 V7': 0.05,
  'bvi v I7': 0.05, 'vi II vi': 0.05, 'vii° V7 i': 0.05, 'bIII7 bVI iv': 0.05,
  'vi° bVII i': 0.05, 'i I7 iv': 0.05, 'I7 iv iv': 0.05, 'VI7 ii ii': 0.05, '#iv° V7 i': 0.05,
  'IV7 V i': 0.05, 'V I ii': 0.05, 'i bVII v': 0.05, 'ii° V i': 0.05, 'ii V7 i': 0.05,
  'II7 bII7 i': 0.05, 'bII V i': 0.05, 'IV IV vii°': 0.05, 'V7 i ii°': 0.05, 'vii° i vi°': 0.05,
  'bII bII bII': 0.04, 'II V II': 0.04, 'I7 IV I': 0.04, 'I iv I': 0.04, 'II v II': 0.04,
  'v iv V': 0.04, 'V7 i bVI': 0.04, 'bVI V I': 0.04, 'II V V': 0.04, 'iv IV7 bVII': 0.04,
  'i v IV': 0.04, 'bVI i bIII': 0.04, 'i V bVI': 0.04, 'i bIII7 bVI': 0.04, 'i bVII7 bVI': 0.04,
  'vii° #iv° V': 0.04, 'i IV7 bVII': 0.04, 'biii bvi bII': 0.04, 'bVI7 bII bVI7': 0.04,
  'i V7 I7': 0.04, 'I7 bVII7 I7': 0.04, 'bIII bvii bIII7': 0.04, 'bvi bII bVII7': 0.04,
  'i vi° II7': 0.04, 'V i bVII7': 0.04, 'II7 V V7': 0.04, 'ii I V7': 0.04, 'bII i V7': 0.04,
  'ii iii VI7': 0.04, 'V7 bvii bIII7': 0.04, 'i biii bVI7': 0.04, 'iv i II7': 0.04,
  'vii iii vii': 0.04, 'iii vii iii': 0.04, 'I7 bvii i': 0.04, 'IV7 bVII v': 0.04,
  'bII bVII7 biii': 0.04, 'i I iv': 0.04, 'II v v': 0.04, 'VI ii ii': 0.04, 'v i i': 0.04,
  'iv V i': 0.04, 'IV7 bVII i': 0.04, 'iv V7 i': 0.04, 'iv bVII7 i': 0.04, 'VI7 ii iii': 0.04,
  'bVI iii° iv': 0.04, 'iii VI7 ii': 0.04, 'V7 i iv': 0.04, 'iii° iv iii°': 0.04,
  'v° v° v°': 0.04, 'v IV vii°': 0.04, 'bIII i vi°': 0.04, 'V bVI ii°': 0.04,
  'vii° i #iv°': 0.04, 'i bIII7 vi°': 0.04, 'I IV I': 0.03, 'IV I IV': 0.03,
  'bII bVI7 bII': 0.03, '#iv° i V': 0.03, 'bVI bVI bVII': 0.03, 'iv II7 V': 0.03,
  'vii° i bII': 0.03, 'v bVI bVII': 0.03, 'i i bIII': 0.03, 'bVI bII bII': 0.03,
  'iv iv bVII': 0.03, 'vi° bVI7 bIII': 0.03, 'bVII I IV': 0.03, 'iv vii° I': 0.03,
  'biii° VII VII': 0.03, 'V I IV': 0.03, 'bVI bIII #IV': 0.03, 'i V bVII': 0.03,
  'iv bIII bIII': 0.03, 'bIII II bII': 0.03, 'ii V7 I': 0.03, 'ii vii° I': 0.03,
  'V V7 V7': 0.03, 'II v II7': 0.03, 'iv i V7': 0.03, 'bIII II7 V7': 0.03,
  'vii bvii bIII7': 0.03, 'bIII vi° bVI7': 0.03, 'v i II7': 0.03, 'ii iii° VI7': 0.03,
  'V7 i bIII7': 0.03, 'I7 IV7 bVII7': 0.03, 'VI7 II7 V7': 0.03, 'bVII7 bIII VI7': 0.03,
  'i v i': 0.03, 'bvii I iv': 0.03, 'IV bVI i': 0.03, 'i II7 v': 0.03, 'vi° v v': 0.03,
  'ii ii iii°': 0.03, 'I iii biii°': 0.03, 'bIII bIII vi°': 0.03, 'i v vi°': 0.03,
  'i II7 vii°': 0.03, 'bIII? bVI? IV?': 0.03, 'I? bIII? bVI?': 0.03, 'v° bVI bVI': -0.03,
  'v bIII bVI': -0.03, 'IV7 bVII V': -0.03, 'bIII bVII IV': -0.03, 'iv i bVI': -0.03,
  'bIII bVI V': -0.03, 'iv bVI bIII': -0.03, 'v bVII IV': -0.03, 'V7 bVI V7': -0.03,
  'v i V7': -0.03, 'bIII bVII IV7': -0.03, 'i i II7': -0.03, 'i vi° IV7': -0.03,
  'I i V7': -0.03, 'I7 iv V7': -0.03, 'vi° ii° V7': -0.03, 'i II7 i': -0.03, 'v bVI i': -0.03,
  'IV bVII i': -0.03, 'V7 i ii': -0.03, 'iii° iv i': -0.03, 'iv° bVII7 biii': -0.03,
  'bVII bIII vii°': -0.03, 'V i vi°': -0.03, 'V7 i V': -0.04, 'II v bIII': -0.04,
  'iv ii° V': -0.04, 'i vi° bIII': -0.04, 'vi° bVII bIII': -0.04, 'i V V': -0.04,
  'i vii° V': -0.04, 'I IV bVII': -0.04, 'I7 IV bVII': -0.04, 'v I IV': -0.04,
  'bvii bIII bVI': -0.04, 'V7 V V7': -0.04, 'V7 ii V7': -0.04, 'V7 i #IV7': -0.04,
  'iv bVII iv': -0.04, 'I V i': -0.04, 'bIII i iv': -0.04, 'bIII i v': -0.04, 'v V i': -0.04,
  'i bII iv': -0.04, 'v V7 i': -0.04, 'V i i': -0.04, 'V vii° i': -0.04, 'I7 iv v': -0.04,
  'i vi° v': -0.04, 'v i iv': -0.04, 'ii° V7 ii°': -0.04, 'i IV7 ii°': -0.04,
  'bIII bIII bIII': -0.05, 'v v bVI': -0.05, 'IV IV bVII': -0.05, 'IV bVII bVII': -0.05,
  'IV7 IV7 bVII': -0.05, 'i iii° IV': -0.05, 'i IV7 V': -0.05, 'I i V': -0.05,
  'bIII vi° bVII': -0.05, 'bii #IV7 VII': -0.05, 'vi II7 V': -0.05, 'i i i': -0.05,
  'I7 iv i': -0.05, 'v iv v': -0.05, 'V7 V i': -0.05, 'bVII bIII iv': -0.05, 'i IV7 vii': -0.05,
  'vii° i vii°': -0.05, 'iv i ii°': -0.05, 'i i vii°': -0.05, 'IV7 bVII bIII': -0.06,
  'iv bVII7 bIII': -0.06, '#iv VII7 III': -0.06, 'vii III7 VI': -0.06, 'ii° V7 I': -0.06,
  'IV7 ii° V7': -0.06, 'i V7 V7': -0.06, 'i ii V7': -0.06, 'I iv i': -0.06, 'iv I i': -0.06,
  'i i ii°': -0.06, 'bIII i ii°': -0.06, 'bVI bIII7 bVI': -0.07, 'I7 IV7 bVII': -0.07,
  'V7 I i': -0.07, 'v° I7 iv': -0.07, 'iv bvii bIII7': -0.08, 'V7 i i': -0.08,
  'bvi bII7 #IV': -0.09, 'V i V7': -0.09, 'bIII i V': -0.10, 'biii bVI7 bII': -0.10,
  'bIII vii° i': -0.10, 'V i V': -0.11, 'v I7 IV': -0.11, 'V7 i V7': -0.11]).
key_weights(classical, major, begins_three, [
  'ii I V7': 0.14, 'I I7 IV': 0.13, 'II V II': 0.10, 'I V II': 0.09, 'I IV bVII': 0.09,
  'V7 I7 IV': 0.09, 'V bvi° vi': 0.09, 'vii° I VI': 0.08, 'vii° I II7': 0.08, 'I vi vii°': 0.08,
  'ii #iv° V': 0.07, 'IV vii° I': 0.07, 'ii V I': 0.07, 'ii vii° I': 0.07, '#iv° I V7': 0.07,
  'II7 I V7': 0.07, 'V7 I v': 0.07, 'V7 I ii': 0.07, 'I III7 vi': 0.07, 'vii° I #iv°': 0.07,
  'III vi III': 0.06, 'I II7 V': 0.06, 'vii° I V': 0.06, 'IV I II': 0.06, 'I I I7': 0.06,
  'II7 V II7': 0.06, 'IV V vi': 0.06, 'VI7 II ii': 0.06, 'VI VI7 ii': 0.06, 'I IV v': 0.06,
  'iv V7 i': 0.06, 'V7 I iii': 0.06, 'I V7 vi': 0.06, 'I iii vi': 0.06, 'IV bii° ii': 0.06,
  'I v iii°': 0.06, 'VII #IV VII': 0.05, 'iii I IV': 0.05, 'III iii IV': 0.05, 'ii VI VI': 0.05,
  'I V7 I7': 0.05, 'VI7 ii VI7': 0.05, 'vi vi VII7': 0.05, 'V V II7': 0.05, 'V7 I II7': 0.05,
  'i V7 i': 0.05, 'V V vi': 0.05, 'V ii vi': 0.05, 'vii° I ii': 0.05, 'VI7 VI7 ii': 0.05,
  'VI7 ii ii': 0.05, 'VII7 iii iii': 0.05, 'V vi ii': 0.05, 'V I iii': 0.05, 'I bvi° vi': 0.05,
  'V7 i iv': 0.05, 'I V #iv°': 0.05, 'IV V IV': 0.04, '#IV VII #IV': 0.04,
  'bVII IV7 bVII': 0.04, 'V #iv° V': 0.04, 'vii° V7 I': 0.04, 'I II II': 0.04, 'II V III': 0.04,
  'IV II V': 0.04, 'I vi II': 0.04, 'I ii III': 0.04, 'I vii° III': 0.04, 'V V I': 0.04,
  'III vi VI': 0.04, 'IV II7 I': 0.04, 'iii ii I': 0.04, 'V7 vi III': 0.04, 'V vii° III': 0.04,
  'V7 I IV': 0.04, 'VI II VI7': 0.04, 'bIII7 bVI bIII7': 0.04, 'bIII7 bIII7 bIII7': 0.04,
  'VI ii VI7': 0.04, 'III7 vi III7': 0.04, 'VII7 iii VII7': 0.04, 'IV I V7': 0.04,
  'ii° I V7': 0.04, 'vi vi II7': 0.04, 'IV I II7': 0.04, 'vi ii V7': 0.04, 'I ii ii': 0.04,
  'VI VI ii': 0.04, 'i i iv': 0.04, 'III vi vi': 0.04, 'iii° IV iii°': 0.04,
  '#iv° V #iv°': 0.04, 'bii° ii bii°': 0.04, 'I V bii°': 0.04, 'I I7 #iv°': 0.04,
  'bII bII bII': 0.03, 'bVI bVI bVI': 0.03, 'bVII IV bVII': 0.03, 'I ii I': 0.03,
  'V7 vi V': 0.03, 'III7 vi III': 0.03, '#iv° I V': 0.03, 'IV #iv° V': 0.03, 'vi ii I': 0.03,
  'I IV IV': 0.03, 'VII7 VII7 III': 0.03, 'V7 I II': 0.03, 'V I7 IV': 0.03, 'ii #iv° I': 0.03,
  'IV ii III': 0.03, 'VII III VII7': 0.03, 'bVI7 bII bVI7': 0.03, 'VI7 II VI7': 0.03,
  'V i V7': 0.03, 'IV ii V7': 0.03, 'I IV IV7': 0.03, 'III VII7 VII7': 0.03, 'I bii° V7': 0.03,
  'V7 III III7': 0.03, 'ii ii ii': 0.03, 'V I vi': 0.03, 'VII VII7 iii': 0.03, 'V vii° i': 0.03,
  'V iii ii': 0.03, 'vii° V vi': 0.03, 'v° I v°': 0.03, 'I ii vii°': 0.03, 'I II I': -0.03,
  'I vii° I': -0.03, 'IV ii V': -0.03, 'vi vi I': -0.03, 'III vi V': -0.03, 'III7 vi V': -0.03,
  'II7 II V': -0.03, 'V7 I I': -0.03, 'bVII I IV': -0.03, 'III vi I': -0.03,
  'iii vii° I': -0.03, 'I vi VII': -0.03, 'V V V7': -0.03, 'VI7 V II7': -0.03, 'I V7 V7': -0.03,
  'I bii° ii': -0.03, 'II7 III vi': -0.03, 'II V vi': -0.03, 'I I vi': -0.03, 'V I bii°': -0.03,
  'vi bVII iii°': -0.03, 'I IV vii°': -0.03, 'III7 vi IV': -0.04, 'V I VI': -0.04,
  'I bii° II': -0.04, 'ii V IV': -0.04, 'II I V': -0.04, 'IV IV7 bVII': -0.04,
  'bVII iii° IV': -0.04, 'ii bvi° VI': -0.04, '#iv° V II': -0.04, 'bVII IV V': -0.04,
  'v I IV': -0.04, 'iii bii° II': -0.04, 'bii° II II7': -0.04, 'I I V7': -0.04,
  'II7 V ii': -0.04, 'vi iii ii': -0.04, 'vi VII iii': -0.04, 'ii VI vi': -0.04,
  'vi IV vii°': -0.04, 'bii° ii vii°': -0.04, 'V V #iv°': -0.04, 'I I I': -0.05,
  'III I IV': -0.05, '#iv° II7 V': -0.05, 'vi I I': -0.05, 'IV bVII bVII': -0.05,
  'iii° IV I': -0.05, 'vii° V V': -0.05, 'II7 V I': -0.05, 'I I7 I7': -0.05, 'III vi V7': -0.05,
  'vi V II7': -0.05, 'vii° V V7': -0.05, 'II7 V vi': -0.05, 'ii I vi': -0.05,
  'vii° I vii°': -0.05, 'III vi vii°': -0.05, 'i V7 I': -0.06, 'ii I IV': -0.06,
  'IV IV bVII': -0.06, 'V I V7': -0.06, 'ii IV V7': -0.06, 'I7 IV V7': -0.06,
  'II7 bvi° vi': -0.06, 'III7 vi vii°': -0.06, 'V I I': -0.07, 'v I7 IV': -0.07,
  'I7 IV vi': -0.07, 'V I V': -0.08, 'ii vi I': -0.08, 'V ii vii°': -0.08, 'v V7 I': -0.09,
  'II V I': -0.12, 'V7 I V7': -0.14]).
key_weights(classical, minor, begins_three, [
  'IV7 vii° i': 0.16, 'vii° i V': 0.10, '#iv° V V7': 0.10, 'i bVII bIII': 0.09,
  'V i bVII': 0.09, 'V V7 I': 0.09, 'i IV7 bVII': 0.09, 'i bVII bVII7': 0.09, 'i V v': 0.09,
  'ii vii° i': 0.09, 'V bIII bVII': 0.08, 'V7 i bVII': 0.08, 'ii° i V': 0.08, 'V i v': 0.08,
  'IV V7 i': 0.08, 'ii° V7 i': 0.08, 'V V7 bVI': 0.07, 'i ii° bIII': 0.07, 'V7 i bII': 0.07,
  'V7 i bIII': 0.07, 'ii° V V7': 0.07, 'i v i': 0.07, 'IV7 V7 i': 0.07, '#IV? V V': 0.06,
  'V bIII bVI': 0.06, 'V i bVI': 0.06, 'iv #iv° V': 0.06, 'iv bVII bVI': 0.06,
  'ii° ii° V': 0.06, 'v bVI bIII': 0.06, 'II7 v II7': 0.06, '#iv° i V7': 0.06,
  'i bII bIII7': 0.06, 'bVI V i': 0.06, 'i iii° iv': 0.06, 'i II7 v': 0.06, 'IV vii° i': 0.06,
  'ii° vii° i': 0.06, 'V7 i ii°': 0.06, 'bVII7 bIII bVII': 0.05, 'i V7 I': 0.05,
  'bIII iv bIII': 0.05, 'I iv I': 0.05, 'V7 i bVI': 0.05, 'v IV bVII': 0.05, 'i bII #IV': 0.05,
  'bII i V': 0.05, 'ii° V I': 0.05, 'bVI7 bII bVI7': 0.05, 'i V I7': 0.05, 'iv i V7': 0.05,
  'i bIII bIII7': 0.05, 'vii° i II7': 0.05, 'II7 V V7': 0.05, 'ii° i V7': 0.05, 'V7 i v': 0.05,
  'vii° V7 i': 0.05, 'IV7 V i': 0.05, 'i bVII v': 0.05, 'i iv v': 0.05, 'i IV7 bvii': 0.05,
  'IV IV vii°': 0.05, 'vii° i vi°': 0.05, 'bVII bVII bVII': 0.04, 'I I7 I': 0.04,
  'bII bVI7 bII': 0.04, 'II v II': 0.04, 'v iv V': 0.04, 'i i bII': 0.04, 'bVI bVI bVII': 0.04,
  'vii° i bII': 0.04, 'iv i V': 0.04, 'i V bIII': 0.04, 'i bVI bIII': 0.04, 'II V V': 0.04,
  'bVII bIII IV': 0.04, 'vii° #iv° V': 0.04, 'iv bIII bIII': 0.04, 'ii V7 I': 0.04,
  'i v bVII': 0.04, 'bVII bVII bVII7': 0.04, 'II7 V II7': 0.04, 'i vi° II7': 0.04,
  'V7 i IV7': 0.04, 'vi° bVII i': 0.04, 'i I iv': 0.04, 'i V iv': 0.04, 'II v v': 0.04,
  '#iv° V7 i': 0.04, 'V I ii': 0.04, 'bVI iii° iv': 0.04, 'V7 I iv': 0.04, 'ii° V i': 0.04,
  'bII V i': 0.04, 'iii° iv iii°': 0.04, 'v° v° v°': 0.04, 'v IV vii°': 0.04,
  'bIII i vi°': 0.04, 'V bVI ii°': 0.04, 'v bVI ii°': 0.04, 'vii° i #iv°': 0.04,
  '#iv° i V': 0.03, 'i v II': 0.03, 'i v bIII': 0.03, 'iv IV7 bVII': 0.03, 'v i II': 0.03,
  'iv vii° I': 0.03, 'biii° VII VII': 0.03, 'iv V bIII': 0.03, 'V bVII IV': 0.03,
  'i bIII bVII': 0.03, 'i IV bVII': 0.03, 'ii V I': 0.03, 'i V bVII': 0.03, 'bIII II bII': 0.03,
  'ii vii° I': 0.03, 'V V7 V7': 0.03, 'II v II7': 0.03, 'V i bVII7': 0.03, 'i iv bVII7': 0.03,
  'I IV ii': 0.03, 'bIII I7 iv': 0.03, 'bVI V7 i': 0.03, 'I I7 iv': 0.03, 'vi° v v': 0.03,
  'bVII bIII ii°': 0.03, 'i v vi°': 0.03, 'V7 i V': -0.03, 'v° bVI bVI': -0.03,
  'v bIII bVI': -0.03, 'II v bIII': -0.03, 'IV7 bVII V': -0.03, 'iv ii° V': -0.03,
  'IV bVII bVII': -0.03, 'IV7 IV7 bVII': -0.03, 'bIII iv bVI': -0.03, 'I i V': -0.03,
  'bVI iv bIII': -0.03, 'I IV bVII': -0.03, 'IV7 bVII bIII': -0.03, 'V7 V V7': -0.03,
  'i vi° IV7': -0.03, 'I i V7': -0.03, 'I V7 i': -0.03, 'I7 iv i': -0.03, 'bVII7 bIII i': -0.03,
  'i i iv': -0.03, 'iii° iv i': -0.03, 'v° I7 iv': -0.03, 'v i iv': -0.03,
  'bVII bIII vii°': -0.03, 'V i vi°': -0.03, 'i vi° bIII': -0.04, 'vi° bVII bIII': -0.04,
  'bIII IV7 bVII': -0.04, 'i vii° V': -0.04, 'I7 iv V7': -0.04, 'bVII V i': -0.04,
  'V vii° i': -0.04, 'bVII bIII iv': -0.04, 'i vi° v': -0.04, 'II7 v i': -0.04,
  'bVI bIII7 bVI': -0.05, 'bIII bVII IV': -0.05, 'iv bIII bVI': -0.05, 'IV IV7 bVII': -0.05,
  'i iii° IV': -0.05, 'i V V': -0.05, 'i iv V': -0.05, 'bIII vi° bVII': -0.05, 'I V i': -0.05,
  'V7 I i': -0.05, 'V i i': -0.05, 'iv I i': -0.05, 'vii° i vii°': -0.05, 'i i vii°': -0.05,
  'IV IV bVII': -0.06, 'i V7 V7': -0.06, 'I iv i': -0.06, 'V7 V i': -0.06, 'iv i ii°': -0.06,
  'bIII i ii°': -0.07, 'bIII V7 i': -0.08, 'V i V7': -0.09, 'i i i': -0.09, 'V7 i i': -0.09,
  'V i V': -0.10, 'V7 i V7': -0.10, 'bIII vii° i': -0.11, 'bIII i V': -0.12]).
key_weights(pop, minor, begins_three, [
  'bVI V7 i': 0.06, 'IV7 bVII i': 0.06, 'II vi II': 0.05, 'vi II vi': 0.05, 'bII i bII': 0.04,
  'i bVII7 bIII': 0.04, 'bVI i bIII': 0.04, 'biii bvi bII': 0.04, 'bvi bII bVII7': 0.04,
  'V7 i bVII7': 0.04, 'ii iii VI7': 0.04, 'vii iii vii': 0.04, 'iii vii iii': 0.04,
  'iii VI7 ii': 0.04, 'I IV I': 0.03, 'II V II': 0.03, 'I V7 I': 0.03, 'iv bVI bVII': 0.03,
  'vi° bVI7 bIII': 0.03, 'bVII I IV': 0.03, '#IV bVI bIII': 0.03, 'i IV7 bVII': 0.03,
  'IV7 i IV7': 0.03, 'v iv bVII7': 0.03, 'ii I V7': 0.03, 'bIII vi° bVI7': 0.03,
  'bII bVII7 biii': 0.03, 'bVII7 biii bvi': 0.03, 'VII7 bIII vi°': 0.03, 'bIII? bVI? IV?': 0.03,
  'I? bIII? bVI?': 0.03, 'bVI bIII bVII7': -0.03, 'V7 i ii': -0.03, 'bIII bII bIII': -0.04,
  'v i bVII': -0.04, 'i ii V7': -0.04, 'i bVII i': -0.04, 'bIII i iv': -0.04, 'ii V7 i': -0.04,
  'bIII bIII bIII': -0.05, 'bIII iv bIII': -0.05]).
key_weights(jazz, major, begins_three, [
  'ii V7 I': 0.31, 'v I7 IV': 0.28, 'ii° V7 I': 0.26, 'V7 I IV': 0.15, 'I vii III7': 0.11,
  'I i IV7': 0.11, 'ii bII7 I': 0.09, 'vi #iv° VII7': 0.09, 'I bvii bIII7': 0.09,
  'V7 I vii': 0.09, '#iv VII7 iii': 0.09, 'biii bVI7 ii': 0.09, 'IV #iv° I': 0.08,
  'II7 V7 I': 0.08, 'V7 I IV7': 0.08, 'I iv bVII7': 0.08, 'III7 vi II7': 0.08,
  'VII7 iii VI7': 0.08, 'I #iv VII7': 0.08, 'II7 ii V7': 0.07, 'IV vii III7': 0.07,
  'I7 IV iv': 0.07, 'V7 I bii': 0.07, 'I7 IV vi': 0.07, '#iv° iv iii': 0.07, 'IV I7 IV': 0.06,
  'IV iv I': 0.06, 'I bIII7 bVI': 0.06, 'ii vii° III7': 0.06, 'iii #iv° VII7': 0.06,
  'I biii bVI7': 0.06, 'IV vi II7': 0.06, 'III7 VI7 II7': 0.06, 'VI7 II7 V7': 0.06,
  'VII7 bVII7 VI7': 0.06, 'bVI7 ii V7': 0.06, 'bVII7 iii VI7': 0.06, 'V7 I bvii': 0.06,
  'IV bVII7 iii': 0.06, 'bVI7 V7 I': 0.05, 'iv bVII7 I': 0.05, 'I IV7 bVII': 0.05,
  'II7 bII7 I': 0.05, 'I7 bVII7 I7': 0.05, 'IV7 i IV7': 0.05, 'V7 I bVI7': 0.05,
  '#IV7 ii V7': 0.05, 'I7 IV II7': 0.05, 'V7 I VII7': 0.05, 'IV7 iii VI7': 0.05,
  'I vii° III7': 0.05, 'I bii #IV7': 0.05, 'V7 I bIII7': 0.05, 'V7 I III7': 0.05,
  'I7 IV bVII7': 0.05, 'V7 I #IV7': 0.05, 'IV vii° III7': 0.05, 'i IV7 i': 0.05,
  'vi II7 vii': 0.05, 'II7 vii iii': 0.05, 'I bii° ii': 0.05, 'I IV vii': 0.05,
  'vi vi #iv°': 0.05, 'vii iii I': 0.04, 'bvi bII7 I': 0.04, 'I7 IV I7': 0.04,
  'bVII7 I7 bVII7': 0.04, 'VII7 iii VII7': 0.04, 'I v I7': 0.04, 'III7 vii° III7': 0.04,
  'vi #iv VII7': 0.04, 'V7 I bVII7': 0.04, 'I #IV7 IV7': 0.04, 'IV iv bVII7': 0.04,
  'bvi° vi II7': 0.04, 'iii #iv VII7': 0.04, 'I iii° VI7': 0.04, 'bIII7 ii bII7': 0.04,
  'VII7 iii° VI7': 0.04, 'vii vi vii': 0.04, 'I biii° ii': 0.04, 'bVI7 V7 i': 0.04,
  'I vii vi': 0.04, 'vii° III7 vi': 0.04, 'VII7 iii vi': 0.04, 'vii iii vi': 0.04,
  'V7 I #iv': 0.04, 'V7 I bii°': 0.04, 'VII7 iii #iv°': 0.04, 'V VI V': 0.03,
  'I bVI7 bII': 0.03, 'I #IV7 VII': 0.03, 'VI7 #iv VII7': 0.03, 'biii° iii VI7': 0.03,
  'I iii VI7': 0.03, 'bVII7 bIII7 bVI7': 0.03, 'III7 vi bIII7': 0.03, 'bVI7 ii° V7': 0.03,
  'III7 vi vi': 0.03, 'I7 IV v': 0.03, 'vi bVI7 v': 0.03, '#iv° IV7 iii': 0.03,
  'V7 I biii°': 0.03, 'V7 bVI7 V7': -0.03, 'VI7 bVII7 VI7': -0.03, 'II7 V7 II7': -0.03,
  'VI7 V7 VI7': -0.03, 'iv ii° V7': -0.03, 'III7 vi V7': -0.03, 'iii ii V7': -0.03,
  'ii ii V7': -0.03, 'vii ii V7': -0.03, 'IV7 bVII bIII7': -0.03, 'VI7 II V7': -0.03,
  'I7 IV7 bVII7': -0.03, 'vii iii VI7': -0.03, 'V7 bii #IV7': -0.03, 'I7 #iv° VII7': -0.03,
  'iii ii iii': -0.03, 'VI7 ii ii': -0.03, 'ii V7 vi': -0.03, 'IV I ii': -0.03,
  'V7 I7 iv': -0.03, 'I V I': -0.04, 'I ii I': -0.04, 'bVI V7 I': -0.04, 'II V7 I': -0.04,
  'biii bVI7 bII': -0.04, 'vii III7 VI': -0.04, '#iv ii V7': -0.04, 'ii V7 V7': -0.04,
  'I7 i IV7': -0.04, 'II7 V7 I7': -0.04, 'bVI7 bII V7': -0.04, 'ii ii ii': -0.04,
  'bVII7 bIII ii': -0.04, 'v° I7 iv': -0.04, 'v I7 #iv': -0.04, 'I IV I': -0.05,
  'I V7 I': -0.05, 'V V7 I': -0.05, 'V7 ii V7': -0.05, 'IV ii V7': -0.05, 'III7 ii V7': -0.05,
  'vi v I7': -0.05, 'V7 #iv VII7': -0.05, 'bii ii V7': -0.05, 'bVII ii V7': -0.05,
  'ii iv iii': -0.05, 'ii° V7 i': -0.05, 'iv ii V7': -0.06, 'bIII7 bVI bII7': -0.06,
  'V7 I7 IV7': -0.06, 'VI ii V7': -0.06, 'ii V7 ii': -0.06, 'I7 VII7 iii': -0.06,
  'vi° II7 v': -0.06, 'III7 vi ii': -0.06, 'III V7 I': -0.07, 'bvii bIII7 bVI': -0.07,
  'III ii V7': -0.07, 'V7 V7 I7': -0.07, 'VI7 ii V7': -0.07, 'IV7 vii III7': -0.07,
  'VII7 iii ii': -0.07, 'i IV7 bVII': -0.08, '#iv VII7 III': -0.08, 'bIII7 bVI V7': -0.08,
  'bIII ii V7': -0.08, 'bVI ii V7': -0.08, '#iv° VII7 III': -0.10, 'ii V7 i': -0.10,
  'ii V7 bii': -0.10, 'vi II7 V': -0.11, 'iii VI7 II': -0.13, 'iv bVII7 bIII': -0.14,
  'II ii V7': -0.14]).
key_weights(pop, major, begins_three, [
  'bVII IV I': 0.06, 'IV I II7': 0.06, '#IV VII #IV': 0.05, 'VII #IV VII': 0.05,
  '#IV III VII': 0.05, 'II7 IV I': 0.05, 'ii V I': 0.05, 'II7 V7 I': 0.05, 'v IV v': 0.05,
  'III VII bvi': 0.05, 'bVI bII bVI': 0.04, 'bIII bVII bIII': 0.04, 'I vi II': 0.04,
  'bii #IV III': 0.04, 'iv v bVI': 0.04, 'VI II V': 0.04, 'VI7 ii V': 0.04, 'bvi bii #IV': 0.04,
  'i i i': 0.04, 'VII bvi bii': 0.04, 'iii ii vi': 0.04, 'IV V iii': 0.04, 'I? IV? I?': 0.04,
  'bIII bVI bIII': 0.03, 'V7 I V': 0.03, 'bII I7 bII': 0.03, 'IV v IV': 0.03, '#iv V V': 0.03,
  'II V IV': 0.03, 'VII #IV III': 0.03, 'I7 bVII IV': 0.03, 'II #iv V': 0.03, 'IV II7 I': 0.03,
  'bVI bvi bIII': 0.03, 'I7 bII I7': 0.03, 'I ii V7': 0.03, 'vi iii V7': 0.03,
  'vi III7 vi': 0.03, 'V I vi': 0.03, 'V iii vi': 0.03, 'IV I i': 0.03, 'I i v': 0.03,
  'V iii iii': 0.03, 'IV? I? IV?': 0.03, 'I V I': -0.03, 'V7 I bVII': -0.03, 'V iii I': -0.03,
  'III7 vi V7': -0.03, 'iii ii V7': -0.03, 'bVII I V7': -0.03, 'iii IV iii': -0.03,
  'IV III7 vi': -0.03, 'V I i': -0.03, 'I I7 I': -0.04, 'ii IV V': -0.04, 'ii ii V': -0.04,
  'I iii IV': -0.04, 'IV vi I': -0.04, 'V7 I V7': -0.04, 'IV V vi': -0.04, 'IV I ii': -0.04,
  'I7 IV I': -0.05, 'iv I IV': -0.05, 'I II7 I': -0.05, 'V vi V': -0.05, 'ii I7 IV': -0.05,
  'I I V': -0.05, 'IV bVII I': -0.05, 'ii I bVII': -0.05, 'vi ii V': -0.05, 'V I IV': -0.07]).
key_weights(blues, major, begins_three, [
  'IV7 I7 V7': 0.09, 'V7 IV7 I7': 0.08, 'V7 IV7 I': 0.05, 'I IV7 I': 0.04, 'IV7 I V7': 0.04,
  'I7 I7 I7': 0.03]).
key_weights(jazz, minor, begins_three, [
  'i bvii bIII7': 0.16, 'I7 iv bVII7': 0.15, 'ii V7 i': 0.11, 'i iv bVII7': 0.09,
  'V7 i bvii': 0.09, 'ii° V7 i': 0.09, 'I7 bvii I7': 0.08, 'bvii I7 bvii': 0.08,
  'bVI7 V7 i': 0.08, 'bII7 i bII7': 0.07, 'II7 V7 i': 0.07, 'bVII7 bVII7 bIII': 0.06,
  'i bII7 i': 0.06, 'i IV7 i': 0.06, 'IV7 i IV7': 0.05, 'bIII bVI7 V7': 0.05, 'bvi v I7': 0.05,
  'iv bVII7 i': 0.05, 'II7 bII7 i': 0.05, 'i bIII7 bVI': 0.04, 'bIII bvii bIII7': 0.04,
  'bIII II7 V7': 0.04, 'V7 bvii bIII7': 0.04, 'i biii bVI7': 0.04, 'iv I7 iv': 0.04,
  'v I7 iv': 0.04, 'V7 i iv': 0.04, 'ii ii iii°': 0.04, 'bIII bvi bIII': 0.03,
  'I7 bVII7 I7': 0.03, 'vii bvii bIII7': 0.03, 'ii iii° VI7': 0.03, 'I7 IV7 bVII7': 0.03,
  'I7 bvii i': 0.03, 'i I7 iv': 0.03, 'VI7 ii ii': 0.03, 'iii° VI7 ii': 0.03,
  'I iii biii°': 0.03, 'bii #IV7 VII': -0.03, 'vii III7 VI': -0.03, 'ii° V7 I7': -0.03,
  'iv bvii bIII7': -0.03, 'v iv v': -0.03, 'V7 i ii': -0.03, 'bVI v iv': -0.03,
  'i IV7 ii°': -0.03, 'i vi° ii°': -0.03, 'ii V7 I': -0.04, '#iv VII7 III': -0.04,
  'iv ii° V7': -0.04, 'V7 i #IV7': -0.04, 'i iv bvii': -0.04, 'I7 iv ii°': -0.04,
  'vi II7 V': -0.05, 'IV7 ii° V7': -0.05, 'i iv i': -0.05, 'V7 i i': -0.05, 'i IV7 vii': -0.05,
  'i i ii°': -0.05, 'iii VI7 II': -0.06, 'bvi bII7 #IV': -0.06, 'i V7 i': -0.06,
  'v° I7 iv': -0.06, 'bVII7 bIII bVI': -0.08, 'biii bVI7 bII': -0.08, 'ii° V7 I': -0.08,
  'i IV7 bvii': -0.08, 'i IV7 bVII': -0.11, 'iv bVII7 bIII': -0.12]).
key_weights(blues, minor, begins_three, [
  'bIII7 bVII7 bIII7': 0.03]).
key_weights(any, major, ahead, [
  '#iv°': 0.14, 'ii': 0.13, 'II7': 0.12, 'V7': 0.11, '#IV?': 0.11, 'VI7': 0.10, 'vi': 0.10,
  'I': 0.09, 'I7': 0.09, 'V': 0.08, 'I?': 0.08, 'ii°': 0.07, 'IV': 0.06, 'vii°': 0.06,
  'iii': 0.05, 'bii°': 0.05, 'iii°': 0.05, 'III7': 0.03, 'i': -0.03, 'II?': -0.03,
  'bvi°': -0.04, 'VI?': -0.04, 'bII?': -0.05, 'IV7': -0.07, 'II': -0.08, 'bIII': -0.08,
  'III': -0.08, 'bIII?': -0.08, 'III?': -0.08, 'bIII7': -0.09, 'bVI7': -0.09, 'VII7': -0.09,
  'VI': -0.13, 'vi°': -0.13, 'i°': -0.14, 'v°': -0.14, 'bII': -0.15, 'vii': -0.16, 'iv°': -0.17,
  'bII7': -0.21, 'bvii°': -0.21, 'VII': -0.22, '#IV': -0.23, '#IV7': -0.26, 'biii': -0.26,
  '#iv': -0.26, 'bii': -0.28, 'bvii': -0.30, 'bvi': -0.31]).
key_weights(any, minor, ahead, [
  'bIII': 0.16, 'iv': 0.16, 'i': 0.15, 'V7': 0.14, 'bVII7': 0.11, 'v': 0.10, 'ii°': 0.10,
  '#IV?': 0.08, 'bVI': 0.07, 'iii°': 0.07, 'bVII': 0.06, '#iv°': 0.05, 'vi°': 0.05,
  'vii°': 0.05, 'I': 0.04, 'v°': 0.03, 'bII': -0.03, 'bVII?': -0.04, 'bVI7': -0.05, 'V?': -0.05,
  'II?': -0.06, 'bIII7': -0.07, 'VI?': -0.07, 'bvii': -0.08, 'bii°': -0.08, 'bII?': -0.08,
  'biii°': -0.09, 'III?': -0.10, 'II': -0.12, 'VI7': -0.12, 'bvi': -0.14, 'iii': -0.15,
  'bII7': -0.16, 'iv°': -0.17, 'bvi°': -0.18, 'i°': -0.19, 'vi': -0.21, 'VII7': -0.26,
  'vii': -0.27, '#IV7': -0.29, '#IV': -0.32, 'bii': -0.32, 'biii': -0.32, 'VII': -0.34,
  '#iv': -0.36, 'III7': -0.37, 'III': -0.38, 'VI': -0.41]).
key_weights(classical, major, ahead, [
  'ii': 0.17, 'vi': 0.16, '#IV?': 0.15, 'II7': 0.14, 'V': 0.13, '#iv°': 0.12, 'VI7': 0.10,
  'III7': 0.08, 'iii': 0.08, 'III': 0.06, 'IV': 0.06, 'bii°': 0.06, 'vii°': 0.06, 'V7': 0.05,
  'i': 0.05, 'II': 0.04, 'ii°': 0.04, 'iii°': 0.03, 'bII?': -0.03, 'bIII?': -0.04,
  'III?': -0.04, 'bVII?': -0.04, 'bVII': -0.05, 'biii°': -0.06, 'VII': -0.09, 'v°': -0.09,
  'bVII7': -0.10, 'bIII': -0.11, 'IV7': -0.12, 'vi°': -0.12, 'bII': -0.13, 'bVI7': -0.13,
  'iv°': -0.14, 'vii': -0.15, 'bII7': -0.16, '#IV7': -0.16, 'bii': -0.16, 'i°': -0.16,
  'bvii°': -0.16, 'bvii': -0.18, '#IV': -0.19, 'bvi': -0.26, '#iv': -0.27, 'biii': -0.33]).
key_weights(classical, minor, ahead, [
  'bIII': 0.16, 'iv': 0.16, 'v': 0.14, 'bVII': 0.13, 'II7': 0.11, '#IV?': 0.11, 'I': 0.09,
  'IV': 0.08, 'I7': 0.08, 'ii': 0.08, 'ii°': 0.07, '#iv°': 0.07, 'V7': 0.06, 'bVII7': 0.06,
  'vii°': 0.06, 'iii°': 0.05, 'v°': 0.05, 'VII?': 0.05, 'bII': 0.04, 'V': 0.04, 'bVI': 0.03,
  'bII?': -0.03, 'bIII?': -0.04, 'VI?': -0.04, 'bii°': -0.05, 'bvii': -0.06, 'bVI7': -0.07,
  'vi': -0.07, 'III?': -0.07, 'VI7': -0.10, 'biii°': -0.10, 'bvi': -0.11, 'III7': -0.12,
  'i°': -0.12, 'VII7': -0.13, 'iv°': -0.13, 'bvi°': -0.13, 'vii': -0.14, 'bII7': -0.18,
  '#iv': -0.18, 'iii': -0.19, 'biii': -0.20, '#IV': -0.23, 'VI': -0.23, 'VII': -0.23,
  '#IV7': -0.23, 'III': -0.25, 'bii': -0.27]).
key_weights(jazz, major, ahead, [
  'I': 0.13, 'V7': 0.12, 'VI7': 0.10, 'IV': 0.08, 'II7': 0.08, 'ii': 0.07, 'bVI': 0.04,
  'ii°': 0.04, 'bII': 0.03, 'biii°': 0.03, 'IV7': -0.03, 'i': -0.04, 'III': -0.06, 'VI': -0.06,
  'bII7': -0.06, 'VII7': -0.06, 'biii': -0.06, 'vii': -0.06, 'bvii°': -0.06, 'bIII7': -0.08,
  '#iv': -0.08, '#IV': -0.09, 'bVII': -0.09, '#IV7': -0.11, 'II': -0.12, 'V': -0.12,
  'bvii': -0.12, 'VII': -0.15, 'bii': -0.17, 'bvi': -0.17]).
key_weights(jazz, minor, ahead, [
  'i': 0.16, 'bIII': 0.15, 'V7': 0.12, 'bVI': 0.09, 'iv': 0.09, 'bVII7': 0.08, 'vi°': 0.07,
  'bvii': 0.04, 'ii°': 0.04, 'bii°': -0.03, 'I7': -0.04, 'bVII': -0.06, '#IV': -0.07,
  'bvii°': -0.08, 'VII': -0.09, 'II': -0.10, 'III': -0.10, 'V': -0.10, 'bii': -0.11,
  'i°': -0.11, 'biii': -0.14, 'vi': -0.14, 'VII7': -0.15, 'vii': -0.18, 'VI': -0.20,
  '#iv': -0.20, 'III7': -0.22, '#IV7': -0.23]).
key_weights(pop, major, ahead, [
  'I7': 0.09, 'I?': 0.08, 'bVI': 0.05, 'I': 0.04, 'bIII': 0.04, 'bII': -0.03, 'bII7': -0.03,
  'bVI7': -0.04, 'VII7': -0.04, 'bii': -0.04, '#iv': -0.04, 'bIII?': -0.04, 'III?': -0.04,
  '#IV?': -0.04, '#IV': -0.05, 'VI': -0.05, 'VII?': -0.06, 'VII': -0.09, 'III': -0.11,
  'bvii': -0.11]).
key_weights(pop, minor, ahead, [
  'i': 0.10, 'IV7': 0.06, 'bVII7': 0.06, 'bIII': 0.04, 'I?': 0.03, 'bvi': -0.03, 'bii': -0.04,
  'vi': -0.04, 'bII?': -0.04, 'II?': -0.04, 'V?': -0.04, 'VII?': -0.04, 'vii': -0.05,
  'V': -0.06, 'II': -0.07, 'bvii': -0.07, 'bII': -0.08, 'bII7': -0.08, 'biii': -0.08,
  'II7': -0.12, '#iv': -0.13, '#IV': -0.14, 'III7': -0.15, 'III': -0.16, 'VII': -0.16,
  'VI': -0.19]).
key_weights(blues, major, ahead, [
  'I': 0.09, 'I7': 0.09, 'IV7': 0.09, 'V7': 0.03, 'II7': -0.05]).
key_weights(blues, minor, ahead, [
  'I7': -0.03]).
key_weights(any, major, behind, [
  'I7': 0.19, 'I': 0.15, '#iv°': 0.12, 'vi': 0.10, 'I?': 0.09, 'vii°': 0.08, 'IV': 0.07,
  'II7': 0.07, 'ii': 0.06, 'iii': 0.05, 'bii°': 0.05, '#IV?': 0.05, 'IV7': 0.04, 'V7': 0.04,
  'iv': 0.04, 'bvi°': 0.04, 'III7': 0.03, 'biii°': 0.03, 'i': -0.03, 'v': -0.03, 'bVII': -0.04,
  'VII7': -0.04, 'II?': -0.04, 'bIII?': -0.04, 'VI?': -0.04, 'VII?': -0.06, 'III': -0.07,
  'bIII7': -0.08, 'bII?': -0.08, 'II': -0.09, 'bIII': -0.09, 'III?': -0.10, 'i°': -0.13,
  'bVI7': -0.14, 'vi°': -0.15, 'bII': -0.16, 'v°': -0.16, 'vii': -0.17, 'VI': -0.18,
  'iv°': -0.20, 'VII': -0.21, '#IV': -0.23, '#IV7': -0.23, 'bvii°': -0.24, '#iv': -0.25,
  'bII7': -0.26, 'bvii': -0.30, 'bii': -0.31, 'biii': -0.31, 'bvi': -0.31]).
key_weights(any, minor, behind, [
  'i': 0.21, 'iv': 0.17, 'bIII': 0.16, 'bVII7': 0.14, 'vi°': 0.14, 'I7': 0.10, 'IV7': 0.09,
  'v': 0.09, 'bVI': 0.08, 'bVII': 0.08, 'vii°': 0.07, '#IV?': 0.07, 'v°': 0.06, 'V7': 0.05,
  'iii°': 0.05, 'I?': 0.04, 'ii°': 0.03, 'V?': -0.04, 'II?': -0.05, 'bVII?': -0.05,
  'bii°': -0.06, 'bvii': -0.07, 'biii°': -0.07, 'bII': -0.08, 'bVI7': -0.08, 'III?': -0.08,
  'VI?': -0.08, 'II': -0.12, 'VI7': -0.12, 'iv°': -0.13, 'i°': -0.14, 'bII7': -0.16,
  'iii': -0.18, 'bvi': -0.18, 'VII7': -0.22, 'vi': -0.23, '#IV7': -0.24, 'bvi°': -0.25,
  'bii': -0.30, 'biii': -0.30, 'vii': -0.30, 'III7': -0.31, '#IV': -0.33, 'VII': -0.34,
  '#iv': -0.37, 'III': -0.42, 'VI': -0.42]).
key_weights(classical, major, behind, [
  'vi': 0.15, 'ii': 0.14, 'IV': 0.10, 'II7': 0.10, '#iv°': 0.09, '#IV?': 0.09, 'V': 0.08,
  'V7': 0.07, 'bii°': 0.07, 'I': 0.06, 'III': 0.06, 'I7': 0.06, 'VI7': 0.06, 'bvi°': 0.06,
  'vii°': 0.06, 'III7': 0.05, 'II': 0.04, 'V?': 0.03, 'v': -0.03, 'VI': -0.04, 'bVII7': -0.04,
  'biii°': -0.04, 'II?': -0.04, 'VI?': -0.04, 'bIII7': -0.05, 'bVI': -0.06, 'III?': -0.06,
  'VII': -0.07, 'bII?': -0.07, 'bVII': -0.09, 'bIII': -0.11, 'v°': -0.11, 'IV7': -0.13,
  'iv°': -0.13, 'bII': -0.14, 'bVI7': -0.14, '#IV7': -0.16, 'i°': -0.16, 'vi°': -0.16,
  'bvii°': -0.17, '#IV': -0.18, 'vii': -0.18, 'bii': -0.19, 'bvii': -0.22, 'bII7': -0.23,
  'bvi': -0.24, '#iv': -0.26, 'biii': -0.30]).
key_weights(classical, minor, behind, [
  'bIII': 0.17, 'bVII': 0.15, 'I7': 0.14, 'iv': 0.14, 'i': 0.12, 'v': 0.12, 'ii': 0.11,
  '#IV?': 0.10, 'bVII7': 0.08, 'v°': 0.07, 'vii°': 0.07, 'I': 0.06, 'II7': 0.06, 'iii°': 0.06,
  'IV7': 0.05, 'vi°': 0.05, 'V': 0.04, '#iv°': 0.04, 'ii°': 0.03, 'VI?': -0.04, 'III?': -0.05,
  'bVI7': -0.06, 'bvii': -0.07, 'i°': -0.07, 'VI7': -0.08, 'biii°': -0.08, 'iv°': -0.10,
  'bvi': -0.13, 'III7': -0.15, 'VII7': -0.15, 'vi': -0.15, 'bII7': -0.16, 'biii': -0.17,
  'vii': -0.17, '#IV7': -0.19, 'bvi°': -0.20, 'iii': -0.21, '#iv': -0.21, 'bii': -0.22,
  '#IV': -0.24, 'VI': -0.24, 'VII': -0.24, 'III': -0.26]).
key_weights(jazz, major, behind, [
  'I': 0.19, 'biii°': 0.08, 'IV7': 0.07, 'I7': 0.06, 'bVI': 0.05, 'bVII7': 0.05, 'vii°': 0.05,
  'IV': 0.04, 'II7': 0.04, 'v': 0.04, '#iv°': 0.04, 'i': 0.03, 'III': -0.05, 'iv°': -0.05,
  '#iv': -0.06, 'bvii': -0.06, 'II': -0.07, 'vii': -0.07, '#IV': -0.08, '#IV7': -0.08,
  'bII7': -0.09, 'bVII': -0.11, 'bvii°': -0.11, 'biii': -0.12, 'V': -0.14, 'VI': -0.14,
  'bvi': -0.18, 'VII': -0.19, 'bii': -0.19]).
key_weights(jazz, minor, behind, [
  'i': 0.17, 'vi°': 0.14, 'iv': 0.13, 'bIII': 0.12, 'bVII7': 0.11, 'bVI': 0.10, 'bvii': 0.06,
  'bIII7': 0.04, 'V7': 0.04, 'II7': 0.03, 'IV7': 0.03, 'iv°': -0.03, 'bVI7': -0.04,
  'bvi°': -0.04, '#IV': -0.05, 'bvi': -0.05, 'ii': -0.06, 'i°': -0.08, 'bii°': -0.08,
  'vi': -0.09, 'V': -0.10, 'VII7': -0.10, 'II': -0.11, 'bvii°': -0.11, 'bii': -0.12,
  'III7': -0.14, '#IV7': -0.15, 'biii': -0.15, 'III': -0.18, 'VI': -0.18, '#iv': -0.20,
  'vii': -0.21]).
key_weights(pop, major, behind, [
  'I7': 0.11, 'I?': 0.09, 'bVI': 0.06, 'iv': 0.05, 'I': 0.04, 'bIII': 0.04, 'IV7': 0.04,
  'iii': 0.03, 'bII': -0.03, 'V': -0.03, 'bII7': -0.04, 'V7': -0.04, 'ii': -0.04, 'biii': -0.04,
  'bIII?': -0.04, 'II': -0.05, '#IV': -0.05, '#iv': -0.05, 'III?': -0.05, '#IV?': -0.05,
  'VI': -0.06, 'bVI7': -0.06, 'bii': -0.06, 'VII?': -0.06, 'VII': -0.07, 'III': -0.11,
  'bvii': -0.13]).
key_weights(pop, minor, behind, [
  'i': 0.09, 'IV7': 0.08, 'bVII7': 0.07, 'bIII': 0.05, 'I?': 0.04, 'bVI': 0.03, 'vii': -0.04,
  'bII?': -0.04, 'II?': -0.04, 'V?': -0.04, 'VI?': -0.04, 'VII?': -0.04, 'vi': -0.05,
  'II': -0.06, 'bii': -0.06, 'biii': -0.06, 'bvii': -0.06, 'bII': -0.08, 'V': -0.08,
  'bII7': -0.08, 'II7': -0.10, '#iv': -0.10, '#IV': -0.14, 'III7': -0.14, 'III': -0.18,
  'VII': -0.18, 'VI': -0.22]).
key_weights(blues, major, behind, [
  'IV7': 0.14, 'I': 0.08, 'I7': 0.08, 'II7': -0.06]).
key_weights(blues, minor, behind, [
  'I7': -0.04]).
key_weights(any, major, home(within), [
  'I': 0.24, 'iii': -0.07, 'V': -0.09, 'ii': -0.09, 'i': -0.11, 'bVI': -0.15, 'v': -0.18,
  'bVII': -0.19, 'bii': -0.19, 'iv': -0.19, 'bvi': -0.19, 'II': -0.20, 'III': -0.20,
  'vii': -0.20, 'bIII': -0.21, 'VI': -0.21, '#iv': -0.21, 'VII': -0.22, 'biii': -0.23,
  '#IV': -0.25, 'bvii': -0.25, 'bII': -0.27]).
key_weights(any, minor, home(within), [
  'i': 0.28, 'I': -0.08, 'bVI': -0.08, 'ii': -0.12, 'vi': -0.13, 'iii': -0.16, '#iv': -0.16,
  'IV': -0.17, 'bii': -0.18, 'bII': -0.19, 'vii': -0.19, 'V': -0.20, 'bvi': -0.22, 'VII': -0.24,
  '#IV': -0.25, 'biii': -0.25, 'bvii': -0.25, 'II': -0.26, 'III': -0.26, 'VI': -0.26]).
key_weights(classical, major, home(within), [
  'IV': 0.16, 'vi': 0.16, 'V': 0.15, 'ii': 0.06, 'i': 0.05, 'II': -0.05, 'bVI': -0.06,
  'v': -0.06, 'VI': -0.07, 'bIII': -0.09, 'III': -0.09, 'VII': -0.09, 'iv': -0.10, 'bII': -0.11,
  '#IV': -0.12, 'bii': -0.13, '#iv': -0.13, 'bvi': -0.13, 'vii': -0.14, 'biii': -0.15,
  'bvii': -0.17]).
key_weights(classical, minor, home(within), [
  'iv': 0.07, 'v': 0.06, 'bIII': 0.05, 'bVII': 0.05, 'i': 0.04, 'ii': -0.03, 'V': -0.05,
  'bII': -0.07, 'vi': -0.07, 'VII': -0.10, 'iii': -0.10, '#iv': -0.10, 'bii': -0.11,
  'II': -0.12, 'III': -0.12, '#IV': -0.12, 'VI': -0.12, 'vii': -0.12, 'bvii': -0.13,
  'bvi': -0.14, 'biii': -0.16]).
key_weights(jazz, major, home(within), [
  'I': 0.27, 'vii': -0.03, 'bvi': -0.04, 'bvii': -0.04, 'bIII': -0.05, 'bii': -0.06,
  'biii': -0.06, 'III': -0.07, 'VI': -0.07, '#iv': -0.07, 'bVI': -0.08, 'VII': -0.08,
  'iii': -0.08, 'iv': -0.10, 'bII': -0.11, '#IV': -0.11, 'bVII': -0.11, 'v': -0.12, 'ii': -0.13,
  'II': -0.15, 'vi': -0.15, 'IV': -0.18, 'i': -0.20, 'V': -0.28]).
key_weights(jazz, minor, home(within), [
  'i': 0.31, 'bIII': 0.04, 'vi': -0.03, 'vii': -0.04, 'bii': -0.05, 'bvi': -0.07, 'iii': -0.08,
  '#iv': -0.08, 'biii': -0.10, 'bvii': -0.10, 'V': -0.11, 'bII': -0.12, 'ii': -0.12,
  '#IV': -0.13, 'bVI': -0.13, 'III': -0.14, 'VII': -0.14, 'VI': -0.15, 'I': -0.16, 'iv': -0.16,
  'II': -0.18, 'IV': -0.21]).
key_weights(pop, major, home(within), [
  'I': 0.20, 'V': -0.05, 'bvi': -0.07, 'vii': -0.07, 'bii': -0.08, 'iii': -0.08, '#iv': -0.08,
  'vi': -0.08, 'II': -0.09, 'bVI': -0.09, 'bVII': -0.09, 'ii': -0.10, 'biii': -0.10, 'v': -0.10,
  'VII': -0.11, 'bvii': -0.11, 'bIII': -0.12, 'iv': -0.12, 'IV': -0.13, 'VI': -0.13,
  'bII': -0.14, 'III': -0.14, '#IV': -0.14, 'i': -0.14]).
key_weights(pop, minor, home(within), [
  'i': 0.27, '#iv': -0.04, 'bii': -0.06, 'iii': -0.06, 'bVI': -0.07, 'vi': -0.08, 'vii': -0.08,
  'I': -0.09, 'bII': -0.09, '#IV': -0.09, 'VI': -0.09, 'bVII': -0.09, 'VII': -0.09, 'ii': -0.09,
  'v': -0.09, 'bIII': -0.10, 'III': -0.10, 'biii': -0.10, 'bvi': -0.10, 'bvii': -0.10,
  'V': -0.11, 'iv': -0.11, 'II': -0.12, 'IV': -0.14]).
key_weights(blues, major, home(within), [
  'I': 0.11, 'IV': -0.06, 'V': -0.06]).
key_weights(blues, minor, home(within), [
  'i': 0.10]).
key_weights(any, major, home(first), [
  'I': 0.92, '#iv': -0.03, 'bii': -0.04, 'bvi': -0.04, 'biii': -0.05, 'bvii': -0.05,
  'vii': -0.05, 'III': -0.06, 'bVI': -0.06, 'bVII': -0.06, 'bII': -0.07, 'bIII': -0.07,
  'VII': -0.07, '#IV': -0.08, 'VI': -0.09, 'iv': -0.11, 'v': -0.11, 'iii': -0.12, 'II': -0.15,
  'i': -0.15, 'ii': -0.15, 'V': -0.23, 'vi': -0.24, 'IV': -0.34]).
key_weights(any, minor, home(first), [
  'i': 0.79, 'bvi': -0.03, 'VII': -0.04, 'vi': -0.04, 'III': -0.05, '#IV': -0.05, 'VI': -0.05,
  'biii': -0.05, 'bvii': -0.05, 'ii': -0.06, 'II': -0.07, 'V': -0.08, 'IV': -0.10, 'bVI': -0.12,
  'v': -0.12, 'I': -0.13, 'bVII': -0.13, 'bIII': -0.15, 'iv': -0.15]).
key_weights(classical, major, home(first), [
  'I': 0.35, 'vi': -0.08, 'IV': -0.10]).
key_weights(classical, minor, home(first), [
  'i': 0.36, 'I': -0.03, 'v': -0.03, 'iv': -0.06]).
key_weights(jazz, major, home(first), [
  'I': 0.45, 'II': -0.04, 'ii': -0.04, 'i': -0.05, 'iii': -0.05, 'vi': -0.07, 'IV': -0.10,
  'V': -0.12]).
key_weights(jazz, minor, home(first), [
  'i': 0.42, 'bVI': -0.04]).
key_weights(pop, major, home(first), [
  'I': 0.59, 'II': -0.04, 'iii': -0.05, 'i': -0.06, 'ii': -0.08, 'V': -0.10, 'vi': -0.12,
  'IV': -0.15]).
key_weights(pop, minor, home(first), [
  'i': 0.45, 'iv': -0.04, 'bVI': -0.05, 'bVII': -0.07, 'bIII': -0.08]).
key_weights(blues, major, home(first), [
  'I': 0.17]).
key_weights(blues, minor, home(first), [
  'i': 0.05]).
key_weights(any, major, home(last), [
  'I': 0.70, 'V': -0.03, 'bIII': -0.04, 'ii': -0.04, 'iii': -0.04, '#iv': -0.05, 'vi': -0.05,
  'vii': -0.05, 'biii': -0.06, 'v': -0.06, 'bvi': -0.06, 'bII': -0.07, 'bvii': -0.07,
  'VI': -0.08, 'II': -0.09, 'III': -0.09, '#IV': -0.09, 'bVII': -0.10, 'iv': -0.10, 'i': -0.11,
  'IV': -0.13]).
key_weights(any, minor, home(last), [
  'i': 0.57, 'bIII': -0.03, 'bii': -0.03, 'bII': -0.04, 'vi': -0.04, 'vii': -0.04, '#IV': -0.05,
  'VII': -0.05, 'biii': -0.05, 'bvii': -0.05, 'bVII': -0.06, 'ii': -0.06, 'I': -0.07,
  'II': -0.08, 'III': -0.08, 'VI': -0.08, 'IV': -0.09, 'V': -0.09]).
key_weights(classical, major, home(last), [
  'I': 0.12, 'V': 0.04]).
key_weights(jazz, major, home(last), [
  'I': 0.42, 'ii': -0.04, 'iii': -0.04, 'i': -0.05, 'V': -0.07, 'IV': -0.10]).
key_weights(jazz, minor, home(last), [
  'i': 0.40, 'bVII': -0.03, 'IV': -0.04]).
key_weights(pop, major, home(last), [
  'I': 0.46, 'bIII': -0.03, 'vi': -0.03, 'i': -0.06]).
key_weights(pop, minor, home(last), [
  'i': 0.33, 'bVII': -0.04, 'bIII': -0.05]).
key_weights(blues, major, home(last), [
  'I': 0.18]).
key_weights(classical, minor, home(last), [
  'i': 0.13]).
key_weights(blues, minor, home(last), [
  'i': 0.05]).
key_weights(any, major, confirmed(six_four_ends), [
  'I': 0.18, 'II': -0.03, 'v': -0.04, 'bVII': -0.05, 'IV': -0.06, 'vi': -0.07, 'ii': -0.09,
  'iii': -0.11]).
key_weights(any, minor, confirmed(six_four_ends), [
  'i': 0.25, 'I': 0.07, 'IV': -0.03, 'ii': -0.03, 'bVI': -0.04, 'bVII': -0.06]).
key_weights(classical, major, confirmed(six_four_ends), [
  'I': 0.13, 'IV': -0.03, 'bVII': -0.03, 'v': -0.03, 'vi': -0.05, 'ii': -0.07, 'iii': -0.08]).
key_weights(classical, minor, confirmed(six_four_ends), [
  'i': 0.22, 'I': 0.08, 'bVII': -0.04]).
key_weights(pop, major, confirmed(six_four_ends), [
  'I': 0.14, 'iii': -0.04]).
key_weights(pop, minor, confirmed(six_four_ends), [
  'i': 0.15]).
key_weights(any, minor, confirmed(six_four_stays), [
  'V': 0.05, 'bIII': 0.04, 'iv': -0.06, 'IV': -0.07, 'bVI': -0.10]).
key_weights(classical, minor, confirmed(six_four_stays), [
  'V': 0.05, 'bVII': -0.04, 'IV': -0.06, 'iv': -0.06, 'bVI': -0.10]).
key_weights(any, major, confirmed(six_four_stays), [
  'iii': 0.06, 'v': 0.04]).
key_weights(classical, major, confirmed(six_four_stays), [
  'iii': 0.06, 'v': 0.04]).
key_weights(any, major, confirmed(six_four_leaves), [
  'I': 0.06, 'iii': 0.06, 'v': 0.05]).
key_weights(any, minor, confirmed(six_four_leaves), [
  'iv': -0.04, 'V': -0.07, 'v': -0.09]).
key_weights(classical, major, confirmed(six_four_leaves), [
  'I': 0.05, 'iii': 0.05, 'v': 0.05, 'ii': 0.03]).
key_weights(classical, minor, confirmed(six_four_leaves), [
  'iv': -0.05, 'V': -0.06, 'v': -0.08]).
key_weights(any, major, confirmed(double_dominant_ends), [
  'I': 0.13]).
key_weights(jazz, major, confirmed(double_dominant_ends), [
  'I': 0.07]).
key_weights(pop, major, confirmed(double_dominant_ends), [
  'IV': 0.05, 'I': 0.03]).
key_weights(any, minor, confirmed(double_dominant_ends), [
  'i': 0.08]).
key_weights(classical, minor, confirmed(double_dominant_ends), [
  'i': 0.03]).
key_weights(jazz, minor, confirmed(double_dominant_ends), [
  'i': 0.06]).
key_weights(any, major, confirmed(double_dominant_stays), [
  'IV': 0.06, 'II': -0.03, 'iii': -0.03, 'bVII': -0.05]).
key_weights(any, minor, confirmed(double_dominant_stays), [
  'bVI': 0.04]).
key_weights(classical, major, confirmed(double_dominant_stays), [
  'IV': 0.05]).
key_weights(pop, minor, confirmed(double_dominant_stays), [
  'bVI': 0.03]).
key_weights(any, major, confirmed(double_dominant_leaves), [
  'vi': 0.06, 'IV': 0.05, 'I': 0.04, 'bII': -0.05, 'bVII': -0.05, 'i': -0.05, 'iv': -0.05]).
key_weights(any, minor, confirmed(double_dominant_leaves), [
  'bIII': 0.05, 'bVI': 0.03, 'i': 0.03, 'bII': -0.04]).
key_weights(classical, major, confirmed(double_dominant_leaves), [
  'IV': 0.07, 'bVII': -0.07]).
key_weights(jazz, major, confirmed(double_dominant_leaves), [
  'I': 0.07, 'IV': 0.06, 'vi': 0.06, 'iv': -0.06, 'v': -0.07]).
key_weights(jazz, minor, confirmed(double_dominant_leaves), [
  'bIII': 0.06]).
key_weights(pop, major, confirmed(double_dominant_leaves), [
  'IV': -0.05]).
key_weights(pop, minor, confirmed(double_dominant_leaves), [
  'bVI': 0.04]).
key_weights(classical, minor, confirmed(double_dominant_leaves), [
  'i': 0.06]).
key_weights(any, major, confirmed(prepared_ends), [
  'I': 0.17, 'IV': 0.03, 'V': 0.03, 'vi': 0.03, 'ii': -0.04, 'biii': -0.04, 'bIII': -0.05,
  '#IV': -0.05, 'II': -0.06, 'bvii': -0.06, 'vii': -0.06, 'VII': -0.07, 'i': -0.07,
  'bVI': -0.08, 'iv': -0.08, 'v': -0.08, 'III': -0.09, 'bVII': -0.11, 'VI': -0.13]).
key_weights(any, minor, confirmed(prepared_ends), [
  'i': 0.24, 'I': 0.08, 'bIII': 0.08, 'VI': -0.03, 'bVI': -0.04, '#IV': -0.05, 'II': -0.06,
  'v': -0.07, 'biii': -0.08, 'bvii': -0.08, 'bII': -0.11, 'IV': -0.11]).
key_weights(classical, major, confirmed(prepared_ends), [
  'I': 0.09, 'V': 0.04, 'vi': 0.04, 'bIII': -0.04, 'iv': -0.04, 'VI': -0.05, 'IV': -0.06,
  'bVII': -0.06, 'ii': -0.07]).
key_weights(classical, minor, confirmed(prepared_ends), [
  'i': 0.18, 'I': 0.12, 'bIII': 0.03, 'IV': -0.05, 'bVI': -0.05, 'bvii': -0.05]).
key_weights(jazz, major, confirmed(prepared_ends), [
  'IV': 0.13, 'i': -0.06]).
key_weights(pop, major, confirmed(prepared_ends), [
  'I': 0.13, 'vi': 0.08, 'VI': -0.03]).
key_weights(pop, minor, confirmed(prepared_ends), [
  'bIII': 0.07, 'bII': -0.03, 'I': -0.06]).
key_weights(jazz, minor, confirmed(prepared_ends), [
  'i': 0.14]).
key_weights(any, major, confirmed(prepared_stays), [
  'I': 0.09, 'iii': 0.06, 'IV': 0.04, 'i': 0.04, 'V': 0.03, 'vi': 0.03, 'biii': -0.05,
  'bVII': -0.06, 'II': -0.07, 'bvi': -0.07, 'VI': -0.08, 'bvii': -0.08, 'III': -0.09,
  'v': -0.10, 'bii': -0.11, '#iv': -0.11, '#IV': -0.12, 'iv': -0.12, 'vii': -0.16]).
key_weights(any, minor, confirmed(prepared_stays), [
  'bIII': 0.07, 'iv': 0.06, 'i': 0.05, 'v': 0.04, 'iii': -0.03, 'III': -0.04, 'II': -0.05,
  'IV': -0.05, 'biii': -0.05, 'bVI': -0.06, 'vii': -0.07, 'V': -0.08, 'bii': -0.08,
  'bvi': -0.09, 'VI': -0.10, '#IV': -0.11, 'VII': -0.11, 'bII': -0.17]).
key_weights(classical, major, confirmed(prepared_stays), [
  'i': 0.07, 'vi': 0.06, 'I': 0.05, 'ii': 0.03, '#iv': -0.03, 'bVII': -0.06, 'iv': -0.06,
  'bvii': -0.06, 'vii': -0.07]).
key_weights(classical, minor, confirmed(prepared_stays), [
  'I': 0.09, 'bIII': 0.09, 'iv': 0.06, 'bVII': 0.04, 'v': 0.04, 'VII': -0.03, 'vii': -0.03,
  'bII': -0.04, 'IV': -0.04, 'iii': -0.04, 'II': -0.05, '#IV': -0.05, 'vi': -0.05]).
key_weights(jazz, major, confirmed(prepared_stays), [
  'I': 0.14, 'IV': 0.14, 'iii': 0.10, 'bii': -0.03, 'iv': -0.04, 'VI': -0.05, 'ii': -0.05,
  'vii': -0.05, 'v': -0.06, 'II': -0.07, 'bVI': -0.07, 'bIII': -0.11, 'V': -0.13]).
key_weights(jazz, minor, confirmed(prepared_stays), [
  'ii': 0.04, 'v': 0.04, 'I': -0.04, 'biii': -0.04, 'bIII': -0.05, 'bII': -0.07,
  'bVII': -0.08]).
key_weights(pop, major, confirmed(prepared_stays), [
  'V': 0.06, 'bIII': 0.03, '#IV': -0.06, 'iii': -0.09]).
key_weights(pop, minor, confirmed(prepared_stays), [
  'iv': 0.04, 'ii': 0.03, 'III': -0.03, 'VI': -0.04, 'VII': -0.04, 'bII': -0.09,
  'bVI': -0.09]).
key_weights(any, major, confirmed(prepared_leaves), [
  'I': 0.19, 'IV': 0.17, 'vi': 0.09, 'iii': 0.07, 'bii': -0.03, 'bvii': -0.04, 'VII': -0.08,
  'bVI': -0.09, 'bvi': -0.09, 'VI': -0.10, 'biii': -0.10, 'bII': -0.11, 'v': -0.11, 'i': -0.12,
  'II': -0.13, '#iv': -0.13, 'bVII': -0.16, 'vii': -0.16, 'III': -0.17, 'bIII': -0.18]).
key_weights(any, minor, confirmed(prepared_leaves), [
  'i': 0.08, 'ii': 0.07, 'bIII': 0.06, 'bVI': 0.05, 'biii': -0.04, 'bii': -0.05, 'bvi': -0.05,
  '#iv': -0.06, 'III': -0.09, 'bVII': -0.10, 'bvii': -0.10, 'VII': -0.12, 'V': -0.14,
  'VI': -0.14, 'bII': -0.15, '#IV': -0.16, 'II': -0.19]).
key_weights(classical, major, confirmed(prepared_leaves), [
  '#IV': 0.04, 'V': 0.04, 'i': -0.04, 'v': -0.09]).
key_weights(classical, minor, confirmed(prepared_leaves), [
  'I': 0.07, 'iv': 0.07, 'i': 0.05, 'v': 0.05, 'bIII': 0.04, 'IV': 0.03, 'bII': -0.05,
  'bVII': -0.05]).
key_weights(jazz, major, confirmed(prepared_leaves), [
  'IV': 0.28, 'I': 0.24, 'vi': 0.09, 'iii': 0.07, '#IV': -0.05, 'bvi': -0.05, 'VI': -0.06,
  'i': -0.06, 'biii': -0.06, 'iv': -0.07, 'VII': -0.08, '#iv': -0.10, 'vii': -0.11, 'V': -0.13,
  'bVI': -0.13, 'bII': -0.15, 'III': -0.17, 'II': -0.21, 'bIII': -0.21, 'bVII': -0.22]).
key_weights(jazz, minor, confirmed(prepared_leaves), [
  'i': 0.06, 'bVI': 0.05, 'bIII': 0.04, 'ii': 0.04, 'iv': -0.04, 'bII': -0.07, 'bvii': -0.07,
  'IV': -0.09, 'VI': -0.09, 'VII': -0.10, 'III': -0.11, 'bVII': -0.12, 'II': -0.13,
  '#IV': -0.13, 'I': -0.14, 'V': -0.14]).
key_weights(pop, major, confirmed(prepared_leaves), [
  'bIII': 0.07, 'II': 0.04, 'bVI': 0.03, 'v': -0.04, 'IV': -0.05]).
key_weights(pop, minor, confirmed(prepared_leaves), [
  'ii': 0.07, 'bVI': 0.04, 'v': -0.04, 'i': -0.05]).
key_weights(any, major, confirmed(seventh_ends), [
  'I': 0.15, 'V': 0.05, 'ii': 0.04, 'i': -0.04, 'bII': -0.05, 'II': -0.05, 'iii': -0.05,
  'iv': -0.05, 'bVII': -0.06, 'bIII': -0.07]).
key_weights(any, minor, confirmed(seventh_ends), [
  'i': 0.15, 'I': 0.08, 'bvii': -0.04, 'bII': -0.05, 'V': -0.05, 'IV': -0.06, 'bVII': -0.06]).
key_weights(classical, major, confirmed(seventh_ends), [
  'I': 0.05]).
key_weights(classical, minor, confirmed(seventh_ends), [
  'I': 0.07, 'i': 0.05]).
key_weights(jazz, major, confirmed(seventh_ends), [
  'I': 0.10, 'ii': 0.04, 'i': -0.05]).
key_weights(pop, major, confirmed(seventh_ends), [
  'I': 0.08, 'V': 0.06]).
key_weights(pop, minor, confirmed(seventh_ends), [
  'i': 0.07, 'I': 0.04]).
key_weights(jazz, minor, confirmed(seventh_ends), [
  'i': 0.10]).
key_weights(any, major, confirmed(seventh_stays), [
  'iii': 0.05, 'ii': 0.04, 'bVI': 0.03, 'i': 0.03, 'bii': -0.06, 'bvii': -0.06, 'vii': -0.06,
  '#IV': -0.07, 'bvi': -0.08, '#iv': -0.09]).
key_weights(any, minor, confirmed(seventh_stays), [
  'I': 0.05, 'iv': 0.05, 'bIII': 0.03, 'biii': 0.03, 'VI': -0.03, 'vi': -0.03, 'II': -0.05,
  'VII': -0.05, 'bII': -0.06, '#IV': -0.06, 'bVII': -0.06, 'bii': -0.06, '#iv': -0.06,
  'bvi': -0.06, 'vii': -0.06, 'iii': -0.09, 'bvii': -0.09]).
key_weights(classical, major, confirmed(seventh_stays), [
  'ii': 0.08, 'iii': 0.07, 'V': 0.05, 'bVI': 0.05, 'i': 0.05, 'vi': 0.03, 'bvii': -0.03]).
key_weights(classical, minor, confirmed(seventh_stays), [
  'bVI': 0.06, 'iii': -0.03, 'bVII': -0.04, 'i': -0.04]).
key_weights(jazz, minor, confirmed(seventh_stays), [
  'bIII': 0.08, 'iv': 0.05]).
key_weights(pop, minor, confirmed(seventh_stays), [
  'biii': 0.05, 'I': 0.04, 'i': 0.04, 'bII': -0.04, 'bVI': -0.04, 'V': -0.05]).
key_weights(jazz, major, confirmed(seventh_stays), [
  'iii': 0.04]).
key_weights(pop, major, confirmed(seventh_stays), [
  'i': -0.04]).
key_weights(any, major, confirmed(seventh_leaves), [
  'vi': 0.09, 'V': 0.07, 'I': 0.06, 'IV': 0.06, 'ii': 0.06, 'vii': -0.03, 'iii': -0.04,
  'bvi': -0.04, 'bVII': -0.05, 'VII': -0.06, 'bIII': -0.08, 'bVI': -0.08, 'bvii': -0.10,
  'bii': -0.11, '#iv': -0.11, 'VI': -0.12, 'bII': -0.14]).
key_weights(any, minor, confirmed(seventh_leaves), [
  'bIII': 0.07, 'iv': 0.06, 'bVI': 0.05, 'ii': 0.05, 'i': 0.03, 'bvi': -0.03, 'vii': -0.03,
  'bII': -0.04, 'VI': -0.04, 'III': -0.05, '#IV': -0.06, '#iv': -0.06, 'v': -0.06,
  'bVII': -0.09, 'bii': -0.09, 'bvii': -0.09, 'II': -0.11]).
key_weights(classical, major, confirmed(seventh_leaves), [
  'II': 0.06, 'III': 0.05, 'V': 0.04, 'v': 0.04, 'vi': 0.04, 'I': -0.04]).
key_weights(classical, minor, confirmed(seventh_leaves), [
  'iv': 0.05, 'bIII': 0.04, 'bVII': -0.04, 'II': -0.05, 'v': -0.07]).
key_weights(jazz, major, confirmed(seventh_leaves), [
  'I': 0.21, 'vi': 0.09, 'IV': 0.05, 'i': 0.05, 'ii': 0.04, '#IV': -0.04, 'bii': -0.06,
  'iii': -0.06, '#iv': -0.06, 'bvii': -0.07, 'bVII': -0.08, 'II': -0.10, 'III': -0.10,
  'bII': -0.12, 'bIII': -0.13, 'VI': -0.15, 'bVI': -0.17]).
key_weights(jazz, minor, confirmed(seventh_leaves), [
  'bIII': 0.09, 'bVI': 0.07, 'bvi': -0.03, 'bvii': -0.05]).
key_weights(pop, major, confirmed(seventh_leaves), [
  'V': 0.06, 'bVI': 0.05, 'II': 0.04, 'i': -0.04, 'v': -0.04, 'I': -0.05]).
key_weights(pop, minor, confirmed(seventh_leaves), [
  'ii': 0.04]).
key_weights(any, major, confirmed(triad_ends), [
  'I': 0.09, 'IV': 0.05, 'bIII': -0.04, 'iii': -0.05]).
key_weights(any, minor, confirmed(triad_ends), [
  'i': 0.15, 'bVI': -0.03, 'bII': -0.04, 'bIII': -0.05, 'iv': -0.05]).
key_weights(classical, major, confirmed(triad_ends), [
  'I': 0.10]).
key_weights(classical, minor, confirmed(triad_ends), [
  'i': 0.11, 'I': 0.04, 'bVI': -0.03, 'iv': -0.04]).
key_weights(pop, major, confirmed(triad_ends), [
  'IV': 0.06, 'I': 0.04]).
key_weights(pop, minor, confirmed(triad_ends), [
  'i': 0.10, 'bIII': -0.07]).
key_weights(any, major, confirmed(triad_stays), [
  'VII': 0.07, 'vi': 0.07, 'II': 0.06, 'V': 0.05, 'v': 0.04, 'vii': 0.04, 'i': 0.03,
  'iv': -0.03, 'III': -0.04, '#iv': -0.04, 'bvi': -0.04, 'bii': -0.05, 'bvii': -0.06,
  '#IV': -0.07]).
key_weights(any, minor, confirmed(triad_stays), [
  'v': 0.10, 'I': 0.05, 'bIII': 0.03, 'bVI': 0.03, 'vii': -0.03, 'II': -0.04, 'III': -0.04,
  'biii': -0.04, 'iii': -0.04, 'bvii': -0.04, 'bII': -0.05, 'VI': -0.05, 'VII': -0.05,
  '#iv': -0.05, '#IV': -0.06]).
key_weights(classical, major, confirmed(triad_stays), [
  'vi': 0.08, 'VII': 0.06, 'V': 0.05, 'i': 0.04, 'iii': 0.03, 'vii': 0.03, 'bii': -0.03,
  'bIII': -0.04, 'bvii': -0.04, 'iv': -0.05]).
key_weights(classical, minor, confirmed(triad_stays), [
  'v': 0.11, 'bIII': 0.04, '#iv': -0.03]).
key_weights(jazz, major, confirmed(triad_stays), [
  'bIII': 0.04, 'I': -0.03, 'IV': -0.05]).
key_weights(pop, major, confirmed(triad_stays), [
  'VII': 0.07, 'II': 0.06, 'bII': 0.04, 'v': 0.04, 'vii': 0.03, 'III': -0.03, '#IV': -0.03]).
key_weights(pop, minor, confirmed(triad_stays), [
  'IV': 0.05, 'bii': 0.03, 'bII': -0.04, 'i': -0.04, 'v': -0.04]).
key_weights(any, major, confirmed(triad_leaves), [
  'vi': 0.09, 'V': 0.06, 'ii': 0.05, 'I': 0.04, 'bII': 0.04, 'VI': 0.04, 'bVII': -0.04,
  'bvii': -0.04, 'iii': -0.05, 'II': -0.08]).
key_weights(any, minor, confirmed(triad_leaves), [
  'bVII': 0.06, 'bII': 0.05, 'II': -0.03, 'bvii': -0.05]).
key_weights(classical, major, confirmed(triad_leaves), [
  'vi': 0.05, 'ii': 0.04, 'bVII': -0.04, 'iii': -0.06, 'II': -0.07]).
key_weights(classical, minor, confirmed(triad_leaves), [
  'bVII': 0.09, 'i': 0.03, 'bvii': -0.03, 'bVI': -0.04, 'bvi': -0.04]).
key_weights(jazz, major, confirmed(triad_leaves), [
  'I': -0.04]).
key_weights(pop, major, confirmed(triad_leaves), [
  'vi': 0.06, 'V': 0.05, 'I': 0.04, 'bIII': 0.04, 'IV': -0.03]).
key_weights(pop, minor, confirmed(triad_leaves), [
  'bII': 0.04, 'bIII': -0.03]).
key_weights(jazz, minor, confirmed(triad_leaves), [
  'bvi': 0.04]).
key_weights(any, major, confirmed(inverted_ends), [
  'I': 0.08, 'vi': 0.04]).
key_weights(any, minor, confirmed(inverted_ends), [
  'i': 0.09, 'I': -0.10]).
key_weights(classical, major, confirmed(inverted_ends), [
  'I': 0.11, 'vi': 0.04, 'i': -0.03]).
key_weights(classical, minor, confirmed(inverted_ends), [
  'i': 0.10, 'I': -0.09]).
key_weights(any, major, confirmed(inverted_stays), [
  'bVI': 0.07, 'ii': 0.06, 'v': 0.06, 'V': 0.05, 'vi': 0.05, 'VI': 0.04, '#iv': -0.05,
  '#IV': -0.06, 'VII': -0.07, 'bvi': -0.08]).
key_weights(any, minor, confirmed(inverted_stays), [
  'v': 0.07, 'bII': 0.04, 'IV': -0.05, '#IV': -0.05, 'biii': -0.05, '#iv': -0.05, 'VII': -0.06,
  'III': -0.07, 'VI': -0.07, 'bvi': -0.07, 'bvii': -0.07, 'iii': -0.08, 'bii': -0.09,
  'vii': -0.09]).
key_weights(classical, major, confirmed(inverted_stays), [
  'ii': 0.07, 'iii': 0.07, 'V': 0.06, 'bVI': 0.06, 'vi': 0.06, 'VI': 0.05, 'III': 0.04,
  '#IV': -0.04, '#iv': -0.05, 'VII': -0.07, 'bvi': -0.07]).
key_weights(classical, minor, confirmed(inverted_stays), [
  'v': 0.08, 'bII': 0.06, 'bIII': 0.05, 'bVI': 0.04, '#IV': -0.03, 'IV': -0.04, 'VII': -0.04,
  'biii': -0.04, '#iv': -0.04, 'VI': -0.05, 'III': -0.06, 'bvi': -0.06, 'bvii': -0.06,
  'iii': -0.07, 'vii': -0.08, 'bii': -0.09]).
key_weights(jazz, major, confirmed(inverted_stays), [
  'V': 0.04, 'bii': 0.03, 'vi': -0.06, 'ii': -0.07]).
key_weights(jazz, minor, confirmed(inverted_stays), [
  'i': 0.08, 'bVII': 0.04]).
key_weights(pop, major, confirmed(inverted_stays), [
  'bVII': 0.04, 'v': 0.04, 'iii': -0.04, 'V': -0.05]).
key_weights(any, major, confirmed(inverted_leaves), [
  'vi': 0.07, 'I': 0.04, 'V': 0.04, 'IV': 0.03, 'bVI': 0.03, 'VI': -0.03, 'VII': -0.03,
  'III': -0.04, 'biii': -0.04, 'iii': -0.04, '#iv': -0.05, 'bvi': -0.06, '#IV': -0.10]).
key_weights(any, minor, confirmed(inverted_leaves), [
  'iv': 0.06, 'bIII': 0.04, 'V': 0.04, 'VII': -0.03, 'biii': -0.03, 'III': -0.04, '#iv': -0.04,
  'vii': -0.04, 'bvii': -0.05]).
key_weights(classical, major, confirmed(inverted_leaves), [
  'vi': 0.11, 'V': 0.04, 'ii': 0.04, 'I': 0.03, '#iv': -0.05, 'bvi': -0.05, 'bvii': -0.08,
  '#IV': -0.09]).
key_weights(classical, minor, confirmed(inverted_leaves), [
  'iv': 0.06, 'IV': 0.05, 'bIII': 0.04, 'V': 0.03, 'bVI': -0.04, 'bvii': -0.04, 'vii': -0.04]).
key_weights(jazz, major, confirmed(inverted_leaves), [
  'I': 0.04, 'v': 0.04, 'bVI': -0.04]).
key_weights(jazz, minor, confirmed(inverted_leaves), [
  'IV': -0.03]).
key_weights(pop, major, confirmed(inverted_leaves), [
  'bVI': 0.05, 'I': -0.07]).
key_weights(any, major, after_cadence(six_four), [
  'V': 0.05, 'vi': 0.05, 'iii': 0.04, 'I': -0.04]).
key_weights(any, minor, after_cadence(six_four), [
  'bIII': 0.07, 'v': 0.06, 'I': 0.04, 'iv': -0.03, 'IV': -0.04, 'i': -0.04]).
key_weights(classical, major, after_cadence(six_four), [
  'vi': 0.05, 'V': 0.04, 'iii': 0.04, 'I': -0.05]).
key_weights(classical, minor, after_cadence(six_four), [
  'bIII': 0.07, 'v': 0.06, 'I': 0.04, 'iv': -0.03, 'IV': -0.04, 'i': -0.05]).
key_weights(any, major, after_cadence(double_dominant), [
  'I': 0.09, 'iv': 0.07, 'V': 0.04, 'VI': -0.03, 'bIII': -0.04, 'iii': -0.04, 'II': -0.05,
  'bVI': -0.06]).
key_weights(any, minor, after_cadence(double_dominant), [
  'bVI': 0.05]).
key_weights(classical, major, after_cadence(double_dominant), [
  'I': 0.08, 'iv': 0.04]).
key_weights(pop, major, after_cadence(double_dominant), [
  'I': 0.03, 'V': 0.03]).
key_weights(pop, minor, after_cadence(double_dominant), [
  'bVI': 0.04]).
key_weights(jazz, major, after_cadence(double_dominant), [
  'iv': 0.04]).
key_weights(any, major, after_cadence(prepared), [
  'V': 0.11, 'i': 0.06, 'vi': 0.06, 'IV': 0.05, 'I': 0.04, 'iii': 0.04, 'ii': 0.03,
  'biii': -0.03, 'bvi': -0.03, 'v': -0.04, 'bvii': -0.05, 'III': -0.07, 'bii': -0.07,
  'iv': -0.10, '#iv': -0.10, '#IV': -0.11, 'II': -0.13]).
key_weights(any, minor, after_cadence(prepared), [
  'bIII': 0.08, 'iv': 0.08, 'bVII': 0.03, 'I': -0.03, 'II': -0.03, 'III': -0.04, 'IV': -0.04,
  'iii': -0.04, 'V': -0.06, 'VI': -0.09, 'bvi': -0.09, 'vii': -0.09, '#IV': -0.10, 'VII': -0.10,
  'bII': -0.11]).
key_weights(classical, major, after_cadence(prepared), [
  'V': 0.14, 'i': 0.08, 'ii': 0.07, 'vi': 0.07, '#iv': -0.03, 'I': -0.04, 'bVII': -0.04,
  'vii': -0.04, 'bvii': -0.05, 'II': -0.06, 'iv': -0.07]).
key_weights(classical, minor, after_cadence(prepared), [
  'bIII': 0.09, 'bVII': 0.06, 'iv': 0.05, 'II': -0.04, 'IV': -0.04, 'bvi': -0.04, 'vii': -0.04,
  'ii': -0.06, 'vi': -0.08]).
key_weights(jazz, major, after_cadence(prepared), [
  'I': 0.12, 'IV': 0.09, 'bVII': 0.05, 'iii': 0.03, 'v': -0.03, 'VI': -0.05, 'II': -0.08,
  'bVI': -0.13, 'bIII': -0.14, 'V': -0.18]).
key_weights(jazz, minor, after_cadence(prepared), [
  'bIII': 0.05, 'ii': 0.04, 'vi': 0.03, 'I': -0.04, 'IV': -0.04]).
key_weights(pop, major, after_cadence(prepared), [
  'V': 0.05, 'bIII': 0.04, 'bII': 0.03, 'bVI': 0.03, 'VII': 0.03, 'III': -0.04, '#IV': -0.04]).
key_weights(pop, minor, after_cadence(prepared), [
  'bVII': 0.05, 'ii': 0.04, 'biii': 0.04, 'iv': 0.04, 'IV': 0.03, 'i': -0.05, 'bII': -0.06]).
key_weights(any, major, after_cadence(seventh), [
  'V': 0.04, 'iii': 0.04, 'i': 0.03, 'III': -0.03, 'bIII': -0.05, '#IV': -0.05, 'bii': -0.05,
  'bvi': -0.05, '#iv': -0.06, 'v': -0.06, 'bvii': -0.07, 'vii': -0.07]).
key_weights(any, minor, after_cadence(seventh), [
  'iv': 0.05, 'biii': 0.03, '#iv': -0.03, 'VI': -0.04, 'VII': -0.04, '#IV': -0.05,
  'bVII': -0.05, 'bII': -0.06, 'bvi': -0.06, 'iii': -0.07, 'bvii': -0.07, 'vii': -0.07]).
key_weights(classical, major, after_cadence(seventh), [
  'i': 0.06, 'ii': 0.05, 'iii': 0.05, 'vi': 0.05, 'V': 0.04, 'II': 0.03, 'vii': -0.03]).
key_weights(classical, minor, after_cadence(seventh), [
  'i': -0.06, 'bVII': -0.08]).
key_weights(jazz, major, after_cadence(seventh), [
  'bIII': -0.03]).
key_weights(pop, minor, after_cadence(seventh), [
  'I': 0.05, 'biii': 0.05, 'i': 0.03, 'V': -0.04, 'bVI': -0.05]).
key_weights(jazz, minor, after_cadence(seventh), [
  'iv': 0.05]).
key_weights(pop, major, after_cadence(seventh), [
  'i': -0.05]).
key_weights(any, major, after_cadence(triad), [
  'VII': 0.08, 'II': 0.06, 'i': 0.04, 'vi': 0.04, 'bvii': -0.03, '#IV': -0.06]).
key_weights(any, minor, after_cadence(triad), [
  'v': 0.09, 'bIII': 0.05, 'IV': 0.05, 'iv': 0.03, 'bvi': -0.03, 'bII': -0.04, 'III': -0.04,
  'VI': -0.04, 'i': -0.04, 'biii': -0.04, 'iii': -0.04, 'bvii': -0.04, '#IV': -0.06]).
key_weights(classical, major, after_cadence(triad), [
  'VII': 0.06, 'II': 0.05, 'i': 0.05, 'iv': -0.05]).
key_weights(classical, minor, after_cadence(triad), [
  'v': 0.09, 'bIII': 0.05, 'iv': 0.03, 'iii': -0.03, 'bvii': -0.03]).
key_weights(jazz, major, after_cadence(triad), [
  'bIII': 0.04, 'I': -0.04, 'IV': -0.05]).
key_weights(pop, major, after_cadence(triad), [
  'VII': 0.07, 'vi': 0.06, 'i': -0.04]).
key_weights(pop, minor, after_cadence(triad), [
  'IV': 0.05, 'i': -0.07]).
key_weights(any, major, after_cadence(inverted), [
  'bVI': 0.08, 'v': 0.07, 'ii': 0.05, 'VI': 0.04, 'bVII': 0.04, 'bii': -0.03, '#IV': -0.04,
  'VII': -0.05, '#iv': -0.06, 'bvi': -0.06]).
key_weights(any, minor, after_cadence(inverted), [
  'bII': 0.04, 'bVI': 0.03, 'IV': -0.03, 'V': -0.03, 'VI': -0.04, 'biii': -0.04, 'bvi': -0.04,
  'III': -0.05, '#IV': -0.05, 'VII': -0.05, 'bii': -0.05, 'iii': -0.05, '#iv': -0.05,
  'vii': -0.07]).
key_weights(classical, major, after_cadence(inverted), [
  'bVI': 0.07, 'ii': 0.07, 'III': 0.04, 'VI': 0.04, 'bVII': 0.04, 'v': 0.03, 'vi': 0.03,
  'bii': -0.04, 'VII': -0.05, '#iv': -0.05, 'bvi': -0.05]).
key_weights(classical, minor, after_cadence(inverted), [
  'bII': 0.05, 'bVI': 0.05, '#IV': -0.03, 'VII': -0.03, 'biii': -0.03, 'III': -0.04,
  'iii': -0.04, 'bvi': -0.04, 'bii': -0.05, '#iv': -0.05, 'vii': -0.07]).
key_weights(jazz, major, after_cadence(inverted), [
  'V': 0.03, 'I': -0.04, 'ii': -0.07]).
key_weights(pop, major, after_cadence(inverted), [
  'bVII': 0.04, 'v': 0.04, 'bIII': 0.03]).
key_weights(jazz, minor, after_cadence(inverted), [
  'i': 0.04]).
key_weights(any, major, confirmed_twice(old_notes), [
  'iii': 0.05, 'VII': -0.04, '#iv': -0.05, 'bvi': -0.05, 'bIII': -0.06, 'bii': -0.06,
  'biii': -0.06, 'vii': -0.06, 'bvii': -0.07, '#IV': -0.08, 'III': -0.10, 'bVI': -0.11,
  'iv': -0.11, 'II': -0.12]).
key_weights(any, minor, confirmed_twice(old_notes), [
  'iv': 0.04, 'I': 0.03, '#iv': -0.05, 'vii': -0.05, 'V': -0.06, 'bii': -0.06, 'iii': -0.06,
  'bvi': -0.06, 'bvii': -0.06, 'vi': -0.07, 'VI': -0.08, 'VII': -0.08, '#IV': -0.09]).
key_weights(classical, major, confirmed_twice(old_notes), [
  'iii': 0.06, 'i': 0.04, '#iv': -0.03, 'bvi': -0.03, '#IV': -0.04, 'VII': -0.04, 'bii': -0.04,
  'biii': -0.04, 'bvii': -0.04, 'vii': -0.04, 'III': -0.05, 'bVI': -0.05, 'II': -0.06,
  'bIII': -0.06, 'bVII': -0.06, 'iv': -0.07]).
key_weights(classical, minor, confirmed_twice(old_notes), [
  'I': 0.05, 'bIII': 0.04, 'bVI': 0.04, 'bVII': 0.04, 'v': 0.04, 'bvii': -0.03, '#IV': -0.04,
  'VI': -0.04, 'VII': -0.04, 'bii': -0.04, 'iii': -0.04, '#iv': -0.04, 'bvi': -0.04,
  'vi': -0.04, 'vii': -0.04, 'II': -0.05, 'IV': -0.05, 'ii': -0.05, 'biii': -0.05,
  'V': -0.07]).
key_weights(jazz, major, confirmed_twice(old_notes), [
  'IV': 0.06, 'iii': 0.04, 'I': -0.04]).
key_weights(jazz, minor, confirmed_twice(old_notes), [
  'bIII': 0.07, 'bVI': 0.04, 'ii': 0.04]).
key_weights(pop, major, confirmed_twice(old_notes), [
  'ii': 0.03, 'III': -0.04, '#IV': -0.04, 'iv': -0.04, 'II': -0.06, 'bVI': -0.07]).
key_weights(pop, minor, confirmed_twice(old_notes), [
  'bVII': 0.05, 'biii': 0.04, 'IV': 0.03, 'iv': 0.03, 'III': -0.03, '#IV': -0.04, 'VI': -0.04,
  'VII': -0.04, 'bII': -0.06]).
key_weights(any, major, confirmed_twice(new_note), [
  'I': 0.07, 'IV': 0.06, 'v': 0.06, 'iii': 0.04, 'III': -0.03, '#iv': -0.04, '#IV': -0.05,
  'bvi': -0.05, 'bvii': -0.05, 'bII': -0.06, 'V': -0.06, 'bVII': -0.06, 'bii': -0.06,
  'vii': -0.06, 'biii': -0.07, 'VI': -0.12, 'iv': -0.12, 'II': -0.14, 'bIII': -0.15]).
key_weights(any, minor, confirmed_twice(new_note), [
  'bIII': 0.04, 'I': 0.03, 'VI': -0.04, 'VII': -0.04, 'vii': -0.04, 'bII': -0.05, 'II': -0.05,
  '#IV': -0.05, 'V': -0.05, '#iv': -0.05, 'iii': -0.06, 'v': -0.06, 'bvi': -0.07]).
key_weights(classical, major, confirmed_twice(new_note), [
  'V': 0.08, 'v': 0.05, 'iii': 0.04, 'i': 0.03, 'II': -0.03, 'bii': -0.03, 'vii': -0.04,
  'bvii': -0.05, 'iv': -0.07]).
key_weights(classical, minor, confirmed_twice(new_note), [
  'bVI': 0.06, 'bIII': 0.03, 'v': -0.03, 'iii': -0.04, 'bvi': -0.04, 'IV': -0.05, 'vi': -0.05,
  'biii': -0.06]).
key_weights(jazz, major, confirmed_twice(new_note), [
  'IV': 0.05, 'iii': 0.05, 'v': 0.04, 'i': -0.05]).
key_weights(pop, major, confirmed_twice(new_note), [
  'I': 0.15, 'IV': 0.06, 'iv': -0.04, 'bVI': -0.05, 'III': -0.06, 'VI': -0.09, 'iii': -0.09,
  'II': -0.10, 'i': -0.10, 'bIII': -0.14, 'V': -0.18]).
key_weights(pop, minor, confirmed_twice(new_note), [
  'biii': 0.06, 'bIII': 0.05, 'iv': 0.05, 'I': 0.04, 'vi': 0.04, 'bVII': 0.03, 'V': -0.04,
  'v': -0.06, 'bVI': -0.08]).
key_weights(jazz, minor, confirmed_twice(new_note), [
  'i': -0.06]).
key_weights(any, major, apart(four_bars), [
  'I': 0.15, 'I7': 0.10, 'bIII': -0.03, 'bVI': -0.03, 'v': -0.03, 'VII': -0.04, 'bII': -0.05,
  'II': -0.05, 'bVII': -0.08]).
key_weights(any, minor, apart(four_bars), [
  'i': 0.31, 'I': 0.05, 'IV': -0.03, 'bVII': -0.03, 'bVI7': -0.03, 'II7': -0.04, 'III7': -0.04,
  '#IV7': -0.04, 'bVII7': -0.04, 'bII': -0.05, 'VII7': -0.05, 'VI7': -0.06, 'bII7': -0.07,
  'bii': -0.11, 'vii': -0.13, 'bvi': -0.14, 'iii': -0.15, 'vi': -0.15, 'biii': -0.16]).
key_weights(jazz, major, apart(four_bars), [
  'I': 0.15, 'I7': 0.05, 'bII': -0.03, 'VII': -0.03, 'bVII': -0.07]).
key_weights(jazz, minor, apart(four_bars), [
  'i': 0.31, 'I7': -0.03, 'bII7': -0.04, 'bII': -0.05, 'bii': -0.11, 'bvi': -0.13, 'vii': -0.13,
  'biii': -0.15, 'iii': -0.15, 'vi': -0.15]).
key_weights(pop, major, apart(four_bars), [
  'I': 0.04, 'bVII': -0.03]).
key_weights(pop, minor, apart(four_bars), [
  'i': 0.17, 'I': 0.06, 'bvi': -0.06, 'iii': -0.07, 'vi': -0.08, 'biii': -0.09]).
key_weights(blues, major, apart(four_bars), [
  'I7': 0.07]).
key_weights(any, major, plan_start(two_chords), [
  'I': 0.22, 'II': -0.03, 'iii': -0.04, 'V': -0.05, 'ii': -0.05]).
key_weights(any, minor, plan_start(two_chords), [
  'i': 0.24, 'V': -0.03, 'IV': -0.05, 'bVI': -0.06]).
key_weights(classical, major, plan_start(two_chords), [
  'I': 0.05]).
key_weights(jazz, major, plan_start(two_chords), [
  'I': 0.10]).
key_weights(pop, major, plan_start(two_chords), [
  'I': 0.18, 'IV': 0.04, 'iii': -0.03, 'V': -0.04]).
key_weights(pop, minor, plan_start(two_chords), [
  'i': 0.21, 'bVI': -0.04]).
key_weights(classical, minor, plan_start(two_chords), [
  'i': 0.13]).
key_weights(jazz, minor, plan_start(two_chords), [
  'i': 0.04]).
key_weights(any, major, plan_start(vamp), [
  'I': 0.20, 'V': -0.03, 'V7': -0.04, 'II7': -0.05, 'v': -0.05, 'iii': -0.08, 'IV': -0.10,
  'vi': -0.10, 'ii': -0.13]).
key_weights(any, minor, plan_start(vamp), [
  'i': 0.28, 'I7': 0.14, 'V': -0.03, 'iv': -0.03, 'v': -0.04]).
key_weights(classical, major, plan_start(vamp), [
  'I': 0.03]).
key_weights(pop, major, plan_start(vamp), [
  'I': 0.21, 'V': -0.03, 'ii': -0.06, 'vi': -0.06, 'IV': -0.10]).
key_weights(jazz, minor, plan_start(vamp), [
  'i': 0.18, 'I7': 0.12]).
key_weights(pop, minor, plan_start(vamp), [
  'i': 0.21, 'I7': 0.07]).
key_weights(jazz, major, plan_start(vamp), [
  'ii': -0.08]).
key_weights(any, major, plan_start(returns), [
  'I': 0.10, 'I7': 0.07, 'IV': 0.06, 'i': 0.04, 'bVI': -0.04, '#iv': -0.04, 'bvii': -0.04,
  'bVII': -0.05, 'bii': -0.05, 'ii': -0.05, 'biii': -0.05, 'bvi': -0.05, 'vii': -0.05,
  'VI7': -0.06, 'vi': -0.06, 'iii': -0.09, 'iv': -0.09]).
key_weights(any, minor, plan_start(returns), [
  'i': 0.31, 'I': 0.13, 'I7': 0.13, 'ii': -0.03, 'bVII': -0.04, 'bVI': -0.05, 'IV': -0.06]).
key_weights(classical, major, plan_start(returns), [
  'I': 0.07]).
key_weights(classical, minor, plan_start(returns), [
  'i': 0.05, 'I': -0.03]).
key_weights(jazz, major, plan_start(returns), [
  'I7': 0.06, 'IV': 0.03, 'bii': -0.03, 'vii': -0.03, 'VI7': -0.04, 'ii': -0.04, 'bvi': -0.04,
  'biii': -0.05, 'iii': -0.05, 'iv': -0.06, 'vi': -0.07]).
key_weights(pop, major, plan_start(returns), [
  'IV': 0.05, 'I': 0.04]).
key_weights(pop, minor, plan_start(returns), [
  'I': 0.17, 'i': 0.12, 'I7': 0.07, 'V': -0.03, 'IV': -0.04]).
key_weights(jazz, minor, plan_start(returns), [
  'i': 0.26, 'I7': 0.11]).
key_weights(any, major, plan_start(returns_by_cadence), [
  'I': 0.28, 'V': -0.04, 'ii': -0.04, 'biii': -0.04, 'iv': -0.05, 'vi': -0.05, 'IV': -0.08,
  'iii': -0.09]).
key_weights(any, minor, plan_start(returns_by_cadence), [
  'i': 0.28, 'iv': -0.06, 'bVI': -0.07]).
key_weights(classical, major, plan_start(returns_by_cadence), [
  'I': 0.19, 'vi': -0.03]).
key_weights(classical, minor, plan_start(returns_by_cadence), [
  'i': 0.17, 'bVI': -0.04, 'iv': -0.05]).
key_weights(jazz, major, plan_start(returns_by_cadence), [
  'I': 0.05, 'biii': -0.04, 'iv': -0.04, 'vi': -0.04, 'iii': -0.05]).
key_weights(pop, major, plan_start(returns_by_cadence), [
  'I': 0.17, 'vi': 0.04, 'IV': -0.08]).
key_weights(jazz, minor, plan_start(returns_by_cadence), [
  'i': 0.21]).
key_weights(any, major, plan_start(returns_by_dominants), [
  'I': 0.04]).
key_weights(any, major, plan_start(stays_open), [
  'I': 0.12, 'bVII': -0.05, 'iv': -0.05, 'iii': -0.06, 'v': -0.07]).
key_weights(classical, major, plan_start(stays_open), [
  'I': 0.03]).
key_weights(classical, minor, plan_start(stays_open), [
  'i': 0.12, 'V': 0.04]).
key_weights(pop, major, plan_start(stays_open), [
  'I': 0.09, 'IV': 0.03, 'ii': 0.03, 'v': -0.04, 'bVII': -0.05]).
key_weights(any, minor, plan_start(stays_open), [
  'i': 0.22]).
key_weights(jazz, major, plan_start(stays_open), [
  'vi': 0.04]).
key_weights(pop, minor, plan_start(stays_open), [
  'i': 0.15]).
key_weights(blues, minor, plan_start(stays_open), [
  'i': 0.05]).
key_weights(any, major, plan_start(cadence_alone), [
  'I': 0.24, 'vi': 0.07, 'II': -0.04, 'V': -0.08, 'iii': -0.08, 'ii': -0.09]).
key_weights(any, minor, plan_start(cadence_alone), [
  'i': 0.21, 'I': 0.05, 'v': -0.04, 'iv': -0.07, 'bVI': -0.09]).
key_weights(classical, major, plan_start(cadence_alone), [
  'I': 0.15, 'ii': -0.06]).
key_weights(jazz, major, plan_start(cadence_alone), [
  'I': 0.05, 'v': 0.03]).
key_weights(pop, major, plan_start(cadence_alone), [
  'I': 0.18, 'vi': 0.06, 'ii': -0.04, 'iii': -0.05, 'V': -0.07]).
key_weights(pop, minor, plan_start(cadence_alone), [
  'i': 0.14, 'I': 0.06, 'bVI': -0.07]).
key_weights(classical, minor, plan_start(cadence_alone), [
  'i': 0.17, 'iv': -0.04]).
key_weights(any, minor, plan_start(six_four_alone), [
  'iv': 0.04, 'i': -0.03]).
key_weights(any, major, plan_start(approaches), [
  'ii': 0.13, 'IV': 0.12, 'iii': 0.12]).
key_weights(pop, major, plan_start(approaches), [
  'ii': 0.10, 'iii': 0.10, 'IV': 0.09, 'I': -0.05]).
key_weights(any, minor, plan_start(approaches), [
  'i': -0.14]).
key_weights(classical, major, plan_start(approaches), [
  'ii': 0.07]).
key_weights(classical, minor, plan_start(approaches), [
  'i': -0.03]).
key_weights(pop, minor, plan_start(approaches), [
  'i': -0.09]).
key_weights(any, major, plan_start(wanders), [
  'vi': 0.10, 'iii': -0.03]).
key_weights(any, minor, plan_start(wanders), [
  'i': -0.07]).
key_weights(classical, major, plan_start(wanders), [
  'vi': 0.06]).
key_weights(classical, minor, plan_start(wanders), [
  'i': -0.04]).
key_weights(pop, major, plan_start(wanders), [
  'vi': 0.06]).
key_weights(pop, minor, plan_start(wanders), [
  'i': -0.03]).
key_weights(any, major, plan_start(leaves), [
  'I': 0.13, 'ii': 0.04, 'V': 0.03, 'II': -0.04, 'vii': -0.06]).
key_weights(any, minor, plan_start(leaves), [
  'i': 0.17, 'V': 0.03, 'bVI': -0.03, 'bVII': -0.04, 'ii': -0.05]).
key_weights(classical, major, plan_start(leaves), [
  'I': 0.10, 'V': 0.04, 'iii': -0.04]).
key_weights(classical, minor, plan_start(leaves), [
  'i': 0.13, 'V': 0.04, 'bVII': -0.05]).
key_weights(pop, major, plan_start(leaves), [
  'I': 0.06]).
key_weights(pop, minor, plan_start(leaves), [
  'i': 0.07]).
key_weights(any, major, plan_start(leaves_soon), [
  'I': 0.26, 'ii': 0.04, 'vi': -0.04, 'v': -0.05, 'vii': -0.05, 'V': -0.06]).
key_weights(any, minor, plan_start(leaves_soon), [
  'i': 0.19, 'bVI': -0.04, 'ii': -0.04, 'V': -0.05, 'bVII': -0.05, 'bIII': -0.08, 'v': -0.11]).
key_weights(classical, major, plan_start(leaves_soon), [
  'I': 0.25, 'IV': -0.06, 'vi': -0.07]).
key_weights(classical, minor, plan_start(leaves_soon), [
  'i': 0.18, 'V': -0.04, 'bIII': -0.05, 'v': -0.06]).
key_weights(pop, major, plan_start(leaves_soon), [
  'I': 0.11, 'iii': 0.03, 'V': -0.04]).
key_weights(pop, minor, plan_start(leaves_soon), [
  'i': 0.07]).
key_weights(any, major, plan_start(leaves_firmly), [
  'I': 0.10, 'vi': 0.04, 'vii': -0.04]).
key_weights(any, minor, plan_start(leaves_firmly), [
  'i': 0.13, 'V': 0.04]).
key_weights(classical, major, plan_start(leaves_firmly), [
  'I': 0.08]).
key_weights(classical, minor, plan_start(leaves_firmly), [
  'i': 0.08, 'V': 0.05]).
key_weights(pop, major, plan_start(leaves_firmly), [
  'I': 0.03]).
key_weights(pop, minor, plan_start(leaves_firmly), [
  'i': 0.07]).
key_weights(any, major, plan_start(leaves_established), [
  'V': 0.09]).
key_weights(classical, major, plan_start(leaves_established), [
  'V': 0.10]).
key_weights(pop, major, plan_start(leaves_established), [
  'I': 0.04, 'IV': -0.03, 'vi': -0.06]).
key_weights(any, minor, plan_start(leaves_established), [
  'i': 0.07]).
key_weights(pop, minor, plan_start(leaves_established), [
  'i': 0.09]).
key_weights(classical, major, plan_start(two_keys), [
  'V': 0.03]).
key_weights(pop, major, plan_start(two_keys), [
  'vi': -0.03]).
key_weights(pop, minor, plan_start(two_keys), [
  'i': 0.05]).
key_weights(any, major, plan_start(leaves_scale), [
  'I': 0.12, 'V': 0.04, 'ii': 0.03, 'II': -0.04, 'vii': -0.05]).
key_weights(any, minor, plan_start(leaves_scale), [
  'i': 0.10, 'V': 0.03, 'bVI': -0.03, 'bVII': -0.04]).
key_weights(classical, major, plan_start(leaves_scale), [
  'I': 0.09, 'V': 0.04, 'vi': 0.03]).
key_weights(classical, minor, plan_start(leaves_scale), [
  'i': 0.07, 'V': 0.04, 'bVII': -0.05]).
key_weights(pop, major, plan_start(leaves_scale), [
  'I': 0.05, 'iii': 0.05]).
key_weights(pop, minor, plan_start(leaves_scale), [
  'i': 0.03]).
key_weights(any, major, plan_start(reaches_scale), [
  'I': 0.15, 'V': 0.08, 'vi': 0.07, 'IV': 0.06, 'III': -0.03, 'vii': -0.05, 'bIII': -0.06,
  'VI': -0.06, 'VII': -0.06, 'II': -0.08, 'bVI': -0.08, 'bVII': -0.09]).
key_weights(any, minor, plan_start(reaches_scale), [
  'V': 0.07, 'i': 0.05, 'v': 0.03]).
key_weights(classical, major, plan_start(reaches_scale), [
  'V': 0.09, 'IV': 0.08, 'vi': 0.06, 'ii': 0.04, 'I': -0.06]).
key_weights(classical, minor, plan_start(reaches_scale), [
  'V': 0.08, 'v': 0.04]).
key_weights(jazz, major, plan_start(reaches_scale), [
  'I': 0.23, 'IV': 0.05, 'II': -0.05, 'VI': -0.05, 'VII': -0.05, 'bIII': -0.07, 'bVI': -0.07,
  'bVII': -0.07]).
key_weights(pop, major, plan_start(reaches_scale), [
  'I': 0.05, 'IV': -0.05]).
key_weights(pop, minor, plan_start(reaches_scale), [
  'i': 0.04]).
key_weights(any, major, plan_start(leaves_in_parts), [
  'I': 0.13, 'iii': -0.12]).
key_weights(any, minor, plan_start(leaves_in_parts), [
  'i': 0.17, 'V': 0.05]).
key_weights(classical, major, plan_start(leaves_in_parts), [
  'I': 0.10, 'iii': -0.08]).
key_weights(classical, minor, plan_start(leaves_in_parts), [
  'i': 0.13, 'V': 0.05]).
key_weights(pop, major, plan_start(leaves_in_parts), [
  'I': 0.07, 'iii': -0.05]).
key_weights(pop, minor, plan_start(leaves_in_parts), [
  'i': 0.09]).
key_weights(any, minor, plan_end(two_chords), [
  'bVI': 0.04, 'bVII': 0.04, 'iv': 0.04, 'I': -0.05]).
key_weights(pop, minor, plan_end(two_chords), [
  'bVII': 0.03, 'I': -0.04]).
key_weights(any, major, plan_end(two_chords), [
  'V7': 0.04]).
key_weights(any, major, plan_end(vamp), [
  'II': 0.09, 'I': -0.04, 'IV': -0.05, 'V7': -0.06, 'ii': -0.06, 'V': -0.08, 'vi': -0.08]).
key_weights(any, minor, plan_end(vamp), [
  'bvii': 0.13, 'IV7': 0.09, 'bII': 0.07, 'bVII': 0.07, 'ii': 0.06]).
key_weights(jazz, minor, plan_end(vamp), [
  'bvii': 0.12, 'IV7': 0.09, 'bII': 0.04, 'bVII': 0.04, 'ii': 0.04]).
key_weights(pop, major, plan_end(vamp), [
  'II': 0.08, 'bVII': 0.04, 'vi': -0.03, 'I': -0.04, 'IV': -0.05, 'V': -0.08]).
key_weights(pop, minor, plan_end(vamp), [
  'bVII': 0.05, 'bvii': 0.05, 'ii': 0.03]).
key_weights(jazz, major, plan_end(vamp), [
  'ii': -0.04, 'V7': -0.05]).
key_weights(any, major, plan_end(returns), [
  'I': 0.10, 'I7': 0.10, 'IV': 0.03, 'ii': -0.04, 'bVII': -0.06, 'v': -0.08, 'iii': -0.09]).
key_weights(any, minor, plan_end(returns), [
  'i': 0.28, 'I': 0.16, 'V7': 0.03, 'iv': -0.03, 'bVI': -0.04, 'IV': -0.05, 'v': -0.05,
  'ii': -0.07]).
key_weights(classical, major, plan_end(returns), [
  'I': 0.06]).
key_weights(pop, major, plan_end(returns), [
  'I': 0.07, 'IV': 0.04]).
key_weights(pop, minor, plan_end(returns), [
  'i': 0.17, 'I': 0.16, 'IV': -0.04]).
key_weights(jazz, major, plan_end(returns), [
  'I7': 0.09]).
key_weights(blues, major, plan_end(returns), [
  'I7': 0.03]).
key_weights(classical, minor, plan_end(returns), [
  'i': 0.08]).
key_weights(jazz, minor, plan_end(returns), [
  'i': 0.18]).
key_weights(any, major, plan_end(returns_by_cadence), [
  'I': 0.19, 'IV': -0.13]).
key_weights(any, minor, plan_end(returns_by_cadence), [
  'i': 0.11, 'I': 0.04]).
key_weights(classical, major, plan_end(returns_by_cadence), [
  'I': 0.11, 'IV': -0.10]).
key_weights(classical, minor, plan_end(returns_by_cadence), [
  'i': 0.06, 'I': 0.04]).
key_weights(pop, major, plan_end(returns_by_cadence), [
  'I': 0.12, 'IV': -0.07]).
key_weights(jazz, minor, plan_end(returns_by_cadence), [
  'i': 0.08]).
key_weights(any, major, plan_end(returns_by_dominants), [
  'I': 0.04]).
key_weights(any, major, plan_end(stays_open), [
  'V': 0.14, 'V7': 0.13, 'IV': 0.06, 'vi': 0.03, 'VI7': -0.03, 'iii': -0.03, 'bII': -0.04,
  '#IV': -0.04, 'VII': -0.04, 'III': -0.06, 'bIII': -0.08, 'VI': -0.12, 'bVI': -0.13]).
key_weights(any, minor, plan_end(stays_open), [
  'V': 0.15, 'V7': 0.10, 'i': 0.09, 'iv': 0.08, 'ii': -0.05, 'IV7': -0.06, 'I': -0.07,
  'bIII': -0.07]).
key_weights(classical, major, plan_end(stays_open), [
  'V': 0.06, 'bVI': -0.05]).
key_weights(classical, minor, plan_end(stays_open), [
  'i': 0.11, 'V': 0.10, 'V7': 0.04]).
key_weights(pop, major, plan_end(stays_open), [
  'V': 0.12, 'V7': 0.10, 'IV': 0.06, 'vi': 0.05, '#IV': -0.03, 'VI7': -0.03, 'iii': -0.03,
  'III': -0.04, 'bIII': -0.06, 'bVI': -0.10, 'VI': -0.12]).
key_weights(pop, minor, plan_end(stays_open), [
  'V': 0.08, 'iv': 0.07, 'V7': 0.04, 'bVII': 0.03, 'bIII': -0.03, 'ii': -0.03, 'I': -0.05]).
key_weights(any, major, plan_end(cadence_alone), [
  'I': 0.21, 'IV': 0.12, 'iv': 0.06, 'iii': -0.09, 'V': -0.13]).
key_weights(any, minor, plan_end(cadence_alone), [
  'i': 0.17, 'bVI': -0.03, 'V': -0.05, 'bIII': -0.07, 'v': -0.09, 'bVII': -0.12]).
key_weights(classical, major, plan_end(cadence_alone), [
  'I': 0.16, 'IV': 0.05, 'V': -0.05]).
key_weights(classical, minor, plan_end(cadence_alone), [
  'i': 0.12, 'bIII': -0.04, 'v': -0.04, 'bVII': -0.05]).
key_weights(jazz, major, plan_end(cadence_alone), [
  'IV': 0.05]).
key_weights(pop, major, plan_end(cadence_alone), [
  'I': 0.20, 'IV': 0.08, 'iv': 0.03, 'iii': -0.06, 'V': -0.10]).
key_weights(pop, minor, plan_end(cadence_alone), [
  'i': 0.12, 'bIII': -0.04, 'bVII': -0.08]).
key_weights(any, major, plan_end(six_four_alone), [
  'I': 0.04]).
key_weights(any, major, plan_end(approaches), [
  'IV': 0.10, 'I': 0.03, 'iv': 0.03, 'V': -0.09]).
key_weights(classical, major, plan_end(approaches), [
  'IV': 0.06]).
key_weights(pop, major, plan_end(approaches), [
  'IV': 0.06, 'I': 0.04, 'V': -0.07]).
key_weights(any, minor, plan_end(approaches), [
  'i': -0.04]).
key_weights(any, major, plan_end(wanders), [
  'IV': 0.10, 'I': -0.10]).
key_weights(classical, major, plan_end(wanders), [
  'IV': 0.06, 'I': -0.05]).
key_weights(pop, major, plan_end(wanders), [
  'IV': 0.06, 'I': -0.06]).
key_weights(any, major, plan_end(leaves), [
  'I': 0.10, 'IV': 0.09, 'iv': 0.05]).
key_weights(any, minor, plan_end(leaves), [
  'i': 0.13, 'V': 0.03, 'IV': -0.04, 'bVII': -0.07]).
key_weights(classical, major, plan_end(leaves), [
  'I': 0.05, 'IV': 0.04]).
key_weights(classical, minor, plan_end(leaves), [
  'i': 0.08, 'I': 0.03, 'V': 0.03]).
key_weights(pop, major, plan_end(leaves), [
  'IV': 0.09, 'I': 0.08, 'II': -0.03]).
key_weights(pop, minor, plan_end(leaves), [
  'i': 0.09]).
key_weights(any, major, plan_end(leaves_soon), [
  'I': 0.18, 'IV': 0.10, 'iv': 0.06, 'bVII': -0.03, 'iii': -0.03, 'vi': -0.05, 'V': -0.09]).
key_weights(any, minor, plan_end(leaves_soon), [
  'i': 0.17, 'I': -0.04, 'bIII': -0.04, 'v': -0.05, 'bVI': -0.06, 'bVII': -0.07]).
key_weights(classical, major, plan_end(leaves_soon), [
  'I': 0.11, 'IV': 0.08]).
key_weights(classical, minor, plan_end(leaves_soon), [
  'i': 0.11, 'bIII': -0.03]).
key_weights(pop, major, plan_end(leaves_soon), [
  'I': 0.13, 'IV': 0.08, 'V': -0.08]).
key_weights(pop, minor, plan_end(leaves_soon), [
  'i': 0.12, 'bVI': -0.04]).
key_weights(any, major, plan_end(leaves_firmly), [
  'I': 0.08]).
key_weights(any, minor, plan_end(leaves_firmly), [
  'i': 0.09, 'bIII': 0.03, 'bVII': -0.04]).
key_weights(classical, minor, plan_end(leaves_firmly), [
  'i': 0.07, 'I': 0.04]).
key_weights(pop, major, plan_end(leaves_firmly), [
  'I': 0.09]).
key_weights(pop, minor, plan_end(leaves_firmly), [
  'i': 0.03]).
key_weights(any, major, plan_end(leaves_established), [
  'I': 0.09, 'V': 0.04]).
key_weights(any, minor, plan_end(leaves_established), [
  'i': 0.07, 'bVI': -0.04]).
key_weights(classical, major, plan_end(leaves_established), [
  'V': 0.05, 'I': 0.04]).
key_weights(pop, major, plan_end(leaves_established), [
  'I': 0.07]).
key_weights(classical, minor, plan_end(leaves_established), [
  'i': 0.03]).
key_weights(pop, minor, plan_end(leaves_established), [
  'i': 0.06]).
key_weights(any, major, plan_end(two_keys), [
  'V': 0.03]).
key_weights(classical, major, plan_end(two_keys), [
  'V': 0.05]).
key_weights(any, major, plan_end(leaves_scale), [
  'I': 0.10, 'iv': 0.05]).
key_weights(any, minor, plan_end(leaves_scale), [
  'i': 0.13, 'V': 0.04, 'IV': -0.03, 'bVII': -0.06]).
key_weights(classical, major, plan_end(leaves_scale), [
  'V': 0.04]).
key_weights(classical, minor, plan_end(leaves_scale), [
  'i': 0.08, 'I': 0.04, 'V': 0.04]).
key_weights(pop, major, plan_end(leaves_scale), [
  'I': 0.12]).
key_weights(pop, minor, plan_end(leaves_scale), [
  'i': 0.09]).
key_weights(any, major, plan_end(reaches_scale), [
  'I': 0.08, 'IV': 0.07, 'iv': 0.05, 'V': 0.04, 'ii': 0.04, 'bIII': -0.04, 'bVII': -0.05]).
key_weights(any, minor, plan_end(reaches_scale), [
  'i': 0.06, 'V': 0.04, 'bII': -0.03, 'IV': -0.05, 'bVII': -0.06]).
key_weights(classical, major, plan_end(reaches_scale), [
  'V': 0.06, 'IV': 0.05]).
key_weights(classical, minor, plan_end(reaches_scale), [
  'i': 0.06, 'I': 0.04, 'V': 0.04]).
key_weights(jazz, major, plan_end(reaches_scale), [
  'I': 0.11, 'ii': 0.04]).
key_weights(pop, major, plan_end(reaches_scale), [
  'IV': 0.08]).
key_weights(jazz, minor, plan_end(reaches_scale), [
  'i': -0.04]).
key_weights(pop, minor, plan_end(reaches_scale), [
  'i': 0.04]).
key_weights(any, major, plan_end(leaves_in_parts), [
  'I': 0.11, 'V': 0.04, 'IV': -0.07]).
key_weights(classical, major, plan_end(leaves_in_parts), [
  'I': 0.07, 'V': 0.04, 'IV': -0.06]).
key_weights(classical, minor, plan_end(leaves_in_parts), [
  'i': 0.07, 'V': 0.03]).
key_weights(pop, major, plan_end(leaves_in_parts), [
  'I': 0.06]).
key_weights(any, minor, plan_end(leaves_in_parts), [
  'i': 0.08]).
key_weights(any, major, home_at_start(two_chords), [
  'I': 0.10]).
key_weights(pop, major, home_at_start(two_chords), [
  'I': 0.08]).
key_weights(any, minor, home_at_start(two_chords), [
  'i': 0.08]).
key_weights(pop, minor, home_at_start(two_chords), [
  'i': 0.06]).
key_weights(any, minor, home_at_start(vamp), [
  'i': 0.07]).
key_weights(jazz, minor, home_at_start(vamp), [
  'i': 0.03]).
key_weights(any, major, home_at_start(returns), [
  'I': 0.23, 'V': -0.03, 'IV': -0.05]).
key_weights(any, minor, home_at_start(returns), [
  'i': 0.18, 'bIII': -0.04, 'I': -0.06]).
key_weights(classical, major, home_at_start(returns), [
  'I': 0.10]).
key_weights(jazz, major, home_at_start(returns), [
  'I': 0.09]).
key_weights(pop, major, home_at_start(returns), [
  'I': 0.15, 'i': -0.03]).
key_weights(jazz, minor, home_at_start(returns), [
  'i': 0.10]).
key_weights(pop, minor, home_at_start(returns), [
  'i': 0.11]).
key_weights(any, major, home_at_start(returns_by_cadence), [
  'I': 0.11]).
key_weights(any, minor, home_at_start(returns_by_cadence), [
  'i': 0.09, 'I': -0.03]).
key_weights(jazz, major, home_at_start(returns_by_cadence), [
  'I': 0.05]).
key_weights(pop, major, home_at_start(returns_by_cadence), [
  'I': 0.06]).
key_weights(classical, minor, home_at_start(returns_by_cadence), [
  'i': 0.03]).
key_weights(jazz, minor, home_at_start(returns_by_cadence), [
  'i': 0.05]).
key_weights(any, major, home_at_start(stays_open), [
  'I': 0.18, 'IV': -0.07]).
key_weights(classical, major, home_at_start(stays_open), [
  'I': 0.09, 'IV': -0.03]).
key_weights(pop, major, home_at_start(stays_open), [
  'I': 0.13]).
key_weights(any, minor, home_at_start(stays_open), [
  'i': 0.13]).
key_weights(classical, minor, home_at_start(stays_open), [
  'i': 0.06]).
key_weights(pop, minor, home_at_start(stays_open), [
  'i': 0.09]).
key_weights(any, major, home_at_start(cadence_alone), [
  'I': 0.12, 'vi': -0.03, 'ii': -0.05]).
key_weights(classical, major, home_at_start(cadence_alone), [
  'I': 0.05]).
key_weights(pop, major, home_at_start(cadence_alone), [
  'I': 0.08]).
key_weights(any, minor, home_at_start(cadence_alone), [
  'i': 0.16, 'iv': -0.04]).
key_weights(classical, minor, home_at_start(cadence_alone), [
  'i': 0.09]).
key_weights(pop, minor, home_at_start(cadence_alone), [
  'i': 0.11]).
key_weights(any, major, home_at_start(approaches), [
  'I': 0.06]).
key_weights(pop, major, home_at_start(approaches), [
  'I': 0.04]).
key_weights(any, major, home_at_start(leaves), [
  'I': 0.14, 'IV': -0.04]).
key_weights(classical, major, home_at_start(leaves), [
  'I': 0.08]).
key_weights(pop, major, home_at_start(leaves), [
  'I': 0.09]).
key_weights(any, minor, home_at_start(leaves), [
  'i': 0.14]).
key_weights(classical, minor, home_at_start(leaves), [
  'i': 0.08]).
key_weights(pop, minor, home_at_start(leaves), [
  'i': 0.10]).
key_weights(any, major, home_at_start(leaves_soon), [
  'I': 0.14, 'IV': -0.03, 'V': -0.03, 'vi': -0.05]).
key_weights(classical, major, home_at_start(leaves_soon), [
  'I': 0.08]).
key_weights(pop, major, home_at_start(leaves_soon), [
  'I': 0.08]).
key_weights(any, minor, home_at_start(leaves_soon), [
  'i': 0.12]).
key_weights(classical, minor, home_at_start(leaves_soon), [
  'i': 0.09]).
key_weights(pop, minor, home_at_start(leaves_soon), [
  'i': 0.05]).
key_weights(any, major, home_at_start(leaves_firmly), [
  'I': 0.10, 'IV': -0.03]).
key_weights(classical, major, home_at_start(leaves_firmly), [
  'I': 0.05]).
key_weights(pop, major, home_at_start(leaves_firmly), [
  'I': 0.06]).
key_weights(any, minor, home_at_start(leaves_firmly), [
  'i': 0.10]).
key_weights(classical, minor, home_at_start(leaves_firmly), [
  'i': 0.04]).
key_weights(pop, minor, home_at_start(leaves_firmly), [
  'i': 0.08]).
key_weights(any, major, home_at_start(leaves_established), [
  'I': 0.07, 'IV': -0.03]).
key_weights(classical, major, home_at_start(leaves_established), [
  'I': 0.04]).
key_weights(any, major, home_at_start(two_keys), [
  'I': 0.04]).
key_weights(classical, major, home_at_start(two_keys), [
  'I': 0.03]).
key_weights(any, major, home_at_start(leaves_scale), [
  'I': 0.11, 'IV': -0.03]).
key_weights(classical, major, home_at_start(leaves_scale), [
  'I': 0.07]).
key_weights(pop, major, home_at_start(leaves_scale), [
  'I': 0.07]).
key_weights(any, minor, home_at_start(leaves_scale), [
  'i': 0.10]).
key_weights(classical, minor, home_at_start(leaves_scale), [
  'i': 0.05]).
key_weights(pop, minor, home_at_start(leaves_scale), [
  'i': 0.06]).
key_weights(any, major, home_at_start(reaches_scale), [
  'I': 0.13]).
key_weights(classical, major, home_at_start(reaches_scale), [
  'I': 0.04]).
key_weights(jazz, major, home_at_start(reaches_scale), [
  'I': 0.08]).
key_weights(pop, major, home_at_start(reaches_scale), [
  'I': 0.04]).
key_weights(any, minor, home_at_start(reaches_scale), [
  'i': 0.07]).
key_weights(pop, minor, home_at_start(reaches_scale), [
  'i': 0.04]).
key_weights(any, major, home_at_start(leaves_in_parts), [
  'I': 0.07]).
key_weights(classical, major, home_at_start(leaves_in_parts), [
  'I': 0.05]).
key_weights(any, minor, home_at_start(leaves_in_parts), [
  'i': 0.08]).
key_weights(classical, minor, home_at_start(leaves_in_parts), [
  'i': 0.06]).
key_weights(pop, minor, home_at_start(leaves_in_parts), [
  'i': 0.03]).
key_weights(any, major, home_at_end(two_chords), [
  'I': 0.08]).
key_weights(pop, major, home_at_end(two_chords), [
  'I': 0.08]).
key_weights(any, minor, home_at_end(two_chords), [
  'i': 0.07]).
key_weights(pop, minor, home_at_end(two_chords), [
  'i': 0.06]).
key_weights(any, major, home_at_end(vamp), [
  'I': 0.04]).
key_weights(any, minor, home_at_end(vamp), [
  'i': 0.10]).
key_weights(jazz, minor, home_at_end(vamp), [
  'i': 0.05]).
key_weights(pop, minor, home_at_end(vamp), [
  'i': 0.05]).
key_weights(any, major, home_at_end(returns), [
  'I': 0.17]).
key_weights(any, minor, home_at_end(returns), [
  'i': 0.12, 'bIII': -0.05]).
key_weights(jazz, major, home_at_end(returns), [
  'I': 0.08]).
key_weights(pop, major, home_at_end(returns), [
  'I': 0.13]).
key_weights(classical, major, home_at_end(returns), [
  'i': 0.04]).
key_weights(jazz, minor, home_at_end(returns), [
  'i': 0.05]).
key_weights(pop, minor, home_at_end(returns), [
  'i': 0.09]).
key_weights(any, major, home_at_end(returns_by_cadence), [
  'I': 0.10, 'IV': -0.03]).
key_weights(classical, major, home_at_end(returns_by_cadence), [
  'I': 0.04]).
key_weights(pop, major, home_at_end(returns_by_cadence), [
  'I': 0.04]).
key_weights(any, major, home_at_end(stays_open), [
  'bVII': 0.11, 'VII': 0.09, 'vi': 0.04]).
key_weights(classical, major, home_at_end(stays_open), [
  'vi': 0.04, 'I': -0.06]).
key_weights(pop, major, home_at_end(stays_open), [
  'bVII': 0.11, 'VII': 0.08]).
key_weights(any, minor, home_at_end(stays_open), [
  'vii': 0.06, 'bvii': 0.04]).
key_weights(classical, minor, home_at_end(stays_open), [
  'i': -0.07]).
key_weights(pop, minor, home_at_end(stays_open), [
  'vii': 0.04, 'bvii': 0.03]).
key_weights(any, major, home_at_end(cadence_alone), [
  'ii': 0.09, 'IV': 0.05, 'vi': 0.04, 'I': -0.05]).
key_weights(any, minor, home_at_end(cadence_alone), [
  'bVI': 0.07, 'iv': 0.06, 'i': -0.11]).
key_weights(pop, major, home_at_end(cadence_alone), [
  'ii': 0.06, 'IV': 0.03, 'vi': 0.03, 'I': -0.05]).
key_weights(pop, minor, home_at_end(cadence_alone), [
  'bVI': 0.05, 'i': -0.07]).
key_weights(classical, major, home_at_end(cadence_alone), [
  'ii': 0.04]).
key_weights(classical, minor, home_at_end(cadence_alone), [
  'i': -0.10]).
key_weights(any, major, home_at_end(approaches), [
  'I': 0.05]).
key_weights(pop, major, home_at_end(approaches), [
  'I': 0.03]).
key_weights(any, major, home_at_end(leaves), [
  'V': 0.05, 'bVII': 0.05, 'iii': 0.05, 'ii': 0.04, 'i': -0.04, 'I': -0.08]).
key_weights(pop, major, home_at_end(leaves), [
  'IV': 0.03, 'bVII': 0.03, 'I': -0.09]).
key_weights(any, minor, home_at_end(leaves), [
  'i': -0.08]).
key_weights(classical, major, home_at_end(leaves), [
  'iii': 0.03, 'i': -0.04]).
key_weights(classical, minor, home_at_end(leaves), [
  'i': -0.03]).
key_weights(pop, minor, home_at_end(leaves), [
  'i': -0.08]).
key_weights(any, major, home_at_end(leaves_soon), [
  'IV': 0.08, 'iii': 0.06, 'ii': 0.03, 'vi': 0.03, 'I': -0.11]).
key_weights(classical, major, home_at_end(leaves_soon), [
  'I': -0.05]).
key_weights(pop, major, home_at_end(leaves_soon), [
  'IV': 0.06, 'I': -0.09]).
key_weights(any, minor, home_at_end(leaves_soon), [
  'i': -0.15]).
key_weights(classical, minor, home_at_end(leaves_soon), [
  'i': -0.09]).
key_weights(pop, minor, home_at_end(leaves_soon), [
  'i': -0.09]).
key_weights(any, major, home_at_end(leaves_firmly), [
  'V': 0.05, 'i': -0.03, 'I': -0.05]).
key_weights(pop, major, home_at_end(leaves_firmly), [
  'I': -0.05]).
key_weights(any, minor, home_at_end(leaves_firmly), [
  'i': -0.06]).
key_weights(pop, minor, home_at_end(leaves_firmly), [
  'i': -0.04]).
key_weights(any, major, home_at_end(leaves_established), [
  'V': 0.04, 'VII': 0.03, 'I': -0.06]).
key_weights(pop, major, home_at_end(leaves_established), [
  'I': -0.07]).
key_weights(any, minor, home_at_end(leaves_established), [
  'i': -0.06]).
key_weights(pop, minor, home_at_end(leaves_established), [
  'i': -0.06]).
key_weights(any, major, home_at_end(leaves_scale), [
  'V': 0.05, 'bVII': 0.05, 'ii': 0.05, 'i': -0.04, 'I': -0.11]).
key_weights(pop, major, home_at_end(leaves_scale), [
  'IV': 0.04, 'V': 0.03, 'bVII': 0.03, 'I': -0.12]).
key_weights(any, minor, home_at_end(leaves_scale), [
  'i': -0.05]).
key_weights(classical, major, home_at_end(leaves_scale), [
  'i': -0.03]).
key_weights(pop, minor, home_at_end(leaves_scale), [
  'i': -0.05]).
key_weights(any, major, home_at_end(reaches_scale), [
  'bVII': 0.06, 'V': 0.04, 'VII': 0.04, 'ii': 0.03, 'i': -0.04, 'I': -0.05]).
key_weights(classical, major, home_at_end(reaches_scale), [
  'IV': -0.03, 'i': -0.03]).
key_weights(jazz, major, home_at_end(reaches_scale), [
  'I': -0.04]).
key_weights(pop, major, home_at_end(reaches_scale), [
  'bVII': 0.04, 'I': -0.06]).
key_weights(any, minor, home_at_end(reaches_scale), [
  'i': -0.06]).
key_weights(pop, minor, home_at_end(reaches_scale), [
  'i': -0.08]).
key_weights(any, major, home_at_end(leaves_in_parts), [
  'V': 0.04, 'iii': 0.04, 'I': -0.05]).
key_weights(any, minor, home_at_end(leaves_in_parts), [
  'i': -0.04]).
key_weights(any, major, echo(same), [
  'I': 0.57, 'II': 0.03, 'IV': -0.04, 'v': -0.04, '#IV': -0.08, 'bVII': -0.08, 'VI': -0.10,
  'bII': -0.12, 'iv': -0.22, 'bIII': -0.25, 'i': -0.25, 'iii': -0.28, 'III': -0.32, 'vi': -0.39,
  'ii': -0.51]).
key_weights(any, minor, echo(same), [
  'i': 0.67, 'ii': 0.08, 'iii': 0.05, 'I': 0.04, 'bII': -0.03, 'biii': -0.05, 'V': -0.08,
  'v': -0.09, 'bVI': -0.21, 'bVII': -0.22, 'iv': -0.25, 'bIII': -0.30]).
key_weights(classical, major, echo(same), [
  'I': 0.29, 'vi': -0.04, 'bVII': -0.05, 'v': -0.05, '#IV': -0.08, 'V': -0.08, 'III': -0.12,
  'iv': -0.12, 'i': -0.24, 'ii': -0.24, 'iii': -0.24]).
key_weights(classical, minor, echo(same), [
  'i': 0.45, 'I': 0.13, 'iii': 0.05, 'biii': -0.03, 'v': -0.04, 'bIII': -0.05, 'V': -0.08,
  'iv': -0.08, 'bVI': -0.15, 'bVII': -0.22]).
key_weights(jazz, major, echo(same), [
  'I': 0.39, 'V': -0.06, 'iv': -0.07, 'II': -0.11, 'bIII': -0.14, 'III': -0.14, 'bVI': -0.16,
  'vi': -0.27, 'ii': -0.29]).
key_weights(jazz, minor, echo(same), [
  'i': 0.40, 'ii': 0.08, 'I': -0.04, 'bIII': -0.06, 'bVI': -0.12, 'iv': -0.17]).
key_weights(pop, major, echo(same), [
  'I': 0.28, 'II': 0.15, 'bVI': 0.07, 'V': 0.06, '#IV': -0.04, 'bIII': -0.06, 'bVII': -0.07,
  'i': -0.07, 'bII': -0.09, 'vi': -0.10]).
key_weights(pop, minor, echo(same), [
  'i': 0.19, 'I': -0.12, 'bIII': -0.16]).
key_weights(any, major, echo(lifted), [
  'I': 0.26, 'III': 0.09, 'bII': 0.04, 'VI': 0.04, '#IV': 0.03, 'V': -0.05, 'v': -0.05,
  'bIII': -0.06, 'IV': -0.06, 'iv': -0.08, 'bVII': -0.12, 'vi': -0.17]).
key_weights(any, minor, echo(lifted), [
  'i': 0.29, 'biii': 0.12, 'ii': -0.04, 'bVI': -0.05, 'iv': -0.07, 'IV': -0.09, 'V': -0.10,
  'bVII': -0.13, 'I': -0.14, 'v': -0.17]).
key_weights(classical, major, echo(lifted), [
  'II': 0.20, 'bIII': 0.09, 'VI': 0.08, 'III': 0.06, 'V': -0.05, 'iv': -0.05, 'vi': -0.09]).
key_weights(classical, minor, echo(lifted), [
  'biii': 0.18, 'ii': 0.09, 'IV': -0.07, 'V': -0.10, 'bVII': -0.11, 'I': -0.12, 'v': -0.15]).
key_weights(jazz, major, echo(lifted), [
  'bII': 0.12, 'V': 0.11, 'bIII': 0.04, 'I': -0.20]).
key_weights(pop, major, echo(lifted), [
  'I': 0.34, 'vi': -0.04, 'bVII': -0.08, 'V': -0.11, 'II': -0.16, 'bIII': -0.18]).
key_weights(jazz, minor, echo(lifted), [
  'ii': 0.07, 'i': -0.05]).
key_weights(pop, minor, echo(lifted), [
  'i': 0.41, 'ii': -0.29]).
key_weights(any, major, echo(transposed), [
  'bVII': 0.14, 'I': 0.10, 'VI': 0.10, 'II': 0.05, 'vi': -0.03, 'ii': -0.16, 'i': -0.19]).
key_weights(any, minor, echo(transposed), [
  'v': 0.09, 'i': 0.05, 'bvii': 0.03, 'IV': -0.07, 'bVII': -0.09, 'bVI': -0.11,
  'bIII': -0.15]).
key_weights(classical, major, echo(transposed), [
  'VI': 0.09, 'bVII': 0.09, 'II': 0.05, 'I': 0.03, 'IV': 0.03, 'vi': -0.03, 'ii': -0.15,
  'i': -0.19]).
key_weights(classical, minor, echo(transposed), [
  'i': 0.13, 'IV': -0.06, 'bVII': -0.09, 'bVI': -0.11, 'bIII': -0.15]).
key_weights(pop, major, echo(transposed), [
  'I': 0.15, 'IV': -0.21]).
key_weights(jazz, minor, echo(transposed), [
  'iv': 0.05, 'v': 0.04, 'i': -0.10]).
key_weights(any, major, modulation, [
  'vi': -0.95, 'bVI': -0.96, 'III': -0.97, 'bii': -1.01, 'ii': -1.03, 'bII': -1.04,
  'bIII': -1.04, 'iii': -1.04, '#iv': -1.05, 'bvi': -1.05, 'V': -1.06, 'VI': -1.06,
  'VII': -1.06, 'IV': -1.07, 'biii': -1.07, '#IV': -1.08, 'vii': -1.10, 'bvii': -1.13,
  'i': -1.16, 'II': -1.17, 'bVII': -1.20, 'iv': -1.22, 'v': -1.23]).
key_weights(any, minor, modulation, [
  '#iv': -0.92, 'bii': -0.93, 'vii': -0.93, 'iv': -0.96, 'v': -0.96, 'bIII': -0.98,
  'bvi': -0.98, 'iii': -1.00, 'vi': -1.00, 'biii': -1.01, 'bVII': -1.03, 'VII': -1.03,
  'bVI': -1.04, 'III': -1.05, 'ii': -1.06, 'bvii': -1.07, '#IV': -1.08, 'VI': -1.09,
  'bII': -1.13, 'II': -1.13, 'I': -1.14, 'V': -1.18, 'IV': -1.26]).
key_weights(classical, major, modulation, [
  'IV': -0.42, 'V': -0.42, 'ii': -0.51, 'vi': -0.51, '#IV': -0.53, 'bII': -0.54, '#iv': -0.57,
  'bii': -0.58, 'VII': -0.59, 'biii': -0.59, 'bvi': -0.59, 'iii': -0.60, 'bVI': -0.63,
  'III': -0.65, 'VI': -0.65, 'bvii': -0.65, 'vii': -0.65, 'bIII': -0.66, 'bVII': -0.70,
  'II': -0.71, 'v': -0.73, 'iv': -0.78, 'i': -0.79]).
key_weights(classical, minor, modulation, [
  'bVII': -0.50, 'bIII': -0.53, '#iv': -0.56, 'III': -0.59, '#IV': -0.59, 'bVI': -0.60,
  'VI': -0.60, 'VII': -0.60, 'v': -0.60, 'bii': -0.61, 'iv': -0.61, 'vii': -0.61, 'II': -0.64,
  'ii': -0.65, 'iii': -0.65, 'bvi': -0.65, 'bII': -0.66, 'bvii': -0.66, 'biii': -0.67,
  'vi': -0.67, 'V': -0.70, 'IV': -0.74, 'I': -0.78]).
key_weights(jazz, major, modulation, [
  'III': -0.35, 'bVI': -0.36, 'vi': -0.43, 'bIII': -0.44, 'VI': -0.47, 'bii': -0.53,
  'iii': -0.54, 'II': -0.55, 'i': -0.55, 'iv': -0.55, 'vii': -0.58, 'bII': -0.59, 'VII': -0.59,
  'bvi': -0.61, 'bVII': -0.62, 'biii': -0.62, 'v': -0.62, 'bvii': -0.62, '#iv': -0.63,
  'ii': -0.66, '#IV': -0.69, 'V': -0.84, 'IV': -0.89]).
key_weights(jazz, minor, modulation, [
  'vii': -0.38, 'bii': -0.39, 'iv': -0.39, 'bvi': -0.40, 'v': -0.42, 'biii': -0.43, 'vi': -0.43,
  'iii': -0.44, 'bIII': -0.45, 'I': -0.51, 'bVI': -0.51, '#iv': -0.52, 'VII': -0.54,
  'ii': -0.56, 'III': -0.60, 'bvii': -0.60, 'V': -0.61, 'bVII': -0.62, 'bII': -0.63,
  'II': -0.64, 'IV': -0.64, '#IV': -0.65, 'VI': -0.65]).
key_weights(pop, major, modulation, [
  'bii': -0.44, 'bvi': -0.44, 'i': -0.45, '#iv': -0.45, 'biii': -0.46, 'VII': -0.48,
  'vii': -0.49, 'bII': -0.50, '#IV': -0.50, 'bvii': -0.50, 'iii': -0.56, 'bIII': -0.58,
  'iv': -0.58, 'bVI': -0.59, 'VI': -0.60, 'bVII': -0.61, 'III': -0.62, 'II': -0.64, 'ii': -0.64,
  'IV': -0.65, 'v': -0.65, 'V': -0.66, 'vi': -0.67]).
key_weights(pop, minor, modulation, [
  '#iv': -0.35, 'bii': -0.37, 'vii': -0.38, 'iii': -0.40, 'bvi': -0.40, 'vi': -0.41,
  'biii': -0.42, 'I': -0.44, 'III': -0.44, 'VII': -0.45, '#IV': -0.46, 'VI': -0.46,
  'bvii': -0.47, 'bII': -0.49, 'ii': -0.49, 'II': -0.50, 'bVI': -0.57, 'V': -0.58, 'iv': -0.58,
  'v': -0.58, 'IV': -0.65, 'bVII': -0.70, 'bIII': -0.72]).
key_weights(blues, major, modulation, [
  'iii': -0.03, 'i': -0.04, 'ii': -0.04, '#IV': -0.05, 'VII': -0.05, 'vi': -0.05, 'bII': -0.06,
  'bIII': -0.06, 'VI': -0.07, 'II': -0.08, 'III': -0.08, 'bVI': -0.08, 'bVII': -0.08,
  'IV': -0.11, 'V': -0.11]).
key_weights(blues, minor, modulation, [
  'IV': -0.03, 'I': -0.04, 'V': -0.04, 'bVI': -0.04, 'bVII': -0.04, 'bIII': -0.05]).
key_weights(any, major, boundary(section), [
  '': -0.11]).
key_weights(jazz, major, boundary(section), [
  '': -0.09]).
key_weights(pop, major, boundary(section), [
  '': -0.06]).
key_weights(any, major, boundary(four_bars), [
  '': -0.41]).
key_weights(classical, major, boundary(four_bars), [
  '': -0.20]).
key_weights(jazz, major, boundary(four_bars), [
  '': -0.21]).
key_weights(pop, major, boundary(four_bars), [
  '': -0.28]).
key_weights(blues, major, boundary(four_bars), [
  '': -0.09]).
key_weights(any, major, boundary(bar_line), [
  '': -0.66]).
key_weights(classical, major, boundary(bar_line), [
  '': -0.27]).
key_weights(jazz, major, boundary(bar_line), [
  '': -0.42]).
key_weights(pop, major, boundary(bar_line), [
  '': -0.46]).
key_weights(blues, major, boundary(bar_line), [
  '': -0.15]).
key_weights(any, major, boundary(inside_bar), [
  '': -0.69]).
key_weights(classical, major, boundary(inside_bar), [
  '': -0.34]).
key_weights(jazz, major, boundary(inside_bar), [
  '': -0.52]).
key_weights(pop, major, boundary(inside_bar), [
  '': -0.52]).
key_weights(blues, major, boundary(inside_bar), [
  '': -0.08]).
key_weights(any, major, boundary(after_long), [
  '': -0.12]).
key_weights(classical, major, boundary(after_long), [
  '': 0.09]).
key_weights(pop, major, boundary(after_long), [
  '': -0.32]).
key_weights(blues, major, boundary(after_long), [
  '': -0.11]).
key_weights(any, major, boundary(home_known), [
  '': -0.31]).
key_weights(classical, major, boundary(home_known), [
  '': -0.22]).
key_weights(jazz, major, boundary(home_known), [
  '': -0.10]).
key_weights(pop, major, boundary(home_known), [
  '': -0.20]).
key_weights(blues, major, boundary(home_known), [
  '': -0.07]).
key_weights(any, major, enters, [
  'ii V7 I': 0.39, 'III I': 0.19, 'ii° V7 I': 0.19, 'III V7': 0.18, 'vi V7 I': 0.14,
  'ii V I': 0.14, 'vi I': 0.11, 'bVI V7': 0.11, 'vii ii': 0.11, 'III ii': 0.11, 'VI I': 0.10,
  'bVI ii': 0.10, 'iv ii': 0.10, 'IV V7 I': 0.09, 'V7 I VII7': 0.09, 'i I': 0.08,
  'bVI bII7': 0.08, 'vii° I V': 0.08, 'VI V7': 0.07, 'V ii': 0.07, 'V7 I bIII7': 0.07,
  'vi I V': 0.06, 'iii ii V7': 0.06, 'V7 I IV7': 0.06, 'bIII V7': 0.05, 'II V7': 0.05,
  'ii iv': 0.05, 'bVII ii': 0.05, 'ii vii° I': 0.05, 'iii V': 0.04, 'V III': 0.04,
  'iii V7': 0.04, 'II ii': 0.04, 'bII ii': 0.04, 'bii ii': 0.04, 'VII ii': 0.04,
  'III7 ii': 0.04, 'iii vi V': 0.04, 'vi ii I': 0.04, 'IV V I': 0.04, 'IV vii° I': 0.04,
  'ii bII7 I': 0.04, 'V7 I VI7': 0.04, 'I V V7': 0.04, 'V7 I #IV7': 0.04, 'I iii ii': 0.04,
  'V7 I bvii': 0.04, 'I vii° I': 0.03, 'vi V I': 0.03, 'vii° I II7': 0.03, 'ii I V7': 0.03,
  'vii° I #iv°': 0.03, 'vii°': -0.03, '#IV V': -0.03, 'V7 bVI': -0.03, 'i° bII': -0.03,
  'bIII V': -0.03, 'vii #IV': -0.03, 'bII bVII': -0.03, 'bvi° IV': -0.03, 'bVI7 V': -0.03,
  '#iv IV': -0.03, 'vi bVI': -0.03, 'ii II7': -0.03, 'I7 II7': -0.03, 'VI7 III7': -0.03,
  'iv II7': -0.03, 'bII7 ii': -0.03, 'i° bii': -0.03, 'vii° ii': -0.03, 'bVII7 v': -0.03,
  'VI v': -0.03, 'VI7 v': -0.03, 'bvi° v': -0.03, 'vii vii°': -0.03, 'II biii°': -0.03,
  'VI bvii°': -0.03, 'vi vii°': -0.03, 'bII v°': -0.03, 'III bvii°': -0.03, 'VII iv°': -0.03,
  'II7 bvi°': -0.03, 'III biii°': -0.03, 'V7 #iv°': -0.03, 'bvii vi°': -0.03, 'I V I': -0.03,
  'i V I': -0.03, 'I IV7 I': -0.03, 'IV v IV': -0.03, '#iv° I V': -0.03, 'vi I I': -0.03,
  'ii V IV': -0.03, 'bVI7 V7 I': -0.03, 'IV iv I': -0.03, 'VI7 II7 V': -0.03, 'V7 i V7': -0.03,
  'bIII7 ii V7': -0.03, 'V7 I II7': -0.03, 'iii VI7 II7': -0.03, 'ii° V7 I7': -0.03,
  'IV7 bvii bIII7': -0.03, 'vi V vi': -0.03, 'vi II7 vi': -0.03, 'iv iv iv': -0.03,
  'iii I ii': -0.03, 'vii III7 vi': -0.03, 'vi° II7 v': -0.03, 'vii° I bii°': -0.03,
  'ii I vii°': -0.03, 'biii°': -0.04, '#iv°': -0.04, 'vi°': -0.04, 'II7 II': -0.04,
  'I? I': -0.04, '#IV7 V': -0.04, 'VI7 bVII': -0.04, 'bvii° VII': -0.04, 'VII? I': -0.04,
  'biii IV': -0.04, '#iv VII': -0.04, 'bii° V': -0.04, 'V bIII': -0.04, 'VII V': -0.04,
  'I VI': -0.04, 'biii° I': -0.04, 'I7 bVII': -0.04, 'bii VII': -0.04, 'VII bVII': -0.04,
  'III7 bIII': -0.04, '#iv° IV': -0.04, 'bVI bVI7': -0.04, '#IV7 #IV7': -0.04, 'i I7': -0.04,
  'V7 VI7': -0.04, 'biii IV7': -0.04, 'III VI7': -0.04, '#IV VII7': -0.04, '#IV I7': -0.04,
  'bVII III7': -0.04, '#IV bII7': -0.04, 'VII #IV7': -0.04, 'biii bVII7': -0.04,
  'I7 VI7': -0.04, 'IV7 II7': -0.04, 'V7 III7': -0.04, 'V v': -0.04, 'II7 ii': -0.04,
  'vi° bvii': -0.04, 'iii #iv': -0.04, 'iii v': -0.04, 'bIII bvi': -0.04, 'vii° iii': -0.04,
  'VI7 iii': -0.04, 'bii bvi': -0.04, 'biii bvii': -0.04, '#iv bii': -0.04, 'VII7 vi': -0.04,
  'bii vii': -0.04, 'V #iv': -0.04, 'bVI v': -0.04, '#IV7 iv': -0.04, 'bvii° vi': -0.04,
  'biii° biii°': -0.04, 'III bvi°': -0.04, 'II7 #iv°': -0.04, 'VI biii°': -0.04,
  'V7 bii°': -0.04, 'ii bvi°': -0.04, 'biii i°': -0.04, '#iv biii°': -0.04, 'bvi iv°': -0.04,
  '#iv iv°': -0.04, 'V V V': -0.04, 'I II I': -0.04, 'IV bIII IV': -0.04, 'I II7 I': -0.04,
  'I v I': -0.04, 'bVII V7 I': -0.04, 'iii IV V': -0.04, 'II7 V V': -0.04, 'I V V': -0.04,
  'vi I7 IV': -0.04, 'V V IV': -0.04, 'I7 IV bVII': -0.04, 'i IV7 bVII': -0.04,
  'vi ii V': -0.04, 'V V V7': -0.04, 'II7 II7 II7': -0.04, 'III7 vi III7': -0.04,
  'I7 v I7': -0.04, 'I VI7 II7': -0.04, 'ii vii° III7': -0.04, 'iv ii° V7': -0.04,
  'ii IV V7': -0.04, 'II ii V7': -0.04, 'vi vi II7': -0.04, 'I7 IV V7': -0.04,
  'vii° I V7': -0.04, 'I iii VI7': -0.04, 'VII7 iii VI7': -0.04, 'bVI ii V7': -0.04,
  'vi I vi': -0.04, 'ii V ii': -0.04, 'I7 IV ii': -0.04, 'IV III7 vi': -0.04, 'I I7 iv': -0.04,
  'III7 III7 vi': -0.04, 'V7 i i': -0.04, 'ii III vi': -0.04, 'V7 I ii': -0.04, 'I V vi': -0.04,
  'IV VI7 ii': -0.04, 'iii VI7 biii': -0.04, 'v I7 #iv': -0.04, 'VI7 ii vii°': -0.04,
  'vi vi #iv°': -0.04, 'II bIII': -0.05, 'III IV': -0.05, 'V bVI': -0.05, 'vi bVII': -0.05,
  'III #IV': -0.05, 'bIII7 IV': -0.05, 'i II': -0.05, 'II7 IV': -0.05, 'vii II': -0.05,
  'bVI I': -0.05, '#IV? I': -0.05, 'I7 V': -0.05, 'bVII7 IV': -0.05, 'bii VI': -0.05,
  'bvi III': -0.05, 'vi IV': -0.05, 'iii° I': -0.05, 'bII VII': -0.05, 'vi V': -0.05,
  'VI bVI': -0.05, 'IV V7': -0.05, 'VI VII7': -0.05, 'IV7 V7': -0.05, 'bVII7 I7': -0.05,
  'bVII II7': -0.05, 'bii° #IV7': -0.05, 'III VII7': -0.05, 'II7 VI7': -0.05,
  'bVII7 IV7': -0.05, 'I7 bVII7': -0.05, 'III7 II7': -0.05, 'III7 bIII7': -0.05,
  'biii II7': -0.05, 'iii bIII7': -0.05, 'iv III7': -0.05, 'bvii VI7': -0.05,
  'bVII bvii': -0.05, 'bII biii': -0.05, '#IV bvi': -0.05, 'II7 iii': -0.05, 'bII iv': -0.05,
  'bVII7 ii': -0.05, 'bII #iv': -0.05, 'bII7 v': -0.05, 'ii vi': -0.05, 'ii° i': -0.05,
  'VII vii°': -0.05, 'bVI vi°': -0.05, 'ii #iv°': -0.05, 'vi bii°': -0.05, 'II bvi°': -0.05,
  'iv vii°': -0.05, 'ii vii°': -0.05, 'bvii v°': -0.05, 'ii° vii°': -0.05, 'bIII ii°': -0.05,
  'VI bvi°': -0.05, 'bVII vi°': -0.05, 'bVII I bVII': -0.05, 'I I7 I': -0.05, 'I iv I': -0.05,
  'V ii V': -0.05, 'V #iv° V': -0.05, 'III7 vi IV': -0.05, 'bVII IV I': -0.05,
  'IV I bVII': -0.05, 'ii II7 V': -0.05, 'I II7 V': -0.05, 'iii IV I': -0.05, 'vi I IV': -0.05,
  'vi vi IV': -0.05, 'vi iii IV': -0.05, 'iv bVII7 bIII': -0.05, 'V vi IV': -0.05,
  'VI7 ii V': -0.05, 'vi #iv° V': -0.05, 'I IV I7': -0.05, 'I v I7': -0.05,
  'vi #iv° VII7': -0.05, 'bii° ii V7': -0.05, 'V I II7': -0.05, 'I7 IV7 bVII7': -0.05,
  'III7 VI7 II7': -0.05, 'I #iv° VII7': -0.05, 'iii IV iii': -0.05, 'i V i': -0.05,
  'iv I iv': -0.05, 'i i i': -0.05, 'iii vi iii': -0.05, 'vi ii vi': -0.05, 'I vi ii': -0.05,
  'I7 IV iv': -0.05, 'V7 V7 i': -0.05, 'V I ii': -0.05, 'vi VII7 iii': -0.05, 'I vii vi': -0.05,
  '#iv° V #iv°': -0.05, 'V I vii°': -0.05, 'IV7 IV': -0.06, 'VII I': -0.06, 'i bII': -0.06,
  'VI VII': -0.06, 'v VI': -0.06, 'IV bVI': -0.06, 'bVI7 I': -0.06, 'vii° III': -0.06,
  'vii° IV': -0.06, 'I bVI': -0.06, '#IV III': -0.06, 'VI7 V': -0.06, 'biii bII': -0.06,
  '#iv III': -0.06, 'bVII VI': -0.06, 'VI7 bVI': -0.06, '#IV #IV7': -0.06, 'IV VII7': -0.06,
  'bvii IV7': -0.06, 'bvi° III7': -0.06, 'V7 IV7': -0.06, 'ii bII7': -0.06, '#iv IV7': -0.06,
  'vii bVII7': -0.06, 'biii biii': -0.06, 'VII bii': -0.06, 'bVI bii': -0.06, '#IV biii': -0.06,
  'v vi°': -0.06, 'II #iv°': -0.06, 'bIII vi°': -0.06, 'v bii°': -0.06, 'II bii°': -0.06,
  'V7 I V': -0.06, 'V IV V': -0.06, 'iii IV IV': -0.06, '#iv° V V': -0.06, 'IV IV7 bVII': -0.06,
  'v V7 I': -0.06, 'bVII I IV': -0.06, 'v I IV': -0.06, 'I7 I7 I7': -0.06, 'VI7 ii VI7': -0.06,
  'II7 V V7': -0.06, 'IV I I7': -0.06, 'I7 IV bVII7': -0.06, 'V7 I7 IV7': -0.06,
  'VI ii V7': -0.06, 'bVII7 iii VI7': -0.06, 'ii V7 ii': -0.06, 'ii ii ii': -0.06,
  'vi bvi° vi': -0.06, 'I ii ii': -0.06, 'I IV iii': -0.06, 'iii IV': -0.07, 'ii° bIII': -0.07,
  'v° bVI': -0.07, 'VII bII': -0.07, 'I bIII': -0.07, 'II IV': -0.07, 'i bIII': -0.07,
  'biii bVI': -0.07, 'vii III': -0.07, '#IV bII': -0.07, 'bii bVI': -0.07, '#iv II': -0.07,
  'III II': -0.07, 'VII VI': -0.07, 'vii VI': -0.07, 'IV III': -0.07, 'bII7 bII7': -0.07,
  '#iv° V7': -0.07, 'bVI I7': -0.07, 'V I7': -0.07, 'bvii° bIII7': -0.07, 'bII bVI7': -0.07,
  'bVI bIII7': -0.07, 'II7 I7': -0.07, 'III7 iii': -0.07, 'bvii° vii': -0.07, 'III #iv': -0.07,
  'v vi': -0.07, 'bvii biii': -0.07, 'bVII iv': -0.07, 'bII i': -0.07, 'iii biii': -0.07,
  'bvii vi': -0.07, 'biii° ii': -0.07, 'I ii°': -0.07, 'i ii°': -0.07, 'I biii°': -0.07,
  'I7 #iv°': -0.07, 'i vi°': -0.07, 'vii bvi°': -0.07, 'biii ii°': -0.07, 'I IV I': -0.07,
  'I bVII I': -0.07, 'I ii I': -0.07, 'I vi II': -0.07, 'iii VI7 II': -0.07, 'ii ii I': -0.07,
  'V7 V7 V7': -0.07, 'vii° I I7': -0.07, 'V7 I I7': -0.07, 'ii VI ii': -0.07,
  'vi III vi': -0.07, 'i V7 i': -0.07, 'ii vi ii': -0.07, 'V I vi': -0.07, 'I bii° ii': -0.07,
  'ii° V7 i': -0.07, 'ii V7 bii': -0.07, 'V7 I vii°': -0.07, 'V7 I bii°': -0.07,
  'V7 I #iv°': -0.07, '#IV #IV': -0.08, 'VII7 I': -0.08, 'iv bVI': -0.08, 'bvi bIII': -0.08,
  'vii V': -0.08, 'iii II': -0.08, 'bIII7 bIII7': -0.08, 'iii III7': -0.08, 'bVI bVII7': -0.08,
  'I III7': -0.08, 'VII III7': -0.08, 'IV7 I7': -0.08, 'V7 II7': -0.08, 'iii° I7': -0.08,
  'IV II7': -0.08, 'bVI IV7': -0.08, 'ii I7': -0.08, 'bII I7': -0.08, 'bVII VI7': -0.08,
  'II7 bII7': -0.08, 'V7 #IV7': -0.08, 'bii I7': -0.08, 'vi bVI7': -0.08, 'V7 v': -0.08,
  '#iv #iv': -0.08, 'bvi bvi': -0.08, 'bVI bvii': -0.08, 'VI vii': -0.08, 'biii iv': -0.08,
  'V vii': -0.08, 'IV bvii': -0.08, '#IV vii': -0.08, 'biii bvi': -0.08, 'bIII7 vi': -0.08,
  'bVI7 ii': -0.08, 'I v': -0.08, 'I7 v': -0.08, 'bII bvii': -0.08, 'v iv': -0.08,
  'I vii': -0.08, '#IV iv': -0.08, 'bVII vi': -0.08, 'bvi v': -0.08, '#iv° iv': -0.08,
  'bvi° bvi°': -0.08, 'IV vii°': -0.08, 'iii bii°': -0.08, 'vi #iv°': -0.08, 'I V II': -0.08,
  'I7 IV IV': -0.08, 'I bVII IV': -0.08, 'ii IV I': -0.08, 'V7 I7 IV': -0.08, 'V I I7': -0.08,
  'II7 V7 I7': -0.08, 'ii V7 I7': -0.08, 'iii VII7 iii': -0.08, 'vi iii vi': -0.08,
  'IV I vi': -0.08, 'V I iii': -0.08, 'ii V7 i': -0.08, 'ii ii vii°': -0.08, 'bii': -0.09,
  'ii bIII': -0.09, 'vi° bVII': -0.09, '#IV? V': -0.09, 'V VI': -0.09, 'V bVII': -0.09,
  'v bVII': -0.09, 'bvii bIII': -0.09, 'IV7 I': -0.09, 'biii bVII': -0.09, 'iv bII': -0.09,
  'IV II': -0.09, 'bvii bVI': -0.09, 'bII I': -0.09, 'bIII II': -0.09, 'bII bII7': -0.09,
  'bVI7 bVI7': -0.09, 'vi VI7': -0.09, 'II III7': -0.09, 'vi VII7': -0.09, 'bIII7 bVI7': -0.09,
  'bvi° bII7': -0.09, 'bii° VI7': -0.09, '#iv° II7': -0.09, 'VI7 V7': -0.09, 'I7 VII7': -0.09,
  'bii bii': -0.09, 'bvii bvii': -0.09, 'bvii i': -0.09, 'VI iii': -0.09, 'v ii': -0.09,
  'bvii iv': -0.09, 'III bii': -0.09, 'IV ii': -0.09, 'VII bvi': -0.09, 'IV7 ii': -0.09,
  '#iv iii': -0.09, 'bIII7 ii': -0.09, 'ii° ii°': -0.09, 'ii biii°': -0.09, 'VI7 ii°': -0.09,
  'iv iii°': -0.09, 'V i V': -0.09, 'vii° I I': -0.09, 'V V I': -0.09, 'I7 I7 IV': -0.09,
  'IV IV I': -0.09, 'I II V': -0.09, 'I #iv° V': -0.09, 'V7 ii V7': -0.09, 'I vi II7': -0.09,
  'ii v I7': -0.09, 'iii vi II7': -0.09, 'I III7 vi': -0.09, 'III7 vi ii': -0.09,
  'v bVI': -0.10, 'bVII7 I': -0.10, 'bvii I': -0.10, 'VI V': -0.10, 'bVII bVI': -0.10,
  'bIII IV7': -0.10, 'V VI7': -0.10, 'IV VI7': -0.10, 'bII7 #IV7': -0.10, 'biii° bVI7': -0.10,
  'bIII7 II7': -0.10, 'I i': -0.10, 'i ii': -0.10, 'bii #iv': -0.10, 'bvi bii': -0.10,
  'VI #iv': -0.10, 'I7 vi': -0.10, 'ii i': -0.10, 'iii° ii': -0.10, 'bVI7 v': -0.10,
  'bii° bii°': -0.10, 'bVII vii°': -0.10, 'i #iv°': -0.10, 'II vii°': -0.10, 'IV IV IV': -0.10,
  'IV I7 IV': -0.10, 'IV I V': -0.10, 'V IV I': -0.10, '#iv° V I': -0.10, 'I7 IV I7': -0.10,
  'ii ii V7': -0.10, 'III7 vi II7': -0.10, 'vi ii V7': -0.10, 'vi vi vi': -0.10,
  'ii bii° ii': -0.10, 'V7 I vi': -0.10, 'I VI7 ii': -0.10, 'V V7 i': -0.10,
  'ii III7 vi': -0.10, 'vi II7 v': -0.10, 'biii': -0.11, 'I7 I': -0.11, 'bii° II': -0.11,
  'biii° III': -0.11, 'bvi° VI': -0.11, 'II III': -0.11, '#IV bVI': -0.11, 'VII #IV': -0.11,
  'iii VII': -0.11, 'V IV': -0.11, 'iv bIII': -0.11, 'ii° I': -0.11, '#IV IV': -0.11,
  'iv V7': -0.11, 'bvii I7': -0.11, 'bVII7 bIII7': -0.11, 'iv° bVII7': -0.11,
  'bIII bVII7': -0.11, 'VI III7': -0.11, 'VI7 vi': -0.11, 'II v': -0.11, 'bVII7 biii': -0.11,
  'iv bvii': -0.11, 'II vi': -0.11, 'IV i': -0.11, 'II vii': -0.11, 'iii° iii°': -0.11,
  'I7 IV I': -0.11, 'V II7 V': -0.11, 'I IV IV': -0.11, 'V7 I I': -0.11, 'II V I': -0.11,
  'ii I I': -0.11, 'II7 V7 I': -0.11, 'V7 I V7': -0.11, 'ii V7 iii': -0.11, 'ii V7 v': -0.11,
  'vi II7 ii': -0.11, 'VI7 ii ii': -0.11, '#iv': -0.12, 'ii III': -0.12, 'iii VI': -0.12,
  'v bIII': -0.12, 'VII7 VII7': -0.12, 'vi I7': -0.12, 'VI II7': -0.12, 'i° IV7': -0.12,
  '#IV7 IV7': -0.12, 'VII7 bVII7': -0.12, 'III iii': -0.12, 'vii vii': -0.12, 'bIII v': -0.12,
  'II7 vi': -0.12, 'iii vii': -0.12, 'iii ii': -0.12, 'IV7 iii': -0.12, 'bVII7 vi': -0.12,
  'iii #iv°': -0.12, 'V7 vii°': -0.12, 'v #iv°': -0.12, 'IV bVII IV': -0.12, 'V II V': -0.12,
  'I I7 IV': -0.12, 'vi II V': -0.12, 'biii° ii V7': -0.12, 'vi II7 V7': -0.12,
  'III7 vi vi': -0.12, 'iii vi ii': -0.12, 'bvi': -0.13, 'bvii': -0.13, 'VII VII': -0.13,
  'bII bIII': -0.13, 'ii V': -0.13, 'iv bVII': -0.13, 'bVI V': -0.13, 'V V7': -0.13,
  'VII VII7': -0.13, 'bVII7 bVII7': -0.13, 'v VI7': -0.13, '#IV7 VII7': -0.13,
  'bVI7 bII7': -0.13, 'I7 V7': -0.13, 'v II7': -0.13, 'bVI7 V7': -0.13, 'VI7 bVI7': -0.13,
  'vi vii': -0.13, 'bVI i': -0.13, 'II7 V II7': -0.13, 'VI7 II7 V7': -0.13, 'II7 v I7': -0.13,
  'ii I ii': -0.13, 'iii° VI7 ii': -0.13, '#iv° VII7 iii': -0.13, 'bII #IV': -0.14,
  'III VII': -0.14, 'vi III': -0.14, 'vii° V': -0.14, 'i bVII': -0.14, '#IV7 IV': -0.14,
  'bVII bVII7': -0.14, 'I II7': -0.14, 'I IV7': -0.14, 'bVII IV7': -0.14, 'IV III7': -0.14,
  'IV7 III7': -0.14, 'I7 ii': -0.14, '#iv vii': -0.14, 'bVII7 iii': -0.14, 'V iii': -0.14,
  'vii° vi': -0.14, 'iv iii': -0.14, 'I bii°': -0.14, 'IV I I': -0.14, 'II7 ii V7': -0.14,
  'IV I ii': -0.14, 'iv V': -0.15, 'bII7 #IV': -0.15, 'II VI': -0.15, 'i bVI': -0.15,
  'IV7 IV7': -0.15, 'i II7': -0.15, 'IV bVII7': -0.15, 'II VI7': -0.15, 'iv I7': -0.15,
  'I VI7': -0.15, 'bII7 I7': -0.15, 'iv v': -0.15, 'VI ii': -0.15, 'bIII7 bvi': -0.15,
  'bVI7 bii': -0.15, 'i v': -0.15, 'iv i': -0.15, 'V I IV': -0.15, 'III VI': -0.16,
  '#IV VII': -0.16, 'VI II': -0.16, 'i IV': -0.16, 'bvii IV': -0.16, 'bVII I7': -0.16,
  'ii III7': -0.16, 'iii VII7': -0.16, 'bIII iv': -0.16, 'bII7 #iv': -0.16, 'V7 iii': -0.16,
  '#iv° #iv°': -0.16, 'ii iii°': -0.16, 'bVII iii°': -0.16, 'v iii°': -0.16, 'IV iii°': -0.16,
  'ii I IV': -0.16, 'vii': -0.17, 'vii I': -0.17, 'I II': -0.17, 'VI III': -0.17, 'v II': -0.17,
  'ii I': -0.17, 'v IV': -0.17, 'bII7 I': -0.17, 'VII7 III7': -0.17, 'iii° iv': -0.17,
  'vi iii': -0.17, 'I #iv°': -0.17, 'I IV bVII': -0.17, '#IV': -0.18, 'bII7': -0.18,
  'V7 V': -0.18, 'IV V': -0.18, 'II I': -0.18, 'II7 I': -0.18, 'V7 IV': -0.18, 'i V7': -0.18,
  '#iv° v': -0.18, 'IV7 bvii': -0.18, 'vi ii': -0.18, 'V7 ii': -0.18, 'vii vi': -0.18,
  'I vii°': -0.18, 'vi bvi°': -0.18, 'V I V': -0.18, 'vi III7 vi': -0.18, 'bVI bVII': -0.19,
  '#IV7 VII': -0.19, 'ii° V': -0.19, 'IV bIII': -0.19, 'bvii bIII7': -0.19, 'v° I7': -0.19,
  'bVII7 VI7': -0.19, 'II iii': -0.19, 'VII iii': -0.19, 'i vii°': -0.19, 'iii biii°': -0.19,
  'V7 I IV': -0.19, 'ii VI7 ii': -0.19, 'bVI bVI': -0.20, 'bIII IV': -0.20, 'II II7': -0.20,
  'III III7': -0.20, 'bii #IV7': -0.20, 'vi° II7': -0.20, 'IV iv': -0.20, 'vii° i': -0.20,
  'V vi': -0.20, 'bVII i': -0.20, 'V i': -0.20, '#IV7 vii': -0.20, '#IV7': -0.21, 'bVI7': -0.21,
  'ii': -0.21, 'bIII bIII': -0.21, 'VI VI': -0.21, 'bVII I': -0.21, 'VII III': -0.21,
  'bVI7 bII': -0.21, 'I bVII': -0.21, 'III7 III7': -0.21, 'V7 vi': -0.21, 'I iii': -0.21,
  'vii iii': -0.21, 'V #iv°': -0.21, 'ii bii°': -0.21, 'vii° III7 vi': -0.21, 'bII': -0.22,
  'III III': -0.22, 'bII bVI': -0.22, 'ii VI': -0.22, 'ii bVII': -0.22, 'VI7 VI7': -0.22,
  'vi II7 V': -0.22, 'iii VI7 ii': -0.22, 'VII': -0.23, 'i': -0.23, 'bVII bVII': -0.23,
  'bvi bII7': -0.23, '#iv° VII7': -0.23, 'bIII i': -0.23, 'VII7': -0.24, 'iv': -0.24,
  'v': -0.24, 'III7 IV': -0.24, 'i V': -0.24, 'IV IV7': -0.24, 'III7 VI7': -0.24,
  'IV7 bVII7': -0.24, 'vii° V7': -0.24, 'ii ii': -0.24, 'v v': -0.24, 'ii iii': -0.24,
  'I iv': -0.24, 'iii vi': -0.24, 'v i': -0.24, 'vii° vii°': -0.24, 'III': -0.25,
  'bIII7': -0.25, 'iii': -0.25, 'II II': -0.25, 'bVI bII': -0.25, '#iv° I': -0.25,
  'bVI bIII': -0.25, '#iv VII7': -0.25, 'ii VI7': -0.25, 'bVII v': -0.25, 'IV iii': -0.25,
  'VI': -0.26, 'VII7 III': -0.26, 'v I': -0.26, 'iv I': -0.26, 'I7 I7': -0.26, 'II7 II7': -0.26,
  'iii° VI7': -0.26, 'iv iv': -0.26, 'biii° iii': -0.26, 'i iv': -0.26, 'IV I IV': -0.26,
  'II': -0.27, 'V I': -0.27, 'IV I': -0.27, 'VI VI7': -0.27, 'iii iii': -0.27, 'bVI iv': -0.27,
  'III7 VI': -0.28, 'bVII7 bIII': -0.28, 'I7 IV7': -0.28, 'IV #iv°': -0.28, 'IV IV': -0.29,
  'iii° IV': -0.29, 'bVII bIII': -0.29, 'VI7 II': -0.29, 'bIII bVII': -0.29, 'biii bVI7': -0.29,
  'i i': -0.29, 'bVII IV': -0.30, 'II7 V7': -0.30, 'ii° V7': -0.30, 'vi III7': -0.30,
  'IV v': -0.30, 'I vi': -0.30, 'VI7 ii V7': -0.30, 'vi': -0.31, '#iv° V': -0.31,
  'bIII7 bVI': -0.31, 'V II': -0.31, 'I I7': -0.31, 'i IV7': -0.31, 'bVI': -0.32,
  'vi II7': -0.32, 'V II7': -0.32, 'ii v': -0.32, 'III7': -0.33, 'IV7 bVII': -0.33,
  'II7 v': -0.33, 'VI7 ii': -0.33, 'bIII': -0.34, 'bIII bVI': -0.34, 'vi vi': -0.34,
  'IV7': -0.35, 'bVII7': -0.35, 'vii III7': -0.35, 'vii° III7': -0.35, 'III vi': -0.35,
  'V7': -0.36, 'bVII': -0.37, 'bii° ii': -0.37, 'V': -0.38, 'V7 I7': -0.38, 'IV I7': -0.38,
  'VII7 iii': -0.38, 'V V': -0.40, 'IV bVII': -0.40, 'I ii': -0.40, 'II7': -0.41,
  'VI7 II7': -0.41, 'iv bVII7': -0.41, 'bvi° vi': -0.41, 'I7 iv': -0.41, 'iii VI7': -0.42,
  'I V7': -0.42, 'vii° I': -0.43, 'I V': -0.43, 'V7 V7': -0.44, 'VI7': -0.45, 'V7 i': -0.45,
  'II V': -0.46, 'ii V7': -0.46, 'I IV': -0.48, 'IV': -0.49, 'I I': -0.49, 'I7': -0.51,
  'v I7': -0.51, 'I': -0.53, 'II7 V': -0.59, 'III7 vi': -0.64, 'I7 IV': -0.71, 'V7 I': -0.72]).
key_weights(any, minor, enters, [
  'ii° V7 i': 0.17, 'bIII V': 0.12, 'bVII7 V': 0.12, 'bVI V i': 0.11, 'iv V7 i': 0.11,
  'IV7 vii° i': 0.11, 'ii V7 i': 0.11, 'v V': 0.10, 'bvi i': 0.10, 'bVII iv': 0.10,
  'v ii°': 0.10, 'bIII vii°': 0.09, 'ii vii° i': 0.09, 'I i': 0.08, 'biii i': 0.08,
  'bVI V7 i': 0.08, 'IV7 V i': 0.08, 'bVII V': 0.07, 'vi i': 0.07, 'iii i': 0.07,
  'iv V i': 0.07, 'ii° V i': 0.07, 'i iv V': 0.06, 'iv ii° i': 0.06, 'bVII ii': 0.05,
  'iv i V': 0.05, 'i ii° V7': 0.05, 'vii° V V7': 0.05, 'v V7': 0.04, 'bIII V7': 0.04,
  'vii i': 0.04, 'i biii': 0.04, 'i bvi': 0.04, 'i vi': 0.04, 'bVII ii°': 0.04, 'v vii°': 0.04,
  'i V V7': 0.04, 'i iv V7': 0.04, 'bVI iv i': 0.04, 'v ii° i': 0.04, 'bII V i': 0.04,
  'V i iii°': 0.04, 'i iii': 0.03, 'V i bVII': 0.03, 'vii° i V': 0.03, 'vii° vii° i': 0.03,
  'iv iv i': 0.03, 'vi°': -0.03, 'bVI7 bVI': -0.03, 'i I': -0.03, '#IV V': -0.03,
  'III #IV': -0.03, 'bvi bVII': -0.03, 'V bVII': -0.03, 'bVII bII': -0.03, 'ii VI': -0.03,
  'vi III': -0.03, 'VII bVI': -0.03, '#IV III': -0.03, 'I7 bVII': -0.03, 'bii VII': -0.03,
  'iii II': -0.03, 'II7 bII': -0.03, 'bvii bVII7': -0.03, 'bii bIII7': -0.03, 'iv bVI7': -0.03,
  'III VII7': -0.03, 'VI III7': -0.03, 'bIII7 bVII7': -0.03, 'bVI bvi': -0.03, 'VII vii': -0.03,
  'IV7 iv': -0.03, 'vi° i': -0.03, 'bII #iv': -0.03, 'V ii': -0.03, 'i° i°': -0.03,
  '#IV v°': -0.03, 'II bvi°': -0.03, 'iii bii°': -0.03, 'vi bvi°': -0.03,
  'bVII bVII bVII': -0.03, 'bVI bVII bVI': -0.03, 'IV I IV': -0.03, 'bVII bVI bVII': -0.03,
  'bIII iv bIII': -0.03, 'v iv V': -0.03, 'i bVII7 bIII': -0.03, 'bVII bIII bIII': -0.03,
  'II7 V V': -0.03, 'ii° V7 I': -0.03, 'V7 i IV': -0.03, 'bVII7 biii bVI7': -0.03,
  'v i IV7': -0.03, 'v II v': -0.03, 'I iv i': -0.03, 'iv iii° iv': -0.03, 'iii° iv iv': -0.03,
  'i IV7 iv': -0.03, 'vii° i v': -0.03, 'bVI v iv': -0.03, 'iv bVII7 biii': -0.03,
  'i iv bvii': -0.03, 'v iv iv': -0.03, 'V i vi°': -0.03, '#iv°': -0.04, 'IV7 IV': -0.04,
  'I bII': -0.04, 'III IV': -0.04, 'VII I': -0.04, 'iii IV': -0.04, 'II III': -0.04,
  'VI VII': -0.04, 'i II': -0.04, 'biii IV': -0.04, 'bVI I': -0.04, 'bvi bII': -0.04,
  'v° I': -0.04, 'vi° II': -0.04, 'iii VII': -0.04, 'I bVI': -0.04, 'biii VII': -0.04,
  'bvii #IV': -0.04, '#IV bIII': -0.04, 'III II': -0.04, 'bVI7 V': -0.04, 'biii IV7': -0.04,
  'v VI7': -0.04, 'bvi bVII7': -0.04, 'bIII bVI7': -0.04, 'bii° #IV7': -0.04, 'II VI7': -0.04,
  'I7 V7': -0.04, 'bii bVI7': -0.04, 'ii VI7': -0.04, 'bvi bIII7': -0.04, 'i bVI7': -0.04,
  'V7 IV7': -0.04, 'VI7 V7': -0.04, 'vi° V7': -0.04, 'I7 VII7': -0.04, 'vii bVII7': -0.04,
  'III iii': -0.04, 'VI vi': -0.04, 'bvii° vii': -0.04, 'VII bii': -0.04, 'I iii': -0.04,
  'bII iv': -0.04, 'IV vi': -0.04, 'bVI bii': -0.04, '#IV? i': -0.04, 'I v': -0.04,
  'VI #iv': -0.04, 'iv biii': -0.04, 'VII bvii': -0.04, 'I bii°': -0.04, 'bVI vi°': -0.04,
  'V vi°': -0.04, 'vi vii°': -0.04, 'vii° ii°': -0.04, 'I iii°': -0.04, 'IV vi°': -0.04,
  'bVII7 ii°': -0.04, 'V bii°': -0.04, 'bIII7 vi°': -0.04, 'IV7 vii°': -0.04, 'vii bvi°': -0.04,
  'bvi v°': -0.04, 'V V V': -0.04, 'IV bVII IV': -0.04, 'bVI bII bVI': -0.04, 'V7 I V': -0.04,
  'V II V': -0.04, 'V V7 V': -0.04, 'ii° bIII bIII': -0.04, 'bIII bIII bVI': -0.04,
  'bVII bVII bIII': -0.04, 'bIII bVI bVI': -0.04, 'bVII7 bIII bIII': -0.04, 'i bVII IV': -0.04,
  'bVI bVII7 bIII': -0.04, 'i bIII bVII': -0.04, 'V i V7': -0.04, 'i i IV7': -0.04,
  'V7 i I7': -0.04, 'iv bIII iv': -0.04, 'v v v': -0.04, 'i ii i': -0.04, 'bIII i iv': -0.04,
  'bVII vii° i': -0.04, 'I I iv': -0.04, 'V7 V7 i': -0.04, 'i I7 iv': -0.04, 'I iv iv': -0.04,
  'iv I i': -0.04, 'bVI bIII iv': -0.04, 'iii° VI7 ii': -0.04, 'i bVI ii°': -0.04,
  'I7 iv ii°': -0.04, 'i i vi°': -0.04, 'bIII7 bIII': -0.05, 'bVII7 bVII': -0.05,
  'iv IV': -0.05, 'II bIII': -0.05, 'I7 bII': -0.05, 'V VI': -0.05, 'IV7 V': -0.05,
  'bII bVII': -0.05, 'vii° bVI': -0.05, 'bII VII': -0.05, 'IV7 bIII': -0.05, 'bIII II': -0.05,
  '#IV IV': -0.05, 'III7 III7': -0.05, 'VII7 VII7': -0.05, 'I II7': -0.05, '#IV bII7': -0.05,
  'ii° bVII7': -0.05, 'i bVII7': -0.05, '#IV IV7': -0.05, '#iv #iv': -0.05, 'ii° biii': -0.05,
  'ii iii': -0.05, 'bvi bvii': -0.05, 'ii° v': -0.05, 'vii° iv': -0.05, 'bii bvi': -0.05,
  'iii vii': -0.05, 'III bii': -0.05, 'II i': -0.05, 'v° iv': -0.05, 'bVI7 v': -0.05,
  'bvi v': -0.05, 'bii° i': -0.05, '#iv° iv': -0.05, 'IV #iv°': -0.05, 'ii iii°': -0.05,
  '#IV i°': -0.05, 'VII iv°': -0.05, 'bVI7 ii°': -0.05, 'bvi ii°': -0.05, 'V7 ii°': -0.05,
  'ii bii°': -0.05, 'I I I': -0.05, 'I IV I': -0.05, 'I V I': -0.05, 'I iv I': -0.05,
  'V i V': -0.05, 'iv iv V': -0.05, 'iv bIII bVI': -0.05, 'V7 i bVII': -0.05,
  'i iv bIII': -0.05, 'bVI bVI7 bII': -0.05, 'V i bIII': -0.05, 'v I7 IV': -0.05,
  'bvii bIII7 bVI': -0.05, 'IV7 i IV7': -0.05, 'V7 I I7': -0.05, 'IV7 bvii bIII7': -0.05,
  'i bVI i': -0.05, 'i iv i': -0.05, 'vii° V i': -0.05, 'I7 IV iv': -0.05, 'i II7 v': -0.05,
  'V7 i vi°': -0.05, 'V i ii°': -0.05, 'bIII bVI ii°': -0.05, 'vii I': -0.06, 'vi II': -0.06,
  'bVI #IV': -0.06, 'biii bII': -0.06, 'bVI V': -0.06, 'III7 bIII': -0.06, 'bIII bIII7': -0.06,
  '#iv° V7': -0.06, '#iv° VII7': -0.06, '#iv° II7': -0.06, 'vi° IV7': -0.06, 'bII bVII7': -0.06,
  'bvi V7': -0.06, 'bIII biii': -0.06, 'bii bii': -0.06, 'biii° iii': -0.06, 'bvi° vi': -0.06,
  'VI vii': -0.06, 'IV7 v': -0.06, 'v vi': -0.06, 'bVI7 i': -0.06, '#IV vii': -0.06,
  'v° i': -0.06, '#IV7 i': -0.06, 'bvi biii': -0.06, 'bvii iv': -0.06, 'II7 i': -0.06,
  'bVII vi': -0.06, '#iv iv': -0.06, 'vi° vi°': -0.06, 'I #iv°': -0.06, 'iv ii°': -0.06,
  'vi #iv°': -0.06, 'biii ii°': -0.06, 'V II7 V': -0.06, 'bVI bIII bVII': -0.06,
  'I I7 IV': -0.06, 'bVII bVII7 bIII': -0.06, 'bVI bVII bIII': -0.06, 'V7 i bIII': -0.06,
  'IV bVII bIII': -0.06, 'V7 V7 V7': -0.06, 'V7 i V7': -0.06, 'vii° i IV7': -0.06,
  'V7 I7 IV7': -0.06, 'i IV i': -0.06, 'i v i': -0.06, 'vii° I i': -0.06, 'bVII bIII i': -0.06,
  'bVII7 bIII i': -0.06, 'bVI bVII i': -0.06, '#iv° V i': -0.06, 'bIII vii° i': -0.06,
  'i IV7 bvii': -0.06, 'v I7 iv': -0.06, 'vi° II7 v': -0.06, 'iv iv ii°': -0.06, '#iv': -0.07,
  'VI VI': -0.07, 'I7 I': -0.07, 'II7 bIII': -0.07, 'vi bVII': -0.07, 'bii° II': -0.07,
  'iii V': -0.07, 'vi I': -0.07, 'bVII7 bVI': -0.07, 'vi° V': -0.07, 'VII bVII': -0.07,
  'VI7 bVI': -0.07, 'III III7': -0.07, 'VII VII7': -0.07, 'bII7 bII7': -0.07, 'iv IV7': -0.07,
  'bII bIII7': -0.07, 'v bVII7': -0.07, 'bII7 #IV7': -0.07, 'bvi° bII7': -0.07,
  'biii bVII7': -0.07, 'II7 bII7': -0.07, 'bVII7 VI7': -0.07, 'V v': -0.07, 'v° bvi': -0.07,
  'bIII iv': -0.07, 'V vi': -0.07, 'III vi': -0.07, 'VII iii': -0.07, 'bvi bii': -0.07,
  '#iv° i': -0.07, 'ii vi': -0.07, 'biii bvii': -0.07, 'vi iii': -0.07, 'bVII7 v': -0.07,
  'V iv': -0.07, 'vi° v': -0.07, '#IV7 iv': -0.07, 'v° v°': -0.07, 'V7 vii°': -0.07,
  'VI7 ii°': -0.07, 'bIII vi°': -0.07, 'biii i°': -0.07, 'bvi iv°': -0.07,
  'bIII bIII bIII': -0.07, 'V I V': -0.07, 'I V7 I': -0.07, 'V7 i bVI': -0.07,
  'bVII bIII bVI': -0.07, 'i bVI bVII': -0.07, 'ii V7 I': -0.07, 'i iv bVII': -0.07,
  'iv ii° bIII': -0.07, 'I7 iv I7': -0.07, 'iv ii° V7': -0.07, 'v i iv': -0.07,
  'III III': -0.08, '#IV #IV': -0.08, 'i° bII': -0.08, 'I II': -0.08, 'bIII IV': -0.08,
  'VII bII': -0.08, 'I bIII': -0.08, 'i bIII': -0.08, 'bvii bII': -0.08, 'III VI': -0.08,
  'biii bVI': -0.08, 'II VI': -0.08, 'VII #IV': -0.08, 'iii I': -0.08, 'III bIII': -0.08,
  'VI VI7': -0.08, 'VI7 VI7': -0.08, 'IV V7': -0.08, 'iv V7': -0.08, 'II V7': -0.08,
  'biii° bVI7': -0.08, 'bII bVI7': -0.08, 'IV II7': -0.08, 'bII I7': -0.08, 'bII7 I7': -0.08,
  'bIII7 II7': -0.08, 'bII biii': -0.08, 'II iii': -0.08, '#IV bvi': -0.08, 'bIII7 iv': -0.08,
  '#iv vii': -0.08, 'II vii': -0.08, 'V vii°': -0.08, 'IV iii°': -0.08, 'bvii vi°': -0.08,
  'V7 I I': -0.08, 'bIII bIII7 bVI': -0.08, 'IV IV7 bVII': -0.08, 'V7 V7 I': -0.08,
  'bVII7 bIII bVI': -0.08, 'V7 I V7': -0.08, 'vii° i i': -0.08, 'V7 i i': -0.08,
  'V i iv': -0.08, 'VI III': -0.09, 'vii V': -0.09, 'bVI IV': -0.09, 'bVII bVI': -0.09,
  'V I7': -0.09, '#IV7 VII7': -0.09, 'VII7 III7': -0.09, 'bvii° bIII7': -0.09, 'I7 i': -0.09,
  'vii vii': -0.09, 'bVII7 i': -0.09, 'biii iv': -0.09, 'bIII bvi': -0.09, 'IV bvii': -0.09,
  'bVII biii': -0.09, 'bVII7 iv': -0.09, '#IV biii': -0.09, 'bIII7 i': -0.09, 'iii ii': -0.09,
  'bII v°': -0.09, 'ii° vii°': -0.09, 'bIII bVI bIII': -0.09, 'bVII i bVII': -0.09,
  'i iv bVII7': -0.09, 'i IV7 i': -0.09, 'iv i iv': -0.09, 'V V i': -0.09, 'bIII bVII i': -0.09,
  'bii': -0.10, 'VII VII': -0.10, 'V bVI': -0.10, 'III VII': -0.10, 'bIII bII': -0.10,
  'VI V': -0.10, 'v IV': -0.10, 'VI bVI': -0.10, 'bII bII7': -0.10, 'bVI7 bVI7': -0.10,
  'bvii IV7': -0.10, 'iii° I7': -0.10, 'VI7 bVI7': -0.10, 'VII7 bVII7': -0.10, 'IV iv': -0.10,
  'bVII bvii': -0.10, 'iv i': -0.10, 'VII bvi': -0.10, 'vi v': -0.10, 'i #iv°': -0.10,
  'bVI bIII bVI': -0.10, 'bIII bVII7 bIII': -0.10, 'iv bVII bIII': -0.10, 'i vi° bVII': -0.10,
  'V7 I i': -0.10, 'V7 bVI': -0.11, '#IV? V': -0.11, 'II I': -0.11, 'i I7': -0.11,
  'v° I7': -0.11, '#IV7 IV7': -0.11, 'biii biii': -0.11, 'iii iii': -0.11, 'vi vi': -0.11,
  'vi° bvii': -0.11, 'bII7 #iv': -0.11, 'bvii biii': -0.11, 'vii iii': -0.11, 'v iv': -0.11,
  'iii° iii°': -0.11, '#iv° #iv°': -0.11, 'iv v°': -0.11, 'ii vii°': -0.11, 'v iii°': -0.11,
  'I vii°': -0.11, 'bVI v°': -0.11, 'bIII bVII bIII': -0.11, 'i IV bVII': -0.11,
  'iv iv iv': -0.11, 'vii': -0.12, '#IV bII': -0.12, 'vi IV': -0.12, 'vi V': -0.12,
  'bVI bVI7': -0.12, 'i II7': -0.12, 'III7 VI7': -0.12, 'v II7': -0.12, 'biii bvi': -0.12,
  'V iii': -0.12, 'bVI iv': -0.12, 'V7 iv': -0.12, 'V #iv°': -0.12, 'bVII bIII bVII': -0.12,
  'iv I7 iv': -0.12, 'VI': -0.13, 'bII #IV': -0.13, '#IV VII': -0.13, 'VI II': -0.13,
  'VII III': -0.13, 'III7 VI': -0.13, 'bvii bIII': -0.13, 'bii bVI': -0.13, 'biii bVII': -0.13,
  'I bVII': -0.13, 'V IV': -0.13, 'ii I': -0.13, 'bII I': -0.13, 'bIII7 bIII7': -0.13,
  'bVI7 bII7': -0.13, 'bii #IV7': -0.13, 'V II7': -0.13, 'bVI bIII7': -0.13, 'II ii': -0.13,
  'bvi bvi': -0.13, 'bVI bvii': -0.13, 'bvii i': -0.13, 'VI ii': -0.13, 'iii vi': -0.13,
  'IV ii': -0.13, '#IV iv': -0.13, 'i vi°': -0.13, 'iv iii°': -0.13, 'i bVII bIII': -0.13,
  'i bVII i': -0.13, 'biii': -0.14, 'vi° bVII': -0.14, 'bvii I': -0.14, 'i IV': -0.14,
  'ii bVII': -0.14, 'IV IV7': -0.14, 'bvii I7': -0.14, 'i° IV7': -0.14, 'iv° bVII7': -0.14,
  'bVI7 bii': -0.14, 'i v': -0.14, 'I vi': -0.14, 'bII bvii': -0.14, 'bVII vi°': -0.14,
  'i bII': -0.15, 'bII7 #IV': -0.15, 'VII7 III': -0.15, 'v I': -0.15, '#iv VII7': -0.15,
  'vi° II7': -0.15, 'IV I7': -0.15, 'ii ii': -0.15, 'bVII i': -0.15, '#IV7 vii': -0.15,
  'v vi°': -0.15, 'bVII iii°': -0.15, 'V V7 I': -0.15, 'iii': -0.16, '#IV bVI': -0.16,
  '#IV7 VII': -0.16, 'ii V': -0.16, 'V II': -0.16, 'v II': -0.16, 'bVII I7': -0.16,
  'vii III7': -0.16, 'bii° ii': -0.16, 'VII7 iii': -0.16, 'v i': -0.16, 'IV7 i': -0.16,
  'bII7 i': -0.16, 'bvii v°': -0.16, 'i i i': -0.16, 'III': -0.17, '#IV7': -0.17, 'ii': -0.17,
  'bvi': -0.17, 'vi': -0.17, 'bII bII': -0.17, 'II II': -0.17, 'ii bIII': -0.17,
  'v° bVI': -0.17, 'bvi bIII': -0.17, 'iv bII': -0.17, 'vii° V': -0.17, 'bvii bvii': -0.17,
  'I ii': -0.17, 'III7 vi': -0.17, 'VI7 ii': -0.17, 'vi ii': -0.17, 'v #iv°': -0.17,
  'iv bVII7 bIII': -0.17, '#IV': -0.18, 'VII': -0.18, 'III7': -0.18, 'V7 V': -0.18,
  'IV V': -0.18, 'bvii IV': -0.18, 'IV bIII': -0.18, 'bvii bVI': -0.18, 'II7 II7': -0.18,
  'IV7 IV7': -0.18, 'ii i': -0.18, 'i IV7 bVII': -0.18, 'iii° IV': -0.19, 'bII bIII': -0.19,
  'VI7 II': -0.19, 'i V': -0.19, 'bVII7 bIII7': -0.19, 'ii° ii°': -0.19, 'VI7': -0.20,
  'i bVI': -0.20, 'iv bIII': -0.20, 'bIII7 bVI7': -0.20, 'VI7 II7': -0.20, 'bVII IV7': -0.20,
  'IV v': -0.20, 'bIII7 bvi': -0.20, 'i ii°': -0.20, 'V': -0.21, 'bvii': -0.21, 'bVII I': -0.21,
  'iv I': -0.21, 'I7 IV7': -0.21, 'iii VI7': -0.21, 'bvi bII7': -0.21, 'iv v': -0.21,
  'bVII7 biii': -0.21, 'bII i': -0.21, 'bVI v': -0.21, 'II': -0.22, 'VII7': -0.22, 'i': -0.22,
  'vii° I': -0.22, 'I V': -0.22, 'i bVII': -0.22, 'bVI bVII7': -0.22, 'vi II7': -0.22,
  'v ii': -0.22, 'v': -0.23, 'IV7 bVII': -0.23, 'I7 I7': -0.23, '#iv° v': -0.23, 'bII7': -0.24,
  'bVII bVII': -0.24, 'bVI bII': -0.24, 'I I7': -0.24, 'II II7': -0.24, 'II7 V7': -0.24,
  'I V7': -0.24, 'vii° V7': -0.24, 'iv bvii': -0.24, 'bVII IV': -0.25, 'bVII7 bVII7': -0.25,
  'iv I7': -0.25, 'IV7 bvii': -0.25, 'ii v': -0.25, 'i vii°': -0.25, 'iv': -0.26,
  'ii° bIII': -0.26, 'iv bVII': -0.26, 'ii° V': -0.26, 'IV7 bVII7': -0.26, 'biii bVI7': -0.26,
  'V7 i IV7': -0.26, 'bII': -0.27, 'bII bVI': -0.27, 'V7 I7': -0.27, 'v I7': -0.27,
  'iv iv': -0.27, 'v v': -0.27, 'vii° vii°': -0.27, 'bIII7': -0.28, 'bVI bVII': -0.28,
  'bVI7 bII': -0.28, 'bIII bVII7': -0.28, 'bVI7 V7': -0.28, 'bVII v': -0.28, 'IV IV': -0.29,
  'I iv': -0.29, 'bVI7': -0.30, 'ii V7': -0.30, 'ii° i': -0.30, 'II7': -0.31, 'I I': -0.31,
  'bIII bVI': -0.31, 'IV I': -0.31, 'bvii bIII7': -0.31, 'V I': -0.32, 'bVI bVI': -0.33,
  'II V': -0.33, 'IV bVII': -0.33, 'I7': -0.34, '#iv° V': -0.34, 'V i': -0.34, 'i iv': -0.34,
  'IV': -0.35, 'V7': -0.35, 'V V': -0.35, 'I IV': -0.35, 'V V7': -0.35, 'V7 V7': -0.35,
  'i IV7': -0.35, 'ii° V7': -0.35, 'II7 v': -0.35, 'bVII7': -0.36, 'I7 IV': -0.36,
  'bIII bIII': -0.37, 'i V7': -0.37, 'II v': -0.37, 'bVI bIII': -0.38, 'II7 V': -0.39,
  'bIII7 bVI': -0.39, 'iii° iv': -0.39, 'IV7': -0.40, 'bVII bVII7': -0.40, 'bVII': -0.41,
  'I': -0.43, 'bIII': -0.43, 'iv bVII7': -0.44, 'bVI': -0.45, 'i i': -0.45, 'bIII bVII': -0.46,
  'vii° i': -0.48, 'V7 I': -0.49, 'bVII bIII': -0.50, 'I7 iv': -0.51, 'bVII7 bIII': -0.65,
  'V7 i': -0.75]).
key_weights(classical, major, enters, [
  'III I': 0.24, 'vi I': 0.19, 'VI I': 0.16, 'V ii': 0.13, 'ii V I': 0.13, 'i I': 0.10,
  'IV V I': 0.10, 'IV vi': 0.09, 'IV V7 I': 0.09, 'ii IV': 0.08, 'iii V7': 0.08,
  'vi V7 I': 0.08, 'vii° I V': 0.08, 'vi I V': 0.08, 'V IV': 0.07, 'iii V': 0.06,
  'III7 I': 0.06, 'I IV I': 0.06, 'IV V': 0.05, 'iii I': 0.05, 'V III': 0.05, 'IV V7': 0.05,
  'I V7 I': 0.05, 'I vi I': 0.05, 'iii vi V': 0.05, 'vi ii I': 0.05, 'ii vii° I': 0.05,
  'V7 I VI7': 0.05, 'I V V7': 0.05, 'vi IV': 0.04, 'III V7': 0.04, 'ii vi': 0.04,
  'IV vii° I': 0.04, 'I IV V7': 0.04, 'I ii V7': 0.04, 'V7 I v': 0.04, 'bII bII': 0.03,
  'vi V': 0.03, 'vi V7': 0.03, 'vii ii': 0.03, 'III ii': 0.03, 'I vii° I': 0.03, 'vi V I': 0.03,
  'I V IV': 0.03, 'vii° I II7': 0.03, 'vii° I ii': 0.03, 'vii° I #iv°': 0.03, 'bII': -0.03,
  'i II': -0.03, 'bII #IV': -0.03, 'bii bVI': -0.03, 'biii bVII': -0.03, 'i bVII': -0.03,
  'ii I': -0.03, 'bII bII7': -0.03, 'II III7': -0.03, 'bVII I7': -0.03, 'IV VI7': -0.03,
  'bII V7': -0.03, 'V vi': -0.03, 'bVI7 bii': -0.03, 'vii° iii': -0.03, 'iii vii': -0.03,
  'VII vii°': -0.03, 'v vi°': -0.03, 'V vii°': -0.03, 'VI biii°': -0.03, 'ii bvi°': -0.03,
  'vi biii°': -0.03, 'i vi°': -0.03, 'VI bvi°': -0.03, 'I7 IV I': -0.03, 'v I7 IV': -0.03,
  'I7 IV I7': -0.03, 'IV I I7': -0.03, 'iii VII7 iii': -0.03, 'I I7 iv': -0.03,
  'iii I ii': -0.03, 'vii° I bii°': -0.03, 'II': -0.04, 'III': -0.04, 'i': -0.04, 'ii': -0.04,
  'iv': -0.04, 'vi': -0.04, 'bvii° VII': -0.04, 'VII? I': -0.04, 'VI II': -0.04,
  'bII7 #IV': -0.04, 'i IV': -0.04, 'iii VI': -0.04, 'vii° IV': -0.04, 'v bIII': -0.04,
  'bVII7 bVII7': -0.04, 'vii° III7': -0.04, 'bVII IV7': -0.04, 'I i': -0.04, 'ii iii': -0.04,
  'bVI i': -0.04, 'IV bvii': -0.04, '#IV vii': -0.04, 'i v': -0.04, 'iv i': -0.04,
  'I vi': -0.04, 'ii° i': -0.04, 'IV iii': -0.04, 'biii° biii°': -0.04, 'III bvi°': -0.04,
  'IV vii°': -0.04, 'vii bvi°': -0.04, 'bIII ii°': -0.04, 'iii biii°': -0.04, 'iv iii°': -0.04,
  'IV IV IV': -0.04, 'IV I7 IV': -0.04, 'I vi II': -0.04, 'I I7 IV': -0.04, 'v V7 I': -0.04,
  'I II7 V': -0.04, 'ii V7 I': -0.04, 'VI7 ii V': -0.04, 'I IV I7': -0.04, 'V7 V7 V7': -0.04,
  'V7 i V7': -0.04, 'V I II7': -0.04, 'vii° I V7': -0.04, 'i V i': -0.04, 'i V7 i': -0.04,
  'vi vi vi': -0.04, 'I ii ii': -0.04, 'III7 vi vi': -0.04, 'V I ii': -0.04,
  'ii III7 vi': -0.04, 'IV I ii': -0.04, 'V I vii°': -0.04, 'ii ii vii°': -0.04, 'bIII': -0.05,
  'VI': -0.05, 'I7 I': -0.05, 'vii I': -0.05, 'v VI': -0.05, '#IV? I': -0.05, 'bVII IV': -0.05,
  'iii° I': -0.05, 'IV II': -0.05, 'V V7': -0.05, 'IV7 IV7': -0.05, '#iv° V7': -0.05,
  'V VI7': -0.05, 'iv V7': -0.05, 'vi I7': -0.05, 'V7 I7': -0.05, 'VI III7': -0.05,
  'bvi° III7': -0.05, 'bvii° vii': -0.05, 'IV7 bvii': -0.05, 'vi ii': -0.05, 'bVII vii°': -0.05,
  'I ii°': -0.05, 'II #iv°': -0.05, 'vi bii°': -0.05, 'II bvi°': -0.05, 'iv vii°': -0.05,
  'vi #iv°': -0.05, 'ii° vii°': -0.05, 'II bii°': -0.05, 'V #iv° V': -0.05, 'iii IV IV': -0.05,
  '#iv° V V': -0.05, 'V V I': -0.05, 'I7 I7 IV': -0.05, 'ii II7 V': -0.05, 'IV IV I': -0.05,
  'I II V': -0.05, 'II V I': -0.05, 'V I IV': -0.05, 'V7 I IV': -0.05, 'vi #iv° V': -0.05,
  'V I I7': -0.05, 'ii I ii': -0.05, 'vi bvi° vi': -0.05, '#iv° V #iv°': -0.05, 'bVI': -0.06,
  'bVII': -0.06, '#IV VII': -0.06, 'bVI7 bII': -0.06, 'vii° III': -0.06, 'bII bVI': -0.06,
  'II VI': -0.06, 'bVI bIII': -0.06, 'VI III': -0.06, 'bIII bIII7': -0.06, 'bVI bVI7': -0.06,
  'bVII bVII7': -0.06, 'VII7 VII7': -0.06, 'v VI7': -0.06, 'VI7 II7': -0.06, 'II VI7': -0.06,
  'iv I7': -0.06, 'vii vii': -0.06, 'I iii': -0.06, 'vii iii': -0.06, 'vi iii': -0.06,
  'I bii°': -0.06, 'ii #iv°': -0.06, 'bIII vi°': -0.06, 'v bii°': -0.06, 'v #iv°': -0.06,
  'V II V': -0.06, 'I7 IV IV': -0.06, 'ii ii I': -0.06, 'ii VI ii': -0.06, 'V7 i i': -0.06,
  'V7 I #iv°': -0.06, 'V': -0.07, 'VII VII': -0.07, 'ii° bIII': -0.07, 'v° bVI': -0.07,
  '#IV7 VII': -0.07, 'iii VII': -0.07, 'i bVI': -0.07, 'II7 I': -0.07, 'V7 IV': -0.07,
  'i II7': -0.07, 'iii VII7': -0.07, 'v II7': -0.07, 'II iii': -0.07, 'bVII i': -0.07,
  '#IV7 vii': -0.07, 'iii ii': -0.07, 'iii bii°': -0.07, 'I IV IV': -0.07, 'V7 I I': -0.07,
  'vi II V': -0.07, 'vii° I I7': -0.07, 'vi III vi': -0.07, 'III VI': -0.08, 'bVI bII': -0.08,
  'bIII bVII': -0.08, 'VII VII7': -0.08, 'v I7': -0.08, 'iii° I7': -0.08, '#iv° II7': -0.08,
  'III iii': -0.08, 'bIII i': -0.08, 'iii° ii': -0.08, 'bvi° bvi°': -0.08, 'iii #iv°': -0.08,
  'V i V': -0.08, 'IV I I': -0.08, 'ii ii V7': -0.08, 'ii bii° ii': -0.08, 'IV': -0.09,
  'vi° bVII': -0.09, '#IV? V': -0.09, 'bvii I': -0.09, 'vi III': -0.09, 'bvii IV': -0.09,
  'bii° VI7': -0.09, 'II v': -0.09, 'v i': -0.09, 'ii° ii°': -0.09, 'i ii°': -0.09,
  'i #iv°': -0.09, 'II vii°': -0.09, 'v iii°': -0.09, 'V I V': -0.09, 'vii° I I': -0.09,
  'I #iv° V': -0.09, 'I IV bVII': -0.09, 'ii I I': -0.09, 'II7 V II7': -0.09, 'V V7 i': -0.09,
  'VI7 ii ii': -0.09, 'bIII bIII': -0.10, 'bVI bVI': -0.10, 'bvi° VI': -0.10, 'ii III': -0.10,
  'I7 ii': -0.10, 'bVI iv': -0.10, 'bVII v': -0.10, 'bii° bii°': -0.10, 'iii° iii°': -0.10,
  '#iv° V I': -0.10, 'ii VI7 ii': -0.10, 'vi III7 vi': -0.10, 'I': -0.11, 'bii° II': -0.11,
  'biii° III': -0.11, 'V I': -0.11, 'ii bVII': -0.11, 'ii° I': -0.11, 'II ii': -0.11,
  'II7 v': -0.11, 'i iv': -0.11, 'IV #iv°': -0.11, 'V7 vii°': -0.11, 'V II7 V': -0.11,
  'vi II7 V': -0.11, 'bVII bIII': -0.12, 'VII III': -0.12, 'bVII7 bIII': -0.12, 'v II': -0.12,
  'III7 III7': -0.12, 'ii iii°': -0.12, 'bVII iii°': -0.12, 'IV iii°': -0.12,
  'bVII bVII': -0.13, 'III7 IV': -0.13, 'iv V': -0.13, 'bIII7 bVI': -0.13, 'IV IV7': -0.13,
  'VI7 VI7': -0.13, '#iv° v': -0.13, 'IV v': -0.13, 'V7 vi': -0.13, 'ii v': -0.13,
  'vii° vi': -0.13, 'I #iv°': -0.13, 'iv ii°': -0.13, 'vi bvi°': -0.13, 'ii I IV': -0.13,
  'VI VI': -0.14, 'V7 V': -0.14, 'bIII bVI': -0.14, 'VII7 III': -0.14, 'vii° V': -0.14,
  'ii° V7': -0.14, 'iii° iv': -0.14, 'V i': -0.14, 'IV I IV': -0.14, 'III7 VI': -0.15,
  'IV7 bVII': -0.15, 'VI7 II': -0.15, 'v I': -0.15, 'II II7': -0.15, 'iii iii': -0.15,
  'iv iv': -0.15, 'v v': -0.15, '#iv° #iv°': -0.15, 'i vii°': -0.15, 'III III': -0.16,
  '#iv° I': -0.16, 'V II': -0.16, 'II7 II7': -0.16, 'vi III7': -0.16, 'ii bii°': -0.16,
  'II II': -0.17, 'ii VI': -0.17, 'iv I': -0.17, 'III III7': -0.17, 'I7 I7': -0.17,
  'i V7': -0.17, 'I iv': -0.17, 'I vii°': -0.17, 'ii° V': -0.18, 'ii VI7': -0.18,
  'vii° i': -0.18, 'I ii': -0.18, 'VII7 iii': -0.18, 'VI VI7': -0.19, 'i i': -0.19,
  'V #iv°': -0.19, 'I V': -0.20, 'I I7': -0.20, 'biii° iii': -0.20, 'I7 iv': -0.20,
  'IV IV': -0.21, 'IV bVII': -0.21, 'i V': -0.21, 'V II7': -0.21, 'ii ii': -0.21,
  'IV I7': -0.22, 'VII iii': -0.22, 'vii° V7': -0.24, 'vii° vii°': -0.24, 'I V7': -0.25,
  'V7 i': -0.26, 'I IV': -0.27, 'vi vi': -0.27, 'VI ii': -0.27, 'iii° IV': -0.28,
  'III vi': -0.29, '#iv° V': -0.30, 'II V': -0.33, 'V V': -0.34, 'bvi° vi': -0.35, 'I I': -0.38,
  'V7 V7': -0.38, 'bii° ii': -0.38, 'III7 vi': -0.38, 'vii° I': -0.43, 'I7 IV': -0.43,
  'V7 I': -0.43, 'II7 V': -0.44, 'VI7 ii': -0.49]).
key_weights(classical, minor, enters, [
  'bVII iv': 0.15, 'bIII V': 0.13, 'bVII7 V': 0.13, 'I i': 0.11, 'iv V7 i': 0.11,
  'IV7 vii° i': 0.11, 'v V': 0.10, 'bVII V': 0.10, 'bIII V7': 0.09, 'bIII i': 0.09,
  'bIII vii°': 0.09, 'bVI V7 i': 0.09, 'ii vii° i': 0.09, 'bVI V i': 0.08, 'IV7 V i': 0.08,
  'v V7': 0.07, 'bVII V7': 0.07, 'iv V i': 0.07, 'ii° V i': 0.07, 'i V7 i': 0.06,
  'iv ii° i': 0.06, 'bIII IV7': 0.05, 'IV i': 0.05, 'iv i V': 0.05, 'i ii° V7': 0.05,
  'vii° V V7': 0.05, 'bVI i': 0.04, 'bVII ii°': 0.04, 'v vii°': 0.04, 'V i bVII': 0.04,
  'i V V7': 0.04, 'bVI iv i': 0.04, 'v ii° i': 0.04, 'IV V i': 0.04, 'ii° V7 i': 0.04,
  'V i iii°': 0.04, 'bVII7 V7': 0.03, 'bVII i': 0.03, 'vii° i V': 0.03, 'vii° vii° i': 0.03,
  'iv iv i': 0.03, '#IV #IV': -0.03, 'I7 I': -0.03, 'bVI IV': -0.03, 'III III7': -0.03,
  'VI VI7': -0.03, 'iv IV7': -0.03, 'v bVII7': -0.03, 'vii vii': -0.03, 'biii° iii': -0.03,
  '#IV vii': -0.03, 'I vi': -0.03, 'V vi°': -0.03, 'ii iii°': -0.03, 'vii° ii°': -0.03,
  'I iii°': -0.03, '#IV i°': -0.03, 'VII iv°': -0.03, 'IV7 vii°': -0.03, 'biii i°': -0.03,
  'bvi iv°': -0.03, 'vi #iv°': -0.03, 'bVII bIII bVII': -0.03, 'v iv V': -0.03,
  'V7 i bVI': -0.03, 'bVII7 bIII bVI': -0.03, 'iv iii° iv': -0.03, 'I7 IV iv': -0.03,
  'I iv iv': -0.03, 'iv I i': -0.03, 'vii° i v': -0.03, 'V i vi°': -0.03, 'bII': -0.04,
  'II': -0.04, 'v': -0.04, 'III III': -0.04, 'iv IV': -0.04, 'V7 bVI': -0.04, 'IV V': -0.04,
  'bII #IV': -0.04, 'VI II': -0.04, 'VII III': -0.04, 'bII7 #IV': -0.04, 'III7 VI': -0.04,
  'bvii bIII': -0.04, 'v° I': -0.04, 'vi° II': -0.04, 'V II': -0.04, 'vii V': -0.04,
  'vii° bVI': -0.04, 'i bVII': -0.04, 'vi V': -0.04, 'bII I': -0.04, 'bVI V': -0.04,
  'bII bII7': -0.04, 'i I7': -0.04, 'V7 I7': -0.04, 'bvii IV7': -0.04, 'vi° V7': -0.04,
  'biii biii': -0.04, 'iii iii': -0.04, 'vi vi': -0.04, 'ii° biii': -0.04, 'bvi° vi': -0.04,
  'bVI bvii': -0.04, 'bIII7 iv': -0.04, 'III vi': -0.04, 'VII iii': -0.04, '#IV7 vii': -0.04,
  '#IV? i': -0.04, 'bII bvii': -0.04, 'bIII7 i': -0.04, 'v° iv': -0.04, 'bVI vi°': -0.04,
  'I ii°': -0.04, 'bVI ii°': -0.04, 'bvii vi°': -0.04, 'I V7 I': -0.04,
  'bIII bVII7 bIII': -0.04, 'V II7 V': -0.04, 'I iv I': -0.04, 'ii° bIII bIII': -0.04,
  'I I7 IV': -0.04, 'bVII bVII7 bIII': -0.04, 'V7 V7 V7': -0.04, 'V i V7': -0.04,
  'I7 iv I7': -0.04, 'V7 i IV7': -0.04, 'i bVI ii°': -0.04, 'iv iv ii°': -0.04,
  'VII VII': -0.05, 'i bII': -0.05, 'ii bIII': -0.05, 'bVI bVII': -0.05, '#IV VII': -0.05,
  '#IV7 VII': -0.05, 'VII7 III': -0.05, 'v I': -0.05, 'vi IV': -0.05, 'ii I': -0.05,
  'bIII bIII7': -0.05, 'bVI7 bVI7': -0.05, '#iv° V7': -0.05, 'i II7': -0.05, 'ii° bVII7': -0.05,
  'vi° IV7': -0.05, 'v° bvi': -0.05, 'iv v': -0.05, 'IV bvii': -0.05, 'bVII biii': -0.05,
  'VII7 iii': -0.05, 'ii° v': -0.05, 'v° i': -0.05, 'vii° iv': -0.05, 'V iv': -0.05,
  'bVII7 ii°': -0.05, 'bIII vi°': -0.05, 'V i V': -0.05, 'iv iv V': -0.05,
  'bIII bIII7 bVI': -0.05, 'V i bIII': -0.05, 'V7 I V7': -0.05, 'iv I iv': -0.05,
  'i i i': -0.05, 'vii° I i': -0.05, 'vii° V i': -0.05, 'V7 i i': -0.05, 'bIII vii° i': -0.05,
  'V i ii°': -0.05, 'bIII bVI ii°': -0.05, 'bVII I': -0.06, 'I V': -0.06, 'biii bVII': -0.06,
  'i bVI': -0.06, 'ii bVII': -0.06, 'vi° V': -0.06, 'bII bVI7': -0.06, 'bVI bIII7': -0.06,
  '#iv° II7': -0.06, 'ii ii': -0.06, 'bvi bvi': -0.06, 'I ii': -0.06, '#iv° i': -0.06,
  'V7 iv': -0.06, 'vi° v': -0.06, 'vi° vi°': -0.06, 'V7 vii°': -0.06, 'bII v°': -0.06,
  'i vi°': -0.06, 'v iii°': -0.06, 'IV iii°': -0.06, 'bVII7 bIII bIII': -0.06,
  'IV IV7 bVII': -0.06, 'V7 V7 I': -0.06, 'iv bVII bIII': -0.06, 'iv ii° bIII': -0.06,
  '#iv° V i': -0.06, 'V i iv': -0.06, 'IV': -0.07, 'bii° II': -0.07, 'bii bVI': -0.07,
  'bvi bIII': -0.07, 'bvii bVI': -0.07, 'IV IV7': -0.07, 'bIII7 bIII7': -0.07, 'IV I7': -0.07,
  'v II7': -0.07, 'IV v': -0.07, 'bIII7 bvi': -0.07, 'bVII7 biii': -0.07, 'vi ii': -0.07,
  'bII i': -0.07, 'v° v°': -0.07, 'I #iv°': -0.07, 'V7 I I': -0.07, 'i IV bVII': -0.07,
  'iv bVII7 bIII': -0.07, 'iv iv iv': -0.07, 'vii° i i': -0.07, 'V V i': -0.07, 'i° bII': -0.08,
  'iv bIII': -0.08, 'bVII I7': -0.08, 'bvii I7': -0.08, 'V II7': -0.08, 'IV iv': -0.08,
  'vi° bvii': -0.08, 'bIII bvi': -0.08, 'ii v': -0.08, 'ii i': -0.08, 'V vii°': -0.08,
  'iv ii°': -0.08, 'bIII ii°': -0.08, 'bVI v°': -0.08, 'i IV7 bVII': -0.08, 'V7 I i': -0.08,
  'bIII': -0.09, 'bVI': -0.09, 'bVII': -0.09, 'IV7 bVII': -0.09, 'VI7 II': -0.09, 'ii V': -0.09,
  'bVII IV': -0.09, 'IV7 IV7': -0.09, 'iv bVII7': -0.09, 'iii° I7': -0.09, 'VI7 ii': -0.09,
  'iv v°': -0.09, 'ii vii°': -0.09, 'ii° vii°': -0.09, 'I vii°': -0.09, 'i bVII bIII': -0.09,
  'iv I7 iv': -0.09, 'iv bII': -0.10, 'bVI bVII7': -0.10, 'II ii': -0.10, 'bvii bvii': -0.10,
  'VI ii': -0.10, 'iv bvii': -0.10, 'i #iv°': -0.10, 'bVII vi°': -0.10, 'iv iii°': -0.10,
  'i vi° bVII': -0.10, 'bII bII': -0.11, '#IV? V': -0.11, 'bVII IV7': -0.11, 'iii° iii°': -0.11,
  '#iv° #iv°': -0.11, 'bvii v°': -0.11, 'V #iv°': -0.11, 'II II': -0.12, 'bvii I': -0.12,
  'bVI bII': -0.12, 'bVI bVI7': -0.12, 'bii° ii': -0.12, 'IV7 bvii': -0.12, 'v ii': -0.12,
  'bVI v': -0.12, 'v vi°': -0.12, 'bVII iii°': -0.12, 'v #iv°': -0.12, 'I': -0.13,
  'vi° bVII': -0.13, 'iv bVII': -0.13, 'bII bVI': -0.13, 'v II': -0.13, 'bvii IV': -0.13,
  'II7 II7': -0.13, 'i iv': -0.13, 'V V7 I': -0.14, 'IV I': -0.15, 'bVII7 bVII7': -0.15,
  'bVII v': -0.15, 'i ii°': -0.15, 'V7 V': -0.16, 'v° bVI': -0.16, 'bVI7 bII': -0.16,
  'i V': -0.16, 'iv I': -0.16, 'I7 I7': -0.16, 'bIII bVII7': -0.16, 'II7 v': -0.16,
  'bVI bIII': -0.17, 'vii° V': -0.17, 'ii° V7': -0.17, 'iv I7': -0.17, 'iii° IV': -0.18,
  'V I': -0.18, 'I V7': -0.18, 'v v': -0.18, 'ii° ii°': -0.18, 'II II7': -0.19, 'iv iv': -0.19,
  '#iv° v': -0.19, 'IV IV': -0.20, 'bVII bVII': -0.20, 'IV bVII': -0.20, 'i': -0.21,
  'vii° I': -0.22, 'I IV': -0.22, 'II V': -0.22, 'bIII7 bVI': -0.22, 'I I7': -0.22,
  'i vii°': -0.22, 'I I': -0.23, 'I7 IV': -0.23, 'vii° V7': -0.23, 'ii° bIII': -0.25,
  'ii° V': -0.25, 'bIII bVII': -0.25, 'i V7': -0.25, 'bVI bVI': -0.26, 'V7 V7': -0.26,
  'bIII bVI': -0.27, 'vii° vii°': -0.27, 'II7 V': -0.28, 'V V': -0.29, 'i i': -0.29,
  'ii° i': -0.29, 'V V7': -0.30, 'bVII bVII7': -0.31, 'I iv': -0.31, 'I7 iv': -0.31,
  'bIII bIII': -0.32, 'V7 I': -0.32, 'II v': -0.32, 'V i': -0.32, '#iv° V': -0.33,
  'bVII bIII': -0.33, 'iii° iv': -0.36, 'V7 i': -0.41, 'bVII7 bIII': -0.42, 'vii° i': -0.45]).
key_weights(jazz, major, enters, [
  'ii V7 I': 0.46, 'ii° V7 I': 0.23, 'III V7': 0.16, 'bVI V7': 0.14, 'II ii': 0.14,
  'bVI ii': 0.11, 'bIII V7': 0.09, 'bVI bII7': 0.09, 'VI V7': 0.09, 'VI ii': 0.09,
  'iv ii': 0.09, 'III ii': 0.09, 'V7 I VII7': 0.09, 'V7 I IV7': 0.09, 'II V7': 0.08,
  'V7 I bIII7': 0.08, 'vii ii': 0.07, 'bVII ii': 0.07, 'bIII ii': 0.07, 'bVI ii°': 0.07,
  'bII V7': 0.06, 'VII V7': 0.06, 'bii ii': 0.06, 'iv ii°': 0.06, 'bIII bII': 0.05,
  'bVII V7': 0.05, 'III7 ii': 0.05, 'V7 I #IV7': 0.05, 'bII ii': 0.04, 'VII ii': 0.04,
  '#iv ii': 0.04, 'ii bII7 I': 0.04, 'iii ii V7': 0.04, 'V7 I bvii': 0.04, 'bvi ii': 0.03,
  'vi v': 0.03, 'bII ii°': 0.03, 'V7 I iii': 0.03, 'bVI7 I': -0.03, 'v IV': -0.03,
  'II7 ii': -0.03, 'bii° ii': -0.03, '#iv vii': -0.03, 'V iii': -0.03, '#IV7 iv': -0.03,
  'iii VI7 II': -0.03, 'iv ii V7': -0.03, 'vi #iv° VII7': -0.03, 'bIII7 ii V7': -0.03,
  'III7 VI7 II7': -0.03, 'bVI ii V7': -0.03, 'bVI': -0.04, 'I I': -0.04, 'bII7 #IV': -0.04,
  'vi IV': -0.04, '#IV IV': -0.04, 'I I7': -0.04, 'III7 III7': -0.04, 'bIII7 bVI7': -0.04,
  'bVII7 bIII7': -0.04, 'bii° #IV7': -0.04, 'bII I7': -0.04, 'III7 bIII7': -0.04,
  'ii bII7': -0.04, 'biii II7': -0.04, 'iii bIII7': -0.04, 'iv III7': -0.04, 'bvii VI7': -0.04,
  'bVII7 biii': -0.04, 'v i': -0.04, 'vi ii': -0.04, 'bVII v': -0.04, 'I bii°': -0.04,
  'ii biii°': -0.04, 'V7 I7 IV': -0.04, 'I iii VI7': -0.04, 'I7 IV bVII7': -0.04,
  'iii vi II7': -0.04, 'ii V7 ii': -0.04, 'V7 I vi': -0.04, 'iii VI7 biii': -0.04,
  'v I7 #iv': -0.04, 'bIII': -0.05, 'ii': -0.05, 'VII7 I': -0.05, 'vii I': -0.05,
  '#IV7 VII': -0.05, 'iii I': -0.05, 'VI7 bVI': -0.05, 'VI7 VI7': -0.05, 'ii III7': -0.05,
  'I IV7': -0.05, 'VI II7': -0.05, 'bII7 #IV7': -0.05, 'bvii° bIII7': -0.05, '#iv IV7': -0.05,
  'vii bVII7': -0.05, 'III7 iii': -0.05, 'biii° iii': -0.05, 'bvi° vi': -0.05, 'VI7 ii': -0.05,
  'bII7 v': -0.05, 'I7 v': -0.05, 'ii vi': -0.05, 'IV7 ii': -0.05, 'vii vi': -0.05,
  'biii° ii': -0.05, 'II7 V7 I': -0.05, 'vi II7 V': -0.05, 'ii v I7': -0.05, 'I VI7 ii': -0.05,
  'ii V7 i': -0.05, 'ii° V7 i': -0.05, 'iii vi ii': -0.05, 'V7 I vii°': -0.05, 'bVII': -0.06,
  'iv': -0.06, 'vii': -0.06, 'bVI bII': -0.06, 'IV I': -0.06, 'IV7 I': -0.06, 'ii I': -0.06,
  'II7 II7': -0.06, 'V I7': -0.06, 'ii VI7': -0.06, 'IV II7': -0.06, 'V7 v': -0.06,
  'iv v': -0.06, 'bIII7 bvi': -0.06, 'bVI7 bii': -0.06, 'i iv': -0.06, 'iii biii': -0.06,
  'bvi v': -0.06, 'bvii vi': -0.06, 'V7 ii V7': -0.06, 'II7 V7 I7': -0.06, 'III7 vi II7': -0.06,
  'bVII7 iii VI7': -0.06, 'ii VI7 ii': -0.06, 'V': -0.07, 'III7 IV': -0.07, 'I IV': -0.07,
  'bIII bVI': -0.07, 'VII7 III': -0.07, '#iv° I': -0.07, 'I7 I7': -0.07, 'bvi° bII7': -0.07,
  'vi III7': -0.07, 'I VI7': -0.07, 'IV III7': -0.07, 'II7 bII7': -0.07, 'V7 #IV7': -0.07,
  'bii I7': -0.07, 'vi bVI7': -0.07, 'VI7 vi': -0.07, 'v vi': -0.07, 'bII7 #iv': -0.07,
  'IV7 bvii': -0.07, 'bVI iv': -0.07, '#iv° iv': -0.07, 'VI7 ii°': -0.07, 'ii vii°': -0.07,
  'vi II7 V7': -0.07, 'ii V7 bii': -0.07, 'i': -0.08, 'III7 VI': -0.08, 'bVI7 bII': -0.08,
  'VI7 II': -0.08, 'V7 V7': -0.08, '#IV7 VII7': -0.08, 'bVI7 bII7': -0.08, 'biii° bVI7': -0.08,
  'I7 VII7': -0.08, 'bIII7 II7': -0.08, 'ii ii': -0.08, 'v v': -0.08, 'vi vi': -0.08,
  'I ii': -0.08, 'IV vi': -0.08, 'vii iii': -0.08, 'bIII7 vi': -0.08, 'bVI7 ii': -0.08,
  'II7 vi': -0.08, 'VI7 II7 V7': -0.08, 'ii V7 I7': -0.08, 'vi II7 v': -0.08, 'bII7': -0.09,
  'v': -0.09, 'iii IV': -0.09, 'bVII7 I': -0.09, 'bVII7 bIII': -0.09, 'iv I': -0.09,
  'i° IV7': -0.09, 'iv° bVII7': -0.09, 'I V7': -0.09, '#IV7 vii': -0.09, 'V7 iii': -0.09,
  'bIII7 ii': -0.09, 'II7 v I7': -0.09, '#IV7 IV7': -0.10, 'bVI7 V7': -0.10, 'i i': -0.10,
  'iv iv': -0.10, 'ii v': -0.10, 'bVI7 v': -0.10, 'vi ii V7': -0.10, 'iii° VI7 ii': -0.10,
  'II7 V': -0.11, 'bIII7 bVI': -0.11, 'IV7 bVII': -0.11, 'IV bVII7': -0.11, 'VII7 III7': -0.11,
  'VII7 bVII7': -0.11, 'iii iii': -0.11, 'V7 ii': -0.11, 'biii° ii V7': -0.11,
  'ii V7 iii': -0.11, 'ii V7 v': -0.11, 'vi II7 ii': -0.11, '#iv° VII7 iii': -0.11,
  '#IV7': -0.12, 'IV7 III7': -0.12, 'VI7 bVI7': -0.12, 'ii iii': -0.12, 'IV7 iii': -0.12,
  'bVII7 vi': -0.12, 'iv iii': -0.12, 'iii biii°': -0.12, 'bVI7': -0.13, 'iii': -0.13,
  'V I': -0.13, '#IV7 IV': -0.13, 'bII7 I7': -0.13, 'I vi': -0.13, 'IV iii': -0.13,
  'II7 ii V7': -0.13, 'bIII7': -0.14, 'VII7': -0.14, 'vi': -0.14, 'bvii bIII7': -0.14,
  'v° I7': -0.14, 'bVII7 iii': -0.14, 'bII7 I': -0.15, 'IV7 bVII7': -0.15, 'vi° II7': -0.15,
  'I': -0.16, 'IV': -0.16, 'III7 VI7': -0.16, 'bii #IV7': -0.16, 'IV iv': -0.16,
  'IV #iv°': -0.16, 'vii° III7 vi': -0.16, 'I7 IV7': -0.17, 'bVII7 VI7': -0.17, 'I7 iv': -0.18,
  'III7': -0.19, 'II7 V7': -0.19, 'bvi bII7': -0.19, '#iv° VII7': -0.19, 'V7 i': -0.19,
  'iii vi': -0.19, 'iii VI7 ii': -0.19, '#iv VII7': -0.20, 'II7 v': -0.20, 'ii° V7': -0.21,
  'IV7': -0.22, 'bVII7': -0.22, 'V7 I7': -0.22, 'VII7 iii': -0.22, 'i IV7': -0.23,
  'iii° VI7': -0.23, 'vi II7': -0.25, 'II7': -0.26, 'biii bVI7': -0.26, 'VI7 ii V7': -0.26,
  'V7': -0.27, 'I7 IV': -0.28, 'vii III7': -0.28, 'VI7': -0.29, 'VI7 II7': -0.29,
  'vii° III7': -0.29, 'III7 vi': -0.30, 'I7': -0.35, 'iv bVII7': -0.35, 'V7 I': -0.36,
  'iii VI7': -0.39, 'v I7': -0.39, 'ii V7': -0.43]).
key_weights(jazz, minor, enters, [
  'ii° V7 i': 0.15, 'ii V7 i': 0.12, 'v ii°': 0.09, 'bIII ii°': 0.09, 'bVII ii': 0.08,
  'bvi i': 0.08, 'bIII bVI': 0.07, 'vi i': 0.07, 'biii i': 0.07, 'vii i': 0.06, 'iii i': 0.06,
  'bVI ii°': 0.05, 'V ii°': 0.05, 'II7 V7 i': 0.05, 'i': 0.04, 'II7 ii°': 0.04, 'i biii': 0.03,
  'i bvi': 0.03, 'v bVI': -0.03, 'bVII bIII': -0.03, 'VII7 III': -0.03, 'i bVI': -0.03,
  'bIII V7': -0.03, '#IV7 VII7': -0.03, 'VII7 III7': -0.03, 'ii ii': -0.03, 'VI7 ii': -0.03,
  'bVII v': -0.03, 'V7 i ii°': -0.03, 'IV': -0.04, 'iii': -0.04, 'bvi': -0.04,
  'bII7 #IV': -0.04, '#IV7 VII': -0.04, 'bIII bII': -0.04, 'III7 bIII': -0.04,
  'bVII7 bVII7': -0.04, 'v V7': -0.04, '#iv° VII7': -0.04, 'vii° i': -0.04, 'bVI i': -0.04,
  'iv bvii': -0.04, 'v iv': -0.04, 'bVI7 v': -0.04, '#iv iv': -0.04, 'bii° i': -0.04,
  'biii ii°': -0.04, 'i IV7 bVII': -0.04, 'iv ii° V7': -0.04, 'i iv bVII7': -0.04, 'I': -0.05,
  'ii': -0.05, 'vi': -0.05, 'biii° bVI7': -0.05, 'bvi° bII7': -0.05, 'II7 bII7': -0.05,
  'I7 i': -0.05, 'IV7 iv': -0.05, '#IV7 vii': -0.05, 'bVI7 bii': -0.05, 'ii v': -0.05,
  'i ii°': -0.05, 'i vi°': -0.05, 'i IV7 i': -0.05, 'i V7 i': -0.05, 'i i i': -0.05,
  'i IV7 bvii': -0.05, 'bII': -0.06, 'bVII': -0.06, 'v': -0.06, 'II7 V': -0.06,
  'VI7 bVI': -0.06, 'iv V7': -0.06, 'III7 VI7': -0.06, 'bvii° bIII7': -0.06, 'bII7 I7': -0.06,
  'bVII7 VI7': -0.06, 'bvi V7': -0.06, 'v v': -0.06, 'bVII i': -0.06, 'iv v': -0.06,
  'VII7 iii': -0.06, '#IV7 i': -0.06, '#IV7 iv': -0.06, 'bIII': -0.07, 'I7 IV': -0.07,
  'bVI7 bII': -0.07, 'V7 V7': -0.07, 'bVI7 bII7': -0.07, 'bVII V7': -0.07, 'bIII7 II7': -0.07,
  'bvii i': -0.07, 'bIII i': -0.07, 'VI7 ii°': -0.07, 'V7 i V7': -0.07, 'bvii': -0.08,
  'i V7': -0.08, 'iv iv': -0.08, 'bIII7 bvi': -0.08, 'bVII7 biii': -0.08, 'IV7 i': -0.08,
  'III7': -0.09, 'IV7 bVII': -0.09, 'V7 I': -0.09, 'i° IV7': -0.09, 'iv° bVII7': -0.09,
  '#IV7 IV7': -0.09, 'VI7 bVI7': -0.09, 'VII7 bVII7': -0.09, 'III7 vi': -0.09,
  'IV7 bvii': -0.09, 'i iv': -0.09, '#IV7': -0.10, 'v° I7': -0.10, 'VI7': -0.11,
  '#iv VII7': -0.11, 'vii III7': -0.11, 'bII i': -0.11, 'bIII7 bVI': -0.12, 'bIII7 bVI7': -0.12,
  'VI7 II7': -0.12, 'bii #IV7': -0.12, 'bVI': -0.13, 'VII7': -0.13, 'bVII7 bIII7': -0.13,
  'v i': -0.13, 'iv': -0.14, 'V7 I7': -0.14, 'bII7': -0.15, 'bII7 i': -0.15, 'I7 IV7': -0.16,
  'IV7 bVII7': -0.16, 'iii VI7': -0.16, 'vi II7': -0.16, 'i i': -0.16, 'bVI7': -0.17,
  'bVII7 bIII': -0.17, 'II7': -0.18, 'bIII7': -0.18, 'bvi bII7': -0.18, 'II7 v': -0.18,
  'vi° II7': -0.19, 'bVII7': -0.20, 'biii bVI7': -0.21, 'ii° V7': -0.21, 'I7': -0.22,
  'II7 V7': -0.22, 'V7 i IV7': -0.22, 'bvii bIII7': -0.23, 'bVI7 V7': -0.24, 'I7 iv': -0.24,
  'IV7': -0.26, 'v I7': -0.30, 'iv bVII7': -0.31, 'V7': -0.32, 'ii V7': -0.34, 'i IV7': -0.35,
  'V7 i': -0.51]).
key_weights(pop, major, enters, [
  'vi V7 I': 0.09, 'ii V I': 0.04, 'VI VI': -0.03, 'VI VII': -0.03, 'VII bII': -0.03,
  'bVI I': -0.03, 'III7 VI': -0.03, '#IV III': -0.03, 'II II7': -0.03, 'vii III7': -0.03,
  'IV iv': -0.03, 'iv iv': -0.03, 'iv v': -0.03, 'bVII ii': -0.03, 'I7 iv': -0.03,
  'IV i': -0.03, 'iv i': -0.03, 'V I I': -0.03, 'IV I I': -0.03, 'vi IV V': -0.03,
  'vi bVII': -0.04, 'I bIII': -0.04, 'v bVII': -0.04, 'bII #IV': -0.04, 'iv I': -0.04,
  'iii I': -0.04, 'bIII bII': -0.04, 'III II': -0.04, 'i bVII': -0.04, 'iii II': -0.04,
  'iv bIII': -0.04, 'bII I': -0.04, 'IV IV7': -0.04, 'i IV7': -0.04, 'iii VI7': -0.04,
  'bVII V7': -0.04, 'i i': -0.04, 'iii iii': -0.04, 'V7 vi': -0.04, 'v vi': -0.04,
  'VII7 iii': -0.04, 'vii iii': -0.04, 'bVII I bVII': -0.04, 'I7 IV I': -0.04, 'V ii V': -0.04,
  'V V I': -0.04, 'V7 I I': -0.04, 'I I7 IV': -0.04, 'V7 I I7': -0.04, 'ii V ii': -0.04,
  'ii I ii': -0.04, 'IV I vi': -0.04, 'bVII7': -0.05, 'i': -0.05, 'II II': -0.05,
  'bVI bVI': -0.05, 'vii I': -0.05, 'V bVII': -0.05, 'III VI': -0.05, 'VI7 II': -0.05,
  'bIII I': -0.05, 'bVI V': -0.05, 'V7 V7': -0.05, 'VI7 II7': -0.05, 'vi III7': -0.05,
  'II iii': -0.05, 'i ii': -0.05, 'I v': -0.05, 'II vi': -0.05, 'IV ii': -0.05, 'vi v': -0.05,
  'vii vi': -0.05, 'bIII ii': -0.05, 'I I I': -0.05, 'I V I': -0.05, 'I ii I': -0.05,
  'I IV V': -0.05, 'I IV bVII': -0.05, 'III7': -0.06, 'v': -0.06, 'bIII bIII': -0.06,
  'II III': -0.06, 'II IV': -0.06, 'ii IV': -0.06, '#IV VII': -0.06, 'bIII7 bVI': -0.06,
  'bVII7 bIII': -0.06, 'iv bVII': -0.06, 'VII #IV': -0.06, 'V7 IV': -0.06, 'bVII I7': -0.06,
  'V7 I7': -0.06, 'VI ii': -0.06, 'i iv': -0.06, 'v i': -0.06, 'bIII i': -0.06, 'bVI iv': -0.06,
  'IV bVII IV': -0.06, 'I bVII I': -0.06, 'I bVII IV': -0.06, 'II V I': -0.06,
  'II7 V7 I': -0.06, 'I V vi': -0.06, '#IV': -0.07, 'II7': -0.07, 'IV7': -0.07,
  'bVII bVII': -0.07, '#IV bVI': -0.07, 'VII III': -0.07, 'II VI': -0.07, 'III VII': -0.07,
  'VI III': -0.07, 'II7 I': -0.07, 'vi vi': -0.07, 'bIII iv': -0.07, 'bVII i': -0.07,
  'III vi': -0.07, 'bVII v': -0.07, 'bVII vi': -0.07, 'IV V IV': -0.07, 'V7 I V': -0.07,
  'V IV V': -0.07, 'I V IV': -0.07, 'IV I bVII': -0.07, 'V I vi': -0.07, 'VII': -0.08,
  'VI7': -0.08, 'iii': -0.08, 'iv': -0.08, 'V VI': -0.08, 'vi I': -0.08, 'bVI bII': -0.08,
  'IV7 bVII': -0.08, 'ii bVII': -0.08, 'V II7': -0.08, 'V IV I': -0.08, 'V V7 I': -0.08,
  'V7 I vi': -0.08, 'iii IV': -0.09, 'bII bIII': -0.09, 'i IV': -0.09, 'vi II': -0.09,
  'bVII bVI': -0.09, 'vi II7': -0.09, 'ii iii': -0.09, 'I iii': -0.09, 'ii v': -0.09,
  'ii vi': -0.09, 'iii ii': -0.09, 'I7': -0.10, 'IV IV': -0.10, 'VI V': -0.10, 'v IV': -0.10,
  'I I7': -0.10, 'I II7': -0.10, 'IV v': -0.10, 'vi iii': -0.10, 'V iii': -0.10,
  'IV iii': -0.10, 'IV I ii': -0.10, 'bII': -0.11, 'III': -0.11, 'VI': -0.11, 'v I': -0.11,
  'vi IV': -0.11, 'v I7': -0.11, 'V I V': -0.11, 'V7 I V7': -0.11, 'vi': -0.12, 'I II': -0.12,
  'VI II': -0.12, 'bII bVI': -0.12, 'IV bIII': -0.12, 'iii vi': -0.12, 'I IV I': -0.12,
  'ii': -0.13, 'V V': -0.13, 'bVI bVII': -0.13, 'IV V7': -0.13, 'IV I7': -0.13, 'vi ii': -0.13,
  'IV I V': -0.13, 'V I IV': -0.13, 'II I': -0.14, 'ii I': -0.14, 'VI7 ii': -0.14, 'II': -0.15,
  'bIII bVI': -0.15, 'V II': -0.15, 'bVI bIII': -0.15, 'V V7': -0.15, 'II7 V7': -0.15,
  'bIII': -0.16, 'V7': -0.16, 'bIII IV': -0.16, 'bVII bIII': -0.16, 'I bVII': -0.16,
  'vi V': -0.16, 'V vi': -0.16, 'III7 vi': -0.16, 'IV I IV': -0.16, 'bVI': -0.17,
  'II7 V': -0.17, 'bVII': -0.18, 'V7 I IV': -0.18, 'I I': -0.19, 'bVII I': -0.19,
  'bIII bVII': -0.19, 'V IV': -0.19, 'V I': -0.21, 'IV bVII': -0.22, 'ii V': -0.22,
  'I vi': -0.22, 'II V': -0.23, 'I7 IV': -0.23, 'ii V7': -0.23, 'I V7': -0.23, 'V': -0.27,
  'bVII IV': -0.27, 'I ii': -0.27, 'IV V': -0.28, 'V7 I': -0.28, 'IV': -0.29, 'IV I': -0.30,
  'I IV': -0.33, 'I V': -0.34, 'I': -0.46]).
key_weights(pop, minor, enters, [
  'i iv V': 0.04, 'II7': -0.03, 'bvii': -0.03, 'IV bVI': -0.03, 'VII III': -0.03,
  'II VI': -0.03, 'vi V': -0.03, 'bVII bVII7': -0.03, 'V7 V7': -0.03, 'bIII IV7': -0.03,
  'IV V7': -0.03, 'bVII7 i': -0.03, 'bVII iv': -0.03, 'bVI bIII bVI': -0.03,
  'bIII bVII i': -0.03, 'VI': -0.04, 'bIII7': -0.04, 'bVI7': -0.04, 'ii bIII': -0.04,
  'VII bII': -0.04, 'bII #IV': -0.04, '#IV VII': -0.04, 'VI II': -0.04, 'III VII': -0.04,
  'VI III': -0.04, 'VII #IV': -0.04, 'ii I': -0.04, 'bvii bVI': -0.04, 'V V7': -0.04,
  'bVI bVII7': -0.04, 'ii V7': -0.04, 'v I7': -0.04, 'bVI V7': -0.04, 'vi ii': -0.04,
  'IV7 i': -0.04, 'v ii': -0.04, 'v iv': -0.04, 'bIII ii': -0.04, 'bIII bVI bIII': -0.04,
  'bIII bVII bIII': -0.04, 'i bVI bVII': -0.04, 'i i i': -0.04, 'bVI bVII i': -0.04,
  'III': -0.05, '#IV': -0.05, 'VII': -0.05, 'bVII bVII': -0.05, 'I II': -0.05, 'ii V': -0.05,
  'bvii bIII': -0.05, 'II I': -0.05, 'VI V': -0.05, 'I V7': -0.05, 'bVII V7': -0.05,
  'I ii': -0.05, 'i ii': -0.05, 'II7 v': -0.05, 'iv bvii': -0.05, 'bIII i': -0.05,
  'IV ii': -0.05, 'bII i': -0.05, 'bVII bIII bVII': -0.05, 'bVII i bVII': -0.05,
  'i IV i': -0.05, 'I7': -0.06, 'bVII7': -0.06, 'ii': -0.06, 'IV IV': -0.06, 'bVI bVI': -0.06,
  'I7 IV': -0.06, 'II7 V': -0.06, 'v I': -0.06, '#IV bII': -0.06, 'bIII bII': -0.06,
  'v IV': -0.06, 'bvii i': -0.06, 'I7 iv': -0.06, 'i v i': -0.06, 'IV7': -0.07, 'I I': -0.07,
  'IV7 bVII': -0.07, 'I bVII': -0.07, 'iv V7': -0.07, 'i IV7': -0.07, 'iv bVII7': -0.07,
  'bIII bVII7': -0.07, 'iv v': -0.07, 'bVI v': -0.07, 'II': -0.08, 'bIII bIII': -0.08,
  'V V': -0.08, 'i bIII': -0.08, 'bVI bII': -0.08, 'V II': -0.08, 'v bIII': -0.08,
  'V IV': -0.08, 'IV v': -0.08, 'bIII v': -0.08, 'ii v': -0.08, 'bVI iv': -0.08, 'ii i': -0.08,
  'bVII v': -0.09, 'bII': -0.10, 'iv': -0.10, 'v': -0.10, '#IV bVI': -0.10, 'bIII7 bVI': -0.10,
  'bVII bVI': -0.10, 'iv bIII': -0.10, 'bIII iv': -0.10, 'i bVII i': -0.10, 'V7': -0.11,
  'V7 I': -0.11, 'i IV': -0.11, 'i bVI': -0.11, 'bII bIII': -0.12, 'IV V': -0.12,
  'iv bVII': -0.12, 'i v': -0.12, 'bVII I': -0.13, 'II V': -0.13, 'i V7': -0.13, 'i i': -0.13,
  'IV i': -0.13, 'I IV': -0.14, 'bII bVI': -0.14, 'IV bIII': -0.14, 'i bVII': -0.14,
  'IV bVII': -0.15, 'V I': -0.15, 'bIII IV': -0.16, 'IV I': -0.16, 'I V': -0.17,
  'bVII IV': -0.17, 'IV': -0.18, 'iv i': -0.18, 'bIII bVI': -0.19, 'bVII7 bIII': -0.19,
  'v i': -0.19, 'bVII': -0.20, 'bVI bVII': -0.20, 'bVII i': -0.20, 'i iv': -0.20, 'I': -0.22,
  'V': -0.22, 'bVI': -0.22, 'bVII bIII': -0.22, 'bIII': -0.23, 'bVI bIII': -0.23, 'i': -0.25,
  'bIII bVII': -0.26, 'V7 i': -0.29]).
key_weights(blues, major, enters, [
  'V7 I7': -0.03, 'II7 V7': -0.04, 'I7 V7': -0.05, 'IV7 I7': -0.05, 'V7': -0.06,
  'IV7 I': -0.07]).
key_weights(any, major, leaves, [
  'V7 I': 0.20, 'V7 vi': 0.09, 'bII V': 0.04, 'bII bII': -0.03, 'i° I': -0.03, '#IV V': -0.03,
  'vii° I': -0.03, 'II III': -0.03, 'V7 VI': -0.03, 'bIII V': -0.03, 'bIII I': -0.03,
  'V7 III': -0.03, 'III bIII': -0.03, '#IV IV': -0.03, '#IV #IV7': -0.03, '#IV7 #IV7': -0.03,
  'iii III7': -0.03, 'vi VI7': -0.03, 'bVII7 I7': -0.03, 'bIII bVI7': -0.03, 'V I7': -0.03,
  'bii° #IV7': -0.03, 'bvi° bII7': -0.03, 'bIII bVII7': -0.03, 'i VII7': -0.03,
  'vi° bvii': -0.03, 'iii v': -0.03, 'vi i': -0.03, 'V #iv': -0.03, 'bvi v': -0.03,
  'I i°': -0.03, 'II7 #iv°': -0.03, 'V7 vii°': -0.03, 'VI biii°': -0.03, 'I7 #iv°': -0.03,
  'VI bvi°': -0.03, 'biii ii°': -0.03, 'VII7 I': -0.04, 'i bII': -0.04, 'VII bII': -0.04,
  'V7 bVII': -0.04, 'V I': -0.04, 'ii° V': -0.04, 'bii° V': -0.04, 'bVII7 IV': -0.04,
  'V bIII': -0.04, 'III7 I': -0.04, 'bii VI': -0.04, '#iv II': -0.04, 'bvi III': -0.04,
  '#IV III': -0.04, 'VII VI': -0.04, 'I7 bVII': -0.04, 'VI7 V': -0.04, 'bIII II': -0.04,
  'bII bII7': -0.04, 'bII7 bII7': -0.04, 'bIII7 bIII7': -0.04, 'v V7': -0.04, 'V VI7': -0.04,
  'I7 II7': -0.04, 'IV7 V7': -0.04, 'VII III7': -0.04, 'biii° bVI7': -0.04, 'III VII7': -0.04,
  'bVI bIII7': -0.04, 'bvii IV7': -0.04, 'vii V7': -0.04, 'bVI IV7': -0.04, 'bVII7 V7': -0.04,
  'biii biii': -0.04, 'I bii': -0.04, 'III #iv': -0.04, '#IV bvi': -0.04, 'bII iv': -0.04,
  'V vii': -0.04, 'bVI bii': -0.04, 'bvii iv': -0.04, 'bII bvii': -0.04, '#IV biii': -0.04,
  'VI #iv': -0.04, 'iv ii': -0.04, 'V iv': -0.04, 'VII7 vi': -0.04, 'ii ii°': -0.04,
  'II #iv°': -0.04, 'V vii°': -0.04, 'v bii°': -0.04, 'V iii°': -0.04, 'V7 #iv°': -0.04,
  'IV7 IV': -0.05, 'VI bVII': -0.05, 'vi VII': -0.05, 'III V': -0.05, 'VI I': -0.05,
  'II7 IV': -0.05, 'biii bVI': -0.05, 'vii III': -0.05, 'bii bVI': -0.05, 'bvi bIII': -0.05,
  'V III': -0.05, 'bvi° IV': -0.05, '#iv III': -0.05, 'vii VI': -0.05, 'VII bVII': -0.05,
  'II III7': -0.05, 'vi VII7': -0.05, 'VI II7': -0.05, '#iv° VII7': -0.05, 'V7 II7': -0.05,
  'ii bVII7': -0.05, 'vi IV7': -0.05, 'bii° VI7': -0.05, 'iii° I7': -0.05, '#iv° II7': -0.05,
  'bvi° III7': -0.05, 'I bVII7': -0.05, 'bVII VI7': -0.05, 'II7 bII7': -0.05, 'bii I7': -0.05,
  'VII vii': -0.05, 'bVI bvii': -0.05, 'VII bii': -0.05, 'vii° ii': -0.05, '#IV vii': -0.05,
  'bVI7 bii': -0.05, 'bVII7 biii': -0.05, 'I #iv': -0.05, 'VI7 iii': -0.05, 'vii° vi': -0.05,
  'bvii vi': -0.05, 'ii° ii°': -0.05, 'bVI vi°': -0.05, 'V7 bvi°': -0.05, 'I biii°': -0.05,
  'V7 bii°': -0.05, 'II bii°': -0.05, 'bIII ii°': -0.05, 'v #iv°': -0.05, '#IV #IV': -0.06,
  'iv IV': -0.06, 'v V': -0.06, 'v° bVI': -0.06, 'bvii I': -0.06, 'iv bVII': -0.06,
  'bvii bIII': -0.06, 'vii° IV': -0.06, 'IV7 I': -0.06, 'iii° I': -0.06, 'vii° V': -0.06,
  'bVII VI': -0.06, 'i I7': -0.06, 'bVI bVII7': -0.06, 'bIII V7': -0.06, 'bII7 #IV7': -0.06,
  'bII V7': -0.06, 'V7 III7': -0.06, 'I7 bVII7': -0.06, 'II7 I7': -0.06, 'VI7 V7': -0.06,
  'bII I7': -0.06, 'IV7 III7': -0.06, '#iv #iv': -0.06, 'bvi bvi': -0.06, 'bvii° vii': -0.06,
  'II7 iii': -0.06, 'bvii i': -0.06, 'IV bvii': -0.06, 'biii bvi': -0.06, 'bVII7 iii': -0.06,
  'bVII iv': -0.06, 'II7 vi': -0.06, 'iii vii': -0.06, 'vi iv': -0.06, 'III bii': -0.06,
  'VII bvi': -0.06, 'IV7 ii': -0.06, 'I bvii': -0.06, 'III7 ii': -0.06, 'iii° ii': -0.06,
  '#IV iv': -0.06, 'bVI7 v': -0.06, 'ii #iv°': -0.06, 'i #iv°': -0.06, 'iv vii°': -0.06,
  'vi biii°': -0.06, 'vii bvi°': -0.06, 'I vii°': -0.06, 'iii biii°': -0.06, 'ii II': -0.07,
  'ii° bIII': -0.07, 'biii° III': -0.07, '#IV bVI': -0.07, 'IV bVI': -0.07, 'i bIII': -0.07,
  'iv bVI': -0.07, 'v° I': -0.07, 'biii bVII': -0.07, 'iii VII': -0.07, 'VI IV': -0.07,
  'v bIII': -0.07, 'III II': -0.07, 'I VII': -0.07, 'bIII bIII7': -0.07, 'bVI bVI7': -0.07,
  'VII VII7': -0.07, 'bIII IV7': -0.07, 'bvii I7': -0.07, 'iii V7': -0.07, 'iv° bVII7': -0.07,
  'VI III7': -0.07, 'bVII IV7': -0.07, 'iv I7': -0.07, 'vi bVI7': -0.07, 'III iii': -0.07,
  'VI7 vi': -0.07, 'bii bii': -0.07, 'bvii bvii': -0.07, 'bii #iv': -0.07, 'iv bvii': -0.07,
  'bvi bii': -0.07, 'I7 v': -0.07, 'I7 vi': -0.07, 'III ii': -0.07, 'V7 iv': -0.07,
  '#iv° iii': -0.07, 'iv iii': -0.07, 'bvi° bvi°': -0.07, 'V bvi°': -0.07, 'bVII vii°': -0.07,
  'II bvi°': -0.07, 'bIII vi°': -0.07, 'I vi°': -0.07, 'III IV': -0.08, 'v bVI': -0.08,
  '#iv° V': -0.08, 'bvi° VI': -0.08, 'vi° bVII': -0.08, 'V bVII': -0.08, 'v bVII': -0.08,
  '#IV VII': -0.08, 'vii° III': -0.08, '#IV bII': -0.08, 'bVI IV': -0.08, 'bIII bII': -0.08,
  'bvii bVI': -0.08, 'bII I': -0.08, 'IV III': -0.08, 'bVII7 bVII7': -0.08, 'VII7 VII7': -0.08,
  'ii II7': -0.08, 'III VI7': -0.08, 'bIII7 bVI7': -0.08, 'bVI7 bII7': -0.08, 'i° IV7': -0.08,
  'II VI7': -0.08, 'IV7 I7': -0.08, 'iii VII7': -0.08, 'iii I7': -0.08, 'ii I7': -0.08,
  'IV III7': -0.08, '#IV7 IV7': -0.08, 'VI vii': -0.08, 'ii iv': -0.08, 'I iii': -0.08,
  'bIII v': -0.08, 'VI iii': -0.08, '#iv iii': -0.08, 'bII i': -0.08, 'biii ii': -0.08,
  'ii biii°': -0.08, 'ii bvi°': -0.08, 'V7 iii°': -0.08, 'IV?': -0.09, 'i I': -0.09,
  'ii bIII': -0.09, 'bII bIII': -0.09, 'V VI': -0.09, 'II IV': -0.09, 'bII #IV': -0.09,
  'iii VI': -0.09, 'II VI': -0.09, 'VII #IV': -0.09, 'v II': -0.09, 'iv bII': -0.09,
  'bVII V': -0.09, 'bVII I7': -0.09, 'IV VI7': -0.09, 'I7 V7': -0.09, 'bvi V7': -0.09,
  'vii vii': -0.09, 'I7 ii': -0.09, 'bVII7 vi': -0.09, 'biii° ii': -0.09, 'i ii°': -0.09,
  'bVII iii°': -0.09, 'III?': -0.10, 'III7 IV': -0.10, 'ii III': -0.10, 'bVII bVI': -0.10,
  'bII7 I7': -0.10, 'VII7 bVII7': -0.10, 'V v': -0.10, 'vi vii': -0.10, 'bVI i': -0.10,
  'bII7 #iv': -0.10, 'bIII7 bvi': -0.10, '#iv vii': -0.10, 'IV i': -0.10, 'v iv': -0.10,
  'bIII7 ii': -0.10, 'IV7 iii': -0.10, 'ii iii°': -0.10, 'i vi°': -0.10, 'iv ii°': -0.10,
  'i vii°': -0.10, 'III III': -0.11, 'VII VII': -0.11, 'VII I': -0.11, 'V7 bVI': -0.11,
  'bVII7 I': -0.11, 'iv V': -0.11, 'bVI I': -0.11, 'bII7 #IV': -0.11, 'III VII': -0.11,
  'vi III': -0.11, 'VI V': -0.11, 'i bVII': -0.11, 'bVII bVII7': -0.11, 'III7 III7': -0.11,
  'v VI7': -0.11, '#IV7 VII7': -0.11, 'bVII7 bIII7': -0.11, 'bvii bIII7': -0.11,
  'IV II7': -0.11, 'bIII7 II7': -0.11, 'II v': -0.11, 'VII iii': -0.11, 'IV7 bvii': -0.11,
  'ii i': -0.11, 'bVI v': -0.11, 'bii° bii°': -0.11, '#iv° #iv°': -0.11, 'iii #iv°': -0.11,
  'bVI ii°': -0.11, 'iii bii°': -0.11, 'v iii°': -0.11, 'bII?': -0.12, 'bVI?': -0.12,
  'VI?': -0.12, 'bVII?': -0.12, 'I bII': -0.12, 'iii IV': -0.12, 'bii° II': -0.12,
  'III VI': -0.12, 'VI III': -0.12, 'I bVI': -0.12, 'III I': -0.12, 'iii II': -0.12,
  'iv bIII': -0.12, 'bVI V': -0.12, 'i II7': -0.12, 'vi I7': -0.12, 'bii #IV7': -0.12,
  'v° I7': -0.12, 'v II7': -0.12, 'V7 IV7': -0.12, 'bVI V7': -0.12, '#iv° v': -0.12,
  'bVII i': -0.12, 'iv v': -0.12, 'i v': -0.12, 'iv i': -0.12, 'II vii': -0.12, 'VI VI': -0.13,
  'bVI bII': -0.13, 'VII III': -0.13, '#IV7 VII': -0.13, 'III III7': -0.13, 'IV7 IV7': -0.13,
  'ii III7': -0.13, 'vi° II7': -0.13, 'vi V7': -0.13, 'vi vii°': -0.13, 'II?': -0.14,
  'V7 V': -0.14, 'vi bVII': -0.14, 'bVI7 bII': -0.14, 'biii bVI7': -0.14, 'bvi bII7': -0.14,
  'v vi': -0.14, 'III vi': -0.14, 'bVII vi': -0.14, 'I bvi°': -0.14, 'vi #iv°': -0.14,
  'bIII?': -0.15, 'I7 I': -0.15, 'bVI bVII': -0.15, 'bVII bIII': -0.15, 'VII7 III': -0.15,
  'bvii IV': -0.15, 'ii bVII': -0.15, 'vii V': -0.15, 'II V7': -0.15, 'VII7 III7': -0.15,
  '#iv VII7': -0.15, 'vii III7': -0.15, 'vii° V7': -0.15, 'biii° iii': -0.15, 'iii° iv': -0.15,
  '#IV7 vii': -0.15, 'v i': -0.15, 'II vi': -0.15, 'ii bii°': -0.15, 'bIII bIII': -0.16,
  'ii VI': -0.16, 'i bVI': -0.16, 'II7 I': -0.16, 'I VII7': -0.16, 'bVII7 VI7': -0.16,
  'II7 ii': -0.16, 'V7 v': -0.16, 'bIII iv': -0.16, 'i ii': -0.16, 'V7 iii': -0.16,
  'bIII ii': -0.16, 'V bii°': -0.16, 'IV iii°': -0.16, 'vi bvi°': -0.16, 'V?': -0.17,
  'vii I': -0.17, 'V7 IV': -0.17, 'VI VI7': -0.17, 'VI7 VI7': -0.17, 'iv V7': -0.17,
  'ii VI7': -0.17, 'VI vi': -0.17, 'vii° i': -0.17, 'IV vi': -0.17, 'bVII ii': -0.17,
  'V7 ii': -0.17, 'bIII i': -0.17, 'vii vi': -0.17, 'I bIII': -0.18, 'VI II': -0.18,
  'i IV': -0.18, '#iv° I': -0.18, 'bII bVI': -0.18, 'II7 II7': -0.18, 'i IV7': -0.18,
  'v v': -0.18, 'bii° ii': -0.18, 'V i': -0.18, 'bVI iv': -0.18, 'vi v': -0.18,
  'vii° vii°': -0.18, 'I iii°': -0.18, 'I?': -0.19, 'II II': -0.19, 'iii V': -0.19,
  'III7 VI': -0.19, 'II II7': -0.19, 'iv bVII7': -0.19, 'II ii': -0.19, 'IV iv': -0.19,
  'bVI bVI': -0.20, 'bVII bVII': -0.20, 'bVII7 bIII': -0.20, 'VI7 II7': -0.20, 'vi III7': -0.20,
  'bVI7 V7': -0.20, 'i i': -0.20, 'bvi° vi': -0.20, 'v ii': -0.20, 'bVII v': -0.20,
  'IV vii°': -0.20, 'VII?': -0.21, 'I I': -0.21, 'bIII IV': -0.21, 'I III': -0.21, 'I V': -0.21,
  'IV bIII': -0.21, 'I7 I7': -0.21, 'iii° VI7': -0.21, 'vii° III7': -0.21, 'II iii': -0.21,
  '#IV?': -0.22, 'iii° IV': -0.22, 'bIII7 bVI': -0.22, 'bVI bIII': -0.22, 'IV IV7': -0.22,
  'IV bVII7': -0.22, 'IV7 bVII7': -0.22, 'iv iv': -0.22, 'IV7 bVII': -0.23, 'vi II': -0.23,
  'I III7': -0.23, 'III7 VI7': -0.23, 'I V7': -0.23, 'i V7': -0.23, 'vi vi': -0.23,
  'VII7 iii': -0.23, 'i iv': -0.23, 'vi iii': -0.23, 'iii ii': -0.23, 'IV #iv°': -0.23,
  'II V': -0.24, 'bIII bVII': -0.24, 'I VI': -0.24, 'II I': -0.24, 'VI ii': -0.24,
  'V #iv°': -0.24, 'bVII I': -0.25, 'bIII bVI': -0.25, 'VI7 II': -0.25, 'vi V': -0.25,
  'IV I7': -0.25, 'I i': -0.25, 'iii iii': -0.25, 'vii iii': -0.25, 'I vi': -0.25,
  'I vii': -0.25, 'I bii°': -0.25, 'v I': -0.26, 'I7 IV7': -0.26, 'IV v': -0.26,
  'ii iii': -0.26, 'II7 v': -0.26, 'V ii': -0.26, 'v IV': -0.27, 'ii° V7': -0.27, 'V vi': -0.27,
  'ii vi': -0.27, 'IV iii': -0.27, 'ii IV': -0.28, 'II7 V': -0.28, 'i V': -0.28, 'V7 V7': -0.28,
  'ii v': -0.28, 'IV ii': -0.28, 'IV V': -0.29, 'ii V': -0.29, 'V II': -0.29, 'IV V7': -0.29,
  'I VI7': -0.29, 'I iv': -0.29, 'iii vi': -0.29, 'V iii': -0.29, 'iv I': -0.30, 'I IV7': -0.30,
  'V II7': -0.30, 'ii vii°': -0.30, 'iii I': -0.31, 'V V7': -0.31, 'ii ii': -0.31, 'V V': -0.32,
  'I II': -0.32, 'I IV': -0.32, 'I II7': -0.33, 'V IV': -0.34, 'I #iv°': -0.34, 'IV IV': -0.35,
  'vi IV': -0.35, 'ii I': -0.35, 'iii VI7': -0.35, 'I7 iv': -0.35, 'III7 vi': -0.35,
  'I I7': -0.36, 'V7 i': -0.36, 'vi I': -0.37, 'bVII IV': -0.37, 'vi ii': -0.37, 'I7 IV': -0.38,
  'II7 V7': -0.38, 'V7 I7': -0.38, 'I ii': -0.38, 'IV bVII': -0.39, 'iv°': -0.40,
  'I bVII': -0.40, 'I v': -0.41, 'IV I': -0.42, 'v I7': -0.42, 'v°': -0.43, 'vi II7': -0.43,
  'bvii°': -0.45, 'i°': -0.47, 'bvi°': -0.47, '#iv°': -0.48, 'bii°': -0.49, 'vi°': -0.50,
  'bIII7': -0.53, 'biii°': -0.53, 'VI7 ii': -0.53, 'vii°': -0.54, 'ii V7': -0.55, 'iii°': -0.60,
  'ii°': -0.63, 'VII7': -0.65, '#iv': -0.67, 'bvii': -0.67, 'bii': -0.68, 'vii': -0.68,
  'biii': -0.69, 'III': -0.71, '#IV7': -0.71, 'bVI7': -0.71, 'i': -0.71, 'bII': -0.72,
  'IV7': -0.74, 'VI': -0.76, 'VII': -0.76, 'iv': -0.76, 'II': -0.77, 'iii': -0.77, 'bvi': -0.77,
  'bII7': -0.78, '#IV': -0.80, 'bVII': -0.81, 'III7': -0.81, 'bVII7': -0.82, 'I7': -0.83,
  'v': -0.83, 'II7': -0.84, 'bVI': -0.86, 'VI7': -0.86, 'I': -0.88, 'bIII': -0.88, 'vi': -0.90,
  'IV': -0.98, 'V': -1.01, 'ii': -1.04, 'V7': -1.30]).
key_weights(any, minor, leaves, [
  'V i': 0.20, 'V7 i': 0.15, 'bvi i': 0.05, 'iv V': 0.04, 'V I': -0.03, 'bII VII': -0.03,
  'biii bII': -0.03, 'iii II': -0.03, '#IV #IV7': -0.03, 'III7 III7': -0.03, 'VII7 VII7': -0.03,
  'v VI7': -0.03, 'bII7 #IV7': -0.03, 'bvi° bII7': -0.03, 'V7 IV7': -0.03, 'V7 v': -0.03,
  'ii iii': -0.03, '#IV vii': -0.03, 'v° i': -0.03, '#iv° i': -0.03, 'bVI7 iv': -0.03,
  'iv biii': -0.03, 'bVII vi': -0.03, '#iv iv': -0.03, 'V v°': -0.03, 'bvii vii°': -0.03,
  'bVII7 ii°': -0.03, 'IV7 IV': -0.04, 'vii I': -0.04, 'VI bVI': -0.04, 'VI7 bVI': -0.04,
  'v bVII7': -0.04, 'iii VI7': -0.04, 'vii° III7': -0.04, 'bII bVI7': -0.04, 'bIII I7': -0.04,
  'III7 bIII7': -0.04, 'bVII7 VI7': -0.04, '#iv #iv': -0.04, 'biii° iii': -0.04,
  'VI vii': -0.04, 'I iii': -0.04, 'VII iii': -0.04, 'bii #iv': -0.04, '#IV7 i': -0.04,
  'bii bvi': -0.04, 'ii vi': -0.04, 'bvi biii': -0.04, 'vi iii': -0.04, 'III bii': -0.04,
  'IV7 ii': -0.04, 'ii iii°': -0.04, 'vi vii°': -0.04, 'iv vi°': -0.04, '#IV i°': -0.04,
  'V bii°': -0.04, 'VII iv°': -0.04, 'bVI7 ii°': -0.04, 'ii° vii°': -0.04, 'biii ii°': -0.04,
  'VI VI': -0.05, 'iii IV': -0.05, '#iv V': -0.05, 'v bVI': -0.05, 'bvi bII': -0.05,
  'VII #IV': -0.05, 'iii° I': -0.05, 'vii° bVI': -0.05, '#IV IV': -0.05, 'VII bVII': -0.05,
  'III III7': -0.05, 'VI VI7': -0.05, 'VII VII7': -0.05, 'VI7 VI7': -0.05, 'bIII V7': -0.05,
  'IV bVII7': -0.05, 'bVI bII7': -0.05, '#IV7 VII7': -0.05, 'VI7 II7': -0.05,
  'VII7 III7': -0.05, 'bii #IV7': -0.05, 'bvii° bIII7': -0.05, 'biii bVII7': -0.05,
  'vi° IV7': -0.05, 'bII bVII7': -0.05, 'bIII7 II7': -0.05, 'VI7 bVI7': -0.05, 'I7 i': -0.05,
  'bii bii': -0.05, 'bvi° vi': -0.05, 'v vi': -0.05, 'II v': -0.05, 'bVII biii': -0.05,
  'bvi bii': -0.05, 'ii° v': -0.05, 'bIII bvii': -0.05, 'biii bvii': -0.05, 'II7 i': -0.05,
  'iii ii': -0.05, '#IV7 iv': -0.05, 'bVI7 v': -0.05, '#iv° #iv°': -0.05, 'bIII vii°': -0.05,
  'bvi iv°': -0.05, 'vi #iv°': -0.05, 'V #iv°': -0.05, 'V7 V': -0.06, 'II7 bIII': -0.06,
  'vi bVII': -0.06, 'I II': -0.06, 'VII bII': -0.06, 'bIII V': -0.06, 'II VI': -0.06,
  'i V': -0.06, 'bVI #IV': -0.06, 'bIII II': -0.06, 'III bIII': -0.06, 'I II7': -0.06,
  'biii IV7': -0.06, 'bvi bVII7': -0.06, 'bVII bIII7': -0.06, 'III7 VI7': -0.06, 'V II7': -0.06,
  'bvii IV7': -0.06, 'bII I7': -0.06, 'bIII biii': -0.06, 'V v': -0.06, 'ii° biii': -0.06,
  'v° bvi': -0.06, 'bII biii': -0.06, '#IV bvi': -0.06, 'bIII7 iv': -0.06, 'IV7 v': -0.06,
  'bIII bvi': -0.06, '#iv vii': -0.06, 'II vii': -0.06, 'bVII7 v': -0.06, 'bII7 i': -0.06,
  'i i°': -0.06, 'iii° iii°': -0.06, 'I ii°': -0.06, 'bVI vii°': -0.06, 'I iii°': -0.06,
  'bVII ii°': -0.06, 'i iii°': -0.06, 'I #iv°': -0.06, 'biii i°': -0.06, 'IV iii°': -0.06,
  'bvii vi°': -0.06, 'III III': -0.07, '#IV #IV': -0.07, 'I7 I': -0.07, 'iv IV': -0.07,
  'I bII': -0.07, 'II bIII': -0.07, '#iv° V': -0.07, 'bvii I': -0.07, 'ii IV': -0.07,
  'iii V': -0.07, 'III VI': -0.07, 'v° I': -0.07, 'ii° bVI': -0.07, 'VI III': -0.07,
  'vi IV': -0.07, 'vii° V': -0.07, 'IV7 bIII': -0.07, 'iv IV7': -0.07, 'bVII I7': -0.07,
  'II V7': -0.07, 'bII V7': -0.07, 'VII7 bVII7': -0.07, 'i VII7': -0.07, 'vii vii': -0.07,
  'II iii': -0.07, 'i biii': -0.07, 'bII iv': -0.07, 'bII7 #iv': -0.07, 'V ii': -0.07,
  'bVII7 iv': -0.07, '#IV biii': -0.07, 'II i': -0.07, 'vi v': -0.07, 'vi° v': -0.07,
  'IV #iv°': -0.07, 'iv #iv°': -0.07, 'IV7 vii°': -0.07, 'VI?': -0.08, 'VII VII': -0.08,
  'v V': -0.08, 'i° bII': -0.08, 'V bVII': -0.08, 'III VII': -0.08, 'I bVI': -0.08,
  'iii I': -0.08, 'bVII7 bVI': -0.08, 'bII bII7': -0.08, 'bvii I7': -0.08, 'I IV7': -0.08,
  'bVI7 bII7': -0.08, '#iv VII7': -0.08, 'bVI IV7': -0.08, 'bIII II7': -0.08, 'bII7 I7': -0.08,
  '#IV7 IV7': -0.08, 'II ii': -0.08, 'bVI bvi': -0.08, 'bVII bvii': -0.08, 'vi° bvii': -0.08,
  'vii° i': -0.08, 'IV bvii': -0.08, 'bvii biii': -0.08, 'i v': -0.08, 'VII bvi': -0.08,
  'I bIII': -0.09, 'VII III': -0.09, 'III7 VI': -0.09, 'V bIII': -0.09, 'VI V': -0.09,
  'bVI7 bVI7': -0.09, 'v V7': -0.09, 'V I7': -0.09, 'vii III7': -0.09, 'bVI bIII7': -0.09,
  'ii° bVII7': -0.09, 'IV7 iv': -0.09, 'biii biii': -0.09, 'iii iii': -0.09, 'V vi': -0.09,
  'VI ii': -0.09, 'bVI7 bii': -0.09, 'vi° vi°': -0.09, 'v vi°': -0.09, 'bVII iii°': -0.09,
  'i v°': -0.09, 'bVI v°': -0.09, 'i II': -0.10, 'IV bVI': -0.10, 'v bVII': -0.10,
  'bII #IV': -0.10, '#IV VII': -0.10, 'VI II': -0.10, 'V7 I': -0.10, 'bii bVI': -0.10,
  'biii bVII': -0.10, 'vii V': -0.10, 'bIII I': -0.10, 'bVI IV': -0.10, 'bVII V': -0.10,
  'II I': -0.10, 'V IV': -0.10, 'bII I': -0.10, 'bIII bVI7': -0.10, 'vi II7': -0.10,
  'iv° bVII7': -0.10, 'IV I7': -0.10, 'vi vi': -0.10, 'biii iv': -0.10, '#IV7 vii': -0.10,
  'biii bvi': -0.10, 'iii vi': -0.10, 'vii iii': -0.10, 'V iv': -0.10, '#IV iv': -0.10,
  'bVII vii°': -0.10, 'iv v°': -0.10, 'bvii v°': -0.10, 'II?': -0.11, 'iii° IV': -0.11,
  'bII7 #IV': -0.11, 'VII7 III': -0.11, 'biii bVI': -0.11, 'bvii IV': -0.11, 'II II7': -0.11,
  'I7 I7': -0.11, 'i° IV7': -0.11, 'bii° ii': -0.11, 'bVII7 i': -0.11, 'bvii i': -0.11,
  'VII7 iii': -0.11, 'V iii': -0.11, 'vii° vii°': -0.11, 'bII ii°': -0.11, 'bII v°': -0.11,
  'bVII vi°': -0.11, 'III?': -0.12, 'i bII': -0.12, '#IV bVI': -0.12, '#IV7 VII': -0.12,
  '#IV bII': -0.12, 'bvi bIII': -0.12, 'ii bVII': -0.12, 'ii I': -0.12, 'vi V': -0.12,
  'bIII7 bIII7': -0.12, 'bvi bII7': -0.12, 'bVII IV7': -0.12, 'iv I7': -0.12, 'bvi bvi': -0.12,
  'bvii bvii': -0.12, 'bIII v': -0.12, 'bVII ii': -0.12, 'I v': -0.12, 'I vi': -0.12,
  'bII bvii': -0.12, 'ii° ii°': -0.12, 'i #iv°': -0.12, 'I?': -0.13, 'bIII?': -0.13,
  'IV?': -0.13, 'bVII?': -0.13, 'IV V': -0.13, 'v II': -0.13, 'bVI bVI7': -0.13, 'v II7': -0.13,
  'bVI7 V7': -0.13, 'IV v': -0.13, 'bVI vi°': -0.13, 'I vii°': -0.13, 'V?': -0.14,
  'bVI?': -0.14, 'II II': -0.14, 'VI7 II': -0.14, 'iv bII': -0.14, 'II7 II7': -0.14,
  'bIII7 bVI7': -0.14, 'bVII7 bIII7': -0.14, 'i bVI7': -0.14, 'vii° V7': -0.14,
  'bVII V7': -0.14, 'iv v': -0.14, 'iv i': -0.14, 'v #iv°': -0.14, 'bIII bII': -0.15,
  'v I7': -0.15, '#iv° v': -0.15, 'bVI bvii': -0.15, 'III7 vi': -0.15, 'bVI v': -0.15,
  'V vii°': -0.15, 'ii vii°': -0.15, 'v iii°': -0.15, 'bII?': -0.16, 'ii V': -0.16,
  'bvii bIII': -0.16, 'V II': -0.16, 'bIII IV7': -0.16, 'i V7': -0.16, 'IV iv': -0.16,
  'I ii': -0.16, 'bIII7 bvi': -0.16, 'bVII7 biii': -0.16, 'vi ii': -0.16, 'IV i': -0.16,
  'v ii': -0.16, 'ii° i': -0.16, 'bIII ii': -0.16, 'iv vii°': -0.16, 'iv iii°': -0.16,
  'ii bIII': -0.17, 'bII bIII': -0.17, 'v I': -0.17, 'bVII bVII7': -0.17, 'bVII7 bVII7': -0.17,
  'bVI bVII7': -0.17, 'bvii bIII7': -0.17, 'IV7 i': -0.17, 'bVII I': -0.18, 'iv bVI': -0.18,
  'II V': -0.18, 'IV bVII': -0.18, 'iv I': -0.18, 'IV bIII': -0.18, 'iii° iv': -0.18,
  'IV7 bvii': -0.18, 'IV vii°': -0.18, 'I bVII': -0.19, 'bvii bVI': -0.19, 'I I7': -0.19,
  'IV IV7': -0.19, 'i II7': -0.19, 'iv V7': -0.19, 'biii bVI7': -0.19, 'vi° II7': -0.19,
  'bIII bVII7': -0.19, 'bVI V7': -0.19, 'v v': -0.19, 'bII bII': -0.20, 'v° bVI': -0.20,
  'bII bVI': -0.20, 'v bIII': -0.20, 'IV7 IV7': -0.20, 'V7 V7': -0.20, 'IV V7': -0.20,
  'II7 V7': -0.20, 'ii ii': -0.20, 'iv bvii': -0.20, 'IV ii': -0.20, 'bIII ii°': -0.20,
  'VII?': -0.21, 'i I': -0.21, 'bIII bIII7': -0.21, 'I7 IV7': -0.21, 'iv bVII7': -0.21,
  'VI7 ii': -0.21, 'bVII iv': -0.21, 'v iv': -0.21, 'bIII vi°': -0.21, 'vi° bVII': -0.22,
  'II7 V': -0.22, 'i IV': -0.22, 'i ii': -0.22, 'bVI i': -0.22, 'ii v': -0.22, 'bvii iv': -0.22,
  'ii° bIII': -0.23, 'iv bVII': -0.23, 'bIII bVII': -0.23, 'I V7': -0.23, 'i vii°': -0.23,
  'bVI7 bII': -0.24, 'ii° V': -0.24, 'i bVI': -0.24, 'v IV': -0.24, 'V7 I7': -0.24,
  'ii° V7': -0.24, 'i bVII7': -0.24, 'ii i': -0.24, 'bII i': -0.24, 'IV I': -0.25,
  'IV7 bVII7': -0.25, 'iv ii°': -0.25, 'II7 v': -0.26, 'bVII v': -0.26, 'bIII IV': -0.27,
  'bVII IV': -0.27, 'ii V7': -0.27, 'i i': -0.27, 'I I': -0.28, 'I IV': -0.28, 'bVI iv': -0.28,
  'i bvii': -0.28, 'IV IV': -0.29, 'bVI bII': -0.29, 'I7 IV': -0.29, 'bVII bVI': -0.29,
  'i ii°': -0.29, 'bVII bVII': -0.30, 'bIII7 bVI': -0.30, 'iv bIII': -0.30, 'I iv': -0.30,
  'i vi°': -0.30, 'bVI bVII': -0.31, 'IV7 bVII': -0.31, 'i iv': -0.31, 'V V': -0.32,
  'i bIII': -0.32, 'I V': -0.32, 'bVI ii°': -0.32, '#IV?': -0.33, 'bVI bIII': -0.33,
  'V V7': -0.33, 'bVI bVI': -0.35, 'bVII bIII': -0.35, 'iv iv': -0.35, 'bIII bIII': -0.36,
  'bVII7 bIII': -0.39, 'i bVII': -0.41, 'bIII iv': -0.41, 'iv°': -0.42, 'I7 iv': -0.42,
  'v°': -0.43, 'bvi°': -0.43, 'i°': -0.45, 'biii°': -0.46, 'bii°': -0.47, 'vi°': -0.47,
  'bvii°': -0.47, 'bIII bVI': -0.48, 'bVII i': -0.49, 'v i': -0.50, 'bIII i': -0.50,
  'iii°': -0.54, 'ii°': -0.61, '#iv°': -0.61, 'i IV7': -0.61, 'biii': -0.62, 'bvii': -0.63,
  'bii': -0.64, 'iii': -0.64, 'vii': -0.65, 'VII': -0.66, 'bvi': -0.66, '#iv': -0.67,
  'vi': -0.68, 'III': -0.71, 'bVI7': -0.73, 'vii°': -0.73, 'bII': -0.74, 'II': -0.75,
  'VI': -0.75, 'IV7': -0.75, 'VI7': -0.76, 'v': -0.76, '#IV': -0.77, 'i': -0.78, 'iv': -0.78,
  'VII7': -0.79, 'III7': -0.80, 'I': -0.81, 'bIII': -0.82, 'bII7': -0.82, '#IV7': -0.82,
  'ii': -0.82, 'bVII': -0.83, 'II7': -0.84, 'IV': -0.85, 'bVI': -0.85, 'bIII7': -0.86,
  'bVII7': -0.92, 'I7': -0.96, 'V': -1.01, 'V7': -1.16]).
key_weights(classical, major, leaves, [
  'V7 vi': 0.16, 'V I': 0.13, 'V7 I': 0.05, 'bII V': 0.04, 'iv IV': -0.03, 'I bIII': -0.03,
  'bII #IV': -0.03, 'vii° IV': -0.03, 'iv bII': -0.03, 'bvi° IV': -0.03, 'VI V': -0.03,
  'ii II7': -0.03, 'II VI7': -0.03, 'bVII i': -0.03, 'v vi': -0.03, '#IV7 vii': -0.03,
  'i v': -0.03, 'vii vi': -0.03, 'bVII vii°': -0.03, 'V vii°': -0.03, 'V7 bii°': -0.03,
  'v bii°': -0.03, 'vii bvi°': -0.03, 'III7 IV': -0.04, 'V7 bVI': -0.04, 'VII7 I': -0.04,
  'vi bVII': -0.04, 'III VI': -0.04, '#IV7 VII': -0.04, 'ii° V': -0.04, 'VI III': -0.04,
  'iii VII': -0.04, 'I bVI': -0.04, 'III I': -0.04, 'i bVII': -0.04, 'iii II': -0.04,
  'bVI V': -0.04, 'bIII bIII7': -0.04, 'bVI bVI7': -0.04, 'v VI7': -0.04, 'vi I7': -0.04,
  'I IV7': -0.04, 'I7 IV7': -0.04, 'bii° VI7': -0.04, 'iii° I7': -0.04, 'V v': -0.04,
  'bvii° vii': -0.04, 'bIII iv': -0.04, 'vii° ii': -0.04, 'IV vi': -0.04, 'II vi': -0.04,
  'V7 ii': -0.04, 'II vii': -0.04, 'III ii': -0.04, 'vi v': -0.04, 'vii° vi': -0.04,
  'bIII vi°': -0.04, 'II bii°': -0.04, 'bVI?': -0.05, 'VI?': -0.05, 'ii II': -0.05,
  'v V': -0.05, 'v° bVI': -0.05, 'bvii I': -0.05, 'bVI7 bII': -0.05, 'bII bVI': -0.05,
  'II VI': -0.05, 'ii bVII': -0.05, 'bVII bVII7': -0.05, 'VII VII7': -0.05, 'III7 III7': -0.05,
  'VII7 VII7': -0.05, 'iii VI7': -0.05, 'iv I7': -0.05, '#iv° II7': -0.05, 'bvi° III7': -0.05,
  'iii° ii': -0.05, '#iv° iii': -0.05, 'I vii': -0.05, 'ii° ii°': -0.05, 'ii #iv°': -0.05,
  'II bvi°': -0.05, 'iv vii°': -0.05, 'vi biii°': -0.05, 'I vi°': -0.05, 'bII?': -0.06,
  'II?': -0.06, 'VII VII': -0.06, 'i I': -0.06, 'I bII': -0.06, 'ii° bIII': -0.06,
  'biii° III': -0.06, 'bVI bII': -0.06, 'VII III': -0.06, 'bIII bVII': -0.06, 'bVI bIII': -0.06,
  'v II': -0.06, 'iii° I': -0.06, 'vii° V': -0.06, 'IV7 IV7': -0.06, 'i II7': -0.06,
  'ii III7': -0.06, 'v I7': -0.06, 'v II7': -0.06, 'bVII ii': -0.06, 'II v': -0.06,
  'iii ii': -0.06, 'bVII iii°': -0.06, 'i #iv°': -0.06, 'I vii°': -0.06, 'III?': -0.07,
  'V?': -0.07, 'bIII bIII': -0.07, 'VII I': -0.07, 'bvi° VI': -0.07, 'bVII bIII': -0.07,
  'VII7 III': -0.07, 'i IV': -0.07, 'v° I': -0.07, 'bvii IV': -0.07, 'II7 I': -0.07,
  'V7 IV': -0.07, 'V7 I7': -0.07, 'V III7': -0.07, 'VII iii': -0.07, 'II7 v': -0.07,
  'III7 vi': -0.07, 'V7 iii': -0.07, 'bvi° bvi°': -0.07, 'i ii°': -0.07, 'ii iii°': -0.07,
  'bVI ii°': -0.07, 'i vi°': -0.07, 'v #iv°': -0.07, 'vii I': -0.08, '#iv° V': -0.08,
  'vi° bVII': -0.08, 'VI II': -0.08, 'vii° III': -0.08, 'vi III': -0.08, 'iv V7': -0.08,
  'ii VI7': -0.08, 'I i': -0.08, 'V vi': -0.08, 'vii iii': -0.08, 'v ii': -0.08,
  'vi iii': -0.08, 'bIII i': -0.08, 'IV ii': -0.08, 'bVII v': -0.08, 'ii bvi°': -0.08,
  'iv ii°': -0.08, 'v iii°': -0.08, 'bIII?': -0.09, 'VI VI': -0.09, 'I7 I': -0.09,
  'ii III': -0.09, 'iv V': -0.09, 'bIII7 bVI': -0.09, 'III7 VI': -0.09, 'bVII7 bIII': -0.09,
  'i bVI': -0.09, 'vii V': -0.09, 'II7 II7': -0.09, 'ii° V7': -0.09, 'vii° III7': -0.09,
  'II ii': -0.09, '#iv° v': -0.09, 'II iii': -0.09, 'ii iii': -0.09, 'III vi': -0.09,
  'iii vi': -0.09, 'bVI iv': -0.09, 'IV iii': -0.09, 'V bvi°': -0.09, 'iii #iv°': -0.09,
  'iii bii°': -0.09, 'V7 V': -0.10, 'II V': -0.10, 'I7 I7': -0.10, 'I V7': -0.10,
  'VI vi': -0.10, 'v v': -0.10, 'biii° iii': -0.10, 'VII7 iii': -0.10, 'vi ii': -0.10,
  'I vi': -0.10, '#iv° #iv°': -0.10, 'IV #iv°': -0.10, 'i vii°': -0.10, 'I?': -0.11,
  'III III': -0.11, 'bVII bVII': -0.11, 'bVII I': -0.11, 'bIII bVI': -0.11, 'III III7': -0.11,
  'VI7 VI7': -0.11, 'vi II7': -0.11, 'i iv': -0.11, 'bii° bii°': -0.11, 'vi vii°': -0.11,
  'II II': -0.12, 'bVI bVI': -0.12, 'bii° II': -0.12, 'iii V': -0.12, 'IV7 bVII': -0.12,
  'vi II': -0.12, 'II I': -0.12, 'vi V': -0.12, 'VI VI7': -0.12, 'IV V7': -0.12,
  'I III7': -0.12, 'bii° ii': -0.12, 'IV iii°': -0.12, 'vi bvi°': -0.12, 'I I': -0.13,
  'IV V': -0.13, 'v I': -0.13, '#iv° I': -0.13, 'IV I': -0.13, 'ii VI': -0.13, 'II II7': -0.13,
  'IV IV7': -0.13, 'i i': -0.13, 'iii° iv': -0.13, 'I ii': -0.13, 'IV v': -0.13, 'V i': -0.13,
  'ii v': -0.13, 'V ii': -0.13, 'ii vi': -0.13, 'I bvi°': -0.13, 'ii bii°': -0.13,
  'I IV': -0.14, 'VI7 II': -0.14, 'v IV': -0.14, 'vii° V7': -0.14, 'vi vi': -0.14,
  'V7 i': -0.14, 'V iii': -0.14, 'vi #iv°': -0.14, 'I II': -0.15, 'ii IV': -0.15,
  'iv iv': -0.15, 'vii° i': -0.15, 'I bii°': -0.15, 'V bii°': -0.15, 'VII?': -0.16,
  'II7 V': -0.16, 'bVII IV': -0.16, 'vi III7': -0.16, 'I VI7': -0.16, 'iii iii': -0.16,
  'bvi° vi': -0.16, 'I7 iv': -0.16, 'I III': -0.17, 'vi IV': -0.17, 'I VI': -0.17,
  'I iv': -0.17, 'I iii°': -0.17, '#IV?': -0.18, 'ii V': -0.18, 'V II': -0.18, 'I bVII': -0.18,
  'V7 V7': -0.18, 'IV I7': -0.18, 'i V7': -0.18, 'VI ii': -0.18, 'vii° vii°': -0.18,
  'I7 IV': -0.19, 'iv I': -0.19, 'V IV': -0.19, 'I II7': -0.19, 'vi I': -0.20, 'ii V7': -0.20,
  'ii ii': -0.20, 'iii° IV': -0.21, 'i V': -0.21, 'iii I': -0.21, 'I I7': -0.21, 'V II7': -0.21,
  'IV bVII': -0.22, 'V #iv°': -0.22, 'ii I': -0.23, 'V V7': -0.23, 'I v': -0.23, 'V V': -0.24,
  'VI7 ii': -0.25, 'I #iv°': -0.25, 'ii vii°': -0.25, 'IV IV': -0.26, 'I7': -0.27, 'II7': -0.27,
  'IV vii°': -0.27, 'iv°': -0.28, 'bII7': -0.29, 'VI7': -0.29, 'bVII7': -0.30, 'bIII7': -0.31,
  'iii': -0.31, 'III7': -0.32, '#IV7': -0.32, 'bVI7': -0.32, 'bii': -0.32, 'v': -0.32,
  'bVII': -0.33, 'i°': -0.33, 'bvi': -0.34, 'bvii°': -0.34, 'III': -0.35, 'IV7': -0.35,
  'biii°': -0.35, 'bvi°': -0.35, 'vii': -0.36, 'vi°': -0.36, 'VII7': -0.37, 'biii': -0.37,
  'v°': -0.37, 'bII': -0.38, 'bIII': -0.38, 'II': -0.39, '#iv': -0.39, 'VI': -0.40,
  'bvii': -0.40, 'bVI': -0.41, '#IV': -0.42, 'bii°': -0.42, '#iv°': -0.42, 'vi': -0.44,
  'iii°': -0.44, 'VII': -0.45, 'i': -0.45, 'IV': -0.48, 'ii': -0.50, 'ii°': -0.51, 'iv': -0.52,
  'I': -0.53, 'vii°': -0.57, 'V': -0.60, 'V7': -0.68]).
key_weights(classical, minor, leaves, [
  'V i': 0.19, 'V7 i': 0.14, 'V7 bVI': 0.06, 'iv V': 0.05, 'V I': 0.03, 'I bII': -0.03,
  'v bVII': -0.03, '#IV VII': -0.03, '#IV7 VII': -0.03, 'VII7 III': -0.03, '#IV bII': -0.03,
  'i V': -0.03, 'IV7 bVII7': -0.03, 'vi° II7': -0.03, 'V II7': -0.03, 'II ii': -0.03,
  'iii iii': -0.03, 'bvi° vi': -0.03, 'bII iv': -0.03, '#iv° i': -0.03, 'V iii': -0.03,
  'bIII ii': -0.03, 'iv #iv°': -0.03, 'ii° vii°': -0.03, 'I?': -0.04, 'VII VII': -0.04,
  'I7 I': -0.04, 'V7 V': -0.04, 'i bII': -0.04, 'ii bIII': -0.04, 'bII #IV': -0.04,
  'VI II': -0.04, 'V bIII': -0.04, 'iii° I': -0.04, 'bIII I': -0.04, 'bVI IV': -0.04,
  'vii° bVI': -0.04, 'ii I': -0.04, 'bII I': -0.04, 'bVI V': -0.04, 'bII bII7': -0.04,
  'I7 IV7': -0.04, 'v I7': -0.04, 'biii biii': -0.04, 'vi vi': -0.04, 'bVII7 i': -0.04,
  'bvii i': -0.04, 'III7 vi': -0.04, 'I vi': -0.04, 'i i°': -0.04, 'bIII iii°': -0.04,
  'bVI vi°': -0.04, 'bVII ii°': -0.04, 'iv vi°': -0.04, 'IV iii°': -0.04, 'V #iv°': -0.04,
  'III?': -0.05, 'bvii I': -0.05, 'IV bVII': -0.05, 'ii° bVI': -0.05, 'bii bVI': -0.05,
  'biii bVII': -0.05, 'ii bVII': -0.05, 'I bVII': -0.05, 'vi V': -0.05, 'bVI7 bVI7': -0.05,
  'v V7': -0.05, 'bVI bIII7': -0.05, 'bVII IV7': -0.05, 'vi° IV7': -0.05, 'bVII V7': -0.05,
  'ii° biii': -0.05, 'v° bvi': -0.05, 'iv v': -0.05, 'bIII bvi': -0.05, 'IV bvii': -0.05,
  'VI7 ii': -0.05, 'bVII7 biii': -0.05, 'vi ii': -0.05, 'ii° v': -0.05, 'I v': -0.05,
  'IV i': -0.05, 'bII bvii': -0.05, 'II i': -0.05, '#iv° #iv°': -0.05, 'bVII vii°': -0.05,
  'I ii°': -0.05, 'I iii°': -0.05, 'I #iv°': -0.05, 'bIII vii°': -0.05, 'V?': -0.06,
  'bVI?': -0.06, 'iv IV': -0.06, '#iv° V': -0.06, 'bVII I': -0.06, 'bIII V': -0.06,
  'VI7 II': -0.06, 'bvii bIII': -0.06, 'bIII bVII': -0.06, 'bvi bIII': -0.06, 'bvii IV': -0.06,
  'vii V': -0.06, 'vii° V': -0.06, 'bVII V': -0.06, 'I7 I7': -0.06, 'bIII7 bIII7': -0.06,
  'i I7': -0.06, 'iv IV7': -0.06, 'bVII I7': -0.06, 'IV I7': -0.06, 'i bVI7': -0.06,
  'bvi bvi': -0.06, 'vi° bvii': -0.06, 'vii° i': -0.06, 'I ii': -0.06, 'i ii': -0.06,
  'VI ii': -0.06, 'bIII7 bvi': -0.06, 'vi° v': -0.06, 'iii° iii°': -0.06, 'i iii°': -0.06,
  'bVII iii°': -0.06, 'IV7 vii°': -0.06, 'bvii v°': -0.06, 'v V': -0.07, 'v° I': -0.07,
  'V II': -0.07, 'iv bII': -0.07, 'bVII bVI': -0.07, 'II II7': -0.07, 'bVI bVI7': -0.07,
  'bVI bVII7': -0.07, 'bvii bvii': -0.07, 'bVI bvii': -0.07, 'ii v': -0.07, 'iv i': -0.07,
  'v vi°': -0.07, 'i v°': -0.07, 'bVI v°': -0.07, 'i° bII': -0.08, 'i II': -0.08,
  'bII bVI': -0.08, 'bvii bVI': -0.08, 'iv V7': -0.08, 'V7 I7': -0.08, 'ii° bVII7': -0.08,
  'bVI i': -0.08, 'v ii': -0.08, 'iv v°': -0.08, 'bIII IV': -0.09, 'iv bVI': -0.09,
  'i IV': -0.09, 'ii V': -0.09, 'v I': -0.09, 'ii V7': -0.09, 'ii° V7': -0.09, 'v II7': -0.09,
  'IV iv': -0.09, 'bii° ii': -0.09, 'IV7 bvii': -0.09, 'iv bvii': -0.09, 'V iv': -0.09,
  'v iv': -0.09, 'bII i': -0.09, 'vi° vi°': -0.09, 'bII v°': -0.09, 'bVII vi°': -0.09,
  'bII?': -0.10, 'II II': -0.10, 'IV I': -0.10, 'bVI bIII': -0.10, 'v II': -0.10,
  'v bIII': -0.10, 'bIII IV7': -0.10, 'bIII bVII7': -0.10, 'i V7': -0.10, 'IV ii': -0.10,
  'ii i': -0.10, 'v #iv°': -0.10, 'iii° IV': -0.11, 'II V': -0.11, 'i II7': -0.11,
  'bVII iv': -0.11, 'ii° ii°': -0.11, 'vii° vii°': -0.11, 'ii vii°': -0.11, 'v iii°': -0.11,
  'iv bVII': -0.12, 'bVII IV': -0.12, 'II7 II7': -0.12, 'IV V7': -0.12, 'iv I7': -0.12,
  'i bVII7': -0.12, 'ii ii': -0.12, 'bvii iv': -0.12, 'bVII v': -0.12, 'i #iv°': -0.12,
  'I vii°': -0.12, 'bVI bVII': -0.13, 'II7 V': -0.13, 'IV IV7': -0.13, 'IV7 IV7': -0.13,
  'V7 V7': -0.13, 'vii° V7': -0.13, 'i i': -0.13, '#iv° v': -0.13, 'II7 v': -0.13,
  'iv iii°': -0.13, 'bVI7 bII': -0.14, 'i bVI': -0.14, 'v IV': -0.14, 'bIII bIII7': -0.14,
  'v v': -0.14, 'i bvii': -0.14, 'ii° i': -0.14, 'V vii°': -0.14, 'bIII ii°': -0.14,
  'bII bII': -0.15, 'iv I': -0.15, 'bVII bVII7': -0.15, 'bVII7 bVII7': -0.15, 'i iv': -0.15,
  'bVI iv': -0.15, 'bIII vi°': -0.15, 'bVII bIII': -0.16, 'iii° iv': -0.16, 'iv vii°': -0.16,
  'VII?': -0.17, 'I IV': -0.17, 'IV7 bVII': -0.17, 'I V7': -0.17, 'IV vii°': -0.17,
  'I7 IV': -0.18, 'iv bIII': -0.18, 'iv bVII7': -0.18, 'iv ii°': -0.18, 'i I': -0.19,
  'v° bVI': -0.19, 'bVI bII': -0.19, 'I V': -0.19, 'I I7': -0.19, 'i bIII': -0.20,
  'bIII7 bVI': -0.20, 'i vi°': -0.20, 'I I': -0.21, 'IV IV': -0.21, 'bVII bVII': -0.21,
  'vi° bVII': -0.21, 'i vii°': -0.21, 'ii° bIII': -0.22, 'i ii°': -0.23, 'ii° V': -0.24,
  'IV7': -0.25, 'bVI7': -0.25, 'bVI bVI': -0.25, 'bVII7 bIII': -0.25, 'V V': -0.26,
  'bIII iv': -0.26, 'bVII i': -0.26, 'I7 iv': -0.26, 'bIII bIII': -0.27, 'iv iv': -0.27,
  'VII7': -0.28, 'v i': -0.28, 'bVI ii°': -0.28, 'i bVII': -0.29, 'V V7': -0.29, 'i IV7': -0.29,
  'bII7': -0.30, '#IV7': -0.30, 'iv°': -0.30, 'bvi°': -0.30, '#IV?': -0.30, 'I iv': -0.31,
  'bIII i': -0.31, 'III7': -0.32, 'VI7': -0.32, '#iv': -0.32, 'biii°': -0.32, 'bIII bVI': -0.32,
  'vii': -0.33, 'bvii°': -0.33, 'iii': -0.34, 'v': -0.35, 'bii': -0.36, 'bIII': -0.37,
  'bIII7': -0.37, 'i°': -0.37, 'bVII': -0.38, 'VII': -0.38, 'II7': -0.38, 'bvi': -0.38,
  'bII': -0.39, 'III': -0.39, 'bVII7': -0.39, 'bii°': -0.39, 'ii': -0.40, 'vi': -0.40,
  'vi°': -0.40, 'IV': -0.42, '#IV': -0.42, 'bVI': -0.42, 'II': -0.43, 'VI': -0.43,
  'iii°': -0.43, 'biii': -0.44, 'I7': -0.45, 'i': -0.46, 'I': -0.49, 'ii°': -0.49,
  '#iv°': -0.50, 'bvii': -0.52, 'v°': -0.52, 'iv': -0.56, 'vii°': -0.63, 'V7': -0.71,
  'V': -0.72]).
key_weights(jazz, major, leaves, [
  'V7 I': 0.33, 'I IV': 0.07, 'I bVI': -0.03, 'V V7': -0.03, 'bVI7 bII7': -0.03,
  'IV7 bvii': -0.03, 'bVI v': -0.03, 'ii biii°': -0.03, 'V7 iii°': -0.03, 'vii°': -0.04,
  'IV bVII': -0.04, 'III7 VI': -0.04, 'I V': -0.04, 'ii I': -0.04, 'iv V7': -0.04,
  'V I7': -0.04, 'bIII7 bVI7': -0.04, 'I #IV7': -0.04, 'ii VI7': -0.04, 'II7 bII7': -0.04,
  'IV7 III7': -0.04, 'bii I7': -0.04, 'II ii': -0.04, 'VI7 vi': -0.04, 'i i': -0.04,
  'vi vi': -0.04, 'V vi': -0.04, 'i ii': -0.04, 'iv v': -0.04, 'bII7 #iv': -0.04,
  'I #iv': -0.04, 'I7 v': -0.04, 'V iii': -0.04, 'vii vi': -0.04, 'bVI7 bII': -0.05,
  'I II7': -0.05, 'bVII7 bIII7': -0.05, 'i° IV7': -0.05, 'iv° bVII7': -0.05, 'V7 IV7': -0.05,
  'ii vi': -0.05, 'bVI7 v': -0.05, 'iv iii': -0.05, 'ii vii°': -0.05, 'VI7 II': -0.06,
  'vi IV': -0.06, '#IV7 VII7': -0.06, 'vi bVI7': -0.06, 'iii iii': -0.06, 'iv iv': -0.06,
  'v v': -0.06, 'V7 vi': -0.06, '#IV7 vii': -0.06, 'bVII7 iii': -0.06, 'vi v': -0.06,
  'bIII ii': -0.06, 'biii ii': -0.06, 'bIII7 bVI': -0.07, 'bVII7 bIII': -0.07, 'IV I': -0.07,
  'iv I': -0.07, 'I III7': -0.07, 'bvii bIII7': -0.07, 'v° I7': -0.07, '#IV7 IV7': -0.07,
  'bii° ii': -0.07, 'ii iv': -0.07, 'ii v': -0.07, 'iii vi': -0.07, 'IV7 bVII': -0.08,
  'I7 I7': -0.08, 'IV V7': -0.08, 'VII7 III7': -0.08, 'vi° II7': -0.08, 'bII7 I7': -0.08,
  'vii iii': -0.08, 'V7 iii': -0.08, 'bVII vi': -0.08, 'bVII7 vi': -0.08, 'biii° ii': -0.08,
  'I bii°': -0.08, 'v°': -0.09, 'II7 V': -0.09, 'I bVII': -0.09, 'V7 V7': -0.09,
  'bii #IV7': -0.09, 'vii III7': -0.09, 'bIII7 II7': -0.09, 'bvi V7': -0.09, 'V7 ii': -0.09,
  'iii ii': -0.09, 'bIII7 ii': -0.09, 'IV7 iii': -0.09, 'bVII7 I': -0.10, 'II V7': -0.10,
  'I VI7': -0.10, 'ii iii': -0.10, 'I iv': -0.10, 'VII7 iii': -0.10, 'IV ii': -0.10,
  'IV #iv°': -0.10, 'biii bVI7': -0.11, 'bvi bII7': -0.11, 'I VII7': -0.11, 'VII7 bVII7': -0.11,
  'IV iv': -0.11, 'ii ii': -0.11, 'I v': -0.11, 'bii°': -0.12, '#iv°': -0.12, 'I7 IV': -0.12,
  'i IV7': -0.12, '#iv VII7': -0.12, 'bVI V7': -0.12, 'II7 ii': -0.12, 'IV iii': -0.12,
  'I #iv°': -0.12, 'VI7 II7': -0.13, 'I vii': -0.13, 'iv°': -0.14, 'V I': -0.14,
  'III7 VI7': -0.14, 'IV7 bVII7': -0.14, 'iv bVII7': -0.14, 'vii° III7': -0.14,
  'bVII7 VI7': -0.14, 'V7 v': -0.14, 'bvii°': -0.15, 'iii° VI7': -0.15, 'I I7': -0.16,
  'I7 IV7': -0.16, 'I i': -0.16, 'IV bVII7': -0.17, 'I7 iv': -0.17, 'II7 v': -0.17,
  'vi ii': -0.17, 'vi°': -0.18, 'ii° V7': -0.18, 'ii°': -0.19, 'bVI7 V7': -0.19, 'i°': -0.20,
  'I ii': -0.21, 'bvi°': -0.22, 'I IV7': -0.22, 'bIII7': -0.23, 'V7 i': -0.24, 'I': -0.26,
  'biii°': -0.27, 'iv': -0.28, 'iii VI7': -0.28, 'bvii': -0.29, 'II7 V7': -0.29, 'V7 I7': -0.29,
  'vi II7': -0.29, 'III7 vi': -0.29, 'i': -0.30, 'iii°': -0.30, '#iv': -0.33, 'vii': -0.33,
  'v I7': -0.33, 'VI7 ii': -0.33, 'VII': -0.34, 'VII7': -0.35, 'III': -0.36, 'bVII': -0.37,
  'IV7': -0.39, 'biii': -0.39, 'bii': -0.40, '#IV': -0.41, 'bII': -0.42, 'VI': -0.42,
  'bVI7': -0.42, 'ii V7': -0.42, 'II': -0.43, '#IV7': -0.43, 'bVI': -0.45, 'V': -0.49,
  'iii': -0.49, 'bvi': -0.50, 'bII7': -0.51, 'III7': -0.52, 'bVII7': -0.52, 'bIII': -0.53,
  'IV': -0.58, 'I7': -0.58, 'v': -0.60, 'vi': -0.60, 'VI7': -0.63, 'II7': -0.66, 'ii': -0.73,
  'V7': -0.75]).
key_weights(jazz, minor, leaves, [
  'V7 i': 0.07, 'bvi i': 0.05, 'i I7': 0.04, 'vii i': 0.03, 'i vii': 0.03, 'bVII bVI': -0.03,
  'bIII II7': -0.03, 'III7 bIII7': -0.03, 'i VII7': -0.03, 'VII7 iii': -0.03, '#IV7 i': -0.03,
  'v iv': -0.03, 'bVI vi°': -0.03, 'bIII ii°': -0.03, 'V7 bVI': -0.04, 'i bII': -0.04,
  'II7 V': -0.04, 'bVI7 bII': -0.04, 'VI7 bVI': -0.04, 'V7 V7': -0.04, 'i II7': -0.04,
  'vi II7': -0.04, 'i bVI7': -0.04, 'bIII7 II7': -0.04, 'VI7 bVI7': -0.04, 'vii° i': -0.04,
  'bVII i': -0.04, 'ii v': -0.04, '#IV7 iv': -0.04, 'bVI7 v': -0.04, 'v bVI': -0.05,
  'I7 IV': -0.05, 'bIII bVI7': -0.05, '#iv VII7': -0.05, 'vii III7': -0.05, 'i° IV7': -0.05,
  'iv° bVII7': -0.05, 'iv iv': -0.05, 'bIII7 bvi': -0.05, 'bVII7 biii': -0.05, 'ii i': -0.05,
  'bII7 i': -0.05, 'bIII7 bVI': -0.06, 'IV7 bVII': -0.06, 'bVII7 bIII': -0.06, 'i bVI': -0.06,
  'v I7': -0.06, '#IV7 IV7': -0.06, 'VII7 bVII7': -0.06, 'IV7 iv': -0.06, 'III7 vi': -0.06,
  'IV7 bvii': -0.06, 'iv i': -0.06, 'bVI iv': -0.06, 'bVI v': -0.06, 'iv V7': -0.07,
  'bIII7 bVI7': -0.07, 'bII7 I7': -0.07, 'i bvii': -0.07, 'bII i': -0.07, 'i ii°': -0.07,
  'iv ii°': -0.07, 'bVII7 bIII7': -0.08, 'bvi bII7': -0.08, 'bVI V7': -0.08, 'i ii': -0.08,
  'bIII i': -0.08, 'V7 I': -0.09, 'iv bVII7': -0.09, 'IV7 i': -0.09, 'I7 IV7': -0.10,
  'i vi°': -0.10, 'i°': -0.11, 'bii°': -0.11, 'vi°': -0.11, 'vi° II7': -0.11, 'i i': -0.11,
  'II7 v': -0.11, 'v i': -0.11, 'V7 I7': -0.12, 'bvii bIII7': -0.12, 'bVI7 V7': -0.12,
  'VI7 ii': -0.12, 'biii bVI7': -0.13, 'i iv': -0.13, 'II7 V7': -0.14, 'IV7 bVII7': -0.14,
  'bvii': -0.15, 'iv°': -0.16, 'ii° V7': -0.16, 'I7 iv': -0.16, 'biii°': -0.17, 'ii V7': -0.17,
  'bvi°': -0.19, 'bvii°': -0.19, 'iv': -0.20, 'iii°': -0.21, 'biii': -0.22, 'ii°': -0.22,
  'VII': -0.24, '#iv°': -0.25, 'vii°': -0.27, 'vi': -0.30, 'iii': -0.31, 'vii': -0.32,
  'bii': -0.33, 'bvi': -0.33, 'II': -0.34, 'III': -0.34, 'VI': -0.36, 'bII': -0.37,
  'i IV7': -0.37, 'V': -0.39, '#iv': -0.39, 'IV': -0.40, '#IV': -0.41, 'I': -0.43, 'v': -0.43,
  'i': -0.44, 'ii': -0.44, 'bVII': -0.47, 'VI7': -0.47, 'bVI7': -0.48, 'bVI': -0.51,
  'IV7': -0.52, 'III7': -0.53, 'bIII': -0.54, 'VII7': -0.55, 'bII7': -0.56, 'II7': -0.56,
  '#IV7': -0.56, 'bIII7': -0.57, 'I7': -0.62, 'V7': -0.62, 'bVII7': -0.68]).
key_weights(pop, major, leaves, [
  'i°': -0.03, 'vi°': -0.03, 'vi bVII': -0.03, '#IV VII': -0.03, 'vi III7': -0.03, 'i i': -0.03,
  'bIII i': -0.03, 'vi v': -0.03, 'vii°': -0.04, 'III?': -0.04, 'II II': -0.04,
  'bIII bIII': -0.04, 'bVI bVI': -0.04, 'I7 I': -0.04, '#IV bVI': -0.04, 'V VI': -0.04,
  'II IV': -0.04, 'V bVII': -0.04, 'VI I': -0.04, 'iii V': -0.04, 'VII III': -0.04,
  'III VII': -0.04, 'VI III': -0.04, 'VII #IV': -0.04, 'I VI': -0.04, 'II7 I': -0.04,
  'I VI7': -0.04, 'IV II7': -0.04, 'I i': -0.04, 'IV iv': -0.04, 'bVII i': -0.04, 'i ii': -0.04,
  'bVII ii': -0.04, 'v i': -0.04, 'bVI iv': -0.04, 'bVII v': -0.04, 'vii vi': -0.04,
  'I vii': -0.04, 'bIII ii': -0.04, 'bii°': -0.05, 'vii I': -0.05, 'bII bIII': -0.05,
  'III VI': -0.05, 'V7 IV': -0.05, 'iii iii': -0.05, 'bIII iv': -0.05, 'I iv': -0.05,
  'II vi': -0.05, 'v ii': -0.05, 'bII?': -0.06, 'bIII?': -0.06, '#IV?': -0.06,
  'bVII bVII': -0.06, 'ii bVII': -0.06, 'VI V': -0.06, 'V7 V7': -0.06, 'v I7': -0.06,
  'II iii': -0.06, 'i iv': -0.06, 'vii iii': -0.06, 'bVII vi': -0.06, 'bVI?': -0.07,
  'VI?': -0.07, 'VII?': -0.07, 'VI II': -0.07, 'bVII bVI': -0.07, 'V II7': -0.07,
  'VI7 ii': -0.07, 'ii v': -0.07, '#iv°': -0.08, 'iv I': -0.08, 'I I7': -0.08, 'V V7': -0.08,
  'II7 V7': -0.08, 'ii ii': -0.08, 'ii iii': -0.08, 'I iii': -0.08, 'II?': -0.09, 'IV?': -0.09,
  'bVII?': -0.09, 'I bIII': -0.09, 'II7 V': -0.09, 'i IV': -0.09, 'bII bVI': -0.09,
  'v IV': -0.09, 'vi II7': -0.09, 'IV I7': -0.09, 'IV v': -0.09, 'IV iii': -0.09, 'V?': -0.10,
  'bVI bVII': -0.10, 'vi II': -0.10, 'vi vi': -0.10, 'IV vi': -0.10, 'iii ii': -0.10,
  'I?': -0.11, 'ii IV': -0.11, 'bIII bVI': -0.11, 'iii I': -0.11, 'I II7': -0.11,
  'III7 vi': -0.11, 'I v': -0.11, 'V ii': -0.11, 'ii vi': -0.11, 'V iii': -0.11, 'V V': -0.12,
  'iii IV': -0.12, 'bVII bIII': -0.12, 'V7 I': -0.12, 'v I': -0.12, 'V II': -0.12,
  'bVI bIII': -0.12, 'IV bIII': -0.12, 'IV IV': -0.13, 'ii V': -0.13, 'II I': -0.13,
  'vi iii': -0.13, 'IV V7': -0.14, 'bIII IV': -0.15, 'bIII bVII': -0.15, 'ii I': -0.15,
  'vi V': -0.16, 'ii V7': -0.16, 'I II': -0.17, 'bVII I': -0.17, 'IV bVII': -0.17,
  'IV V': -0.18, 'II V': -0.18, 'vi IV': -0.18, 'iii vi': -0.18, 'IV ii': -0.18, 'I I': -0.19,
  'V I': -0.19, 'I V7': -0.19, 'bVI7': -0.20, 'vi I': -0.20, 'bII7': -0.21, 'V IV': -0.21,
  'vi ii': -0.21, 'I bVII': -0.22, 'V vi': -0.22, '#IV7': -0.23, 'I ii': -0.23, 'biii': -0.24,
  'bii': -0.25, 'bvi': -0.25, 'I7 IV': -0.25, 'bVII IV': -0.25, 'VII7': -0.29, 'I vi': -0.29,
  'bII': -0.30, 'bIII7': -0.30, '#iv': -0.30, 'bVII7': -0.32, 'I V': -0.32, 'IV7': -0.33,
  'i': -0.33, 'bvii': -0.33, 'VII': -0.36, 'VI7': -0.36, 'IV I': -0.37, 'vii': -0.38,
  '#IV': -0.39, 'III7': -0.39, 'VI': -0.40, 'I IV': -0.40, 'iii': -0.42, 'iv': -0.42,
  'II7': -0.44, 'v': -0.44, 'III': -0.45, 'I7': -0.45, 'II': -0.46, 'bVI': -0.47, 'vi': -0.49,
  'bIII': -0.51, 'ii': -0.54, 'bVII': -0.57, 'V7': -0.58, 'I': -0.59, 'V': -0.62,
  'IV': -0.64]).
key_weights(pop, minor, leaves, [
  'V i': 0.11, 'V7 i': 0.05, 'I7 IV': -0.03, 'VI V': -0.03, 'bvii bVI': -0.03, 'I ii': -0.03,
  'iv bvii': -0.03, 'bvii iv': -0.03, 'vi°': -0.04, 'ii bIII': -0.04, 'IV bVI': -0.04,
  'ii V': -0.04, 'v I': -0.04, '#IV bII': -0.04, 'i V': -0.04, 'II I': -0.04,
  'bVI bVII7': -0.04, 'bVI V7': -0.04, 'bvii i': -0.04, 'I7 iv': -0.04, '#IV?': -0.05,
  'VII?': -0.05, 'bIII bII': -0.05, 'v IV': -0.05, 'bIII bVII7': -0.05, 'i bVII7': -0.05,
  'IV7 i': -0.05, 'i bvii': -0.05, 'bII?': -0.06, 'III?': -0.06, 'VI?': -0.06, 'I I': -0.06,
  'IV IV': -0.06, 'V V': -0.06, 'i bII': -0.06, '#IV bVI': -0.06, 'II V': -0.06,
  'bIII7 bVI': -0.06, 'bvii bIII': -0.06, 'V II': -0.06, 'v bIII': -0.06, 'V IV': -0.06,
  'iv V7': -0.06, 'iv iv': -0.06, 'bIII v': -0.06, 'v iv': -0.06, 'II?': -0.07, 'v bVI': -0.07,
  'bVI bII': -0.07, 'IV7 bVII': -0.07, 'V7 I': -0.07, 'iv v': -0.07, 'ii v': -0.07,
  'bVII iv': -0.07, 'ii i': -0.07, 'bII i': -0.07, 'bVI v': -0.07, 'bIII?': -0.08, 'V?': -0.08,
  'bVI?': -0.08, 'bVI bVI': -0.08, 'bVII bVII': -0.08, 'iv bVI': -0.08, 'iv bVII7': -0.08,
  'IV v': -0.08, 'i ii': -0.08, 'bVII v': -0.08, 'I?': -0.09, 'IV?': -0.09, 'bVII?': -0.09,
  'I bVII': -0.09, 'i V7': -0.09, 'bIII bIII': -0.10, 'bII bIII': -0.10, 'IV V': -0.10,
  'bVII I': -0.10, 'V I': -0.10, 'bII bVI': -0.10, 'iv bVII': -0.11, 'iv bIII': -0.11,
  'i IV7': -0.11, 'I IV': -0.12, 'bVII7 bIII': -0.12, 'i bVI': -0.12, 'IV bIII': -0.12,
  'IV i': -0.12, 'bVI iv': -0.12, 'IV bVII': -0.13, 'I V': -0.13, 'IV I': -0.13,
  'bIII iv': -0.13, 'bVI i': -0.13, 'i v': -0.13, 'bVII IV': -0.14, 'bIII IV': -0.16,
  'i bIII': -0.16, 'i IV': -0.16, 'bIII bVII': -0.17, 'bVII bVI': -0.17, 'i bVII': -0.17,
  'i iv': -0.17, 'III7': -0.18, '#IV7': -0.18, 'VII7': -0.18, 'bii': -0.19, 'bVI bVII': -0.19,
  'i i': -0.19, 'bII7': -0.20, 'v i': -0.20, 'bIII i': -0.20, 'VI7': -0.22, 'bVII bIII': -0.22,
  '#iv': -0.23, 'bIII bVI': -0.23, 'bVI bIII': -0.25, 'bVII i': -0.25, 'bVI7': -0.26,
  'bvi': -0.26, 'vii': -0.26, 'biii': -0.27, 'iii': -0.28, 'vi': -0.28, 'II7': -0.30,
  'III': -0.32, 'bIII7': -0.32, 'VII': -0.33, 'bVII7': -0.33, 'VI': -0.34, 'bvii': -0.34,
  '#IV': -0.35, 'IV7': -0.35, 'I7': -0.36, 'II': -0.40, 'ii': -0.41, 'I': -0.42, 'bII': -0.42,
  'V7': -0.43, 'i': -0.45, 'iv': -0.45, 'V': -0.46, 'v': -0.48, 'bVI': -0.56, 'bIII': -0.57,
  'IV': -0.59, 'bVII': -0.65]).
key_weights(blues, major, leaves, [
  'IV7 I7': -0.04, 'V7 IV7': -0.04, 'bII7': -0.05, '#IV7': -0.05, 'IV7 I': -0.05, 'bVI7': -0.06,
  'VII7': -0.07, 'I': -0.08, 'III7': -0.08, 'VI7': -0.08, 'bIII7': -0.09, 'bVII7': -0.11,
  'II7': -0.12, 'IV7': -0.15, 'V7': -0.15, 'I7': -0.18]).
key_weights(blues, minor, leaves, [
  'bII7': -0.04, 'VI7': -0.04, 'II7': -0.06, 'bVI7': -0.06, 'bIII7': -0.07, 'V7': -0.07,
  'bVII7': -0.07, 'I7': -0.08, 'IV7': -0.08]).
key_weights(any, major, plan_change(two_chords), [
  '': -0.20]).
key_weights(classical, major, plan_change(two_chords), [
  '': -0.07]).
key_weights(jazz, major, plan_change(two_chords), [
  '': -0.05]).
key_weights(pop, major, plan_change(two_chords), [
  '': -0.21]).
key_weights(any, major, plan_change(vamp), [
  '': -0.26]).
key_weights(classical, major, plan_change(vamp), [
  '': -0.06]).
key_weights(jazz, major, plan_change(vamp), [
  '': -0.19]).
key_weights(pop, major, plan_change(vamp), [
  '': -0.21]).
key_weights(any, major, plan_change(returns), [
  '': -0.19]).
key_weights(classical, major, plan_change(returns), [
  '': -0.06]).
key_weights(pop, major, plan_change(returns), [
  '': -0.30]).
key_weights(blues, major, plan_change(returns), [
  '': -0.10]).
key_weights(any, major, plan_change(returns_by_cadence), [
  '': -0.03]).
key_weights(classical, major, plan_change(returns_by_dominants), [
  '': 0.04]).
key_weights(any, major, plan_change(stays_open), [
  '': -0.30]).
key_weights(classical, major, plan_change(stays_open), [
  '': -0.07]).
key_weights(jazz, major, plan_change(stays_open), [
  '': -0.13]).
key_weights(pop, major, plan_change(stays_open), [
  '': -0.29]).
key_weights(blues, major, plan_change(stays_open), [
  '': -0.06]).
key_weights(classical, major, plan_change(cadence_alone), [
  '': 0.04]).
key_weights(any, major, plan_change(six_four_alone), [
  '': -0.09]).
key_weights(classical, major, plan_change(six_four_alone), [
  '': -0.07]).
key_weights(any, major, plan_change(approaches), [
  '': -0.26]).
key_weights(classical, major, plan_change(approaches), [
  '': -0.15]).
key_weights(jazz, major, plan_change(approaches), [
  '': -0.11]).
key_weights(pop, major, plan_change(approaches), [
  '': -0.23]).
key_weights(any, major, plan_change(wanders), [
  '': -0.11]).
key_weights(classical, major, plan_change(wanders), [
  '': -0.07]).
key_weights(pop, major, plan_change(wanders), [
  '': -0.07]).
key_weights(jazz, major, plan_change(leaves), [
  '': -0.04]).
key_weights(any, major, plan_change(leaves_soon), [
  '': -0.07]).
key_weights(pop, major, plan_change(leaves_soon), [
  '': -0.04]).
key_weights(jazz, major, plan_change(leaves_firmly), [
  '': -0.06]).
key_weights(jazz, major, plan_change(leaves_established), [
  '': -0.04]).
key_weights(any, major, plan_change(two_keys), [
  '': 0.08]).
key_weights(classical, major, plan_change(two_keys), [
  '': 0.08]).
key_weights(pop, major, plan_change(two_keys), [
  '': 0.05]).
key_weights(any, major, plan_change(leaves_scale), [
  '': -0.04]).
key_weights(jazz, major, plan_change(leaves_scale), [
  '': -0.03]).
key_weights(any, major, plan_change(reaches_scale), [
  '': -0.04]).
key_weights(any, major, plan_change(leaves_in_parts), [
  '': 0.05]).
key_weights(classical, major, plan_change(leaves_in_parts), [
  '': 0.05]).
key_weights(pop, major, plan_change(leaves_in_parts), [
  '': 0.06]).
key_weights(any, major, repeat_change(same_start), [
  '': -0.05]).
key_weights(classical, major, repeat_change(same_start), [
  '': 0.22]).
key_weights(jazz, major, repeat_change(same_start), [
  '': -0.14]).
key_weights(pop, major, repeat_change(same_start), [
  '': -0.16]).
key_weights(blues, major, repeat_change(same_start), [
  '': -0.06]).
key_weights(any, major, repeat_change(same_dominant), [
  '': -0.17]).
key_weights(jazz, major, repeat_change(same_dominant), [
  '': -0.12]).
key_weights(pop, major, repeat_change(same_dominant), [
  '': -0.13]).
key_weights(any, major, repeat_change(same_inside), [
  '': -0.29]).
key_weights(classical, major, repeat_change(same_inside), [
  '': -0.15]).
key_weights(jazz, major, repeat_change(same_inside), [
  '': -0.09]).
key_weights(pop, major, repeat_change(same_inside), [
  '': -0.25]).
key_weights(blues, major, repeat_change(same_inside), [
  '': -0.05]).
key_weights(classical, major, repeat_change(lifted_start), [
  '': -0.12]).
key_weights(jazz, major, repeat_change(lifted_start), [
  '': -0.06]).
key_weights(pop, major, repeat_change(lifted_start), [
  '': 0.23]).
key_weights(any, major, repeat_change(lifted_dominant), [
  '': 0.18]).
key_weights(classical, major, repeat_change(lifted_dominant), [
  '': -0.03]).
key_weights(pop, major, repeat_change(lifted_dominant), [
  '': 0.25]).
key_weights(any, major, repeat_change(lifted_inside), [
  '': -0.27]).
key_weights(classical, major, repeat_change(lifted_inside), [
  '': -0.22]).
key_weights(pop, major, repeat_change(lifted_inside), [
  '': -0.19]).
key_weights(any, major, repeat_change(transposed_start), [
  '': -0.07]).
key_weights(classical, major, repeat_change(transposed_start), [
  '': -0.05]).
key_weights(jazz, major, repeat_change(transposed_start), [
  '': -0.05]).
key_weights(any, major, repeat_change(transposed_dominant), [
  '': -0.08]).
key_weights(classical, major, repeat_change(transposed_dominant), [
  '': -0.04]).
key_weights(any, major, repeat_change(transposed_inside), [
  '': -0.22]).
key_weights(classical, major, repeat_change(transposed_inside), [
  '': -0.20]).
key_weights(pop, major, repeat_change(transposed_inside), [
  '': -0.08]).
