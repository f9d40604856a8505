#!/usr/bin/env swipl
:- module(declarations, [main/0, op(700, xfx, likes)]).
:- encoding(utf8).
:- style_check(-singleton).
:- use_module(library(lists), [member/2]).
:- ensure_loaded(library(apply)).
:- meta_predicate twice(0), both(1, ?, ?).
:- discontiguous likes/2.
:- dynamic seen/1, count/2.
ann likes jazz.
twice(G) :- G, G.
bob likes Anything.
both(G, A, B) :- call(G, A), call(G, B).
main :- twice(write(x)), both(writeln, a, b), forall(X likes jazz, writeln(X)).
