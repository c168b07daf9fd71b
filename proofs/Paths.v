(* The tower for a prime p: from a j-path we make a (j+1)-path.

   A j-path is a walk of p^(j-1) moves whose rows differ in their invariants below j, and whose
   total u has level j. Going round it p times gives rows that differ in their invariants up to j,
   but the total is then 0. So we apply T to the second lap. That keeps every invariant, and adds to
   all later rows the word u' = (u rotated) - u, which has level j+1. *)
From SeedSearch Require Import Seeds Walks Congruence Shifts Invariants.

Section Paths.
Variable p : Z.
Hypothesis p_prime : prime p.
Hypothesis p_at_least_5 : 5 <= p.
Notation "a == b" := (a == b [mod p]) (at level 70).

Definition rows_differ (j : nat) (walk : list move) : Prop :=
  forall i i', (i < length walk)%nat -> (i' < length walk)%nat ->
    agree p j (row walk i) (row walk i') -> i = i'.

Record path (j : nat) (walk : list move) : Prop := {
  path_legal : Forall (legal p p) walk;
  path_length : Z.of_nat (length walk) * p = p ^ Z.of_nat j;
  path_first : hd (0, 0) walk = (p - 1, 3);
  path_last : last walk (0, 0) = (p - 1, 1);
  path_level : level p j (total walk);
  path_rows : rows_differ j walk
}.

Theorem laps_differ_in_one_more_invariant j walk : (1 <= j)%nat -> Z.of_nat j + 1 < p ->
  path j walk -> rows_differ (S j) (laps (Z.to_nat p) walk).
Proof.
  intros Hj Hjp [_ _ _ _ Hlevel Hrows] t t' Ht Ht' Hagree.
  destruct (row_laps _ _ _ Ht) as (a & i & Ha & Hi & Et & Hrow).
  destruct (row_laps _ _ _ Ht') as (a' & i' & Ha' & Hi' & Et' & Hrow').
  assert (Hx : adds p (row walk i) (Z.of_nat a) (total walk) (row (laps (Z.to_nat p) walk) t)).
  { intros c _. now rewrite Hrow, Z.add_comm. }
  assert (Hx' : adds p (row walk i') (Z.of_nat a') (total walk) (row (laps (Z.to_nat p) walk) t')).
  { intros c _. now rewrite Hrow', Z.add_comm. }
  assert (i = i') as <-.
  { apply Hrows; auto. intros k Hk.
    rewrite <- (level_keeps_earlier_invariants p j _ _ _ _ Hj Hlevel Hx k Hk).
    rewrite <- (level_keeps_earlier_invariants p j _ _ _ _ Hj Hlevel Hx' k Hk). apply Hagree. lia. }
  enough (Z.of_nat a = Z.of_nat a') by nia.
  apply (near_and_congruent_is_equal p); [|lia].
  apply (level_changes_its_invariant p p_prime j _ _ _ _ _ _ Hj Hjp Hlevel Hx Hx'), Hagree. lia.
Qed.

(* The image of a move under T. *)
Definition turn (a : move) : move := (if fst a =? 0 then p - 1 else fst a - 1, snd a).

Lemma turned_moves_are_legal walk : Forall (legal p p) walk -> Forall (legal p p) (map turn walk).
Proof.
  rewrite Forall_map. apply Forall_impl. intros [c d] [Hc Hd]. split; [|exact Hd].
  cbn [turn fst] in *. destruct (Z.eqb_spec c 0); lia.
Qed.

Lemma turning_rotates_rows walk i c : Forall (legal p p) walk -> 0 <= c < p ->
  row (map turn walk) i c = rotate p (row walk i) c.
Proof.
  intros Hlegal Hc. unfold rotate, row. rewrite next_coordinate by assumption. revert i.
  induction Hlegal as [|[b d] rest [Hb _] _ IH]; intros [|i]; try reflexivity.
  cbn [map firstn total]. rewrite IH. f_equal. unfold effect. cbn [turn fst snd] in *.
  destruct (Z.eqb_spec b 0), (Z.eqb_spec c (p - 1)); by_cases; lia.
Qed.

Lemma turning_rotates_total walk c : Forall (legal p p) walk -> 0 <= c < p ->
  total (map turn walk) c = rotate p (total walk) c.
Proof. intros. now rewrite <- !row_length, map_length, turning_rotates_rows. Qed.

(* The first lap is front, then a rise. The third starts by adding 3, and rest is all that follows. *)
Section SecondLap.
Variables front rest : list move.
Let lap := front ++ [(p - 1, 1)].
Hypothesis lap_legal : Forall (legal p p) lap.

Definition unturned := lap ++ lap ++ (p - 1, 3) :: rest.
Definition turned := (front ++ [(p - 1, 2)]) ++ map turn lap ++ (p - 1, 2) :: rest.
Definition difference : word := fun c => rotate p (total lap) c - total lap c.

Lemma turning_keeps_length : length turned = length unturned.
Proof. unfold turned, unturned, lap. now rewrite !app_length, map_length, !app_length. Qed.

Lemma first_lap_ends_further c :
  total (front ++ [(p - 1, 2)]) c = total lap c + effect (p - 1, 1) c.
Proof. unfold lap. rewrite !total_app. unfold total, effect. cbn. destruct (c =? p - 1); lia. Qed.

Let first_length : length lap = length (front ++ [(p - 1, 2)]).
Proof. unfold lap. now rewrite !app_length. Qed.

Lemma first_lap_is_kept t : (t < length lap)%nat -> row turned t = row unturned t.
Proof.
  unfold turned, unturned, lap. rewrite app_length, <- !app_assoc. simpl length. intros.
  now rewrite !row_app_left by lia.
Qed.

Lemma second_lap_is_shifted i : (i <= length lap)%nat ->
  adds p (shift p 1 (row unturned (length lap + i))) (-1) difference (row turned (length lap + i)).
Proof.
  intros Hi c Hc. apply equal_is_congruent. rewrite shift_rotates_and_adds by assumption.
  unfold turned, unturned, difference, rotate. rewrite first_length at 1.
  rewrite !row_app_right, !row_app_left, first_lap_ends_further by now rewrite ?map_length.
  rewrite turning_rotates_rows by assumption. unfold rotate. lia.
Qed.

Lemma later_rows_are_moved i : let t := (length lap + (length lap + S i))%nat in
  adds p (row unturned t) 1 difference (row turned t).
Proof.
  intros t c Hc. apply equal_is_congruent. unfold t, turned, unturned, difference.
  rewrite first_length at 1. rewrite <- (map_length turn lap) at 1.
  rewrite !row_app_right, first_lap_ends_further, turning_rotates_total by assumption.
  unfold row. cbn [firstn total]. unfold effect. cbn [fst snd]. destruct (c =? p - 1); lia.
Qed.

Lemma total_is_moved : adds p (total unturned) 1 difference (total turned).
Proof.
  rewrite <- !row_length, turning_keeps_length. unfold unturned at 2 3. rewrite !app_length.
  apply later_rows_are_moved.
Qed.

Lemma turning_keeps_invariants j t :
  (1 <= j)%nat -> level p j difference -> agree p j (row turned t) (row unturned t).
Proof.
  intros Hj Hlevel k Hk.
  assert (t < length lap \/ length lap <= t <= 2 * length lap \/ 2 * length lap < t)%nat
    as [Ht|[Ht|Ht]] by lia.
  - now rewrite first_lap_is_kept.
  - replace t with (length lap + (t - length lap))%nat by lia.
    rewrite <- (shifts_keep_invariants p p_prime k 1 (row unturned _)).
    apply (level_keeps_earlier_invariants p j _ (-1) difference); auto.
    apply second_lap_is_shifted. lia.
  - replace t with (length lap + (length lap + S (t - 2 * length lap - 1)))%nat by lia.
    apply (level_keeps_earlier_invariants p j _ 1 difference); auto. apply later_rows_are_moved.
Qed.

End SecondLap.

Definition climb (walk : list move) : list move :=
  turned (removelast walk) (tl walk ++ laps (Z.to_nat (p - 3)) walk).

Lemma path_in_parts j walk : path j walk ->
  exists middle, walk = ((p - 1, 3) :: middle) ++ [(p - 1, 1)].
Proof.
  intros [_ _ Hfirst Hlast _ _]. destruct walk as [|a [|b more]]; simpl in Hfirst; try easy; subst a.
  - easy.
  - exists (removelast (b :: more)). rewrite <- Hlast. now apply (app_removelast_last (l := _ :: b :: _)).
Qed.

Theorem climbing_gives_a_path j walk : (1 <= j)%nat -> Z.of_nat j + 1 < p ->
  path j walk -> path (S j) (climb walk).
Proof.
  intros Hj Hjp Hpath. pose proof (laps_differ_in_one_more_invariant j walk Hj Hjp Hpath) as Hrows.
  destruct (path_in_parts _ _ Hpath) as [middle Ewalk].
  destruct Hpath as [Hlegal Hlength _ Hlast Hlevel _]. unfold climb.
  set (front := (p - 1, 3) :: middle) in *. set (rest := tl walk ++ _).
  replace (removelast walk) with front by now rewrite Ewalk, removelast_last.
  assert (Elaps : laps (Z.to_nat p) walk = unturned front rest).
  { replace (Z.to_nat p) with (3 + Z.to_nat (p - 3))%nat by lia. unfold rest. now rewrite Ewalk. }
  assert (Hlap : Forall (legal p p) (front ++ [(p - 1, 1)])) by now rewrite <- Ewalk.
  assert (Hnext : forall v, same p p v (difference front) -> level p (S j) v).
  { intros v Hv. apply (difference_raises_level p p_prime j (total walk)); auto.
    intros c Hc. transitivity (difference front c); [now apply Hv|].
    rewrite Ewalk. unfold difference, move. exists 0. lia. }
  split.
  - pose proof (Forall_laps _ (Z.to_nat p) _ Hlegal) as Hall. rewrite Elaps in Hall.
    assert (Htwo : legal p p (p - 1, 2)) by (split; [|apply small_is_no_multiple]; cbn [fst snd]; lia).
    unfold unturned, turned in *. rewrite !Forall_app, !Forall_cons_iff in Hall |- *.
    pose proof (turned_moves_are_legal _ Hlap). tauto.
  - rewrite turning_keeps_length, <- Elaps, length_laps, Nat2Z.inj_succ, Z.pow_succ_r; nia.
  - reflexivity.
  - assert (Hrest : rest <> []) by (unfold rest; rewrite Ewalk; now destruct middle).
    rewrite <- Hlast, <- (last_laps (Z.to_nat p) walk), Elaps by lia. unfold turned, unturned.
    change ((p - 1, ?d) :: rest) with ([(p - 1, d)] ++ rest).
    now rewrite !app_assoc, !(last_app _ rest).
  - apply Hnext. intros c Hc. destruct (total_is_moved front rest Hlap c Hc) as [q Hq].
    rewrite <- Elaps, total_laps, Z2Nat.id in Hq by lia. exists (q + total walk c). lia.
  - intros t t'. rewrite turning_keeps_length. rewrite Elaps in Hrows. intros Ht Ht' Hagree.
    assert (Hdifference : level p (S j) (difference front)) by (apply Hnext; exists 0; lia).
    apply Hrows; auto. intros k Hk.
    rewrite <- !(turning_keeps_invariants front rest Hlap (S j) _ (le_S _ _ Hj) Hdifference k Hk).
    now apply Hagree.
Qed.

Lemma climbing_keeps_and_turns_rises j walk c : path j walk -> In (c, 1) walk ->
  In (c, 1) (climb walk) /\ In (turn (c, 1)) (climb walk).
Proof.
  intros Hpath Hin. destruct (path_in_parts _ _ Hpath) as [middle Ewalk]. unfold climb, turned.
  replace (removelast walk ++ [(p - 1, 1)]) with walk by now rewrite Ewalk, removelast_last.
  split; apply in_or_app; right; apply in_or_app.
  - do 2 right. apply in_or_app. left. rewrite Ewalk in *. now destruct Hin.
  - left. now apply in_map.
Qed.

End Paths.
