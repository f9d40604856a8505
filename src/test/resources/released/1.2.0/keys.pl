% Weights for Harmolog's tonal analysis: pass this file with --weights.

harmolog_model(keys, 3).
model_property(data, 'tune.txt, ex.pl').
model_property(examples, 61).
model_property(seed, 1).

% style_weights(Style, Cue, Weights): the numerals count from the first chord.
style_weights(classical, chord, [
  'iaug6': 1.00, 'iø7': 0.53, 'i°': 0.52, 'i°7': 0.51, 'Isus4': 0.40, 'i': 0.26, 'I': 0.08,
  'I+': 0.04, 'I5': -0.12, 'I7': -0.13, 'imaj7': -0.18, 'Iadd6': -0.33, 'i7': -0.35,
  'Imaj7': -0.44, 'iadd6': -0.68]).
style_weights(jazz, chord, [
  'iadd6': 0.60, 'Imaj7': 0.54, 'Iadd6': 0.48, 'imaj7': 0.35, 'i7': 0.24, 'i°7': 0.16,
  'I7sus': 0.16, 'I+': 0.04, 'I7': -0.04, 'Isus2': -0.26, 'i°': -0.36, 'Isus4': -0.41,
  'i': -0.45, 'iaug6': -0.46, 'I': -0.48, 'I?': -0.52, 'I5': -0.67]).
style_weights(pop, chord, [
  'I5': 0.58, 'I?': 0.43, 'Isus2': 0.20, 'I': 0.12, 'i': -0.04, 'Iadd6': -0.05, 'I7sus': -0.05,
  'Imaj7': -0.12, 'imaj7': -0.18, 'I7': -0.22, 'i°': -0.28, 'iø7': -0.45, 'i°7': -0.64,
  'iaug6': -0.82]).
style_weights(blues, chord, [
  'I7': 0.14, 'imaj7': -0.04, 'iaug6': -0.15, 'I': -0.16, 'i7': -0.24, 'I+': -0.33, 'I5': -0.36,
  'I?': -0.36, 'i°7': -0.40, 'i': -0.41, 'I7sus': -0.43, 'Isus4': -0.56, 'iø7': -0.59,
  'iadd6': -0.74, 'Iadd6': -0.92, 'Imaj7': -1.83]).
style_weights(jazz, bass(root), [
  'i°': 0.27, 'i': 0.11, 'I7': 0.05, 'I': -0.04, 'I?': -0.61]).
style_weights(pop, bass(root), [
  'I?': 0.33, 'I': 0.19, 'i': 0.03, 'I7': -0.12, 'i°': -0.49]).
style_weights(blues, bass(root), [
  'I7': 0.15, 'i': -0.31, 'I': -0.36, 'i°': -0.37, 'I?': -0.38]).
style_weights(classical, bass(root), [
  'i°': 0.18, 'I?': 0.13, 'i': -0.19, 'I7': -0.40]).
style_weights(classical, bass(third), [
  'i°': 1.12, 'i': 0.95, 'I7': 0.60, 'I': 0.51, 'I?': 0.49]).
style_weights(pop, bass(third), [
  'I7': -0.21, 'I': -0.35, 'I?': -0.37, 'i': -0.54, 'i°': -0.69]).
style_weights(blues, bass(third), [
  'i°': -0.34, 'I7': -0.47, 'i': -0.88, 'I': -1.02]).
style_weights(jazz, bass(third), [
  'I?': -0.18, 'I7': -0.24, 'i': -0.51, 'i°': -0.71]).
style_weights(classical, bass(fifth), [
  'i°': 0.80, 'I7': 0.45, 'i': 0.34, 'I?': 0.20, 'I': 0.06]).
style_weights(jazz, bass(fifth), [
  'I': 0.05, 'I?': -0.03, 'I7': -0.09, 'i': -0.18, 'i°': -0.47]).
style_weights(blues, bass(fifth), [
  'I': -0.25, 'i°': -0.28, 'i': -0.52, 'I7': -0.90]).
style_weights(pop, bass(fifth), [
  'I?': -0.12, 'i°': -0.49]).
style_weights(classical, bass(seventh), [
  'I7': 0.62, 'i°': 0.59, 'I': 0.23, 'I?': 0.09]).
style_weights(jazz, bass(seventh), [
  'i': 0.14, 'I': 0.10, 'I7': -0.41, 'i°': -0.42]).
style_weights(pop, bass(seventh), [
  'I?': -0.03, 'i': -0.08, 'i°': -0.21, 'I7': -0.25, 'I': -0.35]).
style_weights(blues, bass(seventh), [
  'I': -0.03, 'I7': -0.08, 'i°': -0.18, 'i': -0.37]).
style_weights(classical, bass(foreign), [
  'I?': 0.11, 'i°': -0.20, 'I7': -0.38, 'I': -1.04, 'i': -1.08]).
style_weights(jazz, bass(foreign), [
  'i': 0.37, 'I': 0.32, 'i°': 0.07, 'I?': -0.03]).
style_weights(pop, bass(foreign), [
  'i': 0.32, 'I': 0.10, 'i°': 0.07, 'I?': -0.03]).
style_weights(blues, bass(foreign), [
  'I7': 0.24, 'I': 0.13, 'i': -0.50]).
style_weights(classical, spelling(far_flat), [
  'i°': 0.22, 'I': 0.20, 'I?': 0.14, 'I7': 0.05]).
style_weights(jazz, spelling(far_flat), [
  'I7': 0.08, 'I': -0.07, 'I?': -0.08, 'i°': -0.14]).
style_weights(blues, spelling(far_flat), [
  'I7': -0.31, 'I': -0.66, 'i': -0.75]).
style_weights(pop, spelling(far_flat), [
  'i': 0.09, 'I?': -0.04]).
style_weights(jazz, after, [
  'i7 VII7': 0.55, 'I7 IVadd6': 0.50, 'iø7 IV7': 0.50, 'I7 vii7': 0.50, 'I bVII': 0.48,
  'i7 IV7': 0.44, 'I bVI': 0.40, 'Imaj7 VI7': 0.39, 'I7 #iv7': 0.39, 'I7 i7': 0.35,
  'I VII': 0.32, 'I7 ivadd6': 0.31, 'I #IV': 0.30, 'i II7': 0.30, 'iadd6 II7': 0.30,
  'I7 vi': 0.30, 'I7 Vadd6': 0.29, 'Iadd6 II7': 0.29, 'i°7 #IV': 0.28, 'i iadd6': 0.28,
  'Imaj7 bii7': 0.28, 'i°7 bii7': 0.28, 'Imaj7 v7': 0.28, 'I7sus bVII7sus': 0.28,
  'Iadd6 III7': 0.27, 'I VII7': 0.27, 'I7 VII7': 0.27, 'i i': 0.27, 'i7 vii7': 0.27,
  'I7sus V7sus': 0.27, 'I+ I': 0.26, 'Imaj7 VIImaj7': 0.26, 'i° bII7': 0.26, 'i biii': 0.26,
  'i° VI': 0.25, 'I bVImaj7': 0.25, 'I bII': 0.24, 'i V': 0.24, 'Imaj7 #iv7': 0.24,
  'Imaj7 bii°7': 0.24, 'I II': 0.23, 'I IV': 0.23, 'I7 IIadd6': 0.23, 'Imaj7 VImaj7': 0.23,
  'iadd6 IV7': 0.23, 'I i': 0.23, 'Imaj7 iv': 0.23, 'I7 v': 0.23, 'I7sus bIII7sus': 0.23,
  'iadd6 V7': 0.22, 'I+ IV': 0.21, 'I VI': 0.21, 'Imaj7 III7': 0.21, 'i7 vii°7': 0.21,
  'Imaj7 #IV7': 0.20, 'i°7 vii7': 0.20, 'I bii°7': 0.20, 'Iadd6 I+': 0.20, 'I7 VII7sus': 0.20,
  'Imaj7 I': 0.19, 'Isus4 IV': 0.18, 'I7 VIIadd6': 0.18, 'i7 bIImaj7': 0.18, 'I #IVmaj7': 0.18,
  'Imaj7 bIII7': 0.18, 'i ivadd6': 0.18, 'i IVsus4': 0.18, 'I7sus IV7sus': 0.18,
  'I7sus VI7sus': 0.18, 'I7 #IV7': 0.17, 'iadd6 v': 0.17, 'Iadd6 ii7': 0.17, 'i7 iii7': 0.17,
  'I bvii°': 0.17, 'i bVI7': 0.16, 'i7 vi7': 0.16, 'I i°': 0.16, 'i iiø7': 0.16,
  'Iadd6 V7sus': 0.16, 'Imaj7 bIImaj7': 0.15, 'Imaj7 bIIImaj7': 0.15, 'i bIII7': 0.15,
  'Iadd6 IV7': 0.15, 'i7 #IV7': 0.15, 'Imaj7 II': 0.14, 'I bIII': 0.14, 'i° I7': 0.14,
  'iadd6 bVI7': 0.14, 'I IIsus4': 0.14, 'Imaj7 #IV7sus': 0.14, 'i7 bVII7sus': 0.14, 'I V': 0.13,
  'Iadd6 Imaj7': 0.13, 'i Imaj7': 0.13, 'I bIImaj7': 0.13, 'I7 IVmaj7': 0.13,
  'i7 #IVmaj7': 0.13, 'I7 Vmaj7': 0.13, 'Imaj7 i': 0.13, 'I vi': 0.13, 'I iadd6': 0.13,
  'I7 biiiadd6': 0.13, 'Imaj7 viimaj7': 0.13, 'i7 bii°': 0.13, 'i7 bii°7': 0.13,
  'Iadd6 biii°7': 0.13, 'Imaj7 V7sus': 0.13, 'i7 V7sus': 0.13, 'I7sus VII7sus': 0.13,
  'I7 #IV': 0.12, 'Imaj7 VI': 0.12, 'I+ Iadd6': 0.12, 'i° V7': 0.12, 'iø7 VII7': 0.12,
  'i bii': 0.12, 'Imaj7 ii': 0.12, 'I7 bvii': 0.12, 'Imaj7 viadd6': 0.12, 'I7 bii7': 0.12,
  'I7 iv7': 0.12, 'I V+': 0.12, 'i° I': 0.11, 'Imaj7 #IV': 0.11, 'I7sus Iadd6': 0.11,
  'i Vadd6': 0.11, 'i7 I7': 0.11, 'I7 IV7': 0.11, 'i° #IV7': 0.11, 'Iadd6 bVI7': 0.11,
  'I7 bVI7': 0.11, 'Iadd6 VI7': 0.11, 'imaj7 i7': 0.11, 'i v7': 0.11, 'I7 viø7': 0.11,
  'I7 I+': 0.11, 'I7 VIIsus4': 0.11, 'Iadd6 bII7': 0.10, 'Imaj7 II7': 0.10, 'i7 iv': 0.10,
  'I vii': 0.10, 'i7 bii7': 0.10, 'I7 biii7': 0.10, 'i7 #iv7': 0.10, 'I7 bII7sus': 0.10,
  'I III': 0.09, 'i bIIIadd6': 0.09, 'i Vmaj7': 0.09, 'I7 VImaj7': 0.09, 'i7 V7': 0.09,
  'I VI7': 0.09, 'iadd6 iii': 0.09, 'i vii': 0.09, 'I ii7': 0.09, 'I7sus iii7': 0.09,
  'I7sus bvii7': 0.09, 'I bvi°7': 0.09, 'i vi°7': 0.09, 'Imaj7 iiiø7': 0.09,
  'Isus4 bVIIsus4': 0.09, 'i I': 0.08, 'I7sus II': 0.08, 'Imaj7 III': 0.08, 'i7 bVII': 0.08,
  'i°7 VII': 0.08, 'I bIIImaj7': 0.08, 'I7 bII7': 0.08, 'I7 II7': 0.08, 'I bIII7': 0.08,
  'Iadd6 bVII7': 0.08, 'I iiadd6': 0.08, 'I7 vadd6': 0.08, 'iø7 bvii7': 0.08, 'i7 imaj7': 0.08,
  'i°7 III7sus': 0.08, 'I IV7sus': 0.08, 'i7 bII': 0.07, 'I7 III': 0.07, 'Isus4 V': 0.07,
  'Imaj7 Iadd6': 0.07, 'i°7 Imaj7': 0.07, 'iadd6 bVIImaj7': 0.07, 'Iadd6 V7': 0.07,
  'Imaj7 bVII7': 0.07, 'I7sus VII7': 0.07, 'I bviiadd6': 0.07, 'i7 vmaj7': 0.07, 'I i°7': 0.07,
  'Imaj7 biii°7': 0.07, 'iø7 ivø7': 0.07, 'I V7sus': 0.07, 'I7 bVI7sus': 0.07, 'Iadd6 I': 0.06,
  'Iadd6 bIIadd6': 0.06, 'Isus4 bVImaj7': 0.06, 'i7 VIImaj7': 0.06, 'i° VIImaj7': 0.06,
  'Iadd6 VII7': 0.06, 'I7 vii': 0.06, 'iadd6 iadd6': 0.06, 'I7 iiiadd6': 0.06,
  'Imaj7 ivadd6': 0.06, 'iø7 viiadd6': 0.06, 'i°7 #iv7': 0.06, 'Iadd6 v7': 0.06,
  'i imaj7': 0.06, 'Isus4 iimaj7': 0.06, 'i7 bvimaj7': 0.06, 'I7 iv°': 0.06,
  'Imaj7 bVII7sus': 0.06, 'i°7 I': 0.05, 'I7 bIII': 0.05, 'i VII': 0.05, 'i°7 VIadd6': 0.05,
  'i bII7': 0.05, 'iø7 bii': 0.05, 'I biiiadd6': 0.05, 'i biiiadd6': 0.05, 'I7 viadd6': 0.05,
  'iadd6 bvimaj7': 0.05, 'imaj7 bviimaj7': 0.05, 'iø7 viimaj7': 0.05, 'Imaj7 i°': 0.05,
  'I v°': 0.05, 'Imaj7 i°7': 0.05, 'I7 iv°7': 0.05, 'Imaj7 biiø7': 0.05, 'i7 viø7': 0.05,
  'Iadd6 viiø7': 0.05, 'I IVsus4': 0.05, 'imaj7 bVIIsus4': 0.05, 'I II7sus': 0.05,
  'imaj7 II7sus': 0.05, 'imaj7 V': 0.04, 'I7 bIIadd6': 0.04, 'I bVIadd6': 0.04,
  'i bVIadd6': 0.04, 'i°7 VIIadd6': 0.04, 'imaj7 bIImaj7': 0.04, 'I7sus IImaj7': 0.04,
  'I7sus #IVmaj7': 0.04, 'I III7': 0.04, 'I7 III7': 0.04, 'Imaj7 IV7': 0.04, 'i7 bVII7': 0.04,
  'i VII7': 0.04, 'i bviadd6': 0.04, 'I7 bviiadd6': 0.04, 'I iii7': 0.04, 'iadd6 vii7': 0.04,
  'I7 ivø7': 0.04, 'i I+': 0.04, 'I7sus II7sus': 0.04, 'I7sus bII': 0.03, 'i7 bVI': 0.03,
  'I+ bVII': 0.03, 'i Iadd6': 0.03, 'i I7': 0.03, 'iadd6 VII7': 0.03, 'Iadd6 #iv°7': 0.03,
  'i7 I7sus': 0.03, 'I7 VI7sus': 0.03, 'i7 bIII': -0.03, 'I7sus VI': -0.03, 'I Iadd6': -0.03,
  'I7sus bIImaj7': -0.03, 'Imaj7 IIImaj7': -0.03, 'Isus4 IVmaj7': -0.03,
  'Imaj7 bVIImaj7': -0.03, 'Imaj7 bVI7': -0.03, 'i7 v': -0.03, 'I iiiadd6': -0.03,
  'I7 vi7': -0.03, 'i bvii7': -0.03, 'I7 #ivø7': -0.03, 'I7 II7sus': -0.03, 'I V5': -0.03,
  'i #ivaug6': -0.03, 'I? II?': -0.03, 'i7 I': -0.04, 'i bIII': -0.04, 'iø7 bIImaj7': -0.04,
  'Iadd6 IVmaj7': -0.04, 'Isus4 bVIImaj7': -0.04, 'I? I7': -0.04, 'Imaj7 iii': -0.04,
  'Imaj7 #iv': -0.04, 'Iadd6 iiadd6': -0.04, 'i7 biiiadd6': -0.04, 'I viadd6': -0.04,
  'Iadd6 viadd6': -0.04, 'i° vii7': -0.04, 'I7sus ivmaj7': -0.04, 'I iiø7': -0.04,
  'I7sus Isus4': -0.04, 'Iadd6 IIsus4': -0.04, 'I VII7sus': -0.04, 'I5 I5': -0.04,
  'I5 I': -0.05, 'i7 II': -0.05, 'i° #IV': -0.05, 'i°7 bVI': -0.05, 'I7 bVIadd6': -0.05,
  'Imaj7 VII7': -0.05, 'I7sus i': -0.05, 'I7 bii': -0.05, 'iadd6 #iv': -0.05, 'i° vii': -0.05,
  'i° ii7': -0.05, 'iø7 biii7': -0.05, 'i°7 bvi7': -0.05, 'i vii7': -0.05, 'i ivø7': -0.05,
  'iadd6 viiø7': -0.05, 'I I7sus': -0.05, 'I7 I5': -0.05, 'i°7 I5': -0.05, 'i bVI': -0.06,
  'i° IImaj7': -0.06, 'i7 Vmaj7': -0.06, 'i7 bVIImaj7': -0.06, 'i° bVI7': -0.06,
  'i bVII7': -0.06, 'I7 #iv': -0.06, 'i7 iadd6': -0.06, 'Imaj7 biiiadd6': -0.06,
  'i7 ivadd6': -0.06, 'Imaj7 vadd6': -0.06, 'Iadd6 vii7': -0.06, 'Imaj7 #iv°': -0.06,
  'iø7 iø7': -0.06, 'Isus4 viø7': -0.06, 'i Vsus4': -0.06, 'iadd6 bVII7sus': -0.06,
  'I7 I?': -0.06, 'I IVadd6': -0.07, 'I+ IVmaj7': -0.07, 'iadd6 bVImaj7': -0.07,
  'Isus4 V7': -0.07, 'I7 bVII7': -0.07, 'Iadd6 iii7': -0.07, 'iadd6 imaj7': -0.07,
  'iadd6 viø7': -0.07, 'Imaj7 III7sus': -0.07, 'I7 bII': -0.08, 'Iadd6 II': -0.08,
  'Imaj7 VIIadd6': -0.08, 'iadd6 Vmaj7': -0.08, 'I iv7': -0.08, 'I vii°7': -0.08,
  'i vii°7': -0.08, 'i bviø7': -0.08, 'I viø7': -0.08, 'I7 V7sus': -0.08, 'i°7 VI': -0.09,
  'I7 VII': -0.09, 'i7 bIIIadd6': -0.09, 'Iadd6 #IVadd6': -0.09, 'Iadd6 Vadd6': -0.09,
  'I7 iii°7': -0.09, 'I biiø7': -0.09, 'i7 IIsus4': -0.09, 'I VIsus4': -0.09,
  'Imaj7 II7sus': -0.09, 'I7 I': -0.10, 'I+ III': -0.10, 'I7sus IV': -0.10, 'iø7 bVI': -0.10,
  'Iadd6 bVII': -0.10, 'i bVIImaj7': -0.10, 'Imaj7 I7': -0.10, 'iø7 #IV7': -0.10,
  'I7sus ii': -0.10, 'I iv': -0.10, 'I7 iv': -0.10, 'Imaj7 ii7': -0.10, 'i7 ii7': -0.10,
  'Imaj7 vi7': -0.10, 'Imaj7 imaj7': -0.10, 'Imaj7 vi°': -0.10, 'Imaj7 IV7sus': -0.10,
  'iadd6 V': -0.11, 'I7 bIIImaj7': -0.11, 'iø7 bVI7': -0.11, 'i° biii°': -0.11, 'I+ bII': -0.12,
  'Imaj7 bIII': -0.12, 'I7 bVII': -0.12, 'i7 IVadd6': -0.12, 'I Vadd6': -0.12,
  'iadd6 bIImaj7': -0.12, 'Imaj7 bVImaj7': -0.12, 'I7 bVImaj7': -0.12, 'I VIImaj7': -0.12,
  'I V7': -0.12, 'i V7': -0.12, 'i7 i': -0.12, 'Iadd6 iadd6': -0.12, 'imaj7 iadd6': -0.12,
  'I7sus iv7': -0.12, 'I7 vmaj7': -0.12, 'I7sus iø7': -0.12, 'I7 Isus4': -0.12,
  'i7 bIII7sus': -0.12, 'i°7 bII': -0.13, 'i7 V': -0.13, 'i7 bVIIadd6': -0.13, 'iø7 i7': -0.13,
  'I7 v7': -0.13, 'I #iv°': -0.13, 'i°7 i°7': -0.13, 'I bvii°7': -0.13, 'I Isus4': -0.13,
  'i V7sus': -0.13, 'iø7 IV': -0.14, 'Isus4 I7': -0.14, 'I7sus I7': -0.14, 'Imaj7 V7': -0.14,
  'I vii°': -0.14, 'I #iv°7': -0.14, 'Isus4 I': -0.15, 'i bII': -0.15, 'iø7 #IV': -0.15,
  'i bIImaj7': -0.15, 'I iii': -0.15, 'I bvii': -0.15, 'I vii7': -0.15, 'I iiiø7': -0.15,
  'I #ivø7': -0.15, 'I7 IV7sus': -0.15, 'I7 II': -0.16, 'I7 IV': -0.16, 'iadd6 bVI': -0.16,
  'i bVIIadd6': -0.16, 'i°7 bII7': -0.16, 'I7 bIII7': -0.16, 'i7 ii': -0.16, 'I7sus iv': -0.16,
  'i° bii7': -0.16, 'I7 bii°': -0.16, 'I biii°': -0.16, 'i VII+': -0.16, 'I7 IVsus4': -0.16,
  'i7 bVIIsus4': -0.16, 'iø7 IV7sus': -0.16, 'Imaj7 IImaj7': -0.17, 'Iadd6 I7': -0.17,
  'imaj7 IV7': -0.17, 'i7 vii': -0.17, 'I7sus ii7': -0.17, 'I I': -0.18, 'I7sus I': -0.18,
  'i bIIImaj7': -0.18, 'i vii°': -0.18, 'i #iv°7': -0.18, 'Iadd6 Iadd6': -0.19,
  'I IVmaj7': -0.19, 'i IV7': -0.19, 'I7sus i7': -0.19, 'I7sus v7': -0.19, 'i ii°': -0.19,
  'I bVIIadd6': -0.20, 'i7 bIII7': -0.20, 'i7 v7': -0.20, 'Iadd6 II7sus': -0.20,
  'Iadd6 IVadd6': -0.21, 'i IV': -0.22, 'Imaj7 Vadd6': -0.22, 'I7 V7': -0.22, 'I i7': -0.22,
  'i7 iv7': -0.22, 'Isus4 Isus4': -0.22, 'i bVII': -0.23, 'I7 bVIImaj7': -0.23, 'i7 II7': -0.23,
  'i° IV7': -0.23, 'i iv7': -0.23, 'I vi7': -0.23, 'i vi°': -0.24, 'i I7sus': -0.24,
  'Imaj7 VI7sus': -0.24, 'iø7 bII': -0.25, 'Imaj7 Vmaj7': -0.25, 'I bII7': -0.25,
  'I7 ii': -0.25, 'I I7': -0.26, 'I IV7': -0.26, 'i°7 bii': -0.26, 'I+ iv7': -0.26,
  'I Imaj7': -0.27, 'i°7 bVI7': -0.27, 'I v': -0.27, 'Imaj7 VII+': -0.27, 'Imaj7 IV': -0.28,
  'iø7 bVII': -0.28, 'i bvii': -0.29, 'Imaj7 iv7': -0.29, 'i II': -0.30, 'i i7': -0.30,
  'i7 II7sus': -0.30, 'Imaj7 IVmaj7': -0.31, 'I v7': -0.31, 'I7 bvii7': -0.31, 'i° bII': -0.32,
  'i° bii': -0.32, 'i7 iø7': -0.32, 'i7 bIIImaj7': -0.33, 'I7 I7': -0.33, 'I #IV7': -0.33,
  'Isus4 i': -0.33, 'I ii': -0.33, 'i7 i7': -0.38, 'I7 I7sus': -0.39, 'I7sus IVmaj7': -0.41,
  'i v': -0.41, 'Imaj7 vi': -0.41, 'i7 IV': -0.42, 'I7 V': -0.44, 'i7 IV7sus': -0.46]).
