(* Codes of length 1 for every m, of length 2 for even m, and of length 3 when 3 divides m.
   Each is an arrangement given by a formula. These need not be seeds, as they are never lifted. *)
From SeedSearch Require Import Seeds Congruence Shifts Arrangement.

(* Length 1: the one row 0. *)
Theorem code_of_length_1 m : 3 <= m -> has_code m 1.
Proof.
  intros Hm. apply (arrangement_gives_code m 1 1 (fun _ _ => 0) 1); try lia. split; try lia.
  - apply (a_move_gives_an_adjacent_word m 1 _ _ 0 1).
    + split; [|apply small_is_no_multiple]; cbn [fst snd]; lia.
    + intros c Hc. now replace c with 0 by lia.
  - now exists 1.
  - intros i j s Hi Hj H. split; [lia|]. destruct (H 0) as [k Hk]; [lia|].
    unfold shift in Hk. rewrite Z.div_1_r in Hk. exists k. lia.
Qed.

Lemma shift_in_parts n s x : 0 < n ->
  exists a k, 0 <= a < n /\ s = a + k * n /\ forall c, shift n s x c = shift n a x c + k.
Proof.
  intros Hn. exists (s mod n), (s / n). split; [now apply Z.mod_pos_bound|].
  assert (E : s = s mod n + s / n * n) by (rewrite Z.mod_eq; lia). split; [assumption|].
  intros c. now rewrite <- whole_turns_add_a_constant, <- E by lia.
Qed.

(* Length 2, with m = 2h: the rows (0, -i) for i < h. T takes the difference d of the two symbols
   to 1 - d, and no two of 0, -1, ..., 1 - h are related in that way. *)
Definition row_of_length_2 (i : Z) : word := effect (1, - i).

Lemma shift_of_pair i s c : 0 <= s < 2 -> 0 <= c < 2 ->
  shift 2 s (row_of_length_2 i) c = if c + s =? 1 then - i else c * s.
Proof.
  intros. assert (s = 0 \/ s = 1) as [-> | ->] by lia;
    assert (c = 0 \/ c = 1) as [-> | ->] by lia; unfold shift; cbn; lia.
Qed.

Theorem code_of_length_2 m : 3 <= m -> (2 | m) -> has_code m 2.
Proof.
  intros Hm [h Hh]. apply (arrangement_gives_code m 2 h row_of_length_2 1); try lia. split.
  - nia.
  - intros i Hi. apply (a_move_gives_an_adjacent_word m 2 _ _ 1 (-1)).
    + split; [|apply small_is_no_multiple]; cbn [fst snd]; lia.
    + intros c Hc. exists 0. unfold row_of_length_2, effect. cbn [fst snd]. by_cases; lia.
  - apply (a_move_gives_an_adjacent_word m 2 _ _ 1 h).
    + split; [|apply small_is_no_multiple]; cbn [fst snd]; lia.
    + intros c Hc. exists 0. rewrite shift_of_pair by lia.
      unfold row_of_length_2, effect. cbn [fst snd]. by_cases; lia.
  - now exists 1.
  - intros i j s Hi Hj H.
    destruct (shift_in_parts 2 s (row_of_length_2 i)) as (a & k & Ha & Hs & Hshift); [lia|].
    destruct (H 0) as [u Hu], (H 1) as [v Hv]; try lia. revert Hu Hv.
    rewrite !Hshift, !shift_of_pair by lia. unfold row_of_length_2, effect. cbn [fst snd].
    assert (a = 0 \/ a = 1) as [-> | ->] by lia; by_cases; intros Hu Hv.
    + split; [|exists u; lia]. apply (near_and_congruent_is_equal m); [exists (u - v)|]; lia.
    + destruct (small_is_no_multiple m (i + j + 1)); [|exists (v - u)]; lia.
Qed.

(* Length 3, with m = 3q: make q^2 laps. Lap a starts at (a, 4a, a + 3 floor(a/q)), adds 4 at
   coordinate 1, then 1 at coordinate 0, and then goes to the start of the next lap by coordinate 2. *)
Section Length3.
Variable q : Z.
Hypothesis q_positive : 0 < q.

Definition triple (x y z : Z) : word := fun c => if c =? 0 then x else if c =? 1 then y else z.

Definition lap_row (a place : Z) : word :=
  triple (if place =? 2 then a + 1 else a) (if place =? 0 then 4 * a else 4 * a + 4) (a + 3 * (a / q)).

Definition row_of_length_3 (i : Z) : word := lap_row (i / 3) (i mod 3).

Lemma row_in_lap a place : 0 <= place < 3 -> row_of_length_3 (place + a * 3) = lap_row a place.
Proof.
  intros. unfold row_of_length_3. rewrite Z.div_add, Z.mod_add, Z.div_small, Z.mod_small; auto; lia.
Qed.

