% What follows what in pop; experiments/update-rules makes this file. Its data:
%   The McGill Billboard corpus, by Burgoyne, Wild and Fujinaga (CC0)
%   Isophonics' Beatles annotations, by Harte and others (no licence stated)
%   Christmas-Songs, by its contributors (CC0)
%   iReal Pro playlists, by members of its forum (no licence stated)
%
% What follows what, for `choose`: pass this file with --weights.

harmolog_model(sequence, 2).
model_property(data, 'tasks/pop.csv').
model_property(pieces, 1185).
model_property(style, pop).

% follows(Frame, Run, Cases, Counts): in the frame `moves`, numerals count from the last chord.
follows(major, '#IV III VII', 4, ['#IV':2, 'bvi':2]).
follows(major, '#IV III', 4, ['VII':2]).
follows(major, '#IV IV I', 10, ['IV':5, 'V':3, 'II':2]).
follows(major, '#IV IV III', 4, ['bIII':3]).
follows(major, '#IV IV V', 3, ['I':3]).
follows(major, '#IV IV bVII', 3, ['I':2]).
follows(major, '#IV IV iii', 4, ['ii':2]).
follows(major, '#IV IV', 30, ['I':11, 'III':4, 'bIII':3, 'V':3, 'bVII':3, 'iii':3, '#IV':2]).
follows(major, '#IV V I', 14, ['IV':7, 'V':2, 'vi':2]).
follows(major, '#IV V', 22, ['I':14, 'VII':2]).
follows(major, '#IV VI', 4, ['V':2]).
follows(major, '#IV VII #IV', 7, ['VII':3, 'III':2]).
follows(major, '#IV VII I', 3, ['IV':2]).
follows(major, '#IV VII V', 13, ['I':12]).
follows(major, '#IV VII ii', 2, ['vi':2]).
follows(major, '#IV VII', 21, ['V':6, '#IV':4, 'I':3, 'bVII':2, 'ii':2]).
follows(major, '#IV bII #IV', 3, ['I':2]).
follows(major, '#IV bII', 4, ['#IV':2, 'bVI':2]).
follows(major, '#IV bIII bII', 2, ['I':2]).
follows(major, '#IV bIII bVI', 3, ['I':2]).
follows(major, '#IV bIII', 7, ['bII':2, 'bVI':2]).
follows(major, '#IV bVI', 3, ['bII':2]).
follows(major, '#IV', 88, ['IV':23, 'V':18, 'I':7, 'bIII':7, 'VII':6, 'III':4, 'VI':4, 'bII':3, 'bVI':2, 'bii':2, 'vi':2, 'vii':2, 'II':1, 'i':1, 'ii':1, 'iv':1, '#iv':1, 'bvi':1, 'bvi°':1, 'vii°':1]).
follows(major, '#iv VII iii', 4, ['VI':3]).
follows(major, '#iv VII', 7, ['iii':4]).
follows(major, '#iv', 20, ['VII':6, 'V':4, 'ii':2, 'iii':2, 'I':1, 'bII':1, 'II':1, 'III':1, 'IV':1, 'vii':1]).
follows(major, '#iv° I IV', 4, ['I':2]).
follows(major, '#iv° I V', 3, ['I':2]).
follows(major, '#iv° I VI', 4, ['ii':4]).
follows(major, '#iv° I vi', 5, ['I':2, 'ii':2]).
follows(major, '#iv° I', 17, ['vi':5, 'VI':4, 'IV':3, 'V':3]).
follows(major, '#iv° IV', 7, ['I':5]).
follows(major, '#iv° V I', 10, ['IV':5, 'V':2]).
follows(major, '#iv° V III', 3, ['vi':3]).
follows(major, '#iv° V', 19, ['I':10, 'III':3]).
follows(major, '#iv° VII', 4, ['iii':2]).
follows(major, '#iv° ii', 5, ['V':3]).
follows(major, '#iv°', 50, ['V':17, 'I':16, 'IV':5, 'ii':5, 'VII':4, 'II':1, 'iv':1, 'iv°':1]).
follows(major, '', 6388, ['I':965, 'IV':896, 'V':895, 'vi':523, 'ii':484, 'bVII':346, 'II':327, 'iii':295, 'VI':204, 'bIII':199, 'III':195, 'bVI':189, 'iv':166, 'v':130, 'i':83, 'bII':72, 'VII':72, '#IV':56, '#iv°':44, 'vii':42, 'vii°':28, 'ii°':20, 'bvii':16, 'biii':15, '#iv':15, 'biii°':15, 'bii°':14, 'vi°':14, 'bvi':13, 'bvi°':12, 'bii':10, 'iii°':10, 'i°':8, 'iv°':5, 'v°':5, 'bvii°':5]).
follows(major, 'I #IV IV', 10, ['I':3, 'bVII':3, 'iii':2]).
follows(major, 'I #IV', 9, ['IV':7]).
follows(major, 'I #iv° IV', 3, ['I':3]).
follows(major, 'I #iv°', 10, ['I':2, 'IV':2, 'VII':2, 'ii':2]).
follows(major, 'I II I', 18, ['II':7, 'vi':3, 'VI':2, 'bVII':2]).
follows(major, 'I II IV', 19, ['I':11, 'V':2, 'vi':2]).
follows(major, 'I II V', 69, ['I':45, 'IV':7, 'II':3, 'bVI':2, 'bVII':2, 'ii':2, 'iii':2, 'vi':2]).
follows(major, 'I II bIII', 7, ['bVII':3, 'IV':2]).
follows(major, 'I II ii', 8, ['V':3, 'iii':2, 'ii°':2]).
follows(major, 'I II iv', 2, ['I':2]).
follows(major, 'I II', 122, ['V':61, 'IV':18, 'I':16, 'ii':8, 'bIII':6, 'VI':5, 'bVII':2, 'iii':2, 'iv':2]).
follows(major, 'I III I', 3, ['IV':2]).
follows(major, 'I III IV', 21, ['V':6, 'I':4, '#iv°':4, 'II':3]).
follows(major, 'I III vi', 45, ['II':9, 'ii':9, 'I':8, 'IV':8, 'V':5, 'iii':2]).
follows(major, 'I III', 71, ['vi':39, 'IV':20, 'VI':4, 'I':2, 'V':2, 'ii':2]).
follows(major, 'I IV #IV', 3, ['V':3]).
follows(major, 'I IV #iv°', 18, ['I':9, 'V':8]).
follows(major, 'I IV I', 777, ['IV':288, 'V':234, 'vi':55, 'ii':52, 'bVII':32, 'II':29, 'bIII':17, 'iii':17, 'III':10, 'iv':8, '#IV':5, 'bVI':5, 'VI':5, 'bII':3, 'VII':3, 'v':3, 'i°':3]).
follows(major, 'I IV II', 47, ['V':29, 'I':6, 'IV':5, 'VI':3, 'bVII':2]).
follows(major, 'I IV III', 17, ['vi':11, 'IV':2]).
follows(major, 'I IV V', 392, ['I':234, 'IV':79, 'vi':25, 'iii':13, 'ii':8, 'III':6, 'bVII':6, 'II':4, '#IV':4, 'bIII':3, 'VI':3, 'bII':2, 'vii°':2]).
follows(major, 'I IV VI', 6, ['ii':4]).
follows(major, 'I IV bIII', 25, ['IV':9, 'I':6, 'bVII':5, 'V':2]).
follows(major, 'I IV bVI', 14, ['I':7, 'V':3, 'bVII':2]).
follows(major, 'I IV bVII', 73, ['IV':24, 'I':14, 'V':11, 'bIII':8, 'VI':3, 'vi':3, 'bvii':3, 'ii':2, 'v':2]).
follows(major, 'I IV i', 6, ['IV':3]).
follows(major, 'I IV ii', 81, ['V':37, 'IV':14, 'I':11, 'bVII':4, 'vi':4, 'VI':3, 'iii':2, 'v':2]).
follows(major, 'I IV iii', 48, ['ii':19, 'vi':10, 'IV':8, 'II':3, 'VI':3, 'V':2]).
follows(major, 'I IV ii°', 2, ['I':2]).
follows(major, 'I IV iv', 54, ['I':45, 'II':3, 'V':2, 'VI':2]).
follows(major, 'I IV v', 6, ['IV':3]).
follows(major, 'I IV vi', 33, ['IV':11, 'V':8, 'II':3, 'bVII':3, 'ii':3, 'iii':3]).
follows(major, 'I IV', 1182, ['I':485, 'V':300, 'ii':70, 'bVII':65, 'iv':51, 'II':41, 'iii':41, 'vi':30, 'bIII':23, 'III':16, '#iv°':16, 'bVI':13, 'v':7, 'VI':6, 'i':6, '#IV':3, 'ii°':2, 'vii°':2]).
follows(major, 'I V I', 522, ['IV':206, 'V':171, 'vi':39, 'ii':21, 'bVII':17, 'II':15, 'iii':14, 'III':7, 'VI':7, 'bIII':6, 'bVI':6, 'iv':4, 'bII':2, 'VII':2, 'v':2]).
follows(major, 'I V II', 17, ['V':6, 'I':3, 'IV':3, 'iii':2]).
follows(major, 'I V III', 7, ['vi':5]).
follows(major, 'I V IV', 219, ['I':133, 'V':47, 'vi':10, 'iii':8, 'bVII':5, 'ii':4, 'II':3, 'bIII':2, '#IV':2, 'VI':2]).
follows(major, 'I V VI', 9, ['I':2, 'II':2, 'IV':2, 'iii':2]).
follows(major, 'I V bIII', 5, ['III':2, 'bVI':2]).
follows(major, 'I V bVI', 7, ['bIII':2, 'bVII':2]).
follows(major, 'I V bVII', 23, ['IV':15, 'I':5, 'V':2]).
follows(major, 'I V bvi°', 2, ['vi':2]).
follows(major, 'I V ii', 30, ['V':15, 'IV':7, 'I':4, 'iii':2, 'vi':2]).
follows(major, 'I V iii', 9, ['IV':3, 'VI':2, 'vi':2]).
follows(major, 'I V iv', 3, ['I':2]).
follows(major, 'I V vi', 112, ['IV':37, 'V':27, 'I':16, 'II':11, 'III':6, 'ii':6, 'iii':4, 'iv':2]).
follows(major, 'I V vii', 5, ['I':2]).
follows(major, 'I V', 738, ['I':342, 'IV':190, 'vi':93, 'ii':25, 'bVII':21, 'II':13, 'VI':9, 'iii':9, 'III':8, 'bVI':6, 'bIII':5, 'vii':4, 'iv':3, '#IV':2, 'VII':2, 'v':2, 'bvi°':2]).
follows(major, 'I VI I', 12, ['V':3, 'VI':3, 'III':2, 'vi':2]).
follows(major, 'I VI II', 20, ['V':16, 'ii':2]).
follows(major, 'I VI IV', 8, ['I':2, 'V':2]).
follows(major, 'I VI V', 5, ['IV':2]).
follows(major, 'I VI ii', 27, ['V':16, 'I':4, 'iii':2]).
follows(major, 'I VI vi°', 2, ['VI':2]).
follows(major, 'I VI', 73, ['ii':26, 'II':20, 'I':7, 'IV':7, 'V':4, 'vi':2, 'ii°':2, 'vi°':2]).
follows(major, 'I VII III', 7, ['vi':3]).
follows(major, 'I VII IV', 5, ['V':4]).
follows(major, 'I VII bVII', 11, ['VI':5, 'V':3, 'I':2]).
follows(major, 'I VII bvi', 2, ['bii':2]).
follows(major, 'I VII iii', 5, ['IV':2, 'VII':2]).
follows(major, 'I VII', 35, ['bVII':10, 'III':6, 'IV':5, 'iii':5, 'I':4, 'bvi':2]).
follows(major, 'I bII I', 9, ['bII':3, 'V':2]).
follows(major, 'I bII i', 2, ['V':2]).
follows(major, 'I bII', 24, ['I':8, 'II':4, 'bIII':4, '#IV':2, 'i':2]).
follows(major, 'I bIII I', 13, ['bIII':6, 'IV':3]).
follows(major, 'I bIII II', 3, ['bII':2]).
follows(major, 'I bIII IV', 30, ['I':20, 'V':7, 'bIII':2]).
follows(major, 'I bIII V', 7, ['I':4]).
follows(major, 'I bIII bVI', 5, ['bIII':2, 'V':2]).
follows(major, 'I bIII bVII', 11, ['I':6, 'bIII':2]).
follows(major, 'I bIII ii', 5, ['V':2]).
follows(major, 'I bIII v', 4, ['i':2]).
follows(major, 'I bIII', 71, ['IV':26, 'I':10, 'bVII':10, 'V':6, 'bVI':5, 'II':3, '#IV':3, 'ii':3, 'v':3]).
follows(major, 'I bVI I', 14, ['bVI':7, 'i':2]).
follows(major, 'I bVI IV', 8, ['I':3, 'bVII':2]).
follows(major, 'I bVI V', 12, ['I':8, 'IV':2]).
follows(major, 'I bVI bIII', 7, ['bVII':3, 'iv':2]).
follows(major, 'I bVI bVII', 12, ['I':5, 'iv':2, 'v':2]).
follows(major, 'I bVI iv', 7, ['bII':2, 'bVII':2]).
follows(major, 'I bVI vi', 3, ['bVII':2]).
follows(major, 'I bVI', 67, ['I':12, 'bVII':12, 'V':11, 'bIII':7, 'IV':7, 'iv':6, 'vi':3, 'bII':2]).
follows(major, 'I bVII I', 112, ['bVII':50, 'IV':26, 'V':7, 'bIII':5, 'bVI':4, 'v':4, 'vi':4, 'II':3, 'i':3, 'ii':3]).
follows(major, 'I bVII IV', 98, ['I':54, 'V':15, 'bVII':9, 'v':7, 'i':3, 'bVI':2, 'ii':2, 'vi':2]).
follows(major, 'I bVII V', 12, ['I':7, 'IV':3]).
follows(major, 'I bVII VI', 10, ['ii':7, 'II':2]).
follows(major, 'I bVII VII', 3, ['I':3]).
follows(major, 'I bVII bIII', 12, ['IV':4, 'bVI':4]).
follows(major, 'I bVII bVI', 11, ['V':7, 'bIII':2]).
follows(major, 'I bVII ii', 4, ['iii':2]).
follows(major, 'I bVII vi', 15, ['IV':4, 'ii':4, 'I':2, 'V':2, 'v':2]).
follows(major, 'I bVII', 207, ['I':72, 'IV':70, 'vi':13, 'bIII':11, 'V':11, 'bVI':11, 'VI':9, 'ii':4, 'VII':3, 'iii':2]).
follows(major, 'I biii° ii', 4, ['I':2, 'V':2]).
follows(major, 'I biii°', 6, ['ii':4]).
follows(major, 'I bii° ii', 11, ['V':7, 'iv':2]).
follows(major, 'I bii°', 10, ['ii':8]).
follows(major, 'I i IV', 12, ['i':4, 'I':3, 'bVII':3]).
follows(major, 'I i vi°', 2, ['bVI':2]).
follows(major, 'I i', 27, ['IV':10, 'v':4, 'I':3, 'iv':3, 'bIII':2, 'vi°':2]).
follows(major, 'I ii I', 78, ['IV':33, 'ii':25, 'V':8, 'vi':4, 'iii':3]).
follows(major, 'I ii IV', 48, ['V':24, 'I':18, 'iii':2, 'vi':2]).
follows(major, 'I ii V', 113, ['I':71, 'ii':18, 'IV':10, 'vi':7, 'III':3, 'bVII':3]).
follows(major, 'I ii VI', 4, ['ii':3]).
follows(major, 'I ii bVII', 9, ['I':4, 'ii':2]).
follows(major, 'I ii i', 3, ['ii':2]).
follows(major, 'I ii iii', 37, ['IV':19, 'ii':9, 'vi':3, 'I':2]).
follows(major, 'I ii ii°', 7, ['I':3, 'iv°':2]).
follows(major, 'I ii vi', 16, ['ii':8, 'I':2, 'bVII':2, 'iii':2]).
follows(major, 'I ii', 282, ['V':98, 'I':57, 'IV':43, 'iii':33, 'vi':15, 'bVII':8, 'VI':5, 'ii°':5, 'III':3, 'bVI':3, 'II':2, 'i':2, 'iv':2, 'v':2]).
follows(major, 'I iii I', 14, ['iii':6, 'IV':2, 'V':2, 'ii':2, 'vi':2]).
follows(major, 'I iii II', 5, ['V':3]).
follows(major, 'I iii III', 2, ['vi':2]).
follows(major, 'I iii IV', 50, ['I':14, 'V':12, 'bVI':4, 'ii':4, 'bVII':3, 'iii':3, 'II':2, 'iv':2, 'vi':2]).
follows(major, 'I iii V', 10, ['I':5, 'vi':2]).
follows(major, 'I iii VI', 11, ['II':4, 'ii':4, 'IV':2]).
follows(major, 'I iii VII', 2, ['iii':2]).
follows(major, 'I iii bIII', 4, ['ii':2]).
follows(major, 'I iii biii', 5, ['ii':5]).
follows(major, 'I iii biii°', 3, ['ii':2]).
follows(major, 'I iii ii', 15, ['V':7, 'I':4]).
follows(major, 'I iii v', 3, ['VI':2]).
follows(major, 'I iii vi', 43, ['IV':12, 'iii':9, 'ii':8, 'I':6, 'V':4]).
follows(major, 'I iii', 144, ['IV':37, 'vi':37, 'I':12, 'ii':12, 'V':10, 'VI':10, 'II':5, 'biii':5, 'bIII':4, 'v':3, 'III':2, 'bVII':2, 'VII':2, 'biii°':2]).
follows(major, 'I iii° VI', 3, ['ii':2]).
follows(major, 'I iii°', 3, ['VI':3]).
follows(major, 'I iv I', 37, ['iv':16, 'IV':7, 'V':3, 'bII':2, 'VI':2]).
follows(major, 'I iv IV', 3, ['I':2]).
follows(major, 'I iv V', 9, ['I':7]).
follows(major, 'I iv bVI', 7, ['bVII':3, 'v':2]).
follows(major, 'I iv bVII', 10, ['bIII':4, 'I':2]).
follows(major, 'I iv v', 7, ['I':2, 'bVI':2]).
follows(major, 'I iv', 67, ['I':28, 'bVII':10, 'V':8, 'v':5, 'bVI':4, 'IV':2, '#IV':2, 'ii':2, 'vi':2]).
follows(major, 'I i° V', 2, ['I':2]).
follows(major, 'I i° ii', 4, ['V':2]).
follows(major, 'I i°', 7, ['V':2, 'ii':2]).
follows(major, 'I v I', 26, ['IV':11, 'v':9, 'bVII':3]).
follows(major, 'I v IV', 12, ['I':3, 'iv':2, 'vi':2]).
follows(major, 'I v VI', 5, ['ii':3]).
follows(major, 'I v bVII', 6, ['IV':4, 'I':2]).
follows(major, 'I v', 55, ['I':23, 'IV':10, 'VI':5, 'bVII':5, 'ii':2, 'iii°':2]).
follows(major, 'I vi I', 80, ['vi':44, 'IV':21, 'V':9, 'II':2, '#iv°':2]).
follows(major, 'I vi II', 37, ['V':15, 'IV':7, 'I':4, 'iv':3, 'vi':3, 'bVII':2]).
follows(major, 'I vi III', 8, ['vi':6]).
follows(major, 'I vi IV', 145, ['V':71, 'I':32, 'ii':14, 'vi':10, 'iii':5, 'bVI':4, 'bVII':4]).
follows(major, 'I vi V', 52, ['I':23, 'IV':17, 'vi':8, 'ii':2, 'iii':2]).
follows(major, 'I vi VI', 4, ['ii':2]).
follows(major, 'I vi bVI', 10, ['I':5, 'V':2, 'bVII':2]).
follows(major, 'I vi bVII', 6, ['V':2]).
follows(major, 'I vi ii', 70, ['V':51, 'IV':8, 'bVII':4, 'I':3]).
follows(major, 'I vi iii', 22, ['IV':7, 'V':4, 'I':3, 'ii':3, 'vi':2]).
follows(major, 'I vi iv', 9, ['V':5, 'bVII':2]).
follows(major, 'I vi', 399, ['IV':121, 'ii':68, 'I':66, 'V':42, 'II':36, 'iii':19, 'bVI':10, 'III':8, 'iv':8, 'VI':4, 'bVII':4, 'v':3, 'vii':3, '#iv°':2]).
follows(major, 'I vii III', 6, ['vi':5]).
follows(major, 'I vii iii', 3, ['I':2]).
follows(major, 'I vii vi', 8, ['VII':2, 'vii':2]).
follows(major, 'I vii', 17, ['vi':6, 'III':5, 'iii':3, 'I':2]).
follows(major, 'I vii°', 4, ['III':3]).
follows(major, 'I vi° bVI', 2, ['#IV':2]).
follows(major, 'I vi°', 3, ['bVI':2]).
follows(major, 'I', 2609, ['IV':715, 'V':515, 'vi':279, 'ii':214, 'bVII':163, 'iii':116, 'II':108, 'VI':70, 'III':65, 'bVI':63, 'bIII':60, 'iv':47, 'v':40, 'VII':30, 'i':26, 'bII':22, 'vii':13, '#IV':10, 'bii°':10, '#iv°':10, 'i°':7, 'biii°':6, 'vii°':4, '#iv':3, 'ii°':3, 'iii°':3, 'vi°':3, 'bii':1, 'bvii':1, 'v°':1, 'bvi°':1]).
follows(major, 'II I II', 16, ['I':6, 'IV':3, 'V':3, 'iii':2]).
follows(major, 'II I III', 6, ['IV':3, 'vi':2]).
follows(major, 'II I IV', 13, ['V':5, 'I':3, 'bVII':2]).
follows(major, 'II I V', 11, ['I':5, 'vi':3, 'II':2]).
follows(major, 'II I VI', 6, ['I':2]).
follows(major, 'II I bVII', 11, ['I':4, 'IV':3, 'bVI':2]).
follows(major, 'II I iii', 3, ['II':2]).
follows(major, 'II I vi', 8, ['I':3, 'ii':2]).
follows(major, 'II I', 75, ['II':14, 'IV':13, 'bVII':10, 'V':8, 'vi':7, 'VI':6, 'III':5, 'iii':3, 'bIII':2, 'VII':2, 'ii':2]).
follows(major, 'II III V', 2, ['VI':2]).
follows(major, 'II III VI', 5, ['III':2]).
follows(major, 'II III', 8, ['VI':4, 'V':2]).
follows(major, 'II IV I', 46, ['II':10, 'IV':9, 'vi':7, 'V':6, 'vii':3, 'III':2, 'bVII':2, 'iii':2]).
follows(major, 'II IV II', 5, ['I':2, 'IV':2]).
follows(major, 'II IV III', 3, ['vi':3]).
follows(major, 'II IV V', 35, ['I':16, 'IV':10, 'vi':3, 'II':2]).
follows(major, 'II IV bIII', 2, ['V':2]).
follows(major, 'II IV iv', 2, ['I':2]).
follows(major, 'II IV vi', 4, ['iii':2]).
follows(major, 'II IV', 76, ['I':27, 'V':26, 'II':4, 'vi':4, 'III':3, 'bVII':3, 'bIII':2, 'iii':2, 'iv':2]).
follows(major, 'II V #IV', 4, ['V':2]).
follows(major, 'II V I', 210, ['IV':66, 'V':40, 'vi':23, 'II':17, 'VI':12, 'ii':12, 'bVII':9, 'III':8, 'iii':3, 'bIII':2, '#IV':2, 'bVI':2, 'VII':2, 'i':2, 'v':2, 'biii°':2]).
follows(major, 'II V II', 14, ['V':9, 'VI':2]).
follows(major, 'II V III', 6, ['vi':3]).
follows(major, 'II V IV', 29, ['I':16, 'V':8, 'iii':4]).
follows(major, 'II V VI', 6, ['II':3, 'V':2]).
follows(major, 'II V VII', 2, ['iii':2]).
follows(major, 'II V bVI', 2, ['V':2]).
follows(major, 'II V ii', 9, ['V':6]).
follows(major, 'II V iii', 9, ['vi':4, 'ii':2]).
follows(major, 'II V vi', 11, ['II':5, 'IV':2]).
follows(major, 'II V', 253, ['I':157, 'IV':29, 'II':11, 'vi':10, 'ii':9, 'iii':8, 'III':6, 'VI':6, '#IV':3, 'bVI':3, 'bVII':2, 'VII':2, 'i':2, 'v':2]).
follows(major, 'II VI I', 4, ['V':2]).
follows(major, 'II VI II', 11, ['V':6, 'VI':2]).
follows(major, 'II VI V', 8, ['I':3, 'II':3]).
follows(major, 'II VI', 29, ['II':10, 'V':5, 'I':4, 'ii':3, 'IV':2, 'iii':2]).
follows(major, 'II bII I', 5, ['IV':2, 'VII':2]).
follows(major, 'II bII II', 3, ['V':3]).
follows(major, 'II bII', 10, ['I':6, 'II':3]).
follows(major, 'II bIII III', 3, ['IV':2]).
follows(major, 'II bIII IV', 4, ['V':2]).
follows(major, 'II bIII bVII', 3, ['I':2]).
follows(major, 'II bIII', 15, ['IV':4, 'bVII':3, 'III':2, 'V':2]).
follows(major, 'II bVII I', 4, ['ii':2]).
follows(major, 'II bVII V', 2, ['I':2]).
follows(major, 'II bVII', 14, ['I':4, 'IV':2, 'V':2]).
follows(major, 'II ii V', 20, ['I':13, 'IV':3]).
follows(major, 'II ii iii', 6, ['IV':2, 'ii':2]).
follows(major, 'II ii ii°', 2, ['I':2]).
follows(major, 'II ii', 25, ['V':15, 'iii':4, 'ii°':2]).
follows(major, 'II iii I', 2, ['V':2]).
follows(major, 'II iii II', 3, ['I':2]).
follows(major, 'II iii V', 3, ['II':2]).
follows(major, 'II iii', 14, ['II':3, 'V':3, 'I':2, 'IV':2]).
follows(major, 'II iv I', 5, ['V':2]).
follows(major, 'II iv V', 4, ['I':2]).
follows(major, 'II iv', 7, ['I':4, 'V':3]).
follows(major, 'II v I', 5, ['IV':5]).
follows(major, 'II v', 9, ['I':5]).
follows(major, 'II vi II', 10, ['vi':4, 'I':3, 'IV':2]).
follows(major, 'II vi', 15, ['II':6, 'III':2, 'V':2]).
follows(major, 'II vii iii', 4, ['V':2, 'vi':2]).
follows(major, 'II vii', 6, ['iii':2]).
follows(major, 'II', 468, ['V':197, 'I':65, 'IV':62, 'VI':27, 'ii':24, 'bIII':14, 'vi':14, 'bVII':12, 'iii':11, 'v':9, 'bII':8, 'III':8, 'iv':8, 'vii':4, '#iv':2, '#IV':1, 'i':1, 'iii°':1]).
follows(major, 'III #IV V', 2, ['I':2]).
follows(major, 'III #IV VII', 6, ['V':2, 'ii':2]).
follows(major, 'III I IV', 9, ['I':4, 'V':3]).
follows(major, 'III I V', 8, ['I':3, 'vi':2]).
follows(major, 'III I', 29, ['IV':9, 'V':7, 'VI':3, 'III':2, 'vi':2]).
follows(major, 'III II', 4, ['I':2]).
follows(major, 'III IV #iv°', 5, ['I':3, 'V':2]).
follows(major, 'III IV I', 8, ['IV':3, 'V':3, 'VI':2]).
follows(major, 'III IV II', 4, ['I':2, 'V':2]).
follows(major, 'III IV V', 17, ['I':11, 'vi':2]).
follows(major, 'III IV bVI', 4, ['I':3]).
follows(major, 'III IV iii', 2, ['ii':2]).
follows(major, 'III IV', 39, ['V':13, 'I':7, '#iv°':5, 'II':4, 'bVI':4, 'III':2, 'iii':2]).
follows(major, 'III V IV', 3, ['V':2]).
follows(major, 'III V', 13, ['I':4, 'IV':3, 'VI':2]).
follows(major, 'III VI II', 6, ['III':2, 'ii':2]).
follows(major, 'III VI III', 6, ['VI':2, 'vi':2]).
follows(major, 'III VI IV', 4, ['I':2]).
follows(major, 'III VI V', 6, ['I':2]).
follows(major, 'III VI ii', 5, ['V':2]).
follows(major, 'III VI', 28, ['II':6, 'V':5, 'ii':5, 'III':4, 'IV':4, 'VII':2]).
follows(major, 'III VII #IV', 6, ['III':2]).
follows(major, 'III VII I', 5, ['ii':2]).
follows(major, 'III VII vii°', 2, ['III':2]).
follows(major, 'III VII', 12, ['I':4, '#IV':4, 'bvi':2, 'vii°':2]).
follows(major, 'III bIII II', 4, ['bIII':2]).
follows(major, 'III bIII', 7, ['II':4]).
follows(major, 'III ii V', 4, ['I':3]).
follows(major, 'III ii', 7, ['V':4]).
follows(major, 'III vi I', 19, ['IV':11, 'ii':3, 'vi':2]).
follows(major, 'III vi II', 43, ['V':19, 'IV':8, 'ii':6, 'I':5, 'v':2]).
follows(major, 'III vi III', 4, ['vi':2]).
follows(major, 'III vi IV', 34, ['V':16, 'ii':6, 'I':5, 'II':2, 'vi':2]).
follows(major, 'III vi V', 19, ['I':8, 'IV':8, 'II':2]).
follows(major, 'III vi bVII', 4, ['III':2]).
follows(major, 'III vi bvi', 2, ['v':2]).
follows(major, 'III vi ii', 25, ['V':14, 'I':4, 'IV':2, 'iii':2, 'vi':2]).
follows(major, 'III vi iii', 5, ['vi':2]).
follows(major, 'III vi v', 8, ['I':5, '#IV':2]).
follows(major, 'III vi', 147, ['II':35, 'IV':28, 'ii':22, 'I':17, 'V':15, 'v':8, 'bVII':4, 'iii':4, 'III':3, 'iv':3, '#iv°':3, 'bvi':2]).
follows(major, 'III vii III', 4, ['vi':3]).
follows(major, 'III vii', 5, ['III':4]).
follows(major, 'III vii° III', 2, ['V':2]).
follows(major, 'III vii°', 2, ['III':2]).
follows(major, 'III', 259, ['vi':119, 'IV':33, 'I':25, 'VI':25, 'V':11, 'bIII':7, 'ii':7, 'VII':6, 'vii':5, 'II':3, 'bII':2, '#IV':2, 'bVI':2, 'iii':2, 'iv':2, 'vii°':2, 'bVII':1, 'i':1, 'bii':1, '#iv':1, 'v':1, 'iii°':1]).
follows(major, 'IV #IV V', 6, ['I':4]).
follows(major, 'IV #IV', 10, ['V':6, 'VI':2]).
follows(major, 'IV #iv° I', 14, ['vi':5, 'VI':3, 'IV':2, 'V':2]).
follows(major, 'IV #iv° IV', 2, ['I':2]).
follows(major, 'IV #iv° V', 10, ['I':4, 'III':3]).
follows(major, 'IV #iv°', 26, ['I':13, 'V':10, 'IV':2]).
follows(major, 'IV I #IV', 4, ['IV':3]).
follows(major, 'IV I II', 51, ['V':26, 'IV':13, 'I':4, 'bIII':3, 'ii':2]).
follows(major, 'IV I III', 26, ['vi':14, 'IV':8, 'I':2]).
follows(major, 'IV I IV', 585, ['I':310, 'V':124, 'bVII':33, 'ii':25, 'vi':18, 'bIII':13, 'iii':13, 'II':12, 'iv':11, 'III':7, 'bVI':5, 'v':4, '#iv°':4, 'i':3, '#IV':2]).
follows(major, 'IV I V', 415, ['I':203, 'IV':128, 'vi':47, 'bVII':13, 'ii':11, 'II':4, 'iii':3, 'vii':2]).
follows(major, 'IV I VI', 9, ['ii':4, 'II':3]).
follows(major, 'IV I VII', 6, ['I':2, 'bVII':2]).
follows(major, 'IV I bII', 7, ['I':4, 'II':2]).
follows(major, 'IV I bIII', 37, ['IV':19, 'bVII':5, 'I':3, 'V':3, 'ii':2, 'v':2]).
follows(major, 'IV I bVI', 14, ['IV':4, 'V':3, 'I':2, 'bVII':2]).
follows(major, 'IV I bVII', 104, ['IV':49, 'I':30, 'V':8, 'vi':6, 'bIII':4, 'bVI':3, 'VI':2]).
follows(major, 'IV I biii°', 2, ['ii':2]).
follows(major, 'IV I i', 9, ['v':3, 'iv':2]).
follows(major, 'IV I ii', 110, ['V':35, 'I':26, 'IV':24, 'iii':9, 'vi':7, 'III':2, 'bVII':2, 'v':2]).
follows(major, 'IV I iii', 50, ['vi':17, 'IV':13, 'ii':7, 'V':5, 'VI':3, 'I':2]).
follows(major, 'IV I iv', 13, ['I':11]).
follows(major, 'IV I i°', 4, ['V':2]).
follows(major, 'IV I v', 13, ['I':4, 'IV':4, 'bVII':3]).
follows(major, 'IV I vi', 129, ['IV':40, 'I':22, 'ii':20, 'II':14, 'V':14, 'iii':6, 'bVI':5, 'III':2, 'bVII':2]).
follows(major, 'IV I vii', 4, ['III':3]).
follows(major, 'IV I', 1280, ['IV':400, 'V':333, 'vi':115, 'ii':95, 'bVII':91, 'iii':48, 'II':47, 'bIII':34, 'III':25, 'bVI':14, 'iv':13, 'v':11, 'VI':10, 'i':9, 'bII':7, 'VII':6, '#IV':5, 'vii':5, 'i°':4, 'biii°':2]).
follows(major, 'IV II I', 16, ['VI':4, 'V':3, 'vi':3, 'III':2, 'IV':2]).
follows(major, 'IV II IV', 13, ['I':4, 'V':3, 'II':2]).
follows(major, 'IV II V', 46, ['I':34, 'IV':4, 'ii':2, 'vi':2]).
follows(major, 'IV II VI', 5, ['I':2, 'ii':2]).
follows(major, 'IV II bII', 2, ['I':2]).
follows(major, 'IV II', 79, ['V':42, 'I':12, 'IV':11, 'VI':5, 'bII':2, 'bVII':2, 'iii':2, 'v':2]).
follows(major, 'IV III V', 2, ['I':2]).
follows(major, 'IV III bIII', 4, ['II':4]).
follows(major, 'IV III ii', 3, ['V':2]).
follows(major, 'IV III vi', 26, ['II':7, 'I':4, 'V':3, 'ii':3, 'IV':2, 'bVII':2, 'v':2]).
follows(major, 'IV III', 43, ['vi':23, 'bIII':4, 'VI':4, 'I':3, 'ii':3, 'IV':2, 'V':2]).
follows(major, 'IV V #IV', 4, ['IV':3]).
follows(major, 'IV V I', 584, ['IV':233, 'V':113, 'vi':82, 'ii':39, 'iii':29, 'bVII':20, 'III':11, 'bIII':10, 'II':9, 'bVI':7, 'VII':6, 'VI':5, 'v':5, 'vii':3, 'bII':2, 'i':2, 'iv':2]).
follows(major, 'IV V II', 14, ['IV':5, 'V':3, 'I':2, 'vii':2]).
follows(major, 'IV V III', 13, ['vi':11]).
follows(major, 'IV V IV', 194, ['I':89, 'V':79, 'iii':8, 'ii':6, 'vi':4, 'II':2, 'III':2]).
follows(major, 'IV V VI', 10, ['vi':3, 'IV':2, 'V':2, 'ii':2]).
follows(major, 'IV V bII', 3, ['I':3]).
follows(major, 'IV V bIII', 7, ['I':3, 'IV':3]).
follows(major, 'IV V bVII', 21, ['IV':10, 'V':5, 'I':4]).
follows(major, 'IV V bvi°', 2, ['vi':2]).
follows(major, 'IV V ii', 22, ['V':9, 'IV':6, 'iii':4, 'vi':2]).
follows(major, 'IV V iii', 33, ['IV':10, 'vi':10, 'V':3, 'VI':3, 'ii':3, 'III':2]).
follows(major, 'IV V vi', 86, ['IV':24, 'V':16, 'I':15, 'II':10, 'ii':9, 'iii':5, 'iv':2]).
follows(major, 'IV V', 771, ['I':399, 'IV':158, 'vi':71, 'iii':33, 'ii':22, 'bVII':20, 'II':13, 'III':13, 'VI':12, 'bIII':7, '#IV':4, 'iv':4, 'bII':3, 'bVI':3, 'i':3, 'bvi°':2, 'vii°':2]).
follows(major, 'IV VI ii', 8, ['V':4, 'bVII':2]).
follows(major, 'IV VI', 14, ['ii':7, 'II':2]).
follows(major, 'IV bII', 3, ['bIII':2]).
follows(major, 'IV bIII I', 12, ['IV':7]).
follows(major, 'IV bIII II', 5, ['V':4]).
follows(major, 'IV bIII IV', 24, ['I':7, 'bIII':7, 'V':4, 'bVII':2, 'v':2]).
follows(major, 'IV bIII V', 10, ['I':6, 'IV':2, 'VI':2]).
follows(major, 'IV bIII bVI', 3, ['bIII':2]).
follows(major, 'IV bIII bVII', 14, ['I':4, 'bIII':4, 'IV':4, 'i':2]).
follows(major, 'IV bIII ii', 3, ['I':2]).
follows(major, 'IV bIII', 65, ['IV':18, 'I':12, 'bVII':11, 'V':8, 'II':5, 'bVI':3, 'ii':3]).
follows(major, 'IV bVI I', 18, ['V':7, 'iii':3, 'II':2, 'IV':2]).
follows(major, 'IV bVI IV', 6, ['I':3, 'bIII':2]).
follows(major, 'IV bVI V', 9, ['I':5, 'IV':3]).
follows(major, 'IV bVI bVII', 9, ['I':6]).
follows(major, 'IV bVI', 44, ['I':18, 'V':9, 'bVII':8, 'IV':5, 'bIII':2]).
follows(major, 'IV bVII I', 43, ['IV':11, 'V':5, 'bVII':5, 'vi':5, 'ii':4, 'iii':4, 'v':3, 'II':2]).
follows(major, 'IV bVII IV', 69, ['I':30, 'bVII':15, 'V':14, 'v':5, 'bIII':2]).
follows(major, 'IV bVII V', 22, ['I':12, 'IV':5, 'bVII':2]).
follows(major, 'IV bVII VI', 7, ['IV':2, 'ii':2]).
follows(major, 'IV bVII VII', 4, ['I':2]).
follows(major, 'IV bVII bIII', 20, ['bVII':6, 'bVI':5, 'II':3, 'I':2]).
follows(major, 'IV bVII v', 4, ['I':2]).
follows(major, 'IV bVII vi', 7, ['V':3, 'IV':2]).
follows(major, 'IV bVII', 158, ['IV':51, 'I':33, 'bIII':19, 'V':18, 'vi':7, 'VI':6, 'ii':6, 'v':4, 'bvii':4, 'II':3, 'VII':2, 'vii°':2]).
follows(major, 'IV biii°', 3, ['I':2]).
follows(major, 'IV i IV', 12, ['bVII':3, 'i':3, 'I':2, 'bIII':2]).
follows(major, 'IV i bVII', 4, ['bVI':2]).
follows(major, 'IV i ii', 2, ['V':2]).
follows(major, 'IV i', 24, ['IV':10, 'bVII':4, 'I':2, 'V':2, 'ii':2]).
follows(major, 'IV ii I', 36, ['IV':14, 'ii':7, 'V':5, 'vi':4, 'iii':3]).
follows(major, 'IV ii III', 4, ['vi':2]).
follows(major, 'IV ii IV', 25, ['I':11, 'V':5, 'ii':5]).
follows(major, 'IV ii V', 76, ['I':52, 'ii':8, 'IV':5, 'vi':4, 'iii':3, 'III':2]).
follows(major, 'IV ii VI', 6, ['V':2, 'ii':2]).
follows(major, 'IV ii bVII', 6, ['V':3, 'I':2]).
follows(major, 'IV ii iii', 6, ['ii':2, 'vi':2]).
follows(major, 'IV ii v', 2, ['I':2]).
follows(major, 'IV ii vi', 8, ['V':3, 'IV':2, 'v':2]).
follows(major, 'IV ii', 155, ['V':69, 'I':29, 'IV':21, 'vi':8, 'bVII':6, 'iii':6, 'III':4, 'VI':4, 'iv':2, 'v':2]).
follows(major, 'IV iii I', 7, ['IV':2, 'vi':2]).
follows(major, 'IV iii II', 3, ['V':3]).
follows(major, 'IV iii IV', 24, ['V':7, 'I':6, 'iii':6, 'III':2, 'ii':2]).
follows(major, 'IV iii V', 9, ['I':5, 'IV':3]).
follows(major, 'IV iii VI', 7, ['ii':3]).
follows(major, 'IV iii ii', 72, ['V':25, 'I':19, 'IV':9, 'iii':7, 'vi':5, 'III':2, 'VI':2, 'bVII':2]).
follows(major, 'IV iii vi', 23, ['ii':9, 'II':4, 'IV':4, 'iii':4]).
follows(major, 'IV iii', 120, ['ii':55, 'IV':20, 'vi':16, 'V':7, 'I':6, 'VI':6, 'II':3, 'bIII':2]).
follows(major, 'IV ii°', 2, ['I':2]).
follows(major, 'IV iv I', 74, ['V':16, 'IV':11, 'vi':9, 'VI':7, 'II':6, 'v':5, 'ii':4, 'III':3, 'iv':3, 'bVII':2, 'iii':2]).
follows(major, 'IV iv II', 3, ['V':3]).
follows(major, 'IV iv V', 4, ['I':3]).
follows(major, 'IV iv VI', 2, ['IV':2]).
follows(major, 'IV iv bVI', 3, ['bVII':2]).
follows(major, 'IV iv', 75, ['I':56, 'V':4, 'II':3, 'bVI':3, 'VI':2, 'iii':2]).
follows(major, 'IV v I', 3, ['IV':2]).
follows(major, 'IV v IV', 11, ['I':4, 'v':3, 'bIII':2, 'bVII':2]).
follows(major, 'IV v bIII', 4, ['i':2]).
follows(major, 'IV v', 21, ['IV':8, 'bIII':4, 'I':3, 'i':2, 'ii':2]).
follows(major, 'IV vi I', 7, ['IV':5]).
follows(major, 'IV vi II', 16, ['V':6, 'I':5, 'IV':5]).
follows(major, 'IV vi IV', 35, ['I':14, 'vi':9, 'V':7]).
follows(major, 'IV vi V', 34, ['IV':18, 'I':9, 'vi':3, 'iii':2]).
follows(major, 'IV vi bVII', 8, ['vi':5]).
follows(major, 'IV vi ii', 12, ['V':3, 'I':2, 'IV':2, 'iii':2]).
follows(major, 'IV vi iii', 10, ['IV':4, 'II':2, 'ii':2]).
follows(major, 'IV vi', 109, ['IV':28, 'V':26, 'II':16, 'ii':10, 'I':8, 'bVII':8, 'iii':8, 'vii':2]).
follows(major, 'IV vii III', 2, ['vii':2]).
follows(major, 'IV vii', 3, ['III':2]).
follows(major, 'IV vii° III', 4, ['vi':4]).
follows(major, 'IV vii°', 7, ['III':4, 'I':2]).
follows(major, 'IV', 1996, ['I':690, 'V':482, 'ii':126, 'bVII':124, 'iii':95, 'vi':90, 'II':71, 'iv':71, 'bIII':53, 'III':40, 'bVI':38, '#iv°':24, 'i':22, 'v':20, 'VI':13, '#IV':9, 'vii°':7, 'bII':3, 'vii':3, 'biii°':3, 'VII':2, 'ii°':2, 'iv°':2, '#iv':1, 'bvi':1, 'bvii':1, 'iii°':1, 'v°':1, 'vi°':1]).
follows(major, 'V #IV IV', 11, ['V':3, 'I':2, 'bIII':2, 'III':2]).
follows(major, 'V #IV V', 5, ['I':2]).
follows(major, 'V #IV', 17, ['IV':8, 'V':5]).
follows(major, 'V #iv° V', 4, ['I':3]).
follows(major, 'V #iv°', 4, ['V':3]).
follows(major, 'V I #IV', 4, ['IV':3]).
follows(major, 'V I II', 44, ['V':20, 'IV':8, 'I':4, 'VI':4, 'bIII':3]).
follows(major, 'V I III', 39, ['vi':22, 'IV':12, 'VI':2]).
follows(major, 'V I IV', 669, ['I':304, 'V':193, 'ii':34, 'bVII':25, 'iv':25, 'II':19, 'iii':18, 'vi':12, '#iv°':9, 'bIII':7, 'bVI':6, 'III':5, 'VI':4, 'v':2, 'vii°':2]).
follows(major, 'V I V', 380, ['I':205, 'IV':70, 'vi':49, 'ii':12, 'bVII':8, 'II':6, 'bVI':6, 'VI':6, 'iii':6, 'III':5, 'bIII':2]).
follows(major, 'V I VI', 36, ['II':14, 'ii':10, 'I':4, 'IV':3, 'vi':2]).
follows(major, 'V I VII', 19, ['bVII':7, 'IV':4, 'iii':3, 'III':2]).
follows(major, 'V I bII', 6, ['I':3]).
follows(major, 'V I bIII', 25, ['IV':12, 'bVI':3, 'I':2, '#IV':2, 'bVII':2]).
follows(major, 'V I bVI', 28, ['I':8, 'bIII':5, 'V':5, 'iv':3, 'bII':2, 'bVII':2]).
follows(major, 'V I bVII', 74, ['I':28, 'IV':27, 'VI':6, 'bVI':4, 'vi':3, 'bIII':2, 'V':2]).
follows(major, 'V I bii°', 7, ['ii':7]).
follows(major, 'V I i', 9, ['IV':4, 'vi°':2]).
follows(major, 'V I ii', 131, ['V':48, 'iii':24, 'I':23, 'IV':16, 'vi':6, 'ii°':3, 'bVII':2, 'i':2]).
follows(major, 'V I iii', 75, ['IV':27, 'vi':18, 'I':5, 'ii':5, 'VI':4, 'V':3, 'biii':3, 'VII':2, 'v':2]).
follows(major, 'V I iii°', 2, ['VI':2]).
follows(major, 'V I iv', 24, ['I':12, 'bVII':5, 'V':3, 'bVI':3]).
follows(major, 'V I v', 21, ['I':10, 'IV':2, 'bVII':2]).
follows(major, 'V I vi', 213, ['IV':71, 'I':38, 'ii':38, 'V':17, 'II':13, 'iii':11, 'III':7, 'bVI':5, 'iv':4, 'VI':2, 'bVII':2, 'v':2]).
follows(major, 'V I vii', 11, ['vi':5, 'III':3]).
follows(major, 'V I', 1505, ['IV':503, 'V':297, 'vi':179, 'ii':118, 'bVII':69, 'iii':65, 'II':42, 'III':38, 'VI':34, 'bVI':33, 'bIII':24, 'iv':21, 'v':18, 'VII':15, 'i':9, 'vii':9, 'bii°':7, 'bII':6, '#IV':4, '#iv':2, 'biii°':2, 'iii°':2, '#iv°':2, 'vi°':2]).
follows(major, 'V II I', 9, ['V':3, 'bVII':3, 'IV':2]).
follows(major, 'V II III', 3, ['VI':2]).
follows(major, 'V II IV', 12, ['V':4, 'I':3, 'III':2]).
follows(major, 'V II V', 29, ['I':11, 'II':8, 'IV':3, 'VI':3]).
follows(major, 'V II VI', 7, ['II':4, 'V':2]).
follows(major, 'V II iii', 5, ['V':2]).
follows(major, 'V II', 61, ['V':23, 'IV':11, 'I':7, 'VI':6, 'iii':4, 'III':3, 'bIII':2, 'vii':2]).
follows(major, 'V III I', 4, ['IV':2]).
follows(major, 'V III IV', 3, ['V':2]).
follows(major, 'V III vi', 24, ['IV':9, 'V':5, 'II':3, 'ii':3, 'I':2]).
follows(major, 'V III', 35, ['vi':22, 'I':4, 'IV':3, 'V':2, 'VI':2]).
follows(major, 'V IV #IV', 3, ['V':2]).
follows(major, 'V IV I', 336, ['IV':127, 'V':98, 'vi':30, 'ii':18, 'bVII':15, 'iii':11, 'II':9, 'III':7, 'bVI':4, 'i':4, 'bIII':3, 'v':3, 'bII':2, 'VII':2]).
follows(major, 'V IV II', 9, ['V':5, 'I':2, 'IV':2]).
follows(major, 'V IV III', 7, ['vi':4]).
follows(major, 'V IV V', 191, ['I':87, 'IV':55, 'vi':22, 'iii':9, 'II':4, 'ii':4, 'VI':3, 'III':2, 'bVII':2]).
follows(major, 'V IV VI', 3, ['ii':2]).
follows(major, 'V IV bIII', 9, ['I':3, 'II':2, 'bVII':2]).
follows(major, 'V IV bVII', 13, ['IV':5, 'bIII':3, 'I':2, 'vi':2]).
follows(major, 'V IV ii', 15, ['IV':5, 'I':4, 'vi':3, 'V':2]).
follows(major, 'V IV iii', 27, ['ii':18, 'IV':4, 'V':2, 'vi':2]).
follows(major, 'V IV vi', 30, ['V':14, 'IV':6, 'I':3, 'ii':3, 'II':2]).
follows(major, 'V IV', 496, ['I':241, 'V':139, 'iii':27, 'vi':26, 'ii':16, 'bVII':11, 'II':9, 'III':7, 'bIII':6, '#IV':3, 'VI':3, 'i':2, 'iv':2]).
follows(major, 'V VI I', 4, ['VI':2]).
follows(major, 'V VI II', 12, ['I':3, 'V':3, 'VI':2, 'bVII':2]).
follows(major, 'V VI IV', 9, ['III':3, 'I':2, 'bIII':2]).
follows(major, 'V VI V', 9, ['I':4, 'VI':2]).
follows(major, 'V VI ii', 3, ['I':2]).
follows(major, 'V VI', 40, ['II':10, 'IV':9, 'V':5, 'I':4, 'ii':3, 'vi':3, 'iii':2]).
follows(major, 'V VII iii', 4, ['IV':2]).
follows(major, 'V VII', 8, ['iii':3, 'I':2]).
follows(major, 'V bII I', 5, ['IV':2, 'VII':2]).
follows(major, 'V bII', 6, ['I':5]).
follows(major, 'V bIII III', 2, ['V':2]).
follows(major, 'V bIII IV', 3, ['bIII':2]).
follows(major, 'V bIII', 18, ['I':5, 'IV':3, 'bVI':3, 'III':2, 'bVII':2]).
follows(major, 'V bVI I', 4, ['bII':2]).
follows(major, 'V bVI V', 7, ['I':4, 'bVI':2]).
follows(major, 'V bVI bVII', 8, ['I':2, 'iv':2]).
follows(major, 'V bVI', 26, ['V':6, 'bVII':6, 'I':4, 'bIII':4]).
follows(major, 'V bVII I', 13, ['IV':4, 'bVII':4, 'V':2]).
follows(major, 'V bVII IV', 30, ['I':13, 'V':7, 'bVII':3, 'II':2]).
follows(major, 'V bVII V', 9, ['IV':3, 'I':2]).
follows(major, 'V bVII VI', 5, ['bVI':2]).
follows(major, 'V bVII bIII', 2, ['i':2]).
follows(major, 'V bVII', 55, ['IV':24, 'I':13, 'V':9, 'VI':4, 'bIII':2]).
follows(major, 'V bvi° vi', 7, ['V':3]).
follows(major, 'V bvi°', 7, ['vi':6]).
follows(major, 'V i IV', 5, ['i':2]).
follows(major, 'V i bIII', 4, ['IV':2]).
follows(major, 'V i iv', 9, ['V':3, 'bVII':2, 'i':2]).
follows(major, 'V i', 27, ['iv':8, 'IV':5, 'bIII':4, 'bVI':4, 'V':2]).
follows(major, 'V ii I', 8, ['IV':3, 'V':3, 'ii':2]).
follows(major, 'V ii IV', 17, ['I':7, 'V':6, 'vi':3]).
follows(major, 'V ii V', 93, ['I':54, 'ii':21, 'IV':8, 'vi':3, 'iii':2]).
follows(major, 'V ii VI', 2, ['ii':2]).
follows(major, 'V ii bVII', 5, ['V':2]).
follows(major, 'V ii iii', 14, ['IV':5, 'ii':5, 'V':2]).
follows(major, 'V ii vi', 7, ['ii':3]).
follows(major, 'V ii', 118, ['V':66, 'IV':14, 'iii':12, 'I':8, 'vi':7, 'bVII':4, 'bIII':2, 'VI':2]).
follows(major, 'V iii II', 2, ['I':2]).
follows(major, 'V iii IV', 18, ['V':9, 'ii':3, 'I':2, 'iii':2, 'vi':2]).
follows(major, 'V iii V', 5, ['I':2, 'iii':2]).
follows(major, 'V iii VI', 14, ['ii':10]).
follows(major, 'V iii bVII', 2, ['IV':2]).
follows(major, 'V iii ii', 6, ['I':3]).
follows(major, 'V iii vi', 29, ['ii':10, 'V':6, 'II':4, 'I':3, 'IV':3]).
follows(major, 'V iii', 75, ['vi':24, 'IV':16, 'VI':13, 'V':5, 'ii':5, 'III':3, 'I':2, 'II':2, 'bVII':2]).
follows(major, 'V iv I', 8, ['V':3, 'iv':3]).
follows(major, 'V iv V', 2, ['I':2]).
follows(major, 'V iv', 16, ['I':8, 'V':3]).
follows(major, 'V v I', 6, ['IV':2, 'v':2]).
follows(major, 'V v', 11, ['I':6, 'II':2]).
follows(major, 'V vi I', 38, ['IV':13, 'vi':10, 'V':7, 'iii':3, 'II':2, 'ii':2]).
follows(major, 'V vi II', 32, ['V':12, 'IV':10, 'vi':3, 'I':2, 'vii':2]).
follows(major, 'V vi III', 12, ['vi':5, 'I':3, 'IV':3]).
follows(major, 'V vi IV', 88, ['V':32, 'I':29, 'ii':11, 'vi':6, 'iii':3, 'II':2, 'III':2]).
follows(major, 'V vi V', 65, ['IV':21, 'I':20, 'vi':15, 'ii':3, 'II':2]).
follows(major, 'V vi bVII', 6, ['IV':2, 'vi':2]).
follows(major, 'V vi ii', 23, ['V':10, 'I':5, 'IV':5, 'III':2]).
follows(major, 'V vi iii', 12, ['IV':9, 'vi':3]).
follows(major, 'V vi iv', 6, ['I':4]).
follows(major, 'V vi', 254, ['IV':74, 'V':51, 'I':36, 'II':31, 'ii':19, 'iii':12, 'III':11, 'bVII':6, 'iv':6, 'bVI':3, 'VI':2]).
follows(major, 'V vii I', 2, ['iii':2]).
follows(major, 'V vii III', 5, ['vi':3]).
follows(major, 'V vii iii', 4, ['I':2]).
follows(major, 'V vii', 14, ['III':5, 'I':2, 'iii':2]).
follows(major, 'V', 1877, ['I':808, 'IV':378, 'vi':199, 'ii':101, 'iii':66, 'bVII':51, 'II':48, 'VI':38, 'III':31, 'bVI':27, 'i':21, 'bIII':18, 'iv':16, '#IV':15, 'vii':12, 'v':11, 'VII':7, 'bvi°':7, 'bII':6, '#iv°':4, 'vii°':3, '#iv':2, 'iii°':2, 'bvii°':2, 'bvi':1, 'bii°':1, 'ii°':1, 'v°':1]).
follows(major, 'VI I III', 3, ['IV':2]).
follows(major, 'VI I IV', 6, ['I':3, 'II':2]).
follows(major, 'VI I V', 7, ['bIII':2, 'IV':2]).
follows(major, 'VI I VI', 5, ['I':3]).
follows(major, 'VI I', 28, ['IV':6, 'V':6, 'VI':5, 'III':3, 'vi':3, 'II':2]).
follows(major, 'VI II I', 7, ['IV':3]).
follows(major, 'VI II V', 41, ['I':29, 'II':2, 'IV':2, 'VI':2, 'iii':2]).
follows(major, 'VI II VI', 8, ['II':4, 'V':2]).
follows(major, 'VI II bII', 2, ['II':2]).
follows(major, 'VI II ii', 5, ['V':4]).
follows(major, 'VI II', 70, ['V':36, 'VI':8, 'I':7, 'ii':5, 'III':3, 'bVII':3, 'bII':2, 'IV':2]).
follows(major, 'VI III VI', 6, ['III':2]).
follows(major, 'VI III', 10, ['VI':5, 'vi':2]).
follows(major, 'VI IV I', 11, ['vi':3, 'IV':2, 'V':2, 'ii':2]).
follows(major, 'VI IV III', 3, ['vi':3]).
follows(major, 'VI IV V', 8, ['I':5]).
follows(major, 'VI IV bIII', 2, ['V':2]).
follows(major, 'VI IV bVI', 3, ['I':2]).
follows(major, 'VI IV bVII', 4, ['VI':2]).
follows(major, 'VI IV iv', 2, ['I':2]).
follows(major, 'VI IV', 39, ['I':9, 'V':8, 'bVII':4, 'III':3, 'bVI':3, 'ii':3, 'bIII':2, 'iv':2, 'vi':2]).
follows(major, 'VI V I', 13, ['vi':3, 'II':2, 'IV':2, 'V':2, 'VI':2, 'iii':2]).
follows(major, 'VI V II', 8, ['V':4, 'VI':3]).
follows(major, 'VI V IV', 5, ['V':3]).
follows(major, 'VI V', 33, ['I':13, 'II':6, 'IV':5, 'VI':3]).
follows(major, 'VI bVI V', 7, ['I':6]).
follows(major, 'VI bVI', 10, ['V':7]).
follows(major, 'VI bVII IV', 4, ['I':3]).
follows(major, 'VI bVII VI', 2, ['bVI':2]).
follows(major, 'VI bVII VII', 5, ['I':3]).
follows(major, 'VI bVII', 9, ['IV':3, 'VII':3, 'VI':2]).
follows(major, 'VI ii I', 13, ['V':5, 'IV':3, 'ii':2, 'iii':2]).
follows(major, 'VI ii III', 3, ['vi':2]).
follows(major, 'VI ii IV', 4, ['I':2]).
follows(major, 'VI ii V', 63, ['I':51, 'ii':4, 'IV':3, 'iii':3]).
follows(major, 'VI ii VI', 10, ['ii':9]).
follows(major, 'VI ii bVII', 4, ['VI':2]).
follows(major, 'VI ii iii', 8, ['IV':4, 'ii':4]).
follows(major, 'VI ii ii°', 3, ['I':2]).
follows(major, 'VI ii iv', 10, ['I':4, 'ii':2]).
follows(major, 'VI ii vi', 3, ['ii':2]).
follows(major, 'VI ii', 112, ['V':56, 'I':11, 'VI':9, 'iii':8, 'iv':8, 'IV':4, 'bVII':4, 'ii°':3, 'III':2, 'v':2, 'vi':2]).
follows(major, 'VI iii VI', 6, ['iii':3]).
follows(major, 'VI iii', 10, ['VI':4, 'ii':2]).
follows(major, 'VI vi IV', 2, ['V':2]).
follows(major, 'VI vi VI', 2, ['vi':2]).
follows(major, 'VI vi ii', 3, ['V':2]).
follows(major, 'VI vi', 14, ['ii':3, 'I':2, 'IV':2, 'VI':2]).
follows(major, 'VI vi°', 3, ['VI':2]).
follows(major, 'VI', 286, ['ii':91, 'II':57, 'IV':32, 'V':25, 'I':23, 'bVI':9, 'bVII':9, 'iii':9, 'vi':9, 'III':7, 'VII':4, 'vi°':3, '#IV':2, 'ii°':2, 'bIII':1, 'iv':1, 'vii':1, 'v°':1]).
follows(major, 'VII #IV III', 2, ['VII':2]).
follows(major, 'VII #IV VII', 9, ['#IV':3, 'I':2, 'V':2]).
follows(major, 'VII #IV', 11, ['VII':3, 'III':2]).
follows(major, 'VII I IV', 8, ['I':4, 'bVII':2]).
follows(major, 'VII I bVII', 5, ['I':2, 'IV':2]).
follows(major, 'VII I ii', 7, ['V':2]).
follows(major, 'VII I vi', 5, ['IV':3]).
follows(major, 'VII I', 36, ['IV':7, 'ii':6, 'V':5, 'vi':5, 'bVII':4, 'iii':3, 'bII':2]).
follows(major, 'VII II', 3, ['VI':2]).
follows(major, 'VII III I', 4, ['IV':2]).
follows(major, 'VII III vi', 5, ['ii':2]).
follows(major, 'VII III', 15, ['vi':5, 'I':4, 'VI':2]).
follows(major, 'VII IV V', 5, ['I':3]).
follows(major, 'VII IV', 7, ['V':4, 'I':2]).
follows(major, 'VII V I', 17, ['IV':8, 'V':3, 'VI':2]).
follows(major, 'VII V', 18, ['I':16]).
follows(major, 'VII VI', 3, ['V':2]).
follows(major, 'VII bVII V', 3, ['I':2]).
follows(major, 'VII bVII VI', 8, ['II':3, 'bVI':3]).
follows(major, 'VII bVII', 14, ['VI':7, 'V':3, 'I':2]).
follows(major, 'VII bvi bii', 3, ['I':2]).
follows(major, 'VII bvi', 4, ['bii':3]).
follows(major, 'VII ii vi', 2, ['ii':2]).
follows(major, 'VII ii', 2, ['vi':2]).
follows(major, 'VII iii IV', 6, ['V':2, 'iii':2]).
follows(major, 'VII iii V', 5, ['I':2, 'vi':2]).
follows(major, 'VII iii VI', 5, ['ii':4]).
follows(major, 'VII iii VII', 4, ['iii':3]).
follows(major, 'VII iii', 25, ['IV':6, 'VI':5, 'VII':4, 'V':3, 'I':2, 'vi':2]).
follows(major, 'VII vii° III', 2, ['vii°':2]).
follows(major, 'VII vii°', 2, ['III':2]).
follows(major, 'VII', 118, ['I':31, 'iii':19, 'bVII':13, 'III':10, 'V':9, 'IV':6, '#IV':5, 'bvi':4, 'II':3, 'VI':3, 'bIII':2, 'ii':2, 'biii':2, 'vi':2, 'vii':2, 'vii°':2, 'i':1, '#iv':1, 'v':1]).
follows(major, 'bII #IV V', 4, ['I':3]).
follows(major, 'bII #IV', 13, ['V':3, 'I':2, 'bIII':2, 'bVI':2]).
follows(major, 'bII #iv VII', 3, ['iii':3]).
follows(major, 'bII #iv', 3, ['VII':3]).
follows(major, 'bII I IV', 8, ['I':5]).
follows(major, 'bII I VII', 4, ['iii':2]).
follows(major, 'bII I bII', 4, ['I':3]).
follows(major, 'bII I bIII', 3, ['I':2]).
follows(major, 'bII I', 33, ['IV':7, 'VII':4, 'ii':4, 'bII':3, 'bIII':3, 'vi':3, 'V':2, 'iv':2]).
follows(major, 'bII II V', 6, ['I':2, '#IV':2]).
follows(major, 'bII II', 6, ['V':5]).
follows(major, 'bII V', 5, ['I':3]).
follows(major, 'bII bIII', 10, ['I':2]).
follows(major, 'bII bVI IV', 2, ['I':2]).
follows(major, 'bII bVI bII', 4, ['bVI':3]).
follows(major, 'bII bVI bIII', 5, ['bII':2]).
follows(major, 'bII bVI', 12, ['bII':3, 'bIII':3]).
follows(major, 'bII bVII I', 3, ['IV':2]).
follows(major, 'bII bVII', 7, ['I':3, 'bVI':2]).
follows(major, 'bII i V', 2, ['I':2]).
follows(major, 'bII i', 4, ['V':2]).
follows(major, 'bII ii V', 3, ['I':3]).
follows(major, 'bII ii', 4, ['V':3]).
follows(major, 'bII', 91, ['I':32, 'II':8, '#IV':8, 'bVI':7, 'bIII':6, 'V':5, 'bVII':5, 'i':4, 'ii':4, 'IV':3, '#iv':3, 'iv':2, 'VI':1, 'biii':1, 'bvi':1, 'bvii':1]).
follows(major, 'bIII I II', 2, ['V':2]).
follows(major, 'bIII I IV', 18, ['I':12, 'bIII':2, 'V':2]).
follows(major, 'bIII I V', 4, ['I':3]).
follows(major, 'bIII I bIII', 11, ['I':4, 'IV':3]).
follows(major, 'bIII I', 46, ['IV':16, 'bIII':10, 'vi':4, 'II':3, 'V':3, 'bVII':2, 'iv':2]).
follows(major, 'bIII II I', 2, ['bVII':2]).
follows(major, 'bIII II V', 9, ['I':6, 'IV':2]).
follows(major, 'bIII II bII', 4, ['I':3]).
follows(major, 'bIII II bIII', 4, ['IV':2]).
follows(major, 'bIII II', 17, ['V':7, 'bII':3, 'bIII':3, 'I':2]).
follows(major, 'bIII III V', 2, ['IV':2]).
follows(major, 'bIII III', 10, ['IV':2, 'V':2]).
follows(major, 'bIII IV I', 48, ['IV':15, 'bIII':11, 'bVII':6, 'II':4, 'ii':4, 'V':2, 'vi':2]).
follows(major, 'bIII IV V', 20, ['I':12, 'bVII':4, 'IV':2]).
follows(major, 'bIII IV bII', 3, ['bIII':2]).
follows(major, 'bIII IV bIII', 15, ['IV':8, 'I':2, 'V':2]).
follows(major, 'bIII IV bVII', 10, ['IV':4, 'bIII':2]).
follows(major, 'bIII IV iv', 3, ['bVI':2]).
follows(major, 'bIII IV v', 4, ['bIII':2]).
follows(major, 'bIII IV', 88, ['I':36, 'bIII':13, 'V':13, 'bVII':6, 'bII':3, 'i':3, 'iv':3, 'v':3, 'ii':2]).
follows(major, 'bIII V I', 26, ['IV':8, 'V':3, 'iii':3, 'bVII':2, 'ii':2, 'iv':2, 'v':2, 'vi':2]).
follows(major, 'bIII V VI', 3, ['IV':2]).
follows(major, 'bIII V', 41, ['I':23, 'IV':4, 'i':3, 'VI':2]).
follows(major, 'bIII bII', 14, ['I':5, 'bVI':2]).
follows(major, 'bIII bVI II', 3, ['V':3]).
follows(major, 'bIII bVI V', 8, ['I':3, 'vi':2]).
follows(major, 'bIII bVI bII', 7, ['I':2, 'V':2, 'bVI':2]).
follows(major, 'bIII bVI bIII', 17, ['bVI':7, 'IV':4, 'ii':2]).
follows(major, 'bIII bVI bVII', 5, ['I':3, 'bVI':2]).
follows(major, 'bIII bVI bvi', 2, ['bIII':2]).
follows(major, 'bIII bVI ii', 3, ['V':2]).
follows(major, 'bIII bVI', 50, ['bIII':14, 'V':8, 'bII':7, 'I':5, 'II':3, 'bVII':3, 'III':2, 'ii':2, 'iv':2, 'bvi':2]).
follows(major, 'bIII bVII I', 20, ['bIII':5, 'bVII':5, 'IV':4, 'bVI':2]).
follows(major, 'bIII bVII IV', 13, ['I':5, 'bIII':3, 'bVII':2]).
follows(major, 'bIII bVII V', 2, ['I':2]).
follows(major, 'bIII bVII bIII', 14, ['bVII':5, 'V':4, 'IV':2]).
follows(major, 'bIII bVII i', 5, ['I':2, 'IV':2]).
follows(major, 'bIII bVII', 42, ['I':13, 'bIII':11, 'IV':9, 'i':4, 'bVI':2]).
follows(major, 'bIII biii', 3, ['bVI':2]).
follows(major, 'bIII bvii', 2, ['bIII':2]).
follows(major, 'bIII i V', 3, ['I':2]).
follows(major, 'bIII i iv', 3, ['V':2]).
follows(major, 'bIII i', 10, ['IV':3, 'iv':3, 'V':2]).
follows(major, 'bIII ii I', 3, ['IV':2]).
follows(major, 'bIII ii IV', 6, ['I':2, 'V':2]).
follows(major, 'bIII ii V', 8, ['I':6]).
follows(major, 'bIII ii', 19, ['V':8, 'IV':4, 'I':3]).
follows(major, 'bIII iv bIII', 5, ['bVI':2]).
follows(major, 'bIII iv', 8, ['bIII':3, 'i':3]).
follows(major, 'bIII v', 8, ['I':2, 'i':2]).
follows(major, 'bIII vi', 3, ['IV':2]).
follows(major, 'bIII', 315, ['IV':64, 'I':42, 'bVI':42, 'bVII':35, 'V':31, 'II':17, 'ii':15, 'bII':13, 'i':10, 'III':8, 'v':7, 'iv':6, '#IV':4, 'biii':3, 'vi':3, 'VI':2, 'VII':2, 'iii':2, 'bvii':2, 'bii':1, '#iv':1, 'bvi':1, 'vii':1, 'ii°':1, 'v°':1, 'vi°':1]).
follows(major, 'bVI #IV bIII', 2, ['bII':2]).
follows(major, 'bVI #IV', 4, ['bIII':2]).
follows(major, 'bVI I II', 3, ['V':2]).
follows(major, 'bVI I IV', 7, ['I':5]).
follows(major, 'bVI I V', 8, ['I':5, 'vi':3]).
follows(major, 'bVI I VI', 2, ['ii':2]).
follows(major, 'bVI I bVI', 9, ['I':5, 'IV':2]).
follows(major, 'bVI I i', 4, ['IV':2]).
follows(major, 'bVI I ii', 3, ['V':2]).
follows(major, 'bVI I iii', 5, ['IV':3]).
follows(major, 'bVI I vi', 10, ['I':4, 'bVI':3, 'IV':2]).
follows(major, 'bVI I', 51, ['V':8, 'IV':7, 'bVI':7, 'vi':6, 'iii':4, 'II':3, 'i':3, 'ii':3, 'bII':2, 'VI':2]).
follows(major, 'bVI II', 4, ['V':3]).
follows(major, 'bVI IV I', 6, ['IV':3]).
follows(major, 'bVI IV II', 2, ['V':2]).
follows(major, 'bVI IV', 19, ['I':8, 'bVII':4, 'II':2, 'bIII':2, 'V':2]).
follows(major, 'bVI V #IV', 3, ['IV':3]).
follows(major, 'bVI V I', 48, ['IV':13, 'vi':10, 'bVII':5, 'V':4, 'ii':4, 'bVI':3, 'VI':2, 'iv':2]).
follows(major, 'bVI V IV', 12, ['I':6, 'bIII':2, 'bVII':2]).
follows(major, 'bVI V bVI', 4, ['V':2]).
follows(major, 'bVI V', 68, ['I':42, 'IV':11, '#IV':3, 'bVI':3, 'vi':3, 'i':2, 'iv':2]).
follows(major, 'bVI VI bVII', 4, ['VI':2, 'VII':2]).
follows(major, 'bVI VI', 5, ['bVII':4]).
follows(major, 'bVI bII #iv', 2, ['VII':2]).
follows(major, 'bVI bII V', 2, ['I':2]).
follows(major, 'bVI bII bVI', 6, ['bII':3, 'bIII':2]).
follows(major, 'bVI bII ii', 2, ['V':2]).
follows(major, 'bVI bII', 16, ['bVI':4, 'I':3, 'V':2, 'bVII':2, 'ii':2, '#iv':2]).
follows(major, 'bVI bIII IV', 11, ['I':4, 'bII':2]).
follows(major, 'bVI bIII V', 5, ['I':3, 'i':2]).
follows(major, 'bVI bIII bII', 4, ['bVI':2]).
follows(major, 'bVI bIII bVI', 13, ['bIII':5, 'bII':3, 'bVII':2]).
follows(major, 'bVI bIII ii', 2, ['V':2]).
follows(major, 'bVI bIII iv', 6, ['bIII':3, 'i':3]).
follows(major, 'bVI bIII', 40, ['bVI':10, 'IV':6, 'iv':6, 'bII':4, 'V':4, 'bVII':4, 'I':3, 'ii':2]).
follows(major, 'bVI bVII I', 32, ['V':8, 'bVI':7, 'vi':5, 'IV':4, 'bVII':3]).
follows(major, 'bVI bVII V', 5, ['I':3]).
follows(major, 'bVI bVII bIII', 5, ['bVI':2]).
follows(major, 'bVI bVII bVI', 9, ['bVII':5, 'v':2]).
follows(major, 'bVI bVII iv', 4, ['v':4]).
follows(major, 'bVI bVII v', 5, ['I':3]).
follows(major, 'bVI bVII', 51, ['I':22, 'bVI':7, 'v':5, 'iv':4, 'bIII':3, 'V':3, 'IV':2, 'i':2]).
follows(major, 'bVI bvi', 2, ['bIII':2]).
follows(major, 'bVI i', 4, ['bVI':2]).
follows(major, 'bVI ii V', 2, ['I':2]).
follows(major, 'bVI ii', 4, ['V':2]).
follows(major, 'bVI iv V', 4, ['I':3]).
follows(major, 'bVI iv bVII', 3, ['V':2]).
follows(major, 'bVI iv', 15, ['bII':3, 'V':3, 'bVII':3, 'I':2, 'bVI':2]).
follows(major, 'bVI v bVII', 2, ['V':2]).
follows(major, 'bVI v iv', 4, ['bIII':2]).
follows(major, 'bVI v', 11, ['iv':4, 'bVI':2, 'bVII':2]).
follows(major, 'bVI vi bVII', 4, ['I':2]).
follows(major, 'bVI vi', 5, ['bVII':3]).
follows(major, 'bVI', 263, ['V':56, 'I':46, 'bVII':39, 'bIII':29, 'IV':16, 'bII':15, 'iv':12, 'v':10, 'VI':5, 'vi':5, 'II':4, '#IV':4, 'i':4, 'III':3, 'ii':3, 'bvii':3, 'bii':2, 'bvi':2, 'VII':1, 'iii':1, '#iv':1, 'vii':1, 'vii°':1]).
follows(major, 'bVII I #IV', 2, ['IV':2]).
follows(major, 'bVII I II', 9, ['V':3, 'I':2, 'bIII':2]).
follows(major, 'bVII I IV', 66, ['I':27, 'V':13, 'bVII':9, 'bIII':5, 'iii':3, 'ii':2, 'iv':2, '#iv°':2]).
follows(major, 'bVII I V', 28, ['I':14, 'IV':3, 'bVII':3, 'ii':2, 'vi':2]).
follows(major, 'bVII I bIII', 11, ['bVII':5, 'IV':4]).
follows(major, 'bVII I bVI', 17, ['bVII':8, 'I':2, 'vi':2]).
follows(major, 'bVII I bVII', 75, ['I':44, 'IV':20, 'bIII':4, 'bVI':4]).
follows(major, 'bVII I i', 4, ['IV':3]).
follows(major, 'bVII I ii', 13, ['V':4, 'bVII':4, 'VI':2]).
follows(major, 'bVII I iii', 6, ['IV':2, 'VI':2, 'vi':2]).
follows(major, 'bVII I v', 10, ['I':5, 'IV':2, 'bVII':2]).
follows(major, 'bVII I vi', 24, ['II':6, 'V':4, 'IV':3, 'ii':3, 'I':2, 'bVI':2, 'iii':2]).
follows(major, 'bVII I', 236, ['bVII':60, 'IV':56, 'V':26, 'vi':21, 'bVI':14, 'ii':13, 'II':9, 'bIII':9, 'v':9, 'iii':6, 'i':4, '#IV':2, 'VI':2, 'VII':2]).
follows(major, 'bVII II IV', 2, ['I':2]).
follows(major, 'bVII II', 8, ['IV':2]).
follows(major, 'bVII III VII', 2, ['vii°':2]).
follows(major, 'bVII III', 3, ['VII':2]).
follows(major, 'bVII IV I', 146, ['IV':44, 'bVII':44, 'V':22, 'bIII':7, 'vi':6, 'II':4, 'iii':4, 'bVI':3, 'ii':3, 'v':3, 'i':2]).
follows(major, 'bVII IV II', 3, ['VI':2]).
follows(major, 'bVII IV V', 49, ['I':25, 'IV':9, 'bVII':6, 'vi':5]).
follows(major, 'bVII IV bIII', 7, ['bVII':3]).
follows(major, 'bVII IV bVI', 4, ['bVII':2]).
follows(major, 'bVII IV bVII', 37, ['IV':19, 'I':7, 'V':4, 'bIII':3]).
follows(major, 'bVII IV i', 6, ['bVII':3, 'IV':2]).
follows(major, 'bVII IV ii', 6, ['V':3]).
follows(major, 'bVII IV iii', 4, ['vi':2]).
follows(major, 'bVII IV v', 10, ['IV':4, 'I':2, 'bIII':2]).
follows(major, 'bVII IV vi', 7, ['II':2]).
follows(major, 'bVII IV', 218, ['I':102, 'V':41, 'bVII':27, 'v':10, 'bIII':7, 'vi':7, 'ii':6, 'i':5, 'bVI':4, 'II':3, 'iii':3]).
follows(major, 'bVII V I', 55, ['IV':19, 'vi':7, 'V':6, 'ii':5, 'iii':4, 'iv':4, 'bVII':3, 'III':2, 'bVI':2, 'VII':2]).
follows(major, 'bVII V IV', 14, ['I':7, 'V':4, 'bIII':2]).
follows(major, 'bVII V bVII', 5, ['IV':2, 'V':2]).
follows(major, 'bVII V ii', 2, ['V':2]).
follows(major, 'bVII V iv', 2, ['I':2]).
follows(major, 'bVII V vi', 2, ['bVII':2]).
follows(major, 'bVII V', 77, ['I':46, 'IV':12, 'bVII':4, 'II':3, 'i':2, 'ii':2, 'iv':2, 'vi':2]).
follows(major, 'bVII VI II', 6, ['V':5]).
follows(major, 'bVII VI IV', 5, ['bVI':2, 'bVII':2]).
follows(major, 'bVII VI V', 4, ['II':2]).
follows(major, 'bVII VI bVI', 10, ['V':7]).
follows(major, 'bVII VI ii', 12, ['V':8]).
follows(major, 'bVII VI', 34, ['ii':11, 'bVI':9, 'II':6, 'IV':3, 'V':3]).
follows(major, 'bVII VII I', 10, ['IV':3, 'bVII':2]).
follows(major, 'bVII VII', 15, ['I':10]).
follows(major, 'bVII bIII I', 8, ['IV':3, 'V':2]).
follows(major, 'bVII bIII IV', 10, ['I':4, 'bVII':2]).
follows(major, 'bVII bIII V', 8, ['I':6]).
follows(major, 'bVII bIII bVI', 17, ['bIII':5, 'bII':3, 'II':2, 'iv':2, 'bvi':2]).
follows(major, 'bVII bIII bVII', 12, ['bIII':7, 'IV':2]).
follows(major, 'bVII bIII biii', 2, ['bVI':2]).
follows(major, 'bVII bIII i', 3, ['iv':2]).
follows(major, 'bVII bIII', 64, ['bVI':17, 'bVII':11, 'IV':8, 'I':7, 'V':6, 'II':3, 'i':3, 'biii':2]).
follows(major, 'bVII bVI V', 12, ['I':8, 'IV':2]).
follows(major, 'bVII bVI bIII', 6, ['V':2]).
follows(major, 'bVII bVI bVII', 11, ['bVI':5, 'I':4]).
follows(major, 'bVII bVI', 29, ['V':9, 'bVII':7, 'bIII':4, 'v':3, 'iv':2]).
follows(major, 'bVII bvii', 5, ['IV':2]).
follows(major, 'bVII i I', 6, ['IV':3, 'bVII':2]).
follows(major, 'bVII i bVII', 3, ['i':2]).
follows(major, 'bVII i', 13, ['I':5, 'IV':2, 'bVII':2]).
follows(major, 'bVII ii iii', 3, ['IV':2]).
follows(major, 'bVII ii', 15, ['I':3, 'bVII':3, 'iii':3, 'v':2]).
follows(major, 'bVII iv v', 6, ['bVI':3]).
follows(major, 'bVII iv', 6, ['v':4]).
follows(major, 'bVII v I', 5, ['iv':2]).
follows(major, 'bVII v', 11, ['I':5, 'bIII':2, 'i':2]).
follows(major, 'bVII vi I', 7, ['IV':2, 'bVII':2]).
follows(major, 'bVII vi IV', 9, ['I':6]).
follows(major, 'bVII vi V', 6, ['I':3, 'IV':2]).
follows(major, 'bVII vi bVII', 3, ['vi':2]).
follows(major, 'bVII vi ii', 7, ['v':3, 'V':2, 'vi':2]).
follows(major, 'bVII vi', 35, ['IV':6, 'V':6, 'I':5, 'ii':5, 'II':3, 'bVI':3, 'bVII':2, 'v':2]).
follows(major, 'bVII', 572, ['I':152, 'IV':144, 'V':61, 'bIII':51, 'vi':31, 'VI':28, 'bVI':23, 'ii':15, 'v':11, 'VII':10, 'i':9, 'II':8, 'iv':6, 'bvii':5, 'bII':3, 'III':3, 'iii':3, 'vii°':3, 'bvi':1, 'vii':1, 'ii°':1, '#iv°':1, 'vi°':1, 'bvii°':1]).
follows(major, 'bii #IV VII', 6, ['#IV':2, 'V':2]).
follows(major, 'bii #IV', 6, ['VII':3, 'I':2]).
follows(major, 'bii I VII', 2, ['bvi':2]).
follows(major, 'bii I ii', 2, ['V':2]).
follows(major, 'bii I', 6, ['VII':2, 'ii':2]).
follows(major, 'bii', 15, ['I':4, '#IV':3, 'ii':2, 'bIII':1, 'bVI':1, 'biii':1, 'iii':1, 'iv':1, 'v':1]).
follows(major, 'biii bVI bII', 3, ['#iv':2]).
follows(major, 'biii ii V', 9, ['I':5, 'IV':2]).
follows(major, 'biii ii bII', 2, ['I':2]).
follows(major, 'biii ii', 10, ['V':6, 'bII':2]).
follows(major, 'biii', 19, ['ii':7, 'bVI':4, '#IV':2, 'bIII':1, 'IV':1, 'VI':1, 'bii':1, 'iii':1, 'iv':1]).
follows(major, 'biii° ii I', 4, ['IV':2]).
follows(major, 'biii° ii V', 6, ['I':4]).
follows(major, 'biii° ii', 9, ['V':5, 'I':3]).
follows(major, 'biii°', 16, ['ii':9, 'I':5, 'IV':1, 'iii':1]).
follows(major, 'bii° ii V', 9, ['I':7]).
follows(major, 'bii° ii', 13, ['V':8, 'iv':3]).
follows(major, 'bii°', 14, ['ii':10, 'I':2, 'V':2]).
follows(major, 'bvi bIII V', 3, ['I':2]).
follows(major, 'bvi bIII', 6, ['V':2]).
follows(major, 'bvi bii I', 2, ['ii':2]).
follows(major, 'bvi bii', 3, ['I':2]).
follows(major, 'bvi', 15, ['bIII':3, 'bii':3, 'v':3, 'I':1, 'bII':1, 'V':1, 'VI':1, 'bVII':1, 'biii':1]).
follows(major, 'bvii bIII bvii', 2, ['bIII':2]).
follows(major, 'bvii bIII', 5, ['bvii':2]).
follows(major, 'bvii i', 2, ['bII':2]).
follows(major, 'bvii', 20, ['IV':5, 'I':3, 'bIII':3, 'i':2, 'II':1, 'bVI':1, 'bii':1, 'ii':1, 'biii':1, 'bvi':1, 'vi':1]).
follows(major, 'bvii°', 5, ['I':1, 'bVII':1, 'VII':1, 'vi':1, 'vi°':1]).
follows(major, 'bvi° vi V', 5, ['I':2]).
follows(major, 'bvi° vi', 9, ['V':5]).
follows(major, 'bvi°', 12, ['vi':8, 'I':1, 'V':1, 'v°':1, 'vi°':1]).
follows(major, 'i I IV', 7, ['I':6]).
follows(major, 'i I bVII', 4, ['I':3]).
follows(major, 'i I iv', 4, ['v':2]).
follows(major, 'i I', 18, ['IV':7, 'bVII':4, 'iv':3]).
follows(major, 'i II V', 3, ['I':2]).
follows(major, 'i II', 2, ['V':2]).
follows(major, 'i IV I', 8, ['IV':2, 'i':2]).
follows(major, 'i IV V', 6, ['I':4]).
follows(major, 'i IV bVII', 8, ['bIII':2, 'IV':2]).
follows(major, 'i IV i', 8, ['IV':4, 'ii':2]).
follows(major, 'i IV', 35, ['bVII':8, 'i':8, 'I':6, 'V':5, 'bIII':2, 'bVI':2, 'iv':2]).
follows(major, 'i V I', 6, ['iv':2]).
follows(major, 'i V', 11, ['I':6, 'bVI':2]).
follows(major, 'i VII', 2, ['I':2]).
follows(major, 'i bIII IV', 4, ['iv':2]).
follows(major, 'i bIII', 7, ['bVI':3, 'IV':2]).
follows(major, 'i bVI V', 6, ['I':3]).
follows(major, 'i bVI bVII', 4, ['i':2]).
follows(major, 'i bVI', 11, ['V':3, 'bVII':3]).
follows(major, 'i bVII', 7, ['bVI':2, 'i':2]).
follows(major, 'i ii I', 4, ['ii':2]).
follows(major, 'i ii IV', 3, ['V':2]).
follows(major, 'i ii V', 3, ['I':3]).
follows(major, 'i ii', 14, ['I':3, 'IV':3, 'V':3, 'i':2]).
follows(major, 'i iv V', 8, ['I':5, 'i':3]).
follows(major, 'i iv', 18, ['V':5, 'bVII':3, 'i':3, 'bII':2, 'v':2]).
follows(major, 'i v', 9, ['bVI':2, 'bVII':2]).
follows(major, 'i vi° bVI', 2, ['V':2]).
follows(major, 'i vi°', 3, ['bVI':2]).
follows(major, 'i', 121, ['IV':26, 'I':18, 'iv':15, 'V':9, 'bVI':9, 'ii':9, 'bIII':7, 'bVII':7, 'v':7, 'bII':4, 'vi°':3, 'II':2, 'VII':2, 'bvii':1, 'bii°':1, 'ii°':1]).
follows(major, 'ii I III', 2, ['vi':2]).
follows(major, 'ii I IV', 83, ['I':38, 'V':14, 'ii':7, 'iii':6, 'iv':6, 'II':5, 'bIII':3]).
follows(major, 'ii I V', 37, ['I':19, 'IV':10, 'ii':2, 'vi':2]).
follows(major, 'ii I VI', 4, ['IV':2]).
follows(major, 'ii I bVII', 9, ['vi':4, 'ii':2]).
follows(major, 'ii I ii', 51, ['I':21, 'V':7, 'iii':7, 'IV':5, 'vi':5, 'i':2, 'ii°':2]).
follows(major, 'ii I iii', 15, ['vi':5, 'ii':4, 'I':3]).
follows(major, 'ii I vi', 17, ['IV':5, 'ii':5, 'I':3, 'V':2]).
follows(major, 'ii I vii', 3, ['III':2]).
follows(major, 'ii I', 194, ['IV':67, 'ii':38, 'V':32, 'vi':17, 'iii':14, 'bVII':8, 'VI':3, 'v':3, 'vii':3, 'III':2]).
follows(major, 'ii II V', 2, ['I':2]).
follows(major, 'ii II v', 2, ['I':2]).
follows(major, 'ii II', 8, ['V':2, 'v':2]).
follows(major, 'ii III I', 4, ['VI':2]).
follows(major, 'ii III IV', 3, ['V':3]).
follows(major, 'ii III vi', 12, ['II':3, 'IV':3, 'I':2]).
follows(major, 'ii III', 20, ['vi':11, 'I':3, 'IV':3]).
follows(major, 'ii IV I', 69, ['IV':16, 'ii':12, 'V':11, 'vi':11, 'iii':6, 'bVII':5, 'iv':2]).
follows(major, 'ii IV III', 3, ['vi':2]).
follows(major, 'ii IV V', 58, ['I':36, 'IV':10, 'vi':4, 'iii':3, 'ii':2]).
follows(major, 'ii IV ii', 10, ['I':3, 'IV':3, 'V':3]).
follows(major, 'ii IV iii', 14, ['ii':8, 'bIII':2]).
follows(major, 'ii IV vi', 9, ['IV':4, 'V':2]).
follows(major, 'ii IV', 142, ['I':52, 'V':49, 'iii':14, 'vi':9, 'ii':8, 'III':3, 'bVII':3]).
follows(major, 'ii V I', 430, ['IV':121, 'ii':64, 'vi':58, 'V':54, 'bVII':23, 'iii':23, 'III':11, 'bVI':11, 'VI':10, 'II':8, 'iv':7, 'v':7, 'bii°':7, 'VII':5, 'i':4, 'bIII':3, 'vii':3, '#IV':2, '#iv':2]).
follows(major, 'ii V III', 6, ['vi':3]).
follows(major, 'ii V IV', 50, ['I':24, 'V':14, 'iii':6, 'ii':5]).
follows(major, 'ii V bVII', 9, ['I':3, 'bIII':2, 'VI':2]).
follows(major, 'ii V i', 6, ['IV':2, 'iv':2]).
follows(major, 'ii V ii', 53, ['V':38, 'bVII':4, 'I':3, 'iii':3]).
follows(major, 'ii V iii', 17, ['vi':9, 'VI':6]).
follows(major, 'ii V vi', 23, ['IV':7, 'ii':7, 'V':3]).
follows(major, 'ii V', 441, ['I':273, 'IV':47, 'ii':46, 'vi':23, 'iii':14, 'bVII':9, 'III':6, 'i':6, 'bVI':4, 'bIII':3, 'VI':3]).
follows(major, 'ii VI V', 3, ['I':3]).
follows(major, 'ii VI ii', 22, ['V':7, 'VI':7, 'I':3]).
follows(major, 'ii VI', 23, ['ii':14, 'V':3, 'bVII':2]).
follows(major, 'ii bII I', 7, ['IV':2, 'ii':2]).
follows(major, 'ii bII', 8, ['I':6, 'IV':2]).
follows(major, 'ii bIII', 6, ['IV':2]).
follows(major, 'ii bVI', 5, ['I':2]).
follows(major, 'ii bVII I', 11, ['IV':5, 'vi':2]).
follows(major, 'ii bVII IV', 5, ['I':3]).
follows(major, 'ii bVII V', 13, ['I':9, 'ii':2]).
follows(major, 'ii bVII VI', 3, ['bVI':2]).
follows(major, 'ii bVII bIII', 2, ['bVI':2]).
follows(major, 'ii bVII ii', 3, ['bVII':3]).
follows(major, 'ii bVII', 39, ['V':11, 'I':10, 'IV':6, 'ii':3, 'bIII':2, 'VI':2]).
follows(major, 'ii i ii', 6, ['I':2, 'IV':2, 'i':2]).
follows(major, 'ii i', 8, ['ii':4]).
follows(major, 'ii iii I', 5, ['V':2, 'ii':2]).
follows(major, 'ii iii IV', 43, ['V':19, 'I':9, 'iii':9, 'II':3]).
follows(major, 'ii iii V', 11, ['I':8]).
follows(major, 'ii iii ii', 25, ['I':7, 'V':7, 'iii':7, 'IV':3]).
follows(major, 'ii iii vi', 9, ['ii':4, 'IV':2, 'iii':2]).
follows(major, 'ii iii', 82, ['IV':36, 'ii':20, 'V':9, 'vi':9, 'I':5]).
follows(major, 'ii ii° I', 9, ['II':3, 'ii':3]).
follows(major, 'ii ii° V', 2, ['I':2]).
follows(major, 'ii ii° ii', 3, ['V':2]).
follows(major, 'ii ii° iv°', 2, ['I':2]).
follows(major, 'ii ii°', 13, ['I':6, 'V':2, 'ii':2, 'iv°':2]).
follows(major, 'ii iv I', 20, ['VI':3, 'vi':3, 'IV':2, 'V':2, 'bVII':2, 'ii':2]).
follows(major, 'ii iv V', 2, ['I':2]).
follows(major, 'ii iv', 21, ['I':12, 'V':2, 'ii':2]).
follows(major, 'ii v I', 4, ['IV':3]).
follows(major, 'ii v', 13, ['I':4, 'bVII':2, 'ii':2]).
follows(major, 'ii vi I', 5, ['ii':2]).
follows(major, 'ii vi II', 3, ['V':2]).
follows(major, 'ii vi IV', 18, ['I':5, 'V':5, 'iii':3, 'vi':2]).
follows(major, 'ii vi V', 9, ['I':5, 'vi':2]).
follows(major, 'ii vi ii', 25, ['vi':14, 'IV':3, 'V':3, 'bVI':2]).
follows(major, 'ii vi v', 5, ['IV':3, 'ii':2]).
follows(major, 'ii vi', 61, ['ii':18, 'IV':16, 'V':7, 'I':5, 'bVII':4, 'II':3, 'v':3, 'iii':2]).
follows(major, 'ii vii° III', 3, ['vi':3]).
follows(major, 'ii vii°', 4, ['III':3]).
follows(major, 'ii', 826, ['V':312, 'I':141, 'IV':112, 'iii':67, 'vi':45, 'bVII':32, 'VI':21, 'III':18, 'iv':17, 'v':11, 'ii°':10, 'II':7, 'bVI':7, 'bII':6, 'i':5, 'bIII':4, 'vii°':4, 'biii':2, 'biii°':2, 'bii':1, 'bvi':1, '#iv°':1]).
follows(major, 'iii I IV', 7, ['V':4, 'I':2]).
follows(major, 'iii I V', 12, ['I':3, 'II':2, 'ii':2, 'vi':2]).
follows(major, 'iii I ii', 7, ['iii':2]).
follows(major, 'iii I iii', 11, ['I':5, 'vi':2]).
follows(major, 'iii I vi', 7, ['IV':4]).
follows(major, 'iii I vii', 3, ['vi':2]).
follows(major, 'iii I', 45, ['V':8, 'iii':8, 'IV':7, 'ii':6, 'vi':6, 'II':3, 'VII':2, 'vii':2]).
follows(major, 'iii II I', 7, ['II':3]).
follows(major, 'iii II V', 10, ['I':6]).
follows(major, 'iii II VI', 4, ['I':2]).
follows(major, 'iii II', 23, ['V':9, 'I':6, 'VI':4]).
follows(major, 'iii III', 6, ['vi':3]).
follows(major, 'iii IV I', 48, ['IV':13, 'V':9, 'vi':9, 'ii':8, 'iii':6]).
follows(major, 'iii IV II', 7, ['bII':2, 'IV':2, 'iii':2]).
follows(major, 'iii IV V', 84, ['I':42, 'IV':15, 'vi':12, 'ii':6, 'iii':5, 'II':2]).
follows(major, 'iii IV bVI', 5, ['I':3]).
follows(major, 'iii IV bVII', 6, ['IV':3]).
follows(major, 'iii IV ii', 14, ['V':6, 'I':3, 'iii':3, 'III':2]).
follows(major, 'iii IV iii', 27, ['IV':10, 'ii':9, 'I':2, 'vi':2]).
follows(major, 'iii IV iv', 4, ['I':2]).
follows(major, 'iii IV vi', 6, ['IV':2]).
follows(major, 'iii IV', 166, ['V':58, 'I':41, 'iii':21, 'ii':11, 'II':7, 'vi':6, 'bVII':5, 'bVI':4, 'iv':4, 'III':3]).
follows(major, 'iii V I', 33, ['IV':10, 'vi':9, 'V':5, 'vii':3, 'ii':2, 'iii':2]).
follows(major, 'iii V II', 3, ['V':2]).
follows(major, 'iii V IV', 4, ['iii':2]).
follows(major, 'iii V ii', 4, ['iii':2, 'vi':2]).
follows(major, 'iii V iii', 6, ['V':2]).
follows(major, 'iii V vi', 8, ['II':3, 'IV':3, 'I':2]).
follows(major, 'iii V', 56, ['I':29, 'vi':7, 'IV':4, 'ii':4, 'iii':4, 'II':3, 'VI':2]).
follows(major, 'iii VI II', 8, ['V':6]).
follows(major, 'iii VI ii', 23, ['V':16, 'I':2, 'iii':2]).
follows(major, 'iii VI iii', 5, ['VI':3]).
follows(major, 'iii VI', 42, ['ii':22, 'II':6, 'IV':4, 'iii':4, 'vi':2]).
follows(major, 'iii VII iii', 6, ['vi':2]).
follows(major, 'iii VII', 8, ['iii':5]).
follows(major, 'iii bIII ii', 5, ['IV':2, 'V':2]).
follows(major, 'iii bIII', 8, ['ii':4]).
follows(major, 'iii bVII IV', 4, ['V':2]).
follows(major, 'iii bVII', 6, ['IV':3]).
follows(major, 'iii biii ii', 9, ['V':5, 'bII':2]).
follows(major, 'iii biii', 6, ['ii':6]).
follows(major, 'iii biii° ii', 4, ['V':3]).
follows(major, 'iii biii°', 5, ['ii':4]).
follows(major, 'iii ii I', 42, ['IV':14, 'V':6, 'ii':5, 'vi':5, 'iii':4, 'bVII':2, 'vii':2]).
follows(major, 'iii ii III', 2, ['vi':2]).
follows(major, 'iii ii IV', 18, ['iii':8, 'I':5, 'V':5]).
follows(major, 'iii ii V', 50, ['I':35, 'IV':5, 'ii':4, 'iii':2, 'vi':2]).
follows(major, 'iii ii iii', 19, ['ii':8, 'IV':7, 'V':3]).
follows(major, 'iii ii iv', 2, ['I':2]).
follows(major, 'iii ii vi', 11, ['IV':5, 'ii':4, 'V':2]).
follows(major, 'iii ii', 123, ['V':42, 'I':34, 'iii':15, 'IV':13, 'vi':9, 'bVII':3, 'III':2, 'VI':2, 'iv':2]).
follows(major, 'iii v VI', 3, ['ii':3]).
follows(major, 'iii v', 5, ['VI':3]).
follows(major, 'iii vi I', 12, ['iii':4, 'IV':3, 'II':2, 'ii':2]).
follows(major, 'iii vi II', 13, ['V':6, 'I':2, 'vii':2]).
follows(major, 'iii vi IV', 27, ['I':11, 'V':6, 'ii':3, 'iii':3, 'bVII':2]).
follows(major, 'iii vi V', 15, ['IV':5, 'iii':3, 'I':2, 'II':2, 'ii':2]).
follows(major, 'iii vi ii', 39, ['V':19, 'IV':6, 'I':5, 'iii':4]).
follows(major, 'iii vi iii', 27, ['vi':9, 'IV':6, 'V':4, 'I':3, 'ii':3, 'II':2]).
follows(major, 'iii vi', 115, ['ii':29, 'IV':23, 'iii':22, 'I':12, 'II':12, 'V':11, 'bVII':2]).
follows(major, 'iii', 483, ['IV':115, 'ii':88, 'vi':88, 'V':45, 'I':40, 'VI':32, 'II':22, 'bIII':8, 'III':7, 'VII':7, 'bVII':6, 'biii':6, 'v':4, 'biii°':4, '#iv':2, 'vii':2, '#IV':1, 'iv':1, 'bii°':1, 'iii°':1, '#iv°':1, 'bvi°':1, 'vii°':1]).
follows(major, 'iii° VI ii', 6, ['V':3]).
follows(major, 'iii° VI', 6, ['ii':5]).
follows(major, 'iii°', 11, ['VI':6, 'IV':3, 'II':1, 'III':1]).
follows(major, 'ii° I II', 4, ['ii':3]).
follows(major, 'ii° I IV', 3, ['ii':2]).
follows(major, 'ii° I ii', 6, ['ii°':3, 'bVI':2]).
follows(major, 'ii° I', 15, ['ii':4, 'II':3, 'IV':3]).
follows(major, 'ii° V I', 5, ['V':2]).
follows(major, 'ii° V', 6, ['I':3, 'bVI':2]).
follows(major, 'ii° ii', 4, ['V':2]).
follows(major, 'ii° iv°', 2, ['I':2]).
follows(major, 'ii°', 26, ['I':10, 'V':5, 'ii':2, 'vi':2, 'iv°':2, 'IV':1, 'bVI':1, 'i':1, 'v':1, 'i°':1]).
follows(major, 'iv I II', 8, ['V':5]).
follows(major, 'iv I IV', 28, ['I':8, 'iv':8, 'V':5, 'III':2]).
follows(major, 'iv I V', 33, ['I':16, 'IV':8, 'vi':4, 'iv':2]).
follows(major, 'iv I VI', 11, ['ii':7, 'II':2]).
follows(major, 'iv I bII', 3, ['i':2]).
follows(major, 'iv I bVII', 7, ['VI':3, 'I':2]).
follows(major, 'iv I ii', 7, ['V':4, 'iv':2]).
follows(major, 'iv I iii', 4, ['IV':2]).
follows(major, 'iv I iv', 27, ['I':15, 'V':3, 'ii':2, 'vi':2]).
follows(major, 'iv I v', 5, ['I':3]).
follows(major, 'iv I vi', 18, ['II':5, 'IV':4, 'ii':4, 'iii':2]).
follows(major, 'iv I', 150, ['V':27, 'IV':26, 'iv':19, 'vi':15, 'VI':12, 'II':8, 'bVII':7, 'ii':6, 'v':5, 'III':4, 'iii':4, 'bII':3, 'bVI':3, 'bIII':2, 'VII':2]).
follows(major, 'iv II V', 4, ['I':3]).
follows(major, 'iv II', 4, ['V':4]).
follows(major, 'iv IV', 4, ['I':2]).
follows(major, 'iv V I', 33, ['vi':8, 'ii':6, 'IV':4, 'V':3, 'iii':3, 'bIII':2, 'bVI':2]).
follows(major, 'iv V i', 4, ['iv':3]).
follows(major, 'iv V iv', 2, ['V':2]).
follows(major, 'iv V vii', 2, ['III':2]).
follows(major, 'iv V', 43, ['I':28, 'i':4, 'iv':2, 'vi':2, 'vii':2]).
follows(major, 'iv VI IV', 2, ['bVI':2]).
follows(major, 'iv VI', 2, ['IV':2]).
follows(major, 'iv bII', 5, ['#IV':2]).
follows(major, 'iv bIII bVI', 3, ['bIII':2]).
follows(major, 'iv bIII', 11, ['bVI':3]).
follows(major, 'iv bVI V', 2, ['I':2]).
follows(major, 'iv bVI bVII', 6, ['V':2]).
follows(major, 'iv bVI v', 2, ['bVII':2]).
follows(major, 'iv bVI', 13, ['bVII':6, 'iv':2, 'v':2]).
follows(major, 'iv bVII I', 5, ['vi':2]).
follows(major, 'iv bVII V', 4, ['I':3]).
follows(major, 'iv bVII bIII', 9, ['bVI':3, 'biii':2]).
follows(major, 'iv bVII', 22, ['bIII':8, 'I':5, 'V':2]).
follows(major, 'iv i iv', 5, ['v':2]).
follows(major, 'iv i', 8, ['iv':3]).
follows(major, 'iv ii V', 5, ['I':4]).
follows(major, 'iv ii iv', 3, ['I':2]).
follows(major, 'iv ii', 9, ['V':4, 'iv':2]).
follows(major, 'iv v I', 4, ['vi':2]).
follows(major, 'iv v V', 3, ['I':2]).
follows(major, 'iv v bVI', 7, ['bVII':4]).
follows(major, 'iv v iv', 6, ['v':3]).
follows(major, 'iv v', 25, ['bVI':6, 'iv':5, 'I':4, 'i':3, 'V':2, 'vi':2]).
follows(major, 'iv', 232, ['I':99, 'V':31, 'bVII':22, 'v':15, 'bIII':9, 'bVI':9, 'i':8, 'ii':8, 'bII':5, 'vi':5, 'II':4, 'III':3, 'IV':3, '#IV':3, 'iii':3, 'VI':2, 'bvii':1, 'ii°':1, '#iv°':1]).
follows(major, 'iv°', 5, ['I':4, 'vi':1]).
follows(major, 'i° I', 4, ['i°':2]).
follows(major, 'i° V', 2, ['I':2]).
follows(major, 'i° ii V', 3, ['I':3]).
follows(major, 'i° ii', 5, ['V':3]).
follows(major, 'i°', 9, ['ii':3, 'I':2, 'V':2, 'ii°':1, 'vii°':1]).
follows(major, 'v #IV IV', 3, ['I':2]).
follows(major, 'v #IV', 3, ['IV':3]).
follows(major, 'v I IV', 37, ['V':8, 'I':6, 'bVII':6, 'iv':4, 'iii':3, 'II':2, 'III':2, 'ii':2]).
follows(major, 'v I iv', 6, ['V':2, 'bVII':2]).
follows(major, 'v I v', 17, ['I':8, 'IV':2, 'bVII':2]).
follows(major, 'v I vi', 3, ['IV':3]).
follows(major, 'v I', 62, ['IV':31, 'v':10, 'bVII':4, 'iv':4, 'V':3, 'vi':3, 'bIII':2]).
follows(major, 'v IV I', 18, ['IV':4, 'V':3, 'v':3, 'bVII':2, 'iii':2]).
follows(major, 'v IV V', 3, ['I':2]).
follows(major, 'v IV bIII', 5, ['II':2, 'IV':2]).
follows(major, 'v IV bVII', 3, ['IV':2]).
follows(major, 'v IV ii', 3, ['vi':2]).
follows(major, 'v IV v', 4, ['IV':3]).
follows(major, 'v IV', 35, ['I':12, 'bIII':4, 'V':3, 'bVII':3, 'ii':3, 'iv':3, 'v':3, 'vi':2]).
follows(major, 'v V I', 6, ['IV':3, 'bVII':2]).
follows(major, 'v V', 6, ['I':5]).
follows(major, 'v VI IV', 4, ['V':2]).
follows(major, 'v VI ii', 9, ['V':2, 'iv':2]).
follows(major, 'v VI', 11, ['ii':7, 'IV':3]).
follows(major, 'v bIII i', 4, ['IV':2]).
follows(major, 'v bIII', 11, ['i':4, 'IV':2, 'bVI':2]).
follows(major, 'v bVI bVII', 5, ['I':3]).
follows(major, 'v bVI v', 3, ['bVI':2]).
follows(major, 'v bVI', 10, ['bVII':4, 'v':3]).
follows(major, 'v bVII I', 6, ['v':2]).
follows(major, 'v bVII IV', 9, ['I':4, 'V':3]).
follows(major, 'v bVII V', 2, ['I':2]).
follows(major, 'v bVII', 15, ['IV':6, 'I':4, 'V':2, 'vi':2]).
follows(major, 'v bvii', 3, ['IV':2]).
follows(major, 'v i', 14, ['I':4, 'IV':2, 'bVII':2, 'ii':2, 'v':2]).
follows(major, 'v ii V', 2, ['I':2]).
follows(major, 'v ii', 10, ['I':2, 'V':2, 'bVII':2]).
follows(major, 'v iii° VI', 2, ['ii':2]).
follows(major, 'v iii°', 3, ['VI':2]).
follows(major, 'v iv v', 5, ['iv':3]).
follows(major, 'v iv', 11, ['bIII':3, 'v':3]).
follows(major, 'v', 181, ['I':50, 'IV':29, 'bVII':13, 'i':12, 'VI':11, 'bIII':10, 'ii':10, 'iv':10, 'bVI':8, 'vi':6, 'II':5, 'V':5, '#IV':3, 'iii°':3, 'bvii':2, '#iv':1, 'vii':1, 'i°':1, 'ii°':1]).
follows(major, 'vi #iv°', 7, ['VII':2]).
follows(major, 'vi I II', 6, ['V':4]).
follows(major, 'vi I IV', 61, ['I':24, 'V':13, 'iv':7, 'ii':4, 'II':3, 'bVII':3, 'iii':3]).
follows(major, 'vi I V', 19, ['I':10, 'vi':5, 'II':2, 'IV':2]).
follows(major, 'vi I ii', 11, ['IV':3, 'V':3, 'I':2, 'vi':2]).
follows(major, 'vi I iii', 8, ['vi':3, 'I':2]).
follows(major, 'vi I vi', 88, ['I':37, 'IV':23, 'V':15, 'ii':5, 'iii':2]).
follows(major, 'vi I', 160, ['IV':56, 'vi':53, 'V':19, 'ii':9, 'iii':8, 'II':6, '#iv°':4, 'bVII':2]).
follows(major, 'vi II I', 18, ['II':5, 'IV':3, 'III':2, 'V':2, 'bVII':2]).
follows(major, 'vi II IV', 32, ['V':17, 'I':9]).
follows(major, 'vi II V', 69, ['I':46, 'IV':9, 'vi':4, 'iii':3, 'III':2, 'ii':2]).
follows(major, 'vi II bVII', 4, ['I':2]).
follows(major, 'vi II ii', 10, ['V':6, 'iii':2]).
follows(major, 'vi II iv', 5, ['V':3, 'I':2]).
follows(major, 'vi II v', 3, ['I':2]).
follows(major, 'vi II vi', 10, ['II':6]).
follows(major, 'vi II vii', 2, ['iii':2]).
follows(major, 'vi II', 143, ['V':58, 'IV':29, 'I':18, 'ii':9, 'vi':9, 'iv':6, 'bVII':3, 'v':3, 'VI':2, 'iii':2, 'vii':2]).
follows(major, 'vi III I', 5, ['V':2]).
follows(major, 'vi III IV', 4, ['bVI':2]).
follows(major, 'vi III vi', 15, ['II':6, 'ii':3]).
follows(major, 'vi III', 27, ['vi':13, 'I':5, 'IV':4, 'V':2]).
follows(major, 'vi IV I', 111, ['IV':35, 'V':29, 'vi':21, 'ii':8, 'iii':7, 'bVII':5, 'III':3, 'iv':2]).
follows(major, 'vi IV II', 7, ['IV':3, 'I':2, 'V':2]).
follows(major, 'vi IV III', 5, ['vi':3]).
follows(major, 'vi IV V', 159, ['I':105, 'IV':22, 'vi':12, 'iii':6, 'III':4, 'iv':3]).
follows(major, 'vi IV bVI', 10, ['V':4, 'I':2, 'bVII':2]).
follows(major, 'vi IV bVII', 10, ['I':5, 'IV':2]).
follows(major, 'vi IV ii', 36, ['V':21, 'IV':5, 'I':4, 'III':2, 'VI':2, 'bVII':2]).
follows(major, 'vi IV iii', 18, ['ii':8, 'I':2, 'V':2, 'VI':2, 'vi':2]).
follows(major, 'vi IV vi', 29, ['IV':8, 'II':6, 'V':5, 'I':4, 'ii':3, 'bVII':2]).
follows(major, 'vi IV vii°', 2, ['III':2]).
follows(major, 'vi IV', 314, ['V':118, 'I':87, 'ii':32, 'vi':26, 'iii':14, 'bVII':10, 'II':6, 'bVI':6, 'III':5, 'VI':2, '#iv°':2, 'vii°':2]).
follows(major, 'vi V I', 84, ['IV':36, 'V':17, 'vi':12, 'ii':7, 'III':3, 'iii':3, 'bVII':2]).
follows(major, 'vi V II', 8, ['IV':3, 'V':2]).
follows(major, 'vi V IV', 79, ['I':27, 'V':26, 'vi':13, 'II':4, 'ii':4, 'bVII':2]).
follows(major, 'vi V ii', 8, ['V':3, 'IV':2]).
follows(major, 'vi V iii', 6, ['IV':3, 'vi':2]).
follows(major, 'vi V vi', 30, ['V':14, 'IV':6, 'II':2, 'III':2, 'ii':2, 'iii':2]).
follows(major, 'vi V', 188, ['I':69, 'IV':65, 'vi':27, 'ii':8, 'II':7, 'iii':6]).
follows(major, 'vi VI I', 4, ['IV':2]).
follows(major, 'vi VI ii', 3, ['iii':2]).
follows(major, 'vi VI', 11, ['I':3, 'ii':3, 'vi':2]).
follows(major, 'vi VII iii', 2, ['V':2]).
follows(major, 'vi VII', 4, ['iii':2]).
follows(major, 'vi bVI I', 8, ['vi':3, 'IV':2]).
follows(major, 'vi bVI V', 6, ['I':4]).
follows(major, 'vi bVI bVII', 4, ['I':3]).
follows(major, 'vi bVI', 20, ['I':7, 'V':5, 'bVII':4, 'vi':2]).
follows(major, 'vi bVII I', 8, ['IV':2, 'vi':2]).
follows(major, 'vi bVII III', 2, ['VII':2]).
follows(major, 'vi bVII IV', 9, ['I':5, 'vi':2]).
follows(major, 'vi bVII V', 8, ['I':5, 'IV':2]).
follows(major, 'vi bVII vi', 8, ['I':2, 'bVII':2]).
follows(major, 'vi bVII', 33, ['IV':7, 'vi':7, 'I':6, 'V':6, 'bIII':3, 'II':2, 'III':2]).
follows(major, 'vi bvi', 2, ['v':2]).
follows(major, 'vi ii I', 24, ['IV':5, 'V':5, 'vi':5, 'iii':4, 'ii':2, 'vii':2]).
follows(major, 'vi ii III', 5, ['vi':2]).
follows(major, 'vi ii IV', 30, ['I':10, 'V':10, 'vi':3, 'ii':2, 'iii':2]).
follows(major, 'vi ii V', 124, ['I':79, 'IV':14, 'vi':8, 'ii':7, 'bVII':4, 'i':4, 'iii':4, 'bVI':2]).
follows(major, 'vi ii VI', 3, ['ii':2]).
follows(major, 'vi ii bVII', 6, ['V':3]).
follows(major, 'vi ii iii', 9, ['IV':3, 'vi':3, 'V':2]).
follows(major, 'vi ii v', 4, ['bVII':2]).
follows(major, 'vi ii vi', 28, ['ii':11, 'IV':8, 'I':3, 'V':2]).
follows(major, 'vi ii vii°', 3, ['III':2]).
follows(major, 'vi ii', 188, ['V':96, 'IV':24, 'I':20, 'vi':19, 'iii':7, 'bVII':6, 'III':4, 'VI':3, 'v':3, 'vii°':3, 'bVI':2]).
follows(major, 'vi iii I', 9, ['vi':3, 'IV':2, 'ii':2, 'iii':2]).
follows(major, 'vi iii II', 6, ['V':3, 'VI':2]).
follows(major, 'vi iii IV', 27, ['I':11, 'V':9, 'bVII':2, 'iii':2]).
follows(major, 'vi iii V', 12, ['I':5, 'ii':3]).
follows(major, 'vi iii ii', 9, ['V':3, 'I':2, 'vi':2]).
follows(major, 'vi iii vi', 18, ['iii':9, 'ii':5, 'IV':2]).
follows(major, 'vi iii', 71, ['IV':20, 'vi':17, 'I':8, 'V':8, 'ii':8, 'II':6]).
follows(major, 'vi iv I', 13, ['IV':4, 'V':4]).
follows(major, 'vi iv V', 9, ['I':5]).
follows(major, 'vi iv', 21, ['I':9, 'V':6, 'bVII':2]).
follows(major, 'vi v #IV', 2, ['IV':2]).
follows(major, 'vi v I', 6, ['IV':6]).
follows(major, 'vi v IV', 6, ['ii':2]).
follows(major, 'vi v ii', 2, ['V':2]).
follows(major, 'vi v', 21, ['I':6, 'IV':6, '#IV':2, 'ii':2, 'vi':2]).
follows(major, 'vi vii iii', 3, ['I':2]).
follows(major, 'vi vii', 12, ['III':3, 'iii':3, 'I':2]).
follows(major, 'vi', 983, ['IV':238, 'ii':149, 'I':136, 'V':135, 'II':118, 'iii':53, 'bVII':29, 'III':25, 'bVI':18, 'iv':18, 'v':18, 'vii':10, 'VI':9, '#iv°':8, 'VII':4, 'bIII':2, '#IV':2, 'bvi':2, 'vii°':2, 'bII':1, 'i':1, 'bvii':1, 'bii°':1, 'ii°':1, 'iii°':1, 'bvi°':1]).
follows(major, 'vii I iii', 3, ['II':2]).
follows(major, 'vii I', 10, ['iii':2]).
follows(major, 'vii III vi', 14, ['II':5, 'IV':3, 'III':2, 'ii':2]).
follows(major, 'vii III vii', 3, ['III':3]).
follows(major, 'vii III', 21, ['vi':12, 'vii':3, 'IV':2, 'VI':2]).
follows(major, 'vii V', 5, ['vii':2]).
follows(major, 'vii iii I', 6, ['V':2, 'vii':2]).
follows(major, 'vii iii V', 5, ['I':2, 'vi':2]).
follows(major, 'vii iii vi', 3, ['II':2]).
follows(major, 'vii iii', 14, ['I':5, 'vi':3, 'II':2, 'V':2]).
follows(major, 'vii vi VII', 2, ['iii':2]).
follows(major, 'vii vi vii', 4, ['iii':3]).
follows(major, 'vii vi', 9, ['vii':3, 'VII':2]).
follows(major, 'vii', 57, ['III':17, 'I':8, 'iii':8, 'vi':7, 'V':4, 'VI':2, 'v':2, 'II':1, 'IV':1, '#IV':1, 'bVII':1, 'VII':1, 'i':1, 'ii':1, 'bvii':1, 'vii°':1]).
follows(major, 'vii° I', 6, ['bVI':2]).
follows(major, 'vii° III V', 2, ['IV':2]).
follows(major, 'vii° III vi', 12, ['IV':3, 'II':2, 'ii':2, 'v':2]).
follows(major, 'vii° III vii°', 2, ['III':2]).
follows(major, 'vii° III', 16, ['vi':9, 'V':2, 'VI':2, 'vii°':2]).
follows(major, 'vii°', 29, ['III':14, 'I':6, 'ii':3, 'IV':1, 'V':1, 'i':1, 'vi':1, 'iii°':1, 'bvii°':1]).
follows(major, 'vi° bVI #IV', 2, ['bIII':2]).
follows(major, 'vi° bVI V', 4, ['I':2, 'IV':2]).
follows(major, 'vi° bVI', 4, ['#IV':2, 'V':2]).
follows(major, 'vi°', 14, ['bVI':4, 'V':2, 'VI':2, 'II':1, 'bVII':1, 'ii':1, 'i°':1, 'bvi°':1, 'bvii°':1]).
follows(major, 'v°', 5, ['V':2, 'IV':1, 'iv':1, '#iv°':1]).
follows(minor, '#IV IV bVII', 2, ['i':2]).
follows(minor, '#IV IV', 7, ['bVII':2]).
follows(minor, '#IV V i', 3, ['ii':2]).
follows(minor, '#IV V', 5, ['i':3, 'bVI':2]).
follows(minor, '#IV bVI bIII', 4, ['#IV':2, 'i':2]).
follows(minor, '#IV bVI', 5, ['bIII':2, 'i':2]).
follows(minor, '#IV iv bIII', 5, ['bVI':2]).
follows(minor, '#IV iv', 7, ['bIII':3]).
follows(minor, '#IV vii', 3, ['i':2]).
follows(minor, '#IV', 29, ['IV':7, 'iv':5, 'V':4, 'bVI':4, 'VII':3, 'I':1, 'VI':1, 'i':1, 'biii':1, 'v':1, 'v°':1]).
follows(minor, '#iv', 1, ['vii':1]).
follows(minor, '#iv° V', 2, ['i':2]).
follows(minor, '#iv°', 3, ['V':1, 'iv':1, 'v':1]).
follows(minor, '', 1605, ['i':230, 'bVI':177, 'bVII':163, 'bIII':154, 'V':147, 'IV':135, 'iv':130, 'I':101, 'v':80, 'bII':43, 'ii':37, 'II':28, '#IV':25, 'bvii':21, 'ii°':18, 'VII':16, 'vi':16, 'vi°':13, 'VI':10, 'bvi':9, 'III':8, 'iii':6, 'vii':6, 'vii°':5, 'biii':4, 'v°':4, 'bii':3, '#iv°':3, 'i°':2, 'bii°':2, 'iii°':2, 'iv°':2, 'bvi°':2, '#iv':1, 'biii°':1, 'bvii°':1]).
follows(minor, 'I IV I', 21, ['IV':8, 'bVII':4, 'bIII':3, 'i':3]).
follows(minor, 'I IV V', 5, ['I':3, 'IV':2]).
follows(minor, 'I IV bVII', 9, ['i':3, 'I':2, 'bIII':2]).
follows(minor, 'I IV i', 4, ['bVII':2]).
follows(minor, 'I IV', 44, ['I':12, 'bVII':7, 'V':5, 'i':5, 'II':3, 'bIII':3, 'v':2]).
follows(minor, 'I V I', 9, ['V':3, 'ii':3, 'IV':2]).
follows(minor, 'I V II', 5, ['I':2, 'V':2]).
follows(minor, 'I V i', 9, ['I':2, 'IV':2]).
follows(minor, 'I V', 24, ['I':7, 'i':6, 'II':3, 'IV':3]).
follows(minor, 'I bIII I', 4, ['bIII':2, 'bVII':2]).
follows(minor, 'I bIII IV', 11, ['#IV':3, 'I':2, 'V':2, 'i':2]).
follows(minor, 'I bIII', 21, ['IV':9, 'bVI':4, 'I':3, 'bVII':2, 'ii':2]).
follows(minor, 'I bVI bIII', 3, ['V':2]).
follows(minor, 'I bVI bVII', 6, ['I':3, 'i':2]).
follows(minor, 'I bVI iv', 3, ['v':2]).
follows(minor, 'I bVI', 18, ['bVII':5, 'bIII':3, 'iv':3, 'I':2, 'v':2]).
follows(minor, 'I bVII I', 18, ['bVII':8, 'bIII':3, 'IV':3, 'i':3]).
follows(minor, 'I bVII i', 3, ['bVII':3]).
follows(minor, 'I bVII', 26, ['I':11, 'bIII':3, 'IV':3, 'bVI':3, 'i':3, 'V':2]).
follows(minor, 'I bvii I', 2, ['iv':2]).
follows(minor, 'I bvii', 2, ['I':2]).
follows(minor, 'I i I', 9, ['i':3, 'iv':2]).
follows(minor, 'I i IV', 5, ['I':2]).
follows(minor, 'I i bIII', 2, ['bVII':2]).
follows(minor, 'I i bVI', 7, ['bVII':3]).
follows(minor, 'I i bVII', 9, ['bVI':3, 'i':3, 'bIII':2]).
follows(minor, 'I i v', 4, ['bVI':2]).
follows(minor, 'I i vi', 2, ['i':2]).
follows(minor, 'I i', 39, ['bVII':9, 'bVI':6, 'I':5, 'IV':4, 'v':4, 'iv':3, 'bIII':2, 'ii':2, 'vi':2]).
follows(minor, 'I ii I', 3, ['V':3]).
follows(minor, 'I ii', 5, ['I':3]).
follows(minor, 'I iv I', 4, ['iv':2]).
follows(minor, 'I iv V', 4, ['i':3]).
follows(minor, 'I iv bVI', 2, ['bIII':2]).
follows(minor, 'I iv v', 6, ['I':2, 'i':2]).
follows(minor, 'I iv', 30, ['bVII':6, 'bIII':4, 'v':4, 'I':3, 'V':3, 'bII':2, 'bVI':2]).
follows(minor, 'I v', 5, ['IV':2]).
follows(minor, 'I', 185, ['i':39, 'IV':29, 'iv':25, 'bVII':17, 'bIII':16, 'bVI':16, 'V':14, 'ii':5, 'v':5, 'bII':4, 'II':4, '#IV':2, 'iii':2, 'bvii':2, 'VII':1, 'bvi':1, 'iv°':1, 'v°':1, 'bvii°':1]).
follows(minor, 'II I IV', 2, ['I':2]).
follows(minor, 'II I', 5, ['IV':2]).
follows(minor, 'II V II', 4, ['V':2]).
follows(minor, 'II V', 12, ['i':5, 'I':2, 'II':2]).
follows(minor, 'II bII i', 10, ['II':2, 'iv':2, 'v':2]).
follows(minor, 'II bII', 8, ['i':6]).
follows(minor, 'II bVI V', 4, ['i':2]).
follows(minor, 'II bVI', 4, ['V':3]).
follows(minor, 'II bVII IV', 2, ['V':2]).
follows(minor, 'II bVII', 4, ['IV':2]).
follows(minor, 'II', 44, ['V':10, 'bII':8, 'I':4, 'bVI':4, 'bVII':4, 'v':4, 'bIII':3, 'IV':3, 'i':2, 'iii':1, 'vi':1]).
follows(minor, 'III IV', 4, ['i':2]).
follows(minor, 'III', 12, ['bIII':3, 'IV':2, 'bII':1, 'II':1, '#IV':1, 'V':1, 'VI':1, 'VII':1, 'vi':1]).
follows(minor, 'IV I IV', 18, ['I':9, 'V':3, 'i':3]).
follows(minor, 'IV I V', 5, ['I':2]).
follows(minor, 'IV I bIII', 5, ['IV':2, 'bVI':2]).
follows(minor, 'IV I bVII', 9, ['I':7]).
follows(minor, 'IV I i', 9, ['I':2, 'IV':2]).
follows(minor, 'IV I iv', 5, ['bVII':2]).
follows(minor, 'IV I', 45, ['IV':11, 'i':9, 'bVII':7, 'bIII':5, 'V':4, 'iv':3, 'bVI':2, 'ii':2]).
follows(minor, 'IV II bVII', 2, ['IV':2]).
follows(minor, 'IV II', 8, ['V':3, 'bVII':2]).
follows(minor, 'IV III', 3, ['bIII':2]).
follows(minor, 'IV V I', 6, ['IV':4]).
follows(minor, 'IV V IV', 10, ['I':3, 'V':3, 'i':2]).
follows(minor, 'IV V bIII', 4, ['IV':3]).
follows(minor, 'IV V bVI', 6, ['V':2]).
follows(minor, 'IV V i', 26, ['IV':6, 'V':5, 'bVI':5, 'bVII':3, 'bIII':2, 'v':2]).
follows(minor, 'IV V', 49, ['i':23, 'IV':8, 'bVI':6, 'I':5, 'bIII':4]).
follows(minor, 'IV bII bIII', 3, ['i':3]).
follows(minor, 'IV bII', 5, ['bIII':2, 'i':2]).
follows(minor, 'IV bIII II', 3, ['bII':2]).
follows(minor, 'IV bIII IV', 13, ['bIII':4, 'I':2, 'V':2, 'i':2]).
follows(minor, 'IV bIII bVI', 4, ['bIII':3]).
follows(minor, 'IV bIII bVII', 4, ['i':2]).
follows(minor, 'IV bIII i', 6, ['bIII':2, 'IV':2]).
follows(minor, 'IV bIII', 31, ['IV':8, 'i':6, 'bVI':4, 'bVII':4, 'II':3, 'I':2, 'bII':2, 'ii':2]).
follows(minor, 'IV bVI V', 10, ['i':5]).
follows(minor, 'IV bVI bVII', 13, ['i':6, 'I':2, 'bIII':2, 'IV':2]).
follows(minor, 'IV bVI i', 10, ['bIII':3, 'IV':2, 'V':2]).
follows(minor, 'IV bVI', 39, ['bVII':10, 'V':7, 'i':7, 'bIII':5, 'v':4, 'bII':3, 'IV':2]).
follows(minor, 'IV bVII I', 3, ['IV':3]).
follows(minor, 'IV bVII IV', 8, ['bVII':4]).
follows(minor, 'IV bVII V', 4, ['i':4]).
follows(minor, 'IV bVII bIII', 15, ['V':3, 'IV':2, 'bVI':2, 'bVII':2, 'i':2]).
follows(minor, 'IV bVII i', 11, ['iv':3, 'ii':2]).
follows(minor, 'IV bVII', 39, ['bIII':8, 'i':8, 'IV':6, 'V':4, 'I':3, 'bVI':3, 'ii':2, 'iii':2]).
follows(minor, 'IV bvii', 3, ['IV':2]).
follows(minor, 'IV i IV', 50, ['i':25, 'V':7, 'bVI':5, 'bIII':3, 'iv':3, 'bVII':2]).
follows(minor, 'IV i V', 8, ['i':4, 'IV':3]).
follows(minor, 'IV i bIII', 11, ['IV':5, 'bVII':3]).
follows(minor, 'IV i bVI', 6, ['bIII':2, 'V':2]).
follows(minor, 'IV i bVII', 15, ['i':6, 'IV':4, 'bVI':2]).
follows(minor, 'IV i iv', 5, ['i':4]).
follows(minor, 'IV i v', 7, ['IV':4]).
follows(minor, 'IV i', 89, ['IV':30, 'bVII':14, 'bIII':10, 'V':8, 'v':7, 'bVI':6, 'iv':5, 'I':2, 'vii':2]).
follows(minor, 'IV iii', 6, ['IV':2]).
follows(minor, 'IV ii°', 2, ['V':2]).
follows(minor, 'IV iv i', 5, ['IV':2]).
follows(minor, 'IV iv', 9, ['i':5]).
follows(minor, 'IV v I', 4, ['i':2]).
follows(minor, 'IV v bVI', 4, ['bVII':2]).
follows(minor, 'IV v', 12, ['I':3, 'bVI':3, 'i':3]).
follows(minor, 'IV vi', 5, ['IV':3]).
follows(minor, 'IV', 265, ['i':63, 'V':35, 'bVI':30, 'bVII':30, 'I':27, 'bIII':26, 'iv':8, 'v':8, 'II':6, '#IV':6, 'bII':4, 'vi':4, 'III':3, 'VII':3, 'iii':3, 'bvii':3, 'ii°':2, 'VI':1, 'ii':1, 'v°':1, 'vi°':1]).
follows(minor, 'V #IV', 4, ['IV':3]).
follows(minor, 'V I IV', 11, ['I':5, 'V':2]).
follows(minor, 'V I V', 10, ['I':3, 'i':3, 'II':2]).
follows(minor, 'V I bVI', 4, ['bIII':2]).
follows(minor, 'V I i', 7, ['v':2]).
follows(minor, 'V I ii', 4, ['I':2]).
follows(minor, 'V I', 36, ['IV':8, 'i':7, 'V':5, 'ii':4, 'iv':4, 'bVI':3, 'bVII':2, 'iii':2]).
follows(minor, 'V II V', 3, ['II':2]).
follows(minor, 'V II', 6, ['I':3, 'V':2]).
follows(minor, 'V IV I', 4, ['IV':2]).
follows(minor, 'V IV V', 9, ['i':5, 'IV':2]).
follows(minor, 'V IV i', 7, ['IV':3, 'V':3]).
follows(minor, 'V IV vi', 2, ['IV':2]).
follows(minor, 'V IV', 22, ['i':7, 'V':6, 'I':3, 'bIII':3, 'vi':2]).
follows(minor, 'V bIII IV', 4, ['bIII':2]).
follows(minor, 'V bIII bVI', 4, ['bIII':2]).
follows(minor, 'V bIII', 11, ['IV':4, 'bVI':4]).
follows(minor, 'V bVI V', 12, ['bVI':5, 'i':4]).
follows(minor, 'V bVI bVII', 13, ['i':5, 'V':4, 'bIII':3]).
follows(minor, 'V bVI i', 5, ['bVI':3, 'IV':2]).
follows(minor, 'V bVI iv', 2, ['V':2]).
follows(minor, 'V bVI', 37, ['bVII':13, 'V':10, 'i':5, 'bII':2, 'iv':2, 'v':2]).
follows(minor, 'V bVII', 10, ['V':3, 'I':2, 'bVI':2, 'i':2]).
follows(minor, 'V bvii', 2, ['IV':2]).
follows(minor, 'V i II', 5, ['V':2]).
follows(minor, 'V i IV', 33, ['i':15, 'bVI':4, 'bVII':4, 'V':2, 'iv':2]).
follows(minor, 'V i V', 37, ['i':21, 'IV':5, 'bVI':4, 'bIII':2, 'bVII':2]).
follows(minor, 'V i bII', 2, ['i':2]).
follows(minor, 'V i bIII', 18, ['iv':5, 'IV':3, 'bVI':3, 'bVII':3, 'V':2]).
follows(minor, 'V i bVI', 38, ['V':14, 'bVII':10, 'i':7, 'iv':3, 'bIII':2]).
follows(minor, 'V i bVII', 26, ['bVI':14, 'IV':3, 'iv':3, 'bIII':2, 'i':2]).
follows(minor, 'V i bvii', 5, ['bIII':3]).
follows(minor, 'V i ii', 7, ['i':3, 'V':2]).
follows(minor, 'V i ii°', 4, ['V':2]).
follows(minor, 'V i iv', 61, ['i':22, 'V':16, 'bVII':9, 'bIII':6, 'bVI':5, 'v':2]).
follows(minor, 'V i v', 11, ['i':6, 'bVI':2]).
follows(minor, 'V i', 220, ['iv':46, 'bVI':31, 'V':28, 'IV':26, 'bVII':24, 'bIII':19, 'v':9, 'ii':7, 'I':5, 'II':4, 'bvii':4, 'ii°':4, 'VII':3, 'vi°':3, 'bII':2, 'vii°':2]).
follows(minor, 'V ii V', 4, ['i':2]).
follows(minor, 'V ii', 4, ['V':3]).
follows(minor, 'V iv V', 4, ['bVI':2, 'i':2]).
follows(minor, 'V iv bIII', 5, ['bVI':3]).
follows(minor, 'V iv', 15, ['bIII':5, 'V':4, 'i':2]).
follows(minor, 'V vi', 3, ['V':2]).
follows(minor, 'V', 270, ['i':127, 'bVI':31, 'I':30, 'IV':20, 'iv':15, 'bIII':11, 'bVII':8, '#IV':4, 'ii':4, 'II':3, 'v':3, 'vi':3, 'III':2, 'bvii':2, 'vi°':2, 'VI':1, 'iii':1, 'ii°':1, 'iii°':1, 'iv°':1]).
follows(minor, 'VI II', 3, ['V':2]).
follows(minor, 'VI ii V', 4, ['i':3]).
follows(minor, 'VI ii', 4, ['V':2]).
follows(minor, 'VI', 10, ['II':2, 'bVI':2, 'i':2, 'ii':2, 'IV':1, 'V':1]).
follows(minor, 'VII I', 4, ['IV':2]).
follows(minor, 'VII bIII vi°', 3, ['bVI':3]).
follows(minor, 'VII bIII', 3, ['vi°':3]).
follows(minor, 'VII i v', 2, ['iv':2]).
follows(minor, 'VII i', 5, ['bVI':2, 'v':2]).
follows(minor, 'VII', 21, ['i':4, 'I':3, 'bIII':3, 'bVII':3, 'III':2, '#IV':2, 'IV':1, 'bVI':1, 'iii':1, 'iv':1]).
follows(minor, 'bII #IV V', 2, ['i':2]).
follows(minor, 'bII #IV', 4, ['V':2, 'VII':2]).
follows(minor, 'bII I', 8, ['IV':2, 'iv':2]).
follows(minor, 'bII bIII IV', 4, ['bVI':2]).
follows(minor, 'bII bIII', 13, ['I':3, 'i':3, 'IV':2]).
follows(minor, 'bII bVI V', 3, ['i':2]).
follows(minor, 'bII bVI', 14, ['bII':4, 'bIII':2, 'V':2, 'iv':2]).
follows(minor, 'bII i IV', 4, ['i':2]).
follows(minor, 'bII i bII', 7, ['i':4, 'bVI':2]).
follows(minor, 'bII i bVI', 4, ['bIII':2, 'i':2]).
follows(minor, 'bII i iv', 4, ['i':4]).
follows(minor, 'bII i', 31, ['bII':5, 'IV':4, 'bVI':4, 'iv':4, 'bVII':3, 'II':2, 'v':2, 'bvii':2]).
follows(minor, 'bII', 62, ['i':19, 'bVI':11, 'bIII':8, 'I':7, '#IV':3, 'II':2, 'V':2, 'bVII':2, 'bvii':2, 'III':1, 'VII':1, 'bii':1, 'iv':1, 'bii°':1, 'v°':1]).
follows(minor, 'bIII #IV bVI', 2, ['bIII':2]).
follows(minor, 'bIII #IV', 3, ['bVI':2]).
follows(minor, 'bIII I bIII', 5, ['IV':2]).
follows(minor, 'bIII I bVII', 2, ['I':2]).
follows(minor, 'bIII I', 16, ['bIII':4, 'IV':3, 'V':2, 'bVII':2, 'iv':2]).
follows(minor, 'bIII II bII', 4, ['i':3]).
follows(minor, 'bIII II', 7, ['bII':4, 'V':2]).
follows(minor, 'bIII IV I', 7, ['i':2]).
follows(minor, 'bIII IV V', 6, ['i':4]).
follows(minor, 'bIII IV bII', 3, ['bIII':2]).
follows(minor, 'bIII IV bIII', 10, ['IV':7, 'ii':2]).
follows(minor, 'bIII IV bVI', 11, ['bVII':3, 'i':3, 'bII':2]).
follows(minor, 'bIII IV bVII', 4, ['bIII':3]).
follows(minor, 'bIII IV i', 19, ['bIII':4, 'IV':4, 'v':3, 'bVI':2, 'bVII':2, 'iv':2]).
follows(minor, 'bIII IV', 56, ['i':14, 'bVI':9, 'bIII':8, 'I':6, 'V':6, 'bVII':4, 'bII':3, '#IV':3, 'v':3]).
follows(minor, 'bIII V i', 19, ['bIII':4, 'iv':4, 'V':3, 'bVI':3, 'IV':2]).
follows(minor, 'bIII V', 24, ['i':17, 'I':5]).
follows(minor, 'bIII bII', 6, ['bVI':2, 'i':2]).
follows(minor, 'bIII bVI V', 12, ['i':9]).
follows(minor, 'bIII bVI bII', 5, ['i':3]).
follows(minor, 'bIII bVI bIII', 24, ['bVI':11, 'bVII':5, 'IV':2, 'V':2, 'iv':2]).
follows(minor, 'bIII bVI bVII', 12, ['i':5, 'bIII':2, 'iv':2]).
follows(minor, 'bIII bVI bvi', 2, ['bIII':2]).
follows(minor, 'bIII bVI i', 5, ['IV':2]).
follows(minor, 'bIII bVI ii°', 4, ['V':3]).
follows(minor, 'bIII bVI iv', 6, ['V':2]).
follows(minor, 'bIII bVI', 68, ['bIII':16, 'V':9, 'bVII':7, 'iv':5, 'bII':4, 'IV':4, 'i':4, 'ii°':4, 'v':3, 'I':2, 'ii':2, 'bvi':2, 'vi°':2]).
follows(minor, 'bIII bVII IV', 6, ['bVI':2, 'i':2]).
follows(minor, 'bIII bVII V', 2, ['i':2]).
follows(minor, 'bIII bVII bIII', 24, ['bVI':6, 'bVII':5, 'i':4, 'IV':2, 'v':2]).
follows(minor, 'bIII bVII bVI', 13, ['bIII':6, 'bVII':3, 'i':3]).
follows(minor, 'bIII bVII i', 23, ['IV':5, 'bVI':5, 'bVII':4, 'iv':4, 'bIII':2, 'V':2]).
follows(minor, 'bIII bVII iv', 5, ['bVII':2]).
follows(minor, 'bIII bVII', 58, ['i':18, 'bIII':12, 'bVI':11, 'iv':5, 'IV':3, 'I':2, 'V':2, 'v':2]).
follows(minor, 'bIII bvii bIII', 4, ['bVI':3]).
follows(minor, 'bIII bvii', 6, ['bIII':4]).
follows(minor, 'bIII i IV', 8, ['bVI':3, 'i':2]).
follows(minor, 'bIII i V', 4, ['i':3]).
follows(minor, 'bIII i bIII', 8, ['IV':2, 'bVII':2, 'i':2]).
follows(minor, 'bIII i bVI', 11, ['bIII':3, 'i':3, 'bVII':2]).
follows(minor, 'bIII i bVII', 9, ['i':4, 'bIII':2]).
follows(minor, 'bIII i ii', 3, ['bIII':2]).
follows(minor, 'bIII i iv', 6, ['V':2]).
follows(minor, 'bIII i', 49, ['bVI':11, 'bVII':8, 'bIII':7, 'IV':7, 'iv':5, 'V':4, 'ii':3, 'v':2]).
follows(minor, 'bIII ii i', 5, ['ii':3, 'bVII':2]).
follows(minor, 'bIII ii', 12, ['i':4, 'bIII':2, 'iv':2]).
follows(minor, 'bIII ii°', 2, ['V':2]).
follows(minor, 'bIII iv V', 5, ['i':4]).
follows(minor, 'bIII iv bVI', 3, ['i':2]).
follows(minor, 'bIII iv bVII', 7, ['iv':3]).
follows(minor, 'bIII iv', 21, ['bVII':5, 'V':4, 'bIII':3, 'bVI':3, 'i':2, 'v':2]).
follows(minor, 'bIII v', 14, ['i':4, 'bVI':3, 'bIII':2, 'bVII':2]).
follows(minor, 'bIII vi° bVI', 5, ['bIII':2]).
follows(minor, 'bIII vi°', 5, ['bVI':4]).
follows(minor, 'bIII', 281, ['bVI':54, 'bVII':46, 'i':41, 'IV':40, 'V':20, 'iv':17, 'I':15, 'v':12, 'II':7, 'ii':7, 'bII':5, 'vi°':5, 'bvii':4, '#IV':3, 'ii°':2, 'III':1, 'bvi':1, '#iv°':1]).
follows(minor, 'bVI I', 11, ['bII':3, 'i':3, 'bVI':2]).
follows(minor, 'bVI IV I', 5, ['i':2]).
follows(minor, 'bVI IV bVII', 4, ['i':2]).
follows(minor, 'bVI IV', 11, ['bVII':4, 'i':3, 'I':2]).
follows(minor, 'bVI V #IV', 4, ['IV':3]).
follows(minor, 'bVI V I', 4, ['bVI':2]).
follows(minor, 'bVI V bVI', 12, ['V':6, 'bVII':5]).
follows(minor, 'bVI V i', 76, ['iv':17, 'V':12, 'bVI':11, 'bVII':9, 'IV':6, 'bIII':5, 'v':3, 'bvii':3, 'vii°':2]).
follows(minor, 'bVI V iv', 7, ['bIII':4]).
follows(minor, 'bVI V', 86, ['i':50, 'bVI':11, 'iv':7, '#IV':4, 'I':3, 'IV':3, 'bIII':2, 'bVII':2, 'v':2]).
follows(minor, 'bVI bII bVI', 5, ['bII':2]).
follows(minor, 'bVI bII i', 6, ['bII':2]).
follows(minor, 'bVI bII', 17, ['i':5, 'bVI':4, 'bIII':2]).
follows(minor, 'bVI bIII #IV', 2, ['bVI':2]).
follows(minor, 'bVI bIII IV', 8, ['bVI':3, 'i':2]).
follows(minor, 'bVI bIII V', 6, ['i':3, 'I':2]).
follows(minor, 'bVI bIII bVI', 19, ['bIII':11, 'v':3, 'V':2]).
follows(minor, 'bVI bIII bVII', 19, ['bVI':5, 'i':5, 'bIII':4, 'iv':2]).
follows(minor, 'bVI bIII i', 13, ['IV':3, 'bVI':3, 'V':2]).
follows(minor, 'bVI bIII', 60, ['bVI':15, 'bVII':14, 'i':10, 'IV':6, 'V':4, 'iv':3, 'I':2, '#IV':2]).
follows(minor, 'bVI bVII I', 15, ['IV':4, 'bVI':4, 'i':3]).
follows(minor, 'bVI bVII IV', 7, ['I':3, 'i':2]).
follows(minor, 'bVI bVII V', 10, ['i':7]).
follows(minor, 'bVI bVII bIII', 20, ['bVII':7, 'bVI':5, 'i':3]).
follows(minor, 'bVI bVII bVI', 17, ['bVII':9, 'bIII':2, 'V':2]).
follows(minor, 'bVI bVII i', 74, ['bVI':25, 'bVII':15, 'iv':9, 'bIII':6, 'I':5, 'IV':4, 'V':3, 'v':3]).
follows(minor, 'bVI bVII iv', 10, ['i':3, 'bIII':2, 'bVI':2, 'v':2]).
follows(minor, 'bVI bVII', 122, ['i':49, 'bVI':17, 'bIII':16, 'I':11, 'V':9, 'IV':7, 'iv':6, 'bII':2]).
follows(minor, 'bVI bvi', 3, ['bIII':2]).
follows(minor, 'bVI i IV', 7, ['i':4]).
follows(minor, 'bVI i V', 4, ['i':4]).
follows(minor, 'bVI i bIII', 11, ['bVI':3, 'i':2, 'iv':2]).
follows(minor, 'bVI i bVI', 34, ['i':17, 'bVII':8, 'bIII':2, 'V':2, 'iv':2]).
follows(minor, 'bVI i bVII', 15, ['bVI':4, 'i':4, 'bIII':3, 'IV':2]).
follows(minor, 'bVI i ii', 6, ['i':3, 'bIII':2]).
follows(minor, 'bVI i iv', 14, ['i':5, 'V':3, 'v':3]).
follows(minor, 'bVI i v', 4, ['IV':2]).
follows(minor, 'bVI i', 79, ['bVI':23, 'iv':13, 'bVII':10, 'bIII':9, 'IV':6, 'ii':5, 'v':4, 'V':3, 'bvii':2]).
follows(minor, 'bVI ii', 3, ['V':2]).
follows(minor, 'bVI ii° V', 5, ['i':3]).
follows(minor, 'bVI ii°', 6, ['V':4]).
follows(minor, 'bVI iv IV', 3, ['i':2]).
follows(minor, 'bVI iv V', 11, ['i':8]).
follows(minor, 'bVI iv bVI', 5, ['V':3, 'bVII':2]).
follows(minor, 'bVI iv i', 4, ['bVII':2]).
follows(minor, 'bVI iv v', 3, ['i':2]).
follows(minor, 'bVI iv', 31, ['V':9, 'bVI':5, 'i':4, 'IV':3, 'bVII':3, 'v':3, 'bIII':2]).
follows(minor, 'bVI v IV', 4, ['bVII':2]).
follows(minor, 'bVI v i', 8, ['bVI':3, 'iv':3, 'IV':2]).
follows(minor, 'bVI v iv', 19, ['V':4, 'bVII':3, 'i':3, 'v':3, 'IV':2, 'bVI':2]).
follows(minor, 'bVI v', 29, ['iv':10, 'i':6, 'IV':4, 'bVI':3, 'bII':2]).
follows(minor, 'bVI vi°', 6, ['i':2]).
follows(minor, 'bVI v° I', 6, ['iv':3]).
follows(minor, 'bVI v°', 3, ['I':3]).
follows(minor, 'bVI', 339, ['bVII':71, 'V':60, 'i':55, 'bIII':44, 'iv':25, 'v':23, 'bII':11, 'IV':10, 'I':9, 'ii°':6, 'vi°':6, '#IV':3, 'ii':3, 'bvi':3, 'v°':3, 'VII':2, 'bvii':2, 'II':1, 'VI':1, 'vii°':1]).
follows(minor, 'bVII I IV', 14, ['bVII':4, 'I':3, 'bIII':2]).
follows(minor, 'bVII I bIII', 6, ['IV':3]).
follows(minor, 'bVII I bVI', 5, ['bVII':3]).
follows(minor, 'bVII I bVII', 15, ['I':9, 'V':2]).
follows(minor, 'bVII I i', 7, ['bVII':2]).
follows(minor, 'bVII I iv', 4, ['bVII':3]).
follows(minor, 'bVII I', 43, ['IV':10, 'bVII':9, 'i':6, 'bVI':5, 'bIII':4, 'iv':4, 'II':2]).
follows(minor, 'bVII IV I', 7, ['bVII':2, 'iv':2]).
follows(minor, 'bVII IV V', 6, ['i':3]).
follows(minor, 'bVII IV bIII', 4, ['i':2]).
follows(minor, 'bVII IV bVII', 9, ['IV':4, 'bVI':2]).
follows(minor, 'bVII IV i', 8, ['bVII':4, 'bIII':2]).
follows(minor, 'bVII IV', 35, ['i':7, 'I':6, 'V':5, 'bVII':5, 'bIII':4, 'bVI':4]).
follows(minor, 'bVII V IV', 3, ['V':2]).
follows(minor, 'bVII V bVI', 2, ['V':2]).
follows(minor, 'bVII V bVII', 5, ['I':2, 'V':2]).
follows(minor, 'bVII V i', 21, ['bVI':10, 'iv':6]).
follows(minor, 'bVII V', 28, ['i':18, 'bVII':4, 'IV':3, 'bVI':2]).
follows(minor, 'bVII VII i', 3, ['v':2]).
follows(minor, 'bVII VII', 3, ['i':2]).
follows(minor, 'bVII bIII IV', 9, ['i':3, 'bVII':2]).
follows(minor, 'bVII bIII V', 10, ['i':8, 'I':2]).
follows(minor, 'bVII bIII bVI', 18, ['bIII':5, 'iv':3, 'bVII':2, 'ii°':2]).
follows(minor, 'bVII bIII bVII', 24, ['bIII':8, 'i':6, 'bVI':5, 'I':2]).
follows(minor, 'bVII bIII bvii', 3, ['bIII':2]).
follows(minor, 'bVII bIII i', 14, ['bVII':4, 'iv':4, 'bVI':3, 'V':2]).
follows(minor, 'bVII bIII iv', 5, ['bVII':2]).
follows(minor, 'bVII bIII', 85, ['bVII':20, 'bVI':17, 'i':12, 'V':9, 'IV':8, 'v':5, 'iv':4, 'I':2, 'II':2, 'bvii':2]).
follows(minor, 'bVII bVI I', 4, ['bII':2]).
follows(minor, 'bVII bVI V', 19, ['i':12, 'IV':3, 'bVI':2]).
follows(minor, 'bVII bVI bIII', 13, ['bVI':4, 'bVII':4, 'IV':2, 'i':2]).
follows(minor, 'bVII bVI bVII', 31, ['i':15, 'bVI':6, 'bIII':4, 'IV':2]).
follows(minor, 'bVII bVI i', 15, ['bVII':4, 'bVI':3, 'ii':3, 'bIII':2]).
follows(minor, 'bVII bVI v', 7, ['iv':4]).
follows(minor, 'bVII bVI', 70, ['bVII':19, 'V':16, 'bIII':11, 'i':9, 'v':6, 'I':4, 'iv':3]).
follows(minor, 'bVII i I', 10, ['i':5, 'bVII':2]).
follows(minor, 'bVII i IV', 17, ['i':10, 'bVI':3, 'bIII':2, 'bVII':2]).
follows(minor, 'bVII i V', 9, ['i':4, 'I':2]).
follows(minor, 'bVII i bIII', 14, ['bVII':4, 'bVI':2, 'i':2, 'iv':2]).
follows(minor, 'bVII i bVI', 39, ['bVII':21, 'i':8, 'bIII':6, 'V':2]).
follows(minor, 'bVII i bVII', 56, ['i':24, 'bVI':15, 'bIII':7, 'IV':4, 'iv':3]).
follows(minor, 'bVII i ii', 4, ['i':2]).
follows(minor, 'bVII i iv', 21, ['i':6, 'v':5, 'bVII':4, 'V':2, 'bVI':2]).
follows(minor, 'bVII i v', 12, ['iv':5, 'bVI':3, 'IV':2, 'i':2]).
follows(minor, 'bVII i vi°', 2, ['bVI':2]).
follows(minor, 'bVII i', 154, ['bVII':37, 'bVI':32, 'iv':19, 'IV':16, 'bIII':14, 'v':10, 'I':8, 'V':7, 'ii':4, 'II':3, 'vi°':2]).
follows(minor, 'bVII ii', 4, ['V':2]).
follows(minor, 'bVII iv V', 3, ['i':3]).
follows(minor, 'bVII iv bIII', 7, ['bVI':2, 'iv':2]).
follows(minor, 'bVII iv bVI', 3, ['bVII':3]).
follows(minor, 'bVII iv bVII', 13, ['iv':4, 'bIII':3, 'i':3]).
follows(minor, 'bVII iv i', 4, ['iv':2]).
follows(minor, 'bVII iv v', 9, ['i':3, 'bIII':2, 'bVI':2]).
follows(minor, 'bVII iv', 40, ['bVII':11, 'bIII':7, 'v':6, 'i':4, 'V':3, 'bVI':3, 'I':2, 'bvii':2]).
follows(minor, 'bVII v i', 7, ['bVII':3, 'iv':2]).
follows(minor, 'bVII v iv', 2, ['bVII':2]).
follows(minor, 'bVII v', 14, ['i':5, 'bIII':2, 'bVI':2, 'iv':2]).
follows(minor, 'bVII', 340, ['i':94, 'bVI':56, 'bIII':52, 'I':28, 'iv':26, 'IV':25, 'V':25, 'v':11, 'bII':5, 'VII':3, 'ii':3, 'VI':2, 'iii':2, 'II':1, '#IV':1, 'bii':1, 'biii':1, 'vii':1, '#iv°':1, 'bvi°':1, 'vii°':1]).
follows(minor, 'bii', 3, ['bVI':1, 'iv':1, 'v':1]).
follows(minor, 'biii', 5, ['I':2, 'II':1, 'IV':1, 'bvi':1]).
follows(minor, 'biii°', 2, ['bii°':1, 'ii°':1]).
follows(minor, 'bii°', 4, ['IV':1, 'i':1, 'biii°':1, 'iv°':1]).
follows(minor, 'bvi', 10, ['bII':2, 'bIII':2, 'i':2, 'bvii':2, 'I':1, 'iv°':1]).
follows(minor, 'bvii I iv', 4, ['bII':2]).
follows(minor, 'bvii I', 3, ['iv':3]).
follows(minor, 'bvii bIII bVI', 8, ['V':2]).
follows(minor, 'bvii bIII', 12, ['bVI':7]).
follows(minor, 'bvii i', 3, ['iv':2]).
follows(minor, 'bvii', 27, ['bIII':10, 'bVI':4, 'I':3, 'IV':3, 'i':3, 'iv':2, '#IV':1, 'biii':1]).
follows(minor, 'bvii°', 1, ['iii°':1]).
follows(minor, 'bvi°', 2, ['bIII':1, 'i':1]).
follows(minor, 'i I bIII', 5, ['IV':3]).
follows(minor, 'i I i', 8, ['I':3, 'bVII':2]).
follows(minor, 'i I iv', 5, ['V':2]).
follows(minor, 'i I', 28, ['i':8, 'iv':5, 'bIII':4, 'IV':2, 'V':2, 'bVI':2, 'bVII':2, 'ii':2]).
follows(minor, 'i II V', 3, ['i':2]).
follows(minor, 'i II', 8, ['V':3]).
follows(minor, 'i IV V', 14, ['i':6, 'I':2, 'bIII':2, 'bVI':2]).
follows(minor, 'i IV bIII', 9, ['II':2, 'IV':2, 'bVI':2, 'bVII':2]).
follows(minor, 'i IV bVI', 18, ['V':4, 'i':4, 'bIII':3, 'bVII':3, 'v':3]).
follows(minor, 'i IV bVII', 9, ['bIII':2, 'V':2, 'i':2]).
follows(minor, 'i IV i', 49, ['IV':27, 'bVII':6, 'bIII':5, 'V':4]).
follows(minor, 'i IV iv', 6, ['i':3]).
follows(minor, 'i IV', 100, ['i':34, 'bVI':16, 'V':10, 'bIII':9, 'bVII':9, 'iv':6, 'I':4, 'II':2, 'v':2]).
follows(minor, 'i V I', 5, ['i':2]).
follows(minor, 'i V IV', 7, ['i':4]).
follows(minor, 'i V bVI', 5, ['V':2, 'iv':2]).
follows(minor, 'i V i', 46, ['V':13, 'iv':9, 'IV':7, 'bIII':5, 'bVII':4, 'bVI':3, 'I':2, 'v':2]).
follows(minor, 'i V', 57, ['i':35, 'IV':6, 'bVI':5, 'I':4, 'bIII':2, 'bVII':2]).
follows(minor, 'i VII bIII', 2, ['vi°':2]).
follows(minor, 'i VII', 4, ['bIII':2]).
follows(minor, 'i bII i', 10, ['bII':4, 'bVI':2]).
follows(minor, 'i bII', 9, ['i':5, 'bVI':2]).
follows(minor, 'i bIII #IV', 2, ['bVI':2]).
follows(minor, 'i bIII IV', 13, ['i':6, 'bVI':3, 'V':2]).
follows(minor, 'i bIII V', 4, ['i':3]).
follows(minor, 'i bIII bVI', 9, ['bIII':2, 'V':2]).
follows(minor, 'i bIII bVII', 13, ['i':5, 'bVI':3, 'bIII':2, 'IV':2]).
follows(minor, 'i bIII i', 11, ['bIII':4, 'bVI':4, 'bVII':3]).
follows(minor, 'i bIII iv', 7, ['bIII':2, 'V':2, 'bVI':2]).
follows(minor, 'i bIII', 59, ['bVII':13, 'IV':10, 'i':9, 'bVI':8, 'iv':6, 'V':4, 'v':3, 'II':2, '#IV':2]).
follows(minor, 'i bVI IV', 3, ['bVII':2]).
follows(minor, 'i bVI V', 24, ['i':17, 'iv':3, '#IV':2]).
follows(minor, 'i bVI bIII', 13, ['bVII':4, 'i':4, 'bVI':3, 'IV':2]).
follows(minor, 'i bVI bVII', 53, ['i':26, 'bIII':5, 'bVI':5, 'V':4, 'iv':4, 'IV':3, 'I':2]).
follows(minor, 'i bVI i', 34, ['bVI':19, 'iv':6, 'bIII':3, 'bVII':3]).
follows(minor, 'i bVI iv', 10, ['bVI':3, 'V':2, 'i':2]).
follows(minor, 'i bVI v', 6, ['i':3, 'bVI':2]).
follows(minor, 'i bVI', 116, ['bVII':36, 'i':24, 'V':20, 'bIII':12, 'iv':8, 'v':5, 'bII':2, 'IV':2, 'vi°':2]).
follows(minor, 'i bVII IV', 14, ['V':4, 'i':4, 'bIII':3, 'I':2]).
follows(minor, 'i bVII bIII', 17, ['bVII':8, 'IV':3, 'V':2]).
follows(minor, 'i bVII bVI', 38, ['bVII':12, 'V':11, 'v':6, 'i':4, 'bIII':2, 'iv':2]).
follows(minor, 'i bVII i', 52, ['bVII':24, 'bIII':7, 'IV':6, 'bVI':4, 'iv':3, 'v':3, 'I':2]).
follows(minor, 'i bVII iv', 10, ['V':2, 'v':2]).
follows(minor, 'i bVII v', 4, ['i':2]).
follows(minor, 'i bVII', 103, ['bVI':31, 'i':30, 'bIII':15, 'IV':11, 'iv':7, 'v':3, 'I':2, 'V':2]).
follows(minor, 'i bvii bIII', 4, ['bVI':3]).
follows(minor, 'i bvii', 10, ['bIII':4, 'bVI':2, 'iv':2]).
follows(minor, 'i ii V', 3, ['i':2]).
follows(minor, 'i ii bIII', 9, ['i':3, 'ii':3]).
follows(minor, 'i ii i', 9, ['ii':6, 'bVII':2]).
follows(minor, 'i ii', 21, ['i':8, 'bIII':6, 'V':2]).
follows(minor, 'i ii° V', 4, ['i':2]).
follows(minor, 'i ii°', 6, ['V':4]).
follows(minor, 'i iv V', 29, ['i':20, 'bVI':4]).
follows(minor, 'i iv bIII', 9, ['V':3, 'bVI':2, 'iv':2]).
follows(minor, 'i iv bVI', 13, ['bVII':6, 'bIII':2, 'V':2, 'v':2]).
follows(minor, 'i iv bVII', 18, ['bIII':7, 'i':6, 'iv':3]).
follows(minor, 'i iv i', 58, ['iv':26, 'bVI':8, 'bIII':5, 'bVII':5, 'V':4, 'v':4, 'IV':3, 'vi':2]).
follows(minor, 'i iv v', 14, ['bVI':6, 'i':4, 'iv':2]).
follows(minor, 'i iv', 121, ['i':40, 'V':22, 'bVII':18, 'bVI':14, 'v':13, 'bIII':8]).
follows(minor, 'i v IV', 7, ['i':4]).
follows(minor, 'i v bVI', 7, ['V':2, 'v':2]).
follows(minor, 'i v i', 13, ['v':6, 'IV':3, 'bIII':2]).
follows(minor, 'i v iv', 10, ['bVI':3, 'bVII':3, 'V':2]).
follows(minor, 'i v', 37, ['i':10, 'iv':10, 'bVI':7, 'IV':5, 'I':3]).
follows(minor, 'i vi i', 3, ['vi':2]).
follows(minor, 'i vi', 6, ['bVI':2, 'i':2]).
follows(minor, 'i vii', 5, ['i':2]).
follows(minor, 'i vi°', 5, ['bVI':2]).
follows(minor, 'i', 519, ['bVI':81, 'iv':81, 'bVII':77, 'IV':64, 'bIII':51, 'V':44, 'v':30, 'I':21, 'ii':16, 'bvii':9, 'bII':8, 'II':7, 'vi':5, 'ii°':5, 'VII':4, 'vii':4, 'vi°':4, 'vii°':3, 'bvi':2, '#IV':1, 'bii':1, 'i°':1]).
follows(minor, 'ii I V', 5, ['I':2, 'i':2]).
follows(minor, 'ii I', 5, ['V':4]).
follows(minor, 'ii IV', 7, ['I':4]).
follows(minor, 'ii V I', 4, ['iii':2]).
follows(minor, 'ii V i', 15, ['bVI':4, 'V':3, 'IV':2, 'ii':2]).
follows(minor, 'ii V ii', 3, ['V':3]).
follows(minor, 'ii V', 25, ['i':13, 'I':4, 'ii':3]).
follows(minor, 'ii bIII i', 4, ['ii':3]).
follows(minor, 'ii bIII ii', 6, ['bIII':2, 'i':2, 'iv':2]).
follows(minor, 'ii bIII', 11, ['i':3, 'ii':3, 'bVII':2]).
follows(minor, 'ii i bVII', 4, ['bVI':2, 'i':2]).
follows(minor, 'ii i ii', 11, ['i':6, 'bIII':3]).
follows(minor, 'ii i', 14, ['ii':9, 'bVII':4]).
follows(minor, 'ii', 54, ['V':14, 'i':11, 'bIII':6, 'I':5, 'IV':4, 'iv':4, 'bVII':3, 'VI':2, 'v':2, 'bII':1, 'bVI':1, 'iii':1]).
follows(minor, 'iii IV bVII', 2, ['iii':2]).
follows(minor, 'iii IV iii', 3, ['IV':2]).
follows(minor, 'iii IV', 5, ['bVII':2, 'iii':2]).
follows(minor, 'iii ii V', 3, ['i':2]).
follows(minor, 'iii', 12, ['IV':3, 'vi':3, 'VI':2, 'ii':2, 'II':1, 'i':1]).
follows(minor, 'iii°', 2, ['IV':1, 'iv':1]).
follows(minor, 'ii° V I', 4, ['i':2]).
follows(minor, 'ii° V i', 11, ['iv':3, 'V':2, 'bVII':2]).
follows(minor, 'ii° V', 20, ['i':9, 'I':4, 'iv':3, 'bVI':2]).
follows(minor, 'ii°', 19, ['V':15, 'bIII':1, 'i':1, 'v':1, 'bii°':1]).
follows(minor, 'iv I', 7, ['i':3, 'iv':2]).
follows(minor, 'iv IV', 7, ['V':2, 'bVII':2, 'i':2]).
follows(minor, 'iv V I', 5, ['i':2]).
follows(minor, 'iv V bVI', 6, ['bVII':4]).
follows(minor, 'iv V i', 58, ['iv':19, 'bVI':10, 'bIII':6, 'V':6, 'IV':5, 'bVII':4, 'v':2, 'bvii':2, 'vi°':2]).
follows(minor, 'iv V', 58, ['i':39, 'bVI':6, 'I':4]).
follows(minor, 'iv bII', 7, ['bVI':2]).
follows(minor, 'iv bIII V', 5, ['i':4]).
follows(minor, 'iv bIII bVI', 10, ['bVII':3, 'bIII':2]).
follows(minor, 'iv bIII i', 3, ['bVI':2]).
follows(minor, 'iv bIII iv', 5, ['bVII':2]).
follows(minor, 'iv bIII', 31, ['bVI':10, 'V':4, 'iv':4, 'bVII':3, 'i':3, 'v':3, 'bII':2]).
follows(minor, 'iv bVI V', 6, ['i':4, 'bIII':2]).
follows(minor, 'iv bVI bVII', 20, ['i':9, 'bIII':3, 'I':2, 'iv':2]).
follows(minor, 'iv bVI i', 8, ['bVI':2, 'iv':2]).
follows(minor, 'iv bVI v', 3, ['iv':2]).
follows(minor, 'iv bVI', 31, ['bVII':13, 'V':6, 'i':5, 'bIII':3, 'v':3]).
follows(minor, 'iv bVII I', 5, ['IV':2]).
follows(minor, 'iv bVII V', 3, ['i':3]).
follows(minor, 'iv bVII bIII', 17, ['bVI':6, 'bVII':3, 'i':2, 'iv':2, 'v':2]).
follows(minor, 'iv bVII bVI', 6, ['bVII':2]).
follows(minor, 'iv bVII i', 19, ['iv':4, 'bIII':2, 'IV':2, 'V':2, 'bVI':2, 'bVII':2, 'v':2]).
follows(minor, 'iv bVII iv', 15, ['bVII':7, 'I':2, 'bIII':2, 'v':2]).
follows(minor, 'iv bVII v', 4, ['i':2, 'iv':2]).
follows(minor, 'iv bVII', 55, ['i':15, 'bIII':14, 'iv':12, 'bVI':4, 'V':3, 'v':3, 'I':2]).
follows(minor, 'iv i IV', 6, ['i':2, 'iv':2]).
follows(minor, 'iv i V', 6, ['i':5]).
follows(minor, 'iv i bIII', 6, ['#IV':2]).
follows(minor, 'iv i bVI', 9, ['bVII':3, 'V':2, 'i':2]).
follows(minor, 'iv i bVII', 9, ['bVI':5, 'iv':2]).
follows(minor, 'iv i iv', 40, ['i':21, 'bVI':5, 'bIII':3, 'V':3, 'bVII':3, 'v':2]).
follows(minor, 'iv i v', 7, ['iv':2]).
follows(minor, 'iv i vi', 2, ['bVI':2]).
follows(minor, 'iv i', 77, ['iv':30, 'bVI':9, 'bVII':8, 'bIII':6, 'V':6, 'v':6, 'IV':5, 'vi':2, 'bvii':2]).
follows(minor, 'iv ii', 2, ['V':2]).
follows(minor, 'iv ii° V', 7, ['i':2, 'iv':2]).
follows(minor, 'iv ii°', 6, ['V':5]).
follows(minor, 'iv v I', 3, ['iv':2]).
follows(minor, 'iv v V', 2, ['i':2]).
follows(minor, 'iv v bVI', 13, ['v':6, 'bVII':4, 'i':2]).
follows(minor, 'iv v i', 18, ['bVI':5, 'iv':4, 'bVII':3]).
follows(minor, 'iv v iv', 6, ['v':2]).
follows(minor, 'iv v', 37, ['bVI':11, 'i':11, 'iv':5, 'bIII':3, 'I':2, 'V':2, 'bVII':2]).
follows(minor, 'iv', 254, ['i':54, 'V':43, 'bVII':35, 'bVI':30, 'bIII':28, 'v':27, 'IV':8, 'I':7, 'bII':7, 'ii°':6, 'ii':2, 'bvii':2, 'II':1, '#IV':1, 'biii':1, '#iv°':1, 'bvi°':1]).
follows(minor, 'iv°', 2, ['bvi':1, 'i°':1]).
follows(minor, 'i°', 2, ['bVI':1, 'i':1]).
follows(minor, 'v I i', 3, ['bVI':2]).
follows(minor, 'v I iv', 2, ['v':2]).
follows(minor, 'v I', 13, ['i':3, 'bVI':2, 'bVII':2, 'iv':2]).
follows(minor, 'v IV bVI', 2, ['bVII':2]).
follows(minor, 'v IV bVII', 6, ['IV':2]).
follows(minor, 'v IV i', 4, ['v':2]).
follows(minor, 'v IV', 17, ['bVII':5, 'i':4, 'bIII':2, 'bVI':2, 'v':2]).
follows(minor, 'v V i', 5, ['bVII':2]).
follows(minor, 'v V', 5, ['i':5]).
follows(minor, 'v bIII IV', 3, ['v':2]).
follows(minor, 'v bIII', 9, ['IV':3, 'bVII':2, 'i':2]).
follows(minor, 'v bVI V', 4, ['i':2]).
follows(minor, 'v bVI bVII', 11, ['i':5, 'bVI':3, 'I':2]).
follows(minor, 'v bVI i', 6, ['bVII':2, 'iv':2]).
follows(minor, 'v bVI v', 8, ['i':4, 'iv':3]).
follows(minor, 'v bVI', 30, ['bVII':9, 'v':8, 'i':5, 'V':3]).
follows(minor, 'v bVII v', 2, ['bIII':2]).
follows(minor, 'v bVII', 9, ['bVI':2, 'i':2, 'v':2]).
follows(minor, 'v i IV', 8, ['i':3, 'bVI':2]).
follows(minor, 'v i V', 2, ['i':2]).
follows(minor, 'v i bIII', 5, ['bVII':2]).
follows(minor, 'v i bVI', 9, ['v':3, 'bVII':2]).
follows(minor, 'v i bVII', 8, ['i':2, 'iv':2, 'v':2]).
follows(minor, 'v i iv', 12, ['v':5, 'i':3, 'bIII':2]).
follows(minor, 'v i v', 10, ['i':5, 'iv':3, 'IV':2]).
follows(minor, 'v i', 53, ['iv':10, 'bVII':8, 'v':8, 'IV':7, 'bVI':7, 'bIII':5, 'V':2, 'ii':2]).
follows(minor, 'v iv V', 8, ['i':6, 'I':2]).
follows(minor, 'v iv bVI', 7, ['bVII':2, 'i':2, 'v':2]).
follows(minor, 'v iv bVII', 18, ['i':7, 'iv':5, 'bIII':2, 'v':2]).
follows(minor, 'v iv ii°', 2, ['V':2]).
follows(minor, 'v iv v', 9, ['i':3, 'bVI':2, 'iv':2]).
follows(minor, 'v iv', 39, ['bVII':8, 'v':7, 'V':6, 'bVI':6, 'i':4, 'bIII':2, 'IV':2, 'ii°':2]).
follows(minor, 'v', 141, ['i':37, 'iv':28, 'bVI':25, 'IV':13, 'I':10, 'bIII':9, 'bVII':7, 'bII':4, 'V':4, 'ii':2, '#IV':1, 'VI':1]).
follows(minor, 'vi IV', 6, ['V':2]).
follows(minor, 'vi i vi', 3, ['i':2]).
follows(minor, 'vi i', 4, ['vi':2]).
follows(minor, 'vi ii V', 3, ['i':2]).
follows(minor, 'vi ii', 3, ['V':2]).
follows(minor, 'vi', 21, ['IV':5, 'i':4, 'ii':3, 'V':2, 'bVI':2, 'bVII':2, 'II':1, 'iii':1, 'vii':1]).
follows(minor, 'vii', 13, ['i':4, 'bIII':2, 'I':1, 'IV':1, 'V':1, 'bVII':1, '#iv':1, 'vi':1, 'bvii':1]).
follows(minor, 'vii° i', 4, ['bVII':2]).
follows(minor, 'vii°', 5, ['i':3, 'V':1, 'iv':1]).
follows(minor, 'vi° II', 2, ['bVI':2]).
follows(minor, 'vi° V', 3, ['i':2]).
follows(minor, 'vi° bVI V', 3, ['i':2]).
follows(minor, 'vi° bVI', 7, ['bIII':2, 'V':2]).
follows(minor, 'vi°', 18, ['bVI':6, 'V':3, 'II':2, 'IV':2, 'bVII':2, 'i':2, 'bvi':1]).
follows(minor, 'v° I', 9, ['iv':4, 'i':2]).
follows(minor, 'v°', 4, ['I':4]).
follows(moves, '#IV I', 59, ['VII':18, 'V':8, 'IV':7, 'II':5, 'bII':3, 'VI':3, 'bVII':3, 'iv':3, 'vi':2]).
follows(moves, '#IV II I', 4, ['III':2]).
follows(moves, '#IV III I', 7, ['IV':2]).
follows(moves, '#IV IV I', 14, ['IV':7, 'V':3, 'II':2, 'bVII':2]).
follows(moves, '#IV V I', 36, ['IV':13, 'V':7, 'VII':3, 'vi':3, 'II':2, 'bVII':2]).
follows(moves, '#IV V i', 8, ['IV':2, 'ii':2]).
follows(moves, '#IV VI I', 4, ['VI':2]).
follows(moves, '#IV VII I', 28, ['bII':7, 'IV':5, 'VII':5, 'II':2, 'iv':2, 'vi':2]).
follows(moves, '#IV VII i', 5, ['IV':4]).
follows(moves, '#IV VII i°', 29, ['bII':10, '#IV':9, 'bii':7]).
follows(moves, '#IV bII I', 14, ['VII':5, 'bII':3, 'IV':2, 'iv':2]).
follows(moves, '#IV bII i', 12, ['IV':6, 'iv':3]).
follows(moves, '#IV bIII I', 5, ['IV':2, 'bVI':2]).
follows(moves, '#IV bVI i', 11, ['bII':4, 'iv':4, 'IV':2]).
follows(moves, '#IV bVII I', 8, ['IV':3, 'bVI':2]).
follows(moves, '#IV bVII i', 4, ['IV':2]).
follows(moves, '#IV biii i°', 3, ['IV':2]).
follows(moves, '#IV bvii i', 14, ['bII':4, 'bvii':4, 'IV':2]).
follows(moves, '#IV i', 24, ['IV':9, 'bII':3, 'bIII':2, 'bVI':2, 'VII':2]).
follows(moves, '#IV iv I', 2, ['IV':2]).
follows(moves, '#IV iv i', 7, ['iv':3, 'bVI':2]).
follows(moves, '#IV i°', 31, ['IV':11, 'VII':7, 'bII':3, '#IV':2, 'bVII':2, 'bvi':2, 'bvii':2]).
follows(moves, '#IV v I', 6, ['IV':4]).
follows(moves, '#IV vii I', 14, ['vii':6, '#IV':3, 'II':2]).
follows(moves, '#iv I', 26, ['V':6, 'IV':4, 'II':3, 'bVII':3, 'vii':3, 'III':2, '#iv':2]).
follows(moves, '#iv II I', 5, ['II':2]).
follows(moves, '#iv V I', 16, ['V':5, 'IV':2, '#iv':2]).
follows(moves, '#iv VI I', 3, ['II':3]).
follows(moves, '#iv VII I', 13, ['II':2, 'V':2, 'vii':2]).
follows(moves, '#iv VII i°', 3, ['bii':2]).
follows(moves, '#iv bVI i', 2, ['IV':2]).
follows(moves, '#iv bii I', 3, ['vii':2]).
follows(moves, '#iv vii I', 6, ['V':2]).
follows(moves, '#iv° I', 22, ['vi':5, 'IV':4, 'VI':4, 'V':3, '#iv°':2]).
follows(moves, '#iv° IV I', 9, ['V':2, 'vi':2]).
follows(moves, '#iv° V I', 12, ['IV':5, 'V':3]).
follows(moves, '#iv° V i', 5, ['bIII':2]).
follows(moves, '#iv° v I', 11, ['IV':8]).
follows(moves, 'I II I', 360, ['II':163, 'V':116, 'IV':13, 'vii':13, 'vi':9, 'VI':8, 'bVII':8, 'VII':8, 'iii':7, 'III':5, 'bII':2, 'v':2]).
follows(moves, 'I III I', 18, ['III':6, 'IV':3, 'V':3, 'VI':3]).
follows(moves, 'I IV I', 1263, ['IV':482, 'V':269, 'bVII':117, 'ii':112, 'vi':63, 'II':58, 'bIII':30, 'iii':20, 'v':17, 'III':15, 'iv':15, 'VI':12, 'bII':10, 'bVI':10, '#IV':6, 'VII':6, 'i':5, 'vii':4, 'i°':3, 'bvii':2, 'bii°':2]).
follows(moves, 'I IV i', 46, ['IV':22, 'bVII':6, 'bII':3, 'bIII':3, 'II':2, 'V':2, 'bVI':2, 'VII':2]).
follows(moves, 'I V I', 1206, ['V':472, 'IV':261, 'II':156, 'vi':68, 'bVII':36, 'iii':36, 'ii':29, 'VI':27, 'vii':19, 'III':16, 'VII':16, 'i':14, 'bIII':13, 'v':9, 'bVI':8, 'bII':6, 'bii°':5, 'iv':4, '#IV':2, '#iv°':2, 'vii°':2]).
follows(moves, 'I V i', 34, ['V':16, 'IV':7, 'I':2, 'bVII':2]).
follows(moves, 'I VI I', 60, ['VI':18, 'II':13, 'V':11, 'III':4, 'IV':4, 'vi':3, 'bVII':2]).
follows(moves, 'I VII I', 45, ['VII':13, 'II':11, 'IV':6, 'bII':4, 'V':2, 'VI':2, 'bVII':2]).
follows(moves, 'I bII I', 37, ['bII':11, 'VII':6, 'IV':4, 'iv':4, 'V':3, 'bIII':2, 'bVII':2]).
follows(moves, 'I bII i', 6, ['bvii':3, 'V':2]).
follows(moves, 'I bIII I', 50, ['bIII':16, 'bVII':12, 'IV':7, 'V':5, 'VI':2, 'iv':2]).
follows(moves, 'I bIII i', 5, ['bIII':2]).
follows(moves, 'I bVI I', 22, ['bVI':10, 'i':3, 'bIII':2]).
follows(moves, 'I bVII I', 417, ['bVII':136, 'IV':124, 'ii':46, 'V':22, 'II':17, 'vi':16, 'bIII':14, 'v':11, 'i':7, 'bVI':6, 'iv':6, 'bII':4, 'VI':3, 'iii':3, 'VII':2]).
follows(moves, 'I bVII i', 6, ['bVII':4]).
follows(moves, 'I bii° I', 5, ['V':3]).
follows(moves, 'I bvii I', 12, ['iv':5, 'bII':3, 'IV':2]).
follows(moves, 'I i I', 14, ['i':5, 'iv':3]).
follows(moves, 'I i i°', 2, ['bVII':2]).
follows(moves, 'I i', 214, ['V':67, 'IV':38, 'v':17, 'bVII':12, 'I':11, 'bIII':11, 'bVI':10, 'iv':10, 'ii':9, 'II':6, 'III':3, 'VI':3, 'vi':3, 'vii':3, 'iii':2, 'i°':2, 'vi°':2]).
follows(moves, 'I ii I', 231, ['ii':73, 'IV':64, 'bVII':42, 'V':20, 'v':7, 'vi':6, 'III':3, 'iii':3, 'bII':2, 'II':2, 'bIII':2, 'bVI':2, 'VI':2]).
follows(moves, 'I ii i', 4, ['ii':2]).
follows(moves, 'I iii I', 96, ['iii':34, 'V':21, 'II':17, 'vi':6, 'IV':5, 'VI':3, 'VII':3, 'ii':2, 'vii':2]).
follows(moves, 'I iv I', 102, ['iv':52, 'IV':10, 'bII':8, 'bVII':7, 'bVI':5, 'bIII':4, 'V':4, 'VI':2, 'i':2]).
follows(moves, 'I iv i', 21, ['iv':10, 'bII':4, 'bVII':2]).
follows(moves, 'I i°', 18, ['I':5, 'IV':3, 'V':3, 'ii':2]).
follows(moves, 'I v I', 222, ['IV':78, 'v':67, 'bVII':21, 'II':11, 'bIII':8, 'ii':8, 'iv':7, 'V':4, 'i':4, 'VI':3, 'vi':3, 'bVI':2, 'iii':2, 'vii':2]).
follows(moves, 'I v i', 8, ['v':4, 'IV':2]).
follows(moves, 'I vi I', 124, ['vi':53, 'IV':23, 'V':23, 'II':11, 'VII':4, 'iii':3, 'VI':2, 'ii':2, '#iv°':2]).
follows(moves, 'I vii I', 48, ['vii':16, 'II':12, 'V':11, 'vi':3, 'VI':2, 'VII':2]).
follows(moves, 'I vii° I', 5, ['IV':3, 'iv':2]).
follows(moves, 'I v° I', 5, ['bIII':2, 'iv':2]).
follows(moves, 'I', 7439, ['IV':1035, 'V':924, 'II':793, 'bVII':656, 'ii':505, 'vi':490, 'iv':376, 'VI':299, 'iii':295, 'bIII':270, 'v':269, 'VII':258, 'vii':199, 'III':193, 'i':191, 'bVI':180, 'bII':166, '#IV':54, 'bvii':48, 'bii°':48, '#iv°':29, 'bii':22, 'biii':20, '#iv':20, 'i°':17, 'vii°':15, 'biii°':11, 'iii°':10, 'vi°':10, 'ii°':9, 'bvi':7, 'bvii°':7, 'v°':6, 'iv°':4, 'bvi°':3]).
follows(moves, 'II #IV I', 2, ['VII':2]).
follows(moves, 'II #IV i°', 5, ['VII':4]).
follows(moves, 'II I i', 5, ['V':2]).
follows(moves, 'II I', 1030, ['V':341, 'II':273, 'IV':61, 'VII':59, 'vii':57, 'iii':48, 'VI':44, 'bVII':38, 'vi':36, 'III':21, 'v':11, 'bII':10, 'ii':6, 'bVI':5, 'i':5, '#iv':3, 'bIII':2, 'vii°':2]).
follows(moves, 'II III I', 51, ['II':23, 'VI':5, 'V':4, 'VII':4, 'III':3, 'vii':3, 'IV':2, 'bVII':2, 'bii':2, 'vi':2]).
follows(moves, 'II IV I', 111, ['II':26, 'V':22, 'IV':16, 'vi':9, 'bIII':6, 'VI':4, 'bVII':4, 'ii':4, 'bVI':3, 'iii':3, 'v':3, 'vii':3, 'III':2]).
follows(moves, 'II V I', 1033, ['V':370, 'II':231, 'IV':112, 'vi':68, 'VI':44, 'i':35, 'vii':27, 'bVII':22, 'ii':19, 'III':17, 'VII':17, 'iii':17, 'bii°':10, 'bIII':8, '#IV':7, '#iv°':5, 'bII':4, 'v':4, 'iv':3, '#iv':3, 'bVI':2, 'biii°':2]).
follows(moves, 'II V i', 51, ['IV':14, 'V':12, 'bIII':6, 'iv':4, 'II':3, 'ii':3, 'bVII':2, 'v':2]).
follows(moves, 'II VI I', 92, ['II':35, 'V':25, 'VI':7, 'VII':7, 'III':5, 'IV':4, 'vii':4, 'iii':3]).
follows(moves, 'II VI i°', 2, ['vii':2]).
follows(moves, 'II VII I', 9, ['II':4, 'VII':3]).
follows(moves, 'II bII I', 75, ['VII':24, 'IV':15, 'II':6, 'bII':5, 'iv':5, 'vii':5, 'VI':4, 'bIII':2, 'V':2, 'bVII':2]).
follows(moves, 'II bII i', 16, ['II':3, 'iv':3, 'IV':2, 'v':2, 'bvii':2]).
follows(moves, 'II bIII I', 9, ['bVII':3, 'IV':2]).
follows(moves, 'II bIII i', 12, ['bVI':3, 'II':2, 'bVII':2, 'iv':2]).
follows(moves, 'II bVII I', 43, ['II':11, 'bVII':7, 'IV':6, 'vi':6, 'ii':4, 'v':4, 'bIII':2]).
follows(moves, 'II bVII i', 3, ['IV':2]).
follows(moves, 'II bii I', 10, ['VII':3, 'III':2]).
follows(moves, 'II i', 48, ['II':12, 'V':11, 'bVII':7, 'IV':6, 'I':2, 'ii':2, 'v':2]).
follows(moves, 'II ii I', 12, ['bVII':5, 'ii':3, 'IV':2, 'V':2]).
follows(moves, 'II iii I', 144, ['II':60, 'V':37, 'iii':17, 'vi':12, 'vii':5, 'VII':4, 'VI':3, 'IV':2]).
follows(moves, 'II iii i', 6, ['V':4]).
follows(moves, 'II iv I', 10, ['bIII':2, 'V':2]).
follows(moves, 'II iv i', 2, ['iv':2]).
follows(moves, 'II i°', 7, ['VI':2]).
follows(moves, 'II v I', 170, ['IV':80, 'v':24, 'bIII':12, 'iv':10, 'bVII':9, 'i':9, 'II':8, 'V':4, 'vi':3, 'bVI':2, 'VI':2]).
follows(moves, 'II v i', 104, ['IV':28, 'v':28, 'II':21, 'bVII':11, 'bIII':7, 'ii':5, 'bVI':2]).
follows(moves, 'II vi I', 40, ['II':17, 'V':14, 'iii':3, 'IV':2, 'vi':2]).
follows(moves, 'II vii I', 28, ['II':11, 'V':3, 'iii':3, 'vi':3, 'vii':3, 'IV':2, 'VI':2]).
follows(moves, 'III #IV I', 6, ['VII':6]).
follows(moves, 'III I i', 2, ['V':2]).
follows(moves, 'III I', 230, ['II':40, 'IV':38, 'V':35, 'III':19, 'VII':19, 'VI':18, 'vi':14, 'vii':11, 'bII':4, 'bIII':4, 'bVII':4, 'bii':4, 'iii':4, 'ii':3, '#iv°':3, 'bVI':2, 'i':2]).
follows(moves, 'III II I', 46, ['II':11, 'V':10, 'VII':9, 'VI':4, 'bVII':3, 'iii':3, 'vi':2, 'vii':2]).
follows(moves, 'III IV I', 28, ['V':9, 'IV':5, 'II':3, 'VI':2, 'bVII':2, 'ii':2]).
follows(moves, 'III V I', 29, ['V':7, 'IV':4, 'VI':4, 'vi':4, 'II':3, 'VII':3]).
follows(moves, 'III VI I', 48, ['II':15, 'III':9, 'IV':5, 'V':5, 'VI':4, 'VII':4, 'bIII':2]).
follows(moves, 'III VI i', 5, ['v':2]).
follows(moves, 'III VI i°', 4, ['vii':2]).
follows(moves, 'III VII I', 23, ['VII':5, 'V':4, 'bII':3, 'II':3, 'bii':2, 'ii':2]).
follows(moves, 'III VII i°', 4, ['#IV':2, 'bii':2]).
follows(moves, 'III bII I', 5, ['VII':2]).
follows(moves, 'III bIII I', 6, ['IV':3, 'V':2]).
follows(moves, 'III bIII i', 7, ['iv':2]).
follows(moves, 'III bVI i', 7, ['bII':3, '#IV':2]).
follows(moves, 'III bVII I', 6, ['IV':3]).
follows(moves, 'III bii I', 12, ['III':6, 'II':2, 'VII':2]).
follows(moves, 'III bii° I', 2, ['bVII':2]).
follows(moves, 'III i', 7, ['IV':2]).
follows(moves, 'III ii I', 7, ['IV':4]).
follows(moves, 'III iii I', 11, ['II':5]).
follows(moves, 'III iv i', 3, ['bvii':2]).
follows(moves, 'III i°', 3, ['bii':2]).
follows(moves, 'III vi I', 61, ['IV':17, 'II':11, 'ii':10, 'V':9, 'vi':5, 'vii':3, 'III':2]).
follows(moves, 'III vi i', 12, ['V':4, 'II':3, 'vi':2]).
follows(moves, 'IV #iv° I', 15, ['vi':5, 'IV':3, 'VI':3, 'V':2]).
follows(moves, 'IV I i', 23, ['iv':4, 'v':4, 'IV':3, 'I':2, 'II':2, 'V':2, 'ii':2]).
follows(moves, 'IV I i°', 6, ['IV':2, 'V':2]).
follows(moves, 'IV I', 2328, ['IV':669, 'V':434, 'bVII':305, 'ii':224, 'vi':149, 'II':124, 'bIII':81, 'iii':61, 'v':57, 'III':37, 'VI':31, 'iv':29, 'bVI':25, 'i':23, 'bII':20, 'VII':13, 'vii':12, '#IV':7, 'bvii':6, 'i°':6, 'bii°':4, 'biii°':2, 'iii°':2, '#iv°':2]).
follows(moves, 'IV II I', 49, ['V':12, 'II':11, 'IV':5, 'VI':5, 'bVII':5, 'vi':4, 'III':2, 'VII':2]).
follows(moves, 'IV II i', 4, ['V':3]).
follows(moves, 'IV III I', 13, ['IV':4, 'bIII':2, 'V':2, 'vi':2]).
follows(moves, 'IV V I', 773, ['IV':294, 'V':156, 'vi':88, 'ii':45, 'bVII':36, 'iii':32, 'II':27, 'bIII':14, 'III':13, 'bVI':13, 'VI':10, 'v':9, 'VII':7, 'vii':6, 'i':5, 'bII':4, 'iv':3, 'biii':2, 'bii°':2, 'vi°':2]).
follows(moves, 'IV V i', 42, ['IV':13, 'V':6, 'bVI':6, 'bVII':5, 'bIII':3, 'ii':2, 'iv':2, 'v':2]).
follows(moves, 'IV VI I', 8, ['V':4, 'IV':2]).
follows(moves, 'IV VII I', 4, ['IV':2]).
follows(moves, 'IV bII I', 20, ['IV':9, 'bVII':4, 'iv':3, 'VII':2]).
follows(moves, 'IV bII i', 13, ['bII':3, 'bIII':2]).
follows(moves, 'IV bIII I', 48, ['IV':20, 'bVII':9, 'bIII':7, 'II':2, 'bVI':2, 'ii':2]).
follows(moves, 'IV bIII i', 37, ['bIII':11, 'v':6, 'IV':5, 'bVII':5, 'bVI':3, 'ii':2, 'iv':2]).
follows(moves, 'IV bVI I', 32, ['IV':8, 'V':7, 'iii':4, 'bII':3, 'II':2, 'bVI':2, 'ii':2]).
follows(moves, 'IV bVI i', 22, ['IV':5, 'bIII':4, 'iv':4, 'V':3, 'bVI':2, 'bVII':2, 'v':2]).
follows(moves, 'IV bVII I', 526, ['IV':270, 'bVII':94, 'ii':36, 'bIII':19, 'v':18, 'vi':18, 'V':17, 'II':13, 'VI':9, 'bVI':6, 'iii':5, 'bII':4, 'VII':4, '#IV':3, 'i':2, 'iv':2, 'bii°':2, 'iii°':2]).
follows(moves, 'IV bVII i', 171, ['IV':58, 'bVII':32, 'ii':28, 'bIII':19, 'v':8, 'bVI':6, 'iv':5, 'i°':3, 'I':2, 'bvii':2]).
follows(moves, 'IV bvii I', 22, ['IV':9, 'iv':6, 'bVI':2]).
follows(moves, 'IV bvii i', 29, ['bvii':9, 'bII':7, 'IV':6, 'iv':4, 'bIII':2]).
follows(moves, 'IV bvii i°', 5, ['IV':3]).
follows(moves, 'IV i I', 6, ['IV':2, 'i':2]).
follows(moves, 'IV i', 373, ['IV':156, 'bVII':47, 'bIII':35, 'ii':28, 'v':20, 'V':18, 'bVI':17, 'II':14, 'iv':8, 'I':6, 'bII':5, 'bvii':5, 'VII':2, 'biii':2, 'vi':2, 'vii':2, 'iv°':2, 'vi°':2]).
follows(moves, 'IV ii I', 103, ['IV':39, 'bVII':22, 'ii':19, 'V':7, 'vi':7, 'iii':3, 'v':3, 'VI':2]).
follows(moves, 'IV ii i', 13, ['IV':4, 'bVII':4, 'ii':3]).
follows(moves, 'IV iii I', 24, ['V':9, 'IV':4, 'iii':4, 'vi':3]).
follows(moves, 'IV iv I', 86, ['V':17, 'IV':14, 'vi':9, 'II':7, 'VI':7, 'bVII':5, 'iv':5, 'v':5, 'III':4, 'ii':4, 'bIII':2, 'iii':2]).
follows(moves, 'IV iv i', 17, ['bVII':4, 'bII':2, 'bIII':2, 'IV':2, 'iv':2]).
follows(moves, 'IV iv° I', 3, ['IV':3]).
follows(moves, 'IV i°', 6, ['IV':5]).
follows(moves, 'IV v I', 182, ['IV':89, 'v':37, 'bIII':18, 'bVII':16, 'ii':9, 'VI':4, 'i':3, 'bVI':2, 'vi':2]).
follows(moves, 'IV v i', 53, ['IV':16, 'v':8, 'bIII':7, 'bVII':7, 'II':6, 'ii':6, 'I':2]).
follows(moves, 'IV vi I', 33, ['IV':15, 'ii':5, 'V':3, 'vi':3, 'bVII':2]).
follows(moves, 'IV vi i', 3, ['II':2]).
follows(moves, 'V #IV I', 9, ['II':4]).
follows(moves, 'V #iv I', 5, ['V':2, 'vii':2]).
follows(moves, 'V I i', 88, ['V':52, 'IV':10, 'v':4, 'III':3, 'VI':3, 'I':2, 'II':2, 'ii':2, 'iv':2, 'vi°':2]).
follows(moves, 'V I', 3089, ['V':704, 'IV':625, 'II':395, 'vi':268, 'ii':152, 'bVII':133, 'iii':114, 'VI':112, 'i':80, 'III':70, 'VII':66, 'vii':66, 'bVI':55, 'iv':46, 'bIII':43, 'v':42, 'bII':26, 'bii°':25, '#IV':14, '#iv°':9, '#iv':8, 'bii':5, 'vi°':5, 'biii':4, 'biii°':4, 'vii°':4, 'i°':3, 'ii°':3, 'iii°':3, 'bvii':2]).
follows(moves, 'V II I', 371, ['V':194, 'II':86, 'IV':17, 'vii':16, 'iii':14, 'VI':12, 'bVII':10, 'vi':6, 'bII':4, 'III':4, 'VII':4, 'i':2]).
follows(moves, 'V II i', 6, ['V':2]).
follows(moves, 'V III I', 17, ['V':4, 'IV':3, 'II':2, 'VI':2, 'iii':2, 'vi':2]).
follows(moves, 'V IV I', 497, ['V':163, 'IV':157, 'vi':37, 'II':33, 'ii':33, 'bVII':20, 'iii':13, 'III':9, 'v':8, 'bIII':5, 'bVI':4, 'i':4, 'bII':2, 'VI':2, 'VII':2, 'vii':2]).
follows(moves, 'V IV i', 11, ['IV':5, 'V':3]).
follows(moves, 'V VI I', 78, ['V':29, 'II':20, 'VI':10, 'iii':5, 'vii':4, 'IV':3, 'bVII':2, 'VII':2]).
follows(moves, 'V VI i', 2, ['V':2]).
follows(moves, 'V VII I', 34, ['II':7, 'V':5, 'VI':4, 'bii°':4, 'bII':2, 'i':2, 'iii':2, 'vi':2]).
follows(moves, 'V bII I', 22, ['IV':5, 'VII':4, 'V':3, 'i':2, 'iv':2, 'vii':2]).
follows(moves, 'V bIII I', 20, ['bIII':4, 'IV':4, 'V':4, 'bVI':2, 'bVII':2]).
follows(moves, 'V bIII i', 15, ['IV':3, 'bVI':3, 'II':2, 'ii':2]).
follows(moves, 'V bVI I', 9, ['bII':4, 'IV':2, 'bVII':2]).
follows(moves, 'V bVI i', 12, ['IV':4, 'bVI':3, 'iv':3]).
follows(moves, 'V bVII I', 122, ['V':32, 'IV':25, 'bVII':21, 'II':19, 'ii':10, 'bIII':4, 'bII':3, 'v':3, 'vi':2]).
follows(moves, 'V bii° I', 8, ['V':4]).
follows(moves, 'V bvii I', 5, ['IV':3]).
follows(moves, 'V i I', 10, ['V':3, 'iv':3, 'IV':2]).
follows(moves, 'V i i°', 4, ['bVII':2]).
follows(moves, 'V i', 623, ['IV':137, 'iv':81, 'V':75, 'bVI':72, 'bVII':55, 'bIII':51, 'ii':25, 'II':17, 'v':17, 'bII':14, 'bvii':13, 'biii':10, 'I':9, 'vi°':8, 'ii°':5, 'VII':4, 'vii':4, 'i°':4, '#IV':3, 'bvi':3, 'vi':3, 'VI':2, 'bii':2, 'iii':2, 'bii°':2, 'vii°':2]).
follows(moves, 'V ii I', 52, ['V':13, 'ii':11, 'IV':9, 'bVII':7, 'iii':3, 'vi':3, 'i':2, 'v':2]).
follows(moves, 'V ii i', 5, ['bVII':3]).
follows(moves, 'V iii I', 173, ['II':76, 'V':37, 'vi':16, 'iii':14, 'IV':7, 'VI':5, 'vii':5, 'bIII':4, 'VII':3]).
follows(moves, 'V iii i', 10, ['II':5, 'IV':2]).
follows(moves, 'V iv I', 12, ['iv':4, 'V':3]).
follows(moves, 'V i°', 4, ['IV':2]).
follows(moves, 'V v I', 46, ['IV':19, 'v':9, 'V':6, 'bVII':4, 'bIII':2, 'bvii':2]).
follows(moves, 'V v i', 10, ['IV':3, 'ii':2]).
follows(moves, 'V vi I', 108, ['V':32, 'II':27, 'IV':16, 'vi':13, 'iii':8, 'ii':4, 'VII':3, 'vii':3]).
follows(moves, 'V vii I', 68, ['II':15, 'V':15, 'vii':9, 'bIII':4, 'IV':4, 'VI':4, 'iii':4, 'vi':4, 'i':3]).
follows(moves, 'V v° I', 3, ['v°':2]).
follows(moves, 'VI #iv I', 2, ['V':2]).
follows(moves, 'VI I i', 3, ['V':2]).
follows(moves, 'VI I', 377, ['II':100, 'V':79, 'VI':44, 'VII':32, 'III':31, 'IV':26, 'iii':16, 'vii':16, 'bVII':11, 'vi':5, 'bIII':4, 'i':3, 'ii':3, 'bII':2]).
follows(moves, 'VI II I', 148, ['V':50, 'II':47, 'vii':9, 'IV':8, 'VI':8, 'VII':8, 'bVII':7, 'III':2, 'iii':2, 'vi':2]).
follows(moves, 'VI III I', 26, ['V':6, 'VI':5, 'IV':4, 'VII':3, 'bII':2, 'II':2, 'III':2]).
follows(moves, 'VI IV I', 39, ['V':9, 'IV':7, 'ii':6, 'bVII':4, 'VI':3, 'vi':3, 'II':2, 'III':2]).
follows(moves, 'VI V I', 67, ['V':20, 'II':13, 'IV':12, 'VI':6, 'vi':3, 'vii':3, 'III':2, 'iii':2]).
follows(moves, 'VI VII I', 29, ['bII':4, 'II':4, 'V':3, 'bIII':2, 'III':2, 'IV':2, 'VII':2, 'iii':2, 'bii°':2]).
follows(moves, 'VI VII i°', 3, ['bii':2]).
follows(moves, 'VI bIII I', 4, ['iv':2]).
follows(moves, 'VI bVII I', 50, ['IV':15, 'ii':8, 'II':7, 'VI':6, 'bII':3, 'bVII':3, 'V':2, 'v':2, 'vi':2]).
follows(moves, 'VI bVII i', 9, ['IV':2, 'ii':2]).
follows(moves, 'VI bii I', 6, ['VII':2, 'vii':2]).
follows(moves, 'VI bii i', 5, ['vii':5]).
follows(moves, 'VI bii i°', 3, ['vii':2]).
follows(moves, 'VI i', 22, ['V':8, 'II':4, 'IV':2, 'v':2]).
follows(moves, 'VI ii I', 64, ['bVII':24, 'IV':15, 'V':10, 'ii':6, 'iii':3, 'v':3]).
follows(moves, 'VI ii i', 14, ['IV':8, 'bVII':2, 'VII':2, 'v':2]).
follows(moves, 'VI iii I', 19, ['V':6, 'VII':4, 'II':3, 'VI':3]).
follows(moves, 'VI i°', 11, ['vii':6, 'II':2]).
follows(moves, 'VI v I', 8, ['IV':4]).
follows(moves, 'VI vi I', 13, ['II':4, 'V':3, 'IV':2, 'vi':2]).
follows(moves, 'VI vii I', 14, ['V':4, 'II':3, 'vii':3, 'VI':2]).
follows(moves, 'VII #IV I', 7, ['VII':4]).
follows(moves, 'VII I i', 3, ['V':2]).
follows(moves, 'VII I', 259, ['II':42, 'IV':31, 'bII':28, 'VII':27, 'V':25, 'vi':12, 'iii':11, 'III':9, 'VI':9, 'bIII':8, 'ii':8, 'iv':8, 'bVII':7, 'bii°':7, 'bii':6, 'vii':6, '#IV':3, 'i':3, 'biii':3, 'bVI':2, 'v':2]).
follows(moves, 'VII II I', 12, ['II':4, 'III':3, 'IV':2, 'VII':2]).
follows(moves, 'VII III I', 58, ['IV':16, 'III':10, 'V':10, 'VII':9, 'II':4, 'vi':3]).
follows(moves, 'VII IV I', 7, ['IV':2, 'i°':2]).
follows(moves, 'VII V I', 40, ['IV':10, 'V':9, 'II':6, 'VI':5, 'VII':3]).
follows(moves, 'VII bII I', 8, ['VII':4, 'bII':2]).
follows(moves, 'VII bIII I', 2, ['iv':2]).
follows(moves, 'VII bIII i', 11, ['bIII':4, 'VII':3, 'bVI':2]).
follows(moves, 'VII bVII I', 6, ['IV':4]).
follows(moves, 'VII bii I', 5, ['VII':2]).
follows(moves, 'VII i', 25, ['IV':6, 'bII':5, 'bIII':3, 'v':3, 'I':2, 'bVI':2, 'iv':2]).
follows(moves, 'VII iii I', 85, ['II':28, 'VII':17, 'iii':10, 'vi':10, 'V':9, 'IV':3, 'VI':3]).
follows(moves, 'VII i°', 54, ['bii':16, '#IV':14, 'bII':12, 'VII':5, 'biii':3]).
follows(moves, 'bII #IV I', 14, ['IV':5, 'VII':4, 'V':2]).
follows(moves, 'bII #IV i', 12, ['IV':6, 'VII':2]).
follows(moves, 'bII #IV i°', 10, ['IV':6]).
follows(moves, 'bII I i', 7, ['iv':2]).
follows(moves, 'bII I', 397, ['iv':95, 'IV':87, 'VII':42, 'bII':36, 'bVII':25, 'V':15, 'bvii':12, 'bVI':11, 'vii':11, 'bIII':10, '#IV':9, 'ii':8, 'i':7, 'vi':7, 'II':6, 'VI':6, 'III':2, 'v':2, 'vii°':2]).
follows(moves, 'bII II I', 8, ['bII':2, 'II':2, 'V':2]).
follows(moves, 'bII IV I', 9, ['IV':5, 'ii':4]).
follows(moves, 'bII VI I', 4, ['III':3]).
follows(moves, 'bII VII I', 9, ['bII':6]).
follows(moves, 'bII bIII I', 34, ['iv':20, 'bII':4, 'IV':4, 'bIII':2, 'bVII':2, 'bvii':2]).
follows(moves, 'bII bIII i', 67, ['bII':13, 'iv':13, 'IV':12, 'bIII':5, 'bVII':5, 'bvii':4, 'I':3, 'bVI':3, 'VII':3, 'v':2]).
follows(moves, 'bII bVI I', 41, ['iv':21, 'bII':11, 'IV':6, 'bVI':2]).
follows(moves, 'bII bVI i', 65, ['bII':17, 'iv':17, 'bvii':9, 'IV':6, 'bIII':5, 'bVI':4, 'V':2]).
follows(moves, 'bII bVII I', 14, ['IV':5, 'bVI':2, 'iv':2]).
follows(moves, 'bII bVII i', 5, ['bII':3, 'bVII':2]).
follows(moves, 'bII biii i°', 3, ['VII':2]).
follows(moves, 'bII bvii I', 21, ['iv':10, 'IV':4, 'bII':2, 'bVI':2]).
follows(moves, 'bII bvii i', 16, ['bII':4, 'iv':4, 'bIII':3, 'bvii':3]).
follows(moves, 'bII i', 282, ['bvii':84, 'bII':38, 'iv':34, 'IV':29, 'bVII':23, 'bIII':21, 'bVI':19, 'VII':7, '#IV':6, 'v':5, 'I':3, 'II':3, 'V':2, 'bii':2, 'biii':2]).
follows(moves, 'bII iv I', 10, ['iv':6]).
follows(moves, 'bII iv i', 16, ['bII':6, 'bVII':4, 'bvii':3]).
follows(moves, 'bII i°', 16, ['IV':9, 'bII':3]).
follows(moves, 'bII v I', 10, ['IV':4, 'iv':2, 'v':2]).
follows(moves, 'bII v° I', 13, ['iv':8]).
follows(moves, 'bIII I i°', 2, ['I':2]).
follows(moves, 'bIII I', 395, ['IV':135, 'iv':73, 'bIII':47, 'bVII':41, 'V':24, 'bVI':16, 'II':11, 'bII':8, 'v':6, 'VI':5, 'VII':5, 'ii':5, 'vi':4, 'bvii':4, 'i':3, 'i°':2, 'iv°':2]).
follows(moves, 'bIII II I', 29, ['V':8, 'bVII':5, 'II':3, 'VI':3, 'IV':2, 'bVI':2]).
follows(moves, 'bIII II i', 12, ['bVII':4, 'II':3, 'IV':2, 'ii':2]).
follows(moves, 'bIII IV I', 118, ['IV':34, 'bIII':24, 'bVII':14, 'II':7, 'V':7, 'ii':7, 'vi':7, 'v':5, 'bII':4, 'i':3, 'bVI':2]).
follows(moves, 'bIII IV i', 73, ['IV':22, 'bIII':15, 'ii':10, 'bVII':9, 'v':8, 'bVI':2, 'iv':2]).
follows(moves, 'bIII V I', 45, ['IV':11, 'V':10, 'bVII':4, 'iii':4, 'iv':4, 'II':2, 'bVI':2, 'ii':2, 'v':2, 'vi':2]).
follows(moves, 'bIII V i', 82, ['IV':16, 'bVI':15, 'bIII':13, 'iv':13, 'bVII':7, 'V':5, 'bII':4, 'v':2, 'vi°':2]).
follows(moves, 'bIII VII I', 5, ['bIII':2]).
follows(moves, 'bIII VII i', 4, ['bII':2, 'bIII':2]).
follows(moves, 'bIII bII I', 70, ['iv':25, 'IV':17, 'bVII':7, 'bII':5, 'VII':5, 'VI':2, 'bvii':2]).
follows(moves, 'bIII bII i', 65, ['bvii':26, 'bIII':7, 'bVI':7, 'iv':7, 'bII':6, 'bVII':6, 'I':2, 'IV':2]).
follows(moves, 'bIII bVI I', 77, ['iv':36, 'IV':13, 'bII':12, 'i':3, 'bvii':3, 'bIII':2, 'iii':2, 'v':2]).
follows(moves, 'bIII bVI i', 132, ['bII':34, 'iv':27, 'bVI':17, 'IV':11, 'bVII':10, 'bIII':6, 'bvii':6, 'v':5, 'ii':3, 'vii':3, 'V':2, 'VII':2, 'biii':2]).
follows(moves, 'bIII bVI i°', 3, ['IV':2]).
follows(moves, 'bIII bVII I', 157, ['IV':60, 'bIII':30, 'bVII':20, 'bVI':9, 'ii':8, 'bII':6, 'V':6, 'v':6, 'iv':4, 'II':3, 'i':3]).
follows(moves, 'bIII bVII i', 273, ['bVII':64, 'IV':57, 'bVI':47, 'bIII':42, 'iv':15, 'v':14, 'ii':10, 'V':9, 'II':5, 'I':4, 'bvi':2]).
follows(moves, 'bIII biii I', 3, ['IV':3]).
follows(moves, 'bIII biii i', 3, ['biii':2]).
follows(moves, 'bIII biii i°', 2, ['VII':2]).
follows(moves, 'bIII bvii I', 16, ['iv':7, 'IV':4, 'bII':3]).
follows(moves, 'bIII bvii i', 36, ['bII':10, 'bvii':7, 'IV':6, 'iv':6, 'bVI':3, 'I':2, 'bIII':2]).
follows(moves, 'bIII i I', 12, ['IV':3, 'iv':3, 'v':2]).
follows(moves, 'bIII i', 744, ['bVI':143, 'IV':131, 'iv':111, 'bIII':103, 'bVII':83, 'v':35, 'bII':24, 'V':21, 'II':16, 'ii':16, 'I':12, 'VII':12, 'bvii':12, 'bvi':8, 'biii':4, 'vi°':4, '#IV':2]).
follows(moves, 'bIII ii I', 25, ['IV':13, 'bVII':6, 'bIII':3, 'ii':2]).
follows(moves, 'bIII ii i', 115, ['IV':29, 'bVII':29, 'ii':16, 'bIII':13, 'II':8, 'v':8, 'bVI':5, 'I':4, 'V':2]).
follows(moves, 'bIII iv I', 25, ['iv':12, 'bII':5, 'bVI':4, 'IV':2]).
follows(moves, 'bIII iv i', 46, ['bII':15, 'iv':13, 'bvii':5, 'bVII':4, 'bIII':3, 'v':3, 'bVI':2]).
follows(moves, 'bIII i°', 10, ['bVII':3, 'IV':2, 'VII':2]).
follows(moves, 'bIII v I', 46, ['IV':13, 'bIII':8, 'iv':8, 'v':7, 'bVII':6, 'bVI':2]).
follows(moves, 'bIII v i', 85, ['v':16, 'bVI':15, 'iv':11, 'bIII':10, 'bVII':9, 'ii':6, 'II':5, 'IV':5, 'I':2, 'bII':2, 'V':2]).
follows(moves, 'bIII v° I', 5, ['IV':2, 'iv':2]).
follows(moves, 'bVI #IV i', 3, ['bII':2]).
follows(moves, 'bVI I i', 7, ['IV':3]).
follows(moves, 'bVI I', 233, ['iv':69, 'IV':43, 'bII':29, 'bVI':15, 'V':9, 'bIII':8, 'bVII':8, 'i':7, 'vi':7, 'iii':6, 'II':5, 'bvii':5, '#iv°':5, 'ii':4, 'v':3, '#IV':2, 'VI':2, 'VII':2]).
follows(moves, 'bVI IV I', 25, ['IV':10, 'bIII':3, 'V':2, 'bVI':2, 'bVII':2, 'i':2, 'iv':2]).
follows(moves, 'bVI IV i', 7, ['IV':2]).
follows(moves, 'bVI V I', 100, ['IV':28, 'V':12, 'vi':10, 'bVII':8, 'iv':8, 'bVI':7, 'ii':6, 'II':4, 'III':3, 'v':3, 'VI':2, 'VII':2, 'i':2, 'bvii':2]).
follows(moves, 'bVI V i', 129, ['IV':24, 'iv':21, 'bVI':16, 'V':15, 'bVII':14, 'bIII':10, 'bII':5, 'bvii':5, 'v':4, 'I':2, 'ii':2, 'biii':2, 'vii':2, 'vii°':2]).
follows(moves, 'bVI VI I', 8, ['III':3, 'bVII':3]).
follows(moves, 'bVI VII I', 4, ['bII':2]).
follows(moves, 'bVI bII I', 80, ['iv':28, 'VII':11, 'IV':10, 'bII':7, '#IV':4, 'bVI':4, 'bVII':4, 'bvii':3, 'bIII':2, 'i':2, 'ii':2]).
follows(moves, 'bVI bII i', 79, ['bvii':27, 'iv':13, 'bII':12, 'IV':9, 'bVII':8, 'bVI':4, 'bIII':2]).
follows(moves, 'bVI bII i°', 4, ['IV':3]).
follows(moves, 'bVI bIII I', 32, ['iv':13, 'IV':7, 'V':5, 'II':2, 'bIII':2]).
follows(moves, 'bVI bIII i', 166, ['bVI':45, 'bIII':26, 'iv':24, 'IV':23, 'bVII':17, 'v':8, 'VII':6, 'bII':5, 'V':4, 'ii':2, 'bvii':2]).
follows(moves, 'bVI bVII I', 102, ['IV':23, 'bVI':16, 'V':11, 'bVII':10, 'iv':9, 'bIII':8, 'i':8, 'vi':5, 'bII':4, 'ii':3]).
follows(moves, 'bVI bVII i', 190, ['bVI':58, 'bVII':33, 'bIII':22, 'IV':22, 'iv':20, 'v':9, 'I':7, 'V':6, 'bII':3, 'ii':3, 'bvi':2, 'ii°':2]).
follows(moves, 'bVI bii i', 4, ['vii':3]).
follows(moves, 'bVI bvi I', 3, ['bVI':2]).
follows(moves, 'bVI bvii I', 12, ['iv':6, 'bII':3, 'IV':2]).
follows(moves, 'bVI bvii i', 48, ['bII':23, 'bvii':12, 'bVI':3, 'iv':3, 'I':2]).
follows(moves, 'bVI i I', 3, ['iv':3]).
follows(moves, 'bVI i', 399, ['bVI':74, 'iv':72, 'bII':54, 'bVII':46, 'IV':43, 'bIII':30, 'bvii':16, 'v':14, 'ii':12, 'V':9, 'VII':6, 'vii':5, 'I':4, '#IV':3, 'biii':3, 'i°':2, 'vii°':2]).
follows(moves, 'bVI iv I', 24, ['iv':11, 'IV':3, 'bVII':3, 'bII':2, 'bVI':2]).
follows(moves, 'bVI iv i', 38, ['bII':8, 'bvii':8, 'bVII':6, 'bIII':5, 'bVI':5, 'iv':4]).
follows(moves, 'bVI i°', 10, ['IV':5, 'bII':2]).
follows(moves, 'bVI v I', 35, ['iv':11, 'IV':9, 'v':4, 'bVI':3, 'bII':2, 'bVII':2]).
follows(moves, 'bVI v i', 45, ['iv':13, 'v':10, 'bVI':9, 'IV':8, 'bVII':3]).
follows(moves, 'bVI vi I', 4, ['IV':2]).
follows(moves, 'bVI v° I', 12, ['iv':6, 'IV':3]).
follows(moves, 'bVII I i', 27, ['IV':7, 'I':3, 'v':3, 'bIII':2, 'bVI':2, 'bVII':2, 'ii':2, 'iv':2, 'i°':2]).
follows(moves, 'bVII I', 1500, ['IV':512, 'bVII':273, 'ii':143, 'V':94, 'II':79, 'bIII':67, 'v':62, 'vi':62, 'bVI':46, 'iv':37, 'VI':32, 'i':25, 'bII':23, 'iii':11, 'VII':8, '#IV':6, 'bvii':4, 'bii°':3, 'biii':2, 'vii':2, 'i°':2, 'iii°':2, 'bvii°':2]).
follows(moves, 'bVII II I', 8, ['bVII':3, 'II':2]).
follows(moves, 'bVII II i', 5, ['II':2, 'V':2]).
follows(moves, 'bVII IV I', 628, ['IV':256, 'bVII':186, 'ii':58, 'V':33, 'bIII':26, 'v':19, 'vi':10, 'II':7, 'iii':7, 'bII':5, 'bVI':4, 'VI':4, 'iv':4, 'i':3, 'VII':2]).
follows(moves, 'bVII IV i', 65, ['IV':23, 'bVII':16, 'bIII':14, 'II':3, 'v':3, 'ii':2]).
follows(moves, 'bVII V I', 158, ['IV':71, 'V':22, 'bVII':11, 'ii':9, 'vi':8, 'iii':5, 'iv':5, 'III':4, 'bVI':4, 'bII':3, 'II':3, 'VI':3, 'i':3, 'v':3, 'VII':2]).
follows(moves, 'bVII V i', 81, ['IV':21, 'bVI':19, 'bVII':11, 'iv':11, 'bIII':4, 'V':3, 'ii':3, 'biii':2, 'v':2]).
follows(moves, 'bVII VI I', 10, ['IV':3, 'VI':2, 'VII':2]).
follows(moves, 'bVII VII I', 39, ['IV':9, 'bII':8, 'VII':5, 'iv':3, 'III':2, 'bVII':2]).
follows(moves, 'bVII VII i', 9, ['I':2, 'bII':2, 'iv':2, 'v':2]).
follows(moves, 'bVII VII i°', 7, ['#IV':3, 'bII':2]).
follows(moves, 'bVII bII I', 37, ['iv':10, 'IV':9, 'VII':5, 'bVII':4, 'bII':2, 'bIII':2]).
follows(moves, 'bVII bII i', 19, ['iv':4, 'IV':3, 'bVII':3, 'bIII':2, '#IV':2]).
follows(moves, 'bVII bIII I', 136, ['IV':62, 'iv':18, 'bIII':14, 'bVII':13, 'V':9, 'bVI':6, 'II':3, 'i':3, 'VI':2, 'VII':2]).
follows(moves, 'bVII bIII i', 330, ['bVI':78, 'bIII':54, 'IV':54, 'iv':50, 'bVII':34, 'v':16, 'V':14, 'II':5, 'VII':5, 'bvi':4, 'bvii':4, 'I':3, 'bII':3, 'ii':2]).
follows(moves, 'bVII bIII i°', 5, ['bVII':3]).
follows(moves, 'bVII bVI I', 24, ['IV':8, 'bII':5, 'iv':4, 'II':3, 'bVII':2]).
follows(moves, 'bVII bVI i', 58, ['bVII':21, 'bVI':12, 'bIII':5, 'ii':5, 'IV':4, 'iv':4, 'bII':3, 'v':2]).
follows(moves, 'bVII biii I', 2, ['VII':2]).
follows(moves, 'bVII biii i', 3, ['biii':2]).
follows(moves, 'bVII biii i°', 9, ['IV':3, 'VII':2, 'vii':2]).
follows(moves, 'bVII bii° i', 6, ['IV':3, 'bVII':2]).
follows(moves, 'bVII bvii I', 6, ['IV':3]).
follows(moves, 'bVII bvii i', 14, ['bvii':4, 'bIII':3, 'bVI':3, 'bII':2]).
follows(moves, 'bVII bvii° i', 4, ['IV':2]).
follows(moves, 'bVII i I', 22, ['IV':5, 'i':5, 'bVII':4, 'bVI':2, 'ii':2, 'iv':2]).
follows(moves, 'bVII i i°', 7, ['bVII':3, 'biii°':2]).
follows(moves, 'bVII i', 769, ['IV':161, 'bVII':161, 'bVI':120, 'bIII':94, 'iv':47, 'ii':44, 'v':42, 'V':23, 'I':19, 'bII':12, 'II':11, 'bvi':6, 'VII':5, 'i°':5, 'biii':4, '#IV':3, 'bvii':3, 'vi°':3, 'ii°':2]).
follows(moves, 'bVII ii I', 61, ['bVII':22, 'IV':16, 'ii':8, 'V':3, 'vi':3, 'II':2]).
follows(moves, 'bVII ii i', 20, ['IV':10, 'bVII':4]).
follows(moves, 'bVII iv I', 18, ['iv':10, 'bVII':3, 'IV':2]).
follows(moves, 'bVII iv i', 20, ['bVII':5, 'iv':5, 'bII':2, 'IV':2, 'bVI':2]).
follows(moves, 'bVII i°', 11, ['I':2, 'IV':2, 'bVII':2]).
follows(moves, 'bVII v I', 150, ['IV':71, 'v':15, 'bIII':11, 'iv':11, 'bVII':10, 'ii':8, 'VI':5, 'bVI':4, 'vi':4, 'II':3, 'biii':3, 'V':2, 'i':2]).
follows(moves, 'bVII v i', 125, ['IV':59, 'iv':14, 'bIII':13, 'bVII':12, 'bVI':8, 'II':4, 'v':4, 'bII':2, 'VII':2, 'ii':2]).
follows(moves, 'bVII vi I', 28, ['IV':8, 'bVII':6, 'V':3, 'II':2, 'VI':2, 'vi':2]).
follows(moves, 'bVII vii I', 6, ['II':2]).
follows(moves, 'bVII vii° I', 12, ['IV':5, 'VI':4]).
follows(moves, 'bVII vii° i', 20, ['IV':8, 'bVII':5, 'biii':2]).
follows(moves, 'bii I', 62, ['VII':20, 'III':12, 'II':5, 'V':5, 'vii':5, 'IV':3, 'bii':3, 'bII':2, 'ii':2, 'vi':2]).
follows(moves, 'bii VI I', 11, ['VII':4, 'II':2, 'III':2]).
follows(moves, 'bii VII I', 2, ['II':2]).
follows(moves, 'bii bVI I', 9, ['IV':3, 'iv':2]).
follows(moves, 'bii bVI i', 4, ['bII':2]).
follows(moves, 'bii i', 33, ['vii':10, 'IV':8, 'VII':3, 'bVII':2, 'bii':2, 'bvii':2]).
follows(moves, 'bii i°', 9, ['vii':4, 'bii':2]).
follows(moves, 'biii I', 9, ['IV':4, 'VII':2]).
follows(moves, 'biii bII i', 7, ['IV':3]).
follows(moves, 'biii bVI i°', 2, ['bII':2]).
follows(moves, 'biii bVII I', 10, ['IV':5]).
follows(moves, 'biii bVII i', 8, ['IV':4, 'biii':3]).
follows(moves, 'biii bii I', 2, ['VII':2]).
follows(moves, 'biii i', 17, ['IV':6, 'biii':4, 'VII':2]).
follows(moves, 'biii iv i', 2, ['bII':2]).
follows(moves, 'biii i°', 31, ['IV':13, 'VII':5, 'bII':4, 'vii':2]).
follows(moves, 'biii° II I', 2, ['VI':2]).
follows(moves, 'biii° bII I', 2, ['iv':2]).
follows(moves, 'biii° ii I', 4, ['IV':2]).
follows(moves, 'bii° I', 20, ['V':7, 'VII':4, 'bVII':2]).
follows(moves, 'bii° V I', 5, ['V':3]).
follows(moves, 'bii° i', 14, ['IV':8, 'bVII':3]).
follows(moves, 'bii° ii I', 8, ['IV':3, 'bVII':3]).
follows(moves, 'bii° i°', 4, ['vii°':2]).
follows(moves, 'bvi I', 9, ['II':2, 'bVI':2]).
follows(moves, 'bvi II I', 3, ['VII':2]).
follows(moves, 'bvi VI I', 6, ['III':3]).
follows(moves, 'bvi bIII I', 13, ['iv':8, 'IV':3]).
follows(moves, 'bvi bIII i', 19, ['IV':5, 'bVI':4, 'iv':4, 'v':3]).
follows(moves, 'bvi bii I', 4, ['ii':2]).
follows(moves, 'bvi biii i', 2, ['VII':2]).
follows(moves, 'bvi bvii i', 6, ['bvi':2]).
follows(moves, 'bvi i', 15, ['bVI':3, 'IV':2, 'bvi':2, 'vi°':2]).
follows(moves, 'bvi v I', 12, ['IV':7, 'bVII':2]).
follows(moves, 'bvii #IV i°', 3, ['IV':3]).
follows(moves, 'bvii I', 155, ['iv':66, 'IV':41, 'bII':14, 'bVI':8, 'bvii':4, 'II':3, '#IV':3, 'bIII':2, 'bVII':2, 'ii':2, 'iii':2]).
follows(moves, 'bvii IV I', 38, ['IV':19, 'bVII':9, 'ii':4, 'bvii':2]).
follows(moves, 'bvii IV i', 5, ['IV':3]).
follows(moves, 'bvii V I', 4, ['IV':3]).
follows(moves, 'bvii bII I', 13, ['iv':6, 'IV':3, 'bVI':2, 'VII':2]).
follows(moves, 'bvii bII i', 22, ['bvii':12, 'bIII':3, 'VII':3, 'iv':2]).
follows(moves, 'bvii bIII I', 20, ['iv':8, 'IV':5, 'bIII':3, 'bvii':2]).
follows(moves, 'bvii bIII i', 29, ['iv':14, 'IV':7, 'bVI':3, 'bvii':2]).
follows(moves, 'bvii bVI I', 12, ['iv':6, 'IV':2]).
follows(moves, 'bvii bVI i', 22, ['iv':8, 'bvii':4, 'bVI':3, 'bII':2]).
follows(moves, 'bvii biii i°', 4, ['IV':2]).
follows(moves, 'bvii i I', 7, ['iv':3, 'bII':2, 'IV':2]).
follows(moves, 'bvii i', 204, ['bII':63, 'bvii':40, 'iv':29, 'bIII':17, 'IV':16, 'bVI':13, 'I':6, 'bVII':4, 'ii':4, 'bii':2, 'biii':2, 'v':2, 'bvi':2]).
follows(moves, 'bvii iv I', 7, ['iv':6]).
follows(moves, 'bvii iv i', 14, ['iv':3, 'bvii':3, 'IV':2, 'bVI':2, 'VII':2]).
follows(moves, 'bvii i°', 10, ['IV':5, 'bvii':2]).
follows(moves, 'bvii v I', 7, ['IV':4]).
follows(moves, 'bvii v° I', 15, ['iv':8, 'bvii':2]).
follows(moves, 'bvii° VII i°', 2, ['bii':2]).
follows(moves, 'bvii° i', 5, ['IV':3]).
follows(moves, 'bvi° i', 3, ['bVI':2]).
follows(moves, 'bvi° v I', 9, ['IV':4, 'II':2]).
follows(moves, 'i I i', 14, ['I':4, 'bVII':3, 'bIII':2, 'IV':2]).
follows(moves, 'i I', 95, ['iv':22, 'IV':20, 'i':12, 'bIII':8, 'bVII':7, 'V':5, 'ii':4, 'v':4, 'bII':3, 'II':3, 'bVI':3]).
follows(moves, 'i II i', 4, ['II':3]).
follows(moves, 'i III I', 2, ['bIII':2]).
follows(moves, 'i IV I', 19, ['IV':4, 'i':4, 'bIII':3, 'V':3, 'bVII':3]).
follows(moves, 'i IV i', 168, ['IV':100, 'bVII':13, 'V':10, 'ii':10, 'bVI':9, 'bIII':7, 'iv':3, 'v':3, 'bvii':3, 'II':2, 'biii':2]).
follows(moves, 'i V I', 50, ['i':13, 'V':11, 'II':7, 'iv':4, 'IV':3, 'iii':3, 'VII':2, 'vi':2, 'vii':2]).
follows(moves, 'i V i', 123, ['V':41, 'IV':23, 'iv':15, 'bIII':8, 'bVII':7, 'bVI':6, 'II':4, 'I':3, 'ii':3, 'iii':2, 'v':2, 'vi':2]).
follows(moves, 'i bII I', 13, ['bII':3, 'IV':3, 'iv':3]).
follows(moves, 'i bII i', 65, ['bII':23, 'bvii':16, 'iv':7, 'bVI':5, 'bIII':3, 'IV':2, 'bVII':2, 'biii':2]).
follows(moves, 'i bIII I', 8, ['IV':4, 'iv':2]).
follows(moves, 'i bIII i', 120, ['bIII':45, 'bVI':30, 'bVII':21, 'IV':6, 'iv':5, 'v':3, 'V':2]).
follows(moves, 'i bVI I', 4, ['iv':2]).
follows(moves, 'i bVI i', 85, ['bVI':38, 'iv':12, 'bVII':9, 'bIII':8, 'IV':7, 'bII':3, 'ii':3]).
follows(moves, 'i bVII I', 7, ['bVII':3, 'IV':2]).
follows(moves, 'i bVII i', 152, ['bVII':66, 'IV':20, 'bIII':13, 'bVI':11, 'v':10, 'ii':8, 'I':5, 'iv':5, 'bII':3, 'V':3, 'bvii':3, 'II':2, 'i°':2]).
follows(moves, 'i biii i', 6, ['biii':3]).
follows(moves, 'i bvi i', 5, ['bvi':2]).
follows(moves, 'i bvii I', 14, ['iv':11, 'IV':2]).
follows(moves, 'i bvii i', 57, ['bvii':22, 'bII':13, 'iv':8, 'bIII':5, 'bVII':2]).
follows(moves, 'i ii I', 5, ['i':2, 'ii':2]).
follows(moves, 'i ii i', 51, ['ii':20, 'bVII':11, 'IV':7, 'bIII':4, 'v':3, 'V':2]).
follows(moves, 'i iii I', 3, ['iii':2]).
follows(moves, 'i iv I', 8, ['iv':5]).
follows(moves, 'i iv i', 135, ['iv':54, 'bVI':20, 'bIII':14, 'bVII':11, 'bvii':9, 'bII':7, 'IV':5, 'V':5, 'v':4, 'vi':2]).
follows(moves, 'i i° i', 5, ['IV':2]).
follows(moves, 'i i°', 16, ['bVII':6, 'i':3, 'IV':2, 'biii°':2]).
follows(moves, 'i v I', 16, ['IV':6, 'v':4, 'i':3, 'bVII':2]).
follows(moves, 'i v i', 103, ['v':48, 'bIII':11, 'IV':11, 'bVII':6, 'iv':6, 'II':5, 'ii':5, 'bVI':3, '#IV':2, 'V':2]).
follows(moves, 'i vi i', 6, ['vi':3, 'V':2]).
follows(moves, 'i vii° i', 3, ['bVII':2]).
follows(moves, 'i', 3417, ['IV':529, 'bVI':399, 'bVII':390, 'bIII':371, 'iv':339, 'V':206, 'bII':205, 'v':191, 'bvii':167, 'ii':144, 'II':114, 'I':79, 'VII':54, 'biii':33, 'vi°':30, '#IV':25, 'bvi':23, 'vii':17, 'vi':15, 'i°':13, 'bii':11, 'iii':11, 'VI':9, 'ii°':9, 'III':8, 'vii°':8, 'bii°':5, '#iv':3, 'iii°':3, 'v°':3, 'iv°':2, 'biii°':1]).
follows(moves, 'ii I', 612, ['IV':175, 'bVII':121, 'ii':107, 'V':72, 'vi':32, 'v':24, 'iii':21, 'III':10, 'bIII':8, 'VI':8, 'II':7, 'vii':7, 'i':4, 'bII':2, '#IV':2, 'bVI':2, 'VII':2, 'iv':2, 'vi°':2]).
follows(moves, 'ii II I', 7, ['II':4]).
follows(moves, 'ii III I', 10, ['II':2, 'IV':2, 'VI':2]).
follows(moves, 'ii IV I', 122, ['IV':31, 'ii':24, 'V':19, 'bVII':12, 'vi':11, 'iii':7, 'II':4, 'iv':3, 'bIII':2, 'III':2]).
follows(moves, 'ii IV i', 9, ['ii':3, 'v':2]).
follows(moves, 'ii V I', 591, ['IV':176, 'ii':73, 'V':69, 'vi':68, 'bVII':33, 'iii':30, 'II':18, 'VI':18, 'bVI':14, 'III':12, 'VII':12, 'i':12, 'v':11, 'iv':10, 'bii°':8, 'vii':7, 'bIII':4, 'bII':3, '#iv':3, '#IV':2, 'ii°':2]).
follows(moves, 'ii V i', 69, ['IV':28, 'bVI':8, 'ii':8, 'V':5, 'iv':5, 'II':3, 'bVII':3, 'i°':2]).
follows(moves, 'ii VI I', 10, ['IV':2, 'V':2, 'VII':2]).
follows(moves, 'ii VI i', 2, ['V':2]).
follows(moves, 'ii bII I', 22, ['IV':7, 'i':3, 'vi':3, 'V':2, 'ii':2]).
follows(moves, 'ii bII i', 6, ['bIII':2, 'IV':2]).
follows(moves, 'ii bIII I', 20, ['IV':9, 'ii':3, 'bIII':2, 'bVII':2, 'VII':2]).
follows(moves, 'ii bIII i', 21, ['IV':7, 'ii':6, 'bVII':4, 'II':3]).
follows(moves, 'ii bVII I', 240, ['IV':116, 'ii':44, 'bVII':30, 'vi':10, 'VI':9, 'v':8, 'V':6, 'II':4, 'bvii':3, 'bII':2, 'bIII':2, 'iv':2]).
follows(moves, 'ii bVII i', 9, ['bVII':2, 'ii':2, 'v':2]).
follows(moves, 'ii bii I', 3, ['VII':2]).
follows(moves, 'ii bii i', 13, ['IV':7, 'bVII':2, 'VII':2]).
follows(moves, 'ii bii° i', 4, ['IV':3]).
follows(moves, 'ii bvii I', 11, ['IV':5, '#IV':2]).
follows(moves, 'ii i', 242, ['IV':64, 'bVII':55, 'ii':43, 'bIII':21, 'v':19, 'II':12, 'I':6, 'bVI':6, 'V':4, 'biii':3, 'VII':2, 'vi°':2]).
follows(moves, 'ii iii I', 13, ['V':4, 'ii':2, 'iii':2]).
follows(moves, 'ii iii i', 3, ['ii':2]).
follows(moves, 'ii ii° I', 10, ['II':3, 'ii':3]).
follows(moves, 'ii iv I', 24, ['vi':4, 'IV':3, 'V':3, 'VI':3, 'III':2, 'bVII':2, 'ii':2]).
follows(moves, 'ii v I', 176, ['IV':94, 'bVII':19, 'ii':15, 'v':14, 'bIII':7, 'iv':7, 'vi':7, 'II':3, 'VI':3, 'bII':2, '#IV':2]).
follows(moves, 'ii v i', 59, ['IV':24, 'ii':10, 'bIII':8, 'bVII':7, 'v':5, 'V':2]).
follows(moves, 'ii vi I', 26, ['IV':7, 'II':3, 'ii':3, 'v':3, 'bIII':2, 'iii':2, 'vi':2]).
follows(moves, 'iii #IV I', 3, ['VII':2]).
follows(moves, 'iii I', 563, ['II':176, 'V':117, 'iii':68, 'vi':53, 'VII':34, 'IV':28, 'vii':24, 'VI':21, 'bIII':7, 'ii':7, 'bVII':5, 'III':4, '#IV':4, 'bii°':4, '#iv°':3, 'iv':2, '#iv':2]).
follows(moves, 'iii II I', 151, ['II':46, 'V':32, 'iii':20, 'VII':17, 'vii':13, 'vi':8, 'VI':7, 'IV':4]).
follows(moves, 'iii III I', 3, ['II':2]).
follows(moves, 'iii IV I', 66, ['IV':16, 'V':14, 'ii':10, 'vi':10, 'iii':9, 'II':2, 'III':2]).
follows(moves, 'iii V I', 109, ['V':32, 'II':15, 'IV':14, 'vi':13, 'i':7, 'vii':6, 'VII':5, 'VI':4, 'iii':4, 'ii':3]).
follows(moves, 'iii V i', 3, ['V':2]).
follows(moves, 'iii VI I', 66, ['II':23, 'V':15, 'VII':7, 'iii':7, 'vii':5, 'IV':3, 'VI':2]).
follows(moves, 'iii VI i', 6, ['II':3, 'V':2]).
follows(moves, 'iii VII I', 16, ['II':3, 'V':3, 'bIII':2, 'VII':2, 'vi':2, 'vii':2]).
follows(moves, 'iii bii° I', 5, ['VII':3]).
follows(moves, 'iii bii° i', 2, ['IV':2]).
follows(moves, 'iii i', 28, ['V':9, 'II':6, 'IV':3, 'ii':3, 'iii':3]).
follows(moves, 'iii ii I', 66, ['IV':17, 'V':10, 'vi':8, 'ii':7, 'bVII':6, 'iii':5, 'vii':5, 'III':3, 'VI':2]).
follows(moves, 'iii v I', 3, ['IV':2]).
follows(moves, 'iii vi I', 67, ['II':20, 'V':14, 'iii':9, 'IV':7, 'ii':5, 'vii':5, 'VII':3, 'vi':3]).
follows(moves, 'iii vii I', 41, ['V':13, 'II':11, 'vii':4, 'IV':2, 'VII':2, 'iii':2, 'vi':2]).
follows(moves, 'iii° I', 7, ['IV':2]).
follows(moves, 'iii° VI I', 2, ['bVII':2]).
follows(moves, 'iii° i', 5, ['IV':3]).
follows(moves, 'ii° I', 23, ['ii':4, 'II':3, 'IV':3, 'VII':2, 'iv':2, 'v':2]).
follows(moves, 'ii° V I', 15, ['IV':4, 'V':3, 'bVI':2, 'i':2, 'iv':2]).
follows(moves, 'ii° V i', 36, ['IV':6, 'iv':5, 'bVI':4, 'bVII':4, 'bvii':3, 'V':2, 'ii°':2, 'vi°':2]).
follows(moves, 'ii° bII I', 7, ['IV':2, 'bVII':2, 'iv':2]).
follows(moves, 'ii° bIII I', 4, ['iv':4]).
follows(moves, 'ii° i', 5, ['iv':2]).
follows(moves, 'ii° v I', 3, ['IV':2]).
follows(moves, 'iv #IV I', 3, ['V':2]).
follows(moves, 'iv I', 302, ['iv':87, 'IV':43, 'V':31, 'bVII':20, 'bII':16, 'vi':16, 'VI':13, 'bVI':12, 'II':10, 'bIII':10, 'III':7, 'ii':7, 'i':6, 'v':5, 'iii':4, 'VII':3, 'biii':2, 'i°':2, 'ii°':2]).
follows(moves, 'iv IV I', 6, ['IV':2]).
follows(moves, 'iv IV i', 5, ['bVII':2]).
follows(moves, 'iv V I', 50, ['vi':9, 'IV':8, 'ii':7, 'V':5, 'iv':5, 'iii':3, 'bIII':2, 'bVI':2, 'VI':2, 'bVII':2, 'i':2]).
follows(moves, 'iv V i', 90, ['iv':25, 'bVI':15, 'bIII':11, 'IV':11, 'V':8, 'bVII':4, 'bvii':3, 'biii':2, 'v':2, 'ii°':2, 'vi°':2]).
follows(moves, 'iv bII I', 43, ['iv':24, 'VII':5, 'IV':4, 'bvii':4, 'bVI':2]).
follows(moves, 'iv bII i', 30, ['bvii':11, 'iv':5, 'bII':4, 'bVI':4, 'bIII':2, 'IV':2]).
follows(moves, 'iv bIII I', 8, ['IV':3, 'bVI':2]).
follows(moves, 'iv bIII i', 35, ['iv':9, 'bVI':7, 'bVII':5, 'bII':4, 'bIII':4, 'II':2, 'v':2]).
follows(moves, 'iv bVI I', 4, ['iv':3]).
follows(moves, 'iv bVI i', 28, ['bVI':9, 'iv':7, 'bvii':3, 'bII':2, 'bVII':2, 'v':2]).
follows(moves, 'iv bVII I', 35, ['IV':10, 'iv':9, 'bVI':4, 'bII':2, 'II':2, 'bVII':2, 'vi':2]).
follows(moves, 'iv bVII i', 51, ['iv':12, 'bVII':10, 'bVI':9, 'bIII':4, 'IV':3, 'V':3, 'v':3, 'VII':2]).
follows(moves, 'iv biii i°', 2, ['IV':2]).
follows(moves, 'iv bvii I', 46, ['iv':28, 'IV':6, 'bII':5]).
follows(moves, 'iv bvii i', 31, ['bII':10, 'iv':9, 'bvii':5, 'bIII':3, 'bVI':2]).
follows(moves, 'iv i', 276, ['iv':78, 'bVI':36, 'bII':34, 'bVII':30, 'bvii':26, 'bIII':22, 'IV':15, 'v':11, 'V':7, 'VII':3, 'I':2, 'II':2, 'vi':2, 'vi°':2]).
follows(moves, 'iv v I', 18, ['iv':6, 'bII':3, 'IV':3, 'vi':2]).
follows(moves, 'iv v i', 40, ['bVI':10, 'iv':9, 'v':5, 'IV':4, 'bVII':4, 'I':2]).
follows(moves, 'iv v° I', 5, ['iv':3]).
follows(moves, 'iv° I', 6, ['IV':3]).
follows(moves, 'iv° v I', 3, ['IV':3]).
follows(moves, 'i° I', 9, ['IV':2, 'i°':2]).
follows(moves, 'i° IV i°', 3, ['IV':3]).
follows(moves, 'i° bVII I', 4, ['i':3]).
follows(moves, 'i° bVII i', 6, ['i°':3, '#IV':2]).
follows(moves, 'i° i i°', 2, ['i':2]).
follows(moves, 'i° i', 6, ['IV':2, 'i°':2]).
follows(moves, 'i° iii I', 3, ['II':2]).
follows(moves, 'i°', 239, ['IV':42, 'bII':32, 'bii':24, '#IV':20, 'VII':18, 'bVII':16, 'vii':14, 'I':7, 'V':7, 'bVI':6, 'biii':6, 'VI':5, 'bvi':5, 'bvii':4, 'i':3, 'ii':3, 'iv':3, 'biii°':3, 'II':2, 'III':2, 'iii':2, 'v':2, 'ii°':2, 'bvii°':2, 'vii°':2, 'bIII':1, '#iv':1, 'bii°':1, 'iii°':1, 'iv°':1, '#iv°':1, 'v°':1]).
follows(moves, 'v I i', 25, ['IV':9, 'v':4, 'ii':3, 'V':2, 'bVI':2, 'bVII':2]).
follows(moves, 'v I', 904, ['IV':358, 'v':127, 'bVII':87, 'bIII':60, 'iv':60, 'ii':46, 'II':26, 'i':24, 'vi':24, 'VI':18, 'V':17, 'bVI':15, 'bII':11, 'biii':6, '#IV':4, 'iii':3, 'bvii':3, 'bii°':3, 'VII':2, 'vii':2, 'iii°':2]).
follows(moves, 'v II I', 22, ['II':5, 'VII':4, 'v':4, 'IV':3, 'V':2, 'iii':2]).
follows(moves, 'v IV I', 91, ['IV':29, 'bVII':16, 'v':11, 'V':7, 'ii':7, 'bIII':5, 'II':4, 'i':2, 'iii':2, 'iv':2, 'vi':2]).
follows(moves, 'v IV i', 27, ['IV':6, 'bIII':4, 'bVII':4, 'ii':3, 'v':3, 'I':2, 'II':2]).
follows(moves, 'v V I', 22, ['IV':6, 'V':6, 'bVII':3, 'v':2]).
follows(moves, 'v V i', 23, ['ii':5, 'IV':3, 'V':3, 'bVII':3, 'II':2]).
follows(moves, 'v bIII I', 26, ['IV':15, 'bIII':4, 'bVII':3, 'v':3]).
follows(moves, 'v bIII i', 61, ['IV':25, 'bIII':9, 'bVI':7, 'bVII':5, 'II':4, 'V':3, 'v':3]).
follows(moves, 'v bVI i', 16, ['bVII':5, 'iv':3, 'IV':2, 'bVI':2, 'v':2]).
follows(moves, 'v bVII I', 114, ['IV':45, 'bVII':13, 'ii':13, 'v':13, 'II':6, 'bIII':6, 'vi':4, 'V':3, 'i':3, 'VI':2, 'iv':2]).
follows(moves, 'v bVII i', 28, ['bIII':7, 'IV':6, 'bVI':4, 'bVII':4, 'v':3, 'II':2]).
follows(moves, 'v bvii I', 6, ['iv':3, 'IV':2]).
follows(moves, 'v i I', 9, ['iv':3, 'bIII':2, 'IV':2]).
follows(moves, 'v i', 538, ['IV':139, 'v':96, 'bIII':58, 'bVII':52, 'bVI':47, 'iv':46, 'II':35, 'ii':27, 'V':9, 'I':7, 'bII':5, 'VII':4, 'vi°':4, '#IV':2, 'bvi':2, 'bvii':2]).
follows(moves, 'v ii I', 36, ['IV':8, 'bVII':8, 'v':8, 'ii':5, 'V':4]).
follows(moves, 'v ii i', 30, ['IV':9, 'v':6, 'bVII':5, 'bIII':4, 'II':3, 'biii':2]).
follows(moves, 'v iv I', 4, ['iv':2]).
follows(moves, 'v iv i', 20, ['iv':6, 'bVI':5, 'bVII':3, 'IV':2, 'v':2]).
follows(moves, 'v vi I', 20, ['IV':8, 'II':3, 'VI':2, 'ii':2, 'v':2]).
follows(moves, 'v v° I', 2, ['IV':2]).
follows(moves, 'vi I', 492, ['V':99, 'IV':98, 'II':91, 'vi':77, 'iii':25, 'ii':24, 'vii':22, 'VII':12, 'bVII':10, 'VI':8, 'v':8, 'III':4, '#iv°':4, 'bIII':3, 'iv':2]).
follows(moves, 'vi II I', 96, ['V':31, 'II':26, 'vi':9, 'vii':7, 'IV':5, 'III':4, 'bVII':4, 'VII':4, 'ii':2]).
follows(moves, 'vi III I', 12, ['V':3, 'II':2, 'III':2, '#iv°':2]).
follows(moves, 'vi IV I', 148, ['IV':43, 'V':36, 'vi':29, 'ii':11, 'iii':7, 'bVII':5, 'III':4, 'II':3, 'v':3, 'bIII':2, 'iv':2]).
follows(moves, 'vi V I', 219, ['V':71, 'IV':47, 'II':22, 'vi':20, 'ii':9, 'bVII':7, 'iii':7, 'vii':7, 'VI':6, 'i':6, 'III':5, 'VII':4, '#iv':2]).
follows(moves, 'vi VI I', 10, ['II':3, 'IV':3, 'VI':2]).
follows(moves, 'vi VII I', 17, ['II':8, 'iii':3, 'V':2]).
follows(moves, 'vi bVI I', 14, ['#iv°':4, 'vi':3, 'IV':2]).
follows(moves, 'vi bVII I', 113, ['IV':46, 'bVII':21, 'ii':17, 'v':8, 'vi':7, 'II':6, 'bIII':2, 'V':2, 'VI':2]).
follows(moves, 'vi i', 41, ['V':14, 'II':6, 'IV':4, 'vi':4, 'iii':3, 'bVII':2, 'v':2, 'vi°':2]).
follows(moves, 'vi ii I', 62, ['V':10, 'vi':10, 'IV':9, 'bVII':9, 'ii':7, 'iii':5, 'v':4, 'III':3, 'vii':3]).
follows(moves, 'vi ii i', 2, ['ii':2]).
follows(moves, 'vi iii I', 40, ['II':10, 'V':6, 'iii':6, 'vii':4, 'ii':3, 'vi':3, 'IV':2, 'VII':2, 'bii°':2]).
follows(moves, 'vi iv I', 13, ['IV':4, 'V':4]).
follows(moves, 'vi v I', 85, ['IV':48, 'v':11, 'ii':9, 'bVII':5, 'vi':4, 'bIII':2, 'iv':2]).
follows(moves, 'vi vii I', 79, ['II':27, 'vii':19, 'V':10, 'vi':5, 'VI':4, 'iii':4, 'IV':3, 'VII':2]).
follows(moves, 'vi vi° i°', 2, ['V':2]).
follows(moves, 'vii I i', 6, ['V':2]).
follows(moves, 'vii I', 290, ['II':82, 'V':56, 'vii':49, 'vi':17, 'VI':16, 'IV':14, 'iii':14, 'VII':11, 'i':6, 'bIII':5, 'III':4, '#IV':3, 'bVII':3, 'bii°':2]).
follows(moves, 'vii II I', 10, ['vii':4, 'II':2, 'V':2]).
follows(moves, 'vii III I', 18, ['vii':4, 'II':3, 'IV':2, 'bVI':2, 'vi':2]).
follows(moves, 'vii IV I', 7, ['II':2, 'IV':2, 'V':2]).
follows(moves, 'vii V I', 28, ['II':9, 'V':5, 'IV':4, 'VI':2, 'VII':2]).
follows(moves, 'vii V i', 2, ['V':2]).
follows(moves, 'vii VI I', 9, ['II':2, 'vii':2]).
follows(moves, 'vii VII I', 3, ['V':2]).
follows(moves, 'vii bVII I', 5, ['II':4]).
follows(moves, 'vii bVII i', 2, ['IV':2]).
follows(moves, 'vii i', 13, ['IV':2, 'V':2, 'bVII':2]).
follows(moves, 'vii iii I', 54, ['V':15, 'II':13, 'vii':8, 'iii':5, 'IV':4, 'vi':4, 'VI':3]).
follows(moves, 'vii i°', 5, ['bII':2]).
follows(moves, 'vii v I', 4, ['IV':2]).
follows(moves, 'vii vi I', 27, ['vii':11, 'II':7, 'V':6, 'iii':2]).
follows(moves, 'vii vi i', 3, ['V':3]).
follows(moves, 'vii° I', 36, ['IV':12, 'VI':4, 'ii':3, 'iv':3, 'V':2, 'bVI':2, 'bii°':2]).
follows(moves, 'vii° IV I', 3, ['IV':2]).
follows(moves, 'vii° i', 30, ['IV':10, 'bVII':8, 'biii':3, 'bVI':2, 'v':2]).
follows(moves, 'vi° V I', 3, ['vi':2]).
follows(moves, 'vi° bIII I', 4, ['iv':4]).
follows(moves, 'vi° bIII i', 5, ['bIII':2, 'iv':2]).
follows(moves, 'vi° i°', 3, ['V':2]).
follows(moves, 'vi° v i', 3, ['II':2]).
follows(moves, 'v° I', 60, ['iv':26, 'IV':12, 'bII':5, 'bvii':3, 'v°':3, 'bIII':2, '#IV':2, 'bVI':2, 'i':2]).
follows(moves, 'v° V I', 3, ['V':2]).
follows(moves, 'v° i', 3, ['IV':2]).