style_weights(pop, after, [
  'i IV7': 0.50, 'I7sus IVmaj7': 0.46, 'i bVII7': 0.44, 'I7 IV7sus': 0.42, 'i7 IV7sus': 0.38,
  'i IV': 0.35, 'Isus4 I7': 0.33, 'I bVII7': 0.32, 'Imaj7 iv7': 0.31, 'i I7sus': 0.31,
  'i7 II7sus': 0.31, 'I7sus IV': 0.30, 'I iv7': 0.30, 'I7 II': 0.29, 'i7 bIII7': 0.29,
  'I i°': 0.29, 'Imaj7 VII+': 0.29, 'i VII+': 0.29, 'I Isus4': 0.29, 'I7sus I': 0.28,
  'I7 bIII7': 0.28, 'I vii7': 0.28, 'I+ iv7': 0.27, 'Imaj7 IVmaj7': 0.26, 'I ii': 0.26,
  'Imaj7 VI7sus': 0.26, 'iadd6 bVI': 0.25, 'Imaj7 I7': 0.25, 'i7 II7': 0.25, 'Imaj7 VII7': 0.25,
  'I7 bVI': 0.24, 'Imaj7 Vmaj7': 0.24, 'Iadd6 Iadd6': 0.23, 'I bVIIadd6': 0.23, 'i7 ii7': 0.23,
  'iadd6 V': 0.22, 'i7 i': 0.22, 'i7 i7': 0.22, 'I7sus ii7': 0.21, 'I7sus iv7': 0.21,
  'I7 v7': 0.21, 'I7 vi7': 0.21, 'i° vii7': 0.21, 'Iadd6 II7sus': 0.21, 'I7 bIIImaj7': 0.20,
  'i7 bIIImaj7': 0.20, 'I7 VI7': 0.20, 'Iadd6 iadd6': 0.20, 'I7 bvii7': 0.20, 'I biii°': 0.20,
  'i7 iø7': 0.20, 'Iadd6 II': 0.19, 'Imaj7 IImaj7': 0.19, 'I7 I7': 0.19, 'I7 II7': 0.19,
  'i7 vii': 0.19, 'i i7': 0.19, 'I v7': 0.19, 'I bii°': 0.19, 'i7 bVIIsus4': 0.19, 'i° I': 0.18,
  'I II': 0.18, 'I7 bIII': 0.18, 'I+ III': 0.18, 'Iadd6 IVadd6': 0.18, 'Imaj7 Vadd6': 0.17,
  'i bVIIadd6': 0.17, 'i7 bVIIadd6': 0.17, 'i7 ii': 0.17, 'i7 bvii7': 0.17, 'I5 Isus4': 0.17,
  'i° VII': 0.16, 'Imaj7 Iadd6': 0.16, 'I7 bVImaj7': 0.16, 'imaj7 IV7': 0.16, 'iø7 i°': 0.16,
  'Imaj7 vi°': 0.16, 'i7 bIII7sus': 0.16, 'Imaj7 bIII': 0.15, 'i7 bIII': 0.15, 'Iadd6 V': 0.15,
  'Imaj7 bVImaj7': 0.15, 'iadd6 bVImaj7': 0.15, 'I7 V7': 0.15, 'I VI7': 0.15, 'i7 iadd6': 0.15,
  'iø7 i7': 0.15, 'Imaj7 ii7': 0.15, 'i° ii7': 0.15, 'Imaj7 imaj7': 0.15, 'i° biii°': 0.15,
  'I? II?': 0.15, 'i7 bVI': 0.14, 'I VI': 0.14, 'I IVadd6': 0.14, 'i7 IVadd6': 0.14,
  'I7sus ii': 0.14, 'Imaj7 vi': 0.14, 'i° vii': 0.14, 'I ivadd6': 0.14, 'i bvii7': 0.14,
  'I biii°7': 0.14, 'i V+': 0.14, 'Imaj7 IV7sus': 0.14, 'I+ bII': 0.13, 'I+ bIII': 0.13,
  'iadd6 bIImaj7': 0.13, 'I II7': 0.13, 'Isus4 II7': 0.13, 'i bvi': 0.13, 'I iii7': 0.13,
  'I7 iv7': 0.13, 'i° bii°': 0.13, 'Iadd6 bvi°7': 0.13, 'Iadd6 vii°7': 0.13, 'I VIsus4': 0.13,
  'I7 bVIIsus4': 0.13, 'i°7 bVII': 0.12, 'iadd6 Vmaj7': 0.12, 'I7 bVIImaj7': 0.12,
  'i7 bII7': 0.12, 'i iv': 0.12, 'i° bii7': 0.12, 'I7 vmaj7': 0.12, 'i i°': 0.12,
  'i7 IIsus4': 0.12, 'i°7 VI': 0.11, 'i7 bVII': 0.11, 'iø7 bVII': 0.11, 'i I7': 0.11,
  'I+ I7': 0.11, 'i7 v': 0.11, 'imaj7 iadd6': 0.11, 'Imaj7 vii7': 0.11, 'I7 Isus4': 0.11,
  'I I7sus': 0.11, 'Imaj7 II7sus': 0.11, 'I5 I5': 0.11, 'I? IV?': 0.11, 'I? IV': 0.10,
  'I7sus VI': 0.10, 'Iadd6 #IVadd6': 0.10, 'I7 bIImaj7': 0.10, 'I+ IVmaj7': 0.10,
  'I VIImaj7': 0.10, 'I7 bII7': 0.10, 'I iiiadd6': 0.10, 'Iadd6 iii7': 0.10, 'I vi°': 0.10,
  'i°7 i°7': 0.10, 'iadd6 viø7': 0.10, 'Isus2 IIsus4': 0.10, 'I7 I5': 0.10, 'I? bVII?': 0.10,
  'i7 bII': 0.09, 'I5 IV': 0.09, 'i°7 V': 0.09, 'I+ VII': 0.09, 'Imaj7 VIIadd6': 0.09,
  'i7 Vmaj7': 0.09, 'Isus4 bVIImaj7': 0.09, 'i° V7': 0.09, 'Imaj7 bVI7': 0.09, 'Isus4 ii': 0.09,
  'I iii': 0.09, 'i7 biiiadd6': 0.09, 'i7 ivadd6': 0.09, 'I7 iii7': 0.09, 'i°7 bvi7': 0.09,
  'i vii7': 0.09, 'I Isus2': 0.09, 'Imaj7 III7sus': 0.09, 'I7 V7sus': 0.09, 'I? bVI': 0.08,
  'I Iadd6': 0.08, 'I Imaj7': 0.08, 'Iadd6 vii7': 0.08, 'I IVsus2': 0.08, 'I5 II5': 0.08,
  'Imaj7 V': 0.07, 'i° V': 0.07, 'Iadd6 bVII': 0.07, 'i7 bIIIadd6': 0.07, 'I7 bVIIadd6': 0.07,
  'i° IImaj7': 0.07, 'Imaj7 bVIImaj7': 0.07, 'i7 bVIImaj7': 0.07, 'I7 VIImaj7': 0.07,
  'iø7 VIImaj7': 0.07, 'i°7 I7': 0.07, 'I5 I7': 0.07, 'i7 V7': 0.07, 'I7sus bVII7': 0.07,
  'I5 i': 0.07, 'Imaj7 biiiadd6': 0.07, 'Imaj7 vadd6': 0.07, 'I viadd6': 0.07, 'i7 biii7': 0.07,
  'iadd6 iv7': 0.07, 'iadd6 v7': 0.07, 'iadd6 imaj7': 0.07, 'Isus2 Isus4': 0.07,
  'iø7 IV7sus': 0.07, 'i V5': 0.07, 'I5 V5': 0.07, 'Isus2 I': 0.06, 'imaj7 V': 0.06,
  'I5 V': 0.06, 'i IVadd6': 0.06, 'I7 bVIadd6': 0.06, 'Imaj7 Imaj7': 0.06, 'i7 bVImaj7': 0.06,
  'I5 #IV7': 0.06, 'Imaj7 iii': 0.06, 'i iii': 0.06, 'I7sus ivadd6': 0.06, 'I+ bii7': 0.06,
  'I7 ii7': 0.06, 'i° bvi7': 0.06, 'i iii°': 0.06, 'Iadd6 bii°7': 0.06, 'i°7 biii°7': 0.06,
  'I vii°7': 0.06, 'i°7 vii°7': 0.06, 'Isus4 viø7': 0.06, 'I7 VI+': 0.06, 'Iadd6 IIsus4': 0.06,
  'i° bVIsus4': 0.06, 'I7 II7sus': 0.06, 'iadd6 bVII7sus': 0.06, 'i°7 I5': 0.06,
  'I7 bII5': 0.06, 'I? bIII?': 0.06, 'I? VII?': 0.06, 'Imaj7 IV': 0.05, 'Isus4 bVII': 0.05,
  'i7 bIIadd6': 0.05, 'I7sus bVImaj7': 0.05, 'I7sus IV7': 0.05, 'I7 bVII7': 0.05,
  'iø7 bVII7': 0.05, 'I v': 0.05, 'Imaj7 iadd6': 0.05, 'Imaj7 i7': 0.05, 'i7 iv7': 0.05,
  'Iadd6 vi7': 0.05, 'I ii°': 0.05, 'I v°': 0.05, 'I7 i°7': 0.05, 'i°7 iiø7': 0.05,
  'I7sus Isus4': 0.05, 'I bVIIsus4': 0.05, 'Imaj7 VII7sus': 0.05, 'I III5': 0.05,
  'I7 #IV5': 0.05, 'I bIII': 0.04, 'I bIIIadd6': 0.04, 'I5 bVIIadd6': 0.04,
  'I7sus bIImaj7': 0.04, 'Isus4 IVmaj7': 0.04, 'i bVImaj7': 0.04, 'Iadd6 bVIImaj7': 0.04,
  'i bVIImaj7': 0.04, 'Imaj7 IV7': 0.04, 'i bii': 0.04, 'I+ iv': 0.04, 'I5 iv': 0.04,
  'Imaj7 #iv': 0.04, 'iadd6 #iv': 0.04, 'Iadd6 viadd6': 0.04, 'I7sus i7': 0.04, 'i° vii°': 0.04,
  'Imaj7 viiø7': 0.04, 'i7 VII+': 0.04, 'I VIIsus4': 0.04, 'I VII7sus': 0.04, 'I5 IV5': 0.04,
  'i° III': 0.03, 'I V': 0.03, 'Imaj7 bVII': 0.03, 'Iadd6 bVIIadd6': 0.03, 'I7 IImaj7': 0.03,
  'I7sus bII7': 0.03, 'I5 VII7': 0.03, 'I i': 0.03, 'i° v': 0.03, 'I vi': 0.03,
  'i7 bviadd6': 0.03, 'i7 v7': 0.03, 'i vii°': 0.03, 'i7 iiø7': 0.03, 'I iiiø7': 0.03,
  'I II7sus': 0.03, 'i bII': -0.03, 'imaj7 bIImaj7': -0.03, 'I Vmaj7': -0.03,
  'Iadd6 Vmaj7': -0.03, 'Isus4 Vmaj7': -0.03, 'iø7 bVI7': -0.03, 'Isus4 iv': -0.03,
  'I7sus v7': -0.03, 'i°7 vii7': -0.03, 'Imaj7 i°': -0.03, 'I7 vi°7': -0.03, 'i7 vii°7': -0.03,
  'I viø7': -0.03, 'I7 Isus2': -0.03, 'i7 I7sus': -0.03, 'imaj7 II7sus': -0.03, 'I I5': -0.03,
  'Isus4 bII': -0.04, 'i bIII': -0.04, 'I7 #IVmaj7': -0.04, 'iaug6 bII7': -0.04,
  'I III7': -0.04, 'Isus4 V7': -0.04, 'iø7 VII7': -0.04, 'I7sus VII7': -0.04, 'i ivadd6': -0.04,
  'Iadd6 ii7': -0.04, 'I bvi7': -0.04, 'i7 bii°': -0.04, 'I7 I+': -0.04, 'i7 Isus4': -0.04,
  'i7 IVsus4': -0.04, 'I7 VIIsus4': -0.04, 'i II7sus': -0.04, 'I? I?': -0.04,
  'Imaj7 III': -0.05, 'I7 IV': -0.05, 'I7 V': -0.05, 'i VII': -0.05, 'Iadd6 bIIadd6': -0.05,
  'iadd6 bVIImaj7': -0.05, 'I7 IV7': -0.05, 'i V7': -0.05, 'i7 bVI7': -0.05,
  'iaug6 bVI7': -0.05, 'Iadd6 bVII7': -0.05, 'i°7 VII7': -0.05, 'I7 ii': -0.05, 'i vi': -0.05,
  'I iiadd6': -0.05, 'Imaj7 ivadd6': -0.05, 'imaj7 i7': -0.05, 'I5 ii7': -0.05,
  'Iadd6 v7': -0.05, 'I bvii7': -0.05, 'Isus4 iimaj7': -0.05, 'I7 ivmaj7': -0.05,
  'i7 vmaj7': -0.05, 'I bvii°': -0.05, 'Iadd6 biii°7': -0.05, 'I iii°7': -0.05,
  'iø7 iø7': -0.05, 'Imaj7 biiø7': -0.05, 'I #ivø7': -0.05, 'i bIII+': -0.05,
  'I7sus IVsus4': -0.05, 'imaj7 bVIIsus4': -0.05, 'I IV7sus': -0.05, 'i V7sus': -0.05,
  'i7 V7sus': -0.05, 'i°7 I': -0.06, 'I7 bVII': -0.06, 'I7 bIIadd6': -0.06, 'I Vadd6': -0.06,
  'Isus4 bVImaj7': -0.06, 'I bIII7': -0.06, 'Iadd6 bVI7': -0.06, 'i biii': -0.06,
  'iadd6 iii': -0.06, 'iø7 iv': -0.06, 'I7 biiiadd6': -0.06, 'I7 vadd6': -0.06,
  'I7sus iii7': -0.06, 'i v7': -0.06, 'I vø7': -0.06, 'I7 bII7sus': -0.06, 'Imaj7 V7sus': -0.06,
  'Imaj7 bVII7sus': -0.06, 'I7sus II': -0.07, 'I7 VImaj7': -0.07, 'Iadd6 bII7': -0.07,
  'Iadd6 V7': -0.07, 'Imaj7 i': -0.07, 'i° biii': -0.07, 'i°7 #iv': -0.07, 'i7 bvii': -0.07,
  'I iadd6': -0.07, 'i7 bii7': -0.07, 'i ii7': -0.07, 'i vi°7': -0.07, 'Imaj7 IIsus4': -0.07,
  'I bviiaug6': -0.07, 'i°7 bVI': -0.08, 'i VI': -0.08, 'I VII': -0.08, 'i bIIIadd6': -0.08,
  'Imaj7 IVadd6': -0.08, 'i7 #IV7': -0.08, 'iadd6 bVI7': -0.08, 'i v': -0.08, 'I vii': -0.08,
  'I bviiadd6': -0.08, 'I bvi°': -0.08, 'I7 iø7': -0.08, 'I V+': -0.08, 'I I?': -0.08,
  'Isus4 I': -0.09, 'I IV': -0.09, 'i° #IV': -0.09, 'I bVII': -0.09, 'I+ Iadd6': -0.09,
  'I? I7': -0.09, 'iø7 IV7': -0.09, 'I vi7': -0.09, 'I7sus bvii7': -0.09,
  'Imaj7 viimaj7': -0.09, 'I iii°': -0.09, 'i iii°7': -0.09, 'I7 viø7': -0.09, 'i7 IV': -0.10,
  'i bVI': -0.10, 'I7sus Iadd6': -0.10, 'I IVmaj7': -0.10, 'Imaj7 bIII7': -0.10,
  'i bIII7': -0.10, 'Imaj7 ii': -0.10, 'i° iv': -0.10, 'i° bvii': -0.10, 'iø7 bvii': -0.10,
  'Imaj7 viadd6': -0.10, 'i7 #iv7': -0.10, 'i7 vi7': -0.10, 'I7 bii°': -0.10, 'I7 #iv°': -0.10,
  'I #iv°7': -0.10, 'i°7 bIIsus4': -0.10, 'I V7sus': -0.10, 'I7sus VII7sus': -0.10,
  'I #ivaug6': -0.10, 'I bII': -0.11, 'I7 III': -0.11, 'i° IV': -0.11, 'i°7 #IV': -0.11,
  'i Vadd6': -0.11, 'i Imaj7': -0.11, 'i Vmaj7': -0.11, 'Imaj7 #IV7': -0.11, 'i° bii': -0.11,
  'iaug6 #iv': -0.11, 'I7 i7': -0.11, 'i°7 bii7': -0.11, 'i iiø7': -0.11, 'I I+': -0.11,
  'i Isus4': -0.11, 'I7sus I7sus': -0.11, 'i #ivaug6': -0.11, 'i II': -0.12,
  'i7 #IVmaj7': -0.12, 'Isus2 I7': -0.12, 'Imaj7 III7': -0.12, 'I IV7': -0.12, 'i i': -0.12,
  'I bvi°7': -0.12, 'I viiø7': -0.12, 'i7 bVII7sus': -0.12, 'I7 VII7sus': -0.12, 'i7 II': -0.13,
  'Imaj7 VI': -0.13, 'I7 VIIadd6': -0.13, 'Imaj7 bIImaj7': -0.13, 'i7 bIImaj7': -0.13,
  'Imaj7 bIIImaj7': -0.13, 'I bII7': -0.13, 'Iadd6 II7': -0.13, 'i7 bVII7': -0.13,
  'i ii': -0.13, 'i vii°7': -0.13, 'Imaj7 #IV': -0.14, 'i7 V': -0.14, 'i7 iv': -0.14,
  'i vi°': -0.14, 'I7 iii°7': -0.14, 'I7sus IV7sus': -0.14, 'I7sus VI7sus': -0.14,
  'I7 IV5': -0.14, 'iø7 #IV': -0.15, 'iaug6 #IV': -0.15, 'I IIadd6': -0.15, 'I7sus I7': -0.15,
  'i° bII7': -0.15, 'i°7 bII7': -0.15, 'iadd6 II7': -0.15, 'i°7 #IV7': -0.15, 'iadd6 V7': -0.15,
  'I i7': -0.15, 'i7 vi°': -0.15, 'Imaj7 bii°7': -0.15, 'Iadd6 IV': -0.16, 'imaj7 i': -0.16,
  'I+ vi': -0.16, 'i7 iii7': -0.16, 'Imaj7 #IV7sus': -0.16, 'I? I': -0.17, 'I7 #IV': -0.17,
  'i° VI': -0.17, 'i° bVI7': -0.17, 'I VII7': -0.17, 'Iadd6 I+': -0.17, 'Iadd6 V7sus': -0.17,
  'i V': -0.18, 'i°7 bVI7': -0.18, 'i7 vii7': -0.18, 'I bii°7': -0.18, 'iø7 bII': -0.19,
  'I7 IIadd6': -0.19, 'I #IVmaj7': -0.19, 'I I7': -0.19, 'Iadd6 III7': -0.19, 'I7 #IV7': -0.19,
  'i VII7': -0.19, 'I7sus bIII7sus': -0.19, 'I7 I': -0.20, 'I bIImaj7': -0.20,
  'I7 bii°7': -0.20, 'iaug6 bII': -0.21, 'Imaj7 VIImaj7': -0.21, 'I bVI7': -0.21,
  'Imaj7 #iv7': -0.21, 'Imaj7 v7': -0.21, 'Imaj7 II': -0.22, 'I7 VII': -0.22, 'I7 Vadd6': -0.22,
  'Imaj7 VImaj7': -0.22, 'I7 iv': -0.23, 'I I': -0.24, 'I+ I': -0.24, 'iø7 IV': -0.24,
  'i II7': -0.24, 'I Vsus4': -0.24, 'I7sus bVII7sus': -0.24, 'I bVImaj7': -0.25,
  'Imaj7 II7': -0.25, 'Isus4 i': -0.25, 'I bVI': -0.26, 'i° bVI': -0.26, 'Imaj7 bii7': -0.26,
  'Imaj7 iv': -0.27, 'i iv7': -0.27, 'I7 #iv7': -0.27, 'i #iv°7': -0.27, 'I7 I7sus': -0.27,
  'I7sus V7sus': -0.27, 'I7 ivadd6': -0.28, 'i iadd6': -0.30, 'Imaj7 I': -0.31,
  'iadd6 IV7': -0.31, 'Imaj7 VI7': -0.31, 'I7 vii7': -0.31, 'I7 bvii': -0.32, 'i ii°': -0.32,
  'i Vsus4': -0.32, 'I #IV7': -0.33, 'I+ IV': -0.34, 'I #IV': -0.34, 'I7 IVadd6': -0.34,
  'i7 I7': -0.34, 'I iv': -0.34, 'i I': -0.35, 'I7 vi': -0.35, 'Iadd6 I': -0.38, 'I5 I': -0.42,
  'I7 bII': -0.42, 'i7 IV7': -0.42, 'i7 VII7': -0.42, 'I #iv°': -0.46, 'i° bII': -0.50,
  'I ii7': -0.52, 'i°7 bii': -0.53, 'I vii°': -0.60, 'I7 IVsus4': -0.61]).
style_weights(blues, after, [
  'I7 V': 0.40, 'I IV7': 0.28, 'I bII7': 0.27, 'I i7': 0.25, 'i v': 0.24, 'I7 I7sus': 0.23,
  'I I': 0.22, 'I7 bII': 0.22, 'i7 V': 0.22, 'I #IV7': 0.22, 'I vi7': 0.21, 'I7 bii°': 0.21,
  'i7 iv7': 0.20, 'i7 v7': 0.20, 'I7 bvii': 0.19, 'i° #IV': 0.16, 'i iv': 0.16, 'I7 V7': 0.14,
  'I7 VII': 0.12, 'I I7': 0.12, 'iø7 #IV': 0.11, 'i°7 #IV7': 0.11, 'i7 bVI7': 0.11,
  'I biiø7': 0.11, 'I7 bVII7': 0.10, 'i° bii7': 0.10, 'i bIII': 0.09, 'I7sus I7': 0.08,
  'I bii°': 0.08, 'Iadd6 I7': 0.06, 'I i': 0.06, 'imaj7 i7': 0.06, 'i imaj7': 0.06,
  'I7 bii°7': 0.05, 'I7 Iadd6': -0.03, 'i VI7': -0.03, 'i ii': -0.03, 'I7 IVsus4': -0.03,
  'i° bII': -0.04, 'I V': -0.04, 'I? I7': -0.04, 'Imaj7 bII7': -0.04, 'i° bII7': -0.04,
  'Iadd6 VII7': -0.04, 'iø7 VII7': -0.04, 'i bvii': -0.04, 'I7 ivadd6': -0.04, 'I7 bii7': -0.04,
  'i7 viø7': -0.04, 'i7 V7sus': -0.04, 'i°7 bII': -0.05, 'I7sus IV7sus': -0.05, 'i IV': -0.06,
  'i7 bVI': -0.06, 'I7 Vadd6': -0.06, 'I Imaj7': -0.06, 'i°7 bII7': -0.06, 'i7 bIII7': -0.06,
  'Iadd6 III7': -0.06, 'i° V7': -0.06, 'Imaj7 VI7': -0.06, 'I7 Isus4': -0.06,
  'I7sus bVII7sus': -0.06, 'I7 VII7sus': -0.06, 'I7sus IV': -0.07, 'i°7 bii': -0.07,
  'I7 iv7': -0.07, 'I biii°7': -0.07, 'i7 IV7sus': -0.07, 'I7 bVI': -0.08, 'Imaj7 I7': -0.08,
  'I7sus IV7': -0.08, 'I v7': -0.08, 'I I+': -0.08, 'i7 bIII': -0.09, 'I7 VIImaj7': -0.09,
  'i II': -0.10, 'I7 Vmaj7': -0.10, 'I VI7': -0.10, 'I7 bVIIsus4': -0.10, 'I vii': -0.11,
  'I7sus V7sus': -0.11, 'I7 III': -0.12, 'i7 bII7': -0.12, 'I V7': -0.12, 'Iadd6 VI7': -0.12,
  'I7 #IV7': -0.13, 'I7 bVI7': -0.13, 'i7 VII7': -0.13, 'I7 vi': -0.13, 'i7 ii7': -0.13,
  'I7 II': -0.14, 'i7 bVII7': -0.14, 'i i7': -0.14, 'i7 bvii7': -0.14, 'I i°': -0.14,
  'i V': -0.15, 'i7 I7': -0.15, 'i7 iv': -0.15, 'i iv7': -0.15, 'I VI': -0.16, 'I7 I7': -0.16,
  'Iadd6 IV7': -0.16, 'Iadd6 V7': -0.16, 'Imaj7 VII7': -0.16, 'Isus4 I7': -0.17,
  'I7 VII7': -0.17, 'I7 iii': -0.17, 'I III': -0.18, 'I bVI': -0.18, 'i7 bVII': -0.18,
  'i bIII7': -0.18, 'I7 ii': -0.18, 'I7 vii7': -0.18, 'I7 bII7': -0.19, 'i v7': -0.19,
  'i bII': -0.21, 'i°7 #IV': -0.21, 'i7 II7': -0.21, 'Imaj7 IV7': -0.21, 'I7 IV7sus': -0.21,
  'I bII': -0.22, 'I bVII7': -0.22, 'i7 IV7': -0.23, 'I7 iv': -0.23, 'i7 i7': -0.23,
  'I VII': -0.24, 'I7 II7': -0.24, 'I v': -0.24, 'I7 iii7': -0.24, 'Isus4 I': -0.25,
  'I bIII': -0.25, 'i7 IV': -0.25, 'I7 VI7': -0.25, 'I7 vi7': -0.25, 'i I7': -0.26,
  'I7 v': -0.26, 'I7 bIII': -0.27, 'i bVII7': -0.27, 'I7 IVadd6': -0.29, 'I ii7': -0.30,
  'i7 V7': -0.31, 'I iii': -0.32, 'I7 i7': -0.32, 'i bVI7': -0.36, 'I7 IV': -0.37, 'i i': -0.38,
  'I7 ii7': -0.41, 'I7 v7': -0.41, 'i bVI': -0.42, 'I vi': -0.45, 'I7 IVmaj7': -0.48,
  'I iv': -0.50, 'i bVII': -0.55, 'i II7': -0.55, 'I IV': -0.57, 'iø7 IV7': -0.63,
  'I bVII': -0.65, 'I ii': -0.72, 'I II': -0.73, 'I II7': -0.99, 'i IV7': -1.00]).
style_weights(classical, after, [
  'I vii°': 0.74, 'i° bII': 0.70, 'i°7 bii': 0.70, 'I ii7': 0.68, 'I7 IVsus4': 0.65,
  'i iv7': 0.60, 'I #iv°': 0.59, 'i7 IV': 0.51, 'i ii°': 0.51, 'Isus4 i': 0.49, 'I iv': 0.49,
  'I7 iv': 0.49, 'I5 I': 0.47, 'i°7 bVI7': 0.44, 'iø7 bII': 0.43, 'i #iv°7': 0.41,
  'i° bii': 0.40, 'i Vsus4': 0.40, 'iø7 IV': 0.38, 'I IVmaj7': 0.38, 'I #IV7': 0.38,
  'I #iv°7': 0.36, 'I7 IV': 0.34, 'i°7 bII7': 0.34, 'I7 ii': 0.34, 'i vi°': 0.34, 'I7 I': 0.31,
  'i II': 0.31, 'i7 II': 0.31, 'i° bVI': 0.30, 'Iadd6 I': 0.29, 'i I': 0.29, 'i7 I7': 0.28,
  'I Vsus4': 0.28, 'I7 bII': 0.27, 'i° bVI7': 0.27, 'i7 i7': 0.27, 'I7 iii°7': 0.27,
  'Isus4 I': 0.26, 'iaug6 bII': 0.26, 'I Vadd6': 0.26, 'I? I': 0.25, 'I vi7': 0.24,
  'i vii°7': 0.24, 'I #ivø7': 0.24, 'i bVI': 0.23, 'I+ vi': 0.23, 'I7sus v7': 0.23,
  'Iadd6 IV': 0.22, 'I7 I7': 0.22, 'i° IV7': 0.22, 'i bII': 0.21, 'i° IV': 0.21,
  'Imaj7 II7': 0.21, 'i7 vi°': 0.21, 'iaug6 #IV': 0.20, 'i°7 bVI': 0.20, 'Imaj7 V7': 0.20,
  'i7 bVII7': 0.20, 'imaj7 i': 0.20, 'iaug6 #iv': 0.20, 'Imaj7 vi7': 0.20, 'i V7sus': 0.20,
  'i #ivaug6': 0.20, 'I IIadd6': 0.19, 'I? I7': 0.19, 'iø7 bVI7': 0.19, 'Imaj7 vi': 0.19,
  'I iii°': 0.19, 'Imaj7 II': 0.18, 'I7 bVII': 0.18, 'I I7': 0.18, 'i V7': 0.18,
  'Isus4 V7': 0.18, 'i° bvii': 0.18, 'I7 IV5': 0.18, 'iø7 #IV': 0.17, 'i bVII': 0.17,
  'I Imaj7': 0.17, 'i7 bIIImaj7': 0.17, 'Isus2 I7': 0.17, 'i bvii': 0.17, 'Isus4 Isus4': 0.17,
  'i7 iø7': 0.16, 'iø7 iø7': 0.16, 'I viø7': 0.16, 'i7 IV7sus': 0.16, 'I #ivaug6': 0.16,
  'Imaj7 I': 0.15, 'I7 VII': 0.15, 'iø7 #IV7': 0.15, 'I7 ii7': 0.15, 'I7 #iv°': 0.15,
  'i°7 bIIsus4': 0.15, 'i V': 0.14, 'iø7 bVI': 0.14, 'I7 Iadd6': 0.14, 'Imaj7 IVmaj7': 0.14,
  'i7 IV7': 0.14, 'iaug6 bVI7': 0.14, 'i7 iv': 0.14, 'i iii°7': 0.14, 'I viiø7': 0.14,
  'I I+': 0.14, 'i°7 bII': 0.13, 'I7 bVIImaj7': 0.13, 'I7 #IV7': 0.13, 'i ii': 0.13,
  'i°7 #iv': 0.13, 'I7 bvii7': 0.13, 'I bvii°7': 0.13, 'I vø7': 0.13, 'Imaj7 IIsus4': 0.13,
  'i bIIImaj7': 0.12, 'I V7': 0.12, 'iø7 iv': 0.12, 'I7sus i7': 0.12, 'I bvii7': 0.12,
  'I iii°7': 0.12, 'I7 vi°7': 0.12, 'i bviø7': 0.12, 'i Isus4': 0.12, 'I7sus I7sus': 0.12,
  'I7 VI': 0.11, 'i II7': 0.11, 'i° iv': 0.11, 'I7 vi': 0.11, 'i ivø7': 0.11, 'I7 I7sus': 0.11,
  'I bviiaug6': 0.11, 'I I?': 0.11, 'I7 I?': 0.11, 'I IV': 0.10, 'Imaj7 IV': 0.10,
  'iø7 bVII': 0.10, 'Imaj7 IVadd6': 0.10, 'I7sus I7': 0.10, 'iaug6 bII7': 0.10, 'I II7': 0.10,
  'I bVI7': 0.10, 'i ii7': 0.10, 'I bvi°': 0.10, 'I iiiø7': 0.10, 'I7 iiiø7': 0.10,
  'i7 Isus4': 0.10, 'I7 III': 0.09, 'Iadd6 Vadd6': 0.09, 'Iadd6 IVmaj7': 0.09, 'i VI7': 0.09,
  'i° biii': 0.09, 'I7sus iv': 0.09, 'I5 ii7': 0.09, 'i° i°': 0.09, 'I7sus IVsus4': 0.09,
  'I+ IV': 0.08, 'i VII7': 0.08, 'I7 #iv': 0.08, 'I v': 0.08, 'iø7 bvii': 0.08, 'I7 iø7': 0.08,
  'I7 Isus2': 0.08, 'Isus4 Vmaj7': 0.07, 'Iadd6 V7': 0.07, 'I7 bii': 0.07, 'I bvii': 0.07,
  'i7 bvii': 0.07, 'iø7 iv7': 0.07, 'Isus4 v7': 0.07, 'I7sus iø7': 0.07, 'iadd6 viiø7': 0.07,
  'i7 IVsus4': 0.07, 'iø7 IV7sus': 0.07, 'I? I?': 0.07, 'i bIImaj7': 0.06, 'i7 II7': 0.06,
  'i i7': 0.06, 'I ivmaj7': 0.06, 'i vii°': 0.06, 'I I5': 0.06, 'Isus4 bII': 0.05, 'i VI': 0.05,
  'iø7 bIImaj7': 0.05, 'Isus2 i': 0.05, 'I iii': 0.05, 'Isus4 iv': 0.05, 'I7 ivmaj7': 0.05,
  'Imaj7 #iv°': 0.05, 'i7 iii°7': 0.05, 'Imaj7 #iv°7': 0.05, 'I iiø7': 0.05, 'I ivø7': 0.05,
  'I7 IV+': 0.05, 'iaug6 bIIsus4': 0.05, 'i°7 iaug6': 0.05, 'I bIImaj7': 0.04, 'Iadd6 I7': 0.04,
  'i°7 IV7': 0.04, 'Isus4 bVI7': 0.04, 'I v7': 0.04, 'I vmaj7': 0.04, 'I7 bii°7': 0.04,
  'i IIsus4': 0.04, 'iø7 IVsus4': 0.04, 'i II7sus': 0.04, 'I V7sus': 0.04,
  'Iadd6 VII7sus': 0.04, 'I V5': 0.04, 'I viiaug6': 0.04, 'Imaj7 VII': 0.03, 'iø7 II7': 0.03,
  'Isus4 IV7': 0.03, 'I+ ii': 0.03, 'I vi°7': 0.03, 'i° iø7': 0.03, 'i bVIIsus4': 0.03,
  'I? bVI': -0.03, 'I7sus VI': -0.03, 'I7 bIIImaj7': -0.03, 'i°7 I7': -0.03,
  'Imaj7 bVI7': -0.03, 'I+ bii7': -0.03, 'i i°7': -0.03, 'iø7 ivø7': -0.03,
  'Isus4 IIsus4': -0.03, 'I7 VIIsus4': -0.03, 'I+ III': -0.04, 'I? IV': -0.04, 'i°7 #IV': -0.04,
  'i°7 VI': -0.04, 'I IVadd6': -0.04, 'I7 IImaj7': -0.04, 'iadd6 bVImaj7': -0.04,
  'Imaj7 bVIImaj7': -0.04, 'i° VIImaj7': -0.04, 'imaj7 I7': -0.04, 'Iadd6 IV7': -0.04,
  'Iadd6 VI7': -0.04, 'I5 i': -0.04, 'I ii': -0.04, 'i iii': -0.04, 'i biiiadd6': -0.04,
  'I7sus ivadd6': -0.04, 'iadd6 i7': -0.04, 'Imaj7 v7': -0.04, 'i°7 iiø7': -0.04,
  'i7 IIsus4': -0.04, 'I III7sus': -0.04, 'I? IV?': -0.04, 'i bIIadd6': -0.05,
  'iø7 bVII7': -0.05, 'Isus4 ii': -0.05, 'Iadd6 vi': -0.05, 'Iadd6 iadd6': -0.05,
  'I iiiadd6': -0.05, 'iadd6 vii7': -0.05, 'I bii°7': -0.05, 'i° bVIsus4': -0.05, 'i V5': -0.05,
  'I? bVII?': -0.05, 'iadd6 II': -0.06, 'i7 bIII': -0.06, 'I5 IV': -0.06, 'iadd6 V': -0.06,
  'I bVI': -0.06, 'I+ VII': -0.06, 'i I7': -0.06, 'Imaj7 III7': -0.06, 'I7 IV7': -0.06,
  'Imaj7 i': -0.06, 'i° vii': -0.06, 'Imaj7 iadd6': -0.06, 'i° bii7': -0.06,
  'Imaj7 imaj7': -0.06, 'I Isus2': -0.06, 'Imaj7 V7sus': -0.06, 'I VI7sus': -0.06,
  'Imaj7 VII7sus': -0.06, 'I bIII': -0.07, 'Isus4 II7': -0.07, 'i7 biii7': -0.07,
  'I7 vi7': -0.07, 'i7 vii7': -0.07, 'i7 imaj7': -0.07, 'I vi°': -0.07, 'i° vii°': -0.07,
  'i iø7': -0.07, 'Isus2 Isus4': -0.07, 'Isus4 bVIIsus4': -0.07, 'I bIII7sus': -0.07,
  'Iadd6 II': -0.08, 'I bIIIadd6': -0.08, 'I7 bIImaj7': -0.08, 'I VII7': -0.08,
  'i7 VII7': -0.08, 'i v': -0.08, 'i° ii7': -0.08, 'i°7 #iv7': -0.08, 'i°7 biii°7': -0.08,
  'i I7sus': -0.08, 'iadd6 bVI': -0.09, 'i°7 bVII': -0.09, 'Imaj7 Imaj7': -0.09,
  'iø7 VIImaj7': -0.09, 'i° I7': -0.09, 'Isus4 I7': -0.09, 'i° bII7': -0.09, 'i7 bVI7': -0.09,
  'i7 iadd6': -0.09, 'i i°': -0.09, 'I bvii°': -0.09, 'i7 bii°7': -0.09, 'I IVsus4': -0.09,
  'I bVIIsus4': -0.09, 'I VIIsus4': -0.09, 'I? II?': -0.09, 'i°7 V': -0.10, 'i° VI': -0.10,
  'i bVI7': -0.10, 'i i': -0.10, 'I ivadd6': -0.10, 'i bvii7': -0.10, 'I7 vii7': -0.10,
  'i°7 vii7': -0.10, 'Iadd6 bii°7': -0.10, 'Isus2 IIsus4': -0.10, 'i° #IV': -0.11, 'I V': -0.11,
  'Iadd6 V': -0.11, 'I VII': -0.11, 'Imaj7 IV7': -0.11, 'i7 i': -0.11, 'Iadd6 bvi°7': -0.11,
  'Iadd6 vii°7': -0.11, 'i7 vii°7': -0.11, 'I IIsus4': -0.11, 'I7 bIII': -0.12,
  'I+ bIII': -0.12, 'i° VII': -0.12, 'I7sus IVmaj7': -0.12, 'Iadd6 II7': -0.12,
  'Imaj7 viiø7': -0.12, 'i V+': -0.12, 'I7sus I': -0.13, 'i bvi': -0.13, 'i ivadd6': -0.13,
  'i° bii°': -0.13, 'I i°7': -0.13, 'i°7 vii°7': -0.13, 'i7 V': -0.14, 'I7 IVadd6': -0.14,
  'i biii': -0.14, 'imaj7 i7': -0.14, 'I vii7': -0.14, 'i° vii7': -0.14, 'I v°': -0.14,
  'i VII+': -0.14, 'I II7sus': -0.14, 'Imaj7 I7': -0.15, 'iadd6 v': -0.15, 'I i7': -0.15,
  'iø7 i°': -0.15, 'I biii°7': -0.15, 'I5 Isus4': -0.15, 'imaj7 V': -0.16, 'I7 VIImaj7': -0.16,
  'iadd6 II7': -0.16, 'i vii': -0.16, 'I IV7': -0.17, 'i° V7': -0.17, 'I bVII7': -0.17,
  'Iadd6 ii7': -0.17, 'I7 bVI': -0.18, 'I7 v': -0.18, 'i IV7': -0.19, 'I7sus IV': -0.20,
  'I bVII': -0.20, 'i bii': -0.20, 'Isus4 IV': -0.21, 'i imaj7': -0.21, 'I Isus4': -0.21,
  'i IV': -0.22, 'I VI7': -0.22, 'i7 bII': -0.23, 'I iv7': -0.23, 'I II': -0.24,
  'Iadd6 Imaj7': -0.25, 'I7 VII7': -0.25, 'i°7 bii7': -0.25, 'I7 IV7sus': -0.25,
  'i7 bVI': -0.26, 'I VI': -0.26, 'i7 bVII': -0.26, 'iø7 IV7': -0.26, 'i bVII7': -0.26,
  'Imaj7 vii7': -0.26, 'i IVsus4': -0.28, 'i7 V7': -0.29, 'i° I': -0.30, 'Imaj7 VII7': -0.30,
  'i iv': -0.30, 'i7 ii7': -0.30, 'i7 bvii7': -0.31, 'I i': -0.34, 'I iii7': -0.38,
  'I7 bVII7': -0.39, 'I i°': -0.40, 'Imaj7 Iadd6': -0.43, 'I bii°': -0.45, 'I7 V7': -0.53,
  'I7 V': -0.62, 'I7 iv7': -0.87]).
