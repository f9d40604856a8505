harmolog_model(rules, 1).
sigh --> triad(6, min), triad(4, min).
prefer(9.25, sigh).
prefer_once(-0.40, 'V IV', retrogression).
forbid('N6').
