% What follows what in jazz; experiments/update-rules makes this file. Its data:
%   iReal Pro playlists, by members of its forum (no licence stated)
%   The iRb corpus, by Shanahan and Broze (no licence stated)
%   OpenEWLD, by Wikifonia's users and Simonetta (MIT)
%
% What follows what, for `choose`: pass this file with --weights.

harmolog_model(sequence, 2).
model_property(data, 'tasks/jazz.csv').
model_property(pieces, 1853).
model_property(style, jazz).

% follows(Frame, Run, Cases, Counts): in the frame `moves`, numerals count from the last chord.
follows(major, '#IV IV', 7, ['III':2]).
follows(major, '#IV V7', 2, ['I':2]).
follows(major, '#IV bII', 4, ['#IV':2]).
follows(major, '#IV ii V7', 4, ['I':3]).
follows(major, '#IV ii', 4, ['V7':4]).
follows(major, '#IV v I7', 2, ['IV':2]).
follows(major, '#IV v', 3, ['I7':2]).
follows(major, '#IV v°', 2, ['I7':2]).
follows(major, '#IV', 79, ['IV':8, 'V':6, 'I':5, 'VII':5, 'bII':4, 'III':4, 'ii':4, 'VI':3, 'bVII':3, 'IV7':3, 'iv':3, '#iv':3, 'v':3, 'I7':2, 'bIII7':2, '#IV7':2, 'V7':2, 'VI7':2, 'biii':2, 'vii':2, 'v°':2, 'II':1, 'bIII':1, 'bVI':1, 'VII7':1, 'i':1, 'iii':1, 'bvi':1, 'bvii':1, 'biii°':1]).
follows(major, '#IV7 #iv', 4, ['VII7':2]).
follows(major, '#IV7 I', 10, ['VI7':2, 'vi':2]).
follows(major, '#IV7 III7 VI7', 2, ['II7':2]).
follows(major, '#IV7 III7', 5, ['VI7':2]).
follows(major, '#IV7 IV #iv°', 6, ['I':2, 'VII7':2, 'iii':2]).
follows(major, '#IV7 IV III7', 3, ['vi':3]).
follows(major, '#IV7 IV V7', 5, ['I':2, 'bVII7':2]).
follows(major, '#IV7 IV VII7', 2, ['iii':2]).
follows(major, '#IV7 IV bVII7', 11, ['iii':6, 'I':4]).
follows(major, '#IV7 IV iii', 5, ['VI7':3]).
follows(major, '#IV7 IV iii°', 2, ['VI7':2]).
follows(major, '#IV7 IV iv', 7, ['bVII7':5]).
follows(major, '#IV7 IV vii°', 2, ['III7':2]).
follows(major, '#IV7 IV', 61, ['bVII7':10, 'iv':7, '#iv°':6, 'iii':5, 'V7':4, 'ii':4, 'III7':3, 'I':2, 'V':2, 'II7':2, 'VII7':2, '#iv':2, 'iii°':2, 'vii°':2]).
follows(major, '#IV7 IV7 #IV7', 2, ['IV7':2]).
follows(major, '#IV7 IV7 III7', 4, ['bIII7':4]).
follows(major, '#IV7 IV7 V7', 2, ['I7':2]).
follows(major, '#IV7 IV7 bVII7', 3, ['bIII7':2]).
follows(major, '#IV7 IV7', 33, ['III7':4, 'bVII':3, 'I7':3, 'bVII7':3, 'iii':3, '#iv°':3, '#IV7':2, 'V7':2, 'bVI7':2]).
follows(major, '#IV7 V7', 9, ['I':3, 'bVI7':2, 'i':2]).
follows(major, '#IV7 VII V7', 2, ['I':2]).
follows(major, '#IV7 VII ii', 11, ['V7':11]).
follows(major, '#IV7 VII iii', 3, ['VI7':2]).
follows(major, '#IV7 VII', 22, ['ii':11, 'iii':3, 'V7':2]).
follows(major, '#IV7 VII7 III', 6, ['ii':3, 'V7':2]).
follows(major, '#IV7 VII7 III7', 4, ['VI7':2, 'vi':2]).
follows(major, '#IV7 VII7 bVII7', 4, ['VI7':2]).
follows(major, '#IV7 VII7 iii', 3, ['ii':2]).
follows(major, '#IV7 VII7', 24, ['III7':4, 'bVII7':4, 'I':2, 'III':2, 'IV':2, 'iii':2, 'vii°':2]).
follows(major, '#IV7 bVII7', 2, ['bVI7':2]).
follows(major, '#IV7 bii VI7', 2, ['ii':2]).
follows(major, '#IV7 bii', 2, ['VI7':2]).
follows(major, '#IV7 i iv', 4, ['ii°':3]).
follows(major, '#IV7 i', 5, ['IV7':4]).
follows(major, '#IV7 ii V7', 15, ['I':14]).
follows(major, '#IV7 ii', 16, ['V7':16]).
follows(major, '#IV7 iv', 5, ['bVII7':2]).
follows(major, '#IV7 vi', 3, ['II7':2]).
follows(major, '#IV7 vii III7', 8, ['I':2, 'i':2, 'ii':2]).
follows(major, '#IV7 vii ii', 7, ['V7':7]).
follows(major, '#IV7 vii', 16, ['ii':7, 'III7':2, 'V7':2, 'iii':2]).
follows(major, '#IV7 vii° III7', 3, ['vi':3]).
follows(major, '#IV7 vii°', 3, ['III7':3]).
follows(major, '#IV7', 212, ['IV':60, 'IV7':31, 'VII7':20, 'ii':16, 'I':11, 'V7':8, 'vii':7, 'i':5, 'iv':5, 'II':4, 'III7':4, 'VII':3, 'I7':3, 'bIII7':3, 'iii':3, 'vi':3, 'vii°':3, 'bIII':2, 'V':2, 'VI7':2, 'bVII7':2, 'bii':2, '#iv':2, 'v°':2, 'VI':1, 'bVII':1, 'bII7':1, 'II7':1, 'biii':1, 'bvii':1, 'bii°':1, 'ii°':1, 'iv°':1]).
follows(major, '#iv III7', 2, ['vi':2]).
follows(major, '#iv IV7 III', 3, ['ii':2]).
follows(major, '#iv IV7 bVII', 2, ['i':2]).
follows(major, '#iv IV7 bVII7', 2, ['bIII7':2]).
follows(major, '#iv IV7 iii', 2, ['VI7':2]).
follows(major, '#iv IV7', 7, ['bVII':2, 'bVII7':2, 'iii':2]).
follows(major, '#iv V7', 4, ['I':4]).
follows(major, '#iv VII7 #iv', 3, ['VII7':3]).
follows(major, '#iv VII7 I', 7, ['iii':2, 'v':2]).
follows(major, '#iv VII7 III', 63, ['ii':21, 'V7':16, 'VI7':7, 'iii':6, 'v':3, 'iv°':2]).
follows(major, '#iv VII7 III7', 17, ['VI7':9, 'iii':3]).
follows(major, '#iv VII7 IV', 2, ['bVII7':2]).
follows(major, '#iv VII7 V', 9, ['bvi°':6, 'iii':2]).
follows(major, '#iv VII7 bVII', 4, ['iii':3]).
follows(major, '#iv VII7 bVII7', 3, ['VI7':3]).
follows(major, '#iv VII7 ii', 6, ['V7':6]).
follows(major, '#iv VII7 iii', 40, ['VI7':24, 'ii':4]).
follows(major, '#iv VII7 iv', 9, ['bVII7':9]).
follows(major, '#iv VII7 vii°', 2, ['III7':2]).
follows(major, '#iv VII7', 109, ['iii':35, 'III7':16, 'V':9, 'iv':9, 'I':7, 'ii':6, 'bVII':4, '#iv':4, 'III':3, 'IV':3, 'bVII7':3, 'bvi':2, 'vii°':2]).
follows(major, '#iv bVI7', 4, ['bii':2]).
follows(major, '#iv ii V7', 11, ['I':11]).
follows(major, '#iv ii', 12, ['V7':11]).
follows(major, '#iv iv° iii', 2, ['VI7':2]).
follows(major, '#iv iv°', 2, ['iii':2]).
follows(major, '#iv vii III7', 4, ['I':2]).
follows(major, '#iv vii ii', 2, ['V7':2]).
follows(major, '#iv vii', 9, ['III7':3, 'ii':2, 'vi':2]).
follows(major, '#iv v°', 3, ['III7':2]).
follows(major, '#iv', 160, ['VII7':91, 'ii':12, 'IV7':7, 'vii':7, 'I':5, 'v':5, 'V7':4, 'iii':4, 'bVI7':3, 'v°':3, 'bII7':2, 'III7':2, 'iv':2, 'iv°':2, 'bII':1, 'IV':1, '#IV':1, 'I7':1, 'VI7':1, 'bvi':1, 'vi':1, 'bvii':1, 'ii°':1, 'bvi°':1, 'vii°':1]).
follows(major, '#iv° I I7', 11, ['IV':8]).
follows(major, '#iv° I II7', 4, ['V7':3]).
follows(major, '#iv° I III7', 4, ['VI7':2, 'vi':2]).
follows(major, '#iv° I V7', 12, ['I':11]).
follows(major, '#iv° I VI7', 42, ['ii':20, 'II7':17, 'ii°':2]).
follows(major, '#iv° I bVII7', 3, ['VI7':3]).
follows(major, '#iv° I ii', 5, ['V7':3]).
follows(major, '#iv° I iii', 3, ['VI7':3]).
follows(major, '#iv° I iii°', 2, ['VI7':2]).
follows(major, '#iv° I v', 6, ['I7':6]).
follows(major, '#iv° I vi', 21, ['ii':12, 'II7':5, '#iv°':2]).
follows(major, '#iv° I', 124, ['VI7':40, 'vi':20, 'V7':13, 'I7':11, 'v':6, 'ii':5, 'II7':4, 'III7':4, 'bVII7':3, 'iii':3, 'IV':2, 'iii°':2]).
follows(major, '#iv° I7 VI7', 5, ['ii':5]).
follows(major, '#iv° I7 iii', 6, ['VI7':6]).
follows(major, '#iv° I7', 16, ['iii':6, 'VI7':5]).
follows(major, '#iv° II7 ii', 2, ['V7':2]).
follows(major, '#iv° II7', 3, ['ii':2]).
follows(major, '#iv° IV I', 7, ['IV':2, 'II7':2, '#iv°':2]).
follows(major, '#iv° IV', 14, ['I':5, 'iii':3, 'III7':2]).
follows(major, '#iv° IV7 III7', 3, ['vi':2]).
follows(major, '#iv° IV7 iii', 15, ['VI7':8, 'bVII7':2, 'vi':2, 'biii°':2]).
follows(major, '#iv° IV7 iii°', 3, ['VI7':2]).
follows(major, '#iv° IV7', 26, ['iii':15, 'III7':4, 'iii°':3]).
follows(major, '#iv° V', 4, ['I':2]).
follows(major, '#iv° V7 I', 16, ['V7':5, 'I7':4, 'vi':2]).
follows(major, '#iv° V7', 26, ['I':16, 'iii':2]).
follows(major, '#iv° VII7 #iv°', 4, ['VII7':4]).
follows(major, '#iv° VII7 III', 20, ['ii':6, 'bIII':2]).
follows(major, '#iv° VII7 III7', 13, ['VI7':6, 'vi':4, 'iii°':2]).
follows(major, '#iv° VII7 bvi', 3, ['bii':2]).
follows(major, '#iv° VII7 ii', 7, ['V7':6]).
follows(major, '#iv° VII7 iii', 163, ['VI7':78, 'vi':14, '#iv°':14, 'ii':7, 'bii°':6, 'II7':5, 'bIII7':5, 'i':4, 'biii°':4, 'I':3, 'bVII7':3, 'VII7':3, 'biii':3, 'I7':2, 'V7':2, 'vi°':2]).
follows(major, '#iv° VII7 iii°', 23, ['VI7':23]).
follows(major, '#iv° VII7 vii°', 3, ['III7':3]).
follows(major, '#iv° VII7', 208, ['iii':138, 'iii°':23, 'III7':13, 'I':8, 'ii':6, 'III':5, '#iv°':4, 'bvi':3, 'vii°':3, 'bVII':2]).
follows(major, '#iv° bVII7', 2, ['iii':2]).
follows(major, '#iv° ii V7', 7, ['I':7]).
follows(major, '#iv° ii', 8, ['V7':7]).
follows(major, '#iv° iii VI7', 9, ['ii':8]).
follows(major, '#iv° iii', 13, ['VI7':9]).
follows(major, '#iv° iv I', 13, ['VI7':3, 'biii°':3, 'bVII':2]).
follows(major, '#iv° iv III7', 4, ['VI7':2]).
follows(major, '#iv° iv bVII7', 4, ['iii':2]).
follows(major, '#iv° iv iii', 31, ['VI7':17, 'bIII7':3, 'vi':3, 'biii°':3, 'iii°':2]).
follows(major, '#iv° iv iii°', 2, ['VI7':2]).
follows(major, '#iv° iv', 57, ['iii':32, 'I':13, 'III7':4, 'bVII7':4, 'iii°':2]).
follows(major, '#iv° iv° I', 2, ['biii°':2]).
follows(major, '#iv° iv°', 5, ['I':2, 'iii°':2]).
follows(major, '#iv° v I7', 4, ['IV':4]).
follows(major, '#iv° v', 5, ['I7':4]).
follows(major, '#iv° vii° III7', 3, ['vi':2]).
follows(major, '#iv° vii°', 3, ['III7':3]).
follows(major, '#iv°', 474, ['VII7':190, 'I':103, 'iv':52, 'V7':25, 'IV7':23, 'I7':16, 'IV':13, 'iii':13, 'ii':8, 'v':5, 'iv°':5, 'V':3, 'vii°':3, 'II7':2, 'bVII7':2, 'bIII':1, 'VII':1, 'III7':1, '#IV7':1, 'bVI7':1, '#iv':1, 'vii':1, 'bii°':1, 'ii°':1, 'iii°':1, 'vi°':1]).
follows(major, '', 18643, ['V7':1526, 'I':1520, 'ii':1395, 'VI7':1112, 'II7':1000, 'IV':968, 'I7':944, 'vi':939, 'iii':921, 'III7':704, 'bVII7':657, 'v':626, 'iv':558, 'IV7':522, 'VII7':435, '#iv°':411, 'bVI7':360, 'biii°':294, 'vii°':294, 'iii°':266, 'ii°':231, 'bIII7':210, 'V':209, 'bII7':194, 'i':193, '#IV7':184, 'vii':165, 'bVII':162, 'bii°':159, 'bVI':151, 'biii':151, '#iv':136, 'bII':132, 'bIII':126, 'II':88, 'III':81, 'bvii':76, 'bvi':68, 'bvi°':64, 'VI':60, 'bii':58, 'vi°':58, 'i°':54, '#IV':50, 'VII':44, 'v°':38, 'iv°':30, 'bvii°':19]).
follows(major, 'I #IV7 IV', 25, ['bVII7':5, 'iii':5, 'V':2, 'III7':2, 'VII7':2, 'iii°':2]).
follows(major, 'I #IV7 VII7', 3, ['III7':2]).
follows(major, 'I #IV7', 40, ['IV':25, 'IV7':4, 'VII7':3, 'I':2, 'vii':2]).
follows(major, 'I #iv VII7', 19, ['iii':5, '#iv':4, 'I':3, 'IV':2, 'iv':2]).
follows(major, 'I #iv', 26, ['VII7':19]).
follows(major, 'I #iv° IV', 4, ['I':3]).
follows(major, 'I #iv° VII7', 77, ['iii':54, 'iii°':10, 'III7':5, 'I':2, 'III':2, 'ii':2]).
follows(major, 'I #iv° ii', 3, ['V7':2]).
follows(major, 'I #iv° iv', 8, ['iii':6]).
follows(major, 'I #iv°', 98, ['VII7':73, 'iv':8, 'I':4, 'IV':4, 'ii':3, 'V7':2]).
follows(major, 'I I7 #iv°', 2, ['iv':2]).
follows(major, 'I I7 I', 32, ['I7':12, 'VI7':4, 'bii°':3, 'II7':2, 'ii':2, 'vi':2, 'iii°':2]).
follows(major, 'I I7 IV', 201, ['#iv°':45, 'iv':38, 'bVII7':32, 'II7':17, 'I':15, 'ii':11, 'V7':8, 'III7':6, 'iii':4, 'VI7':3, 'VII7':3, 'v':3, 'V':2, 'I7':2, 'IV7':2, 'iv°':2]).
follows(major, 'I I7 IV7', 16, ['#iv°':5, 'I':4]).
follows(major, 'I I7 VI7', 6, ['ii':4]).
follows(major, 'I I7 VII7', 9, ['bVII7':7]).
follows(major, 'I I7 bVII7', 5, ['VI7':3]).
follows(major, 'I I7 ii', 10, ['V7':8, 'VI7':2]).
follows(major, 'I I7 iv', 11, ['bVII7':3]).
follows(major, 'I I7 v', 3, ['I7':3]).
follows(major, 'I I7 vi', 8, ['iv':2, '#iv°':2]).
follows(major, 'I I7 vii°', 2, ['III7':2]).
follows(major, 'I I7', 273, ['IV':169, 'I':21, 'IV7':16, 'iv':11, 'ii':10, 'VII7':9, 'vi':8, 'VI7':6, 'bVII7':5, 'v':3, 'V7':2, 'i':2, '#iv°':2, 'vii°':2]).
follows(major, 'I II I', 6, ['II':2, 'vi':2]).
follows(major, 'I II vii', 3, ['VII7':2]).
follows(major, 'I II', 17, ['I':5, 'IV':3, 'vii':3, 'III':2]).
follows(major, 'I II7 IV', 3, ['#iv°':2]).
follows(major, 'I II7 V7', 50, ['I':32, 'ii':4, 'i':3, 'IV7':2, 'iii':2]).
follows(major, 'I II7 bII7', 2, ['I':2]).
follows(major, 'I II7 bVI7', 3, ['V7':3]).
follows(major, 'I II7 ii', 47, ['V7':41, 'bII7':2, 'VI7':2, 'vii':2]).
follows(major, 'I II7', 116, ['V7':45, 'ii':45, 'V':4, 'IV':3, 'bVI7':3, 'I':2, 'bII7':2, 'III7':2, 'iii':2, 'iv':2]).
follows(major, 'I III', 9, ['IV':2]).
follows(major, 'I III7 IV', 18, ['#iv°':4, 'VI7':3, 'bVII7':3, 'V7':2]).
follows(major, 'I III7 IV7', 4, ['III7':2]).
follows(major, 'I III7 VI7', 57, ['II7':38, 'ii':12, 'IV7':2]).
follows(major, 'I III7 ii', 4, ['V7':2]).
follows(major, 'I III7 vi', 89, ['II7':28, 'III7':9, 'ii':8, 'IV':6, '#iv°':5, 'IV7':3, 'VI7':3, 'v':3, 'bvi°':3, 'I7':2, 'V7':2, 'bVI7':2, 'bVII7':2, 'VII7':2, 'iii':2, 'iii°':2, 'vii°':2]).
follows(major, 'I III7', 166, ['vi':82, 'VI7':51, 'IV':18, 'IV7':4, 'ii':4, 'bIII7':2]).
follows(major, 'I IV #iv', 4, ['IV7':2]).
follows(major, 'I IV #iv°', 22, ['I':11, 'V7':4, 'VII7':3, 'iii':2]).
follows(major, 'I IV I', 104, ['IV':24, 'V7':20, 'ii':10, 'II7':5, 'vi':5, 'V':4, 'III7':4, 'I7':3, 'VI7':3, 'v':3, 'bIII':2, '#IV7':2, 'VII7':2, 'iii':2, 'iv':2]).
follows(major, 'I IV III7', 10, ['VI7':2, 'bVII7':2, 'vi':2]).
follows(major, 'I IV V', 13, ['I':6, 'IV':3]).
follows(major, 'I IV V7', 22, ['I':17, 'iv':2]).
follows(major, 'I IV bIII', 4, ['IV':2]).
follows(major, 'I IV bVII', 3, ['vi':2]).
follows(major, 'I IV bVII7', 9, ['I':4, 'iii':2]).
follows(major, 'I IV ii', 14, ['V7':8, 'iii':2]).
follows(major, 'I IV iii', 34, ['VI7':16, 'biii°':4, 'ii':3, 'vi':3, 'IV':2, 'bIII7':2]).
follows(major, 'I IV iii°', 7, ['VI7':7]).
follows(major, 'I IV iv', 6, ['I':4]).
follows(major, 'I IV v', 3, ['I7':2]).
follows(major, 'I IV vi', 4, ['iii':2]).
follows(major, 'I IV vii°', 15, ['III7':15]).
follows(major, 'I IV', 261, ['I':81, 'iii':32, '#iv°':21, 'V7':20, 'vii°':15, 'ii':14, 'V':10, 'III7':10, 'bVII7':9, 'iii°':7, 'iv':6, 'bIII':4, '#iv':4, 'vi':4, 'bVII':3, 'I7':3, 'II7':3, 'v':3, 'bVI':2, 'VI7':2, 'vii':2]).
follows(major, 'I IV7 #iv°', 5, ['I':4]).
follows(major, 'I IV7 I', 77, ['IV7':14, 'iii':9, 'III7':7, 'V7':6, 'ii':6, 'v':6, 'vi':4, 'iii°':4, '#iv°':4, 'I7':3, 'bVI7':3, 'VI7':2, 'iv':2]).
follows(major, 'I IV7 II7', 5, ['ii':4]).
follows(major, 'I IV7 III7', 19, ['VI7':11, 'vi':6]).
follows(major, 'I IV7 V7', 6, ['I':4]).
follows(major, 'I IV7 bVII7', 11, ['VI7':3, 'I':2, 'bIII7':2]).
follows(major, 'I IV7 bvii', 2, ['bIII7':2]).
follows(major, 'I IV7 ii', 3, ['V7':3]).
follows(major, 'I IV7 iii', 92, ['VI7':55, 'biii°':19, 'vi':11, 'bIII7':3, 'biii':2]).
follows(major, 'I IV7 iii°', 12, ['VI7':11]).
follows(major, 'I IV7 v', 2, ['I7':2]).
follows(major, 'I IV7 vii°', 2, ['III7':2]).
follows(major, 'I IV7', 251, ['iii':89, 'I':73, 'III7':21, 'iii°':13, 'bVII7':11, 'V7':6, 'II7':5, '#iv°':5, 'I7':3, 'ii':3, 'III':2, 'IV':2, 'V':2, 'VII7':2, 'i':2, 'v':2, 'bvii':2, 'vii°':2]).
follows(major, 'I V I', 19, ['IV':7, 'V':5, 'VI7':2]).
follows(major, 'I V II', 2, ['V':2]).
follows(major, 'I V II7', 3, ['V':2]).
follows(major, 'I V IV', 9, ['V7':3, 'I':2, 'V':2]).
follows(major, 'I V vi', 12, ['IV':4, 'ii':3, 'II7':2]).
follows(major, 'I V', 57, ['I':16, 'vi':11, 'IV':10, 'bVII':3, 'II7':3, 'II':2, 'bvi°':2]).
follows(major, 'I V7 I', 343, ['V7':71, 'IV':31, 'ii':31, 'vi':31, 'I7':28, 'v':19, 'VI7':17, 'III7':16, 'IV7':14, 'iv':12, 'bii°':10, 'II7':7, 'iii':6, 'V':5, 'bVII7':5, '#iv°':5, '#IV7':4, 'bII7':3, 'VII7':3, 'i':3, 'iii°':3, 'vii°':3, 'VI':2, 'bIII7':2, 'biii':2, 'biii°':2]).
follows(major, 'I V7 I7', 17, ['IV':11]).
follows(major, 'I V7 IV', 6, ['I':2, 'bVII7':2]).
follows(major, 'I V7 ii', 18, ['V7':12, 'vi':2]).
follows(major, 'I V7 iii', 7, ['biii°':3, 'vi':2]).
follows(major, 'I V7 iii°', 5, ['VI7':4]).
follows(major, 'I V7 v', 13, ['I7':11]).
follows(major, 'I V7 vii', 2, ['III7':2]).
follows(major, 'I V7', 356, ['I':261, 'ii':17, 'I7':16, 'v':13, 'iii':7, 'IV':6, 'vi':6, 'iii°':5, 'IV7':3, 'bIII':2, 'bVII':2, 'vii':2, 'i°':2]).
follows(major, 'I VI VI7', 2, ['II7':2]).
follows(major, 'I VI', 4, ['VI7':2]).
follows(major, 'I VI7 II7', 112, ['V7':75, 'ii':22, 'V':4, 'bII7':2, 'vii°':2]).
follows(major, 'I VI7 V7', 4, ['v':2]).
follows(major, 'I VI7 bVI7', 6, ['V7':4]).
follows(major, 'I VI7 ii', 257, ['V7':212, 'iv':13, 'iii':6, 'vii°':5, 'V':3, 'biii°':3, 'I':2, 'IV':2, 'bII7':2, 'III7':2]).
follows(major, 'I VI7 iii', 3, ['VI7':3]).
follows(major, 'I VI7 ii°', 4, ['V7':4]).
follows(major, 'I VI7 vi', 3, ['II7':2]).
follows(major, 'I VI7', 382, ['ii':247, 'II7':103, 'bVI7':6, 'V7':4, 'ii°':4, 'iii':3, 'iv':3, 'vi':3, 'I':2, 'IV':2]).
follows(major, 'I VII I', 3, ['v':2]).
follows(major, 'I VII bVII', 2, ['VI7':2]).
follows(major, 'I VII', 8, ['I':3, 'bVII':2]).
follows(major, 'I VII7 I', 10, ['VI7':3, 'iii':3]).
follows(major, 'I VII7 III7', 7, ['VI7':3, 'vi':3]).
follows(major, 'I VII7 bVII', 12, ['VI7':8, 'vi':2]).
follows(major, 'I VII7 bVII7', 25, ['VI7':19]).
follows(major, 'I VII7 iii', 19, ['VI7':6, '#iv°':5, 'VII7':3]).
follows(major, 'I VII7 iii°', 6, ['VI7':6]).
follows(major, 'I VII7', 88, ['bVII7':26, 'iii':19, 'bVII':11, 'I':9, 'III7':8, 'iii°':6, 'v':2]).
follows(major, 'I bII #IV7', 3, ['bii':2]).
follows(major, 'I bII I', 12, ['bII':3, 'II7':3]).
follows(major, 'I bII II', 6, ['bIII':2]).
follows(major, 'I bII VII', 2, ['I':2]).
follows(major, 'I bII', 34, ['I':12, 'II':3, '#IV7':3, 'VII':2, 'bVI7':2, 'ii':2, 'bvii':2]).
follows(major, 'I bII7 I', 25, ['bII7':12, 'II7':2, 'bVI7':2]).
follows(major, 'I bII7 ii', 2, ['bII7':2]).
follows(major, 'I bII7 v', 6, ['I7':6]).
follows(major, 'I bII7', 29, ['I':17, 'v':6, 'I7':2, 'ii':2]).
follows(major, 'I bIII bVI', 6, ['bII':5]).
follows(major, 'I bIII ii', 3, ['V7':2]).
follows(major, 'I bIII', 21, ['bVI':6, 'IV':3, 'ii':3, 'I':2, 'II7':2]).
follows(major, 'I bIII7 II7', 4, ['bII7':2]).
follows(major, 'I bIII7 bVI', 13, ['V7':8, 'ii':3]).
follows(major, 'I bIII7 ii', 12, ['V7':7, 'iii':2]).
follows(major, 'I bIII7', 19, ['ii':10, 'II7':4, 'bVI':2]).
follows(major, 'I bVI I', 4, ['iii':3]).
follows(major, 'I bVI III', 2, ['I':2]).
follows(major, 'I bVI IV', 3, ['bVI':2]).
follows(major, 'I bVI V', 4, ['bIII':2]).
follows(major, 'I bVI V7', 6, ['I':5]).
follows(major, 'I bVI bIII', 5, ['bVII':2, 'II7':2]).
follows(major, 'I bVI bVII', 8, ['I':2, 'bII':2, 'V':2]).
follows(major, 'I bVI vi', 2, ['II7':2]).
follows(major, 'I bVI', 33, ['bVII':6, 'V7':5, 'I':4, 'bIII':3, 'IV':3, 'V':3, 'III':2, 'vi':2]).
follows(major, 'I bVI7 I', 12, ['bVI7':2]).
follows(major, 'I bVI7 V', 2, ['I':2]).
follows(major, 'I bVI7 V7', 9, ['I':5]).
follows(major, 'I bVI7 ii', 3, ['V7':2]).
follows(major, 'I bVI7', 38, ['I':11, 'V7':10, 'VI7':3, 'ii':3, 'V':2, 'iii':2]).
follows(major, 'I bVII I', 23, ['bVII':13, 'IV':2, 'v':2]).
follows(major, 'I bVII IV', 4, ['ii':2]).
follows(major, 'I bVII VI', 5, ['#iv':2]).
follows(major, 'I bVII VI7', 3, ['ii':2]).
follows(major, 'I bVII bVI', 12, ['V7':6, 'bVII':2]).
follows(major, 'I bVII vi', 12, ['bVII':2, 'II7':2]).
follows(major, 'I bVII', 68, ['I':17, 'bVI':12, 'vi':12, 'VI':5, 'IV':4, 'VI7':3, 'bIII':2, 'bVI7':2, 'iii':2]).
follows(major, 'I bVII7 I', 19, ['bVI7':3, 'ii':3, 'II7':2, 'V7':2, 'VI7':2, 'bVII7':2, 'v':2]).
follows(major, 'I bVII7 VI7', 37, ['ii':21, 'II7':9, 'bIII7':2, 'bVI7':2]).
follows(major, 'I bVII7 bVI7', 6, ['V7':3, 'ii':2]).
follows(major, 'I bVII7 ii', 2, ['V7':2]).
follows(major, 'I bVII7 vi', 6, ['II7':2]).
follows(major, 'I bVII7', 85, ['VI7':37, 'I':24, 'bVI7':6, 'vi':5, 'bIII':2, 'ii':2]).
follows(major, 'I bii', 8, ['#IV7':5]).
follows(major, 'I biii bVI7', 16, ['ii':12, 'I':2]).
follows(major, 'I biii ii', 6, ['V7':6]).
follows(major, 'I biii', 27, ['bVI7':17, 'ii':6, 'II7':2]).
follows(major, 'I biii° V7', 4, ['bii°':3]).
follows(major, 'I biii° ii', 101, ['V7':78, 'VI7':6, 'bii°':3, 'V':2, 'biii°':2]).
follows(major, 'I biii°', 111, ['ii':94, 'V7':4, 'I':3, 'IV':3, 'II7':2, 'iii':2]).
follows(major, 'I bii° II7', 2, ['V7':2]).
follows(major, 'I bii° V7', 10, ['I':5, 'ii':2]).
follows(major, 'I bii° ii', 110, ['V7':86, 'biii°':15, 'VI7':2, 'iii°':2]).
follows(major, 'I bii° iii°', 2, ['VI7':2]).
follows(major, 'I bii°', 123, ['ii':106, 'V7':8, 'II7':2, 'v':2, 'iii°':2]).
follows(major, 'I bvi', 5, ['bII7':3]).
follows(major, 'I bvii', 8, ['bIII7':4, 'bVI':2]).
follows(major, 'I bvi° v', 3, ['I7':3]).
follows(major, 'I bvi°', 8, ['v':3, 'vi':3]).
follows(major, 'I i I', 8, ['i':5, 'VI7':2]).
follows(major, 'I i IV7', 18, ['I':5, 'V':3, 'II7':2, 'ii':2, 'iii':2]).
follows(major, 'I i iii°', 2, ['VI7':2]).
follows(major, 'I i', 47, ['IV7':18, 'I':7, 'V':4, 'II7':2, 'V7':2, 'iii°':2]).
follows(major, 'I ii I', 59, ['ii':19, 'IV':8, 'vi':6, 'iv':4, 'v':3, 'vii°':3, 'I7':2, 'V7':2, 'VI7':2, 'iii':2]).
follows(major, 'I ii III7', 2, ['vi':2]).
follows(major, 'I ii V', 5, ['I':3]).
follows(major, 'I ii V7', 251, ['I':189, 'ii':20, 'iii':16, 'v':7, 'III7':4, 'I7':2, 'vii°':2]).
follows(major, 'I ii bII7', 4, ['I':4]).
follows(major, 'I ii biii°', 22, ['I':12, 'iii':6, 'III7':2]).
follows(major, 'I ii iii', 100, ['VI7':27, 'ii':17, 'IV':14, 'biii°':10, 'vi':9, 'I':5, 'iv':4, 'III7':3, 'IV7':2, 'V7':2, 'biii':2]).
follows(major, 'I ii iii°', 2, ['VI7':2]).
follows(major, 'I ii', 582, ['V7':395, 'iii':91, 'I':44, 'biii°':22, 'V':6, 'bII7':4, 'v':3, 'I7':2, 'III7':2, 'bVI7':2, 'bVII7':2, 'iii°':2]).
follows(major, 'I iii #iv°', 3, ['VII7':2]).
follows(major, 'I iii I', 3, ['iii':2]).
follows(major, 'I iii II', 2, ['iii':2]).
follows(major, 'I iii IV', 7, ['I':2]).
follows(major, 'I iii VI7', 97, ['ii':69, 'II7':11, 'iii':3, 'vi':3, 'ii°':3, 'IV':2, 'V7':2]).
follows(major, 'I iii VII7', 4, ['iii':4]).
follows(major, 'I iii bIII7', 5, ['ii':4]).
follows(major, 'I iii biii', 4, ['ii':4]).
follows(major, 'I iii biii°', 15, ['ii':14]).
follows(major, 'I iii ii', 7, ['V7':5]).
follows(major, 'I iii vi', 13, ['ii':4, 'IV':2, 'iii':2]).
follows(major, 'I iii', 177, ['VI7':106, 'biii°':15, 'vi':13, 'IV':7, 'ii':7, 'bIII7':5, 'VII7':4, 'biii':4, 'I':3, '#iv°':3, 'II':2]).
follows(major, 'I iii° VI7', 59, ['ii':44, 'II7':7, 'iii°':3, 'ii°':2]).
follows(major, 'I iii°', 63, ['VI7':60, 'bIII7':2]).
follows(major, 'I ii° V7', 17, ['I':12]).
follows(major, 'I ii°', 23, ['V7':16, 'I':4]).
follows(major, 'I iv I', 50, ['iv':9, 'V7':7, 'I7':5, 'III7':4, 'VI7':4, 'vi':4, 'ii':3, 'II':2, 'VII7':2, 'v':2, 'vii°':2]).
follows(major, 'I iv III7', 2, ['VI7':2]).
follows(major, 'I iv V7', 5, ['I':4]).
follows(major, 'I iv bVII7', 30, ['I':10, 'iii':7, 'v':4, 'ii':2]).
follows(major, 'I iv iii', 4, ['VI7':2]).
follows(major, 'I iv v', 3, ['I7':2]).
follows(major, 'I iv vii°', 2, ['III7':2]).
follows(major, 'I iv', 96, ['I':44, 'bVII7':28, 'V7':4, 'iii':4, 'I7':3, 'v':3, 'III7':2, 'vii°':2]).
follows(major, 'I i° I', 15, ['I7':3, 'i°':3, 'biii°':2]).
follows(major, 'I i° V7', 4, ['I':2]).
follows(major, 'I i° ii', 11, ['V7':6]).
follows(major, 'I i°', 32, ['I':12, 'ii':11, 'V7':4, 'vii°':2]).
follows(major, 'I v #IV7', 3, ['IV':2]).
follows(major, 'I v I', 15, ['v':6, 'bVII':2, 'V7':2]).
follows(major, 'I v I7', 248, ['IV':197, 'v':27, 'IV7':6, 'vi':5, 'iv':3, '#iv':2, 'vii':2]).
follows(major, 'I v VI7', 6, ['II7':3, 'v':2]).
follows(major, 'I v', 272, ['I7':250, 'I':9, 'VI7':6, '#IV7':3, 'iv':2]).
follows(major, 'I vi #iv', 3, ['VII7':2]).
follows(major, 'I vi #iv°', 20, ['VII7':14, 'iv':5]).
follows(major, 'I vi I', 14, ['V7':3, 'vi':3]).
follows(major, 'I vi II7', 94, ['V7':41, 'ii':32, 'bII':3, 'biii°':3, 'III7':2, 'bVI7':2, 'bVII7':2, 'iii':2, 'v':2]).
follows(major, 'I vi IV', 17, ['V7':7, 'iii':2]).
follows(major, 'I vi V7', 3, ['I':2]).
follows(major, 'I vi bVI7', 7, ['V7':5, 'v':2]).
follows(major, 'I vi bvi', 2, ['v':2]).
follows(major, 'I vi ii', 281, ['V7':262, 'IV':3, 'vii°':3, 'V':2, 'III7':2, 'biii°':2]).
follows(major, 'I vi iii', 17, ['VI7':4, 'vi':3, 'I':2, 'v':2]).
follows(major, 'I vi ii°', 2, ['V7':2]).
follows(major, 'I vi iv', 3, ['I':3]).
follows(major, 'I vi v', 3, ['I7':3]).
follows(major, 'I vi vii', 5, ['III7':2]).
follows(major, 'I vi vii°', 3, ['III7':3]).
follows(major, 'I vi', 485, ['ii':275, 'II7':89, '#iv°':20, 'iii':17, 'IV':16, 'I':13, 'bVI7':7, 'vii':5, 'V':3, 'bVI':3, 'V7':3, 'VII7':3, 'iv':3, '#iv':3, 'v':3, 'vii°':3, 'VI7':2, 'bVII7':2, 'bvi':2, 'ii°':2]).
follows(major, 'I vii I', 3, ['vii':2]).
follows(major, 'I vii III7', 41, ['vi':25, 'VI7':5, 'iii':4, 'IV':3, 'bvii':2]).
follows(major, 'I vii bVII', 3, ['VI7':2]).
follows(major, 'I vii bVII7', 2, ['vi':2]).
follows(major, 'I vii iii', 2, ['vi':2]).
follows(major, 'I vii', 67, ['III7':42, 'vi':5, 'I':3, 'bVII':3, 'bVII7':2, 'iii':2]).
follows(major, 'I vii° III7', 124, ['vi':109, 'VI7':10, 'vii°':2]).
follows(major, 'I vii° bVII7', 2, ['VI7':2]).
follows(major, 'I vii°', 135, ['III7':130, 'I':2, 'bVII7':2]).
follows(major, 'I vi°', 4, ['II7':3]).
follows(major, 'I v°', 4, ['V7':2]).
follows(major, 'I', 4415, ['ii':522, 'vi':422, 'V7':357, 'VI7':357, 'v':270, 'I7':243, 'IV':228, 'IV7':219, 'iii':170, 'III7':164, 'vii°':135, 'bii°':114, 'II7':108, 'biii°':105, '#iv°':95, 'VII7':88, 'iv':88, 'bVII7':83, 'iii°':63, 'vii':61, 'bVII':49, '#IV7':44, 'V':43, 'i':43, 'bVI7':33, 'bVI':30, 'bII7':30, 'i°':29, 'bII':28, 'biii':26, '#iv':25, 'ii°':22, 'bIII':21, 'bIII7':18, 'II':17, 'VII':11, 'bii':9, 'III':8, 'bvii':8, 'bvi°':8, 'VI':4, 'bvi':4, 'v°':4, 'vi°':4, '#IV':3, 'bvii°':2]).
follows(major, 'I7 #IV7 IV7', 6, ['V7':2, 'bVII7':2]).
follows(major, 'I7 #IV7', 14, ['IV7':7, 'IV':4]).
follows(major, 'I7 #iv VII7', 6, ['iii':3, 'iv':2]).
follows(major, 'I7 #iv', 8, ['VII7':6]).
follows(major, 'I7 #iv° iv', 15, ['iii':9, 'I':4, 'III7':2]).
follows(major, 'I7 #iv°', 20, ['iv':13, 'VII7':2]).
follows(major, 'I7 I I7', 15, ['I':11, 'ii':2]).
follows(major, 'I7 I II7', 2, ['V7':2]).
follows(major, 'I7 I VI7', 6, ['II7':4, 'ii':2]).
follows(major, 'I7 I bii°', 3, ['ii':3]).
follows(major, 'I7 I ii', 3, ['iii':2]).
follows(major, 'I7 I iii°', 2, ['VI7':2]).
follows(major, 'I7 I v', 3, ['I7':3]).
follows(major, 'I7 I vi', 4, ['II7':2]).
follows(major, 'I7 I', 45, ['I7':12, 'VI7':5, 'vi':4, 'ii':3, 'v':3, 'bii°':3, 'IV':2, 'II7':2, 'IV7':2, 'iii°':2]).
follows(major, 'I7 II7 ii', 2, ['vii':2]).
follows(major, 'I7 II7', 5, ['ii':2]).
follows(major, 'I7 III7 IV7', 2, ['III7':2]).
follows(major, 'I7 III7 VI7', 5, ['II7':3]).
follows(major, 'I7 III7', 6, ['VI7':4, 'IV7':2]).
follows(major, 'I7 IV #iv', 4, ['VII7':4]).
follows(major, 'I7 IV #iv°', 89, ['I':54, 'VII7':20, 'V7':4, 'iii':4, 'I7':3, 'v':3]).
follows(major, 'I7 IV I', 27, ['V7':6, 'ii':6, 'IV':5, 'I7':2, 'II7':2, 'vi':2, 'bii°':2]).
follows(major, 'I7 IV I7', 19, ['IV':15, 'IV7':2]).
follows(major, 'I7 IV II', 2, ['VII':2]).
follows(major, 'I7 IV II7', 46, ['V7':19, 'ii':10, 'v':5, 'I':4, 'V':3, 'IV':2, 'vi':2]).
follows(major, 'I7 IV III7', 32, ['vi':19, 'VI7':5, 'bIII':2]).
follows(major, 'I7 IV IV7', 9, ['bVII':2]).
follows(major, 'I7 IV V7', 34, ['I':21, 'iii':5, 'III7':4, 'iii°':2]).
follows(major, 'I7 IV VI7', 19, ['ii':14, 'II7':5]).
follows(major, 'I7 IV VII7', 14, ['III7':5, 'iii':5, 'bVII7':2]).
follows(major, 'I7 IV bVI7', 4, ['bII':2]).
follows(major, 'I7 IV bVII7', 175, ['I':74, 'iii':62, 'ii':11, 'vi':10, 'bIII':3, 'IV':2, 'III7':2, 'VI7':2]).
follows(major, 'I7 IV ii', 62, ['V7':36, 'v':12, 'I':2, 'VII7':2]).
follows(major, 'I7 IV iii', 26, ['VI7':11, 'ii':7, 'IV':2, 'vi':2]).
follows(major, 'I7 IV iii°', 14, ['VI7':13]).
follows(major, 'I7 IV ii°', 7, ['V7':6]).
follows(major, 'I7 IV iv', 136, ['I':49, 'bVII7':43, 'iii':26, 'III7':7, 'V7':3, 'ii':2, 'vi':2]).
follows(major, 'I7 IV v', 23, ['I7':17, 'bvi°':2]).
follows(major, 'I7 IV vi', 39, ['II7':34, 'ii':3]).
follows(major, 'I7 IV vii', 5, ['III7':5]).
follows(major, 'I7 IV vii°', 19, ['III7':19]).
follows(major, 'I7 IV', 801, ['bVII7':159, 'iv':127, '#iv°':86, 'ii':61, 'II7':46, 'vi':39, 'V7':33, 'III7':31, 'iii':27, 'I':25, 'v':23, 'VI7':19, 'vii°':19, 'I7':18, 'VII7':14, 'iii°':14, 'IV7':9, 'ii°':7, 'bVII':5, 'vii':5, 'V':4, 'bVI':4, 'bVI7':4, '#iv':4, 'iv°':4, 'bIII':3, 'II':2, 'III':2, 'biii°':2]).
follows(major, 'I7 IV7 #IV7', 3, ['IV7':2]).
follows(major, 'I7 IV7 #iv°', 25, ['I7':11, 'I':10]).
follows(major, 'I7 IV7 I', 15, ['bII7':3, 'I7':2, 'IV7':2, 'ii':2]).
follows(major, 'I7 IV7 I7', 83, ['IV7':36, 'V7':16, 'ii':10, 'v':7, 'iii':6, '#IV7':2, 'VI7':2]).
follows(major, 'I7 IV7 III7', 13, ['bIII7':5, 'VI7':5, 'vi':2]).
follows(major, 'I7 IV7 V7', 3, ['I':2]).
follows(major, 'I7 IV7 bIII7', 4, ['II7':2]).
follows(major, 'I7 IV7 bVI7', 4, ['V7':4]).
follows(major, 'I7 IV7 bVII7', 42, ['iii':13, 'ii':10, 'bIII7':6, 'I':5, 'I7':3, 'IV7':2, 'VI7':2]).
follows(major, 'I7 IV7 ii', 5, ['V7':2, 'iii':2]).
follows(major, 'I7 IV7 iii', 6, ['VI7':6]).
follows(major, 'I7 IV7 iv', 11, ['bVII7':5, 'I7':2, 'iii':2]).
follows(major, 'I7 IV7 vii°', 2, ['III7':2]).
follows(major, 'I7 IV7', 191, ['I7':58, 'bVII7':30, '#iv°':23, 'I':13, 'III7':13, 'iv':10, 'iii':6, 'II7':4, 'bIII7':4, 'bVI7':4, 'ii':4, '#IV7':3, 'V7':3, 'bVI':2, 'VII7':2, 'vii°':2]).
follows(major, 'I7 V7 I7', 11, ['IV7':6, 'V7':3]).
follows(major, 'I7 V7 IV7', 9, ['I7':7]).
follows(major, 'I7 V7 bVI7', 3, ['V7':3]).
follows(major, 'I7 V7 ii', 2, ['V7':2]).
follows(major, 'I7 V7', 32, ['I7':15, 'IV7':8, 'I':3, 'bVI7':3, 'ii':2]).
follows(major, 'I7 VI7 II7', 4, ['V7':4]).
follows(major, 'I7 VI7 bVI7', 4, ['V7':2]).
follows(major, 'I7 VI7 ii', 29, ['V7':27]).
follows(major, 'I7 VI7', 42, ['ii':28, 'II7':4, 'bVI7':2, 'v':2]).
follows(major, 'I7 VII7 III', 4, ['ii':2]).
follows(major, 'I7 VII7 III7', 3, ['vi':2]).
follows(major, 'I7 VII7 bVII7', 25, ['VI7':18, 'VI':2]).
follows(major, 'I7 VII7 iii', 8, ['ii':3, 'VI7':2]).
follows(major, 'I7 VII7', 40, ['bVII7':22, 'iii':7, 'III7':3]).
follows(major, 'I7 bII II7', 2, ['bII':2]).
follows(major, 'I7 bII', 4, ['II7':2]).
follows(major, 'I7 bII7 I7', 5, ['bII7':2, '#IV7':2]).
follows(major, 'I7 bII7', 9, ['I7':3, 'II7':3]).
follows(major, 'I7 bIII7 bVI7', 2, ['bII7':2]).
follows(major, 'I7 bIII7', 9, ['I7':2, 'bVI7':2]).
follows(major, 'I7 bVI7 I7', 2, ['bVI7':2]).
follows(major, 'I7 bVI7', 7, ['I7':2, 'V7':2]).
follows(major, 'I7 bVII', 5, ['I7':3]).
follows(major, 'I7 bVII7 I7', 11, ['bVII7':8]).
follows(major, 'I7 bVII7 VI7', 10, ['II7':6, 'ii':3]).
follows(major, 'I7 bVII7 bIII7', 3, ['bVI7':2]).
follows(major, 'I7 bVII7 bVI7', 5, ['V7':3]).
follows(major, 'I7 bVII7', 34, ['I7':10, 'VI7':10, 'bVI7':5, 'bIII7':3]).
follows(major, 'I7 bvi', 5, ['bII7':3, 'V7':2]).
follows(major, 'I7 bvii bIII7', 2, ['v':2]).
follows(major, 'I7 bvii', 2, ['bIII7':2]).
follows(major, 'I7 i IV7', 5, ['ii':2]).
follows(major, 'I7 i', 12, ['IV7':4, 'bVII':2, 'I7':2]).
follows(major, 'I7 ii V7', 22, ['I7':11, 'I':5, 'ii':3]).
follows(major, 'I7 ii biii°', 2, ['I':2]).
follows(major, 'I7 ii', 28, ['V7':21, 'VI7':2, 'biii°':2]).
follows(major, 'I7 iii VI7', 15, ['ii':13]).
follows(major, 'I7 iii', 17, ['VI7':15]).
follows(major, 'I7 iii° VI7', 8, ['ii':5]).
follows(major, 'I7 iii°', 8, ['VI7':8]).
follows(major, 'I7 ii° V7', 3, ['I7':2]).
follows(major, 'I7 ii°', 3, ['V7':3]).
follows(major, 'I7 iv I7', 2, ['iv':2]).
follows(major, 'I7 iv II7', 3, ['V7':3]).
follows(major, 'I7 iv V7', 13, ['I':5, 'i':5]).
follows(major, 'I7 iv bVII7', 28, ['iii':13, 'I':5, 'biii':2]).
follows(major, 'I7 iv ii', 8, ['V7':7]).
follows(major, 'I7 iv ii°', 18, ['V7':15]).
follows(major, 'I7 iv', 82, ['bVII7':22, 'ii°':17, 'V7':13, 'ii':8, 'i':4, 'II7':3, 'I':2, 'I7':2, 'bVI7':2, 'biii':2]).
follows(major, 'I7 iv° IV', 2, ['iv':2]).
follows(major, 'I7 iv°', 2, ['IV':2]).
follows(major, 'I7 v I7', 72, ['IV':41, 'IV7':10, 'v':8, 'iii°':3, 'bVII':2, 'vi':2]).
follows(major, 'I7 v', 67, ['I7':61, 'II7':2, '#IV7':2]).
follows(major, 'I7 vi II7', 7, ['v':3, 'ii':2]).
follows(major, 'I7 vi ii', 4, ['v':2]).
follows(major, 'I7 vi iv', 2, ['I':2]).
follows(major, 'I7 vi', 20, ['II7':8, 'ii':4, 'iv':2, '#iv°':2]).
follows(major, 'I7 vii', 5, ['III7':3]).
follows(major, 'I7 vii° III7', 7, ['vi':7]).
follows(major, 'I7 vii°', 7, ['III7':7]).
follows(major, 'I7 vi° II7', 4, ['V7':2]).
follows(major, 'I7 vi°', 4, ['II7':4]).
follows(major, 'I7', 1298, ['IV':636, 'IV7':156, 'v':67, 'iv':56, 'VII7':39, 'V7':38, 'VI7':38, 'I':32, 'ii':28, 'bVII7':26, 'vi':20, '#iv°':20, 'iii':17, '#IV7':14, 'i':11, '#iv':8, 'iii°':8, 'bIII7':7, 'vii°':7, 'bII7':6, 'III7':6, 'bVII':5, 'II7':5, 'bVI7':5, 'vii':5, 'bvi':4, 'vi°':4, 'bII':3, 'II':3, 'ii°':3, 'III':2, '#IV':2, 'V':2, 'bVI':2, 'VII':2, 'bvii':2, 'i°':2, 'bii°':2, 'iv°':2, 'bIII':1, 'bii':1, 'biii':1]).
follows(major, 'II I II', 3, ['I':2]).
follows(major, 'II I vi', 4, ['iii':2]).
follows(major, 'II I', 16, ['vi':3, 'II':2, 'bVII':2]).
follows(major, 'II I7 IV', 3, ['V7':2]).
follows(major, 'II I7', 5, ['IV':3]).
follows(major, 'II II7', 9, ['IV':2, 'V':2, 'V7':2]).
follows(major, 'II IV', 4, ['I':2]).
follows(major, 'II V I', 6, ['V':2]).
follows(major, 'II V', 13, ['I':6, 'bVI':2]).
follows(major, 'II V7 I', 9, ['IV7':2, 'V7':2]).
follows(major, 'II V7 IV', 2, ['V':2]).
follows(major, 'II V7', 23, ['I':16, 'IV':2, 'iii':2]).
follows(major, 'II VI I', 2, ['V':2]).
follows(major, 'II VI', 9, ['I':2]).
follows(major, 'II VII', 5, ['I':2, 'bVI':2]).
follows(major, 'II bII V7', 2, ['I':2]).
follows(major, 'II bII', 8, ['I':4, 'V7':2]).
follows(major, 'II bII7', 3, ['I':2]).
follows(major, 'II bIII I', 2, ['IV7':2]).
follows(major, 'II bIII', 8, ['I':2]).
follows(major, 'II bIII7 II', 2, ['I7':2]).
follows(major, 'II bVI7 V7', 5, ['I':3]).
follows(major, 'II bVI7', 5, ['V7':3]).
follows(major, 'II biii bVI7', 3, ['ii':3]).
follows(major, 'II bvi', 2, ['bII7':2]).
follows(major, 'II ii V7', 88, ['I':79, 'ii':4, 'iii':4]).
follows(major, 'II ii', 87, ['V7':84]).
follows(major, 'II iii bVII7', 2, ['III':2]).
follows(major, 'II iii', 6, ['bVII7':2, '#iv':2]).
follows(major, 'II ii° V7', 2, ['I':2]).
follows(major, 'II ii°', 2, ['V7':2]).
follows(major, 'II v I7', 2, ['IV':2]).
follows(major, 'II v', 3, ['I7':2]).
follows(major, 'II vii VII7', 2, ['iii':2]).
follows(major, 'II vii iii', 4, ['VI7':2]).
follows(major, 'II vii', 6, ['iii':3, 'VII7':2]).
follows(major, 'II', 218, ['ii':84, 'V7':20, 'I':14, 'II7':8, 'bII':7, 'bIII':6, 'V':6, 'iii':6, 'vii':6, 'IV':5, 'I7':5, 'bVI7':5, 'iv':5, 'III':4, 'VI':4, 'VII':4, 'bII7':3, 'bVII7':3, 'v':3, '#IV7':2, 'VII7':2, 'bii':2, 'bvi':2, 'vi':2, 'ii°':2, '#IV':1, 'bVI':1, 'bVII':1, 'bIII7':1, 'IV7':1, 'VI7':1, 'biii':1, 'bvi°':1]).
follows(major, 'II7 #iv° VII7', 3, ['iii°':2]).
follows(major, 'II7 #iv°', 4, ['VII7':3]).
follows(major, 'II7 I II7', 4, ['V7':2]).
follows(major, 'II7 I III7', 4, ['vi':2]).
follows(major, 'II7 I vi', 9, ['ii':5, 'II7':3]).
follows(major, 'II7 I', 34, ['vi':9, 'II7':4, 'III7':4, 'VI7':2, 'iii':2]).
follows(major, 'II7 I7', 5, ['IV7':2]).
follows(major, 'II7 III ii', 4, ['V7':4]).
follows(major, 'II7 III', 6, ['ii':4]).
follows(major, 'II7 III7 vi', 5, ['II7':3, 'bvi':2]).
follows(major, 'II7 III7', 9, ['vi':5]).
follows(major, 'II7 IV #iv°', 4, ['I':4]).
follows(major, 'II7 IV iii', 2, ['ii':2]).
follows(major, 'II7 IV iv', 4, ['I':3]).
follows(major, 'II7 IV', 25, ['iv':4, '#iv°':4, 'I':3, 'III7':2, 'bVI7':2, 'ii':2, 'iii':2]).
follows(major, 'II7 IV7 III7', 2, ['vi':2]).
follows(major, 'II7 IV7', 4, ['III7':2]).
follows(major, 'II7 V I', 7, ['V7':3, 'V':2]).
follows(major, 'II7 V II7', 12, ['V':5, 'V7':5, 'v':2]).
follows(major, 'II7 V III7', 5, ['vi':4]).
follows(major, 'II7 V IV', 6, ['I':2, 'iii':2]).
follows(major, 'II7 V V7', 9, ['I':6]).
follows(major, 'II7 V VII7', 4, ['iii':4]).
follows(major, 'II7 V biii', 3, ['ii':2]).
follows(major, 'II7 V bvi°', 6, ['vi':6]).
follows(major, 'II7 V ii', 17, ['V7':11, 'III7':2]).
follows(major, 'II7 V iii', 18, ['vi':11, 'VI7':2]).
follows(major, 'II7 V ii°', 2, ['V7':2]).
follows(major, 'II7 V v', 4, ['I7':4]).
follows(major, 'II7 V vi', 4, ['II7':3]).
follows(major, 'II7 V', 110, ['iii':17, 'ii':16, 'II7':10, 'V7':9, 'I':8, 'IV':6, 'bvi°':6, 'III7':5, 'VII7':4, 'v':4, 'vi':4, 'biii':3, 'v°':3, 'bII7':2, 'VI7':2, 'ii°':2]).
follows(major, 'II7 V7 I', 489, ['ii':63, 'V7':58, 'VI7':56, 'vi':42, 'I7':35, 'v':31, 'IV7':27, 'IV':22, 'II7':19, 'III7':19, 'iii':12, 'bii°':11, '#iv°':11, 'VII7':10, 'vii°':10, 'biii°':9, 'bVI7':7, 'vii':7, 'iv':6, 'bVII7':5, '#IV7':4, 'i°':4, 'bII':3, 'bIII':3, 'i':3, 'biii':3, 'bII7':2]).
follows(major, 'II7 V7 I7', 61, ['IV':21, 'IV7':18, 'V7':5, 'VII7':3, '#iv°':3, 'bII':2, 'bVII7':2, 'v':2]).
follows(major, 'II7 V7 II7', 13, ['V7':11]).
follows(major, 'II7 V7 III7', 14, ['vi':7, 'VI7':5, 'IV':2]).
follows(major, 'II7 V7 IV', 5, ['iv':2]).
follows(major, 'II7 V7 IV7', 5, ['III7':3]).
follows(major, 'II7 V7 V', 5, ['III7':2]).
follows(major, 'II7 V7 VI7', 7, ['II7':4, 'ii':3]).
follows(major, 'II7 V7 bII7', 3, ['I':2]).
follows(major, 'II7 V7 bVI7', 8, ['V7':5]).
follows(major, 'II7 V7 bii°', 3, ['ii':2]).
follows(major, 'II7 V7 i', 11, ['V7':3, 'ii':3, 'iv':2]).
follows(major, 'II7 V7 ii', 43, ['V7':38, 'iii':2]).
follows(major, 'II7 V7 iii', 28, ['VI7':20, 'vi':5]).
follows(major, 'II7 V7 iii°', 4, ['VI7':3]).
follows(major, 'II7 V7 v', 13, ['I7':10]).
follows(major, 'II7 V7 vii°', 2, ['III7':2]).
follows(major, 'II7 V7', 625, ['I':377, 'I7':57, 'ii':43, 'iii':28, 'III7':14, 'II7':13, 'v':13, 'bVI7':8, 'VI7':8, 'i':7, '#IV7':6, 'IV':5, 'V':5, 'IV7':5, 'iii°':4, 'bVI':3, 'bII7':3, 'iv':3, 'bii°':3, 'II':2, 'biii':2, 'vi':2, '#iv°':2, 'v°':2, 'vii°':2]).
follows(major, 'II7 VI7 ii', 2, ['V7':2]).
follows(major, 'II7 VI7', 5, ['ii':2]).
follows(major, 'II7 bII I', 15, ['II7':5, 'bVII':2, 'bVII7':2]).
follows(major, 'II7 bII II7', 3, ['ii':3]).
follows(major, 'II7 bII i', 2, ['IV7':2]).
follows(major, 'II7 bII ii', 5, ['V7':4]).
follows(major, 'II7 bII', 29, ['I':14, 'ii':4, 'II7':3, 'I7':2, 'i':2]).
follows(major, 'II7 bII7 #IV7', 3, ['VII7':2]).
follows(major, 'II7 bII7 I', 24, ['VI7':4, 'I7':2, 'IV7':2, 'ii':2, 'iii':2, 'bii°':2]).
follows(major, 'II7 bII7 I7', 6, ['IV7':3]).
follows(major, 'II7 bII7 II7', 3, ['V7':2]).
follows(major, 'II7 bII7', 34, ['I':18, 'I7':6, '#IV7':3, '#IV':2, 'II7':2]).
follows(major, 'II7 bIII bVI', 3, ['ii':2]).
follows(major, 'II7 bIII', 7, ['bVI':2, 'II7':2]).
follows(major, 'II7 bIII7 II7', 8, ['ii':3, 'V7':2]).
follows(major, 'II7 bIII7', 10, ['II7':7, 'I7':2]).
follows(major, 'II7 bVI V7', 3, ['I':2]).
follows(major, 'II7 bVI', 4, ['V7':2]).
follows(major, 'II7 bVI7 V7', 22, ['I':16, 'i':2]).
follows(major, 'II7 bVI7 ii', 4, ['V7':3]).
follows(major, 'II7 bVI7', 31, ['V7':20, 'ii':3, 'I':2]).
follows(major, 'II7 bVII7 II7', 2, ['ii':2]).
follows(major, 'II7 bVII7 vi', 2, ['II7':2]).
follows(major, 'II7 bVII7', 8, ['II7':2, 'vi':2]).
follows(major, 'II7 biii bVI7', 7, ['ii':6]).
follows(major, 'II7 biii', 9, ['bVI7':7]).
follows(major, 'II7 biii° I', 10, ['vi':3, 'V7':2]).
follows(major, 'II7 biii° iii', 14, ['VI7':8, 'vi':3, 'biii°':2]).
follows(major, 'II7 biii°', 24, ['iii':14, 'I':9]).
follows(major, 'II7 bvi V7', 3, ['I':3]).
follows(major, 'II7 bvi bII7', 5, ['I':4]).
follows(major, 'II7 bvi', 9, ['bII7':6, 'V7':3]).
follows(major, 'II7 bvi° v', 2, ['I7':2]).
follows(major, 'II7 bvi°', 2, ['v':2]).
follows(major, 'II7 ii I', 5, ['ii':2]).
follows(major, 'II7 ii III7', 4, ['VI7':2, 'vi':2]).
follows(major, 'II7 ii V7', 449, ['I':312, 'ii':43, 'iii':13, 'v':12, 'iii°':9, 'I7':8, 'i':5, 'vi':5, 'III7':4, 'bVII7':4, 'vii°':4, 'IV7':3, '#IV7':3, 'VI7':3, 'ii°':3, 'bII':2, 'VII':2, 'II7':2, 'bVI7':2, '#iv°':2]).
follows(major, 'II7 ii VI7', 12, ['ii':10]).
follows(major, 'II7 ii bII7', 6, ['I':5]).
follows(major, 'II7 ii bVI7', 5, ['V7':4]).
follows(major, 'II7 ii bVII7', 2, ['iii':2]).
follows(major, 'II7 ii bvii', 7, ['II7':6]).
follows(major, 'II7 ii bvi°', 2, ['II7':2]).
follows(major, 'II7 ii iii', 6, ['VI7':5]).
follows(major, 'II7 ii iii°', 2, ['VI7':2]).
follows(major, 'II7 ii iv', 3, ['V7':2]).
follows(major, 'II7 ii vii', 2, ['III7':2]).
follows(major, 'II7 ii vii°', 3, ['III7':2]).
follows(major, 'II7 ii', 463, ['V7':393, 'VI7':12, 'iii':7, 'bvii':7, 'bII7':6, 'I':5, 'bVI7':5, 'III7':4, 'iv':3, 'vii°':3, 'bVII7':2, 'i':2, 'vii':2, 'iii°':2, 'bvi°':2]).
follows(major, 'II7 iii VI7', 7, ['ii':4]).
follows(major, 'II7 iii biii°', 2, ['ii':2]).
follows(major, 'II7 iii', 17, ['VI7':7, 'bIII7':2, 'vi':2, 'biii°':2]).
follows(major, 'II7 ii° II7', 3, ['V7':2]).
follows(major, 'II7 ii° V7', 12, ['I':10]).
follows(major, 'II7 ii°', 14, ['V7':12, 'II7':2]).
follows(major, 'II7 iv V7', 6, ['I':6]).
follows(major, 'II7 iv bVII7', 6, ['I':3]).
follows(major, 'II7 iv iii', 3, ['VI7':2]).
follows(major, 'II7 iv', 26, ['V7':7, 'bVII7':6, 'I':5, 'iii':3, 'II7':2]).
follows(major, 'II7 v I7', 40, ['IV':28, 'IV7':3, 'iv':3]).
follows(major, 'II7 v II7', 3, ['v':2]).
follows(major, 'II7 v V7', 2, ['I':2]).
follows(major, 'II7 v VI7', 2, ['ii':2]).
follows(major, 'II7 v vi', 3, ['bVII':2]).
follows(major, 'II7 v', 60, ['I7':39, 'vi':3, 'II7':2, 'bIII7':2, 'V7':2, 'VI7':2, 'iii°':2]).
follows(major, 'II7 vi II7', 57, ['ii':24, 'V7':13, 'vi':9, 'V':2]).
follows(major, 'II7 vi III7', 2, ['vi':2]).
follows(major, 'II7 vi vii°', 2, ['III7':2]).
follows(major, 'II7 vi', 53, ['II7':44, 'III7':2, 'vii°':2]).
follows(major, 'II7 vii II7', 2, ['vii':2]).
follows(major, 'II7 vii iii', 2, ['vi':2]).
follows(major, 'II7 vii', 12, ['III7':3, 'II7':2, 'V7':2, 'iii':2]).
follows(major, 'II7 vii° III7', 8, ['vi':6]).
follows(major, 'II7 vii°', 8, ['III7':8]).
follows(major, 'II7 vi° II7', 6, ['vi°':2]).
follows(major, 'II7 vi°', 4, ['II7':4]).
follows(major, 'II7 v° I7', 4, ['bvii':2]).
follows(major, 'II7 v°', 5, ['I7':4]).
follows(major, 'II7', 1453, ['V7':509, 'ii':442, 'V':64, 'v':56, 'vi':51, 'bII7':32, 'bVI7':30, 'I':27, 'bII':27, 'IV':24, 'iv':24, 'biii°':24, 'iii':17, 'ii°':14, 'bIII7':9, 'biii':9, 'vii':9, 'III7':8, 'vii°':8, 'bIII':7, 'bVII7':7, 'bvi':7, 'I7':5, 'VI7':5, 'v°':5, 'II':4, 'bVI':4, 'IV7':4, '#iv°':4, 'vi°':4, 'III':2, '#IV7':2, 'VII7':2, 'bvi°':2, '#IV':1, 'bVII':1, 'i':1, 'bii':1, 'i°':1]).
follows(major, 'III I', 13, ['bVI':2, 'I7':2]).
follows(major, 'III II7 V7', 2, ['iii°':2]).
follows(major, 'III II7', 3, ['V7':2]).
follows(major, 'III III7', 4, ['vi':3]).
follows(major, 'III IV', 10, ['iii':3]).
follows(major, 'III V7 I', 11, ['I7':2, 'iii':2]).
follows(major, 'III V7 ii', 2, ['V7':2]).
follows(major, 'III V7 v', 2, ['I7':2]).
follows(major, 'III V7', 33, ['I':24, 'ii':2, 'v':2]).
follows(major, 'III VI', 12, ['II':3, 'III':2, 'bVI':2]).
follows(major, 'III VI7 II', 2, ['V7':2]).
follows(major, 'III VI7 ii', 8, ['V7':6, 'bII7':2]).
follows(major, 'III VI7', 9, ['ii':8]).
follows(major, 'III VII7 II7', 3, ['V':2]).
follows(major, 'III VII7 III', 9, ['V7':3]).
follows(major, 'III VII7', 8, ['III':4, 'II7':3]).
follows(major, 'III bIII', 6, ['II':2, '#IV':2]).
follows(major, 'III bIII7 bVI', 2, ['V7':2]).
follows(major, 'III bii #iv', 3, ['VII7':2]).
follows(major, 'III bii', 10, ['#iv':3]).
follows(major, 'III biii', 2, ['II':2]).
follows(major, 'III ii V7', 41, ['I':34, 'ii':2]).
follows(major, 'III ii', 43, ['V7':41]).
follows(major, 'III iii #iv', 3, ['VII7':3]).
follows(major, 'III iii VI7', 5, ['ii':4]).
follows(major, 'III iii', 11, ['VI7':4, '#iv':3]).
follows(major, 'III iv° #iv', 3, ['VII7':3]).
follows(major, 'III iv°', 4, ['#iv':3]).
follows(major, 'III v I7', 5, ['v':2]).
follows(major, 'III v', 5, ['I7':5]).
follows(major, 'III vi', 4, ['II7':2]).
follows(major, 'III', 200, ['ii':43, 'V7':31, 'I':11, 'iii':11, 'IV':9, 'VI':8, 'VI7':8, 'bii':8, 'bIII':6, 'III7':5, 'VII7':5, 'v':5, 'bIII7':4, 'IV7':4, 'iv°':4, 'II7':3, 'bVII7':3, 'vi':3, 'vii':3, 'iii°':3, 'bII':2, 'II':2, 'V':2, 'bVI7':2, 'biii':2, '#iv':2, 'v°':2, '#IV':1, 'bVI':1, 'bVII':1, 'VII':1, 'I7':1, 'bII7':1, '#IV7':1, 'i°':1, 'biii°':1]).
follows(major, 'III7 #iv v°', 2, ['III7':2]).
follows(major, 'III7 #iv', 4, ['VII7':2, 'v°':2]).
follows(major, 'III7 #iv°', 3, ['VII7':2]).
follows(major, 'III7 I bVII', 2, ['I':2]).
follows(major, 'III7 I ii', 4, ['V7':2]).
follows(major, 'III7 I vi', 3, ['ii':3]).
follows(major, 'III7 I', 15, ['ii':4, 'vi':3, 'bVII':2]).
follows(major, 'III7 II7', 9, ['V7':3]).
follows(major, 'III7 IV #iv°', 11, ['I':8, 'V7':2]).
follows(major, 'III7 IV IV7', 2, ['IV':2]).
follows(major, 'III7 IV V7', 7, ['I':3, 'iii':2, 'iii°':2]).
follows(major, 'III7 IV VI7', 4, ['ii':3]).
follows(major, 'III7 IV bVII7', 8, ['I':7]).
follows(major, 'III7 IV iv', 7, ['I':2, 'bVII7':2, 'iii':2]).
follows(major, 'III7 IV', 52, ['#iv°':11, 'bVII7':8, 'V7':5, 'iv':5, 'VI7':4, 'III7':3, 'I':2, 'II7':2, 'IV7':2, 'ii':2]).
follows(major, 'III7 IV7 III7', 7, ['vi':3]).
follows(major, 'III7 IV7', 14, ['III7':7, '#IV7':2]).
follows(major, 'III7 V7', 8, ['I':6]).
follows(major, 'III7 VI #iv', 6, ['ii':3]).
follows(major, 'III7 VI V7', 4, ['I':4]).
follows(major, 'III7 VI VI7', 4, ['ii':2]).
follows(major, 'III7 VI bIII7', 2, ['ii':2]).
follows(major, 'III7 VI ii', 40, ['V7':39]).
follows(major, 'III7 VI ii°', 2, ['V7':2]).
follows(major, 'III7 VI vi', 8, ['II7':7]).
follows(major, 'III7 VI', 70, ['ii':40, 'vi':8, 'V7':4, 'II7':2, 'III7':2, 'bVI7':2, 'VI7':2, 'ii°':2]).
follows(major, 'III7 VI7 #iv°', 4, ['VII7':2]).
follows(major, 'III7 VI7 II', 5, ['ii':2]).
follows(major, 'III7 VI7 II7', 152, ['V7':98, 'ii':20, 'bII':7, 'bII7':4, 'vi':4, 'bIII7':3, 'bVI7':3, 'II':2, 'V':2, 'biii°':2]).
follows(major, 'III7 VI7 IV7', 2, ['III7':2]).
follows(major, 'III7 VI7 V7', 3, ['iii':2]).
follows(major, 'III7 VI7 bVI', 2, ['ii°':2]).
follows(major, 'III7 VI7 bVI7', 4, ['V7':2, 'ii':2]).
follows(major, 'III7 VI7 ii', 67, ['V7':42, 'VI7':6, 'bVI7':4, 'iv':4, 'bVII7':3, 'IV':2, 'iii':2, 'vii°':2]).
follows(major, 'III7 VI7 vi', 4, ['II7':4]).
follows(major, 'III7 VI7', 240, ['II7':145, 'ii':59, 'bVI7':4, 'vi':4, '#iv°':4, 'II':3, 'V7':3, 'IV':2, 'bVI':2, 'I7':2, 'IV7':2, 'ii°':2]).
follows(major, 'III7 bIII II7', 5, ['bII':2]).
follows(major, 'III7 bIII', 9, ['II7':4]).
follows(major, 'III7 bIII7 II7', 18, ['bII':4, 'bII7':3, 'bIII7':3, 'V7':3, 'bVI7':2]).
follows(major, 'III7 bIII7 bVI7', 3, ['V7':3]).
follows(major, 'III7 bIII7', 25, ['II7':18, 'bVI7':3]).
follows(major, 'III7 bVII7 VI7', 6, ['ii':3]).
follows(major, 'III7 bVII7', 7, ['VI7':5]).
follows(major, 'III7 bii #IV7', 2, ['ii':2]).
follows(major, 'III7 bvii bIII7', 4, ['vi':3]).
follows(major, 'III7 bvii', 4, ['bIII7':4]).
follows(major, 'III7 i IV7', 2, ['bii':2]).
follows(major, 'III7 i', 3, ['IV7':3]).
follows(major, 'III7 ii I', 2, ['bVII':2]).
follows(major, 'III7 ii V7', 11, ['I':9]).
follows(major, 'III7 ii', 16, ['V7':11, 'I':2]).
follows(major, 'III7 iii VI7', 17, ['ii':7, 'vi':3, 'II7':2]).
follows(major, 'III7 iii', 18, ['VI7':15, 'biii°':2]).
follows(major, 'III7 iii° VI7', 10, ['ii':5, 'II7':3]).
follows(major, 'III7 iii°', 10, ['VI7':9]).
follows(major, 'III7 v I7', 5, ['IV':4]).
follows(major, 'III7 v', 5, ['I7':5]).
follows(major, 'III7 vi #iv', 6, ['VII7':5]).
follows(major, 'III7 vi #iv°', 50, ['VII7':16, 'IV7':11, 'iv':7, 'IV':4, 'I':3, 'ii':2, 'vii°':2]).
follows(major, 'III7 vi I', 5, ['VI7':2]).
follows(major, 'III7 vi I7', 9, ['IV':7]).
follows(major, 'III7 vi II7', 252, ['ii':120, 'V7':45, 'v':16, 'vi':15, 'V':13, 'biii°':11, 'I':6, 'IV':4, 'iii':3, 'iv':3, 'bII':2, 'bIII':2, 'bVI7':2, 'biii':2, 'ii°':2, 'vii°':2]).
follows(major, 'III7 vi III7', 28, ['vi':22]).
follows(major, 'III7 vi IV', 20, ['iii':5, 'ii':3, 'vi':3, 'I':2, 'V7':2, 'bVII7':2]).
follows(major, 'III7 vi IV7', 18, ['III7':6, 'vi':6, 'II7':3]).
follows(major, 'III7 vi V', 3, ['I':2]).
follows(major, 'III7 vi V7', 7, ['I':5]).
follows(major, 'III7 vi VI7', 16, ['ii':10, 'II7':4]).
follows(major, 'III7 vi VII7', 6, ['III7':3, 'iii':2]).
follows(major, 'III7 vi bIII7', 9, ['II7':5, 'ii':3]).
follows(major, 'III7 vi bVI7', 17, ['v':11, 'I':2, 'v°':2]).
follows(major, 'III7 vi bVII', 5, ['vi':3]).
follows(major, 'III7 vi bVII7', 5, ['I7':2]).
follows(major, 'III7 vi bvi', 7, ['v':6]).
follows(major, 'III7 vi bvi°', 6, ['v':4]).
follows(major, 'III7 vi ii', 73, ['V7':53, 'vii°':3, 'IV7':2, 'VI7':2, 'vi':2]).
follows(major, 'III7 vi iii', 10, ['VI7':4, 'IV':2, 'vi':2]).
follows(major, 'III7 vi iii°', 5, ['VI7':5]).
follows(major, 'III7 vi iv', 13, ['I':4, 'bVII7':4]).
follows(major, 'III7 vi v', 26, ['I7':18, '#iv°':3, 'IV':2]).
follows(major, 'III7 vi vii', 3, ['III7':2]).
follows(major, 'III7 vi vii°', 14, ['III7':13]).
follows(major, 'III7 vi', 586, ['II7':225, 'ii':69, '#iv°':47, 'III7':26, 'v':26, 'IV':20, 'IV7':18, 'bVI7':16, 'VI7':14, 'vii°':14, 'iv':13, 'I7':9, 'iii':9, 'bIII7':8, 'V7':7, 'bvi':7, 'VII7':6, '#iv':6, 'bvi°':6, 'I':5, 'bVII7':5, 'iii°':5, 'bVII':4, '#IV7':3, 'vii':3, 'biii°':3, 'II':2, 'III':2, 'V':2, 'vi°':2]).
follows(major, 'III7 vii° III7', 12, ['vi':9, 'vii°':2]).
follows(major, 'III7 vii°', 10, ['III7':10]).
follows(major, 'III7 vi°', 3, ['II7':3]).
follows(major, 'III7', 881, ['vi':430, 'VI7':210, 'IV':51, 'bIII7':23, 'iii':19, 'ii':16, 'I':15, 'IV7':13, 'iii°':10, 'vii°':10, 'bIII':9, 'II7':9, 'V7':8, 'bVII7':7, 'VI':6, 'v':5, '#iv':4, 'bvii':4, 'I7':3, 'i':3, '#iv°':3, 'vi°':3, 'bVI':2, 'bII7':2, 'VII7':2, 'bii°':2, 'biii°':2, 'II':1, 'III':1, '#IV':1, 'V':1, 'bVII':1, '#IV7':1, 'bVI7':1, 'bii':1, 'iv':1, 'vii':1]).
follows(major, 'IV #IV', 4, ['V':2]).
follows(major, 'IV #iv IV7', 2, ['iii':2]).
follows(major, 'IV #iv VII7', 8, ['iii':3]).
follows(major, 'IV #iv', 13, ['VII7':8, 'IV7':2]).
follows(major, 'IV #iv° I', 94, ['VI7':35, 'vi':20, 'I7':9, 'V7':9, 'II7':3, 'III7':3, 'ii':2, 'v':2]).
follows(major, 'IV #iv° I7', 3, ['VI7':2]).
follows(major, 'IV #iv° V7', 17, ['I':12]).
follows(major, 'IV #iv° VII7', 34, ['iii':29, 'I':2]).
follows(major, 'IV #iv° iii', 8, ['VI7':7]).
follows(major, 'IV #iv° v', 3, ['I7':3]).
follows(major, 'IV #iv°', 147, ['I':78, 'VII7':32, 'V7':16, 'iii':8, 'I7':3, 'v':3, 'iv':2]).
follows(major, 'IV I #IV7', 3, ['IV':2]).
follows(major, 'IV I #iv°', 3, ['IV':2]).
follows(major, 'IV I I7', 9, ['IV':6]).
follows(major, 'IV I II7', 11, ['V7':9, 'ii':2]).
follows(major, 'IV I III7', 6, ['vi':4, 'IV':2]).
follows(major, 'IV I IV', 42, ['I':23, 'V':3, 'V7':3, 'iii':3, 'VI7':2]).
follows(major, 'IV I V', 11, ['I':4, 'vi':2]).
follows(major, 'IV I V7', 27, ['I':21, 'I7':2, 'ii':2]).
follows(major, 'IV I VI7', 8, ['II7':5, 'ii':3]).
follows(major, 'IV I VII7', 2, ['iii':2]).
follows(major, 'IV I bIII', 3, ['ii':2]).
follows(major, 'IV I bii°', 2, ['ii':2]).
follows(major, 'IV I ii', 23, ['I':9, 'V7':7, 'iii':5, 'V':2]).
follows(major, 'IV I iv', 2, ['I':2]).
follows(major, 'IV I v', 6, ['I7':5]).
follows(major, 'IV I vi', 13, ['II7':6, 'ii':3]).
follows(major, 'IV I vii', 2, ['III7':2]).
follows(major, 'IV I vii°', 4, ['III7':4]).
follows(major, 'IV I', 192, ['IV':38, 'V7':28, 'ii':21, 'vi':13, 'II7':11, 'V':9, 'I7':8, 'VI7':8, 'III7':6, 'v':6, 'bVII':4, 'vii°':4, 'bIII':3, '#IV7':3, '#iv°':3, 'II':2, 'VII7':2, 'iii':2, 'iv':2, 'vii':2, 'bii°':2, 'ii°':2, 'biii°':2]).
follows(major, 'IV I7 IV', 19, ['vi':6, 'II7':3, 'I7':2, 'iii':2, 'v':2]).
follows(major, 'IV I7', 24, ['IV':17, 'IV7':2]).
follows(major, 'IV II VII', 2, ['bVI':2]).
follows(major, 'IV II bIII', 3, ['I':2]).
follows(major, 'IV II', 10, ['I':2, 'bIII':2, 'VII':2]).
follows(major, 'IV II7 I', 8, ['vi':5, 'II7':2]).
follows(major, 'IV II7 V7', 21, ['I':17, 'ii':3]).
follows(major, 'IV II7 ii', 12, ['V7':12]).
follows(major, 'IV II7 v', 5, ['I7':5]).
follows(major, 'IV II7 vi', 3, ['II7':3]).
follows(major, 'IV II7', 58, ['V7':21, 'ii':12, 'I':7, 'v':5, 'IV':3, 'V':3, 'vi':3]).
follows(major, 'IV III', 8, ['I':2, 'bii':2]).
follows(major, 'IV III7 VI7', 10, ['II7':6, 'ii':3]).
follows(major, 'IV III7 bIII', 4, ['II7':3]).
follows(major, 'IV III7 bIII7', 2, ['II7':2]).
follows(major, 'IV III7 vi', 34, ['II7':17, 'ii':4, 'I':2, '#iv°':2]).
follows(major, 'IV III7', 61, ['vi':30, 'VI7':9, 'bIII':4, 'ii':3, 'bIII7':2, 'bVII7':2]).
follows(major, 'IV IV7 #iv°', 3, ['I':3]).
follows(major, 'IV IV7 IV', 5, ['IV7':2]).
follows(major, 'IV IV7', 15, ['IV':4, '#iv°':3, 'bVII':2]).
follows(major, 'IV V I', 20, ['V':4, 'IV':3, 'I7':2, 'V7':2, 'ii':2]).
follows(major, 'IV V IV', 7, ['I':2, 'V':2]).
follows(major, 'IV V bVII', 3, ['I':2]).
follows(major, 'IV V', 37, ['I':16, 'IV':8, 'bVII':3, 'iii':3]).
follows(major, 'IV V7 I', 87, ['V7':12, 'IV':11, 'vi':11, 'VI7':10, 'ii':7, 'V':4, 'I7':4, 'v':4, 'iii':3, '#iv°':3, 'vii°':3, 'bVI':2, 'III7':2, 'biii°':2]).
follows(major, 'IV V7 III7', 5, ['vi':3, 'VI7':2]).
follows(major, 'IV V7 bVII7', 2, ['VI7':2]).
follows(major, 'IV V7 bvi°', 4, ['vi':2]).
follows(major, 'IV V7 ii', 4, ['V7':3]).
follows(major, 'IV V7 iii', 8, ['VI7':6, 'vi':2]).
follows(major, 'IV V7 iii°', 5, ['VI7':4]).
follows(major, 'IV V7 vi', 6, ['iii':2]).
follows(major, 'IV V7', 121, ['I':72, 'iii':8, 'vi':6, 'III7':5, 'iii°':5, 'ii':4, 'iv':4, 'bvi°':3, 'IV':2, 'V':2, 'I7':2, 'bVII7':2, 'i':2]).
follows(major, 'IV VI7 II7', 8, ['V7':3, 'bVI7':2]).
follows(major, 'IV VI7 ii', 27, ['V7':5, 'II7':4, 'biii°':4, 'vii°':3, 'VI7':2, 'iv':2, '#iv':2]).
follows(major, 'IV VI7', 34, ['ii':24, 'II7':7, 'bVII':2]).
follows(major, 'IV VII7 III7', 5, ['VI7':3]).
follows(major, 'IV VII7 bVII7', 2, ['VI7':2]).
follows(major, 'IV VII7 iii', 9, ['VI7':6, 'vi':2]).
follows(major, 'IV VII7', 17, ['iii':7, 'III7':5, 'bVII7':2]).
follows(major, 'IV bIII IV', 6, ['bVII':2]).
follows(major, 'IV bIII ii', 2, ['V7':2]).
follows(major, 'IV bIII', 17, ['IV':5, 'I':2, 'bVI':2, 'ii':2]).
follows(major, 'IV bIII7', 3, ['ii':2]).
follows(major, 'IV bVI I', 4, ['bVI':2]).
follows(major, 'IV bVI', 9, ['I':3]).
follows(major, 'IV bVI7 V7', 4, ['I':2]).
follows(major, 'IV bVI7', 8, ['V7':3, 'bII':2]).
follows(major, 'IV bVII', 23, ['I':4, 'IV':3, 'vi':3, 'bIII':2, 'V':2, 'v':2]).
follows(major, 'IV bVII7 I', 107, ['VI7':19, 'vi':14, 'II7':10, 'ii':8, 'I7':6, 'V7':6, 'iii':6, 'III7':5, 'IV7':5, 'biii°':4, '#iv°':4, 'bVI':3, 'VII7':3, 'v':3, 'bVII7':2, 'i°':2]).
follows(major, 'IV bVII7 III7', 2, ['VI7':2]).
follows(major, 'IV bVII7 VI7', 3, ['ii':2]).
follows(major, 'IV bVII7 bIII', 6, ['II7':3]).
follows(major, 'IV bVII7 ii', 11, ['V7':9]).
follows(major, 'IV bVII7 iii', 77, ['VI7':52, 'vi':9, 'bIII7':6, 'biii':4, 'biii°':4, 'I':2]).
follows(major, 'IV bVII7 vi', 12, ['II7':7, '#iv°':3]).
follows(major, 'IV bVII7', 212, ['I':92, 'iii':75, 'vi':12, 'ii':11, 'bIII':6, 'VI7':3, 'IV':2, 'III7':2]).
follows(major, 'IV ii I', 4, ['vi':2]).
follows(major, 'IV ii V7', 60, ['I':44, 'iii':8]).
follows(major, 'IV ii bII7', 2, ['I':2]).
follows(major, 'IV ii iii', 5, ['vi':2]).
follows(major, 'IV ii v', 13, ['I7':12]).
follows(major, 'IV ii vi', 4, ['II7':3]).
follows(major, 'IV ii vii', 3, ['III7':3]).
follows(major, 'IV ii vii°', 4, ['III7':4]).
follows(major, 'IV ii', 109, ['V7':56, 'v':14, 'iii':6, 'I':5, 'vi':4, 'vii°':4, 'vii':3, 'bII':2, 'bII7':2, 'VII7':2, 'biii°':2]).
follows(major, 'IV iii IV', 15, ['iii':7, 'I':2, 'ii':2]).
follows(major, 'IV iii V7', 2, ['I':2]).
follows(major, 'IV iii VI7', 39, ['ii':30, 'II7':4]).
follows(major, 'IV iii bIII7', 4, ['ii':4]).
follows(major, 'IV iii biii°', 5, ['ii':5]).
follows(major, 'IV iii ii', 31, ['V7':12, 'I':7, 'iii':4]).
follows(major, 'IV iii iii°', 2, ['VI7':2]).
follows(major, 'IV iii vi', 10, ['II7':3, 'ii':3]).
follows(major, 'IV iii', 109, ['VI7':36, 'ii':25, 'vi':11, 'IV':8, 'biii°':5, 'bIII7':4, 'I':2, 'VI':2, 'V7':2, 'bVII7':2, 'iv':2, 'iii°':2]).
follows(major, 'IV iii° VI7', 26, ['ii':18, 'ii°':3, 'II7':2]).
follows(major, 'IV iii°', 25, ['VI7':23]).
follows(major, 'IV ii° V7', 6, ['I':4]).
follows(major, 'IV ii°', 8, ['V7':6]).
follows(major, 'IV iv I', 83, ['VI7':10, 'vi':9, 'V7':8, 'biii°':8, 'I7':6, 'II7':6, 'v':6, 'ii':4, 'III7':3, 'bVII7':3, 'VII7':3, '#iv°':3, 'vii°':3, 'bIII':2, 'IV':2, 'iii':2, 'iii°':2]).
follows(major, 'IV iv III7', 8, ['VI7':7]).
follows(major, 'IV iv V7', 6, ['I':4]).
follows(major, 'IV iv bVII7', 58, ['I':32, 'iii':17, 'vi':3]).
follows(major, 'IV iv ii', 3, ['V7':2]).
follows(major, 'IV iv iii', 41, ['VI7':21, 'biii°':9, 'vi':4]).
follows(major, 'IV iv iii°', 2, ['VI7':2]).
follows(major, 'IV iv vi', 3, ['II7':2]).
follows(major, 'IV iv', 194, ['I':72, 'bVII7':57, 'iii':39, 'III7':8, 'V7':6, 'ii':3, 'vi':3, 'iii°':2]).
follows(major, 'IV i°', 2, ['I':2]).
follows(major, 'IV v I7', 21, ['IV':16, 'v':3]).
follows(major, 'IV v bvi°', 2, ['IV':2]).
follows(major, 'IV v vi', 4, ['bVII':2]).
follows(major, 'IV v', 34, ['I7':21, 'IV':4, 'vi':4, 'bvi°':2]).
follows(major, 'IV vi #iv°', 2, ['VII7':2]).
follows(major, 'IV vi I7', 2, ['IV':2]).
follows(major, 'IV vi II7', 36, ['vi':10, 'ii':8, 'V':6, 'V7':6]).
follows(major, 'IV vi ii', 3, ['V7':2]).
follows(major, 'IV vi iii', 5, ['ii':2]).
follows(major, 'IV vi', 58, ['II7':36, 'iii':5, 'ii':3, 'IV':2, 'I7':2, '#iv°':2]).
follows(major, 'IV vii III7', 6, ['vi':4, 'VI7':2]).
follows(major, 'IV vii', 8, ['III7':6]).
follows(major, 'IV vii° III7', 38, ['vi':31, 'iii°':3, 'VI7':2]).
follows(major, 'IV vii°', 38, ['III7':38]).
follows(major, 'IV', 1462, ['bVII7':191, 'iv':179, 'I':143, '#iv°':141, 'V7':101, 'ii':99, 'iii':93, 'III7':60, 'II7':58, 'vi':57, 'vii°':38, 'VI7':34, 'v':30, 'V':28, 'iii°':25, 'I7':23, 'bVII':21, 'VII7':17, 'bIII':13, '#iv':13, 'IV7':12, 'II':9, 'bVI':9, 'III':8, 'bVI7':8, 'vii':8, 'ii°':8, 'iv°':7, '#IV':5, 'bII':4, 'bIII7':3, '#IV7':3, 'bvii':3, 'biii°':3, 'i':2, 'i°':2, 'bII7':1, 'bvi':1, 'bvi°':1, 'bvii°':1]).
follows(major, 'IV7 #IV7 IV7', 5, ['#iv°':2]).
follows(major, 'IV7 #IV7', 13, ['IV7':4, 'bIII7':2, 'VII7':2]).
follows(major, 'IV7 #iv° I', 22, ['VI7':4, 'v':4, 'V7':3, 'ii':3, 'iii':2]).
follows(major, 'IV7 #iv° I7', 13, ['iii':6, 'VI7':3]).
follows(major, 'IV7 #iv°', 40, ['I':19, 'I7':13, 'VII7':2]).
follows(major, 'IV7 I #iv°', 5, ['VII7':4]).
follows(major, 'IV7 I I7', 5, ['IV':3, 'IV7':2]).
follows(major, 'IV7 I III7', 7, ['VI7':4, 'vi':2]).
follows(major, 'IV7 I IV7', 18, ['I':7, 'iii':4, 'II7':3, 'V7':2]).
follows(major, 'IV7 I V7', 5, ['I':4]).
follows(major, 'IV7 I VI7', 4, ['II7':2, 'ii':2]).
follows(major, 'IV7 I bii°', 2, ['ii':2]).
follows(major, 'IV7 I bvi°', 2, ['v':2]).
follows(major, 'IV7 I ii', 8, ['V7':6]).
follows(major, 'IV7 I iii', 12, ['VI7':10]).
follows(major, 'IV7 I iii°', 4, ['VI7':4]).
follows(major, 'IV7 I iv', 2, ['bVII7':2]).
follows(major, 'IV7 I v', 8, ['I7':8]).
follows(major, 'IV7 I vi', 6, ['ii':3]).
follows(major, 'IV7 I vii°', 2, ['III7':2]).
follows(major, 'IV7 I', 105, ['IV7':17, 'iii':12, 'ii':8, 'v':8, 'III7':7, 'V7':7, 'I7':5, 'vi':5, '#iv°':5, 'VI7':4, 'iii°':4, 'bII7':3, 'bVI7':3, 'IV':2, 'bVII7':2, 'iv':2, 'bii°':2, 'bvi°':2, 'vii°':2]).
follows(major, 'IV7 I7 #IV7', 2, ['IV7':2]).
follows(major, 'IV7 I7 IV7', 46, ['I7':25, 'bVII7':4, 'III7':3, 'I':2, 'bIII7':2, 'iv':2]).
follows(major, 'IV7 I7 V7', 17, ['IV7':8, 'I7':6, 'bVI7':3]).
follows(major, 'IV7 I7 ii', 12, ['V7':10, 'biii°':2]).
follows(major, 'IV7 I7 iii', 6, ['VI7':5]).
follows(major, 'IV7 I7 v', 7, ['I7':7]).
follows(major, 'IV7 I7', 92, ['IV7':37, 'V7':17, 'ii':12, 'v':7, 'iii':6, 'VI7':3, '#IV7':2, 'bVII7':2]).
follows(major, 'IV7 II7 V7', 5, ['I':4]).
follows(major, 'IV7 II7 ii', 5, ['V7':5]).
follows(major, 'IV7 II7 v', 2, ['vi':2]).
follows(major, 'IV7 II7', 20, ['V7':5, 'ii':5, 'v':2]).
follows(major, 'IV7 III ii', 3, ['V7':3]).
follows(major, 'IV7 III', 10, ['ii':3, 'bii':2]).
follows(major, 'IV7 III7 VI7', 29, ['II7':19, 'ii':6, 'bVI7':2]).
follows(major, 'IV7 III7 bIII7', 14, ['II7':12]).
follows(major, 'IV7 III7 v', 2, ['I7':2]).
follows(major, 'IV7 III7 vi', 28, ['II7':8, 'ii':6, 'IV7':4, '#iv°':2]).
follows(major, 'IV7 III7', 76, ['VI7':26, 'vi':22, 'bIII7':14, 'IV':2, 'V7':2, 'v':2]).
follows(major, 'IV7 IV IV7', 2, ['#iv°':2]).
follows(major, 'IV7 IV', 9, ['I':2, 'IV7':2]).
follows(major, 'IV7 V', 11, ['IV7':2, 'V7':2]).
follows(major, 'IV7 V7 I', 9, ['I7':2, 'vi':2]).
follows(major, 'IV7 V7 I7', 4, ['VII7':2]).
follows(major, 'IV7 V7 IV7', 5, ['V7':3]).
follows(major, 'IV7 V7 bVI7', 3, ['V7':2]).
follows(major, 'IV7 V7', 23, ['I':10, 'I7':5, 'IV7':3, 'bVI7':3]).
follows(major, 'IV7 VII7', 7, ['I':2, 'iii':2]).
follows(major, 'IV7 bII7', 3, ['I':2]).
follows(major, 'IV7 bIII', 3, ['ii':2]).
follows(major, 'IV7 bIII7 II7', 4, ['V7':3]).
follows(major, 'IV7 bIII7', 10, ['II7':4]).
follows(major, 'IV7 bVI7 V7', 9, ['I':3, 'I7':2]).
follows(major, 'IV7 bVI7', 9, ['V7':7]).
follows(major, 'IV7 bVII I', 2, ['vi':2]).
follows(major, 'IV7 bVII V7', 3, ['I':2]).
follows(major, 'IV7 bVII VI7', 4, ['bVI7':2]).
follows(major, 'IV7 bVII bII7', 2, ['#iv':2]).
follows(major, 'IV7 bVII biii', 2, ['bVI7':2]).
follows(major, 'IV7 bVII i', 2, ['IV7':2]).
follows(major, 'IV7 bVII ii', 11, ['V7':11]).
follows(major, 'IV7 bVII', 42, ['ii':11, 'VI7':4, 'bIII7':3, 'V7':3, 'I':2, 'bII7':2, 'bVI7':2, 'i':2, 'biii':2, 'v':2, 'vii°':2]).
follows(major, 'IV7 bVII7 I', 12, ['VI7':2, 'iii':2]).
follows(major, 'IV7 bVII7 I7', 5, ['IV7':2]).
follows(major, 'IV7 bVII7 VI7', 6, ['II7':2, 'bVI7':2, 'ii':2]).
follows(major, 'IV7 bVII7 VII7', 3, ['bVII7':2]).
follows(major, 'IV7 bVII7 bIII7', 11, ['bVI7':8, 'II7':2]).
follows(major, 'IV7 bVII7 ii', 10, ['V7':10]).
follows(major, 'IV7 bVII7 iii', 13, ['VI7':12]).
follows(major, 'IV7 bVII7', 65, ['iii':13, 'bIII7':11, 'ii':10, 'I':9, 'VI7':6, 'I7':5, 'VII7':3, 'IV7':2]).
follows(major, 'IV7 bii #IV7', 2, ['ii':2]).
follows(major, 'IV7 bii', 2, ['#IV7':2]).
follows(major, 'IV7 biii', 3, ['bVI7':3]).
follows(major, 'IV7 bvi V7', 2, ['I':2]).
follows(major, 'IV7 bvi', 2, ['V7':2]).
follows(major, 'IV7 bvii bIII7', 7, ['ii':3, 'vi':2, 'ii°':2]).
follows(major, 'IV7 bvii', 10, ['bIII7':4, 'bVI':2]).
follows(major, 'IV7 i IV7', 13, ['i':4, 'I':2, 'ii':2]).
follows(major, 'IV7 i', 12, ['IV7':9, 'iv':2]).
follows(major, 'IV7 ii V7', 17, ['I':8, 'I7':4, 'iii':2]).
follows(major, 'IV7 ii iii', 2, ['IV':2]).
follows(major, 'IV7 ii', 22, ['V7':16, 'iii':2]).
follows(major, 'IV7 iii VI7', 88, ['ii':64, 'II7':9, 'bVI7':2, 'biii':2, 'v':2]).
follows(major, 'IV7 iii bIII7', 5, ['ii':4]).
follows(major, 'IV7 iii biii°', 22, ['ii':21]).
follows(major, 'IV7 iii ii', 2, ['bii':2]).
follows(major, 'IV7 iii vi', 17, ['ii':10, 'II7':2]).
follows(major, 'IV7 iii', 136, ['VI7':82, 'biii°':22, 'vi':16, 'bIII7':5, 'bVII7':2, 'ii':2, 'biii':2]).
follows(major, 'IV7 iii° VI7', 18, ['ii':15]).
follows(major, 'IV7 iii°', 20, ['VI7':18]).
follows(major, 'IV7 ii°', 4, ['V7':4]).
follows(major, 'IV7 iv bVII7', 9, ['iii':4]).
follows(major, 'IV7 iv iii', 2, ['VI7':2]).
follows(major, 'IV7 iv', 20, ['bVII7':8, 'I':2, 'I7':2, 'iii':2]).
follows(major, 'IV7 v', 2, ['I7':2]).
follows(major, 'IV7 vi IV7', 6, ['vi':3, 'II7':2]).
follows(major, 'IV7 vi V7', 2, ['I7':2]).
follows(major, 'IV7 vi', 10, ['IV7':4, 'II7':3, 'V7':2]).
follows(major, 'IV7 vii', 7, ['III7':4, 'bVII7':2]).
follows(major, 'IV7 vii° III7', 8, ['vi':7]).
follows(major, 'IV7 vii°', 8, ['III7':7]).
follows(major, 'IV7 vi° II7', 4, ['v°':2]).
follows(major, 'IV7 vi° bVI7', 2, ['V7':2]).
follows(major, 'IV7 vi°', 6, ['II7':4, 'bVI7':2]).
follows(major, 'IV7', 704, ['iii':128, 'I':95, 'III7':72, 'I7':66, 'bVII7':52, '#iv°':38, 'V7':24, 'ii':22, 'II7':21, 'iii°':21, 'iv':18, '#IV7':13, 'bVII':11, 'i':11, 'bIII7':10, 'V':9, 'bvii':9, 'IV':8, 'bVI7':8, 'vii°':8, 'III':7, 'vi':7, 'vii':7, 'VII7':6, 'vi°':6, 'ii°':4, 'bIII':3, 'bVI':3, 'bII7':3, 'biii':3, 'bII':2, 'bii':2, 'v':2, 'VII':1, 'VI7':1, '#iv':1, 'i°':1, 'bvi°':1]).
follows(major, 'V #IV IV', 2, ['III':2]).
follows(major, 'V #IV', 5, ['IV':2]).
follows(major, 'V I I7', 4, ['IV':3]).
follows(major, 'V I IV', 16, ['I':7, 'V':5]).
follows(major, 'V I V', 14, ['I':5, 'IV':4, 'vi':3, 'II7':2]).
follows(major, 'V I V7', 8, ['I':4]).
follows(major, 'V I VI7', 5, ['ii':3]).
follows(major, 'V I bVI', 3, ['bVII':2]).
follows(major, 'V I', 73, ['IV':16, 'V':11, 'V7':8, 'ii':5, 'I7':4, 'VI7':4, 'bVII':3, 'vi':3, 'II':2, 'bVI':2, 'VII7':2, 'vii':2]).
follows(major, 'V II', 5, ['V':3]).
follows(major, 'V II7 V', 12, ['II7':5, 'I':2, 'bvi°':2]).
follows(major, 'V II7 V7', 9, ['I':7]).
follows(major, 'V II7 ii', 3, ['V7':3]).
follows(major, 'V II7 v', 2, ['I7':2]).
follows(major, 'V II7', 22, ['V7':9, 'V':7, 'ii':3, 'v':2]).
follows(major, 'V III7 VI7', 4, ['II7':4]).
follows(major, 'V III7 vi', 8, ['II7':6]).
follows(major, 'V III7', 15, ['vi':8, 'VI7':4]).
follows(major, 'V IV I', 8, ['V7':4, 'V':2]).
follows(major, 'V IV V', 7, ['I':5, 'IV':2]).
follows(major, 'V IV V7', 8, ['I':4, 'V':2]).
follows(major, 'V IV', 33, ['I':8, 'V':7, 'V7':6, 'iii':4, 'III7':2]).
follows(major, 'V V7 I', 16, ['V7':4, 'I7':2]).
follows(major, 'V V7 V', 2, ['V7':2]).
follows(major, 'V V7', 30, ['I':17, 'V':2, 'ii':2, 'iii':2]).
follows(major, 'V VI', 3, ['i':2]).
follows(major, 'V VI7', 4, ['II7':2]).
follows(major, 'V VII7 iii', 4, ['III7':2]).
follows(major, 'V VII7', 6, ['iii':4]).
follows(major, 'V bIII', 6, ['IV':2]).
follows(major, 'V bVI7 V', 3, ['bVI7':2]).
follows(major, 'V bVI7', 3, ['V':2]).
follows(major, 'V bVII', 6, ['I':2]).
follows(major, 'V bii', 2, ['#IV7':2]).
follows(major, 'V biii ii', 2, ['V7':2]).
follows(major, 'V biii', 3, ['ii':2]).
follows(major, 'V bvii° vi', 3, ['II7':3]).
follows(major, 'V bvii°', 3, ['vi':3]).
follows(major, 'V bvi° vi', 15, ['II7':11]).
follows(major, 'V bvi°', 16, ['vi':15]).
follows(major, 'V ii III7', 2, ['vi':2]).
follows(major, 'V ii V7', 18, ['I':16]).
follows(major, 'V ii', 26, ['V7':17, 'III7':2, 'iii':2]).
follows(major, 'V iii VI7', 6, ['ii':4]).
follows(major, 'V iii vi', 21, ['II7':18]).
follows(major, 'V iii', 40, ['vi':21, 'VI7':6, 'bIII':2]).
follows(major, 'V ii° V7', 2, ['I':2]).
follows(major, 'V ii°', 2, ['V7':2]).
follows(major, 'V v I7', 5, ['IV':4]).
follows(major, 'V v', 9, ['I7':5]).
follows(major, 'V vi II7', 5, ['ii':3]).
follows(major, 'V vi IV', 5, ['I':2]).
follows(major, 'V vi V', 4, ['I':2, 'vi':2]).
follows(major, 'V vi ii', 5, ['V7':2]).
follows(major, 'V vi', 22, ['IV':5, 'II7':5, 'V':4, 'ii':4]).
follows(major, 'V', 349, ['I':55, 'iii':38, 'IV':32, 'V7':25, 'ii':25, 'II7':20, 'vi':19, 'bvi°':16, 'III7':15, 'v':9, 'bVI':7, 'bVII':7, 'III':6, 'VII7':6, 'II':5, 'bIII':5, '#IV':4, 'I7':4, 'IV7':4, 'VI7':4, 'VII':3, 'bII7':3, 'biii':3, 'iv':3, 'vii':3, 'v°':3, 'bvii°':3, 'bII':2, 'VI':2, '#IV7':2, 'bVI7':2, 'bVII7':2, 'i':2, 'bii':2, 'ii°':2, '#iv°':2, '#iv':1, 'iii°':1, 'vi°':1, 'vii°':1]).
follows(major, 'V7 #IV7 IV', 7, ['V7':3]).
follows(major, 'V7 #IV7 IV7', 8, ['III7':3]).
follows(major, 'V7 #IV7 ii', 2, ['V7':2]).
follows(major, 'V7 #IV7', 29, ['IV7':8, 'IV':7, 'I':2, 'V7':2, 'ii':2, 'iii':2]).
follows(major, 'V7 #iv IV7', 2, ['bVII7':2]).
follows(major, 'V7 #iv VII7', 3, ['iii':2]).
follows(major, 'V7 #iv', 5, ['VII7':3, 'IV7':2]).
follows(major, 'V7 #iv° IV', 3, ['I':3]).
follows(major, 'V7 #iv° V7', 2, ['I':2]).
follows(major, 'V7 #iv° VII7', 14, ['iii':8, 'iii°':5]).
follows(major, 'V7 #iv° iv', 4, ['iii°':2]).
follows(major, 'V7 #iv°', 28, ['VII7':14, 'iv':4, 'IV':3, 'IV7':2, 'V7':2]).
follows(major, 'V7 I #IV7', 25, ['IV':15, 'IV7':4, 'VII7':2]).
follows(major, 'V7 I #iv', 16, ['VII7':13]).
follows(major, 'V7 I #iv°', 71, ['VII7':52, 'iv':6, 'I':4, 'IV':2, 'V7':2, 'ii':2]).
follows(major, 'V7 I I7', 206, ['IV':134, 'I':18, 'IV7':11, 'iv':8, 'VII7':7, 'ii':6, 'vi':5, 'VI7':4, 'bVII7':4, '#iv°':2]).
follows(major, 'V7 I II7', 56, ['ii':23, 'V7':21, 'IV':2, 'V':2]).
follows(major, 'V7 I III', 5, ['IV':2]).
follows(major, 'V7 I III7', 112, ['vi':51, 'VI7':41, 'IV':11, 'bIII7':2, 'IV7':2, 'ii':2]).
follows(major, 'V7 I IV', 156, ['I':55, 'iii':23, '#iv°':14, 'vii°':12, 'V7':10, 'ii':9, 'bVII7':5, 'iii°':5, 'III7':4, '#iv':4, 'II7':2, 'iv':2, 'v':2, 'vi':2]).
follows(major, 'V7 I IV7', 201, ['iii':74, 'I':64, 'III7':18, 'iii°':9, 'bVII7':6, 'II7':5, '#iv°':4, 'III':2, 'V':2, 'V7':2, 'i':2, 'ii':2, 'bvii':2]).
follows(major, 'V7 I V', 18, ['I':4, 'IV':4, 'vi':4, 'bVII':2, 'bvi°':2]).
follows(major, 'V7 I V7', 266, ['I':201, 'I7':12, 'v':12, 'ii':11, 'iii':7, 'IV':5, 'vi':3, 'iii°':3, 'IV7':2, 'i°':2]).
follows(major, 'V7 I VI7', 240, ['ii':182, 'II7':45, 'V7':3, 'bVI7':2, 'iii':2]).
follows(major, 'V7 I VII7', 52, ['bVII7':17, 'iii':13, 'I':7, 'bVII':4, 'iii°':4, 'III7':3]).
follows(major, 'V7 I bII', 13, ['I':7, 'ii':2]).
follows(major, 'V7 I bII7', 12, ['I':6, 'v':4]).
follows(major, 'V7 I bIII', 10, ['bVI':5]).
follows(major, 'V7 I bIII7', 11, ['ii':6, 'II7':3, 'bVI':2]).
follows(major, 'V7 I bVI', 8, ['V7':3, 'bVII':2]).
follows(major, 'V7 I bVI7', 22, ['I':7, 'V7':7, 'ii':3]).
follows(major, 'V7 I bVII', 23, ['I':10, 'bVI':5, 'vi':3]).
follows(major, 'V7 I bVII7', 58, ['VI7':20, 'I':19, 'bVI7':5, 'vi':4, 'bIII':2]).
follows(major, 'V7 I bii', 6, ['#IV7':4]).
follows(major, 'V7 I biii', 21, ['bVI7':13, 'ii':5]).
follows(major, 'V7 I biii°', 73, ['ii':66, 'I':2, 'iii':2]).
follows(major, 'V7 I bii°', 98, ['ii':82, 'V7':7, 'II7':2, 'v':2, 'iii°':2]).
follows(major, 'V7 I bvii', 4, ['bIII7':2]).
follows(major, 'V7 I bvi°', 3, ['v':2]).
follows(major, 'V7 I i', 30, ['IV7':12, 'I':3, 'V':2, 'II7':2, 'iii°':2]).
follows(major, 'V7 I ii', 474, ['V7':350, 'iii':69, 'biii°':22, 'I':21, 'bII7':3, 'V':2, 'I7':2]).
follows(major, 'V7 I iii', 105, ['VI7':58, 'biii°':11, 'vi':9, 'IV':7, 'bIII7':4, 'ii':4, '#iv°':3, 'VII7':2]).
follows(major, 'V7 I iii°', 43, ['VI7':40, 'bIII7':2]).
follows(major, 'V7 I ii°', 11, ['V7':8]).
follows(major, 'V7 I iv', 66, ['I':34, 'bVII7':19, 'I7':3, 'iii':3, 'III7':2, 'V7':2]).
follows(major, 'V7 I i°', 15, ['ii':7, 'I':5]).
follows(major, 'V7 I v', 224, ['I7':209, 'I':6, 'VI7':4, '#IV7':2]).
follows(major, 'V7 I vi', 346, ['ii':229, 'II7':45, 'iii':12, '#iv°':12, 'IV':11, 'I':6, 'bVI7':5, 'v':3, 'vii°':3, 'V':2, '#iv':2, 'bvi':2, 'vii':2, 'ii°':2]).
follows(major, 'V7 I vii', 36, ['III7':29]).
follows(major, 'V7 I vii°', 104, ['III7':100, 'bVII7':2]).
follows(major, 'V7 I vi°', 3, ['II7':2]).
follows(major, 'V7 I', 3171, ['ii':440, 'vi':318, 'V7':289, 'VI7':236, 'v':225, 'I7':191, 'IV7':186, 'IV':162, 'III7':113, 'vii°':105, 'iii':103, 'bii°':90, 'biii°':72, '#iv°':69, 'iv':66, 'bVII7':56, 'II7':53, 'VII7':52, 'iii°':43, 'vii':36, 'i':30, '#IV7':29, 'bVII':21, 'bVI7':20, 'biii':20, '#iv':16, 'V':15, 'i°':14, 'bII':13, 'bII7':13, 'ii°':12, 'bIII7':11, 'bIII':10, 'bVI':9, 'bii':6, 'III':5, 'bvii':4, 'VII':3, 'bvi°':3, 'vi°':3, 'VI':2, 'bvi':2, 'v°':2]).
follows(major, 'V7 I7 #IV7', 6, ['IV':4, 'IV7':2]).
follows(major, 'V7 I7 #iv°', 7, ['iv':4]).
follows(major, 'V7 I7 III7', 3, ['VI7':2]).
follows(major, 'V7 I7 IV', 65, ['bVII7':8, 'iv':8, '#iv°':8, 'V7':5, 'VI7':5, 'ii':5, 'I':3, 'VII7':3, 'I7':2, 'II7':2, 'III7':2, 'IV7':2, 'iii':2, 'ii°':2, 'vii°':2]).
follows(major, 'V7 I7 IV7', 54, ['I7':11, 'bVII7':11, '#iv°':6, 'III7':4, 'I':3, 'iv':3, 'II7':2, 'V7':2, 'bVI7':2, 'ii':2]).
follows(major, 'V7 I7 V7', 10, ['I7':7, 'ii':2]).
follows(major, 'V7 I7 VI7', 22, ['ii':17, 'II7':3]).
follows(major, 'V7 I7 VII7', 15, ['bVII7':10, 'III7':2, 'iii':2]).
follows(major, 'V7 I7 bII', 2, ['II7':2]).
follows(major, 'V7 I7 bII7', 2, ['I7':2]).
follows(major, 'V7 I7 bVII7', 7, ['bVI7':3, 'VI7':2]).
follows(major, 'V7 I7 ii', 2, ['V7':2]).
follows(major, 'V7 I7 iv', 6, ['V7':2, 'bVII7':2]).
follows(major, 'V7 I7 v', 11, ['I7':10]).
follows(major, 'V7 I7', 227, ['IV':59, 'IV7':53, 'VI7':21, 'V7':17, 'VII7':15, 'v':11, '#iv°':7, '#IV7':6, 'bVII7':6, 'iv':6, 'bIII7':3, 'III7':3, 'I':2, 'bII':2, 'bII7':2, 'i':2, 'ii':2, 'bii°':2]).
follows(major, 'V7 II', 7, ['iv':2]).
follows(major, 'V7 II7 V7', 25, ['I':17, 'II7':4, 'I7':2]).
follows(major, 'V7 II7 bII7', 3, ['I':3]).
follows(major, 'V7 II7 ii', 6, ['V7':5]).
follows(major, 'V7 II7', 32, ['V7':20, 'ii':6, 'bII7':3]).
follows(major, 'V7 III7 IV', 5, ['#iv°':3, 'bVII7':2]).
follows(major, 'V7 III7 VI7', 42, ['II7':21, 'ii':14, 'bVI':2, 'V7':2]).
follows(major, 'V7 III7 vi', 28, ['II7':9, 'ii':4, 'IV':3, 'III7':3, 'iv':3, 'v':2]).
follows(major, 'V7 III7', 75, ['VI7':39, 'vi':26, 'IV':5]).
follows(major, 'V7 IV I', 16, ['IV':4, 'v':3, 'V7':2, 'vi':2, 'vii°':2]).
follows(major, 'V7 IV V', 3, ['I':2]).
follows(major, 'V7 IV V7', 3, ['I':3]).
follows(major, 'V7 IV bVII7', 4, ['I':2, 'iii':2]).
follows(major, 'V7 IV iv', 9, ['I':4, 'iii':2]).
follows(major, 'V7 IV', 38, ['I':11, 'iv':8, 'bVII7':4, 'V':3, 'V7':3, 'iii':2]).
follows(major, 'V7 IV7 I7', 3, ['V7':2]).
follows(major, 'V7 IV7 III7', 10, ['VI7':5, 'bIII7':2, 'vi':2]).
follows(major, 'V7 IV7 V7', 9, ['IV7':3, 'bVI7':3, 'I':2]).
follows(major, 'V7 IV7 iii', 5, ['VI7':3]).
follows(major, 'V7 IV7', 45, ['III7':10, 'I7':8, 'V7':8, 'iii':5, 'bIII7':3, 'bVII7':3, 'I':2]).
follows(major, 'V7 V III7', 2, ['VI7':2]).
follows(major, 'V7 V V7', 5, ['I':2, 'ii':2]).
follows(major, 'V7 V', 13, ['V7':3, 'IV':2, 'III7':2, 'ii':2]).
follows(major, 'V7 VI7 II7', 5, ['V7':3]).
follows(major, 'V7 VI7 ii', 12, ['V7':9]).
follows(major, 'V7 VI7', 20, ['ii':11, 'II7':6]).
follows(major, 'V7 VII I', 5, ['VII':2, 'v':2]).
follows(major, 'V7 VII', 4, ['I':3]).
follows(major, 'V7 bII', 7, ['I':4]).
follows(major, 'V7 bII7 I', 11, ['VI7':2, 'bVII7':2, 'biii°':2]).
follows(major, 'V7 bII7', 17, ['I':12]).
follows(major, 'V7 bIII II', 2, ['bII':2]).
follows(major, 'V7 bIII', 11, ['II':2, 'bVI7':2, 'VI7':2]).
follows(major, 'V7 bVI bII', 3, ['I':3]).
follows(major, 'V7 bVI', 9, ['bII':3, 'I':2, 'bII7':2]).
follows(major, 'V7 bVI7 V7', 19, ['I':6, 'I7':5, 'bVI7':4, 'IV7':2]).
follows(major, 'V7 bVI7 VI7', 3, ['bVII7':2]).
follows(major, 'V7 bVI7 ii', 2, ['V7':2]).
follows(major, 'V7 bVI7', 24, ['V7':15, 'VI7':3, 'ii':2]).
follows(major, 'V7 bVII VII', 3, ['I':3]).
follows(major, 'V7 bVII', 9, ['VII':3]).
follows(major, 'V7 bVII7 VI7', 35, ['ii':18, 'II7':10, 'bVI7':5]).
follows(major, 'V7 bVII7', 37, ['VI7':32]).
follows(major, 'V7 bii #IV7', 8, ['IV':3, 'ii':2]).
follows(major, 'V7 bii', 9, ['#IV7':8]).
follows(major, 'V7 biii bVI7', 11, ['ii':7]).
follows(major, 'V7 biii', 12, ['bVI7':11]).
follows(major, 'V7 biii°', 3, ['V7':2]).
follows(major, 'V7 bii° ii', 6, ['V7':3]).
follows(major, 'V7 bii°', 11, ['ii':6, 'V7':2]).
follows(major, 'V7 bvi', 4, ['bII7':4]).
follows(major, 'V7 bvi° vi', 17, ['II7':10, 'v':2, '#iv°':2]).
follows(major, 'V7 bvi°', 19, ['vi':16]).
follows(major, 'V7 i I7', 3, ['iv':2]).
follows(major, 'V7 i IV7', 15, ['i':5, 'bVII':3, 'bVI7':2, 'vii°':2]).
follows(major, 'V7 i V7', 10, ['I7':3, 'I':2, 'i':2]).
follows(major, 'V7 i bVI7', 5, ['V7':3]).
follows(major, 'V7 i ii', 4, ['V7':3]).
follows(major, 'V7 i ii°', 6, ['V7':5]).
follows(major, 'V7 i vi', 5, ['II7':3]).
follows(major, 'V7 i vii°', 2, ['III7':2]).
follows(major, 'V7 i vi°', 10, ['ii°':4, 'bVI7':3, 'II7':2]).
follows(major, 'V7 i', 81, ['IV7':16, 'vi°':10, 'V7':9, 'ii°':6, 'I':4, 'bVI7':4, 'ii':4, 'iv':4, 'vi':4, 'I7':3, 'bVI':2, 'II7':2, '#IV7':2, 'vii':2, 'vii°':2]).
follows(major, 'V7 ii V7', 329, ['I':196, 'ii':61, 'iii':21, 'I7':9, 'v':8, 'bVII7':7, 'iii°':7, 'iv':4, 'IV':2, 'III7':2, 'IV7':2, 'i°':2, '#iv°':2, 'vii°':2]).
follows(major, 'V7 ii VI7', 9, ['ii':8]).
follows(major, 'V7 ii bII7', 5, ['I':4]).
follows(major, 'V7 ii iv', 4, ['I':3]).
follows(major, 'V7 ii vii°', 3, ['III7':3]).
follows(major, 'V7 ii', 287, ['V7':244, 'VI7':8, 'bII7':4, 'iii':4, 'iv':4, 'I':3, 'bVII7':3, 'vii°':3, 'II7':2, 'vi':2, 'bii°':2, 'biii°':2]).
follows(major, 'V7 iii I7', 2, ['IV':2]).
follows(major, 'V7 iii VI7', 218, ['ii':178, 'II7':13, 'iv':4, 'ii°':4, 'IV':3, 'biii':3, '#iv':3, 'bVI7':2, 'iii':2, '#iv°':2]).
follows(major, 'V7 iii bIII7', 16, ['ii':14, 'bVI':2]).
follows(major, 'V7 iii biii', 8, ['ii':5, 'bVI7':2]).
follows(major, 'V7 iii biii°', 33, ['ii':29, 'ii°':2]).
follows(major, 'V7 iii vi', 46, ['ii':29, 'II7':7, 'IV':2, 'biii':2, '#iv':2]).
follows(major, 'V7 iii', 320, ['VI7':208, 'vi':45, 'biii°':30, 'bIII7':16, 'biii':8, 'I7':2, 'iv':2]).
follows(major, 'V7 iii° VI7', 76, ['ii':52, 'IV':7, 'II7':6, '#iv°':4, 'ii°':3]).
follows(major, 'V7 iii°', 74, ['VI7':71, 'ii':2]).
follows(major, 'V7 ii° V7', 14, ['I':5, 'ii°':2]).
follows(major, 'V7 ii°', 14, ['V7':11]).
follows(major, 'V7 iv I', 8, ['iv':2]).
follows(major, 'V7 iv V7', 2, ['ii':2]).
follows(major, 'V7 iv bVII7', 12, ['I':4, 'iii':3, 'ii':2]).
follows(major, 'V7 iv iii', 3, ['vi':2]).
follows(major, 'V7 iv', 34, ['bVII7':12, 'I':7, 'iii':3, 'V7':2]).
follows(major, 'V7 iv°', 4, ['iii':2]).
follows(major, 'V7 i° I', 19, ['i°':4, 'iii':3, 'III7':2, 'i':2]).
follows(major, 'V7 i°', 19, ['I':15]).
follows(major, 'V7 v #IV7', 3, ['IV':2]).
follows(major, 'V7 v I7', 128, ['IV':96, 'IV7':9, 'v':8, '#iv°':8, 'iv':3]).
follows(major, 'V7 v II7', 2, ['v':2]).
follows(major, 'V7 v', 145, ['I7':129, 'I':3, '#IV7':3, 'II7':2, 'VI7':2, 'i':2]).
follows(major, 'V7 vi II7', 14, ['ii':7, 'vi':2]).
follows(major, 'V7 vi IV', 6, ['iii':2]).
follows(major, 'V7 vi bVI7', 3, ['v':2]).
follows(major, 'V7 vi ii', 3, ['V7':3]).
follows(major, 'V7 vi iii', 6, ['IV':3]).
follows(major, 'V7 vi', 43, ['II7':15, 'IV':5, 'iii':4, 'III7':3, 'bVI7':3, 'ii':3, 'vii°':2]).
follows(major, 'V7 vii III7', 8, ['IV':3, 'vi':2]).
follows(major, 'V7 vii', 9, ['III7':9]).
follows(major, 'V7 vii° III7', 18, ['vi':15]).
follows(major, 'V7 vii°', 22, ['III7':18, 'I':2]).
follows(major, 'V7 vi°', 3, ['II7':2]).
follows(major, 'V7 v° I7', 3, ['iv':2]).
follows(major, 'V7 v° V7', 4, ['I':2]).
follows(major, 'V7 v°', 7, ['V7':4, 'I7':3]).
follows(major, 'V7', 3090, ['I':1407, 'iii':295, 'ii':267, 'I7':206, 'v':141, 'III7':75, 'iii°':74, 'i':69, 'IV7':41, 'IV':39, 'vi':39, 'bVII7':37, 'iv':32, 'II7':31, '#IV7':28, '#iv°':28, 'bVI7':25, 'vii°':22, 'VI7':21, 'i°':18, 'bvi°':18, 'bII7':16, 'ii°':13, 'V':12, 'biii':12, 'bIII':11, 'bVI':11, 'bii°':11, 'bII':10, 'bVII':9, 'bii':9, 'vii':9, 'v°':7, 'II':5, '#IV':5, 'VI':5, '#iv':5, 'III':4, 'VII':4, 'bvi':4, 'iv°':4, 'VII7':3, 'biii°':3, 'vi°':3, 'bIII7':1, 'bvii':1]).
follows(major, 'VI #iv ii', 3, ['V7':3]).
follows(major, 'VI #iv vii', 3, ['III7':3]).
follows(major, 'VI #iv', 10, ['ii':3, 'vii':3, 'I':2]).
follows(major, 'VI I', 6, ['V':2]).
follows(major, 'VI II', 7, ['I':2]).
follows(major, 'VI II7 III', 2, ['ii':2]).
follows(major, 'VI V I', 3, ['bVII':2]).
follows(major, 'VI V', 7, ['I':3]).
follows(major, 'VI V7', 6, ['I':6]).
follows(major, 'VI VI7 ii', 2, ['V7':2]).
follows(major, 'VI VI7', 6, ['II7':2, 'ii':2]).
follows(major, 'VI VII7 III', 3, ['V7':3]).
follows(major, 'VI bIII7 ii', 2, ['V7':2]).
follows(major, 'VI bIII7', 2, ['ii':2]).
follows(major, 'VI bVI', 6, ['V7':2]).
follows(major, 'VI bVI7 V7', 3, ['I':2]).
follows(major, 'VI bVI7', 4, ['V7':2]).
follows(major, 'VI bVII', 6, ['bIII':2]).
follows(major, 'VI bVII7 VI', 2, ['ii':2]).
follows(major, 'VI ii V7', 54, ['I':53]).
follows(major, 'VI ii', 57, ['V7':54]).
follows(major, 'VI iii VI7', 3, ['ii':3]).
follows(major, 'VI ii° V7', 2, ['I':2]).
follows(major, 'VI ii°', 2, ['V7':2]).
follows(major, 'VI vi II7', 8, ['ii':6]).
follows(major, 'VI vi', 11, ['II7':8]).
follows(major, 'VI vii bii', 2, ['ii':2]).
follows(major, 'VI', 151, ['ii':57, 'vi':11, 'I':6, 'V':6, 'bVI':6, 'bVII':6, 'V7':6, 'bVI7':5, '#iv':5, 'II':4, 'VI7':4, 'III':3, 'IV':3, '#IV':3, 'II7':3, 'III7':3, 'i':3, 'bIII':2, 'I7':2, 'bII7':2, 'vii':2, 'ii°':2, 'VII':1, '#IV7':1, 'iv':1, 'bvi':1, 'biii°':1, 'bvi°':1, 'vi°':1]).
follows(major, 'VI7 #IV7', 4, ['vii':2]).
follows(major, 'VI7 #iv VII7', 8, ['iii':6]).
follows(major, 'VI7 #iv', 10, ['VII7':8]).
follows(major, 'VI7 #iv° IV7', 3, ['iii':2]).
follows(major, 'VI7 #iv° VII7', 5, ['iii':2, 'iii°':2]).
follows(major, 'VI7 #iv° iv', 8, ['iii':5, 'bVII7':2]).
follows(major, 'VI7 #iv°', 22, ['iv':8, 'VII7':5, 'IV7':3, 'V7':2]).
follows(major, 'VI7 I bii°', 3, ['ii':3]).
follows(major, 'VI7 I', 11, ['bii°':3]).
follows(major, 'VI7 II V7', 14, ['I':10, 'IV':2]).
follows(major, 'VI7 II bVI7', 3, ['V7':2]).
follows(major, 'VI7 II ii', 82, ['V7':79]).
follows(major, 'VI7 II ii°', 2, ['V7':2]).
follows(major, 'VI7 II v', 2, ['I7':2]).
follows(major, 'VI7 II', 116, ['ii':79, 'V7':13, 'II7':4, 'bVI7':3, 'I7':2, '#IV7':2, 'v':2, 'ii°':2]).
follows(major, 'VI7 II7 IV', 4, ['I':2]).
follows(major, 'VI7 II7 V', 12, ['V7':3, 'I':2, 'iii':2]).
follows(major, 'VI7 II7 V7', 326, ['I':226, 'I7':37, 'ii':14, 'iii':14, 'III7':5, 'v':4, 'IV':3, 'bVI7':3, 'VI7':3, 'II7':2, 'i':2, 'iv':2, 'iii°':2]).
follows(major, 'VI7 II7 VI7', 3, ['ii':2]).
follows(major, 'VI7 II7 bII', 7, ['I':5, 'ii':2]).
follows(major, 'VI7 II7 bII7', 10, ['I':6, 'I7':3]).
follows(major, 'VI7 II7 bIII7', 3, ['II7':3]).
follows(major, 'VI7 II7 bVI7', 12, ['V7':9]).
follows(major, 'VI7 II7 ii', 89, ['V7':82, 'I':2, 'bvi°':2]).
follows(major, 'VI7 II7 ii°', 5, ['V7':4]).
follows(major, 'VI7 II7 iv', 9, ['V7':2, 'bVII7':2, 'iii':2]).
follows(major, 'VI7 II7 vi', 9, ['II7':6, 'vii°':2]).
follows(major, 'VI7 II7 vii°', 3, ['III7':3]).
follows(major, 'VI7 II7', 467, ['V7':281, 'ii':88, 'V':12, 'bVI7':12, 'bII7':10, 'iv':9, 'vi':9, 'bII':7, 'ii°':5, 'IV':4, 'II':3, 'bIII7':3, 'VI7':3, 'vii°':3, 'III7':2, 'bVII7':2, 'v':2, 'biii°':2]).
follows(major, 'VI7 IV #iv°', 8, ['VII7':4, 'I':3]).
follows(major, 'VI7 IV II7', 3, ['ii':2]).
follows(major, 'VI7 IV III7', 3, ['vi':3]).
follows(major, 'VI7 IV ii', 4, ['V7':2]).
follows(major, 'VI7 IV iv', 10, ['I':7]).
follows(major, 'VI7 IV', 31, ['iv':10, '#iv°':8, 'ii':4, 'II7':3, 'III7':3]).
follows(major, 'VI7 IV7', 3, ['III7':3]).
follows(major, 'VI7 V iii', 3, ['vi':3]).
follows(major, 'VI7 V', 6, ['iii':3]).
follows(major, 'VI7 V7 I', 9, ['IV':2, 'VI7':2]).
follows(major, 'VI7 V7 iii', 2, ['VI7':2]).
follows(major, 'VI7 V7 v', 3, ['I7':2]).
follows(major, 'VI7 V7', 16, ['I':6, 'v':3, 'iii':2]).
follows(major, 'VI7 VII7', 6, ['I':2]).
follows(major, 'VI7 bIII7 II7', 4, ['V7':3]).
follows(major, 'VI7 bIII7 ii', 5, ['V7':3]).
follows(major, 'VI7 bIII7', 10, ['ii':5, 'II7':4]).
follows(major, 'VI7 bVI V7', 8, ['I':4]).
follows(major, 'VI7 bVI bII', 2, ['ii':2]).
follows(major, 'VI7 bVI ii', 4, ['V7':4]).
follows(major, 'VI7 bVI ii°', 2, ['V7':2]).
follows(major, 'VI7 bVI', 18, ['V7':8, 'ii':4, 'ii°':2]).
follows(major, 'VI7 bVI7 V7', 47, ['I':26, 'I7':7, '#IV7':2]).
follows(major, 'VI7 bVI7 ii', 8, ['V7':8]).
follows(major, 'VI7 bVI7', 60, ['V7':41, 'ii':8, 'bII7':3, 'V':2]).
follows(major, 'VI7 bVII7', 11, ['VI7':3, 'VII7':3]).
follows(major, 'VI7 biii bVI7', 23, ['ii':20, 'VI7':2]).
follows(major, 'VI7 biii', 24, ['bVI7':22]).
follows(major, 'VI7 bii°', 3, ['ii':3]).
follows(major, 'VI7 ii #iv', 6, ['VII7':6]).
follows(major, 'VI7 ii #iv°', 4, ['VII7':4]).
follows(major, 'VI7 ii I', 7, ['ii':2]).
follows(major, 'VI7 ii II7', 18, ['V7':10, 'ii':4]).
follows(major, 'VI7 ii III7', 22, ['vi':15, 'VI7':6]).
follows(major, 'VI7 ii IV', 12, ['iv':5, 'I':2, 'bVII7':2]).
follows(major, 'VI7 ii V7', 943, ['I':585, 'iii':101, 'ii':70, 'I7':37, 'v':33, 'iii°':20, 'III7':13, 'bVII7':11, 'bvi°':8, 'IV':7, 'iv':7, 'i°':7, 'IV7':6, 'vi':5, '#iv°':5, 'bVII':3, 'bII':2, 'III':2, 'bII7':2, 'II7':2, 'i':2, 'vii°':2]).
follows(major, 'VI7 ii VI7', 52, ['ii':44, 'II7':4, 'IV':2]).
follows(major, 'VI7 ii bII', 4, ['I':4]).
follows(major, 'VI7 ii bII7', 11, ['I':9]).
follows(major, 'VI7 ii bVI7', 23, ['V7':20, 'ii':2]).
follows(major, 'VI7 ii bVII7', 30, ['iii':11, 'I':8, 'VI7':4, 'ii':2, 'vi':2]).
follows(major, 'VI7 ii biii', 4, ['bVI7':2]).
follows(major, 'VI7 ii biii°', 12, ['iii':6, 'I':5]).
follows(major, 'VI7 ii bii°', 4, ['ii':4]).
follows(major, 'VI7 ii bvii', 3, ['ii':2]).
follows(major, 'VI7 ii iii', 22, ['VI7':9, 'IV':8]).
follows(major, 'VI7 ii iii°', 9, ['VI7':8]).
follows(major, 'VI7 ii ii°', 14, ['V7':11]).
follows(major, 'VI7 ii iv', 96, ['bVII7':43, 'I':21, 'iii':19, 'V7':7, 'III7':2]).
follows(major, 'VI7 ii v', 3, ['I7':3]).
follows(major, 'VI7 ii vi', 6, ['II7':5]).
follows(major, 'VI7 ii vii', 4, ['III7':3]).
follows(major, 'VI7 ii vii°', 31, ['III7':28]).
follows(major, 'VI7 ii', 1120, ['V7':710, 'iv':90, 'VI7':51, 'vii°':31, 'bVII7':30, 'bVI7':23, 'iii':22, 'III7':19, 'II7':17, 'bII7':14, 'ii°':14, 'IV':12, 'biii°':12, 'iii°':9, 'I':7, '#iv':6, 'vi':6, 'bII':4, 'VII7':4, 'biii':4, 'bvii':4, 'vii':4, 'bii°':4, '#iv°':4, 'V':3, 'IV7':3, 'v':3, 'bVII':2, 'bIII7':2]).
follows(major, 'VI7 iii VI7', 23, ['ii':9, 'II7':4, 'iii':3, 'vi':3, 'bVI':2]).
follows(major, 'VI7 iii', 21, ['VI7':20]).
follows(major, 'VI7 iii° VI7', 11, ['ii':5, 'iii°':2]).
follows(major, 'VI7 iii°', 10, ['VI7':9]).
follows(major, 'VI7 ii° V7', 46, ['I':31, 'III7':4, 'I7':2, 'iii':2, '#iv°':2]).
follows(major, 'VI7 ii°', 45, ['V7':40, 'I':2]).
follows(major, 'VI7 iv bVII7', 11, ['iii':4, 'iv':2]).
follows(major, 'VI7 iv', 15, ['bVII7':11]).
follows(major, 'VI7 v I7', 6, ['IV':4, '#iv°':2]).
follows(major, 'VI7 v VI7', 3, ['ii':2]).
follows(major, 'VI7 v', 12, ['I7':5, 'VI7':3, '#iv':2]).
follows(major, 'VI7 vi II7', 37, ['ii':26, 'V7':3, 'V':2, 'vi':2]).
follows(major, 'VI7 vi', 41, ['II7':35]).
follows(major, 'VI7 vii i°', 2, ['VI7':2]).
follows(major, 'VI7 vii', 3, ['i°':2]).
follows(major, 'VI7 vii° III7', 4, ['vi':4]).
follows(major, 'VI7 vii°', 5, ['III7':4]).
follows(major, 'VI7', 1648, ['ii':845, 'II7':408, 'bVI7':55, 'ii°':45, 'vi':40, 'IV':26, 'biii':24, '#iv°':21, 'iii':20, 'bVI':15, 'iv':15, 'II':12, 'v':12, 'I':10, 'bVII7':10, '#iv':10, 'iii°':10, 'bIII7':9, 'V7':9, 'V':6, 'vii°':5, 'bVII':4, 'I7':4, '#IV7':4, 'VII7':4, 'III7':3, 'IV7':3, 'vii':3, 'bii°':3, 'biii°':2, 'v°':2, 'bvii°':2, 'III':1, '#IV':1, 'VII':1, 'bII7':1, 'i':1, 'bvi':1, 'bvi°':1]).
follows(major, 'VII I IV', 2, ['I':2]).
follows(major, 'VII I VII', 2, ['I':2]).
follows(major, 'VII I bII', 4, ['VII':2]).
follows(major, 'VII I v', 2, ['I7':2]).
follows(major, 'VII I', 19, ['bII':4, 'IV':2, 'V':2, 'VII':2, 'ii':2, 'v':2]).
follows(major, 'VII III', 3, ['VI':3]).
follows(major, 'VII V7', 6, ['I':4]).
follows(major, 'VII bVII VI7', 2, ['ii':2]).
follows(major, 'VII bVII', 2, ['VI7':2]).
follows(major, 'VII ii V7', 13, ['I':13]).
follows(major, 'VII ii', 13, ['V7':13]).
follows(major, 'VII iii', 5, ['VI7':3]).
follows(major, 'VII', 72, ['I':15, 'ii':13, 'V7':7, 'iii':5, 'V':4, 'III':3, 'bIII':2, 'bVI':2, 'bVII':2, 'bIII7':2, 'III7':2, 'bvi':2, 'iv°':2, 'VI':1, 'bVI7':1, 'VI7':1, 'bVII7':1, 'VII7':1, 'bii':1, 'vi':1, 'bvii':1, 'vii':1, 'bii°':1, 'ii°':1]).
follows(major, 'VII7 #iv VII7', 4, ['bVII':2]).
follows(major, 'VII7 #iv', 5, ['VII7':4]).
follows(major, 'VII7 #iv° VII7', 4, ['iii':3]).
follows(major, 'VII7 #iv°', 4, ['VII7':4]).
follows(major, 'VII7 I I7', 2, ['IV':2]).
follows(major, 'VII7 I III7', 3, ['vi':2]).
follows(major, 'VII7 I IV7', 3, ['iii':3]).
follows(major, 'VII7 I V7', 2, ['I':2]).
follows(major, 'VII7 I VI7', 6, ['II7':3, 'ii':2]).
follows(major, 'VII7 I VII7', 3, ['bVII':2]).
follows(major, 'VII7 I iii', 5, ['VI7':5]).
follows(major, 'VII7 I iii°', 2, ['VI7':2]).
follows(major, 'VII7 I v', 2, ['I7':2]).
follows(major, 'VII7 I', 43, ['VI7':5, 'iii':5, 'III7':3, 'IV7':3, 'VII7':3, 'IV':2, 'I7':2, 'V7':2, 'v':2, 'vii':2, 'biii°':2, 'iii°':2]).
follows(major, 'VII7 I7', 10, ['VII7':4]).
follows(major, 'VII7 II7 V', 2, ['II7':2]).
follows(major, 'VII7 II7', 5, ['V':2]).
follows(major, 'VII7 III V7', 28, ['I':22, 'ii':2, 'v':2]).
follows(major, 'VII7 III VI7', 8, ['ii':8]).
follows(major, 'VII7 III VII7', 4, ['II7':3]).
follows(major, 'VII7 III ii', 33, ['V7':31]).
follows(major, 'VII7 III iii', 9, ['VI7':4, '#iv':3]).
follows(major, 'VII7 III iv°', 3, ['#iv':2]).
follows(major, 'VII7 III v', 4, ['I7':4]).
follows(major, 'VII7 III', 111, ['ii':33, 'V7':27, 'iii':9, 'VI7':7, 'v':4, 'iii°':3, 'iv°':3, 'I':2, 'bIII':2, 'IV':2, 'III7':2, 'bVII7':2, 'VII7':2, 'vii':2, 'v°':2]).
follows(major, 'VII7 III7 VI7', 30, ['II7':18, 'ii':9]).
follows(major, 'VII7 III7 iii', 3, ['VI7':2]).
follows(major, 'VII7 III7 iii°', 2, ['VI7':2]).
follows(major, 'VII7 III7 vi', 22, ['ii':5, '#iv°':3, 'II7':2, 'IV7':2, 'VI7':2, 'VII7':2]).
follows(major, 'VII7 III7', 62, ['VI7':28, 'vi':18, 'iii':3, 'I':2, 'ii':2, 'iii°':2]).
follows(major, 'VII7 IV bVII7', 2, ['iii':2]).
follows(major, 'VII7 IV', 5, ['bVII7':2]).
follows(major, 'VII7 V bvi°', 6, ['vi':6]).
follows(major, 'VII7 V', 9, ['bvi°':6, 'iii':2]).
follows(major, 'VII7 V7', 3, ['I':3]).
follows(major, 'VII7 bVII VI7', 10, ['bVI':4, 'ii':2]).
follows(major, 'VII7 bVII iii', 3, ['VI7':3]).
follows(major, 'VII7 bVII', 22, ['VI7':10, 'iii':3, 'vi':2]).
follows(major, 'VII7 bVII7 VI7', 50, ['II7':19, 'ii':14, 'bVI7':8, 'I':4]).
follows(major, 'VII7 bVII7 VII7', 3, ['bVII7':2]).
follows(major, 'VII7 bVII7', 66, ['VI7':50, 'bIII7':3, 'VI':2, 'V7':2, 'VII7':2]).
follows(major, 'VII7 bvi bii', 6, ['ii':4, '#iv':2]).
follows(major, 'VII7 bvi', 6, ['bii':3]).
follows(major, 'VII7 bvii°', 2, ['vi':2]).
follows(major, 'VII7 ii V7', 17, ['I':9, 'ii':3, 'iii':2]).
follows(major, 'VII7 ii', 19, ['V7':17]).
follows(major, 'VII7 iii #iv°', 23, ['VII7':22]).
follows(major, 'VII7 iii I', 4, ['iii':2]).
follows(major, 'VII7 iii I7', 3, ['IV':2]).
follows(major, 'VII7 iii III7', 4, ['vi':3]).
follows(major, 'VII7 iii V7', 5, ['I':3]).
follows(major, 'VII7 iii VI7', 138, ['ii':94, 'II7':20, 'vi':9, 'V':3, 'biii':2, '#iv':2]).
follows(major, 'VII7 iii VII7', 11, ['iii':8, 'V7':2]).
follows(major, 'VII7 iii bIII7', 10, ['ii':7]).
follows(major, 'VII7 iii bVII7', 3, ['VI7':2]).
follows(major, 'VII7 iii biii', 5, ['ii':4]).
follows(major, 'VII7 iii biii°', 5, ['ii':5]).
follows(major, 'VII7 iii bii°', 10, ['#iv°':4, '#IV7':2, 'i':2]).
follows(major, 'VII7 iii i', 5, ['iii':2]).
follows(major, 'VII7 iii ii', 17, ['V7':14, 'I':2]).
follows(major, 'VII7 iii v', 2, ['#iv':2]).
follows(major, 'VII7 iii vi', 20, ['ii':10, 'II7':7, 'v':2]).
follows(major, 'VII7 iii vi°', 3, ['II7':3]).
follows(major, 'VII7 iii', 271, ['VI7':130, '#iv°':22, 'vi':20, 'ii':17, 'bIII7':9, 'VII7':9, 'bii°':9, 'II7':5, 'V7':5, 'i':5, 'I':4, 'III7':4, 'bVII7':4, 'biii':4, 'biii°':4, 'I7':3, 'vi°':3, '#IV7':2, 'v':2]).
follows(major, 'VII7 iii° VI7', 31, ['ii':15, 'ii°':7, 'II7':5, 'iii°':2]).
follows(major, 'VII7 iii°', 31, ['VI7':31]).
follows(major, 'VII7 iv bVII7', 9, ['iii':5, 'biii':2]).
follows(major, 'VII7 iv', 10, ['bVII7':9]).
follows(major, 'VII7 vii', 2, ['III7':2]).
follows(major, 'VII7 vii° III7', 7, ['vi':2]).
follows(major, 'VII7 vii°', 8, ['III7':7]).
follows(major, 'VII7', 562, ['iii':219, 'bVII7':62, 'III7':56, 'I':41, 'iii°':31, 'bVII':20, 'ii':19, 'III':17, 'iv':10, 'V':9, 'I7':8, 'vii°':8, 'IV':6, '#iv':6, 'II7':5, 'bvi':5, '#iv°':4, 'bII':3, 'IV7':3, 'V7':3, 'bvii':3, 'bVI':2, 'VI7':2, 'i':2, 'v':2, 'vi':2, 'vii':2, 'ii°':2, 'bIII':1, 'VI':1, 'VII':1, 'bII7':1, 'bVI7':1, 'biii':1, 'bii°':1, 'iv°':1, 'vi°':1, 'bvii°':1]).
follows(major, 'bII #IV bII', 2, ['#IV':2]).
follows(major, 'bII #IV', 9, ['bII':2]).
follows(major, 'bII #IV7 bii', 2, ['VI7':2]).
follows(major, 'bII #IV7', 7, ['bii':2]).
follows(major, 'bII I II7', 11, ['ii':7, 'V7':2]).
follows(major, 'bII I IV', 2, ['I':2]).
follows(major, 'bII I VI7', 3, ['ii':2]).
follows(major, 'bII I bII', 6, ['I':2]).
follows(major, 'bII I bVII7', 2, ['VI7':2]).
follows(major, 'bII I biii', 2, ['bVI7':2]).
follows(major, 'bII I ii', 3, ['V7':2]).
follows(major, 'bII I iii', 3, ['VI7':3]).
follows(major, 'bII I', 55, ['II7':11, 'bII':4, 'bVII':4, 'i':3, 'ii':3, 'iii':3, 'bIII':2, 'IV':2, 'bVI':2, 'VI7':2, 'bVII7':2, 'biii':2, 'vii':2]).
follows(major, 'bII I7 iv', 2, ['ii':2]).
follows(major, 'bII II bII', 2, ['I':2]).
follows(major, 'bII II', 7, ['bII':2, 'bIII':2]).
follows(major, 'bII II7 bII', 2, ['I':2]).
follows(major, 'bII II7 ii', 3, ['V7':3]).
follows(major, 'bII II7', 6, ['ii':3, 'bII':2]).
follows(major, 'bII V7 #IV7', 3, ['IV':2]).
follows(major, 'bII V7 I', 16, ['IV':3, 'bII':2, 'bVII':2, 'bvi°':2]).
follows(major, 'bII V7 I7', 3, ['iv':2]).
follows(major, 'bII V7', 24, ['I':16, '#IV7':3, 'I7':2]).
follows(major, 'bII VII I', 6, ['bII':2, 'ii':2]).
follows(major, 'bII VII', 2, ['I':2]).
follows(major, 'bII bIII', 7, ['bII':2]).
follows(major, 'bII bVI', 5, ['V7':2]).
follows(major, 'bII bvii biii', 4, ['bVI7':2]).
follows(major, 'bII bvii', 9, ['V7':2, 'biii':2]).
follows(major, 'bII i', 7, ['IV7':3, 'bII':2]).
follows(major, 'bII ii V7', 42, ['I':36, 'iii':2]).
follows(major, 'bII ii bII7', 2, ['I':2]).
follows(major, 'bII ii', 45, ['V7':40, 'bII7':2]).
follows(major, 'bII iii VI7', 2, ['ii':2]).
follows(major, 'bII iii', 2, ['VI7':2]).
follows(major, 'bII ii° V7', 20, ['I':16, 'iii':2]).
follows(major, 'bII ii°', 22, ['V7':20]).
follows(major, 'bII v I7', 6, ['IV':2]).
follows(major, 'bII v', 7, ['I7':6]).
follows(major, 'bII', 230, ['I':60, 'ii':44, 'V7':21, 'ii°':20, 'i':7, 'v':7, 'II7':6, '#IV7':6, 'bIII':5, '#IV':5, 'I7':5, 'bvii':4, 'II':3, 'bVI':3, 'III':2, 'V':2, 'VI':2, 'bVII':2, 'VII':2, 'III7':2, 'IV7':2, 'bVI7':2, 'bVII7':2, 'VII7':2, 'iii':2, 'vi':2, 'vii':2, 'IV':1, 'bII7':1, 'VI7':1, 'biii':1, 'iv':1, 'bvi':1, 'i°':1, 'v°':1]).
follows(major, 'bII7 #IV ii', 4, ['V7':4]).
follows(major, 'bII7 #IV v', 2, ['I7':2]).
follows(major, 'bII7 #IV', 19, ['ii':4, 'VI7':2, '#iv':2, 'v':2]).
follows(major, 'bII7 #IV7 VII7', 9, ['I':2, 'bVII7':2]).
follows(major, 'bII7 #IV7', 16, ['VII7':6, 'IV':2]).
follows(major, 'bII7 #iv IV7', 2, ['bVII':2]).
follows(major, 'bII7 #iv ii', 3, ['V7':2]).
follows(major, 'bII7 #iv', 12, ['ii':3, 'IV7':2, 'VII7':2]).
follows(major, 'bII7 #iv° VII7', 3, ['iii°':2]).
follows(major, 'bII7 #iv°', 4, ['VII7':3]).
follows(major, 'bII7 I #iv°', 3, ['VII7':3]).
follows(major, 'bII7 I I7', 6, ['IV':4]).
follows(major, 'bII7 I II7', 3, ['ii':3]).
follows(major, 'bII7 I IV', 5, ['iii':2]).
follows(major, 'bII7 I IV7', 8, ['I':4, 'iii':3]).
follows(major, 'bII7 I V7', 5, ['I':4]).
follows(major, 'bII7 I VI7', 6, ['II7':2, 'ii':2]).
follows(major, 'bII7 I bII', 4, ['I':2, '#IV7':2]).
follows(major, 'bII7 I bII7', 15, ['I':14]).
follows(major, 'bII7 I bVI7', 3, ['VI7':2]).
follows(major, 'bII7 I bVII7', 7, ['VI7':5]).
follows(major, 'bII7 I bii', 2, ['#IV7':2]).
follows(major, 'bII7 I biii°', 4, ['ii':3]).
follows(major, 'bII7 I bii°', 6, ['ii':5]).
follows(major, 'bII7 I ii', 12, ['V7':8, 'I':2]).
follows(major, 'bII7 I iii', 5, ['VI7':3]).
follows(major, 'bII7 I ii°', 6, ['V7':5]).
follows(major, 'bII7 I v', 6, ['I7':6]).
follows(major, 'bII7 I vi', 9, ['ii':5]).
follows(major, 'bII7 I vii°', 2, ['III7':2]).
follows(major, 'bII7 I', 143, ['bII7':15, 'ii':12, 'vi':10, 'IV7':8, 'I7':7, 'VI7':7, 'bVII7':7, 'v':6, 'bii°':6, 'bII':5, 'V7':5, 'iii':5, 'ii°':5, 'IV':4, '#IV7':4, 'VII7':4, 'biii°':4, 'II7':3, 'bVI7':3, 'bii':3, 'iv':3, '#iv°':3, 'i':2, 'vii°':2]).
follows(major, 'bII7 I7 IV', 3, ['iv':3]).
follows(major, 'bII7 I7 IV7', 6, ['bVII7':2]).
follows(major, 'bII7 I7 VII7', 3, ['bVII7':3]).
follows(major, 'bII7 I7 bII7', 5, ['I7':2]).
follows(major, 'bII7 I7', 21, ['IV7':6, 'IV':3, 'VII7':3, 'bII7':2, '#IV7':2]).
follows(major, 'bII7 II7', 6, ['V7':2]).
follows(major, 'bII7 V7', 8, ['I':3]).
follows(major, 'bII7 bVII7 ii', 2, ['V7':2]).
follows(major, 'bII7 bVII7', 5, ['ii':2]).
follows(major, 'bII7 bvi', 3, ['V7':2]).
follows(major, 'bII7 i bVI7', 3, ['V7':2]).
follows(major, 'bII7 i', 11, ['IV7':3, 'bVI7':2, 'v':2]).
follows(major, 'bII7 ii V7', 10, ['I':7, 'I7':2]).
follows(major, 'bII7 ii', 14, ['V7':9, 'bII7':2]).
follows(major, 'bII7 iii bIII7', 2, ['ii':2]).
follows(major, 'bII7 iii', 4, ['bIII7':2]).
follows(major, 'bII7 v I7', 12, ['IV':6, 'iv':2, '#iv°':2]).
follows(major, 'bII7 v', 14, ['I7':11, '#iv':2]).
follows(major, 'bII7 vi', 2, ['II7':2]).
follows(major, 'bII7', 246, ['I':109, 'I7':20, '#IV7':15, 'v':14, 'ii':12, 'i':9, 'V7':8, 'II7':6, 'iii':6, '#iv':6, '#IV':4, '#iv°':4, 'bIII':3, 'IV7':3, 'VI7':3, 'bVII7':3, 'III7':2, 'VII7':2, 'bvi':2, 'vi':2, 'vii':2, 'V':1, 'bVI':1, 'bVII':1, 'VII':1, 'bIII7':1, 'bVI7':1, 'bii':1, 'biii':1, 'iv':1, 'ii°':1, 'v°':1]).
follows(major, 'bIII I', 11, ['IV':2, 'bVI':2, 'IV7':2]).
follows(major, 'bIII II bII', 3, ['I':2]).
follows(major, 'bIII II ii', 3, ['V7':3]).
follows(major, 'bIII II', 12, ['bII':3, 'ii':3, 'VI':2]).
follows(major, 'bIII II7 V7', 5, ['I':2]).
follows(major, 'bIII II7 bII', 5, ['I':4]).
follows(major, 'bIII II7 bII7', 2, ['I':2]).
follows(major, 'bIII II7 bIII', 2, ['II7':2]).
follows(major, 'bIII II7', 23, ['bII':7, 'V7':5, 'bIII':2, 'bII7':2, 'v':2]).
follows(major, 'bIII IV', 17, ['I':3, 'V':3, 'bII':2, 'bIII':2, 'bVII':2]).
follows(major, 'bIII V', 5, ['bVI':2]).
follows(major, 'bIII V7 I', 8, ['IV7':2, 'vi':2]).
follows(major, 'bIII V7 ii', 2, ['V7':2]).
follows(major, 'bIII V7', 13, ['I':9, 'ii':2]).
follows(major, 'bIII VI7 II7', 2, ['V7':2]).
follows(major, 'bIII VI7', 5, ['bVI':2, 'II7':2]).
follows(major, 'bIII VII', 2, ['V':2]).
follows(major, 'bIII bII I', 8, ['iii':2]).
follows(major, 'bIII bII', 12, ['I':7]).
follows(major, 'bIII bII7', 4, ['I':3]).
follows(major, 'bIII bIII7', 5, ['II7':2]).
follows(major, 'bIII bVI bII', 5, ['I':2]).
follows(major, 'bIII bVI ii', 8, ['V7':8]).
follows(major, 'bIII bVI ii°', 3, ['V7':3]).
follows(major, 'bIII bVI', 28, ['bII':9, 'ii':8, 'ii°':3, 'IV':2, 'bII7':2]).
follows(major, 'bIII bVI7 bII', 3, ['V7':3]).
follows(major, 'bIII bVI7 ii', 4, ['V7':4]).
follows(major, 'bIII bVI7', 8, ['ii':4]).
follows(major, 'bIII bVII', 11, ['I':2, 'bIII':2, 'i':2]).
follows(major, 'bIII i', 9, ['IV7':3, 'bvii':2]).
follows(major, 'bIII ii V7', 45, ['I':38]).
follows(major, 'bIII ii bII7', 4, ['I':3]).
follows(major, 'bIII ii', 53, ['V7':44, 'bII7':4]).
follows(major, 'bIII iii VI7', 4, ['ii':3]).
follows(major, 'bIII iii', 4, ['VI7':3]).
follows(major, 'bIII iii° iv', 3, ['bVII7':2]).
follows(major, 'bIII iii°', 6, ['iv':3]).
follows(major, 'bIII ii° V7', 11, ['I':3, 'i':3]).
follows(major, 'bIII ii°', 10, ['V7':10]).
follows(major, 'bIII iv', 5, ['v':2]).
follows(major, 'bIII v', 3, ['iv':2]).
follows(major, 'bIII vi', 2, ['II7':2]).
follows(major, 'bIII', 245, ['ii':53, 'II7':20, 'bVI':15, 'IV':14, 'V7':13, 'bII':12, 'ii°':11, 'I':10, 'II':10, 'bVII':8, 'i':8, 'bVI7':6, 'VI7':6, 'iii°':6, 'V':5, '#IV':4, 'bII7':4, 'bIII7':4, 'biii':4, 'iii':4, 'iv':4, 'v':4, 'III':3, 'VII':2, 'I7':2, 'bVII7':2, 'vi':2, 'vi°':2, 'III7':1, '#IV7':1, 'bii':1, 'bvi':1, 'bvii':1, 'v°':1, 'bvi°':1]).
follows(major, 'bIII7 #iv', 2, ['VII7':2]).
follows(major, 'bIII7 II I7', 2, ['IV':2]).
follows(major, 'bIII7 II ii', 2, ['V7':2]).
follows(major, 'bIII7 II', 10, ['I7':2, 'bII7':2, 'ii':2]).
follows(major, 'bIII7 II7 V7', 25, ['I':10, 'II7':4, 'I7':3, '#IV7':3]).
follows(major, 'bIII7 II7 bII7', 13, ['I':4, 'I7':4, '#IV':2, '#IV7':2]).
follows(major, 'bIII7 II7 bIII7', 5, ['II7':3, 'I7':2]).
follows(major, 'bIII7 II7 ii', 8, ['V7':7]).
follows(major, 'bIII7 II7 vi', 3, ['II7':3]).
follows(major, 'bIII7 II7', 63, ['V7':21, 'bII7':11, 'ii':8, 'bII':5, 'bIII7':4, 'v':3, 'vi':3, 'bVI7':2]).
follows(major, 'bIII7 IV7', 5, ['V7':3]).
follows(major, 'bIII7 V7', 4, ['I':2]).
follows(major, 'bIII7 VI7 II7', 2, ['V7':2]).
follows(major, 'bIII7 VI7', 2, ['II7':2]).
follows(major, 'bIII7 bII7', 6, ['I7':2]).
follows(major, 'bIII7 bVI III7', 3, ['vi':2]).
follows(major, 'bIII7 bVI V7', 33, ['I':18, 'I7':6, 'i':3]).
follows(major, 'bIII7 bVI bII', 8, ['ii':2, 'v':2, 'ii°':2]).
follows(major, 'bIII7 bVI bII7', 13, ['I':9]).
follows(major, 'bIII7 bVI bIII7', 2, ['bVI':2]).
follows(major, 'bIII7 bVI bVI7', 6, ['I':2]).
follows(major, 'bIII7 bVI ii', 35, ['V7':33]).
follows(major, 'bIII7 bVI ii°', 22, ['V7':21]).
follows(major, 'bIII7 bVI iv', 14, ['ii':10, 'ii°':3]).
follows(major, 'bIII7 bVI v', 4, ['I7':3]).
follows(major, 'bIII7 bVI vi', 4, ['II7':4]).
follows(major, 'bIII7 bVI', 137, ['ii':35, 'V7':30, 'ii°':22, 'bII7':13, 'bVI7':6, 'I':4, 'v':4, 'vi':4, 'II7':3, 'III7':3, 'bII':2, 'bIII7':2, 'i':2]).
follows(major, 'bIII7 bVI7 II7', 2, ['V7':2]).
follows(major, 'bIII7 bVI7 V7', 12, ['I':6, 'I7':4]).
follows(major, 'bIII7 bVI7 bII7', 9, ['#IV7':3, 'I':2]).
follows(major, 'bIII7 bVI7 ii', 2, ['V7':2]).
follows(major, 'bIII7 bVI7', 28, ['V7':11, 'bII7':8, 'II7':2, 'ii':2]).
follows(major, 'bIII7 bvi ii', 2, ['V7':2]).
follows(major, 'bIII7 bvi', 4, ['ii':2]).
follows(major, 'bIII7 ii V7', 74, ['I':54, 'iii':6, 'I7':5, 'v':2]).
follows(major, 'bIII7 ii VI7', 2, ['ii':2]).
follows(major, 'bIII7 ii bII7', 17, ['I':11, 'iii':2, 'v':2]).
follows(major, 'bIII7 ii biii', 2, ['bii':2]).
follows(major, 'bIII7 ii iii', 4, ['IV':2]).
follows(major, 'bIII7 ii', 94, ['V7':66, 'bII7':13, 'iii':4, 'VI7':2, 'biii':2]).
follows(major, 'bIII7 ii° V7', 5, ['I':2]).
follows(major, 'bIII7 ii°', 6, ['V7':4]).
follows(major, 'bIII7 v I7', 2, ['vi°':2]).
follows(major, 'bIII7 v', 3, ['I7':2]).
follows(major, 'bIII7 vi II7', 8, ['ii':3, 'bvi':2]).
follows(major, 'bIII7 vi', 11, ['II7':8, 'bVI7':2]).
follows(major, 'bIII7', 251, ['ii':87, 'II7':55, 'bVI7':22, 'bVI':17, 'vi':11, 'I7':7, 'II':6, 'ii°':6, 'bII7':4, 'V7':4, 'I':3, 'V':3, 'IV7':3, 'v':3, 'IV':2, 'III7':2, '#IV7':2, 'VI7':2, '#iv':2, 'III':1, '#IV':1, 'VI':1, 'bVII':1, 'i':1, 'bii':1, 'iii':1, 'bvi':1, 'bvii':1, 'iii°':1]).
follows(major, 'bVI #IV', 7, ['IV':2]).
follows(major, 'bVI I iii', 3, ['VI7':3]).
follows(major, 'bVI I', 18, ['bVI':3, 'iii':3, 'V7':2, 'vi':2]).
follows(major, 'bVI III I', 4, ['bVI':2]).
follows(major, 'bVI III', 4, ['I':4]).
follows(major, 'bVI III7 vi', 3, ['ii':2]).
follows(major, 'bVI III7', 4, ['vi':3]).
follows(major, 'bVI IV', 7, ['bVI':2]).
follows(major, 'bVI V', 11, ['I':2, 'bIII':2]).
follows(major, 'bVI V7 I', 41, ['V7':4, 'vi':4, 'bVI':3, 'VI7':3, 'bii°':3, '#iv°':3, 'I7':2, 'ii':2, 'iii':2, 'vii':2]).
follows(major, 'bVI V7 I7', 9, ['IV7':2]).
follows(major, 'bVI V7', 68, ['I':38, 'I7':9, 'i':5, '#IV':2, 'IV7':2, 'iii':2, 'iv':2]).
follows(major, 'bVI VII7 III', 7, ['V7':6]).
follows(major, 'bVI bII I', 5, ['i':2]).
follows(major, 'bVI bII ii', 7, ['V7':7]).
follows(major, 'bVI bII ii°', 4, ['V7':2]).
follows(major, 'bVI bII v', 2, ['I7':2]).
follows(major, 'bVI bII', 28, ['I':8, 'ii':8, 'III':2, 'V7':2, 'v':2, 'ii°':2]).
follows(major, 'bVI bII7 I', 6, ['ii':2]).
follows(major, 'bVI bII7 ii', 2, ['V7':2]).
follows(major, 'bVI bII7', 19, ['I':10, 'ii':2]).
follows(major, 'bVI bIII bVII', 2, ['I':2]).
follows(major, 'bVI bIII', 7, ['bVII':2, 'II7':2]).
follows(major, 'bVI bIII7 bVI', 8, ['I':2, 'V7':2]).
follows(major, 'bVI bIII7', 3, ['bVI':2]).
follows(major, 'bVI bVI7 I', 3, ['iii':2]).
follows(major, 'bVI bVI7 bII', 2, ['ii°':2]).
follows(major, 'bVI bVI7', 10, ['I':3, 'bVI':2, 'V7':2]).
follows(major, 'bVI bVII I', 4, ['bVII':2]).
follows(major, 'bVI bVII', 15, ['I':4, 'bVI':3, 'bII':2, 'V':2]).
follows(major, 'bVI bii bVI', 3, ['ii':2]).
follows(major, 'bVI i', 7, ['IV7':2]).
follows(major, 'bVI ii V7', 58, ['I':47, 'ii':3, 'iii':2]).
follows(major, 'bVI ii', 62, ['V7':56]).
follows(major, 'bVI ii° V7', 33, ['I':24, 'i':7]).
follows(major, 'bVI ii°', 32, ['V7':30]).
follows(major, 'bVI iv i', 2, ['ii':2]).
follows(major, 'bVI iv ii', 14, ['V7':14]).
follows(major, 'bVI iv ii°', 5, ['V7':5]).
follows(major, 'bVI iv', 28, ['ii':14, 'ii°':5, 'I':2, 'i':2]).
follows(major, 'bVI v I7', 3, ['IV':2]).
follows(major, 'bVI v', 8, ['I7':4]).
follows(major, 'bVI vi II7', 7, ['ii':4, 'V7':2]).
follows(major, 'bVI vi', 7, ['II7':7]).
follows(major, 'bVI', 330, ['V7':65, 'ii':61, 'ii°':32, 'bII':22, 'bII7':20, 'I':17, 'bVII':13, 'V':9, 'bVI7':9, 'v':8, 'IV':7, 'vi':7, '#IV':6, 'II7':6, 'iv':6, 'i':5, 'bIII':4, 'III':4, 'III7':4, 'bVII7':4, 'bIII7':3, 'VI7':3, 'VI':2, 'VII7':2, 'vi°':2, 'I7':1, '#IV7':1, 'iii':1, 'bvi':1, 'bvii':1, 'biii°':1, '#iv°':1, 'v°':1, 'bvi°':1]).
follows(major, 'bVI7 #IV7', 5, ['III7':2]).
follows(major, 'bVI7 I V7', 4, ['I':3]).
follows(major, 'bVI7 I bVI7', 2, ['V':2]).
follows(major, 'bVI7 I ii', 2, ['iii':2]).
follows(major, 'bVI7 I iii', 6, ['VI7':4]).
follows(major, 'bVI7 I', 32, ['iii':6, 'V7':4, 'I7':2, 'IV7':2, 'bVI7':2, 'ii':2, 'vi':2]).
follows(major, 'bVI7 I7 bVI7', 4, ['I7':2]).
follows(major, 'bVI7 I7', 5, ['bVI7':2]).
follows(major, 'bVI7 II7 V7', 4, ['I':2]).
follows(major, 'bVI7 II7', 3, ['V7':3]).
follows(major, 'bVI7 IV V7', 2, ['I':2]).
follows(major, 'bVI7 IV', 3, ['V7':2]).
follows(major, 'bVI7 V', 13, ['iii':3, 'I':2, 'III':2, 'bVI7':2]).
follows(major, 'bVI7 V7 #IV7', 6, ['IV7':4]).
follows(major, 'bVI7 V7 #iv°', 3, ['iv':2]).
follows(major, 'bVI7 V7 I', 123, ['ii':21, 'vi':16, 'V7':13, 'IV7':10, 'VI7':9, 'v':6, 'bii°':5, 'II7':4, 'III7':4, 'bVII7':4, 'VII7':4, 'I7':3, 'biii':3, 'iii':3, '#iv':2, 'i°':2, 'biii°':2]).
follows(major, 'bVI7 V7 I7', 21, ['IV7':7, 'VII7':3, 'IV':2, 'V7':2, 'bVII7':2]).
follows(major, 'bVI7 V7 II7', 5, ['V7':2]).
follows(major, 'bVI7 V7 IV7', 2, ['III7':2]).
follows(major, 'bVI7 V7 bII7', 3, ['I':3]).
follows(major, 'bVI7 V7 bVI7', 6, ['V7':5]).
follows(major, 'bVI7 V7 i', 12, ['IV7':4, 'vi°':3]).
follows(major, 'bVI7 V7 ii', 6, ['V7':6]).
follows(major, 'bVI7 V7 iii', 2, ['biii':2]).
follows(major, 'bVI7 V7 iii°', 2, ['VI7':2]).
follows(major, 'bVI7 V7 v', 3, ['I7':3]).
follows(major, 'bVI7 V7', 209, ['I':114, 'I7':23, '#IV7':7, 'i':7, 'bVI7':6, 'ii':6, 'II7':5, 'IV7':4, 'bII7':3, 'v':3, '#iv°':3, 'bII':2, 'IV':2, 'iii':2, 'iv':2, '#iv':2, 'iii°':2, 'v°':2]).
follows(major, 'bVI7 VI7 bVII7', 3, ['VII7':2]).
follows(major, 'bVI7 VI7 ii', 2, ['V7':2]).
follows(major, 'bVI7 VI7', 10, ['bVII7':3, 'ii':3, 'bVI7':2]).
follows(major, 'bVI7 bII V7', 16, ['I':12]).
follows(major, 'bVI7 bII ii', 29, ['V7':26, 'bII7':2]).
follows(major, 'bVI7 bII iii', 2, ['VI7':2]).
follows(major, 'bVI7 bII ii°', 13, ['V7':13]).
follows(major, 'bVI7 bII v', 2, ['I7':2]).
follows(major, 'bVI7 bII', 68, ['ii':28, 'V7':14, 'ii°':13, 'i':2, 'iii':2, 'v':2]).
follows(major, 'bVI7 bII7 #IV7', 5, ['VII7':3]).
follows(major, 'bVI7 bII7', 21, ['#IV7':5, 'I':4, '#IV':2, 'I7':2, 'V7':2, 'v':2]).
follows(major, 'bVI7 bIII7 II7', 4, ['V7':2]).
follows(major, 'bVI7 bIII7', 3, ['II7':2]).
follows(major, 'bVI7 bii ii', 4, ['V7':4]).
follows(major, 'bVI7 bii', 9, ['ii':4]).
follows(major, 'bVI7 biii bVI7', 9, ['ii':3, 'iii':3]).
follows(major, 'bVI7 biii', 8, ['bVI7':7]).
follows(major, 'bVI7 ii V7', 111, ['I':68, 'iii':9, 'ii':5, 'I7':4, 'bVII7':3, 'biii':3, 'v':3, 'II7':2, 'bii':2, '#iv°':2, 'vii°':2]).
follows(major, 'bVI7 ii bvi', 2, ['bII7':2]).
follows(major, 'bVI7 ii', 111, ['V7':98, 'bvi':2]).
follows(major, 'bVI7 iii bIII7', 2, ['ii':2]).
follows(major, 'bVI7 iii', 6, ['bIII7':2, 'VI7':2]).
follows(major, 'bVI7 ii° V7', 8, ['I':4, 'i':2]).
follows(major, 'bVI7 ii°', 8, ['V7':8]).
follows(major, 'bVI7 v #IV7', 6, ['IV':6]).
follows(major, 'bVI7 v I7', 17, ['IV':15]).
follows(major, 'bVI7 v', 25, ['I7':17, '#IV7':6]).
follows(major, 'bVI7 v° I7', 2, ['IV':2]).
follows(major, 'bVI7 v°', 2, ['I7':2]).
follows(major, 'bVI7', 462, ['V7':175, 'ii':109, 'I':29, 'v':24, 'bII7':18, 'V':11, 'bII':10, 'VI7':10, 'ii°':8, 'biii':7, 'iii':7, 'I7':5, 'bii':5, '#IV7':4, 'IV':3, 'bVII':3, 'II7':3, 'bIII7':3, 'IV7':3, 'i':3, '#IV':2, 'bVI':2, 'VI':2, 'bVII7':2, 'iv':2, 'vi':2, 'v°':2, 'II':1, 'bIII':1, 'III7':1, 'vii':1, 'iii°':1, 'bvi°':1, 'vi°':1, 'vii°':1]).
follows(major, 'bVII I #IV7', 2, ['IV':2]).
follows(major, 'bVII I IV', 5, ['V':2]).
follows(major, 'bVII I V', 3, ['I':2]).
follows(major, 'bVII I bVII', 23, ['I':8, 'VI':3, 'vi':3, 'iii':2]).
follows(major, 'bVII I v', 2, ['I7':2]).
follows(major, 'bVII I vi', 4, ['ii':3]).
follows(major, 'bVII I', 44, ['bVII':15, 'vi':4, 'IV':3, 'V':3, 'bVI':2, '#IV7':2, 'V7':2, 'v':2, 'vii':2]).
follows(major, 'bVII I7 IV', 6, ['I7':2, 'v':2]).
follows(major, 'bVII I7', 11, ['IV':6]).
follows(major, 'bVII II7 V7', 3, ['I':2]).
follows(major, 'bVII II7', 5, ['V7':3]).
follows(major, 'bVII IV V7', 3, ['I':2]).
follows(major, 'bVII IV', 15, ['bVII':3, 'I':2, 'V7':2, 'ii':2]).
follows(major, 'bVII IV7 bVII', 3, ['I':2]).
follows(major, 'bVII V7', 7, ['I':2]).
follows(major, 'bVII VI #iv', 2, ['vii':2]).
follows(major, 'bVII VI V', 2, ['I':2]).
follows(major, 'bVII VI ii', 2, ['V7':2]).
follows(major, 'bVII VI', 10, ['V':2, 'bVI':2, 'ii':2, '#iv':2]).
follows(major, 'bVII VI7 II7', 2, ['V7':2]).
follows(major, 'bVII VI7 bVI', 4, ['V7':3]).
follows(major, 'bVII VI7 bVI7', 2, ['V7':2]).
follows(major, 'bVII VI7 ii', 10, ['V7':3, 'iv':3, 'bVI7':2]).
follows(major, 'bVII VI7', 24, ['ii':9, 'bVI':4, 'II7':2, 'bVI7':2]).
follows(major, 'bVII VII', 5, ['I':5]).
follows(major, 'bVII bII', 6, ['I':2]).
follows(major, 'bVII bII7 #iv', 2, ['IV7':2]).
follows(major, 'bVII bII7', 4, ['#iv':2]).
follows(major, 'bVII bIII', 8, ['bVI':2]).
follows(major, 'bVII bVI V', 3, ['I':2]).
follows(major, 'bVII bVI V7', 5, ['I':3]).
follows(major, 'bVII bVI', 17, ['V7':6, '#IV':2, 'V':2, 'bVII':2]).
follows(major, 'bVII bVI7', 5, ['V7':2]).
follows(major, 'bVII biii bVI7', 2, ['ii':2]).
follows(major, 'bVII biii', 2, ['bVI7':2]).
follows(major, 'bVII i IV7', 2, ['vi°':2]).
follows(major, 'bVII i', 8, ['IV7':2]).
follows(major, 'bVII ii V7', 17, ['I':15]).
follows(major, 'bVII ii bVII', 4, ['ii':3]).
follows(major, 'bVII ii', 23, ['V7':16, 'bVII':3, 'I':2]).
follows(major, 'bVII iii VI7', 4, ['ii':2, 'iii':2]).
follows(major, 'bVII iii', 6, ['VI7':4]).
follows(major, 'bVII ii°', 2, ['V7':2]).
follows(major, 'bVII v', 9, ['I7':2]).
follows(major, 'bVII vi II7', 6, ['v':2]).
follows(major, 'bVII vi bVII', 3, ['vi':2]).
follows(major, 'bVII vi', 24, ['II7':5, 'IV':3, 'bVII':3, 'ii':2, 'v':2]).
follows(major, 'bVII vii III7', 2, ['vi':2]).
follows(major, 'bVII vii', 3, ['III7':2]).
follows(major, 'bVII vii° III7', 4, ['vi':2]).
follows(major, 'bVII vii°', 6, ['III7':5]).
follows(major, 'bVII', 262, ['I':37, 'VI7':23, 'ii':22, 'vi':21, 'bVI':16, 'IV':14, 'I7':11, 'bIII':9, 'VI':8, 'v':8, 'V7':7, 'i':7, 'bII':6, 'iii':6, 'vii°':6, 'V':5, 'VII':5, 'II7':5, 'bVI7':5, 'bII7':4, 'bIII7':4, 'II':3, 'VII7':3, 'bvii':3, 'vii':3, '#IV':2, 'IV7':2, '#IV7':2, 'biii':2, 'iv':2, 'ii°':2, 'III':1, 'III7':1, 'bVII7':1, 'bii':1, '#iv':1, 'bii°':1, 'iii°':1, 'vi°':1, 'bvii°':1]).
follows(major, 'bVII7 I #iv°', 8, ['VII7':7]).
follows(major, 'bVII7 I I7', 9, ['IV':8]).
follows(major, 'bVII7 I II7', 16, ['ii':8, 'V7':6]).
follows(major, 'bVII7 I III7', 10, ['vi':8]).
follows(major, 'bVII7 I IV7', 12, ['III7':3, 'iii':3, 'iii°':2]).
follows(major, 'bVII7 I V7', 11, ['I':10]).
follows(major, 'bVII7 I VI7', 39, ['II7':18, 'ii':18]).
follows(major, 'bVII7 I VII7', 5, ['bVII':2, 'bVII7':2]).
follows(major, 'bVII7 I bVI', 3, ['vi':2]).
follows(major, 'bVII7 I bVI7', 6, ['I':2]).
follows(major, 'bVII7 I bVII7', 10, ['VI7':4, 'I':3]).
follows(major, 'bVII7 I biii', 4, ['bVI7':4]).
follows(major, 'bVII7 I biii°', 12, ['ii':12]).
follows(major, 'bVII7 I ii', 19, ['iii':9, 'V7':7]).
follows(major, 'bVII7 I iii', 14, ['VI7':12]).
follows(major, 'bVII7 I iii°', 4, ['VI7':4]).
follows(major, 'bVII7 I iv', 2, ['bVII7':2]).
follows(major, 'bVII7 I v', 9, ['I7':8]).
follows(major, 'bVII7 I vi', 36, ['ii':17, 'II7':9, '#iv°':4, 'bVI7':2, 'iii':2]).
follows(major, 'bVII7 I vii', 3, ['III7':3]).
follows(major, 'bVII7 I vii°', 7, ['III7':7]).
follows(major, 'bVII7 I', 244, ['VI7':39, 'vi':32, 'ii':19, 'II7':16, 'iii':14, 'biii°':12, 'V7':11, 'III7':10, 'I7':9, 'IV7':9, 'bVII7':9, 'v':9, '#iv°':8, 'vii°':7, 'bVI7':5, 'VII7':5, 'biii':4, 'iii°':4, 'bVI':3, 'vii':3, 'i°':3, 'V':2, 'bVII':2, 'bIII7':2, 'iv':2]).
follows(major, 'bVII7 I7 II7', 2, ['ii':2]).
follows(major, 'bVII7 I7 bVII7', 14, ['I7':6]).
follows(major, 'bVII7 I7', 25, ['bVII7':9, 'I':2, 'II7':2, 'IV7':2]).
follows(major, 'bVII7 II7 V7', 5, ['I':2]).
follows(major, 'bVII7 II7 ii', 3, ['V7':3]).
follows(major, 'bVII7 II7', 6, ['V7':3, 'ii':3]).
follows(major, 'bVII7 III II7', 2, ['V7':2]).
follows(major, 'bVII7 III', 3, ['II7':2]).
follows(major, 'bVII7 III7 VI7', 12, ['II7':7, 'ii':3]).
follows(major, 'bVII7 III7', 16, ['VI7':12, 'bIII7':2]).
follows(major, 'bVII7 IV', 4, ['ii':2]).
follows(major, 'bVII7 V7 iii', 3, ['VI7':2]).
follows(major, 'bVII7 V7', 13, ['I':5, 'iii':3, 'ii':2]).
follows(major, 'bVII7 VI ii', 6, ['V7':6]).
follows(major, 'bVII7 VI', 14, ['ii':6, 'bVI7':2]).
follows(major, 'bVII7 VI7 I', 3, ['bii°':3]).
follows(major, 'bVII7 VI7 II7', 59, ['V7':34, 'ii':11, 'bII7':4, 'bVI7':3, 'iv':3]).
follows(major, 'bVII7 VI7 bIII7', 2, ['II7':2]).
follows(major, 'bVII7 VI7 bVI7', 24, ['V7':22, 'ii':2]).
follows(major, 'bVII7 VI7 bVII7', 3, ['VI7':2]).
follows(major, 'bVII7 VI7 ii', 76, ['V7':44, 'bVI7':5, 'VI7':4, 'bVII7':4, 'II7':3, 'iv':3, 'biii°':3, 'bII7':2, 'bii°':2]).
follows(major, 'bVII7 VI7 ii°', 3, ['V7':3]).
follows(major, 'bVII7 VI7', 174, ['ii':72, 'II7':54, 'bVI7':23, 'I':4, 'ii°':3, 'bIII7':2, 'bVII7':2, '#iv':2, '#iv°':2]).
follows(major, 'bVII7 VII', 2, ['V7':2]).
follows(major, 'bVII7 VII7 bVII7', 4, ['VI7':2]).
follows(major, 'bVII7 VII7', 13, ['I':4, 'bVII7':4, 'I7':2]).
follows(major, 'bVII7 bIII II', 2, ['ii':2]).
follows(major, 'bVII7 bIII II7', 8, ['bII':3, 'V7':2]).
follows(major, 'bVII7 bIII V7', 6, ['I':6]).
follows(major, 'bVII7 bIII VI7', 4, ['bVI':2]).
follows(major, 'bVII7 bIII bII', 3, ['I':2]).
follows(major, 'bVII7 bIII bVI', 10, ['ii':6, 'ii°':3]).
follows(major, 'bVII7 bIII bVI7', 4, ['ii':3]).
follows(major, 'bVII7 bIII ii', 38, ['V7':36, 'bII7':2]).
follows(major, 'bVII7 bIII iii', 2, ['VI7':2]).
follows(major, 'bVII7 bIII iii°', 4, ['iv':2]).
follows(major, 'bVII7 bIII ii°', 8, ['V7':8]).
follows(major, 'bVII7 bIII vi', 2, ['II7':2]).
follows(major, 'bVII7 bIII', 101, ['ii':38, 'II7':8, 'ii°':8, 'V7':6, 'VI7':4, 'i':4, 'iii°':4, 'bII':3, 'bVI7':3, 'IV':2, 'V':2, 'bII7':2, 'iii':2, 'v':2, 'vi':2, 'vi°':2]).
follows(major, 'bVII7 bIII7 II7', 5, ['bII7':3]).
follows(major, 'bVII7 bIII7 V7', 2, ['I':2]).
follows(major, 'bVII7 bIII7 bVI7', 18, ['V7':7, 'bII7':6, 'II7':2]).
follows(major, 'bVII7 bIII7 ii', 2, ['V7':2]).
follows(major, 'bVII7 bIII7', 26, ['bVI7':14, 'II7':5, 'bVI':2, 'V7':2, 'ii':2]).
follows(major, 'bVII7 bVI7 V7', 11, ['I':5]).
follows(major, 'bVII7 bVI7 ii', 4, ['V7':4]).
follows(major, 'bVII7 bVI7', 19, ['V7':9, 'ii':4, '#IV7':2]).
follows(major, 'bVII7 biii', 10, ['bVI7':7]).
follows(major, 'bVII7 i ii°', 2, ['V7':2]).
follows(major, 'bVII7 i', 3, ['ii°':2]).
follows(major, 'bVII7 ii I', 4, ['IV':2]).
follows(major, 'bVII7 ii V7', 42, ['I':33, 'iii':3, 'ii':2, 'vii°':2]).
follows(major, 'bVII7 ii bII7', 2, ['I':2]).
follows(major, 'bVII7 ii', 49, ['V7':41, 'I':2, 'bII7':2, 'bVII7':2]).
follows(major, 'bVII7 iii I', 2, ['iii':2]).
follows(major, 'bVII7 iii VI7', 128, ['ii':84, 'II7':19, 'biii':12, 'bVI':2, 'bIII7':2, 'ii°':2]).
follows(major, 'bVII7 iii bIII7', 11, ['ii':8, 'bVI':3]).
follows(major, 'bVII7 iii biii', 11, ['ii':6, 'bVI7':5]).
follows(major, 'bVII7 iii biii°', 19, ['ii':18]).
follows(major, 'bVII7 iii vi', 24, ['ii':12, 'II7':5, '#iv°':3]).
follows(major, 'bVII7 iii', 193, ['VI7':124, 'vi':25, 'biii°':18, 'bIII7':11, 'biii':11, 'I':2]).
follows(major, 'bVII7 iii° VI7', 6, ['ii':5]).
follows(major, 'bVII7 iii°', 7, ['VI7':6]).
follows(major, 'bVII7 ii° V7', 3, ['I':2]).
follows(major, 'bVII7 ii°', 3, ['V7':3]).
follows(major, 'bVII7 iv', 7, ['bVII7':5]).
follows(major, 'bVII7 v I7', 6, ['IV':3, 'iv':3]).
follows(major, 'bVII7 v', 10, ['I7':7, '#iv°':2]).
follows(major, 'bVII7 vi #iv°', 7, ['IV7':4, 'VII7':2]).
follows(major, 'bVII7 vi II7', 24, ['ii':15, 'V7':3, 'biii°':2]).
follows(major, 'bVII7 vi bVI7', 4, ['v':2]).
follows(major, 'bVII7 vi bVII7', 3, ['ii':2]).
follows(major, 'bVII7 vi', 46, ['II7':23, '#iv°':8, 'bVI7':3, 'bVI':2, 'I7':2, 'bVII7':2]).
follows(major, 'bVII7 vii', 3, ['III7':2]).
follows(major, 'bVII7 vii° III7', 4, ['vi':2]).
follows(major, 'bVII7 vii°', 6, ['III7':4, 'I':2]).
follows(major, 'bVII7', 861, ['I':215, 'iii':183, 'VI7':158, 'ii':47, 'vi':43, 'I7':24, 'bIII7':24, 'bIII':20, 'bVI7':17, 'III7':15, 'VII7':12, 'V7':11, 'biii':11, 'v':10, 'VI':7, 'iv':7, 'iii°':7, 'II7':6, 'vii°':5, 'IV7':4, 'II':3, 'III':3, 'IV':3, 'i':3, 'vii':3, 'ii°':3, 'vi°':3, 'V':2, 'bVI':2, 'VII':2, 'bII':1, 'bVII':1, '#IV7':1, '#iv':1, 'bvii':1, '#iv°':1, 'v°':1, 'bvi°':1]).
follows(major, 'bii #IV7 IV', 6, ['iv':5]).
follows(major, 'bii #IV7 VII', 16, ['ii':9, 'iii':3]).
follows(major, 'bii #IV7 i', 3, ['IV7':3]).
follows(major, 'bii #IV7 ii', 11, ['V7':11]).
follows(major, 'bii #IV7 vi', 2, ['II7':2]).
follows(major, 'bii #IV7', 32, ['ii':11, 'IV':6, 'i':3, 'I':2, 'IV7':2, 'VII7':2, 'vi':2]).
follows(major, 'bii #iv VII7', 13, ['III7':5, 'V':4, 'iii':2]).
follows(major, 'bii #iv', 9, ['VII7':6]).
follows(major, 'bii I7', 3, ['IV':2]).
follows(major, 'bii VI7 ii', 2, ['bVII7':2]).
follows(major, 'bii VI7', 4, ['ii':2]).
follows(major, 'bii bVI V7', 2, ['I':2]).
follows(major, 'bii bVI ii', 2, ['V7':2]).
follows(major, 'bii bVI', 7, ['V7':2, 'ii':2]).
follows(major, 'bii ii V7', 16, ['I':15]).
follows(major, 'bii ii', 19, ['V7':15]).
follows(major, 'bii', 85, ['#IV7':26, 'ii':19, '#iv':8, 'I':6, 'VI7':4, 'I7':3, 'bVI':2, 'iii':2, 'bvii':2, 'bIII':1, 'VI':1, 'II7':1, 'III7':1, 'V7':1, 'biii':1, 'iv':1, 'vi':1, 'vii':1, 'ii°':1, '#iv°':1, 'bvi°':1, 'bvii°':1]).
follows(major, 'biii V7', 2, ['I':2]).
follows(major, 'biii bVI7 I', 3, ['iii':2]).
follows(major, 'biii bVI7 V7', 8, ['I':2]).
follows(major, 'biii bVI7 bII', 49, ['ii':25, 'ii°':9, 'V7':6, 'i':2, 'iii':2, 'v':2]).
follows(major, 'biii bVI7 biii', 7, ['bVI7':6]).
follows(major, 'biii bVI7 ii', 74, ['V7':66]).
follows(major, 'biii bVI7 iii', 3, ['bIII7':2]).
follows(major, 'biii bVI7 ii°', 3, ['V7':3]).
follows(major, 'biii bVI7', 105, ['ii':73, 'V7':6, 'biii':6, 'iii':4, 'I':3, 'ii°':3, 'bII':2, 'VI7':2]).
follows(major, 'biii bii #IV7', 2, ['ii':2]).
follows(major, 'biii bii', 4, ['#IV7':2]).
follows(major, 'biii bvi ii', 3, ['V7':3]).
follows(major, 'biii bvi', 6, ['ii':3]).
follows(major, 'biii ii V7', 41, ['I':28, 'iii':5, 'I7':2, 'ii':2]).
follows(major, 'biii ii bII7', 5, ['I':4]).
follows(major, 'biii ii', 45, ['V7':36, 'bII7':4, 'bvi':2]).
follows(major, 'biii iii', 3, ['VI7':2]).
follows(major, 'biii ii°', 4, ['V7':3]).
follows(major, 'biii', 174, ['bVI7':88, 'ii':45, 'bii':4, 'bvi':4, 'ii°':4, 'II':3, 'II7':3, 'V7':3, 'iii':3, 'I':2, 'bII':2, 'i':2, 'III':1, '#IV':1, 'V':1, 'bVII':1, 'VII':1, '#IV7':1, 'VII7':1, 'iv':1, '#iv':1, 'biii°':1, '#iv°':1]).
follows(major, 'biii° I I7', 3, ['IV':3]).
follows(major, 'biii° I III7', 3, ['vi':2]).
follows(major, 'biii° I IV', 6, ['#iv°':2]).
follows(major, 'biii° I V7', 6, ['I':5]).
follows(major, 'biii° I VI7', 5, ['ii':4]).
follows(major, 'biii° I bVII7', 3, ['VI7':3]).
follows(major, 'biii° I biii°', 3, ['ii':3]).
follows(major, 'biii° I ii', 6, ['V7':4]).
follows(major, 'biii° I vi', 4, ['II7':2]).
follows(major, 'biii° I', 49, ['V7':6, 'ii':6, 'IV':5, 'VI7':5, 'vi':4, 'I7':3, 'III7':3, 'bVII7':3, 'biii°':3, 'iii':2]).
follows(major, 'biii° III7 IV', 2, ['IV7':2]).
follows(major, 'biii° III7', 3, ['IV':2]).
follows(major, 'biii° V7 bii°', 4, ['V7':2, 'ii':2]).
follows(major, 'biii° V7', 8, ['bii°':4]).
follows(major, 'biii° bVI7 bII', 2, ['ii':2]).
follows(major, 'biii° bVI7 bii', 3, ['ii':2]).
follows(major, 'biii° bVI7 ii', 2, ['V7':2]).
follows(major, 'biii° bVI7', 3, ['ii':2]).
follows(major, 'biii° ii II7', 3, ['ii°':2]).
follows(major, 'biii° ii III7', 2, ['vi':2]).
follows(major, 'biii° ii V7', 201, ['I':120, 'ii':24, 'v':17, 'iii':11, 'I7':5, 'vi':4, 'III7':3, 'iii°':3, '#iv°':3, 'II7':2, 'IV7':2, 'iv':2]).
follows(major, 'biii° ii VI7', 12, ['ii':9, 'II7':2]).
follows(major, 'biii° ii bII', 2, ['I':2]).
follows(major, 'biii° ii bII7', 3, ['V7':2]).
follows(major, 'biii° ii bVI7', 4, ['V7':4]).
follows(major, 'biii° ii biii°', 3, ['iii':3]).
follows(major, 'biii° ii bii°', 10, ['ii':6]).
follows(major, 'biii° ii iv', 4, ['bVII7':3]).
follows(major, 'biii° ii vii°', 4, ['III7':4]).
follows(major, 'biii° ii', 227, ['V7':170, 'VI7':11, 'bii°':9, 'bVI7':4, 'iv':4, 'vii°':4, 'bII7':3, 'II7':3, 'biii°':3, 'I':2, 'bII':2, 'V':2, 'III7':2]).
follows(major, 'biii° iii III7', 4, ['IV':4]).
follows(major, 'biii° iii IV7', 2, ['iii':2]).
follows(major, 'biii° iii V7', 2, ['I':2]).
follows(major, 'biii° iii VI7', 25, ['ii':22]).
follows(major, 'biii° iii biii°', 4, ['ii':4]).
follows(major, 'biii° iii vi', 10, ['ii':7, 'II7':2]).
follows(major, 'biii° iii', 49, ['VI7':24, 'vi':9, 'III7':4, 'biii°':4, 'IV7':2, 'V7':2]).
follows(major, 'biii° iii° VI7', 4, ['II7':3]).
follows(major, 'biii° iii°', 5, ['VI7':4]).
follows(major, 'biii° ii° V7', 5, ['I':3, 'vii':2]).
follows(major, 'biii° ii°', 6, ['V7':5]).
follows(major, 'biii°', 334, ['ii':206, 'iii':49, 'I':43, 'V7':8, 'ii°':6, 'iii°':5, 'IV':4, 'III7':3, 'II7':2, 'vi':2, 'II':1, 'bVII':1, 'I7':1, 'bVI7':1, 'VII7':1, 'v':1]).
follows(major, 'bii° #IV7 ii', 3, ['V7':3]).
follows(major, 'bii° #IV7 vii', 3, ['ii':2]).
follows(major, 'bii° #IV7', 8, ['ii':3, 'I':2, 'VII7':2]).
follows(major, 'bii° #iv° VII7', 5, ['iii':4]).
follows(major, 'bii° #iv°', 4, ['VII7':4]).
follows(major, 'bii° II7 V7', 3, ['I':2]).
follows(major, 'bii° II7', 5, ['V7':3]).
follows(major, 'bii° V7 I', 8, ['bii°':4]).
follows(major, 'bii° V7 ii', 3, ['V7':2]).
follows(major, 'bii° V7', 16, ['I':7, 'ii':3]).
follows(major, 'bii° ii II7', 2, ['V7':2]).
follows(major, 'bii° ii V7', 112, ['I':83, 'iii':8, 'ii':7, 'v':4, 'III7':2, 'vi':2]).
follows(major, 'bii° ii VI7', 3, ['ii':3]).
follows(major, 'bii° ii biii°', 16, ['I':8, 'iii':5, 'ii':2]).
follows(major, 'bii° ii bii°', 3, ['ii':2]).
follows(major, 'bii° ii iii°', 3, ['IV':2]).
follows(major, 'bii° ii iv', 2, ['bVII7':2]).
follows(major, 'bii° ii', 137, ['V7':101, 'biii°':16, 'VI7':3, 'bii°':3, 'iii°':3, 'V':2, 'II7':2, 'iv':2]).
follows(major, 'bii° iii°', 2, ['VI7':2]).
follows(major, 'bii°', 177, ['ii':128, 'V7':13, '#IV7':6, 'II7':5, 'i':5, '#iv°':4, 'I':3, 'I7':2, 'VI7':2, 'v':2, 'iii°':2, 'bIII7':1, 'biii':1, 'i°':1, 'ii°':1, 'vii°':1]).
follows(major, 'bvi #iv', 3, ['VII7':2]).
follows(major, 'bvi V7', 17, ['I':12]).
follows(major, 'bvi bII7 #IV', 9, ['ii':2, 'v':2]).
follows(major, 'bvi bII7 I', 18, ['vi':3, 'bII7':2, 'IV7':2, 'ii':2, 'v':2]).
follows(major, 'bvi bII7 v', 3, ['I7':2]).
follows(major, 'bvi bII7', 31, ['I':14, 'v':3, '#iv':2]).
follows(major, 'bvi bii #iv', 3, ['VII7':2]).
follows(major, 'bvi bii ii', 4, ['V7':4]).
follows(major, 'bvi bii', 7, ['ii':4, '#iv':3]).
follows(major, 'bvi ii V7', 6, ['I':6]).
follows(major, 'bvi ii', 7, ['V7':6]).
follows(major, 'bvi iv', 2, ['ii':2]).
follows(major, 'bvi v I7', 9, ['IV':7]).
follows(major, 'bvi v', 11, ['I7':8]).
follows(major, 'bvi', 89, ['bII7':29, 'V7':18, 'v':11, 'ii':7, 'I':5, 'bii':4, '#iv':2, 'bII':1, 'III':1, '#IV':1, 'V':1, 'VII':1, 'VI7':1, 'bVII7':1, 'i':1, 'iv':1, 'vi':1, 'bvii':1, 'vii':1, 'v°':1]).
follows(major, 'bvii I', 4, ['ii':2]).
follows(major, 'bvii I7 iv', 5, ['V7':3]).
follows(major, 'bvii I7', 3, ['iv':2]).
follows(major, 'bvii II7 V7', 6, ['I':5]).
follows(major, 'bvii II7', 6, ['V7':6]).
follows(major, 'bvii V7', 4, ['I':3]).
follows(major, 'bvii VII7 III', 2, ['V7':2]).
follows(major, 'bvii bIII7 bVI', 80, ['ii':29, 'ii°':18, 'V7':10, 'bVI7':4, 'v':3, 'vi':3, 'II7':2, 'III7':2, 'i':2]).
follows(major, 'bvii bIII7 ii', 11, ['V7':7, 'biii':2]).
follows(major, 'bvii bIII7 ii°', 3, ['V7':3]).
follows(major, 'bvii bIII7 v', 2, ['I7':2]).
follows(major, 'bvii bIII7 vi', 9, ['II7':7]).
follows(major, 'bvii bIII7', 35, ['ii':11, 'vi':9, 'ii°':3, '#IV7':2, 'bVI7':2, 'v':2]).
follows(major, 'bvii bVI V7', 3, ['I':2]).
follows(major, 'bvii bVI ii', 2, ['V7':2]).
follows(major, 'bvii bVI', 11, ['V7':4, 'ii':2]).
follows(major, 'bvii bii bVI', 2, ['V7':2]).
follows(major, 'bvii biii bVI7', 2, ['ii':2]).
follows(major, 'bvii biii', 6, ['bVI7':2]).
follows(major, 'bvii ii V7', 6, ['I':4]).
follows(major, 'bvii ii bvii', 2, ['ii':2]).
follows(major, 'bvii ii', 10, ['V7':6, 'bvii':2]).
follows(major, 'bvii iv', 4, ['vi':2]).
follows(major, 'bvii vi II7', 3, ['V7':2]).
follows(major, 'bvii vi', 6, ['II7':3]).
follows(major, 'bvii', 92, ['bIII7':28, 'ii':8, 'bVI':6, 'II7':6, 'vi':6, 'V7':4, 'biii':4, 'iv':4, 'I':3, 'I7':3, 'i':3, 'IV':2, '#IV':2, 'VI7':2, 'bII':1, 'bIII':1, 'III':1, 'III7':1, 'bVI7':1, 'VII7':1, 'bii':1, 'bvi':1, 'vii':1, 'ii°':1, 'vi°':1]).
follows(major, 'bvii° IV iv', 3, ['I':2]).
follows(major, 'bvii° IV', 3, ['iv':3]).
follows(major, 'bvii° V7', 4, ['I':3]).
follows(major, 'bvii° bIII7 bVI', 6, ['ii':2, 'ii°':2]).
follows(major, 'bvii° vi bvi', 2, ['V7':2]).
follows(major, 'bvii° vi', 6, ['II7':4]).
follows(major, 'bvii°', 20, ['vi':6, 'V7':4, 'IV':3, 'VI7':2, 'II7':1, 'bIII7':1, 'III7':1, 'bVI7':1, 'vii°':1]).
follows(major, 'bvi° II7 bvi°', 2, ['v':2]).
follows(major, 'bvi° II7', 3, ['bvi°':2]).
follows(major, 'bvi° IV v', 2, ['vi':2]).
follows(major, 'bvi° IV', 3, ['v':2]).
follows(major, 'bvi° bII7 #iv°', 2, ['VII7':2]).
follows(major, 'bvi° bII7', 11, ['I':3, '#iv°':2]).
follows(major, 'bvi° ii V7', 3, ['I':2]).
follows(major, 'bvi° ii', 3, ['V7':3]).
follows(major, 'bvi° v I7', 9, ['IV':7, 'iv°':2]).
follows(major, 'bvi° v', 9, ['I7':9]).
follows(major, 'bvi° vi II7', 25, ['ii':17, 'V7':5]).
follows(major, 'bvi° vi ii', 3, ['V7':2]).
follows(major, 'bvi° vi', 39, ['II7':24, 'ii':3, '#iv°':3, 'v':2]).
follows(major, 'bvi°', 72, ['vi':37, 'v':9, 'bII7':8, 'IV':3, 'II7':3, 'ii':3, 'I':2, 'V7':2, 'III7':1, 'i':1, 'iii°':1, 'v°':1, 'vi°':1]).
follows(major, 'i I VI7', 2, ['ii':2]).
follows(major, 'i I i', 7, ['I':4]).
follows(major, 'i I', 14, ['i':5, 'VI7':2]).
follows(major, 'i I7', 9, ['iv':4, 'IV':2]).
follows(major, 'i II7 V7', 5, ['I7':2]).
follows(major, 'i II7', 11, ['V7':5, 'v':2]).
follows(major, 'i IV7 I', 6, ['iii':2, 'v':2, 'bvi°':2]).
follows(major, 'i IV7 V', 6, ['IV7':2]).
follows(major, 'i IV7 bVII', 30, ['ii':11, 'VI7':3, 'bII7':2, 'bVI7':2, 'biii':2]).
follows(major, 'i IV7 bVII7', 3, ['VII7':2]).
follows(major, 'i IV7 bii', 2, ['#IV7':2]).
follows(major, 'i IV7 bvii', 3, ['bIII7':2]).
follows(major, 'i IV7 i', 8, ['IV7':7]).
follows(major, 'i IV7 ii', 9, ['V7':6]).
follows(major, 'i IV7 iii', 4, ['ii':2]).
follows(major, 'i IV7 ii°', 2, ['V7':2]).
follows(major, 'i IV7 vii', 5, ['III7':3]).
follows(major, 'i IV7 vii°', 3, ['III7':2]).
follows(major, 'i IV7 vi°', 4, ['II7':3]).
follows(major, 'i IV7', 76, ['ii':10, 'I':7, 'i':7, 'V':6, 'iv':5, 'vii':5, 'vi°':4, 'bVII':3, 'I7':3, 'II7':3, 'bVII7':3, 'iii':3, 'vii°':3, 'bVI7':2, 'bii':2, 'bvii':2, 'ii°':2]).
follows(major, 'i V II7', 3, ['V7':2]).
follows(major, 'i V bvii°', 2, ['vi':2]).
follows(major, 'i V', 9, ['II7':3, 'bvii°':2]).
follows(major, 'i V7 I7', 3, ['#iv°':2]).
follows(major, 'i V7 i', 5, ['V7':2]).
follows(major, 'i V7', 18, ['I':6, 'I7':3, 'i':3, '#IV7':2]).
follows(major, 'i bVI7 V7', 6, ['I':2, 'i':2]).
follows(major, 'i bVI7', 11, ['V7':5, 'bVII':2]).
follows(major, 'i biii', 4, ['bVI7':2]).
follows(major, 'i ii V7', 8, ['I':6]).
follows(major, 'i ii', 13, ['V7':7]).
follows(major, 'i iii VI7', 2, ['ii':2]).
follows(major, 'i iii i', 2, ['iii':2]).
follows(major, 'i iii', 7, ['VI7':2, 'i':2]).
follows(major, 'i iii° VI7', 2, ['ii°':2]).
follows(major, 'i iii°', 2, ['VI7':2]).
follows(major, 'i ii° V7', 11, ['I':7, 'i':2]).
follows(major, 'i ii°', 10, ['V7':9]).
follows(major, 'i iv i', 4, ['iv':2]).
follows(major, 'i iv ii', 4, ['V7':4]).
follows(major, 'i iv ii°', 4, ['V7':4]).
follows(major, 'i iv', 18, ['ii':4, 'ii°':4, 'i':3, 'v':2, 'bvii':2]).
follows(major, 'i vi II7', 6, ['ii':4, 'V':2]).
follows(major, 'i vi', 9, ['II7':6]).
follows(major, 'i vii', 5, ['bVII7':2]).
follows(major, 'i vii° III7', 4, ['vi':2]).
follows(major, 'i vii°', 4, ['III7':4]).
follows(major, 'i vi° bVI7', 3, ['i':2]).
follows(major, 'i vi° ii°', 5, ['V7':5]).
follows(major, 'i vi°', 14, ['ii°':5, 'II7':3, 'bVI7':3]).
follows(major, 'i', 246, ['IV7':60, 'V7':16, 'iv':13, 'vi°':13, 'ii':11, 'I':10, 'II7':10, 'ii°':10, 'V':9, 'I7':9, 'bVI7':9, 'vi':9, 'v':6, 'VII7':5, 'bvii':5, 'vii':5, 'vii°':5, 'bII':4, 'biii':4, 'iii':4, 'bVI':3, 'bII7':3, 'bIII7':3, '#IV7':3, 'IV':2, 'bVII':2, 'bVII7':2, 'iii°':2, '#iv°':2, '#IV':1, 'III7':1, 'VI7':1, 'bii':1, '#iv':1, 'bvi':1, 'i°':1]).
follows(major, 'ii #iv VII7', 6, ['I':2, 'III7':2]).
follows(major, 'ii #iv', 6, ['VII7':6]).
follows(major, 'ii #iv° VII7', 7, ['iii':3]).
follows(major, 'ii #iv°', 7, ['VII7':7]).
follows(major, 'ii I I7', 3, ['IV':3]).
follows(major, 'ii I III7', 4, ['vi':2]).
follows(major, 'ii I IV', 15, ['V7':4, 'I':3, 'iii':2, 'vi':2]).
follows(major, 'ii I V7', 7, ['I':7]).
follows(major, 'ii I VI7', 6, ['II7':4]).
follows(major, 'ii I bVII', 4, ['vi':2]).
follows(major, 'ii I bii°', 3, ['ii':3]).
follows(major, 'ii I ii', 37, ['I':21, 'iii':8, 'V7':4]).
follows(major, 'ii I iii', 2, ['II':2]).
follows(major, 'ii I iv', 8, ['bVII7':4, 'V7':2]).
follows(major, 'ii I v', 4, ['I7':3]).
follows(major, 'ii I vi', 10, ['ii':6]).
follows(major, 'ii I vii°', 3, ['III7':3]).
follows(major, 'ii I', 123, ['ii':33, 'IV':12, 'vi':10, 'V7':8, 'iv':7, 'VI7':5, 'bVII':4, 'III7':4, 'VII7':4, 'v':4, 'I7':3, 'IV7':3, 'bVI7':3, 'bii°':3, 'vii°':3, 'V':2, 'II7':2, 'iii':2, 'vii':2]).
follows(major, 'ii I7 I', 2, ['v':2]).
follows(major, 'ii I7', 7, ['I':2, 'IV':2]).
follows(major, 'ii II7 I', 5, ['iii':2]).
follows(major, 'ii II7 V7', 15, ['I':7, 'ii':3, 'I7':2]).
follows(major, 'ii II7 ii', 5, ['V7':5]).
follows(major, 'ii II7 ii°', 2, ['V7':2]).
follows(major, 'ii II7 v', 2, ['I7':2]).
follows(major, 'ii II7', 32, ['V7':14, 'ii':5, 'I':3, 'bII7':2, 'v':2, 'ii°':2]).
follows(major, 'ii III7 VI7', 9, ['II7':7, 'ii':2]).
follows(major, 'ii III7 vi', 26, ['II7':12, '#iv°':4, 'VII7':2, 'v':2]).
follows(major, 'ii III7', 39, ['vi':26, 'VI7':8]).
follows(major, 'ii IV I', 3, ['II7':2]).
follows(major, 'ii IV V7', 2, ['I':2]).
follows(major, 'ii IV bVII7', 2, ['I':2]).
follows(major, 'ii IV iv', 5, ['I':2, 'bVII7':2]).
follows(major, 'ii IV', 21, ['iv':5, 'I':3, 'bIII':2, 'V7':2, 'bVII7':2, 'iii':2]).
follows(major, 'ii IV7', 8, ['III7':3]).
follows(major, 'ii V I', 12, ['IV':3, 'VI7':3]).
follows(major, 'ii V V7', 2, ['I':2]).
follows(major, 'ii V iii', 3, ['VI7':2]).
follows(major, 'ii V', 22, ['I':9, 'IV':3, 'iii':3, 'V7':2]).
follows(major, 'ii V7 #IV7', 5, ['IV':2]).
follows(major, 'ii V7 #iv°', 20, ['VII7':13, 'V7':2]).
follows(major, 'ii V7 I', 2190, ['ii':342, 'vi':262, 'V7':172, 'VI7':168, 'v':158, 'IV7':137, 'I7':121, 'IV':96, 'vii°':80, 'iii':74, 'III7':73, 'bii°':67, 'biii°':56, 'bVII7':42, '#iv°':41, 'iv':38, 'iii°':35, 'II7':31, 'VII7':31, 'vii':21, '#IV7':18, 'i':18, 'bVII':14, 'biii':12, '#iv':11, 'bVI7':10, 'bII':7, 'bIII7':7, 'i°':7, 'V':6, 'bIII':5, 'bII7':5, 'bii':5, 'ii°':5, 'bVI':4, 'III':3, 'VII':2, 'vi°':2]).
follows(major, 'ii V7 I7', 98, ['IV7':26, 'VI7':20, 'IV':19, 'v':8, 'V7':7, 'VII7':6, 'III7':2, '#IV7':2, 'bVII7':2, 'ii':2]).
follows(major, 'ii V7 II7', 11, ['V7':6, 'bII7':2, 'ii':2]).
follows(major, 'ii V7 III7', 45, ['VI7':28, 'vi':11, 'IV':3]).
follows(major, 'ii V7 IV', 15, ['I':6, 'iv':5]).
follows(major, 'ii V7 IV7', 17, ['bIII7':3, 'III7':3, 'iii':3, 'I':2]).
follows(major, 'ii V7 VI7', 10, ['ii':7]).
follows(major, 'ii V7 VII', 2, ['I':2]).
follows(major, 'ii V7 bII', 4, ['I':3]).
follows(major, 'ii V7 bII7', 8, ['I':6]).
follows(major, 'ii V7 bVI', 2, ['bII':2]).
follows(major, 'ii V7 bVI7', 2, ['V7':2]).
follows(major, 'ii V7 bVII', 4, ['VII':2]).
follows(major, 'ii V7 bVII7', 32, ['VI7':28]).
follows(major, 'ii V7 bii', 7, ['#IV7':6]).
follows(major, 'ii V7 biii', 8, ['bVI7':8]).
follows(major, 'ii V7 bvi', 2, ['bII7':2]).
follows(major, 'ii V7 bvi°', 11, ['vi':10]).
follows(major, 'ii V7 i', 10, ['IV7':6, 'I':2]).
follows(major, 'ii V7 ii', 214, ['V7':187, 'VI7':6, 'iv':4, 'bII7':3, 'vii°':3, 'biii°':2]).
follows(major, 'ii V7 iii', 257, ['VI7':176, 'vi':34, 'biii°':22, 'bIII7':11, 'biii':5, 'iv':2]).
follows(major, 'ii V7 iii°', 52, ['VI7':52]).
follows(major, 'ii V7 ii°', 7, ['V7':6]).
follows(major, 'ii V7 iv', 20, ['bVII7':11, 'I':6]).
follows(major, 'ii V7 i°', 14, ['I':11]).
follows(major, 'ii V7 v', 110, ['I7':102, 'II7':2, '#IV7':2, 'i':2]).
follows(major, 'ii V7 vi', 22, ['II7':12, 'IV':4, 'bVI7':2]).
follows(major, 'ii V7 vii', 3, ['III7':3]).
follows(major, 'ii V7 vii°', 16, ['III7':14]).
follows(major, 'ii V7', 2214, ['I':1190, 'iii':239, 'ii':201, 'v':107, 'I7':96, 'iii°':52, 'III7':45, 'bVII7':32, 'iv':20, 'vi':20, '#iv°':20, 'i':18, 'IV7':16, 'vii°':16, 'IV':15, 'i°':13, 'II7':11, 'bvi°':11, 'VI7':10, 'biii':8, 'bII7':7, 'bii':7, 'ii°':7, 'bII':6, '#IV7':5, 'bIII':4, 'III':4, 'V':4, 'bVII':4, 'bVI':3, 'vii':3, 'iv°':3, '#IV':2, 'VI':2, 'VII':2, 'bVI7':2, 'VII7':2, '#iv':2, 'bvi':2]).
follows(major, 'ii VI', 3, ['ii':2]).
follows(major, 'ii VI7 II7', 9, ['V7':5, 'ii':2]).
follows(major, 'ii VI7 bVI7', 2, ['V7':2]).
follows(major, 'ii VI7 ii', 91, ['V7':52, 'VI7':10, 'iv':7, 'II7':4, 'IV':3, 'IV7':2, 'v':2, 'vii°':2]).
follows(major, 'ii VI7', 90, ['ii':74, 'II7':9, 'IV':2, 'bVI7':2]).
follows(major, 'ii VII7 III7', 4, ['VI7':2, 'vi':2]).
follows(major, 'ii VII7', 10, ['III7':4, 'iii':2]).
follows(major, 'ii bII', 11, ['I':9]).
follows(major, 'ii bII7 I', 45, ['ii':5, 'bII7':4, 'v':4, 'bii°':4, 'bII':3, 'IV':3, 'I7':3, 'vi':3, 'V7':2, 'bVII7':2, 'ii°':2, '#iv°':2]).
follows(major, 'ii bII7 iii', 2, ['bIII7':2]).
follows(major, 'ii bII7 v', 2, ['I7':2]).
follows(major, 'ii bII7', 59, ['I':43, 'V7':3, 'ii':3, 'iii':3, 'i':2, 'v':2]).
follows(major, 'ii bIII7', 3, ['bVI':2]).
follows(major, 'ii bVI7 V7', 33, ['I':26, 'IV7':2]).
follows(major, 'ii bVI7', 41, ['V7':33, 'I':3, 'ii':2]).
follows(major, 'ii bVII ii', 8, ['V7':4, 'bVII':3]).
follows(major, 'ii bVII', 14, ['ii':6]).
follows(major, 'ii bVII7 I', 13, ['VI7':4, 'vi':2]).
follows(major, 'ii bVII7 V7', 5, ['I':2, 'ii':2]).
follows(major, 'ii bVII7 VI7', 7, ['II7':3, 'ii':2]).
follows(major, 'ii bVII7 ii', 2, ['V7':2]).
follows(major, 'ii bVII7 iii', 15, ['VI7':7, 'vi':3, 'biii°':3, 'biii':2]).
follows(major, 'ii bVII7', 46, ['iii':16, 'I':12, 'VI7':7, 'V7':3, 'ii':2, 'vi':2]).
follows(major, 'ii bii', 4, ['#IV7':2]).
follows(major, 'ii biii bVI7', 4, ['ii':2]).
follows(major, 'ii biii bii', 2, ['#IV7':2]).
follows(major, 'ii biii iii', 3, ['VI7':2]).
follows(major, 'ii biii', 10, ['bVI7':3, 'iii':3, 'bii':2]).
follows(major, 'ii biii° I', 35, ['ii':6, 'IV':4, 'VI7':4, 'V7':3, 'I7':2, 'bVII7':2, 'iii':2]).
follows(major, 'ii biii° III7', 2, ['IV':2]).
follows(major, 'ii biii° ii', 3, ['V7':2]).
follows(major, 'ii biii° iii', 25, ['VI7':10, 'vi':5, 'III7':4]).
follows(major, 'ii biii°', 66, ['I':31, 'iii':26, 'ii':3, 'III7':2]).
follows(major, 'ii bii° ii', 15, ['V7':11]).
follows(major, 'ii bii°', 20, ['ii':14, 'I':2, 'V7':2]).
follows(major, 'ii bvi bII7', 6, ['I':6]).
follows(major, 'ii bvi', 7, ['bII7':6]).
follows(major, 'ii bvii II7', 6, ['V7':6]).
follows(major, 'ii bvii ii', 6, ['V7':3, 'bvii':2]).
follows(major, 'ii bvii', 16, ['II7':6, 'ii':4, 'bIII7':2]).
follows(major, 'ii bvi° II7', 2, ['bvi°':2]).
follows(major, 'ii bvi°', 2, ['II7':2]).
follows(major, 'ii i vii°', 2, ['III7':2]).
follows(major, 'ii i', 5, ['ii':2, 'vii°':2]).
follows(major, 'ii iii III7', 3, ['vi':2]).
follows(major, 'ii iii IV', 34, ['V7':13, 'iii':8, '#iv°':4, 'VI7':2, 'ii':2]).
follows(major, 'ii iii V7', 2, ['I':2]).
follows(major, 'ii iii VI7', 43, ['ii':33, 'II7':2, 'bVI7':2]).
follows(major, 'ii iii biii', 3, ['ii':3]).
follows(major, 'ii iii biii°', 10, ['ii':8, 'V7':2]).
follows(major, 'ii iii ii', 26, ['I':15, 'V7':7, 'iii':3]).
follows(major, 'ii iii iv', 8, ['bVII7':4, 'iii':2]).
follows(major, 'ii iii v', 2, ['I7':2]).
follows(major, 'ii iii vi', 15, ['ii':5, 'II7':4]).
follows(major, 'ii iii', 154, ['VI7':42, 'IV':31, 'ii':23, 'vi':13, 'biii°':10, 'iv':8, 'I':5, 'IV7':4, 'III7':3, 'V7':2, 'biii':2, 'v':2, '#iv°':2]).
follows(major, 'ii iii° VI7', 14, ['ii':7, 'II7':5]).
follows(major, 'ii iii°', 18, ['VI7':14, 'IV':3]).
follows(major, 'ii ii° V7', 19, ['I':15]).
follows(major, 'ii ii°', 25, ['V7':17, 'I':2]).
follows(major, 'ii iv I', 33, ['vi':12, 'II7':3, 'VI7':3, 'V7':2, 'biii°':2, '#iv°':2]).
follows(major, 'ii iv V7', 16, ['I':11, 'I7':2]).
follows(major, 'ii iv bVII7', 55, ['I':23, 'iii':18, 'ii':4, 'III7':3, 'bIII':2, 'iv':2]).
follows(major, 'ii iv iii', 20, ['VI7':12, 'biii°':5, 'vi':3]).
follows(major, 'ii iv', 122, ['bVII7':50, 'I':28, 'iii':20, 'V7':14, 'III7':3, 'II7':2, 'bvi':2]).
follows(major, 'ii v I7', 26, ['IV':20, 'IV7':2]).
follows(major, 'ii v iii', 2, ['vi':2]).
follows(major, 'ii v', 38, ['I7':27, '#IV7':2, 'iii':2]).
follows(major, 'ii vi II7', 10, ['ii':6, 'V7':3]).
follows(major, 'ii vi ii', 6, ['vi':3, 'V7':2]).
follows(major, 'ii vi', 25, ['II7':9, 'ii':6, 'IV':2]).
follows(major, 'ii vii III7', 8, ['vi':5, 'vii°':2]).
follows(major, 'ii vii V7', 3, ['I':2]).
follows(major, 'ii vii', 13, ['III7':8, 'V7':2]).
follows(major, 'ii vii° III7', 59, ['vi':56]).
follows(major, 'ii vii°', 65, ['III7':60]).
follows(major, 'ii', 2364, ['V7':1303, 'iii':138, 'iv':116, 'I':94, 'VI7':83, 'biii°':66, 'vii°':65, 'bII7':54, 'bVII7':45, 'bVI7':41, 'v':36, 'III7':35, 'II7':29, 'ii°':24, 'vi':22, 'IV':19, 'V':19, 'bii°':19, 'iii°':18, 'bvii':16, 'bVII':13, 'vii':13, 'bII':11, 'VII7':10, 'biii':9, 'IV7':8, 'I7':7, 'bvi':7, '#iv°':7, '#iv':6, 'i':5, 'bIII':4, '#IV':3, 'bIII7':3, 'bii':3, 'bVI':2, 'VI':2, 'i°':2, 'v°':2, 'bvi°':2, 'II':1, 'III':1, '#IV7':1]).
follows(major, 'iii #IV7', 4, ['VII7':2]).
follows(major, 'iii #iv VII7', 7, ['V':3]).
follows(major, 'iii #iv', 11, ['VII7':7]).
follows(major, 'iii #iv° VII7', 28, ['iii':24, '#iv°':2]).
follows(major, 'iii #iv°', 31, ['VII7':28]).
follows(major, 'iii I IV', 4, ['#iv°':2]).
follows(major, 'iii I iii', 6, ['VI7':2]).
follows(major, 'iii I', 22, ['iii':6, 'IV':4, 'ii':3, 'bVI':2, 'vi':2]).
follows(major, 'iii I7 IV', 7, ['ii':2, 'iv':2]).
follows(major, 'iii I7 VII7', 3, ['iii':2]).
follows(major, 'iii I7', 12, ['IV':7, 'VII7':3]).
follows(major, 'iii II iii', 2, ['bVII7':2]).
follows(major, 'iii II', 8, ['iii':2]).
follows(major, 'iii II7 V7', 4, ['I':3]).
follows(major, 'iii II7', 8, ['V7':3]).
follows(major, 'iii III7 IV', 6, ['iv':3]).
follows(major, 'iii III7 vi', 5, ['II7':3, 'v':2]).
follows(major, 'iii III7', 11, ['IV':5, 'vi':5]).
follows(major, 'iii IV #iv°', 9, ['V7':4]).
follows(major, 'iii IV I', 9, ['IV':2, 'V':2, 'VI7':2]).
follows(major, 'iii IV V7', 21, ['I':11, 'vi':4]).
follows(major, 'iii IV ii', 4, ['V7':2]).
follows(major, 'iii IV iii', 19, ['ii':8, 'IV':5, 'vi':2]).
follows(major, 'iii IV iv', 3, ['iii':2]).
follows(major, 'iii IV vi', 3, ['iii':2]).
follows(major, 'iii IV', 74, ['V7':18, 'iii':17, '#iv°':9, 'I':8, 'ii':4, 'vi':3, 'bVII':2, 'VI7':2, 'iv':2]).
follows(major, 'iii IV7 iii', 6, ['VI7':3]).
follows(major, 'iii IV7', 11, ['iii':6]).
follows(major, 'iii V7 I', 11, ['IV':2, 'ii':2]).
follows(major, 'iii V7', 13, ['I':11]).
follows(major, 'iii VI7 #IV7', 3, ['vii':2]).
follows(major, 'iii VI7 #iv', 7, ['VII7':6]).
follows(major, 'iii VI7 #iv°', 7, ['iv':4]).
follows(major, 'iii VI7 II', 91, ['ii':70, 'V7':7, 'II7':2, 'bVI7':2, 'v':2]).
follows(major, 'iii VI7 II7', 98, ['V7':56, 'ii':27, 'iv':5, 'V':4, 'vi':2]).
follows(major, 'iii VI7 IV', 13, ['II7':3, 'ii':3, '#iv°':3, 'III7':2]).
follows(major, 'iii VI7 V', 5, ['iii':3]).
follows(major, 'iii VI7 V7', 4, ['I':3]).
follows(major, 'iii VI7 bIII7', 3, ['ii':3]).
follows(major, 'iii VI7 bVI', 4, ['ii':2]).
follows(major, 'iii VI7 bVI7', 11, ['V7':6]).
follows(major, 'iii VI7 biii', 20, ['bVI7':19]).
follows(major, 'iii VI7 ii', 575, ['V7':444, 'iv':25, 'VI7':20, 'iii':12, 'vii°':11, 'bVII7':10, 'III7':8, 'bVI7':7, 'bII7':4, 'ii°':4, 'iii°':4, 'bII':3, 'II7':3, 'I':2, 'IV':2, '#iv':2, 'vi':2, 'bvii':2, 'vii':2]).
follows(major, 'iii VI7 iii', 13, ['VI7':13]).
follows(major, 'iii VI7 ii°', 14, ['V7':13]).
follows(major, 'iii VI7 iv', 8, ['bVII7':8]).
follows(major, 'iii VI7 v', 5, ['I7':3]).
follows(major, 'iii VI7 vi', 25, ['II7':22]).
follows(major, 'iii VI7 vii°', 4, ['III7':3]).
follows(major, 'iii VI7', 754, ['ii':504, 'II7':94, 'vi':24, 'biii':20, 'ii°':14, 'iii':13, 'bVI7':10, 'IV':8, 'iv':8, '#iv':7, '#iv°':7, 'V':5, 'v':5, 'bVI':4, 'V7':4, 'vii°':4, 'II':3, 'bIII7':3, '#IV7':3, 'I':2, 'bVII7':2, 'v°':2]).
follows(major, 'iii VII7 V7', 2, ['I':2]).
follows(major, 'iii VII7 iii', 19, ['VI7':6, 'VII7':6, 'bIII7':3]).
follows(major, 'iii VII7', 19, ['iii':14, 'V7':2]).
follows(major, 'iii bIII bVI', 2, ['bII':2]).
follows(major, 'iii bIII', 12, ['ii':3, 'II':2, 'bVI':2]).
follows(major, 'iii bIII7 II', 2, ['ii':2]).
follows(major, 'iii bIII7 II7', 3, ['V7':2]).
follows(major, 'iii bIII7 bVI', 12, ['bII7':6, 'V7':4, 'bII':2]).
follows(major, 'iii bIII7 ii', 48, ['V7':34, 'bII7':11]).
follows(major, 'iii bIII7', 60, ['ii':46, 'bVI':5, 'II7':3, 'ii°':2]).
follows(major, 'iii bVII7 III', 2, ['II7':2]).
follows(major, 'iii bVII7 VI7', 7, ['II7':3, 'ii':3]).
follows(major, 'iii bVII7', 15, ['VI7':7, 'vi':3, 'III':2]).
follows(major, 'iii biii bVI7', 9, ['ii':9]).
follows(major, 'iii biii ii', 29, ['V7':23, 'bII7':3]).
follows(major, 'iii biii', 40, ['ii':29, 'bVI7':9]).
follows(major, 'iii biii° ii', 125, ['V7':93, 'bii°':6, 'VI7':5, 'vii°':4, 'II7':3, 'iv':3, 'bII7':2, 'bVI7':2]).
follows(major, 'iii biii° iii', 3, ['VI7':2]).
follows(major, 'iii biii° iii°', 3, ['VI7':3]).
follows(major, 'iii biii° ii°', 3, ['V7':3]).
follows(major, 'iii biii°', 130, ['ii':118, 'iii':3, 'ii°':3, 'iii°':3, 'V7':2]).
follows(major, 'iii bii° #iv°', 4, ['VII7':4]).
follows(major, 'iii bii°', 12, ['#iv°':4, 'i':3, '#IV7':2]).
follows(major, 'iii bvii', 3, ['bIII7':2]).
follows(major, 'iii i iii', 4, ['VI7':2, 'i':2]).
follows(major, 'iii i', 9, ['IV7':2, 'iii':2]).
follows(major, 'iii ii I', 28, ['ii':9, 'III7':2, 'IV7':2, 'V7':2, 'bVI7':2, 'bii°':2]).
follows(major, 'iii ii V', 2, ['I':2]).
follows(major, 'iii ii V7', 47, ['I':37, 'i':3, 'iii':2, 'v':2]).
follows(major, 'iii ii bii', 2, ['#IV7':2]).
follows(major, 'iii ii iii', 8, ['IV':4, 'ii':2]).
follows(major, 'iii ii', 94, ['V7':44, 'I':24, 'iii':8, 'vi':3, 'V':2, 'bii':2, 'vii°':2]).
follows(major, 'iii iii° VI7', 4, ['ii':3]).
follows(major, 'iii iii°', 7, ['VI7':4]).
follows(major, 'iii iv bVII7', 7, ['iii':4]).
follows(major, 'iii iv iii', 4, ['VI7':2]).
follows(major, 'iii iv', 17, ['bVII7':7, 'iii':4]).
follows(major, 'iii iv° #iv', 2, ['ii':2]).
follows(major, 'iii v #iv', 2, ['iv°':2]).
follows(major, 'iii v I7', 6, ['IV':6]).
follows(major, 'iii v', 11, ['I7':6, '#iv':2]).
follows(major, 'iii vi #iv', 4, ['VII7':3]).
follows(major, 'iii vi #iv°', 5, ['VII7':2]).
follows(major, 'iii vi II7', 60, ['ii':27, 'V7':18, 'V':5, 'iii':2, 'iv':2]).
follows(major, 'iii vi IV', 10, ['bVII':2, 'vi':2]).
follows(major, 'iii vi VI7', 3, ['ii':2]).
follows(major, 'iii vi bVI7', 4, ['V7':3]).
follows(major, 'iii vi biii', 3, ['bVI7':3]).
follows(major, 'iii vi ii', 87, ['V7':68, 'vii°':5, 'iii':2, 'iv':2, 'v':2]).
follows(major, 'iii vi iii', 12, ['vi':4, 'IV':2, '#iv°':2]).
follows(major, 'iii vi v', 6, ['II':2]).
follows(major, 'iii vi', 194, ['ii':80, 'II7':55, 'iii':11, 'IV':7, 'v':6, '#iv°':5, 'bVI7':4, '#iv':4, 'VI7':3, 'biii':3, 'III7':2]).
follows(major, 'iii vi° II7', 4, ['ii':2]).
follows(major, 'iii vi°', 4, ['II7':4]).
follows(major, 'iii', 1404, ['VI7':616, 'vi':172, 'biii°':124, 'ii':85, 'IV':60, 'bIII7':58, 'biii':33, '#iv°':30, 'I':23, 'bVII7':16, 'VII7':16, 'iv':15, 'V7':13, 'I7':12, 'III7':11, 'IV7':11, '#iv':11, 'v':11, 'bIII':10, 'bii°':10, 'i':9, 'II7':8, 'II':7, 'iii°':7, '#IV7':4, 'vi°':4, 'V':3, 'VI':3, 'bII7':3, 'bvii':3, 'III':2, '#IV':2, 'bVII':2, 'bVI7':2, 'bvi':2, 'vii':2, 'vii°':2, 'bii':1, 'bvii°':1]).
follows(major, 'iii° VI7 #iv°', 7, ['VII7':2, 'iv':2]).
follows(major, 'iii° VI7 II', 12, ['ii':6, 'V7':3]).
follows(major, 'iii° VI7 II7', 41, ['V7':19, 'ii':12, 'vi':3, 'ii°':3, 'bVI7':2]).
follows(major, 'iii° VI7 IV', 9, ['iv':4, '#iv°':3]).
follows(major, 'iii° VI7 bVI7', 3, ['V7':2]).
follows(major, 'iii° VI7 bii°', 2, ['ii':2]).
follows(major, 'iii° VI7 ii', 191, ['V7':91, 'iv':34, 'VI7':11, 'bVII7':9, 'ii°':8, 'III7':7, 'vii°':6, 'iii':3, 'vi':3, 'I':2, 'IV':2, 'bII7':2, 'VII7':2, '#iv':2, 'iii°':2, '#iv°':2]).
follows(major, 'iii° VI7 iii°', 7, ['VI7':7]).
follows(major, 'iii° VI7 ii°', 22, ['V7':19]).
follows(major, 'iii° VI7 vi', 6, ['II7':6]).
follows(major, 'iii° VI7', 271, ['ii':172, 'II7':35, 'ii°':22, 'IV':9, 'iii°':7, '#iv°':7, 'vi':6, 'bVI7':3, 'bii°':2]).
follows(major, 'iii° bIII7 ii', 5, ['V7':3]).
follows(major, 'iii° bIII7', 9, ['ii':4, 'II7':2]).
follows(major, 'iii° ii V7', 5, ['I':5]).
follows(major, 'iii° ii', 7, ['V7':5]).
follows(major, 'iii° iv', 5, ['bVII7':2]).
follows(major, 'iii°', 273, ['VI7':239, 'bIII7':8, 'ii':7, 'iv':5, 'IV':3, 'bIII':2, 'II7':2, 'V':1, 'V7':1, 'bVII7':1, 'i':1, 'vi':1, 'biii°':1, 'vi°':1]).
follows(major, 'ii° I V7', 3, ['I':3]).
follows(major, 'ii° I ii°', 2, ['I':2]).
follows(major, 'ii° I', 14, ['V7':3, 'I7':2, 'ii°':2]).
follows(major, 'ii° II7', 5, ['V7':4]).
follows(major, 'ii° V7 #iv°', 2, ['IV':2]).
follows(major, 'ii° V7 I', 146, ['vi':19, 'ii':18, 'v':11, 'vii°':11, 'IV7':9, 'I7':8, 'VI7':8, 'IV':7, 'V7':7, 'iv':7, 'iii°':6, 'iii':5, '#iv°':5, 'i':3, 'vii':3, '#IV7':2, 'bVII7':2, 'bvii':2, 'bii°':2, 'ii°':2, 'biii°':2]).
follows(major, 'ii° V7 I7', 7, ['IV':2, 'bVII7':2]).
follows(major, 'ii° V7 III7', 4, ['VI7':2, 'vi':2]).
follows(major, 'ii° V7 bvi°', 2, ['vi':2]).
follows(major, 'ii° V7 i', 27, ['V7':6, 'ii°':5, 'IV7':4, 'vi':4, 'vi°':3]).
follows(major, 'ii° V7 iii', 12, ['VI7':5, 'biii°':3, 'bIII7':2]).
follows(major, 'ii° V7 iii°', 5, ['VI7':5]).
follows(major, 'ii° V7 ii°', 5, ['V7':5]).
follows(major, 'ii° V7 vii', 3, ['III7':3]).
follows(major, 'ii° V7 v°', 2, ['I7':2]).
follows(major, 'ii° V7', 237, ['I':155, 'i':24, 'iii':12, 'I7':8, 'ii°':5, 'iii°':5, 'III7':4, 'vii':3, 'bIII':2, 'vi':2, 'i°':2, '#iv°':2, 'v°':2, 'bvi°':2]).
follows(major, 'ii° VI7', 3, ['II7':2]).
follows(major, 'ii° bVI iv', 2, ['ii':2]).
follows(major, 'ii° bVI7 V7', 5, ['I':2]).
follows(major, 'ii° bVI7', 5, ['V7':5]).
follows(major, 'ii° ii V7', 3, ['I':3]).
follows(major, 'ii° ii', 3, ['V7':3]).
follows(major, 'ii°', 248, ['V7':204, 'I':12, 'bVI7':5, 'II7':4, 'VI7':3, 'ii':3, 'V':2, 'biii':2, 'iii':2, 'bII':1, 'bIII':1, 'III':1, 'bII7':1, 'bVII7':1, 'i':1, 'bii':1, 'bvi':1, 'i°':1, 'bii°':1, 'vi°':1]).
follows(major, 'iv #iv°', 4, ['V7':2]).
follows(major, 'iv I #iv°', 6, ['VII7':5]).
follows(major, 'iv I I7', 15, ['IV':10]).
follows(major, 'iv I II', 2, ['vii':2]).
follows(major, 'iv I II7', 12, ['ii':7, 'V7':3]).
follows(major, 'iv I III7', 8, ['vi':4, 'IV':2]).
follows(major, 'iv I IV7', 2, ['iii':2]).
follows(major, 'iv I V7', 17, ['I':15]).
follows(major, 'iv I VI7', 21, ['ii':12, 'II7':6]).
follows(major, 'iv I VII7', 8, ['III7':2, 'bVII7':2]).
follows(major, 'iv I bVII', 3, ['bVI':2]).
follows(major, 'iv I bVII7', 2, ['VI7':2]).
follows(major, 'iv I biii°', 15, ['ii':11, 'II7':2]).
follows(major, 'iv I ii', 12, ['V7':6, 'I':3]).
follows(major, 'iv I iii', 6, ['VI7':4]).
follows(major, 'iv I iii°', 2, ['VI7':2]).
follows(major, 'iv I iv', 14, ['I':10, 'vii°':2]).
follows(major, 'iv I v', 10, ['I7':7, 'I':2]).
follows(major, 'iv I vi', 30, ['II7':14, 'ii':14]).
follows(major, 'iv I vii°', 7, ['III7':6]).
follows(major, 'iv I', 210, ['vi':28, 'VI7':21, 'V7':19, 'biii°':14, 'I7':13, 'ii':12, 'iv':12, 'II7':11, 'v':10, 'III7':8, 'VII7':8, 'vii°':7, 'iii':6, '#iv°':6, 'IV':4, 'bVII7':4, 'biii':4, 'bIII':3, 'II':2, 'bVII':2, 'IV7':2, '#IV7':2, 'vii':2, 'iii°':2]).
follows(major, 'iv I7 iv', 3, ['I7':2]).
follows(major, 'iv I7', 9, ['iv':2]).
follows(major, 'iv II7 V7', 7, ['I':6]).
follows(major, 'iv II7', 10, ['V7':7]).
follows(major, 'iv III7 VI7', 12, ['II7':8, 'ii':3]).
follows(major, 'iv III7 iii', 2, ['VI7':2]).
follows(major, 'iv III7', 19, ['VI7':11, 'bIII':2, 'iii':2]).
follows(major, 'iv V7 I', 38, ['ii':7, 'I7':5, 'biii°':4, 'VII7':3, 'iv':3, 'III7':2, 'V7':2, 'VI7':2, 'iii':2, 'v':2]).
follows(major, 'iv V7 ii', 2, ['V7':2]).
follows(major, 'iv V7 iii', 3, ['biii°':2]).
follows(major, 'iv V7', 53, ['I':33, 'i':6, 'iii':3, 'I7':2, 'ii':2]).
follows(major, 'iv bIII', 10, ['ii':2]).
follows(major, 'iv bVI7 V7', 4, ['I':2]).
follows(major, 'iv bVI7', 5, ['V7':4]).
follows(major, 'iv bVII', 3, ['iv':2]).
follows(major, 'iv bVII7 I', 87, ['vi':13, 'VI7':12, 'biii°':7, 'iii':6, 'ii':5, 'vii°':5, 'bVII7':4, '#iv°':4, 'III7':3, 'IV7':3, 'biii':3, 'v':3, 'vii':3, 'I7':2, 'II7':2, 'V7':2, 'bVI7':2, 'iv':2]).
follows(major, 'iv bVII7 III7', 10, ['VI7':7, 'bIII7':2]).
follows(major, 'iv bVII7 bIII', 79, ['ii':37, 'ii°':7, 'V7':4, 'iii°':4, 'bII':3, 'II7':3, 'i':3, 'V':2, 'bVI7':2, 'VI7':2, 'iii':2, 'vi':2]).
follows(major, 'iv bVII7 bIII7', 4, ['bVI':2]).
follows(major, 'iv bVII7 biii', 6, ['bVI7':6]).
follows(major, 'iv bVII7 ii', 17, ['V7':13]).
follows(major, 'iv bVII7 iii', 84, ['VI7':51, 'vi':11, 'biii°':11, 'biii':5, 'bIII7':4]).
follows(major, 'iv bVII7 iii°', 3, ['VI7':2]).
follows(major, 'iv bVII7 ii°', 2, ['V7':2]).
follows(major, 'iv bVII7 iv', 5, ['bVII7':4]).
follows(major, 'iv bVII7 v', 8, ['I7':5, '#iv°':2]).
follows(major, 'iv bVII7 vi', 8, ['II7':5, '#iv°':2]).
follows(major, 'iv bVII7 vii°', 3, ['I':2]).
follows(major, 'iv bVII7', 238, ['I':78, 'iii':75, 'ii':15, 'III7':9, 'v':8, 'vi':7, 'biii':6, 'iv':5, 'I7':4, 'bIII7':4, 'bIII':3, 'VI7':3, 'iii°':3, 'II7':2, 'V7':2, 'ii°':2, 'vii°':2]).
follows(major, 'iv biii ii', 2, ['V7':2]).
follows(major, 'iv biii', 4, ['ii':2]).
follows(major, 'iv bvii', 7, ['bIII7':2]).
follows(major, 'iv i iv', 4, ['i':2]).
follows(major, 'iv i', 12, ['iv':3, 'II7':2, 'ii':2]).
follows(major, 'iv ii V7', 32, ['I':25]).
follows(major, 'iv ii', 38, ['V7':31]).
follows(major, 'iv iii VI7', 61, ['ii':46, 'II7':11, 'ii°':2]).
follows(major, 'iv iii bIII7', 5, ['ii':4]).
follows(major, 'iv iii biii', 3, ['ii':2]).
follows(major, 'iv iii biii°', 19, ['ii':17]).
follows(major, 'iv iii vi', 14, ['ii':6, 'II7':5, 'IV':2]).
follows(major, 'iv iii', 111, ['VI7':59, 'biii°':19, 'vi':13, 'bIII7':5, 'biii':3, 'iii°':3, 'I7':2, 'ii':2]).
follows(major, 'iv iii° VI7', 6, ['ii':4]).
follows(major, 'iv iii°', 6, ['VI7':6]).
follows(major, 'iv ii° V7', 28, ['I':25, 'i':2]).
follows(major, 'iv ii°', 33, ['V7':27]).
follows(major, 'iv v I7', 3, ['IV':2]).
follows(major, 'iv v bVI', 6, ['ii':2]).
follows(major, 'iv v', 13, ['bVI':4, 'I7':3]).
follows(major, 'iv vi II7', 4, ['ii':2]).
follows(major, 'iv vi', 7, ['II7':3]).
follows(major, 'iv vii° III7', 3, ['vi':3]).
follows(major, 'iv vii°', 3, ['III7':3]).
follows(major, 'iv', 733, ['bVII7':207, 'I':174, 'iii':106, 'V7':48, 'ii':38, 'ii°':30, 'III7':19, 'v':12, 'i':11, 'II7':10, 'I7':9, 'bIII':8, 'vi':7, 'bvii':6, 'iii°':6, 'IV':5, 'bVI7':4, 'biii':4, 'bVII':3, '#iv°':3, 'vii°':3, 'bII':2, 'III':2, '#IV':2, 'bII7':2, 'IV7':2, 'bvi':2, 'II':1, 'V':1, 'bIII7':1, 'VI7':1, 'VII7':1, 'bii':1, '#iv':1, 'i°':1]).
follows(major, 'iv° #iv ii', 2, ['V7':2]).
follows(major, 'iv° #iv', 5, ['VII7':3, 'ii':2]).
follows(major, 'iv° I biii°', 3, ['V7':2]).
follows(major, 'iv° I', 5, ['biii°':3]).
follows(major, 'iv° IV iv', 2, ['bVII7':2]).
follows(major, 'iv° IV', 2, ['iv':2]).
follows(major, 'iv° iii VI7', 4, ['ii':4]).
follows(major, 'iv° iii', 6, ['VI7':4]).
follows(major, 'iv°', 33, ['iii':6, 'I':4, 'vi':4, 'bVII7':3, '#iv':3, 'IV':2, 'iii°':2, 'III':1, 'II7':1, 'IV7':1, 'VII7':1, 'ii':1, 'v':1, 'biii°':1, '#iv°':1, 'bvi°':1]).
follows(major, 'i° I I7', 4, ['IV':3]).
follows(major, 'i° I VI7', 2, ['II7':2]).
follows(major, 'i° I ii', 3, ['V7':2]).
follows(major, 'i° I iii', 3, ['biii°':2]).
follows(major, 'i° I i°', 8, ['I':5]).
follows(major, 'i° I v', 2, ['I7':2]).
follows(major, 'i° I', 41, ['i°':8, 'I7':4, 'III7':3, 'V7':3, 'ii':3, 'iii':3, 'IV':2, 'VI7':2, 'i':2, 'v':2, 'biii°':2]).
follows(major, 'i° V7 I', 4, ['V7':2]).
follows(major, 'i° V7', 7, ['I':3]).
follows(major, 'i° ii V7', 9, ['I':6]).
follows(major, 'i° ii', 13, ['V7':8]).
follows(major, 'i° vii°', 4, ['bvii°':2]).
follows(major, 'i°', 65, ['I':28, 'ii':13, 'V7':6, 'vii°':4, 'I7':3, 'IV7':3, 'VI7':2, 'bVII':1, 'bii':1, 'iv':1, 'v':1, 'vii':1, 'iv°':1]).
follows(major, 'v #IV7 IV', 14, ['bVII7':3, '#iv°':3]).
follows(major, 'v #IV7', 18, ['IV':14]).
follows(major, 'v #iv iv°', 2, ['iii':2]).
follows(major, 'v #iv', 5, ['VII7':2, 'iv°':2]).
follows(major, 'v #iv° VII7', 3, ['bvi':2]).
follows(major, 'v #iv°', 7, ['VII7':4]).
follows(major, 'v I I7', 4, ['IV':2]).
follows(major, 'v I V7', 2, ['I':2]).
follows(major, 'v I bVII', 2, ['I':2]).
follows(major, 'v I v', 4, ['I':3]).
follows(major, 'v I', 22, ['v':6, 'I7':4, 'bVII':2, 'V7':2, 'VI7':2]).
follows(major, 'v I7 #iv', 6, ['VII7':5]).
follows(major, 'v I7 #iv°', 13, ['iv':9]).
follows(major, 'v I7 IV', 498, ['bVII7':121, 'iv':76, 'ii':42, '#iv°':37, 'vi':31, 'II7':24, 'III7':18, 'V7':18, 'v':16, 'vii°':16, 'iii':13, 'iii°':13, 'I7':12, 'VI7':10, 'I':8, 'VII7':8, 'IV7':4, 'bVI7':4, 'vii':4, 'ii°':4, 'bIII':3, 'bVII':3, '#iv':3, 'II':2, 'bVI':2, 'iv°':2]).
follows(major, 'v I7 IV7', 34, ['bVII7':12, '#iv°':9, 'I':3, 'I7':3, 'III7':2, 'iv':2]).
follows(major, 'v I7 bVII', 3, ['I7':2]).
follows(major, 'v I7 bvi', 4, ['bII7':3]).
follows(major, 'v I7 i', 4, ['IV7':3]).
follows(major, 'v I7 iii°', 6, ['VI7':6]).
follows(major, 'v I7 iv', 21, ['bVII7':16, 'ii':2]).
follows(major, 'v I7 iv°', 2, ['IV':2]).
follows(major, 'v I7 v', 44, ['I7':41, '#IV7':2]).
follows(major, 'v I7 vi', 9, ['II7':5, 'ii':3]).
follows(major, 'v I7 vii', 2, ['III7':2]).
follows(major, 'v I7 vi°', 3, ['II7':3]).
follows(major, 'v I7', 595, ['IV':430, 'v':44, 'IV7':33, 'iv':19, '#iv°':13, 'vi':9, '#iv':6, 'iii°':6, 'i':4, 'bVII':3, 'ii':3, 'bvi':3, 'vi°':3, 'I':2, 'bVII7':2, 'vii':2, 'iv°':2]).
follows(major, 'v II V7', 2, ['I':2]).
follows(major, 'v II', 3, ['V7':2]).
follows(major, 'v II7 v', 6, ['I7':3]).
follows(major, 'v II7', 8, ['v':6]).
follows(major, 'v IV v', 3, ['IV':2]).
follows(major, 'v IV', 15, ['v':3]).
follows(major, 'v V7', 7, ['I':5]).
follows(major, 'v VI7 II7', 6, ['V7':5]).
follows(major, 'v VI7 ii', 10, ['V7':3, 'iv':3]).
follows(major, 'v VI7 v', 2, ['VI7':2]).
follows(major, 'v VI7', 19, ['ii':8, 'II7':6, 'v':2]).
follows(major, 'v bII7', 5, ['#IV7':2]).
follows(major, 'v bVI ii', 3, ['V7':2]).
follows(major, 'v bVI', 10, ['ii':3, 'v':2]).
follows(major, 'v bvi° IV', 2, ['v':2]).
follows(major, 'v bvi°', 2, ['IV':2]).
follows(major, 'v i', 8, ['II7':2]).
follows(major, 'v ii V7', 4, ['I':3]).
follows(major, 'v ii', 6, ['V7':4]).
follows(major, 'v iii vi', 3, ['ii':2]).
follows(major, 'v iii', 3, ['vi':2]).
follows(major, 'v iii° VI7', 3, ['ii':2]).
follows(major, 'v iii°', 7, ['VI7':3]).
follows(major, 'v iv', 11, ['biii':2, 'iii':2, 'v':2]).
follows(major, 'v vi bVII', 2, ['I7':2]).
follows(major, 'v vi', 12, ['v':3, 'bVII':2, 'ii':2]).
follows(major, 'v', 694, ['I7':528, '#IV7':19, 'VI7':17, 'I':14, 'IV':12, 'iv':12, '#iv°':9, 'vi':8, 'bVI':7, 'II7':7, 'i':7, 'V7':6, '#iv':6, 'iii°':6, 'ii':5, 'bII7':4, 'bVII':3, 'iii':3, 'bvi':3, 'II':2, 'bIII7':2, 'bvi°':2, 'bII':1, 'bIII':1, '#IV':1, 'III7':1, 'IV7':1, 'bVII7':1, 'bii':1, 'bvii':1, 'bii°':1, 'biii°':1, 'iv°':1, 'vi°':1]).
follows(major, 'vi #iv VII7', 12, ['iii':6]).
follows(major, 'vi #iv', 15, ['VII7':12]).
follows(major, 'vi #iv° II7', 3, ['ii':2]).
follows(major, 'vi #iv° IV', 5, ['I':2, 'iii':2]).
follows(major, 'vi #iv° IV7', 18, ['iii':10, 'III7':3, 'iii°':2]).
follows(major, 'vi #iv° VII7', 40, ['iii':27, 'III7':3, 'iii°':3, 'I':2, 'vii°':2]).
follows(major, 'vi #iv° ii', 2, ['V7':2]).
follows(major, 'vi #iv° iv', 17, ['iii':11, 'I':5]).
follows(major, 'vi #iv° vii°', 2, ['III7':2]).
follows(major, 'vi #iv°', 87, ['VII7':37, 'IV7':16, 'iv':16, 'IV':4, 'I':3, 'II7':2, 'ii':2, 'vii°':2]).
follows(major, 'vi I VI7', 2, ['ii':2]).
follows(major, 'vi I vi', 6, ['I':4]).
follows(major, 'vi I', 27, ['vi':5, 'IV':4, 'V7':3, 'II':2, 'VI7':2]).
follows(major, 'vi I7 IV', 15, ['iii':4, 'iv':3]).
follows(major, 'vi I7', 20, ['IV':12, 'IV7':2]).
follows(major, 'vi II7 I', 12, ['III7':2, 'vi':2]).
follows(major, 'vi II7 III7', 3, ['vi':3]).
follows(major, 'vi II7 IV', 10, ['III7':2, 'iii':2]).
follows(major, 'vi II7 V', 67, ['ii':13, 'iii':12, 'IV':5, 'III7':4, 'V7':4, 'v':4, 'bvi°':4, 'I':3, 'VII7':3, 'vi':3, 'ii°':2, 'v°':2]).
follows(major, 'vi II7 V7', 145, ['I':83, 'ii':17, 'III7':7, 'v':6, 'I7':5, 'VI7':4, 'II7':3, 'bVI7':3, 'iii':3, 'vi':2, 'bii°':2]).
follows(major, 'vi II7 bII', 5, ['II7':3]).
follows(major, 'vi II7 bIII', 3, ['bVI':2]).
follows(major, 'vi II7 bVI7', 10, ['V7':7]).
follows(major, 'vi II7 bVII7', 3, ['II7':2]).
follows(major, 'vi II7 biii', 7, ['bVI7':7]).
follows(major, 'vi II7 biii°', 19, ['iii':11, 'I':8]).
follows(major, 'vi II7 bvi', 4, ['bII7':4]).
follows(major, 'vi II7 ii', 304, ['V7':249, 'VI7':10, 'iii':7, 'bvii':7, 'bVI7':5, 'III7':4, 'bII7':3, 'I':2, 'bVII7':2, 'i':2, 'iv':2, 'vii':2, 'iii°':2, 'vii°':2]).
follows(major, 'vi II7 iii', 10, ['VI7':4, 'vi':2, 'biii°':2]).
follows(major, 'vi II7 ii°', 3, ['V7':2]).
follows(major, 'vi II7 iv', 9, ['bVII7':3, 'I':2, 'V7':2]).
follows(major, 'vi II7 v', 31, ['I7':26]).
follows(major, 'vi II7 vi', 38, ['II7':34]).
follows(major, 'vi II7 vii', 6, ['III7':3, 'iii':2]).
follows(major, 'vi II7 vii°', 4, ['III7':4]).
follows(major, 'vi II7', 651, ['ii':294, 'V7':140, 'vi':36, 'V':32, 'v':31, 'biii°':20, 'bVI7':10, 'iii':10, 'IV':9, 'iv':9, 'I':8, 'biii':7, 'vii':6, 'bII':5, 'bII7':4, 'bvi':4, 'vii°':4, 'bIII':3, 'III7':3, 'bVII7':3, 'ii°':3, 'bVI':2, 'IV7':2, '#iv°':2]).
follows(major, 'vi III VII7', 2, ['III':2]).
follows(major, 'vi III', 6, ['V7':2, 'VII7':2]).
follows(major, 'vi III7 vi', 34, ['II7':13, 'III7':6, 'VI7':3, 'bIII7':2, '#iv°':2]).
follows(major, 'vi III7', 38, ['vi':26, 'IV':2, 'iii':2]).
follows(major, 'vi IV I', 9, ['ii':3, 'IV':2]).
follows(major, 'vi IV V7', 18, ['I':11, 'iv':2, 'vi':2]).
follows(major, 'vi IV VI7', 3, ['ii':3]).
follows(major, 'vi IV ii', 6, ['V7':3, 'iii':2]).
follows(major, 'vi IV iii', 14, ['IV':3, 'bIII7':2, 'VI7':2, 'ii':2]).
follows(major, 'vi IV', 66, ['V7':14, 'iii':13, 'I':6, 'ii':6, 'vi':5, 'bVII':3, 'VI7':3, 'bVII7':3, 'V':2, 'II7':2, 'III7':2, '#iv°':2]).
follows(major, 'vi IV7 II7', 5, ['v':2]).
follows(major, 'vi IV7 III7', 9, ['vi':4, 'VI7':2]).
follows(major, 'vi IV7 ii', 2, ['V7':2]).
follows(major, 'vi IV7 vi', 10, ['IV7':4, 'II7':3, 'V7':2]).
follows(major, 'vi IV7', 26, ['III7':8, 'vi':7, 'II7':5, 'ii':2]).
follows(major, 'vi V vi', 3, ['V':2]).
follows(major, 'vi V', 12, ['I':4, 'IV':2, 'ii':2, 'vi':2]).
follows(major, 'vi V7 I', 7, ['IV7':2]).
follows(major, 'vi V7 I7', 2, ['#IV7':2]).
follows(major, 'vi V7', 16, ['I':8, 'I7':2]).
follows(major, 'vi VI7 II', 2, ['ii':2]).
follows(major, 'vi VI7 II7', 5, ['V7':3]).
follows(major, 'vi VI7 ii', 14, ['V7':6]).
follows(major, 'vi VI7', 22, ['ii':13, 'II7':5]).
follows(major, 'vi VII7 III7', 4, ['vi':2]).
follows(major, 'vi VII7 iii', 6, ['VI7':3]).
follows(major, 'vi VII7', 12, ['iii':6, 'III7':3]).
follows(major, 'vi bIII7 II7', 5, ['V7':3]).
follows(major, 'vi bIII7 ii', 3, ['V7':3]).
follows(major, 'vi bIII7', 9, ['II7':5, 'ii':3]).
follows(major, 'vi bVI7 I', 4, ['V7':2]).
follows(major, 'vi bVI7 V7', 12, ['I':9, '#iv°':2]).
follows(major, 'vi bVI7 v', 20, ['I7':14, '#IV7':6]).
follows(major, 'vi bVI7 v°', 2, ['I7':2]).
follows(major, 'vi bVI7', 41, ['v':19, 'V7':12, 'I':4, 'v°':2]).
follows(major, 'vi bVII I7', 2, ['IV':2]).
follows(major, 'vi bVII vi', 5, ['bVII':2]).
follows(major, 'vi bVII', 12, ['vi':5, 'I7':2]).
follows(major, 'vi bVII7 I7', 3, ['II7':2]).
follows(major, 'vi bVII7 ii', 3, ['V7':3]).
follows(major, 'vi bVII7', 15, ['I7':3, 'ii':3, 'iii':2, 'vi':2]).
follows(major, 'vi biii bVI7', 6, ['ii':3]).
follows(major, 'vi biii', 7, ['bVI7':6]).
follows(major, 'vi bvi V7', 3, ['I':2]).
follows(major, 'vi bvi v', 10, ['I7':8]).
follows(major, 'vi bvi', 14, ['v':10, 'V7':3]).
follows(major, 'vi bvii° V7', 2, ['I':2]).
follows(major, 'vi bvii°', 3, ['V7':2]).
follows(major, 'vi bvi° v', 4, ['I7':4]).
follows(major, 'vi bvi°', 8, ['v':4]).
follows(major, 'vi ii I', 4, ['iv':2]).
follows(major, 'vi ii III7', 3, ['vi':2]).
follows(major, 'vi ii IV7', 2, ['III7':2]).
follows(major, 'vi ii V7', 413, ['I':276, 'iii':48, 'III7':17, 'I7':13, 'ii':12, 'v':12, 'iii°':7, 'bVII7':6, 'IV':4, 'VI7':4, 'i':4, 'i°':2, 'bvi°':2]).
follows(major, 'vi ii VI7', 4, ['ii':4]).
follows(major, 'vi ii bVI7', 2, ['V7':2]).
follows(major, 'vi ii bVII', 5, ['ii':2]).
follows(major, 'vi ii biii°', 3, ['iii':3]).
follows(major, 'vi ii iv', 4, ['V7':2]).
follows(major, 'vi ii v', 9, ['I7':6]).
follows(major, 'vi ii vi', 8, ['ii':4]).
follows(major, 'vi ii vii°', 12, ['III7':12]).
follows(major, 'vi ii', 433, ['V7':358, 'vii°':12, 'v':8, 'V':5, 'bVII':5, 'vi':5, 'I':4, 'IV':4, 'VI7':4, 'iv':4, 'III7':3, 'iii':3, 'biii°':3, 'IV7':2, 'bVI7':2, 'bVII7':2, 'VII7':2, 'ii°':2]).
follows(major, 'vi iii #iv°', 2, ['VII7':2]).
follows(major, 'vi iii I', 4, ['IV':2]).
follows(major, 'vi iii IV', 10, ['V7':4, 'vi':2]).
follows(major, 'vi iii VI7', 9, ['ii':8]).
follows(major, 'vi iii biii', 2, ['ii':2]).
follows(major, 'vi iii ii', 4, ['V7':2, 'vi':2]).
follows(major, 'vi iii v', 3, ['I7':2]).
follows(major, 'vi iii vi', 10, ['iii':6]).
follows(major, 'vi iii', 52, ['VI7':9, 'vi':9, 'IV':8, 'ii':5, 'I':4, 'v':3, 'biii':2, '#iv°':2]).
follows(major, 'vi iii° VI7', 5, ['ii':4]).
follows(major, 'vi iii°', 5, ['VI7':5]).
follows(major, 'vi ii°', 4, ['V7':3]).
follows(major, 'vi iv I', 7, ['ii':2, 'vi':2]).
follows(major, 'vi iv', 19, ['I':8, 'bVII7':5]).
follows(major, 'vi v #iv°', 6, ['VII7':3]).
follows(major, 'vi v I7', 27, ['IV':21, 'iv':2]).
follows(major, 'vi v II', 2, ['V7':2]).
follows(major, 'vi v VI7', 3, ['ii':3]).
follows(major, 'vi v vi', 4, ['v':2]).
follows(major, 'vi v', 48, ['I7':27, '#iv°':6, 'IV':4, 'VI7':3, 'II':2, 'iv':2, 'vi':2]).
follows(major, 'vi vii I', 4, ['vii':2]).
follows(major, 'vi vii III7', 4, ['vi':2]).
follows(major, 'vi vii', 14, ['III7':4, 'I':3]).
follows(major, 'vi vii° III7', 22, ['vi':14]).
follows(major, 'vi vii°', 23, ['III7':20, 'vi':2]).
follows(major, 'vi vi° II7', 2, ['ii':2]).
follows(major, 'vi vi°', 5, ['II7':2]).
follows(major, 'vi', 1529, ['II7':520, 'ii':402, '#iv°':85, 'IV':53, 'v':47, 'iii':42, 'bVI7':39, 'III7':34, 'IV7':24, 'I':23, 'vii°':23, 'VI7':21, 'I7':19, 'iv':18, 'V7':16, '#iv':15, 'vii':15, 'bVII7':12, 'VII7':12, 'bvi':12, 'V':11, 'bVII':10, 'bVI':8, 'bIII7':8, 'bvi°':8, 'biii':7, 'III':6, 'II':5, '#IV7':5, 'iii°':5, 'vi°':5, 'ii°':4, 'biii°':3, 'bvii°':3, 'i':2, 'bvii':2, 'VI':1, 'bII7':1, 'bii':1, 'bii°':1, 'iv°':1]).
follows(major, 'vii I', 8, ['vii':4]).
follows(major, 'vii II7', 4, ['V7':2, 'vii':2]).
follows(major, 'vii III7 I', 6, ['bVII':2, 'ii':2]).
follows(major, 'vii III7 IV', 9, ['V7':2, '#iv°':2]).
follows(major, 'vii III7 IV7', 3, ['III7':2]).
follows(major, 'vii III7 VI', 53, ['ii':35, 'vi':7, 'V7':3, 'bVI7':2]).
follows(major, 'vii III7 VI7', 14, ['II7':7, 'ii':3, 'vi':2]).
follows(major, 'vii III7 bvii', 4, ['bIII7':4]).
follows(major, 'vii III7 i', 2, ['IV7':2]).
follows(major, 'vii III7 ii', 3, ['V7':3]).
follows(major, 'vii III7 iii', 5, ['VI7':5]).
follows(major, 'vii III7 vi', 51, ['II7':24, 'ii':7, '#iv°':5, 'iii°':2]).
follows(major, 'vii III7 vii°', 2, ['III7':2]).
follows(major, 'vii III7', 100, ['vi':47, 'VI7':10, 'IV':9, 'I':6, 'iii':5, 'bvii':4, 'IV7':3, 'ii':3, 'VI':2, 'i':2, '#iv°':2, 'vii°':2]).
follows(major, 'vii V', 4, ['V7':2]).
follows(major, 'vii V7', 9, ['I':4]).
follows(major, 'vii VII7 iii', 2, ['#iv°':2]).
follows(major, 'vii VII7', 2, ['iii':2]).
follows(major, 'vii bVII VI', 2, ['ii':2]).
follows(major, 'vii bVII', 3, ['VI7':2]).
follows(major, 'vii bVII7 VI', 3, ['ii':3]).
follows(major, 'vii bVII7 vi', 6, ['bVI':2]).
follows(major, 'vii bVII7', 12, ['vi':6, 'bIII':2]).
follows(major, 'vii bii ii', 5, ['V7':3]).
follows(major, 'vii bii', 6, ['ii':5]).
follows(major, 'vii bvii vi', 2, ['II7':2]).
follows(major, 'vii bvii', 2, ['vi':2]).
follows(major, 'vii i', 3, ['IV7':2]).
follows(major, 'vii ii V7', 11, ['I':11]).
follows(major, 'vii ii', 14, ['V7':11, 'iv':2]).
follows(major, 'vii iii VI7', 4, ['ii':3]).
follows(major, 'vii iii vi', 5, ['II7':3]).
follows(major, 'vii iii', 13, ['vi':5, 'VI7':3]).
follows(major, 'vii i°', 2, ['VI7':2]).
follows(major, 'vii vi', 9, ['II7':2]).
follows(major, 'vii', 200, ['III7':91, 'ii':14, 'bVII7':12, 'iii':11, 'vi':9, 'V7':8, 'I':7, 'III':4, 'V':4, 'II7':4, '#iv':4, 'bVII':3, 'i':3, 'bvii':3, 'bII':2, 'VI':2, 'VII7':2, 'i°':2, 'II':1, 'bIII':1, 'IV':1, 'I7':1, 'bII7':1, 'bIII7':1, '#IV7':1, 'bVI7':1, 'bii':1, 'iv':1, 'bvi':1, '#iv°':1, 'bvi°':1, 'bvii°':1, 'vii°':1]).
follows(major, 'vii° III7 IV', 6, ['III7':2]).
follows(major, 'vii° III7 VI', 4, ['ii':2]).
follows(major, 'vii° III7 VI7', 18, ['II7':12]).
follows(major, 'vii° III7 ii', 2, ['V7':2]).
follows(major, 'vii° III7 iii°', 3, ['VI7':3]).
follows(major, 'vii° III7 v', 2, ['I7':2]).
follows(major, 'vii° III7 vi', 285, ['II7':112, 'ii':35, '#iv°':28, 'bVI7':12, 'v':12, 'III7':11, 'vii°':10, 'IV7':8, 'IV':6, 'VI7':5, 'iii':5, 'iv':5, 'V7':4, 'I7':3, 'bIII7':3, '#IV7':3, 'bVII7':3, '#iv':3, 'bvi':3, 'I':2, 'bVII':2, 'bvi°':2, 'vi°':2]).
follows(major, 'vii° III7 vii°', 5, ['III7':5]).
follows(major, 'vii° III7', 283, ['vi':232, 'VI7':19, 'IV':6, 'vii°':5, 'iii°':3, 'I':2, 'II7':2, 'ii':2, 'v':2]).
follows(major, 'vii° VII7', 2, ['III7':2]).
follows(major, 'vii° bVII7', 6, ['VI7':2, 'vi':2]).
follows(major, 'vii° ii', 2, ['V7':2]).
follows(major, 'vii°', 295, ['III7':267, 'I':7, 'bVII7':5, 'bVII':2, 'VII7':2, 'ii':2, 'vi':2, 'bvii°':2, 'IV':1, 'I7':1, 'V7':1, 'ii°':1, 'iii°':1, 'iv°':1]).
follows(major, 'vi° II7 #iv°', 2, ['VII7':2]).
follows(major, 'vi° II7 V7', 10, ['v':3, 'I':2, 'I7':2]).
follows(major, 'vi° II7 bVI7', 4, ['V7':3]).
follows(major, 'vi° II7 ii', 9, ['V7':8]).
follows(major, 'vi° II7 ii°', 2, ['V7':2]).
follows(major, 'vi° II7 vi°', 2, ['II7':2]).
follows(major, 'vi° II7 v°', 5, ['I7':4]).
follows(major, 'vi° II7', 38, ['ii':9, 'V7':6, 'v°':5, 'bVI7':4, 'V':2, 'v':2, 'ii°':2, '#iv°':2, 'vi°':2]).
follows(major, 'vi° bVI7 V7', 4, ['I':2]).
follows(major, 'vi° bVI7', 7, ['V7':3, 'i':2]).
follows(major, 'vi° ii° V7', 5, ['I':4]).
follows(major, 'vi° ii°', 5, ['V7':5]).
follows(major, 'vi°', 59, ['II7':34, 'bVI7':7, 'ii°':5, 'V':2, 'IV7':2, 'ii':2, 'I':1, 'III7':1, 'bVII7':1, 'iv':1, 'i°':1, 'bvi°':1, 'bvii°':1]).
follows(major, 'v° #iv', 2, ['VII7':2]).
follows(major, 'v° I7 IV', 4, ['bVII7':2]).
follows(major, 'v° I7 bvii', 2, ['bIII7':2]).
follows(major, 'v° I7 iv', 23, ['ii°':12, 'V7':5, 'ii':2]).
follows(major, 'v° I7', 17, ['iv':8, 'IV':4, 'bvii':2]).
follows(major, 'v° V7 ii', 2, ['V7':2]).
follows(major, 'v° V7', 7, ['I':4, 'ii':2]).
follows(major, 'v° ii V7', 2, ['I':2]).
follows(major, 'v° ii', 3, ['V7':2]).
follows(major, 'v°', 40, ['I7':17, 'V7':6, 'ii':3, 'I':2, 'III7':2, '#iv':2, '#IV7':1, 'bVI7':1, 'biii':1, 'iv':1, 'iii°':1, 'iv°':1, '#iv°':1, 'bvi°':1]).
follows(minor, '#IV IV7 bVII7', 2, ['bIII':2]).
follows(minor, '#IV IV7', 5, ['bVII7':2]).
follows(minor, '#IV', 31, ['IV7':4, 'bII':3, 'I7':3, 'v':3, 'bvi':2, 'IV':1, 'V':1, 'bVI':1, 'VI':1, 'bVII':1, '#IV7':1, 'V7':1, 'bVI7':1, 'VI7':1, 'bVII7':1, 'i':1, 'biii':1, 'iii':1, 'iv':1, '#iv':1, 'ii°':1]).
follows(minor, '#IV7 IV7 III7', 2, ['IV7':2]).
follows(minor, '#IV7 IV7 iv', 2, ['V7':2]).
follows(minor, '#IV7 IV7', 13, ['III7':2, 'bVI7':2, 'iv':2]).
follows(minor, '#IV7 VII', 5, ['II7':2]).
follows(minor, '#IV7 i IV7', 2, ['i':2]).
follows(minor, '#IV7 i', 4, ['IV7':2]).
follows(minor, '#IV7 ii', 2, ['V7':2]).
follows(minor, '#IV7 iv', 12, ['bVII7':4, 'bIII7':2, 'i':2]).
follows(minor, '#IV7', 40, ['iv':12, 'IV7':11, 'i':4, 'vii':3, 'VII':2, 'VII7':2, 'ii':2, 'III':1, 'II7':1, 'bIII7':1, 'bvi':1]).
follows(minor, '#iv VII7', 3, ['iv':2]).
follows(minor, '#iv iv bVII7', 2, ['i':2]).
follows(minor, '#iv iv', 8, ['bVII7':2, 'i':2]).
follows(minor, '#iv', 18, ['iv':7, 'VII7':3, 'v':2, 'VII':1, 'I7':1, 'bVI7':1, 'i':1, 'iii':1, 'bvii':1]).
follows(minor, '#iv° VII7', 4, ['iii':2]).
follows(minor, '#iv° bIII bVI', 2, ['bII':2]).
follows(minor, '#iv° bIII', 2, ['bVI':2]).
follows(minor, '#iv° i bVI', 4, ['iv':2]).
follows(minor, '#iv° i', 6, ['bVI':3]).
follows(minor, '#iv° iv', 4, ['bVII7':2]).
follows(minor, '#iv°', 26, ['i':5, 'VII7':4, 'iv':4, 'v':3, 'bIII':2, 'V7':2, 'I':1, 'IV':1, 'IV7':1, 'bVII7':1, 'ii°':1, 'v°':1]).
follows(minor, '', 3562, ['i':382, 'V7':339, 'iv':236, 'ii°':212, 'bVII7':172, 'bVI':160, 'I7':158, 'bIII':149, 'bVI7':142, 'II7':132, 'IV7':130, 'bIII7':113, 'v':106, 'vi°':94, 'bvii':88, 'bII7':80, 'ii':76, 'VI7':66, 'bII':58, 'bvi':50, 'IV':47, 'I':43, 'biii':43, '#IV7':39, 'iii':38, 'v°':38, 'VII7':34, 'bVII':33, 'VII':26, '#iv°':26, 'vi':25, 'V':22, 'bii':22, '#IV':21, 'III7':21, 'vii':20, 'vii°':18, '#iv':16, 'II':13, 'III':13, 'iii°':12, 'biii°':11, 'VI':9, 'iv°':8, 'bvi°':8, 'i°':5, 'bii°':5, 'bvii°':3]).
follows(minor, 'I I7', 3, ['IV':2]).
follows(minor, 'I IV', 7, ['I':3, 'V7':2]).
follows(minor, 'I V7', 6, ['I':3]).
follows(minor, 'I VI7 II7', 2, ['V7':2]).
follows(minor, 'I VI7', 4, ['II7':2]).
follows(minor, 'I bVI7', 3, ['V7':2]).
follows(minor, 'I bVII7', 2, ['VI7':2]).
follows(minor, 'I bvii bIII7', 2, ['bVI':2]).
follows(minor, 'I bvii', 2, ['bIII7':2]).
follows(minor, 'I i bII', 2, ['V7':2]).
follows(minor, 'I i ii°', 2, ['V7':2]).
follows(minor, 'I i iv', 4, ['bII':2, 'V7':2]).
follows(minor, 'I i', 10, ['iv':4, 'bII':2, 'ii°':2]).
follows(minor, 'I ii', 4, ['V7':2]).
follows(minor, 'I iii', 4, ['biii°':2]).
follows(minor, 'I ii° V7', 2, ['i':2]).
follows(minor, 'I ii°', 4, ['V7':4]).
follows(minor, 'I v', 2, ['I7':2]).
follows(minor, 'I', 62, ['i':8, 'IV':6, 'V7':5, 'I7':4, 'iii':4, 'ii°':4, 'bVI7':3, 'VI7':3, 'ii':3, 'bVII7':2, 'bii':2, 'iv':2, 'v':2, 'bvii':2, 'bII':1, 'V':1, 'bVI':1, 'bVII':1, 'VII':1, 'bIII7':1, 'bvi':1, 'vi':1, 'biii°':1, '#iv°':1, 'v°':1, 'vi°':1]).
follows(minor, 'I7 #IV7', 2, ['iv':2]).
follows(minor, 'I7 #iv VII7', 2, ['iv':2]).
follows(minor, 'I7 #iv', 2, ['VII7':2]).
follows(minor, 'I7 II7', 2, ['V7':2]).
follows(minor, 'I7 IV i', 2, ['IV':2]).
follows(minor, 'I7 IV', 12, ['i':2, 'iv':2]).
follows(minor, 'I7 IV7 bVII7', 12, ['bIII7':5, 'bIII':4]).
follows(minor, 'I7 IV7 ii°', 2, ['V7':2]).
follows(minor, 'I7 IV7 iv', 3, ['i':2]).
follows(minor, 'I7 IV7', 26, ['bVII7':12, 'I7':3, 'iv':3, 'i':2, 'ii°':2]).
follows(minor, 'I7 VII7 bVII7', 3, ['VI':2]).
follows(minor, 'I7 VII7', 5, ['bVII7':3]).
follows(minor, 'I7 bII7 I7', 5, ['iv':3, 'bII7':2]).
follows(minor, 'I7 bII7', 4, ['I7':3]).
follows(minor, 'I7 bVII7 I7', 6, ['bVII7':3, 'iv':2]).
follows(minor, 'I7 bVII7', 6, ['I7':3, 'bVI7':2]).
follows(minor, 'I7 i', 6, ['IV7':3]).
follows(minor, 'I7 ii', 2, ['V7':2]).
follows(minor, 'I7 ii° V7', 2, ['i':2]).
follows(minor, 'I7 ii°', 2, ['V7':2]).
follows(minor, 'I7 iv #iv°', 5, ['bIII':2]).
follows(minor, 'I7 iv I7', 11, ['iv':9]).
follows(minor, 'I7 iv II7', 6, ['v':4]).
follows(minor, 'I7 iv V7', 15, ['i':11]).
follows(minor, 'I7 iv bVI7', 2, ['ii°':2]).
follows(minor, 'I7 iv bVII7', 46, ['bIII':24, 'i':4, 'biii':3, 'bIII7':2, 'VI7':2, 'iii':2, 'v':2]).
follows(minor, 'I7 iv i', 14, ['bVI7':3, 'iv':3, 'II7':2, 'V7':2]).
follows(minor, 'I7 iv ii°', 28, ['V7':26]).
follows(minor, 'I7 iv vi°', 2, ['II7':2]).
follows(minor, 'I7 iv', 140, ['bVII7':43, 'ii°':27, 'V7':15, 'i':12, 'I7':9, 'II7':6, '#iv°':5, 'bVII':3, 'bvi':3, 'bVI':2, 'bVI7':2, 'bii':2, 'vi°':2]).
follows(minor, 'I7 iv° ii°', 2, ['V7':2]).
follows(minor, 'I7 iv°', 3, ['ii°':2]).
follows(minor, 'I7 v', 2, ['I7':2]).
follows(minor, 'I7 v° I7', 4, ['iv':2]).
follows(minor, 'I7 v°', 4, ['I7':3]).
follows(minor, 'I7', 190, ['iv':105, 'IV7':22, 'IV':10, 'i':6, 'bVII7':5, 'VII7':5, 'bII7':4, 'v°':4, 'bVI':3, 'VII':3, 'iv°':3, 'II7':2, '#IV7':2, 'V7':2, 'ii':2, '#iv':2, 'v':2, 'ii°':2, 'bIII':1, 'bVII':1, 'VI7':1, 'iii':1, 'vi':1, 'i°':1]).
follows(minor, 'II bII i', 2, ['bII':2]).
follows(minor, 'II bII', 4, ['i':3]).
follows(minor, 'II', 16, ['bII':4, 'bVI':4, 'bIII':1, 'V':1, 'bVII':1, 'III7':1, 'V7':1, 'biii':1, 'v':1, 'ii°':1]).
follows(minor, 'II7 I7 bVII7', 3, ['bVI7':2]).
follows(minor, 'II7 I7', 3, ['bVII7':2]).
follows(minor, 'II7 V V7', 2, ['i':2]).
follows(minor, 'II7 V bII7', 2, ['i':2]).
follows(minor, 'II7 V ii°', 3, ['V7':3]).
follows(minor, 'II7 V', 14, ['ii°':3, 'bIII':2, 'bII7':2, 'V7':2]).
follows(minor, 'II7 V7 I7', 9, ['IV7':4, 'iv':4]).
follows(minor, 'II7 V7 bVI7', 3, ['V7':2]).
follows(minor, 'II7 V7 bvii', 2, ['bIII7':2]).
follows(minor, 'II7 V7 i', 78, ['V7':14, 'II7':9, 'ii°':8, 'I7':7, 'iv':7, 'bVI7':6, 'bVI':5, 'IV7':5, 'bVII7':4, 'bvii':4]).
follows(minor, 'II7 V7', 86, ['i':57, 'I7':9, 'I':3, 'bVI7':3, 'bVI':2, 'iv':2, 'bvii':2, 'v°':2]).
follows(minor, 'II7 bII i', 3, ['bIII':2]).
follows(minor, 'II7 bII', 4, ['i':3]).
follows(minor, 'II7 bII7 i', 8, ['bIII7':2, 'vii°':2]).
follows(minor, 'II7 bII7', 9, ['i':7]).
follows(minor, 'II7 bIII7 IV7', 2, ['V7':2]).
follows(minor, 'II7 bIII7', 2, ['IV7':2]).
follows(minor, 'II7 bVI V7', 3, ['i':3]).
follows(minor, 'II7 bVI', 5, ['V7':3]).
follows(minor, 'II7 bVI7 V7', 6, ['i':5]).
follows(minor, 'II7 bVI7', 7, ['V7':6]).
follows(minor, 'II7 ii V7', 4, ['bVII7':2]).
follows(minor, 'II7 ii', 4, ['V7':3]).
follows(minor, 'II7 ii° V7', 19, ['i':16]).
follows(minor, 'II7 ii°', 17, ['V7':17]).
follows(minor, 'II7 iv V7', 2, ['i':2]).
follows(minor, 'II7 iv', 3, ['V7':2]).
follows(minor, 'II7 v I7', 3, ['iv':2]).
follows(minor, 'II7 v II7', 2, ['ii°':2]).
follows(minor, 'II7 v V7', 3, ['i':3]).
follows(minor, 'II7 v bIII7', 3, ['II7':2]).
follows(minor, 'II7 v bVI', 2, ['ii°':2]).
follows(minor, 'II7 v i', 4, ['iv':2]).
follows(minor, 'II7 v ii°', 8, ['V7':8]).
follows(minor, 'II7 v', 39, ['ii°':8, 'i':4, 'I7':3, 'bIII7':3, 'V7':3, 'bVI':2, 'iii°':2, 'v°':2]).
follows(minor, 'II7 vi°', 2, ['II7':2]).
follows(minor, 'II7 v° I7', 5, ['iv':3, 'iv°':2]).
follows(minor, 'II7 v°', 5, ['I7':5]).
follows(minor, 'II7', 176, ['V7':70, 'v':28, 'ii°':17, 'bII7':9, 'bVI7':7, 'V':6, 'bVI':5, 'v°':5, 'ii':4, 'i':3, 'iv':3, 'bII':2, 'I7':2, 'bIII7':2, 'VI7':2, 'bVII7':2, 'vi°':2, 'bIII':1, 'VII':1, 'biii':1, 'iii':1, 'bvi':1, 'bvii':1, 'biii°':1]).
follows(minor, 'III', 15, ['bIII':2, 'VI':2, 'i':2, 'ii°':2, 'II':1, 'V':1, 'II7':1, 'bIII7':1, 'biii':1, 'bvii':1, 'biii°':1]).
follows(minor, 'III7 bIII ii°', 4, ['V7':3]).
follows(minor, 'III7 bIII', 8, ['ii°':4]).
follows(minor, 'III7 bIII7 bII7', 2, ['I7':2]).
follows(minor, 'III7 bIII7 ii°', 2, ['V7':2]).
follows(minor, 'III7 bIII7', 3, ['ii°':2]).
follows(minor, 'III7', 23, ['bIII':7, 'VI7':3, 'bIII7':2, 'IV7':2, 'v':2, 'vi':2, 'II':1, 'II7':1, 'VII7':1, 'i':1, 'biii':1]).
follows(minor, 'IV V', 2, ['bIII':2]).
follows(minor, 'IV V7', 4, ['I7':2]).
follows(minor, 'IV bIII', 4, ['IV':2]).
follows(minor, 'IV bVI', 5, ['bIII':2]).
follows(minor, 'IV bVII', 5, ['v':2]).
follows(minor, 'IV i IV', 4, ['i':2]).
follows(minor, 'IV i', 6, ['IV':3]).
follows(minor, 'IV iv V7', 3, ['i':2]).
follows(minor, 'IV iv bVII7', 2, ['bIII':2]).
follows(minor, 'IV iv', 13, ['V7':3, 'I':2, 'bVII7':2, 'i':2]).
follows(minor, 'IV', 57, ['iv':13, 'bVII':5, 'i':5, 'I':4, 'bVI':4, 'bIII':3, 'V7':3, 'V':2, 'bVII7':2, 'iii':2, 'ii°':2, 'III':1, 'I7':1, 'II7':1, 'bIII7':1, 'IV7':1, 'bVI7':1, 'VI7':1, 'ii':1, '#iv':1, 'bvi':1, '#iv°':1, 'vi°':1]).
follows(minor, 'IV7 #IV7', 4, ['IV7':3]).
follows(minor, 'IV7 I7 bII7', 3, ['I7':2]).
follows(minor, 'IV7 I7', 6, ['bII7':3]).
follows(minor, 'IV7 II7 V7', 2, ['i':2]).
follows(minor, 'IV7 II7', 5, ['V7':3]).
follows(minor, 'IV7 III7', 5, ['IV7':2]).
follows(minor, 'IV7 V7 i', 7, ['bVI':2]).
follows(minor, 'IV7 V7', 9, ['i':7]).
follows(minor, 'IV7 bII7', 3, ['i':2]).
follows(minor, 'IV7 bVI bII', 3, ['ii°':3]).
follows(minor, 'IV7 bVI v', 3, ['i':2]).
follows(minor, 'IV7 bVI', 8, ['bII':3, 'v':3]).
follows(minor, 'IV7 bVI7 V7', 5, ['i':3, 'ii°':2]).
follows(minor, 'IV7 bVI7', 9, ['V7':5]).
follows(minor, 'IV7 bVII', 8, ['bVI7':2]).
follows(minor, 'IV7 bVII7 V7', 2, ['i':2]).
follows(minor, 'IV7 bVII7 bIII', 11, ['i':3, 'II7':2, 'ii°':2]).
follows(minor, 'IV7 bVII7 bIII7', 9, ['bVI7':5]).
follows(minor, 'IV7 bVII7 ii°', 2, ['V7':2]).
follows(minor, 'IV7 bVII7', 32, ['bIII':10, 'bIII7':9, 'V7':2, 'VI7':2, 'ii°':2]).
follows(minor, 'IV7 bvii bIII7', 9, ['bVI7':3, 'i':2]).
follows(minor, 'IV7 bvii', 19, ['bIII7':9]).
follows(minor, 'IV7 i IV7', 33, ['i':18, 'iv':7, 'bVI':2, 'iii':2]).
follows(minor, 'IV7 i bVI', 2, ['v':2]).
follows(minor, 'IV7 i ii°', 4, ['V7':4]).
follows(minor, 'IV7 i iv', 3, ['bVII7':2]).
follows(minor, 'IV7 i v', 2, ['#iv':2]).
follows(minor, 'IV7 i', 46, ['IV7':21, 'ii°':4, 'iv':3, 'IV':2, 'bVI':2, '#IV7':2, 'v':2]).
follows(minor, 'IV7 ii° V7', 6, ['i':5]).
follows(minor, 'IV7 ii°', 7, ['V7':6]).
follows(minor, 'IV7 iv I7', 2, ['iv':2]).
follows(minor, 'IV7 iv III7', 2, ['bIII':2]).
follows(minor, 'IV7 iv V7', 3, ['i':3]).
follows(minor, 'IV7 iv bVII7', 16, ['bIII':4, 'bVI7':2, 'i':2, 'iv':2]).
follows(minor, 'IV7 iv i', 7, ['I7':2, 'V7':2, 'ii°':2]).
follows(minor, 'IV7 iv', 34, ['bVII7':14, 'i':5, 'V7':3, 'I7':2, 'III7':2, 'biii':2]).
follows(minor, 'IV7 v', 4, ['i':2]).
follows(minor, 'IV7', 186, ['i':34, 'bVII7':31, 'iv':29, 'bvii':12, 'bVI7':9, 'bVI':8, 'V7':8, 'ii°':7, 'I7':5, 'II7':5, 'III7':5, 'bVII':4, 'bII7':3, 'bIII7':3, '#IV7':3, 'v':3, 'I':2, 'bIII':2, 'III':2, 'VII7':2, 'iii':2, 'II':1, 'VII':1, 'VI7':1, 'ii':1, 'biii':1, '#iv°':1, 'vi°':1]).
follows(minor, 'V V7', 3, ['i':2]).
follows(minor, 'V bII7 i', 2, ['V7':2]).
follows(minor, 'V bII7', 2, ['i':2]).
follows(minor, 'V bIII', 6, ['bVI':2]).
follows(minor, 'V i', 5, ['ii°':2]).
follows(minor, 'V ii° V7', 3, ['i':3]).
follows(minor, 'V ii°', 3, ['V7':3]).
follows(minor, 'V', 35, ['bIII':6, 'i':5, 'V7':4, 'bVI':3, 'ii°':3, 'I':2, 'bII7':2, 'ii':2, '#IV':1, 'bVI7':1, 'bVII7':1, 'bii':1, '#iv':1, 'vi':1, 'iv°':1, 'bvi°':1]).
follows(minor, 'V7 #IV7', 4, ['IV7':2]).
follows(minor, 'V7 I IV', 3, ['V7':2]).
follows(minor, 'V7 I bVI7', 2, ['V7':2]).
follows(minor, 'V7 I bvii', 2, ['bIII7':2]).
follows(minor, 'V7 I i', 4, ['iv':2, 'ii°':2]).
follows(minor, 'V7 I ii°', 3, ['V7':3]).
follows(minor, 'V7 I v', 2, ['I7':2]).
follows(minor, 'V7 I', 34, ['i':4, 'IV':3, 'V7':3, 'iii':3, 'ii°':3, 'bVI7':2, 'VI7':2, 'v':2, 'bvii':2]).
follows(minor, 'V7 I7 IV7', 8, ['bVII7':6]).
follows(minor, 'V7 I7 iv', 10, ['V7':3, 'bVII7':3, 'I7':2]).
follows(minor, 'V7 I7', 28, ['iv':10, 'IV7':8, 'IV':2, 'i':2]).
follows(minor, 'V7 IV7 I7', 2, ['bII7':2]).
follows(minor, 'V7 IV7', 5, ['I7':3]).
follows(minor, 'V7 bII7 i', 6, ['bII7':2, 'IV7':2]).
follows(minor, 'V7 bII7', 7, ['i':6]).
follows(minor, 'V7 bIII II7', 3, ['V':2]).
follows(minor, 'V7 bIII', 8, ['II7':3]).
follows(minor, 'V7 bVI ii°', 3, ['V7':3]).
follows(minor, 'V7 bVI iv', 5, ['bII':2, 'V7':2]).
follows(minor, 'V7 bVI vi°', 2, ['II7':2]).
follows(minor, 'V7 bVI', 22, ['iv':4, 'i':3, 'ii°':3, 'bII':2, 'V7':2, 'v':2, 'vi°':2]).
follows(minor, 'V7 bVI7 V7', 13, ['i':10, 'bVI7':2]).
follows(minor, 'V7 bVI7 ii°', 3, ['V7':3]).
follows(minor, 'V7 bVI7', 14, ['V7':11, 'ii°':3]).
follows(minor, 'V7 bVII i', 7, ['bVI':3, 'iv':3]).
follows(minor, 'V7 bVII', 5, ['i':3]).
follows(minor, 'V7 bVII7', 5, ['bIII':4]).
follows(minor, 'V7 biii', 2, ['bVI7':2]).
follows(minor, 'V7 bii° I7', 2, ['iv':2]).
follows(minor, 'V7 bii°', 2, ['I7':2]).
follows(minor, 'V7 bvii VI', 2, ['bVI':2]).
follows(minor, 'V7 bvii bIII7', 7, ['bVI':5]).
follows(minor, 'V7 bvii', 12, ['bIII7':7, 'VI':2]).
follows(minor, 'V7 i I7', 50, ['iv':39, 'IV7':7, 'v°':2]).
follows(minor, 'V7 i II', 2, ['bII':2]).
follows(minor, 'V7 i II7', 29, ['V7':21, 'ii°':4]).
follows(minor, 'V7 i IV7', 50, ['i':13, 'iv':11, 'bVII7':10, 'ii°':4, 'bVI7':3, 'bvii':2]).
follows(minor, 'V7 i V7', 64, ['i':45, 'bIII':3, 'iv':3, 'ii°':3, 'I':2, 'I7':2, 'bvii':2]).
follows(minor, 'V7 i VI7', 10, ['II7':3, 'bVI7':3, 'ii°':2]).
follows(minor, 'V7 i VII7', 8, ['bvii':5]).
follows(minor, 'V7 i bII', 5, ['i':3]).
follows(minor, 'V7 i bII7', 17, ['i':13, 'V7':2]).
follows(minor, 'V7 i bIII', 6, ['iv':2]).
follows(minor, 'V7 i bIII7', 13, ['bVI':7, 'V7':2, 'bVI7':2]).
follows(minor, 'V7 i bVI', 30, ['V7':7, 'i':6, 'ii°':3, 'bVII7':2, 'iv':2, 'v':2, 'vi°':2]).
follows(minor, 'V7 i bVI7', 30, ['V7':20, 'II7':4, 'ii°':2]).
follows(minor, 'V7 i bVII', 4, ['bVI':3]).
follows(minor, 'V7 i bVII7', 20, ['bIII':8, 'bVI7':5, 'vi°':2]).
follows(minor, 'V7 i biii', 2, ['bVI7':2]).
follows(minor, 'V7 i bvi', 6, ['bIII':3]).
follows(minor, 'V7 i bvii', 20, ['bIII7':10, 'i':3, 'bvi':2]).
follows(minor, 'V7 i ii', 7, ['V7':3, 'i':2]).
follows(minor, 'V7 i ii°', 85, ['V7':79, 'i':3, 'bII7':2]).
follows(minor, 'V7 i iv', 72, ['bVII7':20, 'i':16, 'V7':15, 'ii°':5, 'v':3, 'bIII':2, 'I7':2, 'bVI7':2]).
follows(minor, 'V7 i v', 6, ['I7':2, 'i':2]).
follows(minor, 'V7 i vii', 6, ['bvii':6]).
follows(minor, 'V7 i vii°', 3, ['bvii':3]).
follows(minor, 'V7 i vi°', 46, ['II7':17, 'bVI7':9, 'ii°':8, 'bVI':3, 'iv':3, 'bII':2]).
follows(minor, 'V7 i v°', 10, ['I7':10]).
follows(minor, 'V7 i', 601, ['ii°':85, 'V7':71, 'iv':59, 'I7':54, 'IV7':47, 'vi°':38, 'bVI':29, 'II7':27, 'bVI7':26, 'bVII7':19, 'bII7':17, 'bvii':17, 'bIII7':12, 'VI7':10, 'v°':10, 'VII7':8, 'ii':7, 'bvi':7, 'vii':7, 'bII':6, 'bIII':6, 'v':6, 'bVII':4, '#IV7':4, 'vii°':4, 'V':3, 'II':2, 'IV':2, 'bii':2, 'biii':2, 'iii':2, 'iv°':2]).
follows(minor, 'V7 ii V7', 3, ['i':2]).
follows(minor, 'V7 ii', 4, ['V7':4]).
follows(minor, 'V7 ii° V7', 22, ['i':18, 'ii°':4]).
follows(minor, 'V7 ii°', 20, ['V7':18]).
follows(minor, 'V7 iv V7', 4, ['i':3]).
follows(minor, 'V7 iv bVII7', 9, ['bIII':7]).
follows(minor, 'V7 iv', 24, ['bVII7':8, 'V7':4, 'bIII':2, 'i':2, 'ii':2]).
follows(minor, 'V7 v I7', 4, ['iv':3]).
follows(minor, 'V7 v', 6, ['I7':4]).
follows(minor, 'V7 v° I7', 6, ['iv':6]).
follows(minor, 'V7 v°', 7, ['I7':6]).
follows(minor, 'V7', 525, ['i':308, 'I7':26, 'I':25, 'iv':24, 'ii°':20, 'bVI':19, 'bVI7':14, 'bvii':12, 'bIII':8, 'bII7':7, 'v°':7, 'bVII':5, 'IV7':5, 'bVII7':5, 'v':5, '#IV':4, '#IV7':4, 'ii':4, 'III7':3, 'bii':3, 'IV':2, 'biii':2, 'bii°':2, 'vi°':2, 'bII':1, 'III':1, 'bIII7':1, 'VI7':1, 'bvi':1, 'vii':1, 'i°':1, 'biii°':1, '#iv°':1]).
follows(minor, 'VI bVI iv', 4, ['V7':2, '#iv°':2]).
follows(minor, 'VI bVI', 3, ['iv':2]).
follows(minor, 'VI', 11, ['bVI':3, 'I':1, 'bIII':1, 'II7':1, 'bVI7':1, 'bVII7':1, 'bvi':1, 'bvii':1, 'vi°':1]).
follows(minor, 'VI7 #IV7', 3, ['IV7':2]).
follows(minor, 'VI7 II7 V7', 11, ['i':6, 'I7':2]).
follows(minor, 'VI7 II7', 13, ['V7':7, 'VI7':2, 'v':2]).
follows(minor, 'VI7 bVI ii°', 2, ['V7':2]).
follows(minor, 'VI7 bVI', 5, ['V7':2, 'ii°':2]).
follows(minor, 'VI7 bVI7 V7', 13, ['i':12]).
follows(minor, 'VI7 bVI7', 16, ['V7':13]).
follows(minor, 'VI7 bVII7', 4, ['VI7':2]).
follows(minor, 'VI7 ii V7', 9, ['i':5, 'I':2]).
follows(minor, 'VI7 ii', 16, ['V7':8]).
follows(minor, 'VI7 ii° V7', 9, ['i':9]).
follows(minor, 'VI7 ii°', 10, ['V7':9]).
follows(minor, 'VI7 iv', 4, ['bVII7':2]).
follows(minor, 'VI7', 78, ['bVI7':15, 'ii':15, 'II7':12, 'ii°':10, 'bVI':5, 'iv':4, 'bVII7':3, '#IV7':2, 'i':2, 'bvii':2, 'bII':1, 'II':1, 'IV':1, 'bVII':1, 'IV7':1, 'V7':1, 'bvi':1, 'vi':1]).
follows(minor, 'VII II7', 3, ['V7':2]).
follows(minor, 'VII ii° V7', 2, ['i':2]).
follows(minor, 'VII ii°', 2, ['V7':2]).
follows(minor, 'VII iv V7', 2, ['i':2]).
follows(minor, 'VII iv', 3, ['V7':2]).
follows(minor, 'VII', 35, ['bVII7':4, 'bII':3, 'II7':3, 'i':3, 'iv':3, 'bvii':3, '#IV':2, 'bVI':2, 'IV7':2, 'ii°':2, 'bIII':1, 'bVII':1, 'V7':1, 'bVI7':1, 'biii':1, 'iii':1, 'bvi':1, 'vii':1]).
follows(minor, 'VII7 bVII7', 6, ['VI':2, 'VI7':2]).
follows(minor, 'VII7 bvii bIII7', 3, ['vi':2]).
follows(minor, 'VII7 bvii vi°', 2, ['bVI':2]).
follows(minor, 'VII7 bvii', 9, ['bIII7':3, 'VI7':2, 'vi°':2]).
follows(minor, 'VII7 i', 4, ['VII7':2]).
follows(minor, 'VII7 iii', 6, ['VI7':3]).
follows(minor, 'VII7', 40, ['bVII7':7, 'bvii':7, 'iii':6, 'i':5, 'iv':3, 'bIII7':2, 'bVII':1, 'bII7':1, 'II7':1, 'IV7':1, 'V7':1, 'bVI7':1, 'ii':1, 'vii':1, 'ii°':1, 'iii°':1]).
follows(minor, 'bII I i', 4, ['bII':2, 'iv':2]).
follows(minor, 'bII I', 6, ['i':3]).
follows(minor, 'bII I7', 2, ['iv':2]).
follows(minor, 'bII V7 bVI', 2, ['iv':2]).
follows(minor, 'bII V7 i', 4, ['bII7':3]).
follows(minor, 'bII V7', 9, ['i':4, 'bVI':2]).
follows(minor, 'bII bVI', 4, ['bIII':2]).
follows(minor, 'bII bvii bIII7', 3, ['bVI':3]).
follows(minor, 'bII bvii', 3, ['bIII7':3]).
follows(minor, 'bII i V7', 5, ['i':2]).
follows(minor, 'bII i bII', 12, ['i':5, 'I':2, 'V7':2]).
follows(minor, 'bII i bIII', 2, ['II7':2]).
follows(minor, 'bII i', 29, ['bII':9, 'bvii':4, 'V7':3, 'bIII':2, 'IV7':2]).
follows(minor, 'bII ii V7', 3, ['i':3]).
follows(minor, 'bII ii', 4, ['V7':4]).
follows(minor, 'bII ii° V7', 16, ['i':12]).
follows(minor, 'bII ii°', 19, ['V7':17]).
follows(minor, 'bII iv bII', 2, ['bvii':2]).
follows(minor, 'bII iv', 3, ['bII':2]).
follows(minor, 'bII', 91, ['i':22, 'ii°':19, 'V7':9, 'I':6, 'bIII':5, 'ii':4, 'iv':3, 'bvii':3, '#IV':2, 'bVI':2, 'I7':2, 'IV7':2, 'II':1, 'III':1, 'bVII':1, 'VII':1, 'bII7':1, 'II7':1, 'bIII7':1, '#IV7':1, 'biii':1, 'bvi':1, 'i°':1, 'v°':1]).
follows(minor, 'bII7 I7 bII7', 2, ['I7':2]).
follows(minor, 'bII7 I7 bVII7', 2, ['I7':2]).
follows(minor, 'bII7 I7 iv', 6, ['bVII7':2]).
follows(minor, 'bII7 I7', 11, ['iv':6, 'bII7':2, 'bVII7':2]).
follows(minor, 'bII7 V7 i', 3, ['I7':2]).
follows(minor, 'bII7 V7', 5, ['i':3]).
follows(minor, 'bII7 bIII', 7, ['bII':2]).
follows(minor, 'bII7 bIII7 IV7', 4, ['V7':2]).
follows(minor, 'bII7 bIII7', 5, ['IV7':3]).
follows(minor, 'bII7 i II7', 3, ['ii°':2]).
follows(minor, 'bII7 i IV7', 9, ['iv':4, 'i':3]).
follows(minor, 'bII7 i V7', 5, ['bvii':4]).
follows(minor, 'bII7 i bII7', 13, ['i':10]).
follows(minor, 'bII7 i bIII7', 4, ['II7':2]).
follows(minor, 'bII7 i bVI7', 6, ['i':4]).
follows(minor, 'bII7 i bvii', 5, ['bIII7':3]).
follows(minor, 'bII7 i ii°', 3, ['V7':2]).
follows(minor, 'bII7 i vii°', 2, ['bIII7':2]).
follows(minor, 'bII7 i', 63, ['bII7':10, 'IV7':9, 'bVI7':6, 'V7':5, 'bvii':5, 'bIII7':4, 'II7':3, 'ii°':3, 'bII':2, 'IV':2, 'bVI':2, 'bVII':2, 'vii°':2]).
follows(minor, 'bII7 ii° V7', 5, ['i':3]).
follows(minor, 'bII7 ii°', 5, ['V7':5]).
follows(minor, 'bII7', 96, ['i':46, 'I7':7, 'bIII':5, 'V7':5, 'ii°':5, 'bIII7':4, 'v':3, '#IV7':2, 'bVI7':2, 'bvii':2, 'I':1, 'bVI':1, 'II7':1, 'bVII7':1, 'VII7':1, 'bii':1, 'ii':1, 'biii':1, 'iv':1, '#iv':1, 'vi':1, 'i°':1, 'iii°':1, 'v°':1, 'vi°':1]).
follows(minor, 'bIII #IV', 3, ['bII':2]).
follows(minor, 'bIII I7', 5, ['iv':2]).
follows(minor, 'bIII II7 V', 2, ['bII7':2]).
follows(minor, 'bIII II7 V7', 13, ['i':10]).
follows(minor, 'bIII II7 bII', 3, ['i':2]).
follows(minor, 'bIII II7 bII7', 3, ['i':3]).
follows(minor, 'bIII II7', 21, ['V7':11, 'bII7':3, 'bII':2, 'V':2]).
follows(minor, 'bIII IV bVII', 3, ['v':2]).
follows(minor, 'bIII IV', 9, ['bVII':3, 'bIII':2, 'bVI':2]).
follows(minor, 'bIII IV7 bVII7', 3, ['V7':2]).
follows(minor, 'bIII IV7', 6, ['bVII7':3]).
follows(minor, 'bIII V7 i', 17, ['V7':5, 'iv':4, 'bVI':2]).
follows(minor, 'bIII V7', 16, ['i':15]).
follows(minor, 'bIII VI7 ii°', 2, ['V7':2]).
follows(minor, 'bIII VI7', 6, ['ii°':2]).
follows(minor, 'bIII bII', 7, ['i':3, 'bIII':2]).
follows(minor, 'bIII bIII7 bVI', 5, ['iv':2]).
follows(minor, 'bIII bIII7', 8, ['bVI':5]).
follows(minor, 'bIII bVI II7', 3, ['V7':3]).
follows(minor, 'bIII bVI V7', 3, ['i':2]).
follows(minor, 'bIII bVI bII', 3, ['ii°':2]).
follows(minor, 'bIII bVI bIII', 2, ['bVI':2]).
follows(minor, 'bIII bVI bVII7', 2, ['bIII':2]).
follows(minor, 'bIII bVI ii', 3, ['V7':3]).
follows(minor, 'bIII bVI ii°', 17, ['V7':15]).
follows(minor, 'bIII bVI iv', 7, ['ii':3]).
follows(minor, 'bIII bVI', 46, ['ii°':17, 'iv':6, 'bII':3, 'II7':3, 'V7':3, 'ii':3, 'bIII':2, 'bVII7':2]).
follows(minor, 'bIII bVI7 V7', 4, ['i':4]).
follows(minor, 'bIII bVI7 ii°', 2, ['V7':2]).
follows(minor, 'bIII bVI7', 8, ['V7':4, 'ii°':2]).
follows(minor, 'bIII bVII7 bIII', 7, ['bIII7':2, 'V7':2]).
follows(minor, 'bIII bVII7', 7, ['bIII':5]).
follows(minor, 'bIII biii', 3, ['bVI7':2]).
follows(minor, 'bIII i bVI7', 3, ['V7':2]).
follows(minor, 'bIII i iv', 6, ['bVII7':5]).
follows(minor, 'bIII i', 23, ['iv':5, 'IV7':3, 'bVI7':3, 'V7':2]).
follows(minor, 'bIII ii V7', 4, ['i':2]).
follows(minor, 'bIII ii i', 4, ['ii':2]).
follows(minor, 'bIII ii', 5, ['V7':3, 'i':2]).
follows(minor, 'bIII iii° iv', 4, ['#iv°':2]).
follows(minor, 'bIII iii°', 6, ['iv':4]).
follows(minor, 'bIII ii° V7', 39, ['i':35, 'I':2, 'bII7':2]).
follows(minor, 'bIII ii° bII7', 2, ['i':2]).
follows(minor, 'bIII ii°', 41, ['V7':39, 'bII7':2]).
follows(minor, 'bIII iv V7', 4, ['i':3]).
follows(minor, 'bIII iv bVII7', 2, ['bIII':2]).
follows(minor, 'bIII iv', 9, ['V7':4, 'bVII7':2]).
follows(minor, 'bIII v', 5, ['I7':3]).
follows(minor, 'bIII vii°', 2, ['i':2]).
follows(minor, 'bIII vi° II7', 7, ['v':4]).
follows(minor, 'bIII vi°', 13, ['II7':7, 'bVI':3]).
follows(minor, 'bIII', 257, ['ii°':41, 'bVI':33, 'II7':21, 'i':21, 'V7':18, 'vi°':13, 'bIII7':8, 'bVI7':8, 'iv':8, 'bII':7, 'IV':7, 'iii°':7, 'IV7':6, 'bVII7':6, 'I7':5, 'VI7':5, 'ii':5, 'v':5, 'bVII':4, 'bvii':4, 'II':3, '#IV':3, 'VII':3, 'biii':2, 'iii':2, 'bvi':2, 'vii°':2, 'I':1, 'III':1, 'bII7':1, '#IV7':1, 'bii':1, '#iv':1, 'vi':1, '#iv°':1]).
follows(minor, 'bIII7 II7 V7', 7, ['i':7]).
follows(minor, 'bIII7 II7 bII7', 3, ['i':3]).
follows(minor, 'bIII7 II7 ii°', 2, ['V7':2]).
follows(minor, 'bIII7 II7', 16, ['V7':7, 'bII7':3, 'ii°':2]).
follows(minor, 'bIII7 IV7 V7', 6, ['i':4]).
follows(minor, 'bIII7 IV7 bII7', 2, ['i':2]).
follows(minor, 'bIII7 IV7', 10, ['V7':5, 'bII7':2]).
follows(minor, 'bIII7 V7', 3, ['i':2]).
follows(minor, 'bIII7 bII7 I7', 2, ['bVII7':2]).
follows(minor, 'bIII7 bII7', 3, ['I7':2]).
follows(minor, 'bIII7 bVI II7', 5, ['ii°':2]).
follows(minor, 'bIII7 bVI V7', 13, ['i':9, 'I':2]).
follows(minor, 'bIII7 bVI bII', 4, ['i':2]).
follows(minor, 'bIII7 bVI bII7', 6, ['bIII':2, 'ii°':2]).
follows(minor, 'bIII7 bVI bvi', 4, ['bII7':3]).
follows(minor, 'bIII7 bVI ii°', 24, ['V7':23]).
follows(minor, 'bIII7 bVI iv', 9, ['V7':3, 'i':2]).
follows(minor, 'bIII7 bVI v', 4, ['i':3]).
follows(minor, 'bIII7 bVI vi°', 9, ['bIII':3, 'II7':3, 'bvi':3]).
follows(minor, 'bIII7 bVI', 84, ['ii°':24, 'V7':12, 'iv':9, 'vi°':9, 'bII7':7, 'II7':4, 'bvi':4, 'bII':3, 'v':3]).
follows(minor, 'bIII7 bVI7 II7', 2, ['V7':2]).
follows(minor, 'bIII7 bVI7 V7', 8, ['i':8]).
follows(minor, 'bIII7 bVI7 bII7', 5, ['#IV7':2]).
follows(minor, 'bIII7 bVI7 ii°', 2, ['V7':2]).
follows(minor, 'bIII7 bVI7', 23, ['V7':9, 'bII7':5, 'II7':2, 'ii°':2, 'vi°':2]).
follows(minor, 'bIII7 bvii bIII7', 3, ['bVI':2]).
follows(minor, 'bIII7 bvii', 3, ['bIII7':2]).
follows(minor, 'bIII7 i IV7', 3, ['bvii':2]).
follows(minor, 'bIII7 i', 7, ['IV7':3, 'iv':2]).
follows(minor, 'bIII7 ii V7', 3, ['ii':2]).
follows(minor, 'bIII7 ii', 4, ['V7':3]).
follows(minor, 'bIII7 ii° V7', 9, ['i':5, 'v°':2]).
follows(minor, 'bIII7 ii°', 8, ['V7':7]).
follows(minor, 'bIII7 v', 2, ['I7':2]).
follows(minor, 'bIII7 vi II7', 4, ['bVI':3]).
follows(minor, 'bIII7 vi', 4, ['II7':4]).
follows(minor, 'bIII7 vi° bvi', 2, ['i':2]).
follows(minor, 'bIII7 vi°', 6, ['bvi':2]).
follows(minor, 'bIII7', 149, ['bVI':48, 'bVI7':18, 'II7':14, 'IV7':9, 'i':8, 'ii°':8, 'vi°':6, 'ii':4, 'bvi':4, 'vi':4, 'V7':3, 'bvii':3, 'bII':2, 'IV':2, 'VI7':2, 'bVII7':2, 'biii':2, 'v':2, 'II':1, 'VII':1, 'I7':1, 'bII7':1, 'VII7':1, 'bii':1, 'iv':1, 'i°':1]).
follows(minor, 'bVI II7 V7', 7, ['i':6]).
follows(minor, 'bVI II7 ii°', 2, ['V7':2]).
follows(minor, 'bVI II7', 11, ['V7':6, 'ii°':2]).
follows(minor, 'bVI V7 bVI', 3, ['V7':2]).
follows(minor, 'bVI V7 bVII', 4, ['i':3]).
follows(minor, 'bVI V7 i', 30, ['iv':4, 'bVI':2, 'bVII':2, 'II7':2, 'bIII7':2, 'V7':2, 'bVI7':2, 'vi°':2]).
follows(minor, 'bVI V7 iv', 2, ['bVII7':2]).
follows(minor, 'bVI V7', 46, ['i':29, 'bVII':4, 'I':2, 'bVI':2, 'iv':2, 'ii°':2]).
follows(minor, 'bVI bII i', 2, ['bII':2]).
follows(minor, 'bVI bII ii', 2, ['V7':2]).
follows(minor, 'bVI bII ii°', 6, ['V7':6]).
follows(minor, 'bVI bII', 15, ['ii°':6, 'i':3, 'ii':2]).
follows(minor, 'bVI bII7 ii°', 2, ['V7':2]).
follows(minor, 'bVI bII7', 8, ['bIII':2, 'i':2, 'ii°':2]).
follows(minor, 'bVI bIII', 14, ['bVI':3, '#IV':2, 'bVII7':2]).
follows(minor, 'bVI bIII7 bVI', 3, ['v':2]).
follows(minor, 'bVI bVII7 V7', 3, ['i':2]).
follows(minor, 'bVI bVII7', 11, ['V7':3, 'bIII':2, 'i':2]).
follows(minor, 'bVI bvi bII7', 3, ['i':2]).
follows(minor, 'bVI bvi', 6, ['bII7':3, 'bIII':2]).
follows(minor, 'bVI i II7', 2, ['V7':2]).
follows(minor, 'bVI i bVI', 13, ['i':4, 'V7':3, 'iv':2]).
follows(minor, 'bVI i', 21, ['bVI':10, 'II7':2, 'V7':2]).
follows(minor, 'bVI ii V7', 7, ['i':5, 'v':2]).
follows(minor, 'bVI ii', 7, ['V7':6]).
follows(minor, 'bVI ii° V7', 53, ['i':47, 'I':3]).
follows(minor, 'bVI ii°', 57, ['V7':51]).
follows(minor, 'bVI iv #iv°', 3, ['i':2]).
follows(minor, 'bVI iv V7', 8, ['i':3, 'bIII':2]).
follows(minor, 'bVI iv bII', 3, ['I':2]).
follows(minor, 'bVI iv bVII7', 7, ['bIII':4]).
follows(minor, 'bVI iv bvi', 2, ['V7':2]).
follows(minor, 'bVI iv i', 6, ['bVI':2, 'IV7':2]).
follows(minor, 'bVI iv ii', 5, ['V7':3]).
follows(minor, 'bVI iv v', 3, ['i':2]).
follows(minor, 'bVI iv', 42, ['V7':7, 'bVII7':7, 'i':5, 'ii':5, 'bII':3, '#iv°':3, 'bVI':2, 'bII7':2, 'v':2, 'bvi':2]).
follows(minor, 'bVI v bII', 2, ['i':2]).
follows(minor, 'bVI v i', 9, ['bII7':2, 'IV7':2, 'ii°':2]).
follows(minor, 'bVI v', 18, ['i':7, 'bII':2, 'I7':2, 'iv':2]).
follows(minor, 'bVI vi° II7', 9, ['v°':3, 'bIII7':2, 'v':2]).
follows(minor, 'bVI vi° bIII', 6, ['ii°':2, 'vii°':2]).
follows(minor, 'bVI vi° bvi', 3, ['v':3]).
follows(minor, 'bVI vi°', 19, ['II7':9, 'bIII':4, 'bvi':3]).
follows(minor, 'bVI', 283, ['ii°':55, 'V7':39, 'iv':32, 'i':20, 'vi°':19, 'v':16, 'bII':14, 'bIII':10, 'II7':10, 'bVII7':10, 'bII7':9, 'ii':7, 'bvi':6, 'bVI7':4, '#IV':3, 'V':3, 'VII':3, 'bvii':3, 'III':2, 'bVII':2, 'bIII7':2, 'IV7':2, 'VII7':2, 'I':1, 'II':1, 'IV':1, '#IV7':1, 'bii':1, 'biii':1, 'iii':1, '#iv':1, 'vi':1, 'v°':1]).
follows(minor, 'bVI7 #IV7', 2, ['i':2]).
follows(minor, 'bVI7 II7 V7', 10, ['i':8]).
follows(minor, 'bVI7 II7', 10, ['V7':9]).
follows(minor, 'bVI7 V7 I7', 5, ['IV7':3, 'iv':2]).
follows(minor, 'bVI7 V7 IV7', 2, ['I7':2]).
follows(minor, 'bVI7 V7 bVI7', 4, ['V7':4]).
follows(minor, 'bVI7 V7 i', 91, ['ii°':16, 'V7':13, 'iv':12, 'I7':9, 'bVI7':6, 'vi°':6, 'bII7':4, 'IV7':4, 'bVII7':4, 'bvii':3, 'v°':3, 'bVII':2, 'II7':2]).
follows(minor, 'bVI7 V7 ii°', 5, ['V7':5]).
follows(minor, 'bVI7 V7 iv', 6, ['bVII7':2]).
follows(minor, 'bVI7 V7', 103, ['i':76, 'iv':6, 'I7':5, 'ii°':5, 'bVI7':4, 'I':2, 'IV7':2]).
follows(minor, 'bVI7 VI7 bVI7', 2, ['V7':2]).
follows(minor, 'bVI7 VI7', 2, ['bVI7':2]).
follows(minor, 'bVI7 bII ii', 2, ['V7':2]).
follows(minor, 'bVI7 bII ii°', 8, ['V7':8]).
follows(minor, 'bVI7 bII', 14, ['ii°':8, 'V7':2, 'ii':2]).
follows(minor, 'bVI7 bII7', 8, ['#IV7':2]).
follows(minor, 'bVI7 bvi bII7', 2, ['ii°':2]).
follows(minor, 'bVI7 bvi', 4, ['bII7':2]).
follows(minor, 'bVI7 i bII7', 2, ['i':2]).
follows(minor, 'bVI7 i bVI7', 5, ['i':2]).
follows(minor, 'bVI7 i ii°', 2, ['V7':2]).
follows(minor, 'bVI7 i vi°', 3, ['bVI7':2]).
follows(minor, 'bVI7 i', 19, ['bVI7':4, 'vi°':3, 'bII7':2, 'iv':2, 'ii°':2]).
follows(minor, 'bVI7 ii V7', 6, ['i':4]).
follows(minor, 'bVI7 ii', 6, ['V7':6]).
follows(minor, 'bVI7 ii° V7', 21, ['i':21]).
follows(minor, 'bVI7 ii°', 22, ['V7':22]).
follows(minor, 'bVI7 v', 6, ['I7':2]).
follows(minor, 'bVI7', 193, ['V7':88, 'ii°':22, 'i':13, 'II7':10, 'bII7':8, 'ii':6, 'v':6, 'iv':4, 'bvi':4, 'vi°':4, 'bII':3, 'I':2, 'bIII':2, 'V':2, 'IV7':2, '#IV7':2, 'VI7':2, 'bii':2, 'iii':2, 'IV':1, '#IV':1, 'bVII':1, 'bIII7':1, 'VII7':1, 'biii':1, '#iv':1, 'bvii':1, 'bii°':1]).
follows(minor, 'bVII IV', 3, ['iv':3]).
follows(minor, 'bVII bIII7 bVI', 3, ['vi°':2]).
follows(minor, 'bVII bVI V7', 3, ['i':2]).
follows(minor, 'bVII bVI', 7, ['bVII':2, 'V7':2]).
follows(minor, 'bVII bVII7', 4, ['bIII':2]).
follows(minor, 'bVII i bVI', 3, ['i':3]).
follows(minor, 'bVII i bVII', 5, ['bVI':2, 'i':2]).
follows(minor, 'bVII i iv', 3, ['V7':2]).
follows(minor, 'bVII i', 14, ['bVII':4, 'bVI':3, 'iv':3]).
follows(minor, 'bVII v i', 3, ['IV7':2]).
follows(minor, 'bVII v', 5, ['i':3]).
follows(minor, 'bVII vi° II7', 2, ['v':2]).
follows(minor, 'bVII vi°', 2, ['II7':2]).
follows(minor, 'bVII', 49, ['i':8, 'bVI':6, 'bIII':4, 'bVII7':4, 'v':4, 'IV':3, 'VI7':3, 'V7':2, 'bVI7':2, 'bvii':2, 'vi°':2, '#IV':1, 'VII':1, 'I7':1, 'II7':1, 'bIII7':1, 'bvi':1, 'ii°':1, 'iii°':1, 'vii°':1]).
follows(minor, 'bVII7 I7 bVII7', 3, ['I7':3]).
follows(minor, 'bVII7 I7 iv', 2, ['bVII7':2]).
follows(minor, 'bVII7 I7', 6, ['bVII7':3, 'iv':2]).
follows(minor, 'bVII7 V7 i', 4, ['V7':2]).
follows(minor, 'bVII7 V7', 8, ['i':6]).
follows(minor, 'bVII7 VI7 bVI7', 4, ['V7':4]).
follows(minor, 'bVII7 VI7 bVII7', 4, ['VI7':2]).
follows(minor, 'bVII7 VI7', 14, ['bVI7':4, 'bVII7':3, 'II7':2, 'ii':2]).
follows(minor, 'bVII7 bIII I7', 4, ['iv':2]).
follows(minor, 'bVII7 bIII II7', 14, ['V7':9, 'bII7':3]).
follows(minor, 'bVII7 bIII IV7', 2, ['bVII7':2]).
follows(minor, 'bVII7 bIII V7', 11, ['i':10]).
follows(minor, 'bVII7 bIII VI7', 4, ['ii°':2]).
follows(minor, 'bVII7 bIII bIII7', 6, ['bVI':4]).
follows(minor, 'bVII7 bIII bVI', 36, ['ii°':15, 'iv':6, 'bII':3, 'II7':3, 'ii':3, 'V7':2]).
follows(minor, 'bVII7 bIII bVI7', 5, ['V7':3, 'ii°':2]).
follows(minor, 'bVII7 bIII bVII7', 3, ['bIII':3]).
follows(minor, 'bVII7 bIII biii', 3, ['bVI7':2]).
follows(minor, 'bVII7 bIII i', 13, ['iv':4, 'IV7':2, 'bVI7':2]).
follows(minor, 'bVII7 bIII ii', 3, ['V7':3]).
follows(minor, 'bVII7 bIII iii°', 3, ['iv':3]).
follows(minor, 'bVII7 bIII ii°', 30, ['V7':30]).
follows(minor, 'bVII7 bIII vi°', 8, ['II7':5]).
follows(minor, 'bVII7 bIII', 148, ['ii°':30, 'bVI':27, 'II7':14, 'V7':13, 'i':13, 'vi°':8, 'bIII7':6, 'bVI7':5, 'I7':4, 'iv':4, 'VI7':3, 'bVII7':3, 'ii':3, 'iii°':3, 'IV':2, 'IV7':2, 'biii':2]).
follows(minor, 'bVII7 bIII7 bVI', 4, ['V7':2, 'ii°':2]).
follows(minor, 'bVII7 bIII7 bVI7', 10, ['V7':3, 'bII7':2, 'II7':2]).
follows(minor, 'bVII7 bIII7', 15, ['bVI7':7, 'bVI':3]).
follows(minor, 'bVII7 bVI', 6, ['V7':2]).
follows(minor, 'bVII7 bVI7 V7', 7, ['i':5]).
follows(minor, 'bVII7 bVI7', 15, ['V7':7]).
follows(minor, 'bVII7 biii bVI7', 7, ['bII7':2, 'bii':2]).
follows(minor, 'bVII7 biii', 10, ['bVI7':7]).
follows(minor, 'bVII7 bvii bIII7', 5, ['bVI':3]).
follows(minor, 'bVII7 bvii', 5, ['bIII7':5]).
follows(minor, 'bVII7 i IV7', 5, ['iv':2]).
follows(minor, 'bVII7 i V7', 2, ['i':2]).
follows(minor, 'bVII7 i iv', 4, ['bVII7':3]).
follows(minor, 'bVII7 i', 20, ['IV7':4, 'iv':4, 'IV':2, 'bVI':2, 'V7':2]).
follows(minor, 'bVII7 ii', 2, ['V7':2]).
follows(minor, 'bVII7 iii bIII7', 3, ['vi°':2]).
follows(minor, 'bVII7 iii', 6, ['bIII7':3]).
follows(minor, 'bVII7 ii° V7', 6, ['i':5]).
follows(minor, 'bVII7 ii°', 6, ['V7':6]).
follows(minor, 'bVII7 iv bVII7', 6, ['bIII':2, 'iv':2]).
follows(minor, 'bVII7 iv', 6, ['bVII7':4]).
follows(minor, 'bVII7 v', 5, ['I7':2, 'i':2]).
follows(minor, 'bVII7 vii°', 4, ['i':3]).
follows(minor, 'bVII7 vi° II7', 3, ['v':2]).
follows(minor, 'bVII7 vi°', 5, ['II7':3, 'bVI':2]).
follows(minor, 'bVII7 v°', 2, ['I7':2]).
follows(minor, 'bVII7', 238, ['bIII':91, 'i':19, 'bIII7':15, 'bVI7':14, 'VI7':13, 'biii':10, 'V7':8, 'bVI':6, 'iii':6, 'iv':6, 'ii°':6, 'bvii':5, 'vi°':5, 'v':4, 'I7':3, 'vii°':3, 'I':2, 'bII':2, 'VI':2, 'bII7':2, 'III7':2, 'ii':2, 'vi':2, 'biii°':2, 'v°':2, 'II':1, 'V':1, 'II7':1, 'IV7':1, 'bvi':1, 'vii':1]).
follows(minor, 'bii #IV7 ii', 2, ['V7':2]).
follows(minor, 'bii #IV7', 7, ['ii':2, 'iv':2, 'vii':2]).
follows(minor, 'bii #iv', 2, ['iv':2]).
follows(minor, 'bii V7', 2, ['i':2]).
follows(minor, 'bii', 29, ['#IV7':6, 'i':6, 'ii':3, 'V7':2, 'iv':2, '#iv':2, 'I':1, 'bVI':1, 'VII':1, 'I7':1, 'III7':1, 'v':1, 'ii°':1, 'v°':1]).
follows(minor, 'biii bVI7 bII', 11, ['ii°':7, 'ii':2]).
follows(minor, 'biii bVI7 bvi', 2, ['bII7':2]).
follows(minor, 'biii bVI7 ii', 6, ['V7':6]).
follows(minor, 'biii bVI7 ii°', 5, ['V7':5]).
follows(minor, 'biii bVI7', 24, ['ii':6, 'ii°':5, 'bII7':2, 'bii':2, 'bvi':2]).
follows(minor, 'biii i', 4, ['vii':2]).
follows(minor, 'biii iii', 4, ['iv':2]).
follows(minor, 'biii ii° V7', 3, ['i':2]).
follows(minor, 'biii ii°', 3, ['V7':2]).
follows(minor, 'biii', 47, ['bVI7':22, 'ii':4, 'iii':4, 'i':2, 'bii':2, 'ii°':2, '#IV':1, 'bVII':1, 'VII':1, 'I7':1, 'bII7':1, 'II7':1, 'IV7':1, 'v':1, 'bvi':1, 'i°':1, 'vi°':1]).
follows(minor, 'biii° ii', 2, ['V7':2]).
follows(minor, 'biii° ii° V7', 2, ['i':2]).
follows(minor, 'biii° ii°', 2, ['V7':2]).
follows(minor, 'biii°', 12, ['ii':2, 'ii°':2, 'IV':1, 'bVI':1, 'I7':1, 'bVI7':1, 'i':1, 'iii':1, '#iv°':1, 'bvi°':1]).
follows(minor, 'bii° I7', 3, ['iv':3]).
follows(minor, 'bii°', 5, ['I7':3, 'iii':1, 'iv':1]).
follows(minor, 'bvi III', 3, ['VI':2]).
follows(minor, 'bvi V7 i', 4, ['bvi':2]).
follows(minor, 'bvi V7', 5, ['i':5]).
follows(minor, 'bvi bII7 ii°', 2, ['V7':2]).
follows(minor, 'bvi bII7', 17, ['i':5, 'bIII':3, 'ii°':2]).
follows(minor, 'bvi bIII', 8, ['bvii':2]).
follows(minor, 'bvi i v', 2, ['i':2]).
follows(minor, 'bvi i', 11, ['iv':2, 'v':2]).
follows(minor, 'bvi ii°', 3, ['V7':2]).
follows(minor, 'bvi v #IV7', 2, ['IV7':2]).
follows(minor, 'bvi v', 7, ['I7':5, '#IV7':2]).
follows(minor, 'bvi', 66, ['bII7':17, 'bIII':7, 'i':7, 'v':7, 'V7':6, 'ii°':3, 'III':2, 'bVI7':2, 'vi':2, 'bvii':2, 'V':1, 'VI':1, 'VII':1, 'II7':1, 'III7':1, 'bVII7':1, 'bii':1, 'iii':1, 'iv':1, '#iv':1, 'vii°':1]).
follows(minor, 'bvii I7', 6, ['iv':3]).
follows(minor, 'bvii IV7 bVI', 3, ['bII':3]).
follows(minor, 'bvii IV7', 5, ['bVI':3, 'bvii':2]).
follows(minor, 'bvii V7', 2, ['i':2]).
follows(minor, 'bvii VI bVI', 2, ['iv':2]).
follows(minor, 'bvii VI', 2, ['bVI':2]).
follows(minor, 'bvii VI7', 5, ['bVI7':2]).
follows(minor, 'bvii bIII7 bVI', 54, ['ii°':18, 'V7':8, 'vi°':6, 'bII7':5, 'iv':5, 'bvi':4, 'bII':3, 'II7':2]).
follows(minor, 'bvii bIII7 bVI7', 9, ['bII7':3, 'V7':2, 'ii°':2]).
follows(minor, 'bvii bIII7 bvii', 2, ['bIII7':2]).
follows(minor, 'bvii bIII7 i', 5, ['IV7':3]).
follows(minor, 'bvii bIII7 ii°', 3, ['V7':3]).
follows(minor, 'bvii bIII7 vi', 3, ['II7':3]).
follows(minor, 'bvii bIII7', 63, ['bVI':31, 'bVI7':10, 'i':5, 'vi':3, 'ii°':3, 'VI7':2, 'bvii':2]).
follows(minor, 'bvii i bvii', 6, ['bII':2, 'i':2]).
follows(minor, 'bvii i', 13, ['bvii':4, 'bII':2]).
follows(minor, 'bvii ii°', 2, ['V7':2]).
follows(minor, 'bvii vi', 2, ['bvi':2]).
follows(minor, 'bvii vi° bVI', 2, ['ii°':2]).
follows(minor, 'bvii vi°', 4, ['bVI':2]).
follows(minor, 'bvii', 125, ['bIII7':53, 'i':10, 'I7':5, 'IV7':5, 'VI7':5, 'IV':4, 'vi°':4, 'bVI':3, 'bii':3, 'biii':3, 'bvi':3, 'bII':2, '#IV':2, 'VI':2, 'VII':2, 'bII7':2, 'V7':2, 'bVI7':2, 'vi':2, 'ii°':2, 'bIII':1, 'II7':1, 'bVII7':1, 'iv':1, '#iv':1, 'v':1, 'vii':1, 'biii°':1, 'v°':1]).
follows(minor, 'bvii°', 3, ['bIII7':1, 'bVII7':1, 'vii':1]).
follows(minor, 'bvi°', 8, ['i':2, 'bIII':1, 'II7':1, 'V7':1, 'v':1, 'vi':1, 'ii°':1]).
follows(minor, 'i #IV7', 6, ['IV7':3]).
follows(minor, 'i I7 IV7', 9, ['bVII7':4, 'iv':3]).
follows(minor, 'i I7 iv', 51, ['bVII7':13, 'V7':8, 'ii°':8, 'i':7, 'I7':6, 'II7':4]).
follows(minor, 'i I7 v°', 3, ['I7':3]).
follows(minor, 'i I7', 60, ['iv':46, 'IV7':9, 'v°':3]).
follows(minor, 'i II', 4, ['bII':2]).
follows(minor, 'i II7 V7', 28, ['i':20, 'I7':2]).
follows(minor, 'i II7 ii°', 5, ['V7':5]).
follows(minor, 'i II7', 35, ['V7':23, 'ii°':5]).
follows(minor, 'i IV i', 5, ['IV':2]).
follows(minor, 'i IV', 11, ['i':4, 'bVII':2]).
follows(minor, 'i IV7 #IV7', 2, ['IV7':2]).
follows(minor, 'i IV7 bVI', 3, ['v':2]).
follows(minor, 'i IV7 bVI7', 5, ['V7':3]).
follows(minor, 'i IV7 bVII7', 14, ['bIII':4, 'bIII7':3]).
follows(minor, 'i IV7 bvii', 6, ['bIII7':4]).
follows(minor, 'i IV7 i', 42, ['IV7':21, 'ii°':3, 'IV':2, 'bVI':2, 'iv':2, 'v':2]).
follows(minor, 'i IV7 ii°', 4, ['V7':3]).
follows(minor, 'i IV7 iv', 26, ['bVII7':12, 'i':3, 'I7':2, 'III7':2]).
follows(minor, 'i IV7', 107, ['i':29, 'iv':24, 'bVII7':14, 'bvii':6, 'bVI7':5, 'ii°':4, 'bVI':3, 'bVII':3, 'II7':2, 'bIII7':2, '#IV7':2, 'iii':2]).
follows(minor, 'i V', 5, ['bVI':2, 'i':2]).
follows(minor, 'i V7 bvii', 6, ['VI':2, 'bIII7':2]).
follows(minor, 'i V7 i', 79, ['V7':16, 'I7':11, 'iv':10, 'ii°':9, 'IV7':7, 'II7':4, 'vi°':4, 'bVII7':3, 'bII':2, 'bVI':2, 'bvii':2, 'vii':2, 'v°':2]).
follows(minor, 'i V7 ii°', 3, ['V7':3]).
follows(minor, 'i V7', 88, ['i':58, 'bvii':6, 'I7':4, 'iv':4, 'I':3, 'bIII':3, 'ii°':3]).
follows(minor, 'i VI7 bVI7', 4, ['V7':4]).
follows(minor, 'i VI7 ii°', 3, ['V7':2]).
follows(minor, 'i VI7', 12, ['bVI7':4, 'II7':3, 'ii°':3]).
follows(minor, 'i VII', 6, ['bVII7':2]).
follows(minor, 'i VII7 bvii', 7, ['bIII7':3, 'VI7':2, 'vi°':2]).
follows(minor, 'i VII7', 15, ['bvii':5, 'bIII7':2, 'i':2]).
follows(minor, 'i bII V7', 4, ['bVI':2]).
follows(minor, 'i bII i', 10, ['bII':5]).
follows(minor, 'i bII', 23, ['i':9, 'I':3, 'V7':3]).
follows(minor, 'i bII7 V7', 2, ['i':2]).
follows(minor, 'i bII7 i', 27, ['bII7':9, 'V7':3, 'bVI7':3, 'bvii':3, 'II7':2, 'ii°':2]).
follows(minor, 'i bII7', 27, ['i':18, 'bIII7':2, 'V7':2]).
follows(minor, 'i bIII II7', 2, ['bII':2]).
follows(minor, 'i bIII', 16, ['IV':3, 'II7':2, 'iv':2, 'vi°':2]).
follows(minor, 'i bIII7 bVI', 10, ['bII7':2]).
follows(minor, 'i bIII7 bVI7', 3, ['V7':3]).
follows(minor, 'i bIII7', 20, ['bVI':7, 'bVI7':3, 'II7':2, 'V7':2, 'vi°':2]).
follows(minor, 'i bVI V7', 11, ['i':6, 'bVII':3, 'ii°':2]).
follows(minor, 'i bVI i', 11, ['bVI':9, 'II7':2]).
follows(minor, 'i bVI ii°', 3, ['V7':3]).
follows(minor, 'i bVI iv', 11, ['bVII7':2, 'bvi':2]).
follows(minor, 'i bVI v', 6, ['i':3]).
follows(minor, 'i bVI', 60, ['V7':12, 'i':11, 'iv':9, 'v':6, 'bVII7':4, 'ii°':3, 'II7':2, 'vi°':2]).
follows(minor, 'i bVI7 II7', 5, ['V7':5]).
follows(minor, 'i bVI7 V7', 36, ['i':27, 'I7':3, 'IV7':2, 'iv':2]).
follows(minor, 'i bVI7 i', 8, ['bVI7':4, 'bII7':2]).
follows(minor, 'i bVI7 ii°', 3, ['V7':3]).
follows(minor, 'i bVI7', 54, ['V7':33, 'i':6, 'II7':5, 'ii°':3, 'I':2]).
follows(minor, 'i bVII bVI', 7, ['bVII':2, 'V7':2]).
follows(minor, 'i bVII i', 4, ['bVII':2]).
follows(minor, 'i bVII', 11, ['bVI':6, 'i':2]).
follows(minor, 'i bVII7 bIII', 11, ['V7':2, 'ii°':2]).
follows(minor, 'i bVII7 bVI7', 6, ['V7':4]).
follows(minor, 'i bVII7 vi°', 3, ['bVI':2]).
follows(minor, 'i bVII7', 28, ['bIII':9, 'bVI7':6, 'bVI':3, 'vi°':3, 'bIII7':2]).
follows(minor, 'i bii', 6, ['i':2, 'ii':2]).
follows(minor, 'i biii bVI7', 5, ['ii°':4]).
follows(minor, 'i biii', 8, ['bVI7':5]).
follows(minor, 'i bvi', 12, ['bIII':3, 'bII7':3]).
follows(minor, 'i bvii bIII7', 21, ['bVI':11, 'bVI7':4, 'i':2]).
follows(minor, 'i bvii i', 6, ['bvii':3]).
follows(minor, 'i bvii', 36, ['bIII7':19, 'i':5, 'bII':2, 'bVI':2, 'bVI7':2, 'bvi':2]).
follows(minor, 'i ii V7', 5, ['i':4]).
follows(minor, 'i ii bIII', 6, ['ii':2]).
follows(minor, 'i ii bVI', 2, ['iv':2]).
follows(minor, 'i ii biii', 2, ['iii':2]).
follows(minor, 'i ii i', 7, ['ii':3]).
follows(minor, 'i ii', 25, ['i':7, 'bIII':5, 'V7':5, 'bVI':2, 'biii':2]).
follows(minor, 'i ii° V7', 95, ['i':77, 'iv':5, 'ii°':4, 'bVI7':2, 'v°':2]).
follows(minor, 'i ii° bII7', 2, ['i':2]).
follows(minor, 'i ii° i', 5, ['ii°':3]).
follows(minor, 'i ii°', 104, ['V7':94, 'i':4, 'bII':2, 'bII7':2]).
follows(minor, 'i iv V7', 24, ['i':17, 'bVI':3, 'ii°':2]).
follows(minor, 'i iv bII', 3, ['iv':2]).
follows(minor, 'i iv bIII', 5, ['bVI':2]).
follows(minor, 'i iv bVI7', 4, ['V7':3]).
follows(minor, 'i iv bVII7', 46, ['bIII':27, 'i':5, 'biii':2]).
follows(minor, 'i iv i', 41, ['iv':13, 'V7':7, 'bVI7':7, 'ii°':3, 'II7':2]).
follows(minor, 'i iv ii°', 10, ['V7':10]).
follows(minor, 'i iv v', 6, ['i':3, 'bVI':2]).
follows(minor, 'i iv', 132, ['bVII7':35, 'i':30, 'V7':23, 'ii°':10, 'v':6, 'bIII':5, 'bVI7':4, 'bII':3, 'I7':2, 'bII7':2, 'ii':2]).
follows(minor, 'i v #iv', 2, ['iv':2]).
follows(minor, 'i v I7', 4, ['iv':3]).
follows(minor, 'i v i', 7, ['v':3, 'I7':2]).
follows(minor, 'i v', 22, ['i':6, 'bVI':4, 'I7':4, 'VI7':2, '#iv':2]).
follows(minor, 'i vii bvii', 9, ['bIII7':7]).
follows(minor, 'i vii', 10, ['bvii':8]).
follows(minor, 'i vii° bIII7', 2, ['II7':2]).
follows(minor, 'i vii° bvii', 6, ['IV7':3, 'bIII7':2]).
follows(minor, 'i vii°', 8, ['bvii':6, 'bIII7':2]).
follows(minor, 'i vi° II7', 21, ['V7':11, 'v':6, 'ii°':2]).
follows(minor, 'i vi° bII', 2, ['V7':2]).
follows(minor, 'i vi° bVI', 5, ['iv':2]).
follows(minor, 'i vi° bVI7', 13, ['V7':8, 'i':3, 'ii°':2]).
follows(minor, 'i vi° ii°', 10, ['V7':10]).
follows(minor, 'i vi°', 57, ['II7':21, 'bVI7':10, 'ii°':10, 'bVI':4, 'iv':3, 'bII':2, '#iv°':2]).
follows(minor, 'i v° I7', 10, ['iv':10]).
follows(minor, 'i v°', 11, ['I7':10]).
follows(minor, 'i', 928, ['iv':107, 'ii°':99, 'V7':92, 'IV7':81, 'I7':64, 'bVI':48, 'bVI7':47, 'vi°':45, 'II7':33, 'bvii':31, 'bVII7':27, 'bII7':24, 'ii':21, 'bIII7':19, 'v':19, 'bII':18, 'bIII':14, 'VII7':14, 'bvi':13, 'VI7':11, 'v°':11, 'bVII':10, 'vii':10, 'IV':9, 'vii°':9, '#IV7':8, 'biii':8, 'VII':5, 'II':4, 'V':4, 'vi':4, 'bii':3, 'iii':3, 'III7':2, 'i°':2, 'bii°':2, 'iv°':2, 'I':1, 'III':1, '#IV':1, 'iii°':1, '#iv°':1]).
follows(minor, 'ii V7 I', 6, ['ii°':2]).
follows(minor, 'ii V7 i', 41, ['IV7':7, 'iv':4, 'bIII7':3, 'bvii':3, 'V':2, 'I7':2, 'bII7':2, 'V7':2, 'bVII7':2, 'ii':2, 'ii°':2, 'vi°':2]).
follows(minor, 'ii V7 ii', 3, ['V7':3]).
follows(minor, 'ii V7', 57, ['i':30, 'I':4, 'bVI':3, 'ii':3, 'I7':2, 'bVII7':2, 'v':2]).
follows(minor, 'ii bIII ii', 2, ['i':2]).
follows(minor, 'ii bIII', 10, ['IV7':2, 'i':2, 'ii':2]).
follows(minor, 'ii bVI', 3, ['iv':2]).
follows(minor, 'ii biii iii', 3, ['iv':2]).
follows(minor, 'ii biii', 3, ['iii':3]).
follows(minor, 'ii i ii', 6, ['bIII':2, 'i':2]).
follows(minor, 'ii i', 12, ['ii':5]).
follows(minor, 'ii', 91, ['V7':42, 'i':10, 'bIII':8, 'bII':3, 'bVI':3, 'biii':3, 'iv':3, 'IV':2, 'bVI7':2, 'bvii':2, 'I':1, 'V':1, 'II7':1, 'III7':1, 'VI7':1, 'bVII7':1, 'bii':1, 'iii':1, 'v':1, 'vii':1, 'ii°':1, 'biii°':1, 'vii°':1]).
follows(minor, 'iii VI7 ii', 6, ['V7':5]).
follows(minor, 'iii VI7 iv', 2, ['bVII7':2]).
follows(minor, 'iii VI7', 12, ['ii':6, 'iv':2]).
follows(minor, 'iii bIII7 ii', 2, ['V7':2]).
follows(minor, 'iii bIII7 vi°', 2, ['bvi':2]).
follows(minor, 'iii bIII7', 8, ['bVI':2, 'ii':2, 'vi°':2]).
follows(minor, 'iii i IV7', 2, ['i':2]).
follows(minor, 'iii i', 7, ['IV7':2, 'vi':2]).
follows(minor, 'iii iv', 4, ['bVII7':2]).
follows(minor, 'iii', 52, ['VI7':13, 'bIII7':8, 'i':7, 'iv':4, 'bIII':2, 'biii':2, 'v':2, 'vi':2, 'bvii':2, 'biii°':2, 'I':1, '#IV':1, 'VII':1, '#IV7':1, '#iv':1, 'bvi':1, 'vii':1, 'ii°':1]).
follows(minor, 'iii° VI7 ii°', 2, ['V7':2]).
follows(minor, 'iii° VI7', 5, ['ii':2, 'ii°':2]).
follows(minor, 'iii° iv #iv°', 2, ['v':2]).
follows(minor, 'iii° iv', 4, ['#iv°':2]).
follows(minor, 'iii°', 12, ['VI7':4, 'iv':4, 'bVI':1, 'IV7':1, 'biii':1, 'vi°':1]).
follows(minor, 'ii° V7 I', 10, ['bVI7':2, 'i':2]).
follows(minor, 'ii° V7 I7', 4, ['iv':2]).
follows(minor, 'ii° V7 bII7', 5, ['i':4]).
follows(minor, 'ii° V7 bVI7', 4, ['V7':4]).
follows(minor, 'ii° V7 bvii', 3, ['bIII7':2]).
follows(minor, 'ii° V7 i', 290, ['ii°':61, 'iv':28, 'V7':27, 'vi°':26, 'I7':22, 'IV7':18, 'II7':14, 'bVI':12, 'bVI7':10, 'bII7':8, 'bVII7':8, 'VII7':6, 'bvii':6, 'v°':6, 'bIII7':4, 'VI7':4, 'vii':4, 'ii':3, 'v':3, 'vii°':3, 'bIII':2, '#IV7':2, 'bii':2, 'biii':2, 'bvi':2, 'iv°':2]).
follows(minor, 'ii° V7 ii°', 9, ['V7':9]).
follows(minor, 'ii° V7 iv', 7, ['bVII7':4]).
follows(minor, 'ii° V7 v°', 4, ['I7':4]).
follows(minor, 'ii° V7', 243, ['i':190, 'I':9, 'ii°':9, 'iv':7, 'bII7':5, 'I7':4, 'bVI7':4, 'v°':4, 'bVI':3, 'bvii':3]).
follows(minor, 'ii° bII7 i', 9, ['IV7':3, 'IV':2]).
follows(minor, 'ii° bII7', 7, ['i':7]).
follows(minor, 'ii° bVI7 V7', 3, ['i':2]).
follows(minor, 'ii° bVI7', 2, ['V7':2]).
follows(minor, 'ii° i I7', 2, ['iv':2]).
follows(minor, 'ii° i ii°', 3, ['V7':2]).
follows(minor, 'ii° i', 9, ['ii°':3, 'I7':2]).
follows(minor, 'ii°', 232, ['V7':205, 'bII7':7, 'i':6, 'bII':3, 'bIII':2, 'bVI7':2, 'I':1, 'bVI':1, 'I7':1, 'II7':1, 'bIII7':1, 'bVII7':1, 'vii°':1]).
follows(minor, 'iv #iv° bIII', 2, ['bVI':2]).
follows(minor, 'iv #iv° i', 3, ['bVI':3]).
follows(minor, 'iv #iv°', 12, ['i':3, 'bIII':2, 'v':2]).
follows(minor, 'iv I7 iv', 13, ['bVII7':6, 'I7':3]).
follows(minor, 'iv I7', 17, ['iv':13]).
follows(minor, 'iv II', 2, ['bVI':2]).
follows(minor, 'iv II7 v', 4, ['V7':2]).
follows(minor, 'iv II7', 8, ['v':4, 'V7':2]).
follows(minor, 'iv III7 bIII', 6, ['ii°':4]).
follows(minor, 'iv III7', 5, ['bIII':5]).
follows(minor, 'iv V7 bIII', 2, ['II7':2]).
follows(minor, 'iv V7 bVI', 6, ['iv':2, 'vi°':2]).
follows(minor, 'iv V7 i', 65, ['iv':9, 'V7':7, 'II7':6, 'ii°':6, 'vi°':6, 'I7':5, 'bVI7':5, 'bVI':4, 'IV7':4, 'bIII':3, 'bVII':2, 'ii':2]).
follows(minor, 'iv V7 ii°', 3, ['V7':2]).
follows(minor, 'iv V7 iv', 2, ['V7':2]).
follows(minor, 'iv V7', 64, ['i':46, 'bVI':6, 'ii°':3, 'bIII':2, 'iv':2]).
follows(minor, 'iv VII7', 2, ['bVII7':2]).
follows(minor, 'iv bII I', 2, ['i':2]).
follows(minor, 'iv bII bvii', 3, ['bIII7':3]).
follows(minor, 'iv bII iv', 2, ['bII':2]).
follows(minor, 'iv bII', 10, ['bvii':3, 'I':2, 'iv':2]).
follows(minor, 'iv bII7', 5, ['i':2]).
follows(minor, 'iv bIII II7', 2, ['V7':2]).
follows(minor, 'iv bIII', 13, ['bVI':2, 'II7':2, 'i':2]).
follows(minor, 'iv bIII7', 3, ['II7':2]).
follows(minor, 'iv bVI', 7, ['iv':2]).
follows(minor, 'iv bVI7 V7', 6, ['i':6]).
follows(minor, 'iv bVI7 ii°', 2, ['V7':2]).
follows(minor, 'iv bVI7', 9, ['V7':6, 'ii°':2]).
follows(minor, 'iv bVII7 bIII', 99, ['bVI':25, 'ii°':20, 'II7':10, 'i':7, 'vi°':6, 'V7':5, 'I7':3, 'bIII7':3, 'bVI7':3, 'iv':3, 'IV7':2, 'ii':2, 'biii':2, 'iii°':2]).
follows(minor, 'iv bVII7 bIII7', 3, ['bVI7':2]).
follows(minor, 'iv bVII7 bVI7', 5, ['V7':2]).
follows(minor, 'iv bVII7 biii', 6, ['bVI7':5]).
follows(minor, 'iv bVII7 bvii', 3, ['bIII7':3]).
follows(minor, 'iv bVII7 i', 15, ['iv':4, 'IV7':3, 'bVI':2, 'V7':2]).
follows(minor, 'iv bVII7 ii', 2, ['V7':2]).
follows(minor, 'iv bVII7 iii', 4, ['bIII7':3]).
follows(minor, 'iv bVII7 ii°', 2, ['V7':2]).
follows(minor, 'iv bVII7 iv', 4, ['bVII7':4]).
follows(minor, 'iv bVII7 v', 3, ['I7':2]).
follows(minor, 'iv bVII7 v°', 2, ['I7':2]).
follows(minor, 'iv bVII7', 128, ['bIII':62, 'i':14, 'biii':6, 'bVI7':5, 'iii':4, 'iv':4, 'bIII7':3, 'v':3, 'bvii':3, 'bVI':2, 'V7':2, 'VI7':2, 'ii':2, 'vi':2, 'ii°':2, 'v°':2]).
follows(minor, 'iv bvi V7', 2, ['i':2]).
follows(minor, 'iv bvi', 7, ['V7':2]).
follows(minor, 'iv i I7', 4, ['IV7':3]).
follows(minor, 'iv i II7', 5, ['V7':3]).
follows(minor, 'iv i IV7', 3, ['i':2]).
follows(minor, 'iv i V7', 10, ['i':9]).
follows(minor, 'iv i bVI', 3, ['iv':2]).
follows(minor, 'iv i bVI7', 10, ['V7':9]).
follows(minor, 'iv i biii', 2, ['bVI7':2]).
follows(minor, 'iv i ii°', 5, ['V7':5]).
follows(minor, 'iv i iv', 22, ['i':12, 'V7':3, 'v':3]).
follows(minor, 'iv i vi°', 3, ['II7':2]).
follows(minor, 'iv i', 78, ['iv':16, 'V7':11, 'bVI7':10, 'II7':5, 'ii°':5, 'I7':4, 'bVI':3, 'IV7':3, 'vi°':3, 'ii':2, 'biii':2, 'bvi':2, 'bvii':2, 'i°':2]).
follows(minor, 'iv ii V7', 9, ['i':6]).
follows(minor, 'iv ii', 10, ['V7':7, 'bIII':2]).
follows(minor, 'iv iii VI7', 2, ['ii':2]).
follows(minor, 'iv iii', 5, ['bIII7':2, 'VI7':2]).
follows(minor, 'iv ii° V7', 37, ['i':33]).
follows(minor, 'iv ii°', 40, ['V7':37]).
follows(minor, 'iv v bVI', 3, ['bVII7':2]).
follows(minor, 'iv v i', 6, ['iv':2]).
follows(minor, 'iv v', 15, ['i':6, 'bVI':3, 'iv':3, 'bvi':2]).
follows(minor, 'iv vi°', 2, ['II7':2]).
follows(minor, 'iv', 407, ['bVII7':100, 'V7':58, 'i':56, 'ii°':38, 'I7':15, 'v':14, 'bIII':12, '#iv°':12, 'bVI7':9, 'ii':9, 'II7':8, 'bvi':7, 'bII':6, 'bVI':6, 'bII7':5, 'III7':5, 'bVII':4, 'biii':4, 'iii':4, 'I':3, '#IV':3, 'bIII7':3, 'II':2, 'VI7':2, 'VII7':2, 'bii':2, 'bvii':2, 'iv°':2, 'vi°':2, 'bvii°':2, 'IV':1, 'V':1, 'VI':1, 'VII':1, 'IV7':1, '#IV7':1, '#iv':1, 'v°':1, 'bvi°':1, 'vii°':1]).
follows(minor, 'iv° bVII7 bIII', 6, ['ii°':5]).
follows(minor, 'iv° ii° V7', 2, ['i':2]).
follows(minor, 'iv° ii°', 2, ['V7':2]).
follows(minor, 'iv°', 11, ['V7':3, 'bVII7':3, 'ii°':2, 'I7':1, 'III7':1, 'i':1]).
follows(minor, 'i° IV7 bvii', 4, ['bIII7':2]).
follows(minor, 'i° IV7', 4, ['bvii':2]).
follows(minor, 'i°', 6, ['IV7':2, 'bII7':1, 'II7':1, 'V7':1, 'iv':1]).
follows(minor, 'v #IV7 IV7', 2, ['iv':2]).
follows(minor, 'v #IV7 iv', 3, ['bVII7':2]).
follows(minor, 'v #IV7', 5, ['iv':3, 'IV7':2]).
follows(minor, 'v #iv iv', 2, ['bVII7':2]).
follows(minor, 'v #iv', 2, ['iv':2]).
follows(minor, 'v I7 i', 2, ['IV7':2]).
follows(minor, 'v I7 iv', 17, ['bVII7':13]).
follows(minor, 'v I7', 32, ['iv':16, 'IV':3, 'IV7':3, 'VII7':2, 'i':2]).
follows(minor, 'v II7 ii°', 2, ['V7':2]).
follows(minor, 'v II7', 4, ['ii°':2]).
follows(minor, 'v V7 i', 3, ['V7':2]).
follows(minor, 'v V7', 4, ['i':3]).
follows(minor, 'v bII', 2, ['i':2]).
follows(minor, 'v bIII IV', 2, ['bVII':2]).
follows(minor, 'v bIII', 3, ['IV':2]).
follows(minor, 'v bIII7', 5, ['II7':2]).
follows(minor, 'v bVI ii°', 2, ['V7':2]).
follows(minor, 'v bVI', 11, ['bVII7':2, 'ii':2, 'ii°':2]).
follows(minor, 'v bVI7', 5, ['v':2]).
follows(minor, 'v bvi', 3, ['bII7':2]).
follows(minor, 'v i I7', 2, ['iv':2]).
follows(minor, 'v i IV7', 8, ['i':3]).
follows(minor, 'v i ii°', 3, ['V7':3]).
follows(minor, 'v i iv', 8, ['bVII7':4, 'ii°':2]).
follows(minor, 'v i v', 7, ['i':3, 'bVI':2]).
follows(minor, 'v i', 34, ['iv':7, 'IV7':6, 'v':4, 'ii°':3, 'bIII':2, 'bVI':2, 'I7':2, 'bII7':2]).
follows(minor, 'v ii° V7', 8, ['i':8]).
follows(minor, 'v ii°', 8, ['V7':8]).
follows(minor, 'v', 143, ['I7':31, 'i':29, 'bVI':11, 'ii°':8, 'iv':7, '#IV7':5, 'bIII7':4, 'V7':4, 'bIII':3, 'bVI7':3, 'ii':3, 'bvi':3, 'v°':3, 'bII':2, 'IV':2, '#IV':2, 'II7':2, 'VI7':2, '#iv':2, 'bvii':2, 'iii°':2, 'I':1, 'III':1, 'VI':1, 'bVII':1, 'VII':1, 'bII7':1, 'IV7':1, 'VII7':1, 'iii':1, 'vi':1, 'bvi°':1, 'vi°':1, 'bvii°':1]).
follows(minor, 'vi #iv°', 4, ['iv':2]).
follows(minor, 'vi II7 V7', 2, ['i':2]).
follows(minor, 'vi II7 bVI', 4, ['V7':3]).
follows(minor, 'vi II7', 11, ['bVI':4, 'V7':2]).
follows(minor, 'vi vii', 2, ['i':2]).
follows(minor, 'vi', 31, ['II7':10, '#iv°':4, 'bVI7':2, 'i':2, 'bvi':2, 'vii':2, 'bVI':1, 'bVII':1, 'IV7':1, 'V7':1, 'bii':1, 'ii':1, 'iii':1, 'iv':1, 'bvii':1]).
follows(minor, 'vii V7', 2, ['i':2]).
follows(minor, 'vii bvii bIII7', 7, ['bVI':3, 'bVI7':2]).
follows(minor, 'vii bvii', 9, ['bIII7':7]).
follows(minor, 'vii i', 6, ['IV7':2]).
follows(minor, 'vii', 27, ['bvii':8, 'i':7, 'V7':2, 'I':1, 'IV':1, 'II7':1, 'III7':1, 'VI7':1, 'bii':1, 'ii':1, 'iii':1, 'bvi':1, 'ii°':1]).
follows(minor, 'vii° bIII7 II7', 2, ['V7':2]).
follows(minor, 'vii° bIII7', 2, ['II7':2]).
follows(minor, 'vii° bvii IV7', 3, ['bVI':3]).
follows(minor, 'vii° bvii bIII7', 2, ['ii°':2]).
follows(minor, 'vii° bvii', 7, ['IV7':3, 'bIII7':2]).
follows(minor, 'vii°', 18, ['i':7, 'bvii':7, 'bIII7':2, 'biii°':1, 'iii°':1]).
follows(minor, 'vi° II7 V', 5, ['ii°':3, 'V7':2]).
follows(minor, 'vi° II7 V7', 9, ['i':5, 'I7':3]).
follows(minor, 'vi° II7 bIII7', 2, ['IV7':2]).
follows(minor, 'vi° II7 ii°', 6, ['V7':6]).
follows(minor, 'vi° II7 v', 27, ['ii°':8, 'I7':3, 'bVI':2, 'bIII7':2]).
follows(minor, 'vi° II7 vi°', 2, ['II7':2]).
follows(minor, 'vi° II7 v°', 4, ['I7':4]).
follows(minor, 'vi° II7', 52, ['v':18, 'V7':11, 'ii°':6, 'v°':4, 'bIII7':2, 'bVI7':2, 'vi°':2]).
follows(minor, 'vi° V7', 2, ['i':2]).
follows(minor, 'vi° bII V7', 2, ['i':2]).
follows(minor, 'vi° bII', 2, ['V7':2]).
follows(minor, 'vi° bIII ii°', 2, ['V7':2]).
follows(minor, 'vi° bIII vii°', 2, ['i':2]).
follows(minor, 'vi° bIII', 7, ['ii°':2, 'vii°':2]).
follows(minor, 'vi° bVI V7', 2, ['i':2]).
follows(minor, 'vi° bVI ii°', 6, ['V7':6]).
follows(minor, 'vi° bVI', 14, ['ii°':6, 'V7':2, 'i':2, 'iv':2]).
follows(minor, 'vi° bVI7 V7', 14, ['i':8, 'iv':2]).
follows(minor, 'vi° bVI7 i', 4, ['vi°':2]).
follows(minor, 'vi° bVI7 ii°', 2, ['V7':2]).
follows(minor, 'vi° bVI7', 15, ['V7':9, 'i':3, 'ii°':2]).
follows(minor, 'vi° bvi i', 2, ['v':2]).
follows(minor, 'vi° bvi v', 3, ['#IV7':2]).
follows(minor, 'vi° bvi', 7, ['v':3, 'i':2]).
follows(minor, 'vi° ii° V7', 10, ['i':9]).
follows(minor, 'vi° ii°', 10, ['V7':10]).
follows(minor, 'vi° iv V7', 2, ['i':2]).
follows(minor, 'vi° iv', 4, ['V7':2]).
follows(minor, 'vi°', 113, ['II7':44, 'bVI':13, 'bVI7':12, 'ii°':10, 'bvi':7, 'bIII':5, 'iv':4, 'bvi°':3, 'bII':2, 'V7':2, 'i':2, '#iv°':2, 'bII7':1, 'bIII7':1, 'VI7':1, 'bVII7':1, 'bii':1, 'v':1, 'biii°':1]).
follows(minor, 'v° I7 iv', 37, ['ii°':13, 'bVII7':7, 'i':4, '#iv°':4, 'V7':2, 'bvi':2]).
follows(minor, 'v° I7 iv°', 2, ['ii°':2]).
follows(minor, 'v° I7', 36, ['iv':28, 'IV':2, 'IV7':2, 'iv°':2]).
follows(minor, 'v° i', 2, ['iv':2]).
follows(minor, 'v°', 38, ['I7':33, 'i':2, 'iv':2, 'bvi°':1]).
follows(moves, '#IV #IV7 i°', 3, ['vii':2]).
follows(moves, '#IV I', 27, ['IV':4, 'II':3, 'bIII':2, 'bIII7':2, 'VII7':2, 'i':2, 'vi':2]).
follows(moves, '#IV I7 i°', 4, ['IV7':4]).
follows(moves, '#IV I7', 136, ['VII':31, 'IV7':20, 'IV':19, 'VII7':19, 'iv':15, '#IV':4, 'biii':4, 'vii':4, 'i°':4, 'bII':3, 'VI':2, 'i':2, 'iv°':2]).
follows(moves, '#IV IV I', 4, ['ii':2]).
follows(moves, '#IV V I', 7, ['V':3]).
follows(moves, '#IV V I7', 5, ['v':2]).
follows(moves, '#IV V7 I7', 3, ['iv':2]).
follows(moves, '#IV VII i', 16, ['IV7':11, 'VII7':2]).
follows(moves, '#IV VII i°', 35, ['IV7':13, '#IV':11, 'bII7':4, 'bvii':2]).
follows(moves, '#IV VII7 i', 3, ['IV7':3]).
follows(moves, '#IV VII7 i°', 8, ['#IV':4, 'IV7':4]).
follows(moves, '#IV bII I7', 7, ['VII':2, 'iv':2]).
follows(moves, '#IV bII i', 2, ['IV7':2]).
follows(moves, '#IV bII i°', 4, ['IV7':4]).
follows(moves, '#IV bIII I', 3, ['VI':2]).
follows(moves, '#IV bVI i', 4, ['iv':2]).
follows(moves, '#IV bii I7', 4, ['VII':2]).
follows(moves, '#IV biii I7', 6, ['IV':2, 'IV7':2]).
follows(moves, '#IV biii i', 26, ['IV7':21, 'bII':2]).
follows(moves, '#IV biii i°', 32, ['IV7':25, 'vii':5, 'VII7':2]).
follows(moves, '#IV bvii I7', 3, ['IV7':2]).
follows(moves, '#IV bvii i°', 4, ['IV7':2]).
follows(moves, '#IV i', 119, ['IV7':93, 'II7':3, 'VII7':3, 'bVII':2, 'VII':2, 'bVII7':2, 'iv':2, 'bvi':2]).
follows(moves, '#IV iv I7', 5, ['iv':2]).
follows(moves, '#IV i°', 231, ['IV7':188, 'vii':9, 'VII':7, '#IV':4, 'bII7':3, 'VII7':3, 'bii':3, 'bvi':3, 'I7':2, 'vii°':2]).
follows(moves, '#IV v I7', 79, ['IV':38, 'iv':12, '#iv':7, 'i':5, 'IV7':4, '#IV':2, 'bvi':2, 'vi':2]).
follows(moves, '#IV vii i°', 2, ['VI':2]).
follows(moves, '#IV v° I7', 87, ['iv':46, 'IV':19, 'iv°':4, 'v°':4, 'bII':2, 'bII7':2, 'VII7':2, 'vi':2]).
follows(moves, '#IV7 #iv I7', 7, ['VII7':5]).
follows(moves, '#IV7 #iv i', 2, ['IV7':2]).
follows(moves, '#IV7 #iv i°', 2, ['#IV7':2]).
follows(moves, '#IV7 I', 43, ['VII':5, 'VII7':5, 'vi':5, 'IV7':3, 'bVII7':3, '#iv':3, 'VI7':2, 'iii':2]).
follows(moves, '#IV7 I7', 156, ['VII7':47, 'IV7':34, 'VII':18, 'vii':17, 'iv':7, 'IV':5, 'III':4, 'V':3, '#iv':3, 'I':2, 'bII':2, 'bII7':2, 'bVII7':2]).
follows(moves, '#IV7 II I', 7, ['II':3, 'IV':2]).
follows(moves, '#IV7 IV I', 5, ['IV':2]).
follows(moves, '#IV7 IV I7', 6, ['IV':5]).
follows(moves, '#IV7 IV i', 7, ['IV7':7]).
follows(moves, '#IV7 IV7 I7', 9, ['IV7':2, 'VII7':2]).
follows(moves, '#IV7 IV7 i', 10, ['IV7':9]).
follows(moves, '#IV7 IV7 i°', 8, ['IV7':8]).
follows(moves, '#IV7 V I', 10, ['VII':4, '#iv':2]).
follows(moves, '#IV7 V I7', 14, ['II':7, 'vii':3]).
follows(moves, '#IV7 V7 i', 6, ['IV7':2]).
follows(moves, '#IV7 VII I', 18, ['VII':7, 'bii':3]).
follows(moves, '#IV7 VII I7', 17, ['VII':6, '#iv':4, 'IV':2, 'VII7':2]).
follows(moves, '#IV7 VII i', 53, ['IV7':47, 'VII7':3]).
follows(moves, '#IV7 VII i°', 233, ['bii':96, '#IV':57, 'IV7':47, '#IV7':10, 'bII7':6, 'bvii':4, 'vii':3, '#iv':2, 'biii°':2]).
follows(moves, '#IV7 VII7 I', 10, ['IV':2, 'bII7':2]).
follows(moves, '#IV7 VII7 I7', 24, ['VII7':18]).
follows(moves, '#IV7 VII7 i°', 34, ['#IV7':13, '#IV':10, 'bII7':2]).
follows(moves, '#IV7 bII i°', 2, ['IV7':2]).
follows(moves, '#IV7 bII7 I7', 9, ['VII':3, 'IV7':2, 'VII7':2]).
follows(moves, '#IV7 bIII7 I7', 8, ['VI7':3]).
follows(moves, '#IV7 bIII7 i', 4, ['IV7':3]).
follows(moves, '#IV7 bVI I7', 13, ['iv':10, 'bII7':2]).
follows(moves, '#IV7 bVI i', 16, ['IV7':14]).
follows(moves, '#IV7 bVI i°', 4, ['IV7':4]).
follows(moves, '#IV7 bVII i', 2, ['ii':2]).
follows(moves, '#IV7 bii I7', 10, ['VII':5]).
follows(moves, '#IV7 biii i°', 3, ['VII7':2]).
follows(moves, '#IV7 bvii i°', 2, ['IV7':2]).
follows(moves, '#IV7 i', 371, ['IV7':258, 'iv':31, 'VII7':23, 'vii°':18, 'vii':15, '#IV7':3, 'bVI':2, 'ii':2, 'biii':2, 'iii':2, '#iv':2]).
follows(moves, '#IV7 iv I7', 10, ['biii':4, 'iv':4]).
follows(moves, '#IV7 i°', 87, ['IV7':47, 'vii':19, 'bii':6, 'VII7':4, 'VII':2, 'bII7':2, '#IV7':2, 'vii°':2]).
follows(moves, '#IV7 v I7', 31, ['IV':8, '#iv':7, 'v':3, 'IV7':2, 'VII7':2, 'iv':2]).
follows(moves, '#IV7 vii I', 15, ['vii':8, '#iv°':2]).
follows(moves, '#IV7 vii I7', 29, ['vii':15, 'II7':3, '#IV7':3, 'IV':2]).
follows(moves, '#IV7 vii i', 14, ['IV7':6, 'bii':3]).
follows(moves, '#IV7 vii i°', 21, ['VI':7, 'bii':6, '#iv':2]).
follows(moves, '#IV7 v° I7', 14, ['iv':7, 'bII':2, 'IV7':2]).
follows(moves, '#iv I', 20, ['VII7':3, 'vi':3, 'vii':3, 'IV':2, 'bVII':2, 'II7':2]).
follows(moves, '#iv I7', 88, ['VII7':48, 'vii':10, 'III':4, 'IV':3, '#IV':3, 'IV7':3, 'iv':3, '#iv':3, 'bii°':2]).
follows(moves, '#iv IV7 i', 2, ['IV7':2]).
follows(moves, '#iv V7 I', 7, ['bIII7':2, 'VII7':2]).
follows(moves, '#iv V7 I7', 6, ['IV7':2]).
follows(moves, '#iv VII7 I', 24, ['IV':4, 'II7':2, 'III7':2, 'IV7':2, 'VI7':2, 'iii':2, 'v':2, 'bii°':2]).
follows(moves, '#iv VII7 I7', 15, ['VII7':9, '#iv':2]).
follows(moves, '#iv VII7 i', 14, ['IV7':13]).
follows(moves, '#iv VII7 i°', 41, ['bii':26, 'VI':8, 'IV7':4, 'bII':2]).
follows(moves, '#iv bII I7', 12, ['IV':3, 'IV7':2, 'VII7':2]).
follows(moves, '#iv bII i°', 7, ['IV7':6]).
follows(moves, '#iv bII7 I7', 5, ['VII7':3]).
follows(moves, '#iv bii i', 6, ['vii':5]).
follows(moves, '#iv biii i', 4, ['vi':2]).
follows(moves, '#iv i', 29, ['IV7':22, 'biii':2]).
follows(moves, '#iv iv I7', 3, ['iv':2]).
follows(moves, '#iv i°', 16, ['IV7':6, 'VII7':3, '#IV7':2, 'bii':2]).
follows(moves, '#iv v I7', 42, ['IV':17, '#iv':6, 'iii':2, 'vii':2]).
follows(moves, '#iv vi i', 9, ['biii':3]).
follows(moves, '#iv vii i', 5, ['IV7':5]).
follows(moves, '#iv vii i°', 4, ['bii':3]).
follows(moves, '#iv° I I7', 11, ['IV':8]).
follows(moves, '#iv° I', 135, ['VI7':41, 'vi':20, 'V7':14, 'I7':11, 'III7':6, 'v':6, 'ii':5, 'II7':4, 'bVII7':3, 'iii':3, 'bvi°':3, 'vii°':3, 'IV':2, 'iii°':2]).
follows(moves, '#iv° I7', 48, ['VII7':9, 'IV':8, 'iii':7, 'VI7':5, 'v':3, '#iv°':3, 'IV7':2, 'V7':2, 'iv':2]).
follows(moves, '#iv° IV I', 7, ['IV':2, 'II7':2, '#iv°':2]).
follows(moves, '#iv° V7 I', 20, ['V7':6, 'I7':4, 'III7':2, 'VI7':2, 'vi':2]).
follows(moves, '#iv° V7 I7', 4, ['IV':2]).
follows(moves, '#iv° VII7 I', 20, ['IV7':3, 'VII7':3, 'I7':2, 'vi':2]).
follows(moves, '#iv° VII7 I7', 7, ['VII7':5, 'II7':2]).
follows(moves, '#iv° VII7 i', 4, ['IV7':3]).
follows(moves, '#iv° VII7 i°', 2, ['bii':2]).
follows(moves, '#iv° bIII I7', 5, ['iv':4]).
follows(moves, '#iv° bIII i', 4, ['IV7':2]).
follows(moves, '#iv° i I7', 3, ['IV':2]).
follows(moves, '#iv° i', 14, ['IV7':5, 'bVI':3, 'I7':2]).
follows(moves, '#iv° iv I', 17, ['biii°':4, 'bIII7':3, 'VI7':3, 'bVII':2, 'VII7':2]).
follows(moves, '#iv° iv I7', 15, ['iv':9, 'bIII':3, 'IV7':2]).
follows(moves, '#iv° iv° I', 2, ['biii°':2]).
follows(moves, '#iv° v I', 3, ['IV':2]).
follows(moves, '#iv° v I7', 175, ['IV':87, 'iv':24, 'i':21, 'vi':10, 'IV7':8, 'v':7, 'ii':3, '#IV7':2, 'VI7':2, 'biii':2, 'iii':2]).
follows(moves, '#iv° v i', 14, ['iv':7, 'IV7':5]).
follows(moves, '#iv° v° I7', 8, ['IV7':4, 'iv':3]).
follows(moves, 'I I7 I', 42, ['I7':18, 'VI7':4, 'bii°':3, 'II7':2, 'ii':2, 'iii':2, 'vi':2, 'iii°':2]).
follows(moves, 'I I7', 373, ['IV':196, 'I':29, 'IV7':23, 'iv':21, 'VII7':16, 'vi':11, 'ii':10, 'VI7':6, 'bVII7':6, 'v':5, 'vii':5, 'III':4, 'bIII':3, 'VII':3, 'II7':3, 'i':3, 'bii°':3, '#iv°':3, 'bII':2, 'bVI':2, 'bII7':2, 'III7':2, '#IV7':2, 'V7':2, '#iv':2, 'bvii':2, 'vii°':2]).
follows(moves, 'I II I', 48, ['II':14, 'VII':4, 'vi':4, 'vii':4, 'V':3, 'bVI':3, '#iv':3, 'III':2, 'II7':2, 'ii':2]).
follows(moves, 'I II7 I', 5, ['II7':2]).
follows(moves, 'I IV I', 134, ['IV':36, 'V7':22, 'ii':13, 'II7':6, 'bVII':5, 'vi':5, 'bIII':4, 'V':4, 'III7':4, 'I7':3, 'VI7':3, 'iv':3, 'v':3, 'bII':2, 'bIII7':2, '#IV7':2, 'VII7':2, 'iii':2]).
follows(moves, 'I IV I7', 13, ['IV':6, 'I':3]).
follows(moves, 'I IV7 I', 83, ['IV7':16, 'iii':9, 'III7':7, 'V7':6, 'ii':6, 'v':6, 'vi':5, 'I7':4, 'iii°':4, '#iv°':4, 'bVI7':3, 'VI7':2, 'iv':2, 'bii°':2]).
follows(moves, 'I IV7 i', 6, ['IV7':2, 'bVI7':2]).
follows(moves, 'I V I', 78, ['V':32, 'IV':8, 'vii':5, 'II7':4, 'III7':4, 'II':3, 'V7':3, 'VI7':3, 'bVII':2, 'vi':2, '#iv°':2]).
follows(moves, 'I V i', 4, ['V':3]).
follows(moves, 'I V7 I', 409, ['V7':79, 'IV':33, 'ii':33, 'vi':33, 'I7':31, 'VI7':21, 'v':20, 'III7':19, 'IV7':17, 'iv':13, 'bii°':12, 'iii':11, 'II7':8, 'V':7, 'VII7':6, 'bIII7':5, '#IV7':5, 'bVII7':5, 'i':5, 'vii':5, '#iv°':5, 'bII7':4, 'vii°':4, 'II':3, 'III':3, 'VI':3, 'biii':3, 'iii°':3, 'bVII':2, 'bvii':2, 'i°':2, 'biii°':2]).
follows(moves, 'I V7 I7', 29, ['IV':18, 'IV7':2, 'v':2]).
follows(moves, 'I V7 i', 5, ['IV7':3, 'bvii':2]).
follows(moves, 'I VII I', 16, ['VII':4, 'v':2]).
follows(moves, 'I VII i°', 2, ['bii':2]).
follows(moves, 'I VII7 I', 16, ['VII7':4, 'VI7':3, 'iii':3]).
follows(moves, 'I VII7 i', 2, ['IV7':2]).
follows(moves, 'I bII I', 19, ['bII':7, 'VII':3, 'II7':3]).
follows(moves, 'I bII7 I', 35, ['bII7':14, 'VII':2, 'II7':2, 'bVI7':2, 'bVII7':2, 'iv':2]).
follows(moves, 'I bVI I', 4, ['iii':3]).
follows(moves, 'I bVI7 I', 14, ['bVI7':2, 'VI7':2]).
follows(moves, 'I bVII I', 47, ['bVII':19, 'IV':9, 'ii':3, 'V7':2, 'v':2]).
follows(moves, 'I bVII I7', 12, ['IV':6, 'I':2, 'IV7':2]).
follows(moves, 'I bVII7 I', 22, ['bVI7':3, 'ii':3, 'II7':2, 'V7':2, 'VI7':2, 'bVII7':2, 'v':2]).
follows(moves, 'I bii I7', 5, ['VII':2, 'vii':2]).
follows(moves, 'I bii° i', 5, ['vii':4]).
follows(moves, 'I i I', 10, ['i':6, 'VI7':2]).
follows(moves, 'I i', 389, ['IV7':172, 'V':81, 'vii':42, 'II7':13, 'VII7':10, 'I':8, 'iv':8, 'ii':6, 'iii':6, 'vi':4, 'bvii':4, 'bII':3, 'biii':3, 'ii°':3, 'vii°':3, 'bVII':2, 'I7':2, 'V7':2, 'v':2, 'iii°':2, 'vi°':2]).
follows(moves, 'I ii I', 82, ['ii':25, 'IV':10, 'vi':6, 'bVII':4, 'iv':4, 'vii°':4, 'VI7':3, 'iii':3, 'v':3, 'I7':2, 'V7':2, 'VII7':2, '#iv°':2]).
follows(moves, 'I ii I7', 4, ['IV':3]).
follows(moves, 'I iii I', 26, ['iii':9, 'vi':4, 'VII7':3, 'bVI':2, '#iv':2]).
follows(moves, 'I iv I', 57, ['iv':13, 'V7':7, 'I7':5, 'III7':4, 'VI7':4, 'vi':4, 'ii':3, 'II':2, 'VII7':2, '#iv':2, 'v':2, 'vii°':2]).
follows(moves, 'I i° I', 15, ['I7':3, 'i°':3, 'biii°':2]).
follows(moves, 'I i°', 51, ['I':12, 'ii':12, 'IV7':6, 'V7':4, 'vii°':4, 'V':2, 'vii':2]).
follows(moves, 'I v I', 26, ['v':11, 'IV':4, 'bVII':2, 'V7':2, 'i':2]).
follows(moves, 'I v I7', 276, ['IV':209, 'v':30, 'iv':8, 'IV7':6, 'vi':5, '#iv':4, 'vii':3]).
follows(moves, 'I vi I', 21, ['vi':4, 'V7':3, 'III':2, 'II7':2]).
follows(moves, 'I vi i', 5, ['VII7':2]).
follows(moves, 'I vii I', 36, ['vii':17, 'V':3, 'VII':3, 'II':2, '#IV7':2, 'iii':2, 'vi':2]).
follows(moves, 'I vii i', 3, ['bVII':2]).
follows(moves, 'I v° I7', 7, ['iv':5, 'IV':2]).
follows(moves, 'I', 7923, ['ii':588, 'vi':575, 'IV7':447, 'VI7':433, 'V7':399, 'i':346, 'IV':345, 'I7':316, 'v':313, 'bii°':306, 'VII7':301, 'iii':275, 'vii':272, 'II7':239, 'III7':238, '#iv°':224, 'vii°':216, 'V':195, 'iv':165, 'bVII':132, 'VII':122, '#IV7':121, 'bVII7':117, '#iv':114, 'biii°':113, 'II':98, 'bii':93, 'bII':73, 'bIII7':73, 'iii°':69, 'bIII':64, 'bvii':63, 'bII7':59, 'bVI':57, 'biii':55, 'bVI7':53, 'VI':46, 'i°':46, 'III':41, 'ii°':28, '#IV':20, 'bvi':20, 'vi°':17, 'v°':12, 'bvi°':11, 'bvii°':9, 'iv°':4]).
follows(moves, 'I7 #IV i', 3, ['IV7':3]).
follows(moves, 'I7 #IV7 i', 4, ['IV7':3]).
follows(moves, 'I7 #iv i', 2, ['IV7':2]).
follows(moves, 'I7 I I7', 24, ['I':13, 'IV':3, 'ii':2, 'v':2, 'bii°':2]).
follows(moves, 'I7 I', 74, ['I7':19, 'VI7':8, 'vi':6, 'v':5, 'ii':4, 'IV':3, 'II7':3, 'bii°':3, 'V':2, 'bVII':2, 'IV7':2, 'V7':2, 'iii':2, 'iii°':2]).
follows(moves, 'I7 II I', 5, ['II':2]).
follows(moves, 'I7 II I7', 14, ['VII7':6, 'II':3]).
follows(moves, 'I7 II i', 4, ['IV7':4]).
follows(moves, 'I7 II7 I7', 22, ['II7':12, 'V7':2, 'VII7':2]).
follows(moves, 'I7 III I7', 3, ['VII':2]).
follows(moves, 'I7 III7 I7', 5, ['III7':3]).
follows(moves, 'I7 IV I', 50, ['IV':10, 'ii':10, 'V7':7, 'bVII':4, 'bii°':4, 'bIII':2, 'I7':2, 'II7':2, 'vi':2]).
follows(moves, 'I7 IV I7', 304, ['IV':215, 'IV7':18, 'i':12, 'v':11, 'vi':7, 'bVII':5, 'bIII7':5, 'iv':5, 'ii':4, 'vi°':4, 'bVII7':3, 'bIII':2, 'VI':2, 'bvii':2, 'iv°':2, 'vii°':2]).
follows(moves, 'I7 IV i', 249, ['IV7':221, 'IV':9, 'II7':6, 'VII7':2, 'vi°':2]).
follows(moves, 'I7 IV i°', 9, ['IV7':7]).
follows(moves, 'I7 IV7 I', 19, ['bII7':3, 'IV':2, 'I7':2, 'IV7':2, 'ii':2]).
follows(moves, 'I7 IV7 I7', 121, ['IV7':56, 'V7':17, 'ii':10, 'v':9, 'iii':7, 'iv':4, 'VII7':3, 'II7':2, '#IV7':2, 'VI7':2, 'iii°':2]).
follows(moves, 'I7 IV7 i', 70, ['IV7':58, 'V7':2, 'VII7':2, 'ii':2, 'ii°':2]).
follows(moves, 'I7 IV7 i°', 3, ['IV7':2]).
follows(moves, 'I7 V I7', 23, ['V':8, 'vii':4, 'VI7':3, 'VII':2, 'II7':2]).
follows(moves, 'I7 V i', 2, ['IV7':2]).
follows(moves, 'I7 V7 I7', 87, ['V7':33, 'IV':17, 'IV7':12, 'vi':4, 'VII7':3, 'V':2, 'II7':2, 'bVII7':2, 'i':2, 'vii':2]).
follows(moves, 'I7 V7 i', 5, ['IV7':3]).
follows(moves, 'I7 VII I', 5, ['VII':2, 'IV7':2]).
follows(moves, 'I7 VII I7', 23, ['VII':15, 'i':3]).
follows(moves, 'I7 VII i', 10, ['IV7':7]).
follows(moves, 'I7 VII i°', 17, ['bii':6, 'IV7':5, '#IV':2, 'bvii':2]).
follows(moves, 'I7 VII7 I7', 41, ['VII7':22, 'bIII':2, 'bII7':2, 'III7':2, 'IV7':2, 'VI7':2]).
follows(moves, 'I7 bII I7', 12, ['bII':2, 'VII':2, 'IV7':2, 'bvii':2]).
follows(moves, 'I7 bII i', 4, ['IV7':2]).
follows(moves, 'I7 bII7 I7', 79, ['iv':18, 'bII7':14, 'IV7':10, 'IV':7, 'VII7':6, 'i':4, '#IV7':3, 'bVII7':3, 'bIII7':2, 'bvii':2, 'bii°':2]).
follows(moves, 'I7 bIII7 I7', 4, ['bIII7':2]).
follows(moves, 'I7 bVI7 I7', 6, ['bVI7':3, 'i':2]).
follows(moves, 'I7 bVII I', 5, ['IV':2, 'bVII':2]).
follows(moves, 'I7 bVII I7', 13, ['IV':4, 'IV7':2, '#IV7':2]).
follows(moves, 'I7 bVII7 I7', 31, ['bVII7':14, 'bII7':5, 'IV':2, 'II7':2, 'IV7':2, 'iv':2]).
follows(moves, 'I7 bii I7', 6, ['bii':3]).
follows(moves, 'I7 biii i°', 2, ['IV7':2]).
follows(moves, 'I7 bvii I7', 12, ['iv':5, 'v':2]).
follows(moves, 'I7 i I7', 6, ['IV':2, 'i':2]).
follows(moves, 'I7 i', 674, ['IV7':529, 'V7':17, 'VII7':16, 'II7':9, 'ii':9, 'bVII':8, 'I7':7, '#IV7':7, 'bvi':7, 'v':6, 'vi°':6, 'bvii':5, 'vii':5, 'IV':4, 'iv':4, 'bIII7':3, 'VI7':3, 'biii':3, 'vi':3, 'vii°':3, 'V':2, 'bVI':2, 'bVI7':2, 'bii':2, '#iv':2, 'ii°':2, '#iv°':2]).
follows(moves, 'I7 ii i', 2, ['IV7':2]).
follows(moves, 'I7 iii I7', 15, ['iii':5, 'VI7':4, 'VII7':4]).
follows(moves, 'I7 iv I', 11, ['V7':3, 'iv':2]).
follows(moves, 'I7 iv I7', 180, ['iv':130, 'IV7':10, 'bVI':6, 'IV':4, 'bVI7':4, 'bvii':4, 'v°':4, 'i':3, 'biii':3, 'bII':2, 'bII7':2, 'i°':2, 'iv°':2]).
follows(moves, 'I7 iv i', 41, ['IV7':12, 'iv':9, 'bII':3, 'II7':3, 'bVI7':3, 'V7':2]).
follows(moves, 'I7 iv i°', 23, ['IV7':23]).
follows(moves, 'I7 iv° I7', 4, ['iv':2]).
follows(moves, 'I7 i° I7', 8, ['IV7':3, 'IV':2, 'v':2]).
follows(moves, 'I7 i°', 61, ['IV7':49, 'I7':7, 'bii°':2]).
follows(moves, 'I7 v I7', 537, ['IV':228, 'v':98, 'i':43, 'IV7':35, 'vi':25, 'iv':15, 'bIII7':8, 'vi°':8, '#iv':7, 'iii°':6, 'bVII':4, 'VI7':4, 'bVII7':4, 'bvi':4, 'bvii':4, 'vii':4, 'bIII':3, 'V':3, 'VII':3, 'iii':3, 'vii°':3, 'bII7':2, 'III7':2, 'V7':2, 'ii':2, 'bii°':2, 'iv°':2]).
follows(moves, 'I7 v i', 7, ['IV7':4]).
follows(moves, 'I7 vi I7', 3, ['vi':2]).
follows(moves, 'I7 vii I7', 18, ['vii':10, 'iii':3]).
follows(moves, 'I7 vii i', 3, ['bvii':2]).
follows(moves, 'I7 vii° I7', 3, ['IV':3]).
follows(moves, 'I7 v° I7', 74, ['iv':36, 'v°':14, 'IV':6, 'IV7':3, 'bVI':2, 'i':2, 'biii':2, '#iv':2]).
follows(moves, 'I7', 9834, ['IV':1534, 'iv':1383, 'IV7':939, 'i':616, 'VII7':550, 'v':416, 'vi':368, 'vii':342, '#iv':337, 'II':247, 'VII':245, 'VI7':171, '#IV7':139, 'bVII7':139, 'V7':137, 'bII':136, 'ii':120, 'vi°':118, 'iv°':116, 'V':110, 'bII7':110, 'iii':106, 'bii°':105, 'bvii':99, 'bVII':98, 'II7':95, 'bIII7':89, '#iv°':86, 'vii°':82, 'biii':80, 'bVI':76, 'bvi':65, 'v°':65, 'bIII':64, 'i°':61, 'I':56, 'iii°':53, 'III':49, '#IV':46, 'bii':46, 'III7':39, 'bVI7':38, 'VI':22, 'ii°':19, 'bvi°':8, 'bvii°':8, 'biii°':6]).
follows(moves, 'II I', 198, ['II':35, 'vii':25, 'bVII':18, 'VII':17, 'VII7':16, 'V':14, 'II7':10, 'IV':8, 'vi':6, 'bII':4, 'bIII':4, 'bVI':4, 'III':3, 'VI':3, 'bVII7':3, '#iv':3, '#IV':2, 'I7':2, 'i':2, 'ii':2, 'iii':2, 'bii°':2]).
follows(moves, 'II I7', 124, ['VII7':45, 'II':24, 'IV':10, 'vii':9, 'bVII7':6, 'VII':5, 'IV7':5, 'bII7':2, 'II7':2, 'iii':2, '#iv':2, 'bvi':2]).
follows(moves, 'II II7 I7', 6, ['VII7':3]).
follows(moves, 'II III I', 11, ['II':5]).
follows(moves, 'II IV7 i', 2, ['IV7':2]).
follows(moves, 'II V I', 39, ['V':8, 'II':6, 'IV':4, 'VII':3, 'vii':3, 'bIII':2, 'bii':2, 'vi':2, 'bii°':2]).
follows(moves, 'II V I7', 12, ['II':4, '#iv':2]).
follows(moves, 'II V i', 2, ['IV7':2]).
follows(moves, 'II V7 I', 29, ['IV7':6, '#IV7':4, 'VII7':4, 'V7':3, 'bii°':2, '#iv°':2]).
follows(moves, 'II V7 I7', 18, ['IV7':3, 'VII7':3, 'II':2, 'IV':2, 'iv':2]).
follows(moves, 'II V7 i', 10, ['IV7':8, 'VII7':2]).
follows(moves, 'II VI I', 10, ['V':3, 'vii':3]).
follows(moves, 'II VI7 I7', 5, ['IV':3]).
follows(moves, 'II VII I', 7, ['VI':3, 'bII':2]).
follows(moves, 'II bII I', 22, ['VII':6, 'VII7':3, 'bII':2]).
follows(moves, 'II bII I7', 5, ['iv':4]).
follows(moves, 'II bII i', 6, ['bII':2, 'VII7':2]).
follows(moves, 'II bII7 I', 29, ['VII7':12, 'VII':6, 'vii':4, 'bII7':2, 'bii°':2]).
follows(moves, 'II bII7 I7', 42, ['VII7':25, 'vii':4, 'IV':3, 'VII':2, 'IV7':2]).
follows(moves, 'II bII7 i°', 2, ['vii':2]).
follows(moves, 'II bIII I', 7, ['bII':2, 'IV7':2]).
follows(moves, 'II bIII i', 4, ['IV7':3]).
follows(moves, 'II bVII I', 14, ['II':3, 'bIII':3, 'bVI':2, 'VI':2]).
follows(moves, 'II bii I', 9, ['bVII':2, 'VII7':2]).
follows(moves, 'II bii I7', 12, ['vii':8, 'VII':3]).
follows(moves, 'II bii i', 3, ['vii':2]).
follows(moves, 'II bii i°', 5, ['vii':5]).
follows(moves, 'II bii° I7', 4, ['VII7':2, 'vii':2]).
follows(moves, 'II bii° i°', 3, ['IV7':3]).
follows(moves, 'II i', 64, ['IV7':50, 'bVII':5, 'bVI7':2]).
follows(moves, 'II iii I', 9, ['iii':3, 'IV':2, 'V':2]).
follows(moves, 'II i°', 10, ['IV7':2]).
follows(moves, 'II v I7', 94, ['IV':56, 'II':10, '#iv':10, 'vi':4, 'iii':2]).
follows(moves, 'II vii I7', 5, ['II':2]).
follows(moves, 'II vii i', 3, ['IV7':3]).
follows(moves, 'II vii i°', 6, ['#iv':2]).
follows(moves, 'II v° I7', 2, ['IV':2]).
follows(moves, 'II7 I i', 12, ['V':4, 'vii':2]).
follows(moves, 'II7 I', 106, ['V':14, 'vi':12, 'i':11, 'II7':10, 'IV7':6, 'vii':6, 'II':5, 'III7':5, 'VII7':5, 'VI7':4, 'iii':4, 'IV':3, 'I7':2, 'bii°':2]).
follows(moves, 'II7 I7 i', 5, ['IV7':4]).
follows(moves, 'II7 I7', 185, ['VII7':46, 'II7':21, 'IV7':16, 'V7':14, 'bVII7':13, 'IV':9, 'vii':9, '#iv':6, 'i':5, 'bII7':4, 'V':3, 'bVII':3, 'bii':3, 'iv':3, 'v':3, 'vi':3, 'bII':2, 'bVI':2, 'VII':2, '#IV7':2, 'bVI7':2, 'iii':2, '#iv°':2, 'vii°':2]).
follows(moves, 'II7 III I', 3, ['bii':2]).
follows(moves, 'II7 III I7', 6, ['III':2]).
follows(moves, 'II7 III7 I7', 4, ['vii':2]).
follows(moves, 'II7 V I', 229, ['V':58, 'vii':26, '#iv°':26, 'bii°':19, 'vi':16, 'II7':12, '#iv':12, 'IV':6, 'IV7':6, '#IV7':6, 'VII7':6, 'bii':6, 'vii°':5, 'V7':3, 'ii':3, 'III':2, 'I7':2, 'VI7':2, 'i':2, 'iii':2, 'iv':2]).
follows(moves, 'II7 V I7', 433, ['vii':85, 'II':79, '#iv':68, 'V':66, 'VII7':23, 'IV':14, 'VII':13, 'iii':11, 'iv':10, 'vii°':9, 'IV7':7, 'VI7':6, 'bii°':6, '#IV7':4, 'vi':4, '#iv°':4, 'II7':3, 'v':3, 'bVII':2, 'bIII7':2, 'III7':2, 'bii':2, 'ii':2]).
follows(moves, 'II7 V i', 114, ['IV7':61, 'V':34, 'vii':4, 'V7':3, 'VII':2, 'II7':2, 'VII7':2]).
follows(moves, 'II7 V i°', 3, ['IV7':2]).
follows(moves, 'II7 V7 I', 605, ['ii':64, 'V7':62, 'VI7':57, 'vi':51, 'I7':42, 'IV7':36, 'v':32, 'IV':27, 'III7':26, 'II7':25, 'bii°':20, 'VII7':18, '#iv°':17, 'i':13, '#IV7':12, 'iii':12, 'vii°':12, 'vii':10, 'biii°':9, 'bVI7':7, 'iv':7, 'bVII7':5, 'bIII':4, 'V':4, 'i°':4, 'vi°':4, 'bII':3, 'bIII7':3, 'biii':3, 'bvii':3, 'bII7':2, 'v°':2, 'bvii°':2]).
follows(moves, 'II7 V7 I7', 685, ['IV':250, 'IV7':151, 'i':29, 'VII7':28, 'iv':25, 'V7':22, 'v':21, '#iv':17, 'vi':16, 'bii°':11, 'VII':10, 'II7':10, 'iii':10, '#IV7':9, 'VI7':8, 'bII7':7, 'bII':6, 'II':6, 'V':5, 'bIII7':4, 'III7':4, 'bVII7':4, '#iv°':4, 'I':3, 'bVII':3, 'bvii':3, 'i°':3, 'iii°':3, 'bIII':2, 'vii':2, 'vi°':2]).
follows(moves, 'II7 V7 i', 204, ['IV7':55, 'V7':27, 'II7':17, 'iv':15, 'bVI7':12, 'vi°':11, 'I7':10, 'ii°':8, '#IV7':7, 'bvii':6, 'bVI':5, 'ii':5, 'biii':5, 'bVII7':4, 'bIII':3, 'VI7':2, 'VII7':2]).
follows(moves, 'II7 VII7 I', 5, ['bii°':3, 'IV7':2]).
follows(moves, 'II7 VII7 I7', 4, ['VII7':2]).
follows(moves, 'II7 bII I', 20, ['II7':5, 'bVII':3, 'IV':2, 'I7':2, 'bVII7':2]).
follows(moves, 'II7 bII I7', 40, ['VII':8, 'iv':8, 'IV7':6, 'VII7':6, 'IV':4, 'i':2]).
follows(moves, 'II7 bII i', 13, ['IV7':6, 'bIII':2, 'iv':2, 'bvii':2]).
follows(moves, 'II7 bII i°', 11, ['IV7':10]).
follows(moves, 'II7 bII7 I', 47, ['II7':5, 'VII7':5, 'VI7':4, 'vi':4, 'I7':3, 'IV7':3, 'bii°':3, 'ii':2, 'iii':2]).
follows(moves, 'II7 bII7 I7', 213, ['VII7':61, 'IV':33, 'IV7':32, 'iv':27, 'VII':13, 'bII7':8, 'vii':7, 'bIII':5, 'vii°':3, 'bIII7':2, '#IV7':2, 'VI7':2, '#iv':2, 'vi':2]).
follows(moves, 'II7 bII7 i', 18, ['IV7':6, 'bIII7':2, 'VII7':2, 'vii°':2]).
follows(moves, 'II7 bII7 i°', 6, ['IV7':3, 'vii':2]).
follows(moves, 'II7 bIII I7', 8, ['IV7':3, 'iv':2]).
follows(moves, 'II7 bIII i', 11, ['bVI':2, 'II7':2, 'IV7':2, 'iv':2]).
follows(moves, 'II7 bIII7 I7', 5, ['bII7':2]).
follows(moves, 'II7 bVII i', 4, ['IV7':2]).
follows(moves, 'II7 bii I7', 40, ['VII':18, 'vii':7, 'biii':3, '#iv':3, 'IV7':2, 'VII7':2]).
follows(moves, 'II7 bii i', 5, ['vii':3]).
follows(moves, 'II7 bii i°', 26, ['vii':21, 'VII':2, 'III7':2]).
follows(moves, 'II7 biii° I', 11, ['vi':3, 'V7':2]).
follows(moves, 'II7 bii° I', 7, ['V':3]).
follows(moves, 'II7 bii° I7', 5, ['vii':2]).
follows(moves, 'II7 bii° i', 6, ['IV7':2, 'vii°':2]).
follows(moves, 'II7 i', 103, ['IV7':43, 'II7':11, 'V':8, 'bVII':6, 'vii':6, 'iv':3, 'vi':3, 'V7':2, 'bVI7':2, 'iii':2, 'v':2]).
follows(moves, 'II7 ii I', 10, ['ii':3, 'vi':2]).
follows(moves, 'II7 ii i', 5, ['vii°':2]).
follows(moves, 'II7 iii I', 9, ['II7':2, 'vi':2, 'vii':2]).
follows(moves, 'II7 iv I', 6, ['biii':2]).
follows(moves, 'II7 i°', 8, ['vii':3]).
follows(moves, 'II7 v I', 9, ['I7':2, 'v':2]).
follows(moves, 'II7 v I7', 1527, ['IV':637, 'i':170, 'iv':129, 'IV7':120, 'vi':110, 'v':107, 'vi°':28, '#iv':23, 'bii°':20, 'bIII7':18, 'bVII':17, 'VI7':15, 'ii':12, 'bvii':10, 'bVII7':9, 'iv°':9, 'bIII':8, '#IV7':7, 'VII7':7, 'vii':7, 'bvi':6, 'vii°':6, 'II':5, 'VII':5, '#iv°':5, 'bII':3, '#IV':3, 'bVI':3, 'V7':3, 'bii':3, 'biii':3, 'iii°':3, 'I':2, 'VI':2, 'II7':2, 'iii':2, 'i°':2, 'v°':2]).
follows(moves, 'II7 v i', 177, ['IV7':81, 'v':21, 'II7':16, 'iv':14, 'vi°':9, 'bIII7':4, 'V7':4, 'ii':4, 'bVII':3, 'VI7':3, 'IV':2, 'biii':2, 'vi':2, 'bvii':2]).
follows(moves, 'II7 v i°', 6, ['IV7':4]).
follows(moves, 'II7 vi i', 4, ['V':3]).
follows(moves, 'II7 vii i', 5, ['vii':2]).
follows(moves, 'II7 v° I7', 104, ['IV':32, 'iv':30, 'iv°':12, 'IV7':8, 'VI7':4, 'vi':3, 'v°':3, 'bvii':2, 'vii°':2]).
follows(moves, 'III #IV I7', 2, ['VII':2]).
follows(moves, 'III #IV7 I7', 4, ['VII7':4]).
follows(moves, 'III #iv I7', 6, ['#IV':3]).
follows(moves, 'III I', 72, ['II':12, 'V':7, 'bVI':6, 'VII7':6, 'VII':5, 'III':4, 'VI':4, 'I7':3, 'bII':2, 'IV':2, 'bii':2, '#iv':2, 'vi':2, 'vii':2, 'vii°':2]).
follows(moves, 'III I7', 62, ['VII7':14, 'III':13, 'IV':5, 'iv':4, 'VII':3, 'bII7':3, '#iv':3, 'bII':2, 'II':2, 'IV7':2, 'bvi':2]).
follows(moves, 'III II I', 20, ['VII7':7, 'II':2, 'bVII':2, 'VII':2, 'vii':2]).
follows(moves, 'III II7 I7', 6, ['VII7':3, '#iv':2]).
follows(moves, 'III IV i', 5, ['IV7':5]).
follows(moves, 'III V I', 10, ['IV':5]).
follows(moves, 'III V7 I', 41, ['VII7':9, 'bIII7':7, '#iv':4, 'I7':2, 'III7':2, 'V7':2, 'i':2, 'iii':2]).
follows(moves, 'III V7 i', 7, ['IV7':2, 'VII7':2]).
follows(moves, 'III VII i°', 5, ['bii':3]).
follows(moves, 'III bII7 I', 2, ['#IV7':2]).
follows(moves, 'III bII7 I7', 7, ['VII7':4]).
follows(moves, 'III bIII I7', 3, ['iv':2]).
follows(moves, 'III bIII i', 11, ['iv':4, 'II7':2, 'bii°':2]).
follows(moves, 'III bIII7 i', 5, ['IV7':2]).
follows(moves, 'III bVI i', 3, ['IV7':3]).
follows(moves, 'III bVII I', 5, ['bIII':2]).
follows(moves, 'III bii I7', 12, ['VII7':7, 'VII':2, 'vii':2]).
follows(moves, 'III bii i', 4, ['vii':3]).
follows(moves, 'III bvii I7', 3, ['iv':3]).
follows(moves, 'III i', 21, ['IV7':10, 'vii':3]).
follows(moves, 'III ii I', 5, ['VII7':2]).
follows(moves, 'III i°', 11, ['bii':5, 'vii':3]).
follows(moves, 'III v I7', 38, ['IV':14, '#iv':14, 'v':3, 'III':2, 'iv':2]).
follows(moves, 'III v° I7', 4, ['iv':3]).
follows(moves, 'III7 #IV i', 3, ['IV7':3]).
follows(moves, 'III7 #IV i°', 8, ['IV7':7]).
follows(moves, 'III7 I i', 12, ['V':8]).
follows(moves, 'III7 I', 93, ['bii°':16, 'i':12, 'vi':9, 'bVII':7, 'VII7':6, 'IV7':5, 'VI7':5, 'II':4, '#IV7':4, 'ii':4, 'IV':2, 'V':2, 'VII':2, 'II7':2, 'III7':2, '#iv°':2]).
follows(moves, 'III7 I7', 44, ['VII7':6, 'vii':6, 'IV':5, 'III7':5, 'IV7':3, 'VII':2, 'bVII7':2, 'iv°':2]).
follows(moves, 'III7 II7 I7', 18, ['VII7':5, 'IV7':2, 'bVII7':2]).
follows(moves, 'III7 IV I7', 3, ['IV':2]).
follows(moves, 'III7 IV i', 2, ['IV7':2]).
follows(moves, 'III7 V I', 4, ['bii°':3]).
follows(moves, 'III7 V7 I', 14, ['I7':2, 'III7':2, 'V7':2, 'vi':2]).
follows(moves, 'III7 V7 I7', 4, ['IV7':2]).
follows(moves, 'III7 VI I', 15, ['IV':6]).
follows(moves, 'III7 VI I7', 48, ['IV':25, 'vii':6, 'iv':5, 'VII7':3, 'IV7':2, 'i':2, 'v':2]).
follows(moves, 'III7 VI i', 39, ['IV7':30, 'vii':5]).
follows(moves, 'III7 VI i°', 78, ['vii':67, 'IV7':3, 'VI':2, 'bii':2]).
follows(moves, 'III7 VI7 I', 6, ['V':2]).
follows(moves, 'III7 VI7 I7', 17, ['VII7':7, 'IV':4, 'II7':2]).
follows(moves, 'III7 VI7 i', 12, ['IV7':5, 'II7':2, 'vii':2]).
follows(moves, 'III7 VII i°', 3, ['bii':2]).
follows(moves, 'III7 VII7 I7', 7, ['VII7':6]).
follows(moves, 'III7 bII7 I7', 12, ['VII7':5, 'IV7':2, 'vii':2]).
follows(moves, 'III7 bIII I7', 7, ['IV7':2, 'iv':2]).
follows(moves, 'III7 bIII i', 23, ['iv':9, 'vi°':2]).
follows(moves, 'III7 bIII7 I7', 7, ['iv':3]).
follows(moves, 'III7 bIII7 i', 9, ['IV7':3, 'vii':3]).
follows(moves, 'III7 bIII7 i°', 5, ['IV7':3]).
follows(moves, 'III7 bVI i', 7, ['IV7':4, 'vii°':2]).
follows(moves, 'III7 bii I7', 18, ['vii':14, 'IV':4]).
follows(moves, 'III7 bii i', 9, ['vii':6, 'IV7':2]).
follows(moves, 'III7 bii i°', 37, ['vii':32, 'vii°':2]).
follows(moves, 'III7 biii i°', 10, ['IV7':4, 'VII7':4]).
follows(moves, 'III7 bii° I7', 4, ['vii':2]).
follows(moves, 'III7 bii° i', 8, ['vii':5, 'IV7':2]).
follows(moves, 'III7 bvii i', 2, ['bii':2]).
follows(moves, 'III7 i', 66, ['IV7':50, 'VII7':4]).
follows(moves, 'III7 ii I', 6, ['bVII':2, 'ii':2]).
follows(moves, 'III7 iii I7', 2, ['#iv':2]).
follows(moves, 'III7 iii i', 7, ['III7':6]).
follows(moves, 'III7 i°', 8, ['III7':2, 'IV7':2]).
follows(moves, 'III7 v I7', 42, ['IV':18, 'II':3, 'IV7':3, 'iv':3, 'v':3, 'i':2, 'vi':2, 'vi°':2]).
follows(moves, 'III7 vi I', 29, ['i':5, 'bii°':3, 'II':2, 'IV':2, 'V':2, 'IV7':2, 'VI7':2, 'ii':2, 'vi':2]).
follows(moves, 'III7 vi I7', 40, ['IV':17, 'IV7':5, '#iv°':4, 'III7':2, 'VII7':2, 'bii°':2]).
follows(moves, 'III7 vi i', 111, ['IV7':53, 'V':21, 'vii':21, 'II7':9, 'VII7':2]).
follows(moves, 'III7 v° I7', 4, ['iv':2]).
follows(moves, 'IV #IV7 i', 7, ['IV7':7]).
follows(moves, 'IV #iv° I', 103, ['VI7':36, 'vi':20, 'I7':9, 'V7':9, 'III7':5, 'II7':3, 'bvi°':3, 'vii°':3, 'ii':2, 'v':2]).
follows(moves, 'IV #iv° I7', 15, ['IV':6, 'VI7':2, 'v':2]).
follows(moves, 'IV I I7', 11, ['IV':7]).
follows(moves, 'IV I', 320, ['IV':61, 'ii':36, 'V7':33, 'bVII':17, 'vi':17, 'V':16, 'II7':15, 'bIII':10, 'I7':10, 'VI7':9, 'II':8, 'III7':7, 'VII7':7, 'v':7, 'bIII7':5, '#IV7':5, 'i':5, 'iii':5, 'bii°':5, '#iv°':5, 'bVI':4, 'iv':4, 'vii°':4, 'bII':3, 'VI':3, 'VII':2, 'bVI7':2, '#iv':2, 'vii':2, 'ii°':2, 'biii°':2]).
follows(moves, 'IV I7 i', 16, ['IV7':14]).
follows(moves, 'IV I7', 421, ['IV':282, 'IV7':28, 'v':18, 'i':16, 'ii':7, 'vi':7, 'bVII':6, 'vi°':6, 'bIII7':5, 'bVII7':5, 'iv':5, 'I':3, 'bIII':3, 'III':2, 'bVI':2, 'VI':2, 'V7':2, 'VI7':2, 'iii':2, 'bvii':2, 'iv°':2, 'vii°':2]).
follows(moves, 'IV II I', 6, ['vi':2]).
follows(moves, 'IV II7 I', 10, ['vi':5, 'II7':2]).
follows(moves, 'IV II7 I7', 5, ['i':2]).
follows(moves, 'IV II7 i', 2, ['II7':2]).
follows(moves, 'IV III I', 6, ['II':2]).
follows(moves, 'IV IV7 i', 5, ['IV7':4]).
follows(moves, 'IV V I', 33, ['IV':5, 'V':4, 'II':3, 'V7':3, 'vi':3, 'bVII':2, 'I7':2, 'ii':2]).
follows(moves, 'IV V7 I', 104, ['V7':15, 'IV':13, 'vi':12, 'VI7':10, 'ii':9, 'V':4, 'I7':4, 'v':4, 'bIII7':3, 'iii':3, 'biii°':3, '#iv°':3, 'vii°':3, 'bVI':2, 'III7':2, '#IV7':2]).
follows(moves, 'IV V7 I7', 60, ['IV':34, 'IV7':4, 'v':4, 'VI7':3, 'iv':3, 'V7':2, 'bVII7':2, 'vi':2]).
follows(moves, 'IV V7 i', 7, ['IV7':3, 'bIII':2]).
follows(moves, 'IV VII7 I', 3, ['vi':2]).
follows(moves, 'IV bII I', 7, ['bVI':2]).
follows(moves, 'IV bII I7', 7, ['IV':5]).
follows(moves, 'IV bII7 I', 5, ['IV':2]).
follows(moves, 'IV bII7 I7', 14, ['IV':5, 'iv':2]).
follows(moves, 'IV bIII i', 7, ['ii':2, 'v':2]).
follows(moves, 'IV bVI I', 5, ['bVI':2]).
follows(moves, 'IV bVII I', 20, ['IV':7, 'bVII':3, 'bVI':2]).
follows(moves, 'IV bVII I7', 27, ['IV':20, 'bvii':2]).
follows(moves, 'IV bVII i', 11, ['II7':3, 'IV7':3, 'bVII':2]).
follows(moves, 'IV bVII7 I', 120, ['VI7':19, 'vi':15, 'II7':11, 'ii':8, 'I7':7, 'IV7':7, 'III7':6, 'V7':6, 'iii':6, 'VII7':4, 'v':4, 'biii°':4, '#iv°':4, 'bVI':3, 'bVII7':2, 'bvii':2, 'i°':2, 'vii°':2]).
follows(moves, 'IV bVII7 I7', 7, ['IV':4]).
follows(moves, 'IV bVII7 i', 3, ['IV7':2]).
follows(moves, 'IV bii i', 3, ['IV7':2]).
follows(moves, 'IV bii° i', 3, ['IV7':3]).
follows(moves, 'IV bvii I7', 5, ['IV':4]).
follows(moves, 'IV bvii i', 3, ['IV7':2]).
follows(moves, 'IV bvi° I7', 4, ['#iv°':3]).
follows(moves, 'IV i', 326, ['IV7':269, 'IV':16, 'II7':8, 'VII7':4, 'ii':3, 'vi°':3, 'V':2, 'I7':2, 'V7':2, 'biii':2, 'bvii':2]).
follows(moves, 'IV ii I', 11, ['VII':2, 'vi':2]).
follows(moves, 'IV ii I7', 4, ['IV':2, 'bVII':2]).
follows(moves, 'IV ii i', 8, ['IV7':5]).
follows(moves, 'IV iii I', 6, ['V':2]).
follows(moves, 'IV iv I', 92, ['VI7':11, 'V7':10, 'vi':10, 'biii°':8, 'I7':6, 'II7':6, 'v':6, 'ii':4, 'III7':3, 'bVII7':3, 'VII7':3, 'iii':3, '#iv°':3, 'vii°':3, 'bIII':2, 'IV':2, 'iii°':2]).
follows(moves, 'IV iv° I7', 4, ['IV':2]).
follows(moves, 'IV i°', 13, ['IV7':7, 'I':2, 'I7':2]).
follows(moves, 'IV v I', 5, ['IV':3]).
follows(moves, 'IV v I7', 276, ['IV':199, 'v':23, 'vi':16, 'i':10, 'VI7':4, 'iii°':4, 'IV7':3, 'ii':3, 'iv':3]).
follows(moves, 'IV v i', 13, ['IV7':3, 'bVII':2, 'II7':2, 'vi':2]).
follows(moves, 'IV vi I7', 4, ['IV':4]).
follows(moves, 'IV vii° i', 3, ['IV7':2]).
follows(moves, 'IV v° I7', 21, ['IV':12, 'iv':3]).
follows(moves, 'IV7 #IV i°', 3, ['IV7':3]).
follows(moves, 'IV7 #IV7 i', 4, ['IV7':4]).
follows(moves, 'IV7 #IV7 i°', 4, ['IV7':4]).
follows(moves, 'IV7 #iv° I', 22, ['VI7':4, 'v':4, 'V7':3, 'ii':3, 'iii':2]).
follows(moves, 'IV7 #iv° I7', 16, ['iii':7, 'VI7':3, 'IV7':2]).
follows(moves, 'IV7 I I7', 7, ['IV':3, 'IV7':2]).
follows(moves, 'IV7 I', 126, ['IV7':19, 'iii':13, 'ii':10, 'V7':8, 'v':8, 'I7':7, 'III7':7, 'vi':7, '#iv°':5, 'IV':4, 'bVI7':4, 'VI7':4, 'iii°':4, 'bII7':3, 'bii°':3, 'bIII7':2, 'bVII7':2, 'VII7':2, 'i':2, 'biii':2, 'iv':2, 'bvi°':2, 'vii°':2]).
follows(moves, 'IV7 I7 i', 7, ['IV7':6]).
follows(moves, 'IV7 I7', 186, ['IV7':69, 'V7':19, 'ii':13, 'bVII7':12, 'v':10, 'VII7':8, 'iii':8, 'bII7':7, 'i':7, 'VI7':5, 'iv':5, 'IV':3, 'bVII':2, 'II7':2, '#IV7':2, 'bVI7':2, 'biii':2, 'iii°':2]).
follows(moves, 'IV7 II7 i', 5, ['IV7':3]).
follows(moves, 'IV7 III I7', 3, ['bII7':2]).
follows(moves, 'IV7 III7 i', 5, ['IV7':5]).
follows(moves, 'IV7 IV i', 5, ['IV7':4]).
follows(moves, 'IV7 V I7', 15, ['vii':5, 'VII7':4, 'vii°':2]).
follows(moves, 'IV7 V i', 4, ['IV7':3]).
follows(moves, 'IV7 V7 I', 11, ['I7':2, 'vi':2]).
follows(moves, 'IV7 V7 I7', 19, ['IV7':5, '#IV7':2, 'VII7':2, 'iv':2]).
follows(moves, 'IV7 V7 i', 27, ['IV7':15, 'bVI':2, 'vii':2]).
follows(moves, 'IV7 bII I', 2, ['VII':2]).
follows(moves, 'IV7 bII I7', 6, ['iv':3, 'IV':2]).
follows(moves, 'IV7 bII7 I7', 8, ['IV7':3]).
follows(moves, 'IV7 bII7 i', 6, ['IV7':3]).
follows(moves, 'IV7 bIII I7', 4, ['iv':3]).
follows(moves, 'IV7 bIII i', 12, ['iv':8, 'IV7':3]).
follows(moves, 'IV7 bIII7 i', 3, ['IV7':2]).
follows(moves, 'IV7 bVI7 i', 3, ['bVI7':2]).
follows(moves, 'IV7 bVII I', 11, ['vi':3, 'bVII':2]).
follows(moves, 'IV7 bVII I7', 96, ['IV7':24, 'IV':23, 'i':23, 'VI7':5, 'vi':5, 'bIII':2, 'VII7':2, 'v':2, 'vi°':2]).
follows(moves, 'IV7 bVII i', 500, ['IV7':363, 'ii':73, 'bii°':24, 'bVII':22, 'VII7':3, 'IV':2, 'II7':2, 'bVII7':2, 'bii':2]).
follows(moves, 'IV7 bVII i°', 15, ['IV7':12]).
follows(moves, 'IV7 bVII7 I', 15, ['VI7':2, 'iii':2]).
follows(moves, 'IV7 bVII7 I7', 20, ['IV7':8, 'iv':4, 'IV':2]).
follows(moves, 'IV7 bVII7 i', 10, ['IV7':6, 'bii°':2]).
follows(moves, 'IV7 bii I7', 4, ['vii':2]).
follows(moves, 'IV7 bvii I', 4, ['VII':2]).
follows(moves, 'IV7 bvii I7', 92, ['iv':38, 'IV7':31, 'IV':5, 'i°':4, '#IV7':3, 'bvii':2, 'vi°':2]).
follows(moves, 'IV7 bvii i', 43, ['IV7':18, 'bII':12, 'bvii':5, 'bii':3, 'iv':2]).
follows(moves, 'IV7 bvii i°', 136, ['IV7':126, 'bvii':4, 'VII7':3]).
follows(moves, 'IV7 i', 457, ['IV7':361, 'V7':13, 'VII7':9, 'bVI7':7, 'iv':7, 'ii':6, 'v':6, 'ii°':6, 'bVII':4, 'biii':4, 'vi°':4, 'I7':3, '#IV7':3, 'IV':2, 'bVI':2, 'bII7':2, 'bvi':2, 'bvii':2, 'vii':2, 'bii°':2, 'vii°':2]).
follows(moves, 'IV7 iii I7', 10, ['iii':5, 'VII7':3]).
follows(moves, 'IV7 iv I7', 17, ['iv':12, 'VII7':2]).
follows(moves, 'IV7 iv i', 8, ['I7':2, 'V7':2, 'ii°':2]).
follows(moves, 'IV7 i°', 67, ['IV7':58, 'bvii':3]).
follows(moves, 'IV7 v I7', 57, ['IV7':18, 'i':11, 'IV':7, 'iv':7, 'v':6, 'bvi':2]).
follows(moves, 'IV7 v i', 13, ['IV7':8]).
follows(moves, 'IV7 vii° i', 6, ['IV7':3]).
follows(moves, 'IV7 v° I7', 15, ['iv':7, 'IV7':4, 'v°':2]).
follows(moves, 'V #IV I7', 2, ['IV':2]).
follows(moves, 'V #IV7 I7', 5, ['VII7':2, 'vii':2]).
follows(moves, 'V #iv I', 4, ['vii':3]).
follows(moves, 'V #iv I7', 3, ['VII7':2]).
follows(moves, 'V #iv i', 2, ['IV7':2]).
follows(moves, 'V I I7', 10, ['IV':5]).
follows(moves, 'V I i', 7, ['V':4]).
follows(moves, 'V I', 513, ['V':99, 'vii':45, 'IV':36, 'bii°':32, '#iv°':31, 'vi':28, 'II7':25, 'VII7':17, 'bii':16, '#iv':16, 'II':15, 'VII':12, 'IV7':12, 'V7':12, 'ii':11, 'bVII':10, 'I7':10, '#IV7':10, 'vii°':10, 'VI7':8, 'bIII':7, 'i':7, 'VI':6, 'iii':6, '#IV':5, 'bII':4, 'III7':4, 'III':3, 'bVI':2, 'bII7':2, 'bVII7':2, 'iv':2, 'v':2]).
follows(moves, 'V I7 i', 2, ['IV7':2]).
follows(moves, 'V I7', 559, ['vii':103, 'II':98, '#iv':83, 'V':76, 'VII7':31, 'IV':25, 'IV7':18, 'VII':16, 'vii°':14, 'iii':11, 'iv':10, 'bii°':8, 'II7':7, 'vi':7, 'VI7':6, '#IV7':5, 'v':5, '#iv°':5, 'bVII':3, 'bIII7':3, 'V7':3, 'bVII7':3, 'bii':3, 'ii':3, 'I':2, 'III7':2, 'i':2, 'bvii':2]).
follows(moves, 'V II I', 17, ['V':4, 'II':3, 'II7':3]).
follows(moves, 'V II7 I', 6, ['V':2, 'IV7':2]).
follows(moves, 'V IV I', 15, ['V':4, 'V7':4, 'vi':3]).
follows(moves, 'V V7 I', 232, ['bii°':48, 'i':39, 'IV7':34, 'VI7':18, 'V':17, 'vi':14, 'II7':9, 'V7':6, 'VII7':6, 'vii':5, 'II':4, 'I7':4, '#IV7':4, 'ii':4, 'III7':3, 'bVII':2, 'iii':2, 'i°':2, '#iv°':2]).
follows(moves, 'V V7 I7', 24, ['bii°':5, 'V':4, 'IV':3, 'IV7':3, 'VII7':2]).
follows(moves, 'V V7 i', 21, ['IV7':7, 'V':2, 'bIII7':2]).
follows(moves, 'V VI I', 12, ['II':4, 'V':2]).
follows(moves, 'V VI7 I', 4, ['bii°':2]).
follows(moves, 'V VI7 I7', 2, ['VII7':2]).
follows(moves, 'V VII7 I', 21, ['bii°':4, 'III7':3, 'IV7':3, 'II7':2, 'i':2, 'vi':2]).
follows(moves, 'V VII7 I7', 6, ['VII7':3]).
follows(moves, 'V bII I7', 2, ['VII7':2]).
follows(moves, 'V bII7 I', 34, ['vii':7, 'IV7':6, 'VII7':3, 'vii°':3, 'II':2, '#IV7':2, 'bii':2, 'vi':2]).
follows(moves, 'V bII7 I7', 21, ['IV':3, 'VII':3, '#IV7':3, 'VII7':3, 'IV7':2]).
follows(moves, 'V bII7 i', 4, ['IV7':2, 'V7':2]).
follows(moves, 'V bIII I', 4, ['bIII':2]).
follows(moves, 'V bVII I', 8, ['bII':2]).
follows(moves, 'V bii° I', 7, ['V':3]).
follows(moves, 'V bii° I7', 3, ['vii':2]).
follows(moves, 'V bii° i', 9, ['vii':6]).
follows(moves, 'V i', 181, ['IV7':86, 'V':46, 'vii':5, 'II7':4, 'V7':4, 'bVII':3, 'VII7':3, 'ii':3, 'iii':3, 'II':2, 'VII':2, 'iv':2, 'i°':2, 'bii°':2, 'ii°':2, '#iv°':2]).
follows(moves, 'V iii I', 26, ['II7':8, 'vi':3, 'VII':2, 'VII7':2, 'vii':2]).
follows(moves, 'V iii I7', 8, ['#IV7':2, 'VII7':2, '#iv':2]).
follows(moves, 'V iii i', 11, ['IV7':4, 'V':3]).
follows(moves, 'V i°', 4, ['IV7':2]).
follows(moves, 'V v I7', 192, ['IV':84, 'II':36, '#iv':19, 'i':7, 'vi':7, 'vii':7, 'V':5, 'iv':5, 'v':5, 'IV7':3, 'bII7':2, 'VI7':2]).
follows(moves, 'V v i', 8, ['bVI':2, 'II7':2, 'IV7':2]).
follows(moves, 'V vi I', 6, ['II':2, 'V':2]).
follows(moves, 'V vii I', 9, ['V':2, 'vii':2]).
follows(moves, 'V v° I7', 6, ['IV':3]).
follows(moves, 'V7 #IV I7', 8, ['iv':3, 'VII':2]).
follows(moves, 'V7 #IV i', 8, ['IV7':7]).
follows(moves, 'V7 #IV i°', 10, ['IV7':10]).
follows(moves, 'V7 #IV7 I', 5, ['#iv':2]).
follows(moves, 'V7 #IV7 I7', 18, ['VII7':6, 'VII':3, 'IV7':3, 'iv':2]).
follows(moves, 'V7 #IV7 i', 11, ['IV7':10]).
follows(moves, 'V7 #iv I7', 3, ['IV':2]).
follows(moves, 'V7 I I7', 247, ['IV':148, 'I':21, 'iv':14, 'IV7':13, 'VII7':12, 'ii':6, 'vi':6, 'VI7':4, 'bVII7':4, 'III':3, 'III7':2, 'i':2, '#iv°':2]).
follows(moves, 'V7 I i', 276, ['IV7':147, 'V':53, 'vii':27, 'VII7':9, 'II7':6, 'iv':5, 'ii':4, 'I':3, 'vi':3, 'ii°':3, 'iii':2, 'iii°':2, 'vi°':2, 'vii°':2]).
follows(moves, 'V7 I i°', 28, ['ii':7, 'IV7':6, 'I':5]).
follows(moves, 'V7 I', 4817, ['ii':464, 'vi':385, 'IV7':367, 'V7':310, 'VI7':290, 'i':255, 'v':247, 'I7':225, 'IV':203, 'bii°':202, 'III7':157, 'vii°':157, 'iii':154, 'VII7':151, '#iv°':141, 'iv':113, 'vii':112, 'II7':91, '#IV7':79, 'biii°':77, 'bVII7':68, '#iv':58, 'bii':51, 'iii°':46, 'bIII7':44, 'V':42, 'bvii':40, 'biii':36, 'bVII':32, 'bVI7':29, 'i°':26, 'bII':18, 'bII7':18, 'ii°':16, 'bIII':15, 'bVI':14, 'vi°':13, 'II':12, 'III':11, 'bvi':10, 'VII':9, 'v°':9, 'VI':8, 'bvii°':4, 'iv°':3, 'bvi°':3, '#IV':2]).
follows(moves, 'V7 I7 I', 10, ['VI7':3]).
follows(moves, 'V7 I7 i', 131, ['IV7':108, 'bVII':3, 'I7':2, 'V7':2, 'VII7':2, 'v':2, 'vii':2, '#iv°':2, 'vii°':2]).
follows(moves, 'V7 I7 i°', 14, ['IV7':9, 'I7':2]).
follows(moves, 'V7 I7', 1856, ['IV':448, 'IV7':410, 'iv':156, 'i':129, 'V7':91, 'VII7':79, 'v':69, 'VI7':43, 'vi':36, '#IV7':35, 'bii°':32, 'bII7':24, 'bVII7':21, '#iv':21, 'II7':20, 'VII':17, 'V':16, 'bIII7':15, '#iv°':15, 'i°':14, 'vi°':14, 'biii':13, 'II':12, 'vii':12, 'I':10, 'bII':10, 'III7':10, 'iii':10, 'ii':9, 'bVI7':8, 'bvii':8, 'bVI':7, 'bIII':6, 'bVII':6, 'iii°':5, 'vii°':5, '#IV':4, 'iv°':3, 'v°':3, 'III':2, 'bii':2, 'bvi':2, 'ii°':2, 'bvi°':2]).
follows(moves, 'V7 II7 I7', 14, ['V7':8, 'II7':3, 'IV7':2]).
follows(moves, 'V7 IV I', 20, ['IV':6, 'v':3, 'vi':3, 'V7':2, 'vii°':2]).
follows(moves, 'V7 IV7 I7', 9, ['bII7':2, 'V7':2, 'bVII7':2]).
follows(moves, 'V7 IV7 i', 2, ['IV7':2]).
follows(moves, 'V7 V I', 4, ['V7':2]).
follows(moves, 'V7 VI i', 5, ['IV7':4]).
follows(moves, 'V7 VI i°', 12, ['vii':12]).
follows(moves, 'V7 VII I', 6, ['v':3, 'VII':2]).
follows(moves, 'V7 VII7 I7', 2, ['VII7':2]).
follows(moves, 'V7 bII I7', 6, ['iv':3, 'IV':2]).
follows(moves, 'V7 bII7 I', 20, ['VI7':2, 'bVII7':2, 'iii':2, 'biii°':2]).
follows(moves, 'V7 bII7 I7', 49, ['IV':18, 'iv':10, 'IV7':7, 'VII7':5, 'II7':2, 'V7':2]).
follows(moves, 'V7 bII7 i', 17, ['IV7':7, 'bII7':2, 'ii':2]).
follows(moves, 'V7 bIII I7', 5, ['i':3]).
follows(moves, 'V7 bIII i', 9, ['iv':4, 'IV7':2]).
follows(moves, 'V7 bVI I7', 9, ['iv':5, 'bII':2]).
follows(moves, 'V7 bVI i', 8, ['IV7':5]).
follows(moves, 'V7 bVI i°', 2, ['IV7':2]).
follows(moves, 'V7 bVII i', 7, ['bVI':3, 'iv':3]).
follows(moves, 'V7 bVII7 I7', 5, ['II7':2]).
follows(moves, 'V7 bii I7', 22, ['vii':10, 'IV':6, 'VII7':2, '#iv°':2]).
follows(moves, 'V7 bii i', 15, ['IV7':6, 'vii':6]).
follows(moves, 'V7 bii i°', 19, ['vii':18]).
follows(moves, 'V7 bii° I7', 5, ['iv':2]).
follows(moves, 'V7 bii° i', 21, ['vii':9, 'V':4, 'VII7':3, 'IV7':2, 'iii':2]).
follows(moves, 'V7 bvii I7', 8, ['IV':6, 'iv':2]).
follows(moves, 'V7 i I', 6, ['IV':2]).
follows(moves, 'V7 i I7', 94, ['iv':55, 'IV7':21, 'i':5, 'IV':4, 'v°':2]).
follows(moves, 'V7 i i°', 22, ['IV7':17]).
follows(moves, 'V7 i', 2676, ['IV7':948, 'V7':174, 'vi°':164, 'iv':152, 'ii°':135, 'biii':105, 'I7':91, 'bVI7':90, 'II7':78, 'bvii':62, 'bVI':58, 'VII7':50, '#IV7':43, 'ii':43, 'bIII7':37, 'v':37, 'bVII7':35, 'bvi':32, 'VI7':31, 'bIII':29, 'bII7':29, 'vi':23, 'v°':23, 'i°':22, 'vii':21, 'bii°':21, 'vii°':20, 'bVII':16, 'bII':15, 'bii':13, 'V':11, 'iii':10, 'iii°':10, 'IV':9, 'VII':8, 'I':6, 'iv°':6, 'II':4, '#iv':4, '#iv°':4, 'III':3, '#IV':2, 'III7':2]).
follows(moves, 'V7 ii i', 2, ['IV7':2]).
follows(moves, 'V7 iii I7', 5, ['IV':3]).
follows(moves, 'V7 iii i', 3, ['V':2]).
follows(moves, 'V7 iv I', 9, ['iv':2]).
follows(moves, 'V7 i° I', 22, ['i':4, 'i°':4, 'iii':3, 'III7':2]).
follows(moves, 'V7 i°', 121, ['IV7':87, 'I':17, 'V7':3, 'bVII':2, 'VII7':2, 'vii':2, 'vi°':2]).
follows(moves, 'V7 v I7', 648, ['IV':391, 'v':54, 'i':40, 'IV7':23, 'iv':20, 'vi':16, 'vi°':11, 'iii°':8, '#iv°':8, 'ii':7, 'bIII7':6, 'bVII7':5, '#iv':5, 'II7':4, 'VI7':4, 'VII7':4, 'II':3, '#IV':3, 'bII7':3, '#IV7':3, 'bii°':3, 'v°':3, 'bII':2, 'bIII':2, 'III':2, 'bVII':2, 'V7':2, 'bvii':2, 'vii°':2]).
follows(moves, 'V7 vii I7', 3, ['vii':3]).
follows(moves, 'V7 v° I7', 57, ['iv':32, 'IV':10, 'IV7':7]).
follows(moves, 'VI I', 76, ['IV':9, 'V':8, 'VII':8, 'II':7, 'III':4, 'VI':4, 'vii':4, 'bVII':3, 'I7':3, 'VII7':3, 'bIII':2, 'bIII7':2, 'III7':2, 'V7':2, 'ii':2, 'iii':2, 'vi':2]).
follows(moves, 'VI I7 i', 3, ['IV7':3]).
follows(moves, 'VI I7', 79, ['IV':28, 'vii':11, 'VII7':8, 'iv':7, 'IV7':4, 'i':4, 'V':2, 'VI':2, 'bVII':2, 'ii':2, 'v':2]).
follows(moves, 'VI II I', 12, ['bVII':3, 'II':2, 'IV':2]).
follows(moves, 'VI II7 I', 3, ['II':2]).
follows(moves, 'VI III I', 4, ['V':2]).
follows(moves, 'VI IV I', 11, ['V':3, '#IV7':2, 'VII7':2]).
follows(moves, 'VI V I', 9, ['IV':2, 'bVII':2, 'V7':2]).
follows(moves, 'VI V7 I', 11, ['II7':2, 'bIII7':2, 'IV7':2]).
follows(moves, 'VI V7 I7', 5, ['vi°':3]).
follows(moves, 'VI VII7 i°', 9, ['bii':4, 'vii':2]).
follows(moves, 'VI bVI i', 5, ['IV7':3]).
follows(moves, 'VI bii I7', 8, ['vii':5]).
follows(moves, 'VI bii i', 4, ['vii':4]).
follows(moves, 'VI bii i°', 17, ['vii':15]).
follows(moves, 'VI i', 58, ['IV7':38, 'vii':7, 'V':2, 'VII7':2, 'iii':2]).
follows(moves, 'VI i°', 121, ['vii':97, 'III7':4, 'IV7':4, 'II':3, 'VI':3, 'VII7':2, 'bii':2]).
follows(moves, 'VI v I7', 49, ['IV':36, '#iv':2, 'v':2, 'vii°':2]).
follows(moves, 'VI vii i', 3, ['bii':2]).
follows(moves, 'VI vii i°', 24, ['VI':14, 'bii':6, 'bII7':2]).
follows(moves, 'VI7 #IV7 I7', 3, ['VII7':3]).
follows(moves, 'VI7 I i', 4, ['V':3]).
follows(moves, 'VI7 I', 67, ['bii°':7, 'vii':6, 'V':5, 'bII':4, 'IV':4, 'VII7':4, 'i':4, 'II':3, 'II7':3, 'bIII7':3, 'ii':3, 'vi':3, 'IV7':2, 'V7':2]).
follows(moves, 'VI7 I7', 99, ['VII7':48, 'IV':14, 'IV7':4, 'bVII7':4, 'II7':3, '#iv°':3, 'V':2, 'bII7':2, 'III7':2, 'VI7':2, 'i':2, 'iii':2, '#iv':2, 'vii':2]).
follows(moves, 'VI7 II I', 36, ['II':11, 'vii':8, 'bVII':5, 'V':3, 'VII':3, 'VII7':2]).
follows(moves, 'VI7 II I7', 72, ['VII7':24, 'II':19, 'IV':6, 'bVII7':5, 'vii':5, 'VII':2]).
follows(moves, 'VI7 II i', 40, ['IV7':36, 'bVII':2]).
follows(moves, 'VI7 II7 I', 6, ['i':2]).
follows(moves, 'VI7 II7 I7', 22, ['VII7':7, 'bVII7':4, 'II7':2, 'IV7':2, 'vi':2]).
follows(moves, 'VI7 II7 i', 8, ['IV7':4]).
follows(moves, 'VI7 III i°', 2, ['vii':2]).
follows(moves, 'VI7 V I7', 6, ['II':2, '#iv':2]).
follows(moves, 'VI7 V7 I', 13, ['IV':2, 'VI7':2, 'VII7':2]).
follows(moves, 'VI7 V7 I7', 16, ['IV7':5]).
follows(moves, 'VI7 VII7 I7', 6, ['VII7':3, 'bII7':2]).
follows(moves, 'VI7 bIII i', 7, ['iv':3]).
follows(moves, 'VI7 bVI I7', 3, ['iv':2]).
follows(moves, 'VI7 bVI i', 7, ['IV7':3]).
follows(moves, 'VI7 bVII I7', 9, ['IV':3, 'vi':2, 'vi°':2]).
follows(moves, 'VI7 bVII i', 2, ['ii':2]).
follows(moves, 'VI7 bVII7 I7', 4, ['II7':2]).
follows(moves, 'VI7 bii I7', 2, ['VII':2]).
follows(moves, 'VI7 bii° I7', 4, ['VII7':3]).
follows(moves, 'VI7 i', 83, ['IV7':40, 'II7':9, 'V':6, 'VII7':5, 'vii':4, 'bVII':3, 'VII':3, 'VI7':3, 'vi°':2, 'vii°':2]).
follows(moves, 'VI7 ii I', 17, ['bVII':4, 'IV':3, 'ii':3]).
follows(moves, 'VI7 ii I7', 37, ['IV':14, 'bVII7':7, 'VII7':3, 'IV7':2, 'ii':2, 'vii°':2]).
follows(moves, 'VI7 ii i', 67, ['IV7':41, 'bVII':5, 'bvii':4, 'vii°':4, 'ii':3]).
follows(moves, 'VI7 iii I', 2, ['vii':2]).
follows(moves, 'VI7 iii I7', 7, ['iv':2]).
follows(moves, 'VI7 i°', 6, ['IV7':4]).
follows(moves, 'VI7 v I7', 46, ['IV':19, 'iii':5, 'II':4, '#iv':4, 'ii':2, 'v':2, '#iv°':2]).
follows(moves, 'VI7 v i', 3, ['IV7':2]).
follows(moves, 'VI7 vi I7', 3, ['VII7':2]).
follows(moves, 'VI7 vi i', 3, ['II7':2]).
follows(moves, 'VI7 vii i°', 6, ['VI7':4, 'VI':2]).
follows(moves, 'VII #IV I7', 5, ['VII':3]).
follows(moves, 'VII #IV i°', 5, ['IV7':3, 'VII':2]).
follows(moves, 'VII I', 109, ['VII':18, 'bII':13, 'IV':7, 'VI':6, 'bVII':5, 'IV7':5, 'v':5, 'II':4, 'V':4, 'bii':4, 'vi':4, 'vii':4, '#IV':3, 'V7':3, 'ii':3, 'bVI':2, 'i':2, '#iv':2, 'bii°':2]).
follows(moves, 'VII I7 i', 4, ['IV7':3]).
follows(moves, 'VII I7', 58, ['VII':22, '#iv':7, 'IV7':4, 'VII7':4, 'i':4, 'IV':3, 'bii':2, 'iv':2, 'vii':2]).
follows(moves, 'VII III I', 3, ['II':2]).
follows(moves, 'VII V7 i', 4, ['iv':2]).
follows(moves, 'VII VI I', 4, ['VII':2]).
follows(moves, 'VII VII7 i°', 3, ['#IV':3]).
follows(moves, 'VII bII7 I7', 3, ['VII':2]).
follows(moves, 'VII bIII i', 5, ['iv':4]).
follows(moves, 'VII bVII I7', 13, ['i':7, 'IV7':2]).
follows(moves, 'VII bVII i', 3, ['IV7':2]).
follows(moves, 'VII bii I7', 4, ['VII':4]).
follows(moves, 'VII biii i°', 5, ['IV7':2, 'iv°':2]).
follows(moves, 'VII bvii i°', 2, ['IV7':2]).
follows(moves, 'VII i', 98, ['IV7':72, 'VII7':5, 'VII':3, 'iv':3, 'vii':3, 'bVII':2, 'bii':2]).
follows(moves, 'VII i°', 359, ['bii':125, 'IV7':85, '#IV':83, 'bII7':20, '#IV7':13, 'bvii':8, 'vii':5, 'VII':3, 'bVII':2, '#iv':2, 'bvi':2, 'biii°':2]).
follows(moves, 'VII v I7', 10, ['IV':3]).
follows(moves, 'VII vii I', 3, ['#IV7':2]).
follows(moves, 'VII7 #IV i°', 6, ['IV7':5]).
follows(moves, 'VII7 #IV7 I7', 2, ['VII7':2]).
follows(moves, 'VII7 #iv I7', 3, ['VII7':2]).
follows(moves, 'VII7 I I7', 5, ['I':2, 'IV':2]).
follows(moves, 'VII7 I i', 8, ['V':2, 'IV7':2, 'vii':2]).
follows(moves, 'VII7 I', 145, ['IV7':14, 'bii°':14, 'VII7':11, 'IV':10, 'vi':9, 'iii':8, 'II7':7, 'III7':7, 'VI7':7, 'i':6, 'V':5, 'I7':5, 'vii':5, 'bII7':3, 'V7':3, 'bii':3, '#iv°':3, 'III':2, 'bVII':2, '#IV7':2, 'bVI7':2, 'ii':2, 'v':2, 'biii°':2, 'iii°':2]).
follows(moves, 'VII7 I7', 140, ['VII7':62, 'bII7':14, 'IV7':6, 'bII':5, 'IV':5, 'iv':5, 'II7':4, 'VI7':4, '#iv':4, '#iv°':4, 'II':3, 'bIII':2, 'VII':2, 'III7':2, 'V7':2, 'bVII7':2]).
follows(moves, 'VII7 III I', 13, ['VII7':3, 'II':2, 'V':2, 'I7':2]).
follows(moves, 'VII7 III I7', 31, ['VII7':9, 'III':7, 'IV':4, 'iv':3, '#iv':3]).
follows(moves, 'VII7 III i', 10, ['IV7':7, 'vii':3]).
follows(moves, 'VII7 III i°', 3, ['vii':2]).
follows(moves, 'VII7 III7 I', 7, ['i':2, 'bii°':2]).
follows(moves, 'VII7 III7 I7', 9, ['VII7':3, 'vii':3]).
follows(moves, 'VII7 VII i°', 3, ['bii':3]).
follows(moves, 'VII7 bII I7', 6, ['VII':2, 'VII7':2]).
follows(moves, 'VII7 bII i', 4, ['IV7':4]).
follows(moves, 'VII7 bII i°', 9, ['IV7':8]).
follows(moves, 'VII7 bVI7 i', 2, ['IV7':2]).
follows(moves, 'VII7 bVII I7', 11, ['i':3, 'IV':2, 'bIII7':2]).
follows(moves, 'VII7 bVII i', 16, ['IV7':8, 'ii':4, 'bVII':2]).
follows(moves, 'VII7 bVII i°', 6, ['IV7':5]).
follows(moves, 'VII7 bVII7 I7', 6, ['IV7':2]).
follows(moves, 'VII7 bVII7 i', 4, ['IV7':2]).
follows(moves, 'VII7 bVII7 i°', 2, ['VII7':2]).
follows(moves, 'VII7 bii I7', 7, ['vii':4, 'vii°':2]).
follows(moves, 'VII7 bii i°', 2, ['vii':2]).
follows(moves, 'VII7 biii i°', 4, ['VII7':2]).
follows(moves, 'VII7 bii° I', 2, ['VII7':2]).
follows(moves, 'VII7 bvii I7', 6, ['i°':2]).
follows(moves, 'VII7 bvii i', 9, ['bII':4, 'bii':3]).
follows(moves, 'VII7 bvii i°', 3, ['IV7':2]).
follows(moves, 'VII7 i', 52, ['IV7':30, 'VII7':5, 'v':3, 'ii':2, 'biii':2, 'iv':2]).
follows(moves, 'VII7 iii I', 61, ['iii':12, 'VII7':8, 'vii':7, 'II7':5, 'vi':5, 'IV':3, 'V':3, 'bii°':3, '#iv°':3, 'IV7':2, '#IV7':2, 'VI7':2]).
follows(moves, 'VII7 iii I7', 97, ['VII7':38, '#iv':11, 'iii':10, 'II':9, '#IV7':5, 'VI7':4, '#iv°':4, 'vi':3, 'vii':3, 'III':2, 'IV':2, 'v':2]).
follows(moves, 'VII7 iii i', 31, ['IV7':10, 'V':8, 'v':3, 'iii':2, 'vii':2]).
follows(moves, 'VII7 i°', 112, ['bii':36, '#IV':19, '#IV7':15, 'IV7':14, 'VI':10, 'bII7':3, 'bII':2, 'vii':2]).
follows(moves, 'VII7 v I7', 55, ['IV':18, '#iv':13, 'bvi':4, 'v':3, 'IV7':2, 'i':2, 'iv':2]).
follows(moves, 'bII #IV I', 6, ['IV':3]).
follows(moves, 'bII #IV I7', 10, ['IV7':4, 'VII7':2]).
follows(moves, 'bII #IV i', 16, ['IV7':13]).
follows(moves, 'bII #IV i°', 31, ['IV7':29]).
follows(moves, 'bII #IV7 I7', 6, ['IV7':2]).
follows(moves, 'bII #IV7 i', 85, ['IV7':57, 'iv':10, 'VII7':8, 'vii':4, 'vii°':4, 'bVI':2]).
follows(moves, 'bII #IV7 i°', 5, ['IV7':5]).
follows(moves, 'bII #iv i°', 2, ['IV7':2]).
follows(moves, 'bII I i', 12, ['IV7':5, 'iv':3, 'bII':2]).
follows(moves, 'bII I', 146, ['VII':15, 'bII':13, 'II7':12, 'i':11, 'vi':9, 'IV':7, 'bVII':7, 'iv':7, 'vii':7, 'bVI':6, 'VII7':5, 'iii':5, 'bIII':4, 'V':3, 'I7':3, 'IV7':3, 'bVII7':3, 'ii':3, 'III':2, 'bII7':2, 'III7':2, '#IV7':2, 'VI7':2, 'bii':2, 'biii':2, '#iv':2, 'bii°':2]).
follows(moves, 'bII I7 i', 3, ['IV7':2]).
follows(moves, 'bII I7', 348, ['iv':97, 'IV7':47, 'IV':46, 'VII7':40, 'VII':27, 'bII':14, 'bvii':9, 'bIII':6, 'iv°':6, '#IV7':5, 'vi':5, 'bVI':4, 'bVII7':3, 'i':3, '#iv':3, 'bvi':3, 'I':2, 'VI':2, 'bVII':2, 'bII7':2, 'III7':2, 'VI7':2, 'bii':2, 'ii':2, 'biii':2, 'v':2, 'vii':2, 'v°':2, 'vii°':2]).
follows(moves, 'bII II I', 6, ['bII':3]).
follows(moves, 'bII IV I7', 4, ['IV':2]).
follows(moves, 'bII IV7 i', 2, ['IV7':2]).
follows(moves, 'bII V7 I', 24, ['IV':4, 'bII':2, 'bVII':2, '#IV7':2, 'i':2, 'bvi°':2]).
follows(moves, 'bII V7 I7', 22, ['iv':9, 'IV7':7]).
follows(moves, 'bII V7 i', 17, ['IV7':8, 'bII7':3, 'iv':2, 'bvii':2]).
follows(moves, 'bII V7 i°', 2, ['IV7':2]).
follows(moves, 'bII VII I', 8, ['bII':2, 'ii':2]).
follows(moves, 'bII VII i°', 2, ['IV7':2]).
follows(moves, 'bII bII7 I7', 16, ['VII7':7, 'iv':5]).
follows(moves, 'bII bII7 i', 7, ['IV7':4]).
follows(moves, 'bII bII7 i°', 2, ['IV7':2]).
follows(moves, 'bII bIII i', 11, ['iv':5, 'I7':2]).
follows(moves, 'bII bIII7 I7', 8, ['iv':5, 'IV7':2]).
follows(moves, 'bII bIII7 i', 9, ['IV7':7, 'iv':2]).
follows(moves, 'bII bIII7 i°', 5, ['IV7':4]).
follows(moves, 'bII bVI I7', 7, ['iv':4, 'bII':3]).
follows(moves, 'bII bVI7 i', 2, ['IV7':2]).
follows(moves, 'bII bii I7', 10, ['IV7':8]).
follows(moves, 'bII bii i', 44, ['IV7':23, 'vii°':9, 'iv':4, 'VII7':2]).
follows(moves, 'bII bii i°', 3, ['IV7':2]).
follows(moves, 'bII biii i', 3, ['IV7':2]).
follows(moves, 'bII bii° i°', 4, ['vii°':2]).
follows(moves, 'bII bvii I7', 13, ['iv':4, 'bVI':2]).
follows(moves, 'bII bvii i', 19, ['iv':5, 'IV7':4, 'IV':2, 'vi':2]).
follows(moves, 'bII bvii i°', 4, ['IV7':4]).
follows(moves, 'bII i i°', 3, ['IV7':3]).
follows(moves, 'bII i', 328, ['IV7':138, 'bvii':45, 'bII':24, 'iv':24, 'VII7':13, 'VII':8, 'bVI':5, 'bIII7':5, 'vii°':5, 'bIII':4, 'IV':4, '#IV':4, 'bVII':4, 'bVI7':4, 'V':3, '#IV7':3, 'V7':3, 'bVII7':3, 'bii':3, 'ii':3, 'vii':3, 'i°':3, 'bII7':2, '#iv':2, 'v':2, 'vi':2, 'ii°':2]).
follows(moves, 'bII ii° i', 8, ['IV7':7]).
follows(moves, 'bII iv I7', 7, ['iv':6]).
follows(moves, 'bII iv i', 6, ['bvii':2]).
follows(moves, 'bII i°', 218, ['IV7':201, 'VII7':4, 'vii°':3, 'bII':2, 'bvii':2]).
follows(moves, 'bII v I7', 102, ['IV':49, 'iv':19, 'v':5, 'IV7':4, 'i':4, 'bII':3, 'vi':3, '#IV':2, '#IV7':2, 'biii':2, '#iv':2, 'bvi':2]).
follows(moves, 'bII v° I7', 211, ['iv':142, 'IV':29, 'iv°':10, 'IV7':8, 'bII':4, 'i°':4, 'biii':3, 'VII':2]).
follows(moves, 'bII7 #IV I7', 83, ['VII':19, 'VII7':15, 'IV':13, 'IV7':11, 'iv':8, 'vii':4, 'i°':3, 'biii':2, 'iv°':2]).
follows(moves, 'bII7 #IV i', 60, ['IV7':55]).
follows(moves, 'bII7 #IV i°', 143, ['IV7':116, 'vii':6, '#IV':4, 'VII':3, 'bII7':3, 'VII7':2, 'bii':2, 'bvi':2, 'vii°':2]).
follows(moves, 'bII7 #IV7 I7', 36, ['VII7':14, 'VII':7, 'IV7':5, 'III':2, 'vii':2]).
follows(moves, 'bII7 #IV7 i', 21, ['IV7':18]).
follows(moves, 'bII7 #IV7 i°', 15, ['IV7':6, 'vii':5, 'bii':2]).
follows(moves, 'bII7 #iv I7', 43, ['VII7':29, 'vii':7, '#iv':2]).
follows(moves, 'bII7 #iv i', 4, ['IV7':4]).
follows(moves, 'bII7 I I7', 9, ['IV':4]).
follows(moves, 'bII7 I i', 14, ['IV7':8, 'vii':2]).
follows(moves, 'bII7 I', 345, ['VII7':34, 'bII7':23, 'vi':22, 'IV7':20, 'VII':19, 'bii°':17, 'ii':16, 'vii':13, 'i':12, 'vii°':11, 'II7':10, 'bVII7':10, '#iv°':10, 'bii':9, 'iv':9, 'I7':8, '#IV7':8, 'VI7':8, '#iv':8, 'IV':7, 'V7':7, 'iii':7, 'v':7, 'bII':6, 'ii°':5, 'V':4, 'bIII7':4, 'biii°':4, 'VI':3, 'III7':3, 'bVI7':3, 'bvi':3, 'bvii':3, 'II':2, 'bIII':2, 'bVI':2, 'bVII':2]).
follows(moves, 'bII7 I7 i', 16, ['IV7':12, 'II7':2]).
follows(moves, 'bII7 I7 i°', 5, ['IV7':4]).
follows(moves, 'bII7 I7', 880, ['iv':190, 'IV7':138, 'VII7':138, 'IV':132, 'VII':39, 'bII7':30, '#IV7':17, 'vii':17, 'i':16, '#iv':11, 'bvii':11, 'V7':10, 'bVII7':10, 'v':10, 'vi':9, 'v°':8, 'bIII7':7, 'VI7':7, 'bIII':6, 'II7':6, 'vii°':6, '#IV':5, 'bvi':5, 'i°':5, 'vi°':5, 'biii':4, 'bii°':4, 'bII':3, 'bVI':3, 'VI':3, 'ii':3, 'iv°':3, 'III':2, 'bVII':2, 'ii°':2, 'iii°':2, '#iv°':2, 'bvii°':2]).
follows(moves, 'bII7 IV I7', 4, ['IV':3]).
follows(moves, 'bII7 V I7', 3, ['#iv':2]).
follows(moves, 'bII7 V7 I7', 36, ['IV7':12, 'iv':12, 'IV':2, 'VII7':2]).
follows(moves, 'bII7 V7 i', 7, ['I7':2, 'IV7':2]).
follows(moves, 'bII7 VII7 I7', 3, ['bII7':3]).
follows(moves, 'bII7 VII7 i', 4, ['IV7':2]).
follows(moves, 'bII7 bIII I7', 40, ['IV7':18, 'iv':18]).
follows(moves, 'bII7 bIII i', 41, ['iv':20, 'IV7':9, 'vi°':4, 'VII7':3, 'v':2]).
follows(moves, 'bII7 bVI I7', 7, ['IV7':4, 'iv':2]).
follows(moves, 'bII7 bVI i', 13, ['IV7':10]).
follows(moves, 'bII7 bVI i°', 4, ['IV7':4]).
follows(moves, 'bII7 bVI7 i', 9, ['IV7':5]).
follows(moves, 'bII7 bVI7 i°', 2, ['IV7':2]).
follows(moves, 'bII7 bVII I7', 2, ['IV':2]).
follows(moves, 'bII7 bii I7', 16, ['VII':11]).
follows(moves, 'bII7 bii i', 5, ['IV7':5]).
follows(moves, 'bII7 bii i°', 3, ['bii':2]).
follows(moves, 'bII7 bvii i', 2, ['bII':2]).
follows(moves, 'bII7 i', 410, ['IV7':209, 'VII7':32, 'vii°':26, 'iv':21, 'bII7':14, 'V7':10, 'bvii':10, 'vi°':10, 'bIII7':8, 'bVI7':8, 'ii':8, 'II7':6, 'VII':5, 'v':5, 'vii':5, '#IV7':4, 'bVII':3, 'bVII7':3, 'bii':3, 'bvi':3, 'ii°':3, 'bII':2, 'IV':2, 'bVI':2, 'biii':2]).
follows(moves, 'bII7 i°', 84, ['IV7':55, 'VII':7, 'vii':6, 'VII7':5, 'bII7':3]).
follows(moves, 'bII7 v I7', 320, ['iv':97, 'IV':74, '#iv':33, 'IV7':25, 'vi':12, 'VII':10, 'i':7, 'v':7, 'bvi':7, 'bII7':4, '#IV':3, 'bIII7':3, '#IV7':3, 'bii':3, 'vii':3, '#iv°':3, 'V7':2, 'bVII7':2, 'VII7':2, 'ii':2, 'biii':2, 'i°':2, 'ii°':2, 'iii°':2, 'iv°':2, 'vi°':2, 'vii°':2]).
follows(moves, 'bII7 v i', 33, ['iv':12, 'IV7':7, 'vi°':6, '#iv':3]).
follows(moves, 'bII7 v° I7', 51, ['iv':34, 'IV':5, 'IV7':2, '#iv':2]).
follows(moves, 'bIII I I7', 4, ['IV7':3]).
follows(moves, 'bIII I', 56, ['bII':7, 'bVII':6, 'IV':5, 'I7':4, 'bIII':3, 'VI':3, 'IV7':3, 'III':2, 'bVI':2, 'bII7':2, 'VI7':2, 'i':2, 'iv':2, 'vi':2]).
follows(moves, 'bIII I7 i', 17, ['IV7':14, 'I7':2]).
follows(moves, 'bIII I7', 477, ['iv':261, 'IV7':133, 'i':17, 'IV':9, 'bVII':9, 'VII7':7, 'v':7, 'bIII':5, 'bVII7':5, 'iv°':5, 'bvi':3, 'bVI':2, 'VII':2, 'bvii':2]).
follows(moves, 'bIII II I', 8, ['II':2, 'IV':2]).
follows(moves, 'bIII II I7', 3, ['VII7':3]).
follows(moves, 'bIII II7 i', 9, ['IV7':4]).
follows(moves, 'bIII IV I', 8, ['IV':3]).
follows(moves, 'bIII IV i', 2, ['IV7':2]).
follows(moves, 'bIII IV7 i', 6, ['IV7':4]).
follows(moves, 'bIII V7 I', 13, ['vi':3, 'IV7':2]).
follows(moves, 'bIII V7 I7', 70, ['IV7':43, 'iv':13, 'IV':3, '#IV7':2, 'bVI7':2]).
follows(moves, 'bIII V7 i', 140, ['IV7':34, 'V7':16, 'iv':12, 'I7':10, 'vi°':9, 'bVI':8, 'II7':4, 'bIII7':4, 'bii°':4, 'bVI7':3, 'VII7':3, 'bvi':3, 'bvii':3, 'ii°':3, 'vii°':3, 'bII7':2, 'bVII7':2, 'ii':2, 'biii':2, 'iii':2, 'v':2, 'vi':2, 'v°':2]).
follows(moves, 'bIII VII i', 2, ['IV7':2]).
follows(moves, 'bIII bII I', 20, ['IV':3, 'bII':2, 'bVI':2, 'II7':2, 'iii':2, 'vi':2]).
follows(moves, 'bIII bII I7', 17, ['iv':5, 'IV':3, 'IV7':3, 'bIII':2, 'VII':2]).
follows(moves, 'bIII bII i', 27, ['bII':4, 'IV7':4, 'bvii':3, 'bIII7':2, 'VII7':2]).
follows(moves, 'bIII bII7 I7', 45, ['iv':23, 'IV7':10, 'VII7':3, '#IV7':2, 'v':2, 'i°':2]).
follows(moves, 'bIII bII7 i', 10, ['IV7':4]).
follows(moves, 'bIII bIII7 I7', 6, ['iv':4]).
follows(moves, 'bIII bIII7 i', 12, ['bvi':3, 'IV7':2, 'iv':2, 'vi°':2]).
follows(moves, 'bIII bVI I7', 4, ['iv':3]).
follows(moves, 'bIII bVI i', 6, ['v':2]).
follows(moves, 'bIII bVI7 i', 11, ['IV7':9]).
follows(moves, 'bIII bVII I', 9, ['IV':2, 'V':2, 'vi':2]).
follows(moves, 'bIII bVII I7', 16, ['IV7':9, 'IV':3, 'i':2]).
follows(moves, 'bIII bVII i', 44, ['bVII':12, 'IV7':9, 'ii':7, 'bVI':4, 'bIII':3, 'iv':3, 'IV':2, 'vi':2, 'bvii':2]).
follows(moves, 'bIII biii i', 4, ['IV7':3]).
follows(moves, 'bIII biii i°', 2, ['IV7':2]).
follows(moves, 'bIII bvii I7', 8, ['IV7':3, 'iv':3, 'bvii':2]).
follows(moves, 'bIII i I7', 4, ['iv':3]).
follows(moves, 'bIII i i°', 2, ['IV7':2]).
follows(moves, 'bIII i', 761, ['iv':315, 'IV7':167, 'vi°':32, 'v':27, 'vi':25, 'bVI':24, 'ii':18, 'bIII':16, 'II7':12, 'VII7':12, 'bVII':11, 'bvi':11, 'bVI7':8, 'bvii':8, 'VII':6, 'VI7':6, 'bii°':6, 'V7':5, 'biii':5, 'vii':5, 'V':4, 'I7':4, 'bVII7':4, 'ii°':4, 'IV':3, 'bII7':3, 'bii':3, 'iv°':3, 'bII':2, '#IV':2, 'bIII7':2, '#iv':2, 'i°':2]).
follows(moves, 'bIII ii i', 54, ['IV7':15, 'ii':9, 'bVII':8, 'II7':3, 'bIII':2, 'bVI':2, 'iv':2, 'bvii':2]).
follows(moves, 'bIII i°', 18, ['IV7':11]).
follows(moves, 'bIII v I7', 156, ['iv':72, 'IV':21, 'IV7':17, 'v':14, 'i':12, 'bVI':3, 'iv°':3, 'bVII':2, 'bVII7':2, 'VII7':2, '#iv':2, 'vi':2]).
follows(moves, 'bIII v i', 18, ['iv':4, 'IV7':3, 'bVI':2, 'v':2, 'vi°':2]).
follows(moves, 'bIII vii° i', 5, ['IV7':2]).
follows(moves, 'bIII v° I7', 64, ['iv':47, 'IV7':7, 'v°':4, 'iv°':2]).
follows(moves, 'bIII7 #IV7 i°', 3, ['IV7':2]).
follows(moves, 'bIII7 I', 22, ['V':3, 'V7':3, 'II7':2, 'bIII7':2, 'vii':2]).
follows(moves, 'bIII7 I7 i', 6, ['IV7':6]).
follows(moves, 'bIII7 I7', 191, ['iv':66, 'IV7':53, 'VII7':9, 'IV':7, 'i':6, 'bII':5, 'bII7':4, 'V7':4, 'VI7':4, 'vi':4, 'bvii':4, 'bIII7':3, '#IV7':3, 'v':3, 'VII':2, 'II7':2, 'biii':2, 'iii':2, 'bii°':2]).
follows(moves, 'bIII7 II I7', 10, ['VII7':5, 'IV':3]).
follows(moves, 'bIII7 II i', 3, ['IV7':3]).
follows(moves, 'bIII7 II7 I7', 14, ['VII7':4, 'II7':3, 'IV':2, 'IV7':2, 'V7':2]).
follows(moves, 'bIII7 II7 i', 11, ['IV7':3, 'II7':2]).
follows(moves, 'bIII7 IV I7', 12, ['IV':11]).
follows(moves, 'bIII7 IV i', 10, ['IV7':9]).
follows(moves, 'bIII7 V7 I7', 13, ['IV7':4, 'IV':2, 'iv':2]).
follows(moves, 'bIII7 VII i°', 16, ['bii':7, 'IV7':5, '#IV':3]).
follows(moves, 'bIII7 bII i', 6, ['IV7':3]).
follows(moves, 'bIII7 bII7 I7', 48, ['IV7':16, 'iv':12, 'IV':6, 'VII7':6, 'bVII7':2]).
follows(moves, 'bIII7 bII7 i', 9, ['IV7':5, 'iv':2]).
follows(moves, 'bIII7 bII7 i°', 2, ['IV7':2]).
follows(moves, 'bIII7 bIII I7', 9, ['IV7':7, 'iv':2]).
follows(moves, 'bIII7 bIII i', 6, ['IV7':2]).
follows(moves, 'bIII7 bVI I', 11, ['vi':3, 'bII':2]).
follows(moves, 'bIII7 bVI I7', 156, ['iv':77, 'IV7':48, 'bII':12, 'IV':8, 'VII7':3, 'bII7':2, 'bvii':2]).
follows(moves, 'bIII7 bVI i', 160, ['IV7':102, 'iv':12, 'vii°':12, 'bII':7, 'VII7':5, 'bvii':5, 'ii°':3, 'vi°':3, 'V7':2]).
follows(moves, 'bIII7 bVI i°', 46, ['IV7':43, 'VII7':2]).
follows(moves, 'bIII7 bVI7 I7', 10, ['IV7':4, 'IV':2]).
follows(moves, 'bIII7 bVI7 i', 10, ['IV7':10]).
follows(moves, 'bIII7 bVI7 i°', 5, ['IV7':4]).
follows(moves, 'bIII7 bVII i', 10, ['IV7':7]).
follows(moves, 'bIII7 bVII7 i', 13, ['IV7':10, 'bii°':3]).
follows(moves, 'bIII7 bii i', 6, ['iv':2, 'vii':2]).
follows(moves, 'bIII7 biii i', 3, ['IV7':3]).
follows(moves, 'bIII7 biii i°', 6, ['IV7':5]).
follows(moves, 'bIII7 bii° i', 3, ['IV7':2]).
follows(moves, 'bIII7 bvi i', 10, ['IV7':6]).
follows(moves, 'bIII7 bvi i°', 10, ['IV7':9]).
follows(moves, 'bIII7 bvii i', 7, ['bII':2, 'IV7':2]).
follows(moves, 'bIII7 bvii i°', 6, ['IV7':6]).
follows(moves, 'bIII7 i', 409, ['IV7':241, 'iv':59, 'vii°':36, 'VII7':17, 'vii':9, 'bVI7':5, 'bii':4, 'VII':3, 'bIII7':3, 'v':3, 'bvi':3, 'bvii':3, 'vi°':3, 'ii':2]).
follows(moves, 'bIII7 ii i', 10, ['IV7':3, 'vii':2, 'vii°':2]).
follows(moves, 'bIII7 iv I7', 7, ['iv':4, 'IV7':2]).
follows(moves, 'bIII7 iv i', 6, ['bII':3]).
follows(moves, 'bIII7 i°', 123, ['IV7':101, 'vii':8, 'VII7':4, 'bvii':3, 'bII7':2]).
follows(moves, 'bIII7 v I7', 77, ['IV':33, 'iv':18, 'IV7':4, 'bII':3, 'vi':3, 'II7':2, 'v':2, 'iii°':2, 'vi°':2]).
follows(moves, 'bIII7 v° I7', 42, ['iv':26, 'iv°':5, 'bII':2, 'IV':2, 'IV7':2, 'i':2]).
follows(moves, 'bVI I', 46, ['bII':7, 'vi':5, 'IV':4, 'V7':4, 'bVI':3, 'iii':3, 'III':2, 'V':2, 'VII':2, 'I7':2]).
follows(moves, 'bVI I7', 246, ['iv':123, 'IV7':63, 'bII':20, 'IV':12, 'bII7':6, 'bvii':5, 'VII7':3, 'VII':2, 'v':2]).
follows(moves, 'bVI III I', 8, ['bVI':3]).
follows(moves, 'bVI IV7 i', 7, ['IV7':7]).
follows(moves, 'bVI V I', 8, ['V':3]).
follows(moves, 'bVI V i', 7, ['IV7':2]).
follows(moves, 'bVI V7 I', 57, ['vi':6, 'V7':5, '#iv°':5, 'bVI':4, '#IV7':4, 'bii°':4, 'I7':3, 'VI7':3, 'VII7':3, 'bII':2, 'ii':2, 'iii':2, 'v':2, 'vii':2]).
follows(moves, 'bVI V7 I7', 49, ['iv':17, 'IV7':13, 'IV':6, 'bII7':3, 'VII7':2]).
follows(moves, 'bVI V7 i', 108, ['IV7':28, 'iv':10, 'ii°':8, 'vi°':7, 'V7':5, 'bII':3, 'bVI':3, 'bVII':3, 'II7':3, 'bIII7':3, '#IV7':3, 'bVI7':3, 'biii':3, 'vi':3, 'bIII':2, 'I7':2, 'bII7':2, 'VII7':2, '#iv':2, 'v':2]).
follows(moves, 'bVI V7 i°', 6, ['IV7':6]).
follows(moves, 'bVI bII I', 9, ['i':2, '#iv':2]).
follows(moves, 'bVI bII I7', 17, ['iv':7, 'IV7':2, '#IV7':2]).
follows(moves, 'bVI bII i', 46, ['IV7':17, 'iv':5, 'bvii':5, 'bII':4, 'vii°':4, 'VII7':2, 'vi':2]).
follows(moves, 'bVI bII i°', 10, ['IV7':9]).
follows(moves, 'bVI bII7 I', 13, ['ii':2, 'vi':2]).
follows(moves, 'bVI bII7 I7', 30, ['IV7':13, 'iv':12, 'VII7':2]).
follows(moves, 'bVI bII7 i', 109, ['IV7':64, 'vii°':19, 'iv':11, 'VII7':4, 'vi°':3, 'vii':2]).
follows(moves, 'bVI bII7 i°', 14, ['IV7':12]).
follows(moves, 'bVI bIII I7', 10, ['IV7':5, 'iv':4]).
follows(moves, 'bVI bIII i', 18, ['IV7':7, 'iv':3, 'bVII7':2]).
follows(moves, 'bVI bIII7 I', 2, ['V7':2]).
follows(moves, 'bVI bIII7 i', 7, ['vii°':3, 'iv':2]).
follows(moves, 'bVI bIII7 i°', 6, ['IV7':5]).
follows(moves, 'bVI bVI7 I', 4, ['iii':2]).
follows(moves, 'bVI bVII I', 11, ['bVII':3, 'II':2, 'IV':2]).
follows(moves, 'bVI bVII i', 4, ['bVII':2]).
follows(moves, 'bVI bVII7 I7', 4, ['iv':2]).
follows(moves, 'bVI bVII7 i', 11, ['iv':2, 'v':2]).
follows(moves, 'bVI bii I7', 3, ['IV7':2]).
follows(moves, 'bVI bii i', 5, ['IV7':2]).
follows(moves, 'bVI bvi i', 8, ['IV7':2]).
follows(moves, 'bVI bvi i°', 2, ['IV7':2]).
follows(moves, 'bVI bvii I7', 7, ['iv':5]).
follows(moves, 'bVI bvii i', 117, ['IV7':30, 'bII':19, 'bvii':17, 'vii°':10, 'iv':9, 'bii':7, 'bVI':5, 'I7':4, 'bII7':3, 'bIII7':2, 'VII7':2, 'vii':2]).
follows(moves, 'bVI bvii i°', 3, ['IV7':3]).
follows(moves, 'bVI i', 300, ['IV7':157, 'bVI':20, 'iv':18, 'vii°':17, 'bvii':11, 'bII':9, 'VII7':8, 'V7':7, 'v':6, 'bVII':5, 'vi°':5, 'bIII7':4, 'vii':4, 'ii°':4, 'bIII':3, 'II7':3, 'VII':2, 'bII7':2, 'III7':2, 'bVI7':2, 'ii':2]).
follows(moves, 'bVI iv I7', 5, ['iv':2]).
follows(moves, 'bVI iv i', 30, ['IV7':8, 'bVI':4, 'iv':4, '#IV':2, 'ii':2, 'biii':2]).
follows(moves, 'bVI i°', 69, ['IV7':65, 'VII7':2]).
follows(moves, 'bVI v I', 4, ['bVI':2]).
follows(moves, 'bVI v I7', 149, ['iv':63, 'IV':41, 'IV7':10, '#iv':7, 'i':5, 'bII':3, 'v':3, 'bVII7':2, 'vi':2, 'vi°':2]).
follows(moves, 'bVI v i', 29, ['iv':8, 'IV7':6, 'bVI':2, 'bII7':2, 'II7':2, 'ii°':2]).
follows(moves, 'bVI vi° i°', 2, ['IV7':2]).
follows(moves, 'bVI v° I7', 200, ['iv':162, 'IV7':13, 'IV':5, 'iv°':4, 'i':3, '#IV7':2, 'iii°':2, 'v°':2]).
follows(moves, 'bVI7 #IV7 i', 6, ['IV7':4]).
follows(moves, 'bVI7 #IV7 i°', 2, ['IV7':2]).
follows(moves, 'bVI7 I', 53, ['iii':7, 'bII':4, 'V7':4, 'VI7':4, 'vi':4, 'I7':3, 'IV7':3, 'bVI7':3, 'v':3, 'IV':2, 'ii':2]).
follows(moves, 'bVI7 I7 i', 3, ['IV7':3]).
follows(moves, 'bVI7 I7', 41, ['IV7':10, 'IV':3, 'bVI7':3, 'bVII7':3, 'VII7':3, 'i':3, 'VII':2, 'bII7':2, 'VI7':2, 'iv':2]).
follows(moves, 'bVI7 II I7', 3, ['IV7':3]).
follows(moves, 'bVI7 V I', 7, ['bii':2, 'vii':2]).
follows(moves, 'bVI7 V I7', 22, ['#iv':6, 'II':4, 'V':4, 'IV':3, 'vii':3]).
follows(moves, 'bVI7 V i', 9, ['IV7':7]).
follows(moves, 'bVI7 V7 I', 149, ['ii':21, 'vi':16, 'V7':13, 'IV7':12, 'VI7':11, 'III7':6, 'i':6, 'v':6, 'I7':5, 'bVII7':5, 'VII7':5, 'bii°':5, 'II7':4, 'iii':4, 'biii':3, '#IV7':2, 'bVI7':2, '#iv':2, 'bvii':2, 'i°':2, 'ii°':2, 'biii°':2]).
follows(moves, 'bVI7 V7 I7', 168, ['IV7':73, 'iv':18, 'IV':14, 'VII7':14, 'i':12, 'V7':8, '#IV7':4, 'biii':4, 'bIII7':3, 'bVII7':3, 'vi°':3, 'bII7':2, 'VI7':2]).
follows(moves, 'bVI7 V7 i', 232, ['IV7':65, 'V7':18, 'bVI7':18, 'iv':18, 'ii°':17, 'I7':14, 'vi°':14, '#IV7':8, 'bvii':7, 'bII7':5, 'bVII7':5, 'II7':3, 'bIII7':3, 'biii':3, 'v':3, 'bvi':3, 'bii°':3, 'v°':3, 'vii°':3, 'bVII':2, 'VI7':2, 'VII7':2, 'ii':2]).
follows(moves, 'bVI7 V7 i°', 3, ['IV7':3]).
follows(moves, 'bVI7 VII I', 4, ['bII':4]).
follows(moves, 'bVI7 VII i°', 7, ['#IV':4, 'bii':3]).
follows(moves, 'bVI7 bII I', 9, ['i':2, 'vii':2]).
follows(moves, 'bVI7 bII I7', 161, ['iv':47, 'VII7':26, 'IV7':25, 'IV':21, 'VII':9, 'bII':8, 'iv°':4, '#IV7':2, 'biii':2, '#iv':2, 'v':2, 'vi':2]).
follows(moves, 'bVI7 bII i', 116, ['IV7':84, 'bvii':11, 'iv':6, 'VII7':3, 'bII':2]).
follows(moves, 'bVI7 bII i°', 157, ['IV7':150, 'VII7':2]).
follows(moves, 'bVI7 bII7 I', 18, ['VII':6, 'bIII7':2, 'bii':2, '#iv°':2]).
follows(moves, 'bVI7 bII7 I7', 84, ['VII7':26, 'iv':15, 'IV7':14, 'VII':8, 'IV':6, 'bII7':3, '#iv':2]).
follows(moves, 'bVI7 bII7 i', 12, ['IV7':8, 'VII7':2]).
follows(moves, 'bVI7 bII7 i°', 5, ['IV7':2]).
follows(moves, 'bVI7 bIII I7', 4, ['IV7':2, 'iv':2]).
follows(moves, 'bVI7 bIII i', 8, ['iv':3, 'bVII':2]).
follows(moves, 'bVI7 bVI i°', 2, ['IV7':2]).
follows(moves, 'bVI7 bVII I7', 17, ['i':8, 'IV7':6]).
follows(moves, 'bVI7 bVII i', 19, ['ii':9, 'IV7':7]).
follows(moves, 'bVI7 bVII7 I7', 17, ['iv':5, 'II7':3, 'IV7':2, 'i':2]).
follows(moves, 'bVI7 bii I', 8, ['VII':4]).
follows(moves, 'bVI7 bii I7', 50, ['vii':22, 'VII':10, 'III':3, 'IV':3, 'III7':2, 'VII7':2, 'iv':2, 'vii°':2]).
follows(moves, 'bVI7 bii i', 21, ['vii':16]).
follows(moves, 'bVI7 bii i°', 20, ['vii':12, 'bii':5, 'IV7':2]).
follows(moves, 'bVI7 biii i°', 4, ['IV7':3]).
follows(moves, 'bVI7 bii° I7', 2, ['vii':2]).
follows(moves, 'bVI7 bvii i°', 4, ['IV7':3]).
follows(moves, 'bVI7 i', 119, ['IV7':75, 'bVI7':12, 'vi°':4, 'bII7':3, 'V7':3, 'bVII7':3, 'iv':3, 'bVII':2, 'I7':2, 'VII7':2, 'bvii':2, 'ii°':2]).
follows(moves, 'bVI7 i°', 53, ['IV7':42, 'VII7':4, 'bii':3, 'bII':2]).
follows(moves, 'bVI7 v I7', 237, ['iv':73, 'IV':70, 'i':23, 'IV7':19, 'v':9, 'vi':7, '#iv':6, '#IV7':3, 'bvii':3, 'bii°':3, 'VII7':2, 'ii':2, 'bvii°':2]).
follows(moves, 'bVI7 v i', 22, ['iv':11, 'IV7':4, 'bVII7':2, 'vi':2]).
follows(moves, 'bVI7 v° I7', 61, ['iv':38, 'iv°':7, 'IV':4, 'v°':3, 'i°':2]).
follows(moves, 'bVII #IV7 i', 3, ['IV7':2]).
follows(moves, 'bVII I I7', 4, ['IV':2]).
follows(moves, 'bVII I', 152, ['bVII':34, 'IV':24, 'II':10, 'bIII':10, 'bVI':10, 'vi':9, 'V':7, 'bII':5, 'I7':4, 'ii':4, 'VI':3, 'III7':3, '#IV7':3, 'V7':3, 'iii':3, 'II7':2, 'IV7':2, 'biii':2, 'v':2, 'vii':2]).
follows(moves, 'bVII I7 i', 47, ['IV7':41, 'V7':2, 'VII7':2, 'vi':2]).
follows(moves, 'bVII I7', 279, ['IV':86, 'IV7':53, 'i':45, 'ii':11, 'vi':9, 'VI7':8, 'v':6, 'bii°':6, 'bVII':5, 'iv':5, 'vi°':5, 'bIII':4, '#IV7':4, 'bvii':4, 'II':3, 'II7':3, 'VII7':3, 'biii':3, 'I':2, 'bVI':2, 'bIII7':2, 'iii':2]).
follows(moves, 'bVII II7 i', 5, ['IV7':2]).
follows(moves, 'bVII IV I', 23, ['IV':7, 'V':3, 'bVII':3, 'II':2, 'ii':2]).
follows(moves, 'bVII IV I7', 33, ['IV':24, 'IV7':3, 'v':3]).
follows(moves, 'bVII IV i', 7, ['IV7':5]).
follows(moves, 'bVII IV7 i', 19, ['IV7':12, 'v':2]).
follows(moves, 'bVII V7 I', 9, ['VI7':2]).
follows(moves, 'bVII V7 I7', 145, ['IV7':81, 'i':23, 'IV':22, 'v':4, 'VII7':2, 'iv':2, 'vi°':2]).
follows(moves, 'bVII V7 i', 274, ['IV7':221, 'biii':15, 'ii':6, 'vi°':6, 'bii°':4, 'bIII':3, 'IV':3, 'bVII':3, 'II7':3, 'VII7':2]).
follows(moves, 'bVII V7 i°', 5, ['IV7':5]).
follows(moves, 'bVII VI I', 5, ['VII':2]).
follows(moves, 'bVII VI i', 2, ['IV7':2]).
follows(moves, 'bVII VI7 I', 6, ['ii':3]).
follows(moves, 'bVII VI7 i', 2, ['IV7':2]).
follows(moves, 'bVII VII I', 18, ['bII':3, 'bVII':3, '#IV':2, 'VII':2, 'IV7':2]).
follows(moves, 'bVII VII i', 4, ['IV7':2]).
follows(moves, 'bVII VII7 i', 2, ['VII7':2]).
follows(moves, 'bVII bII I', 6, ['bii°':2]).
follows(moves, 'bVII bII i', 4, ['IV7':2]).
follows(moves, 'bVII bII7 I7', 10, ['IV':2, 'VII7':2, 'i':2]).
follows(moves, 'bVII bII7 i', 13, ['IV7':8, 'ii':2]).
follows(moves, 'bVII bIII I7', 9, ['iv':3, 'IV7':2]).
follows(moves, 'bVII bIII i', 30, ['IV7':9, 'bVI':3, 'ii':3, 'iv':3, 'v':3, 'vi':3]).
follows(moves, 'bVII bIII7 I7', 6, ['i':4]).
follows(moves, 'bVII bIII7 i', 7, ['IV7':4]).
follows(moves, 'bVII bVI7 i', 2, ['IV7':2]).
follows(moves, 'bVII bVII7 I7', 3, ['IV':2]).
follows(moves, 'bVII bVII7 i', 10, ['IV7':8, 'V7':2]).
follows(moves, 'bVII bii i', 7, ['IV7':7]).
follows(moves, 'bVII bii° i', 104, ['IV7':80, 'V7':6, 'vii°':4, 'IV':2, 'bii°':2]).
follows(moves, 'bVII bvii I7', 14, ['IV':4, 'VII':2, 'IV7':2, 'iv':2]).
follows(moves, 'bVII bvii i', 6, ['IV7':4]).
follows(moves, 'bVII bvii i°', 3, ['IV7':3]).
follows(moves, 'bVII bvii° i', 12, ['IV7':6]).
follows(moves, 'bVII i', 681, ['IV7':416, 'ii':103, 'bVII':61, 'bii°':24, 'iv':11, 'bVI':9, 'II7':7, 'IV':6, 'bIII':5, '#IV7':5, 'bVII7':4, 'VII7':4, 'bII':3, 'bii':3, 'vi':3, 'ii°':3, 'bVI7':2, 'bvii':2]).
follows(moves, 'bVII ii I', 5, ['ii':3]).
follows(moves, 'bVII ii i', 11, ['IV7':8]).
follows(moves, 'bVII iii° i', 3, ['IV7':2]).
follows(moves, 'bVII i°', 29, ['IV7':22, 'bVII':4]).
follows(moves, 'bVII v I', 3, ['I7':2]).
follows(moves, 'bVII v I7', 181, ['IV':52, 'IV7':44, 'i':34, 'vi':11, 'iv':7, 'VII':3, 'ii':3, 'v':3, 'bii°':3, 'bVII':2, 'II7':2, '#IV7':2, 'bVI7':2, 'iv°':2, 'vi°':2]).
follows(moves, 'bVII v i', 326, ['IV7':294, 'vi°':4, 'bIII':3, 'bVI':3, 'V7':3, 'IV':2, 'II7':2, 'biii':2, 'bii°':2]).
follows(moves, 'bVII v i°', 3, ['IV7':3]).
follows(moves, 'bVII vi I', 4, ['VII7':2]).
follows(moves, 'bVII vi I7', 5, ['IV':3]).
follows(moves, 'bVII vii° I7', 21, ['IV':13, 'IV7':2]).
follows(moves, 'bVII vii° i', 131, ['IV7':97, 'bii°':19, 'bIII':3, 'V7':2, 'ii°':2]).
follows(moves, 'bVII v° I7', 11, ['IV':4, 'iv':2]).
follows(moves, 'bVII7 I I7', 11, ['IV':9]).
follows(moves, 'bVII7 I', 294, ['VI7':39, 'vi':37, 'ii':19, 'II7':17, 'iii':16, 'III7':13, 'bVII7':13, 'IV7':12, 'V7':12, 'biii°':12, 'I7':11, 'v':10, 'vii°':9, '#iv°':8, 'VII7':7, 'bVII':5, 'bVI7':5, 'biii':5, 'iv':4, 'bvii':4, 'vii':4, 'iii°':4, 'V':3, 'bVI':3, '#iv':3, 'i°':3, 'IV':2, 'bIII7':2, 'i':2]).
follows(moves, 'bVII7 I7 i', 4, ['vi':2]).
follows(moves, 'bVII7 I7', 126, ['iv':26, 'IV7':18, 'bVII7':15, 'IV':12, 'II7':12, 'bII7':6, 'bVI7':4, 'i':4, 'bIII7':3, 'V7':3, 'I':2, 'bII':2, 'bVII':2, 'VII':2, 'VII7':2]).
follows(moves, 'bVII7 II7 I7', 3, ['II7':2]).
follows(moves, 'bVII7 IV I7', 6, ['IV':4]).
follows(moves, 'bVII7 IV i', 8, ['IV7':8]).
follows(moves, 'bVII7 IV7 I7', 19, ['bVII7':9, 'IV7':7, 'bII7':3]).
follows(moves, 'bVII7 IV7 i', 10, ['IV7':9]).
follows(moves, 'bVII7 V7 I7', 56, ['IV7':27, 'iv':16, 'IV':4, 'VII':2, 'bVII7':2]).
follows(moves, 'bVII7 V7 i', 68, ['IV7':37, 'V7':6, 'iv':5, 'bVI':4, 'bvi':3, 'ii':2, 'bvii':2, 'vi°':2]).
follows(moves, 'bVII7 VI i°', 4, ['vii':3]).
follows(moves, 'bVII7 VI7 I', 5, ['bii°':4]).
follows(moves, 'bVII7 VI7 I7', 7, ['VII7':2]).
follows(moves, 'bVII7 VI7 i', 4, ['IV7':2]).
follows(moves, 'bVII7 VII I7', 3, ['VII':3]).
follows(moves, 'bVII7 VII i', 3, ['IV7':3]).
follows(moves, 'bVII7 VII i°', 14, ['#IV':8, 'bII7':3, 'IV7':3]).
follows(moves, 'bVII7 VII7 I7', 17, ['bII7':4, 'VII7':3, 'bII':2]).
follows(moves, 'bVII7 bII i', 6, ['iv':2, 'bvii':2]).
follows(moves, 'bVII7 bII7 I7', 53, ['iv':25, 'IV7':12, 'VII7':5, 'IV':4, 'v°':2, 'vi°':2]).
follows(moves, 'bVII7 bII7 i', 2, ['IV7':2]).
follows(moves, 'bVII7 bIII I', 8, ['VI':2, 'bVII':2, 'I7':2]).
follows(moves, 'bVII7 bIII I7', 300, ['iv':193, 'IV7':65, 'i':11, 'IV':6, 'bVII':4, 'v':4, 'bIII':3, 'bVII7':3, 'VII7':2]).
follows(moves, 'bVII7 bIII i', 467, ['iv':247, 'IV7':87, 'vi°':19, 'v':15, 'bVI':13, 'vi':12, 'VII7':7, 'bIII':6, 'II7':6, 'bvi':6, 'bvii':6, 'bVI7':5, 'bVII':4, 'VI7':4, 'ii°':4, 'V7':3, 'bii':2, 'ii':2, 'biii':2, '#iv':2, 'vii':2, 'iv°':2]).
follows(moves, 'bVII7 bIII i°', 14, ['IV7':8]).
follows(moves, 'bVII7 bIII7 I7', 44, ['iv':26, 'IV7':11, 'bII':2]).
follows(moves, 'bVII7 bIII7 i', 38, ['IV7':22, 'iv':7, 'bIII7':2, 'ii':2]).
follows(moves, 'bVII7 bIII7 i°', 14, ['IV7':11, 'bvii':2]).
follows(moves, 'bVII7 bVI I7', 5, ['iv':3]).
follows(moves, 'bVII7 bVII I7', 3, ['IV7':2]).
follows(moves, 'bVII7 bVII i', 5, ['ii':2]).
follows(moves, 'bVII7 bii I', 3, ['VII':2]).
follows(moves, 'bVII7 bii I7', 5, ['vii':3, 'IV':2]).
follows(moves, 'bVII7 bii i', 4, ['IV7':3]).
follows(moves, 'bVII7 bii i°', 2, ['IV7':2]).
follows(moves, 'bVII7 biii I7', 30, ['IV7':9, 'iv':7, 'iv°':6, 'VII7':4]).
follows(moves, 'bVII7 biii i', 24, ['IV7':18, 'vi':2]).
follows(moves, 'bVII7 biii i°', 190, ['IV7':102, 'VII7':23, 'iv°':19, 'vii':9, 'VII':8, 'bvi':6, '#IV':4, 'bII':3, 'III':2, 'bVI7':2, 'bvii':2]).
follows(moves, 'bVII7 biii° i°', 2, ['IV7':2]).
follows(moves, 'bVII7 bvii I7', 10, ['iv':5, 'IV7':2]).
follows(moves, 'bVII7 bvii i', 9, ['IV7':5, 'bII':2]).
follows(moves, 'bVII7 bvii i°', 2, ['IV7':2]).
follows(moves, 'bVII7 i', 133, ['IV7':55, 'iv':12, 'bVI':8, 'V7':7, 'VII7':7, 'bii°':6, 'v':4, 'ii°':4, 'bII':2, 'bIII':2, 'IV':2, 'I7':2, 'II7':2, 'bVII7':2, 'bii':2, 'bvii':2, 'vi°':2, 'vii°':2]).
follows(moves, 'bVII7 ii I', 4, ['IV':2]).
follows(moves, 'bVII7 ii I7', 3, ['IV7':2]).
follows(moves, 'bVII7 iii I', 2, ['iii':2]).
follows(moves, 'bVII7 iv I7', 14, ['iv':12]).
follows(moves, 'bVII7 iv i', 6, ['vii':2]).
follows(moves, 'bVII7 i°', 20, ['IV7':14, 'VII':2, 'VII7':2]).
follows(moves, 'bVII7 v I7', 264, ['iv':189, 'IV7':21, 'IV':11, 'bvi':7, 'vi':7, 'iv°':5, 'vi°':4, 'bVI':3, 'VII7':3, 'i':3, '#iv':3, 'v':2]).
follows(moves, 'bVII7 v i', 62, ['iv':34, 'IV7':8, 'bii':5, 'bVI':3, '#iv':2, 'v':2, 'vi':2]).
follows(moves, 'bVII7 vi I7', 8, ['VII7':3]).
follows(moves, 'bVII7 vii° i', 37, ['IV7':18, 'iv':5, 'bVI':2, 'bvi':2, 'bvii':2, 'vi°':2, 'vii°':2]).
follows(moves, 'bVII7 v° I7', 107, ['iv':67, 'IV7':11, 'bVI':8, 'iv°':7, 'vi°':4, '#IV7':2, 'v°':2]).
follows(moves, 'bii #IV7 I', 16, ['VII':3, 'VII7':3, 'IV7':2, 'vi':2]).
follows(moves, 'bii #IV7 I7', 44, ['VII7':13, 'IV7':12, 'VII':7, 'vii':4, 'iv':2]).
follows(moves, 'bii #IV7 i', 197, ['IV7':145, 'iv':14, 'vii°':11, 'VII7':9, 'vii':6, 'biii':2]).
follows(moves, 'bii #IV7 i°', 32, ['IV7':15, 'vii':10, 'VII7':3]).
follows(moves, 'bii #iv I7', 2, ['VII7':2]).
follows(moves, 'bii #iv i', 8, ['IV7':8]).
follows(moves, 'bii I', 67, ['VII':16, 'vii':10, 'IV':5, 'VII7':5, 'III':4, 'II':2, 'bIII':2, 'V':2, 'VI':2, 'bVII':2, 'bIII7':2, 'bii':2, '#iv':2]).
follows(moves, 'bii I7 i', 3, ['IV7':3]).
follows(moves, 'bii I7', 280, ['vii':78, 'VII':66, 'VII7':29, 'IV':24, 'IV7':14, 'iv':9, 'bii':6, '#iv':6, 'vii°':6, 'III':5, 'biii':5, 'III7':4, '#IV7':4, 'i':3, '#iv°':3, 'bVII':2, 'V7':2, 'bVII7':2, 'v':2]).
follows(moves, 'bii V7 I7', 4, ['iv':2]).
follows(moves, 'bii VII i°', 4, ['bii':3]).
follows(moves, 'bii bIII7 i', 4, ['vii°':2]).
follows(moves, 'bii bIII7 i°', 2, ['IV7':2]).
follows(moves, 'bii bVI I7', 9, ['iv':5, 'bII':2]).
follows(moves, 'bii bVI i', 7, ['IV7':5]).
follows(moves, 'bii bVI i°', 2, ['IV7':2]).
follows(moves, 'bii biii i', 5, ['bii':2]).
follows(moves, 'bii i', 277, ['IV7':130, 'vii':54, 'vii°':19, 'VII7':18, 'iv':15, 'ii':4, 'bVI7':3, 'bii':3, '#iv':3, 'i°':3, 'bII':2, 'V':2, 'bVI':2, 'II7':2, 'V7':2, 'v':2, 'bvii':2]).
follows(moves, 'bii ii i', 6, ['IV7':2]).
follows(moves, 'bii iv i', 4, ['iv':2]).
follows(moves, 'bii i°', 195, ['vii':130, 'IV7':21, 'bii':18, 'VII':4, 'III7':4, 'VII7':3, 'bii°':3, 'vii°':3, '#IV7':2]).
follows(moves, 'bii v I7', 22, ['VII':8, 'IV':6, '#iv':3]).
follows(moves, 'bii v° I7', 5, ['iv':5]).
follows(moves, 'biii #IV7 i°', 6, ['IV7':4]).
follows(moves, 'biii I', 6, ['#IV':2]).
follows(moves, 'biii I7 i°', 2, ['IV7':2]).
follows(moves, 'biii I7', 57, ['IV7':17, 'iv':10, 'iv°':7, 'VII7':6, 'IV':4, 'VII':3, 'i°':2]).
follows(moves, 'biii IV7 i', 3, ['IV7':3]).
follows(moves, 'biii IV7 i°', 4, ['IV7':3]).
follows(moves, 'biii V7 I7', 9, ['IV':5, 'IV7':3]).
follows(moves, 'biii bII I7', 12, ['IV':3, 'IV7':2, 'iv':2]).
follows(moves, 'biii bII i', 7, ['bVII':2, 'IV7':2]).
follows(moves, 'biii bII i°', 5, ['IV7':4]).
follows(moves, 'biii bII7 I7', 7, ['VII':2, 'VII7':2]).
follows(moves, 'biii bII7 i°', 4, ['VII':2, 'IV7':2]).
follows(moves, 'biii bIII I7', 2, ['iv':2]).
follows(moves, 'biii bVI7 I', 9, ['bII':3, 'iii':2, 'vi':2]).
follows(moves, 'biii bVI7 I7', 7, ['IV7':2]).
follows(moves, 'biii bVI7 i', 28, ['IV7':22]).
follows(moves, 'biii bVI7 i°', 34, ['IV7':28, 'VII7':3]).
follows(moves, 'biii bVII I', 3, ['vi':2]).
follows(moves, 'biii bVII I7', 13, ['i':7, 'IV7':3]).
follows(moves, 'biii bVII i', 12, ['IV7':6, 'bVII':3]).
follows(moves, 'biii bVII i°', 2, ['IV7':2]).
follows(moves, 'biii bVII7 i°', 2, ['IV7':2]).
follows(moves, 'biii bii i', 11, ['IV7':6]).
follows(moves, 'biii bii i°', 12, ['IV7':8, 'VII7':2]).
follows(moves, 'biii bvii I7', 10, ['IV7':5, 'bVII':2]).
follows(moves, 'biii bvii i', 6, ['bII':2]).
follows(moves, 'biii bvii i°', 7, ['IV7':7]).
follows(moves, 'biii i', 99, ['IV7':59, 'iv':5, 'bII':4, 'v':4, 'VII':3, 'bVI7':3, 'bii':2, 'biii':2, 'bvi':2, 'vi':2, 'vii':2]).
follows(moves, 'biii i°', 308, ['IV7':182, 'VII7':32, 'iv°':22, 'vii':21, 'VII':11, 'bvi':7, '#IV':4, 'bII':3, 'bVI7':3, 'bvii':3, 'III':2, 'bVII':2, 'I7':2, '#iv°':2, 'vi°':2]).
follows(moves, 'biii v I7', 19, ['IV':4, 'iv':4, 'IV7':3, 'i':3, 'bII':2]).
follows(moves, 'biii v° I7', 15, ['iv':4, 'iv°':3, 'biii':2, 'i°':2, 'v°':2]).
follows(moves, 'biii° I I7', 3, ['IV':3]).
follows(moves, 'biii° I', 56, ['ii':8, 'IV':7, 'V7':6, 'VI7':5, 'vi':4, 'I7':3, 'III7':3, 'bVII7':3, 'biii°':3, 'II7':2, 'iii':2, 'iv':2, 'bii°':2]).
follows(moves, 'biii° I7', 11, ['IV':4, 'iv':3]).
follows(moves, 'biii° bIII I7', 2, ['IV7':2]).
follows(moves, 'biii° bVI7 i', 3, ['IV7':3]).
follows(moves, 'biii° bVI7 i°', 4, ['IV7':2, 'bii':2]).
follows(moves, 'biii° iii i', 4, ['IV7':2]).
follows(moves, 'biii° i°', 6, ['IV7':4]).
follows(moves, 'bii° #IV7 I7', 14, ['vii':6, 'VII7':4]).
follows(moves, 'bii° #IV7 i', 6, ['IV7':6]).
follows(moves, 'bii° #IV7 i°', 3, ['IV7':2]).
follows(moves, 'bii° I', 40, ['#iv°':6, 'V':5, 'VII7':5, 'vii':5, 'iii':3, 'bii°':3, 'bVII':2, 'VII':2, 'IV7':2, 'vi':2]).
follows(moves, 'bii° I7', 82, ['vii':31, 'VII7':22, 'iii':5, 'iv':4, 'vii°':4, 'bVII':2, 'VII':2, 'IV7':2, '#iv°':2]).
follows(moves, 'bii° V7 I', 9, ['bii°':4]).
follows(moves, 'bii° V7 i', 2, ['IV7':2]).
follows(moves, 'bii° bVII i', 8, ['IV7':4, 'ii':2]).
follows(moves, 'bii° i I7', 3, ['i°':2]).
follows(moves, 'bii° i', 325, ['IV7':191, 'vii':35, 'V':17, 'V7':14, 'vii°':12, 'VII7':10, 'biii':5, '#IV7':4, 'bii°':4, 'vi°':4, 'I7':3, 'iii':3, 'IV':2, 'bVI':2, 'bVII':2, 'VII':2, 'II7':2, 'v':2, 'i°':2]).
follows(moves, 'bii° i°', 23, ['IV7':10, 'vii°':4, 'V':2]).
follows(moves, 'bii° v I7', 5, ['IV':3]).
follows(moves, 'bvi #IV i', 2, ['IV7':2]).
follows(moves, 'bvi I', 10, ['#iv':2]).
follows(moves, 'bvi I7', 21, ['IV7':9, 'IV':3, 'iv':3, 'VII7':2]).
follows(moves, 'bvi V I', 6, ['IV':2, 'V':2]).
follows(moves, 'bvi V7 I', 25, ['IV7':6, 'VII7':6, 'IV':2, 'ii':2]).
follows(moves, 'bvi V7 I7', 15, ['IV7':9, 'iv':4, 'IV':2]).
follows(moves, 'bvi V7 i', 8, ['IV7':3, 'bvi':2]).
follows(moves, 'bvi VII i°', 5, ['#IV':2]).
follows(moves, 'bvi bII7 I', 40, ['i':6, 'bII7':5, 'vi':4, 'IV7':3, 'VII7':3, 'ii':3, '#iv':3, 'bVII':2, 'v':2]).
follows(moves, 'bvi bII7 I7', 45, ['VII7':13, 'VII':4, 'IV7':4, 'V7':3, 'i':3, 'IV':2, '#IV':2, 'bII7':2, 'iv':2, 'vii':2]).
follows(moves, 'bvi bII7 i', 40, ['IV7':19, 'ii':3, 'VII7':2, 'bii':2, 'v':2, 'bvii':2, 'vi°':2]).
follows(moves, 'bvi bII7 i°', 29, ['IV7':21, 'bII7':2]).
follows(moves, 'bvi bIII I7', 22, ['iv':12, 'IV7':6, 'bVII7':2]).
follows(moves, 'bvi bIII i', 32, ['iv':15, 'IV7':14]).
follows(moves, 'bvi bii I', 4, ['vii':2]).
follows(moves, 'bvi bii I7', 7, ['VII7':4]).
follows(moves, 'bvi bii i', 6, ['IV7':2]).
follows(moves, 'bvi biii i°', 3, ['IV7':2]).
follows(moves, 'bvi bvii i', 6, ['bvii':2]).
follows(moves, 'bvi bvii i°', 3, ['IV7':2]).
follows(moves, 'bvi i', 51, ['IV7':16, 'bvi':6, 'VII':3, 'iv':3, 'v':3, 'bVI7':2, 'bii':2, 'biii':2, 'iii':2]).
follows(moves, 'bvi i°', 16, ['IV7':15]).
follows(moves, 'bvi v I7', 146, ['iv':51, 'IV':39, 'IV7':18, '#iv':15, 'vi':6, 'v':4, 'i':3, 'ii':2, 'iv°':2]).
follows(moves, 'bvi v i', 17, ['IV7':7, 'iv':6, 'bVI':2]).
follows(moves, 'bvi v° I7', 22, ['iv':11, 'IV7':3, 'vi':2]).
follows(moves, 'bvii #IV i', 2, ['IV7':2]).
follows(moves, 'bvii #IV i°', 3, ['IV7':3]).
follows(moves, 'bvii #IV7 I7', 7, ['IV7':7]).
follows(moves, 'bvii #IV7 i', 17, ['IV7':7, 'iv':3, 'vii°':3, 'VII7':2, 'vii':2]).
follows(moves, 'bvii #IV7 i°', 5, ['IV7':5]).
follows(moves, 'bvii I', 16, ['VII':3, 'ii':2, 'vi':2]).
follows(moves, 'bvii I7 i', 3, ['IV7':2]).
follows(moves, 'bvii I7 i°', 5, ['IV7':5]).
follows(moves, 'bvii I7', 244, ['iv':94, 'IV7':48, 'IV':35, 'bII':8, 'bvii':7, '#IV7':5, 'i°':5, 'vi':4, 'v°':4, 'VII':3, 'VII7':3, 'i':3, 'v':3, 'bIII':2, 'bVI':2, 'bVII':2, 'bII7':2, 'bIII7':2, 'vi°':2]).
follows(moves, 'bvii IV I7', 23, ['IV':19, 'IV7':2]).
follows(moves, 'bvii IV i', 13, ['IV7':7, 'IV':2, 'biii':2]).
follows(moves, 'bvii IV7 i°', 5, ['IV7':4]).
follows(moves, 'bvii V7 I', 4, ['vi':2]).
follows(moves, 'bvii V7 I7', 17, ['IV':6, 'IV7':4, 'iv':4]).
follows(moves, 'bvii V7 i', 11, ['I7':2, 'IV7':2]).
follows(moves, 'bvii V7 i°', 7, ['IV7':6]).
follows(moves, 'bvii VI7 i', 5, ['VII7':4]).
follows(moves, 'bvii VII i°', 12, ['bII7':4, 'IV7':3]).
follows(moves, 'bvii bII I7', 5, ['VII':2]).
follows(moves, 'bvii bII7 I7', 17, ['iv':8, 'IV':2, 'IV7':2]).
follows(moves, 'bvii bII7 i°', 2, ['IV7':2]).
follows(moves, 'bvii bIII I7', 3, ['IV7':2]).
follows(moves, 'bvii bIII i', 5, ['IV7':2]).
follows(moves, 'bvii bIII7 I7', 61, ['IV7':29, 'iv':14, 'bII':3, 'IV':2, '#IV7':2, 'VII7':2, 'vi':2, 'bvii':2]).
follows(moves, 'bvii bIII7 i', 294, ['IV7':193, 'iv':42, 'vii°':27, 'VII7':12, 'vii':5, 'bii':3, 'bVI7':2, 'v':2]).
follows(moves, 'bvii bIII7 i°', 76, ['IV7':69, 'vii':4]).
follows(moves, 'bvii bVI I7', 6, ['iv':3]).
follows(moves, 'bvii bVI i', 4, ['bVII':3]).
follows(moves, 'bvii bii I7', 6, ['iv':2]).
follows(moves, 'bvii bii i', 23, ['IV7':13, 'vii°':5, 'iv':3, 'vii':2]).
follows(moves, 'bvii biii I7', 4, ['IV7':2]).
follows(moves, 'bvii biii i', 14, ['IV7':7, 'iv':3]).
follows(moves, 'bvii biii i°', 34, ['IV7':28, 'vii':2]).
follows(moves, 'bvii i I7', 4, ['iv':2]).
follows(moves, 'bvii i', 288, ['IV7':69, 'bII':52, 'bvii':40, 'bii':24, 'iv':23, 'vii°':11, 'bVI':7, 'bII7':7, 'ii':5, 'vii':5, 'I7':4, '#IV7':4, 'vi':4, '#IV':3, 'bIII7':3, 'VII7':3, 'biii':3, 'ii°':3, 'I':2, 'IV':2, 'VII':2, 'bVI7':2, 'bVII7':2, 'bvi':2]).
follows(moves, 'bvii iv I7', 12, ['iv':9]).
follows(moves, 'bvii iv i', 6, ['bII':2, 'iv':2]).
follows(moves, 'bvii i°', 184, ['IV7':163, 'bvii':7, 'bII':3, 'VII':3, 'VII7':3]).
follows(moves, 'bvii v I7', 69, ['IV':27, 'iv':18, 'i':4, 'bII':2, '#IV':2, 'v°':2]).
follows(moves, 'bvii v i', 6, ['iv':2]).
follows(moves, 'bvii vii i', 14, ['IV7':5, 'bii':2, 'bvii':2]).
follows(moves, 'bvii vii° I7', 5, ['bII':2]).
follows(moves, 'bvii vii° i', 27, ['IV7':10, 'iv':5, 'I7':4, 'bvi':2]).
follows(moves, 'bvii v° I7', 193, ['iv':121, 'IV':29, 'IV7':17, 'i°':5, 'i':4, 'iv°':4, 'bII':3, '#IV7':2, 'bvi':2]).
follows(moves, 'bvii v° i°', 22, ['IV7':22]).
follows(moves, 'bvii° I i', 2, ['vii':2]).
follows(moves, 'bvii° I', 6, ['i':2]).
follows(moves, 'bvii° I7', 6, ['iv':2, '#iv':2]).
follows(moves, 'bvii° III i°', 3, ['bii':3]).
follows(moves, 'bvii° V I', 8, ['IV':2, 'bii°':2]).
follows(moves, 'bvii° VII7 I', 2, ['I7':2]).
follows(moves, 'bvii° bIII7 I7', 4, ['IV7':2, 'iv':2]).
follows(moves, 'bvii° bIII7 i', 16, ['IV7':7, 'iv':3, 'vii°':3, 'VII7':2]).
follows(moves, 'bvii° bIII7 i°', 12, ['IV7':7, 'vii':2]).
follows(moves, 'bvii° bVII i', 3, ['IV7':2]).
follows(moves, 'bvii° i', 17, ['IV7':9]).
follows(moves, 'bvii° iii I', 4, ['vi':2]).
follows(moves, 'bvii° vi i', 5, ['IV7':4]).
follows(moves, 'bvii° vii I7', 2, ['vii':2]).
follows(moves, 'bvii° vii i°', 20, ['VI':8, 'bii':7, 'vii':2]).
follows(moves, 'bvii° v° I7', 4, ['iv':4]).
follows(moves, 'bvi° I', 5, ['#IV7':2]).
follows(moves, 'bvi° I7', 15, ['#iv°':4, 'IV':2, 'VII7':2, '#iv':2, 'v':2]).
follows(moves, 'bvi° II I7', 3, ['VII7':3]).
follows(moves, 'bvi° IV I7', 6, ['IV':5]).
follows(moves, 'bvi° V7 I7', 2, ['IV':2]).
follows(moves, 'bvi° V7 i', 4, ['IV7':2]).
follows(moves, 'bvi° bII7 I7', 7, ['VII7':4]).
follows(moves, 'bvi° bII7 i', 2, ['IV7':2]).
follows(moves, 'bvi° bII7 i°', 2, ['VII':2]).
follows(moves, 'bvi° bVI i', 3, ['vii°':2]).
follows(moves, 'bvi° i', 11, ['IV7':2]).
follows(moves, 'bvi° v I7', 229, ['IV':126, 'v':24, 'i':17, 'vi':11, 'IV7':6, 'ii':5, 'vii°':5, 'iv':4, 'VI7':3, 'vi°':3, 'II':2, 'bVI':2, 'V7':2, 'bVII7':2, 'VII7':2, '#iv':2, 'bvii':2, 'iv°':2]).
follows(moves, 'bvi° vi I7', 3, ['IV':3]).
follows(moves, 'bvi° vi i', 3, ['IV7':2]).
follows(moves, 'bvi° v° I7', 10, ['iv':5, 'IV':3, 'iii':2]).
follows(moves, 'i #IV7 I', 3, ['bVII7':3]).
follows(moves, 'i #IV7 i', 3, ['IV7':2]).
follows(moves, 'i #iv° I7', 2, ['#iv°':2]).
follows(moves, 'i I i', 8, ['I':4]).
follows(moves, 'i I', 27, ['i':6, 'bVII':3, 'bII':2, 'IV':2, 'VI7':2, 'iv':2]).
follows(moves, 'i I7 i', 9, ['IV7':6]).
follows(moves, 'i I7 i°', 2, ['IV7':2]).
follows(moves, 'i I7', 149, ['iv':73, 'IV7':30, 'IV':9, 'i':8, 'bII':6, 'bVII':4, 'VII7':3, 'v°':3, 'bIII':2, 'bII7':2, 'i°':2]).
follows(moves, 'i II7 i', 7, ['II7':5, 'iv':2]).
follows(moves, 'i IV I7', 2, ['IV':2]).
follows(moves, 'i IV i', 16, ['IV':7]).
follows(moves, 'i IV7 I', 9, ['ii':2, 'iii':2, 'v':2, 'bvi°':2]).
follows(moves, 'i IV7 I7', 16, ['IV7':8, 'i':3, 'VII7':2]).
follows(moves, 'i IV7 i', 330, ['IV7':273, 'V7':8, 'VII7':6, 'iv':5, 'biii':4, 'bVI7':3, 'v':3, 'ii°':3, 'vi°':3, 'IV':2, 'bVI':2, 'I7':2, '#IV7':2, 'vii':2, 'bii°':2]).
follows(moves, 'i IV7 i°', 11, ['IV7':9]).
follows(moves, 'i V I7', 5, ['vii':3, 'IV':2]).
follows(moves, 'i V i', 23, ['V':10, '#iv°':2]).
follows(moves, 'i V7 I7', 18, ['IV7':7, 'IV':2, 'i':2, '#iv°':2]).
follows(moves, 'i V7 i', 248, ['IV7':82, 'V7':45, 'I7':20, 'iv':14, 'ii°':11, 'vi°':10, 'biii':8, 'II7':6, 'bVI7':5, 'bIII':4, 'bIII7':4, 'VII7':4, 'bVI':3, '#IV7':3, 'bVII7':3, 'bvii':3, 'bII':2, 'V':2, 'bII7':2, 'VI7':2, 'v':2, 'bvi':2, 'vii':2, 'iii°':2, 'v°':2]).
follows(moves, 'i VII i', 2, ['VII':2]).
follows(moves, 'i VII7 i', 8, ['VII7':2]).
follows(moves, 'i bII I', 3, ['bII':2]).
follows(moves, 'i bII i', 49, ['bII':15, 'bvii':15, 'iv':3, '#IV':2, 'IV7':2, 'bVI7':2, 'v':2]).
follows(moves, 'i bII i°', 2, ['IV7':2]).
follows(moves, 'i bII7 i', 40, ['bII7':11, 'IV7':6, 'V7':4, 'bVI7':3, 'bvii':3, 'II7':2, 'ii°':2]).
follows(moves, 'i bIII I7', 2, ['iv':2]).
follows(moves, 'i bIII i', 12, ['bIII':6, 'vi':2]).
follows(moves, 'i bVI I7', 4, ['iv':3]).
follows(moves, 'i bVI i', 34, ['bVI':16, 'IV7':7, 'II7':2, 'bvii':2]).
follows(moves, 'i bVI7 i', 22, ['bVI7':9, 'IV7':6, 'bII7':2, 'V7':2, 'bVII7':2]).
follows(moves, 'i bVII I7', 3, ['IV7':2]).
follows(moves, 'i bVII i', 56, ['bVII':30, 'ii':8, 'IV7':6, '#IV7':3, 'iv':2]).
follows(moves, 'i bii i', 7, ['IV7':2]).
follows(moves, 'i bii° i', 5, ['IV7':2]).
follows(moves, 'i bvi I7', 6, ['IV7':6]).
follows(moves, 'i bvi i', 8, ['bvi':4, 'IV7':3]).
follows(moves, 'i bvii I7', 6, ['iv':5]).
follows(moves, 'i bvii i', 34, ['bvii':12, 'bII':9, 'bVI7':2, 'ii':2, 'biii':2]).
follows(moves, 'i ii i', 46, ['bVII':17, 'ii':12, 'IV7':9, 'bIII':2, 'bvii':2]).
follows(moves, 'i iii i', 7, ['iii':4]).
follows(moves, 'i ii° i', 8, ['ii°':3, 'IV7':2]).
follows(moves, 'i iv I7', 9, ['iv':6]).
follows(moves, 'i iv i', 74, ['iv':27, 'bVI7':8, 'V7':7, 'ii°':5, 'bII':4, 'IV7':3, 'II7':2, 'v':2, 'bvii':2, 'vii':2]).
follows(moves, 'i i°', 47, ['IV7':28, 'bVII':2, 'V7':2, 'bVI7':2, 'bvii':2]).
follows(moves, 'i v I7', 31, ['iv':11, 'i':6, 'IV':5, 'IV7':4, 'v':3]).
follows(moves, 'i v i', 53, ['v':26, 'I7':4, 'IV7':4, 'bVI':3, 'II7':3, 'ii':3, 'VII':2, 'vi':2]).
follows(moves, 'i vii° i', 20, ['IV7':14, 'vii°':2]).
follows(moves, 'i vii° i°', 3, ['IV7':3]).
follows(moves, 'i v° I7', 26, ['iv':24]).
follows(moves, 'i', 6554, ['IV7':1566, 'iv':621, 'vi°':261, 'V7':259, 'ii':232, 'VII7':230, 'V':209, 'bvii':207, 'vii':205, 'II7':197, 'ii°':178, 'vii°':178, 'biii':168, 'bVI7':157, 'v':154, 'bVII':153, 'bVI':144, 'I7':140, 'bII':125, 'bii°':95, 'vi':89, '#IV7':85, 'bIII7':83, 'bvi':77, 'bIII':71, 'bVII7':70, 'bii':70, 'bII7':63, 'IV':62, 'VI7':56, 'VII':55, 'i°':43, 'iii':39, 'v°':29, '#iv':27, 'I':22, 'III7':22, '#IV':21, 'iii°':16, '#iv°':16, 'II':15, 'iv°':15, 'III':12, 'VI':6, 'biii°':4, 'bvii°':4, 'bvi°':3]).
follows(moves, 'ii I I7', 4, ['IV':4]).
follows(moves, 'ii I', 214, ['ii':45, 'IV':21, 'bVII':16, 'VII7':13, 'vi':12, 'iv':10, 'V7':9, 'VI7':7, 'III7':6, 'v':6, 'vii':6, 'vii°':5, 'V':4, 'VII':4, 'I7':4, 'IV7':4, 'bVI7':4, 'iii':4, 'bii°':4, 'II7':3, '#IV7':3, 'bVII7':3, 'i':3, '#iv':2, 'bvii':2, '#iv°':2]).
follows(moves, 'ii I7 I', 2, ['v':2]).
follows(moves, 'ii I7', 75, ['IV':21, 'bVII7':9, 'IV7':8, 'VII7':6, 'bVII':4, 'ii':4, 'iv':4, 'vii°':4, 'VI7':3, 'I':2, 'v':2]).
follows(moves, 'ii II7 I', 6, ['iii':2]).
follows(moves, 'ii III7 I', 2, ['VII7':2]).
follows(moves, 'ii IV I', 8, ['II7':2]).
follows(moves, 'ii IV I7', 4, ['IV':2]).
follows(moves, 'ii V I', 18, ['IV':3, 'VI7':3, 'I7':2, 'vii°':2]).
follows(moves, 'ii V I7', 4, ['IV7':2]).
follows(moves, 'ii V7 I', 3262, ['ii':354, 'vi':309, 'IV7':266, 'VI7':197, 'V7':181, 'i':177, 'v':173, 'I7':138, 'bii°':129, 'IV':127, 'vii°':120, 'iii':115, 'III7':97, '#iv°':97, 'VII7':83, 'iv':79, 'vii':79, 'biii°':59, 'II7':51, 'bVII7':51, '#iv':47, '#IV7':45, 'bii':45, 'iii°':37, 'bIII7':26, 'biii':25, 'bVII':23, 'bvii':23, 'V':14, 'bVI7':14, 'i°':14, 'bII':10, 'bII7':8, 'bIII':7, 'ii°':7, 'III':6, 'vi°':6, 'bVI':5, 'bvi':5, 'VII':4, 'II':2, 'VI':2, 'v°':2]).
follows(moves, 'ii V7 I7', 448, ['IV7':122, 'IV':112, 'i':42, 'VI7':28, 'v':28, 'V7':16, 'VII7':15, 'bii°':11, 'iv':8, 'bII7':6, 'ii':6, 'biii':6, 'II7':5, '#IV7':5, 'vi':5, '#iv°':5, 'bVII7':4, 'V':3, 'bIII7':3, 'III7':3, 'bVI7':2, 'iii°':2, 'iv°':2]).
follows(moves, 'ii V7 i', 749, ['IV7':516, 'biii':26, 'V7':25, 'vi°':20, 'bVI7':16, 'ii':16, 'II7':12, 'iv':11, 'bvii':9, 'ii°':8, 'I7':7, 'bIII7':7, '#IV7':7, 'VII7':6, 'v':5, 'i°':5, 'bVII7':4, 'bvi':4, 'vi':4, 'vii':4, 'I':3, 'bIII':3, 'bVI':3, 'VII':3, 'VI7':3, 'iii':3, 'V':2, 'bVII':2, 'bII7':2, 'bii':2, 'v°':2, 'vii°':2]).
follows(moves, 'ii V7 i°', 33, ['IV7':16, 'I':13]).
follows(moves, 'ii VI i', 6, ['IV7':2]).
follows(moves, 'ii VI i°', 17, ['vii':13, 'VII7':2]).
follows(moves, 'ii VI7 I', 3, ['IV':3]).
follows(moves, 'ii VI7 i', 9, ['IV7':4, 'VII':2]).
follows(moves, 'ii bII I', 13, ['iv':3, 'vi':3]).
follows(moves, 'ii bII i', 11, ['VII':2, 'IV7':2, 'ii':2, 'iv':2]).
follows(moves, 'ii bII7 I', 82, ['bii°':8, 'ii':7, 'v':5, 'vii°':5, 'bII7':4, 'IV7':4, 'iv':4, 'vi':4, 'bII':3, 'IV':3, 'I7':3, 'II7':3, 'V7':3, 'VII7':3, 'i':3, '#iv°':3, '#IV7':2, 'bVII7':2, 'iii':2, 'bvii':2, 'ii°':2]).
follows(moves, 'ii bII7 I7', 30, ['IV':11, 'VII7':5, 'IV7':3, 'i':2, 'vii°':2]).
follows(moves, 'ii bII7 i', 86, ['IV7':56, 'VII7':20, 'VII':2, 'bIII7':2, 'vii°':2]).
follows(moves, 'ii bII7 i°', 6, ['IV7':4]).
follows(moves, 'ii bIII i', 9, ['ii':5, 'IV7':2]).
follows(moves, 'ii bVII I', 6, ['IV':3]).
follows(moves, 'ii bVII I7', 24, ['IV':12, 'ii':3, 'bvii':2, 'bii°':2]).
follows(moves, 'ii bVII7 I', 15, ['VI7':4, 'III7':2, 'vi':2]).
follows(moves, 'ii bii I7', 20, ['VII':5, 'vii':5, 'VII7':4, 'IV':3]).
follows(moves, 'ii bii i', 60, ['IV7':43, 'vii':5, 'VII7':4, 'ii':2]).
follows(moves, 'ii bii i°', 19, ['vii':17]).
follows(moves, 'ii biii° I', 41, ['ii':8, 'IV':6, 'VI7':4, 'V7':3, 'I7':2, 'bVII7':2, 'iii':2, 'iv':2, 'bii°':2]).
follows(moves, 'ii biii° I7', 8, ['IV':3, 'iv':3]).
follows(moves, 'ii bii° I', 3, ['#iv°':2]).
follows(moves, 'ii bii° I7', 3, ['vii':3]).
follows(moves, 'ii bii° i', 138, ['IV7':102, 'V7':8, 'vii°':6, 'vi°':4, 'I7':3, 'biii':3, '#IV7':2, 'VII7':2]).
follows(moves, 'ii bii° i°', 3, ['IV7':3]).
follows(moves, 'ii i', 243, ['IV7':96, 'bVII':33, 'ii':28, 'vii°':11, 'vii':10, 'bvii':9, 'v':6, 'bVI':5, 'II7':5, 'bIII':4, 'V':4, 'vi°':4, '#IV7':3, 'bVII7':3, 'iv':3, 'vi':3, 'IV':2, 'bIII7':2, 'III7':2, 'VII7':2, 'biii':2]).
follows(moves, 'ii ii° i', 2, ['IV7':2]).
follows(moves, 'ii iv I', 35, ['vi':12, 'II7':3, 'VI7':3, 'VII7':3, 'V7':2, 'biii°':2, '#iv°':2]).
follows(moves, 'ii iv i', 3, ['iv':2]).
follows(moves, 'ii v I', 9, ['IV':2, 'I7':2]).
follows(moves, 'ii v I7', 563, ['IV':314, 'vi':48, 'i':41, 'IV7':40, 'VI7':19, 'v':17, 'iv':13, 'ii':10, 'vi°':8, 'bIII7':7, 'bVI':6, 'bVII':6, 'II7':4, 'bii°':4, '#iv':3, 'vii':3, 'iii°':3, 'VII7':2, 'biii':2, 'iii':2, 'iv°':2]).
follows(moves, 'ii v i', 118, ['IV7':81, 'vi°':7, 'iv':5, 'ii':4, 'biii':3, 'v':3, 'bVII':2, 'II7':2]).
follows(moves, 'ii v i°', 2, ['IV7':2]).
follows(moves, 'ii vi i', 7, ['IV7':5]).
follows(moves, 'ii v° I7', 11, ['iv':3, 'IV':2, 'i':2]).
follows(moves, 'iii #IV7 I7', 5, ['VII7':2, 'vii':2]).
follows(moves, 'iii #iv I', 3, ['vi':3]).
follows(moves, 'iii I', 189, ['iii':30, 'vii':22, 'vi':21, 'II7':19, 'VII7':16, 'IV':12, 'V':9, 'II':6, 'VI7':5, 'bii°':5, 'I7':4, 'III7':4, 'bVI':3, 'VII':3, 'IV7':3, '#IV7':3, 'ii':3, '#iv°':3, 'bVII':2, 'bVI7':2, '#iv':2, 'bvi':2]).
follows(moves, 'iii I7', 182, ['VII7':61, 'iii':17, '#iv':17, 'II':14, 'IV':12, 'VI7':10, '#IV7':7, 'vii':5, '#iv°':5, 'iv':4, 'vi':4, 'III':3, 'IV7':3, 'v':3, 'VII':2, 'bII7':2, 'bVII7':2, 'bii':2, 'bii°':2]).
follows(moves, 'iii II I', 18, ['II':4, 'vii':4, 'VII7':3]).
follows(moves, 'iii II I7', 3, ['vii':2]).
follows(moves, 'iii II7 I', 4, ['V':2]).
follows(moves, 'iii II7 I7', 10, ['VII7':6]).
follows(moves, 'iii IV I', 14, ['IV':2, 'V':2, 'VI7':2]).
follows(moves, 'iii V I', 5, ['vi':2]).
follows(moves, 'iii V I7', 3, ['II':2]).
follows(moves, 'iii V7 I', 37, ['VII7':4, 'i':4, 'vii':4, 'IV':2, 'II7':2, 'III7':2, 'IV7':2, 'ii':2, 'iii':2, '#iv°':2]).
follows(moves, 'iii V7 I7', 8, ['VII7':5]).
follows(moves, 'iii VI7 I', 21, ['vii':4, 'bII':3, 'VII7':3, 'II7':2]).
follows(moves, 'iii VI7 I7', 50, ['VII7':35, 'IV':2, 'bII7':2, '#iv':2, '#iv°':2]).
follows(moves, 'iii VI7 i', 20, ['IV7':13, 'V':2, 'II7':2]).
follows(moves, 'iii VI7 i°', 3, ['IV7':3]).
follows(moves, 'iii bII7 I7', 6, ['VII7':4]).
follows(moves, 'iii bVII I7', 4, ['IV':2]).
follows(moves, 'iii bii° I', 13, ['V':2, 'iii':2, 'vi':2, 'vii':2]).
follows(moves, 'iii bii° I7', 37, ['VII7':12, 'vii':11, 'iii':5, '#iv°':2, 'vii°':2]).
follows(moves, 'iii bii° i', 22, ['vii':11, 'V':6, 'IV7':2]).
follows(moves, 'iii i', 84, ['IV7':28, 'V':12, 'III7':6, 'iii':6, 'vi':4, 'IV':3, 'bVI':3, 'v':3, 'vii':3, 'VI7':2, 'VII7':2]).
follows(moves, 'iii ii I', 38, ['ii':11, 'VII7':4, 'III7':2, 'IV7':2, '#IV7':2, 'V7':2, 'bVI7':2, 'bii°':2]).
follows(moves, 'iii ii i', 11, ['ii':2, 'bvii':2, 'vii':2]).
follows(moves, 'iii v I7', 80, ['II':24, '#iv':20, 'IV':19, '#iv°':5, 'iii':4, '#IV7':3, 'v':2]).
follows(moves, 'iii vi I7', 6, ['VII7':4]).
follows(moves, 'iii vi i', 7, ['II7':2, 'IV7':2]).
follows(moves, 'iii vii I', 17, ['II7':4, 'V':2, 'iii':2, 'vii':2, 'bii°':2]).
follows(moves, 'iii° I7 i', 3, ['IV7':2]).
follows(moves, 'iii° I7', 12, ['i':3, 'VII7':2]).
follows(moves, 'iii° VI7 i', 13, ['IV7':10, 'vi°':2]).
follows(moves, 'iii° bVII I7', 4, ['IV7':3]).
follows(moves, 'iii° bVII i', 5, ['IV7':3]).
follows(moves, 'iii° biii i°', 4, ['IV7':4]).
follows(moves, 'iii° i', 15, ['IV7':8, 'II7':3]).
follows(moves, 'iii° iv I7', 3, ['iv':3]).
follows(moves, 'iii° i°', 3, ['IV7':3]).
follows(moves, 'ii° #IV I7', 2, ['iv':2]).
follows(moves, 'ii° #IV7 i°', 4, ['#IV7':2, 'bii':2]).
follows(moves, 'ii° I', 19, ['V7':4, 'I7':3, 'III7':2, 'ii°':2]).
follows(moves, 'ii° I7', 8, ['iv':3]).
follows(moves, 'ii° V7 I', 225, ['vi':22, 'ii':21, 'vii°':16, 'IV7':14, 'v':14, 'i':13, 'I7':11, 'VI7':9, '#iv°':9, 'V7':8, 'iv':8, 'bvii':8, 'IV':7, 'iii°':7, 'iii':6, 'v°':5, '#IV7':4, 'bVI7':4, 'vii':4, 'biii°':4, 'VII7':3, 'bii':3, 'bii°':3, 'VII':2, 'bVII7':2, 'biii':2, '#iv':2, 'i°':2, 'ii°':2]).
follows(moves, 'ii° V7 I7', 109, ['IV7':42, 'i':17, 'iv':13, 'v':6, 'i°':6, 'IV':4, 'bII7':3, 'bVI7':3, 'bIII7':2, '#IV7':2, 'bVII7':2, 'VII7':2]).
follows(moves, 'ii° V7 i', 1012, ['IV7':285, 'ii°':91, 'vi°':88, 'iv':73, 'V7':58, 'biii':42, 'bVI7':33, 'II7':32, 'I7':26, 'bvii':26, 'bVI':24, 'VII7':24, 'bVII7':17, 'v':16, 'v°':15, 'bII7':14, 'i°':13, 'bvi':12, 'bIII7':10, 'VI7':10, 'vii':10, 'vii°':10, '#IV7':9, 'ii':9, 'vi':9, 'bIII':8, 'bII':6, 'bii':6, 'bii°':6, 'bVII':5, 'iii°':5, 'iv°':4, 'IV':3, 'VII':3, 'II':2, 'III':2, 'iii':2, '#iv':2]).
follows(moves, 'ii° V7 i°', 55, ['IV7':47, 'vi°':2]).
follows(moves, 'ii° VI i°', 3, ['III7':2]).
follows(moves, 'ii° VII i°', 2, ['bii':2]).
follows(moves, 'ii° bII I7', 5, ['iv':3]).
follows(moves, 'ii° bII7 I7', 28, ['iv':12, 'IV':3, 'IV7':3, 'bII7':2, 'VII7':2, 'bvii':2]).
follows(moves, 'ii° bII7 i', 34, ['IV7':16, 'VII7':3, 'IV':2, '#IV7':2, 'iv':2, 'vii°':2]).
follows(moves, 'ii° bII7 i°', 5, ['IV7':2]).
follows(moves, 'ii° bVI I7', 6, ['iv':3, 'IV7':2]).
follows(moves, 'ii° bVI i', 3, ['IV7':3]).
follows(moves, 'ii° bVI i°', 2, ['IV7':2]).
follows(moves, 'ii° bVI7 i', 7, ['IV7':7]).
follows(moves, 'ii° bii I', 2, ['VII':2]).
follows(moves, 'ii° bii I7', 10, ['VII':3, 'IV7':3, '#IV7':2]).
follows(moves, 'ii° bii i', 36, ['IV7':18, 'VII7':7, 'iv':3, 'vii°':3, 'i°':2]).
follows(moves, 'ii° bii i°', 13, ['bii':6, 'IV7':2]).
follows(moves, 'ii° biii i°', 5, ['IV7':2]).
follows(moves, 'ii° bvii I7', 3, ['iv':2]).
follows(moves, 'ii° i I7', 2, ['iv':2]).
follows(moves, 'ii° i', 36, ['IV7':16, 'V7':4, 'ii°':3, 'I7':2, 'bVI7':2, 'VII7':2, 'iv':2]).
follows(moves, 'ii° i°', 4, ['IV7':2]).
follows(moves, 'ii° v° I7', 25, ['iv':17, 'IV':5, 'IV7':2]).
follows(moves, 'iv #IV I7', 5, ['bII':2]).
follows(moves, 'iv #IV i', 6, ['IV7':2]).
follows(moves, 'iv #IV i°', 3, ['IV7':3]).
follows(moves, 'iv #IV7 I7', 3, ['iv':2]).
follows(moves, 'iv #iv° i', 4, ['bVI':3]).
follows(moves, 'iv I I7', 15, ['IV':10]).
follows(moves, 'iv I i', 4, ['bvii':2]).
follows(moves, 'iv I', 264, ['vi':30, 'V7':25, 'VI7':22, 'iv':20, 'biii°':16, 'I7':13, 'v':13, 'II7':12, 'VII7':12, 'ii':12, 'III7':10, 'iii':7, '#iv°':7, 'vii°':7, 'biii':6, 'IV':5, 'IV7':5, 'bIII7':4, 'bVII7':4, 'i':4, 'bII':3, 'II':3, 'bIII':3, 'bVII':3, '#iv':3, 'bVI':2, '#IV7':2, 'bii':2, 'vii':2, 'ii°':2, 'iii°':2]).
follows(moves, 'iv I7 i', 7, ['IV7':4]).
follows(moves, 'iv I7 i°', 3, ['IV7':3]).
follows(moves, 'iv I7', 283, ['iv':185, 'IV7':18, 'IV':10, 'biii':9, 'i':7, 'bVI':6, 'VII7':6, 'bvii':6, 'bII':4, 'bVI7':4, 'v°':4, 'bIII':3, 'bVII7':3, 'i°':3, 'bII7':2, 'ii':2, 'v':2, 'ii°':2, 'iv°':2]).
follows(moves, 'iv IV7 i°', 3, ['IV7':3]).
follows(moves, 'iv V7 I', 42, ['ii':7, 'I7':5, 'biii°':4, 'VII7':3, 'iv':3, 'III7':2, '#IV7':2, 'V7':2, 'VI7':2, 'i':2, 'iii':2, 'v':2]).
follows(moves, 'iv V7 I7', 55, ['iv':25, 'IV7':18, 'i°':3, 'bVI':2]).
follows(moves, 'iv V7 i', 124, ['IV7':20, 'II7':12, 'iv':12, 'vi°':11, 'V7':9, 'I7':6, 'bVI7':6, 'ii°':6, 'bVI':5, 'biii':4, 'bvii':4, 'bIII':3, 'bVII':3, 'ii':3, 'bvi':3, 'V':2, 'bIII7':2, 'VI7':2, 'VII7':2, 'vi':2]).
follows(moves, 'iv VII7 i°', 2, ['IV7':2]).
follows(moves, 'iv bII I', 3, ['i':2]).
follows(moves, 'iv bII I7', 15, ['iv':8, 'bIII':3, 'v°':2]).
follows(moves, 'iv bII i', 23, ['bvii':5, 'iv':4, 'bII':3, 'IV7':3, 'VII7':2]).
follows(moves, 'iv bII7 I7', 66, ['iv':37, 'IV7':10, 'bVII7':3, 'VII7':3, 'IV':2, 'bvii':2, 'v°':2]).
follows(moves, 'iv bII7 i', 5, ['IV7':2]).
follows(moves, 'iv bIII I7', 8, ['IV7':5]).
follows(moves, 'iv bIII i', 12, ['iv':6, 'bIII':2, 'IV7':2]).
follows(moves, 'iv bVI I', 3, ['IV':2]).
follows(moves, 'iv bVII7 I', 103, ['vi':16, 'VI7':12, 'iii':7, 'biii°':7, 'bVII7':6, 'vii°':6, 'ii':5, 'III7':4, '#iv°':4, 'I7':3, 'IV7':3, 'biii':3, 'iv':3, 'v':3, 'vii':3, 'II7':2, 'V7':2, 'bVI7':2, 'i':2, '#iv':2]).
follows(moves, 'iv bVII7 I7', 18, ['iv':11]).
follows(moves, 'iv bVII7 i', 55, ['IV7':21, 'iv':8, 'bVI':7, 'VII7':3, 'V7':2, 'ii°':2, 'vi°':2, 'vii°':2]).
follows(moves, 'iv bVII7 i°', 8, ['IV7':6]).
follows(moves, 'iv biii i°', 4, ['IV7':3]).
follows(moves, 'iv bvii I7', 31, ['iv':21, 'bII':5, 'v°':2]).
follows(moves, 'iv bvii i', 17, ['bII':4, 'bii':4, 'iv':4]).
follows(moves, 'iv bvii i°', 5, ['IV7':5]).
follows(moves, 'iv i I7', 7, ['IV7':3]).
follows(moves, 'iv i', 210, ['iv':40, 'IV7':28, 'bII':14, 'V7':13, 'bVI7':12, 'II7':10, 'bVI':9, 'bvii':8, 'I7':7, 'biii':7, 'ii°':7, 'ii':6, 'v':6, 'vii':6, 'bVII':4, 'VII7':3, 'iii':3, 'vi°':3, '#IV':2, 'VII':2, 'bVII7':2, 'bvi':2, 'i°':2]).
follows(moves, 'iv ii° i', 4, ['V7':2]).
follows(moves, 'iv i°', 29, ['IV7':26]).
follows(moves, 'iv v I', 3, ['I7':2]).
follows(moves, 'iv v I7', 72, ['iv':41, 'IV':9, 'bVI':4, 'IV7':3, 'VII7':2, '#iv':2, 'v':2, 'bvi':2]).
follows(moves, 'iv v i', 26, ['iv':9, 'IV7':6, 'vi°':2]).
follows(moves, 'iv v° I7', 171, ['iv':123, 'IV':8, 'IV7':7, 'v°':7, 'bvii':5, 'bII':3, 'i°':3, 'bVI':2, 'bII7':2, '#IV7':2]).
follows(moves, 'iv° I i', 3, ['V':2]).
follows(moves, 'iv° I', 11, ['i':3, 'biii°':3]).
follows(moves, 'iv° I7', 13, ['IV':3, 'iv':3, 'IV7':2]).
follows(moves, 'iv° II I7', 3, ['VII7':3]).
follows(moves, 'iv° IV i', 2, ['IV7':2]).
follows(moves, 'iv° IV7 i', 3, ['IV7':3]).
follows(moves, 'iv° bVII7 i°', 2, ['IV7':2]).
follows(moves, 'iv° i', 5, ['IV7':3]).
follows(moves, 'iv° v I7', 10, ['IV':6]).
follows(moves, 'i° #IV7 i°', 3, ['vii':2]).
follows(moves, 'i° I I7', 4, ['IV':3]).
follows(moves, 'i° I i', 4, ['IV7':3]).
follows(moves, 'i° I i°', 8, ['I':5]).
follows(moves, 'i° I', 44, ['i°':8, 'I7':4, 'i':4, 'III7':3, 'V7':3, 'ii':3, 'iii':3, 'IV':2, 'VI7':2, 'v':2, 'biii°':2]).
follows(moves, 'i° I7', 21, ['IV7':9, 'IV':5, 'v':3, 'iv':2]).
follows(moves, 'i° IV7 i', 3, ['IV7':2]).
follows(moves, 'i° IV7 i°', 35, ['IV7':34]).
follows(moves, 'i° V7 I', 4, ['V7':2]).
follows(moves, 'i° VI i°', 3, ['vii':3]).
follows(moves, 'i° bVII i°', 2, ['bVII':2]).
follows(moves, 'i° bii i°', 7, ['vii':4, 'bii':2]).
follows(moves, 'i° bvii i°', 3, ['IV7':2]).
follows(moves, 'i° i', 4, ['IV7':3]).
follows(moves, 'i° v I7', 3, ['IV':3]).
follows(moves, 'i° vii i°', 4, ['bii':3]).
follows(moves, 'i°', 2073, ['IV7':861, 'vii':283, 'bii':221, '#IV':109, 'VII7':74, 'VI':48, '#IV7':44, 'bII7':41, 'VII':38, 'bvii':33, 'I':30, 'iv°':25, 'vii°':18, 'ii':17, 'bII':16, 'bVII':16, 'I7':16, 'III7':15, 'bvi':15, '#iv':13, 'bVI7':11, 'bii°':11, 'V7':10, 'VI7':10, 'V':9, 'iii':9, 'bVII7':7, 'iv':7, 'II':6, 'IV':6, 'biii°':6, 'vi°':6, 'III':5, 'II7':5, 'biii':5, 'v':5, 'i':4, 'bvii°':4, '#iv°':3, 'bvi°':3, 'bIII':2, 'vi':2, 'v°':2, 'bIII7':1, 'iii°':1]).
follows(moves, 'v #IV7 i', 6, ['IV7':4]).
follows(moves, 'v #IV7 i°', 3, ['vii':2]).
follows(moves, 'v #iv i', 3, ['IV7':2]).
follows(moves, 'v I I7', 9, ['IV':6, 'iv':2]).
follows(moves, 'v I', 81, ['IV':15, 'v':15, 'I7':10, 'bVII':5, 'vi':5, 'bIII':4, 'IV7':4, 'i':4, 'bVI':3, 'VI7':3, '#IV7':2, 'V7':2, 'ii':2, 'bii°':2]).
follows(moves, 'v I7 i', 440, ['IV7':351, 'V7':13, 'VII7':10, 'ii':9, 'bvi':7, '#IV7':6, 'II7':5, 'vi°':5, 'bVII':3, 'VI7':3, 'iv':3, 'v':3, 'bvii':3, 'IV':2, 'bIII7':2, 'bVI7':2, 'biii':2, 'vi':2, 'ii°':2]).
follows(moves, 'v I7 i°', 9, ['IV7':7, 'I7':2]).
follows(moves, 'v I7', 4550, ['IV':1308, 'iv':627, 'i':411, 'IV7':388, 'v':300, 'vi':270, '#iv':177, 'II':92, 'vi°':76, 'VI7':59, 'ii':50, 'bIII7':49, '#IV7':41, 'bii°':41, 'bVII':39, 'VII7':39, 'bvi':38, 'vii':37, 'VII':36, 'iii°':34, 'bVII7':32, 'iv°':32, '#iv°':32, 'bVI':30, 'bvii':30, 'vii°':29, 'bII':25, 'iii':25, 'bIII':20, 'biii':20, 'II7':19, '#IV':18, 'V7':16, 'bII7':15, 'bii':14, 'v°':11, 'III':9, 'V':9, 'i°':9, 'ii°':8, 'VI':7, 'III7':7, 'I':6, 'bVI7':5, 'bvii°':5, 'biii°':3, 'bvi°':2]).
follows(moves, 'v II I', 4, ['bVII':3]).
follows(moves, 'v II I7', 2, ['VII7':2]).
follows(moves, 'v II7 i', 6, ['IV7':2]).
follows(moves, 'v IV I', 5, ['ii':2]).
follows(moves, 'v IV I7', 8, ['IV':7]).
follows(moves, 'v IV i', 6, ['IV7':4]).
follows(moves, 'v V7 I', 10, ['i':2]).
follows(moves, 'v V7 I7', 31, ['IV7':9, 'IV':8, 'i':4, 'v':3]).
follows(moves, 'v V7 i', 82, ['IV7':26, 'II7':10, 'V7':9, 'v':8, 'vi°':8, 'VI7':5, 'bvii':2, 'ii°':2]).
follows(moves, 'v VI7 I7', 2, ['IV':2]).
follows(moves, 'v bII i', 4, ['bvii':2]).
follows(moves, 'v bII7 I7', 49, ['IV':26, 'IV7':7, 'iv':4, 'bVII7':3, 'VII7':2, 'v':2]).
follows(moves, 'v bII7 i', 10, ['IV7':5, 'bIII7':2]).
follows(moves, 'v bIII I7', 5, ['bVII':2]).
follows(moves, 'v bIII i', 24, ['IV7':9, 'ii':3, 'II7':2, 'biii':2, 'vi':2]).
follows(moves, 'v bIII7 I7', 12, ['iv':3, 'IV':2, 'v':2]).
follows(moves, 'v bIII7 i', 5, ['IV7':3]).
follows(moves, 'v bVI I7', 5, ['IV7':2, 'iv':2]).
follows(moves, 'v bVI i', 7, ['v':2]).
follows(moves, 'v bVI7 i', 4, ['IV7':3]).
follows(moves, 'v bVII I', 7, ['bIII':2, 'bVII':2]).
follows(moves, 'v bVII I7', 4, ['IV':2]).
follows(moves, 'v biii i', 5, ['v':2]).
follows(moves, 'v bvii I7', 19, ['IV':12, 'IV7':2]).
follows(moves, 'v i I7', 7, ['iv':4]).
follows(moves, 'v i', 856, ['IV7':448, 'iv':102, 'v':54, 'vi°':33, 'II7':30, 'bVI':20, 'ii':15, 'vi':14, 'bVII':12, 'IV':9, 'V7':9, '#iv':8, 'bvii':8, 'bIII':7, 'VII7':7, 'biii':7, 'I7':6, 'bIII7':6, 'bVI7':5, 'bii':5, 'vii':5, 'ii°':5, 'VII':4, 'VI7':4, 'bii°':4, 'bVII7':3, 'bvi':3, 'i°':3, 'bII':2, 'II':2, 'bII7':2, '#IV7':2, 'iii':2, 'iv°':2, 'bvi°':2, 'vii°':2]).
follows(moves, 'v ii I', 3, ['bVII':2]).
follows(moves, 'v ii i', 7, ['IV7':3, 'v':3]).
follows(moves, 'v iii I7', 4, ['IV':2]).
follows(moves, 'v iii° I7', 4, ['i':2]).
follows(moves, 'v iii° i', 7, ['IV7':3, 'II7':2]).
follows(moves, 'v iv I', 4, ['IV7':2]).
follows(moves, 'v i°', 17, ['IV7':10, 'I7':2]).
follows(moves, 'v vi I7', 3, ['IV':2]).
follows(moves, 'v vi i', 3, ['IV7':2]).
follows(moves, 'v v° I7', 30, ['IV':16, 'iv':7, 'i':2]).
follows(moves, 'vi #iv° I', 4, ['V7':2]).
follows(moves, 'vi I i', 6, ['IV7':3, 'V':2]).
follows(moves, 'vi I', 86, ['vi':9, 'II':6, 'V':6, 'i':6, 'IV':5, 'bVII':4, 'II7':4, 'V7':4, 'VII7':4, 'bii°':4, 'III':3, 'IV7':3, 'iii':3, '#iv°':3, 'VI7':2, 'ii':2, 'v':2, 'vii':2]).
follows(moves, 'vi I7', 90, ['IV':30, 'VII7':16, 'IV7':9, '#iv°':6, 'vii':4, 'vi':3, 'III7':2, 'bVI7':2, 'bii°':2, 'vii°':2]).
follows(moves, 'vi II I', 5, ['II':3]).
follows(moves, 'vi II7 I', 43, ['V':7, 'i':5, 'vi':5, 'II7':4, 'III7':3, 'vii':3, 'IV':2, 'VI7':2, 'VII7':2]).
follows(moves, 'vi II7 I7', 34, ['VII7':8, 'bVII7':4, 'IV':3, 'V':3, 'vii':3, 'IV7':2]).
follows(moves, 'vi II7 i', 30, ['IV7':19, 'V':6, 'vii':2]).
follows(moves, 'vi II7 i°', 5, ['vii':2]).
follows(moves, 'vi III7 I7', 4, ['IV':3]).
follows(moves, 'vi IV I', 12, ['ii':3, 'IV':2, 'V':2]).
follows(moves, 'vi IV7 i', 3, ['IV7':3]).
follows(moves, 'vi V I', 26, ['V':4, 'II7':4, 'VII':2, 'VII7':2, 'ii':2, 'iii':2, 'vii':2]).
follows(moves, 'vi V I7', 5, ['IV':2]).
follows(moves, 'vi V i', 11, ['IV7':4, 'bVII':2, 'II7':2]).
follows(moves, 'vi V7 I', 23, ['V7':4, 'III7':3, 'bii°':3, 'IV7':2, 'vi':2, 'vii°':2]).
follows(moves, 'vi V7 I7', 8, ['IV':3, '#IV7':2]).
follows(moves, 'vi V7 i', 5, ['IV7':2]).
follows(moves, 'vi VII7 I', 8, ['bii°':3, 'vi':2]).
follows(moves, 'vi bVI7 I', 5, ['V7':2]).
follows(moves, 'vi bVII I', 4, ['bVII':2]).
follows(moves, 'vi bVII I7', 29, ['IV':13, 'ii':6]).
follows(moves, 'vi bVII7 I7', 6, ['II7':3]).
follows(moves, 'vi bvii I7', 5, ['iv':2]).
follows(moves, 'vi bvii i', 4, ['#IV7':2]).
follows(moves, 'vi bvi° I7', 4, ['VII7':2]).
follows(moves, 'vi i', 179, ['IV7':75, 'V':28, 'vii':23, 'II7':16, 'VII7':7, 'biii':6, 'v':3, 'V7':2, 'VI7':2, 'ii':2, 'iii':2, 'vi':2]).
follows(moves, 'vi ii I', 13, ['IV':4, 'bVII':3, 'iv':3, 'ii':2]).
follows(moves, 'vi ii i', 10, ['V':2, 'IV7':2]).
follows(moves, 'vi iii I', 9, ['IV':2, 'vi':2]).
follows(moves, 'vi iii I7', 12, ['VII7':10]).
follows(moves, 'vi iv I', 11, ['ii':2, 'vi':2]).
follows(moves, 'vi i°', 5, ['bii':2]).
follows(moves, 'vi v I', 2, ['IV':2]).
follows(moves, 'vi v I7', 101, ['IV':65, 'IV7':6, 'iv':5, 'vi':4, '#iv':3, 'i':2, 'v':2, 'bvi':2]).
follows(moves, 'vi vii I', 60, ['II7':19, 'vii':15, 'bii°':4, 'III7':3, '#iv':3, 'vi':3, 'IV7':2, 'i':2]).
follows(moves, 'vi vii I7', 7, ['ii':2]).
follows(moves, 'vi vii i', 25, ['IV7':11, 'bii':4, 'ii':3, 'II7':2, 'vii':2]).
follows(moves, 'vii #IV i', 3, ['IV7':2]).
follows(moves, 'vii #IV i°', 7, ['IV7':6]).
follows(moves, 'vii I i', 5, ['IV7':2, 'vii':2]).
follows(moves, 'vii I', 164, ['vii':42, 'II7':26, 'V':12, 'bii°':12, 'vi':9, 'iii':6, '#iv':6, 'III7':5, 'II':4, 'VII':4, '#IV7':4, 'i':4, 'ii':4, 'IV':3, 'VII7':3, 'bii':3, '#iv°':3, 'VI':2, 'I7':2, 'IV7':2, 'vii°':2]).
follows(moves, 'vii I7', 71, ['vii':29, 'IV':6, 'II7':6, 'IV7':4, 'iii':4, '#IV7':3, '#iv':3, 'II':2, 'i':2, 'ii':2]).
follows(moves, 'vii III I', 3, ['V':2]).
follows(moves, 'vii III7 I', 36, ['bii°':9, 'vi':6, 'bVII':5, 'VI7':4, 'VII7':2, 'i':2, 'ii':2]).
follows(moves, 'vii III7 I7', 5, ['III7':2]).
follows(moves, 'vii III7 i', 38, ['IV7':34, 'VII7':3]).
follows(moves, 'vii V I', 13, ['V':2, '#IV7':2, 'bii°':2]).
follows(moves, 'vii V7 I', 12, ['i':2, 'vi':2]).
follows(moves, 'vii V7 i', 3, ['bVI7':2]).
follows(moves, 'vii VII7 I', 7, ['i':3]).
follows(moves, 'vii bii i', 5, ['vii':4]).
follows(moves, 'vii bii i°', 11, ['vii':8, 'III7':2]).
follows(moves, 'vii bii° I', 3, ['vii':2]).
follows(moves, 'vii bii° I7', 3, ['vii':3]).
follows(moves, 'vii bvii I7', 2, ['iv':2]).
follows(moves, 'vii bvii i', 6, ['bii':2, 'bvii':2]).
follows(moves, 'vii bvi° I', 2, ['#IV7':2]).
follows(moves, 'vii i', 92, ['IV7':37, 'bii':11, 'vii':9, 'bvii':6, 'II7':4, 'ii':4, 'bVII':3, 'bII':2, 'bIII':2, 'VII7':2, 'iv':2, 'bii°':2]).
follows(moves, 'vii iii I', 23, ['iii':7, 'II':3, 'IV':3, 'vii':3]).
follows(moves, 'vii iii i', 3, ['IV7':2]).
follows(moves, 'vii i°', 97, ['VI':36, 'bii':28, 'VI7':7, 'bII7':5, 'vii':5, '#iv':4, 'IV7':2, 'iii':2, 'bii°':2]).
follows(moves, 'vii v I7', 28, ['IV':11, 'v':3, 'II':2, 'IV7':2, '#IV7':2, '#iv':2, 'vi':2]).
follows(moves, 'vii° I', 19, ['vi':3, 'vii°':3, 'IV':2, 'V7':2]).
follows(moves, 'vii° I7 i', 2, ['IV7':2]).
follows(moves, 'vii° I7', 43, ['IV':19, 'IV7':4, 'bII':2, 'bII7':2, 'VII7':2, 'i':2, 'vi':2]).
follows(moves, 'vii° III7 I', 15, ['i':4, 'bii°':4, 'IV7':2]).
follows(moves, 'vii° III7 i', 6, ['IV7':6]).
follows(moves, 'vii° IV I7', 13, ['IV':12]).
follows(moves, 'vii° IV i', 6, ['IV7':6]).
follows(moves, 'vii° IV7 I7', 2, ['IV7':2]).
follows(moves, 'vii° IV7 i', 3, ['IV7':2]).
follows(moves, 'vii° bVI I7', 3, ['iv':2]).
follows(moves, 'vii° bvii I7', 2, ['iv':2]).
follows(moves, 'vii° i I7', 7, ['bII':4, 'IV7':2]).
follows(moves, 'vii° i', 245, ['IV7':149, 'bii°':20, 'iv':13, 'I7':7, 'vii°':7, 'vi°':5, 'bvi':4, 'bIII':3, 'IV':3, 'bVI':3, 'bIII7':3, 'V7':3, 'bVI7':3, 'biii':3, 'ii°':3, 'bII':2, 'bII7':2, '#IV7':2, 'ii':2, 'bvii':2]).
follows(moves, 'vii° i°', 12, ['IV7':7]).
follows(moves, 'vii° v I7', 8, ['IV':7]).
follows(moves, 'vi° II7 i', 12, ['IV7':8]).
follows(moves, 'vi° bII7 I7', 2, ['IV7':2]).
follows(moves, 'vi° bIII I7', 43, ['iv':20, 'IV7':18, 'iv°':2]).
follows(moves, 'vi° bIII i', 23, ['iv':12, 'IV7':5, 'vi':2, 'vi°':2]).
follows(moves, 'vi° bIII7 I7', 5, ['iv':5]).
follows(moves, 'vi° bVI i', 3, ['vi°':2]).
follows(moves, 'vi° bVI7 i', 7, ['vi°':2]).
follows(moves, 'vi° bvi i', 3, ['v':2]).
follows(moves, 'vi° bvii i°', 3, ['bII':2]).
follows(moves, 'vi° i', 5, ['IV7':3]).
follows(moves, 'vi° i°', 7, ['IV7':3]).
follows(moves, 'vi° v I7', 16, ['iv':8, 'IV':5, 'IV7':2]).
follows(moves, 'vi° v° I7', 2, ['iv':2]).
follows(moves, 'v° #IV i°', 6, ['IV7':6]).
follows(moves, 'v° #IV7 i°', 2, ['IV7':2]).
follows(moves, 'v° #iv I7', 4, ['VII7':4]).
follows(moves, 'v° I7 i', 21, ['IV7':19]).
follows(moves, 'v° I7 i°', 20, ['IV7':20]).
follows(moves, 'v° I7', 1244, ['iv':660, 'IV':174, 'IV7':101, 'iv°':52, 'v°':35, 'i':21, 'bII':20, 'i°':20, 'vi':16, 'bVI':15, '#IV7':14, 'biii':12, 'bvii':12, 'vi°':12, 'bII7':7, 'VII7':7, '#IV':6, 'VII':6, '#iv':6, 'bvi':6, 'VI7':4, 'bii':4, 'iii°':4, 'bVII7':3, 'ii':3, 'iii':3, 'v':3, '#iv°':3, 'bVII':2, 'bVI7':2, 'vii':2, 'bii°':2, 'ii°':2, 'vii°':2]).
follows(moves, 'v° IV I7', 4, ['IV':3]).
follows(moves, 'v° V7 I7', 9, ['IV7':2, 'iv':2]).
follows(moves, 'v° bII i°', 3, ['IV7':3]).
follows(moves, 'v° bII7 I7', 10, ['IV7':3, 'IV':2, 'iv':2]).
follows(moves, 'v° i', 8, ['IV7':2, 'iv':2]).
follows(moves, 'v° iv I7', 4, ['iv':2]).
follows(moves, 'v° i°', 26, ['IV7':24]).
follows(moves, 'v° v I7', 3, ['IV':3]).

% form(Mode, Numeral, Cases, Counts): the categories in which a chord came.
form(major, '#IV', 52, ['maj7':35, 'maj':13, 'maj6':4]).
form(major, '#IV7', 189, ['7':179, 'sus7':8, 'aug':2]).
form(major, '#iv', 145, ['min7':133, 'min':6, 'min6':3, 'minmaj7':3]).
form(major, '#iv°', 432, ['hdim7':268, 'dim7':147, 'dim':17]).
form(major, 'I', 2391, ['maj7':1212, 'maj6':862, 'maj':306, 'sus4':11]).
form(major, 'I7', 1003, ['7':917, 'sus7':59, 'aug':27]).
form(major, 'II', 95, ['maj':45, 'maj7':40, 'maj6':7, 'sus4':3]).
form(major, 'II7', 1037, ['7':992, 'sus7':44, 'aug':1]).
form(major, 'III', 87, ['maj7':42, 'maj':39, 'maj6':5, 'sus4':1]).
form(major, 'III7', 717, ['7':696, 'sus7':20, 'aug':1]).
form(major, 'IV', 1103, ['maj7':747, 'maj':178, 'maj6':177, 'sus4':1]).
form(major, 'IV7', 533, ['7':504, 'sus7':25, 'aug':4]).
form(major, 'V', 235, ['maj7':95, 'maj':92, 'maj6':31, 'sus4':17]).
form(major, 'V7', 1757, ['7':1513, 'sus7':238, 'aug':6]).
form(major, 'VI', 65, ['maj7':37, 'maj':21, 'maj6':5, 'sus4':2]).
form(major, 'VI7', 1142, ['7':1104, 'sus7':35, 'aug':3]).
form(major, 'VII', 44, ['maj7':25, 'maj':14, 'maj6':5]).
form(major, 'VII7', 449, ['7':432, 'sus7':17]).
form(major, 'bII', 137, ['maj7':108, 'maj':21, 'maj6':8]).
form(major, 'bII7', 197, ['7':187, 'sus7':10]).
form(major, 'bIII', 136, ['maj7':87, 'maj':32, 'maj6':16, 'sus4':1]).
form(major, 'bIII7', 213, ['7':201, 'sus7':12]).
form(major, 'bVI', 159, ['maj7':120, 'maj':29, 'maj6':10]).
form(major, 'bVI7', 366, ['7':351, 'sus7':13, 'aug':2]).
form(major, 'bVII', 179, ['maj7':109, 'maj':45, 'maj6':24, 'sus4':1]).
form(major, 'bVII7', 669, ['7':640, 'sus7':29]).
form(major, 'bii', 58, ['min7':58]).
form(major, 'biii', 153, ['min7':141, 'min':5, 'min6':5, 'minmaj7':2]).
form(major, 'biii°', 304, ['dim7':280, 'dim':19, 'hdim7':5]).
form(major, 'bii°', 160, ['dim7':132, 'dim':14, 'hdim7':14]).
form(major, 'bvi', 68, ['min7':59, 'min':4, 'min6':4, 'minmaj7':1]).
form(major, 'bvii', 78, ['min7':58, 'min6':12, 'min':6, 'minmaj7':2]).
form(major, 'bvii°', 19, ['dim7':13, 'dim':3, 'hdim7':3]).
form(major, 'bvi°', 65, ['dim7':49, 'hdim7':9, 'dim':7]).
form(major, 'i', 220, ['min7':152, 'min':31, 'min6':28, 'minmaj7':9]).
form(major, 'ii', 1505, ['min7':1365, 'min':97, 'min6':30, 'minmaj7':13]).
form(major, 'iii', 980, ['min7':888, 'min':71, 'min6':12, 'minmaj7':9]).
form(major, 'iii°', 269, ['hdim7':253, 'dim7':10, 'dim':6]).
form(major, 'ii°', 234, ['hdim7':225, 'dim7':5, 'dim':4]).
form(major, 'iv', 608, ['min7':313, 'min6':221, 'min':52, 'minmaj7':22]).
form(major, 'iv°', 31, ['dim7':21, 'hdim7':7, 'dim':3]).
form(major, 'i°', 54, ['dim7':38, 'dim':12, 'hdim7':4]).
form(major, 'v', 642, ['min7':602, 'min':19, 'min6':19, 'minmaj7':2]).
form(major, 'vi', 1102, ['min7':879, 'min':142, 'min6':46, 'minmaj7':35]).
form(major, 'vii', 168, ['min7':153, 'min':9, 'min6':3, 'minmaj7':3]).
form(major, 'vii°', 295, ['hdim7':282, 'dim7':8, 'dim':5]).
form(major, 'vi°', 58, ['hdim7':52, 'dim7':4, 'dim':2]).
form(major, 'v°', 38, ['hdim7':21, 'dim7':13, 'dim':4]).
form(minor, '#IV', 23, ['maj7':19, 'maj':3, 'maj6':1]).
form(minor, '#IV7', 40, ['7':35, 'sus7':5]).
form(minor, '#iv', 16, ['min7':11, 'min':4, 'min6':1]).
form(minor, '#iv°', 26, ['dim7':17, 'hdim7':9]).
form(minor, 'I', 48, ['maj7':23, 'maj':11, 'maj6':10, 'sus4':4]).
form(minor, 'I7', 161, ['7':152, 'sus7':9]).
form(minor, 'II', 13, ['maj':8, 'maj7':4, 'sus4':1]).
form(minor, 'II7', 139, ['7':128, 'sus7':11]).
form(minor, 'III', 13, ['maj7':10, 'maj':2, 'sus4':1]).
form(minor, 'III7', 21, ['7':20, 'sus7':1]).
form(minor, 'IV', 48, ['maj':24, 'maj7':18, 'maj6':5, 'sus4':1]).
form(minor, 'IV7', 135, ['7':126, 'sus7':9]).
form(minor, 'V', 22, ['maj':11, 'maj7':6, 'maj6':3, 'sus4':2]).
form(minor, 'V7', 371, ['7':336, 'sus7':33, 'aug':2]).
form(minor, 'VI', 9, ['maj7':7, 'maj':2]).
form(minor, 'VI7', 70, ['7':62, 'sus7':7, 'aug':1]).
form(minor, 'VII', 26, ['maj7':19, 'maj':7]).
form(minor, 'VII7', 37, ['7':33, 'sus7':3, 'aug':1]).
form(minor, 'bII', 63, ['maj7':48, 'maj':14, 'maj6':1]).
form(minor, 'bII7', 80, ['7':77, 'sus7':3]).
form(minor, 'bIII', 180, ['maj7':108, 'maj':46, 'maj6':25, 'sus4':1]).
form(minor, 'bIII7', 121, ['7':106, 'sus7':14, 'aug':1]).
form(minor, 'bVI', 179, ['maj7':139, 'maj':29, 'maj6':10, 'sus4':1]).
form(minor, 'bVI7', 144, ['7':138, 'sus7':5, 'aug':1]).
form(minor, 'bVII', 37, ['maj':18, 'maj7':14, 'maj6':5]).
form(minor, 'bVII7', 190, ['7':159, 'sus7':31]).
form(minor, 'bii', 25, ['min7':17, 'min6':3, 'minmaj7':3, 'min':2]).
form(minor, 'biii', 44, ['min7':37, 'min':3, 'minmaj7':3, 'min6':1]).
form(minor, 'biii°', 11, ['dim7':7, 'dim':2, 'hdim7':2]).
form(minor, 'bii°', 5, ['dim7':4, 'hdim7':1]).
form(minor, 'bvi', 58, ['min7':33, 'min6':15, 'min':7, 'minmaj7':3]).
form(minor, 'bvii', 101, ['min7':72, 'min6':19, 'min':5, 'minmaj7':5]).
form(minor, 'bvii°', 3, ['dim7':2, 'hdim7':1]).
form(minor, 'bvi°', 8, ['dim7':6, 'hdim7':2]).
form(minor, 'i', 537, ['min7':292, 'min':133, 'min6':78, 'minmaj7':34]).
form(minor, 'ii', 82, ['min7':67, 'min':12, 'minmaj7':2, 'min6':1]).
form(minor, 'iii', 40, ['min7':33, 'min':4, 'minmaj7':2, 'min6':1]).
form(minor, 'iii°', 12, ['dim7':6, 'hdim7':6]).
form(minor, 'ii°', 212, ['hdim7':211, 'dim':1]).
form(minor, 'iv', 299, ['min7':203, 'min':47, 'min6':37, 'minmaj7':12]).
form(minor, 'iv°', 9, ['hdim7':6, 'dim7':2, 'dim':1]).
form(minor, 'i°', 5, ['hdim7':4, 'dim7':1]).
form(minor, 'v', 118, ['min7':97, 'min':13, 'min6':5, 'minmaj7':3]).
form(minor, 'vi', 26, ['min7':23, 'min':2, 'minmaj7':1]).
form(minor, 'vii', 21, ['min7':15, 'min':6]).
form(minor, 'vii°', 19, ['dim7':15, 'dim':3, 'hdim7':1]).
form(minor, 'vi°', 99, ['hdim7':80, 'dim7':19]).
form(minor, 'v°', 38, ['hdim7':37, 'dim7':1]).

% basses(Mode, Chord, Counts): what followed a chord, or began a piece, with the figures of
% the basses. A / is a bass that is no tone of its chord.
basses(major, '#IV', ['V':4]).
basses(major, '#IV-7', ['IV-7':10, 'bII-7':9, 'v-7':6, 'IV7-7':5, 'VII-7':4, 'I7-7':4, 'VI7-7':4, 'ii-7':4, '#iv-7':4, 'VI-7':3, 'iv-7':3, 'V-7':2, '#IV7-7':2]).
basses(major, '#IV7-65', ['vii-7':2]).
basses(major, '#IV7-7', ['IV-7':96, 'IV7-7':61, 'ii-7':35, 'VII7-7':29, 'IV':13, 'I-7':12, 'V7-7':11, 'bIII7-7':9, 'vi-7':8, 'III7-7':7, 'i-7':6, 'vii-7':6, 'iv-7':5, 'VII-7':4, 'VI7-7':4, 'I':3, 'II-7':3, 'bIII-7':3, 'iv':3, '#iv-7':3, 'V-7':2, 'I7-7':2, 'bii-7':2, 'iii-7':2, 'v°-7':2, 'vii°-7':2]).
basses(major, '#iv', ['IV7-7':2, '#iv-7':2]).
basses(major, '#iv-42', ['ii-7':4]).
basses(major, '#iv-7', ['VII7-7':155, 'IV7-7':17, 'ii-7':11, 'V7-7':10, 'vii-7':10, '#iv':5, 'iv°-7':5, 'iii-7':4, 'v-7':4, 'bVI7-7':3, 'iv-7':3, 'I-7/':2]).
basses(major, '#iv°', ['V7-7':11, 'I-64':6, 'I':4]).
basses(major, '#iv°-7', ['VII7-7':306, 'I-64':97, 'iv':60, 'IV7-7':43, 'iv-7':36, 'V7-7':32, 'I-43':29, 'I':28, 'I-7':24, 'iii-7':24, 'IV':17, 'I7-7':15, 'IV-7':10, 'I7-43':8, 'ii-7':7, 'iii-65':6, 'v-7':6, 'iv°-7':5, 'II7-7':4, 'V7-42':4, 'vii°-7':3]).
basses(major, '', ['I-7':590, 'I':335, 'ii-7':145, 'I7-7':99, 'vi-7':39, 'IV-7':28, 'II7-7':26, 'V7-7':26, 'iii-7':15, '#iv°-7':14, 'VI7-7':13, 'vi':12, 'IV7-7':11, 'vii°-7':11, 'i':9, 'IV':8, 'ii°-7':8, 'bVII7-7':7, 'VII7-7':7, 'I-43':6, 'V-7':6, '#iv-7':6, 'v-7':6, 'V':5, 'I-64':4, 'ii-7/':4, 'I-65':3, 'bVI-7':3, 'VI-7':3, '#IV7-7':3, 'iv-7':3, 'vii-7':3, 'bIII-7':2, 'bII7-7':2, 'II7-43':2, 'III7-7':2, 'bVI7-7':2, 'i-7':2, 'bii-7':2, 'biii-7':2, 'iv':2, 'iii°-7':2]).
basses(major, 'I', ['V7-7':489, 'ii-7':453, 'vi-7':342, 'VI7-7':331, 'I7-7':206, 'v-7':161, 'I-7':155, 'IV7-7':152, 'IV':145, 'III7-7':127, 'II7-7':95, 'iii-7':91, 'bii°-7':85, 'vi':61, 'I7':59, 'bVII7-7':58, 'VII7-7':55, 'vii°-7':52, 'IV-7':51, 'bVI7-7':51, 'biii°-7':51, '#iv°-7':51, 'iv':48, 'V':43, 'bVII':33, 'ii':32, 'I7-65':31, 'I-/':28, 'I-6':27, 'vii-7':27, 'iii°-7':25, 'I-64':22, 'i':21, 'V-6':20, 'V-/':20, 'IV-64':19, 'bii°':17, 'iv-7':16, '#IV7-7':15, 'i°-7':15, 'bVII-7':13, 'V7-43':13, 'i-7':13, 'bII7-7':11, 'v':11, 'i°':10, 'I7-42':9, 'bIII7-7':9, 'I-42':8, 'bII':8, 'bVI':8, 'ii-42':8, 'biii-7':8, 'bIII-7':7, 'III7-43':7, 'V7-65':7, 'iii':7, 'bII-7':6, 'IV-/':6, 'ii°-7':6, 'II-/':5, 'V7':5, '#iv-7':5, 'v°':5, 'II':4, 'III':4, '#IV-7':4, 'bVI-7':4, 'ii-7/':4, 'VI':3, 'VII-6':3, 'VII-/':3, 'III7-65':3, 'I-65':2, 'IV-6':2, 'V-7':2, 'bvi-7':2]).
basses(major, 'I-/', ['vi-7':18, 'VI7-7':16, 'I-64':7, 'IV-6':3, 'IV-7':3, 'ii-7':2]).
basses(major, 'I-42', ['vi-7':10]).
basses(major, 'I-43', ['V7-7':30, 'ii-7/':17, 'vi-7':13, 'VI7-7':11, 'ii-7':7, '#iv°-7':7, 'I-7':6, 'v-7':6, 'bVII7-7':5, 'IV-7/':4, 'bvi°-7':4, 'V7-42':3]).
basses(major, 'I-6', ['IV':40, 'biii°-7':33, 'ii-7':27, 'IV-7':21, 'VI7-7':21, 'vi-7':19, 'I':16, 'iv':10, 'iii':7, 'V7-43':6, 'biii°':6, 'II7-7':5, 'bVII7-7':5, 'i°-6':5, 'ii':4, 'I-64':3, 'I7-7':3, 'III7-7':2, 'iii-7':2, '#iv°-7':2]).
basses(major, 'I-64', ['V7-7':46, 'VI7-7':40, 'vi-7':26, 'I':13, 'I7-7':13, 'ii-7/':9, 'IV':8, 'vi':8, 'I-6':7, 'IV-/':6, 'I7-64':5, 'III7-65':5, 'II7-7':4, 'iii-7':4, '#iv°-7':3, 'I-/':2, 'I-7':2, 'V':2, 'bVI':2, 'IV7-7':2, 'v-7':2, 'bvi°-7':2]).
basses(major, 'I-65', ['biii°-7':26, 'IV-7':14, 'vi-7':10, 'VI7-7':9, 'iv-7':8, 'ii-7':6, 'biii-7':6, 'III7-7':4, 'IV7-7':4, 'biii°':2]).
basses(major, 'I-7', ['vi-7':561, 'ii-7':498, 'VI7-7':392, 'IV7-7':313, 'v-7':272, 'V7-7':271, 'IV-7':225, 'I7-7':222, 'iii-7':196, 'I':176, 'bii°-7':171, 'vii°-7':150, 'III7-7':120, 'biii°-7':117, 'II7-7':110, 'bVII7-7':95, 'VII7-7':86, 'vii-7':85, '#iv°-7':80, 'iii°-7':71, 'bVII-7':68, 'bII7-7':66, '#IV7-7':64, 'iv-7':51, 'i-7':43, '#iv-7':35, 'biii-7':31, 'bVI-7':29, 'ii-42':27, 'i°-7':25, 'ii°-7':22, 'V-6':20, 'IV':19, 'bII-7':17, 'IV-43':16, 'bIII7-7':15, 'iv-64':15, 'bII-42':14, 'bIII-7':13, 'I7-65':13, 'bVI7-7':13, 'iv':13, 'I-42':12, 'ii':12, 'ii-7/':12, 'bvii-7':11, 'I-/':10, 'bii-7':10, 'iii-43':10, 'II-/':9, 'I-43':8, 'VII-7':8, 'III7-43':8, 'ii°-42':8, 'v':7, 'vi':7, 'bvi°-7':7, 'V-7':6, 'bVI-65':6, 'bVII-7/':6, 'v-7/':6, 'I-6':5, 'I-7/':5, 'IV-64':5, 'vi°-7':5, 'I-65':4, 'II-7':4, 'III-7':4, 'bVI7-65':4, 'VI7-65':4, 'I7-42':3, 'bvi-7':3, 'bVII':2, 'I7':2, 'bVII7-7/':2, 'bvii°-7':2]).
basses(major, 'I-7/', ['iii-7':6, 'I-7':2]).
basses(major, 'I7', ['I':46, 'IV':14, 'I-7':5, 'ii-7':4, 'IV-7':2]).
basses(major, 'I7-42', ['VI7-7':8, 'IV-6':5, 'vi-7':4]).
basses(major, 'I7-43', ['IV-7':8, 'IV':7, 'VI7-7':6, 'II7-7':2, 'V7-7':2]).
basses(major, 'I7-65', ['IV':26, 'IV-7':17, 'IV7-7':10]).
basses(major, 'I7-7', ['IV-7':981, 'IV7-7':325, 'IV':297, 'v-7':88, 'bVII7-7':76, 'iv-7':75, 'VII7-7':74, 'V7-7':65, 'VI7-7':57, '#iv°-7':35, 'ii-7':32, 'I':31, '#IV7-7':25, 'i-7':24, 'vi-7':20, 'iii-7':19, 'iv':19, 'bII7-7':17, 'bIII7-7':14, 'I-7':10, '#iv-7':10, 'iii°-7':10, 'III7-7':9, 'vii-7':9, 'vii°-7':8, 'bII-7':7, 'ii':7, 'IV-64':6, 'I7-65':6, 'ii°-7':6, 'bVII-7':5, 'I7':5, 'bVI7-7':5, '#IV-7':4, 'IV7-43':4, 'iv°-7':4, 'vi°-7':4, 'II7-7':3, 'bvi-7':3, 'I-/':2, 'III-/':2, 'VII-7':2, 'bvii-7':2]).
basses(major, 'II', ['ii-7':14, 'II7-7':11, 'V':7, 'VI-6':6, 'V7-7':5]).
basses(major, 'II-/', ['I-7':8, 'vii-7':7]).
basses(major, 'II-6', ['V7-7':3, 'iv':3]).
basses(major, 'II-65', ['ii-65':2]).
basses(major, 'II-7', ['ii-7':131, 'V7-7':30, 'I-7':8, 'bVI7-7':7, 'I7-7':6, 'VII-7':5, 'v-7':5, 'bIII-7':4, 'bii-7':4, 'iii-7':4, 'bvi-7':4, 'bII-7':3, 'bII7-7':3, 'II7-7':3, '#IV7-7':2]).
basses(major, 'II7-42', ['bII-42':5]).
basses(major, 'II7-43', ['V7-7':7, 'II7-7':5, 'bvi°-7':4]).
basses(major, 'II7-65', ['iv':9, 'II7-7':2, 'V7-7':2, 'iii-7':2]).
basses(major, 'II7-7', ['V7-7':1074, 'ii-7':721, 'vi-7':79, 'v-7':77, 'bII7-7':66, 'V':50, 'V-7':44, 'bVI7-7':43, 'bII-7':40, 'biii°-7':39, 'iii-7':23, 'IV-7':21, 'I-7':18, 'iv':18, 'bIII7-7':17, 'ii-7/':16, 'IV':15, 'ii°-7':15, 'III7-7':14, 'vii-7':13, 'I':12, 'biii-7':12, 'iv-7':12, 'bvi-7':12, 'vii°-7':12, 'VI7-7':10, 'bVII7-7':10, 'vi°-7':9, 'I-64':7, 'IV-/':7, 'I7-7':7, '#iv°-7':5, 'v°-7':5, 'II':4, 'bIII':4, 'bVI-7':4, 'IV7-7':4, 'ii':4, 'v':4, 'vi':4, 'bIII-7':3, 'II-/':2, '#IV7-7':2, 'ii-65':2]).
basses(major, 'III', ['ii-7':21, 'V7-7':14, 'VII7-7':7, 'IV':3, 'VI':3, 'III7-7':3, 'v-7':3, 'VI7-7':2]).
basses(major, 'III-/', ['bii-7':3, 'IV7-7':2]).
basses(major, 'III-6', ['I-7':2, 'V7-7':2]).
basses(major, 'III-7', ['V7-7':49, 'ii-7':32, 'iii-7':10, 'VI7-7':8, 'I-7':7, 'bIII-7':6, 'bii-7':6, 'VI-7':5, 'bVII7-7':5, 'IV-7':4, 'iv°-7':4, 'bIII7-7':3, 'IV7-7':3, 'II7-7':2, 'III7-7':2, 'v°-7':2]).
basses(major, 'III7-43', ['vi-7':8, 'vi':5]).
basses(major, 'III7-65', ['vi-7':10, 'vi':8]).
basses(major, 'III7-7', ['vi-7':714, 'VI7-7':355, 'vi':168, 'IV-7':60, 'bIII7-7':37, 'iii-7':27, 'IV':23, 'IV7-7':22, 'iii°-7':18, 'I-7':17, 'ii-7':16, 'V7-7':15, 'vii°-7':14, 'bIII-7':13, 'II7-7':13, 'bVII7-7':10, 'v-7':7, 'bvii-7':7, 'biii°-7':7, 'bII7-7':6, 'ii':6, '#iv-7':6, 'VI-7':5, 'III7-65':5, 'I':4, 'bVI-7':4, 'I7-7':4, 'vii°-7/':4, 'i-7':3, '#iv°-7':3, 'vi°-7':3, 'VI':2, 'VII7-7':2]).
basses(major, 'IV', ['I':129, '#iv°-7':103, 'V7-7':86, 'iv':58, 'bVII7-7':46, 'I-6':40, 'ii-7':35, 'II7-7':34, 'V':29, 'III7-7':26, 'iii-7':24, 'v-7':19, 'vi-7':19, '#iv°':18, 'I-7':15, 'VI7-7':15, 'bVII':13, 'I7-7':12, 'IV-7':11, 'iv-7':9, 'ii':7, 'bIII':6, 'IV-/':6, 'VI7-43':6, 'V-/':5, 'IV7-7':5, 'vi':5, 'bVI':4, 'bVII-7':4, 'IV7':4, 'iii':4, 'vii-7':4, 'II-6':3, 'vii°-7':3, 'I-64':2, 'iii°-7':2]).
basses(major, 'IV-/', ['I':17, 'V7-7':12, 'I-7':11, 'vi-7':8, 'ii-7':7, 'V-/':4, 'I-64':3, 'V':2]).
basses(major, 'IV-42', ['ii-7':7]).
basses(major, 'IV-43', ['I-7':15]).
basses(major, 'IV-6', ['IV-/':9, 'ii-7':6, 'iv-6':6, 'v-7':5, 'V7-7':2]).
basses(major, 'IV-64', ['I':20, 'I-7':9, 'iv-64':6, 'I7-7':5]).
basses(major, 'IV-65', ['V7-7':4]).
basses(major, 'IV-7', ['bVII7-7':347, 'iii-7':179, '#iv°-7':146, 'iv-7':128, 'iv':127, 'ii-7':102, 'V7-7':85, 'III7-7':72, 'I-7':60, 'vii°-7':58, 'vi-7':42, 'iii°-7':38, 'IV':35, 'II7-7':35, 'VII7-7':31, 'VI7-7':27, 'I-6':24, 'v-7':22, 'IV-/':19, '#iv-7':17, 'IV-42':13, 'V-/':13, 'bVII-7':13, 'I':12, 'bVI-7':12, 'I7-7':12, 'ii°-7':12, 'I-65':10, 'V7-42':8, 'bVI7-7':8, 'iv°-7':8, 'bIII-7':7, 'VI7-43':7, 'vii-7':7, 'II-7':6, 'IV7-7':6, 'iii':6, 'vi-43':6, 'III-7':5, 'II7-65':4, 'bIII7-7':4, '#IV7-7':4, 'III-/':2, '#IV-7':2, 'V':2, 'i-7':2]).
basses(major, 'IV-7/', ['V7-7':10, 'I-43':3, 'I-7':2]).
basses(major, 'IV7', ['IV':10]).
basses(major, 'IV7-65', ['vi':6]).
basses(major, 'IV7-7', ['iii-7':269, 'III7-7':141, 'I7-7':136, 'bVII7-7':124, 'I-7':87, 'I':72, '#iv°-7':58, 'ii-7':41, 'V7-7':40, 'II7-7':37, 'i-7':28, 'iii°-7':27, '#IV7-7':25, 'iv-7':24, 'bIII7-7':21, 'bVII-7':17, 'vii°-7':17, 'bVI7-7':14, 'vii-7':11, 'bvii-7':10, 'III-7':8, 'V-7':8, 'biii-7':8, 'VII7-7':7, 'vi':7, 'vi°-7':7, 'I-65':6, 'bII7-7':6, '#iv°':5, 'I-6':4, 'bIII-7':4, 'ii°-7':4, 'IV-7':3, 'bVI-7':3, 'vi-7':3, 'V-/':2, 'bii-7':2, 'v-7':2, 'bvii':2]).
basses(major, 'V', ['I':74, 'V7-7':31, 'IV':24, 'II7-7':22, 'ii-7':17, 'I-7':15, 'vi-7':10, 'iii':9, 'bVI':8, 'VI7-7':5, 'iii-7':5, 'II':4, 'IV-/':3, 'VII7-7':3, 'ii':3, 'v-7':3, 'I-64':2, 'IV-6':2, 'I7-7':2, 'III7-7':2, 'bvi°-7':2]).
basses(major, 'V-/', ['I-7':10, 'IV-/':8, 'bVII-/':8, 'bIII-/':7, 'III7-7':7, 'I':4, 'I-6':4, 'IV':4, 'V7-7':4, 'iii-7':4, 'I-65':2, 'bVI-7':2]).
basses(major, 'V-6', ['vi-7':23, 'vi':9, 'bVII-7':3, 'I':2]).
basses(major, 'V-64', ['II7-7':3, 'III7-7':2]).
basses(major, 'V-7', ['iii-7':31, 'bvi°-7':12, 'V7-7':10, 'I-7':9, 'IV-7':9, 'ii-7':9, 'biii-7':7, 'V':6, 'III7-7':6, 'v-7':6, 'I7-7':5, 'III-7':4, 'bII7-7':4, 'II7-7':4, 'vi-7':4, 'VII7-7':2, '#iv°-7':2]).
basses(major, 'V7', ['I':7, 'I-7':4]).
basses(major, 'V7-42', ['iii-7':17, 'III7-7':9, 'I-6':6, 'I-65':4]).
basses(major, 'V7-43', ['I':20, 'V7-7':19, 'bii°-7':5, 'I-7':4, 'I-6':2]).
basses(major, 'V7-65', ['I':8, 'I-7':5, 'v-6':5]).
basses(major, 'V7-7', ['I-7':3601, 'I':2644, 'ii-7':602, 'iii-7':537, 'I7-7':419, 'v-7':245, 'iii°-7':117, 'i-7':96, 'III7-7':86, 'IV7-7':76, 'bVII7-7':53, 'vi-7':53, '#IV7-7':52, 'II7-7':49, '#iv°-7':41, 'bVI7-7':39, 'iv-7':36, 'VI7-7':33, 'I-43':32, 'i':31, 'ii°-7':29, 'IV-7':27, 'bvi°-7':26, 'ii':24, 'i°-7':24, 'vii°-7':23, 'bII7-7':22, 'V7-42':18, 'I-65':17, 'bII-7':17, 'V-/':16, 'biii-7':16, '#iv-7':16, 'vii-7':16, 'I-6':15, 'IV':15, 'ii-7/':15, 'I-64':13, 'iii':13, 'v°-7':13, 'IV-64':12, 'vi':12, 'bii°-7':12, 'bii-7':11, 'bVI-7':10, 'bvi°':10, 'iv':8, 'i°':7, 'bIII':6, 'III-7':6, 'bVII':6, 'iv-7/':6, 'vi°-7':6, 'II-/':5, 'VII-/':5, 'VII7-7':5, '#IV-7':4, 'VI-7':4, 'III7-65':4, 'V7-7/':4, 'bvi-7':4, 'iv°-7/':4, 'V':3, 'bVII-7':3, 'V7':3, 'V7-43':3, 'iv°-7':3, 'I-/':2, 'II-6':2, 'bIII-6':2, 'bIII-7':2, 'IV-6':2, 'V-7':2, 'bVII-7/':2, 'iv-/':2, 'biii°-7':2]).
basses(major, 'V7-7/', ['V7-7':2]).
basses(major, 'VI', ['ii-7':13, 'bVI':3]).
basses(major, 'VI-7', ['ii-7':63, 'V7-7':11, '#iv-7':9, 'vi-7':9, 'II-7':6, 'bVI7-7':6, 'VI7-7':6, 'I-7':4, 'bVI-7':4, 'II7-7':3, 'i-7':2, 'ii°-7':2]).
basses(major, 'VI7-42', ['ii-7/':3]).
basses(major, 'VI7-43', ['ii-7':10, 'II7-7':2]).
basses(major, 'VI7-65', ['ii-7':7]).
basses(major, 'VI7-7', ['ii-7':2304, 'II7-7':850, 'bVI7-7':94, 'ii°-7':75, 'ii':72, 'vi-7':57, 'iii-7':42, 'biii-7':41, 'IV-7':38, '#iv°-7':31, 'bVI-7':27, 'V7-7':27, 'iv-7':21, 'iii°-7':19, '#iv-7':16, 'bIII7-7':14, 'bVII7-7':13, 'II-7':12, 'v-7':10, 'I':9, 'vii°-7':9, 'VII7-7':8, 'IV7-7':7, 'I-7':6, 'II':6, 'v':6, 'V':5, 'iv':5, 'bii°-7':5, 'I7-7':4, 'III7-7':4, '#IV7-7':4, 'vii-7':4, 'ii°-43':4, 'II7-65':3, 'bvii°-7':3, 'IV':2, 'V-7':2, 'bVII-7':2, 'VI7-42':2]).
basses(major, 'VII', ['I':8, 'ii-7':4]).
basses(major, 'VII-/', ['I':8]).
basses(major, 'VII-7', ['ii-7':14, 'iii-7':9, 'I-7':7, 'V7-7':6, 'III-7':4, 'bVI-7':2, 'bVII-7':2]).
basses(major, 'VII7-65', ['ii-7':4]).
basses(major, 'VII7-7', ['iii-7':326, 'bVII7-7':122, 'III7-7':96, 'iii°-7':55, 'I-7':40, 'bVII-7':32, 'iii':32, 'I':25, 'ii-7':21, 'iv-7':19, 'I7-7':18, 'III':13, 'vii°-7':11, 'III-7':9, 'IV-7':9, 'V-7':8, 'V7-7':7, '#iv-7':6, '#iv°-7':6, 'bII-7':5, 'II7-7':5, 'bvi-7':5, 'VI7-7':4, 'VII7-65':4, 'I-/':3, 'IV7-7':3, 'bvii-7':3, 'vii-7':3, 'vi-7':2]).
basses(major, 'bII', ['I':5, 'bIII':2, 'V7-7':2, 'ii-7':2, 'ii°-7':2]).
basses(major, 'bII-/', ['I':8]).
basses(major, 'bII-42', ['I-7':11]).
basses(major, 'bII-65', ['V7-7':2]).
basses(major, 'bII-7', ['ii-7':64, 'I-7':53, 'V7-7':35, 'ii°-7':28, 'I':13, 'i-7':11, 'v-7':11, '#IV-7':9, 'II7-7':9, '#IV7-7':9, 'I7-7':6, 'bvii-7':4, 'III7-7':3, 'VII7-7':3, 'iii-7':3, 'bVI7-7':2, 'bVII7-7':2]).
basses(major, 'bII7-7', ['I-7':176, 'I':70, 'I7-7':46, 'ii-7':28, 'v-7':18, '#IV7-7':16, 'V7-7':11, 'i-7':11, '#iv-7':11, 'II7-7':9, 'iii-7':9, '#IV-7':6, 'bVII7-7':6, 'III7-7':5, 'IV7-7':5, 'bvi-7':5, 'I-43':4, 'VI7-7':4, 'i':4, '#iv°-7':4, 'bIII-7':2, 'VII7-7':2, 'vi-7':2]).
basses(major, 'bIII', ['ii-7':14, 'IV':8, 'V7-7':8, 'II7-7':7, 'bVII':6, 'II':4, 'bVI':4, 'bVI-7':4, 'bII7-7':3, 'v-7':2]).
basses(major, 'bIII-/', ['i-7':4, 'V-/':3]).
basses(major, 'bIII-7', ['ii-7':62, 'bVI-7':20, 'II7-7':20, 'bII-7':17, 'ii°-7':17, 'I-7':13, 'bVI7-7':13, 'V7-7':9, 'VI7-7':7, 'II-7':6, 'i-7':5, 'iii°-7':5, 'IV-7':4, 'bIII7-7':4, '#IV-7':3, 'bVII-6':3, 'biii-7':3, 'V-7':2, 'bVII7-7':2, 'iii-7':2, 'iv-7':2, 'vi-7':2, 'vi°-7':2]).
basses(major, 'bIII7-7', ['ii-7':145, 'II7-7':97, 'bVI7-7':59, 'bVI-7':21, 'ii':14, 'vi-7':12, 'I7-7':9, 'V7-7':9, 'bII7-7':8, 'ii°-7':8, 'IV7-7':6, 'I-7':5, 'II-7':5, 'III7-7':5, 'bVI':4, 'VI7-7':3, '#iv-7':3, 'V-7':2, '#IV7-7':2, 'v-7':2]).
basses(major, 'bVI', ['ii-7':12, 'V':11, 'ii°-7':10, 'bVII':9, 'V7-7':9, 'I':5, 'bII':3, 'bIII':3, 'IV':3, 'bIII7-7':3, 'iv':3, 'vi-7':2]).
basses(major, 'bVI-/', ['I-64':3]).
basses(major, 'bVI-65', ['I-7':4]).
basses(major, 'bVI-7', ['V7-7':95, 'ii-7':74, 'bII-7':32, 'ii°-7':32, 'bII7-7':28, 'v-7':15, 'V-7':12, 'II7-7':11, 'iv-7':11, 'I':9, '#IV-7':8, 'I-7':7, 'bVI7-7':7, 'bVII-7':6, 'IV-7':5, 'bVII':5, 'i-7':5, 'bVII-/':4, 'III7-7':4, 'VI7-7':4, 'vi-7':4, 'III-7':3, 'VII7-7':3, 'i':3]).
basses(major, 'bVI7-65', ['I-7':2, 'V-7':2]).
basses(major, 'bVI7-7', ['V7-7':325, 'ii-7':193, 'bII7-7':41, 'v-7':39, 'I':21, 'bII-7':15, 'VI7-7':15, 'I-7':12, 'ii°-7':12, 'bii-7':11, 'iii-7':11, 'V-7':10, 'II7-7':10, 'bIII7-7':8, 'biii-7':8, 'I-64':7, 'IV7-7':7, '#IV7-7':6, 'I7-7':5, 'I-43':4, 'bVII-7':4, 'bVII7-7':4, 'ii-7/':4, 'V':3, 'IV-7/':2, 'v°-7':2]).
basses(major, 'bVII', ['I':21, 'IV':14, 'I7-7':9, 'bVI':8, 'vi':7, 'vi-7':6, 'VII':5, 'ii-7':5, 'bIII':4, 'v-7':4, 'I-7':3, 'IV7-7':3, 'VI7-7':3, 'V':2]).
basses(major, 'bVII-/', ['I':4, 'VII-/':2]).
basses(major, 'bVII-6', ['ii':4, 'ii-7':3, 'i-7':2]).
basses(major, 'bVII-7', ['I-7':46, 'VI7-7':34, 'vi-7':33, 'ii-7':19, 'bVI-7':15, 'VI-7':10, 'iii-7':8, 'v-7':8, 'I-/':6, 'bIII7-7':6, 'V7-7':6, 'i-7':6, 'vii°-7':6, 'I7-7':5, 'bVI7-7':5, 'I':4, 'bIII-7':4, 'bVII':4, 'II7-7':4, 'bvii-7':4, 'vii-7':4, 'bII-7':3, 'bII7-7':3, 'VII7-7':3, 'IV-7':2, 'biii-7':2, 'ii°-7':2]).
basses(major, 'bVII-7/', ['I-7':3, 'IV':2]).
basses(major, 'bVII7-42', ['I7-43':2]).
basses(major, 'bVII7-7', ['iii-7':332, 'VI7-7':298, 'I-7':269, 'ii-7':91, 'I':88, 'vi-7':66, 'bIII7-7':61, 'I7-7':59, 'bVI7-7':35, 'VII7-7':25, 'bIII-7':21, 'V7-7':21, 'III7-7':20, 'biii-7':19, 'I-6':12, 'v-7':11, 'iv-7':10, 'I-64':9, 'VI-7':9, 'II7-7':9, 'iii°-7':9, 'I-65':8, 'iii':8, 'vi':8, 'bIII':7, 'I-43':5, 'vii°-7':5, 'IV-7':4, 'vii-7':4, 'vi°-7':4, 'II-7':3, 'IV7-7':3, 'i':3, 'ii°-7':3, 'III-7':2, 'bVI-7':2, 'VII-7':2, 'ii':2]).
basses(major, 'bVII7-7/', ['I':2]).
basses(major, 'bii', ['ii-7':4]).
basses(major, 'bii-7', ['#IV7-7':43, 'ii-7':24, '#iv-7':12, 'I-7':9, 'VI7-7':5, 'I7-7':3, 'iii-7':2, 'bvii-7':2]).
basses(major, 'biii', ['ii-7':10]).
basses(major, 'biii-7', ['bVI7-7':171, 'ii-7':81, 'bii-7':9, 'biii':6, 'bvi-7':6, 'iii-7':5, 'II-7':4, 'ii°-7':3, 'bII-7':2, 'II7-7':2, 'V7-7':2, 'i-7':2]).
basses(major, 'biii°', ['ii-7':10, 'I-6':9, 'iii-7':7, 'I-65':4]).
basses(major, 'biii°-7', ['ii-7':413, 'iii-7':76, 'I-6':42, 'I-65':14, 'I-7':9, 'V7-43':9, 'ii':9, 'iii°-7':9, 'I':8, 'IV-7':7, 'ii°-7':6, 'II7-7':5, 'V7-7':5, 'III7-7':4, 'vi-7':4, 'iii':2]).
basses(major, 'bii°', ['ii-7':9, 'V7-7':8, 'ii':5, 'II7-7':4, 'V7-43':2]).
basses(major, 'bii°-7', ['ii-7':265, 'V7-43':13, 'V7-7':11, '#IV7-7':10, 'ii':8, 'II7-7':6, 'I-7':4, 'i':4, '#iv°-7':4, 'VI7-7':3, 'I7-7':2, 'i-7':2, 'iii°-7':2]).
basses(major, 'bvi', ['v-7':5]).
basses(major, 'bvi-7', ['bII7-7':46, 'V7-7':25, 'v-7':10, 'ii-7':6, 'bii-7':5, '#iv-7':2]).
basses(major, 'bvii', ['II7-7':4, 'i':4, 'II7-43':3, 'V7-65':3, 'ii-7':3, 'ii':2]).
basses(major, 'bvii-7', ['bIII7-7':38, 'ii-7':7, 'bVI-7':6, 'biii-7':6, 'vi-7':6, 'iv-7':3, 'I7-7':2]).
basses(major, 'bvii°-7', ['vi-7':8, 'V7-65':4, 'IV-6':2]).
basses(major, 'bvi°', ['vi-7':11, 'vi':2]).
basses(major, 'bvi°-7', ['vi-7':42, 'v-7':17, 'bII7-7':12, 'IV-6':4, 'II7-43':3, 'I-43':2, 'V7-7':2]).
basses(major, 'i', ['V7-7':14, 'I':13, 'ii°-7':11, 'i-7':10, 'bVI7-7':6, 'ii-7':6, 'iii-7':6, 'vi°-7':6, 'V':5, 'iv-7':5, 'I7-7':4, 'IV7-7':4, 'iv':4, 'II7-7':3, 'i-/':3, 'iii':2, 'v-7':2]).
basses(major, 'i-/', ['vi°-7':3]).
basses(major, 'i-42', ['vi-7':5, 'vi°-7':4]).
basses(major, 'i-7', ['IV7-7':118, 'V7-7':16, 'i-42':16, 'I7-7':15, 'i':12, 'iv-7':12, 'vi°-7':11, 'I-7':10, 'bVI7-7':9, 'ii-7':8, 'vi-7':8, 'ii°-7':7, 'bII7-7':6, 'VII7-7':6, 'vii-7':6, 'vii°-7':6, 'bVII-7':5, 'II7-7':5, 'bII-7':4, 'bvii-7':4, 'iii°-7':4, '#IV7-7':3, 'biii-7':3, 'V-7':2, 'bIII7-7':2]).
basses(major, 'ii', ['V7-7':118, 'ii-7':23, 'III7-7':18, 'iv':13, 'VI7-7':11, 'V':10, 'bII7-7':9, 'biii°-7':9, 'IV':7, 'ii-/':7, 'iii':6, 'bvii':6, 'bVII-6':5, 'iii-7':5, 'I':4, 'II7-43':4, 'ii°-7':4, 'bVII7-7':3, 'vi-7':3, 'bii°-7':3, 'vii°-7':3]).
basses(major, 'ii-/', ['V7-7':6, 'vii°-7':2]).
basses(major, 'ii-42', ['vii°-7':41, 'I-7':25, 'vii-7':12, 'V7-65':5, 'bVII7-7':5]).
basses(major, 'ii-6', ['III7-7':7]).
basses(major, 'ii-65', ['V7-42':4]).
basses(major, 'ii-7', ['V7-7':5344, 'iii-7':274, 'VI7-7':140, 'biii°-7':104, 'iv':94, 'iv-7':92, 'bII7-7':91, 'ii-42':73, 'I-7':72, 'bVII7-7':67, 'bVI7-7':59, 'v-7':56, 'III7-7':50, 'vii°-7':43, 'I':37, 'II7-7':34, 'vi-7':34, 'ii°-7':30, 'bii°-7':29, 'V':28, 'I-6':21, 'iii°-7':20, 'biii-7':19, 'biii°':19, 'IV7-7':17, 'bII-7':15, 'I-65':14, 'bvi-7':13, 'VII7-7':12, 'i-7':12, 'ii':12, 'vii-7':12, '#iv-7':10, 'bvii':10, 'IV-7':9, 'ii-7/':9, 'iii':9, 'bii-7':8, 'bVII':7, 'bvii-7':7, '#iv°-7':7, 'IV':5, 'bVII-7':5, 'I7-7':5, 'bIII-7':4, 'V-/':4, 'bIII7-7':3, 'I-64':2, 'VI7-43':2, 'iv-6':2, 'bii°':2, 'bvi°-7':2]).
basses(major, 'ii-7/', ['V7-7':62, 'I-7':18, 'I-43':15, 'I':12, 'iii-65':7]).
basses(major, 'iii', ['vi':14, 'IV-7':13, 'iii-7':11, 'IV':10, 'bIII7-7':10, 'V':7, 'VI7-7':7, 'ii-7':7, 'I-6':5, 'i':5, 'ii':5, '#iv°-7':5, 'V7-7':3, 'VII7-7':3, 'biii-7':3, 'II7-7':2, 'iii-/':2, 'vi-7':2, 'biii°-7':2]).
basses(major, 'iii-/', ['bii°-7':3]).
basses(major, 'iii-42', ['bii°-7':4, 'I-7':3]).
basses(major, 'iii-43', ['vi-7':9]).
basses(major, 'iii-65', ['ii-7/':8, 'VI7-7':6]).
basses(major, 'iii-7', ['VI7-7':1552, 'vi-7':316, 'biii°-7':232, 'ii-7':156, 'IV-7':98, 'bIII7-7':94, 'biii-7':64, '#iv°-7':31, 'VII7-7':27, 'bVII7-7':25, 'iv-7':25, 'I-7':23, 'IV':21, 'V7-7':19, 'IV7-7':18, 'v-7':18, 'I7-7':17, 'III7-7':16, 'bIII-7':14, 'II7-7':10, '#iv-7':10, 'iii-42':7, 'bVII-65':5, 'i-7':5, 'v':5, 'vi':5, 'II-7':4, 'bII7-7':4, '#IV7-7':4, 'bvi-7':4, 'bii°-7':4, 'iii°-7':4, 'I':3, 'bVI7-7':3, 'iii-/':3, 'bvii-7':3, 'vi°-7':3, 'I-6':2, 'VI':2, 'i':2, 'iv':2, 'biii°':2, 'vii°-7':2]).
basses(major, 'iii°', ['ii':3]).
basses(major, 'iii°-43', ['VI7-7':11]).
basses(major, 'iii°-7', ['VI7-7':448, 'bIII7-7':11, 'ii-7':5, 'iv-7':5, 'bIII-7':2]).
basses(major, 'ii°-42', ['I-7':4]).
basses(major, 'ii°-43', ['V7-7':6]).
basses(major, 'ii°-7', ['V7-7':388, 'I-7':13, 'bVI7-7':9, 'ii-7':6, 'II7-7':4, 'iii-7':4, 'VI7-7':3, 'I':2]).
basses(major, 'iv', ['iii-7':124, 'I':89, 'I-7':83, 'V7-7':42, 'bVII7-7':36, 'III7-7':29, 'I-6':25, 'I-65':17, 'I-43':13, 'ii°-7':9, 'II7-7':8, 'I-64':5, 'ii-7':5, 'i':4, 'ii':4, 'iii°-7':4, 'bVI7-7':3, 'iv-7':3]).
basses(major, 'iv-/', ['I':3]).
basses(major, 'iv-42', ['ii°-7':18, 'ii-7':17]).
basses(major, 'iv-43', ['I7-7':4]).
basses(major, 'iv-6', ['I-64':8, 'V7-7':6, 'vi-7':4]).
basses(major, 'iv-64', ['I-7':18, 'vii°-7':2]).
basses(major, 'iv-7', ['bVII7-7':359, 'iii-7':64, 'I-7':37, 'V7-7':32, 'ii-7':28, 'v-7':26, 'ii°-7':21, 'I':14, 'i-7':11, 'I-65':9, 'iv-42':9, 'bvii-7':9, 'iii°-7':9, 'I7-7':6, 'II7-7':6, 'bVI7-7':6, 'iv':6, 'I-43':5, 'vi-7':5, 'I-6':4, '#IV-7':4, 'III7-7':4, 'IV7-7':4, 'bvi-7':4, 'bIII-7':3, 'III-7':3, 'IV-/':3, 'biii-7':3, 'bII7-7':2, '#iv°-7':2]).
basses(major, 'iv°-7', ['iii-7':9, 'IV-7':4, 'bVII7-7':3, '#iv-7':3, 'I-6':2, 'vi-7':2]).
basses(major, 'i°', ['I':13, 'ii-7':7, 'V7-7':3]).
basses(major, 'i°-7', ['I-7':25, 'I':20, 'ii-7':15, 'I7-7':4, 'IV7-7':4, 'VI7-65':3, 'vii°-7':2]).
basses(major, 'v', ['VI7-7':17, 'I7-7':7, '#iv-7':5, 'IV':4, '#IV7-7':2, '#iv°-7':2]).
basses(major, 'v-6', ['VI7-7':6]).
basses(major, 'v-7', ['I7-7':1056, '#IV7-7':25, 'iv-7':20, 'vi-7':18, 'bVI-7':15, 'I-7':12, '#iv°-7':12, 'I':11, 'VI7-7':11, 'II7-7':9, 'ii-7':9, 'IV-7':8, 'iii-7':8, 'bII7-7':7, 'V7-7':7, 'i-7':7, '#iv-7':4, 'v-42':4, 'iii°-7':4, 'IV':3, 'II-6':2, 'bVII-7':2, 'bvi°-7':2]).
basses(major, 'v-7/', ['I7-7':6]).
basses(major, 'vi', ['ii-7':56, 'vi-/':40, 'vi-7':34, 'II7-7':33, 'ii':23, 'iii':17, 'III7-7':16, 'IV7-7':16, 'vii°-7':15, '#iv°-7':13, 'vi-42':11, 'IV':10, 'iv':9, 'I':8, 'V':8, 'v-7':8, 'IV-/':7, 'IV7-65':6, 'VII7-7':6, 'iii-7':6, 'I7-7':5, 'I7-43':5, 'III':4, 'V7-7':4, 'VI7-7':4, 'vii':4, 'iii°-7':3, 'III7-65':2, '#IV7-7':2]).
basses(major, 'vi-/', ['#iv°-7':15, 'II7-65':9, 'IV-7':6, 'II-6':5, 'II7-7':3, '#iv-7':3]).
basses(major, 'vi-42', ['#iv°-7':66, 'IV-7':26, 'vi-/':8, 'IV':7, '#iv-7':7, 'II7-7':4, 'II7-65':4]).
basses(major, 'vi-43', ['ii-7':4]).
basses(major, 'vi-7', ['ii-7':936, 'II7-7':890, 'vi-42':144, 'bVI7-7':76, 'iii-7':73, 'v-7':68, 'IV-7':49, '#iv°-7':37, 'VI7-7':35, 'III7-7':34, 'I-7':23, 'I7-7':22, 'vii°-7':22, 'bVII7-7':21, 'IV7-7':20, 'V7-7':19, 'vii-7':19, 'bIII7-7':17, '#iv-7':17, 'vi':17, 'V':16, 'VII7-7':15, 'IV':14, 'bVII-7':14, 'bvi°-7':12, 'bVI-7':11, 'bvi-7':11, 'I7-43':9, 'ii°-7':9, 'iv-7':8, 'biii-7':7, '#IV7-7':6, 'I':5, 'bVII':5, 'vi-/':5, 'IV-65':4, 'iii':4, 'iv-6':4, 'bvi':4, 'biii°-7':4, 'iii°-7':4, 'bvii°-7':4, 'III-6':3, 'ii':3, 'vi°-7':3, 'bVII7-42':2, 'iv-65':2, 'v':2]).
basses(major, 'vii', ['II7-7':4, 'bVII7-7':2]).
basses(major, 'vii-7', ['III7-7':156, 'ii-7':22, 'vi-7':19, 'iii-7':16, 'bVII7-7':15, 'I-7':14, 'V7-7':9, 'bvii-7':3, 'i°-7':3, 'III':2, 'bVII-7':2, 'II7-7':2, 'VII7-7':2, 'i-7':2, '#iv-7':2]).
basses(major, 'vii°-7', ['III7-7':509, 'bVII7-7':8, 'ii-7':4, 'VII7-7':3, 'I-7':2, 'bVII-7':2]).
basses(major, 'vii°-7/', ['I':7, 'III7-7':4]).
basses(major, 'vi°-7', ['II7-7':54, 'bVI7-7':12, 'ii°-7':9, 'IV7-7':3, 'ii-7':2]).
basses(major, 'v°', ['V7-7':8]).
basses(major, 'v°-7', ['I7-7':23, '#iv-7':7, 'V7-7':6, 'I-7':3]).
basses(minor, '#IV-7', ['I7-7':3, 'IV7-7':3, 'v-7':3]).
basses(minor, '#IV7-7', ['IV7-7':21, 'iv-7':13, 'VII7-7':4, 'i-7':4, 'vii-7':4, 'VII-7':2, 'ii-7':2]).
basses(minor, '#iv', ['iv-7':2]).
basses(minor, '#iv-7', ['VII7-7':8, 'iv-7':4, 'v-7':2]).
basses(minor, '#iv°-7', ['iv-7':6, 'i-43':5, 'v-7':5, 'V7-7':4, 'VII7-7':4, 'i-64':4, 'bIII-6':2]).
basses(minor, '', ['i-7':160, 'i':117, 'ii°-7':11, 'iv-7':8, 'V7-7':5, 'bII7-7':4, 'II7-7':3, 'IV7-7':3, 'bII-7':2, 'bIII-7':2, 'bVI-7':2, 'I7-7':2, 'III7-7':2, 'bii-7':2, 'v-7':2]).
basses(minor, 'I', ['IV':13, 'V7-7':5, 'iii-7':4, 'ii°-7':3, 'I7-7':2, 'VI7-7':2]).
basses(minor, 'I-7', ['i-7':7, 'bVII7-7':6, 'bVI7-7':3, 'ii-7':3, 'i':2, 'v-7':2]).
basses(minor, 'I7-42', ['IV-6':4]).
basses(minor, 'I7-65', ['iv-42':2]).
basses(minor, 'I7-7', ['iv-7':152, 'iv':55, 'IV7-7':33, 'bII7-7':13, 'bVII7-7':13, 'VII7-7':8, 'i-7':6, 'IV-7':5, 'ii-7':5, '#iv-7':5, 'v°-7':5, 'IV':4, 'bVI-7':4, 'VII-7':4, 'iv°-7':4, 'ii°-7':3, 'II7-7':2, '#IV7-7':2, 'V7-7':2, 'v-7':2]).
basses(minor, 'II-/', ['bII-/':2]).
basses(minor, 'II7-43', ['V7-7':6, 'ii°-43':4, 'II7-7':3]).
basses(minor, 'II7-7', ['V7-7':165, 'v-7':33, 'ii°-7':26, 'bII7-7':19, 'bII-7':10, 'bVI7-7':10, 'v':8, 'v°-7':7, 'VI7-7':6, 'bVI-7':5, 'V':3, 'V-7':3, 'I7-7':3, 'i-7':3, 'ii-7':3, 'iv':3, 'bIII7-7':2, 'vi°-7':2]).
basses(minor, 'III-7', ['ii°-7':5]).
basses(minor, 'III7-7', ['bIII-7':8, 'VI7-7':5, 'vi-7':4, 'IV7-7':3, 'bIII7-7':2]).
basses(minor, 'IV', ['I':8, 'V7-7':4]).
basses(minor, 'IV-6', ['iv-6':8]).
basses(minor, 'IV-7', ['i-7':7, 'iv-7':6]).
basses(minor, 'IV7-65', ['bVII7-42':3, 'bVI-7':2, 'iv-65':2]).
basses(minor, 'IV7-7', ['i-7':105, 'bVII7-7':52, 'iv-7':49, 'bvii-7':30, 'i':19, 'bVI7-7':14, 'I7-7':12, 'V7-7':12, '#IV7-7':9, 'III7-7':8, 'ii°-7':8, 'VII7-7':7, 'bVII-7':6, 'II7-7':5, 'bIII7-7':4, 'bVI-7':3, 'bII7-7':3, 'III-7':2, 'iii-7':2]).
basses(minor, 'V', ['bIII-7':4, 'V7-7':2]).
basses(minor, 'V-/', ['bIII-/':2]).
basses(minor, 'V-6', ['i-7':2]).
basses(minor, 'V-7', ['ii°-7':3, 'bII7-7':2, 'V7-7':2]).
basses(minor, 'V7-43', ['i-7':4, 'V7-7':2]).
basses(minor, 'V7-65', ['i-7':16, 'bvii':14, 'I7-42':4, 'i-42':3]).
basses(minor, 'V7-7', ['i-7':633, 'i':558, 'ii°-7':37, 'iv-7':36, 'I7-7':34, 'bVI-7':29, 'bVI7-7':25, 'I':24, 'I-7':18, 'bVII':12, 'bII7-7':10, 'v-7':10, 'bvii-7':9, 'v°-7':9, 'iv':8, '#IV7-7':6, 'ii-7':6, 'vi°-7':6, 'bIII-7':5, '#IV-7':5, 'III7-7':5, 'IV7-7':5, 'bVII7-7':4, 'iv-6':4, 'biii-7':3, 'bii°-7':3, 'bIII':2, 'IV':2, 'bii-7':2]).
basses(minor, 'VI-7', ['bVI-7':4]).
basses(minor, 'VI7-7', ['ii-7':26, 'bVI7-7':25, 'II7-7':23, 'ii°-7':11, 'bVI':8, 'bVII7-7':8, '#IV7-7':7, 'bvii-7':7, 'bVI-7':3, 'iv-7':3, 'i-7':2, 'ii':2]).
basses(minor, 'VII-/', ['i-7':4]).
basses(minor, 'VII-7', ['bVII7-7':8, 'II7-7':3, 'ii°-7':3, 'bvii':2]).
basses(minor, 'VII7-7', ['bvii-7':14, 'iii-7':11, 'i-7':10, 'bVII7-7':8, 'iv-7':8, 'bvii':2]).
basses(minor, 'bII-/', ['bIII-/':5, 'i-7':4]).
basses(minor, 'bII-64', ['V7-7':2]).
basses(minor, 'bII-7', ['i-7':37, 'ii°-7':23, 'V7-7':14, 'I-7':11, 'i':11, 'ii-7':6, 'iv-7':4, 'bvii-7':3, '#IV-7':2, 'I7-7':2, 'IV7-7':2]).
basses(minor, 'bII7-7', ['i-7':83, 'i':32, 'I7-7':14, 'V7-7':11, 'bIII7-7':10, 'bVI7-7':8, 'ii°-7':8, 'bIII-7':6, 'bvii-7':6, 'v-7':5, 'bIII':2, '#IV7-7':2]).
basses(minor, 'bIII', ['II7-7':18, 'iv':12, 'V7-7':11, 'ii°-7':10, 'IV-/':7, 'bVI-7':6, 'bVII7-7':5, 'i':4, 'iii°-7':4, 'bIII-/':3, 'v-7':3, 'vi°-7':3, 'IV7-65':2, 'bVI7-7':2, 'i-7':2, 'iv-7':2]).
basses(minor, 'bIII-/', ['bII-/':5, 'i':4]).
basses(minor, 'bIII-43', ['vi°-7':8]).
basses(minor, 'bIII-6', ['bVI-7':3]).
basses(minor, 'bIII-64', ['bVII7-7':2, 'ii°-7':2]).
basses(minor, 'bIII-7', ['bVI-7':71, 'ii°-7':51, 'i-7':21, 'II7-7':20, 'ii-7':11, 'bVI7-7':8, 'VI7-7':8, 'bIII7-7':7, 'vi°-7':7, 'V7-7':6, 'iii°-7':6, 'I7-7':4, 'iv-7':4, 'bII-7':3, 'bvii-7':3, 'i':2, 'biii-7':2, 'iii-7':2, 'v-7':2]).
basses(minor, 'bIII7-43', ['vi°-7':6, 'II7-43':2]).
basses(minor, 'bIII7-7', ['bVI-7':95, 'bVI7-7':35, 'II7-7':18, 'IV7-7':15, 'i-7':11, 'bVI':9, 'ii°-7':9, 'ii-7':6, 'bvii-7':6, 'bII-7':5, 'bvi-7':5, 'vi°-7':5, 'V7-7':4, 'VI7-7':4, 'bVII7-7':4, 'v-7':4, 'vi-7':3, 'biii-7':2]).
basses(minor, 'bVI', ['V7-7':32, 'vi°-7':7, 'bIII':5, 'ii°-7':4, 'VII':3, 'i-7':3, 'iv':2, 'v-7':2]).
basses(minor, 'bVI-7', ['ii°-7':98, 'V7-7':65, 'iv-7':51, 'i-7':31, 'v-7':25, 'II7-7':23, 'ii-7':20, 'vi°-7':19, 'bII-7':16, 'bVII7-7':16, 'bII7-7':13, 'iv':12, 'bVI7-7':7, 'bIII-7':5, 'bvi':5, 'bIII-6':4, 'bvii-7':4, '#IV-7':3, 'IV7-7':2, 'i':2, 'bvi-7':2]).
basses(minor, 'bVI7-43', ['V7-43':8]).
basses(minor, 'bVI7-7', ['V7-7':211, 'ii°-7':39, 'II7-7':15, 'i':13, 'i-7':11, 'bII7-7':10, 'v-7':10, 'IV7-7':8, 'vi°-7':8, 'ii-7':6, 'iv-7':5, 'bII-7':4, 'I':3, 'iii-7':3, 'bIII-7':2, '#IV7-7':2, 'VI7-7':2, 'i-43':2, 'bii-7':2, 'bvi':2, 'bvi-7':2]).
basses(minor, 'bVII', ['i-7':19, 'bVI':15, 'bIII':7, 'bVI-7':6]).
basses(minor, 'bVII-7', ['v-7':5, 'bVII':4, 'vi°-7':4]).
basses(minor, 'bVII7-42', ['V7-7':2]).
basses(minor, 'bVII7-7', ['bIII-7':125, 'bIII':49, 'bVI7-7':35, 'i-7':34, 'bIII7-7':29, 'VI7-7':23, 'biii-7':13, 'I7-7':10, 'iv-7':10, 'v-7':10, 'bvii-7':10, 'ii°-7':9, 'bVI-7':7, 'i':7, 'iii-7':7, 'vi°-7':7, 'vi-7':6, 'bII-7':5, 'bII7-7':5, 'V7-7':5, 'bVI':4, 'VI-7':3, 'III7-7':2, 'biii°-7':2]).
basses(minor, 'bii-7', ['i-7':11, 'ii-7':7, '#IV7-7':6, 'V7-7':4, '#iv-7':2]).
basses(minor, 'biii-7', ['bVI7-7':28, 'ii-7':6, 'ii°-7':5, 'i-7':4, 'iii-7':4, 'bii-7':2]).
basses(minor, 'biii°-7', ['ii°-7':4, 'ii-7':3]).
basses(minor, 'bii°-7', ['I7-7':4]).
basses(minor, 'bvi', ['i':8, 'V7-7':5, 'i-7':4, 'v-7':3, 'v':2]).
basses(minor, 'bvi-/', ['i-7':7]).
basses(minor, 'bvi-7', ['bII7-7':30, 'v-7':6, 'V7-7':4, 'bvii-7':4, 'ii°-7':4, 'bIII-7':2, 'vi-7':2]).
basses(minor, 'bvii', ['bVI-7':7, 'bIII7-7':7, 'IV-6':6, 'VI-7':4, 'bvii-7':4, 'IV7-65':3, 'bvi-7':2, 'vi°-7':2]).
basses(minor, 'bvii-7', ['bIII7-7':112, 'i-7':22, 'VI7-7':11, 'vi-7':9, 'I7-7':5, 'V7-7':4, 'bvii':4, 'bII7-7':3, 'biii-7':3, '#IV-7':2, 'IV7-7':2, 'bVI7-7':2, 'bii-7':2, 'vi°-7':2]).
basses(minor, 'i', ['ii°-7':158, 'V7-7':90, 'i-7':86, 'iv':61, 'I7-7':54, 'bVI7-7':48, 'iv-7':39, 'II7-7':36, 'vi°-7':31, 'bII7-7':29, 'V7-65':22, 'i-/':22, 'v-7':17, 'bVII7-7':16, 'i-6':15, 'i-42':14, 'bVII':13, 'IV7-7':12, 'bvii-7':12, 'ii-7':11, 'v°-7':10, 'bVI':9, 'VI7-7':9, 'bIII7-7':8, 'VII7-7':8, 'bVI-7':7, 'vii°-7':7, 'IV':6, 'bvi-7':6, '#IV7-7':5, 'bvi':5, 'vii':2]).
basses(minor, 'i-/', ['i-42':6, 'bVI-7':5, 'vi°-7':5, 'bVI7-7':3]).
basses(minor, 'i-42', ['vi°-7':37, 'bVI-7':15, 'II7-43':6, 'IV7-65':6]).
basses(minor, 'i-6', ['iv':10, 'i':5]).
basses(minor, 'i-64', ['i-7':9, 'iv':5, 'bVI-7':4, 'bVI7-7':4]).
basses(minor, 'i-7', ['IV7-7':213, 'iv-7':150, 'ii°-7':121, 'V7-7':99, 'i':66, 'bVI-7':63, 'bvii-7':62, 'i-42':59, 'bVI7-7':54, 'I7-7':49, 'bII7-7':47, 'bII-7':41, 'bVII7-7':41, 'II7-7':29, 'bIII7-7':28, 'ii-7':25, 'vi°-7':22, 'v-7':18, 'VII7-7':17, 'bVII':16, 'vii-7':13, 'VII-7':11, 'bIII':10, 'bVII-7':9, 'VI7-7':9, 'iii-7':9, 'bvi-7':9, 'bIII-7':8, 'IV-64':8, 'IV-7':8, '#IV7-7':8, 'vi-7':8, 'v°-7':8, 'vii':7, 'V7-65':6, 'vii°-7':6, 'bIII-43':5, 'bVI':5, 'bIII7-43':5, 'ii-42':5, 'biii-7':5, 'II7-43':4, 'ii':4, 'iv°-7':4, 'iv':3, 'II-/':2, 'v':2]).
basses(minor, 'ii', ['i-7':2]).
basses(minor, 'ii-42', ['i-7':5]).
basses(minor, 'ii-7', ['V7-7':109, 'bIII-7':12, 'i-7':10, 'bII-7':5, 'bvii-7':4, 'bVI-7':3, 'bVI7-7':3]).
basses(minor, 'iii', ['iv':2]).
basses(minor, 'iii-7', ['VI7-7':18, 'bIII7-7':15, 'i-7':15, 'iv-7':5, 'vi-7':3, 'biii°-7':3, 'v-7':2, 'bvii-7':2]).
basses(minor, 'iii°-7', ['VI7-7':13, 'iv-7':4, 'iv':3]).
basses(minor, 'ii°-43', ['V7-7':4]).
basses(minor, 'ii°-7', ['V7-7':678, 'bII7-7':11, 'i-6':10, 'i-7':9, 'ii°-7/':7, 'bVI7-7':4, 'bIII-7':3]).
basses(minor, 'ii°-7/', ['V7-7':7]).
basses(minor, 'iv', ['V7-7':53, 'i':35, 'iv-7':21, 'bVII7-7':16, 'ii°-7':16, 'I7-7':7, 'i-64':7, 'iv-/':5, 'iv-6':4, 'i-7':3, 'II7-7':2, 'iv-42':2, 'vi°-7':2]).
basses(minor, 'iv-/', ['i-6':2]).
basses(minor, 'iv-42', ['ii°-7':21, 'ii-7':4, 'bII-7':2]).
basses(minor, 'iv-6', ['V7-7':6]).
basses(minor, 'iv-65', ['i-7':2]).
basses(minor, 'iv-7', ['bVII7-7':213, 'V7-7':67, 'i-7':64, 'ii°-7':40, 'iv-42':32, 'v-7':25, '#iv°-7':19, 'iv':17, 'bVI7-7':16, 'ii-7':16, 'I7-7':13, 'biii-7':12, 'bII-7':11, 'iii-7':9, 'bIII-7':8, 'II7-7':7, 'III7-7':7, 'bIII':6, 'bvi-7':6, 'i':5, 'bIII-6':4, 'bII7-7':4, 'VI7-7':4, 'bIII7-7':3, 'bvi':3, '#IV-7':2, 'I7-65':2, 'II7-65':2, 'bvii°-7':2]).
basses(minor, 'iv°-7', ['ii°-7':4, 'bVII7-7':3, 'V7-7':2]).
basses(minor, 'i°-7', ['IV7-7':10]).
basses(minor, 'v', ['ii°-7':10, 'v-7':7, 'bVI-7':2, '#IV7-7':2, 'V7-7':2, 'iv':2, '#iv':2, 'v°-7':2]).
basses(minor, 'v-7', ['I7-7':51, 'i-7':47, 'i':21, 'bVI-7':14, 'iv-7':12, 'v-42':8, 'bVI7-7':5, 'bIII7-7':4, '#IV7-7':4, 'v':4, 'bvi-7':4, 'bvii-7':4, 'bIII-7':3, '#IV-7':3, 'bVI':2, 'V7-7':2]).
basses(minor, 'vi-7', ['II7-7':12, 'bvi-7':9, 'bVI7-7':4, '#iv°-7':3, 'i-7':2]).
basses(minor, 'vii', ['bvii-7':9, 'i-7':3]).
basses(minor, 'vii-7', ['i-7':8, 'bvii-7':8, 'V7-7':2]).
basses(minor, 'vii°', ['i-7':5]).
basses(minor, 'vii°-7', ['i-7':7, 'bvii':6, 'bvii-7':5, 'bIII7-43':2]).
basses(minor, 'vi°-7', ['II7-7':70, 'bVI7-7':28, 'bVI-7':27, 'ii°-7':24, 'bvi':9, 'iv-7':7, 'V7-7':5, 'bIII-64':4, '#iv°-7':4, 'bvi°-7':3, 'bII-64':2]).
basses(minor, 'v°-7', ['I7-7':57, 'iv-7':2]).