style_weights(classical, bass_motion(root_root), [
  'i° bII': 0.74, 'I #iv°': 0.67, 'i° bVI7': 0.47, 'I7 I7': 0.46, 'I7 I': 0.41, 'i° bii': 0.41,
  'i° bVI': 0.38, 'I7 ii': 0.37, 'i° iv': 0.34, 'i #iv°': 0.34, 'i i': 0.33, 'I iv': 0.30,
  'i° IV': 0.29, 'i II': 0.26, 'I I': 0.25, 'I IV': 0.25, 'i° bvii': 0.25, 'i I': 0.24,
  'i vi°': 0.23, 'I7 #iv°': 0.22, 'I? I': 0.20, 'I iii°': 0.20, 'I7 iii°': 0.20, 'I7 bII': 0.18,
  'I vii°': 0.18, 'I? bII': 0.16, 'I v': 0.14, 'I7 vi': 0.14, 'i #IV?': 0.14, 'i bvi°': 0.13,
  'I bVI7': 0.12, 'i bVII': 0.11, 'I? I7': 0.11, 'i° bII7': 0.11, 'I #IV7': 0.11,
  'i bvii': 0.11, 'i° vi°': 0.10, 'I? #iv': 0.09, 'I7 v': 0.09, 'i iii°': 0.09, 'I I?': 0.09,
  'i bVI': 0.08, 'I vi°': 0.08, 'I7 IV': 0.07, 'i° #IV7': 0.07, 'I ii': 0.07, 'i° #iv': 0.07,
  'i bII': 0.06, 'I7 VI': 0.06, 'I I7': 0.06, 'I7 i°': 0.06, 'I bIII': 0.05, 'i° #IV': 0.05,
  'i ii': 0.05, 'i° biii': 0.05, 'i° i°': 0.05, 'I iv°': 0.05, 'i iv°': 0.05, 'I7 vi°': 0.05,
  'i vii°': 0.05, 'i IV': 0.04, 'I? #IV': 0.04, 'I? bVI7': 0.04, 'i° ii°': 0.04, 'I7 I?': 0.04,
  'i° I?': 0.04, 'I? I?': 0.04, 'I7 #iv': 0.03, 'i° II': -0.04, 'I7 VII': -0.04,
  'I7 bII7': -0.04, 'I bIII7': -0.04, 'i° ii': -0.04, 'I? IV?': -0.04, 'I? IV': -0.05,
  'I bVI': -0.05, 'i II7': -0.05, 'i iii': -0.05, 'I7 iv°': -0.05, 'I? bVII?': -0.05,
  'I7 II': -0.06, 'i I7': -0.06, 'i° V7': -0.06, 'i ii°': -0.07, 'I7 bVI': -0.08,
  'i VII': -0.08, 'i° bii°': -0.08, 'I7 bIII7': -0.09, 'i VII7': -0.09, 'I? II?': -0.09,
  'i° V': -0.10, 'I III7': -0.10, 'i bvi': -0.10, 'i° vii°': -0.10, 'I III': -0.11,
  'i bII7': -0.11, 'i V7': -0.11, 'i bii°': -0.11, 'I V': -0.12, 'i bVII7': -0.13,
  'I II': -0.14, 'i bVI7': -0.14, 'i° biii°': -0.14, 'I7 iii': -0.15, 'i° VI': -0.16,
  'i v': -0.16, 'I bVII7': -0.17, 'I VI': -0.18, 'i° I7': -0.18, 'i iv': -0.18, 'I7 vii': -0.18,
  'I V7': -0.19, 'I7 bIII': -0.20, 'I7 VII7': -0.21, 'I vii': -0.21, 'I biii°': -0.21,
  'I bVII': -0.23, 'I VI7': -0.23, 'i bii': -0.23, 'I II7': -0.24, 'I7 IV7': -0.24,
  'I IV7': -0.26, 'I VII': -0.29, 'I VII7': -0.29, 'i biii': -0.31, 'i IV7': -0.33,
  'i° IV7': -0.33, 'i° I': -0.34, 'i° VII': -0.34, 'i vii': -0.35, 'I7 V7': -0.41,
  'I7 bVII7': -0.44, 'i° vii': -0.44, 'I i°': -0.44, 'I7 V': -0.53, 'I bii°': -0.56]).
style_weights(jazz, bass_motion(root_root), [
  'I7 vii': 0.56, 'i VII7': 0.41, 'i° IV7': 0.38, 'i bii°': 0.36, 'i bii': 0.33,
  'I7 VII7': 0.32, 'I bii': 0.32, 'I i°': 0.32, 'i IV7': 0.29, 'I bii°': 0.29, 'I #IV': 0.28,
  'I7 #IV7': 0.27, 'I7 bVI7': 0.26, 'I7 iv°': 0.26, 'I VI7': 0.25, 'I7 #iv': 0.25,
  'i #IV7': 0.24, 'i iii': 0.24, 'i° vii': 0.24, 'I bII': 0.23, 'i° I': 0.22, 'I7 II': 0.22,
  'i ii°': 0.21, 'I VII': 0.20, 'i vii': 0.19, 'i I7': 0.18, 'I bIII7': 0.18, 'i biii': 0.17,
  'I bVII7': 0.16, 'i° VII7': 0.16, 'I7 biii': 0.16, 'I7 vi': 0.16, 'i V': 0.15, 'I III7': 0.15,
  'i vi': 0.15, 'i I': 0.14, 'I7 #IV': 0.14, 'I bVII': 0.14, 'i VII': 0.14, 'i° VII': 0.14,
  'i° bII7': 0.14, 'i° I7': 0.13, 'I II7': 0.13, 'i VI7': 0.13, 'I bvii°': 0.13,
  'I7 bIII': 0.12, 'I V7': 0.12, 'I7 vii°': 0.12, 'I7 IV': 0.11, 'i bII7': 0.11,
  'I7 III7': 0.11, 'I7 IV7': 0.11, 'I7 iii': 0.11, 'i bII': 0.10, 'I7 bII7': 0.09,
  'i #iv': 0.09, 'I7 bvi': 0.09, 'I bIII': 0.08, 'i° vii°': 0.08, 'i° III7': 0.07,
  'I7 VI7': 0.07, 'I7 III': 0.06, 'I bVI': 0.06, 'I7 II7': 0.06, 'i° bVII7': 0.06,
  'i° VI': 0.05, 'i II7': 0.05, 'i bVII7': 0.05, 'I VI': 0.04, 'i V7': 0.04, 'i° V7': 0.04,
  'I VII7': 0.04, 'I i': 0.04, 'I7 i': 0.04, 'i° iv°': 0.04, 'i v°': 0.04, 'I7 VII': 0.03,
  'I7 bii': 0.03, 'I7 iv': 0.03, 'I? I': -0.03, 'i° v': -0.03, 'I? II?': -0.03, 'i iii°': -0.04,
  'I vii°': -0.04, 'I V': -0.05, 'I? I7': -0.05, 'I iii°': -0.05, 'I7 #iv°': -0.05,
  'i bvi°': -0.05, 'i° biii°': -0.06, 'i° bVI': -0.07, 'I7 bIII7': -0.08, 'i° iv': -0.08,
  'i° bvi': -0.08, 'I vi': -0.08, 'i° IV': -0.09, 'I bII7': -0.09, 'i° #IV7': -0.09,
  'i bVII': -0.10, 'I iii': -0.10, 'I7 v': -0.10, 'i i': -0.11, 'i bIII7': -0.12, 'i iv': -0.12,
  'i #iv°': -0.12, 'I7 I': -0.13, 'i ii': -0.13, 'I7 bii°': -0.13, 'I7 bII': -0.14,
  'I IV7': -0.14, 'I v': -0.14, 'i° i': -0.15, 'i bvii': -0.15, 'I #iv°': -0.15, 'i bVI': -0.16,
  'I7 iii°': -0.16, 'I IV': -0.17, 'I7 ii': -0.19, 'i v': -0.19, 'I7 bVII': -0.20,
  'I7 V7': -0.20, 'i° bii': -0.20, 'i i°': -0.20, 'i° i°': -0.20, 'i° bVI7': -0.22,
  'i bIII': -0.23, 'i° bVII': -0.24, 'I I': -0.28, 'I I7': -0.28, 'I iv': -0.29, 'I7 I7': -0.31,
  'I vi°': -0.33, 'I7 bVI': -0.34, 'i II': -0.35, 'I7 V': -0.41, 'i IV': -0.42,
  'i° bII': -0.51]).
style_weights(pop, bass_motion(root_root), [
  'I7 bVI': 0.44, 'I II7': 0.29, 'i i°': 0.26, 'i IV': 0.24, 'I II': 0.23, 'i° bVII': 0.23,
  'I7 II7': 0.23, 'i bVII7': 0.23, 'I biii°': 0.22, 'I7 bIII7': 0.21, 'i° biii°': 0.21,
  'I i°': 0.20, 'i bIII7': 0.19, 'i° vii': 0.19, 'I7 bIII': 0.18, 'I7 v': 0.18, 'I vi°': 0.18,
  'I7 bVII': 0.17, 'I VII7': 0.17, 'i° i': 0.17, 'I vi': 0.16, 'i bIII': 0.15, 'i° V': 0.15,
  'i bVI': 0.15, 'I VI': 0.15, 'I iii': 0.15, 'I? II?': 0.15, 'I III': 0.14, 'I vii': 0.14,
  'I bVII': 0.13, 'I VII': 0.13, 'I V7': 0.12, 'I7 VI7': 0.12, 'i° bvi': 0.12, 'i° I': 0.11,
  'i° VII': 0.11, 'I7 bII7': 0.11, 'I7 V7': 0.11, 'i ii': 0.11, 'I7 iii': 0.11, 'i bvii': 0.11,
  'I? IV?': 0.11, 'i° II': 0.10, 'I? IV': 0.10, 'I V': 0.10, 'i II7': 0.10, 'i° bii°': 0.10,
  'I? bVII?': 0.10, 'i° VI': 0.09, 'i IV7': 0.08, 'I7 iv': 0.08, 'I7 ii': 0.07, 'i° i°': 0.07,
  'i° IV7': 0.06, 'I? bIII?': 0.06, 'I? VII?': 0.06, 'i° I7': 0.05, 'I ii': 0.05,
  'i biii': 0.05, 'i bvi': 0.05, 'i bVII': 0.04, 'i V7': 0.04, 'I7 i': 0.04, 'i° ii': 0.04,
  'I V?': 0.04, 'I7 IV': 0.03, 'i I7': 0.03, 'i bII7': 0.03, 'I bVII7': 0.03, 'i vii': 0.03,
  'I I': -0.03, 'i° #IV': -0.03, 'I7 VI': -0.03, 'I I7': -0.03, 'I? #iv': -0.03,
  'I bIII': -0.04, 'I7 III7': -0.04, 'I bII': -0.05, 'I7 II': -0.05, 'i II': -0.05,
  'i VII': -0.05, 'I iv': -0.05, 'I vii°': -0.05, 'I I?': -0.05, 'I IV': -0.06, 'i VI': -0.06,
  'i bii': -0.06, 'I7 biii': -0.06, 'i° #iv': -0.06, 'i ii°': -0.06, 'I7 #iv°': -0.06,
  'i v°': -0.06, 'i bvi°': -0.06, 'i vii°': -0.06, 'i #IV?': -0.06, 'I7 I': -0.07,
  'i bII': -0.07, 'I bII7': -0.07, 'I III7': -0.07, 'I7 #IV': -0.08, 'I7 I7': -0.08,
  'i VI7': -0.08, 'I7 V': -0.09, 'I IV7': -0.09, 'I7 bVI7': -0.09, 'I bvii°': -0.10,
  'I? bII': -0.11, 'i v': -0.11, 'I? I': -0.12, 'i° VII7': -0.12, 'I7 vi': -0.12, 'i vi': -0.12,
  'I bVI7': -0.13, 'i #iv': -0.13, 'I7 vi°': -0.13, 'I7 iv°': -0.14, 'i vi°': -0.14,
  'i i': -0.15, 'i° IV': -0.17, 'I7 #IV7': -0.17, 'i #IV7': -0.17, 'i VII7': -0.17,
  'i iii': -0.19, 'I7 vii°': -0.20, 'I7 bII': -0.21, 'i V': -0.21, 'i bii°': -0.22,
  'i° #IV7': -0.24, 'I7 bvii': -0.24, 'i #iv°': -0.25, 'i° bii': -0.26, 'I7 #iv': -0.27,
  'i° iv': -0.28, 'I7 bii°': -0.28, 'I #IV': -0.29, 'I i': -0.29, 'i° bvii': -0.29,
  'i° bVI': -0.30, 'I bii': -0.30, 'i° bVI7': -0.31, 'i° bII7': -0.32, 'I7 vii': -0.32,
  'I #IV7': -0.35, 'i I': -0.38, 'i° bII': -0.39, 'I #iv°': -0.47]).
style_weights(blues, bass_motion(root_root), [
  'I7 V': 0.40, 'i v': 0.32, 'i iv': 0.27, 'I IV7': 0.25, 'I i': 0.25, 'I7 bii°': 0.23,
  'I #IV7': 0.21, 'I7 bvii': 0.19, 'I7 bII': 0.18, 'I bII7': 0.15, 'I7 V7': 0.15, 'i V': 0.14,
  'i° #IV7': 0.14, 'I bii°': 0.13, 'I V': 0.10, 'i bIII': 0.09, 'I I7': 0.09, 'I7 bVII7': 0.08,
  'i° bii': 0.08, 'I7 VII': 0.06, 'I? I7': -0.03, 'I7 bIII7': -0.03, 'I7 #IV': -0.04,
  'I7 III7': -0.04, 'i vii': -0.04, 'I7 bVI': -0.05, 'I7 #iv': -0.05, 'i vii°': -0.05,
  'I bVI': -0.06, 'i° I7': -0.06, 'i VI7': -0.06, 'i° vii': -0.06, 'I7 i°': -0.06,
  'i° VII7': -0.07, 'I vii°': -0.07, 'i° bII': -0.08, 'i II': -0.08, 'I V7': -0.08,
  'I7 bii': -0.08, 'i ii°': -0.08, 'I #iv°': -0.08, 'I7 III': -0.11, 'I bIII7': -0.11,
  'I VII7': -0.11, 'i biii': -0.11, 'i vi°': -0.11, 'I VI': -0.12, 'I7 #IV7': -0.12,
  'I7 bVI7': -0.13, 'I VI7': -0.13, 'I III': -0.15, 'i IV': -0.15, 'I7 II': -0.16,
  'I VII': -0.16, 'I bII': -0.17, 'I i°': -0.18, 'I7 bII7': -0.19, 'I7 VII7': -0.19,
  'I bIII': -0.20, 'i bII7': -0.20, 'i° bII7': -0.21, 'i ii': -0.21, 'I7 I7': -0.23,
  'i bIII7': -0.23, 'I bVII7': -0.23, 'I vii': -0.23, 'I I': -0.24, 'I7 II7': -0.24,
  'I7 VI7': -0.24, 'i VII7': -0.26, 'I7 I': -0.27, 'I7 bIII': -0.28, 'I7 iv': -0.28,
  'i bvii': -0.28, 'I7 vii': -0.28, 'i bII': -0.29, 'I v': -0.33, 'I7 i': -0.34, 'I7 vi': -0.34,
  'I iii': -0.35, 'I7 iii': -0.38, 'i IV7': -0.41, 'I7 IV': -0.42, 'i I7': -0.43,
  'i bVII7': -0.43, 'I iv': -0.43, 'I IV': -0.45, 'I vi': -0.45, 'i bVI': -0.49,
  'I bVII': -0.56, 'I7 ii': -0.57, 'i bVII': -0.59, 'I II': -0.60, 'i° IV7': -0.62,
  'I7 v': -0.66, 'i II7': -0.69, 'I ii': -0.84, 'I II7': -0.94]).
style_weights(jazz, bass_motion(root_third), [
  'I7 V': 0.22, 'i° VI': 0.20, 'I I7': 0.20, 'i V7': 0.20, 'I IV7': 0.18, 'I I': 0.14,
  'i bvi': 0.14, 'I VI': 0.11, 'i° bvii': 0.09, 'i #IV': 0.08, 'i° #IV': 0.08, 'I7 II': 0.06,
  'I bVII': 0.04, 'i bVI7': 0.03, 'I VII7': -0.04, 'I7 I': -0.06, 'i IV': -0.06, 'I7 VI': -0.06,
  'i ii°': -0.06, 'i vi°': -0.08, 'i° bVI': -0.09, 'I v': -0.10, 'i bVI': -0.11,
  'i bIII': -0.12, 'i bII': -0.15, 'i IV7': -0.15, 'I ii': -0.18, 'I vi': -0.18, 'I7 I7': -0.20,
  'I V7': -0.21, 'I IV': -0.25, 'i iv': -0.26, 'I VI7': -0.29]).
style_weights(blues, bass_motion(root_third), [
  'I7 V': -0.03, 'I IV7': -0.05, 'I7 I7': -0.07, 'i V7': -0.08, 'I V7': -0.09, 'i iv': -0.09,
  'I V': -0.21, 'I I': -0.27]).
style_weights(pop, bass_motion(root_third), [
  'i bVII': 0.41, 'i i': 0.33, 'I V': 0.30, 'I7 I7': 0.26, 'I VI7': 0.23, 'I i': 0.21,
  'i° bvii': 0.14, 'I7 I': 0.12, 'I II': 0.10, 'i bII': 0.09, 'i bVI': 0.07, 'i bVII7': 0.07,
  'I I7': 0.06, 'I VII7': 0.04, 'I bVII?': -0.03, 'I7 II': -0.04, 'I7 V': -0.04, 'i V7': -0.04,
  'I VII': -0.05, 'I7 iv': -0.05, 'I III': -0.06, 'I V7': -0.06, 'i VI7': -0.06, 'I7 IV': -0.07,
  'I bvii': -0.07, 'i #IV': -0.08, 'I7 bvii': -0.08, 'i vi°': -0.08, 'i° #IV': -0.09,
  'i V': -0.09, 'I7 bVI': -0.09, 'I vii°': -0.10, 'I bII': -0.11, 'i° VI': -0.11,
  'I7 ii': -0.12, 'I IV7': -0.13, 'i ii°': -0.13, 'I iii': -0.17, 'I iv': -0.17,
  'I III7': -0.22, 'I #iv°': -0.25, 'I bVII': -0.28, 'i iv': -0.28, 'i bIII': -0.31,
  'I vi': -0.33, 'I ii': -0.38, 'I IV': -0.55]).
style_weights(classical, bass_motion(root_third), [
  'I IV': 0.69, 'I ii': 0.47, 'i iv': 0.47, 'I vi': 0.44, 'i bIII': 0.41, 'I V7': 0.33,
  'I #iv°': 0.31, 'I III7': 0.26, 'i ii°': 0.26, 'I bVII': 0.21, 'I iv': 0.20, 'i vi°': 0.20,
  'I vii°': 0.20, 'i IV7': 0.18, 'I v': 0.18, 'I bII': 0.17, 'I7 ii': 0.14, 'I7 IV': 0.12,
  'i V': 0.11, 'i° bVI': 0.11, 'I iii': 0.10, 'I bvii': 0.10, 'I III': 0.08, 'I7 bVII': 0.08,
  'I bVII?': 0.07, 'i I7': 0.05, 'i II7': 0.05, 'I VII': 0.04, 'I7 VI7': 0.04, 'i VI7': 0.04,
  'i° bVI7': 0.03, 'i° VI': -0.05, 'I IV7': -0.05, 'i V7': -0.06, 'I VI': -0.07, 'I7 V': -0.08,
  'I II': -0.13, 'i bvi': -0.18, 'I I7': -0.19, 'I i': -0.20, 'i° bvii': -0.24, 'I V': -0.27,
  'i i': -0.34, 'i bVII': -0.41]).
style_weights(jazz, bass_motion(root_fifth), [
  'i° #IV7': 0.17, 'I7 bVII7': 0.11, 'I vi': 0.11, 'i V': 0.09, 'i bIII7': 0.09, 'I7 V': 0.08,
  'I III7': 0.08, 'I I': 0.07, 'i bVI7': 0.05, 'I iv': 0.05, 'i II7': 0.03, 'I7 IV': -0.05,
  'I V7': -0.05, 'i V7': -0.13, 'I VII': -0.15, 'i bVII': -0.16, 'i IV7': -0.19, 'i iv': -0.26,
  'I V': -0.38]).
style_weights(pop, bass_motion(root_fifth), [
  'I IV': 0.43, 'I iii': 0.28, 'I7 V7': 0.18, 'i IV7': 0.17, 'I7 I7': 0.15, 'i iv': 0.15,
  'i IV': 0.12, 'I iv': 0.11, 'I bVII': 0.10, 'I V7': 0.09, 'I VII': 0.07, 'I I7': 0.07,
  'i V7': 0.06, 'i bVII': 0.05, 'I III': 0.04, 'I I': -0.04, 'I7 bVII7': -0.05, 'i bVI7': -0.06,
  'I ii': -0.08, 'I v': -0.12, 'I7 iii': -0.15, 'I V': -0.17, 'I7 IV': -0.22, 'i° #IV': -0.22,
  'I7 iv': -0.25, 'I II7': -0.31]).
style_weights(blues, bass_motion(root_fifth), [
  'i° #IV': 0.18, 'I I': -0.05, 'i° #IV7': -0.05, 'I7 V': -0.06, 'I7 IV7': -0.07, 'I V': -0.10,
  'I7 IV': -0.15, 'i v': -0.15, 'I IV': -0.17, 'I7 V7': -0.17]).
style_weights(classical, bass_motion(root_fifth), [
  'I V': 0.43, 'I7 IV': 0.38, 'I II7': 0.28, 'I7 iv': 0.27, 'I7 iii': 0.16, 'I ii': 0.13,
  'I v': 0.09, 'I7 #iv°': 0.08, 'i bIII': 0.07, 'I7 IV7': 0.07, 'i V7': 0.07, 'I #iv°': 0.06,
  'I7 bVII': 0.05, 'i iv': 0.05, 'I7 iii°': 0.05, 'i bVII': 0.03, 'I VII': 0.03, 'I vi': -0.05,
  'I bVII': -0.08, 'I7 I7': -0.09, 'I III7': -0.09, 'i° #IV7': -0.11, 'i IV': -0.14,
  'I iv': -0.15, 'i bIII7': -0.16, 'i° #IV': -0.21, 'I iii': -0.27, 'I IV': -0.42]).
style_weights(classical, bass_motion(root_seventh), [
  'I V7': 0.38, 'I II7': 0.34, 'I ii': 0.22, 'I biii°': 0.11, 'I I': 0.10, 'i ii°': 0.09,
  'I vii°': 0.08, 'i I7': 0.04, 'I biii': 0.04, 'I #iv°': 0.04, 'i vii°': 0.04, 'I VII': 0.03,
  'i IV7': 0.03, 'i° ii°': -0.03, 'i° i°': -0.07, 'i bIII7': -0.08, 'I7 I7': -0.17,
  'i i': -0.38]).
style_weights(jazz, bass_motion(root_seventh), [
  'i i': 0.37, 'i ii': 0.13, 'I bII': 0.12, 'I I': 0.05, 'i IV7': -0.07, 'i bvii': -0.14,
  'I7 I7': -0.16, 'I I7': -0.24]).
style_weights(pop, bass_motion(root_seventh), [
  'I I7': 0.18, 'i bvii': 0.14, 'I7 I7': 0.12, 'i bIII7': 0.10, 'i° i°': 0.08, 'i° ii°': 0.05,
  'I biii': -0.03, 'I biii°': -0.05, 'I bII': -0.09, 'i ii': -0.11, 'I I': -0.15, 'I ii': -0.17,
  'I II7': -0.31, 'I V7': -0.33]).
style_weights(blues, bass_motion(root_seventh), [
  'I7 I7': 0.12, 'I I7': -0.16, 'i i': -0.17]).
style_weights(classical, bass_motion(root_foreign), [
  'I vi': -0.06, 'i bIII': -0.07, 'I I7': -0.07, 'i ii': -0.07, 'I ii': -0.10, 'I bIII': -0.13,
  'I IV': -0.13, 'I7 I7': -0.13, 'I II': -0.17, 'I bVII': -0.26, 'I V': -0.28, 'I I': -0.65,
  'i i': -0.73]).
