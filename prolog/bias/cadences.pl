% What is asked of a chord to tell whether a cadence arrives on it. The cadences of rules/cadences/
% were learned with it. Steps about notes cost nothing where there are none.

place(before(1)).
place(before(2)).
place(before(3)).
place(after(1)).
place(after(2)).

far(tonic).
far(predominant).
far(resolves).
far(closes).
far(returns).
far(downbeat).
far(any).
far(root_position(_)).
far(inversion(_)).
far(amount_at_least(bars, _)).

step(tonic).
step(predominant).
step(resolves).
step(local_degree(#degree)).
step(root_position(#degree)).
step(local_degree(#degree, #category)).
step(inverted(#degree, #category, #inversion)).
step(triad(#triad)).
step(category(#category)).
step(inversion(#inversion)).
step(root_interval(#interval)).
step(bass_interval(#interval)).
step(region(#degree, #mode)).
step(downbeat).
step(offbeat).
step(section_end).
step(returns).
step(key_ends).
step(any).

step(melody(first, local, #degree)).
step(melody(last, local, #degree)).
step(melody(first, root, #degree)).
step(melody(any, root, #degree)).
step(melody_goal(#degree)).
step(top_note(root, #degree)).
step(melody_move(#move)).
step(real_bass_move(#move)).
step(outer_motion(#motion)).
step(closes).
step(closes_within(4)).

step(form(Name, #number)) :- member(Name, [group_bar, entered, approach]).
step(form_at_least(Name, Least)) :-
    cuts_(Names, Cuts),
    member(Name, Names),
    member(Least, Cuts).

cuts_([group_ends], [1, 2, 4, 8]).
cuts_([left, unheard, gone, echoes, echoed, key_stood, key_stays], [1, 1.5, 2, 3, 4, 8]).
cuts_([bass_stood, bass_stays, approach_bars], [0.5, 1, 1.5, 2, 4]).
cuts_([outlasts_last, outlasts_next, thinning], [1, 1.5, 2, 4]).
cuts_([roots_before, roots_after], [2, 3, 4, 5]).
cuts_([opening_returns, repeat_begins, repeat_ends], [2, 3, 4, 6, 8]).
cuts_([approach_chords], [2, 3]).
cuts_([breath], [0.25, 0.5, 0.75, 1, 1.5]).
cuts_([lull, breath_times], [1.5, 2, 3, 4, 8]).
cuts_([melody_fall, melody_leap], [1, 3, 5, 8, 12]).
cuts_([melody_low, bass_depth], [-4, -2, 0, 1, 5]).
cuts_([bass_octave], [1]).
cuts_([together], [2, 3, 4, 5]).

threshold(bars).
threshold(weight).
threshold(melody_rest).
threshold(bass_rest).
threshold(melody_wait).
threshold(bass_wait).
threshold(stay).
threshold(pause).
threshold(melody_step).
threshold(bass_step).
threshold(motion).

needs_notes(melody(_, _, _)).
needs_notes(melody_goal(_)).
needs_notes(amount_at_least(Name, _)) :- member(Name, [melody_wait, bass_wait, stay, pause]).

% The label for bare chords, in which nothing tells a perfect cadence from an imperfect one.
cadence_class(Class) -->
    mark(cadence, Type),
    { memberchk(Type-Class, ['PAC'-authentic, 'IAC'-authentic, 'HC'-half]) }.