Lemma place_in_lap i : exists a place, i = place + a * 3 /\ 0 <= place < 3.
Proof. exists (i / 3), (i mod 3). split; [rewrite Z.mod_eq | apply Z.mod_pos_bound]; lia. Qed.

Ltac three_cases c :=
  assert (c = 0 \/ c = 1 \/ c = 2) as [-> | [-> | ->]] by lia.

Ltac read_symbols := cbv [lap_row triple effect fst snd Z.eqb Pos.eqb].

Lemma length_3_steps i : adjacent (3 * q) 3 (row_of_length_3 i) (row_of_length_3 (i + 1)).
Proof.
  destruct (place_in_lap i) as (a & place & -> & Hplace). three_cases place.
  1: replace (0 + a * 3 + 1) with (1 + a * 3) by lia; apply a_move_gives_an_adjacent_word with 1 4.
  3: replace (1 + a * 3 + 1) with (2 + a * 3) by lia; apply a_move_gives_an_adjacent_word with 0 1.
  5: replace (2 + a * 3 + 1) with (0 + (a + 1) * 3) by lia;
    apply a_move_gives_an_adjacent_word with 2 (1 + 3 * ((a + 1) / q - a / q)).
  1, 3, 5: split; cbn [fst snd]; [|intros [k Hk]]; lia.
  all: intros c Hc; rewrite !row_in_lap by lia; exists 0; three_cases c; read_symbols; lia.
Qed.

Lemma shift_of_triple x y z s c : 0 <= s < 3 -> 0 <= c < 3 -> shift 3 s (triple x y z) c =
  (if s =? 0 then triple x y z else if s =? 1 then triple y z (x + 1) else triple z (x + 1) (y + 1)) c.
Proof. intros. three_cases s; three_cases c; unfold shift; cbn; lia. Qed.

(* Modulo 3, the differences of a row's symbols tell its place in its lap and how it was rotated.
   Modulo 3q they then tell a modulo q, and floor(a/q). *)
Lemma length_3_orbits i j s : 0 <= i < 3 * (q * q) -> 0 <= j < 3 * (q * q) ->
  same (3 * q) 3 (shift 3 s (row_of_length_3 i)) (row_of_length_3 j) -> i = j /\ (3 * q * 3 | s).
Proof.
  destruct (place_in_lap i) as (a & place & -> & Hplace).
  destruct (place_in_lap j) as (b & place' & -> & Hplace').
  rewrite !row_in_lap by assumption. intros Ha Hb H.
  destruct (shift_in_parts 3 s (lap_row a place)) as (t & k & Ht & -> & Hshift); [lia|].
  destruct (H 0) as [u Hu], (H 1) as [v Hv], (H 2) as [w Hw]; try lia.
  revert Hu Hv Hw. rewrite !Hshift. unfold lap_row. rewrite !shift_of_triple by lia.
  three_cases t; three_cases place; three_cases place'; read_symbols; intros; try (exfalso; lia).
  all: assert (Hblock : forall c, 0 <= c < q * q -> 0 <= c / q < q)
    by (split; [apply Z.div_pos | apply Z.div_lt_upper_bound]; lia).
  all: assert (Hdiv : a / q = b / q) by (apply (near_and_congruent_is_equal q);
    [exists (w - u) | generalize (Hblock a) (Hblock b)]; lia).
  all: assert (Hmod : a mod q = b mod q) by (apply congruent_iff_equal_mod; [|exists (v - u)]; lia).
  all: assert (a = b) by (rewrite (Z.div_mod a q), (Z.div_mod b q), Hdiv, Hmod; lia).
  all: split; [|exists u]; lia.
Qed.

(* The last lap leads to the constant word q^2, and T^(3q^2 + 1) of row 0 is one more at coordinate 2. *)
Lemma length_3_arrangement : arrangement (3 * q) 3 (3 * (q * q)) row_of_length_3 (1 + q * q * 3).
Proof.
  split.
  - ring.
  - intros i _. apply length_3_steps.
  - replace (3 * (q * q) - 1) with (2 + (q * q - 1) * 3) by lia. rewrite row_in_lap by lia.
    change (row_of_length_3 0) with (triple 0 0 0).
    apply a_move_gives_an_adjacent_word with 2 (2 - 3 * ((q * q - 1) / q)).
    + split; cbn [fst snd]; [|intros [k Hk]]; lia.
    + intros c Hc. rewrite whole_turns_add_a_constant, shift_of_triple by lia.
      three_cases c; read_symbols; [exists 0 | exists (- q) | exists 0]; lia.
  - exists (1 - q * q * 3), (- (q * q * q)). ring.
  - apply length_3_orbits.
Qed.

End Length3.

Theorem code_of_length_3 m : 3 <= m -> (3 | m) -> has_code m 3.
Proof.
  intros Hm [q ->]. rewrite Z.mul_comm. eapply arrangement_gives_code, length_3_arrangement; lia.
Qed.