style_weights(pop, bass_motion(root_foreign), [
  'i i': 0.69, 'i bIII': 0.26, 'I7 bIII': 0.25, 'I IV': 0.23, 'I bVII': 0.21, 'I7 IV': 0.19,
  'I7 II': 0.18, 'I bIII': 0.18, 'I VII7': 0.16, 'i IV': 0.15, 'I7 bVII': 0.15, 'I7 I7': 0.15,
  'I I': 0.12, 'i bII': 0.12, 'I7 V': 0.11, 'I i': 0.09, 'i° V7': 0.04, 'i #iv': 0.04,
  'I bII': -0.03, 'i V': -0.03, 'I vii': -0.04, 'i #IV': -0.05, 'I II': -0.08, 'I vi': -0.10,
  'I VI': -0.11, 'I I7': -0.11, 'I7 I': -0.15]).
style_weights(blues, bass_motion(root_foreign), [
  'I I7': 0.13, 'I I': 0.11, 'I7 II': -0.04, 'i i': -0.08, 'I7 bVII': -0.11, 'I7 I': -0.14]).
style_weights(jazz, bass_motion(root_foreign), [
  'I7 I': 0.20, 'I II': 0.18, 'I vi': 0.17, 'I V': 0.12, 'I VI': 0.12, 'I ii': 0.10,
  'i #IV': 0.05, 'I7 i': 0.05, 'i ii': 0.05, 'I bII': 0.04, 'I7 bII': 0.03, 'i V': 0.03,
  'I bIII': -0.04, 'i #iv': -0.04, 'i bII': -0.05, 'I7 I7': -0.08, 'I IV': -0.09, 'i IV': -0.09,
  'I7 II': -0.10, 'I7 V': -0.10, 'i i': -0.12, 'I VII7': -0.15, 'i bIII': -0.17, 'I7 IV': -0.18,
  'I7 bIII': -0.22]).
style_weights(classical, bass_motion(third_root), [
  'I7 iv': 0.60, 'i IV': 0.56, 'I7 IV': 0.52, 'I V': 0.48, 'i° bII': 0.41, 'I II': 0.38,
  'I iv': 0.35, 'I I': 0.32, 'i° IV': 0.30, 'i IV7': 0.30, 'i II7': 0.26, 'I I7': 0.24,
  'i° IV7': 0.24, 'i bIII7': 0.23, 'I #IV7': 0.23, 'I7 I7': 0.22, 'i i': 0.19, 'i II': 0.18,
  'I vi': 0.14, 'I7 I': 0.11, 'I? bII': 0.10, 'i° bii': 0.09, 'i° bVI7': 0.07, 'i° biii': 0.06,
  'I v': 0.05, 'i V7': 0.04, 'i bVII7': 0.04, 'i iii°': 0.04, 'i ii': 0.03, 'I7 bIII': -0.04,
  'I7 V': -0.05, 'i bIII': -0.08, 'I biii': -0.09, 'i bII': -0.11, 'I7 IV7': -0.12,
  'I iii': -0.12, 'i iv': -0.13, 'I IV': -0.14, 'I7 V7': -0.14, 'I biii°': -0.21,
  'I bVII': -0.23, 'i v': -0.25, 'I bIII': -0.31, 'I ii': -0.38]).
style_weights(jazz, bass_motion(third_root), [
  'I biii': 0.19, 'I7 biii': 0.17, 'I biii°': 0.16, 'I7 V': 0.15, 'I IV': 0.14, 'I VI7': 0.12,
  'I bIII': 0.09, 'I7 II7': 0.07, 'i V': 0.06, 'I #IV': 0.05, 'I bIII7': 0.05, 'I ii': 0.04,
  'i bVII': -0.03, 'I7 IV7': -0.03, 'i bII': -0.04, 'i° IV': -0.04, 'i bIII7': -0.05,
  'I #IV7': -0.05, 'i i': -0.05, 'i vi°': -0.05, 'I7 I7': -0.07, 'i iv': -0.07, 'I v': -0.07,
  'i° IV7': -0.09, 'I V7': -0.09, 'I iii': -0.09, 'I I': -0.10, 'i IV': -0.10, 'I V': -0.10,
  'I vii': -0.10, 'I II7': -0.11, 'I vi': -0.11, 'I7 ii': -0.16, 'I7 IV': -0.24, 'i IV7': -0.30,
  'I7 iv': -0.34]).
style_weights(pop, bass_motion(third_root), [
  'I ii': 0.33, 'I7 IV7': 0.31, 'i v': 0.27, 'I bVII': 0.24, 'i iv': 0.22, 'I7 ii': 0.20,
  'I iii': 0.20, 'I7 V7': 0.17, 'i bII': 0.16, 'I IV': 0.13, 'i bIII': 0.10, 'I bIII': 0.09,
  'I7 bIII': 0.08, 'I II7': 0.06, 'I vii': 0.06, 'i vi°': 0.05, 'I IV7': 0.04, 'i° bii': -0.04,
  'I biii': -0.04, 'I? bII': -0.05, 'I bIII7': -0.06, 'I7 V': -0.07, 'i° IV7': -0.07,
  'I7 iv': -0.08, 'I7 I': -0.09, 'i i': -0.09, 'I7 biii': -0.10, 'i II': -0.11, 'I #IV': -0.12,
  'i bIII7': -0.14, 'I VI7': -0.15, 'I #IV7': -0.16, 'i° IV': -0.19, 'I I7': -0.20,
  'I7 IV': -0.27, 'I I': -0.28, 'i II7': -0.30, 'i° bII': -0.34, 'I iv': -0.35, 'I II': -0.36,
  'I V': -0.37, 'i IV': -0.47]).
style_weights(blues, bass_motion(third_root), [
  'I I': 0.05, 'i II7': -0.04, 'I IV7': -0.07, 'I7 iv': -0.09, 'I7 I7': -0.14, 'I7 IV7': -0.15,
  'I IV': -0.16, 'I7 IV': -0.27]).
style_weights(classical, bass_motion(third_third), [
  'I ii': 0.44, 'I I': 0.35, 'I I7': 0.29, 'i i': 0.28, 'i bVII': 0.24, 'i bvii': 0.18,
  'I vi': 0.17, 'i° bII': 0.15, 'I bVII': 0.13, 'I V7': 0.12, 'I IV': 0.09, 'I II7': 0.09,
  'i ii°': 0.09, 'I vii°': 0.09, 'i bII': 0.08, 'I VII': 0.04, 'i° bii': 0.04, 'I bii°': -0.06,
  'i° VII': -0.07, 'I i°': -0.09, 'I i': -0.14]).
style_weights(jazz, bass_motion(third_third), [
  'I II7': -0.03, 'I ii': -0.04, 'i° I7': -0.06, 'I I': -0.18]).
style_weights(pop, bass_motion(third_third), [
  'I i': 0.16, 'i I7': 0.09, 'I bii°': 0.09, 'i° VII': 0.08, 'i° I7': 0.06, 'I III7': 0.05,
  'i bII': -0.05, 'I vii°': -0.06, 'I V7': -0.09, 'i° bII': -0.10, 'I bVII': -0.10,
  'I IV': -0.13, 'i bvii': -0.13, 'I vi': -0.14, 'I I': -0.15, 'i i': -0.19, 'i bVII': -0.21,
  'I I7': -0.21, 'I ii': -0.37]).
style_weights(classical, bass_motion(third_fifth), [
  'i bVII': 0.55, 'I V7': 0.20, 'I V': 0.18, 'I7 bVII': 0.14, 'i i': 0.07, 'i v': 0.07,
  'i° bvii': 0.07, 'I vii': 0.05, 'I7 VI7': 0.03, 'I bVII': -0.04, 'i° bVI': -0.05,
  'I bVI': -0.07, 'i° V7': -0.07, 'I I': -0.11, 'I7 I7': -0.11, 'I vi°': -0.12, 'I7 bVI': -0.19,
  'i V': -0.24]).
style_weights(pop, bass_motion(third_fifth), [
  'i V': 0.24, 'I7 I7': 0.17, 'I vi°': 0.12, 'I I': 0.10, 'I ii': 0.09, 'I i': 0.07,
  'i° bVI': 0.06, 'I #IV': -0.09, 'i v': -0.10, 'I V': -0.12, 'I VI': -0.12, 'i V7': -0.12,
  'I V7': -0.13, 'I7 bVII': -0.15, 'i bVII': -0.54]).
style_weights(jazz, bass_motion(third_fifth), [
  'I VI': 0.16, 'I bVI': 0.12, 'I7 bVI': 0.12, 'I #IV': 0.11, 'i° V7': 0.08, 'i V7': 0.03,
  'i i': -0.03, 'I ii': -0.03, 'I i': -0.05]).
style_weights(jazz, bass_motion(third_seventh), [
  'I7 iv': 0.07, 'I7 IV7': 0.05]).
style_weights(pop, bass_motion(third_seventh), [
  'i IV7': -0.03]).
style_weights(classical, bass_motion(third_seventh), [
  'I V7': 0.05]).
style_weights(classical, bass_motion(third_foreign), [
  'I II': -0.03, 'I I': -0.05, 'I IV': -0.06, 'I7 I7': -0.06, 'i i': -0.08]).
style_weights(jazz, bass_motion(third_foreign), [
  'i i': 0.16, 'I I': 0.08, 'I7 iv': 0.05]).
style_weights(blues, bass_motion(third_foreign), [
  'I7 I7': 0.03, 'I I': -0.06]).
style_weights(pop, bass_motion(third_foreign), [
  'I II': 0.05, 'I7 iv': -0.04, 'i i': -0.09]).
style_weights(classical, bass_motion(fifth_root), [
  'I V7': 0.53, 'i V7': 0.39, 'I7 IV': 0.30, 'i V': 0.22, 'I II7': 0.19, 'i° bII': 0.18,
  'I I': 0.17, 'I7 IV7': 0.16, 'i° IV7': 0.16, 'i° IV': 0.10, 'I V': 0.10, 'i i': 0.10,
  'i IV7': 0.09, 'I7 #IV7': 0.08, 'i v': 0.07, 'i I7': 0.05, 'i° #IV7': 0.04, 'I7 #iv°': -0.04,
  'i ii°': -0.05, 'I7 VI7': -0.07, 'I7 v': -0.08, 'i IV': -0.09, 'I7 I7': -0.09,
  'I bvi°': -0.09, 'I7 I': -0.10, 'I ii': -0.10, 'I #iv°': -0.10, 'I v': -0.15,
  'I VI7': -0.22]).
style_weights(jazz, bass_motion(fifth_root), [
  'I7 I7': 0.19, 'i bIII': 0.14, 'I IV': 0.14, 'I bvi°': 0.14, 'I #iv': 0.12, 'I vi': 0.12,
  'i iv': 0.10, 'I7 iv': 0.09, 'I iii': 0.08, 'I VI7': 0.07, 'I7 IV': 0.06, 'i ii°': 0.05,
  'I7 #iv°': 0.05, 'I7 V7': 0.04, 'I7 iii°': 0.04, 'i bIII7': -0.04, 'I7 #IV7': -0.05,
  'I I': -0.08, 'I bII7': -0.08, 'I III7': -0.08, 'I I7': -0.10, 'i IV7': -0.10, 'I V': -0.11,
  'I ii': -0.13, 'I #iv°': -0.13, 'I7 IV7': -0.14, 'I7 v': -0.14, 'I II7': -0.15, 'I iv': -0.15,
  'i v': -0.15, 'i V': -0.22]).
style_weights(blues, bass_motion(fifth_root), [
  'I bII7': 0.10, 'I IV': -0.04, 'I7 IV': -0.06, 'I I7': -0.06, 'i V': -0.07, 'I7 V7': -0.10,
  'I VI7': -0.12, 'I7 I7': -0.14, 'i V7': -0.16, 'I I': -0.19, 'I7 IV7': -0.23, 'I V': -0.29,
  'I V7': -0.50]).
style_weights(pop, bass_motion(fifth_root), [
  'I #iv°': 0.25, 'I ii': 0.24, 'I7 v': 0.18, 'I VI7': 0.17, 'i IV': 0.14, 'I III7': 0.13,
  'I7 I': 0.12, 'I I7': 0.12, 'I v': 0.12, 'I7 VI7': 0.11, 'I iv': 0.11, 'I7 IV7': 0.09,
  'i bIII7': 0.03, 'i VII7': 0.03, 'i iii': 0.03, 'I IV': -0.03, 'i° IV': -0.04, 'I II7': -0.05,
  'I #iv': -0.05, 'i i': -0.07, 'I vi': -0.07, 'i° bII': -0.11, 'i bIII': -0.16,
  'i° IV7': -0.19, 'i V7': -0.30, 'I7 IV': -0.34, 'I V7': -0.39]).
style_weights(jazz, bass_motion(fifth_third), [
  'I III7': 0.21, 'I I': 0.14, 'I II': 0.11, 'I III': 0.08, 'I7 iv': -0.09, 'I7 IV': -0.25]).
style_weights(pop, bass_motion(fifth_third), [
  'I7 IV': 0.31, 'i° bII': 0.07, 'I7 iv': 0.05, 'I bIII': 0.04, 'I IV': 0.04, 'i bVI': 0.03,
  'i IV7': 0.03, 'I III': -0.06, 'I III7': -0.06, 'I ii': -0.08, 'I I': -0.19]).
style_weights(blues, bass_motion(fifth_third), [
  'I I': 0.10]).
style_weights(classical, bass_motion(fifth_third), [
  'I ii': 0.12, 'I7 I7': 0.07, 'i° bii': 0.06, 'I7 iv': 0.03, 'I bIII': -0.05, 'I II': -0.06,
  'I III7': -0.12, 'I7 IV': -0.17]).
style_weights(jazz, bass_motion(fifth_fifth), [
  'I bVII': 0.19, 'i i': 0.18, 'I7 VII7': 0.10, 'i V': -0.04, 'I7 I7': -0.10, 'I i': -0.10]).
style_weights(pop, bass_motion(fifth_fifth), [
  'i bvii': 0.20, 'I i': 0.18, 'i V': 0.09, 'I VII': -0.05, 'I I7': -0.06, 'I7 VII7': -0.09,
  'I bVII': -0.15, 'i i': -0.18, 'I7 I7': -0.20]).
style_weights(classical, bass_motion(fifth_fifth), [
  'I7 I7': 0.29, 'I II7': 0.04, 'I i': -0.05, 'I bVII': -0.07, 'i bvii': -0.20]).
style_weights(classical, bass_motion(fifth_seventh), [
  'i vi°': 0.08, 'i bVI': 0.05, 'I V7': 0.04, 'i° bVI7': 0.04, 'I vi': -0.09]).
style_weights(jazz, bass_motion(fifth_seventh), [
  'i bVI': -0.03, 'i vi°': -0.03, 'I vi': -0.07]).
style_weights(pop, bass_motion(fifth_seventh), [
  'I vi': 0.17, 'I V7': -0.04]).
style_weights(jazz, bass_motion(fifth_foreign), [
  'I ii': 0.19, 'I II7': 0.17, 'I bVI': 0.12, 'i IV': 0.07, 'i bVI': 0.06, 'I7 V7': 0.05,
  'I7 I': 0.03, 'I I': -0.31]).
style_weights(blues, bass_motion(fifth_foreign), [
  'I I': 0.30, 'I7 I7': -0.04]).
style_weights(classical, bass_motion(fifth_foreign), [
  'I7 I?': 0.04, 'I IV': -0.05, 'i II7': -0.06, 'I II7': -0.07]).
style_weights(pop, bass_motion(fifth_foreign), [
  'i II7': 0.06, 'I7 V7': -0.04, 'i bVI': -0.06, 'I II7': -0.10, 'I bVI': -0.11,
  'I ii': -0.15]).
style_weights(classical, bass_motion(seventh_root), [
  'I vi': 0.16, 'I7 IV': 0.14, 'i° bvii': 0.09, 'i° bVI7': 0.08, 'i° VI': 0.07, 'i IV7': 0.06,
  'i° bii': 0.06, 'I7 iv': 0.06, 'i° bVI': 0.04, 'I7 IV7': 0.04, 'i° bVII': -0.04,
  'I7 vi': -0.04, 'I V': -0.06, 'i° bVII7': -0.08, 'i vi°': -0.08, 'I7 VI7': -0.09,
  'i bVII': -0.11]).
style_weights(jazz, bass_motion(seventh_root), [
  'i vi°': 0.23, 'I V': 0.21, 'i bVI': 0.16, 'i vi': 0.12, 'I VII': 0.11, 'i bvii': 0.10,
  'I7 VI7': 0.09, 'I iii': 0.04, 'i IV7': -0.04, 'I7 v': -0.04, 'I vii': -0.06, 'i ii': -0.10,
  'I7 IV': -0.11, 'I VI7': -0.11, 'I vi': -0.11, 'i VI7': -0.13]).
style_weights(pop, bass_motion(seventh_root), [
  'I7 vi': 0.14, 'i VI7': 0.12, 'i bVII': 0.11, 'I VI7': 0.11, 'i ii': 0.11, 'i° bVII7': 0.10,
  'i° bVII': 0.08, 'I vii': 0.07, 'I7 v': 0.05, 'i IV': 0.03, 'I vi': -0.04, 'i vi°': -0.05,
  'I VII': -0.08, 'i bvii': -0.08, 'i vi': -0.10, 'i bVI': -0.16, 'I V': -0.17]).
style_weights(classical, bass_motion(seventh_third), [
  'I7 IV': 0.35, 'I7 iv': 0.26, 'I IV': 0.04, 'i IV': -0.04]).
style_weights(jazz, bass_motion(seventh_third), [
  'I7 IV': -0.06]).
style_weights(pop, bass_motion(seventh_third), [
  'i IV': 0.05, 'I7 iv': -0.17, 'I7 IV': -0.22]).
style_weights(blues, bass_motion(seventh_third), [
  'I7 IV': -0.04]).
style_weights(classical, bass_motion(seventh_fifth), [
  'I7 I': 0.06, 'I II7': 0.06]).
style_weights(pop, bass_motion(seventh_fifth), [
  'I7 II': 0.11, 'I7 I': -0.04]).
style_weights(jazz, bass_motion(seventh_fifth), [
  'I II7': -0.04, 'I7 II': -0.11]).
style_weights(classical, bass_motion(seventh_seventh), [
  'I7 I7': 0.07, 'i i': 0.05, 'i I7': -0.03]).
style_weights(jazz, bass_motion(seventh_seventh), [
  'i I7': 0.04]).
style_weights(pop, bass_motion(seventh_seventh), [
  'i i': -0.05]).
style_weights(pop, bass_motion(seventh_foreign), [
  'i i': 0.09, 'I7 I': 0.07, 'I7 I?': 0.07]).
style_weights(classical, bass_motion(seventh_foreign), [
  'I7 I7': -0.15]).
style_weights(blues, bass_motion(seventh_foreign), [
  'I7 I7': 0.16]).
style_weights(jazz, bass_motion(seventh_foreign), [
  'i i': -0.08]).
style_weights(jazz, bass_motion(foreign_root), [
  'i IV7': 0.25, 'I bVI': 0.18, 'i II7': 0.18, 'i i': 0.16, 'I VII': 0.14, 'I VI7': 0.13,
  'I7 IV': 0.11, 'I vii': 0.11, 'i bVI': 0.09, 'I bII': 0.07, 'I bvi': 0.07, 'i bvii': 0.07,
  'I VII7': 0.06, 'I bII7': 0.05, 'i° bII': 0.04, 'I7 bVII': 0.04, 'i iv': 0.03,
  'I bVII': -0.04, 'I7 bVI7': -0.05, 'I iv': -0.05, 'I VI': -0.07, 'i V7': -0.07,
  'I bVII7': -0.07, 'i V': -0.11, 'I V7': -0.11, 'I IV': -0.12, 'I I': -0.14, 'I biii': -0.14,
  'I v': -0.17, 'I vi': -0.25]).
style_weights(pop, bass_motion(foreign_root), [
  'I IV': 0.34, 'I v': 0.25, 'I V': 0.24, 'i V': 0.19, 'I vi': 0.19, 'I II7': 0.17,
  'I II': 0.16, 'i bVII': 0.16, 'I bVII': 0.15, 'I VI': 0.14, 'I biii': 0.14, 'i vi°': 0.14,
  'I bVII7': 0.12, 'i V7': 0.11, 'i bVI': 0.10, 'I ii': 0.10, 'I V7': 0.09, 'I? bVI': 0.07,
  'I iv': 0.07, 'I7 iv': 0.07, 'I7 bVI7': 0.06, 'I7 bVII': -0.03, 'I bII7': -0.03,
  'I bVI7': -0.06, 'I vii': -0.06, 'I VI7': -0.07, 'I bvi': -0.07, 'I bVI': -0.08, 'I I': -0.11,
  'I7 I7': -0.12, 'i II7': -0.13, 'I7 V7': -0.13, 'I7 I': -0.15, 'i IV7': -0.16,
  'i i': -0.23]).
style_weights(blues, bass_motion(foreign_root), [
  'I vi': 0.24, 'I7 I': 0.17, 'I7 V7': 0.15, 'I I': 0.13, 'I7 I7': 0.11, 'I bVI7': 0.04,
  'I7 IV': -0.04, 'I V': -0.06, 'I II7': -0.12]).
style_weights(classical, bass_motion(foreign_root), [
  'i i': 0.06, 'I7 I': -0.04, 'I bVI': -0.05, 'i iv': -0.05, 'i bvii': -0.05, 'I VII': -0.09,
  'i IV7': -0.09, 'i vi°': -0.13, 'I7 iv': -0.14, 'I ii': -0.16, 'I7 IV': -0.17,
  'I bVII': -0.18, 'i bVII': -0.20, 'I II7': -0.24, 'I II': -0.25, 'I IV': -0.27, 'I V': -0.31,
  'i bVI': -0.35, 'I vi': -0.39]).
style_weights(classical, bass_motion(foreign_third), [
  'I I': 0.05, 'i i': -0.04, 'I VI': -0.05, 'i iv': -0.05, 'i IV7': -0.06, 'I V': -0.14,
  'i IV': -0.17, 'I7 I7': -0.19, 'I IV': -0.24]).
style_weights(jazz, bass_motion(foreign_third), [
  'I IV': 0.21, 'I bII': 0.12, 'i IV': 0.11, 'i IV7': 0.05, 'I7 I7': -0.03, 'I7 i°': -0.05,
  'I I': -0.10, 'i i': -0.22]).
style_weights(pop, bass_motion(foreign_third), [
  'i i': 0.27, 'I V': 0.11, 'I7 I7': 0.10, 'i iv': 0.10, 'I I': 0.06, 'I VI': 0.06,
  'I7 i°': 0.06, 'I bII': -0.12]).
style_weights(blues, bass_motion(foreign_third), [
  'I7 I7': 0.05, 'I I': -0.08]).
style_weights(classical, bass_motion(foreign_fifth), [
  'I? I7': 0.03, 'I I': -0.06, 'I V': -0.12, 'I7 I7': -0.15]).
style_weights(jazz, bass_motion(foreign_fifth), [
  'I II': 0.09, 'I v': 0.09, 'I I7': 0.04, 'I I': -0.04]).
style_weights(blues, bass_motion(foreign_fifth), [
  'I I': 0.11, 'I V': -0.12, 'I7 I7': -0.16]).
style_weights(pop, bass_motion(foreign_fifth), [
  'I7 I7': 0.26, 'I V': 0.10, 'I bVII': 0.04, 'I I7': -0.04, 'I II': -0.05, 'I v': -0.08]).
style_weights(jazz, bass_motion(foreign_seventh), [
  'i i': -0.04, 'I VII': -0.09]).
style_weights(pop, bass_motion(foreign_seventh), [
  'I VII': 0.10, 'i i°': 0.07, 'i i': 0.05]).
style_weights(classical, bass_motion(foreign_foreign), [
  'i V': 0.06, 'i° vii°': -0.04, 'I7 I7': -0.14, 'i i': -0.17, 'I I': -0.18]).
style_weights(jazz, bass_motion(foreign_foreign), [
  'I VII': 0.27, 'I bIII': 0.22, 'I bVI': 0.22, 'I bVII': 0.15, 'i i': 0.13, 'I III': 0.08,
  'I #IV': 0.07, 'I I': 0.06, 'i ii': 0.06, 'I II': -0.06, 'I7 I7': -0.12]).
style_weights(pop, bass_motion(foreign_foreign), [
  'I II': 0.09, 'I vii': 0.07, 'i° vii°': 0.07, 'I bII': 0.03, 'I III': -0.06, 'I #IV': -0.06,
  'i ii': -0.06, 'I bVII': -0.09, 'I I': -0.17, 'I bVI': -0.19, 'I bIII': -0.20, 'I7 I7': -0.21,
  'I VII': -0.26]).
style_weights(blues, bass_motion(foreign_foreign), [
  'I7 I7': 0.29, 'I I': 0.21, 'I bVII': -0.08, 'I bVI': -0.09]).
style_weights(classical, boundary(section), [
  '': -0.91]).
style_weights(jazz, boundary(section), [
  '': 0.17]).
style_weights(pop, boundary(section), [
  '': 0.14]).
style_weights(blues, boundary(section), [
  '': 0.31]).