% form(Mode, Numeral, Cases, Counts): the categories in which a chord came.
form(major, '#IV', 64, ['maj':31, '7':17, 'maj7':5, 'sus7':4, 'maj6':2, 'other':2, 'aug':1, 'sus4':1, 'power':1]).
form(major, '#iv', 19, ['min7':13, 'min':4, 'min6':1, 'minmaj7':1]).
form(major, '#iv°', 44, ['dim':22, 'hdim7':12, 'dim7':10]).
form(major, 'I', 1613, ['maj':879, '7':304, 'maj7':155, 'maj6':72, 'sus4':65, 'other':58, 'power':43, 'sus7':14, 'aug':13, 'sus2':10]).
form(major, 'II', 420, ['7':184, 'maj':169, 'sus4':18, 'sus7':14, 'maj6':11, 'other':11, 'maj7':8, 'power':4, 'aug':1]).
form(major, 'III', 234, ['7':119, 'maj':74, 'sus4':11, 'sus7':11, 'maj7':7, 'aug':4, 'other':4, 'power':3, 'maj6':1]).
form(major, 'IV', 1234, ['maj':794, 'maj7':145, '7':144, 'maj6':66, 'sus4':26, 'power':18, 'other':17, 'sus7':15, 'sus2':7, 'aug':2]).
form(major, 'V', 1463, ['maj':646, '7':473, 'sus7':123, 'sus4':114, 'maj6':29, 'other':29, 'maj7':19, 'power':15, 'aug':12, 'sus2':3]).
form(major, 'VI', 260, ['7':118, 'maj':82, 'sus7':18, 'sus4':14, 'other':9, 'power':8, 'maj7':4, 'maj6':3, 'sus2':3, 'aug':1]).
form(major, 'VII', 87, ['7':33, 'maj':26, 'sus7':9, 'other':6, 'maj7':4, 'power':4, 'maj6':2, 'sus4':2, 'aug':1]).
form(major, 'bII', 82, ['maj':38, 'maj7':18, '7':15, 'power':3, 'other':3, 'sus7':2, 'maj6':1, 'aug':1, 'sus4':1]).
form(major, 'bIII', 234, ['maj':155, 'maj7':30, '7':20, 'maj6':15, 'power':5, 'sus4':3, 'other':3, 'sus7':2, 'aug':1]).
form(major, 'bVI', 226, ['maj':124, 'maj7':39, '7':36, 'maj6':7, 'aug':7, 'other':5, 'sus4':4, 'sus7':2, 'power':2]).
form(major, 'bVII', 427, ['maj':267, '7':66, 'maj7':34, 'maj6':23, 'other':12, 'power':10, 'sus4':6, 'sus2':4, 'sus7':4, 'aug':1]).
form(major, 'bii', 10, ['min':5, 'min7':4, 'min6':1]).
form(major, 'biii', 17, ['min':9, 'min7':7, 'min6':1]).
form(major, 'biii°', 15, ['dim7':8, 'dim':7]).
form(major, 'bii°', 14, ['dim':10, 'dim7':4]).
form(major, 'bvi', 14, ['min':6, 'min7':5, 'min6':3]).
form(major, 'bvii', 18, ['min':8, 'min7':8, 'min6':2]).
form(major, 'bvii°', 5, ['dim':4, 'dim7':1]).
form(major, 'bvi°', 12, ['dim':11, 'dim7':1]).
form(major, 'i', 96, ['min':55, 'min7':38, 'min6':2, 'minmaj7':1]).
form(major, 'ii', 597, ['min':316, 'min7':272, 'minmaj7':8, 'min6':1]).
form(major, 'iii', 348, ['min':190, 'min7':153, 'min6':3, 'minmaj7':2]).
form(major, 'iii°', 10, ['hdim7':5, 'dim':4, 'dim7':1]).
form(major, 'ii°', 22, ['hdim7':15, 'dim':6, 'dim7':1]).
form(major, 'iv', 201, ['min':115, 'min7':52, 'min6':27, 'minmaj7':7]).
form(major, 'iv°', 6, ['dim':4, 'dim7':2]).
form(major, 'i°', 8, ['dim':6, 'dim7':2]).
form(major, 'v', 152, ['min7':72, 'min':69, 'min6':8, 'minmaj7':3]).
form(major, 'vi', 605, ['min':398, 'min7':197, 'min6':6, 'minmaj7':4]).
form(major, 'vii', 49, ['min7':29, 'min':20]).
form(major, 'vii°', 29, ['hdim7':18, 'dim':8, 'dim7':3]).
form(major, 'vi°', 14, ['hdim7':9, 'dim':4, 'dim7':1]).
form(major, 'v°', 5, ['dim':4, 'dim7':1]).
form(minor, '#IV', 30, ['maj':10, '7':7, 'maj7':5, 'other':4, 'maj6':2, 'aug':1, 'power':1]).
form(minor, '#iv', 1, ['min':1]).
form(minor, '#iv°', 3, ['dim7':2, 'hdim7':1]).
form(minor, 'I', 153, ['maj':42, '7':27, 'power':26, 'other':16, 'sus4':15, 'sus7':15, 'maj7':12]).
form(minor, 'II', 33, ['7':13, 'maj':10, 'other':5, 'sus4':2, 'power':2, 'sus7':1]).
form(minor, 'III', 10, ['maj':4, 'other':3, 'maj7':1, '7':1, 'power':1]).
form(minor, 'IV', 195, ['maj':76, '7':59, 'power':14, 'sus4':13, 'other':12, 'sus7':10, 'maj6':7, 'maj7':3, 'sus2':1]).
form(minor, 'V', 242, ['7':102, 'maj':67, 'sus4':25, 'sus7':25, 'power':13, 'aug':5, 'other':5]).
form(minor, 'VI', 12, ['maj':5, '7':3, 'power':2, 'other':2]).
form(minor, 'VII', 18, ['maj':6, '7':4, 'aug':3, 'maj7':2, 'sus4':1, 'sus7':1, 'other':1]).
form(minor, 'bII', 52, ['maj':21, 'maj7':12, '7':9, 'power':3, 'other':3, 'sus4':2, 'maj6':1, 'aug':1]).
form(minor, 'bIII', 203, ['maj':125, 'maj7':25, '7':20, 'power':10, 'maj6':8, 'other':7, 'sus4':6, 'sus7':2]).
form(minor, 'bVI', 244, ['maj':126, 'maj7':71, '7':23, 'maj6':10, 'power':5, 'other':5, 'sus4':2, 'sus2':1, 'sus7':1]).
form(minor, 'bVII', 233, ['maj':132, '7':39, 'sus7':15, 'maj6':14, 'sus4':13, 'power':10, 'other':7, 'maj7':3]).
form(minor, 'bii', 3, ['min':2, 'min6':1]).
form(minor, 'biii', 4, ['min':2, 'min7':2]).
form(minor, 'biii°', 1, ['dim7':1]).
form(minor, 'bii°', 3, ['dim7':2, 'dim':1]).
form(minor, 'bvi', 9, ['min7':5, 'min':3, 'min6':1]).
form(minor, 'bvii', 21, ['min7':12, 'min':8, 'min6':1]).
form(minor, 'bvii°', 1, ['dim':1]).
form(minor, 'bvi°', 2, ['dim7':1, 'hdim7':1]).
form(minor, 'i', 332, ['min':183, 'min7':127, 'min6':15, 'minmaj7':7]).
form(minor, 'ii', 40, ['min':20, 'min7':20]).
form(minor, 'iii', 10, ['min':4, 'min7':4, 'min6':1, 'minmaj7':1]).
form(minor, 'iii°', 2, ['dim':2]).
form(minor, 'ii°', 19, ['hdim7':15, 'dim':3, 'dim7':1]).
form(minor, 'iv', 161, ['min':79, 'min7':77, 'min6':5]).
form(minor, 'iv°', 2, ['dim7':1, 'hdim7':1]).
form(minor, 'i°', 2, ['dim':1, 'dim7':1]).
form(minor, 'v', 95, ['min':48, 'min7':46, 'minmaj7':1]).
form(minor, 'vi', 16, ['min7':10, 'min':6]).
form(minor, 'vii', 6, ['min':4, 'min7':2]).
form(minor, 'vii°', 5, ['dim':3, 'dim7':2]).
form(minor, 'vi°', 14, ['hdim7':11, 'dim':2, 'dim7':1]).
form(minor, 'v°', 4, ['hdim7':4]).

