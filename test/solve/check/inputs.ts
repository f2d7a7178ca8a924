/** The worked examples that several tests check answers to. */
export const SEVEN = "a b; ->z0 z0 z1; z1 z2 z3; z2 z2 z4; *z3 z5 z3; z4 z2 z6; *z5 z5 z6; *z6 z5 z6";
export const CHAIN = "a b; ->q0 q1 q0; q1 q2 q1; q2 q3 q2; *q3 q3 q4; *q4 q3 q4";
export const NFA = "0 1; ->q0 {q0,q1} {q1}; *q1 - {q0,q1}";
export const WITH_EPSILON = "a b ε; ->p {p} - {q}; q - {q} {r}; *r {r} - -";
export const HAS_10 = "0 1; ->a0 a0 a1; a1 a2 a1; *a2 a2 a2";
export const EVEN_ONES = "0 1; ->*b0 b0 b1; b1 b1 b0";
export const PARTIAL = "a b; ->p q r; q s -; r s -; *s - -";