style_weights(classical, three, [
  'I I7 iv': 0.73, 'I V7 V7': 0.65, 'I ii VI': 0.63, 'i bVII bIII': 0.61, 'I7 IV IV': 0.58,
  'I #iv° V': 0.57, 'I II VI': 0.55, 'I7 I7 IV': 0.53, 'i bVII IV': 0.51, 'I I V7': 0.51,
  'I vi V': 0.45, 'i IV IV7': 0.42, 'I I7 ii': 0.42, 'I V #iv°': 0.42, 'I iv i': 0.41,
  'i V v': 0.41, 'i v bVII': 0.40, 'i vii° i': 0.40, 'i° bII bII': 0.39, 'i iv bIII': 0.39,
  'i V bVII': 0.39, 'i vi° bVII': 0.38, 'I V V7': 0.38, 'I7 iv bVII7': 0.38, 'i IV7 IV7': 0.37,
  'I V vi': 0.37, 'i V7 I': 0.36, 'I7 I7 iv': 0.36, 'I IV vii°': 0.36, 'i i IV7': 0.35,
  'I7 I IV': 0.34, 'i° bII bVI': 0.34, 'I IV I7': 0.34, 'I7 iv I': 0.33, 'I II II7': 0.33,
  'i bVI bvii': 0.33, 'i° bVI7 bII': 0.31, 'i bVII IV7': 0.31, 'I7 ii v': 0.31,
  'I ii vii°': 0.31, 'i iv I': 0.29, 'i bvii I': 0.29, 'i bIII IV': 0.29, 'i ii bVII': 0.29,
  'I7 bVII I7': 0.29, 'i V V7': 0.29, 'i° bii #iv': 0.29, 'i° bII #IV': 0.28, 'i V7 bVI': 0.28,
  'i° IV IV7': 0.28, 'I ii vi': 0.28, 'I V I': 0.27, 'I vii° I': 0.27, 'i V7 V7': 0.27,
  'i° IV bvii': 0.27, 'i° iv bvii': 0.27, 'I #iv° vii': 0.27, 'i° bii bVI': 0.26,
  'I I II7': 0.26, 'I7 I iv': 0.26, 'i bII bVI': 0.25, 'I IV7 bVII': 0.25, 'I iv I7': 0.25,
  'I7 I7 v': 0.25, 'i II7 V': 0.24, 'i i V': 0.24, 'I v bVII': 0.24, 'I bVII v': 0.24,
  'I vi #iv°': 0.24, 'i° bII bII7': 0.23, 'i bVI ii°': 0.23, 'I iii II': 0.22,
  'i II bVII': 0.22, 'I7 III VII': 0.22, 'I #IV7 VII': 0.22, 'i° bII bVI7': 0.22,
  'I V II': 0.21, 'I ii III': 0.21, 'I ii V': 0.21, 'I V7 i': 0.21, 'i° bVI7 bii': 0.21,
  'i iv ii°': 0.21, 'I bVI7 I': 0.20, 'i° bVI bII': 0.20, 'I7 IV II': 0.20, 'i V V': 0.20,
  'I IV i': 0.20, 'I7 v v°': 0.20, 'i i II': 0.19, 'I III7 III': 0.19, 'I V V': 0.19,
  'i bIII bVI': 0.19, 'I vi bVII': 0.19, 'I i i': 0.19, 'I II7 iii': 0.19, 'i° bII7 #iv': 0.19,
  'i bvii bvii': 0.19, 'i IV7 IV': 0.18, 'I II7 II7': 0.18, 'I bII V7': 0.18,
  'i bVII bVII7': 0.18, 'I7 IV7 bVII7': 0.18, 'I7 iii VII7': 0.18, 'I I ii': 0.18,
  'i° bII biii': 0.18, 'I I iv': 0.18, 'i bII bvii': 0.18, 'I IV iii°': 0.18, 'i bII I': 0.17,
  'I V7 I': 0.17, 'I7 ii I': 0.17, 'I7 ii IV': 0.17, 'I V7 V': 0.17, 'i V7 V': 0.17,
  'I #iv° VII': 0.17, 'I7 I7 IV7': 0.17, 'i #iv° V7': 0.17, 'I #IV7 vii': 0.17,
  'i bIII7 II': 0.16, 'i° bvii IV': 0.16, 'i V bVI': 0.16, 'i iv bVI7': 0.16,
  'i bVI bVII7': 0.16, 'I7 IV i': 0.16, 'I bIII iv': 0.16, 'I7 II7 v': 0.16,
  'i° bii biii°': 0.16, 'I I7 bII': 0.15, 'i II7 II7': 0.15, 'I V7 III7': 0.15,
  'i vi° IV7': 0.15, 'i° bii bVI7': 0.15, 'I bVII ii': 0.15, 'I II v': 0.15, 'I IV v': 0.15,
  'i° bII bvii': 0.15, 'I I #iv°': 0.15, 'I II7 I': 0.14, 'i v I': 0.14, 'I v II': 0.14,
  'I vi II': 0.14, 'I IV bIII': 0.14, 'I i bIII': 0.14, 'i ii° bIII': 0.14, 'I7 I I7': 0.14,
  'i° #IV bII7': 0.14, 'i II i': 0.14, 'i bVII ii': 0.14, 'I I vii': 0.14, 'I V bii°': 0.14,
  'i V I': 0.13, 'I7 iv bII': 0.13, 'I I III': 0.13, 'i I7 IV': 0.13, 'I IV V': 0.13,
  'i° bVI bVI': 0.13, 'I v II7': 0.13, 'i bVI bIII7': 0.13, 'I vii° V7': 0.13,
  'i bIII iv': 0.13, 'i i bvii': 0.13, 'I7 IV vii°': 0.13, 'I #iv° I': 0.12, 'i IV IV': 0.12,
  'i iv bVII': 0.12, 'I vi VII': 0.12, 'i bvi° bII7': 0.12, 'i i° #IV7': 0.12, 'i i V7': 0.12,
  'I iv V7': 0.12, 'I VI VI7': 0.12, 'i i vii°': 0.12, 'I bVI bII': 0.11, 'I vii V': 0.11,
  'I I I7': 0.11, 'I I7 I7': 0.11, 'I7 I? I7': 0.11, 'I i II7': 0.11, 'I vi° II7': 0.11,
  'I iv bIII7': 0.11, 'I7 bvii bIII7': 0.11, 'I7 bVII IV7': 0.11, 'I7 VII7 bVII7': 0.11,
  'I7 IV VII7': 0.11, 'i II7 i': 0.11, 'I v ii': 0.11, 'I7 IV iii°': 0.11, 'I vi I': 0.10,
  'i VI7 II': 0.10, 'I7 vi IV': 0.10, 'i ii° V': 0.10, 'i° IV7 bVII': 0.10, 'i i II7': 0.10,
  'I bIII IV7': 0.10, 'I? I V7': 0.10, 'i IV ii': 0.10, 'I I v': 0.10, 'i IV7 v': 0.10,
  'i i v': 0.10, 'I7 #iv° v': 0.10, 'i vi° v': 0.10, 'I VII7 vi': 0.10, 'I vi vi': 0.10,
  'I7 IV bvii': 0.10, 'i IV bvii': 0.10, 'I7 IV7 vi°': 0.10, 'I bII I': 0.09, 'I I? I': 0.09,
  'I I7 IV': 0.09, 'I vii° IV': 0.09, 'i vii° V': 0.09, 'I bIII bVI': 0.09, 'I I7 VI': 0.09,
  'i i° VII7': 0.09, 'i bVI7 i': 0.09, 'I VII iii': 0.09, 'i bVI iv': 0.09, 'i #iv° v': 0.09,
  'I bVII iii°': 0.09, 'I vii v°': 0.09, 'i I I': 0.08, 'I7 IV I': 0.08, 'I ii I': 0.08,
  'i bII bII': 0.08, 'I7 IV7 IV': 0.08, 'I iii° IV': 0.08, 'I I V': 0.08, 'I i bVI': 0.08,
  'i IV7 bVII': 0.08, 'I7 ii bVII': 0.08, 'I7 bII I7': 0.08, 'i IV7 I7': 0.08,
  'I vii° I7': 0.08, 'i° bvii IV7': 0.08, 'i I V7': 0.08, 'i V7 VI7': 0.08, 'I bIII i': 0.08,
  'I I vi': 0.08, 'I bII bvii': 0.08, 'I #IV vii': 0.08, 'I ii #iv°': 0.08, 'i bVI bII': 0.07,
  'I I II': 0.07, 'I II7 II': 0.07, 'I bVII bIII': 0.07, 'i° IV IV': 0.07, 'I vii #IV': 0.07,
  'i #iv° V': 0.07, 'I v VI': 0.07, 'i° bII7 bII7': 0.07, 'I7 iv II7': 0.07, 'I I #IV7': 0.07,
  'i IV V7': 0.07, 'I i V7': 0.07, 'I #iv° V7': 0.07, 'i bvii biii': 0.07, 'I7 IV v': 0.07,
  'I7 v v': 0.07, 'I bvii bvii': 0.07, 'I I iii°': 0.07, 'i ii I': 0.06, 'i V bIII': 0.06,
  'i bVI bIII': 0.06, 'I iii bIII': 0.06, 'I vi III': 0.06, 'i° IV7 IV': 0.06, 'i ii V': 0.06,
  'i° #IV bVI': 0.06, 'i° bii VI': 0.06, 'I7 bii I7': 0.06, 'I? #IV bII7': 0.06,
  'I? #iv bII7': 0.06, 'i° bII bIII7': 0.06, 'I7 IV VI7': 0.06, 'I iii VII7': 0.06,
  'i° bii bii': 0.06, 'I vii° ii': 0.06, 'I bvii° vii': 0.06, 'I #iv° #iv°': 0.06,
  'I iv v°': 0.06, 'i v vi°': 0.06, 'I7 IV7 vii°': 0.06, 'I7 I7 I?': 0.06, 'I7 I? I?': 0.06,
  'I7 iv VII?': 0.06, 'I7 vi I': 0.05, 'I #IV? I': 0.05, 'I7 IV7 bIII': 0.05, 'i I IV': 0.05,
  'i° i° IV': 0.05, 'I7 iv V': 0.05, 'i° IV bVI': 0.05, 'i° bvii bVI': 0.05, 'I7 IV VI': 0.05,
  'i IV VI': 0.05, 'I III7 VI': 0.05, 'I i bVII': 0.05, 'I iii VII': 0.05, 'I bVII I7': 0.05,
  'i v I7': 0.05, 'I7 iii° I7': 0.05, 'i° bVI7 bII7': 0.05, 'i II II7': 0.05,
  'I III III7': 0.05, 'i° IV7 IV7': 0.05, 'I iv bVII7': 0.05, 'i ii° bVII7': 0.05,
  'I V i': 0.05, 'i IV7 i': 0.05, 'i #IV? i': 0.05, 'i° bVI bii': 0.05, 'I VI7 ii': 0.05,
  'I i iv': 0.05, 'I ii v': 0.05, 'i ii v': 0.05, 'I IV vi': 0.05, 'I bVII vi': 0.05,
  'I #iv° vi': 0.05, 'I vii° vi': 0.05, 'i° bVI7 bvii': 0.05, 'i° vi° bvii': 0.05,
  'I vi vii': 0.05, 'I7 IV bii°': 0.05, 'i bVII vi°': 0.05, 'I bvii I': 0.04, 'I ii° I': 0.04,
  'I iii° I': 0.04, 'I7 iii° I': 0.04, 'I7 vii° I': 0.04, 'i bVII bII': 0.04, 'i v bIII': 0.04,
  'i bvii bIII': 0.04, 'i iii° IV': 0.04, 'I7 ii V': 0.04, 'i bvii bVI': 0.04, 'i I bVII': 0.04,
  'i iii° bVII': 0.04, 'I7 IV I7': 0.04, 'i IV I7': 0.04, 'I iii° I7': 0.04, 'I7 #iv° I7': 0.04,
  'I I III7': 0.04, 'I #IV7 #IV7': 0.04, 'i° #IV7 #IV7': 0.04, 'I ii V7': 0.04, 'I I VI7': 0.04,
  'i bVII7 bVII7': 0.04, 'I7 i i': 0.04, 'i ii° i': 0.04, 'i i ii': 0.04, 'i bII iv': 0.04,
  'I vi v': 0.04, 'I III vii': 0.04, 'I vii vii': 0.04, 'I7 I7 i°': 0.04, 'i° bii i°': 0.04,
  'i i ii°': 0.04, 'I II7 bvi°': 0.04, 'I7 IV vi°': 0.04, 'I7 iv vii°': 0.04, 'I vi vii°': 0.04,
  'i i I': 0.03, 'I VII? I': 0.03, 'I #iv° II': 0.03, 'i vi° II': 0.03, 'I7 iv IV': 0.03,
  'I bIII7 bVI': 0.03, 'I IV VI': 0.03, 'I7 #IV7 VII': 0.03, 'I bII bIII7': 0.03,
  'i° bVII IV7': 0.03, 'I vii #IV7': 0.03, 'i° bVI bVI7': 0.03, 'i° VII7 VII7': 0.03,
  'I I i': 0.03, 'i I7 i': 0.03, 'I I iii': 0.03, 'i bVII iv': 0.03, 'I IV7 bvii': 0.03,
  'i iv bvii': 0.03, 'i° bVI7 i°': 0.03, 'I7 ii iii°': 0.03, 'I iv iii°': 0.03,
  'I7 iv iii°': 0.03, 'i bIII vi°': 0.03, 'I7 IV IV?': 0.03, 'I I IV': -0.03, 'i V7 #IV': -0.03,
  'I bVII bVII': -0.03, 'i bVII bVII': -0.03, 'I I VII': -0.03, 'I7 I V7': -0.03,
  'I IV7 V7': -0.03, 'I7 bII bVII7': -0.03, 'I biii ii': -0.03, 'I IV iii': -0.03,
  'i IV bvi': -0.03, 'i° bii bii°': -0.03, 'I III I': -0.04, 'i iv bII': -0.04,
  'i bvii bII': -0.04, 'I bVII II': -0.04, 'i vi° bIII': -0.04, 'I7 VII #IV': -0.04,
  'I7 I V': -0.04, 'I IV7 V': -0.04, 'I #IV7 V': -0.04, 'I bVI VI': -0.04, 'i bIII bVII': -0.04,
  'i° bii bII7': -0.04, 'i iv IV7': -0.04, 'I7 V V7': -0.04, 'i iv V7': -0.04,
  'I II VII7': -0.04, 'i bVI i': -0.04, 'I v i': -0.04, 'i° bII bii': -0.04,
  'I7 bii bii': -0.04, 'I iii biii': -0.04, 'I V iii': -0.04, 'i II v': -0.04,
  'I7 bVI ii°': -0.04, 'i° bii° ii°': -0.04, 'I IV iv°': -0.04, 'I V bvii°': -0.04,
  'I vii I': -0.05, 'I7 V II': -0.05, 'I I7 V': -0.05, 'i bIII7 bVI': -0.05, 'I I VI': -0.05,
  'i bVI bVII': -0.05, 'i bii° bVII': -0.05, 'i bII I7': -0.05, 'I7 V I7': -0.05,
  'I7 iii I7': -0.05, 'I v° V7': -0.05, 'I VI7 VI7': -0.05, 'i° #IV bVII7': -0.05,
  'i v bVII7': -0.05, 'i ii i': -0.05, 'i° VII7 biii': -0.05, 'i° bII #iv': -0.05,
  'i° V vii': -0.05, 'I IV v°': -0.05, 'I7 I I': -0.06, 'I II II': -0.06, 'i° bii° II': -0.06,
  'I IV #IV': -0.06, 'i° i° bVII': -0.06, 'I v I7': -0.06, 'I bvii I7': -0.06,
  'I7 IV bII7': -0.06, 'i bIII II7': -0.06, 'I7 II7 II7': -0.06, 'I V III7': -0.06,
  'I I7 IV7': -0.06, 'i V7 IV7': -0.06, 'I vi V7': -0.06, 'i° bVI bVII7': -0.06,
  'i° iv° bVII7': -0.06, 'I7 IV iii': -0.06, 'i vi° ii°': -0.06, 'I ii biii°': -0.06,
  'I ii° biii°': -0.06, 'I biii° I': -0.07, 'I V bIII': -0.07, 'I biii° IV': -0.07,
  'I bII #IV': -0.07, 'i bVI bVI': -0.07, 'i v bVI': -0.07, 'i bvi bVII': -0.07,
  'i° biii° bVII': -0.07, 'I VII VII': -0.07, 'I7 V7 II7': -0.07, 'I7 ii IV7': -0.07,
  'I7 IV7 V7': -0.07, 'i IV i': -0.07, 'i V7 i': -0.07, 'i bVII7 i': -0.07, 'I IV ii': -0.07,
  'i IV iv': -0.07, 'I7 iv bvi': -0.07, 'I7 IV vi': -0.07, 'I iv bvii': -0.07, 'i V II': -0.08,
  'I II III': -0.08, 'i V III': -0.08, 'I7 bVII IV': -0.08, 'I #iv° IV': -0.08,
  'I bIII V': -0.08, 'i bII bIII7': -0.08, 'I IV III7': -0.08, 'i V III7': -0.08,
  'I vii III7': -0.08, 'I7 i IV7': -0.08, 'i° V7 V7': -0.08, 'I IV VI7': -0.08,
  'I7 IV bVII7': -0.08, 'I bII bii': -0.08, 'I V7 ii': -0.08, 'I vi ii': -0.08,
  'I iii iii': -0.08, 'i V iv': -0.08, 'i bvii iv': -0.08, 'I7 V7 v': -0.08, 'I III7 vi': -0.08,
  'I7 III i°': -0.08, 'i IV bii°': -0.08, 'i° vii bii°': -0.08, 'i° vii° bvii°': -0.08,
  'I bVI I': -0.09, 'I bII II': -0.09, 'i II III': -0.09, 'I7 II7 V': -0.09, 'I bII bVI': -0.09,
  'I7 bII bVI': -0.09, 'I bvi° VI': -0.09, 'I vi° bVII': -0.09, 'i° VI III7': -0.09,
  'I iv bVI7': -0.09, 'I bVII VI7': -0.09, 'I V VII7': -0.09, 'i bvii i': -0.09,
  'i° #IV biii': -0.09, 'I vii iii': -0.09, 'i bVII v': -0.09, 'i v v': -0.09,
  'I ii ii°': -0.09, 'i i° biii°': -0.09, 'I bII bIII': -0.10, 'i VII7 bIII': -0.10,
  'I IV III': -0.10, 'i° I V': -0.10, 'I bVII V': -0.10, 'I bVI bVII': -0.10,
  'i VII7 bVII': -0.10, 'I ii I7': -0.10, 'I bii° V7': -0.10, 'I I7 VI7': -0.10,
  'I vi VII7': -0.10, 'I V v': -0.10, 'I i° vii': -0.10, 'I IV #iv°': -0.10,
  'i° bVII vi°': -0.10, 'I7 V I': -0.11, 'i i IV': -0.11, 'I bVI V': -0.11, 'I bvii° V': -0.11,
  'I II bVII': -0.11, 'I7 iv bII7': -0.11, 'I i° V7': -0.11, 'i bII i': -0.11,
  'i bvii bii': -0.11, 'I VI ii': -0.11, 'I7 iv iv': -0.11, 'I7 iv ii°': -0.11,
  'I7 III bvii°': -0.11, 'i° vii III': -0.12, 'I bIII IV': -0.12, 'i° VII VII': -0.12,
  'I7 ii I7': -0.12, 'I IV II7': -0.12, 'I7 v II7': -0.12, 'i vii III7': -0.12,
  'i bVI7 bVI7': -0.12, 'I III7 VI7': -0.12, 'i bIII i': -0.12, 'i II7 v': -0.12,
  'i° bvii bvii': -0.12, 'i vii bvii': -0.12, 'i° i° bvii': -0.12, 'i° VI i°': -0.12,
  'i ii° ii°': -0.12, 'I V iii°': -0.12, 'I II IV': -0.13, 'I v IV': -0.13, 'i° IV #IV': -0.13,
  'i V7 bVII': -0.13, 'I iv bVII': -0.13, 'I V7 II7': -0.13, 'I vii° III7': -0.13,
  'I7 bVII7 IV7': -0.13, 'I IV bVII7': -0.13, 'i bii bii': -0.13, 'i V iii': -0.13,
  'I7 IV biii°': -0.13, 'i bVI vi°': -0.13, 'I II I': -0.14, 'i V7 bIII': -0.14,
  'I7 bVII7 IV': -0.14, 'I iv bVI': -0.14, 'I7 IV7 I7': -0.14, 'I7 iv I7': -0.14,
  'i° vii III7': -0.14, 'I7 bvii iv': -0.14, 'i V vi': -0.14, 'i ii bii°': -0.14,
  'I iv iv°': -0.14, 'I bii° I': -0.15, 'I IV bII': -0.15, 'I iii VI': -0.15, 'I II VI7': -0.15,
  'i V VI7': -0.15, 'I vii i': -0.15, 'I7 IV7 I': -0.16, 'I bIII II': -0.16, 'I IV II': -0.16,
  'I bVII VI': -0.16, 'I I bVII': -0.16, 'I bIII bVII': -0.16, 'I7 I7 I7': -0.16,
  'I bii° II7': -0.16, 'I bii° ii': -0.16, 'I biii° ii': -0.16, 'I IV iv': -0.16,
  'I vi iv': -0.16, 'I7 bIII v': -0.16, 'I i v': -0.16, 'I IV bvii': -0.16, 'I iii I7': -0.17,
  'i° #IV bIII7': -0.17, 'i bvii bIII7': -0.17, 'i vi° bVI7': -0.17, 'i i vi°': -0.17,
  'i IV bVI': -0.18, 'I II VII': -0.18, 'i iv bVII7': -0.18, 'I bVII IV': -0.19,
  'I iv V': -0.19, 'i i° bVII': -0.19, 'i bVI V7': -0.19, 'I ii IV': -0.20, 'i I7 IV7': -0.20,
  'i bVI7 V7': -0.20, 'I7 IV iv': -0.20, 'I7 iv bvii': -0.20, 'i vii° bvii': -0.20,
  'I bVII I': -0.21, 'I VII III': -0.21, 'I IV IV': -0.21, 'i v II7': -0.21, 'I i° I': -0.22,
  'I7 V II7': -0.22, 'I IV V7': -0.22, 'i V7 iv': -0.22, 'I VI II': -0.23, 'I vii II': -0.23,
  'I III7 IV': -0.23, 'i bVII bVI': -0.23, 'i bvi bIII': -0.25, 'I ii III7': -0.25,
  'I7 IV #iv°': -0.25, 'I IV I': -0.26, 'I I I': -0.27, 'I IV IV7': -0.27, 'I7 iv bVI': -0.28,
  'i i i': -0.28, 'I7 IV iv°': -0.28, 'I iv I': -0.29, 'i biii bVII': -0.29, 'i V II7': -0.30,
  'I ii VI7': -0.31, 'I7 VII7 iii': -0.31, 'i i iv': -0.32, 'I I7 I': -0.33, 'I bii° V': -0.33,
  'I IV7 I': -0.34, 'i i bVI': -0.34, 'I VII7 iii': -0.34, 'I7 iv bIII': -0.36,
  'I V II7': -0.37, 'i iv i': -0.37, 'I iii I': -0.40, 'I V bVII': -0.40, 'I VI7 II7': -0.42,
  'I7 IV bVII': -0.47, 'I7 IV IV7': -0.47, 'I i V': -0.81, 'i bVII i': -0.81]).
