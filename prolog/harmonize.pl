% What `harmonize` knows before it has learned anything: which chords a style offers, and how
% freely each richness uses them. The learned weights are in rules/melodies/.

%!  offered(?Style, ?Mode, ?Richness, ?Chords) is nondet.
%   True if a melody in a key of Mode may be given these Chords in Style, at this Richness and at
%   any richer one. A chord is Degree-Suffix, with a degree of the major scale and the suffix of
%   a lead sheet.
offered(pop, major, plain, [1-'', 2-m, 4-'', 5-'', 5-'7', 6-m]).
offered(pop, major, usual, [1-'7', 2-'', 2-'7', 2-m7, 3-m, 3-'', 3-'7', 4-m, 6-'', 6-'7', 7-'7']).
offered(pop, major, usual, [flat(7)-'', flat(6)-'', flat(3)-'', 5-m, 1-m, sharp(4)-dim7]).
offered(pop, major, rich,  [1-maj7, 4-maj7, 3-m7, 6-m7, 5-m7, 4-m6, 5-'7sus4', sharp(1)-dim7]).
offered(pop, minor, plain, [1-m, flat(3)-'', 4-m, 5-m, 5-'', 5-'7', flat(6)-'', flat(7)-'']).
offered(pop, minor, usual, [1-'', 1-'7', 2-m7b5, 2-'7', 2-m, 4-'', flat(2)-'', flat(7)-'7']).
offered(pop, minor, rich,  [1-m7, 4-m7, 5-m7, flat(3)-maj7, flat(6)-maj7, 5-'7sus4', flat(7)-m]).

offered(classical, major, plain, [1-'', 2-m, 4-'', 5-'', 5-'7', 6-m]).
offered(classical, major, usual, [1-'7', 2-'', 2-'7', 2-m7, 3-m, 3-'', 3-'7', 6-'', 6-'7', 7-dim]).
offered(classical, major, usual, [7-'7', 1-m, 4-m, 5-m, flat(6)-'', flat(3)-'', sharp(4)-dim7]).
offered(classical, major, rich,  [7-m7b5, 7-dim7, sharp(1)-dim7, sharp(5)-dim7, 2-m7b5, flat(2)-'']).
offered(classical, minor, plain, [1-m, flat(3)-'', 4-m, 5-'', 5-'7', flat(6)-'', flat(7)-'']).
offered(classical, minor, usual, [1-'', 1-'7', 2-dim, 2-m7b5, 2-'', 2-'7', 4-'', 5-m, flat(2)-'']).
offered(classical, minor, usual, [flat(7)-'7', 7-dim7]).
offered(classical, minor, rich,  [flat(3)-'7', sharp(4)-dim7, 3-dim7, 4-m7, flat(7)-m]).

offered(jazz, major, plain, [1-maj7, 1-'6', 2-m7, 3-m7, 4-maj7, 4-'6', 5-'7', 6-m7]).
offered(jazz, major, plain, [1-'7', 2-'7', 3-'7', 6-'7', 4-m6]).
offered(jazz, major, usual, [4-'7', 7-'7', flat(7)-'7', flat(6)-'7', flat(3)-'7', 1-m7, 4-m7]).
offered(jazz, major, usual, [5-m7, 7-m7, 7-m7b5, 2-m7b5, 3-m7b5, sharp(4)-m7b5, sharp(4)-'7']).
offered(jazz, major, usual, [1-dim7, sharp(1)-dim7, flat(3)-dim7, sharp(4)-dim7, 3-maj7, 5-maj7]).
offered(jazz, major, usual, [flat(3)-maj7, flat(6)-maj7, flat(2)-maj7]).
offered(jazz, major, rich,  [flat(2)-'7', flat(3)-m7, flat(6)-m7, flat(7)-m7, sharp(4)-m7]).
offered(jazz, major, rich,  [6-m7b5, sharp(5)-dim7, flat(7)-maj7, 5-'7sus4']).
offered(jazz, minor, plain, [1-m7, 1-m6, 2-m7b5, flat(3)-maj7, flat(3)-'6', 4-m7, 5-'7']).
offered(jazz, minor, plain, [flat(6)-maj7, flat(7)-'7', 1-'7']).
offered(jazz, minor, usual, [1-maj7, 1-'6', 2-'7', 2-m7, flat(3)-'7', 4-'7', 4-m6, 5-m7, 5-m7b5]).
offered(jazz, minor, usual, [flat(6)-'7', 6-m7b5, flat(7)-m7, flat(2)-maj7, 7-dim7]).
offered(jazz, minor, rich,  [flat(2)-'7', flat(5)-'7', 7-'7', 6-'7', sharp(4)-dim7, flat(3)-m7]).

offered(blues, major, plain, [1-'7', 4-'7', 5-'7']).
offered(blues, major, usual, [2-m7, 2-'7', 6-'7', sharp(4)-dim7]).
offered(blues, major, rich,  [3-m7, 3-'7', 5-m7, flat(6)-'7', flat(7)-'7', flat(2)-'7', 4-m7]).
offered(blues, minor, plain, [1-m7, 4-m7, 5-'7']).
offered(blues, minor, usual, [flat(6)-'7', 2-m7b5, 1-'7', 5-m7]).
offered(blues, minor, rich,  [4-'7', flat(3)-'7', flat(7)-'7', flat(2)-'7', 2-'7']).
