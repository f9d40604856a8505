% What is asked of a chord to tell whether a phrase of a song ends on it: its length, and its place
% among the bars, the sections and the repeats. rules/cadences/phrases.pl was learned with it.

place(after(1)).

step(section_end).
step(downbeat).
step(form(group_bar, #number)).
step(form_at_least(Name, Least)) :-
    member(Name-Cuts,
           [ group_ends-[1, 2, 4, 8], left-[1, 2, 3], outlasts_last-[1, 2], outlasts_next-[1, 2],
             opening_returns-[2, 4], repeat_begins-[3, 6], repeat_ends-[3, 6]
           ]),
    member(Least, Cuts).

threshold(bars).

% The label.
phrase_end --> mark_end(phrase, _).