% basses(Mode, Chord, Counts): what followed a chord, or began a piece, with the figures of
% the basses. A / is a bass that is no tone of its chord.
basses(major, '#IV', ['IV':19, 'III':18, 'V':14, 'VII':13, 'bIII':7, '#IV-7':7, 'I':6, '#IV-/':6, 'vii':4, 'V-7':3, 'bII':2]).
basses(major, '#IV-/', ['bIII':6]).
basses(major, '#IV-7', ['IV-7':27, 'V-7':10, 'VII-7':10, 'I':3]).
basses(major, '#iv-7', ['VII-7':16]).
basses(major, '#iv°', ['I-64':11, 'V':11, 'I':8, 'ii-7':4]).
basses(major, '#iv°-7', ['V':23, 'I-64':12, 'VII-7':12, 'I':8, 'V-7':6, 'IV':4]).
basses(major, '', ['I':601, 'I-7':81, 'V':48, 'IV':35, 'V-7':32, 'vi':20, 'IV-7':13, 'ii':12, 'vi-7':12, 'I-64':9, 'ii-7':9, 'bVII':8, 'i':7, 'II':6, 'VII':5, 'iii':5, 'I-6':3, 'IV-64':3, 'VI':3, 'VI-7':3, 'iii-7':3, 'v':3, 'II-/':2, 'II-7':2, 'bIII':2, 'III':2, 'IV-/':2, 'bVI':2, 'bVII-/':2, 'bii':2]).
basses(major, 'I', ['IV':2087, 'V':1241, 'vi':754, 'I-7':690, 'V-7':655, 'bVII':447, 'IV-64':433, 'ii':359, 'vi-7':258, 'I-/':256, 'iii':234, 'IV-7':205, 'ii-7':202, 'V-6':194, 'II':167, 'bIII':155, 'iii-7':145, 'I-6':136, 'V-/':128, 'II-7':115, 'I-64':99, 'bVI':99, 'bVII-/':97, 'III':81, 'III-7':81, 'VI':79, 'VI-7':78, 'iii-64':61, 'I-42':60, 'iv':57, 'v-7':55, 'iv-64':53, 'ii-/':51, 'IV-6':46, 'v':38, 'VII':36, 'IV-/':31, 'V-65':30, 'vii-7':29, 'II-/':27, 'I-65':26, 'bVII-7':24, 'bVI-7':22, 'i':21, 'VII-7':19, 'i-7':19, 'III-43':18, 'bii°':17, 'bII':16, 'bVII-64':15, 'V-43':14, 'i-6':14, 'vii':14, 'ii-6':13, 'IV-43':12, 'ii-42':12, 'iv-7':12, 'VI-65':10, 'I-43':9, 'III-64':9, 'bVII-6':9, 'biii°-7':9, 'v-/':8, 'bIII-/':7, 'V-64':7, 'bVI-6':7, 'VII-/':7, 'vi-/':7, 'ii°-42':7, '#IV':6, 'V-7/':5, 'i°-7':5, 'bii°-7':5, 'bIII-7':4, 'vi-6':4, 'i°':4, 'v-7/':3, 'bII-7':2]).
basses(major, 'I-/', ['vi':68, 'I':48, 'I-64':47, 'vi-7':35, 'I-6':25, 'IV-6':22, 'IV':21, 'ii':17, 'VI':16, 'V':15, 'bVI':11, 'bVII':11, 'bIII':10, 'IV-7':9, 'V-7':9, 'II-7':6, 'vi°-7':6, 'II-/':5, 'VI-7':4, 'ii-7':2]).
basses(major, 'I-42', ['IV':27, 'vi':13, 'VI-7':11, 'vi-7':9, 'I-/':7]).
basses(major, 'I-43', ['IV':17, 'I-7':15, 'IV-7':10, 'VI-7':9, 'I':7]).
basses(major, 'I-6', ['IV':209, 'ii-7':80, 'ii':59, 'vi-7':33, 'I':32, 'V':32, 'II-7':21, 'IV-7':20, 'I-64':18, 'I-/':18, 'v-7':10, 'V-43':9, 'biii°':9, 'bIII':8, 'III-65':8, 'i°-6':7, 'vi':6, 'I-7':4, 'V-64':4, 'bVII-6':4, 'iii':3, 'V-/':2]).
basses(major, 'I-64', ['V':121, 'IV':106, 'I':91, 'V-7':69, 'I-/':36, 'vi':23, 'VI-7':17, 'ii-7':15, 'IV-/':14, '#iv°-7':14, 'IV-64':9, 'vi-7':9, 'I-6':7, 'i':7, 'II-7':6, 'bVII-64':6, 'I-7':5, 'II':5, 'ii':5, 'II-6':4, 'IV-7':3, 'bVI':3, 'IV-6':2, 'bVII':2]).
basses(major, 'I-65', ['IV':45, 'ii-7':9, 'I-7/':8, 'IV-7':6]).
basses(major, 'I-7', ['IV':534, 'IV-7':448, 'I':224, 'V-7':211, 'ii-7':102, 'IV-64':83, 'vi-7':59, 'bVII':55, 'bVII-7':43, 'iii-7':39, 'V':36, 'bIII':34, 'vi':33, 'II-7':31, 'iv-7':31, 'I-65':30, 'ii':27, 'v-7':23, 'vii-7':22, 'bVI-7':20, 'bVII-/':20, 'III-7':17, 'bII-7':15, 'IV-/':13, 'I-7/':12, 'iv':12, 'II':11, 'VI-7':11, 'i-7':11, '#IV-7':10, 'V-43':9, 'II-/':8, 'iii':8, 'v':8, 'bII':7, 'V-6':7, 'VII-7':7, 'bIII-7':6, 'v-6':6, 'IV-43':5, 'I-/':4, 'VI':3, 'V-65':2]).
basses(major, 'I-7/', ['I-65':14, 'I-43':12]).
basses(major, 'II', ['V':224, 'I':96, 'IV':62, 'VI':43, 'V-7':40, 'bVII':22, 'iii':20, 'vi':18, 'bIII':15, 'II-7':14, 'bII':12, 'II-/':10, 'III':8, 'VI-7':8, 'IV-/':6, 'ii':6, 'iv':6, 'v':6, 'I-7':5, 'III-7':5, 'V-6':4, 'ii-/':4, 'vi-7':4, 'iii-7':3]).
basses(major, 'II-/', ['I':24, 'IV-64':6, 'iv-64':5, 'bIII-/':3]).
basses(major, 'II-6', ['IV':20, 'V':17, 'I-64':12, 'V-7':10, 'iii-7':7]).
basses(major, 'II-64', ['vi-7':5]).
basses(major, 'II-65', ['I':12, 'II-7':11, 'IV':10, 'V':5, 'V-7':4]).
basses(major, 'II-7', ['V-7':264, 'V':117, 'IV':48, 'ii-7':38, 'IV-7':37, 'I':30, 'IV-/':26, 'vi-7':12, 'vii-7':12, 'I-7':11, 'bIII-7':11, 'bVII':10, 'I-64':9, 'ii':7, 'II':6, 'bII-7':5, 'bIII':5, 'VI-6':5, 'v':5, 'V-65':4, 'VI-7':4, 'iv':4, 'v-7':4]).
basses(major, 'III', ['vi':88, 'VI':35, 'IV':34, 'I':33, 'vi-7':25, 'VII':13, 'V':12, 'II':10, 'ii':10, 'III-7':9, '#IV':7, 'bIII':5]).
basses(major, 'III-/', ['III-64':2]).
basses(major, 'III-43', ['vi':15, 'vi-7':3]).
basses(major, 'III-6', ['vi':22, 'vi-7':6]).
basses(major, 'III-64', ['vi':8, 'III':4]).
basses(major, 'III-65', ['vi':24, 'vi-7':15]).
basses(major, 'III-7', ['vi':127, 'vi-7':106, 'IV':59, 'VI-7':33, 'IV-7':13, 'ii-7':13, 'I':12, 'V-7':9, 'vii-7':9, 'bIII-7':8, 'III-65':8, 'V':7, 'III':5, 'vii':5, 'VII-7':4, 'vii°-7':3, 'VI':2]).
basses(major, 'IV', ['I':2307, 'V':1492, 'V-7':420, 'I-6':197, 'bVII':192, 'vi':189, 'ii':174, 'iii':163, 'IV-/':143, 'bIII':135, 'ii-7':131, 'I-7':130, 'iv':126, 'IV-7':103, 'II':64, 'I-64':61, 'iii-7':57, 'bVII-7':52, 'II-7':51, 'bVI':46, 'i':41, 'III':40, 'bVII-64':33, '#iv°':27, 'vi-7':25, 'III-7':24, 'II-65':22, 'II-6':20, '#iv°-7':20, 'v':18, 'V-6':15, 'V-/':15, 'I-/':13, 'v-/':13, 'v-7':13, '#IV':11, 'VI':11, 'IV-6':10, 'VI-7':10, 'bVI-7':9, 'vi-64':9, 'IV-64':8, 'V-64':8, 'iv-6':5, 'vii':5, 'i-7':4, 'ii-/':4, 'iv°':4, 'ii-7/':3, 'iv-7':3, 'bVI-64':2]).
basses(major, 'IV-/', ['I':174, 'V':52, 'V-7':42, 'ii':30, 'ii-7':22, 'IV-7':19, 'IV':18, 'I-64':16, 'V-/':16, 'IV-64':14, 'I-6':12, 'I-7':12, 'vi-7':12, 'IV-6':11, 'II-7':7, 'III-7':4]).
basses(major, 'IV-43', ['I':12, 'I-7':5, 'V':3]).
basses(major, 'IV-6', ['I':40, 'V':38, 'V-6':26, 'bVII':18, 'IV':16, 'I-64':15, 'IV-/':14, 'iv-6':13, 'v':12, 'bVI':8, 'II-7':6, 'IV-64':6, 'ii':5, 'V-65':4, 'V-7':2]).
basses(major, 'IV-64', ['I':454, 'I-7':72, 'V-/':53, 'IV':36, 'V':27, 'V-7':15, 'bVII-/':15, 'V-6':13, 'iv-64':13, 'bVII':9, 'bIII':7, 'IV-/':7, 'i':7, 'iv-43':7, 'IV-7':6, 'iii-7':6, 'iii':5, 'I-64':3, 'ii-7':3]).
basses(major, 'IV-65', ['IV-7':3]).
basses(major, 'IV-7', ['I-7':349, 'I':271, 'V-7':134, 'iii-7':93, 'IV':92, 'bVII-7':74, 'V':64, 'ii-7':53, 'bVII':50, 'I-6':36, 'III-7':36, 'vi-7':35, 'iv':28, 'iv-7':27, 'bVI-7':24, 'II-7':21, 'IV-/':20, 'V-/':19, 'bIII-7':17, 'vi':11, 'I-64':10, 'bIII':10, 'III':10, 'bVI':10, 'bVI-/':10, 'iii':10, 'IV-7/':8, 'IV-64':7, 'ii-7/':7, '#IV-7':6, 'i-7':6, '#iv°-7':6, 'vii°-7':5, 'i':3, '#iv°':3]).
basses(major, 'IV-7/', ['I':9]).
basses(major, 'V', ['I':2286, 'IV':935, 'vi':369, 'V-7':204, 'ii':151, 'IV-7':91, 'bVII':88, 'I-64':87, 'I-7':87, 'vi-7':85, 'V-/':79, 'iii':79, 'II':78, 'ii-7':71, 'VI':63, 'iii-7':35, 'IV-/':33, 'bVI':28, 'I-6':25, 'III-7':24, 'IV-64':24, 'V-6':24, 'III-65':22, 'IV-6':20, 'i':19, 'II-7':14, '#IV':13, 'vii':13, 'III':12, '#iv°-7':12, 'bVI-7':11, 'II-6':9, 'bIII':9, 'bvi°':9, 'II-65':8, 'I-/':7, 'V-42':7, 'VI-7':6, 'III-6':5, 'i-7':5, 'iv':5, '#iv°':5, 'bIII-/':4, 'v':4, 'bVII-7':3, 'v-7':3, 'i-64':2]).
basses(major, 'V-/', ['I':96, 'IV-64':49, 'iii-7':45, 'IV':19, 'V':16, 'V-64':16, 'IV-7':15, 'I-7':13, 'ii-7':12, 'vi-7':12, 'iii':11, 'I-6':10, 'V-6':10, 'vi':9, 'vi-6':8, 'II-7':5, 'bVII':2]).
basses(major, 'V-42', ['iii-7':13, 'V-7/':12]).
basses(major, 'V-43', ['I':34, 'V-7':20, 'I-7':13, 'I-6':8, 'V-65':2]).
basses(major, 'V-6', ['vi':103, 'I':94, 'IV':41, 'IV-6':31, 'vi-7':21, 'V-/':19, 'I-7':13, 'bVII':13, 'I-/':9, 'V-7/':8, 'VI-7':8, 'V':7, 'II':6, 'v-6':6, 'V-7':5, 'bVII-7':5, 'iii':5, 'bIII-7':4, 'VI':3]).
basses(major, 'V-64', ['I':23, 'V':14, 'I-6':6, 'IV':5, 'ii':5, 'IV-64':2]).
basses(major, 'V-65', ['I':47, 'vi':12, 'vi-7':12, 'V-7':5, 'V-43':5]).
basses(major, 'V-7', ['I':1666, 'I-7':408, 'IV-7':217, 'IV':209, 'ii-7':101, 'vi':97, 'V':64, 'vi-7':43, 'ii':35, 'V-7/':33, 'V-42':26, 'I-64':25, 'IV-/':23, 'bVI-7':21, 'iii-7':21, 'V-43':17, 'III-7':15, 'i':14, 'IV-64':13, 'V-65':13, 'VI-7':13, 'bVII':13, 'II':12, 'bII-7':11, 'i-7':11, 'iii':11, 'VI':10, 'v-7':10, 'V-/':9, 'bVII-7':9, 'bIII':8, 'II-7':7, 'bVI':7, 'iv-7':7, 'vii-7':7, '#IV':6, '#IV-7':6, 'V-6':6, 'bIII-7':4, 'iv':4, 'v':4, 'VII':2, 'VII-/':2]).
basses(major, 'V-7/', ['V-65':18, 'I':13, 'V-43':12, 'I-7':6, 'V':5, 'V-7':4]).
basses(major, 'VI', ['II':59, 'IV':48, 'ii':42, 'V':38, 'I':28, 'VI-7':23, 'II-7':19, 'ii-7':15, 'III':13, 'bVII':12, 'vi':12, 'iii-7':10, 'vi-7':8, 'V-7':7, 'IV-7':6, 'bVI':6, 'VII':6, 'I-7':5, '#IV':3]).
basses(major, 'VI-6', ['I-7':5]).
basses(major, 'VI-64', ['VI':5, 'ii':4]).
basses(major, 'VI-65', ['ii':17, 'ii-7':9, 'II':6]).
basses(major, 'VI-7', ['ii-7':141, 'ii':84, 'II-7':69, 'IV-7':30, 'IV':18, 'bVI-7':18, 'vi-7':18, 'I':15, 'II':15, 'iii-7':10, 'V':8, 'V-7':8, 'VI-7/':6, 'VI':5, 'I-7':3, 'bVII':3]).
basses(major, 'VI-7/', ['ii':9]).
basses(major, 'VII', ['I':24, 'bVII':21, '#IV':18, 'IV':15, 'iii':13, 'bvi':13, 'V-7':6, 'II':5, 'III':3, 'VI':2, 'ii':2]).
basses(major, 'VII-/', ['I':7]).
basses(major, 'VII-64', ['bVII-64':3]).
basses(major, 'VII-7', ['iii-7':35, 'III-7':22, 'iii':17, 'I-7':11, 'I':7, 'vii-7':6, 'bVII-7':5, 'V-7':4, 'bVII':3, 'vii°-7':3, 'biii':2]).
basses(major, 'bII', ['I':35, 'bVI':25, 'I-7':12, 'bIII':11, '#IV':9, 'II':8, 'V':3, '#iv-7':3, 'bII-/':2, 'ii':2]).
basses(major, 'bII-/', ['bIII-/':5]).
basses(major, 'bII-7', ['I-7':33, 'I':7, 'i-7':3, 'II-7':2]).
basses(major, 'bIII', ['IV':159, 'bVII':85, 'I':69, 'bVI':45, 'V':36, 'II':25, 'ii-7':23, 'bII':17, 'IV-7':17, 'bVII-6':17, 'i':14, 'ii':12, 'bIII-/':11, 'V-64':11, 'I-7':9, 'v-64':8, 'IV-/':7, 'bVI-7':7, 'bIII-6':6, 'bIII-64':6, 'V-7':6, 'bIII-7':5, 'iv':5, 'II-7':4, 'III':4, 'v':4, 'III-7':3, '#IV':3, 'bVII-7':2, 'vi':2]).
basses(major, 'bIII-/', ['IV-/':15, 'IV-64':13, 'I':10, 'IV':6]).
basses(major, 'bIII-6', ['bVI':10, 'bIII':6, 'IV':4, 'V':4]).
basses(major, 'bIII-64', ['bVII':14]).
basses(major, 'bIII-7', ['bVI-7':30, 'ii-7':21, 'bVI':16, 'bVII':12, 'II-7':11, 'IV-7':11, 'bII':8, 'III-7':8, 'V-7':7, 'bII-7':5, 'I-7':4, 'biii-7':4, 'bIII':3]).
basses(major, 'bVI', ['I':75, 'bVII':72, 'V':63, 'bIII':40, 'V-7':36, 'bII':21, 'IV':19, 'bIII-6':18, 'bVII-/':13, 'iv':12, 'bVI-/':11, 'vi':11, 'I-64':10, 'I-7':10, 'VI':8, 'bVII-7':8, 'iv-7':8, 'bII-64':7, 'bIII-7':7, '#IV':7, 'v-7':5, 'bVI-7':4, 'v':3, 'bvi':3]).
basses(major, 'bVI-/', ['iv-7':9, 'II-65':3]).
basses(major, 'bVI-6', ['bIII':2]).
basses(major, 'bVI-64', ['bIII':10, 'I':2]).
basses(major, 'bVI-7', ['V-7':69, 'I':25, 'V':15, 'bVII-7':13, 'iv-7':12, 'bIII-7':10, 'bVII':10, 'v-7':10, 'bIII':8, 'bVII-/':8, 'I-7':7, 'bVI':6, 'III-7':4, 'ii-7':4, 'I-43':3, 'I-64':2, 'VI':2]).
basses(major, 'bVII', ['IV':412, 'I':367, 'V':94, 'bIII':67, 'V-7':63, 'IV-6':49, 'bVI':44, 'I-7':37, 'vi':33, 'IV-7':26, 'VI':20, 'vi-7':20, 'VI-7':17, 'bVII-6':17, 'ii':17, 'v-7':17, 'i':15, 'bIII-7':14, 'VII':13, 'bVI-7':10, 'bVII-/':8, 'bvii':8, 'bVII-7':7, 'ii-7':7, 'II':6, 'II-7':3]).
basses(major, 'bVII-/', ['I':59, 'IV-64':54, 'IV':14, 'iv-7':14, 'I-7':12, 'bVII':10, 'bVI':8, 'IV-7':7, 'v-7':4, 'bIII-6':3, 'I-64':2]).
basses(major, 'bVII-42', ['I-43':10]).
basses(major, 'bVII-6', ['bIII':23, 'I':21, 'I-6':4, 'V':3]).
basses(major, 'bVII-64', ['IV':49, 'bVII':8, 'I':2]).
basses(major, 'bVII-7', ['I-7':71, 'I':48, 'VI-7':47, 'V-7':25, 'vi-7':23, 'vi':18, 'IV-7':16, 'bIII':14, 'bIII-7':14, 'IV':13, 'bVII':11, 'bVII-42':10, 'ii-7':9, 'IV-6':8, 'VI':7, 'IV-/':6, 'VII-7':6, 'bVI':5, 'III-7':3, 'v-7':3, 'vii°-7':3]).
basses(major, 'bii', ['I':5]).
basses(major, 'bii-7', ['ii-7':2]).
basses(major, 'biii', ['ii':21, 'ii-7':8]).
basses(major, 'biii-7', ['bVI-7':5]).
basses(major, 'biii°', ['ii-7':15, 'ii':7]).
basses(major, 'biii°-7', ['I':10, 'ii-7':4]).
basses(major, 'bii°', ['ii':12, 'ii-7':6]).
basses(major, 'bii°-7', ['ii-7':5]).
basses(major, 'bvi', ['bii':7, 'bIII':3]).
basses(major, 'bvi-64', ['bIII':2]).
basses(major, 'bvi-7', ['v-7':7]).
basses(major, 'bvii', ['IV':4, 'bIII-7':2]).
basses(major, 'bvii-7', ['i-7':4]).
basses(major, 'bvi°', ['vi':7, 'vi-7':4]).
basses(major, 'i', ['IV':28, 'i-/':16, 'iv':15, 'bIII':13, 'bVII':13, 'I':12, 'bVI':11, 'bVI-6':10, 'i-7':9, 'vi°-7':7, 'V':6, 'iv-64':6, 'I-7':4, 'ii':4, 'ii-7':4, 'V-7':3, 'v':3]).
basses(major, 'i-/', ['I':4, 'IV-65':3]).
basses(major, 'i-6', ['IV':8]).
basses(major, 'i-7', ['IV-7':18, 'ii-/':18, 'I':15, 'iv-7':13, 'IV':11, 'v-7':11, 'i':6, 'bII-7':4, 'VII-7':4, 'i-42':4, 'I-7':3, 'V-7':2, 'bVII':2]).
basses(major, 'ii', ['V':360, 'I':184, 'IV':173, 'V-7':172, 'iii':113, 'vi':77, 'bVII':55, 'ii-7':49, 'I-6':37, 'ii-/':33, 'VI-7':32, 'iii-7':25, 'iv':24, 'III':17, 'IV-64':16, 'VI':15, 'ii-64':15, 'vi-7':12, 'I-64':11, 'v':11, 'IV-/':9, 'ii°-7':9, 'I-7':8, 'ii-42':8, 'bII':7, 'ii-43':7, 'IV-7':5, 'ii-6':5, 'ii°':5, 'vi-64':4, 'II':3, 'bIII':3, 'vii°-7':2]).
basses(major, 'ii-/', ['I':53, 'bVII':14, 'i-7':12, 'V':10, 'ii-6':9, 'ii-7':8, 'I-7':7, 'IV-7':6]).
basses(major, 'ii-42', ['I':11, 'V-6':6, 'V':4]).
basses(major, 'ii-6', ['V-7':18, 'V':9]).
basses(major, 'ii-64', ['V':15, 'ii':9, 'I':7]).
basses(major, 'ii-65', ['V-7':5]).
basses(major, 'ii-7', ['V-7':525, 'V':281, 'I':114, 'iii-7':111, 'IV':99, 'vi-7':58, 'I-7':52, 'I-6':51, 'IV-/':45, 'ii-7/':35, 'III-7':27, 'bVII-7':21, 'IV-7':18, 'v-7':18, 'iv':17, 'vi':17, 'IV-64':16, 'bVII':16, 'ii':13, 'ii-/':13, 'ii°-7':13, 'VI-7':12, 'iii':11, 'iv-7':11, 'V-65':9, 'I-64':8, 'bII-7':7, 'ii-42':6, 'II-7':5, 'bVI-7':5, 'ii-65':5, 'I-65':4, 'III':4, 'VI-65':4, 'V-6':3, 'biii-7':3, 'bIII':2, 'V-43':2, 'VI':2]).
basses(major, 'ii-7/', ['I':26, 'iii-7':9, 'IV-7':4, 'V-7':4, 'V':3]).
basses(major, 'iii', ['IV':220, 'ii':136, 'vi':117, 'I':57, 'V':55, 'IV-7':31, 'ii-7':29, 'iii-7':28, 'II':23, 'V-7':21, 'biii':21, 'iii-/':17, 'vi-7':17, 'I-7':14, 'IV-/':12, 'bIII':8, 'VII-7':7, 'biii°':7, 'VII':4]).
basses(major, 'iii-/', ['I':7]).
basses(major, 'iii-6', ['IV':8]).
basses(major, 'iii-64', ['vi':14, 'vi-7':10]).
basses(major, 'iii-7', ['ii-7':154, 'IV':123, 'vi-7':110, 'VI-7':71, 'IV-7':64, 'vi':54, 'V-7':38, 'V':28, 'I':27, 'I-7':22, 'iii':17, 'v-7':15, 'II-7':14, 'VI':9, 'ii':9, 'VII-7':7, 'biii':7, '#iv-7':7, 'V-/':6, 'bVII':6, 'iii-42':6, 'II':3, 'vii':3]).
basses(major, 'iii°', ['IV':4]).
basses(major, 'iii°-7', ['VI-7':14]).
basses(major, 'ii°-42', ['I':13]).
basses(major, 'ii°-7', ['ii-7':10, 'I':8, 'V-7':8]).
basses(major, 'iv', ['I':175, 'V-7':34, 'V':23, 'I-6':21, 'iv-/':17, 'bVI':12, 'I-7':11, 'bVII-7':11, 'v':11, 'I-64':8, 'vi':8, 'bVII':5, 'II-7':4, 'vi-7':4, 'bIII-7':3, '#IV-7':3, 'iv-7':3, 'i':2]).
basses(major, 'iv-/', ['I':8, 'iv-6':8, 'I-7':6, 'V':2]).
basses(major, 'iv-43', ['I':7]).
basses(major, 'iv-6', ['I-64':26, 'I':12, 'iv-/':8]).
basses(major, 'iv-64', ['I':71, 'bVII':4]).
basses(major, 'iv-7', ['v-7':41, 'V-7':27, 'I':24, 'I-7':18, 'bVII-7':17, 'ii-7':13, 'bIII':12, 'bVI-7':12, 'bVII':11, 'v':8, 'bII-7':7, 'bIII-7':6, 'iv':5, 'iv-7/':3]).
basses(major, 'iv°', ['I':3]).
basses(major, 'iv°-7', ['I':8]).
basses(major, 'i°', ['ii-7':4]).
basses(major, 'i°-7', ['I-7':9]).
basses(major, 'v', ['IV':44, 'I-7':29, 'I':27, 'bIII':14, 'bVII':13, 'i':10, 'v-7':10, 'VI':7, 'iv-7':7, 'ii':5, 'bVI-7':4, 'VI-7':3, 'v-/':3, 'vi':3, 'IV-6':2]).
basses(major, 'v-/', ['IV':13, 'I':4, 'IV-7':3]).
basses(major, 'v-6', ['VI-7':3]).
basses(major, 'v-7', ['I-7':57, 'I':54, 'IV':32, 'bVII-7':16, 'iv-7':15, 'vi-7':14, 'I-/':12, 'bVII':12, 'VI':9, 'i-7':9, 'bVI':8, 'bVI-/':8, 'VI-7':8, 'bVI-7':7, 'ii':7, 'v':5, 'bIII':4, '#IV-7':4, 'i':3, 'bIII-7':2, 'IV-7':2]).
basses(major, 'vi', ['IV':588, 'I':312, 'V':284, 'ii':232, 'vi-/':147, 'II':109, 'iii':103, 'ii-7':99, 'II-7':80, 'I-64':60, 'bVII':58, 'IV-7':45, 'V-7':35, 'vi-42':31, 'I-7':30, 'V-6':30, 'bVI':30, 'iv':26, 'I-43':22, 'III':20, 'v':20, 'III-7':16, 'iii-7':15, 'v-7':15, 'vi-7':15, 'iv-6':12, 'ii-6':10, 'II-6':9, 'V-65':9, 'V-/':8, 'bVII-7':8, 'iii-6':8, 'III-65':6, 'IV-64':6, 'VI':5, 'vi-64':5, '#iv°-7':5, 'VI-7':4, 'VII-7':4, '#iv°':4, 'iv-7':3]).
basses(major, 'vi-/', ['IV':72, 'IV-7':36, 'II-6':17, 'ii':12, 'II-7':5, 'V-7':3, 'vi':3]).
basses(major, 'vi-42', ['IV':38, 'IV-7':16, 'vii-7':10, 'IV-/':4, 'II-65':3]).
basses(major, 'vi-6', ['ii':4]).
basses(major, 'vi-64', ['ii-7':8, 'vi':2]).
basses(major, 'vi-7', ['ii-7':193, 'II-7':140, 'IV':127, 'IV-7':85, 'V':80, 'iii-7':69, 'I':60, 'vi-42':57, 'I-7':30, 'IV-/':28, 'II':25, 'ii':25, 'v-7':23, 'bVI':20, 'vii-7':20, 'V-7':17, 'III-7':13, 'VI-7':13, 'bVII-7':13, 'iii':13, 'V-6':12, 'vi':12, 'bVII':11, 'iv-7':8, 'iv-6':7, 'II-6':6, 'IV-7/':6, 'bvi-7':6, 'I-64':5, 'V-64':5, 'bVI-7':4, 'iv':4, 'III':3]).
basses(major, 'vi-7/', ['IV-/':5]).
basses(major, 'vii', ['III-7':14, 'I':12, 'v':7, 'vi-7':7, 'iii-7':6, 'VI':4, 'III':2]).
basses(major, 'vii-7', ['III-7':45, 'iii-7':24, 'vi-7':15, 'V':8, 'I-7':4]).
basses(major, 'vii°', ['III-7':5, 'I':4]).
basses(major, 'vii°-7', ['III-7':25, 'ii':7, 'I':5]).
basses(major, 'vi°-7', ['bVI-7':12, 'bVI':6]).
basses(major, 'v°', ['V-7':9]).
basses(minor, '#IV', ['iv':18, 'bVI':12, 'V':6, 'VII':4]).
basses(minor, '#IV-7', ['IV-7':9, 'IV':4]).
basses(minor, '', ['i':95, 'i-7':58, 'I':25, 'bVI':6, 'bVII':5, 'I-7':4, 'IV':4, 'V-7':4, 'bVI-7':3, 'i-6':3, 'iv':3, 'iv-7':3, 'i-64':2, 'i-/':2]).
basses(minor, 'I', ['IV':67, 'bVII':55, 'V':48, 'i':47, 'bIII':33, 'bVI':28, 'bVII-/':24, 'I-7':21, 'i-7':19, 'bII':16, 'iv':16, 'I-/':13, 'IV-64':12, 'V-7':12, 'ii':10, 'iv-7':10, 'v-7':9, 'II':6, 'i-/':6, 'v':6, 'IV-7':4]).
basses(minor, 'I-7', ['iv-7':28, 'I':21, 'iv':18, 'IV-7':17, 'IV':12, 'bVI':12, 'i-7':12, 'bIII':10, 'bVI-7':10, 'IV-43':7, 'i':7, 'II-7':4, 'bIII-7':3]).
basses(minor, 'II', ['V':18, 'bII':15, 'I':13, 'bIII':8, 'bVII':6]).
basses(minor, 'II-7', ['bVI-7':9, 'bII-7':8, 'V-7':6, 'v-7':3, 'v':2]).
basses(minor, 'III-7', ['bIII-7':3]).
basses(minor, 'IV', ['i':83, 'V':75, 'I':72, 'bIII':54, 'i-7':54, 'bVI':46, 'bVII':44, 'V-7':19, 'bVI-7':14, 'v':13, 'bIII-/':12, '#IV':12, 'iii':12, 'I-7':9, 'II':9, 'bVI-/':8, 'bVII-64':8, 'IV-7':6, 'VII-7':6, 'bVII-7':5, 'v-7':4, 'iv-7':2]).
basses(minor, 'IV-/', ['IV':18, 'V-7':12, 'i':9, 'I-7':8, 'V':7, 'i-7':5]).
basses(minor, 'IV-43', ['i-7':10]).
basses(minor, 'IV-64', ['i':26, 'i-7':18, 'I':13, 'IV-7':10, 'V-7':10]).
basses(minor, 'IV-65', ['bVI-7':9]).
basses(minor, 'IV-7', ['i-7':64, 'i':41, 'bVI-7':23, 'bVII-7':17, 'I':16, 'bVII':14, 'I-7':11, 'V-7':8, 'bIII-7':7, 'IV':7, 'bvii-7':7, 'bIII-6':6, 'bVI':6, 'vi':6, 'bIII':4, 'bVI-/':4, 'III-7':3, '#IV-7':3, 'v':3]).
basses(minor, 'V', ['i':175, 'I':54, 'bVI':45, 'i-7':40, 'IV':28, 'bVII':22, 'V-7':16, 'bIII':14, 'II':13, 'V-65':9, 'ii':9, 'iv':9, 'I-7':8, 'IV-7':8, 'v':6, 'vi':6, 'iv-7':4]).
basses(minor, 'V-/', ['V-6':4]).
basses(minor, 'V-43', ['V-7':8, 'i':7]).
basses(minor, 'V-6', ['i':6, 'V-/':4]).
basses(minor, 'V-65', ['i-7':26, 'i':21, 'bIII-64':12, 'V-7':2]).
basses(minor, 'V-7', ['i':243, 'i-7':156, 'IV-7':30, 'I':25, 'bVI-7':25, 'I-7':20, 'iv-7':18, 'V-65':16, 'bVI':16, 'V':14, '#IV-7':9, 'bIII':5, 'i-64':5, 'bIII-7':4]).
basses(minor, 'V-7/', ['i':12]).
basses(minor, 'VI', ['i':3]).
basses(minor, 'VII', ['bIII-64':9, 'bVII':5, 'I':4]).
basses(minor, 'bII', ['i':24, 'bIII':14, 'I':13, 'bVI':12, 'II':6]).
basses(minor, 'bII-/', ['bVI-/':5]).
basses(minor, 'bII-7', ['i-7':19, 'bVI-7':11, 'i':11, 'bIII':7]).
basses(minor, 'bIII', ['IV':105, 'bVII':99, 'bVI':74, 'i':74, 'bVII-6':48, 'I':34, 'iv':30, 'V':27, 'V-7':27, 'i-7':21, 'bVI-7':19, 'v':18, 'II':17, '#IV':17, 'bIII-7':14, 'bIII-64':13, 'bVII-7':13, 'iv-7':12, 'bII':10, 'bVI-64':10, 'v-64':9, 'bIII-6':8, 'V-43':7, 'bVII-/':7, 'bIII-/':5, 'bvii-7':5, 'bIII-42':4, 'IV-7':4, 'bII-7':3, 'ii':3, 'i-6':2]).
basses(minor, 'bIII-/', ['ii-/':18, 'IV':16, 'IV-7':12, 'i-7':10, 'i':5, 'bVI-6':2]).
basses(minor, 'bIII-42', ['bVI-6':3]).
basses(minor, 'bIII-6', ['IV-7':13, 'bVI':12, 'bVI-7':9, 'iv-6':8, 'IV':7]).
basses(minor, 'bIII-64', ['bVII':16, 'vi°-7':16, 'bVI-7':12, 'i':12, 'bVII-7':7, 'bVI':5]).
basses(minor, 'bIII-7', ['bVI-7':66, 'bVI':25, 'i-7':15, 'bIII':12, 'bVII-7':11, 'V-7':9, 'ii-7':9, 'IV-7':8, 'V':4, 'iv-7':4, 'bIII-42':2, 'ii°-7':2]).
basses(minor, 'bVI', ['bVII':206, 'i':116, 'bIII':101, 'V':74, 'V-7':52, 'iv':26, 'bIII-6':22, 'v-7':20, 'i-7':19, 'I':18, 'bII':18, 'IV':18, 'v':18, 'bVII-/':17, 'iv-7':15, 'bVII-7':14, 'bVI-/':13, 'I-7':5, 'bIII-64':5, 'bVI-7':4, 'vi°-7':4]).
basses(minor, 'bVI-/', ['bVII':18, 'i':12, 'bIII':11, 'i-7':8, 'bVII-7':4, 'bVI':2]).
basses(minor, 'bVI-6', ['i':24, 'bVII-/':9, 'i-7':9]).
basses(minor, 'bVI-64', ['bIII':18]).
basses(minor, 'bVI-7', ['V-7':130, 'i':54, 'bVII':53, 'v-7':43, 'iv-7':30, 'bII-7':24, 'bIII':23, 'bVII-7':22, 'bIII-7':21, 'bVII-/':18, 'i-7':18, 'V':16, 'IV-7':14, 'bVI':12, 'ii-7':10, 'v°-7':10, 'IV':9, 'ii°-7':9, 'v':8, 'bIII-6':6, 'bIII-/':6, 'vi°-7':3]).
basses(minor, 'bVII', ['i':254, 'bVI':135, 'bIII':93, 'I':84, 'i-7':76, 'IV':61, 'iv-7':43, 'bVI-7':39, 'V':24, 'v':22, 'iv':21, 'I-7':20, 'bIII-7':19, 'bIII-64':16, 'V-7':15, 'bVI-/':14, 'IV-7':13, 'ii':12, 'bVII-7':10, 'IV-6':9, 'V-65':8, 'bVII-/':5, 'bIII-6':3, 'bIII-/':2, 'i-/':2]).
basses(minor, 'bVII-/', ['i':61, 'I':25, 'bVI':22, 'i-7':16, 'bVI-7':12, 'bIII':8, 'IV-64':7, 'iv-7':5, 'V-7':3]).
basses(minor, 'bVII-6', ['i':30, 'bIII':8, 'i-7':7, 'bVII-64':6, 'bVI':4, 'bVI-7':3]).
basses(minor, 'bVII-64', ['i':6, 'bVII':5, 'IV':3]).
basses(minor, 'bVII-7', ['bIII':43, 'i-7':41, 'i':37, 'bIII-7':36, 'bVI-7':17, 'V-7':10, 'VII-7':9, 'I-7':5, 'iv':4, 'v-7':2]).
basses(minor, 'bvi-7', ['bvii-7':2]).
basses(minor, 'bvii', ['bIII':8, 'bVI':8, 'i':3]).
basses(minor, 'bvii-7', ['bIII-7':27, 'bIII':7, 'iv-7':7]).
basses(minor, 'i', ['bVII':195, 'bVI':163, 'iv':148, 'bIII':130, 'i-7':125, 'i-/':106, 'bVI-7':90, 'IV':78, 'V-7':75, 'iv-7':62, 'v':59, 'bVI-6':45, 'bVII-/':43, 'V':40, 'v-7':40, 'i-6':33, 'IV-7':30, 'I-7':24, 'iv-64':24, 'I':22, 'bIII-7':21, 'ii-/':19, 'bVII-7':17, 'IV-64':16, 'V-65':16, 'bII-/':14, 'i-43':12, 'IV-/':11, 'bVII-6':11, 'ii°-7':11, 'i-42':10, 'iv-6':10, 'vii':10, 'VII':9, 'i-65':9, 'v-6':8, 'bIII-64':7, 'bIII-/':6, 'bII-7':5, 'II-7':5, 'vi-7':4, 'V-64':3, 'bvii':3, 'ii':2, 'ii-7':2]).
basses(minor, 'i-/', ['bVI':32, 'i':25, 'bVI-7':22, 'i-6':16, 'i-64':12, 'i-42':9, 'i-7':8, 'II-7':2]).
basses(minor, 'i-42', ['i-/':12]).
basses(minor, 'i-43', ['i-7':12]).
basses(minor, 'i-6', ['i':13, 'i-/':10, 'bVII':9, 'iv':8, 'I':7]).
basses(minor, 'i-64', ['II-7':7, 'V-7':5, 'V':4]).
basses(minor, 'i-65', ['iv-7':14, 'i-7':10, 'i-43':9]).
basses(minor, 'i-7', ['i':104, 'iv-7':100, 'IV-7':73, 'bVII':65, 'bVI-7':62, 'bVI':55, 'bIII':33, 'i-65':33, 'v-7':31, 'ii-7':30, 'bVII-/':28, 'IV':26, 'bvii-7':25, 'iv':24, 'IV-64':22, 'bIII-/':18, 'i-43':18, 'bVII-7':17, 'i-7/':15, 'bVI-6':14, 'V-7':13, 'IV-/':12, 'iv-43':11, 'I':10, 'I-7':10, 'bII-7':10, 'IV-43':10, 'ii°-7':10, 'i-64':9, 'ii':9, 'i-42':8, 'i-/':7, 'II-7':3]).
basses(minor, 'i-7/', ['i-65':9]).
basses(minor, 'ii', ['V':22, 'V-7':12, 'I':10, 'bIII-7':8]).
basses(minor, 'ii-/', ['i':19, 'bIII-/':12, 'i-7':12]).
basses(minor, 'ii-7', ['V-7':23, 'V':9, 'i-7':9, 'bIII-7':8, 'IV-/':7, 'bVII':4, 'i':2]).
basses(minor, 'iii', ['iii-7':8]).
basses(minor, 'iii-7', ['vi-7':5]).
basses(minor, 'ii°-7', ['V-7':32, 'V':6]).
basses(minor, 'iv', ['i':95, 'bIII':38, 'V':38, 'bVI':36, 'V-7':33, 'bVII':28, 'v':20, 'iv-/':15, 'i-7':13, 'bVI-7':12, 'bII':9, 'bVII-7':9, 'bvii':8, 'I':7, 'IV-7':4, 'I-7':3]).
basses(minor, 'iv-/', ['bVII-6':7, 'V-7':6]).
basses(minor, 'iv-43', ['bVII-7':5]).
basses(minor, 'iv-6', ['V':9, 'bVII':8]).
basses(minor, 'iv-64', ['i':24, 'bVII':7]).
basses(minor, 'iv-7', ['v-7':74, 'V-7':72, 'i-7':61, 'bVII':40, 'bVII-7':34, 'bVI-7':28, 'i':25, 'bIII-6':23, 'bIII':22, 'V':22, 'iv-7/':14, 'IV-/':12, 'ii°-7':12, 'bVI-/':11, 'v':10, 'bVI':9, 'bII-7':6, 'bIII-7':4, 'iv-42':4]).
basses(minor, 'iv-7/', ['bVI-7':8]).
basses(minor, 'v', ['i':47, 'bIII':29, 'IV':25, 'iv':19, 'bVI':17, 'bVII':15, 'bVI-7':11, 'iv-7':11, 'I':4, 'i-7':4]).
basses(minor, 'v-6', ['bVI-7':14, 'i':13]).
basses(minor, 'v-64', ['iv-64':10]).
basses(minor, 'v-7', ['iv-7':75, 'i-7':52, 'bVI-7':36, 'i':26, 'bVI':17, 'IV':12, 'I':10, 'IV-7':8, 'bII-7':4, 'V-7':4, 'I-7':3]).
basses(minor, 'vi-7', ['i-7':11, 'bVII':7, 'ii-7':5]).
basses(minor, 'vii', ['i':9, 'bIII':3]).
basses(minor, 'vi°-7', ['bVI-7':20, 'II-7':4]).
basses(minor, 'v°-7', ['I-7':17]).
