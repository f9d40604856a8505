% The functional analysis as Prolog sees it. Harmolog parses a piece when it is first asked about,
% with the grammar of its style, so this file is not consulted: it documents the predicates.

%!  analysis(?Piece, ?Tree) is nondet.
%   True if Tree is the best analysis of Piece: node(Function, Rule, From, To, Children), where a
%   leaf is chord(Symbol, Numeral), inserted(Numeral), or deleted(Symbol) for an unexplained chord.

%!  constituent(?Piece, ?Function, ?Rule, ?From, ?To) is nondet.
%   True if the analysis has a node made by Rule over chords From to To. Function is tonic,
%   dominant, subdominant, preparation or phrase.

%!  chord_function(?Piece, ?Index, ?Function, ?Numeral, ?Key) is nondet.
%   True if the change that begins at chord Index has Function, and is Numeral in the local Key.

%!  uses_rule(?Piece, ?Rule) is nondet.
%   True, once for each rule, if the analysis of Piece uses Rule.

%!  function_motion(?Piece, ?Function, ?Next) is nondet.
%   True, once for each pair, if somewhere a chord of Function is followed by one of Next.

%!  chord_figures(?Piece, ?Index, ?Figured, ?RomanText) is nondet.
%   True if `analyze` writes the change that begins at chord Index as Figured, such as 'V65/V' or
%   'Ger65', and RomanText is the same in that format.

%!  chord_reason(?Piece, ?Index, ?Lines) is nondet.
%   True if Lines are the sentences that `explain` gives for the change that begins at chord Index.
%   Each answer parses the piece several times, so give Index where you can.

%!  chord_reason(?Piece, ?Index, +Rival, ?Lines) is nondet.
%   The same against the chord symbol Rival, such as 'G7', as with `explain --instead`.

%!  phrase_cadence(?Piece, ?Kind, ?From, ?To) is nondet.
%   True if chords From to To end a phrase with a cadence of this Kind: authentic, half, deceptive,
%   evaded, plagal, double_plagal, backdoor, phrygian, modal or blues.

%!  cadence_type(?Piece, ?Type, ?From, ?To) is nondet.
%   True if that cadence can be told to be of Type: 'PAC', 'IAC', 'HC', 'DC', 'EC' or 'PC'.

%!  cadence_rule(?Piece, ?From, ?To, ?Text) is nondet.
%   True if Text says by which rule a phrase ends with that cadence.

%!  named_progression(?Piece, ?Name, ?From, ?To) is nondet.
%   True if `analyze` points out Name over chords From to To: a progression of catalogue/4, a device
%   of device/4, or a suspension.

%!  pivot_chord(?Piece, ?Index, ?From, ?To) is nondet.
%   True if Piece modulates from the key From to the key To through the chord at Index, which
%   belongs to both.

%!  piece_style(?Piece, ?Style) is nondet.
%   True if the chords of Piece suggest Style: classical, jazz, pop or blues.

%!  likely_key(?Piece, ?Key, ?Probability) is nondet.
%   True of each home key that is worth considering, the likeliest first. A stated key is certain.

%!  key_region(?Piece, ?Key, ?From, ?To) is nondet.
%   True if chords From to To are in the local Key, as the source marks it or else as estimated.

%!  likely_next(?Piece, ?Symbol, ?Numeral, ?Probability) is nondet.
%   True of the ten likeliest chords after Piece, the likeliest first.

%!  choose(+Candidates, +Options, -Symbols, -Score, -Terms) is nondet.
%   True of the best sequences through a text such as 'C ? {F Dm} C', the best first. Terms are
%   Name-Share pairs that add up to Score. Options are key(Key), style(Style), limit(Count), and
%   the user's rules: require(Pattern), forbid(Pattern), prefer(Weight, Pattern),
%   prefer_once(Weight, Pattern), rules(Text), towards(Class) and strength(Factor). A preference may
%   have a name as a third argument.

%!  genre_changes(+Piece, ?Genre, -Changes) is nondet.
%   True if Changes make the shipped rules give Piece that Genre, as with `classify --instead`.
%   Each is change(Indexes, Old, New, Words).

%!  induce(+Positives, +Negatives, +Bias, -Clauses) is det.
%   True if Clauses are learned from those lists of ground examples, with all that is defined as
%   background knowledge. Bias is a list of Aleph's modeh/2, modeb/2, determination/2 and set/2.

%!  harmonisation(?Piece, +Options, ?Chords) is nondet.
%   True if `harmonize` gives the melody of Piece these Chords, on which phrase/2 works. Options are
%   style(jazz), key('D minor'), version(rich), hold('4=G7'), afresh(true), and the user's rules as
%   for choose/5. It fails for a piece with no notes.

%!  harmonisation_reason(?Piece, +Options, ?Index, ?Lines) is nondet.
%   True if Lines are the sentences that `harmonize --at` gives for chord number Index of those.
