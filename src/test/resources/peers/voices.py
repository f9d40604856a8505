"""What music21 finds between the voices of scores.

    voices.py chorales      lists some of the chorales that come with music21
    voices.py facts FILE... prints each note, and each step of each pair of parts
    voices.py fifths FILE... counts the parallel fifths
    voices.py consecutives FOLDER
                            copies those chorales there, and prints the bars of each file's faulty
                            fifths and octaves
"""
import itertools
import pathlib
import shutil
import sys

from music21 import converter, corpus, expressions, voiceLeading


def lines(score):
    """Each part's notes as (start, end, note), with ties joined and no grace notes."""
    for part in score.parts:
        notes = [n for n in part.stripTies().flatten().notes if n.quarterLength > 0]
        yield [(n.offset, n.offset + n.quarterLength, n if n.isNote else n.notes[-1]) for n in notes]


def quartets(upper, lower):
    """Each change in either of two lines, while both sound before and after it."""
    i = j = 0
    while i < len(upper) and j < len(lower):
        time = min(upper[i][1], lower[j][1])
        a, b = i + (upper[i][1] == time), j + (lower[j][1] == time)
        if a < len(upper) and b < len(lower):
            if max(upper[i][0], lower[j][0]) < time and max(upper[a][0], lower[b][0]) <= time:
                yield time, voiceLeading.VoiceLeadingQuartet(
                    upper[i][2], upper[a][2], lower[j][2], lower[b][2])
        i, j = a, b


def steps(score):
    for upper, lower in itertools.combinations(list(lines(score)), 2):
        yield from quartets(upper, lower)


def motion(quartet):
    if quartet.noMotion():
        return 'none'
    if quartet.obliqueMotion():
        return 'oblique'
    if quartet.contraryMotion():
        return 'contrary'
    moves = [abs(move.generic.staffDistance) for move in quartet.hIntervals]
    return 'parallel' if moves[0] == moves[1] else 'similar'


def facts(number, score):
    for line in lines(score):
        for start, end, note in line:
            name = note.nameWithOctave.replace('-', 'b')
            print(number, 'note', float(start), float(end - start), note.pitch.midi, name)
    for time, quartet in steps(score):
        print(number, motion(quartet), float(time))
        if quartet.parallelFifth():
            print(number, 'fifths', float(time))
        if quartet.parallelUnisonOrOctave():
            print(number, 'octaves', float(time))


def consecutives(name, score):
    pauses = {end for line in lines(score) for _, end, note in line
              if any(isinstance(sign, expressions.Fermata) for sign in note.expressions)}
    bars = [(bar.offset, bar.number) for bar in score.parts[0].getElementsByClass('Measure')]
    for time, quartet in steps(score):
        if time not in pauses and quartet.v1n1.name != quartet.v1n2.name:
            bar = [number for start, number in bars if start <= time][-1]
            if quartet.parallelFifth():
                print(name, 'fifths', bar)
            # music21 does not count a unison and an octave as consecutive, which textbooks do.
            mixed = sorted(own.semiSimpleName for own in quartet.vIntervals) == ['P1', 'P8']
            if quartet.parallelUnisonOrOctave() or mixed:
                print(name, 'octaves', bar)


def chorales():
    return [corpus.getWork('bach/' + work + '.mxl') for work in
            ['bwv26.6', 'bwv40.8', 'bwv66.6', 'bwv244.40', 'bwv263', 'bwv301', 'bwv361']]


if sys.argv[1] == 'chorales':
    print(*chorales(), sep='\n')
elif sys.argv[1] == 'consecutives':
    for file in chorales():
        shutil.copy(file, sys.argv[2])
    for file in sorted(pathlib.Path(sys.argv[2]).iterdir()):
        consecutives(file.name, converter.parse(file, forceSource=True))
elif sys.argv[1] == 'facts':
    for number, file in enumerate(sys.argv[2:], 1):
        facts(number, converter.parse(file, forceSource=True))
else:
    print(sum(quartet.parallelFifth()
              for file in sys.argv[2:] for _, quartet in steps(converter.parse(file))))