style_weights(jazz, three, [
  'I7 VII7 III7': 0.54, 'i V II7': 0.51, 'I ii III7': 0.39, 'I7 V7 vi': 0.39, 'I iv I': 0.38,
  'I bVI bVII': 0.37, 'I7 bVII7 I7': 0.37, 'i bII bIII7': 0.35, 'I7 iv IV7': 0.33,
  'I III7 IV': 0.32, 'I7 IV7 III7': 0.32, 'I iii I': 0.31, 'I V7 ii': 0.31, 'I bVI bIII': 0.30,
  'I7 II7 I7': 0.29, 'I7 #iv VII7': 0.29, 'I V II': 0.28, 'I7 VI7 II7': 0.28, 'I7 IV7 ii': 0.28,
  'I II bVII': 0.27, 'I V IV': 0.26, 'I II7 V': 0.25, 'I7 bVII7 bIII7': 0.25,
  'i° VI III7': 0.25, 'I7 I7 IV7': 0.25, 'I VI7 V7': 0.25, 'I7 IV7 i': 0.25, 'i bVI bII': 0.24,
  'i° bII7 #IV': 0.24, 'I bii° V7': 0.24, 'I vi ii': 0.24, 'I7 iv ii°': 0.24, 'I bVII IV': 0.23,
  'I bVII VI': 0.23, 'i bVII VI': 0.23, 'I7 i IV7': 0.23, 'I VII7 bVII': 0.22,
  'I7 IV7 II7': 0.22, 'I bii° II7': 0.22, 'i ii° V7': 0.22, 'I7 IV bVI7': 0.22,
  'I7 iii VI7': 0.22, 'I bII bIII': 0.21, 'i° #IV bIII7': 0.21, 'I bii° #IV7': 0.21,
  'I IV iii': 0.21, 'I7 bVII7 bIII': 0.20, 'I V VI': 0.20, 'I7 IV bVII': 0.20, 'I7 iv V7': 0.20,
  'I III7 vi': 0.20, 'i IV7 vii': 0.20, 'I7 IV biii°': 0.20, 'I bii° V': 0.19,
  'I bVII I7': 0.19, 'I II7 II7': 0.19, 'I7 ii V7': 0.19, 'i bVII7 VI7': 0.19, 'I7 I I': 0.18,
  'I IV bVII': 0.18, 'i bii° bVII': 0.18, 'I II VII': 0.18, 'i V III7': 0.18,
  'I7 bVII7 bVI7': 0.18, 'i vi° bVI7': 0.18, 'I7 IV ii': 0.18, 'i bvii bvi': 0.18,
  'I7 bII bvii': 0.18, 'i bII ii°': 0.18, 'I IV I': 0.17, 'I V7 I': 0.17, 'I ii I': 0.17,
  'I7 IV V': 0.17, 'I I bVI': 0.17, 'i bIII bVI': 0.17, 'I bII bVII': 0.17, 'I V II7': 0.17,
  'i i II7': 0.17, 'i bVI7 IV7': 0.17, 'I i I': 0.16, 'I II III': 0.16, 'I II IV': 0.16,
  'I bIII V': 0.16, 'i I7 bVII': 0.16, 'i v II7': 0.16, 'i vi II7': 0.16, 'i bVII VI7': 0.16,
  'I7 III7 VI7': 0.16, 'i bVI bVII7': 0.16, 'I V i': 0.16, 'I7 V7 ii': 0.16, 'I7 V7 vii': 0.16,
  'I7 IV iv°': 0.16, 'I #IV I': 0.15, 'I I7 I': 0.15, 'i ii II': 0.15, 'i bvi bIII': 0.15,
  'I bVI III': 0.15, 'I vii III': 0.15, 'I I IV': 0.15, 'I bvii° V': 0.15, 'I IV IV7': 0.15,
  'I bii #IV7': 0.15, 'i II7 V7': 0.15, 'I7 V7 bVI7': 0.15, 'i V iii': 0.15, 'I i° I': 0.14,
  'I VII7 II': 0.14, 'I bIII7 bVI': 0.14, 'I II VI': 0.14, 'i V VI7': 0.14,
  'I7 #IV7 VII7': 0.14, 'i I i': 0.14, 'i bvii i': 0.14, 'I7 bIII iv': 0.14, 'i bIII iv': 0.14,
  'i IV7 iv': 0.14, 'i v vi': 0.14, 'I VII I': 0.13, 'i bVI III': 0.13, 'I7 iv° IV': 0.13,
  'I7 IV7 bVI': 0.13, 'I #IV VI': 0.13, 'I VII VI': 0.13, 'I7 bvii I7': 0.13, 'I IV7 II7': 0.13,
  'I V III7': 0.13, 'i V #IV7': 0.13, 'I7 II7 VI7': 0.13, 'I7 IV7 bVII7': 0.13,
  'I VI VII7': 0.13, 'I7 IV i': 0.13, 'I7 iv bii': 0.13, 'i bii ii': 0.13, 'I IV v': 0.13,
  'i° #IV bvi': 0.13, 'i iv bvi': 0.13, 'I7 v vi': 0.13, 'i° IV7 bvii': 0.13,
  'i VII7 bvii': 0.13, 'I bVII bIII': 0.12, 'I7 IV7 III': 0.12, 'I bIII IV': 0.12,
  'I bVI V': 0.12, 'I IV7 V': 0.12, 'I7 i bVII': 0.12, 'I I7 II7': 0.12, 'I7 II7 II7': 0.12,
  'I7 vii III7': 0.12, 'I7 IV7 IV7': 0.12, 'I bIII V7': 0.12, 'I i° V7': 0.12, 'i i bVI7': 0.12,
  'i° #IV bVII7': 0.12, 'i VII7 bVII7': 0.12, 'I7 bVI ii': 0.12, 'I biii ii': 0.12,
  'i vi ii': 0.12, 'i bii° ii': 0.12, 'i i v': 0.12, 'I7 VII7 vi': 0.12, 'i V7 bvii': 0.12,
  'I iv iv°': 0.12, 'I IV #iv°': 0.12, 'I II bIII': 0.11, 'I V bVI': 0.11, 'I7 bVI bVII': 0.11,
  'I7 bii° bVII': 0.11, 'I7 VII7 #IV7': 0.11, 'I7 vii V7': 0.11, 'I bIII7 bVI7': 0.11,
  'i bVII biii': 0.11, 'I iii iii': 0.11, 'i i vi°': 0.11, 'i IV7 bvii°': 0.11, 'I II I': 0.10,
  'I IV II': 0.10, 'I VI II': 0.10, 'I III III': 0.10, 'I IV #IV': 0.10, 'I III VI': 0.10,
  'i° IV7 bVII': 0.10, 'I7 vii I7': 0.10, 'i° bii bII7': 0.10, 'i bIII II7': 0.10,
  'i° III7 III7': 0.10, 'i #IV7 IV7': 0.10, 'I7 IV7 bVI7': 0.10, 'I III VII7': 0.10,
  'i bii i': 0.10, 'I vi #iv': 0.10, 'I7 IV vi': 0.10, 'I bvi° vi': 0.10, 'i vii° bvii': 0.10,
  'I vii II': 0.09, 'I iii IV': 0.09, 'i V7 #IV': 0.09, 'I bII V': 0.09, 'I7 V7 I7': 0.09,
  'i i I7': 0.09, 'i v° I7': 0.09, 'I7 II7 III7': 0.09, 'i° V7 V7': 0.09, 'I v° V7': 0.09,
  'I7 biii bVI7': 0.09, 'I VII7 bVII7': 0.09, 'i° iv° bVII7': 0.09, 'I7 iv VII7': 0.09,
  'i iv ii': 0.09, 'I #IV biii': 0.09, 'i° #IV biii': 0.09, 'i bVII7 biii': 0.09,
  'i i vi': 0.09, 'I IV7 vii': 0.09, 'I7 III i°': 0.09, 'i vi° ii°': 0.09, 'I bVI7 I': 0.08,
  'I II II': 0.08, 'I7 iv bIII': 0.08, 'i iv III': 0.08, 'I bVI IV': 0.08, 'I7 bIII7 bVI': 0.08,
  'I7 bvii VII': 0.08, 'i bvii bII7': 0.08, 'i bVI7 II7': 0.08, 'I II III7': 0.08,
  'I #iv III7': 0.08, 'i bVI IV7': 0.08, 'i° I7 IV7': 0.08, 'I V7 #IV7': 0.08,
  'I7 VI7 #IV7': 0.08, 'i bVII7 bVI7': 0.08, 'I7 iv bVI7': 0.08, 'I #IV VI7': 0.08,
  'I bIII7 VI7': 0.08, 'i iv bVII7': 0.08, 'i bII i': 0.08, 'I bII ii': 0.08,
  'i° VII7 biii': 0.08, 'i iv biii': 0.08, 'i II7 v': 0.08, 'i° VII7 bvii': 0.08,
  'i iv bvii': 0.08, 'I vi vii': 0.08, 'i° I i°': 0.08, 'i IV7 #iv°': 0.08, 'I7 V I': 0.07,
  'I bVII7 I': 0.07, 'I IV bII': 0.07, 'I IV bIII': 0.07, 'I7 bIII IV': 0.07, 'i bIII V': 0.07,
  'i VII bVI': 0.07, 'I7 IV7 bVII': 0.07, 'I V7 bVII': 0.07, 'I #IV VII': 0.07,
  'i i° VII': 0.07, 'I V bII7': 0.07, 'I7 vi° II7': 0.07, 'I7 #IV7 bIII7': 0.07,
  'I V #IV7': 0.07, 'I7 IV7 #IV7': 0.07, 'i bVI7 #IV7': 0.07, 'I biii° V7': 0.07,
  'i bVI bVI7': 0.07, 'i biii bVI7': 0.07, 'I IV VI7': 0.07, 'I7 IV bVII7': 0.07,
  'i° VII VII7': 0.07, 'i iii i': 0.07, 'I7 I ii': 0.07, 'I7 v ii': 0.07, 'I7 IV biii': 0.07,
  'i i iv': 0.07, 'I7 iv bvi': 0.07, 'i II bvii': 0.07, 'i° bii bii°': 0.07, 'I I biii°': 0.07,
  'I ii biii°': 0.07, 'i bIII iii°': 0.07, 'I7 V bvii°': 0.07, 'I I bIII': 0.06,
  'I V bIII': 0.06, 'i vi° bIII': 0.06, 'I VII IV': 0.06, 'I vii IV': 0.06, 'i° vii #IV': 0.06,
  'I bIII bVI': 0.06, 'I #IV bVI': 0.06, 'i bVII7 bVI': 0.06, 'I7 VII7 bVI': 0.06,
  'i v bVI': 0.06, 'I7 vi bVI': 0.06, 'I V bVII': 0.06, 'I VII bVII': 0.06, 'I7 VII bVII': 0.06,
  'I7 VII7 bVII': 0.06, 'i biii bVII': 0.06, 'I7 V7 bII7': 0.06, 'I7 iv II7': 0.06,
  'I bIII bIII7': 0.06, 'i V7 bIII7': 0.06, 'I7 IV III7': 0.06, 'I7 V7 III7': 0.06,
  'I II V7': 0.06, 'i bIII7 bVI7': 0.06, 'i IV7 bVI7': 0.06, 'I v VI7': 0.06,
  'I7 I7 bVII7': 0.06, 'I bVII i': 0.06, 'I7 vi iv': 0.06, 'I II #iv': 0.06, 'I III7 vii': 0.06,
  'i bii vii': 0.06, 'I #IV7 I': 0.05, 'I bVII bII': 0.05, 'I7 biii bII': 0.05,
  'I bIII II': 0.05, 'I I7 bIII': 0.05, 'i bIII7 bIII': 0.05, 'i IV7 III': 0.05,
  'i VII7 III': 0.05, 'I7 VII #IV': 0.05, 'I II V': 0.05, 'i ii V': 0.05, 'I bVII7 VI': 0.05,
  'i VII7 bVII': 0.05, 'I IV VII': 0.05, 'i VI7 II7': 0.05, 'i bII7 #IV7': 0.05,
  'I7 V bVI7': 0.05, 'I VI7 bVI7': 0.05, 'I iv bVI7': 0.05, 'I7 VII7 VI7': 0.05,
  'I VI bVII7': 0.05, 'I IV7 bVII7': 0.05, 'I V VII7': 0.05, 'i bVII i': 0.05, 'i ii i': 0.05,
  'i V7 ii': 0.05, 'I II7 #iv': 0.05, 'i° I7 v': 0.05, 'I #iv° v': 0.05, 'I i vi': 0.05,
  'I V7 vii': 0.05, 'i bIII biii°': 0.05, 'I VII7 iii°': 0.05, 'I7 IV7 iv°': 0.05,
  'I7 IV #iv°': 0.05, 'I I I': 0.04, 'i II7 I': 0.04, 'i v I': 0.04, 'i bvi III': 0.04,
  'I7 IV7 V': 0.04, 'I VII7 V': 0.04, 'i I bVI': 0.04, 'I IV bVI': 0.04, 'I VI bVII': 0.04,
  'i VII bVII': 0.04, 'i ii bVII': 0.04, 'I7 vi II7': 0.04, 'I7 #IV bIII7': 0.04,
  'I7 iv bIII7': 0.04, 'i° bvii bIII7': 0.04, 'i bVI III7': 0.04, 'I7 #IV7 IV7': 0.04,
  'i i° IV7': 0.04, 'i° bII7 #IV7': 0.04, 'i° I VI7': 0.04, 'I7 VII bVII7': 0.04,
  'I V7 bVII7': 0.04, 'i° bVII7 bVII7': 0.04, 'I vii bVII7': 0.04, 'i IV i': 0.04,
  'I IV7 i': 0.04, 'i i i': 0.04, 'I II7 ii': 0.04, 'I i° ii': 0.04, 'I biii° ii': 0.04,
  'I i iii': 0.04, 'I7 vii iii': 0.04, 'i° VII bvi': 0.04, 'I bvi bvi': 0.04, 'I7 V bvii': 0.04,
  'i V vii': 0.04, 'I7 bVII I': 0.03, 'i IV bII': 0.03, 'i I7 bII': 0.03, 'I7 iii II': 0.03,
  'i° VII #IV': 0.03, 'i° #IV7 VII': 0.03, 'i° I I7': 0.03, 'I7 bII7 I7': 0.03,
  'i II7 bII7': 0.03, 'I7 IV7 bII7': 0.03, 'I iv bIII7': 0.03, 'i iv bIII7': 0.03,
  'I vii III7': 0.03, 'i bii #IV7': 0.03, 'i° ii V7': 0.03, 'I bVII7 bVI7': 0.03,
  'I bVI VII7': 0.03, 'i bII7 i': 0.03, 'I VI ii': 0.03, 'i vi° iv': 0.03, 'I #IV #iv': 0.03,
  'I7 IV bvii': 0.03, 'I7 bVII bvii': 0.03, 'I7 vi bvi°': 0.03, 'I III I': -0.03,
  'I7 IV7 I': -0.03, 'I II7 II': -0.03, 'I7 vi V': -0.03, 'I7 bVII7 bVI': -0.03,
  'I7 bVI bIII7': -0.03, 'I VII7 V7': -0.03, 'i ii V7': -0.03, 'I7 #iv° VII7': -0.03,
  'I i i': -0.03, 'i v i': -0.03, 'i° bVI7 bii': -0.03, 'I II ii': -0.03, 'I bVI7 ii': -0.03,
  'i bIII7 iv': -0.03, 'i #IV7 iv': -0.03, 'I IV7 #iv': -0.03, 'I7 bIII v': -0.03,
  'I7 IV bvi': -0.03, 'i bvii bvii': -0.03, 'I7 IV vii': -0.03, 'i° IV7 i°': -0.03,
  'I ii ii°': -0.03, 'I7 iv iii°': -0.03, 'I bIII7 I': -0.04, 'i bvii bII': -0.04,
  'I7 bVI bIII': -0.04, 'i bII III': -0.04, 'i #iv III': -0.04, 'i bIII IV': -0.04,
  'i° bII #IV': -0.04, 'i IV7 #IV': -0.04, 'I7 V7 bVI': -0.04, 'I ii VI': -0.04,
  'i iv bVII': -0.04, 'I I I7': -0.04, 'I7 IV I7': -0.04, 'I ii I7': -0.04, 'I iv I7': -0.04,
  'I7 VII7 bII7': -0.04, 'i ii II7': -0.04, 'i bIII7 bIII7': -0.04, 'I bIII IV7': -0.04,
  'I ii IV7': -0.04, 'I7 bvii IV7': -0.04, 'i vi° IV7': -0.04, 'i° bVII bVII7': -0.04,
  'i bVI7 bVII7': -0.04, 'I7 VII7 VII7': -0.04, 'I vi iii': -0.04, 'I II7 v': -0.04,
  'I7 IV7 v': -0.04, 'I7 V7 v': -0.04, 'I v v': -0.04, 'i i bvii': -0.04, 'I II7 vii': -0.04,
  'I iii biii°': -0.04, 'I V #iv°': -0.04, 'I bVI I': -0.05, 'i II7 II': -0.05,
  'i IV7 bIII': -0.05, 'I7 v bIII': -0.05, 'I7 #IV IV': -0.05, 'I7 #IV7 IV': -0.05,
  'I #iv IV': -0.05, 'i bII #IV': -0.05, 'I7 V V': -0.05, 'i° bVII bVII': -0.05,
  'I I II7': -0.05, 'I7 II II7': -0.05, 'I i III7': -0.05, 'I I IV7': -0.05, 'I vii IV7': -0.05,
  'i IV V7': -0.05, 'I II7 V7': -0.05, 'i° II VII7': -0.05, 'i° bVII i': -0.05, 'I I ii': -0.05,
  'I7 iv biii': -0.05, 'I7 bVI iv': -0.05, 'I vi v': -0.05, 'I7 VII bvi': -0.05,
  'I biii vi': -0.05, 'I v vi': -0.05, 'i bIII7 bvii': -0.05, 'i° iv bvii': -0.05,
  'I I vii': -0.05, 'I7 IV7 #iv°': -0.05, 'I vii v°': -0.05, 'I7 IV7 vi°': -0.05,
  'I bVII I': -0.06, 'i IV7 bII': -0.06, 'i II II': -0.06, 'I7 V II': -0.06, 'i VI7 II': -0.06,
  'I7 I7 IV': -0.06, 'i II7 V': -0.06, 'I II7 bVI': -0.06, 'I7 IV VI': -0.06,
  'I bVII bVII': -0.06, 'I7 I7 VII': -0.06, 'I7 I I7': -0.06, 'i bIII7 I7': -0.06,
  'I7 i° I7': -0.06, 'I VI II7': -0.06, 'i IV7 II7': -0.06, 'I VI7 II7': -0.06,
  'i° IV IV7': -0.06, 'i° i IV7': -0.06, 'i ii IV7': -0.06, 'i iv IV7': -0.06,
  'I I7 #IV7': -0.06, 'I7 iv #IV7': -0.06, 'i bVI V7': -0.06, 'i bIII bVII7': -0.06,
  'I7 III7 VII7': -0.06, 'I7 VI ii': -0.06, 'i IV7 ii': -0.06, 'I iii ii': -0.06,
  'I7 i v': -0.06, 'I7 v v': -0.06, 'I #iv° vii': -0.06, 'i° bii biii°': -0.06,
  'i bVII v°': -0.06, 'i bvii v°': -0.06, 'I vii° I': -0.07, 'i II bII': -0.07,
  'I7 II7 V': -0.07, 'I vi° V': -0.07, 'i vii° V': -0.07, 'i bIII bVII': -0.07,
  'I iv bVII': -0.07, 'I7 VII I7': -0.07, 'I7 I7 bII7': -0.07, 'i I II7': -0.07,
  'i bIII7 II7': -0.07, 'I ii II7': -0.07, 'I7 bII7 IV7': -0.07, 'I V7 IV7': -0.07,
  'I7 V7 IV7': -0.07, 'i V7 IV7': -0.07, 'I7 bVII7 VI7': -0.07, 'i i° VII7': -0.07,
  'i V7 i': -0.07, 'i bVII7 i': -0.07, 'I bVII ii': -0.07, 'i bII iv': -0.07,
  'i IV7 bvi': -0.07, 'I7 vi bvi': -0.07, 'i bVI bvii': -0.07, 'i° i i°': -0.07,
  'i° VII bvii°': -0.07, 'I7 ii I': -0.08, 'I7 bVI bII': -0.08, 'I bVI7 bII': -0.08,
  'i VII #IV': -0.08, 'I #iv° V': -0.08, 'i VI7 bVI': -0.08, 'i bVII bVII': -0.08,
  'I v bVII': -0.08, 'I I7 I7': -0.08, 'I7 v I7': -0.08, 'i° bvi bII7': -0.08,
  'i bvi° bII7': -0.08, 'I7 IV II7': -0.08, 'I7 v II7': -0.08, 'I vi° II7': -0.08,
  'I IV7 III7': -0.08, 'I bVI7 IV7': -0.08, 'I #IV bVI7': -0.08, 'I vi VI7': -0.08,
  'i i bVII7': -0.08, 'I7 I VII7': -0.08, 'I #iv° VII7': -0.08, 'I IV ii': -0.08,
  'i° IV7 biii': -0.08, 'I V7 iii': -0.08, 'i IV iv': -0.08, 'I V #iv': -0.08,
  'i° bII7 #iv': -0.08, 'i V v': -0.08, 'I i v': -0.08, 'I IV vii': -0.08, 'I v iii°': -0.08,
  'I7 V bvi°': -0.08, 'i i vii°': -0.08, 'I V I': -0.09, 'I IV7 I': -0.09, 'i bII bII': -0.09,
  'i V II': -0.09, 'I bIII7 V': -0.09, 'I i V': -0.09, 'i° ii V': -0.09, 'i ii° V': -0.09,
  'I vi VII': -0.09, 'I7 V I7': -0.09, 'I7 VII III7': -0.09, 'I bVII #IV7': -0.09,
  'I bVII V7': -0.09, 'I vi V7': -0.09, 'I7 bii° V7': -0.09, 'I VI7 VI7': -0.09,
  'I7 VII7 bVII7': -0.09, 'I II VII7': -0.09, 'I7 I7 ii': -0.09, 'I I iii': -0.09,
  'i bVII iv': -0.09, 'i II v': -0.09, 'I III vi': -0.09, 'I VII bvii': -0.09,
  'i VII bvii': -0.09, 'i° VI i°': -0.09, 'I7 IV ii°': -0.09, 'i v iii°': -0.09,
  'i° bII bII': -0.10, 'i v II': -0.10, 'i bVI bIII': -0.10, 'I7 I IV': -0.10,
  'i IV7 IV': -0.10, 'i° bVI bVI': -0.10, 'i IV7 bVII': -0.10, 'i vi° bVII': -0.10,
  'I V I7': -0.10, 'I bII7 I7': -0.10, 'I7 bVI bII7': -0.10, 'i bIII bIII7': -0.10,
  'I7 bIII IV7': -0.10, 'I7 VII IV7': -0.10, 'i i° #IV7': -0.10, 'I IV V7': -0.10,
  'i° #IV V7': -0.10, 'i iv bVI7': -0.10, 'I7 IV VI7': -0.10, 'I7 bVII VI7': -0.10,
  'i bvi bVII7': -0.10, 'I I VII7': -0.10, 'I7 bVI VII7': -0.10, 'I7 I7 i': -0.10,
  'i i° i': -0.10, 'I III iii': -0.10, 'i° bii iii': -0.10, 'i° biii° iv': -0.10,
  'I bII #iv': -0.10, 'i ii v': -0.10, 'I vi° i°': -0.10, 'I IV7 vii°': -0.10,
  'I7 bII bIII': -0.11, 'i ii bIII': -0.11, 'i IV IV': -0.11, 'I7 bII7 #IV': -0.11,
  'I7 bii° V': -0.11, 'I7 III VI': -0.11, 'i v bIII7': -0.11, 'i v IV7': -0.11,
  'I I7 V7': -0.11, 'I7 I7 V7': -0.11, 'i V VII7': -0.11, 'I V ii': -0.11, 'I7 bII biii': -0.11,
  'i° bII biii': -0.11, 'I7 bvii iv': -0.11, 'i ii bvii': -0.11, 'i biii i°': -0.11,
  'I7 bII iii°': -0.11, 'I7 iv iv°': -0.11, 'I7 V7 I': -0.12, 'I iii II': -0.12,
  'I V7 IV': -0.12, 'i v IV': -0.12, 'i V7 bVI': -0.12, 'I7 V VI': -0.12, 'I vii bVII': -0.12,
  'I7 bVII I7': -0.12, 'I7 bIII7 I7': -0.12, 'I7 VI7 I7': -0.12, 'I bIII II7': -0.12,
  'I bVII bIII7': -0.12, 'I IV III7': -0.12, 'i IV7 #IV7': -0.12, 'i #iv° V7': -0.12,
  'I III7 VI7': -0.12, 'I ii ii': -0.12, 'I #iv° ii': -0.12, 'I7 I7 i°': -0.12, 'i i I': -0.13,
  'i bII II': -0.13, 'I7 IV bIII': -0.13, 'i V bIII': -0.13, 'i VII7 bIII': -0.13,
  'i bVI V': -0.13, 'I7 II I7': -0.13, 'I II VI7': -0.13, 'i vi i': -0.13, 'i v iv': -0.13,
  'I7 IV v': -0.13, 'I VII7 vi': -0.13, 'i bII bvii': -0.13, 'i bvi bvii': -0.13,
  'i° #IV i°': -0.13, 'i bVI ii°': -0.13, 'I biii° I': -0.14, 'i i bII': -0.14,
  'I7 I7 II': -0.14, 'i° #IV #IV': -0.14, 'I7 II V': -0.14, 'i i bVII': -0.14,
  'I7 V7 II7': -0.14, 'i i VI7': -0.14, 'i iv i': -0.14, 'I bii° ii': -0.14,
  'i IV7 bvii': -0.14, 'I v IV': -0.15, 'I V V': -0.15, 'I vi bVII': -0.15, 'I7 V II7': -0.15,
  'I iii #iv': -0.15, 'i iv bIII': -0.16, 'i bvii bIII': -0.16, 'I ii IV': -0.16,
  'i bvii bVI': -0.16, 'I7 ii I7': -0.16, 'I7 bIII II7': -0.16, 'i II7 II7': -0.16,
  'I7 VII7 II7': -0.16, 'i bIII IV7': -0.16, 'i° bii #IV7': -0.16, 'I7 V7 V7': -0.16,
  'i bVII bVII7': -0.16, 'I7 VI7 II': -0.17, 'I i IV': -0.17, 'I7 bIII bVII': -0.17,
  'i vi° II7': -0.17, 'i bVII IV7': -0.17, 'I ii V7': -0.17, 'i ii iii': -0.17,
  'I iii v': -0.17, 'I iv v': -0.17, 'I7 bVII vi': -0.17, 'I iv bvii': -0.17, 'I bII7 I': -0.18,
  'I7 bVII7 I': -0.18, 'I vi II': -0.18, 'I7 VII7 V': -0.18, 'i v bVII': -0.18,
  'i bVI VII': -0.18, 'I7 bII I7': -0.18, 'I vi II7': -0.18, 'I7 IV7 bIII7': -0.18,
  'I ii VI7': -0.18, 'i V i': -0.18, 'i iv v': -0.18, 'I7 v v°': -0.18, 'I7 IV I': -0.19,
  'i IV bVII': -0.19, 'I iii V7': -0.19, 'i iv V7': -0.19, 'I V bVI7': -0.19,
  'i° IV7 bVII7': -0.19, 'I V7 i': -0.19, 'i biii i': -0.19, 'i vii° i': -0.19, 'I I iv': -0.19,
  'i iv V': -0.20, 'i iv bVI': -0.20, 'i° #IV7 bIII7': -0.20, 'i bvii bIII7': -0.20,
  'i V V7': -0.20, 'i i V7': -0.20, 'i bIII VI7': -0.20, 'i V ii': -0.20, 'i bVI iv': -0.20,
  'i bvii iv': -0.20, 'I II vi': -0.20, 'I7 bIII7 iii°': -0.20, 'I vi #iv°': -0.20,
  'I7 ii bVII': -0.21, 'i i° bVII': -0.21, 'I VII7 iii': -0.21, 'I bVI iv': -0.21,
  'I7 iv v': -0.21, 'I V vi': -0.21, 'I IV vii°': -0.21, 'i bVII bIII': -0.22, 'i i V': -0.22,
  'i bvii I7': -0.22, 'i IV IV7': -0.22, 'I I V7': -0.22, 'I IV bVII7': -0.22,
  'I IV II7': -0.23, 'I7 bVII IV7': -0.23, 'I7 IV7 V7': -0.23, 'I IV V': -0.24,
  'I iv bVI': -0.24, 'I7 iv bVII7': -0.24, 'I iv iv': -0.24, 'I7 I7 v': -0.24, 'I7 ii v': -0.24,
  'i V7 V7': -0.25, 'I vi VII7': -0.25, 'i bIII i': -0.25, 'I vi vi': -0.25, 'I7 iv bII': -0.26,
  'i v bIII': -0.26, 'I7 IV IV': -0.26, 'I VII7 VII7': -0.26, 'i bII bIII': -0.27,
  'i V V': -0.27, 'I #IV7 V': -0.27, 'I V7 V7': -0.27, 'I iv bVII7': -0.27, 'i bVI bVII': -0.28,
  'I IV7 bVII': -0.28, 'I I7 iv': -0.28, 'I iii vi': -0.28, 'i bVI bVI': -0.29,
  'I IV7 IV7': -0.29, 'I7 IV V7': -0.29, 'I I vi': -0.29, 'I V7 vi': -0.30, 'i bVII IV': -0.31,
  'I7 bVII7 IV7': -0.31, 'i IV7 i': -0.31, 'I vii vi': -0.31, 'I I7 IV': -0.32,
  'I7 II7 V7': -0.32, 'I IV iv': -0.33, 'i IV7 bVI': -0.34, 'I7 I7 iv': -0.34,
  'i bVII7 bIII': -0.35, 'I V iii': -0.37, 'I II7 I': -0.38, 'I7 iv iv': -0.38,
  'I7 bVII7 IV': -0.39, 'i bIII ii': -0.40, 'I IV vi': -0.40, 'i i IV7': -0.41, 'I V V7': -0.44,
  'I ii vi': -0.44, 'I7 I7 I7': -0.50]).
