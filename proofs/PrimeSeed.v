(* Every prime p >= 5 has an ample seed of length p.

   Climb from the 2-path (Ground.v) to a (p-2)-path (Paths.v), and go round that p times. The rows
   differ in their invariants, so they lie in different orbits, and there are p^(p-2) of them. From
   the 3-path on, every coordinate has a rise, so the seed has p rises on each. *)
From SeedSearch Require Import Seeds Walks Congruence Invariants Paths Ground.

Lemma a_rise_is_counted walk c : In (c, 1) walk -> 1 <= rises walk c.
Proof.
  intros H. destruct (in_split _ _ H) as (u & v & ->). rewrite rises_app. cbn [rises].
  unfold is_rise. cbn [fst snd]. rewrite !Z.eqb_refl. cbn [andb].
  pose proof (rises_nonneg u c). pose proof (rises_nonneg v c). lia.
Qed.

Lemma every_floor_has_a_path p j : prime p -> (3 <= j)%nat -> Z.of_nat j <= p - 2 ->
  exists walk, path p j walk /\ forall c, 0 <= c < p -> In (c, 1) walk.
Proof.
  intros Hp Hj. induction Hj as [|j Hj IH]; intros Hjp; assert (Hp5 : 5 <= p) by lia.
  - pose proof (ground_is_a_path p Hp Hp5) as Hground. exists (climb p (ground p)).
    split; [apply climbing_gives_a_path; auto; lia|]. intros c Hc.
    assert (c <> 1 /\ c <> p - 2 \/ (c = 1 \/ c = p - 2)) as [Hkept|Hturned] by lia.
    + apply (climbing_keeps_and_turns_rises p 2 _ c Hground), ground_rises; tauto.
    + replace (c, 1) with (turn p (c + 1, 1)) by (unfold turn; cbn [fst snd]; by_cases; f_equal; lia).
      apply (climbing_keeps_and_turns_rises p 2 _ _ Hground), ground_rises; auto; lia.
  - destruct IH as (walk & Hpath & Hrises); [lia|]. exists (climb p walk).
    split; [apply climbing_gives_a_path; auto; lia|]. intros c Hc.
    now apply (climbing_keeps_and_turns_rises p j _ c Hpath), Hrises.
Qed.

Lemma laps_of_the_top_path_are_a_seed p walk : prime p -> 5 <= p ->
  path p (Z.to_nat (p - 2)) walk -> seed p p (laps (Z.to_nat p) walk).
Proof.
  intros Hp Hp5 Hpath. split.
  - apply Forall_laps, Hpath.
  - intros c _. exists (total walk c). rewrite total_laps. lia.
  - exists 1. rewrite last_laps by lia. split; [apply Hpath | apply small_is_no_multiple; lia].
  - replace (p ^ p) with (p ^ (Z.of_nat (Z.to_nat (p - 2)) + 2)) by (f_equal; lia).
    rewrite Z.pow_add_r, <- (path_length _ _ _ Hpath), length_laps, Nat2Z.inj_mul, Z2Nat.id; lia.
  - intros i i' s Hi Hi' Hsame. assert (i = i') as <-.
    { apply (laps_differ_in_one_more_invariant p Hp Hp5 (Z.to_nat (p - 2)) walk); auto; try lia.
      intros k _. rewrite <- (shifts_keep_invariants p Hp k s).
      now apply same_words_have_same_invariants. }
    split; [reflexivity | now apply (orbits_are_full p Hp _ _ Hsame)].
Qed.

Theorem prime_seed p : prime p -> 5 <= p -> has_ample_seed p p.
Proof.
  intros Hp Hp5.
  destruct (every_floor_has_a_path p (Z.to_nat (p - 2))) as (walk & Hpath & Hrises); auto; try lia.
  exists (laps (Z.to_nat p) walk). split; [now apply laps_of_the_top_path_are_a_seed|].
  assert (Hmany : forall c, 0 <= c < p -> 3 <= rises (laps (Z.to_nat p) walk) c).
  { intros c Hc. rewrite rises_laps. pose proof (a_rise_is_counted _ _ (Hrises c Hc)). nia. }
  split; auto.
  - intros c Hc. specialize (Hmany c Hc). lia.
  - specialize (Hmany (p - 1)). lia.
Qed.
