% Learned from 2 passages marked yes and 1 marked no.
% find 'iv ?'

%!  darkening// is nondet.
%   The minor subdominant, then any chord.
darkening -->
    triad(4, min),
    any.
