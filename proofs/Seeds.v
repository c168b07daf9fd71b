(* The terms that the rest of the proof shares: words, the shift T, walks, seeds and ample seeds.
   Nothing is proved here, and the statement of the theorem depends on none of it. *)
Require Export ZArith Lia List.
From SeedSearch Require Import Statement.
Export ListNotations.
#[global] Open Scope Z_scope.

(* There is a single-track Gray code of all m^n words. *)
Definition has_code (m n : Z) : Prop :=
  exists track offset,
    single_track_gray_code (Z.to_nat m) (Z.to_nat n) (Z.to_nat m ^ Z.to_nat n) track offset.

(* A word gives an integer to each coordinate. Only coordinates 0 ... n-1 count, and only modulo m. *)
Definition word := Z -> Z.

Definition same (m n : Z) (x y : word) : Prop := forall c, 0 <= c < n -> (m | x c - y c).

(* T^s x for any integer s, where T x = (x_1, ..., x_(n-1), x_0 + 1). *)
Definition shift (n s : Z) (x : word) : word := fun c => x ((c + s) mod n) + (c + s) / n.

(* The move (c, d) adds d at coordinate c. A walk is a list of moves, made from the word 0...0. *)
Definition move := (Z * Z)%type.

Definition legal (m n : Z) (a : move) : Prop := 0 <= fst a < n /\ ~ (m | snd a).

Definition effect (a : move) : word := fun c => if c =? fst a then snd a else 0.

(* Where a walk ends. *)
Fixpoint total (walk : list move) : word :=
  fun c => match walk with [] => 0 | a :: rest => effect a c + total rest c end.

(* Row i is the word before move i. *)
Definition row (walk : list move) (i : nat) : word := total (firstn i walk).

(* A seed in normal form: a closed walk with one row in each orbit of T. Its last move, the wrap,
   leaves the row 0...0(-d). That row is also next to T(0...0) = 0...01, so 1 is a closing shift. *)
Record seed (m n : Z) (walk : list move) : Prop := {
  seed_legal : Forall (legal m n) walk;
  seed_closed : forall c, 0 <= c < n -> (m | total walk c);
  seed_wrap : exists d, last walk (0, 0) = (n - 1, d) /\ ~ (m | d + 1);
  seed_length : Z.of_nat (length walk) * (m * n) = m ^ n;
  seed_orbits : forall i j s, (i < length walk)%nat -> (j < length walk)%nat ->
    same m n (shift n s (row walk i)) (row walk j) -> i = j /\ (m * n | s)
}.

(* A rise is a move that adds exactly 1. The lifts use rises as their ports. *)
Definition is_rise (c : Z) (a : move) : bool := (fst a =? c) && (snd a =? 1).

Fixpoint rises (walk : list move) (c : Z) : Z :=
  match walk with [] => 0 | a :: rest => (if is_rise c a then 1 else 0) + rises rest c end.

(* Enough rises for both lifts, which give enough again. *)
Record ample (m n : Z) (walk : list move) : Prop := {
  ample_each : forall c, 0 <= c < n -> 1 <= rises walk c;
  ample_last : 2 <= rises walk (n - 1);
  ample_odd : Z.odd m = true -> forall c, 0 <= c < n -> 3 <= rises walk c
}.

Definition has_ample_seed (m n : Z) : Prop := exists walk, seed m n walk /\ ample m n walk.
