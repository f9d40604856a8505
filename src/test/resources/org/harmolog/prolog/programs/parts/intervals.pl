:- module(intervals, [above/2, op(700, xfx, above)]).
c above f.