style_weights(pop, three, [
  'I7 iv iv': 0.51, 'I7 V7 I7': 0.48, 'I ii VI7': 0.45, 'I VII7 iii': 0.45, 'i bVII i': 0.44,
  'I IV V7': 0.38, 'i bVI bVI': 0.36, 'i i° bVII': 0.36, 'I7 V I7': 0.36, 'i IV7 bVI': 0.35,
  'I iv bVI': 0.34, 'i I7 IV7': 0.34, 'I VII7 VII7': 0.34, 'I vi VII7': 0.34, 'i bIII i': 0.34,
  'i IV7 i': 0.34, 'I IV II7': 0.33, 'i bvii bIII7': 0.33, 'I II VI7': 0.33, 'I IV bVII7': 0.33,
  'i bIII ii': 0.33, 'I ii IV': 0.32, 'I V iii': 0.31, 'I IV iv': 0.31, 'I7 V II': 0.30,
  'I7 V7 IV7': 0.30, 'I7 ii I7': 0.29, 'I7 V7 V7': 0.29, 'i iv V7': 0.29, 'i bvii iv': 0.29,
  'I7 iv bvii': 0.29, 'i bVII7 bIII': 0.28, 'I7 IV V7': 0.28, 'I vii vi': 0.28,
  'I7 IV bVII': 0.27, 'I V7 vi': 0.27, 'i VII7 bIII': 0.26, 'I7 bVII IV': 0.26, 'I v IV': 0.26,
  'I7 IV7 I7': 0.26, 'I7 VII7 bVII7': 0.26, 'I iii vi': 0.26, 'i i bVI': 0.25, 'i iv bVI': 0.25,
  'I7 bIII7 I7': 0.25, 'i i iv': 0.25, 'i bVI bVII': 0.24, 'I7 VI7 I7': 0.24, 'I vi V7': 0.24,
  'I VII III': 0.23, 'I7 bIII bVII': 0.23, 'I IV III7': 0.23, 'I II vi': 0.23, 'I bVII I': 0.22,
  'I II7 I': 0.22, 'I I bVII': 0.22, 'I iii I7': 0.22, 'i bvii I7': 0.22, 'i V7 IV7': 0.22,
  'i bVI V7': 0.22, 'i V7 i': 0.22, 'I7 bIII v': 0.22, 'I i v': 0.22, 'I IV IV': 0.21,
  'i bVII bVI': 0.21, 'I iii VI': 0.21, 'i bVI VII': 0.21, 'I IV7 V7': 0.21, 'I7 iv v': 0.21,
  'I7 bVII7 I': 0.20, 'i V II': 0.20, 'I I7 V': 0.20, 'i IV bVI': 0.20, 'I iv bVII': 0.20,
  'I7 v II7': 0.20, 'I II7 V7': 0.20, 'I7 V7 VI7': 0.20, 'i° IV7 bVII7': 0.20,
  'I iv bvii': 0.20, 'I7 VI7 II': 0.19, 'I ii I7': 0.19, 'I bVII V7': 0.19, 'I ii V7': 0.19,
  'I VI7 VI7': 0.19, 'i biii i': 0.19, 'I bVI iv': 0.19, 'I iii v': 0.19, 'I IV bvii': 0.19,
  'I7 II V': 0.18, 'I7 VII7 V': 0.18, 'I iv V': 0.18, 'I7 II I7': 0.18, 'I V II7': 0.18,
  'i vi° II7': 0.18, 'I I7 VI7': 0.18, 'I II VII7': 0.18, 'i bVII7 i': 0.18, 'i V ii': 0.18,
  'i iv v': 0.18, 'i bVI V': 0.17, 'I i V': 0.17, 'I7 bIII II7': 0.17, 'I VI7 II7': 0.17,
  'I IV IV7': 0.17, 'I iii V7': 0.17, 'i ii iii': 0.17, 'i IV7 bvii': 0.17, 'i vii bvii': 0.17,
  'i° VI i°': 0.17, 'I7 I7 II': 0.16, 'I7 bII bIII': 0.16, 'i bII bIII': 0.16,
  'I7 IV bIII': 0.16, 'I V bVII': 0.16, 'I7 iii I7': 0.16, 'I7 IV II7': 0.16,
  'i bIII IV7': 0.16, 'I7 IV7 IV7': 0.16, 'I iv bVII7': 0.16, 'I IV ii': 0.16,
  'I #iv° ii': 0.16, 'i° biii° iv': 0.16, 'I7 V7 v': 0.16, 'I vi° i°': 0.16, 'I ii ii°': 0.16,
  'I bVI I': 0.15, 'I biii° I': 0.15, 'I7 V VI': 0.15, 'i° VII VII': 0.15, 'I7 VII7 I7': 0.15,
  'I7 v I7': 0.15, 'I7 bIII IV7': 0.15, 'i iv IV7': 0.15, 'I7 bIII V7': 0.15,
  'I7 IV7 bVII7': 0.15, 'I III7 VII7': 0.15, 'i i° i': 0.15, 'i IV iv': 0.15, 'i ii° ii°': 0.15,
  'I7 III bvii°': 0.15, 'I I7 I': 0.14, 'I7 bVI bII': 0.14, 'i ii bIII': 0.14, 'i i IV': 0.14,
  'i° ii V': 0.14, 'I bVII bVII': 0.14, 'i V7 bVII': 0.14, 'I7 IV I7': 0.14, 'i V VII7': 0.14,
  'i V i': 0.14, 'I vii i': 0.14, 'i V iv': 0.14, 'I iii #iv': 0.14, 'i° i° bvii': 0.14,
  'I III I': 0.13, 'I IV I': 0.13, 'i bII II': 0.13, 'I bVII7 IV': 0.13, 'I biii° IV': 0.13,
  'i VII #IV': 0.13, 'i iv V': 0.13, 'I I VI': 0.13, 'i° bVII bVII': 0.13, 'i i bVII': 0.13,
  'I bvii I7': 0.13, 'I7 bVI bII7': 0.13, 'I bVII bIII7': 0.13, 'i IV7 #IV7': 0.13,
  'I7 bIII7 bVII7': 0.13, 'i bii bii': 0.13, 'i° bii iii': 0.13, 'I bIII v': 0.13,
  'i bVII v': 0.13, 'I7 bVII vi': 0.13, 'I VII bvii': 0.13, 'I7 bII iii°': 0.13,
  'I V iii°': 0.13, 'i v iii°': 0.13, 'I7 iv bII': 0.12, 'i bvii bII': 0.12, 'i v II': 0.12,
  'I7 iv bIII': 0.12, 'i° vii III': 0.12, 'i bVI IV': 0.12, 'I7 #IV7 IV': 0.12,
  'I #iv° IV': 0.12, 'i° I V': 0.12, 'I bVII V': 0.12, 'i bIII bVII': 0.12, 'i bVII bVII': 0.12,
  'I vii bVII': 0.12, 'I7 I7 I7': 0.12, 'I7 iv bII7': 0.12, 'I IV7 III7': 0.12, 'I V IV7': 0.12,
  'I7 VII IV7': 0.12, 'i i i': 0.12, 'i vi i': 0.12, 'I bii° ii': 0.12, 'I V #iv': 0.12,
  'i bvi bvii': 0.12, 'I i° vii': 0.12, 'I II7 IV': 0.11, 'i v IV': 0.11, 'I bIII7 V': 0.11,
  'I7 bII bVI': 0.11, 'I bvi° VI': 0.11, 'I vi° bVII': 0.11, 'i i VI7': 0.11, 'I bII bii': 0.11,
  'I7 bII biii': 0.11, 'i II v': 0.11, 'I V v': 0.11, 'I iv v': 0.11, 'i v v': 0.11,
  'I III vi': 0.11, 'i ii bvii': 0.11, 'i ii bii°': 0.11, 'I7 IV iv°': 0.11,
  'i° bVII vi°': 0.11, 'I bii° I': 0.10, 'I VI II': 0.10, 'I IV III': 0.10, 'i° IV #IV': 0.10,
  'I7 III VI': 0.10, 'i IV bVII': 0.10, 'i biii bVII': 0.10, 'I7 i° I7': 0.10,
  'i° bvi bII7': 0.10, 'i bIII7 II7': 0.10, 'I ii II7': 0.10, 'i bVII7 bIII7': 0.10,
  'I7 VII III7': 0.10, 'i ii IV7': 0.10, 'I bVII #IV7': 0.10, 'i bVI7 bVI7': 0.10,
  'I7 bVII VI7': 0.10, 'i v bVII7': 0.10, 'I7 bVI VII7': 0.10, 'i° bVII i': 0.10,
  'I iii biii': 0.10, 'I vi iv': 0.10, 'i VII bvii': 0.10, 'i biii i°': 0.10, 'i IV bii°': 0.10,
  'i° vii bii°': 0.10, 'i i° biii°': 0.10, 'I bIII7 I': 0.09, 'i i bII': 0.09,
  'i V7 bIII': 0.09, 'I ii bIII': 0.09, 'i v bIII': 0.09, 'i II III': 0.09, 'i V III': 0.09,
  'I IV7 bVI': 0.09, 'i VI7 bVI': 0.09, 'i bvii bVI': 0.09, 'I bIII bVII': 0.09,
  'i bvi bVII': 0.09, 'I I VII': 0.09, 'I7 VII I7': 0.09, 'I7 II7 I7': 0.09, 'I VI II7': 0.09,
  'I vii° III7': 0.09, 'I II IV7': 0.09, 'I7 II7 IV7': 0.09, 'I bVI7 IV7': 0.09,
  'I7 iv #IV7': 0.09, 'i i V7': 0.09, 'I III iii': 0.09, 'I7 bVII7 iv': 0.09, 'I iv iv': 0.09,
  'I bII #iv': 0.09, 'i° #IV i°': 0.09, 'i° i i°': 0.09, 'I7 IV ii°': 0.09, 'I i° I': 0.08,
  'I bIII II': 0.08, 'i bII #IV': 0.08, 'I7 bII7 #IV': 0.08, 'i° i° bVII': 0.08,
  'I7 IV bII7': 0.08, 'I7 II II7': 0.08, 'I bIII II7': 0.08, 'I V7 II7': 0.08,
  'i bIII7 bIII7': 0.08, 'I7 IV IV7': 0.08, 'I7 I7 IV7': 0.08, 'I IV7 IV7': 0.08,
  'i ii V7': 0.08, 'I #IV bVI7': 0.08, 'I7 VI7 VI7': 0.08, 'I bVII7 VI7': 0.08,
  'i° VII bVII7': 0.08, 'i bVI7 bVII7': 0.08, 'I I VII7': 0.08, 'i v i': 0.08,
  'i bvii bii': 0.08, 'I7 iv biii': 0.08, 'I vi iii': 0.08, 'I vii iii': 0.08, 'i v iv': 0.08,
  'i° bII #iv': 0.08, 'I7 i v': 0.08, 'I IV vi': 0.08, 'I7 bVI ii°': 0.08, 'I7 iv iv°': 0.08,
  'I7 V v°': 0.08, 'I7 V I': 0.07, 'i° V7 I': 0.07, 'I iv I': 0.07, 'i II bII': 0.07,
  'i IV7 bIII': 0.07, 'I7 bVII7 bVI': 0.07, 'i vi° bVI': 0.07, 'I7 I? bVI': 0.07,
  'I7 I bVII': 0.07, 'i° biii° bVII': 0.07, 'I7 VI I7': 0.07, 'i I II7': 0.07,
  'i IV7 II7': 0.07, 'I7 I7 V7': 0.07, 'I7 VI7 V7': 0.07, 'I7 V VI7': 0.07, 'i iv bVII7': 0.07,
  'I #iv° VII7': 0.07, 'I7 bII i': 0.07, 'i IV i': 0.07, 'i° bII bii': 0.07, 'I bIII ii': 0.07,
  'I7 I7 ii': 0.07, 'I ii ii': 0.07, 'I7 bVI iv': 0.07, 'i bIII7 iv': 0.07, 'I7 IV v': 0.07,
  'i IV7 bvi': 0.07, 'I7 vi bvi': 0.07, 'i° I vi': 0.07, 'i° bvii bvii': 0.07,
  'i vii° bvii': 0.07, 'I IV vii': 0.07, 'I V vii': 0.07, 'i bVI vi°': 0.07,
  'i° VII bvii°': 0.07, 'i IV7 bII': 0.06, 'I7 V7 II': 0.06, 'i° bii° II': 0.06,
  'I7 bVI bIII': 0.06, 'I7 II7 IV': 0.06, 'I bII bVI': 0.06, 'I II7 bVI': 0.06,
  'i bIII7 bVI': 0.06, 'I bVI VI': 0.06, 'i bII bVII': 0.06, 'I7 ii bVII': 0.06,
  'I biii bVII': 0.06, 'i bII I7': 0.06, 'I7 bII7 I7': 0.06, 'i bIII7 I7': 0.06,
  'I7 iv I7': 0.06, 'i bVII II7': 0.06, 'I V7 IV7': 0.06, 'I7 ii IV7': 0.06, 'i v IV7': 0.06,
  'I I7 #IV7': 0.06, 'I VII7 V7': 0.06, 'I bVI7 bVI7': 0.06, 'I7 bVI bVII7': 0.06,
  'i° bVI bVII7': 0.06, 'i° II VII7': 0.06, 'I7 I7 i': 0.06, 'I II ii': 0.06, 'i IV7 ii': 0.06,
  'I bVI7 ii': 0.06, 'i° IV7 biii': 0.06, 'I7 II7 iii': 0.06, 'i bVI iv': 0.06,
  'I7 I7 iv': 0.06, 'i IV v': 0.06, 'I7 IV7 v': 0.06, 'i° V vii': 0.06, 'i° bii° ii°': 0.06,
  'I ii° biii°': 0.06, 'i bVII v°': 0.06, 'I IV7 vii°': 0.06, 'I? bVI I': 0.05, 'I VI I': 0.05,
  'i° IV7 bII': 0.05, 'I IV II': 0.05, 'I VII II': 0.05, 'I7 v bIII': 0.05, 'i bII III': 0.05,
  'i biii IV': 0.05, 'I #iv IV': 0.05, 'I VI VI': 0.05, 'i IV7 bVII': 0.05, 'I VII VII': 0.05,
  'I7 I I7': 0.05, 'I i I7': 0.05, 'I7 v° I7': 0.05, 'I7 VII7 bII7': 0.05, 'I7 V7 II7': 0.05,
  'I i III7': 0.05, 'i vii III7': 0.05, 'i° vii III7': 0.05, 'I I IV7': 0.05, 'I vii IV7': 0.05,
  'i° bii #IV7': 0.05, 'I vi VI7': 0.05, 'I7 bVII bVII7': 0.05, 'i° bVII bVII7': 0.05,
  'i bvi bVII7': 0.05, 'I7 I VII7': 0.05, 'I II7 VII7': 0.05, 'I VI ii': 0.05, 'I i ii': 0.05,
  'I7 IV7 iv': 0.05, 'i II7 v': 0.05, 'I7 VII bvi': 0.05, 'I VII vi': 0.05, 'I biii vi': 0.05,
  'I i vii': 0.05, 'I iii biii°': 0.05, 'I IV v°': 0.05, 'i° vii° bvii°': 0.05,
  'I vii° vii°': 0.05, 'I VI7 I': 0.04, 'I7 v I': 0.04, 'i iv bII': 0.04, 'i #iv III': 0.04,
  'I #IV7 IV': 0.04, 'I V7 IV': 0.04, 'I7 bvii bVI': 0.04, 'i° I bVII': 0.04,
  'I7 I7 bVII': 0.04, 'I V VII': 0.04, 'I v I7': 0.04, 'i° ii° I7': 0.04, 'i ii II7': 0.04,
  'i° i IV7': 0.04, 'I7 bVII V7': 0.04, 'I bVII VI7': 0.04, 'I iii° VI7': 0.04,
  'I7 iv bVII7': 0.04, 'I7 #iv° VII7': 0.04, 'i bVI i': 0.04, 'I v i': 0.04, 'I7 vi ii': 0.04,
  'I I iii': 0.04, 'i #IV7 iv': 0.04, 'i ii v': 0.04, 'i V vi': 0.04, 'I7 III7 vi': 0.04,
  'I7 VII vii': 0.04, 'i iii bii°': 0.04, 'I v iii°': 0.04, 'I V v°': 0.04, 'i i I': 0.03,
  'I IV bII': 0.03, 'i VI II': 0.03, 'I VII7 III': 0.03, 'I VI #IV': 0.03, 'I ii bVII': 0.03,
  'I7 I7 VII': 0.03, 'I7 bIII I7': 0.03, 'I II7 I7': 0.03, 'i bII7 bIII7': 0.03,
  'I7 bVI7 bIII7': 0.03, 'i° V V7': 0.03, 'i bIII bVII7': 0.03, 'i i bVII7': 0.03,
  'I II iii': 0.03, 'I7 iv iii': 0.03, 'I IV7 #iv': 0.03, 'I7 IV bvi': 0.03,
  'I7 VII7 bvii': 0.03, 'i° bII i°': 0.03, 'I7 I7 i°': 0.03, 'i° IV7 i°': 0.03,
  'i° bII ii°': 0.03, 'I7 i° ii°': 0.03, 'I IV iv°': 0.03, 'I7 V7 v°': 0.03, 'i bvii v°': 0.03,
  'i i vi°': 0.03, 'i bIII bII': -0.03, 'I I II': -0.03, 'I I7 bIII': -0.03, 'i IV7 III': -0.03,
  'i° IV IV': -0.03, 'i i V': -0.03, 'I7 ii V': -0.03, 'I bii° V': -0.03, 'i VII bVII': -0.03,
  'i iv bVII': -0.03, 'I I I7': -0.03, 'i v° I7': -0.03, 'i bVI7 II7': -0.03,
  'i° bII bIII7': -0.03, 'i° bvii bIII7': -0.03, 'I7 IV7 III7': -0.03, 'I7 VI7 #IV7': -0.03,
  'I7 iv bVI7': -0.03, 'I #IV7 VII7': -0.03, 'i° #IV biii': -0.03, 'I7 II7 v': -0.03,
  'I bvi bvi': -0.03, 'i bVII vi': -0.03, 'I vii° vi': -0.03, 'I7 bVII bvii': -0.03,
  'i bVI ii°': -0.03, 'i bIII biii°': -0.03, 'I7 I7 I': -0.04, 'I bvii I': -0.04,
  'I bVII bII': -0.04, 'i I7 bII': -0.04, 'I vi II': -0.04, 'I iv bIII': -0.04,
  'I II7 III': -0.04, 'i VII7 III': -0.04, 'I IV7 IV': -0.04, 'i V7 IV': -0.04, 'I7 V V': -0.04,
  'i IV7 V': -0.04, 'I vii V': -0.04, 'I III VI': -0.04, 'i IV VI': -0.04, 'I VI bVII': -0.04,
  'I7 VII bVII': -0.04, 'i v I7': -0.04, 'I? #IV bII7': -0.04, 'I V bII7': -0.04,
  'I7 I7 bII7': -0.04, 'I bII7 bII7': -0.04, 'i V7 bIII7': -0.04, 'I II III7': -0.04,
  'I7 IV III7': -0.04, 'I7 VII7 III7': -0.04, 'i bVI IV7': -0.04, 'I7 #IV7 IV7': -0.04,
  'I bIII7 bVI7': -0.04, 'I VII7 bVII7': -0.04, 'I7 IV7 VII7': -0.04, 'I7 iv VII7': -0.04,
  'I #iv VII7': -0.04, 'I I7 i': -0.04, 'I IV7 i': -0.04, 'I II #iv': -0.04, 'I I v': -0.04,
  'i #iv° v': -0.04, 'i° VII bvi': -0.04, 'i IV bvii': -0.04, 'I III vii': -0.04,
  'I7 V7 vii': -0.04, 'I vii vii': -0.04, 'I7 I? I?': -0.04, 'i I I': -0.05, 'i II7 I': -0.05,
  'I7 ii I': -0.05, 'i bVII bII': -0.05, 'I7 IV7 III': -0.05, 'i iv III': -0.05,
  'i I IV': -0.05, 'I7 iv IV': -0.05, 'I vii IV': -0.05, 'I iii° IV': -0.05, 'I7 I7 V': -0.05,
  'i V7 bVI': -0.05, 'I bVII7 VI': -0.05, 'I7 IV7 bVII': -0.05, 'I i bVII': -0.05,
  'I IV VII': -0.05, 'i° #IV7 VII': -0.05, 'I7 bvii VII': -0.05, 'I7 bVII I7': -0.05,
  'I7 I? I7': -0.05, 'I vi II7': -0.05, 'I7 II7 III7': -0.05, 'I #iv III7': -0.05,
  'i bII IV7': -0.05, 'i V #IV7': -0.05, 'I V7 #IV7': -0.05, 'i bVI7 #IV7': -0.05,
  'i II7 V7': -0.05, 'I bIII VI7': -0.05, 'I v VI7': -0.05, 'i iii i': -0.05,
  'I vii° ii': -0.05, 'i bVII7 biii': -0.05, 'I vi #iv': -0.05, 'I bvii bvii': -0.05,
  'I i° bvii': -0.05, 'I I vii': -0.05, 'I III7 vii': -0.05, 'I IV7 vii': -0.05,
  'i bii vii': -0.05, 'i IV I': -0.06, 'I vi I': -0.06, 'I ii° I': -0.06, 'I #iv° I': -0.06,
  'i IV7 IV': -0.06, 'i bvii IV': -0.06, 'I #IV7 V': -0.06, 'I7 bIII7 bVI': -0.06,
  'i bVII7 bVI': -0.06, 'I v VI': -0.06, 'I7 bVI bVII': -0.06, 'I VII bVII': -0.06,
  'I vi bVII': -0.06, 'i° #IV bII7': -0.06, 'I7 #IV7 bIII7': -0.06, 'i #IV7 IV7': -0.06,
  'I7 vii V7': -0.06, 'I7 biii bVI7': -0.06, 'I #IV VI7': -0.06, 'I bIII7 VI7': -0.06,
  'I7 iii VI7': -0.06, 'i bVII7 bVII7': -0.06, 'I7 iv bii': -0.06, 'I7 I ii': -0.06,
  'I bII ii': -0.06, 'I7 V7 ii': -0.06, 'I v ii': -0.06, 'i° bII7 #iv': -0.06,
  'I #IV vii': -0.06, 'I7 IV biii°': -0.06, 'I7 bIII7 iii°': -0.06, 'i IV7 bvii°': -0.06,
  'I7 bVII I': -0.07, 'I7 V7 I': -0.07, 'I I? I': -0.07, 'I II bIII': -0.07, 'I i bIII': -0.07,
  'I iii bIII': -0.07, 'i I7 IV': -0.07, 'I7 iv° IV': -0.07, 'I i bVI': -0.07, 'I IV VI': -0.07,
  'I I7 VI': -0.07, 'I7 bII I7': -0.07, 'I vii° I7': -0.07, 'I bIII bIII7': -0.07,
  'i V III7': -0.07, 'I i IV7': -0.07, 'i V7 V7': -0.07, 'I V bVI7': -0.07,
  'I7 bVII7 bVI7': -0.07, 'i V7 VI7': -0.07, 'i VII7 bVII7': -0.07, 'i bii i': -0.07,
  'I bVII ii': -0.07, 'I7 VI7 ii': -0.07, 'I #IV biii': -0.07, 'i IV7 iv': -0.07,
  'I ii v': -0.07, 'i vi° v': -0.07, 'I7 vi vi': -0.07, 'I bII bvii': -0.07, 'i II bvii': -0.07,
  'i iv bvii': -0.07, 'I7 IV iii°': -0.07, 'I7 V bvi°': -0.07, 'I bII I': -0.08, 'i V I': -0.08,
  'i° VI II': -0.08, 'I II III': -0.08, 'i bvi III': -0.08, 'I vi III': -0.08,
  'I7 bVII7 IV': -0.08, 'I iii IV': -0.08, 'I7 vi IV': -0.08, 'I7 iv #IV': -0.08,
  'I bIII V': -0.08, 'i bIII V': -0.08, 'I V V': -0.08, 'I III7 VI': -0.08, 'I IV bVII': -0.08,
  'i bii° bVII': -0.08, 'I III VII': -0.08, 'I #IV VII': -0.08, 'i bVII IV7': -0.08,
  'i° bvii IV7': -0.08, 'i vi° IV7': -0.08, 'I i V7': -0.08, 'I vii° V7': -0.08,
  'i i bVI7': -0.08, 'i° bii bVI7': -0.08, 'I7 VII7 VII7': -0.08, 'I bVII i': -0.08,
  'i bvii i': -0.08, 'I7 bVI ii': -0.08, 'i iv ii': -0.08, 'i bvii biii': -0.08,
  'I II7 iii': -0.08, 'I II v': -0.08, 'I7 #iv° v': -0.08, 'I bVII vi': -0.08,
  'I7 VII7 vi': -0.08, 'i V7 bvii': -0.08, 'I V bii°': -0.08, 'I7 IV vii°': -0.08,
  'I I I': -0.09, 'i° #IV bII': -0.09, 'I7 IV II': -0.09, 'i bIII7 II': -0.09,
  'i vi° II': -0.09, 'I7 ii IV': -0.09, 'I vii° IV': -0.09, 'i° #IV #IV': -0.09,
  'I7 I V': -0.09, 'i I V': -0.09, 'I bII V': -0.09, 'I7 V7 bVI': -0.09, 'i I bVII': -0.09,
  'I #iv° VII': -0.09, 'i bVI III7': -0.09, 'i bVI7 IV7': -0.09, 'I V #IV7': -0.09,
  'I? I V7': -0.09, 'I II V7': -0.09, 'i bVI bVI7': -0.09, 'I7 #IV7 VII7': -0.09,
  'I I ii': -0.09, 'i IV ii': -0.09, 'i bVII ii': -0.09, 'i bii ii': -0.09,
  'i bVII biii': -0.09, 'i iv biii': -0.09, 'I7 VII7 iii': -0.09, 'i° #IV bvi': -0.09,
  'i i vi': -0.09, 'i° bII bvii': -0.09, 'i VII7 bvii': -0.09, 'I IV7 I': -0.10,
  'i ii° bIII': -0.10, 'i° bvii IV': -0.10, 'I7 IV V': -0.10, 'I IV bVI': -0.10,
  'I V bVI': -0.10, 'I7 bii° bVII': -0.10, 'I7 bvii I7': -0.10, 'i bvii bII7': -0.10,
  'I7 VI7 II7': -0.10, 'I bIII V7': -0.10, 'I iii VII7': -0.10, 'I bIII i': -0.10,
  'I vi ii': -0.10, 'I7 IV biii': -0.10, 'I ii vi': -0.10, 'I7 IV bvii': -0.10,
  'i bvii bvii': -0.10, 'i i ii°': -0.10, 'I bVII iii°': -0.10, 'I7 IV7 I': -0.11,
  'I bVI bII': -0.11, 'I iii II': -0.11, 'I I III': -0.11, 'I bVI III': -0.11, 'I II7 V': -0.11,
  'I #IV VI': -0.11, 'I bVII VI': -0.11, 'I i II7': -0.11, 'I v II7': -0.11,
  'i bVI bIII7': -0.11, 'I V7 III7': -0.11, 'i V V7': -0.11, 'i I i': -0.11, 'i II i': -0.11,
  'I i i': -0.11, 'I VII iii': -0.11, 'I i iv': -0.11, 'i iv bvi': -0.11, 'I bII bIII': -0.12,
  'I7 VII7 III': -0.12, 'I bVI IV': -0.12, 'I vii #IV': -0.12, 'i II7 V': -0.12,
  'i V7 V': -0.12, 'I7 bii° V': -0.12, 'I v bVII': -0.12, 'i IV7 I7': -0.12, 'I I II7': -0.12,
  'I7 VII7 II7': -0.12, 'I bVI7 V7': -0.12, 'i bVI7 V7': -0.12, 'I bii° V7': -0.12,
  'I III VII7': -0.12, 'I IV i': -0.12, 'i II7 i': -0.12, 'i iv i': -0.12, 'I I7 bII': -0.13,
  'i bVI III': -0.13, 'i VII bVI': -0.13, 'I I7 IV7': -0.13, 'i i° IV7': -0.13,
  'I bii #IV7': -0.13, 'I bII V7': -0.13, 'i° bVI7 bii': -0.13, 'I7 IV ii': -0.13,
  'i vi ii': -0.13, 'i bvii bvi': -0.13, 'I7 v vi': -0.13, 'I IV vii°': -0.13, 'i bII I': -0.14,
  'I VII7 II': -0.14, 'I vii III': -0.14, 'I III7 IV': -0.14, 'I V7 V': -0.14, 'I ii V': -0.14,
  'i ii V': -0.14, 'I VII VI': -0.14, 'i i I7': -0.14, 'I7 iv II7': -0.14, 'i v II7': -0.14,
  'i° IV IV7': -0.14, 'i ii° V7': -0.14, 'I VI VII7': -0.14, 'I7 IV I': -0.15, 'I VII I': -0.15,
  'I V7 I': -0.15, 'I v II': -0.15, 'I I7 I7': -0.15, 'i° bII bII7': -0.15, 'I I7 II7': -0.15,
  'i bVII VI7': -0.15, 'I7 iii VII7': -0.15, 'i ii° i': -0.15, 'I7 bIII iv': -0.15,
  'I7 IV iv': -0.15, 'i IV7 vii': -0.15, 'i v vi°': -0.15, 'I vii° I': -0.16,
  'i° bVI bII': -0.16, 'I III7 III': -0.16, 'I V VI': -0.16, 'I II bVII': -0.16,
  'I7 i bVII': -0.16, 'i vi II7': -0.16, 'I7 bVII IV7': -0.16, 'I iv V7': -0.16,
  'I bIII iv': -0.16, 'I7 bvii iv': -0.16, 'I7 V7 vi': -0.16, 'I vi vii': -0.16,
  'i bII ii°': -0.16, 'I #IV I': -0.17, 'I V I': -0.17, 'I ii I': -0.17, 'i i II': -0.17,
  'i ii II': -0.17, 'I I bVI': -0.17, 'I bIII bVI': -0.17, 'I bII bVII': -0.17,
  'i I7 bVII': -0.17, 'I iv I7': -0.17, 'i v bIII7': -0.17, 'I bii° #IV7': -0.17,
  'I VI7 V7': -0.17, 'I7 IV bVI7': -0.17, 'i bIII VI7': -0.17, 'i bVII7 VI7': -0.17,
  'I7 #iv VII7': -0.17, 'I IV iii': -0.17, 'i V7 iv': -0.17, 'I #iv° v': -0.17, 'i v vi': -0.17,
  'i° bII #IV': -0.18, 'i° bii bVI': -0.18, 'I7 iv bVI': -0.18, 'i° VI III7': -0.18,
  'i IV IV7': -0.18, 'I7 iv V7': -0.18, 'i° bII bVI7': -0.18, 'I7 IV7 i': -0.18,
  'I7 IV7 ii': -0.18, 'I I #iv°': -0.18, 'i v I': -0.19, 'I7 bVII7 bIII': -0.19,
  'I ii III': -0.19, 'i bIII IV': -0.19, 'i V bVI': -0.19, 'I bIII7 bVI': -0.19,
  'I7 III VII': -0.19, 'I bVII I7': -0.19, 'I iv bIII7': -0.19, 'I VI VI7': -0.19,
  'I V vi': -0.19, 'I bvi° vi': -0.19, 'I IV iii°': -0.19, 'I IV bIII': -0.20, 'I7 I IV': -0.20,
  'I V IV': -0.20, 'i IV7 IV7': -0.20, 'I V7 ii': -0.20, 'i° IV bvii': -0.20,
  'I #IV7 vii': -0.20, 'I #iv° vii': -0.20, 'I i I': -0.21, 'I bVII bIII': -0.21,
  'i bVII VI': -0.21, 'i II bVII': -0.21, 'I7 I iv': -0.21, 'i bIII iv': -0.21,
  'i° iv bvii': -0.21, 'I VII7 bVII': -0.22, 'i vii° i': -0.22, 'I7 bII bvii': -0.22,
  'i bVI bvii': -0.22, 'i iv bIII': -0.23, 'I V i': -0.23, 'I7 iv I': -0.24, 'i bII bVI': -0.24,
  'i V v': -0.24, 'I bVII v': -0.24, 'i° bVI7 bII': -0.25, 'I V7 I7': -0.25, 'I7 iv IV7': -0.25,
  'i iv ii°': -0.25, 'i vi° bVII': -0.26, 'I IV v': -0.26, 'I7 I7 IV': -0.27,
  'I #IV7 VII': -0.27, 'I II II7': -0.27, 'i bII bIII7': -0.27, 'i i v': -0.27,
  'I bVI7 I': -0.28, 'I ii III7': -0.28, 'i bVI bVII7': -0.28, 'i IV7 bVII7': -0.28,
  'i° bii #iv': -0.28, 'i bvii I': -0.29, 'I7 IV IV': -0.29, 'i° bII7 #IV': -0.29,
  'i° bII bVI': -0.29, 'i° IV7 bVII': -0.29, 'i iv I': -0.30, 'I bVI bVII': -0.30,
  'i v bVII': -0.30, 'I7 bII bVII7': -0.30, 'I7 IV i': -0.30, 'i V7 I': -0.31,
  'i° bII bII': -0.31, 'i bVI bII': -0.31, 'I II7 II7': -0.31, 'i i II7': -0.31,
  'I V II': -0.32, 'I IV I7': -0.32, 'I V I7': -0.32, 'I V #iv°': -0.32, 'I bVI bIII': -0.33,
  'i ii bVII': -0.33, 'I I7 ii': -0.34, 'i bIII bVI': -0.35, 'I I V7': -0.35,
  'i bVII IV': -0.36, 'i V II7': -0.36, 'I ii vii°': -0.36, 'I iv i': -0.38,
  'I7 IV7 bvii': -0.40, 'I vi V': -0.42, 'i V bVII': -0.42, 'I V7 V7': -0.43,
  'i bVII bIII': -0.45, 'I I7 iv': -0.45, 'I #iv° V': -0.48, 'I ii VI': -0.58,
  'I II VI': -0.59]).
style_weights(blues, three, [
  'i iv i': 0.39, 'I7 bVII7 IV': 0.28, 'I V I7': 0.27, 'I #IV7 V': 0.25, 'I vi II7': 0.25,
  'I7 II7 V7': 0.25, 'i bIII VI7': 0.25, 'I7 IV I': 0.24, 'I7 IV iv': 0.24, 'I IV7 I': 0.23,
  'I i V': 0.23, 'I7 iv bVI': 0.23, 'I7 bII bVII7': 0.23, 'I7 bVII7 IV7': 0.22,
  'I V bVI7': 0.22, 'I7 bvii iv': 0.22, 'I7 bIII7 iii°': 0.22, 'I I I': 0.21,
  'i° #IV7 bIII7': 0.21, 'i V7 iv': 0.21, 'I I vi': 0.21, 'I bII7 I': 0.20, 'i V II7': 0.20,
  'I7 VII7 II7': 0.20, 'I7 IV7 V7': 0.20, 'I7 IV7 bvii': 0.19, 'i° #IV #IV': 0.18,
  'i v bIII7': 0.18, 'I7 IV7 I': 0.17, 'I7 bii° V': 0.16, 'I7 bVII IV7': 0.16, 'I V7 I7': 0.15,
  'I7 IV IV7': 0.15, 'i bVI7 V7': 0.15, 'i IV7 bVII7': 0.15, 'i v II7': 0.14,
  'I7 IV7 bIII7': 0.14, 'I I7 IV7': 0.14, 'I7 V7 bVI': 0.13, 'I IV7 IV7': 0.13,
  'I III7 VI7': 0.13, 'I7 V7 I': 0.12, 'I7 V II7': 0.12, 'i° bii #IV7': 0.12, 'i° #IV V7': 0.12,
  'I7 bii° V7': 0.12, 'I bii° ii': 0.12, 'I7 V bvi°': 0.12, 'I7 I V': 0.11, 'I7 V V': 0.11,
  'I7 bII I7': 0.11, 'I7 I7 I7': 0.11, 'I bII7 I7': 0.11, 'I7 I7 bII7': 0.11, 'I bVI7 V7': 0.11,
  'I7 IV #iv°': 0.11, 'I7 V7 II7': 0.10, 'I7 VII7 VII7': 0.10, 'I7 VII7 iii': 0.10,
  'I7 IV7 #iv°': 0.10, 'I7 bII7 IV7': 0.09, 'I7 III7 VII7': 0.09, 'I7 VI7 ii': 0.09,
  'i IV I': 0.08, 'I7 I7 I': 0.08, 'I i IV': 0.08, 'I7 bVII7 VI7': 0.08, 'I I7 I7': 0.07,
  'I7 V V7': 0.07, 'I I7 IV': 0.06, 'I7 I7 V': 0.06, 'i V bIII7': 0.06, 'I7 II7 V': 0.05,
  'I bii° V': 0.05, 'I7 iv I7': 0.05, 'I IV7 IV': 0.04, 'I V7 IV': 0.04, 'I VI7 II7': 0.04,
  'i i IV7': 0.04, 'I I7 V7': 0.04, 'I I bVI7': 0.04, 'I IV iv': 0.04, 'I vi vi': 0.04,
  'I VI7 V': -0.03, 'I7 IV7 #IV7': -0.03, 'i IV i': -0.03, 'i v ii': -0.03, 'I II I': -0.04,
  'I iv I': -0.04, 'I v I': -0.04, 'I7 iv bII': -0.04, 'I bVII7 IV': -0.04, 'I I7 bVII': -0.04,
  'I IV II7': -0.04, 'I7 bIII7 IV7': -0.04, 'i V7 IV7': -0.04, 'I I V7': -0.04,
  'I7 bVII7 iv': -0.04, 'I IV7 bVI': -0.05, 'I IV7 bVII': -0.05, 'i IV7 bVII': -0.05,
  'I7 VI7 V7': -0.05, 'I vi V7': -0.05, 'I7 V VI7': -0.05, 'I I7 VI7': -0.05,
  'I7 iv bVII7': -0.05, 'I7 #IV7 VII7': -0.05, 'I VII7 iii': -0.05, 'i I7 iv': -0.05,
  'I V7 vi': -0.05, 'I7 V v°': -0.05, 'I7 V I': -0.06, 'i bIII bVII': -0.06,
  'I7 IV bII7': -0.06, 'I7 iv bII7': -0.06, 'I II7 II7': -0.06, 'I7 iv V7': -0.06,
  'I7 V7 ii': -0.06, 'I bVI7 I': -0.07, 'I7 iv I': -0.07, 'i IV bVII': -0.07,
  'I7 I7 bVII': -0.07, 'I bVII I7': -0.07, 'I7 bIII7 II7': -0.07, 'I7 II7 IV7': -0.07,
  'I7 VII7 #IV7': -0.07, 'I II7 I': -0.08, 'I ii I': -0.08, 'I vi I': -0.08, 'I II V': -0.08,
  'I7 IV7 bVI': -0.08, 'i iv bVII': -0.08, 'I7 vi II7': -0.08, 'I7 IV III7': -0.08,
  'I7 IV7 iv': -0.08, 'I7 V7 vii': -0.08, 'I V I': -0.09, 'I bVII I': -0.09, 'i v II': -0.09,
  'I IV V': -0.09, 'I I7 V': -0.09, 'I I bVII': -0.09, 'I IV bVII': -0.09, 'I7 bVII I7': -0.09,
  'I7 IV7 I7': -0.09, 'I7 iii I7': -0.09, 'I V7 V7': -0.09, 'I iii vi': -0.09, 'I7 I I': -0.10,
  'i iv bVI': -0.10, 'I IV IV7': -0.10, 'I7 bVII7 bVI7': -0.10, 'I7 bIII7 bVII7': -0.10,
  'I IV ii': -0.10, 'i bVII7 bIII': -0.11, 'I V IV': -0.11, 'i IV IV7': -0.11,
  'I7 iv IV7': -0.11, 'I7 bIII V7': -0.11, 'I7 iii VI7': -0.11, 'I III7 VII7': -0.11,
  'I7 IV IV': -0.12, 'I IV I7': -0.12, 'I7 IV II7': -0.12, 'I7 IV bVII': -0.13,
  'I7 bII7 I7': -0.13, 'I7 II7 II7': -0.13, 'i I7 IV7': -0.13, 'I7 V7 IV7': -0.13,
  'I7 i IV7': -0.13, 'i V7 i': -0.13, 'I7 iv iv': -0.13, 'I7 V II': -0.14, 'I IV IV': -0.14,
  'I7 II7 VI7': -0.14, 'I7 III7 VI7': -0.14, 'I IV7 bVII7': -0.14, 'I bVII IV': -0.15,
  'i° #IV bIII7': -0.15, 'i IV7 IV7': -0.15, 'I7 V7 bVI7': -0.15, 'i IV7 i': -0.15,
  'i iv bvii': -0.15, 'I7 V I7': -0.16, 'i II7 V7': -0.16, 'I7 V7 V7': -0.16, 'I7 IV v': -0.16,
  'I7 VI7 I7': -0.17, 'I7 IV7 ii': -0.17, 'I I V': -0.18, 'i V7 bVI': -0.18,
  'I7 bIII7 I7': -0.18, 'I7 VI7 II7': -0.18, 'I IV7 V7': -0.18, 'i V i': -0.18,
  'i bVI7 i': -0.18, 'I I7 I': -0.19, 'I V7 I': -0.19, 'I IV V7': -0.19, 'i iv V7': -0.19,
  'I I7 iv': -0.19, 'I vi ii': -0.20, 'i IV7 bvii': -0.20, 'I7 V7 VI7': -0.21,
  'I7 IV ii': -0.21, 'i° IV7 bvii': -0.21, 'I I IV': -0.22, 'I7 I7 iv': -0.22,
  'I VI7 ii': -0.23, 'I V vi': -0.23, 'I7 VII7 I7': -0.25, 'I7 bVII IV': -0.26,
  'I7 IV V7': -0.26, 'I7 I I7': -0.27, 'I III7 vi': -0.27, 'I7 IV7 III7': -0.29,
  'i II7 v': -0.29, 'I7 V7 vi': -0.29, 'I7 IV7 II7': -0.30, 'i iv bVII7': -0.30,
  'I7 bVII7 bIII7': -0.32, 'I7 IV7 bVII7': -0.32, 'I ii V7': -0.33, 'I7 ii V7': -0.33,
  'I7 v I7': -0.34, 'I V II': -0.38, 'I II7 V': -0.38, 'I7 V7 I7': -0.39, 'I II7 V7': -0.41,
  'I7 II7 I7': -0.42, 'I7 IV7 IV7': -0.43, 'I7 bVII7 I7': -0.45, 'I7 iv bvii': -0.50,
  'I7 I7 IV': -0.51, 'I7 VII7 bVII7': -0.51, 'I7 IV I7': -0.52, 'I V V7': -0.56,
  'I7 VII7 III7': -0.57, 'I7 I7 IV7': -0.66]).

