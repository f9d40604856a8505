% What the sheet of `analyze` leaves to --verbose.

%!  goes_without_saying(?Rule) is nondet.
%   True if the sheet does not name this Rule of a grammar beside a chord, since the numerals,
%   the functions and keys show as much, or the list of cadences does.
goes_without_saying(tonic_chord).
goes_without_saying(supertonic).
goes_without_saying(subdominant_chord).
goes_without_saying(dominant_chord).
goes_without_saying(dominant_triad).
goes_without_saying(submediant).
goes_without_saying(mediant).
goes_without_saying(predominant).
goes_without_saying(departure).
goes_without_saying(dominant_resolution).
goes_without_saying(dominant_motion).
goes_without_saying(plagal_motion).
goes_without_saying(subdominant_motion).
goes_without_saying(prolongation).
goes_without_saying(tonic_prolongation).
goes_without_saying(subdominant_prolongation).
goes_without_saying(dominant_prolongation).
goes_without_saying(key_change).
goes_without_saying(stepwise_approach).
goes_without_saying(falling_third).
goes_without_saying(rising_third).
goes_without_saying(rising_fifth).
goes_without_saying(tritone_move).
goes_without_saying(closed_phrase).
goes_without_saying(open_phrase).
goes_without_saying(broken_phrase).
goes_without_saying(authentic_cadence).
goes_without_saying(half_cadence).
goes_without_saying(deceptive_cadence).
goes_without_saying(plagal_cadence).
goes_without_saying(double_plagal_cadence).
goes_without_saying(backdoor_cadence).
goes_without_saying(phrygian_cadence).
goes_without_saying(modal_cadence).
goes_without_saying(blues_cadence).
