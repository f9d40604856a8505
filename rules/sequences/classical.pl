% What follows what in classical; experiments/update-rules makes this file. Its data:
%   When in Rome, by Gotham, Tymoczko, DCML and others (CC BY-SA 4.0; DCML's files CC BY-NC-SA)
%   The DCML corpora, by Hentschel, Neuwirth, Rohrmeier and others (CC BY-NC-SA 4.0)
%
% What follows what, for `choose`: pass this file with --weights.

harmolog_model(sequence, 2).
model_property(data, 'tasks/classical.csv').
model_property(pieces, 1436).
model_property(style, classical).

% follows(Frame, Run, Cases, Counts): in the frame `moves`, numerals count from the last chord.
follows(major, '#IV #iv° #IV', 4, ['V':2]).
follows(major, '#IV #iv° I', 3, ['V':2]).
follows(major, '#IV #iv° V', 8, ['I':6]).
follows(major, '#IV #iv° vii°', 2, ['I':2]).
follows(major, '#IV #iv°', 18, ['V':8, 'I':3, '#IV':3, 'vii°':2]).
follows(major, '#IV I #IV', 4, ['I':4]).
follows(major, '#IV I IV', 8, ['I':4, 'V':3]).
follows(major, '#IV I V', 39, ['I':30, '#iv°':3]).
follows(major, '#IV I bVI', 2, ['#IV':2]).
follows(major, '#IV I vii°', 3, ['I':3]).
follows(major, '#IV I', 69, ['V':40, 'IV':8, '#IV':4, 'vii°':3, 'III':2, 'bVI':2, 'vi':2, '#iv°':2]).
follows(major, '#IV II I', 2, ['V':2]).
follows(major, '#IV II V', 7, ['I':2]).
follows(major, '#IV II', 11, ['V':7, 'I':2]).
follows(major, '#IV III', 6, ['vi':2]).
follows(major, '#IV V #IV', 5, ['V':5]).
follows(major, '#IV V #iv°', 13, ['V':12]).
follows(major, '#IV V I', 84, ['V':43, 'IV':11, 'ii':9, 'vi':6, '#IV':3, 'VI':3, 'bii°':2, 'vii°':2]).
follows(major, '#IV V II', 6, ['V':6]).
follows(major, '#IV V VI', 3, ['ii':3]).
follows(major, '#IV V bii°', 3, ['VI':2]).
follows(major, '#IV V i', 12, ['V':8, '#IV':2]).
follows(major, '#IV V ii', 2, ['V':2]).
follows(major, '#IV V v', 2, ['VI':2]).
follows(major, '#IV V vi', 4, ['ii':3]).
follows(major, '#IV V vii°', 5, ['I':3]).
follows(major, '#IV V', 141, ['I':72, '#iv°':13, 'i':12, 'II':6, '#IV':5, 'vii°':5, 'vi':4, 'VI':3, 'bii°':3, 'III':2, 'IV':2, 'bVI':2, 'ii':2, 'iv':2, 'v':2]).
follows(major, '#IV VI', 2, ['III':2]).
follows(major, '#IV VII III', 5, ['V':2, 'VI':2]).
follows(major, '#IV VII V', 4, ['I':3]).
follows(major, '#IV VII iii', 8, ['I':3, 'IV':2]).
follows(major, '#IV VII vii', 3, ['V':3]).
follows(major, '#IV VII', 18, ['V':5, 'III':3, 'IV':2, 'vii':2]).
follows(major, '#IV bVI', 6, ['#IV':2]).
follows(major, '#IV i V', 4, ['I':4]).
follows(major, '#IV i', 5, ['#iv°':2]).
follows(major, '#IV ii V', 2, ['I':2]).
follows(major, '#IV ii', 2, ['V':2]).
follows(major, '#IV iii I', 2, ['V':2]).
follows(major, '#IV iii', 3, ['I':2]).
follows(major, '#IV iv° #IV', 2, ['I':2]).
follows(major, '#IV vii #IV', 4, ['vii':2]).
follows(major, '#IV vii II', 6, ['V':5]).
follows(major, '#IV vii V', 14, ['I':11, 'i':2]).
follows(major, '#IV vii bvii°', 2, ['VII':2]).
follows(major, '#IV vii', 29, ['V':13, 'II':6, '#IV':3, 'I':2, 'bvii°':2]).
follows(major, '#IV', 248, ['V':99, 'I':58, '#iv°':18, 'VII':12, 'II':11, 'vii':10, 'i':7, 'bVI':6, 'III':4, 'bII':3, 'vii°':3, 'VI':2, 'ii':2, 'vi':2, 'v°':2, 'bIII':1, 'IV':1, 'bii':1, 'biii':1, 'iii':1, 'bvii':1, 'ii°':1, 'bvi°':1, 'bvii°':1]).
follows(major, '#iv #iv°', 8, ['V':4, 'I':2]).
follows(major, '#iv II V', 4, ['I':2]).
follows(major, '#iv II', 4, ['V':3]).
follows(major, '#iv V I', 7, ['V':3, '#iv°':3]).
follows(major, '#iv V', 10, ['I':7]).
follows(major, '#iv VII I', 2, ['V':2]).
follows(major, '#iv VII III', 8, ['I':3]).
follows(major, '#iv VII', 6, ['I':2]).
follows(major, '#iv vii', 3, ['V':2]).
follows(major, '#iv', 39, ['V':11, '#iv°':8, 'II':4, 'I':3, 'VII':3, 'bII':2, 'bvi°':2, 'bVI':1, 'bii':1, 'ii':1, 'vii':1, 'bii°':1, 'iii°':1]).
follows(major, '#iv° #IV #iv°', 3, ['vii°':2]).
follows(major, '#iv° #IV I', 2, ['V':2]).
follows(major, '#iv° #IV V', 12, ['I':8, 'VI':2, 'vi':2]).
follows(major, '#iv° #IV', 20, ['V':11, '#iv°':3, 'I':2, 'i':2]).
follows(major, '#iv° I #iv°', 23, ['I':13, 'V':8]).
follows(major, '#iv° I II', 11, ['V':4, 'I':2, 'vii°':2]).
follows(major, '#iv° I III', 4, ['vi':4]).
follows(major, '#iv° I IV', 14, ['#iv°':4, 'I':3, 'ii':3, 'vii°':2]).
follows(major, '#iv° I V', 148, ['I':126, 'vii°':5, 'II':4, 'vi':4, 'IV':3, 'i':2, '#iv°':2]).
follows(major, '#iv° I biii°', 4, ['I':4]).
follows(major, '#iv° I bii°', 7, ['ii':3]).
follows(major, '#iv° I iii°', 4, ['iv':2]).
follows(major, '#iv° I vi', 4, ['I':2, '#iv°':2]).
follows(major, '#iv° I vii°', 5, ['I':4]).
follows(major, '#iv° I', 228, ['V':143, '#iv°':24, 'II':11, 'IV':11, 'bii°':6, 'III':5, 'vii°':5, '#IV':4, 'vi':4, 'biii°':4, 'iii°':3, 'bVI':2]).
follows(major, '#iv° II #iv°', 9, ['II':4, 'V':4]).
follows(major, '#iv° II I', 2, ['#iv°':2]).
follows(major, '#iv° II V', 73, ['I':34, 'IV':7, 'II':5, 'vi':4, '#iv°':4, 'iii°':3, 'III':2, 'VI':2, 'bvi°':2, 'vii°':2]).
follows(major, '#iv° II ii°', 4, ['I':2, 'V':2]).
follows(major, '#iv° II v', 5, ['#iv°':3]).
follows(major, '#iv° II', 94, ['V':60, 'v':7, '#iv°':7, 'ii°':4, 'bvi°':3, 'vii°':3, 'I':2, 'ii':2]).
follows(major, '#iv° III', 4, ['vi':2]).
follows(major, '#iv° IV', 7, ['vi':2]).
follows(major, '#iv° V #IV', 2, ['V':2]).
follows(major, '#iv° V #iv°', 73, ['V':61, 'II':4, 'I':3]).
follows(major, '#iv° V I', 539, ['V':214, 'IV':100, 'ii':62, 'vii°':46, '#iv°':34, 'vi':31, 'II':13, 'VI':7, 'bii°':7, 'i':5, 'III':4, 'bVII':3, 'iii°':3, 'bVI':2]).
follows(major, '#iv° V II', 42, ['V':38]).
follows(major, '#iv° V III', 15, ['vi':7, 'IV':5]).
follows(major, '#iv° V IV', 32, ['V':12, 'I':6, 'vii°':6, 'iii':3, 'ii':2, 'biii°':2]).
follows(major, '#iv° V VI', 10, ['ii':7]).
follows(major, '#iv° V VII', 2, ['vii°':2]).
follows(major, '#iv° V bVI', 6, ['bII':2, 'VI':2]).
follows(major, '#iv° V bii°', 21, ['ii':11, 'V':6, 'II':3]).
follows(major, '#iv° V bvi°', 25, ['vi':19, 'VI':4, 'vii°':2]).
follows(major, '#iv° V i', 27, ['V':12, 'I':4, 'bVI':3, '#iv°':2]).
follows(major, '#iv° V ii', 26, ['V':9, 'I':7, 'vii°':5, 'bii°':2]).
follows(major, '#iv° V iii', 22, ['IV':5, 'ii':4, 'vi':3, 'bvi°':3, '#iv°':2]).
follows(major, '#iv° V iii°', 14, ['IV':10, 'ii':2]).
follows(major, '#iv° V ii°', 4, ['V':3]).
follows(major, '#iv° V v', 6, ['iii°':4]).
follows(major, '#iv° V vi', 55, ['V':20, 'II':10, 'ii':7, 'IV':4, 'vii°':4, 'I':3, 'VI':2, 'bii°':2]).
follows(major, '#iv° V vii°', 47, ['I':30, 'V':7, 'i':3]).
follows(major, '#iv° V vi°', 2, ['V':2]).
follows(major, '#iv° V', 812, ['I':389, '#iv°':68, 'vi':53, 'vii°':43, 'II':40, 'IV':31, 'ii':26, 'bvi°':25, 'i':22, 'bii°':20, 'iii':18, 'III':15, 'iii°':13, 'VI':10, 'iv':6, 'v':6, 'bVI':5, 'ii°':4, 'biii°':3, 'bIII':2, '#IV':2, 'VII':2, 'vi°':2]).
follows(major, '#iv° VII III', 6, ['I':3, 'vi':2]).
follows(major, '#iv° VII iii', 38, ['I':12, 'V':9, 'VI':6, 'vi':3, 'VII':2]).
follows(major, '#iv° VII', 21, ['iii':15, 'III':2]).
follows(major, '#iv° bIII II', 3, ['v':2]).
follows(major, '#iv° bIII', 5, ['II':2]).
follows(major, '#iv° bVI', 4, ['i':2]).
follows(major, '#iv° biii°', 4, ['iii':2]).
follows(major, '#iv° bvi° vi', 12, ['ii':6, '#iv°':4]).
follows(major, '#iv° bvi°', 16, ['vi':9, 'I':2, 'V':2]).
follows(major, '#iv° i #IV', 4, ['V':3]).
follows(major, '#iv° i #iv°', 5, ['V':2]).
follows(major, '#iv° i V', 8, ['I':7]).
follows(major, '#iv° i bVI', 4, ['#IV':2]).
follows(major, '#iv° i', 20, ['V':6, '#IV':4, 'bVI':4, '#iv°':4, 'II':2]).
follows(major, '#iv° ii V', 5, ['I':4]).
follows(major, '#iv° ii', 7, ['V':4]).
follows(major, '#iv° iii VII', 8, ['iii':6, 'I':2]).
follows(major, '#iv° iii biii°', 3, ['iii':3]).
follows(major, '#iv° iii', 16, ['VII':6, 'biii°':3, 'IV':2, 'ii':2]).
follows(major, '#iv° ii° I', 5, ['V':2]).
follows(major, '#iv° ii° V', 8, ['I':7]).
follows(major, '#iv° ii°', 15, ['V':8, 'I':5]).
follows(major, '#iv° iv V', 4, ['I':3]).
follows(major, '#iv° iv', 6, ['V':4]).
follows(major, '#iv° v #iv°', 5, ['v':4]).
follows(major, '#iv° v I', 3, ['IV':3]).
follows(major, '#iv° v II', 9, ['v':5, 'V':3]).
follows(major, '#iv° v V', 6, ['I':4]).
follows(major, '#iv° v bvi°', 3, ['vi':3]).
follows(major, '#iv° v vii°', 3, ['I':2]).
follows(major, '#iv° v vi°', 3, ['v':2]).
follows(major, '#iv° v', 36, ['II':6, 'V':5, '#iv°':5, 'I':3, 'bvi°':3, 'vi°':3, 'i':2, 'vii°':2]).
follows(major, '#iv° vi', 5, ['II':2]).
follows(major, '#iv° vii iii', 3, ['vi':2]).
follows(major, '#iv° vii', 4, ['iii':2]).
follows(major, '#iv° vii° I', 30, ['V':13, 'IV':6, 'ii':4, '#iv°':3, 'vii°':2]).
follows(major, '#iv° vii° III', 3, ['VI':2]).
follows(major, '#iv° vii° V', 9, ['I':6]).
follows(major, '#iv° vii° bii°', 8, ['ii':3, '#iv°':2]).
follows(major, '#iv° vii° i', 3, ['V':2]).
follows(major, '#iv° vii°', 61, ['I':31, 'V':7, 'bii°':7, 'III':3, 'i':3, 'iii°':3, 'bvi°':2]).
follows(major, '#iv°', 978, ['V':476, 'I':182, 'II':86, 'vii°':51, 'v':25, 'VII':21, '#IV':18, 'i':18, 'iii':15, 'bvi°':15, 'ii°':14, 'IV':7, 'ii':6, 'iv':6, 'bIII':5, 'vii':5, 'III':4, 'bVI':4, 'vi':4, 'biii°':4, 'bVII':2, '#iv':2, 'iii°':2, 'vi°':2, 'VI':1, 'bii°':1, 'v°':1, 'bvii°':1]).
follows(major, '', 13118, ['I':1311, 'V':1305, 'IV':1171, 'ii':1151, 'vi':1055, 'vii°':926, 'II':793, '#iv°':597, 'iii':595, 'VI':473, 'III':454, 'bii°':365, 'i':283, 'bvi°':282, 'iv':267, 'iii°':233, 'v':215, 'ii°':213, 'bVII':183, '#IV':177, 'VII':177, 'bVI':172, 'bIII':125, 'biii°':121, 'bII':91, 'vii':87, 'vi°':71, 'bvii°':41, 'v°':39, '#iv':28, 'i°':28, 'bvii':27, 'bii':21, 'biii':16, 'bvi':13, 'iv°':12]).
follows(major, 'I #IV #iv°', 5, ['#IV':2, 'V':2]).
follows(major, 'I #IV I', 13, ['V':7, '#IV':4]).
follows(major, 'I #IV V', 16, ['I':15]).
follows(major, 'I #IV ii', 2, ['V':2]).
follows(major, 'I #IV', 41, ['V':16, 'I':12, '#iv°':5, 'II':2, 'VII':2, 'ii':2]).
follows(major, 'I #iv', 5, ['V':2]).
follows(major, 'I #iv° #IV', 6, ['V':4]).
follows(major, 'I #iv° I', 71, ['V':38, '#iv°':14, 'II':4, 'vi':3, 'vii°':3]).
follows(major, 'I #iv° II', 32, ['V':21, 'ii°':3, '#iv°':2, 'bvi°':2]).
follows(major, 'I #iv° V', 255, ['I':142, 'vi':19, '#iv°':17, 'vii°':12, 'IV':11, 'II':10, 'ii':7, 'bii°':7, 'VI':6, 'iii':4, 'iii°':4, 'bvi°':4, 'i':3, 'v':3]).
follows(major, 'I #iv° VII', 6, ['iii':4]).
follows(major, 'I #iv° bvi°', 7, ['vi':4, 'I':2]).
follows(major, 'I #iv° i', 4, ['#IV':2, 'V':2]).
follows(major, 'I #iv° ii', 4, ['V':3]).
follows(major, 'I #iv° ii°', 9, ['I':4, 'V':4]).
follows(major, 'I #iv° vii', 3, ['iii':2]).
follows(major, 'I #iv° vii°', 20, ['I':10, 'V':2, 'bii°':2, 'iii°':2]).
follows(major, 'I #iv°', 370, ['V':211, 'I':58, 'II':29, 'vii°':19, 'ii°':9, 'bvi°':7, '#IV':6, 'VII':6, 'v':5, 'i':4, 'ii':3, 'vii':3, 'iv':2, 'vi':2]).
follows(major, 'I II #iv°', 7, ['V':4, 'II':2]).
follows(major, 'I II I', 65, ['V':30, 'II':9, 'IV':7, '#iv°':6, 'ii':4, 'III':3, 'vi':3]).
follows(major, 'I II III', 4, ['vi':4]).
follows(major, 'I II IV', 5, ['V':3, 'II':2]).
follows(major, 'I II V', 339, ['I':187, 'II':41, 'vi':22, 'IV':19, 'vii°':16, 'ii':9, 'iii':9, 'iii°':5, '#iv°':5, 'III':4, 'VI':4, 'bii°':4, '#IV':2, 'bVII':2, 'i':2, 'v':2, 'bvi°':2]).
follows(major, 'I II bvi°', 8, ['vi':5]).
follows(major, 'I II ii', 28, ['I':12, 'V':6, 'vii°':3, 'II':2]).
follows(major, 'I II iii', 11, ['IV':2, 'V':2, 'vi':2]).
follows(major, 'I II ii°', 7, ['I':4, 'V':2]).
follows(major, 'I II v', 8, ['II':3, 'I':2]).
follows(major, 'I II vii°', 17, ['I':12, 'V':3]).
follows(major, 'I II', 394, ['V':237, 'I':60, 'ii':25, 'vii°':18, 'iii':9, 'bvi°':9, 'v':8, '#iv°':7, 'ii°':6, 'IV':5, 'III':4]).
follows(major, 'I III IV', 27, ['V':7, 'ii':3, 'I':2, 'iii':2, 'bii°':2, 'biii°':2, 'vii°':2]).
follows(major, 'I III VI', 12, ['ii':4, 'II':3, 'vi':3]).
follows(major, 'I III VII', 3, ['III':3]).
follows(major, 'I III bii°', 3, ['II':2]).
follows(major, 'I III bvi°', 4, ['IV':2, 'vi':2]).
follows(major, 'I III ii', 4, ['III':2]).
follows(major, 'I III vi', 140, ['III':36, 'I':28, 'II':15, 'ii':14, 'V':13, 'IV':10, '#iv°':6, 'bii°':5, 'VII':3, 'bvi°':3, 'vii°':2]).
follows(major, 'I III', 181, ['vi':122, 'IV':21, 'VI':13, 'ii':5, 'bvi°':4, 'I':3, 'VII':3, 'bii°':3, 'bVI':2, 'vii°':2]).
follows(major, 'I IV #IV', 21, ['I':11, 'V':8]).
follows(major, 'I IV #iv°', 91, ['V':46, 'I':38, 'II':2, '#IV':2]).
follows(major, 'I IV I', 1321, ['V':440, 'IV':310, 'ii':245, 'vii°':109, 'vi':57, 'II':46, '#iv°':28, 'bii°':12, 'iii':11, 'III':9, 'VI':8, 'bvi°':8, 'i':6, 'iv':6, 'biii°':5, 'iii°':4, '#IV':3, 'bVII':3, 'ii°':3, 'VII':2, 'v':2]).
follows(major, 'I IV II', 148, ['V':106, 'I':30, 'ii':3, 'iii':2, 'vii°':2]).
follows(major, 'I IV III', 16, ['vi':6, 'VI':2, 'ii':2, 'bii°':2, 'iii°':2]).
follows(major, 'I IV V', 759, ['I':521, 'vi':81, 'IV':55, 'iii':22, 'vii°':14, 'ii':13, 'II':10, 'bii°':6, '#iv°':6, 'bvi°':6, 'III':5, 'i':5, 'VI':4, '#IV':2, 'bVII':2, 'VII':2]).
follows(major, 'I IV VI', 86, ['ii':72, 'II':10, 'vi':2]).
follows(major, 'I IV VII', 16, ['III':5, 'iii':5, 'vii°':2]).
follows(major, 'I IV bIII', 6, ['III':3]).
follows(major, 'I IV bVI', 5, ['bII':3]).
follows(major, 'I IV bVII', 53, ['V':9, 'iii°':9, 'bIII':7, 'IV':7, 'I':5, 'v':5, 'III':4, 'ii':2, 'iii':2]).
follows(major, 'I IV biii°', 10, ['I':6, 'iii':2]).
follows(major, 'I IV bii°', 35, ['ii':29, 'II':2]).
follows(major, 'I IV bvi°', 12, ['vi':3, '#iv°':3, 'IV':2]).
follows(major, 'I IV i', 4, ['II':3]).
follows(major, 'I IV ii', 621, ['V':280, 'I':124, 'vii°':69, 'II':34, 'VI':17, 'iii':17, 'IV':16, '#iv°':15, 'vi':12, 'bii°':8, 'III':7, 'v':4, 'bVII':3, 'VII':3, 'ii°':3, 'bIII':2, 'biii°':2, 'iii°':2]).
follows(major, 'I IV iii', 58, ['ii':28, 'IV':12, 'vi':8, 'V':4, 'I':3, 'vii°':2]).
follows(major, 'I IV iii°', 26, ['IV':17, 'I':2, 'VI':2, 'bVII':2, 'vii°':2]).
follows(major, 'I IV ii°', 17, ['V':8, 'I':5, 'vii°':2]).
follows(major, 'I IV iv', 65, ['I':25, 'V':22, '#IV':3, 'i':3, '#iv°':3, 'IV':2, 'ii°':2, 'vii°':2]).
follows(major, 'I IV v', 22, ['I':8, 'V':7, 'vii°':3, 'IV':2]).
follows(major, 'I IV vi', 77, ['V':22, 'ii':18, 'IV':11, 'I':9, 'vii°':7, 'II':4, '#iv°':2]).
follows(major, 'I IV vii', 5, ['III':3, 'iii':2]).
follows(major, 'I IV vii°', 354, ['I':212, 'V':44, 'iii':37, 'III':33, 'IV':8, 'vi':6, 'ii':4, '#iv°':4, 'bii°':2]).
follows(major, 'I IV vi°', 4, ['bII':2]).
follows(major, 'I IV', 2843, ['I':747, 'V':615, 'ii':455, 'vii°':311, 'II':141, 'VI':83, '#iv°':80, 'vi':69, 'iii':55, 'iv':55, 'bVII':36, 'bii°':34, 'iii°':23, '#IV':21, 'v':19, 'ii°':17, 'VII':16, 'III':15, 'bvi°':10, 'biii°':9, 'bIII':6, 'i':6, 'vii':5, 'bVI':4, 'i°':3, 'vi°':3, '#iv':2, 'iv°':2]).
follows(major, 'I V #IV', 4, ['II':2]).
follows(major, 'I V #iv°', 98, ['V':75, 'I':6, 'II':4, 'vii°':4, 'v':3, 'i':2]).
follows(major, 'I V I', 2830, ['V':729, 'IV':598, 'ii':365, 'vi':248, 'vii°':205, 'II':104, '#iv°':100, 'III':89, 'VI':79, 'bii°':62, 'bvi°':35, 'iii':34, 'i':32, 'iv':28, 'iii°':28, 'v':16, 'biii°':14, '#IV':12, 'bVI':9, 'ii°':8, 'bVII':7, 'VII':7, 'bvii°':6, 'bII':4, 'vii':3, 'bIII':2, '#iv':2, 'bvi':2, 'v°':2]).
follows(major, 'I V II', 125, ['V':104, 'ii':7, 'I':5, 'iii':3]).
follows(major, 'I V III', 39, ['vi':34, 'IV':2, 'VI':2]).
follows(major, 'I V IV', 213, ['I':67, 'V':63, 'iii':29, 'vii°':20, 'vi':8, 'ii':6, 'III':3, 'iv':3, 'bvi°':3, 'bii°':2, 'iii°':2, '#iv°':2]).
follows(major, 'I V VI', 39, ['ii':18, 'II':8, 'V':4, 'vi':3, 'I':2]).
follows(major, 'I V VII', 5, ['vii°':2]).
follows(major, 'I V bVI', 9, ['II':2]).
follows(major, 'I V biii°', 4, ['I':2]).
follows(major, 'I V bii°', 57, ['ii':26, 'V':14, 'II':8, 'VI':4, 'iii°':2, '#iv°':2]).
follows(major, 'I V bvii°', 4, ['V':4]).
follows(major, 'I V bvi°', 49, ['vi':38, 'IV':4, 'V':2, 'VI':2]).
follows(major, 'I V i', 64, ['V':35, 'iv':7, 'I':4, 'vii°':3, 'ii':2, 'iii°':2, '#iv°':2]).
follows(major, 'I V ii', 85, ['V':30, 'vi':22, 'I':14, 'vii°':6, 'iii':4, 'III':3, 'VI':2]).
follows(major, 'I V iii', 51, ['IV':16, 'vi':16, 'I':6, 'V':5, 'ii':3, 'vii°':3]).
follows(major, 'I V iii°', 14, ['IV':4, 'I':2, 'iv':2]).
follows(major, 'I V ii°', 10, ['V':8]).
follows(major, 'I V iv', 11, ['I':2, 'bII':2]).
follows(major, 'I V v', 18, ['IV':4, 'V':4, 'ii':4, 'VI':3, '#iv°':2]).
follows(major, 'I V vi', 474, ['V':141, 'I':52, 'iii':52, 'ii':50, 'II':46, 'IV':43, '#iv°':24, 'vii°':23, 'III':22, 'VI':6, 'bii°':5, 'iii°':3, 'bVII':2]).
follows(major, 'I V vii°', 102, ['I':56, 'V':27, 'i':4, 'vi':4, 'IV':2, 'ii':2, 'bii°':2]).
follows(major, 'I V vi°', 2, ['V':2]).
follows(major, 'I V', 2436, ['I':1080, 'vi':383, 'IV':180, 'II':120, '#iv°':93, 'vii°':88, 'ii':82, 'i':74, 'bii°':56, 'iii':52, 'bvi°':49, 'III':40, 'VI':40, 'v':18, 'iii°':14, 'iv':12, 'ii°':11, 'bVI':9, 'VII':5, 'bIII':4, '#IV':4, 'biii°':4, 'bvii°':4, 'v°':3, 'bII':2, 'bVII':2, '#iv':2, 'vi°':2]).
follows(major, 'I VI I', 4, ['V':2]).
follows(major, 'I VI II', 30, ['V':18, 'ii':7, 'VII':2]).
follows(major, 'I VI III', 4, ['VI':4]).
follows(major, 'I VI V', 3, ['VI':2]).
follows(major, 'I VI bii°', 3, ['ii':2]).
follows(major, 'I VI ii', 157, ['V':69, 'VI':25, 'I':14, 'VII':13, 'II':8, 'vii°':6, 'bVII':4, 'bii°':4, 'III':2, 'v':2, 'vi':2, '#iv°':2]).
follows(major, 'I VI vi', 7, ['I':4]).
follows(major, 'I VI', 190, ['ii':126, 'II':28, 'vi':5, 'I':4, 'III':4, 'V':4, 'bii°':3, 'bVII':2, 'iii':2, '#iv°':2, 'bvi°':2, 'vi°':2]).
follows(major, 'I VII I', 9, ['VII':3, 'V':2]).
follows(major, 'I VII III', 4, ['vi':2]).
follows(major, 'I VII iii', 9, ['II':2, 'VII':2]).
follows(major, 'I VII vii°', 11, ['V':5, 'I':3]).
follows(major, 'I VII', 36, ['vii°':11, 'I':8, 'iii':8, 'III':4]).
follows(major, 'I bII I', 6, ['bII':4]).
follows(major, 'I bII II', 11, ['bIII':2, 'V':2, 'ii':2]).
follows(major, 'I bII V', 5, ['I':3]).
follows(major, 'I bII', 34, ['II':9, 'I':6, 'V':5, 'bIII':3, 'bVI':3, 'bVII':2]).
follows(major, 'I bIII V', 2, ['I':2]).
follows(major, 'I bIII', 11, ['I':2, 'III':2, 'V':2]).
follows(major, 'I bVI #IV', 6, ['I':3, 'V':2]).
follows(major, 'I bVI I', 14, ['bVI':6, '#iv°':2]).
follows(major, 'I bVI V', 4, ['bVI':2]).
follows(major, 'I bVI VI', 4, ['bVII':2]).
follows(major, 'I bVI bII', 4, ['bVI':2]).
follows(major, 'I bVI', 42, ['I':10, '#IV':6, 'V':4, 'VI':4, 'bII':3, 'i':2, 'iv':2, 'vi':2]).
follows(major, 'I bVII I', 10, ['IV':7, 'V':2]).
follows(major, 'I bVII III', 4, ['vi':2]).
follows(major, 'I bVII IV', 6, ['I':2, 'V':2]).
follows(major, 'I bVII iii°', 6, ['IV':5]).
follows(major, 'I bVII', 41, ['I':10, 'iii°':6, 'IV':5, 'bIII':3, 'III':3, 'VI':3, 'vi':3, 'bVI':2, 'ii':2, 'v':2]).
follows(major, 'I bii', 2, ['ii':2]).
follows(major, 'I biii° I', 41, ['IV':11, 'V':9, 'biii°':7, 'vii°':5, 'II':3, 'ii':3, '#iv°':2]).
follows(major, 'I biii° V', 2, ['I':2]).
follows(major, 'I biii° VII', 2, ['iii':2]).
follows(major, 'I biii° biii', 2, ['biii°':2]).
follows(major, 'I biii° vii°', 2, ['I':2]).
follows(major, 'I biii°', 45, ['I':29, 'iii':5, 'V':2, 'VII':2, 'biii':2, 'vii°':2]).
follows(major, 'I bii° #iv°', 3, ['vii°':2]).
follows(major, 'I bii° II', 15, ['V':5, 'ii':4, 'vii°':4]).
follows(major, 'I bii° IV', 2, ['II':2]).
follows(major, 'I bii° V', 41, ['I':20, 'bii°':5, 'vii°':4, 'II':3, 'i':2, 'biii°':2]).
follows(major, 'I bii° VI', 20, ['ii':16, 'II':3]).
follows(major, 'I bii° bVII', 2, ['VI':2]).
follows(major, 'I bii° ii', 115, ['V':31, 'I':23, 'bii°':11, 'vii°':10, '#iv°':8, 'II':7, 'VI':5, 'biii°':4, 'bvi°':4, 'ii°':3, 'iii°':3, 'vii':2]).
follows(major, 'I bii° vii°', 4, ['V':3]).
follows(major, 'I bii°', 183, ['ii':94, 'V':37, 'VI':20, 'II':15, 'vii°':4, 'I':3, '#iv°':3, 'IV':2, 'bVII':2]).
follows(major, 'I bvi bvi°', 2, ['vi':2]).
follows(major, 'I bvi', 2, ['bvi°':2]).
follows(major, 'I bvii° V', 5, ['biii°':2]).
follows(major, 'I bvii° vii°', 2, ['bvi°':2]).
follows(major, 'I bvii°', 12, ['V':5, 'vii°':2]).
follows(major, 'I bvi° III', 3, ['vi':2]).
follows(major, 'I bvi° IV', 3, ['I':2]).
follows(major, 'I bvi° VI', 3, ['vi':3]).
follows(major, 'I bvi° bii°', 3, ['ii':2]).
follows(major, 'I bvi° vi', 81, ['ii':17, 'IV':15, 'I':10, 'II':9, 'III':6, 'V':5, 'iii°':4, 'iii':3, 'bii°':3, '#iv°':3, 'bvi°':3]).
follows(major, 'I bvi°', 95, ['vi':75, 'I':3, 'III':3, 'IV':3, 'VI':3, 'bii°':3]).
follows(major, 'I i #iv°', 9, ['V':5, 'v':2]).
follows(major, 'I i I', 11, ['V':5, 'IV':4]).
follows(major, 'I i II', 16, ['V':7, 'v':4, 'bII':2, 'vii°':2]).
follows(major, 'I i V', 39, ['i':17, 'I':12, 'II':3, '#iv°':3, 'v':2]).
follows(major, 'I i bVI', 7, ['bIII':2]).
follows(major, 'I i ii', 3, ['V':2]).
follows(major, 'I i ii°', 7, ['vii°':2]).
follows(major, 'I i iv', 4, ['bVII':2]).
follows(major, 'I i vii°', 4, ['i':2]).
follows(major, 'I i', 103, ['V':30, 'II':17, 'I':13, '#iv°':9, 'bVI':8, 'ii°':7, 'vii°':5, 'iv':4, 'IV':3, 'ii':3, '#IV':2]).
follows(major, 'I ii #iv°', 73, ['V':46, 'I':26]).
follows(major, 'I ii I', 569, ['V':263, 'IV':119, 'ii':92, 'vii°':46, 'vi':16, 'II':7, '#iv°':7, 'III':5, 'bvi°':3, 'iii':2, 'v':2, 'vii':2]).
follows(major, 'I ii II', 90, ['V':69, 'I':15, 'iii':2]).
follows(major, 'I ii III', 15, ['I':4, 'vi':3, 'VI':2]).
follows(major, 'I ii IV', 64, ['V':36, 'I':16, 'ii':5, 'vii°':4]).
follows(major, 'I ii V', 708, ['I':575, 'vi':54, 'IV':16, 'ii':11, 'III':8, 'vii°':8, 'i':7, 'iii':6, 'v':3, 'iii°':3, 'bvi°':3, 'II':2, 'VI':2, 'bVII':2, 'iv':2, 'bii°':2, '#iv°':2]).
follows(major, 'I ii VI', 37, ['ii':19, 'I':8, 'vi':3, 'II':2, 'IV':2]).
follows(major, 'I ii biii°', 5, ['I':4]).
follows(major, 'I ii bii°', 16, ['ii':14]).
follows(major, 'I ii bvi°', 6, ['vi':6]).
follows(major, 'I ii iii', 63, ['IV':33, 'vi':10, 'I':9, 'ii':6, 'V':3]).
follows(major, 'I ii iii°', 10, ['IV':6, 'ii':2]).
follows(major, 'I ii ii°', 8, ['V':7]).
follows(major, 'I ii v', 3, ['I':2]).
follows(major, 'I ii vi', 57, ['V':21, 'I':13, 'ii':9, 'vii°':4, 'IV':3, 'bVII':3, 'III':2]).
follows(major, 'I ii vii°', 199, ['I':149, 'V':26, 'vi':9, 'III':3, 'IV':3, 'ii':3, 'iii':2, '#iv°':2, 'bvi°':2]).
follows(major, 'I ii', 1618, ['V':625, 'I':383, 'vii°':188, 'II':88, '#iv°':73, 'IV':57, 'iii':56, 'vi':49, 'VI':31, 'bii°':15, 'iii°':10, 'III':9, 'ii°':8, 'bvi°':7, 'biii°':5, 'i':4, 'bVII':3, 'v':3]).
follows(major, 'I iii #iv°', 5, ['VII':3, 'iii':2]).
follows(major, 'I iii I', 19, ['IV':5, 'V':5, 'iii':3, 'vi':2, 'iii°':2]).
follows(major, 'I iii II', 7, ['V':5, 'I':2]).
follows(major, 'I iii IV', 19, ['I':7, 'V':4, 'ii':4, 'vii°':3]).
follows(major, 'I iii V', 21, ['I':16]).
follows(major, 'I iii VI', 2, ['ii':2]).
follows(major, 'I iii VII', 11, ['iii':9]).
follows(major, 'I iii bvii°', 3, ['iii':2]).
follows(major, 'I iii ii', 15, ['V':7, 'I':4]).
follows(major, 'I iii vi', 16, ['I':5, 'ii':3, '#iv°':3, 'V':2]).
follows(major, 'I iii vii°', 5, ['I':4]).
follows(major, 'I iii', 127, ['IV':22, 'V':20, 'vi':18, 'I':15, 'ii':13, 'VII':11, 'II':7, '#iv°':5, 'vii°':5, 'bvii°':3, 'VI':2, 'iii°':2]).
follows(major, 'I iii° I', 15, ['IV':7, 'V':3, 'bVII':2, 'iii°':2]).
follows(major, 'I iii° IV', 51, ['I':11, 'V':7, 'vii°':7, 'ii':6, '#iv°':6, 'II':3, 'ii°':3, 'bVII':2, 'biii°':2, 'iii°':2]).
follows(major, 'I iii° V', 2, ['I':2]).
follows(major, 'I iii° VI', 6, ['II':3, 'ii':2]).
follows(major, 'I iii° bIII', 2, ['bVI':2]).
follows(major, 'I iii° bii°', 7, ['II':2, 'VI':2, 'ii':2]).
follows(major, 'I iii° iv', 9, ['I':2, 'bII':2, 'vii°':2]).
follows(major, 'I iii°', 92, ['IV':39, 'I':16, 'iv':9, 'bii°':7, 'VI':6, 'ii':3, 'bIII':2, 'V':2, 'bii':2, '#iv°':2]).
follows(major, 'I ii° #iv°', 2, ['V':2]).
follows(major, 'I ii° I', 18, ['ii°':8, 'V':2]).
follows(major, 'I ii° V', 15, ['I':13]).
follows(major, 'I ii°', 42, ['V':15, 'I':13, 'ii':2, '#iv°':2, 'vii°':2]).
follows(major, 'I iv #IV', 4, ['V':3]).
follows(major, 'I iv #iv°', 8, ['I':2, 'V':2, 'i':2]).
follows(major, 'I iv I', 77, ['iv':32, 'V':13, 'IV':7, 'ii°':6, 'vii°':5, 'i':2, 'ii':2, 'vi':2]).
follows(major, 'I iv II', 8, ['V':4, 'v':2]).
follows(major, 'I iv V', 35, ['i':13, 'I':11, 'iv':3, 'vi':2, '#iv°':2]).
follows(major, 'I iv VI', 3, ['ii':2]).
follows(major, 'I iv bII', 6, ['i':2]).
follows(major, 'I iv bIII', 3, ['v°':2]).
follows(major, 'I iv i', 16, ['V':4, 'vii°':4, 'iv':3, '#IV':2, 'ii°':2]).
follows(major, 'I iv ii', 4, ['V':4]).
follows(major, 'I iv iii°', 3, ['iv':3]).
follows(major, 'I iv ii°', 8, ['V':3]).
follows(major, 'I iv vii°', 18, ['I':10, 'V':6]).
follows(major, 'I iv', 185, ['I':60, 'V':32, 'vii°':17, 'i':16, '#iv°':9, 'ii°':8, 'II':6, 'bII':4, '#IV':4, 'ii':4, 'iii°':4, 'bIII':3, 'IV':3, 'VI':3, 'v':3, 'bvii':3, 'III':2]).
follows(major, 'I i° V', 3, ['I':3]).
follows(major, 'I i°', 9, ['V':3]).
follows(major, 'I v I', 9, ['V':2]).
follows(major, 'I v IV', 3, ['I':2]).
follows(major, 'I v VI', 22, ['ii':12, 'II':4, 'I':2, 'v':2]).
follows(major, 'I v bVII', 7, ['I':5]).
follows(major, 'I v bii°', 5, ['ii':3]).
follows(major, 'I v ii', 4, ['vi':2]).
follows(major, 'I v iii°', 4, ['bii°':2]).
follows(major, 'I v vi', 4, ['IV':2]).
follows(major, 'I v vii°', 2, ['I':2]).
follows(major, 'I v', 57, ['VI':18, 'bVII':7, 'I':5, 'bii°':5, 'ii':4, 'vi':4, 'iii°':4, 'IV':3, 'V':2, 'vii°':2]).
follows(major, 'I vi #IV', 3, ['V':2]).
follows(major, 'I vi #iv°', 56, ['V':32, 'II':10, 'I':8]).
follows(major, 'I vi I', 158, ['IV':47, 'V':38, 'ii':22, 'vi':20, '#iv°':10, 'II':7, 'vii°':5, 'iii':4, 'VII':2]).
follows(major, 'I vi II', 91, ['V':70, 'ii':6, 'I':3, 'III':3, 'vii':3, 'iii':2, 'vii°':2]).
follows(major, 'I vi III', 25, ['vi':18, 'IV':3]).
follows(major, 'I vi IV', 158, ['ii':53, 'V':39, 'I':33, 'vii°':15, 'vi':4, 'II':3, '#iv°':3, 'ii°':2]).
follows(major, 'I vi V', 201, ['I':104, 'IV':30, 'II':20, 'vi':17, 'iii':8, '#iv°':5, 'VI':3, 'ii':3, 'bVI':2, 'v':2, 'bii°':2, 'vii°':2]).
follows(major, 'I vi VI', 20, ['ii':11, 'II':3, 'vi':3]).
follows(major, 'I vi bVI', 6, ['#IV':2, 'V':2]).
follows(major, 'I vi bii°', 8, ['ii':6]).
follows(major, 'I vi bvii°', 2, ['vii°':2]).
follows(major, 'I vi bvi°', 9, ['vi':7]).
follows(major, 'I vi ii', 245, ['V':139, 'vii°':38, 'I':35, 'III':7, 'II':6, 'vi':6, 'VI':3, 'IV':2, 'iv':2, 'v':2]).
follows(major, 'I vi iii', 24, ['IV':11, 'I':7, 'V':3, 'VII':2]).
follows(major, 'I vi vii', 4, ['iii':2]).
follows(major, 'I vi vii°', 45, ['I':18, 'V':7, 'iii':7, 'IV':2, 'ii':2, 'vi':2, 'bvi°':2]).
follows(major, 'I vi', 978, ['ii':223, 'V':174, 'I':138, 'IV':133, 'II':91, '#iv°':54, 'vii°':42, 'III':27, 'iii':26, 'VI':20, 'bvi°':9, 'bii°':8, 'VII':6, 'bVI':5, 'vii':4, '#IV':3, 'bVII':3, 'iv':3, 'ii°':2, 'bvii°':2]).
follows(major, 'I vii I', 5, ['V':3, '#iv°':2]).
follows(major, 'I vii V', 2, ['I':2]).
follows(major, 'I vii ii', 2, ['I':2]).
follows(major, 'I vii vi', 6, ['V':5]).
follows(major, 'I vii vii°', 5, ['I':5]).
follows(major, 'I vii', 25, ['vi':6, 'I':5, 'vii°':5, 'IV':2, 'V':2, 'ii':2, 'iii':2]).
follows(major, 'I vii° #iv°', 11, ['V':8, 'I':3]).
follows(major, 'I vii° I', 761, ['V':192, 'IV':176, 'ii':124, 'vii°':122, 'vi':38, '#iv°':23, 'II':20, 'bii°':10, 'iv':9, 'III':7, 'VI':7, 'i':5, 'biii°':5, 'bvi°':5, 'vii':3, 'ii°':3, 'bVII':2, 'VII':2, 'iii':2, 'v':2, 'i°':2]).
follows(major, 'I vii° III', 10, ['IV':4, 'ii':3, 'vi':2]).
follows(major, 'I vii° IV', 16, ['I':7, 'V':6]).
follows(major, 'I vii° V', 111, ['I':90, 'vi':8, 'vii°':4, 'ii':3, 'bii°':2, '#iv°':2]).
follows(major, 'I vii° bii°', 8, ['ii':5]).
follows(major, 'I vii° bvi°', 2, ['vi':2]).
follows(major, 'I vii° i', 4, ['vii°':2]).
follows(major, 'I vii° ii', 11, ['III':5, 'I':2, 'IV':2]).
follows(major, 'I vii° iii°', 9, ['IV':7]).
follows(major, 'I vii° ii°', 4, ['V':4]).
follows(major, 'I vii° vi', 82, ['V':61, 'bvi°':5, 'I':3, 'III':3, 'vii°':3, 'ii':2]).
follows(major, 'I vii°', 727, ['I':439, 'V':109, 'vi':80, 'IV':16, 'ii':12, '#iv°':12, 'III':10, 'bii°':8, 'iii°':8, 'i':6, 'iii':6, 'ii°':4, 'iv':3, 'II':2, 'bIII':2, 'bvi°':2]).
follows(major, 'I vi° #IV', 2, ['bVI':2]).
follows(major, 'I vi° II', 4, ['ii°':2]).
follows(major, 'I vi°', 14, ['II':4, '#IV':2, '#iv°':2]).
follows(major, 'I v° I', 5, ['vi':2]).
follows(major, 'I v°', 5, ['I':3, 'vi':2]).
follows(major, 'I', 6364, ['V':1190, 'IV':1091, 'ii':892, 'vi':644, 'vii°':536, 'II':331, '#iv°':293, 'III':165, 'VI':164, 'bii°':157, 'iv':126, 'iii':119, 'i':98, 'bvi°':92, 'iii°':80, 'v':50, 'biii°':43, '#IV':40, 'bVI':37, 'bVII':36, 'ii°':36, 'VII':35, 'bII':28, 'vii':23, 'bvii°':13, 'vi°':12, 'i°':7, 'bIII':6, 'v°':6, '#iv':5, 'bii':2, 'bvi':2, 'bvii':2, 'iv°':2, 'biii':1]).
follows(major, 'II #IV I', 2, ['V':2]).
follows(major, 'II #IV', 7, ['I':2, 'II':2]).
follows(major, 'II #iv° I', 3, ['V':2]).
follows(major, 'II #iv° II', 9, ['V':6, '#iv°':2]).
follows(major, 'II #iv° V', 29, ['I':16, 'II':4, 'vi':4, 'ii':2, '#iv°':2]).
follows(major, 'II #iv°', 40, ['V':24, 'II':9, 'I':3]).
follows(major, 'II I #iv°', 10, ['V':7, 'I':2]).
follows(major, 'II I II', 16, ['V':8, 'I':4, 'v':2]).
follows(major, 'II I III', 3, ['vi':2]).
follows(major, 'II I IV', 26, ['I':12, 'ii':4, 'V':3, 'vii°':2]).
follows(major, 'II I V', 98, ['I':74, 'II':4, 'IV':4, 'vi':4, 'ii':2, 'bvi°':2]).
follows(major, 'II I bvi°', 3, ['vi':3]).
follows(major, 'II I ii', 12, ['I':6, 'V':6]).
follows(major, 'II I vi', 4, ['vii°':2]).
follows(major, 'II I vii', 3, ['vi':2]).
follows(major, 'II I vii°', 5, ['I':3, 'V':2]).
follows(major, 'II I', 174, ['V':88, 'IV':25, 'II':13, 'ii':12, '#iv°':10, 'vii°':5, 'vi':4, 'III':3, 'vii':3, 'bvi°':3, '#IV':2, 'iv':2]).
follows(major, 'II III VI', 11, ['I':4, 'vii':2]).
follows(major, 'II III vi', 22, ['I':10, 'IV':4, 'V':3, 'vii°':2]).
follows(major, 'II III', 20, ['vi':8, 'I':4, 'VI':4]).
follows(major, 'II IV II', 2, ['V':2]).
follows(major, 'II IV V', 7, ['I':6]).
follows(major, 'II IV', 16, ['V':7, 'ii':3, 'II':2, 'vii°':2]).
follows(major, 'II V #IV', 9, ['V':5]).
follows(major, 'II V #iv°', 55, ['V':43, 'vii°':5, 'II':4, 'I':2]).
follows(major, 'II V I', 1136, ['V':367, 'IV':302, 'ii':131, 'vi':80, 'vii°':74, 'II':50, '#iv°':31, 'VI':20, 'III':15, 'i':9, 'iv':9, 'iii':8, 'bii°':6, 'v':5, 'iii°':5, 'biii°':4, 'bVI':3, 'ii°':3, 'bvi°':3, '#IV':2, 'bVII':2, 'vii':2]).
follows(major, 'II V II', 163, ['V':140, 'I':6, 'iii':5, 'v':4, 'ii':2, 'bii°':2]).
follows(major, 'II V III', 43, ['vi':31, 'IV':6, 'VI':4]).
follows(major, 'II V IV', 94, ['V':33, 'vii°':25, 'I':13, 'iii':7, 'ii':6, 'vi':4, 'III':2]).
follows(major, 'II V VI', 33, ['ii':19, 'V':5, 'II':4, 'I':2, 'III':2]).
follows(major, 'II V VII', 3, ['iii':3]).
follows(major, 'II V bVI', 5, ['VI':2, '#iv°':2]).
follows(major, 'II V bVII', 8, ['bIII':3, 'I':2]).
follows(major, 'II V biii°', 3, ['iii':2]).
follows(major, 'II V bii°', 33, ['ii':14, 'VI':5, 'II':4, 'V':4, 'I':2, 'IV':2]).
follows(major, 'II V bvi°', 23, ['vi':15, 'IV':3, 'III':2]).
follows(major, 'II V i', 24, ['V':10, '#IV':2, 'bVI':2, 'iv':2, 'vii°':2]).
follows(major, 'II V ii', 55, ['V':25, 'I':10, 'vii°':10, 'IV':4, 'VI':2]).
follows(major, 'II V iii', 68, ['vi':20, 'IV':13, 'ii':9, 'V':6, 'I':4, 'VI':4, 'II':3, 'III':3, 'VII':3, 'bii°':2]).
follows(major, 'II V iii°', 19, ['VI':5, 'IV':4, 'I':3, 'iv':3, 'bii°':2]).
follows(major, 'II V ii°', 9, ['V':4, 'II':2]).
follows(major, 'II V iv', 7, ['V':5]).
follows(major, 'II V v', 14, ['I':4, 'bIII':2, 'IV':2, 'VI':2, 'ii':2]).
follows(major, 'II V vi', 98, ['V':33, 'II':16, 'ii':15, 'IV':9, 'I':6, 'vii°':6, 'iii':3, 'bii°':3, 'III':2, 'VI':2]).
follows(major, 'II V vii°', 57, ['I':32, 'V':16, 'iii':3]).
follows(major, 'II V', 1508, ['I':748, 'II':136, 'IV':90, 'vi':87, 'vii°':60, 'ii':54, 'iii':54, '#iv°':48, 'III':42, 'VI':30, 'bii°':28, 'i':22, 'bvi°':21, 'iii°':18, 'v':15, 'ii°':9, '#IV':8, 'bVII':7, 'iv':7, 'bVI':5, 'bIII':4, 'VII':3, 'biii°':3, 'bII':2, 'v°':2]).
follows(major, 'II VI II', 23, ['V':10, 'VI':4, 'ii':3, 'vi':3]).
follows(major, 'II VI ii', 10, ['V':3, 'I':2, 'VI':2]).
follows(major, 'II VI', 24, ['II':10, 'ii':4, 'I':3]).
follows(major, 'II VII iii', 5, ['I':4]).
follows(major, 'II bII I', 4, ['i':2]).
follows(major, 'II bII', 4, ['I':4]).
follows(major, 'II bIII III', 4, ['IV':2]).
follows(major, 'II bIII', 11, ['III':3]).
follows(major, 'II biii°', 5, ['III':2]).
follows(major, 'II bii° VI', 2, ['ii':2]).
follows(major, 'II bii°', 8, ['ii':3, 'VI':2]).
follows(major, 'II bvi° III', 3, ['vi':2]).
follows(major, 'II bvi° V', 2, ['I':2]).
follows(major, 'II bvi° vi', 20, ['ii':5, 'V':4, 'IV':3, 'I':2, 'II':2, 'bvi°':2]).
follows(major, 'II bvi°', 22, ['vi':13, 'VI':4, 'III':3, 'V':2]).
follows(major, 'II i I', 3, ['IV':2]).
follows(major, 'II i', 7, ['I':3]).
follows(major, 'II ii I', 27, ['V':13, 'IV':6, 'ii':5]).
follows(major, 'II ii II', 10, ['V':6]).
follows(major, 'II ii III', 3, ['vi':2]).
follows(major, 'II ii IV', 10, ['II':3, 'V':2, 'vii°':2]).
follows(major, 'II ii V', 54, ['I':43, 'ii':4, 'vi':4, 'IV':2]).
follows(major, 'II ii VI', 9, ['vi':5, 'ii':4]).
follows(major, 'II ii bVII', 3, ['V':2]).
follows(major, 'II ii bii°', 2, ['ii':2]).
follows(major, 'II ii ii°', 5, ['V':4]).
follows(major, 'II ii vi', 9, ['VII':2]).
follows(major, 'II ii vii°', 16, ['I':12, 'V':4]).
follows(major, 'II ii', 148, ['V':54, 'I':28, 'vii°':16, 'II':9, 'VI':9, 'IV':8, 'vi':6, 'ii°':5, 'III':3, 'bVII':3, 'bii°':2]).
follows(major, 'II iii #iv°', 3, ['V':2]).
follows(major, 'II iii I', 6, ['II':2, 'V':2, 'ii':2]).
follows(major, 'II iii III', 4, ['vi':2]).
follows(major, 'II iii V', 10, ['I':5, 'iii':2, 'vii°':2]).
follows(major, 'II iii vi', 6, ['II':4]).
follows(major, 'II iii', 36, ['V':8, 'II':5, 'vi':5, 'I':4, 'III':4, 'IV':3, '#iv°':3, 'VI':2]).
follows(major, 'II ii° I', 8, ['II':3]).
follows(major, 'II ii° V', 10, ['I':8]).
follows(major, 'II ii°', 23, ['V':9, 'I':8, 'vii°':3]).
follows(major, 'II iv V', 3, ['I':3]).
follows(major, 'II iv', 7, ['V':3, 'I':2]).
follows(major, 'II v #iv°', 6, ['II':2, 'v':2]).
follows(major, 'II v I', 18, ['IV':12, 'iv':4]).
follows(major, 'II v II', 27, ['v':12, 'V':11]).
follows(major, 'II v III', 4, ['vi':2]).
follows(major, 'II v V', 21, ['I':15, 'i':3]).
follows(major, 'II v VI', 6, ['ii':6]).
follows(major, 'II v bVII', 4, ['bIII':2]).
follows(major, 'II v ii', 4, ['V':2]).
follows(major, 'II v iii°', 5, ['VI':3]).
follows(major, 'II v vi', 5, ['IV':3]).
follows(major, 'II v vii°', 4, ['I':4]).
follows(major, 'II v v°', 4, ['I':4]).
follows(major, 'II v', 107, ['V':20, 'II':18, 'I':17, '#iv°':6, 'bIII':5, 'IV':5, 'VI':5, 'vi':5, 'III':4, 'bVII':4, 'iii°':4, 'v°':4, 'vii°':4, 'ii':2, 'vi°':2]).
follows(major, 'II vi I', 2, ['V':2]).
follows(major, 'II vi V', 7, ['I':6]).
follows(major, 'II vi', 17, ['V':7, '#iv°':2]).
follows(major, 'II vii iii', 2, ['I':2]).
follows(major, 'II vii', 11, ['V':3, 'I':2, 'iii':2]).
follows(major, 'II vii° I', 42, ['IV':8, 'ii':6, '#iv°':6, 'V':5, 'vi':4, 'II':2, 'iii°':2, 'vii°':2]).
follows(major, 'II vii° II', 4, ['V':3]).
follows(major, 'II vii° IV', 2, ['vii°':2]).
follows(major, 'II vii° V', 7, ['I':5, 'vii°':2]).
follows(major, 'II vii°', 50, ['I':32, 'V':9, 'II':3, 'IV':2]).
follows(major, 'II', 1320, ['V':711, 'I':145, 'ii':118, 'v':65, 'vii°':47, '#iv°':35, 'iii':30, 'bvi°':23, 'ii°':22, 'vi':15, 'IV':14, 'III':13, 'VI':13, 'bIII':9, 'vii':8, 'bii°':8, 'iv':7, '#IV':6, 'i':6, 'biii°':5, 'bII':4, 'VII':4, 'bVI':3, 'bVII':2, '#iv':2, 'iii°':2, 'v°':2, 'vi°':1]).
follows(major, 'III #IV', 5, ['V':3]).
follows(major, 'III #iv° V', 4, ['I':3]).
follows(major, 'III #iv° iii', 3, ['VII':3]).
follows(major, 'III #iv°', 8, ['V':4, 'iii':3]).
follows(major, 'III I IV', 25, ['I':12, 'V':5, 'ii':3, 'vii°':3]).
follows(major, 'III I V', 54, ['I':38, 'vi':8, 'IV':5]).
follows(major, 'III I bVI', 3, ['I':2]).
follows(major, 'III I ii', 7, ['vii°':3, 'I':2]).
follows(major, 'III I iii', 4, ['IV':2, 'V':2]).
follows(major, 'III I iv', 4, ['I':2, 'V':2]).
follows(major, 'III I vi', 14, ['ii':4, 'I':3, 'IV':3, '#iv°':2]).
follows(major, 'III I vii°', 4, ['I':2, 'V':2]).
follows(major, 'III I', 123, ['V':57, 'IV':24, 'vi':11, 'ii':7, 'iii':4, 'iv':4, 'vii°':4, 'II':3, 'bVI':3, 'bii°':2]).
follows(major, 'III II III', 5, ['vi':2]).
follows(major, 'III II V', 5, ['I':4]).
follows(major, 'III II', 11, ['V':4, 'III':3, 'I':2]).
follows(major, 'III IV #iv°', 4, ['I':3]).
follows(major, 'III IV I', 26, ['V':9, 'IV':6, 'ii':5, 'II':3]).
follows(major, 'III IV II', 6, ['V':5]).
follows(major, 'III IV III', 6, ['vi':3]).
follows(major, 'III IV V', 24, ['I':20, 'vi':3]).
follows(major, 'III IV VI', 2, ['ii':2]).
follows(major, 'III IV biii°', 4, ['iii':4]).
follows(major, 'III IV bii°', 5, ['ii':5]).
follows(major, 'III IV ii', 14, ['V':8, 'III':2]).
follows(major, 'III IV iii', 8, ['IV':4, 'ii':3]).
follows(major, 'III IV vi', 4, ['ii':2]).
follows(major, 'III IV vii°', 20, ['I':18]).
follows(major, 'III IV', 122, ['I':24, 'V':23, 'vii°':20, 'ii':14, 'II':6, 'III':5, 'bii°':5, 'iii':4, 'biii°':4, '#iv°':4, '#IV':3, 'vi':3, 'VI':2]).
follows(major, 'III V I', 43, ['V':23, 'ii':5, 'IV':4, '#iv°':4, 'II':3, 'vi':2]).
follows(major, 'III V vi', 3, ['vii°':2]).
follows(major, 'III V', 62, ['I':43, 'IV':4, 'i':4, 'vi':3, 'vii°':3, 'III':2]).
follows(major, 'III VI #iv°', 4, ['II':2]).
follows(major, 'III VI I', 9, ['V':3, 'II':2, 'IV':2]).
follows(major, 'III VI II', 31, ['V':24, 'ii':3, 'I':2]).
follows(major, 'III VI III', 21, ['VI':8, 'vi':5, 'V':4]).
follows(major, 'III VI IV', 6, ['V':3, 'I':2]).
follows(major, 'III VI V', 7, ['I':6]).
follows(major, 'III VI bvii°', 2, ['V':2]).
follows(major, 'III VI ii', 47, ['V':19, 'VI':12, 'I':3, 'IV':2, 'VII':2, 'v':2, 'vii°':2]).
follows(major, 'III VI vi', 23, ['V':8, 'I':6, 'ii':3, 'II':2]).
follows(major, 'III VI vii', 3, ['VI':2]).
follows(major, 'III VI vii°', 2, ['I':2]).
follows(major, 'III VI', 127, ['ii':34, 'II':25, 'vi':15, 'I':13, 'III':10, 'V':6, 'IV':4, '#iv°':4, '#IV':2, 'vii':2, 'bii°':2, 'bvii°':2, 'vii°':2]).
follows(major, 'III VII I', 4, ['V':3]).
follows(major, 'III VII III', 46, ['I':14, 'V':9, 'vi':5, 'VI':4, 'ii':4, 'VII':3, 'bVI':2, 'iii':2]).
follows(major, 'III VII V', 5, ['I':2]).
follows(major, 'III VII iii', 9, ['VII':3, 'V':2]).
follows(major, 'III VII', 31, ['III':13, 'iii':6, 'I':4, 'V':4]).
follows(major, 'III bIII III', 9, ['I':3, 'bIII':3]).
follows(major, 'III bIII', 7, ['III':4]).
follows(major, 'III bVI bvi°', 2, ['bVI':2]).
follows(major, 'III bVI', 11, ['II':2, 'bIII':2, 'VI':2, 'bvi°':2]).
follows(major, 'III biii° III', 20, ['I':9, 'iii':2, 'vi':2, 'biii°':2]).
follows(major, 'III biii°', 9, ['III':6]).
follows(major, 'III bii° II', 8, ['V':3, 'vii°':3]).
follows(major, 'III bii° ii', 8, ['V':2]).
follows(major, 'III bii°', 15, ['II':8, 'ii':4, '#iv°':2]).
follows(major, 'III bvi° V', 7, ['I':7]).
follows(major, 'III bvi° vi', 16, ['III':4, 'II':3, 'ii':2, 'vi°':2]).
follows(major, 'III bvi°', 28, ['vi':13, 'V':7, 'IV':3]).
follows(major, 'III ii #iv°', 4, ['V':2]).
follows(major, 'III ii II', 4, ['I':2, 'V':2]).
follows(major, 'III ii III', 11, ['ii':4, 'I':3, 'vi':2]).
follows(major, 'III ii V', 19, ['I':15, 'vi':2]).
follows(major, 'III ii', 48, ['V':18, 'III':6, 'I':4, 'II':4, 'vi':3, '#iv°':3, 'iii':2]).
follows(major, 'III iii I', 27, ['V':12, 'ii':6, 'IV':5]).
follows(major, 'III iii II', 3, ['ii':2]).
follows(major, 'III iii IV', 26, ['I':11, 'ii':8, 'vii°':5, 'V':2]).
follows(major, 'III iii V', 16, ['I':16]).
follows(major, 'III iii VI', 4, ['II':2, 'ii':2]).
follows(major, 'III iii VII', 4, ['iii':2]).
follows(major, 'III iii ii', 2, ['V':2]).
follows(major, 'III iii vi', 7, ['V':4, 'ii':2]).
follows(major, 'III iii', 90, ['IV':25, 'I':24, 'V':14, 'vi':7, 'VI':4, 'VII':4, 'II':3, 'bii°':3, 'III':2, 'ii':2, 'vii°':2]).
follows(major, 'III iii° vii°', 2, ['V':2]).
follows(major, 'III iii°', 7, ['II':2, 'vii°':2]).
follows(major, 'III ii°', 3, ['I':2]).
follows(major, 'III iv', 5, ['III':2]).
follows(major, 'III iv° vii°', 2, ['V':2]).
follows(major, 'III iv°', 3, ['vii°':2]).
follows(major, 'III vi #iv°', 30, ['V':19, 'I':5, 'II':2]).
follows(major, 'III vi I', 141, ['IV':59, 'V':36, 'ii':23, 'vii°':6, 'II':5, 'vi':4, '#iv°':3, 'iv':2]).
follows(major, 'III vi II', 69, ['V':55, 'v':5, 'I':3]).
follows(major, 'III vi III', 141, ['vi':73, 'I':20, 'iii':12, 'V':9, 'VI':8, 'IV':6, '#iv°':3, 'VII':2, 'bvi°':2]).
follows(major, 'III vi IV', 150, ['V':42, 'I':39, 'vii°':25, 'ii':15, 'iii':12, 'vi':4, '#IV':3, 'II':2]).
follows(major, 'III vi V', 172, ['I':159, 'vi':4, 'iii':3, 'IV':2, 'ii':2]).
follows(major, 'III vi VI', 24, ['ii':15, 'vi':3, 'II':2, 'bii°':2]).
follows(major, 'III vi VII', 11, ['iii':4, 'III':3]).
follows(major, 'III vi biii°', 12, ['III':5, 'VII':4, 'iii':2]).
follows(major, 'III vi bii°', 10, ['ii':7, 'II':2]).
follows(major, 'III vi bvi°', 17, ['vi':11, 'V':4]).
follows(major, 'III vi ii', 121, ['V':60, 'I':20, 'vii°':12, 'III':10, 'II':3, 'IV':3, 'bvi°':3, 'vi':2, 'ii°':2]).
follows(major, 'III vi iii', 21, ['V':6, 'IV':5, 'ii':3]).
follows(major, 'III vi ii°', 5, ['V':2]).
follows(major, 'III vi iv', 2, ['V':2]).
follows(major, 'III vi vii°', 38, ['I':23, 'V':5, 'III':4, 'vi':4, 'iii':2]).
follows(major, 'III vi vi°', 3, ['II':3]).
follows(major, 'III vi', 839, ['V':163, 'I':134, 'IV':123, 'III':93, 'ii':82, 'II':70, 'vii°':32, '#iv°':29, 'VI':23, 'bvi°':14, 'biii°':12, 'VII':11, 'iii':11, 'bii°':10, 'ii°':5, 'v':4, 'iii°':4, 'bVII':3, 'vi°':3, 'bIII':2, '#IV':2, 'bVI':2, 'iv':2]).
follows(major, 'III vii° #iv°', 2, ['I':2]).
follows(major, 'III vii° III', 5, ['vi':2]).
follows(major, 'III vii° V', 2, ['I':2]).
follows(major, 'III vii°', 16, ['I':5, 'III':4, 'V':2, '#iv°':2]).
follows(major, 'III', 905, ['vi':337, 'I':117, 'VI':82, 'IV':79, 'iii':56, 'V':55, 'ii':43, 'bvi°':24, 'VII':17, 'bii°':15, 'vii°':14, 'bVI':9, 'biii°':8, 'II':7, '#iv°':7, 'bIII':5, '#IV':4, 'iv':4, 'iii°':4, 'i°':3, 'i':2, '#iv':2, 'ii°':2, 'bvii°':2, 'bII':1, 'bVII':1, 'v':1, 'bvi':1, 'vii':1, 'iv°':1, 'v°':1]).
follows(major, 'IV #IV I', 14, ['V':7, 'IV':4, 'III':2]).
follows(major, 'IV #IV V', 19, ['I':5, '#iv°':4, 'II':2, 'i':2]).
follows(major, 'IV #IV', 35, ['V':17, 'I':14]).
follows(major, 'IV #iv V', 2, ['I':2]).
follows(major, 'IV #iv', 3, ['V':2]).
follows(major, 'IV #iv° #IV', 2, ['#iv°':2]).
follows(major, 'IV #iv° I', 52, ['V':33, '#iv°':6, 'IV':4, 'III':3, 'bii°':3]).
follows(major, 'IV #iv° V', 75, ['I':48, '#iv°':5, 'bvi°':5, 'vii°':3, 'II':2, 'i':2, 'iv':2, 'v':2]).
follows(major, 'IV #iv° VII', 2, ['iii':2]).
follows(major, 'IV #iv° bIII', 2, ['II':2]).
follows(major, 'IV #iv° vii°', 3, ['I':2]).
follows(major, 'IV #iv°', 132, ['V':69, 'I':48, 'vii°':3, 'II':2, 'bIII':2, '#IV':2, 'VII':2]).
follows(major, 'IV I #IV', 4, ['V':3]).
follows(major, 'IV I #iv°', 35, ['V':15, 'I':7, 'ii°':3, 'vii°':3, 'II':2, 'v':2, 'bvi°':2]).
follows(major, 'IV I II', 64, ['V':27, 'I':18, 'ii':7, 'vii°':5, 'bvi°':3, 'v':2]).
follows(major, 'IV I III', 11, ['vi':7, 'IV':2]).
follows(major, 'IV I IV', 681, ['I':252, 'V':146, 'ii':89, 'vii°':49, 'VI':31, 'II':23, '#iv°':16, 'iii':13, 'bii°':13, 'vi':12, 'iv':5, 'v':5, 'III':4, 'bVII':4, 'iii°':4, '#IV':3, 'VII':3, 'i°':3, 'bvi°':2]).
follows(major, 'IV I V', 610, ['I':454, 'vi':66, 'IV':20, 'II':12, 'vii°':12, 'i':6, 'ii':6, 'iii':6, 'bii°':6, '#iv°':6, 'VI':4, 'bvi°':4, 'III':2, 'iii°':2]).
follows(major, 'IV I VI', 11, ['ii':9]).
follows(major, 'IV I bVII', 3, ['I':2]).
follows(major, 'IV I biii°', 8, ['I':5, 'VII':2]).
follows(major, 'IV I bii°', 14, ['ii':5, 'II':4, 'VI':3, 'bVII':2]).
follows(major, 'IV I bvi°', 13, ['vi':9, 'IV':2]).
follows(major, 'IV I i', 10, ['II':4, 'V':2]).
follows(major, 'IV I ii', 377, ['V':135, 'I':113, 'vii°':49, 'vi':23, 'VI':13, 'II':12, '#iv°':10, 'IV':9, 'iii':4, 'III':3, 'biii°':2]).
follows(major, 'IV I iii', 12, ['V':3, 'II':2, 'IV':2]).
follows(major, 'IV I iii°', 4, ['I':2]).
follows(major, 'IV I ii°', 4, ['V':3]).
follows(major, 'IV I iv', 7, ['I':4, 'bvii':2]).
follows(major, 'IV I v', 7, ['bVII':4, 'vi':2]).
follows(major, 'IV I vi', 81, ['ii':21, 'V':18, 'I':15, 'IV':9, 'II':6, 'VI':3, 'vii°':3]).
follows(major, 'IV I vii°', 133, ['I':101, 'V':15, 'vi':5, 'ii':3, 'IV':2]).
follows(major, 'IV I vi°', 4, ['#IV':2]).
follows(major, 'IV I', 1618, ['V':521, 'IV':373, 'ii':307, 'vii°':129, 'vi':78, 'II':60, '#iv°':35, 'bii°':14, 'bvi°':12, 'VI':11, 'iii':11, 'III':10, 'i':10, 'iv':8, 'biii°':7, 'v':6, '#IV':4, 'ii°':4, 'iii°':4, 'bVII':3, 'vi°':3, 'bVI':2, 'VII':2]).
follows(major, 'IV II #iv°', 2, ['V':2]).
follows(major, 'IV II I', 34, ['V':25, 'IV':2, 'ii':2, 'iv':2]).
follows(major, 'IV II V', 134, ['I':74, 'III':24, 'II':7, 'IV':5, 'vi':5, '#iv°':5, 'vii°':5, 'bvi°':3, 'iii':2, 'iv':2]).
follows(major, 'IV II ii', 5, ['V':3]).
follows(major, 'IV II iii', 3, ['III':2]).
follows(major, 'IV II vii°', 2, ['I':2]).
follows(major, 'IV II', 179, ['V':129, 'I':33, 'ii':4, 'iii':3, '#iv°':2, 'vii°':2]).
follows(major, 'IV III IV', 6, ['III':2, '#iv°':2]).
follows(major, 'IV III V', 5, ['I':4]).
follows(major, 'IV III VI', 5, ['bvii°':2]).
follows(major, 'IV III bvi°', 4, ['vi':4]).
follows(major, 'IV III iii', 2, ['II':2]).
follows(major, 'IV III iii°', 2, ['II':2]).
follows(major, 'IV III vi', 20, ['V':7, 'II':4, 'I':3, 'III':2]).
follows(major, 'IV III', 45, ['vi':15, 'VI':5, 'IV':4, 'V':4, 'bvi°':4, 'ii':3, 'I':2, 'iii':2, 'bii°':2, 'iii°':2]).
follows(major, 'IV V #IV', 3, ['I':2]).
follows(major, 'IV V #iv°', 9, ['V':5]).
follows(major, 'IV V I', 1050, ['V':334, 'IV':235, 'ii':166, 'vi':114, 'vii°':56, 'II':35, 'iii':20, 'bii°':13, '#iv°':13, 'VI':10, 'iii°':10, 'i':8, 'III':6, 'iv':6, 'bvi°':5, 'bVII':4, 'bVI':3, 'v':3, 'VII':2, 'vii':2, 'biii°':2]).
follows(major, 'IV V II', 22, ['V':20]).
follows(major, 'IV V III', 6, ['vi':3]).
follows(major, 'IV V IV', 105, ['V':40, 'I':28, 'vii°':20, 'ii':8, 'iii':6]).
follows(major, 'IV V VI', 5, ['vi':3, '#iv°':2]).
follows(major, 'IV V VII', 3, ['iii':2]).
follows(major, 'IV V bVII', 2, ['I':2]).
follows(major, 'IV V bii°', 6, ['ii':3]).
follows(major, 'IV V bvi°', 7, ['vi':6]).
follows(major, 'IV V i', 7, ['V':4]).
follows(major, 'IV V ii', 17, ['V':6, 'vii°':5, 'I':4]).
follows(major, 'IV V iii', 38, ['IV':14, 'vi':8, 'V':6, 'I':5, 'bii°':2]).
follows(major, 'IV V iii°', 2, ['IV':2]).
follows(major, 'IV V vi', 130, ['ii':31, 'vii°':29, 'I':22, 'V':22, 'IV':12, 'II':4, '#iv°':3, 'bvi°':2]).
follows(major, 'IV V vii°', 30, ['I':18, 'V':4, 'iii':4, 'ii':2]).
follows(major, 'IV V', 1082, ['I':708, 'vi':115, 'IV':87, 'iii':36, 'vii°':33, 'II':22, 'ii':18, '#iv°':9, 'i':8, 'bvi°':7, 'III':6, 'VI':6, 'bii°':6, '#IV':3, 'VII':3, 'bVII':2, 'v':2, 'iii°':2]).
follows(major, 'IV VI II', 11, ['V':8, 'ii':2]).
follows(major, 'IV VI ii', 100, ['V':42, 'VI':20, 'I':8, 'vii°':8, 'bii°':5, 'II':4, 'IV':3, 'ii°':3, '#iv°':2]).
follows(major, 'IV VI', 99, ['ii':81, 'II':10, 'vi':2, 'bii°':2]).
follows(major, 'IV VII III', 7, ['V':2]).
follows(major, 'IV VII iii', 7, ['VI':4, 'V':2]).
follows(major, 'IV VII', 22, ['III':6, 'iii':5, 'I':3, 'V':2, 'vii°':2]).
follows(major, 'IV bII V', 3, ['I':2]).
follows(major, 'IV bII', 9, ['V':3]).
follows(major, 'IV bIII III', 5, ['vi':2]).
follows(major, 'IV bIII', 11, ['III':5, 'bVI':2]).
follows(major, 'IV bVI bII', 5, ['bVI':4]).
follows(major, 'IV bVI', 8, ['bII':5]).
follows(major, 'IV bVII I', 15, ['IV':7, 'V':4]).
follows(major, 'IV bVII II', 5, ['v':3, 'V':2]).
follows(major, 'IV bVII III', 6, ['VI':4, 'vi':2]).
follows(major, 'IV bVII IV', 35, ['V':9, 'I':8, 'bVII':8, 'ii':5, '#iv°':2, 'vii°':2]).
follows(major, 'IV bVII V', 29, ['I':20, 'i':5, '#iv°':2]).
follows(major, 'IV bVII bIII', 10, ['bVI':5, 'I':2]).
follows(major, 'IV bVII ii', 10, ['V':6, 'I':2]).
follows(major, 'IV bVII iii', 2, ['VI':2]).
follows(major, 'IV bVII iii°', 12, ['VI':6, 'IV':2]).
follows(major, 'IV bVII v', 11, ['IV':3, 'vii°':2]).
follows(major, 'IV bVII vii°', 4, ['V':2]).
follows(major, 'IV bVII vi°', 3, ['bVII':3]).
follows(major, 'IV bVII', 120, ['V':28, 'IV':21, 'I':11, 'iii°':11, 'bIII':10, 'ii':8, 'III':7, 'II':5, 'v':5, 'vii°':4, 'vi°':3, 'iii':2]).
follows(major, 'IV biii° I', 15, ['ii':5, 'IV':4, 'V':3]).
follows(major, 'IV biii° III', 4, ['bii°':2]).
follows(major, 'IV biii° iii', 12, ['bii°':4, 'V':2, 'vii°':2]).
follows(major, 'IV biii°', 28, ['I':11, 'iii':10, 'III':4]).
follows(major, 'IV bii° ii', 56, ['I':18, 'V':13, 'vi':5, 'vii°':5, 'bii°':4, 'II':3, '#iv°':3]).
follows(major, 'IV bii°', 53, ['ii':44, 'II':3, 'vii°':2]).
follows(major, 'IV bvii V', 3, ['I':2]).
follows(major, 'IV bvii vii°', 3, ['i':2]).
follows(major, 'IV bvii', 16, ['IV':3, 'V':3, 'vii°':3, 'I':2, 'iv':2]).
follows(major, 'IV bvii° V', 2, ['I':2]).
follows(major, 'IV bvii°', 2, ['V':2]).
follows(major, 'IV bvi° #iv°', 3, ['I':3]).
follows(major, 'IV bvi° IV', 8, ['I':2, 'III':2]).
follows(major, 'IV bvi° vi', 8, ['bVII':2, 'ii':2, 'bvi°':2, 'vii°':2]).
follows(major, 'IV bvi°', 23, ['vi':8, 'IV':6, '#iv°':3]).
follows(major, 'IV i II', 5, ['v':2]).
follows(major, 'IV i ii', 2, ['vii°':2]).
follows(major, 'IV i', 9, ['II':5, 'ii':2]).
follows(major, 'IV ii #iv°', 19, ['V':13, 'I':6]).
follows(major, 'IV ii I', 178, ['V':113, 'IV':21, 'ii':21, 'vii°':11, 'vi':4, '#iv°':3, 'i':2]).
follows(major, 'IV ii II', 36, ['V':32, 'I':2]).
follows(major, 'IV ii III', 17, ['vi':8, 'I':4]).
follows(major, 'IV ii IV', 33, ['V':11, 'I':10, 'vii°':5, 'ii':3, 'vi':2]).
follows(major, 'IV ii V', 409, ['I':281, 'iii':43, 'vi':38, 'II':8, 'IV':8, 'vii°':6, 'bVI':4, 'bvi°':4, 'i':3, 'ii':3, '#iv°':3, 'VI':2]).
follows(major, 'IV ii VI', 19, ['ii':14, 'II':2]).
follows(major, 'IV ii bVII', 7, ['IV':2, 'V':2]).
follows(major, 'IV ii biii°', 2, ['I':2]).
follows(major, 'IV ii bii°', 10, ['ii':10]).
follows(major, 'IV ii iii', 27, ['I':13, 'vi':7, 'IV':3, 'VII':2]).
follows(major, 'IV ii iii°', 5, ['IV':2]).
follows(major, 'IV ii ii°', 3, ['V':2]).
follows(major, 'IV ii vi', 19, ['V':5, 'ii':4, 'I':3, 'iii':3, 'II':2]).
follows(major, 'IV ii vii°', 107, ['I':48, 'V':35, 'iii':5, 'vi':5, 'III':4, 'IV':3, 'ii':2, '#iv°':2]).
follows(major, 'IV ii', 799, ['V':351, 'I':161, 'vii°':92, 'II':35, 'IV':27, 'iii':24, '#iv°':19, 'VI':18, 'III':15, 'vi':14, 'bii°':10, 'bVII':5, 'iii°':5, 'VII':4, 'v':4, 'bIII':3, 'ii°':3, 'iv':2, 'biii°':2]).
follows(major, 'IV iii I', 11, ['ii':5, 'V':4]).
follows(major, 'IV iii IV', 22, ['V':7, 'I':5, 'vii°':4, 'iii':3, 'ii':2]).
follows(major, 'IV iii V', 10, ['I':7, 'IV':2]).
follows(major, 'IV iii bii°', 2, ['ii':2]).
follows(major, 'IV iii ii', 122, ['I':80, 'V':9, 'bii°':8, 'iii':5, '#iv°':4, 'vii°':4, 'II':3, 'IV':3, 'III':2, 'VI':2]).
follows(major, 'IV iii vi', 8, ['V':3, 'ii':3]).
follows(major, 'IV iii vii°', 5, ['I':4]).
follows(major, 'IV iii', 169, ['ii':108, 'IV':20, 'V':11, 'I':10, 'vi':9, 'vii°':5, 'II':2, 'bii°':2]).
follows(major, 'IV iii° I', 4, ['IV':3]).
follows(major, 'IV iii° IV', 47, ['V':10, 'vii°':8, 'I':6, 'iii°':6, 'bVII':3, 'ii':3, '#iv°':3, 'bii°':2, 'biii°':2]).
follows(major, 'IV iii° VI', 2, ['ii':2]).
follows(major, 'IV iii° bVII', 4, ['I':2]).
follows(major, 'IV iii° ii', 7, ['I':4]).
follows(major, 'IV iii°', 45, ['IV':24, 'ii':5, 'I':4, 'bVII':4, 'VI':2, 'vii°':2]).
follows(major, 'IV ii° I', 9, ['V':4, '#iv°':2]).
follows(major, 'IV ii° V', 13, ['I':10, 'bii°':2]).
follows(major, 'IV ii° iv', 2, ['I':2]).
follows(major, 'IV ii° vii°', 3, ['V':2]).
follows(major, 'IV ii°', 27, ['V':11, 'I':7, 'vii°':3, 'iii':2, 'iv':2]).
follows(major, 'IV iv #IV', 3, ['I':2]).
follows(major, 'IV iv #iv°', 3, ['II':2]).
follows(major, 'IV iv I', 25, ['V':12, '#iv°':4, 'IV':3, '#IV':2, 'iv':2]).
follows(major, 'IV iv V', 33, ['I':21, 'i':2, 'vi':2, '#iv°':2, 'vii°':2]).
follows(major, 'IV iv ii°', 4, ['vii°':2]).
follows(major, 'IV iv vii°', 4, ['I':2]).
follows(major, 'IV iv', 84, ['V':29, 'I':28, 'i':5, 'ii°':4, 'vii°':4, '#IV':3, '#iv°':3, 'bIII':2, 'IV':2]).
follows(major, 'IV v I', 13, ['IV':11]).
follows(major, 'IV v IV', 10, ['I':4, 'ii':2]).
follows(major, 'IV v V', 9, ['I':8]).
follows(major, 'IV v vii°', 4, ['I':3]).
follows(major, 'IV v', 37, ['I':12, 'V':9, 'IV':6, 'vii°':4, 'vi':2]).
follows(major, 'IV vi #iv°', 5, ['V':3]).
follows(major, 'IV vi I', 16, ['ii':6, 'V':4, 'IV':2, 'iii':2]).
follows(major, 'IV vi II', 7, ['V':5]).
follows(major, 'IV vi III', 6, ['vi':2]).
follows(major, 'IV vi IV', 12, ['I':5, 'V':3, 'VI':2]).
follows(major, 'IV vi V', 36, ['I':28, 'ii':3, 'vi':2]).
follows(major, 'IV vi ii', 34, ['V':22, 'IV':6, 'III':2, 'vii°':2]).
follows(major, 'IV vi vii°', 12, ['I':4, 'III':4]).
follows(major, 'IV vi', 127, ['V':35, 'ii':30, 'I':16, 'IV':12, 'vii°':11, 'II':7, 'III':6, '#iv°':5]).
follows(major, 'IV vii III', 3, ['vi':2]).
follows(major, 'IV vii iii', 2, ['vi':2]).
follows(major, 'IV vii', 6, ['III':3, 'iii':2]).
follows(major, 'IV vii° #iv°', 7, ['I':4, 'V':3]).
follows(major, 'IV vii° I', 399, ['V':117, 'IV':85, 'ii':78, 'vii°':37, 'vi':35, 'II':14, '#iv°':9, 'VI':6, 'iii':3, 'v':3, 'III':2, 'i':2, 'bii°':2, 'bvii°':2]).
follows(major, 'IV vii° III', 40, ['vi':31, 'VI':2, 'iii':2]).
follows(major, 'IV vii° IV', 19, ['I':6, 'V':5, 'vii°':4]).
follows(major, 'IV vii° V', 93, ['I':86, 'VI':2, 'iii':2]).
follows(major, 'IV vii° bii°', 4, ['II':3]).
follows(major, 'IV vii° ii', 8, ['V':4]).
follows(major, 'IV vii° iii', 40, ['vi':35, 'IV':2, 'VI':2]).
follows(major, 'IV vii° vi', 10, ['I':2, 'ii':2, 'vii°':2]).
follows(major, 'IV vii°', 559, ['I':332, 'V':89, 'iii':41, 'III':38, 'IV':19, 'vi':10, 'ii':9, '#iv°':7, 'vii':3, 'bii°':3, 'bVII':2]).
follows(major, 'IV vi° bII', 2, ['bVI':2]).
follows(major, 'IV vi°', 7, ['bII':2, 'bVII':2, '#iv°':2]).
follows(major, 'IV', 3753, ['I':853, 'V':795, 'ii':542, 'vii°':457, 'II':170, 'iii':147, '#iv°':113, 'vi':111, 'VI':94, 'iv':67, 'bVII':64, 'bii°':51, 'III':37, 'iii°':36, '#IV':32, 'v':27, 'ii°':26, 'biii°':22, 'VII':21, 'bvi°':20, 'bIII':11, 'i':11, 'bII':8, 'bvii':8, 'bVI':7, 'vii':5, 'vi°':5, 'i°':4, '#iv':3, 'v°':3, 'iv°':2, 'bvii°':1]).
follows(major, 'V #IV #iv°', 2, ['V':2]).
follows(major, 'V #IV I', 4, ['vii°':2]).
follows(major, 'V #IV II', 2, ['I':2]).
follows(major, 'V #IV V', 24, ['I':14, '#IV':4, 'ii':2]).
follows(major, 'V #IV vii', 4, ['#IV':2, 'bvii°':2]).
follows(major, 'V #IV', 31, ['V':18, 'I':4, 'vii':4, 'II':2, '#iv°':2]).
follows(major, 'V #iv #iv°', 2, ['V':2]).
follows(major, 'V #iv', 5, ['V':3, '#iv°':2]).
follows(major, 'V #iv° #IV', 2, ['V':2]).
follows(major, 'V #iv° I', 21, ['V':12, 'II':3, 'IV':3]).
follows(major, 'V #iv° II', 16, ['V':13, '#iv°':2]).
follows(major, 'V #iv° V', 283, ['I':133, '#iv°':47, 'vi':17, 'II':14, 'vii°':13, 'IV':10, 'i':9, 'ii':8, 'III':6, 'bii°':5, 'bvi°':5, 'iii':3, 'iii°':3, 'VI':2, 'ii°':2]).
follows(major, 'V #iv° bvi°', 4, ['vi':3]).
follows(major, 'V #iv° i', 3, ['V':2]).
follows(major, 'V #iv° iii', 4, ['ii':2]).
follows(major, 'V #iv° vii°', 13, ['I':9, 'V':3]).
follows(major, 'V #iv°', 251, ['V':184, 'I':21, 'II':14, 'vii°':12, 'iii':4, 'i':3, 'v':3, 'bvi°':3, '#IV':2, 'iv':2]).
follows(major, 'V I #IV', 22, ['V':8, 'I':5, '#iv°':3, 'II':2, 'VII':2]).
follows(major, 'V I #iv', 4, ['V':2]).
follows(major, 'V I #iv°', 220, ['V':135, 'I':31, 'II':20, 'vii°':6, '#IV':4, 'VII':4, 'ii°':4, 'bvi°':4, 'i':3, 'vii':2]).
follows(major, 'V I II', 245, ['V':162, 'I':31, 'ii':13, 'vii°':9, 'iii':6, 'IV':4, 'ii°':4, '#iv°':4, 'bvi°':4, 'v':3, 'III':2]).
follows(major, 'V I III', 138, ['vi':98, 'IV':12, 'VI':12, 'ii':3, 'bvi°':3, 'VII':2, 'bii°':2]).
follows(major, 'V I IV', 1873, ['I':559, 'V':429, 'ii':323, 'vii°':197, 'II':77, '#iv°':48, 'iv':29, 'vi':29, 'VI':28, 'iii':28, 'bVII':24, 'bii°':18, 'ii°':14, 'III':11, '#IV':11, 'v':9, 'bvi°':8, 'VII':6, 'iii°':6, 'vii':4, 'biii°':4, 'bIII':3, 'vi°':3, 'bVI':2, 'i':2]).
follows(major, 'V I V', 1820, ['I':883, 'vi':272, 'IV':123, 'II':92, '#iv°':63, 'ii':60, 'vii°':57, 'i':50, 'bii°':39, 'bvi°':32, 'iii':31, 'III':29, 'VI':29, 'v':11, 'iv':8, 'ii°':7, 'iii°':7, 'bVI':5, 'v°':3, 'bvii°':3, 'bIII':2, '#IV':2, 'bVII':2, 'VII':2, 'biii°':2, 'vi°':2]).
follows(major, 'V I VI', 156, ['ii':106, 'II':22, 'III':4, 'vi':4, 'V':3, 'I':2, 'bVII':2, 'iii':2, 'bii°':2, '#iv°':2, 'bvi°':2, 'vi°':2]).
follows(major, 'V I VII', 19, ['vii°':7, 'iii':5, 'I':3, 'III':3]).
follows(major, 'V I bII', 16, ['II':7, 'I':4, 'V':2]).
follows(major, 'V I bIII', 6, ['I':2]).
follows(major, 'V I bVI', 26, ['I':6, '#IV':4, 'V':3, 'VI':3, 'bII':2, 'i':2]).
follows(major, 'V I bVII', 24, ['I':6, 'IV':4, 'iii°':4, 'III':3, 'bIII':2, 'v':2]).
follows(major, 'V I bii', 2, ['ii':2]).
follows(major, 'V I biii°', 28, ['I':19, 'iii':3, 'VII':2]).
follows(major, 'V I bii°', 130, ['ii':68, 'V':31, 'VI':12, 'II':7, 'I':3, '#iv°':3, 'IV':2, 'vii°':2]).
follows(major, 'V I bvi', 2, ['bvi°':2]).
follows(major, 'V I bvii°', 8, ['V':5]).
follows(major, 'V I bvi°', 52, ['vi':40, 'I':2, 'III':2, 'VI':2, 'bii°':2]).
follows(major, 'V I i', 67, ['V':22, 'I':9, 'II':9, 'bVI':7, 'ii°':5, '#iv°':5, 'ii':2, 'iv':2, 'vii°':2]).
follows(major, 'V I ii', 1028, ['V':423, 'I':271, 'vii°':99, 'II':53, '#iv°':47, 'iii':31, 'IV':29, 'vi':17, 'VI':16, 'bii°':8, 'iii°':8, 'ii°':6, 'bvi°':6, 'III':3, 'i':3, 'v':2, 'biii°':2]).
follows(major, 'V I iii', 79, ['vi':13, 'IV':12, 'V':11, 'I':10, 'VII':8, 'ii':7, '#iv°':4, 'bvii°':3, 'vii°':3, 'II':2, 'VI':2]).
follows(major, 'V I iii°', 63, ['IV':24, 'I':11, 'VI':6, 'iv':6, 'bii°':6, 'ii':3, 'bIII':2, 'V':2]).
follows(major, 'V I ii°', 18, ['V':7, 'I':3, 'ii':2]).
follows(major, 'V I iv', 72, ['I':28, 'V':9, 'i':7, 'vii°':7, 'bIII':3, 'iii°':3, '#iv°':3, 'IV':2, 'ii':2, 'ii°':2]).
follows(major, 'V I v', 39, ['VI':14, 'ii':4, 'iii°':4, 'IV':3, 'bVII':3, 'bii°':3, 'I':2, 'vii°':2]).
follows(major, 'V I vi', 713, ['ii':170, 'V':126, 'IV':101, 'I':97, 'II':69, '#iv°':39, 'vii°':26, 'III':21, 'VI':14, 'iii':12, 'bvi°':9, 'bii°':6, 'VII':5, 'bVI':4, '#IV':3, 'iv':3, 'bvii°':2]).
follows(major, 'V I vii', 9, ['ii':2, 'iii':2]).
follows(major, 'V I vii°', 444, ['I':301, 'V':66, 'vi':36, 'IV':7, 'III':6, 'bii°':5, '#iv°':5, 'iii':4, 'iii°':3, 'bIII':2, 'ii':2, 'ii°':2]).
follows(major, 'V I vi°', 4, ['II':2]).
follows(major, 'V I', 4938, ['V':1030, 'IV':971, 'ii':692, 'vi':526, 'vii°':383, 'II':220, '#iv°':188, 'VI':138, 'III':128, 'bii°':112, 'iii':79, 'i':71, 'iv':64, 'iii°':60, 'bvi°':51, 'v':37, 'biii°':27, 'bVII':25, 'bVI':24, '#IV':22, 'VII':19, 'ii°':16, 'bII':15, 'vii':10, 'bvii°':8, 'bIII':4, '#iv':4, 'vi°':4, 'bii':2, 'bvi':2, 'i°':2, 'v°':2]).
follows(major, 'V II #iv°', 2, ['V':2]).
follows(major, 'V II I', 15, ['V':8, 'IV':4, 'II':2]).
follows(major, 'V II V', 610, ['I':331, 'II':78, 'IV':36, 'vi':25, 'ii':18, 'iii':18, 'vii°':17, 'bii°':16, 'VI':15, '#iv°':15, 'iii°':8, 'III':7, 'i':7, 'bvi°':5, 'v':3, 'bIII':2, 'bVI':2]).
follows(major, 'V II ii', 13, ['V':4, 'VI':4, 'I':2]).
follows(major, 'V II iii', 12, ['V':5, 'II':3]).
follows(major, 'V II ii°', 2, ['vii°':2]).
follows(major, 'V II v', 6, ['V':2]).
follows(major, 'V II vii°', 5, ['I':4]).
follows(major, 'V II', 327, ['V':264, 'I':15, 'ii':13, 'iii':10, 'v':5, 'vii°':5, 'vi':2, 'bii°':2, 'ii°':2, '#iv°':2, 'bvi°':2]).
follows(major, 'V III IV', 20, ['vii°':5, 'I':4, 'V':3, 'ii':3, 'biii°':2]).
follows(major, 'V III VI', 9, ['II':5]).
follows(major, 'V III ii', 3, ['I':2]).
follows(major, 'V III vi', 84, ['IV':20, 'V':20, 'II':11, 'III':11, '#iv°':8, 'ii':7, 'I':2, 'vii°':2]).
follows(major, 'V III', 123, ['vi':83, 'IV':16, 'VI':9, 'ii':3, 'V':2, '#iv°':2]).
follows(major, 'V IV #iv°', 3, ['I':2]).
follows(major, 'V IV I', 144, ['V':52, 'ii':32, 'IV':28, 'vii°':11, 'II':5, 'vi':4, '#iv°':3, 'bvi°':2, 'vi°':2]).
follows(major, 'V IV II', 2, ['V':2]).
follows(major, 'V IV III', 8, ['IV':2, 'iii':2, 'vi':2]).
follows(major, 'V IV V', 182, ['I':129, 'IV':20, 'vi':10, 'II':6, 'vii°':4, 'ii':3, 'iii':3, '#iv°':3, 'v':2]).
follows(major, 'V IV biii°', 3, ['iii':2]).
follows(major, 'V IV bii°', 4, ['ii':3]).
follows(major, 'V IV bvi°', 4, ['vi':4]).
follows(major, 'V IV ii', 29, ['V':11, 'I':10, 'vii°':4, 'IV':2]).
follows(major, 'V IV iii', 86, ['ii':70, 'V':6, 'I':4, 'II':2, 'IV':2]).
follows(major, 'V IV iv', 4, ['I':2]).
follows(major, 'V IV vi', 16, ['ii':6, 'V':5]).
follows(major, 'V IV vii°', 79, ['I':66, 'IV':6, 'V':4, 'III':2]).
follows(major, 'V IV', 528, ['V':159, 'I':128, 'iii':80, 'vii°':79, 'ii':26, 'vi':17, 'III':7, 'iv':5, 'bvi°':5, 'bii°':4, '#iv°':3, 'II':2, '#IV':2, 'VII':2, 'biii°':2, 'iii°':2]).
follows(major, 'V VI #iv°', 4, ['V':3]).
follows(major, 'V VI I', 5, ['V':3, 'ii':2]).
follows(major, 'V VI II', 21, ['V':15, 'ii':3]).
follows(major, 'V VI III', 4, ['VI':2]).
follows(major, 'V VI IV', 3, ['V':3]).
follows(major, 'V VI V', 10, ['I':7, 'II':2]).
follows(major, 'V VI ii', 65, ['V':33, 'VI':9, 'IV':4, 'vii°':4, 'I':3, '#iv°':3, 'VII':2]).
follows(major, 'V VI vi', 9, ['I':4, 'ii':2]).
follows(major, 'V VI', 104, ['ii':48, 'II':16, 'V':8, 'vi':8, 'I':5, '#iv°':4, 'III':3, 'IV':2, 'vii°':2]).
follows(major, 'V VII iii', 11, ['I':3, 'V':3, 'ii':3]).
follows(major, 'V VII vii°', 6, ['I':2, 'V':2]).
follows(major, 'V VII', 15, ['iii':6, 'vii°':5, 'III':2]).
follows(major, 'V bII V', 5, ['I':2]).
follows(major, 'V bII', 9, ['V':4, 'bii°':3]).
follows(major, 'V bIII V', 6, ['I':4]).
follows(major, 'V bIII', 17, ['I':5, 'V':3, 'bVI':2, 'i':2]).
follows(major, 'V bVI #IV', 5, ['V':4]).
follows(major, 'V bVI #iv°', 7, ['V':5]).
follows(major, 'V bVI II', 2, ['V':2]).
follows(major, 'V bVI V', 14, ['bVI':5, 'I':3, 'IV':2, 'bii°':2]).
follows(major, 'V bVI VI', 5, ['bVII':2, 'v':2]).
follows(major, 'V bVI bII', 5, ['bVI':2]).
follows(major, 'V bVI bIII', 6, ['bVI':3]).
follows(major, 'V bVI i', 5, ['V':2]).
follows(major, 'V bVI iii°', 3, ['iv':2]).
follows(major, 'V bVI iv', 4, ['V':2]).
follows(major, 'V bVI v', 2, ['iv':2]).
follows(major, 'V bVI', 59, ['V':9, 'bIII':6, '#iv°':6, 'bII':5, '#IV':5, 'VI':5, 'i':5, 'iv':3, 'iii°':3, 'I':2, 'II':2, 'bii':2, 'v':2]).
follows(major, 'V bVII I', 5, ['V':3, 'IV':2]).
follows(major, 'V bVII V', 2, ['I':2]).
follows(major, 'V bVII bIII', 4, ['V':2]).
follows(major, 'V bVII', 21, ['I':5, 'bIII':4, 'bII':2, 'V':2]).
follows(major, 'V biii° I', 9, ['V':5, 'IV':2]).
follows(major, 'V biii°', 15, ['I':8, 'iii':4]).
follows(major, 'V bii° I', 2, ['IV':2]).
follows(major, 'V bii° II', 20, ['V':7, 'ii':5, 'vii°':4, 'I':2]).
follows(major, 'V bii° V', 44, ['I':24, 'bii°':7, 'vii°':3, 'IV':2, 'VI':2, 'vi':2, '#iv°':2]).
follows(major, 'V bii° VI', 18, ['ii':10, 'II':6]).
follows(major, 'V bii° ii', 68, ['V':18, 'vii°':12, 'I':10, 'bii°':5, 'IV':3, 'VI':3, 'vi':3, '#iv°':3, 'bvi°':3, 'iii°':2]).
follows(major, 'V bii°', 145, ['ii':62, 'V':34, 'II':16, 'VI':15, '#iv°':4, 'I':2, 'IV':2, 'iii°':2]).
follows(major, 'V bvi', 2, ['bvi°':2]).
follows(major, 'V bvii° V', 9, ['I':4, 'bvii°':2]).
follows(major, 'V bvii°', 8, ['V':6]).
follows(major, 'V bvi° III', 3, ['vi':3]).
follows(major, 'V bvi° IV', 9, ['III':3, 'bVII':2]).
follows(major, 'V bvi° V', 10, ['I':4, 'bvi°':4, 'ii':2]).
follows(major, 'V bvi° VI', 6, ['ii':2, 'vi':2]).
follows(major, 'V bvi° vi', 93, ['ii':21, 'II':15, 'IV':10, 'vii°':10, 'I':9, 'III':8, '#iv°':6, 'V':5, 'VI':2, 'iii':2, 'bii°':2]).
follows(major, 'V bvi°', 122, ['vi':89, 'IV':9, 'VI':7, 'V':6, 'III':3, 'vii°':3]).
follows(major, 'V i #IV', 10, ['V':9]).
follows(major, 'V i #iv°', 17, ['V':12, 'v':2]).
follows(major, 'V i I', 63, ['V':21, 'IV':17, 'ii':7, 'iv':7, 'vi':3, 'vii°':3]).
follows(major, 'V i II', 9, ['V':8]).
follows(major, 'V i IV', 6, ['I':2, 'ii':2]).
follows(major, 'V i V', 191, ['I':77, 'i':69, '#iv°':9, 'vii°':5, 'IV':4, 'bVI':4, 'II':3, '#IV':3, 'iv':3, 'vi':3, 'v':2, 'iii°':2, 'vi°':2]).
follows(major, 'V i VI', 5, ['II':2, 'ii':2]).
follows(major, 'V i bII', 5, ['#iv°':2]).
follows(major, 'V i bIII', 4, ['bVI':4]).
follows(major, 'V i bVI', 24, ['bII':4, '#IV':4, 'V':4, '#iv°':3, 'IV':2, 'i':2]).
follows(major, 'V i bVII', 4, ['bIII':3]).
follows(major, 'V i bii°', 4, ['V':2]).
follows(major, 'V i ii', 8, ['V':3, 'bii°':2]).
follows(major, 'V i iii°', 4, ['IV':2]).
follows(major, 'V i ii°', 16, ['V':9, 'i':4]).
follows(major, 'V i iv', 25, ['V':8, 'i':4, 'bVII':3, 'ii°':3, 'II':2, 'vii°':2]).
follows(major, 'V i v', 10, ['iv':5]).
follows(major, 'V i vii°', 14, ['i':9, 'I':2, 'V':2]).
follows(major, 'V i', 330, ['V':106, 'I':62, 'bVI':24, 'iv':21, '#iv°':16, 'vii°':13, 'ii°':12, 'v':11, 'II':10, '#IV':8, 'ii':7, 'IV':6, 'bII':5, 'VI':5, 'bIII':4, 'bVII':4, 'iii°':4, 'bii°':3, 'VII':2, 'vi':2, 'vi°':2]).
follows(major, 'V ii I', 48, ['V':19, 'vii°':9, 'ii':7, 'IV':6, 'vi':2, 'vii':2]).
follows(major, 'V ii II', 3, ['V':3]).
follows(major, 'V ii III', 7, ['vi':6]).
follows(major, 'V ii IV', 14, ['V':3, '#iv°':3, 'I':2, 'vii°':2]).
follows(major, 'V ii V', 118, ['I':65, 'ii':19, 'vi':14, 'II':4, 'IV':4, 'iii':3, 'vii°':2]).
follows(major, 'V ii VI', 11, ['ii':9]).
follows(major, 'V ii bii°', 4, ['ii':4]).
follows(major, 'V ii bvi°', 2, ['V':2]).
follows(major, 'V ii iii', 11, ['IV':5, 'I':2, 'VII':2]).
follows(major, 'V ii vi', 34, ['V':6, 'ii':6, 'IV':5, 'iii':5, 'I':4, 'II':4, 'bIII':2, 'vii°':2]).
follows(major, 'V ii vii°', 37, ['I':23, 'V':5, 'vi':3, 'ii':2]).
follows(major, 'V ii', 266, ['V':95, 'I':46, 'vii°':37, 'vi':28, 'IV':12, 'iii':11, 'VI':10, 'III':6, 'ii°':5, 'bii°':4, 'II':3, 'VII':2, 'bvi°':2]).
follows(major, 'V iii #iv°', 3, ['V':2]).
follows(major, 'V iii I', 49, ['IV':14, 'vi':11, 'V':9, 'ii':6, 'vii°':3, 'bii°':2, 'iii°':2]).
follows(major, 'V iii II', 4, ['I':2]).
follows(major, 'V iii III', 4, ['vi':3]).
follows(major, 'V iii IV', 64, ['ii':22, 'V':16, 'vii°':14, 'I':6, 'iii':2, 'vi':2]).
follows(major, 'V iii V', 24, ['I':15, 'vi':4, 'IV':2]).
follows(major, 'V iii VI', 7, ['ii':4, 'vi':2]).
follows(major, 'V iii VII', 3, ['iii':3]).
follows(major, 'V iii bii°', 7, ['ii':4, 'II':2]).
follows(major, 'V iii bvi°', 3, ['vi':2]).
follows(major, 'V iii ii', 20, ['I':11, 'V':4, 'vii°':2]).
follows(major, 'V iii vi', 95, ['IV':40, 'ii':23, 'V':9, 'II':8, 'I':3, '#iv°':3, 'III':2, 'VI':2, 'vii°':2]).
follows(major, 'V iii', 258, ['vi':82, 'IV':57, 'I':41, 'V':23, 'ii':18, 'VI':7, 'bii°':6, 'III':4, '#iv°':4, 'vii°':4, 'II':3, 'VII':3, 'bvi°':3]).
follows(major, 'V iii° I', 9, ['IV':7, 'V':2]).
follows(major, 'V iii° IV', 30, ['V':4, '#iv°':4, 'ii':3, 'biii°':3, 'I':2, 'bVI':2, 'iii':2, 'iv':2, 'vi':2, 'iii°':2, 'vii°':2]).
follows(major, 'V iii° VI', 8, ['ii':7]).
follows(major, 'V iii° ii', 4, ['VI':2]).
follows(major, 'V iii° iv', 9, ['I':3, 'iii°':2]).
follows(major, 'V iii°', 67, ['IV':28, 'I':9, 'iv':9, 'VI':7, 'ii':4, 'bii°':3, 'v':2]).
follows(major, 'V ii° V', 40, ['I':16, 'ii°':11, 'vi':3, 'bVI':2, 'i':2, 'ii':2]).
follows(major, 'V ii°', 35, ['V':25, 'II':2, 'bVII':2]).
follows(major, 'V iv #IV', 2, ['V':2]).
follows(major, 'V iv I', 6, ['vii°':2]).
follows(major, 'V iv IV', 5, ['vii°':2]).
follows(major, 'V iv V', 29, ['I':11, 'iv':9, 'i':5, '#iv°':2]).
follows(major, 'V iv bII', 3, ['bVII':2]).
follows(major, 'V iv i', 3, ['vii°':2]).
follows(major, 'V iv iii°', 2, ['iv':2]).
follows(major, 'V iv vii°', 4, ['I':2]).
follows(major, 'V iv', 56, ['V':20, 'I':5, 'IV':4, 'bII':3, 'bVI':3, 'i':3, 'ii°':3, 'vii°':3, '#IV':2, 'iii°':2]).
follows(major, 'V v #iv°', 2, ['II':2]).
follows(major, 'V v I', 5, ['IV':3]).
follows(major, 'V v IV', 10, ['#IV':2, 'iv':2]).
follows(major, 'V v V', 8, ['I':7]).
follows(major, 'V v VI', 9, ['ii':7]).
follows(major, 'V v bIII', 2, ['bVI':2]).
follows(major, 'V v ii', 6, ['vi':2]).
follows(major, 'V v iii°', 5, ['IV':4]).
follows(major, 'V v', 55, ['IV':10, 'VI':8, 'V':7, 'ii':7, 'I':5, 'iii°':5, 'II':3, 'bIII':2, 'i':2, '#iv°':2]).
follows(major, 'V vi #iv°', 41, ['V':33, 'I':5]).
follows(major, 'V vi I', 122, ['IV':46, 'ii':33, 'V':25, 'vii°':8, '#iv°':4, 'iii':3, 'vi':2]).
follows(major, 'V vi II', 91, ['V':79, 'I':4, 'iii':3]).
follows(major, 'V vi III', 24, ['IV':8, 'iii':8, 'vi':6]).
follows(major, 'V vi IV', 102, ['V':47, 'I':32, 'vii°':6, 'ii':4, 'vi':3, 'bii°':3, 'II':2, 'iii':2]).
follows(major, 'V vi V', 276, ['I':169, 'IV':22, 'vi':19, '#iv°':12, 'II':11, 'vii°':8, 'bii°':7, 'i':5, 'ii':5, 'iii':5, 'III':3, 'iii°':3, 'VI':2, 'bvi°':2]).
follows(major, 'V vi VI', 13, ['ii':5, 'II':3, 'V':3]).
follows(major, 'V vi bVII', 2, ['I':2]).
follows(major, 'V vi bii°', 12, ['ii':7, 'v':2]).
follows(major, 'V vi bvi°', 4, ['vi':4]).
follows(major, 'V vi ii', 143, ['V':86, 'I':35, 'iii':7, 'II':4, 'vii°':4, 'vi':2]).
follows(major, 'V vi iii', 63, ['IV':37, 'vi':6, 'ii':5, 'I':4, 'II':3, 'V':2]).
follows(major, 'V vi iii°', 2, ['IV':2]).
follows(major, 'V vi v', 3, ['V':2]).
follows(major, 'V vi vii°', 67, ['I':59, 'V':4, 'vi':2]).
follows(major, 'V vi', 899, ['V':230, 'ii':137, 'I':113, 'IV':95, 'II':87, 'vii°':66, 'iii':59, '#iv°':40, 'III':27, 'bii°':13, 'VI':12, 'bvi°':4, 'iii°':3, 'bVII':2, 'VII':2, 'v':2, 'vii':2]).
follows(major, 'V vii V', 3, ['I':2]).
follows(major, 'V vii', 10, ['V':4]).
follows(major, 'V vii° #iv°', 6, ['I':2, 'V':2]).
follows(major, 'V vii° I', 197, ['V':63, 'vii°':37, 'IV':32, 'ii':20, 'vi':9, '#iv°':5, 'II':4, 'iii°':4, 'bvi°':4, 'bii°':3, 'III':2, '#IV':2, 'bVI':2, 'biii°':2]).
follows(major, 'V vii° II', 2, ['V':2]).
follows(major, 'V vii° IV', 4, ['V':3]).
follows(major, 'V vii° V', 108, ['I':64, 'vii°':26, 'bvi°':5, 'vi':3, 'ii':2, 'ii°':2]).
follows(major, 'V vii° bii°', 3, ['#iv°':2]).
follows(major, 'V vii° i', 20, ['vii°':9, 'V':4, 'iv':3, '#iv°':2]).
follows(major, 'V vii° ii', 6, ['I':2, 'vii°':2]).
follows(major, 'V vii° iii', 9, ['V':2, 'VI':2]).
follows(major, 'V vii° vi', 5, ['I':2]).
follows(major, 'V vii°', 294, ['I':149, 'V':78, 'i':17, 'iii':9, 'ii':6, 'vi':5, '#iv°':5, 'IV':4, 'bii°':3, 'iii°':3, 'bvi°':3, 'II':2, 'III':2, 'VI':2, 'v':2, 'ii°':2]).
follows(major, 'V vi° V', 7, ['I':3]).
follows(major, 'V vi°', 10, ['V':6]).
follows(major, 'V v°', 9, ['I':3, 'vi':2, 'iii°':2]).
follows(major, 'V', 4442, ['I':1295, 'vi':598, 'IV':396, 'II':280, 'vii°':231, 'ii':219, '#iv°':206, 'iii':199, 'i':185, 'bii°':122, 'bvi°':113, 'III':112, 'VI':94, 'iii°':59, 'iv':50, 'v':49, 'bVI':46, 'ii°':35, '#IV':28, 'bVII':16, 'biii°':16, 'bIII':14, 'VII':14, 'vii':12, 'vi°':10, 'bII':9, 'v°':9, 'bvii°':7, '#iv':5, 'bii':4, 'bvii':4, 'i°':3, 'bvi':2]).
follows(major, 'VI #IV', 4, ['V':2]).
follows(major, 'VI #iv° II', 5, ['V':3]).
follows(major, 'VI #iv° V', 10, ['I':4, 'vi':2]).
follows(major, 'VI #iv° VII', 3, ['iii':2]).
follows(major, 'VI #iv°', 23, ['V':9, 'II':6, 'VII':3]).
follows(major, 'VI I II', 3, ['V':3]).
follows(major, 'VI I IV', 12, ['I':4, 'V':2]).
follows(major, 'VI I V', 18, ['I':9, 'IV':4, 'vi':3]).
follows(major, 'VI I ii', 9, ['I':2, 'V':2, 'vi':2, 'vii°':2]).
follows(major, 'VI I v', 2, ['VI':2]).
follows(major, 'VI I vi', 6, ['V':3, 'ii':2]).
follows(major, 'VI I', 55, ['V':21, 'IV':12, 'ii':8, 'vi':6, 'II':3, 'iv':2, 'v':2]).
follows(major, 'VI II #iv°', 5, ['V':3]).
follows(major, 'VI II I', 11, ['IV':5, 'ii':2]).
follows(major, 'VI II IV', 5, ['V':3, 'ii':2]).
follows(major, 'VI II V', 128, ['I':104, 'II':8, 'IV':4, 'vi':4, 'ii':3]).
follows(major, 'VI II VI', 14, ['II':8, 'ii':2]).
follows(major, 'VI II bvi°', 2, ['vi':2]).
follows(major, 'VI II ii', 52, ['V':25, 'vii°':6, 'IV':4, 'VI':3, 'ii°':3, 'II':2, 'bVII':2, 'vi':2]).
follows(major, 'VI II ii°', 3, ['V':2]).
follows(major, 'VI II iv', 2, ['V':2]).
follows(major, 'VI II v', 6, ['V':2]).
follows(major, 'VI II vi', 8, ['V':4]).
follows(major, 'VI II vii°', 3, ['I':3]).
follows(major, 'VI II', 201, ['V':106, 'ii':39, 'I':8, 'VI':8, 'vi':7, 'v':5, '#iv°':4, 'IV':3, 'vii':3, 'bii°':3, 'ii°':3, 'vii°':3, 'III':2, 'VII':2, 'iv':2, 'bvi°':2]).
follows(major, 'VI III I', 4, ['V':3]).
follows(major, 'VI III V', 6, ['I':4]).
follows(major, 'VI III VI', 28, ['I':7, 'III':6, 'ii':3, 'II':2, 'IV':2, 'V':2, '#iv°':2]).
follows(major, 'VI III vi', 13, ['III':3, 'IV':3, 'V':3, 'I':2]).
follows(major, 'VI III', 33, ['VI':12, 'vi':8, 'I':4, 'V':4, '#iv':2]).
follows(major, 'VI IV I', 4, ['IV':3]).
follows(major, 'VI IV V', 13, ['I':7, 'IV':3, 'vii°':2]).
follows(major, 'VI IV', 21, ['V':13, 'I':4]).
follows(major, 'VI V I', 24, ['V':14, 'ii':3, 'IV':2, 'vi':2]).
follows(major, 'VI V II', 3, ['V':3]).
follows(major, 'VI V', 35, ['I':22, 'VI':5, 'II':3]).
follows(major, 'VI VII III', 2, ['I':2]).
follows(major, 'VI VII iii', 7, ['V':3, 'IV':2]).
follows(major, 'VI VII', 5, ['iii':2]).
follows(major, 'VI bII', 6, ['bVI':2]).
follows(major, 'VI bVI V', 5, ['I':2]).
follows(major, 'VI bVI', 3, ['V':3]).
follows(major, 'VI bVII II', 2, ['v':2]).
follows(major, 'VI bVII IV', 3, ['vii°':2]).
follows(major, 'VI bVII V', 4, ['I':4]).
follows(major, 'VI bVII VII', 2, ['I':2]).
follows(major, 'VI bVII', 16, ['V':4, 'II':2, 'IV':2]).
follows(major, 'VI biii° III', 2, ['I':2]).
follows(major, 'VI biii°', 4, ['iii':4]).
follows(major, 'VI bii° VI', 9, ['II':3, 'ii':3, 'bii°':2]).
follows(major, 'VI bii° ii', 17, ['I':4, 'bii°':3, '#iv°':3, 'VI':2]).
follows(major, 'VI bii°', 26, ['ii':15, 'VI':6]).
follows(major, 'VI bvii° V', 2, ['#IV':2]).
follows(major, 'VI bvii°', 3, ['V':2]).
follows(major, 'VI bvi° V', 4, ['I':4]).
follows(major, 'VI bvi°', 8, ['V':4, 'VI':2]).
follows(major, 'VI ii #IV', 3, ['vii':2]).
follows(major, 'VI ii #iv°', 21, ['V':10, 'I':3, 'II':3, 'iv':2]).
follows(major, 'VI ii I', 102, ['V':48, 'IV':27, 'ii':5, 'iii':4, 'vi':4, '#iv°':4, 'vii°':4, 'II':2]).
follows(major, 'VI ii II', 48, ['V':39, 'I':3, 'ii':3]).
follows(major, 'VI ii III', 13, ['vi':7, 'ii':2]).
follows(major, 'VI ii IV', 37, ['I':10, 'V':10, 'bVII':5, 'vii°':4, 'ii':3]).
follows(major, 'VI ii V', 343, ['I':291, 'vi':18, 'i':6, 'ii':6, '#iv°':6, 'IV':3, 'iii':3, 'ii°':3, 'II':2, 'bvi°':2]).
follows(major, 'VI ii VI', 121, ['ii':86, 'II':13, 'I':4, 'bii°':4, 'IV':3, 'vi':3, 'V':2, 'bVII':2]).
follows(major, 'VI ii VII', 22, ['iii':17, 'I':3]).
follows(major, 'VI ii bVI', 4, ['V':2]).
follows(major, 'VI ii bVII', 13, ['I':3, 'IV':3, 'V':2, 'iii°':2]).
follows(major, 'VI ii bii°', 21, ['ii':17]).
follows(major, 'VI ii bvi°', 8, ['III':3]).
follows(major, 'VI ii iii', 6, ['vi':2]).
follows(major, 'VI ii iii°', 9, ['VI':4, 'vii°':2]).
follows(major, 'VI ii ii°', 27, ['V':22, 'vii°':3, 'I':2]).
follows(major, 'VI ii v', 9, ['I':3, 'ii':2]).
follows(major, 'VI ii vi', 37, ['V':10, 'I':6, 'ii':5, 'III':2, 'IV':2, 'VII':2, 'ii°':2, 'vii°':2]).
follows(major, 'VI ii vii°', 77, ['I':35, 'V':28, 'IV':2, 'VI':2, 'ii':2, 'vi':2]).
follows(major, 'VI ii', 834, ['V':308, 'VI':99, 'I':93, 'vii°':70, 'II':45, 'IV':34, 'ii°':27, 'vi':23, 'VII':22, '#iv°':21, 'bii°':20, 'bVII':15, 'III':11, 'iii°':9, 'v':7, 'bvi°':7, 'iii':5, '#IV':3, 'bVI':3, 'iv':3, 'bIII':2, 'biii°':2]).
follows(major, 'VI iii IV', 2, ['I':2]).
follows(major, 'VI iii ii', 2, ['I':2]).
follows(major, 'VI iii', 8, ['V':2, 'ii':2]).
follows(major, 'VI ii° V', 5, ['I':3]).
follows(major, 'VI ii°', 6, ['V':5]).
follows(major, 'VI iv', 4, ['V':2]).
follows(major, 'VI v V', 5, ['I':5]).
follows(major, 'VI v VI', 5, ['ii':3]).
follows(major, 'VI v', 12, ['V':5, 'VI':4, 'ii':2]).
follows(major, 'VI vi #iv°', 7, ['V':6]).
follows(major, 'VI vi I', 23, ['V':10, 'ii':5, 'IV':4, 'bii°':2]).
follows(major, 'VI vi II', 5, ['V':4]).
follows(major, 'VI vi III', 7, ['iii':5, 'vi':2]).
follows(major, 'VI vi IV', 8, ['I':3, 'vii°':2]).
follows(major, 'VI vi V', 19, ['I':15]).
follows(major, 'VI vi bii°', 4, ['ii':3]).
follows(major, 'VI vi ii', 11, ['I':4, 'V':3]).
follows(major, 'VI vi', 96, ['I':26, 'V':17, 'ii':11, 'III':7, 'IV':7, '#iv°':7, 'II':5, 'VII':3, 'bii°':3, 'vii°':3, 'v':2, 'vi°':2]).
follows(major, 'VI vii VI', 4, ['III':2]).
follows(major, 'VI vii', 4, ['VI':2]).
follows(major, 'VI vii° VI', 2, ['ii':2]).
follows(major, 'VI vii° bii°', 2, ['ii':2]).
follows(major, 'VI vii°', 13, ['I':4, 'V':2, 'VI':2, 'bii°':2]).
follows(major, 'VI', 841, ['ii':371, 'II':138, 'vi':69, 'I':53, 'V':30, 'bii°':26, '#iv°':22, 'IV':18, 'III':16, 'vii°':13, 'v':11, 'bVII':10, 'bvi°':7, 'bII':6, 'iii':6, 'ii°':6, 'VII':5, 'bVI':4, 'biii°':4, 'bIII':3, '#IV':3, 'iv':3, 'vii':3, 'vi°':3, 'bvii°':3, 'i°':2, 'iii°':2, 'i':1, 'bii':1, '#iv':1, 'bvii':1]).
follows(major, 'VII #IV iii', 2, ['I':2]).
follows(major, 'VII #IV', 7, ['VII':2]).
follows(major, 'VII I #iv°', 4, ['V':2]).
follows(major, 'VII I II', 3, ['V':2]).
follows(major, 'VII I III', 3, ['vi':3]).
follows(major, 'VII I IV', 6, ['ii':3]).
follows(major, 'VII I V', 18, ['I':15, 'III':2]).
follows(major, 'VII I VII', 3, ['I':2]).
follows(major, 'VII I ii', 6, ['I':4]).
follows(major, 'VII I vii°', 3, ['I':3]).
follows(major, 'VII I', 59, ['V':20, 'IV':6, 'ii':6, '#iv°':4, 'bII':3, 'II':3, 'III':3, 'VII':3, 'vii°':3, 'vi':2, 'bii°':2]).
follows(major, 'VII II V', 2, ['I':2]).
follows(major, 'VII II', 3, ['V':2]).
follows(major, 'VII III I', 28, ['V':13, 'IV':7, 'ii':3, 'II':2]).
follows(major, 'VII III IV', 3, ['II':2]).
follows(major, 'VII III V', 19, ['I':16, 'i':2]).
follows(major, 'VII III VI', 14, ['ii':6, 'II':4, 'III':2]).
follows(major, 'VII III VII', 15, ['III':6, 'V':3, 'iii':3]).
follows(major, 'VII III bVI', 3, ['bvi°':2]).
follows(major, 'VII III ii', 9, ['V':6]).
follows(major, 'VII III iii', 25, ['I':9, 'V':8, 'VII':2, 'ii':2]).
follows(major, 'VII III vi', 30, ['ii':6, 'IV':5, 'I':4, 'III':4, 'V':4, 'II':2, 'vii°':2]).
follows(major, 'VII III', 113, ['I':27, 'vi':21, 'V':20, 'VI':12, 'ii':9, 'VII':6, 'iii':4, 'bVI':2, 'i°':2, 'biii°':2, 'vii°':2]).
follows(major, 'VII IV', 5, ['V':2]).
follows(major, 'VII V I', 19, ['V':10, 'IV':3, 'ii':3]).
follows(major, 'VII V iii', 2, ['I':2]).
follows(major, 'VII V vii°', 2, ['I':2]).
follows(major, 'VII V', 29, ['I':19, 'iii':2, 'bvi°':2]).
follows(major, 'VII bIII', 5, ['bVII':2]).
follows(major, 'VII biii° VII', 4, ['III':2, 'biii°':2]).
follows(major, 'VII biii° iii', 7, ['biii°':3]).
follows(major, 'VII biii°', 8, ['iii':5, 'VII':2]).
follows(major, 'VII bvii° VII', 2, ['I':2]).
follows(major, 'VII bvi° III', 2, ['vi':2]).
follows(major, 'VII bvi°', 4, ['vi':2]).
follows(major, 'VII i', 4, ['VII':3]).
follows(major, 'VII iii #iv°', 6, ['V':2]).
follows(major, 'VII iii I', 78, ['V':31, 'IV':24, 'ii':15, 'vii°':4, 'vi':2]).
follows(major, 'VII iii II', 8, ['V':6]).
follows(major, 'VII iii III', 11, ['vi':4, 'iii':3, 'bvi°':2]).
follows(major, 'VII iii IV', 13, ['V':8, '#iv°':2, 'vii°':2]).
follows(major, 'VII iii V', 77, ['I':66, 'ii':3, 'vi':3, 'VI':2]).
follows(major, 'VII iii VI', 20, ['ii':16, '#iv°':2]).
follows(major, 'VII iii VII', 37, ['iii':18, 'I':7, 'III':5, 'V':3, 'biii°':2]).
follows(major, 'VII iii biii°', 5, ['VII':2, 'iii':2]).
follows(major, 'VII iii bii°', 3, ['VI':2]).
follows(major, 'VII iii bvi°', 3, ['vi':3]).
follows(major, 'VII iii ii', 14, ['V':5, 'II':3, 'IV':2, 'vii°':2]).
follows(major, 'VII iii iii°', 2, ['VI':2]).
follows(major, 'VII iii vi', 16, ['#iv°':4, 'IV':3, 'II':2, 'III':2, 'ii':2, 'iii':2]).
follows(major, 'VII iii vii°', 8, ['V':5, 'I':3]).
follows(major, 'VII iii', 270, ['V':73, 'I':72, 'VII':23, 'VI':20, 'vi':13, 'IV':11, 'III':10, 'II':9, 'ii':8, 'vii°':8, 'biii°':5, '#iv°':4, 'bii°':3, 'bvi°':3, 'vii':2, 'iii°':2]).
follows(major, 'VII iii°', 2, ['iv':2]).
follows(major, 'VII vi bvi°', 3, ['vi':2]).
follows(major, 'VII vi', 11, ['VII':3, 'bvi°':3]).
follows(major, 'VII vii V', 6, ['I':4]).
follows(major, 'VII vii', 10, ['V':4]).
follows(major, 'VII vii° I', 10, ['V':3]).
follows(major, 'VII vii° IV', 5, ['V':2, 'ii':2]).
follows(major, 'VII vii° V', 12, ['I':8, 'vi':2]).
follows(major, 'VII vii° VII', 3, ['vii°':3]).
follows(major, 'VII vii°', 33, ['V':11, 'I':7, 'IV':3, 'VII':3, 'bvi°':2]).
follows(major, 'VII', 300, ['iii':89, 'I':50, 'III':43, 'V':28, 'vii°':27, 'vi':9, 'biii°':9, 'vii':7, 'IV':5, 'bIII':4, '#IV':4, 'i':4, 'II':3, 'bvi°':3, 'bVII':2, 'iv':2, 'iii°':2, '#iv°':2, 'bII':1, 'ii':1, '#iv':1, 'bvi':1, 'i°':1, 'ii°':1, 'bvii°':1]).
follows(major, 'bII #IV V', 4, ['I':2, 'i':2]).
follows(major, 'bII #IV VII', 3, ['III':2]).
follows(major, 'bII #IV vii', 2, ['V':2]).
follows(major, 'bII #IV', 15, ['V':4, 'VII':3, 'I':2, 'bII':2]).
follows(major, 'bII #iv', 5, ['I':2]).
follows(major, 'bII #iv° V', 8, ['I':3, 'i':2]).
follows(major, 'bII #iv°', 9, ['V':7]).
follows(major, 'bII I V', 4, ['I':4]).
follows(major, 'bII I bII', 8, ['I':4]).
follows(major, 'bII I i', 2, ['#iv°':2]).
follows(major, 'bII I', 19, ['bII':7, 'V':4, 'i':2, 'iv':2]).
follows(major, 'bII II V', 5, ['I':3]).
follows(major, 'bII II bIII', 3, ['III':2]).
follows(major, 'bII II ii', 2, ['vii°':2]).
follows(major, 'bII II', 17, ['V':4, 'bIII':3, 'ii':2]).
follows(major, 'bII V I', 23, ['V':8, 'VII':2, 'ii':2, 'vii°':2]).
follows(major, 'bII V i', 3, ['I':2]).
follows(major, 'bII V', 30, ['I':20, 'VI':2, 'i':2]).
follows(major, 'bII VII V', 2, ['I':2]).
follows(major, 'bII VII', 3, ['V':2]).
follows(major, 'bII bIII', 8, ['bVI':4, 'I':2]).
follows(major, 'bII bVI #IV', 2, ['V':2]).
follows(major, 'bII bVI V', 2, ['I':2]).
follows(major, 'bII bVI bII', 15, ['bVI':6, 'V':2, '#iv°':2, 'vii°':2]).
follows(major, 'bII bVI', 22, ['bII':7, '#IV':2, 'V':2, 'i':2]).
follows(major, 'bII bVII V', 2, ['I':2]).
follows(major, 'bII bVII bIII', 3, ['V':2]).
follows(major, 'bII bVII', 7, ['bIII':2, 'V':2, 'bVI':2]).
follows(major, 'bII bii°', 5, ['V':2]).
follows(major, 'bII i V', 4, ['I':3]).
follows(major, 'bII i', 6, ['I':2, 'V':2, 'vii°':2]).
follows(major, 'bII ii vii°', 2, ['V':2]).
follows(major, 'bII ii', 3, ['vii°':2]).
follows(major, 'bII iv bVII', 2, ['bIII':2]).
follows(major, 'bII iv vii°', 3, ['bVII':2]).
follows(major, 'bII iv', 10, ['vii°':4, 'V':2, 'bVII':2]).
follows(major, 'bII vii° I', 4, ['iv':3]).
follows(major, 'bII vii°', 9, ['I':5, 'V':2]).
follows(major, 'bII', 157, ['V':26, 'I':19, 'II':15, 'bVI':13, '#IV':10, 'iv':9, '#iv°':9, 'vii°':8, 'bVII':7, 'bIII':6, 'i':5, 'bii°':5, 'ii°':4, 'ii':3, 'IV':2, 'VII':2, 'biii':2, 'v':2, 'bvii':2, 'VI':1, '#iv':1, 'bvi':1, 'i°':1, 'iii°':1, 'iv°':1, 'v°':1, 'bvi°':1]).
follows(major, 'bIII #IV I', 2, ['V':2]).
follows(major, 'bIII #IV', 5, ['I':2]).
follows(major, 'bIII I V', 7, ['I':7]).
follows(major, 'bIII I', 31, ['IV':8, 'V':7, 'iv':5, 'ii°':2]).
follows(major, 'bIII II V', 3, ['I':3]).
follows(major, 'bIII II bII', 2, ['I':2]).
follows(major, 'bIII II v', 2, ['VI':2]).
follows(major, 'bIII II', 11, ['V':3, 'bII':2, 'v':2]).
follows(major, 'bIII III I', 5, ['IV':2, 'V':2]).
follows(major, 'bIII III II', 2, ['V':2]).
follows(major, 'bIII III IV', 2, ['#IV':2]).
follows(major, 'bIII III V', 4, ['I':3]).
follows(major, 'bIII III bIII', 4, ['III':3]).
follows(major, 'bIII III biii°', 2, ['III':2]).
follows(major, 'bIII III vi', 7, ['II':3]).
follows(major, 'bIII III', 30, ['I':5, 'bIII':4, 'V':3, 'vi':3, 'II':2, 'IV':2, 'VI':2, 'ii':2, 'biii°':2]).
follows(major, 'bIII IV bVII', 2, ['I':2]).
follows(major, 'bIII V I', 20, ['V':9, 'IV':3, 'vi':2]).
follows(major, 'bIII V bIII', 3, ['V':2]).
follows(major, 'bIII V i', 6, ['bIII':2, 'V':2]).
follows(major, 'bIII V', 29, ['I':18, 'i':5, 'bIII':2]).
follows(major, 'bIII VI II', 2, ['V':2]).
follows(major, 'bIII VI', 8, ['II':2, 'ii':2]).
follows(major, 'bIII VII', 2, ['III':2]).
follows(major, 'bIII bII', 6, ['i':2]).
follows(major, 'bIII bVI #IV', 10, ['I':5, 'V':5]).
follows(major, 'bIII bVI #iv°', 7, ['V':5]).
follows(major, 'bIII bVI I', 13, ['iv':6, 'IV':4, 'V':3]).
follows(major, 'bIII bVI II', 6, ['V':5]).
follows(major, 'bIII bVI V', 6, ['I':5]).
follows(major, 'bIII bVI bII', 9, ['#IV':3, 'V':2]).
follows(major, 'bIII bVI bIII', 23, ['bVI':16, '#IV':2, 'bii°':2]).
follows(major, 'bIII bVI bVII', 2, ['V':2]).
follows(major, 'bIII bVI i', 3, ['#iv°':2]).
follows(major, 'bIII bVI iii°', 2, ['iv':2]).
follows(major, 'bIII bVI ii°', 6, ['V':6]).
follows(major, 'bIII bVI vii°', 3, ['I':2]).
follows(major, 'bIII bVI', 86, ['bIII':17, 'I':12, '#IV':9, 'bII':8, 'II':6, 'V':6, 'ii°':6, '#iv°':5, 'bVII':3, 'i':3, 'IV':2, 'iv':2, 'iii°':2, 'vii°':2]).
follows(major, 'bIII bVII bIII', 25, ['I':7, 'V':6, 'bVII':5]).
follows(major, 'bIII bVII', 21, ['bIII':8, 'I':2, 'V':2, 'vii°':2]).
follows(major, 'bIII bii° ii', 2, ['I':2]).
follows(major, 'bIII bii°', 4, ['ii':2]).
follows(major, 'bIII bvi V', 3, ['I':3]).
follows(major, 'bIII bvi', 3, ['V':3]).
follows(major, 'bIII i II', 3, ['V':3]).
follows(major, 'bIII i IV', 3, ['V':2]).
follows(major, 'bIII i bIII', 2, ['i':2]).
follows(major, 'bIII i vi°', 3, ['II':2]).
follows(major, 'bIII i', 16, ['I':3, 'vi°':3, 'bIII':2, 'IV':2, 'vii°':2]).
follows(major, 'bIII iii°', 10, ['iv':3, 'IV':2]).
follows(major, 'bIII ii°', 7, ['bIII':2]).
follows(major, 'bIII iv V', 4, ['I':2]).
follows(major, 'bIII iv', 9, ['V':4, 'bVII':2]).
follows(major, 'bIII v VI', 3, ['II':2]).
follows(major, 'bIII v', 5, ['VI':3]).
follows(major, 'bIII vi° II', 3, ['V':2]).
follows(major, 'bIII vi°', 4, ['II':2]).
follows(major, 'bIII v° bVI', 2, ['v°':2]).
follows(major, 'bIII v°', 5, ['I':2, 'bVI':2]).
follows(major, 'bIII', 224, ['bVI':44, 'I':29, 'V':22, 'III':17, 'bVII':11, 'II':9, 'i':9, 'iii°':8, 'VI':7, 'bII':6, 'ii°':6, 'IV':5, '#IV':5, 'iv':5, 'v':5, 'v°':5, 'bii°':4, 'vi°':4, 'i°':3, '#iv°':3, 'vii°':3, 'iii':2, 'bvi':2, 'vi':2, 'VII':1, 'ii':1, '#iv':1, 'bvii':1, 'vii':1, 'biii°':1, 'bvi°':1, 'bvii°':1]).
follows(major, 'bVI #IV I', 17, ['V':8, 'IV':3, 'bVI':2, '#iv°':2]).
follows(major, 'bVI #IV V', 22, ['I':9, '#iv°':4, 'v':2]).
follows(major, 'bVI #IV', 40, ['V':19, 'I':15]).
follows(major, 'bVI #iv° I', 2, ['V':2]).
follows(major, 'bVI #iv° V', 20, ['I':12, 'ii':2, '#iv°':2]).
follows(major, 'bVI #iv°', 23, ['V':18, 'I':2, 'II':2]).
follows(major, 'bVI I IV', 8, ['I':4, 'iv':2]).
follows(major, 'bVI I V', 9, ['I':7]).
follows(major, 'bVI I bVI', 6, ['I':5]).
follows(major, 'bVI I iv', 12, ['I':5, 'V':2, 'VI':2]).
follows(major, 'bVI I', 42, ['V':9, 'IV':8, 'iv':8, 'bVI':6, 'ii':2, 'vi':2, '#iv°':2]).
follows(major, 'bVI II V', 9, ['I':5, 'i':2]).
follows(major, 'bVI II', 15, ['V':9]).
follows(major, 'bVI IV bVII', 4, ['bIII':2, 'V':2]).
follows(major, 'bVI IV bvii', 4, ['V':2]).
follows(major, 'bVI IV', 10, ['bVII':3, 'bvii':3, 'ii':2]).
follows(major, 'bVI V I', 24, ['V':13, 'IV':5, 'vi':2]).
follows(major, 'bVI V IV', 3, ['I':2]).
follows(major, 'bVI V bVI', 9, ['V':4, '#iv°':2]).
follows(major, 'bVI V i', 8, ['I':3, 'V':2]).
follows(major, 'bVI V vii°', 2, ['i':2]).
follows(major, 'bVI V', 55, ['I':24, 'bVI':8, 'i':5, 'IV':3, 'iv':2, 'bii°':2, 'vii°':2]).
follows(major, 'bVI VI bii°', 2, ['ii':2]).
follows(major, 'bVI VI ii', 4, ['VI':2]).
follows(major, 'bVI VI v', 2, ['V':2]).
follows(major, 'bVI VI', 13, ['bVII':3, 'ii':2, 'v':2, 'bii°':2]).
follows(major, 'bVI bII #IV', 5, ['I':2, 'VII':2]).
follows(major, 'bVI bII #iv°', 3, ['V':2]).
follows(major, 'bVI bII V', 11, ['I':10]).
follows(major, 'bVI bII bIII', 3, ['bVI':3]).
follows(major, 'bVI bII bVI', 14, ['bII':5, '#IV':2, 'V':2]).
follows(major, 'bVI bII vii°', 4, ['V':2]).
follows(major, 'bVI bII', 44, ['V':9, 'bVI':8, '#IV':5, 'vii°':4, 'I':3, 'II':3, 'bIII':3, '#iv°':3, 'biii':2, 'iv':2]).
follows(major, 'bVI bIII bVI', 40, ['bIII':11, 'I':8, 'bII':3, 'II':3, 'V':3, '#iv°':3, 'i':2, 'iii°':2]).
follows(major, 'bVI bIII bii°', 2, ['ii':2]).
follows(major, 'bVI bIII vi°', 2, ['II':2]).
follows(major, 'bVI bIII', 37, ['bVI':20, 'I':3, '#IV':2, 'bVII':2, 'bii°':2, 'vi°':2]).
follows(major, 'bVI bVII V', 2, ['i':2]).
follows(major, 'bVI bVII iv', 3, ['V':2]).
follows(major, 'bVI bVII', 7, ['bIII':2, 'V':2, 'iv':2]).
follows(major, 'bVI bii VI', 2, ['ii':2]).
follows(major, 'bVI bii', 11, ['bVI':2, 'VI':2, 'bvi':2]).
follows(major, 'bVI bvi° bVI', 3, ['bvi°':2]).
follows(major, 'bVI bvi° vi', 4, ['III':2]).
follows(major, 'bVI bvi°', 10, ['bVI':3, 'vi':3, 'I':2]).
follows(major, 'bVI i #iv°', 7, ['V':3]).
follows(major, 'bVI i V', 8, ['I':6]).
follows(major, 'bVI i', 20, ['#iv°':7, 'V':6]).
follows(major, 'bVI iii V', 2, ['I':2]).
follows(major, 'bVI iii° iv', 4, ['#iv°':2]).
follows(major, 'bVI iii°', 5, ['iv':4]).
follows(major, 'bVI ii° V', 10, ['i':5, 'I':4]).
follows(major, 'bVI ii°', 16, ['V':10, 'I':4]).
follows(major, 'bVI iv #iv°', 2, ['V':2]).
follows(major, 'bVI iv V', 5, ['bVI':2]).
follows(major, 'bVI iv ii°', 2, ['V':2]).
follows(major, 'bVI iv', 16, ['V':4, 'I':3, 'ii°':2, '#iv°':2]).
follows(major, 'bVI v', 2, ['iv':2]).
follows(major, 'bVI vii° V', 2, ['I':2]).
follows(major, 'bVI vii° VII', 2, ['vii°':2]).
follows(major, 'bVI vii°', 9, ['I':2, 'V':2, 'VII':2]).
follows(major, 'bVI vi°', 4, ['bvii':2]).
follows(major, 'bVI v° bVI', 7, ['V':3]).
follows(major, 'bVI v°', 7, ['bVI':4, 'bIII':2]).
follows(major, 'bVI', 328, ['V':46, '#IV':36, 'I':35, 'bII':26, 'bIII':26, 'i':19, '#iv°':19, 'II':14, 'ii°':14, 'iv':12, 'VI':10, 'IV':9, 'bii':8, 'bVII':7, 'vii°':7, 'III':6, 'v°':6, 'bvi°':6, 'iii°':5, 'vi°':3, 'VII':2, 'iii':2, 'v':2, 'vi':2, 'biii°':2, 'biii':1, 'bvii':1, 'bii°':1, 'iv°':1]).
follows(major, 'bVII #IV', 7, ['V':3]).
follows(major, 'bVII I IV', 65, ['I':17, 'V':17, 'vii°':10, 'ii':8, 'VII':2, 'iv':2, 'vi':2]).
follows(major, 'bVII I V', 20, ['I':18]).
follows(major, 'bVII I ii', 4, ['I':2]).
follows(major, 'bVII I vii°', 3, ['I':2]).
follows(major, 'bVII I', 62, ['IV':29, 'V':21, 'ii':3, 'vii°':3, 'II':2]).
follows(major, 'bVII II V', 3, ['I':2]).
follows(major, 'bVII II v', 8, ['II':2, 'III':2, 'bVII':2]).
follows(major, 'bVII II', 11, ['v':5, 'V':3, 'VI':2]).
follows(major, 'bVII III VI', 5, ['II':3]).
follows(major, 'bVII III vi', 7, ['I':2, '#iv°':2]).
follows(major, 'bVII III', 11, ['VI':4, 'vi':4]).
follows(major, 'bVII IV #iv°', 2, ['bIII':2]).
follows(major, 'bVII IV I', 15, ['V':7, 'IV':3, 'ii':2, 'v':2]).
follows(major, 'bVII IV V', 15, ['I':11]).
follows(major, 'bVII IV bVII', 32, ['IV':9, 'V':6, 'ii':4, 'I':2, 'II':2, 'III':2, 'iii°':2]).
follows(major, 'bVII IV ii', 6, ['V':5]).
follows(major, 'bVII IV v', 4, ['IV':2]).
follows(major, 'bVII IV vii°', 6, ['I':5]).
follows(major, 'bVII IV', 58, ['V':15, 'bVII':13, 'I':10, 'ii':6, 'vii°':6, 'v':3, '#iv°':2]).
follows(major, 'bVII V #iv°', 2, ['V':2]).
follows(major, 'bVII V I', 33, ['V':10, 'IV':6, 'vi':4, 'VI':3, 'ii':3, 'II':2, 'iv':2]).
follows(major, 'bVII V i', 9, ['V':5, 'ii°':2]).
follows(major, 'bVII V', 58, ['I':42, 'i':9, 'ii':2, '#iv°':2]).
follows(major, 'bVII VI II', 3, ['v':2]).
follows(major, 'bVII VI ii', 20, ['V':8, 'I':5, 'VII':2]).
follows(major, 'bVII VI', 12, ['ii':5, 'II':2, 'V':2]).
follows(major, 'bVII VII', 5, ['I':2]).
follows(major, 'bVII bIII I', 13, ['V':6, 'IV':4, 'iv':2]).
follows(major, 'bVII bIII V', 17, ['I':10, 'i':5]).
follows(major, 'bVII bIII VI', 2, ['II':2]).
follows(major, 'bVII bIII bVI', 17, ['ii°':6, 'bII':4, 'bIII':2, '#IV':2]).
follows(major, 'bVII bIII bVII', 13, ['bIII':7, 'vii°':2]).
follows(major, 'bVII bIII i', 4, ['vi°':3]).
follows(major, 'bVII bIII iv', 8, ['V':4, 'bVII':2]).
follows(major, 'bVII bIII v', 2, ['VI':2]).
follows(major, 'bVII bIII', 78, ['V':15, 'bVI':15, 'I':13, 'bVII':8, 'iv':4, 'iii°':3, 'bII':2, '#IV':2, 'VI':2, 'v':2, 'ii°':2, 'vii°':2]).
follows(major, 'bVII biii bVII', 3, ['biii':2]).
follows(major, 'bVII biii', 10, ['VII':3, 'bVII':2]).
follows(major, 'bVII bii° ii', 5, ['VI':2, 'vii°':2]).
follows(major, 'bVII bii°', 4, ['ii':3]).
follows(major, 'bVII bvi°', 3, ['vi':2]).
follows(major, 'bVII ii III', 2, ['ii':2]).
follows(major, 'bVII ii V', 9, ['I':8]).
follows(major, 'bVII ii bVII', 2, ['V':2]).
follows(major, 'bVII ii', 19, ['V':9, 'I':3, 'vii°':2]).
follows(major, 'bVII iii VI', 3, ['ii':3]).
follows(major, 'bVII iii', 6, ['VI':3, 'vi':2]).
follows(major, 'bVII iii° I', 4, ['IV':2]).
follows(major, 'bVII iii° IV', 37, ['V':12, 'I':7, 'ii':7, 'vii°':5, 'iii':2, 'vi':2]).
follows(major, 'bVII iii° VI', 10, ['ii':8]).
follows(major, 'bVII iii°', 32, ['IV':12, 'VI':9, 'I':4, 'v':2]).
follows(major, 'bVII ii° V', 7, ['I':2]).
follows(major, 'bVII ii°', 6, ['V':5]).
follows(major, 'bVII iv V', 3, ['ii':2]).
follows(major, 'bVII iv', 5, ['V':3]).
follows(major, 'bVII v I', 3, ['IV':2]).
follows(major, 'bVII v IV', 4, ['I':3]).
follows(major, 'bVII v V', 2, ['I':2]).
follows(major, 'bVII v', 20, ['IV':4, 'vi':3, 'I':2, 'V':2, 'iii°':2, '#iv°':2, 'vii°':2]).
follows(major, 'bVII vi III', 2, ['vi':2]).
follows(major, 'bVII vi', 8, ['III':2, 'v':2, 'bvi°':2]).
follows(major, 'bVII vii V', 2, ['I':2]).
follows(major, 'bVII vii', 2, ['V':2]).
follows(major, 'bVII vii° I', 8, ['V':3]).
follows(major, 'bVII vii° V', 3, ['I':3]).
follows(major, 'bVII vii°', 16, ['I':9, 'V':4, 'iv':2]).
follows(major, 'bVII vi° bVII', 10, ['bii°':2, 'vi°':2]).
follows(major, 'bVII vi°', 6, ['bVII':6]).
follows(major, 'bVII', 362, ['I':56, 'V':56, 'bIII':43, 'IV':35, 'iii°':29, 'vii°':16, 'ii':15, 'v':12, 'III':11, 'VI':10, 'II':9, 'vi':7, 'vi°':7, '#IV':6, 'biii':6, 'bVI':5, 'iii':5, 'ii°':5, 'iv':4, 'bii°':4, 'VII':3, 'i':3, 'bvii':3, '#iv°':3, 'bvi°':3, 'bII':2, 'vii':2, 'biii°':1, 'v°':1]).
follows(major, 'bii V', 3, ['I':3]).
follows(major, 'bii VI', 4, ['ii':3]).
follows(major, 'bii bVI bii', 5, ['bVI':2, 'bvi':2]).
follows(major, 'bii bVI', 8, ['bii':3, 'V':2]).
follows(major, 'bii ii', 5, ['I':2]).
follows(major, 'bii', 31, ['bVI':6, 'ii':5, 'VI':4, 'I':3, 'V':3, 'bvi':2, 'III':1, 'iii':1, 'bii°':1, 'ii°':1, '#iv°':1, 'bvi°':1, 'vi°':1, 'vii°':1]).
follows(major, 'biii VII iii', 4, ['V':3]).
follows(major, 'biii VII', 4, ['iii':2]).
follows(major, 'biii bVI', 5, ['#IV':2]).
follows(major, 'biii bVII', 3, ['biii':2]).
follows(major, 'biii biii° I', 2, ['ii':2]).
follows(major, 'biii biii°', 3, ['I':2]).
follows(major, 'biii', 23, ['VII':4, 'I':3, 'bVI':3, 'biii°':3, 'bII':2, 'bVII':2, 'IV':1, '#IV':1, 'V':1, 'bvii':1, 'i°':1, 'vii°':1]).
follows(major, 'biii° I #iv°', 6, ['V':4]).
follows(major, 'biii° I II', 5, ['V':4]).
follows(major, 'biii° I IV', 26, ['I':11, 'ii':5, 'biii°':3]).
follows(major, 'biii° I V', 23, ['I':17, 'vi':2]).
follows(major, 'biii° I biii°', 7, ['I':7]).
follows(major, 'biii° I ii', 12, ['II':4, 'V':4, 'IV':2]).
follows(major, 'biii° I vii°', 7, ['I':5, 'V':2]).
follows(major, 'biii° I', 75, ['V':21, 'IV':19, 'ii':8, 'biii°':7, 'vii°':6, '#iv°':5, 'II':4]).
follows(major, 'biii° III I', 15, ['V':7, 'IV':2, 'ii':2, 'vii°':2]).
follows(major, 'biii° III V', 3, ['I':2]).
follows(major, 'biii° III VII', 3, ['III':3]).
follows(major, 'biii° III biii°', 3, ['III':2]).
follows(major, 'biii° III bii°', 3, ['II':2]).
follows(major, 'biii° III iii', 6, ['V':3]).
follows(major, 'biii° III vi', 15, ['III':3, 'V':3, 'ii':2, 'biii°':2]).
follows(major, 'biii° III', 48, ['I':16, 'vi':6, 'iii':5, 'V':3, 'VII':3, 'bii°':3, 'VI':2, 'biii°':2, 'bvi°':2]).
follows(major, 'biii° V I', 8, ['V':2, 'vi':2]).
follows(major, 'biii° V', 10, ['I':10]).
follows(major, 'biii° VII III', 5, ['VII':2]).
follows(major, 'biii° VII biii°', 3, ['VII':2]).
follows(major, 'biii° VII iii', 16, ['I':3, 'V':3, 'III':2, 'ii':2]).
follows(major, 'biii° VII', 19, ['iii':7, 'III':5, 'biii°':3, 'V':2]).
follows(major, 'biii° biii biii°', 2, ['I':2]).
follows(major, 'biii° biii', 2, ['biii°':2]).
follows(major, 'biii° bvi° vi', 6, ['IV':2, 'V':2]).
follows(major, 'biii° bvi°', 2, ['vi':2]).
follows(major, 'biii° iii I', 15, ['V':7, 'IV':5]).
follows(major, 'biii° iii III', 4, ['IV':2]).
follows(major, 'biii° iii IV', 6, ['V':2, 'iii':2]).
follows(major, 'biii° iii V', 13, ['I':10]).
follows(major, 'biii° iii VII', 4, ['iii':4]).
follows(major, 'biii° iii biii°', 7, ['iii':5]).
follows(major, 'biii° iii bii°', 5, ['ii':5]).
follows(major, 'biii° iii ii', 4, ['V':2]).
follows(major, 'biii° iii vi', 4, ['IV':2]).
follows(major, 'biii° iii vii°', 6, ['I':4, 'IV':2]).
follows(major, 'biii° iii', 77, ['I':14, 'V':13, 'biii°':8, 'IV':6, 'vii°':6, 'bii°':5, 'III':4, 'VII':4, 'ii':4, 'vi':4, '#iv°':3, 'iii°':2]).
follows(major, 'biii° iii° iv°', 2, ['#iv°':2]).
follows(major, 'biii° iii°', 2, ['iv°':2]).
follows(major, 'biii° vi III', 4, ['I':3]).
follows(major, 'biii° vii°', 3, ['I':2]).
follows(major, 'biii°', 167, ['I':53, 'iii':46, 'III':20, 'VII':15, 'V':9, 'iv':3, 'vii°':3, 'II':2, 'biii':2, 'vi':2, 'ii°':2, 'iii°':2, 'bvi°':2, 'bVI':1, 'VI':1, 'i°':1, 'bii°':1, '#iv°':1, 'bvii°':1]).
follows(major, 'bii° #iv° V', 6, ['I':4]).
follows(major, 'bii° #iv° vii°', 7, ['bii°':3, 'I':2]).
follows(major, 'bii° #iv°', 16, ['vii°':7, 'V':6]).
follows(major, 'bii° I IV', 4, ['I':3]).
follows(major, 'bii° I', 9, ['IV':4]).
follows(major, 'bii° II #iv°', 3, ['V':2]).
follows(major, 'bii° II I', 5, ['IV':3]).
follows(major, 'bii° II V', 33, ['I':21, 'vi':6, 'bii°':2]).
follows(major, 'bii° II biii°', 3, ['III':2]).
follows(major, 'bii° II bvi°', 2, ['vi':2]).
follows(major, 'bii° II ii', 20, ['V':6, 'I':4, 'vi':2, 'vii°':2]).
follows(major, 'bii° II v', 3, ['I':2]).
follows(major, 'bii° II vii°', 14, ['I':12]).
follows(major, 'bii° II', 79, ['V':22, 'ii':18, 'vii°':14, 'I':5, 'biii°':3, '#iv°':3, 'IV':2, 'vi':2, 'bii°':2, 'bvi°':2]).
follows(major, 'bii° IV', 6, ['II':2, '#iv°':2]).
follows(major, 'bii° V I', 58, ['V':28, 'IV':7, 'bii°':6, 'ii':5, '#iv°':4, 'vi':3]).
follows(major, 'bii° V II', 6, ['V':6]).
follows(major, 'bii° V IV', 2, ['V':2]).
follows(major, 'bii° V VI', 3, ['ii':3]).
follows(major, 'bii° V biii°', 2, ['I':2]).
follows(major, 'bii° V bii°', 11, ['V':10]).
follows(major, 'bii° V i', 3, ['V':2]).
follows(major, 'bii° V vi', 3, ['V':3]).
follows(major, 'bii° V vii°', 6, ['I':4, 'V':2]).
follows(major, 'bii° V', 89, ['I':45, 'bii°':10, 'II':6, 'vii°':6, 'VI':3, 'i':3, 'vi':3, 'IV':2, 'ii':2, 'biii°':2, '#iv°':2]).
follows(major, 'bii° VI II', 17, ['ii':5, 'V':4, 'VI':3, 'vi':2]).
follows(major, 'bii° VI bii°', 5, ['VI':4]).
follows(major, 'bii° VI ii', 64, ['V':20, 'vii°':15, 'ii°':6, 'VI':5, 'I':4, 'II':4, 'IV':4, 'III':2]).
follows(major, 'bii° VI', 74, ['ii':47, 'II':16, 'bii°':5, 'IV':2]).
follows(major, 'bii° bVII VI', 3, ['ii':3]).
follows(major, 'bii° bVII', 8, ['VI':3]).
follows(major, 'bii° ii #IV', 3, ['V':2]).
follows(major, 'bii° ii #iv°', 34, ['V':17, 'I':15]).
follows(major, 'bii° ii I', 86, ['V':59, 'vii°':8, 'IV':5, 'ii':5, '#iv°':2]).
follows(major, 'bii° ii II', 25, ['V':20, 'I':2, 'v':2]).
follows(major, 'bii° ii III', 7, ['vi':4]).
follows(major, 'bii° ii IV', 11, ['V':4, 'I':3, 'vii°':3]).
follows(major, 'bii° ii V', 99, ['I':77, 'vi':8, 'vii°':4, 'ii':3, '#iv°':3]).
follows(major, 'bii° ii VI', 40, ['ii':27, 'I':5, 'II':3, 'bvi°':2]).
follows(major, 'bii° ii biii°', 10, ['iii':8]).
follows(major, 'bii° ii bii°', 44, ['ii':35, 'II':5]).
follows(major, 'bii° ii bvi°', 10, ['vi':6, 'V':2]).
follows(major, 'bii° ii iii°', 13, ['ii':4, 'IV':3, 'I':2]).
follows(major, 'bii° ii ii°', 7, ['V':5]).
follows(major, 'bii° ii iv', 4, ['V':2, 'vii°':2]).
follows(major, 'bii° ii vi', 16, ['V':4, 'vii°':4, 'ii':3, 'I':2]).
follows(major, 'bii° ii vii°', 48, ['I':42, 'V':2]).
follows(major, 'bii° ii', 444, ['V':91, 'I':79, 'vii°':48, 'bii°':44, '#iv°':34, 'VI':29, 'II':25, 'vi':15, 'iii°':13, 'IV':11, 'biii°':10, 'bvi°':10, 'III':7, 'ii°':7, 'iv':4, 'v':4, '#IV':3, 'bIII':2, 'iii':2, 'vii':2]).
follows(major, 'bii° v V', 2, ['I':2]).
follows(major, 'bii° v', 6, ['IV':2, 'V':2]).
follows(major, 'bii° vii° I', 6, ['i':2]).
follows(major, 'bii° vii° V', 5, ['vii°':2]).
follows(major, 'bii° vii°', 13, ['I':6, 'V':5]).
follows(major, 'bii°', 540, ['ii':261, 'V':71, 'VI':64, 'II':62, '#iv°':15, 'vii°':13, 'I':8, 'bVII':8, 'v':6, 'iii°':6, 'IV':5, '#IV':3, 'bII':2, 'bii':2, '#iv':2, 'ii°':2, 'bvi°':2, 'bIII':1, 'III':1, 'biii':1, 'iv':1, 'vi':1, 'bvii':1, 'i°':1, 'bvii°':1]).
follows(major, 'bvi V I', 5, ['V':4]).
follows(major, 'bvi V', 5, ['I':5]).
follows(major, 'bvi bIII bvi', 2, ['V':2]).
follows(major, 'bvi bIII', 3, ['II':2]).
follows(major, 'bvi bvi°', 5, ['vi':2]).
follows(major, 'bvi', 17, ['bvi°':5, 'V':4, 'bIII':2, 'bII':1, 'III':1, 'VI':1, 'bVII':1, 'ii°':1, 'vii°':1]).
follows(major, 'bvii I V', 3, ['I':3]).
follows(major, 'bvii I', 10, ['IV':4, 'V':3]).
follows(major, 'bvii IV bvii', 4, ['IV':2]).
follows(major, 'bvii IV', 7, ['bvii':2]).
follows(major, 'bvii V', 3, ['I':2]).
follows(major, 'bvii bIII bVI', 5, ['#iv°':2]).
follows(major, 'bvii bIII', 2, ['bVI':2]).
follows(major, 'bvii iii°', 2, ['I':2]).
follows(major, 'bvii iv V', 4, ['I':2]).
follows(major, 'bvii iv', 7, ['V':3, 'vii°':3]).
follows(major, 'bvii vii° i', 4, ['bii°':3]).
follows(major, 'bvii vii°', 6, ['i':3]).
follows(major, 'bvii v°', 4, ['iv':2]).
follows(major, 'bvii', 50, ['I':7, 'vii°':6, 'iv':5, 'IV':4, 'V':3, 'v°':3, 'bIII':2, '#IV':2, 'bVI':2, 'bVII':2, 'vi':2, 'bvii°':2, 'bII':1, 'II':1, 'III':1, 'VI':1, 'ii':1, 'biii':1, 'vii':1, 'i°':1, 'iii°':1, '#iv°':1]).
follows(major, 'bvii° V #IV', 2, ['vii':2]).
follows(major, 'bvii° V I', 9, ['V':3, 'IV':2, 'biii°':2]).
follows(major, 'bvii° V bvii°', 4, ['V':3]).
follows(major, 'bvii° V', 21, ['I':9, 'bvii°':3, 'II':2, '#IV':2, 'biii°':2]).
follows(major, 'bvii° VII III', 3, ['I':2]).
follows(major, 'bvii° VII biii°', 2, ['iii':2]).
follows(major, 'bvii° VII', 10, ['I':2, 'iii':2, 'biii°':2]).
follows(major, 'bvii° iii vi', 2, ['VII':2]).
follows(major, 'bvii° iii', 5, ['I':2, 'vi':2]).
follows(major, 'bvii° vii V', 5, ['I':3, 'vii°':2]).
follows(major, 'bvii° vii', 6, ['V':5]).
follows(major, 'bvii° vii° bvi°', 2, ['vi':2]).
follows(major, 'bvii° vii° iii°', 2, ['VI':2]).
follows(major, 'bvii° vii°', 9, ['iii°':2, 'bvi°':2]).
follows(major, 'bvii°', 50, ['V':16, 'VII':9, 'vii°':8, 'iii':4, 'I':2, 'III':2, 'VI':2, 'bIII':1, 'IV':1, '#IV':1, '#iv':1, 'vii':1, 'bii°':1, 'iii°':1]).
follows(major, 'bvi° #iv° I', 5, ['V':4]).
follows(major, 'bvi° #iv°', 7, ['I':5]).
follows(major, 'bvi° I IV', 5, ['vii°':2]).
follows(major, 'bvi° I V', 4, ['I':4]).
follows(major, 'bvi° I', 10, ['IV':5, 'V':4]).
follows(major, 'bvi° II V', 4, ['I':3]).
follows(major, 'bvi° II', 3, ['V':3]).
follows(major, 'bvi° III bvi°', 4, ['V':2]).
follows(major, 'bvi° III vi', 24, ['II':5, 'ii':5, 'I':3, 'III':3, 'IV':2, 'biii°':2, 'bvi°':2]).
follows(major, 'bvi° III', 26, ['vi':21, 'bvi°':2]).
follows(major, 'bvi° IV I', 4, ['IV':2, 'V':2]).
follows(major, 'bvi° IV III', 10, ['vi':3, 'VI':2, 'iii°':2, 'bvi°':2]).
follows(major, 'bvi° IV bVII', 3, ['vi°':2]).
follows(major, 'bvi° IV', 27, ['III':8, 'I':4, 'bVII':3, 'ii':3, 'V':2, 'vii°':2]).
follows(major, 'bvi° V I', 28, ['V':13, 'IV':5, 'II':3, 'vi':2]).
follows(major, 'bvi° V bvi°', 5, ['V':4]).
follows(major, 'bvi° V ii', 5, ['V':3, 'bvi°':2]).
follows(major, 'bvi° V vii°', 2, ['V':2]).
follows(major, 'bvi° V', 43, ['I':29, 'bvi°':5, 'ii':3, 'vii':2, 'vii°':2]).
follows(major, 'bvi° VI #iv°', 4, ['V':2]).
follows(major, 'bvi° VI I', 5, ['IV':3, 'V':2]).
follows(major, 'bvi° VI ii', 9, ['V':3, 'vii°':2]).
follows(major, 'bvi° VI vi', 17, ['I':5, 'V':3, 'IV':2, 'VII':2, '#iv°':2]).
follows(major, 'bvi° VI', 39, ['vi':14, 'ii':6, 'I':5, '#iv°':3, 'II':2, 'III':2]).
follows(major, 'bvi° bVI bvi°', 5, ['vi':3]).
follows(major, 'bvi° bVI', 6, ['bvi°':4, 'III':2]).
follows(major, 'bvi° bii° ii', 6, ['VI':2]).
follows(major, 'bvi° bii°', 10, ['ii':5, 'VI':2]).
follows(major, 'bvi° vi #iv°', 24, ['V':12, 'I':6, 'II':3]).
follows(major, 'bvi° vi I', 32, ['IV':20, 'V':4, 'ii':3]).
follows(major, 'bvi° vi II', 36, ['V':21, 'I':10, 'v':2]).
follows(major, 'bvi° vi III', 32, ['vi':18, 'iii':5, 'IV':3, 'I':2]).
follows(major, 'bvi° vi IV', 40, ['I':15, 'V':9, 'vii°':6, 'II':4]).
follows(major, 'bvi° vi V', 39, ['I':25, 'II':4, '#iv°':3, 'IV':2]).
follows(major, 'bvi° vi VI', 4, ['ii':3]).
follows(major, 'bvi° vi bVII', 2, ['vii':2]).
follows(major, 'bvi° vi bii°', 9, ['ii':7, 'II':2]).
follows(major, 'bvi° vi bvi°', 18, ['vi':16]).
follows(major, 'bvi° vi ii', 64, ['I':25, 'V':22, '#iv°':5, 'II':3, 'vii°':3, 'vi':2]).
follows(major, 'bvi° vi iii', 9, ['IV':4, 'VII':2]).
follows(major, 'bvi° vi iii°', 6, ['IV':6]).
follows(major, 'bvi° vi vii°', 24, ['I':15, 'vi':5, 'III':4]).
follows(major, 'bvi° vi', 334, ['ii':56, 'V':38, 'II':37, 'IV':36, 'I':32, 'III':28, 'vii°':25, '#iv°':23, 'bvi°':17, 'iii':9, 'bii°':9, 'iii°':6, 'VI':5, 'VII':3, 'bVII':2, 'biii°':2, 'vi°':2]).
follows(major, 'bvi° vii°', 6, ['V':2]).
follows(major, 'bvi°', 380, ['vi':216, 'V':37, 'VI':28, 'IV':23, 'III':20, 'I':11, 'bii°':9, '#iv°':6, 'bVI':5, 'vii°':5, 'ii':3, 'iii':3, 'II':2, 'VII':2, 'iii°':2, 'vi°':2, 'bII':1, 'bIII':1, 'bVII':1, 'iv':1, 'ii°':1, 'iv°':1]).
follows(major, 'i #IV I', 2, ['V':2]).
follows(major, 'i #IV V', 21, ['I':9, 'i':5, 'II':2, 'vii°':2]).
follows(major, 'i #IV', 21, ['V':16, 'I':2, '#iv°':2]).
follows(major, 'i #iv° II', 4, ['V':2]).
follows(major, 'i #iv° V', 40, ['I':25, 'II':3, '#iv°':2, 'bvi°':2, 'vii°':2]).
follows(major, 'i #iv° i', 4, ['#iv°':2]).
follows(major, 'i #iv° v', 4, ['II':2]).
follows(major, 'i #iv° vii°', 4, ['I':2]).
follows(major, 'i #iv°', 52, ['V':31, 'v':6, 'II':5, 'i':3, 'vii°':3]).
follows(major, 'i I IV', 24, ['I':10, 'II':5, 'ii':3]).
follows(major, 'i I V', 30, ['I':24, 'IV':2, 'i':2]).
follows(major, 'i I ii', 7, ['V':6]).
follows(major, 'i I iv', 10, ['I':6, 'V':2]).
follows(major, 'i I vi', 7, ['I':2]).
follows(major, 'i I vii°', 5, ['I':4]).
follows(major, 'i I', 91, ['V':30, 'IV':26, 'iv':9, 'ii':7, 'vi':6, 'vii°':5, 'iii':2, 'vi°':2]).
follows(major, 'i II V', 25, ['I':14, '#iv°':3, 'II':2, 'i':2, 'vii°':2]).
follows(major, 'i II bII', 2, ['I':2]).
follows(major, 'i II v', 10, ['II':4]).
follows(major, 'i II vii°', 2, ['I':2]).
follows(major, 'i II', 37, ['V':21, 'v':9, 'bII':2, 'vii°':2]).
follows(major, 'i IV V', 6, ['I':5]).
follows(major, 'i IV ii', 3, ['V':2]).
follows(major, 'i IV', 20, ['V':5, 'I':3, 'ii':3, 'bVII':2]).
follows(major, 'i V #IV', 5, ['V':4]).
follows(major, 'i V #iv°', 13, ['V':13]).
follows(major, 'i V I', 136, ['V':66, 'IV':29, 'ii':13, 'vii°':9, 'i':6, 'iv':4, 'vi':3]).
follows(major, 'i V II', 5, ['V':5]).
follows(major, 'i V IV', 6, ['V':3]).
follows(major, 'i V bVI', 9, ['v':2]).
follows(major, 'i V i', 143, ['V':66, 'I':32, 'bVI':6, 'iv':6, 'ii°':5, '#iv°':5, 'v':4, 'vii°':4, 'II':3, 'IV':2, 'bVII':2, 'iii°':2]).
follows(major, 'i V v', 5, ['i':2]).
follows(major, 'i V vii°', 8, ['i':4, 'I':3]).
follows(major, 'i V vi°', 2, ['V':2]).
follows(major, 'i V', 275, ['I':128, 'i':81, '#iv°':11, 'vii°':8, 'bVI':7, 'II':6, 'v':6, 'IV':5, '#IV':5, 'iv':5, 'vi':3, 'ii':2, 'iii°':2, 'vi°':2]).
follows(major, 'i VI', 6, ['II':2, 'ii':2]).
follows(major, 'i VII i', 3, ['VII':3]).
follows(major, 'i VII', 7, ['i':3]).
follows(major, 'i bII #iv°', 2, ['V':2]).
follows(major, 'i bII', 7, ['#iv°':2]).
follows(major, 'i bIII bVI', 11, ['bIII':6, 'I':2, 'II':2]).
follows(major, 'i bIII i', 3, ['I':2]).
follows(major, 'i bIII', 8, ['bVI':6, 'i':2]).
follows(major, 'i bVI #IV', 9, ['V':6]).
follows(major, 'i bVI #iv°', 6, ['V':6]).
follows(major, 'i bVI IV', 3, ['bVII':2]).
follows(major, 'i bVI V', 8, ['i':3, 'I':2]).
follows(major, 'i bVI bII', 6, ['bIII':2]).
follows(major, 'i bVI bIII', 3, ['vi°':2]).
follows(major, 'i bVI i', 3, ['#iv°':3]).
follows(major, 'i bVI iv', 2, ['ii°':2]).
follows(major, 'i bVI', 42, ['#IV':8, 'V':7, 'bII':6, '#iv°':6, 'bIII':3, 'IV':3, 'i':3, 'II':2, 'iv':2]).
follows(major, 'i bVII bIII', 4, ['bVII':3]).
follows(major, 'i bVII', 9, ['bIII':4, 'bVI':2]).
follows(major, 'i bii° ii', 7, ['V':3, '#iv°':2]).
follows(major, 'i bii°', 12, ['ii':7, 'V':2]).
follows(major, 'i ii V', 5, ['I':3]).
follows(major, 'i ii vii°', 4, ['I':2]).
follows(major, 'i ii', 14, ['V':5, 'vii°':3, 'bii°':2]).
follows(major, 'i iii°', 5, ['IV':3]).
follows(major, 'i ii° #iv°', 3, ['V':2]).
follows(major, 'i ii° V', 20, ['I':8, 'i':7, 'bVI':2, 'iv':2]).
follows(major, 'i ii° i', 7, ['V':5]).
follows(major, 'i ii° iv', 2, ['V':2]).
follows(major, 'i ii° vii°', 3, ['i':3]).
follows(major, 'i ii°', 39, ['V':17, 'i':7, 'I':3, '#iv°':3, 'vii°':3]).
follows(major, 'i iv II', 3, ['V':2]).
follows(major, 'i iv V', 13, ['i':6, 'I':3, 'vii°':2]).
follows(major, 'i iv bVII', 6, ['bIII':5]).
follows(major, 'i iv i', 12, ['V':6, 'ii°':2, 'vii°':2]).
follows(major, 'i iv ii°', 6, ['V':3]).
follows(major, 'i iv vii°', 3, ['i':3]).
follows(major, 'i iv', 41, ['i':12, 'V':10, 'bVII':5, 'ii°':4, 'II':3, 'vii°':3, 'bII':2]).
follows(major, 'i v iv', 7, ['V':7]).
follows(major, 'i v', 17, ['iv':7, 'V':2]).
follows(major, 'i vii° I', 7, ['V':2]).
follows(major, 'i vii° V', 8, ['i':3, 'I':2]).
follows(major, 'i vii° bVI', 3, ['V':2]).
follows(major, 'i vii° i', 36, ['vii°':8, 'V':6, '#iv°':6, 'iv':4, 'ii°':4, 'I':3]).
follows(major, 'i vii°', 47, ['i':28, 'I':7, 'V':5, 'bVI':3]).
follows(major, 'i vi° II', 2, ['vii°':2]).
follows(major, 'i vi°', 9, ['II':2, 'bVII':2, 'v':2]).
follows(major, 'i', 590, ['V':150, 'I':88, '#iv°':43, 'bVI':42, 'vii°':41, 'II':34, 'iv':32, 'ii°':30, '#IV':20, 'IV':16, 'v':15, 'ii':13, 'bii°':11, 'bIII':8, 'bVII':8, 'vi°':8, 'bII':7, 'VI':6, 'VII':5, 'iii°':5, 'vi':2, 'iii':1, 'bvi':1, 'bvii':1, 'i°':1, 'biii°':1, 'iv°':1]).
follows(major, 'ii #IV V', 4, ['I':4]).
follows(major, 'ii #IV vii', 2, ['II':2]).
follows(major, 'ii #IV', 8, ['V':4, 'vii':2]).
follows(major, 'ii #iv° I', 52, ['V':39, 'IV':3, 'biii°':2, '#iv°':2, 'vii°':2]).
follows(major, 'ii #iv° II', 4, ['v':3]).
follows(major, 'ii #iv° V', 101, ['I':71, 'vii°':7, 'iii':4, '#iv°':4, 'II':3, 'bvi°':3, 'vi':2, 'iii°':2]).
follows(major, 'ii #iv° VII', 2, ['iii':2]).
follows(major, 'ii #iv° iv', 2, ['V':2]).
follows(major, 'ii #iv°', 144, ['V':83, 'I':47, 'II':4, 'VII':2, 'i':2, 'iv':2]).
follows(major, 'ii I #iv°', 24, ['V':16, 'vii°':3, 'II':2, 'v':2]).
follows(major, 'ii I II', 13, ['V':10, 'I':2]).
follows(major, 'ii I III', 6, ['IV':4, 'vi':2]).
follows(major, 'ii I IV', 242, ['I':97, 'V':61, 'ii':36, 'vii°':17, 'iii':7, 'II':5, '#iv°':5, '#IV':2, 'vi':2, 'bii°':2, 'iii°':2]).
follows(major, 'ii I V', 506, ['I':399, 'vi':32, 'IV':13, 'vii°':12, 'bii°':10, 'i':8, 'ii':7, '#iv°':4, 'bvi°':4, 'II':3, 'iii':3, 'bVI':2, 'VI':2, 'v':2]).
follows(major, 'ii I bVI', 2, ['I':2]).
follows(major, 'ii I bVII', 6, ['vi':2]).
follows(major, 'ii I bvi°', 6, ['vi':5]).
follows(major, 'ii I i', 6, ['V':2, 'vii°':2]).
follows(major, 'ii I ii', 183, ['V':69, 'I':63, 'vii°':20, 'II':10, 'IV':7, '#iv°':6, 'iii':5]).
follows(major, 'ii I iii', 9, ['ii':3, 'II':2, 'IV':2]).
follows(major, 'ii I ii°', 4, ['V':2]).
follows(major, 'ii I vi', 37, ['V':11, 'ii':8, 'I':7, 'vii°':4, 'IV':3, 'bVII':2]).
follows(major, 'ii I vii', 5, ['vii°':2]).
follows(major, 'ii I vii°', 124, ['I':72, 'vi':28, 'V':10, 'IV':2, 'ii':2, 'iii°':2, '#iv°':2]).
follows(major, 'ii I', 1015, ['V':438, 'IV':195, 'ii':151, 'vii°':109, 'vi':36, '#iv°':22, 'II':10, 'iii':10, 'III':6, 'i':6, 'bvi°':6, 'bVII':5, 'vii':5, 'VI':3, 'ii°':3, 'bVI':2, 'v':2]).
follows(major, 'ii II #iv°', 2, ['V':2]).
follows(major, 'ii II I', 26, ['V':19, '#IV':2, 'vii°':2]).
follows(major, 'ii II V', 191, ['I':113, 'II':18, '#iv°':9, 'bvi°':9, 'IV':7, 'iii':7, 'vi':6, 'vii°':5, 'III':3, 'i':3, 'v':3, 'VI':2, 'ii':2, 'ii°':2]).
follows(major, 'ii II ii', 10, ['V':4, 'II':3, 'I':2]).
follows(major, 'ii II iii', 2, ['III':2]).
follows(major, 'ii II v', 10, ['V':4, 'II':2]).
follows(major, 'ii II', 194, ['V':147, 'I':26, 'ii':7, 'v':6, 'iii':2, '#iv°':2]).
follows(major, 'ii III I', 30, ['V':14, 'IV':8, 'vi':5, 'iii':2]).
follows(major, 'ii III IV', 9, ['ii':4, 'I':3]).
follows(major, 'ii III V', 4, ['I':4]).
follows(major, 'ii III VI', 12, ['ii':6]).
follows(major, 'ii III ii', 19, ['V':5, 'II':3, 'III':3, 'vi':2]).
follows(major, 'ii III vi', 95, ['V':19, 'I':14, 'IV':13, 'ii':11, 'II':9, 'III':8, 'VI':5, 'VII':4, 'vii°':4, '#iv°':2]).
follows(major, 'ii III', 123, ['vi':47, 'I':28, 'ii':16, 'IV':8, 'VI':8, 'V':4, 'bii°':3, 'iii':2, 'bvi°':2]).
follows(major, 'ii IV #iv°', 5, ['V':3]).
follows(major, 'ii IV I', 48, ['V':24, 'IV':8, 'ii':7, 'vi':5, 'biii°':2]).
follows(major, 'ii IV II', 5, ['V':2, '#iv°':2]).
follows(major, 'ii IV V', 77, ['I':53, 'vi':6, 'vii°':5, 'II':4, 'IV':4, 'iii':2]).
follows(major, 'ii IV VI', 3, ['ii':3]).
follows(major, 'ii IV bVII', 10, ['IV':4, 'V':3, 'II':2]).
follows(major, 'ii IV ii', 14, ['V':6, 'IV':5, 'I':3]).
follows(major, 'ii IV iii', 4, ['V':2]).
follows(major, 'ii IV iv', 2, ['V':2]).
follows(major, 'ii IV vi', 6, ['I':3, 'V':2]).
follows(major, 'ii IV vii°', 29, ['I':14, 'V':6, 'ii':3, '#iv°':2]).
follows(major, 'ii IV', 192, ['V':70, 'I':43, 'vii°':28, 'ii':12, 'bVII':7, 'II':5, 'vi':5, '#iv°':5, 'iii':4, 'VI':3, 'III':2, 'iv':2, 'biii°':2]).
follows(major, 'ii V #iv°', 16, ['V':10, 'I':3, 'vii°':2]).
follows(major, 'ii V I', 1620, ['V':492, 'IV':379, 'ii':240, 'vi':159, 'vii°':94, 'II':55, '#iv°':38, 'VI':28, 'bii°':26, 'III':18, 'i':12, 'iii':10, 'iv':9, 'iii°':9, 'bvi°':9, 'v':8, 'bII':7, 'bVII':6, '#IV':4, 'biii°':4, 'VII':3, 'vii':2, 'ii°':2, 'vi°':2]).
follows(major, 'ii V II', 22, ['V':17, 'ii':3]).
follows(major, 'ii V III', 11, ['vi':10]).
follows(major, 'ii V IV', 41, ['V':18, 'vii°':9, 'I':4, 'vi':3, 'ii':2, 'iii':2, 'bii°':2]).
follows(major, 'ii V VI', 6, ['ii':2]).
follows(major, 'ii V bVI', 9, ['bIII':3, 'bII':2]).
follows(major, 'ii V bii°', 6, ['ii':3, 'V':2]).
follows(major, 'ii V bvi°', 10, ['vi':8, 'IV':2]).
follows(major, 'ii V i', 21, ['V':8, 'bVI':3, 'ii°':2]).
follows(major, 'ii V ii', 54, ['V':28, 'VI':4, 'vi':4, 'vii°':4, 'I':3, 'VII':2, 'iii':2, 'ii°':2]).
follows(major, 'ii V iii', 64, ['vi':36, 'I':12, 'IV':8, 'V':4, 'ii':2]).
follows(major, 'ii V iii°', 4, ['IV':2]).
follows(major, 'ii V ii°', 4, ['V':3]).
follows(major, 'ii V iv', 5, ['IV':2]).
follows(major, 'ii V v', 6, ['VI':2]).
follows(major, 'ii V vi', 152, ['ii':43, 'V':30, 'I':27, 'IV':20, '#iv°':10, 'II':9, 'vii°':9, 'iii':2, 'bii°':2]).
follows(major, 'ii V vii°', 28, ['I':15, 'V':11]).
follows(major, 'ii V', 1385, ['I':942, 'vi':143, 'iii':62, 'IV':43, 'ii':43, 'vii°':26, 'II':21, 'i':20, '#iv°':16, 'III':10, 'bVI':10, 'bvi°':10, 'VI':7, 'bii°':6, 'iv':5, 'v':5, 'ii°':4, 'iii°':4, 'bVII':2]).
follows(major, 'ii VI I', 21, ['V':7, 'ii':5, 'IV':4, 'vi':4]).
follows(major, 'ii VI II', 25, ['V':9, 'ii':7, 'VI':2, 'v':2]).
follows(major, 'ii VI IV', 8, ['V':5, 'I':2]).
follows(major, 'ii VI V', 4, ['I':3]).
follows(major, 'ii VI bVII', 3, ['II':2]).
follows(major, 'ii VI bii°', 7, ['VI':4, 'ii':3]).
follows(major, 'ii VI bvi°', 3, ['V':2]).
follows(major, 'ii VI ii', 282, ['V':105, 'I':38, 'VI':36, 'vii°':22, 'II':21, 'IV':11, 'ii°':10, 'vi':7, 'bVII':6, 'bii°':5, 'iii°':4, 'III':3, '#iv°':3, 'VII':2, 'bvi°':2]).
follows(major, 'ii VI vi', 21, ['III':4, 'V':4, 'I':3, 'ii':3, 'IV':2, '#iv°':2]).
follows(major, 'ii VI', 233, ['ii':146, 'II':21, 'I':18, 'vi':17, 'IV':7, 'bii°':7, 'V':4, 'bvi°':3, 'bVII':2, '#iv°':2, 'vii°':2]).
follows(major, 'ii VII III', 6, ['V':2]).
follows(major, 'ii VII V', 4, ['I':3]).
follows(major, 'ii VII iii', 20, ['I':7, 'V':7, 'VII':3, 'IV':2]).
follows(major, 'ii VII', 29, ['iii':18, 'I':4, 'V':3, 'III':2]).
follows(major, 'ii bVI V', 4, ['I':3]).
follows(major, 'ii bVI', 7, ['V':4]).
follows(major, 'ii bVII I', 4, ['IV':4]).
follows(major, 'ii bVII IV', 9, ['bVII':4, 'V':3]).
follows(major, 'ii bVII V', 9, ['I':6]).
follows(major, 'ii bVII', 33, ['V':8, 'IV':6, 'I':4, 'iii°':4, 'ii':2, 'v':2]).
follows(major, 'ii biii° I', 10, ['V':4, 'IV':3]).
follows(major, 'ii biii° iii', 12, ['I':2, 'III':2, 'V':2, 'bii°':2, 'biii°':2]).
follows(major, 'ii biii°', 23, ['iii':12, 'I':9, 'VII':2]).
follows(major, 'ii bii° #iv°', 3, ['V':2]).
follows(major, 'ii bii° II', 7, ['ii':2]).
follows(major, 'ii bii° V', 4, ['I':4]).
follows(major, 'ii bii° VI', 5, ['ii':3, 'II':2]).
follows(major, 'ii bii° ii', 110, ['I':19, 'V':18, 'bii°':17, '#iv°':11, 'VI':10, 'vii°':9, 'II':7, 'vi':5, 'iii°':4, 'IV':3, 'III':2]).
follows(major, 'ii bii°', 96, ['ii':72, 'II':6, 'VI':5, 'V':4, '#iv°':3, 'bVII':2]).
follows(major, 'ii bvii° V', 2, ['I':2]).
follows(major, 'ii bvi° III', 4, ['vi':3]).
follows(major, 'ii bvi° V', 7, ['I':4, 'bvi°':2]).
follows(major, 'ii bvi° VI', 9, ['I':3, 'vi':2]).
follows(major, 'ii bvi° vi', 24, ['V':5, 'II':4, 'III':4, 'IV':3, 'ii':2, '#iv°':2]).
follows(major, 'ii bvi°', 34, ['vi':17, 'V':6, 'III':4, 'VI':2]).
follows(major, 'ii i V', 3, ['I':2]).
follows(major, 'ii i', 8, ['V':3]).
follows(major, 'ii iii I', 36, ['ii':17, 'V':11, 'IV':5, 'vi':2]).
follows(major, 'ii iii IV', 53, ['V':27, 'vii°':8, 'I':6, 'iii':6, 'vi':3]).
follows(major, 'ii iii V', 6, ['I':4]).
follows(major, 'ii iii VII', 4, ['iii':3]).
follows(major, 'ii iii bii°', 2, ['ii':2]).
follows(major, 'ii iii ii', 11, ['iii':6, 'I':2, 'V':2]).
follows(major, 'ii iii vi', 22, ['ii':8, 'V':5, 'IV':3, 'II':2, 'vii°':2]).
follows(major, 'ii iii', 130, ['IV':49, 'I':31, 'vi':23, 'ii':9, 'V':6, 'VII':4, 'III':2, 'bii°':2]).
follows(major, 'ii iii° IV', 16, ['ii':4, 'vii°':3, 'I':2, 'V':2]).
follows(major, 'ii iii° VI', 6, ['ii':4]).
follows(major, 'ii iii° ii', 15, ['VI':3, 'II':2, '#iv°':2]).
follows(major, 'ii iii° vii°', 2, ['I':2]).
follows(major, 'ii iii°', 41, ['IV':12, 'ii':10, 'VI':6, 'I':2, 'vii°':2]).
follows(major, 'ii ii° I', 5, ['V':2]).
follows(major, 'ii ii° V', 45, ['I':38, 'IV':2, 'vi':2]).
follows(major, 'ii ii° vii°', 5, ['ii°':2]).
follows(major, 'ii ii°', 60, ['V':44, 'vii°':5, 'I':4, 'II':2, 'bVI':2]).
follows(major, 'ii iv V', 7, ['I':6]).
follows(major, 'ii iv ii', 2, ['V':2]).
follows(major, 'ii iv vii°', 2, ['I':2]).
follows(major, 'ii iv', 14, ['V':8, 'vii°':2]).
follows(major, 'ii i°', 5, ['ii':3]).
follows(major, 'ii v I', 11, ['IV':9]).
follows(major, 'ii v V', 3, ['I':2]).
follows(major, 'ii v VI', 8, ['ii':3, 'II':2]).
follows(major, 'ii v ii', 7, ['V':3]).
follows(major, 'ii v', 31, ['I':8, 'VI':5, 'ii':5, 'V':3, 'iii°':2]).
follows(major, 'ii vi #iv°', 4, ['V':3]).
follows(major, 'ii vi I', 38, ['V':13, 'IV':12, 'ii':6, 'vii°':3]).
follows(major, 'ii vi II', 9, ['V':6, 'I':3]).
follows(major, 'ii vi III', 6, ['iii':3, 'IV':2]).
follows(major, 'ii vi IV', 13, ['I':7, 'ii':4]).
follows(major, 'ii vi V', 59, ['I':42, 'ii':4, 'vi':3, 'II':2, '#iv°':2]).
follows(major, 'ii vi bIII', 2, ['III':2]).
follows(major, 'ii vi bVII', 4, ['I':3]).
follows(major, 'ii vi ii', 42, ['V':24, 'I':6, 'vi':5]).
follows(major, 'ii vi iii', 8, ['VII':2, 'ii':2]).
follows(major, 'ii vi ii°', 3, ['V':2]).
follows(major, 'ii vi vii°', 21, ['I':7, 'vi':4, '#iv°':4, 'IV':2, 'VII':2]).
follows(major, 'ii vi', 207, ['V':54, 'I':35, 'ii':35, 'vii°':21, 'IV':13, 'iii':10, 'II':9, 'III':5, 'VII':5, '#iv°':4, 'bVII':3, 'bIII':2, 'i':2, 'ii°':2, 'bvi°':2]).
follows(major, 'ii vii', 4, ['V':2]).
follows(major, 'ii vii° #iv°', 4, ['V':3]).
follows(major, 'ii vii° I', 370, ['V':124, 'IV':69, 'ii':65, 'vi':41, 'vii°':25, 'II':8, 'bii°':8, '#iv°':7, 'bvi°':5, 'iii°':4, 'VI':3, 'III':2, 'VII':2, 'iii':2, 'bvii°':2]).
follows(major, 'ii vii° III', 11, ['vi':5]).
follows(major, 'ii vii° IV', 12, ['V':8]).
follows(major, 'ii vii° V', 120, ['I':84, 'iii':12, 'vi':7, 'vii°':6, '#iv°':5, 'ii':2]).
follows(major, 'ii vii° VI', 2, ['ii':2]).
follows(major, 'ii vii° bII', 2, ['ii':2]).
follows(major, 'ii vii° bvi°', 2, ['III':2]).
follows(major, 'ii vii° i', 3, ['bVI':2]).
follows(major, 'ii vii° ii', 14, ['V':3, 'iii':3, 'vii°':3]).
follows(major, 'ii vii° iii', 21, ['I':12, 'IV':3, 'bii°':2]).
follows(major, 'ii vii° iv', 2, ['V':2]).
follows(major, 'ii vii° vi', 22, ['ii':8, 'V':4, 'IV':3, 'I':2]).
follows(major, 'ii vii°', 510, ['I':307, 'V':105, 'iii':19, 'vi':19, 'III':12, 'IV':12, 'ii':11, '#iv°':5, 'i':3, 'bvi°':3, 'bII':2, 'bVI':2, 'VI':2, 'iv':2]).
follows(major, 'ii v°', 2, ['V':2]).
follows(major, 'ii', 3360, ['V':979, 'I':620, 'vii°':412, 'II':179, 'VI':178, 'IV':156, 'vi':142, '#iv°':126, 'iii':110, 'bii°':89, 'III':78, 'ii°':56, 'iii°':39, 'bvi°':31, 'VII':29, 'bVII':27, 'v':26, 'biii°':23, 'iv':14, 'i':9, '#IV':8, 'bIII':6, 'bVI':5, 'i°':5, 'vii':4, 'bII':2, 'v°':2, 'biii':1, 'bvii':1, 'iv°':1, 'vi°':1, 'bvii°':1]).
follows(major, 'iii #IV VII', 2, ['V':2]).
follows(major, 'iii #iv° V', 11, ['I':6, 'bvi°':2]).
follows(major, 'iii #iv° VII', 4, ['iii':4]).
follows(major, 'iii #iv° iii', 5, ['VII':2, 'biii°':2]).
follows(major, 'iii #iv°', 23, ['V':8, 'VII':4, 'iii':4, 'vii°':2]).
follows(major, 'iii I #iv°', 5, ['V':2]).
follows(major, 'iii I II', 5, ['V':4]).
follows(major, 'iii I IV', 76, ['ii':20, 'V':17, 'I':14, 'vii°':8, 'II':3, 'vi':3, '#iv°':3, 'iii':2, 'iv':2, 'v':2]).
follows(major, 'iii I V', 87, ['I':68, 'vi':6, 'IV':3, '#iv°':3, 'ii':2, 'vii°':2]).
follows(major, 'iii I bii°', 2, ['ii':2]).
follows(major, 'iii I ii', 58, ['V':26, 'vii°':14, 'I':10, 'iii':4, 'II':2, 'vi':2]).
follows(major, 'iii I iii', 5, ['I':2]).
follows(major, 'iii I iii°', 5, ['IV':4]).
follows(major, 'iii I vi', 24, ['IV':8, 'II':6, 'ii':6, 'I':2]).
follows(major, 'iii I vii°', 10, ['I':6]).
follows(major, 'iii I', 262, ['V':80, 'IV':69, 'ii':56, 'vi':23, 'vii°':10, 'II':6, 'iii':6, 'iii°':5, '#iv°':4, 'bii°':2]).
follows(major, 'iii II I', 7, ['V':5]).
follows(major, 'iii II V', 32, ['I':18, 'IV':4, 'II':3, 'ii':2]).
follows(major, 'iii II v', 2, ['I':2]).
follows(major, 'iii II', 32, ['V':19, 'I':7, 'ii':3]).
follows(major, 'iii III IV', 6, ['vii°':3]).
follows(major, 'iii III bvi°', 3, ['vi':2]).
follows(major, 'iii III iii', 6, ['I':4]).
follows(major, 'iii III vi', 15, ['V':6, 'IV':3, 'ii':3]).
follows(major, 'iii III', 31, ['vi':11, 'IV':5, 'iii':4, 'VI':3, 'bvi°':3, 'vii°':2]).
follows(major, 'iii IV #iv°', 2, ['V':2]).
follows(major, 'iii IV I', 86, ['ii':27, 'V':25, 'IV':19, 'vii°':5, 'II':3, 'vi':3, 'i':2]).
follows(major, 'iii IV V', 78, ['I':57, 'vi':15, 'IV':3, 'iii':2]).
follows(major, 'iii IV ii', 46, ['V':26, 'I':7, 'iii':7, 'III':3]).
follows(major, 'iii IV iii', 10, ['ii':7, 'IV':2]).
follows(major, 'iii IV vi', 5, ['V':4]).
follows(major, 'iii IV vii°', 48, ['I':38, 'V':3, 'vi':2]).
follows(major, 'iii IV', 270, ['I':78, 'V':75, 'ii':46, 'vii°':44, 'iii':10, 'vi':6, 'II':2, '#iv°':2]).
follows(major, 'iii V I', 154, ['V':74, 'IV':18, 'vi':16, 'ii':15, 'vii°':9, 'II':5, 'III':3, 'bii°':3, 'bVI':2, 'VI':2, 'iii':2, 'iv':2]).
follows(major, 'iii V II', 6, ['V':6]).
follows(major, 'iii V IV', 6, ['iii':2]).
follows(major, 'iii V VI', 2, ['II':2]).
follows(major, 'iii V i', 4, ['V':2]).
follows(major, 'iii V ii', 7, ['V':3, 'IV':2]).
follows(major, 'iii V iii', 3, ['V':2]).
follows(major, 'iii V vi', 8, ['II':4, 'IV':3]).
follows(major, 'iii V vii°', 4, ['I':3]).
follows(major, 'iii V', 198, ['I':154, 'vi':8, 'IV':6, 'II':5, 'ii':5, 'i':4, 'vii°':4, 'VI':2, 'iii':2, 'bii°':2]).
follows(major, 'iii VI #iv°', 2, ['VII':2]).
follows(major, 'iii VI II', 16, ['V':7, 'ii':5]).
follows(major, 'iii VI bii°', 2, ['ii':2]).
follows(major, 'iii VI ii', 40, ['V':27, 'I':3, '#iv°':2, 'vii°':2]).
follows(major, 'iii VI', 48, ['ii':30, 'II':7, 'vi':3, 'bii°':2, '#iv°':2]).
follows(major, 'iii VII I', 15, ['V':6, 'III':2, 'IV':2, 'ii':2]).
follows(major, 'iii VII III', 9, ['vi':5]).
follows(major, 'iii VII V', 4, ['I':4]).
follows(major, 'iii VII biii°', 2, ['VII':2]).
follows(major, 'iii VII iii', 129, ['I':37, 'V':35, 'VII':11, 'vi':9, 'VI':7, 'III':6, 'ii':6, 'II':4, 'vii°':4, 'biii°':3, 'vii':2, '#iv°':2]).
follows(major, 'iii VII vi', 3, ['VII':2]).
follows(major, 'iii VII', 72, ['iii':42, 'I':12, 'III':6, 'V':4, 'vi':2, 'biii°':2]).
follows(major, 'iii biii° V', 2, ['I':2]).
follows(major, 'iii biii° VII', 4, ['iii':2]).
follows(major, 'iii biii° iii', 19, ['I':6, 'VII':3, 'V':2, 'ii':2, 'biii°':2]).
follows(major, 'iii biii°', 17, ['iii':10, 'VII':4]).
follows(major, 'iii bii° II', 6, ['V':2]).
follows(major, 'iii bii° VI', 7, ['ii':6]).
follows(major, 'iii bii° ii', 20, ['vii°':8, 'I':4, 'II':2, 'biii°':2]).
follows(major, 'iii bii°', 25, ['ii':15, 'VI':5, 'II':4]).
follows(major, 'iii bvii° iii', 3, ['vi':2]).
follows(major, 'iii bvii°', 4, ['iii':2]).
follows(major, 'iii bvi°', 7, ['vi':6]).
follows(major, 'iii i', 3, ['V':2]).
follows(major, 'iii ii #iv°', 5, ['V':4]).
follows(major, 'iii ii I', 126, ['vii°':39, 'V':31, 'ii':23, 'IV':20, 'iii':2, 'vi':2, '#iv°':2]).
follows(major, 'iii ii II', 8, ['V':7]).
follows(major, 'iii ii III', 17, ['I':13, 'vi':3]).
follows(major, 'iii ii IV', 6, ['V':3]).
follows(major, 'iii ii V', 35, ['I':26, 'II':2, 'IV':2, 'ii':2, 'iii':2]).
follows(major, 'iii ii VI', 4, ['ii':4]).
follows(major, 'iii ii bii°', 9, ['ii':6]).
follows(major, 'iii ii iii', 11, ['IV':4, 'I':3, 'ii':2, 'vi':2]).
follows(major, 'iii ii vii°', 18, ['I':13, 'bII':2, 'V':2]).
follows(major, 'iii ii', 199, ['I':102, 'V':32, 'vii°':16, 'iii':9, 'bii°':9, 'II':8, 'IV':7, '#iv°':5, 'VI':4, 'III':3, 'bvi°':2]).
follows(major, 'iii iii° VI', 4, ['ii':3]).
follows(major, 'iii iii°', 8, ['VI':3, 'IV':2]).
follows(major, 'iii vi #iv°', 11, ['V':5, 'II':2, 'vii°':2]).
follows(major, 'iii vi I', 13, ['ii':4, 'IV':3, 'V':3, 'vi':2]).
follows(major, 'iii vi II', 25, ['V':24]).
follows(major, 'iii vi III', 6, ['vi':4]).
follows(major, 'iii vi IV', 54, ['V':18, 'vii°':18, 'ii':15, 'I':3]).
follows(major, 'iii vi V', 35, ['I':27, 'IV':4]).
follows(major, 'iii vi VI', 3, ['II':2]).
follows(major, 'iii vi VII', 5, ['iii':3]).
follows(major, 'iii vi ii', 80, ['V':60, 'vii°':9, 'I':4, 'IV':3, 'III':2, 'v':2]).
follows(major, 'iii vi iii', 9, ['VII':2, 'vi':2]).
follows(major, 'iii vi vii°', 8, ['I':3, 'V':2]).
follows(major, 'iii vi', 229, ['ii':73, 'IV':48, 'V':33, 'II':25, 'I':12, '#iv°':11, 'vii°':8, 'iii':6, 'III':5, 'VI':3, 'VII':3]).
follows(major, 'iii vii I', 3, ['V':2]).
follows(major, 'iii vii', 8, ['I':3, 'vi':3]).
follows(major, 'iii vii° I', 17, ['vii°':6, 'V':4, 'IV':3]).
follows(major, 'iii vii° IV', 2, ['V':2]).
follows(major, 'iii vii° V', 8, ['I':5]).
follows(major, 'iii vii°', 33, ['I':20, 'V':9, 'IV':2]).
follows(major, 'iii', 1247, ['IV':223, 'I':205, 'vi':190, 'V':178, 'ii':162, 'VII':50, 'VI':44, 'II':33, 'vii°':29, 'III':28, 'bii°':24, '#iv°':22, 'biii°':17, 'iii°':8, 'bvi°':7, 'vii':6, 'bvii°':4, 'bIII':3, 'i':3, 'iv':3, 'ii°':3, '#iv':2, 'v':2, 'vi°':1]).
follows(major, 'iii° #iv° vii°', 3, ['I':2]).
follows(major, 'iii° #iv°', 7, ['vii°':3, 'v':2]).
follows(major, 'iii° I IV', 31, ['ii':8, 'I':4, 'V':4, 'iv':4, 'vii°':4, 'bVII':2, 'iii°':2]).
follows(major, 'iii° I V', 8, ['I':5]).
follows(major, 'iii° I bVII', 3, ['I':2]).
follows(major, 'iii° I', 46, ['IV':22, 'V':7, 'iv':4, 'bVII':3, '#iv°':3, 'iii°':2]).
follows(major, 'iii° III vi', 3, ['V':2]).
follows(major, 'iii° IV #IV', 4, ['V':3]).
follows(major, 'iii° IV #iv°', 17, ['V':14]).
follows(major, 'iii° IV I', 52, ['V':20, 'IV':18, 'ii':5, 'vii°':4, 'vi':2, '#iv°':2]).
follows(major, 'iii° IV II', 6, ['V':6]).
follows(major, 'iii° IV V', 43, ['I':35, 'vi':3, 'vii°':2]).
follows(major, 'iii° IV bVI', 2, ['bII':2]).
follows(major, 'iii° IV bVII', 6, ['IV':3, 'v':2]).
follows(major, 'iii° IV biii°', 7, ['iii':3, 'I':2, 'III':2]).
follows(major, 'iii° IV bii°', 6, ['ii':6]).
follows(major, 'iii° IV ii', 37, ['I':12, 'V':11, 'IV':3, '#iv°':3, 'iii°':2, 'vii°':2]).
follows(major, 'iii° IV iii', 4, ['ii':4]).
follows(major, 'iii° IV iii°', 14, ['IV':10, 'I':2]).
follows(major, 'iii° IV ii°', 5, ['iv':2]).
follows(major, 'iii° IV iv', 5, ['V':2]).
follows(major, 'iii° IV v', 4, ['I':2]).
follows(major, 'iii° IV vi', 6, ['ii':4]).
follows(major, 'iii° IV vii°', 26, ['I':20, 'V':5]).
follows(major, 'iii° IV', 215, ['V':43, 'I':35, 'ii':28, 'vii°':26, '#iv°':16, 'iii°':12, 'II':6, 'vi':6, 'bii°':6, 'bVII':5, 'ii°':5, 'biii°':5, 'iii':4, 'iv':4, '#IV':3, 'v':3, 'III':2, 'bVI':2, 'VI':2]).
follows(major, 'iii° V I', 5, ['V':4]).
follows(major, 'iii° V', 5, ['I':4]).
follows(major, 'iii° VI II', 6, ['V':3, 'ii':2]).
follows(major, 'iii° VI bVII', 4, ['IV':2, 'V':2]).
follows(major, 'iii° VI ii', 71, ['V':31, 'I':6, 'vii°':6, 'ii°':5, 'IV':4, 'vi':4, 'VI':3, 'II':2, 'III':2, 'bVII':2, 'v':2, 'bii°':2]).
follows(major, 'iii° VI', 44, ['ii':32, 'II':5, 'vi':2]).
follows(major, 'iii° bIII bVI', 4, ['I':2, 'bIII':2]).
follows(major, 'iii° bIII', 5, ['bVI':3]).
follows(major, 'iii° bVII I', 6, ['IV':5]).
follows(major, 'iii° bVII', 10, ['I':6, 'VI':2]).
follows(major, 'iii° bii° II', 2, ['vii°':2]).
follows(major, 'iii° bii° VI', 4, ['ii':4]).
follows(major, 'iii° bii° ii', 7, ['V':3, 'ii°':2]).
follows(major, 'iii° bii°', 12, ['ii':5, 'VI':4, 'II':2]).
follows(major, 'iii° ii #iv°', 2, ['V':2]).
follows(major, 'iii° ii I', 6, ['V':2, 'vii°':2]).
follows(major, 'iii° ii II', 2, ['V':2]).
follows(major, 'iii° ii V', 7, ['I':6]).
follows(major, 'iii° ii VI', 7, ['ii':4, 'II':2]).
follows(major, 'iii° ii bii°', 5, ['ii':2]).
follows(major, 'iii° ii vii°', 3, ['I':3]).
follows(major, 'iii° ii', 37, ['VI':7, 'V':6, 'I':5, 'bii°':5, 'vii°':3, 'II':2, '#iv°':2]).
follows(major, 'iii° ii°', 3, ['I':2]).
follows(major, 'iii° iv #iv°', 4, ['I':2]).
follows(major, 'iii° iv I', 10, ['iv':4]).
follows(major, 'iii° iv V', 9, ['i':5, 'iii°':2]).
follows(major, 'iii° iv bII', 2, ['iv':2]).
follows(major, 'iii° iv bIII', 2, ['bII':2]).
follows(major, 'iii° iv bVII', 2, ['bIII':2]).
follows(major, 'iii° iv i', 4, ['ii°':2]).
follows(major, 'iii° iv iii°', 6, ['iv':5]).
follows(major, 'iii° iv vii°', 3, ['i':3]).
follows(major, 'iii° iv', 49, ['I':10, 'V':8, 'iii°':6, 'i':4, '#iv°':4, 'vii°':3, 'bII':2, 'bIII':2, 'bVII':2, 'v°':2]).
follows(major, 'iii° iv°', 2, ['#iv°':2]).
follows(major, 'iii° v', 8, ['iii°':2]).
follows(major, 'iii° vi ii', 2, ['V':2]).
follows(major, 'iii° vii° I', 5, ['ii':2]).
follows(major, 'iii° vii° V', 3, ['I':2]).
follows(major, 'iii° vii°', 8, ['I':5, 'V':3]).
follows(major, 'iii°', 347, ['IV':118, 'I':47, 'VI':37, 'iv':36, 'ii':25, 'bii°':12, 'bVII':10, 'vii°':8, 'v':6, '#iv°':6, 'bIII':5, 'V':5, 'II':4, 'vi':4, 'III':3, 'vi°':3, 'bVI':2, 'i':2, 'bii':2, 'iii':2, 'ii°':2, 'iv°':2, 'bII':1, 'VII':1, '#iv':1, 'i°':1, 'v°':1, 'bvi°':1]).
follows(major, 'ii° #iv° V', 7, ['i':2]).
follows(major, 'ii° #iv°', 9, ['V':7]).
follows(major, 'ii° I #iv°', 6, ['V':3, 'I':2]).
follows(major, 'ii° I II', 5, ['V':2, 'ii°':2]).
follows(major, 'ii° I IV', 5, ['ii':2]).
follows(major, 'ii° I V', 14, ['I':12, 'i':2]).
follows(major, 'ii° I ii°', 10, ['I':9]).
follows(major, 'ii° I iv', 8, ['I':2, 'ii°':2]).
follows(major, 'ii° I', 61, ['V':15, 'ii°':9, 'II':5, 'IV':5, 'iv':5, '#iv°':5, '#IV':3, 'bVI':2, 'vi':2, 'vii°':2]).
follows(major, 'ii° II V', 6, ['I':4]).
follows(major, 'ii° II', 9, ['V':5, 'v':2, 'ii°':2]).
follows(major, 'ii° V I', 124, ['V':46, 'IV':26, 'ii':15, 'vii°':6, 'II':5, 'vi':5, 'ii°':4, 'bVI':3, 'iii':3, 'iv':2, 'bii°':2, '#iv°':2]).
follows(major, 'ii° V II', 3, ['I':2]).
follows(major, 'ii° V IV', 3, ['V':2]).
follows(major, 'ii° V bii°', 2, ['ii':2]).
follows(major, 'ii° V i', 31, ['I':10, 'bVI':6, 'iv':4, 'V':3, 'ii°':3, 'v':2]).
follows(major, 'ii° V ii°', 12, ['V':12]).
follows(major, 'ii° V iv', 4, ['V':2]).
follows(major, 'ii° V vi', 8, ['V':4, 'II':2]).
follows(major, 'ii° V vii°', 4, ['I':3]).
follows(major, 'ii° V', 186, ['I':112, 'i':18, 'ii°':12, 'vi':8, 'bVI':5, 'iv':4, 'vii°':4, 'II':3, 'IV':3, 'VI':2, 'ii':2, 'iii':2, 'bii°':2, 'iii°':2, '#iv°':2]).
follows(major, 'ii° bIII', 9, ['i':3, 'I':2]).
follows(major, 'ii° bVI V', 3, ['I':3]).
follows(major, 'ii° bVI', 7, ['V':3]).
follows(major, 'ii° bVII', 8, ['bIII':3, 'V':2]).
follows(major, 'ii° i V', 20, ['I':13, 'i':5]).
follows(major, 'ii° i', 16, ['V':10, 'ii°':2]).
follows(major, 'ii° ii', 4, ['ii°':2]).
follows(major, 'ii° iii V', 2, ['I':2]).
follows(major, 'ii° iii', 3, ['V':2]).
follows(major, 'ii° iv I', 2, ['II':2]).
follows(major, 'ii° iv V', 5, ['I':3]).
follows(major, 'ii° iv', 8, ['V':5, 'I':2]).
follows(major, 'ii° vii° I', 6, ['V':3]).
follows(major, 'ii° vii° V', 7, ['I':5]).
follows(major, 'ii° vii° i', 6, ['ii°':3, 'vii°':2]).
follows(major, 'ii° vii° ii°', 3, ['V':2]).
follows(major, 'ii° vii° iv', 3, ['vii°':3]).
follows(major, 'ii° vii°', 27, ['I':6, 'V':6, 'i':4, 'iv':3, 'ii°':3]).
follows(major, 'ii°', 303, ['V':141, 'I':47, 'vii°':25, 'i':13, 'II':9, '#iv°':9, 'bVI':7, 'iv':7, 'bIII':6, 'bVII':5, 'VII':5, 'ii':4, 'bII':3, 'VI':3, 'iii':3, 'IV':2, 'bii°':2, 'biii°':2, 'iii°':2, '#IV':1, 'bii':1, 'v':1, 'vi':1, 'i°':1, 'iv°':1, 'v°':1, 'vi°':1]).
follows(major, 'iv #IV I', 4, ['V':4]).
follows(major, 'iv #IV V', 13, ['I':8]).
follows(major, 'iv #IV', 13, ['V':8, 'I':4]).
follows(major, 'iv #iv° I', 5, ['V':4]).
follows(major, 'iv #iv° V', 6, ['I':3]).
follows(major, 'iv #iv° v', 2, ['bvi°':2]).
follows(major, 'iv #iv°', 18, ['I':5, 'V':5, 'II':3, 'i':2, 'v':2]).
follows(major, 'iv I #IV', 3, ['V':2]).
follows(major, 'iv I #iv°', 10, ['V':7]).
follows(major, 'iv I II', 3, ['V':3]).
follows(major, 'iv I IV', 16, ['I':6, 'V':3, 'iv':3, 'ii':2]).
follows(major, 'iv I V', 32, ['I':25, 'i':3, 'iii°':2]).
follows(major, 'iv I bII', 4, ['bVI':2]).
follows(major, 'iv I ii°', 5, ['I':3, 'V':2]).
follows(major, 'iv I iv', 54, ['I':25, 'V':7, 'i':5, 'ii°':4, 'bII':2, 'VI':2, 'iii°':2, '#iv°':2, 'vii°':2]).
follows(major, 'iv I vii°', 8, ['I':4, 'bii°':2]).
follows(major, 'iv I', 130, ['iv':36, 'V':30, 'IV':14, '#iv°':9, 'vii°':8, 'ii°':7, 'bII':3, 'II':3, '#IV':3, 'ii':3, 'vi':3, 'i':2]).
follows(major, 'iv II V', 10, ['I':7]).
follows(major, 'iv II', 14, ['V':9, 'v':2]).
follows(major, 'iv III', 6, ['iv':2]).
follows(major, 'iv IV', 12, ['V':2, 'ii':2, 'vii°':2]).
follows(major, 'iv V #iv°', 10, ['V':8]).
follows(major, 'iv V I', 81, ['V':30, 'IV':17, 'vi':6, 'ii':5, 'vii°':4, 'iii':3, 'iv':3, 'bii°':3, 'II':2, '#iv°':2]).
follows(major, 'iv V bVI', 4, ['iv':2]).
follows(major, 'iv V i', 39, ['V':11, 'iv':7, 'I':5, 'bVI':4, 'bII':2, '#IV':2, '#iv°':2, 'vii°':2]).
follows(major, 'iv V ii', 8, ['V':3]).
follows(major, 'iv V iii°', 3, ['iv':3]).
follows(major, 'iv V ii°', 3, ['V':3]).
follows(major, 'iv V iv', 18, ['V':13]).
follows(major, 'iv V vi', 4, ['I':2, 'V':2]).
follows(major, 'iv V vii°', 7, ['i':4]).
follows(major, 'iv V', 166, ['I':75, 'i':31, 'iv':16, '#iv°':10, 'ii':7, 'vii°':7, 'vi':4, 'bVI':3, 'ii°':3, 'iii°':3]).
follows(major, 'iv VI ii', 4, ['IV':2, '#IV':2]).
follows(major, 'iv VI', 6, ['ii':2]).
follows(major, 'iv bII I', 2, ['V':2]).
follows(major, 'iv bII bVII', 3, ['V':2]).
follows(major, 'iv bII iv', 4, ['bVII':2, 'vii°':2]).
follows(major, 'iv bII', 16, ['iv':4, 'bVII':3, 'I':2, 'V':2, 'i':2]).
follows(major, 'iv bIII bVI', 3, ['V':2]).
follows(major, 'iv bIII v°', 2, ['bVI':2]).
follows(major, 'iv bIII', 11, ['bII':2, 'bVI':2, 'ii°':2, 'v°':2]).
follows(major, 'iv bVII V', 2, ['I':2]).
follows(major, 'iv bVII bIII', 17, ['bVI':7, 'V':3, 'I':2, 'bVII':2]).
follows(major, 'iv bVII', 19, ['bIII':11, 'V':2]).
follows(major, 'iv bvii iv', 4, ['vii°':2]).
follows(major, 'iv bvii', 8, ['iv':2]).
follows(major, 'iv i #IV', 3, ['V':2]).
follows(major, 'iv i V', 20, ['I':9, 'i':7, 'bVI':2]).
follows(major, 'iv i ii°', 8, ['V':3]).
follows(major, 'iv i iv', 4, ['i':3]).
follows(major, 'iv i vii°', 6, ['i':5]).
follows(major, 'iv i', 41, ['V':14, 'ii°':8, 'vii°':6, 'iv':4, '#IV':3]).
follows(major, 'iv ii V', 9, ['I':6]).
follows(major, 'iv ii', 9, ['V':9]).
follows(major, 'iv iii° iv', 16, ['V':4, 'I':2, 'bIII':2, 'i':2, 'iii°':2]).
follows(major, 'iv iii°', 10, ['iv':9]).
follows(major, 'iv ii° I', 4, ['iv':2]).
follows(major, 'iv ii° V', 17, ['I':10, 'i':2]).
follows(major, 'iv ii° bIII', 2, ['i':2]).
follows(major, 'iv ii° i', 6, ['V':5]).
follows(major, 'iv ii°', 32, ['V':12, 'i':5, 'I':3, 'vii°':3, 'bIII':2]).
follows(major, 'iv v', 10, ['V':2]).
follows(major, 'iv vii° #iv°', 3, ['I':2]).
follows(major, 'iv vii° I', 16, ['V':5, 'iv':4, 'vii°':3, 'ii':2]).
follows(major, 'iv vii° V', 14, ['I':7, 'i':3, 'vii°':2]).
follows(major, 'iv vii° bVII', 2, ['bIII':2]).
follows(major, 'iv vii° i', 7, ['bVI':2, '#iv°':2]).
follows(major, 'iv vii° iv', 2, ['vii°':2]).
follows(major, 'iv vii°', 50, ['I':18, 'V':14, 'i':6, '#iv°':3, 'bVII':2, 'iv':2]).
follows(major, 'iv vi° bVII', 2, ['vii°':2]).
follows(major, 'iv', 492, ['V':126, 'I':102, 'vii°':46, 'i':37, 'ii°':26, '#iv°':19, 'bVII':15, '#IV':13, 'bII':12, 'II':12, 'IV':10, 'v':10, 'iii°':10, 'bIII':9, 'ii':8, 'III':6, 'bVI':6, 'VI':6, 'bvii':6, 'v°':3, 'iii':2, 'bii°':2, '#iv':1, 'vi':1, 'biii°':1, 'iv°':1, 'bvi°':1, 'vi°':1]).
follows(major, 'iv° #IV I', 2, ['V':2]).
follows(major, 'iv° #IV', 3, ['I':2]).
follows(major, 'iv° V', 3, ['I':3]).
follows(major, 'iv° vii° V', 2, ['I':2]).
follows(major, 'iv° vii°', 2, ['V':2]).
follows(major, 'iv°', 21, ['V':3, 'bVII':2, 'VII':2, 'iv':2, '#iv°':2, 'vii°':2, 'I':1, 'bII':1, '#IV':1, 'ii':1, 'iii':1, 'v':1, 'ii°':1, 'v°':1]).
follows(major, 'i° I V', 3, ['I':3]).
follows(major, 'i° I', 9, ['V':4, 'IV':2]).
follows(major, 'i° II', 4, ['V':2]).
follows(major, 'i° V I', 3, ['V':2]).
follows(major, 'i° V', 5, ['I':3]).
follows(major, 'i° bII #IV', 3, ['bII':2]).
follows(major, 'i° bII', 5, ['#IV':2]).
follows(major, 'i° bVI', 5, ['bII':2, 'bii':2]).
follows(major, 'i° ii', 7, ['VI':2]).
follows(major, 'i°', 48, ['I':9, 'ii':6, 'V':5, 'bII':4, 'II':4, 'IV':4, 'bVI':3, 'VI':2, 'bVII':2, 'vi°':2, '#IV':1, 'iii':1, 'iv':1, 'bvii':1, 'bii°':1, 'biii°':1, 'vii°':1]).
follows(major, 'v #iv° II', 5, ['V':2, 'v':2]).
follows(major, 'v #iv° v', 10, ['II':3, 'V':3, '#iv°':2, 'vi°':2]).
follows(major, 'v #iv°', 17, ['v':6, 'II':4, 'I':2, 'V':2]).
follows(major, 'v I IV', 116, ['I':46, 'V':22, 'ii':17, 'vii°':9, 'VI':4, 'bVII':3, 'iv':3, 'VII':2, 'v':2, 'vi':2, 'iii°':2, '#iv°':2]).
follows(major, 'v I V', 6, ['I':4]).
follows(major, 'v I iv', 6, ['I':2]).
follows(major, 'v I v', 2, ['I':2]).
follows(major, 'v I vii°', 3, ['I':2]).
follows(major, 'v I', 62, ['IV':38, 'V':6, 'iv':6, 'vii°':3, 'v':2]).
follows(major, 'v II V', 33, ['I':22, 'i':4, 'iii':4, 'v':2]).
follows(major, 'v II v', 34, ['II':8, 'V':8, 'vi':5, 'I':3, 'vii°':3, 'bVII':2]).
follows(major, 'v II', 48, ['v':21, 'V':18, 'ii':2]).
follows(major, 'v III vi', 2, ['bvi°':2]).
follows(major, 'v III', 6, ['IV':2, 'VI':2, 'vi':2]).
follows(major, 'v IV #IV', 2, ['V':2]).
follows(major, 'v IV I', 21, ['IV':6, 'V':6, 'ii':2, 'vii°':2]).
follows(major, 'v IV V', 6, ['I':4]).
follows(major, 'v IV ii', 4, ['V':2]).
follows(major, 'v IV iii°', 5, ['ii':2]).
follows(major, 'v IV vii°', 3, ['I':2]).
follows(major, 'v IV', 37, ['I':11, 'V':6, 'ii':5, 'iv':3, '#IV':2, 'vi':2, 'iii°':2, 'vii°':2]).
follows(major, 'v V I', 44, ['V':21, 'vi':5, 'ii':4, 'IV':3, 'vii°':3, 'bVII':2]).
follows(major, 'v V i', 5, ['V':3]).
follows(major, 'v V', 64, ['I':47, 'i':5, 'vi':3, 'IV':2]).
follows(major, 'v VI I', 3, ['v':2]).
follows(major, 'v VI II', 13, ['V':5, 'ii':2, '#iv°':2]).
follows(major, 'v VI ii', 55, ['V':19, 'VI':8, 'vi':5, 'I':3, 'II':3, 'ii°':3, '#iv°':3, 'III':2, 'v':2, 'bvi°':2]).
follows(major, 'v VI v', 2, ['VI':2]).
follows(major, 'v VI', 56, ['ii':33, 'II':11, 'I':3, 'v':2]).
follows(major, 'v bIII bVI', 3, ['bVII':2]).
follows(major, 'v bIII', 6, ['bVI':3]).
follows(major, 'v bVII I', 6, ['V':6]).
follows(major, 'v bVII bIII', 4, ['V':3]).
follows(major, 'v bVII iii°', 3, ['IV':3]).
follows(major, 'v bVII', 16, ['I':6, 'bIII':3, 'iii°':3, 'vii°':2]).
follows(major, 'v bii° ii', 9, ['V':4]).
follows(major, 'v bii°', 12, ['ii':6, 'VI':2]).
follows(major, 'v bvi°', 3, ['vi':3]).
follows(major, 'v i #iv°', 2, ['v':2]).
follows(major, 'v i', 4, ['#iv°':2]).
follows(major, 'v ii I', 2, ['V':2]).
follows(major, 'v ii V', 9, ['I':5]).
follows(major, 'v ii VI', 8, ['ii':3, 'vi':2]).
follows(major, 'v ii bii°', 3, ['ii':3]).
follows(major, 'v ii vi', 5, ['ii':3]).
follows(major, 'v ii', 29, ['V':8, 'vi':5, 'VI':4, 'bii°':3, 'I':2, 'IV':2, 'v':2, 'vii°':2]).
follows(major, 'v iii° IV', 15, ['V':3, 'ii':3, 'I':2, 'biii°':2]).
follows(major, 'v iii° VI', 5, ['ii':3]).
follows(major, 'v iii° bii°', 2, ['VI':2]).
follows(major, 'v iii°', 24, ['IV':9, 'VI':4, 'iv':3, 'ii':2, 'bii°':2]).
follows(major, 'v iv V', 11, ['I':4, 'i':3, 'vii°':3]).
follows(major, 'v iv', 13, ['V':9]).
follows(major, 'v vi IV', 8, ['I':3, 'V':2]).
follows(major, 'v vi V', 4, ['I':3]).
follows(major, 'v vi', 17, ['IV':8, 'V':4]).
follows(major, 'v vii° I', 13, ['IV':4, 'VI':2, 'ii':2, 'vi':2]).
follows(major, 'v vii°', 19, ['I':14]).
follows(major, 'v vi° II', 3, ['V':2]).
follows(major, 'v vi° v', 2, ['II':2]).
follows(major, 'v vi°', 9, ['II':3, 'v':2]).
follows(major, 'v v° I', 5, ['IV':4]).
follows(major, 'v v°', 5, ['I':5]).
follows(major, 'v', 388, ['V':57, 'I':51, 'VI':42, 'II':32, 'IV':31, 'iii°':22, 'ii':21, '#iv°':17, 'vii°':17, 'vi':16, 'bVII':14, 'iv':12, 'bii°':12, 'bIII':8, 'vi°':8, 'III':6, 'v°':5, 'i':4, 'bvi°':3, '#IV':2, 'bII':1, 'bVI':1, 'VII':1, 'iii':1, 'bvii':1, 'ii°':1, 'biii°':1, 'iv°':1]).
follows(major, 'vi #IV I', 3, ['V':2]).
follows(major, 'vi #IV V', 3, ['bii°':2]).
follows(major, 'vi #IV vii', 2, ['V':2]).
follows(major, 'vi #IV', 8, ['V':3, 'I':2, 'II':2]).
follows(major, 'vi #iv° I', 26, ['V':18, 'III':3, '#iv°':3]).
follows(major, 'vi #iv° II', 17, ['V':12, '#iv°':2]).
follows(major, 'vi #iv° V', 140, ['I':75, 'vii°':8, 'IV':7, 'vi':7, 'ii':6, '#iv°':6, 'II':5, 'iii':5, 'III':4, 'VI':3, 'bii°':3, 'iii°':3, 'bvi°':3, 'ii°':2]).
follows(major, 'vi #iv° vii°', 5, ['I':2, 'III':2]).
follows(major, 'vi #iv°', 170, ['V':106, 'I':23, 'II':18, 'vii°':5, 'VII':3, 'v':3, 'III':2, 'IV':2]).
follows(major, 'vi I #iv°', 19, ['V':9, 'I':4, 'II':3]).
follows(major, 'vi I II', 16, ['V':15]).
follows(major, 'vi I IV', 203, ['I':77, 'V':37, 'VI':23, 'ii':22, 'II':12, 'vi':10, 'vii°':7, 'bii°':5, '#iv°':4, 'iii°':3]).
follows(major, 'vi I V', 129, ['I':95, 'vi':9, 'iii':6, 'II':5, 'IV':4, 'ii':3, 'III':2]).
follows(major, 'vi I VI', 2, ['ii':2]).
follows(major, 'vi I bii°', 2, ['vii°':2]).
follows(major, 'vi I ii', 108, ['V':73, 'I':18, 'IV':6, 'vii°':5, 'II':4]).
follows(major, 'vi I iii', 10, ['I':4, 'vi':2]).
follows(major, 'vi I iii°', 2, ['IV':2]).
follows(major, 'vi I vi', 38, ['I':18, 'IV':5, 'V':4, 'ii':4, 'iii':2]).
follows(major, 'vi I vii°', 23, ['I':13, 'V':9]).
follows(major, 'vi I', 524, ['IV':180, 'V':130, 'ii':99, 'vi':27, 'vii°':23, '#iv°':19, 'II':16, 'iii':10, 'VI':2, 'VII':2, 'iv':2, 'bii°':2, 'biii°':2, 'iii°':2]).
follows(major, 'vi II #iv°', 3, ['V':2]).
follows(major, 'vi II I', 26, ['V':17, 'IV':5]).
follows(major, 'vi II III', 4, ['VI':2]).
follows(major, 'vi II V', 393, ['I':240, 'II':32, 'vi':24, 'iii':19, 'ii':16, 'IV':13, 'vii°':11, 'VI':7, '#iv°':7, 'III':4, 'i':4, 'bii°':4, 'v':3, 'biii°':2, 'iii°':2]).
follows(major, 'vi II ii', 8, ['V':4, 'vii°':2]).
follows(major, 'vi II iii', 7, ['I':2, 'vi':2]).
follows(major, 'vi II ii°', 2, ['V':2]).
follows(major, 'vi II v', 9, ['I':4]).
follows(major, 'vi II vii', 5, ['V':2]).
follows(major, 'vi II', 292, ['V':222, 'I':24, 'ii':8, 'v':8, 'iii':6, 'vii':4, 'III':3, 'vi':3, '#iv°':3, 'ii°':2, 'bvi°':2, 'vii°':2]).
follows(major, 'vi III #iv°', 3, ['iii':2]).
follows(major, 'vi III I', 28, ['V':16, 'IV':4, 'vi':3, 'iv':2, 'vii°':2]).
follows(major, 'vi III II', 3, ['V':2]).
follows(major, 'vi III IV', 31, ['I':11, 'vii°':8, 'V':7, 'II':2, 'III':2]).
follows(major, 'vi III V', 13, ['I':7, 'IV':2, 'vi':2]).
follows(major, 'vi III VI', 17, ['ii':6, 'vi':3, 'II':2, 'III':2]).
follows(major, 'vi III biii°', 2, ['III':2]).
follows(major, 'vi III bvi°', 6, ['vi':3, 'V':2]).
follows(major, 'vi III ii', 3, ['V':2]).
follows(major, 'vi III iii', 31, ['IV':17, 'I':7, 'VII':2, 'vi':2]).
follows(major, 'vi III vi', 299, ['V':73, 'I':44, 'IV':41, 'III':33, 'ii':21, 'vii°':16, 'VI':15, 'II':13, '#iv°':8, 'bvi°':7, 'bii°':5, 'iii':4, 'biii°':4, 'VII':3, 'v':2, 'ii°':2, 'iii°':2]).
follows(major, 'vi III', 241, ['vi':110, 'iii':32, 'I':28, 'IV':20, 'VI':12, 'V':11, 'bvi°':5, '#iv°':4, 'bii°':3, 'vii°':3, 'II':2, 'VII':2, 'ii':2, 'biii°':2]).
follows(major, 'vi IV #iv°', 5, ['I':2, 'V':2]).
follows(major, 'vi IV I', 133, ['V':53, 'IV':31, 'ii':25, 'vi':9, 'II':3, 'vii°':3, 'VI':2, 'i':2]).
follows(major, 'vi IV II', 10, ['V':7, 'I':2]).
follows(major, 'vi IV V', 154, ['I':127, 'IV':9, 'iii':7, 'vi':7, 'vii°':2]).
follows(major, 'vi IV VI', 5, ['ii':5]).
follows(major, 'vi IV bVII', 7, ['V':7]).
follows(major, 'vi IV bii°', 5, ['ii':3]).
follows(major, 'vi IV bvi°', 2, ['IV':2]).
follows(major, 'vi IV ii', 95, ['V':52, 'vii°':23, 'I':9, 'iii':2]).
follows(major, 'vi IV iii', 17, ['ii':12, 'I':2]).
follows(major, 'vi IV v', 6, ['IV':2]).
follows(major, 'vi IV vi', 9, ['V':3, 'vii°':2]).
follows(major, 'vi IV vii°', 74, ['I':34, 'V':29, 'iii':4, 'III':3, 'vi':2]).
follows(major, 'vi IV', 506, ['V':149, 'I':124, 'ii':86, 'vii°':70, 'iii':16, 'vi':11, 'II':10, 'VI':5, 'bii°':5, '#iv°':5, 'v':4, '#IV':3, 'bVII':3, 'III':2, 'ii°':2, 'iii°':2]).
follows(major, 'vi V #iv°', 28, ['V':24, 'II':2]).
follows(major, 'vi V I', 578, ['V':201, 'IV':126, 'ii':76, 'vi':69, 'vii°':33, 'II':15, '#iv°':13, 'III':10, 'VI':10, 'bii°':7, 'iii':4, 'v':3, 'ii°':3, 'VII':2]).
follows(major, 'vi V II', 42, ['V':35, 'iii':2]).
follows(major, 'vi V III', 4, ['IV':2]).
follows(major, 'vi V IV', 97, ['iii':45, 'I':25, 'V':17, 'vi':3, 'vii°':3, 'ii':2]).
follows(major, 'vi V VI', 4, ['ii':3]).
follows(major, 'vi V bVI', 2, ['V':2]).
follows(major, 'vi V bii°', 10, ['V':4, 'ii':4]).
follows(major, 'vi V bvi°', 3, ['vi':3]).
follows(major, 'vi V i', 7, ['bVI':2]).
follows(major, 'vi V ii', 21, ['V':8, 'I':4, 'iii':3, 'vi':3]).
follows(major, 'vi V iii', 17, ['IV':7, 'ii':3, 'I':2, 'V':2, 'vi':2]).
follows(major, 'vi V iii°', 5, ['IV':4]).
follows(major, 'vi V vi', 53, ['V':23, 'II':7, 'I':5, 'ii':5, 'vii°':5, 'IV':4]).
follows(major, 'vi V vii', 3, ['V':2]).
follows(major, 'vi V vii°', 15, ['I':12, 'V':3]).
follows(major, 'vi V', 753, ['I':441, 'IV':90, 'vi':50, 'II':40, '#iv°':28, 'ii':20, 'iii':18, 'vii°':15, 'bii°':10, 'VI':7, 'i':7, 'iii°':5, 'III':4, 'vii':3, 'bvi°':3, 'bVI':2, 'v':2]).
follows(major, 'vi VI II', 14, ['V':11]).
follows(major, 'vi VI V', 4, ['I':3]).
follows(major, 'vi VI bii°', 2, ['ii':2]).
follows(major, 'vi VI ii', 44, ['V':17, 'I':8, 'VI':6, 'II':5, 'vii°':5, 'vi':2]).
follows(major, 'vi VI vi', 8, ['I':3, 'III':2]).
follows(major, 'vi VI', 63, ['ii':35, 'II':11, 'V':4, 'vi':4, 'bii°':2, 'vii°':2]).
follows(major, 'vi VII I', 6, ['IV':2]).
follows(major, 'vi VII III', 12, ['vi':5, 'I':2, 'V':2]).
follows(major, 'vi VII iii', 23, ['I':5, 'IV':4, 'V':4, 'VII':3, 'ii':2]).
follows(major, 'vi VII', 32, ['iii':9, 'III':7, 'I':5, 'vii°':3, 'V':2, 'vi':2]).
follows(major, 'vi bIII III', 6, ['II':2]).
follows(major, 'vi bIII', 5, ['III':3]).
follows(major, 'vi bVI #IV', 3, ['V':2]).
follows(major, 'vi bVI V', 2, ['I':2]).
follows(major, 'vi bVI', 9, ['#IV':3, 'I':2, 'V':2]).
follows(major, 'vi bVII I', 6, ['V':2, 'ii':2]).
follows(major, 'vi bVII vi', 3, ['III':2]).
follows(major, 'vi bVII vii', 2, ['V':2]).
follows(major, 'vi bVII', 14, ['I':6, 'vii':2]).
follows(major, 'vi biii° III', 14, ['I':4, 'vi':4, 'iii':3, 'V':2]).
follows(major, 'vi biii° VII', 4, ['iii':3]).
follows(major, 'vi biii° iii', 11, ['I':3, 'IV':3, 'V':3]).
follows(major, 'vi biii°', 20, ['iii':7, 'III':6, 'VII':4]).
follows(major, 'vi bii° II', 7, ['V':4, 'ii':2]).
follows(major, 'vi bii° ii', 37, ['V':5, '#iv°':5, 'VI':4, 'bii°':4, 'vii°':4, 'I':3, 'II':3, 'IV':3, 'vi':2]).
follows(major, 'vi bii° v', 2, ['V':2]).
follows(major, 'vi bii° vii°', 2, ['I':2]).
follows(major, 'vi bii°', 42, ['ii':27, 'II':7, 'VI':2, 'v':2, 'vii°':2]).
follows(major, 'vi bvii° vii°', 3, ['iii°':2]).
follows(major, 'vi bvii°', 4, ['vii°':3]).
follows(major, 'vi bvi° III', 2, ['vi':2]).
follows(major, 'vi bvi° IV', 3, ['III':3]).
follows(major, 'vi bvi° V', 5, ['I':3]).
follows(major, 'vi bvi° VI', 3, ['vi':2]).
follows(major, 'vi bvi° vi', 60, ['V':12, 'vii°':10, '#iv°':6, 'I':5, 'II':4, 'III':4, 'IV':4, 'ii':4, 'bvi°':4, 'iii':2, 'bii°':2, 'biii°':2]).
follows(major, 'vi bvi°', 54, ['vi':38, 'V':5, 'IV':3, 'VI':3, 'III':2]).
follows(major, 'vi ii #iv°', 7, ['V':4, 'I':3]).
follows(major, 'vi ii I', 132, ['V':83, 'IV':20, 'ii':9, 'vi':8, 'vii°':7, 'iii':2]).
follows(major, 'vi ii II', 16, ['V':13, 'I':2]).
follows(major, 'vi ii III', 30, ['vi':12, 'IV':5, 'ii':4, 'VI':3, 'I':2, 'V':2]).
follows(major, 'vi ii IV', 19, ['vii°':7, 'V':6, 'I':2]).
follows(major, 'vi ii V', 371, ['I':321, 'vi':18, 'IV':7, 'iii':7, 'bVI':4, 'ii':3, 'II':2, 'VI':2, 'iv':2, '#iv°':2, 'vii°':2]).
follows(major, 'vi ii VI', 6, ['ii':4]).
follows(major, 'vi ii bii°', 3, ['ii':2]).
follows(major, 'vi ii bvi°', 5, ['V':2, 'vi':2]).
follows(major, 'vi ii iii', 10, ['IV':4, 'I':3, 'vi':2]).
follows(major, 'vi ii ii°', 3, ['V':2]).
follows(major, 'vi ii iv', 3, ['V':3]).
follows(major, 'vi ii v', 5, ['I':4]).
follows(major, 'vi ii vi', 30, ['V':8, 'ii':7, 'vii°':5, 'I':4, 'II':2, 'IV':2]).
follows(major, 'vi ii vii°', 76, ['I':38, 'V':18, 'iii':11, 'III':4, 'IV':2]).
follows(major, 'vi ii', 651, ['V':341, 'I':122, 'vii°':69, 'III':22, 'IV':17, 'II':16, 'vi':16, 'iii':9, 'VI':7, '#iv°':7, 'v':5, 'bvi°':4, 'iv':3, 'bii°':3, 'ii°':3, 'bVII':2, 'biii°':2]).
follows(major, 'vi iii I', 14, ['IV':5, 'V':5, 'ii':3]).
follows(major, 'vi iii II', 5, ['V':5]).
follows(major, 'vi iii IV', 69, ['I':42, 'V':11, 'vii°':8, 'ii':6]).
follows(major, 'vi iii V', 14, ['I':11]).
follows(major, 'vi iii VII', 9, ['iii':7, 'I':2]).
follows(major, 'vi iii ii', 13, ['I':4, 'vii°':4, 'II':2]).
follows(major, 'vi iii vi', 12, ['V':5, 'iii':3, 'I':2, 'ii':2]).
follows(major, 'vi iii', 135, ['IV':57, 'V':14, 'I':13, 'vi':12, 'ii':11, 'VII':9, 'II':5, 'III':2, 'vii':2, 'biii°':2, '#iv°':2]).
follows(major, 'vi iii° IV', 13, ['ii':4, 'bii°':3, 'I':2, 'V':2]).
follows(major, 'vi iii°', 15, ['IV':11]).
follows(major, 'vi ii° V', 5, ['I':4]).
follows(major, 'vi ii° iv', 2, ['V':2]).
follows(major, 'vi ii°', 13, ['V':5, 'I':3, 'iv':2]).
follows(major, 'vi iv V', 3, ['I':2]).
follows(major, 'vi iv', 10, ['V':3, 'v':2]).
follows(major, 'vi v IV', 4, ['I':2]).
follows(major, 'vi v V', 3, ['I':2]).
follows(major, 'vi v', 14, ['IV':3, 'V':3, 'I':2]).
follows(major, 'vi vii III', 4, ['vi':4]).
follows(major, 'vi vii', 10, ['III':4, 'V':3, 'iii':2]).
follows(major, 'vi vii° #iv°', 5, ['V':5]).
follows(major, 'vi vii° I', 150, ['V':32, 'IV':30, 'ii':26, 'vii°':19, 'vi':12, 'II':6, 'bii°':5, 'bvi°':5, 'III':4, '#iv°':4, 'VI':3, 'v°':2]).
follows(major, 'vi vii° III', 17, ['vi':9, 'V':2, 'bvi°':2, 'vii°':2]).
follows(major, 'vi vii° IV', 6, ['V':2, 'ii':2]).
follows(major, 'vi vii° V', 24, ['I':15, 'vi':6]).
follows(major, 'vi vii° VII', 2, ['vi':2]).
follows(major, 'vi vii° ii', 4, ['III':2, 'V':2]).
follows(major, 'vi vii° iii', 13, ['vi':5, 'I':3, 'IV':3, 'V':2]).
follows(major, 'vi vii° vi', 23, ['III':5, 'vii°':4, 'V':3, 'bvi°':3, 'bii°':2]).
follows(major, 'vi vii°', 214, ['I':121, 'V':23, 'vi':18, 'III':14, 'iii':13, 'IV':6, '#iv°':5, 'ii':3, 'VII':2, 'i°':2, 'bvi°':2]).
follows(major, 'vi vi° II', 5, ['V':2]).
follows(major, 'vi vi°', 9, ['II':6]).
follows(major, 'vi', 3034, ['V':552, 'ii':484, 'I':431, 'IV':369, 'II':271, 'vii°':182, 'III':166, '#iv°':158, 'iii':109, 'VI':58, 'bvi°':46, 'bii°':41, 'VII':32, 'biii°':19, 'iii°':16, 'bVII':13, 'v':13, 'ii°':12, 'iv':10, 'vii':9, '#IV':8, 'bVI':8, 'vi°':8, 'bIII':5, 'i':4, 'bvii°':4, 'bvii':2, 'iv°':2, '#iv':1, 'bvi':1]).
follows(major, 'vii #IV vii', 12, ['V':4, 'II':3]).
follows(major, 'vii #IV', 5, ['vii':3]).
follows(major, 'vii I #iv°', 3, ['V':3]).
follows(major, 'vii I V', 6, ['vi':4]).
follows(major, 'vii I', 14, ['V':6, '#iv°':4]).
follows(major, 'vii II V', 7, ['I':3, 'bVII':2]).
follows(major, 'vii II', 8, ['V':7]).
follows(major, 'vii III VI', 4, ['vi':2]).
follows(major, 'vii III vi', 16, ['I':3, 'III':3, 'IV':2, 'V':2, 'ii':2, 'vii°':2]).
follows(major, 'vii III', 11, ['vi':8, 'VI':3]).
follows(major, 'vii V I', 28, ['V':14, 'ii':5, 'IV':4]).
follows(major, 'vii V iii', 4, ['I':3]).
follows(major, 'vii V vii°', 2, ['I':2]).
follows(major, 'vii V', 47, ['I':31, 'III':3, 'iii':3, 'vi':3, 'IV':2, 'i':2, 'vii°':2]).
follows(major, 'vii VI III', 4, ['vi':3]).
follows(major, 'vii VI ii', 2, ['V':2]).
follows(major, 'vii VI', 6, ['II':2, 'III':2]).
follows(major, 'vii VII III', 2, ['vi':2]).
follows(major, 'vii VII iii', 5, ['V':3]).
follows(major, 'vii bvii° VII', 2, ['biii°':2]).
follows(major, 'vii bvii° vii', 5, ['V':4]).
follows(major, 'vii bvii°', 3, ['VII':2]).
follows(major, 'vii ii I', 2, ['IV':2]).
follows(major, 'vii ii', 6, ['I':2]).
follows(major, 'vii iii V', 2, ['I':2]).
follows(major, 'vii iii vi', 7, ['II':3, 'ii':3]).
follows(major, 'vii iii', 13, ['vi':7, 'I':3, 'V':2]).
follows(major, 'vii vi V', 7, ['I':4, '#iv°':2]).
follows(major, 'vii vi', 9, ['V':6]).
follows(major, 'vii vii° I', 9, ['IV':4, 'V':2]).
follows(major, 'vii vii°', 13, ['I':10]).
follows(major, 'vii', 141, ['V':42, 'I':15, 'iii':12, 'vii°':12, 'III':11, 'vi':9, 'II':8, 'ii':6, '#IV':4, '#iv°':4, 'VI':3, 'bvi°':3, 'bvii°':3, 'IV':2, 'bVII':1, 'VII':1, '#iv':1, 'i°':1, 'bii°':1, 'iv°':1, 'v°':1]).
follows(major, 'vii° #iv', 2, ['#iv°':2]).
follows(major, 'vii° #iv° I', 14, ['V':13]).
follows(major, 'vii° #iv° V', 24, ['I':11, 'vi':4, 'bii°':3, '#iv°':3]).
follows(major, 'vii° #iv° vii°', 3, ['i':2]).
follows(major, 'vii° #iv°', 42, ['V':24, 'I':14, 'vii°':3]).
follows(major, 'vii° I #IV', 2, ['V':2]).
follows(major, 'vii° I #iv°', 62, ['V':46, 'I':8, 'vii°':3, 'II':2]).
follows(major, 'vii° I II', 56, ['V':30, 'I':11, 'ii':4, 'III':3, 'iii':3, '#iv°':2, 'bvi°':2]).
follows(major, 'vii° I III', 16, ['vi':12, 'IV':3]).
follows(major, 'vii° I IV', 448, ['I':145, 'V':116, 'ii':63, 'vii°':58, 'II':17, 'vi':8, 'iv':7, '#iv°':6, 'iii°':5, 'VI':4, 'iii':4, 'VII':3, '#IV':2, 'bVII':2, 'v':2, 'bii°':2]).
follows(major, 'vii° I V', 490, ['I':334, 'vi':47, 'IV':24, 'vii°':20, '#iv°':13, 'ii':10, 'II':9, 'bvi°':9, 'VI':4, 'iii':4, 'III':3, 'i':3, 'iv':3, 'bii°':2, 'iii°':2]).
follows(major, 'vii° I VI', 23, ['ii':18, 'II':2]).
follows(major, 'vii° I VII', 7, ['I':3, 'vii°':3]).
follows(major, 'vii° I biii°', 8, ['I':3, 'iii':3, 'biii':2]).
follows(major, 'vii° I bii°', 33, ['ii':26, 'VI':3, 'V':2]).
follows(major, 'vii° I bvii°', 4, ['vii°':2]).
follows(major, 'vii° I bvi°', 23, ['vi':22]).
follows(major, 'vii° I i', 12, ['II':4, 'V':3]).
follows(major, 'vii° I ii', 340, ['V':132, 'I':98, 'vii°':28, 'II':21, '#iv°':19, 'iii':17, 'IV':7, 'bii°':6, 'vi':5, 'iii°':3, 'III':2]).
follows(major, 'vii° I iii', 10, ['IV':6]).
follows(major, 'vii° I iii°', 13, ['IV':9]).
follows(major, 'vii° I iv', 20, ['V':7, 'I':5, 'vii°':2]).
follows(major, 'vii° I v', 7, ['VI':3, 'bii°':2]).
follows(major, 'vii° I vi', 138, ['ii':35, 'V':24, 'IV':20, 'vii°':14, 'I':13, 'II':11, '#iv°':9, 'iii':5, '#IV':2, 'vii':2]).
follows(major, 'vii° I vii', 5, ['I':2, 'vii°':2]).
follows(major, 'vii° I vii°', 216, ['I':153, 'vi':19, 'V':15, 'IV':5, 'i':4, 'ii':4, 'iii°':4, '#iv°':4, 'III':2, 'iv':2]).
follows(major, 'vii° I', 1675, ['V':429, 'IV':336, 'ii':276, 'vii°':192, 'vi':126, '#iv°':58, 'II':53, 'bii°':31, 'VI':23, 'bvi°':23, 'iv':19, 'III':17, 'i':13, 'iii°':12, 'iii':10, 'v':8, 'biii°':8, 'VII':7, 'ii°':6, 'vii':5, 'bVI':4, 'bvii°':4, 'bII':3, 'bVII':3, 'i°':3, '#IV':2, 'v°':2, 'vi°':2]).
follows(major, 'vii° II vii°', 4, ['II':2]).
follows(major, 'vii° II', 12, ['V':7, 'vii°':3]).
follows(major, 'vii° III I', 3, ['vi':2]).
follows(major, 'vii° III IV', 13, ['I':5, 'V':4, 'ii':2]).
follows(major, 'vii° III V', 4, ['vii°':2]).
follows(major, 'vii° III VI', 8, ['ii':4, 'II':2]).
follows(major, 'vii° III VII', 2, ['III':2]).
follows(major, 'vii° III bvi°', 4, ['vi':3]).
follows(major, 'vii° III ii', 6, ['V':2]).
follows(major, 'vii° III iii', 11, ['vi':4, 'IV':3, 'I':2]).
follows(major, 'vii° III vi', 127, ['I':28, 'IV':24, 'V':22, 'ii':17, 'II':16, 'III':6, 'biii°':3, 'iii':2, '#iv°':2]).
follows(major, 'vii° III vii°', 6, ['I':2, 'III':2]).
follows(major, 'vii° III', 90, ['vi':48, 'IV':6, 'ii':6, 'VI':5, 'I':4, 'V':4, 'iii':4, 'bvi°':4, 'vii°':4, 'VII':2]).
follows(major, 'vii° IV I', 20, ['IV':8, 'V':7, 'bvi°':2, 'vii°':2]).
follows(major, 'vii° IV V', 29, ['I':19, 'vii°':3, 'II':2, 'IV':2, 'ii':2]).
follows(major, 'vii° IV ii', 5, ['V':4]).
follows(major, 'vii° IV vii°', 8, ['I':4]).
follows(major, 'vii° IV', 69, ['V':28, 'I':15, 'vii°':8, 'ii':5, 'III':2, 'iii':2]).
follows(major, 'vii° V #iv°', 8, ['V':3, 'bvi°':2]).
follows(major, 'vii° V I', 406, ['V':117, 'IV':93, 'vi':46, 'ii':43, 'vii°':43, 'II':12, 'iii°':11, '#iv°':6, 'bii°':5, 'bVI':4, 'VI':4, 'i':4, 'III':3, 'iii':3, 'v':3, 'VII':2, 'iv':2, 'bvi°':2]).
follows(major, 'vii° V II', 2, ['V':2]).
follows(major, 'vii° V IV', 3, ['V':2]).
follows(major, 'vii° V VI', 3, ['ii':2]).
follows(major, 'vii° V bvi°', 7, ['vi':3]).
follows(major, 'vii° V i', 13, ['I':2, 'IV':2, 'V':2, '#iv°':2, 'vii°':2]).
follows(major, 'vii° V ii', 9, ['V':5, 'I':2, 'vii°':2]).
follows(major, 'vii° V iii', 14, ['I':11, 'vi':2]).
follows(major, 'vii° V iv', 4, ['V':2]).
follows(major, 'vii° V vi', 28, ['V':8, 'IV':6, 'vii°':5, 'I':3, 'ii':3]).
follows(major, 'vii° V vii°', 44, ['V':25, 'I':12, '#iv°':2]).
follows(major, 'vii° V', 433, ['I':293, 'vii°':38, 'vi':28, 'iii':14, 'i':9, 'ii':8, '#iv°':8, 'bvi°':7, 'iv':4, 'IV':3, 'VI':3, 'ii°':3, 'II':2, 'III':2, 'bii°':2, 'iii°':2]).
follows(major, 'vii° VI ii', 10, ['V':4, 'VI':3]).
follows(major, 'vii° VI', 10, ['ii':6, 'vi':3]).
follows(major, 'vii° VII vi', 2, ['bvi°':2]).
follows(major, 'vii° VII vii°', 7, ['V':2]).
follows(major, 'vii° VII', 11, ['vii°':6, 'I':2, 'vi':2]).
follows(major, 'vii° bII ii', 2, ['vii°':2]).
follows(major, 'vii° bII', 4, ['ii':2]).
follows(major, 'vii° bIII', 3, ['I':2]).
follows(major, 'vii° bVI vii°', 3, ['VII':2]).
follows(major, 'vii° bVI', 6, ['V':3, 'vii°':2]).
follows(major, 'vii° bVII', 5, ['bIII':3]).
follows(major, 'vii° biii° iii', 3, ['V':2]).
follows(major, 'vii° bii° #iv°', 5, ['V':2, 'vii°':2]).
follows(major, 'vii° bii° II', 4, ['ii':2]).
follows(major, 'vii° bii° VI', 2, ['ii':2]).
follows(major, 'vii° bii° ii', 13, ['I':5, 'V':3, 'bii°':2]).
follows(major, 'vii° bii°', 26, ['ii':13, 'II':4, '#iv°':4, 'VI':2, 'vii°':2]).
follows(major, 'vii° bvi° III', 4, ['vi':4]).
follows(major, 'vii° bvi° vi', 13, ['#iv°':5, 'V':3, 'bvi°':2]).
follows(major, 'vii° bvi°', 17, ['vi':7, 'III':4, 'VI':2]).
follows(major, 'vii° i #iv°', 11, ['V':9]).
follows(major, 'vii° i I', 5, ['IV':2]).
follows(major, 'vii° i V', 16, ['i':7, 'I':6, 'vii°':2]).
follows(major, 'vii° i bVI', 6, ['V':2, '#iv°':2]).
follows(major, 'vii° i bii°', 5, ['ii':5]).
follows(major, 'vii° i ii°', 10, ['i':3, 'vii°':3, 'V':2, '#iv°':2]).
follows(major, 'vii° i iv', 9, ['i':4, 'V':2]).
follows(major, 'vii° i v', 2, ['iv':2]).
follows(major, 'vii° i vii°', 20, ['i':15, 'I':2, 'V':2]).
follows(major, 'vii° i', 83, ['vii°':18, 'V':12, '#iv°':11, 'iv':9, 'ii°':8, 'bVI':6, 'bii°':5, 'I':4, 'bII':2, 'IV':2, 'v':2]).
follows(major, 'vii° ii I', 5, ['ii':2, 'vii°':2]).
follows(major, 'vii° ii III', 9, ['vi':7]).
follows(major, 'vii° ii IV', 4, ['V':2]).
follows(major, 'vii° ii V', 12, ['I':8, 'vii°':2]).
follows(major, 'vii° ii vii°', 6, ['I':2, 'ii':2]).
follows(major, 'vii° ii', 43, ['V':11, 'III':9, 'vii°':6, 'I':5, 'IV':4, 'iii':3, 'vi':2]).
follows(major, 'vii° iii I', 19, ['IV':10, 'vi':4, 'ii':3]).
follows(major, 'vii° iii IV', 10, ['ii':4, 'V':3, 'vii°':3]).
follows(major, 'vii° iii V', 6, ['I':4]).
follows(major, 'vii° iii VI', 5, ['ii':2, 'bii°':2]).
follows(major, 'vii° iii ii', 3, ['I':3]).
follows(major, 'vii° iii vi', 41, ['ii':31, 'II':5, 'vii°':2]).
follows(major, 'vii° iii', 86, ['vi':40, 'I':18, 'IV':10, 'V':5, 'VI':5, 'bii°':2, 'vii°':2]).
follows(major, 'vii° iii° I', 3, ['iv':2]).
follows(major, 'vii° iii° IV', 12, ['V':4, 'II':2, 'ii':2]).
follows(major, 'vii° iii° VI', 2, ['ii':2]).
follows(major, 'vii° iii°', 17, ['IV':9, 'I':3, 'VI':2]).
follows(major, 'vii° ii° V', 11, ['I':3, 'II':2, 'vi':2, 'ii°':2]).
follows(major, 'vii° ii° vii°', 2, ['iv':2]).
follows(major, 'vii° ii°', 13, ['V':8, 'vii°':2]).
follows(major, 'vii° iv V', 4, ['I':2]).
follows(major, 'vii° iv vii°', 6, ['V':2]).
follows(major, 'vii° iv', 12, ['vii°':5, 'V':4, 'bII':2]).
follows(major, 'vii° vi I', 9, ['V':3, 'IV':2, 'ii':2]).
follows(major, 'vii° vi II', 4, ['V':4]).
follows(major, 'vii° vi III', 12, ['vi':5, 'VI':3]).
follows(major, 'vii° vi IV', 6, ['V':2]).
follows(major, 'vii° vi V', 79, ['IV':35, 'I':18, 'vi':7, '#iv°':6, 'II':4, 'vii°':3]).
follows(major, 'vii° vi bii°', 3, ['II':2]).
follows(major, 'vii° vi bvi°', 9, ['vi':5, 'IV':2]).
follows(major, 'vii° vi ii', 12, ['V':9, 'I':2]).
follows(major, 'vii° vi vii°', 13, ['I':4, 'V':4, 'vi':3]).
follows(major, 'vii° vi', 142, ['V':68, 'ii':12, 'vii°':12, 'III':11, 'I':10, 'bvi°':8, 'IV':6, 'II':4, 'bii°':3, '#iv°':2]).
follows(major, 'vii° vii vii°', 4, ['I':3]).
follows(major, 'vii° vii', 8, ['vii°':4]).
follows(major, 'vii°', 1765, ['I':788, 'V':339, 'vi':126, 'iii':80, 'III':74, 'IV':62, 'i':52, '#iv°':42, 'ii':39, 'bii°':24, 'iii°':19, 'bvi°':18, 'ii°':12, 'iv':11, 'II':10, 'VI':10, 'VII':10, 'vii':8, 'bVI':6, 'bVII':5, 'bII':4, 'v':4, 'i°':4, 'biii°':3, 'bIII':2, '#IV':2, 'bii':2, '#iv':2, 'bvii':2, 'v°':2, 'bvii°':2, 'vi°':1]).
follows(major, 'vi° #IV V', 3, ['I':2]).
follows(major, 'vi° #IV', 5, ['V':2, 'bVI':2]).
follows(major, 'vi° #iv° II', 2, ['V':2]).
follows(major, 'vi° #iv° V', 4, ['I':3]).
follows(major, 'vi° #iv°', 9, ['V':3, 'II':2]).
follows(major, 'vi° II V', 14, ['I':8]).
follows(major, 'vi° II ii°', 2, ['V':2]).
follows(major, 'vi° II vii°', 2, ['V':2]).
follows(major, 'vi° II', 21, ['V':9, 'v':4, 'ii':2, 'ii°':2, 'vii°':2]).
follows(major, 'vi° V #iv°', 2, ['V':2]).
follows(major, 'vi° V I', 4, ['IV':2]).
follows(major, 'vi° V', 12, ['I':4, '#iv°':2]).
follows(major, 'vi° bII bVI', 2, ['bII':2]).
follows(major, 'vi° bII', 2, ['bVI':2]).
follows(major, 'vi° bVII #IV', 2, ['V':2]).
follows(major, 'vi° bVII V', 3, ['I':3]).
follows(major, 'vi° bVII bIII', 3, ['I':2]).
follows(major, 'vi° bVII bii°', 2, ['ii':2]).
follows(major, 'vi° bVII vii°', 5, ['I':4]).
follows(major, 'vi° bVII vi°', 2, ['bVII':2]).
follows(major, 'vi° bVII', 20, ['vii°':5, 'V':3, '#IV':2, 'bii°':2, 'vi°':2]).
follows(major, 'vi° i', 4, ['II':2]).
follows(major, 'vi° v', 5, ['II':2]).
follows(major, 'vi°', 83, ['II':19, 'bVII':12, 'V':10, '#iv°':6, '#IV':5, 'i':4, 'v':4, 'ii°':3, 'vii°':3, 'bII':2, 'ii':2, 'iv':2, 'vi':2, 'bvii':2, 'bIII':1, 'IV':1, 'VI':1, 'vii':1, 'v°':1, 'bvi°':1, 'bvii°':1]).
follows(major, 'v° I #iv°', 2, ['I':2]).
follows(major, 'v° I IV', 9, ['I':2, 'ii':2, '#iv°':2, 'vii°':2]).
follows(major, 'v° I iv', 5, ['vii°':3]).
follows(major, 'v° I', 17, ['IV':6, 'iv':3, 'vi':2, '#iv°':2, 'v°':2]).
follows(major, 'v° V', 5, ['I':4]).
follows(major, 'v° bVI V', 3, ['vii°':2]).
follows(major, 'v° bVI v°', 3, ['bVI':2]).
follows(major, 'v° bVI', 14, ['V':3, 'v°':3]).
follows(major, 'v° iv', 4, ['I':2]).
follows(major, 'v°', 56, ['I':14, 'vi':6, 'V':5, 'bVI':5, 'bIII':3, 'iv':3, 'iii°':3, 'II':2, 'IV':2, '#IV':2, 'bvi°':2, 'III':1, 'bVII':1, 'VII':1, 'bii':1, 'v':1, 'bii°':1, 'vi°':1, 'bvii°':1, 'vii°':1]).
follows(minor, '#IV #iv° V', 9, ['i':4, 'vii°':3]).
follows(minor, '#IV #iv° i', 4, ['V':4]).
follows(minor, '#IV #iv°', 19, ['V':9, 'i':4]).
follows(minor, '#IV I IV', 3, ['vii°':2]).
follows(minor, '#IV I iv', 4, ['i':3]).
follows(minor, '#IV I', 11, ['iv':3, 'IV':2, 'V':2]).
follows(minor, '#IV II V', 14, ['i':6, 'vii°':3, 'II':2]).
follows(minor, '#IV II i', 3, ['V':2]).
follows(minor, '#IV II', 18, ['V':14, 'i':3]).
follows(minor, '#IV IV III', 3, ['bIII':3]).
follows(minor, '#IV IV', 12, ['III':3, 'iv':2]).
follows(minor, '#IV V #IV', 21, ['V':18]).
follows(minor, '#IV V #iv°', 14, ['V':10]).
follows(minor, '#IV V I', 12, ['iv':3, 'bII':2, 'V':2, 'i':2]).
follows(minor, '#IV V II', 5, ['V':4]).
follows(minor, '#IV V bVI', 10, ['#IV':4, 'V':3]).
follows(minor, '#IV V i', 116, ['V':61, 'vii°':9, '#IV':8, 'bVI':7, '#iv°':7, 'iv':6, 'I':3, 'II':2, 'bVII':2, 'v':2, 'ii°':2]).
follows(minor, '#IV V ii°', 2, ['i':2]).
follows(minor, '#IV V iv', 12, ['V':5, '#IV':3, 'i':2]).
follows(minor, '#IV V vii°', 25, ['i':15, 'V':6]).
follows(minor, '#IV V', 215, ['i':106, 'vii°':24, '#IV':20, '#iv°':14, 'I':11, 'bVI':10, 'iv':10, 'II':4, 'v':4, 'bIII':2, 'bVII':2, 'ii°':2, 'iii°':2, 'vi°':2]).
follows(minor, '#IV VII vii', 2, ['bvii°':2]).
follows(minor, '#IV VII', 9, ['vii':2]).
follows(minor, '#IV bII', 9, ['ii°':2]).
follows(minor, '#IV bIII bVI', 3, ['i':2]).
follows(minor, '#IV bVI bII', 3, ['iv':2]).
follows(minor, '#IV bVI', 6, ['#IV':3]).
follows(minor, '#IV i #IV', 5, ['i':2]).
follows(minor, '#IV i #iv°', 13, ['V':5, 'i':5, 'vii°':2]).
follows(minor, '#IV i V', 54, ['i':35, 'I':7, 'vii°':4, 'bVI':3]).
follows(minor, '#IV i VII', 2, ['vii°':2]).
follows(minor, '#IV i iv', 4, ['i':4]).
follows(minor, '#IV i vii°', 5, ['i':4]).
follows(minor, '#IV i', 87, ['V':45, '#iv°':12, 'vii°':5, 'II':4, 'bVI':4, 'iv':4, '#IV':3, 'VII':2, 'ii°':2]).
follows(minor, '#IV ii°', 3, ['V':2]).
follows(minor, '#IV iv', 7, ['I':2, 'V':2]).
follows(minor, '#IV i°', 4, ['bII':2]).
follows(minor, '#IV vii V', 9, ['i':9]).
follows(minor, '#IV vii', 9, ['V':5, 'i':2]).
follows(minor, '#IV v°', 4, ['bVI':2]).
follows(minor, '#IV', 359, ['V':161, 'i':78, 'II':18, '#iv°':18, 'I':10, 'IV':9, 'bII':7, 'bVI':6, 'VII':6, 'iv':6, 'vii°':5, 'bii°':4, 'v°':4, 'bIII':3, 'i°':3, 'bVII':2, 'vi':2, 'vii':2, 'ii°':2, 'iii°':2, 'vi°':2, 'bvii°':2, 'VI':1, 'biii':1, 'iii':1, '#iv':1, 'v':1, 'bvii':1, 'iv°':1]).
follows(minor, '#iv #iv° V', 9, ['i':4, 'ii°':2]).
follows(minor, '#iv #iv° i', 3, ['V':2]).
follows(minor, '#iv #iv°', 12, ['V':8, 'i':3]).
follows(minor, '#iv II V', 5, ['i':2, 'vii°':2]).
follows(minor, '#iv II', 4, ['V':3]).
follows(minor, '#iv', 30, ['#iv°':11, 'II':4, 'V':2, 'i':2, 'bII':1, 'IV':1, '#IV':1, 'bVI':1, 'VII':1, 'iv':1, 'v':1, 'ii°':1, 'v°':1, 'bvi°':1, 'vii°':1]).
follows(minor, '#iv° #IV V', 9, ['i':5, 'vii°':2]).
follows(minor, '#iv° #IV i', 5, ['V':3, 'II':2]).
follows(minor, '#iv° #IV', 24, ['V':10, 'i':7, '#iv°':2]).
follows(minor, '#iv° #iv #iv°', 3, ['V':2]).
follows(minor, '#iv° #iv', 2, ['#iv°':2]).
follows(minor, '#iv° I V', 5, ['i':4]).
follows(minor, '#iv° I', 8, ['V':2, 'i':2, 'iv':2]).
follows(minor, '#iv° II #iv°', 9, ['V':4, 'II':2]).
follows(minor, '#iv° II V', 32, ['i':20, 'I':2, 'bVI':2, 'iii°':2, '#iv°':2, 'vii°':2]).
follows(minor, '#iv° II i', 6, ['V':3]).
follows(minor, '#iv° II v', 16, ['i':4, 'V':3, '#iv°':2, 'vii°':2]).
follows(minor, '#iv° II', 61, ['V':26, 'v':10, '#iv°':8, 'i':6, 'bIII':2, 'vii°':2]).
follows(minor, '#iv° IV', 3, ['bVII':2]).
follows(minor, '#iv° V #IV', 7, ['V':5]).
follows(minor, '#iv° V #iv°', 52, ['V':46, 'II':3]).
follows(minor, '#iv° V I', 33, ['i':9, 'V':5, 'IV':4, 'iv':4, 'v':2, 'bii°':2, '#iv°':2, 'vii°':2]).
follows(minor, '#iv° V II', 11, ['V':9]).
follows(minor, '#iv° V IV', 4, ['V':3]).
follows(minor, '#iv° V bIII', 8, ['I':3, 'bVI':2, 'iii°':2]).
follows(minor, '#iv° V bVI', 26, ['V':7, '#iv°':4, 'IV':3, 'vii°':3, 'I':2, 'i':2, 'iv':2]).
follows(minor, '#iv° V bVII', 4, ['bIII':3]).
follows(minor, '#iv° V i', 242, ['V':102, 'iv':26, '#iv°':25, 'vii°':24, 'ii°':19, 'bVI':17, 'I':6, 'IV':4, 'ii':4, 'vi°':3, 'bII':2, 'II':2, 'bVII':2]).
follows(minor, '#iv° V iii°', 10, ['iv':5, 'IV':3, 'I':2]).
follows(minor, '#iv° V ii°', 8, ['V':2]).
follows(minor, '#iv° V iv', 17, ['V':6, 'i':3, 'bIII':2]).
follows(minor, '#iv° V v', 6, ['iii°':2]).
follows(minor, '#iv° V vii°', 61, ['i':34, 'V':17, 'bVI':2, 'iv':2, '#iv°':2]).
follows(minor, '#iv° V vi°', 7, ['V':4]).
follows(minor, '#iv° V', 474, ['i':213, 'vii°':55, '#iv°':51, 'I':36, 'bVI':21, 'iv':17, 'II':11, 'ii°':9, 'bIII':8, 'iii°':8, 'v':7, 'vi°':7, '#IV':6, 'IV':4, 'bVII':4, 'bII':3, 'bvii°':2]).
follows(minor, '#iv° VII vii°', 4, ['I':2]).
follows(minor, '#iv° VII', 8, ['vii°':5]).
follows(minor, '#iv° bIII', 5, ['V':2]).
follows(minor, '#iv° bVI', 2, ['i':2]).
follows(minor, '#iv° bVII', 5, ['bIII':2]).
follows(minor, '#iv° i #IV', 5, ['V':2, 'i':2]).
follows(minor, '#iv° i #iv°', 6, ['i':3, 'V':2]).
follows(minor, '#iv° i I', 2, ['iv':2]).
follows(minor, '#iv° i II', 2, ['V':2]).
follows(minor, '#iv° i V', 97, ['i':76, 'I':12, 'iv':2, 'vii°':2]).
follows(minor, '#iv° i bVI', 12, ['i':4, 'bII':2, '#iv°':2]).
follows(minor, '#iv° i iv', 2, ['i':2]).
follows(minor, '#iv° i vii°', 3, ['V':2]).
follows(minor, '#iv° i', 136, ['V':95, 'bVI':10, '#IV':8, '#iv°':6, 'vii°':4, 'iv':3, 'I':2, 'II':2, 'bVII':2, 'vi°':2]).
follows(minor, '#iv° iii°', 5, ['vii°':2]).
follows(minor, '#iv° ii° V', 3, ['i':2]).
follows(minor, '#iv° ii°', 6, ['V':3]).
follows(minor, '#iv° iv I', 2, ['i':2]).
follows(minor, '#iv° iv i', 7, ['V':2, '#iv°':2]).
follows(minor, '#iv° iv', 14, ['i':6, 'V':3, 'I':2]).
follows(minor, '#iv° v #iv°', 15, ['v':5, 'V':3, 'vii°':3, 'II':2]).
follows(minor, '#iv° v I', 3, ['iv':3]).
follows(minor, '#iv° v II', 10, ['v':4, 'V':3]).
follows(minor, '#iv° v V', 15, ['i':12]).
follows(minor, '#iv° v bIII', 6, ['bVI':2]).
follows(minor, '#iv° v bVI', 2, ['vii°':2]).
follows(minor, '#iv° v bVII', 2, ['bIII':2]).
follows(minor, '#iv° v i', 12, ['II':4]).
follows(minor, '#iv° v iii°', 2, ['iv':2]).
follows(minor, '#iv° v vii°', 7, ['i':6]).
follows(minor, '#iv° v', 77, ['V':14, 'i':11, '#iv°':10, 'II':7, 'vii°':7, 'bIII':6, 'vi°':4, 'I':3, 'bVI':2, 'VI':2, 'bVII':2, 'iv':2, 'iii°':2]).
follows(minor, '#iv° vii° V', 9, ['i':5, 'vii°':3]).
follows(minor, '#iv° vii° i', 20, ['ii°':6, 'vii°':5, 'V':4, '#iv°':2]).
follows(minor, '#iv° vii° iii°', 5, ['IV':2, '#iv°':2]).
follows(minor, '#iv° vii°', 48, ['i':22, 'V':11, 'I':5, 'iii°':3, '#iv°':3]).
follows(minor, '#iv° vi° vii°', 2, ['i':2]).
follows(minor, '#iv° vi°', 4, ['II':2, 'vii°':2]).
follows(minor, '#iv°', 660, ['V':311, 'i':118, 'II':50, 'v':49, 'vii°':42, '#IV':22, 'iv':14, 'VII':9, 'I':7, 'ii°':6, 'bVII':5, 'iii°':5, 'IV':3, '#iv':3, 'bII':2, 'bIII':2, 'bVI':2, 'vi°':2, 'bvii°':2, 'biii':1, 'bvi':1, 'vi':1, 'vii':1, 'bii°':1, 'v°':1]).
follows(minor, '', 11060, ['i':1120, 'V':1111, 'iv':881, 'vii°':800, 'ii°':790, 'bVI':747, 'I':707, 'bIII':538, 'IV':494, 'v':490, 'bVII':467, '#iv°':423, 'II':396, 'iii°':287, '#IV':239, 'vi°':236, 'ii':234, 'bII':231, 'v°':152, 'bvii':101, 'VII':79, 'VI':57, 'bii°':57, 'bvii°':53, 'bvi':51, 'vi':48, 'biii':44, 'vii':37, 'III':36, 'i°':28, 'iv°':25, '#iv':24, 'biii°':22, 'iii':21, 'bvi°':19, 'bii':15]).
follows(minor, 'I #IV II', 5, ['V':4]).
follows(minor, 'I #IV V', 3, ['i':3]).
follows(minor, 'I #IV', 11, ['II':4, 'V':3, '#iv°':2]).
follows(minor, 'I #iv° V', 20, ['i':8, 'I':5, '#iv°':2, 'vii°':2]).
follows(minor, 'I #iv° i', 4, ['V':2]).
follows(minor, 'I #iv° v', 5, ['#iv°':2]).
follows(minor, 'I #iv°', 29, ['V':15, 'i':4, 'v':4, 'II':2, 'vii°':2]).
follows(minor, 'I II V', 19, ['i':13, 'IV':2]).
follows(minor, 'I II', 24, ['V':14, 'v':4]).
follows(minor, 'I IV #IV', 12, ['i':6, 'V':5]).
follows(minor, 'I IV #iv°', 10, ['i':3, 'V':2, 'v':2]).
follows(minor, 'I IV I', 34, ['IV':13, 'i':5, 'iv':5, 'V':4, 'ii':3]).
follows(minor, 'I IV II', 18, ['V':11, 'i':4]).
follows(minor, 'I IV V', 37, ['i':15, 'I':12, 'iv':3, 'bVI':2]).
follows(minor, 'I IV VI', 2, ['II':2]).
follows(minor, 'I IV bIII', 10, ['i':2, 'ii':2, 'iv':2]).
follows(minor, 'I IV bVI', 8, ['V':2]).
follows(minor, 'I IV bVII', 34, ['bIII':14, 'v':5, 'V':3, 'iv':3, 'vii°':2]).
follows(minor, 'I IV bvii°', 7, ['I':4]).
follows(minor, 'I IV i', 16, ['V':9, 'iv':2, 'v':2]).
follows(minor, 'I IV ii', 17, ['V':5, 'I':4, 'i':3, 'vii°':2]).
follows(minor, 'I IV iii°', 2, ['IV':2]).
follows(minor, 'I IV ii°', 9, ['V':2, 'vii°':2]).
follows(minor, 'I IV iv', 66, ['V':20, 'i':11, 'bVII':8, 'I':6, 'ii°':6, 'bII':3, 'vii°':3, '#IV':2, '#iv°':2]).
follows(minor, 'I IV vii°', 26, ['i':16, 'V':4, 'I':3]).
follows(minor, 'I IV vi°', 5, ['IV':2, 'bVII':2]).
follows(minor, 'I IV', 270, ['iv':50, 'V':32, 'vii°':25, 'bVII':23, 'I':16, 'II':16, 'ii':15, 'i':14, '#IV':12, 'bIII':10, 'ii°':9, 'bVI':8, '#iv°':8, 'bvii°':7, 'vi°':5, 'v':4, 'bII':3, 'III':2, 'VI':2, 'bvii':2, 'i°':2, 'iii°':2]).
follows(minor, 'I V I', 139, ['i':48, 'V':37, 'IV':10, 'ii':7, 'iv':6, 'vi':4, 'bvii°':4, 'bvi':3, 'bii°':3, '#iv°':3, 'bVI':2, 'VI':2, 'v':2, 'ii°':2, 'vii°':2]).
follows(minor, 'I V II', 3, ['V':2]).
follows(minor, 'I V IV', 5, ['V':3]).
follows(minor, 'I V bVI', 9, ['#IV':3, '#iv°':2]).
follows(minor, 'I V biii', 3, ['I':2]).
follows(minor, 'I V bvi', 5, ['IV':2]).
follows(minor, 'I V bvii°', 2, ['V':2]).
follows(minor, 'I V i', 76, ['V':39, 'iv':10, 'ii°':7, 'bVI':6, 'vii°':4, 'bVII':3]).
follows(minor, 'I V ii', 4, ['IV':2]).
follows(minor, 'I V ii°', 4, ['i':2]).
follows(minor, 'I V iv', 4, ['ii°':2]).
follows(minor, 'I V vi', 5, ['V':3]).
follows(minor, 'I V', 177, ['i':81, 'I':45, 'bVI':10, 'IV':5, 'ii':4, 'iv':4, 'bvi':4, 'vi':4, 'biii':3, 'ii°':3, 'II':2, 'v':2, 'vi°':2, 'bvii°':2]).
follows(minor, 'I VI II', 2, ['V':2]).
follows(minor, 'I VI ii', 7, ['V':2]).
follows(minor, 'I VI', 7, ['II':2, 'ii':2]).
follows(minor, 'I bII I', 7, ['bII':4, 'iv':3]).
follows(minor, 'I bII II', 4, ['V':2]).
follows(minor, 'I bII V', 5, ['i':4]).
follows(minor, 'I bII bVII', 3, ['bIII':2]).
follows(minor, 'I bII biii', 2, ['bII':2]).
follows(minor, 'I bII iii°', 5, ['iv':3, 'I':2]).
follows(minor, 'I bII iv', 2, ['bII':2]).
follows(minor, 'I bII', 38, ['I':6, 'V':5, 'iii°':4, 'II':3, 'bVII':3, 'i':3, 'biii':2, 'iv':2, 'vii°':2]).
follows(minor, 'I bIII', 9, ['v':2, 'bvi':2]).
follows(minor, 'I bVI #iv°', 2, ['V':2]).
follows(minor, 'I bVI I', 4, ['iv':2]).
follows(minor, 'I bVI II', 4, ['V':2]).
follows(minor, 'I bVI bIII', 2, ['bVI':2]).
follows(minor, 'I bVI i', 5, ['#iv°':2]).
follows(minor, 'I bVI ii°', 2, ['V':2]).
follows(minor, 'I bVI', 34, ['I':5, 'i':5, 'bII':4, 'II':4, 'iv':3, 'bIII':2, 'bVII':2, 'ii°':2, 'iii°':2, '#iv°':2]).
follows(minor, 'I bVII I', 7, ['IV':2, 'iv':2]).
follows(minor, 'I bVII', 20, ['I':7, 'bIII':4, 'v':2]).
follows(minor, 'I bii° ii', 6, ['V':3]).
follows(minor, 'I bii° vii°', 2, ['II':2]).
follows(minor, 'I bii°', 11, ['V':3, 'ii':3, 'vii°':2]).
follows(minor, 'I bvi', 6, ['IV':3]).
follows(minor, 'I bvii I', 7, ['i':3, 'iv':3]).
follows(minor, 'I bvii iv', 2, ['i':2]).
follows(minor, 'I bvii', 7, ['I':3, 'iv':2]).
follows(minor, 'I bvii° I', 7, ['IV':2, 'V':2, 'bvii°':2]).
follows(minor, 'I bvii° bvi', 3, ['V':2]).
follows(minor, 'I bvii°', 10, ['I':5, 'bvi':2]).
follows(minor, 'I i #IV', 6, ['V':4]).
follows(minor, 'I i #iv°', 8, ['V':4]).
follows(minor, 'I i I', 23, ['i':11, 'IV':6, 'bVII':2]).
follows(minor, 'I i II', 10, ['V':3, 'v':2]).
follows(minor, 'I i IV', 13, ['bVII':4, 'iv':4, 'vii°':3]).
follows(minor, 'I i V', 106, ['i':79, 'I':11, 'iv':4, 'vii°':4, 'v':2, 'iii°':2]).
follows(minor, 'I i VII', 3, ['vii°':3]).
follows(minor, 'I i bII', 9, ['v°':4, 'V':2]).
follows(minor, 'I i bIII', 9, ['bVI':3, 'iv':2]).
follows(minor, 'I i bVI', 21, ['iv':7, 'bVII':3, 'i':3, 'ii°':3]).
follows(minor, 'I i bVII', 17, ['bIII':8, 'bVI':2, 'i':2]).
follows(minor, 'I i ii', 4, ['V':3]).
follows(minor, 'I i iii°', 6, ['IV':3, 'iv':3]).
follows(minor, 'I i ii°', 30, ['V':9, 'i':6, 'vii°':5, 'iv':4, 'I':2, 'II':2]).
follows(minor, 'I i iv', 36, ['V':8, 'i':8, 'bVII':6, 'ii°':4, 'vii°':4, 'I':2, 'bIII':2]).
follows(minor, 'I i v', 22, ['bVI':4, 'iv':4, 'II':3, 'IV':3, 'i':3]).
follows(minor, 'I i vii°', 35, ['i':27, 'V':4, 'ii°':2]).
follows(minor, 'I i', 359, ['V':104, 'vii°':35, 'iv':33, 'ii°':28, 'bVI':25, 'I':22, 'v':19, 'bVII':16, 'IV':14, 'II':11, 'bIII':10, 'bII':9, '#iv°':9, '#IV':6, 'iii°':6, 'ii':4, 'VII':3, 'v°':2]).
follows(minor, 'I ii #iv°', 2, ['V':2]).
follows(minor, 'I ii I', 9, ['IV':3, 'ii':3]).
follows(minor, 'I ii II', 3, ['V':3]).
follows(minor, 'I ii V', 17, ['I':8, 'i':6]).
follows(minor, 'I ii v', 3, ['V':2]).
follows(minor, 'I ii', 35, ['V':14, 'I':6, 'II':3, 'v':3, 'i':2, '#iv°':2]).
follows(minor, 'I iii° I', 12, ['iv':6, 'IV':2, 'iii°':2]).
follows(minor, 'I iii° iv', 28, ['V':5, 'i':4, 'iii°':4, 'vii°':4, 'bIII':3, 'ii°':3, 'I':2, 'bvii':2]).
follows(minor, 'I iii°', 44, ['iv':21, 'I':12, 'IV':6, 'bII':2]).
follows(minor, 'I ii° I', 10, ['iv':4, 'ii°':2]).
follows(minor, 'I ii° V', 7, ['i':5]).
follows(minor, 'I ii° vii°', 4, ['i':4]).
follows(minor, 'I ii°', 24, ['I':7, 'V':7, 'vii°':4, 'bVI':2]).
follows(minor, 'I iv #IV', 24, ['V':12, 'i':8]).
follows(minor, 'I iv #iv°', 36, ['V':16, 'i':10, 'II':6, 'v':3]).
follows(minor, 'I iv I', 146, ['iv':93, 'i':16, 'IV':8, 'v':5, 'bII':4, 'V':3, 'ii°':3, 'vii°':3, 'II':2, 'iii°':2]).
follows(minor, 'I iv II', 29, ['V':17, 'v':7]).
follows(minor, 'I iv IV', 19, ['bVII':7, 'iv':3, 'vii°':3]).
follows(minor, 'I iv V', 160, ['i':96, 'iv':22, 'bVI':18, 'I':11, 'vii°':6, 'bIII':2, 'ii°':2]).
follows(minor, 'I iv VII', 3, ['I':2]).
follows(minor, 'I iv bII', 40, ['vii°':8, 'V':7, 'i':7, 'iv':5, 'bVI':2, 'v°':2]).
follows(minor, 'I iv bIII', 28, ['bVI':6, 'ii°':6, 'bVII':5, 'i':2, 'v':2]).
follows(minor, 'I iv bVI', 14, ['bII':3, 'V':3, 'ii°':3, 'bVII':2, 'i':2]).
follows(minor, 'I iv bVII', 67, ['bIII':50, 'i':4, 'IV':3, 'I':2, 'V':2, 'ii°':2]).
follows(minor, 'I iv bvii', 14, ['I':4, 'iv':3, 'v°':2]).
follows(minor, 'I iv i', 157, ['V':56, 'iv':28, 'ii°':24, 'vii°':15, 'II':7, 'bVI':6, '#IV':5, 'v':4, 'I':3, 'bVII':2, 'v°':2]).
follows(minor, 'I iv ii', 3, ['V':2]).
follows(minor, 'I iv iii°', 31, ['iv':22, 'IV':3, 'I':2]).
follows(minor, 'I iv ii°', 101, ['V':38, 'i':19, 'vii°':10, 'bIII':8, 'bVII':8, '#iv°':7, 'II':4, 'iv':4, 'I':2]).
follows(minor, 'I iv vii°', 92, ['i':51, 'I':17, 'V':13, '#iv°':6, 'ii°':2]).
follows(minor, 'I iv vi°', 8, ['bVII':6]).
follows(minor, 'I iv v°', 9, ['I':5]).
follows(minor, 'I iv', 886, ['V':147, 'i':137, 'I':121, 'ii°':92, 'vii°':77, 'bVII':65, '#iv°':35, 'II':30, 'bII':29, 'bIII':27, 'iii°':27, '#IV':22, 'IV':16, 'bVI':14, 'bvii':12, 'v°':9, 'vi°':8, 'v':6, 'VII':3, 'ii':2, 'bvi':2, 'vii':2]).
follows(minor, 'I iv°', 2, ['bVII':2]).
follows(minor, 'I v iii°', 3, ['ii':2]).
follows(minor, 'I v', 18, ['II':4, 'iii°':3, 'bVI':2]).
follows(minor, 'I vi', 14, ['I':3, 'IV':3, 'ii':2]).
follows(minor, 'I vii° I', 23, ['vii°':6, 'IV':5, 'V':5, 'bVI':2]).
follows(minor, 'I vii° i', 8, ['V':3, 'vii°':2]).
follows(minor, 'I vii°', 35, ['I':21, 'i':6, 'ii°':2]).
follows(minor, 'I vi°', 8, ['vii°':4, 'bVII':2]).
follows(minor, 'I v° I', 6, ['iv':4]).
follows(minor, 'I v°', 17, ['I':6, 'iv':3, 'IV':2]).
follows(minor, 'I', 1328, ['iv':382, 'i':317, 'IV':158, 'V':108, 'iii°':39, 'vii°':33, 'bVI':31, 'bII':30, 'ii':26, '#iv°':26, 'ii°':20, 'II':19, 'bVII':18, 'v':18, 'v°':17, 'vi':12, '#IV':10, 'bii°':9, 'bIII':8, 'vi°':8, 'bvii°':8, 'VI':6, 'bvi':6, 'bvii':5, 'VII':3, 'III':2, 'bii':2, 'i°':2, 'biii°':2, 'iv°':2, '#iv':1]).
follows(minor, 'II #IV V', 4, ['#IV':2]).
follows(minor, 'II #IV', 9, ['V':4, 'II':2, 'i':2]).
follows(minor, 'II #iv° II', 5, ['v':2]).
follows(minor, 'II #iv° V', 11, ['vii°':3, 'ii°':2, '#iv°':2]).
follows(minor, 'II #iv° i', 4, ['#iv°':2]).
follows(minor, 'II #iv°', 23, ['V':8, 'II':4, 'i':4, 'v':2, 'vii°':2]).
follows(minor, 'II I II', 3, ['V':3]).
follows(minor, 'II I', 8, ['II':3]).
follows(minor, 'II V #iv°', 16, ['V':12, 'II':2, 'vii°':2]).
follows(minor, 'II V I', 51, ['i':13, 'iv':12, 'IV':11, 'V':7, '#iv°':5]).
follows(minor, 'II V II', 48, ['V':39, '#IV':2, 'i':2, 'v':2]).
follows(minor, 'II V IV', 7, ['V':5, 'vii°':2]).
follows(minor, 'II V bIII', 7, ['i':3]).
follows(minor, 'II V bVI', 16, ['ii°':3, 'II':2, 'V':2, 'vii°':2]).
follows(minor, 'II V bVII', 4, ['bIII':3]).
follows(minor, 'II V i', 282, ['V':117, 'iv':31, 'vii°':22, 'bVI':21, 'ii°':19, 'bVII':15, 'II':13, 'IV':10, 'I':8, 'v':6, '#iv°':6, 'bIII':3, '#IV':3, 'ii':3, 'iii°':3]).
follows(minor, 'II V iii°', 4, ['I':2]).
follows(minor, 'II V ii°', 12, ['V':4, 'i':3, 'II':2, 'vii°':2]).
follows(minor, 'II V iv', 16, ['V':7, 'ii°':3, 'i':2, 'vii°':2]).
follows(minor, 'II V v', 12, ['bIII':4, 'V':3, 'II':2, 'i':2]).
follows(minor, 'II V vii°', 34, ['i':17, 'V':12]).
follows(minor, 'II V vi°', 5, ['V':3, 'vii°':2]).
follows(minor, 'II V v°', 4, ['I':2]).
follows(minor, 'II V', 492, ['i':246, 'I':54, 'II':38, 'vii°':35, 'bVI':19, '#iv°':16, 'iv':15, 'ii°':11, 'v':10, 'IV':7, 'bIII':6, '#IV':5, 'vi°':5, 'bVII':4, 'iii°':4, 'v°':4, 'iii':3, 'ii':2]).
follows(minor, 'II VI II', 7, ['V':3]).
follows(minor, 'II VI', 3, ['II':2]).
follows(minor, 'II bII I', 3, ['VII':2]).
follows(minor, 'II bII iv', 3, ['V':2]).
follows(minor, 'II bII', 11, ['I':3, 'iv':3]).
follows(minor, 'II bIII IV', 2, ['#IV':2]).
follows(minor, 'II bIII V', 2, ['i':2]).
follows(minor, 'II bIII bVII', 3, ['vii°':2]).
follows(minor, 'II bIII i', 5, ['ii':2]).
follows(minor, 'II bIII iii°', 3, ['iv':2]).
follows(minor, 'II bIII', 21, ['i':3, 'iii°':3, 'II':2, 'IV':2, 'V':2, 'bVI':2]).
follows(minor, 'II bVI', 6, ['V':2, 'ii°':2]).
follows(minor, 'II bVII', 6, ['bIII':2]).
follows(minor, 'II biii', 2, ['vi°':2]).
follows(minor, 'II bii°', 2, ['II':2]).
follows(minor, 'II i #iv°', 4, ['V':2]).
follows(minor, 'II i I', 4, ['iv':4]).
follows(minor, 'II i II', 20, ['i':8, 'V':5, 'v':2]).
follows(minor, 'II i V', 41, ['i':28, 'I':3, 'bVI':3, 'bII':2]).
follows(minor, 'II i bVI', 3, ['ii°':3]).
follows(minor, 'II i iv', 4, ['i':3]).
follows(minor, 'II i vii°', 2, ['i':2]).
follows(minor, 'II i', 83, ['V':39, 'II':15, '#iv°':5, 'I':4, 'iv':4, 'bVI':3, 'IV':2, '#IV':2, 'vi°':2, 'vii°':2]).
follows(minor, 'II ii I', 2, ['i':2]).
follows(minor, 'II ii V', 12, ['i':8]).
follows(minor, 'II ii ii°', 2, ['V':2]).
follows(minor, 'II ii vii°', 3, ['i':3]).
follows(minor, 'II ii', 23, ['V':11, 'vii°':3, 'I':2, 'ii°':2]).
follows(minor, 'II iii°', 5, ['I':2, '#iv°':2]).
follows(minor, 'II ii° I', 2, ['i':2]).
follows(minor, 'II ii° II', 3, ['V':2]).
follows(minor, 'II ii° V', 18, ['i':6, 'ii°':3, 'II':2, 'iv':2]).
follows(minor, 'II ii° bVII', 2, ['bIII':2]).
follows(minor, 'II ii° vii°', 4, ['V':2]).
follows(minor, 'II ii°', 40, ['V':18, 'vii°':4, 'i':3, 'I':2, 'II':2, 'bVII':2]).
follows(minor, 'II iv V', 6, ['bVI':2, 'i':2]).
follows(minor, 'II iv i', 2, ['II':2]).
follows(minor, 'II iv', 12, ['V':4, 'i':3, 'I':2, 'ii°':2]).
follows(minor, 'II v #iv°', 9, ['v':6, 'vii°':2]).
follows(minor, 'II v I', 21, ['iv':16]).
follows(minor, 'II v II', 57, ['v':21, 'V':19, 'vii°':7, 'i':3, 'ii':2, 'v°':2]).
follows(minor, 'II v IV', 5, ['V':2]).
follows(minor, 'II v V', 106, ['i':78, 'I':5, 'bVI':4, 'IV':3, 'iv':3, 'iii°':3, 'vii°':3, 'v':2, 'vi°':2]).
follows(minor, 'II v bIII', 37, ['bVI':9, 'i':8, 'bVII':5, 'iv':4, 'ii':3, 'vi°':3, 'II':2]).
follows(minor, 'II v bVI', 9, ['ii°':4]).
follows(minor, 'II v bVII', 8, ['bIII':4]).
follows(minor, 'II v i', 63, ['V':22, 'iv':7, 'II':5, 'v':5, 'vii°':5, 'bVI':4, 'IV':2, 'bVII':2, 'ii':2, 'ii°':2, '#iv°':2, 'vi°':2]).
follows(minor, 'II v ii', 4, ['i':2]).
follows(minor, 'II v iii°', 9, ['I':6, 'iv':2]).
follows(minor, 'II v ii°', 7, ['V':3, 'vii°':2]).
follows(minor, 'II v iv', 8, ['i':3]).
follows(minor, 'II v vii°', 18, ['i':15, 'V':3]).
follows(minor, 'II v vi°', 15, ['II':6, 'V':4, 'ii':2]).
follows(minor, 'II v v°', 4, ['I':3]).
follows(minor, 'II v', 323, ['V':96, 'i':53, 'II':36, 'bIII':27, 'I':20, 'vii°':17, 'iii°':9, 'vi°':9, 'bVI':8, 'bVII':8, 'iv':8, 'ii°':7, '#iv°':7, 'IV':5, 'ii':3, 'v°':3, 'VI':2, 'bvi':2]).
follows(minor, 'II vii vi', 2, ['II':2]).
follows(minor, 'II vii', 3, ['vi':2]).
follows(minor, 'II vii° I', 4, ['i':3]).
follows(minor, 'II vii° V', 10, ['i':7]).
follows(minor, 'II vii° i', 15, ['V':5, 'ii°':3, 'II':2, 'vii°':2]).
follows(minor, 'II vii° ii°', 2, ['V':2]).
follows(minor, 'II vii°', 34, ['i':16, 'V':10, 'I':4, 'ii°':2]).
follows(minor, 'II vi° II', 3, ['V':2]).
follows(minor, 'II vi°', 5, ['v':3]).
follows(minor, 'II v°', 4, ['I':2, 'bVI':2]).
follows(minor, 'II', 683, ['V':303, 'v':120, 'i':71, 'ii°':34, 'vii°':32, '#iv°':21, 'bIII':14, 'ii':13, 'iv':11, 'bII':10, '#IV':8, 'I':7, 'bVI':5, 'iii°':5, 'vi°':5, 'v°':4, 'VI':3, 'vii':3, 'bVII':2, 'biii':2, 'vi':2, 'bii°':2, 'IV':1, 'iii':1, '#iv':1, 'biii°':1, 'bvi°':1, 'bvii°':1]).
follows(minor, 'III IV #IV', 2, ['V':2]).
follows(minor, 'III IV', 6, ['II':2, '#IV':2]).
follows(minor, 'III V', 4, ['vii°':2]).
follows(minor, 'III VI', 9, ['vi':2]).
follows(minor, 'III VII iii', 3, ['V':2]).
follows(minor, 'III bIII II', 4, ['bII':3]).
follows(minor, 'III bIII V', 2, ['i':2]).
follows(minor, 'III bIII i', 2, ['V':2]).
follows(minor, 'III bIII', 10, ['II':4, 'V':2, 'i':2, 'iii°':2]).
follows(minor, 'III iii° IV', 2, ['iv':2]).
follows(minor, 'III iii°', 8, ['IV':2, 'iv':2]).
follows(minor, 'III vi III', 4, ['vi':2]).
follows(minor, 'III vi V', 4, ['i':2]).
follows(minor, 'III vi bVI', 2, ['i':2]).
follows(minor, 'III vi', 18, ['V':4, 'III':3, 'II':2, 'bVI':2]).
follows(minor, 'III', 53, ['VI':7, 'vi':7, 'iii°':7, 'bIII':6, 'V':5, 'bvi':4, 'bII':3, 'IV':2, 'VII':2, 'I':1, '#IV':1, 'i':1, 'bii':1, 'ii':1, 'iv':1, 'bii°':1, 'ii°':1, 'iv°':1, 'vii°':1]).
follows(minor, 'IV #IV V', 16, ['i':10, 'vii°':4, 'bVI':2]).
follows(minor, 'IV #IV i', 12, ['V':8, 'iv':2]).
follows(minor, 'IV #IV', 32, ['V':18, 'i':12]).
follows(minor, 'IV #iv° #IV', 3, ['i':2]).
follows(minor, 'IV #iv° V', 13, ['vii°':5, 'i':3, '#iv°':2]).
follows(minor, 'IV #iv° i', 8, ['V':4, '#IV':2, 'bVI':2]).
follows(minor, 'IV #iv°', 35, ['V':12, 'i':10, 'v':4, '#IV':3, 'I':2]).
follows(minor, 'IV I IV', 36, ['vii°':6, 'I':5, 'V':5, 'iv':4, 'ii':3, 'ii°':3, 'VI':2]).
follows(minor, 'IV I V', 9, ['I':8]).
follows(minor, 'IV I i', 6, ['II':2, 'V':2]).
follows(minor, 'IV I iv', 15, ['V':5, 'i':5, 'I':2]).
follows(minor, 'IV I', 51, ['IV':16, 'iv':10, 'V':9, 'i':6, 'ii':5]).
follows(minor, 'IV II V', 19, ['i':8, 'II':3, 'iv':2, 'vii°':2]).
follows(minor, 'IV II i', 5, ['II':2]).
follows(minor, 'IV II', 29, ['V':16, 'i':6, 'v':4]).
follows(minor, 'IV III bIII', 5, ['II':3, 'V':2]).
follows(minor, 'IV III', 9, ['bIII':5, 'IV':2]).
follows(minor, 'IV V I', 33, ['i':12, 'V':10, 'IV':5, 'bvi':2]).
follows(minor, 'IV V IV', 9, ['V':6, 'vii°':2]).
follows(minor, 'IV V bVI', 26, ['i':8, 'ii°':6, 'iv':5, 'V':3]).
follows(minor, 'IV V i', 125, ['V':53, 'iv':19, 'ii°':18, 'bVI':11, 'II':5, 'vii°':4, 'I':2, 'bII':2, 'IV':2, 'ii':2, '#iv°':2]).
follows(minor, 'IV V iv', 11, ['V':3, 'bVII':2, 'ii°':2]).
follows(minor, 'IV V vi°', 4, ['vii°':3]).
follows(minor, 'IV V', 228, ['i':145, 'bVI':27, 'I':23, 'iv':11, 'IV':9, 'vi°':4, 'bIII':2]).
follows(minor, 'IV VI', 3, ['II':2]).
follows(minor, 'IV VII V', 2, ['i':2]).
follows(minor, 'IV bII', 7, ['ii°':2, 'vii°':2]).
follows(minor, 'IV bIII ii', 5, ['i':2]).
follows(minor, 'IV bIII iv', 3, ['V':2]).
follows(minor, 'IV bIII v', 3, ['IV':3]).
follows(minor, 'IV bIII', 25, ['ii':5, 'i':3, 'iv':3, 'v':3, 'IV':2, 'V':2, 'vi°':2]).
follows(minor, 'IV bVI II', 3, ['V':3]).
follows(minor, 'IV bVI V', 3, ['i':2]).
follows(minor, 'IV bVI ii°', 3, ['i':2]).
follows(minor, 'IV bVI', 21, ['i':4, 'II':3, 'bIII':3, 'V':3, 'iv':2, 'ii°':2]).
follows(minor, 'IV bVII I', 5, ['iv':2]).
follows(minor, 'IV bVII II', 8, ['V':2, 'i':2, 'v':2]).
follows(minor, 'IV bVII IV', 61, ['vii°':20, 'bVII':15, 'V':5, 'iv':5, 'i':4, 'ii':4, '#iv°':3, 'ii°':2]).
follows(minor, 'IV bVII V', 90, ['i':75, 'I':6, 'vii°':4, 'bVI':2]).
follows(minor, 'IV bVII bIII', 112, ['bVI':25, 'V':14, 'i':13, 'iv':10, 'IV':9, 'vi°':9, 'bVII':6, 'vii°':5, 'ii':4, 'v':4, 'ii°':3, '#iv°':3, 'VI':2]).
follows(minor, 'IV bVII bVI', 10, ['V':6]).
follows(minor, 'IV bVII bvii', 6, ['bIII':2]).
follows(minor, 'IV bVII i', 29, ['V':16, 'IV':6, 'iv':2, 'ii°':2]).
follows(minor, 'IV bVII iii°', 6, ['IV':3]).
follows(minor, 'IV bVII ii°', 14, ['V':9, 'vii°':2]).
follows(minor, 'IV bVII iv', 31, ['V':22, 'i':4]).
follows(minor, 'IV bVII v', 32, ['V':8, 'i':7, 'bIII':4, 'II':3, 'I':2, 'bVI':2, 'bVII':2]).
follows(minor, 'IV bVII vii°', 35, ['i':23, 'V':8]).
follows(minor, 'IV bVII vi°', 6, ['bVII':4]).
follows(minor, 'IV bVII', 337, ['V':84, 'bIII':65, 'vii°':35, 'iv':30, 'IV':24, 'i':24, 'v':20, 'ii°':11, 'bVI':9, 'II':6, 'iii°':6, 'I':5, 'bvii':5, 'vi°':4, '#iv°':2]).
follows(minor, 'IV biii ii', 4, ['I':3]).
follows(minor, 'IV biii', 8, ['ii':4]).
follows(minor, 'IV bvii #IV', 4, ['V':3]).
follows(minor, 'IV bvii I', 5, ['iv':4]).
follows(minor, 'IV bvii IV', 15, ['i':4, 'vii°':3, 'bVII':2, 'iv':2, 'bvii':2]).
follows(minor, 'IV bvii V', 18, ['i':16]).
follows(minor, 'IV bvii bIII', 7, ['bVI':4, 'V':2]).
follows(minor, 'IV bvii bVI', 3, ['V':2]).
follows(minor, 'IV bvii i', 6, ['V':3, 'vii°':2]).
follows(minor, 'IV bvii iv', 18, ['V':17]).
follows(minor, 'IV bvii vii°', 6, ['i':6]).
follows(minor, 'IV bvii vi°', 4, ['bvii':3]).
follows(minor, 'IV bvii v°', 5, ['I':2, 'bIII':2]).
follows(minor, 'IV bvii', 79, ['V':18, 'iv':16, 'i':6, 'I':5, 'bIII':5, 'vii°':5, 'IV':4, '#IV':4, 'v°':4, 'bVI':3, 'vi°':3, 'bVII':2]).
follows(minor, 'IV bvii° I', 8, ['IV':3, 'VI':2]).
follows(minor, 'IV bvii°', 10, ['I':5]).
follows(minor, 'IV i II', 3, ['V':2]).
follows(minor, 'IV i IV', 8, ['i':3, 'bVII':2]).
follows(minor, 'IV i V', 40, ['i':25, 'I':10, 'IV':2]).
follows(minor, 'IV i ii°', 3, ['V':2]).
follows(minor, 'IV i v', 6, ['bVI':2]).
follows(minor, 'IV i vii°', 8, ['i':7]).
follows(minor, 'IV i', 77, ['V':38, 'vii°':8, 'v':6, 'IV':5, 'iv':5, 'II':3, 'ii°':3, 'bIII':2, 'bVI':2, 'ii':2]).
follows(minor, 'IV ii I', 5, ['V':2, 'i':2]).
follows(minor, 'IV ii V', 21, ['i':12, 'I':5, 'bIII':2]).
follows(minor, 'IV ii i', 7, ['V':7]).
follows(minor, 'IV ii vii°', 13, ['i':5, 'V':4, 'I':3]).
follows(minor, 'IV ii', 52, ['V':20, 'vii°':12, 'i':8, 'I':4, 'bIII':2, 'v':2]).
follows(minor, 'IV iii°', 5, ['IV':3]).
follows(minor, 'IV ii° V', 13, ['i':9]).
follows(minor, 'IV ii° i', 6, ['iv':2]).
follows(minor, 'IV ii° vii°', 4, ['i':2, '#iv°':2]).
follows(minor, 'IV ii°', 31, ['V':13, 'i':6, 'vii°':4, 'bIII':3]).
follows(minor, 'IV iv #IV', 2, ['i':2]).
follows(minor, 'IV iv I', 17, ['iv':7, 'i':5]).
follows(minor, 'IV iv II', 3, ['V':2]).
follows(minor, 'IV iv V', 62, ['i':41, 'vii°':4, 'IV':3, 'iv':3, '#iv°':3, 'bVI':2, 'ii°':2]).
follows(minor, 'IV iv bII', 5, ['vii°':3]).
follows(minor, 'IV iv bIII', 5, ['II':2, 'ii°':2]).
follows(minor, 'IV iv bVI', 4, ['bII':2]).
follows(minor, 'IV iv bVII', 11, ['bIII':7]).
follows(minor, 'IV iv i', 28, ['V':10, 'II':4, 'ii°':3, 'v':2, 'vii°':2]).
follows(minor, 'IV iv ii°', 18, ['V':8, 'i':3, 'vii°':3, 'bIII':2]).
follows(minor, 'IV iv vii°', 9, ['i':7]).
follows(minor, 'IV iv', 156, ['V':55, 'i':27, 'ii°':16, 'I':15, 'bVII':10, 'vii°':8, 'bII':5, 'bVI':4, 'II':3, 'bIII':3, 'IV':2, '#IV':2, '#iv°':2]).
follows(minor, 'IV iv°', 2, ['ii°':2]).
follows(minor, 'IV v V', 6, ['bVI':2, 'i':2]).
follows(minor, 'IV v vi°', 4, ['bVII':2]).
follows(minor, 'IV v', 22, ['V':6, 'vi°':5, 'i':3, 'bVI':2]).
follows(minor, 'IV vii V', 2, ['i':2]).
follows(minor, 'IV vii', 5, ['V':2]).
follows(minor, 'IV vii° I', 14, ['i':10]).
follows(minor, 'IV vii° IV', 3, ['V':2]).
follows(minor, 'IV vii° V', 25, ['i':20]).
follows(minor, 'IV vii° i', 140, ['V':37, 'ii°':30, 'iv':20, 'vii°':17, 'bVI':8, 'IV':7, '#iv°':6, 'II':3, 'ii':3, 'v':3]).
follows(minor, 'IV vii°', 187, ['i':134, 'V':25, 'I':15, '#iv°':3, 'IV':2, 'iv':2, 'ii°':2]).
follows(minor, 'IV vi° IV', 5, ['bVII':3]).
follows(minor, 'IV vi° bVII', 7, ['IV':3, 'i':2]).
follows(minor, 'IV vi°', 15, ['bVII':7, 'IV':3]).
follows(minor, 'IV', 1030, ['V':192, 'vii°':176, 'bVII':133, 'iv':115, 'i':71, 'ii':44, '#iv°':31, '#IV':30, 'I':28, 'bvii':28, 'ii°':27, 'II':26, 'bIII':24, 'v':21, 'bVI':18, 'vi°':12, 'bvii°':10, 'III':9, 'biii':7, 'bII':5, 'VII':4, 'iii°':4, 'VI':3, 'bvi':3, 'vii':3, 'i°':3, 'iv°':2, 'v°':1]).
follows(minor, 'V #IV #iv°', 5, ['V':2]).
follows(minor, 'V #IV II', 4, ['i':2]).
follows(minor, 'V #IV IV', 7, ['III':3]).
follows(minor, 'V #IV V', 35, ['#IV':13, 'i':9, 'vii°':4, 'I':2, 'II':2, 'iv':2, '#iv°':2]).
follows(minor, 'V #IV i', 3, ['V':3]).
follows(minor, 'V #IV', 53, ['V':25, 'IV':6, '#iv°':5, 'II':4, 'i':3]).
follows(minor, 'V #iv° II', 7, ['V':3, '#iv°':3]).
follows(minor, 'V #iv° V', 130, ['i':53, '#iv°':31, 'vii°':11, 'I':8, 'bVI':6, 'II':5, 'vi°':3, 'bIII':2, 'IV':2, 'bVII':2, 'iv':2, 'iii°':2]).
follows(minor, 'V #iv° i', 8, ['V':7]).
follows(minor, 'V #iv° iv', 3, ['i':2]).
follows(minor, 'V #iv° vii°', 10, ['i':4, 'V':2, 'iii°':2]).
follows(minor, 'V #iv° vi°', 2, ['vii°':2]).
follows(minor, 'V #iv°', 136, ['V':101, 'vii°':9, 'i':8, 'II':6, 'iv':4]).
follows(minor, 'V I #iv°', 14, ['V':10, 'v':2]).
follows(minor, 'V I II', 5, ['V':4]).
follows(minor, 'V I IV', 88, ['bVII':16, 'iv':10, 'I':9, 'V':8, 'vii°':8, 'II':7, 'bvii°':6, 'ii':5, '#IV':4, 'i':4, '#iv°':3, 'bIII':2, 'ii°':2]).
follows(minor, 'V I V', 114, ['i':47, 'I':33, 'bVI':5, 'ii':4, 'bvi':4, 'vi':4, 'IV':3, 'ii°':3, 'II':2, 'biii':2, 'vi°':2]).
follows(minor, 'V I VI', 4, ['ii':2]).
follows(minor, 'V I bII', 6, ['iii°':2]).
follows(minor, 'V I bIII', 5, ['bvi':2]).
follows(minor, 'V I bVI', 16, ['I':2, 'bII':2, 'II':2, 'bIII':2, 'i':2, '#iv°':2]).
follows(minor, 'V I bVII', 5, ['v':2]).
follows(minor, 'V I bii°', 6, ['V':2, 'ii':2, 'vii°':2]).
follows(minor, 'V I bvi', 6, ['IV':3]).
follows(minor, 'V I bvii°', 8, ['I':5, 'bvi':2]).
follows(minor, 'V I i', 202, ['V':67, 'vii°':23, 'bVI':16, 'iv':15, 'ii°':15, 'I':12, 'v':9, 'bVII':8, 'bIII':6, 'IV':6, '#IV':5, 'iii°':4, '#iv°':4, 'II':3, 'bII':2, 'VII':2, 'ii':2]).
follows(minor, 'V I ii', 19, ['V':10, 'II':3, '#iv°':2]).
follows(minor, 'V I iii°', 9, ['I':4, 'IV':4]).
follows(minor, 'V I ii°', 8, ['I':3, 'V':2]).
follows(minor, 'V I iv', 125, ['I':30, 'bVII':17, 'V':15, 'ii°':12, 'bII':10, 'i':10, 'vii°':7, 'bIII':6, 'IV':4, 'bVI':3, 'iii°':3, 'II':2, '#IV':2, 'v':2]).
follows(minor, 'V I v', 8, ['iii°':2]).
follows(minor, 'V I vi', 7, ['IV':2]).
follows(minor, 'V I vii°', 11, ['I':8, 'i':2]).
follows(minor, 'V I', 592, ['i':207, 'iv':107, 'V':74, 'IV':65, 'bVI':16, 'ii':15, '#iv°':13, 'vii°':11, 'v':8, 'vi':8, 'iii°':8, 'ii°':7, 'bII':6, 'bvi':6, 'bvii°':6, 'bVII':5, 'bii°':5, 'v°':5, 'bIII':4, 'VI':4, 'II':3, '#IV':3, 'bvii':2]).
follows(minor, 'V II V', 119, ['i':61, 'II':25, 'vii°':9, 'I':6, '#iv°':5, 'iv':3, 'bVI':2, 'bVII':2, 'iii':2]).
follows(minor, 'V II i', 8, ['V':5, 'II':2]).
follows(minor, 'V II ii°', 3, ['V':2]).
follows(minor, 'V II v', 6, ['II':3]).
follows(minor, 'V II vii°', 2, ['i':2]).
follows(minor, 'V II', 101, ['V':72, 'v':7, 'i':6, 'iv':3, '#IV':2, 'ii°':2, 'vii°':2]).
follows(minor, 'V IV V', 46, ['i':28, 'I':8, 'IV':5, 'bVI':2]).
follows(minor, 'V IV bVII', 2, ['bIII':2]).
follows(minor, 'V IV biii', 4, ['ii':3]).
follows(minor, 'V IV i', 7, ['V':3]).
follows(minor, 'V IV iv', 2, ['V':2]).
follows(minor, 'V IV vii°', 20, ['i':12, 'I':6]).
follows(minor, 'V IV', 82, ['V':38, 'vii°':20, 'i':8, 'biii':4, 'bVII':3, 'I':2, 'iv':2]).
follows(minor, 'V VI ii', 4, ['V':2]).
follows(minor, 'V VI', 10, ['ii':3, 'II':2]).
follows(minor, 'V bII #iv°', 2, ['V':2]).
follows(minor, 'V bII V', 10, ['i':4, 'vii°':3, 'bII':2]).
follows(minor, 'V bII i', 5, ['vii°':2]).
follows(minor, 'V bII', 21, ['V':8, 'i':5, 'iv':2, '#iv°':2]).
follows(minor, 'V bIII I', 3, ['iii°':2]).
follows(minor, 'V bIII II', 2, ['bII':2]).
follows(minor, 'V bIII IV', 4, ['vii°':3]).
follows(minor, 'V bIII V', 3, ['bIII':2]).
follows(minor, 'V bIII bVI', 15, ['bIII':3, 'ii°':3, 'i':2, 'iv':2, 'v°':2]).
follows(minor, 'V bIII bVII', 15, ['vii°':4, 'bIII':3, 'V':2, 'bVI':2, 'i':2]).
follows(minor, 'V bIII i', 10, ['V':4]).
follows(minor, 'V bIII ii°', 4, ['i':2]).
follows(minor, 'V bIII vii°', 2, ['i':2]).
follows(minor, 'V bIII', 70, ['bVI':15, 'i':12, 'bVII':11, 'IV':4, 'V':4, 'iv':4, 'ii°':4, 'I':3, 'vi°':3, 'II':2, 'iii°':2, 'vii°':2]).
follows(minor, 'V bVI #IV', 23, ['V':15, 'i':5, 'I':2]).
follows(minor, 'V bVI #iv°', 9, ['V':6]).
follows(minor, 'V bVI I', 15, ['iv':13]).
follows(minor, 'V bVI II', 12, ['V':4, 'i':4]).
follows(minor, 'V bVI IV', 9, ['bVII':6]).
follows(minor, 'V bVI V', 85, ['i':36, 'bVI':17, 'iv':7, '#iv°':7, 'vii°':6, 'I':5, '#IV':3, 'bIII':2]).
follows(minor, 'V bVI bII', 10, ['V':4, 'i':2, '#iv°':2]).
follows(minor, 'V bVI bIII', 8, ['bVI':3]).
follows(minor, 'V bVI bVII', 12, ['bIII':5, 'bVI':3, 'IV':2, 'i':2]).
follows(minor, 'V bVI i', 73, ['ii°':23, 'iv':16, 'V':14, 'ii':5, '#iv°':4, 'II':3, 'bII':2, 'v':2]).
follows(minor, 'V bVI ii', 4, ['V':2]).
follows(minor, 'V bVI iii°', 10, ['iv':10]).
follows(minor, 'V bVI ii°', 85, ['V':49, 'i':25, 'II':2, 'vii°':2]).
follows(minor, 'V bVI iv', 81, ['V':30, 'i':17, 'ii°':11, 'I':4, 'vii°':4, 'bIII':3, 'bVI':3, '#IV':2, 'bVII':2, 'v':2, '#iv°':2]).
follows(minor, 'V bVI v', 17, ['iv':14, '#IV':2]).
follows(minor, 'V bVI vii°', 20, ['i':14, 'V':5]).
follows(minor, 'V bVI vi°', 6, ['bVII':3, 'v':2]).
follows(minor, 'V bVI', 458, ['ii°':80, 'iv':76, 'V':70, 'i':66, '#IV':23, 'v':20, 'vii°':20, 'I':15, 'bVII':13, 'II':12, 'bII':10, 'iii°':10, '#iv°':10, 'bIII':9, 'IV':9, 'vi°':5, 'ii':4, 'VI':2, 'v°':2]).
follows(minor, 'V bVII bIII', 10, ['bVII':3, 'I':2, 'i':2]).
follows(minor, 'V bVII iv', 2, ['V':2]).
follows(minor, 'V bVII', 17, ['bIII':9, 'iv':2]).
follows(minor, 'V biii', 7, ['I':2, 'IV':2]).
follows(minor, 'V bii° #iv°', 3, ['iv':2]).
follows(minor, 'V bii°', 8, ['V':2, '#iv°':2]).
follows(minor, 'V bvi V', 4, ['i':2]).
follows(minor, 'V bvi ii°', 2, ['V':2]).
follows(minor, 'V bvi', 14, ['V':4, 'IV':3, 'ii':2, 'ii°':2]).
follows(minor, 'V bvii° V', 8, ['bvii°':3, 'I':2]).
follows(minor, 'V bvii°', 11, ['V':6]).
follows(minor, 'V bvi°', 7, ['VI':2, 'vi':2]).
follows(minor, 'V i #IV', 55, ['V':35, 'i':12, '#iv°':3, 'vi°':2]).
follows(minor, 'V i #iv°', 120, ['V':70, 'i':15, 'II':11, 'vii°':9, 'v':6, '#IV':4, 'bVII':2]).
follows(minor, 'V i I', 178, ['iv':112, 'IV':25, 'i':16, 'V':7, 'bII':3, 'ii°':3, 'iii°':3, 'vi':2, 'vii°':2]).
follows(minor, 'V i II', 88, ['V':51, 'v':17, 'i':8, 'ii°':5, 'iv':2, 'vii°':2]).
follows(minor, 'V i IV', 125, ['V':41, 'bVII':35, 'vii°':14, 'i':7, 'iv':7, 'ii':6, 'bvii':6, 'v':2, 'vi°':2]).
follows(minor, 'V i V', 1044, ['i':598, 'I':121, 'bVI':94, 'vii°':38, 'iv':32, '#iv°':27, 'v':22, 'II':18, 'vi°':18, 'ii°':16, 'iii°':13, 'IV':10, 'bIII':9, 'v°':9, '#IV':6, 'bII':3, 'bvii':2]).
follows(minor, 'V i VII', 10, ['vii°':6, 'i':2]).
follows(minor, 'V i bII', 60, ['V':18, 'i':12, '#iv°':8, 'v°':4, 'bVI':3, 'iii°':3, 'I':2, 'bVII':2, 'ii°':2]).
follows(minor, 'V i bIII', 78, ['bVI':30, 'bVII':14, 'iv':10, 'i':8, 'V':5, 'ii°':2, 'vi°':2, 'vii°':2]).
follows(minor, 'V i bVI', 389, ['ii°':79, 'iv':57, 'i':38, 'v':36, 'V':31, 'bVII':27, 'bII':20, '#IV':20, 'bIII':19, 'vii°':16, '#iv°':12, 'I':7, 'II':6, 'v°':6, 'ii':5, 'iii°':3, 'IV':2]).
follows(minor, 'V i bVII', 125, ['bIII':72, 'bVI':21, 'i':10, 'v':5, 'iv':4, 'iii°':4, 'ii°':3, 'IV':2]).
follows(minor, 'V i biii°', 2, ['iv':2]).
follows(minor, 'V i bii°', 5, ['V':2]).
follows(minor, 'V i bvii', 7, ['I':3]).
follows(minor, 'V i bvii°', 2, ['i':2]).
follows(minor, 'V i ii', 56, ['V':23, 'i':13, 'vii°':7, '#iv°':3, 'I':2, 'II':2, 'bIII':2, 'ii°':2]).
follows(minor, 'V i iii°', 47, ['iv':32, 'IV':4, 'I':3, 'bII':2, 'vi°':2]).
follows(minor, 'V i ii°', 402, ['V':198, 'i':93, 'vii°':28, 'iv':13, 'v':13, '#iv°':13, 'II':9, 'iii°':7, 'I':6, 'bIII':5, 'bVI':5, 'bVII':3, '#iv':2, 'v°':2, 'vi°':2]).
follows(minor, 'V i iv', 612, ['V':182, 'i':156, 'ii°':78, 'bVII':72, 'vii°':30, 'I':21, 'bIII':17, 'bII':13, '#iv°':11, '#IV':5, 'v':5, 'iii°':5, 'IV':4, 'bVI':4, 'II':3, 'ii':2]).
follows(minor, 'V i iv°', 2, ['bVII':2]).
follows(minor, 'V i v', 174, ['iv':63, 'bVI':33, 'i':23, 'IV':11, 'II':10, 'vi°':8, 'bIII':5, 'bVII':5, 'I':3, '#IV':2, 'bii°':2]).
follows(minor, 'V i vi', 4, ['V':2]).
follows(minor, 'V i vii°', 327, ['i':230, 'V':43, 'I':14, 'bVI':9, 'iii°':6, '#iv°':6, 'iv':5, 'ii°':4, 'II':2, 'bVII':2]).
follows(minor, 'V i vi°', 38, ['V':10, 'bVII':6, 'II':5, '#iv°':4, 'bvii':3, 'vii°':3, 'IV':2]).
follows(minor, 'V i v°', 9, ['I':6]).
follows(minor, 'V i', 3240, ['V':702, 'iv':439, 'ii°':334, 'bVI':316, 'vii°':284, 'v':176, 'I':173, 'bVII':121, 'IV':118, '#iv°':112, 'II':84, 'bIII':78, 'ii':54, '#IV':53, 'bII':50, 'iii°':46, 'vi°':40, 'VII':10, 'v°':9, 'bvii':7, 'bii°':7, 'bvi':6, 'vi':4, 'i°':3, 'III':2, 'VI':2, 'vii':2, 'biii°':2, 'iv°':2, 'bvii°':2]).
follows(minor, 'V ii IV', 2, ['I':2]).
follows(minor, 'V ii V', 8, ['i':5, 'I':2]).
follows(minor, 'V ii', 22, ['V':8, 'IV':2, 'i':2]).
follows(minor, 'V iii', 7, ['I':2, 'IV':2]).
follows(minor, 'V iii° I', 11, ['iv':7, 'IV':4]).
follows(minor, 'V iii° IV', 20, ['ii°':6, 'vii°':5, 'iv':3, '#IV':2]).
follows(minor, 'V iii° iv', 27, ['i':6, '#iv°':4, 'I':3, 'bII':3, 'V':2, 'bVII':2, 'ii°':2, 'iii°':2]).
follows(minor, 'V iii°', 61, ['iv':27, 'IV':14, 'I':11]).
follows(minor, 'V ii° II', 5, ['V':3, 'ii°':2]).
follows(minor, 'V ii° V', 56, ['i':25, 'ii°':15, 'vii°':5, 'I':3, 'ii':2, '#iv°':2]).
follows(minor, 'V ii° bVI', 3, ['ii°':2]).
follows(minor, 'V ii° i', 30, ['V':7, 'ii°':6, 'vii°':5, 'iv':4, 'bVI':2, 'bVII':2]).
follows(minor, 'V ii° iv', 5, ['vii°':2]).
follows(minor, 'V ii° vii°', 13, ['V':6, 'i':6]).
follows(minor, 'V ii°', 107, ['V':45, 'i':30, 'vii°':13, 'II':5, 'iv':5, 'I':3, 'bVI':3]).
follows(minor, 'V iv #IV', 3, ['V':3]).
follows(minor, 'V iv #iv°', 2, ['V':2]).
follows(minor, 'V iv I', 11, ['i':6, 'iv':3]).
follows(minor, 'V iv IV', 8, ['bVII':5]).
follows(minor, 'V iv V', 126, ['i':68, 'iv':20, 'bVI':10, 'I':8, 'IV':5, 'vii°':4, 'bIII':3]).
follows(minor, 'V iv bIII', 14, ['ii°':6, 'iv':3]).
follows(minor, 'V iv bVI', 11, ['V':2, 'bVII':2, 'vii°':2]).
follows(minor, 'V iv bVII', 6, ['iv':2]).
follows(minor, 'V iv i', 47, ['V':14, 'ii°':9, 'iv':6, 'vii°':5, 'II':2, 'bVI':2, 'bVII':2, 'ii':2]).
follows(minor, 'V iv ii', 2, ['V':2]).
follows(minor, 'V iv iii°', 5, ['iv':4]).
follows(minor, 'V iv ii°', 41, ['V':19, 'i':8, 'bIII':3, 'vii°':3, 'iv':2]).
follows(minor, 'V iv vii°', 19, ['i':11, 'V':5, 'bVI':2]).
follows(minor, 'V iv vi°', 4, ['bVII':3]).
follows(minor, 'V iv', 280, ['V':111, 'i':45, 'ii°':37, 'vii°':17, 'bIII':13, 'bVI':12, 'I':11, 'IV':8, 'iii°':5, 'bVII':4, 'vi°':4, '#IV':3, 'bII':2, 'ii':2, '#iv°':2]).
follows(minor, 'V i°', 6, ['IV':4]).
follows(minor, 'V v #iv°', 6, ['V':2, 'iv':2]).
follows(minor, 'V v I', 7, ['iv':6]).
follows(minor, 'V v II', 14, ['v':7, 'V':3, 'vii°':2]).
follows(minor, 'V v IV', 11, ['iv':10]).
follows(minor, 'V v V', 6, ['i':5]).
follows(minor, 'V v bIII', 14, ['i':3, 'IV':2, 'ii':2, 'vi°':2]).
follows(minor, 'V v bVI', 8, ['bIII':3, 'ii°':2]).
follows(minor, 'V v i', 12, ['bVII':3, 'V':2, 'iv':2]).
follows(minor, 'V v iii°', 4, ['IV':2]).
follows(minor, 'V v iv', 4, ['V':3]).
follows(minor, 'V v vi°', 2, ['II':2]).
follows(minor, 'V v', 96, ['bIII':14, 'II':13, 'IV':11, 'i':11, 'bVI':8, 'I':7, 'V':7, '#iv°':5, 'iv':4, 'iii°':4, 'vi°':3, 'VI':2, 'ii':2]).
follows(minor, 'V vi V', 5, ['I':3, 'i':2]).
follows(minor, 'V vi', 10, ['V':5]).
follows(minor, 'V vii', 5, ['vii°':2]).
follows(minor, 'V vii° #iv°', 6, ['V':4, 'i':2]).
follows(minor, 'V vii° I', 17, ['i':7, 'iv':3, 'iii°':3]).
follows(minor, 'V vii° IV', 2, ['vii°':2]).
follows(minor, 'V vii° V', 96, ['i':52, 'vii°':26, 'I':3, 'iv':3, '#iv°':3, 'bVI':2]).
follows(minor, 'V vii° VII', 2, ['vii°':2]).
follows(minor, 'V vii° bVI', 4, ['i':2]).
follows(minor, 'V vii° i', 182, ['V':41, 'vii°':40, 'ii°':35, 'iv':22, 'bVI':10, 'II':6, 'iii°':5, '#iv°':5, 'bII':4, 'bIII':3, '#IV':3, 'IV':2, 'v':2, 'vi°':2]).
follows(minor, 'V vii° iii°', 5, ['iv':2]).
follows(minor, 'V vii° iv', 9, ['vii°':5]).
follows(minor, 'V vii°', 281, ['i':143, 'V':77, 'I':17, 'iv':9, '#iv°':7, 'iii°':5, 'bVI':4, 'ii°':3, 'IV':2, 'VII':2, 'ii':2, 'v°':2]).
follows(minor, 'V vi° II', 3, ['V':3]).
follows(minor, 'V vi° V', 49, ['i':31, 'vi°':6, 'I':2, 'II':2, '#IV':2, 'vii°':2]).
follows(minor, 'V vi° vii°', 21, ['i':19]).
follows(minor, 'V vi°', 67, ['V':36, 'vii°':21, 'II':3, 'bVII':2]).
follows(minor, 'V v° I', 11, ['iv':5]).
follows(minor, 'V v° IV', 7, ['iv':4, 'vii°':2]).
follows(minor, 'V v° bVI', 5, ['V':2]).
follows(minor, 'V v°', 27, ['I':8, 'IV':7, 'bVI':4, 'iv':4]).
follows(minor, 'V', 3221, ['i':1064, 'I':464, 'bVI':373, 'iv':222, 'vii°':211, '#iv°':124, 'v':97, 'ii°':95, 'II':79, 'IV':79, 'bIII':66, 'vi°':66, 'iii°':57, '#IV':51, 'v°':26, 'ii':21, 'bII':18, 'bVII':16, 'bvi':11, 'bvii°':9, 'VI':8, 'vi':8, 'bii°':8, 'iii':7, 'bvi°':7, 'biii':6, 'i°':6, 'vii':5, 'bvii':4, 'III':3, 'iv°':3, 'VII':2, 'bii':2, '#iv':2, 'biii°':1]).
follows(minor, 'VI #iv°', 4, ['VII':2]).
follows(minor, 'VI II V', 20, ['i':10, 'I':3, 'II':2, 'vii°':2]).
follows(minor, 'VI II v', 9, ['I':3, 'II':2, 'V':2]).
follows(minor, 'VI II', 29, ['V':16, 'v':4, 'ii':2]).
follows(minor, 'VI V #iv°', 2, ['V':2]).
follows(minor, 'VI V', 10, ['i':3, '#iv°':2]).
follows(minor, 'VI bVI', 5, ['V':2]).
follows(minor, 'VI bVII V', 2, ['i':2]).
follows(minor, 'VI bVII', 5, ['I':2, 'V':2]).
follows(minor, 'VI bii° II', 2, ['vii°':2]).
follows(minor, 'VI bii°', 5, ['ii':2]).
follows(minor, 'VI i', 4, ['V':2]).
follows(minor, 'VI ii II', 3, ['v':2]).
follows(minor, 'VI ii IV', 4, ['V':3]).
follows(minor, 'VI ii V', 28, ['i':20, 'I':3]).
follows(minor, 'VI ii VI', 6, ['ii':4]).
follows(minor, 'VI ii ii°', 5, ['V':5]).
follows(minor, 'VI ii vii°', 7, ['V':3, 'i':3]).
follows(minor, 'VI ii', 63, ['V':27, 'vii°':6, 'ii°':5, 'IV':4, 'II':3, 'VI':3, 'I':2, 'bVII':2, 'i':2]).
follows(minor, 'VI v V', 4, ['i':3]).
follows(minor, 'VI v', 8, ['V':4]).
follows(minor, 'VI vi', 5, ['#iv°':2]).
follows(minor, 'VI', 95, ['II':20, 'ii':14, 'V':7, 'v':7, 'i':5, 'vi':5, 'bii°':5, 'vi°':5, 'bIII':3, 'bVI':3, '#iv°':3, 'bvii°':3, '#IV':2, 'bVII':2, 'ii°':2, 'bII':1, 'III':1, 'VII':1, 'iii':1, 'bvi':1, 'vii':1, 'i°':1, 'biii°':1, 'v°':1]).
follows(minor, 'VII #IV', 3, ['i':2]).
follows(minor, 'VII I iv', 6, ['I':2, 'V':2]).
follows(minor, 'VII I', 9, ['iv':3, 'i':2]).
follows(minor, 'VII III', 6, ['VI':2]).
follows(minor, 'VII V I', 2, ['i':2]).
follows(minor, 'VII V i', 8, ['V':3, 'vii°':3]).
follows(minor, 'VII V', 12, ['i':10, 'I':2]).
follows(minor, 'VII bII', 4, ['vii°':2]).
follows(minor, 'VII i V', 4, ['i':2]).
follows(minor, 'VII i VII', 3, ['i':3]).
follows(minor, 'VII i vii°', 3, ['i':2]).
follows(minor, 'VII i', 10, ['V':3, 'VII':3, 'vii°':2]).
follows(minor, 'VII iii V', 5, ['i':4]).
follows(minor, 'VII iii', 12, ['V':5, 'vii°':2]).
follows(minor, 'VII iv vii°', 2, ['i':2]).
follows(minor, 'VII iv', 6, ['I':2, 'vii°':2]).
follows(minor, 'VII vii', 4, ['bvii°':2]).
follows(minor, 'VII vii° I', 3, ['i':2]).
follows(minor, 'VII vii° V', 9, ['i':6]).
follows(minor, 'VII vii° VII', 5, ['vii°':3]).
follows(minor, 'VII vii° i', 11, ['V':4, 'ii°':3]).
follows(minor, 'VII vii° iv', 4, ['v°':2]).
follows(minor, 'VII vii°', 38, ['i':12, 'V':8, 'iv':5, 'VII':4, 'I':3, 'ii°':2]).
follows(minor, 'VII', 111, ['vii°':35, 'V':10, 'I':8, 'i':8, 'III':5, 'iv':5, 'bVII':4, 'iii':4, 'vii':3, 'ii°':3, 'iii°':3, 'bII':2, 'II':2, 'bIII':2, '#IV':2, 'i°':2, 'iv°':2, 'bvi°':2, 'IV':1, 'bVI':1, 'ii':1, 'bvi':1, 'vi':1, 'bvii':1, 'bii°':1, 'biii°':1, '#iv°':1]).
follows(minor, 'bII #IV bII', 4, ['ii°':2]).
follows(minor, 'bII #IV v°', 2, ['bVI':2]).
follows(minor, 'bII #IV', 22, ['I':3, 'bII':3, 'bii°':2, 'v°':2, 'vii°':2]).
follows(minor, 'bII #iv #iv°', 3, ['V':2]).
follows(minor, 'bII #iv II', 2, ['V':2]).
follows(minor, 'bII #iv', 9, ['#iv°':3, 'II':2]).
follows(minor, 'bII #iv° V', 15, ['i':8, 'iv':2, '#iv°':2]).
follows(minor, 'bII #iv° i', 11, ['V':8, '#iv°':2]).
follows(minor, 'bII #iv°', 25, ['V':14, 'i':10]).
follows(minor, 'bII I bII', 5, ['I':3]).
follows(minor, 'bII I iv', 12, ['I':2, '#iv°':2, 'v°':2]).
follows(minor, 'bII I', 20, ['iv':9, 'bII':4, 'VII':2]).
follows(minor, 'bII II V', 7, ['i':2]).
follows(minor, 'bII II i', 3, ['I':2]).
follows(minor, 'bII II v', 3, ['II':2]).
follows(minor, 'bII II', 15, ['V':6, 'i':3, 'v':3]).
follows(minor, 'bII V I', 10, ['iv':3, 'IV':2]).
follows(minor, 'bII V bII', 4, ['V':3]).
follows(minor, 'bII V bVI', 11, ['ii°':5, 'iv':2]).
follows(minor, 'bII V i', 76, ['V':23, 'iv':10, 'ii°':7, 'bII':6, 'IV':6, 'II':4, 'I':3, '#IV':3, 'bVI':3, 'vii°':3]).
follows(minor, 'bII V iv', 6, ['V':3, 'i':2]).
follows(minor, 'bII V vii°', 7, ['V':4, 'i':2]).
follows(minor, 'bII V', 115, ['i':69, 'I':12, 'bVI':11, 'vii°':7, 'iv':6, 'bII':4, 'II':2, '#iv°':2]).
follows(minor, 'bII VII', 7, ['vii°':2]).
follows(minor, 'bII bIII bVI', 15, ['iv':3, 'i':2]).
follows(minor, 'bII bIII', 12, ['bVI':8, 'i':2]).
follows(minor, 'bII bVI #iv°', 2, ['i':2]).
follows(minor, 'bII bVI V', 4, ['i':2]).
follows(minor, 'bII bVI bII', 33, ['bVI':11, 'V':6, 'vii°':5, 'i':4, 'bVII':2]).
follows(minor, 'bII bVI i', 3, ['V':3]).
follows(minor, 'bII bVI vii°', 4, ['i':2]).
follows(minor, 'bII bVI v°', 2, ['bVI':2]).
follows(minor, 'bII bVI', 47, ['bII':20, 'V':4, 'i':3, 'ii°':3, 'I':2, 'bVII':2, 'iv':2, '#iv°':2, 'v°':2, 'vii°':2]).
follows(minor, 'bII bVII bIII', 13, ['I':8]).
follows(minor, 'bII bVII', 16, ['bIII':10, 'biii':3, 'i':2]).
follows(minor, 'bII biii bII', 3, ['biii°':2]).
follows(minor, 'bII biii', 4, ['bII':3]).
follows(minor, 'bII biii° bII', 2, ['biii°':2]).
follows(minor, 'bII biii° i°', 2, ['bII':2]).
follows(minor, 'bII biii°', 5, ['bII':2, 'i°':2]).
follows(minor, 'bII bvii I', 4, ['i':3]).
follows(minor, 'bII bvii', 13, ['bII':2, 'bIII':2, 'iv':2, 'v°':2, 'vi°':2]).
follows(minor, 'bII i V', 40, ['i':34, 'bII':2]).
follows(minor, 'bII i bII', 7, ['i':4]).
follows(minor, 'bII i ii°', 4, ['V':2]).
follows(minor, 'bII i iv', 7, ['V':3, 'i':3]).
follows(minor, 'bII i vii°', 16, ['i':11, 'bVI':3]).
follows(minor, 'bII i', 81, ['V':38, 'vii°':14, 'iv':7, 'bII':6, 'ii°':4, 'IV':2, 'VII':2, 'bvii':2]).
follows(minor, 'bII iii° I', 3, ['iv':2]).
follows(minor, 'bII iii° iv', 16, ['#iv°':6, 'I':2, 'V':2]).
follows(minor, 'bII iii°', 19, ['iv':14, 'I':3]).
follows(minor, 'bII ii°', 11, ['vii°':4, 'bIII':2]).
follows(minor, 'bII iv V', 16, ['i':10, 'I':2, 'ii°':2]).
follows(minor, 'bII iv vii°', 11, ['i':3, 'iv':2]).
follows(minor, 'bII iv', 34, ['V':17, 'vii°':6, 'i':4, 'bII':2]).
follows(minor, 'bII i°', 4, ['bII':3]).
follows(minor, 'bII v', 6, ['II':2]).
follows(minor, 'bII vii° #iv°', 3, ['i':2]).
follows(minor, 'bII vii° V', 15, ['i':11]).
follows(minor, 'bII vii° i', 17, ['V':4, 'ii°':3, '#iv°':2, 'vii°':2]).
follows(minor, 'bII vii°', 39, ['i':16, 'V':13, '#iv°':3, 'ii°':2]).
follows(minor, 'bII v° I', 11, ['iv':6, 'IV':2]).
follows(minor, 'bII v° bVI', 16, ['i':7, 'bVII':2, 'iv':2]).
follows(minor, 'bII v° i', 5, ['iv':2]).
follows(minor, 'bII v°', 33, ['bVI':15, 'I':11, 'i':2]).
follows(minor, 'bII', 466, ['V':95, 'i':70, 'vii°':38, 'bVI':32, 'iv':29, 'v°':29, '#iv°':24, 'I':17, 'iii°':17, 'bVII':15, '#IV':14, 'II':13, 'bIII':12, 'ii°':10, 'bvii':8, '#iv':6, 'v':6, 'biii':4, 'IV':3, 'VII':3, 'vii':3, 'i°':3, 'biii°':3, 'vi°':3, 'III':2, 'VI':2, 'bvii°':2, 'bii':1, 'vi':1, 'bii°':1]).
follows(minor, 'bIII #IV II', 2, ['V':2]).
follows(minor, 'bIII #IV i', 3, ['V':2]).
follows(minor, 'bIII #IV', 7, ['i':3, 'II':2]).
follows(minor, 'bIII #iv° II', 2, ['V':2]).
follows(minor, 'bIII #iv° V', 5, ['i':2]).
follows(minor, 'bIII #iv° bIII', 4, ['V':2]).
follows(minor, 'bIII #iv° ii°', 2, ['V':2]).
follows(minor, 'bIII #iv°', 13, ['V':5, 'II':2, 'iv':2, 'ii°':2]).
follows(minor, 'bIII I IV', 9, ['V':4, 'II':2]).
follows(minor, 'bIII I iii°', 3, ['iv':3]).
follows(minor, 'bIII I iv', 64, ['V':21, 'ii°':10, 'i':6, 'I':5, 'II':5, 'vii°':5, 'bII':3, 'bVII':3, '#iv°':2]).
follows(minor, 'bIII I vii°', 2, ['ii°':2]).
follows(minor, 'bIII I', 73, ['iv':53, 'IV':7, 'iii°':3, 'bVII':2, 'i':2, 'v°':2, 'vii°':2]).
follows(minor, 'bIII II V', 13, ['i':6, 'II':2, 'bVI':2]).
follows(minor, 'bIII II bII', 5, ['I':3]).
follows(minor, 'bIII II ii°', 3, ['V':2]).
follows(minor, 'bIII II v', 7, ['V':2, 'i':2]).
follows(minor, 'bIII II', 29, ['V':11, 'v':6, 'bII':5, 'ii°':3]).
follows(minor, 'bIII III bIII', 4, ['i':2]).
follows(minor, 'bIII IV #IV', 2, ['V':2]).
follows(minor, 'bIII IV V', 41, ['i':35, 'bVI':2]).
follows(minor, 'bIII IV bVII', 30, ['V':9, 'IV':4, 'II':3, 'ii°':3, 'vii°':3, 'bIII':2, 'iv':2]).
follows(minor, 'bIII IV ii', 4, ['vii°':2]).
follows(minor, 'bIII IV ii°', 4, ['V':3]).
follows(minor, 'bIII IV iv', 4, ['ii°':2]).
follows(minor, 'bIII IV vii°', 37, ['i':31, 'V':4, 'I':2]).
follows(minor, 'bIII IV', 110, ['V':39, 'vii°':35, 'bVII':12, 'bIII':4, 'ii':4, 'ii°':3, '#IV':2, 'bVI':2, 'i':2, 'iv':2, 'vi°':2]).
follows(minor, 'bIII V #iv°', 4, ['V':3]).
follows(minor, 'bIII V I', 11, ['i':6, 'V':3]).
follows(minor, 'bIII V II', 2, ['V':2]).
follows(minor, 'bIII V bIII', 4, ['bVI':2]).
follows(minor, 'bIII V bVI', 12, ['iv':3, 'v':3, 'ii°':2]).
follows(minor, 'bIII V i', 166, ['V':68, 'iv':21, 'ii°':16, 'bVI':15, 'vii°':12, 'v':7, 'bVII':6, 'bII':3, '#IV':3, '#iv°':3, 'II':2, 'bIII':2, 'ii':2]).
follows(minor, 'bIII V vii°', 6, ['i':4]).
follows(minor, 'bIII V vi°', 2, ['V':2]).
follows(minor, 'bIII V', 221, ['i':164, 'bVI':14, 'I':13, 'vii°':6, '#iv°':4, 'bIII':3, 'II':2, 'IV':2, 'iv':2, 'v':2, 'ii°':2, 'vi°':2]).
follows(minor, 'bIII VI II', 3, ['V':3]).
follows(minor, 'bIII VI ii', 3, ['V':2]).
follows(minor, 'bIII VI', 8, ['II':3]).
follows(minor, 'bIII VII', 4, ['vii°':2]).
follows(minor, 'bIII bII V', 8, ['i':8]).
follows(minor, 'bIII bII i', 13, ['vii°':5, 'V':4]).
follows(minor, 'bIII bII iv', 4, ['V':2, 'i':2]).
follows(minor, 'bIII bII vii°', 2, ['V':2]).
follows(minor, 'bIII bII', 36, ['i':13, 'V':8, 'iv':4, 'bIII':3, 'bVI':2, 'vii°':2]).
follows(minor, 'bIII bVI #IV', 17, ['i':8, 'V':7]).
follows(minor, 'bIII bVI #iv°', 6, ['V':5]).
follows(minor, 'bIII bVI I', 16, ['iv':11, 'IV':3]).
follows(minor, 'bIII bVI II', 10, ['V':3, 'v':3, 'ii°':3]).
follows(minor, 'bIII bVI IV', 15, ['bVII':9, 'bvii':2]).
follows(minor, 'bIII bVI V', 32, ['i':21, 'bVI':3, 'II':2]).
follows(minor, 'bIII bVI bII', 29, ['V':11, 'i':6, 'bVI':4, 'v°':4]).
follows(minor, 'bIII bVI bIII', 68, ['bVI':19, 'iv':10, 'i':7, 'ii°':5, 'I':4, 'bVII':4, 'bvii':4, 'vii°':4, 'V':3, 'iii°':2, 'vi°':2]).
follows(minor, 'bIII bVI bVII', 29, ['bIII':14, 'i':4, 'iv':4, 'bVI':3, 'V':2]).
follows(minor, 'bIII bVI bii°', 2, ['#iv°':2]).
follows(minor, 'bIII bVI bvii', 5, ['bVI':2]).
follows(minor, 'bIII bVI i', 52, ['V':15, 'iv':7, '#iv°':6, 'bVI':5, 'ii°':5, 'vii°':5, 'II':3, 'bVII':2, 'v':2]).
follows(minor, 'bIII bVI ii', 12, ['V':9, 'v':2]).
follows(minor, 'bIII bVI iii°', 6, ['iv':5]).
follows(minor, 'bIII bVI ii°', 157, ['V':107, 'bIII':13, 'v':11, 'i':8, 'vii°':8, 'bVI':3]).
follows(minor, 'bIII bVI iv', 111, ['V':37, 'bVII':16, 'i':14, 'ii°':13, 'vii°':8, 'v':5, 'I':3, 'bIII':3, 'bVI':3, 'IV':2, '#IV':2]).
follows(minor, 'bIII bVI vii°', 11, ['i':9]).
follows(minor, 'bIII bVI vi°', 5, ['bVII':2, 'bvii':2]).
follows(minor, 'bIII bVI v°', 10, ['bVI':5, 'iv':2]).
follows(minor, 'bIII bVI', 507, ['ii°':132, 'iv':85, 'i':50, 'bIII':42, 'V':32, 'bII':22, 'bVII':20, 'I':18, '#IV':17, 'IV':15, 'ii':12, 'vii°':11, 'II':10, '#iv°':8, 'v°':8, 'iii°':6, 'bvii':5, 'vi°':5, 'bii':2, 'bvi':2, 'bii°':2]).
follows(minor, 'bIII bVII I', 3, ['IV':3]).
follows(minor, 'bIII bVII IV', 13, ['vii°':6, 'V':3, 'i':3]).
follows(minor, 'bIII bVII V', 39, ['i':33, 'bVI':3]).
follows(minor, 'bIII bVII bIII', 246, ['V':65, 'i':62, 'bVII':23, 'bVI':14, 'ii°':14, 'vii°':14, 'I':13, 'IV':11, 'iv':7, 'bII':5, 'II':4, 'v':3, 'iii°':3, 'bvii':2]).
follows(minor, 'bIII bVII bVI', 13, ['V':5, 'v':4, 'i':2]).
follows(minor, 'bIII bVII i', 84, ['V':48, 'v':9, 'ii°':8, 'bVII':3, 'iv':3, 'vii°':3, 'bIII':2, 'bVI':2, 'ii':2, 'vi°':2]).
follows(minor, 'bIII bVII iii°', 7, ['bvii':4]).
follows(minor, 'bIII bVII ii°', 9, ['bIII':3, 'V':3]).
follows(minor, 'bIII bVII iv', 24, ['i':14, 'V':4, 'bVI':3, 'I':2]).
follows(minor, 'bIII bVII v', 9, ['i':5]).
follows(minor, 'bIII bVII vii°', 29, ['i':24, 'iv':3]).
follows(minor, 'bIII bVII', 247, ['bIII':68, 'i':41, 'V':38, 'vii°':28, 'iv':22, 'bVI':12, 'ii°':9, 'iii°':7, 'v':6, 'I':3, 'IV':3, 'ii':3, 'II':2]).
follows(minor, 'bIII bvi bIII', 4, ['bvi':3]).
follows(minor, 'bIII bvi i', 2, ['V':2]).
follows(minor, 'bIII bvi', 20, ['bIII':3, 'III':2, 'V':2, 'bVII':2, 'i':2, 'ii':2, '#iv°':2]).
follows(minor, 'bIII bvii bIII', 3, ['bVI':2]).
follows(minor, 'bIII bvii iv', 4, ['V':2, 'i':2]).
follows(minor, 'bIII bvii', 13, ['bIII':2, 'bVI':2, 'i':2, 'iv':2, 'v°':2]).
follows(minor, 'bIII i I', 6, ['IV':3]).
follows(minor, 'bIII i II', 12, ['V':5, 'v':3, 'bII':2, 'i':2]).
follows(minor, 'bIII i IV', 31, ['V':9, 'ii':5, 'vii°':4, 'bVII':3, 'ii°':3, 'i':2, 'iv':2]).
follows(minor, 'bIII i V', 107, ['i':74, 'I':12, 'bVI':8, 'vii°':4, 'iv':2, '#iv°':2, 'vi°':2]).
follows(minor, 'bIII i bIII', 8, ['i':4, 'bVI':2]).
follows(minor, 'bIII i bVI', 35, ['iv':10, 'ii°':9, 'V':4, 'bIII':2, 'i':2, 'v':2, '#iv°':2, 'vii°':2]).
follows(minor, 'bIII i bVII', 15, ['bIII':5, 'bVI':4, 'i':2]).
follows(minor, 'bIII i ii', 6, ['vii°':4]).
follows(minor, 'bIII i ii°', 53, ['V':26, 'i':14, 'vii°':6, 'v':2, '#iv°':2]).
follows(minor, 'bIII i iv', 52, ['V':20, 'ii°':8, 'bVII':5, 'i':5, 'vii°':4, 'ii':3, 'bVI':2]).
follows(minor, 'bIII i v', 13, ['i':6, 'iv':3]).
follows(minor, 'bIII i vii', 2, ['vii°':2]).
follows(minor, 'bIII i vii°', 37, ['i':20, 'V':10, 'I':2]).
follows(minor, 'bIII i vi°', 13, ['II':6, 'IV':3, 'ii':2]).
follows(minor, 'bIII i', 382, ['V':102, 'ii°':51, 'iv':50, 'vii°':37, 'IV':28, 'bVI':27, 'v':15, 'vi°':14, 'II':12, 'bVII':12, 'bIII':8, 'I':6, 'ii':6, '#iv°':4, 'bII':2, '#IV':2, 'vii':2, 'bii°':2]).
follows(minor, 'bIII ii V', 7, ['i':5, 'bVI':2]).
follows(minor, 'bIII ii i', 8, ['V':3, 'vii°':3]).
follows(minor, 'bIII ii v', 9, ['IV':3, 'bIII':2, 'iv':2]).
follows(minor, 'bIII ii vii°', 4, ['i':3]).
follows(minor, 'bIII ii', 32, ['V':7, 'v':7, 'i':6, 'vii°':4, 'bIII':2, 'IV':2]).
follows(minor, 'bIII iii° I', 7, ['iv':4, 'v°':2]).
follows(minor, 'bIII iii° IV', 8, ['#iv°':6]).
follows(minor, 'bIII iii° iv', 23, ['iii°':6, 'V':3, '#iv°':3, 'II':2, 'vii°':2]).
follows(minor, 'bIII iii°', 31, ['iv':17, 'IV':6, 'I':5]).
follows(minor, 'bIII ii° #iv°', 10, ['V':9]).
follows(minor, 'bIII ii° II', 2, ['V':2]).
follows(minor, 'bIII ii° V', 25, ['i':21]).
follows(minor, 'bIII ii° bIII', 48, ['V':9, 'bVI':7, 'i':5, 'iv':5, 'vii°':5, 'bVII':4, 'ii°':4, 'IV':3, 'vi°':2]).
follows(minor, 'bIII ii° bVI', 6, ['bIII':2, 'V':2]).
follows(minor, 'bIII ii° bVII', 2, ['bIII':2]).
follows(minor, 'bIII ii° i', 63, ['vii°':30, 'V':19, 'bVII':4, 'ii°':4, 'bII':2, 'iv':2]).
follows(minor, 'bIII ii° iv', 5, ['V':3]).
follows(minor, 'bIII ii° vii°', 7, ['i':6]).
follows(minor, 'bIII ii°', 139, ['i':57, 'V':25, 'bIII':24, '#iv°':10, 'vii°':7, 'bVI':6, 'iv':5, 'II':2, 'bVII':2]).
follows(minor, 'bIII iv #IV', 3, ['V':2]).
follows(minor, 'bIII iv #iv°', 4, ['V':3]).
follows(minor, 'bIII iv I', 6, ['i':3, 'iv':3]).
follows(minor, 'bIII iv IV', 5, ['V':2]).
follows(minor, 'bIII iv V', 58, ['i':35, 'iv':8, 'I':5, 'bIII':2, 'bVI':2, 'v':2]).
follows(minor, 'bIII iv bIII', 31, ['bVII':8, 'V':4, 'i':4, 'iv':4, 'ii°':4, 'bVI':2, 'ii':2]).
follows(minor, 'bIII iv bVII', 34, ['bIII':23, 'V':3, 'I':2, 'i':2, 'iv':2]).
follows(minor, 'bIII iv i', 32, ['V':9, 'ii°':9, 'iv':4, 'bII':2, '#iv°':2, 'vii°':2]).
follows(minor, 'bIII iv ii', 4, ['V':2]).
follows(minor, 'bIII iv iii°', 4, ['iv':2]).
follows(minor, 'bIII iv ii°', 29, ['V':16, 'i':5, 'bIII':2, 'iv':2, 'vii°':2]).
follows(minor, 'bIII iv vii°', 15, ['i':6, 'V':5, 'iv':2]).
follows(minor, 'bIII iv', 217, ['V':56, 'i':34, 'bVII':27, 'bIII':26, 'ii°':25, 'vii°':15, 'IV':5, 'I':4, 'ii':4, 'iii°':4, '#iv°':4, '#IV':3, 'bVI':3, 'v°':2]).
follows(minor, 'bIII v II', 3, ['V':2]).
follows(minor, 'bIII v IV', 11, ['i':4, 'vii°':3, 'bVII':2]).
follows(minor, 'bIII v V', 5, ['i':5]).
follows(minor, 'bIII v bIII', 4, ['v':2]).
follows(minor, 'bIII v bVI', 3, ['V':2]).
follows(minor, 'bIII v i', 15, ['V':5, 'v':4, 'iv':2]).
follows(minor, 'bIII v ii', 3, ['v':2]).
follows(minor, 'bIII v iv', 5, ['bIII':2]).
follows(minor, 'bIII v', 57, ['i':15, 'IV':9, 'iv':6, 'V':5, 'bIII':4, 'II':3, 'ii':3, 'I':2, 'bVI':2, 'vi°':2]).
follows(minor, 'bIII vii° V', 8, ['i':6]).
follows(minor, 'bIII vii° i', 63, ['V':26, 'ii°':11, 'vii°':7, 'bVI':6, 'iv':3, '#iv°':3, 'II':2]).
follows(minor, 'bIII vii°', 78, ['i':65, 'V':8, 'I':2]).
follows(minor, 'bIII vi° #iv°', 4, ['II':3]).
follows(minor, 'bIII vi° II', 11, ['v':5, 'V':4]).
follows(minor, 'bIII vi° IV', 7, ['vii°':3, 'V':2, 'bVII':2]).
follows(minor, 'bIII vi° V', 8, ['i':6]).
follows(minor, 'bIII vi° bVII', 26, ['V':6, 'iii°':4, 'vii°':4, 'i':3, 'bVI':2, 'iv':2]).
follows(minor, 'bIII vi° ii', 5, ['V':4]).
follows(minor, 'bIII vi° ii°', 3, ['vii°':2]).
follows(minor, 'bIII vi° v', 4, ['II':2, 'V':2]).
follows(minor, 'bIII vi° vii°', 5, ['i':5]).
follows(minor, 'bIII vi°', 54, ['II':10, 'bVII':9, 'V':8, 'IV':7, 'vii°':5, 'ii':4, '#iv°':4, 'v':3]).
follows(minor, 'bIII v°', 3, ['bVI':2]).
follows(minor, 'bIII', 1641, ['bVI':266, 'i':262, 'V':200, 'iv':156, 'bVII':131, 'ii°':111, 'IV':95, 'vii°':77, 'I':68, 'vi°':50, 'v':41, 'bII':33, 'ii':27, 'iii°':27, 'II':24, '#iv°':14, 'bvii':12, 'bvi':11, '#IV':7, 'bvii°':6, 'VI':5, 'VII':3, 'v°':3, 'biii':2, 'vii':2, 'i°':2, 'bii°':2, 'III':1, '#iv':1, 'vi':1, 'bvi°':1]).
follows(minor, 'bVI #IV II', 2, ['V':2]).
follows(minor, 'bVI #IV V', 45, ['i':23, 'bVI':4, '#iv°':4, 'vii°':4, 'I':2, '#IV':2, 'iv':2, 'v':2]).
follows(minor, 'bVI #IV bVI', 2, ['#IV':2]).
follows(minor, 'bVI #IV i', 18, ['V':11, 'VII':2, '#iv°':2, 'vii°':2]).
follows(minor, 'bVI #IV', 69, ['V':39, 'i':18, 'I':2, 'II':2, 'bVI':2, 'iv':2]).
follows(minor, 'bVI #iv° II', 2, ['V':2]).
follows(minor, 'bVI #iv° V', 32, ['i':16, '#iv°':4, 'I':3, '#IV':2, 'bVI':2, 'iii°':2]).
follows(minor, 'bVI #iv° i', 10, ['V':8]).
follows(minor, 'bVI #iv°', 47, ['V':27, 'i':10, 'v':4, 'II':2]).
follows(minor, 'bVI I IV', 7, ['iv':3, 'bVI':2]).
follows(minor, 'bVI I iv', 44, ['V':9, 'I':8, 'ii°':7, 'i':6, '#iv°':3, 'bVI':2, 'vii°':2]).
follows(minor, 'bVI I', 48, ['iv':37, 'IV':5, 'bVI':2]).
follows(minor, 'bVI II V', 25, ['i':13, 'I':5]).
follows(minor, 'bVI II bIII', 3, ['iii°':2]).
follows(minor, 'bVI II i', 8, ['V':4, 'II':2]).
follows(minor, 'bVI II ii°', 4, ['V':2]).
follows(minor, 'bVI II v', 4, ['I':2]).
follows(minor, 'bVI II vii°', 3, ['i':2]).
follows(minor, 'bVI II', 45, ['V':21, 'i':7, 'v':4, 'ii°':4, 'bIII':3, 'vii°':3]).
follows(minor, 'bVI IV bVII', 24, ['V':16, 'vii°':4]).
follows(minor, 'bVI IV bvii', 9, ['V':5]).
follows(minor, 'bVI IV', 29, ['bVII':16, 'bvii':4, 'bVI':2, 'biii':2, 'v':2]).
follows(minor, 'bVI V #IV', 6, ['V':4]).
follows(minor, 'bVI V #iv°', 17, ['V':11, 'iv':3, 'vii°':3]).
follows(minor, 'bVI V I', 14, ['i':6, 'iv':4, 'V':2]).
follows(minor, 'bVI V II', 4, ['V':2]).
follows(minor, 'bVI V bVI', 31, ['V':18, 'i':3, 'v':3, 'iv':2]).
follows(minor, 'bVI V bii°', 2, ['#iv°':2]).
follows(minor, 'bVI V i', 136, ['V':44, 'vii°':18, 'iv':14, 'ii°':14, 'bVI':12, 'v':8, 'bVII':7, '#iv°':4, 'I':3, 'bII':2, 'bIII':2, 'IV':2, '#IV':2]).
follows(minor, 'bVI V iii°', 3, ['IV':3]).
follows(minor, 'bVI V ii°', 6, ['V':2, 'i':2]).
follows(minor, 'bVI V iv', 20, ['i':7, 'V':5, 'bIII':3, 'bVI':3]).
follows(minor, 'bVI V v', 9, ['IV':4, 'VI':2]).
follows(minor, 'bVI V vii°', 11, ['i':8, 'V':2]).
follows(minor, 'bVI V vi°', 3, ['V':2]).
follows(minor, 'bVI V v°', 5, ['IV':3, 'iv':2]).
follows(minor, 'bVI V', 271, ['i':132, 'bVI':31, 'iv':17, 'I':16, '#iv°':15, 'vii°':11, 'v':9, '#IV':6, 'ii°':6, 'v°':5, 'II':4, 'bIII':3, 'IV':3, 'iii°':3, 'vi°':3, 'bii°':2]).
follows(minor, 'bVI VI', 4, ['v':2]).
follows(minor, 'bVI bII #iv', 2, ['II':2]).
follows(minor, 'bVI bII #iv°', 5, ['V':3]).
follows(minor, 'bVI bII V', 41, ['i':25, 'I':8, 'iv':2, '#iv°':2, 'vii°':2]).
follows(minor, 'bVI bII bIII', 2, ['bVI':2]).
follows(minor, 'bVI bII bVI', 27, ['bII':13, 'V':3, 'i':3, 'ii°':2, '#iv°':2]).
follows(minor, 'bVI bII bVII', 9, ['bIII':6, 'biii':3]).
follows(minor, 'bVI bII i', 19, ['V':12, 'vii°':3]).
follows(minor, 'bVI bII iv', 4, ['V':4]).
follows(minor, 'bVI bII i°', 2, ['bII':2]).
follows(minor, 'bVI bII vii°', 13, ['V':6, 'i':5]).
follows(minor, 'bVI bII v°', 9, ['I':5, 'i':2]).
follows(minor, 'bVI bII', 130, ['V':37, 'bVI':18, 'i':17, 'vii°':13, 'bVII':9, 'v°':7, '#iv°':5, 'iv':4, '#IV':3, 'bIII':2, '#iv':2, 'bvii':2, 'i°':2]).
follows(minor, 'bVI bIII I', 7, ['iv':6]).
follows(minor, 'bVI bIII IV', 6, ['V':2]).
follows(minor, 'bVI bIII V', 7, ['i':7]).
follows(minor, 'bVI bIII bII', 5, ['bIII':2]).
follows(minor, 'bVI bIII bVI', 80, ['iv':14, 'bIII':12, 'i':11, 'V':10, 'I':7, '#IV':4, 'bVII':4, 'vii°':4, 'II':3, 'ii°':3, 'IV':2, 'bii°':2, '#iv°':2]).
follows(minor, 'bVI bIII bVII', 10, ['bIII':5, 'bVI':2]).
follows(minor, 'bVI bIII i', 23, ['V':10, 'v':3, 'II':2, 'bIII':2]).
follows(minor, 'bVI bIII iii°', 4, ['iv':2]).
follows(minor, 'bVI bIII ii°', 13, ['bIII':4, 'i':4, 'V':2]).
follows(minor, 'bVI bIII iv', 46, ['i':13, 'V':12, 'bIII':4, 'bVII':4, 'I':2, 'IV':2, 'bVI':2, '#iv°':2, 'v°':2, 'vii°':2]).
follows(minor, 'bVI bIII vii°', 7, ['i':4, 'V':2]).
follows(minor, 'bVI bIII', 157, ['bVI':34, 'iv':32, 'i':21, 'bVII':10, 'ii°':10, 'V':7, 'vii°':7, 'I':6, 'bvii':6, 'bII':5, 'IV':5, 'iii°':4, '#iv°':3, 'v':2, 'vi°':2]).
follows(minor, 'bVI bVII IV', 2, ['iv':2]).
follows(minor, 'bVI bVII V', 5, ['i':5]).
follows(minor, 'bVI bVII bIII', 98, ['i':19, 'bVI':14, 'IV':13, 'iv':12, 'V':10, 'I':9, 'ii°':5, 'bVII':4, 'vii°':4, 'bII':2, 'iii°':2]).
follows(minor, 'bVI bVII bVI', 7, ['bIII':3]).
follows(minor, 'bVI bVII i', 14, ['V':3, 'ii°':3, 'iv':2]).
follows(minor, 'bVI bVII iii°', 4, ['I':2]).
follows(minor, 'bVI bVII iv', 6, ['i':3, 'V':2]).
follows(minor, 'bVI bVII v', 9, ['bVI':5]).
follows(minor, 'bVI bVII', 107, ['bIII':55, 'i':11, 'v':9, 'bVI':6, 'iv':6, 'V':5, 'iii°':4, 'v°':3, 'IV':2, 'ii°':2]).
follows(minor, 'bVI bii bVI', 4, ['i':3]).
follows(minor, 'bVI bii° #iv°', 2, ['V':2]).
follows(minor, 'bVI bii°', 4, ['#iv°':2]).
follows(minor, 'bVI bvi II', 2, ['v':2]).
follows(minor, 'bVI bvi', 7, ['II':2, 'bVII':2]).
follows(minor, 'bVI bvii bIII', 7, ['I':2, 'bVI':2, 'vii°':2]).
follows(minor, 'bVI bvii iv', 2, ['V':2]).
follows(minor, 'bVI bvii', 11, ['bIII':3, 'bVI':3, 'v°':2]).
follows(minor, 'bVI i #iv°', 28, ['V':15, 'i':8]).
follows(minor, 'bVI i II', 10, ['V':6, 'vii°':2]).
follows(minor, 'bVI i IV', 4, ['V':3]).
follows(minor, 'bVI i V', 58, ['i':32, 'I':12, 'bVI':4, 'vii°':3]).
follows(minor, 'bVI i bVI', 11, ['V':3, 'i':3, 'iv':2]).
follows(minor, 'bVI i bVII', 5, ['bIII':3, 'bVI':2]).
follows(minor, 'bVI i ii', 7, ['V':5]).
follows(minor, 'bVI i ii°', 39, ['V':24, 'i':8, 'bIII':2, 'vii°':2]).
follows(minor, 'bVI i iv', 49, ['V':19, 'i':17, 'ii°':4]).
follows(minor, 'bVI i v', 9, ['iv':5, 'i':3]).
follows(minor, 'bVI i vii°', 11, ['i':8]).
follows(minor, 'bVI i vi°', 3, ['bVII':2]).
follows(minor, 'bVI i', 236, ['V':53, 'iv':46, 'ii°':39, '#iv°':27, 'vii°':11, 'II':10, 'bVI':9, 'v':8, 'ii':7, 'I':5, 'bVII':5, 'IV':4, 'bII':3, '#IV':3, 'vi°':3]).
follows(minor, 'bVI ii V', 18, ['i':13, 'I':2, 'bVI':2]).
follows(minor, 'bVI ii v', 3, ['i':2]).
follows(minor, 'bVI ii', 27, ['V':16, 'v':3, 'vii°':2]).
follows(minor, 'bVI iii° bvii', 2, ['iii°':2]).
follows(minor, 'bVI iii° iv', 32, ['V':7, 'I':5, 'i':5, 'ii°':4, '#IV':3, 'bVI':2, 'iii°':2]).
follows(minor, 'bVI iii°', 31, ['iv':27, 'I':2]).
follows(minor, 'bVI ii° #IV', 3, ['i':2]).
follows(minor, 'bVI ii° #iv°', 3, ['i':2]).
follows(minor, 'bVI ii° II', 5, ['V':5]).
follows(minor, 'bVI ii° V', 246, ['i':166, 'I':34, 'bVI':17, 'iv':9, 'v':6, 'vii°':6, 'ii°':4, '#iv°':2]).
follows(minor, 'bVI ii° VII', 2, ['vii°':2]).
follows(minor, 'bVI ii° bIII', 38, ['IV':8, 'i':7, 'iv':7, 'V':4, 'bVII':4, 'vi°':4, 'I':2, 'bVI':2]).
follows(minor, 'bVI ii° bVI', 8, ['ii°':5]).
follows(minor, 'bVI ii° bVII', 13, ['bIII':12]).
follows(minor, 'bVI ii° i', 58, ['V':41, 'ii°':8, 'iv':5, 'bVI':2]).
follows(minor, 'bVI ii° iv', 8, ['V':4, 'bVI':3]).
follows(minor, 'bVI ii° v', 16, ['i':10, 'I':4]).
follows(minor, 'bVI ii° vii°', 21, ['i':10, 'V':6, 'ii°':2]).
follows(minor, 'bVI ii°', 384, ['V':216, 'i':57, 'bIII':27, 'vii°':21, 'v':16, 'bVII':15, 'bVI':7, 'iv':6, 'II':5, 'I':3, '#IV':3, '#iv°':3, 'VII':2]).
follows(minor, 'bVI iv #IV', 8, ['V':5, 'i':3]).
follows(minor, 'bVI iv #iv°', 2, ['V':2]).
follows(minor, 'bVI iv I', 16, ['iv':8, 'i':5]).
follows(minor, 'bVI iv II', 3, ['ii°':2]).
follows(minor, 'bVI iv IV', 4, ['bVII':3]).
follows(minor, 'bVI iv V', 115, ['i':80, 'I':13, 'iv':6, 'bVI':4, 'vii°':4, 'vi°':3, 'v':2]).
follows(minor, 'bVI iv bII', 6, ['i':2]).
follows(minor, 'bVI iv bIII', 11, ['bVI':3, 'bII':2, 'V':2, 'iv':2]).
follows(minor, 'bVI iv bVI', 11, ['bVII':4, 'i':2, 'iv':2]).
follows(minor, 'bVI iv bVII', 30, ['bIII':11, 'v':9, 'I':3, 'bVI':3, 'vii°':2]).
follows(minor, 'bVI iv bvii', 2, ['bIII':2]).
follows(minor, 'bVI iv i', 49, ['V':25, 'iv':6, 'ii°':6, 'bVI':2, 'bVII':2, 'v':2, 'vii°':2]).
follows(minor, 'bVI iv ii', 5, ['V':2, 'vii°':2]).
follows(minor, 'bVI iv iii°', 4, ['iv':3]).
follows(minor, 'bVI iv ii°', 55, ['V':28, 'vii°':15, 'bVII':5, 'i':4, 'bVI':2]).
follows(minor, 'bVI iv v', 16, ['bIII':7, 'V':2, 'bVI':2, 'i':2, 'iv':2]).
follows(minor, 'bVI iv vii°', 20, ['i':8, 'V':5]).
follows(minor, 'bVI iv', 334, ['V':109, 'ii°':51, 'i':45, 'bVII':26, 'vii°':19, 'v':18, 'I':13, 'bVI':11, 'bIII':9, '#IV':8, 'bII':5, 'IV':4, 'ii':4, 'iii°':4, 'II':3, 'bvii':2, '#iv°':2]).
follows(minor, 'bVI v #IV', 2, ['V':2]).
follows(minor, 'bVI v IV', 4, ['bIII':2, 'i':2]).
follows(minor, 'bVI v V', 2, ['i':2]).
follows(minor, 'bVI v i', 8, ['v':3]).
follows(minor, 'bVI v iv', 74, ['V':40, 'bIII':20, 'i':4, 'biii':2, 'ii°':2]).
follows(minor, 'bVI v', 96, ['iv':69, 'i':6, 'IV':5, 'bIII':3, '#IV':2, 'V':2, 'ii°':2]).
follows(minor, 'bVI vii° V', 22, ['i':13, 'I':3, 'v':2, 'vii°':2]).
follows(minor, 'bVI vii° bVI', 4, ['ii°':2]).
follows(minor, 'bVI vii° i', 45, ['vii°':11, 'bVI':9, 'V':8, 'ii°':5, '#iv°':4, 'ii':3, 'iv':3]).
follows(minor, 'bVI vii° iv', 4, ['V':2]).
follows(minor, 'bVI vii° v', 5, ['iii°':2, 'vi°':2]).
follows(minor, 'bVI vii°', 84, ['i':42, 'V':20, 'iv':4, 'v':4, 'I':3, 'bVI':3, 'bIII':2]).
follows(minor, 'bVI vi° #iv°', 2, ['vii°':2]).
follows(minor, 'bVI vi° bVII', 9, ['vii°':5, 'V':2]).
follows(minor, 'bVI vi° bvii', 3, ['vii°':2]).
follows(minor, 'bVI vi° v', 3, ['V':2]).
follows(minor, 'bVI vi°', 18, ['bVII':9, 'v':3, 'bvii':2, '#iv°':2]).
follows(minor, 'bVI v° bIII', 2, ['bVI':2]).
follows(minor, 'bVI v° bVI', 18, ['bIII':4, 'iv':3, 'v°':3, 'V':2, '#iv°':2]).
follows(minor, 'bVI v° bvii', 2, ['vi°':2]).
follows(minor, 'bVI v° iv', 9, ['bIII':2, 'bVI':2, 'i':2]).
follows(minor, 'bVI v°', 28, ['bVI':12, 'iv':7, 'bIII':2, 'bvii':2]).
follows(minor, 'bVI', 1774, ['ii°':311, 'iv':250, 'V':212, 'i':191, 'bIII':109, 'v':91, 'bVII':89, 'bII':77, 'vii°':75, '#IV':64, 'I':50, '#iv°':50, 'II':45, 'iii°':31, 'IV':27, 'ii':23, 'v°':23, 'vi°':17, 'bvii':10, 'VI':4, 'bvi':4, 'bii°':4, 'bii':3, 'VII':2, 'vi':2, 'vii':2, 'i°':2, 'biii°':2, 'bvii°':2, '#iv':1, 'iv°':1]).
follows(minor, 'bVII #iv°', 5, ['v':2]).
follows(minor, 'bVII I IV', 22, ['vii°':5, 'V':4, 'i':4, 'iv':3, 'ii':2]).
follows(minor, 'bVII I bII', 4, ['I':2]).
follows(minor, 'bVII I iv', 23, ['V':5, 'i':4, 'I':3, 'bVII':3, 'bIII':2, 'ii°':2]).
follows(minor, 'bVII I', 34, ['iv':13, 'IV':9, 'bII':3, 'i':2, 'ii':2]).
follows(minor, 'bVII II V', 6, ['i':2, 'vii°':2]).
follows(minor, 'bVII II v', 10, ['bIII':3, 'V':2, 'vii°':2]).
follows(minor, 'bVII II', 17, ['V':6, 'v':5, 'i':2]).
follows(minor, 'bVII IV V', 15, ['i':13]).
follows(minor, 'bVII IV bVII', 90, ['V':28, 'iv':13, 'i':11, 'vii°':10, 'bIII':7, 'IV':4, 'bVI':3, 'v':3, 'ii°':3, 'iii°':3, 'vi°':2]).
follows(minor, 'bVII IV i', 13, ['V':6, 'IV':2, 'ii°':2]).
follows(minor, 'bVII IV ii', 6, ['vii°':3]).
follows(minor, 'bVII IV iv', 10, ['V':4, 'i':3]).
follows(minor, 'bVII IV vii°', 35, ['i':32, 'V':2]).
follows(minor, 'bVII IV', 114, ['vii°':35, 'bVII':23, 'V':15, 'i':13, 'iv':9, 'ii':6, '#iv°':3, '#IV':2, 'v':2, 'ii°':2]).
follows(minor, 'bVII V #iv°', 4, ['V':3]).
follows(minor, 'bVII V i', 150, ['V':65, 'iv':17, 'bVI':10, 'ii°':9, '#iv°':9, 'bVII':8, 'vii°':8, 'v':7, 'bII':5, 'I':4, 'II':2, 'bIII':2]).
follows(minor, 'bVII V vii°', 4, ['i':3]).
follows(minor, 'bVII V vi°', 2, ['vii°':2]).
follows(minor, 'bVII V', 187, ['i':150, 'I':9, 'bVI':7, '#iv°':4, 'vii°':4, 'iv':3, 'v':2, 'vi°':2]).
follows(minor, 'bVII bII', 7, ['V':2, 'i':2]).
follows(minor, 'bVII bIII #IV', 4, ['i':3]).
follows(minor, 'bVII bIII #iv°', 5, ['V':3]).
follows(minor, 'bVII bIII I', 53, ['iv':39, 'IV':6, 'i':2, 'vii°':2]).
follows(minor, 'bVII bIII II', 9, ['V':5, 'v':3]).
follows(minor, 'bVII bIII IV', 65, ['V':24, 'vii°':22, 'bVII':7, 'bIII':3, 'ii':2, 'vi°':2]).
follows(minor, 'bVII bIII V', 157, ['i':122, 'bVI':11, 'I':7, 'vii°':5, 'iv':2, 'ii°':2, '#iv°':2]).
follows(minor, 'bVII bIII VI', 6, ['II':3]).
follows(minor, 'bVII bIII VII', 3, ['vii°':2]).
follows(minor, 'bVII bIII bII', 12, ['V':5, 'i':2, 'iv':2]).
follows(minor, 'bVII bIII bVI', 232, ['ii°':103, 'iv':38, 'bIII':13, 'V':13, 'i':12, 'ii':11, 'bII':10, 'bVII':10, 'IV':5, 'vii°':4, 'II':3, '#IV':3, 'iii°':2, 'vi°':2]).
follows(minor, 'bVII bIII bVII', 149, ['bIII':43, 'i':26, 'V':24, 'vii°':16, 'iv':15, 'iii°':6, 'bVI':5, 'ii°':5, 'IV':2, 'v':2]).
follows(minor, 'bVII bIII i', 247, ['V':74, 'ii°':35, 'iv':32, 'vii°':27, 'bVI':19, 'IV':16, 'vi°':10, 'II':6, 'bVII':6, 'v':6, 'bIII':5, 'ii':3, 'I':2, 'bii°':2, '#iv°':2]).
follows(minor, 'bVII bIII ii', 11, ['v':5, 'V':3, 'vii°':2]).
follows(minor, 'bVII bIII iii°', 14, ['iv':8, 'I':4, 'IV':2]).
follows(minor, 'bVII bIII ii°', 56, ['V':17, 'bIII':13, 'i':13, '#iv°':5, 'vii°':4, 'bVI':2, 'iv':2]).
follows(minor, 'bVII bIII iv', 81, ['V':23, 'bVII':13, 'vii°':13, 'bIII':8, 'i':7, 'ii°':4, '#IV':3, 'ii':3, 'iii°':3]).
follows(minor, 'bVII bIII v', 24, ['i':8, 'IV':4, 'V':3, 'bIII':2, 'ii':2]).
follows(minor, 'bVII bIII vii°', 45, ['i':39, 'V':4]).
follows(minor, 'bVII bIII vi°', 26, ['II':8, 'bVII':5, 'V':3, 'ii':3, '#iv°':3, 'IV':2, 'vii°':2]).
follows(minor, 'bVII bIII', 935, ['i':184, 'bVI':159, 'V':144, 'bVII':73, 'iv':59, 'IV':56, 'I':51, 'ii°':46, 'vii°':44, 'vi°':24, 'v':21, 'iii°':13, 'ii':11, 'bII':10, 'II':9, '#iv°':5, '#IV':4, 'VI':4, 'VII':3, 'bvii':3, 'bvii°':3, 'biii':2, 'bvi':2, 'vii':2, 'bii°':2]).
follows(minor, 'bVII bVI V', 29, ['i':16, 'bVI':4, 'iv':3, 'v':3]).
follows(minor, 'bVII bVI bIII', 10, ['iv':3, 'bVI':2]).
follows(minor, 'bVII bVI bVII', 6, ['bIII':4]).
follows(minor, 'bVII bVI i', 10, ['V':3, 'v':3, 'bVII':2]).
follows(minor, 'bVII bVI ii°', 6, ['bIII':3, 'V':3]).
follows(minor, 'bVII bVI v', 23, ['iv':19, 'IV':2]).
follows(minor, 'bVII bVI', 85, ['V':28, 'v':20, 'bIII':9, 'i':8, 'bVII':5, 'ii°':5, 'iv':3, 'v°':2]).
follows(minor, 'bVII biii I', 2, ['iv':2]).
follows(minor, 'bVII biii ii°', 2, ['biii':2]).
follows(minor, 'bVII biii i°', 2, ['bVI':2]).
follows(minor, 'bVII biii', 18, ['I':2, 'bVI':2, 'bVII':2, 'i°':2, 'ii°':2]).
follows(minor, 'bVII bvii V', 2, ['i':2]).
follows(minor, 'bVII bvii bIII', 3, ['bVI':3]).
follows(minor, 'bVII bvii', 13, ['bIII':3, 'V':2, 'v°':2]).
follows(minor, 'bVII i IV', 13, ['bVII':6, 'V':3, 'v':3]).
follows(minor, 'bVII i V', 89, ['i':63, 'I':10, 'IV':4, 'bVI':3, 'v':3, 'bIII':2, 'iv':2]).
follows(minor, 'bVII i bII', 5, ['V':2, 'i':2]).
follows(minor, 'bVII i bIII', 7, ['V':3, 'i':3]).
follows(minor, 'bVII i bVI', 8, ['bIII':3, 'ii°':2]).
follows(minor, 'bVII i bVII', 18, ['bIII':5, 'bVI':4, 'v':4, 'V':2]).
follows(minor, 'bVII i ii', 7, ['V':3]).
follows(minor, 'bVII i ii°', 17, ['V':11, 'i':2]).
follows(minor, 'bVII i iv', 13, ['V':7, 'bVII':2, 'i':2]).
follows(minor, 'bVII i v', 18, ['i':8, 'bVI':5, 'bIII':2]).
follows(minor, 'bVII i vii°', 6, ['i':3, 'V':2]).
follows(minor, 'bVII i vi°', 6, ['bVII':3]).
follows(minor, 'bVII i', 187, ['V':86, 'ii°':16, 'v':14, 'bVII':12, 'IV':11, 'iv':10, 'bVI':6, 'ii':6, 'vi°':6, 'vii°':6, 'bII':5, 'bIII':3, 'I':2]).
follows(minor, 'bVII ii V', 6, ['i':2, 'iv':2]).
follows(minor, 'bVII ii bVII', 2, ['V':2]).
follows(minor, 'bVII ii', 16, ['V':6, 'ii°':2, 'vii°':2]).
follows(minor, 'bVII iii° I', 4, ['iv':3]).
follows(minor, 'bVII iii° IV', 13, ['vii°':5, 'V':2]).
follows(minor, 'bVII iii° bvii', 4, ['I':4]).
follows(minor, 'bVII iii° iv', 15, ['V':5, 'I':2, '#IV':2, 'i':2]).
follows(minor, 'bVII iii°', 31, ['iv':11, 'IV':7, 'I':5, 'bvii':4]).
follows(minor, 'bVII ii° V', 17, ['i':14]).
follows(minor, 'bVII ii° bIII', 14, ['i':3, 'V':2, 'bVII':2, 'ii°':2, 'vii°':2]).
follows(minor, 'bVII ii° bVII', 4, ['bIII':3]).
follows(minor, 'bVII ii° vii°', 2, ['V':2]).
follows(minor, 'bVII ii°', 39, ['V':17, 'bIII':10, 'bVII':3, 'bVI':2, 'vii°':2]).
follows(minor, 'bVII iv V', 36, ['i':32]).
follows(minor, 'bVII iv bIII', 6, ['iv':4]).
follows(minor, 'bVII iv bVI', 5, ['bIII':2]).
follows(minor, 'bVII iv bVII', 5, ['bIII':4]).
follows(minor, 'bVII iv i', 29, ['V':17, 'v':4, 'ii°':3, 'iv':2, 'vi°':2]).
follows(minor, 'bVII iv iii°', 2, ['iv':2]).
follows(minor, 'bVII iv ii°', 6, ['V':2, 'iv':2]).
follows(minor, 'bVII iv v', 4, ['V':2, 'iv':2]).
follows(minor, 'bVII iv', 97, ['V':37, 'i':28, 'bIII':6, 'ii°':6, 'bVII':5, 'bVI':4, 'v':4, 'I':2, 'iii°':2]).
follows(minor, 'bVII v I', 5, ['iv':3]).
follows(minor, 'bVII v II', 5, ['V':2]).
follows(minor, 'bVII v V', 9, ['i':7, 'vi°':2]).
follows(minor, 'bVII v bIII', 9, ['bVI':3, 'i':3]).
follows(minor, 'bVII v bVI', 15, ['iv':9, 'V':3]).
follows(minor, 'bVII v bVII', 8, ['bIII':2, 'v':2]).
follows(minor, 'bVII v i', 30, ['V':9, 'bVI':6, 'iv':3, 'v':3, 'bVII':2, 'ii°':2, 'vi°':2]).
follows(minor, 'bVII v iii°', 4, ['I':2]).
follows(minor, 'bVII v ii°', 2, ['bIII':2]).
follows(minor, 'bVII v', 88, ['i':24, 'bVI':13, 'V':9, 'bIII':8, 'bVII':6, 'I':5, 'II':4, 'IV':4, 'iii°':4, 'ii°':2, '#iv°':2]).
follows(minor, 'bVII vii° V', 15, ['i':13, 'I':2]).
follows(minor, 'bVII vii° i', 62, ['V':23, 'vii°':10, 'iv':8, 'ii°':6, 'bVI':4, 'v':3, 'iii°':2]).
follows(minor, 'bVII vii° iv', 4, ['bII':2, 'V':2]).
follows(minor, 'bVII vii°', 88, ['i':62, 'V':14, 'iv':4, 'I':2]).
follows(minor, 'bVII vi° V', 2, ['i':2]).
follows(minor, 'bVII vi° bVII', 20, ['V':7, 'iv':3, 'vii°':3, 'bIII':2]).
follows(minor, 'bVII vi° v', 5, ['iv':2]).
follows(minor, 'bVII vi°', 17, ['bVII':7, 'v':3, 'V':2, 'vii°':2]).
follows(minor, 'bVII v° bIII', 3, ['bVI':2]).
follows(minor, 'bVII v° bVI', 5, ['iv':2]).
follows(minor, 'bVII v°', 10, ['bVI':4, 'bIII':3, 'I':2]).
follows(minor, 'bVII', 1177, ['bIII':330, 'V':173, 'i':119, 'iv':91, 'vii°':85, 'bVI':72, 'v':64, 'IV':47, 'I':32, 'ii°':32, 'iii°':29, 'biii':13, 'vi°':13, 'II':12, 'ii':12, 'v°':11, 'bII':7, 'bvii':7, 'VI':5, '#iv°':5, 'VII':3, 'bvii°':3, 'III':2, '#IV':2, 'bvi':2, 'biii°':2, 'bii':1, 'vi':1, 'bii°':1, 'iv°':1]).
follows(minor, 'bii bIII bVI', 6, ['#IV':2, 'V':2]).
follows(minor, 'bii bVI bvi', 2, ['II':2]).
follows(minor, 'bii bVI i', 3, ['vii°':2]).
follows(minor, 'bii bVI', 5, ['i':3]).
follows(minor, 'bii', 21, ['bIII':3, 'bvi':3, 'bVI':2, 'i':2, 'bii°':2, 'ii°':2, 'I':1, 'III':1, 'VI':1, 'iii°':1, 'v°':1, 'vi°':1, 'bvii°':1]).
follows(minor, 'biii I', 3, ['iv':2]).
follows(minor, 'biii IV V', 2, ['i':2]).
follows(minor, 'biii IV bvii', 10, ['iv':4, 'I':2, 'V':2]).
follows(minor, 'biii IV', 10, ['V':2, 'bvii':2]).
follows(minor, 'biii V', 4, ['I':2]).
follows(minor, 'biii bII biii°', 2, ['bII':2]).
follows(minor, 'biii bII', 7, ['i':2, 'biii°':2]).
follows(minor, 'biii bIII bVI', 4, ['IV':2]).
follows(minor, 'biii bIII', 6, ['bVI':3]).
follows(minor, 'biii bVI bII', 6, ['V':4]).
follows(minor, 'biii bVI', 5, ['bII':3]).
follows(minor, 'biii bvi ii', 2, ['V':2]).
follows(minor, 'biii bvi', 3, ['ii':2]).
follows(minor, 'biii ii', 6, ['I':4]).
follows(minor, 'biii iii°', 3, ['iv':2]).
follows(minor, 'biii ii°', 3, ['biii':2]).
follows(minor, 'biii iv', 3, ['V':3]).
follows(minor, 'biii i° bVI', 2, ['bII':2]).
follows(minor, 'biii i°', 4, ['bVI':2]).
follows(minor, 'biii', 74, ['IV':8, 'bII':7, 'ii':6, 'bIII':5, 'V':5, 'I':4, 'bVI':4, 'bVII':3, 'VII':3, 'iv':3, 'bvi':3, 'i°':3, 'ii°':3, 'iii°':3, '#IV':2, 'vi°':2, 'II':1, 'VI':1, 'i':1, '#iv':1, 'vi':1, 'bvii':1, 'biii°':1, 'iv°':1, '#iv°':1, 'bvi°':1]).
follows(minor, 'biii° III', 3, ['V':2]).
follows(minor, 'biii° bII biii°', 2, ['i°':2]).
follows(minor, 'biii° bII', 2, ['biii°':2]).
follows(minor, 'biii° iv', 4, ['V':2]).
follows(minor, 'biii° i° bII', 2, ['v°':2]).
follows(minor, 'biii° i°', 2, ['bII':2]).
follows(minor, 'biii°', 28, ['bVI':4, 'iv':3, 'I':2, 'bII':2, 'bIII':2, 'biii':2, 'i°':2, 'II':1, 'III':1, 'IV':1, 'VI':1, 'bVII':1, 'VII':1, 'iii':1, '#iv':1, '#iv°':1, 'bvii°':1, 'vii°':1]).
follows(minor, 'bii° #iv° V', 3, ['vii°':2]).
follows(minor, 'bii° #iv° iv', 2, ['i':2]).
follows(minor, 'bii° #iv°', 7, ['V':3, 'iv':2]).
follows(minor, 'bii° II v', 6, ['I':2, 'II':2]).
follows(minor, 'bii° II vii°', 4, ['i':2]).
follows(minor, 'bii° II', 12, ['vii°':4, 'v':3, 'ii':2]).
follows(minor, 'bii° V i', 4, ['I':2, 'V':2]).
follows(minor, 'bii° V', 12, ['i':5, 'I':3]).
follows(minor, 'bii° VI ii', 5, ['vii°':2]).
follows(minor, 'bii° VI', 8, ['II':2, 'ii':2]).
follows(minor, 'bii° ii V', 6, ['I':3, 'i':3]).
follows(minor, 'bii° ii vii°', 3, ['i':3]).
follows(minor, 'bii° ii', 31, ['V':6, 'vii°':3, 'i':2, 'iv':2, 'ii°':2, 'iii°':2]).
follows(minor, 'bii° v II', 3, ['v':3]).
follows(minor, 'bii° v', 5, ['II':3]).
follows(minor, 'bii° vii° II', 2, ['vii':2]).
follows(minor, 'bii° vii°', 3, ['II':2]).
follows(minor, 'bii°', 70, ['ii':14, 'II':11, 'V':11, 'VI':7, 'v':5, 'ii°':3, '#iv°':3, 'bvii°':3, 'vii°':3, 'VII':2, 'i':2, 'I':1, 'bII':1, 'IV':1, '#IV':1, 'bvii':1, 'vi°':1]).
follows(minor, 'bvi #iv°', 3, ['V':2]).
follows(minor, 'bvi II v', 2, ['vi°':2]).
follows(minor, 'bvi II', 2, ['v':2]).
follows(minor, 'bvi III', 6, ['bII':3]).
follows(minor, 'bvi IV', 6, ['ii':2]).
follows(minor, 'bvi V I', 5, ['V':3]).
follows(minor, 'bvi V IV', 2, ['biii':2]).
follows(minor, 'bvi V i', 4, ['V':2]).
follows(minor, 'bvi V', 12, ['I':4, 'i':4, 'IV':2]).
follows(minor, 'bvi bIII V', 2, ['i':2]).
follows(minor, 'bvi bIII', 8, ['bvi':3, 'IV':2, 'V':2]).
follows(minor, 'bvi bVII', 9, ['biii':3, 'bIII':2]).
follows(minor, 'bvi i V', 2, ['i':2]).
follows(minor, 'bvi i', 6, ['V':2]).
follows(minor, 'bvi ii V', 5, ['I':4]).
follows(minor, 'bvi ii bIII', 2, ['vii°':2]).
follows(minor, 'bvi ii', 5, ['V':4]).
follows(minor, 'bvi ii° V', 2, ['i':2]).
follows(minor, 'bvi ii°', 7, ['V':2]).
follows(minor, 'bvi iv V', 3, ['i':2]).
follows(minor, 'bvi iv', 4, ['V':2]).
follows(minor, 'bvi iv° V', 2, ['i':2]).
follows(minor, 'bvi iv°', 4, ['V':2]).
follows(minor, 'bvi vii°', 5, ['i':2]).
follows(minor, 'bvi', 83, ['V':11, 'bVII':9, 'i':6, 'ii°':6, 'bIII':5, 'III':5, 'ii':5, 'IV':4, 'iv':4, 'vii°':4, 'VII':3, 'iv°':3, '#iv°':3, 'II':2, 'bVI':2, 'bii':2, 'biii':2, 'vi°':2, 'bvii°':2, 'I':1, 'v':1, 'vii':1]).
follows(minor, 'bvii #IV V', 4, ['i':3]).
follows(minor, 'bvii #IV', 7, ['V':4]).
follows(minor, 'bvii I IV', 5, ['iv':3]).
follows(minor, 'bvii I V', 2, ['i':2]).
follows(minor, 'bvii I bvii', 2, ['I':2]).
follows(minor, 'bvii I i', 14, ['V':6, 'IV':2, 'bVI':2, 'vii°':2]).
follows(minor, 'bvii I iv', 64, ['V':22, 'vii°':12, 'i':11, '#IV':4, 'bVI':3, 'bVII':3, 'bII':2, 'ii°':2, '#iv°':2]).
follows(minor, 'bvii I', 52, ['iv':24, 'i':14, 'IV':4, 'V':2, 'bVI':2, 'bvii':2]).
follows(minor, 'bvii IV bVII', 6, ['V':3, 'iv':2]).
follows(minor, 'bvii IV bvii', 28, ['V':8, 'iv':8, 'i':4, 'IV':2, '#IV':2]).
follows(minor, 'bvii IV i', 5, ['V':3]).
follows(minor, 'bvii IV ii°', 2, ['V':2]).
follows(minor, 'bvii IV iv', 6, ['V':4]).
follows(minor, 'bvii IV vii°', 4, ['i':3]).
follows(minor, 'bvii IV', 24, ['i':5, 'iv':4, 'vii°':4, 'bvii':3, 'bVII':2]).
follows(minor, 'bvii V i', 18, ['V':9, 'vii°':3]).
follows(minor, 'bvii V', 25, ['i':23]).
follows(minor, 'bvii bII bIII', 2, ['bVI':2]).
follows(minor, 'bvii bII', 7, ['bIII':2]).
follows(minor, 'bvii bIII I', 2, ['iv':2]).
follows(minor, 'bvii bIII bVI', 42, ['iv':10, 'ii°':8, 'i':6, '#IV':5, 'bII':3, 'I':2, 'V':2]).
follows(minor, 'bvii bIII', 26, ['bVI':14, 'I':2, 'V':2, 'iv':2, 'vii°':2]).
follows(minor, 'bvii bVI V', 6, ['i':4]).
follows(minor, 'bvii bVI iv', 4, ['V':2]).
follows(minor, 'bvii bVI', 16, ['V':6, 'iv':4]).
follows(minor, 'bvii bVII bIII', 5, ['i':3]).
follows(minor, 'bvii bVII', 7, ['bIII':3, 'V':2]).
follows(minor, 'bvii i V', 5, ['i':4]).
follows(minor, 'bvii i vii°', 3, ['i':2]).
follows(minor, 'bvii i', 15, ['V':5, 'vii°':3, 'bvii':2]).
follows(minor, 'bvii iii° IV', 3, ['iv':3]).
follows(minor, 'bvii iii° iv', 10, ['#IV':2, 'vii°':2]).
follows(minor, 'bvii iii°', 13, ['iv':7, 'I':2, 'IV':2]).
follows(minor, 'bvii ii° V', 2, ['i':2]).
follows(minor, 'bvii ii°', 2, ['V':2]).
follows(minor, 'bvii iv I', 6, ['bII':2, 'iv':2]).
follows(minor, 'bvii iv V', 30, ['i':15, 'vii°':3, 'I':2, 'IV':2, 'iv':2, '#iv°':2]).
follows(minor, 'bvii iv i', 8, ['V':5]).
follows(minor, 'bvii iv ii°', 2, ['i':2]).
follows(minor, 'bvii iv vii°', 4, ['i':4]).
follows(minor, 'bvii iv v°', 4, ['iv':2]).
follows(minor, 'bvii iv', 48, ['V':27, 'i':5, 'v°':4, 'I':3, 'vii°':3, 'ii°':2]).
follows(minor, 'bvii vii° i', 9, ['V':3, 'iv':2, 'vii°':2]).
follows(minor, 'bvii vii°', 12, ['i':10]).
follows(minor, 'bvii vi° bvii', 13, ['v°':3, 'bVI':2, 'i°':2]).
follows(minor, 'bvii vi° i', 3, ['vii°':2]).
follows(minor, 'bvii vi°', 13, ['bvii':7, 'i':3, 'i°':2]).
follows(minor, 'bvii v° I', 5, ['iv':4]).
follows(minor, 'bvii v° V', 2, ['i':2]).
follows(minor, 'bvii v° bIII', 4, ['bVI':3]).
follows(minor, 'bvii v° bVI', 9, ['iv':2]).
follows(minor, 'bvii v°', 26, ['bVI':8, 'I':5, 'bIII':3, 'V':2, 'i':2, 'bvii':2, 'iii°':2]).
follows(minor, 'bvii', 228, ['iv':34, 'I':32, 'V':23, 'v°':22, 'bIII':18, 'bVI':14, 'i':13, 'iii°':12, 'vii°':11, 'vi°':10, 'bII':8, 'IV':7, '#IV':7, 'bVII':5, 'biii':3, 'i°':3, 'ii°':2, 'II':1, 'iii':1, 'v':1, '#iv°':1]).
follows(minor, 'bvii° #IV i', 2, ['V':2]).
follows(minor, 'bvii° #IV', 2, ['i':2]).
follows(minor, 'bvii° #iv° i', 2, ['V':2]).
follows(minor, 'bvii° #iv°', 4, ['V':2, 'i':2]).
follows(minor, 'bvii° I IV', 6, ['V':3, 'bvii°':2]).
follows(minor, 'bvii° I V', 5, ['I':4]).
follows(minor, 'bvii° I VI', 2, ['ii':2]).
follows(minor, 'bvii° I', 19, ['IV':4, 'V':4, 'i':3, 'VI':2, 'bvii°':2]).
follows(minor, 'bvii° V I', 4, ['IV':3]).
follows(minor, 'bvii° V bvii°', 4, ['V':3]).
follows(minor, 'bvii° V i', 6, ['V':2]).
follows(minor, 'bvii° V', 15, ['i':6, 'I':3, 'bvii°':3]).
follows(minor, 'bvii° bIII bVI', 4, ['ii°':2]).
follows(minor, 'bvii° bIII', 4, ['bvi':2]).
follows(minor, 'bvii° bVI vi°', 2, ['#iv°':2]).
follows(minor, 'bvii° bVI', 7, ['vi°':2]).
follows(minor, 'bvii° bii°', 4, ['ii':2]).
follows(minor, 'bvii° bvi', 4, ['V':3]).
follows(minor, 'bvii° i V', 6, ['i':4]).
follows(minor, 'bvii° i', 17, ['V':6, 'ii°':2, 'bvii°':2]).
follows(minor, 'bvii°', 79, ['i':15, 'V':12, 'I':9, 'bVI':7, 'bIII':4, 'vii':4, 'bii°':4, '#IV':3, 'bvi':3, '#iv°':3, 'bVII':2, 'VII':2, 'v°':2, 'vi°':2, 'II':1, 'IV':1, 'bii':1, 'iii':1, 'iv':1, 'iii°':1, 'vii°':1]).
follows(minor, 'bvi°', 21, ['VI':5, 'vi':2, 'vii°':2, 'I':1, 'bII':1, 'III':1, 'IV':1, 'V':1, 'bVI':1, 'VII':1, 'ii':1, 'biii':1, 'v':1, 'bvii':1, 'bvii°':1]).
follows(minor, 'i #IV #iv°', 6, ['V':2]).
follows(minor, 'i #IV V', 66, ['i':41, '#IV':6, '#iv°':5, 'I':3, 'II':3, 'vii°':3, 'bVI':2]).
follows(minor, 'i #IV i', 28, ['V':15, '#iv°':5, '#IV':3, 'II':2]).
follows(minor, 'i #IV', 105, ['V':60, 'i':26, '#iv°':6, 'IV':2, 'bVI':2, 'vi°':2]).
follows(minor, 'i #iv° #IV', 5, ['V':3]).
follows(minor, 'i #iv° II', 22, ['V':11, 'i':3, 'v':3, '#iv°':3]).
follows(minor, 'i #iv° V', 152, ['i':86, '#iv°':15, 'vii°':13, 'I':8, 'bVI':6, 'iv':4, 'iii°':3, 'bII':2, 'II':2, 'v':2, 'ii°':2, 'vi°':2]).
follows(minor, 'i #iv° VII', 2, ['vii°':2]).
follows(minor, 'i #iv° bVII', 2, ['bIII':2]).
follows(minor, 'i #iv° i', 41, ['V':28, 'bVI':4, '#iv°':2, 'vii°':2]).
follows(minor, 'i #iv° v', 14, ['II':4, '#iv°':4, 'bIII':2, 'VI':2, 'i':2]).
follows(minor, 'i #iv° vii°', 19, ['i':9, 'I':3, 'V':2, 'iii°':2, '#iv°':2]).
follows(minor, 'i #iv°', 247, ['V':137, 'i':38, 'II':20, 'vii°':19, 'v':12, '#IV':5, 'iv':3, 'bII':2, 'bVII':2, 'VII':2]).
follows(minor, 'i I IV', 41, ['iv':13, '#IV':6, 'II':4, 'bIII':4, 'V':4, '#iv°':4, 'I':2, 'ii°':2]).
follows(minor, 'i I V', 9, ['i':3, 'I':2]).
follows(minor, 'i I bII', 5, ['bVII':2]).
follows(minor, 'i I bVII', 5, ['I':2]).
follows(minor, 'i I i', 32, ['I':11, 'V':6, 'ii°':4, 'iv':3, 'vii°':2]).
follows(minor, 'i I iii°', 5, ['I':2, 'iv':2]).
follows(minor, 'i I ii°', 5, ['I':2]).
follows(minor, 'i I iv', 174, ['I':45, 'i':23, 'V':19, 'vii°':15, '#iv°':14, 'ii°':10, 'iii°':10, 'bVII':7, 'II':6, 'bIII':5, 'IV':4, 'bII':3, 'vi°':3, '#IV':2, 'ii':2, 'v':2, 'bvi':2]).
follows(minor, 'i I', 258, ['iv':143, 'IV':43, 'i':28, 'V':9, 'bVII':5, 'iii°':5, 'bII':4, 'ii°':4, 'bVI':3, 'vii°':3, 'vi':2]).
follows(minor, 'i II #iv°', 5, ['II':2, 'V':2]).
follows(minor, 'i II V', 123, ['i':61, 'I':24, 'II':10, 'vii°':5, 'v':4, '#IV':3, '#iv°':3, 'bVI':2, 'ii°':2]).
follows(minor, 'i II bII', 3, ['iv':2]).
follows(minor, 'i II i', 29, ['II':10, 'V':5, 'iv':4, '#iv°':3, '#IV':2, 'vi°':2]).
follows(minor, 'i II ii', 4, ['vii°':2]).
follows(minor, 'i II ii°', 12, ['V':3, 'i':3, 'vii°':2]).
follows(minor, 'i II iv', 6, ['V':2, 'i':2]).
follows(minor, 'i II v', 53, ['V':15, 'i':10, 'II':5, 'I':4, 'iii°':4, 'bIII':3, 'VI':2]).
follows(minor, 'i II vii°', 7, ['i':4]).
follows(minor, 'i II', 210, ['V':107, 'v':34, 'i':25, 'ii°':10, 'vii°':7, '#iv°':6, 'iv':5, 'bII':3, '#IV':3, 'ii':3, 'I':2]).
follows(minor, 'i IV #IV', 2, ['V':2]).
follows(minor, 'i IV #iv°', 2, ['i':2]).
follows(minor, 'i IV V', 67, ['i':39, 'bVI':18, 'iv':5, 'IV':2]).
follows(minor, 'i IV bVII', 92, ['bIII':31, 'V':11, 'IV':9, 'iv':9, 'i':8, 'v':8, 'vii°':4, 'bVI':2, 'bvii':2, 'ii°':2]).
follows(minor, 'i IV bvii', 9, ['bIII':4, 'vi°':2]).
follows(minor, 'i IV i', 17, ['V':9, 'IV':4]).
follows(minor, 'i IV ii', 14, ['V':9, 'vii°':2]).
follows(minor, 'i IV ii°', 4, ['V':2, 'i':2]).
follows(minor, 'i IV iv', 15, ['V':4, 'i':4, 'bVII':2, 'ii°':2]).
follows(minor, 'i IV v', 6, ['i':3]).
follows(minor, 'i IV vii°', 29, ['i':20, 'V':5]).
follows(minor, 'i IV vi°', 4, ['bVII':2]).
follows(minor, 'i IV', 227, ['V':64, 'bVII':58, 'vii°':27, 'i':15, 'iv':15, 'ii':14, 'bvii':9, 'v':6, 'ii°':4, 'vi°':3, 'II':2, '#IV':2, '#iv°':2]).
follows(minor, 'i V #IV', 9, ['V':4, 'II':2]).
follows(minor, 'i V #iv°', 36, ['V':31, 'i':3, 'vii°':2]).
follows(minor, 'i V I', 205, ['i':73, 'iv':47, 'IV':26, 'V':26, 'bVI':5, 'bVII':4, 'vi':4, 'ii°':3, '#iv°':3, 'bIII':2, '#IV':2, 'ii':2, 'bvii°':2, 'vii°':2]).
follows(minor, 'i V II', 29, ['V':22, 'i':2, 'v':2]).
follows(minor, 'i V IV', 20, ['V':9, 'i':4, 'vii°':2]).
follows(minor, 'i V bII', 8, ['i':4, '#iv°':2]).
follows(minor, 'i V bIII', 16, ['bVII':5, 'bVI':3, 'i':3]).
follows(minor, 'i V bVI', 181, ['V':37, 'iv':31, 'i':26, 'ii°':26, 'v':10, 'II':7, '#IV':7, 'I':5, 'bVII':5, 'iii°':5, 'vii°':5, 'bII':4, 'bIII':4, '#iv°':2, 'vi°':2]).
follows(minor, 'i V i', 1678, ['V':440, 'iv':246, 'ii°':166, 'bVI':154, 'vii°':140, 'I':102, 'v':88, 'bVII':54, '#iv°':46, 'IV':44, 'bIII':42, 'II':34, '#IV':30, 'iii°':24, 'bII':19, 'ii':13, 'vi°':13, 'VII':6, 'bii°':3, 'v°':3, 'bvi':2, 'bvii':2, 'biii°':2]).
follows(minor, 'i V iii°', 22, ['iv':10, 'IV':4, 'I':3]).
follows(minor, 'i V ii°', 26, ['V':11, 'i':7, 'vii°':5]).
follows(minor, 'i V iv', 69, ['V':29, 'ii°':12, 'i':9, 'I':4, 'bVI':4, 'bIII':3, 'IV':2, 'vii°':2]).
follows(minor, 'i V v', 42, ['II':8, 'IV':8, 'bVI':8, 'I':5, 'i':3, 'iv':3, 'vi°':3, 'bIII':2]).
follows(minor, 'i V vii°', 83, ['i':41, 'V':23, 'I':6, 'iv':3, 'IV':2, 'iii°':2, '#iv°':2]).
follows(minor, 'i V vi°', 26, ['V':17, 'vii°':6, 'II':2]).
follows(minor, 'i V v°', 12, ['I':4, 'IV':3, 'bVI':3]).
follows(minor, 'i V', 1623, ['i':817, 'I':250, 'bVI':167, 'vii°':69, 'iv':62, 'v':38, '#iv°':36, 'II':27, 'ii°':26, 'vi°':24, 'iii°':22, 'IV':21, 'bIII':18, 'v°':11, '#IV':9, 'bII':7, 'bVII':3, 'ii':2, 'vi':2, 'bvii':2, 'bii°':2, 'bvii°':2]).
follows(minor, 'i VI V', 2, ['i':2]).
follows(minor, 'i VI', 6, ['V':2]).
follows(minor, 'i VII i', 3, ['VII':2]).
follows(minor, 'i VII vii°', 17, ['i':7, 'V':4, 'VII':2, 'iv':2]).
follows(minor, 'i VII', 26, ['vii°':16, 'i':3, 'bIII':2]).
follows(minor, 'i bII #iv', 3, ['#iv°':3]).
follows(minor, 'i bII #iv°', 13, ['i':7, 'V':6]).
follows(minor, 'i bII I', 5, ['iv':3]).
follows(minor, 'i bII II', 3, ['i':2]).
follows(minor, 'i bII V', 29, ['i':16, 'bVI':8, 'vii°':2]).
follows(minor, 'i bII bVI', 5, ['bII':4]).
follows(minor, 'i bII bVII', 2, ['bIII':2]).
follows(minor, 'i bII i', 35, ['V':15, 'vii°':6, 'bII':5, 'iv':4, 'ii°':2]).
follows(minor, 'i bII iii°', 10, ['iv':10]).
follows(minor, 'i bII iv', 5, ['V':2]).
follows(minor, 'i bII vii°', 4, ['i':4]).
follows(minor, 'i bII v°', 9, ['bVI':9]).
follows(minor, 'i bII', 123, ['i':29, 'V':26, '#iv°':13, 'iii°':10, 'v°':9, 'I':5, 'bVI':5, 'iv':5, 'vii°':4, 'II':3, '#iv':3, 'bIII':2, 'bVII':2, 'ii°':2]).
follows(minor, 'i bIII V', 14, ['i':7, 'I':2, '#iv°':2]).
follows(minor, 'i bIII bVI', 49, ['bIII':11, 'iv':8, 'I':7, 'bII':5, 'ii°':4, 'i':3, 'iii°':3, 'v°':3, '#iv°':2]).
follows(minor, 'i bIII bVII', 25, ['i':8, 'bIII':7, 'iv':4, 'V':2]).
follows(minor, 'i bIII i', 18, ['iv':3, 'bIII':2, 'IV':2, 'V':2, 'bVII':2, 'vii°':2]).
follows(minor, 'i bIII iv', 17, ['bVII':6, 'V':5, 'i':2, 'ii°':2]).
follows(minor, 'i bIII v', 7, ['bIII':2, 'iv':2]).
follows(minor, 'i bIII vii°', 2, ['i':2]).
follows(minor, 'i bIII', 146, ['bVI':45, 'bVII':22, 'i':20, 'iv':17, 'V':14, 'v':8, 'ii':4, 'ii°':4, 'vi°':3, 'IV':2, 'vii°':2]).
follows(minor, 'i bVI #IV', 23, ['V':13, 'i':6]).
follows(minor, 'i bVI #iv°', 18, ['V':8, 'i':4, 'v':3]).
follows(minor, 'i bVI I', 7, ['iv':6]).
follows(minor, 'i bVI II', 9, ['V':5, 'vii°':2]).
follows(minor, 'i bVI IV', 5, ['bVII':3]).
follows(minor, 'i bVI V', 57, ['i':34, 'v':5, 'bVI':4, 'I':3, 'iv':2, 'bii°':2, '#iv°':2]).
follows(minor, 'i bVI bII', 29, ['V':10, 'vii°':5, 'bVII':4, 'bVI':3]).
follows(minor, 'i bVI bIII', 34, ['bVI':10, 'iv':7, 'i':5, 'IV':3, 'bVII':3, 'V':2, 'ii°':2]).
follows(minor, 'i bVI bVII', 37, ['bIII':25, 'v':6, 'iii°':2, 'v°':2]).
follows(minor, 'i bVI i', 68, ['#iv°':16, 'iv':14, 'V':12, 'ii°':8, 'bVI':4, 'II':3, 'vii°':3, 'I':2, 'v':2]).
follows(minor, 'i bVI ii', 7, ['V':4]).
follows(minor, 'i bVI iii°', 4, ['iv':4]).
follows(minor, 'i bVI ii°', 127, ['V':80, 'i':12, 'bVII':11, 'vii°':9, 'bIII':5, 'v':3, 'II':2, '#IV':2, 'iv':2]).
follows(minor, 'i bVI iv', 111, ['V':34, 'ii°':31, 'i':12, 'bVII':7, 'v':6, 'bII':4, 'vii°':4, 'I':3, 'IV':3, 'ii':3, '#IV':2]).
follows(minor, 'i bVI v', 43, ['iv':33, 'bIII':2, 'i':2, 'ii°':2]).
follows(minor, 'i bVI vii°', 25, ['V':8, 'i':8, 'v':4, 'I':2]).
follows(minor, 'i bVI v°', 7, ['bVI':4]).
follows(minor, 'i bVI', 578, ['ii°':117, 'iv':97, 'i':64, 'V':51, 'v':43, 'bVII':36, 'bIII':34, 'bII':23, '#IV':23, 'vii°':23, '#iv°':20, 'II':10, 'I':7, 'ii':7, 'v°':7, 'IV':5, 'iii°':4, 'bvii':2]).
follows(minor, 'i bVII IV', 7, ['bVII':3, 'ii':2]).
follows(minor, 'i bVII V', 3, ['i':2]).
follows(minor, 'i bVII bIII', 133, ['bVII':26, 'i':17, 'bVI':16, 'V':15, 'ii°':11, 'I':9, 'iv':7, 'IV':6, 'vi°':6, 'II':5, 'ii':5, 'v':3, 'vii°':3, 'iii°':2]).
follows(minor, 'i bVII bVI', 42, ['v':17, 'V':13, 'bIII':3, 'i':2, 'v°':2]).
follows(minor, 'i bVII i', 25, ['V':13, 'bVII':3, 'bII':2, 'ii':2, 'vi°':2]).
follows(minor, 'i bVII iii°', 4, ['iv':3]).
follows(minor, 'i bVII iv', 11, ['V':3, 'bIII':2, 'bVI':2]).
follows(minor, 'i bVII v', 11, ['i':6, 'bVI':3, 'bVII':2]).
follows(minor, 'i bVII vi°', 4, ['v':2]).
follows(minor, 'i bVII', 218, ['bIII':104, 'bVI':36, 'i':23, 'v':11, 'iv':10, 'IV':6, 'iii°':5, 'ii°':4, 'vi°':4, 'I':3, 'V':3, 'ii':3]).
follows(minor, 'i biii°', 2, ['iv':2]).
follows(minor, 'i bii°', 8, ['II':2, 'V':2, 'ii':2, 'ii°':2]).
follows(minor, 'i bvi', 8, ['ii°':2]).
follows(minor, 'i bvii I', 10, ['i':5, 'iv':3]).
follows(minor, 'i bvii', 13, ['I':3, 'bIII':2, 'bVI':2, 'iv':2]).
follows(minor, 'i bvii° i', 8, ['V':3, 'bvii°':2]).
follows(minor, 'i bvii°', 12, ['i':7]).
follows(minor, 'i ii #iv°', 4, ['V':3]).
follows(minor, 'i ii II', 6, ['V':2, '#iv°':2]).
follows(minor, 'i ii V', 50, ['i':33, 'bVI':7, 'I':5, 'iv':3]).
follows(minor, 'i ii bIII', 6, ['iv':2]).
follows(minor, 'i ii i', 25, ['V':10, 'iv':4, 'II':2, 'IV':2, 'ii':2, '#iv°':2]).
follows(minor, 'i ii ii°', 3, ['i':2]).
follows(minor, 'i ii v', 3, ['i':2]).
follows(minor, 'i ii vii°', 16, ['i':11, 'I':2, 'v°':2]).
follows(minor, 'i ii', 121, ['V':45, 'i':25, 'vii°':16, 'II':6, 'bIII':5, '#iv°':4, 'I':3, 'v':3, 'ii°':3, 'IV':2, 'bVI':2, 'biii':2]).
follows(minor, 'i iii° I', 3, ['iv':2]).
follows(minor, 'i iii° IV', 14, ['#IV':5, 'iv':4, 'vii°':2]).
follows(minor, 'i iii° iv', 62, ['iii°':9, 'vii°':8, 'V':7, 'i':7, 'I':6, 'ii°':6, '#iv°':6, 'II':3, 'bIII':2, 'bVI':2, 'v':2]).
follows(minor, 'i iii°', 84, ['iv':55, 'IV':14, 'I':4, 'bII':3, 'ii°':2, 'vi°':2]).
follows(minor, 'i ii° #iv', 2, ['#iv°':2]).
follows(minor, 'i ii° #iv°', 37, ['V':21, 'i':11, 'II':3]).
follows(minor, 'i ii° I', 18, ['iv':12, 'i':3, 'IV':2]).
follows(minor, 'i ii° II', 17, ['V':14, 'i':2]).
follows(minor, 'i ii° IV', 3, ['vii°':2]).
follows(minor, 'i ii° V', 428, ['i':281, 'I':53, 'bVI':45, 'iv':17, 'vii°':8, 'ii°':5, 'IV':4, 'v':4, 'iii°':2, '#iv°':2, 'v°':2, 'vi°':2]).
follows(minor, 'i ii° bIII', 22, ['iv':6, 'bVI':3, 'i':3, 'ii°':3, 'IV':2, 'V':2]).
follows(minor, 'i ii° bVI', 13, ['ii°':5, 'V':3, 'vii°':3, 'iv':2]).
follows(minor, 'i ii° bVII', 5, ['bIII':3]).
follows(minor, 'i ii° bvii°', 2, ['i':2]).
follows(minor, 'i ii° i', 260, ['V':119, 'iv':34, 'ii°':33, 'vii°':25, 'bVI':9, 'I':7, 'v':5, 'iii°':5, '#iv°':5, 'bII':3, 'bVII':3, 'vi°':3, 'II':2, 'bIII':2]).
follows(minor, 'i ii° iii°', 11, ['iv':10]).
follows(minor, 'i ii° iv', 29, ['V':18, 'i':3, 'vii°':2]).
follows(minor, 'i ii° v', 21, ['bVI':9, 'iv':7, 'I':2, 'i':2]).
follows(minor, 'i ii° vii°', 64, ['i':47, 'V':10, 'ii°':4]).
follows(minor, 'i ii° v°', 2, ['i':2]).
follows(minor, 'i ii°', 796, ['V':360, 'i':196, 'vii°':61, '#iv°':31, 'iv':29, 'v':23, 'I':18, 'bIII':17, 'II':16, 'bVI':13, 'iii°':11, 'bVII':5, 'IV':3, '#IV':2, '#iv':2, 'v°':2, 'vi°':2, 'bvii°':2]).
follows(minor, 'i iv #IV', 11, ['V':8, 'i':2]).
follows(minor, 'i iv #iv°', 18, ['V':14, 'i':3]).
follows(minor, 'i iv I', 30, ['iv':17, 'i':6, 'IV':2]).
follows(minor, 'i iv II', 9, ['V':5, 'i':2]).
follows(minor, 'i iv IV', 7, ['bVII':3]).
follows(minor, 'i iv V', 354, ['i':236, 'bVI':29, 'iv':26, 'I':22, 'vii°':10, 'ii°':7, 'v':6, '#iv°':4, 'iii°':3, 'II':2, 'bIII':2, 'IV':2, 'bvi':2]).
follows(minor, 'i iv bII', 16, ['V':8, 'bVI':2, 'i':2]).
follows(minor, 'i iv bIII', 25, ['ii°':8, 'bVI':7, 'iv':4, 'bII':2, 'bVII':2]).
follows(minor, 'i iv bVI', 12, ['V':4, 'v':2, 'ii°':2]).
follows(minor, 'i iv bVII', 109, ['bIII':98, 'V':4, 'i':3]).
follows(minor, 'i iv i', 341, ['V':139, 'iv':61, 'ii°':49, 'vii°':27, 'bVI':15, 'II':9, 'v':8, 'bII':5, 'ii':5, 'bIII':4, 'I':3, 'IV':3, '#IV':3, '#iv°':3, 'bVII':2, 'vi°':2]).
follows(minor, 'i iv ii', 8, ['V':4, 'v':2]).
follows(minor, 'i iv iii°', 15, ['iv':11]).
follows(minor, 'i iv ii°', 131, ['V':79, 'i':24, 'bVII':6, 'vii°':6, 'bIII':4, 'v':3, '#iv°':3, 'II':2, 'iv':2]).
follows(minor, 'i iv v', 16, ['i':5, 'iv':3, 'I':2, 'bVI':2]).
follows(minor, 'i iv vii°', 56, ['i':31, 'V':13, 'I':4, 'ii°':3]).
follows(minor, 'i iv', 1019, ['V':299, 'i':257, 'ii°':126, 'bVII':105, 'vii°':53, 'I':31, 'bIII':26, 'bII':18, '#iv°':18, 'v':16, 'iii°':15, 'bVI':12, '#IV':11, 'II':8, 'IV':7, 'ii':7, 'bvii':3, 'v°':2]).
follows(minor, 'i iv° bVII', 3, ['bIII':2]).
follows(minor, 'i iv°', 3, ['bVII':2]).
follows(minor, 'i i°', 5, ['IV':2]).
follows(minor, 'i v #IV', 3, ['V':2]).
follows(minor, 'i v #iv°', 7, ['v':3]).
follows(minor, 'i v I', 6, ['iv':6]).
follows(minor, 'i v II', 22, ['v':8, 'V':7, 'ii°':2, 'vii°':2]).
follows(minor, 'i v IV', 19, ['V':5, 'bVII':3, 'i':3, 'bIII':2, 'iv':2, 'vii°':2]).
follows(minor, 'i v V', 7, ['i':2, 'i°':2]).
follows(minor, 'i v bIII', 10, ['i':5, 'bVII':2]).
follows(minor, 'i v bVI', 54, ['bIII':14, 'iv':10, 'V':8, 'ii°':8, 'i':6, '#IV':2, 'bVII':2, 'vii°':2]).
follows(minor, 'i v bVII', 10, ['bIII':2, 'V':2, 'i':2]).
follows(minor, 'i v bii°', 3, ['v':2]).
follows(minor, 'i v i', 63, ['V':14, 'v':13, 'iv':7, 'bVII':5, 'bIII':4, 'vii°':4, 'I':3, 'ii':3, 'IV':2, 'bVI':2, 'ii°':2]).
follows(minor, 'i v ii', 5, ['i':2]).
follows(minor, 'i v iii°', 3, ['iv':2]).
follows(minor, 'i v ii°', 6, ['i':3, 'iv':2]).
follows(minor, 'i v iv', 109, ['V':61, 'bIII':13, 'ii°':12, 'i':8, 'bVI':3, 'v':3, 'iii°':3, 'vii°':2]).
follows(minor, 'i v vi°', 11, ['#IV':3, 'v':3, 'II':2]).
follows(minor, 'i v', 315, ['iv':95, 'bVI':61, 'i':48, 'II':19, 'IV':18, 'vi°':11, 'bIII':10, 'bVII':10, 'V':7, '#iv°':7, 'I':6, 'ii°':6, '#IV':3, 'bii°':3, 'iii°':3, 'ii':2]).
follows(minor, 'i vi', 7, ['V':2]).
follows(minor, 'i vii vii°', 5, ['i':3, 'V':2]).
follows(minor, 'i vii', 8, ['vii°':5, 'i':2]).
follows(minor, 'i vii° #iv°', 23, ['V':14, 'i':6]).
follows(minor, 'i vii° I', 27, ['i':8, 'iv':7, 'V':3, '#iv°':3, 'iii°':2]).
follows(minor, 'i vii° II', 3, ['V':2]).
follows(minor, 'i vii° V', 91, ['i':69, 'vii°':9, 'I':7, 'ii°':2]).
follows(minor, 'i vii° bIII', 2, ['bVI':2]).
follows(minor, 'i vii° bVI', 28, ['V':20, 'v':2, 'vii°':2]).
follows(minor, 'i vii° i', 620, ['V':150, 'vii°':109, 'ii°':91, 'iv':89, 'bVI':27, 'v':22, '#iv°':20, 'I':19, 'bII':18, 'iii°':14, '#IV':11, 'II':8, 'IV':8, 'bVII':8, 'bIII':7, 'ii':3, 'v°':3, 'vi°':3, 'bvii':2, 'vii':2, 'bvii°':2]).
follows(minor, 'i vii° iii°', 11, ['iv':8]).
follows(minor, 'i vii° ii°', 13, ['i':6, 'V':5, 'iv':2]).
follows(minor, 'i vii° iv', 13, ['V':7, 'vii°':4]).
follows(minor, 'i vii° vi°', 5, ['V':3]).
follows(minor, 'i vii°', 594, ['i':376, 'V':83, 'I':28, 'bVI':27, '#iv°':23, 'ii°':13, 'iv':11, 'iii°':11, 'II':3, 'bIII':3, 'vi°':3, 'IV':2, '#IV':2, 'bVII':2, 'VII':2, 'v°':2]).
follows(minor, 'i vi° #iv°', 7, ['II':3, 'V':3]).
follows(minor, 'i vi° II', 15, ['v':7, 'V':4]).
follows(minor, 'i vi° IV', 11, ['bVII':6, 'bvii':2]).
follows(minor, 'i vi° V', 14, ['i':8, 'I':2, 'ii°':2]).
follows(minor, 'i vi° bVII', 23, ['iv':6, 'i':4, 'V':3, 'bIII':2, 'IV':2]).
follows(minor, 'i vi° bvii', 5, ['v°':4]).
follows(minor, 'i vi° ii', 5, ['bVII':2, 'vii°':2]).
follows(minor, 'i vi° v', 2, ['II':2]).
follows(minor, 'i vi° vii°', 9, ['V':4, 'i':4]).
follows(minor, 'i vi°', 92, ['II':15, 'bVII':15, 'V':14, 'IV':11, 'vii°':9, 'bvii':6, '#iv°':6, 'bVI':3, 'ii':3, 'ii°':3, 'i':2, 'v':2]).
follows(minor, 'i v° I', 7, ['iv':2]).
follows(minor, 'i v° bVI', 7, ['iii°':2]).
follows(minor, 'i v° iii°', 3, ['I':2]).
follows(minor, 'i v°', 23, ['I':7, 'bVI':7, 'i':3, 'iii°':3]).
follows(minor, 'i', 4935, ['V':931, 'iv':622, 'ii°':554, 'vii°':448, 'bVI':409, 'v':274, 'I':225, '#iv°':207, 'IV':192, 'bVII':182, 'II':175, 'bIII':120, 'ii':105, '#IV':97, 'bII':96, 'vi°':86, 'iii°':81, 'VII':26, 'v°':22, 'bvii':12, 'bvii°':11, 'bii°':10, 'vii':9, 'vi':8, 'bvi':7, 'VI':6, 'i°':6, 'III':3, '#iv':3, 'iv°':3, 'biii°':2, 'bii':1, 'biii':1, 'bvi°':1]).
follows(minor, 'ii #iv° V', 7, ['i':2, 'vii°':2]).
follows(minor, 'ii #iv°', 7, ['V':5]).
follows(minor, 'ii I IV', 8, ['V':2]).
follows(minor, 'ii I V', 14, ['i':9, 'I':3]).
follows(minor, 'ii I i', 8, ['vii°':2]).
follows(minor, 'ii I ii', 4, ['I':2]).
follows(minor, 'ii I iv', 4, ['i':2]).
follows(minor, 'ii I', 31, ['IV':7, 'V':5, 'i':5, 'ii':4, 'iv':3, 'vii°':3, 'bvii°':2]).
follows(minor, 'ii II #iv°', 2, ['i':2]).
follows(minor, 'ii II V', 7, ['I':3]).
follows(minor, 'ii II ii', 2, ['V':2]).
follows(minor, 'ii II v', 9, ['II':3, 'vii°':2]).
follows(minor, 'ii II', 17, ['V':7, 'v':7, '#iv°':2]).
follows(minor, 'ii IV I', 3, ['V':2]).
follows(minor, 'ii IV V', 7, ['i':5]).
follows(minor, 'ii IV', 19, ['V':8, 'I':3, 'i':3]).
follows(minor, 'ii V #iv°', 2, ['V':2]).
follows(minor, 'ii V I', 61, ['i':25, 'V':15, 'IV':6, 'ii':3, 'bii°':2, 'iii°':2, 'bvii°':2]).
follows(minor, 'ii V VI', 4, ['ii':3]).
follows(minor, 'ii V bVI', 14, ['ii°':3, 'V':2, 'i':2, 'iv':2]).
follows(minor, 'ii V i', 107, ['V':45, 'iv':12, 'bVI':11, 'IV':7, 'ii°':7, 'ii':6, 'v':6, 'vii°':3, 'bII':2, 'bIII':2]).
follows(minor, 'ii V iv', 7, ['V':3, 'i':2]).
follows(minor, 'ii V', 179, ['i':112, 'I':25, 'bVI':14, 'iv':7, 'bIII':3, 'VI':3, 'ii':3, 'ii°':2, '#iv°':2, 'vi°':2, 'vii°':2]).
follows(minor, 'ii VI ii', 25, ['V':12, 'II':3, 'I':2, 'i':2, 'vii°':2]).
follows(minor, 'ii VI', 10, ['ii':5]).
follows(minor, 'ii bIII iv', 4, ['bIII':2]).
follows(minor, 'ii bIII vii°', 3, ['i':2]).
follows(minor, 'ii bIII', 20, ['iv':4, 'IV':3, 'i':3, 'vii°':3, 'ii':2, 'bvi':2]).
follows(minor, 'ii bVI', 3, ['V':2]).
follows(minor, 'ii bVII IV', 4, ['i':2]).
follows(minor, 'ii bVII bIII', 4, ['i':2]).
follows(minor, 'ii bVII', 18, ['V':4, 'bIII':3, 'i':3, 'II':2, 'IV':2, 'v':2, 'vii°':2]).
follows(minor, 'ii bii° ii', 9, ['i':2]).
follows(minor, 'ii bii°', 7, ['ii':4]).
follows(minor, 'ii bvii°', 4, ['I':2]).
follows(minor, 'ii i II', 4, ['V':2]).
follows(minor, 'ii i V', 26, ['i':19, 'I':3, 'bVI':2]).
follows(minor, 'ii i iv', 7, ['i':3, 'V':2]).
follows(minor, 'ii i vii°', 10, ['i':8]).
follows(minor, 'ii i', 55, ['V':24, 'vii°':10, 'iv':6, 'II':4, 'bVII':3, 'bIII':2, 'IV':2, 'ii':2, '#iv°':2]).
follows(minor, 'ii iii', 3, ['i':2]).
follows(minor, 'ii ii° II', 2, ['ii°':2]).
follows(minor, 'ii ii° V', 11, ['i':4, 'I':3, 'vii°':2]).
follows(minor, 'ii ii° i', 4, ['V':2]).
follows(minor, 'ii ii° vii°', 2, ['I':2]).
follows(minor, 'ii ii°', 21, ['V':11, 'i':3, 'II':2, 'vii°':2]).
follows(minor, 'ii iv V', 4, ['i':3]).
follows(minor, 'ii iv', 7, ['V':3, 'i':2]).
follows(minor, 'ii v I', 2, ['IV':2]).
follows(minor, 'ii v IV', 4, ['bVII':3]).
follows(minor, 'ii v i', 11, ['IV':3, 'iv':3]).
follows(minor, 'ii v ii', 4, ['IV':2]).
follows(minor, 'ii v', 30, ['i':8, 'bIII':4, 'IV':4, 'V':4, 'ii':3, 'I':2, 'iv':2]).
follows(minor, 'ii vii° I', 6, ['IV':2]).
follows(minor, 'ii vii° V', 12, ['i':10]).
follows(minor, 'ii vii° i', 36, ['iv':9, 'V':6, 'v':5, 'IV':3, 'bVI':3, 'ii°':3, 'I':2]).
follows(minor, 'ii vii° v°', 2, ['V':2]).
follows(minor, 'ii vii°', 62, ['i':35, 'V':10, 'I':8, 'iv':2, '#iv°':2, 'v°':2]).
follows(minor, 'ii', 443, ['V':151, 'vii°':57, 'i':52, 'v':21, 'ii°':21, 'I':20, 'II':17, 'IV':17, 'bIII':15, 'bVII':11, 'VI':7, 'iv':7, '#iv°':7, 'bii°':6, 'biii':5, 'bVI':3, 'iii°':3, 'bvii°':3, 'bII':2, 'III':2, '#IV':2, 'iii':2, 'bvi':2, 'vi':2, 'biii°':2, 'vi°':2, 'VII':1, 'iv°':1, 'v°':1, 'bvi°':1]).
follows(minor, 'iii I', 6, ['iv':2]).
follows(minor, 'iii V', 8, ['i':5]).
follows(minor, 'iii i V', 2, ['i':2]).
follows(minor, 'iii i', 5, ['V':2, 'vii°':2]).
follows(minor, 'iii', 40, ['V':8, 'I':6, 'i':6, 'vii°':4, 'III':2, 'IV':2, 'iii°':2, 'bII':1, 'II':1, 'bIII':1, 'bVI':1, 'VI':1, 'VII':1, 'vi':1, 'vii':1, 'i°':1, 'biii°':1]).
follows(minor, 'iii° #iv° vii°', 3, ['i':2]).
follows(minor, 'iii° #iv°', 9, ['vii°':3, 'v':2]).
follows(minor, 'iii° I IV', 11, ['iv':5, 'vii°':2]).
follows(minor, 'iii° I iii°', 11, ['I':4, 'iv':3, 'IV':2]).
follows(minor, 'iii° I iv', 51, ['ii°':11, 'i':7, 'vii°':7, 'V':5, '#iv°':5, 'I':4, 'II':3, '#IV':2, 'bVII':2]).
follows(minor, 'iii° I v°', 4, ['I':3]).
follows(minor, 'iii° I', 63, ['iv':37, 'iii°':10, 'IV':9, 'v°':4]).
follows(minor, 'iii° IV #IV', 8, ['V':6, 'i':2]).
follows(minor, 'iii° IV #iv°', 14, ['V':9, 'i':2, 'v':2]).
follows(minor, 'iii° IV I', 3, ['IV':2]).
follows(minor, 'iii° IV V', 12, ['i':7, 'bVI':2]).
follows(minor, 'iii° IV bIII', 2, ['ii':2]).
follows(minor, 'iii° IV bvii', 3, ['iv':2]).
follows(minor, 'iii° IV ii', 4, ['vii°':2]).
follows(minor, 'iii° IV ii°', 8, ['bIII':2, 'V':2, 'i':2]).
follows(minor, 'iii° IV iv', 24, ['V':10, 'ii°':5, 'I':2, 'bII':2, 'II':2, 'i':2]).
follows(minor, 'iii° IV vii°', 18, ['i':12, 'V':4]).
follows(minor, 'iii° IV', 99, ['vii°':18, 'iv':17, '#iv°':12, 'V':10, '#IV':8, 'ii°':7, 'bVII':4, 'ii':4, 'I':3, 'i':3, 'II':2, 'bVI':2, 'vii':2]).
follows(minor, 'iii° VI ii', 7, ['V':4, 'ii°':2]).
follows(minor, 'iii° bII iv', 3, ['V':2]).
follows(minor, 'iii° bII', 12, ['V':2, 'iv':2]).
follows(minor, 'iii° bvii I', 4, ['IV':2, 'iv':2]).
follows(minor, 'iii° bvii iii°', 4, ['iv':2]).
follows(minor, 'iii° bvii iv', 2, ['vii°':2]).
follows(minor, 'iii° bvii', 11, ['I':4, 'iii°':4, 'iv':2]).
follows(minor, 'iii° ii ii°', 2, ['vii°':2]).
follows(minor, 'iii° ii', 3, ['ii°':2]).
follows(minor, 'iii° iii', 3, ['iii°':2]).
follows(minor, 'iii° ii°', 5, ['i':2]).
follows(minor, 'iii° iv #IV', 15, ['V':9, 'i':6]).
follows(minor, 'iii° iv #iv°', 28, ['V':18, 'i':6, '#IV':2, 'v':2]).
follows(minor, 'iii° iv I', 35, ['iv':20, 'i':5, 'IV':3, '#iv°':2, 'vii°':2]).
follows(minor, 'iii° iv II', 6, ['V':3, 'i':3]).
follows(minor, 'iii° iv IV', 10, ['vii°':4, 'bVII':2]).
follows(minor, 'iii° iv V', 55, ['i':34, 'iv':10, 'bVI':7, 'I':2]).
follows(minor, 'iii° iv bII', 10, ['I':2, 'v°':2]).
follows(minor, 'iii° iv bIII', 17, ['ii°':10, 'bVII':2]).
follows(minor, 'iii° iv bVI', 10, ['#IV':2, 'ii°':2]).
follows(minor, 'iii° iv bVII', 9, ['bIII':6]).
follows(minor, 'iii° iv bvii', 8, ['I':4, 'iv':2]).
follows(minor, 'iii° iv i', 50, ['V':16, 'iv':8, 'ii°':7, 'II':4, 'vii°':4, '#iv°':3, 'bII':2, 'v':2]).
follows(minor, 'iii° iv iii°', 41, ['iv':37, 'IV':3]).
follows(minor, 'iii° iv ii°', 35, ['V':13, 'i':6, 'vii°':6, 'bIII':5, '#iv°':4]).
follows(minor, 'iii° iv v', 5, ['iv':2]).
follows(minor, 'iii° iv vii°', 35, ['i':20, 'I':6, 'V':4, 'bVI':2]).
follows(minor, 'iii° iv v°', 7, ['I':5]).
follows(minor, 'iii° iv', 352, ['V':51, 'i':44, 'iii°':40, 'vii°':34, 'ii°':32, 'I':29, '#iv°':25, 'bIII':17, '#IV':13, 'bII':10, 'IV':10, 'bVII':10, 'bVI':9, 'II':7, 'bvii':7, 'v°':7, 'v':5]).
follows(minor, 'iii° vii° i', 3, ['ii°':2]).
follows(minor, 'iii° vii°', 6, ['i':2, 'iv':2]).
follows(minor, 'iii° vi°', 6, ['vii°':2]).
follows(minor, 'iii° v°', 4, ['I':2, 'iii°':2]).
follows(minor, 'iii°', 406, ['iv':197, 'IV':67, 'I':57, 'bII':11, 'bvii':9, '#iv°':9, 'vii°':7, 'vi°':6, 'ii°':5, 'bVI':4, 'bVII':4, 'ii':4, 'v°':4, 'i':3, 'iii':3, 'II':2, 'bIII':2, 'III':2, 'vi':2, '#IV':1, 'V':1, 'VI':1, 'VII':1, 'biii':1, 'v':1, 'bii°':1, 'bvi°':1]).
follows(minor, 'ii° #IV V', 5, ['i':5]).
follows(minor, 'ii° #IV i', 3, ['V':2]).
follows(minor, 'ii° #IV', 10, ['V':5, 'i':3]).
follows(minor, 'ii° #iv #iv°', 3, ['V':3]).
follows(minor, 'ii° #iv', 3, ['#iv°':3]).
follows(minor, 'ii° #iv° V', 45, ['i':23, 'vii°':6, 'I':5, 'bVI':3, 'IV':2, 'iv':2, '#iv°':2]).
follows(minor, 'ii° #iv° i', 16, ['V':13]).
follows(minor, 'ii° #iv°', 62, ['V':40, 'i':16, 'II':4]).
follows(minor, 'ii° I V', 3, ['I':2]).
follows(minor, 'ii° I i', 7, ['bII':2, 'v':2, 'ii°':2]).
follows(minor, 'ii° I ii°', 2, ['I':2]).
follows(minor, 'ii° I iv', 22, ['I':9, 'ii°':4, 'i':3, 'vii°':2]).
follows(minor, 'ii° I', 39, ['iv':20, 'i':7, 'IV':2, 'V':2, 'ii°':2]).
follows(minor, 'ii° II V', 35, ['i':19, 'I':4, 'ii°':3, 'bVI':2, '#iv°':2, 'vii°':2]).
follows(minor, 'ii° II i', 3, ['II':2]).
follows(minor, 'ii° II ii°', 3, ['V':2]).
follows(minor, 'ii° II', 41, ['V':33, 'ii°':4, 'i':3]).
follows(minor, 'ii° IV', 6, ['bVII':2, 'vii°':2]).
follows(minor, 'ii° V #iv°', 8, ['V':4, 'i':2]).
follows(minor, 'ii° V I', 54, ['i':18, 'iv':15, 'V':7, 'IV':6, 'v':2, 'iii°':2]).
follows(minor, 'ii° V II', 5, ['V':2, 'ii°':2]).
follows(minor, 'ii° V IV', 8, ['V':5, 'vii°':3]).
follows(minor, 'ii° V bIII', 10, ['bVI':2, 'bVII':2, 'iv':2]).
follows(minor, 'ii° V bVI', 80, ['ii°':22, 'iv':19, 'i':14, 'I':4, '#IV':3, 'V':3, 'bVII':3, 'iii°':3, 'bII':2, '#iv°':2, 'vii°':2]).
follows(minor, 'ii° V i', 620, ['V':178, 'iv':89, 'ii°':79, 'bVI':75, 'vii°':42, 'I':31, 'v':30, 'IV':22, 'bVII':15, '#iv°':13, 'bIII':10, 'iii°':7, 'bII':6, 'II':6, 'ii':5, 'vi°':4, '#IV':2, 'iv°':2]).
follows(minor, 'ii° V iii°', 6, ['iv':3, 'I':2]).
follows(minor, 'ii° V ii°', 33, ['V':21, 'II':3, 'i':3, 'vii°':3, 'iv':2]).
follows(minor, 'ii° V iv', 38, ['V':14, 'i':6, 'ii°':5, 'I':4, 'vii°':3]).
follows(minor, 'ii° V v', 7, ['i':2]).
follows(minor, 'ii° V vii°', 30, ['i':14, 'V':11, 'I':3]).
follows(minor, 'ii° V vi°', 6, ['V':3, 'vii°':3]).
follows(minor, 'ii° V', 829, ['i':473, 'I':111, 'bVI':82, 'iv':35, 'ii°':29, 'vii°':29, 'v':14, 'bIII':10, 'IV':8, '#iv°':8, 'iii°':6, 'vi°':6, 'II':5, '#IV':3, 'ii':3, 'v°':2, 'bvi°':2]).
follows(minor, 'ii° VII', 4, ['vii°':2]).
follows(minor, 'ii° bII bVI', 3, ['vii°':2]).
follows(minor, 'ii° bII', 9, ['bVI':2, 'i':2]).
follows(minor, 'ii° bIII I', 4, ['iv':3]).
follows(minor, 'ii° bIII IV', 20, ['vii°':9, 'V':8]).
follows(minor, 'ii° bIII V', 21, ['i':17]).
follows(minor, 'ii° bIII bVI', 26, ['ii°':8, 'iv':4, 'V':3, 'bVII':3, 'bIII':2, 'v°':2]).
follows(minor, 'ii° bIII bVII', 28, ['bIII':6, 'V':6, 'vii°':4, 'iv':3, 'i':2, 'ii°':2]).
follows(minor, 'ii° bIII i', 36, ['ii°':10, 'V':6, 'iv':4, 'vii°':4, 'bVII':3, 'bVI':2, 'vi°':2]).
follows(minor, 'ii° bIII iii°', 6, ['iv':4]).
follows(minor, 'ii° bIII ii°', 15, ['bIII':7, 'i':3, '#iv°':2]).
follows(minor, 'ii° bIII iv', 26, ['V':7, 'bIII':4, 'bVII':4, 'ii°':4, 'i':3]).
follows(minor, 'ii° bIII v', 2, ['iv':2]).
follows(minor, 'ii° bIII vii°', 9, ['i':8]).
follows(minor, 'ii° bIII vi°', 9, ['bVII':3, 'vii°':2]).
follows(minor, 'ii° bIII', 175, ['i':30, 'V':22, 'iv':22, 'IV':18, 'bVI':18, 'bVII':16, 'ii°':11, 'vi°':10, 'vii°':8, 'iii°':5, 'I':4, 'bII':2, 'v':2, '#iv°':2]).
follows(minor, 'ii° bVI V', 10, ['i':6, 'I':3]).
follows(minor, 'ii° bVI bIII', 2, ['bVI':2]).
follows(minor, 'ii° bVI bVII', 4, ['bIII':2]).
follows(minor, 'ii° bVI ii°', 12, ['V':6, 'i':2]).
follows(minor, 'ii° bVI iv', 5, ['V':2]).
follows(minor, 'ii° bVI vii°', 6, ['i':3]).
follows(minor, 'ii° bVI', 41, ['ii°':11, 'V':10, 'vii°':5, 'i':4, 'iv':4, 'bVII':3, 'bIII':2]).
follows(minor, 'ii° bVII bIII', 41, ['i':13, 'bVII':6, 'I':5, 'V':4, 'vi°':3, 'bVI':2, 'ii°':2]).
follows(minor, 'ii° bVII biii', 3, ['i°':2]).
follows(minor, 'ii° bVII', 43, ['bIII':27, 'v':4, 'biii':3, 'iv':2]).
follows(minor, 'ii° bvii°', 3, ['i':2]).
follows(minor, 'ii° i #iv°', 12, ['V':9]).
follows(minor, 'ii° i I', 8, ['iv':4, 'IV':3]).
follows(minor, 'ii° i IV', 4, ['V':3]).
follows(minor, 'ii° i V', 231, ['i':158, 'I':43, 'bVI':10, 'iv':6, 'ii°':3, '#iv°':3, 'vii°':3, 'vi°':2]).
follows(minor, 'ii° i bII', 5, ['i':2]).
follows(minor, 'ii° i bIII', 4, ['bVI':3]).
follows(minor, 'ii° i bVI', 15, ['V':4, 'ii°':4, 'i':3, 'iv':2]).
follows(minor, 'ii° i bVII', 12, ['bVI':4, 'vi°':2]).
follows(minor, 'ii° i iii°', 4, ['iv':3]).
follows(minor, 'ii° i ii°', 66, ['i':27, 'V':16, 'vii°':6, 'I':4, 'iv':4, 'bIII':2, 'bVI':2, '#iv°':2]).
follows(minor, 'ii° i iv', 60, ['i':27, 'V':15, 'ii°':8, 'vii°':4]).
follows(minor, 'ii° i v', 6, ['i':2, 'iv':2]).
follows(minor, 'ii° i vii°', 71, ['i':43, 'V':8, 'bVI':8, '#iv°':3, 'vi°':3, 'I':2, 'iv':2]).
follows(minor, 'ii° i', 457, ['V':203, 'vii°':61, 'ii°':57, 'iv':51, 'bVI':16, 'bVII':12, '#iv°':12, 'I':9, 'v':6, 'bII':5, 'iii°':5, 'bIII':4, 'IV':4, 'II':3, 'vi°':3, '#IV':2]).
follows(minor, 'ii° ii', 5, ['vii°':2]).
follows(minor, 'ii° iii° I', 2, ['iv':2]).
follows(minor, 'ii° iii° iv', 16, ['V':5, '#iv°':3]).
follows(minor, 'ii° iii°', 17, ['iv':12, 'I':2]).
follows(minor, 'ii° iv #IV', 3, ['V':2]).
follows(minor, 'ii° iv V', 38, ['i':25, 'bVI':4, 'vii°':4]).
follows(minor, 'ii° iv bVII', 4, ['iv':2]).
follows(minor, 'ii° iv i', 9, ['V':2, 'ii°':2]).
follows(minor, 'ii° iv vii°', 7, ['i':5]).
follows(minor, 'ii° iv', 68, ['V':36, 'i':8, 'vii°':6, 'bVI':5, '#IV':3, 'bVII':3, '#iv°':2]).
follows(minor, 'ii° v I', 6, ['iv':3, 'IV':2]).
follows(minor, 'ii° v bIII', 3, ['bVI':2]).
follows(minor, 'ii° v bVI', 9, ['ii°':3, 'i':2, 'v':2]).
follows(minor, 'ii° v i', 13, ['iv':9, 'v':2]).
follows(minor, 'ii° v iv', 5, ['i':2]).
follows(minor, 'ii° v', 45, ['i':13, 'bVI':12, 'I':7, 'iv':7, 'bIII':3]).
follows(minor, 'ii° vii° #iv°', 2, ['V':2]).
follows(minor, 'ii° vii° I', 6, ['V':3, 'i':2]).
follows(minor, 'ii° vii° V', 49, ['i':33, 'bVI':5, 'vii°':5, 'I':2, 'ii°':2]).
follows(minor, 'ii° vii° i', 111, ['ii°':22, 'iv':21, 'V':20, 'vii°':11, 'bVI':6, '#iv°':5, 'I':4, 'v':4, 'II':3, 'ii':3, 'IV':2, 'vi°':2]).
follows(minor, 'ii° vii° ii°', 9, ['V':5, 'vii°':3]).
follows(minor, 'ii° vii°', 167, ['i':92, 'V':47, 'ii°':9, 'I':7, 'bVI':3, 'bVII':2, '#iv°':2]).
follows(minor, 'ii° vi° bVII', 2, ['V':2]).
follows(minor, 'ii° v° I', 2, ['iv':2]).
follows(minor, 'ii° v° i', 2, ['V':2]).
follows(minor, 'ii° v°', 4, ['I':2, 'i':2]).
follows(minor, 'ii°', 1536, ['V':588, 'i':324, 'vii°':145, 'bIII':100, 'iv':62, '#iv°':54, 'v':42, 'bVII':40, 'II':39, 'bVI':36, 'I':35, 'iii°':17, '#IV':10, 'bII':9, 'IV':5, 'ii':5, 'biii':5, 'VII':3, '#iv':3, 'v°':3, 'vi°':3, 'bvii°':3, 'bvi':1, 'i°':1, 'bii°':1, 'iv°':1, 'bvi°':1]).
follows(minor, 'iv #IV V', 39, ['i':16, 'vii°':5, 'I':4, 'iv':4, '#IV':2, 'bVI':2]).
follows(minor, 'iv #IV i', 21, ['V':12, '#iv°':4, 'bVI':2]).
follows(minor, 'iv #IV', 65, ['V':40, 'i':19, '#iv°':2]).
follows(minor, 'iv #iv° #IV', 3, ['i':2]).
follows(minor, 'iv #iv° II', 9, ['V':6]).
follows(minor, 'iv #iv° V', 61, ['i':30, 'vii°':7, 'I':6, 'bVI':5, 'iv':5, 'bIII':2, 'iii°':2]).
follows(minor, 'iv #iv° i', 24, ['V':18, '#IV':3, 'bVI':2]).
follows(minor, 'iv #iv° v', 8, ['V':3, 'vii°':2]).
follows(minor, 'iv #iv°', 94, ['V':55, 'i':20, 'II':9, 'v':7, '#IV':3]).
follows(minor, 'iv I #iv°', 3, ['v':2]).
follows(minor, 'iv I II', 5, ['V':3]).
follows(minor, 'iv I IV', 16, ['iv':5, 'bVII':4]).
follows(minor, 'iv I V', 8, ['i':6]).
follows(minor, 'iv I bII', 12, ['I':2, 'biii':2, 'vii°':2]).
follows(minor, 'iv I i', 48, ['V':11, 'v':6, 'IV':4, 'bVI':4, '#iv°':4, 'bIII':3, 'bVII':3, 'iv':3, 'ii°':3, 'II':2]).
follows(minor, 'iv I iii°', 4, ['iv':3]).
follows(minor, 'iv I ii°', 5, ['I':2]).
follows(minor, 'iv I iv', 290, ['V':56, 'I':46, 'i':46, 'ii°':28, 'vii°':27, 'bVII':16, 'bII':10, 'II':10, '#IV':9, 'iii°':8, 'IV':7, 'bIII':6, '#iv°':6, 'bvii':4, 'bVI':3, 'v°':3, 'vi°':2]).
follows(minor, 'iv I v', 5, ['II':2]).
follows(minor, 'iv I vii°', 4, ['I':3]).
follows(minor, 'iv I', 256, ['iv':139, 'i':44, 'IV':16, 'bII':12, 'V':8, 'II':5, 'v':5, 'ii°':4, 'vii°':4, 'iii°':3, '#iv°':3, 'bIII':2, 'bVI':2]).
follows(minor, 'iv II V', 24, ['i':15, 'bVI':2, '#iv°':2, 'vii°':2]).
follows(minor, 'iv II i', 8, ['V':7]).
follows(minor, 'iv II ii°', 4, ['bVII':2]).
follows(minor, 'iv II v', 11, ['V':3, 'II':2, 'bIII':2]).
follows(minor, 'iv II', 52, ['V':27, 'v':9, 'i':8, 'ii°':3]).
follows(minor, 'iv III', 2, ['iii°':2]).
follows(minor, 'iv IV II', 2, ['V':2]).
follows(minor, 'iv IV V', 2, ['i':2]).
follows(minor, 'iv IV bVII', 27, ['V':8, 'vii°':7, 'bIII':5, 'IV':3, 'v':2]).
follows(minor, 'iv IV iv', 8, ['I':3, 'V':3]).
follows(minor, 'iv IV v', 3, ['V':2]).
follows(minor, 'iv IV vii°', 11, ['i':10]).
follows(minor, 'iv IV', 58, ['bVII':22, 'vii°':11, 'iv':8, 'v':3, 'bvii':3, 'II':2, 'V':2, 'i':2]).
follows(minor, 'iv V #IV', 6, ['V':2]).
follows(minor, 'iv V #iv°', 13, ['V':10]).
follows(minor, 'iv V I', 51, ['iv':18, 'i':13, 'bVI':4, 'IV':3, 'V':3, 'vii°':2]).
follows(minor, 'iv V II', 7, ['V':5]).
follows(minor, 'iv V IV', 19, ['vii°':11, 'V':6]).
follows(minor, 'iv V bIII', 13, ['bVII':3, 'ii°':3, 'bVI':2]).
follows(minor, 'iv V bVI', 77, ['ii°':18, 'iv':15, 'i':12, 'V':11, 'vii°':6, '#IV':3, 'I':2, 'bII':2, 'bIII':2, 'bVII':2]).
follows(minor, 'iv V biii', 2, ['IV':2]).
follows(minor, 'iv V bvi', 4, ['ii°':2]).
follows(minor, 'iv V bvii°', 3, ['V':2]).
follows(minor, 'iv V i', 678, ['V':191, 'iv':112, 'ii°':68, 'vii°':59, 'bVI':57, 'v':39, 'I':24, 'IV':22, 'II':19, '#iv°':18, 'bVII':13, 'ii':12, 'vi°':11, 'bIII':10, 'bII':9, '#IV':5, 'bvii':2, 'iii°':2]).
follows(minor, 'iv V iii°', 6, ['iv':3]).
follows(minor, 'iv V ii°', 19, ['V':10, 'i':7, 'iv':2]).
follows(minor, 'iv V iv', 102, ['V':57, 'i':12, 'ii°':11, 'vii°':5, 'bIII':4, 'iii°':3, 'IV':2, '#IV':2, 'bVI':2]).
follows(minor, 'iv V v', 14, ['II':3, 'IV':3, 'bIII':2, 'i':2]).
follows(minor, 'iv V vii°', 40, ['i':25, 'V':9, 'I':2, 'iv':2]).
follows(minor, 'iv V vi°', 8, ['V':4, 'vii°':2]).
follows(minor, 'iv V', 890, ['i':498, 'iv':88, 'bVI':74, 'I':70, 'vii°':39, 'IV':19, 'ii°':18, 'v':16, '#iv°':13, 'bIII':12, 'vi°':8, 'II':7, 'iii°':7, '#IV':6, 'bvi':4, 'bvii°':3, 'biii':2, 'v°':2]).
follows(minor, 'iv VII I', 3, ['iv':2]).
follows(minor, 'iv VII', 4, ['I':2]).
follows(minor, 'iv bII I', 4, ['iv':3]).
follows(minor, 'iv bII V', 21, ['i':16, 'bVI':2, 'iv':2]).
follows(minor, 'iv bII bVI', 6, ['bII':4]).
follows(minor, 'iv bII bvii', 8, ['bIII':2, 'v°':2]).
follows(minor, 'iv bII i', 12, ['V':10]).
follows(minor, 'iv bII iii°', 3, ['iv':2]).
follows(minor, 'iv bII iv', 8, ['V':3, 'vii°':3]).
follows(minor, 'iv bII vii°', 13, ['i':5, 'V':4, '#iv°':3]).
follows(minor, 'iv bII v°', 5, ['I':2, 'bVI':2]).
follows(minor, 'iv bII', 81, ['V':18, 'i':11, 'vii°':11, 'iv':7, 'bVI':5, 'bvii':5, 'v°':5, 'I':3, 'iii°':3, 'v':2, '#iv°':2]).
follows(minor, 'iv bIII II', 4, ['V':2]).
follows(minor, 'iv bIII IV', 4, ['bVII':2]).
follows(minor, 'iv bIII V', 10, ['i':6, 'I':2]).
follows(minor, 'iv bIII bII', 13, ['i':8, 'V':2, 'vii°':2]).
follows(minor, 'iv bIII bVI', 27, ['bIII':5, 'i':5, 'iv':4, 'bVII':3, 'ii°':3, 'bII':2, 'V':2]).
follows(minor, 'iv bIII bVII', 25, ['bIII':13, 'i':6, 'V':2]).
follows(minor, 'iv bIII i', 12, ['V':3, 'ii°':2]).
follows(minor, 'iv bIII ii°', 51, ['i':36, 'bIII':5, 'V':3, '#iv°':3, 'vii°':2]).
follows(minor, 'iv bIII iv', 30, ['i':9, 'ii°':7, 'bIII':5, 'V':4, 'bVII':4]).
follows(minor, 'iv bIII v', 5, ['i':3, 'V':2]).
follows(minor, 'iv bIII', 166, ['ii°':45, 'iv':26, 'bVII':23, 'bVI':20, 'bII':13, 'V':10, 'i':8, 'ii':5, 'II':4, 'IV':4, 'v':4]).
follows(minor, 'iv bVI #IV', 4, ['V':2]).
follows(minor, 'iv bVI V', 11, ['I':2, 'i':2]).
follows(minor, 'iv bVI bII', 12, ['i':4, 'V':3, 'iv':2]).
follows(minor, 'iv bVI bIII', 6, ['i':2]).
follows(minor, 'iv bVI bVII', 10, ['bIII':5, 'i':2]).
follows(minor, 'iv bVI i', 8, ['iv':4, 'V':2]).
follows(minor, 'iv bVI ii°', 11, ['V':3, 'i':2, 'iv':2]).
follows(minor, 'iv bVI iv', 7, ['V':2, 'bVI':2]).
follows(minor, 'iv bVI v', 4, ['i':2, 'iv':2]).
follows(minor, 'iv bVI vii°', 7, ['i':2]).
follows(minor, 'iv bVI', 78, ['ii°':11, 'bII':10, 'V':10, 'bVII':9, 'i':7, 'vii°':7, 'iv':5, 'bIII':4, '#IV':4, 'v':4, 'bvii':2]).
follows(minor, 'iv bVII I', 9, ['iv':6, 'IV':2]).
follows(minor, 'iv bVII IV', 3, ['bVII':2]).
follows(minor, 'iv bVII V', 11, ['i':8]).
follows(minor, 'iv bVII bIII', 308, ['bVI':106, 'i':58, 'V':40, 'iv':23, 'bVII':22, 'IV':14, 'vii°':12, 'ii°':10, 'I':7, 'v':3, 'iii°':3, 'vi°':3, 'bII':2]).
follows(minor, 'iv bVII bVI', 10, ['V':4, 'bVII':4, 'bIII':2]).
follows(minor, 'iv bVII i', 15, ['V':7, 'iv':2, 'ii°':2]).
follows(minor, 'iv bVII ii°', 3, ['bIII':2]).
follows(minor, 'iv bVII iv', 10, ['bVII':3, 'bIII':2, 'ii°':2]).
follows(minor, 'iv bVII v', 12, ['i':5, 'bIII':3, 'bVII':2]).
follows(minor, 'iv bVII vii°', 3, ['i':3]).
follows(minor, 'iv bVII', 237, ['bIII':164, 'v':12, 'V':11, 'i':11, 'bVI':9, 'I':8, 'iv':8, 'IV':3, 'ii°':3, 'vii°':3, 'bII':2]).
follows(minor, 'iv biii', 4, ['bII':2]).
follows(minor, 'iv bvii I', 11, ['iv':6, 'i':2]).
follows(minor, 'iv bvii bIII', 3, ['bVI':3]).
follows(minor, 'iv bvii iii°', 2, ['iv':2]).
follows(minor, 'iv bvii iv', 10, ['v°':3, 'V':2]).
follows(minor, 'iv bvii', 34, ['I':9, 'iv':7, 'bIII':3, 'v°':3, 'i':2, 'iii°':2]).
follows(minor, 'iv bvii° V', 2, ['i':2]).
follows(minor, 'iv i #IV', 10, ['V':6, 'i':4]).
follows(minor, 'iv i #iv°', 13, ['V':7, 'II':3]).
follows(minor, 'iv i I', 6, ['iv':4]).
follows(minor, 'iv i II', 35, ['V':15, 'i':10, 'iv':3, 'vii°':3]).
follows(minor, 'iv i IV', 7, ['bVII':3]).
follows(minor, 'iv i V', 288, ['i':216, 'I':30, 'bVI':16, 'vii°':8, 'iv':4, 'II':2, 'v':2, 'iii°':2, 'v°':2]).
follows(minor, 'iv i bII', 11, ['i':5, 'bVI':2]).
follows(minor, 'iv i bIII', 11, ['bVII':3, 'v':2]).
follows(minor, 'iv i bVI', 26, ['i':9, 'bIII':4, 'iv':3, 'V':2, 'ii°':2, '#iv°':2]).
follows(minor, 'iv i bVII', 13, ['bIII':5, 'bVI':3, 'i':2, 'iv':2]).
follows(minor, 'iv i bvii°', 3, ['i':2]).
follows(minor, 'iv i ii', 11, ['i':5, 'II':2]).
follows(minor, 'iv i iii°', 2, ['iv':2]).
follows(minor, 'iv i ii°', 106, ['V':46, 'i':38, '#iv°':7, 'bVI':4, 'vii°':4, 'iv':2]).
follows(minor, 'iv i iv', 126, ['i':59, 'V':33, 'ii°':8, 'I':4, '#IV':4, 'bVII':4, 'vii°':3, 'II':2, 'v':2, '#iv°':2]).
follows(minor, 'iv i v', 26, ['iv':8, 'i':6, 'bVI':3, 'bIII':2]).
follows(minor, 'iv i vii', 2, ['i':2]).
follows(minor, 'iv i vii°', 55, ['i':44, 'I':3, 'V':3, 'bVI':2, 'ii°':2]).
follows(minor, 'iv i vi°', 5, ['V':2]).
follows(minor, 'iv i', 710, ['V':268, 'iv':113, 'ii°':97, 'vii°':54, 'II':30, 'bVI':24, 'v':24, '#iv°':15, 'bVII':12, 'bII':11, 'bIII':10, '#IV':10, 'ii':10, 'IV':7, 'I':6, 'vi°':5, 'v°':3, 'bvii°':3, 'vii':2, 'iii°':2]).
follows(minor, 'iv ii V', 12, ['i':7, 'I':2]).
follows(minor, 'iv ii vii°', 5, ['i':3]).
follows(minor, 'iv ii', 24, ['V':12, 'vii°':5, 'v':2]).
follows(minor, 'iv iii° I', 4, ['iv':2]).
follows(minor, 'iv iii° IV', 9, ['iv':3, '#iv°':2]).
follows(minor, 'iv iii° iv', 114, ['V':16, 'i':16, 'iii°':15, 'ii°':12, 'vii°':12, 'I':9, 'IV':7, 'bVI':6, 'bIII':4, 'bVII':3, '#iv°':3, 'v°':3, 'bII':2, 'bvii':2]).
follows(minor, 'iv iii°', 95, ['iv':71, 'IV':8, 'I':5, 'bVI':2, 'vi°':2]).
follows(minor, 'iv ii° #iv°', 13, ['V':10, 'i':2]).
follows(minor, 'iv ii° I', 3, ['iv':3]).
follows(minor, 'iv ii° II', 8, ['V':8]).
follows(minor, 'iv ii° V', 209, ['i':128, 'I':26, 'bVI':18, 'bIII':7, 'iv':6, 'ii°':5, 'v':4, 'IV':3, 'vii°':3, 'iii°':2, '#iv°':2, 'vi°':2]).
follows(minor, 'iv ii° bIII', 34, ['i':7, 'IV':5, 'bVII':5, 'V':3, 'bVI':3, 'iii°':3, 'iv':2, 'vi°':2]).
follows(minor, 'iv ii° bVI', 5, ['V':3]).
follows(minor, 'iv ii° bVII', 20, ['bIII':9, 'biii':3, 'v':3, 'iv':2]).
follows(minor, 'iv ii° i', 69, ['V':40, 'ii°':9, 'iv':7, 'vii°':5, 'bVI':2, '#iv°':2]).
follows(minor, 'iv ii° iv', 13, ['V':5, 'bVII':3]).
follows(minor, 'iv ii° v', 4, ['bIII':2]).
follows(minor, 'iv ii° vii°', 41, ['i':19, 'V':17, 'I':3]).
follows(minor, 'iv ii°', 377, ['V':177, 'i':67, 'vii°':35, 'bIII':27, 'bVII':19, 'iv':12, '#iv°':12, 'II':8, 'bVI':4, 'v':4, 'I':3, 'bII':2, '#IV':2, 'iii°':2]).
follows(minor, 'iv v I', 4, ['iv':3]).
follows(minor, 'iv v II', 3, ['v':2]).
follows(minor, 'iv v V', 6, ['i':5]).
follows(minor, 'iv v bIII', 11, ['iv':4, 'bVI':2]).
follows(minor, 'iv v bVI', 4, ['vii°':2]).
follows(minor, 'iv v i', 9, ['V':2, 'bVII':2, 'iv':2]).
follows(minor, 'iv v iv', 11, ['i':4, 'bIII':2, 'V':2]).
follows(minor, 'iv v', 55, ['bIII':11, 'iv':11, 'i':8, 'V':6, 'I':5, 'bVI':5, 'II':3, 'IV':2]).
follows(minor, 'iv vii° #iv°', 10, ['V':5, 'II':3]).
follows(minor, 'iv vii° I', 35, ['i':12, 'iv':9, 'vii°':5, 'V':2, 'iii°':2, '#iv°':2]).
follows(minor, 'iv vii° V', 50, ['i':39, 'vii°':4, 'I':2, 'iii°':2]).
follows(minor, 'iv vii° bIII', 2, ['bVI':2]).
follows(minor, 'iv vii° bVI', 9, ['V':4, 'bvii°':2, 'vii°':2]).
follows(minor, 'iv vii° i', 155, ['V':34, 'iv':28, 'ii°':19, 'vii°':19, 'bVI':11, '#iv°':10, 'I':8, 'II':5, 'bII':4, 'v':3, '#IV':2, 'bVII':2, 'ii':2, 'iii°':2, 'vi°':2]).
follows(minor, 'iv vii° ii°', 8, ['V':3, 'vii°':3]).
follows(minor, 'iv vii° iv', 17, ['V':6, 'vii°':6]).
follows(minor, 'iv vii°', 264, ['i':132, 'V':44, 'I':31, 'iv':15, '#iv°':11, 'bVI':8, 'ii°':8, 'bIII':2, 'bVII':2, 'VII':2]).
follows(minor, 'iv vi° bVII', 9, ['V':3, 'i':3]).
follows(minor, 'iv vi° vii°', 3, ['i':3]).
follows(minor, 'iv vi°', 16, ['bVII':9, 'vii°':3]).
follows(minor, 'iv v° I', 15, ['iv':11, 'IV':2]).
follows(minor, 'iv v° V', 2, ['i':2]).
follows(minor, 'iv v° bvii', 3, ['I':3]).
follows(minor, 'iv v° iv', 12, ['vii°':3, 'I':2]).
follows(minor, 'iv v°', 29, ['I':12, 'iv':4, 'bvii':3, 'V':2, 'bVI':2]).
follows(minor, 'iv', 2717, ['V':610, 'i':469, 'ii°':297, 'vii°':204, 'I':192, 'bVII':189, 'bIII':133, 'iii°':84, '#iv°':84, 'bVI':68, 'bII':60, '#IV':58, 'v':53, 'II':52, 'IV':50, 'bvii':27, 'v°':27, 'ii':20, 'vi°':14, 'biii':4, 'bvi':4, 'VII':3, 'vii':3, 'bvii°':3, 'III':2, 'iv°':2, 'VI':1, 'iii':1, '#iv':1, 'i°':1, 'biii°':1]).
follows(minor, 'iv° V', 6, ['i':3]).
follows(minor, 'iv° bIII bVI', 2, ['ii°':2]).
follows(minor, 'iv° bVII bIII', 7, ['bVI':2, 'iii°':2]).
follows(minor, 'iv° bVII', 13, ['bIII':4, 'iv':2]).
follows(minor, 'iv° i', 4, ['V':2]).
follows(minor, 'iv° vii° V', 3, ['i':2]).
follows(minor, 'iv° vii°', 4, ['V':4]).
follows(minor, 'iv°', 38, ['bVII':9, 'V':5, 'i':4, 'vii°':4, 'ii°':3, 'bII':2, 'v':2, 'bIII':1, 'III':1, 'IV':1, '#IV':1, 'bVI':1, 'VI':1, '#iv':1, '#iv°':1, 'bvii°':1]).
follows(minor, 'i° IV', 14, ['bvii':3, 'bVI':2, 'bVII':2]).
follows(minor, 'i° bII v°', 2, ['I':2]).
follows(minor, 'i° bII', 11, ['V':2, 'bVI':2, 'v°':2]).
follows(minor, 'i° bVI bII', 4, ['bVI':2]).
follows(minor, 'i° bVI', 9, ['bII':3]).
follows(minor, 'i° bii', 2, ['bvi':2]).
follows(minor, 'i° ii°', 2, ['i':2]).
follows(minor, 'i°', 49, ['IV':11, 'bII':8, 'bVI':6, 'vi°':3, 'I':2, '#IV':2, 'V':2, 'bVII':2, 'biii':2, 'iv':2, 'bvii':2, 'VII':1, 'i':1, 'bii':1, 'vii':1, 'ii°':1, 'bvi°':1, 'vii°':1]).
follows(minor, 'v #IV #iv°', 2, ['V':2]).
follows(minor, 'v #IV V', 5, ['vii°':3]).
follows(minor, 'v #IV', 5, ['V':4]).
follows(minor, 'v #iv° II', 4, ['v':3]).
follows(minor, 'v #iv° V', 10, ['i':4, 'vii°':2]).
follows(minor, 'v #iv° v', 29, ['V':7, 'vi°':4, 'i':3, '#iv°':3, 'vii°':3, 'I':2, 'bVI':2, 'iv':2]).
follows(minor, 'v #iv° vii°', 6, ['i':3]).
follows(minor, 'v #iv°', 44, ['v':18, 'V':6, 'vii°':6, 'II':5, 'iv':3, '#IV':2, 'i':2]).
follows(minor, 'v I IV', 20, ['i':5, 'bVI':3, 'bIII':2, 'V':2, 'iv':2, 'vii°':2]).
follows(minor, 'v I iv', 48, ['bVII':12, 'I':8, 'i':8, 'V':5, 'ii°':3, 'bII':2, 'bIII':2, 'vi°':2, 'vii°':2]).
follows(minor, 'v I', 58, ['iv':40, 'IV':7, 'II':2, 'i':2, 'v':2]).
follows(minor, 'v II V', 64, ['i':44, 'iv':5, 'I':3, 'ii°':3, 'II':2, 'v':2]).
follows(minor, 'v II i', 4, ['V':2, 'bVI':2]).
follows(minor, 'v II ii', 8, ['V':7]).
follows(minor, 'v II v', 161, ['V':53, 'i':32, 'II':19, 'bIII':15, 'I':7, 'vii°':6, 'bVII':5, 'ii°':5, 'iv':4, 'IV':3, 'vi°':3, 'ii':2, 'iii°':2, '#iv°':2]).
follows(minor, 'v II vii°', 12, ['i':5, 'V':4, 'I':2]).
follows(minor, 'v II', 116, ['v':46, 'V':39, 'vii°':10, 'ii':4, 'i':3, 'ii°':3, 'bIII':2, 'v°':2]).
follows(minor, 'v IV V', 9, ['i':6]).
follows(minor, 'v IV bVII', 12, ['bIII':3, 'V':3, 'i':3, 'IV':2]).
follows(minor, 'v IV i', 12, ['V':7]).
follows(minor, 'v IV iv', 16, ['V':7, 'i':5, 'I':2, 'bIII':2]).
follows(minor, 'v IV vii°', 9, ['i':6, 'I':3]).
follows(minor, 'v IV', 64, ['iv':13, 'i':11, 'V':10, 'bVII':10, 'vii°':9, 'bIII':4, '#IV':2]).
follows(minor, 'v V I', 9, ['iv':4, 'IV':2]).
follows(minor, 'v V II', 3, ['V':2]).
follows(minor, 'v V IV', 4, ['vii°':2]).
follows(minor, 'v V bVI', 6, ['iv':2, 'vi°':2]).
follows(minor, 'v V i', 125, ['V':55, 'iv':14, 'bVI':9, 'vii°':9, 'I':8, 'ii°':8, 'v':5, 'bVII':3, 'iii°':3, 'IV':2]).
follows(minor, 'v V iii°', 3, ['IV':2]).
follows(minor, 'v V iv', 4, ['V':3]).
follows(minor, 'v V i°', 2, ['IV':2]).
follows(minor, 'v V vii°', 4, ['i':3]).
follows(minor, 'v V vi°', 3, ['V':2]).
follows(minor, 'v V', 170, ['i':120, 'I':10, 'bVI':7, 'vi°':5, 'IV':4, 'iv':4, 'vii°':4, 'II':3, 'v':3, 'iii°':3, 'i°':2]).
follows(minor, 'v VI II', 4, ['V':4]).
follows(minor, 'v VI ii', 6, ['V':3]).
follows(minor, 'v VI', 11, ['II':3, 'ii':2, 'v':2]).
follows(minor, 'v bIII #IV', 2, ['II':2]).
follows(minor, 'v bIII II', 6, ['v':3]).
follows(minor, 'v bIII IV', 5, ['V':2, 'vii°':2]).
follows(minor, 'v bIII V', 4, ['i':4]).
follows(minor, 'v bIII bVI', 22, ['iv':9, 'IV':4, 'ii°':3]).
follows(minor, 'v bIII bVII', 11, ['i':3, 'bIII':2]).
follows(minor, 'v bIII i', 26, ['IV':7, 'iv':4, 'II':3, 'V':3, 'bVI':3, 'v':3]).
follows(minor, 'v bIII ii', 5, ['i':4]).
follows(minor, 'v bIII ii°', 3, ['i':2]).
follows(minor, 'v bIII iv', 18, ['V':7, 'ii°':7, 'bIII':2]).
follows(minor, 'v bIII v', 9, ['i':3, 'bVI':2]).
follows(minor, 'v bIII vii°', 2, ['i':2]).
follows(minor, 'v bIII vi°', 8, ['V':2, 'v':2]).
follows(minor, 'v bIII', 101, ['bVI':21, 'i':19, 'iv':15, 'bVII':8, 'vi°':7, 'II':5, 'ii':5, 'V':4, 'v':4, 'IV':3, 'ii°':3, '#IV':2, 'vii°':2]).
follows(minor, 'v bVI #IV', 3, ['V':3]).
follows(minor, 'v bVI #iv°', 2, ['V':2]).
follows(minor, 'v bVI V', 16, ['i':11, 'IV':2]).
follows(minor, 'v bVI bIII', 18, ['iv':14]).
follows(minor, 'v bVI bVII', 4, ['bIII':2]).
follows(minor, 'v bVI i', 10, ['V':3, 'iv':3, 'ii°':3]).
follows(minor, 'v bVI ii°', 16, ['V':6, 'bIII':5, 'i':2]).
follows(minor, 'v bVI iv', 24, ['V':10, 'i':4, 'v':3, 'I':2]).
follows(minor, 'v bVI v', 6, ['i':2, 'iv':2]).
follows(minor, 'v bVI vii°', 7, ['i':4]).
follows(minor, 'v bVI', 106, ['iv':23, 'bIII':18, 'ii°':17, 'V':15, 'i':9, 'vii°':7, 'v':6, '#IV':3, 'bVII':3, '#iv°':2]).
follows(minor, 'v bVII I', 2, ['i':2]).
follows(minor, 'v bVII II', 2, ['V':2]).
follows(minor, 'v bVII IV', 4, ['vii°':2]).
follows(minor, 'v bVII V', 3, ['i':3]).
follows(minor, 'v bVII bIII', 20, ['i':4, 'v':4, 'V':3, 'bVI':2, 'bVII':2]).
follows(minor, 'v bVII i', 5, ['V':4]).
follows(minor, 'v bVII', 29, ['bIII':10, 'i':4, 'V':3, 'I':2, 'IV':2, 'v':2]).
follows(minor, 'v bii° v', 3, ['II':3]).
follows(minor, 'v bii°', 10, ['II':3, 'v':3, 'VI':2]).
follows(minor, 'v i I', 7, ['IV':2, 'i':2]).
follows(minor, 'v i II', 13, ['V':5, 'v':4, 'ii':2]).
follows(minor, 'v i IV', 10, ['bVII':6]).
follows(minor, 'v i V', 54, ['i':37, 'I':8, 'bVI':3]).
follows(minor, 'v i bIII', 7, ['i':2, 'ii':2]).
follows(minor, 'v i bVI', 18, ['iv':7, 'bIII':3, 'ii°':3, 'V':2, 'i':2]).
follows(minor, 'v i bVII', 14, ['bIII':8, 'i':3]).
follows(minor, 'v i ii', 7, ['V':4]).
follows(minor, 'v i iii°', 3, ['iv':2]).
follows(minor, 'v i ii°', 12, ['V':5, 'i':2]).
follows(minor, 'v i iv', 37, ['bVII':11, 'ii°':9, 'i':4, 'vii°':4, 'V':3, 'I':2]).
follows(minor, 'v i v', 34, ['i':15, 'V':3, 'bVI':3, 'iv':3, 'vi°':3]).
follows(minor, 'v i vii°', 12, ['i':9]).
follows(minor, 'v i vi°', 8, ['II':3]).
follows(minor, 'v i', 222, ['V':51, 'iv':35, 'v':27, 'bVI':15, 'II':13, 'bVII':13, 'vii°':12, 'ii°':11, 'IV':10, 'bIII':7, 'ii':7, 'vi°':7, 'I':6, 'iii°':3, '#iv°':3]).
follows(minor, 'v ii i', 5, ['V':2]).
follows(minor, 'v ii iv', 2, ['i':2]).
follows(minor, 'v ii v', 3, ['IV':2]).
follows(minor, 'v ii', 22, ['i':5, 'IV':3, 'I':2, 'iv':2, 'v':2, 'vii°':2]).
follows(minor, 'v iii° I', 10, ['iv':7, 'iii°':2]).
follows(minor, 'v iii° IV', 9, ['vii°':4, 'iv':2]).
follows(minor, 'v iii° ii', 2, ['ii°':2]).
follows(minor, 'v iii° iv', 12, ['bVII':3, 'bIII':2, 'vii°':2]).
follows(minor, 'v iii°', 31, ['iv':11, 'I':10, 'IV':4, 'ii':2]).
follows(minor, 'v ii° V', 4, ['i':2]).
follows(minor, 'v ii° bIII', 7, ['i':4]).
follows(minor, 'v ii°', 19, ['bIII':6, 'V':4, 'i':4, 'iv':2, 'vii°':2]).
follows(minor, 'v iv I', 5, ['iv':3]).
follows(minor, 'v iv V', 86, ['i':53, 'bVI':6, 'I':5, 'iv':5, 'IV':4, 'v':4, 'vii°':3, 'II':2]).
follows(minor, 'v iv bIII', 43, ['ii°':18, 'iv':9, 'bII':6, 'bVII':4, 'V':2, 'i':2]).
follows(minor, 'v iv bVI', 4, ['bIII':2, 'i':2]).
follows(minor, 'v iv bVII', 6, ['bIII':3]).
follows(minor, 'v iv i', 20, ['V':6, 'v':4, 'iv':3, 'II':2, 'vii°':2]).
follows(minor, 'v iv iii°', 6, ['iv':5]).
follows(minor, 'v iv ii°', 16, ['V':14, 'bIII':2]).
follows(minor, 'v iv v', 5, ['bIII':2]).
follows(minor, 'v iv', 217, ['V':103, 'bIII':38, 'i':21, 'ii°':16, 'bVII':6, 'iii°':6, 'I':5, 'v':5, 'bVI':4, 'II':3, 'IV':2, 'biii':2, 'vii°':2]).
follows(minor, 'v vii° V', 7, ['i':6]).
follows(minor, 'v vii° i', 21, ['V':7, 'ii°':4, 'I':2, 'iv':2, 'vii°':2]).
follows(minor, 'v vii°', 32, ['i':24, 'V':6, 'iv':2]).
follows(minor, 'v vi° #IV', 4, ['V':4]).
follows(minor, 'v vi° II', 13, ['V':8, 'v':4]).
follows(minor, 'v vi° V', 4, ['II':2, 'i':2]).
follows(minor, 'v vi° ii', 6, ['V':5]).
follows(minor, 'v vi° v', 11, ['i':3, 'V':2, 'vii°':2]).
follows(minor, 'v vi° vii°', 2, ['ii°':2]).
follows(minor, 'v vi°', 45, ['II':10, 'ii':5, '#IV':4, 'V':4, 'bVII':4, 'v':4, 'iv':3, 'bVI':2, 'ii°':2, '#iv°':2, 'vii°':2]).
follows(minor, 'v v° I', 5, ['iv':4]).
follows(minor, 'v v°', 8, ['I':5]).
follows(minor, 'v', 1082, ['iv':178, 'V':151, 'i':146, 'bVI':107, 'II':79, 'bIII':77, 'IV':56, 'I':54, 'vi°':33, '#iv°':31, 'vii°':31, 'iii°':29, 'bVII':26, 'ii°':20, 'ii':16, 'VI':11, 'bii°':10, 'v°':7, '#IV':5, 'bvi':3, 'bII':2, 'vi':2, 'biii°':2, 'bvii°':2, 'III':1, '#iv':1, 'bvii':1, 'vii':1]).
follows(minor, 'vi #IV', 2, ['V':2]).
follows(minor, 'vi #iv°', 3, ['V':2]).
follows(minor, 'vi II V', 10, ['I':4, 'i':4]).
follows(minor, 'vi II', 9, ['V':6]).
follows(minor, 'vi III vi', 6, ['V':2, 'bVI':2]).
follows(minor, 'vi III', 5, ['VI':2, 'vi':2]).
follows(minor, 'vi IV', 6, ['I':2, 'ii':2]).
follows(minor, 'vi V I', 4, ['V':3]).
follows(minor, 'vi V i', 5, ['V':2]).
follows(minor, 'vi V', 16, ['i':7, 'I':3, 'v':2]).
follows(minor, 'vi bVI', 4, ['i':2]).
follows(minor, 'vi bVII', 4, ['V':2]).
follows(minor, 'vi ii V', 5, ['i':3, 'I':2]).
follows(minor, 'vi ii', 5, ['V':2]).
follows(minor, 'vi iv i', 2, ['V':2]).
follows(minor, 'vi iv', 3, ['i':2]).
follows(minor, 'vi vii°', 4, ['i':3]).
follows(minor, 'vi', 75, ['V':14, 'II':8, 'IV':5, 'ii':5, 'I':4, 'III':4, 'bVI':4, 'bIII':3, 'i':3, 'iv':3, '#iv°':3, 'vi°':3, '#IV':2, 'ii°':2, 'bvi°':2, 'VI':1, 'bVII':1, 'VII':1, 'biii':1, 'iii':1, '#iv':1, 'biii°':1, 'iii°':1, 'bvii°':1, 'vii°':1]).
follows(minor, 'vii #IV vii', 3, ['V':2]).
follows(minor, 'vii I', 4, ['iv':2]).
follows(minor, 'vii V i', 13, ['V':6, 'bVI':3, 'iv':2]).
follows(minor, 'vii V', 16, ['i':14]).
follows(minor, 'vii bIII', 4, ['i':2]).
follows(minor, 'vii bvii°', 3, ['vii':2]).
follows(minor, 'vii i V', 3, ['i':3]).
follows(minor, 'vii i iv', 2, ['V':2]).
follows(minor, 'vii i', 12, ['V':3, 'iv':2, 'vii°':2]).
follows(minor, 'vii vi II', 2, ['V':2]).
follows(minor, 'vii vi', 2, ['II':2]).
follows(minor, 'vii vii° V', 3, ['i':3]).
follows(minor, 'vii vii°', 10, ['i':5, 'V':3]).
follows(minor, 'vii', 60, ['V':12, 'i':11, 'vii°':10, 'I':4, 'bvi°':3, 'bvii°':3, 'bII':2, 'bIII':2, 'vi':2, 'IV':1, '#IV':1, 'bVI':1, 'bVII':1, 'VII':1, 'ii':1, 'iii':1, 'iv':1, 'bii°':1, 'iii°':1, 'v°':1]).
follows(minor, 'vii° #IV i', 3, ['V':3]).
follows(minor, 'vii° #IV', 8, ['i':3, 'V':2]).
follows(minor, 'vii° #iv° II', 3, ['V':2]).
follows(minor, 'vii° #iv° V', 35, ['i':20, 'vii°':4, 'II':3, 'bIII':2, '#iv°':2]).
follows(minor, 'vii° #iv° i', 15, ['V':14]).
follows(minor, 'vii° #iv° vii°', 4, ['V':2]).
follows(minor, 'vii° #iv°', 54, ['V':28, 'i':14, 'vii°':4, 'II':3]).
follows(minor, 'vii° I #iv°', 6, ['V':3]).
follows(minor, 'vii° I IV', 11, ['I':4]).
follows(minor, 'vii° I V', 17, ['I':8, 'i':5]).
follows(minor, 'vii° I bVI', 5, ['i':2]).
follows(minor, 'vii° I i', 44, ['V':13, 'iv':10, 'vii°':4, 'bII':3, 'bVI':3, 'ii°':3, 'bVII':2, 'v':2]).
follows(minor, 'vii° I iii°', 8, ['iv':6]).
follows(minor, 'vii° I iv', 29, ['vii°':6, 'I':5, 'V':5, 'i':4, 'ii°':3, 'iii°':3]).
follows(minor, 'vii° I vii°', 8, ['I':6]).
follows(minor, 'vii° I', 141, ['i':48, 'iv':24, 'V':14, 'IV':12, 'iii°':7, 'vii°':7, '#iv°':6, 'bVI':5, 'ii°':4, 'bVII':3, 'vi':2, 'bii°':2, 'vi°':2]).
follows(minor, 'vii° II V', 5, ['i':3, 'ii°':2]).
follows(minor, 'vii° II i', 2, ['V':2]).
follows(minor, 'vii° II vii', 2, ['vi':2]).
follows(minor, 'vii° II', 9, ['V':4, 'i':2, 'vii':2]).
follows(minor, 'vii° IV V', 2, ['i':2]).
follows(minor, 'vii° IV vii°', 3, ['i':2]).
follows(minor, 'vii° IV', 7, ['vii°':3, 'V':2]).
follows(minor, 'vii° V #iv°', 5, ['V':2]).
follows(minor, 'vii° V I', 21, ['i':10, 'iv':4, 'iii°':3, 'bII':2]).
follows(minor, 'vii° V IV', 2, ['V':2]).
follows(minor, 'vii° V bVI', 12, ['ii°':3, 'V':2, 'vii°':2]).
follows(minor, 'vii° V i', 280, ['V':74, 'vii°':36, 'ii°':32, 'bVI':29, 'iv':27, 'I':14, 'II':10, '#iv°':10, 'IV':8, 'bVII':7, 'bIII':6, 'ii':5, 'vi°':5, '#IV':4, 'v':4, 'bII':3, 'iii°':3]).
follows(minor, 'vii° V iii°', 5, ['iv':4]).
follows(minor, 'vii° V ii°', 6, ['V':4]).
follows(minor, 'vii° V iv', 9, ['V':4, 'vii°':2]).
follows(minor, 'vii° V vii°', 56, ['V':26, 'i':21, 'I':3, 'bVI':2, 'iii°':2]).
follows(minor, 'vii° V', 339, ['i':211, 'vii°':49, 'I':22, 'bVI':13, 'iv':9, 'ii°':5, 'iii°':5, '#iv°':5, 'bIII':3, 'bII':2, 'IV':2, '#IV':2, 'ii':2, 'v':2, 'vi°':2]).
follows(minor, 'vii° VII V', 2, ['i':2]).
follows(minor, 'vii° VII vii°', 9, ['VII':2, 'i':2, 'iv':2]).
follows(minor, 'vii° VII', 14, ['vii°':7, 'i':2]).
follows(minor, 'vii° bII', 7, ['bVI':2, 'vii°':2]).
follows(minor, 'vii° bIII V', 2, ['i':2]).
follows(minor, 'vii° bIII bVI', 6, ['ii°':3]).
follows(minor, 'vii° bIII vii°', 2, ['i':2]).
follows(minor, 'vii° bIII', 14, ['bVI':5, 'V':2, 'i':2, 'vii°':2]).
follows(minor, 'vii° bVI V', 30, ['i':16, 'bVI':3, '#iv°':3, 'v°':3, 'iv':2, 'ii°':2]).
follows(minor, 'vii° bVI v', 2, ['iv':2]).
follows(minor, 'vii° bVI vii°', 5, ['V':3]).
follows(minor, 'vii° bVI', 51, ['V':29, 'vii°':6, 'i':3, 'iv':2, 'v':2, 'ii°':2, 'bvii°':2]).
follows(minor, 'vii° bVII bIII', 4, ['iii°':2]).
follows(minor, 'vii° bVII', 10, ['bIII':2]).
follows(minor, 'vii° i #IV', 25, ['V':18, 'i':5]).
follows(minor, 'vii° i #iv°', 63, ['V':45, 'i':7, 'II':5, 'vii°':4]).
follows(minor, 'vii° i I', 46, ['iv':33, 'IV':7, 'i':2]).
follows(minor, 'vii° i II', 30, ['V':19, 'i':3, 'v':3, 'ii°':2]).
follows(minor, 'vii° i IV', 22, ['V':6, 'bVII':5, 'i':3, 'bvii':2, 'vii°':2]).
follows(minor, 'vii° i V', 356, ['i':242, 'bVI':35, 'I':23, 'vii°':16, 'iv':11, 'v':7, '#iv°':5, 'vi°':4, 'iii°':3, 'II':2, 'IV':2, 'ii°':2]).
follows(minor, 'vii° i VII', 4, ['vii°':3]).
follows(minor, 'vii° i bII', 30, ['i':9, 'iii°':5, 'V':4, '#iv°':3, 'vii°':2]).
follows(minor, 'vii° i bIII', 14, ['bVI':4, 'i':3, 'iv':3, 'bVII':2]).
follows(minor, 'vii° i bVI', 82, ['ii°':20, 'iv':17, 'i':9, 'V':8, 'v':7, 'bIII':4, 'vii°':3, 'bII':2, 'II':2, '#IV':2, 'bVII':2]).
follows(minor, 'vii° i bVII', 13, ['bIII':7, 'bVI':3]).
follows(minor, 'vii° i bvii°', 3, ['i':2]).
follows(minor, 'vii° i ii', 19, ['V':8, 'II':2, 'i':2, 'vii°':2]).
follows(minor, 'vii° i iii°', 28, ['iv':18, 'IV':6]).
follows(minor, 'vii° i ii°', 247, ['V':116, 'i':72, 'vii°':15, '#iv°':10, 'bIII':7, 'I':6, 'iv':6, 'II':5, 'iii°':4, 'v':3]).
follows(minor, 'vii° i iv', 219, ['V':78, 'i':65, 'ii°':25, 'bVII':11, 'vii°':9, 'iii°':8, 'I':4, 'bVI':4, '#iv°':4, 'bII':2, 'bIII':2, '#IV':2, 'v':2]).
follows(minor, 'vii° i v', 38, ['iv':15, 'bVI':8, 'II':3, 'IV':2, 'V':2, 'bVII':2, 'i':2, '#iv°':2]).
follows(minor, 'vii° i vii', 3, ['vii°':2]).
follows(minor, 'vii° i vii°', 218, ['i':162, 'V':20, '#iv°':10, 'I':8, 'bVI':4, 'ii°':3, 'iii°':3, '#IV':2, 'iv':2]).
follows(minor, 'vii° i vi°', 13, ['bvii':3, 'vii°':3, 'bVII':2]).
follows(minor, 'vii° i v°', 4, ['bVI':3]).
follows(minor, 'vii° i', 1327, ['V':322, 'ii°':212, 'vii°':186, 'iv':178, 'bVI':76, '#iv°':58, 'I':43, 'v':42, 'II':29, 'bII':27, 'iii°':27, 'IV':24, '#IV':23, 'ii':17, 'bIII':14, 'bVII':13, 'vi°':11, 'VII':4, 'v°':4, 'vii':3, 'bvii°':3, 'VI':2, 'vi':2, 'bvii':2]).
follows(minor, 'vii° iii° #iv°', 4, ['vii°':3]).
follows(minor, 'vii° iii° iv', 11, ['iii°':5, 'ii°':3]).
follows(minor, 'vii° iii°', 24, ['iv':12, 'IV':4, '#iv°':4]).
follows(minor, 'vii° ii° V', 18, ['i':9, 'ii°':4, 'vii°':3]).
follows(minor, 'vii° ii° i', 7, ['#iv°':3, 'V':2, 'vii°':2]).
follows(minor, 'vii° ii° iv', 3, ['V':2]).
follows(minor, 'vii° ii° vii°', 12, ['V':8, 'i':2]).
follows(minor, 'vii° ii°', 48, ['V':18, 'vii°':12, 'i':9, 'iv':3, 'bIII':2]).
follows(minor, 'vii° iv I', 3, ['bII':2]).
follows(minor, 'vii° iv V', 24, ['i':13, 'vii°':2]).
follows(minor, 'vii° iv bII', 3, ['V':2]).
follows(minor, 'vii° iv bVI', 3, ['vii°':2]).
follows(minor, 'vii° iv i', 5, ['V':2, 'iv':2]).
follows(minor, 'vii° iv vii°', 21, ['iv':6, 'i':4, 'V':3, 'I':2]).
follows(minor, 'vii° iv v°', 2, ['V':2]).
follows(minor, 'vii° iv', 61, ['V':23, 'vii°':18, 'i':6, 'bII':3, 'bVI':3, 'I':2, 'v°':2]).
follows(minor, 'vii° v vi°', 4, ['iv':2]).
follows(minor, 'vii° v', 7, ['vi°':3, 'iii°':2]).
follows(minor, 'vii° vii', 3, ['i':2]).
follows(minor, 'vii° vi°', 9, ['V':3, '#iv°':2]).
follows(minor, 'vii° v° V', 3, ['i':2]).
follows(minor, 'vii° v°', 7, ['V':3]).
follows(minor, 'vii°', 1382, ['i':674, 'V':257, 'I':128, 'iv':54, '#iv°':51, 'bVI':47, 'ii°':47, 'iii°':19, 'bIII':15, 'VII':14, 'bVII':10, 'II':8, '#IV':8, 'v°':7, 'IV':6, 'v':6, 'vi°':6, 'bII':5, 'ii':5, 'vii':3, 'III':2, 'bvi':2, 'bvii':2, 'VI':1, 'iii':1, 'vi':1, 'biii°':1, 'iv°':1, 'bvii°':1]).
follows(minor, 'vi° #IV V', 5, ['i':2]).
follows(minor, 'vi° #IV', 7, ['V':6]).
follows(minor, 'vi° #iv° II', 5, ['v':2]).
follows(minor, 'vi° #iv° V', 5, ['i':4]).
follows(minor, 'vi° #iv° vii°', 2, ['V':2]).
follows(minor, 'vi° #iv°', 19, ['II':6, 'V':4, 'v':3, 'vii°':2]).
follows(minor, 'vi° II V', 29, ['i':21, 'II':2]).
follows(minor, 'vi° II ii°', 3, ['V':2]).
follows(minor, 'vi° II v', 45, ['V':18, 'i':5, 'II':4, 'vi°':4, 'bIII':3, 'bVI':3, 'iii°':3]).
follows(minor, 'vi° II vi°', 3, ['v':2]).
follows(minor, 'vi° II', 49, ['V':19, 'v':17, 'vi°':3, 'vii°':3, 'ii°':2]).
follows(minor, 'vi° IV V', 2, ['i':2]).
follows(minor, 'vi° IV bVII', 15, ['bIII':4, 'V':2, 'i':2, 'v':2, 'ii°':2]).
follows(minor, 'vi° IV bvii', 5, ['v°':2]).
follows(minor, 'vi° IV v', 2, ['vi°':2]).
follows(minor, 'vi° IV vii°', 8, ['V':3, 'i':3]).
follows(minor, 'vi° IV', 33, ['bVII':12, 'vii°':6, 'bvii':4, 'V':2, 'v':2]).
follows(minor, 'vi° V II', 5, ['V':5]).
follows(minor, 'vi° V i', 52, ['V':26, 'iv':9, 'ii°':3, 'vii°':3, '#iv°':2]).
follows(minor, 'vi° V ii°', 4, ['V':2, 'i':2]).
follows(minor, 'vi° V vii°', 4, ['i':3]).
follows(minor, 'vi° V vi°', 7, ['V':7]).
follows(minor, 'vi° V', 82, ['i':49, 'vi°':7, 'I':5, 'II':5, 'ii°':4, 'vii°':4, '#IV':3, 'iv':2]).
follows(minor, 'vi° bIII', 4, ['vii°':2]).
follows(minor, 'vi° bVI V', 4, ['i':2]).
follows(minor, 'vi° bVI v', 2, ['iv':2]).
follows(minor, 'vi° bVI', 9, ['V':4, 'i':2, 'v':2]).
follows(minor, 'vi° bVII IV', 13, ['vii°':3, 'V':2, 'bVII':2, 'i':2]).
follows(minor, 'vi° bVII V', 27, ['i':24]).
follows(minor, 'vi° bVII bIII', 27, ['i':8, 'V':5, 'vii°':5, 'IV':3, 'bVI':2]).
follows(minor, 'vi° bVII i', 14, ['IV':3, 'bVII':3]).
follows(minor, 'vi° bVII iii°', 7, ['iv':4, 'IV':2]).
follows(minor, 'vi° bVII ii°', 3, ['bIII':2]).
follows(minor, 'vi° bVII iv', 11, ['i':4, 'V':3, 'bIII':2]).
follows(minor, 'vi° bVII vii°', 15, ['i':13, 'V':2]).
follows(minor, 'vi° bVII vi°', 4, ['bVII':2]).
follows(minor, 'vi° bVII v°', 3, ['bVI':2]).
follows(minor, 'vi° bVII', 112, ['V':27, 'vii°':16, 'i':13, 'iv':11, 'bIII':8, 'IV':7, 'iii°':6, 'I':4, 'bVI':4, 'v':3, 'ii°':3, 'v°':3, 'ii':2, 'vi°':2]).
follows(minor, 'vi° bvii V', 2, ['i':2]).
follows(minor, 'vi° bvii iv', 3, ['V':3]).
follows(minor, 'vi° bvii vii°', 6, ['i':5]).
follows(minor, 'vi° bvii vi°', 2, ['bvii':2]).
follows(minor, 'vi° bvii v°', 7, ['bVI':6]).
follows(minor, 'vi° bvii', 28, ['v°':7, 'vii°':6, 'bVI':2, 'i°':2, 'vi°':2]).
follows(minor, 'vi° i II', 3, ['V':3]).
follows(minor, 'vi° i', 10, ['vii°':4, 'II':2]).
follows(minor, 'vi° ii V', 11, ['i':9]).
follows(minor, 'vi° ii v', 2, ['i':2]).
follows(minor, 'vi° ii', 19, ['V':10, 'vii°':4, 'bVII':2]).
follows(minor, 'vi° ii° iv', 3, ['i':2]).
follows(minor, 'vi° ii°', 12, ['V':3, 'bIII':2, 'iv':2, 'vii°':2]).
follows(minor, 'vi° v #iv°', 4, ['v':2]).
follows(minor, 'vi° v II', 8, ['v':5, 'V':3]).
follows(minor, 'vi° v V', 8, ['i':7]).
follows(minor, 'vi° v i', 4, ['v':2]).
follows(minor, 'vi° v vii°', 4, ['i':3]).
follows(minor, 'vi° v', 32, ['V':8, 'II':7, '#iv°':4, 'vii°':4, 'i':3, 'iv':2]).
follows(minor, 'vi° vii° V', 9, ['i':5]).
follows(minor, 'vi° vii° bIII', 3, ['V':2]).
follows(minor, 'vi° vii° i', 34, ['V':12, 'ii°':6, 'vii°':5, 'iv':4, 'I':3]).
follows(minor, 'vi° vii° ii°', 3, ['vii°':2]).
follows(minor, 'vi° vii°', 52, ['i':35, 'V':6, 'bIII':3, 'ii°':3]).
follows(minor, 'vi°', 362, ['V':67, 'bVII':59, 'vii°':46, 'II':38, 'IV':27, 'v':18, '#iv°':17, 'bvii':15, 'ii':14, 'i':10, 'ii°':10, 'bVI':8, '#IV':7, 'iv':5, 'bIII':4, 'i°':4, 'VII':2, 'biii':2, 'iii°':2, 'iv°':2, 'I':1, 'bII':1, 'bvi':1, 'vii':1, 'v°':1]).
follows(minor, 'v° I IV', 7, ['iv':4, 'bVII':2]).
follows(minor, 'v° I iv', 70, ['ii°':14, 'V':13, 'i':12, 'bVII':8, 'vii°':5, 'I':3, 'II':3, 'bvii':3, 'v°':3, 'bIII':2, '#iv°':2]).
follows(minor, 'v° I iv°', 2, ['bVII':2]).
follows(minor, 'v° I v°', 4, ['iv':2]).
follows(minor, 'v° I', 70, ['iv':41, 'IV':7, 'v°':4, 'bII':3, 'ii°':2, 'iii°':2, 'iv°':2]).
follows(minor, 'v° IV vii°', 2, ['V':2]).
follows(minor, 'v° IV', 9, ['iv':4, 'vii°':2]).
follows(minor, 'v° V i', 6, ['V':6]).
follows(minor, 'v° V', 12, ['i':8]).
follows(minor, 'v° bIII bVI', 13, ['iv':4, 'i':2, 'ii°':2]).
follows(minor, 'v° bIII', 13, ['bVI':10]).
follows(minor, 'v° bVI #IV', 5, ['V':2, 'i':2]).
follows(minor, 'v° bVI #iv°', 4, ['V':4]).
follows(minor, 'v° bVI I', 3, ['iv':3]).
follows(minor, 'v° bVI V', 9, ['i':4, '#iv°':2]).
follows(minor, 'v° bVI bIII', 9, ['bVI':4, 'i':3]).
follows(minor, 'v° bVI bVII', 3, ['bIII':2]).
follows(minor, 'v° bVI i', 7, ['iv':3, 'IV':2]).
follows(minor, 'v° bVI iii°', 7, ['iv':7]).
follows(minor, 'v° bVI iv', 11, ['V':3, 'bVII':2, 'i':2]).
follows(minor, 'v° bVI v°', 4, ['bVI':2]).
follows(minor, 'v° bVI', 67, ['iv':9, 'V':8, 'bIII':7, 'i':7, 'iii°':7, '#IV':5, '#iv°':4, 'v°':4, 'I':3, 'bVII':3, 'bII':2, 'ii°':2]).
follows(minor, 'v° bvi ii', 2, ['V':2]).
follows(minor, 'v° bvi', 4, ['ii':2]).
follows(minor, 'v° bvii I', 4, ['iv':2]).
follows(minor, 'v° bvii vi°', 2, ['i':2]).
follows(minor, 'v° bvii', 10, ['I':4, 'v°':2, 'vi°':2]).
follows(minor, 'v° i V', 3, ['I':2]).
follows(minor, 'v° i', 11, ['V':3, 'iv':3]).
follows(minor, 'v° iii° I', 4, ['iv':2, 'iii°':2]).
follows(minor, 'v° iii°', 11, ['I':4, 'iv':3]).
follows(minor, 'v° iv I', 5, ['iv':4]).
follows(minor, 'v° iv V', 4, ['iv':2]).
follows(minor, 'v° iv bVI', 2, ['iv':2]).
follows(minor, 'v° iv i', 7, ['iv':3, 'vii°':2]).
follows(minor, 'v° iv iii°', 4, ['I':2]).
follows(minor, 'v° iv vii°', 4, ['i':4]).
follows(minor, 'v° iv', 30, ['i':6, 'I':4, 'vii°':4, 'V':3, 'iii°':3, 'bIII':2, 'bVI':2, 'bvii':2, 'v°':2]).
follows(minor, 'v° vii°', 4, ['i':4]).
follows(minor, 'v°', 219, ['I':59, 'bVI':55, 'iv':19, 'V':12, 'bIII':11, 'iii°':10, 'IV':9, 'i':9, 'bvii':9, 'bvi':4, 'vii°':4, 'vi°':3, 'bvii°':3, 'bII':2, '#IV':2, '#iv°':2, 'VI':1, 'VII':1, 'bii':1, 'bii°':1, 'ii°':1, 'biii°':1]).
follows(moves, '#IV #iv I', 11, ['bII':4, 'iv':2, 'i°':2]).
follows(moves, '#IV #iv i°', 32, ['bII':11, 'bii':10, 'I':2, 'bVI':2, '#iv':2, 'iv°':2]).
follows(moves, '#IV #iv° I', 13, ['II':3, 'vi':3, 'III':2, 'V':2]).
follows(moves, '#IV #iv° i', 10, ['V':5, 'ii°':2]).
follows(moves, '#IV I i°', 17, ['I':4, 'bII':3, 'IV':2, '#IV':2]).
follows(moves, '#IV I', 409, ['iv':89, 'IV':82, 'V':49, 'bII':39, '#IV':28, 'i°':16, 'bVI':14, 'bvii':13, 'iii°':8, 'III':7, 'vii°':7, 'II':6, '#iv°':6, 'VII':5, 'vii':5, 'iv°':5, 'vi°':4, 'bVII':3, 'biii':3, 'iii':3, 'bvi':3, 'vi':3, '#iv':2]).
follows(moves, '#IV II I', 10, ['#IV':3, 'bII':2, 'V':2, 'bVI':2]).
follows(moves, '#IV II i', 3, ['V':2]).
follows(moves, '#IV II i°', 6, ['bII':4]).
follows(moves, '#IV III I', 7, ['IV':5]).
follows(moves, '#IV III i°', 8, ['bii':7]).
follows(moves, '#IV IV I', 13, ['IV':7, 'iv':2]).
follows(moves, '#IV IV i°', 8, ['IV':2, 'bvii':2]).
follows(moves, '#IV V I', 131, ['V':48, 'IV':17, 'ii':10, '#IV':9, 'vi':9, 'VI':5, 'iv':5, 'bII':4, 'bii°':3, 'vii°':3, 'bVI':2, 'bVII':2, 'i':2, 'vii':2, 'iv°':2]).
follows(moves, '#IV V i', 150, ['V':74, '#IV':11, 'vii°':9, 'bVI':8, '#iv°':8, 'iv':6, 'II':5, 'IV':5, 'bVII':4, 'I':3, 'v':3, 'bii°':2, 'ii°':2]).
follows(moves, '#IV V i°', 4, ['bII':2]).
follows(moves, '#IV VI i', 3, ['iii°':2]).
follows(moves, '#IV VII I', 85, ['bII':22, '#IV':17, '#iv':8, 'VII':6, 'VI':5, 'IV':4, 'iv':4, '#iv°':4, 'biii°':3, 'bVII':2, 'iii':2, 'vii':2, 'bvii°':2]).
follows(moves, '#IV VII i', 6, ['bii':2]).
follows(moves, '#IV VII i°', 306, ['bii':112, '#IV':67, 'bII':62, 'bVI':28, '#iv':7, 'VII':5, 'I':4, 'VI':4, 'iv°':4, 'bvii°':4, 'III':3]).
follows(moves, '#IV bII I', 16, ['IV':3, 'iv':3, 'i°':3, 'bII':2, '#IV':2, 'bVI':2]).
follows(moves, '#IV bII i°', 238, ['bII':171, 'bVI':20, 'bvii':10, '#IV':9, 'bii':5, 'iv°':5, 'IV':4, 'biii':4, 'I':2, '#iv':2]).
follows(moves, '#IV bIII I', 6, ['IV':3]).
follows(moves, '#IV bIII i', 5, ['bIII':2, 'v':2]).
follows(moves, '#IV bIII i°', 6, ['bII':3, 'bVI':2]).
follows(moves, '#IV bVI I', 5, ['iv':2]).
follows(moves, '#IV bVI i°', 48, ['bII':24, 'bVI':8, 'iv':4, 'IV':3, '#IV':2, 'bii':2, 'biii':2]).
follows(moves, '#IV bVII I', 5, ['IV':4]).
follows(moves, '#IV bVII i', 5, ['bVII':3]).
follows(moves, '#IV bVII i°', 3, ['bVII':2]).
follows(moves, '#IV bii i°', 16, ['bii':14, 'bVI':2]).
follows(moves, '#IV biii I', 11, ['bII':3, 'i°':3, 'IV':2]).
follows(moves, '#IV biii i', 6, ['IV':2, 'vi°':2]).
follows(moves, '#IV biii i°', 248, ['bII':80, 'bVI':53, 'IV':43, 'vi°':17, '#IV':13, 'bii':11, 'bvii':9, 'iv':8, 'biii':4, 'v°':4]).
follows(moves, '#IV biii° I', 5, ['II':2]).
follows(moves, '#IV biii° i°', 14, ['bII':4, 'bVI':3, 'bii':3, 'v°':2]).
follows(moves, '#IV bvi i°', 89, ['bII':50, '#IV':27, 'bii':8, '#iv':3]).
follows(moves, '#IV bvii I', 38, ['IV':13, 'iv':13, 'bvii':4, 'v°':2, 'vi°':2]).
follows(moves, '#IV bvii i', 8, ['IV':5]).
follows(moves, '#IV bvii i°', 59, ['IV':32, 'bvii':11, 'bII':6, 'biii':2, 'iv':2, 'vi°':2]).
follows(moves, '#IV bvii° i°', 6, ['bii':3, 'iv°':2]).
follows(moves, '#IV bvi° i°', 3, ['bII':3]).
follows(moves, '#IV i I', 3, ['iv':2]).
follows(moves, '#IV i', 161, ['V':50, 'IV':24, '#iv°':18, 'iv':13, 'bVI':10, 'II':6, 'vii°':5, 'bII':4, 'I':3, 'bIII':3, '#IV':3, 'VII':3, 'i°':3, 'vi°':3, 'bii':2, 'ii°':2, 'iv°':2]).
follows(moves, '#IV iii I', 14, ['VI':3, '#iv°':3, 'V':2, 'VII':2]).
follows(moves, '#IV iii° I', 25, ['iv':12, 'IV':5, '#iv°':2, 'vi°':2]).
follows(moves, '#IV iv I', 51, ['iv':37, 'IV':6, 'bII':2, '#IV':2]).
follows(moves, '#IV iv i°', 7, ['bII':5]).
follows(moves, '#IV iv° i°', 15, ['bII':10, '#IV':3]).
follows(moves, '#IV i° I', 13, ['IV':7, 'bII':4]).
follows(moves, '#IV i° i', 5, ['iv':2]).
follows(moves, '#IV i°', 1644, ['bII':519, 'IV':282, 'bii':219, 'bVI':162, '#IV':121, 'bvii':68, 'iv':59, 'iv°':28, 'vi°':26, 'biii':19, 'bVII':17, 'ii°':17, '#iv':15, 'I':13, 'v°':12, 'III':9, 'VII':9, 'bvi°':9, 'iii°':6, 'i':5, 'biii°':5, 'VI':4, 'bvi':4, 'vii':4, 'bii°':3, 'bvii°':3, 'II':2, 'bIII':2]).
follows(moves, '#IV vii I', 122, ['#IV':20, 'bII':16, 'vii':13, '#iv°':11, 'iv°':10, 'II':9, '#iv':8, 'V':5, 'bii°':5, 'biii°':4, 'IV':3, 'VI':3, 'iii':3, 'iv':3, 'VII':2, 'bvii°':2]).
follows(moves, '#IV vii i°', 70, ['bII':20, 'bii':16, '#iv':12, 'bVI':8, '#IV':6, 'v°':2]).
follows(moves, '#IV vii° I', 27, ['iv':10, 'IV':4, 'bvii':3, 'bII':2, 'vii°':2]).
follows(moves, '#IV vii° i', 6, ['II':2]).
follows(moves, '#IV v° I', 5, ['iv':3]).
follows(moves, '#IV v° i°', 10, ['bII':3, 'bVI':2, 'bii':2, 'iv°':2]).
follows(moves, '#iv #IV I', 2, ['#IV':2]).
follows(moves, '#iv #IV i°', 16, ['bii':11, 'bII':2]).
follows(moves, '#iv #iv° i', 4, ['V':2]).
follows(moves, '#iv I i°', 12, ['I':2, 'bII':2, 'III':2, '#IV':2]).
follows(moves, '#iv I', 162, ['bII':79, '#iv':28, 'i°':12, 'VII':8, 'biii°':5, 'II':4, 'IV':4, '#IV':3, 'iv':3, 'bvi°':3, 'bVI':2, 'vi':2]).
follows(moves, '#iv II I', 38, ['bII':20, '#iv':7, 'II':2, 'bVI':2]).
follows(moves, '#iv II i°', 43, ['bII':17, 'bii':8, 'bVI':5, '#iv':4, 'v°':3, 'III':2]).
follows(moves, '#iv III I', 5, ['III':2, 'bii':2]).
follows(moves, '#iv III i°', 10, ['bii':7]).
follows(moves, '#iv V I', 11, ['V':4, '#iv°':3, 'IV':2]).
follows(moves, '#iv V i', 7, ['i°':3]).
follows(moves, '#iv V i°', 15, ['bII':8, '#iv':7]).
follows(moves, '#iv VI i°', 11, ['VI':3, 'bii':3]).
follows(moves, '#iv VII I', 31, ['V':5, 'bII':3, 'IV':3, 'iii':3, '#iv°':3, 'bVII':2, 'VII':2, 'vi':2]).
follows(moves, '#iv VII i°', 15, ['bii':11, 'VI':2, '#iv':2]).
follows(moves, '#iv bII I', 19, ['bII':11, 'bVI':2, 'i°':2]).
follows(moves, '#iv bII i°', 61, ['bII':49, '#iv':3, 'VII':2, 'ii°':2, 'iv°':2]).
follows(moves, '#iv bVI i°', 58, ['bii':31, 'bVI':13, 'bII':6, '#iv':2]).
follows(moves, '#iv bii I', 7, ['bII':3, 'i°':2]).
follows(moves, '#iv bii i', 2, ['bii':2]).
follows(moves, '#iv bii i°', 75, ['bii':57, 'bVI':5, 'bII':4, 'VI':2, '#iv':2, 'biii°':2]).
follows(moves, '#iv biii i°', 7, ['bii':4]).
follows(moves, '#iv biii° i°', 57, ['bVI':24, 'bii':22, 'bII':6, '#iv':2]).
follows(moves, '#iv bvi i°', 5, ['bII':4]).
follows(moves, '#iv bvii° i°', 4, ['bii':3]).
follows(moves, '#iv bvi° i', 2, ['i°':2]).
follows(moves, '#iv bvi° i°', 40, ['bII':23, '#iv':12, 'bVI':3]).
follows(moves, '#iv i', 20, ['bII':4, 'IV':4, 'bii':2, 'vi':2]).
follows(moves, '#iv iv° i°', 24, ['bII':15, '#iv':6]).
follows(moves, '#iv i° I', 10, ['bII':4, 'i°':2]).
follows(moves, '#iv i°', 647, ['bII':201, 'bii':171, 'bVI':86, '#iv':62, 'iv°':24, 'VII':13, 'v°':13, 'VI':11, 'biii°':10, 'I':9, 'III':6, '#IV':5, 'vii':5, 'II':4, 'IV':4, 'V':3, 'i':3, 'vi°':3, 'bIII':2, 'bVII':2, 'biii':2, 'bvi':2, 'vi':2, 'bvii°':2]).
follows(moves, '#iv v i', 2, ['II':2]).
follows(moves, '#iv vii I', 14, ['bII':9, '#iv':2, 'vi':2]).
follows(moves, '#iv vii i°', 20, ['bII':14, '#iv':3]).
follows(moves, '#iv° #IV I', 6, ['V':3]).
follows(moves, '#iv° #IV i', 9, ['V':3, '#iv°':3, 'II':2]).
follows(moves, '#iv° I', 469, ['V':163, 'IV':60, '#iv°':57, 'II':48, 'VII':17, 'vi':16, 'iv':13, 'biii°':11, 'iii°':10, 'III':9, '#IV':8, 'bii°':8, 'bvi°':8, 'vii°':8, 'iii':7, 'ii':5, 'bII':3, 'bVI':3, 'bVII':3, 'v':3, 'VI':2, 'i':2, 'vii':2]).
follows(moves, '#iv° II I', 13, ['II':6, '#iv°':5]).
follows(moves, '#iv° II i', 19, ['II':6, '#iv°':4, 'V':3, 'IV':2]).
follows(moves, '#iv° IV I', 5, ['biii°':2]).
follows(moves, '#iv° IV i', 7, ['IV':3, '#iv°':2]).
follows(moves, '#iv° V I', 1060, ['V':320, 'II':134, 'IV':126, 'vi':103, '#iv°':99, 'ii':68, 'vii°':56, 'VI':26, 'i':22, 'bii°':15, 'III':13, 'iii':10, 'bvi°':8, 'iv':7, 'bII':6, 'bVI':6, 'bVII':6, 'iii°':6, '#IV':5, 'vii':5, 'VII':4, 'bvii°':3, 'bIII':2, 'bii':2, '#iv':2, 'v':2]).
follows(moves, '#iv° V i', 350, ['V':126, '#iv°':35, 'iv':29, 'bVI':26, 'vii°':26, 'ii°':22, 'II':14, 'IV':11, 'vi°':11, 'I':10, 'v':8, 'bVII':6, 'ii':5, 'bIII':4, 'bII':3, 'iii°':3, '#IV':2]).
follows(moves, '#iv° V i°', 6, ['II':2]).
follows(moves, '#iv° VII I', 107, ['vi':23, '#iv°':22, 'iii':16, 'II':7, 'V':7, 'III':4, 'bVII':4, 'VII':4, 'bvi°':4, 'VI':3, 'bvii°':3, 'IV':2, 'biii°':2]).
follows(moves, '#iv° bII i°', 2, ['bII':2]).
follows(moves, '#iv° bvi° I', 7, ['III':2, 'V':2]).
follows(moves, '#iv° i I', 4, ['IV':2, 'iv':2]).
follows(moves, '#iv° i', 266, ['V':108, '#iv°':39, 'II':34, 'bVI':23, '#IV':13, 'v':11, 'iv':7, 'I':4, 'bIII':4, 'bVII':4, 'vi°':4, 'vii°':4, 'ii°':3, 'IV':2]).
follows(moves, '#iv° iii I', 24, ['#iv°':7, 'VII':4, 'iii':3, 'II':2, 'vi':2]).
follows(moves, '#iv° iii° I', 6, ['iii°':2]).
follows(moves, '#iv° ii° I', 5, ['V':2]).
follows(moves, '#iv° iv I', 8, ['i':3, '#iv°':2]).
follows(moves, '#iv° iv i', 7, ['V':2, '#iv°':2]).
follows(moves, '#iv° i°', 12, ['bVI':8, 'bii':2]).
follows(moves, '#iv° v I', 175, ['IV':106, 'bVII':11, 'ii':10, 'iv':10, 'v':7, 'II':6, 'iii°':5, 'bII':3, 'i':3, 'vi':3, 'vii°':3, 'bvii':2, '#iv°':2]).
follows(moves, '#iv° v i', 319, ['II':86, 'v':75, 'IV':35, 'vi°':30, 'bVII':28, '#iv°':11, 'vii°':11, 'V':7, 'bIII':6, 'iii°':6, 'I':5, 'bVI':4, 'bii°':4, 'ii':3, 'bII':2, 'iv':2, 'ii°':2]).
follows(moves, '#iv° vi I', 13, ['II':3, '#iv°':2]).
follows(moves, '#iv° vii I', 24, ['#iv°':7, 'II':4, 'vi':4, 'vii':3, 'iii':2]).
follows(moves, '#iv° vii° I', 69, ['V':15, 'IV':11, 'ii':6, 'II':5, '#iv°':5, 'VI':4, 'i':3, 'vi':3, 'vi°':3, 'vii°':3, 'bVII':2, 'iii°':2]).
follows(moves, '#iv° vii° i', 45, ['V':10, 'vii°':10, 'ii°':6, 'vi°':5, 'II':3, 'bVI':3, 'bVII':3, 'iv':2, '#iv°':2]).
follows(moves, '#iv° vi° i', 3, ['II':2]).
follows(moves, '#iv° v° I', 2, ['iv':2]).
follows(moves, '#iv° v° i°', 2, ['IV':2]).
follows(moves, 'I #IV I', 35, ['#IV':9, 'V':8, 'IV':5, 'iv':4, 'iii°':3]).
follows(moves, 'I #iv I', 5, ['#iv':2]).
follows(moves, 'I #iv i°', 19, ['bII':5, '#iv':5, 'iv°':3, 'bVI':2, 'bii':2]).
follows(moves, 'I #iv° I', 152, ['V':47, '#iv°':30, 'IV':26, 'II':13, 'vi':6, 'vii°':5, 'iii°':4, 'bVII':3, 'ii':3, 'bII':2, '#IV':2, 'VII':2, 'biii°':2]).
follows(moves, 'I #iv° i', 15, ['II':5, 'V':4, '#IV':2]).
follows(moves, 'I II I', 204, ['V':62, 'II':53, '#iv°':30, 'IV':15, 'vi':11, 'vii':8, 'ii':5, 'III':3, 'iii':3, 'bII':2, '#IV':2, 'VII':2, 'i':2]).
follows(moves, 'I II i', 17, ['II':4, 'I':2, 'IV':2, 'V':2, '#iv°':2, 'vi°':2]).
follows(moves, 'I III I', 20, ['III':8, 'IV':4, 'vi':3]).
follows(moves, 'I IV I', 3130, ['IV':985, 'V':487, 'ii':467, 'vii°':171, 'bVII':139, 'iv':110, 'vi':100, '#iv°':96, 'II':86, 'v':85, 'bii°':69, 'VI':67, 'iii°':66, 'i':31, 'III':16, 'iii':15, 'bvi°':14, 'vi°':14, 'bII':13, 'bIII':11, 'VII':11, 'bvii':11, 'v°':11, 'biii°':10, 'ii°':7, '#IV':6, 'bVI':6, 'bvii°':6, 'bii':5, 'i°':5, 'bvi':4, '#iv':2, 'iv°':2]).
follows(moves, 'I IV i', 169, ['II':43, 'IV':28, 'bVII':19, 'vi°':18, 'V':12, 'v':12, 'bIII':9, 'I':3, 'iv':3, 'iii°':3, '#iv°':3, 'vii°':3, 'bII':2, 'ii':2, 'ii°':2]).
follows(moves, 'I IV i°', 41, ['IV':12, 'I':6, 'bvii':4, '#IV':3, 'vi°':3, 'V':2, 'bVII':2, 'VII':2, 'ii':2]).
follows(moves, 'I V I', 4150, ['V':817, 'IV':722, 'ii':394, 'vi':369, 'II':255, 'vii°':230, 'III':181, '#iv°':171, 'VI':153, 'iv':105, 'i':98, 'bii°':94, 'iii':66, 'bvi°':63, 'bVII':59, 'iii°':57, 'v':55, '#IV':32, 'bVI':30, 'VII':29, 'bvii°':25, 'bIII':24, 'vii':21, 'biii°':21, 'bII':15, 'vi°':15, 'ii°':12, 'v°':10, 'bvii':9, 'iv°':7, 'bvi':6, 'i°':3, '#iv':2]).
follows(moves, 'I V i', 208, ['V':86, 'iv':20, 'bVI':15, 'bVII':10, 'II':9, 'bIII':9, 'I':8, 'ii°':8, 'vii°':8, 'IV':6, 'v':6, 'iii°':4, '#iv°':4, 'ii':3, 'vi°':3, 'bII':2, '#IV':2, 'bii°':2]).
follows(moves, 'I VI I', 16, ['VI':3, 'IV':2, 'V':2, 'iv':2]).
follows(moves, 'I VII I', 134, ['VII':50, 'IV':16, 'iv':10, 'bII':6, 'vii':5, 'vii°':5, 'V':4, 'iii°':4, 'III':3, 'bVI':3, 'VI':3, 'iii':3, 'v':3, 'vi':3, 'II':2, 'bIII':2, 'bvii':2, 'bii°':2, 'bvii°':2]).
follows(moves, 'I VII i°', 4, ['bii':2]).
follows(moves, 'I bII I', 154, ['bII':54, 'iv':41, 'IV':9, 'bvii':8, 'vii°':8, 'iii°':6, 'VII':5, 'bVI':4, 'bVII':3, 'II':2, 'bIII':2, 'vi':2, '#iv°':2]).
follows(moves, 'I bII i', 32, ['bvii':19, 'bII':5, 'VII':3]).
follows(moves, 'I bII i°', 36, ['bII':25, '#IV':2, 'bVI':2]).
follows(moves, 'I bIII I', 14, ['IV':5, 'bIII':4, 'iv':2]).
follows(moves, 'I bIII i', 14, ['bVII':5, 'iv':3, 'IV':2]).
follows(moves, 'I bVI I', 30, ['bVI':10, 'IV':6, 'iv':3, '#iv°':2]).
follows(moves, 'I bVI i', 11, ['#iv°':3, 'bII':2, 'bIII':2, 'vi°':2]).
follows(moves, 'I bVI i°', 4, ['bII':2]).
follows(moves, 'I bVII I', 274, ['IV':151, 'iv':34, 'bVII':32, 'ii':12, 'V':8, 'v':4, 'vi':4, 'iii°':4, 'vii°':4, 'bII':3, 'bIII':2, 'i':2, 'iii':2, 'i°':2, 'bii°':2]).
follows(moves, 'I bVII i', 17, ['IV':6, 'bVII':6, 'II':2]).
follows(moves, 'I bii I', 12, ['bii':4, 'iv':3]).
follows(moves, 'I bii i°', 3, ['bii':2]).
follows(moves, 'I biii° I', 72, ['IV':17, 'biii°':15, 'V':10, 'vii°':6, 'II':4, 'ii':4, '#iv°':4, 'VII':3, 'iv':3, 'III':2]).
follows(moves, 'I bii° I', 15, ['IV':4, 'bii°':4, 'v':2]).
follows(moves, 'I bvii I', 196, ['iv':81, 'bvii':39, 'IV':26, 'bII':11, 'bVI':7, 'bVII':6, 'iii°':4, 'i':3, 'vi°':3, 'vii°':3, 'III':2, 'V':2, 'v°':2]).
follows(moves, 'I bvii i', 5, ['IV':2]).
follows(moves, 'I bvii° I', 10, ['bvii°':3, 'IV':2, 'V':2]).
follows(moves, 'I bvi° I', 4, ['IV':2]).
follows(moves, 'I i I', 66, ['IV':22, 'i':16, 'iv':7, 'V':6, 'bVII':3, 'ii':2]).
follows(moves, 'I i i°', 10, ['IV':6, 'bII':2]).
follows(moves, 'I i', 1140, ['V':181, 'II':121, 'IV':106, 'bVI':88, 'bVII':80, 'iv':67, 'v':67, 'I':61, 'bIII':61, 'vi°':52, 'vii°':52, 'bII':48, 'ii°':43, '#iv°':30, '#IV':11, 'ii':10, 'i°':10, 'bvii':9, 'iii°':9, 'bii°':7, 'VI':6, 'v°':6, 'VII':5, 'III':2, 'bvii°':2]).
follows(moves, 'I ii I', 865, ['V':280, 'IV':256, 'ii':111, 'vii°':64, 'bVII':29, 'vi':29, '#iv°':15, 'II':12, 'III':9, 'iv':8, 'v':8, 'iii°':8, 'VI':6, 'iii':6, 'vii':4, 'ii°':4, 'bvi°':4, 'vi°':3, 'i':2, 'bii°':2]).
follows(moves, 'I ii i', 10, ['I':2, 'V':2, 'ii':2]).
follows(moves, 'I iii I', 55, ['V':10, 'IV':9, 'iii':9, 'VI':5, 'vi':5, 'II':3, 'VII':3, 'III':2, 'ii':2, 'iii°':2, '#iv°':2]).
follows(moves, 'I iii° I', 251, ['IV':82, 'iv':64, 'iii°':58, 'bii°':7, 'V':4, 'bvii':4, 'bII':3, 'bVI':3, 'ii':3, 'v':3, '#iv°':3, 'v°':3, 'vii°':3, 'bVII':2, 'vi°':2]).
follows(moves, 'I ii° I', 93, ['iv':38, 'ii°':18, 'IV':7, 'V':5, 'vi':3, 'vii°':3, '#IV':2, 'bVII':2, 'VII':2, 'iii°':2, '#iv°':2]).
follows(moves, 'I ii° i', 5, ['V':4]).
follows(moves, 'I iv I', 1508, ['iv':711, 'IV':233, 'bII':110, 'i':57, 'iii°':49, 'vii°':43, 'V':40, 'bvii':39, 'bVI':36, 'ii°':32, 'vi°':26, 'bVII':18, 'v°':16, 'bIII':15, 'v':11, 'i°':11, 'VII':10, 'ii':7, 'II':6, '#IV':6, '#iv°':6, 'biii':4, 'iii':4, 'iv°':4, 'bvi':3, 'bii°':3, 'vi':2, 'biii°':2]).
follows(moves, 'I iv i', 434, ['bvii':72, 'V':68, 'iv':60, 'bII':39, 'ii°':37, 'II':29, 'bVII':23, 'vii°':22, 'bIII':16, 'bVI':14, 'I':8, '#IV':7, 'v':7, 'IV':6, '#iv°':4, 'v°':4, 'vi°':4, 'VII':3, 'ii':2, 'biii°':2, 'iii°':2, 'iv°':2]).
follows(moves, 'I iv i°', 33, ['IV':9, 'bVI':7, 'bII':6, 'vi°':3, 'bii':2, '#iv':2, 'bvii':2]).
follows(moves, 'I i° I', 23, ['i°':10, 'bII':3, 'IV':3, 'bVI':3, '#IV':2]).
follows(moves, 'I i°', 247, ['IV':37, 'bII':34, 'bVI':24, 'bVII':21, 'bii':20, 'I':17, 'vi°':12, '#IV':11, '#iv':10, 'bvii':9, 'ii':5, 'V':4, 'VI':4, 'biii°':4, 'iv°':4, 'v°':4, 'III':3, 'iv':3, 'bIII':2, 'i':2, 'bvi':2, 'vii':2, 'iii°':2, 'bvi°':2, 'bvii°':2]).
follows(moves, 'I v I', 157, ['IV':74, 'v':27, 'ii':14, 'iv':8, 'V':7, 'bVII':5, 'iii°':4, 'vi':3, 'bII':2, '#IV':2, '#iv°':2, 'v°':2]).
follows(moves, 'I v i', 7, ['v':3]).
follows(moves, 'I vi I', 249, ['IV':64, 'V':49, 'vi':33, 'ii':29, 'II':24, '#iv°':16, 'iii':8, 'vii°':6, 'III':3, 'bVII':3, 'bVI':2, 'VII':2, 'iv':2, 'biii°':2]).
follows(moves, 'I vii I', 39, ['V':9, 'vii':9, 'II':7, '#iv°':5, 'vi':2]).
follows(moves, 'I vii° I', 1263, ['IV':286, 'V':219, 'vii°':186, 'ii':142, 'iv':76, 'vi':49, '#iv°':39, 'II':35, 'iii°':26, 'bii°':23, 'VI':22, 'III':19, 'bVII':18, 'bVI':15, 'bvi°':15, 'v':14, 'bII':12, 'VII':8, 'biii°':8, 'i':7, 'vi°':7, 'iii':6, 'ii°':6, 'bIII':4, 'bvii':4, 'bvii°':4, 'vii':3, 'i°':3, '#IV':2, 'iv°':2, 'v°':2]).
follows(moves, 'I vii° i', 22, ['vii°':5, 'V':4, 'I':3, 'II':2, 'v':2]).
follows(moves, 'I vi° I', 6, ['IV':3]).
follows(moves, 'I vi° i', 5, ['V':2]).
follows(moves, 'I vi° i°', 3, ['IV':3]).
follows(moves, 'I v° I', 118, ['iv':33, 'v°':30, 'IV':22, 'iii°':7, 'bII':4, 'v':4, 'ii':3, 'bvii':3, 'V':2, 'vi':2, 'iv°':2, 'vii°':2]).
follows(moves, 'I', 16988, ['IV':1415, 'V':1313, 'iv':1267, 'ii':1112, 'vi':1058, 'II':1040, '#iv°':943, 'vii°':738, 'bVII':676, 'i':630, 'bII':621, 'VI':592, 'iii°':467, 'III':457, 'iii':444, 'bii°':411, 'v':395, 'VII':369, 'bvii':362, 'vii':316, 'bVI':291, '#IV':267, 'vi°':238, 'bvi°':237, 'bIII':188, 'biii°':182, 'i°':170, 'v°':168, 'ii°':152, 'bvii°':143, '#iv':133, 'iv°':82, 'bii':45, 'biii':39, 'bvi':27]).
follows(moves, 'II #IV I', 9, ['IV':4, 'V':2]).
follows(moves, 'II #iv i°', 56, ['bII':20, '#iv':14, 'VII':5, 'bVI':4, 'bii':3, '#IV':2]).
follows(moves, 'II #iv° I', 13, ['II':5, 'V':3, '#iv°':2]).
follows(moves, 'II #iv° i', 14, ['#iv°':7, 'V':2, 'iv':2]).
follows(moves, 'II #iv° i°', 3, ['bVI':2]).
follows(moves, 'II I i', 8, ['II':3, 'V':3]).
follows(moves, 'II I', 1107, ['II':224, 'V':221, '#iv°':120, 'vii':118, 'bII':65, 'IV':64, 'vi':42, 'VII':41, 'iii':33, '#IV':32, '#iv':23, 'ii':17, 'vii°':12, 'v':10, 'iv':9, 'i':8, 'bvi°':8, 'III':7, 'biii°':7, 'bVI':6, 'bVII':6, 'bii°':6, 'VI':5, 'bIII':4, 'bvii':4, 'iv°':4, 'bvii°':4, 'i°':2, 'ii°':2]).
follows(moves, 'II III I', 11, ['II':4, 'IV':3]).
follows(moves, 'II IV I', 29, ['IV':10, 'bVII':5, 'ii':4, 'iv':2]).
follows(moves, 'II IV i', 5, ['II':4]).
follows(moves, 'II V I', 3271, ['V':732, 'II':479, 'vi':417, 'IV':402, '#iv°':333, 'ii':148, 'VI':121, 'vii°':82, 'i':64, 'bii°':61, 'III':57, 'iii':53, 'iv':38, 'vii':38, '#IV':34, 'VII':28, 'bvi°':28, 'bVII':19, '#iv':19, 'biii°':19, 'bII':18, 'v':17, 'vi°':17, 'iii°':12, 'bVI':7, 'iv°':7, 'bIII':6, 'bvii°':5, 'ii°':4, 'v°':2]).
follows(moves, 'II V i', 587, ['V':189, 'IV':52, 'bVI':45, 'iv':43, 'II':39, 'vii°':30, 'bVII':29, 'v':26, 'ii°':22, '#iv°':20, 'I':19, 'vi°':19, 'bIII':13, 'ii':7, '#IV':6, 'VI':5, 'iii°':5, 'bII':4, 'bii°':4, 'VII':2, 'vi':2, 'v°':2]).
follows(moves, 'II V i°', 22, ['bII':6, 'II':4, '#iv':2, 'iv°':2]).
follows(moves, 'II VI I', 17, ['IV':5, 'vi':2]).
follows(moves, 'II VI i°', 21, ['VI':10, 'bVI':4, 'bii':3]).
follows(moves, 'II VII I', 29, ['#iv°':7, 'V':4, 'II':3, 'vi':3, 'VI':2, 'bvi°':2, 'bvii°':2]).
follows(moves, 'II bII I', 37, ['VII':9, 'bII':8, 'i':3, 'III':2, 'IV':2, 'bVII':2, '#iv°':2, 'vi°':2]).
follows(moves, 'II bII i', 2, ['V':2]).
follows(moves, 'II bII i°', 19, ['bII':12, 'vii':3, 'iv°':3]).
follows(moves, 'II bIII I', 30, ['IV':17, 'iv':5, 'bIII':2, 'ii':2]).
follows(moves, 'II bIII i', 108, ['II':32, 'v':20, 'vi°':12, 'IV':11, 'V':5, 'bIII':4, 'bVII':4, 'ii':4, '#iv°':4, 'I':2, 'bII':2, 'bii°':2, 'ii°':2]).
follows(moves, 'II bIII i°', 6, ['bII':4]).
follows(moves, 'II bVI I', 7, ['IV':2, 'iv':2]).
follows(moves, 'II bVI i°', 8, ['bVI':4, 'bii':2]).
follows(moves, 'II bVII I', 23, ['IV':9, 'bVII':3, 'iii°':3, '#iv°':3, 'ii':2]).
follows(moves, 'II bVII i', 12, ['vi°':4, 'bVII':3, 'IV':2]).
follows(moves, 'II bii I', 6, ['bII':3]).
follows(moves, 'II bii i°', 22, ['bii':13, 'VI':5, 'bVI':2]).
follows(moves, 'II biii i°', 3, ['bVI':2]).
follows(moves, 'II biii° I', 15, ['VII':6, 'IV':2, '#IV':2, 'iii':2, '#iv°':2]).
follows(moves, 'II biii° i°', 8, ['bII':2, 'iv°':2]).
follows(moves, 'II bii° I', 8, ['IV':5]).
follows(moves, 'II bii° i', 6, ['II':2, 'v':2]).
follows(moves, 'II bvi° I', 9, ['#iv':2]).
follows(moves, 'II bvi° i°', 6, ['#iv':3]).
follows(moves, 'II i I', 33, ['IV':15, 'iv':7, '#iv°':3, 'bVII':2]).
follows(moves, 'II i', 508, ['II':155, 'V':58, 'v':56, 'vi°':45, 'I':31, '#iv°':28, 'IV':24, 'bIII':17, 'bVII':17, 'bVI':13, 'vii°':13, 'iii°':9, 'bII':6, 'ii':5, 'iv':5, 'vii':5, 'VI':4, '#IV':3, 'vi':3, 'bii°':3, 'III':2, 'bvii':2, 'i°':2]).
follows(moves, 'II ii I', 89, ['IV':32, 'V':14, 'i':13, 'ii':7, 'bII':3, 'bVII':3, 'vii°':3, 'II':2, 'VII':2, 'v':2, 'vi':2, '#iv°':2]).
follows(moves, 'II ii i', 9, ['II':3, 'IV':2]).
follows(moves, 'II ii i°', 2, ['VI':2]).
follows(moves, 'II iii I', 123, ['II':49, 'V':37, '#iv°':9, 'vi':7, 'ii':3, 'iii':3, 'vii':3, 'bvi°':3, 'VI':2, 'VII':2]).
follows(moves, 'II ii° I', 24, ['i':8, 'II':3, '#iv°':3]).
follows(moves, 'II ii° i', 10, ['V':3]).
follows(moves, 'II iv I', 7, ['i':2]).
follows(moves, 'II iv i', 6, ['II':3]).
follows(moves, 'II i°', 186, ['bII':55, 'bii':35, 'bVI':20, 'VI':19, '#iv':11, 'II':7, '#IV':4, 'IV':3, 'bvii':3, 'biii°':3, 'v°':3, 'bIII':2, 'III':2, 'bVII':2, 'ii':2, 'bvi':2, 'bii°':2, '#iv°':2, 'bvi°':2, 'bvii°':2]).
follows(moves, 'II v I', 650, ['IV':402, 'iv':70, 'II':46, 'ii':25, '#iv°':19, 'v':14, 'vi':12, 'bVII':9, 'V':8, 'i':7, 'vii°':7, 'iii°':5, 'v°':5, 'bii°':4, 'VI':3, 'vi°':3, 'bII':2, 'III':2]).
follows(moves, 'II v i', 830, ['II':199, 'v':171, 'IV':128, 'vi°':101, 'V':45, 'bVII':41, '#iv°':37, 'bVI':24, 'bii°':12, 'iv':11, 'vii°':11, 'I':9, 'bIII':9, 'ii':7, 'bII':6, 'VI':5, 'ii°':4, 'vi':3, 'i°':3, 'iii°':3]).
follows(moves, 'II v i°', 10, ['IV':5]).
follows(moves, 'II vi I', 34, ['II':9, 'V':9, 'bii°':3, '#iv°':3, 'III':2, 'vi':2, 'vii':2]).
follows(moves, 'II vii I', 102, ['vi':34, 'II':22, '#iv°':15, 'V':6, 'bII':5, '#iv':5, 'VII':4, 'vii':4, 'iii':2]).
follows(moves, 'II vii i°', 12, ['bII':5, 'bii°':3, 'VI':2]).
follows(moves, 'II vii° I', 123, ['IV':15, '#iv°':15, 'vi°':12, 'i':10, 'vi':10, 'ii':8, 'II':7, 'V':7, 'vii°':7, 'bii°':6, 'bII':3, 'bvii°':3, 'bIII':2, '#IV':2, 'VI':2, 'bVII':2, 'iii':2, 'vii':2, 'iii°':2, 'bvi°':2]).
follows(moves, 'II vii° i', 62, ['V':12, 'v':7, 'vii°':6, 'II':5, 'IV':5, 'bVI':5, 'ii°':5, 'bii°':4, 'iv':3, 'vi°':3, '#iv°':2]).
follows(moves, 'II vi° i', 5, ['#iv°':2]).
follows(moves, 'II v° I', 18, ['IV':5, 'VII':2, 'iv':2, 'iv°':2, 'vii°':2]).
follows(moves, 'II v° i°', 3, ['bII':2]).
follows(moves, 'III #IV i°', 58, ['bii':42, 'bVI':7, 'bII':3, '#IV':2]).
follows(moves, 'III #iv i°', 24, ['bii':14, 'bVI':5, '#iv':2, 'v°':2]).
follows(moves, 'III I i°', 5, ['bII':2, 'bii':2]).
follows(moves, 'III I', 402, ['IV':88, 'V':73, 'vi':32, 'II':23, 'III':23, 'iv':17, 'VI':13, 'ii':12, 'iii':11, 'bII':10, '#IV':10, 'bVII':10, 'bii°':10, 'vii°':8, 'VII':7, 'bii':7, '#iv°':7, 'bvii°':6, 'i°':5, 'bVI':4, 'iii°':4, 'bvi°':4, 'v':3, 'bvii':3, 'i':2, 'biii':2, 'biii°':2]).
follows(moves, 'III II i', 4, ['vii':3]).
follows(moves, 'III II i°', 5, ['bVI':2, 'bii':2]).
follows(moves, 'III IV I', 79, ['IV':38, 'V':9, 'ii':9, 'II':4, 'bii°':4, 'VI':2, 'iv':2, '#iv°':2]).
follows(moves, 'III IV i', 3, ['IV':2]).
follows(moves, 'III IV i°', 3, ['bvii':2]).
follows(moves, 'III V I', 77, ['V':35, 'ii':7, 'IV':6, 'II':5, 'vi':5, '#iv°':5, 'III':4, '#IV':2, 'VI':2]).
follows(moves, 'III V i', 10, ['V':2, 'bVI':2]).
follows(moves, 'III VI I', 77, ['IV':26, 'II':5, 'V':5, 'vi':5, '#IV':4, 'VI':4, 'iv':4, 'bVII':3, 'VII':3, '#iv':3, 'bVI':2, 'iii':2, 'i°':2]).
follows(moves, 'III VI i', 5, ['II':3]).
follows(moves, 'III VI i°', 62, ['VI':21, 'bii':16, 'bII':5, 'bVI':3, 'iv°':3, 'bvii°':3, 'III':2, 'VII':2]).
follows(moves, 'III VII I', 31, ['bVII':5, 'V':4, 'bII':2, 'IV':2, '#IV':2, 'vi':2, 'i°':2, '#iv°':2, 'bvii°':2, 'vii°':2]).
follows(moves, 'III VII i', 6, ['VI':2]).
follows(moves, 'III VII i°', 109, ['bii':70, 'bII':9, 'VI':7, '#iv':6, 'bVI':5, 'IV':2, '#IV':2, 'VII':2, 'biii°':2]).
follows(moves, 'III bII i°', 11, ['bII':5, 'biii°':2, 'iv°':2]).
follows(moves, 'III bIII i', 4, ['V':2]).
follows(moves, 'III bIII i°', 7, ['bII':4]).
follows(moves, 'III bVI i°', 12, ['bii':7, 'bVI':2, 'VI':2]).
follows(moves, 'III bVII I', 7, ['bVII':2]).
follows(moves, 'III bii I', 8, ['bVII':2, 'VII':2, 'i°':2]).
follows(moves, 'III bii i', 3, ['i°':2]).
follows(moves, 'III bii i°', 67, ['bii':42, 'bVI':12, 'bII':4, 'VI':2, 'biii°':2]).
follows(moves, 'III biii i°', 9, ['bii':6, 'bII':2]).
follows(moves, 'III biii° i°', 12, ['bii':10]).
follows(moves, 'III bii° I', 3, ['IV':2]).
follows(moves, 'III bvii I', 6, ['IV':2]).
follows(moves, 'III bvii° i°', 18, ['bii':10, 'bII':4, 'III':2]).
follows(moves, 'III bvi° I', 3, ['V':2]).
follows(moves, 'III i i°', 3, ['bii':3]).
follows(moves, 'III i', 30, ['II':5, 'VI':5, 'V':3, 'i°':3, 'bIII':2, 'III':2, 'IV':2, 'bVI':2]).
follows(moves, 'III ii I', 18, ['vii°':7, 'ii':4, 'bVII':2]).
follows(moves, 'III iii I', 94, ['V':17, 'IV':14, 'vi':13, '#iv°':9, 'ii':8, 'II':6, 'iii':5, 'bvii°':5, 'VI':3, 'VII':3, 'vii':3, 'bii°':3, 'bIII':2]).
follows(moves, 'III iii° I', 30, ['IV':12, 'iv':8, 'ii':2, 'iii°':2]).
follows(moves, 'III ii° i', 4, ['VII':2]).
follows(moves, 'III iv I', 5, ['iv':2]).
follows(moves, 'III iv i', 4, ['iv':2]).
follows(moves, 'III i°', 267, ['bii':189, 'bVI':16, 'VI':14, 'bII':12, 'III':4, 'iv°':4, 'bvii°':4, 'IV':3, '#IV':3, 'V':3, 'I':2, 'bIII':2, '#iv':2, 'v°':2]).
follows(moves, 'III vi I', 357, ['IV':158, 'V':62, 'ii':35, 'II':23, 'vi':15, '#iv°':13, 'vii°':10, 'iv':9, 'III':6, 'iii':5, 'VII':3, 'v':3, 'bIII':2, 'vii':2, 'iii°':2, 'bvi°':2]).
follows(moves, 'III vi i', 11, ['II':2, 'vi':2, '#iv°':2]).
follows(moves, 'III vi i°', 5, ['ii':3]).
follows(moves, 'III vii I', 6, ['V':2]).
follows(moves, 'III vii° I', 8, ['IV':2, 'VI':2]).
follows(moves, 'III v° i°', 6, ['bii':4]).
follows(moves, 'IV #IV I', 39, ['IV':14, 'V':7, 'iv':5, 'bvii':4, 'III':3]).
follows(moves, 'IV #IV i', 21, ['V':9, 'iv':3, 'IV':2, 'bVI':2]).
follows(moves, 'IV #IV i°', 117, ['IV':53, 'bvii':25, 'bII':21, '#IV':4, 'bVI':4, 'I':2, 'vi°':2]).
follows(moves, 'IV #iv i°', 3, ['IV':2]).
follows(moves, 'IV #iv° I', 101, ['V':38, 'IV':25, '#iv°':11, 'iii°':5, 'bvi°':5, 'III':3, 'iv':3, 'bii°':3, 'vi':2]).
follows(moves, 'IV #iv° i', 21, ['bVI':8, 'V':4, 'II':3, '#IV':3]).
follows(moves, 'IV #iv° i°', 3, ['bVI':3]).
follows(moves, 'IV I i', 63, ['II':13, 'V':11, 'v':8, 'bVII':6, 'I':5, 'IV':4, 'vii°':4, 'bIII':2, 'bVI':2, '#iv°':2, 'vi°':2]).
follows(moves, 'IV I i°', 9, ['IV':3, 'ii':2, 'vi°':2]).
follows(moves, 'IV I', 4173, ['IV':1183, 'ii':594, 'V':576, 'vii°':219, 'bVII':208, 'iv':183, 'vi':154, '#iv°':141, 'II':131, 'v':125, 'bii°':104, 'VI':101, 'iii°':101, 'i':59, 'vi°':31, 'III':30, 'bII':29, 'bvi°':24, 'iii':22, 'bvii':22, 'biii°':19, 'VII':16, 'bIII':15, 'v°':15, 'bVI':13, '#IV':10, 'i°':8, 'ii°':8, 'bvii°':7, 'bii':5, 'bvi':5, 'biii':4, '#iv':4, 'vii':4, 'iv°':3]).
follows(moves, 'IV II I', 42, ['V':26, 'II':4, 'IV':3, 'ii':2, 'iv':2]).
follows(moves, 'IV II i', 18, ['I':3, 'II':3, 'bVI':3, '#iv°':3, 'V':2, 'bVII':2]).
follows(moves, 'IV III I', 14, ['bVII':3, 'vi':2, 'bvii':2]).
follows(moves, 'IV V I', 1595, ['IV':398, 'V':384, 'ii':194, 'vi':151, 'II':71, 'vii°':66, 'VI':35, '#iv°':33, 'bVII':31, 'iii°':29, 'i':28, 'iii':28, 'iv':23, 'III':21, 'v':21, 'bii°':21, 'bvi°':10, 'bIII':9, 'bVI':8, 'vi°':8, 'VII':5, 'biii°':4, '#IV':3, 'bvi':3, 'vii':2, 'i°':2, 'ii°':2, 'bvii°':2]).
follows(moves, 'IV V i', 266, ['V':73, 'IV':42, 'ii°':22, 'iv':20, 'bIII':19, 'bVI':18, 'II':13, 'bVII':8, 'v':7, 'vi°':7, 'vii°':7, 'bII':6, 'I':4, '#iv°':4, 'VI':3, 'ii':3, 'iii°':3, 'bvii':2, 'bii°':2]).
follows(moves, 'IV VII I', 43, ['IV':15, '#iv°':6, 'vi':4, 'iv':3, 'bii°':3, 'VII':2]).
follows(moves, 'IV bII I', 7, ['bII':3, 'VII':2]).
follows(moves, 'IV bII i°', 8, ['bII':2, 'bVI':2, 'bvii':2]).
follows(moves, 'IV bIII I', 6, ['IV':4]).
follows(moves, 'IV bIII i', 45, ['IV':12, 'bVII':10, 'vi°':6, 'iv':3, 'II':2, 'bIII':2, 'ii':2, 'ii°':2]).
follows(moves, 'IV bVI I', 3, ['IV':2]).
follows(moves, 'IV bVI i', 12, ['II':2, 'V':2, 'v':2]).
follows(moves, 'IV bVII I', 1069, ['IV':611, 'bVII':92, 'ii':90, 'iv':44, '#iv°':34, 'II':31, 'vi':25, 'iii°':22, 'v':19, 'V':17, 'i':14, 'vi°':10, 'bIII':9, 'VI':9, 'vii°':8, 'bii°':6, 'bvii':5, 'i°':5, 'bII':3, 'VII':3, 'ii°':3, 'III':2]).
follows(moves, 'IV bVII i', 1237, ['IV':450, 'bVII':307, 'vi°':104, 'I':62, 'iii°':51, 'bIII':35, 'V':35, 'II':31, 'ii':31, 'v':25, 'iv':19, '#iv°':19, 'ii°':16, 'vii°':13, 'bVI':11, 'i°':8, 'bII':4, 'vi':3, 'bvii':3, 'bii°':3, 'VI':2, 'biii':2]).
follows(moves, 'IV bVII i°', 38, ['bVII':10, 'IV':9, 'ii°':3, 'bII':2, 'VII':2, 'i':2, 'ii':2, 'iii°':2, 'vi°':2]).
follows(moves, 'IV biii I', 4, ['IV':2]).
follows(moves, 'IV biii i', 3, ['IV':3]).
follows(moves, 'IV biii i°', 49, ['IV':22, 'bvii':9, 'vi°':4, 'bII':3, '#IV':2, 'bVI':2, 'biii':2]).
follows(moves, 'IV biii° I', 23, ['IV':6, 'ii':5, 'V':4, 'bvi°':2]).
follows(moves, 'IV bvii I', 316, ['iv':137, 'IV':80, 'bvii':36, 'bII':21, 'iii°':10, 'i°':7, 'bVI':4, '#IV':3, 'V':2, 'bVII':2, 'i':2, 'ii':2, 'biii':2, 'v°':2, 'vi°':2, 'vii°':2]).
follows(moves, 'IV bvii i', 89, ['IV':27, 'bvii':17, 'vi°':8, 'V':5, 'bVI':4, 'iv':4, 'iii°':4, 'vii°':4, 'I':3, 'bII':3, 'bVII':3, 'i°':3]).
follows(moves, 'IV bvii i°', 481, ['IV':216, 'bvii':102, 'bII':29, 'vi°':29, 'biii':16, 'iv':16, 'iii°':13, 'bVII':11, 'I':10, 'ii°':9, 'bVI':8, '#IV':5, 'iv°':4, 'v°':4, 'III':2, 'iii':2]).
follows(moves, 'IV bvii° I', 9, ['IV':3, 'VI':2]).
follows(moves, 'IV bvi° I', 6, ['IV':2]).
follows(moves, 'IV i I', 6, ['IV':4]).
follows(moves, 'IV i i°', 8, ['IV':3]).
follows(moves, 'IV i', 559, ['IV':116, 'II':71, 'v':68, 'bVII':64, 'V':53, 'vi°':52, 'bIII':31, 'ii':24, 'vii°':16, '#iv°':8, 'iv':7, 'I':6, 'bII':6, 'i°':6, 'bVI':5, 'bvii':5, 'ii°':5, 'VI':3, 'iii°':3, '#IV':2, 'VII':2, 'vi':2]).
follows(moves, 'IV ii I', 414, ['V':133, 'IV':130, 'ii':41, 'bVII':37, 'vi':15, 'vii°':15, 'i':7, 'II':6, 'v':5, '#iv°':5, 'III':3, 'iii°':3, 'bII':2, 'VI':2, 'v°':2, 'vi°':2]).
follows(moves, 'IV ii i', 30, ['bVII':11, 'V':8, 'IV':7, 'vi°':2]).
follows(moves, 'IV iii I', 17, ['ii':6, 'V':5, 'IV':3]).
follows(moves, 'IV iii° I', 146, ['IV':109, 'iii°':9, 'ii':8, 'iv':4, 'v':4, 'bVII':2, '#iv°':2, 'vii°':2]).
follows(moves, 'IV ii° I', 11, ['V':4, '#iv°':2]).
follows(moves, 'IV ii° i', 13, ['V':3, 'iv':2, 'vii°':2]).
follows(moves, 'IV iv I', 207, ['iv':109, 'IV':29, 'V':16, 'i':14, 'bvii':6, 'iii°':5, '#iv°':5, 'bVI':4, 'vi°':4, 'vii°':3, 'bII':2, '#IV':2]).
follows(moves, 'IV iv i', 74, ['V':16, 'II':7, 'bVII':6, 'ii°':6, 'bII':5, 'bIII':5, 'iv':5, 'v':5, 'bvii':4, 'vii°':4, 'bVI':2, 'vi°':2]).
follows(moves, 'IV iv° I', 4, ['IV':3]).
follows(moves, 'IV iv° i°', 4, ['bVI':2]).
follows(moves, 'IV i° I', 11, ['IV':4, 'i°':3]).
follows(moves, 'IV i°', 201, ['IV':79, 'bvii':35, 'vi°':15, 'I':11, 'bVII':9, 'bII':7, '#IV':7, 'bVI':7, 'biii':5, 'III':3, 'V':3, 'VII':3, 'ii':3, 'bii':2, 'biii°':2, 'iii°':2, 'v°':2]).
follows(moves, 'IV v I', 814, ['IV':630, 'ii':62, 'bVII':21, 'VI':14, 'iv':14, 'v':14, 'vi':9, 'iii°':9, 'II':8, 'i':4, 'bIII':3, 'V':3, 'bvii':3, 'bii°':3, '#iv°':3, 'vi°':3, 'vii°':3, 'bII':2, 'vii':2, 'bvi°':2]).
follows(moves, 'IV v i', 166, ['IV':90, 'bVII':35, 'II':11, 'ii':8, 'I':6, 'v':5, 'vi°':4, 'V':2]).
follows(moves, 'IV vi I', 40, ['IV':18, 'ii':6, 'V':5, 'iii':4, '#iv°':2]).
follows(moves, 'IV vii I', 5, ['IV':2]).
follows(moves, 'IV vii° I', 799, ['IV':218, 'V':135, 'ii':106, 'vii°':56, 'vi':53, 'II':45, '#iv°':30, 'i':22, 'bVII':17, 'iii°':17, 'VI':16, 'iii':13, 'iv':13, 'v':13, 'bii°':12, 'III':7, 'vi°':7, 'bII':3, 'bvi°':3, 'bVI':2, '#iv':2, 'bvii':2, 'vii':2, 'bvii°':2]).
follows(moves, 'IV vii° i', 258, ['V':43, 'ii°':34, 'IV':28, 'iv':28, 'vii°':26, 'bVII':18, 'vi°':14, 'bVI':13, '#iv°':10, 'II':9, 'v':8, 'bIII':7, 'bII':4, 'ii':4, 'iii°':4, 'bii°':2]).
follows(moves, 'IV vi° I', 6, ['IV':5]).
follows(moves, 'IV vi° i', 11, ['bIII':3, 'IV':2, 'bVII':2, 'vi°':2]).
follows(moves, 'IV vi° i°', 6, ['IV':2, 'vi°':2]).
follows(moves, 'IV v° I', 26, ['IV':18, 'iv':5, 'v°':2]).
follows(moves, 'V #IV I', 9, ['V':2, 'vii°':2]).
follows(moves, 'V #IV i', 5, ['V':4]).
follows(moves, 'V #IV i°', 7, ['iv°':3, 'bii':2]).
follows(moves, 'V #iv° I', 49, ['V':22, 'II':12, 'VII':5, 'IV':3, '#iv°':2]).
follows(moves, 'V #iv° i', 15, ['V':9, 'II':2, 'bVI':2, '#iv°':2]).
follows(moves, 'V I i', 515, ['V':114, 'II':56, 'IV':46, 'bVI':43, 'I':30, 'vii°':29, 'v':28, 'bIII':26, 'iv':24, 'bVII':20, 'ii°':20, 'vi°':17, '#iv°':13, 'bII':7, '#IV':6, 'bii°':6, 'ii':5, 'iii°':5, 'bvii':4, 'VI':3, 'VII':3, 'i°':3, 'v°':2]).
follows(moves, 'V I i°', 18, ['IV':5, 'I':3, 'vi°':3, 'bII':2, 'bVII':2]).
follows(moves, 'V I', 9323, ['V':1207, 'IV':1191, 'vi':874, 'II':768, 'ii':768, '#iv°':578, 'vii°':465, 'iv':409, 'VI':401, 'i':370, 'III':332, 'bii°':235, 'iii':211, 'bVII':189, 'iii°':156, 'v':149, 'bvi°':133, '#IV':105, 'vii':93, 'VII':91, 'bVI':87, 'bII':76, 'bIII':71, 'vi°':61, 'biii°':57, 'bvii°':54, 'v°':36, 'ii°':35, 'bvii':34, '#iv':26, 'iv°':22, 'i°':17, 'bvi':11, 'bii':6, 'biii':5]).
follows(moves, 'V II I', 254, ['V':77, 'II':71, 'vii':35, '#iv°':21, 'iii':11, 'VII':7, 'vi':6, 'IV':5, 'bII':3, 'i':3, 'biii°':3, 'vii°':3, 'bii°':2, 'bvi°':2]).
follows(moves, 'V II i', 26, ['V':8, 'bVI':4, 'II':3, 'vi°':3, 'v':2]).
follows(moves, 'V II i°', 7, ['bii':3, '#iv':2]).
follows(moves, 'V IV I', 268, ['IV':105, 'V':60, 'ii':39, 'vii°':13, 'II':7, 'vi':7, 'bvi°':5, 'bVII':4, 'bii°':4, 'v':3, '#iv°':3, 'III':2, 'VI':2, 'i':2, 'iii':2, 'iv':2, 'biii°':2, 'vi°':2]).
follows(moves, 'V IV i', 10, ['V':4]).
follows(moves, 'V VI I', 17, ['II':5, 'V':4, 'VI':2, 'ii':2]).
follows(moves, 'V VI i', 6, ['II':2]).
follows(moves, 'V VII I', 49, ['II':8, 'vi':6, 'VII':5, 'vii':5, 'IV':4, '#iv°':4, 'V':2, 'bVI':2, 'bii°':2, 'bvi°':2, 'bvii°':2]).
follows(moves, 'V VII i', 2, ['VII':2]).
follows(moves, 'V bII I', 6, ['V':2]).
follows(moves, 'V bII i', 5, ['vii°':2]).
follows(moves, 'V bII i°', 7, ['bII':4]).
follows(moves, 'V bIII I', 15, ['IV':5, 'iv':3, 'iii°':2]).
follows(moves, 'V bIII i', 37, ['bVI':7, 'V':5, 'iv':5, 'bIII':4, 'I':2, 'II':2, '#iv°':2, 'vi°':2, 'vii°':2]).
follows(moves, 'V bVI I', 27, ['iv':21, 'bII':2, '#IV':2]).
follows(moves, 'V bVI i', 84, ['ii°':26, 'iv':18, 'V':16, 'ii':5, '#iv°':5, 'II':3, 'bII':2, 'bVI':2, 'bVII':2, 'v':2]).
follows(moves, 'V bVI i°', 33, ['bii':18, 'bVI':7, 'bII':4]).
follows(moves, 'V bVII I', 17, ['IV':9, 'V':3]).
follows(moves, 'V bVII i', 14, ['IV':3, 'V':2, 'bVII':2, 'v':2, 'ii°':2, 'vi°':2]).
follows(moves, 'V bii I', 3, ['i°':2]).
follows(moves, 'V bii i°', 5, ['bii':4]).
follows(moves, 'V biii° I', 15, ['V':7, 'VII':3, 'IV':2]).
follows(moves, 'V bii° I', 9, ['IV':5]).
follows(moves, 'V bii° i', 4, ['II':2]).
follows(moves, 'V bvii I', 11, ['IV':3, 'bII':2, 'iv':2]).
follows(moves, 'V bvi° I', 6, ['VI':2]).
follows(moves, 'V i I', 433, ['iv':189, 'IV':108, 'i':30, 'V':29, 'bII':10, 'iii°':9, 'ii':8, 'bVII':7, 'vi':6, 'ii°':6, 'vi°':6, 'vii°':5, 'bvii':4, '#iv°':4, 'VI':3, 'bvii°':2]).
follows(moves, 'V i i°', 48, ['IV':37, 'bVII':3, 'vi°':3, 'bII':2]).
follows(moves, 'V i', 5908, ['V':842, 'iv':544, 'IV':510, 'bVI':507, 'ii°':381, 'bVII':360, 'I':355, 'v':345, 'vii°':333, 'bIII':308, 'II':264, 'vi°':227, '#iv°':203, 'iii°':102, 'bII':100, 'VI':84, 'ii':83, '#IV':72, 'bii°':68, 'i°':47, 'v°':33, 'bvii':31, 'VII':25, 'vi':12, 'biii':11, 'bvi':11, 'iv°':10, 'III':9, 'bvii°':7, 'bii':6, '#iv':5, 'biii°':5, 'vii':3, 'bvi°':3, 'iii':2]).
follows(moves, 'V ii I', 69, ['V':22, 'IV':12, 'ii':11, 'vii°':11, 'vi':3, 'iii':2, 'vii':2]).
follows(moves, 'V ii i', 5, ['bVII':2]).
follows(moves, 'V iii I', 260, ['vi':68, 'V':45, 'II':40, '#iv°':26, 'IV':21, 'iii':9, 'ii':7, 'VI':6, 'bii°':6, 'VII':5, 'vii':5, 'vii°':4, 'III':2, 'bVII':2, 'iv':2, 'biii°':2, 'iii°':2, 'bvi°':2, 'vi°':2, 'bvii°':2]).
follows(moves, 'V iii° I', 49, ['IV':21, 'iv':16, 'iii°':3, '#iv°':3, 'V':2]).
follows(moves, 'V ii° I', 9, ['iv':3]).
follows(moves, 'V ii° i', 36, ['V':10, 'ii°':6, 'vii°':6, 'iv':4, 'bVI':2, 'bVII':2, '#iv°':2]).
follows(moves, 'V iv I', 63, ['iv':35, 'IV':6, 'i':6, 'bII':3, 'V':3, '#IV':2, 'vii°':2]).
follows(moves, 'V iv i', 60, ['V':16, 'ii°':11, 'iv':7, 'vii°':7, 'bVI':3, 'bII':2, 'II':2, 'bVII':2, 'ii':2, 'v':2]).
follows(moves, 'V iv° i°', 3, ['#iv':2]).
follows(moves, 'V i°', 89, ['bII':26, 'IV':16, '#iv':11, 'II':6, 'bii':6, 'VI':4, 'iv°':3, 'I':2, 'bVI':2, 'bvii':2]).
follows(moves, 'V v I', 113, ['IV':65, 'iv':15, 'v':8, 'bVII':4, 'i':4, 'ii':4, '#iv°':4, 'II':2, 'iii°':2, 'vii°':2]).
follows(moves, 'V v i', 71, ['bVII':12, 'IV':11, 'II':9, 'v':9, '#iv°':6, 'vi°':6, 'iv':5, 'V':4, 'bIII':3, 'VI':2, 'ii°':2]).
follows(moves, 'V vi I', 207, ['IV':51, 'V':42, 'II':39, 'ii':33, 'vi':13, '#iv°':9, 'vii°':9, 'III':3, 'iii':3, 'iii°':2]).
follows(moves, 'V vii I', 30, ['V':7, 'vi':5, 'II':4, 'VII':3, '#iv°':3, '#IV':2]).
follows(moves, 'V vii° I', 334, ['V':80, 'IV':52, 'vii°':45, 'ii':26, 'vi':20, 'II':12, 'iii°':12, '#iv°':12, 'bii°':10, 'i':9, 'vi°':9, 'bvi°':8, 'VI':6, 'III':5, 'iv':5, 'v':3, 'biii°':3, '#IV':2, 'bVI':2, 'ii°':2, 'v°':2, 'bvii°':2]).
follows(moves, 'V vii° i', 276, ['vii°':57, 'V':48, 'ii°':39, 'iv':31, 'bVI':16, 'II':13, '#iv°':13, 'iii°':10, 'IV':7, 'bVII':7, 'v':7, 'bII':6, 'vi°':5, 'bIII':4, '#IV':4, 'I':3, 'i°':3]).
follows(moves, 'V vi° i', 4, ['II':2]).
follows(moves, 'V v° I', 46, ['iv':13, 'IV':12, 'v°':5, 'bvii':3, 'bII':2, 'V':2]).
follows(moves, 'V v° i°', 4, ['bII':2, 'IV':2]).
follows(moves, 'VI #iv i°', 27, ['bii':10, 'bVI':7, 'bII':2, '#iv':2]).
follows(moves, 'VI #iv° I', 5, ['#iv°':2]).
follows(moves, 'VI I', 250, ['IV':75, 'V':29, 'II':17, 'ii':13, 'vi':13, 'VI':10, 'iii':10, '#IV':9, 'iv':9, 'bVII':6, 'VII':6, 'iii°':6, '#iv°':6, 'bVI':5, 'v':5, 'bII':4, 'bIII':3, 'III':3, 'biii':3, '#iv':3, 'i°':3, 'bii°':3, 'biii°':3, 'vii':2]).
follows(moves, 'VI II I', 217, ['II':50, '#iv°':34, 'V':20, 'IV':18, 'bII':16, '#IV':13, 'vi':13, 'vii':13, 'iii':9, '#iv':9, 'VII':8, 'ii':4, 'VI':3, 'iv':2]).
follows(moves, 'VI II i', 36, ['II':11, 'IV':6, 'vi°':5, 'I':3, 'V':3, 'v':3, '#iv°':2]).
follows(moves, 'VI II i°', 61, ['bII':14, 'VI':13, 'bVI':10, 'bii':7, 'II':5, '#IV':2, '#iv':2, 'bvii':2]).
follows(moves, 'VI III I', 15, ['IV':3, 'V':3, 'bii°':2]).
follows(moves, 'VI III i', 5, ['VI':2]).
follows(moves, 'VI III i°', 25, ['bii':15, 'VI':4, 'bVI':3]).
follows(moves, 'VI IV I', 76, ['IV':46, 'ii':11, 'bVII':7, 'bii°':4, 'II':2, 'VI':2]).
follows(moves, 'VI IV i', 3, ['v':2]).
follows(moves, 'VI V I', 71, ['V':25, 'IV':11, 'vi':7, 'II':6, 'ii':4, '#iv°':3, '#IV':2, 'bVII':2, 'iii':2, 'vii°':2]).
follows(moves, 'VI V i', 10, ['bVI':3, 'V':2, 'bii°':2]).
follows(moves, 'VI VII I', 42, ['iii':8, 'VII':7, 'vi':6, '#iv°':6, 'bII':3, 'II':2]).
follows(moves, 'VI VII i°', 10, ['bii':7]).
follows(moves, 'VI bII i°', 5, ['bII':4]).
follows(moves, 'VI bIII i', 3, ['iv':2]).
follows(moves, 'VI bIII i°', 4, ['bii':2]).
follows(moves, 'VI bVI I', 5, ['iv':2]).
follows(moves, 'VI bVI i', 3, ['II':2]).
follows(moves, 'VI bVI i°', 18, ['bii':14, 'bVI':2]).
follows(moves, 'VI bVII I', 50, ['IV':28, 'ii':6, 'bII':4, 'iv':4, 'bVII':3, 'V':2]).
follows(moves, 'VI bVII i', 14, ['bVII':7, 'IV':3, 'iv':3]).
follows(moves, 'VI bii i°', 16, ['bii':9, 'bVI':2]).
follows(moves, 'VI biii° I', 4, ['i°':2]).
follows(moves, 'VI biii° i°', 28, ['bii':11, 'bVI':10, 'biii°':2]).
follows(moves, 'VI bii° I', 12, ['IV':9, 'bii°':2]).
follows(moves, 'VI bii° i', 2, ['V':2]).
follows(moves, 'VI bvii° I', 5, ['bii°':2]).
follows(moves, 'VI bvi° i°', 11, ['bII':9]).
follows(moves, 'VI i', 47, ['II':8, 'V':7, 'v':6, 'IV':4, 'bVII':3, 'vi°':3, 'bIII':2, 'iii°':2, '#iv°':2]).
follows(moves, 'VI ii I', 429, ['IV':251, 'V':54, 'bVII':26, 'ii':19, 'vi':14, 'vii°':12, '#iv°':11, 'iii':8, 'II':7, 'v':6, 'iii°':5, 'VII':4, 'iv':4]).
follows(moves, 'VI ii i', 37, ['IV':8, 'I':4, 'II':4, 'v':4, 'V':3, 'bVII':3, 'bIII':2, 'vi°':2, 'vii°':2]).
follows(moves, 'VI ii i°', 8, ['ii':4]).
follows(moves, 'VI iii I', 5, ['vi':2]).
follows(moves, 'VI iii° I', 8, ['IV':2, 'iv':2]).
follows(moves, 'VI iv° I', 3, ['vii°':2]).
follows(moves, 'VI i° I', 5, ['i°':4]).
follows(moves, 'VI i° i', 4, ['i°':3]).
follows(moves, 'VI i°', 222, ['bii':69, 'VI':46, 'bVI':31, 'bII':13, 'III':6, 'bvi':6, 'I':5, 'iv°':5, 'bvi°':5, 'i':4, '#iv':4, 'biii°':4, 'VII':3, 'ii':3, 'bvii°':3, 'II':2, 'IV':2, 'V':2, 'vii':2, 'v°':2]).
follows(moves, 'VI v I', 27, ['IV':16, 'v':3, 'bVII':2, 'ii':2]).
follows(moves, 'VI v i', 5, ['v':3, 'II':2]).
follows(moves, 'VI vi I', 63, ['IV':26, 'V':11, 'ii':7, 'VI':3, 'II':2, 'vi':2, 'vii':2, 'bii°':2, '#iv°':2]).
follows(moves, 'VI vii I', 17, ['II':3, '#iv':3, 'bII':2, '#IV':2, 'vii':2, '#iv°':2]).
follows(moves, 'VI vii i°', 10, ['VI':4, 'bII':3]).
follows(moves, 'VI vii° I', 11, ['IV':4, 'II':2]).
follows(moves, 'VI vi° i°', 4, ['IV':2]).
follows(moves, 'VII #IV I', 11, ['bII':3, 'V':2, 'i°':2]).
follows(moves, 'VII #IV i°', 150, ['bii':61, 'bII':32, '#IV':21, 'bVI':10, 'iv°':5, '#iv':4, 'ii°':3, 'bvi°':3, 'IV':2, 'vii':2, 'biii°':2, 'iii°':2]).
follows(moves, 'VII #iv i°', 8, ['bii':3, 'bII':2, 'VII':2]).
follows(moves, 'VII #iv° I', 7, ['#iv°':3, 'IV':2]).
follows(moves, 'VII I i', 13, ['II':3, 'bVI':2, 'vi°':2, 'vii°':2]).
follows(moves, 'VII I', 1226, ['iv':128, 'VII':111, '#iv°':111, 'IV':108, 'vi':96, 'iii':75, 'V':71, 'bII':59, 'II':45, '#IV':39, 'bVII':36, 'vii°':34, 'vii':31, 'VI':29, 'iii°':28, 'III':26, 'biii°':23, 'bvii°':23, 'bvi°':21, '#iv':20, 'bvii':20, 'bii°':19, 'ii':14, 'i':13, 'bVI':12, 'bIII':8, 'vi°':6, 'i°':4, 'ii°':4, 'iv°':4, 'v':3, 'v°':3]).
follows(moves, 'VII III I', 102, ['V':18, 'IV':17, 'III':10, 'bII':6, 'II':6, 'vi':6, 'bVII':5, '#IV':4, 'VII':4, 'iii':4, 'i°':4, 'bvii°':4, 'ii':3, 'VI':2, 'iv':2, 'bii°':2]).
follows(moves, 'VII III i', 12, ['VI':3, 'i°':3]).
follows(moves, 'VII III i°', 142, ['bii':109, 'bVI':9, 'bII':7, 'VI':3, 'iv°':3, 'III':2, 'V':2]).
follows(moves, 'VII IV I', 51, ['IV':33, 'vii°':3, 'bII':2, 'V':2, 'VII':2]).
follows(moves, 'VII V I', 100, ['V':31, 'II':8, 'IV':7, 'iv':7, '#iv°':7, 'vi':6, 'i':4, 'VI':3, 'VII':3, 'ii':3, 'iii°':3, '#IV':2, 'iii':2, 'bvii':2, 'vii°':2]).
follows(moves, 'VII V i', 16, ['V':7, 'vii°':3, 'II':2, 'bVI':2]).
follows(moves, 'VII VI i°', 7, ['bii':4]).
follows(moves, 'VII bII I', 5, ['#IV':3]).
follows(moves, 'VII bII i°', 15, ['bII':9, '#IV':2, 'bvii':2]).
follows(moves, 'VII bIII i°', 4, ['bII':2, 'bii':2]).
follows(moves, 'VII bVI i°', 14, ['bii':9, 'bII':3]).
follows(moves, 'VII bVII I', 4, ['IV':3]).
follows(moves, 'VII bVII i°', 4, ['bVII':2]).
follows(moves, 'VII bii i°', 32, ['bii':23, 'bVI':4]).
follows(moves, 'VII biii i°', 16, ['bII':7, 'bVI':2, 'bii':2]).
follows(moves, 'VII biii° I', 11, ['iii':3, '#iv°':2]).
follows(moves, 'VII biii° i°', 15, ['bVI':5, 'bII':4, 'bii':3, '#IV':2]).
follows(moves, 'VII bvi i°', 32, ['bII':14, 'bii':9, '#IV':6]).
follows(moves, 'VII bvii i°', 5, ['bII':2, 'IV':2]).
follows(moves, 'VII bvii° i°', 15, ['bii':9]).
follows(moves, 'VII i', 54, ['VII':11, 'V':5, 'bII':3, 'bVI':3, 'VI':3, 'v':3, 'i°':3, '#iv°':3, 'vi°':3, 'I':2, 'bii':2, '#iv':2, 'ii°':2, 'vii°':2]).
follows(moves, 'VII iii I', 741, ['#iv°':105, 'V':91, 'vi':82, 'II':69, 'IV':67, 'vii':56, 'iii':50, 'VII':38, 'bVII':26, 'bvii°':26, 'ii':23, 'iv':17, 'biii°':16, '#IV':13, 'III':12, 'VI':12, 'vii°':11, 'bII':7, '#iv':5, 'bii°':4, 'bvi°':3, 'iv°':2]).
follows(moves, 'VII iii i', 14, ['II':3]).
follows(moves, 'VII iii i°', 4, ['VI':3]).
follows(moves, 'VII ii° i°', 3, ['#IV':3]).
follows(moves, 'VII iv I', 64, ['iv':38, 'IV':12, 'iii°':4, 'bII':3, 'VII':2]).
follows(moves, 'VII iv° i°', 12, ['#IV':5, 'bII':4]).
follows(moves, 'VII i° I', 11, ['IV':2, '#iv':2, 'i°':2]).
follows(moves, 'VII i° i', 2, ['i°':2]).
follows(moves, 'VII i°', 607, ['bii':232, 'bII':118, '#IV':85, 'bVI':49, '#iv':21, 'VI':15, 'I':11, 'VII':11, 'iv°':9, 'vi°':8, 'III':6, 'biii°':6, 'bvii°':6, 'IV':5, 'II':4, 'iv':4, 'bvii':3, '#iv°':3, 'V':2, 'i':2]).
follows(moves, 'VII v I', 2, ['IV':2]).
follows(moves, 'VII vi I', 17, ['II':3, '#iv°':3, '#IV':2, 'VII':2, 'biii°':2]).
follows(moves, 'VII vii I', 49, ['V':14, '#iv°':11, 'vi':8, '#IV':4, 'II':3, '#iv':2, 'vii':2]).
follows(moves, 'VII vii i°', 7, ['bVI':4]).
follows(moves, 'VII vii° I', 40, ['IV':7, 'i':5, 'iv':5, 'V':4, 'VII':3, 'iii°':3, 'II':2, '#iv°':2, 'vii°':2]).
follows(moves, 'VII vii° i', 25, ['V':6, 'ii°':3, 'I':2, 'bII':2, 'II':2, 'bVII':2]).
follows(moves, 'VII v° I', 3, ['iv':2]).
follows(moves, 'VII v° i°', 4, ['bii':2]).
follows(moves, 'bII #IV I', 128, ['IV':40, 'iv':39, 'bII':10, 'i°':10, '#IV':7, 'bVI':5, 'bvii':3, '#iv':2, 'iii°':2, 'vii°':2]).
follows(moves, 'bII #IV i', 26, ['IV':14, 'iv':4, 'i°':3, 'bII':2]).
follows(moves, 'bII #IV i°', 783, ['bII':331, 'IV':159, 'bVI':74, 'iv':49, '#IV':46, 'bii':33, 'bvii':14, 'vi°':12, 'ii°':9, 'iv°':9, 'I':6, 'v°':5, 'bVII':4, 'VII':4, 'biii':4, '#iv':4, 'bvi°':4, 'III':3, 'i':3, 'bvi':2, 'vii':2, 'iii°':2, 'bvii°':2]).
follows(moves, 'bII #iv I', 77, ['bII':46, '#iv':12, 'VII':4, 'i°':3, 'biii°':3, '#IV':2]).
follows(moves, 'bII #iv i°', 256, ['bII':106, 'bii':60, 'bVI':35, '#iv':17, 'iv°':10, 'v°':7, 'I':5, 'III':3, 'II':2, 'vii':2, 'biii°':2]).
follows(moves, 'bII #iv° i', 12, ['V':8, '#iv°':2]).
follows(moves, 'bII I i', 17, ['bVII':6, 'II':3, '#iv°':2, 'vii°':2]).
follows(moves, 'bII I i°', 31, ['bII':7, 'bVII':6, 'bVI':5, 'bvii':3, 'IV':2]).
follows(moves, 'bII I', 570, ['iv':175, 'bII':97, 'IV':64, 'i°':28, 'VII':22, 'bvii':22, 'iii°':18, 'i':17, 'vii°':17, 'V':12, 'bVI':12, 'bIII':10, '#IV':9, 'bVII':8, 'v°':8, 'vi°':7, '#iv°':6, 'III':5, '#iv':5, 'II':4, 'v':4, 'vi':4, 'ii°':4, 'iii':3, 'bii°':3, 'vii':2, 'iv°':2]).
follows(moves, 'bII II I', 36, ['bII':18, '#iv':5, '#IV':3, 'II':2, 'IV':2]).
follows(moves, 'bII II i', 23, ['I':6, 'II':6, 'bII':4, 'V':2, 'v':2]).
follows(moves, 'bII II i°', 23, ['bII':12, 'bii':7, 'bVI':2]).
follows(moves, 'bII III I', 5, ['IV':4]).
follows(moves, 'bII IV I', 23, ['IV':14, 'III':2, 'vi':2]).
follows(moves, 'bII IV i', 2, ['IV':2]).
follows(moves, 'bII IV i°', 5, ['IV':3]).
follows(moves, 'bII V I', 99, ['IV':23, 'iv':20, 'V':16, 'II':4, '#IV':3, 'i':3, 'i°':3, '#iv°':3, 'bII':2, 'bIII':2, 'bVII':2, 'VII':2, 'ii':2, 'bii°':2, 'vii°':2]).
follows(moves, 'bII V i', 111, ['V':25, 'IV':17, 'iv':11, 'bII':7, 'ii°':7, 'bIII':6, 'I':5, 'II':4, 'v':4, 'vi°':4, '#IV':3, 'bVI':3, 'bVII':3, 'vii°':3, '#iv°':2]).
follows(moves, 'bII V i°', 5, ['bII':3]).
follows(moves, 'bII VII I', 77, ['iv':27, 'IV':11, 'vii°':9, 'bII':5, 'VII':5, 'i':5, 'iii°':5, 'bvii':3]).
follows(moves, 'bII VII i°', 6, ['#IV':3]).
follows(moves, 'bII bIII I', 17, ['iv':10, 'bvii':2]).
follows(moves, 'bII bIII i', 53, ['bII':20, 'iv':8, 'bIII':6, 'bVI':5, 'vi°':5, 'IV':3, 'bvii':2, 'ii°':2]).
follows(moves, 'bII bIII i°', 29, ['bII':17, 'IV':5, 'bVI':4]).
follows(moves, 'bII bVI I', 34, ['iv':17, 'IV':4, 'bII':3, 'V':3, 'bVI':2, 'i°':2]).
follows(moves, 'bII bVI i', 23, ['V':5, 'bIII':3, 'bVII':3, 'bII':2, '#IV':2, 'iv':2, 'bvii':2]).
follows(moves, 'bII bVI i°', 124, ['bII':62, 'bVI':29, 'bii':6, 'bvii':5, 'IV':4, 'biii':4, '#IV':3, 'vii':2, 'ii°':2, 'vi°':2]).
follows(moves, 'bII bVII I', 5, ['iv':2]).
follows(moves, 'bII bVII i', 8, ['I':3, 'bVI':2]).
follows(moves, 'bII bVII i°', 9, ['ii°':3]).
follows(moves, 'bII bii I', 5, ['i°':3]).
follows(moves, 'bII bii i°', 56, ['bii':35, 'bVI':6, 'bII':4, 'ii°':3, 'vii':2, 'biii°':2]).
follows(moves, 'bII biii I', 4, ['iv':2]).
follows(moves, 'bII biii i', 4, ['IV':2]).
follows(moves, 'bII biii i°', 272, ['bII':182, 'bVI':29, 'IV':20, 'bvii':14, '#IV':9, 'biii':5, 'vi°':4, 'iv':2, 'v°':2]).
follows(moves, 'bII biii° i°', 11, ['bII':4, 'bii':4]).
follows(moves, 'bII bvi i°', 3, ['bII':2]).
follows(moves, 'bII bvii I', 159, ['iv':93, 'IV':22, 'bII':7, 'bvii':7, 'bVI':6, 'i':6, 'iii°':5, 'ii°':3, 'VII':2, 'vi°':2]).
follows(moves, 'bII bvii i', 58, ['bVI':22, 'iv':10, 'bII':6, 'bvii':5, 'vi°':5, 'IV':3, 'I':2, 'V':2]).
follows(moves, 'bII bvii i°', 107, ['IV':29, 'bII':22, 'bvii':16, 'vi°':10, 'bVI':9, 'iv':9, 'biii':3, 'iii°':3, '#IV':2]).
follows(moves, 'bII i I', 6, ['iv':3]).
follows(moves, 'bII i i°', 7, ['bII':5]).
follows(moves, 'bII i', 411, ['bvii':176, 'V':45, 'bII':36, 'iv':32, 'vii°':19, 'bIII':15, 'bVI':15, 'IV':11, 'vi°':9, 'bVII':8, 'i°':7, 'v°':7, 'I':6, 'VII':6, 'ii°':5, 'II':3, 'biii':3, '#IV':2, 'v':2, 'iii°':2]).
follows(moves, 'bII iii° I', 35, ['iv':19, 'IV':7, 'i':2, 'iii°':2]).
follows(moves, 'bII iii° i', 7, ['ii°':3, 'vi°':2]).
follows(moves, 'bII iii° i°', 5, ['bII':2, 'IV':2]).
follows(moves, 'bII ii° i', 3, ['I':2]).
follows(moves, 'bII ii° i°', 6, ['bVI':3, 'bIII':2]).
follows(moves, 'bII iv I', 87, ['iv':45, 'IV':21, 'bII':6, 'iii°':5, 'V':2, 'bvii':2]).
follows(moves, 'bII iv i', 18, ['iv':6, 'bvii':5, 'v':2]).
follows(moves, 'bII iv i°', 6, ['bII':5]).
follows(moves, 'bII iv° i°', 12, ['bII':6, '#iv':3, '#IV':2]).
follows(moves, 'bII i° I', 6, ['bII':3, 'IV':2]).
follows(moves, 'bII i° i', 3, ['i°':2]).
follows(moves, 'bII i°', 1146, ['bII':591, 'bvii':136, 'bVI':134, '#IV':48, 'IV':41, 'iv°':28, 'biii':20, 'bii':19, '#iv':15, 'v°':15, 'ii°':13, 'vi°':12, 'iii°':11, 'VII':8, 'iv':8, 'biii°':8, 'I':6, 'vii':6, 'II':4, 'bIII':4, 'III':3, 'bVII':3, 'i':3, 'bvi°':3, 'bii°':2]).
follows(moves, 'bII v I', 27, ['iv':18, 'IV':4, 'bII':2]).
follows(moves, 'bII v i', 13, ['iv':6, 'v':4]).
follows(moves, 'bII vi I', 2, ['IV':2]).
follows(moves, 'bII vii I', 6, ['bII':4, 'vi':2]).
follows(moves, 'bII vii i°', 3, ['bII':2]).
follows(moves, 'bII vii° I', 65, ['iv':21, 'IV':16, 'vii°':6, 'vi°':5, 'VII':3, 'bII':2, 'v':2, 'iii°':2]).
follows(moves, 'bII vii° i', 39, ['V':5, 'vi°':5, 'iv':3, 'ii°':3, '#iv°':3, 'I':2, 'bIII':2, 'bVII':2, 'i°':2, 'v°':2, 'vii°':2]).
follows(moves, 'bII vii° i°', 2, ['vi°':2]).
follows(moves, 'bII v° I', 327, ['iv':213, 'IV':48, 'bII':19, 'i':10, 'bvii':10, 'iii°':7, 'v°':6, 'vii°':3, 'V':2, 'bVI':2, 'i°':2, '#iv°':2]).
follows(moves, 'bII v° i', 64, ['iv':46, 'IV':9, 'bII':3, 'bVI':2]).
follows(moves, 'bII v° i°', 33, ['bII':12, 'iv°':4, 'vi°':4, 'bVI':3, 'ii°':3, 'IV':2, 'vii':2]).
follows(moves, 'bIII #IV I', 10, ['IV':4, 'V':3]).
follows(moves, 'bIII #IV i', 3, ['V':2]).
follows(moves, 'bIII #IV i°', 7, ['bII':2, 'bvii':2]).
follows(moves, 'bIII #iv° i', 4, ['II':2]).
follows(moves, 'bIII I i', 17, ['bIII':6, 'IV':4, 'V':2, 'iv':2]).
follows(moves, 'bIII I', 848, ['iv':381, 'IV':238, 'bVII':40, 'bII':28, 'bvii':18, 'V':15, 'i':15, 'bIII':14, 'iii°':14, 'vii°':11, 'ii°':9, 'ii':8, 'vi°':6, 'II':5, 'bVI':5, 'VI':5, 'v':5, 'vi':5, 'i°':5, 'iii':4, 'III':3, 'bii°':3, 'iv°':3, 'v°':3, '#iv°':2]).
follows(moves, 'bIII II I', 10, ['II':2, 'IV':2, 'V':2]).
follows(moves, 'bIII II i', 25, ['v':7, 'II':6, 'bIII':4, 'bVII':4]).
follows(moves, 'bIII III I', 12, ['IV':5, 'V':2]).
follows(moves, 'bIII III i°', 21, ['bii':19]).
follows(moves, 'bIII IV I', 48, ['IV':38, 'bVI':2, 'i':2]).
follows(moves, 'bIII IV i', 31, ['IV':9, 'vi°':6, 'bVII':5, 'II':4, 'v':4]).
follows(moves, 'bIII V I', 82, ['IV':19, 'V':18, 'i':15, 'iv':8, 'bIII':4, 'vi':2, 'iii°':2, '#iv°':2]).
follows(moves, 'bIII V i', 471, ['V':124, 'IV':59, 'bIII':37, 'iv':36, 'bVI':31, 'bVII':26, 'vii°':22, 'ii°':19, 'vi°':19, 'v':16, 'II':15, 'I':11, 'iii°':10, 'bII':8, '#iv°':6, 'bii°':5, 'ii':4, 'bvii':4, 'i°':4, 'III':3, '#IV':3, 'VI':3, 'VII':2]).
follows(moves, 'bIII VI i', 3, ['V':2]).
follows(moves, 'bIII VII I', 12, ['bII':3, 'iii°':3, 'IV':2]).
follows(moves, 'bIII VII i°', 12, ['VI':3, 'bVI':2, 'bii':2]).
follows(moves, 'bIII bII I', 46, ['iv':18, 'bII':9, 'i':5, 'IV':3, 'bvii':3, 'bIII':2]).
follows(moves, 'bIII bII i', 132, ['bvii':90, 'bIII':7, 'vii°':7, 'V':5, 'bVI':5, 'bII':3, 'bVII':3, 'II':2, 'IV':2, 'vi°':2]).
follows(moves, 'bIII bII i°', 12, ['bII':6, 'bVI':2, 'bvii':2]).
follows(moves, 'bIII bVI I', 387, ['iv':265, 'IV':48, 'bII':23, 'iii°':10, 'bvii':7, 'V':5, 'i':5, 'v°':4, 'bVI':3, 'bVII':3, 'vi°':3, 'III':2, '#IV':2, 'i°':2, 'vii°':2]).
follows(moves, 'bIII bVI i', 248, ['iv':44, 'bVII':30, 'bVI':26, 'V':24, 'bIII':21, 'ii°':17, 'bII':13, 'IV':13, '#iv°':12, 'II':10, 'bvii':7, 'I':6, 'v':6, 'vii°':6, 'vi°':4, 'v°':3, 'i°':2]).
follows(moves, 'bIII bVI i°', 185, ['bII':64, 'bVI':42, 'bii':26, 'IV':17, 'vi°':9, 'bIII':3, 'VII':3, 'iv':3, 'bvii':3, 'ii°':3, 'III':2, 'vi':2, 'v°':2]).
follows(moves, 'bIII bVII I', 146, ['IV':49, 'iv':34, 'bVII':25, 'i':10, 'vi°':6, '#iv°':4, 'bIII':3, 'v':3, 'II':2, 'ii°':2]).
follows(moves, 'bIII bVII i', 935, ['bVII':234, 'IV':175, 'v':86, 'V':79, 'vi°':75, 'bIII':68, 'iv':55, 'bVI':46, 'ii°':34, 'I':22, 'II':16, 'iii°':14, 'ii':8, 'bII':5, 'vii°':5, 'bii°':4, 'v°':3, '#iv°':2]).
follows(moves, 'bIII bVII i°', 8, ['bVII':4, 'IV':3]).
follows(moves, 'bIII bii i', 6, ['bVII':3, 'vii°':2]).
follows(moves, 'bIII bii i°', 13, ['bii':10]).
follows(moves, 'bIII biii I', 6, ['IV':2, 'iv':2]).
follows(moves, 'bIII biii i°', 59, ['bII':23, 'IV':9, 'bVI':6, 'bii':6, 'vi°':6, 'bvii':3, '#iv':2]).
follows(moves, 'bIII biii° i°', 14, ['bII':4, 'bVI':4, 'VII':2, 'bii':2]).
follows(moves, 'bIII bvi I', 9, ['iv':3, 'IV':2]).
follows(moves, 'bIII bvi i', 2, ['V':2]).
follows(moves, 'bIII bvi i°', 113, ['bii':56, 'bII':28, 'bVI':9, '#IV':3, 'IV':2, 'VI':2, 'vii':2, 'iv°':2]).
follows(moves, 'bIII bvii I', 76, ['iv':52, 'IV':7, 'bIII':3, 'bvii':3, 'v':2, 'iii°':2, 'v°':2, 'vii°':2]).
follows(moves, 'bIII bvii i', 25, ['bII':5, 'bVI':4, 'V':3, 'bvii':3, 'I':2, 'bVII':2, 'iv':2, 'vi°':2]).
follows(moves, 'bIII bvii i°', 6, ['IV':3, 'VI':2]).
follows(moves, 'bIII i I', 83, ['IV':44, 'iv':23, 'i':5, 'bVII':3, 'ii°':3]).
follows(moves, 'bIII i i°', 6, ['IV':4]).
follows(moves, 'bIII i', 2649, ['IV':453, 'iv':337, 'bVII':325, 'vi°':207, 'bIII':198, 'bVI':194, 'V':158, 'II':141, 'ii°':99, 'v':98, 'bII':88, 'I':73, 'vii°':66, 'ii':53, 'iii°':30, 'bvii':29, '#iv°':26, 'bii°':12, 'VI':11, 'v°':10, 'VII':7, 'i°':6, 'vi':5, 'biii':4, 'bvi':4, '#IV':3, 'vii':3, 'bii':2, 'iv°':2, 'bvi°':2, 'bvii°':2]).
follows(moves, 'bIII ii I', 8, ['bVII':3, 'v':2, 'vii°':2]).
follows(moves, 'bIII ii i', 207, ['bVII':101, 'II':43, 'vii°':12, 'IV':10, 'vi°':8, 'ii':6, 'v':6, 'V':5, 'iii°':4, 'I':3, 'bIII':3, 'bvii':2]).
follows(moves, 'bIII iii I', 3, ['IV':2]).
follows(moves, 'bIII iii° I', 53, ['iv':37, 'IV':8, 'iii°':4, 'v°':2]).
follows(moves, 'bIII ii° I', 3, ['iv':3]).
follows(moves, 'bIII ii° i', 166, ['bVII':68, 'vii°':37, 'V':22, 'ii°':8, 'bIII':5, 'iv':4, 'bvii':4, 'I':3, 'bII':3, 'IV':2, 'v':2, '#iv°':2, 'vi°':2]).
follows(moves, 'bIII iv I', 156, ['iv':89, 'i':17, 'IV':14, 'bII':11, 'bIII':9, 'bVII':5, 'bVI':4, 'bvii':2, 'vi°':2]).
follows(moves, 'bIII iv i', 172, ['bII':46, 'iv':26, 'bVII':24, 'bIII':16, 'ii°':14, 'V':13, 'bVI':9, 'bvii':7, 'II':3, 'v':3, 'vii°':3, 'IV':2, 'biii':2, '#iv°':2]).
follows(moves, 'bIII iv i°', 3, ['bII':3]).
follows(moves, 'bIII i°', 322, ['bII':81, 'bii':56, 'bVI':48, 'IV':40, 'bvii':13, 'vi°':13, 'bVII':9, 'ii°':7, 'bIII':5, '#IV':5, 'VI':5, 'biii':5, 'iv°':5, 'ii':4, 'I':3, 'VII':3, 'iv':3, 'biii°':3, 'III':2, '#iv':2, 'bvi':2, 'v°':2, 'bvii°':2]).
follows(moves, 'bIII v I', 32, ['IV':17, 'iv':4, 'II':3, 'v':2, 'bvii':2]).
follows(moves, 'bIII v i', 117, ['IV':24, 'II':21, 'v':21, 'bIII':11, 'vi°':9, 'iv':7, 'V':6, 'bVII':4, 'ii':4, 'bII':2]).
follows(moves, 'bIII vi I', 3, ['IV':2]).
follows(moves, 'bIII vii° I', 12, ['i':5, 'iv':2]).
follows(moves, 'bIII vii° i', 242, ['V':37, 'bVII':25, 'IV':23, 'bVI':23, 'iv':21, 'vii°':17, 'bIII':13, 'v':13, 'vi°':13, 'ii°':11, 'II':10, 'iii°':7, '#iv°':6, 'v°':5, 'I':4, 'bII':4, 'bii°':3, 'VI':2]).
follows(moves, 'bIII vi° i', 21, ['II':6, 'bIII':4, 'IV':4, 'vi°':3]).
follows(moves, 'bIII vi° i°', 5, ['VII':2]).
follows(moves, 'bIII v° I', 35, ['iv':18, 'IV':6, 'bVI':2, 'v°':2, 'vi°':2]).
follows(moves, 'bIII v° i', 11, ['bII':2, 'bIII':2, 'IV':2]).
follows(moves, 'bIII v° i°', 11, ['bii':4, 'bII':3, 'bVI':2]).
follows(moves, 'bVI #IV I', 35, ['iv':10, 'V':9, 'IV':4, 'bVI':3, 'bII':2, 'i°':2, '#iv°':2]).
follows(moves, 'bVI #IV i', 24, ['V':13, '#iv°':3, 'VII':2, 'vii°':2]).
follows(moves, 'bVI #IV i°', 124, ['bII':86, 'bii':12, '#IV':10, 'bVI':8, 'IV':5]).
follows(moves, 'bVI #iv i°', 31, ['bii':12, 'bVI':7, 'bII':6, 'VI':3, '#iv':2]).
follows(moves, 'bVI #iv° I', 4, ['V':3]).
follows(moves, 'bVI #iv° i', 11, ['V':8]).
follows(moves, 'bVI #iv° i°', 2, ['bVI':2]).
follows(moves, 'bVI I i', 6, ['bVII':2]).
follows(moves, 'bVI I i°', 12, ['I':3, 'bII':3, 'bVI':3]).
follows(moves, 'bVI I', 607, ['iv':346, 'IV':74, 'bII':42, 'V':20, 'bVI':18, 'iii°':12, 'bvii':10, 'i°':10, '#IV':9, 'bVII':7, 'i':6, 'II':5, 'III':5, 'ii':5, 'v°':5, 'vii°':5, '#iv°':4, 'vi°':4, 'vi':3, 'ii°':3, 'bii':2, '#iv':2, 'v':2, 'iv°':2]).
follows(moves, 'bVI II i', 14, ['II':5, 'V':4, 'v':3]).
follows(moves, 'bVI III I', 4, ['III':2]).
follows(moves, 'bVI III i°', 4, ['bii':2]).
follows(moves, 'bVI IV I', 15, ['IV':12, 'iv':2]).
follows(moves, 'bVI V I', 72, ['V':18, 'iv':15, 'IV':13, 'i':8, 'bII':3, 'vi':3, 'bii°':2, 'ii°':2]).
follows(moves, 'bVI V i', 221, ['V':55, 'vii°':23, 'bVII':20, 'iv':19, 'bVI':16, 'ii°':16, 'IV':15, 'v':10, 'I':8, 'bIII':7, '#iv°':5, 'bII':4, '#IV':4, 'II':3, 'VI':3, 'vi°':3, 'VII':2, 'i°':2, 'bii°':2]).
follows(moves, 'bVI VI I', 9, ['IV':4]).
follows(moves, 'bVI VI i°', 24, ['bii':16, 'bVI':6]).
follows(moves, 'bVI bII I', 101, ['iv':34, 'IV':16, 'bII':14, 'i°':11, 'bIII':3, 'V':3, 'VII':3, 'bvii':3, 'III':2, '#IV':2, 'vi°':2]).
follows(moves, 'bVI bII i', 99, ['bvii':28, 'iv':17, 'bII':14, 'V':13, 'bIII':4, 'IV':4, 'bVI':4, 'vii°':4, 'vi°':3, 'biii':2, 'v°':2]).
follows(moves, 'bVI bII i°', 584, ['bII':358, 'bVI':76, 'bvii':50, 'IV':26, '#IV':13, 'iv°':11, 'v°':7, 'iii°':6, 'vi°':6, 'iv':5, 'ii°':5, 'bii':4, 'biii':4, 'biii°':4, 'III':2, 'VII':2, '#iv':2]).
follows(moves, 'bVI bIII I', 102, ['iv':83, 'IV':6, 'bII':5, 'v°':2]).
follows(moves, 'bVI bIII i', 177, ['iv':41, 'bIII':22, 'bVII':21, 'bII':19, 'bVI':15, 'IV':14, 'V':11, 'v':5, 'vi°':5, 'I':4, 'bvii':4, 'II':3, 'ii°':3, 'v°':3, 'vii°':2]).
follows(moves, 'bVI bIII i°', 32, ['bII':8, 'bii':5, 'IV':4, 'bVI':3, 'ii°':3, 'VI':2, 'bvii':2]).
follows(moves, 'bVI bVII I', 55, ['iv':40, 'i':5, 'bII':2, 'IV':2, 'vi°':2]).
follows(moves, 'bVI bVII i', 162, ['iv':35, 'ii°':33, 'bVII':27, 'bIII':24, 'bVI':13, 'IV':6, 'vi°':5, 'V':4, 'bII':3, 'I':2, 'II':2, 'v':2, 'vii°':2]).
follows(moves, 'bVI bVII i°', 10, ['bVII':3, 'ii°':3, 'bII':2]).
follows(moves, 'bVI bii I', 27, ['i°':7, 'IV':3, 'bVII':3, 'bii':3, 'iii':3, 'III':2]).
follows(moves, 'bVI bii i°', 398, ['bii':268, 'bVI':50, 'bII':21, 'VI':9, 'iv°':8, 'VII':7, '#iv':7, 'v°':7, 'biii°':5, 'I':3, 'bIII':2, '#IV':2, 'bvi':2]).
follows(moves, 'bVI biii I', 3, ['IV':2]).
follows(moves, 'bVI biii i', 2, ['vi°':2]).
follows(moves, 'bVI biii i°', 56, ['bII':27, 'bVI':6, 'IV':5, 'bvii':5, 'biii':4, 'I':2, 'vi°':2]).
follows(moves, 'bVI biii° i°', 16, ['bVI':7, 'bii':6, 'biii°':2]).
follows(moves, 'bVI bvi I', 2, ['IV':2]).
follows(moves, 'bVI bvi i°', 11, ['bII':5, 'bii':5]).
follows(moves, 'bVI bvii I', 82, ['iv':39, 'IV':11, 'bvii':10, 'bVI':6, 'bII':4, 'i':2, 'iii°':2, 'v°':2]).
follows(moves, 'bVI bvii i', 74, ['bII':34, 'bVI':12, 'iv':11, 'bvii':7, 'IV':4, 'bIII':3, 'bVII':2]).
follows(moves, 'bVI bvii i°', 101, ['bII':69, 'IV':13, 'bvii':6, 'bVI':4, 'iv':3]).
follows(moves, 'bVI bvii° i°', 27, ['bii':22, 'bII':2, 'bVI':2]).
follows(moves, 'bVI bvi° I', 3, ['bii°':2]).
follows(moves, 'bVI i I', 14, ['iv':8, 'i':2]).
follows(moves, 'bVI i i°', 10, ['bII':2, 'IV':2]).
follows(moves, 'bVI i', 638, ['iv':104, 'V':78, 'ii°':58, 'bVII':57, 'bVI':46, '#iv°':45, 'bIII':37, 'II':36, 'IV':31, 'bII':28, 'bvii':19, 'vi°':16, 'v':15, 'I':14, 'vii°':14, 'i°':9, 'ii':8, 'v°':6, '#IV':5, 'VII':3, 'bvi':2, 'bii°':2]).
follows(moves, 'bVI iii° I', 17, ['iv':10, 'bII':2]).
follows(moves, 'bVI ii° I', 17, ['iv':7, 'V':2, 'ii°':2, 'iii°':2]).
follows(moves, 'bVI ii° i', 71, ['V':43, 'ii°':10, 'iv':6, 'bVI':3, 'I':2, 'bIII':2]).
follows(moves, 'bVI iv I', 171, ['iv':113, 'IV':17, 'bII':11, 'i':8, 'iii°':5, 'ii°':3, 'III':2, 'V':2, 'bVII':2, 'bvii':2, 'vi°':2, 'vii°':2]).
follows(moves, 'bVI iv i', 110, ['V':29, 'iv':15, 'bII':12, 'bVI':11, 'bVII':8, 'bIII':7, 'ii°':7, 'v':6, 'bvii':4, 'IV':3, 'vii°':3]).
follows(moves, 'bVI iv i°', 10, ['bII':6]).
follows(moves, 'bVI i° I', 5, ['i°':2]).
follows(moves, 'bVI i°', 797, ['bII':219, 'bii':195, 'bVI':181, 'IV':33, 'vi°':15, '#iv':14, '#IV':12, 'VII':12, 'v°':12, 'biii':11, 'iv':11, 'iv°':11, 'VI':10, 'bvii':9, 'bIII':6, 'ii°':6, 'biii°':6, 'I':5, 'bVII':5, 'bvii°':4, 'III':3, 'vi':3, '#iv°':3, 'II':2, 'bvi':2, 'vii':2, 'bvi°':2]).
follows(moves, 'bVI v I', 11, ['iv':6, 'bII':2, 'IV':2]).
follows(moves, 'bVI v i', 36, ['bVII':7, 'iv':6, 'v':6, 'bIII':4, 'II':3, 'bVI':3, 'bvii':2]).
follows(moves, 'bVI vii° I', 13, ['iv':3, 'vii°':2]).
follows(moves, 'bVI vii° i', 81, ['vii°':13, 'V':12, 'bVI':9, 'ii°':8, 'iv':6, 'bii°':6, '#iv°':5, 'bII':4, 'ii':4, 'vi°':3, 'I':2, 'II':2]).
follows(moves, 'bVI vi° i°', 7, ['bII':2, 'VII':2]).
follows(moves, 'bVI v° I', 41, ['iv':26, 'bII':5, 'IV':3, 'bvii':3]).
follows(moves, 'bVI v° i', 8, ['bIII':2]).
follows(moves, 'bVI v° i°', 34, ['bII':15, 'bVI':5, 'bii':5, 'bvii':2, 'biii°':2, 'iv°':2]).
follows(moves, 'bVII #IV I', 10, ['IV':5]).
follows(moves, 'bVII #IV i°', 7, ['bII':2, 'IV':2]).
follows(moves, 'bVII #iv° i', 2, ['#iv°':2]).
follows(moves, 'bVII I i', 48, ['bVII':13, 'IV':7, 'bIII':5, 'vi°':5, 'V':3, 'iv':3, 'I':2, 'bVI':2, 'v':2]).
follows(moves, 'bVII I i°', 12, ['bVII':5, 'IV':2]).
follows(moves, 'bVII I', 1895, ['IV':850, 'iv':218, 'bVII':163, 'ii':136, '#iv°':57, 'II':53, 'vi':51, 'V':47, 'iii°':45, 'i':41, 'bII':37, 'v':31, 'vi°':29, 'bIII':17, 'VI':17, 'bvii':16, 'vii°':15, 'i°':11, 'bVI':10, 'bii°':10, 'ii°':10, 'biii':6, 'VII':5, 'III':4, 'iii':4, '#IV':2, 'vii':2, 'iv°':2, 'bvii°':2]).
follows(moves, 'bVII II I', 8, ['II':3]).
follows(moves, 'bVII II i', 10, ['II':3]).
follows(moves, 'bVII III I', 14, ['IV':6, 'bVII':2, 'iv':2]).
follows(moves, 'bVII III i', 3, ['IV':2]).
follows(moves, 'bVII IV I', 716, ['IV':506, 'ii':71, 'bVII':28, 'V':20, 'v':12, 'iii°':12, '#iv°':11, 'II':8, 'i':8, 'iv':7, 'vi':7, 'vii°':7, 'bii°':4, 'vi°':4, 'VI':3]).
follows(moves, 'bVII IV i', 141, ['v':37, 'IV':34, 'bVII':16, 'V':12, 'bIII':10, 'II':8, 'ii':8, 'vi°':8, 'ii°':2, 'vii°':2]).
follows(moves, 'bVII IV i°', 15, ['IV':8, 'bvii':2]).
follows(moves, 'bVII V I', 280, ['IV':101, 'VI':53, 'V':23, 'iv':11, 'i':10, 'ii':10, 'vii°':9, 'bVII':8, 'iii°':8, 'II':7, 'vi':7, 'bii°':7, 'bvii':5, 'bII':4, 'III':4, 'bVI':4, 'iii':3, 'vi°':2, 'bvii°':2]).
follows(moves, 'bVII V i', 488, ['V':113, 'IV':79, 'bVI':45, 'bVII':43, 'II':27, 'iv':27, 'VI':24, 'vi°':24, 'v':15, '#iv°':15, 'I':14, 'ii°':14, 'vii°':12, 'bIII':8, 'bii°':7, 'bII':6, 'iii°':4, '#IV':2, 'ii':2, 'biii':2, 'i°':2, 'v°':2]).
follows(moves, 'bVII VI I', 10, ['IV':5, 'biii':2]).
follows(moves, 'bVII VII I', 82, ['iv':13, 'IV':9, 'bII':8, 'iii°':6, 'bVII':5, 'VII':5, 'vii°':5, 'II':4, 'V':4, 'VI':4, 'bvii':4, '#IV':2, 'i':2]).
follows(moves, 'bVII VII i°', 20, ['bII':8, '#IV':4, 'bii':2, 'bvii':2]).
follows(moves, 'bVII bII I', 6, ['iv':2]).
follows(moves, 'bVII bIII I', 528, ['iv':241, 'IV':167, 'bVII':33, 'V':13, 'bII':11, 'i':10, 'iii°':7, 'vii°':7, 'bvii':6, 'vi°':5, 'ii':4, 'bVI':3, 'v':3, 'bii°':3, 'iv°':3, 'II':2, 'bIII':2, 'i°':2, 'ii°':2, '#iv°':2]).
follows(moves, 'bVII bIII i', 1708, ['IV':350, 'bVII':242, 'iv':223, 'vi°':130, 'bVI':126, 'bIII':125, 'V':114, 'ii°':63, 'I':59, 'II':53, 'vii°':46, 'v':44, 'ii':27, 'iii°':24, 'bII':21, '#iv°':13, 'bvii':12, 'VI':7, 'bii°':7, 'VII':5, 'bvi':4, 'i°':3, 'v°':3]).
follows(moves, 'bVII bIII i°', 65, ['IV':18, 'bII':11, 'bVI':10, 'vi°':7, 'bVII':5, 'bii':3, 'VI':2, 'biii':2, 'bvii':2]).
follows(moves, 'bVII bVI I', 8, ['iv':4]).
follows(moves, 'bVII bVI i', 35, ['bVII':11, 'iv':7, 'v':5, 'V':4, 'II':2]).
follows(moves, 'bVII biii I', 87, ['iv':40, 'IV':26, 'bII':7, 'bVII':3, 'iii°':3]).
follows(moves, 'bVII biii i', 12, ['IV':7, 'bVII':3]).
follows(moves, 'bVII biii i°', 269, ['bII':67, 'IV':50, 'bVI':45, 'bvii':25, 'bVII':15, 'vi°':14, '#IV':8, 'bii':8, 'iii°':8, 'biii':7, 'I':6, '#iv':3, 'ii°':3, 'iv':2, 'iv°':2]).
follows(moves, 'bVII biii° I', 5, ['IV':2]).
follows(moves, 'bVII bii° I', 3, ['IV':2]).
follows(moves, 'bVII bvi i°', 9, ['bII':6]).
follows(moves, 'bVII bvii I', 139, ['iv':57, 'IV':34, 'bvii':6, 'iii°':6, 'vii°':5, 'bVII':4, 'bII':3, 'VII':3, 'i':2, 'ii':2, 'biii':2, 'i°':2, 'bii°':2, 'v°':2, 'vi°':2]).
follows(moves, 'bVII bvii i', 10, ['IV':5]).
follows(moves, 'bVII bvii i°', 45, ['IV':13, 'bvii':7, 'vi°':7, 'biii':4, 'bVII':3, 'I':2, 'iii°':2]).
follows(moves, 'bVII i I', 123, ['IV':76, 'bVII':18, 'iv':11, 'bII':3, 'ii':3, 'II':2, 'i':2, 'vi':2, 'iii°':2, '#iv°':2]).
follows(moves, 'bVII i i°', 12, ['IV':9]).
follows(moves, 'bVII i', 2732, ['IV':685, 'bVII':527, 'vi°':247, 'bIII':173, 'iv':152, 'v':138, 'V':137, 'I':115, 'bVI':108, 'ii°':98, 'iii°':88, 'II':73, 'ii':65, 'vii°':30, '#iv°':24, 'bII':16, 'i°':12, 'bvii':10, 'bii°':10, 'VI':4, 'vi':4, 'v°':3, '#IV':2, 'biii':2, '#iv':2, 'bvi':2]).
follows(moves, 'bVII ii I', 59, ['IV':38, 'bVII':6, 'v':5, '#iv°':3, 'ii':2]).
follows(moves, 'bVII ii i', 21, ['IV':7, 'bVII':7, 'bIII':2, 'ii':2]).
follows(moves, 'bVII iii I', 11, ['IV':4, 'iv':3]).
follows(moves, 'bVII iii° I', 186, ['IV':120, 'iv':35, '#iv°':5, 'II':4, 'vi':3, 'i°':3, 'iii°':3, 'bIII':2, 'vi°':2]).
follows(moves, 'bVII iii° i', 5, ['IV':3]).
follows(moves, 'bVII iii° i°', 9, ['IV':4, 'bVII':4]).
follows(moves, 'bVII ii° i', 9, ['bIII':2, 'IV':2]).
follows(moves, 'bVII iv I', 60, ['iv':34, 'IV':11, 'i':4, 'bVII':3, 'iii°':2]).
follows(moves, 'bVII iv i', 80, ['V':19, 'v':14, 'iv':10, 'bVII':7, 'IV':5, 'bVI':5, 'ii°':5, 'bIII':4, 'bII':2, 'II':2, '#IV':2, 'vi°':2]).
follows(moves, 'bVII iv° i°', 2, ['#IV':2]).
follows(moves, 'bVII i° I', 6, ['bII':2, 'IV':2]).
follows(moves, 'bVII i°', 182, ['bVII':67, 'ii°':26, 'IV':25, 'bII':11, 'vi°':11, 'I':6, 'bvii':5, 'bVI':4, '#IV':3, 'VII':3, 'biii':3, 'iii°':3, 'i':2, 'ii':2]).
follows(moves, 'bVII v I', 566, ['IV':342, 'vi':58, 'ii':40, 'iv':22, 'II':20, 'bVII':15, 'V':10, 'i':10, 'v':8, 'bii°':6, 'iii°':6, 'vi°':6, '#iv°':5, 'vii°':5, 'bII':4, '#IV':2, 'bVI':2, 'VI':2]).
follows(moves, 'bVII v i', 427, ['IV':153, 'bVI':52, 'vi°':50, 'bVII':47, 'II':28, 'iv':27, 'v':16, 'V':15, 'I':9, 'bIII':8, '#iv°':6, 'ii°':4, 'vi':3, 'ii':2, 'biii':2, 'bii°':2]).
follows(moves, 'bVII vi I', 15, ['IV':8, 'bVII':3, 'v':2]).
follows(moves, 'bVII vi i', 3, ['bVII':2]).
follows(moves, 'bVII vii I', 3, ['IV':2]).
follows(moves, 'bVII vii° I', 143, ['IV':57, 'bii°':19, 'i':9, 'iii°':8, 'vii°':8, 'iv':7, 'vi°':6, 'V':5, 'VI':5, 'i°':3, 'bII':2, 'III':2, 'vi':2, 'bvii':2]).
follows(moves, 'bVII vii° i', 309, ['IV':47, 'V':38, 'bVII':30, 'iv':30, 'vii°':28, 'ii°':18, 'vi°':17, 'bVI':15, 'iii°':14, 'I':12, 'bIII':11, 'bii°':11, '#iv°':8, 'v':7, 'II':5, 'i°':4, 'ii':3, 'bII':2, 'VI':2, 'vi':2]).
follows(moves, 'bVII vi° I', 4, ['IV':2]).
follows(moves, 'bVII vi° i', 20, ['II':8, 'bIII':3, 'bVII':3, 'vii°':2]).
follows(moves, 'bVII vi° i°', 8, ['IV':4, 'ii°':2]).
follows(moves, 'bVII v° I', 48, ['iv':18, 'IV':14, 'i°':3, '#iv°':2, 'v°':2, 'vi°':2]).
follows(moves, 'bVII v° i', 3, ['IV':2]).
follows(moves, 'bVII v° i°', 5, ['iv°':3]).
follows(moves, 'bii #IV I', 6, ['IV':2]).
follows(moves, 'bii #IV i°', 42, ['bii':25, 'bVI':7, 'bII':4, '#IV':2]).
follows(moves, 'bii #iv i', 3, ['IV':2]).
follows(moves, 'bii #iv i°', 70, ['bii':39, 'bVI':13, 'bII':5, 'biii°':3, 'VII':2]).
follows(moves, 'bii I i°', 21, ['bii':8, 'bII':4, 'bVI':4, 'I':2, '#iv':2]).
follows(moves, 'bii I', 91, ['i°':20, 'IV':9, 'bii':8, 'bII':7, 'bVII':7, 'iv':6, 'III':5, 'VII':4, 'iii':4, 'VI':3, 'bVI':2, '#iv':2, 'vi':2, 'iii°':2]).
follows(moves, 'bii II I', 4, ['bII':3]).
follows(moves, 'bii II i°', 6, ['bii':4, 'bII':2]).
follows(moves, 'bii III i°', 5, ['bii':5]).
follows(moves, 'bii V i', 3, ['ii°':2]).
follows(moves, 'bii VI I', 4, ['bVI':2]).
follows(moves, 'bii VI i°', 29, ['bVI':9, 'bii':9, 'bvi':4, 'bII':2, 'VI':2]).
follows(moves, 'bii VII I', 6, ['bII':3, 'VII':2]).
follows(moves, 'bii VII i°', 5, ['bii':4]).
follows(moves, 'bii bII i°', 8, ['bII':5]).
follows(moves, 'bii bIII i°', 24, ['bii':10, 'bII':5, 'bVI':5, 'biii°':2]).
follows(moves, 'bii bVI I', 5, ['V':2, 'iv':2]).
follows(moves, 'bii bVI i', 4, ['V':2, 'vii°':2]).
follows(moves, 'bii bVI i°', 110, ['bii':52, 'bVI':28, 'bII':9, '#iv':5, 'iv°':3, 'v°':3, '#IV':2, 'VII':2, 'biii°':2]).
follows(moves, 'bii biii i°', 23, ['bii':14, 'bII':5, 'bvi°':2]).
follows(moves, 'bii biii° I', 7, ['bII':5]).
follows(moves, 'bii biii° i°', 73, ['bii':53, 'bVI':11, 'biii°':4]).
follows(moves, 'bii bvi i°', 4, ['bii':2]).
follows(moves, 'bii bvii I', 3, ['iv':2]).
follows(moves, 'bii bvii° I', 5, ['bii':2, 'iv':2]).
follows(moves, 'bii bvii° i°', 14, ['bii':7, 'bVI':4, 'III':2]).
follows(moves, 'bii i i°', 6, ['bii':3, 'bVI':2]).
follows(moves, 'bii i', 27, ['i°':6, 'bVII':5, 'II':2, 'bii':2, 'bvii':2, 'vii°':2]).
follows(moves, 'bii iv I', 3, ['iv':2]).
follows(moves, 'bii i° I', 6, ['bii':2]).
follows(moves, 'bii i°', 818, ['bii':477, 'bVI':105, 'bII':56, 'VI':36, 'v°':24, 'iv°':18, 'biii°':17, '#iv':16, '#IV':9, 'VII':8, 'I':6, 'III':6, 'bvii°':6, 'biii':4, 'bvi':4, 'vii':4, 'ii°':4, 'bIII':3, 'V':3, 'bvi°':3, 'bvii':2]).
follows(moves, 'bii v I', 5, ['IV':4]).
follows(moves, 'bii v° I', 4, ['iv':2, 'i°':2]).
follows(moves, 'bii v° i°', 25, ['bii':11, 'bII':5, 'bVI':3, 'iv°':2, 'v°':2]).
follows(moves, 'biii #IV I', 4, ['#IV':2]).
follows(moves, 'biii #IV i°', 70, ['bII':26, 'bVI':12, '#IV':6, 'biii':6, 'IV':4, 'I':3, 'bVII':2, 'VII':2, 'bvii':2, 'iv°':2, 'v°':2]).
follows(moves, 'biii #iv i°', 4, ['bII':2]).
follows(moves, 'biii I i°', 5, ['#IV':2, 'bVI':2]).
follows(moves, 'biii I', 151, ['iv':50, 'IV':44, 'bII':12, 'bvii':9, '#IV':4, 'bVI':4, 'bVII':4, 'i°':4, 'iii°':3, 'V':2, 'biii':2, 'iii':2, 'vi':2]).
follows(moves, 'biii II I', 7, ['bII':2, 'bvii':2]).
follows(moves, 'biii III i°', 4, ['bii':3]).
follows(moves, 'biii IV I', 15, ['IV':9, 'iv':3]).
follows(moves, 'biii IV i', 9, ['IV':3, 'bVII':2]).
follows(moves, 'biii IV i°', 26, ['IV':13, 'bvii':8, 'biii':2]).
follows(moves, 'biii V I', 6, ['V':2, 'i':2]).
follows(moves, 'biii V i', 6, ['bIII':2, 'III':2]).
follows(moves, 'biii VI i°', 5, ['bVI':2]).
follows(moves, 'biii VII I', 11, ['iv':3]).
follows(moves, 'biii VII i°', 13, ['bII':5, 'bii':3, '#IV':2]).
follows(moves, 'biii bII I', 11, ['iv':5, 'IV':2]).
follows(moves, 'biii bII i', 13, ['i°':3, 'bvii':2]).
follows(moves, 'biii bII i°', 203, ['bII':96, 'bvii':63, 'bVI':13, '#IV':5, 'IV':4, 'biii':3, 'iii°':3, 'v°':3, 'ii°':2, 'iv°':2, 'vi°':2]).
follows(moves, 'biii bIII I', 8, ['IV':2, 'iv':2]).
follows(moves, 'biii bIII i', 15, ['bIII':2, 'bVI':2, 'iv':2]).
follows(moves, 'biii bIII i°', 8, ['bVI':3, 'bII':2]).
follows(moves, 'biii bVI i°', 42, ['bII':21, 'bVI':14, 'bii':3, 'iv°':2]).
follows(moves, 'biii bVII I', 15, ['IV':6, 'iv':4]).
follows(moves, 'biii bVII i', 9, ['vi°':2]).
follows(moves, 'biii bVII i°', 44, ['bVII':25, 'ii°':6, 'IV':5, 'bvii':3, 'bII':2]).
follows(moves, 'biii bii i°', 28, ['bii':19, 'VI':2]).
follows(moves, 'biii biii° I', 3, ['ii':2]).
follows(moves, 'biii biii° i°', 9, ['biii°':3, 'bII':2, 'bVI':2]).
follows(moves, 'biii bvi i°', 12, ['bII':5, '#IV':3, 'bii':2]).
follows(moves, 'biii bvii I', 78, ['IV':21, 'iv':20, 'bvii':11, 'iii°':4, 'biii':3, 'i°':3, 'vi°':3, 'bVII':2, 'vii°':2]).
follows(moves, 'biii bvii i', 15, ['bvii':5, 'I':2, 'IV':2, '#IV':2]).
follows(moves, 'biii bvii i°', 149, ['IV':52, 'bvii':46, 'bII':8, 'iii°':8, '#IV':6, 'I':4, 'v°':4, 'vi°':4, 'VI':3, 'bVII':3, 'bVI':2, 'biii':2]).
follows(moves, 'biii i', 53, ['IV':22, 'vi°':7, 'biii':4, 'bVI':3, 'bVII':3, 'iv':3, 'II':2]).
follows(moves, 'biii iii° I', 18, ['IV':11, 'iv':3, 'iii°':2]).
follows(moves, 'biii ii° i°', 8, ['bVII':3, 'ii°':2]).
follows(moves, 'biii iv I', 13, ['iv':10]).
follows(moves, 'biii iv i', 2, ['IV':2]).
follows(moves, 'biii iv i°', 4, ['iv':2]).
follows(moves, 'biii iv° i°', 9, ['bII':7]).
follows(moves, 'biii i° I', 14, ['IV':8, 'iv':2, 'i°':2]).
follows(moves, 'biii i°', 1227, ['bII':425, 'IV':215, 'bVI':149, 'bvii':95, 'bii':72, 'vi°':48, '#IV':43, 'biii':30, 'iv':27, 'bVII':23, 'I':14, 'ii°':14, 'iii°':14, 'iv°':10, '#iv':9, 'v°':9, 'VII':7, 'II':5, 'III':5, 'bvi°':5, 'biii°':3, 'VI':2]).
follows(moves, 'biii vi° i°', 10, ['IV':5, 'vi°':3]).
follows(moves, 'biii v° I', 4, ['iv':4]).
follows(moves, 'biii° #iv i°', 12, ['bii':5, '#iv':2]).
follows(moves, 'biii° I', 239, ['VII':46, 'IV':38, 'V':27, 'biii°':22, '#iv°':11, 'vii°':11, 'iv':10, 'bII':9, 'ii':9, 'II':8, 'iii':8, 'vi':5, 'bvi°':5, '#IV':4, 'III':3, 'bVI':3, 'vii':3, 'ii°':3, 'iv°':3, 'bVII':2, 'i':2, 'bii':2, 'i°':2, 'bii°':2]).
follows(moves, 'biii° III I', 40, ['V':7, 'IV':4, 'VI':4, 'bII':3, 'III':3, 'ii':3, 'iii':2, 'bii°':2, 'vii°':2]).
follows(moves, 'biii° III i°', 49, ['bii':44, 'bII':2]).
follows(moves, 'biii° IV I', 7, ['IV':4, 'biii°':2]).
follows(moves, 'biii° V I', 23, ['V':5, '#iv°':5, 'vi':2, 'bvii°':2]).
follows(moves, 'biii° VI i°', 14, ['VI':6, 'bii':3, 'I':2]).
follows(moves, 'biii° VII I', 19, ['#iv°':3, 'VII':2, 'biii°':2]).
follows(moves, 'biii° VII i°', 11, ['bii':3, 'bVI':2, 'biii°':2]).
follows(moves, 'biii° bII I', 4, ['VII':2]).
follows(moves, 'biii° bII i°', 6, ['bII':4]).
follows(moves, 'biii° bVI i°', 45, ['bii':19, 'bVI':12, 'bII':9]).
follows(moves, 'biii° bii i°', 92, ['bii':53, 'bVI':11, 'VI':10, 'bII':3, '#iv':3, 'v°':3, 'bvii°':3, 'iv°':2]).
follows(moves, 'biii° biii i°', 4, ['bii':2]).
follows(moves, 'biii° i', 10, ['II':2]).
follows(moves, 'biii° iii I', 169, ['#iv°':29, 'V':28, 'vi':20, 'VII':14, 'iii':12, 'II':11, 'IV':11, 'vii':8, '#IV':4, 'VI':4, 'ii':4, 'biii°':4, 'bvii°':4, 'bVII':3, 'bvi°':3, 'bII':2, 'III':2, 'iii°':2]).
follows(moves, 'biii° iv I', 10, ['iv':5, 'bII':2]).
follows(moves, 'biii° i° I', 2, ['bII':2]).
follows(moves, 'biii° i°', 263, ['bii':110, 'bVI':64, 'bII':28, 'biii°':13, '#iv':8, 'VII':6, 'iv°':5, 'VI':4, 'IV':3, 'v°':3, 'bvi°':3, 'I':2, '#IV':2, 'V':2]).
follows(moves, 'biii° vi I', 4, ['biii°':2]).
follows(moves, 'bii° #IV i°', 6, ['IV':2, '#IV':2, 'bii':2]).
follows(moves, 'bii° I', 113, ['IV':46, 'bii°':11, 'iii':10, 'VII':5, 'v':5, 'V':4, 'vii':4, 'iii°':3, '#iv°':3, 'bvii°':3, 'bII':2, 'II':2, 'III':2, 'bVI':2, 'VI':2, 'bVII':2, 'vi':2]).
follows(moves, 'bii° II I', 61, ['II':16, 'V':8, '#iv°':7, 'vii':6, 'IV':5, 'bII':2, '#IV':2, 'VII':2, 'iv':2, '#iv':2, 'vi':2, 'bvii°':2]).
follows(moves, 'bii° II i', 27, ['II':7, 'v':4, 'I':3, 'V':2, 'VI':2, 'bVII':2]).
follows(moves, 'bii° II i°', 17, ['bII':6, 'VI':3, 'bii':3, 'bii°':2]).
follows(moves, 'bii° IV I', 9, ['IV':7]).
follows(moves, 'bii° V I', 83, ['V':31, 'bii°':12, 'IV':11, 'vi':6, '#iv°':6, 'ii':5, 'II':3]).
follows(moves, 'bii° V i', 13, ['V':5, 'bii°':3, 'I':2]).
follows(moves, 'bii° VII i°', 3, ['vi°':2]).
follows(moves, 'bii° bIII I', 2, ['iv':2]).
follows(moves, 'bii° bVII I', 9, ['IV':5, 'bVII':2]).
follows(moves, 'bii° bVII i', 13, ['I':4, 'IV':4, 'bIII':2]).
follows(moves, 'bii° bVII i°', 3, ['bVII':2]).
follows(moves, 'bii° i', 32, ['II':8, 'V':7, 'v':6, '#iv°':3, 'vii':2]).
follows(moves, 'bii° ii I', 161, ['V':66, 'IV':38, 'vii°':21, 'bVII':8, 'ii':8, '#iv°':4, 'vi':3, 'vii':2, 'vi°':2]).
follows(moves, 'bii° ii i', 12, ['II':2, 'IV':2, 'V':2, 'v':2]).
follows(moves, 'bii° ii i°', 5, ['ii':3]).
follows(moves, 'bii° i°', 13, ['vii°':3, 'VII':2, 'bii':2]).
follows(moves, 'bii° v i', 7, ['I':2, 'II':2, 'v':2]).
follows(moves, 'bii° vii I', 7, ['vii':2]).
follows(moves, 'bii° vii° I', 8, ['IV':2, 'i':2]).
follows(moves, 'bvi #IV i°', 51, ['bII':23, 'bii':15, '#IV':5, 'bVI':4, 'iv°':3]).
follows(moves, 'bvi #iv i°', 7, ['bii':3, 'bII':2, 'bVI':2]).
follows(moves, 'bvi I', 33, ['bII':7, 'IV':6, 'iv':4, 'V':2, 'bvi':2, 'vi':2, 'bvii':2, 'i°':2]).
follows(moves, 'bvi III i°', 12, ['bii':9, 'bII':2]).
follows(moves, 'bvi IV I', 2, ['IV':2]).
follows(moves, 'bvi V I', 10, ['V':7]).
follows(moves, 'bvi V i', 7, ['V':2]).
follows(moves, 'bvi VI i°', 17, ['bii':13, 'bII':2]).
follows(moves, 'bvi VII i°', 10, ['bII':5, 'bvii°':2]).
follows(moves, 'bvi bII i°', 26, ['bII':15, '#IV':5, 'iv°':2]).
follows(moves, 'bvi bIII i°', 47, ['bii':16, 'bII':8, 'bVI':8, 'IV':4, 'bVII':2, 'VII':2]).
follows(moves, 'bvi bVI i°', 19, ['bii':7, 'bII':4, 'bVI':2, '#iv':2]).
follows(moves, 'bvi bVII I', 7, ['iv':3]).
follows(moves, 'bvi bVII i', 4, ['bIII':2, 'bVII':2]).
follows(moves, 'bvi bVII i°', 9, ['bVII':5, 'ii°':2]).
follows(moves, 'bvi bii i°', 32, ['bii':24, 'bII':2, 'bVI':2]).
follows(moves, 'bvi biii i°', 18, ['bII':6, 'bVI':3, 'bii':3, 'bVII':2, 'bvii':2]).
follows(moves, 'bvi biii° i°', 5, ['bVI':3]).
follows(moves, 'bvi bvii° i°', 17, ['bii':13, 'biii°':2]).
follows(moves, 'bvi i', 10, ['II':2, 'V':2]).
follows(moves, 'bvi iv° i°', 9, ['bII':5]).
follows(moves, 'bvi i°', 329, ['bII':119, 'bii':104, '#IV':48, 'bVI':17, '#iv':7, 'IV':4, 'ii°':4, 'bvii°':4, 'VI':3, 'iv°':3, 'II':2, 'biii':2, 'vii':2]).
follows(moves, 'bvi v° i°', 19, ['bii':9, 'bII':4]).
follows(moves, 'bvii #IV I', 36, ['iv':17, 'IV':6, 'bII':4, 'bvii':3, 'vi°':2]).
follows(moves, 'bvii #IV i', 8, ['IV':4]).
follows(moves, 'bvii #IV i°', 219, ['IV':87, 'bII':44, 'bVI':40, 'bvii':16, 'vi°':9, 'iv':8, '#IV':4, 'I':3, 'biii':3, 'III':2, 'bVII':2]).
follows(moves, 'bvii I i', 39, ['V':9, 'IV':6, 'bVI':5, 'bVII':4, 'iv':3, 'vi°':3, 'bII':2, 'vii°':2]).
follows(moves, 'bvii I i°', 19, ['vi°':5, 'bvii':4, 'IV':3]).
follows(moves, 'bvii I', 1451, ['iv':596, 'IV':268, 'bvii':144, 'bII':90, 'iii°':55, 'bVI':45, 'i':39, 'v°':25, 'vi°':24, 'vii°':24, 'bVII':23, 'i°':17, 'V':15, 'VII':12, 'ii°':9, 'v':8, 'II':7, 'bIII':7, '#IV':7, 'biii':7, 'III':5, 'bii':4, 'ii':4, 'bii°':3, 'biii°':3, 'VI':2, 'bvi':2, 'vi':2]).
follows(moves, 'bvii IV I', 78, ['IV':52, 'iv':12, 'bvii':2, 'vi°':2, 'vii°':2]).
follows(moves, 'bvii IV i', 15, ['V':5, 'bII':2, 'IV':2]).
follows(moves, 'bvii IV i°', 30, ['IV':13, 'bvii':7, 'vi°':5]).
follows(moves, 'bvii V I', 50, ['iv':16, 'IV':13, 'bvii':3, 'iii°':3, 'vii°':3, 'bII':2, 'bIII':2, 'i':2]).
follows(moves, 'bvii V i', 61, ['V':15, 'bVI':13, 'bIII':7, 'vii°':6, 'I':4, 'bII':3, 'VI':3, 'iv':2]).
follows(moves, 'bvii VII I', 56, ['iv':17, 'IV':13, 'bvii':6, 'iii°':6, 'VII':3, 'bII':2, 'V':2]).
follows(moves, 'bvii VII i', 2, ['bVI':2]).
follows(moves, 'bvii VII i°', 7, ['bII':4]).
follows(moves, 'bvii bII I', 18, ['iv':5, 'IV':3, 'bII':2, 'bvii':2]).
follows(moves, 'bvii bII i', 13, ['bIII':2, 'iv':2, 'bvii':2, 'vi°':2]).
follows(moves, 'bvii bII i°', 31, ['bII':16, 'bVI':10, 'bvii':3]).
follows(moves, 'bvii bIII I', 28, ['iv':21, 'IV':2, 'bvii':2, 'ii°':2]).
follows(moves, 'bvii bIII i', 99, ['iv':40, 'bVI':19, 'IV':12, 'bII':11, 'bIII':7, 'bvii':3, 'vi°':3, 'II':2]).
follows(moves, 'bvii bIII i°', 12, ['IV':4, 'bII':3, 'bvii':2]).
follows(moves, 'bvii bVI I', 18, ['iv':8, 'bII':5, 'IV':4]).
follows(moves, 'bvii bVI i', 24, ['iv':6, 'bvii':4, 'bVI':3, 'bVII':3, 'I':2, 'bII':2]).
follows(moves, 'bvii bVI i°', 22, ['bII':14, 'bVI':5]).
follows(moves, 'bvii bVII I', 7, ['iv':2]).
follows(moves, 'bvii bVII i', 16, ['IV':7, 'I':5]).
follows(moves, 'bvii bVII i°', 12, ['bVII':5, 'I':3]).
follows(moves, 'bvii bii i°', 2, ['bii':2]).
follows(moves, 'bvii biii I', 14, ['IV':7, 'iv':2, 'bvii':2]).
follows(moves, 'bvii biii i', 10, ['IV':4, 'iv':2, 'vi°':2]).
follows(moves, 'bvii biii i°', 231, ['IV':89, 'bII':49, 'bvii':28, 'bVI':24, 'iv':15, 'vi°':6, 'biii':5, '#IV':3, 'ii°':3, 'iii°':3, 'I':2, 'iv°':2]).
follows(moves, 'bvii biii° I', 2, ['iv':2]).
follows(moves, 'bvii bvi i°', 5, ['bII':4]).
follows(moves, 'bvii i I', 16, ['iv':6, 'IV':5, 'bII':2, 'iii°':2]).
follows(moves, 'bvii i i°', 5, ['bvii':2]).
follows(moves, 'bvii i', 364, ['IV':60, 'bII':59, 'bVI':52, 'bvii':46, 'iv':37, 'vi°':20, 'I':16, 'V':13, 'bVII':13, 'bIII':11, 'iii°':5, 'vii°':5, 'II':4, '#IV':4, 'i°':4, 'v°':4, 'bvi':3, 'bii':2, 'v':2]).
follows(moves, 'bvii iii° I', 103, ['iv':50, 'IV':22, 'iii°':12, 'bvii':4, 'vi°':4]).
follows(moves, 'bvii ii° i°', 4, ['bII':3]).
follows(moves, 'bvii iv I', 352, ['iv':238, 'IV':46, 'bII':25, 'iii°':9, 'i':8, 'bvii':6, 'i°':4, 'vi°':4, 'bIII':2, 'V':2, 'v':2]).
follows(moves, 'bvii iv i', 54, ['bvii':12, 'iv':11, 'V':8, 'bII':6, 'bIII':3, 'bVI':3, 'v':2]).
follows(moves, 'bvii iv i°', 10, ['bII':3, 'bvii':3, 'biii':2]).
follows(moves, 'bvii i° I', 23, ['IV':15, 'bvii':5, 'iv':2]).
follows(moves, 'bvii i°', 1146, ['IV':398, 'bvii':227, 'bII':158, 'vi°':70, 'biii':38, 'iv':38, 'iii°':36, 'bVI':34, 'bVII':27, 'I':22, '#IV':20, 'ii°':16, 'v°':9, 'VI':7, 'bii':6, 'iv°':6, 'bIII':5, 'III':5, 'VII':5, 'bvi':5, 'i':3, 'bvi°':3, 'iii':2, 'bii°':2, 'biii°':2]).
follows(moves, 'bvii v I', 23, ['IV':10, 'iv':7]).
follows(moves, 'bvii vii° I', 73, ['iv':32, 'IV':9, 'iii°':8, 'bvii':6, 'bII':5, 'bVI':2, 'bii°':2, 'vi°':2]).
follows(moves, 'bvii vii° i', 49, ['I':6, 'bii°':6, 'iv':4, 'iii°':4, 'vii°':4, 'bIII':3, 'IV':3, 'V':3, 'bVI':3, 'vi°':3, 'bii':2, 'ii°':2]).
follows(moves, 'bvii vii° i°', 5, ['iv°':2]).
follows(moves, 'bvii vi° I', 3, ['IV':2]).
follows(moves, 'bvii vi° i', 4, ['vii°':2]).
follows(moves, 'bvii vi° i°', 17, ['IV':7, 'bvii':6, 'biii':2]).
follows(moves, 'bvii v° I', 260, ['iv':143, 'IV':41, 'bII':20, 'bVI':9, 'bvii':9, 'vi°':7, 'v°':6, 'i':5, 'bVII':4, 'iii°':3, 'V':2, 'ii°':2, 'vii°':2]).
follows(moves, 'bvii v° i', 33, ['bVI':17, 'vi°':5, 'bII':4, 'bvi':2]).
follows(moves, 'bvii v° i°', 10, ['bII':4, 'IV':3]).
follows(moves, 'bvii° #IV I', 6, ['III':2]).
follows(moves, 'bvii° #IV i', 2, ['V':2]).
follows(moves, 'bvii° #IV i°', 17, ['bVI':4, 'bii':3]).
follows(moves, 'bvii° #iv° i', 2, ['V':2]).
follows(moves, 'bvii° I', 58, ['IV':10, 'V':6, 'bvii°':5, 'i':4, 'iii':4, 'iv':4, 'bII':2, 'VI':2, 'bVII':2, 'bii':2, 'i°':2, 'bii°':2, 'biii°':2, '#iv°':2]).
follows(moves, 'bvii° III i°', 8, ['bii':3, 'VI':2, '#iv':2]).
follows(moves, 'bvii° V I', 50, ['V':16, 'IV':6, 'vi':6, 'bvii°':3, 'II':2, 'bVII':2, 'v':2, 'biii°':2, 'vii°':2]).
follows(moves, 'bvii° V i', 11, ['V':4, 'IV':2, '#iv°':2]).
follows(moves, 'bvii° V i°', 3, ['VI':2]).
follows(moves, 'bvii° VII I', 53, ['bII':11, 'VII':9, 'bvii°':5, 'VI':3, 'iii':3, '#iv':3, 'biii°':3, 'III':2, 'IV':2, 'vi':2, 'bii°':2]).
follows(moves, 'bvii° VII i°', 111, ['bii':61, 'bII':31, 'bVI':7, '#IV':4, '#iv':2, 'biii°':2, 'iv°':2]).
follows(moves, 'bvii° bIII i', 8, ['bIII':2]).
follows(moves, 'bvii° bIII i°', 17, ['bVI':5, 'bii':5, 'IV':2]).
follows(moves, 'bvii° bVI i°', 8, ['bii':4, 'bVI':3]).
follows(moves, 'bvii° bii i°', 8, ['bii':2, 'biii':2]).
follows(moves, 'bvii° biii i°', 9, ['bVI':3, 'bII':2, 'bii':2]).
follows(moves, 'bvii° biii° i°', 5, ['bii':2, '#iv':2]).
follows(moves, 'bvii° bii° I', 6, ['IV':3, 'bii°':2]).
follows(moves, 'bvii° bvi i°', 12, ['bii':5, 'bII':4]).
follows(moves, 'bvii° bvii I', 3, ['IV':2]).
follows(moves, 'bvii° i I', 3, ['iv':2]).
follows(moves, 'bvii° i', 46, ['V':9, 'ii°':5, 'bIII':3, 'iv':3, 'bvii°':3, 'I':2, 'II':2, 'bVII':2, 'bii':2, 'ii':2, 'i°':2]).
follows(moves, 'bvii° iii I', 27, ['iii':6, '#IV':4, 'IV':3, 'bvii°':3, 'VI':2, 'bVII':2, 'iv':2]).
follows(moves, 'bvii° iii° I', 9, ['IV':3, 'iv':2, 'iii°':2]).
follows(moves, 'bvii° i°', 130, ['bii':68, 'bVI':11, 'iv°':11, 'bII':9, 'III':7, 'bvii°':5, 'biii°':3, '#IV':2, 'VII':2, 'i':2, 'bvii':2, 'iii°':2]).
follows(moves, 'bvii° vii I', 61, ['bII':12, 'vii':11, 'biii°':7, '#iv':6, '#IV':5, 'iv°':3, '#iv°':3, 'II':2, 'bii':2, 'iii':2, 'iv':2, 'bvii°':2]).
follows(moves, 'bvii° vii i', 3, ['bii°':2]).
follows(moves, 'bvii° vii i°', 58, ['bii':23, 'bII':21, '#iv':6, 'I':3, '#IV':2]).
follows(moves, 'bvii° vii° i°', 4, ['bii°':2]).
follows(moves, 'bvii° v° i°', 5, ['bVI':2]).
follows(moves, 'bvi° #IV i°', 9, ['bII':3, '#IV':2, 'bVI':2]).
follows(moves, 'bvi° #iv I', 3, ['#iv':2]).
follows(moves, 'bvi° #iv i°', 18, ['bII':10, 'bii':5]).
follows(moves, 'bvi° #iv° I', 5, ['V':4]).
follows(moves, 'bvi° I', 74, ['IV':23, 'V':8, 'bII':5, '#iv':5, 'VI':4, 'vi':4, '#IV':3, 'bii°':3, '#iv°':3, 'III':2, 'iii':2, 'bvi°':2, 'bvii°':2, 'vii°':2]).
follows(moves, 'bvi° II I', 3, ['II':2]).
follows(moves, 'bvi° IV I', 29, ['IV':18, 'V':3, 'ii':2]).
follows(moves, 'bvi° V I', 50, ['V':19, 'IV':8, 'III':5, 'II':4, 'vi':2, 'bii°':2, '#iv°':2, 'bvi°':2]).
follows(moves, 'bvi° VI I', 21, ['IV':11, 'V':2, 'iv':2, '#iv°':2]).
follows(moves, 'bvi° VI i°', 15, ['bii':6, 'VI':4, 'i':2]).
follows(moves, 'bvi° bII I', 6, ['IV':2, 'VII':2]).
follows(moves, 'bvi° bII i°', 13, ['bII':6, '#iv':2]).
follows(moves, 'bvi° biii° I', 3, ['IV':2]).
follows(moves, 'bvi° bii° i', 2, ['v':2]).
follows(moves, 'bvi° bvii i°', 5, ['IV':3]).
follows(moves, 'bvi° i i°', 3, ['bII':3]).
follows(moves, 'bvi° i', 6, ['i°':3]).
follows(moves, 'bvi° iv° I', 2, ['#iv':2]).
follows(moves, 'bvi° iv° i°', 3, ['bII':2]).
follows(moves, 'bvi° i°', 83, ['bII':47, '#iv':18, 'bii':7, 'bVI':5]).
follows(moves, 'bvi° vi I', 84, ['IV':37, 'V':9, '#iv°':8, 'ii':7, 'II':5, 'vi':3, 'bVII':2, 'iv':2, 'iii°':2, 'bvi°':2]).
follows(moves, 'bvi° vi i', 8, ['II':4, '#iv°':2]).
follows(moves, 'bvi° vii I', 3, ['bII':2]).
follows(moves, 'i #IV I', 3, ['V':2]).
follows(moves, 'i #IV i', 31, ['V':16, '#iv°':5, '#IV':3, 'II':2]).
follows(moves, 'i #iv° i', 73, ['V':33, '#iv°':13, 'II':7, 'bVI':6, '#IV':2, 'iv':2, 'v':2, 'vii°':2]).
follows(moves, 'i I i', 77, ['I':19, 'V':12, 'IV':7, 'bVI':7, 'bIII':5, 'iv':5, 'ii°':4, 'bII':3, 'II':3, 'bVII':3, 'v':2, 'vi°':2, 'vii°':2]).
follows(moves, 'i I', 837, ['iv':274, 'IV':259, 'i':55, 'V':43, 'bVII':41, 'bII':20, 'iii°':18, 'ii':16, '#iv°':16, 'vi':13, 'ii°':12, 'bvii':8, 'vii°':8, 'II':7, 'VI':7, 'vi°':7, 'bVI':5, 'bii°':4, 'v°':4, 'III':3, 'v':3, 'iv°':3, '#IV':2, 'iii':2, 'i°':2, 'bvii°':2]).
follows(moves, 'i II I', 23, ['#iv°':12, 'II':8]).
follows(moves, 'i II i', 170, ['II':84, 'v':15, 'vi°':14, '#iv°':9, 'I':7, 'V':7, 'IV':6, 'bVII':5, 'iv':4, 'vii°':4, 'bIII':3, 'bII':2, '#IV':2, 'ii':2]).
follows(moves, 'i IV I', 36, ['IV':24, 'i':3, 'ii':3, 'V':2]).
follows(moves, 'i IV i', 89, ['IV':38, 'V':13, 'bVII':6, 'vi°':6, 'v':5, 'ii':4, 'II':3, 'bVI':2, 'VI':2, 'bvii':2, 'i°':2]).
follows(moves, 'i IV i°', 9, ['IV':5, 'bvii':2]).
follows(moves, 'i V I', 502, ['iv':105, 'V':99, 'IV':94, 'i':93, 'ii':15, 'vi':13, 'vii°':12, 'bVII':8, 'bVI':7, 'bvii':6, 'II':5, 'VI':5, 'bIII':4, 'ii°':4, 'iii°':4, '#iv°':4, 'v°':4, 'bII':3, '#IV':3, 'bvii°':3, 'III':2, 'v':2, 'vi°':2]).
follows(moves, 'i V i', 2780, ['V':527, 'iv':295, 'bVI':242, 'I':203, 'IV':194, 'ii°':190, 'bVII':165, 'vii°':160, 'v':156, 'bIII':136, 'II':101, 'vi°':79, '#iv°':74, 'iii°':43, '#IV':34, 'bII':32, 'VI':25, 'ii':23, 'bvii':17, 'v°':17, 'bii°':14, 'VII':13, 'i°':13, 'III':5, 'bvi':4, 'bii':3, 'biii':3, 'iv°':3, '#iv':2, 'biii°':2, 'bvi°':2]).
follows(moves, 'i V i°', 4, ['IV':2]).
follows(moves, 'i VII I', 8, ['iii°':3]).
follows(moves, 'i VII i', 10, ['VII':5]).
follows(moves, 'i bII I', 23, ['iv':14, 'IV':2, 'bVII':2]).
follows(moves, 'i bII i', 59, ['V':18, 'bvii':11, 'iv':8, 'bII':7, 'vii°':7, 'ii°':2]).
follows(moves, 'i bII i°', 3, ['bII':3]).
follows(moves, 'i bIII I', 10, ['iv':5, 'IV':2, 'iii°':2]).
follows(moves, 'i bIII i', 87, ['bIII':28, 'bVII':11, 'IV':10, 'iv':7, 'bVI':6, 'V':4, 'v':4, 'I':3, 'vii°':3, 'bII':2, 'II':2, 'ii':2]).
follows(moves, 'i bVI I', 19, ['iv':15]).
follows(moves, 'i bVI i', 107, ['#iv°':22, 'iv':18, 'V':13, 'ii°':10, 'II':7, 'bVI':7, 'bII':5, 'IV':4, 'I':3, 'bIII':3, 'bVII':3, 'vi°':3, 'vii°':3, 'VII':2, 'v':2]).
follows(moves, 'i bVI i°', 9, ['bII':7]).
follows(moves, 'i bVII I', 41, ['IV':18, 'iv':10, 'bVII':3, 'i':2]).
follows(moves, 'i bVII i', 290, ['bVII':89, 'IV':79, 'vi°':30, 'bIII':15, 'V':14, 'v':11, 'I':10, 'ii':8, 'iii°':7, 'bVI':5, 'iv':5, 'ii°':5, 'II':4, 'bII':2, 'bvii':2, '#iv°':2]).
follows(moves, 'i bVII i°', 7, ['IV':2, 'bVII':2]).
follows(moves, 'i biii i', 2, ['IV':2]).
follows(moves, 'i bvii I', 124, ['iv':61, 'bVI':13, 'IV':12, 'i':9, 'bvii':7, 'bII':6, 'iii°':5, 'bVII':4, 'V':3]).
follows(moves, 'i bvii i', 23, ['bVI':6, 'bvii':5, 'bII':4, 'II':2, 'iv':2]).
follows(moves, 'i bvii° i', 14, ['V':4, 'bvii°':3, 'ii°':2]).
follows(moves, 'i ii I', 13, ['IV':3, 'iv':2]).
follows(moves, 'i ii i', 52, ['V':13, 'ii':9, 'IV':6, 'bVII':5, 'II':4, 'iv':4, 'v':4, '#iv°':2, 'vii°':2]).
follows(moves, 'i iii° I', 18, ['iv':12]).
follows(moves, 'i ii° I', 27, ['iv':15, 'IV':4, 'i':4, 'V':3]).
follows(moves, 'i ii° i', 319, ['V':135, 'ii°':38, 'iv':36, 'vii°':33, 'bVI':11, 'I':10, 'iii°':8, '#iv°':8, 'bVII':7, 'v':6, 'II':5, 'vi°':5, 'bII':3, 'bIII':3, 'IV':3]).
follows(moves, 'i iv I', 98, ['iv':61, 'IV':11, 'i':9, 'bII':3, 'bVII':3, 'V':2, 'v°':2]).
follows(moves, 'i iv i', 437, ['V':147, 'iv':85, 'ii°':57, 'vii°':31, 'bVI':20, 'bIII':13, 'II':11, 'bVII':11, 'v':10, 'bII':9, 'I':8, 'IV':7, 'vi°':7, '#iv°':6, 'ii':5, '#IV':3, 'bvii':3]).
follows(moves, 'i i° I', 6, ['i°':3, 'iv':2]).
follows(moves, 'i i° i', 4, ['i°':3]).
follows(moves, 'i i°', 167, ['IV':73, 'bII':24, 'bii':10, 'vi°':8, 'I':6, 'bVI':6, 'bVII':6, 'bvii':5, '#IV':4, 'i':4, '#iv':4, 'VI':3, 'VII':3, 'bvi°':3, 'biii':2, 'v°':2]).
follows(moves, 'i v I', 32, ['IV':13, 'iv':8, 'bVII':4, 'v':2]).
follows(moves, 'i v i', 254, ['v':84, 'II':35, 'IV':31, 'V':18, 'bVII':18, 'iv':10, 'vi°':10, 'bIII':8, 'ii':6, 'I':5, 'bVI':5, 'bII':4, '#iv°':4, 'vii°':4, 'VI':3, 'bii°':2, 'ii°':2, 'iii°':2]).
follows(moves, 'i v i°', 3, ['IV':2]).
follows(moves, 'i vii° I', 63, ['i':14, 'iv':13, 'V':6, '#iv°':6, 'iii°':5, 'IV':3, 'bii°':3, 'bII':2, 'vi°':2]).
follows(moves, 'i vii° i', 971, ['V':178, 'vii°':141, 'ii°':114, 'iv':99, 'v':48, 'bVII':45, 'bVI':44, 'I':43, '#iv°':38, 'vi°':34, 'IV':33, 'iii°':29, 'II':28, 'bII':23, 'bIII':21, '#IV':11, 'bvii':8, 'bii°':6, 'ii':5, 'v°':5, 'biii':3, 'bvii°':3, 'III':2, 'VI':2, 'vi':2, 'vii':2, 'bvi°':2]).
follows(moves, 'i vi° i', 36, ['II':8, 'vi°':7, 'IV':6, 'ii':4, '#iv°':3, 'v':2]).
follows(moves, 'i vi° i°', 3, ['IV':2]).
follows(moves, 'i v° I', 15, ['iv':5, 'iii°':2]).
follows(moves, 'i', 12856, ['IV':1161, 'V':1106, 'iv':1003, 'bVII':991, 'bVI':832, 'II':820, 'v':771, 'vi°':771, 'ii°':718, 'bIII':712, 'vii°':569, 'I':555, 'bII':461, '#iv°':414, 'bvii':381, 'ii':282, 'iii°':257, 'bii°':154, '#IV':140, 'VI':139, 'i°':138, 'v°':97, 'VII':77, 'vi':46, 'biii':41, 'III':31, 'bvi':31, 'bii':30, 'iv°':29, 'vii':25, 'bvii°':23, '#iv':16, 'biii°':13, 'bvi°':12, 'iii':10]).
follows(moves, 'ii #iv° I', 55, ['V':40, 'IV':3, 'iv':3, 'biii°':2, '#iv°':2, 'vii°':2]).
follows(moves, 'ii #iv° i', 7, ['I':2, 'V':2]).
follows(moves, 'ii I i', 34, ['II':8, 'v':7, 'V':5, 'bVII':4, '#iv°':3, 'vii°':3]).
follows(moves, 'ii I', 2026, ['IV':607, 'V':485, 'ii':223, 'vii°':165, 'bVII':143, 'vi':76, '#iv°':48, 'II':41, 'v':38, 'i':27, 'iii':22, 'iii°':22, 'iv':20, 'III':18, 'vii':13, 'VII':11, 'VI':10, 'bvi°':10, 'vi°':9, 'bII':6, 'ii°':6, 'bii°':5, 'bIII':4, 'bVI':3, 'v°':3, 'bvii°':3, 'bvii':2, 'biii°':2]).
follows(moves, 'ii II I', 42, ['V':21, 'II':4, 'IV':4, 'bVII':3, '#iv°':3, '#IV':2, 'vii°':2]).
follows(moves, 'ii II i', 8, ['II':4]).
follows(moves, 'ii III I', 49, ['V':17, 'IV':12, 'vi':6, 'vii°':3, 'iii':2, '#iv°':2, 'bvi°':2]).
follows(moves, 'ii III i', 2, ['II':2]).
follows(moves, 'ii IV I', 220, ['IV':110, 'V':33, 'ii':25, 'vi':13, 'v':8, 'bVII':6, 'VI':5, 'iii':3, '#iv°':3, 'II':2, 'III':2, 'i':2, 'biii°':2, 'vii°':2]).
follows(moves, 'ii IV i', 11, ['IV':3, 'bIII':2, 'bVII':2]).
follows(moves, 'ii IV i°', 3, ['IV':2]).
follows(moves, 'ii V I', 2392, ['IV':609, 'V':550, 'ii':283, 'vi':240, 'vii°':114, 'II':100, 'III':65, '#iv°':61, 'VI':55, 'i':51, 'v':38, 'bii°':34, 'bVII':31, 'bvi°':25, 'iii':24, 'iii°':20, 'iv':19, '#IV':11, 'bIII':9, 'bVI':9, 'bII':8, 'biii°':7, 'VII':5, 'bvii°':5, 'bvii':4, 'vi°':4, 'vii':3, 'bii':2, 'ii°':2, 'v°':2]).
follows(moves, 'ii V i', 250, ['V':64, 'IV':55, 'bVI':18, 'iv':15, 'v':15, 'ii°':13, 'II':8, 'bIII':8, 'bVII':8, 'ii':8, 'vi°':8, 'vii°':7, 'I':5, 'bII':4, 'iii°':4, '#iv°':4, 'vi':2]).
follows(moves, 'ii VI I', 40, ['IV':12, 'V':8, 'ii':7, 'vi':5, 'bVII':2]).
follows(moves, 'ii VI i', 4, ['V':2]).
follows(moves, 'ii VI i°', 6, ['VI':2, 'ii':2]).
follows(moves, 'ii VII I', 12, ['IV':2, '#iv°':2]).
follows(moves, 'ii bII I', 5, ['IV':2]).
follows(moves, 'ii bIII I', 8, ['IV':3, 'ii°':2]).
follows(moves, 'ii bIII i', 78, ['IV':27, 'II':13, 'ii':11, 'bVII':8, 'v':5, 'bIII':3, 'V':2, 'iv':2, 'vi°':2]).
follows(moves, 'ii bVII I', 204, ['IV':157, 'vi':13, 'bVII':9, 'ii':8, '#iv°':4, 'vi°':4, 'bII':2, 'II':2, 'VI':2, 'iii°':2]).
follows(moves, 'ii bVII i', 88, ['IV':29, 'vi°':22, 'bVII':14, 'II':7, 'I':4, 'ii':4, 'v':4, 'bVI':2]).
follows(moves, 'ii biii° I', 11, ['V':4, 'IV':3]).
follows(moves, 'ii bii° I', 9, ['IV':5]).
follows(moves, 'ii bii° i', 6, ['vii':2]).
follows(moves, 'ii bvii I', 4, ['IV':3]).
follows(moves, 'ii bvi° I', 6, ['IV':6]).
follows(moves, 'ii i I', 13, ['IV':10, 'i':2]).
follows(moves, 'ii i', 510, ['bVII':143, 'II':119, 'IV':44, 'V':37, 'vi°':34, 'vii°':27, 'v':25, 'ii':20, 'bIII':15, 'I':13, 'iv':8, '#iv°':7, 'iii°':5, 'VI':3, 'bVI':2, 'bvii':2]).
follows(moves, 'ii iii I', 59, ['ii':22, 'V':16, 'IV':9, 'II':4, 'vi':4]).
follows(moves, 'ii iii° I', 36, ['IV':21, 'ii':7, 'vii°':2]).
follows(moves, 'ii iii° i°', 3, ['ii':2]).
follows(moves, 'ii ii° I', 7, ['IV':2, 'V':2]).
follows(moves, 'ii ii° i', 6, ['V':2, 'ii°':2]).
follows(moves, 'ii iv i', 5, ['biii':2]).
follows(moves, 'ii i°', 29, ['ii':11, 'V':3, 'VI':3, 'I':2, 'bII':2, 'bVII':2]).
follows(moves, 'ii v I', 481, ['IV':408, 'ii':21, 'vi':10, 'bVII':8, 'bII':4, 'VI':4, 'iv':4, 'v':4, 'II':3, 'vii°':3, 'V':2, 'i':2, 'bvii':2, 'iii°':2, '#iv°':2]).
follows(moves, 'ii v i', 137, ['IV':75, 'vi°':19, 'iv':8, 'bVII':7, 'v':6, 'II':5, 'bIII':4, '#iv°':4, 'V':3, 'ii°':2]).
follows(moves, 'ii vi I', 79, ['IV':29, 'V':17, 'ii':9, 'II':4, 'iii':4, 'vii°':3, 'VI':2, 'bVII':2, 'v':2, 'vi':2]).
follows(moves, 'ii vi i', 7, ['v':4]).
follows(moves, 'ii vii° I', 604, ['IV':149, 'V':137, 'ii':77, 'vi':61, 'vii°':32, 'II':21, '#iv°':19, 'bii°':17, 'v':14, 'iii°':12, 'VI':11, 'bVII':9, 'III':6, 'bvi°':6, 'iii':5, 'bvii°':5, 'i':4, 'VII':3, 'vi°':3, 'bIII':2, 'iv':2, 'v°':2]).
follows(moves, 'ii vii° i', 86, ['vi°':15, 'iv':10, 'IV':7, 'V':7, 'bVII':7, 'ii°':7, 'v':6, 'I':5, 'bVI':5, 'bii°':4, '#iv°':3, 'vii°':3, 'bIII':2, 'ii':2]).
follows(moves, 'ii v° I', 10, ['IV':7]).
follows(moves, 'iii #IV I', 7, ['#IV':3]).
follows(moves, 'iii #iv° I', 20, ['#iv°':6, 'VII':4, 'vi':4, 'biii°':3, 'II':2]).
follows(moves, 'iii I i', 3, ['II':2]).
follows(moves, 'iii I', 1597, ['V':232, 'vi':207, '#iv°':190, 'II':189, 'IV':148, 'iii':97, 'ii':80, 'vii':73, 'VII':67, 'VI':40, 'bvii°':39, 'bVII':35, '#IV':32, 'iv':27, 'biii°':26, 'vii°':22, 'III':19, 'bii°':13, 'bvi°':12, 'bII':11, 'iii°':9, '#iv':8, 'bIII':4, 'bVI':3, 'i':3, 'iv°':3, 'vi°':2]).
follows(moves, 'iii II I', 165, ['vii':65, 'V':33, 'II':20, 'VII':16, 'iii':8, 'vi':4, '#iv°':3, 'vii°':3, 'IV':2, '#IV':2, '#iv':2, 'bvii°':2]).
follows(moves, 'iii II i', 2, ['V':2]).
follows(moves, 'iii IV I', 115, ['ii':42, 'V':25, 'IV':24, 'vii°':6, 'II':5, 'vi':4, '#iv°':3, 'i':2]).
follows(moves, 'iii V I', 445, ['V':159, 'vi':48, 'II':41, 'III':36, 'IV':28, 'iii':21, 'VI':18, 'ii':17, 'vii°':17, '#iv°':11, 'bii°':10, 'bvi°':8, 'vii':6, '#IV':5, 'bIII':3, 'bVII':3, 'bVI':2, 'iv':2, 'v':2, 'biii°':2, 'bvii°':2]).
follows(moves, 'iii V i', 15, ['V':4, 'v':4, 'bVI':2]).
follows(moves, 'iii VII I', 257, ['VII':41, '#iv°':35, 'vi':34, 'iii':27, 'V':26, 'II':13, 'vii':13, 'III':9, '#IV':9, 'IV':8, 'bVII':8, 'bvi°':7, 'ii':5, 'biii°':5, 'VI':4, 'bvii°':4, '#iv':2, 'bii°':2]).
follows(moves, 'iii biii° I', 37, ['VII':26, 'vii':3, 'iii':2, 'biii°':2]).
follows(moves, 'iii bii° I', 7, ['V':2]).
follows(moves, 'iii bvii° I', 5, ['bVII':2]).
follows(moves, 'iii i', 34, ['V':6, 'II':4, 'IV':3, 'I':2, 'bVI':2, 'ii':2, 'v':2, 'vii':2, '#iv°':2, 'vii°':2]).
follows(moves, 'iii ii I', 178, ['vii°':53, 'V':37, 'ii':33, 'IV':24, 'bVII':9, 'vi':5, 'II':2, 'III':2, 'iii':2, 'vii':2, '#iv°':2]).
follows(moves, 'iii iii° I', 6, ['iv':3]).
follows(moves, 'iii iii° i°', 3, ['VI':2]).
follows(moves, 'iii iv I', 4, ['iv':4]).
follows(moves, 'iii i°', 15, ['VI':4, 'II':3, 'IV':2, 'ii':2]).
follows(moves, 'iii vi I', 57, ['#iv°':10, 'II':8, 'IV':8, 'V':6, 'VII':5, 'vi':5, 'ii':4, 'vii':3, 'III':2]).
follows(moves, 'iii vi i', 3, ['II':3]).
follows(moves, 'iii vii I', 138, ['V':57, '#iv°':17, 'vi':16, 'II':15, 'VII':9, 'iii':7, 'vii':7, '#IV':2, 'bVII':2, 'biii°':2]).
follows(moves, 'iii vii° I', 47, ['vi':9, 'vii°':8, 'V':7, 'bvi°':6, 'IV':5, 'II':3]).
follows(moves, 'iii vi° i', 2, ['II':2]).
follows(moves, 'iii° I i', 6, ['II':2]).
follows(moves, 'iii° I i°', 8, ['IV':4, 'bVI':2, 'bVII':2]).
follows(moves, 'iii° I', 1048, ['IV':379, 'iv':291, 'iii°':113, 'ii':31, 'bII':19, 'bvii':19, 'vi':18, 'vi°':16, '#iv°':15, 'vii°':15, 'v':14, 'v°':14, 'bVII':12, 'bii°':11, 'V':10, 'bVI':9, 'i°':8, 'II':7, '#IV':6, 'i':6, 'bIII':5, 'VI':5, 'iii':4, 'III':3, 'VII':3, 'ii°':3, 'biii°':3, 'biii':2, '#iv':2, 'iv°':2, 'bvii°':2]).
follows(moves, 'iii° III I', 7, ['IV':2, 'iv':2]).
follows(moves, 'iii° IV I', 631, ['IV':387, 'ii':56, 'V':30, 'bVII':25, 'iii°':22, 'v':17, 'vii°':17, 'bii°':13, 'iv':10, 'VI':9, 'vi':9, 'II':8, '#iv°':8, 'i':4, 'bvii':4, 'vi°':3, 'bII':2, 'III':2]).
follows(moves, 'iii° IV i', 50, ['IV':10, 'bVII':9, 'vi°':7, 'II':6, 'v':5, 'vii°':4, 'ii':3, '#iv°':2]).
follows(moves, 'iii° IV i°', 15, ['IV':6, 'I':2, 'vi°':2]).
follows(moves, 'iii° V I', 19, ['V':5, 'iv':3, 'bii°':2, 'v°':2]).
follows(moves, 'iii° VI I', 11, ['iii°':3, 'VI':2, 'iii':2]).
follows(moves, 'iii° VII I', 6, ['iv':2]).
follows(moves, 'iii° bII I', 52, ['iv':25, 'i°':5, 'bII':4, 'vii°':4, 'IV':3, 'iii°':3, 'V':2, 'bvii':2, 'v°':2]).
follows(moves, 'iii° bII i', 3, ['bvii':2]).
follows(moves, 'iii° bII i°', 12, ['bII':9, 'bVI':2]).
follows(moves, 'iii° bVI I', 2, ['iv':2]).
follows(moves, 'iii° bVII I', 54, ['IV':29, 'iv':5, 'bVII':4, 'iii°':4, 'V':3, 'v':3, 'vi°':2]).
follows(moves, 'iii° bVII i', 5, ['bVII':3]).
follows(moves, 'iii° bii° I', 6, ['IV':2]).
follows(moves, 'iii° bvii I', 36, ['iv':17, 'IV':8, 'iii°':2, 'vii°':2]).
follows(moves, 'iii° bvii i°', 3, ['I':2]).
follows(moves, 'iii° i', 34, ['IV':6, 'ii°':5, 'II':3, 'vi°':3, 'I':2, 'V':2, 'biii°':2, 'vii°':2]).
follows(moves, 'iii° ii I', 95, ['bVII':37, 'IV':20, 'vii°':10, 'ii':9, 'V':6, 'iii°':3]).
follows(moves, 'iii° ii i', 5, ['bVII':2]).
follows(moves, 'iii° ii° i', 3, ['V':2]).
follows(moves, 'iii° iv I', 479, ['iv':296, 'bII':42, 'IV':40, 'iii°':22, 'i':19, 'bvii':11, 'vii°':11, 'ii°':7, 'bIII':5, 'bVI':4, '#iv°':4, 'V':3, 'bVII':3, 'v°':3, 'vi°':3, 'i°':2]).
follows(moves, 'iii° iv i', 125, ['V':21, 'bvii':17, 'bII':14, 'iv':13, 'ii°':13, 'II':9, 'bVII':8, 'vii°':8, 'bIII':4, '#iv°':4, 'I':2, 'IV':2, '#IV':2, 'v':2]).
follows(moves, 'iii° iv i°', 18, ['bII':14, '#IV':2]).
follows(moves, 'iii° i° I', 4, ['iv':2]).
follows(moves, 'iii° i°', 48, ['IV':13, 'bII':5, 'bVII':5, 'I':4, 'VI':3, 'ii':3, 'II':2, 'bVI':2, '#iv':2, 'vi°':2]).
follows(moves, 'iii° v I', 21, ['IV':10, 'v':3, 'iv':2, 'iii°':2]).
follows(moves, 'iii° vi I', 7, ['IV':4]).
follows(moves, 'iii° vii° I', 71, ['iv':21, 'IV':14, 'ii':6, 'iii°':6, '#iv°':5, 'vii°':5, 'V':3, 'bVI':2, 'VI':2]).
follows(moves, 'iii° vii° i', 4, ['ii°':2]).
follows(moves, 'iii° vi° i', 3, ['v':2]).
follows(moves, 'iii° vi° i°', 3, ['vi°':2]).
follows(moves, 'iii° v° I', 35, ['iv':12, 'v°':6, 'iii°':5, 'IV':3, 'bII':2, 'V':2, 'ii':2]).
follows(moves, 'ii° #IV I', 3, ['V':2]).
follows(moves, 'ii° #IV i', 5, ['V':2]).
follows(moves, 'ii° #iv° i', 18, ['V':14]).
follows(moves, 'ii° I i', 18, ['II':3, 'v':3, 'ii°':3, 'bII':2, 'V':2]).
follows(moves, 'ii° I', 238, ['iv':78, 'IV':22, 'V':22, 'ii°':21, 'i':17, 'iii°':8, '#iv°':8, 'II':6, '#IV':6, 'vii°':6, 'vi':5, 'bVII':4, 'VII':4, 'bvii':4, 'v°':4, 'bIII':3, 'bVI':3, 'ii':3, 'bii°':3, 'bII':2, 'III':2, 'VI':2, 'vi°':2]).
follows(moves, 'ii° II i', 6, ['II':2, 'V':2, 'vii°':2]).
follows(moves, 'ii° V I', 268, ['V':56, 'IV':50, 'iv':43, 'i':26, 'ii':18, 'vi':9, 'vii°':8, 'bVI':7, 'bii°':7, '#iv°':7, 'II':5, 'iii°':5, 'ii°':4, 'bVII':3, 'iii':3, 'bIII':2, 'III':2, 'v':2, 'i°':2]).
follows(moves, 'ii° V i', 990, ['V':197, 'bVI':118, 'iv':118, 'ii°':88, 'IV':82, 'I':59, 'bIII':50, 'v':48, 'bVII':46, 'vii°':46, 'vi°':30, '#iv°':27, 'II':24, 'iii°':11, 'bII':10, 'i°':8, 'ii':5, '#IV':4, 'VI':4, 'bii°':3, 'bvii':2, 'iv°':2, 'v°':2]).
follows(moves, 'ii° V i°', 6, ['IV':5]).
follows(moves, 'ii° VII I', 9, ['IV':2, 'iv':2, 'vii°':2]).
follows(moves, 'ii° bII I', 5, ['iv':2]).
follows(moves, 'ii° bII i', 3, ['bvii':2]).
follows(moves, 'ii° bIII I', 85, ['iv':54, 'IV':13, 'bII':6, 'bvii':4, 'vii°':2]).
follows(moves, 'ii° bIII i', 253, ['bVII':40, 'iv':40, 'ii°':29, 'IV':27, 'bVI':24, 'bIII':19, 'vi°':16, 'V':9, 'v':9, 'bII':7, 'vii°':6, 'bvii':5, 'iii°':5, 'I':4, 'II':4, 'ii':3, 'VI':2]).
follows(moves, 'ii° bIII i°', 63, ['bII':28, 'bii':9, 'bVI':6, 'IV':5, 'bvii':5, 'bVII':2, 'biii':2, 'vi°':2]).
follows(moves, 'ii° bVI I', 9, ['iv':6]).
follows(moves, 'ii° bVI i', 7, ['V':3, 'IV':2]).
follows(moves, 'ii° bVI i°', 11, ['bII':4, 'bii':3, 'bVI':2]).
follows(moves, 'ii° bVII I', 7, ['iv':4]).
follows(moves, 'ii° bVII i', 34, ['bVII':10, 'ii°':7, 'bVI':6, 'bIII':3, 'iv':3, 'IV':2]).
follows(moves, 'ii° biii I', 10, ['IV':3, 'iv':3, 'bvii':3]).
follows(moves, 'ii° biii i', 6, ['bVI':2]).
follows(moves, 'ii° biii i°', 133, ['bII':62, 'IV':14, 'bii':13, '#IV':8, 'bvii':8, 'vi°':7, 'bVI':6, 'iii°':5, 'ii°':4, 'iv°':2]).
follows(moves, 'ii° biii° i°', 5, ['bii':3]).
follows(moves, 'ii° bii° i°', 5, ['vii°':2]).
follows(moves, 'ii° bvii I', 4, ['IV':3]).
follows(moves, 'ii° bvii i°', 7, ['bvi':3]).
follows(moves, 'ii° i I', 23, ['iv':12, 'IV':6, 'i':2]).
follows(moves, 'ii° i i°', 3, ['vi°':2]).
follows(moves, 'ii° i', 703, ['V':238, 'bVII':81, 'vii°':79, 'ii°':72, 'iv':63, 'bVI':23, 'I':20, 'bIII':17, '#iv°':17, 'IV':16, 'v':13, 'iii°':11, 'vi°':11, 'II':8, 'bII':7, 'bvii':5, 'VII':4, '#IV':3, 'ii':3, 'i°':3, 'v°':2, 'bvii°':2]).
follows(moves, 'ii° iii° I', 14, ['iv':9]).
follows(moves, 'ii° iv I', 4, ['II':2]).
follows(moves, 'ii° iv i', 12, ['V':3, 'bIII':2, 'ii°':2]).
follows(moves, 'ii° i°', 51, ['bII':8, 'bVI':6, '#IV':5, 'bVII':5, 'v°':5, 'bvii':3, 'vi°':3, 'I':2, 'bIII':2, 'biii':2, 'ii°':2]).
follows(moves, 'ii° v I', 24, ['iv':14, 'IV':3, 'iii°':3, 'bII':2]).
follows(moves, 'ii° v i', 59, ['iv':39, 'IV':7, 'v':3, 'V':2, 'bVI':2, 'ii°':2]).
follows(moves, 'ii° vii° I', 31, ['V':7, 'i':5, 'IV':4, 'iv':4, 'iii°':3, '#iv°':2, 'vi°':2]).
follows(moves, 'ii° vii° i', 148, ['ii°':25, 'V':22, 'iv':21, 'vii°':17, 'IV':8, 'vi°':8, 'bVI':7, 'v':6, 'I':5, 'II':5, '#iv°':5, 'bVII':4, 'ii':3, 'i°':3, 'bIII':2, '#IV':2]).
follows(moves, 'ii° v° I', 11, ['iv':6, 'IV':3]).
follows(moves, 'ii° v° i', 3, ['V':2]).
follows(moves, 'ii° v° i°', 20, ['bII':6, 'ii°':5, 'iv°':3, 'bVI':2]).
follows(moves, 'iv #IV I', 37, ['iv':18, 'bII':8, 'V':4, 'bvii':2, 'iii°':2]).
follows(moves, 'iv #IV i', 25, ['V':12, '#iv°':5, 'bVI':2, 'iv':2]).
follows(moves, 'iv #IV i°', 76, ['bII':53, 'IV':7, 'bvii':4, 'bVI':3]).
follows(moves, 'iv #iv° I', 9, ['V':4]).
follows(moves, 'iv #iv° i', 26, ['V':19, '#IV':3, 'bVI':3]).
follows(moves, 'iv I i', 161, ['bII':25, 'V':22, 'bVII':17, 'IV':16, 'bVI':14, 'iv':12, 'II':8, 'bIII':7, 'v':7, 'ii°':7, '#iv°':6, 'vi°':6, 'bvii':4, '#IV':3, 'i°':2, 'vii°':2]).
follows(moves, 'iv I i°', 20, ['IV':5, 'bVII':5, 'bII':3]).
follows(moves, 'iv I', 2388, ['iv':951, 'IV':419, 'bII':206, 'i':129, 'iii°':89, 'bvii':72, 'V':71, 'vii°':60, 'bVI':57, 'ii°':43, 'vi°':40, 'bIII':35, 'bVII':35, 'v°':29, '#iv°':20, 'VII':19, 'i°':18, 'II':15, 'v':15, '#IV':12, 'ii':9, 'biii°':6, 'III':5, 'bii°':5, 'biii':4, 'iii':4, 'bvi':4, 'vi':4, 'iv°':4, 'bii':2, 'vii':2, 'bvii°':2]).
follows(moves, 'iv II I', 4, ['IV':2, 'iv':2]).
follows(moves, 'iv II i', 10, ['V':8]).
follows(moves, 'iv IV I', 44, ['IV':27, 'iv':8, 'bVII':2]).
follows(moves, 'iv V I', 329, ['iv':93, 'IV':63, 'V':45, 'i':24, 'vii°':14, 'bVI':10, 'iii°':10, 'vi':9, 'ii':7, 'II':6, 'VII':6, 'bIII':5, 'iii':5, 'bVII':4, 'bii°':4, '#iv°':4, 'bII':3, 'ii°':3, 'v°':3, 'VI':2, 'biii':2, 'bvii':2]).
follows(moves, 'iv V i', 1006, ['V':221, 'iv':138, 'bVI':82, 'ii°':72, 'vii°':65, 'v':61, 'IV':60, 'I':52, 'II':47, 'bVII':38, 'bIII':34, '#iv°':33, 'bII':22, 'vi°':22, 'ii':16, 'iii°':8, '#IV':7, 'i°':7, 'bvii':6, 'VI':2, 'biii':2, 'bvi':2, 'vi':2, 'bii°':2, 'v°':2]).
follows(moves, 'iv VII I', 97, ['iv':49, 'IV':13, 'VII':6, 'vii°':6, 'iii°':5, 'V':4, 'i':3, 'bII':2, 'bIII':2, 'bVI':2, 'bVII':2, 'bvii':2]).
follows(moves, 'iv bII I', 75, ['iv':42, 'IV':7, 'i':6, 'bII':4, 'V':3, 'bvii':3, 'VII':2, '#iv°':2, 'vii°':2]).
follows(moves, 'iv bII i', 77, ['bvii':47, 'V':11, 'bVI':4, 'iv':4, 'v°':3, 'vi°':2, 'vii°':2]).
follows(moves, 'iv bII i°', 22, ['bII':10, 'bvii':5]).
follows(moves, 'iv bIII I', 11, ['iv':4, 'bII':2, 'bIII':2]).
follows(moves, 'iv bIII i', 84, ['iv':17, 'bIII':13, 'bVII':13, 'bII':12, 'bVI':6, 'ii°':6, 'IV':4, 'V':3, 'bvii':3, 'II':2, 'vi°':2]).
follows(moves, 'iv bIII i°', 9, ['bII':6]).
follows(moves, 'iv bVI I', 22, ['iv':11, 'IV':4, 'vii°':2]).
follows(moves, 'iv bVI i', 31, ['bVI':6, 'iv':6, 'bIII':4, 'V':4, 'bVII':4, 'IV':3, 'bvii':2]).
follows(moves, 'iv bVI i°', 7, ['bII':5]).
follows(moves, 'iv bVII I', 101, ['iv':51, 'bII':18, 'IV':13, 'bvii':6, 'bVI':3, 'bVII':2, 'i':2, 'ii°':2]).
follows(moves, 'iv bVII i', 186, ['iv':50, 'bVII':31, 'bIII':27, 'bVI':24, 'ii°':13, 'IV':12, 'vi°':11, 'V':7, 'v':3, 'bII':2, 'iii°':2]).
follows(moves, 'iv bVII i°', 3, ['IV':2]).
follows(moves, 'iv biii i°', 36, ['bII':16, 'IV':14, 'II':2, 'bVI':2]).
follows(moves, 'iv bvii I', 423, ['iv':258, 'bII':35, 'IV':34, 'bvii':31, 'i':13, 'iii°':13, 'v°':7, 'V':5, 'bVI':5, 'vii°':5, 'bVII':3, 'vi°':3, 'II':2, 'bIII':2, 'bii':2]).
follows(moves, 'iv bvii i', 36, ['bII':7, 'iv':7, 'IV':6, 'bVI':5, 'bvii':4, 'V':2]).
follows(moves, 'iv bvii i°', 24, ['bII':7, 'IV':6, 'bvii':3, '#IV':2, 'bVI':2, 'iv':2]).
follows(moves, 'iv i I', 20, ['iv':7, 'V':2, 'bVI':2, 'bvii':2, 'iv°':2]).
follows(moves, 'iv i', 1452, ['V':302, 'iv':205, 'ii°':134, 'bII':125, 'bvii':117, 'bVII':83, 'vii°':73, 'bIII':70, 'II':67, 'bVI':64, 'v':45, 'IV':31, '#iv°':25, 'I':19, 'vi°':18, '#IV':15, 'ii':13, 'v°':10, 'VII':7, 'biii':5, 'iii°':4, 'i°':3, 'bii°':3, 'bvii°':3, 'bvi':2, 'vii':2, 'biii°':2, 'iv°':2]).
follows(moves, 'iv iii° I', 118, ['iv':79, 'IV':13, 'iii°':13, 'bII':2, 'v':2, 'bvii':2, 'v°':2]).
follows(moves, 'iv ii° I', 25, ['iv':15, 'IV':3, 'v°':2]).
follows(moves, 'iv ii° i', 107, ['V':50, 'iv':15, 'ii°':10, 'bVI':5, 'bVII':5, 'vii°':5, 'IV':3, 'I':2, 'bIII':2, '#IV':2, 'i°':2, '#iv°':2, 'vi°':2]).
follows(moves, 'iv i°', 106, ['bII':47, 'IV':13, 'bVI':11, 'bvii':7, 'iv':6, 'vi°':5, '#IV':4, 'biii':3, 'VII':2, 'bii':2, '#iv':2]).
follows(moves, 'iv v I', 64, ['iv':41, 'IV':8, 'bII':7, 'bvii':3, 'ii':2]).
follows(moves, 'iv v i', 38, ['iv':12, 'bVII':7, 'bVI':4, 'IV':3, 'ii°':3, 'V':2, 'vi°':2]).
follows(moves, 'iv vii I', 4, ['bvi°':2]).
follows(moves, 'iv vii° I', 270, ['iv':99, 'IV':36, 'vii°':25, 'i':22, 'iii°':18, 'V':12, 'bIII':7, 'bVI':7, 'bII':6, 'bvii':6, 'vi°':6, 'ii':3, 'i°':3, 'bii°':3, '#iv°':3, '#IV':2, 'biii':2, 'ii°':2, 'v°':2]).
follows(moves, 'iv vii° i', 228, ['V':43, 'iv':34, 'vii°':27, 'ii°':22, 'bVI':20, '#iv°':15, 'IV':10, 'bII':9, 'I':8, 'II':8, 'bVII':7, 'bIII':5, 'vi°':5, 'v':4, 'iii°':3, '#IV':2, 'ii':2, 'biii':2]).
follows(moves, 'iv v° I', 490, ['iv':306, 'IV':71, 'bII':47, 'bvii':20, 'iii°':10, 'v°':8, 'i':6, 'bVII':4, 'bIII':3, 'i°':3, 'vii°':3, 'ii°':2, 'vi°':2]).
follows(moves, 'iv v° i', 41, ['bII':14, 'IV':7, 'iv':7, 'bvii':7, 'bVI':3, 'bIII':2]).
follows(moves, 'iv v° i°', 6, ['iv':3]).
follows(moves, 'iv° #IV I', 15, ['bII':3, 'IV':2, '#IV':2, 'V':2]).
follows(moves, 'iv° #IV i°', 149, ['bII':72, 'bii':29, '#IV':15, 'bVI':12, 'IV':5, 'iv°':3, 'biii':2, '#iv':2, 'ii°':2]).
follows(moves, 'iv° #iv I', 27, ['bII':19, '#iv':6]).
follows(moves, 'iv° #iv i', 3, ['IV':2]).
follows(moves, 'iv° #iv i°', 122, ['bII':59, 'bii':30, 'bVI':10, '#iv':9, 'iv°':5, 'VI':2, 'VII':2]).
follows(moves, 'iv° I', 30, ['bII':6, 'IV':6, '#iv':4, '#IV':2, 'vii°':2]).
follows(moves, 'iv° III I', 2, ['IV':2]).
follows(moves, 'iv° IV I', 4, ['IV':3]).
follows(moves, 'iv° V I', 12, ['II':3, 'IV':3, 'iv°':2]).
follows(moves, 'iv° VII I', 3, ['V':2]).
follows(moves, 'iv° VII i°', 9, ['bii':3]).
follows(moves, 'iv° bII i°', 15, ['bII':5, 'bVI':2, 'ii°':2]).
follows(moves, 'iv° bIII I', 2, ['IV':2]).
follows(moves, 'iv° bIII i', 5, ['bIII':2]).
follows(moves, 'iv° bVII i', 8, ['bVII':4, 'IV':2]).
follows(moves, 'iv° bVII i°', 10, ['ii°':4, 'bVII':3]).
follows(moves, 'iv° biii i°', 11, ['bII':4, 'IV':2]).
follows(moves, 'iv° bvii° i°', 14, ['iv°':5, 'bii':3, 'III':2]).
follows(moves, 'iv° i', 10, ['V':2, 'i°':2, 'iv°':2]).
follows(moves, 'iv° iv I', 5, ['iv':2]).
follows(moves, 'iv° i°', 119, ['bII':54, '#iv':17, '#IV':16, 'iv°':7, 'bVI':6, 'VI':3, 'bii':3, 'IV':2, 'v°':2]).
follows(moves, 'iv° v° i°', 12, ['bII':4, 'iv°':3, 'bii':2]).
follows(moves, 'i° #IV I', 8, ['bII':2, '#IV':2, 'i°':2]).
follows(moves, 'i° #IV i°', 60, ['#IV':23, 'bII':14, 'IV':8, 'bVI':3, 'bii':2, 'biii':2, 'bvii':2]).
follows(moves, 'i° #iv I', 13, ['bII':5, 'i°':4, '#iv':2]).
follows(moves, 'i° #iv i°', 45, ['#iv':11, 'bII':8, 'bii':7, 'bVI':6, 'iv°':3, 'I':2, 'VII':2]).
follows(moves, 'i° I i°', 33, ['I':6, 'bii':5, 'bVI':3, 'IV':2, '#IV':2, '#iv':2, 'iv°':2, 'v°':2]).
follows(moves, 'i° I', 162, ['IV':46, 'i°':28, 'bII':26, 'iv':14, '#iv':10, '#IV':6, 'bVI':6, 'bvii':6, 'V':4, 'bii':4, 'II':2, 'bVII':2, 'vi':2]).
follows(moves, 'i° III i°', 2, ['bii':2]).
follows(moves, 'i° IV I', 14, ['IV':8, 'bVII':2, 'i°':2]).
follows(moves, 'i° IV i', 7, ['IV':2, 'i°':2]).
follows(moves, 'i° IV i°', 60, ['IV':39, 'bvii':5, 'I':3, 'vi°':3, 'bII':2, 'biii':2, 'biii°':2]).
follows(moves, 'i° V I', 6, ['V':3]).
follows(moves, 'i° VI i°', 27, ['VI':14, 'bVI':4, 'I':3, 'bii':2]).
follows(moves, 'i° VII i°', 14, ['VII':5, 'I':2, 'II':2, 'biii°':2]).
follows(moves, 'i° bII I', 32, ['bII':13, 'iv':5, 'i°':5, 'iii°':2, 'vii°':2]).
follows(moves, 'i° bII i', 10, ['bvii':4, 'bII':2, 'i°':2]).
follows(moves, 'i° bII i°', 341, ['bII':240, 'bVI':24, 'bvii':24, '#IV':9, 'bii':7, 'iv°':6, 'biii':5, '#iv':5, 'v°':4, 'IV':3, 'iii°':2, 'vi°':2]).
follows(moves, 'i° bIII i', 2, ['bvii':2]).
follows(moves, 'i° bIII i°', 6, ['bIII':2]).
follows(moves, 'i° bVI I', 3, ['i°':2]).
follows(moves, 'i° bVI i°', 141, ['bVI':63, 'bii':28, 'bII':27, 'VI':4, 'VII':4, 'iv°':3, '#IV':2, 'v°':2, 'bvii°':2]).
follows(moves, 'i° bVII I', 7, ['IV':3, 'i°':2]).
follows(moves, 'i° bVII i°', 23, ['bVII':18, 'vi°':2]).
follows(moves, 'i° bii I', 8, ['i°':4]).
follows(moves, 'i° bii i', 3, ['i°':2]).
follows(moves, 'i° bii i°', 313, ['bii':227, 'bVI':26, 'bII':21, 'v°':10, 'VI':5, 'biii°':4, 'iv°':4, '#IV':3, '#iv':3, 'III':2, 'V':2, 'bvi':2, 'bvii°':2]).
follows(moves, 'i° biii i°', 14, ['biii':5, 'bII':3]).
follows(moves, 'i° biii° i°', 18, ['bVI':9, 'V':2, 'bii':2, '#iv':2]).
follows(moves, 'i° bvii I', 9, ['bvii':4, 'IV':2]).
follows(moves, 'i° bvii i°', 84, ['bvii':32, 'IV':16, 'bII':7, 'vi°':6, 'bVII':5, 'bVI':4, 'biii':4, '#IV':2, 'iv':2, 'ii°':2, 'iii°':2]).
follows(moves, 'i° i i°', 16, ['bII':6, 'VI':2]).
follows(moves, 'i° i', 41, ['i°':14, 'V':4, 'vi°':4, 'II':3, 'IV':3, 'bVI':3, 'bii':2, 'iv':2]).
follows(moves, 'i° ii i°', 3, ['ii':2]).
follows(moves, 'i° iii° I', 5, ['IV':2]).
follows(moves, 'i° iv I', 3, ['IV':2]).
follows(moves, 'i° iv i°', 5, ['bII':2, 'iv':2]).
follows(moves, 'i° iv° i°', 4, ['#iv':2]).
follows(moves, 'i° vi° i°', 14, ['IV':7, 'vi°':3]).
follows(moves, 'i° v° i°', 7, ['bii':3, 'bII':2, 'bVI':2]).
follows(moves, 'i°', 6314, ['bII':1061, 'bii':897, 'IV':786, 'bVI':588, 'bvii':452, '#IV':321, 'vi°':213, '#iv':191, 'bVII':175, 'VI':172, 'iv':146, 'iv°':138, 'I':130, 'biii':130, 'ii°':106, 'v°':104, 'VII':93, 'biii°':81, 'iii°':75, 'III':66, 'bvii°':44, 'bvi°':43, 'II':40, 'ii':38, 'i':37, 'bIII':36, 'V':30, 'vii':29, 'bvi':27, 'bii°':20, '#iv°':12, 'vii°':10, 'v':9, 'vi':9, 'iii':5]).
follows(moves, 'v #iv° I', 10, ['IV':5, 'iv':2]).
follows(moves, 'v #iv° i', 18, ['II':8, '#iv°':4, 'v':2, 'vi°':2]).
follows(moves, 'v I i', 34, ['IV':7, 'II':6, 'v':5, 'vi°':4, 'I':2, 'bVI':2, 'bVII':2, 'ii°':2, '#iv°':2]).
follows(moves, 'v I i°', 2, ['IV':2]).
follows(moves, 'v I', 2084, ['IV':1066, 'iv':204, 'ii':164, 'vi':90, 'II':89, 'bVII':82, 'v':72, '#iv°':40, 'iii°':39, 'V':34, 'i':32, 'bII':31, 'VI':26, 'vii°':25, 'bvii':15, 'bii°':15, 'vi°':12, 'v°':9, 'bIII':6, '#IV':6, 'bVI':5, 'III':3, 'vii':3, 'ii°':3, 'biii':2, 'i°':2, 'bvi°':2]).
follows(moves, 'v II I', 37, ['II':13, 'IV':6, 'v':5, '#iv°':3, 'V':2, 'vii':2]).
follows(moves, 'v II i', 85, ['II':32, 'vi°':12, 'v':11, 'V':6, 'bIII':4, 'I':3, 'bVII':3, 'III':2, 'IV':2, 'bVI':2, '#iv°':2, 'vii°':2]).
follows(moves, 'v III I', 4, ['IV':3]).
follows(moves, 'v IV I', 595, ['IV':433, 'ii':40, 'iv':19, 'bVII':16, 'iii°':14, 'V':11, 'v':10, '#iv°':10, 'vi':8, 'VI':6, 'vii°':6, 'bii°':5, 'bII':3, 'II':3, 'i':3, 'vi°':3, 'III':2, 'bvii':2]).
follows(moves, 'v IV i', 46, ['IV':10, 'V':8, 'bVII':7, 'ii':5, 'II':4, 'bIII':4, 'v':4]).
follows(moves, 'v V I', 357, ['IV':133, 'V':50, 'bii°':24, 'VI':20, 'i':20, 'vi':20, 'bVII':14, 'vii°':13, 'ii':10, 'iv':10, 'II':8, 'bII':7, 'iii°':6, 'v':4, 'iii':3, 'v°':3, 'vi°':3, 'III':2, 'VII':2]).
follows(moves, 'v V i', 391, ['V':111, 'v':31, 'IV':26, 'I':23, 'bVII':23, 'II':22, 'iv':20, 'vii°':20, 'bVI':18, 'bii°':17, 'vi°':17, '#iv°':16, 'VI':11, 'iii°':9, 'ii°':8, 'bIII':4, 'bII':3, 'ii':3, 'biii':2, 'vi':2]).
follows(moves, 'v V i°', 3, ['IV':2]).
follows(moves, 'v VI I', 7, ['IV':5, 'v':2]).
follows(moves, 'v VI i', 8, ['II':2, 'bVII':2, 'v':2]).
follows(moves, 'v VI i°', 3, ['VI':2]).
follows(moves, 'v VII I', 7, ['IV':4]).
follows(moves, 'v bII I', 9, ['IV':6]).
follows(moves, 'v bIII I', 43, ['IV':21, 'iv':5, 'bVII':4, 'bvii':3, 'VI':2, 'v':2]).
follows(moves, 'v bIII i', 269, ['IV':75, 'vi°':54, 'II':39, 'bVI':20, 'v':16, 'iv':12, 'bVII':10, 'ii':9, 'V':7, 'I':4, 'bII':4, 'bIII':4, 'vi':4, '#iv°':4, 'vii°':2]).
follows(moves, 'v bVI I', 3, ['iv':2]).
follows(moves, 'v bVI i', 25, ['II':5, 'bVII':5, 'iv':5, 'V':3, 'ii°':3, 'v':2]).
follows(moves, 'v bVII I', 124, ['IV':74, 'V':10, 'ii':8, 'iii°':6, 'bVII':5, 'iv':5, 'i':3, 'vi':3, 'bVI':2, 'vi°':2]).
follows(moves, 'v bVII i', 138, ['IV':81, 'bVII':20, 'vi°':8, 'bIII':7, 'I':5, 'II':5, 'V':5, 'bVI':3, 'v':2]).
follows(moves, 'v biii° I', 4, ['IV':3]).
follows(moves, 'v bii° I', 14, ['IV':7, 'iii':2, 'bii°':2, 'iii°':2]).
follows(moves, 'v bvii I', 14, ['IV':8, 'iv':4]).
follows(moves, 'v i I', 41, ['IV':24, 'i':4, 'bVII':3, 'iv':3]).
follows(moves, 'v i i°', 4, ['IV':3]).
follows(moves, 'v i', 2099, ['IV':434, 'II':338, 'v':306, 'vi°':205, 'bVII':185, 'iv':113, 'bVI':94, 'V':92, '#iv°':63, 'bIII':54, 'I':39, 'ii':34, 'vii°':32, 'ii°':24, 'bii°':20, 'bII':14, 'VI':13, 'iii°':12, 'vi':9, 'i°':4, 'biii':3, '#iv':3, 'bvii':3]).
follows(moves, 'v ii I', 96, ['IV':52, 'v':9, 'bVII':6, 'ii':6, 'II':5, 'V':4, 'i':2, '#iv°':2, 'vii°':2]).
follows(moves, 'v ii i', 136, ['II':68, 'bVII':18, 'vi°':16, 'v':8, 'bIII':4, 'vii°':4, 'IV':3, 'V':3, 'ii':3, '#iv°':3, 'I':2]).
follows(moves, 'v ii i°', 3, ['ii':2]).
follows(moves, 'v iii° I', 191, ['IV':111, 'iv':25, 'vi':15, 'iii°':12, 'ii':8, 'vii°':5, 'v':4, 'bVII':3, 'iii':2]).
follows(moves, 'v iii° i°', 5, ['I':2]).
follows(moves, 'v ii° i', 7, ['IV':2, 'vii°':2]).
follows(moves, 'v iv I', 40, ['iv':26, 'IV':6, 'bII':2]).
follows(moves, 'v iv i', 26, ['V':7, 'iv':4, 'v':4, 'ii°':3, 'II':2, 'bIII':2, 'vii°':2]).
follows(moves, 'v i°', 30, ['IV':9, 'bVII':3, 'I':2, 'bII':2, 'VI':2, 'bii':2, 'biii':2, 'v':2, 'vi°':2]).
follows(moves, 'v vi I', 11, ['IV':5]).
follows(moves, 'v vii° I', 151, ['IV':76, 'iii°':11, 'VI':8, 'bII':7, 'ii':7, 'vi':7, 'bii°':7, 'i':6, 'V':5, 'vii°':4, 'bVII':2, 'iv':2, '#iv°':2, 'vi°':2]).
follows(moves, 'v vii° i', 127, ['V':17, 'vii°':16, 'vi°':11, 'v':10, '#iv°':9, 'II':8, 'bii°':8, 'iii°':7, 'IV':6, 'bVII':6, 'ii°':6, 'I':5, 'bIII':5, 'VI':3, 'iv':3, 'bVI':2, 'ii':2]).
follows(moves, 'v vi° I', 5, ['#iv°':2]).
follows(moves, 'v vi° i', 39, ['II':23, 'IV':3, 'v':3, '#iv°':2, 'vii°':2]).
follows(moves, 'v v° I', 80, ['IV':47, 'iv':13, 'iii°':4, 'bVII':2, 'ii':2, 'v°':2]).
follows(moves, 'vi #IV I', 5, ['V':2]).
follows(moves, 'vi #iv° I', 47, ['V':19, 'II':9, 'VII':5, '#iv°':4, 'III':3, 'iii':2]).
follows(moves, 'vi #iv° i', 9, ['II':4]).
follows(moves, 'vi I i', 6, ['II':4]).
follows(moves, 'vi I', 1133, ['IV':347, 'V':191, 'ii':127, 'II':115, 'vi':67, '#iv°':65, 'vii°':31, 'iii':29, 'III':21, 'VII':16, 'iv':15, 'bVII':14, 'vii':11, 'biii°':11, 'VI':10, 'bii°':10, 'v':9, 'iii°':7, 'i':6, 'bVI':5, 'bvi°':5, '#IV':4, 'bvii°':4, 'bII':3, 'bIII':3, 'v°':3, '#iv':2, 'vi°':2]).
follows(moves, 'vi II I', 83, ['II':24, 'V':23, '#iv°':10, 'IV':5, 'VII':5, 'iii':3, 'vi':2, 'vii':2, 'bvi°':2]).
follows(moves, 'vi II i', 15, ['II':4, 'v':3, 'I':2, '#iv°':2]).
follows(moves, 'vi III I', 62, ['V':23, 'IV':11, 'II':8, 'vi':7, 'iv':2, 'vii°':2]).
follows(moves, 'vi IV I', 273, ['IV':111, 'V':56, 'ii':38, 'vi':15, 'II':10, 'vii°':9, '#iv°':7, 'v':6, 'bVII':4, 'i':4, 'III':3, 'iii°':3, 'VI':2]).
follows(moves, 'vi V I', 975, ['V':293, 'IV':160, 'vi':114, 'ii':88, 'II':83, 'vii°':49, '#iv°':39, 'VI':29, 'III':27, 'VII':14, 'iii':14, 'vii':14, 'bii°':14, 'v':7, 'bVII':5, 'bvi°':5, 'bII':4, 'ii°':3, '#IV':2, 'i':2, 'iv':2, 'v°':2]).
follows(moves, 'vi V i', 24, ['V':5, 'IV':4, 'v':4, 'bVII':3, 'bVI':2]).
follows(moves, 'vi VII I', 100, ['vi':20, '#iv°':19, 'iii':15, 'VII':12, 'biii°':6, 'V':5, 'II':4, 'IV':4, 'III':3, 'bVII':3, '#IV':2, 'vii':2]).
follows(moves, 'vi VII i', 4, ['#iv°':2]).
follows(moves, 'vi VII i°', 3, ['bii':2]).
follows(moves, 'vi bVI I', 6, ['vi':2]).
follows(moves, 'vi bVII I', 96, ['IV':62, 'ii':18, 'bVII':4, 'V':3, 'vi':3, 'II':2]).
follows(moves, 'vi bVII i', 6, ['bVII':3, 'ii':2]).
follows(moves, 'vi biii° I', 12, ['VII':4, 'ii°':2, 'biii°':2]).
follows(moves, 'vi bii° i', 2, ['II':2]).
follows(moves, 'vi bvi° I', 6, ['IV':5]).
follows(moves, 'vi i', 47, ['II':13, 'v':5, '#iv°':4, 'V':3, 'IV':2, 'bVI':2, 'bVII':2, 'VII':2, 'vi':2, 'vi°':2, 'vii°':2]).
follows(moves, 'vi ii I', 207, ['V':87, 'IV':60, 'ii':17, 'vii°':14, 'vi':8, 'bVII':6, 'II':2, 'iii':2, 'v':2, '#iv°':2, 'bvi°':2]).
follows(moves, 'vi iii I', 70, ['V':19, 'vi':14, 'iii':10, 'IV':7, 'ii':4, '#iv°':3, 'II':2, 'VI':2, 'VII':2, 'bvii°':2]).
follows(moves, 'vi iii° I', 11, ['IV':6]).
follows(moves, 'vi iv I', 6, ['VII':2, 'iv':2]).
follows(moves, 'vi iv i', 2, ['V':2]).
follows(moves, 'vi i°', 16, ['ii':4, 'bii':3]).
follows(moves, 'vi v I', 50, ['IV':35, 'bVII':3, 'II':2, 'V':2, 'ii':2, 'v':2, 'vi':2]).
follows(moves, 'vi v i', 10, ['v':4, 'II':2]).
follows(moves, 'vi vii I', 64, ['II':27, '#iv°':9, 'vii':7, 'V':6, 'iii':4, 'vi':3, 'biii°':3, 'ii':2]).
follows(moves, 'vi vii° I', 203, ['IV':37, 'V':35, 'ii':33, 'vii°':22, 'vi':21, 'II':11, 'bii°':8, '#iv°':8, 'III':7, 'bvi°':5, 'VI':3, 'bVII':3, 'v°':2]).
follows(moves, 'vi vii° i', 6, ['vii°':2]).
follows(moves, 'vii #IV I', 13, ['bII':4, 'vii':4, '#IV':2, 'iv°':2]).
follows(moves, 'vii #IV i°', 22, ['bII':8, 'bii':7, '#iv':2]).
follows(moves, 'vii #iv I', 15, ['bII':10, '#iv':4]).
follows(moves, 'vii #iv i°', 25, ['bII':7, 'bii':6, 'bVI':4, '#iv':3]).
follows(moves, 'vii #iv° I', 4, ['II':2]).
follows(moves, 'vii I', 628, ['V':104, 'II':87, '#iv°':72, 'vi':68, 'bII':49, 'vii':49, '#IV':33, 'iii':24, '#iv':23, 'VII':21, 'biii°':17, 'iv°':15, 'IV':11, 'VI':8, 'iv':6, 'bii°':6, 'bvii°':6, 'ii':5, 'bVII':4, 'bvi°':4, 'III':3, 'i°':3, 'vii°':3, 'i':2, 'bii':2]).
follows(moves, 'vii II I', 15, ['vii':3, '#iv°':3, 'bII':2, 'II':2]).
follows(moves, 'vii III I', 5, ['IV':2]).
follows(moves, 'vii V I', 183, ['vi':33, 'V':32, 'II':21, 'VI':18, '#IV':13, '#iv°':13, 'IV':9, 'ii':7, 'bvii°':6, 'bii°':5, 'iii':4, 'vii':3, 'vii°':3, 'i':2, 'iv':2, 'iii°':2, 'vi°':2]).
follows(moves, 'vii V i', 31, ['bVI':8, 'V':7, 'bIII':4, 'iv':3, 'bVII':2, '#iv°':2]).
follows(moves, 'vii V i°', 3, ['bII':2]).
follows(moves, 'vii VII I', 21, ['VI':4, '#iv°':4, 'vi':3, 'bii°':2, 'biii°':2]).
follows(moves, 'vii VII i°', 4, ['bii':2]).
follows(moves, 'vii bII I', 12, ['bII':3, 'VII':3, 'iii':2]).
follows(moves, 'vii bII i°', 24, ['bII':19]).
follows(moves, 'vii bVI i°', 3, ['bII':2]).
follows(moves, 'vii bii i°', 5, ['bii':3]).
follows(moves, 'vii bvii I', 4, ['IV':2]).
follows(moves, 'vii bvi° I', 5, ['vi':2]).
follows(moves, 'vii bvi° i°', 15, ['bII':11, '#iv':2]).
follows(moves, 'vii i', 33, ['V':4, 'bii°':4, 'IV':2, 'bVII':2, 'iv':2, 'vii':2, 'bvii°':2, 'vii°':2]).
follows(moves, 'vii ii I', 2, ['IV':2]).
follows(moves, 'vii iii I', 106, ['II':23, 'vi':23, '#iv°':22, '#IV':8, 'V':8, 'IV':4, 'iii':3, 'vii':3, 'VII':2, 'ii':2, 'iv':2]).
follows(moves, 'vii iv° i°', 13, ['bII':6, 'bVI':3, '#IV':2]).
follows(moves, 'vii i° I', 5, ['#iv':2]).
follows(moves, 'vii i°', 183, ['bII':66, 'bii':39, '#iv':22, 'bVI':17, 'VI':10, '#IV':9, 'I':5, 'bii°':5, 'IV':2, 'i':2, 'v°':2]).
follows(moves, 'vii v I', 3, ['IV':2]).
follows(moves, 'vii vi I', 15, ['II':4, 'V':3, 'iii':2]).
follows(moves, 'vii vii° I', 31, ['IV':6, 'iv':5, 'V':3, 'i':3, 'bVI':2, 'bii°':2, 'v°':2]).
follows(moves, 'vii vii° i', 10, ['IV':2, 'iv':2]).
follows(moves, 'vii° #IV i', 4, ['V':4]).
follows(moves, 'vii° #iv° I', 16, ['V':13, 'iii°':2]).
follows(moves, 'vii° #iv° i', 17, ['V':14]).
follows(moves, 'vii° I i', 139, ['II':20, 'V':19, 'vi°':12, 'iv':11, 'bIII':10, 'IV':10, 'bVII':10, 'bVI':9, 'v':6, 'ii°':6, 'vii°':6, 'bII':4, 'I':3, 'VI':3, 'ii':2, '#iv°':2, 'v°':2]).
follows(moves, 'vii° I i°', 10, ['bII':2]).
follows(moves, 'vii° I', 3416, ['IV':607, 'V':495, 'ii':338, 'vii°':281, 'iv':266, 'vi':198, '#iv°':133, 'II':132, 'i':118, 'iii°':114, 'bii°':98, 'VI':83, 'bVII':59, 'vi°':55, 'v':50, 'bvi°':49, 'bII':45, 'III':44, 'bVI':39, 'iii':30, 'VII':27, 'bvii':26, 'bIII':20, 'ii°':18, 'biii°':15, 'v°':15, 'bvii°':14, '#IV':12, 'vii':10, 'i°':10, 'iv°':6, '#iv':4, 'biii':3]).
follows(moves, 'vii° II i', 3, ['V':2]).
follows(moves, 'vii° III I', 16, ['IV':6, 'vi':3, 'V':2, 'ii':2]).
follows(moves, 'vii° IV I', 183, ['IV':140, 'V':11, 'iv':6, 'ii':5, 'iii°':5, 'vii°':4, 'bVII':3, '#iv°':2, 'bvi°':2]).
follows(moves, 'vii° IV i', 4, ['IV':2]).
follows(moves, 'vii° V I', 646, ['IV':134, 'V':134, 'vi':69, 'vii°':54, 'ii':51, 'i':30, 'iv':26, 'II':19, '#iv°':19, 'iii°':18, 'VI':14, 'bVII':10, 'bii°':9, 'III':7, 'vi°':7, 'bII':6, 'bVI':6, 'iii':6, 'v':6, 'bvi°':4, '#IV':3, 'bvii°':3, 'VII':2, 'bvii':2, 'i°':2]).
follows(moves, 'vii° V i', 471, ['V':87, 'vii°':44, 'IV':37, 'bVI':37, 'iv':36, 'ii°':35, 'vi°':35, 'I':23, '#iv°':23, 'bIII':20, 'II':19, 'v':13, 'bVII':12, 'i°':8, 'iii°':7, 'bII':6, '#IV':6, 'bii°':6, 'ii':5, 'VI':4, 'v°':3, 'bvii':2]).
follows(moves, 'vii° VII I', 28, ['IV':8, 'iv':5, 'II':4, 'ii':3, 'iii°':2]).
follows(moves, 'vii° bIII I', 5, ['IV':2]).
follows(moves, 'vii° bVI i', 10, ['II':2, 'vi°':2, 'vii°':2]).
follows(moves, 'vii° bvii I', 8, ['IV':3, 'iv':2]).
follows(moves, 'vii° i I', 114, ['iv':52, 'IV':35, '#iv°':4, 'i':3, 'bII':2, 'II':2, 'VI':2, 'bVII':2, 'ii':2, 'bii°':2, 'iii°':2]).
follows(moves, 'vii° i i°', 14, ['IV':7, 'bII':2, 'vi°':2]).
follows(moves, 'vii° i', 2530, ['V':386, 'ii°':260, 'vii°':260, 'iv':250, 'IV':156, 'bVII':145, 'bVI':144, 'vi°':118, 'v':112, '#iv°':102, 'I':97, 'II':92, 'bIII':76, 'iii°':70, 'bII':56, 'bii°':52, 'ii':28, '#IV':25, 'v°':18, 'i°':14, 'bvii':12, 'VI':10, 'VII':8, 'biii':8, 'III':6, 'vi':6, 'bvii°':5, 'bii':3, '#iv':3, 'vii':3, 'iv°':3, 'bvi°':2]).
follows(moves, 'vii° ii I', 8, ['vii°':3, 'ii':2]).
follows(moves, 'vii° iii I', 26, ['IV':13, 'vi':6, 'ii':4, 'vii°':2]).
follows(moves, 'vii° iii° I', 26, ['iv':9, 'IV':7, 'iii°':5, 'vi°':2]).
follows(moves, 'vii° ii° I', 5, ['IV':2, 'bii°':2]).
follows(moves, 'vii° ii° i', 10, ['#iv°':3, 'V':2, 'vii°':2]).
follows(moves, 'vii° iv I', 118, ['iv':83, 'IV':19, 'bII':3, 'bVI':3, 'VII':2, 'bvii':2, 'iii°':2]).
follows(moves, 'vii° iv i', 11, ['V':3, 'iv':2, '#iv°':2]).
follows(moves, 'vii° i°', 24, ['vi°':5, 'bII':3, 'II':2, 'IV':2, 'bVI':2, 'VI':2, 'bii°':2, 'iv°':2]).
follows(moves, 'vii° v I', 7, ['IV':4]).
follows(moves, 'vii° vi I', 17, ['IV':5, 'V':4, 'ii':2, 'vi':2]).
follows(moves, 'vii° vi° I', 2, ['vi':2]).
follows(moves, 'vii° v° I', 15, ['IV':7, 'iv':2]).
follows(moves, 'vi° #IV I', 4, ['IV':2]).
follows(moves, 'vi° #IV i°', 13, ['bII':4, '#IV':3, 'bVI':3]).
follows(moves, 'vi° #iv° i', 8, ['#iv°':6]).
follows(moves, 'vi° I', 43, ['IV':17, 'vi°':5, 'bVI':3, 'bvii':3, '#iv°':3, 'V':2, 'vi':2, 'iii°':2]).
follows(moves, 'vi° II I', 13, ['II':8, '#iv°':4]).
follows(moves, 'vi° II i', 51, ['II':18, 'vi°':7, 'v':6, 'V':4, 'iii°':3, '#iv°':3, 'I':2, 'IV':2, 'ii':2]).
follows(moves, 'vi° IV I', 11, ['IV':7, 'iii°':2]).
follows(moves, 'vi° IV i', 15, ['IV':6, 'bVII':2, 'vi°':2, 'vii°':2]).
follows(moves, 'vi° IV i°', 15, ['IV':9]).
follows(moves, 'vi° V I', 21, ['IV':5, 'V':3, 'VI':2, 'iv':2, 'vi':2, '#iv°':2]).
follows(moves, 'vi° V i', 97, ['V':40, 'iv':10, 'vi°':8, 'IV':7, 'v':5, '#iv°':5, 'ii°':4, 'vii°':4, 'I':3, 'bVII':3, 'ii':2]).
follows(moves, 'vi° VII i', 2, ['vi°':2]).
follows(moves, 'vi° bIII i', 17, ['IV':4, 'vi°':4, 'bIII':3, 'II':2]).
follows(moves, 'vi° bVI i', 11, ['bVI':4, 'vii°':2]).
follows(moves, 'vi° bVI i°', 3, ['bVI':2]).
follows(moves, 'vi° bVII I', 149, ['IV':67, 'iv':16, '#iv°':14, 'bVII':13, 'II':12, 'ii':6, 'i':5, 'iii°':5, 'bII':4]).
follows(moves, 'vi° bVII i', 430, ['IV':146, 'bVII':121, 'vi°':34, 'I':24, 'iii°':22, 'ii':18, 'bIII':11, 'II':10, 'v':10, 'ii°':8, 'iv':7, 'bVI':6, 'vii°':6, 'V':3, '#iv°':2]).
follows(moves, 'vi° bVII i°', 20, ['bVII':8, 'vi°':3, 'IV':2, 'iii°':2]).
follows(moves, 'vi° bvii I', 104, ['iv':46, 'IV':22, 'bvii':16, 'bII':9, 'i°':3, 'vi°':3, 'iii°':2]).
follows(moves, 'vi° bvii i', 29, ['IV':11, 'bvii':4, 'bII':3, 'vi°':3, 'I':2, 'V':2]).
follows(moves, 'vi° bvii i°', 309, ['IV':127, 'bvii':82, 'bII':25, 'vi°':20, 'iii°':13, 'biii':9, 'bVII':6, 'I':5, 'bVI':5, 'ii°':5, 'iv':3, '#IV':2, 'bii':2]).
follows(moves, 'vi° i', 157, ['II':54, 'IV':19, 'vi°':14, 'bIII':12, 'v':11, '#iv°':9, 'bVII':8, 'vii°':6, 'ii':5, 'V':4, 'bII':3, 'iv':3, 'bii°':2]).
follows(moves, 'vi° ii i', 9, ['bVII':3, 'IV':2, 'v':2]).
follows(moves, 'vi° iii° I', 6, ['IV':4]).
follows(moves, 'vi° ii° i', 3, ['vii°':2]).
follows(moves, 'vi° i°', 95, ['IV':31, 'vi°':18, 'bvii':10, 'VII':5, 'bII':4, 'bVII':4, 'ii°':4, 'bii':3, 'biii':3, 'I':2, '#IV':2, 'bVI':2]).
follows(moves, 'vi° v I', 17, ['IV':10, 'II':4, '#iv°':2]).
follows(moves, 'vi° v i', 76, ['v':28, 'II':16, 'IV':10, 'vi°':9, '#iv°':4, 'bVII':3, 'vii°':2]).
follows(moves, 'vi° vii° I', 10, ['i':3, 'V':2, '#iv°':2]).
follows(moves, 'vi° vii° i', 81, ['V':14, 'iv':11, 'vii°':8, 'II':7, 'ii°':7, 'bVII':6, 'vi°':6, 'I':5, 'IV':5, 'bii°':4, 'v':2]).
follows(moves, 'v° I i', 24, ['iv':6, 'bVI':4, 'bII':3, 'I':2, 'IV':2]).
follows(moves, 'v° I i°', 13, ['IV':5, 'bII':2, 'bVII':2]).
follows(moves, 'v° I', 1256, ['iv':572, 'IV':258, 'bII':98, 'v°':54, 'bvii':48, 'iii°':42, 'i':23, 'bVI':16, 'vi°':16, 'V':13, 'bVII':13, 'i°':13, 'vii°':13, 'bIII':8, 'ii':8, 'vi':8, 'ii°':8, 'VII':6, 'v':6, 'iv°':6, '#iv°':6, 'bii°':5, 'II':3, 'III':3, 'VI':3, '#IV':2]).
follows(moves, 'v° III i°', 6, ['bii':2]).
follows(moves, 'v° IV I', 23, ['IV':19, 'iv':2]).
follows(moves, 'v° IV i°', 4, ['IV':2, 'bvii':2]).
follows(moves, 'v° V I', 52, ['iv':20, 'IV':8, 'v°':5, 'bII':3, 'vii°':3, 'bIII':2, 'iii°':2]).
follows(moves, 'v° V i', 15, ['V':9, 'bVII':2]).
follows(moves, 'v° VII I', 5, ['iv':5]).
follows(moves, 'v° VII i°', 3, ['#IV':2]).
follows(moves, 'v° bII I', 17, ['iv':9, 'IV':6]).
follows(moves, 'v° bII i°', 9, ['bII':5]).
follows(moves, 'v° bIII I', 5, ['IV':2]).
follows(moves, 'v° bIII i', 19, ['bVI':11, 'vi°':4, 'iv':2]).
follows(moves, 'v° bIII i°', 16, ['bii':5, 'bVI':4, 'bII':3, 'IV':2]).
follows(moves, 'v° bVI I', 46, ['iv':31, 'bII':4, 'i°':3, 'IV':2]).
follows(moves, 'v° bVI i', 30, ['iv':7, 'bII':6, 'IV':4, 'bvii':3, '#iv°':2, 'v°':2]).
follows(moves, 'v° bVI i°', 135, ['bii':43, 'bII':42, 'bVI':25, 'IV':3, 'VI':3, 'v°':3, 'vi°':3, '#IV':2, 'biii':2, '#iv':2]).
follows(moves, 'v° bii i°', 5, ['bVI':3]).
follows(moves, 'v° biii i°', 4, ['bII':2]).
follows(moves, 'v° bvi I', 6, ['bII':3]).
follows(moves, 'v° bvi i°', 82, ['bii':32, 'bII':26, '#IV':15, 'bVI':3]).
follows(moves, 'v° bvii I', 60, ['iv':35, 'IV':7, 'bII':4, 'iii°':4, 'bVI':2, 'vi°':2]).
follows(moves, 'v° bvii° i°', 4, ['bii':2]).
follows(moves, 'v° i I', 4, ['iv':2]).
follows(moves, 'v° i', 175, ['iv':55, 'bVI':24, 'bII':23, 'IV':23, 'bvii':9, 'vi°':8, 'bIII':6, 'I':4, 'v°':4, 'V':3, 'bvi':3, 'v':2]).
follows(moves, 'v° iii° I', 76, ['iv':45, 'IV':11, 'iii°':9, 'bII':5, 'v°':2]).
follows(moves, 'v° iii° i°', 3, ['IV':2]).
follows(moves, 'v° iv I', 287, ['iv':184, 'IV':63, 'bII':14, 'bvii':7, 'iii°':4, 'v°':3, 'vii°':3, 'ii°':2]).
follows(moves, 'v° iv i', 15, ['iv':5, 'bvii':2, 'vii°':2]).
follows(moves, 'v° iv° i°', 6, ['v°':2]).
follows(moves, 'v° i°', 202, ['bII':57, 'bii':42, 'bVI':24, 'iv°':15, 'ii°':13, 'IV':11, 'vi°':5, 'v°':4, '#IV':3, 'iv':3, 'bvii':3, 'biii°':3, 'I':2, 'VI':2, 'ii':2, 'biii':2, 'bvi':2, 'vii':2]).
follows(moves, 'v° vi I', 4, ['IV':2]).
follows(moves, 'v° vii° I', 53, ['iv':25, 'iii°':7, 'IV':5, 'bII':3, 'bVII':3, 'vii°':3, 'bvii':2]).
follows(moves, 'v° vii° i', 7, ['bIII':2]).
follows(moves, 'v° vi° i°', 3, ['vi°':2]).

% form(Mode, Numeral, Cases, Counts): the categories in which a chord came.
form(major, '#IV', 209, ['aug6':147, 'maj':24, '7':20, 'sus4':8, 'other':3, 'maj7':2, 'sus2':2, 'maj6':1, 'aug':1, 'sus7':1]).
form(major, '#iv', 29, ['min':23, 'min7':6]).
form(major, '#iv°', 906, ['dim':371, 'dim7':340, 'hdim7':195]).
form(major, 'I', 2685, ['maj':1311, '7':566, 'sus4':297, 'maj7':211, 'aug':110, 'maj6':73, 'other':42, 'power':35, 'sus7':26, 'sus2':13, 'aug6':1]).
form(major, 'II', 1271, ['7':645, 'maj':420, 'sus4':114, 'sus7':63, 'maj6':9, 'maj7':6, 'sus2':6, 'aug':4, 'power':2, 'aug6':2]).
form(major, 'III', 677, ['maj':297, '7':297, 'sus4':50, 'sus7':16, 'aug':7, 'maj7':4, 'aug6':4, 'maj6':1, 'sus2':1]).
form(major, 'IV', 1663, ['maj':1150, 'maj7':287, '7':69, 'power':66, 'aug':28, 'maj6':24, 'sus4':18, 'sus2':12, 'other':6, 'sus7':3]).
form(major, 'V', 3203, ['maj':1249, '7':1182, 'sus4':335, 'sus7':192, 'maj6':127, 'aug':47, 'maj7':44, 'other':14, 'sus2':8, 'power':4, 'aug6':1]).
form(major, 'VI', 724, ['7':368, 'maj':250, 'sus4':73, 'sus7':23, 'maj7':6, 'aug':3, 'sus2':1]).
form(major, 'VII', 254, ['7':104, 'maj':86, 'sus4':22, 'sus7':22, 'aug6':13, 'sus2':3, 'other':3, 'maj6':1]).
form(major, 'bII', 115, ['maj':66, '7':12, 'aug6':11, 'maj7':8, 'other':8, 'maj6':3, 'aug':2, 'sus4':2, 'sus2':1, 'sus7':1, 'power':1]).
form(major, 'bIII', 170, ['maj':78, '7':43, 'aug6':25, 'maj7':5, 'sus7':5, 'aug':4, 'power':4, 'maj6':2, 'sus4':2, 'other':2]).
form(major, 'bVI', 215, ['maj':139, '7':31, 'aug':12, 'maj7':9, 'aug6':8, 'other':8, 'sus4':3, 'sus7':2, 'maj6':1, 'sus2':1, 'power':1]).
form(major, 'bVII', 238, ['maj':153, '7':46, 'maj7':16, 'sus7':6, 'sus4':5, 'maj6':3, 'power':3, 'aug':2, 'aug6':2, 'other':2]).
form(major, 'bii', 22, ['min':18, 'min7':4]).
form(major, 'biii', 16, ['min':14, 'min7':2]).
form(major, 'biii°', 145, ['dim7':97, 'dim':45, 'hdim7':3]).
form(major, 'bii°', 478, ['dim7':252, 'dim':211, 'hdim7':15]).
form(major, 'bvi', 13, ['min':11, 'min7':2]).
form(major, 'bvii', 30, ['min':25, 'min7':4, 'minmaj7':1]).
form(major, 'bvii°', 44, ['dim7':31, 'dim':10, 'hdim7':3]).
form(major, 'bvi°', 336, ['dim7':210, 'dim':120, 'hdim7':6]).
form(major, 'i', 292, ['min':281, 'min7':8, 'min6':2, 'minmaj7':1]).
form(major, 'ii', 1832, ['min':1034, 'min7':751, 'minmaj7':34, 'min6':13]).
form(major, 'iii', 673, ['min':568, 'min7':99, 'minmaj7':5, 'min6':1]).
form(major, 'iii°', 289, ['dim':164, 'dim7':79, 'hdim7':46]).
form(major, 'ii°', 259, ['hdim7':148, 'dim':93, 'dim7':18]).
form(major, 'iv', 294, ['min':261, 'min7':23, 'minmaj7':7, 'min6':3]).
form(major, 'iv°', 15, ['dim7':6, 'hdim7':5, 'dim':4]).
form(major, 'i°', 35, ['dim7':15, 'dim':14, 'hdim7':6]).
form(major, 'v', 240, ['min':193, 'min7':43, 'min6':3, 'minmaj7':1]).
form(major, 'vi', 1355, ['min':1015, 'min7':329, 'minmaj7':9, 'min6':2]).
form(major, 'vii', 100, ['min':77, 'min7':22, 'min6':1]).
form(major, 'vii°', 1388, ['dim':792, 'hdim7':343, 'dim7':253]).
form(major, 'vi°', 77, ['dim':29, 'hdim7':29, 'dim7':19]).
form(major, 'v°', 47, ['hdim7':20, 'dim':17, 'dim7':10]).
form(minor, '#IV', 273, ['aug6':226, 'maj':26, '7':14, 'sus4':5, 'sus2':1, 'other':1]).
form(minor, '#iv', 27, ['min':20, 'min7':6, 'min6':1]).
form(minor, '#iv°', 530, ['dim7':368, 'dim':153, 'hdim7':9]).
form(minor, 'I', 1125, ['maj':514, '7':363, 'sus4':202, 'sus7':17, 'sus2':12, 'maj7':5, 'maj6':4, 'aug':2, 'power':2, 'aug6':2, 'other':2]).
form(minor, 'II', 584, ['7':310, 'maj':197, 'sus7':33, 'sus4':30, 'maj6':3, 'maj7':3, 'aug6':3, 'other':3, 'sus2':2]).
form(minor, 'III', 43, ['maj':18, '7':17, 'other':5, 'maj7':1, 'sus2':1, 'sus4':1]).
form(minor, 'IV', 698, ['maj':359, '7':228, 'sus4':70, 'maj6':12, 'sus7':10, 'maj7':6, 'sus2':5, 'power':3, 'aug':2, 'other':2, 'aug6':1]).
form(minor, 'V', 2471, ['maj':1061, '7':977, 'sus4':266, 'sus7':97, 'maj7':27, 'sus2':14, 'maj6':13, 'power':6, 'aug':4, 'aug6':3, 'other':3]).
form(minor, 'VI', 77, ['7':35, 'maj':27, 'sus4':5, 'aug6':3, 'maj7':2, 'sus7':2, 'aug':1, 'power':1, 'other':1]).
form(minor, 'VII', 93, ['other':31, 'aug6':22, 'maj':17, '7':12, 'sus2':3, 'sus4':3, 'maj7':2, 'aug':2, 'maj6':1]).
form(minor, 'bII', 293, ['maj':214, 'maj7':28, '7':18, 'power':16, 'aug6':8, 'maj6':3, 'aug':2, 'sus4':2, 'sus7':1, 'other':1]).
form(minor, 'bIII', 816, ['maj':467, '7':119, 'maj7':91, 'aug':67, 'sus4':44, 'maj6':14, 'sus7':6, 'power':6, 'sus2':2]).
form(minor, 'bVI', 1056, ['maj':712, 'maj7':202, '7':58, 'power':30, 'maj6':14, 'other':11, 'sus4':10, 'aug':8, 'sus2':5, 'sus7':5, 'aug6':1]).
form(minor, 'bVII', 725, ['maj':374, '7':258, 'sus4':39, 'sus7':20, 'maj6':19, 'maj7':10, 'aug6':3, 'sus2':2]).
form(minor, 'bii', 16, ['min':11, 'min7':5]).
form(minor, 'biii', 50, ['min':41, 'min7':7, 'min6':2]).
form(minor, 'biii°', 26, ['dim':11, 'hdim7':8, 'dim7':7]).
form(minor, 'bii°', 66, ['dim7':37, 'dim':23, 'hdim7':6]).
form(minor, 'bvi', 56, ['min':46, 'min7':10]).
form(minor, 'bvii', 119, ['min':91, 'min7':26, 'min6':1, 'minmaj7':1]).
form(minor, 'bvii°', 63, ['dim':27, 'dim7':23, 'hdim7':13]).
form(minor, 'bvi°', 22, ['dim7':11, 'hdim7':7, 'dim':4]).
form(minor, 'i', 1321, ['min':1120, 'min7':133, 'minmaj7':56, 'min6':12]).
form(minor, 'ii', 285, ['min':195, 'min7':87, 'minmaj7':2, 'min6':1]).
form(minor, 'iii', 24, ['min':19, 'min7':3, 'min6':1, 'minmaj7':1]).
form(minor, 'iii°', 359, ['dim':173, 'dim7':164, 'hdim7':22]).
form(minor, 'ii°', 1149, ['hdim7':548, 'dim':545, 'dim7':56]).
form(minor, 'iv', 1203, ['min':851, 'min7':318, 'minmaj7':18, 'min6':16]).
form(minor, 'iv°', 25, ['hdim7':16, 'dim7':6, 'dim':3]).
form(minor, 'i°', 35, ['dim':18, 'hdim7':12, 'dim7':5]).
form(minor, 'v', 562, ['min':476, 'min7':82, 'minmaj7':4]).
form(minor, 'vi', 53, ['min':39, 'min7':14]).
form(minor, 'vii', 41, ['min':30, 'min7':11]).
form(minor, 'vii°', 1114, ['dim':573, 'dim7':518, 'hdim7':23]).
form(minor, 'vi°', 285, ['hdim7':124, 'dim':113, 'dim7':48]).
form(minor, 'v°', 192, ['dim':111, 'hdim7':52, 'dim7':29]).

% basses(Mode, Chord, Counts): what followed a chord, or began a piece, with the figures of
% the basses. A / is a bass that is no tone of its chord.
basses(major, '#IV', ['VII':5, 'V-7':4, '#IV-42':3, 'vii':3, 'V':2]).
basses(major, '#IV-42', ['VII-6':5, '#iv°-42':3, 'II-7':2]).
basses(major, '#IV-43', ['I':6, 'V-7':6, '#IV-65':3, 'V':3, '#iv°-43':2]).
basses(major, '#IV-6', ['V':73, 'I-64':17, 'V-7':7, 'vii':6, '#IV-65':5, 'I':2]).
basses(major, '#IV-64', ['#IV':3, 'V':3]).
basses(major, '#IV-65', ['I-64':51, 'V':47, 'V-7':28, 'I':21, 'II-7':8, 'i-64':8, 'II-65':4, '#IV-6':4, 'bVI-7':3, '#iv°-65':3, '#iv°-7':2]).
basses(major, '#IV-7', ['V':12, 'I-64':7, '#iv°-7':6, 'V-7':3, 'VII-7':2]).
basses(major, '#iv', ['V':4]).
basses(major, '#iv-6', ['V':2]).
basses(major, '#iv-65', ['#iv°-65':6]).
basses(major, '#iv°', ['V':200, 'V-7':30, 'I-64':26, 'II-7':19, 'V-42':15, 'II':14, 'V-6':10, 'v':8, '#iv°-6':7, 'vii°-64':7, 'II-6':6, '#iv°-7':6, 'I-6':3, 'vii°-43':3, 'I':2, 'VII-65':2, 'iii-6':2, 'bvi°-/':2, 'vii°':2]).
basses(major, '#iv°-/', ['#iv°':4]).
basses(major, '#iv°-42', ['V':30, 'V-7':15, 'II-7':10, '#iv°-43':10, 'V-64':8, 'ii°-7':8, 'I-6':5, 'vii°-6':4, 'vii°-7':4, 'I':3, 'I-64':3, 'II':3, 'V-43':3, '#iv°-7':3, 'vii°-42':3, '#iv°-65':2, 'vii°-65':2]).
basses(major, '#iv°-43', ['V-6':63, 'V':62, 'V-7':19, 'I':10, 'V-65':10, 'I-64':9, 'II':6, 'v-6':5, 'II-42':4, 'I-6':3, 'V-43':3, '#iv°-7':3, 'vii°-7':3, 'I-7':2, 'II-7':2, 'iv-6':2]).
basses(major, '#iv°-6', ['V':275, 'V-6':63, 'V-7':31, 'I-64':27, 'V-65':26, 'II-43':12, 'II-7':9, 'v':9, 'vii°':9, 'I':8, 'bvi°-7':7, 'V-/':5, 'iii-64':5, 'v-6':5, '#IV-6':4, '#iv°':4, '#iv°-64':4, 'I-6':3, 'II':3, 'II-65':3, 'II-42':3, '#iv°-65':3, 'II-6':2, 'iii-6':2, 'iv-6':2, 'vi-7':2, '#iv°-7':2]).
basses(major, '#iv°-64', ['V-6':38, 'V':35, 'V-65':7, 'V-7':3, 'vii°-6':3, 'v-6':2]).
basses(major, '#iv°-65', ['I-64':40, 'V':27, 'V-7':15, 'V-6':12, '#IV-65':10, 'V-65':10, 'VII':9, '#iv°-7':9, 'II-43':8, '#iv°-43':7, 'iii-64':6, 'v-6':6, 'i-64':5, '#iv°-6':5, 'vii°-7':5, '#iv°-42':4, 'I':3, 'ii°-43':3, 'vii°':3, 'II-42':2, 'bIII-6':2, 'bVI':2, 'VII-7':2]).
basses(major, '#iv°-7', ['V':347, 'I-64':246, 'V-7':86, 'V-42':21, 'i-64':16, 'II-65':11, 'vii°-7':8, 'vii°-43':8, 'I':6, 'II-6':6, 'II-7':6, 'V-6':6, 'I-6':5, '#IV-7':5, 'IV-7':4, 'V-64':4, 'vii°-42':4, '#iv°':3, 'bvi°-7':3, 'vii°-6':3, 'vii°-64':3, 'I-7':2, 'V-65':2, '#iv°-65':2, '#iv°-42':2, 'vii°':2, 'vii°-65':2]).
basses(major, '#iv°-7/', ['V':2]).
basses(major, '', ['I':654, 'V':84, 'I-6':28, 'V-7':10, 'vi':10, 'I-64':4, 'IV':4, 'V-6':4, 'V-42':4, 'ii':4, 'ii-65':3, 'vii°-6':3, 'IV-64':2, '#IV-6':2, 'V-43':2, 'VI-65':2, 'iii':2, 'v':2, 'biii°-43':2, '#iv°-7':2, 'vii°-42':2]).
basses(major, 'I', ['V':2149, 'I-6':1911, 'IV':1821, 'V-7':1689, 'V-6':1174, 'V-43':917, 'vi':888, 'ii-6':810, 'V-65':734, 'IV-6':701, 'I-64':571, 'vii°-6':514, 'ii':505, 'I-7':468, 'V-42':468, 'vii°':298, 'I-42':295, 'vi-6':266, 'ii-65':260, 'IV-64':249, 'ii-7':138, 'V-64':121, 'II-7':104, '#iv°-6':103, '#iv°-7':103, 'ii-42':101, 'IV-7':100, 'II':96, 'I-65':93, 'iii':85, 'II-42':79, 'vii°-7':79, 'II-43':77, 'i':76, 'VI-65':73, 'vi-7':73, 'vii°-64':68, 'II-65':62, 'bii°-7':62, 'VI-7':60, 'IV-65':56, '#iv°-43':56, 'vi-65':54, 'III-65':52, 'bvi°-7':50, 'vii°-43':50, 'III-6':48, 'III':47, 'iv':45, 'III-43':43, 'bii°':42, '#iv°':39, 'III-7':38, 'iv-64':35, 'VI':34, 'vii°-42':34, 'VI-6':32, 'ii-64':31, 'iv-6':31, '#iv°-65':30, 'biii°-42':28, 'vii°-65':28, 'iii-64':27, 'I-43':25, 'bVI-6':25, 'v-6':25, 'iii°':25, '#iv°-64':24, 'v':23, 'iii-6':22, 'ii°-42':22, 'bVII':20, 'vi-64':20, '#iv°-42':20, 'bVI':19, 'i-6':19, 'bvi°-6':19, 'I-/':18, 'iii°-64':17, '#IV-65':16, 'V-7/':16, 'ii-43':16, 'bvi°':16, 'bVII-6':14, 'bii°-43':14, 'iii°-43':14, 'bII':13, 'ii°-6':13, 'IV-43':12, 'V-/':12, 'VI-42':12, 'bii°-65':12, 'bii°-42':12, 'II-/':11, 'iii°-42':10, 'v°-7':10, 'bII-7':9, 'IV-/':9, '#IV-43':9, 'VII':9, 'VII-7':9, 'bii°-6':9, 'biii°-7':9, 'vii°-/':9, 'II-64':8, 'vii-6':8, 'iii°-7':8, 'III-64':7, '#IV-6':7, 'VI-43':7, 'VII-42':7, 'II-6':6, 'III-42':6, 'vii':6, 'ii°-64':6, 'ii°-65':6, 'bVI-7':5, 'VII-6':5, 'vi-42':5, 'bii°-64':4, 'ii°':4, 'ii°-7':4, 'ii°-43':4, 'iv°-7':4, 'bvi°-65':4, 'bvi°-43':4, 'vi°-65':4, 'bvii°-42':4, 'bIII':3, '#IV-7':3, 'iii-43':3, 'iii°-65':3, 'vi°-7':3, 'bvii°-7':3, '#IV':2, 'bVI-64':2, 'i-64':2, 'iii-7':2, 'iv-7':2, '#iv-6':2, 'v-43':2, 'vii-7':2, '#iv°-/':2, 'bvi°-42':2]).
basses(major, 'I-/', ['I-6':60, 'I':47, 'I-64':21, 'V-7':4, 'I-43':3, 'I-65':2]).
basses(major, 'I-42', ['IV-6':312, 'vi':44, 'iv-6':23, 'vi-7':23, 'IV':22, 'I-43':17, 'I-65':14, 'IV-65':11, 'VI-7':11, '#iv°-65':11, 'ii-43':9, 'I-64':6, '#iv°-6':6, 'II':5, 'I':4, 'I-7':4, 'II-43':4, 'IV-64':4, 'bii°-42':4, 'I-6':3, 'ii-64':3, 'V-7':2]).
basses(major, 'I-43', ['IV':116, 'IV-6':44, 'I-65':18, 'I':11, 'I-6':11, 'I-7':9, 'I-42':9, 'IV-7':7, 'IV-65':6, 'iv':5, 'V-7':4, 'ii-65':4, 'I-64':3, 'I-7/':3, 'IV-64':3, 'III-6':2, 'III-65':2, 'IV-42':2, 'ii-6':2, 'iv-6':2, 'iv-64':2]).
basses(major, 'I-6', ['IV':1396, 'I':1204, 'ii-6':666, 'V':660, 'V-43':580, 'vii°-6':561, 'ii-65':458, 'V-7':361, 'V-42':361, 'ii':294, 'I-64':250, 'V-65':238, 'V-6':220, 'V-64':188, 'ii-7':187, 'vi':180, 'IV-6':134, 'I-65':119, 'IV-7':72, 'II-7':64, 'vi-6':61, 'vii°':50, 'II-65':44, 'I-7':42, 'vii°-64':42, '#iv°-7':41, 'bii°-6':40, 'I-/':39, 'vii°-43':38, 'iv':35, 'i-6':34, 'II':33, 'I-42':29, '#iv°-42':29, 'vi-7':28, '#iv°-6':28, '#iv°':27, 'bii°-65':26, 'biii°-7':25, 'IV-42':24, 'VI-65':24, 'I-43':21, 'II-6':21, 'vii°-65':20, 'III':17, 'iii':17, '#iv°-65':17, 'bII-6':16, 'VI-7':15, '#iv°-43':15, 'II-43':14, 'bii°':13, 'bii°-7':13, 'bii°-43':13, 'vii°-7':13, 'IV-64':12, 'vi-64':12, 'vi-65':12, 'VI':11, 'VI-6':11, 'ii-64':11, 'III-7':10, 'iii°':10, 'IV-65':9, 'vii-6':9, 'bvi°-7':9, 'II-42':8, 'ii-42':8, 'ii-7/':8, 'iii-6':8, 'iv-6':8, 'ii°-65':8, 'iii°-6':8, '#IV-65':7, 'VI-42':7, 'bVII-6':7, 'i':7, 'III-42':6, 'V-7/':6, 'v':6, 'bvi°':6, 'V-/':5, 'v-64':5, 'i°-6':5, 'bvi°-43':5, '#IV-42':4, 'VII-7/':4, 'iv-7':4, 'vi-42':4, 'bvii°-6':4, 'II-/':3, 'III-65':3, 'VI-43':3, 'VII-6':3, 'ii-/':3, 'vi-43':3, 'i°-43':3, 'bii°-64':3, 'ii°-7':3, 'biii°':3, 'vi°-43':3, 'IV-43':2, 'VII':2, 'ii-43':2, 'iii-7':2, 'v-6':2, 'ii°-6':2, 'ii°-43':2, 'iii°-7':2, 'iii°-42':2, '#iv°-64':2, '#iv°-7/':2, 'bvi°-6':2, 'vii°-42':2]).
basses(major, 'I-64', ['V-7':1633, 'V':1234, 'I':254, 'I-6':167, 'IV-6':137, 'IV':136, 'ii-65':103, 'V-42':96, '#iv°-7':91, 'ii-6':65, 'II-65':59, 'vii°-64':51, 'vi':48, 'V-65':43, 'V-43':41, 'vi-7':31, 'V-6':25, '#iv°-65':23, 'bvi°-7':23, 'IV-7':22, 'bii°-43':20, 'II-7':19, 'II-43':18, 'iv-6':18, '#iv°-6':18, 'vii°':18, 'vii°-6':18, 'I-42':17, 'ii':14, 'biii°-65':14, 'I-7':13, '#IV-65':13, 'i-64':13, 'vii°-42':13, 'III-6':12, 'vii°-7':12, 'I-/':11, '#iv°':11, 'VI-42':10, '#iv°-42':10, 'vii°-43':10, 'V-7/':9, 'I-43':8, 'V-64':8, 'ii-43':8, 'II-6':7, 'iii-6':7, 'bii°-64':7, 'II-42':6, 'III-65':6, 'ii-7':6, 'iv':6, 'biii°-7':6, 'biii°-43':6, 'iii°-6':6, '#iv°-43':6, 'IV-65':5, 'VI-7':5, 'vi-64':5, 'ii-64':4, 'vi-6':4, 'vi-42':4, 'ii°-65':4, 'ii°-43':4, 'I-65':3, 'bVI-7':3, 'VII-64':3, 'bvi°':3, 'II-/':2, 'III-7':2, 'IV-64':2, '#IV-6':2, '#IV-7':2, 'i':2, 'iii':2, 'v':2, 'ii°-64':2, 'iii°-43':2]).
basses(major, 'I-65', ['IV':392, 'I-6':40, 'I-7':27, 'I':14, 'iv':12, 'IV-6':11, 'I-43':7, 'ii-6':5, 'I-42':4, 'V-7':4, 'bii°-65':4, 'I-64':2, 'I-7/':2, 'IV-64':2, 'V-43':2, 'V-42':2, 'VI':2, 'ii-7':2, 'ii-65':2, 'vi-6':2, '#iv°':2]).
basses(major, 'I-7', ['IV':420, 'I':347, 'IV-64':93, 'IV-6':61, 'IV-7':35, 'iv':35, 'ii-6':23, 'iv-64':22, 'V-7':21, 'ii':21, 'ii-42':21, 'VI-65':17, 'I-65':15, 'I-42':14, 'bii°-7':14, 'IV-43':11, 'vi':11, 'ii-65':8, 'I-64':7, 'I-6':6, 'I-43':6, 'bVII-6':6, 'VII-7':5, 'iv-6':5, '#iv°-43':5, 'VI-6':4, 'VI-7':4, 'vi-6':4, 'bII':3, 'II':3, 'II-7':3, 'iii°':3, 'iii°-7':3, 'I-7/':2, 'bii°-65':2, 'iii°-6':2, 'iii°-42':2, '#iv°-6':2, '#iv°-64':2]).
basses(major, 'I-7/', ['I':13, 'I-65':6, 'I-43':3]).
basses(major, 'II', ['V':288, 'ii':100, 'II-7':76, 'V-7':52, 'V-65':39, 'II-42':36, 'V-6':28, 'I':20, 'I-6':17, 'V-64':16, 'v':15, 'V-43':14, 'vii°-7':14, 'II-6':13, 'II-65':12, 'vii°':12, 'V-42':11, 'VI-7':7, 'i-6':6, 'ii-7':6, 'VI-65':5, 'ii-6':5, 'vi-7':5, 'vii°-6':5, 'IV-6':4, 'VI-43':4, 'iii':4, 'iv-64':4, 'vii-6':4, 'I-64':3, 'vi-6':3, '#iv°-64':3, 'bvi°-7':3, 'bII':2, 'II-64':2, 'II-43':2, 'III-7':2, 'vii':2, 'bii°':2, 'ii°-6':2, 'ii°-43':2, '#iv°':2]).
basses(major, 'II-/', ['ii-6':10, 'ii':4, 'I-/':2]).
basses(major, 'II-42', ['V-6':125, 'V':65, 'V-65':32, 'V-7':17, 'II-43':14, 'v-6':8, 'V-64':6, 'I':5, 'vii°-7':4, 'V-42':3, 'bvi°-6':3, 'V-/':2, 'v':2, '#iv°-6':2]).
basses(major, 'II-43', ['V':179, 'V-7':60, 'I-64':35, 'V-6':22, 'V-65':16, 'ii°-43':14, 'II-7':11, 'II-65':11, 'V-64':10, 'II-42':7, 'ii-43':6, 'v':6, '#IV-65':5, 'I':4, 'iii-6':4, 'ii-7':3, 'v-6':3, 'ii°-7':3, 'iv-6':2, 'vii°-7':2]).
basses(major, 'II-6', ['V':159, 'II-65':34, 'V-7':20, 'I-64':18, 'v':18, 'V-42':16, 'II-7':13, 'vii°-43':12, 'II':9, 'ii-6':9, 'bIII-6':5, 'III-6':5, 'iii':4, 'I-6':3, 'II-42':3, 'V-6':3, '#iv°':3, 'vii°-64':3, 'I':2, 'III-65':2, 'V-64':2, 'V-65':2, 'VI-43':2, '#iv°-7':2, 'bvi°-7':2]).
basses(major, 'II-64', ['V':10, 'V-7':6, 'ii-64':6, 'II-7':5, 'II-43':4, 'II-42':4, 'II':3, 'v':3, 'II-65':2, 'V-6':2]).
basses(major, 'II-65', ['V':412, 'I-64':132, 'V-7':94, 'V-42':44, 'II-7':27, 'II':12, 'V-6':11, 'v':11, 'II-43':10, 'vii°-43':8, 'III-65':4, 'iii-6':4, 'bvi°':4, 'I':3, 'I-6':2, 'III-6':2, 'V-65':2, 'V-7/':2, 'i-64':2, '#iv°-7':2]).
basses(major, 'II-7', ['V':561, 'V-7':183, 'V-64':34, 'V-6':25, 'v':19, 'ii':17, 'ii-7':17, 'v-64':17, 'I-6':15, 'iii':12, 'II':11, 'II-42':11, 'I-64':10, 'II-65':10, '#iv°':10, 'V-65':8, 'V-43':8, '#iv°-43':7, 'I':6, 'II-43':4, 'V-42':4, 'VI-7':4, 'bvi°-7':4, 'vii°-6':4, 'ii°-7':3, 'IV':2, 'IV-6':2, 'v-6':2, 'biii°-7':2, 'vii°-7':2]).
basses(major, 'II-7/', ['ii-65':5]).
basses(major, 'III', ['vi':130, 'I':95, 'iii':56, 'IV':37, 'III-7':35, 'vi-6':21, 'vi-64':19, 'ii-6':18, 'VI':16, 'I-6':14, 'V':14, 'III-65':11, 'III-42':11, 'VI-7':11, 'ii':11, 'V-7':10, 'V-43':10, 'VII-7':10, 'ii-7':9, 'biii°-7':8, 'V-42':7, 'VII':7, 'VII-43':6, 'bii°':6, 'II-6':5, 'III-64':5, 'iii-6':5, 'bIII-65':4, 'VI-6':4, 'bvi°-64':4, 'bvi°-43':4, 'vii°-65':4, 'I-64':3, 'III-6':3, 'IV-6':3, 'ii-65':3, 'bii°-7':3, 'II-7':2, 'V-65':2, 'bVI-43':2, 'VII-65':2, 'vi-7':2, 'bii°-43':2, '#iv°-42':2, 'bvi°-42':2, 'vii°-6':2]).
basses(major, 'III-/', ['iii-6':3]).
basses(major, 'III-42', ['vi-6':29, 'VI-6':8, 'I':7, 'vi':4, 'III':2]).
basses(major, 'III-43', ['vi':65, 'vi-6':20, 'III-65':9, 'VI-6':9, 'III-7':4, 'IV-6':3, 'III':2, 'V':2, 'VI':2]).
basses(major, 'III-6', ['vi':138, 'IV-6':26, 'III-65':10, 'V-7':10, 'III':8, 'VI':8, 'I-64':7, 'III-7':7, 'ii-6':7, 'IV':6, 'bii°-43':5, 'bvi°':4, 'VI-42':3, 'bvi°-7':3, 'I':2, 'IV-65':2, 'VI-7':2, 'VII':2, 'VII-7':2]).
basses(major, 'III-64', ['VII-7':5, 'III':4, 'III-43':3, 'vi-6':3, 'I':2]).
basses(major, 'III-65', ['vi':165, 'VI':14, 'III-7':12, 'III':7, 'vi-6':6, 'VI-7':5, 'III-6':4, 'III-43':4, 'IV-6':4, 'VI-42':4, 'I-42':3, 'V':3, 'IV':2, 'VI-6':2]).
basses(major, 'III-7', ['vi':155, 'IV':44, 'vi-64':28, 'VI-7':14, 'ii-6':12, 'III-65':10, 'VI':10, 'III':9, 'vi-6':7, 'vii°-43':7, 'ii-7':5, 'iii':5, 'iv':5, 'I-6':3, 'III-6':3, 'V-7':3, 'vi-7':3, 'III-43':2, 'VI-65':2, 'i':2, '#iv°-6':2, 'bvi°-6':2]).
basses(major, 'IV', ['I':905, 'I-6':820, 'V':671, 'I-64':554, 'ii':445, 'ii-6':419, 'V-7':378, 'IV-6':253, 'vii°-6':220, 'V-42':145, 'II-65':119, 'V-43':91, '#iv°-7':80, 'vi':76, 'ii-7':72, 'ii-65':68, 'I-65':60, 'I-7':59, 'V-6':57, 'vii°':52, 'vii°-64':46, 'vii°-7':46, 'II-6':42, 'vii°-43':41, 'V-65':38, 'VI-65':37, 'I-43':35, 'iii':35, 'iv':35, '#iv°':32, 'IV-42':28, 'IV-64':27, 'VI-43':26, 'VI-7':23, 'bVII':23, 'bii°':23, 'bii°-6':23, 'VI-6':21, 'biii°-7':21, 'vii°-65':21, 'II':18, 'IV-7':17, 'VI':17, 'iii-6':15, 'iii°-6':15, 'V-64':14, 'vi-6':13, 'III':12, 'III-7':11, 'biii°':11, 'II-7':10, 'I-42':9, 'bVI':9, '#iv°-43':9, 'I-/':8, 'VII-7':8, 'iv-6':8, 'vi-64':8, 'iii°':8, 'VI-42':7, 'ii-43':7, 'v':7, 'vi-7':7, 'bii°-7':7, 'biii°-42':7, 'bvi°-42':7, '#IV-65':6, 'i-6':6, 'v-6':6, 'bii°-65':6, 'bii°-43':6, 'ii°-7':6, '#iv°-6':6, 'bIII-65':5, 'VII-65':5, 'i':5, 'ii°-65':5, 'ii°':4, 'iii°-7':4, 'IV-/':3, 'IV-65':3, 'bVII-6':3, 'bVII-7':3, 'bvi°-7':3, 'II-/':2, 'bIII-6':2, 'III-6':2, 'V-/':2, 'VII':2, 'ii-64':2, 'iii-65':2, '#iv':2, 'v-65':2, 'vi-43':2, 'vii-7':2, 'ii°-64':2, 'biii°-6':2, 'vi°':2, 'vii°-42':2]).
basses(major, 'IV-/', ['IV':17, 'IV-6':12, 'IV-64':3, 'V':2]).
basses(major, 'IV-42', ['vii°-6':25, 'ii':15, 'V-43':11, 'ii-7':11, 'vii°-65':9, 'bVII-6':8, 'bvii-6':2]).
basses(major, 'IV-43', ['I':8, 'bVII':8, 'V-6':7, 'IV':3, 'vii°-7':3, 'I-64':2, 'bvii-6':2]).
basses(major, 'IV-6', ['I-64':348, 'iii-6':233, 'V-65':228, 'IV':201, 'I':182, 'vii°':166, 'V-6':165, 'V':158, 'V-7':140, 'I-6':111, 'vii°-7':101, 'ii-6':98, 'iv-6':47, 'I-43':44, 'ii-65':37, 'vi':29, 'ii':28, 'III-6':27, 'ii-7':27, 'I-42':24, '#IV-6':24, 'iii°-6':24, 'IV-64':23, 'V-42':22, 'vii°-6':22, 'I-65':21, 'IV-7':21, '#IV-65':21, 'I-7':18, '#iv°-6':15, 'bVII':14, 'vii°-42':14, 'bii°-43':12, 'II-43':11, 'ii-43':11, 'vii°-64':10, 'iii':9, 'vi-6':9, 'II-65':7, 'II-42':7, 'III-65':7, 'v':7, 'v-6':7, 'vi-42':7, '#iv°-65':7, 'V-64':6, 'ii°-43':6, '#iv°-7':6, 'IV-65':5, 'VI':5, 'VI-42':5, 'bvi°':5, 'bvi°-7':5, 'bVI-7':4, 'bVII-6':4, 'bVII-42':4, 'ii°-6':4, 'biii°-6':4, 'iii°':4, '#iv°':4, 'bII':3, 'II-6':3, 'II-7':3, 'IV-/':3, 'VI-6':3, 'VII':3, 'ii-64':3, 'v-7':3, 'bii°-64':3, 'II':2, 'V-43':2, 'VII-7':2, 'VII-42':2, 'ii-/':2, 'vi-64':2, 'bii°':2, 'bii°-7':2, 'iii°-64':2, '#iv°-43':2, 'vi°-7':2, 'vii°-43':2]).
basses(major, 'IV-64', ['I':198, 'I-7':40, 'V-7':36, 'IV':33, 'V-65':33, 'vii°':17, 'IV-6':16, 'V-6':16, 'I-6':15, 'V':10, 'V-43':10, 'ii':10, 'vii°-7':10, 'ii-42':7, 'vii°-6':7, 'iv-64':6, 'ii°-42':6, 'I-64':5, 'V-42':5, 'iv':5, 'ii-6':4, 'I-42':3, 'bVII-7':3, 'ii-64':3, 'ii-65':3, 'iv-6':3, '#iv°-43':3, 'II':2, 'III-6':2, 'VI-6':2, 'VI-65':2, 'bVII':2, 'VII-7':2, 'ii-7':2, 'vi':2, 'biii°-42':2]).
basses(major, 'IV-65', ['V-65':42, 'vii°':41, 'IV-6':12, 'V-7':9, 'ii-6':7, 'IV-7':5, 'vii°-42':5, 'ii':4, 'I-64':3, 'V-6':3, 'ii-65':3, 'vii°-6':3, 'bVII-7':2, 'ii-64':2, 'vii°-7':2]).
basses(major, 'IV-7', ['V':112, 'V-7':31, 'ii-6':24, 'vii°-7':23, 'I-6':21, 'I':20, 'bVII':18, 'I-64':17, 'IV':16, 'II-65':15, '#iv°-7':14, 'V-42':12, 'ii':12, 'vii°':12, 'II-6':9, 'vii°-43':7, 'bVII-7':5, 'ii-7':5, 'vii°-6':4, 'IV-6':3, 'vi-64':3, 'vii°-64':3, 'V-6':2, 'ii-65':2, 'iv-7':2, 'vi-7':2]).
basses(major, 'IV-7/', ['IV':2]).
basses(major, 'V', ['I':3579, 'V-7':1661, 'I-6':816, 'V-42':735, 'vi':429, 'I-64':427, 'V-6':340, 'IV':227, 'V-65':201, 'IV-6':197, 'II-7':163, 'ii':140, 'i':126, 'II':113, 'I-7':112, 'V-43':109, 'iii':109, 'vi-7':101, '#iv°-6':94, 'V-64':86, 'iii-6':83, '#iv°-7':83, 'II-65':77, 'II-43':69, '#iv°':68, 'i-64':67, 'vi-6':63, 'vii°':59, 'II-42':52, 'ii-6':50, 'II-6':43, 'vii°-43':41, 'vii°-64':40, 'bvi°-7':37, 'v':32, 'vi-42':32, 'i-6':31, 'iv-6':30, 'ii-7':29, 'III-6':27, 'III-65':26, 'bii°-7':26, '#iv°-64':26, 'bii°':25, 'bii°-43':25, 'I-65':24, 'VI-65':23, '#iv°-43':22, 'iv':21, 'iii°':20, '#iv°-42':20, 'vii°-6':20, 'vii°-7':20, 'vii°-42':20, 'bVI':18, 'vi-43':18, 'bvi°':17, 'III-7':15, '#IV-6':14, 'VI':13, 'I-42':12, 'VI-7':12, 'vii°-65':12, 'III':11, 'V-/':11, 'ii-65':11, 'ii-43':10, 'bii°-6':10, 'ii°-43':10, 'iii°-6':10, '#iv°-65':10, 'VI-42':9, 'ii-64':9, 'iii-7':9, 'v-6':9, 'I-/':8, 'I-43':8, 'IV-7':8, 'bVII':8, 'vi-65':8, 'bii°-65':8, 'biii°-7':8, 'bIII':7, 'bVII-6':7, 'IV-64':5, '#IV-65':5, 'VI-43':5, 'VII-7':5, 'iii°-7':5, 'iii°-43':5, 'bIII-6':4, 'IV-/':4, 'V-7/':4, 'VI-6':4, 'bii°-64':4, 'ii°-65':4, 'II-64':3, 'IV-65':3, '#IV-42':3, 'bVI-7':3, '#iv-6':3, 'vi-64':3, 'vii':3, 'bvi°-42':3, 'vi°-42':3, 'bVI-6':2, 'VI-64':2, 'ii-42':2, 'bvii-6':2, 'bii°-42':2, 'bvi°-43':2, 'vi°-6':2]).
basses(major, 'V-/', ['V-6':47, 'V':18, 'V-43':11, 'V-64':7, 'V-65':4, 'I-6':3, 'V-7':3, 'v-6':3, 'v':2]).
basses(major, 'V-42', ['I-6':1556, 'I':344, 'V-43':115, 'V-7':53, 'V-65':51, 'V':44, 'V-64':39, 'I-65':37, 'i-6':35, 'I-64':34, 'iii':21, 'vi-43':18, 'vi-64':16, 'bii°-6':15, 'I-7':11, 'IV':10, 'V-6':10, 'vii°-43':10, 'bvi°-42':9, 'vii°-6':9, 'bii°-65':8, 'ii-6':6, 'I-/':5, 'III-7':5, 'bvii°-43':5, 'III':4, 'IV-6':4, 'V-/':4, 'iii°':4, '#iv°-7':4, 'II':3, 'iii-7':3, 'vi°-43':3, 'vii°-64':3, 'VI':2, 'VI-43':2, 'ii':2, 'iii-6':2, 'iii-64':2, 'vi-6':2, 'bii°-42':2, 'iii°-7':2, 'vii°':2]).
basses(major, 'V-43', ['I':1027, 'I-6':592, 'V-7':216, 'V-65':167, 'V-42':128, 'V-6':94, 'V':39, 'I-64':33, 'I-7':30, 'i':21, 'i-6':19, 'bii°-7':13, 'vi':11, 'vi-7':10, 'vi-6':9, 'vii°-6':9, 'I-65':8, 'V-64':8, 'vii°-7':8, 'I-/':7, 'V-/':7, 'V-7/':7, 'ii-6':7, 'vii°':7, 'vii°-43':7, 'vii°-42':7, 'IV-6':5, 'IV-64':5, 'iii':5, 'vii°-64':5, 'ii-42':4, 'bii°-65':4, 'vii°-65':4, 'VI-43':3, 'ii-7':3, 'vi-65':3, 'bvi°-7':3, 'II-7':2, 'IV':2, 'VI-6':2, 'bii°':2, 'biii°':2, 'biii°-7':2, 'iii°-7':2]).
basses(major, 'V-6', ['I':1140, 'V':369, 'V-65':245, 'IV-6':244, 'V-7':225, 'vi':174, 'vi-7':119, '#iv°-6':93, 'V-43':92, 'I-6':84, 'V-42':63, 'vi-6':59, 'II-43':55, 'i':50, 'I-42':47, 'vi-65':29, 'vii°':23, 'VI-65':22, 'II':21, 'ii':21, 'II-7':20, 'V-64':20, 'vii°-6':20, 'iii-6':16, 'v-6':16, 'II-42':15, 'I-64':14, 'V-/':14, 'I-7':13, 'bVI-6':13, 'VI-7':13, 'iii':12, 'bii°':12, 'iii°-43':11, '#iv°-43':11, 'vii°-7':11, 'II-64':9, 'II-65':9, 'iii-7':9, 'bvi°-7':9, 'II-6':8, 'iii-64':8, 'bIII-64':7, 'VI-6':7, 'i-6':7, 'bii°-7':7, '#iv°-64':7, '#iv°-65':7, '#iv°-7':6, 'IV':5, 'ii-6':5, 'vi-/':5, 'iii°-64':5, '#iv°':5, 'bvi°-65':5, 'vii°-43':5, 'III':4, 'III-42':4, 'IV-64':4, 'ii-65':4, 'bii°-42':4, 'bvi°-43':4, 'V-7/':3, 'VI-43':3, 'VII-7':3, 'bvi°-6':3, 'I-43':2, 'III-6':2, 'III-7':2, 'III-65':2, '#IV-6':2, 'iv-6':2, 'bii°-6':2, 'bii°-43':2, 'ii°-43':2, 'iii°-7':2, 'vii°-64':2]).
basses(major, 'V-64', ['I':154, 'II-7':122, 'I-6':94, 'V':52, 'V-42':45, 'II':32, 'V-6':26, 'V-7':21, 'V-43':17, 'V-65':13, 'V-/':9, 'II-65':7, 'II-42':7, 'I-64':5, 'I-7/':5, 'IV':5, 'VI-65':5, 'i-6':4, 'iii':4, 'II-6':3, 'bIII':3, 'vi-6':3, 'vi-65':3, 'IV-64':2, '#iv°-43':2, 'vii°-6':2, 'vii°-7':2]).
basses(major, 'V-65', ['I':1867, 'V-7':279, 'V-43':79, 'V':74, 'I-6':62, 'V-42':59, 'i':54, 'V-6':50, 'I-42':37, 'I-64':33, 'IV-6':21, 'vi-6':11, 'vii°-6':10, 'I-7':9, 'vi-7':9, 'iii-6':8, 'vi':7, 'II-43':6, 'iv-64':6, 'vii°-65':6, 'V-7/':5, '#iv°-6':5, 'vii°-43':5, 'I-/':4, 'ii-6':4, 'ii-64':4, 'ii-42':4, 'bii°-7':4, 'bvi°-7':4, 'vii°':4, 'vii°-7':4, 'IV':3, 'IV-64':3, 'VI-7':3, 'VI-65':3, 'i-6':3, 'ii-43':3, 'iii-64':3, 'ii°':3, 'bvii°-7':3, 'vii°-42':3, 'I-65':2, 'III-7':2, 'III-65':2, 'V-64':2, 'iii':2, 'bii°':2, 'iii°-43':2]).
basses(major, 'V-7', ['I':3987, 'I-64':747, 'I-6':428, 'V':384, 'vi':377, 'I-7':300, 'V-42':175, 'V-65':170, 'i':115, 'bvi°-7':91, 'i-64':74, 'IV-6':66, 'V-43':63, 'vii°-42':55, 'vi-7':49, 'IV':46, 'V-6':41, 'ii-7':41, 'ii':34, 'vii°':34, 'iv-6':30, 'vi-6':30, 'bVI':29, '#iv°-7':29, 'vii°-7':26, 'bii°-43':23, 'vii°-6':23, 'i-6':22, 'III-65':19, 'VI':18, 'iii-6':18, 'IV-64':17, 'V-7/':16, 'III-6':15, 'I-43':14, 'ii-64':14, 'ii°-43':13, 'I-65':12, 'vii°-43':12, 'II-7':11, 'ii-6':11, 'ii°-64':11, 'iii':10, 'I-/':9, 'IV-65':8, 'I-42':7, 'IV-7':7, '#IV-65':7, '#iv°-42':7, 'bii°':6, 'V-/':5, 'VI-42':5, 'ii-65':5, 'ii-42':5, 'iv':5, 'vi-42':5, 'iii°-6':5, 'iii°-65':5, '#iv°-43':5, 'ii-43':4, 'iii-65':4, 'vii-64':4, 'bii°-6':4, 'ii°-7':4, 'ii°-42':4, '#iv°-65':4, 'bvi°':4, 'vii°-64':4, 'vii°-65':4, 'II':3, 'II-43':3, 'III-7':3, 'bVI-6':3, 'VI-43':3, 'v-7':3, 'bii°-64':3, 'biii°-42':3, 'iii°':3, '#iv°-6':3, 'v°-7':3, 'II-42':2, 'VI-65':2, 'bVII-6':2, 'vii':2]).
basses(major, 'V-7/', ['V-65':32, 'V-7':28, 'V-43':11, 'V-/':7, 'I-64':4, 'V':2]).
basses(major, 'VI', ['ii':106, 'vi':78, 'I':50, 'VI-7':37, 'ii-6':28, 'ii-64':23, 'II':15, 'VI-65':11, 'VI-6':10, 'VI-42':10, 'bii°-43':10, 'I-6':9, 'IV':9, 'III-43':6, 'vi-6':6, 'II-6':5, 'III':5, 'IV-6':5, 'V-6':5, 'bii°-64':5, 'vii°-7':5, 'II-7':4, 'V':4, '#iv°-7':4, 'VII-7':3, '#iv°-6':3, 'vii°-6':3, 'bII-6':2, 'II-65':2, 'III-6':2, 'III-65':2, 'V-7':2, 'V-65':2, 'VI-64':2, 'VI-43':2, 'iii-6':2, 'v-6':2, 'bii°':2]).
basses(major, 'VI-/', ['vi-6':4, 'VI-42':2]).
basses(major, 'VI-42', ['ii-6':92, 'II-6':13, 'ii':11, 'V-7':4, 'v-7':3, '#iv°-7':3, 'II-65':2, 'VI-65':2, 'ii-64':2, '#iv°':2]).
basses(major, 'VI-43', ['ii':60, 'ii-6':29, 'II-7':14, 'II':8, 'VI-7':7, 'vi-43':5, 'V-64':3, 'VI-65':3, 'VI-42':3, 'bii°':3, 'II-42':2]).
basses(major, 'VI-6', ['ii':137, 'II':14, 'VI':14, 'ii-6':10, 'VI-65':9, 'III-42':6, 'VI-7':6, 'I':5, 'VI-43':5, 'II-42':4, 'bii°-7':4, 'VI-42':3, 'vii°-6':3, 'II-7':2, 'VI-64':2, 'vi-6':2, 'vii-65':2, 'bvi°-6':2]).
basses(major, 'VI-64', ['ii-6':10, 'VI':4, 'ii':4, 'III-7':3, 'VI-42':2, 'vi-64':2]).
basses(major, 'VI-65', ['ii':242, 'II':60, 'VI-7':12, 'VI-6':9, 'II-7':7, 'II-42':7, 'ii-6':7, 'V-43':4, 'V-64':3, 'VI':3, 'VI-42':3, '#iv°-64':3, '#iv°':2]).
basses(major, 'VI-7', ['ii':227, 'ii-64':60, 'II':34, 'II-7':31, 'ii-6':25, 'VI':15, 'II-43':7, 'bVII':7, 'ii-7':5, 'V':4, 'VI-42':4, 'I':3, 'I-64':3, 'II-64':3, 'V-6':3, 'v-6':3, 'bvii°-7':3, 'vii°-7':3, 'VI-65':2, 'VI-43':2, 'bii°':2, '#iv°-7':2, 'bvi°-7':2]).
basses(major, 'VII', ['iii':26, 'VII-7':12, 'I':11, 'III':11, 'vii':7, 'III-6':6, 'V-7':5, 'iii-64':5, 'V':4, 'V-65':4, 'VII-6':4, 'V-6':3, 'VII-42':3, 'vi-6':3, 'biii°-6':3, 'vii°':3, 'IV':2, 'iii-7':2]).
basses(major, 'VII-/', ['vii°-6':3, 'VII-65':2, 'vii°':2]).
basses(major, 'VII-42', ['iii-6':18, 'vii°-42':5, 'V-7':4, 'I-6':3]).
basses(major, 'VII-43', ['iii':11, 'III':8, 'vii°-43':6, 'VII-42':4, 'I':2, 'III-7':2, 'V-7':2, 'iii-6':2, 'biii°':2]).
basses(major, 'VII-6', ['iii':15, 'I':7, 'III':6, 'I-6':3, 'iii-6':3, 'V-7':2, 'VII':2, 'biii°-7':2]).
basses(major, 'VII-64', ['iii':2]).
basses(major, 'VII-65', ['iii':25, 'III':7, 'V-7':6, 'VII-6':4, 'VII-7':3, 'iii-6':3, 'I':2, 'I-6':2, 'vi-64':2]).
basses(major, 'VII-7', ['iii':71, 'I':29, 'III':24, 'vii°-7':14, 'iii-64':7, 'III-7':4, 'iii-6':4, 'iv':4, 'III-64':3, 'VII':3, 'i':3, 'biii°-42':3, 'I-6':2, 'VII-43':2]).
basses(major, 'VII-7/', ['vii°-65':9]).
basses(major, 'bII', ['I':11, 'V':7, 'bII-6':6, 'vii°-7':5, 'bVII':4, 'I-7':3, 'V-7':3, 'bVI':3, 'bII-7':2, 'II':2, 'V-43':2, 'V-7/':2, 'bVI-7':2, 'ii-64':2, 'iv-64':2, '#iv°-7':2]).
basses(major, 'bII-42', ['bii°-42':3]).
basses(major, 'bII-43', ['V-7':5, 'bii°-43':2]).
basses(major, 'bII-6', ['II':10, 'II-6':6, 'iv':6, 'bII-64':5, 'I':4, 'V-7':4, 'i-64':4, '#iv°-7':4, 'I-6':3, 'II-65':2, 'bIII-7':2, 'V-64':2, 'i-6':2]).
basses(major, 'bII-64', ['bVI-7':13, 'bVI':6, 'bII':5, 'bII-6':4, 'bII-7':3, 'V-7':3, 'I':2, 'iv-6':2, '#iv°-65':2]).
basses(major, 'bII-65', ['V-64':2]).
basses(major, 'bII-7', ['II-7':3, 'bII':2, 'V-7':2]).
basses(major, 'bIII', ['V-6':13, 'I':11, 'V-43':8, 'iii':7, 'V-7':6, 'bVI':6, 'iii°-7':5, 'V':4, 'ii°-6':4, 'I-6':3, 'bIII-7':3, 'IV':3, 'V-64':3, 'bVI-6':3, 'bVII-65':3, 'i':3, 'iv':3, 'iv-6':3, 'I-7':2, 'VI-7':2, 'bVII-7':2, 'i-6':2, 'v-6':2, 'v°-43':2]).
basses(major, 'bIII-42', ['bVI-6':6, 'I':2]).
basses(major, 'bIII-43', ['bVI':7, 'bIII-6':3, 'bVI-6':3]).
basses(major, 'bIII-6', ['bVI':18, 'III-6':7, 'I-64':6, 'III':6, 'I':5, 'II-6':5, 'bIII':5, 'bVI-42':3, 'VI-7':3, 'ii°-6':3, 'I-43':2, 'bII-6':2, 'II-65':2, 'bIII-7':2, 'bIII-43':2, 'V':2, 'bVII-6':2, 'bVII-7':2]).
basses(major, 'bIII-64', ['bVII-7':6, 'V-6':3, 'vii°-7':3]).
basses(major, 'bIII-65', ['III':10, 'bVI':9]).
basses(major, 'bIII-7', ['bVI':20, '#IV-65':5, 'bVI-7':5, 'bVI-64':4, 'I-6':3, 'bIII':3, 'III':3, 'bii°-65':2, 'iii°-7':2, 'vi°-43':2]).
basses(major, 'bVI', ['#IV-65':20, 'V-7':16, 'I-64':14, 'i-64':14, 'I':13, 'I-6':11, '#iv°-7':11, 'V':10, 'bVI-6':10, 'iv':10, 'bIII-6':9, 'bIII-43':9, 'bII':8, 'bIII-7':8, '#IV-6':8, 'iv-7':8, 'iv-6':7, 'ii°-65':7, 'bII-6':6, 'i-6':5, '#iv°':5, 'bII-64':4, 'II-6':4, 'bVI-7':4, 'II':3, '#IV-7':3, 'bVI-64':3, 'i':3, 'II-65':2, 'bIII-42':2, 'bVI-42':2, 'bVII':2, 'bii':2, '#iv°-65':2]).
basses(major, 'bVI-42', ['bII-6':5]).
basses(major, 'bVI-43', ['bvi°-43':4, 'I':2]).
basses(major, 'bVI-6', ['V-6':15, 'bVI':12, 'I':11, 'V':7, 'VI':6, 'V-65':4, 'v-6':4, '#iv°-43':4, 'v°-6':4, 'IV':3, 'IV-43':3, 'bII':2, 'bVI-64':2, 'VI-7':2, 'i':2, 'iii°-43':2]).
basses(major, 'bVI-64', ['bIII-7':8, 'bVI':6, 'bii-6':3, 'I-6':2, 'bII':2, 'bIII':2]).
basses(major, 'bVI-7', ['bII-64':15, '#IV-6':10, '#IV-65':9, 'V':6, 'bII':5, 'I-6':3, 'III-7':2, 'vi':2, 'bvi°-7':2]).
basses(major, 'bVII', ['I':33, 'IV':14, 'v-6':12, 'V':11, 'V-6':11, 'bIII':10, 'V-65':10, 'IV-6':9, 'IV-7':8, 'V-7':7, 'bVI':7, 'ii':7, 'iii°-6':7, 'II-6':5, 'bVII-64':5, 'I-42':4, '#IV':4, 'bVII-6':4, 'bVII-/':4, 'bVII-7':4, 'bVII-43':4, 'bvii':4, 'iii°':4, 'I-65':3, 'III-7':3, 'IV-64':3, 'i-6':3, 'iii-65':3, 'v':3, 'vii°':3, 'II-7':2, 'II-43':2, 'vi':2, 'vii':2, 'bii°-42':2]).
basses(major, 'bVII-/', ['bVII':5]).
basses(major, 'bVII-42', ['bIII-6':8, 'V-7':4, 'V':2]).
basses(major, 'bVII-43', ['bVII-7':4, 'I':2, 'bIII':2, 'bVII-65':2]).
basses(major, 'bVII-6', ['bIII':17, 'I-7':9, 'I-65':8, 'VI-6':8, 'IV-43':6, 'V-42':5, 'iii°':5, 'vi°-6':5, 'bVII':4, 'vi-6':4, 'iii°-7':4, 'V-7':3, 'bVI-6':3, 'biii':3, 'I':2, 'III':2, 'III-42':2, 'IV':2, 'IV-6':2, 'V-65':2, 'VI-65':2, 'ii':2, 'bii°-7':2, 'vii°-6':2]).
basses(major, 'bVII-64', ['IV-7':3]).
basses(major, 'bVII-65', ['bIII':5, 'biii':2]).
basses(major, 'bVII-7', ['bIII':11, 'bIII-64':9, 'bVII-42':9, 'bIII-7':8, 'V-65':8, 'vii°-7':5, 'iii°-7':3, 'biii':2, 'iii-7':2]).
basses(major, 'bii-64', ['bVI-7':3, 'bVI':2]).
basses(major, 'biii', ['bVII-43':2, 'VII':2]).
basses(major, 'biii-7', ['biii°-7':4, 'bVI-7':3]).
basses(major, 'biii°', ['I-6':13, 'iii':12, 'VII':2]).
basses(major, 'biii°-42', ['I':31, 'I-6':4, 'iii':4, 'iii-6':3]).
basses(major, 'biii°-43', ['I-64':9, 'III-6':6, 'iii-6':6]).
basses(major, 'biii°-6', ['iii':14, 'iii-6':6, 'III-6':3, 'biii°-7':3]).
basses(major, 'biii°-64', ['iii-6':5]).
basses(major, 'biii°-65', ['I-64':14, 'iii-6':7, 'VII-43':3, 'I':2, 'VII-64':2]).
basses(major, 'biii°-7', ['I-6':41, 'III':18, 'iii':16, 'I':14, 'VII-7':5, 'I-64':4, 'III-7':3, 'V-43':3, 'VII-65':3, 'biii°-65':3, 'iii°-7':3, 'VII-43':2, 'biii-7':2, 'vi-64':2, 'biii°-6':2]).
basses(major, 'bii°', ['ii':103, 'V-43':20, 'II':13, 'ii-6':12, 'V-7':10, 'VI-7':7, 'VI-65':7, 'VI':6, 'V-65':4, 'I':2]).
basses(major, 'bii°-42', ['VI':12, 'VI-7':7, 'II-64':5, 'ii-6':5, 'bii°-43':5, 'V-65':4, 'ii-64':4, 'II':3, 'ii':3, 'bii°-7':3]).
basses(major, 'bii°-43', ['ii-6':107, 'II-6':20, 'V-7':18, 'ii':9, 'V':6, 'bii°-42':5, 'VI-42':4, '#iv°-65':4, 'I-43':3, 'II':3, 'bii°-65':3, '#iv°-7':3, 'II-65':2, 'VI-65':2, 'ii-7':2, 'v-7':2, 'bii°-7':2, 'iii°-7':2, 'iii°-43':2, 'vii°-42':2]).
basses(major, 'bii°-6', ['ii-6':77, 'ii':70, 'V-42':13, 'V-65':7, 'II':5, 'ii-65':4, 'bii°-43':4, 'V-7':3, 'ii-7':3, 'bii°-7':3, 'II-7':2, 'VI-65':2, 'bii°-65':2]).
basses(major, 'bii°-64', ['ii-6':27, 'V-7':12]).
basses(major, 'bii°-65', ['ii-6':76, 'ii':11, 'ii-65':9, 'V-42':7, 'VI-65':5, 'bVII-6':4, 'V-43':3, 'bii°-43':3, 'II-65':2, 'V-64':2]).
basses(major, 'bii°-7', ['ii':86, 'VI-65':23, 'II':22, 'ii-6':14, 'V-43':12, 'II-7':5, 'iii°':5, 'vii°-65':5, 'V-64':4, 'V-7':4, 'VI-7':4, 'ii-42':3, 'bii°-65':3, '#iv°-7':3, 'II-/':2, 'VI-43':2, 'bii°-6':2, 'bii°-43':2]).
basses(major, 'bvi', ['V-43':2]).
basses(major, 'bvi-7', ['bvi°-7':4]).
basses(major, 'bvii', ['bvii-64':6, 'IV-6':2, 'V-7':2, 'iv-6':2, 'v°-6':2]).
basses(major, 'bvii-43', ['I-65':2]).
basses(major, 'bvii-6', ['bvii':6, 'I-7':3, 'vii°-65':3, 'bVI-64':2, 'vii°-6':2]).
basses(major, 'bvii-65', ['bvii-6':2]).
basses(major, 'bvii-7', ['bvii°-7':3]).
basses(major, 'bvii°-42', ['V':5, 'V-7':3]).
basses(major, 'bvii°-43', ['V-42':5]).
basses(major, 'bvii°-6', ['vii°-6':4, 'VII':3]).
basses(major, 'bvii°-7', ['V-65':7, 'V-6':5, 'III-64':3, 'VII':3, 'iii-64':3, 'vii°':2]).
basses(major, 'bvi°', ['vi':79, 'III-7':5, 'VI':5, 'III':3, 'vi-6':2, 'bvi°-6':2]).
basses(major, 'bvi°-/', ['bvi°':3]).
basses(major, 'bvi°-42', ['V-42':17, '#iv°-7':4, 'IV':3, 'vii°-43':3]).
basses(major, 'bvi°-43', ['vi-6':20, 'V-43':5, 'VI-6':3, 'bVI-43':2, 'vii°-43':2]).
basses(major, 'bvi°-6', ['vi':44, 'vi-6':25, 'VI':8, 'bvi°':4, 'I':2]).
basses(major, 'bvi°-64', ['vi-6':8, 'vi':2]).
basses(major, 'bvi°-65', ['vi-6':17, 'V-65':7, 'I':2, 'III-42':2, 'VI':2, 'vi':2, 'bvi°-7':2, 'bvi°-43':2]).
basses(major, 'bvi°-7', ['vi':227, 'V-7':22, 'IV-6':16, 'VI':14, 'vi-6':6, 'III-7':4, 'IV-64':4, 'bVI-7':4, 'ii-64':4, 'bii°-43':4, 'bvi°-42':4, 'I':3, 'I-64':3, 'III-65':3, 'VI-7':3, 'IV':2, 'bii°-7':2, 'bvi°-65':2]).
basses(major, 'i', ['V':104, 'I':63, 'V-7':58, 'i-6':46, 'V-65':23, 'V-43':22, 'bVI':21, 'v-6':17, 'iv':16, 'ii°-6':14, 'bIII-6':13, 'V-6':13, 'vii°-6':12, 'I-6':10, '#iv°-7':10, 'ii°-65':9, '#iv°-43':9, 'i-64':8, 'vii°':8, 'bVI-6':7, 'iv-6':7, 'iv-7':7, '#iv°-42':7, 'II-7':6, '#IV-6':6, 'V-42':6, 'i-42':6, 'I-42':5, 'bII-6':5, 'IV':5, 'bVI-7':5, 'ii-6':5, 'iii°-64':5, 'II-6':4, 'ii°-7':4, 'vii°-64':4, 'I-7':3, 'II-42':3, 'ii':3, 'iv-65':3, 'bii°-43':3, 'ii°':3, 'vii°-42':3, 'I-64':2, 'II':2, 'IV-7':2, 'bVI-64':2, 'VI-65':2, '#iv°':2, '#iv°-64':2, 'vi°-6':2, 'vi°-65':2, 'vii°-7':2]).
basses(major, 'i-42', ['bVI':4]).
basses(major, 'i-6', ['i':69, 'V':29, 'vii°-6':24, 'iv':16, 'II-7':13, 'I-6':10, 'V-7':10, 'V-65':10, 'V-43':10, 'ii°-6':10, 'II':9, 'V-6':9, 'V-42':7, 'ii':6, 'IV':5, 'bVI':5, 'bVI-6':4, 'bVII-6':4, 'iv-6':4, 'bii°-65':4, 'i-64':3, 'ii°':3, 'vi°-64':3, 'bII-6':2, 'V-64':2, 'bVII-7':2, '#iv°-65':2, 'vii°':2, 'vii°-65':2]).
basses(major, 'i-64', ['V':94, 'V-7':62, '#iv°-7':19, 'I-64':8, 'II-65':8, 'i':6, 'I':5, '#IV-65':5, 'bVI':5, 'I-6':4, 'iv':4, '#iv°-6':4, '#iv°-65':4, 'vii°':4, 'vii°-7':4, '#IV-6':3, 'iv-6':3, 'v':3, 'ii°-6':3, 'ii°-65':2, 'vii°-6':2]).
basses(major, 'i-65', ['i-6':4]).
basses(major, 'ii', ['V-7':432, 'V':366, 'V-65':276, 'I':247, 'vii°-6':211, 'vii°':190, 'V-6':188, 'ii-6':185, 'I-6':168, 'I-64':129, 'vi':107, 'iii':65, 'vii°-7':64, 'IV':62, 'VI':58, 'ii-42':52, 'vi-6':49, 'VI-7':46, 'V-43':43, 'ii-7':39, 'III':33, 'V-42':31, 'VI-6':30, 'VI-65':28, 'bii°-6':28, 'ii-64':25, 'IV-6':24, 'VI-43':23, 'II-7':22, 'ii°-42':21, 'II-42':20, 'IV-64':20, 'III-7':15, 'bVII-6':14, 'bvi°-7':14, 'II':12, 'V-64':12, 'VII-7':12, 'iii-6':12, 'vii°-65':12, 'bVII':11, 'VII-65':11, 'ii-65':11, 'bii°-7':11, 'I-7':10, 'VI-42':10, 'v':10, '#iv°-43':10, 'II-6':9, '#iv°-7':9, 'vii°-43':9, 'bii°':8, 'II-65':7, 'iii-7':7, 'ii°':7, 'iii°':7, '#iv°':7, 'I-65':6, 'II-43':6, 'IV-7':6, 'ii-43':6, 'iv':6, '#iv°-64':6, 'bvi°-6':6, 'I-/':5, 'I-42':5, 'III-6':5, 'VI-64':5, 'vi-7':5, 'biii°-7':5, 'III-65':4, '#IV-6':4, 'VII':4, 'VII-6':4, 'vi-64':4, 'i°-7':4, 'bii°-43':4, 'ii°-64':4, 'biii°':4, 'bII':3, 'V-/':3, 'bVI':3, 'bVI-6':3, 'i':3, 'i-6':3, 'iii-64':3, 'iii-65':3, 'iii-42':3, 'v-6':3, 'bii°-65':3, 'vii°-64':3, 'I-43':2, 'IV-43':2, 'IV-42':2, '#IV-65':2, 'iv-6':2, 'iv-64':2, 'vii':2, 'bii°-42':2, 'ii°-6':2, 'ii°-7':2, 'iii°-6':2, '#iv°-6':2, 'bvi°-43':2, 'vii°-42':2]).
basses(major, 'ii-/', ['ii':8]).
basses(major, 'ii-42', ['V-65':66, 'V-6':52, 'I':31, 'vii°':15, 'V-7':11, 'vii°-7':10, 'vii°-43':8, 'iii-43':6, 'ii°-42':5, 'IV':4, 'V':4, 'VII-7':4, 'ii-43':4, 'I-7':3, 'I-42':3, 'V-/':3, 'V-43':3, 'I-6':2, 'ii-65':2, 'biii°-42':2]).
basses(major, 'ii-43', ['V-7':21, 'V':13, 'IV':9, 'I-64':8, 'V-65':5, 'ii-7':4, 'I-6':3, 'II-43':3, 'V-6':3, 'ii-65':3, 'ii°-43':3, 'I':2, 'II-65':2, 'IV-6':2]).
basses(major, 'ii-6', ['I-64':756, 'V':562, 'V-7':536, 'I-6':370, 'ii':198, 'V-42':143, 'II-65':128, 'vii°-6':106, '#iv°-7':93, 'I':82, '#iv°':67, 'II-6':57, 'bii°-6':52, 'iii-6':51, 'IV':48, 'vii°-43':35, 'VI-43':34, 'III':27, 'V-65':26, 'vi':26, 'V-6':24, 'ii-7':22, 'ii-65':22, 'VI-6':21, 'vii°-64':20, 'vii°-7':16, 'III-7':15, 'V-43':15, 'bii°-43':15, 'iii°-6':15, 'IV-6':14, 'iii':13, 'vii°':13, 'VI-7':12, 'II':10, 'VI-65':10, 'bii°':10, 'iii°-7':10, 'iii-7':9, 'ii°-6':9, 'VI-64':8, 'v':8, 'vii°-65':8, 'VI-42':7, 'ii-64':7, 'iii-65':7, 'vi-64':7, 'bii°-65':7, 'bvi°-7':7, 'IV-7':6, 'I-/':5, 'bvi°-42':5, 'II-7':4, 'vi-6':4, 'bii°-64':4, 'bii°-7':4, 'ii°-65':4, 'II-42':3, 'bIII-6':3, 'VI':3, 'vi-43':3, 'bii°-42':3, 'biii°-64':3, 'iii°-65':3, 'bIII-65':2, '#IV-65':2, 'V-64':2, 'bVII':2, 'i-6':2, 'v-42':2, 'ii°':2, 'biii°-65':2, 'iii°':2, '#iv°-65':2, 'v°':2]).
basses(major, 'ii-64', ['V-7':41, 'VI-7':31, 'VI':29, 'V-65':16, 'ii':13, 'vii°':12, 'vii°-42':12, 'I-64':11, 'ii-6':11, 'V-6':9, 'I':6, 'I-7':6, 'IV-6':5, 'V':5, 'bvi°-7':5, 'vii°-7':5, 'VI-42':4, 'bii°-64':4, 'III-65':3, 'ii°-43':3, '#iv°-7':3, 'II':2, 'II-43':2, 'V-42':2, 'v-6':2, 'vi':2, 'iii°-6':2, 'vii°-65':2]).
basses(major, 'ii-65', ['V':485, 'I-64':169, 'V-7':131, 'ii-7':131, 'II-65':63, 'ii-6':63, 'I-6':52, '#iv°-7':34, 'I':22, 'I-43':19, 'V-42':18, 'vii°-6':13, 'ii°-65':8, 'V-43':7, 'ii':6, 'IV':5, 'biii°-65':5, 'II':4, 'IV-6':4, 'ii-43':4, 'I-7':3, 'iii-6':3, 'vi-64':3, '#iv°':3, 'vii°-65':3, 'vii°-43':3, 'II-6':2, 'V-6':2, 'iii':2, 'bvi°-7':2]).
basses(major, 'ii-7', ['V-7':285, 'V':250, 'I-6':75, 'vii°-6':50, 'I':45, 'V-43':18, 'vii°-65':16, 'I-64':15, 'III':15, 'ii':15, 'ii-65':14, 'V-65':13, 'V-42':13, 'ii-42':10, 'IV':8, 'I-65':7, 'vii°-7':6, 'IV-7':5, 'V-6':5, 'iii':5, 'V-64':4, 'ii°-7':4, 'iii°':4, 'vii°':4, 'I-/':3, 'II-7':3, 'ii-6':3, 'biii°-7':3, 'II-65':2, 'VI-65':2, 'bVII-6':2, 'iii-6':2, 'vii°-64':2]).
basses(major, 'ii-7/', ['ii-7':9, 'ii':3]).
basses(major, 'iii', ['IV':143, 'I':141, 'vi':72, 'V-43':62, 'I-6':58, 'ii':50, 'V':40, 'vi-7':32, 'IV-6':29, 'V-7':25, 'iii-6':22, 'II':21, 'ii-6':20, 'V-6':18, 'VI-7':18, 'vi-6':18, 'vii°-6':15, 'V-42':14, 'V-65':13, 'VII':13, 'I-65':12, 'VI-65':12, 'VII-7':12, 'iii-7':11, 'III':10, 'iii-64':10, 'bii°':10, 'IV-65':9, 'VI-6':9, 'IV-7':8, 'VII-6':8, 'vi-65':8, 'I-64':7, 'bIII':7, 'IV-42':7, 'V-64':7, 'VI':6, 'VII-65':6, 'bii°-6':6, 'III-7':5, 'ii-7/':5, 'II-7':4, 'vii-6':4, 'bii°-7':4, 'biii°-7':4, 'I-7':3, 'I-43':3, 'I-42':3, 'iii-42':3, '#iv°-65':3, 'vii°':3, 'vii°-43':3, 'I-/':2, 'I-7/':2, 'IV-64':2, 'VII-/':2, 'VII-43':2, 'i-6':2, 'ii-/':2, 'ii-7':2, 'vi-64':2, 'vii':2, 'bii°-43':2, 'biii°':2, 'vii°-7':2]).
basses(major, 'iii-42', ['vi-65':6, 'I':2, 'vi-6':2]).
basses(major, 'iii-6', ['ii-6':241, 'IV-6':65, 'IV':63, 'vi':52, 'iii':26, 'IV-65':22, 'V-7':22, 'I-6':20, 'I':18, 'V':15, 'vi-42':14, 'V-42':12, 'III-6':11, 'vi-6':10, 'VII-43':9, 'biii°-6':7, '#iv°-65':7, 'II-6':6, 'IV-7':6, 'bii°-65':6, 'I-64':5, 'VI':5, 'ii-65':5, 'iii-64':5, 'II-65':4, 'ii':4, 'vi-7':4, 'bii°-6':4, 'bvi°':4, 'I-7':3, 'I-43':3, 'III-65':3, '#iv°-6':3, '#iv°-7':3, 'I-42':2, 'V-43':2, 'VI-7':2, 'VII-42':2, 'ii-64':2, 'iii-7':2, 'biii°-43':2]).
basses(major, 'iii-64', ['VII-7':24, 'VII':17, 'I':13, 'iii':8, 'vi':8, 'V-65':7, 'V-6':6, 'IV-6':4, 'V-7':4, 'vi-7':3, 'biii°-6':3, 'bvii°-7':3, 'I-64':2, 'vi-6':2, '#iv°-6':2]).
basses(major, 'iii-65', ['iii-6':14, 'I-6':8, 'V-7':7, 'vi':7, 'ii-43':2, 'vi-6':2]).
basses(major, 'iii-7', ['vi-7':27, 'vi':19, 'I-6':8, 'IV-6':8, 'vii°-43':8, 'IV':7, 'I':4, 'IV-7':4, 'VI':4, 'III-7':3, 'ii-7':3, 'iii':2, '#iv°':2, 'vii°-65':2]).
basses(major, 'iii°', ['IV':66, 'VI-65':8, 'ii-6':8, 'iv':7, 'I-7':6, 'bVII-6':5, 'I-65':3, 'IV-6':3, 'VI-7':3, 'ii':3, 'bii°':3, 'bii°-43':3, 'IV-7':2, 'VI-42':2]).
basses(major, 'iii°-42', ['bii°-7':4, 'iii°-43':4, 'I':3, 'iii°-7':3, 'I-7':2, 'I-43':2]).
basses(major, 'iii°-43', ['IV-6':34, 'iv-6':8, 'I':3, 'VI-7':3, 'iii°-7':2]).
basses(major, 'iii°-6', ['IV':45, 'IV-6':14, 'ii-6':11, 'iv-6':11, 'ii-64':7, 'IV-/':6, 'VI':6, 'iv':6, 'II-6':4, 'iii°-65':4, 'I-7':3, 'VI-7':3, 'VI-42':3, 'I-6':2, 'I-65':2, 'I-43':2, 'IV-7/':2, 'VI-65':2, 'bVII':2, 'bii°-43':2, 'iii°-7':2]).
basses(major, 'iii°-64', ['IV-6':30, 'VI-7':3, 'I':2, 'IV':2, 'IV-64':2, 'vii°':2]).
basses(major, 'iii°-65', ['bVI':4, 'ii':4, 'I-43':3, 'III-65':3, 'VI':3, 'iii°-6':3, 'IV-6':2, 'VI-7':2, 'iii°-43':2]).
basses(major, 'iii°-7', ['IV':13, 'iv':12, 'I-65':6, 'VI-7':6, 'bIII-7':5, 'I':4, 'I-7':3, 'IV-6':3, 'iv°-7':3, 'I-6':2, 'ii-6':2, 'iv-64':2, 'iii°-42':2, '#iv°-65':2, 'vii°-6':2]).
basses(major, 'iii°-7/', ['iii°-7':2]).
basses(major, 'ii°', ['V-65':11, 'V-7':9, 'V':4, 'bIII':3, 'V-6':2, 'V-43':2, 'bVI-6':2]).
basses(major, 'ii°-42', ['I':26, 'V-65':26, 'vii°-7':14, 'bII':7, 'V-7':4, 'vii°-65':4, 'V-6':3, 'V-42':3]).
basses(major, 'ii°-43', ['V-7':46, 'V':14, 'I-64':12, 'ii°-65':4, 'I':3, 'I-43':3]).
basses(major, 'ii°-6', ['V':18, 'V-7':15, 'i-64':12, 'I':11, 'I-6':11, 'I-64':9, 'V-42':6, 'i-6':5, '#iv°-7':5, 'vii°-6':3, 'vii°-43':3, 'bIII':2]).
basses(major, 'ii°-64', ['V-7':21, 'V':2, 'iv-64':2]).
basses(major, 'ii°-65', ['V-7':15, 'V':14, 'I-64':6, 'I':5, 'V-42':4, 'ii°-43':4, '#iv°-7':4, 'bVII-7':2, 'i-64':2]).
basses(major, 'ii°-7', ['V-7':21, 'V':11, 'I-6':10, 'vii°-65':8, 'V-43':7, 'V-6':2, 'bVI-64':2]).
basses(major, 'iv', ['I':51, 'V':38, 'I-6':22, 'i-6':22, 'V-7':21, 'I-64':19, 'ii°-6':16, 'i-64':12, 'iv-6':12, 'vii°-7':11, 'VI-6':8, 'i':8, 'I-7':7, 'V-65':7, 'I-43':6, 'vii°-6':6, 'vii°-43':6, 'IV':5, 'iv-64':5, 'ii°':5, '#iv°-7':5, 'bII':4, 'IV-64':4, 'V-6':4, 'v':4, 'ii°-65':4, 'bII-6':3, 'II-7':3, 'V-42':3, 'bVII-7':3, 'iv-7':3, 'ii°-7':3, 'iii°-6':3, 'vii°':3, 'vii°-42':3, 'bII-64':2, 'II':2, 'II-6':2, 'bIII':2, 'bVI-64':2, 'bvii-6':2, '#iv°':2, 'vii°-65':2]).
basses(major, 'iv-43', ['vii°-7':4]).
basses(major, 'iv-6', ['V-7':61, 'V':45, 'I-64':34, 'iv':30, 'I':12, 'i-64':12, '#IV-6':11, 'iv-64':10, 'vii°-7':10, 'iii°-6':9, 'bIII-6':6, 'V-6':6, '#iv°-6':5, 'I-6':4, 'I-43':4, '#iv°-65':4, 'IV-6':3, '#IV-65':3, 'bVI':3, 'bVII-7':3, 'ii°-43':3, 'vii°':3, 'I-42':2, 'bII':2, 'V-64':2, 'V-65':2, 'VI':2, 'bVII-42':2, 'ii-7':2, 'ii°-6':2, 'iii°':2, 'iii°-43':2, 'vii°-65':2]).
basses(major, 'iv-64', ['I':31, 'V-65':21, 'I-7':13, 'vii°-7':10, 'ii°-42':9, 'iv':7, 'V-7':6, 'bII':2, 'i':2]).
basses(major, 'iv-65', ['iv-6':3]).
basses(major, 'iv-7', ['V':10, 'V-7':5, 'I':4, 'iv':3, '#iv°-7':2]).
basses(major, 'iv°-7', ['bVII':3, '#iv°-7':3]).
basses(major, 'i°', ['ii':3]).
basses(major, 'i°-43', ['I-64':3, 'II-6':2]).
basses(major, 'i°-7', ['bVI-6':2]).
basses(major, 'v', ['V':18, 'IV':15, 'I':10, 'bVII-6':10, 'ii':10, 'I-65':9, 'II':8, 'I-7':7, 'V-42':7, 'VI':7, 'bVII':7, 'IV-6':6, 'VI-7':5, 'v-6':5, 'v-7':5, 'vi':5, 'iii°-6':5, '#iv°':5, '#iv°-6':5, 'vii°-64':5, 'I-6':4, 'II-7':4, 'II-43':4, 'V-7':4, 'ii-6':4, 'iii°':4, 'vii°-6':4, 'I-43':3, 'II-6':3, 'bIII':3, 'IV-64':3, 'V-65':3, 'bii°-43':3, 'vi°-6':3, 'II-65':2, 'bIII-6':2, 'III-7':2, 'V-6':2, 'VI-42':2, 'i':2, 'iii°-7':2]).
basses(major, 'v-43', ['I-7':3, 'iii°':2]).
basses(major, 'v-6', ['VI-7':22, 'iv-6':15, 'IV-6':14, 'V-6':14, 'V-65':13, 'IV-64':10, 'I':9, 'VI':9, 'ii-64':7, 'vi':7, '#iv°-6':7, 'i':5, 'II-6':4, 'v-64':4, 'bii°-42':4, 'I-42':3, 'vi°-7':3, 'vii°-7':3, 'II-65':2, 'II-43':2, 'VI-/':2, 'ii-6':2, 'iii°-43':2, 'vii°':2]).
basses(major, 'v-64', ['II':9, 'II-7':9, 'VI-6':7, 'VI-65':5, 'ii':2]).
basses(major, 'v-65', ['v-6':3, 'V-65':2]).
basses(major, 'v-7', ['V-7':11, 'I-7':5, 'vi':5, 'I':4, 'VI-7':2]).
basses(major, 'vi', ['V':391, 'IV':377, 'ii-6':344, 'I-6':269, 'ii-65':217, 'ii':186, 'IV-6':179, 'V-6':173, 'I':166, 'I-64':114, 'II-7':91, 'II-65':80, 'III':77, 'V-7':73, 'vi-6':73, 'iii':72, 'ii-7':69, '#iv°-6':65, 'iii-6':64, '#iv°-7':61, 'vii°':60, 'III-7':46, 'V-65':46, 'II':42, 'vii°-6':37, 'II-6':35, 'II-43':35, '#iv°':34, 'I-65':32, 'I-7':29, 'vi-64':29, 'III-6':28, 'III-65':28, 'I-43':27, 'vi-7':27, 'III-43':26, 'IV-7':26, 'bii°-43':26, 'VI':25, 'vii°-42':24, 'V-42':19, 'vi-42':19, '#iv°-65':15, 'II-42':14, 'bvi°':14, 'bvi°-6':14, 'ii°-43':13, 'I-42':11, 'bVI':11, 'VI-7':11, 'VI-42':11, 'vii°-7':11, 'iii°-6':10, 'bvi°-7':10, '#IV-6':9, 'V-43':9, 'bVII':9, 'VII':9, 'iv-6':8, 'VI-6':7, 'VI-65':7, 'vii°-64':7, 'iii-64':6, 'iii°':6, 'vii°-65':6, 'vii°-43':6, 'I-/':5, '#IV-65':5, 'V-64':5, 'v':5, 'bii°-65':5, 'biii°-7':5, 'III-64':4, 'IV-65':4, 'VII-7':4, 'v-6':4, 'bii°-64':4, 'ii°-7':4, '#iv°-43':4, 'bvi°-65':4, 'II-64':3, 'VII-65':3, 'VII-43':3, 'i':3, 'ii-64':3, 'biii°-43':3, 'iii°-64':3, 'III-42':2, 'V-/':2, 'VI-43':2, 'VII-42':2, 'ii-43':2, 'ii-42':2, 'bii°':2, 'bii°-6':2, 'bii°-7':2, 'biii°':2, 'iii°-7':2, 'bvi°-43':2, 'vi°-7':2, 'bvii°-7':2]).
basses(major, 'vi-/', ['vi':10]).
basses(major, 'vi-42', ['IV':16, 'ii-6':14, 'ii-65':13, 'V-7':9, 'vii°-64':9, 'vii°-43':9, 'I-64':8, 'V':8, 'I':4, 'II-6':4, 'II-65':4, 'bii°-43':4, '#iv°-7':3, 'vi-7':2, '#iv°':2]).
basses(major, 'vi-43', ['I-64':12, 'vii°-6':10, 'IV-42':8, 'V-43':6, 'V-64':4, 'ii':4, 'ii-7':4]).
basses(major, 'vi-6', ['V-6':192, 'ii':58, 'vi':55, 'V':49, 'I':43, 'vii°-6':41, 'II':36, 'II-7':28, 'bvi°-6':24, 'V-65':22, 'V-64':21, 'IV':20, 'ii-6':19, '#iv°-6':19, 'I-6':18, 'V-7':18, 'III':17, 'III-43':17, 'ii-42':16, 'III-6':15, 'ii-7':14, 'IV-6':13, 'vii°':13, 'V-43':12, 'VII-7':10, 'VI-6':8, 'I-64':7, 'I-42':7, 'VI-65':7, 'ii-65':7, 'iii':7, '#iv°':7, 'vii°-7':7, 'vii°-65':7, 'II-42':6, 'III-7':6, 'III-65':6, '#iv°-7':6, 'I-7':5, 'II-6':5, 'VII':5, 'VII-65':5, 'iii-6':5, 'iii-64':5, 'vi-64':5, 'vi-/':5, 'bii°-7':5, 'bvi°-65':5, 'vi-65':4, 'vii-65':4, 'bii°':4, 'III-64':3, 'IV-7':3, 'vi-7':3, 'bvii-6':3, '#iv°-64':3, '#iv°-65':3, '#iv°-43':3, 'bvi°-7':3, 'II-43':2, 'IV-64':2, 'IV-65':2, 'V-42':2, 'VI':2, 'ii-43':2, 'v-6':2, 'bii°-64':2, 'bvi°-43':2]).
basses(major, 'vi-64', ['III':26, 'III-7':22, 'vii°-6':18, 'vi':13, 'ii-65':11, 'I-6':9, 'ii-7':9, 'ii-6':8, 'I':7, 'IV':7, 'biii°-7':7, 'ii':5, 'IV-6':4, 'V-43':4, 'II-7':3, 'V':3, 'V-64':3, 'V-42':3, 'VII-65':3, 'bIII-6':2, 'III-42':2, 'V-7':2, 'VI-/':2, 'iii':2, 'vi-7':2, 'bvi°-64':2, 'vii°-65':2]).
basses(major, 'vi-65', ['V-6':21, 'V':18, 'II':16, 'V-7':16, 'V-43':9, 'ii':8, 'I-6':4, 'II-7':4, 'V-64':4, 'vi-6':4, 'vii°-6':4, 'I':3, 'IV':3, 'vi-7':3, 'ii-6':2]).
basses(major, 'vi-7', ['V-6':76, 'II-7':68, 'V':68, 'vii°':57, 'ii-7':46, 'V-65':39, 'II':24, 'ii':24, 'V-7':19, 'I-64':18, '#iv°-6':18, 'vi':16, 'IV-6':12, 'I':10, 'I-6':8, 'II-43':8, 'vi-42':7, 'IV':5, 'iii-64':5, 'ii-6':4, 'ii-64':4, 'ii-65':4, 'II-65':3, 'V-64':3, 'iii-6':3, 'vi-64':3, 'vi-6':2, 'vii°-6':2, 'vii°-7':2, 'vii°-65':2]).
basses(major, 'vii', ['V-6':11, 'V-65':8, 'V-7':7, 'vii°':7, 'V':6, 'I':4, 'II-6':4, 'III-7':2, 'V-42':2, 'iii':2, 'bvi°-7':2, 'bvii°-6':2]).
basses(major, 'vii-42', ['iii-6':3]).
basses(major, 'vii-6', ['vi-6':8, 'I':6, 'vii°-6':6, 'II-7':3, 'V':2, 'V-42':2, 'ii':2, 'iii':2]).
basses(major, 'vii-64', ['V-42':3, 'V-7':2]).
basses(major, 'vii-65', ['III':3]).
basses(major, 'vii-7', ['iii':3]).
basses(major, 'vii°', ['I':646, 'V':87, 'V-7':73, 'I-6':43, 'vi':38, 'i':30, 'I-7':28, 'V-6':23, 'IV-6':22, 'vii°-6':22, 'III-6':20, 'iii':20, 'V-65':19, 'III-65':14, 'V-42':12, 'V-43':10, 'ii':9, 'ii-64':8, 'vi-6':8, '#iv°-6':7, 'III-7':6, 'vii°-/':6, 'vii°-42':6, 'I-64':5, 'I-42':5, 'IV-64':5, 'iii-7':5, 'iii°-64':5, 'bvi°':5, 'I-65':4, 'IV':4, 'iii-6':4, 'i-6':3, 'iii-65':3, 'vi-7':3, 'vii':3, '#iv°':3, 'III':2, 'iii-64':2, 'vi-64':2, 'bvi°-7':2, 'vii°-64':2, 'vii°-7':2, 'vii°-65':2]).
basses(major, 'vii°-/', ['vii°':12, 'V-6':3, 'V-65':2, 'iii°-64':2]).
basses(major, 'vii°-42', ['V-7':63, 'I':46, 'I-64':29, 'V':24, 'vii°-43':19, 'vi':12, 'iii-6':11, 'I-43':7, 'vii°-64':7, 'vii°-7':6, 'II-43':5, 'V-65':5, 'I-/':4, 'III':3, 'I-6':2, 'I-7':2, '#iv-65':2, '#iv°-65':2, 'vii°-65':2]).
basses(major, 'vii°-43', ['I-6':168, 'I':73, 'V-42':37, '#iv°-7':17, 'i-6':16, 'vii°-42':15, 'III-7':9, 'V':9, 'V-7':8, 'III':7, 'I-64':6, 'vii°-7':6, 'vii°-65':6, 'V-6':5, 'bvi°-42':5, 'vii°-6':5, 'V-43':4, 'I-7':2, 'II-65':2, 'V-65':2, 'VII-43':2, 'iii':2, 'vi-64':2, 'bii°-65':2, 'iii°-7':2, '#iv°-65':2]).
basses(major, 'vii°-6', ['I':849, 'I-6':566, 'vi-6':100, 'V':61, 'vii°':50, 'V-7':44, 'V-6':30, 'V-43':29, 'I-65':25, 'V-65':24, 'vi':23, 'iii':22, 'I-64':21, 'I-7':20, 'IV-64':15, 'i':15, 'i-6':14, 'V-42':12, 'vii°-64':12, 'III-7':10, 'III':9, 'IV':8, 'vii°-7':8, 'iv-64':7, 'vi-64':7, 'iii°':6, 'vii°-65':6, 'ii':5, 'ii-7':5, 'iii-7':5, 'vii°-43':5, 'I-/':4, 'IV-6':4, 'bVI-6':4, 'ii-6':4, 'iii-6':4, 'bii°-65':4, 'bvi°-6':4, 'V-64':3, 'vi-65':3, 'bii°-6':3, 'vii°-42':3, 'II':2, 'VII-65':2, 'iii-65':2, 'iii°-6':2, '#iv°-64':2, '#iv°-7':2, '#iv°-43':2, 'bvi°-7':2]).
basses(major, 'vii°-64', ['I-6':173, 'I':79, 'V-42':24, 'V':14, 'vii°-6':11, 'V-7':10, 'i-6':7, 'IV':6, '#iv°-7':6, 'iii':5, 'I-64':4, 'i':4, 'vi':4, 'V-43':3, 'bii°-65':3, 'I-7':2, 'I-65':2, 'vi-6':2]).
basses(major, 'vii°-65', ['I':45, 'I-6':39, 'V-43':24, 'V':17, 'V-7':15, 'III':14, 'iii':9, 'V-65':7, 'ii':7, 'iii-42':5, 'vii°-7':5, 'i-6':4, 'vii°-43':4, 'vii°-6':3, 'V-42':2, 'vi-64':2, 'bii°-7':2, 'ii°-6':2, 'vii°':2, 'vii°-42':2]).
basses(major, 'vii°-7', ['I':342, 'V-65':40, 'V-7':30, 'V':25, 'iii-7':18, 'I-6':17, 'V-6':13, 'III-7':10, 'vii°-42':10, 'III':9, 'vii°-43':9, 'i':8, 'iii':8, 'vii°-65':7, 'I-7':6, 'V-43':6, 'I-64':5, 'IV-6':5, 'iv-64':5, 'bii°':5, 'ii°-42':5, 'V-42':4, 'vi':4, 'IV':3, 'IV-64':3, 'VI-7':3, 'bVII-7':3, 'bii°-43':3, 'vii°-6':3, 'bII':2, 'IV-43':2, 'ii-6':2, 'ii-64':2, 'vi-7':2, '#iv°-65':2, 'bvi°-7':2, 'vii°':2]).
basses(major, 'vi°', ['#iv°-7':3, 'bVII':2, 'bVII-7':2]).
basses(major, 'vi°-43', ['II-7':10, 'bVII-6':3, 'V-7':2]).
basses(major, 'vi°-6', ['bVII':5, 'v-64':2]).
basses(major, 'vi°-65', ['II':2]).
basses(major, 'vi°-7', ['II-7':4, '#IV-65':3, 'bII-64':2, 'bVII':2]).
basses(major, 'v°', ['V':2]).
basses(major, 'v°-43', ['I-7':6, 'bVI-6':3]).
basses(major, 'v°-6', ['bVI':3]).
basses(major, 'v°-65', ['I':4]).
basses(major, 'v°-7', ['I':8, 'vi':5]).
basses(minor, '#IV', ['I-7':3, '#IV-6':3]).
basses(minor, '#IV-43', ['V-65':7, 'i':4, '#iv°-43':4, 'II-7':3]).
basses(minor, '#IV-6', ['V':145, 'V-7':21, 'i-64':21, '#IV-65':7, 'V-6':6, 'II-43':4, 'iv-6':4, 'i°':4, 'IV-6':3]).
basses(minor, '#IV-65', ['i-64':106, 'V':102, 'V-7':27, 'i':10, '#iv°-7':9, 'II-43':7, '#IV-6':5, '#iv°-65':5, 'bVI':4, 'i-6':4, 'I':3, 'II-65':3, 'V-6':3, 'vii°-42':3]).
basses(minor, '#IV-7', ['V':24, 'i-64':12, 'i':9, 'I':3, 'IV-7':2, 'VII-7':2, '#iv°-7':2, 'v°-7':2]).
basses(minor, '#iv', ['#iv°-7':2]).
basses(minor, '#iv-7', ['#iv°-7':20]).
basses(minor, '#iv-7/', ['#iv°-43':3]).
basses(minor, '#iv°', ['V':71, 'i-64':12, 'v':11, 'V-7':9, 'i':5, 'V-42':4, 'II-7':2, 'i-6':2, '#iv°-7':2]).
basses(minor, '#iv°-42', ['V':22, 'II-7':16, 'V-64':12, 'V-7':8, 'V-43':6, 'vii°-65':6, 'V-6':4, 'i':3, 'iii°-7':2]).
basses(minor, '#iv°-43', ['V':90, 'V-6':45, 'V-7':9, 'II':6, 'V-43':6, 'v':6, 'II-42':5, 'V-65':5, 'v-6':5, 'vii°-7':4, '#IV-43':3, 'i':3, '#iv°-65':3, 'vii°':3, 'vii°-65':3, '#IV-65':2, 'VII-7':2, 'iii°-42':2, 'vii°-43':2]).
basses(minor, '#iv°-6', ['V':42, 'V-6':11, 'v':11, 'iv-6':10, 'v-6':7, 'V-7':6, 'i-64':6, 'V-65':5, 'II':2, '#IV-6':2, '#iv°-7':2, '#iv°-65':2]).
basses(minor, '#iv°-64', ['V':11, 'V-6':11, 'v-6':6, 'V-7':3, 'v':3, 'II-7':2, 'II-42':2]).
basses(minor, '#iv°-65', ['V':26, 'i-64':17, '#IV-65':14, '#iv°-7':10, 'vii°':9, 'V-65':8, 'V-7':6, 'II-65':4, 'V-6':4, 'v-6':4, 'vii°-7':3]).
basses(minor, '#iv°-7', ['V':329, 'i-64':135, 'V-7':47, 'v':17, 'vii°-43':17, 'II-65':14, 'II-6':12, 'V-6':8, 'VII-43':8, 'II-7':6, 'iv-7':6, 'II-42':4, '#IV-7':4, 'V-42':4, 'i':4, '#iv°-65':4, 'II-43':3, 'bVI':3, 'vii°-64':3, 'I-64':2, 'iv':2, 'v-6':2, 'ii°-65':2, '#iv°-42':2, 'vii°-7':2, 'vii°-65':2]).
basses(minor, '', ['i':444, 'V':66, 'i-6':22, 'v':9, 'V-6':6, 'V-7':6, 'i-64':4, 'I':3, 'bVI':3, 'V-65':2, 'bVI-7':2, 'iv-7':2, '#iv°-7':2, 'vii°-7':2, 'vii°-43':2, 'vii°-42':2]).
basses(minor, 'I', ['i':390, 'iv':149, 'I-7':78, 'V':78, 'V-7':55, 'IV':54, 'iv-6':47, 'I-6':36, 'iv-64':32, 'V-6':31, 'I-42':19, 'V-65':19, 'vii°-43':18, 'i-6':16, 'I-64':12, 'IV-6':12, 'bVI':12, 'I-65':11, 'V-43':11, 'bVII':11, 'bII':10, 'bVI-6':10, 'ii':10, 'ii-6':10, 'v':10, 'iii°':10, 'vi':9, 'i-64':8, '#iv°-7':8, 'vii°-42':8, 'I-43':7, 'bII-6':7, 'V-64':7, 'iv-7':7, 'IV-64':6, 'bVII-6':6, 'ii°':6, 'vii°':6, 'I-/':5, 'ii-65':5, 'v-6':5, 'bii°':5, 'ii°-42':5, 'iii°-43':5, '#iv°-43':5, 'bvii°-6':5, 'vii°-6':5, '#IV-65':4, 'V-42':4, 'i-7':4, 'vii°-7':4, '#IV-43':3, 'ii-42':3, 'bvii-6':3, 'ii°-6':3, 'ii°-65':3, 'iii°-6':3, '#iv°-6':3, 'v°':3, 'v°-6':3, 'v°-43':3, 'bvii°':3, 'I-7/':2, 'II':2, 'bIII':2, 'III-7':2, 'IV-/':2, 'VI-7':2, 'bvi':2, 'vi-6':2, 'bii°-7':2, 'ii°-7':2, 'iii°-64':2, 'iii°-7':2, '#iv°':2, 'v°-65':2]).
basses(minor, 'I-/', ['i-6':10, 'i':7, '#iv°-7':7, 'I-7/':6, 'I':3]).
basses(minor, 'I-42', ['iv-6':122, 'IV-6':35, 'iv-65':7, 'IV':5, 'VI-7':5, 'iv':5, 'IV-65':4, 'I':3, 'I-65':3, 'I-43':3, '#iv°-65':3, 'I-64':2, 'iv-64':2, 'iii°-43':2]).
basses(minor, 'I-43', ['iv':37, 'iv-6':27, 'IV-7':7, 'IV':6, 'I-7':5, 'iv-65':5, 'I-65':4, 'bII-6':4, 'IV-6':4, 'bII-64':3, 'I-42':2, '#IV-65':2, '#iv°-7':2]).
basses(minor, 'I-6', ['iv':136, 'IV':36, 'I-65':23, 'I':19, 'V':18, 'i-6':18, 'I-7':16, 'I-43':8, 'V-43':8, 'ii°-65':8, 'I-64':6, 'V-6':6, 'iv-6':6, 'bvii°-6':6, 'iv-7':5, 'V-42':4, 'bVI-43':4, 'i':4, 'ii-65':4, 'iii°':4, 'bII-6':3, 'V-64':3, 'ii-6':3, 'vii°-43':3, 'I-42':2, 'II-7':2, 'IV-42':2, 'V-7':2, 'bVI':2, 'bVI-64':2, 'ii':2, 'iv-64':2, 'bii°':2, 'iii°-7':2]).
basses(minor, 'I-64', ['iv':28, 'i-64':23, 'iv-6':17, 'V-7':13, 'V':8, 'I':5, 'I-6':4, 'IV':3, 'IV-64':3, 'i':3, 'I-43':2, 'V-42':2, 'i-6':2, 'bvi':2, 'iii°-6':2]).
basses(minor, 'I-65', ['iv':202, 'IV':38, 'I-7':12, 'iii°-7':5, 'I':4, 'I-6':4, 'IV-42':4, 'II-6':2, 'V':2, 'i':2, 'iv-6':2, 'iii°-6':2]).
basses(minor, 'I-7', ['iv':204, 'i':62, 'IV':43, 'iv-64':34, 'iv-6':25, 'IV-7':24, 'I':23, 'I-65':11, 'bII':9, 'IV-64':8, 'I-42':7, 'IV-6':6, 'i-7':6, 'vii°-7':6, 'I-6':4, 'iii°':4, 'vi°-65':4, 'II':3, 'bVI-6':3, 'ii':3, 'ii-65':3, 'iii°-7':3, 'iii°-43':3, 'v°-42':3, 'i-6':2, 'iv-7':2]).
basses(minor, 'I-7/', ['I-7':5, 'I-65':2]).
basses(minor, 'II', ['V':82, 'v':61, 'II-7':33, 'V-6':15, 'V-7':14, 'v-6':14, 'ii':12, 'i':11, 'V-64':10, 'i-6':9, 'II-42':7, 'V-65':7, 'vii°':7, 'ii°':6, 'II-6':5, 'ii°-42':5, 'II-65':4, '#iv°-43':4, 'bIII':3, 'v-64':3, 'vii°-65':3, 'bII':2, 'V-43':2, 'vii°-43':2]).
basses(minor, 'II-/', ['ii°-6':12]).
basses(minor, 'II-42', ['V-6':17, 'v-6':17, 'V-65':12, 'V':10, 'II-43':4, 'V-7':4, 'iv-64':3, 'II':2, 'bVI-6':2, 'i':2, 'i-6':2, 'v':2, 'vii':2]).
basses(minor, 'II-43', ['V':88, 'i-64':21, 'v':16, 'V-7':12, 'ii°-43':10, 'II':7, '#IV-65':7, 'V-6':7, 'vii°-42':7, 'II-65':6, 'II-7':5, 'V-65':5, 'V-/':2, 'v-6':2]).
basses(minor, 'II-6', ['V':37, 'i-64':15, 'v':15, 'II-65':12, 'vii°-43':7, 'i':6, 'V-7':5, '#iv°-7':5, 'II':2, 'II-7':2, 'V-42':2, 'v-6':2]).
basses(minor, 'II-64', ['v':5, 'bII-64':4, 'II-7':2, 'v-6':2]).
basses(minor, 'II-65', ['V':101, 'i-64':35, 'v':31, 'V-7':30, 'II-7':15, 'V-42':8, 'vii°-43':6, 'i-43':4, 'v-6':4, 'vii°-64':4, 'II':3, 'bIII-6':3, 'II-43':2, 'V-65':2]).
basses(minor, 'II-7', ['V':128, 'V-7':80, 'v':45, 'v-64':18, 'ii°-7':16, 'V-64':13, 'i-6':10, 'II':8, 'V-6':8, '#iv°-42':8, 'v-6':7, 'II-43':6, 'bII-7':5, 'V-43':5, 'i-64':5, 'ii°-43':5, 'II-42':4, 'bIII':4, 'V-42':4, 'vii°-7':4, 'vii°-42':4, 'II-65':3, 'V-65':3, 'i':3, 'iv-6':3, 'vii°-65':3, 'II-6':2, '#iv°-43':2, 'vii°-43':2]).
basses(minor, 'II-7/', ['II-7':2]).
basses(minor, 'III', ['bII':2, 'vi':2]).
basses(minor, 'III-6', ['V-7':3, 'bIII-6':2]).
basses(minor, 'III-65', ['vi':4]).
basses(minor, 'III-7', ['iii°-7':4, 'bvi':2, 'vi':2]).
basses(minor, 'IV', ['iv':83, 'bVII':43, 'V-7':42, 'i':40, 'V':36, 'vii°-6':31, 'IV-7':24, 'ii':19, 'i-6':18, 'bVII-6':16, 'bVI':15, 'ii-6':15, 'bIII':14, '#iv°-7':11, 'V-42':10, 'vii°-64':10, 'IV-42':9, 'i-64':9, 'iv-6':9, 'I':8, 'I-6':7, 'IV-6':7, 'ii°':7, 'vii°-7':7, 'I-64':5, 'IV-65':5, 'V-65':5, 'iv-7':5, '#iv°-65':5, 'bIII-6':4, 'V-43':4, 'bVII-64':4, 'ii-7':4, 'ii-65':4, 'v':4, 'ii°-6':4, '#iv°':4, 'vii°-65':4, 'vii°-43':4, 'vii°-42':4, 'I-65':3, 'II':3, 'II-65':3, 'IV-64':3, '#IV-6':3, '#IV-65':3, 'bvii':3, 'ii°-43':3, 'vi°':3, 'I-43':2, 'bII-6':2, 'II-6':2, 'III':2, 'bVII-7':2, 'bVII-65':2, 'v-6':2, 'ii°-65':2, 'vi°-64':2, 'bvii°-6':2, 'bvii°-7':2]).
basses(minor, 'IV-/', ['iv-6':10]).
basses(minor, 'IV-42', ['vii°-6':44, 'bVII-6':20, 'V-43':8, 'II-7':5, 'V-64':5, 'ii':5, 'vii°-65':5, 'ii-7':3, 'bvii-6':3, 'IV-43':2, 'bVII-65':2, 'vii°':2]).
basses(minor, 'IV-43', ['bVII':10, 'IV-7':8, 'bVII-6':4, 'V-7':2, 'ii°':2]).
basses(minor, 'IV-6', ['iv-6':49, 'vii°':49, 'V-65':34, 'bVII':31, 'V-6':19, 'i':16, 'V':15, '#IV-65':14, 'vii°-42':11, 'IV-65':10, 'I':9, 'IV':9, '#IV-6':9, 'V-7':8, 'vii°-7':8, 'bVI':7, 'biii-6':7, 'bvii':6, 'ii':5, 'ii°-43':5, 'III-6':4, 'V-42':4, 'iv':4, 'v-6':4, 'I-6':3, 'bIII-6':3, '#iv°-43':3, 'bvii°':3, 'I-64':2, 'II-7':2, 'II-43':2, 'IV-64':2, 'IV-42':2, 'bVI-7':2, 'v':2, '#iv°-6':2, 'vii°-6':2]).
basses(minor, 'IV-64', ['I':9, 'V-65':5, 'IV':4, 'V-7':4, 'bVII-6':4, 'i':4, 'IV-6':3, 'iv-64':3, 'V-42':2]).
basses(minor, 'IV-65', ['vii°':37, 'V-65':36, 'bVII':34, 'V-6':18, 'bvii':7, 'bVII-7':5, '#IV-65':4, 'IV-7':3, 'iv-65':3, 'v-6':3, '#iv°-65':2, 'vii°-7':2]).
basses(minor, 'IV-7', ['bVII':35, 'bVII-7':24, 'V-7':13, 'iv':12, 'bvii':12, '#iv°-7':12, 'V':9, 'i':8, 'IV':6, 'IV-42':5, 'iv-7':5, 'IV-43':4, 'II-7':3, 'II-65':3, 'bVII-43':3, 'vi°-43':3, 'vii°-7':3, 'bIII-7':2, 'III-7':2, 'IV-6':2, 'bVI-43':2, 'bVII-64':2, 'v':2, 'vii°':2]).
basses(minor, 'V', ['i':2269, 'V-7':960, 'i-6':422, 'i-64':331, 'V-42':283, 'I':281, 'bVI':243, 'iv-6':203, 'V-6':143, 'v':89, 'V-65':84, 'iv':84, 'vii°-43':81, '#iv°-7':65, 'vii°-42':49, 'V-43':45, 'vii°-7':45, 'bVI-6':42, 'IV-6':41, 'vii°':40, 'I-6':39, 'I-7':39, '#IV-6':35, '#iv°-43':33, 'II-7':31, 'vii°-64':31, 'iv-7':30, 'II-43':27, 'bIII':26, 'ii°-6':26, 'V-64':24, 'ii°-65':23, '#iv°':23, 'II':21, 'i-7':21, 'bIII-6':20, '#IV-65':20, 'bVI-7':19, 'iii°-7':19, 'ii°-43':16, 'ii°':15, 'vi°-7':15, 'II-6':14, 'vi°-42':14, '#iv°-42':13, 'I-65':12, 'II-65':12, 'vii°-6':12, 'vii°-65':12, 'IV':11, 'bVII':11, '#iv°-6':11, '#iv°-64':11, 'I-64':10, 'iv-64':9, 'iv-/':9, 'ii°-64':9, 'bII-6':8, 'bII-7':8, 'ii':8, 'bIII-7':6, 'bIII-65':6, 'V-/':6, 'iii°-43':6, '#iv°-65':6, 'vi°-6':6, 'II-42':5, 'VI':5, 'iii°':5, 'iii°-65':5, 'vi°-65':5, 'I-42':4, 'bII':4, '#IV':4, 'i-/':4, 'i-65':4, 'ii-6':4, 'v-7':4, 'bvi':4, 'ii°-7':4, 'IV-7':3, 'bVI-65':3, 'bVI-42':3, 'bVII-6':3, 'iii-6':3, 'bvii':3, 'i°-7':3, 'iii°-6':3, 'v°':3, 'v°-6':3, 'vi°':3, '#IV-43':2, 'bVI-43':2, 'biii':2, 'iv-65':2, 'v-6':2, 'vii-43':2, 'i°-64':2, 'v°-7':2, 'v°-65':2, 'vi°-43':2]).
basses(minor, 'V-/', ['V-6':27, 'V-43':14, 'V':12, 'V-64':4, 'v-6':4]).
basses(minor, 'V-42', ['i-6':565, 'i':91, 'V-43':48, 'I-6':28, 'V-7':25, 'V-65':17, 'V':15, 'V-64':13, 'I':10, 'I-65':10, 'V-6':7, 'bVI-64':7, 'iii°-7':7, 'vi°-43':7, 'vii°-6':7, 'bVI-6':6, 'i-64':6, 'i-65':6, 'iv':5, 'vii°':5, 'bIII':4, 'iv-7':4, 'VI-43':3, 'iv-6':3, 'vi°-64':3, 'vii°-43':3, 'III-7':2, '#iv°-7':2, 'vii°-42':2]).
basses(minor, 'V-43', ['i':422, 'i-6':209, 'V-7':55, 'V-65':43, 'I':30, 'V':25, 'V-6':21, 'V-42':19, 'vii°-65':19, 'I-7':10, 'v°-43':8, 'I-6':7, 'i-64':6, 'I-/':4, 'V-/':4, 'bVI':4, 'bVI-6':4, 'i-7':4, 'vi°-6':4, 'IV-64':3, 'V-64':3, 'V-7/':3, 'iv':3, 'vii°':3, 'vii°-6':3, 'vii°-7':3, 'vii°-42':3, 'bVI-65':2, 'bvi':2, 'iii°':2]).
basses(minor, 'V-6', ['i':764, 'V':152, 'V-65':146, 'V-7':93, 'I':50, 'bVI-6':44, 'i-6':43, 'V-43':42, 'v-6':32, 'vii°-7':26, 'v°-6':24, '#iv°-43':20, 'V-42':18, 'I-42':17, 'iii°-43':17, 'V-64':15, '#iv°-6':13, 'II-43':11, 'i-64':11, 'vi°-7':11, 'iv-6':10, '#IV-6':9, '#iv°-7':9, 'vii°':9, 'vii°-43':9, 'vii°-42':9, 'II':7, 'I-6':6, 'IV-6':6, 'i-/':6, 'ii°':6, 'V-/':5, 'bVI':5, 'bVI-65':5, '#iv°-65':5, 'vi°-65':5, 'II-42':4, 'bIII-43':4, 'bVI-7':4, 'i-42':4, 'bvi':4, 'iii°-64':4, '#iv°-42':4, 'vii°-6':4, 'II-7':3, 'bIII-64':3, 'bVII':3, 'i-7':3, 'iv-64':3, 'vi':3, 'bii°-42':3, 'vi°':3, 'vi°-6':3, 'vii°-65':3, 'bIII':2, '#IV-65':2]).
basses(minor, 'V-64', ['i':127, 'i-6':98, 'V':38, 'II':30, 'II-7':16, 'V-43':11, 'I':10, 'V-6':10, 'V-7':10, 'vi°-65':8, 'V-/':6, 'V-42':5, '#iv°-42':5, '#IV-6':3, 'V-65':3, 'ii':3, 'vii°':2, 'vii°-6':2, 'vii°-65':2]).
basses(minor, 'V-65', ['i':940, 'V-7':85, 'I':83, 'i-6':31, 'V':25, 'I-42':24, 'V-43':23, 'V-6':20, 'V-42':16, 'vii°-7':13, 'iv-64':10, 'iii°-43':9, 'bVI-6':8, 'ii°-43':7, 'vii°':6, 'IV-6':5, 'i-64':4, 'I-7':3, 'IV-64':3, 'iii°-7':3, 'vi°-65':3, 'bIII-6':2, 'bVI':2, 'i-/':2, 'ii°':2, 'vii°-43':2]).
basses(minor, 'V-7', ['i':1895, 'i-64':459, 'I':329, 'bVI':279, 'V':221, 'i-6':219, 'I-7':71, 'V-42':63, 'V-65':59, 'iv-6':49, '#iv°-7':42, 'V-43':37, 'vii°-7':35, 'vii°-42':31, 'ii°-43':28, 'vii°-43':24, 'vii°':17, 'V-6':16, 'iv':16, 'iv-7':16, 'I-6':14, 'bvii°-42':14, 'vii°-6':14, 'bVI-6':13, 'i-7':13, 'iv-65':12, 'I-/':11, 'ii°-42':11, 'bVI-7':10, 'vi°-7':10, 'vii°-65':10, 'I-64':9, '#IV-65':9, 'IV-65':8, 'bIII-6':6, 'IV-6':6, 'V-/':6, 'v-7':6, 'ii°':6, 'vi°-42':6, 'I-42':5, 'II-7':5, 'ii':5, 'biii-6':5, 'ii°-64':5, '#iv°-43':5, '#iv°-42':5, 'I-43':4, 'II':4, 'V-7/':4, 'v':4, 'bvi':4, 'ii°-65':4, '#IV-7':3, 'ii-42':3, 'ii°-6':3, 'ii°-7':3, '#iv°-65':3, 'bvi°-7':3, 'vii°-64':3, 'IV':2, 'IV-64':2, 'bVI-65':2, 'bVI-42':2, 'VI-7':2, 'i-65':2, 'vi':2, 'iii°-6':2, 'iii°-7':2, 'iv°-65':2, 'vi°-6':2]).
basses(minor, 'V-7/', ['V-7':10, 'V-65':10, 'V-43':6]).
basses(minor, 'VI', ['ii':6, 'i':2, 'vi':2, 'bii°-43':2]).
basses(minor, 'VI-42', ['ii-6':3]).
basses(minor, 'VI-43', ['bVI-43':2, 'ii':2]).
basses(minor, 'VI-6', ['vi-6':2]).
basses(minor, 'VI-65', ['ii':4, 'II':3, 'bIII-64':2, 'v-64':2]).
basses(minor, 'VI-7', ['ii':10, 'II-7':8, 'II-43':4, 'v-6':3]).
basses(minor, 'VII', ['vii°':4, 'V-7':2]).
basses(minor, 'VII-/', ['vii°-6':7]).
basses(minor, 'VII-42', ['V-7':6, 'vii°-42':6]).
basses(minor, 'VII-43', ['vii°-43':18]).
basses(minor, 'VII-6', ['I':3, 'I-65':3, 'i-64':2, 'iii':2]).
basses(minor, 'VII-65', ['i':4, 'V-43':3, 'iv-64':2, 'iv-43':2, 'vii°-65':2]).
basses(minor, 'VII-7', ['vii°-7':8, 'bII':5, 'III':4, 'bVII-7':2]).
basses(minor, 'bII', ['bVI':19, 'bII-6':18, 'V-7':18, 'iv-64':15, 'i':14, 'V-65':12, 'vii°-65':12, 'vii°-7':11, 'bVI-7':10, 'bVI-43':10, 'V-6':9, 'V':8, 'bII-64':7, 'I':6, 'bVII-65':6, '#IV-6':5, 'v':5, 'v°':5, 'bVII-7':4, 'iv':4, 'bvii':4, 'bvii-6':4, 'v°-7':4, 'v°-43':4, 'bII-/':3, 'bII-42':3, 'V-43':3, 'V-42':3, 'i-64':3, 'iv-6':3, 'iv-7':3, 'vii°':3, 'vii°-7/':3, 'bVI-6':2, 'bVII':2, 'bVII-6':2, 'biii-6':2, 'ii°-7':2, 'biii°-64':2, 'biii°-7':2, '#iv°-7':2, 'v°-6':2, 'vii°-6':2]).
basses(minor, 'bII-/', ['bII-6':13, 'bII':2]).
basses(minor, 'bII-43', ['II-43':6]).
basses(minor, 'bII-6', ['i-6':53, 'V-7':48, 'i-64':47, 'V':34, '#iv°-7':21, 'bII':18, 'V-42':14, 'iv':12, 'bVI-42':11, 'iii°-65':10, 'iii°-6':9, 'v°':9, 'vii°-43':9, 'i':7, '#iv-7':7, 'bvii':6, 'I':5, '#IV':5, 'bII-64':4, 'bVII-42':4, 'II-6':3, 'bIII-7':3, 'V-65':3, 'bVI-64':3, 'bVI-43':3, 'iii°-7':3, 'v°-7':3, 'vii°-6':3, 'vii°-42':3, 'I-6':2, 'bIII':2, 'bIII-6':2, 'iv-7':2, '#iv':2, 'vii°-7':2]).
basses(minor, 'bII-64', ['I-64':6, 'V':4, 'bVI-7':4, 'bVI-42':4, 'bII':3, 'bII-6':3, 'bVI':3, 'vii°-42':3, 'i-64':2, 'v°-6':2, 'vi°-7':2]).
basses(minor, 'bII-65', ['V':7, '#IV':4, 'v°':3]).
basses(minor, 'bII-7', ['V':10, 'V-7':5, 'bVI':4, 'iv-64':4, 'v°-43':4, '#IV':3, 'I-7':2, 'bII':2, 'bVII-65':2, 'v-64':2, 'ii°-7':2]).
basses(minor, 'bIII', ['i':198, 'bVI':117, 'i-6':113, 'bIII-6':84, 'bVII':84, 'V':72, 'iv':64, 'V-6':53, 'V-43':52, 'V-7':46, 'ii°-6':38, 'bVI-7':35, 'vii°-6':33, 'I-6':29, 'iv-6':29, 'v':29, 'IV':24, 'bVI-6':24, 'bVII-7':24, 'bVII-6':23, 'ii°':23, 'IV-42':21, 'V-65':19, 'bVI-65':19, 'I-65':18, 'bIII-7':17, 'vii°-7':17, 'bIII-42':16, 'ii':16, 'IV-65':15, 'iii°-7':15, 'i-7':14, 'bII-6':12, 'bVII-65':12, 'iv-7':11, 'I':10, 'II':10, 'vii°':10, 'iv-65':9, 'I-7':8, 'VI-43':8, 'vi°-65':8, 'bVII-64':7, 'bVII-43':7, 'iv-42':7, 'bvi':7, 'vi°-6':7, 'bII':6, 'V-42':6, 'ii-6':6, 'v-64':6, 'vi°-43':6, 'bIII-64':5, 'IV-6':5, 'V-64':5, 'i-64':5, 'bvii':5, 'vi°-7':5, 'vii°-65':5, 'vii°-43':5, 'II-43':4, 'bvii-6':4, 'ii°-65':4, 'iii°':4, '#iv°-6':4, 'vi°-64':4, 'II-42':3, 'bVI-42':3, 'v-6':3, 'vii-7':3, 'ii°-7':3, 'ii°-42':3, '#iv°-65':3, 'bIII-43':2, '#IV-65':2, 'i-65':2, 'ii-7':2, 'biii':2, 'iv-64':2, 'iv-43':2, 'iii°-42':2, '#iv°-7':2]).
basses(minor, 'bIII-/', ['bIII-6':6, 'bIII-64':4, 'bIII':2]).
basses(minor, 'bIII-42', ['bVI-6':13, 'bVI-65':3, 'i':3, 'I':2]).
basses(minor, 'bIII-43', ['bVI':24, 'bVI-6':5, 'bVI-7':4, 'iv-6':4]).
basses(minor, 'bIII-6', ['ii°-6':85, 'bVI':82, 'bIII':44, 'iv-6':38, 'iv':37, 'IV-65':29, 'bVII':25, 'bII-6':24, 'i':18, 'v':16, 'V-42':14, 'iv-7':14, 'V':13, 'V-7':12, 'i-6':12, 'bIII-7':10, 'bVII-42':10, 'i-64':10, 'ii-6':10, 'iii°-6':10, 'vi°-7':9, 'bVI-7':8, 'iv-65':8, 'bIII-65':7, 'II-6':6, 'IV':6, 'bVII-43':5, 'v-6':5, 'vi°':5, 'I-42':4, 'IV-6':4, 'V-6':4, 'V-43':4, 'i-65':4, 'bvi':4, 'ii°':4, 'ii°-65':4, 'I':3, 'bIII-64':3, 'bIII-/':3, 'bVII-6':3, 'i-7':3, '#iv°-7':3, 'vi°-42':3, 'vii°-65':3, 'vii°-43':3, 'I-7':2, 'bVI-6':2, 'bVI-65':2, 'bVI-42':2, 'bVII-7':2, 'bVII-65':2, 'ii':2, 'bii°-43':2, 'iii°-65':2, 'vii°-42':2]).
basses(minor, 'bIII-64', ['bVII':29, 'bVII-7':15, 'bIII':6, 'bVI':6, 'bIII-43':5, 'i':4, 'bVI-7':3, 'bVII-42':3, 'vi°-7':3, 'vii°-42':3, 'IV-7':2, 'V-7':2, 'V-43':2]).
basses(minor, 'bIII-65', ['bVI':45, 'bvi':5, 'i-6':4, 'bIII-6':3, 'I-65':2, 'bIII-43':2, 'bVI-7':2]).
basses(minor, 'bIII-7', ['bVI':73, 'bVI-7':44, 'bIII':17, 'iii°-7':9, 'I-65':8, 'i':8, 'i-6':7, 'bII-6':5, 'iv':5, 'bvi':5, 'I-6':4, 'iv-6':4, 'vi°-7':4, 'bIII-65':3, 'V':3, 'V-43':3, 'iv-7':3, 'iv-65':3, 'bIII-42':2, 'IV-7':2, 'vi°-43':2, 'bvii°-43':2]).
basses(minor, 'bVI', ['iv':162, 'ii°-65':152, 'V':137, 'ii°-6':135, 'i-64':116, 'iv-6':90, 'i-6':82, 'i':66, 'bIII':63, '#IV-65':54, 'bIII-6':48, 'iv-7':38, 'bVI-6':36, 'bII-6':35, 'bVII':34, 'ii°':34, 'ii°-43':34, 'v':28, '#iv°-7':27, 'ii°-7':25, 'V-7':24, 'iv-65':24, '#IV-6':21, 'bVI-7':18, 'bII':17, 'bVII-7':17, 'I-43':15, 'II-7':15, 'ii-6':15, 'II-65':14, 'bVI-42':14, 'I-6':13, 'bVI-64':13, 'ii°-64':13, 'iii°-6':12, 'I-7':10, 'bIII-64':10, 'v°':10, 'bII-7':9, 'bII-65':9, 'V-6':9, 'iii°':9, 'vi°-7':9, 'vii°-42':9, 'I':8, 'bIII-65':8, 'v-6':8, 'vii°-65':8, 'V-65':7, 'iii°-7':7, 'vii°-7':7, 'vii°-43':7, 'IV-65':6, '#IV-7':6, 'bVII-42':6, 'ii-65':6, 'v°-6':6, 'I-65':5, 'bIII-7':5, 'IV':5, 'IV-6':5, 'ii':5, '#iv°':5, '#iv°-43':5, 'v°-64':5, 'vii°':5, 'vii°-6':5, 'I-64':4, 'iv-64':4, 'II-6':3, 'II-43':3, 'bIII-43':3, 'V-64':3, 'bVI-65':3, 'bVII-6':3, 'iii°-43':3, '#iv°-65':3, 'I-42':2, 'bVII-65':2, 'ii-7':2, 'bvi':2, 'bvii':2, 'bvii-6':2, 'bvii-7':2, 'iii°-65':2, 'vii°-64':2]).
basses(minor, 'bVI-/', ['bVI-6':6, 'iv-6':2]).
basses(minor, 'bVI-42', ['bII-6':29, 'ii°-6':6, 'IV-7':4, 'i-64':4, 'iv-7':4, 'ii°-65':4, 'bII':3, 'iv':3, 'V':2, 'V-7':2, 'i-6':2, '#iv°-7':2]).
basses(minor, 'bVI-43', ['bII':10, 'bII-6':7, 'II-7':7, 'ii°-7':5, 'vii°-65':4, 'ii°':3]).
basses(minor, 'bVI-6', ['V-6':113, 'v-6':86, 'i':37, 'ii°':36, 'V':29, 'vii°-7':24, 'bVI':20, 'iv-6':20, 'V-7':16, 'bVII-65':15, 'V-65':14, 'bVII-7':14, 'bII':13, 'iv':13, 'bIII':12, 'i-6':11, 'bIII-64':10, 'bVII-6':10, 'ii°-42':10, 'vii°-6':10, '#iv°-43':9, 'vii°-65':9, 'v°-6':8, 'II-42':7, 'iv-64':7, 'iv-7':7, 'bVI-64':5, 'v':5, 'bii°-7':4, 'ii°-7':4, 'I':3, 'II':3, 'II-7':3, 'bIII-65':3, 'bIII-43':3, 'IV-42':3, 'bVI-7':3, 'bVII':3, 'ii°-6':3, 'ii°-64':3, '#iv°-64':3, 'vii°':3, '#IV-65':2, 'V-/':2, 'ii':2, 'bvii':2, 'ii°-65':2, 'ii°-43':2, 'iii°-43':2, '#iv°-7':2, 'v°':2, 'vii°-43':2]).
basses(minor, 'bVI-64', ['ii°-7':15, 'bVI':11, 'iv':5, 'ii°':5, 'iv-7':4, 'ii°-65':4, 'bIII-7':3, 'V':3, 'bVII-65':3, 'i-6':3, 'vii°-65':3, 'bII':2, 'V-64':2, 'bVI-6':2, 'bVI-42':2, 'i':2, 'iii°-7':2, '#iv°-7':2]).
basses(minor, 'bVI-65', ['ii°':22, 'bII':12, 'bVI-6':8, 'bVII-65':4, 'ii°-7':4, 'V-6':3, 'iv-64':3, 'iv-43':3, 'ii°-42':3, 'II':2, 'bVI-43':2, 'bvii°-65':2, 'vii°-6':2]).
basses(minor, 'bVI-7', ['iv-6':40, 'ii°-7':36, 'bII':21, 'V':19, 'ii°':14, 'i-64':10, 'bII-64':9, 'bVII':8, '#IV-6':7, 'V-7':7, 'ii°-43':7, '#IV-65':6, 'bVII-7':6, 'iv-7':6, 'ii°-64':5, 'ii°-65':5, 'bII-6':4, 'bIII-6':4, 'bIII-64':4, 'bVI':4, 'iv-65':4, '#iv°-65':4, 'vi°-7':4, 'II':3, 'II-7':3, 'bIII':3, 'IV-65':3, 'bVI-42':3, 'i-6':3, 'ii':3, 'iv':3, 'v-6':3, 'bII-7':2, 'V-6':2, 'bVI-6':2, 'i':2, '#iv°-6':2, 'vii°-7':2]).
basses(minor, 'bVI-7/', ['bVI-7':3]).
basses(minor, 'bVII', ['bIII':208, 'bVII-7':79, 'i':79, 'bIII-6':50, 'V-6':48, 'iv-6':45, 'bVI':39, 'V-65':33, 'iv':27, 'bIII-7':26, 'v-6':26, 'vii°-7':26, 'v':25, 'V':22, 'V-7':20, 'bVII-6':19, 'IV':16, 'bVII-42':16, 'i-6':14, 'IV-6':13, 'bVII-65':12, 'vii°':12, 'bIII-64':7, 'bVI-6':7, 'bIII-65':6, 'bVI-7':6, 'iv-7':6, 'i-64':5, 'ii°-64':5, 'vi°':5, 'vii°-6':5, 'i-7':4, 'bvii':4, 'vii°-42':4, 'I':3, 'I-42':3, 'bII':3, 'II':3, 'bIII-43':3, 'IV-7':3, 'IV-65':3, 'bVII-43':3, 'ii':3, 'iv-65':3, 'v-7':3, 'v-65':3, 'ii°':3, 'ii°-6':3, 'ii°-7':3, 'ii°-43':3, 'iii°-6':3, 'v°':3, 'I-7':2, 'I-65':2, 'IV-64':2, 'IV-43':2, 'i-65':2, 'bvii-6':2, 'iii°-64':2, 'iii°-7':2, '#iv°-7':2, 'vii°-43':2]).
basses(minor, 'bVII-/', ['v-6':2]).
basses(minor, 'bVII-42', ['bIII-6':47, 'V-7':14, 'V':8, 'bIII-65':4, 'v':4, 'biii-6':3, 'iii°-6':3, 'i-6':2]).
basses(minor, 'bVII-43', ['bIII':12, 'i-6':8, 'bIII-6':6, 'bVII-42':6, 'bIII-7':5, 'ii°':4, 'i-64':3, 'iv-64':2, 'iii°-7':2]).
basses(minor, 'bVII-6', ['bIII':75, 'bVI-6':40, 'bVII':17, 'bVII-65':14, 'i':12, 'bVII-7':11, 'i-6':9, 'bIII-7':8, 'V-65':8, 'V-42':7, 'IV':6, 'vii°-43':6, 'I-6':5, 'bIII-6':5, 'IV-42':5, 'iv':5, 'v':5, 'vii°-7':5, 'I':4, 'V-6':4, 'V-7':4, 'V-43':4, 'bVI-65':4, 'i-7':4, 'ii°-6':4, 'ii°-42':4, 'vi°-6':4, 'vii°-6':4, 'I-7':3, 'I-65':3, 'bVII-64':3, 'bVII-42':3, 'i-64':3, 'ii':3, 'ii-6':3, 'biii':3, 'iv-6':3, 'iv-64':3, 'iii°':3, 'iii°-7':3, 'vii°-64':3, 'vii°-65':3, 'II-42':2, 'V-64':2, 'bVI':2, 'vii°':2, 'vii°-42':2]).
basses(minor, 'bVII-64', ['bIII-6':4, 'iii°-65':4, 'bIII':3, 'IV':3, 'bVII-42':2, 'i':2, 'v-7':2]).
basses(minor, 'bVII-65', ['bIII':117, 'bVII-7':10, 'bIII-6':5, 'bIII-7':4, 'V-7':2, 'bVII-6':2, 'bVII-43':2, 'iii°':2, 'vii°-65':2]).
basses(minor, 'bVII-7', ['bIII':194, 'bIII-7':65, 'bIII-64':18, 'V-6':17, 'bVII':13, 'i':13, 'V-7':12, 'v-6':12, 'V-65':11, 'vii°-7':11, 'bIII-6':9, 'bVI-6':6, 'iv':6, 'bVII-65':5, 'i-6':5, 'ii°':5, 'I':4, 'bIII-43':4, 'biii':4, 'biii-64':4, 'ii-64':3, 'iv-7':3, 'I-7':2, 'bVII-6':2, 'bVII-42':2, 'iv-6':2, 'iv-64':2, 'ii°-43':2, 'iii°-7':2, 'vi°-7':2]).
basses(minor, 'bii', ['i-64':6]).
basses(minor, 'bii-42', ['bii°-42':2]).
basses(minor, 'biii', ['bII':3, 'I':2, 'V-43':2, 'bVII':2]).
basses(minor, 'biii-6', ['biii':7, 'ii-6':6, 'IV-7':4, 'IV-6':3, 'bII-6':2, 'bIII-65':2, 'iv-6':2, 'ii°-6':2]).
basses(minor, 'biii-64', ['i°-42':4]).
basses(minor, 'biii°', ['bIII':4]).
basses(minor, 'biii°-43', ['bVI-7':5]).
basses(minor, 'biii°-64', ['bII':2]).
basses(minor, 'biii°-7', ['i°-6':2]).
basses(minor, 'bii°', ['ii':5, 'II':3, 'vii°-6':2]).
basses(minor, 'bii°-42', ['#iv°-6':3]).
basses(minor, 'bii°-43', ['ii-6':3, 'VI-42':2]).
basses(minor, 'bii°-6', ['ii':3, 'V-65':2]).
basses(minor, 'bii°-65', ['ii-6':2]).
basses(minor, 'bii°-7', ['ii':6, 'II':4, 'V-64':3, 'v':2, 'v-64':2, '#iv°-43':2]).
basses(minor, 'bvi', ['ii':7, 'bvi-6':6, 'IV':4, 'III':3, 'V-6':3, 'biii-6':3, 'ii°-65':3, 'vi°-7':3, 'II-65':2, 'V':2, 'V-7':2, 'bVII-7':2, 'i-6':2, 'iv':2]).
basses(minor, 'bvi-6', ['bvi':6, 'V-6':4, 'bVII-7':4, 'V-7':3, 'bii-7':2]).
basses(minor, 'bvi-64', ['bIII':2]).
basses(minor, 'bvii', ['iv-6':19, 'I':10, 'iv':10, 'bIII-7':8, 'bIII':7, 'i':7, 'IV':6, 'V':6, 'V-7':6, '#IV-6':5, 'i-64':5, 'bvii-6':5, 'I-65':4, 'iv-64':4, 'v°':4, 'v°-7':4, 'vi°':4, 'vii°-43':4, 'I-7':3, 'V-6':3, 'v°-6':3, 'vi°-6':3, 'I-42':2, 'bVI':2, 'bVI-6':2, 'bvii-64':2, 'vii°-7':2]).
basses(minor, 'bvii-6', ['bvii':8, 'v°-6':6, 'I':5, 'iv-64':5, 'bVI-6':4, 'bIII':3, 'bVII-65':3, 'i':3, 'iv-6':3, 'V-65':2, 'vi°-6':2, 'vi°-65':2, 'vii°-65':2]).
basses(minor, 'bvii-64', ['I-65':10, 'V-42':3, 'iii°-7':3, 'bII-6':2, 'bvii':2]).
basses(minor, 'bvii-7', ['bIII-7':5, 'I':2]).
basses(minor, 'bvii°', ['I':11, 'i':4, 'V-7':3]).
basses(minor, 'bvii°-42', ['bvii°-43':7, 'V-7':4, 'bVI':4]).
basses(minor, 'bvii°-43', ['V-42':2, '#iv°-7':2]).
basses(minor, 'bvii°-6', ['i':6, 'I':5, 'I-6':4, 'bvi-6':3, 'V-43':2, 'bvii°-42':2]).
basses(minor, 'bvii°-65', ['bVI':2]).
basses(minor, 'bvii°-7', ['vii':3, 'V-65':2, 'i-64':2]).
basses(minor, 'bvi°-43', ['VI-6':3]).
basses(minor, 'i', ['V':1339, 'i-6':967, 'V-7':623, 'iv':573, 'V-6':563, 'bVI':401, 'iv-6':319, 'V-43':292, 'V-65':274, 'v-6':257, 'ii°-6':254, 'i-64':246, 'vii°-6':242, 'bVI-6':224, 'vii°':164, 'ii°-65':153, 'v':140, 'I':136, 'bVII':125, 'iv-7':122, 'vii°-7':119, 'ii°-42':113, 'V-42':102, 'I-7':99, 'ii°':99, 'V-64':80, 'iv-64':74, 'bIII':73, '#iv°-7':73, 'i-7':72, 'ii°-7':60, 'vii°-43':60, 'i-42':59, 'bII-6':58, 'I-42':57, '#iv°-43':54, 'bVII-6':52, 'vii°-65':51, 'II-7':50, 'IV':48, 'II-65':43, '#IV-65':43, 'IV-6':42, '#IV-6':42, 'iv-65':41, 'vii°-64':39, 'IV-7':34, 'bVI-7':34, 'vii°-42':33, 'IV-65':31, '#iv°-6':31, 'bII':29, 'II':29, 'iii°-43':29, 'bIII-6':25, 'i-/':24, '#iv°':23, 'V-/':22, 'ii':22, 'II-42':21, 'bVII-65':21, 'ii-6':21, 'vi°-6':21, 'I-65':20, 'ii°-43':20, '#iv°-65':20, 'II-43':19, '#iv°-42':18, 'I-6':17, 'bIII-7':17, '#IV-7':17, 'v-7':17, 'bVII-7':16, 'vi°-65':16, 'v-64':15, 'iv-43':14, 'bII-7':13, 'bVI-65':13, 'iii°-6':13, 'iii°-7':13, 'vi°-7':13, 'bIII-43':12, 'i-65':12, 'vi°':12, '#iv°-64':11, 'II-6':10, 'bIII-64':10, 'IV-43':10, '#IV-43':10, 'ii-42':10, 'ii°-64':10, 'iii°-64':10, 'bIII-65':9, 'ii-7':9, 'ii-65':9, 'iii°':9, 'bVI-64':8, 'vii°-/':8, 'II-/':7, 'V-7/':7, 'VII':7, 'v°-43':7, 'bII-65':6, 'bVI-43':6, 'bvi':6, 'iii°-42':6, 'I-43':5, 'II-64':5, 'VII-43':5, 'v°':5, 'IV-42':4, 'bVII-43':4, 'bii°-7':4, 'bvii°-6':4, 'bII-64':3, 'VI':3, 'VI-65':3, 'VII-/':3, 'VII-65':3, 'bvi-6':3, 'bvii':3, 'bvii-6':3, 'vii-6':3, 'bii°':3, 'I-/':2, 'bIII-42':2, '#IV':2, 'bVI-42':2, 'bVII-42':2, 'VII-42':2, 'vi-6':2, 'vi-7':2, 'iii°-65':2, 'v°-6':2, 'v°-7':2, 'vi°-64':2, 'vi°-43':2, 'bvii°':2, 'bvii°-42':2]).
basses(minor, 'i-/', ['i':30, 'V-6':6, 'i-6':4, 'i-64':2]).
basses(minor, 'i-42', ['bVI':27, 'i-64':10, '#IV-65':9, 'iv-6':7, 'vi°-7':7, 'II-43':5, 'bVII':5, 'IV-65':3, 'i-/':3, 'bVI-7':2]).
basses(minor, 'i-43', ['IV-7':8, 'iv':3, 'i-64':2]).
basses(minor, 'i-6', ['i':637, 'vii°-6':420, 'iv':397, 'V':299, 'ii°-65':229, 'ii°-6':209, 'V-43':188, 'V-64':145, 'V-7':141, 'V-6':107, 'V-65':103, 'ii°-7':98, 'vii°-43':92, 'i-64':91, 'bII-6':77, 'V-42':76, 'iv-7':73, 'bVI':71, 'iv-6':66, 'ii°':66, 'IV':65, 'vii°-65':63, 'vii°':53, 'bVII-6':47, 'II-7':44, 'I-65':42, 'I-6':33, 'v':31, 'bVI-6':28, 'vii°-7':28, 'II':25, 'ii':22, 'ii-6':20, 'ii-7':20, 'IV-42':19, 'vii°-64':19, 'ii°-43':18, '#iv°-43':18, 'i-65':16, 'v-64':16, 'iii°-7':16, 'ii-65':14, '#iv°-7':13, 'bIII':12, 'iii°':12, 'I-7':11, '#IV-65':10, 'bVI-7':10, 'iv-42':10, 'vi°-6':10, 'bIII-6':9, '#iv°-42':9, 'bII':8, 'IV-65':8, '#IV-6':8, 'bVII':8, '#iv°':8, 'vi°':8, 'II-65':7, 'II-43':6, 'IV-6':6, 'IV-7':6, 'bVII-43':6, 'i-/':6, 'i-7':6, 'iv-64':6, 'bvii°-6':6, 'bVI-42':5, 'VII-/':5, 'vii-6':5, 'ii°-42':5, 'vii°-42':5, 'I':4, 'i-43':4, 'i-42':4, 'ii°-64':4, 'I-42':3, 'II-/':3, 'V-7/':3, 'bVI-64':3, 'bVII-7':3, 'bVII-65':3, 'VII-43':3, 'iv-65':3, 'v-6':3, 'bvii-6':3, '#iv°-65':3, 'v°-7':3, 'vi°-42':3, 'I-64':2, 'II-42':2, 'bIII-64':2, 'bIII-7':2, 'bIII-42':2, '#IV-7':2, 'bVI-65':2, 'bVI-43':2, 'bii°-6':2, 'iii°-43':2, 'iii°-42':2, '#iv°-6':2, '#iv°-64':2, 'v°-6':2, 'vi°-64':2, 'vi°-43':2]).
basses(minor, 'i-64', ['V':920, 'V-7':692, '#iv°-7':106, 'i':102, 'i-6':96, 'iv':62, 'ii°-65':60, 'V-42':58, 'iv-6':46, 'ii°-6':45, 'bVI':41, 'II-65':37, 'v':32, '#IV-65':27, 'iv-7':25, 'V-65':23, 'vii°-43':21, 'ii°-43':20, 'vii°-42':19, 'vii°-64':18, '#iv°':16, 'vii°':15, '#iv°-65':13, 'vii°-7':13, 'I-64':12, 'V-43':11, 'iv-65':9, 'ii°-64':9, 'II-7':8, 'II-43':8, '#iv°-42':8, 'I':7, 'V-6':7, 'bII-6':6, 'II':6, 'V-64':6, 'bVI-7':6, 'v-7':6, 'ii°-7':6, '#iv°-6':6, 'bIII-6':5, '#IV-6':5, 'bVI-6':5, 'i-42':5, '#iv°-43':5, '#IV-7':4, 'bVII':4, 'vii°-6':4, 'I-43':3, 'II-6':3, 'IV-7':3, 'bIII':2, 'bVI-64':2, 'i-65':2, 'ii-6':2, '#iv':2, 'ii°':2, 'iii°-65':2, 'vii°-65':2]).
basses(minor, 'i-65', ['i-6':45, 'iv':6, 'i':4, 'bVI-6':3, 'IV-7':2, 'V-64':2, 'bVI-43':2]).
basses(minor, 'i-7', ['i':74, 'iv':11, 'iv-7':10, 'bVI-6':8, 'vi°-6':7, 'I-7':6, 'II':6, 'IV-7':6, 'ii°':6, 'v-6':5, 'II-7':4, 'IV':4, 'bVI':4, 'i-6':4, 'iv-64':4, 'bVII-6':3, 'v':3, 'iv-6':2, 'vi°-43':2, 'vii°-65':2]).
basses(minor, 'i-7/', ['i':2]).
basses(minor, 'ii', ['V-7':61, 'V':36, 'vii°-6':27, 'v':16, 'V-65':11, 'i':11, 'i-64':11, 'vii°':10, 'vii°-7':9, 'bIII':6, 'bVII-6':6, 'i-6':6, 'I':5, 'I-6':5, 'IV':5, 'V-42':5, 'ii°-42':5, 'bVII':4, 'ii-6':4, 'iv':4, 'vii°-65':4, 'II-42':3, 'VI':3, 'ii-64':3, 'ii-7':3, 'ii-42':3, 'v-6':3, 'v-7':3, 'II':2, 'IV-6':2, 'V-6':2, 'VI-7':2, 'ii°-6':2, 'ii°-64':2, 'biii°-42':2, 'bvii°':2, 'vii°-43':2]).
basses(minor, 'ii-42', ['V-6':6, 'V-65':2, 'vii°':2, 'vii°-7':2]).
basses(minor, 'ii-6', ['V-7':33, 'V':31, 'i-6':18, 'ii':9, 'V-42':8, 'I-6':7, 'I-64':7, 'v':6, 'IV':5, 'i':4, 'bII-6':3, 'II-6':3, 'biii-6':3, 'bii°-6':3, 'ii°-6':3, '#iv°-7':3, 'II-65':2, 'bIII-6':2, 'IV-6':2, 'i-64':2, 'iv':2, 'iii°-6':2, 'vii°-65':2, 'vii°-43':2]).
basses(minor, 'ii-64', ['ii°-64':2]).
basses(minor, 'ii-65', ['V':16, 'V-7':10, 'i-64':7, 'II-65':4, 'ii':2]).
basses(minor, 'ii-7', ['V-7':12, 'V':8, 'ii':7, 'i-6':6, 'vii°-6':6, 'i':3, 'bIII':2, 'V-65':2, 'ii°-7':2]).
basses(minor, 'iii', ['V-42':3, 'I-6':2, 'V-7':2, 'i-6':2]).
basses(minor, 'iii-6', ['i-64':2]).
basses(minor, 'iii°', ['iv':61, 'I-7':10, 'IV':10, 'iv-6':4, 'iii°-7':3, 'IV-42':2]).
basses(minor, 'iii°-42', ['iv-64':8, 'bII':7, 'I':6, 'I-7':3, 'iv-6':3, 'iii°-43':3, 'vii°-65':3, 'iii°-7':2]).
basses(minor, 'iii°-43', ['iv-6':58, 'IV-6':29, 'iv':10, 'iii°-42':4, 'I-7':3, 'I-42':2, 'bVII-7':2, 'iv-65':2, 'iii°-7':2, '#iv°-43':2]).
basses(minor, 'iii°-6', ['iv':78, 'iv-6':61, 'IV':13, 'I-43':4, 'IV-6':3, 'bvii-64':3, 'I':2, 'I-7':2, 'IV-65':2, 'bVI-42':2, 'ii':2, 'iv-64':2]).
basses(minor, 'iii°-64', ['iv-6':23, 'IV-6':10, 'IV':3, 'iv':2]).
basses(minor, 'iii°-65', ['iv-6':30, 'iv':5, 'bvii-64':4, 'vi°-42':3, 'iii°-6':2, 'iii°-7':2, 'iii°-43':2]).
basses(minor, 'iii°-7', ['iv':74, 'I-65':19, 'IV':15, 'I-7':9, 'bII-/':7, 'iv-6':6, 'IV-7':5, 'I':3, 'I-6':3, 'bII-6':3, 'IV-64':2, 'iii°-65':2, 'iii°-42':2, '#iv°':2]).
basses(minor, 'ii°', ['i':78, 'i-6':55, 'V':48, 'V-7':46, 'V-65':39, 'vii°':39, 'bIII':32, 'V-6':27, 'V-43':15, 'bVII':14, 'bVI-6':12, 'ii°-6':12, 'i-64':11, 'iv-64':10, 'vii°-6':10, 'vii°-7':10, 'I':8, 'bVII-7':7, 'bVII-6':6, 'ii°-42':6, 'bVII-65':5, 'ii°-65':5, 'v':4, 'ii°-7':4, 'vii°-64':4, 'II-42':3, 'V-64':3, 'bVI':3, 'iv':3, 'v-6':3, '#iv°-7':3, 'vii°-43':3, 'I-7':2, 'bIII-6':2, 'V-42':2, 'vii°-65':2]).
basses(minor, 'ii°-/', ['ii°':3]).
basses(minor, 'ii°-42', ['V-65':62, 'V-6':33, 'i':26, 'v-6':13, 'iv-64':10, 'vii°-7':10, 'vii°':9, 'I':8, 'bVII':6, 'V':5, 'V-7':5, 'ii°-65':5, 'vii°-64':5, 'V-42':2, 'i-6':2, 'vii°-65':2]).
basses(minor, 'ii°-43', ['V':81, 'V-7':55, 'i-64':50, 'ii°-65':13, 'bIII-6':7, 'ii°-7':7, 'vii°-42':7, '#IV-6':5, 'bIII':4, 'iv-6':4, 'II-43':3, '#IV-65':3, 'i-6':3, 'i-43':3, 'v':3, 'vii°-7':3, 'i':2, 'ii°-6':2, 'vii°-64':2]).
basses(minor, 'ii°-6', ['V':270, 'i-64':198, 'V-7':146, 'i-6':127, '#iv°-7':51, 'bIII':34, 'bIII-6':28, 'vii°-6':26, 'V-42':25, 'iv':21, 'ii°':15, 'iii°-6':12, '#iv°':12, 'i':11, 'vii°-7':11, 'II-65':10, '#iv-7':10, 'v':10, 'vii°-65':9, 'vii°-43':9, 'II-6':8, 'iv-6':8, 'iv-7':8, 'V-6':7, 'ii°-65':7, 'bII-6':6, 'V-65':6, 'bVI':5, 'ii°-7':5, 'ii°-64':4, 'vii°-64':4, 'I':3, 'vii°-42':3, 'bIII-7':2, 'bIII-65':2, 'bVI-64':2, 'biii-6':2, 'ii°-43':2]).
basses(minor, 'ii°-64', ['V':23, 'V-7':17, 'i-64':16, 'bIII-6':6, 'vii°-7':5, 'ii°-6':4, '#IV-6':3, 'bVI':3, 'iv-7':3, 'i':2, 'i-6':2, 'iv':2, 'iii°-6':2, 'vii°-43':2, 'vii°-42':2]).
basses(minor, 'ii°-65', ['V':373, 'i-64':113, 'V-7':74, 'ii°-7':56, 'i-6':25, 'II-65':21, 'vii°-6':17, 'ii°-43':13, '#iv°-7':13, 'i':12, 'vii°-43':11, 'iv-7':7, 'V-65':6, 'I-43':5, 'V-42':5, 'v':5, 'bIII':4, 'bIII-6':4, 'I-64':3, 'vii°-42':3, 'bIII-7':2, 'V-6':2, 'V-43':2, 'iv-6':2, 'v°-7':2, 'vii°-7':2]).
basses(minor, 'ii°-7', ['V':97, 'V-7':91, 'i-6':30, 'i':26, 'bIII':22, 'i-64':20, 'vii°-65':14, 'vii°-6':13, 'V-65':9, 'v':8, 'V-64':7, 'V-43':5, 'iv-43':5, 'I-6':4, 'bVI-64':4, 'bVII':4, 'iv-6':4, 'v-7':4, 'ii°-42':4, 'vii°':4, 'vii°-43':4, 'V-42':3, 'bVII-7':3, 'ii°-65':3, 'I-65':2, 'bII-7':2, 'bIII-6':2, 'bIII-7':2, 'ii-7':2, 'vii°-7':2]).
basses(minor, 'iv', ['V':426, 'i-6':277, 'i-64':249, 'i':231, 'V-7':158, 'iv-6':142, 'ii°-6':127, 'I':96, 'ii°':89, 'bVII':70, 'vii°-43':64, 'bVII-7':62, 'V-42':60, 'V-6':56, 'V-65':54, 'bII-6':51, '#iv°-7':46, 'vii°-7':46, 'I-6':45, 'bIII':43, 'vii°-6':39, 'iv-7':37, 'vii°':35, 'iii°-6':28, 'I-7':27, 'bVII-65':27, 'bIII-6':26, 'bVI':25, 'ii°-7':24, 'I-65':22, 'bII':22, '#iv°':22, 'ii°-65':21, 'vii°-65':21, 'IV':18, 'I-43':17, 'II-6':17, 'bVII-6':17, 'II-65':16, 'iv-64':15, 'iv-42':15, '#IV-6':13, 'v':13, 'iii°':12, 'vii°-64':12, 'iii°-7':11, 'bvii':10, 'II-7':9, 'IV-42':9, 'v°-6':9, 'I-64':8, 'bVI-6':8, 'ii':8, 'ii-6':8, 'ii°-64':8, 'ii°-43':8, 'vi°-64':8, 'I-42':7, 'V-43':7, 'iv-65':7, 'vii°-42':7, 'ii°-42':6, '#iv°-65':6, 'bVI-64':5, 'iii°-65':5, 'II':4, '#IV-65':4, 'V-64':4, 'iii°-42':4, 'I-/':3, 'bIII-64':3, 'bVI-7':3, 'bVI-42':3, 'ii-7':3, 'bvii-7':3, 'iii°-64':3, 'iii°-43':3, 'v°-65':3, 'vi°':3, 'IV-6':2, 'IV-65':2, 'bVII-43':2, 'i-43':2, 'ii-65':2, 'iv-43':2, 'v-7':2, 'bvii-6':2, 'bvii-64':2, 'bvii-65':2, 'vi°-7':2]).
basses(minor, 'iv-/', ['iv':16, 'iv-6':2]).
basses(minor, 'iv-42', ['vii°-65':15, 'vii°-6':6, 'bVII-6':5, 'ii°-6':5, 'bVII-65':4, 'bVII-7':3, 'ii°':3, 'bII':2, 'iv-7':2]).
basses(minor, 'iv-43', ['V-65':5, 'bVII-7':5, 'i':4, 'vii°-7':4, 'V':3, 'ii°-42':3, 'vii°':2]).
basses(minor, 'iv-6', ['V':397, 'i-64':204, 'V-7':203, 'iv':164, 'bIII-6':107, 'ii°-6':84, 'bVII':55, 'iii°-6':52, 'ii°-65':45, '#IV-6':37, 'iv-7':36, 'i':35, 'I':33, 'I-64':31, 'i-6':30, '#IV-65':28, 'I-65':22, 'V-6':22, 'bVI':22, 'v':22, 'I-43':20, 'ii°-43':20, 'bVII-7':18, 'vii°-42':18, 'vii°-7':16, 'I-6':15, 'II-43':15, 'ii°-64':15, 'V-65':14, '#iv°-7':14, 'IV-6':13, 'ii°-7':13, 'iv-65':12, 'iii°-43':12, 'IV-65':11, '#iv°-65':10, 'vii°-6':10, 'vii°-43':10, 'bII':9, 'vii°-64':9, 'I-7':8, 'bIII-64':8, 'iv-64':8, '#iv°-6':8, 'I-42':7, 'v-7':7, 'bvii':7, 'ii°':7, 'vii°':7, 'bIII':6, '#IV-7':6, 'bVII-42':6, 'v-6':6, 'iii°':6, 'bII-6':5, 'v°-6':5, 'bVI-7':4, 'iii°-65':4, 'bIII-43':3, 'V-42':3, 'biii-6':3, 'iii°-64':3, 'v°':3, 'v°-7':3, 'vii°-65':3, 'II-6':2, 'II-7':2, 'IV-/':2, 'ii-6':2, 'iv-42':2, 'bvii-6':2, 'ii°-42':2, '#iv°-43':2, 'v°-65':2]).
basses(minor, 'iv-64', ['i':61, 'I':45, 'V-65':43, 'vii°-7':29, 'V-6':19, 'I-7':16, 'ii°-42':15, 'bII':9, 'vii°-65':9, 'bVI-6':8, 'iv':8, 'iv-6':8, 'vii°-43':8, 'bVI':6, 'i-64':5, 'v-7':5, 'I-42':4, 'V-7':4, 'V':3, 'bVII-7':3, 'ii°-65':3, '#iv°-64':3, 'bIII':2, 'bVII':2, 'i-6':2, 'iv-43':2, 'ii°-6':2, 'ii°-7':2]).
basses(minor, 'iv-65', ['bVII':20, 'iv-7':20, 'iv-6':18, 'V':17, 'V-7':9, 'i-64':9, 'ii°-65':9, 'i':8, '#IV-65':7, 'bVII-7':7, 'vii°':5, 'bIII-6':4, 'bVI':4, 'i-6':4, 'ii°-43':4, 'II-43':3, 'V-65':3, 'iv':3, 'ii°-6':3, 'vii°-42':3, 'bIII':2, 'ii°-64':2]).
basses(minor, 'iv-7', ['V':187, 'bVII-7':45, 'V-7':43, 'bVII':37, 'i-6':29, 'i':27, 'i-64':22, 'ii°-6':21, 'ii°-65':16, 'iv':8, '#IV-65':7, '#iv°-7':7, 'vii°-7':6, 'bII-6':5, 'iv-6':5, 'v':5, 'vii°-64':5, '#IV-7':4, 'ii°':4, 'ii°-43':4, 'vii°-43':4, 'II-65':3, 'bIII-7':3, 'V-42':3, 'bVI-6':3, 'bVI-64':3, 'iv-65':3, 'bIII':2, 'V-65':2, 'bVI':2, 'bvii':2, 'v°-7':2]).
basses(minor, 'iv°-43', ['bVII-7':5]).
basses(minor, 'iv°-65', ['V-7':5]).
basses(minor, 'iv°-7', ['bVII-7':4]).
basses(minor, 'i°', ['bII':3]).
basses(minor, 'i°-42', ['bVI-7':4]).
basses(minor, 'i°-6', ['bII-6':3]).
basses(minor, 'i°-7', ['IV':8]).
basses(minor, 'v', ['i':104, 'V':80, 'II':59, 'i-6':57, 'bVI':56, 'iv':48, 'bIII':47, 'V-7':30, 'bIII-6':29, 'V-6':24, 'iv-6':23, 'I-7':22, 'v-42':22, 'i-64':20, 'V-42':19, 'v-6':19, 'II-7':18, 'IV':18, 'IV-6':18, 'II-6':14, 'ii-6':12, 'vii°-43':12, 'i-7':11, 'bVII':10, 'ii°-6':10, 'I':9, 'I-65':9, 'V-43':9, 'vi°-6':9, 'v-64':8, 'iii°-6':8, 'II-43':7, 'bIII-7':7, 'bVI-6':6, 'ii':6, 'v-7':6, 'vii°-6':6, 'vii°-7':6, '#iv°-43':5, 'vii°-64':5, 'I-6':4, 'II-65':4, 'V-65':4, 'bVI-7':4, 'iv-64':4, 'iii°-7':4, '#iv°-7':4, 'vi°':4, 'I-42':3, 'bVI-42':3, 'bVII-6':3, 'i-43':3, 'iv-/':3, 'bvi':3, 'ii°-65':3, '#iv°':3, '#iv°-6':3, 'vi°-42':3, 'vii°':3, 'V-64':2, 'bVI-65':2, 'bVII-65':2, 'bii°-7':2, 'iii°-43':2, '#iv°-64':2, '#iv°-65':2, 'v°-6':2, 'vi°-7':2, 'vii°-65':2]).
basses(minor, 'v-42', ['i-6':10, 'iii°-7':3, 'iii°':2]).
basses(minor, 'v-43', ['i':2]).
basses(minor, 'v-6', ['iv-6':206, 'v':44, 'bVI':39, 'i':38, 'IV-6':33, 'bVI-7':22, 'II-43':16, 'vi°-7':15, 'bIII-6':12, '#iv°-6':11, 'bIII':10, 'V-6':10, 'I-42':9, 'II':9, 'V-65':9, 'bVI-6':8, 'VI-7':8, 'II-7':7, 'bVII':6, 'i-7':6, 'II-64':5, 'i-6':5, '#iv°-43':5, '#IV-6':4, 'v-64':4, 'iii°-64':4, 'vi°-65':4, 'II-6':3, 'IV-/':3, '#IV-65':3, 'V':3, 'iv':3, 'iii°-43':3, '#iv°-65':3, 'v°-6':3, 'vi°-6':3, 'I-7':2, 'bIII-65':2, 'IV':2, 'IV-65':2, 'bVI-/':2, 'bVI-65':2, 'i-42':2, 'ii°':2, '#iv°-64':2, 'vii°':2, 'vii°-7':2]).
basses(minor, 'v-64', ['II-7':18, 'II':12, 'v-6':10, 'i':7, 'i-6':5, 'iv':5, 'iii°-42':4, 'V-64':3, 'v':3, 'bii°-7':3, 'II-65':2, 'II-42':2, 'V-42':2, 'bVI-65':2, 'bVII-6':2, 'i-7':2, 'vi°-6':2]).
basses(minor, 'v-65', ['v-6':4, 'i':2]).
basses(minor, 'v-7', ['i':21, 'V-7':10, 'i-7':7, 'bVI':5, 'bVI-6':5, 'iv-64':5, 'i-64':4, 'I-7':3, 'V':2, 'iv-7':2]).
basses(minor, 'vi', ['II-7':4, 'bVI':4, 'ii-6':3, 'bIII-6':2, 'IV':2, 'V':2, 'i':2]).
basses(minor, 'vi-6', ['II-43':2, 'V-6':2]).
basses(minor, 'vi-7', ['vi°-7':3]).
basses(minor, 'vii', ['V-6':3, 'V-7':2, 'vi-6':2, 'vii°':2]).
basses(minor, 'vii-6', ['vii°-6':5, 'i':2, 'vii':2]).
basses(minor, 'vii-64', ['V-7':2, 'i-6':2]).
basses(minor, 'vii-65', ['vii°-65':4]).
basses(minor, 'vii°', ['i':386, 'I':42, 'V':42, 'V-7':38, 'V-65':14, 'i-6':14, 'i-64':11, 'vii°-7':9, 'I-42':7, 'V-42':7, 'V-6':6, 'iv-6':6, 'vii°-64':6, 'ii°':5, 'vi°':5, 'ii°-64':4, 'iii°-64':4, 'vii°-6':4, 'I-7':3, 'IV-6':3, 'i-65':3, 'ii°-6':3, '#iv°-7':3, 'vii°-42':3, '#iv°':2, 'v°-7':2, 'vii°-43':2]).
basses(minor, 'vii°-/', ['vii°':4, 'V-6':3, 'V-65':2]).
basses(minor, 'vii°-42', ['V-7':62, 'V':51, 'i-64':42, 'i':37, 'vii°-43':26, 'vii°-7':17, 'i-6':9, 'I':7, 'V-42':6, 'VII-42':6, 'bVI':5, 'iv-6':5, 'vii°-65':5, 'bIII-6':4, 'ii°-6':4, 'V-6':3, 'ii°-64':3, '#iv°-7':3, '#iv°-43':3, 'I-64':2, 'I-7':2, 'II-65':2, 'iv':2, 'iii°-65':2, '#iv°-6':2, 'vii°':2, 'vii°-6':2]).
basses(minor, 'vii°-43', ['i-6':250, 'i':94, 'I':43, '#iv°-7':33, 'vii°-65':22, 'V':21, 'i-64':17, 'i-65':17, 'vii°-42':12, 'V-7':11, 'V-42':11, 'vii°-7':10, 'vii°-6':9, 'I-6':8, 'iv-6':5, 'bVI-64':4, 'iv':4, 'iii°-43':4, 'I-7':3, 'V-43':3, 'VII-43':3, 'ii°-6':3, 'iii°-7':3, 'I-/':2, 'II-65':2, 'V-65':2, 'ii-6':2, 'iii°-42':2, 'v°-7':2, 'vii°':2]).
basses(minor, 'vii°-6', ['i':514, 'i-6':292, 'bVI-6':37, 'I':28, 'V-65':25, 'V-7':24, 'vii°':24, 'V-43':21, 'V':17, 'V-42':17, 'vii°-7':16, 'V-6':15, 'ii°':8, 'vii°-43':8, 'iv-64':7, 'vii°-64':7, 'iii°-42':5, 'I-6':4, 'ii°-6':4, 'vii°-65':4, 'bIII-6':3, 'i-64':3, 'i-7':3, 'ii°-42':3, '#iv°-43':3, 'I-7':2, 'II-42':2, 'bIII':2, 'IV':2, 'iv-42':2]).
basses(minor, 'vii°-64', ['i-6':98, 'i':60, 'I':9, '#iv°-7':6, 'vii°-6':6, 'V-7':5, 'vii°-7':4, 'vi°-64':3, 'vii°':3, 'V':2, 'V-65':2, 'V-42':2, 'i-64':2]).
basses(minor, 'vii°-65', ['i-6':125, 'i':41, 'V-7':29, 'vii°-43':24, 'vii°-7':18, 'V':17, 'V-6':16, 'V-65':15, 'V-43':14, 'iv-64':14, 'bVI-6':7, 'vii°-42':7, 'i-64':6, '#iv°-42':5, 'iv-42':4, 'vii°-6':4, 'V-42':3, 'vii°':3, 'I':2, 'ii°-42':2, '#iv°-7':2]).
basses(minor, 'vii°-7', ['i':319, 'V-65':54, 'V-7':38, 'I':33, 'V':25, 'i-6':24, 'V-6':22, 'vii°-42':20, 'vii°-65':15, 'bVI-6':14, 'V-43':13, '#iv°-7':10, 'vii°-43':10, 'V-42':8, 'iv-64':8, 'i-64':7, 'v-6':7, 'iii°-43':7, 'bVII-7':6, 'I-7':5, 'I-42':5, 'bII':5, 'vii°':5, 'iv':4, 'ii°':4, 'vii°-64':4, 'iv-6':3, 'I-6':2, 'bVI-65':2, 'ii°-43':2, 'ii°-42':2, 'vii°-6':2]).
basses(minor, 'vii°-7/', ['vii°-7':6]).
basses(minor, 'vi°', ['bVII':15, 'II':7, 'IV-7':5, 'IV':4, 'v-6':4, 'vii°':4, 'II-65':3, 'IV-6':3, 'IV-65':2, 'V':2, 'V-6':2, 'bvii':2, '#iv°':2, 'vi°-6':2]).
basses(minor, 'vi°-42', ['V':15, 'vii°-43':5, 'V-42':4, 'II-65':3, 'bVII-43':3, 'ii-6':2]).
basses(minor, 'vi°-43', ['V-64':5, 'II-7':4, 'bVII-6':4, 'vii°-6':4, 'bVII':3, 'bvii-6':3, 'II':2, 'V-43':2, 'ii':2]).
basses(minor, 'vi°-6', ['vii°-6':18, 'bVII':14, 'V':8, 'v-6':6, 'V-6':5, 'ii':5, 'II-7':4, 'V-64':4, 'V-7':4, 'vi°':4, 'II':3, 'bVII-6':3, 'v':3, 'bvii':3, 'vii°-65':3, 'bVI-6':2, '#iv°-65':2]).
basses(minor, 'vi°-64', ['bVII-6':12, 'vii°-6':8, 'V-43':3, 'bVII-65':2]).
basses(minor, 'vi°-65', ['V':11, 'II':9, 'II-7':7, 'V-6':5, 'v-6':5, 'vii°-6':3, 'II-43':2, 'ii':2, 'bvii-6':2, 'vii°-7':2]).
basses(minor, 'vi°-7', ['V-6':22, 'bVII':17, 'vii°':10, 'V':9, 'ii°-43':8, 'II-7':7, 'V-65':6, 'iv-6':6, 'II-43':5, 'ii':5, 'II':4, 'IV-6':4, '#IV-65':4, 'V-7':4, 'IV-7':3, 'IV-65':3, 'bVI-7':3, 'bvii':3, '#iv°-7':3, 'bIII-64':2, '#IV-6':2, 'biii-64':2, '#iv°-65':2]).
basses(minor, 'v°', ['bVI':22, 'I':5, 'bIII-7':5, 'iv-6':4, 'I-65':3, 'v°-7':3, 'iv':2, 'v°-43':2]).
basses(minor, 'v°-42', ['I-65':6, 'I-6':5]).
basses(minor, 'v°-43', ['I':10, 'bVI':10, 'I-7':7, 'bVI-6':3]).
basses(minor, 'v°-6', ['IV-6':12, 'I':11, 'bVI':11, 'iv-6':11, 'I-7':7, 'bVI-7':4, 'iv':4, 'bVI-6':3, 'I-42':2, 'iv-64':2, 'bvii':2, '#iv°-6':2]).
basses(minor, 'v°-64', ['bVI':5, 'I':4]).
basses(minor, 'v°-65', ['I':4, 'iv-6':3]).
basses(minor, 'v°-7', ['bVI':11, 'I-43':6, 'V':6, 'i':4, 'I':2, 'i-64':2, 'v°-43':2]).
