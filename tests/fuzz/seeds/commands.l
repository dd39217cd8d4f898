{ prose }
twig { ; note
Angle 8
Axiom C3X
X=F[+@.7X][!-@IQ2<1X]|G
F=
}
free {
axiom d
d=d\60m/120>1d
}