% key_weights(Style, Mode, Cue, Weights): prolog/keys.pl says what each cue is.
key_weights(any, major, fit, [
  'I': 0.13, 'V7': 0.07, 'V': 0.06, 'vi': 0.05, 'IV': 0.04]).
key_weights(pop, major, fit, [
  'I': 0.12, 'V7': 0.07, 'V': 0.06, 'vi': 0.05, 'IV': 0.04]).
key_weights(any, major, present, [
  'I': 0.04]).
key_weights(pop, major, present, [
  'I': 0.04]).
key_weights(any, major, opening, [
  'I': 0.15]).
key_weights(pop, major, opening, [
  'I': 0.15]).
key_weights(any, major, closing, [
  'VI': 0.07, 'I': 0.04]).
key_weights(pop, major, closing, [
  'VI': 0.07, 'I': 0.04]).
key_weights(any, major, last_rest, [
  'VI': 0.03]).
key_weights(pop, major, last_rest, [
  'VI': 0.03]).
key_weights(any, major, section_start, [
  'I': 0.15]).
key_weights(pop, major, section_start, [
  'I': 0.15]).
key_weights(any, major, motion, [
  'V7 I': 0.07, 'I vi': 0.06, 'V VI': 0.03, 'V II': 0.03, 'vii V': 0.03]).
key_weights(pop, major, motion, [
  'V7 I': 0.07, 'I vi': 0.05, 'V VI': 0.03, 'V II': 0.03, 'vii V': 0.03]).
key_weights(any, major, first_motion, [
  'I vi': 0.03]).
key_weights(pop, major, first_motion, [
  'I vi': 0.03]).
key_weights(any, major, last_motion, [
  'V7 I': 0.04, 'V VI': 0.03, 'V II': 0.03, 'vii V': 0.03, 'II vii': 0.03]).
key_weights(pop, major, last_motion, [
  'V7 I': 0.04, 'V VI': 0.03, 'V II': 0.03, 'vii V': 0.03, 'II vii': 0.03]).
key_weights(any, major, exact_fit, [
  'I': 0.13, 'V7': 0.07, 'V': 0.06, 'vi': 0.05, 'IV': 0.04]).
key_weights(pop, major, exact_fit, [
  'I': 0.12, 'V7': 0.07, 'V': 0.06, 'vi': 0.05, 'IV': 0.04]).
key_weights(any, major, exact_opening(fragment), [
  'I': 0.05]).
key_weights(pop, major, exact_opening(fragment), [
  'I': 0.05]).
key_weights(any, major, exact_opening(phrase), [
  'I': 0.10]).
key_weights(pop, major, exact_opening(phrase), [
  'I': 0.10]).
key_weights(any, major, exact_closing(fragment), [
  'I': 0.05]).
key_weights(pop, major, exact_closing(fragment), [
  'I': 0.05]).
key_weights(any, major, exact_closing(phrase), [
  'VI': 0.07]).
key_weights(pop, major, exact_closing(phrase), [
  'VI': 0.07]).
key_weights(any, major, phrase_start, [
  'I': 0.11]).
key_weights(pop, major, phrase_start, [
  'I': 0.11]).
key_weights(any, major, phrase_end, [
  'I': 0.05]).
key_weights(pop, major, phrase_end, [
  'I': 0.04]).
key_weights(any, major, longest(fragment), [
  'I': 0.05]).
key_weights(pop, major, longest(fragment), [
  'I': 0.05]).
key_weights(any, major, longest(phrase), [
  'V': 0.07]).
key_weights(pop, major, longest(phrase), [
  'V': 0.07]).
key_weights(any, major, bass_fit, [
  '1': 0.12, '5': 0.12, '6': 0.06, '3': -0.03, 'b7': -0.03]).
key_weights(pop, major, bass_fit, [
  '1': 0.12, '5': 0.12, '6': 0.06, '3': -0.03, 'b7': -0.03]).
key_weights(any, major, scale(fragment), [
  '1': 0.04, '4': 0.04, '7': 0.04, '2': 0.03, '3': 0.03, '5': 0.03, '6': 0.03]).
key_weights(pop, major, scale(fragment), [
  '4': 0.04, '1': 0.03, '2': 0.03, '3': 0.03, '5': 0.03, '6': 0.03, '7': 0.03]).
key_weights(any, major, scale(phrase), [
  '#4': 0.07, '4': 0.06, '1': 0.05, '2': 0.05, '3': 0.05, '5': 0.05, '6': 0.05, '7': 0.05,
  'b6': -0.04, 'b3': -0.05, 'b7': -0.06]).
key_weights(pop, major, scale(phrase), [
  '4': 0.06, '#4': 0.06, '1': 0.05, '2': 0.05, '3': 0.05, '5': 0.05, '6': 0.05, '7': 0.05,
  'b2': 0.03, 'b6': -0.04, 'b3': -0.05, 'b7': -0.05]).
key_weights(any, major, three, [
  'II vii V': 0.03, 'IV V II': 0.03, 'vii V VI': 0.03, 'V II vii': 0.03]).
key_weights(pop, major, three, [
  'II vii V': 0.03, 'IV V II': 0.03, 'vii V VI': 0.03, 'V II vii': 0.03]).
key_weights(any, major, stay(fragment), [
  'I': 0.11]).
key_weights(pop, major, stay(fragment), [
  'I': 0.11]).
key_weights(any, major, stay(phrase), [
  'I': 0.09, 'II': 0.08]).
key_weights(pop, major, stay(phrase), [
  'I': 0.09, 'II': 0.08]).
key_weights(any, major, first_key(fragment), [
  'I': 0.04]).
key_weights(pop, major, first_key(fragment), [
  'I': 0.04]).
key_weights(any, major, first_key(phrase), [
  'I': 0.07]).
key_weights(pop, major, first_key(phrase), [
  'I': 0.07]).
key_weights(any, major, last_key(fragment), [
  'I': 0.05]).
key_weights(pop, major, last_key(fragment), [
  'I': 0.04]).
key_weights(any, major, last_key(phrase), [
  'II': 0.05]).
key_weights(pop, major, last_key(phrase), [
  'II': 0.05]).
key_weights(any, major, landing(even_bar), [
  'I vi': 0.06, 'V7 I': 0.05, 'V VI': 0.03]).
key_weights(pop, major, landing(even_bar), [
  'V7 I': 0.05, 'I vi': 0.05, 'V VI': 0.03]).
key_weights(any, major, landing(third_bar), [
  'vii V': 0.03]).
key_weights(pop, major, landing(third_bar), [
  'vii V': 0.03]).
key_weights(any, major, landing(first_bar), [
  'V II': 0.03]).
key_weights(pop, major, landing(first_bar), [
  'V II': 0.03]).
key_weights(any, major, root(fragment), [
  '1': 0.05, '5': 0.04]).
key_weights(pop, major, root(fragment), [
  '1': 0.04, '5': 0.04]).
key_weights(any, major, root(phrase), [
  '1': 0.07, '2': 0.07, '5': 0.07, '6': 0.07, '7': 0.05, '4': 0.03, '3': -0.03, 'b7': -0.03]).
key_weights(pop, major, root(phrase), [
  '1': 0.07, '2': 0.07, '6': 0.07, '5': 0.06, '7': 0.05, '4': 0.03, '3': -0.03, 'b7': -0.03]).
key_weights(any, major, plan(returns), [
  'I': 0.10]).
key_weights(pop, major, plan(returns), [
  'I': 0.10]).
key_weights(any, major, plan(returns_by_cadence), [
  'I': 0.10]).
key_weights(pop, major, plan(returns_by_cadence), [
  'I': 0.10]).
key_weights(any, major, plan(stays_open), [
  'I': 0.12]).
key_weights(pop, major, plan(stays_open), [
  'I': 0.12]).
key_weights(any, major, plan(leaves), [
  'I': 0.06]).
key_weights(pop, major, plan(leaves), [
  'I': 0.05]).
key_weights(any, major, plan(leaves_soon), [
  'I': 0.06]).
key_weights(pop, major, plan(leaves_soon), [
  'I': 0.05]).
key_weights(any, major, plan(leaves_firmly), [
  'I': 0.06]).
key_weights(pop, major, plan(leaves_firmly), [
  'I': 0.05]).
key_weights(any, major, plan(leaves_established), [
  'I': 0.06]).
key_weights(pop, major, plan(leaves_established), [
  'I': 0.05]).
key_weights(any, major, plan(leaves_scale), [
  'I': 0.06]).
key_weights(pop, major, plan(leaves_scale), [
  'I': 0.05]).
key_weights(any, major, plan(reaches_scale), [
  'I': 0.06]).
key_weights(pop, major, plan(reaches_scale), [
  'I': 0.05]).
key_weights(any, major, plan_ends(returns), [
  'I I': 0.10]).
key_weights(pop, major, plan_ends(returns), [
  'I I': 0.10]).
key_weights(any, major, plan_ends(returns_by_cadence), [
  'I I': 0.10]).
key_weights(pop, major, plan_ends(returns_by_cadence), [
  'I I': 0.10]).
key_weights(any, major, plan_ends(stays_open), [
  'I VI': 0.12]).
key_weights(pop, major, plan_ends(stays_open), [
  'I VI': 0.12]).
key_weights(any, major, plan_ends(leaves), [
  'I V': 0.06]).
key_weights(pop, major, plan_ends(leaves), [
  'I V': 0.05]).
key_weights(any, major, plan_ends(leaves_soon), [
  'I V': 0.06]).
key_weights(pop, major, plan_ends(leaves_soon), [
  'I V': 0.05]).
key_weights(any, major, plan_ends(leaves_firmly), [
  'I V': 0.06]).
key_weights(pop, major, plan_ends(leaves_firmly), [
  'I V': 0.05]).
key_weights(any, major, plan_ends(leaves_established), [
  'I V': 0.06]).
key_weights(pop, major, plan_ends(leaves_established), [
  'I V': 0.05]).
key_weights(any, major, plan_ends(leaves_scale), [
  'I V': 0.06]).
key_weights(pop, major, plan_ends(leaves_scale), [
  'I V': 0.05]).
key_weights(any, major, plan_ends(reaches_scale), [
  'I V': 0.06]).
key_weights(pop, major, plan_ends(reaches_scale), [
  'I V': 0.05]).
key_weights(any, major, one_scale(alone), [
  'I': 0.05]).
key_weights(pop, major, one_scale(alone), [
  'I': 0.05]).
key_weights(any, major, one_scale(opening), [
  'I I': 0.05]).
key_weights(pop, major, one_scale(opening), [
  'I I': 0.05]).
key_weights(any, major, one_scale(closing), [
  'I I': 0.05]).
key_weights(pop, major, one_scale(closing), [
  'I I': 0.05]).
key_weights(any, major, chord, [
  'I': 0.21, 'V7': 0.13, 'IV': 0.12, 'V': 0.09, 'vi': 0.09, 'ii': 0.07, 'bII': -0.03,
  'bVI': -0.03, 'VII': -0.03, 'II': -0.04, 'bIII': -0.04, 'III': -0.04, 'VI': -0.04,
  'bVII': -0.04]).
key_weights(pop, major, chord, [
  'I': 0.21, 'V7': 0.13, 'IV': 0.12, 'V': 0.09, 'vi': 0.09, 'ii': 0.06, 'bIII': -0.03,
  'bVI': -0.03, 'II': -0.04, 'III': -0.04, 'VI': -0.04, 'bVII': -0.04]).
key_weights(any, major, tone, [
  '5': 0.20, '1': 0.18, '3': 0.16, '4': 0.15, '2': 0.12, '7': 0.11, '6': 0.10, 'b2': -0.10,
  'b3': -0.10, 'b6': -0.10, '#4': -0.11, 'b7': -0.11]).
key_weights(any, minor, tone, [
  '1': -0.09, 'b2': -0.09, '2': -0.09, 'b3': -0.09, '3': -0.09, '4': -0.09, '#4': -0.09,
  '5': -0.09, 'b6': -0.09, '6': -0.09, 'b7': -0.09, '7': -0.09]).
key_weights(pop, major, tone, [
  '5': 0.19, '1': 0.18, '3': 0.16, '4': 0.14, '2': 0.12, '6': 0.10, '7': 0.10, 'b2': -0.09,
  'b3': -0.09, '#4': -0.10, 'b6': -0.10, 'b7': -0.10]).
key_weights(pop, minor, tone, [
  '1': -0.08, 'b2': -0.08, '2': -0.08, 'b3': -0.08, '3': -0.08, '4': -0.08, '#4': -0.08,
  '5': -0.08, 'b6': -0.08, '6': -0.08, 'b7': -0.08, '7': -0.08]).
key_weights(any, major, spelling(flat), [
  'IV': 0.08]).
key_weights(pop, major, spelling(flat), [
  'IV': 0.08]).
key_weights(any, major, spelling(sharp), [
  'vi': 0.07]).
key_weights(pop, major, spelling(sharp), [
  'vi': 0.07]).
key_weights(any, major, phrase(first), [
  'I': 0.17]).
key_weights(pop, major, phrase(first), [
  'I': 0.17]).
key_weights(any, major, phrase(last), [
  'I': 0.10, 'V': 0.06]).
key_weights(pop, major, phrase(last), [
  'I': 0.09, 'V': 0.06]).
key_weights(any, major, after, [
  'V7 I': 0.13, 'IV V': 0.12, 'vi IV': 0.11, 'I vi': 0.09, 'IV I': 0.07, 'I IV': 0.06,
  'IV V7': 0.06, 'ii V7': 0.06, 'IV ii': 0.05, 'I V7': 0.04]).
key_weights(pop, major, after, [
  'IV V': 0.12, 'V7 I': 0.12, 'vi IV': 0.11, 'I vi': 0.09, 'IV I': 0.07, 'I IV': 0.05,
  'IV V7': 0.05, 'ii V7': 0.05, 'IV ii': 0.04, 'I V7': 0.03]).
key_weights(any, major, before, [
  'I vi': 0.15, 'V7 I': 0.13, 'IV V': 0.11, 'vi IV': 0.11, 'V II': 0.09, 'ii V7': 0.08,
  'IV V7': 0.06, 'I IV': 0.05]).
key_weights(pop, major, before, [
  'I vi': 0.15, 'V7 I': 0.13, 'IV V': 0.11, 'vi IV': 0.11, 'V II': 0.09, 'ii V7': 0.08,
  'I IV': 0.05, 'IV V7': 0.05]).
key_weights(any, major, bass_motion(root_root), [
  'V7 I': 0.13, 'IV V': 0.12, 'vi IV': 0.11, 'I vi': 0.09, 'IV I': 0.07, 'I IV': 0.06,
  'IV V7': 0.06, 'ii V7': 0.06, 'IV ii': 0.05, 'I V7': 0.04]).
key_weights(pop, major, bass_motion(root_root), [
  'IV V': 0.12, 'V7 I': 0.12, 'vi IV': 0.11, 'I vi': 0.09, 'IV I': 0.07, 'I IV': 0.05,
  'IV V7': 0.05, 'ii V7': 0.05, 'IV ii': 0.04, 'I V7': 0.03]).
key_weights(any, major, ends_three, [
  'vi IV V': 0.12, 'I vi IV': 0.11, 'bIII IV I': 0.07, 'IV I vi': 0.07, 'I IV V7': 0.06,
  'I7 IV ii': 0.06, 'I V7 I': 0.05, 'IV V7 I': 0.05, 'ii V7 I': 0.04, 'IV ii V7': 0.04]).
key_weights(pop, major, ends_three, [
  'vi IV V': 0.12, 'I vi IV': 0.11, 'bIII IV I': 0.07, 'IV I vi': 0.07, 'I7 IV ii': 0.06,
  'IV V7 I': 0.05, 'I IV V7': 0.05, 'I V7 I': 0.04, 'ii V7 I': 0.04, 'IV ii V7': 0.03]).
key_weights(any, major, inside_three, [
  'I vi IV': 0.11, 'vi IV V': 0.11, 'IV V II': 0.09, 'IV I vi': 0.07, 'IV V7 I': 0.06,
  'ii V7 I': 0.06, 'IV ii V7': 0.06, 'I IV V7': 0.06, 'V7 I vi': 0.05, 'I V7 I': 0.04]).
key_weights(pop, major, inside_three, [
  'I vi IV': 0.11, 'vi IV V': 0.11, 'IV V II': 0.09, 'IV I vi': 0.07, 'IV ii V7': 0.06,
  'IV V7 I': 0.05, 'ii V7 I': 0.05, 'I IV V7': 0.05, 'V7 I vi': 0.04, 'I V7 I': 0.03]).
key_weights(any, major, begins_three, [
  'I vi IV': 0.11, 'vi IV V': 0.11, 'V II vii': 0.09, 'IV V II': 0.08, 'ii V7 I': 0.08,
  'IV V7 I': 0.06, 'I vi II7': 0.05, 'I IV V7': 0.05, 'V7 I vi': 0.04]).
key_weights(pop, major, begins_three, [
  'I vi IV': 0.11, 'vi IV V': 0.11, 'V II vii': 0.09, 'IV V II': 0.08, 'ii V7 I': 0.08,
  'IV V7 I': 0.05, 'I IV V7': 0.05, 'I vi II7': 0.04, 'V7 I vi': 0.03]).
key_weights(any, major, ahead, [
  'V': 0.13, 'vii': 0.08, 'II': 0.04, 'VI': 0.04, 'I': 0.03]).
key_weights(pop, major, ahead, [
  'V': 0.13, 'vii': 0.08, 'II': 0.04, 'VI': 0.04]).
key_weights(any, major, behind, [
  'I': 0.11, 'IV': 0.11, 'v': 0.07, 'bIII': 0.05, 'I7': 0.03, 'vi': 0.03]).
key_weights(pop, major, behind, [
  'I': 0.11, 'IV': 0.10, 'v': 0.07, 'bIII': 0.05, 'vi': 0.03]).
key_weights(any, major, home(within), [
  'I': 0.14, 'bVII': 0.06]).
key_weights(pop, major, home(within), [
  'I': 0.14, 'bVII': 0.06]).
key_weights(any, major, home(first), [
  'I': 0.07]).
key_weights(pop, major, home(first), [
  'I': 0.07]).
key_weights(any, major, confirmed(prepared_ends), [
  'I': 0.19]).
key_weights(classical, major, confirmed(prepared_ends), [
  'I': 0.05]).
key_weights(pop, major, confirmed(prepared_ends), [
  'I': 0.18]).
key_weights(any, major, confirmed(seventh_stays), [
  'I': 0.09]).
key_weights(pop, major, confirmed(seventh_stays), [
  'I': 0.08]).
key_weights(any, major, confirmed(triad_leaves), [
  'IV': 0.09]).
key_weights(pop, major, confirmed(triad_leaves), [
  'IV': 0.09]).
key_weights(any, major, after_cadence(seventh), [
  'IV': 0.06]).
key_weights(pop, major, after_cadence(seventh), [
  'IV': 0.06]).
key_weights(any, major, plan_start(returns), [
  'I': 0.13]).
key_weights(pop, major, plan_start(returns), [
  'I': 0.12]).
key_weights(any, major, plan_start(returns_by_cadence), [
  'I': 0.13]).
key_weights(pop, major, plan_start(returns_by_cadence), [
  'I': 0.12]).
key_weights(any, major, plan_start(stays_open), [
  'I': 0.13]).
key_weights(pop, major, plan_start(stays_open), [
  'I': 0.13]).
key_weights(any, major, plan_start(leaves), [
  'I': 0.07]).
key_weights(pop, major, plan_start(leaves), [
  'I': 0.07]).
key_weights(any, major, plan_start(leaves_soon), [
  'I': 0.07]).
key_weights(pop, major, plan_start(leaves_soon), [
  'I': 0.07]).
key_weights(any, major, plan_start(leaves_firmly), [
  'I': 0.07]).
key_weights(pop, major, plan_start(leaves_firmly), [
  'I': 0.07]).
key_weights(any, major, plan_start(leaves_established), [
  'I': 0.07]).
key_weights(pop, major, plan_start(leaves_established), [
  'I': 0.07]).
key_weights(any, major, plan_start(leaves_scale), [
  'I': 0.07]).
key_weights(pop, major, plan_start(leaves_scale), [
  'I': 0.07]).
key_weights(any, major, plan_start(reaches_scale), [
  'I': 0.07]).
key_weights(pop, major, plan_start(reaches_scale), [
  'I': 0.07]).
key_weights(any, major, plan_end(returns), [
  'I': 0.12]).
key_weights(pop, major, plan_end(returns), [
  'I': 0.12]).
key_weights(any, major, plan_end(returns_by_cadence), [
  'I': 0.12]).
key_weights(pop, major, plan_end(returns_by_cadence), [
  'I': 0.12]).
key_weights(any, major, plan_end(stays_open), [
  'V': 0.13]).
key_weights(pop, major, plan_end(stays_open), [
  'V': 0.13]).
key_weights(any, major, plan_end(leaves), [
  'I': 0.07]).
key_weights(pop, major, plan_end(leaves), [
  'I': 0.07]).
key_weights(any, major, plan_end(leaves_soon), [
  'I': 0.07]).
key_weights(pop, major, plan_end(leaves_soon), [
  'I': 0.07]).
key_weights(any, major, plan_end(leaves_firmly), [
  'I': 0.07]).
key_weights(pop, major, plan_end(leaves_firmly), [
  'I': 0.07]).
key_weights(any, major, plan_end(leaves_established), [
  'I': 0.07]).
key_weights(pop, major, plan_end(leaves_established), [
  'I': 0.07]).
key_weights(any, major, plan_end(leaves_scale), [
  'I': 0.07]).
key_weights(pop, major, plan_end(leaves_scale), [
  'I': 0.07]).
key_weights(any, major, plan_end(reaches_scale), [
  'I': 0.07]).
key_weights(pop, major, plan_end(reaches_scale), [
  'I': 0.07]).
key_weights(any, major, home_at_start(returns), [
  'I': 0.05]).
key_weights(pop, major, home_at_start(returns), [
  'I': 0.05]).
key_weights(any, major, home_at_start(returns_by_cadence), [
  'I': 0.05]).
key_weights(pop, major, home_at_start(returns_by_cadence), [
  'I': 0.05]).
key_weights(any, major, home_at_start(stays_open), [
  'I': 0.06]).
key_weights(pop, major, home_at_start(stays_open), [
  'I': 0.06]).
key_weights(any, major, home_at_start(leaves), [
  'I': 0.03]).
key_weights(any, major, home_at_start(leaves_soon), [
  'I': 0.03]).
key_weights(any, major, home_at_start(leaves_firmly), [
  'I': 0.03]).
key_weights(any, major, home_at_start(leaves_established), [
  'I': 0.03]).
key_weights(any, major, home_at_start(leaves_scale), [
  'I': 0.03]).
key_weights(any, major, home_at_start(reaches_scale), [
  'I': 0.03]).
key_weights(any, major, home_at_end(returns), [
  'I': 0.05]).
key_weights(pop, major, home_at_end(returns), [
  'I': 0.05]).
key_weights(any, major, home_at_end(returns_by_cadence), [
  'I': 0.05]).
key_weights(pop, major, home_at_end(returns_by_cadence), [
  'I': 0.05]).
key_weights(any, major, home_at_end(stays_open), [
  'bVII': 0.06]).
key_weights(pop, major, home_at_end(stays_open), [
  'bVII': 0.06]).
key_weights(any, major, home_at_end(leaves), [
  'IV': 0.04]).
key_weights(pop, major, home_at_end(leaves), [
  'IV': 0.03]).
key_weights(any, major, home_at_end(leaves_soon), [
  'IV': 0.04]).
key_weights(pop, major, home_at_end(leaves_soon), [
  'IV': 0.03]).
key_weights(any, major, home_at_end(leaves_firmly), [
  'IV': 0.04]).
key_weights(pop, major, home_at_end(leaves_firmly), [
  'IV': 0.03]).
key_weights(any, major, home_at_end(leaves_established), [
  'IV': 0.04]).
key_weights(pop, major, home_at_end(leaves_established), [
  'IV': 0.03]).
key_weights(any, major, home_at_end(leaves_scale), [
  'IV': 0.04]).
key_weights(pop, major, home_at_end(leaves_scale), [
  'IV': 0.03]).
key_weights(any, major, home_at_end(reaches_scale), [
  'IV': 0.04]).
key_weights(pop, major, home_at_end(reaches_scale), [
  'IV': 0.03]).
key_weights(any, major, echo(lifted), [
  'I': 0.10]).
key_weights(pop, major, echo(lifted), [
  'I': 0.10]).
key_weights(any, major, modulation, [
  'bVII': 0.06, 'bVI': -0.03, 'VI': -0.03, 'II': -0.04, 'bIII': -0.04, 'V': -0.04]).
key_weights(pop, major, modulation, [
  'bVII': 0.06, 'II': -0.03, 'bIII': -0.03, 'V': -0.04]).
key_weights(any, major, boundary(home_known), [
  '': -0.15]).
key_weights(pop, major, boundary(home_known), [
  '': -0.15]).
key_weights(any, major, enters, [
  'IV I': 0.08, 'I vi IV': 0.08, 'ii V7 I': 0.08, 'IV ii': 0.07, 'I': -0.05, 'V7 I': -0.09]).
key_weights(pop, major, enters, [
  'IV I': 0.08, 'I vi IV': 0.08, 'ii V7 I': 0.07, 'IV ii': 0.06, 'I': -0.04, 'V7 I': -0.08]).
key_weights(any, major, leaves, [
  'IV V': 0.09, 'V7 I': 0.08, 'II': 0.05, 'vi': 0.04, 'bIII': -0.03, 'VI': -0.04, 'bVII': -0.04,
  'I vi': -0.05, 'IV': -0.09, 'V': -0.09, 'I': -0.13]).
key_weights(pop, major, leaves, [
  'IV V': 0.09, 'V7 I': 0.07, 'II': 0.05, 'VI': -0.03, 'bVII': -0.04, 'I vi': -0.04,
  'IV': -0.08, 'V': -0.09, 'I': -0.12]).
key_weights(any, major, plan_change(returns), [
  '': -0.18]).
key_weights(classical, major, plan_change(returns), [
  '': -0.07]).
key_weights(pop, major, plan_change(returns), [
  '': -0.17]).
key_weights(any, major, plan_change(returns_by_cadence), [
  '': -0.18]).
key_weights(classical, major, plan_change(returns_by_cadence), [
  '': -0.07]).
key_weights(pop, major, plan_change(returns_by_cadence), [
  '': -0.17]).
key_weights(any, major, plan_change(stays_open), [
  '': -0.19]).
key_weights(pop, major, plan_change(stays_open), [
  '': -0.19]).
key_weights(any, major, plan_change(leaves), [
  '': -0.10]).
key_weights(classical, major, plan_change(leaves), [
  '': -0.04]).
key_weights(pop, major, plan_change(leaves), [
  '': -0.10]).
key_weights(any, major, plan_change(leaves_soon), [
  '': -0.10]).
key_weights(classical, major, plan_change(leaves_soon), [
  '': -0.04]).
key_weights(pop, major, plan_change(leaves_soon), [
  '': -0.10]).
key_weights(any, major, plan_change(leaves_firmly), [
  '': -0.10]).
key_weights(classical, major, plan_change(leaves_firmly), [
  '': -0.04]).
key_weights(pop, major, plan_change(leaves_firmly), [
  '': -0.10]).
key_weights(any, major, plan_change(leaves_established), [
  '': -0.10]).
key_weights(classical, major, plan_change(leaves_established), [
  '': -0.04]).
key_weights(pop, major, plan_change(leaves_established), [
  '': -0.10]).
key_weights(any, major, plan_change(leaves_scale), [
  '': -0.10]).
key_weights(classical, major, plan_change(leaves_scale), [
  '': -0.04]).
key_weights(pop, major, plan_change(leaves_scale), [
  '': -0.10]).
key_weights(any, major, plan_change(reaches_scale), [
  '': -0.10]).
key_weights(classical, major, plan_change(reaches_scale), [
  '': -0.04]).
key_weights(pop, major, plan_change(reaches_scale), [
  '': -0.10]).
key_weights(any, major, repeat_change(lifted_start), [
  '': 0.03]).
key_weights(pop, major, repeat_change(lifted_start), [
  '': 0.03]).
key_weights(any, major, repeat_change(lifted_inside), [
  '': -0.16]).
key_weights(pop, major, repeat_change(lifted_inside), [
  '': -0.16]).
