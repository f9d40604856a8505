% What the models for recordings have learned; experiments/update-rules makes this file. Its data:
%   The chroma and chords of 536 songs of the McGill Billboard corpus, by Burgoyne, Wild and Fujinaga (CC0)
%   Synthesised OpenScore Lieder (CC0), with the analyses of When in Rome, by Gotham and others (CC BY-SA 4.0)
%   Synthesised pieces of 15 DCML corpora, by Hentschel, Neuwirth, Rohrmeier and others (CC BY-NC-SA 4.0)
%   Synthesised charts of experiments/colours.txt and examples/jazz, which are model-written, and random ones
%   Synthesised chorales of BaCh, by Radicioni and Esposito (no licence stated)
%
harmolog_model(listener, 2).

% The facts followed(Triad, Counts) and in_mode(Mode, Counts) count C to B major, C to B minor, and no-chord.
followed(0-maj,[39919,27,589,66,86,1581,11,1348,35,87,378,125,70,4,445,9,155,274,5,216,2,355,28,98,84]).
followed(1-maj,[30,18203,25,266,17,29,772,12,651,20,32,49,27,14,12,197,5,76,235,9,42,5,142,19,29]).
followed(2-maj,[569,21,39660,33,383,84,34,1527,18,1439,64,85,31,56,60,5,305,8,160,267,10,129,3,370,91]).
followed(3-maj,[68,120,40,21805,27,220,84,48,895,22,615,28,185,9,30,35,9,144,4,87,239,6,41,13,32]).
followed(4-maj,[64,25,385,33,33106,62,245,144,39,1497,23,826,6,286,21,23,34,2,251,3,49,346,7,92,65]).
followed(5-maj,[1315,23,85,138,50,30520,34,548,33,20,1256,17,88,8,239,22,143,58,7,200,3,163,283,6,60]).
followed(6-maj,[12,573,31,40,221,56,18262,31,326,38,27,829,6,79,8,145,14,20,17,2,129,16,34,287,17]).
followed(7-maj,[1667,17,1445,32,85,459,35,40805,22,711,62,63,254,11,197,2,330,27,110,45,3,466,8,124,67]).
followed(8-maj,[38,872,9,657,24,56,257,26,21781,42,296,14,48,228,7,150,4,213,15,62,35,6,192,4,46]).
followed(9-maj,[134,31,1664,8,1335,53,77,571,54,38245,39,441,6,103,319,9,188,4,183,28,74,65,4,326,87]).
followed(10-maj,[614,27,45,963,32,909,28,60,122,53,23757,33,233,5,115,304,5,154,4,187,15,57,24,2,41]).
followed(11-maj,[56,162,53,27,1217,15,526,40,26,297,52,21048,3,168,9,28,327,6,54,1,168,15,38,32,29]).
followed(0-min,[34,36,72,96,6,224,4,119,162,7,176,8,7813,3,21,23,3,149,1,85,2,4,24,4,8]).
followed(1-min,[8,21,63,49,90,7,212,5,129,197,4,128,7,8248,6,12,4,6,141,2,96,1,13,41,4]).
followed(2-min,[304,13,28,26,90,195,5,400,6,183,188,4,26,10,15833,4,94,9,3,167,4,237,3,7,22]).
followed(3-min,[10,162,6,25,26,47,99,3,260,11,163,83,16,21,6,8873,3,27,6,3,130,3,65,3,3]).
followed(4-min,[182,3,208,13,14,105,45,222,3,411,7,144,5,7,113,7,16670,2,70,20,3,298,1,113,24]).
followed(5-min,[144,110,6,108,10,39,39,78,200,2,210,2,98,4,7,26,7,8505,3,64,5,4,117,2,8]).
followed(6-min,[9,110,157,5,172,15,17,136,50,200,7,214,2,64,2,3,85,6,9645,7,31,8,1,158,1]).
followed(7-min,[331,8,149,97,5,202,16,28,36,91,114,9,147,5,96,3,2,75,22,11222,8,50,6,9,13]).
followed(8-min,[2,144,9,120,55,8,104,13,20,68,63,86,7,115,1,82,5,9,63,25,6462,5,43,4,4]).
followed(9-min,[229,7,299,6,185,251,5,470,5,22,121,57,4,6,291,12,123,6,6,64,3,16276,2,94,18]).
followed(10-min,[55,79,2,174,5,143,121,2,111,13,26,22,50,6,2,109,2,77,14,4,32,3,6576,4,3]).
followed(11-min,[69,60,220,5,227,7,137,323,3,244,5,27,3,23,4,8,219,2,142,3,1,85,5,14627,12]).
followed(none,[81,30,84,18,53,70,18,77,34,65,31,21,11,5,31,7,16,6,3,13,3,33,5,12,18781]).
in_mode(major,[142902,2730,13849,5917,7060,64823,3055,70975,5447,6599,12410,5228,4277,1239,23412,1401,12019,4570,1421,4592,1248,24348,1057,1416,16301]).
in_mode(minor,[4608,1867,2728,9176,541,6742,766,11997,11397,486,11842,680,47269,277,1225,596,358,9790,385,7175,526,1178,943,664,3874]).

% named(Pattern, Mode, Pairs): triads, by their semitones above the tonic, that make a pattern.
named(tonic_prolongation,major,[0-maj>4-maj,0-maj>9-maj,0-maj>0-min,0-maj>4-min,0-maj>9-min,4-maj>0-maj,4-maj>9-maj,4-maj>0-min,9-maj>0-maj,9-maj>4-maj,9-maj>0-min,0-min>0-maj,0-min>4-maj,0-min>9-maj,0-min>4-min,0-min>9-min,4-min>0-maj,4-min>4-maj,4-min>9-maj,4-min>0-min]).
named(secondary_dominant,major,[0-maj>5-min,4-maj>9-min,9-maj>2-min,11-maj>4-min]).
named(plagal_motion,major,[1-maj>0-maj,2-maj>0-maj,2-maj>0-min,3-maj>0-maj,3-maj>0-min,8-maj>0-maj,8-maj>0-min,2-min>0-maj,2-min>0-min,9-min>0-maj,9-min>0-min,2-dim>0-maj,2-dim>0-min,5-dim>0-maj,5-dim>0-min]).
named(parallel_chord,major,[1-maj>2-maj,2-maj>1-maj,2-maj>3-maj,3-maj>2-maj,4-maj>3-maj,4-maj>5-maj,6-maj>5-maj,7-maj>8-maj,9-maj>8-maj,9-maj>10-maj,11-maj>10-maj,1-min>2-min,3-min>2-min,3-min>4-min,4-min>5-min,6-min>5-min,8-min>9-min,10-min>9-min]).
named(stepwise_approach,major,[1-maj>3-maj,2-maj>4-min,3-maj>1-maj,3-maj>5-maj,3-maj>2-min,3-maj>5-min,4-maj>2-maj,6-maj>8-maj,6-maj>5-min,7-maj>5-maj,11-maj>1-maj,1-min>2-maj,3-min>1-maj,3-min>5-min,4-min>2-maj,4-min>5-maj,4-min>2-min,5-min>3-maj,6-min>4-min,7-min>5-maj,7-min>8-maj,7-min>5-min,10-min>8-maj,11-min>9-min]).
named(subdominant_motion,major,[1-maj>4-maj,1-maj>9-maj,1-maj>4-min,1-maj>9-min,2-maj>4-maj,2-maj>9-maj,3-maj>4-maj,3-maj>9-maj,3-maj>4-min,3-maj>9-min,5-maj>4-maj,5-maj>9-maj,5-maj>4-min,5-maj>9-min,8-maj>4-maj,8-maj>9-maj,8-maj>4-min,8-maj>9-min,2-min>4-maj,2-min>9-maj,2-min>4-min,2-min>9-min,5-min>4-maj,5-min>9-maj,5-min>4-min,5-min>9-min,9-min>4-maj,9-min>9-maj,2-dim>4-maj,2-dim>9-maj,2-dim>4-min,2-dim>9-min,5-dim>4-maj,5-dim>9-maj,5-dim>4-min,5-dim>9-min]).
named(rising_fifth,major,[1-maj>8-maj,2-maj>9-min,3-maj>10-maj,6-maj>1-maj,7-maj>2-maj,7-maj>2-min,8-maj>3-maj,9-maj>4-min,10-maj>5-maj,10-maj>5-min,1-min>8-maj,3-min>10-maj,6-min>1-maj,7-min>2-maj,7-min>2-min,8-min>3-maj,9-min>4-min,10-min>5-maj,10-min>5-min]).
named(phrygian_cadence,major,[1-maj>0-min]).
named(double_dominant,major,[2-maj>7-maj,2-maj>10-maj,2-maj>7-min,2-maj>10-min,2-maj>11-dim]).
named(change_of_colour,major,[2-maj>2-min,2-maj>2-dim,4-maj>4-min,9-maj>9-min,1-min>1-maj,3-min>3-maj,5-min>5-maj,5-min>5-dim,8-min>8-maj,10-min>10-maj]).
named(fifth_chain,major,[3-maj>8-maj,8-maj>1-maj,9-maj>2-maj,10-maj>3-maj,4-min>9-min,9-min>2-min,11-min>4-min]).
named(plagal_cadence,major,[5-maj>0-maj,5-maj>0-min,5-min>0-maj,5-min>0-min]).
named(deceptive_dominant,major,[6-maj>2-maj,9-maj>5-maj]).
named(chromatic_neighbour,major,[6-maj>7-maj,6-maj>10-maj,6-maj>7-min,6-maj>10-min,6-maj>11-dim,11-maj>0-maj,11-maj>4-maj,11-maj>9-maj,11-maj>0-min,11-maj>9-min]).
named(authentic_cadence,major,[7-maj>0-maj,7-maj>0-min,11-dim>0-maj,11-dim>0-min]).
named(deceptive_resolution,major,[7-maj>4-maj,7-maj>9-maj,7-maj>4-min,10-maj>4-maj,10-maj>9-maj,10-maj>4-min,10-maj>9-min,7-min>4-maj,7-min>9-maj,7-min>4-min,7-min>9-min,10-min>4-maj,10-min>9-maj,10-min>4-min,11-dim>4-maj,11-dim>9-maj,11-dim>4-min,11-dim>9-min]).
named(dominant_prolongation,major,[7-maj>10-maj,7-maj>7-min,7-maj>10-min,7-maj>11-dim,10-maj>7-maj,10-maj>7-min,10-maj>10-min,10-maj>11-dim,7-min>7-maj,7-min>10-maj,7-min>10-min,7-min>11-dim,10-min>7-maj,10-min>7-min,10-min>11-dim,11-dim>7-maj,11-dim>10-maj,11-dim>7-min,11-dim>10-min]).
named(deceptive_cadence,major,[7-maj>9-min]).
named(falling_third,major,[8-maj>5-min,5-min>1-maj,6-min>2-maj,7-min>3-maj,9-min>5-maj]).
named(modal_cadence,major,[10-maj>0-maj,10-maj>0-min,7-min>0-maj,7-min>0-min,10-min>0-maj,10-min>0-min]).
named(double_plagal,major,[10-maj>1-maj,10-maj>2-maj,10-maj>8-maj,10-maj>2-min,10-maj>2-dim,10-maj>5-dim]).
named(common_tone_diminished,major,[0-dim>0-maj,0-dim>4-maj,0-dim>9-maj,0-dim>0-min,0-dim>4-min,0-dim>9-min,3-dim>0-maj,3-dim>4-maj,3-dim>9-maj,3-dim>0-min,3-dim>9-min,6-dim>0-maj,6-dim>4-maj,6-dim>9-maj,6-dim>0-min,6-dim>4-min,6-dim>9-min,9-dim>0-maj,9-dim>4-maj,9-dim>9-maj,9-dim>0-min,9-dim>4-min,9-dim>9-min]).
named(secondary_leading_tone,major,[0-dim>1-maj,1-dim>2-maj,1-dim>2-min,2-dim>3-maj,3-dim>4-min,4-dim>5-maj,4-dim>5-min,7-dim>8-maj,8-dim>9-min,9-dim>10-maj]).
named(sliding_diminished,major,[0-dim>2-dim,1-dim>2-dim,2-dim>5-dim,3-dim>2-dim,3-dim>5-dim,4-dim>2-dim,4-dim>5-dim,5-dim>2-dim,6-dim>5-dim,7-dim>5-dim,8-dim>5-dim,11-dim>2-dim]).
named(raised_fourth,major,[6-dim>7-maj,6-dim>10-maj,6-dim>7-min,6-dim>10-min,6-dim>11-dim]).
named(departure,minor,[0-maj>1-maj,0-maj>2-maj,0-maj>5-maj,0-maj>7-maj,0-maj>10-maj,0-maj>2-min,0-maj>7-min,0-maj>10-min,0-maj>2-dim,0-maj>11-dim,3-maj>7-maj,3-maj>7-min,3-maj>10-min,3-maj>2-dim,3-maj>11-dim,0-min>1-maj,0-min>2-maj,0-min>5-maj,0-min>7-maj,0-min>10-maj,0-min>2-min,0-min>5-min,0-min>7-min,0-min>10-min,0-min>2-dim,0-min>11-dim]).
named(tonic_prolongation,minor,[0-maj>3-maj,0-maj>8-maj,0-maj>0-min,3-maj>0-maj,3-maj>0-min,0-min>0-maj,0-min>3-maj,0-min>8-maj]).
named(secondary_dominant,minor,[0-maj>5-min,9-maj>2-min]).
named(plagal_motion,minor,[1-maj>0-maj,2-maj>0-maj,2-maj>0-min,8-maj>0-maj,8-maj>0-min,2-min>0-maj,2-min>0-min,2-dim>0-maj,2-dim>0-min]).
named(parallel_chord,minor,[1-maj>2-maj,2-maj>1-maj,2-maj>3-maj,3-maj>2-maj,4-maj>3-maj,4-maj>5-maj,6-maj>5-maj,9-maj>8-maj,9-maj>10-maj,11-maj>10-maj,1-min>2-min,3-min>2-min,4-min>5-min,6-min>5-min]).
named(stepwise_approach,minor,[1-maj>3-maj,3-maj>1-maj,3-maj>5-maj,3-maj>2-min,3-maj>5-min,4-maj>2-maj,6-maj>8-maj,6-maj>5-min,7-maj>5-maj,11-maj>1-maj,1-min>2-maj,3-min>1-maj,3-min>5-min,4-min>2-maj,4-min>5-maj,4-min>2-min,7-min>5-maj,7-min>5-min,9-min>10-maj,10-min>8-maj]).
named(subdominant_prolongation,minor,[1-maj>5-maj,1-maj>2-min,1-maj>5-min,1-maj>2-dim,2-maj>5-maj,2-maj>5-min,5-maj>2-maj,5-maj>2-dim,8-maj>2-maj,8-maj>5-maj,8-maj>2-min,8-maj>2-dim,2-min>1-maj,2-min>5-maj,2-min>5-min,5-min>1-maj,5-min>2-maj,5-min>5-maj,5-min>2-min,5-min>2-dim,2-dim>1-maj,2-dim>2-maj,2-dim>5-maj,2-dim>2-min,2-dim>5-min]).
named(predominant,minor,[1-maj>7-maj,1-maj>10-maj,1-maj>7-min,1-maj>10-min,1-maj>11-dim,5-maj>7-maj,5-maj>7-min,5-maj>10-min,5-maj>11-dim,8-maj>7-maj,8-maj>10-maj,8-maj>7-min,8-maj>10-min,8-maj>11-dim,2-min>7-maj,2-min>10-maj,2-min>7-min,2-min>10-min,2-min>11-dim,5-min>7-maj,5-min>10-maj,5-min>7-min,5-min>10-min,5-min>11-dim,2-dim>7-maj,2-dim>10-maj,2-dim>7-min,2-dim>10-min,2-dim>11-dim]).
named(rising_fifth,minor,[1-maj>8-maj,3-maj>10-maj,6-maj>1-maj,7-maj>2-maj,7-maj>2-min,8-maj>3-maj,10-maj>5-maj,10-maj>5-min,1-min>8-maj,3-min>10-maj,6-min>1-maj,7-min>2-maj,7-min>2-min,8-min>3-maj,10-min>5-maj,10-min>5-min]).
named(phrygian_cadence,minor,[1-maj>0-min]).
named(double_dominant,minor,[2-maj>7-maj,2-maj>10-maj,2-maj>7-min,2-maj>10-min,2-maj>11-dim]).
named(subdominant_motion,minor,[2-maj>8-maj,5-maj>3-maj,5-maj>8-maj,2-min>3-maj,2-min>8-maj,5-min>3-maj,5-min>8-maj,2-dim>3-maj,2-dim>8-maj]).
named(change_of_colour,minor,[2-maj>2-min,2-maj>2-dim,5-maj>5-min,1-min>1-maj,2-min>2-maj,2-min>2-dim,3-min>3-maj,8-min>8-maj,10-min>10-maj]).
named(fifth_chain,minor,[3-maj>8-maj,5-maj>10-maj,8-maj>1-maj,9-maj>2-maj,10-maj>3-maj,9-min>2-min]).
named(plagal_cadence,minor,[5-maj>0-maj,5-maj>0-min,5-min>0-maj,5-min>0-min]).
named(deceptive_dominant,minor,[5-maj>1-maj,6-maj>2-maj,9-maj>5-maj]).
named(falling_third,minor,[5-maj>2-min,8-maj>5-min,6-min>2-maj,9-min>5-maj]).
named(chromatic_neighbour,minor,[6-maj>7-maj,6-maj>10-maj,6-maj>7-min,6-maj>10-min,6-maj>11-dim,11-maj>0-maj,11-maj>3-maj,11-maj>8-maj,11-maj>0-min]).
named(authentic_cadence,minor,[7-maj>0-maj,7-maj>0-min,11-dim>0-maj,11-dim>0-min]).
named(deceptive_resolution,minor,[7-maj>3-maj,10-maj>8-maj,7-min>3-maj,7-min>8-maj,10-min>3-maj,11-dim>3-maj,11-dim>8-maj]).
named(deceptive_cadence,minor,[7-maj>8-maj]).
named(dominant_prolongation,minor,[7-maj>10-maj,7-maj>7-min,7-maj>10-min,7-maj>11-dim,10-maj>7-maj,10-maj>7-min,10-maj>10-min,10-maj>11-dim,7-min>7-maj,7-min>10-maj,7-min>10-min,7-min>11-dim,10-min>7-maj,10-min>7-min,10-min>11-dim,11-dim>7-maj,11-dim>10-maj,11-dim>7-min,11-dim>10-min]).
named(modal_cadence,minor,[10-maj>0-maj,10-maj>0-min,7-min>0-maj,7-min>0-min,10-min>0-maj,10-min>0-min]).
named(double_plagal,minor,[10-maj>1-maj,10-maj>2-maj,10-maj>2-min,10-maj>2-dim]).
named(common_tone_diminished,minor,[0-dim>0-maj,0-dim>3-maj,0-dim>8-maj,0-dim>0-min,3-dim>0-maj,3-dim>3-maj,3-dim>8-maj,3-dim>0-min,6-dim>0-maj,6-dim>3-maj,6-dim>8-maj,6-dim>0-min,9-dim>0-maj,9-dim>3-maj,9-dim>8-maj,9-dim>0-min]).
named(secondary_leading_tone,minor,[0-dim>1-maj,1-dim>2-maj,1-dim>2-min,4-dim>5-maj,4-dim>5-min,7-dim>8-maj,9-dim>10-maj]).
named(sliding_diminished,minor,[0-dim>2-dim,1-dim>2-dim,3-dim>2-dim,4-dim>2-dim,5-dim>2-dim,11-dim>2-dim]).
named(raised_fourth,minor,[6-dim>7-maj,6-dim>10-maj,6-dim>7-min,6-dim>10-min,6-dim>11-dim]).

% lift(Mode, First, Second, Lift): the logarithm of how much likelier First makes Second.
lift(major, 0-maj, 5-maj, 0.53).
lift(major, 0-maj, 7-maj, 0.27).
lift(major, 0-maj, 10-maj, 0.30).
lift(major, 1-maj, 0-maj, 0.33).
lift(major, 1-maj, 3-maj, 0.91).
lift(major, 1-maj, 4-maj, -0.83).
lift(major, 1-maj, 5-maj, -1.11).
lift(major, 1-maj, 7-maj, -1.24).
lift(major, 1-maj, 8-maj, 1.38).
lift(major, 1-maj, 9-maj, -0.39).
lift(major, 1-maj, 0-min, 0.97).
lift(major, 1-maj, 2-min, -1.17).
lift(major, 1-maj, 4-min, -1.89).
lift(major, 1-maj, 5-min, 0.27).
lift(major, 1-maj, 7-min, -1.64).
lift(major, 1-maj, 9-min, -2.38).
lift(major, 2-maj, 1-maj, 0.66).
lift(major, 2-maj, 4-maj, 0.40).
lift(major, 2-maj, 5-maj, -0.31).
lift(major, 2-maj, 7-maj, 0.89).
lift(major, 2-maj, 8-maj, -2.55).
lift(major, 2-maj, 9-maj, 1.07).
lift(major, 2-maj, 10-maj, -0.63).
lift(major, 2-maj, 0-min, -2.04).
lift(major, 2-maj, 2-min, -0.48).
lift(major, 2-maj, 5-min, -1.04).
lift(major, 2-maj, 7-min, 0.30).
lift(major, 2-maj, 9-min, -0.81).
lift(major, 3-maj, 0-maj, -0.33).
lift(major, 3-maj, 1-maj, 1.39).
lift(major, 3-maj, 5-maj, 0.31).
lift(major, 3-maj, 7-maj, -0.60).
lift(major, 3-maj, 8-maj, 1.60).
lift(major, 3-maj, 9-maj, -1.55).
lift(major, 3-maj, 10-maj, 0.84).
lift(major, 3-maj, 0-min, 1.07).
lift(major, 3-maj, 2-min, -0.47).
lift(major, 3-maj, 4-min, -2.04).
lift(major, 3-maj, 7-min, 0.31).
lift(major, 3-maj, 9-min, -2.21).
lift(major, 4-maj, 0-maj, -0.66).
lift(major, 4-maj, 2-maj, -0.27).
lift(major, 4-maj, 5-maj, -0.33).
lift(major, 4-maj, 7-maj, -0.92).
lift(major, 4-maj, 8-maj, -0.84).
lift(major, 4-maj, 9-maj, 1.61).
lift(major, 4-maj, 10-maj, -2.01).
lift(major, 4-maj, 0-min, -2.02).
lift(major, 4-maj, 2-min, -1.05).
lift(major, 4-maj, 4-min, -1.14).
lift(major, 4-maj, 5-min, -1.40).
lift(major, 4-maj, 7-min, -1.89).
lift(major, 4-maj, 9-min, 1.31).
lift(major, 5-maj, 0-maj, 0.65).
lift(major, 5-maj, 1-maj, -1.36).
lift(major, 5-maj, 3-maj, 0.28).
lift(major, 5-maj, 7-maj, 0.43).
lift(major, 5-maj, 9-maj, -1.10).
lift(major, 5-maj, 10-maj, 0.49).
lift(major, 5-maj, 5-min, 0.31).
lift(major, 5-maj, 9-min, -0.50).
lift(major, 7-maj, 0-maj, 0.84).
lift(major, 7-maj, 1-maj, -0.91).
lift(major, 7-maj, 3-maj, -0.71).
lift(major, 7-maj, 8-maj, -0.45).
lift(major, 7-maj, 10-maj, -0.48).
lift(major, 7-maj, 0-min, 0.40).
lift(major, 7-maj, 2-min, -0.30).
lift(major, 7-maj, 5-min, -1.11).
lift(major, 7-maj, 7-min, -0.62).
lift(major, 7-maj, 9-min, 0.26).
lift(major, 8-maj, 0-maj, -0.25).
lift(major, 8-maj, 1-maj, 2.05).
lift(major, 8-maj, 2-maj, -1.29).
lift(major, 8-maj, 3-maj, 1.39).
lift(major, 8-maj, 4-maj, -0.71).
lift(major, 8-maj, 5-maj, -0.71).
lift(major, 8-maj, 9-maj, -0.41).
lift(major, 8-maj, 10-maj, 1.07).
lift(major, 8-maj, 0-min, 0.39).
lift(major, 8-maj, 2-min, -2.02).
lift(major, 8-maj, 4-min, -2.67).
lift(major, 8-maj, 5-min, 0.95).
lift(major, 8-maj, 7-min, 0.62).
lift(major, 8-maj, 9-min, -1.76).
lift(major, 9-maj, 0-maj, -0.69).
lift(major, 9-maj, 1-maj, -1.24).
lift(major, 9-maj, 2-maj, 1.48).
lift(major, 9-maj, 3-maj, -2.05).
lift(major, 9-maj, 4-maj, 0.82).
lift(major, 9-maj, 5-maj, -0.54).
lift(major, 9-maj, 7-maj, -0.27).
lift(major, 9-maj, 10-maj, -0.57).
lift(major, 9-maj, 0-min, -2.23).
lift(major, 9-maj, 2-min, 0.95).
lift(major, 9-maj, 5-min, -2.59).
lift(major, 9-maj, 7-min, -2.07).
lift(major, 9-maj, 9-min, -0.86).
lift(major, 10-maj, 0-maj, 0.40).
lift(major, 10-maj, 1-maj, -0.40).
lift(major, 10-maj, 2-maj, -1.02).
lift(major, 10-maj, 3-maj, 1.28).
lift(major, 10-maj, 4-maj, -1.64).
lift(major, 10-maj, 5-maj, 0.51).
lift(major, 10-maj, 7-maj, -0.44).
lift(major, 10-maj, 8-maj, 0.68).
lift(major, 10-maj, 9-maj, 0.36).
lift(major, 10-maj, 0-min, 0.75).
lift(major, 10-maj, 2-min, -0.79).
lift(major, 10-maj, 4-min, -2.05).
lift(major, 10-maj, 5-min, -0.39).
lift(major, 10-maj, 7-min, 0.32).
lift(major, 10-maj, 9-min, -0.50).
lift(major, 0-min, 0-maj, -0.47).
lift(major, 0-min, 1-maj, 0.96).
lift(major, 0-min, 2-maj, -0.92).
lift(major, 0-min, 3-maj, 0.83).
lift(major, 0-min, 4-maj, -2.13).
lift(major, 0-min, 5-maj, 0.42).
lift(major, 0-min, 7-maj, -0.57).
lift(major, 0-min, 8-maj, 1.06).
lift(major, 0-min, 9-maj, -2.11).
lift(major, 0-min, 10-maj, 0.50).
lift(major, 0-min, 4-min, -2.14).
lift(major, 0-min, 5-min, 1.53).
lift(major, 0-min, 7-min, 0.99).
lift(major, 0-min, 9-min, -2.22).
lift(major, 2-min, 2-maj, -1.39).
lift(major, 2-min, 3-maj, -1.07).
lift(major, 2-min, 7-maj, 0.84).
lift(major, 2-min, 8-maj, -1.25).
lift(major, 2-min, 4-min, 0.48).
lift(major, 2-min, 5-min, -0.40).
lift(major, 2-min, 9-min, -0.27).
lift(major, 4-min, 0-maj, -0.32).
lift(major, 4-min, 1-maj, -2.52).
lift(major, 4-min, 2-maj, 0.28).
lift(major, 4-min, 3-maj, -0.51).
lift(major, 4-min, 4-maj, -0.56).
lift(major, 4-min, 8-maj, -2.80).
lift(major, 4-min, 9-maj, 1.12).
lift(major, 4-min, 10-maj, -1.50).
lift(major, 4-min, 0-min, -2.24).
lift(major, 4-min, 2-min, 0.60).
lift(major, 4-min, 5-min, -1.93).
lift(major, 4-min, 7-min, -0.81).
lift(major, 4-min, 9-min, 0.75).
lift(major, 5-min, 0-maj, 0.68).
lift(major, 5-min, 1-maj, 1.11).
lift(major, 5-min, 2-maj, -1.44).
lift(major, 5-min, 3-maj, 0.77).
lift(major, 5-min, 4-maj, -0.69).
lift(major, 5-min, 5-maj, -1.65).
lift(major, 5-min, 8-maj, 0.74).
lift(major, 5-min, 9-maj, -1.61).
lift(major, 5-min, 10-maj, 0.99).
lift(major, 5-min, 0-min, 1.20).
lift(major, 5-min, 2-min, -1.14).
lift(major, 5-min, 4-min, -1.14).
lift(major, 5-min, 7-min, 1.28).
lift(major, 5-min, 9-min, -1.59).
lift(major, 7-min, 0-maj, 0.46).
lift(major, 7-min, 1-maj, -1.69).
lift(major, 7-min, 3-maj, 0.78).
lift(major, 7-min, 4-maj, -2.26).
lift(major, 7-min, 7-maj, -1.51).
lift(major, 7-min, 8-maj, 0.47).
lift(major, 7-min, 9-maj, 0.44).
lift(major, 7-min, 10-maj, 0.44).
lift(major, 7-min, 0-min, 1.74).
lift(major, 7-min, 4-min, -2.22).
lift(major, 7-min, 5-min, 0.70).
lift(major, 7-min, 9-min, -0.70).
lift(major, 9-min, 1-maj, -2.78).
lift(major, 9-min, 2-maj, 0.96).
lift(major, 9-min, 3-maj, -2.34).
lift(major, 9-min, 5-maj, 0.40).
lift(major, 9-min, 8-maj, -0.54).
lift(major, 9-min, 9-maj, -0.96).
lift(major, 9-min, 10-maj, -0.34).
lift(major, 9-min, 0-min, -2.37).
lift(major, 9-min, 2-min, 0.64).
lift(major, 9-min, 5-min, -0.63).
lift(minor, 0-maj, 2-maj, 0.80).
lift(minor, 0-maj, 3-maj, -0.30).
lift(minor, 0-maj, 5-maj, 0.76).
lift(minor, 0-maj, 6-maj, -0.51).
lift(minor, 0-maj, 8-maj, -0.36).
lift(minor, 0-maj, 2-min, 0.63).
lift(minor, 0-maj, 5-min, 0.39).
lift(minor, 0-maj, 7-min, -0.32).
lift(minor, 0-maj, 10-min, -0.38).
lift(minor, 1-maj, 0-maj, 0.36).
lift(minor, 1-maj, 2-maj, 0.45).
lift(minor, 1-maj, 3-maj, 0.48).
lift(minor, 1-maj, 5-maj, -1.08).
lift(minor, 1-maj, 6-maj, 1.47).
lift(minor, 1-maj, 7-maj, -1.10).
lift(minor, 1-maj, 8-maj, 0.61).
lift(minor, 1-maj, 10-maj, -0.66).
lift(minor, 1-maj, 0-min, 0.29).
lift(minor, 1-maj, 2-min, -1.34).
lift(minor, 1-maj, 5-min, -0.87).
lift(minor, 1-maj, 7-min, -1.62).
lift(minor, 1-maj, 10-min, 1.03).
lift(minor, 2-maj, 0-maj, 0.58).
lift(minor, 2-maj, 1-maj, 1.53).
lift(minor, 2-maj, 3-maj, -0.39).
lift(minor, 2-maj, 6-maj, -0.49).
lift(minor, 2-maj, 7-maj, 0.99).
lift(minor, 2-maj, 8-maj, -0.66).
lift(minor, 2-maj, 0-min, -1.24).
lift(minor, 2-maj, 2-min, -0.60).
lift(minor, 2-maj, 5-min, -1.67).
lift(minor, 2-maj, 7-min, 0.56).
lift(minor, 2-maj, 10-min, -1.44).
lift(minor, 3-maj, 2-maj, 0.48).
lift(minor, 3-maj, 5-maj, 0.51).
lift(minor, 3-maj, 7-maj, -0.43).
lift(minor, 3-maj, 8-maj, 0.56).
lift(minor, 3-maj, 10-maj, 0.49).
lift(minor, 3-maj, 10-min, 0.33).
lift(minor, 5-maj, 0-maj, 0.60).
lift(minor, 5-maj, 1-maj, -0.37).
lift(minor, 5-maj, 2-maj, 0.51).
lift(minor, 5-maj, 6-maj, 0.44).
lift(minor, 5-maj, 7-maj, 0.44).
lift(minor, 5-maj, 10-maj, 0.29).
lift(minor, 5-maj, 2-min, -1.30).
lift(minor, 5-maj, 5-min, -0.82).
lift(minor, 5-maj, 10-min, 0.29).
lift(minor, 6-maj, 0-maj, -0.89).
lift(minor, 6-maj, 2-maj, -0.27).
lift(minor, 6-maj, 3-maj, -0.63).
lift(minor, 6-maj, 5-maj, 0.69).
lift(minor, 6-maj, 8-maj, 0.42).
lift(minor, 6-maj, 10-maj, -0.78).
lift(minor, 6-maj, 0-min, -1.52).
lift(minor, 6-maj, 2-min, -1.32).
lift(minor, 6-maj, 5-min, 0.40).
lift(minor, 6-maj, 7-min, -1.09).
lift(minor, 7-maj, 0-maj, 0.94).
lift(minor, 7-maj, 1-maj, -1.89).
lift(minor, 7-maj, 2-maj, 0.44).
lift(minor, 7-maj, 3-maj, -0.59).
lift(minor, 7-maj, 6-maj, 0.40).
lift(minor, 7-maj, 10-maj, -0.70).
lift(minor, 7-maj, 0-min, 0.81).
lift(minor, 7-maj, 2-min, 0.27).
lift(minor, 7-maj, 5-min, -0.68).
lift(minor, 7-maj, 7-min, -0.93).
lift(minor, 7-maj, 10-min, -0.82).
lift(minor, 8-maj, 0-maj, -0.69).
lift(minor, 8-maj, 1-maj, 0.76).
lift(minor, 8-maj, 2-maj, -1.79).
lift(minor, 8-maj, 3-maj, 0.48).
lift(minor, 8-maj, 5-maj, -0.76).
lift(minor, 8-maj, 7-maj, 0.37).
lift(minor, 8-maj, 10-maj, 0.69).
lift(minor, 8-maj, 2-min, -1.18).
lift(minor, 10-maj, 0-maj, 0.42).
lift(minor, 10-maj, 1-maj, -0.27).
lift(minor, 10-maj, 2-maj, -1.46).
lift(minor, 10-maj, 3-maj, 0.59).
lift(minor, 10-maj, 6-maj, -1.42).
lift(minor, 10-maj, 8-maj, 0.33).
lift(minor, 10-maj, 0-min, 0.39).
lift(minor, 10-maj, 2-min, -0.43).
lift(minor, 10-maj, 10-min, -1.62).
lift(minor, 0-min, 0-maj, -0.56).
lift(minor, 0-min, 5-maj, 0.52).
lift(minor, 0-min, 6-maj, -2.15).
lift(minor, 0-min, 8-maj, 0.30).
lift(minor, 0-min, 10-maj, 0.34).
lift(minor, 0-min, 2-min, 0.44).
lift(minor, 0-min, 5-min, 0.55).
lift(minor, 0-min, 10-min, 0.57).
lift(minor, 2-min, 0-maj, 0.42).
lift(minor, 2-min, 1-maj, -1.06).
lift(minor, 2-min, 2-maj, -0.81).
lift(minor, 2-min, 6-maj, -1.47).
lift(minor, 2-min, 7-maj, 1.00).
lift(minor, 2-min, 8-maj, -1.64).
lift(minor, 2-min, 5-min, -0.57).
lift(minor, 2-min, 10-min, -1.09).
lift(minor, 5-min, 0-maj, -0.49).
lift(minor, 5-min, 1-maj, 0.54).
lift(minor, 5-min, 2-maj, -2.00).
lift(minor, 5-min, 3-maj, 0.32).
lift(minor, 5-min, 5-maj, -0.85).
lift(minor, 5-min, 6-maj, -1.00).
lift(minor, 5-min, 7-maj, 0.27).
lift(minor, 5-min, 10-maj, 0.48).
lift(minor, 5-min, 2-min, -1.24).
lift(minor, 5-min, 7-min, 0.63).
lift(minor, 7-min, 0-maj, 0.50).
lift(minor, 7-min, 1-maj, -0.37).
lift(minor, 7-min, 2-maj, -1.13).
lift(minor, 7-min, 5-maj, 0.30).
lift(minor, 7-min, 6-maj, -1.14).
lift(minor, 7-min, 7-maj, -1.05).
lift(minor, 7-min, 8-maj, 0.27).
lift(minor, 7-min, 10-maj, -0.32).
lift(minor, 7-min, 0-min, 0.45).
lift(minor, 7-min, 5-min, 0.64).
lift(minor, 7-min, 10-min, -1.60).
lift(minor, 10-min, 0-maj, 0.30).
lift(minor, 10-min, 2-maj, -1.16).
lift(minor, 10-min, 3-maj, 1.13).
lift(minor, 10-min, 6-maj, 0.50).
lift(minor, 10-min, 7-maj, -1.61).
lift(minor, 10-min, 8-maj, 0.37).
lift(minor, 10-min, 10-maj, -0.99).
lift(minor, 10-min, 0-min, -0.53).
lift(minor, 10-min, 2-min, -1.13).
lift(minor, 10-min, 7-min, -1.28).

% filter(Network, Layer, Unit, Row): the weights of one channel, with the bias last.
% Row is their multiples of Unit, as signed bytes in Base64.
filter(0, 0, 0.003534, 'v/nvHRwABvsdIuMFB+2BEf3YHiQOFvoIDgwc9vAD/wjw6gH68w0l8/YT+wEDBhEA//kJBAoG+gz5/e0L+QYGCv4L8wUE8QUCGPUH2ucA/Pvm8/IP+RQw7QL76+gC9QH0/vQMtgg=').
filter(0, 0, 0.003351, 'AxIEAxrs+QkdGwMBCh4F9/2BhfUPCRcmFAX7BP8eEQDz8gMO+gH99/rx8fn2/QMC5vYD9vv/3wv6+PP0+fcPFAIMDgkOBvwB/wL8AvDx7xfD4+P08u8A7/8cJA/5APv9+w0Ex/4=').
filter(0, 0, 0.002194, '2g4eBvYrBAUYHSUG8gwF8QIXA/EbFgDvRxv56QYc+BojAfwZHNwFGRa6AjCUgR713voc+hIC9/kQGQIJ+vwL7A4a8+ofM/399yDT4Q7JHQLyDvQuFeTLBfkXJOz3D/AYLcPJNc4=').
filter(0, 0, 0.004107, '+Af+AvwI+/32/wvj9ff7+hcGCBHo8YG3+wD9BvYB+gft9Rb6BvEBAQkMBBP6/a7k9hL+DQsB/wf7BAjv8gsBBvYAAPQOBvUNBR36HP/0DQMiCAAIDRb7C+8T9O8aDhMoAQf+2fQ=').
filter(0, 0, 0.001787, '8xwH4Pr19efj++j7/wbm/BLc5hAgqhmX+O8aBffh4yYX39sIEwPJ9DCs3i8AgfSJIPgE+s/+Gw/hGibw8gcBCxUoMePs/RsVDbkYAwHs6hEA7ywOAx0YNuHlLvP03/lBBQcUseA=').
filter(0, 0, 0.005187, 'geH49QgC+AL/8+kABP0H//4EAQYCCQj/n+D08hQI+vIG9eH1BPv9CgX++P8CCvbzJgQR/RQC+BAC/A0FAAX9Bv/5BQEB/gYJQxMG/ADv9/ECGgQH/wH+9gMB//4ECwMPBe/+Fhg=').
filter(0, 0, 0.001675, 'H8EAFyf6Bx8m2PToBNAa+f8QIPv1/yCHNcPUAAjSJi4apwbjGNL9GfokBBTO2yGB9OdO+Qc1VOjz9RRC9Pz1+SjlDA4OGOYH4Ng1wPcPOB0N+xv39PD+Fwfw6fk3J+f/DeAPmd4=').
filter(0, 0, 0.003397, 'rgbnDwXR8Qj61/f2gQT0DA769g/2+wb/3AjkDwvx8f/71O7myRP5CQcFAgcF+wv+3+X28BMRFxnwGyAM6AIAAgYhA/sCEfr8+NYSFRshKxkYIDEEFPceBw8EFgADBfcJARYK+f0=').
filter(0, 0, 0.002164, '+gEG+wcq/Jb41PUdIOzn9boK8t8I1hn75dZBFysr64EH8fghJdLr9fUEFN3+5e0B/u38Ijbk6QrryQYd8ysyFeTm99/dDP8Y8R8DTQvy1rvq0Bo01SxACgAJ6Ofn6Q0qBwojouc=').
filter(0, 0, 0.002752, 'OO7GyNzs5e3HvbkRBAYIBQUPCQYZJBQEPAvB3c/g4/fe68Yk/woK+/gGCuwOGQwEtgUzA+UiD/rwA/4R+wwFJAf1ARcIB/IMgQwT6/Y5AiHsAvrnBQP/A/cK6f7d+PADCf0NB+k=').
filter(0, 0, 0.002900, '5AIJCPkY/hn98xckAAENBcYKAgX9/gwr6Az/EvgLJgwA8wUJ5P0KFIElBAH21B0fA+kR9P8jDgrrAfoHEd331x/6ChL0EgntFszsz/wMG/8CBuryFujUwSnlCgEZMOvOE/fC9ug=').
filter(0, 0, 0.002867, 'LPrxGvIB/OXz997/E+3zEBPfGg8Amw8P2eoLHAkRDvgGIfP89djk8xP4EvsH9AwH+xTs8/sX7fojDwkH/vgG+vYg9hcSG+0Rgf7i8+4D8/8F+CoO6fr04dD49vMEJNT6CAsMxgQ=').
filter(0, 0, 0.004440, 'Ef/7BwcE+gjzA/PkBP7/CeL/+wj9BP/vAwAE6/fwBAcACfHh/wYQ4uUH/AgLAv/g4hA0EgcT8e/z6wAJ9gkABPT/Ce0EBPAT8QkuAwgm798F2v75CRYC5/ET8dghCuMB/+WB7uw=').
filter(0, 0, 0.003374, 'DvYBEhT0EgL0AfvtAOsMgTPeBAzmAhUI9NwOGgQG+fXv8QDx+/QFBAXz+QP5DQsKDfUB//8N+wn6+QwF8RgE8eETCwAfAwwU6gX+D/r/9A7Z/BIl/A/2GLP7Ce4JBusL/gLp2gA=').
filter(0, 0, 0.002642, '/gT78uIJAxH6DSATAPoPgf8f5vwXGwUB9ub5EvEI/w4RBwHsCPQNme4M4BUICAv8ANgCBfz5+PEN+vv3EgHxyCQB0gIJEvIE9gf35hIECP4S+AsMEwH+5Ab8+eEVCfAL/eT+5Nk=').
filter(0, 0, 0.002004, 'AQQsNP7VuMXz6CXA7/YK6Bsg9/wODgB//QYlBv77u+zoKyK9Dvn5Ev4pzw387vUH/EgaDDoC6+kC9ikAGRDzEezp9/wLujoHxkRD/UDQCfYBKQ8C/w4aIN3OLO/+9t3r6tUf/u4=').
filter(0, 0, 0.003908, '4w4UD/ISAeQGDv4CE/YDBAgO9wMHCv/9uAAEAwAX/94BHun6+v3zEAYEA/fyHfEE9wEHIgsADiv2+/Me/OoKBfUJ7xIG8xQJFOYS9gb37yPz3+0LA+cI6O/s/gQC5QAHDsKB+eY=').
filter(0, 0, 0.002699, 'Id+ZzMfF1+fRsZPP9vP9+PgLDQMBAvTtPf2e0ujHwwHd3oHp+ugDCPn+9QTzDAsAvBQzEhshNhsIIhoM8BD7ChMEC/ohEQUHtQggCzL/KiEnExgH/+sCHhH9+wkS6xUSCxH+2uw=').
filter(0, 0, 0.001667, 'gffZMdvn/zoI6bPo7wX9CeXMBxXcy+TwriQp7tL7JkG+0qYfDg769zEe2Q3a7wb6F1oy0f40FjHx6bX77hoxtgQSFf0R6twbZkpF9R7l58gBCP0SCCET1hMG1/Ix9A8LBbi4yu0=').
filter(0, 0, 0.001896, '6N/xIEbe3uz8CBzbAwkJCgUGBQL8IBQTyd/0HT/M8/Tw8inT8xfnAxrnDvTvFAsJHQr8IhbzAfb22fbwCAvkA+/0FRit9vkbTA65JB8gyhrO0f3TMvGjtykG8xaB3u726tboD98=').
filter(0, 0, 0.001241, 'gQViotYWSQgB4SkhD/cqmYnRR9wBMA4P6Wf0t8MyETMiDf40DewM95EHNAbPKwY29hXv6/AK1fK5+V3fAcYSHez5wSC9zCzGTdLojPLBszG0EEXR+8UFLmD3DC4azufC0BuDBMU=').
filter(0, 0, 0.001796, 'AisKEyoQOTgIIkJX3icEDwMNIhUVERcVr0siyRUUPfcNODop1xcTwtki/OkQGer5/PsBHhHN9e/+2LDcKfDtLjPs9grzB+vxDeYPJsoC0cHBuM3qJO7iOxAwFAjrMisCBTjUfzU=').
filter(0, 0, 0.001350, '5wsu3A1O+gcP/0gL4CgY7uQkyAgb9+jp/wsxyv8p7xs03/n+6AD8/Y0z0PTuGAXJ7cspGeoZTAMe2ggLC80P5eAQ1BwA2fPZ3tAgHAe3KAdItfr5Bq4rcIHV6yUnnEzb3C3Ao6k=').
filter(0, 0, 0.001780, '5vL52fMICPT3Nwnr7hX/5goIz/Hv4cbjxNLk+vg1Ic3jNhHz4A7zPZERA/wODhEdGd7L0uwkQNbiRttBEObq9enzGdz9IfYR5AwADg1Rf/f/KM9J2BYGOML+Oe4SCyUk7AYUQwg=').
filter(0, 0, 0.002472, '9eL1QM0DBv8f0f8HH/T3A4H0CBLeARL5BOP6D8P1Bw8IG/YJB+HvEpnSBA3vEA//CO75/QkP7PgFDQYb8QAU/gIDJeoe9v4W8dvM5Q8CBNP5CiEh0fgDABkGFwAv2gEjDCLow/c=').
filter(0, 0, 0.003401, '7/cZCyHnKx7+HDgWgQEVBgwQBRQL/hAS+AUNAQLyF/3ZCCQdjPISDAT+GAUA/RwSAffwBwba590EBOryCQLwDf7dAvIOBvkEDCb3CPbR/PT7/+UADBf8+AnaCusH/vT3CxkhFhI=').
filter(0, 0, 0.001707, 'wAIUrBcN8ybi2QT1mw0WruZG6dhKKu4n+QHgJ+LY3A8BBOwh2v33FwIg8P8aGA8YARK8G0rwzPP8+ubfC/fUHfvd4/jm8RrJ1w3N8zrk2QhFOhsOJNscHje+Ahfyqy7zDRdKgfA=').
filter(0, 0, 0.001813, '9gsUve7UEhnvJAsC6u4TkigBEOr96soeBAPt3uziCvgDIQIhAwAAkjLSJgzz4oEu7uRDwy4S8QD2MhER/+Yb8+4U+gXpENTx9/lAviscAxjtIe5REeI3tBEUExzdLK0R8dbUCs8=').
filter(0, 0, 0.001725, '/O3+QKkjFQMZuyL82/H2H8cq+iHQU+EozOclB+MNIhfT7f/v+vkOvlUE2yzePOHz4Ek8+UjA+BAU8fgMBzIf3cXfDOoMyi/54xvTxjtHEjgD6+AzIi7Wgfkkx+v3/PwqB80KweU=').
filter(0, 0, 0.002415, 'IPUe1gsaEO7zGvzuE/7LL4EEBP3bJOyvCNYW/ufjEvb5DvcF9PHwFeIL/gLrEAvr+BruLPziJP8LJh0eBgIY4Rn9EgIWBBH44vXkGOi3Jf4IE+kL9gwOx0/mIg8c7gII9/jRsPY=').
filter(0, 0, 0.001442, '9PvZJvA43NA3CfXkJ+cXGgrk6BPJz8G8+DIoMv5DALtY/+/9AOv96Pvw0fIQ/qzeJUD6BOoG4enkBPv7ABUY9/z3Au8DI1MmSDzQ0NQU5vPH0/ku+QAJtskb9sXLLURYCIHvtwQ=').
filter(0, 0, 0.002026, 'gRMSy+nSIwINBb8GAvXcw+zRB9IDBPQCpeX0FNYg+f8Nzg/aAPkMB8sHAfULDCv55v8SCtX4KBQi3wnu4gb9+xP1Au38Esb/TN0aX8hX/D4M6UXYJvAhRPFE+DkE3DDT6yUHEA0=').
filter(0, 1, 0.001620, 'rjYRDUA5SRsbhucQ1RoC7LO+phzJ5g3gTvf3LLDHTyTzXgnvJx4z8hSJpfjSHCXw5pObK7sWF8w+7Acd2+Q1De9T/gBMSVwz9NreHdgT6AOnBYIzl6Dy11Tg3iit0kUcVk3M3abfpenaw1pCzYE8GXnd9BZEX+OLPPaZWrbXIvvXKkTRWMMI8lc3qqv8').
filter(0, 1, 0.001723, '2ZUT/P+rE/MYJuw+FIECywwTyBzYGgsi8w84NrUcF//4mvTq66UF4B8d5DMJjPLQHO2yMMkpDhLM/ScotSAd+fS6Dez3tfH1HBoFJx6G8coDD88l4hkSIucPN0XG+vr6kJ1UeRk0wdzJ2ezzlEsvDbEN/M4BYeJCuPLqsVj5BOpFFwAzQDW9yr6x334l').
filter(0, 1, 0.002567, 'Cib9+AW4Iuj4ENMIAuoAE7wJveAODvas590p39cE/80P2L6zqyfc+fL2DuIL4vj6MKXsN0JmCL/lGTjkGgWvKNwuGg4qqybi4VDI2AHvABWBe8nL7s/csgC/Fvnb5tqi6/wM8L69Efu43fYQ0ufq+o3uMAPS9yPvk8gDFKsmLOXq5Andifr0Gr/hHuRL').
filter(0, 1, 0.001842, 'GA4R/OD5Hcr8FtQOxCb/q9osGtb44PQMCJ4AAuge68MI6fT7wP4Q4PoJ7/rOCvzL/hEQ4iA09wX+2A/s5iHdyhITAf3SCRP2/xAGA8Mk/8LaJxL0BAEFBBPZPAMELcnJLgoqmicnE88JBZ/z9ibZ1xkDG+lYhdEN6qmg4lIO/iwP7SkQgdjPAp7xAF4T').
filter(0, 1, 0.003568, '9f0ADvvIAP0v+QkuJAsC7uYT9wcN7ur6BfHv9eTnCM/e/AQYBrMN6S0H9zArBQPq+hrvBfr79+8H2O/u6PASxd758xQE0P3/IAkLJSkHA+r1IP0XCffs9gDw8Pzg6gDI/u8i8cYRCPH8Ef3xBC4C7uMWBt38wikM/YHCFx4FCyQcIBgU4Af3DeIC3TIS').
filter(0, 1, 0.002238, '7wL3PhMNxu0q1ujNPyH3Qg8/SA3/DeET1cTD7wjIRs7f3go9BROexR+szKQy+t82IQNLDwAu2gq5q5Pm9q9Fw9/yCjb4G8fAKuzgqicC9TsFLE0P2gvkHbujuvD+qzjC8+QWDKYNO6XR2u4+osulK5gHReaB3lAlhqe5CNj6+fnSAzUBk78F0dDSACof').
filter(0, 1, 0.003526, 'HwIYAA/P680JFfwV+xYQ8tcn8gDm4vX9Fc3YBPQR6+MV/xj7CdIBqfIgABAKHhHs5CvoDOf+9PcSxfH+/h3a4iDrDfsF4/izGScIEfoIE+z3NvIM7eT1+RzC8v0HIOTpHtzfsvIUEd0SKgQzH+Tt++L3FfULkh36ArAHBb0JBe0Q8xf8gQntPC79GQEd').
filter(0, 1, 0.002109, '2+8NMBMcHQAjL/YSNcbW4Qh/LATzku4DJNkfCfDp5RPv9Q0C/hXjEQUN3P8sw8jcIU4fEuvL4f8c5RgG5rnbFuD5LxEMCRoZGxYAER+7vN7+WTUL/cr69BL3GRP0064SzdSt3AHV3yY4B9kKE8va6wzY4Ase0dwS2tr44s/5+geZ2/wN998A8DUX5+vi').
filter(0, 1, 0.001724, 'ENIBIB/rExfkDeYzCiLz1fSpufXhIucH8A+BoKCTNy8C1BkOOOAs9wwZ4z8EH/fa8ae+9/Ar3f78CJ+ro4s7LgWv+CcR9h8SDRP0OgoI7sAOnLjr7h8DGgUQtJKelj8q4drJvvsKDNIaFclRyQupGp3VX8CgsPYJFtDJFtpWKqgfENQZ7a+vIT0bLh7q').
filter(0, 1, 0.003202, '4gXv/vSB+uXuGukXGQENAck61Ojq0AHhCbz9C+MP8bjF+O7i250G5OUYBwId8goA7C3i8v8NFewE6AIC9w7e0+QF2fn4y+oG3xjmDRAABgnwON8a9ePs5vryCAjw+OnNDPLj1djsG70CBBf1ABAtI/kFCSgI2A0AAKIT/fsFBgMb9egbyRj2Ax7lJuoR').
filter(0, 1, 0.001734, '8fsIA9j5PRApDBhn7fnyKOknBEEO78LW3AzU5NWxte2V5Sr33OIpFADxJVPoA/kSvBIdJwwL0b6sHNTj64HL3czN+QrGBksHKiQWVv/g7ysGNPlGA+fP3b0Bwd68sJbqpMS4Hv0RiL22IEQACdckiQ7437OnuJAAMRYVqN3VCwPlqMS4mKpKM8jHQ04h').
filter(0, 1, 0.002839, 'EAwusSvlAAn9HNHqOCMO8Rn5Mw3A/84CzSH66hrs888SBSaZJcoH++4e0fQ5KwvwEPQrArr8vfq/I/fuH+zTxgj/Lb0n5fsMARfdAzUdDAAsAy0Oy/rf+8kh/eoe1PjcFM7u8/Lv/RUhHQQbHaYxIL6B4+0uBT/HCPLyD7kN/e3pEej8D+DmHAvf5ugO').
filter(0, 1, 0.004174, 'GOT+B/YcBfbkBiDTBvEOAfQVFBUVBPcJCtz1+frdAgr/xfoG7gsF+dcFJ8IM4A785REREQwM9ggF5PDy+dn8CAPK+f7lIQLv5/4mzQfgDfv2DBIVEwn2CfzY9PDxx/0GGg/x+fPq9Mu3CgAPA/ffCN/e9wQC+hHu2/IYgesL4woQBcfwHx7n9fzA8RoA').
filter(0, 1, 0.002743, 'LAINJ//z7uPOAOYH4BAS+BD/MNTR3uDzw9/X9gvCGhQr9A8V9e3+08gB4Pzm/BQICv0jycvq+eiv6+/nF+D+CB7wBQztC+zr5QDf7O8ZDfwSASX30dgF8N7bBfYZ4QETSh381dAhC/EQHQ1EMSMC+Cz5+p7m9g6c+eEBGSYoAPHp0R4dtrER8xaB+eMY').
filter(0, 1, 0.001723, '9M8//CDoEeLOzcrvwdfB6hX9+QMO9MyfC8w3yBrk0uzkzEEMOOcX6s7NzxG8+9jn9Af1Bf3504EJ1jPLBLzh7fbdSiw24A20y8Kj87n+7Owe7/7w+/PNquiuPuEv5PHuJA9IG/b6COOwDwAYCCgYLiX/Fs+f/EX/2sOu0hgcrEjvCj5EscRGJuCl60sP').
filter(0, 1, 0.002458, 'GPD+F/4G6csCBNQdHikCuh4Uyu4F2vGm9coY4AUQ3QMI8wgRCOHsz+/y9iccLgXEBgzJ9wgGA5f00B/SBfjaCPf8CyEU5e6mDf6+Kxwm+NQWELPw0+bpre+tI+biHe3iNRgHxxsWFsv5MhkPIU0czwHLGgX3gfvBM5v3M0siDwzc9BAbxg34Pfq+6CIP').
filter(0, 1, 0.001694, 'BiO25OJTIzTu9QLL8CD1AwAXEfQB+w0I/icNIgzr+RwPDKrUlkXWLNjG66rhBvnfAf/vBt378BILFfoQDgLtEs8CtbSRUNEV5eQjs9328PkbgeP5IzAc8+AlFQwAz/AK8/gF5rIP8dUauu+dwqXX/BQJ9fTF2OnxCxgsyQPd/ve4HwL3+e3y4+4XQdfe').
filter(0, 1, 0.002026, 'BwkU5+7psPM6CdoZwvLr8vMS/+4GmwDvEsTxGOrw2O4EFR29xcm42zz61h3O+/QB8PPm8PLaCNXwzfgS6uLG4A327+G9/YoAMPLUGLTv2OYI/wkIEtnt6/3Q8xT548r4uBn++P1ICDYZPA4yEfwkQ9ue9r70x8ooFPIZNvkaJu+B/f4GBc/LRx4ALQ4W').
filter(0, 1, 0.003675, 'FAkCAf0JBQPnAP8FHr+eDAwL8gXd9OHxBuyVng7xA/kOEQoIAwMMC9/kCAEWz7sh+/f/BugG+vsA++DHDegD9QgMAhH0HAb74vsD9x3N0x8b+gT8BQX9/vzkHLoP6g0EtRjwAO0aAwnzCQwQ+xPQy/8P+Z4ZCfgIFBnXAw7rFxL2mQMR6oETIfz2/y8D').
filter(0, 1, 0.001551, 'BvHa3ehK7CYQuP6n+AHk8x/NIQXzDs/30wnu1wID/unTCfrl+ynKEfHS9pnW18wB9uUo7+MAqwm/99XcyM8I3fDlAsvjO/ccBKj/p//+6t8WnC8I/Bnp8esD19UADPDo+s4i1sKB8Izm+fsG5i7t/0o64Q60sioK29kRERIZ3qy9q+mj5wzX6vPgBRgc').
filter(0, 1, 0.001972, 'FwYb6Ob2AfH38+wYux/NLgTZ2/bt5b/g5bAQBPLLwyEYJxkE5+n4CfL3AhjRNMxSANbp+Ofw5fP3w2cFD9/cKkIXLO8D/QDhDezpKLcnzgwI5Oz3+uWo5Ae05AL0BuAdgcf52ATg6vJNF+zm9fDt811JCLrs7cwcUd22FO8DJef4t88lFAuqMPDh+zgL').
filter(0, 1, 0.002602, 'wQHoBQzo/e0ZD/DMA/f8AQ7u/QP79fvgBwDnEuwBHPSo79379/n3/xob9eMD7/oEIgHzBAL+CvMDA9QU6uolAKz77wPw9uv1HQrsrAf/AvkUz/IMAwUF5esA5hTf7RP+s+DyzK30JueyABvvp9f32KoBC+ui0yQNnLgh5tgg2e7a7AUExOEdyIEC++Uw').
filter(0, 1, 0.002112, '9BL5EB8C/BwQEtf15hbbKh8b0PP9/dSSw/jxt+6y9wDoCPsdHv37ECAJ4/Le/tomGhXX8fD245bZ7uef+MED8O8G9A0b9f8SCSLa8O3y2RMcMMTmBP/qgcX/AJvoxvwBJAPuM7SmBlH5IBYI78zy+9Ey+6YNCNPnGxjXL/oU/P0XHB3gB9nUKsPeBwcK').
filter(0, 1, 0.002510, 'L/fsCgb2D/DoBPoJAFX26gclCfbp7iHf/+7+B+3m/Ccs8+//AOAN0d/+Af/vMvTy/SML5+v1H+QC4N4B2uT3Eizd6QL69g/o4wrtCgEp5NoaLffx39wU6xTn8vjxCPoWKdvc6QXu9O8WKikMGCknE+A2C/NF7wUbHcIc538YDeopFBTg/OAvGeDf3RMb').
filter(0, 1, 0.002744, 'ASMbHPwYFAAYBhQiCMWq6gwV8+vpDeMa7P/JtTfnAvzYHiAT+wcQ8Az7DhH9pbLyAQHu3+0W8RnfAdGpOsz/8ugcFBTkJBL5BO8XE/3MyPEZBwLmDRD1Iub5874x1vsEgQnoBdIT/DUVHgozIg35990VJooKAdUi+hC/DgQONBLo8BYkzJHaHfH4KA0I').
filter(0, 1, 0.001968, 'zswRAe7949IP9dnj8u3UAMjtESfp/+gVQO7av8j59gq80Pz56uvrrRAD29P2480H1tUFLOoK2wUm4tTH0P/kCrnSBPLT/LzIFAbz6//xzSTMCAon1/jdFzbn5r/M6vILgczWuQrv/hwOtSkCvRNjBwSt7Ca82ZcjoJweCdzkTuGw+9314QidA7kWFuQI').
filter(0, 1, 0.002074, 'BjDjJh0OCRj45gKs7ikbLO3U3OAFDxv76xERBCEm+xYvK7I5B/8GLv/nBM7yMikd7ujs2BAEEe0XHw/3MTcJFDgWpTQkHPsmDuv+8vIRJA/62M7NAwYb+BwP8OwIRRgXbD4IN0UKGkom9QASGSQXTBMt90wxHAYTJ00OFHYs6wl5VMQjVFENO38vAA3y').
filter(0, 1, 0.003326, '+RwcFP0G9a7RB9sO5fHv1hkRGwT78dbS6bLS7xng/A7gCCAS+P3+rdAJxxbj6OTUEBMLAfn538zxzuvjCwL9/vQYFwT1HurF2PAD+Orz8NMi+RAVAAvy6Ofc6+0p9u0W8vsjJKrQAqH3+O0U/BjuEsoAKOe7vxW/x7O/F/gC6ebf6S2ygerq/8bT2Bf+').
filter(0, 1, 0.001497, 'yCzfS7nd5BfZKOz0MOjxIusn+Rjw+cP24+UY/KQSHvK9MtpjtMT3Kccm6+I/5vYh7DsAG+71veb38xPy2gAn8NdN9XbYydbu0hDQEyn6/RnjFP77/eq44d/Y0Q7K12DakxH6QTqtRjP55d7oGGIQMPchOCJIFCzxBDbzAH/r1kYV+RT/wucz9nf44vIS').
filter(0, 1, 0.002631, 'CBkDBwH4COv1+Aj4I862uQb9E//r+w0C+Nbm2yvxA+vxIAcNBOYM1/X/CvUmxLfK8/4R8dr5CADv3OzNMfP+3voV+w/4+AL18fAM+CLqv7UV9RQBGwcXCPPp39cZ/gv2gfT1ItsT/wRTLSUaL+71zrv7BpAk+OINDtjyCvkJET0X4g0AJ4jzJhEcDAgK').
filter(0, 1, 0.004913, 'EgoJFADpBN/29eUrBP8E5fL88f3wD/4FCvL68+cS9PT46vL43xQC+e8NEv8Q6QkLA/H0FBk2DgH1IzbyFgPQFgkHDBL37vzS9frqHQIEAunjFQP85MP3/xPS+/vzAefrANz/0xUY+uYKF/8JFinv6PwPBfgNvBAX6Ij9/RX+Auz79vzigQkCDAME9R8N').
filter(0, 1, 0.001419, 'AgX39N4DxQXZ/8neHeHa7vQw5/vkDeQU1Pra09fh5/3oF/nv1gWD+a7qvb8d3cjj+Rn+8/YY2xCn7cjF1bDlC934/+/kB8UOrvGvwBjUy8vnK+r13w3ZDrzw2czC0dMDDtng0eCByTkA2FDxGszaLQ48G/W/xQgQ5xUNKSX/9+AZ5ihJRPX+HLeb4RE2').
filter(0, 2, 0.002505, '3NSx++YgxAwG1jgdLPrjCyzg5ALUROrvGCT07AHXCvcBzcnq1jXxCBQo/jAhG9j+RPDrNJYw8LkBJMb9zMPX4gDi0/EJKNAK+C0X/RH70BwWEA4erQTO0hn3ydL78wrJ8CKrBV7yROUuFy7NCzE8GRnLHn8NS7kjYw7r7k8BQwxQDx/L0x+1AgYo/gj4').
filter(0, 2, 0.001643, '0PILB+EIHg0dFgXEOhbozsDmLhpcH48mBPQiLvFBCTXl5ekP9SXT7CjcHrdGSNnx3qXkKzMilx/G2BI7FSYrO94d0BXs8O7mIggm6yQ1twKQtjQqLBOaEd3kHRwAF0gkBE4TgbYuOhj+DgrwPOAEXlI5K8hC7VzMA/+RaxPNBib4IkrKE/sECUayQs5A').
filter(0, 2, 0.002558, '7xFD+P4HAA8+Ax/q9fH6Tdw2FdXiCgfr6vUB1w33GBEqCfn15kSkMUSd+vIS8eMiD78hAcQ2zvQDGeoM8wEgROMG6/EKJQY7Ni/v2Qvn6TDnfygTqgQKEwDf5hIT7vAoBBjp0tIdyr4AAOrTFQob+Av45fPz/A3fCAvf2gXbmQYIAwvs3gf+6zL17eY2').
filter(0, 2, 0.003523, 'CAom7f33E9XZBOfq7Rv86b39Jeb25AURBP3E9+sVD+UFBRT+89EO9NQVBN3u/Qvx9PU93fUXBgMB/AHYCRIV9vwMDfT63g25zwJI1Pn+3OzX/SD6DfzwEgfFD/H3HPblsM3GxQPM8w/uHw/wAQHH9+C8gfb4/yIN8OIlwgPuwi38CvMAF/C2ryAE4AcU').
filter(0, 2, 0.003095, 'yisl/O4M+hfa3BUMvgfl1gIM5/b04uwtBrT8CPsH98mxKjUJ/PL92/DwIw/Y8vXUZgTO+wga3SL9w/L7EAEY7c8e7vXuFOIU2NsyEdb91cRCA+sc8hThPAWp/g7pCO/lFdD/Eq/ZzdMvLO34wzfeMfrJtBAe9dft+CjFgbcDvwbT1qMMsBvH1gL3Gwwa').
filter(0, 2, 0.003142, 'FgvrBwryFAK7A/HXuf7zyP3VAugz6QceG/ryFxkQEhksBg0B/A0J/8GtBdKjFAnj7Z4U9xzOHiYjrw4bJCMMERv4LhAQ+x3trsEo2uAL9M73rxLwSOfjHvqyFCf/6gsJ+AGB+xvuA/L89+wZG9sa7fTgFr5JLCgOAQUdybDx0djaCssLF/1Y8PDkhOwH').
filter(0, 2, 0.003488, 'FMz/zvQm4iQW8QkG8gH4HhP/BQb1/jTgCvz13RLy8yL4vg/H9RwK4RIZ/R8DEe8O/xTRAe0JHdQG+vPpIQPsFeCf5cvxM/oMJAMJG/789B78Cxsf7uQg6we92cv8+wIjuNnLQNAaANPy87jlKPoSJoEAtbj1CgMQDRLf7PTzruT0Bt7vCCTe8NoK9gIN').
filter(0, 2, 0.004935, 'BgQPAP7w+N7x0Qv2GBQjBxPy+CQDCfL6AxfkCBL5D/gG9cfk8enk/uKBIvkaBA0FD/D9IxAK/gIQH+bpHf7VCvv/Evj14esEAM0bDhoJDgwO0golEAXu7xIS5OwQBwwG9gr5BP0f7uwAGwvm6e0DEO0H1u3wJ9r8GBgS+OgF4QrXI+f8Dxj2DBUJ5RQM').
filter(0, 2, 0.002678, 'FeKB6/v7/hf02hgNHucNDtIEIArjzc/4Lj7YESAGEOcX5J3eHewY1SvYFw0exyQb9wQ78NfY2/w7QQUWPPYa5wPQjQP98Q/7JtUa/yfGFwQg+QHl6sr5CDtE/N9KBgva5ObuwhtD6QfWDQgH3+XY+hDrs/04NlHDrvyPNQDP+BTtHNbkQdDz/iTtAiP2').
filter(0, 2, 0.003126, 'ow9tDhHJCRsRNyntAhrkOrQvzg8D5UIVFcv++Ck5J+OuA3/27N0t1ft8LwUE+d0ZMzPHFe8rM/QBJRPmJxcT+MUB+/8IAhb7+14b+fUI3DYpO/Fo6wxADwgV/wggEPf1IbASAujR+7caH+TqABghDegb1CX79979yAnwzv41DhIdAh36Egji/fbmziwV').
filter(0, 2, 0.002944, '4ewV1QXbNeANOhYc1Nvh3N8h3Pnn8xoEBurn5Po4A8Kw0wblCd0g6AUbTDDN/ObS0Pa/89AVBdnY8ewO9A4HutLa+QffIjLf/iwvIfHLFLPj6ucR1+4R39L31QgKA/S2zCj0zcsfDOkoFYEXDsP+Casj69D//hn/COYGFtXjnhIJye8LFh9BFAYj+k4d').
filter(0, 2, 0.002430, 'AQjTneAYJvIHGuIcV1ge8ub8Mi8q+zXpyCjsrvbXpcrlA+qF6Po2z+s47Fl/XwX17Q0iGiPZFOK2GPWf/dalyKvm8brgCRztCBLuOV8qGt7wDCAk9AlD+tAk6qf9wsnc4yLwGQQABN7gAP0Z7wIeBccm5a0iFh8fwOsiNKvrI+Pe/ND0EwxXF83TWxwW').
filter(0, 2, 0.002994, 'MAsHFRP0JuzhKib1/t385fgL8hkACff85Lr6CeHfC+r8+xEM+9wf3t4cPtMSuvzU1O0B/t8W9P/a3+Lx28gS9PUHDgz8BhzmyyEp1wm1Dtjy8Osm0xje/dCx3v3ptBHkI/cmzhrp4tn14vwNHhGBEvQp5cYE5efnDaYZ6O704QEQmh8myiIbBdPLF/4K').
filter(0, 2, 0.002496, 'BkSsNf4Z9CAv+vMEtiw0XukoLxA9E/lDpP3gIgzbDhDyF6oW3ALrAycF1AnyCxdN6BcW8xvoASCp4hEGMgDK8eUYnSXs9voiNve9588mFFvgGP0oNQcOLIHeFA4d7d77t/G8HwcECvHc96nqHu4I/gDgCfgA3SP9LhIS9xIZKQDcAA7+Bf708PAhwNU8').
filter(0, 2, 0.002194, '7xsDCPwK3R/M7gO0uDOvJwLiH+78+EVFziwAKf8GDwgCPRU6EBHrDMkI/tHXc8Is+f3cD54GPS+UJ/hvz8oxBPUbCUIGFOTn3QLFrdhzvEkI7/nl4A0uMYoxA1P8wi8BJd3tD7LE98iWAoEPGWnm+J/TuQX4Euwo+xYv8/wLMx772iD28glSKQEgyxMM').
filter(0, 2, 0.002702, '2S009PjxAUPm+gPv3wMVsQAFCAYH/cb4DLwLHjUP9g6bIEwLJ7Uc+OUKERDnDRLREiQ3/OARzAD2qAgdFxshGONZXSw6uDj52QsGLdpgOerBKhYU5uWvDhTBw0H0NGbdPfe33tOwq74iPt8j4x3pIOgUuwknvp7xCQwnrwIABxqiwIEG7f4h2B3lKfv5').
filter(0, 2, 0.003029, 'GjQc2wrm/AMZ6/D5Htzl8wrj7uYNJeYEBPkI1eQD28Yo/MjO3Af/ERP17vUl0+neFc/nAgkk1/0S9QOq6RPEsvwyf/gn8iDhE+juFSgQ3iMnz9nXAi7K7PoB+rK7/XmzEywMAAIS6QTgAhf+GPP9ExT/PgX+Eij4LhbZFhoBG/QPEvzyA/fzGwAND/H2').
filter(0, 2, 0.001697, '/RI01K0syETvCPs2wBqQdQIV7T3aYKz2+/YbRvMW3dD6IEO2lSrLBuAb8zesJYN/HGEDA7wPq83+8xpG8CqzAOUdbtOqpOQI7kDVHOsRnWHSXa6voCWlw+frCzYJBsiyIzBP7xors1bZrlD72gvuqSXxqimv2ur6vl0WYKTE3ij+HskPLNMU+TEh+BXW').
filter(0, 2, 0.002830, '7tcg2goEFPoIAzMF+sb1GBQsA+UA0BEPK8uy9S4P/PDmARLzCwEX2vfYJx4C4xUf6vQb7DTfJRv90D8AM+8F7vHjJPgADRMJFeYR9PvlKChC5SfJVP41IgbBQ444EBbjygqzyRzEHtMi+QGqsOWBD9yz592k0CruKg329uPnBCcR2/MOBykHse0O5+oM').
filter(0, 2, 0.001737, 'D8rLC8c2yBcf3wf7/wvn+ygI7//dKuIDCN8D3NkHCOvTIyw/Hf7x7/kx8vPI/Pz20W/y9eDj0PX+AMsYrOxJ1ukAXib/9QoAEw39CbQQ8fsMFOj93BTjyfrY4e2hCHm0KzHGCa4tG/7PKMw/BzMRs+Y3Ctpi2NgnkwYAPiQHjC+gohE3gepCFs88kQEh').
filter(0, 2, 0.002677, '7vEHC/b/FDAdDAgV4YGkDQ0V2P4f+tXrBMLiABoU4fjkFif19+0P9xD5ARvgsKTlBhz26x0J6vsBvwHCFEPqCQXMFBYJHR8gI/EP6sOFvv8PEh8LNOze9Se+3OQWTvgZPgDQ7PXuHfIDAPUewTYIJPDb3eUXFyTwDuPq1jr2LfYu9ADx/A78E/wF4gER').
filter(0, 2, 0.002411, 'vSTTVBoaDfE3ABDxGBMeQvbQBBPr3eO54d/rN/DuDRDMFKcU2zrwEzcPG+kc7wcpA+fc/Qco9Nvc5PkV8sH9M7oO3BXMOaH+MrYB5CLjIj8QgechCREP6bTO3hTXtM4w7uoFzPP+78jpv9zbs/LKIc3+9fkS9RwFMM4X9N4GAgoQITYA+RIB8RkfRLs3').
filter(0, 2, 0.002331, '4vovBAkaFO8TCwkE1+Ed2CUJ39kgDbPB/egAtwcQ/enh7i8HERMU9BERG+vZrhHB+CcOzwEDy9Yzz+mJEUYF1tXdJvsB+RPiCBEQ4NKlGbcMEP/PDhqvwhPx44EWLf3kuv/uNUMMNP4aJtkeChLbGOy/BAYQHP3t9foC0PoEAg3tBSwI4RbdtBfJwEsD').
filter(0, 2, 0.002885, '3wsTAQoU+RIIDAnyArfuIxwVDDQL8iHHABb/z/fNDRrSGgT+DQf5Cf0GB9cCiPs7FSoJICj6JuEMDdy/BufyA6L8MAzuEfL58yEDv/qBBw8YJQoj0BgE1QQIxqn48BH7rPLsHBkDFivnKekRFCisFPT5BAsCBS0hDh8H8N8NyQPz+x0g1SMJ/Or/Dx8c').
filter(0, 2, 0.001833, '5iXiEgko++4DDQEGAJkOAfkA6Qzi6ErjBSTt+2LHJyDfTujl987w4PztEAzPnVTeBuDiBjClJ8MeNgWnPI8Q7uAY3/Pn4dwQ2ODQycUISuvfG/HgMPol1REUAYE7sSn9CPivyCj+6A0I4AIANhi94+bx0wUOIiT8K14QydcSt/RjJ+3TBy0SxfjeNvk6').
filter(0, 2, 0.002227, 'zeQDKAZN3QkQ+QPvCQncSfIKNl43AeoT78oGLjP8DwGr3tUL9F2+BATs69Qdxc5vEc00YzAM1wXc3A4UOdjnDIHmm+LfRowaDrMf9/+vzTEXIiFqKufNH/n7Euch8ZkRFMMrB60+Qzr4yfZGJeUf+j//OUEkywjt4NjtACXzW+r7uOY5yZU4ONtKKgDo').
filter(0, 2, 0.002083, '+OHw2QAF6Nvy284V/rUis+DI2O8H9PwEtt751gXaxxsJzqT4Agkf+y3l0vfyClzh3pP+vx7K/AAK8xKcLhLJDCbdgRAY+vjZHtjkCwHDFdPou/7XzdcAGAfuEtccFiwaAujV2RA30fDe68LtJ8cP/1ymOM0o2zbAOxQ9tyQFAeEi+NvT+t/Q0h/6AdcZ').
filter(0, 2, 0.003062, 'AxsVBwEbBt3dGPbw6Bz3Odk1K/Te2NIWsiDh/O2/COXqEi4iDCMU2NkhxA8LKN833TziA7/a7f+xLPMm/MMo1PzwDPn+Fv276gfZ+PoH0y3vFCEVp/D3HLD3JwThvwMQz7W0HPnF6M6BGrDvPB0ZDZnP8RoR1PkZwkTh6f7WsBf/2xMJ2gA1IgoU+hH8').
filter(0, 2, 0.002839, '5QkZEv4VDfvtBffgyQn5AgbtHhjnDOEgzP0FEbepAvLcDhQrBQEU9d0TCL3LCfULEvj9D+kG5Ri45xUN1Y0X7toKHh0H9wzw5Anv08oM9PcH2fAG0QXbHLPyGxHggQbgH9wG79TzGwbPJ+D86A/tFxULBQPmIacL6/nn2Cr0GyDv2yAO6Q/3LvosujIH').
filter(0, 2, 0.002014, '3d4E3Pse/QwT4jc9GLQEK/s03vrmykL7KsXsDV4IAfDM+Rj1CfoFwwrePEARtRcDsSjI3wi1GekmyvfDa0QT9av/EfwB+O3QJOgUDPrDICEXI8TYLcg4AQXC+4FPKCb2FRPT/EL/7+TeGxzN9+3QK/O56+iv+DwaID7d/dXk7OY2CV75GTwD6tyxAjcb').
filter(0, 2, 0.002906, 'EDFSGgcKBgcC7u8o9Dz+Hr8lDs7yERIwFLjGAfwmFMAD8wPGgfDGJ9f3JPMW593nNrbwFiMf7+bjHGfvMqDND9cgtf/48ezq6wjM8MIOCBPwN/U6870WMAm48hsE/tu88N/lBBqzxduqDe3ZGggAE97r4+4jAwbsA/T5s+vvzPcA6bMO+vgr0w/SJuwo').
filter(0, 2, 0.001914, 'yd4ZBgwJHyHvAx8Q4wEXzP0KEi3zJtQc7SQF8wQj1fuk8hPnJh4OFrDN5xroEg+8EBgGIxc11SPSBv/v+wzCJ4rgau4vFDEwyePTEdX7G5/qAwEYAy23Gs8e7dvaGgQU+iXqD+AKoudi9540G0W99L0558/2AIEAqQGYID/0kQ3aMLLr7ePmFgXzoBgs').
filter(0, 3, 0.001983, '5cfu8De21vL4zyoNDfEb3yHXBxcpUeHc7D717T8W0aYpn/0GQeomBf0nFVPY+C9Y+vWlQi5SAPLKKbwSD73M/x2u66oa5KD6C9v9BAL9L+UnphDctj/0p/BKps/p35Pp9wrymBzF7jYoFYsaShxIATMiQMLS6moDJ/Zd7MVkD+PeL8XVOKRBXDADfyf7').
filter(0, 3, 0.002801, '+sTkJekVDAvy9vnf/RPp9u7pIvIMCNMIBhQfB98qyhvk8OgiAPDyCO788NreHfH/494J8vnzrRfcFAYZAAMGKv3x5yLw9/L2A/4I4A4q8QH35Q/u+hKBCBL5DRf35gcmDuHmGA/qJdYx6Bcq8kUaQPk6BeYL1NfPO9fxMwDj6Bzt9Qgl6PD7U90a+yAI').
filter(0, 3, 0.001654, 'FSzbsyL3D98MxDDz9QPl8tzvPRarHd4G+iAQ//BUp//8HwWBPhMQAyLm8SDTBAJaikbg+rUmlBT7A8AWBiIQF1EiEqwu5SQcDLbs8yUEEijCElUVwzi49SLj+wsgGLQCMwZh3wIiRPUGMw8mGza2u6g1GfK8123dCNUB3B7mZjH7HEMFt83gr8HfDf5P').
filter(0, 3, 0.002533, 'E6UW//Q7/rsAFJANrA31BuEcFcMU6hoOANfH/OkMMwMKM0MpzMHRFBAk/QvsyhXwBBgQuPAi9/sFyCy0+PhHOuvyEgPnuPfZFxsWxgrCzNwQPSjQCRP3A/3KQbLqAgb7z8QA5qDZ6STi+VDrBuXh3ROmwT/sAQAQ3j7QK+6B8A8R8wTY5SUDH9PmtCA1').
filter(0, 3, 0.002942, 'yxMNAAlCBhvaCvz5wgUB/vwDHwMG5QoCAuvz9/cG+SG6AwsAJBjw7vELDtay9AX0V+IGAAIQ/eTtv/T28P4pNSP1+QATGe8q3f8/9wQJ+vtT7gMf/ifrEAzgK+3tCPYE/P4OALvnHOaugcO16NXU3zDR6v7TCxz13xbY7vrrxxgGCD8MBR6VMNQGLNkk').
filter(0, 3, 0.002642, 'z97jHgzjQvUI8BT+7QQC/w8gAwcY5a8aIqLpCdUKOBMJEuL+yA0C3AKZFfyiBg7yGaMBGDkD2fg1tCDyAigKvdXL8TQIBTbM8cEaCAkDGgcD2CgfIwHSACiF9BveHkDc/wDaCe/xwvrBPGTS9E4dKuqt+Of++w0o6CME6RIW8g4NzAAwAQ9B/73rgQ0D').
filter(0, 3, 0.002165, 'EjcP1fwr7P8lBx71HyLw2E6/GR37AxQhIjqP1gkh/SC/9zWcADtKjhU+IS8yR+/A3snCIwG7DQIbV9vu/CgvB5DS7831UzP1LRAbLQUh68vy3Qco+R8AKAxIEeXvCRce+tPNB4vu5u2wyoHz+yS8r7W6CpT2D+MHIMIQqPfp2u/V6yHV0YQVnrkaluMe').
filter(0, 3, 0.004161, '9Bb5JAj2D+Hps+/2DQIbFyIg+wsGDgYN7AP2Ew4UDQoC/9kV3/kX/NmBCPAh9QPlGPoRCRwWFBkD//3hARbPFeoXGA8A3+4W4vzuCvoI7wMjDfwJBhXv8vfmCQcUFt0KAQYKM+rYAvvvCuIe9xHhGwfq/+3z79kG8hMPKQwY7vUG9+L9Gu3vLTbb8/AL').
filter(0, 3, 0.002748, '7waT+AVDNuvsCPk3+fP8CQcT/jEl+ebgAuXi5S4VSiLsGJ3u/hP17+L97C0b3AYEIuECFf3s++Tc7U4LQeIIBvcrzPILJwsA+P7pBh7T/RFT9NvpIOP51vzvQPtPESfp7QUAwTXz1B2BAbb4HAENJb/j+dET0f754w+Z2u7u9jjuqwfT6tM4Gf0lJsgV').
filter(0, 3, 0.002446, '7xlIvggPE7P89hn3+g3oqq3v7xDtxN7XEOnT8dX8JsPqGva4w0jK2Q3H1fgU9hmBPdKqIP37/vsWLArzFgDyFBrxPbbAM+YJJazUJO4qEbgT51YYlu3nAiBGy/nz9SAr7Rbk6QYJHhj4CRwqHuse9T6eEhci6A4EGKEEOO7KEin42RgO8PMOM+M01/Ye').
filter(0, 3, 0.003598, '6QL05+gJ6wb53/DS+P8AuQkT7gzuIPrs4eDxD/bnFhmP9QPXCPn/FPX+Hdj19QkB9wL1AuMu3ubz9/j7+OgH/7UJDQHvLQT7BPUV8hf23sMV8AAF1hfd+NwU6RHrswAY//EFwf8MBhrw4AgxAgUMLBASgevN7NQiCRzpygcaKfoC/iACBhDWBh374PgZ').
filter(0, 3, 0.001872, '5H/x/LogP+SsG8zP2hwDzTXwFldGCPbkASXQ9ikZu8e/PfDUytszy8AXvQMSKRfWQgnzVFYlCxXT5L7/BRnat7tT+ujOQjTd+Qix8/0SAsXfAwJIDQzv+8cjrwMO8NforSbXzfxH0kwjVRgPPPPhAsbB48MJOhkLQEEu0wcz0gjbMgn8KkMQDupzMzbs').
filter(0, 3, 0.003770, 'MicMFPE2CxgQCBMWGuYF9BLECxXpEvbe+rjdDgzk8Qn8ORsN+CwH/OoMKhQ44hD6Bqb5ELci7NjiwLkOGOcBA8kmFhD7QQb13gYaFyH0FQMVw90TgRjh6tfd4xMZ3g0Cw9IQIfX+ALXVDO4t+LE7JbT/798RAbET99PK7MTyCOrUIvMGNiTb/gD52gEG').
filter(0, 3, 0.003185, '9j/39/gBA+wM7w361gMApfMS6v0RKALOyUIK8hD1r/0cHfDP2hTt6uTHIhMaIPuB+/4FBP8nEebfEhjXATeT9O1BCv/o/QT6790P8es4GcvOE+wNJyML2M0ZHgEfB6/69OALJ/L+GyP/0wDhAuj/5BMYACcrLPz+MAb31wIiKQcrCgj03BwRHvvyxCFH').
filter(0, 3, 0.002587, '8Pgk+QpAGfDYGSMDDzko/OHT6vMN/N/CxNvjLhnXbeXxIyEXFVQBLvwZGe4xaG376/yzCsbo5bSuCfR/Fa9y1N8CBw/mUPPb9RwRwSpRN+b35c/qDgmgrtUQIkArlzf2CdojwzMf+8KcBvIL4fD2hNQADu3kFxr63w8FzefI9gXm9if4J/wQ+Mbi1tcQ').
filter(0, 3, 0.002551, '0ggk3iIDDOANDwYYJ/UkDiS7Bj0vxxQWB9Y43RQdI0HU+TgBVf0i0AEiOT877xYJJMw7SBr98PHzyRvh9iFKM8M1Ff9R/VbkKiAfRURGUSPk2y53FtUvOg3R8egHMzkk97r3F/G97/GoywXP6aMTBDWkAO614AQaygP7POSB/OQO4yX9wSrto/gbtSMi').
filter(0, 3, 0.003059, '/wbsBtvfBQztufwG9N8WNRIM8+AY9/YV8OoWAssJwvIk3cfd9vAF/efr6PshDMvsGvrzGwsX+PkUCBTTwPoHtuUOfyZfAUn39C3nDQEc9TAhJBwEE+Ak8vQM9SXPIHLYDxjYCgrltAAW+BP91P3jGg4J5yjwKC/0K/rs8gIGOvT/H+T/8g311xHz7Cz+').
filter(0, 3, 0.002385, '8xM/1e4g6gYYAxrsAg8I/BRF8zzuFhmpDPMfK/8QFrrpIWOB0AAayRojMd4aFPXo5nD2HOohLMb8vR0nAhPn8RUfOcXj5PvNGh0dzC8P6+4JWPIA3hEZsPzcIhwV/eXOHw8iCeP91MHNSfHRB58HEwOg2OvjzdDSyRAaJxYsBOHbxs+749QSAv3QDSPv').
filter(0, 3, 0.002505, '4dgR7hs9S9r89zfv8KGd///0DeP9o/DfO9+q3ZgPXtbBLwMiGBsKxwLk/DUh9yoX4RQarkTdyMX3w1NX6stb3en/Bg3rIy0HBBAEHhsL/xUgJB+ZPgbv3PbzQ+zX/TnDK8HuMAafMBG5M0ATEoEM8RXvHvzgC9/97+ILGJ3w7iH/5dUI+cUJEozhprge').
filter(0, 3, 0.002141, '2fHw8dZC2tDu1RgnOCwivzjmAgXr8QYnDvPk7BIIDh2xQ38ZKPshzOsh5x6k/RrPAwoRIuzE6vcAAJMP6fpeDbgLUCgk8gLsthsO9MH8AcsR7vQQ+dvq6+gP2wTi9FT5DQb+u8T88+ftBs46Iu/rxPMGBESqN/HlhS9M8skZ5AcM/uDKsjbhHcXoxC8e').
filter(0, 3, 0.002253, 'AQkB7RAxIS8NEy3n2ru+Dgfb7gcAE+n7BuXo2jMpFiX2ESv85ysR7hD7JOq9zdq8AOgDCh4izgX46PjAFERAWtCv/AwHTiIQIfkEvebYptP2zA32GB39GSK38oEwP+ZE+Azh/bry3Ae0xQUGJfvYB+v1DwsBGwvTBJ71piHf4kXJFy0u4BksqQb03zop').
filter(0, 3, 0.002092, '5zrZEvvq5cHL5dwXMtv9zQUaF/vE4Nzj7uwD8gQM2Oz9Jc2n9sCPLP7HrPsY+NjNEDjZFu459AcI1e7B6bm51yEuE4Gj6o3fF9b4+/P1ArsXEP4cpjEt/dsvz/Do0qHe0Rjp8hYzIvoOCfviNufGSBH82O0Y/PbX4kpnTLhEOB0NLOEOO0wh3S9BTQpB').
filter(0, 3, 0.002446, 'KDUjGgwTC74CFxnt1swCFhHpA+gMEh7r3wwUyugeDgwJDyMfIB4YxwgeLrzTgekM6A0w5wEIJPMRGxis4zgQB/gYFykUGAXTBhQO0OS/+AT85Rvd8iMv7fgW8cIQIQEE4QwPOL8SFdoV4wbm+L7h5Nj3FOHW8/3+9A6w9tcsKeX+AcTotvcMDtYp//YO').
filter(0, 3, 0.002017, 'KB48+voBFukE9B7w6fbXDfY2IiLL7TnvEDUN3a8SFO7vFU6/5wDj1doH8IoHtcr/DyYcA9ouGu7/FtjJ1vQJ3NwZLuXK3Na/Ch8OmA3S5NTVTQoIgT0hARcq25fpEfneyeL2KgE5xugbPLcmLAvk4P4RN/8cRf47wgq2+esW7tDKSBQK4Ssc/PAu1OxD').
filter(0, 3, 0.001828, 'AS4M0+Al9ykext0HE+QwzS3Tuxah3B4HDz4HFvzGJ/wF3Tq0x7zWMCLfIs/4ztCz//M34BeD49VB9OkcgxOBxwncya0Z/fI9+r3nyTc+zw0o6jELzNnZCDAUJN7RGQjKxeUV8CbcSrvxFeUdXL1FUBLDJA317tvF5SP41f3vGAIH3iElSCcz4M7wQ+hY').
filter(0, 3, 0.002720, 'wOXIMvTo58gF4vEHGfHi9O7+DAcb6ggX4eMK6yYA//zT+84Q1/rW7frDwvcnBhE6DxA2CO8A9hXOIxoRK+Hu+pb268m2utsNGc/NMArKqNHoF+wk4+i6NuEkA7n85KgjrCFKSxEsJNYAA83X0gTvdTIi3OnRDgwFEAXoJlEGGIGys+vjMt75E9gl6sXe').
filter(0, 3, 0.001949, '5OIAKQsnIhHr8vYt/qzvBBP19RcfSgwO4C/uEdQL5DHp4LRJ4hrqMxUHzA7d8cY8LcgTGhoLLDH5M0KR/w/mMfrQqyrnHK7uMen6BOaqge0T4iP6vf0d/hc0JK7uDJwYq83YKfTs9ST8xMcI7QkdIQoL7R/DUtf8EvwGIQf31OYGhfnY+7PQ9QTgCOQd').
filter(0, 3, 0.002426, '0jUn/RMPGafiEhcEmCkE5/X1+iMHnJ3vCbqv6ebEOwCh6xMRBRkgIsgfBiXEDOLyFv2B/hGv7QfA6hkJ8pwvJbKtKRf79RxEAAcAJ8v41f0g8NtKzdaQLvX0dNbwq1Re+vsc2+PczRwIXUXXCwwwF4kXLK/14JU4Cxz9F8m15vjr6BbWsDQRFgEpGK4V').
filter(0, 3, 0.002718, 'FfgdHgv5+xD7CwAL2AERBPWJ8hntE735+O4DBOfE/fn8FBM4DOj7Hd0PCuHy6xb6BoHJG9kTufDWvQIAEo8RARX3Ijgg4vIkBAUA/ePmExP5hssR1wep9v2+GQ0HrxvyD64kMRUe/e34GuwZ8Jf/sOgT9u4I7gj8/ebUnhna4yEDFP7p7AnWEeDpyyEZ').
filter(0, 3, 0.002507, 'AQHTzgNf/wgFDB3mA/D/Cdz+8/Dk8R8XJQIO1fUNFADsGv39IVUDxxH/BQAP5gMGqeXjzfTW5eIR8xr09zVBEOUXz+kVN9zGDwsD2/cF7Q3IwszX//vX9e4WHNIBDO0IEgfh9N7eDBwwrPIlGf3K+fwHFCWh6hLaCIHmOum8CQP49FgI0tcYBxT2LxMo').
filter(0, 3, 0.002724, 'yjxHCjMYBOP6J/4gEEj1zCn4ArzlkBX5FKHK9OwKOts8wqoJuDOBSf/aNO4Z4u/XFLjl8gUB8NwO/kDlyb7sG7XhpQoA9gEv/QgCE70tFRP21wtBKez2GvIPDO739A8x9dwVJcPD/Qqh5FL5Ae/p8xbSCuHs5O0x974dStTF7wnatg734d34GC7v+hIp').
filter(0, 3, 0.001591, 'uyYn7SkDJfTXD0YqJAgcFtrcHBPKR/rvBxHoAP828y3BKDCFKAc5wZ7d6R7c5yzq++rqLORb+/+0Lc3WDx/Ie7wtXOlK7z0LrvIhGve8DvzbuRBByD8FItYc3eXoKN1pFkojSsis9/33gTzNGJ7Fn6zW/jjs0g/w9/uOy6TQ8dP+wSXMSfjuyiEd1Fs7').
filter(0, 4, 0.002341, '2ez5zQEaAQrO5Bsz8wTzGcbEGOs36gsE+/0TFy73/8w90A/xDNU/ANQBzivO+v05sv/gzwzUJd019M9COfL5nPnDE4HF2OYEAQwC8xkC5tQQ5x7l9tb1yTYo0+4Ayg7HRQzntOUN6/TvIQYMBulLVFYnBEdGIOHrMx3xG0beISDrHu0j8mWtD64M+eYA').
filter(0, 4, 0.002451, 'w4EJ7+bqBO/24BkEG+388+7s8PoW8//VGiX79P7c//Hi0/3Uz8L0/LXuOkIO9O/oDOnK6cP9rebxJwQIJ7fsAQ4Z9Kvr2NTrvP4c4RUBGt0lx7nfyP61ywgSJShAk+T9qzRYFdU1NgNSEAJYAQsAA/DN6R2oLgdg3vzWIBPt/CN5BjABIRgQJAYuNRz8').
filter(0, 4, 0.002767, '3/rfzwYTDwLz6iEP7yv9BC3kDvzW88H1/N359QPetdvRADe2FP/t2/v0NOjcBAgD+Q/aAOcGxxcLAOL0/fz71OP6NLwe9AXl+h8P9+kcAwHVECD0BPTtGir72uMG+M3T/vj7HOozKAAf+gMgJOz4HfTkCRB/Hez5BSws9jXuviEy/pwhBOkmBzcM6Qso').
filter(0, 4, 0.002756, 'J8Hm/PYiFc7/LvYN+QYAC98c8e0KFQQy8+PUFC4VEQw9RtJH0+vI0yAxBRQF9/DMAgn3/xkQ8wv3GAG5Ag8RE9Mw1yPL/9DgFSFEryTi5PYP4wrg9vcD9sQp+u0XBA338PcaNvoYTObw5dvhBfPa+QxK6pnGvPbd3fkeRo8c1NwIjbUQDC0WsIEr3cZA').
filter(0, 4, 0.002890, '+TblKfH88hzu+/bbBxv8/vwMEvvq/QACEfz19gQC6Dhq0uwXRqPF0hf9PZvzzPcEG9gT7834/dQGzx/z8AElEH/85gcv69gJ2fIgqBMj6RRO+fPjAgEFFQLCMvrr9gHysSeyD/MBJv3tBADHNfHPtwbyAuzx5u37/i74BOkVyOIX9I+cI9HXJBEN4wgh').
filter(0, 4, 0.004581, '+gIaHgjwFukKx/3+FAr/8P8L+/AAGOsTANbzCOzsCgf8LxQW5Sj0+RGoCejaCAjoAskI7hsB9BIO8AMQARMd8fP7/hkEFv/1BPwK8hntCQL36/wBGBX2AAzq+RPk7TUW7vcg6f3sAQ8iCvsT++PbJiXwJurS79XWA+7fDvkZD/wL4YG8CwAbCdf+8dz/').
filter(0, 4, 0.004265, 'FwEE8ffo7fEbDeLu9Az69wzr+iAJHv4O/tLo8esH+fPy4QfG8AYiIw41+yAA8hD5BvDuOBQQ9vb3Dx4I4Agf7wAG8NXkAxwGKB8OIAMNB/ns/g8qCx7+EwcJLBXkGfb3u+eBrhD/99vjDAv5u/usA/8H7P0nJRDaDf74xMzx4e0j5MOz+DHxpej05vQK').
filter(0, 4, 0.003179, 'ABEJMykV9+Gugc/pFc0lFy0k9hEa+RAN4PwCJCP69h73F/Ip7zywCfW2DuYtDPSQ1fUK2zUL2f/n9f7DD86iJPr2KTP85v846wALGBL/AgMF8NnoDvII0NDdCOwTGeIBEBTKFBcSB+PXCuvb7wMEDQP49+nW9xrrJPYOAzm/9wpzJ14wJObWAzXb8NUO').
filter(0, 4, 0.002822, 'GAnb9vL54BbQ9vv1A//D+0D69CXsFQoAzfL85OMM5f413cjv9BuXA/kfAeYZFqTk2PPr/ZXmChXYCf+BDwvV0fURDx4zACPrC+7N4wq9CkQXGQb+9OQ6D8AK/xYeKO7mNQQFAefxxSIDCAbXIRvZLt8DCz4H/fwP/hu22hTbVh40CLvtaATGCxLm3Q38').
filter(0, 4, 0.002401, '0/X+u+dC68MG+vcG4hTh4hDBwmK90ubN68nlw/DN7tGXSjCwyxn5CyxRgR+69+3FJ/frIubv6AUG1APp6yDvAOkZEbiwAfEgI1cQNukQ774Y9b5L+vToEQUQ7OIMKRT0zhcDAAffrBQf3QNCGew39BT9NAQm+Rv/QPbW2/kFHO1F8SM6/xTRw+8XIs4T').
filter(0, 4, 0.002406, '8PYH/PQF0/8BBf/G8esIzeYY8BwA3hHT6eQC/uMJ6wexAu/zGyDUM+DQTdD49xH95Pus9bvko8H+xzYSNrnp5PvgCx8BDuToCNY19QDoIwgTur/+2PfPltGn/AUZ8B0aG+AMD/HfmgT8Mb+7ZLUP6+X75wc+IOWBE8hIGAn26REvLvP2MNwdOB8bCRUs').
filter(0, 4, 0.002432, '8yEOOBtS4ReTFP6iUt/g2gYfT+ZB9EkEHdUG/xozKMfW+73wjiLmA7UY5zE9Dd2iCToWBfglGwMKCu203ArXi/wGFK2vK7wu4+bHJQoL4rD17C87BQEL+gYT16vw0+G7CWsSBU4A2hgs3A9ONAQCBU/W49kQ60pCx/Y84H/qQMV6JjYHZe7bazHn+8rr').
filter(0, 4, 0.004109, '+vINEfkV/84PBRDz5fT2/RLr9goF6BEZGvbx+gUD8R/wFgruDCL55Or8BPIRFgr9G9rKB9gp/QI5C/D4FOgBIrcGGPcIBhmB5/H6+QX7Dhf09uUC8PYcDuzm/woQJxggGOIS+t3j6eHyERXakhrR0+Pq9gbR+vW+CeLfzBsk1ta7/6cI6wgO6CEU5fQE').
filter(0, 4, 0.003736, '9P4PzgL9+uvP6AXsEtgI0gUC5/X+DwLz9Qb94w8U0Q8LBxrgEQoB9dXm/Pr+MADf+APz7vT/NRvd5xivHBCBBiEHKPX+AsXx6/wMD/AwBfj99g4SEBMm8+feA5P/E8MOCUXRx+b47OHoDusRB93nBuDsEBsGAfYwGPoCF+0MIjQb7QEhIQ4MJjk1++4Z').
filter(0, 4, 0.002553, '6vP0A/DY8fjkI/bSxenH9Awh5S05/gTI1hD29+AVAej78vUWC+CrFcIt65Wa1AriGyuBFt4QAsYMGSxB8NEu8B31/fj37tQO/hUlywgN+fwNRcn5Ax0L0W5DPTTzBdztIu8Z8AsPGPgI4cDEH/GeCBD64dJNxx/zCmIP9XzKpwv7prvrMeES7elbEN/5').
filter(0, 4, 0.003683, 'CRHlCNP55wgAGvUG9xwIzgnM5xcW++Qi9cv96Oi43Ck/5d4H/Bvq0v4dzhHq/g7yGLD+IwYU5gj0If789Mgi+yH65AjVGff0HhLpIecbDOb/vvsvLAj1JwvkKffv+0MD0frQEA4qB772FvSSBx/xpTAN/uLk9e+9A8fh6t0O6s7vGIHS+BTd1PUi3dIj').
filter(0, 4, 0.002127, 'A9y09qgK6DTxDPL/ILX0HEEi5eMI1Qj1D9IsL/fotukTzeMBETwYGAME4MUADPbGFhTo6QP2AQ4OvwfpvfEzleoTGSJVDV7vGFHACue4Nlh8Pi8XEtM36/Yh8jICJH/iKP0u5fgE8QD/BMrQ4qXtJhXzLv74DCcDGyQrCkLd6S7hIRzPBh/CMfH96RT+').
filter(0, 4, 0.002200, '/5AXEyGfIzMELw66LsTh/0IOHzwcxgzFGts44CAE4fvrwAuyAht9Nh1NJZ9tFP/89mcJPTztPgIC1TjMChLN3S74Krz5mH/yEB8Kz18GCS/YWhEqDCr9wQb6KQUbCekfxcy8MvJCtOkf7er6BTwQBcI0TMZQOTjIMwQONU8K8QX5BNsARREcA+cmAO0G').
filter(0, 4, 0.002900, '0hIXCOYp79hM/ua0/6/U6eb9PTvZ77fhNQPQAtQVOfPGUe0E7Obb4Tz43BIv5ST++hpo0wHb5tb6CT8xDfIa5uAp6AfyMA4AVPAb+BYK5QInCkXXKfG8weARKCH8DwX5yuoTI0AgCA6tDwkAL/4VUbsLIPQm3vXP5jcy//ou7gqBGQwtDP4duYc/Fvof').
filter(0, 4, 0.002596, 'Jun3AAax7NQTZAsJGwIN+VEDLAfzAAoFAPA2+vPuMwno0CX/PqsI0u5n7A7KuxkMMeINfy2s9RcDz9Es7d0+MRLlOg06s/Hn2ljq487TDwwn5i9v6d74CNb+ABzr4CwokR+oIBkDBt8T8fWvIeLd5fMPnNnwDTkgHQHguq4NzBvTV+HYGxrQqigZ9cAr').
filter(0, 4, 0.001978, 'DC4YCB0wCTBKCPPg9gWK/g4PGwblBNMCFP3f9vk5ETi+8t8b6zEUDisiEa7i7d3D/eQ6DGsJ2vMH/hrCKEHedOa4FgndRAflB9DIgQMCnNwwrxEAVCjYFzHQ7LEKPjho6xTmQN78UgCZQCH6Ofjc3CMsFc8bS9X3Q9kI7fszpPGy454uBwDj8mYEseRG').
filter(0, 4, 0.003216, '8QAD3Ovu2PbgC/Uo7fgRxQEgBfL6A+kGB9gG+Pzh6dUb+hzl6eefGAr7/QUEJdOB7ub+3AIf/hUu2PG759Lgyxj6J+m8+ZQO9BoQE/8T98cFEhkqDR8NFv3m663izezLAP0VAgXuwQQW6UP6/u4H8BbqKPAp9fbzQQgK/+8Q+wHdEPgKLhUY+PQT9e42').
filter(0, 4, 0.002468, 'P0gQHvkfAOD7B/Xd2/4DBRMMFfH0BfUy0vQR8QwPBhkMHRNJMCgVz/0g55nq58YWFBNX9gv9LjLuMyS35Sk4FBL2DTMTLgTd+AjnwuYSzgMn9FH1/ggkKdz3B6vqBCMUvvq/+L4RJwUbIxzaAuvX+spMHNg4DaHM8Sg5Ps7z2hLUFgMXCyTm7xz4gQ8r').
filter(0, 4, 0.002034, '7gU45/cI4+q+Jhcd8/LL7vwFHAnKyBACDeD52bj5AtPT6TCCgTsaIMVV6+wq7Qi68jcV1sUVFED8yODoKgG57b/vGZebC8v42U0Y4fIG6J/p9QH3yiT2Og3r1okV+w3q8PPo6L71+To8K/n67QL1xy8TLPBcERXnywDDDeA0GPvN7LAFDQEIyOsKH91L').
filter(0, 4, 0.002281, 'DfBU390VBgwD+vzb8vQS6vf93e2iyO4ZFBX0BADV2fn81S7dxbSqEv0AULLyFN7ezhEKufjJDPsJxgEUAQCpgQ7gPesX2AUS9bc/5SEoDgkE9+4JwAUaBgvgDunaHOCzCPcSNCAN7fzcKCjwLPT8TDIhEufxHc68T+3bKPwbIeXb2/ZECSXuD+sM/b5Q').
filter(0, 4, 0.001929, 'yu/GI/nO9ObNBirlBN/1n+ML3yMZBfAMwRIcECXjBvS/Ge+7xdP59N3x3gHS0l4diT4LMBEfNfvVXDNuMJEz9M0dzKmyCcgJ+BW8Ih3XAYGYMNdAI+rAJdxUC9PiyQUpfuRRVfRYerStGv3mOQsrPdayoPPiywYbUd8rDc7wnxq43ozA/cW0zcYtBwTQ').
filter(0, 4, 0.002908, 'DPToFAvz9B3p9eUpA/MO8fMNCOf9/vz78wn2Lx0KAS74I9A77QCENjjN7gfbDYr3DMgJxP/gEQ0FDiKB/S0RHujk3xwLEJkmN84w3fD2o9Xg8SHt4ebu9BQeHaT4888LKB/j5QUnEBj4APT6AxUCE+AADgHz6w0D5/PtDfDUGPaw/vEkFfne/AvpFPYh').
filter(0, 4, 0.002490, '9hwbBAr+CbkSJxANuCX13xLa7C3+1cvG3ajv08rfE/HEwfb7FvzmNfcXSyYQ5/DlOs2B4/Dy5/DpD+UA1bZi9OXX2fT2Ag44Zy0tLkbt2N0F544q9ArW9D5gGPrg2Bso3ebv6gMvMtczRObS/x/c20rhGGr1DjgDIdDp1jAp6vHzps+2DxBH1/e2DtQh').
filter(0, 4, 0.002342, '/ukMAAHj+AbzERtN5B0OABGd1iv+9PfyEgsr9wHOCwv1Af4iG6nr78g8S9Uo8hcEIZGON80ByLwJvOYHJoFMKRQAAh8lBv0TFBs8JBDgGCcHqLon5ODmvzLf+S8iszkHBAej+yUAG/6qIfHjDkXGytgN9/MU50gM/KSx1/sHkh5H4un2FwgF5/83KwEz').
filter(0, 4, 0.002165, '4yHO2ujgxiH5/A640eAL9tvr1iv2BugJB/IT7BYF6if9MOA6ACj6zGI5Cczo9zIA3etE+fnU0L/+BQ4C4mx8D+1Fng8kDP6+URk7CxH84QXsvBkDE94D6OE9EAO+b/MFPDFDEHYEDCHLA/DXDjryf+8fC9cbCCPc8PfhvAU5IdA4JR0rD8dGKY0x4cA9').
filter(0, 4, 0.002492, '8gY1+AHJ/AspLC7mHjnp7+L48IHH3+EXFpLb+fEQNupLwoL3+RepBPfMAOUHCfXoK8z79xg137UvNzno8LMAyfvmvwEy9/i0Kdnx/Nj9Bif2Gwb5Iab0Bd3ZBhP8Ad3pzzILHPtBOeMUCui3GzDGxLX1FAgBMEX40PYSzNAH2Z7RtSy91gv6r8LkBeUc').
filter(0, 4, 0.002065, '8Sgx7jAVGuLrEfELHgIYE9vFE/7MFwXR7hj/JOs66fZN1jGBH9Va8usktDLQ+dQcAJsFMBU29vmfPe7nuzbtafL5QrYeuDgCogj7+hUB4AzrlutODwUeEcL36NzMFdtgJBH7EvS0r9ixID2H7Bno5RcIA/PnMxmh8tGY6v3EINAN8hnd3DXh/CPg9wYr').
filter(0, 5, 0.001955, 'CvntysPtKPbQC1hA9xYEKeC+FAAe1wcrHeoQyjfo7RgeIh2uErVTygkiAvwQEAfpKCviE+Th6TIgNtUqO+UxFusgLvsZ1QcZ9yn24CA8C7kLF8QcE9Mk9x78yPkhCe8E0woBItvG/eXNI+NdtN7vRu71ADLayupMuDbgyoIzATeBCdXY798tKQosAQYX').
filter(0, 5, 0.001628, 'ALj61PgOEbnQ2SXhCb8q+AcqAAEUvg/KC+EV+wfXBg8WjO3QzPH7Nb/4f1ZKO7fuFdX9650+xff71zNIXsgKDxapHbL4Bsah2Df8zf/cI9cL5/sFzxzIDwvlKwA21fAFoxslyj1UvWk3qxkkPNKRXxYp6CUHat0xWrAf1QgpPvnW6TsVFMxUBeE4Klko').
filter(0, 5, 0.002865, '0LrM3ADqD+fOIgSx+f/r7/P3DPfw6tUK6O3WDOTqyeT7+FLgDSDj2+cXNNvqDBvbGBHp9B4IAD0hD/T74gcH0eADHMb8uBjM+CwO5d0uB9je/uD4DQQSPwsX9e8KAfrwLRsPf/8H9fMGF+I6JiAGDyo19gXrH/Y9BxoJ2wUc60geNPFaHRbjCRb02Dom').
filter(0, 5, 0.002313, 'N/8ZB+UYzSrSNSAc/Oz5HMQV5u7kJMb/+r/wGSMQF/wAOsc0xunLC8nHhrUC4+Gw2d7b3zHzteETFxXbMhPvAu0R7ETRCtMnFtEk7fL24g4E0eqy+vDD2/wUEbo2AQnWRNch7Lwt4iUh6vga+M7G4rjJxIoSyC9/BkTRI5Kw0v87jBIU78PJeP7npks2').
filter(0, 5, 0.003726, 'wi7hIAL7+AAK5bboAOYFAen5Cfv1B/bt7eDOAwgQ+xEg+dsHI/bX5ibaKuQVNwETCOv/A/YL/+0P8BcQ9wEZBCno0tsf3fU05eMUAfUdDv4M+ggADhoG/hz4EP7z9xnwCvv9ChAnxyEN5tkM8yXcF/cVyzEH3MsJ7gnv6gwA9CoTGfUU9CyBGg368q0l').
filter(0, 5, 0.002619, '1g4RRhMBGPEI++wd+PwE8OHf/Nrj//EF8d24NOINBevw9O0q7TIEEOvs3N+31RX0DMEC7Dj74QwrAQ8fAA7n0/XVzk7pDvct+PXp+BDgAxr0/fv2Dvb0BBQg9wbp9hn0Fw0/gffE2+AlUhLt+fghNRzX6P0OrstF3QnD5hYYyRHd8hb3BNPTJvW71M4G').
filter(0, 5, 0.002090, '71X9rMHZ8bUJIJL2/d8LD8rzABAHBuYJ78vYHw0CC9MlM80Ojt1IYg1T90L9siA6FQ39FBZ+B9/YMQMY+NkbzQlTtOKzB0bPvUgfOhj/8g71CBEIBDwL1O/YFkLwEQf/Oio4/wq60fUFNxOx20opBE4TrqCi46bY9dvoWtUGne603k2BIxTVDchFBfUp').
filter(0, 5, 0.001876, 'zyMYUEb+INwYlaXvR/BCfDYJ3zYYsykV8gknDDQTwhLOLxsvvP3nDysNDhUfK7Ca2LEQxSRE6Rv6AkDe+v2v8Q8PQVjR60AJAe7zIOcGChzVOPzj5vIpyK7eHccINtLSLQptKQOkQscbySUGANQSHx06Ai+OJcUq1l1LMPEUuysXG4Gh6fc34Anj6Q4W').
filter(0, 5, 0.002056, 'EAHa2/Ed9WffFioz2e0K1V3W4RjmA/UE9CgOG+7679YeNds96xoR2vMn0zVA+Yb6xj3qEeLoIQ65a/7Jtf/M1+MIDddEHVY1MhPtCQzVJAUKO9sR/NYrKtEH8TjlIOINGP+3M/fwiCkKHdgv0d/g1xT2FH8dNZADoE0AOrFCPWrcSe+h1BLVABcEqtj5').
filter(0, 5, 0.002120, '3A8B3ezx7ecLEf/Y8fkSCwviyUu8vQvr67ze2Rfs4e/eXhwMxBAwIvVpyxm1rizlB+/9He3c5BjQ9wAa7w/wABMcYDeC6i4YHXotD+Lc/QH85SAFC+MWAui8FiIGRQnuRODoSYH+4v/nFgdEGYeCBS07KzAB5fgDPfv99vb2IjP0EUM2H/ANLRK7+BMW').
filter(0, 5, 0.001658, '3Vn3JuzV2EXhAxpmxSz4/+A3H7XbCwbC5h8zBq0uw64o4mlVFRgVN/j4Q9HJ+wL8/PLcANiLtd/oBCAGCPjKA9rTLTfgHTHnIgUA2cbx1xcd0JT04ODmAusnGAEI6CP2r8oBPOeFAPQgQps3M6rFTkcN6zzLDiCLtg24RBQFE8vlFOz5EIFKafUs0RA/').
filter(0, 5, 0.001978, '6Tv/twlP+SmyBuQZOA4GE+f2LidT5RAnBegU0tHv+Oq2/uPJgS4ID+YkwA7nFCHi8hvPJc9NLRgDLLTf3ynV5Q39BfLkCzNY+g2/RwQW/BcUKespFgFS898816X48Svx5gQUP0NWQ/UFR/AYXggb3B0Q3gIc3k8QKypNH9s2x/EseaYj+g7rAzkgBQ3v').
filter(0, 5, 0.003138, '+b4e9Pz1EOjqBOn96PLjFdgP/Azq/AHzGxT4AhAJChSoHg769zb63M3R5eAjCsvj3yfI+AUqB94v8tfZKgjuMujnM/UbRQmC+dIB4BMOBP73MNL8wOz1DfLp6BcVCO8jARUIuC4NytX5Af7Cr8jWBhnH1iATisvjC4HO7AoOMJjnAtwY6eT+HDDyIPQP').
filter(0, 5, 0.001757, '/Tol/RndAeDT7hww7PYAyRAQ6PwUBSPuHzoFngHWwQ1jLzmiLfHe721JMUXUfrq11Pv0/RLlUPod60iM/vavF9pMduVK37PXL+kaXZ405wHuHQUiLzgq1Q3gBoG22+wL0+Pz5xDKqQ4ZPb0kJA/Hct7UzDmL+wY8+wG9IwbgpAj4LdYBBxwFCeEXlRs5').
filter(0, 5, 0.001852, 'siHyN/DeC+ELH6y5/83O2tvy2BlQVgHu8CnmzNUqEesg6vlIEAGefwf9wCrO8DnuJiTs8a004uQFZ0BFzPAv8QwAE/QMyvsYFui+6Qe2StMqRyr56UA5CnRwCwPPOQ/1xQIpMRfUPP3eBpdD0+tZw9E+/8zdEKHbsCmsvuLksgwXLiur/jjJDcYlrN4D').
filter(0, 5, 0.002418, 'BvS+G83X+of1Brv18uEF5r7UG9b4tewAoMrDFPHf4gMkGsf64SP24AYrDBv4vwsRFc/wEC4vDNEf1eMW5+EV+uXkwPXPFQbf/v8Q3PYJAvr91vXtQgD18OrdGzwB+x3VR+0Z4/oExTAy69Qj8+1/fSfMSBPX8xYU6AQvHf/iCAk3+9cMkgeptvjoVvQ6').
filter(0, 5, 0.003232, 'Q/4G/vDPA0AhSw8OORPzDvL49uH/COb7/+Ec7BjegeP+JAUjIRMc6RbwGNv8/RoPAOENCfsTA/cG6vIgGRcU3+ofCxw0F//7+PIGBgjeFTAQyQ0H5PXuvwb29DUt/ziqKRWjuvToJRr/3vrW5u/9R+8MNhe/EhzTDOcU9QMZDufyCdUZFtUz9jYYAQcx').
filter(0, 5, 0.002757, '+SwR4hv6BQQZE+sL4Jv+IQq1Ef4d7woj8Av17/HzEgwS8MsF00kr9SK9sAD5Ocb57dr14RxSBU4CCw/I8BnO9gQsGtjIBlmB4s7p//428BYPA+3u8ej3IwYz+vj6KQYVEvQHJAnSAO4DFxPvBwwU7Am5CfARH5EHBSDZ8+3aG/n41bUY5ykW+EkXzxAk').
filter(0, 5, 0.002271, 'vdQaCOXo3ULk/LrB3Oi8+qkABFHgsujtDy3Rvfb0KxKwBcsAAujtARXhCd3auCnoDPcY/Qe89bDWFSA6CtMD+uzEIuIL1v4F+f4OpeXv+xIH6g/vHIHkCuutAiDgF//RINeqEQrR2hkFAMfX1uq/tyXWr83kvYbjMN2C6N3KttUaxSIPGw/334+74SUE').
filter(0, 5, 0.002914, 'Aevy/e7I6uLhQend2AnmFNnr/uz/+/MA4dPB4fnmHfH2Du8BB8z2utkrsdC/veg5DOICLhuBDuT85/EC9+EgBuYuwBME4fIDAS7o3tQK3CYS0wslCPIJ7cQOHPjlFBT6/fjhAdMs5+8aGA4xGyezD+jU9bQl0OskDev91r0b5qwyFCzU/Pq7G9Pr9/IT').
filter(0, 5, 0.002302, '+fcOUvwT9yMeBwe48NmSDQzvGh0Z09AKJKTl8dwjKS/488M08iopNBkvCtPo/AcTDukdHVvfCesN90XlFSbmWr+4/iXmHO732gxT1/wq3PkP3w8hNugBDPH8OQMa/vEc07fFSRXaAAHh/TEWzEEBGBTwteb95iZII+kKKMrCGfnbv1vs3yqBKRXnOgxd').
filter(0, 5, 0.002279, '2PcdvSDR9cfzP+T24f061OULDQcUFcz6COfzyvXRA9od0kLy29nb9oFVzgUNI9DPutDA2yVH6CNg2N+p+cbFz/sBTe3i/e33GxsQEg4Lv82wyPHmCDrxLhLI0erTmejnReHfAun42S0K8vE46qkQHPz2BwPUDcQqIQjq/ChfPz3wvugh97+9+Acy9QlE').
filter(0, 5, 0.002261, 'ERjjSeTe6trEAtblvejQFSb3Cwj7v/1EBgwB4e0DCQj6GM9cQQcM2wTprhDpCqEjJ/s3CyH/axj0QAqBpNwMLRcT6lwVEPW/BNKsH/YGmhhD/DwLF9ZbF9UB+6Kp2hUXAeLGLzsbFzHyHgHgBxWwo+H2y8wNBufmH/rV7ifg7kLtACz9D/LF2lkZ5Dlf').
filter(0, 5, 0.002294, '2NoA7wABCr6lbhkLHs3qFOXtEObsv/49E9v61cj0H9/csx/PyQwdJjk27trj7RXP7+fh7/YH8ksH2N7wHdTl8uz7DO/WAvf+NUIHA/Xr+fHxBebt21P2UPDH1ub35N/oSSr1JB8d6DAfDBEg28jXgdsK4Tct/7ojLAsB2OD11fgoI/oSNDX8AdXtOAtL').
filter(0, 5, 0.002153, 'ECL/3+Eg/fkdAwHm1PXR4w4OLA/I+9cjJQn93cnzxfgCOQXZ9aq6xD4JPATOIUau6vT5DuUt8CDlEw8AJfT/gQIGJxEbyB/YGPciCDsgFxMAL9AP+BMaDtwZAvnqEhS2Gtii/Tu6sxaw1gwrJPX7FhfNAPXlEMQXCtMJ+tnXBAoZEmJZGAfv2eTvrvxc').
filter(0, 5, 0.003057, '8wvt8er5Fdjl/CYP7/8AFfnd6CgF/TgF4TEUK/QC9fbqG+3rr/zU3/4PGyHy0xYS6/MH4+sBzfrrUxH39g36Au79G+CuIr4RAf39PArvAfSo4fECOOSBAgQyAsjy37gu4EgCWxIMEs/3JdC+DgLd5hcV1eIgIAcx7CH24xof+uwlHKzrODq/9RHiJOri').
filter(0, 5, 0.003141, 'C+8EBgre9x46EQf19/nl7+j22/rz/wcHCQUSBwzt8wUC9esjH+OWFFUAI6zdAoHi/+QJ+Qbt/fn/6Q7Hxx/sAwPbJewL8rMOIvAp5c8CvcTRCQMEDebwChLxArnWANj0IOou6NvjHN/l9hAT4vjT+uT/BzjaFQcBBi31Kwf2/PzkFNzrHhzsHwTNFxkx').
filter(0, 5, 0.001951, 'reYYHPbpCMrzWb3P5BvE+TDaDC/+zv/916nz29H+Be7FH/Aj8e3dNogewRwx2MmE+tTZ+QP8xwm9ON8Q4OMbENil8izp++VDvzfQ8Bnqx4EmxbP3DALjFxHP4BXQCz7bZQ0zW+oz2FXZ9zcMPtMgFgzsHUghKTIpDbTzC9j2Xo8rCzohTSPmaicuBfE8').
filter(0, 5, 0.001695, 'B9X36PjSFxvi/Uva6vgUEdTz1BEP2A/Z3wX6Fybo9vzz/+IHFbbWK6gcIaBTyRwxKPO2P8z+xbojxOUfXsY8CzPV8wws/RY37Q5DmDa1BiUf690r4PoBvyDQEUE9GCoI/fvvotxG71X/Th0rCLQb+B5W9g62RP4UFTb2M9xgCIHUFxsC/QPvMrAZ7tpZ').
filter(0, 5, 0.002286, 'FwIE/Azw8SH0Cu/8BdQL9uvi8PHs++4VD/D/5f8pGCMFBOor8xgKCQj8/8EP/0ggBhQtAQPp96AF+hnxDTYZ2MAQ4iv/BfsaStEt2kD/CAULCTLT4t7js+kRGRbYJybRF9cc3wwDCinW5Bu3BhuB2xLq9r/35AzRHfwZ7gz71zgUCEb2Mho27N7dBuxa').
filter(0, 5, 0.002535, '5KQ6APDQ8+0N7v/z/ATu69oSD60H7/cG+Ma4HQUQSA4Y+PTnBf7hCjDqBM3eMePMAQgC9xAjAfUKJwQE5AAQ5uHqE/Qs4QPc8eP+u9oBDw3nA/0HBP8Lzf7nyAQM7ggIlhJXpKvqzPbkgZoQtfMT7wGu+vv7w8vozdvPBSSl3BWy8iMs5arUBPP069Yk').
filter(0, 5, 0.001935, 'CgEZsh7JBe06LOtA+e0KBxmrBwf58vT0ERL8KeIYA+Bc6tem/9B//SVf4VubCpo+Du4FUBUO2gXNH+Qp7wboPAUXCLcAzDoO9CxEMv4HtCT1J8pUEdzt8N/u8gX19+M4KP2+Ayi3I+fP9su6Qh5u8uUu7qUbQRIh10bxGxj8HJoZwcfRKTQB6hFHNY1R').
filter(0, 6, 0.002357, 'Kvj4+dUV8QTYEEQ17u3vJPb+/vID9wg0QOzx/A8L9RvoBy8i8+7kDdYIEu/95evJCj7dGPHv+E4fC/s2A9QEF/YAMScL6Rne9Qzq5BD/4w0ZGuIc3tkSGv8bAQz/BPobGvbETQ8x1ev8NB4dC+4Kx/0hGjEVLBmBJiPz3gLsFeDYE9zh1MLtXRsG9gAp').
filter(0, 6, 0.002286, 'Cur/FgXh7w6s++/q/R4F6AUA6hMkE/3h/fgaHxjq9Cgs/Srl+TL67uUWF+ZK3vTcDuzaBuk5swQdB+ceLdL7HfT8CzAGIeL1gRcYAC0T2M8Q2PAKAT2nJBEU9wMw0OU11tnOGQv3QRgwTjNdGg8KHxos/zIg7xQy4y8CMjEEIBYdOPEq8ivCNfQN4wk0').
filter(0, 6, 0.002079, '5qC60QoRHLXdIdomD+z0+d4gCev+Ctrn8MTZFdoNFtYVBC7xLN8EDP4dOwzaOBTd/xbRPws2/EkhkgPe2B8GDScXDqAN7RLu3wnWFPUuHc75+b4+GA/9YRbmH/3nDe8efQ33Lq4o//KB2eRPGKouEwwO4BkQ/8Aa1hi1DtVENPy5Bx0gPfMaEgEAHKND').
filter(0, 6, 0.003571, '/QLnG+QK+wjCAuvzEfT69wMFAfL7FvjzAuL/5wcG6xP4DA8g6hr6M/He/+X77tsE6P3y9PsVAfMdBAr77Avf3wAA+xkKAekjBfTv4r3r5vjn8gz++ggG5/MJB/Hl/u/nMcc8+Mv9APAR5Rbk1h2BLevu1zgOtfse7+jizei++d/23OQXIjDm+vj6ATIh').
filter(0, 6, 0.002726, 'qhr6+xj5EN8u0ZYJDZMOEYwHAuv51fDgw8rJBw4hJvgx9761Gu0Fzfj3IcULQxEAGQTvBfHz9PAUvAIdA+keAB8J3tIr7fa37ukcyRQKGgwa7wIU9/UR9iHXDCQF1iDVBBMaBf01DNSB9vbx3vP8IvPmAA7iHZQws1DqOdlmJDrrAANA8CEZ4g893NRE').
filter(0, 6, 0.002264, 'xBMuSR0WHhHUEe6szgL5Ft7mCRPfFvgo6xGvIAXpCBYN2y9F/zAWFP8KArPi7Pku/c/XzDAI8wcFRg0B+QnVzBUIFE7gHBsRu+Dxvw7ACir4wszNGCPy/gj3+AL2FPXWMjaPzDVWKCzUqoHUJ6ETMO7UO9n2EI3lB1Ikze7phR3mBd4WFjcLWeURSfMT').
filter(0, 6, 0.002752, '1lHz5uHsI57zDMr0B9EuBYEnExn8pfz+AuQLGhUmPe0KXNEksPYzNiQEHxL99wgB5f8GERECCNfw8g/yAAEFChEt2+PaAiEHMQwSDv7/D/3/CCAA/wsU+PbWDQvvDRf2FtnRGPIdITDk+v++/QIDMNbcH/fR+QEOE+v1Jqsw4SAm5O87MAoF7dskNyku').
filter(0, 6, 0.001970, 'Nu4K+EoeCwdND9rPISIYfyHj6dwP7yUPAwMdygHnofsZCi/c+Rwf6CHpESrbMuDT/wRC4TYgG+UJ/B/y3h3v5BD3RkEc4AT4K+QPCussFjkV7wfM4kot/voUJd0wBiC9UBJbE+0lNw/a6Pny1ho68Q0tEyLw+xRTCd4D7+3RLSD2ByTnNQWZDvBKC0cc').
filter(0, 6, 0.001964, '0gPJMBDyGSzlUlog4LvyJvn39+fo7hME7Rvc8fgC4/zpCfflDPghG+MtGhbb9A4B88gmCxbTAwTIHdtc5QvmDDgVESYvBlPx/ThsCQrvAQbwEOn1zN8dDu8ZCUnyC+TYIR4aAoHj8wnjNT86BfLTBN5II1UvFOHG9wce7eEzqQuxF50DP+ZtFA4iKgr8').
filter(0, 6, 0.001927, '5RQF6g3y9DsbHvj8u+lG89vRAyng8R4dC7XP+xr93BTmHlogoeUUO7cRKtyt3i0XAPb8Iw7o1SXF1i8R/DcbH/0pUuWLGyUm9yYH0ObBFigPABr7H7T+M8KhHfQNMRr4EfQkTkLy8TdaGxksIBu958b9+AIAVDPRPzwuDfMk1p05/FjoDbwofzJB69w2').
filter(0, 6, 0.002351, 'Qd0AFhIF5xcP7iAM6xv5GRQO6OXnCAwDByHBDtvPsO1C8Tg5KCEXHgv1IaYsJRYM/x3/Dc/9EBXbD9sSA+fx+gf2MHn4HOs30vca5gbvB93o5uki9PXyCgQj5Pfy8dgC7UD9DzTyBzYfBzT+3HXgDAALf0fjVgYrCMs4+hwPAhf3AD0M6NXU7+0BGfUy').
filter(0, 6, 0.001602, 'SBMzve5X4062C+4bPUENNfkF8goXItw6LORI6avX2xPb6ziwoNYEUUUcly48AQvPpyLPBeAfBDHq9tHq3dLq5tP2bP/86Q05UtK/8dUnAgqPBPQD1EczMcohDZ6t5KH6Wl8WX9Ih7v7k4RECK8JPWe0332gAVUPTRdL38PLeHv/4xQD37QQFX3/6Xwgm').
filter(0, 6, 0.003203, 'DOk6AvH3CtzJB/EEBvnwJfgYE/P+Cfj5JOj2BhQTAgfg7wvL7BXv6trZB9oq/dbt7gXLuADq+h4W7+wN+hXyGpEJOOoDCOzq78UAFyX719ntKejMC/r1BjkB6wgG3eYBu+4UAAYDAx8PIikg7i6BL/viQBXZUKUT+uAO9hn05hS36hrv+wI53sL7GSoT').
filter(0, 6, 0.001644, 'fwEO4v37+tvTJSEA5Ef0C7zi/+BB5jwBPeokgebRxucRM1kbG7kiNjQ1MEWoSu3E1i0y2CLyMskSAiPk6Qqr+vLqXPwvhxASSS48Au1V093MFdW8+hcdCD8+9MDjqfn5SS2WIhkAKQP3Jcsb/Sw0ESpJ4ywT+RtFDBUC3BH2MR8pEEYNAcYGAyf6Py49').
filter(0, 6, 0.001673, 'wM4TQwkSD9HXGuv6684G79cunSkJEMzz3iXH/fAdP+AfzCIEJ/XzEBLImzL/ARv+Ffva7uD48vsOavPp9+ck0C/6PgMUzQUYnJXpKibLSdklRN3e9v38r/8m3SnkGhncFCHqBkwvaj34IylwK9VdNADO1yw2/sMRiA6i1LxLr1oQ0+wXgXc58osSPbkf').
filter(0, 6, 0.003067, '7PUY5u3/D7zx9twI6rcECrUaHO/t/u7YvuX1D/b//wQMBebQ9DAG3OkdJdDD6/cYEdoA/CEA+u793QsZ9wn0/h4LCc/9KCX73/IM5/b89yQX/P/eF/n68QUJ/QP69vrsExjfDjgoIw/Z6+/tCvAg3AnRPPou89cS4vAdO4EgruHnDRoLDiIH/wYLIQYy').
filter(0, 6, 0.003643, 'JgkYDuvg6jsjJBggFxLwDCPr+uj2G+cVDAgH9wP9gfgbFBYj/RQSAvT09hEECwcB9RgAJgMO3wH6BgsT+iEN8wIw/hwTExP6Ft4KIgP6+hEIIBEQ8Br7B/7t8RULGRXODyoVAywROwMC+wv5FRQR9vgHJR3/BRMGGyAY4Bb/DvfyBwLlDO4LAiPkHfhF').
filter(0, 6, 0.002332, '/wMW8/8I9DRRBQ7oDswMPCrcDt/86f8lFxEFgRH42QMjCyAYpBAT7PfViB3lEiYQ5BDqqPTyBS4I5A4Q7gntCwMSPfTNBBizDN/g7t4hJu3X9xi35doKROM8AAbLEuUdKgQjJwbOPPkDAiLk1PH/FxjoLiPfEyzDEhrs4upEEgyfANftBqAiBDkkuiAm').
filter(0, 6, 0.003461, 'zPEL8fv9/RfqBdvr8wLi+QjbF0IF7gAdB/Tt6gf9KAPYCdsA/Qvo9Pjr4OrezyIDD8Qb+xDYAN8B1hoLFAcFxPbu4+YN5OsZ+fbh5/wD7RwIwiQICNME8fbfC/fkBvXrs/QfxxoL5g8O5foEwzHP8+vgIebe1+Ik6YEM7vASh/oJC4rVBCw3MenlCM8E').
filter(0, 6, 0.001791, 'B/XfIdXG+dDQPiDY6hbHAsj9LvX4BvzzzJ7j1e3E++vj9qIV//HX8s0uQQejIA01/dn4WiOUMrHF6feu0eIXBNYfnQTq8/nw8EvbIPLi9hgbvtdtKJIfkuYSD+fu8CcHEStvFN5Pps0Ith/8FdYBCySsph433N5iFFbmG8l/JCvQ7ewjBBEG1epN5t5C').
filter(0, 6, 0.002319, '0BzsCRzUEoE7JMoD9cG9OLIpCOzh+exKHe27xN0RIv8IJuz+7OQh6e+4ig/3Dlvu8VXazAz2CxMNy//x2Nn2GuwhI+/45wrN/7ELFvcVGeD2IxjX9RL5JA/I+de07QYY9BlU9OcC3/MF8P/Q/PmNMrbh8ejnLAf65B018q8gCfmc6rnWsB1Y3ur8Cbke').
filter(0, 6, 0.002461, '6fcEyiL1AB0XNRHo+/wzCDrdADXo7hYFEusKBxTVA8n+MEMg7xMI/CgZKBI3DROz7OECQQM0+BPwUCH7/1njpBgfPf75/TUmfyMJ5AUbEgLv7tYO7xccJe4SDvYGMvmyTgANKRDyEOzo2ArfNRIu9BJD2xfhKSQEGAIWvRHy7+nT9jbM6ePsEAf/V+Uf').
filter(0, 6, 0.002942, '5y7wCwPe4esEBfAm5OHpIP72BfH01eol+e3YCwsMDe8S/+QFDrz1Exfd5PMDLREF9wUV9PnwEQvoCPrv1dYJDAQy2dcUyPghIuTSB/soIwz5I/3/D9kfCePp+PPR1Q0Owhe2Hzrw+wWBAqL5/im4GPML/fzk+bYeIxrv8NYlnd4ACfAY+Bz26u75+fIg').
filter(0, 6, 0.001617, 'L870BQ1LNfQnMRQAQsnh+hsBf/Il0AbkFqfi2igZ7ugy6gksudv1+hlQ5A4HGfPZxETQ7gWxDkHJETnkFveUBA0FRA/f8SkLSRfp9OziMuvrQ9vgENwyOPzv5M0z58nxOjzs5/Pg6vRKGTroig0BNRQWIfYSZOz08D0ypeHttIfIQjLSurET/ZvTXCtB').
filter(0, 6, 0.002510, '8iIA+OoG8BQU7OjY3dLS4f4ZLyv63O0nLubhvYEPtd3sGBzxG9DG4xUAEOkfNTjd8ifi3ewfACwA3Pji0Ov4yvAkL9gh2wjmF+sF+rgkJfb8Ffr67RQP/PgY7/fV+xfWDgUe4RT8AN7/9+QIC+gz9uD3EOgIExEJ7Q0L3RHS3f0a8ioCBBYCEAbf8f5T').
filter(0, 6, 0.002828, '8/z7D/cXKdIl9xv88TAE9dvGCFwIARb1+kYZ7RAJ+/P87xXmzy7k/g4M/zrk2Tgd7QHSzRL1zeQIUeXsBfn97PrmGP7RCuULN+fJKu/69+bS9tUZGgfb5vY28CD69uYPm/nm9jn5IenVBvbN7tjbgR/JDSHx0/ja/hzy3jvzLiTv6DQCzhPr1z8ZHcjj').
filter(0, 6, 0.002141, 'DOwJrhfHABNLGgfV+Q4F0gnV0Pv1DQYUHNJJ4Rvo9Owa6CP2HtKh5iH+EcWFNbG48f4Q+AwP5wQAqxLogf/8zTT0ONgh4bjx/v8lxqT32KTX/AAEMwwHEBqlDN6c/9/wIjIyKtw6+eM7LCkH4PXpDPcY6A8XINkV1g46By8JBwLPHNBEGvwKBwgBAjVb').
filter(0, 6, 0.002498, 'lvclVf3D2tbAf+/r2/rxFRP6Bg0pzPRGyr/dJubaD/H4DR9D4B74Lq8o7S7G47/i+NfSIgTctjzGIdlU3ebtI/AWLTLQGO8TCjL21/Pr3MbwB7T8EezZScP8Akrp/+8oGv89BR8HOc36EC4h0QT+/rlayhtTLjz9ED31ZbDfIBEd+T35FRX1LCn6ND9K').
filter(0, 6, 0.001793, 'DvPsNPDbDiAmDFj83usc//7woREd0ffLuiDeGyzx/PI4M+vkKvb86+QSQ4FP6hANGOHmOenLwtYw6gMdQwks+jQ6/i8xNBEI2PRBjiXeC/4xDNUi9O3Nyv3O4xg0AzDq/vm8QRQgHMfBIbPSEwsRJyIVT/0VOfcwIxYwV8MtMkJF+wE+TxFC9d8l/u1o').
filter(0, 6, 0.002092, '+vgmIRe+LPXxHAsB8skM/+cTGfr/5P8LGdwC0OFHMBUFA7M74CsmChgQH8ytGBA+BxBcDCC/DYH5ASzt5jP+rgchzVbQCw/+GA4S+Zz+/BoqIUXwEpgRlfP1ExLTOvqVDBoyAATnAQRFCf67DfvqIAAd/eMe8jgUKhM2vujCDcnuESvgDSg+5xEZWep+').
filter(0, 6, 0.003786, '0NUD/ev5B9z26v8WENz1594gDOP18frx6c3mHQkBSvgHAAf2Dwj2/uUFAxISA/r7AQn9Iwf+CvPxF/UcCQQT+xH19vkR+/YW/fH76/UJ9hMC7wMMDgwL9Pr6+A0L/gcI/QEf8Qs0E9DcKATK/QUXA+3wKO7bDwn2+iQUF+kX2t/53QocGgQl0x8vBIEk').
filter(0, 6, 0.001973, 'GxHD7zXm/c5PECIO4QzyIQn1/Sj38QLyCOH+B/ImBQA/57nC9aVzGRcaLASUV5sb+hn6bDXn/ODn5ucHFNzqeBH0tdX392H4DSEfHeRHkvjqFe5/CuAb/NbS6/gTyOJLzRZPTKXg/jT8Jyny6yD3IuRZ9ibCMev2QevxQsQPLOv0DeIA/eopEZ4x7hBu').
filter(0, 7, 0.002397, 'LQQDHev20dAIEggcDP3/ANYk1+0PyyEQJuEOJA8e+wosCR3kNPPF1xkkPA/u+xHw+CC64gsXGjgn8xNPC/LoCRkNLau51rjgAU0YKggf/RjtHYHaEwIXNBjsFz789J4PP+UWBxgS2xkEDx/V/RyqTUANROD/DfMo/C//HCLNxSIlFQMZ3M4M0tHR7Q84').
filter(0, 7, 0.003370, 'DArq7vcDDPrz5fHiCOoA8+8i0/4A/OnWC/X8Cv3z9QgRV+rC+fsL9ezk+vcBAwb4/xay99ACvuQWBP8ZGO7+ACFg7MH7BhDk/+0F5BP3CPzwHIH3xgq45x/8BhoS4x4DB+8dGiMe5v8cOBD7+iD24fUL6OolJhHwE+UKDgc1JPoG6h0AOion6RIkCg8r').
filter(0, 7, 0.003527, '9u/l8vj5AeboAPX0/OoD5AHz3xnt+/X2E+P0B/D/+e0VADqhLYEe1PPz9yHDABwA/QXFNucKAfj8vvwK+vsgACPsJ5Uspg7g5t8A/Mb5A/sEB7cn7hr95RXs9hb47BYCAgjx/xcSFAgQKQ7+IwID7SXcK//xCPIQ59ksADUMC/kA/A//KCYhEQLsDOM7').
filter(0, 7, 0.002300, 'DwYFCOPlBwThywQnsg3ZBzLj6ezoKO/tEO0k9OwF7AoFC/1Wm8/SJuTxDhuJLNzc9+fV5vFCm+70DyIv7/jz7REbIHDHAehlxegmLaUmBQzkzOYP6BjGE+I0CinNBLvv6a8J5xcY2LkNIDj66Z3fMiEfF0PVzdsRIAUmM+cPnNIUTc+tAfVvOibUDH8y').
filter(0, 7, 0.002893, '/gAb5fr7EBAFCdQhDPMDIfMG9hkI1uIE4+sK7vn9HvXe7QDBPPoV4vLH7cvv1A8w6Q0QFyrq9+TzjhXq8fZf5PjfDuVA8fX/Hdcy3ATW/Ao27/EgJczu5uXvWbr7EdnwAdf1zf2M/hjL3fHsFN4lAhzo+UT13CwNCa39EPf0CvwVxON/LeI78sLlGvRG').
filter(0, 7, 0.002149, 'BQNVA/oKEsHNNx7aBjPnAhrX8CDJLPwbyBEH4Q/aDfAKExDWIXUTvvHhQpew0vU2MZ3xB7YjByMPWwoDIePw2yX5KAH/bwnZ6BFO5qrK9FIwgfYzzBvzGwRD1/UI6uC7JMIdEt00Jd7H0OQw0vURDRD1AUsvoxD47NbhszLvKv8OH/ogQPI86Q3KcU0Y').
filter(0, 7, 0.002308, '8On+GeIJ+eX7GykQ/yI03BAUEw/eCAQYEfkt4foCT9nozP7lt9dq2wEr+BXUyCzg8UvICucW6Af/1gH48h9Y7c7FI8LF3HW5DywECenKHAJFJakY4AnjBQpOfwoDCev2NdEmHc9VGAcKqwAh9v/cMBDm3fMEt9kvsxXePCy6Lw8Y6xE4wRoiGUK7FScz').
filter(0, 7, 0.002599, 'DQAK+ST9GgIrJNz9+9jvQfLp/eEE+hfsFPnn+hny8hYT+P/j3hKSLAACFA8FL+j3FckAuhgcFhAIFA7HC+6BCgH3+NkZ8ds/KhEcB9EXBwAa+xbMFxkj7AMTKQ//9G7pD+P5FuLsAO4N2BMgCucXLEbM5xIguxz5Gzv14/TNDB3w4vbAA/LwIAL1CQcg').
filter(0, 7, 0.002061, '8eQbOhX028jeBDn7E9UKBM7REjXtKAoUHRMPEsDa7s4izQXwHwPBzyz9MvMd2wvgx6kAWdAAIBorC+4B6uO40w7jFREfAKTgJBJa5gDTO6jF1ABcwicSLxU7BxPN24HewEv0IS0cyzoIay5d/DwB3fw3MREU7TJCBVHG9CMuGR0EHt8ZFRsUNfQiqy7J').
filter(0, 7, 0.002478, 'BRPsAwPv6ADUyiAg+uUE4AQB9OUF1hsBFdXs+AQH/AAcFwAtu+D5I+hxPTzK9d+/FBC74Bn+2QTk7/8pAQfnBCceEE+jnf7t639WIND8+dwf57LbFfb9OAIj3iP/EOf/NLr4LP4c+yxIKP4wxgfiTw/BNv0y1B48Xj8IHPQW3xe2CsZVB8ocSjHt9kMX').
filter(0, 7, 0.002875, 'J+b1+xAXFNgZF9zyJx0JFM0E/f3wJhMqLyPg9xAl7wv/3ecg5D7GJzz+HOM6KxYNC+3t6tY+BDAdOuz3Dd2/FOz14jTnKeUZawT9+DEhLw34N/bl/UAEMi8L6LkI8K0Z/RgIRf0w/ys/4f0DDvwj/ird/AUPB/vfz0ywF/60C0L8S/iBCwTnHCUK9CIq').
filter(0, 7, 0.002678, 'JvH4JfYyBgjj5x8B2/4D8xTf+xcf/c3oDNYE/wnr4vww/Qn22QEUDewPKCPQECkgCPrDIv0g0d0K6Q4X/efx8h74ANPM9OsDFgMMGOcVAN0BBtUZAA2+6xH+EAH37IH4JcMY6+4b5SYmIQkvEEbi9/X3G0Ev/v0GR1HbO/8B/NPkJN4jAOXiGBbyBPY2').
filter(0, 7, 0.002574, 'Dwb8OQERCdADCQAACAMOBisWJeYa8u0NEAcmGhEcEQvX/bg2BLr72Qbx5glB+P70+hcvyxviBh9Q9CPrBRopBR0PxUX63vyB/OXr1UvkzwUMKDPRGN0MJ/QEGeYQLBIQxPjEJzVDDxgvG+QLX+wU///pxe0b+gb28dMwvhmZ+/UqFDEh3+G5zvrkuwAo').
filter(0, 7, 0.002902, '+/sL6QH7KPkACPUP7vXyIN3XAO8M+QnV6r0IGvrs/v78CBbG6s/mFuwXBBLbPub94c7m5fkLCuTxyBz88dS+9/wADu3OneYNEh79/Ow9+f3I8eHm/REK8fe/Ff3s2YEACRsSCPsk/xFEFxfh7woXFR4E+wJK9h3lKPco/A8JDwcV4ez66QQ59DUqCRkp').
filter(0, 7, 0.002008, '+BUFv/YP08IZFSH7CRr98yzmEv0cFRX8+wfz6vQAAQUCISGgKg6qxv0jGgD3AnfEF9ko/AcdHgn19+7g+S8B0BEaAt0xKpf1KiAONskQf9cTCi3qDy8P9FES29v2IPm4CtMR1B0i9OpbERrh5un++G7VIAE/JgLR8RbPaGLSAPL6teGuWcw1rQi9Fhgr').
filter(0, 7, 0.002372, 'IeY4+dgQ8QHUIBokFSb17+NaCvHpDdQAKsn2DerpIQdy6CrI7v7/vyv8yy/84gRPEVC78IMHpvR6iz8OCgH/ADDhLIHg9PLa2N7r+QfE4089OaUAmOinCc+6MBUO9/EINO8EDQAXIxH9pBAR7/vyFfm3xei3/hECe/fL6O3T/jQavuOdFBrLRt7m+QE2').
filter(0, 7, 0.002027, 'KOzoEhTo/CoyBPgs8fj1Bf4D7fr49SYDELTt1yH5pRNZ7d0XhN6/+fw4NjsPHcbVG+2cq/lADSoo2fHpAwGJ/iD09OK6xh4CKwQLJ9UH0+5fEIHw6iP/DjIS8gsAA1/z6vMF8h8tpC5exfP4HNz3sCMIEwUT6AW7P0njKCLxL+EDGhifDdKsKkfZ/Dl5').
filter(0, 7, 0.002573, '/N/20wUGAxMgEQv25+Pl8PjGC/Eh6hgtIfIkDwf82Af/0cvz9eIrLCb4Ew713cPP/RXy2Fb1FF0OBCEUzgfRERDO3LjaxCEKIvMQDvgIvLL1Gf/bRuoQThobNAvaA6gMgQAfH/hy9R4a/SviDgjtTCEsCyjIB71TYPQZNwnS6xX1eOzKCtW/LE8aJkEw').
filter(0, 7, 0.002555, '2TsL+vAb+g4cJQHzGRTg+SjZCy4PJ/Mn3P0qChL+Fwn9KszuNgfAClHy9tEa6dsh+5wyIyUOEPjv6hHVCODi5e0c+AYFDMod0gsDyOff2xMat2YhFAcE8ObiH/X88/3ssicLVfUC+CoGC84LGNA22vwDAvHR790dsNXcNxXs9igHsxWBH6362fDv9v8K').
filter(0, 7, 0.002295, '6u8rHf8LASD46kPl4zzwHxznSwkEBPQcEd33EvEaEcnHAlU6OesAEu/XR9mf/vcc+/NYVR4aCQ0M6hoC7BYf1BzoRj0O/hYm6OAZ3rAwvuYuy1tFC/v9DfEzJiruIizLDY2gDM+/3vUvKdgnwy73WxvLFkTf8VJDD+Nh1RMH57YugQUgFRRrIuwPEvRE').
filter(0, 7, 0.002497, '9/QeDw4N8vEoDcDw6Pvg5QnjPybgJtcAMOQR8AITDPbg71K8+O64JfYk3QzRQAPPLubiE84s4IyGGDv0/cgQBv3OKDM4JwkjF+7B4QTVgfQGFBQaOd4NIRMXAs6n8hTv3rMN4eUi/tAU7sQbFCfp8zMk6t7Z5Qb/BvgB3OIR9vz/8sT6LxAattc3/w8N').
filter(0, 7, 0.001688, 's90xsAX5KOPyMP375M3n4viO0Pof3SXy+7AJThXVR90/9yQW7O+s+xhgNkLf/82/NLrXB2IWIUQnzhZqCEEA2CbWQfiCpckQTG03OBsJ/OgZtfwOKQ8UI/oBB0jg3t/HvPvPvQBKthdPGe3p1h3BAzE1TRQe2EUkNH8o0P0bE/XkQPYS/aYW4CIrIy1H').
filter(0, 7, 0.002061, 'ECXv/OIKC6kE6/c0FPrVMzvm+Afs3exEHuHYCxMB9+QC8c2+EM73w9K/+glOCqQVK94nDhwEKEokDg3n6dYu6hbp/9UkEuG0HdT6/j//wAEx3DH/9QssIEnb6dcC4DPv6sYEDDx/BzLj4sMmHMhEEvBBBFJOFly8CBG6FPrCFwoGZ/pW9uLWEfEV/slO').
filter(0, 7, 0.002544, 'B+7u4RH97v0oDfbk5urn2efy4bsK5ezHCKkGHhwL+AkqFe4Dl/udHy82L/frLt/J6uPAn/oR0SIDwyc9E/y5+PAG9Pqz27UUNTPv1QIyA9sGB8O1FCDgHQ7VCf8I+cIN2RsFIR8N7gg5ACAF+xEF8DftMOFLf+8CKA8lKPDD+vUuBCT+3RVLDjYECBE/').
filter(0, 7, 0.002465, '2gEn6QgJJ+YVGxcJAOT7Ft7pKEcY9wQm0Bnh6PooAPfBzQm4BvIX7fvyD/kPHubyCO4SQC/mKhjRSCMJugbX2cLmL9MWDCb/LiUL7Pz31OwL7x8vIPwpJvX7IOmwFKv7uvg8RbQAAD6uGeFuD7EN7O0a7FkjJzKBh9zW3vcLKD0NB/kjHj1D7/EWESss').
filter(0, 7, 0.002629, 'LNz68u/pAPMXEdEI6sIf4tkEIvzoGgQWQOAg8g0mIQ7t58/5B6EA8Wbf0/fapevG5PgmAwECEARDAxb5CCwQEBXQ9t/1A9/dLvTp6uroMu/MDwHVtg/sCz4VM73mIqv4Gw5CpvtA6i8Duxb+0OwiHxAxLMgMDT8ZAE/4BwpbJg6B6QNRETUJ3hdNJfjt').
filter(0, 7, 0.002704, 'FeYS1BHa+CQgCCAR+t/r5vr52hXyAhjx/87wBPEQBQX+7Aq+J9CBKiMqOgX1JeLq+ObbEewQJgkL3CcT0AsI+fLgGsAj2J4SQScJENsj6/Pq79khAv8jGPvrF+rQFgLw/8TDFPogETUg/wgQEvQA6CcVMzAgDzwcQgUEE/wP9Osa69pP6ekO1jzu2hI0').
filter(0, 7, 0.002424, 'DRbX4xP02vb/ow8C9BAJuuYb+/q9A8roxQ+73QCk+wfT7s319OPv1SKgwwDY2RW8CS/o/NY7s+4q9rohBLIECA7zD8f7z/jjAPQWIRrzxr03+8rys/zPP8xHNjQE/Qr01wPtAQMWtlLpwgzTGfXRhhfqJLrjRifgQTCr9/kNJ8/p965/CtIL7jEwFjLy').
filter(0, 7, 0.002407, 'HQjw0A3XEu8pOj/M1QYPGAwVuxPA6/HX6CSkCBz7EOojMNTeMtcw4wgvWKXh5idJ/xuCLYHe3cLkGKAxYgpd7i8h5fFE/Q73OidbtN7eFzAMB58fm97SzwYloCxc5RbyHhUwzSALBunn9yUBDv8jAi0P1xFCzyYiITw7E/UaJCEX+Bnj9MsaBQjoFhRq').
filter(0, 7, 0.002749, '/9cRLAoLI/XKBPoB+OIaJPXuEhAC6vwKGd4C3Pc0Huvxyb50KBBD+/kJ888E1jFM/9Qj+CToCBEMCA7Q6nNH5Mu/70ch4CD+8BkD2d/FKRQE1OIJDdgDGAnuDdPaf+vr29EH6Bfz8CIi6vYlD+AwMwEb+g4P7h4OCOQjFgDZCxcU5voVF+0d6BHfKvJw').
filter(0, 7, 0.004700, 'A+YZDPL2//XwGAYE/wgGAQ0KHOgSCPwPAtL07fMXHujd5s7Xge6fNRIXJunvBNIWRiAA6/Ac8eIh4QjO3fPC75zuEOg97hkEGRHUC/3aCjXME/8L/dsF9fDtFBEOC/v3APkK3vD38fwFAfPmBgYR9Pvq5AcfCxLy/gz69vsODP4M+RIQHv0J3R78/gUm').
filter(0, 7, 0.002668, '/f/tDiDU+esZDQj82ufn7fXj5EsM4gIB8Pnx8P4c8A4EAeLPL50l8B8P9vac+5IT3/7VfyLXD/26yuv2DRYjZ/oC+ac8owj8NAf3+rH5l/b279RoCtkV+dPN8wINAPJuGNoV9BPPARcCAgYML88aDD/aFiUAFu0LFBUGBRP9Kw8h7yLuMPD+HBoFEAdr').
filter(0, 8, 0.002576, 'Gf/85gQC+NUOGf3wBe72GfH6EQn32SXv2PICAQ4YCA069xXp7gTWwRUrEMv7+fca4+bt7AIpFwTt+BLy/Qn5A0X2B9TT+OfoKT0PAv4H+ygOCO/oyOoiDtvqCw7/AOIG5AAY4/0pf8EWLCQiK/t4SiQudCMKymoj7gky/ekQ8AAziz35xtZKKA1BCwsz').
filter(0, 8, 0.002428, '4Tz13/j4HPwb18jvFgn7AhEI3+ADAPUOGt7rPhYTAwTmdP3U+wQV/yvU1fsIHPsQG/uaz+UR1zAH6fM8JwoDAPV1+s37BSLtQODVAxYT/g0MApfTqgLWMxXk/VQm/Rv/fwPg6SEnIzHVvQgV9Bogehf4NzVq3x8HOAreHRMC/wfp6gQBEAjn8UIUBg9W').
filter(0, 8, 0.002422, 'BQ8bzwzVACUs1M3z6gIRuSUHDOD2Ew/5CRgLQA8IIg0BGXOxVLgaGTHZsifQ/xnHMg3y8+QIFAAMCg9cHA8bJSAQXY4xpv/mGbKz5sz4Frr7Au7qziIV4xIpAzwf+18fNh5YIgbLGTIc4AD0Krbz4QLO8Roe8gckEQIWGyQ139MZ4ApMAgzjUxrvKzt/').
filter(0, 8, 0.001957, 'K/kQQPcK3dwb48zs1Tj1QxD5DRH7GgMGFDoTvgwM0/VF+gJjuum87h7y4CDQYOgwEQkFIwIc4i4PPB7kAQ/g30X3EnsCFs3zIvzvAttHEUb8BBgxHijmJxVKF9z1G5/tMAfR+fcP4nMETVFd9viyF8HtB7gwMvZcmh5F4k48MX/xECJLEPLZbzgT/PNb').
filter(0, 8, 0.003009, 'BusP4Az1FxImGBgdGSMB8A8dDwoM8vbo9NgV9vYTGgQA6weZLPkO3yDTxOISCwnZswwTHCX0Arnq5S7N9xlvB43fHrRC+BElH+7NAxH7A+MAHgEP/uD9qOvLC+D8GMsM/NztG+XvzdAH86b8GO/l3uomy+soB+b8JBvd6AAHsww1/+YREgi7PgIdgRhL').
filter(0, 8, 0.002097, '/vvpvwM/9coIDgAJ3BruEvzx4AgJSUcCDCMqAxEL/PgIANaTNX/7zhPx/w217vAwANjjDO4qS/8QQTpLIQgL8f/+1cwOe+3tC/UBBbbv7yTt1ekcEUtHAxkqHvscDfrsAEIiBfU/jf1m8Bkcy01MWUIl2kzBVMnRSTorEweL7eX8FAMHA/zc7qdJ4bEq').
filter(0, 8, 0.002681, 'FfseEAkUJ//eBC0i/x0f5zId2vwTFAv+IRIMBwIOGwAQ9iQO8hBcz94LGSX6/x/sHjPA+Asd+vQS8vEUBRg0C+bqNAoCDWDv4hwcF/j1H/8tKsL9CQX48hYC6/IIE/wN7AD1Zr0I+ijlHu7O7y1G7hkXBhDn+NAZCToUf9zk9evF+d752Aq1I+Thyfsq').
filter(0, 8, 0.002703, '8/3h1vgYDQv7Bvf48e0MP/r1CsrY3fzs9yTusBgO1v4c99LepxO+WBsgIRfpKQkPGesOr9zz9x8ONf6aBQLF7vj10NH1KeRFEgw4C9YYChEs/Ciw3gD6EwcqELb79uns9wi+Cwcd/wpEC+47E+KBNBoa8UD9B8UKHQLX6PcD/RsxG/fr6wIPJQjv1A1A').
filter(0, 8, 0.002155, '9O3pGOb7B+LZ+fT7/f8WRffcGu79D8X3DCz+I6fz2+IG6ewa3vHw6AH//yT8BRNIEd4I6OUayvwJLf0YpfDY5/jq2hrgBgrlAAMI+v4DKD3z6ArkCx7EAAs1CDCm7q3iFwEMDzH//BbP7xo6GDYlGwrm2iQgzt3o+OTqqzDzyD9/yQs65wYNfiv/5f7T').
filter(0, 8, 0.001924, 'Ih3tXTDo9+3xFvbd7N0JIA8g6uL9Cvvu5y//5yn+Cw1LHd9y3+YFIPtoEC/P+fgsPjTs9Rwo0BHFHPvsKwHuEVws63/u0Azb7nwG7cHzAS0tKMvo6yXRCuhEAN8qBQoIQRS72vThr829dCFRKfvPSvEB7FT9/9Lwt2vl491TJB3pKhDe8yoOMvcR1AVc').
filter(0, 8, 0.002416, '8/T58BEIBfPzvOrKB/0fJNkFBvDj6Q/+6hnutCLu6An27PsR2hPVHgTUT7EJHCYu+woJysssDiDeJQrOE6zR/fLz2fvbANEjEcRQ3xojKx0BHfjF0vIFJu0bBKAXy6EFHvMiWxm2fzngL/jFw4qGqxH/XCHNDSJHSSIVIOr3Ry4zDl/tLB6e+j2y4iJE').
filter(0, 8, 0.002188, '+vMN6tIcDen4APbvvv4U9Prr+Nf78LTV4PDxwPsC6ef09BYGlgsL9gcdDByxGSMKB+vl0OoarvPa9f3N5/Lo5Av2E9LE+wL0IRgIHLwYHOkN/dm60wKx8un/CNDj5bHhEPHwSdQGGA8H8XN/DTZQQvUcZ6MsDipRPOwH/NZK+DVU4/I45x8tP/++Ngdi').
filter(0, 8, 0.001992, '4RLYBwDnFOEnAv8HJOkg8TfrPhTVEfjw8lEtOhgkBO/EBscQFeYLxxPlByBK1BzpDBJcQQb6GuwSNAf9FSgz6uEWuhcM3gilMc0PBVLUA+0Q+EEd7f8S8PVnIUYSJgXrIOPmI0ArESZ0JjnY+MyBEjn2BcrstPm74NbkEujG5QHy5KIbNyvgASADJC1P').
filter(0, 8, 0.004282, '9QIF7f0GCQAOA+kKEgn8Afv8EAX95RoM7/0IyvkIBwb1AQjy4fzoBQYO8gMJKP/49uoD+gUGFBnv+hHG7fLsBPMBBfL27/oNHBXxCBMl/vUF/wX/4vgaHvH+E9Du+eIE6d/F+AP76wQiB9sqKAMLGSjfASLfC4H8/+rtCQIDCgwKFQId9/TjI+wE7xQn').
filter(0, 8, 0.002400, 'KBIM1QcJ8gApDvkKExFOASq3/vXy/iLpv/X+LBMhEQk4FA/SHxviEjAIAxkICHv1IbMU7PD0IQDe+vpCEyQb9DcXC9kaFs8JRgoFGvoOf94osRXv3Rgk/NQEAyYTIRPxEjojzBQ3Ny/ACfse+xYLPNwE2gtcPxlAcqIBpFUOI+od/x3x6R4y8ywg9j07').
filter(0, 8, 0.002312, 'MOcUEP757+DP+gYaFA4CMtgb+enfCg/0/NAvS/wGHPU38Cr2I/v6o9vq7xL+0gNu1wXX7JTx89Pd5TlJDQ4t/x/oJe4O3OwHvd/a+ALZ/nEY9+TpoN3y28jbFDEPBvL55iHrIM39/PbAP4HlCGAS4Sz37mv93gApRGD6/LoAKwrcOv0sCD8fSO91/CJT').
filter(0, 8, 0.003032, 'BvTpCRD48wrn7/IU/PEAFwb98+zvCAP34w4AyxYUuAkr8egRgeO6CQAIDhr0BwAMGve6vfk28hTmHAqUBf/T/APt4xLyDQId+RYQIef89wdPC+bG2yHwDuwTAvz4/qgA9jT+EBoHEy4ZFtgT/U37Lyxp/PQHDCEjBD4J9QVVARQ1RSYk9i4FACTzIgZa').
filter(0, 8, 0.001882, 'DNLU6w0g5PXY4M/1Ad8G2usxCu8b/yIV+j8lJ9sX9xUpxcT/BwP09/Dq2REV3gG96n8i9Ur/KDM5RiUHozIHGCfJyPP+/uzu5fXl/xX0+JP3fgTsbBsfNw1JQCWpGNgR+RfUPBMkQCIpOSAmUePPyVVMRfdKxXTuuv9QHRTmC/F0BSVuNixEGRHC9cpS').
filter(0, 8, 0.002544, 'Aisl5QQHFhY/6A7x8uLxGQTh0f35Ew315/snI/v55R8SKSHiGCXxIUzrDvb+2uIe7c8FDBoREw0DESgm+wQCGwUtJvIMIgIjQdkd3eLk+f750AcVDxEHEfEFChj19+4VOPU2M9rgGj7JFwoE+Qro7uF3GD5bAso9Wy5cXH/wxAwu2poJxTsjvlHg7f0r').
filter(0, 8, 0.003577, 'CAcVEu0QFhoS6xkd/f0FCSEHDgMN9QHtFBHdLAMHDfT5Ei0cDBIZ/Q7oCQbt9AcDHAciPiUGB+MZB+YsChEP/e8EHxL5GRcGBusADvbm/P0fDgosEgAL2Asd5SsHFib3Ffrczw/uGw0k8BxH/EIWVg4BIREN2iH66PWBm/Tg+OYIHBwwDCss6gI/KAk6').
filter(0, 8, 0.004435, '/wUB/gr3//r1Bgnh+/0QCP7qKgviB/wHHQUA/QUE/AnvDPG9++z6FdEREh34Dx0iIQjZ7Mn7BOmBFiEl/OoDCyoC9xoNBOwF/P8U4hLs/dTu+gIKIusFEzQP+evoBfUCA/oXI/sW+Oz7CvEBKNsBCQwLC+j/FgwK+v39Avzw5/MHBPAM/Aj0BP/v3fYK').
filter(0, 8, 0.002217, '3ugU7RDjEAr2+NPoG/EH4RPi7D3PAgXs3wwCsgAD2Pgt6f8e+fbdJPok7TEWD/rBQBgORfEZCR/+CwzW6yHu8CbsDhn3wfwfHgr1CiwRDNYe9+dYGzIFBPkoE7frCoHt+lTeGEgyrSlIbd4oQhkMPw0tscwF9+JCxuI6xMw2HQ1c9tMN2ScEHSUoHdhL').
filter(0, 8, 0.002432, 'KA/c0vPXF/NAFgcXD979DDL8HNv/DxEYIj7J6RwGGPoQ892zA6wK3jj2Cuwr4ATrFfUK4gYgLwg9RebODQMi/gUD6KMStfnuM/0HDCrY8+w89ibV9hwwDEs1yNASBgT/DeysJWgd2QxbuQeVBcCB6P7z/OrSIePpIDIUHiPd/O30CD9FNv4kX9QK5EVf').
filter(0, 8, 0.002499, '+hMFxQwL4PP15trxBgEC7vwguf36+ugN/g35EigP3f0iHATYlAOBBBAJCOz8OQfrCCGz0/E402L9Ghr+E//B6AkcANvj37IPFBH/+AwvDuMqLa7yAhjZYgsRCC0SAIz0BtkMBFgOvmwnHzRfDecJEUEipS734+MBLcD86zAHBzsmBcoDMSYq/AX6EPhu').
filter(0, 8, 0.001781, 'oOYWuwX7FAgxQSWd7OcGKCDxQ/L+5PfRJgrk/g0ZAwCq2xKmEO0J5jEtHIX7/g7cEPVBBBLmH7NbKQXV6h3uBojZFbUZEg8pNzMXr/4B/+wD9EboIPwSzFoG8PLiHtD9yxtHKDpVD+VAhTMqR/zyEREypRqBcIX/UQPyAJ1KT/VITf8y9KmPyJxII90+').
filter(0, 8, 0.001643, 'Z+3Y7PPt4Bog3NwU7fH/JP/rFqjeEc3RJ+/yvhEBBQl08M74AN+1GWPm5jXV6ewFBfEAj+cQx+YpE/SGEAUUD23n2Ob03PIXX9HoHOUFDRUL8QORkx/D4TELC8j8AZQAEkbZR2joPGX1TPo9SRFiuRerKdsOIS37Bddx8PH+/2ZS3HUV8zZmf1DwUc72').
filter(0, 8, 0.002587, '+N4W0BLrCycqBuUaBwr02/MD6iMW/xLz/P8aw+4J9gUP2BfLF92xOj4Q9TP2NfjO+fbeFRERFxsKB1G62AP9/w/cEs8a288xRQL7I/Q2/sn2/uojHBEYFhARR8TbBe3/3uTvOQf1CRA35fBwHwMhEOMAFSUeK+sJONb36iLyL2ZwBfHiMgcjfwc2JAlD').
filter(0, 8, 0.003274, '8vMhDQGlBdsvEePyCtkI/Pf++hPaBP4C7CPkzvwGEgX09CQPBrYDAjkZ7AoJ5BT5GQMHH+0U+gbwI+D++wIQCwP1KBb7oA3SViIJDw7mDgTt+vAOzyQDG9Yt/vny7TEEM9sAf9fpySMh+RsfBf0A+fTRycEE1uUC/fmx3we+6jz1CKkr8O//JhrTLSDz').
filter(0, 8, 0.002865, '+83i6vzl9wrr/c1S4zfq/f0x0ALqNv3kQcMeKwYbI/jF2+vTH+D+4+v0sDHRCesV5x3FBsMZ88sYxgQxHStA/+zU8NwX5/Ts1OmvNd4G6w3DCrYKsxHqzQPQCxogFiH7Dw+BERXc8Qb06sjhytvF8+3y5Bku9/nzCgAI9NUUC+MVDBEAGQn727MPse4k').
filter(0, 8, 0.003327, 'HhLrGuYO7AoV3fcd4B0M6hHa2OoTB/n+ADURK+Ho/vwHD+Ef3ejs+iLfAgLZGQ7EAdfY/DYg/AYIPBcO0/cV/hAF8Sb1APQcE/ntCeEWB+cW5OPxEh/8+w4mCSnU7fX4JPrlD/vnsgzU1crEAPc0DNoAh8cbEzjnEtjYxvcEvEUPC+cjAMucHiHxgQYV').
filter(0, 8, 0.004082, 'EQYMJ/0pEukYBQ/eAwEG9//+MzH72AnuIe7UIQoV1Rvo//jvo962B+cfHOMS4xwPHifKsvX2B8DtHv4LA/WeBAIE8iAz8Q8EA/HmDRj87RaBBM7v9awS1gjvDwwUACQJ/AO6BAH35QgNCvQKAPbUFQL8vQ4KBu4aFA7pEf7d0QQNBIoDBfnTDAYI6BIk').
filter(0, 8, 0.002141, '6hsJ8wEJ6wQa4wQKwScE+Q3l3OT36u4k2xkY/QH/LfLqDiDgFQQCBhXzAhu2Ru0NGPbS6PTu9R/zGR7+CAUYGAYTF8MG8/gEJt0GF6hI3got78Lr4PT3G+guF/0E7yQUgSszRArjW/hM3P4NR98ZLzlFFBCqz0zY9m3mdeJh+/ZkCu9fCOBMbiq6TNdb').
filter(0, 9, 0.002104, '0RwbtSsc7by56tbFAr0IKceBDg7Nv/Dn0tCioTGsGes1').
filter(0, 9, 0.002311, '3PsQlwz5N6ygBMfr78iGJvKh/wGBzvKu1s2l3BXXEhsQ').
filter(0, 9, 0.004108, '3/AV4BDOJc6B0+YOw9kTGfPWxACv1uvm7tXO+vPCDJ7x').
filter(0, 9, 0.004829, 'yvf08vf2HuKBHt4I2tsJudag2tub2A3o36LV3hTw9djt').
filter(0, 9, 0.004253, '6Q68ywkiC+2V5bHv4+UG/PO0ABOw3r/n8eLGgd/yAszc').
filter(0, 9, 0.002203, 'tsqe3QA1+hOJri/xu5kgJNWB7YLGrqeywgqnvRajDtzF').
filter(0, 9, 0.003744, '8Pypzv8pH+Gk+rvt4e+mAf7G3he62ra36b3dgcW8Bebk').
filter(0, 9, 0.005587, '1erI4P8YDu+o9frn6OXMF//cBtXX8dDc58bXgfjvCQ/e').
filter(0, 9, 0.005382, 'yu3R1/cK4+CBAeT13/vKKfrd5xW51OrJ45PZkQjj8/Di').
filter(0, 9, 0.002874, '5Y8NvjH83dmBw7SLCfz7+srvAAcT9yW4HbYS4fEGFQge').
filter(0, 9, 0.002925, '+4kSwBrkGdaB4d3MCPS33toZy/UK5xHDIs3Swe7vChMR').
filter(0, 9, 0.006391, 'x8ri2v3CB/qB697MwRgEudnf/gLw9hfaF8jwjwEX/Pf+').
filter(0, 9, 0.011691, '+urs8/wL9v/g8NTzBfT39fT9/wn+/v74Ddn9gfn3/enw').
filter(0, 9, 0.006579, '6crI9RII7AjBugLA7Or66vTxIOYK2f7jC+X9gdv9+tnv').
filter(0, 9, 0.003620, '4amfEAy76c7NC4GxFtT39twNCyIYEKP12+ne/dAA/Mz3').
filter(0, 9, 0.003583, '9NCh5BeuINOyC4Hd+ODB8PAf8RgP7Jnw6K7fn6kDAtH+').
filter(0, 9, 0.003157, 'zo2GK/7DFc6fFYHG19vn0gXkuA0S+Z/k7t3V28YlAKrz').
filter(0, 9, 0.008798, 'FfXs7fb69/OBFe3Z4PT8FOje2OHs+/Hx1MLu2+cMAO3w').
filter(0, 9, 0.008447, '6AHo0v7z/vK/7frdEebz//Lt4OjW0QoH1YHh7AW9Bunw').
filter(0, 9, 0.008454, '8QDq3P3qCOm+8QjsDerhAvfzw+Du6gf04IHk+/r1B/kE').
filter(0, 9, 0.002491, 'rA7c/6fOpffC1+650DKBrK3m48q6sbcYlqMLsdOynxHl').
filter(0, 9, 0.002017, '9/wFA+ED+AMGBPb6B/YGAvYDAPs3Cff2/P8CBPrwfwHo').
filter(1, 0, 0.002657, 'hYmBve0MsKgIIuzr//YB+v0AA/oKBAL+rrzE2vX449kWH+/w/QsFBgADC/kTB/4CKgU9KQX9BRMHAv36DPn4BvsD9AHhBAENLyNjHQQBHSfn8ikTBQr9AgEABv/pCQb7BgcS0d4=').
filter(1, 0, 0.005008, 'BwL66RX2BxEC9wMI+QUB+oEAAAYV+gsW/fz3Bxn4BP/0B/oA/f7+AOUB//sDBP4O/gQEBP31+gL5Agb/CvwJBQoDBAf7EAH1+Pv3D//6/PL88fcD9f77Bxf5Df74//7r/g0B3vk=').
filter(1, 0, 0.002393, 'AP0NCxTfCRbU/yL7gSMMlRAvBgOBCfsTCvwA/hrj8wfw/wH8swUBwRgcBvjTD/ctGfMG8eMOBwfhK/TyCfPy5wfqCQELChPxIgMT8+YPDgP8DwDwUQEA1+bEEhJCBh/cBhkWjus=').
filter(1, 0, 0.002486, '7vk4Qdsnviwh7MKrE/X5BLL+CA8VGwUiC+4Y+PYotAIUB87rB8gW+oEHCf8CBhkN//oO9BUkqwrr+AYw+fb3/C8FC/7r+gD8GenK5ioj6DIxCRI49QrzKCr81vkm6c7WE/jj1cc=').
filter(1, 0, 0.001810, '+eYa+9Yb9+wj5wsDTePpZIjHDevTDoGX7hvz/AHXCAoB9T8X+goQJvQU7OLzCvYa7CjqJQ8P9A7+KfPv1ykLyP8UBv0D7evlDPbTMesdIfnu4NoOuhPfmSov8yAY8SQlBL0LlQY=').
filter(1, 0, 0.003444, 'gQQN89zPAhnx5xcc9QID+47qCAD1GBYMqgMa8gjzAALt+yX/8vsF/dr8BvsIDwgB8Ar6K/0NCf0GCO7PAwv7GwX/Bf8D9/D2Kfr1EBAn9N8AG9LNF/f+EyocBRDq/uXuBvz9//s=').
filter(1, 0, 0.001977, '+/cOAfIEBQkF+wgmB/H7D87oAgT1AAgT+RgvFIHaMB4r2BX4Eye4rUHgEAMU7xKvCegVG0HrCOwKAwEQBP4kF8wEFuvTEPcdCA4Y9SUnCBANEfbWDBMtkQElCOTGK6wgDeqhM+A=').
filter(1, 0, 0.002116, 'wfIFHP7rAPYu+uVNgQOdNN8CG9oD3f0uIgEE0P4k+A4LDhLULf0fyyYY3x0FIeTnAdTNBBURENURE+8R4ADS/vH4FOwKINsGHw4m2xX9IDsLKQCwJxxJzAYD7y0KE/rP2DAl/A8=').
filter(1, 0, 0.002980, '+AX/9PUHBg72FBbqDvgSgQUKCgLWBPvrARYB9QH0/gP+9Bb2DA76lAUFGgPdCvP9CwYdEQX9ChUIAhIDAgYLuf8KAgoIBO8MAwn8BSH0FQ4PBA8Y+QoPvvjyBQgQ/e0g++Ta6e0=').
filter(1, 0, 0.003326, 'geH39/0mCBTvAOn8BPYG9P0AAwP7Bv0Hm8bm+O86+fPgAtz6AuzpF/kC+Brv+P/5Mv4J6iDnKBz+8hYuBv4G9Pv6BfUD+wkOUwb76S/bI/z3BAMmDvUD9gwMAe8L+v8cB/vcJRU=').
filter(1, 0, 0.001917, '0Oe+J0vUCNsVELX1DgwPDxTVIRj0hdqxCA4D86ruDtT29v8A6BEh6e8T8OzuGx8UFAo3ENlLK/Ix+g/Z4wMZ/egO/Pv3KewMHufYuoEwFtAXGBzl5v0EAfYiz/jrJhoO9s/5vRk=').
filter(1, 0, 0.002235, '1w0I+xohCBEP7BIcrvQDDiEVBw797Qn4wxr75QQ++BgN4QvlgRkO5gEkJu4CAj6W7g8FHw0K1vP8GhIMLvAFA+vy8vwKGe//LApA+RCx0gAJMvPnP+4nwNStCxAPCt0GI8qd794=').
filter(1, 0, 0.001447, 'lg3X9we1K/ZD/gkpgfbmLRm9FAgZ5hkS3dTvBRzuLsQf6h4m8PTXHju56/gm1CrrJ8jtBBq75kI1Evv37wUSLOelRSAIAQEU5xXWZ/XZrjE65Q674Ri9MgyuRN73/wMO/tojHsw=').
filter(1, 0, 0.002316, 'O9EQ+SPT9gXdCfriI4He+CPxFJwNICbn7wQh3OTb+RHj9wUE8wQVB+kDH+v59gUI2Nv1ExwR8e4DIygX+xX1FPLsDNYiCwIH1/34/Lcg39weEzs9uB0QCPT26B4HAPgZ+PXxrfo=').
filter(1, 0, 0.002483, 'ICIZA/rlEA4aAycE0xP55dX8BAbtDvf39P8VDOjKB/Yj+SUgzgH3C4HuGgT/+AYc/gP2BAfuEesZ4ffrHhQI+QAKBeoP5+764vYJOAQRGu0X4wYL/fYyK/UuEfUS0AwG9ib7HeE=').
filter(1, 0, 0.002356, 'DdwH8i7g5BT8B+j0D+cIgQPL+wwJCwctAcQSMzf+yf34ywbzCOr1JgPx+wUPAgErAw0wBN/k8x838v7tBB4FFsEFDQIU4Qz+/QQiKMfNyPjuEAkD/hHzHu/rBfzV+/DoB+8kv/Y=').
filter(1, 0, 0.001919, 'D9gKGC0oytHs9PjX7ejxG84PFPUKDRdSHsUT/hsT0hHaJvjZOcr45ynxBAn5C97qKCnoAfLi4PsK1uQZEvQDBdwXAuD27BX/CEkD/gq89OYf0/lE/A0T3RziDAP16O78CN4dgeM=').
filter(1, 0, 0.002002, 'KsWT3eXf0u3v0Kfy9/EH+PIXAfcSIggRPs6BztS5yALy9J8C+NH2+Ov08/T8BBsAoDlKQicrIRcuEgMf+xETMBkMGQMPCw8LkSfw7jb4CTcgAQIUDuDvHwIC7gvnCOsZBtGrF+w=').
filter(1, 0, 0.002203, '/AL8A9kUEwv39u309v7+xdfk7voP/w8ZIAMSDbb5JRMPAMz7CATigSas4/023cMeCygT1hD9BfgeMvf6DgcvDMgsCvP5IA7/Fynx6RgN4/TsGQYgExXTEBAY7/zfAfgiGurOCtc=').
filter(1, 0, 0.002010, 'kQ/5MjKZCsQVCQsF8//+GAQC//kN9wEfgdLCKi/aCq+31jD98CzoGSDsCdsB+gYPOPsb2x0NJh8N9jMFAuP2D/X6DRP1+AX3dtZJxxI462zG9h3NKuIvugEX5xLf8Sn5+TH5PRc=').
filter(1, 0, 0.001556, 'SgoE8/UfC+f/2vbx5R8eJBGzCQII9CDxfwTC3vhb8uHvtp/gBAHf4xi01QgU3/LXp8r1QcQtHN4dADwD+g0XHrcjFPUEQQDqgtkmIdY5FQvavOy7LAEuueskDN3V/BLq/DsO/PM=').
filter(1, 0, 0.002324, '6PALEfwY/fEbEA/tB9Tg+SAW9gXzwebtQPHoA9b46BX13fv8GrDWCwIN1hPdgQLqzgoGHQUYAuYC8PcG+Of/+hkID/AVEgwi4fEB0QoPBBUKGh0U69kQIun3KOwLLwEIBw3c8vI=').
filter(1, 0, 0.002950, 'tfoPCZva/iAHGQTuAggA/wIEBQELFA4RlucfKoHMHzMmMBTZC/7sBRPx+BIJCgjs/PDn+e8KBgUgHvr7+fMP+wQLCfnlCAn46f/PHAnwA/FOLwHw9fj/F//8DfgDEO0QAfDgJOw=').
filter(1, 0, 0.001586, 'F+os4MZV1YEz7AX8JuoG3MgW6tM1BAH/EvItBt8c6YQr6gb3Ghj4D7A5EZwLEym9RisUKLDi+hEIx8m7/O0V7Um8/STtCBrsNTxaVcCrHQcGLd+7BPXcOgrCFDkHyy2/EwUa4s4=').
filter(1, 0, 0.002626, 'MgDx49T+9+ra3/XiEun5DxMECxj1ye/EndoWFfUC+PUpNhUR4Pj2+PgTC/QX+fr2DeH5KhTnDxwP+fv/8wf79BgEGu8EC+sMgZoJPSYH7fkA/BMq6gMCIvrj994B+/oV+yMN0QE=').
filter(1, 0, 0.001931, '6v8K3PISHAX37hQP+yP67ojZ/wDwEAYA+/P22t8AEyP/7f4KD+kNHYHQ8xHTABQC7+729eQIFAsn6RwU7/EN5uIPA/EN/gQOE9/rBAGrFxI81Bct9NwGNdrwKh84uT8V8k3DzvQ=').
filter(1, 0, 0.001906, 'IgsbJxcsLSY2EiItEREKBgsPCAQWFQsdFRosWShNXD54I1FL9AcD++wSEPgMFv/+6crEtOHS2tjj+ufFEwPvEgbj7Qrb7RQa49ixgQmvzgDc6rqqHwXn8AvgAOrkxw4CF9wJVew=').
filter(1, 0, 0.001681, 'Of4CFvoAKP/29va4HREZgTEN9hHp+CLzCeHiExr0+tQS3dLLCe0J0/MPAQTa5h7+0xkEK+cmMw8v4QEcFPfg2hsHKAMjEQQTnA+9LB9OEOol9+0yD+3Y//j5+dkX87AmCtiFtuQ=').
filter(1, 0, 0.002978, '/vv4BAAR9/QHExL+AQH8Gg3fGAPO54H1FRHbB9IVBgEBCQb7CwnXEAnHExDc7o7v+xr1Gwn5IwvdHP///hkBCf0KAwIBBh/89xf0AyD1IBfv1OokBwwe9v4PBf0GBiUdCAXdCgw=').
filter(1, 0, 0.001859, 'xB0DW/4K8c0W8yAINwES7tTgBPD1C+UL6Q0KLdPuC70P/CoNEAf79cfv8gkD5fQSE/IMICPe9bwDHO761wkUBPPdJMAv/wn2+B4E5+ze04EZ+tBawgUFOg8BN5kxAuUb5jn7JuE=').
filter(1, 0, 0.001480, '6Qj4DhcuPfQa6KkC/63/K6K7piTB5RrN9SMOGAA4B+EjCZEFCpACP/vurhLn8E7A4h9AI14YGRYF5/8c9xAVjmoMQfszGrEl2ggl6DHSKwAUICIA4BfXviYqT/9AK8EJM9vmgQc=').
filter(1, 0, 0.001710, 'Bfz+8+gI/h0S/xz2AOQK5gfz//YP3giBIe8B5PsJ8C8Y2yD0EsYV8A/n3gz9kS2OBxwMzO8c8N8E4xANBQAJ1wTlCfjsH9cBOyjlwekFFd0W9jXwDuz1QxDxBCgZ7xge7sXFlcg=').
filter(1, 1, 0.002871, '0PwuMBn5EOYd6ez9FgEOGEL4BPYFIRUo5RgIEgnsHRrb+S8dGPv88hXx5P8M/BQGM8jyAOoCGCzeDTcW8e4hBwfpFiEY7gjvEwz0+yT//gE4GfEUAh0HKugQ8fwO5wwE1v8LNZ4E+Q+BHSAlm9oBGti9+uYDA+8d0SQm5vtQ/P7+KhgH9kI3HRb0EDMR').
filter(1, 1, 0.001569, 'pNljL4zVGCHfBcIuMrXY+SU8C9s47y3r8AhANPYOt1O9+nAjvt8FHu/40hQqqNADDUb56B8MH98KHyVyDg31VIHmUzWb1RUg5fvtTzjc1v8tQArSPgoP6RsXM0LxBsxtCegrWJfzJ0ouLkXt+PTq87u5yBT6WPXEGKAM+tpL/DshABotuRXyGs0WBfDl').
filter(1, 1, 0.002242, '6AviwECv9w8K48Pk0P73+A8ZD7XiDvcn+L7sFQgh9Z7tI+K7RdH6HgHozO/MBAQCFAcMytYB+Rn4zfQLCSTwlNP+4Mk+xv0MC9jD99gKBgYPIBOn4xDoPfPH9xUCHOycLyrexApGD/kS/4MVJT5rKAr4HkgsUGck0RnQgfQ5sRoWEuzzQ0Yt11sFJdv3').
filter(1, 1, 0.002143, 'Lvf8rNn7DPQQEhAK3QOzxNUTESD8JeveFwYdLrHOAB4uCOGzue0E5AAO+PPWBbuqzRkIMesa5uMGAzAdicQPGzcPEbzY9AT3DxITBaHrgcDXKBEMDym55RAWDjChogkZGI0NtSjyorn19e075Sm5+gsH0/nspCf3Fgrt4CD5JqsmDRbN7Mi4AtwBg7cB').
filter(1, 1, 0.004126, '7fmB9hz9/fm/ASHW7BDu+AEG5QkGAe0DHwPs5g/4OBXlDef7GPr8Aa4BFgbqEvwBCQfuBAoE6QMbCerjGPQ1HOMO+vkcBfMByPQiA/IG+fQD9OkLDvrsCRwD7fMO8jwdERQbAeEdDQME19YI8RPlEbEVFh/g2w3sEyfR/rMIDfPn8e/8/QoOBdTjCs4H').
filter(1, 1, 0.002477, 'pEf2Ccz0FgTn2R/ZAxkdOgkJLuM85O7O8xi9A7fuFSOBXegM/ggaEPnZFcEO+zIj7+oV3DDYF8HkKAEItgcWDKpH8Qn3JS768+8I6wMfJCb/AxP5Bwb80gAIs+e45PEaz0kVHBYF9RYS2xDYycIJ5xD4+ubTCBbJp/+3xOoNBODrDCXm9xb9/ggs//b4').
filter(1, 1, 0.002391, '78LVoLYCBx4PJwAMGOTp2NogJv8P+0G+v8IL0BMZAP7KnsmfpfMXIxUj4g8lzNLQ4w0g6Q38RMikvSHBEBT8BvmMsoGV0g0dByn09Buvy9bTIzcmG/hMhrKwAcETFuv1+g3o82O25hwszv0OCMfd7SXH5QEa3JMFzOvW+iSatjwd0PcJUO8A4yv44Ao7').
filter(1, 1, 0.002926, '9wsE/PwdCiLM7iIT/gbdgS3cxAX9F+ob9PD5xPbUD/3/Ewz79R4JI8jwIhQEG+ONGuXOBQEj7hPr8PLb/sgK9f0IBPIEE/0oxfEnDA0D5LIW2dML+hrlF/rxAMn6zBXw+RsL8xjqGcwnF+3P6SUkD+Ew8vMi+B77E5bNygIzCuHr+Qfq6zr2GAP03ckg').
filter(1, 1, 0.003061, '28Dw07O98wv2BgLoBQgTBe36Dwj4D/TYH+fhFBwZGvPLpPnxtNfrDf8L8fYB9AMA9+789PL75v8Y5vMGFAQM8djHBtPM2OoB/QT07QIMEhfmAf0Z8fri5hji3woJGAvq9wej6ejmCwvSCvXl0dPh3u0G9BTkJ/bJ/7Dv5hHYgcf0D9zsBRUt5R3/BAcF').
filter(1, 1, 0.002058, 'AQjjGt7t9dTG8s32+hrnlwsVyfnq7AknDQr88g4PTwj6/OcN0+/swbHxrvfrFv2H+Oux+L7nBhf/CDDRCRZb3yv06hXFzAfhxx/L8drqzIHxJebs8doJFQED8NsYA0ve9rfnLfL066XMA9H3/NQ6A+rn2M0RDff87/Sa9CsX++hW2Q4MLCAEH/ToCagQ').
filter(1, 1, 0.003466, '9dHiEQX3Dw4OAQT9+Rzw+/gADv7+GODlEfbU/BTuBhLfw+8Z+QAFHgUCCg31E/Xs/+v9A/kK4vQB8vniC/QCB/Tc5xn77hELCwn59/cZ5gQJCQQC8A3mBALn6u8G/QkQiQXyJ4ERBgyGLQcK3RTg8ecKD8T9DhfMAiQNDNf8Du6zROznIP4N0B37BrsS').
filter(1, 1, 0.002083, '/dAcGcgJHvIJABEXBvLy+zPo8f8jwRgtKrQUBtj+6wPD2iAdxgcd9Qn7/y342vzXONzl0RytDywVsUkWzgIJACC2FPS9Ew70Ax4XOxHs5/IZIdMkJND+Eh64zgXp7eEMgSLtKdK+5s/sDuwnANbs2gIGCv/x49jm4BrN/lIf8iYT3yfi4AeP8yrxGhII').
filter(1, 1, 0.002571, '94HnGuj83AfqAgzp7RHnLO3qGP4IE/CzCvT16NHZIcoChu4O5fHiIO0AG+/uFN8v9uYVAgMO6LQJ7P/sxNkbzweH8hP+B+IN5RcU/vwM7yP08gwaCw35swP89tbK7jPSsNwHDP0BCAP5FQsGHgal1xhA3t8GIRofCj0TIxIkGTHZD0gPIuvI9yfRJxL6').
filter(1, 1, 0.001780, '2t0EA/zC9gLx9grX4ynvEhPvBOIqF83bVenhGxMiHTbaBhoA28rsDt7m8/bYOO0tOQUE6BQLtM8w6u0g9QgZRuDmEO7Iw/IK8/Tu2uwt4RosBQ3+NhHC40fTxxwaCwQkGxvK064YQf7IJwm74VDA8bHf1e77+YHkPCBC8CbDL6npMJIWiTHf4N4adOkX').
filter(1, 1, 0.001611, 'KvHe0qrqGYa9Du8KGCvpw8Va9vIuIx/qV0cf1f00qCgi9PC4lu8hgbUD5/UQFvS1t0Dw8CccD9pKRy3H+yiaDi/+sMWmEAWIpCQF8R4X+5LGc8kQNCQ2w0RSBrP3QKoXeOT0B0fTNhQO1JkwQu3s32gt2+waqNkfM+2041w10u8p0vkGMPEEKD3A4A8N').
filter(1, 1, 0.002925, 'GrIGzLLo4+fvBirw5yoN2wwLBQT6A+vCItXmCAPkFO4HgQnhrbnd6O/xK+jjK/rgFBkF4AgG19cb1PEAAeAI6zenGubW9tzp7yIV7e0l2OoTB/Mg9fsBAA7i9/0A4QzxKgOPIBT1DQD8BfvS2BTHEUb5PhU6LO/5IeEF9R/hmN8EINAYQykO1DMTNxIO').
filter(1, 1, 0.001544, 'COfnxQz9Fr0F8hTusLgPFMb+DRjM7fQCORnZNCbw5c0U5abXD+UPxwrkEMaqrQomBOkLINkT69dLE8RNMO0F4+Pm+bv83hCgDOAQ4JzI+hLEHyD75u/6HSgd5kEx39/LSjIXnwPaPc5Sv5CBLC7eIKBUIhYF8h3BNe/BDNun5OYa6Q6bwdATzpADntXw').
filter(1, 1, 0.003292, '0RAPEQTmAuEGpQP7+/3c+eoJAuPxBuMHLxfV+QneEeWBDwMG/dwD3gCF4/L8/9rn8gn2ywcD+ActDwoB+s4J8AYeIvr86/bYAuQT1f8Gyf7dF/Uo6PfY/icR1vr64AnSJRQZzCYD6+Mt8gDPFxfNFh4jDN/1Df+3Hi4BARq9DtcPERvtvwruAqgY7/sm').
filter(1, 1, 0.002209, 'y5P0vcC/9Afg4RvpGSb/6QAGANL6JyXGENXp/xUQKSS0nd7QtbHoBM22Db4ZEwnb/f4LpAEuGsYH2xv7EhETFOKb6q69uugCyPMfzxsWA+Lh+w7u4u8qzBLc3t4HFfkG7SCB/z0PEAAY/QAu3+oRCs4xKfvf4fMr0hoT4BbU7/blMwYB1hP7BbUFJfAW').
filter(1, 1, 0.001715, 'LNbw5RYF1ujpLgf9BdPQC+0Q/xYF8/oV3QEcBOnmmegC+u7UFO/u99wFBu4CudQF3hgoDwIL6c7ZAArz/uSs0RXRCOcpE/vv+zoYJ+PY3ecB5OUS9OXwBtUjNBvu87bxLeCo9ynNtwgkwoGVFfbkrwq6pvIa8tScUd6GJQwczQPN6aOsCqSw8wngyhAs').
filter(1, 1, 0.002206, 'AxsCBu/eCff83xrw8unv8d5BHtLd89PiAQj17QDyD/H7JQgA5Ob2Ae3TBfz05fXo8R4P2eHRzeP86Cbt8vD05BMyAfz77vHv8f4h6/ng9t/TQQj60crS8hcP8/ju7QfJJzDSnVM0IdBWE/7KGffyNSkcFg1cNxbaSQ7mCCyB4xIqBQwX4hM/37Pw4xom').
filter(1, 1, 0.003255, '4Q3X6ffUEcr//wkCEcr0BNsKAeUJA+3jCw3GLA/1IPXbBd/e0+UB0vLw7PkfvO4B2x7s8w3+8Pb5+usmBPgD9fYg/OgD2gTUAw7v2A3T6fXWF//+/ewC/QwN3SACAhLVFwf1/xwCCBEbBQPsAw/s/dE0/CrXGQzh89769QaB/6z78AH+3tUB+NgQzQcb').
filter(1, 1, 0.001471, 'HcnMuvfqIc3WAwKa8hLBJdUaFvLXDPvwLOokxAbeAv4DsLzFCO0s0NEJ44HxBc0v9h8R8so2+y4k+zO7Duj99/aZwebx1DfA4fwTntsBry7z8xHK0xYH3g3oLrcG1vwWP+UGy0by8evSoOf99/iQTcfjOmvL1fKbnfG0XQIVL90BCxTmW9QfDTC3w+cm').
filter(1, 1, 0.001632, '/hP6xP8CB+T8LRrg+Z4fD/AH90QCCjS8BuL+EA4eIevg2wO/3x7xxuAEHPQDgSLj1rznTNwAI8ry0Br59g1D6yn25aTA6/rM2xkV4uaOC+TkKPgyIAMZ0v/U0hT1Ew31wwvnJgIRBugusB/xXcbPBO06Bzumpl7A+RQD59ZJwvcNB9uhGdXOLAgTAf8O').
filter(1, 1, 0.001752, 'zTUH+AGmVgE9nTz2I90U09u8FMkoGtPgDNrkFRguQP26EQHXAoJL9yuOL+AS7vnE3qQIrxsH0u8LswQACyoi9qYaFNb6gVAHO5w2/TXCD+O/zCPbMSXRzQXcxxQeJUX76wYf6tcmE/nbtPrhOywDw9Q6+xqqIhik9kEV3hj0BvHh2T32sQcgDo3oNBca').
filter(1, 1, 0.001680, 'C+Py390G8BisGCwBmvTmDPQW5Qf5EvznM8ID+AWw5i744vfi3AjqGpIGLPiJ7ekA/RHi8g0Y69wlxQHmAbwCOQvp6uLqFfMJrxcp8YH25/PvEt/47gAV4THO/PAArO0gJij6xAcRCw0SMN3l6CWdHeL7ORu4BigB4L0eIRBRHPDJIxIIFANJ5xiJneAI').
filter(1, 1, 0.002666, '8eoP7/0rBOX7/QH+5N8T9OPg+hEPDQL67O7ZCAPo+gZYJUgA/HQQAwNP7SoN9yfm69rCN4GmJDOP4+S+4/u55IbWnvUBwf7qA4YHs7zn+g8wPjONYlvk1x75nkst1TMt6/f+AAYCA/34xwLm9gAOC9QqD9rM/O8pDf/O/9iVER22C+n1vRTdBdUZ8sUR').
filter(1, 1, 0.003156, '8ugFDLDKFQwTCgUBCQwDFfj+CfcRAwX4HOjm1Kr5FvLW5Q8ByrsSDxn0Av0HBwAT+wUL5xYE9fYV5vDdtPoL8PbnBgfG2RsNFxgCAAoDAwXv9wf4BPwD/Rj55NWm8Rrs7/nWJfoPlfcHBxL//BrQARMbMxbpgRzlEPmyFhfq9RzyEf8bEAmzCQ8eDP4P').
filter(1, 1, 0.001410, '5/bx9hTa8M3z4uPCrAnzyeA5DMz9IbzQYizhMQTpLxat/9r719fi6NTNrrnO7f2lxOfkvdjdy9IbKzjs39Lj5x8asdP34ubM4xfAo6Hy8p+9fvn94AfHqD4yownw+RHoSRkW3gUEAuEODd2aIw6qBccC3NQTJ8XMGyWeF8+qCiTT0IEdoB0e+5vAFCpc').
filter(1, 1, 0.001881, '3P0NCEk2KdzzAyL8BBTg5gQczfoGMDwCGBkWHS3FHQzzBvoS/DMoreT2Bwrz9OHo3gXl9AEcSfgQCv36HcEJ8c4N/BD5Gx7W2foB0wTr68/HDNIE9xRBCwAFB+ob0gv6+gwhMdb8IALQ+YEp/PnfE7QE6OAgzgAxA/fc7Nc2Bb35GPnfVebv9VXX/vof').
filter(1, 1, 0.003827, '9BXMCtPyHeCoGPb/+yfr7QYN8QsGF/f7Ef/77OQLAxT4DPwAuO4a4NED5wj0LPMFCQb2/REK4wAF6Rj11wD0EgwV2gnY+x/kuiIF9+8e6ucPCe8F/A76+g/37eXvC/4QKwsg8BIWz/4BJtj+AQ8CBuMZGQ3m4Bf9DNrD8SnuCe8WDQEC7PL9DeOBF/YZ').
filter(1, 1, 0.002648, 'G/MJy+4B/+4KFOXY9uf9E9DvAxDrHQXiBvb87wD1EuMF7/S08QgC8AoJ9eDy7PEKw+IADekiAN0O5/wG+u0XAAP+B93vAQHbEQ7mxu349A7P/QQA4xIG6goC9PX38Qbj7BC/Exvu7wwO9zH70woRCRE1KDHkDCUu38wiJgaB5PL8HJ/dCv/3/vcN7un+').
filter(1, 2, 0.002120, 'y+MuIPDnFPXW2QYC7fgdI/u9SuUJ8sEW7dvN6BTw4N8L7zMvzBO24a/z/AIB/wwe46nxG8WB3jPG18Tbr/rGqf63+ET90RrrzvgYFfAQGwAFnDQJwuK1HNP/J+kUCNzxLuEJ77UT9jT8D+vNF+VJFk7nOCQ4BL8xzzQ/KvgJO8Mu7zHE9wrv3K0I2QQl').
filter(1, 2, 0.002316, 'ENNHzfj4Dwrx1f/2A9b36uMW3fgG4C8p49P/7fnd4soYCHIFKSPgIurwKQgXDf4hC1C0CAImFSocC/NVAvLxDwEIKPzXHecS4eEQLyc+9dkaRtHB89XYE/7M2+/X4+vxRSH8Jmcr0C/J/v5/EOkBHmno3SN5GeUsT+bI8mAa1igi8OcWB0A4TX4Z8AsE').
filter(1, 2, 0.002254, 'zL7lFDCZAeEM8Sjp4voMPUwrF78nFyFDyu4sBiPj7cra2hgYB8UFDfgDIwvk5iZeUwQb/BP5GDe8xk/XDOeXpta9IQv+4/nNB/LuG98BDk1MFBiBEv8VRrbX2rgH0tjCy1ooJqYOAkcwBWTGFaFh32IJ/r+5v6ywyiI6VekZwjkM/iCb4+0jmzzl4u3v').
filter(1, 2, 0.002729, 'BA7s+Bbq/hoH4uDSDPwBCBUlGPoAGODfCxwg++fqIQL0IPAw98/7Dd7gzMHo5QfmCTnrAvUN0/EAFRkArb07/OAXDxkN4Pwa9uba6Z3m8v0DKxEBByHG1gAf9gvY0i/08g4E3fP+geXV6vYb4Q6iJq72FBfvwgMF8aEfExb01v/yAMPpwfFG+eD84vAB').
filter(1, 2, 0.002748, 'vQGaF8zMH/nmCgva6yYTBAsfIfMPEDcT+QrQAyEN0yXdU0T1wTT2/sABABIwGw/PDRkmwx0IN/HyH7PpQObC7uotXTbI6/3k2P/8JwId5swKESnLEPgVKAXr9D8j9K7/wN69Ot4Y7B8DD8737hf/5JwnGgAq8NnnpBSBBbu7y/cm0b77E/GuI+Hg6+kF').
filter(1, 2, 0.003058, '/BUQIwTYDAot/OIbAPPzBQiCBiCmEd4x3M2U+A/1AxD/E+wTCfMBAiv4/iv36wID1YHAHrLiAiT509cLx/f96AAiAvsXBxcEMADmJfY1FPY3h/QQxyTMIB/cSwEe9wowF9ssvBv8BCz+3f232e4KC+nHOtb0FiboG+5F5RQO9C3l6xQVGewjFQ30EzYP').
filter(1, 2, 0.002074, 'wd4G1w0U0xv/6fC8EvCkHOgiCyMW/QO7AxM2/hnmEwfN79ch/O8MDQw46MDr0rr35BMzDhkb/a4cB0DuMMH2Daua4af87RMu8uLYwBTnnxbWCxxEIhEgrNv5+vYo6+YQzOWptbPoMQ/P0hS+0OySmp8A480FHOHlJwz3H/CBEKn0Ja0Pm90b/qznjgow').
filter(1, 2, 0.002478, '9g3d3BP2GPwQBSP49fYA7Z3wAwb/HNTuMvcI1ALy++zx5djODOQiBtYGEu3z8f30otkJEwEV1N0sDOPMBO4Q2PX+0bsF8xoR2A8Q/PfHBOeB4vkW+g7E7yz4Bqr95v/pSvTm6939FwEC1wUnP+q/7NTeGRC31w1lBN3lFNfk5yL34775sBQlI+bXDBgm').
filter(1, 2, 0.002794, 'Ee7gBtgJJs4eCQf/3kTyMf4T/SoIDALWAg0BCDMYRwAeOPAGvvoiDjoQwA3MEMAn9/jVCPTv7qvnGhX+MuHp4QoR69zj5CcPMuLg8dBJsFb8A+kcDvbi+d7S2/UaC/ToHwQDf+UgO/w0IzHVLeLjpOL62+HdQd4eQfwAIrMQJwQP/DLTB/jcMqnj0ycm').
filter(1, 2, 0.002685, 'EwEGSBz2+ekBCRUIChnuA8/rsOHg7BgLAgsT2SsQZ8MR/fonA9DizPofAOHyCgQGgcKd+MLzG/LW90IQCCFr0Pj3IA7wziHEGTj4/dvs2CH//R3tGuA20eIPW9kx/1ys6BjI9vre9vT8ETvJC90KKTns+NUm5NXgH1fh4A4C6e8R4yjlAO/d390LJ9Qi').
filter(1, 2, 0.002244, 'E9cX5P3RAdpI+jUc/CYi6s/pSdvjIOoHLkLJC/kDGi5BR1+rB+nLPSnjcCva/ee1s43osJn1qR3/Jd+i0ScB8So/R//12bvROslmIQEs1dK03OLTmwOaDyITgfbkKyX5BNrfD/v1tRoYBAb6T/oeQebwzD3ZK94d/AXnH2RE7wssVtg0C+PS6DGz0ToP').
filter(1, 2, 0.002539, 'DQjI4q78G8sY+uMFPhDZNuS1IPbjHQ8MGL4oRPYJwwkFIskFHu370AoBt1QZ8tLJf/gXt+VEDRQrpUlaSiO1/dwOwQcs6FPU/7TJNyjl29blJfru/RoZ0QISSTQp+cEECwUC2MD5Yhve+7by2wUEpRgw9u4AFB8iFQzoN8Mk1vraxAK35SroAL/t/bAT').
filter(1, 2, 0.002291, '8qUSUPa33e3u9S8KAfgN+z/kMeb3ygH15i8ANOj2Jd3/sDkS78S+FcfpLx4Q0/XjIs8wBOit++/JMQE/wQAe3PO2H9cCru0E3hE2JBzgDvYT2S0JDaL9CtcVEkCnEDfeCRb55rr51hMpEvPnF+v0SxPw9mGBMiopOuDDFFVH6hPmNvjxPTHDCEPz9h4R').
filter(1, 2, 0.001987, '/fswJyELHv/x3hvzAjoZFWnxExPiAAYJLrf3zSEFMvwRVkUN9BvmD9OzAw3xYvMpWugfE9i14OjxneEM488l7QgHQPUj/9Ym5bUy+Rxj1id3IxQA8u6m2jiy99Er0Qb5Ks3Z7jkT9+3Z3t4vgfL2IwPB5lMcDQEJR9q77SAR6goNFfYdMi7RSP0a9+sc').
filter(1, 2, 0.002972, '+/oA4uT1C9QqEiz71OYHGwoR5AQQ7jwJEP3Y9ekQD/DfAf7g5AEI1+kTHPjG0BkNHgjEFA70JgHwIen7ywwy+swL3djbBvHi9Q859ri/HPIIG4ELFOFB5+sm+cvOGibTqgLq9espLwXH/AvpFOzf/9IfBCS1EC73Eu30Cej4/wsDEg4MAgbs+xQF3+Yd').
filter(1, 2, 0.002471, '9vH3GrnADSLi6UgfxCzc2u/27R8A7SnzFfe3NubdMxEOCSTV/aryPdwACfm1DrgGDCgT2iL09OnX+/8zGAUIAzb8FQ/dgQ4E0BQTFKYRtPXq4sBCCfBHIAgD2yHPxf0YjgINUbciC6749irpRdsZqNT0Dx3x4/0LTM28BgkJPg/xHSH2R9QkBhfhlB4L').
filter(1, 2, 0.002533, 'yQXlCwgHDe0XE88T+AT3DtZH+R4o/RfgMCoU7QXk+eSB9NgmAOkCBT4Z093r4vESI1AcHzQ3AcY9ISsHNOQTGd0q3PT3APPVGO7PKN8KwhLuY/4BSCIR8UMqAe8qufDnAMHVGiQD4Ma5kCYODAaGzAMV07XbBvEH7q0VH9v6K8/g2PQWANUby88PEMb7').
filter(1, 2, 0.003621, '1/Hy+gHuFRwc4ejtDwzkBfYO/Pr8+AXbEvxLDAYJEunF/fH8/+obBBPbyv0IF93b8TXv4wf5FOsM/H8o/OYg/NHv6wP6xAEfHBr30x8B5x7uIupEAf4T7RH97iTuBR7wMAn0DRgaA90n5PgNDBcWEwztJAgp6x0FCMnn5+7L6vTm4/gFxyEV7ukTD/YK').
filter(1, 2, 0.002398, '/AL59Cv5//kB7+b6DAzkCg4kEN4kDRbeAh4FGAYWdRT17c3j3A3x1uCzzcUH7Ovb8eApzRXjH9EGIW7O6f8F0u3qzlvJzQOz7Bnpxur+BALp5A0+DLMv8vvY/PvPE0D39RP254ECyoT8BvXA5BFQLCIKsRbj/ecOzw4YqwXz4dStDxEKWwO9r/Uu49cq').
filter(1, 2, 0.002101, 'zChO0Pzp/PDx+ynwC/v8APIKFhUe6RQoCwX1Pfb/0/ubGirEFekb+9HkPhnwBP/yBvsTMB0P+wo8LPrhJAe4xbISKMcK2hLr7AI/C9Xy9OAX2/krCuP2CSf9GhUhDb/TDRLUJtQL/tUctQvo+hDxyeonGPqB2MwX8BDrEAUPEhUgzyv08csQJLvmCNkw').
filter(1, 2, 0.002050, '7+DqMQbyGAYHAvXR4wzk/7YiAOLw5R3v7Rhi8hzWGNEW8fky2gP5IvUL6+nU9+8Fv/3p8gWGG/jZw2vDJ8XHoOzW1EPV9esgAh3p2OHz/AS0CNMi8pE0+uXNBuL/xPG/OBHgxRUmGcyB/Qi13eZXF8HCBgsJAbzCFQsR8cnGzOEVQEHq6CAftDQBPhYm').
filter(1, 2, 0.002436, 'qxPe2wMUDwsn6hnz5ADkG/coANouBwbJERNf5yP5Dv0EHgEF8RLJJ+fe5g8N0eHx5ULT8ysE8+MPCH/KFgYGxAMi+toJ3uYEHvTxzAfn6QfTDsRXAMss/x/nGcvRE/a5DfL0PSDzvOauyBoW+grpCvYr3v3hHC4NyrP3AgaMBv3s/9QA1cQSxNcRDwEc').
filter(1, 2, 0.002063, '6+tKRwoXFe4n6qTR+PXqAga19+L/6fL/AkdHBdr/Jx4Btix/ESAw6UL+pM0NEvj+BqXp/6r7Px3YUt7wBxo0VNHMTFj49UraLNja2gLy4R/tke7o3N1RzNRfLPbPBiBPVL7yWcDUHfcc9RziCVSxAiRKKOsgGQXc0Pj149cTEujQEAYaoMH2CKr4Jqwx').
filter(1, 2, 0.002227, '/yTd/AH1AgwQE/Lx970OEPbP7x752BLKI+I/Bf3X/frlELn/4PPV6Pvf2Pj0xv3v9fYEDP4PBOQj5UgOA9EHHsr6n6/tAPfz9f3/zuiB9tDpx/8JEQH/wijyfsUR4OUGDuUmtxXf6MfumAcRyggoLFL13Ajd9A7ys/cIHQgCCOnVGrITQB/h8No5L+sj').
filter(1, 2, 0.003167, 'EiQFuu8DDygO8h/6E9AbBwAJ/QIKEfHKD778uQjvHvf4/CO89L8HFv3xCNwL3w7+/QMG3wcR79AUpRepCd0U8/gRHZwA3xYHEOEr5B/SAO/1BAzoCi3+uyDI24EF6S0AONbt/RUFLAUOGghW9RbpACEe0R6jDwP4tfIT68L37P8BwgsND/gSB9cCAdUZ').
filter(1, 2, 0.002444, '5OIkzPnY0AK1DObszAfZ3vEJ9/oZBBwHLuAK7AEJ+izX6hXSIuKw/JP/8BKkzsiB+Qvi5iUHEgkfDxLMEiJBKtDk+soR6Ljzivr/85Pl14fy/9bTF/smBSsH/+n8ERYbxgjCnQzn6iWs0DkvEw2/O8ka/EITBif97zwG7DT6Bg3rEscsvOb1FDPeMtcI').
filter(1, 2, 0.003131, '9/oGxfYC5vwF+uLUIhP29QH5A+z6COu+IStN/R3t9P4iATcM4wXvEPweqd432AvusrzYIIWEBw6Y/Y2mvwLN59Ht7NIDBQv3Fp7osMok2jIVf0uqRjzA2hQ23zIi3yYR7PLyChYSDfwA3wP2CgH59inqAu/78PsF+uHu+N779wT08QH1+vvS5S36D+4N').
filter(1, 2, 0.002802, '6eEiEfj0Fwr3FwYmBBQnBQsT9iMMESwUERKzKtn0DRHu4jEWI+37FvcADysRJAr9FCv98Q4NAyEK/O1fxuPyF/HmEQ4+4SAWDQ4QFwYTFu3lBu0E8AwSCQ3m0UXP+f0VC/ryEQoM7vflBAn8Kv7MJxsP3xIfgR8LFjDJFCTyD+TsAxbiJNvg8P8K8jAO').
filter(1, 2, 0.001888, 'BjsDNwog8ggUBT7cr/X1773mCBXV/goAA/1OYfwp07r7XwYLxC/w6gQC2pP9wfDErc7h083hTMXP+jgv3wHFtbcKitjp4QX7BgARxo/J9sy4z+wX4gcT3dTsIxv3JIGeN8Pz1yb6BsTlwgrdJx30FajkCirKE9GwMh346fHUPtcG7ugiODv8Mu0ILidV').
filter(1, 2, 0.002136, 'EyEq0wUBF0Mt7dYcN/kF/+ca26br6QoS1frYDrTj8fkfIf7VyxgB0wPsyw44zwQBzuf0vdfeGhPX2YHVxAXezgQsMtbM+wkE/97p0TK+BqTL6+m1qL8a69MHwInG/fHHHh8f2fwfoR4d6TXsCvvvKOL/+AIeByjnKbbo/BL1Su8G0hI71u3HDuf17xgx').
filter(1, 2, 0.003342, '2Pouwwry0wC0HRLB7ggZnwYK+O8OFw0AARIj9AUADAsNDELN5Q/PtibUBCb7/P3+JfAP/A8EyvsDzR0BCtv+ENbwPLcD/9rxkg4K59gLEZYR6+3V/gMS8A324xAE6u4LGgOw5OQErAQX3CXM9SbnON0oJPcu7Ry7C/rYDPHR9xga6uUuIPX0JsuBIPoH').
filter(1, 2, 0.001505, '2vRhHxjD7/4a1CHl4SMINuUd+1rkIhrF/iZE6wQPG+Sz5uMY0+X/Jy/HRN3NLeZB2iYFGuNUId8a838qG8O7XtXh2wjyxPzfNchGnr1PxEDSLjETDEcNtAftXx0PH9MmxwPyQvnzDcMYyzkG+fTQxCcT9dQjLjwd7+iBuAj43TyuJsUgz7w46A0JCdsG').
filter(1, 3, 0.002152, '1sjmMArtEzfkzx8JFfETETG1Cu8bAs8SAi+d/uX8Fi0j5O0SuAXnD/YlF+YsDAYxHJaN/5+B1TLo25/w3PW4lCTS0v7uvicA3OsEJvXfGBkwTUv5ETy3DtBNTRMd5lDr+P/7Hg76k9LWD8gHQtPaJRAv6fUYFCPSHRLgDu0Tp0pc3dbz9w/s+qJQAQ0s').
filter(1, 3, 0.002961, '39oSvxLjAOUe8Qv7/NsG++Ln+Aw7/QEF8w02CuroDQLw9DAECgfg+PId/vj74QvwERvDFh4I8vIEGiAc0uUq7d74Os/dCvfpEPMLGfnXBs2Bvdf6CrbX+tfgAfPq6/TMEiIf9AwUCfwABRf36vTrAvbtKdP5FRA0AyX5Nv8T9yUTGwkg9f4QEwxF8e4Q').
filter(1, 3, 0.002132, 'uvgqFQb3GhYN5/rw6voYMAk67O5qHwo55g5D0Af6Exes/lWj2BEcJQ8DxvHT3xdSCQUK/U8GDxrbzjqHFQeL+rTuU9W3+CapFzLyBBz7CisdGsq7Yg4BG9j/1oENBx0WJPnfBgv2xTvL+dEaZjk53R4O6vcAHa3sUhO35yDYCtQGBQrRG/fJF0SY/dH3').
filter(1, 3, 0.003108, 'AhY4I9z++R/y4uzq6x4T/OsVEAoGEvOq6xUY+/nrIhYCDktSx/30EvLk5e3rDBgHES7WBhYX+QLtDfX+xzUpIeEMTjHJ/w8jAf7y7JgFBf/wCe8Z+RjTt/wTBhsQwywkBTW5CP4SBBMD1On4BhkH9vryw//8+oHzWyPn/RMCJufIBtoFGvjOIK/Q29oG').
filter(1, 3, 0.002108, 'Aore9fnGw+XAGRG0DQj38wccxBLp+TUEx+gy+zcrGv0HZ/m92SmT/usf4hpt7xLj5fj719oONM79FE34WNUN7T1O7dfi9I619gjoXjDs0iTtBhDnAtsS0CCyAEQj3+f6DyP22BgX3hDQWa2t48O9xgbV3vokDQGkgfzR4/4DGBisDfPRaQAXtSkPSRwZ').
filter(1, 3, 0.003352, '8fggC+/YAAAQ8QEOHvb55iO77ifL+vJF2/TcBPH38CQaEATX1Q7wAgn+I+wJ9gHnFM6p+ObF5SXX79/00vgKAt4eLOceHffrF+omABcC9RktSwoJMh2oBur4R/jW7AAXIgXxPfc4CvLhAjoNBAARxe74DvQV8v7q4uIO7tsQs9rguoHnISMG5wUQ+wME').
filter(1, 3, 0.002657, '2uHL5w/C4hL6zf687RO2KO4eFjgnDRPi5PIw7SoFD/scyoHjCAz/+d0E8CS15wcVBiM4BCQ0Eer14yfOHqLpCw3mutYbL+4m1KHE9AEx7xHy+PFPIQMP773nDeAi++gDrAqwrOLy9/cYH/za2Rwqn9oy4tfEKdAF7fnSufUauuXkLPOmB/q9MRcG2/0h').
filter(1, 3, 0.001986, 'CDauK8kZMhMqzP/Zs+MCEd32DxD++ugh4xef/g8H8fUPArAOqOE/KvrV8djJvRUjp8coNALx9hP/NYHBCuUj0AUEmf2N6T4829rNzcKuDCON3QgxBucDQt0Urc/71+L34D7F2/nuwsMaG9ff9ujR6wrtkfyu8Rnm0u3UsiTtjN3P6TP18SDW3PwX5PQy').
filter(1, 3, 0.002654, '1++PNSrU+tna+iO6Iwr7GRISGvgOKg3VKOYR3hYTFA/1Qu7P5NCgBbYn6tAK5Q7zCRe91A0U+OX2yxeq+h6y5CBRzrwbEJfwswj95wwExfIa94m76QPFLPzyCLTkSqDzuxXlwQrk6vwc5tz+gSD7p88fut34Hv4oxBLr/eGf++suXyTEAw0pJOj03fUJ').
filter(1, 3, 0.002469, 'IEnw3t0IFwnvtNbeLxX+5ucp2vgRlwl+6Kj59uf1gcTP7+3vJ+kMA/a2KQAwBi5AAfwe8MQ1Q/LrKxpP9N7KV/0j/of5LRTR/OP7NB/90/kG99qd+gP/D9DPAC0hE8cQHNNj0cvROPjS/C8X8DPgJSO8TvmsBfPrxfsX+TMDGfkGOBQR2sej492Hu9AS').
filter(1, 3, 0.002574, '06XWxP3OA+0f9+ro7ugTHuXxCP4lHwi5+PocEy/9DQIbONK79eLT7hIA8AwEwvT+2LvTyAH3sRj1A/Hb/tz86AFCvc7vu+HWEejpBc7ZH/e626oMBhrpdhPtCw8ZDxH0ugYQJBw4EQoXIgkpgSTQvtb49NH77PcT9vfB7+3t5yOwBtPbBBMUAKYMDfL9').
filter(1, 3, 0.002702, 'LSUG/u0W5enk/evsLO8T+i/o8Av15g49xg9WgSId5fcU77gnGgwsAdsU2SwFEwL7ZkLzPPcdDBoU5CXERuio9vjkwCjk5PDi4Bfn7yzmABnBJNwSHgrs6Z4rC65A1QW5G/f8JlP+CN37JhHiAAX8PhcM6hcZ5cvw49PxtLrhvRw9AMIbHqUL1e7zL9wh').
filter(1, 3, 0.002188, '8/P9+Mji9c79AjIGDAsG/zYKIwPs3ur5z/gkRCLa59wSFgOruNra4ckFKwFKyPYU6AlOAQOn7MacBPVTFRoU4eQB1oGY9eMD1uofEFbrEhjt+WcTCcAL+J8DF1Xx/SXhtOnv6cDVEQ0QEfYLSKU5HRb0zT9OH+sOJj8SwcjKJvnT87XqDSUeI63V3dgU').
filter(1, 3, 0.002115, '+xQ6IjMhExL57QIp3TYO46PY9hfL3RPGN+fC8N0PITbobz/AMRr0F+WkKAYUbAcQgb8hEbOg1a8n1eom1+YO//JAJwVJ7sgf+tgkHRpptuy+Byr246e9uU3nFez92xMMuh0VJwbvSQy38zzJx/cZAfgbN+8j8BDb5Q7l1OrXCSLhFwrPyvP6yfTx9hkn').
filter(1, 3, 0.002144, '/uwT6OzgGd1AND4Dkv4nFgkR5RYP5zIbJ/eoABgN3BXvzf3/yr/b68MaEfmtyCTnqAXeEyz1LQvPPi353f9a/urw1PfNBYjl3B0KFKSvTOPhJYHx/edGI+sxxubKEQ79tPXY/CXz1w0ZTeEhEivhBgWp3zv/Ldrv0Br01+f5E+4hA7A/3xRQF8bBvcRB').
filter(1, 3, 0.002503, 'BAb875okB/Lw0xzz3hSkJd4NExAD7wAB7+DRRNbvH/4wJTOw2P0PCucrANzhCMp//Sk56gYP6x3VzyhJ7l74Dz8gJtD8jeTgAR3l4OkbuVfw9AouMOr2fuHiHCHv//P2oj071/H82fYr8CoRAwvs3fDN6qNDCtAwAQYYLKXMXjEPBhck/4kjF8j4FboJ').
filter(1, 3, 0.003217, '6wwFDAEJEQ0Q9PAV1BwGC/Yf6wj49TkpIxTeHPb+9vmxHgXu+Q8WEA/Gzw/b6vAB7DAFIzUiJR4eEVUFItQjBDwiCRAKDBEK/OvwE90RzAH3IvkdHBw3Sy8Vyg4N9f3/AQzc2OD66/ASD/8G4BXK8tbt1NL/DdYG+QsC6wnZUs6BEj4O/Pn8Hs0B0hcf').
filter(1, 3, 0.002270, 'yhEUKcbN6wYK0+oMyyb6G4Yi79RB2vr38ep/LA/WEvwL7ewM6zMe1hwN7wzdIOv+hCnSIFW8XhP953seDfk6FL/FDy302AEYHEP/4sMI8iyBB8olI+hM7QcS8jYfxiIF/RXgluDB6CUALff44+TkERHJ+iAsEcwhzyf74wbXHRaZGBhD+LbY4jumwg8K').
filter(1, 3, 0.002504, 'DgQG/AXL7eL38+H2A/e7FNMSGBYmBg4e9gQm/BkiQOYQ1+gAgc3Qr+sMuKv4xfz01Mo+3jXvKyz7vyzj8gfTz+L1/A/C7+Pw9RzgstfuHA7S10P1OeATL/TdQu8w/uXmFDUTBgcB1ijZJRgrKfMMGhMlveH/J97EF/n6Kt8TOMwHGfHEBwggRvAa/y4u').
filter(1, 3, 0.002910, '7xoZugrzAu/yAPD6+/v8/PsE9QAT+AD19OXRGSH39vLbBBSBBOsc+Oz9+RTz9uooC7QOJ/kADvMLErfbFejpvtkI/IkD4SPz6vkJAPbs8f0U6w0wA+YE0RPjuQMl8uuqB/4fIC7ay/7nHeIV9fbMBfvZ3t8TPePj2hzjAhPz/jUXN+kgFxH+/RcXOAEs').
filter(1, 3, 0.001993, '+hUC+/bv/AgUEe7B9TL+8wbJ2Av8l9zp/+kFvxvK4L0IEiw3u9IAJxUA7t+jR+T+FibzBlC4rtIDhh3YZe+Zwewd8i+8C/slCgkO0+r54ekLM9wGU6zo8dmB+qRD9ci13A6p+NwPGOzhF/3dCh4ECwYWz0YWDLLh/9oFTxJAqxexRkoa9RH78Q7/y1BD').
filter(1, 3, 0.002970, 'wywPoRGu1er74wjXvib0OcEqGw9VCvUfFvZUBBroEsMY/wDd7fG0CvEk3PbFEenr0f748Br1A/oh1WPc6vDxmCICAM8RLtcP/QQJ8QkDFwfUw/Iezc9QHC7hNtbLJQXABxDIEvP80/nxJPgN0fb59+vQzR4JHqIEDxkVCv7gIfGBGzUW9ynxAQbJ6vQf').
filter(1, 3, 0.002628, 'EOsrLyz9AP8TBtUJ+OgL6PLE2wH2BdIOJQTFBhMEEOU2/CJbNu0P6Bb39hIH7PvHpYHO87bEGv3f+pXqGSPy5OLFLPci6yv6Hfr9FBLpKQvLhMhCyMwo5AYVqw8fCQTyESXqAizP9AseOjPnAhpXECz42/4BN+kd8JXDG/MKtzL9FhAZGhvf4vdAq9Qs').
filter(1, 3, 0.003340, '99+65O/z+i0PAxoV7QD7IdMGDCn7BCr+IwEUDxoSJBXt3pfz1PXtFPTmz/3j59vy4SYZC/0q+xQpAyr2FdorIPnggeHLE+sT/fHl/da72e7mDhkY/CYEIjUMR9sV+ykoDQfx/gDpBBL79u4xFgAE5g8Q3QwTAN4J/gXWx+sI/fMQ8xQV5g0W9hEk+wAj').
filter(1, 3, 0.002707, 'HPFQPePjLyH+9P0UEModFAUHDAH78vfg/RvTpxcG3tT++nHvFMYqFuMa9NoH8eYU8t8q3+H+C9gT7OuBMN8PzhMGWhsEvSvsAhb0CRPXzdvw4yL54AcJ0CHi9KMA4RPOEg4P6+QQCA+7BOfzCgQv+tTxD83j0/sgGMboFN8T4fsm2RgTBgT+1CcYXRQX').
filter(1, 3, 0.003032, 'APr48A/AzRS4G+nm1z33xgAC+fj5DTIGEAIM7Q/VFCMCGNn3OeDvAasXByW6EuaB/gba0AYMJwYELRDtG99bJAwIB/Yj0KT/mg0OJLIS46v4/97g/ggrDPgU7QAf4AER5gMoHeQKEBgWAfUIFjr31Qv83PnsLvIa/A4N+e4FGQW89Qr0BiAOAKc6+jMT').
filter(1, 3, 0.002323, 'JEL16yYAHcv9/STvAP7mBfrT+s8XGt7x8vt/GBnvD+UsBsrf4izQ/wj1TBc2Ix/t0M2w6gTSR0kFs9Xe8U3PzKjUxuD00yjrE5fwsNYfHRobZBgjEyXOFkJA+Sc2uPr5AJbUGe4I8+gQHMwEFR3h5fXI+bHgFL8A/+T76g7zIdsH+fUBB+vd4MoeDegV').
filter(1, 3, 0.002831, 'BRQDABYB7uzHB7z7C+4Q4f8XAwcv8QNA8OX58fYBtvEOGwAZ/d/r4vcF5QUGB/nkASD68wv9AR3hnxNH8e6BCewYvQk80v0EDfYZ7g8MA+/TBAnP8vUFBvDUEiYg8dEPExMfybz05ODlECkA7B0nBxveNNoaKUT8sQNPAEAGJBYwD+Y6Pvoe7d3r9boO').
filter(1, 3, 0.001966, 'Ig/d4QcOCS4gF+//1QoN+83I4i3m1/QuIuuvRBcOsM+dFYHM+wYR7gr/6uPm+OLaptW16wDtIfUK6vtGLiXLucnTyZ4w5yEFF+juEdXU38bOuN30Fh/g0hAU6DU09r3iROT0++kfDAgKKTc96R/i8wz7GvfvEdLTH9fLIfP31xz8UEo7+/GVBS4Z8yxY').
filter(1, 3, 0.002563, 'ExUD5fMCBSEcAe8XEAAO3Toa3/Du8AEN+fSi/PYH/OYFEOvgER3hEtsj+ucE6gq9BOWu9OeyAesJFZGyAQMqgQ8m9efo+PX/5wUD9hf1DqwZ3CjfutgfDiUDn54AAwmi7uPZRh8aDeIO6g0A+f4m8dj8VxIi/gAhFOUtNRvADvQK7SMT1vfh1Sj4Pe89').
filter(1, 3, 0.003238, 'BOAf6gvz4QOLCOnT4QsQxP/+7xgODRwK7QUp+vsFFe9KPSO6zxI2tEW89S8T9s757sIm5w3k2gIbufcS+uz7B/cUDfAC/8PogeTw9/0g3IsP8RvG3wfu4gz27hvs4wbp49Hg0QEiGRswFBUO8xrl0hzeChoeAM8R3QUM0+/76AHu9u0EBPYaBAAQOwv+').
filter(1, 3, 0.002207, '8CjL+Rz48uPe5QD19xLsDvcfFCoNABQHLs0Q4RsbytrvK57w4foh2gT4G/IACeMdBy45DA43JzA3oSj0IeqhAwIkgdHo/xnt/ub63AoSxSUMF0gZIBwdICu7DeACM678xybo2P7u3QYlHSwG9B4Q9eTp8vDwEPztuwAh4cbzNMC4HAn2AsUaQ/m7AuIV').
filter(1, 4, 0.002113, '2OHdNvz78gvQsBvUKPD//DDxIOdO4P4ADxqX9EsG5SoNAQfdoic11/Md+vkwPxHe+LKrBB7eAt7w5rjlPQ/nx38M1Pa+MDjo+wDN5/AGBuMk9AcH8O/N1BD8LAAG6/Td4err9QsjPycF6h4TH+LeSPcazkK/5wgr9eDfzub6T/34HuIY7OVC+dzcC/w/').
filter(1, 4, 0.002889, '894V//rl2AHg0ywS9eECD+T96xoVEwD5DRQO/gzsEfveGRJS5Qqp49La9fgK+gb3AkW4DQgcDeoWFiT24fAkhN4jKt6xDfYM46kK9/P6Ed2B9toeAxUh8wnd0/Ht7fer9Pn0+fruCjcF5xsBKBsIJcoaN/8TDykRJAD43OD74+gJBRUr7CEMAfABKeAb').
filter(1, 4, 0.002237, 'CxfpHQox8c4C3BoKGxYf5AUXBLgMJRET9isEz+kW1gnoHz4AIUMDsQrl5/8V8BblDOJFuxEq6NbFgR2iuyCL8AALQM/oFiefEs/QWX78C9Aw+BPe6tEo48rLrNufIywe+R4Z5MfxELKxLwIDEyTz48nmv8SdHjna7u0j/hg0sesS1h3QHOzjP7BKC/4A').
filter(1, 4, 0.003423, '9wAn++UA1+G7yMQeCiT4EAcF99z2DgEFNgsFAtIF/AYa3T4bqxb81wLN7RIqCtjlJxP76QvtABQs7gTzDBPoGv7UNR64yvkQIBXSyrDy7A8dD9wF9/HhGB774QwuCPEpCCUEHdIX5f8E5sL/6/8sqIEJ+b33GvHu1iXq/v8Q8RH26ffw+7P8BgrYCxIH').
filter(1, 4, 0.003540, 'GfUJAAHk7//8KSP95/4D8OcI6/8X4QPU1e3s8xIULQLuEdrdI/jGDRwXGP7tAyUD8RTZ/8kCJeH/DwQH+QsqFgEUuec2B6/V5xAG/uYE/wTiFM4H9Oj0whDiBiQH8DP81dfD9hvp5ADD+wfcge4QDBDW8PUEHN4H2dL9Fhze5BDXCgWz3OMY0OXv3AEZ').
filter(1, 4, 0.002013, 'Et8uyxrO2/sAvi6+UOHu1gff+yYgztc/9wrRAi7uxh36MhzEBezc0RcDPuoM6s0VzqKy8Q7HEKvg5M3+Ex4U0PwZVQ9qIQLTGA9Pnzfvyh0xQPIUBx2ftf1GeA3t8wbr8hvSKQUUHivc05EQ9yD+/jhIPPDoA/VHMxvcfzmocY8tJejs/+Mh164rBRQO').
filter(1, 4, 0.002355, '8djG+heR8s8+sRjPqwyr+OQGLt3TOfAc+O0D593X+Pdjw4H4LQv6/Esf7EHDxB3y8/L54a4/EfXb8zfxwxHN/j/jvRDzFvYQM87xMkLRVOLv7g0j1ijN9aLyCKrCKc4A9hsO9cPB2cPQ+MMg+Mwsr8uD+fzWJR7u5lKg1evz9iECCBXKqwz0GemnCwUT').
filter(1, 4, 0.002750, 'ExfJNfEfFhbq3gXe2vDrDwEAGwgK8PYO7Be60xgQvBEo8ZMt5sUnOKn9vMbH5SIa2gQXGgkL6x39JtiWB/MEABTyoxzM6itHxOPQzu3kEhnU7A0lFwABJvIl3IEh6dr8IwsRACLEC/zaAvTsIAz9pwgjzizf0+/U+e0Q2MYiAzvrIg/PIvYTGAHaAtMf').
filter(1, 4, 0.003570, 'AA70ABLF7w7p8gouFAn5EuQDABrlFQEA8QHxDizu7N7fHRr64eTUMeH7+fz0DvQL5CABAAw14vHh9f4S5gHoydIPGbYDDOIR/BM3/jX1AwIA+fcADQrz0uwPE/0MB/3g4xQ0HPMo9iIg//bW8QrngQ3J8TQD9PYX0hLMFAv57wUW5RkH3BbQAiDs/yEY').
filter(1, 4, 0.002386, 'ATz1iRo1EPkZ3hjXXAYI4uMD5+8J7wriAsvh5xbz2O0O3yaPFrcQ9xApJvgz9QIj6MVRAwXvD7oAzuDNDPPK6QftM4Ex+zEFCRjuMRLv1tr96A8HBM0hAO+M+hMPDBcnKyjNFiAS5/buECv4BfSLLDDknxfxCuiVz90Ujuj90fsT88c74Qnn5NQ4B/AZ').
filter(1, 4, 0.002691, 'F7Pr5RQI2e0kEfvX/OzeE/bfJf79N/vrE/4T+icWG/f6Pc/QGQXZGUA3Kgz929vt/7n+9u/11M/r9xgg3vkkErUT4d0N7rDJTjguC+7wEe30vgDM/RXkw84CHjTb/C4aC/EEz+MB8/DnOoEO7h0CgaOt8a+++wjGAfzW0w7qtxkjHQGrxAL5nugK5u0H').
filter(1, 4, 0.002267, 'IC/d8R/5Bdr1E/X+IMcbDgsW0/bk0/H9AwAisfjU9dn/v+gEIwxSsVC/8jci+AfnUBYiMswytf0KPGW2J9jwIxrLuRMM61n6GeDcKh7eEvz1GPgIBiCrJtgHP9cJp/L0JvUlOh7t1twXrxfbFIEm6vw4JTcP19S4dybsqxUANrkNKsjnRgIR/ks87I8s').
filter(1, 4, 0.002745, '1zgKCBIeHQH+Kzveze8/Aw8eDhHi9O8D0xAx9fb37gLf3fq2DdsAALUZEqwgASp10Sw1HhL1ABXn5RAHAfLjC4H5rtfkIhX/zQcVAv0CF0XvIzf/CAwdA9UAKfYFAf8R8iEYEeYT9tfy4RwW6q8P4cQl5wXUDfvkuQYYCxMI9eQNzvW+vNQtHkjUNsci').
filter(1, 4, 0.002044, 'C+MhKejo7R7F2icM/7UR0P3uATYG3ETo5Bj8FAT23TEaECLfGIzuKsTY7O4IHvYFlgf3TynCBer67Jbr99T/9e8WPOsczr7oG7AG0NAx+8WBBfn+TZ4b3w7wiu4X0Au6AxP5JRYYG9g46krxLQoAPOL8Mzr/yyc5Ct062JACIFrp2Tr4C+o5CyHzK+BB').
filter(1, 4, 0.002123, 'F+Z/BtO58gnMDCf470ehTxci8hEo8drf+Qjp+bXwLC1cAn9A4ue18b37Kd/wLcQW7jLgNUUM1O/bKAHh3OBpv/DvKm8F6bz6vjVlFLooxPkAUcoYRgPJ9MEywND+lm3mRVf0JzQbCMmix93m+qwUwZgI7tz4Zc1J++TwGgfj2hHuifXtyfn6QCAd6BcL').
filter(1, 4, 0.004191, '7PLdBdnlGf0DwggH2ez86/MEFRH9Ft73EPn3+SDl8PzrCfzvEQYW8vwQG+rk9yIe6wH3//kGCwIM1BEI7DnrGM8R8vYR+goIBz4G3uv3GAbw8x/+/gb6CwHlAAgLJtwC1e0Umev+7dHO3wXS5yMFHsa8rd/1F+/w3AgH4e4b6wfb7yKBEBPc0fnPBvME').
filter(1, 4, 0.002596, '9AAK/vIJI8f6Ftgz/j0fIQYfB7jyBgo0Bg+7CMEI6gFNDfbu/14w9NTb9Czj9/shKFYV48x/v1UEHGrqofwAHRQT9f0EMhjozj0DLB4F1RghLP7r5jX8TAsg9ev5F9YR1eAjo8QD9/jNELMFuhEalrf7ysL7K/Manxjl0+MZDhzmEy7Mxeq/6PzN8usw').
filter(1, 4, 0.002872, 'qv/2IQPX7K/EAc5Q1yUOC9om9rYZ6LoV+vB9/esPGQtMCjMLI0wdnd334xYSCkot+3rz8QUk0jr4+kcK5x4IMrjf8SkX7h/V8ivm2M8DLxDjT92zJ/vZQe8WFA8V+fYmG9Xr9RICBAvo7evy8dUbEdTT2gAd+rLegQAf6xABxS3wAQ7mShTy6R7r/AIW').
filter(1, 4, 0.002266, 'MeAp8gvoEgjP79LdFNKoAeIaOSvgFhAq9OIYCAf51vIM/hXqzcket9EFgc7qtELyBh5k+PJeByb85iD4bQKhFeEIGw++vRMayUnqufcAQSLYNGe0DTkGNOsE9wwi184N9Fsz4gpM9SIQISDOF+L6CgbfAq4Fye/wBtP4Lgg46tPXH+fRGSQL5hMhvPdG').
filter(1, 4, 0.003278, '/BoC7zcT5uoE4vUiH/AOD//x5Rf1+/8R8PD8Eg700BES4/Ov8f07/hADBA4SCPn4D8sVWxwmBBf8HxUH9sXk6gQQ/4Ei8wncCN4mL/PrEPAG9/dEBS76BQwKGRMhxhHR/OzT7Rv29NvHHwUC2egJyMniLvYX6gD2D9/rAvIG1wwZL/DqJMn86c8e7+ss').
filter(1, 4, 0.003492, '7gPzECUF9/gV8+nn5hP9+wfyCQQQ59nv+gcFAizD1PQIBwEn59sLB/IK3yjU/wH8/ScHEzTZ4tT5jvQSRgah+OwP8/b0HQAQD/beHBPJ+ez3HQocSe/l6+iB8uwy7brcKwIF+fLLIvzl7Rb98szt6PzmDA0eBRoACdX0EPQj7Az99wIOGwYSJP0X//Yl').
filter(1, 4, 0.002689, '2VoRvBbY4/Hs2xYf6vv/+N0+GvI9ONI3DP4/LAbUB9Qm6AzR5uMM3AYiwvHO5gr/gREF+/pC+ATY5hLP+dU3nkP08pwO/Nzy1g7tHenpNNyIDjIcAEgzIgTcKw3T9Oy+9d3o6grk/yAQ60IGHOIS/yLPGBUY3CDsCDEKBRXqEQ717fn54vcDBxPwHO0w').
filter(1, 4, 0.002412, '//z3Gguz+hIL4REh9d8C/QXn5vIP6fMJBffSEyr14PkRAwMLCK4U0RDd6isL7Pr6tq377im5asTu24HhJRMF5OLp4sPx8TkMIesLBgrkF/HB1uPvE/NU39jr7C026OLb6xcK7zrOFh0bFekwCB4FA+cPJfTtCwrZynzE9xTtB/zbAx7yE/u22A0pG/gt').
filter(1, 4, 0.002522, 'Cvnz5QQz5hn7EO8W9zzzBvXyGd7kCeYeC/H339Ac9g/72NoTzewfH+bjjgvjBvz5IVkZ29MszT4ICxfF4O0/NDDhuC29Bf0U6BGBHc3zz/kwNgTsuw7FXAYKG77ZBhQ2Dwwr1gzbEvoeDuUJ7P0FC/lN2xvkMvT8H/MXDxrtQe7eA9gaGA8jD+jq4ABA').
filter(1, 4, 0.002542, 'E+siNlEK7hvg/AH+EtvtEQDoCRUK+wgNCADHqzMJ6eb9EDzvJSYAA6lBFqTsDLHs24En7NToJP0uqPjs9PIN4/YfTRIs+d/oz0bfGRIGlvj4/gk1+wc47TS96fDx/A3lF943J/gL9twJ4xC39iEiDeEhR9m59vjO5A4WA+T1BvEhO/sB/uEEzA0B//8o').
filter(1, 4, 0.003780, 'DAMF9QDr2AXVF+8CEBoLBvr/4PwH+B0Q//kIBRfhFQ8SGNv2RgDMAIECOg/ZDAzO8APN7v8OGRLsNBMMJvBh8icZ9/sx+KIGvOgtA+j37eb0AO7sBgoVEOgeDwQj5Rz1BOX329QG+xjqG8sK9wgS9Brv+h7lBfUH7PL0BfcA9vgBHgboBhX6Df0UxvwW').
filter(1, 4, 0.002143, 'bskIEyIiI/klIQbh8hbVx+MZHtmnZsu15fJdHNcZLd5EEvWN+xWrJfzmKQsXCxnG17//7ewLC7T+97Yyxh3l5ZLt9fAA4EYpGD0REaX/LyM9CDcUhSzt+So46tQIqf0pHywu0/3CA+AC2IHu/NfyHgz1+r3z3OcK/9gUcf4Jz+8T6dUbJxMdG+Mo/ToR').
filter(1, 4, 0.002799, '9QD08yD/8/EXMND4DeQYzOcOCxn58tzo6vQA9cz6keEHD8z4Q9XzvjMf7RQR87EE4w4d1OX5Bt3cuBZSCPyBAvMMhgFXzen4CTwI3grp5CXoNBX2zfj11ur6GycIB80TDyvGGOfpNgIWsxso3OL38wbtPOcW/c8rAxMG4MgN5wgICvLo8jb64bYtF9ga').
filter(1, 4, 0.002247, 'Af7v580iEuH0/P3lAxMUAAP/77oUDfYaJfTOJeUDyxLQJsD96UX6AbXkElgv79v1AynH0xoP7Ar16+/8KAq9+Mj0Fe/R9hyB1RrlFEbH2ykcG97UFhDO+yUOEDEuHBMzFBm24O012tIqDf89CAMAoSwDPuUDzP0BLe7Q87g3JEYhzBrk4A79Ds3MCNhC').
filter(1, 4, 0.003247, 'ExDrBA8J0Cb2CQcEAg4G9xf5Dg8O8BUWAgzlDCYGDwMDGvrHEhqp7rkUKPcFASDY5d/qCB/PB/oDBubuJwc6hA0U5NsE99cUrA4kFAAGFePpxxsNFOQMAzkauOMu/hiB6fHmyfv8AQcbCRc2+u/99hEs8QAFAxTlCwj5HOrnAxHuMCj+DwwA9g4M7OtC').
filter(1, 4, 0.003209, '7t8K+/Tp6fCt7QcT8AICzBEdAfATFdEkEA4owOYWDulQGUL7AOsz3hwnHtQ5AdASA7oY4Ral+eUxgcUT9ADhEfYDEv7jEqD3zxEf/ir/3swa9wcIAgDdBgwQ2fru8uDn6OYf4vHMDvnQG7M5Ef7+LgD37QIHJugN/+okHda7AiQbCv3+KOkC/Oz1ySb3').
filter(1, 4, 0.003153, 'FBXGAinoA+kiHuUX9iP+x/79HQvpAfnl5f742eIHwN//DMgD3P9P+msgFhcEAfwHCwMxBs8gAuHfwCsP2PmBGeYPxujf8DsGTxENDhsM1w8Z8C/s4Qb+ztPgHPX2GMMOAOod2wYJBgEh9frrxQfqNQj6DOrt8wzgDgXaBPY0BfwJF/7u/Ab56LotGywW').
filter(1, 5, 0.002791, '8wH1OgUC4uLl3Nv/NA358hwV8+kT8/z+CQTH/gjv4xjhNP7lzgAW/QoR9AQMDfL4/e/2BRzu9PEF9vPjAekn+fD3/unWGTmB/gzn/goGxwQk99Lv9OjjCAcaKPkB7PwZ5PUpBQrpQxgsCBrQV+b+OjAEEgEd+BvkJPAc6ijK8RJGwQ3qGgDV/PsOJz0s').
filter(1, 5, 0.001943, 'E7z58P3s5uOBzwjgDc/r6f/80SHD9gf4+vP10ATbDvUIQuIL5eiIyAu1tc8fBCvu1gPl9e8wJO4v+9u9B/Idpto8KQfwFKjy7J7PvjQtG+XbE8clti8g5TPsEffd6Rsa6BXyVfoiWLlIQdTXP0dvXD1pJhFfY+0N/zfYAg0YSOoW+++9I2AACeDpIh0d').
filter(1, 5, 0.001770, '+vDJFfb03qI9HR6yAbw87/nkDbTrBt0jzenGuBIXsvUtzz723EgC3uAEHqHv8PcQ+9Ux5NsE6+WqvgY+ESTiAizXPxb8FRbYqcHN8mH0Zqwc2UIM08nT68YsCzbeBkcUF4zEvREnMfSBCP9v2yMZHh8K7O4bZAEo+VECFvn5Idfa/jqV1eIaCg7/3A4J').
filter(1, 5, 0.002505, 'hxHZ37eazNUIvfAd2ksO6/f14+fkJs38//b8DxoaAAca3fE8vjHm2ib/58UNGNjE9gP+DhHSRxX/3eD3DjXe+jTX4jKm9woCORnr/7nL8hsB9agLEv/IEN7O4/EWFeQPJcgoL5grBu/6oR9k7/oDK8rGIRScigRQH+26AKSG5RkF+YW9TYESIBNUFgwS').
filter(1, 5, 0.002787, 'HAX98RIL2vXfBigY5gU5z+oL/AoN/v/o+/Dh+Q4ZKNfjMuTjKwYC8f8cGBnv7ioy/xzlCbrn/g4WEf8e+Bf6EPosws4a9+LCAQcHM6YmBSACBbXqgeDL2hLvBBjtASUSDc0qItnzsSL8/9/fDiX3++3VygX0J+nMPyXd8qbNDRcM2Orh7MDS98Pq5Qch').
filter(1, 5, 0.001865, 'CgAQ3RL0CCEW3f8KMtER9Qu93gYXzP0rERENBjW31BnnC++aGyD41fc6OfgHB+ZA3eT2CjDj+bD58sf5HgMi4hD1HvQNIvTC9h8fCesLDh8sHbws+Ljp1joV+wAL5vzz9yb+bOLwfwevm/L8WhvTT9zENvbxwNZTUk1buHEZJu8G6hwAGdQc/AToVyoU').
filter(1, 5, 0.002677, 'qwvf88qq/a4y1zTS4wfR+esUBuXtLfMW9P/oHAT66fgk0u72Cd4o8vIPJyfO+q3aC/T2H/Mq6CQH3/0tASShAUjNBAD81x+85eD2MysZ++oF/9wJ8S3TDtXzDt8INdP1ohDn8igTgefLxicisdT44S/kLOjPLdxL+Or0/r7bL+O48P/7YNf5DdLeGQ4b').
filter(1, 5, 0.001897, 'NinW7/g1DATBEvoEDy3EB//vO/wY6+Ue2/n4++cYqQJC46XOoawdXIownPjPJMv878b2Hfn54Q8Cyfz7HQDb5RL1zrirsC9zwwmU/Qr7GxTe8RALMxYaNMrz9IETy+Pw6+3exBTFzTbu/eQ/huMCGv20iyfkEh/E1+HzJKTQ2cymph3er+TiwMjcAKQ1').
filter(1, 5, 0.002469, '79/lCfLF1vup1tghFuI51eP+CCvowhYX6Prc3i2WBb/QMf0A0uTNAykn4fwfBiHx7OwP2dwSGP3GAgIhFvwT8epNCA+tGajv7vz53CP6Lwn/Cj/29SYR8B0jAQUHDADl8OocLEZWGRPaBi4aNDkKD2/wDf9bBQYovaoY238QFxkQTjUA6lDpNwMfLBU1').
filter(1, 5, 0.003152, 'CAgLgcv/IQQP/gLqFvwk/+j7xvcDE/7y79nx2QLx9Og5zR3i3dEV/OQfDSHhAMfjFOsW2gkd2vvuywIG9h8E9hTrCRwbEBsN7+kDE+bwIfz8BDXp8wQA9gPXANcVCPoY4QDG/S8zSgoYz/459STgAfz9/P7xHykL5h3/9PXFIg34CRrktvDh/BLY/hMO').
filter(1, 5, 0.002652, 'A7b6EA0c2tMf4iC/4NPlG/YKERkSIRYM9gfi5E8UJPvyD9rd/RvlA/wNFAnv08bg7uYN/fD3IAcC+QUUEwb8FMHw984YDhTaJxj1MfHr8wn3/OnS8gEVy8kWGzEG9wsb8qXsIgfbvx0LCBP38kWzwAUPxSq53O4iB+hQHdj6HOuo1RgvMb3i8YHh4z4a').
filter(1, 5, 0.002096, 'AlDTyPTfbMnORdYJMsHl27AYuQT2DQ6/G/4GHvjo/Lsclc/37gZKzu7t3yT5173oD/3bJMcczwKiADHl9BPgGxfGzdIlN3IR3QMJMjTQFf4EJffrBkOBFPjzC+1B8eTxyRXVx1vz+KLM0T0aMRAyByTb4uP07RtGrfdO+rbKIyTQGyKiI/cWuOqmHBEr').
filter(1, 5, 0.004036, '5gcG8wLxEen/GwsA6QEBAw8PABIBA+sB/vsU+BLzxQclCPze9fnv8twD7fAh+AlHBhMY/xwr/AIO8xX2DwXVB8jy4OQHDPX58wDzFwkAAiUPCSL/DAcJCBn/Gewi+OYL/hgh8AUA9/cQ/wb4CgL4BvUfIgPyB/YX5hXR5toKCA/l/s0wpbUa9YHc9yMY').
filter(1, 5, 0.002203, 'GPgcG8oY8wvH+A36LcUK0gP8Bx8HBB3y3wn3Ehjj9wvqJu7JAbTgRfcayPsTH+DkmQDuHRUmAPboFakLGgkW8eIpR53y1bjuB9Pb6hUlA9CBAwMDIiEN2w8m5Ljt+fDfvff3D+npCRHbPkD5+h5LRP3y+0kWEg4Iy/cZ/BQdHCUKXxnxJDoSEt7iAf88').
filter(1, 5, 0.003225, '8QU9+Qzl9wjl8eUJ2w3nFwoJAwX7C9799fcP+/P7K/QY+Dwn9Q/N+gv8Dt3gFhniDAPzAfrzHuzuBffXFfAd0TPz+Sj7HKwJCB0THcbLCv7zB8gH3+G9/Orn//sD2iq+5+gHJAA+7/0WLRQZFBUxEwXu7g7uHiYVHf3t+y0WANeBpd9E/erh7ModBAgH').
filter(1, 5, 0.003205, 'AOsI+ObGEeoIyiDO6MHvBPwKNvYBDOkA8uXq0yLC1f/sLiLfEyQMBfv1E/wJ2SYzA/kO5BD8CwEH+gcGFx/ZHeT9B/MZ6AIIBUYRIu/mSBb69AX0JQcR5fYK/wkMDeP5HcED/wXhz9yt0d8IygsI2wTnEfuN6+guFe20Ddnv/guB3f7n1AfSIerZ9zcT').
filter(1, 5, 0.003079, '4wXwvQML6ProEAGuAAYT8tXqEADwGdsO9/Km9gQ1Dd9L5wLc0xry9d4OAN8E39IBFA0J7towyPz1AhgA2AsZ8Er+5vz4NNzR5TEP+P34GBIKECv59BcIBPsC7Qb6Bgvs/77PA8Dk1urq0ejwtvfV/oSRKRjRzuki0ws584HS8/Ks8csL7QH94A7e6yIr').
filter(1, 5, 0.003157, '1MSgzPgP3u+68fghBujy+e/QD/DS+ckfFPXZ2/f59+8dpIkEEhbh3fnKI8sN4MkTBxH4Aw4u/SjS9vzuFtnn/x6+rizlC/AN497+3u3a6BICEfkJFxLaJwX49fc7BwT1+vXfEehRGtn6/N/gpM0lwo3TT+js1BAk/fTAH5vhD+eBmdwr8w/XBJIHIPUR').
filter(1, 5, 0.002313, '3fUc4zPZwK7b+QgaCRU69QMHyxH8FQ7m3vEK0hrqBxHGBxMUgQzMyBPkzqrOzBXmDADl9iH5C/n7FAnoWqsAEsT31yCT89zhNQfkAQk/RtH1H9H0DyLo+f5a7eQ7ug/i0BIHRvLzPS8VORTZ++skAPg+0vAj8BlTHAoe/ebUyjb7F+EtrwXkLhkR7gEc').
filter(1, 5, 0.001890, '4PQKBRsLMfDdqdv+4u0IzAsGB68OGDgRPx0ZB+UKCybc1eiGw9tbAQL9GE3gCgG/Jsc5JcJS+Ao7Kzz8B9ErLhbvL4ESwDSx+hEBDOEdAsIH5e74wkAp80c0FiL2tzQc/dbdE3Hhtw4UJmH9IaO3STUb2PD/+Bfx65buu7/Ryh6aOOD7+VPlyhDGBU0q').
filter(1, 5, 0.003177, '7v8JE/7u+t8v38vUC/HP+gztAwUoDNfz+xASCyXTt/v7E8o0yunmAt8JATDZ/+T6+R3zPj4CIeHegd0bFCO2+vsP5QL03PHy+u7UIQn28wDP+ggmO/gR9/Kv5/YHHOLhGSwC6A0LnQDv3Q4LJvoAI/o9/94FDhID4+1IC/vXFAHy9BThAPkJ/O/lECMw').
filter(1, 5, 0.002143, 'p28qtxvP0MW9vI02DZ4o7/Q3Dv4cZtUE8Qn6MOLQv9kYCPbEzsrZ9M6qmOox8x9JyiT0D/JQDOGGxuW7xvEKEhAqAqUL074CyM6BBv4N/+2xDhsoC3wb6e31/ga46eUP4ycDAzIl2gQdQxi53SYa7Av6GKEP/VHcCR7u/DQpq0lAJfICGxXd/hQlChZM').
filter(1, 5, 0.001973, '7dbZNEGBD+slFSMFyM/GGP8sAsDztA3+Cu7DDiQF+hI+DBYlBL5I9/oO9Qzz494v6+UJ+y3+MNPyu5oiLw4h5PnkIw/f5Cwf8+cLChTAwfnu6xAbF/xU0ub09hP/8BAGs84mJ9jjwvUISNsWAef7FgkGB9ro3hsQRGEr0kBTOFXRrMwZoe4sDean9/9C').
filter(1, 5, 0.002217, '/EI04UE7CvTOz9FAMksOviHWHtn3FLY9Bvbx+fL76vv97jErzAsgEeAUsiIWmUDmZGDv37/8nGjUCCzHNuEjHTYF3BjVGz4P4+yBQyHmABZQIxnHpPK9YbwYJ8Ie5A4RDzAhIPvP117D5mQ9GA8O9hMbV/D60RMo9RP58vcBM6MB3BAC1tok/DNAGRFx').
filter(1, 5, 0.001771, '7NQp9Vsy6hf77eStPwDFAgsG+lTvFA4rK8vvnC3t+PQOGwbN/EvhwMBT+qr2HKX/4aAZF6D1F+onx+3y1fk79OL+Lw7sTL3R3zT99SEIDfD0Aglu0QAw2T7hKCDR+mLs/N6B58X1ywMw7Hs58B4gPUXb2RretxzxOjYF9v3Vw+QE5NfpyIf0steTRjpM').
filter(1, 5, 0.002555, '7hLH4Scv9B2oHB8d6vvv1/ID3vUMDNUG8wDn6/ISZ+sHGtYRIgLTN77+J/XYD/Tl9w3OEbUM5QjkVQAe3BFalxcP4+8lIKMP5+ND8LDsCtsDAP0Frh36ENNYDhv97yO5gb4oLiYSBSMCwv4FNhYKDh3jC/ziz/cZ9QPmIhoD3wz9+ws36Czj8iX8ExVB').
filter(1, 5, 0.002637, 'X4Hn1htFIg5CACUE0drnK8MPEwjISgP57vBQPuoBK+/1J+rq5AwBCgkbEu4CDv4P09wZBxEBEg8N8wfz//kO3NQNIQrv4wRD+CkS/OG7JQIkAg/d/wPCLfz6BPjx3CX9BQQU9APr3N300PMj6sPi9BXG7ugnyOreQsnI31q/DupS1jUgDhj3/gkbCSgn').
filter(1, 5, 0.002021, 'BN71s9YVBtRNF/z+9v3t7+L4/CHd+OXi6+8JIn/NvwsiI6+pQQQI8SQXB+0mIsQY9PgW9TkLEeEPIwsnQhD3PgDovuhpDs+3EDNDEgoOBkEDFzLvJvPn1/gTMyZHGe0YIxo1sgfwHuCPqgSy3MbsJAD1MBIKxN/l7PoeJzM6BeQRsdYH3UHeCDgC+dJK').
filter(1, 5, 0.002023, '4gjs3LoG4L+/t/bC/OpF2RAM5+7/pt3kyAvGGx3x7A8LDPQL02Lh45THxVIV1du4FDQKAzo5/AbtFwPlTfMG6PAI/E6BzdzY1RmI6tqcxV0XMfoT6x/l5iHv2e433v4SpK0IEATtxelTDNPjutAg4fPfB+jcpCAA7P/+0Sq1IfIh8L4XtokUSxETIPNL').
filter(1, 5, 0.001931, 'BArz/uj82SKjEBnzGx3jzQnaDA0M2Ar+29rdCSQV+ffcH9aUCxuButb3+9UZ8cSLmdEF7kbeDN31u8DULAQ0qe4Xy7Qn1ZLryg4SFQkrz9i43/YDFf0Q9RnjzNkB8vuDx60tGDMc9cn0CCXyGA4MCgPXLRMCHtDcHiD9yd3HIkxDB8Qk6/b0BtjX/RZp').
filter(1, 5, 0.002333, 'CxQpBeg4z7+qB/EJCBAcvOH0JMFB+vL0EbjMre4wFMQmJlwnAw5H2R8t9gliRvNOId/k3hGLScss8AMG6A8ASOcWT/gbPK0X/OsRGEYmJRcLzOEi7LABs+IBBRYBEgASNgkYFSwIFeIG18kaOPDj9UaB5vAETAEGCsoWnB+7BPCxykAV5t7nxt4E7L/5').
filter(1, 5, 0.002470, 'C/bb5vXaAPQgGOMn8DPP5/cNJxXd8wP42u7/8OLfkg0L5ePG9x1VCSUnK0Ab69MTBecFKNUW/vvPuDgq+P2BMfbz7+zz90IOFzMVISP4zDAL+CAJBwD75u3wJh8F+tErA+P/BAEACOjduuEa8Azk3/Ah6/YW/Rld+/hk5v3yDQ0NKjj78+n/4Pjt9RRA').
filter(1, 6, 0.001743, 'IwH0POk7ogZVydXWPyzvqIHT4M/t/j0NExGn/1EH5zAMOMYdtg0sOSUM2B0SCgkUAPUBGCv24fr1+eDgGfo6DAUh7jHFNyCnIRPuE/wAH/s2/u3sFNP6DBsKC8A08iMwCSsE/BoZ4V4K9CMcAPwmG+C/8nll7/bk0gA1+wXTGycc/O0p4eoxVjAiwSh2').
filter(1, 6, 0.001936, 'AQP//w7az9ny9gna7AgRDybx29y45Dz/DPzg7jEhD+dCJOcFH/jR3BkV/scA/14S4xT0D/slAfQmCh3m8gsJ0yMQFCr9+LvB3/IRwhU8fyznEBgNEQ72CzQPFef7KynbIUQcJuUE/DEj+ONJ7T0tJFpPzBEsOssWqr458hIAFEAu7Cvm5Q36T2on6/FA').
filter(1, 6, 0.002416, '9/wEFPTe/bfxMCftDuTiEwP7IeP/+fgQ7trfDgkJsvoPAyjm8xAg1/pI8ez6+zMIC5os+/UMCgbr8P0F+PNGGyzxSBIDDibx+Rrl+/r4LwADgQ4i+u3DCvQVBQvw8RP1CskUK97jDC/ZP/MB6EH2Kikb9zXy3SosNtn6Efz4CvGsGQcTNhfl/A3dQiYe').
filter(1, 6, 0.002769, 'xwjjA/iBAeXtJuzy0xQQ+PjxCNICItHs+/QGCSLZAwgVBtQd7B8svwAUAATi9i357xTZBRjt4PwL+/XjHUAW4wwD9RrhBgwBIgzi9+HKFPABB+8K4+/gDvcN9efVFRH0Frntd5IilRUC2vfoAhzW/MrCBgv9HzgXCBaIFD3O8xYKQOcfCIf1QMIE7xMR').
filter(1, 6, 0.002311, 'LgYd3xrlzxz93DgouSM1nu0uLyseLsAeA+HzxwMhIMvaBdYSMQvMzff9GCbI28pQ7w+aA8nb9eEGKQUg3iQMLwsXqNwZ2ka4yNkqILYTBSEB2dA1n+jgAgMmBhnFBgQgyMoJGhrp6rwfByHP2dEUgfU2MOz8z0YAKRztUsHY8dnj7SL2ifW2ufIpAgkp').
filter(1, 6, 0.002054, 'FfcErdcsDA0I8gnXDwIFAPYm8QIJ7igVDg4TEwri9i71FxvXLR3ikfMcKA4S5hcW3OL2MesTIdwsBPkH8+/8EgMT0cgHHeWBDy8oABXgSf8hAuId7fzvzkPxGPf65B0TLj0ENPECISjtpeJbzyYeUflM9QUXxCUdDsp0HRH9FjkX6EjTD2cI+HxI+fAh').
filter(1, 6, 0.001920, 'gQY+GqCjGYU/XUsSECfZJf02vBwIDOv/0AzZLRT/TgIzk9s97vlC1bjlCQgX2/vg8vTAYxYB+wyq6u7fJ/Mp60mptSUQ/GPOqL8JRx7ivy3w4Po3+hQrBR39HAQK6AT2B/e69xjFnQcBATR5vOr6MH9+CRGiJu0GCDdSBNwsIdfkK/9qDgnzch4ZHwIz').
filter(1, 6, 0.001749, 'K+kCAfpCCOw2RfRLCEQJCywZLAgi++kh3iBNHbcS5QgJ8swNkOo3aNAzvVqXGkmTMBAzxvwR2D7Z3yzu4+nx0eLy97TBxBRh/jmLSvns08H5HS6KDzweSYHfJM4Lxhv/LSf7RFbuByAZPfEv8xrbEUMqEQoJOuIevBnV5BkQDT1I3f7x9AAa0+kdTxxJ').
filter(1, 6, 0.002100, '7OjQ7P+gpfQZHODgF/Dyts8CBfTdAwP8Ffi6+wm3BMLhOOu2DiWzEFgdqvQmCikVCwB17/sxEg/bDBf8GA0YHfEH29PBIuESKBjs9esDJAsK/kvf1hYN9xEQFf4rKwEVv/kIwSQLGxPl3Eww9VHrfw3b0fpGBbBMFgxG/97681otKghvIwbiujDMId4+').
filter(1, 6, 0.001955, 'ySdOgeDaaAgsNPXXEfoTIg8q6uQzFhTS6wsDOSATIAMc5FPXAAEw6+75L/KR8U+9w8cdJxEJ/OsK4OQbJ/oC8vzOHQQB/SUR6+YeEuXB2AbsoRc2DOf+9v/w6+Dq3uELDVcbONXSBU2+LqH7q3r48CQ2Bp/SxuEaTegmz+fA9dO8PSe3TN3eJezYYUIr').
filter(1, 6, 0.002729, '6O8FNRDr5MAH2SPl4vr6JPYevA8q3BL5AATd6RsP9/ns9OLsA+wB5tMJ+Q7l594F8NXX9v/1K+X+CvkXAAv7BPbM6/AJ997E1O31Be/s8PjqxLcg7Pod3wH/7xj1BhEEzwIp3IHMIfM/B/PrUDfOB/jv3kcyIvIFr/NR2eIkQp+8JTOnuPX5w2gOxNMd').
filter(1, 6, 0.001890, 'EEsCLNAkXBxEJa1MQf1LtsX87fkbpiy4EisILyHsHKb/2w+x/jQr8f0BDf3qvtf+8QXyN+zk9wHUARH9IMH5Bh/Q8sTuNznG/N8pBwLOsfQB8M4+w+vmBBIDE/Ah6VDbq/fkGiWS4N4wGQHFR4HSCQUd9wFhFN0Qi9BL2uf2JRcuCDPy3hHbIUygIvNS').
filter(1, 6, 0.002471, 'uxDm2wfvGAbWGwUi08zX7hgIAQwVKPAA4fEb7hsI3gUA4DueGT7jBq/r2/4oLbozKzEaA+0sIR4h8A32B/vVA/T6/IH2KN3+0yb13zI57yIoORjt9RAnFR/6Bwsn6g7/GUgfkvczLNhNCeinAB37zTQd3ektIwiS3ye6Y+jhEdAbTiHM+zQO6R4m37Qi').
filter(1, 6, 0.001993, '2dHj4dcU2wwDJgXULAUc1xsrJwLyESfx+hL5ChoYswy+BN/OFry5avAN2cEJIRXbuxIR6gcq+cnTDdD2Agvj56kM7O/1voEtBOjX5UABERS6GhcPCjT/yQwQyeoC99cF/B08FSLN/gfgJeQRGCUxACUs40pGLvj/FSEUqgsl4TM38yAzxhAqFkNj7xFA').
filter(1, 6, 0.002253, '0gMm/CHoAhjx8OP/zAYFHBsAJPr/GBcA/vQE8w0FShT47DMl/PyxMkAX85nqGFX46vDuktHxJhkEFvkQB+0dzwEsN/Lz8dMaYAck0Zz3SO/ZCu7NxO4k/UIA2iL30v7dEzD8xr9lJTEk0gr5f1LUJjvw5igbAdUT+eHkHg4JIAwiRejt2u8i0SZBGcgM').
filter(1, 6, 0.002309, 'xegP4dG6EQAX6Tfx/dPLKxAWTQoTHsX98gTu3fHIogD4Pv7Qchbt78nzBgopCDM64Rf+7BAJ+9scK/IDEQf4IREv890t7uDw7PoVAfkGAzns1OyzPA306v8yBQ/0Ickh3hIFRNIVr/s1VA8dpgYqOQCBsRDP7fjBE0a+9C7Sq/3Q4ioZ8jfURRYz5Qsl').
filter(1, 6, 0.002523, 'n84U4RbK5ebAYBO/3PUhEAX4Bg7uA9D5A/Wt//MWJesd8hjlvjP0D9geCgPiD/gWGx0dB+sHBQX74f779vsJ8UvcI/rwHffV7y/1/PgG7h8fEyns7wLg/goLDfH2DxDs7/4B6+z4K+/4Wy8n7UrgPzVE8/4EVcgTIGPGLuXTJ9/ZfwUnNRIWIBvGKQRD').
filter(1, 6, 0.002509, '1dWn9fLsFu8JCOwowRgW3AHaHOEVBu/9AvPpqgP8G+rz1t0HJBwcvgvgALwFBgHu+yU0Ayj7JCHy2c/QGAHZ3OrUtxD8JRkU9uYYzBQw+tL/NkUG2PHuFzgL8/890eDPGT0U8cx1syT2MgkCKf7AIhYH1QwmVvnxuDOaJwH8M4EbBuEACkn78xEiKwcg').
filter(1, 6, 0.001797, '77v7yPDBmbBI6Q/gDx8g/uj09MzUGDTq4ffL0RHn6BDJGPI7gRiw3+btlrA3qCTa5lkyDOMsMPs3KfT1Sprj8t4B2zYJz5zxQQzqrE4oYtvbUhAtGC5UABtV2Lc2rD3gNTvkIPRYEy7AcQc7FBJV3t0I8eda3Bgdbzcx5yrnAghPY+Y45i5cx9vgvyYo').
filter(1, 6, 0.002148, 'ztkHDgHr+AckpOoK8v7z8/r30/nzAST9RAoHHM8EBx00COqB4OoCOe4sMCkkFMfcBKYVHMo2/sgVECj0xRHiBBzq1c0A6RUbAvsCJ+EnA/MGsPYSwCIm4w0KBwGqAf0W/hTs4hXdaBT+WBAfbeQi70BMM/4MSOMDJDz/3CAM/CzU4ucN5sLrUusK8Bwl').
filter(1, 6, 0.001837, '7uQjFiPRIOgE/+8HWv3F7xDr5SDD+RAay1Y+/iDegf3Vv/ZKyeg7OUb8uy7stOUCEQ0SGRLeAf7SwRvyImHiHe2x1UHcBVcmDirMHBjwqPn5AAkOQAn0Js2r5+H+G98XFSPfDRdL9jLnCh+70+4N2NX6HTkqxE7hxlIXQCc52BXbINv00gT/KcBOL98f').
filter(1, 6, 0.002617, '1gEL2fgY6NHU8dn0JwQU0wHn9Pb2+CC9+OnRzxsC4fzzJw3w9vnG/f8HgeQY8Akn4fI6BgYmAesE+NTz+AAAIO0QFvzCEboX8Pa/5gQQ6ya45jkaADP4+grw7/4R/C0aCFT8DQsE+zHvN/4c1w/LDR802QQHHQr4o/8b08ILLPwctegGMDTiAiAs+MgG').
filter(1, 6, 0.002232, '7dbuEg3aJv6b+iPlDwL+Fx1P403iuQL60v3BKdP6ARss2+Au6wvvzdEaAPAmHe39EA4Y8f3iOPn0C/4PENsOEwkC9AvgEsEryNLv/DPb4QQsDgjy/uwu+uAS5PP25MoXCqEANzn+97wV+I9IBRUo8xhC4C0A2OIkDPXFfwBS6+ndsdEjF1gEpzP9E6ks').
filter(1, 6, 0.002303, 'qxAZH/5O2N1/0uj0E/vU4NOwwLkQ6SKtyNk0wRoTBtzkGt8Q5L8Iry3F+Nw9zN0CCA4G6CULBAvn7P4HBzMQ2eYqEPfYwQk19da350cg+fz/LwHnFuXyDOTM8fwgHvzc70gG3s1BIic60hPO6ATKyO3lBK8REzoyufcCvi0/3hcoLZbgDlTp+Bt4IT4K').
filter(1, 6, 0.002052, 'CNUZ/T0K2hMhBu7IQQP4BhMP6QP//BAlU7ji1/kK8QYDCDP7EDTD3f8+Bbr7KMPsMIHqIsTp7tZB/wcGwfcc/vbtPfYbLOqgLTz83yvt3ek0yvsE3vr0qU8iEQbg+PwKtcPB9BoPm0/xxLYSyi0SAOPRAv3h9/LrLgDQC/8o4NbjQetb27Dc+xkpHAZi').
filter(1, 6, 0.002671, 'A/XOFSkbCB417ywJ9OUszQv/DPgEB+P78BPp5w0Nf+0C6jUhNAO+7AIXHPbj/izNC/4I87H4+QwGTBAuywgXzAcHHQIgMcf3FQc7+8cHJOYCHAcKpQThBfliGi/c/PnPOgohBe8jCQn//xMVXggiOewXKvAUPdwLK9UU9zD4ByQMKAAWHO8PDOyn9CZc').
filter(1, 6, 0.002050, 'ZZbbBi5iMisBtD80Br4SZNwH6iT7Ddwf/fx/OL7sJffs9g7uDxUp9xUJHhn9+S70CxEHI/QS3hjpIAsG+wAA/wz14u0WAPBY/ywn8BPEMO8X0t8W5wvk8eAWCAi4BBroOzHz2Q7hAyMR1tv9LtoK5toX9BoO7wLlNrIQCAbMPwb9lPn46qWi0DOrBO5W').
filter(1, 6, 0.001832, 'Gt3muJ9AGewL3vBO7diyC/bjBFkI/cDn9wwTPGWCHQP/0efiZiTq5ggYFuwzF6om1//wyUXR4sovNvlAGTX3CQjg6+JaHPmQCw8wAgQKuy35zQciQN7L0lErADr3Be4P+RE2Tv/3niZQM0613wQr+d4n/tzq1xvi1zLnJcVfwDAU9v0OfyDspyMhA9B8').
filter(1, 6, 0.001696, 'Bvf246r/ArzrI/bSBftC6hXzAzkV6e/lvyHp7GHjQQsi+xwYizna38gVzzEDvfPqJwUYYlofHN7R/vy/f/87wBM8D+K9P+7nLtWTB97t4e0J3go5JDAK4eQJ4Ldh5xPX29jtS//6Lcge/RQbAAQXDLhYPxtJBD7vFlUvVznNDjzjfusX+8kVF8Hbnlt4').
filter(1, 6, 0.001840, 'Bwr8TOb5zhf7+y7uOTgF6hnVMusEEhTK9Mm8/iY62QvmC82Z6vysqe4c4/IjDL7R0Lfk6RUYHb4gyrzCChJSoOze1qQW7avLBvru7v0q48iyixsLDhMAyBTaw9a3BRSYDAX37AIM70cx6t758d0P7gtVMP0BIuET8ePpK/sF4QPvJhZNGPbm2vdb7Ph/').
filter(1, 6, 0.002124, '2gkzHeQcp/TjD7zuFivZ8bauIepDl/ndENe7wwZLG+gL/ikRMgPkRv8bDs8jENp/8S6tMgfI5c8W7R1Oew3uFfYHGu0g+hoqBwYFwwpBFHrtDesBLr/8yigLvf8vHgf2CZPiP5e7siW668D374gHGuybDc8/6q/F14e/2ycIEZ/zrN3W9NUuDQjXIPr8').
filter(1, 6, 0.001940, 'EuMJ4JjwAPsVIBI+IgTC9/sUDTYSCQXozvz7A+Xa1iAsidC7xAhIBshOIF0jnMkjD934WQf+/P/qywwt9Qk6MiW5xf37DzUJ3RohSRi3gSYvwuYiBAQa7vjmCz7i8zk+zizbLSMWKCUi9CvrFxsHLgMx4xH6DPIP5ykaLtcQ4wUCIQ0sEwkDD1kYAPBu').
filter(1, 7, 0.004204, 'Bvn2AuIQ8fwm3OXc7BX1BPrz+PIECgMJAQT3ARkLAA0qEfbT1xbB/DPbvwzqIubDgcUA9wEsDA4D98f/FRAVABES7gTTAOL9IOKp6fci99m89QkEAST59fv7JO4MCA8C/vUACRkAHP/wBwEcBxH/HQUUBgsDEwUAKgP7/SD3/QUHBQMXEwYZFwocCCU4').
filter(1, 7, 0.002281, '9+3R7Njk2/sQ4vjg3QnxHg3f6PbkBv/0Cf4c7REO/P40NMXZtBq9+jHstCLXExf85vPn+t5ADPwYAcMGAREozRQ717+sD4H/BLaX0vYr8e7C1Q7y5TgHEgvvsOsBDiTuKgkGBib82sIeBQr2Ij5O9Qr3CLoW9gsZXTlq5woDO9A83wIlHwQZDGozWv1U').
filter(1, 7, 0.002399, 'FRYCAN8t9/vPOTI+BiHM9vH7FAH68wwgBv4JBucp9PoXHGgF6vAd6sBVGzrP9uHh/9AoFCbpHRAVy/3G7BQVGhoXfxa6NRjk000lKOHxy7Ti3gbzDQ0nHQfE4vX2KwsQA+rov1gzO9UdJRk0BAAa8xP/8BMv3P3JEr4eR/z+AAkkFRXfzDIlEt3jaPkz').
filter(1, 7, 0.002042, 'Hy0O7SrG66kMKdLwCwwTBO/lKurbEgK4AutP+u+9yfNEDgVJ1SHhlR8Mprzb4DMSDw08l9VXpLwfzkjlItrU6g8AEE+TwNHXFUCyLCzxJUAJ6CC/4fmYyxDa8wkNh9zaLiBHTa1hMbf5RiMlFgoKydFvKPEB7zAjbPHTDNB/D9TmOMcfDlMv7g8+Ybwt').
filter(1, 7, 0.002402, 'Fv4T1/z0EeQy8Cojzvvr8wPyOQcNAK8WEeYC6S8iBiQK+eigXS/30iEj8CfT/Bbi6hPyLfg2lQQa8wYn8A7S9h7+5YVmB8jUJv0IH8nwINMBDAkPCzW45xQARQMFDvLrOEAeWcDRzR+6T/IW7oG+8AXNAzTrFtf63esv++gQz0gTxd3/BDrJDfj04/Qz').
filter(1, 7, 0.001935, 'AfP94MczCsAO7BHD6QdEChIX+ezPUDQVCwkKICgL5icBIfOE5gXDqyo+KhUQ+F4cjfoZsMR7csYJAdwvESleEvoM57cqc/iDLE1ZzAodSBbWWRHIwCVOgQQBPhvrEi0G/NDo/Vs0JwXiVPgcLTg9Exz4WfDwHmUkWx7gE8s9A271S+8gDd76IPM4rj82').
filter(1, 7, 0.002708, '+C38GBHs+M0uLRQhGCswAv4XAeIK+wn//wAI/wwLBOwa+wQvA8BB7cMrNU/0Qs7zB9in+fKBHM356RYABQTZ/Q799S3+AxTe4/wHJu7y6+Dv9rb5+f7/8+fv5SD+DhLsNCTrzNP/7xHklwDeBckf4gIp8drlnOoC8eYJNOPhr/LVzOnv2AbbvxsEJgco').
filter(1, 7, 0.002613, 'BO4FBuD+/vszSwcs7A3+BAjw6fL32vbzBAc/Eckj7PwJ//PygdcAIAdel9AHDyH/FPjeBvnJ9RES+hferwgBAgfv/xCO8wEcA0acEQoHBPcZDu34DecAHQEQSti5FQj5F+8W5/vt97838DscLwTt+evsCSs6AQQwOwkyxx0p7dk75/ACPggvAw3uHxA1').
filter(1, 7, 0.002392, 'DB8dEwDTAMXTLCtWDNYZAxJAEtYCBNDc/QMGIvIQBO35LCvZ+i7lv0MoIjUltwYoTvQb6u0VrecW9fsS3hfR9/cmKbLfHOWFIDkWRSrVHwpCCwzG3iW06QECCBYLBuTv7/wcB+A2DCMX+jgTLT7dEAzf3TU0GjYDYevuzjVyHQd/H+DnAxgLDbgGBl44').
filter(1, 7, 0.002105, '6Pz2+9j2MQ8h3kATBSDfM/EULwn6MfHr+wQC7ftC3PYH7zmB7g4eMTZg5gzeDAXS78hWJBsj09wC1/KSCkMY7/gNW7P/6jERH2odGxgixfzw0jEJIzPf5w3loLb0MCX2ByLxAU8cOQsWGk0HtSkqGvkC9trZIwIbYfj9q+wiCvv8DfAREff3Cgj5CN03').
filter(1, 7, 0.003178, 'KT/2KxMF7d8DJwAi+x4T8fAaAADc6/QLBxTzAR0HHfAEOAwt7AghxBIWSC0L9w7uARjeG8XY9/AJHPn9BQAADg4aGyTx+wS+HOVQIv/zGvL/BdUM2fX59AAVSvIOLR8IHOwZ2dQlHiIugSD87SM27dIqCu38/h7rLCLZXCzo5uYIE+EO69ID+PsY7wEt').
filter(1, 7, 0.002587, '7w0JCvMO0cEL6/rd9jz/yevWO+z0+BMJBRoCCwD/ECUI/f/yDAUgn9/DGTL0CPp/Nszf3u0y9NUBGSsG0gofK/0QCrn4Gpqz/uvx2Qo2Br3B2SUu8x71I/X+tQfX/BspPib2PCI2EfrBGwlDLhsmCQMQ598DKxo9Jf8fIRwKFz1DHhrjEx0ABPAmDCs/').
filter(1, 7, 0.003114, 'DRz7+SPoCPT64yQfA+r2/gwT9RoG9OEFyPb9BgMNBQf9Gc7FFAfq/QDtKRlS9BshICEF5f4H3RSB6AMc/+jkAe4Zt84JCvjr9yAbFUIRKxwhLQD69QoBFYfxDAj19vwE3uEpRRXn9u/hCgrbKfgUBCPtJSkRvfkeAPz/yy0IFRbx+ucGFgAiBxLqCgcV').
filter(1, 7, 0.001682, 'zeW3+fMo5xMcIP71DerwHQ1HGdoaAesC0yYyIeUg4RnqzpGFf9qWJmAqqsFIRgUmy1tVzikm4/HeEesH6TjgDcQXiZNdTp4cLs6XqTFE0BTkHyL6IV/x4gP4swzaMDrlS1ocRN08ohfbDWtRNIM1PSjOkgRbWbT0CXdhBwcVCBIRLuxTVDQdFibhITRX').
filter(1, 7, 0.003095, '+AX87un85xUWCPvr7SLuz/Df8B7h4BwF7fwW//wPEAvwDPERH/jNJRD1JgHcHEmB/QXZDc4HCQIUDAD25AAEowYS4A0D89gaJBUxEeQsRI8NDfkE4egeCN4Yzdjr/QyxHvb1NvAaEOFLEA7vIAjd4TTV/jMO3vf8HP4BzA0M/gBB/DPKMwkNCBAi4DAE').
filter(1, 7, 0.001890, 'Bh3o9sT13xEK+kIs1/UEEMEYSxXv9vrlAx0A/un/qOPiAfqx2hryCrZJ9JPu7PlNzME+/g/Nrscg2yAX9gkMCtQFA9TtsAASuX8dDfUe3Wnu2EcQ7S/hpP7p4yTatKQlCck9vb1g4PUpF98ZXDO/pvYRSBHW0O4uEj2VJPvHCSH5LgbJTlC91BJCMPo/').
filter(1, 7, 0.002684, 'SB0W9hzrERjbWhU/+N4M9/UgBAAH9fTY+OjlBuUN5vaBDQPTK8sDHv9fE9ABjCbiNjEcFsnaku8M/Gvu6OXh9hsTFgn6ACDg02zydPbDA+w0TRrj2+Dfxwjz/wTxBbXtzCVMCdn8GRAX5vP2AvD59Ov4NSr/HwEJHvwU//1LFu5MFRUk8Q7f+hAYt/NL').
filter(1, 7, 0.003605, 'IAXr/vX1GvbzHgEL3B7v++7e7ukaAvsWFur16vX+EfsBBc4c//0o8OH6/+XWDhi2+BjrxxEf1R8Q7fzv/P4K9hMHuBYT5yHtDgQl89MKDsQEFvXBHBnOHAL2Bvr27xf0CAELMQM0CO0SEQIi7sTKGOEfKSjdmwgiMCQX3BQF49gd9NPggU8MEAwB8MYU').
filter(1, 7, 0.002391, 'DMrf6woH0fAizg0n9xX8ANwD+N4bCBz/8u/nFRHoKQgN++rpnv73xC/DxwkHGCEo/xt33RtvHgUIAr8HFtl/CyP42hON9dvZM/Lh0QM1J/ziJnXpFTg3DwYOztYk5jL/01r97ssN897zDSMOxvrwKcUAVfD4LRQeYKIA8uv1EuawGQMIErflU9L2GRAu').
filter(1, 7, 0.002963, '+fD3//sb8usI5/Lu+Br17QD3EPwADe7ZKAcsJv/2CRP+BgioK/AH/CbxO8ffOr/vGK8Pf/Qk29I3HA0WBwjyDRvjC6gG7vEHI8U8Buci5QYCvxhhDhjr0zQTOx8P/dsHNhMQIiIAGPTmJlPt9RUEHw8G894f5e3jDhbUKgQRMiY66SorCggc9RwkGK4v').
filter(1, 7, 0.002398, '8PT8/Oo46+kEzA/yBhLWGA3r7QTI7eMl/R3+8e8sDfQC8BwHAkgF6wGjAxAOGsUu+u/pHyryrhvq5eIP7x0SEi34HB/9Ce4GC80w+hQbtyj94+gQMtO8HNG6/PMFHfsO4tb14fPk98EY+vkE0iwgAH/iBvEumN7f2h3y1DDmIvUZBNPaFvMNHdD2vxQO').
filter(1, 7, 0.002811, '2vbr878IBuIU9ATqrwvfAf/b+uIN/Srd4+r7/xkIIRUJJCu0pBbhyEgY18/8DAahp+YUCxQ7JicK+Ojx7Ss9AxMYA67R/wvOROg6wrwZ3NnWoBLtEUUuNBEIK+8fLjc06O5/tecLLwb1JTsv+tRcKQ73i+gN1FvtEA0l3RCqTAExFVvQAxgcCQwOgs0O').
filter(1, 7, 0.002469, '6QIHFAX74N3iJu3V9fzk+iAd7QDs9frl5wYcEQMe4fkdFQC+/tkEANBJ6OzKFK3cAuz/5eIdT8H0CugI9in1DyP3H63ZK/v42Bf6wfLrt/r79uMr7Ok/1ej/MRMBJfEDEw23vmEHDRHABxAYPO7idCcd/gIxAtP/JRgmDdFSBRj4HCj6f+z+0PMOwDwn').
filter(1, 7, 0.002178, '3/QhGdriGQFQKxI2BOfdFA/l7Q37ARHJCeFe9dEL7PYXCgXNtdIjJUUGmPgdydbvM/f3D90GygsLARvh5SAV/9X3ANeqvx4CJAmuKAqT0+I5+OoY40brEAoBXKHfHR777Do7RR/CH/2i2jnltcR9AYHDCe3fDTYkI8MpwRUoDjMgtCglqtFP0yz1Kt1V').
filter(1, 7, 0.002237, '0CLICNjuzL3greoELqK05/cb6vM49NgNyPr4IO0S5BHaIObP8hjE1+sP9ycGxrDgE+D6/OPN6RAO6S4u1e2NFucf6/P5IrHH59H5LezIgeLzwAYg8fHR8Bn5D+vYGuAQQz0TGwU5KPEDNNLIQAM7J54Q3akd/+bv+/X5C+8PJUQXUXLy2xdQQi5CGRM2').
filter(1, 7, 0.003381, 'CgMVGfsEDPPnDfYQ/PHt6wXxGQ3+Ef7syugJE+7kNyAFCdUaAAHyAe/3AwPt3gCBFP4ZE+T59vzBEyUN9PEa4v8L4Qn6EQrm/NQeKuvcA7UdAzwm1Bf577EOMfXt8Vbm+u0Y+gveJBccmwO+/NUwJebnBwQYEfy2HfwMOvrCG8MnzxMm9uwADB0KOhkb').
filter(1, 7, 0.002955, 'CCbi+yaqB+Qe4iZHOgz09eEV7/8TAhrPGOvp68MvIfNOI8wa7zi7BPWq7yflHtCggbS4DRzi9N0D8LQi0BMH9Mj+GMTt0inMIyb96+bdOPg89v8py7gZ4RcKjvoqHh4c+Czj/fv46CzjCPTs4QL3FPgP5BD8BNEf8BLjGAcRsCfc+9ECBgLQBQ8S/Psb').
filter(1, 7, 0.001951, 'Jg0XGB/dB79Ny+EnA/ULBBYMDtkNGjc/OwMY1y4k7NoeHLU55PwXkjaBmd4o3trwAT7qhwctO0AF3RUQWhr49R45nkm10Q6UQOyj5CvbsxH/I+OgBhBKQ+naxBc3Gu4B6xTrRzjsJtfpCNGnDRHa9g8TNuwdyfkPqjIl3uJz/N+79Q3WGOzxGzBcMelC').
filter(1, 7, 0.003186, 'CPkg7djTFQj3Q+wkGeUI/iMgDwAS1wrY5QsF+xXlLQAF5QILqPgmFxwx1hIn6PD5Pi0oDCn1++PrB0PiUNsfCfDUDN/M6R0E+AfWCxXf4BBZFRgdGfAQ4+0H4vx/5fUFEu7JAtviwvfYy/Xe2fQLBD3XydgS9ukMCCXaExLg3hIUBt4e4Anj3RYG/vVU').
filter(1, 7, 0.002818, 'Df/zFg/q7dAV4yr4GxALye/9IfcMEQXyCP/w+xMp2/AIAuAREenJ0QvhE+sbGxyB8QETGQgZ/vMjBe34GDXqs/4C2Qzw4sbQDuER8wsdIJsD9ywUAz8B9ycW390JOr6w6yj1E/D67gn359nkFPv3AiQGC/79Bs/k+hryAfXg5w/wBvX+B+/KBvEh7wJh').
filter(1, 7, 0.002445, '0ekKBzr+m8Dm7OMOBgoB99D3C97y5eHBBAXp1MI0J9IA5R0XE+qBtgz+39w0Fg/y1NoUywPI0MIXCqzMqQpKvNXpAu7h5ZLn1R25CgIhASzU4gfe69brsxwE1/vHHWrZyjA4GjEnR+EmDhLPytZ+RAP6L/sTIBf+L/H8L/EQHPDovAb1DdPxPBjmAUb/').
filter(1, 7, 0.002951, 'EukK9pv3CS4FIQhLE+Lo+gYg9fQdART78wQOEPME6QIGzg/fgQtAKgUoKz4c17E3GAzsCyLtHPPguSYs+NsKTge5Et+4FycoBykjUBzQi0QHBOHvGPAs9cy3OzL85RVQFPoLBDkT8yIC+QzzRiQRGvkc+s8G/vvw+xH+DAfzIw8EARAM6Crj4O/nDB1d').
filter(1, 8, 0.003784, 'Gwv54vn95+oM+Az9+BDl/OcVDPL0CRDm+ALC9RcBBw88HPbU9Aqx+ArzBgzgGt/TgfsOBvNOEP/0/pMA9QkW/jok9PDu/8zhC/0E5esp7eHLDRkT/0wU0vP+6vjz+gP+2hPu+SUAEBU3LRIVEQsAICIGFx3/NQ0JJxIOHf4f2xVCDBglPwEFN/0HAQVH').
filter(1, 8, 0.004805, 'Cgnt5fXy7voC9wkEDwHlCQb8BgT98PoMCgPX8Q76Bv0sIune9f7L+gb4A/wGFOoF9PwTBf7u/gIJC9/5AwMO6yEx7uDz/Nj6A/cC/wId7/j49hIFAA38CQwAgfUG/hLx7ggL9hEGDPUpAAkHMfn8GQwRBwEN+/kjBBz49g8OBRY2AhVDFQH2Ff71DhQx').
filter(1, 8, 0.002464, 'Dv81+PTyDATPH/UTAPAG0wXiBvMOABX+9+Un4v0GLhEW/nr76fwk/N42BAPb2gbjBsQIBBsqGPb9wxbNBfQ3HhYPf/PUDyIE2z79Ct7oAMUBxQUAHRUk9wCt8MoH/jUd7hTqH+Im2PnTS/O9IAzn6wo1OhpgC+43U/4vRikyEwX99e8V2zMO7AcP+DZP').
filter(1, 8, 0.002840, 'HSIBJ+oLLOAaEP4o7/YTExoHARji9OLvDQkwE+gI1f8MGABPzu4RyCwZ3g7l4CACKhcUAtbrveYY/yIeAQDL9xITDFrJ/hPnIwfbAgbcFCMsJBcL2QSk4CAI7ir07ef1r/4f6vXlgR8MKt77FQI6CvlCEQ/P/PwTXqCbEAsfBdf2HBLH7/3oDSxJ4x5O').
filter(1, 8, 0.002519, 'JBwL5PkZyfQJEck0BAEICPUHBvz6JhPt9ey9H+oZ/wE4Hf3oMQ2B5h0bwVL+Dwv04R4N9v/RJuT/4/4tvCcC9y8mGLEpJJznCgy5LRoXDRsFAgn2/BwI3frmxxvbKRL/5t3YOfn9CBQqEC3IDCG17QAISfgK3t8mIC0czh7wKTQ8IMYx9gNN+SEbGkdO').
filter(1, 8, 0.002608, 'DAH5198Y++31+/UJD/32++gmCv34OTMF8AfgAxgGBxUrEfTNAlTH8AoFCyMhBOkGng8Q8vEmWxTx+4EM4xUaFikc+cLgVenTAAULACAW/xLE+BAH92tMBuPzSwvY+hcF2PQtBxYBHOcCI/j9H+3wBNkuMQPv7gIzex0h6RsAHCUF5/AS/i4eAvsXFQw6').
filter(1, 8, 0.002036, 'DjjeG8Ih7cPKrxYNEjRD9QHj7NoQAQ7jAxr/IwUb+P7r8+gNuxVHup/KHjD6ECMGA9G6ywSxK8v1EiUdGxbbEMTj7R2kIkS4k5or2PTg+Or73bnl+98X6xUi5xwiGhMR6x8Vxhcv1/eYKIU79zNwsd3WFX/7SfPq0ddSXH0J2zMpHCoVllaiCNpQnM9A').
filter(1, 8, 0.001656, 'Minl+eLWECX2MOP48OIA8QbqCdrl8vgKHQYA6gkR2hNKSujeren4TupA0fLu3BXxEe0A68/v/SsbA6/t8wv0FUZP4Puh4xZH8jLGDvLvBtka9xbm9TsDNRMLHeQHD+sVGwn8DU84JwtBBTgZaRQ5JRw/2xoWGuJFfDULG/ZbBbBOHc80svgB/jwBEX96').
filter(1, 8, 0.002098, '7TT0B7kEIddCPgkO6P4BDyXj7AYVBPIY9RNd++0i4A+uGggHrBQi0X9ZCyMN5Ps4Xsj2Ewga1g4NBEfz8QXBHMckEOa3KgrUekoRIQLeAydDvewRBP3dDgQO7/cBCQkb1inLnt4SLOYeKqMYPB0xiur86PcY51AqMQDc9tM/7Q4BAwXz6DBLDzveCwlS').
filter(1, 8, 0.002488, 'BQr7Ag3rISH62B0L6RvzEPwRJgUBBA7t9eMW7uobIRMjDx7nEwsXJwcbIhPSJe8X1ugxCAvuC+j3wBDd0RceERwUFPQb+xojDRcrGtsz5g7l9TAKFSgG1vXB8MrgGjMT0vvfOPX1wRITFRcERObKDk0tf9l3DuolTUQsHP8TKyo/Ae38DiJD/vcCMQNX').
filter(1, 8, 0.002162, 'BykBFLX18L7/pxcMGTsQ4g4S+98fDvT+I/0i9+j/9wHnHA79q/EqsPKuVh8XDxbxLhrU/Af87f4WCxjW9gLzE+oTDQuh/By5/bNRBhIUCu0QKszsDAjzASUQHOX8HAMJUBmzG68BECwS8Ap/PeX42CD6EQAHa/OqydMnaBUe9wLkEvLC1iPsMwgS+edC').
filter(1, 8, 0.002530, 'AOL+3hnA89IPBBACCvPswgYoKN771tUK9Q/c6/r1+RIR/AbO+M8S1dv07Ufx5e+36Bch6+ldwQPmD/z80uD5DhXz4cUA4Y67GO/6Fev38oHRFyL+FfO40uH9ifni1ecJCd3tBz8iQOfnB8YDPv8Z9DkhKTL/Aw7OVQryHvQOSxk+/BXyPBX1JGT0AAA7').
filter(1, 8, 0.002028, 'Ghz6/fcA9wn32Cz+HQ4I6Rv44UsEDwE87f0M/xYj6BPlFMz49fvNDwqqNDpeKiH5Jf/7Mf0o7ULJ8iAKDx/8EhEEt+zvIcb+AMEeGVUdIQEtBfkk+RLuOoH26BIOENgS6iAfBttJBtxgEa3rISbrGCLZ5x/OB/0a5OHmntYahuaPSybZlDHq6Mo+Kg05').
filter(1, 8, 0.001838, '7eP3DBPn9AX8HggxKgbD6RHsBNzpgR3i+O4CKNca9x4A6t/7JdXJEBUU8BY1M8Lx8NYd5fEfIev13eIz0BvyFP0Dzf82zZINCCTcAzRNyPkR2A///fYIwvTY5TXEC/UOr/HaJWkGKzXxVwrnEuDnQ1EPFR78OgfJn04yrfc+KhZWG+oe/01EyNgxSitw').
filter(1, 8, 0.002675, 'CRnsAfYA/yH7Dvco8QMZ5wP99xPa1xIkFR4gzwgREegWJuAL+fj/LP4LBi/pCEjHCRXpCNP8FBUPKADC+xsauhMr5gsD/twg9g/3H+8SQrEJFP0O0OUCHgcvMMb5Dhiy6CYn9PYkXwcp7C7+QxYHAjX/RhjTEgU3JDtNzRkJ+DR/GwoHGAEOCv4bKvIu').
filter(1, 8, 0.002399, '/y+69Pvy3RXv6vMKziIL+N/sCy/l/PERJ+kW8/EYOBXqJK7Z5QTmGfX17h/jHv0l8b0HL+Dz4wIprgHq9+8kKPEby+jzBPMY2ub7J+AeCzro0ho03vLu/yjKnPjv7BwpPhTXIgNQSoHiMA0FChIEtkCaQEwiHqMDuzvpx+Upy//PBOqGIcVCFARF6sVR').
filter(1, 8, 0.002648, 'MxT+8TdFFxEENw6K6hUFIh4U/dXwBfn7HQ369wAKDfuB9PPsOeP6GxFHCOH07xUMTQwC982hwiIhEz3bFQsJAPYFCvQOIB8O+i/ttfz/+yRVMAnn3PriCyEazPgX8eACGQ4QFc76yQDo+w0WxhAD+PzN1Q796/bu5+wjIeLjzwL+APf97wHQAvnno+VR').
filter(1, 8, 0.002234, 'BPw79B8LMwrIABsQ9wsLFggM6RsdBcksOA0J/+cq/Q7+9SIEGANTAKELGwfp/y4HGz7jDRcAtyo1FPsL+yH3DADxKgwkzEwFrOUm6ukAGPodTOvwFCaoPTIeEATiJfcCFhAELQzc8uQw+hgg8yci+TkFH1UD+Nt/SD8k3sAVzPvTGfvxB6m+RycjzvJN').
filter(1, 8, 0.002509, '/N37+9Ll8+32BvUGCgvCCAEFJdHx/u4OHPQI/fvrHRIe9vwDxfHh4v4S1fwME8EeDwBk1+P48REi/Nb+/PU5DBoB/giN5d3hCvvnCA0bywv1DGHI7CrzGx4AE/X68B8FcSP43RcAPtALECcj8vBBfyr/EQgk7+L9cQzzNA0B9xPLIBPM5Tr9zukWJQZJ').
filter(1, 8, 0.002201, 'FPQE8P/1COYCDe0G5evf6RXZKir6PePxDBUA8AHkyg1QCgXLEvUP8gUjBwPCBsrsHKM0bvUP0vsUIAnl+vbSBzcUDMf82vwAJRX9MMwB3NgMoSdw/0Ld+x8ZbdgG88n/A/7b6DUXTUP9CkY2GioT9vcbf/cqVPbWFDkCZAgaaT86OAcxCMmUJS7//f5H').
filter(1, 8, 0.002506, 'BPXz+9zk8RLy7AXtHccLBgb8B/Y3Be35BAj8ARH6OhE6+v/o2PHuFADrCeYZ1gEV9/AG9XT80vYD7doWFfQwGisW8wvB0OUc+Qn6BR3gABH08wL5eRPf9PvYLAoXAUIg6RSBKkS5DN/kbkPILwv6+fUtRwItLEkJDhc4I+hp7dNl9/s3HyxiKPIYOzw/').
filter(1, 8, 0.002210, 'ks3d+CXK6PrgBtzv8BT6LAT2BOQS1xTg9uwy/xrfCxC//fPrJObj4e4exA/sLP4T8BAZEiQ2JekP7QP/Ad4OB9j59Ps56/j7ER335eRCFfn27Rz6IzwQ4/ICqgwF/O4W5/Jk+uPyBcF//+8b5fim+th/HuL2+a80OB4QyB3p3yhq7OvN9M8J6F/fBRP0').
filter(1, 8, 0.002544, '9PcN7OTr/v8A/tb2Hfb84wrd+PogUPEB3BUxAAHvzgQT/hbG4fIoE/8A4ez++ebpD7PrBRc1KPzmGhAGA/XYEgAFFqzZ9xkRAATi5Rn05+kBs+0OKkYfAe0XKfoU9t8PFQkS9CNJ5RkZCu9QzDxMC/wpDPhmF2r/HrLPZ38f9hL1BM0R9CMF31MZFSs7').
filter(1, 8, 0.002328, 'GgkQBdYVHQr3J8fxCOkB0SDc4uvvBe0mChA9+/wh3QEgBQrrwQonDgErt8L/5APZRd3r8tYrxDwIGRrwHB7rCfoRDuenvign7C3A9AXD+LQ23d4C2wHQVxIjROIZHNkKfwvHCiwprQ4o/PNE6kb89AT24DUlKjcS6lsSHCjg/igFUOgNohLsCD/qAvh8').
filter(1, 8, 0.002261, 'AgbDE/gI3cEAuwXkEyHM/f3x+w369+YCCzE34fP61xX4Ct4W9gn00ALgDh3zE8MKEN3xJdY0/wMuJzDW9uq9HvHt5hH8FtzS9rcH19Yov+sC0wg13vPo+U0c/6X25MAYyxkGHYE2QCfgMQDVBBclMb0+WfriCyfTLbOgdusAFjs73/swzTD0xiD4EDhK').
filter(1, 8, 0.003062, 'BPEO9ektAOkH5+IGBPjc2//oGO8Q6x37+QcECvbmEvP79fvv2xDw5wPO1wz59u2TDu0c9vnsFv38Ihn9++0M1Av+APXiIvzqCNfqEPrx4IEK8SH6+u0g+u8n1v37/yjP9y0KJh4eJ/7p5zQpvxb1EhjV/fryFCC5ACgSNAv9xCPwAeEXHB7HDvAMv+Il').
filter(1, 8, 0.003434, '0tvpLTXA9e0sBSrKH/n+OxAKAe0J2Qsq+Azd6hQcNgUeGBzmnyvd6Nf7kDreESuNgfMhEf/R0cDm9OYV/rTH9tTg/i8GBjztDhIJwwLt9TkHHura7qIWDSkV4vZSIPMWDwQWA+zm5PkHE9UJIRsW+wH8CQH6Cd78FhXzDAf+2Pv4Ih/9/QgHFun53wAW').
filter(1, 8, 0.002009, 'BRsh3O37HfPwAgoD8Oqv2wYD/gYI7RBFHx4dLP8JHhEhM/Tp0gIn7ezg/NcF4KzO/CLx6Qo0EVkZEPFtHQERFhdM+wSl5hvk5fv03QjvtOIJJgD9DCkPYwsOJW0E6B8aADL8BU4pEf8WLk0J/Wcl2wYO2e3LIScZEfv15yclAc8t9dVtXLkiaysbTGl/').
filter(1, 8, 0.004620, 'LPgLCPwWEhMHCeUJ9wcKDAD28/YB3wD+HwMe+u4QBfz58wEa9cUCEAn+2/38/gAEFOvkBggOARAgAyz2DQwD/BnhCQzYAB8XDQTWgfsB/BEi9+8DCdL0/BsFm/8MB/7/Cf/v7fwiLvXj+/UKwQvc6uYC+fL6EjDk7f7+5AX8AfEdG/ke3vQU/+cS5ekc').
filter(1, 8, 0.002643, '+P/e/jYI3vXr6hgiChP01RT3QzAI0yFLTB8kHg4P9PT/BNb1R/vB8ennHDUBHQeWGexEPgDUHURRLxwbDiftz/0R2PJCBL7r4ecXQv0XBIEV/kZA/+YcQFc3LxMOKfK99fzW+xnvLgvuzSAUMuMDXMD0EBEKAf8eFSwkHhLXDPci0SQp+xgOBA7T2AMm').
filter(1, 8, 0.001997, '4vwZD+QSLufZ9wf+Kp4DNwj2DyANyBr7LMzo9fno8Nzj/xwV5hEK5b359OYigQQ69/8QIxH9Dfos1fDm8eYix+L/FwHmFz/f7PAS4xOZAxkP4BQgDwko9yjJpPHu3fzY8wn4VSUKTrcf/s64Hg/j0kP5aAfg/dQdSPnTJPcx9ukz5T8bFhR/+uIBxUDo').
filter(1, 8, 0.001815, '6FvAUMLB4OnuAO4M7wdTAfMM+/jJ7NffMQAmMwFcIwW++NQ0sdcM5OoW9PTmrwkYDPvW67+h3M09wismHgYwJ40S3DKBzxP31ATrC/XS7EL4+OH9v6Xc30W61T8dNh815frrmbbX8byzPBit7gD/i8kZbSVi769KzrZ0LfYUvKnC1AMEuh0X+e75ENU6').
filter(1, 9, 0.002232, 'ubYQAdnGFQwa9xTA29CBIiMK5P/7uxciHMYj+BKXqC8v').
filter(1, 9, 0.001924, 'pNe4Kfrc/+4Vm+ytQQ2BISHn6bjusPQOs9YgGxuQ/xIo').
filter(1, 9, 0.003615, '0NoHNaT10dokAeO54cr33xuBBfbr3N7xBcwVrQ3W2/Hy').
filter(1, 9, 0.002802, 'u8gO1cbaz4Ee+M2v9rC9qQCZuN0q6Q/AycQb+iq7o+3d').
filter(1, 9, 0.003136, '4M/82tEDD8seGS/WBdW6BAHDuuj6js6X/KISvaa0gQrL').
filter(1, 9, 0.002279, 'vqobpbILMcz3Af+u0pGB9PXD6ZCtlyufPL4a+ATAoBXS').
filter(1, 9, 0.003531, '4/DO664V9OQO7RC+J+3pIQPXtsrJgcmYtKgT49zI/fzm').
filter(1, 9, 0.003468, '0dbQ6cUMNt30veHTFAPeFACpybvIhRKL5MgM/9ihgQTP').
filter(1, 9, 0.004420, '4sfCze34A70hxufH4fToIgnJx+zdoODO3+cFEcSugRPr').
filter(1, 9, 0.002672, 'yfKBALSnDPkAnQ3N8c3syCoDEB2Hxf0kBRwh/BkWtccX').
filter(1, 9, 0.002693, 'x+iBGLnQ+g0KnAnLFdkZriAi98Cr+M8R0QoTBQcVu64P').
filter(1, 9, 0.005929, '+sXVtKbsC+Mo3Nfj+O8BgQ3S79vn2gf/1Bz+1wQHyrLz').
filter(1, 9, 0.002803, '7caPvsLk+8n01jjEMLfwvw7yrhSBpvGW+ecNrKwdos/K').
filter(1, 9, 0.003958, '39K83c0ENtjZxw7pzb7xvxHJ3uGYgR7E/BcUzOALhrPW').
filter(1, 9, 0.003546, 'x97UwRDoo4HqAqzP9QD49xD+zBPZCq/ODtIVu9QY9cDp').
filter(1, 9, 0.003422, '2+W07Av+gYvh7ojRKfAX9CQXnOym2LujzeEh0soA0djx').
filter(1, 9, 0.003283, '4NC2tR7ugZX6Dojb9x7jqyyuudrl6au98/crqdQh5e31').
filter(1, 9, 0.005683, '8f3t+9ny1dHQB/XR/g25DQn5KNHy3NDPHNgG0urhgQz4').
filter(1, 9, 0.013425, '/+wCBtXvDfTq8Qb38eb0+vj97PsC8/P66vcCAgf4gQD2').
filter(1, 9, 0.005733, '9+ncEd7bAfbW3AYF3uHt7/4X4NMD5+ThtPAMDwXxgQgC').
filter(1, 9, 0.003698, '+PPi3qi+6Ba8BNLWBA0QHs3c3P0GuwjtgbvZzxLBqvr0').
filter(1, 9, 0.002290, '9AT//ggAAgEAAvzz/Pf//+UFBgYE+AL8/Pl//8cA+v/s').

% unit(Network, Layer, Weights): in thousandths, with the bias last.
unit(pulse,0,[-92,-88,3,5,9,13,-99,-137,-41,-21,-47,3,-62,-2,6,-27,-8,-12,-48,-33,-10,9,-39,-12,-134,32,9,-5,-35,-12,64,83,15,-82,-33,-36,-46,46,-50,-61,25,45,45,89,62,2,4,-42,-11,36,-30,-61,43,74,18,50,71,65,23,-31,-42,0,-45,-13,41,7,-55,33,70,166,149,-44,-71,104,23,53,-17,-59,-100,33,22,200,151,-34,79,77,-20,7,44,194,21,23,-20,185,196,-45,150,48,-108,-25,10,19,44,5,-36,90,148,-44,194,87,-49,-90,19,-157,-66,-81,33,-54,42,-61,144,-112,-129,-73,-32,-121,-64,-76,-54,-136,-31,-37,138,-169,-114,10,-67,-38,19,-10,-90,-120,-66,-28,19,-185,3,79,-86,-55,75,3,-36,50,-88,0,-75,-1,150,76,-59,51,14,2,-49,90,-25,26,-128,-68,29,101,-17,-89,-57,19,-85,5,-26,81,-145]).
unit(pulse,0,[10,-16,37,-1,-52,-105,-12,68,-7,34,80,27,43,-52,-18,4,-12,-70,-22,46,57,13,11,30,-8,-96,-4,-38,-5,-56,15,43,-1,14,-23,-8,10,-73,16,-24,-26,-26,-7,61,57,8,6,6,10,31,47,15,-10,-85,-27,107,51,-112,-6,-8,35,-20,10,19,-71,-24,26,39,-71,-106,-4,8,69,40,51,-46,-19,-52,-18,17,-40,-102,32,0,6,46,176,-141,-54,-96,3,-4,-40,31,9,-13,-39,34,174,-6,-178,-133,-25,97,106,9,4,-19,-2,-1,47,46,-21,103,14,224,149,39,-68,-19,-3,-18,-25,83,51,104,62,248,112,33,-60,-101,41,45,21,-60,-3,25,122,111,145,50,-91,-91,19,-29,-25,-154,-28,3,-19,14,155,30,-77,-65,-94,-149,-62,-140,-14,-28,-28,52,30,-13,-58,-28,-45,-2,-75,-191,-50,-58,-23,27,87,107,34,8,377]).
unit(pulse,0,[61,25,5,-26,-74,-9,15,37,88,-37,-5,-82,20,20,2,-28,-59,-42,4,-5,32,-42,102,-26,19,-33,-67,-88,-74,35,13,-62,-15,-42,90,-24,34,-180,-168,-7,-49,31,-24,-111,-118,59,45,-51,26,78,94,-28,-139,-282,-120,-23,-279,-24,8,-12,65,106,71,-40,-135,-128,-22,-19,-94,-88,-70,-27,43,35,-7,-27,10,130,126,-21,116,-33,-72,-9,53,5,8,-56,144,46,103,24,275,-33,-94,-81,-46,-100,-30,16,147,-32,-18,73,252,62,-63,-111,-79,-257,-148,106,105,-1,-12,206,209,179,-15,-34,-40,-209,-145,121,127,-47,5,146,16,155,-15,-24,-64,59,15,125,88,57,61,24,-128,6,24,-19,-1,60,-13,-13,103,36,53,-70,27,-70,57,1,26,-21,-129,-108,94,5,-21,-64,79,-83,6,-12,130,-24,-107,-86,98,31,57,-33,176,-3,-9,5,-125]).
unit(pulse,0,[162,-57,43,-139,-24,-43,-137,24,63,140,173,82,39,-74,-8,-103,-25,-123,-66,20,80,56,10,97,41,-91,-34,-24,-16,-168,-19,-11,4,44,-47,8,-9,-21,-4,-52,24,-86,-39,10,53,20,-123,-49,39,-7,51,-2,7,-70,-87,29,69,25,-53,19,37,-56,-11,60,-38,-50,42,39,-76,2,-42,-40,50,-43,204,16,-56,-202,35,21,-95,27,19,-23,0,-88,97,94,-11,73,141,105,-58,46,113,77,-42,-157,-109,76,-8,174,94,34,-16,-26,12,68,-87,-115,-93,49,-29,-48,4,-83,67,-93,-80,53,-58,-39,-32,-28,-77,-15,-50,-150,17,-89,-18,56,-12,82,-2,-109,-33,47,-46,-10,106,-48,-119,26,120,167,-7,-140,-34,-15,-75,90,37,-47,-8,4,140,197,126,-126,-31,18,-67,145,6,-66,-24,31,135,133,98,-154,-60,20,-15,66,57,12,51,-50,93]).
unit(pulse,0,[2,91,33,-60,-58,56,114,-44,59,98,103,31,32,-7,34,-32,-60,-33,-24,-72,64,25,77,44,16,-72,49,-11,-26,-97,-50,-37,-20,-52,-6,29,1,-85,39,43,38,-130,-84,57,-52,-90,20,1,-41,-153,-63,84,5,-30,-44,111,-109,-43,29,-31,27,2,-36,87,-53,-29,13,12,-57,41,36,8,-5,64,117,27,-103,10,46,-9,-83,70,22,14,-20,15,155,-114,-80,58,71,0,-11,45,80,63,26,-81,-230,-9,-23,-3,65,9,-40,-49,40,22,-28,42,66,12,27,20,41,42,-7,-134,-32,-30,37,-25,27,4,14,9,39,74,32,-89,-63,-89,14,-34,6,-14,-23,-50,34,30,36,-13,-77,-116,-25,-26,-10,-46,-40,-18,27,-81,-10,22,-154,-81,-11,74,75,-34,-60,59,46,-180,-33,11,-105,-89,-39,69,132,-30,-20,80,107,-120,32,14,-82,-90,439]).
unit(pulse,0,[-68,36,10,57,-56,60,9,50,-6,-6,51,29,-50,42,39,47,33,69,29,35,43,0,34,-12,0,44,-11,-9,47,-39,48,0,-17,24,13,9,26,54,-68,-112,69,-18,10,-76,4,2,10,29,62,40,-30,-75,73,-2,-46,-53,115,-37,-20,-20,102,-17,-22,-52,89,-28,-10,-42,57,4,-49,-31,100,-133,-33,-52,13,32,108,-41,35,31,-11,5,78,-160,7,51,-18,-111,6,-90,-33,19,-20,39,-29,-173,22,176,32,-77,-29,-4,-73,8,61,-6,-73,-187,60,196,36,-141,-12,155,-73,-6,71,-3,-173,-245,-34,171,13,-53,93,118,-92,21,88,30,-117,24,-116,111,13,-44,-9,41,-65,52,41,21,-11,26,-139,71,112,86,13,-19,30,6,30,32,-15,24,-101,35,69,9,18,-67,57,-20,-35,42,-12,16,-66,11,65,44,8,-110,-3,37,-126,62,456]).
unit(pulse,0,[25,-50,17,74,147,24,93,8,127,-95,-206,-72,48,-49,-3,5,185,33,75,0,93,-118,-105,-39,16,-108,-52,35,197,44,12,26,0,-70,-83,-27,5,28,43,39,170,-97,-41,8,-88,-3,39,29,22,60,66,27,24,-73,-20,-45,-109,14,14,36,-5,-33,-35,31,58,116,96,2,127,-46,36,93,18,-11,-44,42,134,37,153,91,232,-48,15,86,-4,30,-22,22,157,-37,102,91,239,18,21,46,-5,24,-55,-25,90,-82,1,85,171,82,64,62,40,23,-11,-82,-16,-112,-7,152,24,174,127,86,50,40,45,-80,-123,-16,24,30,-118,162,150,51,1,-10,30,6,-77,65,19,-42,-122,99,126,59,-26,-22,-13,-6,-99,-23,-61,-25,-68,21,72,4,-10,40,77,-29,-92,-87,-31,-36,6,-67,14,-73,12,18,59,8,-107,-49,-52,-63,-7,-117,-112,-145,-32]).
unit(pulse,0,[26,2,2,38,15,20,-26,54,-3,38,50,34,2,-19,-1,53,-25,-79,-62,5,32,14,8,26,11,29,21,-2,28,17,2,65,16,10,-31,21,40,44,-29,-11,56,-39,6,12,-4,-7,-48,30,61,34,-26,-42,46,-92,27,-40,78,-2,6,53,85,53,18,-125,14,-79,-18,-154,45,-16,-51,-30,35,-75,72,-130,-12,-63,35,-183,-24,-56,-6,48,74,-38,84,-89,0,-129,-43,-100,-102,-54,33,74,25,20,74,-34,-64,-224,-50,-37,-183,-106,-8,10,-67,-88,85,72,-107,-143,28,55,-144,-94,-2,21,-49,-86,1,107,-107,33,107,74,28,32,9,-23,-9,-45,-23,80,35,12,-24,12,20,75,-32,-37,-48,-63,-58,-91,44,53,-5,-31,4,25,11,-57,-104,-88,-47,-73,34,-23,-60,-19,-2,19,-96,-60,-128,-51,-1,-153,26,18,59,-34,50,-13,-154,-72,431]).
unit(pulse,0,[-49,-29,-40,120,-45,162,61,-22,32,25,-20,20,-18,-65,-31,57,-109,8,55,-39,-3,53,-39,-9,-42,-44,-11,-6,-34,-4,24,-18,-39,-22,-123,-6,-45,-94,-59,-1,-15,100,-8,22,-10,-41,-55,12,-90,-127,-58,38,31,198,45,22,38,-73,-88,25,-65,4,-45,65,65,76,-92,-43,36,-63,-36,44,-41,24,-88,-49,52,-9,-51,-93,27,-27,9,131,-58,-20,-111,-133,-100,-73,-30,-146,6,-41,3,15,-85,-49,-68,-49,-172,-94,63,-92,38,22,34,6,-107,11,56,-2,-183,-40,70,84,-86,-18,58,-39,31,194,97,-6,-215,40,-3,109,-76,35,-12,-36,127,234,13,-142,-134,147,-4,-56,-52,109,27,-19,170,159,29,-172,-58,79,-17,-170,19,16,27,-33,164,55,16,-68,-2,-60,-174,-37,-16,-27,41,-19,154,-92,-15,139,34,-85,-186,167,-13,-8,80,-8,48]).
unit(pulse,0,[14,-3,34,-17,-6,-26,-22,-70,-64,-136,-110,-67,23,13,-1,-36,11,42,7,-70,-85,-37,24,-13,-54,-33,17,34,-35,-29,-11,-86,-94,79,82,13,-28,151,152,17,-107,-91,-14,-20,-169,71,69,12,9,-9,4,24,-49,166,126,22,-41,55,65,82,44,9,-74,99,110,207,159,100,81,34,162,56,-18,111,-2,47,76,-84,-70,76,117,16,45,51,-60,107,-69,-48,-49,-72,-197,-17,1,-55,-50,-24,-54,-52,-121,-55,-97,-26,-128,32,-56,-28,-38,-34,-25,-64,-91,-4,-88,-139,-108,-18,-151,-101,-58,-25,-72,152,152,75,-49,72,-103,-1,-214,-190,-93,-78,-83,85,48,48,40,77,-58,7,-93,-205,-179,-34,3,-5,-45,-24,75,-10,-19,37,32,-37,-52,-37,13,20,-27,-42,82,6,59,-56,51,10,-25,57,80,23,-1,-17,39,39,-21,-72,60,39,9,100,-602]).
unit(pulse,0,[-39,-82,-61,74,-97,104,69,0,-47,-44,-128,-167,-11,-29,-33,50,-79,72,91,37,28,-20,-91,-163,-4,-24,-50,-20,-48,48,141,21,18,-45,-126,-85,12,10,-47,-50,1,7,36,3,19,-112,-84,-15,35,31,-28,-67,-46,-9,22,-80,66,-112,-43,-23,-7,46,30,-68,-42,28,-28,-137,71,-99,-68,-42,-28,-7,63,-12,-60,121,112,-144,19,-16,14,-20,53,-60,66,-39,-73,39,81,-54,-67,7,93,64,46,98,75,-28,-71,-120,-10,-42,-73,-29,-2,-19,28,-60,42,94,-68,-9,20,-47,-37,-103,-66,-60,-68,-59,35,129,-103,85,153,-10,83,-41,-77,-6,-86,-35,81,44,-74,90,41,45,27,-10,-29,29,-44,47,10,-15,17,45,38,31,-30,16,-17,75,-59,36,14,-62,-7,-2,15,30,33,10,56,96,-26,69,-54,-81,-53,-98,25,-10,102,140,129,169,423]).
unit(pulse,0,[-13,32,53,-50,31,-37,-39,9,-1,-60,56,-4,-26,40,38,-53,-41,-30,-64,-3,-111,-46,11,9,-47,-20,35,29,-74,-19,-104,-37,-112,14,-45,-33,-20,72,89,41,-50,-106,-214,-92,-234,-57,-134,-30,10,258,224,-18,-75,-88,-33,-64,-234,-150,-125,36,3,-30,-77,-1,80,164,82,7,29,-107,-42,52,-3,-9,-137,40,48,69,103,-5,129,-95,-77,57,-50,-7,-97,21,-11,-129,-39,-78,98,-14,-55,-57,-82,-65,-66,-2,15,-56,-60,19,111,55,30,-45,-77,-146,-128,48,-44,-17,-39,96,42,88,37,18,-84,-44,-44,97,-105,-61,18,-17,-158,70,36,9,-93,249,218,79,-106,72,-45,-30,-179,-110,-9,-18,4,89,2,-22,1,-56,-95,-100,-123,-144,2,10,33,5,-75,-103,-63,-90,-70,-26,1,-116,-32,53,50,86,38,-118,-48,-57,-103,-82,8,-56,-8,44,-457]).
unit(pulse,0,[-94,-99,-28,31,-15,-88,-79,63,-79,-49,-110,-104,-54,-67,-113,70,-10,-118,-10,68,-44,-39,-42,-70,-85,-71,-29,37,-6,-29,88,50,-103,3,-31,15,-57,-70,-96,47,39,44,72,-15,-66,-43,19,2,-42,5,-143,-32,2,35,66,-147,-34,-6,-23,34,2,48,-114,-176,59,79,-74,-195,-2,-14,15,63,20,-10,-39,-191,58,33,-154,-211,-12,-12,-24,97,-20,-60,-48,-92,16,-32,-65,-102,10,-13,-16,16,-49,9,70,41,-82,-80,-31,50,-65,-14,-43,16,-63,103,159,80,-60,84,96,235,-85,43,-5,-41,-51,52,112,48,-16,6,-12,156,-56,77,65,-101,-77,-86,-17,-10,3,-124,-76,54,-21,16,24,-71,-21,43,-83,-31,40,-84,-5,-4,-63,1,42,-64,29,104,-29,-9,-1,-36,40,-55,-61,-81,71,-62,133,229,-11,-55,-43,-35,15,-47,-57,3,47,-45,270]).
unit(pulse,0,[-99,0,36,131,-54,-30,-50,22,-121,-3,129,88,-69,83,70,45,-3,-7,37,53,-22,40,33,59,-33,35,46,-2,-7,25,34,43,11,37,46,-1,6,11,-57,20,32,10,-89,-34,37,-34,-12,6,1,-72,-17,-23,62,-3,-45,-5,54,-33,-36,-4,-11,-93,-41,5,5,19,-34,-86,58,19,-32,-23,39,-89,26,-11,-87,-24,27,-3,-12,47,13,11,-2,-143,-26,-13,-6,81,43,21,-77,41,85,39,-61,-24,161,72,-54,-12,23,64,-135,22,53,13,-37,59,76,109,5,29,-10,119,-135,-57,44,-43,-40,-4,38,3,24,-29,37,63,-66,-19,68,-92,-6,-14,-32,-26,6,-36,38,-39,-2,51,56,-70,16,12,-127,-50,23,5,50,-157,-2,5,-50,-98,11,27,-57,-5,43,39,-40,-135,-35,-47,-106,-133,-14,17,-39,6,46,46,36,-174,-45,-75,-232,-171,533]).
unit(pulse,0,[-20,-59,37,44,9,-40,-47,47,-107,-81,-16,107,-12,-35,-8,111,-45,-51,-17,89,-22,-50,2,66,-66,-31,-52,61,-31,-40,4,68,-44,3,-32,71,-41,-30,3,47,-36,107,59,19,6,14,-18,42,-37,5,80,18,41,96,21,-70,-10,25,7,42,34,122,-20,-113,3,43,1,-180,38,6,14,-20,75,41,5,-185,52,2,-37,-180,90,14,-3,10,65,-39,-115,-89,37,67,0,-158,106,26,3,-24,0,-26,38,37,88,84,15,25,64,39,-8,32,-59,-159,87,231,98,-18,92,175,-49,-4,15,-48,-34,30,121,200,16,-27,101,178,-128,25,61,-6,-8,106,90,40,86,73,77,10,-25,16,42,-50,13,139,-16,-41,109,37,15,-102,50,-21,89,-46,66,113,-28,-25,101,-12,-28,34,56,-74,30,0,150,25,-81,-81,95,-45,-61,76,77,46,51,2,365]).
unit(pulse,0,[-50,-15,44,48,-95,32,-18,-10,11,106,133,93,-7,-43,49,39,-75,19,-37,20,22,142,99,91,-1,82,85,25,-72,81,21,109,26,93,14,45,-28,74,-5,36,-33,89,113,146,138,72,32,31,42,104,25,-79,-17,70,-13,-23,111,62,32,-21,83,45,-27,-188,47,5,-97,-64,9,39,-20,-37,107,-149,-128,-241,55,-21,-61,-72,-14,36,8,-29,96,-81,-51,-97,17,-7,-44,-89,-56,80,18,28,-18,-114,66,87,-23,-98,-48,-45,-106,-1,23,46,-86,86,148,84,-13,90,156,40,-58,-15,0,24,15,205,123,86,50,68,82,89,-42,32,50,-16,97,-21,14,-20,58,15,109,-7,4,22,67,21,12,-108,-109,-53,107,-31,-41,-83,-56,-95,50,15,6,-159,-269,21,98,-66,-147,63,-96,-124,50,69,32,-83,-173,39,116,-13,-92,69,12,2,-27,63,110]).
unit(pulse,0,[18,67,51,-28,-57,13,64,-6,-95,-14,-83,-75,41,86,39,-20,9,24,49,-45,9,-21,-84,-71,86,70,-33,-8,-23,-65,-14,-19,-56,-51,-81,-13,42,-42,-5,-48,0,-80,20,-46,-29,-153,-19,-15,-22,-186,-72,12,-3,4,-54,21,26,-89,1,-21,-102,-213,-33,52,-35,7,-7,-43,-57,44,5,1,-60,-16,93,85,-107,-56,-65,-2,-79,95,55,27,-49,-173,-2,163,-48,130,99,61,-28,136,105,84,-61,-53,21,51,-17,243,152,39,-1,48,3,48,-94,6,29,-20,-79,-99,-37,-84,-45,-63,-33,-42,-72,-64,-163,-30,-49,-110,-69,11,-52,-127,14,-7,-9,-186,-243,-36,-31,-45,62,33,-46,-142,-42,-36,-42,-65,-205,-27,-122,-9,99,5,-17,-94,-13,34,4,74,41,-29,-95,135,62,-19,0,-3,18,37,-78,80,14,-92,-94,64,-26,-54,-48,66,101,62,280]).
unit(pulse,0,[0,-53,8,139,62,-15,-6,72,-49,10,44,11,-8,42,-41,59,66,-9,2,16,18,85,-28,12,38,6,-75,9,117,43,57,-39,-7,63,-23,29,28,-2,3,5,80,-9,63,-77,-1,18,-44,73,7,-80,21,17,89,-57,66,-152,40,-61,-57,21,-25,-97,14,82,-22,88,46,-161,48,-110,-38,23,-30,-82,48,-24,78,56,-21,-87,-115,-86,-28,44,-22,123,187,18,48,35,0,-19,-113,-87,8,47,-87,-83,115,0,-25,27,41,10,-85,-50,5,-19,-160,-47,43,93,-10,-18,103,148,35,-35,1,-6,-43,55,-35,147,5,-14,70,172,68,-1,-18,-52,12,51,-102,95,4,-16,36,71,19,5,-3,-9,73,86,-158,-76,4,-26,-44,-87,63,26,-8,1,131,51,-10,-54,13,-58,-65,-42,55,-63,-5,40,143,48,-76,-78,82,0,-57,-26,45,88,32,49,523]).
unit(pulse,0,[-40,33,26,11,-35,32,-35,-12,-62,-125,-77,-82,-2,101,44,-62,-80,93,66,-37,30,0,-48,-31,25,2,5,-138,8,100,-2,-90,15,22,-55,35,32,20,39,-184,24,-8,-23,-120,31,2,-25,9,56,28,11,-125,35,-41,-46,-7,52,34,-3,60,52,-36,33,-52,-10,-26,-44,74,24,42,7,19,26,56,93,-67,-20,-102,-6,39,-8,54,17,22,-55,-14,65,-49,-41,-71,12,-3,49,54,70,-7,-71,-91,66,26,-118,-33,113,-34,132,70,69,2,-123,-221,-38,206,-130,-50,95,128,60,25,78,-51,-172,-65,18,200,-132,60,44,144,-70,56,41,-27,-27,151,39,22,-38,142,53,24,-66,22,12,-42,12,150,0,-184,1,59,-12,-85,73,-27,19,-24,69,89,-55,-125,13,-17,-33,-19,140,-31,-33,40,72,25,-50,-124,-5,-59,-122,47,76,-16,-84,32,355]).
unit(pulse,0,[30,82,107,-57,-56,78,-17,-38,4,-71,23,4,25,10,34,-66,-60,-20,-15,22,-9,-19,62,-55,28,77,42,-32,-79,-28,-66,90,-37,13,75,-50,35,44,38,29,-73,23,-50,99,-43,28,82,-42,95,84,31,50,-38,-36,-6,145,3,61,70,15,197,181,43,-31,-21,44,-11,46,2,46,33,-26,162,14,-37,-135,-54,-20,-54,-64,29,60,29,-4,120,-216,-103,-121,-17,24,-56,-180,102,81,25,20,15,-269,-77,32,16,-82,1,-117,13,3,23,-6,-68,-238,26,193,-11,-105,12,93,-95,3,22,-13,-56,-27,40,205,-15,45,60,118,-155,36,26,20,-83,-38,30,91,-16,62,113,15,-52,35,32,24,-78,-117,-97,18,31,34,-5,-130,-50,-74,-49,17,-148,-179,-53,18,18,50,-58,-59,25,-82,-88,35,-172,-181,-41,-38,36,42,-25,-114,-2,-90,-135,37,285]).
unit(pulse,0,[67,65,86,-93,-27,-12,13,-16,-58,29,181,121,30,64,73,-10,-61,-48,-12,-61,44,51,46,20,-4,-69,65,22,6,4,-37,-22,26,6,-32,22,-43,-81,3,72,20,-60,-10,25,-4,-47,-53,-45,-106,-185,-55,117,87,-63,41,-34,21,35,-83,-30,-121,-172,-68,113,-22,-115,-13,-76,27,98,-34,-87,-62,-236,-81,182,-27,-6,134,67,-57,151,-17,-10,-85,-197,20,173,-11,9,140,160,-153,121,67,88,-71,-137,-43,105,-6,49,3,-33,-270,-26,32,27,-82,-11,-74,-42,64,159,-1,-244,-107,-153,-72,19,-54,-43,-104,-68,130,27,-93,-232,2,-174,-20,14,-34,-5,-7,-26,101,-19,-11,-3,-7,-106,-6,42,4,34,43,18,37,15,74,51,-16,-53,-20,37,-47,-23,10,15,24,18,44,48,-84,-30,47,11,-26,34,-56,12,30,16,29,41,-52,34,59,18,172]).
unit(pulse,0,[11,-39,-52,-36,38,-79,-28,-10,44,7,44,-110,2,-33,48,-14,-41,-50,8,-26,-13,18,23,-64,10,-36,-38,-58,56,82,0,21,-66,84,-21,-40,-35,-61,47,69,82,-45,-23,-38,-5,51,17,15,48,68,76,45,37,-41,24,-7,20,-35,-60,-36,34,-77,-74,20,-3,137,194,-66,85,-78,-87,19,51,-113,-45,21,7,-20,79,-95,58,-62,-104,17,27,-151,-65,-58,116,-122,62,-141,119,-77,-69,18,1,-275,-159,47,45,-117,76,-75,69,-19,-14,53,-28,-267,-179,128,-42,-122,42,108,-42,0,9,-23,-4,22,-52,95,-4,39,57,113,-88,3,35,-33,70,196,67,-42,12,90,21,-5,-71,-21,1,4,116,-103,-126,-78,35,-57,-53,-183,-26,-73,15,-40,86,-133,-245,-10,-5,-1,-19,-22,-2,-163,-61,-23,91,-126,-102,99,21,-6,-22,20,70,-83,-91,-30,533]).
unit(pulse,0,[46,-8,32,34,20,-22,-23,67,-14,-22,53,-6,-11,-28,26,2,14,-46,3,9,23,8,12,-26,48,-14,7,-32,8,-70,58,-19,-11,-22,-9,17,48,-35,-41,-5,16,-93,34,-14,-6,-71,21,-36,23,-19,55,-41,6,-30,-28,-108,37,-92,26,33,-47,-55,24,-24,-12,183,36,-179,-32,-83,-35,7,-43,-15,46,-44,-34,57,53,-119,-159,-59,-18,-75,-7,94,138,4,-61,-268,-112,45,-158,-70,-30,66,-32,-8,77,70,-30,129,103,25,64,-87,-65,-59,33,-55,-33,97,53,154,232,141,161,-29,-142,-109,-9,13,-29,-2,23,-73,71,74,221,-30,-111,-60,8,-56,1,12,23,-94,3,17,126,41,-70,-29,-11,-122,-108,-24,45,-99,-66,15,53,49,-55,-11,-14,-6,-72,-55,-53,-76,38,6,-80,-59,-14,-9,34,152,5,-62,-71,6,47,-55,-41,37,92,102,546]).
unit(pulse,0,[57,99,37,62,-48,-63,-42,27,-33,29,-43,-106,84,99,115,-99,-42,-26,37,-55,101,51,-125,-83,73,58,61,-80,-44,11,-34,-37,21,-48,-71,-30,43,-46,53,-37,6,88,-18,86,39,-50,27,-22,5,-144,-23,68,37,-18,2,68,-25,-61,28,-32,-28,-63,17,89,34,-62,-2,79,-36,19,28,12,49,-14,40,22,-28,-29,14,-5,-103,48,66,7,0,21,30,2,-35,46,37,-93,-110,42,84,62,-44,-5,144,21,-45,-99,-77,-54,-130,-3,44,9,-140,-176,71,74,-95,-165,-32,91,-219,-70,-21,-3,-32,117,-55,144,-41,66,24,196,-48,-46,7,9,84,170,63,-44,-25,120,55,100,109,22,-72,-11,131,140,139,-178,-51,-51,81,-69,145,16,43,58,92,-39,29,-61,9,-69,-64,-26,131,-15,-39,23,8,-91,-136,110,12,-113,-105,103,20,27,23,55,314]).
unit(pulse,0,[-16,51,38,-51,20,46,14,-40,21,104,29,10,44,-20,-11,-87,50,0,-38,-97,51,36,-39,-24,33,-45,-13,-51,30,-56,-77,-42,12,48,-47,-1,42,-142,-67,46,157,-48,-76,53,19,-6,1,3,-58,-141,-35,111,108,-6,-14,44,34,-14,-49,37,-14,-50,18,95,74,-32,1,-17,14,-51,14,42,40,18,-6,-55,55,70,-17,-124,-81,-37,42,19,14,27,15,-166,30,-3,-88,-157,-91,-47,29,20,-9,60,97,-120,13,-124,-79,-122,-114,-111,9,63,23,-2,-25,126,78,-1,10,82,-36,-84,-46,8,54,5,98,109,60,87,165,206,-72,-88,-15,-19,122,67,37,35,53,25,102,44,65,-3,-17,15,129,135,50,-144,65,16,51,-112,128,-2,-23,61,106,60,33,-109,6,-36,-42,-94,95,8,17,52,25,-6,-48,-78,5,-105,-136,25,81,112,52,157,401]).
unit(pulse,0,[5,74,66,-60,67,-29,28,-13,-10,65,30,-6,2,-13,34,-61,49,-25,18,-65,58,16,-25,-15,-37,-84,1,-100,92,-94,-87,-48,74,38,-45,-44,-23,-119,-11,-66,114,-48,-22,-23,45,-38,-91,-3,-97,-84,-3,89,78,-24,-78,19,41,-43,-82,-9,-49,-22,-61,137,40,18,-13,95,-25,-36,-104,-17,42,50,39,16,0,-53,-99,14,3,26,-19,54,7,8,-9,-122,-12,41,2,-78,5,-6,31,60,31,30,68,-102,16,-43,-124,-20,-42,-9,8,-11,-1,34,37,18,-18,-246,-147,163,-122,-46,-12,-39,60,59,110,97,40,-125,-86,186,-93,-20,-42,-31,56,119,104,-44,19,-1,66,30,18,-38,-15,16,71,92,8,-26,6,-78,-62,-101,3,-23,-64,7,89,34,-68,10,78,48,5,-38,6,-24,-11,45,53,-27,-29,12,47,-2,-61,7,34,55,3,42,486]).
unit(pulse,0,[-62,-79,-6,46,-85,43,-8,-15,-164,-133,-6,-138,-40,-3,-19,14,-20,33,33,-60,-101,-51,-69,-65,12,15,4,47,-8,39,25,-75,-50,-99,-50,-8,-39,-155,-58,25,25,23,-18,-39,-62,-33,16,50,-29,-152,-7,43,32,20,16,-46,-32,-50,27,38,-73,-274,-22,40,5,-81,-35,-62,66,11,35,-3,-105,-62,-26,10,-39,-16,31,-47,-22,58,-33,-23,-98,-5,15,-7,-65,-3,53,-68,12,64,-15,34,-75,-8,57,-13,-36,5,127,-46,64,20,-34,-38,-88,26,91,43,-68,25,99,-4,60,-49,-65,-95,-43,62,-5,47,-40,22,134,68,114,-15,-105,-79,45,159,-34,-27,-20,38,1,-83,79,-12,2,20,131,93,-13,-49,0,-43,-47,-49,41,-52,49,33,110,57,2,-56,-5,-80,-82,55,11,-77,104,87,256,94,-39,-21,-50,-22,36,33,24,163,259,132,445]).
unit(pulse,0,[-93,54,-14,-38,25,13,-38,-113,78,-115,-163,-39,-83,18,22,-43,4,-12,-46,-49,-44,-103,-41,-35,-33,55,-24,-34,-46,-12,-18,-91,26,-35,51,10,-7,-55,-71,-43,11,58,20,-66,26,-11,15,-34,-10,-43,-17,12,-94,-38,35,22,-48,23,26,54,-97,82,112,13,-120,-127,3,-47,-72,-62,35,35,-77,102,129,70,-108,-87,-41,11,-61,-97,26,61,9,133,145,56,-8,-29,-15,18,-55,-168,47,105,136,202,30,-54,55,75,12,16,31,-71,48,177,158,63,-51,-155,73,97,-30,3,66,71,105,205,171,-153,-136,-148,10,-15,-94,36,82,141,108,154,110,-145,-58,-51,10,-88,-65,32,-35,128,58,122,34,-41,113,108,-15,-23,-95,28,-106,114,29,25,-79,-79,144,140,-6,-46,-45,40,-70,50,-53,-78,-167,-130,93,195,86,16,-9,38,-120,-228,-213,-182,-158]).
unit(pulse,0,[-90,18,-44,103,-56,83,0,87,-167,11,33,-76,-21,72,47,59,-92,-36,32,112,21,87,-9,-58,-30,99,62,27,-94,4,39,86,21,104,-41,-14,42,79,28,-53,0,-18,-30,-14,147,36,9,-28,91,141,45,-185,52,13,-67,-45,153,32,-80,-11,85,-5,22,-175,71,14,-69,-74,130,-4,-77,-61,90,-67,14,-193,29,-76,-126,7,34,73,-36,-27,18,-75,53,-33,-78,-38,-30,43,-19,110,-1,8,58,19,49,128,-4,74,59,72,-8,36,-3,38,-1,73,98,154,33,-35,37,61,-32,-29,-10,-1,-57,-172,6,151,51,-118,-61,42,-97,-76,-17,-11,-15,-67,-129,69,-18,-50,64,40,-99,-17,53,11,-21,88,-75,-72,-23,-41,58,9,-37,-36,66,103,45,154,61,-122,-21,35,86,-40,17,-65,80,112,87,170,91,-257,18,4,-25,-101,55,20,65,134,208]).
unit(pulse,0,[53,-68,-38,-7,-31,-38,84,42,21,6,32,17,71,-53,-59,-20,10,25,38,-57,79,23,-55,-2,30,-53,-46,-23,52,19,-69,-64,41,-65,-83,12,19,-22,-31,-67,124,-105,-74,-72,-63,-140,-59,0,-70,-72,14,-50,70,-98,-5,-22,-122,-157,-26,6,-41,-48,-51,-17,34,14,24,-67,-229,-8,18,-46,0,115,149,70,-17,-117,-20,14,-243,15,66,-16,-40,-4,163,105,-52,-51,55,109,-93,80,100,20,-25,2,41,131,6,113,141,166,35,47,40,-30,30,95,20,53,47,99,61,-21,80,9,6,12,36,82,49,-13,78,-58,-26,-108,139,-43,-10,-54,-103,-263,-9,-22,19,-144,5,-54,99,-26,-69,-27,-126,-300,-213,49,-30,-120,-20,85,-52,-73,-57,-31,-100,-32,-161,61,-6,-28,-7,58,-170,-68,-56,39,-116,103,5,27,0,11,-8,59,-138,-65,-8,54,240]).
unit(pulse,0,[-71,-87,8,-39,-92,14,-33,-37,-68,-46,-5,38,-25,-38,41,42,-42,-55,-31,-30,-24,-37,-80,-10,-10,29,9,-43,11,-56,-45,-3,-21,-108,-124,-21,-84,-33,59,1,18,-24,-19,19,62,-30,-87,-20,-64,46,43,-13,26,-40,-28,-7,70,6,-112,-52,-97,-23,10,-40,-18,36,43,5,79,-7,-74,-56,5,-43,-15,-8,29,62,44,32,-4,32,-60,-48,101,-39,-37,9,24,-38,55,15,-118,67,-20,39,53,60,55,-18,-24,-97,-48,-83,-147,-78,-101,-10,21,23,60,-54,21,-30,-38,-71,-67,-131,-155,-76,74,8,-31,-28,18,-74,-32,-59,64,-115,-118,-83,105,49,61,33,4,-52,-32,-49,122,-21,-65,-28,47,13,119,46,-16,8,-32,62,1,-14,27,-2,21,-38,13,122,7,9,11,52,-122,-76,-8,21,-37,-59,-53,89,-6,-84,9,33,-62,-23,35,37,608]).
unit(pulse,0,[154,-76,11,-129,-3,-35,-52,-155,97,23,51,75,119,-68,34,-11,37,-72,-2,-31,76,-39,-17,-6,11,-24,43,85,5,-19,13,62,-2,-37,-27,41,3,15,20,49,-11,3,40,111,-39,-85,-64,-53,34,81,6,-81,15,6,23,-2,-31,-23,-40,-47,-56,-77,-26,-21,5,-34,10,-27,1,94,17,16,-108,-208,-4,109,-39,-81,-43,104,-70,71,26,-67,-29,68,36,98,-8,51,89,153,-93,65,-25,-4,125,195,38,-84,43,170,54,-111,-8,-4,0,8,89,48,-20,-251,69,-6,-94,-363,68,-53,-27,7,117,-47,-26,-244,43,-138,-159,-295,141,-22,3,33,-31,-129,-17,-39,77,-68,-26,2,104,-15,-55,22,-49,-129,36,148,-8,-3,91,208,-66,28,-54,21,-88,2,105,179,-40,43,51,131,-68,80,-17,32,-153,-54,20,142,-5,18,4,41,-19,-26,79,30,8]).
unit(pulse,1,[-71,-25,-50,-113,80,-44,-79,-10,86,-104,172,-72,35,60,59,-93,57,109,-6,4,120,124,-80,-27,42,27,90,-194,69,-46,-50,92,215]).
unit(pulse,1,[-21,119,-152,143,109,29,-177,78,-56,-269,25,-156,-40,73,-92,-96,120,127,107,-29,151,98,285,105,137,50,221,-163,-48,196,122,142,432]).
unit(pulse,1,[-58,88,-67,10,127,100,-55,149,135,-268,39,-170,124,180,114,71,25,153,101,244,-6,-24,21,58,121,172,116,-156,186,-11,-102,-250,467]).
unit(pulse,1,[-89,228,330,-25,-129,164,94,-124,-239,23,-123,289,-207,-5,91,-163,-263,89,132,-16,-172,289,-102,-295,-72,39,176,-46,-109,-149,-70,-76,-39]).
unit(pulse,1,[-116,59,-146,-67,79,96,-136,142,23,-246,79,-123,-3,45,71,102,-19,54,59,6,41,74,120,66,127,-6,104,-175,180,-154,84,-183,470]).
unit(pulse,1,[132,-32,-155,-98,-100,-55,42,-43,18,-112,-69,-297,-87,-33,-71,76,-56,42,-32,-224,-131,-212,-39,-87,33,-87,-63,197,-5,-134,37,168,132]).
unit(pulse,1,[-151,-56,-98,271,-24,23,-177,-40,-83,-155,47,55,-76,45,-3,-24,74,77,28,3,256,122,-67,4,3,13,147,-370,12,-33,-14,264,32]).
unit(pulse,1,[-31,242,-213,28,25,59,-195,-27,-32,-138,-4,-105,55,92,-107,41,-116,30,1,-73,65,170,-7,-27,13,61,-14,-90,44,-43,186,31,291]).
unit(pulse,1,[-94,29,-189,80,-92,55,-255,-5,-45,-103,-58,-109,-13,111,23,-153,-77,43,-25,-56,17,81,96,-10,-126,148,61,-227,66,42,218,118,394]).
unit(pulse,1,[250,-71,96,247,84,-85,-29,8,-30,42,95,-121,-98,-28,-14,36,36,-44,-151,-37,163,-102,40,43,57,-86,-47,-111,98,16,49,122,31]).
unit(pulse,1,[-156,-32,233,-65,63,120,54,134,32,281,-14,312,183,37,112,-50,-107,49,106,264,-149,243,-70,95,60,81,137,-122,150,-51,-51,-160,112]).
unit(pulse,1,[-2,34,35,24,24,75,29,37,240,63,52,118,160,16,186,114,-60,110,177,190,-135,91,4,52,153,82,89,-137,67,-59,28,-242,328]).
unit(pulse,1,[124,80,-36,145,96,93,-129,73,-97,-205,90,-106,66,160,17,13,198,49,-4,17,11,-109,282,-18,33,39,-32,-115,71,205,11,-21,463]).
unit(pulse,1,[152,-41,-117,11,64,16,-39,81,-83,-211,200,-189,2,65,63,46,71,-99,-21,49,145,-43,-93,-44,-18,47,21,-250,158,-61,185,-3,305]).
unit(pulse,1,[-136,-53,23,-26,-20,214,8,57,86,58,7,-97,105,76,125,42,68,171,164,259,-109,99,-2,71,125,57,81,-125,72,-7,-37,-255,395]).
unit(pulse,1,[16,131,-84,122,83,66,-45,-5,89,-291,-2,-338,-11,112,42,115,38,71,3,45,-29,-40,224,107,134,212,0,-75,174,83,115,-106,404]).
unit(pulse,2,[-53,37,-210,11,-191,290,188,-13,44,229,-217,-248,-24,13,-267,-57,-254]).
unit(pulse,2,[-247,-485,-271,512,-368,350,-295,-349,-471,-107,138,-8,-358,-427,-91,-398,-358]).
