% The words of titles, for the readers of scores. They are read, not consulted.

%!  movement_words(?Kind, ?Words) is nondet.
%   True if a title that has only such Words and numbers could head a movement of any work, so that
%   the work's title must go before it. Words are in small letters, with no accents.
movement_words(tempo,   [grave, largo, larghetto, lento, adagio, adagietto, andante, andantino,
                         moderato, allegretto, allegro, vivace, vivo, vivacissimo, presto,
                         prestissimo, tempo, mosso, moto, giusto, comodo]).
movement_words(tempo,   [langsam, massig, 'maßig', bewegt, lebhaft, rasch, schnell, geschwind,
                         ruhig, lent, modere, anime, vif, vite, slow, slowly, moderately, fast,
                         lively]).
movement_words(manner,  [agitato, animato, appassionato, brio, cantabile, dolce, energico,
                         espressione, espressivo, fuoco, giocoso, grazioso, maestoso, marcia,
                         scherzando, semplice, sostenuto, spirito, spiritoso, tranquillo,
                         affettuoso]).
movement_words(degree,  [a, al, alla, assai, con, di, e, ed, ma, meno, molto, non, piu, poco, quasi,
                         tanto, troppo, un, etwas, nicht, sehr, und, ziemlich, zu, assez, et, peu,
                         tres, and, very]).
movement_words(form,    [finale, introduction, introduzione, menuet, menuetto, minuet, minuetto,
                         rondo, scherzo, trio, tema, thema, theme, var, variation, variations,
                         variazioni, prelude, praeludium, fuga, fugue, allemande, courante,
                         sarabande, gavotte, bourree, gigue, aria]).
movement_words(number,  [no, nr, n, number, movement, mov, mvt, mvmt, satz, mouvement, movimento,
                         part, first, second, third, fourth, fifth]).
